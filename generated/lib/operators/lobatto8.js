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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (-14 * src[i]
                    + 18.93759860711737 * src[(i + 1) | 0] - 7.569289819348487 * src[(i + 2) | 0]
                    + 4.297908164265175 * src[(i + 3) | 0] - 2.810188989257949 * src[(i + 4) | 0]
                    + 1.9416594255441224 * src[(i + 5) | 0] - 1.297687388320232 * src[(i + 6) | 0] + 0.5 * src[(i + 7) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (-3.20991570300299 * src[(i - 1) | 0]
                    + 4.543585064566564 * src[(i + 1) | 0] - 2.1120612143145423 * src[(i + 2) | 0]
                    + 1.2942320509135015 * src[(i + 3) | 0] - 0.869448098331493 * src[(i + 4) | 0]
                    + 0.5735654149402641 * src[(i + 5) | 0] - 0.21995751477130437 * src[(i + 6) | 0]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (0.7924766813205145 * src[(i - 2) | 0]
                    - 2.8064757947364334 * src[(i - 1) | 0] + 2.8755174059725053 * src[(i + 1) | 0]
                    - 1.3727858318060284 * src[(i + 2) | 0] + 0.8450225565065105 * src[(i + 3) | 0]
                    - 0.537039586157661 * src[(i + 4) | 0] + 0.20328456890059274 * src[(i + 5) | 0]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (-0.37215043572859485 * src[(i - 3) | 0] + 1.0789446887904528 * src[(i - 2) | 0]
                        - 2.3781872335155056 * src[(i - 1) | 0] + 2.3889243591582394 * src[(i + 1) | 0]
                        - 1.1353580168811115 * src[(i + 2) | 0] + 0.6611573509003112 * src[(i + 3) | 0]
                        - 0.243330712723791 * src[(i + 4) | 0]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (0.243330712723791 * src[(i - 4) | 0]
                    - 0.6611573509003112 * src[(i - 3) | 0] + 1.1353580168811115 * src[(i - 2) | 0]
                    - 2.3889243591582394 * src[(i - 1) | 0] + 2.3781872335155056 * src[(i + 1) | 0]
                    - 1.0789446887904528 * src[(i + 2) | 0] + 0.37215043572859485 * src[(i + 3) | 0]);
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (-0.20328456890059274 * src[(i - 5) | 0] + 0.537039586157661 * src[(i - 4) | 0]
                        - 0.8450225565065105 * src[(i - 3) | 0] + 1.3727858318060284 * src[(i - 2) | 0]
                        - 2.8755174059725053 * src[(i - 1) | 0] + 2.8064757947364334 * src[(i + 1) | 0]
                        - 0.7924766813205145 * src[(i + 2) | 0]);
            }
            if (x0 <= 6 && 6 < x1) {
                const i = row + 6;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (0.21995751477130437 * src[(i - 6) | 0]
                    - 0.5735654149402641 * src[(i - 5) | 0] + 0.869448098331493 * src[(i - 4) | 0]
                    - 1.2942320509135015 * src[(i - 3) | 0] + 2.1120612143145423 * src[(i - 2) | 0]
                    - 4.543585064566564 * src[(i - 1) | 0] + 3.20991570300299 * src[(i + 1) | 0]);
            }
            if (x0 <= 7 && 7 < x1) {
                const i = row + 7;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (-0.5 * src[(i - 7) | 0]
                    + 1.297687388320232 * src[(i - 6) | 0] - 1.9416594255441224 * src[(i - 5) | 0]
                    + 2.810188989257949 * src[(i - 4) | 0] - 4.297908164265175 * src[(i - 3) | 0]
                    + 7.569289819348487 * src[(i - 2) | 0] - 18.93759860711737 * src[(i - 1) | 0] + 14 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (-14 * src[i]
                    + 18.93759860711737 * src[(i + sy) | 0] - 7.569289819348487 * src[(i + 2 * sy) | 0]
                    + 4.297908164265175 * src[(i + 3 * sy) | 0] - 2.810188989257949 * src[(i + 4 * sy) | 0]
                    + 1.9416594255441224 * src[(i + 5 * sy) | 0] - 1.297687388320232 * src[(i + 6 * sy) | 0]
                    + 0.5 * src[(i + 7 * sy) | 0]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (-3.20991570300299 * src[(i - sy) | 0]
                    + 4.543585064566564 * src[(i + sy) | 0] - 2.1120612143145423 * src[(i + 2 * sy) | 0]
                    + 1.2942320509135015 * src[(i + 3 * sy) | 0] - 0.869448098331493 * src[(i + 4 * sy) | 0]
                    + 0.5735654149402641 * src[(i + 5 * sy) | 0] - 0.21995751477130437 * src[(i + 6 * sy) | 0]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (0.7924766813205145 * src[(i - 2 * sy) | 0]
                        - 2.8064757947364334 * src[(i - sy) | 0] + 2.8755174059725053 * src[(i + sy) | 0]
                        - 1.3727858318060284 * src[(i + 2 * sy) | 0] + 0.8450225565065105 * src[(i + 3 * sy) | 0]
                        - 0.537039586157661 * src[(i + 4 * sy) | 0] + 0.20328456890059274 * src[(i + 5 * sy) | 0]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (-0.37215043572859485 * src[(i - 3 * sy) | 0]
                        + 1.0789446887904528 * src[(i - 2 * sy) | 0] - 2.3781872335155056 * src[(i - sy) | 0]
                        + 2.3889243591582394 * src[(i + sy) | 0] - 1.1353580168811115 * src[(i + 2 * sy) | 0]
                        + 0.6611573509003112 * src[(i + 3 * sy) | 0] - 0.243330712723791 * src[(i + 4 * sy) | 0]);
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (0.243330712723791 * src[(i - 4 * sy) | 0]
                        - 0.6611573509003112 * src[(i - 3 * sy) | 0] + 1.1353580168811115 * src[(i - 2 * sy) | 0]
                        - 2.3889243591582394 * src[(i - sy) | 0] + 2.3781872335155056 * src[(i + sy) | 0]
                        - 1.0789446887904528 * src[(i + 2 * sy) | 0] + 0.37215043572859485 * src[(i + 3 * sy) | 0]);
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (-0.20328456890059274 * src[(i - 5 * sy) | 0]
                        + 0.537039586157661 * src[(i - 4 * sy) | 0] - 0.8450225565065105 * src[(i - 3 * sy) | 0]
                        + 1.3727858318060284 * src[(i - 2 * sy) | 0] - 2.8755174059725053 * src[(i - sy) | 0]
                        + 2.8064757947364334 * src[(i + sy) | 0] - 0.7924766813205145 * src[(i + 2 * sy) | 0]);
            }
        }
        if (y0 <= 6 && 6 < y1) {
            const row = z * sz + 6 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (0.21995751477130437 * src[(i - 6 * sy) | 0]
                        - 0.5735654149402641 * src[(i - 5 * sy) | 0] + 0.869448098331493 * src[(i - 4 * sy) | 0]
                        - 1.2942320509135015 * src[(i - 3 * sy) | 0] + 2.1120612143145423 * src[(i - 2 * sy) | 0]
                        - 4.543585064566564 * src[(i - sy) | 0] + 3.20991570300299 * src[(i + sy) | 0]);
            }
        }
        if (y0 <= 7 && 7 < y1) {
            const row = z * sz + 7 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (-0.5 * src[(i - 7 * sy) | 0]
                    + 1.297687388320232 * src[(i - 6 * sy) | 0] - 1.9416594255441224 * src[(i - 5 * sy) | 0]
                    + 2.810188989257949 * src[(i - 4 * sy) | 0] - 4.297908164265175 * src[(i - 3 * sy) | 0]
                    + 7.569289819348487 * src[(i - 2 * sy) | 0] - 18.93759860711737 * src[(i - sy) | 0] + 14 * src[i]);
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
                    : alpha * scale[i]) * (14 * flux[i] + 18.93759860711737 * flux[(i + 1) | 0]
                    - 7.569289819348487 * flux[(i + 2) | 0] + 4.297908164265175 * flux[(i + 3) | 0]
                    - 2.810188989257949 * flux[(i + 4) | 0] + 1.9416594255441224 * flux[(i + 5) | 0]
                    - 1.297687388320232 * flux[(i + 6) | 0] + 0.5 * flux[(i + 7) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (-3.20991570300299 * flux[(i - 1) | 0] + 4.543585064566564 * flux[(i + 1) | 0]
                    - 2.1120612143145423 * flux[(i + 2) | 0] + 1.2942320509135015 * flux[(i + 3) | 0]
                    - 0.869448098331493 * flux[(i + 4) | 0] + 0.5735654149402641 * flux[(i + 5) | 0]
                    - 0.21995751477130437 * flux[(i + 6) | 0]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (0.7924766813205145 * flux[(i - 2) | 0] - 2.8064757947364334 * flux[(i - 1) | 0]
                    + 2.8755174059725053 * flux[(i + 1) | 0] - 1.3727858318060284 * flux[(i + 2) | 0]
                    + 0.8450225565065105 * flux[(i + 3) | 0] - 0.537039586157661 * flux[(i + 4) | 0]
                    + 0.20328456890059274 * flux[(i + 5) | 0]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (-0.37215043572859485 * flux[(i - 3) | 0] + 1.0789446887904528 * flux[(i - 2) | 0]
                    - 2.3781872335155056 * flux[(i - 1) | 0] + 2.3889243591582394 * flux[(i + 1) | 0]
                    - 1.1353580168811115 * flux[(i + 2) | 0] + 0.6611573509003112 * flux[(i + 3) | 0]
                    - 0.243330712723791 * flux[(i + 4) | 0]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (0.243330712723791 * flux[(i - 4) | 0] - 0.6611573509003112 * flux[(i - 3) | 0]
                    + 1.1353580168811115 * flux[(i - 2) | 0] - 2.3889243591582394 * flux[(i - 1) | 0]
                    + 2.3781872335155056 * flux[(i + 1) | 0] - 1.0789446887904528 * flux[(i + 2) | 0]
                    + 0.37215043572859485 * flux[(i + 3) | 0]);
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (-0.20328456890059274 * flux[(i - 5) | 0] + 0.537039586157661 * flux[(i - 4) | 0]
                    - 0.8450225565065105 * flux[(i - 3) | 0] + 1.3727858318060284 * flux[(i - 2) | 0]
                    - 2.8755174059725053 * flux[(i - 1) | 0] + 2.8064757947364334 * flux[(i + 1) | 0]
                    - 0.7924766813205145 * flux[(i + 2) | 0]);
            }
            if (x0 <= 6 && 6 < x1) {
                const i = row + 6;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (0.21995751477130437 * flux[(i - 6) | 0] - 0.5735654149402641 * flux[(i - 5) | 0]
                    + 0.869448098331493 * flux[(i - 4) | 0] - 1.2942320509135015 * flux[(i - 3) | 0]
                    + 2.1120612143145423 * flux[(i - 2) | 0] - 4.543585064566564 * flux[(i - 1) | 0]
                    + 3.20991570300299 * flux[(i + 1) | 0]);
            }
            if (x0 <= 7 && 7 < x1) {
                const i = row + 7;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (-0.5 * flux[(i - 7) | 0] + 1.297687388320232 * flux[(i - 6) | 0]
                    - 1.9416594255441224 * flux[(i - 5) | 0] + 2.810188989257949 * flux[(i - 4) | 0]
                    - 4.297908164265175 * flux[(i - 3) | 0] + 7.569289819348487 * flux[(i - 2) | 0]
                    - 18.93759860711737 * flux[(i - 1) | 0] - 14 * flux[i]);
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
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * (14 * flux[i]
                    + 18.93759860711737 * flux[(i + sy) | 0] - 7.569289819348487 * flux[(i + 2 * sy) | 0]
                    + 4.297908164265175 * flux[(i + 3 * sy) | 0] - 2.810188989257949 * flux[(i + 4 * sy) | 0]
                    + 1.9416594255441224 * flux[(i + 5 * sy) | 0] - 1.297687388320232 * flux[(i + 6 * sy) | 0]
                    + 0.5 * flux[(i + 7 * sy) | 0]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * (-3.20991570300299 * flux[(i - sy) | 0]
                    + 4.543585064566564 * flux[(i + sy) | 0] - 2.1120612143145423 * flux[(i + 2 * sy) | 0]
                    + 1.2942320509135015 * flux[(i + 3 * sy) | 0] - 0.869448098331493 * flux[(i + 4 * sy) | 0]
                    + 0.5735654149402641 * flux[(i + 5 * sy) | 0] - 0.21995751477130437 * flux[(i + 6 * sy) | 0]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * (0.7924766813205145 * flux[(i - 2 * sy) | 0]
                    - 2.8064757947364334 * flux[(i - sy) | 0] + 2.8755174059725053 * flux[(i + sy) | 0]
                    - 1.3727858318060284 * flux[(i + 2 * sy) | 0] + 0.8450225565065105 * flux[(i + 3 * sy) | 0]
                    - 0.537039586157661 * flux[(i + 4 * sy) | 0] + 0.20328456890059274 * flux[(i + 5 * sy) | 0]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * (-0.37215043572859485 * flux[(i - 3 * sy) | 0]
                    + 1.0789446887904528 * flux[(i - 2 * sy) | 0] - 2.3781872335155056 * flux[(i - sy) | 0]
                    + 2.3889243591582394 * flux[(i + sy) | 0] - 1.1353580168811115 * flux[(i + 2 * sy) | 0]
                    + 0.6611573509003112 * flux[(i + 3 * sy) | 0] - 0.243330712723791 * flux[(i + 4 * sy) | 0]);
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * (0.243330712723791 * flux[(i - 4 * sy) | 0]
                    - 0.6611573509003112 * flux[(i - 3 * sy) | 0] + 1.1353580168811115 * flux[(i - 2 * sy) | 0]
                    - 2.3889243591582394 * flux[(i - sy) | 0] + 2.3781872335155056 * flux[(i + sy) | 0]
                    - 1.0789446887904528 * flux[(i + 2 * sy) | 0] + 0.37215043572859485 * flux[(i + 3 * sy) | 0]);
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * (-0.20328456890059274 * flux[(i - 5 * sy) | 0]
                    + 0.537039586157661 * flux[(i - 4 * sy) | 0] - 0.8450225565065105 * flux[(i - 3 * sy) | 0]
                    + 1.3727858318060284 * flux[(i - 2 * sy) | 0] - 2.8755174059725053 * flux[(i - sy) | 0]
                    + 2.8064757947364334 * flux[(i + sy) | 0] - 0.7924766813205145 * flux[(i + 2 * sy) | 0]);
            }
        }
        if (y0 <= 6 && 6 < y1) {
            const row = z * sz + 6 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * (0.21995751477130437 * flux[(i - 6 * sy) | 0]
                    - 0.5735654149402641 * flux[(i - 5 * sy) | 0] + 0.869448098331493 * flux[(i - 4 * sy) | 0]
                    - 1.2942320509135015 * flux[(i - 3 * sy) | 0] + 2.1120612143145423 * flux[(i - 2 * sy) | 0]
                    - 4.543585064566564 * flux[(i - sy) | 0] + 3.20991570300299 * flux[(i + sy) | 0]);
            }
        }
        if (y0 <= 7 && 7 < y1) {
            const row = z * sz + 7 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * (-0.5 * flux[(i - 7 * sy) | 0]
                    + 1.297687388320232 * flux[(i - 6 * sy) | 0] - 1.9416594255441224 * flux[(i - 5 * sy) | 0]
                    + 2.810188989257949 * flux[(i - 4 * sy) | 0] - 4.297908164265175 * flux[(i - 3 * sy) | 0]
                    + 7.569289819348487 * flux[(i - 2 * sy) | 0] - 18.93759860711737 * flux[(i - sy) | 0] - 14 * flux[i]);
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
        fluxX: { parameters: ["dest", "coefficient", "src", "alpha", "beta", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: fluxX },
        fluxY: { parameters: ["dest", "coefficient", "src", "alpha", "beta", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: fluxY },
        divergenceX: { parameters: ["dest", "base", "flux", "scale", "alpha", "beta", "gamma", "scaled", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: divergenceX },
        divergenceY: { parameters: ["dest", "flux", "scale", "alpha", "scaled", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: divergenceY },
    },
    wasm: "AGFzbQEAAAABVAVgDH9/fHx/f39/f39/fwBgDn9/fHx/f39/f39/f39/AGANf398fH9/f39/f39/fwBgDX9/f3x8f39/f39/f38AYBB/f39/fHx8fH9/f39/f39/AAIWAQdieXBhcnRzBm1lbW9yeQIDAICABAMVFAAAAAAAAAAAAQABAgECAQIDAwQDB4ECFAZhcHBseVgAAAZhcHBseVkAAQdzZWNvbmRYAAIHc2Vjb25kWQADBW5vcm1YAAQFbm9ybVkABQxpbnZlcnNlTm9ybVgABgxpbnZlcnNlTm9ybVkABwpsZWZ0VmFsdWVYAAgKbGVmdFZhbHVlWQAJC3JpZ2h0VmFsdWVYAAoLcmlnaHRWYWx1ZVkACw9sZWZ0RGVyaXZhdGl2ZVgADA9sZWZ0RGVyaXZhdGl2ZVkADRByaWdodERlcml2YXRpdmVYAA4QcmlnaHREZXJpdmF0aXZlWQAPBWZsdXhYABAFZmx1eFkAEQtkaXZlcmdlbmNlWAASC2RpdmVyZ2VuY2VZABMK79ECFJkNBAJ/AXsFfwJ7IAL9FCEUIAP9FCEVIAohDyAPIAtIBEADQCAIIRAgECAJSARAA0AgDyAFbCAQIARsaiERQQAgB0hBACAGSEsEQCABIBFBCGxqIRIgACARQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQAAAAAAAAsQCASKwMAoppEIVhadgbwMkAgEisDCKKgRKQwEOnzRh5AIBIrAxCioUTa63rWDjERQCASKwMYoqBEmYljXUR7BkAgEisDIKKhRBnqSnkJEf8/IBIrAyiioETVRdTZU8P0PyASKwMwoqFEAAAAAAAA4D8gEisDOKKgoqA5AwALQQEgB0hBASAGSEsEQCABIBFBAWpBAWtBCGxqIRIgACARQQFqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkR9hLpI6K0JQCASKwMAoppEOKErkKEsEkAgEisDEKKgRE0MlVmA5QBAIBIrAxiioURmvMGqLLX0PyASKwMgoqBEpOZ80YTS6z8gEisDKKKhRJMfadulWuI/IBIrAzCioERW4TlekSfMPyASKwM4oqGioDkDAAtBAiAHSEECIAZISwRAIAEgEUECakECa0EIbGohEiAAIBFBAmpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRLmnow74W+k/IBIrAwCiRMtE25SpcwZAIBIrAwiioURn2A1FDwEHQCASKwMYoqBEBk7ARu729T8gEisDIKKhRCF9kr5sCus/IBIrAyiioER/i2akbS/hPyASKwMwoqFEC9GajzoFyj8gEisDOKKgoqA5AwALQQMgB0hBAyAGSEsEQCABIBFBA2pBA2tBCGxqIRIgACARQQNqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSuX6kPUNHXPyASKwMAoppEK8SIgVtD8T8gEisDCKKgROO1PQeHBgNAIBIrAxCioUSCntlfhBwDQCASKwMgoqBEtxf8Km0q8j8gEisDKKKhRAQP9HUzKOU/IBIrAzCioEQzaqH2dSXPPyASKwM4oqGioDkDAAtBBCAHSEEEIAZISwRAIAEgEUEEakEEa0EIbGohEiAAIBFBBGpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRDNqofZ1Jc8/IBIrAwCiRAQP9HUzKOU/IBIrAwiioUS3F/wqbSryPyASKwMQoqBEgp7ZX4QcA0AgEisDGKKhROO1PQeHBgNAIBIrAyiioEQrxIiBW0PxPyASKwMwoqFErl+pD1DR1z8gEisDOKKgoqA5AwALQQUgB0hBBSAGSEsEQCABIBFBBWpBBWtBCGxqIRIgACARQQVqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQL0ZqPOgXKPyASKwMAoppEf4tmpG0v4T8gEisDCKKgRCF9kr5sCus/IBIrAxCioUQGTsBG7vb1PyASKwMYoqBEZ9gNRQ8BB0AgEisDIKKhRMtE25SpcwZAIBIrAzCioES5p6MO+FvpPyASKwM4oqGioDkDAAtBBiAHSEEGIAZISwRAIAEgEUEGakEGa0EIbGohEiAAIBFBBmpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRFbhOV6RJ8w/IBIrAwCiRJMfadulWuI/IBIrAwiioUSk5nzRhNLrPyASKwMQoqBEZrzBqiy19D8gEisDGKKhRE0MlVmA5QBAIBIrAyCioEQ4oSuQoSwSQCASKwMooqFEfYS6SOitCUAgEisDOKKgoqA5AwALQQcgB0hBByAGSEsEQCAAIBFBB2pBCGxqIRIgASARQQdqQQdrQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQAAAAAAADgPyATKwMAoppE1UXU2VPD9D8gEysDCKKgRBnqSnkJEf8/IBMrAxCioUSZiWNdRHsGQCATKwMYoqBE2ut61g4xEUAgEysDIKKhRKQwEOnzRh5AIBMrAyiioEQhWFp2BvAyQCATKwMwoqFEAAAAAAAALEAgEysDOKKgoqA5AwALIBBBAWohECAQIAlIDQALCyAPQQFqIQ8gDyALSA0ACwsLozAEAn8Bewt/AnsgAv0UIRogA/0UIRsgCiEPIA8gC0gEQANAQQAgCUhBACAISEsEQCAPIAVsIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEiABIBAgBmogBGpBCGxqIRMgASAQIAZqQQIgBGxqQQhsaiEUIAEgECAGakEDIARsakEIbGohFSABIBAgBmpBBCAEbGpBCGxqIRYgASAQIAZqQQUgBGxqQQhsaiEXIAEgECAGakEGIARsakEIbGohGCABIBAgBmpBByAEbGpBCGxqIRlBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGyARIAxq/QAEAP3yAQsgGv0MAAAAAAAALEAAAAAAAAAsQCASIAxq/QAEAP3yAf3tAf0MIVhadgbwMkAhWFp2BvAyQCATIAxq/QAEAP3yAf3wAf0MpDAQ6fNGHkCkMBDp80YeQCAUIAxq/QAEAP3yAf3xAf0M2ut61g4xEUDa63rWDjERQCAVIAxq/QAEAP3yAf3wAf0MmYljXUR7BkCZiWNdRHsGQCAWIAxq/QAEAP3yAf3xAf0MGepKeQkR/z8Z6kp5CRH/PyAXIAxq/QAEAP3yAf3wAf0M1UXU2VPD9D/VRdTZU8P0PyAYIAxq/QAEAP3yAf3xAf0MAAAAAAAA4D8AAAAAAADgPyAZIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAAAsQCASIAxqKwMAoppEIVhadgbwMkAgEyAMaisDAKKgRKQwEOnzRh5AIBQgDGorAwCioUTa63rWDjERQCAVIAxqKwMAoqBEmYljXUR7BkAgFiAMaisDAKKhRBnqSnkJEf8/IBcgDGorAwCioETVRdTZU8P0PyAYIAxqKwMAoqFEAAAAAAAA4D8gGSAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EBIAlIQQEgCEhLBEAgDyAFbCAEaiEQIAAgECAGakEIbGohESABIBAgBmpBfyAEbGpBCGxqIRIgASAQIAZqIARqQQhsaiETIAEgECAGakECIARsakEIbGohFCABIBAgBmpBAyAEbGpBCGxqIRUgASAQIAZqQQQgBGxqQQhsaiEWIAEgECAGakEFIARsakEIbGohFyABIBAgBmpBBiAEbGpBCGxqIRhBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGyARIAxq/QAEAP3yAQsgGv0MfYS6SOitCUB9hLpI6K0JQCASIAxq/QAEAP3yAf3tAf0MOKErkKEsEkA4oSuQoSwSQCATIAxq/QAEAP3yAf3wAf0MTQyVWYDlAEBNDJVZgOUAQCAUIAxq/QAEAP3yAf3xAf0MZrzBqiy19D9mvMGqLLX0PyAVIAxq/QAEAP3yAf3wAf0MpOZ80YTS6z+k5nzRhNLrPyAWIAxq/QAEAP3yAf3xAf0Mkx9p26Va4j+TH2nbpVriPyAXIAxq/QAEAP3yAf3wAf0MVuE5XpEnzD9W4TlekSfMPyAYIAxq/QAEAP3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkR9hLpI6K0JQCASIAxqKwMAoppEOKErkKEsEkAgEyAMaisDAKKgRE0MlVmA5QBAIBQgDGorAwCioURmvMGqLLX0PyAVIAxqKwMAoqBEpOZ80YTS6z8gFiAMaisDAKKhRJMfadulWuI/IBcgDGorAwCioERW4TlekSfMPyAYIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQIgCUhBAiAISEsEQCAPIAVsQQIgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF+IARsakEIbGohEiABIBAgBmpBfyAEbGpBCGxqIRMgASAQIAZqIARqQQhsaiEUIAEgECAGakECIARsakEIbGohFSABIBAgBmpBAyAEbGpBCGxqIRYgASAQIAZqQQQgBGxqQQhsaiEXIAEgECAGakEFIARsakEIbGohGEEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAbIBEgDGr9AAQA/fIBCyAa/Qy5p6MO+FvpP7mnow74W+k/IBIgDGr9AAQA/fIB/QzLRNuUqXMGQMtE25SpcwZAIBMgDGr9AAQA/fIB/fEB/Qxn2A1FDwEHQGfYDUUPAQdAIBQgDGr9AAQA/fIB/fAB/QwGTsBG7vb1PwZOwEbu9vU/IBUgDGr9AAQA/fIB/fEB/QwhfZK+bArrPyF9kr5sCus/IBYgDGr9AAQA/fIB/fAB/Qx/i2akbS/hP3+LZqRtL+E/IBcgDGr9AAQA/fIB/fEB/QwL0ZqPOgXKPwvRmo86Bco/IBggDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRLmnow74W+k/IBIgDGorAwCiRMtE25SpcwZAIBMgDGorAwCioURn2A1FDwEHQCAUIAxqKwMAoqBEBk7ARu729T8gFSAMaisDAKKhRCF9kr5sCus/IBYgDGorAwCioER/i2akbS/hPyAXIAxqKwMAoqFEC9GajzoFyj8gGCAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EDIAlIQQMgCEhLBEAgDyAFbEEDIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBfSAEbGpBCGxqIRIgASAQIAZqQX4gBGxqQQhsaiETIAEgECAGakF/IARsakEIbGohFCABIBAgBmogBGpBCGxqIRUgASAQIAZqQQIgBGxqQQhsaiEWIAEgECAGakEDIARsakEIbGohFyABIBAgBmpBBCAEbGpBCGxqIRhBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGyARIAxq/QAEAP3yAQsgGv0Mrl+pD1DR1z+uX6kPUNHXPyASIAxq/QAEAP3yAf3tAf0MK8SIgVtD8T8rxIiBW0PxPyATIAxq/QAEAP3yAf3wAf0M47U9B4cGA0DjtT0HhwYDQCAUIAxq/QAEAP3yAf3xAf0Mgp7ZX4QcA0CCntlfhBwDQCAVIAxq/QAEAP3yAf3wAf0Mtxf8Km0q8j+3F/wqbSryPyAWIAxq/QAEAP3yAf3xAf0MBA/0dTMo5T8ED/R1MyjlPyAXIAxq/QAEAP3yAf3wAf0MM2qh9nUlzz8zaqH2dSXPPyAYIAxq/QAEAP3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkSuX6kPUNHXPyASIAxqKwMAoppEK8SIgVtD8T8gEyAMaisDAKKgROO1PQeHBgNAIBQgDGorAwCioUSCntlfhBwDQCAVIAxqKwMAoqBEtxf8Km0q8j8gFiAMaisDAKKhRAQP9HUzKOU/IBcgDGorAwCioEQzaqH2dSXPPyAYIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQQgCUhBBCAISEsEQCAPIAVsQQQgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF8IARsakEIbGohEiABIBAgBmpBfSAEbGpBCGxqIRMgASAQIAZqQX4gBGxqQQhsaiEUIAEgECAGakF/IARsakEIbGohFSABIBAgBmogBGpBCGxqIRYgASAQIAZqQQIgBGxqQQhsaiEXIAEgECAGakEDIARsakEIbGohGEEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAbIBEgDGr9AAQA/fIBCyAa/QwzaqH2dSXPPzNqofZ1Jc8/IBIgDGr9AAQA/fIB/QwED/R1MyjlPwQP9HUzKOU/IBMgDGr9AAQA/fIB/fEB/Qy3F/wqbSryP7cX/CptKvI/IBQgDGr9AAQA/fIB/fAB/QyCntlfhBwDQIKe2V+EHANAIBUgDGr9AAQA/fIB/fEB/QzjtT0HhwYDQOO1PQeHBgNAIBYgDGr9AAQA/fIB/fAB/QwrxIiBW0PxPyvEiIFbQ/E/IBcgDGr9AAQA/fIB/fEB/QyuX6kPUNHXP65fqQ9Q0dc/IBggDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRDNqofZ1Jc8/IBIgDGorAwCiRAQP9HUzKOU/IBMgDGorAwCioUS3F/wqbSryPyAUIAxqKwMAoqBEgp7ZX4QcA0AgFSAMaisDAKKhROO1PQeHBgNAIBYgDGorAwCioEQrxIiBW0PxPyAXIAxqKwMAoqFErl+pD1DR1z8gGCAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EFIAlIQQUgCEhLBEAgDyAFbEEFIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBeyAEbGpBCGxqIRIgASAQIAZqQXwgBGxqQQhsaiETIAEgECAGakF9IARsakEIbGohFCABIBAgBmpBfiAEbGpBCGxqIRUgASAQIAZqQX8gBGxqQQhsaiEWIAEgECAGaiAEakEIbGohFyABIBAgBmpBAiAEbGpBCGxqIRhBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGyARIAxq/QAEAP3yAQsgGv0MC9GajzoFyj8L0ZqPOgXKPyASIAxq/QAEAP3yAf3tAf0Mf4tmpG0v4T9/i2akbS/hPyATIAxq/QAEAP3yAf3wAf0MIX2SvmwK6z8hfZK+bArrPyAUIAxq/QAEAP3yAf3xAf0MBk7ARu729T8GTsBG7vb1PyAVIAxq/QAEAP3yAf3wAf0MZ9gNRQ8BB0Bn2A1FDwEHQCAWIAxq/QAEAP3yAf3xAf0My0TblKlzBkDLRNuUqXMGQCAXIAxq/QAEAP3yAf3wAf0MuaejDvhb6T+5p6MO+FvpPyAYIAxq/QAEAP3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQL0ZqPOgXKPyASIAxqKwMAoppEf4tmpG0v4T8gEyAMaisDAKKgRCF9kr5sCus/IBQgDGorAwCioUQGTsBG7vb1PyAVIAxqKwMAoqBEZ9gNRQ8BB0AgFiAMaisDAKKhRMtE25SpcwZAIBcgDGorAwCioES5p6MO+FvpPyAYIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQYgCUhBBiAISEsEQCAPIAVsQQYgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF6IARsakEIbGohEiABIBAgBmpBeyAEbGpBCGxqIRMgASAQIAZqQXwgBGxqQQhsaiEUIAEgECAGakF9IARsakEIbGohFSABIBAgBmpBfiAEbGpBCGxqIRYgASAQIAZqQX8gBGxqQQhsaiEXIAEgECAGaiAEakEIbGohGEEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAbIBEgDGr9AAQA/fIBCyAa/QxW4TlekSfMP1bhOV6RJ8w/IBIgDGr9AAQA/fIB/QyTH2nbpVriP5MfadulWuI/IBMgDGr9AAQA/fIB/fEB/Qyk5nzRhNLrP6TmfNGE0us/IBQgDGr9AAQA/fIB/fAB/QxmvMGqLLX0P2a8waostfQ/IBUgDGr9AAQA/fIB/fEB/QxNDJVZgOUAQE0MlVmA5QBAIBYgDGr9AAQA/fIB/fAB/Qw4oSuQoSwSQDihK5ChLBJAIBcgDGr9AAQA/fIB/fEB/Qx9hLpI6K0JQH2EukjorQlAIBggDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRFbhOV6RJ8w/IBIgDGorAwCiRJMfadulWuI/IBMgDGorAwCioUSk5nzRhNLrPyAUIAxqKwMAoqBEZrzBqiy19D8gFSAMaisDAKKhRE0MlVmA5QBAIBYgDGorAwCioEQ4oSuQoSwSQCAXIAxqKwMAoqFEfYS6SOitCUAgGCAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EHIAlIQQcgCEhLBEAgDyAFbEEHIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBeSAEbGpBCGxqIRIgASAQIAZqQXogBGxqQQhsaiETIAEgECAGakF7IARsakEIbGohFCABIBAgBmpBfCAEbGpBCGxqIRUgASAQIAZqQX0gBGxqQQhsaiEWIAEgECAGakF+IARsakEIbGohFyABIBAgBmpBfyAEbGpBCGxqIRggASAQIAZqQQhsaiEZQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBsgESAMav0ABAD98gELIBr9DAAAAAAAAOA/AAAAAAAA4D8gEiAMav0ABAD98gH97QH9DNVF1NlTw/Q/1UXU2VPD9D8gEyAMav0ABAD98gH98AH9DBnqSnkJEf8/GepKeQkR/z8gFCAMav0ABAD98gH98QH9DJmJY11EewZAmYljXUR7BkAgFSAMav0ABAD98gH98AH9DNrretYOMRFA2ut61g4xEUAgFiAMav0ABAD98gH98QH9DKQwEOnzRh5ApDAQ6fNGHkAgFyAMav0ABAD98gH98AH9DCFYWnYG8DJAIVhadgbwMkAgGCAMav0ABAD98gH98QH9DAAAAAAAACxAAAAAAAAALEAgGSAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAAAA4D8gEiAMaisDAKKaRNVF1NlTw/Q/IBMgDGorAwCioEQZ6kp5CRH/PyAUIAxqKwMAoqFEmYljXUR7BkAgFSAMaisDAKKgRNrretYOMRFAIBYgDGorAwCioUSkMBDp80YeQCAXIAxqKwMAoqBEIVhadgbwMkAgGCAMaisDAKKhRAAAAAAAACxAIBkgDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwsgD0EBaiEPIA8gC0gNAAsLC/gNBAJ/AXsFfwJ7IAL9FCEUIAP9FCEVIAohDyAPIAtIBEADQCAIIRAgECAJSARAA0AgDyAFbCAQIARsaiERQQAgB0hBACAGSEsEQCABIBFBCGxqIRIgACARQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQAAAAAAIBfQCASKwMAokRHeGf9eF5tQCASKwMIoqFEypJ0sJ3bZUAgEisDEKKgRF/o/kIZXltAIBIrAxiioURWwGgDaYJSQCASKwMgoqBEzBunNp/2SUAgEisDKKKhRM8Bn+lseUFAIBIrAzCioEQAAAAAAAArQCASKwM4oqGioDkDAAtBASAHSEEBIAZISwRAIAEgEUEBakEBa0EIbGohEiAAIBFBAWpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRMZuozHTBklAIBIrAwCiRPSN8j9YcFNAIBIrAwiioUTE7TnDijlAQCASKwMQoqBEzIhPD6SBGUAgEisDGKKhRFbJgI7GJwNAIBIrAyCioERVrPcU+ALzPyASKwMooqFExy5IvvYN5T8gEisDMKKgRFF2v0d2Fc4/IBIrAziioaKgOQMAC0ECIAdIQQIgBkhLBEAgASARQQJqQQJrQQhsaiESIAAgEUECakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEwmQglQAOD0AgEisDAKKaRB9FHOobCzRAIBIrAwiioERRaUZzB7k8QCASKwMQoqFEYEtNYxwULkAgEisDGKKgRJxdKNTkawtAIBIrAyCioUSC2f/mmtn2PyASKwMooqBEf4zkSHJ85z8gEisDMKKhRIJm7yD6WNA/IBIrAziioKKgOQMAC0EDIAdIQQMgBkhLBEAgASARQQNqQQNrQQhsaiESIAAgEUEDakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJE1Zon6EYf7j8gEisDAKJEQsn5slIPCkAgEisDCKKhRDqsCPhZ4ChAIBIrAxCioETeXu+Ml4UzQCASKwMYoqFE44E7N+3TJkAgEisDIKKgRAF25rnHrQZAIBIrAyiioUSRulTkLZLzPyASKwMwoqBE3TFOp3TB2T8gEisDOKKhoqA5AwALQQQgB0hBBCAGSEsEQCABIBFBBGpBBGtBCGxqIRIgACARQQRqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTdMU6ndMHZPyASKwMAoppEkbpU5C2S8z8gEisDCKKgRAF25rnHrQZAIBIrAxCioUTjgTs37dMmQCASKwMYoqBE3l7vjJeFM0AgEisDIKKhRDqsCPhZ4ChAIBIrAyiioERCyfmyUg8KQCASKwMwoqFE1Zon6EYf7j8gEisDOKKgoqA5AwALQQUgB0hBBSAGSEsEQCABIBFBBWpBBWtBCGxqIRIgACARQQVqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSCZu8g+ljQPyASKwMAokR/jORIcnznPyASKwMIoqFEgtn/5prZ9j8gEisDEKKgRJxdKNTkawtAIBIrAxiioURgS01jHBQuQCASKwMgoqBEUWlGcwe5PEAgEisDKKKhRB9FHOobCzRAIBIrAzCioETCZCCVAA4PQCASKwM4oqGioDkDAAtBBiAHSEEGIAZISwRAIAEgEUEGakEGa0EIbGohEiAAIBFBBmpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRFF2v0d2Fc4/IBIrAwCimkTHLki+9g3lPyASKwMIoqBEVaz3FPgC8z8gEisDEKKhRFbJgI7GJwNAIBIrAxiioETMiE8PpIEZQCASKwMgoqFExO05w4o5QEAgEisDKKKgRPSN8j9YcFNAIBIrAzCioUTGbqMx0wZJQCASKwM4oqCioDkDAAtBByAHSEEHIAZISwRAIAAgEUEHakEIbGohEiABIBFBB2pBB2tBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRAAAAAAAACtAIBMrAwCimkTPAZ/pbHlBQCATKwMIoqBEzBunNp/2SUAgEysDEKKhRFbAaANpglJAIBMrAxiioERf6P5CGV5bQCATKwMgoqFEypJ0sJ3bZUAgEysDKKKgREd4Z/14Xm1AIBMrAzCioUQAAAAAAIBfQCATKwM4oqCioDkDAAsgEEEBaiEQIBAgCUgNAAsLIA9BAWohDyAPIAtIDQALCwulMwQCfwF7C38CeyAC/RQhGiAD/RQhGyAKIQ8gDyALSARAA0BBACAJSEEAIAhISwRAIA8gBWwhECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESIAEgECAGaiAEakEIbGohEyABIBAgBmpBAiAEbGpBCGxqIRQgASAQIAZqQQMgBGxqQQhsaiEVIAEgECAGakEEIARsakEIbGohFiABIBAgBmpBBSAEbGpBCGxqIRcgASAQIAZqQQYgBGxqQQhsaiEYIAEgECAGakEHIARsakEIbGohGUEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAbIBEgDGr9AAQA/fIBCyAa/QwAAAAAAIBfQAAAAAAAgF9AIBIgDGr9AAQA/fIB/QxHeGf9eF5tQEd4Z/14Xm1AIBMgDGr9AAQA/fIB/fEB/QzKknSwndtlQMqSdLCd22VAIBQgDGr9AAQA/fIB/fAB/Qxf6P5CGV5bQF/o/kIZXltAIBUgDGr9AAQA/fIB/fEB/QxWwGgDaYJSQFbAaANpglJAIBYgDGr9AAQA/fIB/fAB/QzMG6c2n/ZJQMwbpzaf9klAIBcgDGr9AAQA/fIB/fEB/QzPAZ/pbHlBQM8Bn+lseUFAIBggDGr9AAQA/fIB/fAB/QwAAAAAAAArQAAAAAAAACtAIBkgDGr9AAQA/fIB/fEB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAgF9AIBIgDGorAwCiREd4Z/14Xm1AIBMgDGorAwCioUTKknSwndtlQCAUIAxqKwMAoqBEX+j+QhleW0AgFSAMaisDAKKhRFbAaANpglJAIBYgDGorAwCioETMG6c2n/ZJQCAXIAxqKwMAoqFEzwGf6Wx5QUAgGCAMaisDAKKgRAAAAAAAACtAIBkgDGorAwCioaKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBASAJSEEBIAhISwRAIA8gBWwgBGohECAAIBAgBmpBCGxqIREgASAQIAZqQX8gBGxqQQhsaiESIAEgECAGakEIbGohEyABIBAgBmogBGpBCGxqIRQgASAQIAZqQQIgBGxqQQhsaiEVIAEgECAGakEDIARsakEIbGohFiABIBAgBmpBBCAEbGpBCGxqIRcgASAQIAZqQQUgBGxqQQhsaiEYIAEgECAGakEGIARsakEIbGohGUEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAbIBEgDGr9AAQA/fIBCyAa/QzGbqMx0wZJQMZuozHTBklAIBIgDGr9AAQA/fIB/Qz0jfI/WHBTQPSN8j9YcFNAIBMgDGr9AAQA/fIB/fEB/QzE7TnDijlAQMTtOcOKOUBAIBQgDGr9AAQA/fIB/fAB/QzMiE8PpIEZQMyITw+kgRlAIBUgDGr9AAQA/fIB/fEB/QxWyYCOxicDQFbJgI7GJwNAIBYgDGr9AAQA/fIB/fAB/QxVrPcU+ALzP1Ws9xT4AvM/IBcgDGr9AAQA/fIB/fEB/QzHLki+9g3lP8cuSL72DeU/IBggDGr9AAQA/fIB/fAB/QxRdr9HdhXOP1F2v0d2Fc4/IBkgDGr9AAQA/fIB/fEB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRMZuozHTBklAIBIgDGorAwCiRPSN8j9YcFNAIBMgDGorAwCioUTE7TnDijlAQCAUIAxqKwMAoqBEzIhPD6SBGUAgFSAMaisDAKKhRFbJgI7GJwNAIBYgDGorAwCioERVrPcU+ALzPyAXIAxqKwMAoqFExy5IvvYN5T8gGCAMaisDAKKgRFF2v0d2Fc4/IBkgDGorAwCioaKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAiAJSEECIAhISwRAIA8gBWxBAiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQX4gBGxqQQhsaiESIAEgECAGakF/IARsakEIbGohEyABIBAgBmpBCGxqIRQgASAQIAZqIARqQQhsaiEVIAEgECAGakECIARsakEIbGohFiABIBAgBmpBAyAEbGpBCGxqIRcgASAQIAZqQQQgBGxqQQhsaiEYIAEgECAGakEFIARsakEIbGohGUEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAbIBEgDGr9AAQA/fIBCyAa/QzCZCCVAA4PQMJkIJUADg9AIBIgDGr9AAQA/fIB/e0B/QwfRRzqGws0QB9FHOobCzRAIBMgDGr9AAQA/fIB/fAB/QxRaUZzB7k8QFFpRnMHuTxAIBQgDGr9AAQA/fIB/fEB/QxgS01jHBQuQGBLTWMcFC5AIBUgDGr9AAQA/fIB/fAB/QycXSjU5GsLQJxdKNTkawtAIBYgDGr9AAQA/fIB/fEB/QyC2f/mmtn2P4LZ/+aa2fY/IBcgDGr9AAQA/fIB/fAB/Qx/jORIcnznP3+M5EhyfOc/IBggDGr9AAQA/fIB/fEB/QyCZu8g+ljQP4Jm7yD6WNA/IBkgDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRMJkIJUADg9AIBIgDGorAwCimkQfRRzqGws0QCATIAxqKwMAoqBEUWlGcwe5PEAgFCAMaisDAKKhRGBLTWMcFC5AIBUgDGorAwCioEScXSjU5GsLQCAWIAxqKwMAoqFEgtn/5prZ9j8gFyAMaisDAKKgRH+M5EhyfOc/IBggDGorAwCioUSCZu8g+ljQPyAZIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQMgCUhBAyAISEsEQCAPIAVsQQMgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF9IARsakEIbGohEiABIBAgBmpBfiAEbGpBCGxqIRMgASAQIAZqQX8gBGxqQQhsaiEUIAEgECAGakEIbGohFSABIBAgBmogBGpBCGxqIRYgASAQIAZqQQIgBGxqQQhsaiEXIAEgECAGakEDIARsakEIbGohGCABIBAgBmpBBCAEbGpBCGxqIRlBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGyARIAxq/QAEAP3yAQsgGv0M1Zon6EYf7j/VmifoRh/uPyASIAxq/QAEAP3yAf0MQsn5slIPCkBCyfmyUg8KQCATIAxq/QAEAP3yAf3xAf0MOqwI+FngKEA6rAj4WeAoQCAUIAxq/QAEAP3yAf3wAf0M3l7vjJeFM0DeXu+Ml4UzQCAVIAxq/QAEAP3yAf3xAf0M44E7N+3TJkDjgTs37dMmQCAWIAxq/QAEAP3yAf3wAf0MAXbmucetBkABdua5x60GQCAXIAxq/QAEAP3yAf3xAf0MkbpU5C2S8z+RulTkLZLzPyAYIAxq/QAEAP3yAf3wAf0M3TFOp3TB2T/dMU6ndMHZPyAZIAxq/QAEAP3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkTVmifoRh/uPyASIAxqKwMAokRCyfmyUg8KQCATIAxqKwMAoqFEOqwI+FngKEAgFCAMaisDAKKgRN5e74yXhTNAIBUgDGorAwCioUTjgTs37dMmQCAWIAxqKwMAoqBEAXbmucetBkAgFyAMaisDAKKhRJG6VOQtkvM/IBggDGorAwCioETdMU6ndMHZPyAZIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQQgCUhBBCAISEsEQCAPIAVsQQQgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF8IARsakEIbGohEiABIBAgBmpBfSAEbGpBCGxqIRMgASAQIAZqQX4gBGxqQQhsaiEUIAEgECAGakF/IARsakEIbGohFSABIBAgBmpBCGxqIRYgASAQIAZqIARqQQhsaiEXIAEgECAGakECIARsakEIbGohGCABIBAgBmpBAyAEbGpBCGxqIRlBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGyARIAxq/QAEAP3yAQsgGv0M3TFOp3TB2T/dMU6ndMHZPyASIAxq/QAEAP3yAf3tAf0MkbpU5C2S8z+RulTkLZLzPyATIAxq/QAEAP3yAf3wAf0MAXbmucetBkABdua5x60GQCAUIAxq/QAEAP3yAf3xAf0M44E7N+3TJkDjgTs37dMmQCAVIAxq/QAEAP3yAf3wAf0M3l7vjJeFM0DeXu+Ml4UzQCAWIAxq/QAEAP3yAf3xAf0MOqwI+FngKEA6rAj4WeAoQCAXIAxq/QAEAP3yAf3wAf0MQsn5slIPCkBCyfmyUg8KQCAYIAxq/QAEAP3yAf3xAf0M1Zon6EYf7j/VmifoRh/uPyAZIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkTdMU6ndMHZPyASIAxqKwMAoppEkbpU5C2S8z8gEyAMaisDAKKgRAF25rnHrQZAIBQgDGorAwCioUTjgTs37dMmQCAVIAxqKwMAoqBE3l7vjJeFM0AgFiAMaisDAKKhRDqsCPhZ4ChAIBcgDGorAwCioERCyfmyUg8KQCAYIAxqKwMAoqFE1Zon6EYf7j8gGSAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EFIAlIQQUgCEhLBEAgDyAFbEEFIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBeyAEbGpBCGxqIRIgASAQIAZqQXwgBGxqQQhsaiETIAEgECAGakF9IARsakEIbGohFCABIBAgBmpBfiAEbGpBCGxqIRUgASAQIAZqQX8gBGxqQQhsaiEWIAEgECAGakEIbGohFyABIBAgBmogBGpBCGxqIRggASAQIAZqQQIgBGxqQQhsaiEZQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBsgESAMav0ABAD98gELIBr9DIJm7yD6WNA/gmbvIPpY0D8gEiAMav0ABAD98gH9DH+M5EhyfOc/f4zkSHJ85z8gEyAMav0ABAD98gH98QH9DILZ/+aa2fY/gtn/5prZ9j8gFCAMav0ABAD98gH98AH9DJxdKNTkawtAnF0o1ORrC0AgFSAMav0ABAD98gH98QH9DGBLTWMcFC5AYEtNYxwULkAgFiAMav0ABAD98gH98AH9DFFpRnMHuTxAUWlGcwe5PEAgFyAMav0ABAD98gH98QH9DB9FHOobCzRAH0Uc6hsLNEAgGCAMav0ABAD98gH98AH9DMJkIJUADg9AwmQglQAOD0AgGSAMav0ABAD98gH98QH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEgmbvIPpY0D8gEiAMaisDAKJEf4zkSHJ85z8gEyAMaisDAKKhRILZ/+aa2fY/IBQgDGorAwCioEScXSjU5GsLQCAVIAxqKwMAoqFEYEtNYxwULkAgFiAMaisDAKKgRFFpRnMHuTxAIBcgDGorAwCioUQfRRzqGws0QCAYIAxqKwMAoqBEwmQglQAOD0AgGSAMaisDAKKhoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EGIAlIQQYgCEhLBEAgDyAFbEEGIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBeiAEbGpBCGxqIRIgASAQIAZqQXsgBGxqQQhsaiETIAEgECAGakF8IARsakEIbGohFCABIBAgBmpBfSAEbGpBCGxqIRUgASAQIAZqQX4gBGxqQQhsaiEWIAEgECAGakF/IARsakEIbGohFyABIBAgBmpBCGxqIRggASAQIAZqIARqQQhsaiEZQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBsgESAMav0ABAD98gELIBr9DFF2v0d2Fc4/UXa/R3YVzj8gEiAMav0ABAD98gH97QH9DMcuSL72DeU/xy5IvvYN5T8gEyAMav0ABAD98gH98AH9DFWs9xT4AvM/Vaz3FPgC8z8gFCAMav0ABAD98gH98QH9DFbJgI7GJwNAVsmAjsYnA0AgFSAMav0ABAD98gH98AH9DMyITw+kgRlAzIhPD6SBGUAgFiAMav0ABAD98gH98QH9DMTtOcOKOUBAxO05w4o5QEAgFyAMav0ABAD98gH98AH9DPSN8j9YcFNA9I3yP1hwU0AgGCAMav0ABAD98gH98QH9DMZuozHTBklAxm6jMdMGSUAgGSAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEUXa/R3YVzj8gEiAMaisDAKKaRMcuSL72DeU/IBMgDGorAwCioERVrPcU+ALzPyAUIAxqKwMAoqFEVsmAjsYnA0AgFSAMaisDAKKgRMyITw+kgRlAIBYgDGorAwCioUTE7TnDijlAQCAXIAxqKwMAoqBE9I3yP1hwU0AgGCAMaisDAKKhRMZuozHTBklAIBkgDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBByAJSEEHIAhISwRAIA8gBWxBByAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQXkgBGxqQQhsaiESIAEgECAGakF6IARsakEIbGohEyABIBAgBmpBeyAEbGpBCGxqIRQgASAQIAZqQXwgBGxqQQhsaiEVIAEgECAGakF9IARsakEIbGohFiABIBAgBmpBfiAEbGpBCGxqIRcgASAQIAZqQX8gBGxqQQhsaiEYIAEgECAGakEIbGohGUEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAbIBEgDGr9AAQA/fIBCyAa/QwAAAAAAAArQAAAAAAAACtAIBIgDGr9AAQA/fIB/e0B/QzPAZ/pbHlBQM8Bn+lseUFAIBMgDGr9AAQA/fIB/fAB/QzMG6c2n/ZJQMwbpzaf9klAIBQgDGr9AAQA/fIB/fEB/QxWwGgDaYJSQFbAaANpglJAIBUgDGr9AAQA/fIB/fAB/Qxf6P5CGV5bQF/o/kIZXltAIBYgDGr9AAQA/fIB/fEB/QzKknSwndtlQMqSdLCd22VAIBcgDGr9AAQA/fIB/fAB/QxHeGf9eF5tQEd4Z/14Xm1AIBggDGr9AAQA/fIB/fEB/QwAAAAAAIBfQAAAAAAAgF9AIBkgDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAACtAIBIgDGorAwCimkTPAZ/pbHlBQCATIAxqKwMAoqBEzBunNp/2SUAgFCAMaisDAKKhRFbAaANpglJAIBUgDGorAwCioERf6P5CGV5bQCAWIAxqKwMAoqFEypJ0sJ3bZUAgFyAMaisDAKKgREd4Z/14Xm1AIBggDGorAwCioUQAAAAAAIBfQCAZIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLIA9BAWohDyAPIAtIDQALCwvfBgQCfwF7BX8CeyAC/RQhFCAD/RQhFSAKIQ8gDyALSARAA0AgCCEQIBAgCUgEQANAIA8gBWwgECAEbGohEUEAIAdIQQAgBkhLBEAgACARQQhsaiESIAEgEUEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEkiRJkiRJoj8gEysDAKKioDkDAAtBASAHSEEBIAZISwRAIAAgEUEBakEIbGohEiABIBFBAWpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRJHrWipb+Mo/IBMrAwCioqA5AwALQQIgB0hBAiAGSEsEQCAAIBFBAmpBCGxqIRIgASARQQJqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkSq9whG9NTVPyATKwMAoqKgOQMAC0EDIAdIQQMgBkhLBEAgACARQQNqQQhsaiESIAEgEUEDakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJE+22Akrll2j8gEysDAKKioDkDAAtBBCAHSEEEIAZISwRAIAAgEUEEakEIbGohEiABIBFBBGpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRPttgJK5Zdo/IBMrAwCioqA5AwALQQUgB0hBBSAGSEsEQCAAIBFBBWpBCGxqIRIgASARQQVqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkSq9whG9NTVPyATKwMAoqKgOQMAC0EGIAdIQQYgBkhLBEAgACARQQZqQQhsaiESIAEgEUEGakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEketaKlv4yj8gEysDAKKioDkDAAtBByAHSEEHIAZISwRAIAAgEUEHakEIbGohEiABIBFBB2pBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRJIkSZIkSaI/IBMrAwCioqA5AwALIBBBAWohECAQIAlIDQALCyAPQQFqIQ8gDyALSA0ACwsLohQEAn8BewR/AnsgAv0UIRMgA/0UIRQgCiEPIA8gC0gEQANAQQAgCUhBACAISEsEQCAPIAVsIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QySJEmSJEmiP5IkSZIkSaI/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRJIkSZIkSaI/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EBIAlIQQEgCEhLBEAgDyAFbCAEaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MketaKlv4yj+R61oqW/jKPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkSR61oqW/jKPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAiAJSEECIAhISwRAIA8gBWxBAiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DKr3CEb01NU/qvcIRvTU1T8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEqvcIRvTU1T8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQMgCUhBAyAISEsEQCAPIAVsQQMgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/Qz7bYCSuWXaP/ttgJK5Zdo/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRPttgJK5Zdo/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EEIAlIQQQgCEhLBEAgDyAFbEEEIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0M+22Akrll2j/7bYCSuWXaPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkT7bYCSuWXaPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBSAJSEEFIAhISwRAIA8gBWxBBSAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DKr3CEb01NU/qvcIRvTU1T8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEqvcIRvTU1T8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQYgCUhBBiAISEsEQCAPIAVsQQYgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QyR61oqW/jKP5HrWipb+Mo/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRJHrWipb+Mo/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EHIAlIQQcgCEhLBEAgDyAFbEEHIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MkiRJkiRJoj+SJEmSJEmiPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkSSJEmSJEmiPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwsgD0EBaiEPIA8gC0gNAAsLC98GBAJ/AXsFfwJ7IAL9FCEUIAP9FCEVIAohDyAPIAtIBEADQCAIIRAgECAJSARAA0AgDyAFbCAQIARsaiERQQAgB0hBACAGSEsEQCAAIBFBCGxqIRIgASARQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQAAAAAAAA8QCATKwMAoqKgOQMAC0EBIAdIQQEgBkhLBEAgACARQQFqQQhsaiESIAEgEUEBakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEbiMYnOT7EkAgEysDAKKioDkDAAtBAiAHSEECIAZISwRAIAAgEUECakEIbGohEiABIBFBAmpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRHBIGXi0cwdAIBMrAwCioqA5AwALQQMgB0hBAyAGSEsEQCAAIBFBA2pBCGxqIRIgASARQQNqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkSPaPQvWGUDQCATKwMAoqKgOQMAC0EEIAdIQQQgBkhLBEAgACARQQRqQQhsaiESIAEgEUEEakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEj2j0L1hlA0AgEysDAKKioDkDAAtBBSAHSEEFIAZISwRAIAAgEUEFakEIbGohEiABIBFBBWpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRHBIGXi0cwdAIBMrAwCioqA5AwALQQYgB0hBBiAGSEsEQCAAIBFBBmpBCGxqIRIgASARQQZqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkRuIxic5PsSQCATKwMAoqKgOQMAC0EHIAdIQQcgBkhLBEAgACARQQdqQQhsaiESIAEgEUEHakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEAAAAAAAAPEAgEysDAKKioDkDAAsgEEEBaiEQIBAgCUgNAAsLIA9BAWohDyAPIAtIDQALCwuiFAQCfwF7BH8CeyAC/RQhEyAD/RQhFCAKIQ8gDyALSARAA0BBACAJSEEAIAhISwRAIA8gBWwhECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DAAAAAAAADxAAAAAAAAAPEAgEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAAAAPEAgEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQEgCUhBASAISEsEQCAPIAVsIARqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QxuIxic5PsSQG4jGJzk+xJAIBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRG4jGJzk+xJAIBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0ECIAlIQQIgCEhLBEAgDyAFbEECIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0McEgZeLRzB0BwSBl4tHMHQCASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkRwSBl4tHMHQCASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAyAJSEEDIAhISwRAIA8gBWxBAyAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DI9o9C9YZQNAj2j0L1hlA0AgEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEj2j0L1hlA0AgEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQQgCUhBBCAISEsEQCAPIAVsQQQgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QyPaPQvWGUDQI9o9C9YZQNAIBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRI9o9C9YZQNAIBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EFIAlIQQUgCEhLBEAgDyAFbEEFIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0McEgZeLRzB0BwSBl4tHMHQCASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkRwSBl4tHMHQCASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBiAJSEEGIAhISwRAIA8gBWxBBiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DG4jGJzk+xJAbiMYnOT7EkAgEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEbiMYnOT7EkAgEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQcgCUhBByAISEsEQCAPIAVsQQcgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QwAAAAAAAA8QAAAAAAAADxAIBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAADxAIBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLCyAPQQFqIQ8gDyALSA0ACwsLuwEEAn8BewZ/AnsgAv0UIRcgA/0UIRggDCERIBEgDUgEQANAIAohEiASIAtIBEADQCARIAVsIBIgBGxqIRMgESAHbCASIAZsaiEUQQAgCUhBACAISEsEQCAAIBNBCGxqIRUgASAUQQhsaiEWIBUgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAVKwMAogsgAiAWKwMAoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsL1AIEAn8BewV/AnsgAv0UIRQgA/0UIRUgCiEPIA8gC0gEQANAQQAgCUhBACAISEsEQCAPIARsIRAgDyAFbCERIAAgECAGakEIbGohEiABIBEgBmpBCGxqIRNBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBIgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFSASIAxq/QAEAP3yAQsgFCATIAxq/QAEAP3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBIgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASIAxqKwMAogsgAiATIAxqKwMAoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLCyAPQQFqIQ8gDyALSA0ACwsLvgEEAn8BewZ/AnsgAv0UIRcgA/0UIRggDCERIBEgDUgEQANAIAohEiASIAtIBEADQCARIAVsIBIgBGxqIRMgESAHbCASIAZsaiEUQQAgCUhBACAISEsEQCABIBRBB2pBCGxqIRUgACATQQhsaiEWIBYgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAWKwMAogsgAiAVKwMAoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsL2gIEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIARsIREgECAGbCESIAAgESAHakEIbGohEyABIBIgB2pBByAFbGpBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFSAUIA1q/QAEAP3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAiAUIA1qKwMAoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsLtgIEAn8BewZ/AnsgAv0UIRcgA/0UIRggDCERIBEgDUgEQANAIAohEiASIAtIBEADQCARIAVsIBIgBGxqIRMgESAHbCASIAZsaiEUQQAgCUhBACAISEsEQCABIBRBCGxqIRUgACATQQhsaiEWIBYgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAWKwMAogsgAkQAAAAAAAAsQCAVKwMAoppEIVhadgbwMkAgFSsDCKKgRKQwEOnzRh5AIBUrAxCioUTa63rWDjERQCAVKwMYoqBEmYljXUR7BkAgFSsDIKKhRBnqSnkJEf8/IBUrAyiioETVRdTZU8P0PyAVKwMwoqFEAAAAAAAA4D8gFSsDOKKgoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsL5QYEAn8Bewx/AnsgAv0UIRwgA/0UIR0gCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIARsIREgECAGbCESIAAgESAHakEIbGohEyABIBIgB2pBCGxqIRQgASASIAdqIAVqQQhsaiEVIAEgEiAHakECIAVsakEIbGohFiABIBIgB2pBAyAFbGpBCGxqIRcgASASIAdqQQQgBWxqQQhsaiEYIAEgEiAHakEFIAVsakEIbGohGSABIBIgB2pBBiAFbGpBCGxqIRogASASIAdqQQcgBWxqQQhsaiEbQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gEyANav0ABAD98gELIBz9DAAAAAAAACxAAAAAAAAALEAgFCANav0ABAD98gH97QH9DCFYWnYG8DJAIVhadgbwMkAgFSANav0ABAD98gH98AH9DKQwEOnzRh5ApDAQ6fNGHkAgFiANav0ABAD98gH98QH9DNrretYOMRFA2ut61g4xEUAgFyANav0ABAD98gH98AH9DJmJY11EewZAmYljXUR7BkAgGCANav0ABAD98gH98QH9DBnqSnkJEf8/GepKeQkR/z8gGSANav0ABAD98gH98AH9DNVF1NlTw/Q/1UXU2VPD9D8gGiANav0ABAD98gH98QH9DAAAAAAAAOA/AAAAAAAA4D8gGyANav0ABAD98gH98AH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEAAAAAAAALEAgFCANaisDAKKaRCFYWnYG8DJAIBUgDWorAwCioESkMBDp80YeQCAWIA1qKwMAoqFE2ut61g4xEUAgFyANaisDAKKgRJmJY11EewZAIBggDWorAwCioUQZ6kp5CRH/PyAZIA1qKwMAoqBE1UXU2VPD9D8gGiANaisDAKKhRAAAAAAAAOA/IBsgDWorAwCioKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLC7YCBAJ/AXsGfwJ7IAL9FCEXIAP9FCEYIAwhESARIA1IBEADQCAKIRIgEiALSARAA0AgESAFbCASIARsaiETIBEgB2wgEiAGbGohFEEAIAlIQQAgCEhLBEAgASAUQQhsaiEVIAAgE0EIbGohFiAWIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFisDAKILIAJEAAAAAAAA4D8gFSsDAKKaRNVF1NlTw/Q/IBUrAwiioEQZ6kp5CRH/PyAVKwMQoqFEmYljXUR7BkAgFSsDGKKgRNrretYOMRFAIBUrAyCioUSkMBDp80YeQCAVKwMooqBEIVhadgbwMkAgFSsDMKKhRAAAAAAAACxAIBUrAziioKKgOQMACyASQQFqIRIgEiALSA0ACwsgEUEBaiERIBEgDUgNAAsLC+UGBAJ/AXsMfwJ7IAL9FCEcIAP9FCEdIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAEbCERIBAgBmwhEiAAIBEgB2pBCGxqIRMgASASIAdqQQhsaiEUIAEgEiAHaiAFakEIbGohFSABIBIgB2pBAiAFbGpBCGxqIRYgASASIAdqQQMgBWxqQQhsaiEXIAEgEiAHakEEIAVsakEIbGohGCABIBIgB2pBBSAFbGpBCGxqIRkgASASIAdqQQYgBWxqQQhsaiEaIAEgEiAHakEHIAVsakEIbGohG0EAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBMgDWr9AAQA/fIBCyAc/QwAAAAAAADgPwAAAAAAAOA/IBQgDWr9AAQA/fIB/e0B/QzVRdTZU8P0P9VF1NlTw/Q/IBUgDWr9AAQA/fIB/fAB/QwZ6kp5CRH/PxnqSnkJEf8/IBYgDWr9AAQA/fIB/fEB/QyZiWNdRHsGQJmJY11EewZAIBcgDWr9AAQA/fIB/fAB/Qza63rWDjERQNrretYOMRFAIBggDWr9AAQA/fIB/fEB/QykMBDp80YeQKQwEOnzRh5AIBkgDWr9AAQA/fIB/fAB/QwhWFp2BvAyQCFYWnYG8DJAIBogDWr9AAQA/fIB/fEB/QwAAAAAAAAsQAAAAAAAACxAIBsgDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRAAAAAAAAOA/IBQgDWorAwCimkTVRdTZU8P0PyAVIA1qKwMAoqBEGepKeQkR/z8gFiANaisDAKKhRJmJY11EewZAIBcgDWorAwCioETa63rWDjERQCAYIA1qKwMAoqFEpDAQ6fNGHkAgGSANaisDAKKgRCFYWnYG8DJAIBogDWorAwCioUQAAAAAAAAsQCAbIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCwuuDgQCfwF7Bn8CeyAD/RQhFiAE/RQhFyALIRAgECAMSARAA0AgCSERIBEgCkgEQANAIBAgBmwgESAFbGohEkEAIAhIQQAgB0hLBEAgAiASQQhsaiETIAAgEkEIbGohFCABIBJBCGxqIRUgFCAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBQrAwCiCyADIBUrAwCiRAAAAAAAACxAIBMrAwCimkQhWFp2BvAyQCATKwMIoqBEpDAQ6fNGHkAgEysDEKKhRNrretYOMRFAIBMrAxiioESZiWNdRHsGQCATKwMgoqFEGepKeQkR/z8gEysDKKKgRNVF1NlTw/Q/IBMrAzCioUQAAAAAAADgPyATKwM4oqCioDkDAAtBASAISEEBIAdISwRAIAIgEkEBakEBa0EIbGohEyAAIBJBAWpBCGxqIRQgASASQQFqQQhsaiEVIBQgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAUKwMAogsgAyAVKwMAokR9hLpI6K0JQCATKwMAoppEOKErkKEsEkAgEysDEKKgRE0MlVmA5QBAIBMrAxiioURmvMGqLLX0PyATKwMgoqBEpOZ80YTS6z8gEysDKKKhRJMfadulWuI/IBMrAzCioERW4TlekSfMPyATKwM4oqGioDkDAAtBAiAISEECIAdISwRAIAIgEkECakECa0EIbGohEyAAIBJBAmpBCGxqIRQgASASQQJqQQhsaiEVIBQgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAUKwMAogsgAyAVKwMAokS5p6MO+FvpPyATKwMAokTLRNuUqXMGQCATKwMIoqFEZ9gNRQ8BB0AgEysDGKKgRAZOwEbu9vU/IBMrAyCioUQhfZK+bArrPyATKwMooqBEf4tmpG0v4T8gEysDMKKhRAvRmo86Bco/IBMrAziioKKgOQMAC0EDIAhIQQMgB0hLBEAgAiASQQNqQQNrQQhsaiETIAAgEkEDakEIbGohFCABIBJBA2pBCGxqIRUgFCAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBQrAwCiCyADIBUrAwCiRK5fqQ9Q0dc/IBMrAwCimkQrxIiBW0PxPyATKwMIoqBE47U9B4cGA0AgEysDEKKhRIKe2V+EHANAIBMrAyCioES3F/wqbSryPyATKwMooqFEBA/0dTMo5T8gEysDMKKgRDNqofZ1Jc8/IBMrAziioaKgOQMAC0EEIAhIQQQgB0hLBEAgAiASQQRqQQRrQQhsaiETIAAgEkEEakEIbGohFCABIBJBBGpBCGxqIRUgFCAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBQrAwCiCyADIBUrAwCiRDNqofZ1Jc8/IBMrAwCiRAQP9HUzKOU/IBMrAwiioUS3F/wqbSryPyATKwMQoqBEgp7ZX4QcA0AgEysDGKKhROO1PQeHBgNAIBMrAyiioEQrxIiBW0PxPyATKwMwoqFErl+pD1DR1z8gEysDOKKgoqA5AwALQQUgCEhBBSAHSEsEQCACIBJBBWpBBWtBCGxqIRMgACASQQVqQQhsaiEUIAEgEkEFakEIbGohFSAUIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFCsDAKILIAMgFSsDAKJEC9GajzoFyj8gEysDAKKaRH+LZqRtL+E/IBMrAwiioEQhfZK+bArrPyATKwMQoqFEBk7ARu729T8gEysDGKKgRGfYDUUPAQdAIBMrAyCioUTLRNuUqXMGQCATKwMwoqBEuaejDvhb6T8gEysDOKKhoqA5AwALQQYgCEhBBiAHSEsEQCACIBJBBmpBBmtBCGxqIRMgACASQQZqQQhsaiEUIAEgEkEGakEIbGohFSAUIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFCsDAKILIAMgFSsDAKJEVuE5XpEnzD8gEysDAKJEkx9p26Va4j8gEysDCKKhRKTmfNGE0us/IBMrAxCioERmvMGqLLX0PyATKwMYoqFETQyVWYDlAEAgEysDIKKgRDihK5ChLBJAIBMrAyiioUR9hLpI6K0JQCATKwM4oqCioDkDAAtBByAISEEHIAdISwRAIAAgEkEHakEIbGohEyABIBJBB2pBCGxqIRQgAiASQQdqQQdrQQhsaiEVIBMgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCATKwMAogsgAyAUKwMAokQAAAAAAADgPyAVKwMAoppE1UXU2VPD9D8gFSsDCKKgRBnqSnkJEf8/IBUrAxCioUSZiWNdRHsGQCAVKwMYoqBE2ut61g4xEUAgFSsDIKKhRKQwEOnzRh5AIBUrAyiioEQhWFp2BvAyQCAVKwMwoqFEAAAAAAAALEAgFSsDOKKgoqA5AwALIBFBAWohESARIApIDQALCyAQQQFqIRAgECAMSA0ACwsLszIEAn8Bewx/AnsgA/0UIRwgBP0UIR0gCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIAZsIREgACARIAdqQQhsaiESIAEgESAHakEIbGohEyACIBEgB2pBCGxqIRQgAiARIAdqIAVqQQhsaiEVIAIgESAHakECIAVsakEIbGohFiACIBEgB2pBAyAFbGpBCGxqIRcgAiARIAdqQQQgBWxqQQhsaiEYIAIgESAHakEFIAVsakEIbGohGSACIBEgB2pBBiAFbGpBCGxqIRogAiARIAdqQQcgBWxqQQhsaiEbQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCASIA1qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gEiANav0ABAD98gELIBwgEyANav0ABAD98gH9DAAAAAAAACxAAAAAAAAALEAgFCANav0ABAD98gH97QH9DCFYWnYG8DJAIVhadgbwMkAgFSANav0ABAD98gH98AH9DKQwEOnzRh5ApDAQ6fNGHkAgFiANav0ABAD98gH98QH9DNrretYOMRFA2ut61g4xEUAgFyANav0ABAD98gH98AH9DJmJY11EewZAmYljXUR7BkAgGCANav0ABAD98gH98QH9DBnqSnkJEf8/GepKeQkR/z8gGSANav0ABAD98gH98AH9DNVF1NlTw/Q/1UXU2VPD9D8gGiANav0ABAD98gH98QH9DAAAAAAAAOA/AAAAAAAA4D8gGyANav0ABAD98gH98AH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCASIA1qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgEiANaisDAKILIAMgEyANaisDAKJEAAAAAAAALEAgFCANaisDAKKaRCFYWnYG8DJAIBUgDWorAwCioESkMBDp80YeQCAWIA1qKwMAoqFE2ut61g4xEUAgFyANaisDAKKgRJmJY11EewZAIBggDWorAwCioUQZ6kp5CRH/PyAZIA1qKwMAoqBE1UXU2VPD9D8gGiANaisDAKKhRAAAAAAAAOA/IBsgDWorAwCioKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBASAKSEEBIAlISwRAIBAgBmwgBWohESAAIBEgB2pBCGxqIRIgASARIAdqQQhsaiETIAIgESAHakF/IAVsakEIbGohFCACIBEgB2ogBWpBCGxqIRUgAiARIAdqQQIgBWxqQQhsaiEWIAIgESAHakEDIAVsakEIbGohFyACIBEgB2pBBCAFbGpBCGxqIRggAiARIAdqQQUgBWxqQQhsaiEZIAIgESAHakEGIAVsakEIbGohGkEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEiANaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBIgDWr9AAQA/fIBCyAcIBMgDWr9AAQA/fIB/Qx9hLpI6K0JQH2EukjorQlAIBQgDWr9AAQA/fIB/e0B/Qw4oSuQoSwSQDihK5ChLBJAIBUgDWr9AAQA/fIB/fAB/QxNDJVZgOUAQE0MlVmA5QBAIBYgDWr9AAQA/fIB/fEB/QxmvMGqLLX0P2a8waostfQ/IBcgDWr9AAQA/fIB/fAB/Qyk5nzRhNLrP6TmfNGE0us/IBggDWr9AAQA/fIB/fEB/QyTH2nbpVriP5MfadulWuI/IBkgDWr9AAQA/fIB/fAB/QxW4TlekSfMP1bhOV6RJ8w/IBogDWr9AAQA/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEiANaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBIgDWorAwCiCyADIBMgDWorAwCiRH2EukjorQlAIBQgDWorAwCimkQ4oSuQoSwSQCAVIA1qKwMAoqBETQyVWYDlAEAgFiANaisDAKKhRGa8waostfQ/IBcgDWorAwCioESk5nzRhNLrPyAYIA1qKwMAoqFEkx9p26Va4j8gGSANaisDAKKgRFbhOV6RJ8w/IBogDWorAwCioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBAiAKSEECIAlISwRAIBAgBmxBAiAFbGohESAAIBEgB2pBCGxqIRIgASARIAdqQQhsaiETIAIgESAHakF+IAVsakEIbGohFCACIBEgB2pBfyAFbGpBCGxqIRUgAiARIAdqIAVqQQhsaiEWIAIgESAHakECIAVsakEIbGohFyACIBEgB2pBAyAFbGpBCGxqIRggAiARIAdqQQQgBWxqQQhsaiEZIAIgESAHakEFIAVsakEIbGohGkEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEiANaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBIgDWr9AAQA/fIBCyAcIBMgDWr9AAQA/fIB/Qy5p6MO+FvpP7mnow74W+k/IBQgDWr9AAQA/fIB/QzLRNuUqXMGQMtE25SpcwZAIBUgDWr9AAQA/fIB/fEB/Qxn2A1FDwEHQGfYDUUPAQdAIBYgDWr9AAQA/fIB/fAB/QwGTsBG7vb1PwZOwEbu9vU/IBcgDWr9AAQA/fIB/fEB/QwhfZK+bArrPyF9kr5sCus/IBggDWr9AAQA/fIB/fAB/Qx/i2akbS/hP3+LZqRtL+E/IBkgDWr9AAQA/fIB/fEB/QwL0ZqPOgXKPwvRmo86Bco/IBogDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEiANaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBIgDWorAwCiCyADIBMgDWorAwCiRLmnow74W+k/IBQgDWorAwCiRMtE25SpcwZAIBUgDWorAwCioURn2A1FDwEHQCAWIA1qKwMAoqBEBk7ARu729T8gFyANaisDAKKhRCF9kr5sCus/IBggDWorAwCioER/i2akbS/hPyAZIA1qKwMAoqFEC9GajzoFyj8gGiANaisDAKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EDIApIQQMgCUhLBEAgECAGbEEDIAVsaiERIAAgESAHakEIbGohEiABIBEgB2pBCGxqIRMgAiARIAdqQX0gBWxqQQhsaiEUIAIgESAHakF+IAVsakEIbGohFSACIBEgB2pBfyAFbGpBCGxqIRYgAiARIAdqIAVqQQhsaiEXIAIgESAHakECIAVsakEIbGohGCACIBEgB2pBAyAFbGpBCGxqIRkgAiARIAdqQQQgBWxqQQhsaiEaQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCASIA1qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gEiANav0ABAD98gELIBwgEyANav0ABAD98gH9DK5fqQ9Q0dc/rl+pD1DR1z8gFCANav0ABAD98gH97QH9DCvEiIFbQ/E/K8SIgVtD8T8gFSANav0ABAD98gH98AH9DOO1PQeHBgNA47U9B4cGA0AgFiANav0ABAD98gH98QH9DIKe2V+EHANAgp7ZX4QcA0AgFyANav0ABAD98gH98AH9DLcX/CptKvI/txf8Km0q8j8gGCANav0ABAD98gH98QH9DAQP9HUzKOU/BA/0dTMo5T8gGSANav0ABAD98gH98AH9DDNqofZ1Jc8/M2qh9nUlzz8gGiANav0ABAD98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCASIA1qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgEiANaisDAKILIAMgEyANaisDAKJErl+pD1DR1z8gFCANaisDAKKaRCvEiIFbQ/E/IBUgDWorAwCioETjtT0HhwYDQCAWIA1qKwMAoqFEgp7ZX4QcA0AgFyANaisDAKKgRLcX/CptKvI/IBggDWorAwCioUQED/R1MyjlPyAZIA1qKwMAoqBEM2qh9nUlzz8gGiANaisDAKKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EEIApIQQQgCUhLBEAgECAGbEEEIAVsaiERIAAgESAHakEIbGohEiABIBEgB2pBCGxqIRMgAiARIAdqQXwgBWxqQQhsaiEUIAIgESAHakF9IAVsakEIbGohFSACIBEgB2pBfiAFbGpBCGxqIRYgAiARIAdqQX8gBWxqQQhsaiEXIAIgESAHaiAFakEIbGohGCACIBEgB2pBAiAFbGpBCGxqIRkgAiARIAdqQQMgBWxqQQhsaiEaQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCASIA1qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gEiANav0ABAD98gELIBwgEyANav0ABAD98gH9DDNqofZ1Jc8/M2qh9nUlzz8gFCANav0ABAD98gH9DAQP9HUzKOU/BA/0dTMo5T8gFSANav0ABAD98gH98QH9DLcX/CptKvI/txf8Km0q8j8gFiANav0ABAD98gH98AH9DIKe2V+EHANAgp7ZX4QcA0AgFyANav0ABAD98gH98QH9DOO1PQeHBgNA47U9B4cGA0AgGCANav0ABAD98gH98AH9DCvEiIFbQ/E/K8SIgVtD8T8gGSANav0ABAD98gH98QH9DK5fqQ9Q0dc/rl+pD1DR1z8gGiANav0ABAD98gH98AH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCASIA1qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgEiANaisDAKILIAMgEyANaisDAKJEM2qh9nUlzz8gFCANaisDAKJEBA/0dTMo5T8gFSANaisDAKKhRLcX/CptKvI/IBYgDWorAwCioESCntlfhBwDQCAXIA1qKwMAoqFE47U9B4cGA0AgGCANaisDAKKgRCvEiIFbQ/E/IBkgDWorAwCioUSuX6kPUNHXPyAaIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQUgCkhBBSAJSEsEQCAQIAZsQQUgBWxqIREgACARIAdqQQhsaiESIAEgESAHakEIbGohEyACIBEgB2pBeyAFbGpBCGxqIRQgAiARIAdqQXwgBWxqQQhsaiEVIAIgESAHakF9IAVsakEIbGohFiACIBEgB2pBfiAFbGpBCGxqIRcgAiARIAdqQX8gBWxqQQhsaiEYIAIgESAHaiAFakEIbGohGSACIBEgB2pBAiAFbGpBCGxqIRpBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBIgDWogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSASIA1q/QAEAP3yAQsgHCATIA1q/QAEAP3yAf0MC9GajzoFyj8L0ZqPOgXKPyAUIA1q/QAEAP3yAf3tAf0Mf4tmpG0v4T9/i2akbS/hPyAVIA1q/QAEAP3yAf3wAf0MIX2SvmwK6z8hfZK+bArrPyAWIA1q/QAEAP3yAf3xAf0MBk7ARu729T8GTsBG7vb1PyAXIA1q/QAEAP3yAf3wAf0MZ9gNRQ8BB0Bn2A1FDwEHQCAYIA1q/QAEAP3yAf3xAf0My0TblKlzBkDLRNuUqXMGQCAZIA1q/QAEAP3yAf3wAf0MuaejDvhb6T+5p6MO+FvpPyAaIA1q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBIgDWogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCASIA1qKwMAogsgAyATIA1qKwMAokQL0ZqPOgXKPyAUIA1qKwMAoppEf4tmpG0v4T8gFSANaisDAKKgRCF9kr5sCus/IBYgDWorAwCioUQGTsBG7vb1PyAXIA1qKwMAoqBEZ9gNRQ8BB0AgGCANaisDAKKhRMtE25SpcwZAIBkgDWorAwCioES5p6MO+FvpPyAaIA1qKwMAoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQYgCkhBBiAJSEsEQCAQIAZsQQYgBWxqIREgACARIAdqQQhsaiESIAEgESAHakEIbGohEyACIBEgB2pBeiAFbGpBCGxqIRQgAiARIAdqQXsgBWxqQQhsaiEVIAIgESAHakF8IAVsakEIbGohFiACIBEgB2pBfSAFbGpBCGxqIRcgAiARIAdqQX4gBWxqQQhsaiEYIAIgESAHakF/IAVsakEIbGohGSACIBEgB2ogBWpBCGxqIRpBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBIgDWogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSASIA1q/QAEAP3yAQsgHCATIA1q/QAEAP3yAf0MVuE5XpEnzD9W4TlekSfMPyAUIA1q/QAEAP3yAf0Mkx9p26Va4j+TH2nbpVriPyAVIA1q/QAEAP3yAf3xAf0MpOZ80YTS6z+k5nzRhNLrPyAWIA1q/QAEAP3yAf3wAf0MZrzBqiy19D9mvMGqLLX0PyAXIA1q/QAEAP3yAf3xAf0MTQyVWYDlAEBNDJVZgOUAQCAYIA1q/QAEAP3yAf3wAf0MOKErkKEsEkA4oSuQoSwSQCAZIA1q/QAEAP3yAf3xAf0MfYS6SOitCUB9hLpI6K0JQCAaIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBIgDWogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCASIA1qKwMAogsgAyATIA1qKwMAokRW4TlekSfMPyAUIA1qKwMAokSTH2nbpVriPyAVIA1qKwMAoqFEpOZ80YTS6z8gFiANaisDAKKgRGa8waostfQ/IBcgDWorAwCioURNDJVZgOUAQCAYIA1qKwMAoqBEOKErkKEsEkAgGSANaisDAKKhRH2EukjorQlAIBogDWorAwCioKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBByAKSEEHIAlISwRAIBAgBmxBByAFbGohESAAIBEgB2pBCGxqIRIgASARIAdqQQhsaiETIAIgESAHakF5IAVsakEIbGohFCACIBEgB2pBeiAFbGpBCGxqIRUgAiARIAdqQXsgBWxqQQhsaiEWIAIgESAHakF8IAVsakEIbGohFyACIBEgB2pBfSAFbGpBCGxqIRggAiARIAdqQX4gBWxqQQhsaiEZIAIgESAHakF/IAVsakEIbGohGiACIBEgB2pBCGxqIRtBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBIgDWogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSASIA1q/QAEAP3yAQsgHCATIA1q/QAEAP3yAf0MAAAAAAAA4D8AAAAAAADgPyAUIA1q/QAEAP3yAf3tAf0M1UXU2VPD9D/VRdTZU8P0PyAVIA1q/QAEAP3yAf3wAf0MGepKeQkR/z8Z6kp5CRH/PyAWIA1q/QAEAP3yAf3xAf0MmYljXUR7BkCZiWNdRHsGQCAXIA1q/QAEAP3yAf3wAf0M2ut61g4xEUDa63rWDjERQCAYIA1q/QAEAP3yAf3xAf0MpDAQ6fNGHkCkMBDp80YeQCAZIA1q/QAEAP3yAf3wAf0MIVhadgbwMkAhWFp2BvAyQCAaIA1q/QAEAP3yAf3xAf0MAAAAAAAALEAAAAAAAAAsQCAbIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBIgDWogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCASIA1qKwMAogsgAyATIA1qKwMAokQAAAAAAADgPyAUIA1qKwMAoppE1UXU2VPD9D8gFSANaisDAKKgRBnqSnkJEf8/IBYgDWorAwCioUSZiWNdRHsGQCAXIA1qKwMAoqBE2ut61g4xEUAgGCANaisDAKKhRKQwEOnzRh5AIBkgDWorAwCioEQhWFp2BvAyQCAaIA1qKwMAoqFEAAAAAAAALEAgGyANaisDAKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsL9hAEAn8Bewd/BHsgBP0UIRogBf0UIRsgBv0UIRwgB/0UIR0gDiETIBMgD0gEQANAIAwhFCAUIA1IBEADQCATIAlsIBQgCGxqIRVBACALSEEAIApISwRAIAIgFUEIbGohFiAAIBVBCGxqIRcgASAVQQhsaiEYIAMgFUEIbGohGSAXIAVEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAUgFysDAKILIAYgGCsDAKKgIAdEAAAAAAAAAABhBHwgBAUgBCAZKwMAogtEAAAAAAAALEAgFisDAKJEIVhadgbwMkAgFisDCKKgRKQwEOnzRh5AIBYrAxCioUTa63rWDjERQCAWKwMYoqBEmYljXUR7BkAgFisDIKKhRBnqSnkJEf8/IBYrAyiioETVRdTZU8P0PyAWKwMwoqFEAAAAAAAA4D8gFisDOKKgoqA5AwALQQEgC0hBASAKSEsEQCACIBVBAWpBAWtBCGxqIRYgACAVQQFqQQhsaiEXIAEgFUEBakEIbGohGCADIBVBAWpBCGxqIRkgFyAFRAAAAAAAAAAAYQR8RAAAAAAAAAAABSAFIBcrAwCiCyAGIBgrAwCioCAHRAAAAAAAAAAAYQR8IAQFIAQgGSsDAKILRH2EukjorQlAIBYrAwCimkQ4oSuQoSwSQCAWKwMQoqBETQyVWYDlAEAgFisDGKKhRGa8waostfQ/IBYrAyCioESk5nzRhNLrPyAWKwMooqFEkx9p26Va4j8gFisDMKKgRFbhOV6RJ8w/IBYrAziioaKgOQMAC0ECIAtIQQIgCkhLBEAgAiAVQQJqQQJrQQhsaiEWIAAgFUECakEIbGohFyABIBVBAmpBCGxqIRggAyAVQQJqQQhsaiEZIBcgBUQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBSAXKwMAogsgBiAYKwMAoqAgB0QAAAAAAAAAAGEEfCAEBSAEIBkrAwCiC0S5p6MO+FvpPyAWKwMAokTLRNuUqXMGQCAWKwMIoqFEZ9gNRQ8BB0AgFisDGKKgRAZOwEbu9vU/IBYrAyCioUQhfZK+bArrPyAWKwMooqBEf4tmpG0v4T8gFisDMKKhRAvRmo86Bco/IBYrAziioKKgOQMAC0EDIAtIQQMgCkhLBEAgAiAVQQNqQQNrQQhsaiEWIAAgFUEDakEIbGohFyABIBVBA2pBCGxqIRggAyAVQQNqQQhsaiEZIBcgBUQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBSAXKwMAogsgBiAYKwMAoqAgB0QAAAAAAAAAAGEEfCAEBSAEIBkrAwCiC0SuX6kPUNHXPyAWKwMAoppEK8SIgVtD8T8gFisDCKKgROO1PQeHBgNAIBYrAxCioUSCntlfhBwDQCAWKwMgoqBEtxf8Km0q8j8gFisDKKKhRAQP9HUzKOU/IBYrAzCioEQzaqH2dSXPPyAWKwM4oqGioDkDAAtBBCALSEEEIApISwRAIAIgFUEEakEEa0EIbGohFiAAIBVBBGpBCGxqIRcgASAVQQRqQQhsaiEYIAMgFUEEakEIbGohGSAXIAVEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAUgFysDAKILIAYgGCsDAKKgIAdEAAAAAAAAAABhBHwgBAUgBCAZKwMAogtEM2qh9nUlzz8gFisDAKJEBA/0dTMo5T8gFisDCKKhRLcX/CptKvI/IBYrAxCioESCntlfhBwDQCAWKwMYoqFE47U9B4cGA0AgFisDKKKgRCvEiIFbQ/E/IBYrAzCioUSuX6kPUNHXPyAWKwM4oqCioDkDAAtBBSALSEEFIApISwRAIAIgFUEFakEFa0EIbGohFiAAIBVBBWpBCGxqIRcgASAVQQVqQQhsaiEYIAMgFUEFakEIbGohGSAXIAVEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAUgFysDAKILIAYgGCsDAKKgIAdEAAAAAAAAAABhBHwgBAUgBCAZKwMAogtEC9GajzoFyj8gFisDAKKaRH+LZqRtL+E/IBYrAwiioEQhfZK+bArrPyAWKwMQoqFEBk7ARu729T8gFisDGKKgRGfYDUUPAQdAIBYrAyCioUTLRNuUqXMGQCAWKwMwoqBEuaejDvhb6T8gFisDOKKhoqA5AwALQQYgC0hBBiAKSEsEQCACIBVBBmpBBmtBCGxqIRYgACAVQQZqQQhsaiEXIAEgFUEGakEIbGohGCADIBVBBmpBCGxqIRkgFyAFRAAAAAAAAAAAYQR8RAAAAAAAAAAABSAFIBcrAwCiCyAGIBgrAwCioCAHRAAAAAAAAAAAYQR8IAQFIAQgGSsDAKILRFbhOV6RJ8w/IBYrAwCiRJMfadulWuI/IBYrAwiioUSk5nzRhNLrPyAWKwMQoqBEZrzBqiy19D8gFisDGKKhRE0MlVmA5QBAIBYrAyCioEQ4oSuQoSwSQCAWKwMooqFEfYS6SOitCUAgFisDOKKgoqA5AwALQQcgC0hBByAKSEsEQCAAIBVBB2pBCGxqIRYgASAVQQdqQQhsaiEXIAMgFUEHakEIbGohGCACIBVBB2pBB2tBCGxqIRkgFiAFRAAAAAAAAAAAYQR8RAAAAAAAAAAABSAFIBYrAwCiCyAGIBcrAwCioCAHRAAAAAAAAAAAYQR8IAQFIAQgGCsDAKILRAAAAAAAAOA/IBkrAwCimkTVRdTZU8P0PyAZKwMIoqBEGepKeQkR/z8gGSsDEKKhRJmJY11EewZAIBkrAxiioETa63rWDjERQCAZKwMgoqFEpDAQ6fNGHkAgGSsDKKKgRCFYWnYG8DJAIBkrAzCioUQAAAAAAAAsQCAZKwM4oqGioDkDAAsgFEEBaiEUIBQgDUgNAAsLIBNBAWohEyATIA9IDQALCwu3MAQCfwF7DH8CeyAD/RQhHCAE/RQhHSALIRAgECAMSARAA0BBACAKSEEAIAlISwRAIBAgBmwhESAAIBEgB2pBCGxqIRIgAiARIAdqQQhsaiETIAEgESAHakEIbGohFCABIBEgB2ogBWpBCGxqIRUgASARIAdqQQIgBWxqQQhsaiEWIAEgESAHakEDIAVsakEIbGohFyABIBEgB2pBBCAFbGpBCGxqIRggASARIAdqQQUgBWxqQQhsaiEZIAEgESAHakEGIAVsakEIbGohGiABIBEgB2pBByAFbGpBCGxqIRtBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBIgDWogEiANav0ABAAgBEQAAAAAAAAAAGEEeyAcBSAcIBMgDWr9AAQA/fIBC/0MAAAAAAAALEAAAAAAAAAsQCAUIA1q/QAEAP3yAf0MIVhadgbwMkAhWFp2BvAyQCAVIA1q/QAEAP3yAf3wAf0MpDAQ6fNGHkCkMBDp80YeQCAWIA1q/QAEAP3yAf3xAf0M2ut61g4xEUDa63rWDjERQCAXIA1q/QAEAP3yAf3wAf0MmYljXUR7BkCZiWNdRHsGQCAYIA1q/QAEAP3yAf3xAf0MGepKeQkR/z8Z6kp5CRH/PyAZIA1q/QAEAP3yAf3wAf0M1UXU2VPD9D/VRdTZU8P0PyAaIA1q/QAEAP3yAf3xAf0MAAAAAAAA4D8AAAAAAADgPyAbIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBIgDWogEiANaisDACAERAAAAAAAAAAAYQR8IAMFIAMgEyANaisDAKILRAAAAAAAACxAIBQgDWorAwCiRCFYWnYG8DJAIBUgDWorAwCioESkMBDp80YeQCAWIA1qKwMAoqFE2ut61g4xEUAgFyANaisDAKKgRJmJY11EewZAIBggDWorAwCioUQZ6kp5CRH/PyAZIA1qKwMAoqBE1UXU2VPD9D8gGiANaisDAKKhRAAAAAAAAOA/IBsgDWorAwCioKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBASAKSEEBIAlISwRAIBAgBmwgBWohESAAIBEgB2pBCGxqIRIgAiARIAdqQQhsaiETIAEgESAHakF/IAVsakEIbGohFCABIBEgB2ogBWpBCGxqIRUgASARIAdqQQIgBWxqQQhsaiEWIAEgESAHakEDIAVsakEIbGohFyABIBEgB2pBBCAFbGpBCGxqIRggASARIAdqQQUgBWxqQQhsaiEZIAEgESAHakEGIAVsakEIbGohGkEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEiANaiASIA1q/QAEACAERAAAAAAAAAAAYQR7IBwFIBwgEyANav0ABAD98gEL/Qx9hLpI6K0JQH2EukjorQlAIBQgDWr9AAQA/fIB/e0B/Qw4oSuQoSwSQDihK5ChLBJAIBUgDWr9AAQA/fIB/fAB/QxNDJVZgOUAQE0MlVmA5QBAIBYgDWr9AAQA/fIB/fEB/QxmvMGqLLX0P2a8waostfQ/IBcgDWr9AAQA/fIB/fAB/Qyk5nzRhNLrP6TmfNGE0us/IBggDWr9AAQA/fIB/fEB/QyTH2nbpVriP5MfadulWuI/IBkgDWr9AAQA/fIB/fAB/QxW4TlekSfMP1bhOV6RJ8w/IBogDWr9AAQA/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEiANaiASIA1qKwMAIAREAAAAAAAAAABhBHwgAwUgAyATIA1qKwMAogtEfYS6SOitCUAgFCANaisDAKKaRDihK5ChLBJAIBUgDWorAwCioERNDJVZgOUAQCAWIA1qKwMAoqFEZrzBqiy19D8gFyANaisDAKKgRKTmfNGE0us/IBggDWorAwCioUSTH2nbpVriPyAZIA1qKwMAoqBEVuE5XpEnzD8gGiANaisDAKKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0ECIApIQQIgCUhLBEAgECAGbEECIAVsaiERIAAgESAHakEIbGohEiACIBEgB2pBCGxqIRMgASARIAdqQX4gBWxqQQhsaiEUIAEgESAHakF/IAVsakEIbGohFSABIBEgB2ogBWpBCGxqIRYgASARIAdqQQIgBWxqQQhsaiEXIAEgESAHakEDIAVsakEIbGohGCABIBEgB2pBBCAFbGpBCGxqIRkgASARIAdqQQUgBWxqQQhsaiEaQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCASIA1qIBIgDWr9AAQAIAREAAAAAAAAAABhBHsgHAUgHCATIA1q/QAEAP3yAQv9DLmnow74W+k/uaejDvhb6T8gFCANav0ABAD98gH9DMtE25SpcwZAy0TblKlzBkAgFSANav0ABAD98gH98QH9DGfYDUUPAQdAZ9gNRQ8BB0AgFiANav0ABAD98gH98AH9DAZOwEbu9vU/Bk7ARu729T8gFyANav0ABAD98gH98QH9DCF9kr5sCus/IX2SvmwK6z8gGCANav0ABAD98gH98AH9DH+LZqRtL+E/f4tmpG0v4T8gGSANav0ABAD98gH98QH9DAvRmo86Bco/C9GajzoFyj8gGiANav0ABAD98gH98AH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCASIA1qIBIgDWorAwAgBEQAAAAAAAAAAGEEfCADBSADIBMgDWorAwCiC0S5p6MO+FvpPyAUIA1qKwMAokTLRNuUqXMGQCAVIA1qKwMAoqFEZ9gNRQ8BB0AgFiANaisDAKKgRAZOwEbu9vU/IBcgDWorAwCioUQhfZK+bArrPyAYIA1qKwMAoqBEf4tmpG0v4T8gGSANaisDAKKhRAvRmo86Bco/IBogDWorAwCioKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBAyAKSEEDIAlISwRAIBAgBmxBAyAFbGohESAAIBEgB2pBCGxqIRIgAiARIAdqQQhsaiETIAEgESAHakF9IAVsakEIbGohFCABIBEgB2pBfiAFbGpBCGxqIRUgASARIAdqQX8gBWxqQQhsaiEWIAEgESAHaiAFakEIbGohFyABIBEgB2pBAiAFbGpBCGxqIRggASARIAdqQQMgBWxqQQhsaiEZIAEgESAHakEEIAVsakEIbGohGkEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEiANaiASIA1q/QAEACAERAAAAAAAAAAAYQR7IBwFIBwgEyANav0ABAD98gEL/QyuX6kPUNHXP65fqQ9Q0dc/IBQgDWr9AAQA/fIB/e0B/QwrxIiBW0PxPyvEiIFbQ/E/IBUgDWr9AAQA/fIB/fAB/QzjtT0HhwYDQOO1PQeHBgNAIBYgDWr9AAQA/fIB/fEB/QyCntlfhBwDQIKe2V+EHANAIBcgDWr9AAQA/fIB/fAB/Qy3F/wqbSryP7cX/CptKvI/IBggDWr9AAQA/fIB/fEB/QwED/R1MyjlPwQP9HUzKOU/IBkgDWr9AAQA/fIB/fAB/QwzaqH2dSXPPzNqofZ1Jc8/IBogDWr9AAQA/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEiANaiASIA1qKwMAIAREAAAAAAAAAABhBHwgAwUgAyATIA1qKwMAogtErl+pD1DR1z8gFCANaisDAKKaRCvEiIFbQ/E/IBUgDWorAwCioETjtT0HhwYDQCAWIA1qKwMAoqFEgp7ZX4QcA0AgFyANaisDAKKgRLcX/CptKvI/IBggDWorAwCioUQED/R1MyjlPyAZIA1qKwMAoqBEM2qh9nUlzz8gGiANaisDAKKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EEIApIQQQgCUhLBEAgECAGbEEEIAVsaiERIAAgESAHakEIbGohEiACIBEgB2pBCGxqIRMgASARIAdqQXwgBWxqQQhsaiEUIAEgESAHakF9IAVsakEIbGohFSABIBEgB2pBfiAFbGpBCGxqIRYgASARIAdqQX8gBWxqQQhsaiEXIAEgESAHaiAFakEIbGohGCABIBEgB2pBAiAFbGpBCGxqIRkgASARIAdqQQMgBWxqQQhsaiEaQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCASIA1qIBIgDWr9AAQAIAREAAAAAAAAAABhBHsgHAUgHCATIA1q/QAEAP3yAQv9DDNqofZ1Jc8/M2qh9nUlzz8gFCANav0ABAD98gH9DAQP9HUzKOU/BA/0dTMo5T8gFSANav0ABAD98gH98QH9DLcX/CptKvI/txf8Km0q8j8gFiANav0ABAD98gH98AH9DIKe2V+EHANAgp7ZX4QcA0AgFyANav0ABAD98gH98QH9DOO1PQeHBgNA47U9B4cGA0AgGCANav0ABAD98gH98AH9DCvEiIFbQ/E/K8SIgVtD8T8gGSANav0ABAD98gH98QH9DK5fqQ9Q0dc/rl+pD1DR1z8gGiANav0ABAD98gH98AH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCASIA1qIBIgDWorAwAgBEQAAAAAAAAAAGEEfCADBSADIBMgDWorAwCiC0QzaqH2dSXPPyAUIA1qKwMAokQED/R1MyjlPyAVIA1qKwMAoqFEtxf8Km0q8j8gFiANaisDAKKgRIKe2V+EHANAIBcgDWorAwCioUTjtT0HhwYDQCAYIA1qKwMAoqBEK8SIgVtD8T8gGSANaisDAKKhRK5fqQ9Q0dc/IBogDWorAwCioKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBBSAKSEEFIAlISwRAIBAgBmxBBSAFbGohESAAIBEgB2pBCGxqIRIgAiARIAdqQQhsaiETIAEgESAHakF7IAVsakEIbGohFCABIBEgB2pBfCAFbGpBCGxqIRUgASARIAdqQX0gBWxqQQhsaiEWIAEgESAHakF+IAVsakEIbGohFyABIBEgB2pBfyAFbGpBCGxqIRggASARIAdqIAVqQQhsaiEZIAEgESAHakECIAVsakEIbGohGkEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEiANaiASIA1q/QAEACAERAAAAAAAAAAAYQR7IBwFIBwgEyANav0ABAD98gEL/QwL0ZqPOgXKPwvRmo86Bco/IBQgDWr9AAQA/fIB/e0B/Qx/i2akbS/hP3+LZqRtL+E/IBUgDWr9AAQA/fIB/fAB/QwhfZK+bArrPyF9kr5sCus/IBYgDWr9AAQA/fIB/fEB/QwGTsBG7vb1PwZOwEbu9vU/IBcgDWr9AAQA/fIB/fAB/Qxn2A1FDwEHQGfYDUUPAQdAIBggDWr9AAQA/fIB/fEB/QzLRNuUqXMGQMtE25SpcwZAIBkgDWr9AAQA/fIB/fAB/Qy5p6MO+FvpP7mnow74W+k/IBogDWr9AAQA/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEiANaiASIA1qKwMAIAREAAAAAAAAAABhBHwgAwUgAyATIA1qKwMAogtEC9GajzoFyj8gFCANaisDAKKaRH+LZqRtL+E/IBUgDWorAwCioEQhfZK+bArrPyAWIA1qKwMAoqFEBk7ARu729T8gFyANaisDAKKgRGfYDUUPAQdAIBggDWorAwCioUTLRNuUqXMGQCAZIA1qKwMAoqBEuaejDvhb6T8gGiANaisDAKKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EGIApIQQYgCUhLBEAgECAGbEEGIAVsaiERIAAgESAHakEIbGohEiACIBEgB2pBCGxqIRMgASARIAdqQXogBWxqQQhsaiEUIAEgESAHakF7IAVsakEIbGohFSABIBEgB2pBfCAFbGpBCGxqIRYgASARIAdqQX0gBWxqQQhsaiEXIAEgESAHakF+IAVsakEIbGohGCABIBEgB2pBfyAFbGpBCGxqIRkgASARIAdqIAVqQQhsaiEaQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCASIA1qIBIgDWr9AAQAIAREAAAAAAAAAABhBHsgHAUgHCATIA1q/QAEAP3yAQv9DFbhOV6RJ8w/VuE5XpEnzD8gFCANav0ABAD98gH9DJMfadulWuI/kx9p26Va4j8gFSANav0ABAD98gH98QH9DKTmfNGE0us/pOZ80YTS6z8gFiANav0ABAD98gH98AH9DGa8waostfQ/ZrzBqiy19D8gFyANav0ABAD98gH98QH9DE0MlVmA5QBATQyVWYDlAEAgGCANav0ABAD98gH98AH9DDihK5ChLBJAOKErkKEsEkAgGSANav0ABAD98gH98QH9DH2EukjorQlAfYS6SOitCUAgGiANav0ABAD98gH98AH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCASIA1qIBIgDWorAwAgBEQAAAAAAAAAAGEEfCADBSADIBMgDWorAwCiC0RW4TlekSfMPyAUIA1qKwMAokSTH2nbpVriPyAVIA1qKwMAoqFEpOZ80YTS6z8gFiANaisDAKKgRGa8waostfQ/IBcgDWorAwCioURNDJVZgOUAQCAYIA1qKwMAoqBEOKErkKEsEkAgGSANaisDAKKhRH2EukjorQlAIBogDWorAwCioKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBByAKSEEHIAlISwRAIBAgBmxBByAFbGohESAAIBEgB2pBCGxqIRIgAiARIAdqQQhsaiETIAEgESAHakF5IAVsakEIbGohFCABIBEgB2pBeiAFbGpBCGxqIRUgASARIAdqQXsgBWxqQQhsaiEWIAEgESAHakF8IAVsakEIbGohFyABIBEgB2pBfSAFbGpBCGxqIRggASARIAdqQX4gBWxqQQhsaiEZIAEgESAHakF/IAVsakEIbGohGiABIBEgB2pBCGxqIRtBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBIgDWogEiANav0ABAAgBEQAAAAAAAAAAGEEeyAcBSAcIBMgDWr9AAQA/fIBC/0MAAAAAAAA4D8AAAAAAADgPyAUIA1q/QAEAP3yAf3tAf0M1UXU2VPD9D/VRdTZU8P0PyAVIA1q/QAEAP3yAf3wAf0MGepKeQkR/z8Z6kp5CRH/PyAWIA1q/QAEAP3yAf3xAf0MmYljXUR7BkCZiWNdRHsGQCAXIA1q/QAEAP3yAf3wAf0M2ut61g4xEUDa63rWDjERQCAYIA1q/QAEAP3yAf3xAf0MpDAQ6fNGHkCkMBDp80YeQCAZIA1q/QAEAP3yAf3wAf0MIVhadgbwMkAhWFp2BvAyQCAaIA1q/QAEAP3yAf3xAf0MAAAAAAAALEAAAAAAAAAsQCAbIA1q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBIgDWogEiANaisDACAERAAAAAAAAAAAYQR8IAMFIAMgEyANaisDAKILRAAAAAAAAOA/IBQgDWorAwCimkTVRdTZU8P0PyAVIA1qKwMAoqBEGepKeQkR/z8gFiANaisDAKKhRJmJY11EewZAIBcgDWorAwCioETa63rWDjERQCAYIA1qKwMAoqFEpDAQ6fNGHkAgGSANaisDAKKgRCFYWnYG8DJAIBogDWorAwCioUQAAAAAAAAsQCAbIA1qKwMAoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCws=",
};
