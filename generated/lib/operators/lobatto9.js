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
/** dest = alpha · coefficient · D1 · src + beta · dest, along the contiguous axis. */
function fluxX(dest, coefficient, src, alpha, beta, sy, sz, x0, x1, y0, y1, z0, z1) {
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (-18 * src[i]
                    + 24.349745171593067 * src[(i + 1) | 0] - 9.738701657211548 * src[(i + 2) | 0]
                    + 5.544963906949379 * src[(i + 3) | 0] - 3.657142857142857 * src[(i + 4) | 0]
                    + 2.590745676559355 * src[(i + 5) | 0] - 1.8744408734469833 * src[(i + 6) | 0]
                    + 1.2848306326995884 * src[(i + 7) | 0] - 0.5 * src[(i + 8) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (-4.087013702033676 * src[(i - 1) | 0]
                    + 5.786805816637312 * src[(i + 1) | 0] - 2.696065440314056 * src[(i + 2) | 0]
                    + 1.6652216450053852 * src[(i + 3) | 0] - 1.1456537384551324 * src[(i + 4) | 0]
                    + 0.8167563817413859 * src[(i + 5) | 0] - 0.5557049812837168 * src[(i + 6) | 0]
                    + 0.21565401870249898 * src[(i + 7) | 0]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (0.985360090074507 * src[(i - 2) | 0]
                    - 3.4883587534344547 * src[(i - 1) | 0] + 3.576680940125615 * src[(i + 1) | 0]
                    - 1.7178321571950628 * src[(i + 2) | 0] + 1.0798038112826305 * src[(i + 3) | 0]
                    - 0.7383492771903861 * src[(i + 4) | 0] + 0.4923509383155074 * src[(i + 5) | 0]
                    - 0.18965559197835644 * src[(i + 6) | 0]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (-0.44461344928109064 * src[(i - 3) | 0] + 1.2879607500639065 * src[(i - 2) | 0]
                        - 2.8344589120794206 * src[(i - 1) | 0] + 2.851915968462895 * src[(i + 1) | 0]
                        - 1.3769648937605121 * src[(i + 2) | 0] + 0.8557261850926754 * src[(i + 3) | 0]
                        - 0.5473001605340514 * src[(i + 4) | 0] + 0.20773451203559717 * src[(i + 5) | 0]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (0.2734375 * (src[(i - 4) | 0]
                    - src[(i + 4) | 0]) - 0.7417823979162542 * (src[(i - 3) | 0] - src[(i + 3) | 0])
                    + 1.2694130863581494 * (src[(i - 2) | 0] - src[(i + 2) | 0]) - 2.659310217573918 * (src[(i - 1) | 0]
                    - src[(i + 1) | 0]));
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (-0.20773451203559717 * src[(i - 5) | 0] + 0.5473001605340514 * src[(i - 4) | 0]
                        - 0.8557261850926754 * src[(i - 3) | 0] + 1.3769648937605121 * src[(i - 2) | 0]
                        - 2.851915968462895 * src[(i - 1) | 0] + 2.8344589120794206 * src[(i + 1) | 0]
                        - 1.2879607500639065 * src[(i + 2) | 0] + 0.44461344928109064 * src[(i + 3) | 0]);
            }
            if (x0 <= 6 && 6 < x1) {
                const i = row + 6;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (0.18965559197835644 * src[(i - 6) | 0]
                    - 0.4923509383155074 * src[(i - 5) | 0] + 0.7383492771903861 * src[(i - 4) | 0]
                    - 1.0798038112826305 * src[(i - 3) | 0] + 1.7178321571950628 * src[(i - 2) | 0]
                    - 3.576680940125615 * src[(i - 1) | 0] + 3.4883587534344547 * src[(i + 1) | 0]
                    - 0.985360090074507 * src[(i + 2) | 0]);
            }
            if (x0 <= 7 && 7 < x1) {
                const i = row + 7;
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (-0.21565401870249898 * src[(i - 7) | 0] + 0.5557049812837168 * src[(i - 6) | 0]
                        - 0.8167563817413859 * src[(i - 5) | 0] + 1.1456537384551324 * src[(i - 4) | 0]
                        - 1.6652216450053852 * src[(i - 3) | 0] + 2.696065440314056 * src[(i - 2) | 0]
                        - 5.786805816637312 * src[(i - 1) | 0] + 4.087013702033676 * src[(i + 1) | 0]);
            }
            if (x0 <= 8 && 8 < x1) {
                const i = row + 8;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (0.5 * src[(i - 8) | 0]
                    - 1.2848306326995884 * src[(i - 7) | 0] + 1.8744408734469833 * src[(i - 6) | 0]
                    - 2.590745676559355 * src[(i - 5) | 0] + 3.657142857142857 * src[(i - 4) | 0]
                    - 5.544963906949379 * src[(i - 3) | 0] + 9.738701657211548 * src[(i - 2) | 0]
                    - 24.349745171593067 * src[(i - 1) | 0] + 18 * src[i]);
            }
        }
    }
}
/** dest = alpha · coefficient · D1 · src + beta · dest, along a strided axis. */
function fluxY(dest, coefficient, src, alpha, beta, sy, sz, x0, x1, y0, y1, z0, z1) {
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (-18 * src[i]
                    + 24.349745171593067 * src[(i + sy) | 0] - 9.738701657211548 * src[(i + 2 * sy) | 0]
                    + 5.544963906949379 * src[(i + 3 * sy) | 0] - 3.657142857142857 * src[(i + 4 * sy) | 0]
                    + 2.590745676559355 * src[(i + 5 * sy) | 0] - 1.8744408734469833 * src[(i + 6 * sy) | 0]
                    + 1.2848306326995884 * src[(i + 7 * sy) | 0] - 0.5 * src[(i + 8 * sy) | 0]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (-4.087013702033676 * src[(i - sy) | 0]
                    + 5.786805816637312 * src[(i + sy) | 0] - 2.696065440314056 * src[(i + 2 * sy) | 0]
                    + 1.6652216450053852 * src[(i + 3 * sy) | 0] - 1.1456537384551324 * src[(i + 4 * sy) | 0]
                    + 0.8167563817413859 * src[(i + 5 * sy) | 0] - 0.5557049812837168 * src[(i + 6 * sy) | 0]
                    + 0.21565401870249898 * src[(i + 7 * sy) | 0]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (0.985360090074507 * src[(i - 2 * sy) | 0]
                        - 3.4883587534344547 * src[(i - sy) | 0] + 3.576680940125615 * src[(i + sy) | 0]
                        - 1.7178321571950628 * src[(i + 2 * sy) | 0] + 1.0798038112826305 * src[(i + 3 * sy) | 0]
                        - 0.7383492771903861 * src[(i + 4 * sy) | 0] + 0.4923509383155074 * src[(i + 5 * sy) | 0]
                        - 0.18965559197835644 * src[(i + 6 * sy) | 0]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (-0.44461344928109064 * src[(i - 3 * sy) | 0]
                        + 1.2879607500639065 * src[(i - 2 * sy) | 0] - 2.8344589120794206 * src[(i - sy) | 0]
                        + 2.851915968462895 * src[(i + sy) | 0] - 1.3769648937605121 * src[(i + 2 * sy) | 0]
                        + 0.8557261850926754 * src[(i + 3 * sy) | 0] - 0.5473001605340514 * src[(i + 4 * sy) | 0]
                        + 0.20773451203559717 * src[(i + 5 * sy) | 0]);
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (0.2734375 * (src[(i - 4 * sy) | 0]
                    - src[(i + 4 * sy) | 0]) - 0.7417823979162542 * (src[(i - 3 * sy) | 0] - src[(i + 3 * sy) | 0])
                    + 1.2694130863581494 * (src[(i - 2 * sy) | 0] - src[(i + 2 * sy) | 0])
                    - 2.659310217573918 * (src[(i - sy) | 0] - src[(i + sy) | 0]));
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (-0.20773451203559717 * src[(i - 5 * sy) | 0]
                        + 0.5473001605340514 * src[(i - 4 * sy) | 0] - 0.8557261850926754 * src[(i - 3 * sy) | 0]
                        + 1.3769648937605121 * src[(i - 2 * sy) | 0] - 2.851915968462895 * src[(i - sy) | 0]
                        + 2.8344589120794206 * src[(i + sy) | 0] - 1.2879607500639065 * src[(i + 2 * sy) | 0]
                        + 0.44461344928109064 * src[(i + 3 * sy) | 0]);
            }
        }
        if (y0 <= 6 && 6 < y1) {
            const row = z * sz + 6 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (0.18965559197835644 * src[(i - 6 * sy) | 0]
                        - 0.4923509383155074 * src[(i - 5 * sy) | 0] + 0.7383492771903861 * src[(i - 4 * sy) | 0]
                        - 1.0798038112826305 * src[(i - 3 * sy) | 0] + 1.7178321571950628 * src[(i - 2 * sy) | 0]
                        - 3.576680940125615 * src[(i - sy) | 0] + 3.4883587534344547 * src[(i + sy) | 0]
                        - 0.985360090074507 * src[(i + 2 * sy) | 0]);
            }
        }
        if (y0 <= 7 && 7 < y1) {
            const row = z * sz + 7 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (-0.21565401870249898 * src[(i - 7 * sy) | 0]
                        + 0.5557049812837168 * src[(i - 6 * sy) | 0] - 0.8167563817413859 * src[(i - 5 * sy) | 0]
                        + 1.1456537384551324 * src[(i - 4 * sy) | 0] - 1.6652216450053852 * src[(i - 3 * sy) | 0]
                        + 2.696065440314056 * src[(i - 2 * sy) | 0] - 5.786805816637312 * src[(i - sy) | 0]
                        + 4.087013702033676 * src[(i + sy) | 0]);
            }
        }
        if (y0 <= 8 && 8 < y1) {
            const row = z * sz + 8 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (0.5 * src[(i - 8 * sy) | 0]
                    - 1.2848306326995884 * src[(i - 7 * sy) | 0] + 1.8744408734469833 * src[(i - 6 * sy) | 0]
                    - 2.590745676559355 * src[(i - 5 * sy) | 0] + 3.657142857142857 * src[(i - 4 * sy) | 0]
                    - 5.544963906949379 * src[(i - 3 * sy) | 0] + 9.738701657211548 * src[(i - 2 * sy) | 0]
                    - 24.349745171593067 * src[(i - sy) | 0] + 18 * src[i]);
            }
        }
    }
}
/** dest = alpha · scale · (D(coefficient) · src + D1 · flux) + beta · dest + gamma · base, along the contiguous axis. */
function divergenceX(dest, base, flux, scale, alpha, beta, gamma, scaled, sy, sz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    beta = +beta;
    gamma = +gamma;
    scaled = +scaled;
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
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (18 * flux[i] + 24.349745171593067 * flux[(i + 1) | 0]
                    - 9.738701657211548 * flux[(i + 2) | 0] + 5.544963906949379 * flux[(i + 3) | 0]
                    - 3.657142857142857 * flux[(i + 4) | 0] + 2.590745676559355 * flux[(i + 5) | 0]
                    - 1.8744408734469833 * flux[(i + 6) | 0] + 1.2848306326995884 * flux[(i + 7) | 0]
                    - 0.5 * flux[(i + 8) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (-4.087013702033676 * flux[(i - 1) | 0] + 5.786805816637312 * flux[(i + 1) | 0]
                    - 2.696065440314056 * flux[(i + 2) | 0] + 1.6652216450053852 * flux[(i + 3) | 0]
                    - 1.1456537384551324 * flux[(i + 4) | 0] + 0.8167563817413859 * flux[(i + 5) | 0]
                    - 0.5557049812837168 * flux[(i + 6) | 0] + 0.21565401870249898 * flux[(i + 7) | 0]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (0.985360090074507 * flux[(i - 2) | 0] - 3.4883587534344547 * flux[(i - 1) | 0]
                    + 3.576680940125615 * flux[(i + 1) | 0] - 1.7178321571950628 * flux[(i + 2) | 0]
                    + 1.0798038112826305 * flux[(i + 3) | 0] - 0.7383492771903861 * flux[(i + 4) | 0]
                    + 0.4923509383155074 * flux[(i + 5) | 0] - 0.18965559197835644 * flux[(i + 6) | 0]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (-0.44461344928109064 * flux[(i - 3) | 0] + 1.2879607500639065 * flux[(i - 2) | 0]
                    - 2.8344589120794206 * flux[(i - 1) | 0] + 2.851915968462895 * flux[(i + 1) | 0]
                    - 1.3769648937605121 * flux[(i + 2) | 0] + 0.8557261850926754 * flux[(i + 3) | 0]
                    - 0.5473001605340514 * flux[(i + 4) | 0] + 0.20773451203559717 * flux[(i + 5) | 0]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (0.2734375 * (flux[(i - 4) | 0] - flux[(i + 4) | 0])
                    - 0.7417823979162542 * (flux[(i - 3) | 0] - flux[(i + 3) | 0]) + 1.2694130863581494 * (flux[(i - 2) | 0]
                    - flux[(i + 2) | 0]) - 2.659310217573918 * (flux[(i - 1) | 0] - flux[(i + 1) | 0]));
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (-0.20773451203559717 * flux[(i - 5) | 0] + 0.5473001605340514 * flux[(i - 4) | 0]
                    - 0.8557261850926754 * flux[(i - 3) | 0] + 1.3769648937605121 * flux[(i - 2) | 0]
                    - 2.851915968462895 * flux[(i - 1) | 0] + 2.8344589120794206 * flux[(i + 1) | 0]
                    - 1.2879607500639065 * flux[(i + 2) | 0] + 0.44461344928109064 * flux[(i + 3) | 0]);
            }
            if (x0 <= 6 && 6 < x1) {
                const i = row + 6;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (0.18965559197835644 * flux[(i - 6) | 0] - 0.4923509383155074 * flux[(i - 5) | 0]
                    + 0.7383492771903861 * flux[(i - 4) | 0] - 1.0798038112826305 * flux[(i - 3) | 0]
                    + 1.7178321571950628 * flux[(i - 2) | 0] - 3.576680940125615 * flux[(i - 1) | 0]
                    + 3.4883587534344547 * flux[(i + 1) | 0] - 0.985360090074507 * flux[(i + 2) | 0]);
            }
            if (x0 <= 7 && 7 < x1) {
                const i = row + 7;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (-0.21565401870249898 * flux[(i - 7) | 0] + 0.5557049812837168 * flux[(i - 6) | 0]
                    - 0.8167563817413859 * flux[(i - 5) | 0] + 1.1456537384551324 * flux[(i - 4) | 0]
                    - 1.6652216450053852 * flux[(i - 3) | 0] + 2.696065440314056 * flux[(i - 2) | 0]
                    - 5.786805816637312 * flux[(i - 1) | 0] + 4.087013702033676 * flux[(i + 1) | 0]);
            }
            if (x0 <= 8 && 8 < x1) {
                const i = row + 8;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (0.5 * flux[(i - 8) | 0] - 1.2848306326995884 * flux[(i - 7) | 0]
                    + 1.8744408734469833 * flux[(i - 6) | 0] - 2.590745676559355 * flux[(i - 5) | 0]
                    + 3.657142857142857 * flux[(i - 4) | 0] - 5.544963906949379 * flux[(i - 3) | 0]
                    + 9.738701657211548 * flux[(i - 2) | 0] - 24.349745171593067 * flux[(i - 1) | 0] - 18 * flux[i]);
            }
        }
    }
}
/** dest += alpha · scale · (D(coefficient) · src + D1 · flux), along a strided axis. */
function divergenceY(dest, flux, scale, alpha, scaled, sy, sz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    scaled = +scaled;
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
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * (18 * flux[i]
                    + 24.349745171593067 * flux[(i + sy) | 0] - 9.738701657211548 * flux[(i + 2 * sy) | 0]
                    + 5.544963906949379 * flux[(i + 3 * sy) | 0] - 3.657142857142857 * flux[(i + 4 * sy) | 0]
                    + 2.590745676559355 * flux[(i + 5 * sy) | 0] - 1.8744408734469833 * flux[(i + 6 * sy) | 0]
                    + 1.2848306326995884 * flux[(i + 7 * sy) | 0] - 0.5 * flux[(i + 8 * sy) | 0]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * (-4.087013702033676 * flux[(i - sy) | 0]
                    + 5.786805816637312 * flux[(i + sy) | 0] - 2.696065440314056 * flux[(i + 2 * sy) | 0]
                    + 1.6652216450053852 * flux[(i + 3 * sy) | 0] - 1.1456537384551324 * flux[(i + 4 * sy) | 0]
                    + 0.8167563817413859 * flux[(i + 5 * sy) | 0] - 0.5557049812837168 * flux[(i + 6 * sy) | 0]
                    + 0.21565401870249898 * flux[(i + 7 * sy) | 0]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * (0.985360090074507 * flux[(i - 2 * sy) | 0]
                    - 3.4883587534344547 * flux[(i - sy) | 0] + 3.576680940125615 * flux[(i + sy) | 0]
                    - 1.7178321571950628 * flux[(i + 2 * sy) | 0] + 1.0798038112826305 * flux[(i + 3 * sy) | 0]
                    - 0.7383492771903861 * flux[(i + 4 * sy) | 0] + 0.4923509383155074 * flux[(i + 5 * sy) | 0]
                    - 0.18965559197835644 * flux[(i + 6 * sy) | 0]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * (-0.44461344928109064 * flux[(i - 3 * sy) | 0]
                    + 1.2879607500639065 * flux[(i - 2 * sy) | 0] - 2.8344589120794206 * flux[(i - sy) | 0]
                    + 2.851915968462895 * flux[(i + sy) | 0] - 1.3769648937605121 * flux[(i + 2 * sy) | 0]
                    + 0.8557261850926754 * flux[(i + 3 * sy) | 0] - 0.5473001605340514 * flux[(i + 4 * sy) | 0]
                    + 0.20773451203559717 * flux[(i + 5 * sy) | 0]);
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * (0.2734375 * (flux[(i - 4 * sy) | 0]
                    - flux[(i + 4 * sy) | 0]) - 0.7417823979162542 * (flux[(i - 3 * sy) | 0] - flux[(i + 3 * sy) | 0])
                    + 1.2694130863581494 * (flux[(i - 2 * sy) | 0] - flux[(i + 2 * sy) | 0])
                    - 2.659310217573918 * (flux[(i - sy) | 0] - flux[(i + sy) | 0]));
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * (-0.20773451203559717 * flux[(i - 5 * sy) | 0]
                    + 0.5473001605340514 * flux[(i - 4 * sy) | 0] - 0.8557261850926754 * flux[(i - 3 * sy) | 0]
                    + 1.3769648937605121 * flux[(i - 2 * sy) | 0] - 2.851915968462895 * flux[(i - sy) | 0]
                    + 2.8344589120794206 * flux[(i + sy) | 0] - 1.2879607500639065 * flux[(i + 2 * sy) | 0]
                    + 0.44461344928109064 * flux[(i + 3 * sy) | 0]);
            }
        }
        if (y0 <= 6 && 6 < y1) {
            const row = z * sz + 6 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * (0.18965559197835644 * flux[(i - 6 * sy) | 0]
                    - 0.4923509383155074 * flux[(i - 5 * sy) | 0] + 0.7383492771903861 * flux[(i - 4 * sy) | 0]
                    - 1.0798038112826305 * flux[(i - 3 * sy) | 0] + 1.7178321571950628 * flux[(i - 2 * sy) | 0]
                    - 3.576680940125615 * flux[(i - sy) | 0] + 3.4883587534344547 * flux[(i + sy) | 0]
                    - 0.985360090074507 * flux[(i + 2 * sy) | 0]);
            }
        }
        if (y0 <= 7 && 7 < y1) {
            const row = z * sz + 7 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * (-0.21565401870249898 * flux[(i - 7 * sy) | 0]
                    + 0.5557049812837168 * flux[(i - 6 * sy) | 0] - 0.8167563817413859 * flux[(i - 5 * sy) | 0]
                    + 1.1456537384551324 * flux[(i - 4 * sy) | 0] - 1.6652216450053852 * flux[(i - 3 * sy) | 0]
                    + 2.696065440314056 * flux[(i - 2 * sy) | 0] - 5.786805816637312 * flux[(i - sy) | 0]
                    + 4.087013702033676 * flux[(i + sy) | 0]);
            }
        }
        if (y0 <= 8 && 8 < y1) {
            const row = z * sz + 8 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * (0.5 * flux[(i - 8 * sy) | 0]
                    - 1.2848306326995884 * flux[(i - 7 * sy) | 0] + 1.8744408734469833 * flux[(i - 6 * sy) | 0]
                    - 2.590745676559355 * flux[(i - 5 * sy) | 0] + 3.657142857142857 * flux[(i - 4 * sy) | 0]
                    - 5.544963906949379 * flux[(i - 3 * sy) | 0] + 9.738701657211548 * flux[(i - 2 * sy) | 0]
                    - 24.349745171593067 * flux[(i - sy) | 0] - 18 * flux[i]);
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
        fluxX: { parameters: ["dest", "coefficient", "src", "alpha", "beta", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: fluxX },
        fluxY: { parameters: ["dest", "coefficient", "src", "alpha", "beta", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: fluxY },
        divergenceX: { parameters: ["dest", "base", "flux", "scale", "alpha", "beta", "gamma", "scaled", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: divergenceX },
        divergenceY: { parameters: ["dest", "flux", "scale", "alpha", "scaled", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: divergenceY },
    },
    wasm: "AGFzbQEAAAABVAVgDH9/fHx/f39/f39/fwBgDn9/fHx/f39/f39/f39/AGANf398fH9/f39/f39/fwBgDX9/f3x8f39/f39/f38AYBB/f39/fHx8fH9/f39/f39/AAIWAQdieXBhcnRzBm1lbW9yeQIDAICABAMVFAAAAAAAAAAAAQABAgECAQIDAwQDB4ECFAZhcHBseVgAAAZhcHBseVkAAQdzZWNvbmRYAAIHc2Vjb25kWQADBW5vcm1YAAQFbm9ybVkABQxpbnZlcnNlTm9ybVgABgxpbnZlcnNlTm9ybVkABwpsZWZ0VmFsdWVYAAgKbGVmdFZhbHVlWQAJC3JpZ2h0VmFsdWVYAAoLcmlnaHRWYWx1ZVkACw9sZWZ0RGVyaXZhdGl2ZVgADA9sZWZ0RGVyaXZhdGl2ZVkADRByaWdodERlcml2YXRpdmVYAA4QcmlnaHREZXJpdmF0aXZlWQAPBWZsdXhYABAFZmx1eFkAEQtkaXZlcmdlbmNlWAASC2RpdmVyZ2VuY2VZABMKg4wDFMUPBAJ/AXsFfwJ7IAL9FCEUIAP9FCEVIAohDyAPIAtIBEADQCAIIRAgECAJSARAA0AgDyAFbCAQIARsaiERQQAgB0hBACAGSEsEQCABIBFBCGxqIRIgACARQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQAAAAAAAAyQCASKwMAoppEF+1J5ohZOEAgEisDCKKgRP9yhho3eiNAIBIrAxCioURSZLcECy4WQCASKwMYoqBEHdRBHdRBDUAgEisDIKKhREmbiN7YuQRAIBIrAyiioET12Ju2tf39PyASKwMwoqFE4X/FkKqO9D8gEisDOKKgRAAAAAAAAOA/IBIrA0CioaKgOQMAC0EBIAdIQQEgBkhLBEAgASARQQFqQQFrQQhsaiESIAAgEUEBakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEdCeyHhpZEEAgEisDAKKaRBAKi2ywJRdAIBIrAxCioESbMvDBipEFQCASKwMYoqFEMTuec7+k+j8gEisDIKKgRGZHswOZVPI/IBIrAyiioUQIHYxH3iLqPyASKwMwoqBEt88a0FXI4T8gEisDOKKhRKMCygaNmss/IBIrA0CioKKgOQMAC0ECIAdIQQIgBkhLBEAgASARQQJqQQJrQQhsaiESIAAgEUECakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEeOo04hGI7z8gEisDAKJEAbtVoijoC0AgEisDCKKhREaHkOUKnQxAIBIrAxiioEQEuHKSPXz7PyASKwMgoqFEgOF4XOBG8T8gEisDKKKgRLTa0amOoOc/IBIrAzCioUTFFI6CrYLfPyASKwM4oqBEx3iGaqJGyD8gEisDQKKhoqA5AwALQQMgB0hBAyAGSEsEQCABIBFBA2pBA2tBCGxqIRIgACARQQNqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTbiQH4i3TcPyASKwMAoppE0uVAu3yb9D8gEisDCKKgRBLlScv4rAZAIBIrAxCioUQL6LtRudAGQCASKwMgoqBEcRAnVwwI9j8gEisDKKKhRGq5aeEbYus/IBIrAzCioESN21Kge4PhPyASKwM4oqFEmsG4YwuXyj8gEisDQKKgoqA5AwALQQQgB0hBBCAGSEsEQCABIBFBBGpBBGtBCGxqIRIgACARQQRqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQAAAAAAIDRPyASKwMAIBIrA0ChokSHj3lwrrznPyASKwMIIBIrAzihoqFE4VywGIRP9D8gEisDECASKwMwoaKgRGEwc29ERgVAIBIrAxggEisDKKGioaKgOQMAC0EFIAdIQQUgBkhLBEAgASARQQVqQQVrQQhsaiESIAAgEUEFakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEmsG4YwuXyj8gEisDAKKaRI3bUqB7g+E/IBIrAwiioERquWnhG2LrPyASKwMQoqFEcRAnVwwI9j8gEisDGKKgRAvou1G50AZAIBIrAyCioUQS5UnL+KwGQCASKwMwoqBE0uVAu3yb9D8gEisDOKKhRNuJAfiLdNw/IBIrA0CioKKgOQMAC0EGIAdIQQYgBkhLBEAgASARQQZqQQZrQQhsaiESIAAgEUEGakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEx3iGaqJGyD8gEisDAKJExRSOgq2C3z8gEisDCKKhRLTa0amOoOc/IBIrAxCioESA4Xhc4EbxPyASKwMYoqFEBLhykj18+z8gEisDIKKgREaHkOUKnQxAIBIrAyiioUQBu1WiKOgLQCASKwM4oqBEeOo04hGI7z8gEisDQKKhoqA5AwALQQcgB0hBByAGSEsEQCABIBFBB2pBB2tBCGxqIRIgACARQQdqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSjAsoGjZrLPyASKwMAoppEt88a0FXI4T8gEisDCKKgRAgdjEfeIuo/IBIrAxCioURmR7MDmVTyPyASKwMYoqBEMTuec7+k+j8gEisDIKKhRJsy8MGKkQVAIBIrAyiioEQQCotssCUXQCASKwMwoqFEdCeyHhpZEEAgEisDQKKgoqA5AwALQQggB0hBCCAGSEsEQCAAIBFBCGpBCGxqIRIgASARQQhqQQhrQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQAAAAAAADgPyATKwMAokThf8WQqo70PyATKwMIoqFE9dibtrX9/T8gEysDEKKgREmbiN7YuQRAIBMrAxiioUQd1EEd1EENQCATKwMgoqBEUmS3BAsuFkAgEysDKKKhRP9yhho3eiNAIBMrAzCioEQX7UnmiFk4QCATKwM4oqFEAAAAAAAAMkAgEysDQKKgoqA5AwALIBBBAWohECAQIAlIDQALCyAPQQFqIQ8gDyALSA0ACwsLkjoEAn8Bewx/AnsgAv0UIRsgA/0UIRwgCiEPIA8gC0gEQANAQQAgCUhBACAISEsEQCAPIAVsIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEiABIBAgBmogBGpBCGxqIRMgASAQIAZqQQIgBGxqQQhsaiEUIAEgECAGakEDIARsakEIbGohFSABIBAgBmpBBCAEbGpBCGxqIRYgASAQIAZqQQUgBGxqQQhsaiEXIAEgECAGakEGIARsakEIbGohGCABIBAgBmpBByAEbGpBCGxqIRkgASAQIAZqQQggBGxqQQhsaiEaQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBwgESAMav0ABAD98gELIBv9DAAAAAAAADJAAAAAAAAAMkAgEiAMav0ABAD98gH97QH9DBftSeaIWThAF+1J5ohZOEAgEyAMav0ABAD98gH98AH9DP9yhho3eiNA/3KGGjd6I0AgFCAMav0ABAD98gH98QH9DFJktwQLLhZAUmS3BAsuFkAgFSAMav0ABAD98gH98AH9DB3UQR3UQQ1AHdRBHdRBDUAgFiAMav0ABAD98gH98QH9DEmbiN7YuQRASZuI3ti5BEAgFyAMav0ABAD98gH98AH9DPXYm7a1/f0/9dibtrX9/T8gGCAMav0ABAD98gH98QH9DOF/xZCqjvQ/4X/FkKqO9D8gGSAMav0ABAD98gH98AH9DAAAAAAAAOA/AAAAAAAA4D8gGiAMav0ABAD98gH98QH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAAAAMkAgEiAMaisDAKKaRBftSeaIWThAIBMgDGorAwCioET/coYaN3ojQCAUIAxqKwMAoqFEUmS3BAsuFkAgFSAMaisDAKKgRB3UQR3UQQ1AIBYgDGorAwCioURJm4je2LkEQCAXIAxqKwMAoqBE9dibtrX9/T8gGCAMaisDAKKhROF/xZCqjvQ/IBkgDGorAwCioEQAAAAAAADgPyAaIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQEgCUhBASAISEsEQCAPIAVsIARqIRAgACAQIAZqQQhsaiERIAEgECAGakF/IARsakEIbGohEiABIBAgBmogBGpBCGxqIRMgASAQIAZqQQIgBGxqQQhsaiEUIAEgECAGakEDIARsakEIbGohFSABIBAgBmpBBCAEbGpBCGxqIRYgASAQIAZqQQUgBGxqQQhsaiEXIAEgECAGakEGIARsakEIbGohGCABIBAgBmpBByAEbGpBCGxqIRlBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHCARIAxq/QAEAP3yAQsgG/0MdCeyHhpZEEB0J7IeGlkQQCASIAxq/QAEAP3yAf3tAf0MEAqLbLAlF0AQCotssCUXQCATIAxq/QAEAP3yAf3wAf0MmzLwwYqRBUCbMvDBipEFQCAUIAxq/QAEAP3yAf3xAf0MMTuec7+k+j8xO55zv6T6PyAVIAxq/QAEAP3yAf3wAf0MZkezA5lU8j9mR7MDmVTyPyAWIAxq/QAEAP3yAf3xAf0MCB2MR94i6j8IHYxH3iLqPyAXIAxq/QAEAP3yAf3wAf0Mt88a0FXI4T+3zxrQVcjhPyAYIAxq/QAEAP3yAf3xAf0MowLKBo2ayz+jAsoGjZrLPyAZIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkR0J7IeGlkQQCASIAxqKwMAoppEEAqLbLAlF0AgEyAMaisDAKKgRJsy8MGKkQVAIBQgDGorAwCioUQxO55zv6T6PyAVIAxqKwMAoqBEZkezA5lU8j8gFiAMaisDAKKhRAgdjEfeIuo/IBcgDGorAwCioES3zxrQVcjhPyAYIAxqKwMAoqFEowLKBo2ayz8gGSAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0ECIAlIQQIgCEhLBEAgDyAFbEECIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBfiAEbGpBCGxqIRIgASAQIAZqQX8gBGxqQQhsaiETIAEgECAGaiAEakEIbGohFCABIBAgBmpBAiAEbGpBCGxqIRUgASAQIAZqQQMgBGxqQQhsaiEWIAEgECAGakEEIARsakEIbGohFyABIBAgBmpBBSAEbGpBCGxqIRggASAQIAZqQQYgBGxqQQhsaiEZQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBwgESAMav0ABAD98gELIBv9DHjqNOIRiO8/eOo04hGI7z8gEiAMav0ABAD98gH9DAG7VaIo6AtAAbtVoijoC0AgEyAMav0ABAD98gH98QH9DEaHkOUKnQxARoeQ5QqdDEAgFCAMav0ABAD98gH98AH9DAS4cpI9fPs/BLhykj18+z8gFSAMav0ABAD98gH98QH9DIDheFzgRvE/gOF4XOBG8T8gFiAMav0ABAD98gH98AH9DLTa0amOoOc/tNrRqY6g5z8gFyAMav0ABAD98gH98QH9DMUUjoKtgt8/xRSOgq2C3z8gGCAMav0ABAD98gH98AH9DMd4hmqiRsg/x3iGaqJGyD8gGSAMav0ABAD98gH98QH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEeOo04hGI7z8gEiAMaisDAKJEAbtVoijoC0AgEyAMaisDAKKhREaHkOUKnQxAIBQgDGorAwCioEQEuHKSPXz7PyAVIAxqKwMAoqFEgOF4XOBG8T8gFiAMaisDAKKgRLTa0amOoOc/IBcgDGorAwCioUTFFI6CrYLfPyAYIAxqKwMAoqBEx3iGaqJGyD8gGSAMaisDAKKhoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EDIAlIQQMgCEhLBEAgDyAFbEEDIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBfSAEbGpBCGxqIRIgASAQIAZqQX4gBGxqQQhsaiETIAEgECAGakF/IARsakEIbGohFCABIBAgBmogBGpBCGxqIRUgASAQIAZqQQIgBGxqQQhsaiEWIAEgECAGakEDIARsakEIbGohFyABIBAgBmpBBCAEbGpBCGxqIRggASAQIAZqQQUgBGxqQQhsaiEZQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBwgESAMav0ABAD98gELIBv9DNuJAfiLdNw/24kB+It03D8gEiAMav0ABAD98gH97QH9DNLlQLt8m/Q/0uVAu3yb9D8gEyAMav0ABAD98gH98AH9DBLlScv4rAZAEuVJy/isBkAgFCAMav0ABAD98gH98QH9DAvou1G50AZAC+i7UbnQBkAgFSAMav0ABAD98gH98AH9DHEQJ1cMCPY/cRAnVwwI9j8gFiAMav0ABAD98gH98QH9DGq5aeEbYus/arlp4Rti6z8gFyAMav0ABAD98gH98AH9DI3bUqB7g+E/jdtSoHuD4T8gGCAMav0ABAD98gH98QH9DJrBuGMLl8o/msG4YwuXyj8gGSAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJE24kB+It03D8gEiAMaisDAKKaRNLlQLt8m/Q/IBMgDGorAwCioEQS5UnL+KwGQCAUIAxqKwMAoqFEC+i7UbnQBkAgFSAMaisDAKKgRHEQJ1cMCPY/IBYgDGorAwCioURquWnhG2LrPyAXIAxqKwMAoqBEjdtSoHuD4T8gGCAMaisDAKKhRJrBuGMLl8o/IBkgDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBCAJSEEEIAhISwRAIA8gBWxBBCAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQXwgBGxqQQhsaiESIAEgECAGakEEIARsakEIbGohEyABIBAgBmpBfSAEbGpBCGxqIRQgASAQIAZqQQMgBGxqQQhsaiEVIAEgECAGakF+IARsakEIbGohFiABIBAgBmpBAiAEbGpBCGxqIRcgASAQIAZqQX8gBGxqQQhsaiEYIAEgECAGaiAEakEIbGohGUEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAcIBEgDGr9AAQA/fIBCyAb/QwAAAAAAIDRPwAAAAAAgNE/IBIgDGr9AAQAIBMgDGr9AAQA/fEB/fIB/QyHj3lwrrznP4ePeXCuvOc/IBQgDGr9AAQAIBUgDGr9AAQA/fEB/fIB/fEB/QzhXLAYhE/0P+FcsBiET/Q/IBYgDGr9AAQAIBcgDGr9AAQA/fEB/fIB/fAB/QxhMHNvREYFQGEwc29ERgVAIBggDGr9AAQAIBkgDGr9AAQA/fEB/fIB/fEB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAgNE/IBIgDGorAwAgEyAMaisDAKGiRIePeXCuvOc/IBQgDGorAwAgFSAMaisDAKGioUThXLAYhE/0PyAWIAxqKwMAIBcgDGorAwChoqBEYTBzb0RGBUAgGCAMaisDACAZIAxqKwMAoaKhoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EFIAlIQQUgCEhLBEAgDyAFbEEFIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBeyAEbGpBCGxqIRIgASAQIAZqQXwgBGxqQQhsaiETIAEgECAGakF9IARsakEIbGohFCABIBAgBmpBfiAEbGpBCGxqIRUgASAQIAZqQX8gBGxqQQhsaiEWIAEgECAGaiAEakEIbGohFyABIBAgBmpBAiAEbGpBCGxqIRggASAQIAZqQQMgBGxqQQhsaiEZQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBwgESAMav0ABAD98gELIBv9DJrBuGMLl8o/msG4YwuXyj8gEiAMav0ABAD98gH97QH9DI3bUqB7g+E/jdtSoHuD4T8gEyAMav0ABAD98gH98AH9DGq5aeEbYus/arlp4Rti6z8gFCAMav0ABAD98gH98QH9DHEQJ1cMCPY/cRAnVwwI9j8gFSAMav0ABAD98gH98AH9DAvou1G50AZAC+i7UbnQBkAgFiAMav0ABAD98gH98QH9DBLlScv4rAZAEuVJy/isBkAgFyAMav0ABAD98gH98AH9DNLlQLt8m/Q/0uVAu3yb9D8gGCAMav0ABAD98gH98QH9DNuJAfiLdNw/24kB+It03D8gGSAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEmsG4YwuXyj8gEiAMaisDAKKaRI3bUqB7g+E/IBMgDGorAwCioERquWnhG2LrPyAUIAxqKwMAoqFEcRAnVwwI9j8gFSAMaisDAKKgRAvou1G50AZAIBYgDGorAwCioUQS5UnL+KwGQCAXIAxqKwMAoqBE0uVAu3yb9D8gGCAMaisDAKKhRNuJAfiLdNw/IBkgDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBiAJSEEGIAhISwRAIA8gBWxBBiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQXogBGxqQQhsaiESIAEgECAGakF7IARsakEIbGohEyABIBAgBmpBfCAEbGpBCGxqIRQgASAQIAZqQX0gBGxqQQhsaiEVIAEgECAGakF+IARsakEIbGohFiABIBAgBmpBfyAEbGpBCGxqIRcgASAQIAZqIARqQQhsaiEYIAEgECAGakECIARsakEIbGohGUEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAcIBEgDGr9AAQA/fIBCyAb/QzHeIZqokbIP8d4hmqiRsg/IBIgDGr9AAQA/fIB/QzFFI6CrYLfP8UUjoKtgt8/IBMgDGr9AAQA/fIB/fEB/Qy02tGpjqDnP7Ta0amOoOc/IBQgDGr9AAQA/fIB/fAB/QyA4Xhc4EbxP4DheFzgRvE/IBUgDGr9AAQA/fIB/fEB/QwEuHKSPXz7PwS4cpI9fPs/IBYgDGr9AAQA/fIB/fAB/QxGh5DlCp0MQEaHkOUKnQxAIBcgDGr9AAQA/fIB/fEB/QwBu1WiKOgLQAG7VaIo6AtAIBggDGr9AAQA/fIB/fAB/Qx46jTiEYjvP3jqNOIRiO8/IBkgDGr9AAQA/fIB/fEB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRMd4hmqiRsg/IBIgDGorAwCiRMUUjoKtgt8/IBMgDGorAwCioUS02tGpjqDnPyAUIAxqKwMAoqBEgOF4XOBG8T8gFSAMaisDAKKhRAS4cpI9fPs/IBYgDGorAwCioERGh5DlCp0MQCAXIAxqKwMAoqFEAbtVoijoC0AgGCAMaisDAKKgRHjqNOIRiO8/IBkgDGorAwCioaKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBByAJSEEHIAhISwRAIA8gBWxBByAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQXkgBGxqQQhsaiESIAEgECAGakF6IARsakEIbGohEyABIBAgBmpBeyAEbGpBCGxqIRQgASAQIAZqQXwgBGxqQQhsaiEVIAEgECAGakF9IARsakEIbGohFiABIBAgBmpBfiAEbGpBCGxqIRcgASAQIAZqQX8gBGxqQQhsaiEYIAEgECAGaiAEakEIbGohGUEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAcIBEgDGr9AAQA/fIBCyAb/QyjAsoGjZrLP6MCygaNmss/IBIgDGr9AAQA/fIB/e0B/Qy3zxrQVcjhP7fPGtBVyOE/IBMgDGr9AAQA/fIB/fAB/QwIHYxH3iLqPwgdjEfeIuo/IBQgDGr9AAQA/fIB/fEB/QxmR7MDmVTyP2ZHswOZVPI/IBUgDGr9AAQA/fIB/fAB/QwxO55zv6T6PzE7nnO/pPo/IBYgDGr9AAQA/fIB/fEB/QybMvDBipEFQJsy8MGKkQVAIBcgDGr9AAQA/fIB/fAB/QwQCotssCUXQBAKi2ywJRdAIBggDGr9AAQA/fIB/fEB/Qx0J7IeGlkQQHQnsh4aWRBAIBkgDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRKMCygaNmss/IBIgDGorAwCimkS3zxrQVcjhPyATIAxqKwMAoqBECB2MR94i6j8gFCAMaisDAKKhRGZHswOZVPI/IBUgDGorAwCioEQxO55zv6T6PyAWIAxqKwMAoqFEmzLwwYqRBUAgFyAMaisDAKKgRBAKi2ywJRdAIBggDGorAwCioUR0J7IeGlkQQCAZIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQggCUhBCCAISEsEQCAPIAVsQQggBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF4IARsakEIbGohEiABIBAgBmpBeSAEbGpBCGxqIRMgASAQIAZqQXogBGxqQQhsaiEUIAEgECAGakF7IARsakEIbGohFSABIBAgBmpBfCAEbGpBCGxqIRYgASAQIAZqQX0gBGxqQQhsaiEXIAEgECAGakF+IARsakEIbGohGCABIBAgBmpBfyAEbGpBCGxqIRkgASAQIAZqQQhsaiEaQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBwgESAMav0ABAD98gELIBv9DAAAAAAAAOA/AAAAAAAA4D8gEiAMav0ABAD98gH9DOF/xZCqjvQ/4X/FkKqO9D8gEyAMav0ABAD98gH98QH9DPXYm7a1/f0/9dibtrX9/T8gFCAMav0ABAD98gH98AH9DEmbiN7YuQRASZuI3ti5BEAgFSAMav0ABAD98gH98QH9DB3UQR3UQQ1AHdRBHdRBDUAgFiAMav0ABAD98gH98AH9DFJktwQLLhZAUmS3BAsuFkAgFyAMav0ABAD98gH98QH9DP9yhho3eiNA/3KGGjd6I0AgGCAMav0ABAD98gH98AH9DBftSeaIWThAF+1J5ohZOEAgGSAMav0ABAD98gH98QH9DAAAAAAAADJAAAAAAAAAMkAgGiAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAAAA4D8gEiAMaisDAKJE4X/FkKqO9D8gEyAMaisDAKKhRPXYm7a1/f0/IBQgDGorAwCioERJm4je2LkEQCAVIAxqKwMAoqFEHdRBHdRBDUAgFiAMaisDAKKgRFJktwQLLhZAIBcgDGorAwCioUT/coYaN3ojQCAYIAxqKwMAoqBEF+1J5ohZOEAgGSAMaisDAKKhRAAAAAAAADJAIBogDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwsgD0EBaiEPIA8gC0gNAAsLC7MQBAJ/AXsFfwJ7IAL9FCEUIAP9FCEVIAohDyAPIAtIBEADQCAIIRAgECAJSARAA0AgDyAFbCAQIARsaiERQQAgB0hBACAGSEsEQCABIBFBCGxqIRIgACARQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQAAAAAAEBqQCASKwMAokRGXhOWWGx4QCASKwMIoqFEVCnQRxwkckAgEisDEKKgRPTLdXyWxmZAIBIrAxiioURf8RVf8RVfQCASKwMgoqBE/0SGAc1dVkAgEisDKKKhRAqP81qoT1BAIBIrAzCioERznxUNXXNGQCASKwM4oqFEAAAAAACAMUAgEisDQKKgoqA5AwALQQEgB0hBASAGSEsEQCABIBFBAWpBAWtBCGxqIRIgACARQQFqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkT750h4v2JUQCASKwMAokQViTiPuIFfQCASKwMIoqFEj0X2r+7/SUAgEisDEKKgRJOmDFqLGCRAIBIrAxiioUR7zcCppZwNQCASKwMgoqBEQ3P6qJsH/T8gEisDKKKhRMW3J7/ukvA/IBIrAzCioERd1Ve9gsPjPyASKwM4oqFEaaEOFGwPzT8gEisDQKKgoqA5AwALQQIgB0hBAiAGSEsEQCABIBFBAmpBAmtBCGxqIRIgACARQQJqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQIK9tbVmsYQCASKwMAoppEMpRh5I5YP0AgEisDCKKgRLDD+kv7KUZAIBIrAxCioUSQ1pwsw8Y2QCASKwMYoqBEMVBM/jNLFEAgEisDIKKhRHAO1imGmwBAIBIrAyiioESZ4zup8nHxPyASKwMwoqFEGefEq2L74z8gEisDOKKgROKwF0LJ8sw/IBIrA0CioaKgOQMAC0EDIAdIQQMgBkhLBEAgASARQQNqQQNrQQhsaiESIAAgEUEDakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEpwliv+hW9j8gEisDAKJEoMBIIkozE0AgEisDCKKhRHnLxrrHDDJAIBIrAxCioEROVCgrJ6U7QCASKwMYoqFEMt7cxXhqL0AgEisDIKKgRNwYDPwlVg5AIBIrAyiioUSq5lxyhVL6PyASKwMwoqBEVeB1gW+86z8gEisDOKKhRDU/o527gdM/IBIrA0CioKKgOQMAC0EEIAdIQQQgBkhLBEAgASARQQRqQQRrQQhsaiESIAAgEUEEakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEAAAAAACA4T8gEisDACASKwNAoKKaRAFwGiuvYfo/IBIrAwggEisDOKCioETUC7slHv4NQCASKwMQIBIrAzCgoqFE9XQLpFFLLUAgEisDGCASKwMooKKgRAAAAAAAADhAIBIrAyCioaKgOQMAC0EFIAdIQQUgBkhLBEAgASARQQVqQQVrQQhsaiESIAAgEUEFakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJENT+jnbuB0z8gEisDAKJEVeB1gW+86z8gEisDCKKhRKrmXHKFUvo/IBIrAxCioETcGAz8JVYOQCASKwMYoqFEMt7cxXhqL0AgEisDIKKgRE5UKCsnpTtAIBIrAyiioUR5y8a6xwwyQCASKwMwoqBEoMBIIkozE0AgEisDOKKhRKcJYr/oVvY/IBIrA0CioKKgOQMAC0EGIAdIQQYgBkhLBEAgASARQQZqQQZrQQhsaiESIAAgEUEGakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJE4rAXQsnyzD8gEisDAKKaRBnnxKti++M/IBIrAwiioESZ4zup8nHxPyASKwMQoqFEcA7WKYabAEAgEisDGKKgRDFQTP4zSxRAIBIrAyCioUSQ1pwsw8Y2QCASKwMooqBEsMP6S/spRkAgEisDMKKhRDKUYeSOWD9AIBIrAziioEQIK9tbVmsYQCASKwNAoqGioDkDAAtBByAHSEEHIAZISwRAIAEgEUEHakEHa0EIbGohEiAAIBFBB2pBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRGmhDhRsD80/IBIrAwCiRF3VV72Cw+M/IBIrAwiioUTFtye/7pLwPyASKwMQoqBEQ3P6qJsH/T8gEisDGKKhRHvNwKmlnA1AIBIrAyCioESTpgxaixgkQCASKwMooqFEj0X2r+7/SUAgEisDMKKgRBWJOI+4gV9AIBIrAziioUT750h4v2JUQCASKwNAoqCioDkDAAtBCCAHSEEIIAZISwRAIAAgEUEIakEIbGohEiABIBFBCGpBCGtBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRAAAAAAAgDFAIBMrAwCiRHOfFQ1dc0ZAIBMrAwiioUQKj/NaqE9QQCATKwMQoqBE/0SGAc1dVkAgEysDGKKhRF/xFV/xFV9AIBMrAyCioET0y3V8lsZmQCATKwMooqFEVCnQRxwkckAgEysDMKKgREZeE5ZYbHhAIBMrAziioUQAAAAAAEBqQCATKwNAoqCioDkDAAsgEEEBaiEQIBAgCUgNAAsLIA9BAWohDyAPIAtIDQALCwvRPQQCfwF7DH8CeyAC/RQhGyAD/RQhHCAKIQ8gDyALSARAA0BBACAJSEEAIAhISwRAIA8gBWwhECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESIAEgECAGaiAEakEIbGohEyABIBAgBmpBAiAEbGpBCGxqIRQgASAQIAZqQQMgBGxqQQhsaiEVIAEgECAGakEEIARsakEIbGohFiABIBAgBmpBBSAEbGpBCGxqIRcgASAQIAZqQQYgBGxqQQhsaiEYIAEgECAGakEHIARsakEIbGohGSABIBAgBmpBCCAEbGpBCGxqIRpBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHCARIAxq/QAEAP3yAQsgG/0MAAAAAABAakAAAAAAAEBqQCASIAxq/QAEAP3yAf0MRl4TllhseEBGXhOWWGx4QCATIAxq/QAEAP3yAf3xAf0MVCnQRxwkckBUKdBHHCRyQCAUIAxq/QAEAP3yAf3wAf0M9Mt1fJbGZkD0y3V8lsZmQCAVIAxq/QAEAP3yAf3xAf0MX/EVX/EVX0Bf8RVf8RVfQCAWIAxq/QAEAP3yAf3wAf0M/0SGAc1dVkD/RIYBzV1WQCAXIAxq/QAEAP3yAf3xAf0MCo/zWqhPUEAKj/NaqE9QQCAYIAxq/QAEAP3yAf3wAf0Mc58VDV1zRkBznxUNXXNGQCAZIAxq/QAEAP3yAf3xAf0MAAAAAACAMUAAAAAAAIAxQCAaIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAEBqQCASIAxqKwMAokRGXhOWWGx4QCATIAxqKwMAoqFEVCnQRxwkckAgFCAMaisDAKKgRPTLdXyWxmZAIBUgDGorAwCioURf8RVf8RVfQCAWIAxqKwMAoqBE/0SGAc1dVkAgFyAMaisDAKKhRAqP81qoT1BAIBggDGorAwCioERznxUNXXNGQCAZIAxqKwMAoqFEAAAAAACAMUAgGiAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EBIAlIQQEgCEhLBEAgDyAFbCAEaiEQIAAgECAGakEIbGohESABIBAgBmpBfyAEbGpBCGxqIRIgASAQIAZqQQhsaiETIAEgECAGaiAEakEIbGohFCABIBAgBmpBAiAEbGpBCGxqIRUgASAQIAZqQQMgBGxqQQhsaiEWIAEgECAGakEEIARsakEIbGohFyABIBAgBmpBBSAEbGpBCGxqIRggASAQIAZqQQYgBGxqQQhsaiEZIAEgECAGakEHIARsakEIbGohGkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAcIBEgDGr9AAQA/fIBCyAb/Qz750h4v2JUQPvnSHi/YlRAIBIgDGr9AAQA/fIB/QwViTiPuIFfQBWJOI+4gV9AIBMgDGr9AAQA/fIB/fEB/QyPRfav7v9JQI9F9q/u/0lAIBQgDGr9AAQA/fIB/fAB/QyTpgxaixgkQJOmDFqLGCRAIBUgDGr9AAQA/fIB/fEB/Qx7zcCppZwNQHvNwKmlnA1AIBYgDGr9AAQA/fIB/fAB/QxDc/qomwf9P0Nz+qibB/0/IBcgDGr9AAQA/fIB/fEB/QzFtye/7pLwP8W3J7/ukvA/IBggDGr9AAQA/fIB/fAB/Qxd1Ve9gsPjP13VV72Cw+M/IBkgDGr9AAQA/fIB/fEB/QxpoQ4UbA/NP2mhDhRsD80/IBogDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRPvnSHi/YlRAIBIgDGorAwCiRBWJOI+4gV9AIBMgDGorAwCioUSPRfav7v9JQCAUIAxqKwMAoqBEk6YMWosYJEAgFSAMaisDAKKhRHvNwKmlnA1AIBYgDGorAwCioERDc/qomwf9PyAXIAxqKwMAoqFExbcnv+6S8D8gGCAMaisDAKKgRF3VV72Cw+M/IBkgDGorAwCioURpoQ4UbA/NPyAaIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQIgCUhBAiAISEsEQCAPIAVsQQIgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF+IARsakEIbGohEiABIBAgBmpBfyAEbGpBCGxqIRMgASAQIAZqQQhsaiEUIAEgECAGaiAEakEIbGohFSABIBAgBmpBAiAEbGpBCGxqIRYgASAQIAZqQQMgBGxqQQhsaiEXIAEgECAGakEEIARsakEIbGohGCABIBAgBmpBBSAEbGpBCGxqIRkgASAQIAZqQQYgBGxqQQhsaiEaQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBwgESAMav0ABAD98gELIBv9DAgr21tWaxhACCvbW1ZrGEAgEiAMav0ABAD98gH97QH9DDKUYeSOWD9AMpRh5I5YP0AgEyAMav0ABAD98gH98AH9DLDD+kv7KUZAsMP6S/spRkAgFCAMav0ABAD98gH98QH9DJDWnCzDxjZAkNacLMPGNkAgFSAMav0ABAD98gH98AH9DDFQTP4zSxRAMVBM/jNLFEAgFiAMav0ABAD98gH98QH9DHAO1imGmwBAcA7WKYabAEAgFyAMav0ABAD98gH98AH9DJnjO6nycfE/meM7qfJx8T8gGCAMav0ABAD98gH98QH9DBnnxKti++M/GefEq2L74z8gGSAMav0ABAD98gH98AH9DOKwF0LJ8sw/4rAXQsnyzD8gGiAMav0ABAD98gH98QH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJECCvbW1ZrGEAgEiAMaisDAKKaRDKUYeSOWD9AIBMgDGorAwCioESww/pL+ylGQCAUIAxqKwMAoqFEkNacLMPGNkAgFSAMaisDAKKgRDFQTP4zSxRAIBYgDGorAwCioURwDtYphpsAQCAXIAxqKwMAoqBEmeM7qfJx8T8gGCAMaisDAKKhRBnnxKti++M/IBkgDGorAwCioETisBdCyfLMPyAaIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQMgCUhBAyAISEsEQCAPIAVsQQMgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF9IARsakEIbGohEiABIBAgBmpBfiAEbGpBCGxqIRMgASAQIAZqQX8gBGxqQQhsaiEUIAEgECAGakEIbGohFSABIBAgBmogBGpBCGxqIRYgASAQIAZqQQIgBGxqQQhsaiEXIAEgECAGakEDIARsakEIbGohGCABIBAgBmpBBCAEbGpBCGxqIRkgASAQIAZqQQUgBGxqQQhsaiEaQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBwgESAMav0ABAD98gELIBv9DKcJYr/oVvY/pwliv+hW9j8gEiAMav0ABAD98gH9DKDASCJKMxNAoMBIIkozE0AgEyAMav0ABAD98gH98QH9DHnLxrrHDDJAecvGuscMMkAgFCAMav0ABAD98gH98AH9DE5UKCsnpTtATlQoKyelO0AgFSAMav0ABAD98gH98QH9DDLe3MV4ai9AMt7cxXhqL0AgFiAMav0ABAD98gH98AH9DNwYDPwlVg5A3BgM/CVWDkAgFyAMav0ABAD98gH98QH9DKrmXHKFUvo/quZccoVS+j8gGCAMav0ABAD98gH98AH9DFXgdYFvvOs/VeB1gW+86z8gGSAMav0ABAD98gH98QH9DDU/o527gdM/NT+jnbuB0z8gGiAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEpwliv+hW9j8gEiAMaisDAKJEoMBIIkozE0AgEyAMaisDAKKhRHnLxrrHDDJAIBQgDGorAwCioEROVCgrJ6U7QCAVIAxqKwMAoqFEMt7cxXhqL0AgFiAMaisDAKKgRNwYDPwlVg5AIBcgDGorAwCioUSq5lxyhVL6PyAYIAxqKwMAoqBEVeB1gW+86z8gGSAMaisDAKKhRDU/o527gdM/IBogDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBCAJSEEEIAhISwRAIA8gBWxBBCAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQXwgBGxqQQhsaiESIAEgECAGakEEIARsakEIbGohEyABIBAgBmpBfSAEbGpBCGxqIRQgASAQIAZqQQMgBGxqQQhsaiEVIAEgECAGakF+IARsakEIbGohFiABIBAgBmpBAiAEbGpBCGxqIRcgASAQIAZqQX8gBGxqQQhsaiEYIAEgECAGaiAEakEIbGohGSABIBAgBmpBCGxqIRpBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHCARIAxq/QAEAP3yAQsgG/0MAAAAAACA4T8AAAAAAIDhPyASIAxq/QAEACATIAxq/QAEAP3wAf3yAf3tAf0MAXAaK69h+j8BcBorr2H6PyAUIAxq/QAEACAVIAxq/QAEAP3wAf3yAf3wAf0M1Au7JR7+DUDUC7slHv4NQCAWIAxq/QAEACAXIAxq/QAEAP3wAf3yAf3xAf0M9XQLpFFLLUD1dAukUUstQCAYIAxq/QAEACAZIAxq/QAEAP3wAf3yAf3wAf0MAAAAAAAAOEAAAAAAAAA4QCAaIAxq/QAEAP3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAIDhPyASIAxqKwMAIBMgDGorAwCgoppEAXAaK69h+j8gFCAMaisDACAVIAxqKwMAoKKgRNQLuyUe/g1AIBYgDGorAwAgFyAMaisDAKCioUT1dAukUUstQCAYIAxqKwMAIBkgDGorAwCgoqBEAAAAAAAAOEAgGiAMaisDAKKhoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EFIAlIQQUgCEhLBEAgDyAFbEEFIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBeyAEbGpBCGxqIRIgASAQIAZqQXwgBGxqQQhsaiETIAEgECAGakF9IARsakEIbGohFCABIBAgBmpBfiAEbGpBCGxqIRUgASAQIAZqQX8gBGxqQQhsaiEWIAEgECAGakEIbGohFyABIBAgBmogBGpBCGxqIRggASAQIAZqQQIgBGxqQQhsaiEZIAEgECAGakEDIARsakEIbGohGkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAcIBEgDGr9AAQA/fIBCyAb/Qw1P6Odu4HTPzU/o527gdM/IBIgDGr9AAQA/fIB/QxV4HWBb7zrP1XgdYFvvOs/IBMgDGr9AAQA/fIB/fEB/Qyq5lxyhVL6P6rmXHKFUvo/IBQgDGr9AAQA/fIB/fAB/QzcGAz8JVYOQNwYDPwlVg5AIBUgDGr9AAQA/fIB/fEB/Qwy3tzFeGovQDLe3MV4ai9AIBYgDGr9AAQA/fIB/fAB/QxOVCgrJ6U7QE5UKCsnpTtAIBcgDGr9AAQA/fIB/fEB/Qx5y8a6xwwyQHnLxrrHDDJAIBggDGr9AAQA/fIB/fAB/QygwEgiSjMTQKDASCJKMxNAIBkgDGr9AAQA/fIB/fEB/QynCWK/6Fb2P6cJYr/oVvY/IBogDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRDU/o527gdM/IBIgDGorAwCiRFXgdYFvvOs/IBMgDGorAwCioUSq5lxyhVL6PyAUIAxqKwMAoqBE3BgM/CVWDkAgFSAMaisDAKKhRDLe3MV4ai9AIBYgDGorAwCioEROVCgrJ6U7QCAXIAxqKwMAoqFEecvGuscMMkAgGCAMaisDAKKgRKDASCJKMxNAIBkgDGorAwCioUSnCWK/6Fb2PyAaIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQYgCUhBBiAISEsEQCAPIAVsQQYgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF6IARsakEIbGohEiABIBAgBmpBeyAEbGpBCGxqIRMgASAQIAZqQXwgBGxqQQhsaiEUIAEgECAGakF9IARsakEIbGohFSABIBAgBmpBfiAEbGpBCGxqIRYgASAQIAZqQX8gBGxqQQhsaiEXIAEgECAGakEIbGohGCABIBAgBmogBGpBCGxqIRkgASAQIAZqQQIgBGxqQQhsaiEaQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBwgESAMav0ABAD98gELIBv9DOKwF0LJ8sw/4rAXQsnyzD8gEiAMav0ABAD98gH97QH9DBnnxKti++M/GefEq2L74z8gEyAMav0ABAD98gH98AH9DJnjO6nycfE/meM7qfJx8T8gFCAMav0ABAD98gH98QH9DHAO1imGmwBAcA7WKYabAEAgFSAMav0ABAD98gH98AH9DDFQTP4zSxRAMVBM/jNLFEAgFiAMav0ABAD98gH98QH9DJDWnCzDxjZAkNacLMPGNkAgFyAMav0ABAD98gH98AH9DLDD+kv7KUZAsMP6S/spRkAgGCAMav0ABAD98gH98QH9DDKUYeSOWD9AMpRh5I5YP0AgGSAMav0ABAD98gH98AH9DAgr21tWaxhACCvbW1ZrGEAgGiAMav0ABAD98gH98QH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJE4rAXQsnyzD8gEiAMaisDAKKaRBnnxKti++M/IBMgDGorAwCioESZ4zup8nHxPyAUIAxqKwMAoqFEcA7WKYabAEAgFSAMaisDAKKgRDFQTP4zSxRAIBYgDGorAwCioUSQ1pwsw8Y2QCAXIAxqKwMAoqBEsMP6S/spRkAgGCAMaisDAKKhRDKUYeSOWD9AIBkgDGorAwCioEQIK9tbVmsYQCAaIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQcgCUhBByAISEsEQCAPIAVsQQcgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF5IARsakEIbGohEiABIBAgBmpBeiAEbGpBCGxqIRMgASAQIAZqQXsgBGxqQQhsaiEUIAEgECAGakF8IARsakEIbGohFSABIBAgBmpBfSAEbGpBCGxqIRYgASAQIAZqQX4gBGxqQQhsaiEXIAEgECAGakF/IARsakEIbGohGCABIBAgBmpBCGxqIRkgASAQIAZqIARqQQhsaiEaQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBwgESAMav0ABAD98gELIBv9DGmhDhRsD80/aaEOFGwPzT8gEiAMav0ABAD98gH9DF3VV72Cw+M/XdVXvYLD4z8gEyAMav0ABAD98gH98QH9DMW3J7/ukvA/xbcnv+6S8D8gFCAMav0ABAD98gH98AH9DENz+qibB/0/Q3P6qJsH/T8gFSAMav0ABAD98gH98QH9DHvNwKmlnA1Ae83AqaWcDUAgFiAMav0ABAD98gH98AH9DJOmDFqLGCRAk6YMWosYJEAgFyAMav0ABAD98gH98QH9DI9F9q/u/0lAj0X2r+7/SUAgGCAMav0ABAD98gH98AH9DBWJOI+4gV9AFYk4j7iBX0AgGSAMav0ABAD98gH98QH9DPvnSHi/YlRA++dIeL9iVEAgGiAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEaaEOFGwPzT8gEiAMaisDAKJEXdVXvYLD4z8gEyAMaisDAKKhRMW3J7/ukvA/IBQgDGorAwCioERDc/qomwf9PyAVIAxqKwMAoqFEe83AqaWcDUAgFiAMaisDAKKgRJOmDFqLGCRAIBcgDGorAwCioUSPRfav7v9JQCAYIAxqKwMAoqBEFYk4j7iBX0AgGSAMaisDAKKhRPvnSHi/YlRAIBogDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBCCAJSEEIIAhISwRAIA8gBWxBCCAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQXggBGxqQQhsaiESIAEgECAGakF5IARsakEIbGohEyABIBAgBmpBeiAEbGpBCGxqIRQgASAQIAZqQXsgBGxqQQhsaiEVIAEgECAGakF8IARsakEIbGohFiABIBAgBmpBfSAEbGpBCGxqIRcgASAQIAZqQX4gBGxqQQhsaiEYIAEgECAGakF/IARsakEIbGohGSABIBAgBmpBCGxqIRpBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHCARIAxq/QAEAP3yAQsgG/0MAAAAAACAMUAAAAAAAIAxQCASIAxq/QAEAP3yAf0Mc58VDV1zRkBznxUNXXNGQCATIAxq/QAEAP3yAf3xAf0MCo/zWqhPUEAKj/NaqE9QQCAUIAxq/QAEAP3yAf3wAf0M/0SGAc1dVkD/RIYBzV1WQCAVIAxq/QAEAP3yAf3xAf0MX/EVX/EVX0Bf8RVf8RVfQCAWIAxq/QAEAP3yAf3wAf0M9Mt1fJbGZkD0y3V8lsZmQCAXIAxq/QAEAP3yAf3xAf0MVCnQRxwkckBUKdBHHCRyQCAYIAxq/QAEAP3yAf3wAf0MRl4TllhseEBGXhOWWGx4QCAZIAxq/QAEAP3yAf3xAf0MAAAAAABAakAAAAAAAEBqQCAaIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAIAxQCASIAxqKwMAokRznxUNXXNGQCATIAxqKwMAoqFECo/zWqhPUEAgFCAMaisDAKKgRP9EhgHNXVZAIBUgDGorAwCioURf8RVf8RVfQCAWIAxqKwMAoqBE9Mt1fJbGZkAgFyAMaisDAKKhRFQp0EccJHJAIBggDGorAwCioERGXhOWWGx4QCAZIAxqKwMAoqFEAAAAAABAakAgGiAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLCyAPQQFqIQ8gDyALSA0ACwsLwAcEAn8BewV/AnsgAv0UIRQgA/0UIRUgCiEPIA8gC0gEQANAIAghECAQIAlIBEADQCAPIAVsIBAgBGxqIRFBACAHSEEAIAZISwRAIAAgEUEIbGohEiABIBFBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRBzHcRzHcZw/IBMrAwCioqA5AwALQQEgB0hBASAGSEsEQCAAIBFBAWpBCGxqIRIgASARQQFqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkSqjMW28y7FPyATKwMAoqKgOQMAC0ECIAdIQQIgBkhLBEAgACARQQJqQQhsaiESIAEgEUECakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEICXr0QqS0T8gEysDAKKioDkDAAtBAyAHSEEDIAZISwRAIAAgEUEDakEIbGohEiABIBFBA2pBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRF3/QX3iK9Y/IBMrAwCioqA5AwALQQQgB0hBBCAGSEsEQCAAIBFBBGpBCGxqIRIgASARQQRqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkR38VHH+MbXPyATKwMAoqKgOQMAC0EFIAdIQQUgBkhLBEAgACARQQVqQQhsaiESIAEgEUEFakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEXf9BfeIr1j8gEysDAKKioDkDAAtBBiAHSEEGIAZISwRAIAAgEUEGakEIbGohEiABIBFBBmpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRCAl69EKktE/IBMrAwCioqA5AwALQQcgB0hBByAGSEsEQCAAIBFBB2pBCGxqIRIgASARQQdqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkSqjMW28y7FPyATKwMAoqKgOQMAC0EIIAdIQQggBkhLBEAgACARQQhqQQhsaiESIAEgEUEIakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEHMdxHMdxnD8gEysDAKKioDkDAAsgEEEBaiEQIBAgCUgNAAsLIA9BAWohDyAPIAtIDQALCwvhFgQCfwF7BH8CeyAC/RQhEyAD/RQhFCAKIQ8gDyALSARAA0BBACAJSEEAIAhISwRAIA8gBWwhECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DBzHcRzHcZw/HMdxHMdxnD8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEHMdxHMdxnD8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQEgCUhBASAISEsEQCAPIAVsIARqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QyqjMW28y7FP6qMxbbzLsU/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRKqMxbbzLsU/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0ECIAlIQQIgCEhLBEAgDyAFbEECIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MICXr0QqS0T8gJevRCpLRPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQgJevRCpLRPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAyAJSEEDIAhISwRAIA8gBWxBAyAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DF3/QX3iK9Y/Xf9BfeIr1j8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEXf9BfeIr1j8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQQgCUhBBCAISEsEQCAPIAVsQQQgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/Qx38VHH+MbXP3fxUcf4xtc/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRHfxUcf4xtc/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EFIAlIQQUgCEhLBEAgDyAFbEEFIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MXf9BfeIr1j9d/0F94ivWPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkRd/0F94ivWPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBiAJSEEGIAhISwRAIA8gBWxBBiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DCAl69EKktE/ICXr0QqS0T8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEICXr0QqS0T8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQcgCUhBByAISEsEQCAPIAVsQQcgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QyqjMW28y7FP6qMxbbzLsU/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRKqMxbbzLsU/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EIIAlIQQggCEhLBEAgDyAFbEEIIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MHMdxHMdxnD8cx3Ecx3GcPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQcx3Ecx3GcPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwsgD0EBaiEPIA8gC0gNAAsLC8AHBAJ/AXsFfwJ7IAL9FCEUIAP9FCEVIAohDyAPIAtIBEADQCAIIRAgECAJSARAA0AgDyAFbCAQIARsaiERQQAgB0hBACAGSEsEQCAAIBFBCGxqIRIgASARQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQAAAAAAABCQCATKwMAoqKgOQMAC0EBIAdIQQEgBkhLBEAgACARQQFqQQhsaiESIAEgEUEBakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEA5FWDnwrGEAgEysDAKKioDkDAAtBAiAHSEECIAZISwRAIAAgEUECakEIbGohEiABIBFBAmpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRLXxzCzJIw1AIBMrAwCioqA5AwALQQMgB0hBAyAGSEsEQCAAIBFBA2pBCGxqIRIgASARQQNqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkT9tYTswBcHQCATKwMAoqKgOQMAC0EEIAdIQQQgBkhLBEAgACARQQRqQQhsaiESIAEgEUEEakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEAAAAAICIBUAgEysDAKKioDkDAAtBBSAHSEEFIAZISwRAIAAgEUEFakEIbGohEiABIBFBBWpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRP21hOzAFwdAIBMrAwCioqA5AwALQQYgB0hBBiAGSEsEQCAAIBFBBmpBCGxqIRIgASARQQZqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkS18cwsySMNQCATKwMAoqKgOQMAC0EHIAdIQQcgBkhLBEAgACARQQdqQQhsaiESIAEgEUEHakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEA5FWDnwrGEAgEysDAKKioDkDAAtBCCAHSEEIIAZISwRAIAAgEUEIakEIbGohEiABIBFBCGpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRAAAAAAAAEJAIBMrAwCioqA5AwALIBBBAWohECAQIAlIDQALCyAPQQFqIQ8gDyALSA0ACwsL4RYEAn8BewR/AnsgAv0UIRMgA/0UIRQgCiEPIA8gC0gEQANAQQAgCUhBACAISEsEQCAPIAVsIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QwAAAAAAABCQAAAAAAAAEJAIBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAAEJAIBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EBIAlIQQEgCEhLBEAgDyAFbCAEaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MA5FWDnwrGEADkVYOfCsYQCASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQDkVYOfCsYQCASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAiAJSEECIAhISwRAIA8gBWxBAiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DLXxzCzJIw1AtfHMLMkjDUAgEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEtfHMLMkjDUAgEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQMgCUhBAyAISEsEQCAPIAVsQQMgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/Qz9tYTswBcHQP21hOzAFwdAIBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRP21hOzAFwdAIBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EEIAlIQQQgCEhLBEAgDyAFbEEEIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MAAAAAICIBUAAAAAAgIgFQCASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAgIgFQCASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBSAJSEEFIAhISwRAIA8gBWxBBSAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DP21hOzAFwdA/bWE7MAXB0AgEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJE/bWE7MAXB0AgEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQYgCUhBBiAISEsEQCAPIAVsQQYgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/Qy18cwsySMNQLXxzCzJIw1AIBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRLXxzCzJIw1AIBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EHIAlIQQcgCEhLBEAgDyAFbEEHIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MA5FWDnwrGEADkVYOfCsYQCASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQDkVYOfCsYQCASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBCCAJSEEIIAhISwRAIA8gBWxBCCAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DAAAAAAAAEJAAAAAAAAAQkAgEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAAAAQkAgEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLIA9BAWohDyAPIAtIDQALCwu7AQQCfwF7Bn8CeyAC/RQhFyAD/RQhGCAMIREgESANSARAA0AgCiESIBIgC0gEQANAIBEgBWwgEiAEbGohEyARIAdsIBIgBmxqIRRBACAJSEEAIAhISwRAIAAgE0EIbGohFSABIBRBCGxqIRYgFSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBUrAwCiCyACIBYrAwCioDkDAAsgEkEBaiESIBIgC0gNAAsLIBFBAWohESARIA1IDQALCwvUAgQCfwF7BX8CeyAC/RQhFCAD/RQhFSAKIQ8gDyALSARAA0BBACAJSEEAIAhISwRAIA8gBGwhECAPIAVsIREgACAQIAZqQQhsaiESIAEgESAGakEIbGohE0EAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgEiAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAVIBIgDGr9AAQA/fIBCyAUIBMgDGr9AAQA/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgEiAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIgDGorAwCiCyACIBMgDGorAwCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLIA9BAWohDyAPIAtIDQALCwu+AQQCfwF7Bn8CeyAC/RQhFyAD/RQhGCAMIREgESANSARAA0AgCiESIBIgC0gEQANAIBEgBWwgEiAEbGohEyARIAdsIBIgBmxqIRRBACAJSEEAIAhISwRAIAEgFEEIakEIbGohFSAAIBNBCGxqIRYgFiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBYrAwCiCyACIBUrAwCioDkDAAsgEkEBaiESIBIgC0gNAAsLIBFBAWohESARIA1IDQALCwvaAgQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0BBACAKSEEAIAlISwRAIBAgBGwhESAQIAZsIRIgACARIAdqQQhsaiETIAEgEiAHakEIIAVsakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAVIBQgDWr9AAQA/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACIBQgDWorAwCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCwvGAgQCfwF7Bn8CeyAC/RQhFyAD/RQhGCAMIREgESANSARAA0AgCiESIBIgC0gEQANAIBEgBWwgEiAEbGohEyARIAdsIBIgBmxqIRRBACAJSEEAIAhISwRAIAEgFEEIbGohFSAAIBNBCGxqIRYgFiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBYrAwCiCyACRAAAAAAAADJAIBUrAwCimkQX7UnmiFk4QCAVKwMIoqBE/3KGGjd6I0AgFSsDEKKhRFJktwQLLhZAIBUrAxiioEQd1EEd1EENQCAVKwMgoqFESZuI3ti5BEAgFSsDKKKgRPXYm7a1/f0/IBUrAzCioUThf8WQqo70PyAVKwM4oqBEAAAAAAAA4D8gFSsDQKKhoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsLrAcEAn8Bew1/AnsgAv0UIR0gA/0UIR4gCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIARsIREgECAGbCESIAAgESAHakEIbGohEyABIBIgB2pBCGxqIRQgASASIAdqIAVqQQhsaiEVIAEgEiAHakECIAVsakEIbGohFiABIBIgB2pBAyAFbGpBCGxqIRcgASASIAdqQQQgBWxqQQhsaiEYIAEgEiAHakEFIAVsakEIbGohGSABIBIgB2pBBiAFbGpBCGxqIRogASASIAdqQQcgBWxqQQhsaiEbIAEgEiAHakEIIAVsakEIbGohHEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAeIBMgDWr9AAQA/fIBCyAd/QwAAAAAAAAyQAAAAAAAADJAIBQgDWr9AAQA/fIB/e0B/QwX7UnmiFk4QBftSeaIWThAIBUgDWr9AAQA/fIB/fAB/Qz/coYaN3ojQP9yhho3eiNAIBYgDWr9AAQA/fIB/fEB/QxSZLcECy4WQFJktwQLLhZAIBcgDWr9AAQA/fIB/fAB/Qwd1EEd1EENQB3UQR3UQQ1AIBggDWr9AAQA/fIB/fEB/QxJm4je2LkEQEmbiN7YuQRAIBkgDWr9AAQA/fIB/fAB/Qz12Ju2tf39P/XYm7a1/f0/IBogDWr9AAQA/fIB/fEB/Qzhf8WQqo70P+F/xZCqjvQ/IBsgDWr9AAQA/fIB/fAB/QwAAAAAAADgPwAAAAAAAOA/IBwgDWr9AAQA/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRAAAAAAAADJAIBQgDWorAwCimkQX7UnmiFk4QCAVIA1qKwMAoqBE/3KGGjd6I0AgFiANaisDAKKhRFJktwQLLhZAIBcgDWorAwCioEQd1EEd1EENQCAYIA1qKwMAoqFESZuI3ti5BEAgGSANaisDAKKgRPXYm7a1/f0/IBogDWorAwCioUThf8WQqo70PyAbIA1qKwMAoqBEAAAAAAAA4D8gHCANaisDAKKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsLxQIEAn8BewZ/AnsgAv0UIRcgA/0UIRggDCERIBEgDUgEQANAIAohEiASIAtIBEADQCARIAVsIBIgBGxqIRMgESAHbCASIAZsaiEUQQAgCUhBACAISEsEQCABIBRBCGxqIRUgACATQQhsaiEWIBYgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAWKwMAogsgAkQAAAAAAADgPyAVKwMAokThf8WQqo70PyAVKwMIoqFE9dibtrX9/T8gFSsDEKKgREmbiN7YuQRAIBUrAxiioUQd1EEd1EENQCAVKwMgoqBEUmS3BAsuFkAgFSsDKKKhRP9yhho3eiNAIBUrAzCioEQX7UnmiFk4QCAVKwM4oqFEAAAAAAAAMkAgFSsDQKKgoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsLqAcEAn8Bew1/AnsgAv0UIR0gA/0UIR4gCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIARsIREgECAGbCESIAAgESAHakEIbGohEyABIBIgB2pBCGxqIRQgASASIAdqIAVqQQhsaiEVIAEgEiAHakECIAVsakEIbGohFiABIBIgB2pBAyAFbGpBCGxqIRcgASASIAdqQQQgBWxqQQhsaiEYIAEgEiAHakEFIAVsakEIbGohGSABIBIgB2pBBiAFbGpBCGxqIRogASASIAdqQQcgBWxqQQhsaiEbIAEgEiAHakEIIAVsakEIbGohHEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAeIBMgDWr9AAQA/fIBCyAd/QwAAAAAAADgPwAAAAAAAOA/IBQgDWr9AAQA/fIB/Qzhf8WQqo70P+F/xZCqjvQ/IBUgDWr9AAQA/fIB/fEB/Qz12Ju2tf39P/XYm7a1/f0/IBYgDWr9AAQA/fIB/fAB/QxJm4je2LkEQEmbiN7YuQRAIBcgDWr9AAQA/fIB/fEB/Qwd1EEd1EENQB3UQR3UQQ1AIBggDWr9AAQA/fIB/fAB/QxSZLcECy4WQFJktwQLLhZAIBkgDWr9AAQA/fIB/fEB/Qz/coYaN3ojQP9yhho3eiNAIBogDWr9AAQA/fIB/fAB/QwX7UnmiFk4QBftSeaIWThAIBsgDWr9AAQA/fIB/fEB/QwAAAAAAAAyQAAAAAAAADJAIBwgDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRAAAAAAAAOA/IBQgDWorAwCiROF/xZCqjvQ/IBUgDWorAwCioUT12Ju2tf39PyAWIA1qKwMAoqBESZuI3ti5BEAgFyANaisDAKKhRB3UQR3UQQ1AIBggDWorAwCioERSZLcECy4WQCAZIA1qKwMAoqFE/3KGGjd6I0AgGiANaisDAKKgRBftSeaIWThAIBsgDWorAwCioUQAAAAAAAAyQCAcIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCwvtEAQCfwF7Bn8CeyAD/RQhFiAE/RQhFyALIRAgECAMSARAA0AgCSERIBEgCkgEQANAIBAgBmwgESAFbGohEkEAIAhIQQAgB0hLBEAgAiASQQhsaiETIAAgEkEIbGohFCABIBJBCGxqIRUgFCAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBQrAwCiCyADIBUrAwCiRAAAAAAAADJAIBMrAwCimkQX7UnmiFk4QCATKwMIoqBE/3KGGjd6I0AgEysDEKKhRFJktwQLLhZAIBMrAxiioEQd1EEd1EENQCATKwMgoqFESZuI3ti5BEAgEysDKKKgRPXYm7a1/f0/IBMrAzCioUThf8WQqo70PyATKwM4oqBEAAAAAAAA4D8gEysDQKKhoqA5AwALQQEgCEhBASAHSEsEQCACIBJBAWpBAWtBCGxqIRMgACASQQFqQQhsaiEUIAEgEkEBakEIbGohFSAUIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFCsDAKILIAMgFSsDAKJEdCeyHhpZEEAgEysDAKKaRBAKi2ywJRdAIBMrAxCioESbMvDBipEFQCATKwMYoqFEMTuec7+k+j8gEysDIKKgRGZHswOZVPI/IBMrAyiioUQIHYxH3iLqPyATKwMwoqBEt88a0FXI4T8gEysDOKKhRKMCygaNmss/IBMrA0CioKKgOQMAC0ECIAhIQQIgB0hLBEAgAiASQQJqQQJrQQhsaiETIAAgEkECakEIbGohFCABIBJBAmpBCGxqIRUgFCAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBQrAwCiCyADIBUrAwCiRHjqNOIRiO8/IBMrAwCiRAG7VaIo6AtAIBMrAwiioURGh5DlCp0MQCATKwMYoqBEBLhykj18+z8gEysDIKKhRIDheFzgRvE/IBMrAyiioES02tGpjqDnPyATKwMwoqFExRSOgq2C3z8gEysDOKKgRMd4hmqiRsg/IBMrA0CioaKgOQMAC0EDIAhIQQMgB0hLBEAgAiASQQNqQQNrQQhsaiETIAAgEkEDakEIbGohFCABIBJBA2pBCGxqIRUgFCAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBQrAwCiCyADIBUrAwCiRNuJAfiLdNw/IBMrAwCimkTS5UC7fJv0PyATKwMIoqBEEuVJy/isBkAgEysDEKKhRAvou1G50AZAIBMrAyCioERxECdXDAj2PyATKwMooqFEarlp4Rti6z8gEysDMKKgRI3bUqB7g+E/IBMrAziioUSawbhjC5fKPyATKwNAoqCioDkDAAtBBCAISEEEIAdISwRAIAIgEkEEakEEa0EIbGohEyAAIBJBBGpBCGxqIRQgASASQQRqQQhsaiEVIBQgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAUKwMAogsgAyAVKwMAokQAAAAAAIDRPyATKwMAIBMrA0ChokSHj3lwrrznPyATKwMIIBMrAzihoqFE4VywGIRP9D8gEysDECATKwMwoaKgRGEwc29ERgVAIBMrAxggEysDKKGioaKgOQMAC0EFIAhIQQUgB0hLBEAgAiASQQVqQQVrQQhsaiETIAAgEkEFakEIbGohFCABIBJBBWpBCGxqIRUgFCAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBQrAwCiCyADIBUrAwCiRJrBuGMLl8o/IBMrAwCimkSN21Kge4PhPyATKwMIoqBEarlp4Rti6z8gEysDEKKhRHEQJ1cMCPY/IBMrAxiioEQL6LtRudAGQCATKwMgoqFEEuVJy/isBkAgEysDMKKgRNLlQLt8m/Q/IBMrAziioUTbiQH4i3TcPyATKwNAoqCioDkDAAtBBiAISEEGIAdISwRAIAIgEkEGakEGa0EIbGohEyAAIBJBBmpBCGxqIRQgASASQQZqQQhsaiEVIBQgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAUKwMAogsgAyAVKwMAokTHeIZqokbIPyATKwMAokTFFI6CrYLfPyATKwMIoqFEtNrRqY6g5z8gEysDEKKgRIDheFzgRvE/IBMrAxiioUQEuHKSPXz7PyATKwMgoqBERoeQ5QqdDEAgEysDKKKhRAG7VaIo6AtAIBMrAziioER46jTiEYjvPyATKwNAoqGioDkDAAtBByAISEEHIAdISwRAIAIgEkEHakEHa0EIbGohEyAAIBJBB2pBCGxqIRQgASASQQdqQQhsaiEVIBQgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAUKwMAogsgAyAVKwMAokSjAsoGjZrLPyATKwMAoppEt88a0FXI4T8gEysDCKKgRAgdjEfeIuo/IBMrAxCioURmR7MDmVTyPyATKwMYoqBEMTuec7+k+j8gEysDIKKhRJsy8MGKkQVAIBMrAyiioEQQCotssCUXQCATKwMwoqFEdCeyHhpZEEAgEysDQKKgoqA5AwALQQggCEhBCCAHSEsEQCAAIBJBCGpBCGxqIRMgASASQQhqQQhsaiEUIAIgEkEIakEIa0EIbGohFSATIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgEysDAKILIAMgFCsDAKJEAAAAAAAA4D8gFSsDAKJE4X/FkKqO9D8gFSsDCKKhRPXYm7a1/f0/IBUrAxCioERJm4je2LkEQCAVKwMYoqFEHdRBHdRBDUAgFSsDIKKgRFJktwQLLhZAIBUrAyiioUT/coYaN3ojQCAVKwMwoqBEF+1J5ohZOEAgFSsDOKKhRAAAAAAAADJAIBUrA0CioKKgOQMACyARQQFqIREgESAKSA0ACwsgEEEBaiEQIBAgDEgNAAsLC8Q8BAJ/AXsNfwJ7IAP9FCEdIAT9FCEeIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAGbCERIAAgESAHakEIbGohEiABIBEgB2pBCGxqIRMgAiARIAdqQQhsaiEUIAIgESAHaiAFakEIbGohFSACIBEgB2pBAiAFbGpBCGxqIRYgAiARIAdqQQMgBWxqQQhsaiEXIAIgESAHakEEIAVsakEIbGohGCACIBEgB2pBBSAFbGpBCGxqIRkgAiARIAdqQQYgBWxqQQhsaiEaIAIgESAHakEHIAVsakEIbGohGyACIBEgB2pBCCAFbGpBCGxqIRxBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBIgDWogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHiASIA1q/QAEAP3yAQsgHSATIA1q/QAEAP3yAf0MAAAAAAAAMkAAAAAAAAAyQCAUIA1q/QAEAP3yAf3tAf0MF+1J5ohZOEAX7UnmiFk4QCAVIA1q/QAEAP3yAf3wAf0M/3KGGjd6I0D/coYaN3ojQCAWIA1q/QAEAP3yAf3xAf0MUmS3BAsuFkBSZLcECy4WQCAXIA1q/QAEAP3yAf3wAf0MHdRBHdRBDUAd1EEd1EENQCAYIA1q/QAEAP3yAf3xAf0MSZuI3ti5BEBJm4je2LkEQCAZIA1q/QAEAP3yAf3wAf0M9dibtrX9/T/12Ju2tf39PyAaIA1q/QAEAP3yAf3xAf0M4X/FkKqO9D/hf8WQqo70PyAbIA1q/QAEAP3yAf3wAf0MAAAAAAAA4D8AAAAAAADgPyAcIA1q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBIgDWogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCASIA1qKwMAogsgAyATIA1qKwMAokQAAAAAAAAyQCAUIA1qKwMAoppEF+1J5ohZOEAgFSANaisDAKKgRP9yhho3eiNAIBYgDWorAwCioURSZLcECy4WQCAXIA1qKwMAoqBEHdRBHdRBDUAgGCANaisDAKKhREmbiN7YuQRAIBkgDWorAwCioET12Ju2tf39PyAaIA1qKwMAoqFE4X/FkKqO9D8gGyANaisDAKKgRAAAAAAAAOA/IBwgDWorAwCioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBASAKSEEBIAlISwRAIBAgBmwgBWohESAAIBEgB2pBCGxqIRIgASARIAdqQQhsaiETIAIgESAHakF/IAVsakEIbGohFCACIBEgB2ogBWpBCGxqIRUgAiARIAdqQQIgBWxqQQhsaiEWIAIgESAHakEDIAVsakEIbGohFyACIBEgB2pBBCAFbGpBCGxqIRggAiARIAdqQQUgBWxqQQhsaiEZIAIgESAHakEGIAVsakEIbGohGiACIBEgB2pBByAFbGpBCGxqIRtBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBIgDWogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHiASIA1q/QAEAP3yAQsgHSATIA1q/QAEAP3yAf0MdCeyHhpZEEB0J7IeGlkQQCAUIA1q/QAEAP3yAf3tAf0MEAqLbLAlF0AQCotssCUXQCAVIA1q/QAEAP3yAf3wAf0MmzLwwYqRBUCbMvDBipEFQCAWIA1q/QAEAP3yAf3xAf0MMTuec7+k+j8xO55zv6T6PyAXIA1q/QAEAP3yAf3wAf0MZkezA5lU8j9mR7MDmVTyPyAYIA1q/QAEAP3yAf3xAf0MCB2MR94i6j8IHYxH3iLqPyAZIA1q/QAEAP3yAf3wAf0Mt88a0FXI4T+3zxrQVcjhPyAaIA1q/QAEAP3yAf3xAf0MowLKBo2ayz+jAsoGjZrLPyAbIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBIgDWogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCASIA1qKwMAogsgAyATIA1qKwMAokR0J7IeGlkQQCAUIA1qKwMAoppEEAqLbLAlF0AgFSANaisDAKKgRJsy8MGKkQVAIBYgDWorAwCioUQxO55zv6T6PyAXIA1qKwMAoqBEZkezA5lU8j8gGCANaisDAKKhRAgdjEfeIuo/IBkgDWorAwCioES3zxrQVcjhPyAaIA1qKwMAoqFEowLKBo2ayz8gGyANaisDAKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0ECIApIQQIgCUhLBEAgECAGbEECIAVsaiERIAAgESAHakEIbGohEiABIBEgB2pBCGxqIRMgAiARIAdqQX4gBWxqQQhsaiEUIAIgESAHakF/IAVsakEIbGohFSACIBEgB2ogBWpBCGxqIRYgAiARIAdqQQIgBWxqQQhsaiEXIAIgESAHakEDIAVsakEIbGohGCACIBEgB2pBBCAFbGpBCGxqIRkgAiARIAdqQQUgBWxqQQhsaiEaIAIgESAHakEGIAVsakEIbGohG0EAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEiANaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAeIBIgDWr9AAQA/fIBCyAdIBMgDWr9AAQA/fIB/Qx46jTiEYjvP3jqNOIRiO8/IBQgDWr9AAQA/fIB/QwBu1WiKOgLQAG7VaIo6AtAIBUgDWr9AAQA/fIB/fEB/QxGh5DlCp0MQEaHkOUKnQxAIBYgDWr9AAQA/fIB/fAB/QwEuHKSPXz7PwS4cpI9fPs/IBcgDWr9AAQA/fIB/fEB/QyA4Xhc4EbxP4DheFzgRvE/IBggDWr9AAQA/fIB/fAB/Qy02tGpjqDnP7Ta0amOoOc/IBkgDWr9AAQA/fIB/fEB/QzFFI6CrYLfP8UUjoKtgt8/IBogDWr9AAQA/fIB/fAB/QzHeIZqokbIP8d4hmqiRsg/IBsgDWr9AAQA/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEiANaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBIgDWorAwCiCyADIBMgDWorAwCiRHjqNOIRiO8/IBQgDWorAwCiRAG7VaIo6AtAIBUgDWorAwCioURGh5DlCp0MQCAWIA1qKwMAoqBEBLhykj18+z8gFyANaisDAKKhRIDheFzgRvE/IBggDWorAwCioES02tGpjqDnPyAZIA1qKwMAoqFExRSOgq2C3z8gGiANaisDAKKgRMd4hmqiRsg/IBsgDWorAwCioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBAyAKSEEDIAlISwRAIBAgBmxBAyAFbGohESAAIBEgB2pBCGxqIRIgASARIAdqQQhsaiETIAIgESAHakF9IAVsakEIbGohFCACIBEgB2pBfiAFbGpBCGxqIRUgAiARIAdqQX8gBWxqQQhsaiEWIAIgESAHaiAFakEIbGohFyACIBEgB2pBAiAFbGpBCGxqIRggAiARIAdqQQMgBWxqQQhsaiEZIAIgESAHakEEIAVsakEIbGohGiACIBEgB2pBBSAFbGpBCGxqIRtBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBIgDWogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHiASIA1q/QAEAP3yAQsgHSATIA1q/QAEAP3yAf0M24kB+It03D/biQH4i3TcPyAUIA1q/QAEAP3yAf3tAf0M0uVAu3yb9D/S5UC7fJv0PyAVIA1q/QAEAP3yAf3wAf0MEuVJy/isBkAS5UnL+KwGQCAWIA1q/QAEAP3yAf3xAf0MC+i7UbnQBkAL6LtRudAGQCAXIA1q/QAEAP3yAf3wAf0McRAnVwwI9j9xECdXDAj2PyAYIA1q/QAEAP3yAf3xAf0Marlp4Rti6z9quWnhG2LrPyAZIA1q/QAEAP3yAf3wAf0MjdtSoHuD4T+N21Kge4PhPyAaIA1q/QAEAP3yAf3xAf0MmsG4YwuXyj+awbhjC5fKPyAbIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBIgDWogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCASIA1qKwMAogsgAyATIA1qKwMAokTbiQH4i3TcPyAUIA1qKwMAoppE0uVAu3yb9D8gFSANaisDAKKgRBLlScv4rAZAIBYgDWorAwCioUQL6LtRudAGQCAXIA1qKwMAoqBEcRAnVwwI9j8gGCANaisDAKKhRGq5aeEbYus/IBkgDWorAwCioESN21Kge4PhPyAaIA1qKwMAoqFEmsG4YwuXyj8gGyANaisDAKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EEIApIQQQgCUhLBEAgECAGbEEEIAVsaiERIAAgESAHakEIbGohEiABIBEgB2pBCGxqIRMgAiARIAdqQXwgBWxqQQhsaiEUIAIgESAHakEEIAVsakEIbGohFSACIBEgB2pBfSAFbGpBCGxqIRYgAiARIAdqQQMgBWxqQQhsaiEXIAIgESAHakF+IAVsakEIbGohGCACIBEgB2pBAiAFbGpBCGxqIRkgAiARIAdqQX8gBWxqQQhsaiEaIAIgESAHaiAFakEIbGohG0EAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEiANaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAeIBIgDWr9AAQA/fIBCyAdIBMgDWr9AAQA/fIB/QwAAAAAAIDRPwAAAAAAgNE/IBQgDWr9AAQAIBUgDWr9AAQA/fEB/fIB/QyHj3lwrrznP4ePeXCuvOc/IBYgDWr9AAQAIBcgDWr9AAQA/fEB/fIB/fEB/QzhXLAYhE/0P+FcsBiET/Q/IBggDWr9AAQAIBkgDWr9AAQA/fEB/fIB/fAB/QxhMHNvREYFQGEwc29ERgVAIBogDWr9AAQAIBsgDWr9AAQA/fEB/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEiANaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBIgDWorAwCiCyADIBMgDWorAwCiRAAAAAAAgNE/IBQgDWorAwAgFSANaisDAKGiRIePeXCuvOc/IBYgDWorAwAgFyANaisDAKGioUThXLAYhE/0PyAYIA1qKwMAIBkgDWorAwChoqBEYTBzb0RGBUAgGiANaisDACAbIA1qKwMAoaKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EFIApIQQUgCUhLBEAgECAGbEEFIAVsaiERIAAgESAHakEIbGohEiABIBEgB2pBCGxqIRMgAiARIAdqQXsgBWxqQQhsaiEUIAIgESAHakF8IAVsakEIbGohFSACIBEgB2pBfSAFbGpBCGxqIRYgAiARIAdqQX4gBWxqQQhsaiEXIAIgESAHakF/IAVsakEIbGohGCACIBEgB2ogBWpBCGxqIRkgAiARIAdqQQIgBWxqQQhsaiEaIAIgESAHakEDIAVsakEIbGohG0EAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEiANaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAeIBIgDWr9AAQA/fIBCyAdIBMgDWr9AAQA/fIB/QyawbhjC5fKP5rBuGMLl8o/IBQgDWr9AAQA/fIB/e0B/QyN21Kge4PhP43bUqB7g+E/IBUgDWr9AAQA/fIB/fAB/QxquWnhG2LrP2q5aeEbYus/IBYgDWr9AAQA/fIB/fEB/QxxECdXDAj2P3EQJ1cMCPY/IBcgDWr9AAQA/fIB/fAB/QwL6LtRudAGQAvou1G50AZAIBggDWr9AAQA/fIB/fEB/QwS5UnL+KwGQBLlScv4rAZAIBkgDWr9AAQA/fIB/fAB/QzS5UC7fJv0P9LlQLt8m/Q/IBogDWr9AAQA/fIB/fEB/QzbiQH4i3TcP9uJAfiLdNw/IBsgDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEiANaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBIgDWorAwCiCyADIBMgDWorAwCiRJrBuGMLl8o/IBQgDWorAwCimkSN21Kge4PhPyAVIA1qKwMAoqBEarlp4Rti6z8gFiANaisDAKKhRHEQJ1cMCPY/IBcgDWorAwCioEQL6LtRudAGQCAYIA1qKwMAoqFEEuVJy/isBkAgGSANaisDAKKgRNLlQLt8m/Q/IBogDWorAwCioUTbiQH4i3TcPyAbIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQYgCkhBBiAJSEsEQCAQIAZsQQYgBWxqIREgACARIAdqQQhsaiESIAEgESAHakEIbGohEyACIBEgB2pBeiAFbGpBCGxqIRQgAiARIAdqQXsgBWxqQQhsaiEVIAIgESAHakF8IAVsakEIbGohFiACIBEgB2pBfSAFbGpBCGxqIRcgAiARIAdqQX4gBWxqQQhsaiEYIAIgESAHakF/IAVsakEIbGohGSACIBEgB2ogBWpBCGxqIRogAiARIAdqQQIgBWxqQQhsaiEbQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCASIA1qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB4gEiANav0ABAD98gELIB0gEyANav0ABAD98gH9DMd4hmqiRsg/x3iGaqJGyD8gFCANav0ABAD98gH9DMUUjoKtgt8/xRSOgq2C3z8gFSANav0ABAD98gH98QH9DLTa0amOoOc/tNrRqY6g5z8gFiANav0ABAD98gH98AH9DIDheFzgRvE/gOF4XOBG8T8gFyANav0ABAD98gH98QH9DAS4cpI9fPs/BLhykj18+z8gGCANav0ABAD98gH98AH9DEaHkOUKnQxARoeQ5QqdDEAgGSANav0ABAD98gH98QH9DAG7VaIo6AtAAbtVoijoC0AgGiANav0ABAD98gH98AH9DHjqNOIRiO8/eOo04hGI7z8gGyANav0ABAD98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCASIA1qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgEiANaisDAKILIAMgEyANaisDAKJEx3iGaqJGyD8gFCANaisDAKJExRSOgq2C3z8gFSANaisDAKKhRLTa0amOoOc/IBYgDWorAwCioESA4Xhc4EbxPyAXIA1qKwMAoqFEBLhykj18+z8gGCANaisDAKKgREaHkOUKnQxAIBkgDWorAwCioUQBu1WiKOgLQCAaIA1qKwMAoqBEeOo04hGI7z8gGyANaisDAKKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EHIApIQQcgCUhLBEAgECAGbEEHIAVsaiERIAAgESAHakEIbGohEiABIBEgB2pBCGxqIRMgAiARIAdqQXkgBWxqQQhsaiEUIAIgESAHakF6IAVsakEIbGohFSACIBEgB2pBeyAFbGpBCGxqIRYgAiARIAdqQXwgBWxqQQhsaiEXIAIgESAHakF9IAVsakEIbGohGCACIBEgB2pBfiAFbGpBCGxqIRkgAiARIAdqQX8gBWxqQQhsaiEaIAIgESAHaiAFakEIbGohG0EAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEiANaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAeIBIgDWr9AAQA/fIBCyAdIBMgDWr9AAQA/fIB/QyjAsoGjZrLP6MCygaNmss/IBQgDWr9AAQA/fIB/e0B/Qy3zxrQVcjhP7fPGtBVyOE/IBUgDWr9AAQA/fIB/fAB/QwIHYxH3iLqPwgdjEfeIuo/IBYgDWr9AAQA/fIB/fEB/QxmR7MDmVTyP2ZHswOZVPI/IBcgDWr9AAQA/fIB/fAB/QwxO55zv6T6PzE7nnO/pPo/IBggDWr9AAQA/fIB/fEB/QybMvDBipEFQJsy8MGKkQVAIBkgDWr9AAQA/fIB/fAB/QwQCotssCUXQBAKi2ywJRdAIBogDWr9AAQA/fIB/fEB/Qx0J7IeGlkQQHQnsh4aWRBAIBsgDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEiANaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBIgDWorAwCiCyADIBMgDWorAwCiRKMCygaNmss/IBQgDWorAwCimkS3zxrQVcjhPyAVIA1qKwMAoqBECB2MR94i6j8gFiANaisDAKKhRGZHswOZVPI/IBcgDWorAwCioEQxO55zv6T6PyAYIA1qKwMAoqFEmzLwwYqRBUAgGSANaisDAKKgRBAKi2ywJRdAIBogDWorAwCioUR0J7IeGlkQQCAbIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQggCkhBCCAJSEsEQCAQIAZsQQggBWxqIREgACARIAdqQQhsaiESIAEgESAHakEIbGohEyACIBEgB2pBeCAFbGpBCGxqIRQgAiARIAdqQXkgBWxqQQhsaiEVIAIgESAHakF6IAVsakEIbGohFiACIBEgB2pBeyAFbGpBCGxqIRcgAiARIAdqQXwgBWxqQQhsaiEYIAIgESAHakF9IAVsakEIbGohGSACIBEgB2pBfiAFbGpBCGxqIRogAiARIAdqQX8gBWxqQQhsaiEbIAIgESAHakEIbGohHEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEiANaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAeIBIgDWr9AAQA/fIBCyAdIBMgDWr9AAQA/fIB/QwAAAAAAADgPwAAAAAAAOA/IBQgDWr9AAQA/fIB/Qzhf8WQqo70P+F/xZCqjvQ/IBUgDWr9AAQA/fIB/fEB/Qz12Ju2tf39P/XYm7a1/f0/IBYgDWr9AAQA/fIB/fAB/QxJm4je2LkEQEmbiN7YuQRAIBcgDWr9AAQA/fIB/fEB/Qwd1EEd1EENQB3UQR3UQQ1AIBggDWr9AAQA/fIB/fAB/QxSZLcECy4WQFJktwQLLhZAIBkgDWr9AAQA/fIB/fEB/Qz/coYaN3ojQP9yhho3eiNAIBogDWr9AAQA/fIB/fAB/QwX7UnmiFk4QBftSeaIWThAIBsgDWr9AAQA/fIB/fEB/QwAAAAAAAAyQAAAAAAAADJAIBwgDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEiANaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBIgDWorAwCiCyADIBMgDWorAwCiRAAAAAAAAOA/IBQgDWorAwCiROF/xZCqjvQ/IBUgDWorAwCioUT12Ju2tf39PyAWIA1qKwMAoqBESZuI3ti5BEAgFyANaisDAKKhRB3UQR3UQQ1AIBggDWorAwCioERSZLcECy4WQCAZIA1qKwMAoqFE/3KGGjd6I0AgGiANaisDAKKgRBftSeaIWThAIBsgDWorAwCioUQAAAAAAAAyQCAcIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCwvdEwQCfwF7B38EeyAE/RQhGiAF/RQhGyAG/RQhHCAH/RQhHSAOIRMgEyAPSARAA0AgDCEUIBQgDUgEQANAIBMgCWwgFCAIbGohFUEAIAtIQQAgCkhLBEAgAiAVQQhsaiEWIAAgFUEIbGohFyABIBVBCGxqIRggAyAVQQhsaiEZIBcgBUQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBSAXKwMAogsgBiAYKwMAoqAgB0QAAAAAAAAAAGEEfCAEBSAEIBkrAwCiC0QAAAAAAAAyQCAWKwMAokQX7UnmiFk4QCAWKwMIoqBE/3KGGjd6I0AgFisDEKKhRFJktwQLLhZAIBYrAxiioEQd1EEd1EENQCAWKwMgoqFESZuI3ti5BEAgFisDKKKgRPXYm7a1/f0/IBYrAzCioUThf8WQqo70PyAWKwM4oqBEAAAAAAAA4D8gFisDQKKhoqA5AwALQQEgC0hBASAKSEsEQCACIBVBAWpBAWtBCGxqIRYgACAVQQFqQQhsaiEXIAEgFUEBakEIbGohGCADIBVBAWpBCGxqIRkgFyAFRAAAAAAAAAAAYQR8RAAAAAAAAAAABSAFIBcrAwCiCyAGIBgrAwCioCAHRAAAAAAAAAAAYQR8IAQFIAQgGSsDAKILRHQnsh4aWRBAIBYrAwCimkQQCotssCUXQCAWKwMQoqBEmzLwwYqRBUAgFisDGKKhRDE7nnO/pPo/IBYrAyCioERmR7MDmVTyPyAWKwMooqFECB2MR94i6j8gFisDMKKgRLfPGtBVyOE/IBYrAziioUSjAsoGjZrLPyAWKwNAoqCioDkDAAtBAiALSEECIApISwRAIAIgFUECakECa0EIbGohFiAAIBVBAmpBCGxqIRcgASAVQQJqQQhsaiEYIAMgFUECakEIbGohGSAXIAVEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAUgFysDAKILIAYgGCsDAKKgIAdEAAAAAAAAAABhBHwgBAUgBCAZKwMAogtEeOo04hGI7z8gFisDAKJEAbtVoijoC0AgFisDCKKhREaHkOUKnQxAIBYrAxiioEQEuHKSPXz7PyAWKwMgoqFEgOF4XOBG8T8gFisDKKKgRLTa0amOoOc/IBYrAzCioUTFFI6CrYLfPyAWKwM4oqBEx3iGaqJGyD8gFisDQKKhoqA5AwALQQMgC0hBAyAKSEsEQCACIBVBA2pBA2tBCGxqIRYgACAVQQNqQQhsaiEXIAEgFUEDakEIbGohGCADIBVBA2pBCGxqIRkgFyAFRAAAAAAAAAAAYQR8RAAAAAAAAAAABSAFIBcrAwCiCyAGIBgrAwCioCAHRAAAAAAAAAAAYQR8IAQFIAQgGSsDAKILRNuJAfiLdNw/IBYrAwCimkTS5UC7fJv0PyAWKwMIoqBEEuVJy/isBkAgFisDEKKhRAvou1G50AZAIBYrAyCioERxECdXDAj2PyAWKwMooqFEarlp4Rti6z8gFisDMKKgRI3bUqB7g+E/IBYrAziioUSawbhjC5fKPyAWKwNAoqCioDkDAAtBBCALSEEEIApISwRAIAIgFUEEakEEa0EIbGohFiAAIBVBBGpBCGxqIRcgASAVQQRqQQhsaiEYIAMgFUEEakEIbGohGSAXIAVEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAUgFysDAKILIAYgGCsDAKKgIAdEAAAAAAAAAABhBHwgBAUgBCAZKwMAogtEAAAAAACA0T8gFisDACAWKwNAoaJEh495cK685z8gFisDCCAWKwM4oaKhROFcsBiET/Q/IBYrAxAgFisDMKGioERhMHNvREYFQCAWKwMYIBYrAyihoqGioDkDAAtBBSALSEEFIApISwRAIAIgFUEFakEFa0EIbGohFiAAIBVBBWpBCGxqIRcgASAVQQVqQQhsaiEYIAMgFUEFakEIbGohGSAXIAVEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAUgFysDAKILIAYgGCsDAKKgIAdEAAAAAAAAAABhBHwgBAUgBCAZKwMAogtEmsG4YwuXyj8gFisDAKKaRI3bUqB7g+E/IBYrAwiioERquWnhG2LrPyAWKwMQoqFEcRAnVwwI9j8gFisDGKKgRAvou1G50AZAIBYrAyCioUQS5UnL+KwGQCAWKwMwoqBE0uVAu3yb9D8gFisDOKKhRNuJAfiLdNw/IBYrA0CioKKgOQMAC0EGIAtIQQYgCkhLBEAgAiAVQQZqQQZrQQhsaiEWIAAgFUEGakEIbGohFyABIBVBBmpBCGxqIRggAyAVQQZqQQhsaiEZIBcgBUQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBSAXKwMAogsgBiAYKwMAoqAgB0QAAAAAAAAAAGEEfCAEBSAEIBkrAwCiC0THeIZqokbIPyAWKwMAokTFFI6CrYLfPyAWKwMIoqFEtNrRqY6g5z8gFisDEKKgRIDheFzgRvE/IBYrAxiioUQEuHKSPXz7PyAWKwMgoqBERoeQ5QqdDEAgFisDKKKhRAG7VaIo6AtAIBYrAziioER46jTiEYjvPyAWKwNAoqGioDkDAAtBByALSEEHIApISwRAIAIgFUEHakEHa0EIbGohFiAAIBVBB2pBCGxqIRcgASAVQQdqQQhsaiEYIAMgFUEHakEIbGohGSAXIAVEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAUgFysDAKILIAYgGCsDAKKgIAdEAAAAAAAAAABhBHwgBAUgBCAZKwMAogtEowLKBo2ayz8gFisDAKKaRLfPGtBVyOE/IBYrAwiioEQIHYxH3iLqPyAWKwMQoqFEZkezA5lU8j8gFisDGKKgRDE7nnO/pPo/IBYrAyCioUSbMvDBipEFQCAWKwMooqBEEAqLbLAlF0AgFisDMKKhRHQnsh4aWRBAIBYrA0CioKKgOQMAC0EIIAtIQQggCkhLBEAgACAVQQhqQQhsaiEWIAEgFUEIakEIbGohFyADIBVBCGpBCGxqIRggAiAVQQhqQQhrQQhsaiEZIBYgBUQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBSAWKwMAogsgBiAXKwMAoqAgB0QAAAAAAAAAAGEEfCAEBSAEIBgrAwCiC0QAAAAAAADgPyAZKwMAokThf8WQqo70PyAZKwMIoqFE9dibtrX9/T8gGSsDEKKgREmbiN7YuQRAIBkrAxiioUQd1EEd1EENQCAZKwMgoqBEUmS3BAsuFkAgGSsDKKKhRP9yhho3eiNAIBkrAzCioEQX7UnmiFk4QCAZKwM4oqFEAAAAAAAAMkAgGSsDQKKhoqA5AwALIBRBAWohFCAUIA1IDQALCyATQQFqIRMgEyAPSA0ACwsLqToEAn8Bew1/AnsgA/0UIR0gBP0UIR4gCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIAZsIREgACARIAdqQQhsaiESIAIgESAHakEIbGohEyABIBEgB2pBCGxqIRQgASARIAdqIAVqQQhsaiEVIAEgESAHakECIAVsakEIbGohFiABIBEgB2pBAyAFbGpBCGxqIRcgASARIAdqQQQgBWxqQQhsaiEYIAEgESAHakEFIAVsakEIbGohGSABIBEgB2pBBiAFbGpBCGxqIRogASARIAdqQQcgBWxqQQhsaiEbIAEgESAHakEIIAVsakEIbGohHEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEiANaiASIA1q/QAEACAERAAAAAAAAAAAYQR7IB0FIB0gEyANav0ABAD98gEL/QwAAAAAAAAyQAAAAAAAADJAIBQgDWr9AAQA/fIB/QwX7UnmiFk4QBftSeaIWThAIBUgDWr9AAQA/fIB/fAB/Qz/coYaN3ojQP9yhho3eiNAIBYgDWr9AAQA/fIB/fEB/QxSZLcECy4WQFJktwQLLhZAIBcgDWr9AAQA/fIB/fAB/Qwd1EEd1EENQB3UQR3UQQ1AIBggDWr9AAQA/fIB/fEB/QxJm4je2LkEQEmbiN7YuQRAIBkgDWr9AAQA/fIB/fAB/Qz12Ju2tf39P/XYm7a1/f0/IBogDWr9AAQA/fIB/fEB/Qzhf8WQqo70P+F/xZCqjvQ/IBsgDWr9AAQA/fIB/fAB/QwAAAAAAADgPwAAAAAAAOA/IBwgDWr9AAQA/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEiANaiASIA1qKwMAIAREAAAAAAAAAABhBHwgAwUgAyATIA1qKwMAogtEAAAAAAAAMkAgFCANaisDAKJEF+1J5ohZOEAgFSANaisDAKKgRP9yhho3eiNAIBYgDWorAwCioURSZLcECy4WQCAXIA1qKwMAoqBEHdRBHdRBDUAgGCANaisDAKKhREmbiN7YuQRAIBkgDWorAwCioET12Ju2tf39PyAaIA1qKwMAoqFE4X/FkKqO9D8gGyANaisDAKKgRAAAAAAAAOA/IBwgDWorAwCioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBASAKSEEBIAlISwRAIBAgBmwgBWohESAAIBEgB2pBCGxqIRIgAiARIAdqQQhsaiETIAEgESAHakF/IAVsakEIbGohFCABIBEgB2ogBWpBCGxqIRUgASARIAdqQQIgBWxqQQhsaiEWIAEgESAHakEDIAVsakEIbGohFyABIBEgB2pBBCAFbGpBCGxqIRggASARIAdqQQUgBWxqQQhsaiEZIAEgESAHakEGIAVsakEIbGohGiABIBEgB2pBByAFbGpBCGxqIRtBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBIgDWogEiANav0ABAAgBEQAAAAAAAAAAGEEeyAdBSAdIBMgDWr9AAQA/fIBC/0MdCeyHhpZEEB0J7IeGlkQQCAUIA1q/QAEAP3yAf3tAf0MEAqLbLAlF0AQCotssCUXQCAVIA1q/QAEAP3yAf3wAf0MmzLwwYqRBUCbMvDBipEFQCAWIA1q/QAEAP3yAf3xAf0MMTuec7+k+j8xO55zv6T6PyAXIA1q/QAEAP3yAf3wAf0MZkezA5lU8j9mR7MDmVTyPyAYIA1q/QAEAP3yAf3xAf0MCB2MR94i6j8IHYxH3iLqPyAZIA1q/QAEAP3yAf3wAf0Mt88a0FXI4T+3zxrQVcjhPyAaIA1q/QAEAP3yAf3xAf0MowLKBo2ayz+jAsoGjZrLPyAbIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBIgDWogEiANaisDACAERAAAAAAAAAAAYQR8IAMFIAMgEyANaisDAKILRHQnsh4aWRBAIBQgDWorAwCimkQQCotssCUXQCAVIA1qKwMAoqBEmzLwwYqRBUAgFiANaisDAKKhRDE7nnO/pPo/IBcgDWorAwCioERmR7MDmVTyPyAYIA1qKwMAoqFECB2MR94i6j8gGSANaisDAKKgRLfPGtBVyOE/IBogDWorAwCioUSjAsoGjZrLPyAbIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQIgCkhBAiAJSEsEQCAQIAZsQQIgBWxqIREgACARIAdqQQhsaiESIAIgESAHakEIbGohEyABIBEgB2pBfiAFbGpBCGxqIRQgASARIAdqQX8gBWxqQQhsaiEVIAEgESAHaiAFakEIbGohFiABIBEgB2pBAiAFbGpBCGxqIRcgASARIAdqQQMgBWxqQQhsaiEYIAEgESAHakEEIAVsakEIbGohGSABIBEgB2pBBSAFbGpBCGxqIRogASARIAdqQQYgBWxqQQhsaiEbQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCASIA1qIBIgDWr9AAQAIAREAAAAAAAAAABhBHsgHQUgHSATIA1q/QAEAP3yAQv9DHjqNOIRiO8/eOo04hGI7z8gFCANav0ABAD98gH9DAG7VaIo6AtAAbtVoijoC0AgFSANav0ABAD98gH98QH9DEaHkOUKnQxARoeQ5QqdDEAgFiANav0ABAD98gH98AH9DAS4cpI9fPs/BLhykj18+z8gFyANav0ABAD98gH98QH9DIDheFzgRvE/gOF4XOBG8T8gGCANav0ABAD98gH98AH9DLTa0amOoOc/tNrRqY6g5z8gGSANav0ABAD98gH98QH9DMUUjoKtgt8/xRSOgq2C3z8gGiANav0ABAD98gH98AH9DMd4hmqiRsg/x3iGaqJGyD8gGyANav0ABAD98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCASIA1qIBIgDWorAwAgBEQAAAAAAAAAAGEEfCADBSADIBMgDWorAwCiC0R46jTiEYjvPyAUIA1qKwMAokQBu1WiKOgLQCAVIA1qKwMAoqFERoeQ5QqdDEAgFiANaisDAKKgRAS4cpI9fPs/IBcgDWorAwCioUSA4Xhc4EbxPyAYIA1qKwMAoqBEtNrRqY6g5z8gGSANaisDAKKhRMUUjoKtgt8/IBogDWorAwCioETHeIZqokbIPyAbIA1qKwMAoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQMgCkhBAyAJSEsEQCAQIAZsQQMgBWxqIREgACARIAdqQQhsaiESIAIgESAHakEIbGohEyABIBEgB2pBfSAFbGpBCGxqIRQgASARIAdqQX4gBWxqQQhsaiEVIAEgESAHakF/IAVsakEIbGohFiABIBEgB2ogBWpBCGxqIRcgASARIAdqQQIgBWxqQQhsaiEYIAEgESAHakEDIAVsakEIbGohGSABIBEgB2pBBCAFbGpBCGxqIRogASARIAdqQQUgBWxqQQhsaiEbQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCASIA1qIBIgDWr9AAQAIAREAAAAAAAAAABhBHsgHQUgHSATIA1q/QAEAP3yAQv9DNuJAfiLdNw/24kB+It03D8gFCANav0ABAD98gH97QH9DNLlQLt8m/Q/0uVAu3yb9D8gFSANav0ABAD98gH98AH9DBLlScv4rAZAEuVJy/isBkAgFiANav0ABAD98gH98QH9DAvou1G50AZAC+i7UbnQBkAgFyANav0ABAD98gH98AH9DHEQJ1cMCPY/cRAnVwwI9j8gGCANav0ABAD98gH98QH9DGq5aeEbYus/arlp4Rti6z8gGSANav0ABAD98gH98AH9DI3bUqB7g+E/jdtSoHuD4T8gGiANav0ABAD98gH98QH9DJrBuGMLl8o/msG4YwuXyj8gGyANav0ABAD98gH98AH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCASIA1qIBIgDWorAwAgBEQAAAAAAAAAAGEEfCADBSADIBMgDWorAwCiC0TbiQH4i3TcPyAUIA1qKwMAoppE0uVAu3yb9D8gFSANaisDAKKgRBLlScv4rAZAIBYgDWorAwCioUQL6LtRudAGQCAXIA1qKwMAoqBEcRAnVwwI9j8gGCANaisDAKKhRGq5aeEbYus/IBkgDWorAwCioESN21Kge4PhPyAaIA1qKwMAoqFEmsG4YwuXyj8gGyANaisDAKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EEIApIQQQgCUhLBEAgECAGbEEEIAVsaiERIAAgESAHakEIbGohEiACIBEgB2pBCGxqIRMgASARIAdqQXwgBWxqQQhsaiEUIAEgESAHakEEIAVsakEIbGohFSABIBEgB2pBfSAFbGpBCGxqIRYgASARIAdqQQMgBWxqQQhsaiEXIAEgESAHakF+IAVsakEIbGohGCABIBEgB2pBAiAFbGpBCGxqIRkgASARIAdqQX8gBWxqQQhsaiEaIAEgESAHaiAFakEIbGohG0EAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEiANaiASIA1q/QAEACAERAAAAAAAAAAAYQR7IB0FIB0gEyANav0ABAD98gEL/QwAAAAAAIDRPwAAAAAAgNE/IBQgDWr9AAQAIBUgDWr9AAQA/fEB/fIB/QyHj3lwrrznP4ePeXCuvOc/IBYgDWr9AAQAIBcgDWr9AAQA/fEB/fIB/fEB/QzhXLAYhE/0P+FcsBiET/Q/IBggDWr9AAQAIBkgDWr9AAQA/fEB/fIB/fAB/QxhMHNvREYFQGEwc29ERgVAIBogDWr9AAQAIBsgDWr9AAQA/fEB/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEiANaiASIA1qKwMAIAREAAAAAAAAAABhBHwgAwUgAyATIA1qKwMAogtEAAAAAACA0T8gFCANaisDACAVIA1qKwMAoaJEh495cK685z8gFiANaisDACAXIA1qKwMAoaKhROFcsBiET/Q/IBggDWorAwAgGSANaisDAKGioERhMHNvREYFQCAaIA1qKwMAIBsgDWorAwChoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQUgCkhBBSAJSEsEQCAQIAZsQQUgBWxqIREgACARIAdqQQhsaiESIAIgESAHakEIbGohEyABIBEgB2pBeyAFbGpBCGxqIRQgASARIAdqQXwgBWxqQQhsaiEVIAEgESAHakF9IAVsakEIbGohFiABIBEgB2pBfiAFbGpBCGxqIRcgASARIAdqQX8gBWxqQQhsaiEYIAEgESAHaiAFakEIbGohGSABIBEgB2pBAiAFbGpBCGxqIRogASARIAdqQQMgBWxqQQhsaiEbQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCASIA1qIBIgDWr9AAQAIAREAAAAAAAAAABhBHsgHQUgHSATIA1q/QAEAP3yAQv9DJrBuGMLl8o/msG4YwuXyj8gFCANav0ABAD98gH97QH9DI3bUqB7g+E/jdtSoHuD4T8gFSANav0ABAD98gH98AH9DGq5aeEbYus/arlp4Rti6z8gFiANav0ABAD98gH98QH9DHEQJ1cMCPY/cRAnVwwI9j8gFyANav0ABAD98gH98AH9DAvou1G50AZAC+i7UbnQBkAgGCANav0ABAD98gH98QH9DBLlScv4rAZAEuVJy/isBkAgGSANav0ABAD98gH98AH9DNLlQLt8m/Q/0uVAu3yb9D8gGiANav0ABAD98gH98QH9DNuJAfiLdNw/24kB+It03D8gGyANav0ABAD98gH98AH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCASIA1qIBIgDWorAwAgBEQAAAAAAAAAAGEEfCADBSADIBMgDWorAwCiC0SawbhjC5fKPyAUIA1qKwMAoppEjdtSoHuD4T8gFSANaisDAKKgRGq5aeEbYus/IBYgDWorAwCioURxECdXDAj2PyAXIA1qKwMAoqBEC+i7UbnQBkAgGCANaisDAKKhRBLlScv4rAZAIBkgDWorAwCioETS5UC7fJv0PyAaIA1qKwMAoqFE24kB+It03D8gGyANaisDAKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EGIApIQQYgCUhLBEAgECAGbEEGIAVsaiERIAAgESAHakEIbGohEiACIBEgB2pBCGxqIRMgASARIAdqQXogBWxqQQhsaiEUIAEgESAHakF7IAVsakEIbGohFSABIBEgB2pBfCAFbGpBCGxqIRYgASARIAdqQX0gBWxqQQhsaiEXIAEgESAHakF+IAVsakEIbGohGCABIBEgB2pBfyAFbGpBCGxqIRkgASARIAdqIAVqQQhsaiEaIAEgESAHakECIAVsakEIbGohG0EAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEiANaiASIA1q/QAEACAERAAAAAAAAAAAYQR7IB0FIB0gEyANav0ABAD98gEL/QzHeIZqokbIP8d4hmqiRsg/IBQgDWr9AAQA/fIB/QzFFI6CrYLfP8UUjoKtgt8/IBUgDWr9AAQA/fIB/fEB/Qy02tGpjqDnP7Ta0amOoOc/IBYgDWr9AAQA/fIB/fAB/QyA4Xhc4EbxP4DheFzgRvE/IBcgDWr9AAQA/fIB/fEB/QwEuHKSPXz7PwS4cpI9fPs/IBggDWr9AAQA/fIB/fAB/QxGh5DlCp0MQEaHkOUKnQxAIBkgDWr9AAQA/fIB/fEB/QwBu1WiKOgLQAG7VaIo6AtAIBogDWr9AAQA/fIB/fAB/Qx46jTiEYjvP3jqNOIRiO8/IBsgDWr9AAQA/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEiANaiASIA1qKwMAIAREAAAAAAAAAABhBHwgAwUgAyATIA1qKwMAogtEx3iGaqJGyD8gFCANaisDAKJExRSOgq2C3z8gFSANaisDAKKhRLTa0amOoOc/IBYgDWorAwCioESA4Xhc4EbxPyAXIA1qKwMAoqFEBLhykj18+z8gGCANaisDAKKgREaHkOUKnQxAIBkgDWorAwCioUQBu1WiKOgLQCAaIA1qKwMAoqBEeOo04hGI7z8gGyANaisDAKKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EHIApIQQcgCUhLBEAgECAGbEEHIAVsaiERIAAgESAHakEIbGohEiACIBEgB2pBCGxqIRMgASARIAdqQXkgBWxqQQhsaiEUIAEgESAHakF6IAVsakEIbGohFSABIBEgB2pBeyAFbGpBCGxqIRYgASARIAdqQXwgBWxqQQhsaiEXIAEgESAHakF9IAVsakEIbGohGCABIBEgB2pBfiAFbGpBCGxqIRkgASARIAdqQX8gBWxqQQhsaiEaIAEgESAHaiAFakEIbGohG0EAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEiANaiASIA1q/QAEACAERAAAAAAAAAAAYQR7IB0FIB0gEyANav0ABAD98gEL/QyjAsoGjZrLP6MCygaNmss/IBQgDWr9AAQA/fIB/e0B/Qy3zxrQVcjhP7fPGtBVyOE/IBUgDWr9AAQA/fIB/fAB/QwIHYxH3iLqPwgdjEfeIuo/IBYgDWr9AAQA/fIB/fEB/QxmR7MDmVTyP2ZHswOZVPI/IBcgDWr9AAQA/fIB/fAB/QwxO55zv6T6PzE7nnO/pPo/IBggDWr9AAQA/fIB/fEB/QybMvDBipEFQJsy8MGKkQVAIBkgDWr9AAQA/fIB/fAB/QwQCotssCUXQBAKi2ywJRdAIBogDWr9AAQA/fIB/fEB/Qx0J7IeGlkQQHQnsh4aWRBAIBsgDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEiANaiASIA1qKwMAIAREAAAAAAAAAABhBHwgAwUgAyATIA1qKwMAogtEowLKBo2ayz8gFCANaisDAKKaRLfPGtBVyOE/IBUgDWorAwCioEQIHYxH3iLqPyAWIA1qKwMAoqFEZkezA5lU8j8gFyANaisDAKKgRDE7nnO/pPo/IBggDWorAwCioUSbMvDBipEFQCAZIA1qKwMAoqBEEAqLbLAlF0AgGiANaisDAKKhRHQnsh4aWRBAIBsgDWorAwCioKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBCCAKSEEIIAlISwRAIBAgBmxBCCAFbGohESAAIBEgB2pBCGxqIRIgAiARIAdqQQhsaiETIAEgESAHakF4IAVsakEIbGohFCABIBEgB2pBeSAFbGpBCGxqIRUgASARIAdqQXogBWxqQQhsaiEWIAEgESAHakF7IAVsakEIbGohFyABIBEgB2pBfCAFbGpBCGxqIRggASARIAdqQX0gBWxqQQhsaiEZIAEgESAHakF+IAVsakEIbGohGiABIBEgB2pBfyAFbGpBCGxqIRsgASARIAdqQQhsaiEcQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCASIA1qIBIgDWr9AAQAIAREAAAAAAAAAABhBHsgHQUgHSATIA1q/QAEAP3yAQv9DAAAAAAAAOA/AAAAAAAA4D8gFCANav0ABAD98gH9DOF/xZCqjvQ/4X/FkKqO9D8gFSANav0ABAD98gH98QH9DPXYm7a1/f0/9dibtrX9/T8gFiANav0ABAD98gH98AH9DEmbiN7YuQRASZuI3ti5BEAgFyANav0ABAD98gH98QH9DB3UQR3UQQ1AHdRBHdRBDUAgGCANav0ABAD98gH98AH9DFJktwQLLhZAUmS3BAsuFkAgGSANav0ABAD98gH98QH9DP9yhho3eiNA/3KGGjd6I0AgGiANav0ABAD98gH98AH9DBftSeaIWThAF+1J5ohZOEAgGyANav0ABAD98gH98QH9DAAAAAAAADJAAAAAAAAAMkAgHCANav0ABAD98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCASIA1qIBIgDWorAwAgBEQAAAAAAAAAAGEEfCADBSADIBMgDWorAwCiC0QAAAAAAADgPyAUIA1qKwMAokThf8WQqo70PyAVIA1qKwMAoqFE9dibtrX9/T8gFiANaisDAKKgREmbiN7YuQRAIBcgDWorAwCioUQd1EEd1EENQCAYIA1qKwMAoqBEUmS3BAsuFkAgGSANaisDAKKhRP9yhho3eiNAIBogDWorAwCioEQX7UnmiFk4QCAbIA1qKwMAoqFEAAAAAAAAMkAgHCANaisDAKKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsL",
};
