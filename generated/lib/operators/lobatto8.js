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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-14 * src[i] + 18.93759860711737 * src[(i + 1) | 0]
                    - 7.569289819348487 * src[(i + 2) | 0] + 4.297908164265175 * src[(i + 3) | 0]
                    - 2.810188989257949 * src[(i + 4) | 0] + 1.9416594255441224 * src[(i + 5) | 0]
                    - 1.297687388320232 * src[(i + 6) | 0] + 0.5 * src[(i + 7) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-3.20991570300299 * src[(i - 1) | 0]
                    + 4.543585064566564 * src[(i + 1) | 0] - 2.1120612143145423 * src[(i + 2) | 0]
                    + 1.2942320509135015 * src[(i + 3) | 0] - 0.869448098331493 * src[(i + 4) | 0]
                    + 0.5735654149402641 * src[(i + 5) | 0] - 0.21995751477130437 * src[(i + 6) | 0]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.7924766813205145 * src[(i - 2) | 0]
                    - 2.8064757947364334 * src[(i - 1) | 0] + 2.8755174059725053 * src[(i + 1) | 0]
                    - 1.3727858318060284 * src[(i + 2) | 0] + 0.8450225565065105 * src[(i + 3) | 0]
                    - 0.537039586157661 * src[(i + 4) | 0] + 0.20328456890059274 * src[(i + 5) | 0]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.37215043572859485 * src[(i - 3) | 0]
                    + 1.0789446887904528 * src[(i - 2) | 0] - 2.3781872335155056 * src[(i - 1) | 0]
                    + 2.3889243591582394 * src[(i + 1) | 0] - 1.1353580168811115 * src[(i + 2) | 0]
                    + 0.6611573509003112 * src[(i + 3) | 0] - 0.243330712723791 * src[(i + 4) | 0]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.243330712723791 * src[(i - 4) | 0]
                    - 0.6611573509003112 * src[(i - 3) | 0] + 1.1353580168811115 * src[(i - 2) | 0]
                    - 2.3889243591582394 * src[(i - 1) | 0] + 2.3781872335155056 * src[(i + 1) | 0]
                    - 1.0789446887904528 * src[(i + 2) | 0] + 0.37215043572859485 * src[(i + 3) | 0]);
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.20328456890059274 * src[(i - 5) | 0]
                    + 0.537039586157661 * src[(i - 4) | 0] - 0.8450225565065105 * src[(i - 3) | 0]
                    + 1.3727858318060284 * src[(i - 2) | 0] - 2.8755174059725053 * src[(i - 1) | 0]
                    + 2.8064757947364334 * src[(i + 1) | 0] - 0.7924766813205145 * src[(i + 2) | 0]);
            }
            if (x0 <= 6 && 6 < x1) {
                const i = row + 6;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.21995751477130437 * src[(i - 6) | 0]
                    - 0.5735654149402641 * src[(i - 5) | 0] + 0.869448098331493 * src[(i - 4) | 0]
                    - 1.2942320509135015 * src[(i - 3) | 0] + 2.1120612143145423 * src[(i - 2) | 0]
                    - 4.543585064566564 * src[(i - 1) | 0] + 3.20991570300299 * src[(i + 1) | 0]);
            }
            if (x0 <= 7 && 7 < x1) {
                const i = row + 7;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.5 * src[(i - 7) | 0]
                    + 1.297687388320232 * src[(i - 6) | 0] - 1.9416594255441224 * src[(i - 5) | 0]
                    + 2.810188989257949 * src[(i - 4) | 0] - 4.297908164265175 * src[(i - 3) | 0]
                    + 7.569289819348487 * src[(i - 2) | 0] - 18.93759860711737 * src[(i - 1) | 0] + 14 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-14 * src[i] + 18.93759860711737 * src[(i + sy) | 0]
                    - 7.569289819348487 * src[(i + 2 * sy) | 0] + 4.297908164265175 * src[(i + 3 * sy) | 0]
                    - 2.810188989257949 * src[(i + 4 * sy) | 0] + 1.9416594255441224 * src[(i + 5 * sy) | 0]
                    - 1.297687388320232 * src[(i + 6 * sy) | 0] + 0.5 * src[(i + 7 * sy) | 0]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-3.20991570300299 * src[(i - sy) | 0]
                    + 4.543585064566564 * src[(i + sy) | 0] - 2.1120612143145423 * src[(i + 2 * sy) | 0]
                    + 1.2942320509135015 * src[(i + 3 * sy) | 0] - 0.869448098331493 * src[(i + 4 * sy) | 0]
                    + 0.5735654149402641 * src[(i + 5 * sy) | 0] - 0.21995751477130437 * src[(i + 6 * sy) | 0]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.7924766813205145 * src[(i - 2 * sy) | 0]
                    - 2.8064757947364334 * src[(i - sy) | 0] + 2.8755174059725053 * src[(i + sy) | 0]
                    - 1.3727858318060284 * src[(i + 2 * sy) | 0] + 0.8450225565065105 * src[(i + 3 * sy) | 0]
                    - 0.537039586157661 * src[(i + 4 * sy) | 0] + 0.20328456890059274 * src[(i + 5 * sy) | 0]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.37215043572859485 * src[(i - 3 * sy) | 0]
                    + 1.0789446887904528 * src[(i - 2 * sy) | 0] - 2.3781872335155056 * src[(i - sy) | 0]
                    + 2.3889243591582394 * src[(i + sy) | 0] - 1.1353580168811115 * src[(i + 2 * sy) | 0]
                    + 0.6611573509003112 * src[(i + 3 * sy) | 0] - 0.243330712723791 * src[(i + 4 * sy) | 0]);
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.243330712723791 * src[(i - 4 * sy) | 0]
                    - 0.6611573509003112 * src[(i - 3 * sy) | 0] + 1.1353580168811115 * src[(i - 2 * sy) | 0]
                    - 2.3889243591582394 * src[(i - sy) | 0] + 2.3781872335155056 * src[(i + sy) | 0]
                    - 1.0789446887904528 * src[(i + 2 * sy) | 0] + 0.37215043572859485 * src[(i + 3 * sy) | 0]);
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.20328456890059274 * src[(i - 5 * sy) | 0]
                    + 0.537039586157661 * src[(i - 4 * sy) | 0] - 0.8450225565065105 * src[(i - 3 * sy) | 0]
                    + 1.3727858318060284 * src[(i - 2 * sy) | 0] - 2.8755174059725053 * src[(i - sy) | 0]
                    + 2.8064757947364334 * src[(i + sy) | 0] - 0.7924766813205145 * src[(i + 2 * sy) | 0]);
            }
        }
        if (y0 <= 6 && 6 < y1) {
            const row = z * sz + 6 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.21995751477130437 * src[(i - 6 * sy) | 0]
                    - 0.5735654149402641 * src[(i - 5 * sy) | 0] + 0.869448098331493 * src[(i - 4 * sy) | 0]
                    - 1.2942320509135015 * src[(i - 3 * sy) | 0] + 2.1120612143145423 * src[(i - 2 * sy) | 0]
                    - 4.543585064566564 * src[(i - sy) | 0] + 3.20991570300299 * src[(i + sy) | 0]);
            }
        }
        if (y0 <= 7 && 7 < y1) {
            const row = z * sz + 7 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.5 * src[(i - 7 * sy) | 0]
                    + 1.297687388320232 * src[(i - 6 * sy) | 0] - 1.9416594255441224 * src[(i - 5 * sy) | 0]
                    + 2.810188989257949 * src[(i - 4 * sy) | 0] - 4.297908164265175 * src[(i - 3 * sy) | 0]
                    + 7.569289819348487 * src[(i - 2 * sy) | 0] - 18.93759860711737 * src[(i - sy) | 0] + 14 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (126 * src[i] - 234.9522692700286 * src[(i + 1) | 0]
                    + 174.8629991795372 * src[(i + 2) | 0] - 109.47029185193377 * src[(i + 3) | 0]
                    + 74.03765950421925 * src[(i + 4) | 0] - 51.92673381003951 * src[(i + 5) | 0]
                    + 34.9486362482454 * src[(i + 6) | 0] - 13.5 * src[(i + 7) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (50.05332012634385 * src[(i - 1) | 0]
                    - 77.75538634001697 * src[i] + 32.4495471985679 * src[(i + 1) | 0] - 6.37660240099849 * src[(i + 2) | 0]
                    + 2.394421685509921 * src[(i + 3) | 0] - 1.1882248705903937 * src[(i + 4) | 0]
                    + 0.6579545704311948 * src[(i + 5) | 0] - 0.23502996924701106 * src[(i + 6) | 0]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-3.8818370485792864 * src[(i - 2) | 0]
                    + 20.04339469137369 * src[(i - 1) | 0] - 28.722769932451516 * src[i] + 15.039279082475048 * src[(i + 1) | 0]
                    - 3.427682549936163 * src[(i + 2) | 0] + 1.4281262420095975 * src[(i + 3) | 0]
                    - 0.7339412139593974 * src[(i + 4) | 0] + 0.25543072906803144 * src[(i + 5) | 0]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.9413179907104118 * src[(i - 3) | 0]
                    - 3.257481954810971 * src[(i - 2) | 0] + 12.438186408098876 * src[(i - 1) | 0] - 19.52184372753151 * src[i]
                    + 11.413919187559207 * src[(i + 1) | 0] - 2.8348536036926366 * src[(i + 2) | 0]
                    + 1.2231882971933923 * src[(i + 3) | 0] - 0.4024325975267667 * src[(i + 4) | 0]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.4024325975267667 * src[(i - 4) | 0]
                    + 1.2231882971933923 * src[(i - 3) | 0] - 2.8348536036926366 * src[(i - 2) | 0]
                    + 11.413919187559207 * src[(i - 1) | 0] - 19.52184372753151 * src[i] + 12.438186408098876 * src[(i + 1) | 0]
                    - 3.257481954810971 * src[(i + 2) | 0] + 0.9413179907104118 * src[(i + 3) | 0]);
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.25543072906803144 * src[(i - 5) | 0]
                    - 0.7339412139593974 * src[(i - 4) | 0] + 1.4281262420095975 * src[(i - 3) | 0]
                    - 3.427682549936163 * src[(i - 2) | 0] + 15.039279082475048 * src[(i - 1) | 0] - 28.722769932451516 * src[i]
                    + 20.04339469137369 * src[(i + 1) | 0] - 3.8818370485792864 * src[(i + 2) | 0]);
            }
            if (x0 <= 6 && 6 < x1) {
                const i = row + 6;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.23502996924701106 * src[(i - 6) | 0]
                    + 0.6579545704311948 * src[(i - 5) | 0] - 1.1882248705903937 * src[(i - 4) | 0]
                    + 2.394421685509921 * src[(i - 3) | 0] - 6.37660240099849 * src[(i - 2) | 0]
                    + 32.4495471985679 * src[(i - 1) | 0] - 77.75538634001697 * src[i] + 50.05332012634385 * src[(i + 1) | 0]);
            }
            if (x0 <= 7 && 7 < x1) {
                const i = row + 7;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-13.5 * src[(i - 7) | 0]
                    + 34.9486362482454 * src[(i - 6) | 0] - 51.92673381003951 * src[(i - 5) | 0]
                    + 74.03765950421925 * src[(i - 4) | 0] - 109.47029185193377 * src[(i - 3) | 0]
                    + 174.8629991795372 * src[(i - 2) | 0] - 234.9522692700286 * src[(i - 1) | 0] + 126 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (126 * src[i] - 234.9522692700286 * src[(i + sy) | 0]
                    + 174.8629991795372 * src[(i + 2 * sy) | 0] - 109.47029185193377 * src[(i + 3 * sy) | 0]
                    + 74.03765950421925 * src[(i + 4 * sy) | 0] - 51.92673381003951 * src[(i + 5 * sy) | 0]
                    + 34.9486362482454 * src[(i + 6 * sy) | 0] - 13.5 * src[(i + 7 * sy) | 0]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (50.05332012634385 * src[(i - sy) | 0]
                    - 77.75538634001697 * src[i] + 32.4495471985679 * src[(i + sy) | 0]
                    - 6.37660240099849 * src[(i + 2 * sy) | 0] + 2.394421685509921 * src[(i + 3 * sy) | 0]
                    - 1.1882248705903937 * src[(i + 4 * sy) | 0] + 0.6579545704311948 * src[(i + 5 * sy) | 0]
                    - 0.23502996924701106 * src[(i + 6 * sy) | 0]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-3.8818370485792864 * src[(i - 2 * sy) | 0]
                    + 20.04339469137369 * src[(i - sy) | 0] - 28.722769932451516 * src[i]
                    + 15.039279082475048 * src[(i + sy) | 0] - 3.427682549936163 * src[(i + 2 * sy) | 0]
                    + 1.4281262420095975 * src[(i + 3 * sy) | 0] - 0.7339412139593974 * src[(i + 4 * sy) | 0]
                    + 0.25543072906803144 * src[(i + 5 * sy) | 0]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.9413179907104118 * src[(i - 3 * sy) | 0]
                    - 3.257481954810971 * src[(i - 2 * sy) | 0] + 12.438186408098876 * src[(i - sy) | 0]
                    - 19.52184372753151 * src[i] + 11.413919187559207 * src[(i + sy) | 0]
                    - 2.8348536036926366 * src[(i + 2 * sy) | 0] + 1.2231882971933923 * src[(i + 3 * sy) | 0]
                    - 0.4024325975267667 * src[(i + 4 * sy) | 0]);
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.4024325975267667 * src[(i - 4 * sy) | 0]
                    + 1.2231882971933923 * src[(i - 3 * sy) | 0] - 2.8348536036926366 * src[(i - 2 * sy) | 0]
                    + 11.413919187559207 * src[(i - sy) | 0] - 19.52184372753151 * src[i]
                    + 12.438186408098876 * src[(i + sy) | 0] - 3.257481954810971 * src[(i + 2 * sy) | 0]
                    + 0.9413179907104118 * src[(i + 3 * sy) | 0]);
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.25543072906803144 * src[(i - 5 * sy) | 0]
                    - 0.7339412139593974 * src[(i - 4 * sy) | 0] + 1.4281262420095975 * src[(i - 3 * sy) | 0]
                    - 3.427682549936163 * src[(i - 2 * sy) | 0] + 15.039279082475048 * src[(i - sy) | 0]
                    - 28.722769932451516 * src[i] + 20.04339469137369 * src[(i + sy) | 0]
                    - 3.8818370485792864 * src[(i + 2 * sy) | 0]);
            }
        }
        if (y0 <= 6 && 6 < y1) {
            const row = z * sz + 6 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.23502996924701106 * src[(i - 6 * sy) | 0]
                    + 0.6579545704311948 * src[(i - 5 * sy) | 0] - 1.1882248705903937 * src[(i - 4 * sy) | 0]
                    + 2.394421685509921 * src[(i - 3 * sy) | 0] - 6.37660240099849 * src[(i - 2 * sy) | 0]
                    + 32.4495471985679 * src[(i - sy) | 0] - 77.75538634001697 * src[i]
                    + 50.05332012634385 * src[(i + sy) | 0]);
            }
        }
        if (y0 <= 7 && 7 < y1) {
            const row = z * sz + 7 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-13.5 * src[(i - 7 * sy) | 0]
                    + 34.9486362482454 * src[(i - 6 * sy) | 0] - 51.92673381003951 * src[(i - 5 * sy) | 0]
                    + 74.03765950421925 * src[(i - 4 * sy) | 0] - 109.47029185193377 * src[(i - 3 * sy) | 0]
                    + 174.8629991795372 * src[(i - 2 * sy) | 0] - 234.9522692700286 * src[(i - sy) | 0] + 126 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.03571428571428571 * src[i]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.21070422714350603 * src[i]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.34112269248350435 * src[i]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.4124587946587039 * src[i]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.4124587946587039 * src[i]);
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.34112269248350435 * src[i]);
            }
            if (x0 <= 6 && 6 < x1) {
                const i = row + 6;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.21070422714350603 * src[i]);
            }
            if (x0 <= 7 && 7 < x1) {
                const i = row + 7;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.03571428571428571 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.03571428571428571 * src[i]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.21070422714350603 * src[i]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.34112269248350435 * src[i]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.4124587946587039 * src[i]);
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.4124587946587039 * src[i]);
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.34112269248350435 * src[i]);
            }
        }
        if (y0 <= 6 && 6 < y1) {
            const row = z * sz + 6 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.21070422714350603 * src[i]);
            }
        }
        if (y0 <= 7 && 7 < y1) {
            const row = z * sz + 7 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.03571428571428571 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (28 * src[i]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (4.745989264462748 * src[i]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2.931496561309409 * src[i]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2.424484610220197 * src[i]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2.424484610220197 * src[i]);
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2.931496561309409 * src[i]);
            }
            if (x0 <= 6 && 6 < x1) {
                const i = row + 6;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (4.745989264462748 * src[i]);
            }
            if (x0 <= 7 && 7 < x1) {
                const i = row + 7;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (28 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (28 * src[i]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (4.745989264462748 * src[i]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2.931496561309409 * src[i]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2.424484610220197 * src[i]);
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2.424484610220197 * src[i]);
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2.931496561309409 * src[i]);
            }
        }
        if (y0 <= 6 && 6 < y1) {
            const row = z * sz + 6 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (4.745989264462748 * src[i]);
            }
        }
        if (y0 <= 7 && 7 < y1) {
            const row = z * sz + 7 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (28 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[(j + 7) | 0];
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[(j + 7 * ty) | 0];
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-14 * src[j] + 18.93759860711737 * src[(j + 1) | 0]
                    - 7.569289819348487 * src[(j + 2) | 0] + 4.297908164265175 * src[(j + 3) | 0]
                    - 2.810188989257949 * src[(j + 4) | 0] + 1.9416594255441224 * src[(j + 5) | 0]
                    - 1.297687388320232 * src[(j + 6) | 0] + 0.5 * src[(j + 7) | 0]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-14 * src[j] + 18.93759860711737 * src[(j + ty) | 0]
                    - 7.569289819348487 * src[(j + 2 * ty) | 0] + 4.297908164265175 * src[(j + 3 * ty) | 0]
                    - 2.810188989257949 * src[(j + 4 * ty) | 0] + 1.9416594255441224 * src[(j + 5 * ty) | 0]
                    - 1.297687388320232 * src[(j + 6 * ty) | 0] + 0.5 * src[(j + 7 * ty) | 0]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.5 * src[j] + 1.297687388320232 * src[(j + 1) | 0]
                    - 1.9416594255441224 * src[(j + 2) | 0] + 2.810188989257949 * src[(j + 3) | 0]
                    - 4.297908164265175 * src[(j + 4) | 0] + 7.569289819348487 * src[(j + 5) | 0]
                    - 18.93759860711737 * src[(j + 6) | 0] + 14 * src[(j + 7) | 0]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.5 * src[j] + 1.297687388320232 * src[(j + ty) | 0]
                    - 1.9416594255441224 * src[(j + 2 * ty) | 0] + 2.810188989257949 * src[(j + 3 * ty) | 0]
                    - 4.297908164265175 * src[(j + 4 * ty) | 0] + 7.569289819348487 * src[(j + 5 * ty) | 0]
                    - 18.93759860711737 * src[(j + 6 * ty) | 0] + 14 * src[(j + 7 * ty) | 0]);
            }
        }
    }
}
export const lobatto8 = {
    abi: 1,
    minPoints: 8,
    source: "Derived by byparts",
    exactDegree: {
        "d1": 7,
        "d2": 7,
        "ends": 1,
        "endDerivatives": 7
    },
    borrowing: { "alpha": 0.0357142857 },
    kind: "element",
    interval: [-1, 1],
    nodes: [-1, -0.8717401485096066, -0.5917001814331423, -0.20929921790247888, 0.20929921790247888, 0.5917001814331423, 0.8717401485096066, 1],
    norm: [0.03571428571428571, 0.21070422714350603, 0.34112269248350435, 0.4124587946587039, 0.4124587946587039, 0.34112269248350435, 0.21070422714350603, 0.03571428571428571],
    d1: [
        [-14, 18.93759860711737, -7.569289819348487, 4.297908164265175, -2.810188989257949, 1.9416594255441224, -1.297687388320232, 0.5],
        [-3.20991570300299, 0, 4.543585064566564, -2.1120612143145423, 1.2942320509135015, -0.869448098331493, 0.5735654149402641, -0.21995751477130437],
        [0.7924766813205145, -2.8064757947364334, 0, 2.8755174059725053, -1.3727858318060284, 0.8450225565065105, -0.537039586157661, 0.20328456890059274],
        [-0.37215043572859485, 1.0789446887904528, -2.3781872335155056, 0, 2.3889243591582394, -1.1353580168811115, 0.6611573509003112, -0.243330712723791],
        [0.243330712723791, -0.6611573509003112, 1.1353580168811115, -2.3889243591582394, 0, 2.3781872335155056, -1.0789446887904528, 0.37215043572859485],
        [-0.20328456890059274, 0.537039586157661, -0.8450225565065105, 1.3727858318060284, -2.8755174059725053, 0, 2.8064757947364334, -0.7924766813205145],
        [0.21995751477130437, -0.5735654149402641, 0.869448098331493, -1.2942320509135015, 2.1120612143145423, -4.543585064566564, 0, 3.20991570300299],
        [-0.5, 1.297687388320232, -1.9416594255441224, 2.810188989257949, -4.297908164265175, 7.569289819348487, -18.93759860711737, 14]
    ],
    left: [1, 0, 0, 0, 0, 0, 0, 0],
    right: [0, 0, 0, 0, 0, 0, 0, 1],
    order: 7,
    d2: [
        [126, -234.9522692700286, 174.8629991795372, -109.47029185193377, 74.03765950421925, -51.92673381003951, 34.9486362482454, -13.5],
        [50.05332012634385, -77.75538634001697, 32.4495471985679, -6.37660240099849, 2.394421685509921, -1.1882248705903937, 0.6579545704311948, -0.23502996924701106],
        [-3.8818370485792864, 20.04339469137369, -28.722769932451516, 15.039279082475048, -3.427682549936163, 1.4281262420095975, -0.7339412139593974, 0.25543072906803144],
        [0.9413179907104118, -3.257481954810971, 12.438186408098876, -19.52184372753151, 11.413919187559207, -2.8348536036926366, 1.2231882971933923, -0.4024325975267667],
        [-0.4024325975267667, 1.2231882971933923, -2.8348536036926366, 11.413919187559207, -19.52184372753151, 12.438186408098876, -3.257481954810971, 0.9413179907104118],
        [0.25543072906803144, -0.7339412139593974, 1.4281262420095975, -3.427682549936163, 15.039279082475048, -28.722769932451516, 20.04339469137369, -3.8818370485792864],
        [-0.23502996924701106, 0.6579545704311948, -1.1882248705903937, 2.394421685509921, -6.37660240099849, 32.4495471985679, -77.75538634001697, 50.05332012634385],
        [-13.5, 34.9486362482454, -51.92673381003951, 74.03765950421925, -109.47029185193377, 174.8629991795372, -234.9522692700286, 126]
    ],
    leftDerivative: [-14, 18.93759860711737, -7.569289819348487, 4.297908164265175, -2.810188989257949, 1.9416594255441224, -1.297687388320232, 0.5],
    rightDerivative: [-0.5, 1.297687388320232, -1.9416594255441224, 2.810188989257949, -4.297908164265175, 7.569289819348487, -18.93759860711737, 14],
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
    wasm: "AGFzbQEAAAABMQNgDH9/fHx/f39/f39/fwBgDn9/fHx/f39/f39/f39/AGANf398fH9/f39/f39/fwACFgEHYnlwYXJ0cwZtZW1vcnkCAwCAgAQDERAAAAAAAAAAAAEAAQIBAgECB9UBEAZhcHBseVgAAAZhcHBseVkAAQdzZWNvbmRYAAIHc2Vjb25kWQADBW5vcm1YAAQFbm9ybVkABQxpbnZlcnNlTm9ybVgABgxpbnZlcnNlTm9ybVkABwpsZWZ0VmFsdWVYAAgKbGVmdFZhbHVlWQAJC3JpZ2h0VmFsdWVYAAoLcmlnaHRWYWx1ZVkACw9sZWZ0RGVyaXZhdGl2ZVgADA9sZWZ0RGVyaXZhdGl2ZVkADRByaWdodERlcml2YXRpdmVYAA4QcmlnaHREZXJpdmF0aXZlWQAPCtnPARCZDQQCfwF7BX8CeyAC/RQhFCAD/RQhFSAKIQ8gDyALSARAA0AgCCEQIBAgCUgEQANAIA8gBWwgECAEbGohEUEAIAdIQQAgBkhLBEAgASARQQhsaiESIAAgEUEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEAAAAAAAALEAgEisDAKKaRCFYWnYG8DJAIBIrAwiioESkMBDp80YeQCASKwMQoqFE2ut61g4xEUAgEisDGKKgRJmJY11EewZAIBIrAyCioUQZ6kp5CRH/PyASKwMooqBE1UXU2VPD9D8gEisDMKKhRAAAAAAAAOA/IBIrAziioKKgOQMAC0EBIAdIQQEgBkhLBEAgASARQQFqQQFrQQhsaiESIAAgEUEBakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEfYS6SOitCUAgEisDAKKaRDihK5ChLBJAIBIrAxCioERNDJVZgOUAQCASKwMYoqFEZrzBqiy19D8gEisDIKKgRKTmfNGE0us/IBIrAyiioUSTH2nbpVriPyASKwMwoqBEVuE5XpEnzD8gEisDOKKhoqA5AwALQQIgB0hBAiAGSEsEQCABIBFBAmpBAmtBCGxqIRIgACARQQJqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkS5p6MO+FvpPyASKwMAokTLRNuUqXMGQCASKwMIoqFEZ9gNRQ8BB0AgEisDGKKgRAZOwEbu9vU/IBIrAyCioUQhfZK+bArrPyASKwMooqBEf4tmpG0v4T8gEisDMKKhRAvRmo86Bco/IBIrAziioKKgOQMAC0EDIAdIQQMgBkhLBEAgASARQQNqQQNrQQhsaiESIAAgEUEDakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJErl+pD1DR1z8gEisDAKKaRCvEiIFbQ/E/IBIrAwiioETjtT0HhwYDQCASKwMQoqFEgp7ZX4QcA0AgEisDIKKgRLcX/CptKvI/IBIrAyiioUQED/R1MyjlPyASKwMwoqBEM2qh9nUlzz8gEisDOKKhoqA5AwALQQQgB0hBBCAGSEsEQCABIBFBBGpBBGtBCGxqIRIgACARQQRqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQzaqH2dSXPPyASKwMAokQED/R1MyjlPyASKwMIoqFEtxf8Km0q8j8gEisDEKKgRIKe2V+EHANAIBIrAxiioUTjtT0HhwYDQCASKwMooqBEK8SIgVtD8T8gEisDMKKhRK5fqQ9Q0dc/IBIrAziioKKgOQMAC0EFIAdIQQUgBkhLBEAgASARQQVqQQVrQQhsaiESIAAgEUEFakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEC9GajzoFyj8gEisDAKKaRH+LZqRtL+E/IBIrAwiioEQhfZK+bArrPyASKwMQoqFEBk7ARu729T8gEisDGKKgRGfYDUUPAQdAIBIrAyCioUTLRNuUqXMGQCASKwMwoqBEuaejDvhb6T8gEisDOKKhoqA5AwALQQYgB0hBBiAGSEsEQCABIBFBBmpBBmtBCGxqIRIgACARQQZqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkRW4TlekSfMPyASKwMAokSTH2nbpVriPyASKwMIoqFEpOZ80YTS6z8gEisDEKKgRGa8waostfQ/IBIrAxiioURNDJVZgOUAQCASKwMgoqBEOKErkKEsEkAgEisDKKKhRH2EukjorQlAIBIrAziioKKgOQMAC0EHIAdIQQcgBkhLBEAgACARQQdqQQhsaiESIAEgEUEHakEHa0EIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEAAAAAAAA4D8gEysDAKKaRNVF1NlTw/Q/IBMrAwiioEQZ6kp5CRH/PyATKwMQoqFEmYljXUR7BkAgEysDGKKgRNrretYOMRFAIBMrAyCioUSkMBDp80YeQCATKwMooqBEIVhadgbwMkAgEysDMKKhRAAAAAAAACxAIBMrAziioKKgOQMACyAQQQFqIRAgECAJSA0ACwsgD0EBaiEPIA8gC0gNAAsLC6MwBAJ/AXsLfwJ7IAL9FCEaIAP9FCEbIAohDyAPIAtIBEADQEEAIAlIQQAgCEhLBEAgDyAFbCEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRIgASAQIAZqIARqQQhsaiETIAEgECAGakECIARsakEIbGohFCABIBAgBmpBAyAEbGpBCGxqIRUgASAQIAZqQQQgBGxqQQhsaiEWIAEgECAGakEFIARsakEIbGohFyABIBAgBmpBBiAEbGpBCGxqIRggASAQIAZqQQcgBGxqQQhsaiEZQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBsgESAMav0ABAD98gELIBr9DAAAAAAAACxAAAAAAAAALEAgEiAMav0ABAD98gH97QH9DCFYWnYG8DJAIVhadgbwMkAgEyAMav0ABAD98gH98AH9DKQwEOnzRh5ApDAQ6fNGHkAgFCAMav0ABAD98gH98QH9DNrretYOMRFA2ut61g4xEUAgFSAMav0ABAD98gH98AH9DJmJY11EewZAmYljXUR7BkAgFiAMav0ABAD98gH98QH9DBnqSnkJEf8/GepKeQkR/z8gFyAMav0ABAD98gH98AH9DNVF1NlTw/Q/1UXU2VPD9D8gGCAMav0ABAD98gH98QH9DAAAAAAAAOA/AAAAAAAA4D8gGSAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAAAALEAgEiAMaisDAKKaRCFYWnYG8DJAIBMgDGorAwCioESkMBDp80YeQCAUIAxqKwMAoqFE2ut61g4xEUAgFSAMaisDAKKgRJmJY11EewZAIBYgDGorAwCioUQZ6kp5CRH/PyAXIAxqKwMAoqBE1UXU2VPD9D8gGCAMaisDAKKhRAAAAAAAAOA/IBkgDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBASAJSEEBIAhISwRAIA8gBWwgBGohECAAIBAgBmpBCGxqIREgASAQIAZqQX8gBGxqQQhsaiESIAEgECAGaiAEakEIbGohEyABIBAgBmpBAiAEbGpBCGxqIRQgASAQIAZqQQMgBGxqQQhsaiEVIAEgECAGakEEIARsakEIbGohFiABIBAgBmpBBSAEbGpBCGxqIRcgASAQIAZqQQYgBGxqQQhsaiEYQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBsgESAMav0ABAD98gELIBr9DH2EukjorQlAfYS6SOitCUAgEiAMav0ABAD98gH97QH9DDihK5ChLBJAOKErkKEsEkAgEyAMav0ABAD98gH98AH9DE0MlVmA5QBATQyVWYDlAEAgFCAMav0ABAD98gH98QH9DGa8waostfQ/ZrzBqiy19D8gFSAMav0ABAD98gH98AH9DKTmfNGE0us/pOZ80YTS6z8gFiAMav0ABAD98gH98QH9DJMfadulWuI/kx9p26Va4j8gFyAMav0ABAD98gH98AH9DFbhOV6RJ8w/VuE5XpEnzD8gGCAMav0ABAD98gH98QH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEfYS6SOitCUAgEiAMaisDAKKaRDihK5ChLBJAIBMgDGorAwCioERNDJVZgOUAQCAUIAxqKwMAoqFEZrzBqiy19D8gFSAMaisDAKKgRKTmfNGE0us/IBYgDGorAwCioUSTH2nbpVriPyAXIAxqKwMAoqBEVuE5XpEnzD8gGCAMaisDAKKhoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0ECIAlIQQIgCEhLBEAgDyAFbEECIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBfiAEbGpBCGxqIRIgASAQIAZqQX8gBGxqQQhsaiETIAEgECAGaiAEakEIbGohFCABIBAgBmpBAiAEbGpBCGxqIRUgASAQIAZqQQMgBGxqQQhsaiEWIAEgECAGakEEIARsakEIbGohFyABIBAgBmpBBSAEbGpBCGxqIRhBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGyARIAxq/QAEAP3yAQsgGv0MuaejDvhb6T+5p6MO+FvpPyASIAxq/QAEAP3yAf0My0TblKlzBkDLRNuUqXMGQCATIAxq/QAEAP3yAf3xAf0MZ9gNRQ8BB0Bn2A1FDwEHQCAUIAxq/QAEAP3yAf3wAf0MBk7ARu729T8GTsBG7vb1PyAVIAxq/QAEAP3yAf3xAf0MIX2SvmwK6z8hfZK+bArrPyAWIAxq/QAEAP3yAf3wAf0Mf4tmpG0v4T9/i2akbS/hPyAXIAxq/QAEAP3yAf3xAf0MC9GajzoFyj8L0ZqPOgXKPyAYIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkS5p6MO+FvpPyASIAxqKwMAokTLRNuUqXMGQCATIAxqKwMAoqFEZ9gNRQ8BB0AgFCAMaisDAKKgRAZOwEbu9vU/IBUgDGorAwCioUQhfZK+bArrPyAWIAxqKwMAoqBEf4tmpG0v4T8gFyAMaisDAKKhRAvRmo86Bco/IBggDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAyAJSEEDIAhISwRAIA8gBWxBAyAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQX0gBGxqQQhsaiESIAEgECAGakF+IARsakEIbGohEyABIBAgBmpBfyAEbGpBCGxqIRQgASAQIAZqIARqQQhsaiEVIAEgECAGakECIARsakEIbGohFiABIBAgBmpBAyAEbGpBCGxqIRcgASAQIAZqQQQgBGxqQQhsaiEYQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBsgESAMav0ABAD98gELIBr9DK5fqQ9Q0dc/rl+pD1DR1z8gEiAMav0ABAD98gH97QH9DCvEiIFbQ/E/K8SIgVtD8T8gEyAMav0ABAD98gH98AH9DOO1PQeHBgNA47U9B4cGA0AgFCAMav0ABAD98gH98QH9DIKe2V+EHANAgp7ZX4QcA0AgFSAMav0ABAD98gH98AH9DLcX/CptKvI/txf8Km0q8j8gFiAMav0ABAD98gH98QH9DAQP9HUzKOU/BA/0dTMo5T8gFyAMav0ABAD98gH98AH9DDNqofZ1Jc8/M2qh9nUlzz8gGCAMav0ABAD98gH98QH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJErl+pD1DR1z8gEiAMaisDAKKaRCvEiIFbQ/E/IBMgDGorAwCioETjtT0HhwYDQCAUIAxqKwMAoqFEgp7ZX4QcA0AgFSAMaisDAKKgRLcX/CptKvI/IBYgDGorAwCioUQED/R1MyjlPyAXIAxqKwMAoqBEM2qh9nUlzz8gGCAMaisDAKKhoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EEIAlIQQQgCEhLBEAgDyAFbEEEIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBfCAEbGpBCGxqIRIgASAQIAZqQX0gBGxqQQhsaiETIAEgECAGakF+IARsakEIbGohFCABIBAgBmpBfyAEbGpBCGxqIRUgASAQIAZqIARqQQhsaiEWIAEgECAGakECIARsakEIbGohFyABIBAgBmpBAyAEbGpBCGxqIRhBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGyARIAxq/QAEAP3yAQsgGv0MM2qh9nUlzz8zaqH2dSXPPyASIAxq/QAEAP3yAf0MBA/0dTMo5T8ED/R1MyjlPyATIAxq/QAEAP3yAf3xAf0Mtxf8Km0q8j+3F/wqbSryPyAUIAxq/QAEAP3yAf3wAf0Mgp7ZX4QcA0CCntlfhBwDQCAVIAxq/QAEAP3yAf3xAf0M47U9B4cGA0DjtT0HhwYDQCAWIAxq/QAEAP3yAf3wAf0MK8SIgVtD8T8rxIiBW0PxPyAXIAxq/QAEAP3yAf3xAf0Mrl+pD1DR1z+uX6kPUNHXPyAYIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQzaqH2dSXPPyASIAxqKwMAokQED/R1MyjlPyATIAxqKwMAoqFEtxf8Km0q8j8gFCAMaisDAKKgRIKe2V+EHANAIBUgDGorAwCioUTjtT0HhwYDQCAWIAxqKwMAoqBEK8SIgVtD8T8gFyAMaisDAKKhRK5fqQ9Q0dc/IBggDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBSAJSEEFIAhISwRAIA8gBWxBBSAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQXsgBGxqQQhsaiESIAEgECAGakF8IARsakEIbGohEyABIBAgBmpBfSAEbGpBCGxqIRQgASAQIAZqQX4gBGxqQQhsaiEVIAEgECAGakF/IARsakEIbGohFiABIBAgBmogBGpBCGxqIRcgASAQIAZqQQIgBGxqQQhsaiEYQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBsgESAMav0ABAD98gELIBr9DAvRmo86Bco/C9GajzoFyj8gEiAMav0ABAD98gH97QH9DH+LZqRtL+E/f4tmpG0v4T8gEyAMav0ABAD98gH98AH9DCF9kr5sCus/IX2SvmwK6z8gFCAMav0ABAD98gH98QH9DAZOwEbu9vU/Bk7ARu729T8gFSAMav0ABAD98gH98AH9DGfYDUUPAQdAZ9gNRQ8BB0AgFiAMav0ABAD98gH98QH9DMtE25SpcwZAy0TblKlzBkAgFyAMav0ABAD98gH98AH9DLmnow74W+k/uaejDvhb6T8gGCAMav0ABAD98gH98QH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEC9GajzoFyj8gEiAMaisDAKKaRH+LZqRtL+E/IBMgDGorAwCioEQhfZK+bArrPyAUIAxqKwMAoqFEBk7ARu729T8gFSAMaisDAKKgRGfYDUUPAQdAIBYgDGorAwCioUTLRNuUqXMGQCAXIAxqKwMAoqBEuaejDvhb6T8gGCAMaisDAKKhoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EGIAlIQQYgCEhLBEAgDyAFbEEGIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBeiAEbGpBCGxqIRIgASAQIAZqQXsgBGxqQQhsaiETIAEgECAGakF8IARsakEIbGohFCABIBAgBmpBfSAEbGpBCGxqIRUgASAQIAZqQX4gBGxqQQhsaiEWIAEgECAGakF/IARsakEIbGohFyABIBAgBmogBGpBCGxqIRhBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGyARIAxq/QAEAP3yAQsgGv0MVuE5XpEnzD9W4TlekSfMPyASIAxq/QAEAP3yAf0Mkx9p26Va4j+TH2nbpVriPyATIAxq/QAEAP3yAf3xAf0MpOZ80YTS6z+k5nzRhNLrPyAUIAxq/QAEAP3yAf3wAf0MZrzBqiy19D9mvMGqLLX0PyAVIAxq/QAEAP3yAf3xAf0MTQyVWYDlAEBNDJVZgOUAQCAWIAxq/QAEAP3yAf3wAf0MOKErkKEsEkA4oSuQoSwSQCAXIAxq/QAEAP3yAf3xAf0MfYS6SOitCUB9hLpI6K0JQCAYIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkRW4TlekSfMPyASIAxqKwMAokSTH2nbpVriPyATIAxqKwMAoqFEpOZ80YTS6z8gFCAMaisDAKKgRGa8waostfQ/IBUgDGorAwCioURNDJVZgOUAQCAWIAxqKwMAoqBEOKErkKEsEkAgFyAMaisDAKKhRH2EukjorQlAIBggDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBByAJSEEHIAhISwRAIA8gBWxBByAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQXkgBGxqQQhsaiESIAEgECAGakF6IARsakEIbGohEyABIBAgBmpBeyAEbGpBCGxqIRQgASAQIAZqQXwgBGxqQQhsaiEVIAEgECAGakF9IARsakEIbGohFiABIBAgBmpBfiAEbGpBCGxqIRcgASAQIAZqQX8gBGxqQQhsaiEYIAEgECAGakEIbGohGUEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAbIBEgDGr9AAQA/fIBCyAa/QwAAAAAAADgPwAAAAAAAOA/IBIgDGr9AAQA/fIB/e0B/QzVRdTZU8P0P9VF1NlTw/Q/IBMgDGr9AAQA/fIB/fAB/QwZ6kp5CRH/PxnqSnkJEf8/IBQgDGr9AAQA/fIB/fEB/QyZiWNdRHsGQJmJY11EewZAIBUgDGr9AAQA/fIB/fAB/Qza63rWDjERQNrretYOMRFAIBYgDGr9AAQA/fIB/fEB/QykMBDp80YeQKQwEOnzRh5AIBcgDGr9AAQA/fIB/fAB/QwhWFp2BvAyQCFYWnYG8DJAIBggDGr9AAQA/fIB/fEB/QwAAAAAAAAsQAAAAAAAACxAIBkgDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAAOA/IBIgDGorAwCimkTVRdTZU8P0PyATIAxqKwMAoqBEGepKeQkR/z8gFCAMaisDAKKhRJmJY11EewZAIBUgDGorAwCioETa63rWDjERQCAWIAxqKwMAoqFEpDAQ6fNGHkAgFyAMaisDAKKgRCFYWnYG8DJAIBggDGorAwCioUQAAAAAAAAsQCAZIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLIA9BAWohDyAPIAtIDQALCwv4DQQCfwF7BX8CeyAC/RQhFCAD/RQhFSAKIQ8gDyALSARAA0AgCCEQIBAgCUgEQANAIA8gBWwgECAEbGohEUEAIAdIQQAgBkhLBEAgASARQQhsaiESIAAgEUEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEAAAAAACAX0AgEisDAKJER3hn/XhebUAgEisDCKKhRMqSdLCd22VAIBIrAxCioERf6P5CGV5bQCASKwMYoqFEVsBoA2mCUkAgEisDIKKgRMwbpzaf9klAIBIrAyiioUTPAZ/pbHlBQCASKwMwoqBEAAAAAAAAK0AgEisDOKKhoqA5AwALQQEgB0hBASAGSEsEQCABIBFBAWpBAWtBCGxqIRIgACARQQFqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTGbqMx0wZJQCASKwMAokT0jfI/WHBTQCASKwMIoqFExO05w4o5QEAgEisDEKKgRMyITw+kgRlAIBIrAxiioURWyYCOxicDQCASKwMgoqBEVaz3FPgC8z8gEisDKKKhRMcuSL72DeU/IBIrAzCioERRdr9HdhXOPyASKwM4oqGioDkDAAtBAiAHSEECIAZISwRAIAEgEUECakECa0EIbGohEiAAIBFBAmpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRMJkIJUADg9AIBIrAwCimkQfRRzqGws0QCASKwMIoqBEUWlGcwe5PEAgEisDEKKhRGBLTWMcFC5AIBIrAxiioEScXSjU5GsLQCASKwMgoqFEgtn/5prZ9j8gEisDKKKgRH+M5EhyfOc/IBIrAzCioUSCZu8g+ljQPyASKwM4oqCioDkDAAtBAyAHSEEDIAZISwRAIAEgEUEDakEDa0EIbGohEiAAIBFBA2pBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRNWaJ+hGH+4/IBIrAwCiRELJ+bJSDwpAIBIrAwiioUQ6rAj4WeAoQCASKwMQoqBE3l7vjJeFM0AgEisDGKKhROOBOzft0yZAIBIrAyCioEQBdua5x60GQCASKwMooqFEkbpU5C2S8z8gEisDMKKgRN0xTqd0wdk/IBIrAziioaKgOQMAC0EEIAdIQQQgBkhLBEAgASARQQRqQQRrQQhsaiESIAAgEUEEakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJE3TFOp3TB2T8gEisDAKKaRJG6VOQtkvM/IBIrAwiioEQBdua5x60GQCASKwMQoqFE44E7N+3TJkAgEisDGKKgRN5e74yXhTNAIBIrAyCioUQ6rAj4WeAoQCASKwMooqBEQsn5slIPCkAgEisDMKKhRNWaJ+hGH+4/IBIrAziioKKgOQMAC0EFIAdIQQUgBkhLBEAgASARQQVqQQVrQQhsaiESIAAgEUEFakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEgmbvIPpY0D8gEisDAKJEf4zkSHJ85z8gEisDCKKhRILZ/+aa2fY/IBIrAxCioEScXSjU5GsLQCASKwMYoqFEYEtNYxwULkAgEisDIKKgRFFpRnMHuTxAIBIrAyiioUQfRRzqGws0QCASKwMwoqBEwmQglQAOD0AgEisDOKKhoqA5AwALQQYgB0hBBiAGSEsEQCABIBFBBmpBBmtBCGxqIRIgACARQQZqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkRRdr9HdhXOPyASKwMAoppExy5IvvYN5T8gEisDCKKgRFWs9xT4AvM/IBIrAxCioURWyYCOxicDQCASKwMYoqBEzIhPD6SBGUAgEisDIKKhRMTtOcOKOUBAIBIrAyiioET0jfI/WHBTQCASKwMwoqFExm6jMdMGSUAgEisDOKKgoqA5AwALQQcgB0hBByAGSEsEQCAAIBFBB2pBCGxqIRIgASARQQdqQQdrQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQAAAAAAAArQCATKwMAoppEzwGf6Wx5QUAgEysDCKKgRMwbpzaf9klAIBMrAxCioURWwGgDaYJSQCATKwMYoqBEX+j+QhleW0AgEysDIKKhRMqSdLCd22VAIBMrAyiioERHeGf9eF5tQCATKwMwoqFEAAAAAACAX0AgEysDOKKgoqA5AwALIBBBAWohECAQIAlIDQALCyAPQQFqIQ8gDyALSA0ACwsLpTMEAn8Bewt/AnsgAv0UIRogA/0UIRsgCiEPIA8gC0gEQANAQQAgCUhBACAISEsEQCAPIAVsIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEiABIBAgBmogBGpBCGxqIRMgASAQIAZqQQIgBGxqQQhsaiEUIAEgECAGakEDIARsakEIbGohFSABIBAgBmpBBCAEbGpBCGxqIRYgASAQIAZqQQUgBGxqQQhsaiEXIAEgECAGakEGIARsakEIbGohGCABIBAgBmpBByAEbGpBCGxqIRlBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGyARIAxq/QAEAP3yAQsgGv0MAAAAAACAX0AAAAAAAIBfQCASIAxq/QAEAP3yAf0MR3hn/XhebUBHeGf9eF5tQCATIAxq/QAEAP3yAf3xAf0MypJ0sJ3bZUDKknSwndtlQCAUIAxq/QAEAP3yAf3wAf0MX+j+QhleW0Bf6P5CGV5bQCAVIAxq/QAEAP3yAf3xAf0MVsBoA2mCUkBWwGgDaYJSQCAWIAxq/QAEAP3yAf3wAf0MzBunNp/2SUDMG6c2n/ZJQCAXIAxq/QAEAP3yAf3xAf0MzwGf6Wx5QUDPAZ/pbHlBQCAYIAxq/QAEAP3yAf3wAf0MAAAAAAAAK0AAAAAAAAArQCAZIAxq/QAEAP3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAIBfQCASIAxqKwMAokRHeGf9eF5tQCATIAxqKwMAoqFEypJ0sJ3bZUAgFCAMaisDAKKgRF/o/kIZXltAIBUgDGorAwCioURWwGgDaYJSQCAWIAxqKwMAoqBEzBunNp/2SUAgFyAMaisDAKKhRM8Bn+lseUFAIBggDGorAwCioEQAAAAAAAArQCAZIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQEgCUhBASAISEsEQCAPIAVsIARqIRAgACAQIAZqQQhsaiERIAEgECAGakF/IARsakEIbGohEiABIBAgBmpBCGxqIRMgASAQIAZqIARqQQhsaiEUIAEgECAGakECIARsakEIbGohFSABIBAgBmpBAyAEbGpBCGxqIRYgASAQIAZqQQQgBGxqQQhsaiEXIAEgECAGakEFIARsakEIbGohGCABIBAgBmpBBiAEbGpBCGxqIRlBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGyARIAxq/QAEAP3yAQsgGv0Mxm6jMdMGSUDGbqMx0wZJQCASIAxq/QAEAP3yAf0M9I3yP1hwU0D0jfI/WHBTQCATIAxq/QAEAP3yAf3xAf0MxO05w4o5QEDE7TnDijlAQCAUIAxq/QAEAP3yAf3wAf0MzIhPD6SBGUDMiE8PpIEZQCAVIAxq/QAEAP3yAf3xAf0MVsmAjsYnA0BWyYCOxicDQCAWIAxq/QAEAP3yAf3wAf0MVaz3FPgC8z9VrPcU+ALzPyAXIAxq/QAEAP3yAf3xAf0Mxy5IvvYN5T/HLki+9g3lPyAYIAxq/QAEAP3yAf3wAf0MUXa/R3YVzj9Rdr9HdhXOPyAZIAxq/QAEAP3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkTGbqMx0wZJQCASIAxqKwMAokT0jfI/WHBTQCATIAxqKwMAoqFExO05w4o5QEAgFCAMaisDAKKgRMyITw+kgRlAIBUgDGorAwCioURWyYCOxicDQCAWIAxqKwMAoqBEVaz3FPgC8z8gFyAMaisDAKKhRMcuSL72DeU/IBggDGorAwCioERRdr9HdhXOPyAZIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQIgCUhBAiAISEsEQCAPIAVsQQIgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF+IARsakEIbGohEiABIBAgBmpBfyAEbGpBCGxqIRMgASAQIAZqQQhsaiEUIAEgECAGaiAEakEIbGohFSABIBAgBmpBAiAEbGpBCGxqIRYgASAQIAZqQQMgBGxqQQhsaiEXIAEgECAGakEEIARsakEIbGohGCABIBAgBmpBBSAEbGpBCGxqIRlBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGyARIAxq/QAEAP3yAQsgGv0MwmQglQAOD0DCZCCVAA4PQCASIAxq/QAEAP3yAf3tAf0MH0Uc6hsLNEAfRRzqGws0QCATIAxq/QAEAP3yAf3wAf0MUWlGcwe5PEBRaUZzB7k8QCAUIAxq/QAEAP3yAf3xAf0MYEtNYxwULkBgS01jHBQuQCAVIAxq/QAEAP3yAf3wAf0MnF0o1ORrC0CcXSjU5GsLQCAWIAxq/QAEAP3yAf3xAf0Mgtn/5prZ9j+C2f/mmtn2PyAXIAxq/QAEAP3yAf3wAf0Mf4zkSHJ85z9/jORIcnznPyAYIAxq/QAEAP3yAf3xAf0MgmbvIPpY0D+CZu8g+ljQPyAZIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkTCZCCVAA4PQCASIAxqKwMAoppEH0Uc6hsLNEAgEyAMaisDAKKgRFFpRnMHuTxAIBQgDGorAwCioURgS01jHBQuQCAVIAxqKwMAoqBEnF0o1ORrC0AgFiAMaisDAKKhRILZ/+aa2fY/IBcgDGorAwCioER/jORIcnznPyAYIAxqKwMAoqFEgmbvIPpY0D8gGSAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EDIAlIQQMgCEhLBEAgDyAFbEEDIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBfSAEbGpBCGxqIRIgASAQIAZqQX4gBGxqQQhsaiETIAEgECAGakF/IARsakEIbGohFCABIBAgBmpBCGxqIRUgASAQIAZqIARqQQhsaiEWIAEgECAGakECIARsakEIbGohFyABIBAgBmpBAyAEbGpBCGxqIRggASAQIAZqQQQgBGxqQQhsaiEZQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBsgESAMav0ABAD98gELIBr9DNWaJ+hGH+4/1Zon6EYf7j8gEiAMav0ABAD98gH9DELJ+bJSDwpAQsn5slIPCkAgEyAMav0ABAD98gH98QH9DDqsCPhZ4ChAOqwI+FngKEAgFCAMav0ABAD98gH98AH9DN5e74yXhTNA3l7vjJeFM0AgFSAMav0ABAD98gH98QH9DOOBOzft0yZA44E7N+3TJkAgFiAMav0ABAD98gH98AH9DAF25rnHrQZAAXbmucetBkAgFyAMav0ABAD98gH98QH9DJG6VOQtkvM/kbpU5C2S8z8gGCAMav0ABAD98gH98AH9DN0xTqd0wdk/3TFOp3TB2T8gGSAMav0ABAD98gH98QH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJE1Zon6EYf7j8gEiAMaisDAKJEQsn5slIPCkAgEyAMaisDAKKhRDqsCPhZ4ChAIBQgDGorAwCioETeXu+Ml4UzQCAVIAxqKwMAoqFE44E7N+3TJkAgFiAMaisDAKKgRAF25rnHrQZAIBcgDGorAwCioUSRulTkLZLzPyAYIAxqKwMAoqBE3TFOp3TB2T8gGSAMaisDAKKhoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EEIAlIQQQgCEhLBEAgDyAFbEEEIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBfCAEbGpBCGxqIRIgASAQIAZqQX0gBGxqQQhsaiETIAEgECAGakF+IARsakEIbGohFCABIBAgBmpBfyAEbGpBCGxqIRUgASAQIAZqQQhsaiEWIAEgECAGaiAEakEIbGohFyABIBAgBmpBAiAEbGpBCGxqIRggASAQIAZqQQMgBGxqQQhsaiEZQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBsgESAMav0ABAD98gELIBr9DN0xTqd0wdk/3TFOp3TB2T8gEiAMav0ABAD98gH97QH9DJG6VOQtkvM/kbpU5C2S8z8gEyAMav0ABAD98gH98AH9DAF25rnHrQZAAXbmucetBkAgFCAMav0ABAD98gH98QH9DOOBOzft0yZA44E7N+3TJkAgFSAMav0ABAD98gH98AH9DN5e74yXhTNA3l7vjJeFM0AgFiAMav0ABAD98gH98QH9DDqsCPhZ4ChAOqwI+FngKEAgFyAMav0ABAD98gH98AH9DELJ+bJSDwpAQsn5slIPCkAgGCAMav0ABAD98gH98QH9DNWaJ+hGH+4/1Zon6EYf7j8gGSAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJE3TFOp3TB2T8gEiAMaisDAKKaRJG6VOQtkvM/IBMgDGorAwCioEQBdua5x60GQCAUIAxqKwMAoqFE44E7N+3TJkAgFSAMaisDAKKgRN5e74yXhTNAIBYgDGorAwCioUQ6rAj4WeAoQCAXIAxqKwMAoqBEQsn5slIPCkAgGCAMaisDAKKhRNWaJ+hGH+4/IBkgDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBSAJSEEFIAhISwRAIA8gBWxBBSAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQXsgBGxqQQhsaiESIAEgECAGakF8IARsakEIbGohEyABIBAgBmpBfSAEbGpBCGxqIRQgASAQIAZqQX4gBGxqQQhsaiEVIAEgECAGakF/IARsakEIbGohFiABIBAgBmpBCGxqIRcgASAQIAZqIARqQQhsaiEYIAEgECAGakECIARsakEIbGohGUEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAbIBEgDGr9AAQA/fIBCyAa/QyCZu8g+ljQP4Jm7yD6WNA/IBIgDGr9AAQA/fIB/Qx/jORIcnznP3+M5EhyfOc/IBMgDGr9AAQA/fIB/fEB/QyC2f/mmtn2P4LZ/+aa2fY/IBQgDGr9AAQA/fIB/fAB/QycXSjU5GsLQJxdKNTkawtAIBUgDGr9AAQA/fIB/fEB/QxgS01jHBQuQGBLTWMcFC5AIBYgDGr9AAQA/fIB/fAB/QxRaUZzB7k8QFFpRnMHuTxAIBcgDGr9AAQA/fIB/fEB/QwfRRzqGws0QB9FHOobCzRAIBggDGr9AAQA/fIB/fAB/QzCZCCVAA4PQMJkIJUADg9AIBkgDGr9AAQA/fIB/fEB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRIJm7yD6WNA/IBIgDGorAwCiRH+M5EhyfOc/IBMgDGorAwCioUSC2f/mmtn2PyAUIAxqKwMAoqBEnF0o1ORrC0AgFSAMaisDAKKhRGBLTWMcFC5AIBYgDGorAwCioERRaUZzB7k8QCAXIAxqKwMAoqFEH0Uc6hsLNEAgGCAMaisDAKKgRMJkIJUADg9AIBkgDGorAwCioaKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBiAJSEEGIAhISwRAIA8gBWxBBiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQXogBGxqQQhsaiESIAEgECAGakF7IARsakEIbGohEyABIBAgBmpBfCAEbGpBCGxqIRQgASAQIAZqQX0gBGxqQQhsaiEVIAEgECAGakF+IARsakEIbGohFiABIBAgBmpBfyAEbGpBCGxqIRcgASAQIAZqQQhsaiEYIAEgECAGaiAEakEIbGohGUEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAbIBEgDGr9AAQA/fIBCyAa/QxRdr9HdhXOP1F2v0d2Fc4/IBIgDGr9AAQA/fIB/e0B/QzHLki+9g3lP8cuSL72DeU/IBMgDGr9AAQA/fIB/fAB/QxVrPcU+ALzP1Ws9xT4AvM/IBQgDGr9AAQA/fIB/fEB/QxWyYCOxicDQFbJgI7GJwNAIBUgDGr9AAQA/fIB/fAB/QzMiE8PpIEZQMyITw+kgRlAIBYgDGr9AAQA/fIB/fEB/QzE7TnDijlAQMTtOcOKOUBAIBcgDGr9AAQA/fIB/fAB/Qz0jfI/WHBTQPSN8j9YcFNAIBggDGr9AAQA/fIB/fEB/QzGbqMx0wZJQMZuozHTBklAIBkgDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRFF2v0d2Fc4/IBIgDGorAwCimkTHLki+9g3lPyATIAxqKwMAoqBEVaz3FPgC8z8gFCAMaisDAKKhRFbJgI7GJwNAIBUgDGorAwCioETMiE8PpIEZQCAWIAxqKwMAoqFExO05w4o5QEAgFyAMaisDAKKgRPSN8j9YcFNAIBggDGorAwCioUTGbqMx0wZJQCAZIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQcgCUhBByAISEsEQCAPIAVsQQcgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF5IARsakEIbGohEiABIBAgBmpBeiAEbGpBCGxqIRMgASAQIAZqQXsgBGxqQQhsaiEUIAEgECAGakF8IARsakEIbGohFSABIBAgBmpBfSAEbGpBCGxqIRYgASAQIAZqQX4gBGxqQQhsaiEXIAEgECAGakF/IARsakEIbGohGCABIBAgBmpBCGxqIRlBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGyARIAxq/QAEAP3yAQsgGv0MAAAAAAAAK0AAAAAAAAArQCASIAxq/QAEAP3yAf3tAf0MzwGf6Wx5QUDPAZ/pbHlBQCATIAxq/QAEAP3yAf3wAf0MzBunNp/2SUDMG6c2n/ZJQCAUIAxq/QAEAP3yAf3xAf0MVsBoA2mCUkBWwGgDaYJSQCAVIAxq/QAEAP3yAf3wAf0MX+j+QhleW0Bf6P5CGV5bQCAWIAxq/QAEAP3yAf3xAf0MypJ0sJ3bZUDKknSwndtlQCAXIAxq/QAEAP3yAf3wAf0MR3hn/XhebUBHeGf9eF5tQCAYIAxq/QAEAP3yAf3xAf0MAAAAAACAX0AAAAAAAIBfQCAZIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAAArQCASIAxqKwMAoppEzwGf6Wx5QUAgEyAMaisDAKKgRMwbpzaf9klAIBQgDGorAwCioURWwGgDaYJSQCAVIAxqKwMAoqBEX+j+QhleW0AgFiAMaisDAKKhRMqSdLCd22VAIBcgDGorAwCioERHeGf9eF5tQCAYIAxqKwMAoqFEAAAAAACAX0AgGSAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLCyAPQQFqIQ8gDyALSA0ACwsL3wYEAn8BewV/AnsgAv0UIRQgA/0UIRUgCiEPIA8gC0gEQANAIAghECAQIAlIBEADQCAPIAVsIBAgBGxqIRFBACAHSEEAIAZISwRAIAAgEUEIbGohEiABIBFBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRJIkSZIkSaI/IBMrAwCioqA5AwALQQEgB0hBASAGSEsEQCAAIBFBAWpBCGxqIRIgASARQQFqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkSR61oqW/jKPyATKwMAoqKgOQMAC0ECIAdIQQIgBkhLBEAgACARQQJqQQhsaiESIAEgEUECakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEqvcIRvTU1T8gEysDAKKioDkDAAtBAyAHSEEDIAZISwRAIAAgEUEDakEIbGohEiABIBFBA2pBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRPttgJK5Zdo/IBMrAwCioqA5AwALQQQgB0hBBCAGSEsEQCAAIBFBBGpBCGxqIRIgASARQQRqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkT7bYCSuWXaPyATKwMAoqKgOQMAC0EFIAdIQQUgBkhLBEAgACARQQVqQQhsaiESIAEgEUEFakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEqvcIRvTU1T8gEysDAKKioDkDAAtBBiAHSEEGIAZISwRAIAAgEUEGakEIbGohEiABIBFBBmpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRJHrWipb+Mo/IBMrAwCioqA5AwALQQcgB0hBByAGSEsEQCAAIBFBB2pBCGxqIRIgASARQQdqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkSSJEmSJEmiPyATKwMAoqKgOQMACyAQQQFqIRAgECAJSA0ACwsgD0EBaiEPIA8gC0gNAAsLC6IUBAJ/AXsEfwJ7IAL9FCETIAP9FCEUIAohDyAPIAtIBEADQEEAIAlIQQAgCEhLBEAgDyAFbCEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MkiRJkiRJoj+SJEmSJEmiPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkSSJEmSJEmiPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBASAJSEEBIAhISwRAIA8gBWwgBGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DJHrWipb+Mo/ketaKlv4yj8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEketaKlv4yj8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQIgCUhBAiAISEsEQCAPIAVsQQIgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/Qyq9whG9NTVP6r3CEb01NU/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRKr3CEb01NU/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EDIAlIQQMgCEhLBEAgDyAFbEEDIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0M+22Akrll2j/7bYCSuWXaPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkT7bYCSuWXaPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBCAJSEEEIAhISwRAIA8gBWxBBCAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DPttgJK5Zdo/+22Akrll2j8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJE+22Akrll2j8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQUgCUhBBSAISEsEQCAPIAVsQQUgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/Qyq9whG9NTVP6r3CEb01NU/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRKr3CEb01NU/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EGIAlIQQYgCEhLBEAgDyAFbEEGIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MketaKlv4yj+R61oqW/jKPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkSR61oqW/jKPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBByAJSEEHIAhISwRAIA8gBWxBByAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DJIkSZIkSaI/kiRJkiRJoj8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEkiRJkiRJoj8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLIA9BAWohDyAPIAtIDQALCwvfBgQCfwF7BX8CeyAC/RQhFCAD/RQhFSAKIQ8gDyALSARAA0AgCCEQIBAgCUgEQANAIA8gBWwgECAEbGohEUEAIAdIQQAgBkhLBEAgACARQQhsaiESIAEgEUEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEAAAAAAAAPEAgEysDAKKioDkDAAtBASAHSEEBIAZISwRAIAAgEUEBakEIbGohEiABIBFBAWpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRG4jGJzk+xJAIBMrAwCioqA5AwALQQIgB0hBAiAGSEsEQCAAIBFBAmpBCGxqIRIgASARQQJqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkRwSBl4tHMHQCATKwMAoqKgOQMAC0EDIAdIQQMgBkhLBEAgACARQQNqQQhsaiESIAEgEUEDakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEj2j0L1hlA0AgEysDAKKioDkDAAtBBCAHSEEEIAZISwRAIAAgEUEEakEIbGohEiABIBFBBGpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRI9o9C9YZQNAIBMrAwCioqA5AwALQQUgB0hBBSAGSEsEQCAAIBFBBWpBCGxqIRIgASARQQVqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkRwSBl4tHMHQCATKwMAoqKgOQMAC0EGIAdIQQYgBkhLBEAgACARQQZqQQhsaiESIAEgEUEGakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEbiMYnOT7EkAgEysDAKKioDkDAAtBByAHSEEHIAZISwRAIAAgEUEHakEIbGohEiABIBFBB2pBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRAAAAAAAADxAIBMrAwCioqA5AwALIBBBAWohECAQIAlIDQALCyAPQQFqIQ8gDyALSA0ACwsLohQEAn8BewR/AnsgAv0UIRMgA/0UIRQgCiEPIA8gC0gEQANAQQAgCUhBACAISEsEQCAPIAVsIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QwAAAAAAAA8QAAAAAAAADxAIBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAADxAIBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EBIAlIQQEgCEhLBEAgDyAFbCAEaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MbiMYnOT7EkBuIxic5PsSQCASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkRuIxic5PsSQCASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAiAJSEECIAhISwRAIA8gBWxBAiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DHBIGXi0cwdAcEgZeLRzB0AgEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEcEgZeLRzB0AgEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQMgCUhBAyAISEsEQCAPIAVsQQMgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QyPaPQvWGUDQI9o9C9YZQNAIBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRI9o9C9YZQNAIBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EEIAlIQQQgCEhLBEAgDyAFbEEEIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0Mj2j0L1hlA0CPaPQvWGUDQCASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkSPaPQvWGUDQCASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBSAJSEEFIAhISwRAIA8gBWxBBSAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DHBIGXi0cwdAcEgZeLRzB0AgEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEcEgZeLRzB0AgEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQYgCUhBBiAISEsEQCAPIAVsQQYgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QxuIxic5PsSQG4jGJzk+xJAIBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRG4jGJzk+xJAIBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EHIAlIQQcgCEhLBEAgDyAFbEEHIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MAAAAAAAAPEAAAAAAAAA8QCASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAAA8QCASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwsgD0EBaiEPIA8gC0gNAAsLC7sBBAJ/AXsGfwJ7IAL9FCEXIAP9FCEYIAwhESARIA1IBEADQCAKIRIgEiALSARAA0AgESAFbCASIARsaiETIBEgB2wgEiAGbGohFEEAIAlIQQAgCEhLBEAgACATQQhsaiEVIAEgFEEIbGohFiAVIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFSsDAKILIAIgFisDAKKgOQMACyASQQFqIRIgEiALSA0ACwsgEUEBaiERIBEgDUgNAAsLC9QCBAJ/AXsFfwJ7IAL9FCEUIAP9FCEVIAohDyAPIAtIBEADQEEAIAlIQQAgCEhLBEAgDyAEbCEQIA8gBWwhESAAIBAgBmpBCGxqIRIgASARIAZqQQhsaiETQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCASIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBUgEiAMav0ABAD98gELIBQgEyAMav0ABAD98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCASIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEiAMaisDAKILIAIgEyAMaisDAKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwsgD0EBaiEPIA8gC0gNAAsLC74BBAJ/AXsGfwJ7IAL9FCEXIAP9FCEYIAwhESARIA1IBEADQCAKIRIgEiALSARAA0AgESAFbCASIARsaiETIBEgB2wgEiAGbGohFEEAIAlIQQAgCEhLBEAgASAUQQdqQQhsaiEVIAAgE0EIbGohFiAWIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFisDAKILIAIgFSsDAKKgOQMACyASQQFqIRIgEiALSA0ACwsgEUEBaiERIBEgDUgNAAsLC9oCBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAEbCERIBAgBmwhEiAAIBEgB2pBCGxqIRMgASASIAdqQQcgBWxqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBUgFCANav0ABAD98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAIgFCANaisDAKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLC7YCBAJ/AXsGfwJ7IAL9FCEXIAP9FCEYIAwhESARIA1IBEADQCAKIRIgEiALSARAA0AgESAFbCASIARsaiETIBEgB2wgEiAGbGohFEEAIAlIQQAgCEhLBEAgASAUQQhsaiEVIAAgE0EIbGohFiAWIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFisDAKILIAJEAAAAAAAALEAgFSsDAKKaRCFYWnYG8DJAIBUrAwiioESkMBDp80YeQCAVKwMQoqFE2ut61g4xEUAgFSsDGKKgRJmJY11EewZAIBUrAyCioUQZ6kp5CRH/PyAVKwMooqBE1UXU2VPD9D8gFSsDMKKhRAAAAAAAAOA/IBUrAziioKKgOQMACyASQQFqIRIgEiALSA0ACwsgEUEBaiERIBEgDUgNAAsLC+UGBAJ/AXsMfwJ7IAL9FCEcIAP9FCEdIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAEbCERIBAgBmwhEiAAIBEgB2pBCGxqIRMgASASIAdqQQhsaiEUIAEgEiAHaiAFakEIbGohFSABIBIgB2pBAiAFbGpBCGxqIRYgASASIAdqQQMgBWxqQQhsaiEXIAEgEiAHakEEIAVsakEIbGohGCABIBIgB2pBBSAFbGpBCGxqIRkgASASIAdqQQYgBWxqQQhsaiEaIAEgEiAHakEHIAVsakEIbGohG0EAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBMgDWr9AAQA/fIBCyAc/QwAAAAAAAAsQAAAAAAAACxAIBQgDWr9AAQA/fIB/e0B/QwhWFp2BvAyQCFYWnYG8DJAIBUgDWr9AAQA/fIB/fAB/QykMBDp80YeQKQwEOnzRh5AIBYgDWr9AAQA/fIB/fEB/Qza63rWDjERQNrretYOMRFAIBcgDWr9AAQA/fIB/fAB/QyZiWNdRHsGQJmJY11EewZAIBggDWr9AAQA/fIB/fEB/QwZ6kp5CRH/PxnqSnkJEf8/IBkgDWr9AAQA/fIB/fAB/QzVRdTZU8P0P9VF1NlTw/Q/IBogDWr9AAQA/fIB/fEB/QwAAAAAAADgPwAAAAAAAOA/IBsgDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRAAAAAAAACxAIBQgDWorAwCimkQhWFp2BvAyQCAVIA1qKwMAoqBEpDAQ6fNGHkAgFiANaisDAKKhRNrretYOMRFAIBcgDWorAwCioESZiWNdRHsGQCAYIA1qKwMAoqFEGepKeQkR/z8gGSANaisDAKKgRNVF1NlTw/Q/IBogDWorAwCioUQAAAAAAADgPyAbIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCwu2AgQCfwF7Bn8CeyAC/RQhFyAD/RQhGCAMIREgESANSARAA0AgCiESIBIgC0gEQANAIBEgBWwgEiAEbGohEyARIAdsIBIgBmxqIRRBACAJSEEAIAhISwRAIAEgFEEIbGohFSAAIBNBCGxqIRYgFiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBYrAwCiCyACRAAAAAAAAOA/IBUrAwCimkTVRdTZU8P0PyAVKwMIoqBEGepKeQkR/z8gFSsDEKKhRJmJY11EewZAIBUrAxiioETa63rWDjERQCAVKwMgoqFEpDAQ6fNGHkAgFSsDKKKgRCFYWnYG8DJAIBUrAzCioUQAAAAAAAAsQCAVKwM4oqCioDkDAAsgEkEBaiESIBIgC0gNAAsLIBFBAWohESARIA1IDQALCwvlBgQCfwF7DH8CeyAC/RQhHCAD/RQhHSALIRAgECAMSARAA0BBACAKSEEAIAlISwRAIBAgBGwhESAQIAZsIRIgACARIAdqQQhsaiETIAEgEiAHakEIbGohFCABIBIgB2ogBWpBCGxqIRUgASASIAdqQQIgBWxqQQhsaiEWIAEgEiAHakEDIAVsakEIbGohFyABIBIgB2pBBCAFbGpBCGxqIRggASASIAdqQQUgBWxqQQhsaiEZIAEgEiAHakEGIAVsakEIbGohGiABIBIgB2pBByAFbGpBCGxqIRtBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSATIA1q/QAEAP3yAQsgHP0MAAAAAAAA4D8AAAAAAADgPyAUIA1q/QAEAP3yAf3tAf0M1UXU2VPD9D/VRdTZU8P0PyAVIA1q/QAEAP3yAf3wAf0MGepKeQkR/z8Z6kp5CRH/PyAWIA1q/QAEAP3yAf3xAf0MmYljXUR7BkCZiWNdRHsGQCAXIA1q/QAEAP3yAf3wAf0M2ut61g4xEUDa63rWDjERQCAYIA1q/QAEAP3yAf3xAf0MpDAQ6fNGHkCkMBDp80YeQCAZIA1q/QAEAP3yAf3wAf0MIVhadgbwMkAhWFp2BvAyQCAaIA1q/QAEAP3yAf3xAf0MAAAAAAAALEAAAAAAAAAsQCAbIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQAAAAAAADgPyAUIA1qKwMAoppE1UXU2VPD9D8gFSANaisDAKKgRBnqSnkJEf8/IBYgDWorAwCioUSZiWNdRHsGQCAXIA1qKwMAoqBE2ut61g4xEUAgGCANaisDAKKhRKQwEOnzRh5AIBkgDWorAwCioEQhWFp2BvAyQCAaIA1qKwMAoqFEAAAAAAAALEAgGyANaisDAKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsL",
};
