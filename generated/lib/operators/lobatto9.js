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
/** dest = D1 · src, along axis 0 of each element. */
function gradientX(dest, src, length) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    length |= 0;
    for (let i = 0, end = length; i < end; i += 9) {
        dest[i] = -18 * src[i] + 24.349745171593067 * src[(i + 1) | 0] - 9.738701657211548 * src[(i + 2) | 0]
            + 5.544963906949379 * src[(i + 3) | 0] - 3.657142857142857 * src[(i + 4) | 0]
            + 2.590745676559355 * src[(i + 5) | 0] - 1.8744408734469833 * src[(i + 6) | 0]
            + 1.2848306326995884 * src[(i + 7) | 0] - 0.5 * src[(i + 8) | 0];
    }
    for (let i = 1, end = length; i < end; i += 9) {
        dest[i] = -4.087013702033676 * src[(i - 1) | 0] + 5.786805816637312 * src[(i + 1) | 0]
            - 2.696065440314056 * src[(i + 2) | 0] + 1.6652216450053852 * src[(i + 3) | 0]
            - 1.1456537384551324 * src[(i + 4) | 0] + 0.8167563817413859 * src[(i + 5) | 0]
            - 0.5557049812837168 * src[(i + 6) | 0] + 0.21565401870249898 * src[(i + 7) | 0];
    }
    for (let i = 2, end = length; i < end; i += 9) {
        dest[i] = 0.985360090074507 * src[(i - 2) | 0] - 3.4883587534344547 * src[(i - 1) | 0]
            + 3.576680940125615 * src[(i + 1) | 0] - 1.7178321571950628 * src[(i + 2) | 0]
            + 1.0798038112826305 * src[(i + 3) | 0] - 0.7383492771903861 * src[(i + 4) | 0]
            + 0.4923509383155074 * src[(i + 5) | 0] - 0.18965559197835644 * src[(i + 6) | 0];
    }
    for (let i = 3, end = length; i < end; i += 9) {
        dest[i] = -0.44461344928109064 * src[(i - 3) | 0] + 1.2879607500639065 * src[(i - 2) | 0]
            - 2.8344589120794206 * src[(i - 1) | 0] + 2.851915968462895 * src[(i + 1) | 0]
            - 1.3769648937605121 * src[(i + 2) | 0] + 0.8557261850926754 * src[(i + 3) | 0]
            - 0.5473001605340514 * src[(i + 4) | 0] + 0.20773451203559717 * src[(i + 5) | 0];
    }
    for (let i = 4, end = length; i < end; i += 9) {
        dest[i] = 0.2734375 * (src[(i - 4) | 0] - src[(i + 4) | 0]) - 0.7417823979162542 * (src[(i - 3) | 0]
            - src[(i + 3) | 0]) + 1.2694130863581494 * (src[(i - 2) | 0] - src[(i + 2) | 0])
            - 2.659310217573918 * (src[(i - 1) | 0] - src[(i + 1) | 0]);
    }
    for (let i = 5, end = length; i < end; i += 9) {
        dest[i] = -0.20773451203559717 * src[(i - 5) | 0] + 0.5473001605340514 * src[(i - 4) | 0]
            - 0.8557261850926754 * src[(i - 3) | 0] + 1.3769648937605121 * src[(i - 2) | 0]
            - 2.851915968462895 * src[(i - 1) | 0] + 2.8344589120794206 * src[(i + 1) | 0]
            - 1.2879607500639065 * src[(i + 2) | 0] + 0.44461344928109064 * src[(i + 3) | 0];
    }
    for (let i = 6, end = length; i < end; i += 9) {
        dest[i] = 0.18965559197835644 * src[(i - 6) | 0] - 0.4923509383155074 * src[(i - 5) | 0]
            + 0.7383492771903861 * src[(i - 4) | 0] - 1.0798038112826305 * src[(i - 3) | 0]
            + 1.7178321571950628 * src[(i - 2) | 0] - 3.576680940125615 * src[(i - 1) | 0]
            + 3.4883587534344547 * src[(i + 1) | 0] - 0.985360090074507 * src[(i + 2) | 0];
    }
    for (let i = 7, end = length; i < end; i += 9) {
        dest[i] = -0.21565401870249898 * src[(i - 7) | 0] + 0.5557049812837168 * src[(i - 6) | 0]
            - 0.8167563817413859 * src[(i - 5) | 0] + 1.1456537384551324 * src[(i - 4) | 0]
            - 1.6652216450053852 * src[(i - 3) | 0] + 2.696065440314056 * src[(i - 2) | 0]
            - 5.786805816637312 * src[(i - 1) | 0] + 4.087013702033676 * src[(i + 1) | 0];
    }
    for (let i = 8, end = length; i < end; i += 9) {
        dest[i] = 0.5 * src[(i - 8) | 0] - 1.2848306326995884 * src[(i - 7) | 0] + 1.8744408734469833 * src[(i - 6) | 0]
            - 2.590745676559355 * src[(i - 5) | 0] + 3.657142857142857 * src[(i - 4) | 0]
            - 5.544963906949379 * src[(i - 3) | 0] + 9.738701657211548 * src[(i - 2) | 0]
            - 24.349745171593067 * src[(i - 1) | 0] + 18 * src[i];
    }
}
/** dest = Σ cⱼ · aⱼ · gⱼ, over 1 axes. */
function flux1(dest, a0, g0, c0, length) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    c0 = +c0;
    length |= 0;
    for (let i = 0, end = length; i < end; i++) {
        dest[i] = c0 * a0[i] * g0[i];
    }
}
/** dest = beta · dest + gamma · base − scale · H⁻¹D1ᵀH · src, along axis 0 of each element. */
function divergenceX(dest, base, scale, src, beta, gamma, length) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    beta = +beta;
    gamma = +gamma;
    length |= 0;
    for (let i = 0, end = length; i < end; i += 9) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + scale[i] * (18 * src[i]
            + 24.349745171593067 * src[(i + 1) | 0] - 9.738701657211548 * src[(i + 2) | 0]
            + 5.544963906949379 * src[(i + 3) | 0] - 3.657142857142857 * src[(i + 4) | 0]
            + 2.590745676559355 * src[(i + 5) | 0] - 1.8744408734469833 * src[(i + 6) | 0]
            + 1.2848306326995884 * src[(i + 7) | 0] - 0.5 * src[(i + 8) | 0]);
    }
    for (let i = 1, end = length; i < end; i += 9) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
            + scale[i] * (-4.087013702033676 * src[(i - 1) | 0] + 5.786805816637312 * src[(i + 1) | 0]
                - 2.696065440314056 * src[(i + 2) | 0] + 1.6652216450053852 * src[(i + 3) | 0]
                - 1.1456537384551324 * src[(i + 4) | 0] + 0.8167563817413859 * src[(i + 5) | 0]
                - 0.5557049812837168 * src[(i + 6) | 0] + 0.21565401870249898 * src[(i + 7) | 0]);
    }
    for (let i = 2, end = length; i < end; i += 9) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + scale[i] * (0.985360090074507 * src[(i - 2) | 0]
            - 3.4883587534344547 * src[(i - 1) | 0] + 3.576680940125615 * src[(i + 1) | 0]
            - 1.7178321571950628 * src[(i + 2) | 0] + 1.0798038112826305 * src[(i + 3) | 0]
            - 0.7383492771903861 * src[(i + 4) | 0] + 0.4923509383155074 * src[(i + 5) | 0]
            - 0.18965559197835644 * src[(i + 6) | 0]);
    }
    for (let i = 3, end = length; i < end; i += 9) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
            + scale[i] * (-0.44461344928109064 * src[(i - 3) | 0] + 1.2879607500639065 * src[(i - 2) | 0]
                - 2.8344589120794206 * src[(i - 1) | 0] + 2.851915968462895 * src[(i + 1) | 0]
                - 1.3769648937605121 * src[(i + 2) | 0] + 0.8557261850926754 * src[(i + 3) | 0]
                - 0.5473001605340514 * src[(i + 4) | 0] + 0.20773451203559717 * src[(i + 5) | 0]);
    }
    for (let i = 4, end = length; i < end; i += 9) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + scale[i] * (0.2734375 * (src[(i - 4) | 0]
            - src[(i + 4) | 0]) - 0.7417823979162542 * (src[(i - 3) | 0] - src[(i + 3) | 0])
            + 1.2694130863581494 * (src[(i - 2) | 0] - src[(i + 2) | 0]) - 2.659310217573918 * (src[(i - 1) | 0]
            - src[(i + 1) | 0]));
    }
    for (let i = 5, end = length; i < end; i += 9) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
            + scale[i] * (-0.20773451203559717 * src[(i - 5) | 0] + 0.5473001605340514 * src[(i - 4) | 0]
                - 0.8557261850926754 * src[(i - 3) | 0] + 1.3769648937605121 * src[(i - 2) | 0]
                - 2.851915968462895 * src[(i - 1) | 0] + 2.8344589120794206 * src[(i + 1) | 0]
                - 1.2879607500639065 * src[(i + 2) | 0] + 0.44461344928109064 * src[(i + 3) | 0]);
    }
    for (let i = 6, end = length; i < end; i += 9) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
            + scale[i] * (0.18965559197835644 * src[(i - 6) | 0] - 0.4923509383155074 * src[(i - 5) | 0]
                + 0.7383492771903861 * src[(i - 4) | 0] - 1.0798038112826305 * src[(i - 3) | 0]
                + 1.7178321571950628 * src[(i - 2) | 0] - 3.576680940125615 * src[(i - 1) | 0]
                + 3.4883587534344547 * src[(i + 1) | 0] - 0.985360090074507 * src[(i + 2) | 0]);
    }
    for (let i = 7, end = length; i < end; i += 9) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
            + scale[i] * (-0.21565401870249898 * src[(i - 7) | 0] + 0.5557049812837168 * src[(i - 6) | 0]
                - 0.8167563817413859 * src[(i - 5) | 0] + 1.1456537384551324 * src[(i - 4) | 0]
                - 1.6652216450053852 * src[(i - 3) | 0] + 2.696065440314056 * src[(i - 2) | 0]
                - 5.786805816637312 * src[(i - 1) | 0] + 4.087013702033676 * src[(i + 1) | 0]);
    }
    for (let i = 8, end = length; i < end; i += 9) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + scale[i] * (0.5 * src[(i - 8) | 0]
            - 1.2848306326995884 * src[(i - 7) | 0] + 1.8744408734469833 * src[(i - 6) | 0]
            - 2.590745676559355 * src[(i - 5) | 0] + 3.657142857142857 * src[(i - 4) | 0]
            - 5.544963906949379 * src[(i - 3) | 0] + 9.738701657211548 * src[(i - 2) | 0]
            - 24.349745171593067 * src[(i - 1) | 0] - 18 * src[i]);
    }
}
/** dest = D1 · src, along axis 1 of each element. */
function gradientY(dest, src, length) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    length |= 0;
    for (let slab = 0; slab < Math.floor(length / 81); slab++) {
        for (let i = slab * 81, end = slab * 81 + 9; i < end; i++) {
            dest[i] = -18 * src[i] + 24.349745171593067 * src[(i + 9) | 0] - 9.738701657211548 * src[(i + 18) | 0]
                + 5.544963906949379 * src[(i + 27) | 0] - 3.657142857142857 * src[(i + 36) | 0]
                + 2.590745676559355 * src[(i + 45) | 0] - 1.8744408734469833 * src[(i + 54) | 0]
                + 1.2848306326995884 * src[(i + 63) | 0] - 0.5 * src[(i + 72) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 81); slab++) {
        for (let i = slab * 81 + 9, end = slab * 81 + 9 + 9; i < end; i++) {
            dest[i] = -4.087013702033676 * src[(i - 9) | 0] + 5.786805816637312 * src[(i + 9) | 0]
                - 2.696065440314056 * src[(i + 18) | 0] + 1.6652216450053852 * src[(i + 27) | 0]
                - 1.1456537384551324 * src[(i + 36) | 0] + 0.8167563817413859 * src[(i + 45) | 0]
                - 0.5557049812837168 * src[(i + 54) | 0] + 0.21565401870249898 * src[(i + 63) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 81); slab++) {
        for (let i = slab * 81 + 18, end = slab * 81 + 18 + 9; i < end; i++) {
            dest[i] = 0.985360090074507 * src[(i - 18) | 0] - 3.4883587534344547 * src[(i - 9) | 0]
                + 3.576680940125615 * src[(i + 9) | 0] - 1.7178321571950628 * src[(i + 18) | 0]
                + 1.0798038112826305 * src[(i + 27) | 0] - 0.7383492771903861 * src[(i + 36) | 0]
                + 0.4923509383155074 * src[(i + 45) | 0] - 0.18965559197835644 * src[(i + 54) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 81); slab++) {
        for (let i = slab * 81 + 27, end = slab * 81 + 27 + 9; i < end; i++) {
            dest[i] = -0.44461344928109064 * src[(i - 27) | 0] + 1.2879607500639065 * src[(i - 18) | 0]
                - 2.8344589120794206 * src[(i - 9) | 0] + 2.851915968462895 * src[(i + 9) | 0]
                - 1.3769648937605121 * src[(i + 18) | 0] + 0.8557261850926754 * src[(i + 27) | 0]
                - 0.5473001605340514 * src[(i + 36) | 0] + 0.20773451203559717 * src[(i + 45) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 81); slab++) {
        for (let i = slab * 81 + 36, end = slab * 81 + 36 + 9; i < end; i++) {
            dest[i] = 0.2734375 * (src[(i - 36) | 0] - src[(i + 36) | 0]) - 0.7417823979162542 * (src[(i - 27) | 0]
                - src[(i + 27) | 0]) + 1.2694130863581494 * (src[(i - 18) | 0] - src[(i + 18) | 0])
                - 2.659310217573918 * (src[(i - 9) | 0] - src[(i + 9) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 81); slab++) {
        for (let i = slab * 81 + 45, end = slab * 81 + 45 + 9; i < end; i++) {
            dest[i] = -0.20773451203559717 * src[(i - 45) | 0] + 0.5473001605340514 * src[(i - 36) | 0]
                - 0.8557261850926754 * src[(i - 27) | 0] + 1.3769648937605121 * src[(i - 18) | 0]
                - 2.851915968462895 * src[(i - 9) | 0] + 2.8344589120794206 * src[(i + 9) | 0]
                - 1.2879607500639065 * src[(i + 18) | 0] + 0.44461344928109064 * src[(i + 27) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 81); slab++) {
        for (let i = slab * 81 + 54, end = slab * 81 + 54 + 9; i < end; i++) {
            dest[i] = 0.18965559197835644 * src[(i - 54) | 0] - 0.4923509383155074 * src[(i - 45) | 0]
                + 0.7383492771903861 * src[(i - 36) | 0] - 1.0798038112826305 * src[(i - 27) | 0]
                + 1.7178321571950628 * src[(i - 18) | 0] - 3.576680940125615 * src[(i - 9) | 0]
                + 3.4883587534344547 * src[(i + 9) | 0] - 0.985360090074507 * src[(i + 18) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 81); slab++) {
        for (let i = slab * 81 + 63, end = slab * 81 + 63 + 9; i < end; i++) {
            dest[i] = -0.21565401870249898 * src[(i - 63) | 0] + 0.5557049812837168 * src[(i - 54) | 0]
                - 0.8167563817413859 * src[(i - 45) | 0] + 1.1456537384551324 * src[(i - 36) | 0]
                - 1.6652216450053852 * src[(i - 27) | 0] + 2.696065440314056 * src[(i - 18) | 0]
                - 5.786805816637312 * src[(i - 9) | 0] + 4.087013702033676 * src[(i + 9) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 81); slab++) {
        for (let i = slab * 81 + 72, end = slab * 81 + 72 + 9; i < end; i++) {
            dest[i] = 0.5 * src[(i - 72) | 0] - 1.2848306326995884 * src[(i - 63) | 0]
                + 1.8744408734469833 * src[(i - 54) | 0] - 2.590745676559355 * src[(i - 45) | 0]
                + 3.657142857142857 * src[(i - 36) | 0] - 5.544963906949379 * src[(i - 27) | 0]
                + 9.738701657211548 * src[(i - 18) | 0] - 24.349745171593067 * src[(i - 9) | 0] + 18 * src[i];
        }
    }
}
/** dest = Σ cⱼ · aⱼ · gⱼ, over 2 axes. */
function flux2(dest, a0, a1, g0, g1, c0, c1, length) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    c0 = +c0;
    c1 = +c1;
    length |= 0;
    for (let i = 0, end = length; i < end; i++) {
        dest[i] = c0 * a0[i] * g0[i] + c1 * a1[i] * g1[i];
    }
}
/** dest = dest − scale · H⁻¹D1ᵀH · src, along axis 1 of each element. */
function divergenceY(dest, scale, src, length) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    length |= 0;
    for (let slab = 0; slab < Math.floor(length / 81); slab++) {
        for (let i = slab * 81, end = slab * 81 + 9; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (18 * src[i] + 24.349745171593067 * src[(i + 9) | 0]
                - 9.738701657211548 * src[(i + 18) | 0] + 5.544963906949379 * src[(i + 27) | 0]
                - 3.657142857142857 * src[(i + 36) | 0] + 2.590745676559355 * src[(i + 45) | 0]
                - 1.8744408734469833 * src[(i + 54) | 0] + 1.2848306326995884 * src[(i + 63) | 0] - 0.5 * src[(i + 72) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 81); slab++) {
        for (let i = slab * 81 + 9, end = slab * 81 + 9 + 9; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (-4.087013702033676 * src[(i - 9) | 0] + 5.786805816637312 * src[(i + 9) | 0]
                - 2.696065440314056 * src[(i + 18) | 0] + 1.6652216450053852 * src[(i + 27) | 0]
                - 1.1456537384551324 * src[(i + 36) | 0] + 0.8167563817413859 * src[(i + 45) | 0]
                - 0.5557049812837168 * src[(i + 54) | 0] + 0.21565401870249898 * src[(i + 63) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 81); slab++) {
        for (let i = slab * 81 + 18, end = slab * 81 + 18 + 9; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (0.985360090074507 * src[(i - 18) | 0] - 3.4883587534344547 * src[(i - 9) | 0]
                + 3.576680940125615 * src[(i + 9) | 0] - 1.7178321571950628 * src[(i + 18) | 0]
                + 1.0798038112826305 * src[(i + 27) | 0] - 0.7383492771903861 * src[(i + 36) | 0]
                + 0.4923509383155074 * src[(i + 45) | 0] - 0.18965559197835644 * src[(i + 54) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 81); slab++) {
        for (let i = slab * 81 + 27, end = slab * 81 + 27 + 9; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (-0.44461344928109064 * src[(i - 27) | 0]
                + 1.2879607500639065 * src[(i - 18) | 0] - 2.8344589120794206 * src[(i - 9) | 0]
                + 2.851915968462895 * src[(i + 9) | 0] - 1.3769648937605121 * src[(i + 18) | 0]
                + 0.8557261850926754 * src[(i + 27) | 0] - 0.5473001605340514 * src[(i + 36) | 0]
                + 0.20773451203559717 * src[(i + 45) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 81); slab++) {
        for (let i = slab * 81 + 36, end = slab * 81 + 36 + 9; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (0.2734375 * (src[(i - 36) | 0] - src[(i + 36) | 0])
                - 0.7417823979162542 * (src[(i - 27) | 0] - src[(i + 27) | 0]) + 1.2694130863581494 * (src[(i - 18) | 0]
                - src[(i + 18) | 0]) - 2.659310217573918 * (src[(i - 9) | 0] - src[(i + 9) | 0]));
        }
    }
    for (let slab = 0; slab < Math.floor(length / 81); slab++) {
        for (let i = slab * 81 + 45, end = slab * 81 + 45 + 9; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (-0.20773451203559717 * src[(i - 45) | 0]
                + 0.5473001605340514 * src[(i - 36) | 0] - 0.8557261850926754 * src[(i - 27) | 0]
                + 1.3769648937605121 * src[(i - 18) | 0] - 2.851915968462895 * src[(i - 9) | 0]
                + 2.8344589120794206 * src[(i + 9) | 0] - 1.2879607500639065 * src[(i + 18) | 0]
                + 0.44461344928109064 * src[(i + 27) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 81); slab++) {
        for (let i = slab * 81 + 54, end = slab * 81 + 54 + 9; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (0.18965559197835644 * src[(i - 54) | 0] - 0.4923509383155074 * src[(i - 45) | 0]
                + 0.7383492771903861 * src[(i - 36) | 0] - 1.0798038112826305 * src[(i - 27) | 0]
                + 1.7178321571950628 * src[(i - 18) | 0] - 3.576680940125615 * src[(i - 9) | 0]
                + 3.4883587534344547 * src[(i + 9) | 0] - 0.985360090074507 * src[(i + 18) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 81); slab++) {
        for (let i = slab * 81 + 63, end = slab * 81 + 63 + 9; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (-0.21565401870249898 * src[(i - 63) | 0]
                + 0.5557049812837168 * src[(i - 54) | 0] - 0.8167563817413859 * src[(i - 45) | 0]
                + 1.1456537384551324 * src[(i - 36) | 0] - 1.6652216450053852 * src[(i - 27) | 0]
                + 2.696065440314056 * src[(i - 18) | 0] - 5.786805816637312 * src[(i - 9) | 0]
                + 4.087013702033676 * src[(i + 9) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 81); slab++) {
        for (let i = slab * 81 + 72, end = slab * 81 + 72 + 9; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (0.5 * src[(i - 72) | 0] - 1.2848306326995884 * src[(i - 63) | 0]
                + 1.8744408734469833 * src[(i - 54) | 0] - 2.590745676559355 * src[(i - 45) | 0]
                + 3.657142857142857 * src[(i - 36) | 0] - 5.544963906949379 * src[(i - 27) | 0]
                + 9.738701657211548 * src[(i - 18) | 0] - 24.349745171593067 * src[(i - 9) | 0] - 18 * src[i]);
        }
    }
}
/** dest = D1 · src, along axis 2 of each element. */
function gradientZ(dest, src, length) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    length |= 0;
    for (let slab = 0; slab < Math.floor(length / 729); slab++) {
        for (let i = slab * 729, end = slab * 729 + 81; i < end; i++) {
            dest[i] = -18 * src[i] + 24.349745171593067 * src[(i + 81) | 0] - 9.738701657211548 * src[(i + 162) | 0]
                + 5.544963906949379 * src[(i + 243) | 0] - 3.657142857142857 * src[(i + 324) | 0]
                + 2.590745676559355 * src[(i + 405) | 0] - 1.8744408734469833 * src[(i + 486) | 0]
                + 1.2848306326995884 * src[(i + 567) | 0] - 0.5 * src[(i + 648) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 729); slab++) {
        for (let i = slab * 729 + 81, end = slab * 729 + 81 + 81; i < end; i++) {
            dest[i] = -4.087013702033676 * src[(i - 81) | 0] + 5.786805816637312 * src[(i + 81) | 0]
                - 2.696065440314056 * src[(i + 162) | 0] + 1.6652216450053852 * src[(i + 243) | 0]
                - 1.1456537384551324 * src[(i + 324) | 0] + 0.8167563817413859 * src[(i + 405) | 0]
                - 0.5557049812837168 * src[(i + 486) | 0] + 0.21565401870249898 * src[(i + 567) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 729); slab++) {
        for (let i = slab * 729 + 162, end = slab * 729 + 162 + 81; i < end; i++) {
            dest[i] = 0.985360090074507 * src[(i - 162) | 0] - 3.4883587534344547 * src[(i - 81) | 0]
                + 3.576680940125615 * src[(i + 81) | 0] - 1.7178321571950628 * src[(i + 162) | 0]
                + 1.0798038112826305 * src[(i + 243) | 0] - 0.7383492771903861 * src[(i + 324) | 0]
                + 0.4923509383155074 * src[(i + 405) | 0] - 0.18965559197835644 * src[(i + 486) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 729); slab++) {
        for (let i = slab * 729 + 243, end = slab * 729 + 243 + 81; i < end; i++) {
            dest[i] = -0.44461344928109064 * src[(i - 243) | 0] + 1.2879607500639065 * src[(i - 162) | 0]
                - 2.8344589120794206 * src[(i - 81) | 0] + 2.851915968462895 * src[(i + 81) | 0]
                - 1.3769648937605121 * src[(i + 162) | 0] + 0.8557261850926754 * src[(i + 243) | 0]
                - 0.5473001605340514 * src[(i + 324) | 0] + 0.20773451203559717 * src[(i + 405) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 729); slab++) {
        for (let i = slab * 729 + 324, end = slab * 729 + 324 + 81; i < end; i++) {
            dest[i] = 0.2734375 * (src[(i - 324) | 0] - src[(i + 324) | 0]) - 0.7417823979162542 * (src[(i - 243) | 0]
                - src[(i + 243) | 0]) + 1.2694130863581494 * (src[(i - 162) | 0] - src[(i + 162) | 0])
                - 2.659310217573918 * (src[(i - 81) | 0] - src[(i + 81) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 729); slab++) {
        for (let i = slab * 729 + 405, end = slab * 729 + 405 + 81; i < end; i++) {
            dest[i] = -0.20773451203559717 * src[(i - 405) | 0] + 0.5473001605340514 * src[(i - 324) | 0]
                - 0.8557261850926754 * src[(i - 243) | 0] + 1.3769648937605121 * src[(i - 162) | 0]
                - 2.851915968462895 * src[(i - 81) | 0] + 2.8344589120794206 * src[(i + 81) | 0]
                - 1.2879607500639065 * src[(i + 162) | 0] + 0.44461344928109064 * src[(i + 243) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 729); slab++) {
        for (let i = slab * 729 + 486, end = slab * 729 + 486 + 81; i < end; i++) {
            dest[i] = 0.18965559197835644 * src[(i - 486) | 0] - 0.4923509383155074 * src[(i - 405) | 0]
                + 0.7383492771903861 * src[(i - 324) | 0] - 1.0798038112826305 * src[(i - 243) | 0]
                + 1.7178321571950628 * src[(i - 162) | 0] - 3.576680940125615 * src[(i - 81) | 0]
                + 3.4883587534344547 * src[(i + 81) | 0] - 0.985360090074507 * src[(i + 162) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 729); slab++) {
        for (let i = slab * 729 + 567, end = slab * 729 + 567 + 81; i < end; i++) {
            dest[i] = -0.21565401870249898 * src[(i - 567) | 0] + 0.5557049812837168 * src[(i - 486) | 0]
                - 0.8167563817413859 * src[(i - 405) | 0] + 1.1456537384551324 * src[(i - 324) | 0]
                - 1.6652216450053852 * src[(i - 243) | 0] + 2.696065440314056 * src[(i - 162) | 0]
                - 5.786805816637312 * src[(i - 81) | 0] + 4.087013702033676 * src[(i + 81) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 729); slab++) {
        for (let i = slab * 729 + 648, end = slab * 729 + 648 + 81; i < end; i++) {
            dest[i] = 0.5 * src[(i - 648) | 0] - 1.2848306326995884 * src[(i - 567) | 0]
                + 1.8744408734469833 * src[(i - 486) | 0] - 2.590745676559355 * src[(i - 405) | 0]
                + 3.657142857142857 * src[(i - 324) | 0] - 5.544963906949379 * src[(i - 243) | 0]
                + 9.738701657211548 * src[(i - 162) | 0] - 24.349745171593067 * src[(i - 81) | 0] + 18 * src[i];
        }
    }
}
/** dest = Σ cⱼ · aⱼ · gⱼ, over 3 axes. */
function flux3(dest, a0, a1, a2, g0, g1, g2, c0, c1, c2, length) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    c0 = +c0;
    c1 = +c1;
    c2 = +c2;
    length |= 0;
    for (let i = 0, end = length; i < end; i++) {
        dest[i] = c0 * a0[i] * g0[i] + c1 * a1[i] * g1[i] + c2 * a2[i] * g2[i];
    }
}
/** dest = dest − scale · H⁻¹D1ᵀH · src, along axis 2 of each element. */
function divergenceZ(dest, scale, src, length) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    length |= 0;
    for (let slab = 0; slab < Math.floor(length / 729); slab++) {
        for (let i = slab * 729, end = slab * 729 + 81; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (18 * src[i] + 24.349745171593067 * src[(i + 81) | 0]
                - 9.738701657211548 * src[(i + 162) | 0] + 5.544963906949379 * src[(i + 243) | 0]
                - 3.657142857142857 * src[(i + 324) | 0] + 2.590745676559355 * src[(i + 405) | 0]
                - 1.8744408734469833 * src[(i + 486) | 0] + 1.2848306326995884 * src[(i + 567) | 0]
                - 0.5 * src[(i + 648) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 729); slab++) {
        for (let i = slab * 729 + 81, end = slab * 729 + 81 + 81; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (-4.087013702033676 * src[(i - 81) | 0] + 5.786805816637312 * src[(i + 81) | 0]
                - 2.696065440314056 * src[(i + 162) | 0] + 1.6652216450053852 * src[(i + 243) | 0]
                - 1.1456537384551324 * src[(i + 324) | 0] + 0.8167563817413859 * src[(i + 405) | 0]
                - 0.5557049812837168 * src[(i + 486) | 0] + 0.21565401870249898 * src[(i + 567) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 729); slab++) {
        for (let i = slab * 729 + 162, end = slab * 729 + 162 + 81; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (0.985360090074507 * src[(i - 162) | 0] - 3.4883587534344547 * src[(i - 81) | 0]
                + 3.576680940125615 * src[(i + 81) | 0] - 1.7178321571950628 * src[(i + 162) | 0]
                + 1.0798038112826305 * src[(i + 243) | 0] - 0.7383492771903861 * src[(i + 324) | 0]
                + 0.4923509383155074 * src[(i + 405) | 0] - 0.18965559197835644 * src[(i + 486) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 729); slab++) {
        for (let i = slab * 729 + 243, end = slab * 729 + 243 + 81; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (-0.44461344928109064 * src[(i - 243) | 0]
                + 1.2879607500639065 * src[(i - 162) | 0] - 2.8344589120794206 * src[(i - 81) | 0]
                + 2.851915968462895 * src[(i + 81) | 0] - 1.3769648937605121 * src[(i + 162) | 0]
                + 0.8557261850926754 * src[(i + 243) | 0] - 0.5473001605340514 * src[(i + 324) | 0]
                + 0.20773451203559717 * src[(i + 405) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 729); slab++) {
        for (let i = slab * 729 + 324, end = slab * 729 + 324 + 81; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (0.2734375 * (src[(i - 324) | 0] - src[(i + 324) | 0])
                - 0.7417823979162542 * (src[(i - 243) | 0] - src[(i + 243) | 0]) + 1.2694130863581494 * (src[(i - 162) | 0]
                - src[(i + 162) | 0]) - 2.659310217573918 * (src[(i - 81) | 0] - src[(i + 81) | 0]));
        }
    }
    for (let slab = 0; slab < Math.floor(length / 729); slab++) {
        for (let i = slab * 729 + 405, end = slab * 729 + 405 + 81; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (-0.20773451203559717 * src[(i - 405) | 0]
                + 0.5473001605340514 * src[(i - 324) | 0] - 0.8557261850926754 * src[(i - 243) | 0]
                + 1.3769648937605121 * src[(i - 162) | 0] - 2.851915968462895 * src[(i - 81) | 0]
                + 2.8344589120794206 * src[(i + 81) | 0] - 1.2879607500639065 * src[(i + 162) | 0]
                + 0.44461344928109064 * src[(i + 243) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 729); slab++) {
        for (let i = slab * 729 + 486, end = slab * 729 + 486 + 81; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (0.18965559197835644 * src[(i - 486) | 0]
                - 0.4923509383155074 * src[(i - 405) | 0] + 0.7383492771903861 * src[(i - 324) | 0]
                - 1.0798038112826305 * src[(i - 243) | 0] + 1.7178321571950628 * src[(i - 162) | 0]
                - 3.576680940125615 * src[(i - 81) | 0] + 3.4883587534344547 * src[(i + 81) | 0]
                - 0.985360090074507 * src[(i + 162) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 729); slab++) {
        for (let i = slab * 729 + 567, end = slab * 729 + 567 + 81; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (-0.21565401870249898 * src[(i - 567) | 0]
                + 0.5557049812837168 * src[(i - 486) | 0] - 0.8167563817413859 * src[(i - 405) | 0]
                + 1.1456537384551324 * src[(i - 324) | 0] - 1.6652216450053852 * src[(i - 243) | 0]
                + 2.696065440314056 * src[(i - 162) | 0] - 5.786805816637312 * src[(i - 81) | 0]
                + 4.087013702033676 * src[(i + 81) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 729); slab++) {
        for (let i = slab * 729 + 648, end = slab * 729 + 648 + 81; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (0.5 * src[(i - 648) | 0] - 1.2848306326995884 * src[(i - 567) | 0]
                + 1.8744408734469833 * src[(i - 486) | 0] - 2.590745676559355 * src[(i - 405) | 0]
                + 3.657142857142857 * src[(i - 324) | 0] - 5.544963906949379 * src[(i - 243) | 0]
                + 9.738701657211548 * src[(i - 162) | 0] - 24.349745171593067 * src[(i - 81) | 0] - 18 * src[i]);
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
        gradientX: { parameters: ["dest", "src", "length"], run: gradientX },
        flux1: { parameters: ["dest", "a0", "g0", "c0", "length"], run: flux1 },
        divergenceX: { parameters: ["dest", "base", "scale", "src", "beta", "gamma", "length"], run: divergenceX },
        gradientY: { parameters: ["dest", "src", "length"], run: gradientY },
        flux2: { parameters: ["dest", "a0", "a1", "g0", "g1", "c0", "c1", "length"], run: flux2 },
        divergenceY: { parameters: ["dest", "scale", "src", "length"], run: divergenceY },
        gradientZ: { parameters: ["dest", "src", "length"], run: gradientZ },
        flux3: { parameters: ["dest", "a0", "a1", "a2", "g0", "g1", "g2", "c0", "c1", "c2", "length"], run: flux3 },
        divergenceZ: { parameters: ["dest", "scale", "src", "length"], run: divergenceZ },
    },
    wasm: "AGFzbQEAAAABaQlgDH9/fHx/f39/f39/fwBgDn9/fHx/f39/f39/f39/AGANf398fH9/f39/f39/fwBgA39/fwBgBX9/f3x/AGAHf39/f3x8fwBgCH9/f39/fHx/AGAEf39/fwBgC39/f39/f398fHx/AAIWAQdieXBhcnRzBm1lbW9yeQIDAICABAMaGQAAAAAAAAAAAQABAgECAQIDBAUDBgcDCAcHuwIZBmFwcGx5WAAABmFwcGx5WQABB3NlY29uZFgAAgdzZWNvbmRZAAMFbm9ybVgABAVub3JtWQAFDGludmVyc2VOb3JtWAAGDGludmVyc2VOb3JtWQAHCmxlZnRWYWx1ZVgACApsZWZ0VmFsdWVZAAkLcmlnaHRWYWx1ZVgACgtyaWdodFZhbHVlWQALD2xlZnREZXJpdmF0aXZlWAAMD2xlZnREZXJpdmF0aXZlWQANEHJpZ2h0RGVyaXZhdGl2ZVgADhByaWdodERlcml2YXRpdmVZAA8JZ3JhZGllbnRYABAFZmx1eDEAEQtkaXZlcmdlbmNlWAASCWdyYWRpZW50WQATBWZsdXgyABQLZGl2ZXJnZW5jZVkAFQlncmFkaWVudFoAFgVmbHV4MwAXC2RpdmVyZ2VuY2VaABgK4KkEGcUPBAJ/AXsFfwJ7IAL9FCEUIAP9FCEVIAohDyAPIAtIBEADQCAIIRAgECAJSARAA0AgDyAFbCAQIARsaiERQQAgB0hBACAGSEsEQCABIBFBCGxqIRIgACARQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQAAAAAAAAyQCASKwMAoppEF+1J5ohZOEAgEisDCKKgRP9yhho3eiNAIBIrAxCioURSZLcECy4WQCASKwMYoqBEHdRBHdRBDUAgEisDIKKhREmbiN7YuQRAIBIrAyiioET12Ju2tf39PyASKwMwoqFE4X/FkKqO9D8gEisDOKKgRAAAAAAAAOA/IBIrA0CioaKgOQMAC0EBIAdIQQEgBkhLBEAgASARQQFqQQFrQQhsaiESIAAgEUEBakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEdCeyHhpZEEAgEisDAKKaRBAKi2ywJRdAIBIrAxCioESbMvDBipEFQCASKwMYoqFEMTuec7+k+j8gEisDIKKgRGZHswOZVPI/IBIrAyiioUQIHYxH3iLqPyASKwMwoqBEt88a0FXI4T8gEisDOKKhRKMCygaNmss/IBIrA0CioKKgOQMAC0ECIAdIQQIgBkhLBEAgASARQQJqQQJrQQhsaiESIAAgEUECakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEeOo04hGI7z8gEisDAKJEAbtVoijoC0AgEisDCKKhREaHkOUKnQxAIBIrAxiioEQEuHKSPXz7PyASKwMgoqFEgOF4XOBG8T8gEisDKKKgRLTa0amOoOc/IBIrAzCioUTFFI6CrYLfPyASKwM4oqBEx3iGaqJGyD8gEisDQKKhoqA5AwALQQMgB0hBAyAGSEsEQCABIBFBA2pBA2tBCGxqIRIgACARQQNqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTbiQH4i3TcPyASKwMAoppE0uVAu3yb9D8gEisDCKKgRBLlScv4rAZAIBIrAxCioUQL6LtRudAGQCASKwMgoqBEcRAnVwwI9j8gEisDKKKhRGq5aeEbYus/IBIrAzCioESN21Kge4PhPyASKwM4oqFEmsG4YwuXyj8gEisDQKKgoqA5AwALQQQgB0hBBCAGSEsEQCABIBFBBGpBBGtBCGxqIRIgACARQQRqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQAAAAAAIDRPyASKwMAIBIrA0ChokSHj3lwrrznPyASKwMIIBIrAzihoqFE4VywGIRP9D8gEisDECASKwMwoaKgRGEwc29ERgVAIBIrAxggEisDKKGioaKgOQMAC0EFIAdIQQUgBkhLBEAgASARQQVqQQVrQQhsaiESIAAgEUEFakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEmsG4YwuXyj8gEisDAKKaRI3bUqB7g+E/IBIrAwiioERquWnhG2LrPyASKwMQoqFEcRAnVwwI9j8gEisDGKKgRAvou1G50AZAIBIrAyCioUQS5UnL+KwGQCASKwMwoqBE0uVAu3yb9D8gEisDOKKhRNuJAfiLdNw/IBIrA0CioKKgOQMAC0EGIAdIQQYgBkhLBEAgASARQQZqQQZrQQhsaiESIAAgEUEGakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEx3iGaqJGyD8gEisDAKJExRSOgq2C3z8gEisDCKKhRLTa0amOoOc/IBIrAxCioESA4Xhc4EbxPyASKwMYoqFEBLhykj18+z8gEisDIKKgREaHkOUKnQxAIBIrAyiioUQBu1WiKOgLQCASKwM4oqBEeOo04hGI7z8gEisDQKKhoqA5AwALQQcgB0hBByAGSEsEQCABIBFBB2pBB2tBCGxqIRIgACARQQdqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSjAsoGjZrLPyASKwMAoppEt88a0FXI4T8gEisDCKKgRAgdjEfeIuo/IBIrAxCioURmR7MDmVTyPyASKwMYoqBEMTuec7+k+j8gEisDIKKhRJsy8MGKkQVAIBIrAyiioEQQCotssCUXQCASKwMwoqFEdCeyHhpZEEAgEisDQKKgoqA5AwALQQggB0hBCCAGSEsEQCAAIBFBCGpBCGxqIRIgASARQQhqQQhrQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQAAAAAAADgPyATKwMAokThf8WQqo70PyATKwMIoqFE9dibtrX9/T8gEysDEKKgREmbiN7YuQRAIBMrAxiioUQd1EEd1EENQCATKwMgoqBEUmS3BAsuFkAgEysDKKKhRP9yhho3eiNAIBMrAzCioEQX7UnmiFk4QCATKwM4oqFEAAAAAAAAMkAgEysDQKKgoqA5AwALIBBBAWohECAQIAlIDQALCyAPQQFqIQ8gDyALSA0ACwsLkjoEAn8Bewx/AnsgAv0UIRsgA/0UIRwgCiEPIA8gC0gEQANAQQAgCUhBACAISEsEQCAPIAVsIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEiABIBAgBmogBGpBCGxqIRMgASAQIAZqQQIgBGxqQQhsaiEUIAEgECAGakEDIARsakEIbGohFSABIBAgBmpBBCAEbGpBCGxqIRYgASAQIAZqQQUgBGxqQQhsaiEXIAEgECAGakEGIARsakEIbGohGCABIBAgBmpBByAEbGpBCGxqIRkgASAQIAZqQQggBGxqQQhsaiEaQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBwgESAMav0ABAD98gELIBv9DAAAAAAAADJAAAAAAAAAMkAgEiAMav0ABAD98gH97QH9DBftSeaIWThAF+1J5ohZOEAgEyAMav0ABAD98gH98AH9DP9yhho3eiNA/3KGGjd6I0AgFCAMav0ABAD98gH98QH9DFJktwQLLhZAUmS3BAsuFkAgFSAMav0ABAD98gH98AH9DB3UQR3UQQ1AHdRBHdRBDUAgFiAMav0ABAD98gH98QH9DEmbiN7YuQRASZuI3ti5BEAgFyAMav0ABAD98gH98AH9DPXYm7a1/f0/9dibtrX9/T8gGCAMav0ABAD98gH98QH9DOF/xZCqjvQ/4X/FkKqO9D8gGSAMav0ABAD98gH98AH9DAAAAAAAAOA/AAAAAAAA4D8gGiAMav0ABAD98gH98QH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAAAAMkAgEiAMaisDAKKaRBftSeaIWThAIBMgDGorAwCioET/coYaN3ojQCAUIAxqKwMAoqFEUmS3BAsuFkAgFSAMaisDAKKgRB3UQR3UQQ1AIBYgDGorAwCioURJm4je2LkEQCAXIAxqKwMAoqBE9dibtrX9/T8gGCAMaisDAKKhROF/xZCqjvQ/IBkgDGorAwCioEQAAAAAAADgPyAaIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQEgCUhBASAISEsEQCAPIAVsIARqIRAgACAQIAZqQQhsaiERIAEgECAGakF/IARsakEIbGohEiABIBAgBmogBGpBCGxqIRMgASAQIAZqQQIgBGxqQQhsaiEUIAEgECAGakEDIARsakEIbGohFSABIBAgBmpBBCAEbGpBCGxqIRYgASAQIAZqQQUgBGxqQQhsaiEXIAEgECAGakEGIARsakEIbGohGCABIBAgBmpBByAEbGpBCGxqIRlBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHCARIAxq/QAEAP3yAQsgG/0MdCeyHhpZEEB0J7IeGlkQQCASIAxq/QAEAP3yAf3tAf0MEAqLbLAlF0AQCotssCUXQCATIAxq/QAEAP3yAf3wAf0MmzLwwYqRBUCbMvDBipEFQCAUIAxq/QAEAP3yAf3xAf0MMTuec7+k+j8xO55zv6T6PyAVIAxq/QAEAP3yAf3wAf0MZkezA5lU8j9mR7MDmVTyPyAWIAxq/QAEAP3yAf3xAf0MCB2MR94i6j8IHYxH3iLqPyAXIAxq/QAEAP3yAf3wAf0Mt88a0FXI4T+3zxrQVcjhPyAYIAxq/QAEAP3yAf3xAf0MowLKBo2ayz+jAsoGjZrLPyAZIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkR0J7IeGlkQQCASIAxqKwMAoppEEAqLbLAlF0AgEyAMaisDAKKgRJsy8MGKkQVAIBQgDGorAwCioUQxO55zv6T6PyAVIAxqKwMAoqBEZkezA5lU8j8gFiAMaisDAKKhRAgdjEfeIuo/IBcgDGorAwCioES3zxrQVcjhPyAYIAxqKwMAoqFEowLKBo2ayz8gGSAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0ECIAlIQQIgCEhLBEAgDyAFbEECIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBfiAEbGpBCGxqIRIgASAQIAZqQX8gBGxqQQhsaiETIAEgECAGaiAEakEIbGohFCABIBAgBmpBAiAEbGpBCGxqIRUgASAQIAZqQQMgBGxqQQhsaiEWIAEgECAGakEEIARsakEIbGohFyABIBAgBmpBBSAEbGpBCGxqIRggASAQIAZqQQYgBGxqQQhsaiEZQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBwgESAMav0ABAD98gELIBv9DHjqNOIRiO8/eOo04hGI7z8gEiAMav0ABAD98gH9DAG7VaIo6AtAAbtVoijoC0AgEyAMav0ABAD98gH98QH9DEaHkOUKnQxARoeQ5QqdDEAgFCAMav0ABAD98gH98AH9DAS4cpI9fPs/BLhykj18+z8gFSAMav0ABAD98gH98QH9DIDheFzgRvE/gOF4XOBG8T8gFiAMav0ABAD98gH98AH9DLTa0amOoOc/tNrRqY6g5z8gFyAMav0ABAD98gH98QH9DMUUjoKtgt8/xRSOgq2C3z8gGCAMav0ABAD98gH98AH9DMd4hmqiRsg/x3iGaqJGyD8gGSAMav0ABAD98gH98QH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEeOo04hGI7z8gEiAMaisDAKJEAbtVoijoC0AgEyAMaisDAKKhREaHkOUKnQxAIBQgDGorAwCioEQEuHKSPXz7PyAVIAxqKwMAoqFEgOF4XOBG8T8gFiAMaisDAKKgRLTa0amOoOc/IBcgDGorAwCioUTFFI6CrYLfPyAYIAxqKwMAoqBEx3iGaqJGyD8gGSAMaisDAKKhoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EDIAlIQQMgCEhLBEAgDyAFbEEDIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBfSAEbGpBCGxqIRIgASAQIAZqQX4gBGxqQQhsaiETIAEgECAGakF/IARsakEIbGohFCABIBAgBmogBGpBCGxqIRUgASAQIAZqQQIgBGxqQQhsaiEWIAEgECAGakEDIARsakEIbGohFyABIBAgBmpBBCAEbGpBCGxqIRggASAQIAZqQQUgBGxqQQhsaiEZQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBwgESAMav0ABAD98gELIBv9DNuJAfiLdNw/24kB+It03D8gEiAMav0ABAD98gH97QH9DNLlQLt8m/Q/0uVAu3yb9D8gEyAMav0ABAD98gH98AH9DBLlScv4rAZAEuVJy/isBkAgFCAMav0ABAD98gH98QH9DAvou1G50AZAC+i7UbnQBkAgFSAMav0ABAD98gH98AH9DHEQJ1cMCPY/cRAnVwwI9j8gFiAMav0ABAD98gH98QH9DGq5aeEbYus/arlp4Rti6z8gFyAMav0ABAD98gH98AH9DI3bUqB7g+E/jdtSoHuD4T8gGCAMav0ABAD98gH98QH9DJrBuGMLl8o/msG4YwuXyj8gGSAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJE24kB+It03D8gEiAMaisDAKKaRNLlQLt8m/Q/IBMgDGorAwCioEQS5UnL+KwGQCAUIAxqKwMAoqFEC+i7UbnQBkAgFSAMaisDAKKgRHEQJ1cMCPY/IBYgDGorAwCioURquWnhG2LrPyAXIAxqKwMAoqBEjdtSoHuD4T8gGCAMaisDAKKhRJrBuGMLl8o/IBkgDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBCAJSEEEIAhISwRAIA8gBWxBBCAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQXwgBGxqQQhsaiESIAEgECAGakEEIARsakEIbGohEyABIBAgBmpBfSAEbGpBCGxqIRQgASAQIAZqQQMgBGxqQQhsaiEVIAEgECAGakF+IARsakEIbGohFiABIBAgBmpBAiAEbGpBCGxqIRcgASAQIAZqQX8gBGxqQQhsaiEYIAEgECAGaiAEakEIbGohGUEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAcIBEgDGr9AAQA/fIBCyAb/QwAAAAAAIDRPwAAAAAAgNE/IBIgDGr9AAQAIBMgDGr9AAQA/fEB/fIB/QyHj3lwrrznP4ePeXCuvOc/IBQgDGr9AAQAIBUgDGr9AAQA/fEB/fIB/fEB/QzhXLAYhE/0P+FcsBiET/Q/IBYgDGr9AAQAIBcgDGr9AAQA/fEB/fIB/fAB/QxhMHNvREYFQGEwc29ERgVAIBggDGr9AAQAIBkgDGr9AAQA/fEB/fIB/fEB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAgNE/IBIgDGorAwAgEyAMaisDAKGiRIePeXCuvOc/IBQgDGorAwAgFSAMaisDAKGioUThXLAYhE/0PyAWIAxqKwMAIBcgDGorAwChoqBEYTBzb0RGBUAgGCAMaisDACAZIAxqKwMAoaKhoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EFIAlIQQUgCEhLBEAgDyAFbEEFIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBeyAEbGpBCGxqIRIgASAQIAZqQXwgBGxqQQhsaiETIAEgECAGakF9IARsakEIbGohFCABIBAgBmpBfiAEbGpBCGxqIRUgASAQIAZqQX8gBGxqQQhsaiEWIAEgECAGaiAEakEIbGohFyABIBAgBmpBAiAEbGpBCGxqIRggASAQIAZqQQMgBGxqQQhsaiEZQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBwgESAMav0ABAD98gELIBv9DJrBuGMLl8o/msG4YwuXyj8gEiAMav0ABAD98gH97QH9DI3bUqB7g+E/jdtSoHuD4T8gEyAMav0ABAD98gH98AH9DGq5aeEbYus/arlp4Rti6z8gFCAMav0ABAD98gH98QH9DHEQJ1cMCPY/cRAnVwwI9j8gFSAMav0ABAD98gH98AH9DAvou1G50AZAC+i7UbnQBkAgFiAMav0ABAD98gH98QH9DBLlScv4rAZAEuVJy/isBkAgFyAMav0ABAD98gH98AH9DNLlQLt8m/Q/0uVAu3yb9D8gGCAMav0ABAD98gH98QH9DNuJAfiLdNw/24kB+It03D8gGSAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEmsG4YwuXyj8gEiAMaisDAKKaRI3bUqB7g+E/IBMgDGorAwCioERquWnhG2LrPyAUIAxqKwMAoqFEcRAnVwwI9j8gFSAMaisDAKKgRAvou1G50AZAIBYgDGorAwCioUQS5UnL+KwGQCAXIAxqKwMAoqBE0uVAu3yb9D8gGCAMaisDAKKhRNuJAfiLdNw/IBkgDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBiAJSEEGIAhISwRAIA8gBWxBBiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQXogBGxqQQhsaiESIAEgECAGakF7IARsakEIbGohEyABIBAgBmpBfCAEbGpBCGxqIRQgASAQIAZqQX0gBGxqQQhsaiEVIAEgECAGakF+IARsakEIbGohFiABIBAgBmpBfyAEbGpBCGxqIRcgASAQIAZqIARqQQhsaiEYIAEgECAGakECIARsakEIbGohGUEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAcIBEgDGr9AAQA/fIBCyAb/QzHeIZqokbIP8d4hmqiRsg/IBIgDGr9AAQA/fIB/QzFFI6CrYLfP8UUjoKtgt8/IBMgDGr9AAQA/fIB/fEB/Qy02tGpjqDnP7Ta0amOoOc/IBQgDGr9AAQA/fIB/fAB/QyA4Xhc4EbxP4DheFzgRvE/IBUgDGr9AAQA/fIB/fEB/QwEuHKSPXz7PwS4cpI9fPs/IBYgDGr9AAQA/fIB/fAB/QxGh5DlCp0MQEaHkOUKnQxAIBcgDGr9AAQA/fIB/fEB/QwBu1WiKOgLQAG7VaIo6AtAIBggDGr9AAQA/fIB/fAB/Qx46jTiEYjvP3jqNOIRiO8/IBkgDGr9AAQA/fIB/fEB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRMd4hmqiRsg/IBIgDGorAwCiRMUUjoKtgt8/IBMgDGorAwCioUS02tGpjqDnPyAUIAxqKwMAoqBEgOF4XOBG8T8gFSAMaisDAKKhRAS4cpI9fPs/IBYgDGorAwCioERGh5DlCp0MQCAXIAxqKwMAoqFEAbtVoijoC0AgGCAMaisDAKKgRHjqNOIRiO8/IBkgDGorAwCioaKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBByAJSEEHIAhISwRAIA8gBWxBByAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQXkgBGxqQQhsaiESIAEgECAGakF6IARsakEIbGohEyABIBAgBmpBeyAEbGpBCGxqIRQgASAQIAZqQXwgBGxqQQhsaiEVIAEgECAGakF9IARsakEIbGohFiABIBAgBmpBfiAEbGpBCGxqIRcgASAQIAZqQX8gBGxqQQhsaiEYIAEgECAGaiAEakEIbGohGUEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAcIBEgDGr9AAQA/fIBCyAb/QyjAsoGjZrLP6MCygaNmss/IBIgDGr9AAQA/fIB/e0B/Qy3zxrQVcjhP7fPGtBVyOE/IBMgDGr9AAQA/fIB/fAB/QwIHYxH3iLqPwgdjEfeIuo/IBQgDGr9AAQA/fIB/fEB/QxmR7MDmVTyP2ZHswOZVPI/IBUgDGr9AAQA/fIB/fAB/QwxO55zv6T6PzE7nnO/pPo/IBYgDGr9AAQA/fIB/fEB/QybMvDBipEFQJsy8MGKkQVAIBcgDGr9AAQA/fIB/fAB/QwQCotssCUXQBAKi2ywJRdAIBggDGr9AAQA/fIB/fEB/Qx0J7IeGlkQQHQnsh4aWRBAIBkgDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRKMCygaNmss/IBIgDGorAwCimkS3zxrQVcjhPyATIAxqKwMAoqBECB2MR94i6j8gFCAMaisDAKKhRGZHswOZVPI/IBUgDGorAwCioEQxO55zv6T6PyAWIAxqKwMAoqFEmzLwwYqRBUAgFyAMaisDAKKgRBAKi2ywJRdAIBggDGorAwCioUR0J7IeGlkQQCAZIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQggCUhBCCAISEsEQCAPIAVsQQggBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF4IARsakEIbGohEiABIBAgBmpBeSAEbGpBCGxqIRMgASAQIAZqQXogBGxqQQhsaiEUIAEgECAGakF7IARsakEIbGohFSABIBAgBmpBfCAEbGpBCGxqIRYgASAQIAZqQX0gBGxqQQhsaiEXIAEgECAGakF+IARsakEIbGohGCABIBAgBmpBfyAEbGpBCGxqIRkgASAQIAZqQQhsaiEaQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBwgESAMav0ABAD98gELIBv9DAAAAAAAAOA/AAAAAAAA4D8gEiAMav0ABAD98gH9DOF/xZCqjvQ/4X/FkKqO9D8gEyAMav0ABAD98gH98QH9DPXYm7a1/f0/9dibtrX9/T8gFCAMav0ABAD98gH98AH9DEmbiN7YuQRASZuI3ti5BEAgFSAMav0ABAD98gH98QH9DB3UQR3UQQ1AHdRBHdRBDUAgFiAMav0ABAD98gH98AH9DFJktwQLLhZAUmS3BAsuFkAgFyAMav0ABAD98gH98QH9DP9yhho3eiNA/3KGGjd6I0AgGCAMav0ABAD98gH98AH9DBftSeaIWThAF+1J5ohZOEAgGSAMav0ABAD98gH98QH9DAAAAAAAADJAAAAAAAAAMkAgGiAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAAAA4D8gEiAMaisDAKJE4X/FkKqO9D8gEyAMaisDAKKhRPXYm7a1/f0/IBQgDGorAwCioERJm4je2LkEQCAVIAxqKwMAoqFEHdRBHdRBDUAgFiAMaisDAKKgRFJktwQLLhZAIBcgDGorAwCioUT/coYaN3ojQCAYIAxqKwMAoqBEF+1J5ohZOEAgGSAMaisDAKKhRAAAAAAAADJAIBogDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwsgD0EBaiEPIA8gC0gNAAsLC7MQBAJ/AXsFfwJ7IAL9FCEUIAP9FCEVIAohDyAPIAtIBEADQCAIIRAgECAJSARAA0AgDyAFbCAQIARsaiERQQAgB0hBACAGSEsEQCABIBFBCGxqIRIgACARQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQAAAAAAEBqQCASKwMAokRGXhOWWGx4QCASKwMIoqFEVCnQRxwkckAgEisDEKKgRPTLdXyWxmZAIBIrAxiioURf8RVf8RVfQCASKwMgoqBE/0SGAc1dVkAgEisDKKKhRAqP81qoT1BAIBIrAzCioERznxUNXXNGQCASKwM4oqFEAAAAAACAMUAgEisDQKKgoqA5AwALQQEgB0hBASAGSEsEQCABIBFBAWpBAWtBCGxqIRIgACARQQFqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkT750h4v2JUQCASKwMAokQViTiPuIFfQCASKwMIoqFEj0X2r+7/SUAgEisDEKKgRJOmDFqLGCRAIBIrAxiioUR7zcCppZwNQCASKwMgoqBEQ3P6qJsH/T8gEisDKKKhRMW3J7/ukvA/IBIrAzCioERd1Ve9gsPjPyASKwM4oqFEaaEOFGwPzT8gEisDQKKgoqA5AwALQQIgB0hBAiAGSEsEQCABIBFBAmpBAmtBCGxqIRIgACARQQJqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQIK9tbVmsYQCASKwMAoppEMpRh5I5YP0AgEisDCKKgRLDD+kv7KUZAIBIrAxCioUSQ1pwsw8Y2QCASKwMYoqBEMVBM/jNLFEAgEisDIKKhRHAO1imGmwBAIBIrAyiioESZ4zup8nHxPyASKwMwoqFEGefEq2L74z8gEisDOKKgROKwF0LJ8sw/IBIrA0CioaKgOQMAC0EDIAdIQQMgBkhLBEAgASARQQNqQQNrQQhsaiESIAAgEUEDakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEpwliv+hW9j8gEisDAKJEoMBIIkozE0AgEisDCKKhRHnLxrrHDDJAIBIrAxCioEROVCgrJ6U7QCASKwMYoqFEMt7cxXhqL0AgEisDIKKgRNwYDPwlVg5AIBIrAyiioUSq5lxyhVL6PyASKwMwoqBEVeB1gW+86z8gEisDOKKhRDU/o527gdM/IBIrA0CioKKgOQMAC0EEIAdIQQQgBkhLBEAgASARQQRqQQRrQQhsaiESIAAgEUEEakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEAAAAAACA4T8gEisDACASKwNAoKKaRAFwGiuvYfo/IBIrAwggEisDOKCioETUC7slHv4NQCASKwMQIBIrAzCgoqFE9XQLpFFLLUAgEisDGCASKwMooKKgRAAAAAAAADhAIBIrAyCioaKgOQMAC0EFIAdIQQUgBkhLBEAgASARQQVqQQVrQQhsaiESIAAgEUEFakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJENT+jnbuB0z8gEisDAKJEVeB1gW+86z8gEisDCKKhRKrmXHKFUvo/IBIrAxCioETcGAz8JVYOQCASKwMYoqFEMt7cxXhqL0AgEisDIKKgRE5UKCsnpTtAIBIrAyiioUR5y8a6xwwyQCASKwMwoqBEoMBIIkozE0AgEisDOKKhRKcJYr/oVvY/IBIrA0CioKKgOQMAC0EGIAdIQQYgBkhLBEAgASARQQZqQQZrQQhsaiESIAAgEUEGakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJE4rAXQsnyzD8gEisDAKKaRBnnxKti++M/IBIrAwiioESZ4zup8nHxPyASKwMQoqFEcA7WKYabAEAgEisDGKKgRDFQTP4zSxRAIBIrAyCioUSQ1pwsw8Y2QCASKwMooqBEsMP6S/spRkAgEisDMKKhRDKUYeSOWD9AIBIrAziioEQIK9tbVmsYQCASKwNAoqGioDkDAAtBByAHSEEHIAZISwRAIAEgEUEHakEHa0EIbGohEiAAIBFBB2pBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRGmhDhRsD80/IBIrAwCiRF3VV72Cw+M/IBIrAwiioUTFtye/7pLwPyASKwMQoqBEQ3P6qJsH/T8gEisDGKKhRHvNwKmlnA1AIBIrAyCioESTpgxaixgkQCASKwMooqFEj0X2r+7/SUAgEisDMKKgRBWJOI+4gV9AIBIrAziioUT750h4v2JUQCASKwNAoqCioDkDAAtBCCAHSEEIIAZISwRAIAAgEUEIakEIbGohEiABIBFBCGpBCGtBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRAAAAAAAgDFAIBMrAwCiRHOfFQ1dc0ZAIBMrAwiioUQKj/NaqE9QQCATKwMQoqBE/0SGAc1dVkAgEysDGKKhRF/xFV/xFV9AIBMrAyCioET0y3V8lsZmQCATKwMooqFEVCnQRxwkckAgEysDMKKgREZeE5ZYbHhAIBMrAziioUQAAAAAAEBqQCATKwNAoqCioDkDAAsgEEEBaiEQIBAgCUgNAAsLIA9BAWohDyAPIAtIDQALCwvRPQQCfwF7DH8CeyAC/RQhGyAD/RQhHCAKIQ8gDyALSARAA0BBACAJSEEAIAhISwRAIA8gBWwhECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESIAEgECAGaiAEakEIbGohEyABIBAgBmpBAiAEbGpBCGxqIRQgASAQIAZqQQMgBGxqQQhsaiEVIAEgECAGakEEIARsakEIbGohFiABIBAgBmpBBSAEbGpBCGxqIRcgASAQIAZqQQYgBGxqQQhsaiEYIAEgECAGakEHIARsakEIbGohGSABIBAgBmpBCCAEbGpBCGxqIRpBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHCARIAxq/QAEAP3yAQsgG/0MAAAAAABAakAAAAAAAEBqQCASIAxq/QAEAP3yAf0MRl4TllhseEBGXhOWWGx4QCATIAxq/QAEAP3yAf3xAf0MVCnQRxwkckBUKdBHHCRyQCAUIAxq/QAEAP3yAf3wAf0M9Mt1fJbGZkD0y3V8lsZmQCAVIAxq/QAEAP3yAf3xAf0MX/EVX/EVX0Bf8RVf8RVfQCAWIAxq/QAEAP3yAf3wAf0M/0SGAc1dVkD/RIYBzV1WQCAXIAxq/QAEAP3yAf3xAf0MCo/zWqhPUEAKj/NaqE9QQCAYIAxq/QAEAP3yAf3wAf0Mc58VDV1zRkBznxUNXXNGQCAZIAxq/QAEAP3yAf3xAf0MAAAAAACAMUAAAAAAAIAxQCAaIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAEBqQCASIAxqKwMAokRGXhOWWGx4QCATIAxqKwMAoqFEVCnQRxwkckAgFCAMaisDAKKgRPTLdXyWxmZAIBUgDGorAwCioURf8RVf8RVfQCAWIAxqKwMAoqBE/0SGAc1dVkAgFyAMaisDAKKhRAqP81qoT1BAIBggDGorAwCioERznxUNXXNGQCAZIAxqKwMAoqFEAAAAAACAMUAgGiAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EBIAlIQQEgCEhLBEAgDyAFbCAEaiEQIAAgECAGakEIbGohESABIBAgBmpBfyAEbGpBCGxqIRIgASAQIAZqQQhsaiETIAEgECAGaiAEakEIbGohFCABIBAgBmpBAiAEbGpBCGxqIRUgASAQIAZqQQMgBGxqQQhsaiEWIAEgECAGakEEIARsakEIbGohFyABIBAgBmpBBSAEbGpBCGxqIRggASAQIAZqQQYgBGxqQQhsaiEZIAEgECAGakEHIARsakEIbGohGkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAcIBEgDGr9AAQA/fIBCyAb/Qz750h4v2JUQPvnSHi/YlRAIBIgDGr9AAQA/fIB/QwViTiPuIFfQBWJOI+4gV9AIBMgDGr9AAQA/fIB/fEB/QyPRfav7v9JQI9F9q/u/0lAIBQgDGr9AAQA/fIB/fAB/QyTpgxaixgkQJOmDFqLGCRAIBUgDGr9AAQA/fIB/fEB/Qx7zcCppZwNQHvNwKmlnA1AIBYgDGr9AAQA/fIB/fAB/QxDc/qomwf9P0Nz+qibB/0/IBcgDGr9AAQA/fIB/fEB/QzFtye/7pLwP8W3J7/ukvA/IBggDGr9AAQA/fIB/fAB/Qxd1Ve9gsPjP13VV72Cw+M/IBkgDGr9AAQA/fIB/fEB/QxpoQ4UbA/NP2mhDhRsD80/IBogDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRPvnSHi/YlRAIBIgDGorAwCiRBWJOI+4gV9AIBMgDGorAwCioUSPRfav7v9JQCAUIAxqKwMAoqBEk6YMWosYJEAgFSAMaisDAKKhRHvNwKmlnA1AIBYgDGorAwCioERDc/qomwf9PyAXIAxqKwMAoqFExbcnv+6S8D8gGCAMaisDAKKgRF3VV72Cw+M/IBkgDGorAwCioURpoQ4UbA/NPyAaIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQIgCUhBAiAISEsEQCAPIAVsQQIgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF+IARsakEIbGohEiABIBAgBmpBfyAEbGpBCGxqIRMgASAQIAZqQQhsaiEUIAEgECAGaiAEakEIbGohFSABIBAgBmpBAiAEbGpBCGxqIRYgASAQIAZqQQMgBGxqQQhsaiEXIAEgECAGakEEIARsakEIbGohGCABIBAgBmpBBSAEbGpBCGxqIRkgASAQIAZqQQYgBGxqQQhsaiEaQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBwgESAMav0ABAD98gELIBv9DAgr21tWaxhACCvbW1ZrGEAgEiAMav0ABAD98gH97QH9DDKUYeSOWD9AMpRh5I5YP0AgEyAMav0ABAD98gH98AH9DLDD+kv7KUZAsMP6S/spRkAgFCAMav0ABAD98gH98QH9DJDWnCzDxjZAkNacLMPGNkAgFSAMav0ABAD98gH98AH9DDFQTP4zSxRAMVBM/jNLFEAgFiAMav0ABAD98gH98QH9DHAO1imGmwBAcA7WKYabAEAgFyAMav0ABAD98gH98AH9DJnjO6nycfE/meM7qfJx8T8gGCAMav0ABAD98gH98QH9DBnnxKti++M/GefEq2L74z8gGSAMav0ABAD98gH98AH9DOKwF0LJ8sw/4rAXQsnyzD8gGiAMav0ABAD98gH98QH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJECCvbW1ZrGEAgEiAMaisDAKKaRDKUYeSOWD9AIBMgDGorAwCioESww/pL+ylGQCAUIAxqKwMAoqFEkNacLMPGNkAgFSAMaisDAKKgRDFQTP4zSxRAIBYgDGorAwCioURwDtYphpsAQCAXIAxqKwMAoqBEmeM7qfJx8T8gGCAMaisDAKKhRBnnxKti++M/IBkgDGorAwCioETisBdCyfLMPyAaIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQMgCUhBAyAISEsEQCAPIAVsQQMgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF9IARsakEIbGohEiABIBAgBmpBfiAEbGpBCGxqIRMgASAQIAZqQX8gBGxqQQhsaiEUIAEgECAGakEIbGohFSABIBAgBmogBGpBCGxqIRYgASAQIAZqQQIgBGxqQQhsaiEXIAEgECAGakEDIARsakEIbGohGCABIBAgBmpBBCAEbGpBCGxqIRkgASAQIAZqQQUgBGxqQQhsaiEaQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBwgESAMav0ABAD98gELIBv9DKcJYr/oVvY/pwliv+hW9j8gEiAMav0ABAD98gH9DKDASCJKMxNAoMBIIkozE0AgEyAMav0ABAD98gH98QH9DHnLxrrHDDJAecvGuscMMkAgFCAMav0ABAD98gH98AH9DE5UKCsnpTtATlQoKyelO0AgFSAMav0ABAD98gH98QH9DDLe3MV4ai9AMt7cxXhqL0AgFiAMav0ABAD98gH98AH9DNwYDPwlVg5A3BgM/CVWDkAgFyAMav0ABAD98gH98QH9DKrmXHKFUvo/quZccoVS+j8gGCAMav0ABAD98gH98AH9DFXgdYFvvOs/VeB1gW+86z8gGSAMav0ABAD98gH98QH9DDU/o527gdM/NT+jnbuB0z8gGiAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEpwliv+hW9j8gEiAMaisDAKJEoMBIIkozE0AgEyAMaisDAKKhRHnLxrrHDDJAIBQgDGorAwCioEROVCgrJ6U7QCAVIAxqKwMAoqFEMt7cxXhqL0AgFiAMaisDAKKgRNwYDPwlVg5AIBcgDGorAwCioUSq5lxyhVL6PyAYIAxqKwMAoqBEVeB1gW+86z8gGSAMaisDAKKhRDU/o527gdM/IBogDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBCAJSEEEIAhISwRAIA8gBWxBBCAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQXwgBGxqQQhsaiESIAEgECAGakEEIARsakEIbGohEyABIBAgBmpBfSAEbGpBCGxqIRQgASAQIAZqQQMgBGxqQQhsaiEVIAEgECAGakF+IARsakEIbGohFiABIBAgBmpBAiAEbGpBCGxqIRcgASAQIAZqQX8gBGxqQQhsaiEYIAEgECAGaiAEakEIbGohGSABIBAgBmpBCGxqIRpBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHCARIAxq/QAEAP3yAQsgG/0MAAAAAACA4T8AAAAAAIDhPyASIAxq/QAEACATIAxq/QAEAP3wAf3yAf3tAf0MAXAaK69h+j8BcBorr2H6PyAUIAxq/QAEACAVIAxq/QAEAP3wAf3yAf3wAf0M1Au7JR7+DUDUC7slHv4NQCAWIAxq/QAEACAXIAxq/QAEAP3wAf3yAf3xAf0M9XQLpFFLLUD1dAukUUstQCAYIAxq/QAEACAZIAxq/QAEAP3wAf3yAf3wAf0MAAAAAAAAOEAAAAAAAAA4QCAaIAxq/QAEAP3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAIDhPyASIAxqKwMAIBMgDGorAwCgoppEAXAaK69h+j8gFCAMaisDACAVIAxqKwMAoKKgRNQLuyUe/g1AIBYgDGorAwAgFyAMaisDAKCioUT1dAukUUstQCAYIAxqKwMAIBkgDGorAwCgoqBEAAAAAAAAOEAgGiAMaisDAKKhoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EFIAlIQQUgCEhLBEAgDyAFbEEFIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBeyAEbGpBCGxqIRIgASAQIAZqQXwgBGxqQQhsaiETIAEgECAGakF9IARsakEIbGohFCABIBAgBmpBfiAEbGpBCGxqIRUgASAQIAZqQX8gBGxqQQhsaiEWIAEgECAGakEIbGohFyABIBAgBmogBGpBCGxqIRggASAQIAZqQQIgBGxqQQhsaiEZIAEgECAGakEDIARsakEIbGohGkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAcIBEgDGr9AAQA/fIBCyAb/Qw1P6Odu4HTPzU/o527gdM/IBIgDGr9AAQA/fIB/QxV4HWBb7zrP1XgdYFvvOs/IBMgDGr9AAQA/fIB/fEB/Qyq5lxyhVL6P6rmXHKFUvo/IBQgDGr9AAQA/fIB/fAB/QzcGAz8JVYOQNwYDPwlVg5AIBUgDGr9AAQA/fIB/fEB/Qwy3tzFeGovQDLe3MV4ai9AIBYgDGr9AAQA/fIB/fAB/QxOVCgrJ6U7QE5UKCsnpTtAIBcgDGr9AAQA/fIB/fEB/Qx5y8a6xwwyQHnLxrrHDDJAIBggDGr9AAQA/fIB/fAB/QygwEgiSjMTQKDASCJKMxNAIBkgDGr9AAQA/fIB/fEB/QynCWK/6Fb2P6cJYr/oVvY/IBogDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRDU/o527gdM/IBIgDGorAwCiRFXgdYFvvOs/IBMgDGorAwCioUSq5lxyhVL6PyAUIAxqKwMAoqBE3BgM/CVWDkAgFSAMaisDAKKhRDLe3MV4ai9AIBYgDGorAwCioEROVCgrJ6U7QCAXIAxqKwMAoqFEecvGuscMMkAgGCAMaisDAKKgRKDASCJKMxNAIBkgDGorAwCioUSnCWK/6Fb2PyAaIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQYgCUhBBiAISEsEQCAPIAVsQQYgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF6IARsakEIbGohEiABIBAgBmpBeyAEbGpBCGxqIRMgASAQIAZqQXwgBGxqQQhsaiEUIAEgECAGakF9IARsakEIbGohFSABIBAgBmpBfiAEbGpBCGxqIRYgASAQIAZqQX8gBGxqQQhsaiEXIAEgECAGakEIbGohGCABIBAgBmogBGpBCGxqIRkgASAQIAZqQQIgBGxqQQhsaiEaQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBwgESAMav0ABAD98gELIBv9DOKwF0LJ8sw/4rAXQsnyzD8gEiAMav0ABAD98gH97QH9DBnnxKti++M/GefEq2L74z8gEyAMav0ABAD98gH98AH9DJnjO6nycfE/meM7qfJx8T8gFCAMav0ABAD98gH98QH9DHAO1imGmwBAcA7WKYabAEAgFSAMav0ABAD98gH98AH9DDFQTP4zSxRAMVBM/jNLFEAgFiAMav0ABAD98gH98QH9DJDWnCzDxjZAkNacLMPGNkAgFyAMav0ABAD98gH98AH9DLDD+kv7KUZAsMP6S/spRkAgGCAMav0ABAD98gH98QH9DDKUYeSOWD9AMpRh5I5YP0AgGSAMav0ABAD98gH98AH9DAgr21tWaxhACCvbW1ZrGEAgGiAMav0ABAD98gH98QH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJE4rAXQsnyzD8gEiAMaisDAKKaRBnnxKti++M/IBMgDGorAwCioESZ4zup8nHxPyAUIAxqKwMAoqFEcA7WKYabAEAgFSAMaisDAKKgRDFQTP4zSxRAIBYgDGorAwCioUSQ1pwsw8Y2QCAXIAxqKwMAoqBEsMP6S/spRkAgGCAMaisDAKKhRDKUYeSOWD9AIBkgDGorAwCioEQIK9tbVmsYQCAaIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQcgCUhBByAISEsEQCAPIAVsQQcgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF5IARsakEIbGohEiABIBAgBmpBeiAEbGpBCGxqIRMgASAQIAZqQXsgBGxqQQhsaiEUIAEgECAGakF8IARsakEIbGohFSABIBAgBmpBfSAEbGpBCGxqIRYgASAQIAZqQX4gBGxqQQhsaiEXIAEgECAGakF/IARsakEIbGohGCABIBAgBmpBCGxqIRkgASAQIAZqIARqQQhsaiEaQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBwgESAMav0ABAD98gELIBv9DGmhDhRsD80/aaEOFGwPzT8gEiAMav0ABAD98gH9DF3VV72Cw+M/XdVXvYLD4z8gEyAMav0ABAD98gH98QH9DMW3J7/ukvA/xbcnv+6S8D8gFCAMav0ABAD98gH98AH9DENz+qibB/0/Q3P6qJsH/T8gFSAMav0ABAD98gH98QH9DHvNwKmlnA1Ae83AqaWcDUAgFiAMav0ABAD98gH98AH9DJOmDFqLGCRAk6YMWosYJEAgFyAMav0ABAD98gH98QH9DI9F9q/u/0lAj0X2r+7/SUAgGCAMav0ABAD98gH98AH9DBWJOI+4gV9AFYk4j7iBX0AgGSAMav0ABAD98gH98QH9DPvnSHi/YlRA++dIeL9iVEAgGiAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEaaEOFGwPzT8gEiAMaisDAKJEXdVXvYLD4z8gEyAMaisDAKKhRMW3J7/ukvA/IBQgDGorAwCioERDc/qomwf9PyAVIAxqKwMAoqFEe83AqaWcDUAgFiAMaisDAKKgRJOmDFqLGCRAIBcgDGorAwCioUSPRfav7v9JQCAYIAxqKwMAoqBEFYk4j7iBX0AgGSAMaisDAKKhRPvnSHi/YlRAIBogDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBCCAJSEEIIAhISwRAIA8gBWxBCCAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQXggBGxqQQhsaiESIAEgECAGakF5IARsakEIbGohEyABIBAgBmpBeiAEbGpBCGxqIRQgASAQIAZqQXsgBGxqQQhsaiEVIAEgECAGakF8IARsakEIbGohFiABIBAgBmpBfSAEbGpBCGxqIRcgASAQIAZqQX4gBGxqQQhsaiEYIAEgECAGakF/IARsakEIbGohGSABIBAgBmpBCGxqIRpBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHCARIAxq/QAEAP3yAQsgG/0MAAAAAACAMUAAAAAAAIAxQCASIAxq/QAEAP3yAf0Mc58VDV1zRkBznxUNXXNGQCATIAxq/QAEAP3yAf3xAf0MCo/zWqhPUEAKj/NaqE9QQCAUIAxq/QAEAP3yAf3wAf0M/0SGAc1dVkD/RIYBzV1WQCAVIAxq/QAEAP3yAf3xAf0MX/EVX/EVX0Bf8RVf8RVfQCAWIAxq/QAEAP3yAf3wAf0M9Mt1fJbGZkD0y3V8lsZmQCAXIAxq/QAEAP3yAf3xAf0MVCnQRxwkckBUKdBHHCRyQCAYIAxq/QAEAP3yAf3wAf0MRl4TllhseEBGXhOWWGx4QCAZIAxq/QAEAP3yAf3xAf0MAAAAAABAakAAAAAAAEBqQCAaIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAIAxQCASIAxqKwMAokRznxUNXXNGQCATIAxqKwMAoqFECo/zWqhPUEAgFCAMaisDAKKgRP9EhgHNXVZAIBUgDGorAwCioURf8RVf8RVfQCAWIAxqKwMAoqBE9Mt1fJbGZkAgFyAMaisDAKKhRFQp0EccJHJAIBggDGorAwCioERGXhOWWGx4QCAZIAxqKwMAoqFEAAAAAABAakAgGiAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLCyAPQQFqIQ8gDyALSA0ACwsLwAcEAn8BewV/AnsgAv0UIRQgA/0UIRUgCiEPIA8gC0gEQANAIAghECAQIAlIBEADQCAPIAVsIBAgBGxqIRFBACAHSEEAIAZISwRAIAAgEUEIbGohEiABIBFBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRBzHcRzHcZw/IBMrAwCioqA5AwALQQEgB0hBASAGSEsEQCAAIBFBAWpBCGxqIRIgASARQQFqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkSqjMW28y7FPyATKwMAoqKgOQMAC0ECIAdIQQIgBkhLBEAgACARQQJqQQhsaiESIAEgEUECakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEICXr0QqS0T8gEysDAKKioDkDAAtBAyAHSEEDIAZISwRAIAAgEUEDakEIbGohEiABIBFBA2pBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRF3/QX3iK9Y/IBMrAwCioqA5AwALQQQgB0hBBCAGSEsEQCAAIBFBBGpBCGxqIRIgASARQQRqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkR38VHH+MbXPyATKwMAoqKgOQMAC0EFIAdIQQUgBkhLBEAgACARQQVqQQhsaiESIAEgEUEFakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEXf9BfeIr1j8gEysDAKKioDkDAAtBBiAHSEEGIAZISwRAIAAgEUEGakEIbGohEiABIBFBBmpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRCAl69EKktE/IBMrAwCioqA5AwALQQcgB0hBByAGSEsEQCAAIBFBB2pBCGxqIRIgASARQQdqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkSqjMW28y7FPyATKwMAoqKgOQMAC0EIIAdIQQggBkhLBEAgACARQQhqQQhsaiESIAEgEUEIakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEHMdxHMdxnD8gEysDAKKioDkDAAsgEEEBaiEQIBAgCUgNAAsLIA9BAWohDyAPIAtIDQALCwvhFgQCfwF7BH8CeyAC/RQhEyAD/RQhFCAKIQ8gDyALSARAA0BBACAJSEEAIAhISwRAIA8gBWwhECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DBzHcRzHcZw/HMdxHMdxnD8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEHMdxHMdxnD8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQEgCUhBASAISEsEQCAPIAVsIARqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QyqjMW28y7FP6qMxbbzLsU/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRKqMxbbzLsU/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0ECIAlIQQIgCEhLBEAgDyAFbEECIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MICXr0QqS0T8gJevRCpLRPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQgJevRCpLRPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAyAJSEEDIAhISwRAIA8gBWxBAyAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DF3/QX3iK9Y/Xf9BfeIr1j8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEXf9BfeIr1j8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQQgCUhBBCAISEsEQCAPIAVsQQQgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/Qx38VHH+MbXP3fxUcf4xtc/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRHfxUcf4xtc/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EFIAlIQQUgCEhLBEAgDyAFbEEFIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MXf9BfeIr1j9d/0F94ivWPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkRd/0F94ivWPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBiAJSEEGIAhISwRAIA8gBWxBBiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DCAl69EKktE/ICXr0QqS0T8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEICXr0QqS0T8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQcgCUhBByAISEsEQCAPIAVsQQcgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QyqjMW28y7FP6qMxbbzLsU/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRKqMxbbzLsU/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EIIAlIQQggCEhLBEAgDyAFbEEIIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MHMdxHMdxnD8cx3Ecx3GcPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQcx3Ecx3GcPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwsgD0EBaiEPIA8gC0gNAAsLC8AHBAJ/AXsFfwJ7IAL9FCEUIAP9FCEVIAohDyAPIAtIBEADQCAIIRAgECAJSARAA0AgDyAFbCAQIARsaiERQQAgB0hBACAGSEsEQCAAIBFBCGxqIRIgASARQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQAAAAAAABCQCATKwMAoqKgOQMAC0EBIAdIQQEgBkhLBEAgACARQQFqQQhsaiESIAEgEUEBakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEA5FWDnwrGEAgEysDAKKioDkDAAtBAiAHSEECIAZISwRAIAAgEUECakEIbGohEiABIBFBAmpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRLXxzCzJIw1AIBMrAwCioqA5AwALQQMgB0hBAyAGSEsEQCAAIBFBA2pBCGxqIRIgASARQQNqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkT9tYTswBcHQCATKwMAoqKgOQMAC0EEIAdIQQQgBkhLBEAgACARQQRqQQhsaiESIAEgEUEEakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEAAAAAICIBUAgEysDAKKioDkDAAtBBSAHSEEFIAZISwRAIAAgEUEFakEIbGohEiABIBFBBWpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRP21hOzAFwdAIBMrAwCioqA5AwALQQYgB0hBBiAGSEsEQCAAIBFBBmpBCGxqIRIgASARQQZqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkS18cwsySMNQCATKwMAoqKgOQMAC0EHIAdIQQcgBkhLBEAgACARQQdqQQhsaiESIAEgEUEHakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEA5FWDnwrGEAgEysDAKKioDkDAAtBCCAHSEEIIAZISwRAIAAgEUEIakEIbGohEiABIBFBCGpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRAAAAAAAAEJAIBMrAwCioqA5AwALIBBBAWohECAQIAlIDQALCyAPQQFqIQ8gDyALSA0ACwsL4RYEAn8BewR/AnsgAv0UIRMgA/0UIRQgCiEPIA8gC0gEQANAQQAgCUhBACAISEsEQCAPIAVsIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QwAAAAAAABCQAAAAAAAAEJAIBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAAEJAIBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EBIAlIQQEgCEhLBEAgDyAFbCAEaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MA5FWDnwrGEADkVYOfCsYQCASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQDkVYOfCsYQCASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAiAJSEECIAhISwRAIA8gBWxBAiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DLXxzCzJIw1AtfHMLMkjDUAgEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEtfHMLMkjDUAgEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQMgCUhBAyAISEsEQCAPIAVsQQMgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/Qz9tYTswBcHQP21hOzAFwdAIBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRP21hOzAFwdAIBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EEIAlIQQQgCEhLBEAgDyAFbEEEIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MAAAAAICIBUAAAAAAgIgFQCASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAgIgFQCASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBSAJSEEFIAhISwRAIA8gBWxBBSAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DP21hOzAFwdA/bWE7MAXB0AgEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJE/bWE7MAXB0AgEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQYgCUhBBiAISEsEQCAPIAVsQQYgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/Qy18cwsySMNQLXxzCzJIw1AIBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRLXxzCzJIw1AIBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EHIAlIQQcgCEhLBEAgDyAFbEEHIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MA5FWDnwrGEADkVYOfCsYQCASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQDkVYOfCsYQCASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBCCAJSEEIIAhISwRAIA8gBWxBCCAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DAAAAAAAAEJAAAAAAAAAQkAgEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAAAAQkAgEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLIA9BAWohDyAPIAtIDQALCwu7AQQCfwF7Bn8CeyAC/RQhFyAD/RQhGCAMIREgESANSARAA0AgCiESIBIgC0gEQANAIBEgBWwgEiAEbGohEyARIAdsIBIgBmxqIRRBACAJSEEAIAhISwRAIAAgE0EIbGohFSABIBRBCGxqIRYgFSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBUrAwCiCyACIBYrAwCioDkDAAsgEkEBaiESIBIgC0gNAAsLIBFBAWohESARIA1IDQALCwvUAgQCfwF7BX8CeyAC/RQhFCAD/RQhFSAKIQ8gDyALSARAA0BBACAJSEEAIAhISwRAIA8gBGwhECAPIAVsIREgACAQIAZqQQhsaiESIAEgESAGakEIbGohE0EAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgEiAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAVIBIgDGr9AAQA/fIBCyAUIBMgDGr9AAQA/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgEiAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIgDGorAwCiCyACIBMgDGorAwCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLIA9BAWohDyAPIAtIDQALCwu+AQQCfwF7Bn8CeyAC/RQhFyAD/RQhGCAMIREgESANSARAA0AgCiESIBIgC0gEQANAIBEgBWwgEiAEbGohEyARIAdsIBIgBmxqIRRBACAJSEEAIAhISwRAIAEgFEEIakEIbGohFSAAIBNBCGxqIRYgFiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBYrAwCiCyACIBUrAwCioDkDAAsgEkEBaiESIBIgC0gNAAsLIBFBAWohESARIA1IDQALCwvaAgQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0BBACAKSEEAIAlISwRAIBAgBGwhESAQIAZsIRIgACARIAdqQQhsaiETIAEgEiAHakEIIAVsakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAVIBQgDWr9AAQA/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACIBQgDWorAwCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCwvGAgQCfwF7Bn8CeyAC/RQhFyAD/RQhGCAMIREgESANSARAA0AgCiESIBIgC0gEQANAIBEgBWwgEiAEbGohEyARIAdsIBIgBmxqIRRBACAJSEEAIAhISwRAIAEgFEEIbGohFSAAIBNBCGxqIRYgFiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBYrAwCiCyACRAAAAAAAADJAIBUrAwCimkQX7UnmiFk4QCAVKwMIoqBE/3KGGjd6I0AgFSsDEKKhRFJktwQLLhZAIBUrAxiioEQd1EEd1EENQCAVKwMgoqFESZuI3ti5BEAgFSsDKKKgRPXYm7a1/f0/IBUrAzCioUThf8WQqo70PyAVKwM4oqBEAAAAAAAA4D8gFSsDQKKhoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsLrAcEAn8Bew1/AnsgAv0UIR0gA/0UIR4gCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIARsIREgECAGbCESIAAgESAHakEIbGohEyABIBIgB2pBCGxqIRQgASASIAdqIAVqQQhsaiEVIAEgEiAHakECIAVsakEIbGohFiABIBIgB2pBAyAFbGpBCGxqIRcgASASIAdqQQQgBWxqQQhsaiEYIAEgEiAHakEFIAVsakEIbGohGSABIBIgB2pBBiAFbGpBCGxqIRogASASIAdqQQcgBWxqQQhsaiEbIAEgEiAHakEIIAVsakEIbGohHEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAeIBMgDWr9AAQA/fIBCyAd/QwAAAAAAAAyQAAAAAAAADJAIBQgDWr9AAQA/fIB/e0B/QwX7UnmiFk4QBftSeaIWThAIBUgDWr9AAQA/fIB/fAB/Qz/coYaN3ojQP9yhho3eiNAIBYgDWr9AAQA/fIB/fEB/QxSZLcECy4WQFJktwQLLhZAIBcgDWr9AAQA/fIB/fAB/Qwd1EEd1EENQB3UQR3UQQ1AIBggDWr9AAQA/fIB/fEB/QxJm4je2LkEQEmbiN7YuQRAIBkgDWr9AAQA/fIB/fAB/Qz12Ju2tf39P/XYm7a1/f0/IBogDWr9AAQA/fIB/fEB/Qzhf8WQqo70P+F/xZCqjvQ/IBsgDWr9AAQA/fIB/fAB/QwAAAAAAADgPwAAAAAAAOA/IBwgDWr9AAQA/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRAAAAAAAADJAIBQgDWorAwCimkQX7UnmiFk4QCAVIA1qKwMAoqBE/3KGGjd6I0AgFiANaisDAKKhRFJktwQLLhZAIBcgDWorAwCioEQd1EEd1EENQCAYIA1qKwMAoqFESZuI3ti5BEAgGSANaisDAKKgRPXYm7a1/f0/IBogDWorAwCioUThf8WQqo70PyAbIA1qKwMAoqBEAAAAAAAA4D8gHCANaisDAKKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsLxQIEAn8BewZ/AnsgAv0UIRcgA/0UIRggDCERIBEgDUgEQANAIAohEiASIAtIBEADQCARIAVsIBIgBGxqIRMgESAHbCASIAZsaiEUQQAgCUhBACAISEsEQCABIBRBCGxqIRUgACATQQhsaiEWIBYgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAWKwMAogsgAkQAAAAAAADgPyAVKwMAokThf8WQqo70PyAVKwMIoqFE9dibtrX9/T8gFSsDEKKgREmbiN7YuQRAIBUrAxiioUQd1EEd1EENQCAVKwMgoqBEUmS3BAsuFkAgFSsDKKKhRP9yhho3eiNAIBUrAzCioEQX7UnmiFk4QCAVKwM4oqFEAAAAAAAAMkAgFSsDQKKgoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsLqAcEAn8Bew1/AnsgAv0UIR0gA/0UIR4gCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIARsIREgECAGbCESIAAgESAHakEIbGohEyABIBIgB2pBCGxqIRQgASASIAdqIAVqQQhsaiEVIAEgEiAHakECIAVsakEIbGohFiABIBIgB2pBAyAFbGpBCGxqIRcgASASIAdqQQQgBWxqQQhsaiEYIAEgEiAHakEFIAVsakEIbGohGSABIBIgB2pBBiAFbGpBCGxqIRogASASIAdqQQcgBWxqQQhsaiEbIAEgEiAHakEIIAVsakEIbGohHEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAeIBMgDWr9AAQA/fIBCyAd/QwAAAAAAADgPwAAAAAAAOA/IBQgDWr9AAQA/fIB/Qzhf8WQqo70P+F/xZCqjvQ/IBUgDWr9AAQA/fIB/fEB/Qz12Ju2tf39P/XYm7a1/f0/IBYgDWr9AAQA/fIB/fAB/QxJm4je2LkEQEmbiN7YuQRAIBcgDWr9AAQA/fIB/fEB/Qwd1EEd1EENQB3UQR3UQQ1AIBggDWr9AAQA/fIB/fAB/QxSZLcECy4WQFJktwQLLhZAIBkgDWr9AAQA/fIB/fEB/Qz/coYaN3ojQP9yhho3eiNAIBogDWr9AAQA/fIB/fAB/QwX7UnmiFk4QBftSeaIWThAIBsgDWr9AAQA/fIB/fEB/QwAAAAAAAAyQAAAAAAAADJAIBwgDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRAAAAAAAAOA/IBQgDWorAwCiROF/xZCqjvQ/IBUgDWorAwCioUT12Ju2tf39PyAWIA1qKwMAoqBESZuI3ti5BEAgFyANaisDAKKhRB3UQR3UQQ1AIBggDWorAwCioERSZLcECy4WQCAZIA1qKwMAoqFE/3KGGjd6I0AgGiANaisDAKKgRBftSeaIWThAIBsgDWorAwCioUQAAAAAAAAyQCAcIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCwuGMwMCfwF7An8gASEGIAAhB0EAIQNBACACQQBrQQhqQQltIAJBAGtBCGpBCW1BAEgbQQhsIQQgBCADa0EQTwRAA0D9DAAAAAAAADJAAAAAAAAAMkAgBiADQQlsaiAGIANBCWxq/V0DAP1XA0gB/fIB/e0B/QwX7UnmiFk4QBftSeaIWThAIAYgA0EJbGogBiADQQlsav1dAwj9VwNQAf3yAf3wAf0M/3KGGjd6I0D/coYaN3ojQCAGIANBCWxqIAYgA0EJbGr9XQMQ/VcDWAH98gH98QH9DFJktwQLLhZAUmS3BAsuFkAgBiADQQlsaiAGIANBCWxq/V0DGP1XA2AB/fIB/fAB/Qwd1EEd1EENQB3UQR3UQQ1AIAYgA0EJbGogBiADQQlsav1dAyD9VwNoAf3yAf3xAf0MSZuI3ti5BEBJm4je2LkEQCAGIANBCWxqIAYgA0EJbGr9XQMo/VcDcAH98gH98AH9DPXYm7a1/f0/9dibtrX9/T8gBiADQQlsaiAGIANBCWxq/V0DMP1XA3gB/fIB/fEB/Qzhf8WQqo70P+F/xZCqjvQ/IAYgA0EJbGogBiADQQlsav1dAzj9VwOAAQH98gH98AH9DAAAAAAAAOA/AAAAAAAA4D8gBiADQQlsaiAGIANBCWxq/V0DQP1XA4gBAf3yAf3xASEFIAcgA0EJbGogBf1bAwAAIAcgA0EJbGogBf1bA0gBIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAHIANBCWxqRAAAAAAAADJAIAYgA0EJbGorAwCimkQX7UnmiFk4QCAGIANBCWxqKwMIoqBE/3KGGjd6I0AgBiADQQlsaisDEKKhRFJktwQLLhZAIAYgA0EJbGorAxiioEQd1EEd1EENQCAGIANBCWxqKwMgoqFESZuI3ti5BEAgBiADQQlsaisDKKKgRPXYm7a1/f0/IAYgA0EJbGorAzCioUThf8WQqo70PyAGIANBCWxqKwM4oqBEAAAAAAAA4D8gBiADQQlsaisDQKKhOQMAIANBCGohAyAEIANrQQhPDQALCyABIQYgAEEIaiEHQQAhA0EAIAJBAWtBCGpBCW0gAkEBa0EIakEJbUEASBtBCGwhBCAEIANrQRBPBEADQP0MdCeyHhpZEEB0J7IeGlkQQCAGIANBCWxqIAYgA0EJbGr9XQMA/VcDSAH98gH97QH9DBAKi2ywJRdAEAqLbLAlF0AgBiADQQlsaiAGIANBCWxq/V0DEP1XA1gB/fIB/fAB/QybMvDBipEFQJsy8MGKkQVAIAYgA0EJbGogBiADQQlsav1dAxj9VwNgAf3yAf3xAf0MMTuec7+k+j8xO55zv6T6PyAGIANBCWxqIAYgA0EJbGr9XQMg/VcDaAH98gH98AH9DGZHswOZVPI/ZkezA5lU8j8gBiADQQlsaiAGIANBCWxq/V0DKP1XA3AB/fIB/fEB/QwIHYxH3iLqPwgdjEfeIuo/IAYgA0EJbGogBiADQQlsav1dAzD9VwN4Af3yAf3wAf0Mt88a0FXI4T+3zxrQVcjhPyAGIANBCWxqIAYgA0EJbGr9XQM4/VcDgAEB/fIB/fEB/QyjAsoGjZrLP6MCygaNmss/IAYgA0EJbGogBiADQQlsav1dA0D9VwOIAQH98gH98AEhBSAHIANBCWxqIAX9WwMAACAHIANBCWxqIAX9WwNIASADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgByADQQlsakR0J7IeGlkQQCAGIANBCWxqKwMAoppEEAqLbLAlF0AgBiADQQlsaisDEKKgRJsy8MGKkQVAIAYgA0EJbGorAxiioUQxO55zv6T6PyAGIANBCWxqKwMgoqBEZkezA5lU8j8gBiADQQlsaisDKKKhRAgdjEfeIuo/IAYgA0EJbGorAzCioES3zxrQVcjhPyAGIANBCWxqKwM4oqFEowLKBo2ayz8gBiADQQlsaisDQKKgOQMAIANBCGohAyAEIANrQQhPDQALCyABIQYgAEECQQhsaiEHQQAhA0EAIAJBAmtBCGpBCW0gAkECa0EIakEJbUEASBtBCGwhBCAEIANrQRBPBEADQP0MeOo04hGI7z946jTiEYjvPyAGIANBCWxqIAYgA0EJbGr9XQMA/VcDSAH98gH9DAG7VaIo6AtAAbtVoijoC0AgBiADQQlsaiAGIANBCWxq/V0DCP1XA1AB/fIB/fEB/QxGh5DlCp0MQEaHkOUKnQxAIAYgA0EJbGogBiADQQlsav1dAxj9VwNgAf3yAf3wAf0MBLhykj18+z8EuHKSPXz7PyAGIANBCWxqIAYgA0EJbGr9XQMg/VcDaAH98gH98QH9DIDheFzgRvE/gOF4XOBG8T8gBiADQQlsaiAGIANBCWxq/V0DKP1XA3AB/fIB/fAB/Qy02tGpjqDnP7Ta0amOoOc/IAYgA0EJbGogBiADQQlsav1dAzD9VwN4Af3yAf3xAf0MxRSOgq2C3z/FFI6CrYLfPyAGIANBCWxqIAYgA0EJbGr9XQM4/VcDgAEB/fIB/fAB/QzHeIZqokbIP8d4hmqiRsg/IAYgA0EJbGogBiADQQlsav1dA0D9VwOIAQH98gH98QEhBSAHIANBCWxqIAX9WwMAACAHIANBCWxqIAX9WwNIASADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgByADQQlsakR46jTiEYjvPyAGIANBCWxqKwMAokQBu1WiKOgLQCAGIANBCWxqKwMIoqFERoeQ5QqdDEAgBiADQQlsaisDGKKgRAS4cpI9fPs/IAYgA0EJbGorAyCioUSA4Xhc4EbxPyAGIANBCWxqKwMooqBEtNrRqY6g5z8gBiADQQlsaisDMKKhRMUUjoKtgt8/IAYgA0EJbGorAziioETHeIZqokbIPyAGIANBCWxqKwNAoqE5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAEhBiAAQQNBCGxqIQdBACEDQQAgAkEDa0EIakEJbSACQQNrQQhqQQltQQBIG0EIbCEEIAQgA2tBEE8EQANA/QzbiQH4i3TcP9uJAfiLdNw/IAYgA0EJbGogBiADQQlsav1dAwD9VwNIAf3yAf3tAf0M0uVAu3yb9D/S5UC7fJv0PyAGIANBCWxqIAYgA0EJbGr9XQMI/VcDUAH98gH98AH9DBLlScv4rAZAEuVJy/isBkAgBiADQQlsaiAGIANBCWxq/V0DEP1XA1gB/fIB/fEB/QwL6LtRudAGQAvou1G50AZAIAYgA0EJbGogBiADQQlsav1dAyD9VwNoAf3yAf3wAf0McRAnVwwI9j9xECdXDAj2PyAGIANBCWxqIAYgA0EJbGr9XQMo/VcDcAH98gH98QH9DGq5aeEbYus/arlp4Rti6z8gBiADQQlsaiAGIANBCWxq/V0DMP1XA3gB/fIB/fAB/QyN21Kge4PhP43bUqB7g+E/IAYgA0EJbGogBiADQQlsav1dAzj9VwOAAQH98gH98QH9DJrBuGMLl8o/msG4YwuXyj8gBiADQQlsaiAGIANBCWxq/V0DQP1XA4gBAf3yAf3wASEFIAcgA0EJbGogBf1bAwAAIAcgA0EJbGogBf1bA0gBIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAHIANBCWxqRNuJAfiLdNw/IAYgA0EJbGorAwCimkTS5UC7fJv0PyAGIANBCWxqKwMIoqBEEuVJy/isBkAgBiADQQlsaisDEKKhRAvou1G50AZAIAYgA0EJbGorAyCioERxECdXDAj2PyAGIANBCWxqKwMooqFEarlp4Rti6z8gBiADQQlsaisDMKKgRI3bUqB7g+E/IAYgA0EJbGorAziioUSawbhjC5fKPyAGIANBCWxqKwNAoqA5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAEhBiAAQQRBCGxqIQdBACEDQQAgAkEEa0EIakEJbSACQQRrQQhqQQltQQBIG0EIbCEEIAQgA2tBEE8EQANA/QwAAAAAAIDRPwAAAAAAgNE/IAYgA0EJbGogBiADQQlsav1dAwD9VwNIASAGIANBCWxqIAYgA0EJbGr9XQNA/VcDiAEB/fEB/fIB/QyHj3lwrrznP4ePeXCuvOc/IAYgA0EJbGogBiADQQlsav1dAwj9VwNQASAGIANBCWxqIAYgA0EJbGr9XQM4/VcDgAEB/fEB/fIB/fEB/QzhXLAYhE/0P+FcsBiET/Q/IAYgA0EJbGogBiADQQlsav1dAxD9VwNYASAGIANBCWxqIAYgA0EJbGr9XQMw/VcDeAH98QH98gH98AH9DGEwc29ERgVAYTBzb0RGBUAgBiADQQlsaiAGIANBCWxq/V0DGP1XA2ABIAYgA0EJbGogBiADQQlsav1dAyj9VwNwAf3xAf3yAf3xASEFIAcgA0EJbGogBf1bAwAAIAcgA0EJbGogBf1bA0gBIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAHIANBCWxqRAAAAAAAgNE/IAYgA0EJbGorAwAgBiADQQlsaisDQKGiRIePeXCuvOc/IAYgA0EJbGorAwggBiADQQlsaisDOKGioUThXLAYhE/0PyAGIANBCWxqKwMQIAYgA0EJbGorAzChoqBEYTBzb0RGBUAgBiADQQlsaisDGCAGIANBCWxqKwMooaKhOQMAIANBCGohAyAEIANrQQhPDQALCyABIQYgAEEFQQhsaiEHQQAhA0EAIAJBBWtBCGpBCW0gAkEFa0EIakEJbUEASBtBCGwhBCAEIANrQRBPBEADQP0MmsG4YwuXyj+awbhjC5fKPyAGIANBCWxqIAYgA0EJbGr9XQMA/VcDSAH98gH97QH9DI3bUqB7g+E/jdtSoHuD4T8gBiADQQlsaiAGIANBCWxq/V0DCP1XA1AB/fIB/fAB/QxquWnhG2LrP2q5aeEbYus/IAYgA0EJbGogBiADQQlsav1dAxD9VwNYAf3yAf3xAf0McRAnVwwI9j9xECdXDAj2PyAGIANBCWxqIAYgA0EJbGr9XQMY/VcDYAH98gH98AH9DAvou1G50AZAC+i7UbnQBkAgBiADQQlsaiAGIANBCWxq/V0DIP1XA2gB/fIB/fEB/QwS5UnL+KwGQBLlScv4rAZAIAYgA0EJbGogBiADQQlsav1dAzD9VwN4Af3yAf3wAf0M0uVAu3yb9D/S5UC7fJv0PyAGIANBCWxqIAYgA0EJbGr9XQM4/VcDgAEB/fIB/fEB/QzbiQH4i3TcP9uJAfiLdNw/IAYgA0EJbGogBiADQQlsav1dA0D9VwOIAQH98gH98AEhBSAHIANBCWxqIAX9WwMAACAHIANBCWxqIAX9WwNIASADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgByADQQlsakSawbhjC5fKPyAGIANBCWxqKwMAoppEjdtSoHuD4T8gBiADQQlsaisDCKKgRGq5aeEbYus/IAYgA0EJbGorAxCioURxECdXDAj2PyAGIANBCWxqKwMYoqBEC+i7UbnQBkAgBiADQQlsaisDIKKhRBLlScv4rAZAIAYgA0EJbGorAzCioETS5UC7fJv0PyAGIANBCWxqKwM4oqFE24kB+It03D8gBiADQQlsaisDQKKgOQMAIANBCGohAyAEIANrQQhPDQALCyABIQYgAEEGQQhsaiEHQQAhA0EAIAJBBmtBCGpBCW0gAkEGa0EIakEJbUEASBtBCGwhBCAEIANrQRBPBEADQP0Mx3iGaqJGyD/HeIZqokbIPyAGIANBCWxqIAYgA0EJbGr9XQMA/VcDSAH98gH9DMUUjoKtgt8/xRSOgq2C3z8gBiADQQlsaiAGIANBCWxq/V0DCP1XA1AB/fIB/fEB/Qy02tGpjqDnP7Ta0amOoOc/IAYgA0EJbGogBiADQQlsav1dAxD9VwNYAf3yAf3wAf0MgOF4XOBG8T+A4Xhc4EbxPyAGIANBCWxqIAYgA0EJbGr9XQMY/VcDYAH98gH98QH9DAS4cpI9fPs/BLhykj18+z8gBiADQQlsaiAGIANBCWxq/V0DIP1XA2gB/fIB/fAB/QxGh5DlCp0MQEaHkOUKnQxAIAYgA0EJbGogBiADQQlsav1dAyj9VwNwAf3yAf3xAf0MAbtVoijoC0ABu1WiKOgLQCAGIANBCWxqIAYgA0EJbGr9XQM4/VcDgAEB/fIB/fAB/Qx46jTiEYjvP3jqNOIRiO8/IAYgA0EJbGogBiADQQlsav1dA0D9VwOIAQH98gH98QEhBSAHIANBCWxqIAX9WwMAACAHIANBCWxqIAX9WwNIASADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgByADQQlsakTHeIZqokbIPyAGIANBCWxqKwMAokTFFI6CrYLfPyAGIANBCWxqKwMIoqFEtNrRqY6g5z8gBiADQQlsaisDEKKgRIDheFzgRvE/IAYgA0EJbGorAxiioUQEuHKSPXz7PyAGIANBCWxqKwMgoqBERoeQ5QqdDEAgBiADQQlsaisDKKKhRAG7VaIo6AtAIAYgA0EJbGorAziioER46jTiEYjvPyAGIANBCWxqKwNAoqE5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAEhBiAAQQdBCGxqIQdBACEDQQAgAkEHa0EIakEJbSACQQdrQQhqQQltQQBIG0EIbCEEIAQgA2tBEE8EQANA/QyjAsoGjZrLP6MCygaNmss/IAYgA0EJbGogBiADQQlsav1dAwD9VwNIAf3yAf3tAf0Mt88a0FXI4T+3zxrQVcjhPyAGIANBCWxqIAYgA0EJbGr9XQMI/VcDUAH98gH98AH9DAgdjEfeIuo/CB2MR94i6j8gBiADQQlsaiAGIANBCWxq/V0DEP1XA1gB/fIB/fEB/QxmR7MDmVTyP2ZHswOZVPI/IAYgA0EJbGogBiADQQlsav1dAxj9VwNgAf3yAf3wAf0MMTuec7+k+j8xO55zv6T6PyAGIANBCWxqIAYgA0EJbGr9XQMg/VcDaAH98gH98QH9DJsy8MGKkQVAmzLwwYqRBUAgBiADQQlsaiAGIANBCWxq/V0DKP1XA3AB/fIB/fAB/QwQCotssCUXQBAKi2ywJRdAIAYgA0EJbGogBiADQQlsav1dAzD9VwN4Af3yAf3xAf0MdCeyHhpZEEB0J7IeGlkQQCAGIANBCWxqIAYgA0EJbGr9XQNA/VcDiAEB/fIB/fABIQUgByADQQlsaiAF/VsDAAAgByADQQlsaiAF/VsDSAEgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAcgA0EJbGpEowLKBo2ayz8gBiADQQlsaisDAKKaRLfPGtBVyOE/IAYgA0EJbGorAwiioEQIHYxH3iLqPyAGIANBCWxqKwMQoqFEZkezA5lU8j8gBiADQQlsaisDGKKgRDE7nnO/pPo/IAYgA0EJbGorAyCioUSbMvDBipEFQCAGIANBCWxqKwMooqBEEAqLbLAlF0AgBiADQQlsaisDMKKhRHQnsh4aWRBAIAYgA0EJbGorA0CioDkDACADQQhqIQMgBCADa0EITw0ACwsgAEEIQQhsaiEGIAEhB0EAIQNBACACQQhrQQhqQQltIAJBCGtBCGpBCW1BAEgbQQhsIQQgBCADa0EQTwRAA0D9DAAAAAAAAOA/AAAAAAAA4D8gByADQQlsaiAHIANBCWxq/V0DAP1XA0gB/fIB/Qzhf8WQqo70P+F/xZCqjvQ/IAcgA0EJbGogByADQQlsav1dAwj9VwNQAf3yAf3xAf0M9dibtrX9/T/12Ju2tf39PyAHIANBCWxqIAcgA0EJbGr9XQMQ/VcDWAH98gH98AH9DEmbiN7YuQRASZuI3ti5BEAgByADQQlsaiAHIANBCWxq/V0DGP1XA2AB/fIB/fEB/Qwd1EEd1EENQB3UQR3UQQ1AIAcgA0EJbGogByADQQlsav1dAyD9VwNoAf3yAf3wAf0MUmS3BAsuFkBSZLcECy4WQCAHIANBCWxqIAcgA0EJbGr9XQMo/VcDcAH98gH98QH9DP9yhho3eiNA/3KGGjd6I0AgByADQQlsaiAHIANBCWxq/V0DMP1XA3gB/fIB/fAB/QwX7UnmiFk4QBftSeaIWThAIAcgA0EJbGogByADQQlsav1dAzj9VwOAAQH98gH98QH9DAAAAAAAADJAAAAAAAAAMkAgByADQQlsaiAHIANBCWxq/V0DQP1XA4gBAf3yAf3wASEFIAYgA0EJbGogBf1bAwAAIAYgA0EJbGogBf1bA0gBIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAGIANBCWxqRAAAAAAAAOA/IAcgA0EJbGorAwCiROF/xZCqjvQ/IAcgA0EJbGorAwiioUT12Ju2tf39PyAHIANBCWxqKwMQoqBESZuI3ti5BEAgByADQQlsaisDGKKhRB3UQR3UQQ1AIAcgA0EJbGorAyCioERSZLcECy4WQCAHIANBCWxqKwMooqFE/3KGGjd6I0AgByADQQlsaisDMKKgRBftSeaIWThAIAcgA0EJbGorAziioUQAAAAAAAAyQCAHIANBCWxqKwNAoqA5AwAgA0EIaiEDIAQgA2tBCE8NAAsLC7gBBAJ/AXsDfwF7IAP9FCELIAAhCCABIQkgAiEKQQAhBUEAIARBAGtBAW0gBEEAa0EBbUEASBtBCGwhBiAGIAVrQRBPBEADQCAIIAVqIAsgCSAFav0ABAD98gEgCiAFav0ABAD98gH9CwQAIAVBEGohBSAGIAVrQRBPDQALCyAGIAVrQQhPBEADQCAIIAVqIAMgCSAFaisDAKIgCiAFaisDAKI5AwAgBUEIaiEFIAYgBWtBCE8NAAsLC41CBAJ/AXsEfwJ7IAT9FCEOIAX9FCEPIAMhCiAAIQsgASEMIAIhDUEAIQdBACAGQQBrQQhqQQltIAZBAGtBCGpBCW1BAEgbQQhsIQggCCAHa0EQTwRAA0AgBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgDiALIAdBCWxqIAsgB0EJbGr9XQMA/VcDSAH98gELIA8gDCAHQQlsaiAMIAdBCWxq/V0DAP1XA0gB/fIB/fABIA0gB0EJbGogDSAHQQlsav1dAwD9VwNIAf0MAAAAAAAAMkAAAAAAAAAyQCAKIAdBCWxqIAogB0EJbGr9XQMA/VcDSAH98gH9DBftSeaIWThAF+1J5ohZOEAgCiAHQQlsaiAKIAdBCWxq/V0DCP1XA1AB/fIB/fAB/Qz/coYaN3ojQP9yhho3eiNAIAogB0EJbGogCiAHQQlsav1dAxD9VwNYAf3yAf3xAf0MUmS3BAsuFkBSZLcECy4WQCAKIAdBCWxqIAogB0EJbGr9XQMY/VcDYAH98gH98AH9DB3UQR3UQQ1AHdRBHdRBDUAgCiAHQQlsaiAKIAdBCWxq/V0DIP1XA2gB/fIB/fEB/QxJm4je2LkEQEmbiN7YuQRAIAogB0EJbGogCiAHQQlsav1dAyj9VwNwAf3yAf3wAf0M9dibtrX9/T/12Ju2tf39PyAKIAdBCWxqIAogB0EJbGr9XQMw/VcDeAH98gH98QH9DOF/xZCqjvQ/4X/FkKqO9D8gCiAHQQlsaiAKIAdBCWxq/V0DOP1XA4ABAf3yAf3wAf0MAAAAAAAA4D8AAAAAAADgPyAKIAdBCWxqIAogB0EJbGr9XQNA/VcDiAEB/fIB/fEB/fIB/fABIQkgCyAHQQlsaiAJ/VsDAAAgCyAHQQlsaiAJ/VsDSAEgB0EQaiEHIAggB2tBEE8NAAsLIAggB2tBCE8EQANAIAsgB0EJbGogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCALIAdBCWxqKwMAogsgBSAMIAdBCWxqKwMAoqAgDSAHQQlsaisDAEQAAAAAAAAyQCAKIAdBCWxqKwMAokQX7UnmiFk4QCAKIAdBCWxqKwMIoqBE/3KGGjd6I0AgCiAHQQlsaisDEKKhRFJktwQLLhZAIAogB0EJbGorAxiioEQd1EEd1EENQCAKIAdBCWxqKwMgoqFESZuI3ti5BEAgCiAHQQlsaisDKKKgRPXYm7a1/f0/IAogB0EJbGorAzCioUThf8WQqo70PyAKIAdBCWxqKwM4oqBEAAAAAAAA4D8gCiAHQQlsaisDQKKhoqA5AwAgB0EIaiEHIAggB2tBCE8NAAsLIAMhCiAAQQhqIQsgAUEIaiEMIAJBCGohDUEAIQdBACAGQQFrQQhqQQltIAZBAWtBCGpBCW1BAEgbQQhsIQggCCAHa0EQTwRAA0AgBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgDiALIAdBCWxqIAsgB0EJbGr9XQMA/VcDSAH98gELIA8gDCAHQQlsaiAMIAdBCWxq/V0DAP1XA0gB/fIB/fABIA0gB0EJbGogDSAHQQlsav1dAwD9VwNIAf0MdCeyHhpZEEB0J7IeGlkQQCAKIAdBCWxqIAogB0EJbGr9XQMA/VcDSAH98gH97QH9DBAKi2ywJRdAEAqLbLAlF0AgCiAHQQlsaiAKIAdBCWxq/V0DEP1XA1gB/fIB/fAB/QybMvDBipEFQJsy8MGKkQVAIAogB0EJbGogCiAHQQlsav1dAxj9VwNgAf3yAf3xAf0MMTuec7+k+j8xO55zv6T6PyAKIAdBCWxqIAogB0EJbGr9XQMg/VcDaAH98gH98AH9DGZHswOZVPI/ZkezA5lU8j8gCiAHQQlsaiAKIAdBCWxq/V0DKP1XA3AB/fIB/fEB/QwIHYxH3iLqPwgdjEfeIuo/IAogB0EJbGogCiAHQQlsav1dAzD9VwN4Af3yAf3wAf0Mt88a0FXI4T+3zxrQVcjhPyAKIAdBCWxqIAogB0EJbGr9XQM4/VcDgAEB/fIB/fEB/QyjAsoGjZrLP6MCygaNmss/IAogB0EJbGogCiAHQQlsav1dA0D9VwOIAQH98gH98AH98gH98AEhCSALIAdBCWxqIAn9WwMAACALIAdBCWxqIAn9WwNIASAHQRBqIQcgCCAHa0EQTw0ACwsgCCAHa0EITwRAA0AgCyAHQQlsaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIAsgB0EJbGorAwCiCyAFIAwgB0EJbGorAwCioCANIAdBCWxqKwMARHQnsh4aWRBAIAogB0EJbGorAwCimkQQCotssCUXQCAKIAdBCWxqKwMQoqBEmzLwwYqRBUAgCiAHQQlsaisDGKKhRDE7nnO/pPo/IAogB0EJbGorAyCioERmR7MDmVTyPyAKIAdBCWxqKwMooqFECB2MR94i6j8gCiAHQQlsaisDMKKgRLfPGtBVyOE/IAogB0EJbGorAziioUSjAsoGjZrLPyAKIAdBCWxqKwNAoqCioDkDACAHQQhqIQcgCCAHa0EITw0ACwsgAyEKIABBAkEIbGohCyABQQJBCGxqIQwgAkECQQhsaiENQQAhB0EAIAZBAmtBCGpBCW0gBkECa0EIakEJbUEASBtBCGwhCCAIIAdrQRBPBEADQCAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAOIAsgB0EJbGogCyAHQQlsav1dAwD9VwNIAf3yAQsgDyAMIAdBCWxqIAwgB0EJbGr9XQMA/VcDSAH98gH98AEgDSAHQQlsaiANIAdBCWxq/V0DAP1XA0gB/Qx46jTiEYjvP3jqNOIRiO8/IAogB0EJbGogCiAHQQlsav1dAwD9VwNIAf3yAf0MAbtVoijoC0ABu1WiKOgLQCAKIAdBCWxqIAogB0EJbGr9XQMI/VcDUAH98gH98QH9DEaHkOUKnQxARoeQ5QqdDEAgCiAHQQlsaiAKIAdBCWxq/V0DGP1XA2AB/fIB/fAB/QwEuHKSPXz7PwS4cpI9fPs/IAogB0EJbGogCiAHQQlsav1dAyD9VwNoAf3yAf3xAf0MgOF4XOBG8T+A4Xhc4EbxPyAKIAdBCWxqIAogB0EJbGr9XQMo/VcDcAH98gH98AH9DLTa0amOoOc/tNrRqY6g5z8gCiAHQQlsaiAKIAdBCWxq/V0DMP1XA3gB/fIB/fEB/QzFFI6CrYLfP8UUjoKtgt8/IAogB0EJbGogCiAHQQlsav1dAzj9VwOAAQH98gH98AH9DMd4hmqiRsg/x3iGaqJGyD8gCiAHQQlsaiAKIAdBCWxq/V0DQP1XA4gBAf3yAf3xAf3yAf3wASEJIAsgB0EJbGogCf1bAwAAIAsgB0EJbGogCf1bA0gBIAdBEGohByAIIAdrQRBPDQALCyAIIAdrQQhPBEADQCALIAdBCWxqIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgCyAHQQlsaisDAKILIAUgDCAHQQlsaisDAKKgIA0gB0EJbGorAwBEeOo04hGI7z8gCiAHQQlsaisDAKJEAbtVoijoC0AgCiAHQQlsaisDCKKhREaHkOUKnQxAIAogB0EJbGorAxiioEQEuHKSPXz7PyAKIAdBCWxqKwMgoqFEgOF4XOBG8T8gCiAHQQlsaisDKKKgRLTa0amOoOc/IAogB0EJbGorAzCioUTFFI6CrYLfPyAKIAdBCWxqKwM4oqBEx3iGaqJGyD8gCiAHQQlsaisDQKKhoqA5AwAgB0EIaiEHIAggB2tBCE8NAAsLIAMhCiAAQQNBCGxqIQsgAUEDQQhsaiEMIAJBA0EIbGohDUEAIQdBACAGQQNrQQhqQQltIAZBA2tBCGpBCW1BAEgbQQhsIQggCCAHa0EQTwRAA0AgBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgDiALIAdBCWxqIAsgB0EJbGr9XQMA/VcDSAH98gELIA8gDCAHQQlsaiAMIAdBCWxq/V0DAP1XA0gB/fIB/fABIA0gB0EJbGogDSAHQQlsav1dAwD9VwNIAf0M24kB+It03D/biQH4i3TcPyAKIAdBCWxqIAogB0EJbGr9XQMA/VcDSAH98gH97QH9DNLlQLt8m/Q/0uVAu3yb9D8gCiAHQQlsaiAKIAdBCWxq/V0DCP1XA1AB/fIB/fAB/QwS5UnL+KwGQBLlScv4rAZAIAogB0EJbGogCiAHQQlsav1dAxD9VwNYAf3yAf3xAf0MC+i7UbnQBkAL6LtRudAGQCAKIAdBCWxqIAogB0EJbGr9XQMg/VcDaAH98gH98AH9DHEQJ1cMCPY/cRAnVwwI9j8gCiAHQQlsaiAKIAdBCWxq/V0DKP1XA3AB/fIB/fEB/QxquWnhG2LrP2q5aeEbYus/IAogB0EJbGogCiAHQQlsav1dAzD9VwN4Af3yAf3wAf0MjdtSoHuD4T+N21Kge4PhPyAKIAdBCWxqIAogB0EJbGr9XQM4/VcDgAEB/fIB/fEB/QyawbhjC5fKP5rBuGMLl8o/IAogB0EJbGogCiAHQQlsav1dA0D9VwOIAQH98gH98AH98gH98AEhCSALIAdBCWxqIAn9WwMAACALIAdBCWxqIAn9WwNIASAHQRBqIQcgCCAHa0EQTw0ACwsgCCAHa0EITwRAA0AgCyAHQQlsaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIAsgB0EJbGorAwCiCyAFIAwgB0EJbGorAwCioCANIAdBCWxqKwMARNuJAfiLdNw/IAogB0EJbGorAwCimkTS5UC7fJv0PyAKIAdBCWxqKwMIoqBEEuVJy/isBkAgCiAHQQlsaisDEKKhRAvou1G50AZAIAogB0EJbGorAyCioERxECdXDAj2PyAKIAdBCWxqKwMooqFEarlp4Rti6z8gCiAHQQlsaisDMKKgRI3bUqB7g+E/IAogB0EJbGorAziioUSawbhjC5fKPyAKIAdBCWxqKwNAoqCioDkDACAHQQhqIQcgCCAHa0EITw0ACwsgAyEKIABBBEEIbGohCyABQQRBCGxqIQwgAkEEQQhsaiENQQAhB0EAIAZBBGtBCGpBCW0gBkEEa0EIakEJbUEASBtBCGwhCCAIIAdrQRBPBEADQCAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAOIAsgB0EJbGogCyAHQQlsav1dAwD9VwNIAf3yAQsgDyAMIAdBCWxqIAwgB0EJbGr9XQMA/VcDSAH98gH98AEgDSAHQQlsaiANIAdBCWxq/V0DAP1XA0gB/QwAAAAAAIDRPwAAAAAAgNE/IAogB0EJbGogCiAHQQlsav1dAwD9VwNIASAKIAdBCWxqIAogB0EJbGr9XQNA/VcDiAEB/fEB/fIB/QyHj3lwrrznP4ePeXCuvOc/IAogB0EJbGogCiAHQQlsav1dAwj9VwNQASAKIAdBCWxqIAogB0EJbGr9XQM4/VcDgAEB/fEB/fIB/fEB/QzhXLAYhE/0P+FcsBiET/Q/IAogB0EJbGogCiAHQQlsav1dAxD9VwNYASAKIAdBCWxqIAogB0EJbGr9XQMw/VcDeAH98QH98gH98AH9DGEwc29ERgVAYTBzb0RGBUAgCiAHQQlsaiAKIAdBCWxq/V0DGP1XA2ABIAogB0EJbGogCiAHQQlsav1dAyj9VwNwAf3xAf3yAf3xAf3yAf3wASEJIAsgB0EJbGogCf1bAwAAIAsgB0EJbGogCf1bA0gBIAdBEGohByAIIAdrQRBPDQALCyAIIAdrQQhPBEADQCALIAdBCWxqIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgCyAHQQlsaisDAKILIAUgDCAHQQlsaisDAKKgIA0gB0EJbGorAwBEAAAAAACA0T8gCiAHQQlsaisDACAKIAdBCWxqKwNAoaJEh495cK685z8gCiAHQQlsaisDCCAKIAdBCWxqKwM4oaKhROFcsBiET/Q/IAogB0EJbGorAxAgCiAHQQlsaisDMKGioERhMHNvREYFQCAKIAdBCWxqKwMYIAogB0EJbGorAyihoqGioDkDACAHQQhqIQcgCCAHa0EITw0ACwsgAyEKIABBBUEIbGohCyABQQVBCGxqIQwgAkEFQQhsaiENQQAhB0EAIAZBBWtBCGpBCW0gBkEFa0EIakEJbUEASBtBCGwhCCAIIAdrQRBPBEADQCAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAOIAsgB0EJbGogCyAHQQlsav1dAwD9VwNIAf3yAQsgDyAMIAdBCWxqIAwgB0EJbGr9XQMA/VcDSAH98gH98AEgDSAHQQlsaiANIAdBCWxq/V0DAP1XA0gB/QyawbhjC5fKP5rBuGMLl8o/IAogB0EJbGogCiAHQQlsav1dAwD9VwNIAf3yAf3tAf0MjdtSoHuD4T+N21Kge4PhPyAKIAdBCWxqIAogB0EJbGr9XQMI/VcDUAH98gH98AH9DGq5aeEbYus/arlp4Rti6z8gCiAHQQlsaiAKIAdBCWxq/V0DEP1XA1gB/fIB/fEB/QxxECdXDAj2P3EQJ1cMCPY/IAogB0EJbGogCiAHQQlsav1dAxj9VwNgAf3yAf3wAf0MC+i7UbnQBkAL6LtRudAGQCAKIAdBCWxqIAogB0EJbGr9XQMg/VcDaAH98gH98QH9DBLlScv4rAZAEuVJy/isBkAgCiAHQQlsaiAKIAdBCWxq/V0DMP1XA3gB/fIB/fAB/QzS5UC7fJv0P9LlQLt8m/Q/IAogB0EJbGogCiAHQQlsav1dAzj9VwOAAQH98gH98QH9DNuJAfiLdNw/24kB+It03D8gCiAHQQlsaiAKIAdBCWxq/V0DQP1XA4gBAf3yAf3wAf3yAf3wASEJIAsgB0EJbGogCf1bAwAAIAsgB0EJbGogCf1bA0gBIAdBEGohByAIIAdrQRBPDQALCyAIIAdrQQhPBEADQCALIAdBCWxqIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgCyAHQQlsaisDAKILIAUgDCAHQQlsaisDAKKgIA0gB0EJbGorAwBEmsG4YwuXyj8gCiAHQQlsaisDAKKaRI3bUqB7g+E/IAogB0EJbGorAwiioERquWnhG2LrPyAKIAdBCWxqKwMQoqFEcRAnVwwI9j8gCiAHQQlsaisDGKKgRAvou1G50AZAIAogB0EJbGorAyCioUQS5UnL+KwGQCAKIAdBCWxqKwMwoqBE0uVAu3yb9D8gCiAHQQlsaisDOKKhRNuJAfiLdNw/IAogB0EJbGorA0CioKKgOQMAIAdBCGohByAIIAdrQQhPDQALCyADIQogAEEGQQhsaiELIAFBBkEIbGohDCACQQZBCGxqIQ1BACEHQQAgBkEGa0EIakEJbSAGQQZrQQhqQQltQQBIG0EIbCEIIAggB2tBEE8EQANAIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIA4gCyAHQQlsaiALIAdBCWxq/V0DAP1XA0gB/fIBCyAPIAwgB0EJbGogDCAHQQlsav1dAwD9VwNIAf3yAf3wASANIAdBCWxqIA0gB0EJbGr9XQMA/VcDSAH9DMd4hmqiRsg/x3iGaqJGyD8gCiAHQQlsaiAKIAdBCWxq/V0DAP1XA0gB/fIB/QzFFI6CrYLfP8UUjoKtgt8/IAogB0EJbGogCiAHQQlsav1dAwj9VwNQAf3yAf3xAf0MtNrRqY6g5z+02tGpjqDnPyAKIAdBCWxqIAogB0EJbGr9XQMQ/VcDWAH98gH98AH9DIDheFzgRvE/gOF4XOBG8T8gCiAHQQlsaiAKIAdBCWxq/V0DGP1XA2AB/fIB/fEB/QwEuHKSPXz7PwS4cpI9fPs/IAogB0EJbGogCiAHQQlsav1dAyD9VwNoAf3yAf3wAf0MRoeQ5QqdDEBGh5DlCp0MQCAKIAdBCWxqIAogB0EJbGr9XQMo/VcDcAH98gH98QH9DAG7VaIo6AtAAbtVoijoC0AgCiAHQQlsaiAKIAdBCWxq/V0DOP1XA4ABAf3yAf3wAf0MeOo04hGI7z946jTiEYjvPyAKIAdBCWxqIAogB0EJbGr9XQNA/VcDiAEB/fIB/fEB/fIB/fABIQkgCyAHQQlsaiAJ/VsDAAAgCyAHQQlsaiAJ/VsDSAEgB0EQaiEHIAggB2tBEE8NAAsLIAggB2tBCE8EQANAIAsgB0EJbGogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCALIAdBCWxqKwMAogsgBSAMIAdBCWxqKwMAoqAgDSAHQQlsaisDAETHeIZqokbIPyAKIAdBCWxqKwMAokTFFI6CrYLfPyAKIAdBCWxqKwMIoqFEtNrRqY6g5z8gCiAHQQlsaisDEKKgRIDheFzgRvE/IAogB0EJbGorAxiioUQEuHKSPXz7PyAKIAdBCWxqKwMgoqBERoeQ5QqdDEAgCiAHQQlsaisDKKKhRAG7VaIo6AtAIAogB0EJbGorAziioER46jTiEYjvPyAKIAdBCWxqKwNAoqGioDkDACAHQQhqIQcgCCAHa0EITw0ACwsgAyEKIABBB0EIbGohCyABQQdBCGxqIQwgAkEHQQhsaiENQQAhB0EAIAZBB2tBCGpBCW0gBkEHa0EIakEJbUEASBtBCGwhCCAIIAdrQRBPBEADQCAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAOIAsgB0EJbGogCyAHQQlsav1dAwD9VwNIAf3yAQsgDyAMIAdBCWxqIAwgB0EJbGr9XQMA/VcDSAH98gH98AEgDSAHQQlsaiANIAdBCWxq/V0DAP1XA0gB/QyjAsoGjZrLP6MCygaNmss/IAogB0EJbGogCiAHQQlsav1dAwD9VwNIAf3yAf3tAf0Mt88a0FXI4T+3zxrQVcjhPyAKIAdBCWxqIAogB0EJbGr9XQMI/VcDUAH98gH98AH9DAgdjEfeIuo/CB2MR94i6j8gCiAHQQlsaiAKIAdBCWxq/V0DEP1XA1gB/fIB/fEB/QxmR7MDmVTyP2ZHswOZVPI/IAogB0EJbGogCiAHQQlsav1dAxj9VwNgAf3yAf3wAf0MMTuec7+k+j8xO55zv6T6PyAKIAdBCWxqIAogB0EJbGr9XQMg/VcDaAH98gH98QH9DJsy8MGKkQVAmzLwwYqRBUAgCiAHQQlsaiAKIAdBCWxq/V0DKP1XA3AB/fIB/fAB/QwQCotssCUXQBAKi2ywJRdAIAogB0EJbGogCiAHQQlsav1dAzD9VwN4Af3yAf3xAf0MdCeyHhpZEEB0J7IeGlkQQCAKIAdBCWxqIAogB0EJbGr9XQNA/VcDiAEB/fIB/fAB/fIB/fABIQkgCyAHQQlsaiAJ/VsDAAAgCyAHQQlsaiAJ/VsDSAEgB0EQaiEHIAggB2tBEE8NAAsLIAggB2tBCE8EQANAIAsgB0EJbGogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCALIAdBCWxqKwMAogsgBSAMIAdBCWxqKwMAoqAgDSAHQQlsaisDAESjAsoGjZrLPyAKIAdBCWxqKwMAoppEt88a0FXI4T8gCiAHQQlsaisDCKKgRAgdjEfeIuo/IAogB0EJbGorAxCioURmR7MDmVTyPyAKIAdBCWxqKwMYoqBEMTuec7+k+j8gCiAHQQlsaisDIKKhRJsy8MGKkQVAIAogB0EJbGorAyiioEQQCotssCUXQCAKIAdBCWxqKwMwoqFEdCeyHhpZEEAgCiAHQQlsaisDQKKgoqA5AwAgB0EIaiEHIAggB2tBCE8NAAsLIABBCEEIbGohCiABQQhBCGxqIQsgAkEIQQhsaiEMIAMhDUEAIQdBACAGQQhrQQhqQQltIAZBCGtBCGpBCW1BAEgbQQhsIQggCCAHa0EQTwRAA0AgBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgDiAKIAdBCWxqIAogB0EJbGr9XQMA/VcDSAH98gELIA8gCyAHQQlsaiALIAdBCWxq/V0DAP1XA0gB/fIB/fABIAwgB0EJbGogDCAHQQlsav1dAwD9VwNIAf0MAAAAAAAA4D8AAAAAAADgPyANIAdBCWxqIA0gB0EJbGr9XQMA/VcDSAH98gH9DOF/xZCqjvQ/4X/FkKqO9D8gDSAHQQlsaiANIAdBCWxq/V0DCP1XA1AB/fIB/fEB/Qz12Ju2tf39P/XYm7a1/f0/IA0gB0EJbGogDSAHQQlsav1dAxD9VwNYAf3yAf3wAf0MSZuI3ti5BEBJm4je2LkEQCANIAdBCWxqIA0gB0EJbGr9XQMY/VcDYAH98gH98QH9DB3UQR3UQQ1AHdRBHdRBDUAgDSAHQQlsaiANIAdBCWxq/V0DIP1XA2gB/fIB/fAB/QxSZLcECy4WQFJktwQLLhZAIA0gB0EJbGogDSAHQQlsav1dAyj9VwNwAf3yAf3xAf0M/3KGGjd6I0D/coYaN3ojQCANIAdBCWxqIA0gB0EJbGr9XQMw/VcDeAH98gH98AH9DBftSeaIWThAF+1J5ohZOEAgDSAHQQlsaiANIAdBCWxq/V0DOP1XA4ABAf3yAf3xAf0MAAAAAAAAMkAAAAAAAAAyQCANIAdBCWxqIA0gB0EJbGr9XQNA/VcDiAEB/fIB/fEB/fIB/fABIQkgCiAHQQlsaiAJ/VsDAAAgCiAHQQlsaiAJ/VsDSAEgB0EQaiEHIAggB2tBEE8NAAsLIAggB2tBCE8EQANAIAogB0EJbGogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAKIAdBCWxqKwMAogsgBSALIAdBCWxqKwMAoqAgDCAHQQlsaisDAEQAAAAAAADgPyANIAdBCWxqKwMAokThf8WQqo70PyANIAdBCWxqKwMIoqFE9dibtrX9/T8gDSAHQQlsaisDEKKgREmbiN7YuQRAIA0gB0EJbGorAxiioUQd1EEd1EENQCANIAdBCWxqKwMgoqBEUmS3BAsuFkAgDSAHQQlsaisDKKKhRP9yhho3eiNAIA0gB0EJbGorAzCioEQX7UnmiFk4QCANIAdBCWxqKwM4oqFEAAAAAAAAMkAgDSAHQQlsaisDQKKhoqA5AwAgB0EIaiEHIAggB2tBCE8NAAsLC5ItAwJ/AXsDf0EAIQYgBiACQdEAbUgEQANAIAEgBkHRAGxBCGxqIQcgACAGQdEAbEEIbGohCEEAIQNBACAGQdEAbEEJaiAGQdEAbGtBAW0gBkHRAGxBCWogBkHRAGxrQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAggA2r9DAAAAAAAADJAAAAAAAAAMkAgByADav0ABAD98gH97QH9DBftSeaIWThAF+1J5ohZOEAgByADav0ABEj98gH98AH9DP9yhho3eiNA/3KGGjd6I0AgByADav0ABJAB/fIB/fEB/QxSZLcECy4WQFJktwQLLhZAIAcgA2r9AATYAf3yAf3wAf0MHdRBHdRBDUAd1EEd1EENQCAHIANq/QAEoAL98gH98QH9DEmbiN7YuQRASZuI3ti5BEAgByADav0ABOgC/fIB/fAB/Qz12Ju2tf39P/XYm7a1/f0/IAcgA2r9AASwA/3yAf3xAf0M4X/FkKqO9D/hf8WQqo70PyAHIANq/QAE+AP98gH98AH9DAAAAAAAAOA/AAAAAAAA4D8gByADav0ABMAE/fIB/fEB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgCCADakQAAAAAAAAyQCAHIANqKwMAoppEF+1J5ohZOEAgByADaisDSKKgRP9yhho3eiNAIAcgA2orA5ABoqFEUmS3BAsuFkAgByADaisD2AGioEQd1EEd1EENQCAHIANqKwOgAqKhREmbiN7YuQRAIAcgA2orA+gCoqBE9dibtrX9/T8gByADaisDsAOioUThf8WQqo70PyAHIANqKwP4A6KgRAAAAAAAAOA/IAcgA2orA8AEoqE5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJB0QBtSA0ACwtBACEGIAYgAkHRAG1IBEADQCABIAZB0QBsQQlqQQlrQQhsaiEHIAAgBkHRAGxBCWpBCGxqIQhBACEDQQAgBkHRAGxBCWpBCWogBkHRAGxBCWprQQFtIAZB0QBsQQlqQQlqIAZB0QBsQQlqa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAIIANq/Qx0J7IeGlkQQHQnsh4aWRBAIAcgA2r9AAQA/fIB/e0B/QwQCotssCUXQBAKi2ywJRdAIAcgA2r9AASQAf3yAf3wAf0MmzLwwYqRBUCbMvDBipEFQCAHIANq/QAE2AH98gH98QH9DDE7nnO/pPo/MTuec7+k+j8gByADav0ABKAC/fIB/fAB/QxmR7MDmVTyP2ZHswOZVPI/IAcgA2r9AAToAv3yAf3xAf0MCB2MR94i6j8IHYxH3iLqPyAHIANq/QAEsAP98gH98AH9DLfPGtBVyOE/t88a0FXI4T8gByADav0ABPgD/fIB/fEB/QyjAsoGjZrLP6MCygaNmss/IAcgA2r9AATABP3yAf3wAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAggA2pEdCeyHhpZEEAgByADaisDAKKaRBAKi2ywJRdAIAcgA2orA5ABoqBEmzLwwYqRBUAgByADaisD2AGioUQxO55zv6T6PyAHIANqKwOgAqKgRGZHswOZVPI/IAcgA2orA+gCoqFECB2MR94i6j8gByADaisDsAOioES3zxrQVcjhPyAHIANqKwP4A6KhRKMCygaNmss/IAcgA2orA8AEoqA5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJB0QBtSA0ACwtBACEGIAYgAkHRAG1IBEADQCABIAZB0QBsQRJqQRJrQQhsaiEHIAAgBkHRAGxBEmpBCGxqIQhBACEDQQAgBkHRAGxBEmpBCWogBkHRAGxBEmprQQFtIAZB0QBsQRJqQQlqIAZB0QBsQRJqa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAIIANq/Qx46jTiEYjvP3jqNOIRiO8/IAcgA2r9AAQA/fIB/QwBu1WiKOgLQAG7VaIo6AtAIAcgA2r9AARI/fIB/fEB/QxGh5DlCp0MQEaHkOUKnQxAIAcgA2r9AATYAf3yAf3wAf0MBLhykj18+z8EuHKSPXz7PyAHIANq/QAEoAL98gH98QH9DIDheFzgRvE/gOF4XOBG8T8gByADav0ABOgC/fIB/fAB/Qy02tGpjqDnP7Ta0amOoOc/IAcgA2r9AASwA/3yAf3xAf0MxRSOgq2C3z/FFI6CrYLfPyAHIANq/QAE+AP98gH98AH9DMd4hmqiRsg/x3iGaqJGyD8gByADav0ABMAE/fIB/fEB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgCCADakR46jTiEYjvPyAHIANqKwMAokQBu1WiKOgLQCAHIANqKwNIoqFERoeQ5QqdDEAgByADaisD2AGioEQEuHKSPXz7PyAHIANqKwOgAqKhRIDheFzgRvE/IAcgA2orA+gCoqBEtNrRqY6g5z8gByADaisDsAOioUTFFI6CrYLfPyAHIANqKwP4A6KgRMd4hmqiRsg/IAcgA2orA8AEoqE5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJB0QBtSA0ACwtBACEGIAYgAkHRAG1IBEADQCABIAZB0QBsQRtqQRtrQQhsaiEHIAAgBkHRAGxBG2pBCGxqIQhBACEDQQAgBkHRAGxBG2pBCWogBkHRAGxBG2prQQFtIAZB0QBsQRtqQQlqIAZB0QBsQRtqa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAIIANq/QzbiQH4i3TcP9uJAfiLdNw/IAcgA2r9AAQA/fIB/e0B/QzS5UC7fJv0P9LlQLt8m/Q/IAcgA2r9AARI/fIB/fAB/QwS5UnL+KwGQBLlScv4rAZAIAcgA2r9AASQAf3yAf3xAf0MC+i7UbnQBkAL6LtRudAGQCAHIANq/QAEoAL98gH98AH9DHEQJ1cMCPY/cRAnVwwI9j8gByADav0ABOgC/fIB/fEB/QxquWnhG2LrP2q5aeEbYus/IAcgA2r9AASwA/3yAf3wAf0MjdtSoHuD4T+N21Kge4PhPyAHIANq/QAE+AP98gH98QH9DJrBuGMLl8o/msG4YwuXyj8gByADav0ABMAE/fIB/fAB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgCCADakTbiQH4i3TcPyAHIANqKwMAoppE0uVAu3yb9D8gByADaisDSKKgRBLlScv4rAZAIAcgA2orA5ABoqFEC+i7UbnQBkAgByADaisDoAKioERxECdXDAj2PyAHIANqKwPoAqKhRGq5aeEbYus/IAcgA2orA7ADoqBEjdtSoHuD4T8gByADaisD+AOioUSawbhjC5fKPyAHIANqKwPABKKgOQMAIANBCGohAyAEIANrQQhPDQALCyAGQQFqIQYgBiACQdEAbUgNAAsLQQAhBiAGIAJB0QBtSARAA0AgASAGQdEAbEEkakEka0EIbGohByAAIAZB0QBsQSRqQQhsaiEIQQAhA0EAIAZB0QBsQSRqQQlqIAZB0QBsQSRqa0EBbSAGQdEAbEEkakEJaiAGQdEAbEEkamtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgCCADav0MAAAAAACA0T8AAAAAAIDRPyAHIANq/QAEACAHIANq/QAEwAT98QH98gH9DIePeXCuvOc/h495cK685z8gByADav0ABEggByADav0ABPgD/fEB/fIB/fEB/QzhXLAYhE/0P+FcsBiET/Q/IAcgA2r9AASQASAHIANq/QAEsAP98QH98gH98AH9DGEwc29ERgVAYTBzb0RGBUAgByADav0ABNgBIAcgA2r9AAToAv3xAf3yAf3xAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAggA2pEAAAAAACA0T8gByADaisDACAHIANqKwPABKGiRIePeXCuvOc/IAcgA2orA0ggByADaisD+AOhoqFE4VywGIRP9D8gByADaisDkAEgByADaisDsAOhoqBEYTBzb0RGBUAgByADaisD2AEgByADaisD6AKhoqE5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJB0QBtSA0ACwtBACEGIAYgAkHRAG1IBEADQCABIAZB0QBsQS1qQS1rQQhsaiEHIAAgBkHRAGxBLWpBCGxqIQhBACEDQQAgBkHRAGxBLWpBCWogBkHRAGxBLWprQQFtIAZB0QBsQS1qQQlqIAZB0QBsQS1qa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAIIANq/QyawbhjC5fKP5rBuGMLl8o/IAcgA2r9AAQA/fIB/e0B/QyN21Kge4PhP43bUqB7g+E/IAcgA2r9AARI/fIB/fAB/QxquWnhG2LrP2q5aeEbYus/IAcgA2r9AASQAf3yAf3xAf0McRAnVwwI9j9xECdXDAj2PyAHIANq/QAE2AH98gH98AH9DAvou1G50AZAC+i7UbnQBkAgByADav0ABKAC/fIB/fEB/QwS5UnL+KwGQBLlScv4rAZAIAcgA2r9AASwA/3yAf3wAf0M0uVAu3yb9D/S5UC7fJv0PyAHIANq/QAE+AP98gH98QH9DNuJAfiLdNw/24kB+It03D8gByADav0ABMAE/fIB/fAB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgCCADakSawbhjC5fKPyAHIANqKwMAoppEjdtSoHuD4T8gByADaisDSKKgRGq5aeEbYus/IAcgA2orA5ABoqFEcRAnVwwI9j8gByADaisD2AGioEQL6LtRudAGQCAHIANqKwOgAqKhRBLlScv4rAZAIAcgA2orA7ADoqBE0uVAu3yb9D8gByADaisD+AOioUTbiQH4i3TcPyAHIANqKwPABKKgOQMAIANBCGohAyAEIANrQQhPDQALCyAGQQFqIQYgBiACQdEAbUgNAAsLQQAhBiAGIAJB0QBtSARAA0AgASAGQdEAbEE2akE2a0EIbGohByAAIAZB0QBsQTZqQQhsaiEIQQAhA0EAIAZB0QBsQTZqQQlqIAZB0QBsQTZqa0EBbSAGQdEAbEE2akEJaiAGQdEAbEE2amtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgCCADav0Mx3iGaqJGyD/HeIZqokbIPyAHIANq/QAEAP3yAf0MxRSOgq2C3z/FFI6CrYLfPyAHIANq/QAESP3yAf3xAf0MtNrRqY6g5z+02tGpjqDnPyAHIANq/QAEkAH98gH98AH9DIDheFzgRvE/gOF4XOBG8T8gByADav0ABNgB/fIB/fEB/QwEuHKSPXz7PwS4cpI9fPs/IAcgA2r9AASgAv3yAf3wAf0MRoeQ5QqdDEBGh5DlCp0MQCAHIANq/QAE6AL98gH98QH9DAG7VaIo6AtAAbtVoijoC0AgByADav0ABPgD/fIB/fAB/Qx46jTiEYjvP3jqNOIRiO8/IAcgA2r9AATABP3yAf3xAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAggA2pEx3iGaqJGyD8gByADaisDAKJExRSOgq2C3z8gByADaisDSKKhRLTa0amOoOc/IAcgA2orA5ABoqBEgOF4XOBG8T8gByADaisD2AGioUQEuHKSPXz7PyAHIANqKwOgAqKgREaHkOUKnQxAIAcgA2orA+gCoqFEAbtVoijoC0AgByADaisD+AOioER46jTiEYjvPyAHIANqKwPABKKhOQMAIANBCGohAyAEIANrQQhPDQALCyAGQQFqIQYgBiACQdEAbUgNAAsLQQAhBiAGIAJB0QBtSARAA0AgASAGQdEAbEE/akE/a0EIbGohByAAIAZB0QBsQT9qQQhsaiEIQQAhA0EAIAZB0QBsQT9qQQlqIAZB0QBsQT9qa0EBbSAGQdEAbEE/akEJaiAGQdEAbEE/amtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgCCADav0MowLKBo2ayz+jAsoGjZrLPyAHIANq/QAEAP3yAf3tAf0Mt88a0FXI4T+3zxrQVcjhPyAHIANq/QAESP3yAf3wAf0MCB2MR94i6j8IHYxH3iLqPyAHIANq/QAEkAH98gH98QH9DGZHswOZVPI/ZkezA5lU8j8gByADav0ABNgB/fIB/fAB/QwxO55zv6T6PzE7nnO/pPo/IAcgA2r9AASgAv3yAf3xAf0MmzLwwYqRBUCbMvDBipEFQCAHIANq/QAE6AL98gH98AH9DBAKi2ywJRdAEAqLbLAlF0AgByADav0ABLAD/fIB/fEB/Qx0J7IeGlkQQHQnsh4aWRBAIAcgA2r9AATABP3yAf3wAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAggA2pEowLKBo2ayz8gByADaisDAKKaRLfPGtBVyOE/IAcgA2orA0iioEQIHYxH3iLqPyAHIANqKwOQAaKhRGZHswOZVPI/IAcgA2orA9gBoqBEMTuec7+k+j8gByADaisDoAKioUSbMvDBipEFQCAHIANqKwPoAqKgRBAKi2ywJRdAIAcgA2orA7ADoqFEdCeyHhpZEEAgByADaisDwASioDkDACADQQhqIQMgBCADa0EITw0ACwsgBkEBaiEGIAYgAkHRAG1IDQALC0EAIQYgBiACQdEAbUgEQANAIAAgBkHRAGxByABqQQhsaiEHIAEgBkHRAGxByABqQcgAa0EIbGohCEEAIQNBACAGQdEAbEHIAGpBCWogBkHRAGxByABqa0EBbSAGQdEAbEHIAGpBCWogBkHRAGxByABqa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAHIANq/QwAAAAAAADgPwAAAAAAAOA/IAggA2r9AAQA/fIB/Qzhf8WQqo70P+F/xZCqjvQ/IAggA2r9AARI/fIB/fEB/Qz12Ju2tf39P/XYm7a1/f0/IAggA2r9AASQAf3yAf3wAf0MSZuI3ti5BEBJm4je2LkEQCAIIANq/QAE2AH98gH98QH9DB3UQR3UQQ1AHdRBHdRBDUAgCCADav0ABKAC/fIB/fAB/QxSZLcECy4WQFJktwQLLhZAIAggA2r9AAToAv3yAf3xAf0M/3KGGjd6I0D/coYaN3ojQCAIIANq/QAEsAP98gH98AH9DBftSeaIWThAF+1J5ohZOEAgCCADav0ABPgD/fIB/fEB/QwAAAAAAAAyQAAAAAAAADJAIAggA2r9AATABP3yAf3wAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAcgA2pEAAAAAAAA4D8gCCADaisDAKJE4X/FkKqO9D8gCCADaisDSKKhRPXYm7a1/f0/IAggA2orA5ABoqBESZuI3ti5BEAgCCADaisD2AGioUQd1EEd1EENQCAIIANqKwOgAqKgRFJktwQLLhZAIAggA2orA+gCoqFE/3KGGjd6I0AgCCADaisDsAOioEQX7UnmiFk4QCAIIANqKwP4A6KhRAAAAAAAADJAIAggA2orA8AEoqA5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJB0QBtSA0ACwsL+AEEAn8BewV/AnsgBf0UIRAgBv0UIREgACELIAEhDCADIQ0gAiEOIAQhD0EAIQhBACAHQQBrQQFtIAdBAGtBAW1BAEgbQQhsIQkgCSAIa0EQTwRAA0AgCyAIaiAQIAwgCGr9AAQA/fIBIA0gCGr9AAQA/fIBIBEgDiAIav0ABAD98gEgDyAIav0ABAD98gH98AH9CwQAIAhBEGohCCAJIAhrQRBPDQALCyAJIAhrQQhPBEADQCALIAhqIAUgDCAIaisDAKIgDSAIaisDAKIgBiAOIAhqKwMAoiAPIAhqKwMAoqA5AwAgCEEIaiEIIAkgCGtBCE8NAAsLC58xAwJ/AXsEf0EAIQcgByADQdEAbUgEQANAIAIgB0HRAGxBCGxqIQggACAHQdEAbEEIbGohCSABIAdB0QBsQQhsaiEKQQAhBEEAIAdB0QBsQQlqIAdB0QBsa0EBbSAHQdEAbEEJaiAHQdEAbGtBAW1BAEgbQQhsIQUgBSAEa0EQTwRAA0AgCSAEaiAJIARq/QAEACAKIARq/QAEAP0MAAAAAAAAMkAAAAAAAAAyQCAIIARq/QAEAP3yAf0MF+1J5ohZOEAX7UnmiFk4QCAIIARq/QAESP3yAf3wAf0M/3KGGjd6I0D/coYaN3ojQCAIIARq/QAEkAH98gH98QH9DFJktwQLLhZAUmS3BAsuFkAgCCAEav0ABNgB/fIB/fAB/Qwd1EEd1EENQB3UQR3UQQ1AIAggBGr9AASgAv3yAf3xAf0MSZuI3ti5BEBJm4je2LkEQCAIIARq/QAE6AL98gH98AH9DPXYm7a1/f0/9dibtrX9/T8gCCAEav0ABLAD/fIB/fEB/Qzhf8WQqo70P+F/xZCqjvQ/IAggBGr9AAT4A/3yAf3wAf0MAAAAAAAA4D8AAAAAAADgPyAIIARq/QAEwAT98gH98QH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAJIARqIAkgBGorAwAgCiAEaisDAEQAAAAAAAAyQCAIIARqKwMAokQX7UnmiFk4QCAIIARqKwNIoqBE/3KGGjd6I0AgCCAEaisDkAGioURSZLcECy4WQCAIIARqKwPYAaKgRB3UQR3UQQ1AIAggBGorA6ACoqFESZuI3ti5BEAgCCAEaisD6AKioET12Ju2tf39PyAIIARqKwOwA6KhROF/xZCqjvQ/IAggBGorA/gDoqBEAAAAAAAA4D8gCCAEaisDwASioaKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQdEAbUgNAAsLQQAhByAHIANB0QBtSARAA0AgAiAHQdEAbEEJakEJa0EIbGohCCAAIAdB0QBsQQlqQQhsaiEJIAEgB0HRAGxBCWpBCGxqIQpBACEEQQAgB0HRAGxBCWpBCWogB0HRAGxBCWprQQFtIAdB0QBsQQlqQQlqIAdB0QBsQQlqa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAJIARqIAkgBGr9AAQAIAogBGr9AAQA/Qx0J7IeGlkQQHQnsh4aWRBAIAggBGr9AAQA/fIB/e0B/QwQCotssCUXQBAKi2ywJRdAIAggBGr9AASQAf3yAf3wAf0MmzLwwYqRBUCbMvDBipEFQCAIIARq/QAE2AH98gH98QH9DDE7nnO/pPo/MTuec7+k+j8gCCAEav0ABKAC/fIB/fAB/QxmR7MDmVTyP2ZHswOZVPI/IAggBGr9AAToAv3yAf3xAf0MCB2MR94i6j8IHYxH3iLqPyAIIARq/QAEsAP98gH98AH9DLfPGtBVyOE/t88a0FXI4T8gCCAEav0ABPgD/fIB/fEB/QyjAsoGjZrLP6MCygaNmss/IAggBGr9AATABP3yAf3wAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAkgBGogCSAEaisDACAKIARqKwMARHQnsh4aWRBAIAggBGorAwCimkQQCotssCUXQCAIIARqKwOQAaKgRJsy8MGKkQVAIAggBGorA9gBoqFEMTuec7+k+j8gCCAEaisDoAKioERmR7MDmVTyPyAIIARqKwPoAqKhRAgdjEfeIuo/IAggBGorA7ADoqBEt88a0FXI4T8gCCAEaisD+AOioUSjAsoGjZrLPyAIIARqKwPABKKgoqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANB0QBtSA0ACwtBACEHIAcgA0HRAG1IBEADQCACIAdB0QBsQRJqQRJrQQhsaiEIIAAgB0HRAGxBEmpBCGxqIQkgASAHQdEAbEESakEIbGohCkEAIQRBACAHQdEAbEESakEJaiAHQdEAbEESamtBAW0gB0HRAGxBEmpBCWogB0HRAGxBEmprQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAkgBGogCSAEav0ABAAgCiAEav0ABAD9DHjqNOIRiO8/eOo04hGI7z8gCCAEav0ABAD98gH9DAG7VaIo6AtAAbtVoijoC0AgCCAEav0ABEj98gH98QH9DEaHkOUKnQxARoeQ5QqdDEAgCCAEav0ABNgB/fIB/fAB/QwEuHKSPXz7PwS4cpI9fPs/IAggBGr9AASgAv3yAf3xAf0MgOF4XOBG8T+A4Xhc4EbxPyAIIARq/QAE6AL98gH98AH9DLTa0amOoOc/tNrRqY6g5z8gCCAEav0ABLAD/fIB/fEB/QzFFI6CrYLfP8UUjoKtgt8/IAggBGr9AAT4A/3yAf3wAf0Mx3iGaqJGyD/HeIZqokbIPyAIIARq/QAEwAT98gH98QH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAJIARqIAkgBGorAwAgCiAEaisDAER46jTiEYjvPyAIIARqKwMAokQBu1WiKOgLQCAIIARqKwNIoqFERoeQ5QqdDEAgCCAEaisD2AGioEQEuHKSPXz7PyAIIARqKwOgAqKhRIDheFzgRvE/IAggBGorA+gCoqBEtNrRqY6g5z8gCCAEaisDsAOioUTFFI6CrYLfPyAIIARqKwP4A6KgRMd4hmqiRsg/IAggBGorA8AEoqGioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0HRAG1IDQALC0EAIQcgByADQdEAbUgEQANAIAIgB0HRAGxBG2pBG2tBCGxqIQggACAHQdEAbEEbakEIbGohCSABIAdB0QBsQRtqQQhsaiEKQQAhBEEAIAdB0QBsQRtqQQlqIAdB0QBsQRtqa0EBbSAHQdEAbEEbakEJaiAHQdEAbEEbamtBAW1BAEgbQQhsIQUgBSAEa0EQTwRAA0AgCSAEaiAJIARq/QAEACAKIARq/QAEAP0M24kB+It03D/biQH4i3TcPyAIIARq/QAEAP3yAf3tAf0M0uVAu3yb9D/S5UC7fJv0PyAIIARq/QAESP3yAf3wAf0MEuVJy/isBkAS5UnL+KwGQCAIIARq/QAEkAH98gH98QH9DAvou1G50AZAC+i7UbnQBkAgCCAEav0ABKAC/fIB/fAB/QxxECdXDAj2P3EQJ1cMCPY/IAggBGr9AAToAv3yAf3xAf0Marlp4Rti6z9quWnhG2LrPyAIIARq/QAEsAP98gH98AH9DI3bUqB7g+E/jdtSoHuD4T8gCCAEav0ABPgD/fIB/fEB/QyawbhjC5fKP5rBuGMLl8o/IAggBGr9AATABP3yAf3wAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAkgBGogCSAEaisDACAKIARqKwMARNuJAfiLdNw/IAggBGorAwCimkTS5UC7fJv0PyAIIARqKwNIoqBEEuVJy/isBkAgCCAEaisDkAGioUQL6LtRudAGQCAIIARqKwOgAqKgRHEQJ1cMCPY/IAggBGorA+gCoqFEarlp4Rti6z8gCCAEaisDsAOioESN21Kge4PhPyAIIARqKwP4A6KhRJrBuGMLl8o/IAggBGorA8AEoqCioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0HRAG1IDQALC0EAIQcgByADQdEAbUgEQANAIAIgB0HRAGxBJGpBJGtBCGxqIQggACAHQdEAbEEkakEIbGohCSABIAdB0QBsQSRqQQhsaiEKQQAhBEEAIAdB0QBsQSRqQQlqIAdB0QBsQSRqa0EBbSAHQdEAbEEkakEJaiAHQdEAbEEkamtBAW1BAEgbQQhsIQUgBSAEa0EQTwRAA0AgCSAEaiAJIARq/QAEACAKIARq/QAEAP0MAAAAAACA0T8AAAAAAIDRPyAIIARq/QAEACAIIARq/QAEwAT98QH98gH9DIePeXCuvOc/h495cK685z8gCCAEav0ABEggCCAEav0ABPgD/fEB/fIB/fEB/QzhXLAYhE/0P+FcsBiET/Q/IAggBGr9AASQASAIIARq/QAEsAP98QH98gH98AH9DGEwc29ERgVAYTBzb0RGBUAgCCAEav0ABNgBIAggBGr9AAToAv3xAf3yAf3xAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAkgBGogCSAEaisDACAKIARqKwMARAAAAAAAgNE/IAggBGorAwAgCCAEaisDwAShokSHj3lwrrznPyAIIARqKwNIIAggBGorA/gDoaKhROFcsBiET/Q/IAggBGorA5ABIAggBGorA7ADoaKgRGEwc29ERgVAIAggBGorA9gBIAggBGorA+gCoaKhoqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANB0QBtSA0ACwtBACEHIAcgA0HRAG1IBEADQCACIAdB0QBsQS1qQS1rQQhsaiEIIAAgB0HRAGxBLWpBCGxqIQkgASAHQdEAbEEtakEIbGohCkEAIQRBACAHQdEAbEEtakEJaiAHQdEAbEEtamtBAW0gB0HRAGxBLWpBCWogB0HRAGxBLWprQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAkgBGogCSAEav0ABAAgCiAEav0ABAD9DJrBuGMLl8o/msG4YwuXyj8gCCAEav0ABAD98gH97QH9DI3bUqB7g+E/jdtSoHuD4T8gCCAEav0ABEj98gH98AH9DGq5aeEbYus/arlp4Rti6z8gCCAEav0ABJAB/fIB/fEB/QxxECdXDAj2P3EQJ1cMCPY/IAggBGr9AATYAf3yAf3wAf0MC+i7UbnQBkAL6LtRudAGQCAIIARq/QAEoAL98gH98QH9DBLlScv4rAZAEuVJy/isBkAgCCAEav0ABLAD/fIB/fAB/QzS5UC7fJv0P9LlQLt8m/Q/IAggBGr9AAT4A/3yAf3xAf0M24kB+It03D/biQH4i3TcPyAIIARq/QAEwAT98gH98AH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAJIARqIAkgBGorAwAgCiAEaisDAESawbhjC5fKPyAIIARqKwMAoppEjdtSoHuD4T8gCCAEaisDSKKgRGq5aeEbYus/IAggBGorA5ABoqFEcRAnVwwI9j8gCCAEaisD2AGioEQL6LtRudAGQCAIIARqKwOgAqKhRBLlScv4rAZAIAggBGorA7ADoqBE0uVAu3yb9D8gCCAEaisD+AOioUTbiQH4i3TcPyAIIARqKwPABKKgoqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANB0QBtSA0ACwtBACEHIAcgA0HRAG1IBEADQCACIAdB0QBsQTZqQTZrQQhsaiEIIAAgB0HRAGxBNmpBCGxqIQkgASAHQdEAbEE2akEIbGohCkEAIQRBACAHQdEAbEE2akEJaiAHQdEAbEE2amtBAW0gB0HRAGxBNmpBCWogB0HRAGxBNmprQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAkgBGogCSAEav0ABAAgCiAEav0ABAD9DMd4hmqiRsg/x3iGaqJGyD8gCCAEav0ABAD98gH9DMUUjoKtgt8/xRSOgq2C3z8gCCAEav0ABEj98gH98QH9DLTa0amOoOc/tNrRqY6g5z8gCCAEav0ABJAB/fIB/fAB/QyA4Xhc4EbxP4DheFzgRvE/IAggBGr9AATYAf3yAf3xAf0MBLhykj18+z8EuHKSPXz7PyAIIARq/QAEoAL98gH98AH9DEaHkOUKnQxARoeQ5QqdDEAgCCAEav0ABOgC/fIB/fEB/QwBu1WiKOgLQAG7VaIo6AtAIAggBGr9AAT4A/3yAf3wAf0MeOo04hGI7z946jTiEYjvPyAIIARq/QAEwAT98gH98QH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAJIARqIAkgBGorAwAgCiAEaisDAETHeIZqokbIPyAIIARqKwMAokTFFI6CrYLfPyAIIARqKwNIoqFEtNrRqY6g5z8gCCAEaisDkAGioESA4Xhc4EbxPyAIIARqKwPYAaKhRAS4cpI9fPs/IAggBGorA6ACoqBERoeQ5QqdDEAgCCAEaisD6AKioUQBu1WiKOgLQCAIIARqKwP4A6KgRHjqNOIRiO8/IAggBGorA8AEoqGioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0HRAG1IDQALC0EAIQcgByADQdEAbUgEQANAIAIgB0HRAGxBP2pBP2tBCGxqIQggACAHQdEAbEE/akEIbGohCSABIAdB0QBsQT9qQQhsaiEKQQAhBEEAIAdB0QBsQT9qQQlqIAdB0QBsQT9qa0EBbSAHQdEAbEE/akEJaiAHQdEAbEE/amtBAW1BAEgbQQhsIQUgBSAEa0EQTwRAA0AgCSAEaiAJIARq/QAEACAKIARq/QAEAP0MowLKBo2ayz+jAsoGjZrLPyAIIARq/QAEAP3yAf3tAf0Mt88a0FXI4T+3zxrQVcjhPyAIIARq/QAESP3yAf3wAf0MCB2MR94i6j8IHYxH3iLqPyAIIARq/QAEkAH98gH98QH9DGZHswOZVPI/ZkezA5lU8j8gCCAEav0ABNgB/fIB/fAB/QwxO55zv6T6PzE7nnO/pPo/IAggBGr9AASgAv3yAf3xAf0MmzLwwYqRBUCbMvDBipEFQCAIIARq/QAE6AL98gH98AH9DBAKi2ywJRdAEAqLbLAlF0AgCCAEav0ABLAD/fIB/fEB/Qx0J7IeGlkQQHQnsh4aWRBAIAggBGr9AATABP3yAf3wAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAkgBGogCSAEaisDACAKIARqKwMARKMCygaNmss/IAggBGorAwCimkS3zxrQVcjhPyAIIARqKwNIoqBECB2MR94i6j8gCCAEaisDkAGioURmR7MDmVTyPyAIIARqKwPYAaKgRDE7nnO/pPo/IAggBGorA6ACoqFEmzLwwYqRBUAgCCAEaisD6AKioEQQCotssCUXQCAIIARqKwOwA6KhRHQnsh4aWRBAIAggBGorA8AEoqCioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0HRAG1IDQALC0EAIQcgByADQdEAbUgEQANAIAAgB0HRAGxByABqQQhsaiEIIAEgB0HRAGxByABqQQhsaiEJIAIgB0HRAGxByABqQcgAa0EIbGohCkEAIQRBACAHQdEAbEHIAGpBCWogB0HRAGxByABqa0EBbSAHQdEAbEHIAGpBCWogB0HRAGxByABqa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAIIARqIAggBGr9AAQAIAkgBGr9AAQA/QwAAAAAAADgPwAAAAAAAOA/IAogBGr9AAQA/fIB/Qzhf8WQqo70P+F/xZCqjvQ/IAogBGr9AARI/fIB/fEB/Qz12Ju2tf39P/XYm7a1/f0/IAogBGr9AASQAf3yAf3wAf0MSZuI3ti5BEBJm4je2LkEQCAKIARq/QAE2AH98gH98QH9DB3UQR3UQQ1AHdRBHdRBDUAgCiAEav0ABKAC/fIB/fAB/QxSZLcECy4WQFJktwQLLhZAIAogBGr9AAToAv3yAf3xAf0M/3KGGjd6I0D/coYaN3ojQCAKIARq/QAEsAP98gH98AH9DBftSeaIWThAF+1J5ohZOEAgCiAEav0ABPgD/fIB/fEB/QwAAAAAAAAyQAAAAAAAADJAIAogBGr9AATABP3yAf3xAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAggBGogCCAEaisDACAJIARqKwMARAAAAAAAAOA/IAogBGorAwCiROF/xZCqjvQ/IAogBGorA0iioUT12Ju2tf39PyAKIARqKwOQAaKgREmbiN7YuQRAIAogBGorA9gBoqFEHdRBHdRBDUAgCiAEaisDoAKioERSZLcECy4WQCAKIARqKwPoAqKhRP9yhho3eiNAIAogBGorA7ADoqBEF+1J5ohZOEAgCiAEaisD+AOioUQAAAAAAAAyQCAKIARqKwPABKKhoqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANB0QBtSA0ACwsL5S0DAn8BewN/QQAhBiAGIAJB2QVtSARAA0AgASAGQdkFbEEIbGohByAAIAZB2QVsQQhsaiEIQQAhA0EAIAZB2QVsQdEAaiAGQdkFbGtBAW0gBkHZBWxB0QBqIAZB2QVsa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAIIANq/QwAAAAAAAAyQAAAAAAAADJAIAcgA2r9AAQA/fIB/e0B/QwX7UnmiFk4QBftSeaIWThAIAcgA2r9AASIBf3yAf3wAf0M/3KGGjd6I0D/coYaN3ojQCAHIANq/QAEkAr98gH98QH9DFJktwQLLhZAUmS3BAsuFkAgByADav0ABJgP/fIB/fAB/Qwd1EEd1EENQB3UQR3UQQ1AIAcgA2r9AASgFP3yAf3xAf0MSZuI3ti5BEBJm4je2LkEQCAHIANq/QAEqBn98gH98AH9DPXYm7a1/f0/9dibtrX9/T8gByADav0ABLAe/fIB/fEB/Qzhf8WQqo70P+F/xZCqjvQ/IAcgA2r9AAS4I/3yAf3wAf0MAAAAAAAA4D8AAAAAAADgPyAHIANq/QAEwCj98gH98QH9CwQAIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAIIANqRAAAAAAAADJAIAcgA2orAwCimkQX7UnmiFk4QCAHIANqKwOIBaKgRP9yhho3eiNAIAcgA2orA5AKoqFEUmS3BAsuFkAgByADaisDmA+ioEQd1EEd1EENQCAHIANqKwOgFKKhREmbiN7YuQRAIAcgA2orA6gZoqBE9dibtrX9/T8gByADaisDsB6ioUThf8WQqo70PyAHIANqKwO4I6KgRAAAAAAAAOA/IAcgA2orA8AooqE5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJB2QVtSA0ACwtBACEGIAYgAkHZBW1IBEADQCABIAZB2QVsQdEAakHRAGtBCGxqIQcgACAGQdkFbEHRAGpBCGxqIQhBACEDQQAgBkHZBWxB0QBqQdEAaiAGQdkFbEHRAGprQQFtIAZB2QVsQdEAakHRAGogBkHZBWxB0QBqa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAIIANq/Qx0J7IeGlkQQHQnsh4aWRBAIAcgA2r9AAQA/fIB/e0B/QwQCotssCUXQBAKi2ywJRdAIAcgA2r9AASQCv3yAf3wAf0MmzLwwYqRBUCbMvDBipEFQCAHIANq/QAEmA/98gH98QH9DDE7nnO/pPo/MTuec7+k+j8gByADav0ABKAU/fIB/fAB/QxmR7MDmVTyP2ZHswOZVPI/IAcgA2r9AASoGf3yAf3xAf0MCB2MR94i6j8IHYxH3iLqPyAHIANq/QAEsB798gH98AH9DLfPGtBVyOE/t88a0FXI4T8gByADav0ABLgj/fIB/fEB/QyjAsoGjZrLP6MCygaNmss/IAcgA2r9AATAKP3yAf3wAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAggA2pEdCeyHhpZEEAgByADaisDAKKaRBAKi2ywJRdAIAcgA2orA5AKoqBEmzLwwYqRBUAgByADaisDmA+ioUQxO55zv6T6PyAHIANqKwOgFKKgRGZHswOZVPI/IAcgA2orA6gZoqFECB2MR94i6j8gByADaisDsB6ioES3zxrQVcjhPyAHIANqKwO4I6KhRKMCygaNmss/IAcgA2orA8AooqA5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJB2QVtSA0ACwtBACEGIAYgAkHZBW1IBEADQCABIAZB2QVsQaIBakGiAWtBCGxqIQcgACAGQdkFbEGiAWpBCGxqIQhBACEDQQAgBkHZBWxBogFqQdEAaiAGQdkFbEGiAWprQQFtIAZB2QVsQaIBakHRAGogBkHZBWxBogFqa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAIIANq/Qx46jTiEYjvP3jqNOIRiO8/IAcgA2r9AAQA/fIB/QwBu1WiKOgLQAG7VaIo6AtAIAcgA2r9AASIBf3yAf3xAf0MRoeQ5QqdDEBGh5DlCp0MQCAHIANq/QAEmA/98gH98AH9DAS4cpI9fPs/BLhykj18+z8gByADav0ABKAU/fIB/fEB/QyA4Xhc4EbxP4DheFzgRvE/IAcgA2r9AASoGf3yAf3wAf0MtNrRqY6g5z+02tGpjqDnPyAHIANq/QAEsB798gH98QH9DMUUjoKtgt8/xRSOgq2C3z8gByADav0ABLgj/fIB/fAB/QzHeIZqokbIP8d4hmqiRsg/IAcgA2r9AATAKP3yAf3xAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAggA2pEeOo04hGI7z8gByADaisDAKJEAbtVoijoC0AgByADaisDiAWioURGh5DlCp0MQCAHIANqKwOYD6KgRAS4cpI9fPs/IAcgA2orA6AUoqFEgOF4XOBG8T8gByADaisDqBmioES02tGpjqDnPyAHIANqKwOwHqKhRMUUjoKtgt8/IAcgA2orA7gjoqBEx3iGaqJGyD8gByADaisDwCiioTkDACADQQhqIQMgBCADa0EITw0ACwsgBkEBaiEGIAYgAkHZBW1IDQALC0EAIQYgBiACQdkFbUgEQANAIAEgBkHZBWxB8wFqQfMBa0EIbGohByAAIAZB2QVsQfMBakEIbGohCEEAIQNBACAGQdkFbEHzAWpB0QBqIAZB2QVsQfMBamtBAW0gBkHZBWxB8wFqQdEAaiAGQdkFbEHzAWprQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAggA2r9DNuJAfiLdNw/24kB+It03D8gByADav0ABAD98gH97QH9DNLlQLt8m/Q/0uVAu3yb9D8gByADav0ABIgF/fIB/fAB/QwS5UnL+KwGQBLlScv4rAZAIAcgA2r9AASQCv3yAf3xAf0MC+i7UbnQBkAL6LtRudAGQCAHIANq/QAEoBT98gH98AH9DHEQJ1cMCPY/cRAnVwwI9j8gByADav0ABKgZ/fIB/fEB/QxquWnhG2LrP2q5aeEbYus/IAcgA2r9AASwHv3yAf3wAf0MjdtSoHuD4T+N21Kge4PhPyAHIANq/QAEuCP98gH98QH9DJrBuGMLl8o/msG4YwuXyj8gByADav0ABMAo/fIB/fAB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgCCADakTbiQH4i3TcPyAHIANqKwMAoppE0uVAu3yb9D8gByADaisDiAWioEQS5UnL+KwGQCAHIANqKwOQCqKhRAvou1G50AZAIAcgA2orA6AUoqBEcRAnVwwI9j8gByADaisDqBmioURquWnhG2LrPyAHIANqKwOwHqKgRI3bUqB7g+E/IAcgA2orA7gjoqFEmsG4YwuXyj8gByADaisDwCiioDkDACADQQhqIQMgBCADa0EITw0ACwsgBkEBaiEGIAYgAkHZBW1IDQALC0EAIQYgBiACQdkFbUgEQANAIAEgBkHZBWxBxAJqQcQCa0EIbGohByAAIAZB2QVsQcQCakEIbGohCEEAIQNBACAGQdkFbEHEAmpB0QBqIAZB2QVsQcQCamtBAW0gBkHZBWxBxAJqQdEAaiAGQdkFbEHEAmprQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAggA2r9DAAAAAAAgNE/AAAAAACA0T8gByADav0ABAAgByADav0ABMAo/fEB/fIB/QyHj3lwrrznP4ePeXCuvOc/IAcgA2r9AASIBSAHIANq/QAEuCP98QH98gH98QH9DOFcsBiET/Q/4VywGIRP9D8gByADav0ABJAKIAcgA2r9AASwHv3xAf3yAf3wAf0MYTBzb0RGBUBhMHNvREYFQCAHIANq/QAEmA8gByADav0ABKgZ/fEB/fIB/fEB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgCCADakQAAAAAAIDRPyAHIANqKwMAIAcgA2orA8AooaJEh495cK685z8gByADaisDiAUgByADaisDuCOhoqFE4VywGIRP9D8gByADaisDkAogByADaisDsB6hoqBEYTBzb0RGBUAgByADaisDmA8gByADaisDqBmhoqE5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJB2QVtSA0ACwtBACEGIAYgAkHZBW1IBEADQCABIAZB2QVsQZUDakGVA2tBCGxqIQcgACAGQdkFbEGVA2pBCGxqIQhBACEDQQAgBkHZBWxBlQNqQdEAaiAGQdkFbEGVA2prQQFtIAZB2QVsQZUDakHRAGogBkHZBWxBlQNqa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAIIANq/QyawbhjC5fKP5rBuGMLl8o/IAcgA2r9AAQA/fIB/e0B/QyN21Kge4PhP43bUqB7g+E/IAcgA2r9AASIBf3yAf3wAf0Marlp4Rti6z9quWnhG2LrPyAHIANq/QAEkAr98gH98QH9DHEQJ1cMCPY/cRAnVwwI9j8gByADav0ABJgP/fIB/fAB/QwL6LtRudAGQAvou1G50AZAIAcgA2r9AASgFP3yAf3xAf0MEuVJy/isBkAS5UnL+KwGQCAHIANq/QAEsB798gH98AH9DNLlQLt8m/Q/0uVAu3yb9D8gByADav0ABLgj/fIB/fEB/QzbiQH4i3TcP9uJAfiLdNw/IAcgA2r9AATAKP3yAf3wAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAggA2pEmsG4YwuXyj8gByADaisDAKKaRI3bUqB7g+E/IAcgA2orA4gFoqBEarlp4Rti6z8gByADaisDkAqioURxECdXDAj2PyAHIANqKwOYD6KgRAvou1G50AZAIAcgA2orA6AUoqFEEuVJy/isBkAgByADaisDsB6ioETS5UC7fJv0PyAHIANqKwO4I6KhRNuJAfiLdNw/IAcgA2orA8AooqA5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJB2QVtSA0ACwtBACEGIAYgAkHZBW1IBEADQCABIAZB2QVsQeYDakHmA2tBCGxqIQcgACAGQdkFbEHmA2pBCGxqIQhBACEDQQAgBkHZBWxB5gNqQdEAaiAGQdkFbEHmA2prQQFtIAZB2QVsQeYDakHRAGogBkHZBWxB5gNqa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAIIANq/QzHeIZqokbIP8d4hmqiRsg/IAcgA2r9AAQA/fIB/QzFFI6CrYLfP8UUjoKtgt8/IAcgA2r9AASIBf3yAf3xAf0MtNrRqY6g5z+02tGpjqDnPyAHIANq/QAEkAr98gH98AH9DIDheFzgRvE/gOF4XOBG8T8gByADav0ABJgP/fIB/fEB/QwEuHKSPXz7PwS4cpI9fPs/IAcgA2r9AASgFP3yAf3wAf0MRoeQ5QqdDEBGh5DlCp0MQCAHIANq/QAEqBn98gH98QH9DAG7VaIo6AtAAbtVoijoC0AgByADav0ABLgj/fIB/fAB/Qx46jTiEYjvP3jqNOIRiO8/IAcgA2r9AATAKP3yAf3xAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAggA2pEx3iGaqJGyD8gByADaisDAKJExRSOgq2C3z8gByADaisDiAWioUS02tGpjqDnPyAHIANqKwOQCqKgRIDheFzgRvE/IAcgA2orA5gPoqFEBLhykj18+z8gByADaisDoBSioERGh5DlCp0MQCAHIANqKwOoGaKhRAG7VaIo6AtAIAcgA2orA7gjoqBEeOo04hGI7z8gByADaisDwCiioTkDACADQQhqIQMgBCADa0EITw0ACwsgBkEBaiEGIAYgAkHZBW1IDQALC0EAIQYgBiACQdkFbUgEQANAIAEgBkHZBWxBtwRqQbcEa0EIbGohByAAIAZB2QVsQbcEakEIbGohCEEAIQNBACAGQdkFbEG3BGpB0QBqIAZB2QVsQbcEamtBAW0gBkHZBWxBtwRqQdEAaiAGQdkFbEG3BGprQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAggA2r9DKMCygaNmss/owLKBo2ayz8gByADav0ABAD98gH97QH9DLfPGtBVyOE/t88a0FXI4T8gByADav0ABIgF/fIB/fAB/QwIHYxH3iLqPwgdjEfeIuo/IAcgA2r9AASQCv3yAf3xAf0MZkezA5lU8j9mR7MDmVTyPyAHIANq/QAEmA/98gH98AH9DDE7nnO/pPo/MTuec7+k+j8gByADav0ABKAU/fIB/fEB/QybMvDBipEFQJsy8MGKkQVAIAcgA2r9AASoGf3yAf3wAf0MEAqLbLAlF0AQCotssCUXQCAHIANq/QAEsB798gH98QH9DHQnsh4aWRBAdCeyHhpZEEAgByADav0ABMAo/fIB/fAB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgCCADakSjAsoGjZrLPyAHIANqKwMAoppEt88a0FXI4T8gByADaisDiAWioEQIHYxH3iLqPyAHIANqKwOQCqKhRGZHswOZVPI/IAcgA2orA5gPoqBEMTuec7+k+j8gByADaisDoBSioUSbMvDBipEFQCAHIANqKwOoGaKgRBAKi2ywJRdAIAcgA2orA7AeoqFEdCeyHhpZEEAgByADaisDwCiioDkDACADQQhqIQMgBCADa0EITw0ACwsgBkEBaiEGIAYgAkHZBW1IDQALC0EAIQYgBiACQdkFbUgEQANAIAAgBkHZBWxBiAVqQQhsaiEHIAEgBkHZBWxBiAVqQYgFa0EIbGohCEEAIQNBACAGQdkFbEGIBWpB0QBqIAZB2QVsQYgFamtBAW0gBkHZBWxBiAVqQdEAaiAGQdkFbEGIBWprQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAcgA2r9DAAAAAAAAOA/AAAAAAAA4D8gCCADav0ABAD98gH9DOF/xZCqjvQ/4X/FkKqO9D8gCCADav0ABIgF/fIB/fEB/Qz12Ju2tf39P/XYm7a1/f0/IAggA2r9AASQCv3yAf3wAf0MSZuI3ti5BEBJm4je2LkEQCAIIANq/QAEmA/98gH98QH9DB3UQR3UQQ1AHdRBHdRBDUAgCCADav0ABKAU/fIB/fAB/QxSZLcECy4WQFJktwQLLhZAIAggA2r9AASoGf3yAf3xAf0M/3KGGjd6I0D/coYaN3ojQCAIIANq/QAEsB798gH98AH9DBftSeaIWThAF+1J5ohZOEAgCCADav0ABLgj/fIB/fEB/QwAAAAAAAAyQAAAAAAAADJAIAggA2r9AATAKP3yAf3wAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAcgA2pEAAAAAAAA4D8gCCADaisDAKJE4X/FkKqO9D8gCCADaisDiAWioUT12Ju2tf39PyAIIANqKwOQCqKgREmbiN7YuQRAIAggA2orA5gPoqFEHdRBHdRBDUAgCCADaisDoBSioERSZLcECy4WQCAIIANqKwOoGaKhRP9yhho3eiNAIAggA2orA7AeoqBEF+1J5ohZOEAgCCADaisDuCOioUQAAAAAAAAyQCAIIANqKwPAKKKgOQMAIANBCGohAyAEIANrQQhPDQALCyAGQQFqIQYgBiACQdkFbUgNAAsLC7gCBAJ/AXsHfwN7IAf9FCEVIAj9FCEWIAn9FCEXIAAhDiABIQ8gBCEQIAIhESAFIRIgAyETIAYhFEEAIQtBACAKQQBrQQFtIApBAGtBAW1BAEgbQQhsIQwgDCALa0EQTwRAA0AgDiALaiAVIA8gC2r9AAQA/fIBIBAgC2r9AAQA/fIBIBYgESALav0ABAD98gEgEiALav0ABAD98gH98AEgFyATIAtq/QAEAP3yASAUIAtq/QAEAP3yAf3wAf0LBAAgC0EQaiELIAwgC2tBEE8NAAsLIAwgC2tBCE8EQANAIA4gC2ogByAPIAtqKwMAoiAQIAtqKwMAoiAIIBEgC2orAwCiIBIgC2orAwCioCAJIBMgC2orAwCiIBQgC2orAwCioDkDACALQQhqIQsgDCALa0EITw0ACwsL+TEDAn8BewR/QQAhByAHIANB2QVtSARAA0AgAiAHQdkFbEEIbGohCCAAIAdB2QVsQQhsaiEJIAEgB0HZBWxBCGxqIQpBACEEQQAgB0HZBWxB0QBqIAdB2QVsa0EBbSAHQdkFbEHRAGogB0HZBWxrQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAkgBGogCSAEav0ABAAgCiAEav0ABAD9DAAAAAAAADJAAAAAAAAAMkAgCCAEav0ABAD98gH9DBftSeaIWThAF+1J5ohZOEAgCCAEav0ABIgF/fIB/fAB/Qz/coYaN3ojQP9yhho3eiNAIAggBGr9AASQCv3yAf3xAf0MUmS3BAsuFkBSZLcECy4WQCAIIARq/QAEmA/98gH98AH9DB3UQR3UQQ1AHdRBHdRBDUAgCCAEav0ABKAU/fIB/fEB/QxJm4je2LkEQEmbiN7YuQRAIAggBGr9AASoGf3yAf3wAf0M9dibtrX9/T/12Ju2tf39PyAIIARq/QAEsB798gH98QH9DOF/xZCqjvQ/4X/FkKqO9D8gCCAEav0ABLgj/fIB/fAB/QwAAAAAAADgPwAAAAAAAOA/IAggBGr9AATAKP3yAf3xAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAkgBGogCSAEaisDACAKIARqKwMARAAAAAAAADJAIAggBGorAwCiRBftSeaIWThAIAggBGorA4gFoqBE/3KGGjd6I0AgCCAEaisDkAqioURSZLcECy4WQCAIIARqKwOYD6KgRB3UQR3UQQ1AIAggBGorA6AUoqFESZuI3ti5BEAgCCAEaisDqBmioET12Ju2tf39PyAIIARqKwOwHqKhROF/xZCqjvQ/IAggBGorA7gjoqBEAAAAAAAA4D8gCCAEaisDwCiioaKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQdkFbUgNAAsLQQAhByAHIANB2QVtSARAA0AgAiAHQdkFbEHRAGpB0QBrQQhsaiEIIAAgB0HZBWxB0QBqQQhsaiEJIAEgB0HZBWxB0QBqQQhsaiEKQQAhBEEAIAdB2QVsQdEAakHRAGogB0HZBWxB0QBqa0EBbSAHQdkFbEHRAGpB0QBqIAdB2QVsQdEAamtBAW1BAEgbQQhsIQUgBSAEa0EQTwRAA0AgCSAEaiAJIARq/QAEACAKIARq/QAEAP0MdCeyHhpZEEB0J7IeGlkQQCAIIARq/QAEAP3yAf3tAf0MEAqLbLAlF0AQCotssCUXQCAIIARq/QAEkAr98gH98AH9DJsy8MGKkQVAmzLwwYqRBUAgCCAEav0ABJgP/fIB/fEB/QwxO55zv6T6PzE7nnO/pPo/IAggBGr9AASgFP3yAf3wAf0MZkezA5lU8j9mR7MDmVTyPyAIIARq/QAEqBn98gH98QH9DAgdjEfeIuo/CB2MR94i6j8gCCAEav0ABLAe/fIB/fAB/Qy3zxrQVcjhP7fPGtBVyOE/IAggBGr9AAS4I/3yAf3xAf0MowLKBo2ayz+jAsoGjZrLPyAIIARq/QAEwCj98gH98AH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAJIARqIAkgBGorAwAgCiAEaisDAER0J7IeGlkQQCAIIARqKwMAoppEEAqLbLAlF0AgCCAEaisDkAqioESbMvDBipEFQCAIIARqKwOYD6KhRDE7nnO/pPo/IAggBGorA6AUoqBEZkezA5lU8j8gCCAEaisDqBmioUQIHYxH3iLqPyAIIARqKwOwHqKgRLfPGtBVyOE/IAggBGorA7gjoqFEowLKBo2ayz8gCCAEaisDwCiioKKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQdkFbUgNAAsLQQAhByAHIANB2QVtSARAA0AgAiAHQdkFbEGiAWpBogFrQQhsaiEIIAAgB0HZBWxBogFqQQhsaiEJIAEgB0HZBWxBogFqQQhsaiEKQQAhBEEAIAdB2QVsQaIBakHRAGogB0HZBWxBogFqa0EBbSAHQdkFbEGiAWpB0QBqIAdB2QVsQaIBamtBAW1BAEgbQQhsIQUgBSAEa0EQTwRAA0AgCSAEaiAJIARq/QAEACAKIARq/QAEAP0MeOo04hGI7z946jTiEYjvPyAIIARq/QAEAP3yAf0MAbtVoijoC0ABu1WiKOgLQCAIIARq/QAEiAX98gH98QH9DEaHkOUKnQxARoeQ5QqdDEAgCCAEav0ABJgP/fIB/fAB/QwEuHKSPXz7PwS4cpI9fPs/IAggBGr9AASgFP3yAf3xAf0MgOF4XOBG8T+A4Xhc4EbxPyAIIARq/QAEqBn98gH98AH9DLTa0amOoOc/tNrRqY6g5z8gCCAEav0ABLAe/fIB/fEB/QzFFI6CrYLfP8UUjoKtgt8/IAggBGr9AAS4I/3yAf3wAf0Mx3iGaqJGyD/HeIZqokbIPyAIIARq/QAEwCj98gH98QH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAJIARqIAkgBGorAwAgCiAEaisDAER46jTiEYjvPyAIIARqKwMAokQBu1WiKOgLQCAIIARqKwOIBaKhREaHkOUKnQxAIAggBGorA5gPoqBEBLhykj18+z8gCCAEaisDoBSioUSA4Xhc4EbxPyAIIARqKwOoGaKgRLTa0amOoOc/IAggBGorA7AeoqFExRSOgq2C3z8gCCAEaisDuCOioETHeIZqokbIPyAIIARqKwPAKKKhoqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANB2QVtSA0ACwtBACEHIAcgA0HZBW1IBEADQCACIAdB2QVsQfMBakHzAWtBCGxqIQggACAHQdkFbEHzAWpBCGxqIQkgASAHQdkFbEHzAWpBCGxqIQpBACEEQQAgB0HZBWxB8wFqQdEAaiAHQdkFbEHzAWprQQFtIAdB2QVsQfMBakHRAGogB0HZBWxB8wFqa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAJIARqIAkgBGr9AAQAIAogBGr9AAQA/QzbiQH4i3TcP9uJAfiLdNw/IAggBGr9AAQA/fIB/e0B/QzS5UC7fJv0P9LlQLt8m/Q/IAggBGr9AASIBf3yAf3wAf0MEuVJy/isBkAS5UnL+KwGQCAIIARq/QAEkAr98gH98QH9DAvou1G50AZAC+i7UbnQBkAgCCAEav0ABKAU/fIB/fAB/QxxECdXDAj2P3EQJ1cMCPY/IAggBGr9AASoGf3yAf3xAf0Marlp4Rti6z9quWnhG2LrPyAIIARq/QAEsB798gH98AH9DI3bUqB7g+E/jdtSoHuD4T8gCCAEav0ABLgj/fIB/fEB/QyawbhjC5fKP5rBuGMLl8o/IAggBGr9AATAKP3yAf3wAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAkgBGogCSAEaisDACAKIARqKwMARNuJAfiLdNw/IAggBGorAwCimkTS5UC7fJv0PyAIIARqKwOIBaKgRBLlScv4rAZAIAggBGorA5AKoqFEC+i7UbnQBkAgCCAEaisDoBSioERxECdXDAj2PyAIIARqKwOoGaKhRGq5aeEbYus/IAggBGorA7AeoqBEjdtSoHuD4T8gCCAEaisDuCOioUSawbhjC5fKPyAIIARqKwPAKKKgoqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANB2QVtSA0ACwtBACEHIAcgA0HZBW1IBEADQCACIAdB2QVsQcQCakHEAmtBCGxqIQggACAHQdkFbEHEAmpBCGxqIQkgASAHQdkFbEHEAmpBCGxqIQpBACEEQQAgB0HZBWxBxAJqQdEAaiAHQdkFbEHEAmprQQFtIAdB2QVsQcQCakHRAGogB0HZBWxBxAJqa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAJIARqIAkgBGr9AAQAIAogBGr9AAQA/QwAAAAAAIDRPwAAAAAAgNE/IAggBGr9AAQAIAggBGr9AATAKP3xAf3yAf0Mh495cK685z+Hj3lwrrznPyAIIARq/QAEiAUgCCAEav0ABLgj/fEB/fIB/fEB/QzhXLAYhE/0P+FcsBiET/Q/IAggBGr9AASQCiAIIARq/QAEsB798QH98gH98AH9DGEwc29ERgVAYTBzb0RGBUAgCCAEav0ABJgPIAggBGr9AASoGf3xAf3yAf3xAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAkgBGogCSAEaisDACAKIARqKwMARAAAAAAAgNE/IAggBGorAwAgCCAEaisDwCihokSHj3lwrrznPyAIIARqKwOIBSAIIARqKwO4I6GioUThXLAYhE/0PyAIIARqKwOQCiAIIARqKwOwHqGioERhMHNvREYFQCAIIARqKwOYDyAIIARqKwOoGaGioaKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQdkFbUgNAAsLQQAhByAHIANB2QVtSARAA0AgAiAHQdkFbEGVA2pBlQNrQQhsaiEIIAAgB0HZBWxBlQNqQQhsaiEJIAEgB0HZBWxBlQNqQQhsaiEKQQAhBEEAIAdB2QVsQZUDakHRAGogB0HZBWxBlQNqa0EBbSAHQdkFbEGVA2pB0QBqIAdB2QVsQZUDamtBAW1BAEgbQQhsIQUgBSAEa0EQTwRAA0AgCSAEaiAJIARq/QAEACAKIARq/QAEAP0MmsG4YwuXyj+awbhjC5fKPyAIIARq/QAEAP3yAf3tAf0MjdtSoHuD4T+N21Kge4PhPyAIIARq/QAEiAX98gH98AH9DGq5aeEbYus/arlp4Rti6z8gCCAEav0ABJAK/fIB/fEB/QxxECdXDAj2P3EQJ1cMCPY/IAggBGr9AASYD/3yAf3wAf0MC+i7UbnQBkAL6LtRudAGQCAIIARq/QAEoBT98gH98QH9DBLlScv4rAZAEuVJy/isBkAgCCAEav0ABLAe/fIB/fAB/QzS5UC7fJv0P9LlQLt8m/Q/IAggBGr9AAS4I/3yAf3xAf0M24kB+It03D/biQH4i3TcPyAIIARq/QAEwCj98gH98AH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAJIARqIAkgBGorAwAgCiAEaisDAESawbhjC5fKPyAIIARqKwMAoppEjdtSoHuD4T8gCCAEaisDiAWioERquWnhG2LrPyAIIARqKwOQCqKhRHEQJ1cMCPY/IAggBGorA5gPoqBEC+i7UbnQBkAgCCAEaisDoBSioUQS5UnL+KwGQCAIIARqKwOwHqKgRNLlQLt8m/Q/IAggBGorA7gjoqFE24kB+It03D8gCCAEaisDwCiioKKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQdkFbUgNAAsLQQAhByAHIANB2QVtSARAA0AgAiAHQdkFbEHmA2pB5gNrQQhsaiEIIAAgB0HZBWxB5gNqQQhsaiEJIAEgB0HZBWxB5gNqQQhsaiEKQQAhBEEAIAdB2QVsQeYDakHRAGogB0HZBWxB5gNqa0EBbSAHQdkFbEHmA2pB0QBqIAdB2QVsQeYDamtBAW1BAEgbQQhsIQUgBSAEa0EQTwRAA0AgCSAEaiAJIARq/QAEACAKIARq/QAEAP0Mx3iGaqJGyD/HeIZqokbIPyAIIARq/QAEAP3yAf0MxRSOgq2C3z/FFI6CrYLfPyAIIARq/QAEiAX98gH98QH9DLTa0amOoOc/tNrRqY6g5z8gCCAEav0ABJAK/fIB/fAB/QyA4Xhc4EbxP4DheFzgRvE/IAggBGr9AASYD/3yAf3xAf0MBLhykj18+z8EuHKSPXz7PyAIIARq/QAEoBT98gH98AH9DEaHkOUKnQxARoeQ5QqdDEAgCCAEav0ABKgZ/fIB/fEB/QwBu1WiKOgLQAG7VaIo6AtAIAggBGr9AAS4I/3yAf3wAf0MeOo04hGI7z946jTiEYjvPyAIIARq/QAEwCj98gH98QH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAJIARqIAkgBGorAwAgCiAEaisDAETHeIZqokbIPyAIIARqKwMAokTFFI6CrYLfPyAIIARqKwOIBaKhRLTa0amOoOc/IAggBGorA5AKoqBEgOF4XOBG8T8gCCAEaisDmA+ioUQEuHKSPXz7PyAIIARqKwOgFKKgREaHkOUKnQxAIAggBGorA6gZoqFEAbtVoijoC0AgCCAEaisDuCOioER46jTiEYjvPyAIIARqKwPAKKKhoqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANB2QVtSA0ACwtBACEHIAcgA0HZBW1IBEADQCACIAdB2QVsQbcEakG3BGtBCGxqIQggACAHQdkFbEG3BGpBCGxqIQkgASAHQdkFbEG3BGpBCGxqIQpBACEEQQAgB0HZBWxBtwRqQdEAaiAHQdkFbEG3BGprQQFtIAdB2QVsQbcEakHRAGogB0HZBWxBtwRqa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAJIARqIAkgBGr9AAQAIAogBGr9AAQA/QyjAsoGjZrLP6MCygaNmss/IAggBGr9AAQA/fIB/e0B/Qy3zxrQVcjhP7fPGtBVyOE/IAggBGr9AASIBf3yAf3wAf0MCB2MR94i6j8IHYxH3iLqPyAIIARq/QAEkAr98gH98QH9DGZHswOZVPI/ZkezA5lU8j8gCCAEav0ABJgP/fIB/fAB/QwxO55zv6T6PzE7nnO/pPo/IAggBGr9AASgFP3yAf3xAf0MmzLwwYqRBUCbMvDBipEFQCAIIARq/QAEqBn98gH98AH9DBAKi2ywJRdAEAqLbLAlF0AgCCAEav0ABLAe/fIB/fEB/Qx0J7IeGlkQQHQnsh4aWRBAIAggBGr9AATAKP3yAf3wAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAkgBGogCSAEaisDACAKIARqKwMARKMCygaNmss/IAggBGorAwCimkS3zxrQVcjhPyAIIARqKwOIBaKgRAgdjEfeIuo/IAggBGorA5AKoqFEZkezA5lU8j8gCCAEaisDmA+ioEQxO55zv6T6PyAIIARqKwOgFKKhRJsy8MGKkQVAIAggBGorA6gZoqBEEAqLbLAlF0AgCCAEaisDsB6ioUR0J7IeGlkQQCAIIARqKwPAKKKgoqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANB2QVtSA0ACwtBACEHIAcgA0HZBW1IBEADQCAAIAdB2QVsQYgFakEIbGohCCABIAdB2QVsQYgFakEIbGohCSACIAdB2QVsQYgFakGIBWtBCGxqIQpBACEEQQAgB0HZBWxBiAVqQdEAaiAHQdkFbEGIBWprQQFtIAdB2QVsQYgFakHRAGogB0HZBWxBiAVqa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAIIARqIAggBGr9AAQAIAkgBGr9AAQA/QwAAAAAAADgPwAAAAAAAOA/IAogBGr9AAQA/fIB/Qzhf8WQqo70P+F/xZCqjvQ/IAogBGr9AASIBf3yAf3xAf0M9dibtrX9/T/12Ju2tf39PyAKIARq/QAEkAr98gH98AH9DEmbiN7YuQRASZuI3ti5BEAgCiAEav0ABJgP/fIB/fEB/Qwd1EEd1EENQB3UQR3UQQ1AIAogBGr9AASgFP3yAf3wAf0MUmS3BAsuFkBSZLcECy4WQCAKIARq/QAEqBn98gH98QH9DP9yhho3eiNA/3KGGjd6I0AgCiAEav0ABLAe/fIB/fAB/QwX7UnmiFk4QBftSeaIWThAIAogBGr9AAS4I/3yAf3xAf0MAAAAAAAAMkAAAAAAAAAyQCAKIARq/QAEwCj98gH98QH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAIIARqIAggBGorAwAgCSAEaisDAEQAAAAAAADgPyAKIARqKwMAokThf8WQqo70PyAKIARqKwOIBaKhRPXYm7a1/f0/IAogBGorA5AKoqBESZuI3ti5BEAgCiAEaisDmA+ioUQd1EEd1EENQCAKIARqKwOgFKKgRFJktwQLLhZAIAogBGorA6gZoqFE/3KGGjd6I0AgCiAEaisDsB6ioEQX7UnmiFk4QCAKIARqKwO4I6KhRAAAAAAAADJAIAogBGorA8AooqGioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0HZBW1IDQALCws=",
};
