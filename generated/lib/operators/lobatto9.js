/** dest = alpha · D1 · src + beta · dest, along the contiguous axis. */
function applyX(dest, src, alpha, beta, sy, sz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    beta = +beta;
    sy |= 0;
    sz |= 0;
    x0 |= 0;
    x1 |= 0;
    y0 |= 0;
    y1 |= 0;
    z0 |= 0;
    z1 |= 0;
    for (let z = z0; z < z1; z++) {
        for (let y = y0; y < y1; y++) {
            const row = z * sz + y * sy;
            if (x0 <= 0 && 0 < x1) {
                const i = row;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-18 * src[i] + 24.349745171593067 * src[(i + 1) | 0]
                    - 9.738701657211548 * src[(i + 2) | 0] + 5.544963906949379 * src[(i + 3) | 0]
                    - 3.657142857142857 * src[(i + 4) | 0] + 2.590745676559355 * src[(i + 5) | 0]
                    - 1.8744408734469833 * src[(i + 6) | 0] + 1.2848306326995884 * src[(i + 7) | 0] - 0.5 * src[(i + 8) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-4.087013702033676 * src[(i - 1) | 0]
                    + 5.786805816637312 * src[(i + 1) | 0] - 2.696065440314056 * src[(i + 2) | 0]
                    + 1.6652216450053852 * src[(i + 3) | 0] - 1.1456537384551324 * src[(i + 4) | 0]
                    + 0.8167563817413859 * src[(i + 5) | 0] - 0.5557049812837168 * src[(i + 6) | 0]
                    + 0.21565401870249898 * src[(i + 7) | 0]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.985360090074507 * src[(i - 2) | 0]
                    - 3.4883587534344547 * src[(i - 1) | 0] + 3.576680940125615 * src[(i + 1) | 0]
                    - 1.7178321571950628 * src[(i + 2) | 0] + 1.0798038112826305 * src[(i + 3) | 0]
                    - 0.7383492771903861 * src[(i + 4) | 0] + 0.4923509383155074 * src[(i + 5) | 0]
                    - 0.18965559197835644 * src[(i + 6) | 0]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.44461344928109064 * src[(i - 3) | 0]
                    + 1.2879607500639065 * src[(i - 2) | 0] - 2.8344589120794206 * src[(i - 1) | 0]
                    + 2.851915968462895 * src[(i + 1) | 0] - 1.3769648937605121 * src[(i + 2) | 0]
                    + 0.8557261850926754 * src[(i + 3) | 0] - 0.5473001605340514 * src[(i + 4) | 0]
                    + 0.20773451203559717 * src[(i + 5) | 0]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.2734375 * (src[(i - 4) | 0] - src[(i + 4) | 0])
                    - 0.7417823979162542 * (src[(i - 3) | 0] - src[(i + 3) | 0]) + 1.2694130863581494 * (src[(i - 2) | 0]
                    - src[(i + 2) | 0]) - 2.659310217573918 * (src[(i - 1) | 0] - src[(i + 1) | 0]));
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.20773451203559717 * src[(i - 5) | 0]
                    + 0.5473001605340514 * src[(i - 4) | 0] - 0.8557261850926754 * src[(i - 3) | 0]
                    + 1.3769648937605121 * src[(i - 2) | 0] - 2.851915968462895 * src[(i - 1) | 0]
                    + 2.8344589120794206 * src[(i + 1) | 0] - 1.2879607500639065 * src[(i + 2) | 0]
                    + 0.44461344928109064 * src[(i + 3) | 0]);
            }
            if (x0 <= 6 && 6 < x1) {
                const i = row + 6;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.18965559197835644 * src[(i - 6) | 0]
                    - 0.4923509383155074 * src[(i - 5) | 0] + 0.7383492771903861 * src[(i - 4) | 0]
                    - 1.0798038112826305 * src[(i - 3) | 0] + 1.7178321571950628 * src[(i - 2) | 0]
                    - 3.576680940125615 * src[(i - 1) | 0] + 3.4883587534344547 * src[(i + 1) | 0]
                    - 0.985360090074507 * src[(i + 2) | 0]);
            }
            if (x0 <= 7 && 7 < x1) {
                const i = row + 7;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.21565401870249898 * src[(i - 7) | 0]
                    + 0.5557049812837168 * src[(i - 6) | 0] - 0.8167563817413859 * src[(i - 5) | 0]
                    + 1.1456537384551324 * src[(i - 4) | 0] - 1.6652216450053852 * src[(i - 3) | 0]
                    + 2.696065440314056 * src[(i - 2) | 0] - 5.786805816637312 * src[(i - 1) | 0]
                    + 4.087013702033676 * src[(i + 1) | 0]);
            }
            if (x0 <= 8 && 8 < x1) {
                const i = row + 8;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * src[(i - 8) | 0]
                    - 1.2848306326995884 * src[(i - 7) | 0] + 1.8744408734469833 * src[(i - 6) | 0]
                    - 2.590745676559355 * src[(i - 5) | 0] + 3.657142857142857 * src[(i - 4) | 0]
                    - 5.544963906949379 * src[(i - 3) | 0] + 9.738701657211548 * src[(i - 2) | 0]
                    - 24.349745171593067 * src[(i - 1) | 0] + 18 * src[i]);
            }
        }
    }
}
/** dest = alpha · D1 · src + beta · dest, along a strided axis. */
function applyY(dest, src, alpha, beta, sy, sz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    beta = +beta;
    sy |= 0;
    sz |= 0;
    x0 |= 0;
    x1 |= 0;
    y0 |= 0;
    y1 |= 0;
    z0 |= 0;
    z1 |= 0;
    for (let z = z0; z < z1; z++) {
        if (y0 <= 0 && 0 < y1) {
            const row = z * sz;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-18 * src[i] + 24.349745171593067 * src[(i + sy) | 0]
                    - 9.738701657211548 * src[(i + 2 * sy) | 0] + 5.544963906949379 * src[(i + 3 * sy) | 0]
                    - 3.657142857142857 * src[(i + 4 * sy) | 0] + 2.590745676559355 * src[(i + 5 * sy) | 0]
                    - 1.8744408734469833 * src[(i + 6 * sy) | 0] + 1.2848306326995884 * src[(i + 7 * sy) | 0]
                    - 0.5 * src[(i + 8 * sy) | 0]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-4.087013702033676 * src[(i - sy) | 0]
                    + 5.786805816637312 * src[(i + sy) | 0] - 2.696065440314056 * src[(i + 2 * sy) | 0]
                    + 1.6652216450053852 * src[(i + 3 * sy) | 0] - 1.1456537384551324 * src[(i + 4 * sy) | 0]
                    + 0.8167563817413859 * src[(i + 5 * sy) | 0] - 0.5557049812837168 * src[(i + 6 * sy) | 0]
                    + 0.21565401870249898 * src[(i + 7 * sy) | 0]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.985360090074507 * src[(i - 2 * sy) | 0]
                    - 3.4883587534344547 * src[(i - sy) | 0] + 3.576680940125615 * src[(i + sy) | 0]
                    - 1.7178321571950628 * src[(i + 2 * sy) | 0] + 1.0798038112826305 * src[(i + 3 * sy) | 0]
                    - 0.7383492771903861 * src[(i + 4 * sy) | 0] + 0.4923509383155074 * src[(i + 5 * sy) | 0]
                    - 0.18965559197835644 * src[(i + 6 * sy) | 0]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.44461344928109064 * src[(i - 3 * sy) | 0]
                    + 1.2879607500639065 * src[(i - 2 * sy) | 0] - 2.8344589120794206 * src[(i - sy) | 0]
                    + 2.851915968462895 * src[(i + sy) | 0] - 1.3769648937605121 * src[(i + 2 * sy) | 0]
                    + 0.8557261850926754 * src[(i + 3 * sy) | 0] - 0.5473001605340514 * src[(i + 4 * sy) | 0]
                    + 0.20773451203559717 * src[(i + 5 * sy) | 0]);
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.2734375 * (src[(i - 4 * sy) | 0]
                    - src[(i + 4 * sy) | 0]) - 0.7417823979162542 * (src[(i - 3 * sy) | 0] - src[(i + 3 * sy) | 0])
                    + 1.2694130863581494 * (src[(i - 2 * sy) | 0] - src[(i + 2 * sy) | 0])
                    - 2.659310217573918 * (src[(i - sy) | 0] - src[(i + sy) | 0]));
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.20773451203559717 * src[(i - 5 * sy) | 0]
                    + 0.5473001605340514 * src[(i - 4 * sy) | 0] - 0.8557261850926754 * src[(i - 3 * sy) | 0]
                    + 1.3769648937605121 * src[(i - 2 * sy) | 0] - 2.851915968462895 * src[(i - sy) | 0]
                    + 2.8344589120794206 * src[(i + sy) | 0] - 1.2879607500639065 * src[(i + 2 * sy) | 0]
                    + 0.44461344928109064 * src[(i + 3 * sy) | 0]);
            }
        }
        if (y0 <= 6 && 6 < y1) {
            const row = z * sz + 6 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.18965559197835644 * src[(i - 6 * sy) | 0]
                    - 0.4923509383155074 * src[(i - 5 * sy) | 0] + 0.7383492771903861 * src[(i - 4 * sy) | 0]
                    - 1.0798038112826305 * src[(i - 3 * sy) | 0] + 1.7178321571950628 * src[(i - 2 * sy) | 0]
                    - 3.576680940125615 * src[(i - sy) | 0] + 3.4883587534344547 * src[(i + sy) | 0]
                    - 0.985360090074507 * src[(i + 2 * sy) | 0]);
            }
        }
        if (y0 <= 7 && 7 < y1) {
            const row = z * sz + 7 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.21565401870249898 * src[(i - 7 * sy) | 0]
                    + 0.5557049812837168 * src[(i - 6 * sy) | 0] - 0.8167563817413859 * src[(i - 5 * sy) | 0]
                    + 1.1456537384551324 * src[(i - 4 * sy) | 0] - 1.6652216450053852 * src[(i - 3 * sy) | 0]
                    + 2.696065440314056 * src[(i - 2 * sy) | 0] - 5.786805816637312 * src[(i - sy) | 0]
                    + 4.087013702033676 * src[(i + sy) | 0]);
            }
        }
        if (y0 <= 8 && 8 < y1) {
            const row = z * sz + 8 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * src[(i - 8 * sy) | 0]
                    - 1.2848306326995884 * src[(i - 7 * sy) | 0] + 1.8744408734469833 * src[(i - 6 * sy) | 0]
                    - 2.590745676559355 * src[(i - 5 * sy) | 0] + 3.657142857142857 * src[(i - 4 * sy) | 0]
                    - 5.544963906949379 * src[(i - 3 * sy) | 0] + 9.738701657211548 * src[(i - 2 * sy) | 0]
                    - 24.349745171593067 * src[(i - sy) | 0] + 18 * src[i]);
            }
        }
    }
}
/** dest = alpha · D2 · src + beta · dest, along the contiguous axis. */
function secondX(dest, src, alpha, beta, sy, sz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    beta = +beta;
    sy |= 0;
    sz |= 0;
    x0 |= 0;
    x1 |= 0;
    y0 |= 0;
    y1 |= 0;
    z0 |= 0;
    z1 |= 0;
    for (let z = z0; z < z1; z++) {
        for (let y = y0; y < y1; y++) {
            const row = z * sz + y * sy;
            if (x0 <= 0 && 0 < x1) {
                const i = row;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (210 * src[i] - 390.77162749829984 * src[(i + 1) | 0]
                    + 290.25690442383825 * src[(i + 2) | 0] - 182.20586989409605 * src[(i + 3) | 0]
                    + 124.34285714285714 * src[(i + 4) | 0] - 89.46563757049806 * src[(i + 5) | 0]
                    + 65.24465059075388 * src[(i + 6) | 0] - 44.90127719455531 * src[(i + 7) | 0] + 17.5 * src[(i + 8) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (81.54293639297241 * src[(i - 1) | 0]
                    - 126.02688961525958 * src[i] + 51.999471659898624 * src[(i + 1) | 0]
                    - 10.047938169521592 * src[(i + 2) | 0] + 3.701487852283831 * src[(i + 3) | 0]
                    - 1.8143574333873438 * src[(i + 4) | 0] + 1.0358722178457225 * src[(i + 5) | 0]
                    - 0.6176160524470721 * src[(i + 6) | 0] + 0.22703314761498497 * src[(i + 7) | 0]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-6.104821620227774 * src[(i - 2) | 0]
                    + 31.34593036062524 * src[(i - 1) | 0] - 44.32798146957737 * src[i] + 22.77641562298828 * src[(i + 1) | 0]
                    - 5.073440526397506 * src[(i + 2) | 0] + 2.0759394901704624 * src[(i + 3) | 0]
                    - 1.0903193102551312 * src[(i + 4) | 0] + 0.6244366984239803 * src[(i + 5) | 0]
                    - 0.22615924575018825 * src[(i + 6) | 0]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.3962180591484896 * src[(i - 3) | 0]
                    - 4.800087485971886 * src[(i - 2) | 0] + 18.04992263177289 * src[(i - 1) | 0] - 27.645128915163063 * src[i]
                    + 15.707952674113674 * src[(i + 1) | 0] - 3.7920646372977966 * src[(i + 2) | 0]
                    + 1.645146795969064 * src[(i + 3) | 0] - 0.8667523888134477 * src[(i + 4) | 0]
                    + 0.304793266242075 * src[(i + 5) | 0]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.546875 * (src[(i - 4) | 0] + src[(i + 4) | 0])
                    + 1.6488486942025704 * (src[(i - 3) | 0] + src[(i + 3) | 0]) - 3.7490809390742275 * (src[(i - 2) | 0]
                    + src[(i + 2) | 0]) + 14.647107244871657 * (src[(i - 1) | 0] + src[(i + 1) | 0]) - 24 * src[i]);
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.304793266242075 * src[(i - 5) | 0]
                    - 0.8667523888134477 * src[(i - 4) | 0] + 1.645146795969064 * src[(i - 3) | 0]
                    - 3.7920646372977966 * src[(i - 2) | 0] + 15.707952674113674 * src[(i - 1) | 0]
                    - 27.645128915163063 * src[i] + 18.04992263177289 * src[(i + 1) | 0] - 4.800087485971886 * src[(i + 2) | 0]
                    + 1.3962180591484896 * src[(i + 3) | 0]);
            }
            if (x0 <= 6 && 6 < x1) {
                const i = row + 6;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.22615924575018825 * src[(i - 6) | 0]
                    + 0.6244366984239803 * src[(i - 5) | 0] - 1.0903193102551312 * src[(i - 4) | 0]
                    + 2.0759394901704624 * src[(i - 3) | 0] - 5.073440526397506 * src[(i - 2) | 0]
                    + 22.77641562298828 * src[(i - 1) | 0] - 44.32798146957737 * src[i] + 31.34593036062524 * src[(i + 1) | 0]
                    - 6.104821620227774 * src[(i + 2) | 0]);
            }
            if (x0 <= 7 && 7 < x1) {
                const i = row + 7;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.22703314761498497 * src[(i - 7) | 0]
                    - 0.6176160524470721 * src[(i - 6) | 0] + 1.0358722178457225 * src[(i - 5) | 0]
                    - 1.8143574333873438 * src[(i - 4) | 0] + 3.701487852283831 * src[(i - 3) | 0]
                    - 10.047938169521592 * src[(i - 2) | 0] + 51.999471659898624 * src[(i - 1) | 0]
                    - 126.02688961525958 * src[i] + 81.54293639297241 * src[(i + 1) | 0]);
            }
            if (x0 <= 8 && 8 < x1) {
                const i = row + 8;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (17.5 * src[(i - 8) | 0]
                    - 44.90127719455531 * src[(i - 7) | 0] + 65.24465059075388 * src[(i - 6) | 0]
                    - 89.46563757049806 * src[(i - 5) | 0] + 124.34285714285714 * src[(i - 4) | 0]
                    - 182.20586989409605 * src[(i - 3) | 0] + 290.25690442383825 * src[(i - 2) | 0]
                    - 390.77162749829984 * src[(i - 1) | 0] + 210 * src[i]);
            }
        }
    }
}
/** dest = alpha · D2 · src + beta · dest, along a strided axis. */
function secondY(dest, src, alpha, beta, sy, sz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    beta = +beta;
    sy |= 0;
    sz |= 0;
    x0 |= 0;
    x1 |= 0;
    y0 |= 0;
    y1 |= 0;
    z0 |= 0;
    z1 |= 0;
    for (let z = z0; z < z1; z++) {
        if (y0 <= 0 && 0 < y1) {
            const row = z * sz;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (210 * src[i] - 390.77162749829984 * src[(i + sy) | 0]
                    + 290.25690442383825 * src[(i + 2 * sy) | 0] - 182.20586989409605 * src[(i + 3 * sy) | 0]
                    + 124.34285714285714 * src[(i + 4 * sy) | 0] - 89.46563757049806 * src[(i + 5 * sy) | 0]
                    + 65.24465059075388 * src[(i + 6 * sy) | 0] - 44.90127719455531 * src[(i + 7 * sy) | 0]
                    + 17.5 * src[(i + 8 * sy) | 0]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (81.54293639297241 * src[(i - sy) | 0]
                    - 126.02688961525958 * src[i] + 51.999471659898624 * src[(i + sy) | 0]
                    - 10.047938169521592 * src[(i + 2 * sy) | 0] + 3.701487852283831 * src[(i + 3 * sy) | 0]
                    - 1.8143574333873438 * src[(i + 4 * sy) | 0] + 1.0358722178457225 * src[(i + 5 * sy) | 0]
                    - 0.6176160524470721 * src[(i + 6 * sy) | 0] + 0.22703314761498497 * src[(i + 7 * sy) | 0]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-6.104821620227774 * src[(i - 2 * sy) | 0]
                    + 31.34593036062524 * src[(i - sy) | 0] - 44.32798146957737 * src[i] + 22.77641562298828 * src[(i + sy) | 0]
                    - 5.073440526397506 * src[(i + 2 * sy) | 0] + 2.0759394901704624 * src[(i + 3 * sy) | 0]
                    - 1.0903193102551312 * src[(i + 4 * sy) | 0] + 0.6244366984239803 * src[(i + 5 * sy) | 0]
                    - 0.22615924575018825 * src[(i + 6 * sy) | 0]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.3962180591484896 * src[(i - 3 * sy) | 0]
                    - 4.800087485971886 * src[(i - 2 * sy) | 0] + 18.04992263177289 * src[(i - sy) | 0]
                    - 27.645128915163063 * src[i] + 15.707952674113674 * src[(i + sy) | 0]
                    - 3.7920646372977966 * src[(i + 2 * sy) | 0] + 1.645146795969064 * src[(i + 3 * sy) | 0]
                    - 0.8667523888134477 * src[(i + 4 * sy) | 0] + 0.304793266242075 * src[(i + 5 * sy) | 0]);
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.546875 * (src[(i - 4 * sy) | 0]
                    + src[(i + 4 * sy) | 0]) + 1.6488486942025704 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                    - 3.7490809390742275 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0])
                    + 14.647107244871657 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 24 * src[i]);
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.304793266242075 * src[(i - 5 * sy) | 0]
                    - 0.8667523888134477 * src[(i - 4 * sy) | 0] + 1.645146795969064 * src[(i - 3 * sy) | 0]
                    - 3.7920646372977966 * src[(i - 2 * sy) | 0] + 15.707952674113674 * src[(i - sy) | 0]
                    - 27.645128915163063 * src[i] + 18.04992263177289 * src[(i + sy) | 0]
                    - 4.800087485971886 * src[(i + 2 * sy) | 0] + 1.3962180591484896 * src[(i + 3 * sy) | 0]);
            }
        }
        if (y0 <= 6 && 6 < y1) {
            const row = z * sz + 6 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.22615924575018825 * src[(i - 6 * sy) | 0]
                    + 0.6244366984239803 * src[(i - 5 * sy) | 0] - 1.0903193102551312 * src[(i - 4 * sy) | 0]
                    + 2.0759394901704624 * src[(i - 3 * sy) | 0] - 5.073440526397506 * src[(i - 2 * sy) | 0]
                    + 22.77641562298828 * src[(i - sy) | 0] - 44.32798146957737 * src[i] + 31.34593036062524 * src[(i + sy) | 0]
                    - 6.104821620227774 * src[(i + 2 * sy) | 0]);
            }
        }
        if (y0 <= 7 && 7 < y1) {
            const row = z * sz + 7 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.22703314761498497 * src[(i - 7 * sy) | 0]
                    - 0.6176160524470721 * src[(i - 6 * sy) | 0] + 1.0358722178457225 * src[(i - 5 * sy) | 0]
                    - 1.8143574333873438 * src[(i - 4 * sy) | 0] + 3.701487852283831 * src[(i - 3 * sy) | 0]
                    - 10.047938169521592 * src[(i - 2 * sy) | 0] + 51.999471659898624 * src[(i - sy) | 0]
                    - 126.02688961525958 * src[i] + 81.54293639297241 * src[(i + sy) | 0]);
            }
        }
        if (y0 <= 8 && 8 < y1) {
            const row = z * sz + 8 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (17.5 * src[(i - 8 * sy) | 0]
                    - 44.90127719455531 * src[(i - 7 * sy) | 0] + 65.24465059075388 * src[(i - 6 * sy) | 0]
                    - 89.46563757049806 * src[(i - 5 * sy) | 0] + 124.34285714285714 * src[(i - 4 * sy) | 0]
                    - 182.20586989409605 * src[(i - 3 * sy) | 0] + 290.25690442383825 * src[(i - 2 * sy) | 0]
                    - 390.77162749829984 * src[(i - sy) | 0] + 210 * src[i]);
            }
        }
    }
}
/** dest = alpha · H · src + beta · dest, along the contiguous axis. */
function normX(dest, src, alpha, beta, sy, sz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    beta = +beta;
    sy |= 0;
    sz |= 0;
    x0 |= 0;
    x1 |= 0;
    y0 |= 0;
    y1 |= 0;
    z0 |= 0;
    z1 |= 0;
    for (let z = z0; z < z1; z++) {
        for (let y = y0; y < y1; y++) {
            const row = z * sz + y * sy;
            if (x0 <= 0 && 0 < x1) {
                const i = row;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.027777777777777776 * src[i]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.16549536156080552 * src[i]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.2745387125001617 * src[i]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.34642851097304633 * src[i]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.37151927437641724 * src[i]);
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.34642851097304633 * src[i]);
            }
            if (x0 <= 6 && 6 < x1) {
                const i = row + 6;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.2745387125001617 * src[i]);
            }
            if (x0 <= 7 && 7 < x1) {
                const i = row + 7;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.16549536156080552 * src[i]);
            }
            if (x0 <= 8 && 8 < x1) {
                const i = row + 8;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.027777777777777776 * src[i]);
            }
        }
    }
}
/** dest = alpha · H · src + beta · dest, along a strided axis. */
function normY(dest, src, alpha, beta, sy, sz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    beta = +beta;
    sy |= 0;
    sz |= 0;
    x0 |= 0;
    x1 |= 0;
    y0 |= 0;
    y1 |= 0;
    z0 |= 0;
    z1 |= 0;
    for (let z = z0; z < z1; z++) {
        if (y0 <= 0 && 0 < y1) {
            const row = z * sz;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.027777777777777776 * src[i]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.16549536156080552 * src[i]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.2745387125001617 * src[i]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.34642851097304633 * src[i]);
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.37151927437641724 * src[i]);
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.34642851097304633 * src[i]);
            }
        }
        if (y0 <= 6 && 6 < y1) {
            const row = z * sz + 6 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.2745387125001617 * src[i]);
            }
        }
        if (y0 <= 7 && 7 < y1) {
            const row = z * sz + 7 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.16549536156080552 * src[i]);
            }
        }
        if (y0 <= 8 && 8 < y1) {
            const row = z * sz + 8 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.027777777777777776 * src[i]);
            }
        }
    }
}
/** dest = alpha · H⁻¹ · src + beta · dest, along the contiguous axis. */
function inverseNormX(dest, src, alpha, beta, sy, sz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    beta = +beta;
    sy |= 0;
    sz |= 0;
    x0 |= 0;
    x1 |= 0;
    y0 |= 0;
    y1 |= 0;
    z0 |= 0;
    z1 |= 0;
    for (let z = z0; z < z1; z++) {
        for (let y = y0; y < y1; y++) {
            const row = z * sz + y * sy;
            if (x0 <= 0 && 0 < x1) {
                const i = row;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (36 * src[i]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (6.042465423616025 * src[i]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (3.642473554615402 * src[i]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2.886598441886916 * src[i]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2.691650390625 * src[i]);
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2.886598441886916 * src[i]);
            }
            if (x0 <= 6 && 6 < x1) {
                const i = row + 6;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (3.642473554615402 * src[i]);
            }
            if (x0 <= 7 && 7 < x1) {
                const i = row + 7;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (6.042465423616025 * src[i]);
            }
            if (x0 <= 8 && 8 < x1) {
                const i = row + 8;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (36 * src[i]);
            }
        }
    }
}
/** dest = alpha · H⁻¹ · src + beta · dest, along a strided axis. */
function inverseNormY(dest, src, alpha, beta, sy, sz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    beta = +beta;
    sy |= 0;
    sz |= 0;
    x0 |= 0;
    x1 |= 0;
    y0 |= 0;
    y1 |= 0;
    z0 |= 0;
    z1 |= 0;
    for (let z = z0; z < z1; z++) {
        if (y0 <= 0 && 0 < y1) {
            const row = z * sz;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (36 * src[i]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (6.042465423616025 * src[i]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (3.642473554615402 * src[i]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2.886598441886916 * src[i]);
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2.691650390625 * src[i]);
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2.886598441886916 * src[i]);
            }
        }
        if (y0 <= 6 && 6 < y1) {
            const row = z * sz + 6 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (3.642473554615402 * src[i]);
            }
        }
        if (y0 <= 7 && 7 < y1) {
            const row = z * sz + 7 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (6.042465423616025 * src[i]);
            }
        }
        if (y0 <= 8 && 8 < y1) {
            const row = z * sz + 8 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (36 * src[i]);
            }
        }
    }
}
/** dest = alpha · t(left)ᵀ · src + beta · dest, along the contiguous axis. */
function leftValueX(dest, src, alpha, beta, sy, sz, ty, tz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    beta = +beta;
    sy |= 0;
    sz |= 0;
    ty |= 0;
    tz |= 0;
    x0 |= 0;
    x1 |= 0;
    y0 |= 0;
    y1 |= 0;
    z0 |= 0;
    z1 |= 0;
    for (let z = z0; z < z1; z++) {
        for (let y = y0; y < y1; y++) {
            const row = z * sz + y * sy;
            const sourceRow = z * tz + y * ty;
            if (x0 <= 0 && 0 < x1) {
                const i = row, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[j];
            }
        }
    }
}
/** dest = alpha · t(left)ᵀ · src + beta · dest, along a strided axis. */
function leftValueY(dest, src, alpha, beta, sz, tz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    beta = +beta;
    sz |= 0;
    tz |= 0;
    x0 |= 0;
    x1 |= 0;
    y0 |= 0;
    y1 |= 0;
    z0 |= 0;
    z1 |= 0;
    for (let z = z0; z < z1; z++) {
        if (y0 <= 0 && 0 < y1) {
            const row = z * sz;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[j];
            }
        }
    }
}
/** dest = alpha · t(right)ᵀ · src + beta · dest, along the contiguous axis. */
function rightValueX(dest, src, alpha, beta, sy, sz, ty, tz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    beta = +beta;
    sy |= 0;
    sz |= 0;
    ty |= 0;
    tz |= 0;
    x0 |= 0;
    x1 |= 0;
    y0 |= 0;
    y1 |= 0;
    z0 |= 0;
    z1 |= 0;
    for (let z = z0; z < z1; z++) {
        for (let y = y0; y < y1; y++) {
            const row = z * sz + y * sy;
            const sourceRow = z * tz + y * ty;
            if (x0 <= 0 && 0 < x1) {
                const i = row, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[(j + 8) | 0];
            }
        }
    }
}
/** dest = alpha · t(right)ᵀ · src + beta · dest, along a strided axis. */
function rightValueY(dest, src, alpha, beta, sz, ty, tz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    beta = +beta;
    sz |= 0;
    ty |= 0;
    tz |= 0;
    x0 |= 0;
    x1 |= 0;
    y0 |= 0;
    y1 |= 0;
    z0 |= 0;
    z1 |= 0;
    for (let z = z0; z < z1; z++) {
        if (y0 <= 0 && 0 < y1) {
            const row = z * sz;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[(j + 8 * ty) | 0];
            }
        }
    }
}
/** dest = alpha · s(left)ᵀ · src + beta · dest, along the contiguous axis. */
function leftDerivativeX(dest, src, alpha, beta, sy, sz, ty, tz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    beta = +beta;
    sy |= 0;
    sz |= 0;
    ty |= 0;
    tz |= 0;
    x0 |= 0;
    x1 |= 0;
    y0 |= 0;
    y1 |= 0;
    z0 |= 0;
    z1 |= 0;
    for (let z = z0; z < z1; z++) {
        for (let y = y0; y < y1; y++) {
            const row = z * sz + y * sy;
            const sourceRow = z * tz + y * ty;
            if (x0 <= 0 && 0 < x1) {
                const i = row, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-18 * src[j] + 24.349745171593067 * src[(j + 1) | 0]
                    - 9.738701657211548 * src[(j + 2) | 0] + 5.544963906949379 * src[(j + 3) | 0]
                    - 3.657142857142857 * src[(j + 4) | 0] + 2.590745676559355 * src[(j + 5) | 0]
                    - 1.8744408734469833 * src[(j + 6) | 0] + 1.2848306326995884 * src[(j + 7) | 0] - 0.5 * src[(j + 8) | 0]);
            }
        }
    }
}
/** dest = alpha · s(left)ᵀ · src + beta · dest, along a strided axis. */
function leftDerivativeY(dest, src, alpha, beta, sz, ty, tz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    beta = +beta;
    sz |= 0;
    ty |= 0;
    tz |= 0;
    x0 |= 0;
    x1 |= 0;
    y0 |= 0;
    y1 |= 0;
    z0 |= 0;
    z1 |= 0;
    for (let z = z0; z < z1; z++) {
        if (y0 <= 0 && 0 < y1) {
            const row = z * sz;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-18 * src[j] + 24.349745171593067 * src[(j + ty) | 0]
                    - 9.738701657211548 * src[(j + 2 * ty) | 0] + 5.544963906949379 * src[(j + 3 * ty) | 0]
                    - 3.657142857142857 * src[(j + 4 * ty) | 0] + 2.590745676559355 * src[(j + 5 * ty) | 0]
                    - 1.8744408734469833 * src[(j + 6 * ty) | 0] + 1.2848306326995884 * src[(j + 7 * ty) | 0]
                    - 0.5 * src[(j + 8 * ty) | 0]);
            }
        }
    }
}
/** dest = alpha · s(right)ᵀ · src + beta · dest, along the contiguous axis. */
function rightDerivativeX(dest, src, alpha, beta, sy, sz, ty, tz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    beta = +beta;
    sy |= 0;
    sz |= 0;
    ty |= 0;
    tz |= 0;
    x0 |= 0;
    x1 |= 0;
    y0 |= 0;
    y1 |= 0;
    z0 |= 0;
    z1 |= 0;
    for (let z = z0; z < z1; z++) {
        for (let y = y0; y < y1; y++) {
            const row = z * sz + y * sy;
            const sourceRow = z * tz + y * ty;
            if (x0 <= 0 && 0 < x1) {
                const i = row, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * src[j] - 1.2848306326995884 * src[(j + 1) | 0]
                    + 1.8744408734469833 * src[(j + 2) | 0] - 2.590745676559355 * src[(j + 3) | 0]
                    + 3.657142857142857 * src[(j + 4) | 0] - 5.544963906949379 * src[(j + 5) | 0]
                    + 9.738701657211548 * src[(j + 6) | 0] - 24.349745171593067 * src[(j + 7) | 0] + 18 * src[(j + 8) | 0]);
            }
        }
    }
}
/** dest = alpha · s(right)ᵀ · src + beta · dest, along a strided axis. */
function rightDerivativeY(dest, src, alpha, beta, sz, ty, tz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    beta = +beta;
    sz |= 0;
    ty |= 0;
    tz |= 0;
    x0 |= 0;
    x1 |= 0;
    y0 |= 0;
    y1 |= 0;
    z0 |= 0;
    z1 |= 0;
    for (let z = z0; z < z1; z++) {
        if (y0 <= 0 && 0 < y1) {
            const row = z * sz;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * src[j] - 1.2848306326995884 * src[(j + ty) | 0]
                    + 1.8744408734469833 * src[(j + 2 * ty) | 0] - 2.590745676559355 * src[(j + 3 * ty) | 0]
                    + 3.657142857142857 * src[(j + 4 * ty) | 0] - 5.544963906949379 * src[(j + 5 * ty) | 0]
                    + 9.738701657211548 * src[(j + 6 * ty) | 0] - 24.349745171593067 * src[(j + 7 * ty) | 0]
                    + 18 * src[(j + 8 * ty) | 0]);
            }
        }
    }
}
export const lobatto9 = {
    abi: 1,
    minPoints: 9,
    source: "Derived by byparts",
    exactDegree: {
        "d1": 8,
        "d2": 8,
        "ends": 1,
        "endDerivatives": 8
    },
    borrowing: { "alpha": 0.0277777777 },
    kind: "element",
    interval: [-1, 1],
    nodes: [-1, -0.8997579954114602, -0.6771862795107377, -0.36311746382617816, 0, 0.36311746382617816, 0.6771862795107377, 0.8997579954114602, 1],
    norm: [0.027777777777777776, 0.16549536156080552, 0.2745387125001617, 0.34642851097304633, 0.37151927437641724, 0.34642851097304633, 0.2745387125001617, 0.16549536156080552, 0.027777777777777776],
    d1: [
        [-18, 24.349745171593067, -9.738701657211548, 5.544963906949379, -3.657142857142857, 2.590745676559355, -1.8744408734469833, 1.2848306326995884, -0.5],
        [-4.087013702033676, 0, 5.786805816637312, -2.696065440314056, 1.6652216450053852, -1.1456537384551324, 0.8167563817413859, -0.5557049812837168, 0.21565401870249898],
        [0.985360090074507, -3.4883587534344547, 0, 3.576680940125615, -1.7178321571950628, 1.0798038112826305, -0.7383492771903861, 0.4923509383155074, -0.18965559197835644],
        [-0.44461344928109064, 1.2879607500639065, -2.8344589120794206, 0, 2.851915968462895, -1.3769648937605121, 0.8557261850926754, -0.5473001605340514, 0.20773451203559717],
        [0.2734375, -0.7417823979162542, 1.2694130863581494, -2.659310217573918, 0, 2.659310217573918, -1.2694130863581494, 0.7417823979162542, -0.2734375],
        [-0.20773451203559717, 0.5473001605340514, -0.8557261850926754, 1.3769648937605121, -2.851915968462895, 0, 2.8344589120794206, -1.2879607500639065, 0.44461344928109064],
        [0.18965559197835644, -0.4923509383155074, 0.7383492771903861, -1.0798038112826305, 1.7178321571950628, -3.576680940125615, 0, 3.4883587534344547, -0.985360090074507],
        [-0.21565401870249898, 0.5557049812837168, -0.8167563817413859, 1.1456537384551324, -1.6652216450053852, 2.696065440314056, -5.786805816637312, 0, 4.087013702033676],
        [0.5, -1.2848306326995884, 1.8744408734469833, -2.590745676559355, 3.657142857142857, -5.544963906949379, 9.738701657211548, -24.349745171593067, 18]
    ],
    left: [1, 0, 0, 0, 0, 0, 0, 0, 0],
    right: [0, 0, 0, 0, 0, 0, 0, 0, 1],
    order: 8,
    d2: [
        [210, -390.77162749829984, 290.25690442383825, -182.20586989409605, 124.34285714285714, -89.46563757049806, 65.24465059075388, -44.90127719455531, 17.5],
        [81.54293639297241, -126.02688961525958, 51.999471659898624, -10.047938169521592, 3.701487852283831, -1.8143574333873438, 1.0358722178457225, -0.6176160524470721, 0.22703314761498497],
        [-6.104821620227774, 31.34593036062524, -44.32798146957737, 22.77641562298828, -5.073440526397506, 2.0759394901704624, -1.0903193102551312, 0.6244366984239803, -0.22615924575018825],
        [1.3962180591484896, -4.800087485971886, 18.04992263177289, -27.645128915163063, 15.707952674113674, -3.7920646372977966, 1.645146795969064, -0.8667523888134477, 0.304793266242075],
        [-0.546875, 1.6488486942025704, -3.7490809390742275, 14.647107244871657, -24, 14.647107244871657, -3.7490809390742275, 1.6488486942025704, -0.546875],
        [0.304793266242075, -0.8667523888134477, 1.645146795969064, -3.7920646372977966, 15.707952674113674, -27.645128915163063, 18.04992263177289, -4.800087485971886, 1.3962180591484896],
        [-0.22615924575018825, 0.6244366984239803, -1.0903193102551312, 2.0759394901704624, -5.073440526397506, 22.77641562298828, -44.32798146957737, 31.34593036062524, -6.104821620227774],
        [0.22703314761498497, -0.6176160524470721, 1.0358722178457225, -1.8143574333873438, 3.701487852283831, -10.047938169521592, 51.999471659898624, -126.02688961525958, 81.54293639297241],
        [17.5, -44.90127719455531, 65.24465059075388, -89.46563757049806, 124.34285714285714, -182.20586989409605, 290.25690442383825, -390.77162749829984, 210]
    ],
    leftDerivative: [-18, 24.349745171593067, -9.738701657211548, 5.544963906949379, -3.657142857142857, 2.590745676559355, -1.8744408734469833, 1.2848306326995884, -0.5],
    rightDerivative: [0.5, -1.2848306326995884, 1.8744408734469833, -2.590745676559355, 3.657142857142857, -5.544963906949379, 9.738701657211548, -24.349745171593067, 18],
    digits: 50,
    kernels: {
        applyX: { parameters: ["dest", "src", "alpha", "beta", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: applyX },
        applyY: { parameters: ["dest", "src", "alpha", "beta", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: applyY },
        secondX: { parameters: ["dest", "src", "alpha", "beta", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: secondX },
        secondY: { parameters: ["dest", "src", "alpha", "beta", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: secondY },
        normX: { parameters: ["dest", "src", "alpha", "beta", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: normX },
        normY: { parameters: ["dest", "src", "alpha", "beta", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: normY },
        inverseNormX: { parameters: ["dest", "src", "alpha", "beta", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: inverseNormX },
        inverseNormY: { parameters: ["dest", "src", "alpha", "beta", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: inverseNormY },
        leftValueX: { parameters: ["dest", "src", "alpha", "beta", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: leftValueX },
        leftValueY: { parameters: ["dest", "src", "alpha", "beta", "sz", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: leftValueY },
        rightValueX: { parameters: ["dest", "src", "alpha", "beta", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: rightValueX },
        rightValueY: { parameters: ["dest", "src", "alpha", "beta", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: rightValueY },
        leftDerivativeX: { parameters: ["dest", "src", "alpha", "beta", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: leftDerivativeX },
        leftDerivativeY: { parameters: ["dest", "src", "alpha", "beta", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: leftDerivativeY },
        rightDerivativeX: { parameters: ["dest", "src", "alpha", "beta", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: rightDerivativeX },
        rightDerivativeY: { parameters: ["dest", "src", "alpha", "beta", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: rightDerivativeY },
    },
    wasm: "AGFzbQEAAAABMQNgDH9/fHx/f39/f39/fwBgDn9/fHx/f39/f39/f39/AGANf398fH9/f39/f39/fwACFgEHYnlwYXJ0cwZtZW1vcnkCAwCAgAQDERAAAAAAAAAAAAEAAQIBAgECB9UBEAZhcHBseVgAAAZhcHBseVkAAQdzZWNvbmRYAAIHc2Vjb25kWQADBW5vcm1YAAQFbm9ybVkABQxpbnZlcnNlTm9ybVgABgxpbnZlcnNlTm9ybVkABwpsZWZ0VmFsdWVYAAgKbGVmdFZhbHVlWQAJC3JpZ2h0VmFsdWVYAAoLcmlnaHRWYWx1ZVkACw9sZWZ0RGVyaXZhdGl2ZVgADA9sZWZ0RGVyaXZhdGl2ZVkADRByaWdodERlcml2YXRpdmVYAA4QcmlnaHREZXJpdmF0aXZlWQAPCsTwARDFDwQCfwF7BX8CeyAC/RQhFCAD/RQhFSAKIQ8gDyALSARAA0AgCCEQIBAgCUgEQANAIA8gBWwgECAEbGohEUEAIAdIQQAgBkhLBEAgASARQQhsaiESIAAgEUEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEAAAAAAAAMkAgEisDAKKaRBftSeaIWThAIBIrAwiioET/coYaN3ojQCASKwMQoqFEUmS3BAsuFkAgEisDGKKgRB3UQR3UQQ1AIBIrAyCioURJm4je2LkEQCASKwMooqBE9dibtrX9/T8gEisDMKKhROF/xZCqjvQ/IBIrAziioEQAAAAAAADgPyASKwNAoqGioDkDAAtBASAHSEEBIAZISwRAIAEgEUEBakEBa0EIbGohEiAAIBFBAWpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRHQnsh4aWRBAIBIrAwCimkQQCotssCUXQCASKwMQoqBEmzLwwYqRBUAgEisDGKKhRDE7nnO/pPo/IBIrAyCioERmR7MDmVTyPyASKwMooqFECB2MR94i6j8gEisDMKKgRLfPGtBVyOE/IBIrAziioUSjAsoGjZrLPyASKwNAoqCioDkDAAtBAiAHSEECIAZISwRAIAEgEUECakECa0EIbGohEiAAIBFBAmpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRHjqNOIRiO8/IBIrAwCiRAG7VaIo6AtAIBIrAwiioURGh5DlCp0MQCASKwMYoqBEBLhykj18+z8gEisDIKKhRIDheFzgRvE/IBIrAyiioES02tGpjqDnPyASKwMwoqFExRSOgq2C3z8gEisDOKKgRMd4hmqiRsg/IBIrA0CioaKgOQMAC0EDIAdIQQMgBkhLBEAgASARQQNqQQNrQQhsaiESIAAgEUEDakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJE24kB+It03D8gEisDAKKaRNLlQLt8m/Q/IBIrAwiioEQS5UnL+KwGQCASKwMQoqFEC+i7UbnQBkAgEisDIKKgRHEQJ1cMCPY/IBIrAyiioURquWnhG2LrPyASKwMwoqBEjdtSoHuD4T8gEisDOKKhRJrBuGMLl8o/IBIrA0CioKKgOQMAC0EEIAdIQQQgBkhLBEAgASARQQRqQQRrQQhsaiESIAAgEUEEakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEAAAAAACA0T8gEisDACASKwNAoaJEh495cK685z8gEisDCCASKwM4oaKhROFcsBiET/Q/IBIrAxAgEisDMKGioERhMHNvREYFQCASKwMYIBIrAyihoqGioDkDAAtBBSAHSEEFIAZISwRAIAEgEUEFakEFa0EIbGohEiAAIBFBBWpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRJrBuGMLl8o/IBIrAwCimkSN21Kge4PhPyASKwMIoqBEarlp4Rti6z8gEisDEKKhRHEQJ1cMCPY/IBIrAxiioEQL6LtRudAGQCASKwMgoqFEEuVJy/isBkAgEisDMKKgRNLlQLt8m/Q/IBIrAziioUTbiQH4i3TcPyASKwNAoqCioDkDAAtBBiAHSEEGIAZISwRAIAEgEUEGakEGa0EIbGohEiAAIBFBBmpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRMd4hmqiRsg/IBIrAwCiRMUUjoKtgt8/IBIrAwiioUS02tGpjqDnPyASKwMQoqBEgOF4XOBG8T8gEisDGKKhRAS4cpI9fPs/IBIrAyCioERGh5DlCp0MQCASKwMooqFEAbtVoijoC0AgEisDOKKgRHjqNOIRiO8/IBIrA0CioaKgOQMAC0EHIAdIQQcgBkhLBEAgASARQQdqQQdrQQhsaiESIAAgEUEHakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEowLKBo2ayz8gEisDAKKaRLfPGtBVyOE/IBIrAwiioEQIHYxH3iLqPyASKwMQoqFEZkezA5lU8j8gEisDGKKgRDE7nnO/pPo/IBIrAyCioUSbMvDBipEFQCASKwMooqBEEAqLbLAlF0AgEisDMKKhRHQnsh4aWRBAIBIrA0CioKKgOQMAC0EIIAdIQQggBkhLBEAgACARQQhqQQhsaiESIAEgEUEIakEIa0EIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEAAAAAAAA4D8gEysDAKJE4X/FkKqO9D8gEysDCKKhRPXYm7a1/f0/IBMrAxCioERJm4je2LkEQCATKwMYoqFEHdRBHdRBDUAgEysDIKKgRFJktwQLLhZAIBMrAyiioUT/coYaN3ojQCATKwMwoqBEF+1J5ohZOEAgEysDOKKhRAAAAAAAADJAIBMrA0CioKKgOQMACyAQQQFqIRAgECAJSA0ACwsgD0EBaiEPIA8gC0gNAAsLC5I6BAJ/AXsMfwJ7IAL9FCEbIAP9FCEcIAohDyAPIAtIBEADQEEAIAlIQQAgCEhLBEAgDyAFbCEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRIgASAQIAZqIARqQQhsaiETIAEgECAGakECIARsakEIbGohFCABIBAgBmpBAyAEbGpBCGxqIRUgASAQIAZqQQQgBGxqQQhsaiEWIAEgECAGakEFIARsakEIbGohFyABIBAgBmpBBiAEbGpBCGxqIRggASAQIAZqQQcgBGxqQQhsaiEZIAEgECAGakEIIARsakEIbGohGkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAcIBEgDGr9AAQA/fIBCyAb/QwAAAAAAAAyQAAAAAAAADJAIBIgDGr9AAQA/fIB/e0B/QwX7UnmiFk4QBftSeaIWThAIBMgDGr9AAQA/fIB/fAB/Qz/coYaN3ojQP9yhho3eiNAIBQgDGr9AAQA/fIB/fEB/QxSZLcECy4WQFJktwQLLhZAIBUgDGr9AAQA/fIB/fAB/Qwd1EEd1EENQB3UQR3UQQ1AIBYgDGr9AAQA/fIB/fEB/QxJm4je2LkEQEmbiN7YuQRAIBcgDGr9AAQA/fIB/fAB/Qz12Ju2tf39P/XYm7a1/f0/IBggDGr9AAQA/fIB/fEB/Qzhf8WQqo70P+F/xZCqjvQ/IBkgDGr9AAQA/fIB/fAB/QwAAAAAAADgPwAAAAAAAOA/IBogDGr9AAQA/fIB/fEB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAADJAIBIgDGorAwCimkQX7UnmiFk4QCATIAxqKwMAoqBE/3KGGjd6I0AgFCAMaisDAKKhRFJktwQLLhZAIBUgDGorAwCioEQd1EEd1EENQCAWIAxqKwMAoqFESZuI3ti5BEAgFyAMaisDAKKgRPXYm7a1/f0/IBggDGorAwCioUThf8WQqo70PyAZIAxqKwMAoqBEAAAAAAAA4D8gGiAMaisDAKKhoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EBIAlIQQEgCEhLBEAgDyAFbCAEaiEQIAAgECAGakEIbGohESABIBAgBmpBfyAEbGpBCGxqIRIgASAQIAZqIARqQQhsaiETIAEgECAGakECIARsakEIbGohFCABIBAgBmpBAyAEbGpBCGxqIRUgASAQIAZqQQQgBGxqQQhsaiEWIAEgECAGakEFIARsakEIbGohFyABIBAgBmpBBiAEbGpBCGxqIRggASAQIAZqQQcgBGxqQQhsaiEZQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBwgESAMav0ABAD98gELIBv9DHQnsh4aWRBAdCeyHhpZEEAgEiAMav0ABAD98gH97QH9DBAKi2ywJRdAEAqLbLAlF0AgEyAMav0ABAD98gH98AH9DJsy8MGKkQVAmzLwwYqRBUAgFCAMav0ABAD98gH98QH9DDE7nnO/pPo/MTuec7+k+j8gFSAMav0ABAD98gH98AH9DGZHswOZVPI/ZkezA5lU8j8gFiAMav0ABAD98gH98QH9DAgdjEfeIuo/CB2MR94i6j8gFyAMav0ABAD98gH98AH9DLfPGtBVyOE/t88a0FXI4T8gGCAMav0ABAD98gH98QH9DKMCygaNmss/owLKBo2ayz8gGSAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEdCeyHhpZEEAgEiAMaisDAKKaRBAKi2ywJRdAIBMgDGorAwCioESbMvDBipEFQCAUIAxqKwMAoqFEMTuec7+k+j8gFSAMaisDAKKgRGZHswOZVPI/IBYgDGorAwCioUQIHYxH3iLqPyAXIAxqKwMAoqBEt88a0FXI4T8gGCAMaisDAKKhRKMCygaNmss/IBkgDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAiAJSEECIAhISwRAIA8gBWxBAiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQX4gBGxqQQhsaiESIAEgECAGakF/IARsakEIbGohEyABIBAgBmogBGpBCGxqIRQgASAQIAZqQQIgBGxqQQhsaiEVIAEgECAGakEDIARsakEIbGohFiABIBAgBmpBBCAEbGpBCGxqIRcgASAQIAZqQQUgBGxqQQhsaiEYIAEgECAGakEGIARsakEIbGohGUEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAcIBEgDGr9AAQA/fIBCyAb/Qx46jTiEYjvP3jqNOIRiO8/IBIgDGr9AAQA/fIB/QwBu1WiKOgLQAG7VaIo6AtAIBMgDGr9AAQA/fIB/fEB/QxGh5DlCp0MQEaHkOUKnQxAIBQgDGr9AAQA/fIB/fAB/QwEuHKSPXz7PwS4cpI9fPs/IBUgDGr9AAQA/fIB/fEB/QyA4Xhc4EbxP4DheFzgRvE/IBYgDGr9AAQA/fIB/fAB/Qy02tGpjqDnP7Ta0amOoOc/IBcgDGr9AAQA/fIB/fEB/QzFFI6CrYLfP8UUjoKtgt8/IBggDGr9AAQA/fIB/fAB/QzHeIZqokbIP8d4hmqiRsg/IBkgDGr9AAQA/fIB/fEB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRHjqNOIRiO8/IBIgDGorAwCiRAG7VaIo6AtAIBMgDGorAwCioURGh5DlCp0MQCAUIAxqKwMAoqBEBLhykj18+z8gFSAMaisDAKKhRIDheFzgRvE/IBYgDGorAwCioES02tGpjqDnPyAXIAxqKwMAoqFExRSOgq2C3z8gGCAMaisDAKKgRMd4hmqiRsg/IBkgDGorAwCioaKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAyAJSEEDIAhISwRAIA8gBWxBAyAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQX0gBGxqQQhsaiESIAEgECAGakF+IARsakEIbGohEyABIBAgBmpBfyAEbGpBCGxqIRQgASAQIAZqIARqQQhsaiEVIAEgECAGakECIARsakEIbGohFiABIBAgBmpBAyAEbGpBCGxqIRcgASAQIAZqQQQgBGxqQQhsaiEYIAEgECAGakEFIARsakEIbGohGUEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAcIBEgDGr9AAQA/fIBCyAb/QzbiQH4i3TcP9uJAfiLdNw/IBIgDGr9AAQA/fIB/e0B/QzS5UC7fJv0P9LlQLt8m/Q/IBMgDGr9AAQA/fIB/fAB/QwS5UnL+KwGQBLlScv4rAZAIBQgDGr9AAQA/fIB/fEB/QwL6LtRudAGQAvou1G50AZAIBUgDGr9AAQA/fIB/fAB/QxxECdXDAj2P3EQJ1cMCPY/IBYgDGr9AAQA/fIB/fEB/QxquWnhG2LrP2q5aeEbYus/IBcgDGr9AAQA/fIB/fAB/QyN21Kge4PhP43bUqB7g+E/IBggDGr9AAQA/fIB/fEB/QyawbhjC5fKP5rBuGMLl8o/IBkgDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRNuJAfiLdNw/IBIgDGorAwCimkTS5UC7fJv0PyATIAxqKwMAoqBEEuVJy/isBkAgFCAMaisDAKKhRAvou1G50AZAIBUgDGorAwCioERxECdXDAj2PyAWIAxqKwMAoqFEarlp4Rti6z8gFyAMaisDAKKgRI3bUqB7g+E/IBggDGorAwCioUSawbhjC5fKPyAZIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQQgCUhBBCAISEsEQCAPIAVsQQQgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF8IARsakEIbGohEiABIBAgBmpBBCAEbGpBCGxqIRMgASAQIAZqQX0gBGxqQQhsaiEUIAEgECAGakEDIARsakEIbGohFSABIBAgBmpBfiAEbGpBCGxqIRYgASAQIAZqQQIgBGxqQQhsaiEXIAEgECAGakF/IARsakEIbGohGCABIBAgBmogBGpBCGxqIRlBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHCARIAxq/QAEAP3yAQsgG/0MAAAAAACA0T8AAAAAAIDRPyASIAxq/QAEACATIAxq/QAEAP3xAf3yAf0Mh495cK685z+Hj3lwrrznPyAUIAxq/QAEACAVIAxq/QAEAP3xAf3yAf3xAf0M4VywGIRP9D/hXLAYhE/0PyAWIAxq/QAEACAXIAxq/QAEAP3xAf3yAf3wAf0MYTBzb0RGBUBhMHNvREYFQCAYIAxq/QAEACAZIAxq/QAEAP3xAf3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAIDRPyASIAxqKwMAIBMgDGorAwChokSHj3lwrrznPyAUIAxqKwMAIBUgDGorAwChoqFE4VywGIRP9D8gFiAMaisDACAXIAxqKwMAoaKgRGEwc29ERgVAIBggDGorAwAgGSAMaisDAKGioaKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBSAJSEEFIAhISwRAIA8gBWxBBSAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQXsgBGxqQQhsaiESIAEgECAGakF8IARsakEIbGohEyABIBAgBmpBfSAEbGpBCGxqIRQgASAQIAZqQX4gBGxqQQhsaiEVIAEgECAGakF/IARsakEIbGohFiABIBAgBmogBGpBCGxqIRcgASAQIAZqQQIgBGxqQQhsaiEYIAEgECAGakEDIARsakEIbGohGUEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAcIBEgDGr9AAQA/fIBCyAb/QyawbhjC5fKP5rBuGMLl8o/IBIgDGr9AAQA/fIB/e0B/QyN21Kge4PhP43bUqB7g+E/IBMgDGr9AAQA/fIB/fAB/QxquWnhG2LrP2q5aeEbYus/IBQgDGr9AAQA/fIB/fEB/QxxECdXDAj2P3EQJ1cMCPY/IBUgDGr9AAQA/fIB/fAB/QwL6LtRudAGQAvou1G50AZAIBYgDGr9AAQA/fIB/fEB/QwS5UnL+KwGQBLlScv4rAZAIBcgDGr9AAQA/fIB/fAB/QzS5UC7fJv0P9LlQLt8m/Q/IBggDGr9AAQA/fIB/fEB/QzbiQH4i3TcP9uJAfiLdNw/IBkgDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRJrBuGMLl8o/IBIgDGorAwCimkSN21Kge4PhPyATIAxqKwMAoqBEarlp4Rti6z8gFCAMaisDAKKhRHEQJ1cMCPY/IBUgDGorAwCioEQL6LtRudAGQCAWIAxqKwMAoqFEEuVJy/isBkAgFyAMaisDAKKgRNLlQLt8m/Q/IBggDGorAwCioUTbiQH4i3TcPyAZIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQYgCUhBBiAISEsEQCAPIAVsQQYgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF6IARsakEIbGohEiABIBAgBmpBeyAEbGpBCGxqIRMgASAQIAZqQXwgBGxqQQhsaiEUIAEgECAGakF9IARsakEIbGohFSABIBAgBmpBfiAEbGpBCGxqIRYgASAQIAZqQX8gBGxqQQhsaiEXIAEgECAGaiAEakEIbGohGCABIBAgBmpBAiAEbGpBCGxqIRlBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHCARIAxq/QAEAP3yAQsgG/0Mx3iGaqJGyD/HeIZqokbIPyASIAxq/QAEAP3yAf0MxRSOgq2C3z/FFI6CrYLfPyATIAxq/QAEAP3yAf3xAf0MtNrRqY6g5z+02tGpjqDnPyAUIAxq/QAEAP3yAf3wAf0MgOF4XOBG8T+A4Xhc4EbxPyAVIAxq/QAEAP3yAf3xAf0MBLhykj18+z8EuHKSPXz7PyAWIAxq/QAEAP3yAf3wAf0MRoeQ5QqdDEBGh5DlCp0MQCAXIAxq/QAEAP3yAf3xAf0MAbtVoijoC0ABu1WiKOgLQCAYIAxq/QAEAP3yAf3wAf0MeOo04hGI7z946jTiEYjvPyAZIAxq/QAEAP3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkTHeIZqokbIPyASIAxqKwMAokTFFI6CrYLfPyATIAxqKwMAoqFEtNrRqY6g5z8gFCAMaisDAKKgRIDheFzgRvE/IBUgDGorAwCioUQEuHKSPXz7PyAWIAxqKwMAoqBERoeQ5QqdDEAgFyAMaisDAKKhRAG7VaIo6AtAIBggDGorAwCioER46jTiEYjvPyAZIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQcgCUhBByAISEsEQCAPIAVsQQcgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF5IARsakEIbGohEiABIBAgBmpBeiAEbGpBCGxqIRMgASAQIAZqQXsgBGxqQQhsaiEUIAEgECAGakF8IARsakEIbGohFSABIBAgBmpBfSAEbGpBCGxqIRYgASAQIAZqQX4gBGxqQQhsaiEXIAEgECAGakF/IARsakEIbGohGCABIBAgBmogBGpBCGxqIRlBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHCARIAxq/QAEAP3yAQsgG/0MowLKBo2ayz+jAsoGjZrLPyASIAxq/QAEAP3yAf3tAf0Mt88a0FXI4T+3zxrQVcjhPyATIAxq/QAEAP3yAf3wAf0MCB2MR94i6j8IHYxH3iLqPyAUIAxq/QAEAP3yAf3xAf0MZkezA5lU8j9mR7MDmVTyPyAVIAxq/QAEAP3yAf3wAf0MMTuec7+k+j8xO55zv6T6PyAWIAxq/QAEAP3yAf3xAf0MmzLwwYqRBUCbMvDBipEFQCAXIAxq/QAEAP3yAf3wAf0MEAqLbLAlF0AQCotssCUXQCAYIAxq/QAEAP3yAf3xAf0MdCeyHhpZEEB0J7IeGlkQQCAZIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkSjAsoGjZrLPyASIAxqKwMAoppEt88a0FXI4T8gEyAMaisDAKKgRAgdjEfeIuo/IBQgDGorAwCioURmR7MDmVTyPyAVIAxqKwMAoqBEMTuec7+k+j8gFiAMaisDAKKhRJsy8MGKkQVAIBcgDGorAwCioEQQCotssCUXQCAYIAxqKwMAoqFEdCeyHhpZEEAgGSAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EIIAlIQQggCEhLBEAgDyAFbEEIIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBeCAEbGpBCGxqIRIgASAQIAZqQXkgBGxqQQhsaiETIAEgECAGakF6IARsakEIbGohFCABIBAgBmpBeyAEbGpBCGxqIRUgASAQIAZqQXwgBGxqQQhsaiEWIAEgECAGakF9IARsakEIbGohFyABIBAgBmpBfiAEbGpBCGxqIRggASAQIAZqQX8gBGxqQQhsaiEZIAEgECAGakEIbGohGkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAcIBEgDGr9AAQA/fIBCyAb/QwAAAAAAADgPwAAAAAAAOA/IBIgDGr9AAQA/fIB/Qzhf8WQqo70P+F/xZCqjvQ/IBMgDGr9AAQA/fIB/fEB/Qz12Ju2tf39P/XYm7a1/f0/IBQgDGr9AAQA/fIB/fAB/QxJm4je2LkEQEmbiN7YuQRAIBUgDGr9AAQA/fIB/fEB/Qwd1EEd1EENQB3UQR3UQQ1AIBYgDGr9AAQA/fIB/fAB/QxSZLcECy4WQFJktwQLLhZAIBcgDGr9AAQA/fIB/fEB/Qz/coYaN3ojQP9yhho3eiNAIBggDGr9AAQA/fIB/fAB/QwX7UnmiFk4QBftSeaIWThAIBkgDGr9AAQA/fIB/fEB/QwAAAAAAAAyQAAAAAAAADJAIBogDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAAOA/IBIgDGorAwCiROF/xZCqjvQ/IBMgDGorAwCioUT12Ju2tf39PyAUIAxqKwMAoqBESZuI3ti5BEAgFSAMaisDAKKhRB3UQR3UQQ1AIBYgDGorAwCioERSZLcECy4WQCAXIAxqKwMAoqFE/3KGGjd6I0AgGCAMaisDAKKgRBftSeaIWThAIBkgDGorAwCioUQAAAAAAAAyQCAaIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLIA9BAWohDyAPIAtIDQALCwuzEAQCfwF7BX8CeyAC/RQhFCAD/RQhFSAKIQ8gDyALSARAA0AgCCEQIBAgCUgEQANAIA8gBWwgECAEbGohEUEAIAdIQQAgBkhLBEAgASARQQhsaiESIAAgEUEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEAAAAAABAakAgEisDAKJERl4TllhseEAgEisDCKKhRFQp0EccJHJAIBIrAxCioET0y3V8lsZmQCASKwMYoqFEX/EVX/EVX0AgEisDIKKgRP9EhgHNXVZAIBIrAyiioUQKj/NaqE9QQCASKwMwoqBEc58VDV1zRkAgEisDOKKhRAAAAAAAgDFAIBIrA0CioKKgOQMAC0EBIAdIQQEgBkhLBEAgASARQQFqQQFrQQhsaiESIAAgEUEBakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJE++dIeL9iVEAgEisDAKJEFYk4j7iBX0AgEisDCKKhRI9F9q/u/0lAIBIrAxCioESTpgxaixgkQCASKwMYoqFEe83AqaWcDUAgEisDIKKgRENz+qibB/0/IBIrAyiioUTFtye/7pLwPyASKwMwoqBEXdVXvYLD4z8gEisDOKKhRGmhDhRsD80/IBIrA0CioKKgOQMAC0ECIAdIQQIgBkhLBEAgASARQQJqQQJrQQhsaiESIAAgEUECakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJECCvbW1ZrGEAgEisDAKKaRDKUYeSOWD9AIBIrAwiioESww/pL+ylGQCASKwMQoqFEkNacLMPGNkAgEisDGKKgRDFQTP4zSxRAIBIrAyCioURwDtYphpsAQCASKwMooqBEmeM7qfJx8T8gEisDMKKhRBnnxKti++M/IBIrAziioETisBdCyfLMPyASKwNAoqGioDkDAAtBAyAHSEEDIAZISwRAIAEgEUEDakEDa0EIbGohEiAAIBFBA2pBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRKcJYr/oVvY/IBIrAwCiRKDASCJKMxNAIBIrAwiioUR5y8a6xwwyQCASKwMQoqBETlQoKyelO0AgEisDGKKhRDLe3MV4ai9AIBIrAyCioETcGAz8JVYOQCASKwMooqFEquZccoVS+j8gEisDMKKgRFXgdYFvvOs/IBIrAziioUQ1P6Odu4HTPyASKwNAoqCioDkDAAtBBCAHSEEEIAZISwRAIAEgEUEEakEEa0EIbGohEiAAIBFBBGpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRAAAAAAAgOE/IBIrAwAgEisDQKCimkQBcBorr2H6PyASKwMIIBIrAzigoqBE1Au7JR7+DUAgEisDECASKwMwoKKhRPV0C6RRSy1AIBIrAxggEisDKKCioEQAAAAAAAA4QCASKwMgoqGioDkDAAtBBSAHSEEFIAZISwRAIAEgEUEFakEFa0EIbGohEiAAIBFBBWpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRDU/o527gdM/IBIrAwCiRFXgdYFvvOs/IBIrAwiioUSq5lxyhVL6PyASKwMQoqBE3BgM/CVWDkAgEisDGKKhRDLe3MV4ai9AIBIrAyCioEROVCgrJ6U7QCASKwMooqFEecvGuscMMkAgEisDMKKgRKDASCJKMxNAIBIrAziioUSnCWK/6Fb2PyASKwNAoqCioDkDAAtBBiAHSEEGIAZISwRAIAEgEUEGakEGa0EIbGohEiAAIBFBBmpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACROKwF0LJ8sw/IBIrAwCimkQZ58SrYvvjPyASKwMIoqBEmeM7qfJx8T8gEisDEKKhRHAO1imGmwBAIBIrAxiioEQxUEz+M0sUQCASKwMgoqFEkNacLMPGNkAgEisDKKKgRLDD+kv7KUZAIBIrAzCioUQylGHkjlg/QCASKwM4oqBECCvbW1ZrGEAgEisDQKKhoqA5AwALQQcgB0hBByAGSEsEQCABIBFBB2pBB2tBCGxqIRIgACARQQdqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkRpoQ4UbA/NPyASKwMAokRd1Ve9gsPjPyASKwMIoqFExbcnv+6S8D8gEisDEKKgRENz+qibB/0/IBIrAxiioUR7zcCppZwNQCASKwMgoqBEk6YMWosYJEAgEisDKKKhRI9F9q/u/0lAIBIrAzCioEQViTiPuIFfQCASKwM4oqFE++dIeL9iVEAgEisDQKKgoqA5AwALQQggB0hBCCAGSEsEQCAAIBFBCGpBCGxqIRIgASARQQhqQQhrQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQAAAAAAIAxQCATKwMAokRznxUNXXNGQCATKwMIoqFECo/zWqhPUEAgEysDEKKgRP9EhgHNXVZAIBMrAxiioURf8RVf8RVfQCATKwMgoqBE9Mt1fJbGZkAgEysDKKKhRFQp0EccJHJAIBMrAzCioERGXhOWWGx4QCATKwM4oqFEAAAAAABAakAgEysDQKKgoqA5AwALIBBBAWohECAQIAlIDQALCyAPQQFqIQ8gDyALSA0ACwsL0T0EAn8Bewx/AnsgAv0UIRsgA/0UIRwgCiEPIA8gC0gEQANAQQAgCUhBACAISEsEQCAPIAVsIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEiABIBAgBmogBGpBCGxqIRMgASAQIAZqQQIgBGxqQQhsaiEUIAEgECAGakEDIARsakEIbGohFSABIBAgBmpBBCAEbGpBCGxqIRYgASAQIAZqQQUgBGxqQQhsaiEXIAEgECAGakEGIARsakEIbGohGCABIBAgBmpBByAEbGpBCGxqIRkgASAQIAZqQQggBGxqQQhsaiEaQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBwgESAMav0ABAD98gELIBv9DAAAAAAAQGpAAAAAAABAakAgEiAMav0ABAD98gH9DEZeE5ZYbHhARl4TllhseEAgEyAMav0ABAD98gH98QH9DFQp0EccJHJAVCnQRxwkckAgFCAMav0ABAD98gH98AH9DPTLdXyWxmZA9Mt1fJbGZkAgFSAMav0ABAD98gH98QH9DF/xFV/xFV9AX/EVX/EVX0AgFiAMav0ABAD98gH98AH9DP9EhgHNXVZA/0SGAc1dVkAgFyAMav0ABAD98gH98QH9DAqP81qoT1BACo/zWqhPUEAgGCAMav0ABAD98gH98AH9DHOfFQ1dc0ZAc58VDV1zRkAgGSAMav0ABAD98gH98QH9DAAAAAAAgDFAAAAAAACAMUAgGiAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAABAakAgEiAMaisDAKJERl4TllhseEAgEyAMaisDAKKhRFQp0EccJHJAIBQgDGorAwCioET0y3V8lsZmQCAVIAxqKwMAoqFEX/EVX/EVX0AgFiAMaisDAKKgRP9EhgHNXVZAIBcgDGorAwCioUQKj/NaqE9QQCAYIAxqKwMAoqBEc58VDV1zRkAgGSAMaisDAKKhRAAAAAAAgDFAIBogDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBASAJSEEBIAhISwRAIA8gBWwgBGohECAAIBAgBmpBCGxqIREgASAQIAZqQX8gBGxqQQhsaiESIAEgECAGakEIbGohEyABIBAgBmogBGpBCGxqIRQgASAQIAZqQQIgBGxqQQhsaiEVIAEgECAGakEDIARsakEIbGohFiABIBAgBmpBBCAEbGpBCGxqIRcgASAQIAZqQQUgBGxqQQhsaiEYIAEgECAGakEGIARsakEIbGohGSABIBAgBmpBByAEbGpBCGxqIRpBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHCARIAxq/QAEAP3yAQsgG/0M++dIeL9iVED750h4v2JUQCASIAxq/QAEAP3yAf0MFYk4j7iBX0AViTiPuIFfQCATIAxq/QAEAP3yAf3xAf0Mj0X2r+7/SUCPRfav7v9JQCAUIAxq/QAEAP3yAf3wAf0Mk6YMWosYJECTpgxaixgkQCAVIAxq/QAEAP3yAf3xAf0Me83AqaWcDUB7zcCppZwNQCAWIAxq/QAEAP3yAf3wAf0MQ3P6qJsH/T9Dc/qomwf9PyAXIAxq/QAEAP3yAf3xAf0Mxbcnv+6S8D/Ftye/7pLwPyAYIAxq/QAEAP3yAf3wAf0MXdVXvYLD4z9d1Ve9gsPjPyAZIAxq/QAEAP3yAf3xAf0MaaEOFGwPzT9poQ4UbA/NPyAaIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkT750h4v2JUQCASIAxqKwMAokQViTiPuIFfQCATIAxqKwMAoqFEj0X2r+7/SUAgFCAMaisDAKKgRJOmDFqLGCRAIBUgDGorAwCioUR7zcCppZwNQCAWIAxqKwMAoqBEQ3P6qJsH/T8gFyAMaisDAKKhRMW3J7/ukvA/IBggDGorAwCioERd1Ve9gsPjPyAZIAxqKwMAoqFEaaEOFGwPzT8gGiAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0ECIAlIQQIgCEhLBEAgDyAFbEECIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBfiAEbGpBCGxqIRIgASAQIAZqQX8gBGxqQQhsaiETIAEgECAGakEIbGohFCABIBAgBmogBGpBCGxqIRUgASAQIAZqQQIgBGxqQQhsaiEWIAEgECAGakEDIARsakEIbGohFyABIBAgBmpBBCAEbGpBCGxqIRggASAQIAZqQQUgBGxqQQhsaiEZIAEgECAGakEGIARsakEIbGohGkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAcIBEgDGr9AAQA/fIBCyAb/QwIK9tbVmsYQAgr21tWaxhAIBIgDGr9AAQA/fIB/e0B/QwylGHkjlg/QDKUYeSOWD9AIBMgDGr9AAQA/fIB/fAB/Qyww/pL+ylGQLDD+kv7KUZAIBQgDGr9AAQA/fIB/fEB/QyQ1pwsw8Y2QJDWnCzDxjZAIBUgDGr9AAQA/fIB/fAB/QwxUEz+M0sUQDFQTP4zSxRAIBYgDGr9AAQA/fIB/fEB/QxwDtYphpsAQHAO1imGmwBAIBcgDGr9AAQA/fIB/fAB/QyZ4zup8nHxP5njO6nycfE/IBggDGr9AAQA/fIB/fEB/QwZ58SrYvvjPxnnxKti++M/IBkgDGr9AAQA/fIB/fAB/QzisBdCyfLMP+KwF0LJ8sw/IBogDGr9AAQA/fIB/fEB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAgr21tWaxhAIBIgDGorAwCimkQylGHkjlg/QCATIAxqKwMAoqBEsMP6S/spRkAgFCAMaisDAKKhRJDWnCzDxjZAIBUgDGorAwCioEQxUEz+M0sUQCAWIAxqKwMAoqFEcA7WKYabAEAgFyAMaisDAKKgRJnjO6nycfE/IBggDGorAwCioUQZ58SrYvvjPyAZIAxqKwMAoqBE4rAXQsnyzD8gGiAMaisDAKKhoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EDIAlIQQMgCEhLBEAgDyAFbEEDIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBfSAEbGpBCGxqIRIgASAQIAZqQX4gBGxqQQhsaiETIAEgECAGakF/IARsakEIbGohFCABIBAgBmpBCGxqIRUgASAQIAZqIARqQQhsaiEWIAEgECAGakECIARsakEIbGohFyABIBAgBmpBAyAEbGpBCGxqIRggASAQIAZqQQQgBGxqQQhsaiEZIAEgECAGakEFIARsakEIbGohGkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAcIBEgDGr9AAQA/fIBCyAb/QynCWK/6Fb2P6cJYr/oVvY/IBIgDGr9AAQA/fIB/QygwEgiSjMTQKDASCJKMxNAIBMgDGr9AAQA/fIB/fEB/Qx5y8a6xwwyQHnLxrrHDDJAIBQgDGr9AAQA/fIB/fAB/QxOVCgrJ6U7QE5UKCsnpTtAIBUgDGr9AAQA/fIB/fEB/Qwy3tzFeGovQDLe3MV4ai9AIBYgDGr9AAQA/fIB/fAB/QzcGAz8JVYOQNwYDPwlVg5AIBcgDGr9AAQA/fIB/fEB/Qyq5lxyhVL6P6rmXHKFUvo/IBggDGr9AAQA/fIB/fAB/QxV4HWBb7zrP1XgdYFvvOs/IBkgDGr9AAQA/fIB/fEB/Qw1P6Odu4HTPzU/o527gdM/IBogDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRKcJYr/oVvY/IBIgDGorAwCiRKDASCJKMxNAIBMgDGorAwCioUR5y8a6xwwyQCAUIAxqKwMAoqBETlQoKyelO0AgFSAMaisDAKKhRDLe3MV4ai9AIBYgDGorAwCioETcGAz8JVYOQCAXIAxqKwMAoqFEquZccoVS+j8gGCAMaisDAKKgRFXgdYFvvOs/IBkgDGorAwCioUQ1P6Odu4HTPyAaIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQQgCUhBBCAISEsEQCAPIAVsQQQgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF8IARsakEIbGohEiABIBAgBmpBBCAEbGpBCGxqIRMgASAQIAZqQX0gBGxqQQhsaiEUIAEgECAGakEDIARsakEIbGohFSABIBAgBmpBfiAEbGpBCGxqIRYgASAQIAZqQQIgBGxqQQhsaiEXIAEgECAGakF/IARsakEIbGohGCABIBAgBmogBGpBCGxqIRkgASAQIAZqQQhsaiEaQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBwgESAMav0ABAD98gELIBv9DAAAAAAAgOE/AAAAAACA4T8gEiAMav0ABAAgEyAMav0ABAD98AH98gH97QH9DAFwGiuvYfo/AXAaK69h+j8gFCAMav0ABAAgFSAMav0ABAD98AH98gH98AH9DNQLuyUe/g1A1Au7JR7+DUAgFiAMav0ABAAgFyAMav0ABAD98AH98gH98QH9DPV0C6RRSy1A9XQLpFFLLUAgGCAMav0ABAAgGSAMav0ABAD98AH98gH98AH9DAAAAAAAADhAAAAAAAAAOEAgGiAMav0ABAD98gH98QH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAACA4T8gEiAMaisDACATIAxqKwMAoKKaRAFwGiuvYfo/IBQgDGorAwAgFSAMaisDAKCioETUC7slHv4NQCAWIAxqKwMAIBcgDGorAwCgoqFE9XQLpFFLLUAgGCAMaisDACAZIAxqKwMAoKKgRAAAAAAAADhAIBogDGorAwCioaKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBSAJSEEFIAhISwRAIA8gBWxBBSAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQXsgBGxqQQhsaiESIAEgECAGakF8IARsakEIbGohEyABIBAgBmpBfSAEbGpBCGxqIRQgASAQIAZqQX4gBGxqQQhsaiEVIAEgECAGakF/IARsakEIbGohFiABIBAgBmpBCGxqIRcgASAQIAZqIARqQQhsaiEYIAEgECAGakECIARsakEIbGohGSABIBAgBmpBAyAEbGpBCGxqIRpBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHCARIAxq/QAEAP3yAQsgG/0MNT+jnbuB0z81P6Odu4HTPyASIAxq/QAEAP3yAf0MVeB1gW+86z9V4HWBb7zrPyATIAxq/QAEAP3yAf3xAf0MquZccoVS+j+q5lxyhVL6PyAUIAxq/QAEAP3yAf3wAf0M3BgM/CVWDkDcGAz8JVYOQCAVIAxq/QAEAP3yAf3xAf0MMt7cxXhqL0Ay3tzFeGovQCAWIAxq/QAEAP3yAf3wAf0MTlQoKyelO0BOVCgrJ6U7QCAXIAxq/QAEAP3yAf3xAf0MecvGuscMMkB5y8a6xwwyQCAYIAxq/QAEAP3yAf3wAf0MoMBIIkozE0CgwEgiSjMTQCAZIAxq/QAEAP3yAf3xAf0Mpwliv+hW9j+nCWK/6Fb2PyAaIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQ1P6Odu4HTPyASIAxqKwMAokRV4HWBb7zrPyATIAxqKwMAoqFEquZccoVS+j8gFCAMaisDAKKgRNwYDPwlVg5AIBUgDGorAwCioUQy3tzFeGovQCAWIAxqKwMAoqBETlQoKyelO0AgFyAMaisDAKKhRHnLxrrHDDJAIBggDGorAwCioESgwEgiSjMTQCAZIAxqKwMAoqFEpwliv+hW9j8gGiAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EGIAlIQQYgCEhLBEAgDyAFbEEGIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBeiAEbGpBCGxqIRIgASAQIAZqQXsgBGxqQQhsaiETIAEgECAGakF8IARsakEIbGohFCABIBAgBmpBfSAEbGpBCGxqIRUgASAQIAZqQX4gBGxqQQhsaiEWIAEgECAGakF/IARsakEIbGohFyABIBAgBmpBCGxqIRggASAQIAZqIARqQQhsaiEZIAEgECAGakECIARsakEIbGohGkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAcIBEgDGr9AAQA/fIBCyAb/QzisBdCyfLMP+KwF0LJ8sw/IBIgDGr9AAQA/fIB/e0B/QwZ58SrYvvjPxnnxKti++M/IBMgDGr9AAQA/fIB/fAB/QyZ4zup8nHxP5njO6nycfE/IBQgDGr9AAQA/fIB/fEB/QxwDtYphpsAQHAO1imGmwBAIBUgDGr9AAQA/fIB/fAB/QwxUEz+M0sUQDFQTP4zSxRAIBYgDGr9AAQA/fIB/fEB/QyQ1pwsw8Y2QJDWnCzDxjZAIBcgDGr9AAQA/fIB/fAB/Qyww/pL+ylGQLDD+kv7KUZAIBggDGr9AAQA/fIB/fEB/QwylGHkjlg/QDKUYeSOWD9AIBkgDGr9AAQA/fIB/fAB/QwIK9tbVmsYQAgr21tWaxhAIBogDGr9AAQA/fIB/fEB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACROKwF0LJ8sw/IBIgDGorAwCimkQZ58SrYvvjPyATIAxqKwMAoqBEmeM7qfJx8T8gFCAMaisDAKKhRHAO1imGmwBAIBUgDGorAwCioEQxUEz+M0sUQCAWIAxqKwMAoqFEkNacLMPGNkAgFyAMaisDAKKgRLDD+kv7KUZAIBggDGorAwCioUQylGHkjlg/QCAZIAxqKwMAoqBECCvbW1ZrGEAgGiAMaisDAKKhoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EHIAlIQQcgCEhLBEAgDyAFbEEHIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBeSAEbGpBCGxqIRIgASAQIAZqQXogBGxqQQhsaiETIAEgECAGakF7IARsakEIbGohFCABIBAgBmpBfCAEbGpBCGxqIRUgASAQIAZqQX0gBGxqQQhsaiEWIAEgECAGakF+IARsakEIbGohFyABIBAgBmpBfyAEbGpBCGxqIRggASAQIAZqQQhsaiEZIAEgECAGaiAEakEIbGohGkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAcIBEgDGr9AAQA/fIBCyAb/QxpoQ4UbA/NP2mhDhRsD80/IBIgDGr9AAQA/fIB/Qxd1Ve9gsPjP13VV72Cw+M/IBMgDGr9AAQA/fIB/fEB/QzFtye/7pLwP8W3J7/ukvA/IBQgDGr9AAQA/fIB/fAB/QxDc/qomwf9P0Nz+qibB/0/IBUgDGr9AAQA/fIB/fEB/Qx7zcCppZwNQHvNwKmlnA1AIBYgDGr9AAQA/fIB/fAB/QyTpgxaixgkQJOmDFqLGCRAIBcgDGr9AAQA/fIB/fEB/QyPRfav7v9JQI9F9q/u/0lAIBggDGr9AAQA/fIB/fAB/QwViTiPuIFfQBWJOI+4gV9AIBkgDGr9AAQA/fIB/fEB/Qz750h4v2JUQPvnSHi/YlRAIBogDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRGmhDhRsD80/IBIgDGorAwCiRF3VV72Cw+M/IBMgDGorAwCioUTFtye/7pLwPyAUIAxqKwMAoqBEQ3P6qJsH/T8gFSAMaisDAKKhRHvNwKmlnA1AIBYgDGorAwCioESTpgxaixgkQCAXIAxqKwMAoqFEj0X2r+7/SUAgGCAMaisDAKKgRBWJOI+4gV9AIBkgDGorAwCioUT750h4v2JUQCAaIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQggCUhBCCAISEsEQCAPIAVsQQggBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF4IARsakEIbGohEiABIBAgBmpBeSAEbGpBCGxqIRMgASAQIAZqQXogBGxqQQhsaiEUIAEgECAGakF7IARsakEIbGohFSABIBAgBmpBfCAEbGpBCGxqIRYgASAQIAZqQX0gBGxqQQhsaiEXIAEgECAGakF+IARsakEIbGohGCABIBAgBmpBfyAEbGpBCGxqIRkgASAQIAZqQQhsaiEaQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBwgESAMav0ABAD98gELIBv9DAAAAAAAgDFAAAAAAACAMUAgEiAMav0ABAD98gH9DHOfFQ1dc0ZAc58VDV1zRkAgEyAMav0ABAD98gH98QH9DAqP81qoT1BACo/zWqhPUEAgFCAMav0ABAD98gH98AH9DP9EhgHNXVZA/0SGAc1dVkAgFSAMav0ABAD98gH98QH9DF/xFV/xFV9AX/EVX/EVX0AgFiAMav0ABAD98gH98AH9DPTLdXyWxmZA9Mt1fJbGZkAgFyAMav0ABAD98gH98QH9DFQp0EccJHJAVCnQRxwkckAgGCAMav0ABAD98gH98AH9DEZeE5ZYbHhARl4TllhseEAgGSAMav0ABAD98gH98QH9DAAAAAAAQGpAAAAAAABAakAgGiAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAACAMUAgEiAMaisDAKJEc58VDV1zRkAgEyAMaisDAKKhRAqP81qoT1BAIBQgDGorAwCioET/RIYBzV1WQCAVIAxqKwMAoqFEX/EVX/EVX0AgFiAMaisDAKKgRPTLdXyWxmZAIBcgDGorAwCioURUKdBHHCRyQCAYIAxqKwMAoqBERl4TllhseEAgGSAMaisDAKKhRAAAAAAAQGpAIBogDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwsgD0EBaiEPIA8gC0gNAAsLC8AHBAJ/AXsFfwJ7IAL9FCEUIAP9FCEVIAohDyAPIAtIBEADQCAIIRAgECAJSARAA0AgDyAFbCAQIARsaiERQQAgB0hBACAGSEsEQCAAIBFBCGxqIRIgASARQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQcx3Ecx3GcPyATKwMAoqKgOQMAC0EBIAdIQQEgBkhLBEAgACARQQFqQQhsaiESIAEgEUEBakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEqozFtvMuxT8gEysDAKKioDkDAAtBAiAHSEECIAZISwRAIAAgEUECakEIbGohEiABIBFBAmpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRCAl69EKktE/IBMrAwCioqA5AwALQQMgB0hBAyAGSEsEQCAAIBFBA2pBCGxqIRIgASARQQNqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkRd/0F94ivWPyATKwMAoqKgOQMAC0EEIAdIQQQgBkhLBEAgACARQQRqQQhsaiESIAEgEUEEakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEd/FRx/jG1z8gEysDAKKioDkDAAtBBSAHSEEFIAZISwRAIAAgEUEFakEIbGohEiABIBFBBWpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRF3/QX3iK9Y/IBMrAwCioqA5AwALQQYgB0hBBiAGSEsEQCAAIBFBBmpBCGxqIRIgASARQQZqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQgJevRCpLRPyATKwMAoqKgOQMAC0EHIAdIQQcgBkhLBEAgACARQQdqQQhsaiESIAEgEUEHakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEqozFtvMuxT8gEysDAKKioDkDAAtBCCAHSEEIIAZISwRAIAAgEUEIakEIbGohEiABIBFBCGpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRBzHcRzHcZw/IBMrAwCioqA5AwALIBBBAWohECAQIAlIDQALCyAPQQFqIQ8gDyALSA0ACwsL4RYEAn8BewR/AnsgAv0UIRMgA/0UIRQgCiEPIA8gC0gEQANAQQAgCUhBACAISEsEQCAPIAVsIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/Qwcx3Ecx3GcPxzHcRzHcZw/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRBzHcRzHcZw/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EBIAlIQQEgCEhLBEAgDyAFbCAEaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MqozFtvMuxT+qjMW28y7FPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkSqjMW28y7FPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAiAJSEECIAhISwRAIA8gBWxBAiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DCAl69EKktE/ICXr0QqS0T8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEICXr0QqS0T8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQMgCUhBAyAISEsEQCAPIAVsQQMgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/Qxd/0F94ivWP13/QX3iK9Y/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRF3/QX3iK9Y/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EEIAlIQQQgCEhLBEAgDyAFbEEEIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0Md/FRx/jG1z938VHH+MbXPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkR38VHH+MbXPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBSAJSEEFIAhISwRAIA8gBWxBBSAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DF3/QX3iK9Y/Xf9BfeIr1j8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEXf9BfeIr1j8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQYgCUhBBiAISEsEQCAPIAVsQQYgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QwgJevRCpLRPyAl69EKktE/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRCAl69EKktE/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EHIAlIQQcgCEhLBEAgDyAFbEEHIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MqozFtvMuxT+qjMW28y7FPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkSqjMW28y7FPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBCCAJSEEIIAhISwRAIA8gBWxBCCAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DBzHcRzHcZw/HMdxHMdxnD8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEHMdxHMdxnD8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLIA9BAWohDyAPIAtIDQALCwvABwQCfwF7BX8CeyAC/RQhFCAD/RQhFSAKIQ8gDyALSARAA0AgCCEQIBAgCUgEQANAIA8gBWwgECAEbGohEUEAIAdIQQAgBkhLBEAgACARQQhsaiESIAEgEUEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEAAAAAAAAQkAgEysDAKKioDkDAAtBASAHSEEBIAZISwRAIAAgEUEBakEIbGohEiABIBFBAWpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRAORVg58KxhAIBMrAwCioqA5AwALQQIgB0hBAiAGSEsEQCAAIBFBAmpBCGxqIRIgASARQQJqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkS18cwsySMNQCATKwMAoqKgOQMAC0EDIAdIQQMgBkhLBEAgACARQQNqQQhsaiESIAEgEUEDakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJE/bWE7MAXB0AgEysDAKKioDkDAAtBBCAHSEEEIAZISwRAIAAgEUEEakEIbGohEiABIBFBBGpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRAAAAACAiAVAIBMrAwCioqA5AwALQQUgB0hBBSAGSEsEQCAAIBFBBWpBCGxqIRIgASARQQVqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkT9tYTswBcHQCATKwMAoqKgOQMAC0EGIAdIQQYgBkhLBEAgACARQQZqQQhsaiESIAEgEUEGakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEtfHMLMkjDUAgEysDAKKioDkDAAtBByAHSEEHIAZISwRAIAAgEUEHakEIbGohEiABIBFBB2pBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRAORVg58KxhAIBMrAwCioqA5AwALQQggB0hBCCAGSEsEQCAAIBFBCGpBCGxqIRIgASARQQhqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQAAAAAAABCQCATKwMAoqKgOQMACyAQQQFqIRAgECAJSA0ACwsgD0EBaiEPIA8gC0gNAAsLC+EWBAJ/AXsEfwJ7IAL9FCETIAP9FCEUIAohDyAPIAtIBEADQEEAIAlIQQAgCEhLBEAgDyAFbCEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MAAAAAAAAQkAAAAAAAABCQCASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAABCQCASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBASAJSEEBIAhISwRAIA8gBWwgBGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DAORVg58KxhAA5FWDnwrGEAgEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEA5FWDnwrGEAgEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQIgCUhBAiAISEsEQCAPIAVsQQIgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/Qy18cwsySMNQLXxzCzJIw1AIBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRLXxzCzJIw1AIBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EDIAlIQQMgCEhLBEAgDyAFbEEDIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0M/bWE7MAXB0D9tYTswBcHQCASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkT9tYTswBcHQCASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBCAJSEEEIAhISwRAIA8gBWxBBCAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DAAAAACAiAVAAAAAAICIBUAgEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAICIBUAgEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQUgCUhBBSAISEsEQCAPIAVsQQUgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/Qz9tYTswBcHQP21hOzAFwdAIBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRP21hOzAFwdAIBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EGIAlIQQYgCEhLBEAgDyAFbEEGIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MtfHMLMkjDUC18cwsySMNQCASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkS18cwsySMNQCASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBByAJSEEHIAhISwRAIA8gBWxBByAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DAORVg58KxhAA5FWDnwrGEAgEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEA5FWDnwrGEAgEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQggCUhBCCAISEsEQCAPIAVsQQggBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QwAAAAAAABCQAAAAAAAAEJAIBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAAEJAIBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLCyAPQQFqIQ8gDyALSA0ACwsLuwEEAn8BewZ/AnsgAv0UIRcgA/0UIRggDCERIBEgDUgEQANAIAohEiASIAtIBEADQCARIAVsIBIgBGxqIRMgESAHbCASIAZsaiEUQQAgCUhBACAISEsEQCAAIBNBCGxqIRUgASAUQQhsaiEWIBUgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAVKwMAogsgAiAWKwMAoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsL1AIEAn8BewV/AnsgAv0UIRQgA/0UIRUgCiEPIA8gC0gEQANAQQAgCUhBACAISEsEQCAPIARsIRAgDyAFbCERIAAgECAGakEIbGohEiABIBEgBmpBCGxqIRNBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBIgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFSASIAxq/QAEAP3yAQsgFCATIAxq/QAEAP3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBIgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASIAxqKwMAogsgAiATIAxqKwMAoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLCyAPQQFqIQ8gDyALSA0ACwsLvgEEAn8BewZ/AnsgAv0UIRcgA/0UIRggDCERIBEgDUgEQANAIAohEiASIAtIBEADQCARIAVsIBIgBGxqIRMgESAHbCASIAZsaiEUQQAgCUhBACAISEsEQCABIBRBCGpBCGxqIRUgACATQQhsaiEWIBYgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAWKwMAogsgAiAVKwMAoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsL2gIEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIARsIREgECAGbCESIAAgESAHakEIbGohEyABIBIgB2pBCCAFbGpBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFSAUIA1q/QAEAP3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAiAUIA1qKwMAoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsLxgIEAn8BewZ/AnsgAv0UIRcgA/0UIRggDCERIBEgDUgEQANAIAohEiASIAtIBEADQCARIAVsIBIgBGxqIRMgESAHbCASIAZsaiEUQQAgCUhBACAISEsEQCABIBRBCGxqIRUgACATQQhsaiEWIBYgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAWKwMAogsgAkQAAAAAAAAyQCAVKwMAoppEF+1J5ohZOEAgFSsDCKKgRP9yhho3eiNAIBUrAxCioURSZLcECy4WQCAVKwMYoqBEHdRBHdRBDUAgFSsDIKKhREmbiN7YuQRAIBUrAyiioET12Ju2tf39PyAVKwMwoqFE4X/FkKqO9D8gFSsDOKKgRAAAAAAAAOA/IBUrA0CioaKgOQMACyASQQFqIRIgEiALSA0ACwsgEUEBaiERIBEgDUgNAAsLC6wHBAJ/AXsNfwJ7IAL9FCEdIAP9FCEeIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAEbCERIBAgBmwhEiAAIBEgB2pBCGxqIRMgASASIAdqQQhsaiEUIAEgEiAHaiAFakEIbGohFSABIBIgB2pBAiAFbGpBCGxqIRYgASASIAdqQQMgBWxqQQhsaiEXIAEgEiAHakEEIAVsakEIbGohGCABIBIgB2pBBSAFbGpBCGxqIRkgASASIAdqQQYgBWxqQQhsaiEaIAEgEiAHakEHIAVsakEIbGohGyABIBIgB2pBCCAFbGpBCGxqIRxBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHiATIA1q/QAEAP3yAQsgHf0MAAAAAAAAMkAAAAAAAAAyQCAUIA1q/QAEAP3yAf3tAf0MF+1J5ohZOEAX7UnmiFk4QCAVIA1q/QAEAP3yAf3wAf0M/3KGGjd6I0D/coYaN3ojQCAWIA1q/QAEAP3yAf3xAf0MUmS3BAsuFkBSZLcECy4WQCAXIA1q/QAEAP3yAf3wAf0MHdRBHdRBDUAd1EEd1EENQCAYIA1q/QAEAP3yAf3xAf0MSZuI3ti5BEBJm4je2LkEQCAZIA1q/QAEAP3yAf3wAf0M9dibtrX9/T/12Ju2tf39PyAaIA1q/QAEAP3yAf3xAf0M4X/FkKqO9D/hf8WQqo70PyAbIA1q/QAEAP3yAf3wAf0MAAAAAAAA4D8AAAAAAADgPyAcIA1q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQAAAAAAAAyQCAUIA1qKwMAoppEF+1J5ohZOEAgFSANaisDAKKgRP9yhho3eiNAIBYgDWorAwCioURSZLcECy4WQCAXIA1qKwMAoqBEHdRBHdRBDUAgGCANaisDAKKhREmbiN7YuQRAIBkgDWorAwCioET12Ju2tf39PyAaIA1qKwMAoqFE4X/FkKqO9D8gGyANaisDAKKgRAAAAAAAAOA/IBwgDWorAwCioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLC8UCBAJ/AXsGfwJ7IAL9FCEXIAP9FCEYIAwhESARIA1IBEADQCAKIRIgEiALSARAA0AgESAFbCASIARsaiETIBEgB2wgEiAGbGohFEEAIAlIQQAgCEhLBEAgASAUQQhsaiEVIAAgE0EIbGohFiAWIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFisDAKILIAJEAAAAAAAA4D8gFSsDAKJE4X/FkKqO9D8gFSsDCKKhRPXYm7a1/f0/IBUrAxCioERJm4je2LkEQCAVKwMYoqFEHdRBHdRBDUAgFSsDIKKgRFJktwQLLhZAIBUrAyiioUT/coYaN3ojQCAVKwMwoqBEF+1J5ohZOEAgFSsDOKKhRAAAAAAAADJAIBUrA0CioKKgOQMACyASQQFqIRIgEiALSA0ACwsgEUEBaiERIBEgDUgNAAsLC6gHBAJ/AXsNfwJ7IAL9FCEdIAP9FCEeIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAEbCERIBAgBmwhEiAAIBEgB2pBCGxqIRMgASASIAdqQQhsaiEUIAEgEiAHaiAFakEIbGohFSABIBIgB2pBAiAFbGpBCGxqIRYgASASIAdqQQMgBWxqQQhsaiEXIAEgEiAHakEEIAVsakEIbGohGCABIBIgB2pBBSAFbGpBCGxqIRkgASASIAdqQQYgBWxqQQhsaiEaIAEgEiAHakEHIAVsakEIbGohGyABIBIgB2pBCCAFbGpBCGxqIRxBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHiATIA1q/QAEAP3yAQsgHf0MAAAAAAAA4D8AAAAAAADgPyAUIA1q/QAEAP3yAf0M4X/FkKqO9D/hf8WQqo70PyAVIA1q/QAEAP3yAf3xAf0M9dibtrX9/T/12Ju2tf39PyAWIA1q/QAEAP3yAf3wAf0MSZuI3ti5BEBJm4je2LkEQCAXIA1q/QAEAP3yAf3xAf0MHdRBHdRBDUAd1EEd1EENQCAYIA1q/QAEAP3yAf3wAf0MUmS3BAsuFkBSZLcECy4WQCAZIA1q/QAEAP3yAf3xAf0M/3KGGjd6I0D/coYaN3ojQCAaIA1q/QAEAP3yAf3wAf0MF+1J5ohZOEAX7UnmiFk4QCAbIA1q/QAEAP3yAf3xAf0MAAAAAAAAMkAAAAAAAAAyQCAcIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQAAAAAAADgPyAUIA1qKwMAokThf8WQqo70PyAVIA1qKwMAoqFE9dibtrX9/T8gFiANaisDAKKgREmbiN7YuQRAIBcgDWorAwCioUQd1EEd1EENQCAYIA1qKwMAoqBEUmS3BAsuFkAgGSANaisDAKKhRP9yhho3eiNAIBogDWorAwCioEQX7UnmiFk4QCAbIA1qKwMAoqFEAAAAAAAAMkAgHCANaisDAKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsL",
};
