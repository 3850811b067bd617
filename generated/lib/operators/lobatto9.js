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
    wasm: "AGFzbQEAAAABaQlgDH9/fHx/f39/f39/fwBgDn9/fHx/f39/f39/f39/AGANf398fH9/f39/f39/fwBgA39/fwBgBX9/f3x/AGAHf39/f3x8fwBgCH9/f39/fHx/AGAEf39/fwBgC39/f39/f398fHx/AAIWAQdieXBhcnRzBm1lbW9yeQIDAICABAMaGQAAAAAAAAAAAQABAgECAQIDBAUDBgcDCAcHuwIZBmFwcGx5WAAABmFwcGx5WQABB3NlY29uZFgAAgdzZWNvbmRZAAMFbm9ybVgABAVub3JtWQAFDGludmVyc2VOb3JtWAAGDGludmVyc2VOb3JtWQAHCmxlZnRWYWx1ZVgACApsZWZ0VmFsdWVZAAkLcmlnaHRWYWx1ZVgACgtyaWdodFZhbHVlWQALD2xlZnREZXJpdmF0aXZlWAAMD2xlZnREZXJpdmF0aXZlWQANEHJpZ2h0RGVyaXZhdGl2ZVgADhByaWdodERlcml2YXRpdmVZAA8JZ3JhZGllbnRYABAFZmx1eDEAEQtkaXZlcmdlbmNlWAASCWdyYWRpZW50WQATBWZsdXgyABQLZGl2ZXJnZW5jZVkAFQlncmFkaWVudFoAFgVmbHV4MwAXC2RpdmVyZ2VuY2VaABgKx6gEGcAPBAJ/AXsFfwJ7IAL9FCEUIAP9FCEVIAohDyAPIAtIBEADQCAIIRAgECAJSARAA0AgDyAFbCAQIARsaiERQQAgB0hBACAGSEsEQCABIBFBCGxqIRIgACARQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQAAAAAAAAywCASKwMAokQX7UnmiFk4QCASKwMIoqBE/3KGGjd6I0AgEisDEKKhRFJktwQLLhZAIBIrAxiioEQd1EEd1EENQCASKwMgoqFESZuI3ti5BEAgEisDKKKgRPXYm7a1/f0/IBIrAzCioUThf8WQqo70PyASKwM4oqBEAAAAAAAA4D8gEisDQKKhoqA5AwALQQEgB0hBASAGSEsEQCABIBFBAWpBAWtBCGxqIRIgACARQQFqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkR0J7IeGlkQwCASKwMAokQQCotssCUXQCASKwMQoqBEmzLwwYqRBUAgEisDGKKhRDE7nnO/pPo/IBIrAyCioERmR7MDmVTyPyASKwMooqFECB2MR94i6j8gEisDMKKgRLfPGtBVyOE/IBIrAziioUSjAsoGjZrLPyASKwNAoqCioDkDAAtBAiAHSEECIAZISwRAIAEgEUECakECa0EIbGohEiAAIBFBAmpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRHjqNOIRiO8/IBIrAwCiRAG7VaIo6AtAIBIrAwiioURGh5DlCp0MQCASKwMYoqBEBLhykj18+z8gEisDIKKhRIDheFzgRvE/IBIrAyiioES02tGpjqDnPyASKwMwoqFExRSOgq2C3z8gEisDOKKgRMd4hmqiRsg/IBIrA0CioaKgOQMAC0EDIAdIQQMgBkhLBEAgASARQQNqQQNrQQhsaiESIAAgEUEDakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJE24kB+It03L8gEisDAKJE0uVAu3yb9D8gEisDCKKgRBLlScv4rAZAIBIrAxCioUQL6LtRudAGQCASKwMgoqBEcRAnVwwI9j8gEisDKKKhRGq5aeEbYus/IBIrAzCioESN21Kge4PhPyASKwM4oqFEmsG4YwuXyj8gEisDQKKgoqA5AwALQQQgB0hBBCAGSEsEQCABIBFBBGpBBGtBCGxqIRIgACARQQRqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQAAAAAAIDRPyASKwMAIBIrA0ChokSHj3lwrrznPyASKwMIIBIrAzihoqFE4VywGIRP9D8gEisDECASKwMwoaKgRGEwc29ERgVAIBIrAxggEisDKKGioaKgOQMAC0EFIAdIQQUgBkhLBEAgASARQQVqQQVrQQhsaiESIAAgEUEFakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEmsG4YwuXyr8gEisDAKJEjdtSoHuD4T8gEisDCKKgRGq5aeEbYus/IBIrAxCioURxECdXDAj2PyASKwMYoqBEC+i7UbnQBkAgEisDIKKhRBLlScv4rAZAIBIrAzCioETS5UC7fJv0PyASKwM4oqFE24kB+It03D8gEisDQKKgoqA5AwALQQYgB0hBBiAGSEsEQCABIBFBBmpBBmtBCGxqIRIgACARQQZqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTHeIZqokbIPyASKwMAokTFFI6CrYLfPyASKwMIoqFEtNrRqY6g5z8gEisDEKKgRIDheFzgRvE/IBIrAxiioUQEuHKSPXz7PyASKwMgoqBERoeQ5QqdDEAgEisDKKKhRAG7VaIo6AtAIBIrAziioER46jTiEYjvPyASKwNAoqGioDkDAAtBByAHSEEHIAZISwRAIAEgEUEHakEHa0EIbGohEiAAIBFBB2pBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRKMCygaNmsu/IBIrAwCiRLfPGtBVyOE/IBIrAwiioEQIHYxH3iLqPyASKwMQoqFEZkezA5lU8j8gEisDGKKgRDE7nnO/pPo/IBIrAyCioUSbMvDBipEFQCASKwMooqBEEAqLbLAlF0AgEisDMKKhRHQnsh4aWRBAIBIrA0CioKKgOQMAC0EIIAdIQQggBkhLBEAgACARQQhqQQhsaiESIAEgEUEIakEIa0EIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEAAAAAAAA4D8gEysDAKJE4X/FkKqO9D8gEysDCKKhRPXYm7a1/f0/IBMrAxCioERJm4je2LkEQCATKwMYoqFEHdRBHdRBDUAgEysDIKKgRFJktwQLLhZAIBMrAyiioUT/coYaN3ojQCATKwMwoqBEF+1J5ohZOEAgEysDOKKhRAAAAAAAADJAIBMrA0CioKKgOQMACyAQQQFqIRAgECAJSA0ACwsgD0EBaiEPIA8gC0gNAAsLC/45BAJ/AXsMfwJ7IAL9FCEbIAP9FCEcIAohDyAPIAtIBEADQEEAIAlIQQAgCEhLBEAgDyAFbCEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRIgASAQIAZqIARqQQhsaiETIAEgECAGakECIARsakEIbGohFCABIBAgBmpBAyAEbGpBCGxqIRUgASAQIAZqQQQgBGxqQQhsaiEWIAEgECAGakEFIARsakEIbGohFyABIBAgBmpBBiAEbGpBCGxqIRggASAQIAZqQQcgBGxqQQhsaiEZIAEgECAGakEIIARsakEIbGohGkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAcIBEgDGr9AAQA/fIBCyAb/QwAAAAAAAAywAAAAAAAADLAIBIgDGr9AAQA/fIB/QwX7UnmiFk4QBftSeaIWThAIBMgDGr9AAQA/fIB/fAB/Qz/coYaN3ojQP9yhho3eiNAIBQgDGr9AAQA/fIB/fEB/QxSZLcECy4WQFJktwQLLhZAIBUgDGr9AAQA/fIB/fAB/Qwd1EEd1EENQB3UQR3UQQ1AIBYgDGr9AAQA/fIB/fEB/QxJm4je2LkEQEmbiN7YuQRAIBcgDGr9AAQA/fIB/fAB/Qz12Ju2tf39P/XYm7a1/f0/IBggDGr9AAQA/fIB/fEB/Qzhf8WQqo70P+F/xZCqjvQ/IBkgDGr9AAQA/fIB/fAB/QwAAAAAAADgPwAAAAAAAOA/IBogDGr9AAQA/fIB/fEB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAADLAIBIgDGorAwCiRBftSeaIWThAIBMgDGorAwCioET/coYaN3ojQCAUIAxqKwMAoqFEUmS3BAsuFkAgFSAMaisDAKKgRB3UQR3UQQ1AIBYgDGorAwCioURJm4je2LkEQCAXIAxqKwMAoqBE9dibtrX9/T8gGCAMaisDAKKhROF/xZCqjvQ/IBkgDGorAwCioEQAAAAAAADgPyAaIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQEgCUhBASAISEsEQCAPIAVsIARqIRAgACAQIAZqQQhsaiERIAEgECAGakF/IARsakEIbGohEiABIBAgBmogBGpBCGxqIRMgASAQIAZqQQIgBGxqQQhsaiEUIAEgECAGakEDIARsakEIbGohFSABIBAgBmpBBCAEbGpBCGxqIRYgASAQIAZqQQUgBGxqQQhsaiEXIAEgECAGakEGIARsakEIbGohGCABIBAgBmpBByAEbGpBCGxqIRlBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHCARIAxq/QAEAP3yAQsgG/0MdCeyHhpZEMB0J7IeGlkQwCASIAxq/QAEAP3yAf0MEAqLbLAlF0AQCotssCUXQCATIAxq/QAEAP3yAf3wAf0MmzLwwYqRBUCbMvDBipEFQCAUIAxq/QAEAP3yAf3xAf0MMTuec7+k+j8xO55zv6T6PyAVIAxq/QAEAP3yAf3wAf0MZkezA5lU8j9mR7MDmVTyPyAWIAxq/QAEAP3yAf3xAf0MCB2MR94i6j8IHYxH3iLqPyAXIAxq/QAEAP3yAf3wAf0Mt88a0FXI4T+3zxrQVcjhPyAYIAxq/QAEAP3yAf3xAf0MowLKBo2ayz+jAsoGjZrLPyAZIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkR0J7IeGlkQwCASIAxqKwMAokQQCotssCUXQCATIAxqKwMAoqBEmzLwwYqRBUAgFCAMaisDAKKhRDE7nnO/pPo/IBUgDGorAwCioERmR7MDmVTyPyAWIAxqKwMAoqFECB2MR94i6j8gFyAMaisDAKKgRLfPGtBVyOE/IBggDGorAwCioUSjAsoGjZrLPyAZIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQIgCUhBAiAISEsEQCAPIAVsQQIgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF+IARsakEIbGohEiABIBAgBmpBfyAEbGpBCGxqIRMgASAQIAZqIARqQQhsaiEUIAEgECAGakECIARsakEIbGohFSABIBAgBmpBAyAEbGpBCGxqIRYgASAQIAZqQQQgBGxqQQhsaiEXIAEgECAGakEFIARsakEIbGohGCABIBAgBmpBBiAEbGpBCGxqIRlBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHCARIAxq/QAEAP3yAQsgG/0MeOo04hGI7z946jTiEYjvPyASIAxq/QAEAP3yAf0MAbtVoijoC0ABu1WiKOgLQCATIAxq/QAEAP3yAf3xAf0MRoeQ5QqdDEBGh5DlCp0MQCAUIAxq/QAEAP3yAf3wAf0MBLhykj18+z8EuHKSPXz7PyAVIAxq/QAEAP3yAf3xAf0MgOF4XOBG8T+A4Xhc4EbxPyAWIAxq/QAEAP3yAf3wAf0MtNrRqY6g5z+02tGpjqDnPyAXIAxq/QAEAP3yAf3xAf0MxRSOgq2C3z/FFI6CrYLfPyAYIAxq/QAEAP3yAf3wAf0Mx3iGaqJGyD/HeIZqokbIPyAZIAxq/QAEAP3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkR46jTiEYjvPyASIAxqKwMAokQBu1WiKOgLQCATIAxqKwMAoqFERoeQ5QqdDEAgFCAMaisDAKKgRAS4cpI9fPs/IBUgDGorAwCioUSA4Xhc4EbxPyAWIAxqKwMAoqBEtNrRqY6g5z8gFyAMaisDAKKhRMUUjoKtgt8/IBggDGorAwCioETHeIZqokbIPyAZIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQMgCUhBAyAISEsEQCAPIAVsQQMgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF9IARsakEIbGohEiABIBAgBmpBfiAEbGpBCGxqIRMgASAQIAZqQX8gBGxqQQhsaiEUIAEgECAGaiAEakEIbGohFSABIBAgBmpBAiAEbGpBCGxqIRYgASAQIAZqQQMgBGxqQQhsaiEXIAEgECAGakEEIARsakEIbGohGCABIBAgBmpBBSAEbGpBCGxqIRlBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHCARIAxq/QAEAP3yAQsgG/0M24kB+It03L/biQH4i3TcvyASIAxq/QAEAP3yAf0M0uVAu3yb9D/S5UC7fJv0PyATIAxq/QAEAP3yAf3wAf0MEuVJy/isBkAS5UnL+KwGQCAUIAxq/QAEAP3yAf3xAf0MC+i7UbnQBkAL6LtRudAGQCAVIAxq/QAEAP3yAf3wAf0McRAnVwwI9j9xECdXDAj2PyAWIAxq/QAEAP3yAf3xAf0Marlp4Rti6z9quWnhG2LrPyAXIAxq/QAEAP3yAf3wAf0MjdtSoHuD4T+N21Kge4PhPyAYIAxq/QAEAP3yAf3xAf0MmsG4YwuXyj+awbhjC5fKPyAZIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkTbiQH4i3TcvyASIAxqKwMAokTS5UC7fJv0PyATIAxqKwMAoqBEEuVJy/isBkAgFCAMaisDAKKhRAvou1G50AZAIBUgDGorAwCioERxECdXDAj2PyAWIAxqKwMAoqFEarlp4Rti6z8gFyAMaisDAKKgRI3bUqB7g+E/IBggDGorAwCioUSawbhjC5fKPyAZIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQQgCUhBBCAISEsEQCAPIAVsQQQgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF8IARsakEIbGohEiABIBAgBmpBBCAEbGpBCGxqIRMgASAQIAZqQX0gBGxqQQhsaiEUIAEgECAGakEDIARsakEIbGohFSABIBAgBmpBfiAEbGpBCGxqIRYgASAQIAZqQQIgBGxqQQhsaiEXIAEgECAGakF/IARsakEIbGohGCABIBAgBmogBGpBCGxqIRlBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHCARIAxq/QAEAP3yAQsgG/0MAAAAAACA0T8AAAAAAIDRPyASIAxq/QAEACATIAxq/QAEAP3xAf3yAf0Mh495cK685z+Hj3lwrrznPyAUIAxq/QAEACAVIAxq/QAEAP3xAf3yAf3xAf0M4VywGIRP9D/hXLAYhE/0PyAWIAxq/QAEACAXIAxq/QAEAP3xAf3yAf3wAf0MYTBzb0RGBUBhMHNvREYFQCAYIAxq/QAEACAZIAxq/QAEAP3xAf3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAIDRPyASIAxqKwMAIBMgDGorAwChokSHj3lwrrznPyAUIAxqKwMAIBUgDGorAwChoqFE4VywGIRP9D8gFiAMaisDACAXIAxqKwMAoaKgRGEwc29ERgVAIBggDGorAwAgGSAMaisDAKGioaKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBSAJSEEFIAhISwRAIA8gBWxBBSAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQXsgBGxqQQhsaiESIAEgECAGakF8IARsakEIbGohEyABIBAgBmpBfSAEbGpBCGxqIRQgASAQIAZqQX4gBGxqQQhsaiEVIAEgECAGakF/IARsakEIbGohFiABIBAgBmogBGpBCGxqIRcgASAQIAZqQQIgBGxqQQhsaiEYIAEgECAGakEDIARsakEIbGohGUEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAcIBEgDGr9AAQA/fIBCyAb/QyawbhjC5fKv5rBuGMLl8q/IBIgDGr9AAQA/fIB/QyN21Kge4PhP43bUqB7g+E/IBMgDGr9AAQA/fIB/fAB/QxquWnhG2LrP2q5aeEbYus/IBQgDGr9AAQA/fIB/fEB/QxxECdXDAj2P3EQJ1cMCPY/IBUgDGr9AAQA/fIB/fAB/QwL6LtRudAGQAvou1G50AZAIBYgDGr9AAQA/fIB/fEB/QwS5UnL+KwGQBLlScv4rAZAIBcgDGr9AAQA/fIB/fAB/QzS5UC7fJv0P9LlQLt8m/Q/IBggDGr9AAQA/fIB/fEB/QzbiQH4i3TcP9uJAfiLdNw/IBkgDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRJrBuGMLl8q/IBIgDGorAwCiRI3bUqB7g+E/IBMgDGorAwCioERquWnhG2LrPyAUIAxqKwMAoqFEcRAnVwwI9j8gFSAMaisDAKKgRAvou1G50AZAIBYgDGorAwCioUQS5UnL+KwGQCAXIAxqKwMAoqBE0uVAu3yb9D8gGCAMaisDAKKhRNuJAfiLdNw/IBkgDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBiAJSEEGIAhISwRAIA8gBWxBBiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQXogBGxqQQhsaiESIAEgECAGakF7IARsakEIbGohEyABIBAgBmpBfCAEbGpBCGxqIRQgASAQIAZqQX0gBGxqQQhsaiEVIAEgECAGakF+IARsakEIbGohFiABIBAgBmpBfyAEbGpBCGxqIRcgASAQIAZqIARqQQhsaiEYIAEgECAGakECIARsakEIbGohGUEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAcIBEgDGr9AAQA/fIBCyAb/QzHeIZqokbIP8d4hmqiRsg/IBIgDGr9AAQA/fIB/QzFFI6CrYLfP8UUjoKtgt8/IBMgDGr9AAQA/fIB/fEB/Qy02tGpjqDnP7Ta0amOoOc/IBQgDGr9AAQA/fIB/fAB/QyA4Xhc4EbxP4DheFzgRvE/IBUgDGr9AAQA/fIB/fEB/QwEuHKSPXz7PwS4cpI9fPs/IBYgDGr9AAQA/fIB/fAB/QxGh5DlCp0MQEaHkOUKnQxAIBcgDGr9AAQA/fIB/fEB/QwBu1WiKOgLQAG7VaIo6AtAIBggDGr9AAQA/fIB/fAB/Qx46jTiEYjvP3jqNOIRiO8/IBkgDGr9AAQA/fIB/fEB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRMd4hmqiRsg/IBIgDGorAwCiRMUUjoKtgt8/IBMgDGorAwCioUS02tGpjqDnPyAUIAxqKwMAoqBEgOF4XOBG8T8gFSAMaisDAKKhRAS4cpI9fPs/IBYgDGorAwCioERGh5DlCp0MQCAXIAxqKwMAoqFEAbtVoijoC0AgGCAMaisDAKKgRHjqNOIRiO8/IBkgDGorAwCioaKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBByAJSEEHIAhISwRAIA8gBWxBByAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQXkgBGxqQQhsaiESIAEgECAGakF6IARsakEIbGohEyABIBAgBmpBeyAEbGpBCGxqIRQgASAQIAZqQXwgBGxqQQhsaiEVIAEgECAGakF9IARsakEIbGohFiABIBAgBmpBfiAEbGpBCGxqIRcgASAQIAZqQX8gBGxqQQhsaiEYIAEgECAGaiAEakEIbGohGUEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAcIBEgDGr9AAQA/fIBCyAb/QyjAsoGjZrLv6MCygaNmsu/IBIgDGr9AAQA/fIB/Qy3zxrQVcjhP7fPGtBVyOE/IBMgDGr9AAQA/fIB/fAB/QwIHYxH3iLqPwgdjEfeIuo/IBQgDGr9AAQA/fIB/fEB/QxmR7MDmVTyP2ZHswOZVPI/IBUgDGr9AAQA/fIB/fAB/QwxO55zv6T6PzE7nnO/pPo/IBYgDGr9AAQA/fIB/fEB/QybMvDBipEFQJsy8MGKkQVAIBcgDGr9AAQA/fIB/fAB/QwQCotssCUXQBAKi2ywJRdAIBggDGr9AAQA/fIB/fEB/Qx0J7IeGlkQQHQnsh4aWRBAIBkgDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRKMCygaNmsu/IBIgDGorAwCiRLfPGtBVyOE/IBMgDGorAwCioEQIHYxH3iLqPyAUIAxqKwMAoqFEZkezA5lU8j8gFSAMaisDAKKgRDE7nnO/pPo/IBYgDGorAwCioUSbMvDBipEFQCAXIAxqKwMAoqBEEAqLbLAlF0AgGCAMaisDAKKhRHQnsh4aWRBAIBkgDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBCCAJSEEIIAhISwRAIA8gBWxBCCAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQXggBGxqQQhsaiESIAEgECAGakF5IARsakEIbGohEyABIBAgBmpBeiAEbGpBCGxqIRQgASAQIAZqQXsgBGxqQQhsaiEVIAEgECAGakF8IARsakEIbGohFiABIBAgBmpBfSAEbGpBCGxqIRcgASAQIAZqQX4gBGxqQQhsaiEYIAEgECAGakF/IARsakEIbGohGSABIBAgBmpBCGxqIRpBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHCARIAxq/QAEAP3yAQsgG/0MAAAAAAAA4D8AAAAAAADgPyASIAxq/QAEAP3yAf0M4X/FkKqO9D/hf8WQqo70PyATIAxq/QAEAP3yAf3xAf0M9dibtrX9/T/12Ju2tf39PyAUIAxq/QAEAP3yAf3wAf0MSZuI3ti5BEBJm4je2LkEQCAVIAxq/QAEAP3yAf3xAf0MHdRBHdRBDUAd1EEd1EENQCAWIAxq/QAEAP3yAf3wAf0MUmS3BAsuFkBSZLcECy4WQCAXIAxq/QAEAP3yAf3xAf0M/3KGGjd6I0D/coYaN3ojQCAYIAxq/QAEAP3yAf3wAf0MF+1J5ohZOEAX7UnmiFk4QCAZIAxq/QAEAP3yAf3xAf0MAAAAAAAAMkAAAAAAAAAyQCAaIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAADgPyASIAxqKwMAokThf8WQqo70PyATIAxqKwMAoqFE9dibtrX9/T8gFCAMaisDAKKgREmbiN7YuQRAIBUgDGorAwCioUQd1EEd1EENQCAWIAxqKwMAoqBEUmS3BAsuFkAgFyAMaisDAKKhRP9yhho3eiNAIBggDGorAwCioEQX7UnmiFk4QCAZIAxqKwMAoqFEAAAAAAAAMkAgGiAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLCyAPQQFqIQ8gDyALSA0ACwsLsBAEAn8BewV/AnsgAv0UIRQgA/0UIRUgCiEPIA8gC0gEQANAIAghECAQIAlIBEADQCAPIAVsIBAgBGxqIRFBACAHSEEAIAZISwRAIAEgEUEIbGohEiAAIBFBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRAAAAAAAQGpAIBIrAwCiREZeE5ZYbHhAIBIrAwiioURUKdBHHCRyQCASKwMQoqBE9Mt1fJbGZkAgEisDGKKhRF/xFV/xFV9AIBIrAyCioET/RIYBzV1WQCASKwMooqFECo/zWqhPUEAgEisDMKKgRHOfFQ1dc0ZAIBIrAziioUQAAAAAAIAxQCASKwNAoqCioDkDAAtBASAHSEEBIAZISwRAIAEgEUEBakEBa0EIbGohEiAAIBFBAWpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRPvnSHi/YlRAIBIrAwCiRBWJOI+4gV9AIBIrAwiioUSPRfav7v9JQCASKwMQoqBEk6YMWosYJEAgEisDGKKhRHvNwKmlnA1AIBIrAyCioERDc/qomwf9PyASKwMooqFExbcnv+6S8D8gEisDMKKgRF3VV72Cw+M/IBIrAziioURpoQ4UbA/NPyASKwNAoqCioDkDAAtBAiAHSEECIAZISwRAIAEgEUECakECa0EIbGohEiAAIBFBAmpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRAgr21tWaxjAIBIrAwCiRDKUYeSOWD9AIBIrAwiioESww/pL+ylGQCASKwMQoqFEkNacLMPGNkAgEisDGKKgRDFQTP4zSxRAIBIrAyCioURwDtYphpsAQCASKwMooqBEmeM7qfJx8T8gEisDMKKhRBnnxKti++M/IBIrAziioETisBdCyfLMPyASKwNAoqGioDkDAAtBAyAHSEEDIAZISwRAIAEgEUEDakEDa0EIbGohEiAAIBFBA2pBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRKcJYr/oVvY/IBIrAwCiRKDASCJKMxNAIBIrAwiioUR5y8a6xwwyQCASKwMQoqBETlQoKyelO0AgEisDGKKhRDLe3MV4ai9AIBIrAyCioETcGAz8JVYOQCASKwMooqFEquZccoVS+j8gEisDMKKgRFXgdYFvvOs/IBIrAziioUQ1P6Odu4HTPyASKwNAoqCioDkDAAtBBCAHSEEEIAZISwRAIAEgEUEEakEEa0EIbGohEiAAIBFBBGpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRAAAAAAAgOG/IBIrAwAgEisDQKCiRAFwGiuvYfo/IBIrAwggEisDOKCioETUC7slHv4NQCASKwMQIBIrAzCgoqFE9XQLpFFLLUAgEisDGCASKwMooKKgRAAAAAAAADhAIBIrAyCioaKgOQMAC0EFIAdIQQUgBkhLBEAgASARQQVqQQVrQQhsaiESIAAgEUEFakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJENT+jnbuB0z8gEisDAKJEVeB1gW+86z8gEisDCKKhRKrmXHKFUvo/IBIrAxCioETcGAz8JVYOQCASKwMYoqFEMt7cxXhqL0AgEisDIKKgRE5UKCsnpTtAIBIrAyiioUR5y8a6xwwyQCASKwMwoqBEoMBIIkozE0AgEisDOKKhRKcJYr/oVvY/IBIrA0CioKKgOQMAC0EGIAdIQQYgBkhLBEAgASARQQZqQQZrQQhsaiESIAAgEUEGakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJE4rAXQsnyzL8gEisDAKJEGefEq2L74z8gEisDCKKgRJnjO6nycfE/IBIrAxCioURwDtYphpsAQCASKwMYoqBEMVBM/jNLFEAgEisDIKKhRJDWnCzDxjZAIBIrAyiioESww/pL+ylGQCASKwMwoqFEMpRh5I5YP0AgEisDOKKgRAgr21tWaxhAIBIrA0CioaKgOQMAC0EHIAdIQQcgBkhLBEAgASARQQdqQQdrQQhsaiESIAAgEUEHakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEaaEOFGwPzT8gEisDAKJEXdVXvYLD4z8gEisDCKKhRMW3J7/ukvA/IBIrAxCioERDc/qomwf9PyASKwMYoqFEe83AqaWcDUAgEisDIKKgRJOmDFqLGCRAIBIrAyiioUSPRfav7v9JQCASKwMwoqBEFYk4j7iBX0AgEisDOKKhRPvnSHi/YlRAIBIrA0CioKKgOQMAC0EIIAdIQQggBkhLBEAgACARQQhqQQhsaiESIAEgEUEIakEIa0EIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEAAAAAACAMUAgEysDAKJEc58VDV1zRkAgEysDCKKhRAqP81qoT1BAIBMrAxCioET/RIYBzV1WQCATKwMYoqFEX/EVX/EVX0AgEysDIKKgRPTLdXyWxmZAIBMrAyiioURUKdBHHCRyQCATKwMwoqBERl4TllhseEAgEysDOKKhRAAAAAAAQGpAIBMrA0CioKKgOQMACyAQQQFqIRAgECAJSA0ACwsgD0EBaiEPIA8gC0gNAAsLC8U9BAJ/AXsMfwJ7IAL9FCEbIAP9FCEcIAohDyAPIAtIBEADQEEAIAlIQQAgCEhLBEAgDyAFbCEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRIgASAQIAZqIARqQQhsaiETIAEgECAGakECIARsakEIbGohFCABIBAgBmpBAyAEbGpBCGxqIRUgASAQIAZqQQQgBGxqQQhsaiEWIAEgECAGakEFIARsakEIbGohFyABIBAgBmpBBiAEbGpBCGxqIRggASAQIAZqQQcgBGxqQQhsaiEZIAEgECAGakEIIARsakEIbGohGkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAcIBEgDGr9AAQA/fIBCyAb/QwAAAAAAEBqQAAAAAAAQGpAIBIgDGr9AAQA/fIB/QxGXhOWWGx4QEZeE5ZYbHhAIBMgDGr9AAQA/fIB/fEB/QxUKdBHHCRyQFQp0EccJHJAIBQgDGr9AAQA/fIB/fAB/Qz0y3V8lsZmQPTLdXyWxmZAIBUgDGr9AAQA/fIB/fEB/Qxf8RVf8RVfQF/xFV/xFV9AIBYgDGr9AAQA/fIB/fAB/Qz/RIYBzV1WQP9EhgHNXVZAIBcgDGr9AAQA/fIB/fEB/QwKj/NaqE9QQAqP81qoT1BAIBggDGr9AAQA/fIB/fAB/QxznxUNXXNGQHOfFQ1dc0ZAIBkgDGr9AAQA/fIB/fEB/QwAAAAAAIAxQAAAAAAAgDFAIBogDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAQGpAIBIgDGorAwCiREZeE5ZYbHhAIBMgDGorAwCioURUKdBHHCRyQCAUIAxqKwMAoqBE9Mt1fJbGZkAgFSAMaisDAKKhRF/xFV/xFV9AIBYgDGorAwCioET/RIYBzV1WQCAXIAxqKwMAoqFECo/zWqhPUEAgGCAMaisDAKKgRHOfFQ1dc0ZAIBkgDGorAwCioUQAAAAAAIAxQCAaIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQEgCUhBASAISEsEQCAPIAVsIARqIRAgACAQIAZqQQhsaiERIAEgECAGakF/IARsakEIbGohEiABIBAgBmpBCGxqIRMgASAQIAZqIARqQQhsaiEUIAEgECAGakECIARsakEIbGohFSABIBAgBmpBAyAEbGpBCGxqIRYgASAQIAZqQQQgBGxqQQhsaiEXIAEgECAGakEFIARsakEIbGohGCABIBAgBmpBBiAEbGpBCGxqIRkgASAQIAZqQQcgBGxqQQhsaiEaQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBwgESAMav0ABAD98gELIBv9DPvnSHi/YlRA++dIeL9iVEAgEiAMav0ABAD98gH9DBWJOI+4gV9AFYk4j7iBX0AgEyAMav0ABAD98gH98QH9DI9F9q/u/0lAj0X2r+7/SUAgFCAMav0ABAD98gH98AH9DJOmDFqLGCRAk6YMWosYJEAgFSAMav0ABAD98gH98QH9DHvNwKmlnA1Ae83AqaWcDUAgFiAMav0ABAD98gH98AH9DENz+qibB/0/Q3P6qJsH/T8gFyAMav0ABAD98gH98QH9DMW3J7/ukvA/xbcnv+6S8D8gGCAMav0ABAD98gH98AH9DF3VV72Cw+M/XdVXvYLD4z8gGSAMav0ABAD98gH98QH9DGmhDhRsD80/aaEOFGwPzT8gGiAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJE++dIeL9iVEAgEiAMaisDAKJEFYk4j7iBX0AgEyAMaisDAKKhRI9F9q/u/0lAIBQgDGorAwCioESTpgxaixgkQCAVIAxqKwMAoqFEe83AqaWcDUAgFiAMaisDAKKgRENz+qibB/0/IBcgDGorAwCioUTFtye/7pLwPyAYIAxqKwMAoqBEXdVXvYLD4z8gGSAMaisDAKKhRGmhDhRsD80/IBogDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAiAJSEECIAhISwRAIA8gBWxBAiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQX4gBGxqQQhsaiESIAEgECAGakF/IARsakEIbGohEyABIBAgBmpBCGxqIRQgASAQIAZqIARqQQhsaiEVIAEgECAGakECIARsakEIbGohFiABIBAgBmpBAyAEbGpBCGxqIRcgASAQIAZqQQQgBGxqQQhsaiEYIAEgECAGakEFIARsakEIbGohGSABIBAgBmpBBiAEbGpBCGxqIRpBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHCARIAxq/QAEAP3yAQsgG/0MCCvbW1ZrGMAIK9tbVmsYwCASIAxq/QAEAP3yAf0MMpRh5I5YP0AylGHkjlg/QCATIAxq/QAEAP3yAf3wAf0MsMP6S/spRkCww/pL+ylGQCAUIAxq/QAEAP3yAf3xAf0MkNacLMPGNkCQ1pwsw8Y2QCAVIAxq/QAEAP3yAf3wAf0MMVBM/jNLFEAxUEz+M0sUQCAWIAxq/QAEAP3yAf3xAf0McA7WKYabAEBwDtYphpsAQCAXIAxq/QAEAP3yAf3wAf0MmeM7qfJx8T+Z4zup8nHxPyAYIAxq/QAEAP3yAf3xAf0MGefEq2L74z8Z58SrYvvjPyAZIAxq/QAEAP3yAf3wAf0M4rAXQsnyzD/isBdCyfLMPyAaIAxq/QAEAP3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQIK9tbVmsYwCASIAxqKwMAokQylGHkjlg/QCATIAxqKwMAoqBEsMP6S/spRkAgFCAMaisDAKKhRJDWnCzDxjZAIBUgDGorAwCioEQxUEz+M0sUQCAWIAxqKwMAoqFEcA7WKYabAEAgFyAMaisDAKKgRJnjO6nycfE/IBggDGorAwCioUQZ58SrYvvjPyAZIAxqKwMAoqBE4rAXQsnyzD8gGiAMaisDAKKhoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EDIAlIQQMgCEhLBEAgDyAFbEEDIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBfSAEbGpBCGxqIRIgASAQIAZqQX4gBGxqQQhsaiETIAEgECAGakF/IARsakEIbGohFCABIBAgBmpBCGxqIRUgASAQIAZqIARqQQhsaiEWIAEgECAGakECIARsakEIbGohFyABIBAgBmpBAyAEbGpBCGxqIRggASAQIAZqQQQgBGxqQQhsaiEZIAEgECAGakEFIARsakEIbGohGkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAcIBEgDGr9AAQA/fIBCyAb/QynCWK/6Fb2P6cJYr/oVvY/IBIgDGr9AAQA/fIB/QygwEgiSjMTQKDASCJKMxNAIBMgDGr9AAQA/fIB/fEB/Qx5y8a6xwwyQHnLxrrHDDJAIBQgDGr9AAQA/fIB/fAB/QxOVCgrJ6U7QE5UKCsnpTtAIBUgDGr9AAQA/fIB/fEB/Qwy3tzFeGovQDLe3MV4ai9AIBYgDGr9AAQA/fIB/fAB/QzcGAz8JVYOQNwYDPwlVg5AIBcgDGr9AAQA/fIB/fEB/Qyq5lxyhVL6P6rmXHKFUvo/IBggDGr9AAQA/fIB/fAB/QxV4HWBb7zrP1XgdYFvvOs/IBkgDGr9AAQA/fIB/fEB/Qw1P6Odu4HTPzU/o527gdM/IBogDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRKcJYr/oVvY/IBIgDGorAwCiRKDASCJKMxNAIBMgDGorAwCioUR5y8a6xwwyQCAUIAxqKwMAoqBETlQoKyelO0AgFSAMaisDAKKhRDLe3MV4ai9AIBYgDGorAwCioETcGAz8JVYOQCAXIAxqKwMAoqFEquZccoVS+j8gGCAMaisDAKKgRFXgdYFvvOs/IBkgDGorAwCioUQ1P6Odu4HTPyAaIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQQgCUhBBCAISEsEQCAPIAVsQQQgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF8IARsakEIbGohEiABIBAgBmpBBCAEbGpBCGxqIRMgASAQIAZqQX0gBGxqQQhsaiEUIAEgECAGakEDIARsakEIbGohFSABIBAgBmpBfiAEbGpBCGxqIRYgASAQIAZqQQIgBGxqQQhsaiEXIAEgECAGakF/IARsakEIbGohGCABIBAgBmogBGpBCGxqIRkgASAQIAZqQQhsaiEaQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBwgESAMav0ABAD98gELIBv9DAAAAAAAgOG/AAAAAACA4b8gEiAMav0ABAAgEyAMav0ABAD98AH98gH9DAFwGiuvYfo/AXAaK69h+j8gFCAMav0ABAAgFSAMav0ABAD98AH98gH98AH9DNQLuyUe/g1A1Au7JR7+DUAgFiAMav0ABAAgFyAMav0ABAD98AH98gH98QH9DPV0C6RRSy1A9XQLpFFLLUAgGCAMav0ABAAgGSAMav0ABAD98AH98gH98AH9DAAAAAAAADhAAAAAAAAAOEAgGiAMav0ABAD98gH98QH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAACA4b8gEiAMaisDACATIAxqKwMAoKJEAXAaK69h+j8gFCAMaisDACAVIAxqKwMAoKKgRNQLuyUe/g1AIBYgDGorAwAgFyAMaisDAKCioUT1dAukUUstQCAYIAxqKwMAIBkgDGorAwCgoqBEAAAAAAAAOEAgGiAMaisDAKKhoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EFIAlIQQUgCEhLBEAgDyAFbEEFIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBeyAEbGpBCGxqIRIgASAQIAZqQXwgBGxqQQhsaiETIAEgECAGakF9IARsakEIbGohFCABIBAgBmpBfiAEbGpBCGxqIRUgASAQIAZqQX8gBGxqQQhsaiEWIAEgECAGakEIbGohFyABIBAgBmogBGpBCGxqIRggASAQIAZqQQIgBGxqQQhsaiEZIAEgECAGakEDIARsakEIbGohGkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAcIBEgDGr9AAQA/fIBCyAb/Qw1P6Odu4HTPzU/o527gdM/IBIgDGr9AAQA/fIB/QxV4HWBb7zrP1XgdYFvvOs/IBMgDGr9AAQA/fIB/fEB/Qyq5lxyhVL6P6rmXHKFUvo/IBQgDGr9AAQA/fIB/fAB/QzcGAz8JVYOQNwYDPwlVg5AIBUgDGr9AAQA/fIB/fEB/Qwy3tzFeGovQDLe3MV4ai9AIBYgDGr9AAQA/fIB/fAB/QxOVCgrJ6U7QE5UKCsnpTtAIBcgDGr9AAQA/fIB/fEB/Qx5y8a6xwwyQHnLxrrHDDJAIBggDGr9AAQA/fIB/fAB/QygwEgiSjMTQKDASCJKMxNAIBkgDGr9AAQA/fIB/fEB/QynCWK/6Fb2P6cJYr/oVvY/IBogDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRDU/o527gdM/IBIgDGorAwCiRFXgdYFvvOs/IBMgDGorAwCioUSq5lxyhVL6PyAUIAxqKwMAoqBE3BgM/CVWDkAgFSAMaisDAKKhRDLe3MV4ai9AIBYgDGorAwCioEROVCgrJ6U7QCAXIAxqKwMAoqFEecvGuscMMkAgGCAMaisDAKKgRKDASCJKMxNAIBkgDGorAwCioUSnCWK/6Fb2PyAaIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQYgCUhBBiAISEsEQCAPIAVsQQYgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF6IARsakEIbGohEiABIBAgBmpBeyAEbGpBCGxqIRMgASAQIAZqQXwgBGxqQQhsaiEUIAEgECAGakF9IARsakEIbGohFSABIBAgBmpBfiAEbGpBCGxqIRYgASAQIAZqQX8gBGxqQQhsaiEXIAEgECAGakEIbGohGCABIBAgBmogBGpBCGxqIRkgASAQIAZqQQIgBGxqQQhsaiEaQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBwgESAMav0ABAD98gELIBv9DOKwF0LJ8sy/4rAXQsnyzL8gEiAMav0ABAD98gH9DBnnxKti++M/GefEq2L74z8gEyAMav0ABAD98gH98AH9DJnjO6nycfE/meM7qfJx8T8gFCAMav0ABAD98gH98QH9DHAO1imGmwBAcA7WKYabAEAgFSAMav0ABAD98gH98AH9DDFQTP4zSxRAMVBM/jNLFEAgFiAMav0ABAD98gH98QH9DJDWnCzDxjZAkNacLMPGNkAgFyAMav0ABAD98gH98AH9DLDD+kv7KUZAsMP6S/spRkAgGCAMav0ABAD98gH98QH9DDKUYeSOWD9AMpRh5I5YP0AgGSAMav0ABAD98gH98AH9DAgr21tWaxhACCvbW1ZrGEAgGiAMav0ABAD98gH98QH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJE4rAXQsnyzL8gEiAMaisDAKJEGefEq2L74z8gEyAMaisDAKKgRJnjO6nycfE/IBQgDGorAwCioURwDtYphpsAQCAVIAxqKwMAoqBEMVBM/jNLFEAgFiAMaisDAKKhRJDWnCzDxjZAIBcgDGorAwCioESww/pL+ylGQCAYIAxqKwMAoqFEMpRh5I5YP0AgGSAMaisDAKKgRAgr21tWaxhAIBogDGorAwCioaKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBByAJSEEHIAhISwRAIA8gBWxBByAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQXkgBGxqQQhsaiESIAEgECAGakF6IARsakEIbGohEyABIBAgBmpBeyAEbGpBCGxqIRQgASAQIAZqQXwgBGxqQQhsaiEVIAEgECAGakF9IARsakEIbGohFiABIBAgBmpBfiAEbGpBCGxqIRcgASAQIAZqQX8gBGxqQQhsaiEYIAEgECAGakEIbGohGSABIBAgBmogBGpBCGxqIRpBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHCARIAxq/QAEAP3yAQsgG/0MaaEOFGwPzT9poQ4UbA/NPyASIAxq/QAEAP3yAf0MXdVXvYLD4z9d1Ve9gsPjPyATIAxq/QAEAP3yAf3xAf0Mxbcnv+6S8D/Ftye/7pLwPyAUIAxq/QAEAP3yAf3wAf0MQ3P6qJsH/T9Dc/qomwf9PyAVIAxq/QAEAP3yAf3xAf0Me83AqaWcDUB7zcCppZwNQCAWIAxq/QAEAP3yAf3wAf0Mk6YMWosYJECTpgxaixgkQCAXIAxq/QAEAP3yAf3xAf0Mj0X2r+7/SUCPRfav7v9JQCAYIAxq/QAEAP3yAf3wAf0MFYk4j7iBX0AViTiPuIFfQCAZIAxq/QAEAP3yAf3xAf0M++dIeL9iVED750h4v2JUQCAaIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkRpoQ4UbA/NPyASIAxqKwMAokRd1Ve9gsPjPyATIAxqKwMAoqFExbcnv+6S8D8gFCAMaisDAKKgRENz+qibB/0/IBUgDGorAwCioUR7zcCppZwNQCAWIAxqKwMAoqBEk6YMWosYJEAgFyAMaisDAKKhRI9F9q/u/0lAIBggDGorAwCioEQViTiPuIFfQCAZIAxqKwMAoqFE++dIeL9iVEAgGiAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EIIAlIQQggCEhLBEAgDyAFbEEIIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBeCAEbGpBCGxqIRIgASAQIAZqQXkgBGxqQQhsaiETIAEgECAGakF6IARsakEIbGohFCABIBAgBmpBeyAEbGpBCGxqIRUgASAQIAZqQXwgBGxqQQhsaiEWIAEgECAGakF9IARsakEIbGohFyABIBAgBmpBfiAEbGpBCGxqIRggASAQIAZqQX8gBGxqQQhsaiEZIAEgECAGakEIbGohGkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAcIBEgDGr9AAQA/fIBCyAb/QwAAAAAAIAxQAAAAAAAgDFAIBIgDGr9AAQA/fIB/QxznxUNXXNGQHOfFQ1dc0ZAIBMgDGr9AAQA/fIB/fEB/QwKj/NaqE9QQAqP81qoT1BAIBQgDGr9AAQA/fIB/fAB/Qz/RIYBzV1WQP9EhgHNXVZAIBUgDGr9AAQA/fIB/fEB/Qxf8RVf8RVfQF/xFV/xFV9AIBYgDGr9AAQA/fIB/fAB/Qz0y3V8lsZmQPTLdXyWxmZAIBcgDGr9AAQA/fIB/fEB/QxUKdBHHCRyQFQp0EccJHJAIBggDGr9AAQA/fIB/fAB/QxGXhOWWGx4QEZeE5ZYbHhAIBkgDGr9AAQA/fIB/fEB/QwAAAAAAEBqQAAAAAAAQGpAIBogDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAgDFAIBIgDGorAwCiRHOfFQ1dc0ZAIBMgDGorAwCioUQKj/NaqE9QQCAUIAxqKwMAoqBE/0SGAc1dVkAgFSAMaisDAKKhRF/xFV/xFV9AIBYgDGorAwCioET0y3V8lsZmQCAXIAxqKwMAoqFEVCnQRxwkckAgGCAMaisDAKKgREZeE5ZYbHhAIBkgDGorAwCioUQAAAAAAEBqQCAaIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLIA9BAWohDyAPIAtIDQALCwvABwQCfwF7BX8CeyAC/RQhFCAD/RQhFSAKIQ8gDyALSARAA0AgCCEQIBAgCUgEQANAIA8gBWwgECAEbGohEUEAIAdIQQAgBkhLBEAgACARQQhsaiESIAEgEUEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEHMdxHMdxnD8gEysDAKKioDkDAAtBASAHSEEBIAZISwRAIAAgEUEBakEIbGohEiABIBFBAWpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRKqMxbbzLsU/IBMrAwCioqA5AwALQQIgB0hBAiAGSEsEQCAAIBFBAmpBCGxqIRIgASARQQJqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQgJevRCpLRPyATKwMAoqKgOQMAC0EDIAdIQQMgBkhLBEAgACARQQNqQQhsaiESIAEgEUEDakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEXf9BfeIr1j8gEysDAKKioDkDAAtBBCAHSEEEIAZISwRAIAAgEUEEakEIbGohEiABIBFBBGpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRHfxUcf4xtc/IBMrAwCioqA5AwALQQUgB0hBBSAGSEsEQCAAIBFBBWpBCGxqIRIgASARQQVqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkRd/0F94ivWPyATKwMAoqKgOQMAC0EGIAdIQQYgBkhLBEAgACARQQZqQQhsaiESIAEgEUEGakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEICXr0QqS0T8gEysDAKKioDkDAAtBByAHSEEHIAZISwRAIAAgEUEHakEIbGohEiABIBFBB2pBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRKqMxbbzLsU/IBMrAwCioqA5AwALQQggB0hBCCAGSEsEQCAAIBFBCGpBCGxqIRIgASARQQhqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQcx3Ecx3GcPyATKwMAoqKgOQMACyAQQQFqIRAgECAJSA0ACwsgD0EBaiEPIA8gC0gNAAsLC+EWBAJ/AXsEfwJ7IAL9FCETIAP9FCEUIAohDyAPIAtIBEADQEEAIAlIQQAgCEhLBEAgDyAFbCEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MHMdxHMdxnD8cx3Ecx3GcPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQcx3Ecx3GcPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBASAJSEEBIAhISwRAIA8gBWwgBGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DKqMxbbzLsU/qozFtvMuxT8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEqozFtvMuxT8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQIgCUhBAiAISEsEQCAPIAVsQQIgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QwgJevRCpLRPyAl69EKktE/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRCAl69EKktE/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EDIAlIQQMgCEhLBEAgDyAFbEEDIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MXf9BfeIr1j9d/0F94ivWPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkRd/0F94ivWPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBCAJSEEEIAhISwRAIA8gBWxBBCAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DHfxUcf4xtc/d/FRx/jG1z8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEd/FRx/jG1z8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQUgCUhBBSAISEsEQCAPIAVsQQUgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/Qxd/0F94ivWP13/QX3iK9Y/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRF3/QX3iK9Y/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EGIAlIQQYgCEhLBEAgDyAFbEEGIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MICXr0QqS0T8gJevRCpLRPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQgJevRCpLRPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBByAJSEEHIAhISwRAIA8gBWxBByAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DKqMxbbzLsU/qozFtvMuxT8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEqozFtvMuxT8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQggCUhBCCAISEsEQCAPIAVsQQggBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/Qwcx3Ecx3GcPxzHcRzHcZw/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRBzHcRzHcZw/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLCyAPQQFqIQ8gDyALSA0ACwsLwAcEAn8BewV/AnsgAv0UIRQgA/0UIRUgCiEPIA8gC0gEQANAIAghECAQIAlIBEADQCAPIAVsIBAgBGxqIRFBACAHSEEAIAZISwRAIAAgEUEIbGohEiABIBFBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRAAAAAAAAEJAIBMrAwCioqA5AwALQQEgB0hBASAGSEsEQCAAIBFBAWpBCGxqIRIgASARQQFqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQDkVYOfCsYQCATKwMAoqKgOQMAC0ECIAdIQQIgBkhLBEAgACARQQJqQQhsaiESIAEgEUECakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEtfHMLMkjDUAgEysDAKKioDkDAAtBAyAHSEEDIAZISwRAIAAgEUEDakEIbGohEiABIBFBA2pBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRP21hOzAFwdAIBMrAwCioqA5AwALQQQgB0hBBCAGSEsEQCAAIBFBBGpBCGxqIRIgASARQQRqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQAAAAAgIgFQCATKwMAoqKgOQMAC0EFIAdIQQUgBkhLBEAgACARQQVqQQhsaiESIAEgEUEFakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJE/bWE7MAXB0AgEysDAKKioDkDAAtBBiAHSEEGIAZISwRAIAAgEUEGakEIbGohEiABIBFBBmpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRLXxzCzJIw1AIBMrAwCioqA5AwALQQcgB0hBByAGSEsEQCAAIBFBB2pBCGxqIRIgASARQQdqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQDkVYOfCsYQCATKwMAoqKgOQMAC0EIIAdIQQggBkhLBEAgACARQQhqQQhsaiESIAEgEUEIakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEAAAAAAAAQkAgEysDAKKioDkDAAsgEEEBaiEQIBAgCUgNAAsLIA9BAWohDyAPIAtIDQALCwvhFgQCfwF7BH8CeyAC/RQhEyAD/RQhFCAKIQ8gDyALSARAA0BBACAJSEEAIAhISwRAIA8gBWwhECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DAAAAAAAAEJAAAAAAAAAQkAgEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAAAAQkAgEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQEgCUhBASAISEsEQCAPIAVsIARqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QwDkVYOfCsYQAORVg58KxhAIBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAORVg58KxhAIBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0ECIAlIQQIgCEhLBEAgDyAFbEECIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MtfHMLMkjDUC18cwsySMNQCASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkS18cwsySMNQCASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAyAJSEEDIAhISwRAIA8gBWxBAyAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DP21hOzAFwdA/bWE7MAXB0AgEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJE/bWE7MAXB0AgEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQQgCUhBBCAISEsEQCAPIAVsQQQgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QwAAAAAgIgFQAAAAACAiAVAIBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAACAiAVAIBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EFIAlIQQUgCEhLBEAgDyAFbEEFIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0M/bWE7MAXB0D9tYTswBcHQCASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkT9tYTswBcHQCASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBiAJSEEGIAhISwRAIA8gBWxBBiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DLXxzCzJIw1AtfHMLMkjDUAgEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEtfHMLMkjDUAgEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQcgCUhBByAISEsEQCAPIAVsQQcgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QwDkVYOfCsYQAORVg58KxhAIBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAORVg58KxhAIBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EIIAlIQQggCEhLBEAgDyAFbEEIIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MAAAAAAAAQkAAAAAAAABCQCASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAABCQCASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwsgD0EBaiEPIA8gC0gNAAsLC7sBBAJ/AXsGfwJ7IAL9FCEXIAP9FCEYIAwhESARIA1IBEADQCAKIRIgEiALSARAA0AgESAFbCASIARsaiETIBEgB2wgEiAGbGohFEEAIAlIQQAgCEhLBEAgACATQQhsaiEVIAEgFEEIbGohFiAVIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFSsDAKILIAIgFisDAKKgOQMACyASQQFqIRIgEiALSA0ACwsgEUEBaiERIBEgDUgNAAsLC9QCBAJ/AXsFfwJ7IAL9FCEUIAP9FCEVIAohDyAPIAtIBEADQEEAIAlIQQAgCEhLBEAgDyAEbCEQIA8gBWwhESAAIBAgBmpBCGxqIRIgASARIAZqQQhsaiETQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCASIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBUgEiAMav0ABAD98gELIBQgEyAMav0ABAD98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCASIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEiAMaisDAKILIAIgEyAMaisDAKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwsgD0EBaiEPIA8gC0gNAAsLC74BBAJ/AXsGfwJ7IAL9FCEXIAP9FCEYIAwhESARIA1IBEADQCAKIRIgEiALSARAA0AgESAFbCASIARsaiETIBEgB2wgEiAGbGohFEEAIAlIQQAgCEhLBEAgASAUQQhqQQhsaiEVIAAgE0EIbGohFiAWIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFisDAKILIAIgFSsDAKKgOQMACyASQQFqIRIgEiALSA0ACwsgEUEBaiERIBEgDUgNAAsLC9oCBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAEbCERIBAgBmwhEiAAIBEgB2pBCGxqIRMgASASIAdqQQggBWxqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBUgFCANav0ABAD98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAIgFCANaisDAKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLC8UCBAJ/AXsGfwJ7IAL9FCEXIAP9FCEYIAwhESARIA1IBEADQCAKIRIgEiALSARAA0AgESAFbCASIARsaiETIBEgB2wgEiAGbGohFEEAIAlIQQAgCEhLBEAgASAUQQhsaiEVIAAgE0EIbGohFiAWIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFisDAKILIAJEAAAAAAAAMsAgFSsDAKJEF+1J5ohZOEAgFSsDCKKgRP9yhho3eiNAIBUrAxCioURSZLcECy4WQCAVKwMYoqBEHdRBHdRBDUAgFSsDIKKhREmbiN7YuQRAIBUrAyiioET12Ju2tf39PyAVKwMwoqFE4X/FkKqO9D8gFSsDOKKgRAAAAAAAAOA/IBUrA0CioaKgOQMACyASQQFqIRIgEiALSA0ACwsgEUEBaiERIBEgDUgNAAsLC6gHBAJ/AXsNfwJ7IAL9FCEdIAP9FCEeIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAEbCERIBAgBmwhEiAAIBEgB2pBCGxqIRMgASASIAdqQQhsaiEUIAEgEiAHaiAFakEIbGohFSABIBIgB2pBAiAFbGpBCGxqIRYgASASIAdqQQMgBWxqQQhsaiEXIAEgEiAHakEEIAVsakEIbGohGCABIBIgB2pBBSAFbGpBCGxqIRkgASASIAdqQQYgBWxqQQhsaiEaIAEgEiAHakEHIAVsakEIbGohGyABIBIgB2pBCCAFbGpBCGxqIRxBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHiATIA1q/QAEAP3yAQsgHf0MAAAAAAAAMsAAAAAAAAAywCAUIA1q/QAEAP3yAf0MF+1J5ohZOEAX7UnmiFk4QCAVIA1q/QAEAP3yAf3wAf0M/3KGGjd6I0D/coYaN3ojQCAWIA1q/QAEAP3yAf3xAf0MUmS3BAsuFkBSZLcECy4WQCAXIA1q/QAEAP3yAf3wAf0MHdRBHdRBDUAd1EEd1EENQCAYIA1q/QAEAP3yAf3xAf0MSZuI3ti5BEBJm4je2LkEQCAZIA1q/QAEAP3yAf3wAf0M9dibtrX9/T/12Ju2tf39PyAaIA1q/QAEAP3yAf3xAf0M4X/FkKqO9D/hf8WQqo70PyAbIA1q/QAEAP3yAf3wAf0MAAAAAAAA4D8AAAAAAADgPyAcIA1q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQAAAAAAAAywCAUIA1qKwMAokQX7UnmiFk4QCAVIA1qKwMAoqBE/3KGGjd6I0AgFiANaisDAKKhRFJktwQLLhZAIBcgDWorAwCioEQd1EEd1EENQCAYIA1qKwMAoqFESZuI3ti5BEAgGSANaisDAKKgRPXYm7a1/f0/IBogDWorAwCioUThf8WQqo70PyAbIA1qKwMAoqBEAAAAAAAA4D8gHCANaisDAKKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsLxQIEAn8BewZ/AnsgAv0UIRcgA/0UIRggDCERIBEgDUgEQANAIAohEiASIAtIBEADQCARIAVsIBIgBGxqIRMgESAHbCASIAZsaiEUQQAgCUhBACAISEsEQCABIBRBCGxqIRUgACATQQhsaiEWIBYgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAWKwMAogsgAkQAAAAAAADgPyAVKwMAokThf8WQqo70PyAVKwMIoqFE9dibtrX9/T8gFSsDEKKgREmbiN7YuQRAIBUrAxiioUQd1EEd1EENQCAVKwMgoqBEUmS3BAsuFkAgFSsDKKKhRP9yhho3eiNAIBUrAzCioEQX7UnmiFk4QCAVKwM4oqFEAAAAAAAAMkAgFSsDQKKgoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsLqAcEAn8Bew1/AnsgAv0UIR0gA/0UIR4gCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIARsIREgECAGbCESIAAgESAHakEIbGohEyABIBIgB2pBCGxqIRQgASASIAdqIAVqQQhsaiEVIAEgEiAHakECIAVsakEIbGohFiABIBIgB2pBAyAFbGpBCGxqIRcgASASIAdqQQQgBWxqQQhsaiEYIAEgEiAHakEFIAVsakEIbGohGSABIBIgB2pBBiAFbGpBCGxqIRogASASIAdqQQcgBWxqQQhsaiEbIAEgEiAHakEIIAVsakEIbGohHEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAeIBMgDWr9AAQA/fIBCyAd/QwAAAAAAADgPwAAAAAAAOA/IBQgDWr9AAQA/fIB/Qzhf8WQqo70P+F/xZCqjvQ/IBUgDWr9AAQA/fIB/fEB/Qz12Ju2tf39P/XYm7a1/f0/IBYgDWr9AAQA/fIB/fAB/QxJm4je2LkEQEmbiN7YuQRAIBcgDWr9AAQA/fIB/fEB/Qwd1EEd1EENQB3UQR3UQQ1AIBggDWr9AAQA/fIB/fAB/QxSZLcECy4WQFJktwQLLhZAIBkgDWr9AAQA/fIB/fEB/Qz/coYaN3ojQP9yhho3eiNAIBogDWr9AAQA/fIB/fAB/QwX7UnmiFk4QBftSeaIWThAIBsgDWr9AAQA/fIB/fEB/QwAAAAAAAAyQAAAAAAAADJAIBwgDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRAAAAAAAAOA/IBQgDWorAwCiROF/xZCqjvQ/IBUgDWorAwCioUT12Ju2tf39PyAWIA1qKwMAoqBESZuI3ti5BEAgFyANaisDAKKhRB3UQR3UQQ1AIBggDWorAwCioERSZLcECy4WQCAZIA1qKwMAoqFE/3KGGjd6I0AgGiANaisDAKKgRBftSeaIWThAIBsgDWorAwCioUQAAAAAAAAyQCAcIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCwvyMgMCfwF7An8gASEGIAAhB0EAIQNBACACQQBrQQhqQQltIAJBAGtBCGpBCW1BAEgbQQhsIQQgBCADa0EQTwRAA0D9DAAAAAAAADLAAAAAAAAAMsAgBiADQQlsaiAGIANBCWxq/V0DAP1XA0gB/fIB/QwX7UnmiFk4QBftSeaIWThAIAYgA0EJbGogBiADQQlsav1dAwj9VwNQAf3yAf3wAf0M/3KGGjd6I0D/coYaN3ojQCAGIANBCWxqIAYgA0EJbGr9XQMQ/VcDWAH98gH98QH9DFJktwQLLhZAUmS3BAsuFkAgBiADQQlsaiAGIANBCWxq/V0DGP1XA2AB/fIB/fAB/Qwd1EEd1EENQB3UQR3UQQ1AIAYgA0EJbGogBiADQQlsav1dAyD9VwNoAf3yAf3xAf0MSZuI3ti5BEBJm4je2LkEQCAGIANBCWxqIAYgA0EJbGr9XQMo/VcDcAH98gH98AH9DPXYm7a1/f0/9dibtrX9/T8gBiADQQlsaiAGIANBCWxq/V0DMP1XA3gB/fIB/fEB/Qzhf8WQqo70P+F/xZCqjvQ/IAYgA0EJbGogBiADQQlsav1dAzj9VwOAAQH98gH98AH9DAAAAAAAAOA/AAAAAAAA4D8gBiADQQlsaiAGIANBCWxq/V0DQP1XA4gBAf3yAf3xASEFIAcgA0EJbGogBf1bAwAAIAcgA0EJbGogBf1bA0gBIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAHIANBCWxqRAAAAAAAADLAIAYgA0EJbGorAwCiRBftSeaIWThAIAYgA0EJbGorAwiioET/coYaN3ojQCAGIANBCWxqKwMQoqFEUmS3BAsuFkAgBiADQQlsaisDGKKgRB3UQR3UQQ1AIAYgA0EJbGorAyCioURJm4je2LkEQCAGIANBCWxqKwMooqBE9dibtrX9/T8gBiADQQlsaisDMKKhROF/xZCqjvQ/IAYgA0EJbGorAziioEQAAAAAAADgPyAGIANBCWxqKwNAoqE5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAEhBiAAQQhqIQdBACEDQQAgAkEBa0EIakEJbSACQQFrQQhqQQltQQBIG0EIbCEEIAQgA2tBEE8EQANA/Qx0J7IeGlkQwHQnsh4aWRDAIAYgA0EJbGogBiADQQlsav1dAwD9VwNIAf3yAf0MEAqLbLAlF0AQCotssCUXQCAGIANBCWxqIAYgA0EJbGr9XQMQ/VcDWAH98gH98AH9DJsy8MGKkQVAmzLwwYqRBUAgBiADQQlsaiAGIANBCWxq/V0DGP1XA2AB/fIB/fEB/QwxO55zv6T6PzE7nnO/pPo/IAYgA0EJbGogBiADQQlsav1dAyD9VwNoAf3yAf3wAf0MZkezA5lU8j9mR7MDmVTyPyAGIANBCWxqIAYgA0EJbGr9XQMo/VcDcAH98gH98QH9DAgdjEfeIuo/CB2MR94i6j8gBiADQQlsaiAGIANBCWxq/V0DMP1XA3gB/fIB/fAB/Qy3zxrQVcjhP7fPGtBVyOE/IAYgA0EJbGogBiADQQlsav1dAzj9VwOAAQH98gH98QH9DKMCygaNmss/owLKBo2ayz8gBiADQQlsaiAGIANBCWxq/V0DQP1XA4gBAf3yAf3wASEFIAcgA0EJbGogBf1bAwAAIAcgA0EJbGogBf1bA0gBIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAHIANBCWxqRHQnsh4aWRDAIAYgA0EJbGorAwCiRBAKi2ywJRdAIAYgA0EJbGorAxCioESbMvDBipEFQCAGIANBCWxqKwMYoqFEMTuec7+k+j8gBiADQQlsaisDIKKgRGZHswOZVPI/IAYgA0EJbGorAyiioUQIHYxH3iLqPyAGIANBCWxqKwMwoqBEt88a0FXI4T8gBiADQQlsaisDOKKhRKMCygaNmss/IAYgA0EJbGorA0CioDkDACADQQhqIQMgBCADa0EITw0ACwsgASEGIABBAkEIbGohB0EAIQNBACACQQJrQQhqQQltIAJBAmtBCGpBCW1BAEgbQQhsIQQgBCADa0EQTwRAA0D9DHjqNOIRiO8/eOo04hGI7z8gBiADQQlsaiAGIANBCWxq/V0DAP1XA0gB/fIB/QwBu1WiKOgLQAG7VaIo6AtAIAYgA0EJbGogBiADQQlsav1dAwj9VwNQAf3yAf3xAf0MRoeQ5QqdDEBGh5DlCp0MQCAGIANBCWxqIAYgA0EJbGr9XQMY/VcDYAH98gH98AH9DAS4cpI9fPs/BLhykj18+z8gBiADQQlsaiAGIANBCWxq/V0DIP1XA2gB/fIB/fEB/QyA4Xhc4EbxP4DheFzgRvE/IAYgA0EJbGogBiADQQlsav1dAyj9VwNwAf3yAf3wAf0MtNrRqY6g5z+02tGpjqDnPyAGIANBCWxqIAYgA0EJbGr9XQMw/VcDeAH98gH98QH9DMUUjoKtgt8/xRSOgq2C3z8gBiADQQlsaiAGIANBCWxq/V0DOP1XA4ABAf3yAf3wAf0Mx3iGaqJGyD/HeIZqokbIPyAGIANBCWxqIAYgA0EJbGr9XQNA/VcDiAEB/fIB/fEBIQUgByADQQlsaiAF/VsDAAAgByADQQlsaiAF/VsDSAEgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAcgA0EJbGpEeOo04hGI7z8gBiADQQlsaisDAKJEAbtVoijoC0AgBiADQQlsaisDCKKhREaHkOUKnQxAIAYgA0EJbGorAxiioEQEuHKSPXz7PyAGIANBCWxqKwMgoqFEgOF4XOBG8T8gBiADQQlsaisDKKKgRLTa0amOoOc/IAYgA0EJbGorAzCioUTFFI6CrYLfPyAGIANBCWxqKwM4oqBEx3iGaqJGyD8gBiADQQlsaisDQKKhOQMAIANBCGohAyAEIANrQQhPDQALCyABIQYgAEEDQQhsaiEHQQAhA0EAIAJBA2tBCGpBCW0gAkEDa0EIakEJbUEASBtBCGwhBCAEIANrQRBPBEADQP0M24kB+It03L/biQH4i3TcvyAGIANBCWxqIAYgA0EJbGr9XQMA/VcDSAH98gH9DNLlQLt8m/Q/0uVAu3yb9D8gBiADQQlsaiAGIANBCWxq/V0DCP1XA1AB/fIB/fAB/QwS5UnL+KwGQBLlScv4rAZAIAYgA0EJbGogBiADQQlsav1dAxD9VwNYAf3yAf3xAf0MC+i7UbnQBkAL6LtRudAGQCAGIANBCWxqIAYgA0EJbGr9XQMg/VcDaAH98gH98AH9DHEQJ1cMCPY/cRAnVwwI9j8gBiADQQlsaiAGIANBCWxq/V0DKP1XA3AB/fIB/fEB/QxquWnhG2LrP2q5aeEbYus/IAYgA0EJbGogBiADQQlsav1dAzD9VwN4Af3yAf3wAf0MjdtSoHuD4T+N21Kge4PhPyAGIANBCWxqIAYgA0EJbGr9XQM4/VcDgAEB/fIB/fEB/QyawbhjC5fKP5rBuGMLl8o/IAYgA0EJbGogBiADQQlsav1dA0D9VwOIAQH98gH98AEhBSAHIANBCWxqIAX9WwMAACAHIANBCWxqIAX9WwNIASADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgByADQQlsakTbiQH4i3TcvyAGIANBCWxqKwMAokTS5UC7fJv0PyAGIANBCWxqKwMIoqBEEuVJy/isBkAgBiADQQlsaisDEKKhRAvou1G50AZAIAYgA0EJbGorAyCioERxECdXDAj2PyAGIANBCWxqKwMooqFEarlp4Rti6z8gBiADQQlsaisDMKKgRI3bUqB7g+E/IAYgA0EJbGorAziioUSawbhjC5fKPyAGIANBCWxqKwNAoqA5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAEhBiAAQQRBCGxqIQdBACEDQQAgAkEEa0EIakEJbSACQQRrQQhqQQltQQBIG0EIbCEEIAQgA2tBEE8EQANA/QwAAAAAAIDRPwAAAAAAgNE/IAYgA0EJbGogBiADQQlsav1dAwD9VwNIASAGIANBCWxqIAYgA0EJbGr9XQNA/VcDiAEB/fEB/fIB/QyHj3lwrrznP4ePeXCuvOc/IAYgA0EJbGogBiADQQlsav1dAwj9VwNQASAGIANBCWxqIAYgA0EJbGr9XQM4/VcDgAEB/fEB/fIB/fEB/QzhXLAYhE/0P+FcsBiET/Q/IAYgA0EJbGogBiADQQlsav1dAxD9VwNYASAGIANBCWxqIAYgA0EJbGr9XQMw/VcDeAH98QH98gH98AH9DGEwc29ERgVAYTBzb0RGBUAgBiADQQlsaiAGIANBCWxq/V0DGP1XA2ABIAYgA0EJbGogBiADQQlsav1dAyj9VwNwAf3xAf3yAf3xASEFIAcgA0EJbGogBf1bAwAAIAcgA0EJbGogBf1bA0gBIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAHIANBCWxqRAAAAAAAgNE/IAYgA0EJbGorAwAgBiADQQlsaisDQKGiRIePeXCuvOc/IAYgA0EJbGorAwggBiADQQlsaisDOKGioUThXLAYhE/0PyAGIANBCWxqKwMQIAYgA0EJbGorAzChoqBEYTBzb0RGBUAgBiADQQlsaisDGCAGIANBCWxqKwMooaKhOQMAIANBCGohAyAEIANrQQhPDQALCyABIQYgAEEFQQhsaiEHQQAhA0EAIAJBBWtBCGpBCW0gAkEFa0EIakEJbUEASBtBCGwhBCAEIANrQRBPBEADQP0MmsG4YwuXyr+awbhjC5fKvyAGIANBCWxqIAYgA0EJbGr9XQMA/VcDSAH98gH9DI3bUqB7g+E/jdtSoHuD4T8gBiADQQlsaiAGIANBCWxq/V0DCP1XA1AB/fIB/fAB/QxquWnhG2LrP2q5aeEbYus/IAYgA0EJbGogBiADQQlsav1dAxD9VwNYAf3yAf3xAf0McRAnVwwI9j9xECdXDAj2PyAGIANBCWxqIAYgA0EJbGr9XQMY/VcDYAH98gH98AH9DAvou1G50AZAC+i7UbnQBkAgBiADQQlsaiAGIANBCWxq/V0DIP1XA2gB/fIB/fEB/QwS5UnL+KwGQBLlScv4rAZAIAYgA0EJbGogBiADQQlsav1dAzD9VwN4Af3yAf3wAf0M0uVAu3yb9D/S5UC7fJv0PyAGIANBCWxqIAYgA0EJbGr9XQM4/VcDgAEB/fIB/fEB/QzbiQH4i3TcP9uJAfiLdNw/IAYgA0EJbGogBiADQQlsav1dA0D9VwOIAQH98gH98AEhBSAHIANBCWxqIAX9WwMAACAHIANBCWxqIAX9WwNIASADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgByADQQlsakSawbhjC5fKvyAGIANBCWxqKwMAokSN21Kge4PhPyAGIANBCWxqKwMIoqBEarlp4Rti6z8gBiADQQlsaisDEKKhRHEQJ1cMCPY/IAYgA0EJbGorAxiioEQL6LtRudAGQCAGIANBCWxqKwMgoqFEEuVJy/isBkAgBiADQQlsaisDMKKgRNLlQLt8m/Q/IAYgA0EJbGorAziioUTbiQH4i3TcPyAGIANBCWxqKwNAoqA5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAEhBiAAQQZBCGxqIQdBACEDQQAgAkEGa0EIakEJbSACQQZrQQhqQQltQQBIG0EIbCEEIAQgA2tBEE8EQANA/QzHeIZqokbIP8d4hmqiRsg/IAYgA0EJbGogBiADQQlsav1dAwD9VwNIAf3yAf0MxRSOgq2C3z/FFI6CrYLfPyAGIANBCWxqIAYgA0EJbGr9XQMI/VcDUAH98gH98QH9DLTa0amOoOc/tNrRqY6g5z8gBiADQQlsaiAGIANBCWxq/V0DEP1XA1gB/fIB/fAB/QyA4Xhc4EbxP4DheFzgRvE/IAYgA0EJbGogBiADQQlsav1dAxj9VwNgAf3yAf3xAf0MBLhykj18+z8EuHKSPXz7PyAGIANBCWxqIAYgA0EJbGr9XQMg/VcDaAH98gH98AH9DEaHkOUKnQxARoeQ5QqdDEAgBiADQQlsaiAGIANBCWxq/V0DKP1XA3AB/fIB/fEB/QwBu1WiKOgLQAG7VaIo6AtAIAYgA0EJbGogBiADQQlsav1dAzj9VwOAAQH98gH98AH9DHjqNOIRiO8/eOo04hGI7z8gBiADQQlsaiAGIANBCWxq/V0DQP1XA4gBAf3yAf3xASEFIAcgA0EJbGogBf1bAwAAIAcgA0EJbGogBf1bA0gBIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAHIANBCWxqRMd4hmqiRsg/IAYgA0EJbGorAwCiRMUUjoKtgt8/IAYgA0EJbGorAwiioUS02tGpjqDnPyAGIANBCWxqKwMQoqBEgOF4XOBG8T8gBiADQQlsaisDGKKhRAS4cpI9fPs/IAYgA0EJbGorAyCioERGh5DlCp0MQCAGIANBCWxqKwMooqFEAbtVoijoC0AgBiADQQlsaisDOKKgRHjqNOIRiO8/IAYgA0EJbGorA0CioTkDACADQQhqIQMgBCADa0EITw0ACwsgASEGIABBB0EIbGohB0EAIQNBACACQQdrQQhqQQltIAJBB2tBCGpBCW1BAEgbQQhsIQQgBCADa0EQTwRAA0D9DKMCygaNmsu/owLKBo2ay78gBiADQQlsaiAGIANBCWxq/V0DAP1XA0gB/fIB/Qy3zxrQVcjhP7fPGtBVyOE/IAYgA0EJbGogBiADQQlsav1dAwj9VwNQAf3yAf3wAf0MCB2MR94i6j8IHYxH3iLqPyAGIANBCWxqIAYgA0EJbGr9XQMQ/VcDWAH98gH98QH9DGZHswOZVPI/ZkezA5lU8j8gBiADQQlsaiAGIANBCWxq/V0DGP1XA2AB/fIB/fAB/QwxO55zv6T6PzE7nnO/pPo/IAYgA0EJbGogBiADQQlsav1dAyD9VwNoAf3yAf3xAf0MmzLwwYqRBUCbMvDBipEFQCAGIANBCWxqIAYgA0EJbGr9XQMo/VcDcAH98gH98AH9DBAKi2ywJRdAEAqLbLAlF0AgBiADQQlsaiAGIANBCWxq/V0DMP1XA3gB/fIB/fEB/Qx0J7IeGlkQQHQnsh4aWRBAIAYgA0EJbGogBiADQQlsav1dA0D9VwOIAQH98gH98AEhBSAHIANBCWxqIAX9WwMAACAHIANBCWxqIAX9WwNIASADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgByADQQlsakSjAsoGjZrLvyAGIANBCWxqKwMAokS3zxrQVcjhPyAGIANBCWxqKwMIoqBECB2MR94i6j8gBiADQQlsaisDEKKhRGZHswOZVPI/IAYgA0EJbGorAxiioEQxO55zv6T6PyAGIANBCWxqKwMgoqFEmzLwwYqRBUAgBiADQQlsaisDKKKgRBAKi2ywJRdAIAYgA0EJbGorAzCioUR0J7IeGlkQQCAGIANBCWxqKwNAoqA5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIABBCEEIbGohBiABIQdBACEDQQAgAkEIa0EIakEJbSACQQhrQQhqQQltQQBIG0EIbCEEIAQgA2tBEE8EQANA/QwAAAAAAADgPwAAAAAAAOA/IAcgA0EJbGogByADQQlsav1dAwD9VwNIAf3yAf0M4X/FkKqO9D/hf8WQqo70PyAHIANBCWxqIAcgA0EJbGr9XQMI/VcDUAH98gH98QH9DPXYm7a1/f0/9dibtrX9/T8gByADQQlsaiAHIANBCWxq/V0DEP1XA1gB/fIB/fAB/QxJm4je2LkEQEmbiN7YuQRAIAcgA0EJbGogByADQQlsav1dAxj9VwNgAf3yAf3xAf0MHdRBHdRBDUAd1EEd1EENQCAHIANBCWxqIAcgA0EJbGr9XQMg/VcDaAH98gH98AH9DFJktwQLLhZAUmS3BAsuFkAgByADQQlsaiAHIANBCWxq/V0DKP1XA3AB/fIB/fEB/Qz/coYaN3ojQP9yhho3eiNAIAcgA0EJbGogByADQQlsav1dAzD9VwN4Af3yAf3wAf0MF+1J5ohZOEAX7UnmiFk4QCAHIANBCWxqIAcgA0EJbGr9XQM4/VcDgAEB/fIB/fEB/QwAAAAAAAAyQAAAAAAAADJAIAcgA0EJbGogByADQQlsav1dA0D9VwOIAQH98gH98AEhBSAGIANBCWxqIAX9WwMAACAGIANBCWxqIAX9WwNIASADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgBiADQQlsakQAAAAAAADgPyAHIANBCWxqKwMAokThf8WQqo70PyAHIANBCWxqKwMIoqFE9dibtrX9/T8gByADQQlsaisDEKKgREmbiN7YuQRAIAcgA0EJbGorAxiioUQd1EEd1EENQCAHIANBCWxqKwMgoqBEUmS3BAsuFkAgByADQQlsaisDKKKhRP9yhho3eiNAIAcgA0EJbGorAzCioEQX7UnmiFk4QCAHIANBCWxqKwM4oqFEAAAAAAAAMkAgByADQQlsaisDQKKgOQMAIANBCGohAyAEIANrQQhPDQALCwu4AQQCfwF7A38BeyAD/RQhCyAAIQggASEJIAIhCkEAIQVBACAEQQBrQQFtIARBAGtBAW1BAEgbQQhsIQYgBiAFa0EQTwRAA0AgCCAFaiALIAkgBWr9AAQA/fIBIAogBWr9AAQA/fIB/QsEACAFQRBqIQUgBiAFa0EQTw0ACwsgBiAFa0EITwRAA0AgCCAFaiADIAkgBWorAwCiIAogBWorAwCiOQMAIAVBCGohBSAGIAVrQQhPDQALCwv9QQQCfwF7BH8CeyAE/RQhDiAF/RQhDyADIQogACELIAEhDCACIQ1BACEHQQAgBkEAa0EIakEJbSAGQQBrQQhqQQltQQBIG0EIbCEIIAggB2tBEE8EQANAIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIA4gCyAHQQlsaiALIAdBCWxq/V0DAP1XA0gB/fIBCyAPIAwgB0EJbGogDCAHQQlsav1dAwD9VwNIAf3yAf3wASANIAdBCWxqIA0gB0EJbGr9XQMA/VcDSAH9DAAAAAAAADJAAAAAAAAAMkAgCiAHQQlsaiAKIAdBCWxq/V0DAP1XA0gB/fIB/QwX7UnmiFk4QBftSeaIWThAIAogB0EJbGogCiAHQQlsav1dAwj9VwNQAf3yAf3wAf0M/3KGGjd6I0D/coYaN3ojQCAKIAdBCWxqIAogB0EJbGr9XQMQ/VcDWAH98gH98QH9DFJktwQLLhZAUmS3BAsuFkAgCiAHQQlsaiAKIAdBCWxq/V0DGP1XA2AB/fIB/fAB/Qwd1EEd1EENQB3UQR3UQQ1AIAogB0EJbGogCiAHQQlsav1dAyD9VwNoAf3yAf3xAf0MSZuI3ti5BEBJm4je2LkEQCAKIAdBCWxqIAogB0EJbGr9XQMo/VcDcAH98gH98AH9DPXYm7a1/f0/9dibtrX9/T8gCiAHQQlsaiAKIAdBCWxq/V0DMP1XA3gB/fIB/fEB/Qzhf8WQqo70P+F/xZCqjvQ/IAogB0EJbGogCiAHQQlsav1dAzj9VwOAAQH98gH98AH9DAAAAAAAAOA/AAAAAAAA4D8gCiAHQQlsaiAKIAdBCWxq/V0DQP1XA4gBAf3yAf3xAf3yAf3wASEJIAsgB0EJbGogCf1bAwAAIAsgB0EJbGogCf1bA0gBIAdBEGohByAIIAdrQRBPDQALCyAIIAdrQQhPBEADQCALIAdBCWxqIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgCyAHQQlsaisDAKILIAUgDCAHQQlsaisDAKKgIA0gB0EJbGorAwBEAAAAAAAAMkAgCiAHQQlsaisDAKJEF+1J5ohZOEAgCiAHQQlsaisDCKKgRP9yhho3eiNAIAogB0EJbGorAxCioURSZLcECy4WQCAKIAdBCWxqKwMYoqBEHdRBHdRBDUAgCiAHQQlsaisDIKKhREmbiN7YuQRAIAogB0EJbGorAyiioET12Ju2tf39PyAKIAdBCWxqKwMwoqFE4X/FkKqO9D8gCiAHQQlsaisDOKKgRAAAAAAAAOA/IAogB0EJbGorA0CioaKgOQMAIAdBCGohByAIIAdrQQhPDQALCyADIQogAEEIaiELIAFBCGohDCACQQhqIQ1BACEHQQAgBkEBa0EIakEJbSAGQQFrQQhqQQltQQBIG0EIbCEIIAggB2tBEE8EQANAIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIA4gCyAHQQlsaiALIAdBCWxq/V0DAP1XA0gB/fIBCyAPIAwgB0EJbGogDCAHQQlsav1dAwD9VwNIAf3yAf3wASANIAdBCWxqIA0gB0EJbGr9XQMA/VcDSAH9DHQnsh4aWRDAdCeyHhpZEMAgCiAHQQlsaiAKIAdBCWxq/V0DAP1XA0gB/fIB/QwQCotssCUXQBAKi2ywJRdAIAogB0EJbGogCiAHQQlsav1dAxD9VwNYAf3yAf3wAf0MmzLwwYqRBUCbMvDBipEFQCAKIAdBCWxqIAogB0EJbGr9XQMY/VcDYAH98gH98QH9DDE7nnO/pPo/MTuec7+k+j8gCiAHQQlsaiAKIAdBCWxq/V0DIP1XA2gB/fIB/fAB/QxmR7MDmVTyP2ZHswOZVPI/IAogB0EJbGogCiAHQQlsav1dAyj9VwNwAf3yAf3xAf0MCB2MR94i6j8IHYxH3iLqPyAKIAdBCWxqIAogB0EJbGr9XQMw/VcDeAH98gH98AH9DLfPGtBVyOE/t88a0FXI4T8gCiAHQQlsaiAKIAdBCWxq/V0DOP1XA4ABAf3yAf3xAf0MowLKBo2ayz+jAsoGjZrLPyAKIAdBCWxqIAogB0EJbGr9XQNA/VcDiAEB/fIB/fAB/fIB/fABIQkgCyAHQQlsaiAJ/VsDAAAgCyAHQQlsaiAJ/VsDSAEgB0EQaiEHIAggB2tBEE8NAAsLIAggB2tBCE8EQANAIAsgB0EJbGogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCALIAdBCWxqKwMAogsgBSAMIAdBCWxqKwMAoqAgDSAHQQlsaisDAER0J7IeGlkQwCAKIAdBCWxqKwMAokQQCotssCUXQCAKIAdBCWxqKwMQoqBEmzLwwYqRBUAgCiAHQQlsaisDGKKhRDE7nnO/pPo/IAogB0EJbGorAyCioERmR7MDmVTyPyAKIAdBCWxqKwMooqFECB2MR94i6j8gCiAHQQlsaisDMKKgRLfPGtBVyOE/IAogB0EJbGorAziioUSjAsoGjZrLPyAKIAdBCWxqKwNAoqCioDkDACAHQQhqIQcgCCAHa0EITw0ACwsgAyEKIABBAkEIbGohCyABQQJBCGxqIQwgAkECQQhsaiENQQAhB0EAIAZBAmtBCGpBCW0gBkECa0EIakEJbUEASBtBCGwhCCAIIAdrQRBPBEADQCAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAOIAsgB0EJbGogCyAHQQlsav1dAwD9VwNIAf3yAQsgDyAMIAdBCWxqIAwgB0EJbGr9XQMA/VcDSAH98gH98AEgDSAHQQlsaiANIAdBCWxq/V0DAP1XA0gB/Qx46jTiEYjvP3jqNOIRiO8/IAogB0EJbGogCiAHQQlsav1dAwD9VwNIAf3yAf0MAbtVoijoC0ABu1WiKOgLQCAKIAdBCWxqIAogB0EJbGr9XQMI/VcDUAH98gH98QH9DEaHkOUKnQxARoeQ5QqdDEAgCiAHQQlsaiAKIAdBCWxq/V0DGP1XA2AB/fIB/fAB/QwEuHKSPXz7PwS4cpI9fPs/IAogB0EJbGogCiAHQQlsav1dAyD9VwNoAf3yAf3xAf0MgOF4XOBG8T+A4Xhc4EbxPyAKIAdBCWxqIAogB0EJbGr9XQMo/VcDcAH98gH98AH9DLTa0amOoOc/tNrRqY6g5z8gCiAHQQlsaiAKIAdBCWxq/V0DMP1XA3gB/fIB/fEB/QzFFI6CrYLfP8UUjoKtgt8/IAogB0EJbGogCiAHQQlsav1dAzj9VwOAAQH98gH98AH9DMd4hmqiRsg/x3iGaqJGyD8gCiAHQQlsaiAKIAdBCWxq/V0DQP1XA4gBAf3yAf3xAf3yAf3wASEJIAsgB0EJbGogCf1bAwAAIAsgB0EJbGogCf1bA0gBIAdBEGohByAIIAdrQRBPDQALCyAIIAdrQQhPBEADQCALIAdBCWxqIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgCyAHQQlsaisDAKILIAUgDCAHQQlsaisDAKKgIA0gB0EJbGorAwBEeOo04hGI7z8gCiAHQQlsaisDAKJEAbtVoijoC0AgCiAHQQlsaisDCKKhREaHkOUKnQxAIAogB0EJbGorAxiioEQEuHKSPXz7PyAKIAdBCWxqKwMgoqFEgOF4XOBG8T8gCiAHQQlsaisDKKKgRLTa0amOoOc/IAogB0EJbGorAzCioUTFFI6CrYLfPyAKIAdBCWxqKwM4oqBEx3iGaqJGyD8gCiAHQQlsaisDQKKhoqA5AwAgB0EIaiEHIAggB2tBCE8NAAsLIAMhCiAAQQNBCGxqIQsgAUEDQQhsaiEMIAJBA0EIbGohDUEAIQdBACAGQQNrQQhqQQltIAZBA2tBCGpBCW1BAEgbQQhsIQggCCAHa0EQTwRAA0AgBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgDiALIAdBCWxqIAsgB0EJbGr9XQMA/VcDSAH98gELIA8gDCAHQQlsaiAMIAdBCWxq/V0DAP1XA0gB/fIB/fABIA0gB0EJbGogDSAHQQlsav1dAwD9VwNIAf0M24kB+It03L/biQH4i3TcvyAKIAdBCWxqIAogB0EJbGr9XQMA/VcDSAH98gH9DNLlQLt8m/Q/0uVAu3yb9D8gCiAHQQlsaiAKIAdBCWxq/V0DCP1XA1AB/fIB/fAB/QwS5UnL+KwGQBLlScv4rAZAIAogB0EJbGogCiAHQQlsav1dAxD9VwNYAf3yAf3xAf0MC+i7UbnQBkAL6LtRudAGQCAKIAdBCWxqIAogB0EJbGr9XQMg/VcDaAH98gH98AH9DHEQJ1cMCPY/cRAnVwwI9j8gCiAHQQlsaiAKIAdBCWxq/V0DKP1XA3AB/fIB/fEB/QxquWnhG2LrP2q5aeEbYus/IAogB0EJbGogCiAHQQlsav1dAzD9VwN4Af3yAf3wAf0MjdtSoHuD4T+N21Kge4PhPyAKIAdBCWxqIAogB0EJbGr9XQM4/VcDgAEB/fIB/fEB/QyawbhjC5fKP5rBuGMLl8o/IAogB0EJbGogCiAHQQlsav1dA0D9VwOIAQH98gH98AH98gH98AEhCSALIAdBCWxqIAn9WwMAACALIAdBCWxqIAn9WwNIASAHQRBqIQcgCCAHa0EQTw0ACwsgCCAHa0EITwRAA0AgCyAHQQlsaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIAsgB0EJbGorAwCiCyAFIAwgB0EJbGorAwCioCANIAdBCWxqKwMARNuJAfiLdNy/IAogB0EJbGorAwCiRNLlQLt8m/Q/IAogB0EJbGorAwiioEQS5UnL+KwGQCAKIAdBCWxqKwMQoqFEC+i7UbnQBkAgCiAHQQlsaisDIKKgRHEQJ1cMCPY/IAogB0EJbGorAyiioURquWnhG2LrPyAKIAdBCWxqKwMwoqBEjdtSoHuD4T8gCiAHQQlsaisDOKKhRJrBuGMLl8o/IAogB0EJbGorA0CioKKgOQMAIAdBCGohByAIIAdrQQhPDQALCyADIQogAEEEQQhsaiELIAFBBEEIbGohDCACQQRBCGxqIQ1BACEHQQAgBkEEa0EIakEJbSAGQQRrQQhqQQltQQBIG0EIbCEIIAggB2tBEE8EQANAIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIA4gCyAHQQlsaiALIAdBCWxq/V0DAP1XA0gB/fIBCyAPIAwgB0EJbGogDCAHQQlsav1dAwD9VwNIAf3yAf3wASANIAdBCWxqIA0gB0EJbGr9XQMA/VcDSAH9DAAAAAAAgNE/AAAAAACA0T8gCiAHQQlsaiAKIAdBCWxq/V0DAP1XA0gBIAogB0EJbGogCiAHQQlsav1dA0D9VwOIAQH98QH98gH9DIePeXCuvOc/h495cK685z8gCiAHQQlsaiAKIAdBCWxq/V0DCP1XA1ABIAogB0EJbGogCiAHQQlsav1dAzj9VwOAAQH98QH98gH98QH9DOFcsBiET/Q/4VywGIRP9D8gCiAHQQlsaiAKIAdBCWxq/V0DEP1XA1gBIAogB0EJbGogCiAHQQlsav1dAzD9VwN4Af3xAf3yAf3wAf0MYTBzb0RGBUBhMHNvREYFQCAKIAdBCWxqIAogB0EJbGr9XQMY/VcDYAEgCiAHQQlsaiAKIAdBCWxq/V0DKP1XA3AB/fEB/fIB/fEB/fIB/fABIQkgCyAHQQlsaiAJ/VsDAAAgCyAHQQlsaiAJ/VsDSAEgB0EQaiEHIAggB2tBEE8NAAsLIAggB2tBCE8EQANAIAsgB0EJbGogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCALIAdBCWxqKwMAogsgBSAMIAdBCWxqKwMAoqAgDSAHQQlsaisDAEQAAAAAAIDRPyAKIAdBCWxqKwMAIAogB0EJbGorA0ChokSHj3lwrrznPyAKIAdBCWxqKwMIIAogB0EJbGorAzihoqFE4VywGIRP9D8gCiAHQQlsaisDECAKIAdBCWxqKwMwoaKgRGEwc29ERgVAIAogB0EJbGorAxggCiAHQQlsaisDKKGioaKgOQMAIAdBCGohByAIIAdrQQhPDQALCyADIQogAEEFQQhsaiELIAFBBUEIbGohDCACQQVBCGxqIQ1BACEHQQAgBkEFa0EIakEJbSAGQQVrQQhqQQltQQBIG0EIbCEIIAggB2tBEE8EQANAIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIA4gCyAHQQlsaiALIAdBCWxq/V0DAP1XA0gB/fIBCyAPIAwgB0EJbGogDCAHQQlsav1dAwD9VwNIAf3yAf3wASANIAdBCWxqIA0gB0EJbGr9XQMA/VcDSAH9DJrBuGMLl8q/msG4YwuXyr8gCiAHQQlsaiAKIAdBCWxq/V0DAP1XA0gB/fIB/QyN21Kge4PhP43bUqB7g+E/IAogB0EJbGogCiAHQQlsav1dAwj9VwNQAf3yAf3wAf0Marlp4Rti6z9quWnhG2LrPyAKIAdBCWxqIAogB0EJbGr9XQMQ/VcDWAH98gH98QH9DHEQJ1cMCPY/cRAnVwwI9j8gCiAHQQlsaiAKIAdBCWxq/V0DGP1XA2AB/fIB/fAB/QwL6LtRudAGQAvou1G50AZAIAogB0EJbGogCiAHQQlsav1dAyD9VwNoAf3yAf3xAf0MEuVJy/isBkAS5UnL+KwGQCAKIAdBCWxqIAogB0EJbGr9XQMw/VcDeAH98gH98AH9DNLlQLt8m/Q/0uVAu3yb9D8gCiAHQQlsaiAKIAdBCWxq/V0DOP1XA4ABAf3yAf3xAf0M24kB+It03D/biQH4i3TcPyAKIAdBCWxqIAogB0EJbGr9XQNA/VcDiAEB/fIB/fAB/fIB/fABIQkgCyAHQQlsaiAJ/VsDAAAgCyAHQQlsaiAJ/VsDSAEgB0EQaiEHIAggB2tBEE8NAAsLIAggB2tBCE8EQANAIAsgB0EJbGogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCALIAdBCWxqKwMAogsgBSAMIAdBCWxqKwMAoqAgDSAHQQlsaisDAESawbhjC5fKvyAKIAdBCWxqKwMAokSN21Kge4PhPyAKIAdBCWxqKwMIoqBEarlp4Rti6z8gCiAHQQlsaisDEKKhRHEQJ1cMCPY/IAogB0EJbGorAxiioEQL6LtRudAGQCAKIAdBCWxqKwMgoqFEEuVJy/isBkAgCiAHQQlsaisDMKKgRNLlQLt8m/Q/IAogB0EJbGorAziioUTbiQH4i3TcPyAKIAdBCWxqKwNAoqCioDkDACAHQQhqIQcgCCAHa0EITw0ACwsgAyEKIABBBkEIbGohCyABQQZBCGxqIQwgAkEGQQhsaiENQQAhB0EAIAZBBmtBCGpBCW0gBkEGa0EIakEJbUEASBtBCGwhCCAIIAdrQRBPBEADQCAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAOIAsgB0EJbGogCyAHQQlsav1dAwD9VwNIAf3yAQsgDyAMIAdBCWxqIAwgB0EJbGr9XQMA/VcDSAH98gH98AEgDSAHQQlsaiANIAdBCWxq/V0DAP1XA0gB/QzHeIZqokbIP8d4hmqiRsg/IAogB0EJbGogCiAHQQlsav1dAwD9VwNIAf3yAf0MxRSOgq2C3z/FFI6CrYLfPyAKIAdBCWxqIAogB0EJbGr9XQMI/VcDUAH98gH98QH9DLTa0amOoOc/tNrRqY6g5z8gCiAHQQlsaiAKIAdBCWxq/V0DEP1XA1gB/fIB/fAB/QyA4Xhc4EbxP4DheFzgRvE/IAogB0EJbGogCiAHQQlsav1dAxj9VwNgAf3yAf3xAf0MBLhykj18+z8EuHKSPXz7PyAKIAdBCWxqIAogB0EJbGr9XQMg/VcDaAH98gH98AH9DEaHkOUKnQxARoeQ5QqdDEAgCiAHQQlsaiAKIAdBCWxq/V0DKP1XA3AB/fIB/fEB/QwBu1WiKOgLQAG7VaIo6AtAIAogB0EJbGogCiAHQQlsav1dAzj9VwOAAQH98gH98AH9DHjqNOIRiO8/eOo04hGI7z8gCiAHQQlsaiAKIAdBCWxq/V0DQP1XA4gBAf3yAf3xAf3yAf3wASEJIAsgB0EJbGogCf1bAwAAIAsgB0EJbGogCf1bA0gBIAdBEGohByAIIAdrQRBPDQALCyAIIAdrQQhPBEADQCALIAdBCWxqIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgCyAHQQlsaisDAKILIAUgDCAHQQlsaisDAKKgIA0gB0EJbGorAwBEx3iGaqJGyD8gCiAHQQlsaisDAKJExRSOgq2C3z8gCiAHQQlsaisDCKKhRLTa0amOoOc/IAogB0EJbGorAxCioESA4Xhc4EbxPyAKIAdBCWxqKwMYoqFEBLhykj18+z8gCiAHQQlsaisDIKKgREaHkOUKnQxAIAogB0EJbGorAyiioUQBu1WiKOgLQCAKIAdBCWxqKwM4oqBEeOo04hGI7z8gCiAHQQlsaisDQKKhoqA5AwAgB0EIaiEHIAggB2tBCE8NAAsLIAMhCiAAQQdBCGxqIQsgAUEHQQhsaiEMIAJBB0EIbGohDUEAIQdBACAGQQdrQQhqQQltIAZBB2tBCGpBCW1BAEgbQQhsIQggCCAHa0EQTwRAA0AgBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgDiALIAdBCWxqIAsgB0EJbGr9XQMA/VcDSAH98gELIA8gDCAHQQlsaiAMIAdBCWxq/V0DAP1XA0gB/fIB/fABIA0gB0EJbGogDSAHQQlsav1dAwD9VwNIAf0MowLKBo2ay7+jAsoGjZrLvyAKIAdBCWxqIAogB0EJbGr9XQMA/VcDSAH98gH9DLfPGtBVyOE/t88a0FXI4T8gCiAHQQlsaiAKIAdBCWxq/V0DCP1XA1AB/fIB/fAB/QwIHYxH3iLqPwgdjEfeIuo/IAogB0EJbGogCiAHQQlsav1dAxD9VwNYAf3yAf3xAf0MZkezA5lU8j9mR7MDmVTyPyAKIAdBCWxqIAogB0EJbGr9XQMY/VcDYAH98gH98AH9DDE7nnO/pPo/MTuec7+k+j8gCiAHQQlsaiAKIAdBCWxq/V0DIP1XA2gB/fIB/fEB/QybMvDBipEFQJsy8MGKkQVAIAogB0EJbGogCiAHQQlsav1dAyj9VwNwAf3yAf3wAf0MEAqLbLAlF0AQCotssCUXQCAKIAdBCWxqIAogB0EJbGr9XQMw/VcDeAH98gH98QH9DHQnsh4aWRBAdCeyHhpZEEAgCiAHQQlsaiAKIAdBCWxq/V0DQP1XA4gBAf3yAf3wAf3yAf3wASEJIAsgB0EJbGogCf1bAwAAIAsgB0EJbGogCf1bA0gBIAdBEGohByAIIAdrQRBPDQALCyAIIAdrQQhPBEADQCALIAdBCWxqIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgCyAHQQlsaisDAKILIAUgDCAHQQlsaisDAKKgIA0gB0EJbGorAwBEowLKBo2ay78gCiAHQQlsaisDAKJEt88a0FXI4T8gCiAHQQlsaisDCKKgRAgdjEfeIuo/IAogB0EJbGorAxCioURmR7MDmVTyPyAKIAdBCWxqKwMYoqBEMTuec7+k+j8gCiAHQQlsaisDIKKhRJsy8MGKkQVAIAogB0EJbGorAyiioEQQCotssCUXQCAKIAdBCWxqKwMwoqFEdCeyHhpZEEAgCiAHQQlsaisDQKKgoqA5AwAgB0EIaiEHIAggB2tBCE8NAAsLIABBCEEIbGohCiABQQhBCGxqIQsgAkEIQQhsaiEMIAMhDUEAIQdBACAGQQhrQQhqQQltIAZBCGtBCGpBCW1BAEgbQQhsIQggCCAHa0EQTwRAA0AgBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgDiAKIAdBCWxqIAogB0EJbGr9XQMA/VcDSAH98gELIA8gCyAHQQlsaiALIAdBCWxq/V0DAP1XA0gB/fIB/fABIAwgB0EJbGogDCAHQQlsav1dAwD9VwNIAf0MAAAAAAAA4D8AAAAAAADgPyANIAdBCWxqIA0gB0EJbGr9XQMA/VcDSAH98gH9DOF/xZCqjvQ/4X/FkKqO9D8gDSAHQQlsaiANIAdBCWxq/V0DCP1XA1AB/fIB/fEB/Qz12Ju2tf39P/XYm7a1/f0/IA0gB0EJbGogDSAHQQlsav1dAxD9VwNYAf3yAf3wAf0MSZuI3ti5BEBJm4je2LkEQCANIAdBCWxqIA0gB0EJbGr9XQMY/VcDYAH98gH98QH9DB3UQR3UQQ1AHdRBHdRBDUAgDSAHQQlsaiANIAdBCWxq/V0DIP1XA2gB/fIB/fAB/QxSZLcECy4WQFJktwQLLhZAIA0gB0EJbGogDSAHQQlsav1dAyj9VwNwAf3yAf3xAf0M/3KGGjd6I0D/coYaN3ojQCANIAdBCWxqIA0gB0EJbGr9XQMw/VcDeAH98gH98AH9DBftSeaIWThAF+1J5ohZOEAgDSAHQQlsaiANIAdBCWxq/V0DOP1XA4ABAf3yAf3xAf0MAAAAAAAAMkAAAAAAAAAyQCANIAdBCWxqIA0gB0EJbGr9XQNA/VcDiAEB/fIB/fEB/fIB/fABIQkgCiAHQQlsaiAJ/VsDAAAgCiAHQQlsaiAJ/VsDSAEgB0EQaiEHIAggB2tBEE8NAAsLIAggB2tBCE8EQANAIAogB0EJbGogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAKIAdBCWxqKwMAogsgBSALIAdBCWxqKwMAoqAgDCAHQQlsaisDAEQAAAAAAADgPyANIAdBCWxqKwMAokThf8WQqo70PyANIAdBCWxqKwMIoqFE9dibtrX9/T8gDSAHQQlsaisDEKKgREmbiN7YuQRAIA0gB0EJbGorAxiioUQd1EEd1EENQCANIAdBCWxqKwMgoqBEUmS3BAsuFkAgDSAHQQlsaisDKKKhRP9yhho3eiNAIA0gB0EJbGorAzCioEQX7UnmiFk4QCANIAdBCWxqKwM4oqFEAAAAAAAAMkAgDSAHQQlsaisDQKKhoqA5AwAgB0EIaiEHIAggB2tBCE8NAAsLC/4sAwJ/AXsDf0EAIQYgBiACQdEAbUgEQANAIAEgBkHRAGxBCGxqIQcgACAGQdEAbEEIbGohCEEAIQNBACAGQdEAbEEJaiAGQdEAbGtBAW0gBkHRAGxBCWogBkHRAGxrQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAggA2r9DAAAAAAAADLAAAAAAAAAMsAgByADav0ABAD98gH9DBftSeaIWThAF+1J5ohZOEAgByADav0ABEj98gH98AH9DP9yhho3eiNA/3KGGjd6I0AgByADav0ABJAB/fIB/fEB/QxSZLcECy4WQFJktwQLLhZAIAcgA2r9AATYAf3yAf3wAf0MHdRBHdRBDUAd1EEd1EENQCAHIANq/QAEoAL98gH98QH9DEmbiN7YuQRASZuI3ti5BEAgByADav0ABOgC/fIB/fAB/Qz12Ju2tf39P/XYm7a1/f0/IAcgA2r9AASwA/3yAf3xAf0M4X/FkKqO9D/hf8WQqo70PyAHIANq/QAE+AP98gH98AH9DAAAAAAAAOA/AAAAAAAA4D8gByADav0ABMAE/fIB/fEB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgCCADakQAAAAAAAAywCAHIANqKwMAokQX7UnmiFk4QCAHIANqKwNIoqBE/3KGGjd6I0AgByADaisDkAGioURSZLcECy4WQCAHIANqKwPYAaKgRB3UQR3UQQ1AIAcgA2orA6ACoqFESZuI3ti5BEAgByADaisD6AKioET12Ju2tf39PyAHIANqKwOwA6KhROF/xZCqjvQ/IAcgA2orA/gDoqBEAAAAAAAA4D8gByADaisDwASioTkDACADQQhqIQMgBCADa0EITw0ACwsgBkEBaiEGIAYgAkHRAG1IDQALC0EAIQYgBiACQdEAbUgEQANAIAEgBkHRAGxBCWpBCWtBCGxqIQcgACAGQdEAbEEJakEIbGohCEEAIQNBACAGQdEAbEEJakEJaiAGQdEAbEEJamtBAW0gBkHRAGxBCWpBCWogBkHRAGxBCWprQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAggA2r9DHQnsh4aWRDAdCeyHhpZEMAgByADav0ABAD98gH9DBAKi2ywJRdAEAqLbLAlF0AgByADav0ABJAB/fIB/fAB/QybMvDBipEFQJsy8MGKkQVAIAcgA2r9AATYAf3yAf3xAf0MMTuec7+k+j8xO55zv6T6PyAHIANq/QAEoAL98gH98AH9DGZHswOZVPI/ZkezA5lU8j8gByADav0ABOgC/fIB/fEB/QwIHYxH3iLqPwgdjEfeIuo/IAcgA2r9AASwA/3yAf3wAf0Mt88a0FXI4T+3zxrQVcjhPyAHIANq/QAE+AP98gH98QH9DKMCygaNmss/owLKBo2ayz8gByADav0ABMAE/fIB/fAB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgCCADakR0J7IeGlkQwCAHIANqKwMAokQQCotssCUXQCAHIANqKwOQAaKgRJsy8MGKkQVAIAcgA2orA9gBoqFEMTuec7+k+j8gByADaisDoAKioERmR7MDmVTyPyAHIANqKwPoAqKhRAgdjEfeIuo/IAcgA2orA7ADoqBEt88a0FXI4T8gByADaisD+AOioUSjAsoGjZrLPyAHIANqKwPABKKgOQMAIANBCGohAyAEIANrQQhPDQALCyAGQQFqIQYgBiACQdEAbUgNAAsLQQAhBiAGIAJB0QBtSARAA0AgASAGQdEAbEESakESa0EIbGohByAAIAZB0QBsQRJqQQhsaiEIQQAhA0EAIAZB0QBsQRJqQQlqIAZB0QBsQRJqa0EBbSAGQdEAbEESakEJaiAGQdEAbEESamtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgCCADav0MeOo04hGI7z946jTiEYjvPyAHIANq/QAEAP3yAf0MAbtVoijoC0ABu1WiKOgLQCAHIANq/QAESP3yAf3xAf0MRoeQ5QqdDEBGh5DlCp0MQCAHIANq/QAE2AH98gH98AH9DAS4cpI9fPs/BLhykj18+z8gByADav0ABKAC/fIB/fEB/QyA4Xhc4EbxP4DheFzgRvE/IAcgA2r9AAToAv3yAf3wAf0MtNrRqY6g5z+02tGpjqDnPyAHIANq/QAEsAP98gH98QH9DMUUjoKtgt8/xRSOgq2C3z8gByADav0ABPgD/fIB/fAB/QzHeIZqokbIP8d4hmqiRsg/IAcgA2r9AATABP3yAf3xAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAggA2pEeOo04hGI7z8gByADaisDAKJEAbtVoijoC0AgByADaisDSKKhREaHkOUKnQxAIAcgA2orA9gBoqBEBLhykj18+z8gByADaisDoAKioUSA4Xhc4EbxPyAHIANqKwPoAqKgRLTa0amOoOc/IAcgA2orA7ADoqFExRSOgq2C3z8gByADaisD+AOioETHeIZqokbIPyAHIANqKwPABKKhOQMAIANBCGohAyAEIANrQQhPDQALCyAGQQFqIQYgBiACQdEAbUgNAAsLQQAhBiAGIAJB0QBtSARAA0AgASAGQdEAbEEbakEba0EIbGohByAAIAZB0QBsQRtqQQhsaiEIQQAhA0EAIAZB0QBsQRtqQQlqIAZB0QBsQRtqa0EBbSAGQdEAbEEbakEJaiAGQdEAbEEbamtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgCCADav0M24kB+It03L/biQH4i3TcvyAHIANq/QAEAP3yAf0M0uVAu3yb9D/S5UC7fJv0PyAHIANq/QAESP3yAf3wAf0MEuVJy/isBkAS5UnL+KwGQCAHIANq/QAEkAH98gH98QH9DAvou1G50AZAC+i7UbnQBkAgByADav0ABKAC/fIB/fAB/QxxECdXDAj2P3EQJ1cMCPY/IAcgA2r9AAToAv3yAf3xAf0Marlp4Rti6z9quWnhG2LrPyAHIANq/QAEsAP98gH98AH9DI3bUqB7g+E/jdtSoHuD4T8gByADav0ABPgD/fIB/fEB/QyawbhjC5fKP5rBuGMLl8o/IAcgA2r9AATABP3yAf3wAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAggA2pE24kB+It03L8gByADaisDAKJE0uVAu3yb9D8gByADaisDSKKgRBLlScv4rAZAIAcgA2orA5ABoqFEC+i7UbnQBkAgByADaisDoAKioERxECdXDAj2PyAHIANqKwPoAqKhRGq5aeEbYus/IAcgA2orA7ADoqBEjdtSoHuD4T8gByADaisD+AOioUSawbhjC5fKPyAHIANqKwPABKKgOQMAIANBCGohAyAEIANrQQhPDQALCyAGQQFqIQYgBiACQdEAbUgNAAsLQQAhBiAGIAJB0QBtSARAA0AgASAGQdEAbEEkakEka0EIbGohByAAIAZB0QBsQSRqQQhsaiEIQQAhA0EAIAZB0QBsQSRqQQlqIAZB0QBsQSRqa0EBbSAGQdEAbEEkakEJaiAGQdEAbEEkamtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgCCADav0MAAAAAACA0T8AAAAAAIDRPyAHIANq/QAEACAHIANq/QAEwAT98QH98gH9DIePeXCuvOc/h495cK685z8gByADav0ABEggByADav0ABPgD/fEB/fIB/fEB/QzhXLAYhE/0P+FcsBiET/Q/IAcgA2r9AASQASAHIANq/QAEsAP98QH98gH98AH9DGEwc29ERgVAYTBzb0RGBUAgByADav0ABNgBIAcgA2r9AAToAv3xAf3yAf3xAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAggA2pEAAAAAACA0T8gByADaisDACAHIANqKwPABKGiRIePeXCuvOc/IAcgA2orA0ggByADaisD+AOhoqFE4VywGIRP9D8gByADaisDkAEgByADaisDsAOhoqBEYTBzb0RGBUAgByADaisD2AEgByADaisD6AKhoqE5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJB0QBtSA0ACwtBACEGIAYgAkHRAG1IBEADQCABIAZB0QBsQS1qQS1rQQhsaiEHIAAgBkHRAGxBLWpBCGxqIQhBACEDQQAgBkHRAGxBLWpBCWogBkHRAGxBLWprQQFtIAZB0QBsQS1qQQlqIAZB0QBsQS1qa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAIIANq/QyawbhjC5fKv5rBuGMLl8q/IAcgA2r9AAQA/fIB/QyN21Kge4PhP43bUqB7g+E/IAcgA2r9AARI/fIB/fAB/QxquWnhG2LrP2q5aeEbYus/IAcgA2r9AASQAf3yAf3xAf0McRAnVwwI9j9xECdXDAj2PyAHIANq/QAE2AH98gH98AH9DAvou1G50AZAC+i7UbnQBkAgByADav0ABKAC/fIB/fEB/QwS5UnL+KwGQBLlScv4rAZAIAcgA2r9AASwA/3yAf3wAf0M0uVAu3yb9D/S5UC7fJv0PyAHIANq/QAE+AP98gH98QH9DNuJAfiLdNw/24kB+It03D8gByADav0ABMAE/fIB/fAB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgCCADakSawbhjC5fKvyAHIANqKwMAokSN21Kge4PhPyAHIANqKwNIoqBEarlp4Rti6z8gByADaisDkAGioURxECdXDAj2PyAHIANqKwPYAaKgRAvou1G50AZAIAcgA2orA6ACoqFEEuVJy/isBkAgByADaisDsAOioETS5UC7fJv0PyAHIANqKwP4A6KhRNuJAfiLdNw/IAcgA2orA8AEoqA5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJB0QBtSA0ACwtBACEGIAYgAkHRAG1IBEADQCABIAZB0QBsQTZqQTZrQQhsaiEHIAAgBkHRAGxBNmpBCGxqIQhBACEDQQAgBkHRAGxBNmpBCWogBkHRAGxBNmprQQFtIAZB0QBsQTZqQQlqIAZB0QBsQTZqa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAIIANq/QzHeIZqokbIP8d4hmqiRsg/IAcgA2r9AAQA/fIB/QzFFI6CrYLfP8UUjoKtgt8/IAcgA2r9AARI/fIB/fEB/Qy02tGpjqDnP7Ta0amOoOc/IAcgA2r9AASQAf3yAf3wAf0MgOF4XOBG8T+A4Xhc4EbxPyAHIANq/QAE2AH98gH98QH9DAS4cpI9fPs/BLhykj18+z8gByADav0ABKAC/fIB/fAB/QxGh5DlCp0MQEaHkOUKnQxAIAcgA2r9AAToAv3yAf3xAf0MAbtVoijoC0ABu1WiKOgLQCAHIANq/QAE+AP98gH98AH9DHjqNOIRiO8/eOo04hGI7z8gByADav0ABMAE/fIB/fEB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgCCADakTHeIZqokbIPyAHIANqKwMAokTFFI6CrYLfPyAHIANqKwNIoqFEtNrRqY6g5z8gByADaisDkAGioESA4Xhc4EbxPyAHIANqKwPYAaKhRAS4cpI9fPs/IAcgA2orA6ACoqBERoeQ5QqdDEAgByADaisD6AKioUQBu1WiKOgLQCAHIANqKwP4A6KgRHjqNOIRiO8/IAcgA2orA8AEoqE5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJB0QBtSA0ACwtBACEGIAYgAkHRAG1IBEADQCABIAZB0QBsQT9qQT9rQQhsaiEHIAAgBkHRAGxBP2pBCGxqIQhBACEDQQAgBkHRAGxBP2pBCWogBkHRAGxBP2prQQFtIAZB0QBsQT9qQQlqIAZB0QBsQT9qa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAIIANq/QyjAsoGjZrLv6MCygaNmsu/IAcgA2r9AAQA/fIB/Qy3zxrQVcjhP7fPGtBVyOE/IAcgA2r9AARI/fIB/fAB/QwIHYxH3iLqPwgdjEfeIuo/IAcgA2r9AASQAf3yAf3xAf0MZkezA5lU8j9mR7MDmVTyPyAHIANq/QAE2AH98gH98AH9DDE7nnO/pPo/MTuec7+k+j8gByADav0ABKAC/fIB/fEB/QybMvDBipEFQJsy8MGKkQVAIAcgA2r9AAToAv3yAf3wAf0MEAqLbLAlF0AQCotssCUXQCAHIANq/QAEsAP98gH98QH9DHQnsh4aWRBAdCeyHhpZEEAgByADav0ABMAE/fIB/fAB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgCCADakSjAsoGjZrLvyAHIANqKwMAokS3zxrQVcjhPyAHIANqKwNIoqBECB2MR94i6j8gByADaisDkAGioURmR7MDmVTyPyAHIANqKwPYAaKgRDE7nnO/pPo/IAcgA2orA6ACoqFEmzLwwYqRBUAgByADaisD6AKioEQQCotssCUXQCAHIANqKwOwA6KhRHQnsh4aWRBAIAcgA2orA8AEoqA5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJB0QBtSA0ACwtBACEGIAYgAkHRAG1IBEADQCAAIAZB0QBsQcgAakEIbGohByABIAZB0QBsQcgAakHIAGtBCGxqIQhBACEDQQAgBkHRAGxByABqQQlqIAZB0QBsQcgAamtBAW0gBkHRAGxByABqQQlqIAZB0QBsQcgAamtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgByADav0MAAAAAAAA4D8AAAAAAADgPyAIIANq/QAEAP3yAf0M4X/FkKqO9D/hf8WQqo70PyAIIANq/QAESP3yAf3xAf0M9dibtrX9/T/12Ju2tf39PyAIIANq/QAEkAH98gH98AH9DEmbiN7YuQRASZuI3ti5BEAgCCADav0ABNgB/fIB/fEB/Qwd1EEd1EENQB3UQR3UQQ1AIAggA2r9AASgAv3yAf3wAf0MUmS3BAsuFkBSZLcECy4WQCAIIANq/QAE6AL98gH98QH9DP9yhho3eiNA/3KGGjd6I0AgCCADav0ABLAD/fIB/fAB/QwX7UnmiFk4QBftSeaIWThAIAggA2r9AAT4A/3yAf3xAf0MAAAAAAAAMkAAAAAAAAAyQCAIIANq/QAEwAT98gH98AH9CwQAIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAHIANqRAAAAAAAAOA/IAggA2orAwCiROF/xZCqjvQ/IAggA2orA0iioUT12Ju2tf39PyAIIANqKwOQAaKgREmbiN7YuQRAIAggA2orA9gBoqFEHdRBHdRBDUAgCCADaisDoAKioERSZLcECy4WQCAIIANqKwPoAqKhRP9yhho3eiNAIAggA2orA7ADoqBEF+1J5ohZOEAgCCADaisD+AOioUQAAAAAAAAyQCAIIANqKwPABKKgOQMAIANBCGohAyAEIANrQQhPDQALCyAGQQFqIQYgBiACQdEAbUgNAAsLC/gBBAJ/AXsFfwJ7IAX9FCEQIAb9FCERIAAhCyABIQwgAyENIAIhDiAEIQ9BACEIQQAgB0EAa0EBbSAHQQBrQQFtQQBIG0EIbCEJIAkgCGtBEE8EQANAIAsgCGogECAMIAhq/QAEAP3yASANIAhq/QAEAP3yASARIA4gCGr9AAQA/fIBIA8gCGr9AAQA/fIB/fAB/QsEACAIQRBqIQggCSAIa0EQTw0ACwsgCSAIa0EITwRAA0AgCyAIaiAFIAwgCGorAwCiIA0gCGorAwCiIAYgDiAIaisDAKIgDyAIaisDAKKgOQMAIAhBCGohCCAJIAhrQQhPDQALCwuPMQMCfwF7BH9BACEHIAcgA0HRAG1IBEADQCACIAdB0QBsQQhsaiEIIAAgB0HRAGxBCGxqIQkgASAHQdEAbEEIbGohCkEAIQRBACAHQdEAbEEJaiAHQdEAbGtBAW0gB0HRAGxBCWogB0HRAGxrQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAkgBGogCSAEav0ABAAgCiAEav0ABAD9DAAAAAAAADJAAAAAAAAAMkAgCCAEav0ABAD98gH9DBftSeaIWThAF+1J5ohZOEAgCCAEav0ABEj98gH98AH9DP9yhho3eiNA/3KGGjd6I0AgCCAEav0ABJAB/fIB/fEB/QxSZLcECy4WQFJktwQLLhZAIAggBGr9AATYAf3yAf3wAf0MHdRBHdRBDUAd1EEd1EENQCAIIARq/QAEoAL98gH98QH9DEmbiN7YuQRASZuI3ti5BEAgCCAEav0ABOgC/fIB/fAB/Qz12Ju2tf39P/XYm7a1/f0/IAggBGr9AASwA/3yAf3xAf0M4X/FkKqO9D/hf8WQqo70PyAIIARq/QAE+AP98gH98AH9DAAAAAAAAOA/AAAAAAAA4D8gCCAEav0ABMAE/fIB/fEB/fIB/fAB/QsEACAEQRBqIQQgBSAEa0EQTw0ACwsgBSAEa0EITwRAA0AgCSAEaiAJIARqKwMAIAogBGorAwBEAAAAAAAAMkAgCCAEaisDAKJEF+1J5ohZOEAgCCAEaisDSKKgRP9yhho3eiNAIAggBGorA5ABoqFEUmS3BAsuFkAgCCAEaisD2AGioEQd1EEd1EENQCAIIARqKwOgAqKhREmbiN7YuQRAIAggBGorA+gCoqBE9dibtrX9/T8gCCAEaisDsAOioUThf8WQqo70PyAIIARqKwP4A6KgRAAAAAAAAOA/IAggBGorA8AEoqGioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0HRAG1IDQALC0EAIQcgByADQdEAbUgEQANAIAIgB0HRAGxBCWpBCWtBCGxqIQggACAHQdEAbEEJakEIbGohCSABIAdB0QBsQQlqQQhsaiEKQQAhBEEAIAdB0QBsQQlqQQlqIAdB0QBsQQlqa0EBbSAHQdEAbEEJakEJaiAHQdEAbEEJamtBAW1BAEgbQQhsIQUgBSAEa0EQTwRAA0AgCSAEaiAJIARq/QAEACAKIARq/QAEAP0MdCeyHhpZEMB0J7IeGlkQwCAIIARq/QAEAP3yAf0MEAqLbLAlF0AQCotssCUXQCAIIARq/QAEkAH98gH98AH9DJsy8MGKkQVAmzLwwYqRBUAgCCAEav0ABNgB/fIB/fEB/QwxO55zv6T6PzE7nnO/pPo/IAggBGr9AASgAv3yAf3wAf0MZkezA5lU8j9mR7MDmVTyPyAIIARq/QAE6AL98gH98QH9DAgdjEfeIuo/CB2MR94i6j8gCCAEav0ABLAD/fIB/fAB/Qy3zxrQVcjhP7fPGtBVyOE/IAggBGr9AAT4A/3yAf3xAf0MowLKBo2ayz+jAsoGjZrLPyAIIARq/QAEwAT98gH98AH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAJIARqIAkgBGorAwAgCiAEaisDAER0J7IeGlkQwCAIIARqKwMAokQQCotssCUXQCAIIARqKwOQAaKgRJsy8MGKkQVAIAggBGorA9gBoqFEMTuec7+k+j8gCCAEaisDoAKioERmR7MDmVTyPyAIIARqKwPoAqKhRAgdjEfeIuo/IAggBGorA7ADoqBEt88a0FXI4T8gCCAEaisD+AOioUSjAsoGjZrLPyAIIARqKwPABKKgoqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANB0QBtSA0ACwtBACEHIAcgA0HRAG1IBEADQCACIAdB0QBsQRJqQRJrQQhsaiEIIAAgB0HRAGxBEmpBCGxqIQkgASAHQdEAbEESakEIbGohCkEAIQRBACAHQdEAbEESakEJaiAHQdEAbEESamtBAW0gB0HRAGxBEmpBCWogB0HRAGxBEmprQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAkgBGogCSAEav0ABAAgCiAEav0ABAD9DHjqNOIRiO8/eOo04hGI7z8gCCAEav0ABAD98gH9DAG7VaIo6AtAAbtVoijoC0AgCCAEav0ABEj98gH98QH9DEaHkOUKnQxARoeQ5QqdDEAgCCAEav0ABNgB/fIB/fAB/QwEuHKSPXz7PwS4cpI9fPs/IAggBGr9AASgAv3yAf3xAf0MgOF4XOBG8T+A4Xhc4EbxPyAIIARq/QAE6AL98gH98AH9DLTa0amOoOc/tNrRqY6g5z8gCCAEav0ABLAD/fIB/fEB/QzFFI6CrYLfP8UUjoKtgt8/IAggBGr9AAT4A/3yAf3wAf0Mx3iGaqJGyD/HeIZqokbIPyAIIARq/QAEwAT98gH98QH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAJIARqIAkgBGorAwAgCiAEaisDAER46jTiEYjvPyAIIARqKwMAokQBu1WiKOgLQCAIIARqKwNIoqFERoeQ5QqdDEAgCCAEaisD2AGioEQEuHKSPXz7PyAIIARqKwOgAqKhRIDheFzgRvE/IAggBGorA+gCoqBEtNrRqY6g5z8gCCAEaisDsAOioUTFFI6CrYLfPyAIIARqKwP4A6KgRMd4hmqiRsg/IAggBGorA8AEoqGioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0HRAG1IDQALC0EAIQcgByADQdEAbUgEQANAIAIgB0HRAGxBG2pBG2tBCGxqIQggACAHQdEAbEEbakEIbGohCSABIAdB0QBsQRtqQQhsaiEKQQAhBEEAIAdB0QBsQRtqQQlqIAdB0QBsQRtqa0EBbSAHQdEAbEEbakEJaiAHQdEAbEEbamtBAW1BAEgbQQhsIQUgBSAEa0EQTwRAA0AgCSAEaiAJIARq/QAEACAKIARq/QAEAP0M24kB+It03L/biQH4i3TcvyAIIARq/QAEAP3yAf0M0uVAu3yb9D/S5UC7fJv0PyAIIARq/QAESP3yAf3wAf0MEuVJy/isBkAS5UnL+KwGQCAIIARq/QAEkAH98gH98QH9DAvou1G50AZAC+i7UbnQBkAgCCAEav0ABKAC/fIB/fAB/QxxECdXDAj2P3EQJ1cMCPY/IAggBGr9AAToAv3yAf3xAf0Marlp4Rti6z9quWnhG2LrPyAIIARq/QAEsAP98gH98AH9DI3bUqB7g+E/jdtSoHuD4T8gCCAEav0ABPgD/fIB/fEB/QyawbhjC5fKP5rBuGMLl8o/IAggBGr9AATABP3yAf3wAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAkgBGogCSAEaisDACAKIARqKwMARNuJAfiLdNy/IAggBGorAwCiRNLlQLt8m/Q/IAggBGorA0iioEQS5UnL+KwGQCAIIARqKwOQAaKhRAvou1G50AZAIAggBGorA6ACoqBEcRAnVwwI9j8gCCAEaisD6AKioURquWnhG2LrPyAIIARqKwOwA6KgRI3bUqB7g+E/IAggBGorA/gDoqFEmsG4YwuXyj8gCCAEaisDwASioKKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQdEAbUgNAAsLQQAhByAHIANB0QBtSARAA0AgAiAHQdEAbEEkakEka0EIbGohCCAAIAdB0QBsQSRqQQhsaiEJIAEgB0HRAGxBJGpBCGxqIQpBACEEQQAgB0HRAGxBJGpBCWogB0HRAGxBJGprQQFtIAdB0QBsQSRqQQlqIAdB0QBsQSRqa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAJIARqIAkgBGr9AAQAIAogBGr9AAQA/QwAAAAAAIDRPwAAAAAAgNE/IAggBGr9AAQAIAggBGr9AATABP3xAf3yAf0Mh495cK685z+Hj3lwrrznPyAIIARq/QAESCAIIARq/QAE+AP98QH98gH98QH9DOFcsBiET/Q/4VywGIRP9D8gCCAEav0ABJABIAggBGr9AASwA/3xAf3yAf3wAf0MYTBzb0RGBUBhMHNvREYFQCAIIARq/QAE2AEgCCAEav0ABOgC/fEB/fIB/fEB/fIB/fAB/QsEACAEQRBqIQQgBSAEa0EQTw0ACwsgBSAEa0EITwRAA0AgCSAEaiAJIARqKwMAIAogBGorAwBEAAAAAACA0T8gCCAEaisDACAIIARqKwPABKGiRIePeXCuvOc/IAggBGorA0ggCCAEaisD+AOhoqFE4VywGIRP9D8gCCAEaisDkAEgCCAEaisDsAOhoqBEYTBzb0RGBUAgCCAEaisD2AEgCCAEaisD6AKhoqGioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0HRAG1IDQALC0EAIQcgByADQdEAbUgEQANAIAIgB0HRAGxBLWpBLWtBCGxqIQggACAHQdEAbEEtakEIbGohCSABIAdB0QBsQS1qQQhsaiEKQQAhBEEAIAdB0QBsQS1qQQlqIAdB0QBsQS1qa0EBbSAHQdEAbEEtakEJaiAHQdEAbEEtamtBAW1BAEgbQQhsIQUgBSAEa0EQTwRAA0AgCSAEaiAJIARq/QAEACAKIARq/QAEAP0MmsG4YwuXyr+awbhjC5fKvyAIIARq/QAEAP3yAf0MjdtSoHuD4T+N21Kge4PhPyAIIARq/QAESP3yAf3wAf0Marlp4Rti6z9quWnhG2LrPyAIIARq/QAEkAH98gH98QH9DHEQJ1cMCPY/cRAnVwwI9j8gCCAEav0ABNgB/fIB/fAB/QwL6LtRudAGQAvou1G50AZAIAggBGr9AASgAv3yAf3xAf0MEuVJy/isBkAS5UnL+KwGQCAIIARq/QAEsAP98gH98AH9DNLlQLt8m/Q/0uVAu3yb9D8gCCAEav0ABPgD/fIB/fEB/QzbiQH4i3TcP9uJAfiLdNw/IAggBGr9AATABP3yAf3wAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAkgBGogCSAEaisDACAKIARqKwMARJrBuGMLl8q/IAggBGorAwCiRI3bUqB7g+E/IAggBGorA0iioERquWnhG2LrPyAIIARqKwOQAaKhRHEQJ1cMCPY/IAggBGorA9gBoqBEC+i7UbnQBkAgCCAEaisDoAKioUQS5UnL+KwGQCAIIARqKwOwA6KgRNLlQLt8m/Q/IAggBGorA/gDoqFE24kB+It03D8gCCAEaisDwASioKKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQdEAbUgNAAsLQQAhByAHIANB0QBtSARAA0AgAiAHQdEAbEE2akE2a0EIbGohCCAAIAdB0QBsQTZqQQhsaiEJIAEgB0HRAGxBNmpBCGxqIQpBACEEQQAgB0HRAGxBNmpBCWogB0HRAGxBNmprQQFtIAdB0QBsQTZqQQlqIAdB0QBsQTZqa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAJIARqIAkgBGr9AAQAIAogBGr9AAQA/QzHeIZqokbIP8d4hmqiRsg/IAggBGr9AAQA/fIB/QzFFI6CrYLfP8UUjoKtgt8/IAggBGr9AARI/fIB/fEB/Qy02tGpjqDnP7Ta0amOoOc/IAggBGr9AASQAf3yAf3wAf0MgOF4XOBG8T+A4Xhc4EbxPyAIIARq/QAE2AH98gH98QH9DAS4cpI9fPs/BLhykj18+z8gCCAEav0ABKAC/fIB/fAB/QxGh5DlCp0MQEaHkOUKnQxAIAggBGr9AAToAv3yAf3xAf0MAbtVoijoC0ABu1WiKOgLQCAIIARq/QAE+AP98gH98AH9DHjqNOIRiO8/eOo04hGI7z8gCCAEav0ABMAE/fIB/fEB/fIB/fAB/QsEACAEQRBqIQQgBSAEa0EQTw0ACwsgBSAEa0EITwRAA0AgCSAEaiAJIARqKwMAIAogBGorAwBEx3iGaqJGyD8gCCAEaisDAKJExRSOgq2C3z8gCCAEaisDSKKhRLTa0amOoOc/IAggBGorA5ABoqBEgOF4XOBG8T8gCCAEaisD2AGioUQEuHKSPXz7PyAIIARqKwOgAqKgREaHkOUKnQxAIAggBGorA+gCoqFEAbtVoijoC0AgCCAEaisD+AOioER46jTiEYjvPyAIIARqKwPABKKhoqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANB0QBtSA0ACwtBACEHIAcgA0HRAG1IBEADQCACIAdB0QBsQT9qQT9rQQhsaiEIIAAgB0HRAGxBP2pBCGxqIQkgASAHQdEAbEE/akEIbGohCkEAIQRBACAHQdEAbEE/akEJaiAHQdEAbEE/amtBAW0gB0HRAGxBP2pBCWogB0HRAGxBP2prQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAkgBGogCSAEav0ABAAgCiAEav0ABAD9DKMCygaNmsu/owLKBo2ay78gCCAEav0ABAD98gH9DLfPGtBVyOE/t88a0FXI4T8gCCAEav0ABEj98gH98AH9DAgdjEfeIuo/CB2MR94i6j8gCCAEav0ABJAB/fIB/fEB/QxmR7MDmVTyP2ZHswOZVPI/IAggBGr9AATYAf3yAf3wAf0MMTuec7+k+j8xO55zv6T6PyAIIARq/QAEoAL98gH98QH9DJsy8MGKkQVAmzLwwYqRBUAgCCAEav0ABOgC/fIB/fAB/QwQCotssCUXQBAKi2ywJRdAIAggBGr9AASwA/3yAf3xAf0MdCeyHhpZEEB0J7IeGlkQQCAIIARq/QAEwAT98gH98AH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAJIARqIAkgBGorAwAgCiAEaisDAESjAsoGjZrLvyAIIARqKwMAokS3zxrQVcjhPyAIIARqKwNIoqBECB2MR94i6j8gCCAEaisDkAGioURmR7MDmVTyPyAIIARqKwPYAaKgRDE7nnO/pPo/IAggBGorA6ACoqFEmzLwwYqRBUAgCCAEaisD6AKioEQQCotssCUXQCAIIARqKwOwA6KhRHQnsh4aWRBAIAggBGorA8AEoqCioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0HRAG1IDQALC0EAIQcgByADQdEAbUgEQANAIAAgB0HRAGxByABqQQhsaiEIIAEgB0HRAGxByABqQQhsaiEJIAIgB0HRAGxByABqQcgAa0EIbGohCkEAIQRBACAHQdEAbEHIAGpBCWogB0HRAGxByABqa0EBbSAHQdEAbEHIAGpBCWogB0HRAGxByABqa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAIIARqIAggBGr9AAQAIAkgBGr9AAQA/QwAAAAAAADgPwAAAAAAAOA/IAogBGr9AAQA/fIB/Qzhf8WQqo70P+F/xZCqjvQ/IAogBGr9AARI/fIB/fEB/Qz12Ju2tf39P/XYm7a1/f0/IAogBGr9AASQAf3yAf3wAf0MSZuI3ti5BEBJm4je2LkEQCAKIARq/QAE2AH98gH98QH9DB3UQR3UQQ1AHdRBHdRBDUAgCiAEav0ABKAC/fIB/fAB/QxSZLcECy4WQFJktwQLLhZAIAogBGr9AAToAv3yAf3xAf0M/3KGGjd6I0D/coYaN3ojQCAKIARq/QAEsAP98gH98AH9DBftSeaIWThAF+1J5ohZOEAgCiAEav0ABPgD/fIB/fEB/QwAAAAAAAAyQAAAAAAAADJAIAogBGr9AATABP3yAf3xAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAggBGogCCAEaisDACAJIARqKwMARAAAAAAAAOA/IAogBGorAwCiROF/xZCqjvQ/IAogBGorA0iioUT12Ju2tf39PyAKIARqKwOQAaKgREmbiN7YuQRAIAogBGorA9gBoqFEHdRBHdRBDUAgCiAEaisDoAKioERSZLcECy4WQCAKIARqKwPoAqKhRP9yhho3eiNAIAogBGorA7ADoqBEF+1J5ohZOEAgCiAEaisD+AOioUQAAAAAAAAyQCAKIARqKwPABKKhoqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANB0QBtSA0ACwsL0S0DAn8BewN/QQAhBiAGIAJB2QVtSARAA0AgASAGQdkFbEEIbGohByAAIAZB2QVsQQhsaiEIQQAhA0EAIAZB2QVsQdEAaiAGQdkFbGtBAW0gBkHZBWxB0QBqIAZB2QVsa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAIIANq/QwAAAAAAAAywAAAAAAAADLAIAcgA2r9AAQA/fIB/QwX7UnmiFk4QBftSeaIWThAIAcgA2r9AASIBf3yAf3wAf0M/3KGGjd6I0D/coYaN3ojQCAHIANq/QAEkAr98gH98QH9DFJktwQLLhZAUmS3BAsuFkAgByADav0ABJgP/fIB/fAB/Qwd1EEd1EENQB3UQR3UQQ1AIAcgA2r9AASgFP3yAf3xAf0MSZuI3ti5BEBJm4je2LkEQCAHIANq/QAEqBn98gH98AH9DPXYm7a1/f0/9dibtrX9/T8gByADav0ABLAe/fIB/fEB/Qzhf8WQqo70P+F/xZCqjvQ/IAcgA2r9AAS4I/3yAf3wAf0MAAAAAAAA4D8AAAAAAADgPyAHIANq/QAEwCj98gH98QH9CwQAIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAIIANqRAAAAAAAADLAIAcgA2orAwCiRBftSeaIWThAIAcgA2orA4gFoqBE/3KGGjd6I0AgByADaisDkAqioURSZLcECy4WQCAHIANqKwOYD6KgRB3UQR3UQQ1AIAcgA2orA6AUoqFESZuI3ti5BEAgByADaisDqBmioET12Ju2tf39PyAHIANqKwOwHqKhROF/xZCqjvQ/IAcgA2orA7gjoqBEAAAAAAAA4D8gByADaisDwCiioTkDACADQQhqIQMgBCADa0EITw0ACwsgBkEBaiEGIAYgAkHZBW1IDQALC0EAIQYgBiACQdkFbUgEQANAIAEgBkHZBWxB0QBqQdEAa0EIbGohByAAIAZB2QVsQdEAakEIbGohCEEAIQNBACAGQdkFbEHRAGpB0QBqIAZB2QVsQdEAamtBAW0gBkHZBWxB0QBqQdEAaiAGQdkFbEHRAGprQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAggA2r9DHQnsh4aWRDAdCeyHhpZEMAgByADav0ABAD98gH9DBAKi2ywJRdAEAqLbLAlF0AgByADav0ABJAK/fIB/fAB/QybMvDBipEFQJsy8MGKkQVAIAcgA2r9AASYD/3yAf3xAf0MMTuec7+k+j8xO55zv6T6PyAHIANq/QAEoBT98gH98AH9DGZHswOZVPI/ZkezA5lU8j8gByADav0ABKgZ/fIB/fEB/QwIHYxH3iLqPwgdjEfeIuo/IAcgA2r9AASwHv3yAf3wAf0Mt88a0FXI4T+3zxrQVcjhPyAHIANq/QAEuCP98gH98QH9DKMCygaNmss/owLKBo2ayz8gByADav0ABMAo/fIB/fAB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgCCADakR0J7IeGlkQwCAHIANqKwMAokQQCotssCUXQCAHIANqKwOQCqKgRJsy8MGKkQVAIAcgA2orA5gPoqFEMTuec7+k+j8gByADaisDoBSioERmR7MDmVTyPyAHIANqKwOoGaKhRAgdjEfeIuo/IAcgA2orA7AeoqBEt88a0FXI4T8gByADaisDuCOioUSjAsoGjZrLPyAHIANqKwPAKKKgOQMAIANBCGohAyAEIANrQQhPDQALCyAGQQFqIQYgBiACQdkFbUgNAAsLQQAhBiAGIAJB2QVtSARAA0AgASAGQdkFbEGiAWpBogFrQQhsaiEHIAAgBkHZBWxBogFqQQhsaiEIQQAhA0EAIAZB2QVsQaIBakHRAGogBkHZBWxBogFqa0EBbSAGQdkFbEGiAWpB0QBqIAZB2QVsQaIBamtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgCCADav0MeOo04hGI7z946jTiEYjvPyAHIANq/QAEAP3yAf0MAbtVoijoC0ABu1WiKOgLQCAHIANq/QAEiAX98gH98QH9DEaHkOUKnQxARoeQ5QqdDEAgByADav0ABJgP/fIB/fAB/QwEuHKSPXz7PwS4cpI9fPs/IAcgA2r9AASgFP3yAf3xAf0MgOF4XOBG8T+A4Xhc4EbxPyAHIANq/QAEqBn98gH98AH9DLTa0amOoOc/tNrRqY6g5z8gByADav0ABLAe/fIB/fEB/QzFFI6CrYLfP8UUjoKtgt8/IAcgA2r9AAS4I/3yAf3wAf0Mx3iGaqJGyD/HeIZqokbIPyAHIANq/QAEwCj98gH98QH9CwQAIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAIIANqRHjqNOIRiO8/IAcgA2orAwCiRAG7VaIo6AtAIAcgA2orA4gFoqFERoeQ5QqdDEAgByADaisDmA+ioEQEuHKSPXz7PyAHIANqKwOgFKKhRIDheFzgRvE/IAcgA2orA6gZoqBEtNrRqY6g5z8gByADaisDsB6ioUTFFI6CrYLfPyAHIANqKwO4I6KgRMd4hmqiRsg/IAcgA2orA8AooqE5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJB2QVtSA0ACwtBACEGIAYgAkHZBW1IBEADQCABIAZB2QVsQfMBakHzAWtBCGxqIQcgACAGQdkFbEHzAWpBCGxqIQhBACEDQQAgBkHZBWxB8wFqQdEAaiAGQdkFbEHzAWprQQFtIAZB2QVsQfMBakHRAGogBkHZBWxB8wFqa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAIIANq/QzbiQH4i3Tcv9uJAfiLdNy/IAcgA2r9AAQA/fIB/QzS5UC7fJv0P9LlQLt8m/Q/IAcgA2r9AASIBf3yAf3wAf0MEuVJy/isBkAS5UnL+KwGQCAHIANq/QAEkAr98gH98QH9DAvou1G50AZAC+i7UbnQBkAgByADav0ABKAU/fIB/fAB/QxxECdXDAj2P3EQJ1cMCPY/IAcgA2r9AASoGf3yAf3xAf0Marlp4Rti6z9quWnhG2LrPyAHIANq/QAEsB798gH98AH9DI3bUqB7g+E/jdtSoHuD4T8gByADav0ABLgj/fIB/fEB/QyawbhjC5fKP5rBuGMLl8o/IAcgA2r9AATAKP3yAf3wAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAggA2pE24kB+It03L8gByADaisDAKJE0uVAu3yb9D8gByADaisDiAWioEQS5UnL+KwGQCAHIANqKwOQCqKhRAvou1G50AZAIAcgA2orA6AUoqBEcRAnVwwI9j8gByADaisDqBmioURquWnhG2LrPyAHIANqKwOwHqKgRI3bUqB7g+E/IAcgA2orA7gjoqFEmsG4YwuXyj8gByADaisDwCiioDkDACADQQhqIQMgBCADa0EITw0ACwsgBkEBaiEGIAYgAkHZBW1IDQALC0EAIQYgBiACQdkFbUgEQANAIAEgBkHZBWxBxAJqQcQCa0EIbGohByAAIAZB2QVsQcQCakEIbGohCEEAIQNBACAGQdkFbEHEAmpB0QBqIAZB2QVsQcQCamtBAW0gBkHZBWxBxAJqQdEAaiAGQdkFbEHEAmprQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAggA2r9DAAAAAAAgNE/AAAAAACA0T8gByADav0ABAAgByADav0ABMAo/fEB/fIB/QyHj3lwrrznP4ePeXCuvOc/IAcgA2r9AASIBSAHIANq/QAEuCP98QH98gH98QH9DOFcsBiET/Q/4VywGIRP9D8gByADav0ABJAKIAcgA2r9AASwHv3xAf3yAf3wAf0MYTBzb0RGBUBhMHNvREYFQCAHIANq/QAEmA8gByADav0ABKgZ/fEB/fIB/fEB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgCCADakQAAAAAAIDRPyAHIANqKwMAIAcgA2orA8AooaJEh495cK685z8gByADaisDiAUgByADaisDuCOhoqFE4VywGIRP9D8gByADaisDkAogByADaisDsB6hoqBEYTBzb0RGBUAgByADaisDmA8gByADaisDqBmhoqE5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJB2QVtSA0ACwtBACEGIAYgAkHZBW1IBEADQCABIAZB2QVsQZUDakGVA2tBCGxqIQcgACAGQdkFbEGVA2pBCGxqIQhBACEDQQAgBkHZBWxBlQNqQdEAaiAGQdkFbEGVA2prQQFtIAZB2QVsQZUDakHRAGogBkHZBWxBlQNqa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAIIANq/QyawbhjC5fKv5rBuGMLl8q/IAcgA2r9AAQA/fIB/QyN21Kge4PhP43bUqB7g+E/IAcgA2r9AASIBf3yAf3wAf0Marlp4Rti6z9quWnhG2LrPyAHIANq/QAEkAr98gH98QH9DHEQJ1cMCPY/cRAnVwwI9j8gByADav0ABJgP/fIB/fAB/QwL6LtRudAGQAvou1G50AZAIAcgA2r9AASgFP3yAf3xAf0MEuVJy/isBkAS5UnL+KwGQCAHIANq/QAEsB798gH98AH9DNLlQLt8m/Q/0uVAu3yb9D8gByADav0ABLgj/fIB/fEB/QzbiQH4i3TcP9uJAfiLdNw/IAcgA2r9AATAKP3yAf3wAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAggA2pEmsG4YwuXyr8gByADaisDAKJEjdtSoHuD4T8gByADaisDiAWioERquWnhG2LrPyAHIANqKwOQCqKhRHEQJ1cMCPY/IAcgA2orA5gPoqBEC+i7UbnQBkAgByADaisDoBSioUQS5UnL+KwGQCAHIANqKwOwHqKgRNLlQLt8m/Q/IAcgA2orA7gjoqFE24kB+It03D8gByADaisDwCiioDkDACADQQhqIQMgBCADa0EITw0ACwsgBkEBaiEGIAYgAkHZBW1IDQALC0EAIQYgBiACQdkFbUgEQANAIAEgBkHZBWxB5gNqQeYDa0EIbGohByAAIAZB2QVsQeYDakEIbGohCEEAIQNBACAGQdkFbEHmA2pB0QBqIAZB2QVsQeYDamtBAW0gBkHZBWxB5gNqQdEAaiAGQdkFbEHmA2prQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAggA2r9DMd4hmqiRsg/x3iGaqJGyD8gByADav0ABAD98gH9DMUUjoKtgt8/xRSOgq2C3z8gByADav0ABIgF/fIB/fEB/Qy02tGpjqDnP7Ta0amOoOc/IAcgA2r9AASQCv3yAf3wAf0MgOF4XOBG8T+A4Xhc4EbxPyAHIANq/QAEmA/98gH98QH9DAS4cpI9fPs/BLhykj18+z8gByADav0ABKAU/fIB/fAB/QxGh5DlCp0MQEaHkOUKnQxAIAcgA2r9AASoGf3yAf3xAf0MAbtVoijoC0ABu1WiKOgLQCAHIANq/QAEuCP98gH98AH9DHjqNOIRiO8/eOo04hGI7z8gByADav0ABMAo/fIB/fEB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgCCADakTHeIZqokbIPyAHIANqKwMAokTFFI6CrYLfPyAHIANqKwOIBaKhRLTa0amOoOc/IAcgA2orA5AKoqBEgOF4XOBG8T8gByADaisDmA+ioUQEuHKSPXz7PyAHIANqKwOgFKKgREaHkOUKnQxAIAcgA2orA6gZoqFEAbtVoijoC0AgByADaisDuCOioER46jTiEYjvPyAHIANqKwPAKKKhOQMAIANBCGohAyAEIANrQQhPDQALCyAGQQFqIQYgBiACQdkFbUgNAAsLQQAhBiAGIAJB2QVtSARAA0AgASAGQdkFbEG3BGpBtwRrQQhsaiEHIAAgBkHZBWxBtwRqQQhsaiEIQQAhA0EAIAZB2QVsQbcEakHRAGogBkHZBWxBtwRqa0EBbSAGQdkFbEG3BGpB0QBqIAZB2QVsQbcEamtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgCCADav0MowLKBo2ay7+jAsoGjZrLvyAHIANq/QAEAP3yAf0Mt88a0FXI4T+3zxrQVcjhPyAHIANq/QAEiAX98gH98AH9DAgdjEfeIuo/CB2MR94i6j8gByADav0ABJAK/fIB/fEB/QxmR7MDmVTyP2ZHswOZVPI/IAcgA2r9AASYD/3yAf3wAf0MMTuec7+k+j8xO55zv6T6PyAHIANq/QAEoBT98gH98QH9DJsy8MGKkQVAmzLwwYqRBUAgByADav0ABKgZ/fIB/fAB/QwQCotssCUXQBAKi2ywJRdAIAcgA2r9AASwHv3yAf3xAf0MdCeyHhpZEEB0J7IeGlkQQCAHIANq/QAEwCj98gH98AH9CwQAIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAIIANqRKMCygaNmsu/IAcgA2orAwCiRLfPGtBVyOE/IAcgA2orA4gFoqBECB2MR94i6j8gByADaisDkAqioURmR7MDmVTyPyAHIANqKwOYD6KgRDE7nnO/pPo/IAcgA2orA6AUoqFEmzLwwYqRBUAgByADaisDqBmioEQQCotssCUXQCAHIANqKwOwHqKhRHQnsh4aWRBAIAcgA2orA8AooqA5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJB2QVtSA0ACwtBACEGIAYgAkHZBW1IBEADQCAAIAZB2QVsQYgFakEIbGohByABIAZB2QVsQYgFakGIBWtBCGxqIQhBACEDQQAgBkHZBWxBiAVqQdEAaiAGQdkFbEGIBWprQQFtIAZB2QVsQYgFakHRAGogBkHZBWxBiAVqa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAHIANq/QwAAAAAAADgPwAAAAAAAOA/IAggA2r9AAQA/fIB/Qzhf8WQqo70P+F/xZCqjvQ/IAggA2r9AASIBf3yAf3xAf0M9dibtrX9/T/12Ju2tf39PyAIIANq/QAEkAr98gH98AH9DEmbiN7YuQRASZuI3ti5BEAgCCADav0ABJgP/fIB/fEB/Qwd1EEd1EENQB3UQR3UQQ1AIAggA2r9AASgFP3yAf3wAf0MUmS3BAsuFkBSZLcECy4WQCAIIANq/QAEqBn98gH98QH9DP9yhho3eiNA/3KGGjd6I0AgCCADav0ABLAe/fIB/fAB/QwX7UnmiFk4QBftSeaIWThAIAggA2r9AAS4I/3yAf3xAf0MAAAAAAAAMkAAAAAAAAAyQCAIIANq/QAEwCj98gH98AH9CwQAIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAHIANqRAAAAAAAAOA/IAggA2orAwCiROF/xZCqjvQ/IAggA2orA4gFoqFE9dibtrX9/T8gCCADaisDkAqioERJm4je2LkEQCAIIANqKwOYD6KhRB3UQR3UQQ1AIAggA2orA6AUoqBEUmS3BAsuFkAgCCADaisDqBmioUT/coYaN3ojQCAIIANqKwOwHqKgRBftSeaIWThAIAggA2orA7gjoqFEAAAAAAAAMkAgCCADaisDwCiioDkDACADQQhqIQMgBCADa0EITw0ACwsgBkEBaiEGIAYgAkHZBW1IDQALCwu4AgQCfwF7B38DeyAH/RQhFSAI/RQhFiAJ/RQhFyAAIQ4gASEPIAQhECACIREgBSESIAMhEyAGIRRBACELQQAgCkEAa0EBbSAKQQBrQQFtQQBIG0EIbCEMIAwgC2tBEE8EQANAIA4gC2ogFSAPIAtq/QAEAP3yASAQIAtq/QAEAP3yASAWIBEgC2r9AAQA/fIBIBIgC2r9AAQA/fIB/fABIBcgEyALav0ABAD98gEgFCALav0ABAD98gH98AH9CwQAIAtBEGohCyAMIAtrQRBPDQALCyAMIAtrQQhPBEADQCAOIAtqIAcgDyALaisDAKIgECALaisDAKIgCCARIAtqKwMAoiASIAtqKwMAoqAgCSATIAtqKwMAoiAUIAtqKwMAoqA5AwAgC0EIaiELIAwgC2tBCE8NAAsLC+kxAwJ/AXsEf0EAIQcgByADQdkFbUgEQANAIAIgB0HZBWxBCGxqIQggACAHQdkFbEEIbGohCSABIAdB2QVsQQhsaiEKQQAhBEEAIAdB2QVsQdEAaiAHQdkFbGtBAW0gB0HZBWxB0QBqIAdB2QVsa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAJIARqIAkgBGr9AAQAIAogBGr9AAQA/QwAAAAAAAAyQAAAAAAAADJAIAggBGr9AAQA/fIB/QwX7UnmiFk4QBftSeaIWThAIAggBGr9AASIBf3yAf3wAf0M/3KGGjd6I0D/coYaN3ojQCAIIARq/QAEkAr98gH98QH9DFJktwQLLhZAUmS3BAsuFkAgCCAEav0ABJgP/fIB/fAB/Qwd1EEd1EENQB3UQR3UQQ1AIAggBGr9AASgFP3yAf3xAf0MSZuI3ti5BEBJm4je2LkEQCAIIARq/QAEqBn98gH98AH9DPXYm7a1/f0/9dibtrX9/T8gCCAEav0ABLAe/fIB/fEB/Qzhf8WQqo70P+F/xZCqjvQ/IAggBGr9AAS4I/3yAf3wAf0MAAAAAAAA4D8AAAAAAADgPyAIIARq/QAEwCj98gH98QH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAJIARqIAkgBGorAwAgCiAEaisDAEQAAAAAAAAyQCAIIARqKwMAokQX7UnmiFk4QCAIIARqKwOIBaKgRP9yhho3eiNAIAggBGorA5AKoqFEUmS3BAsuFkAgCCAEaisDmA+ioEQd1EEd1EENQCAIIARqKwOgFKKhREmbiN7YuQRAIAggBGorA6gZoqBE9dibtrX9/T8gCCAEaisDsB6ioUThf8WQqo70PyAIIARqKwO4I6KgRAAAAAAAAOA/IAggBGorA8AooqGioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0HZBW1IDQALC0EAIQcgByADQdkFbUgEQANAIAIgB0HZBWxB0QBqQdEAa0EIbGohCCAAIAdB2QVsQdEAakEIbGohCSABIAdB2QVsQdEAakEIbGohCkEAIQRBACAHQdkFbEHRAGpB0QBqIAdB2QVsQdEAamtBAW0gB0HZBWxB0QBqQdEAaiAHQdkFbEHRAGprQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAkgBGogCSAEav0ABAAgCiAEav0ABAD9DHQnsh4aWRDAdCeyHhpZEMAgCCAEav0ABAD98gH9DBAKi2ywJRdAEAqLbLAlF0AgCCAEav0ABJAK/fIB/fAB/QybMvDBipEFQJsy8MGKkQVAIAggBGr9AASYD/3yAf3xAf0MMTuec7+k+j8xO55zv6T6PyAIIARq/QAEoBT98gH98AH9DGZHswOZVPI/ZkezA5lU8j8gCCAEav0ABKgZ/fIB/fEB/QwIHYxH3iLqPwgdjEfeIuo/IAggBGr9AASwHv3yAf3wAf0Mt88a0FXI4T+3zxrQVcjhPyAIIARq/QAEuCP98gH98QH9DKMCygaNmss/owLKBo2ayz8gCCAEav0ABMAo/fIB/fAB/fIB/fAB/QsEACAEQRBqIQQgBSAEa0EQTw0ACwsgBSAEa0EITwRAA0AgCSAEaiAJIARqKwMAIAogBGorAwBEdCeyHhpZEMAgCCAEaisDAKJEEAqLbLAlF0AgCCAEaisDkAqioESbMvDBipEFQCAIIARqKwOYD6KhRDE7nnO/pPo/IAggBGorA6AUoqBEZkezA5lU8j8gCCAEaisDqBmioUQIHYxH3iLqPyAIIARqKwOwHqKgRLfPGtBVyOE/IAggBGorA7gjoqFEowLKBo2ayz8gCCAEaisDwCiioKKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQdkFbUgNAAsLQQAhByAHIANB2QVtSARAA0AgAiAHQdkFbEGiAWpBogFrQQhsaiEIIAAgB0HZBWxBogFqQQhsaiEJIAEgB0HZBWxBogFqQQhsaiEKQQAhBEEAIAdB2QVsQaIBakHRAGogB0HZBWxBogFqa0EBbSAHQdkFbEGiAWpB0QBqIAdB2QVsQaIBamtBAW1BAEgbQQhsIQUgBSAEa0EQTwRAA0AgCSAEaiAJIARq/QAEACAKIARq/QAEAP0MeOo04hGI7z946jTiEYjvPyAIIARq/QAEAP3yAf0MAbtVoijoC0ABu1WiKOgLQCAIIARq/QAEiAX98gH98QH9DEaHkOUKnQxARoeQ5QqdDEAgCCAEav0ABJgP/fIB/fAB/QwEuHKSPXz7PwS4cpI9fPs/IAggBGr9AASgFP3yAf3xAf0MgOF4XOBG8T+A4Xhc4EbxPyAIIARq/QAEqBn98gH98AH9DLTa0amOoOc/tNrRqY6g5z8gCCAEav0ABLAe/fIB/fEB/QzFFI6CrYLfP8UUjoKtgt8/IAggBGr9AAS4I/3yAf3wAf0Mx3iGaqJGyD/HeIZqokbIPyAIIARq/QAEwCj98gH98QH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAJIARqIAkgBGorAwAgCiAEaisDAER46jTiEYjvPyAIIARqKwMAokQBu1WiKOgLQCAIIARqKwOIBaKhREaHkOUKnQxAIAggBGorA5gPoqBEBLhykj18+z8gCCAEaisDoBSioUSA4Xhc4EbxPyAIIARqKwOoGaKgRLTa0amOoOc/IAggBGorA7AeoqFExRSOgq2C3z8gCCAEaisDuCOioETHeIZqokbIPyAIIARqKwPAKKKhoqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANB2QVtSA0ACwtBACEHIAcgA0HZBW1IBEADQCACIAdB2QVsQfMBakHzAWtBCGxqIQggACAHQdkFbEHzAWpBCGxqIQkgASAHQdkFbEHzAWpBCGxqIQpBACEEQQAgB0HZBWxB8wFqQdEAaiAHQdkFbEHzAWprQQFtIAdB2QVsQfMBakHRAGogB0HZBWxB8wFqa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAJIARqIAkgBGr9AAQAIAogBGr9AAQA/QzbiQH4i3Tcv9uJAfiLdNy/IAggBGr9AAQA/fIB/QzS5UC7fJv0P9LlQLt8m/Q/IAggBGr9AASIBf3yAf3wAf0MEuVJy/isBkAS5UnL+KwGQCAIIARq/QAEkAr98gH98QH9DAvou1G50AZAC+i7UbnQBkAgCCAEav0ABKAU/fIB/fAB/QxxECdXDAj2P3EQJ1cMCPY/IAggBGr9AASoGf3yAf3xAf0Marlp4Rti6z9quWnhG2LrPyAIIARq/QAEsB798gH98AH9DI3bUqB7g+E/jdtSoHuD4T8gCCAEav0ABLgj/fIB/fEB/QyawbhjC5fKP5rBuGMLl8o/IAggBGr9AATAKP3yAf3wAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAkgBGogCSAEaisDACAKIARqKwMARNuJAfiLdNy/IAggBGorAwCiRNLlQLt8m/Q/IAggBGorA4gFoqBEEuVJy/isBkAgCCAEaisDkAqioUQL6LtRudAGQCAIIARqKwOgFKKgRHEQJ1cMCPY/IAggBGorA6gZoqFEarlp4Rti6z8gCCAEaisDsB6ioESN21Kge4PhPyAIIARqKwO4I6KhRJrBuGMLl8o/IAggBGorA8AooqCioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0HZBW1IDQALC0EAIQcgByADQdkFbUgEQANAIAIgB0HZBWxBxAJqQcQCa0EIbGohCCAAIAdB2QVsQcQCakEIbGohCSABIAdB2QVsQcQCakEIbGohCkEAIQRBACAHQdkFbEHEAmpB0QBqIAdB2QVsQcQCamtBAW0gB0HZBWxBxAJqQdEAaiAHQdkFbEHEAmprQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAkgBGogCSAEav0ABAAgCiAEav0ABAD9DAAAAAAAgNE/AAAAAACA0T8gCCAEav0ABAAgCCAEav0ABMAo/fEB/fIB/QyHj3lwrrznP4ePeXCuvOc/IAggBGr9AASIBSAIIARq/QAEuCP98QH98gH98QH9DOFcsBiET/Q/4VywGIRP9D8gCCAEav0ABJAKIAggBGr9AASwHv3xAf3yAf3wAf0MYTBzb0RGBUBhMHNvREYFQCAIIARq/QAEmA8gCCAEav0ABKgZ/fEB/fIB/fEB/fIB/fAB/QsEACAEQRBqIQQgBSAEa0EQTw0ACwsgBSAEa0EITwRAA0AgCSAEaiAJIARqKwMAIAogBGorAwBEAAAAAACA0T8gCCAEaisDACAIIARqKwPAKKGiRIePeXCuvOc/IAggBGorA4gFIAggBGorA7gjoaKhROFcsBiET/Q/IAggBGorA5AKIAggBGorA7AeoaKgRGEwc29ERgVAIAggBGorA5gPIAggBGorA6gZoaKhoqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANB2QVtSA0ACwtBACEHIAcgA0HZBW1IBEADQCACIAdB2QVsQZUDakGVA2tBCGxqIQggACAHQdkFbEGVA2pBCGxqIQkgASAHQdkFbEGVA2pBCGxqIQpBACEEQQAgB0HZBWxBlQNqQdEAaiAHQdkFbEGVA2prQQFtIAdB2QVsQZUDakHRAGogB0HZBWxBlQNqa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAJIARqIAkgBGr9AAQAIAogBGr9AAQA/QyawbhjC5fKv5rBuGMLl8q/IAggBGr9AAQA/fIB/QyN21Kge4PhP43bUqB7g+E/IAggBGr9AASIBf3yAf3wAf0Marlp4Rti6z9quWnhG2LrPyAIIARq/QAEkAr98gH98QH9DHEQJ1cMCPY/cRAnVwwI9j8gCCAEav0ABJgP/fIB/fAB/QwL6LtRudAGQAvou1G50AZAIAggBGr9AASgFP3yAf3xAf0MEuVJy/isBkAS5UnL+KwGQCAIIARq/QAEsB798gH98AH9DNLlQLt8m/Q/0uVAu3yb9D8gCCAEav0ABLgj/fIB/fEB/QzbiQH4i3TcP9uJAfiLdNw/IAggBGr9AATAKP3yAf3wAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAkgBGogCSAEaisDACAKIARqKwMARJrBuGMLl8q/IAggBGorAwCiRI3bUqB7g+E/IAggBGorA4gFoqBEarlp4Rti6z8gCCAEaisDkAqioURxECdXDAj2PyAIIARqKwOYD6KgRAvou1G50AZAIAggBGorA6AUoqFEEuVJy/isBkAgCCAEaisDsB6ioETS5UC7fJv0PyAIIARqKwO4I6KhRNuJAfiLdNw/IAggBGorA8AooqCioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0HZBW1IDQALC0EAIQcgByADQdkFbUgEQANAIAIgB0HZBWxB5gNqQeYDa0EIbGohCCAAIAdB2QVsQeYDakEIbGohCSABIAdB2QVsQeYDakEIbGohCkEAIQRBACAHQdkFbEHmA2pB0QBqIAdB2QVsQeYDamtBAW0gB0HZBWxB5gNqQdEAaiAHQdkFbEHmA2prQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAkgBGogCSAEav0ABAAgCiAEav0ABAD9DMd4hmqiRsg/x3iGaqJGyD8gCCAEav0ABAD98gH9DMUUjoKtgt8/xRSOgq2C3z8gCCAEav0ABIgF/fIB/fEB/Qy02tGpjqDnP7Ta0amOoOc/IAggBGr9AASQCv3yAf3wAf0MgOF4XOBG8T+A4Xhc4EbxPyAIIARq/QAEmA/98gH98QH9DAS4cpI9fPs/BLhykj18+z8gCCAEav0ABKAU/fIB/fAB/QxGh5DlCp0MQEaHkOUKnQxAIAggBGr9AASoGf3yAf3xAf0MAbtVoijoC0ABu1WiKOgLQCAIIARq/QAEuCP98gH98AH9DHjqNOIRiO8/eOo04hGI7z8gCCAEav0ABMAo/fIB/fEB/fIB/fAB/QsEACAEQRBqIQQgBSAEa0EQTw0ACwsgBSAEa0EITwRAA0AgCSAEaiAJIARqKwMAIAogBGorAwBEx3iGaqJGyD8gCCAEaisDAKJExRSOgq2C3z8gCCAEaisDiAWioUS02tGpjqDnPyAIIARqKwOQCqKgRIDheFzgRvE/IAggBGorA5gPoqFEBLhykj18+z8gCCAEaisDoBSioERGh5DlCp0MQCAIIARqKwOoGaKhRAG7VaIo6AtAIAggBGorA7gjoqBEeOo04hGI7z8gCCAEaisDwCiioaKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQdkFbUgNAAsLQQAhByAHIANB2QVtSARAA0AgAiAHQdkFbEG3BGpBtwRrQQhsaiEIIAAgB0HZBWxBtwRqQQhsaiEJIAEgB0HZBWxBtwRqQQhsaiEKQQAhBEEAIAdB2QVsQbcEakHRAGogB0HZBWxBtwRqa0EBbSAHQdkFbEG3BGpB0QBqIAdB2QVsQbcEamtBAW1BAEgbQQhsIQUgBSAEa0EQTwRAA0AgCSAEaiAJIARq/QAEACAKIARq/QAEAP0MowLKBo2ay7+jAsoGjZrLvyAIIARq/QAEAP3yAf0Mt88a0FXI4T+3zxrQVcjhPyAIIARq/QAEiAX98gH98AH9DAgdjEfeIuo/CB2MR94i6j8gCCAEav0ABJAK/fIB/fEB/QxmR7MDmVTyP2ZHswOZVPI/IAggBGr9AASYD/3yAf3wAf0MMTuec7+k+j8xO55zv6T6PyAIIARq/QAEoBT98gH98QH9DJsy8MGKkQVAmzLwwYqRBUAgCCAEav0ABKgZ/fIB/fAB/QwQCotssCUXQBAKi2ywJRdAIAggBGr9AASwHv3yAf3xAf0MdCeyHhpZEEB0J7IeGlkQQCAIIARq/QAEwCj98gH98AH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAJIARqIAkgBGorAwAgCiAEaisDAESjAsoGjZrLvyAIIARqKwMAokS3zxrQVcjhPyAIIARqKwOIBaKgRAgdjEfeIuo/IAggBGorA5AKoqFEZkezA5lU8j8gCCAEaisDmA+ioEQxO55zv6T6PyAIIARqKwOgFKKhRJsy8MGKkQVAIAggBGorA6gZoqBEEAqLbLAlF0AgCCAEaisDsB6ioUR0J7IeGlkQQCAIIARqKwPAKKKgoqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANB2QVtSA0ACwtBACEHIAcgA0HZBW1IBEADQCAAIAdB2QVsQYgFakEIbGohCCABIAdB2QVsQYgFakEIbGohCSACIAdB2QVsQYgFakGIBWtBCGxqIQpBACEEQQAgB0HZBWxBiAVqQdEAaiAHQdkFbEGIBWprQQFtIAdB2QVsQYgFakHRAGogB0HZBWxBiAVqa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAIIARqIAggBGr9AAQAIAkgBGr9AAQA/QwAAAAAAADgPwAAAAAAAOA/IAogBGr9AAQA/fIB/Qzhf8WQqo70P+F/xZCqjvQ/IAogBGr9AASIBf3yAf3xAf0M9dibtrX9/T/12Ju2tf39PyAKIARq/QAEkAr98gH98AH9DEmbiN7YuQRASZuI3ti5BEAgCiAEav0ABJgP/fIB/fEB/Qwd1EEd1EENQB3UQR3UQQ1AIAogBGr9AASgFP3yAf3wAf0MUmS3BAsuFkBSZLcECy4WQCAKIARq/QAEqBn98gH98QH9DP9yhho3eiNA/3KGGjd6I0AgCiAEav0ABLAe/fIB/fAB/QwX7UnmiFk4QBftSeaIWThAIAogBGr9AAS4I/3yAf3xAf0MAAAAAAAAMkAAAAAAAAAyQCAKIARq/QAEwCj98gH98QH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAIIARqIAggBGorAwAgCSAEaisDAEQAAAAAAADgPyAKIARqKwMAokThf8WQqo70PyAKIARqKwOIBaKhRPXYm7a1/f0/IAogBGorA5AKoqBESZuI3ti5BEAgCiAEaisDmA+ioUQd1EEd1EENQCAKIARqKwOgFKKgRFJktwQLLhZAIAogBGorA6gZoqFE/3KGGjd6I0AgCiAEaisDsB6ioEQX7UnmiFk4QCAKIARqKwO4I6KhRAAAAAAAADJAIAogBGorA8AooqGioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0HZBW1IDQALCws=",
};
