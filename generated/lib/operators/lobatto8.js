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
/** dest = D1 · src, along axis 0 of each element. */
function gradientX(dest, src, length) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    length |= 0;
    for (let i = 0, end = length; i < end; i += 8) {
        dest[i] = -14 * src[i] + 18.93759860711737 * src[(i + 1) | 0] - 7.569289819348487 * src[(i + 2) | 0]
            + 4.297908164265175 * src[(i + 3) | 0] - 2.810188989257949 * src[(i + 4) | 0]
            + 1.9416594255441224 * src[(i + 5) | 0] - 1.297687388320232 * src[(i + 6) | 0] + 0.5 * src[(i + 7) | 0];
    }
    for (let i = 1, end = length; i < end; i += 8) {
        dest[i] = -3.20991570300299 * src[(i - 1) | 0] + 4.543585064566564 * src[(i + 1) | 0]
            - 2.1120612143145423 * src[(i + 2) | 0] + 1.2942320509135015 * src[(i + 3) | 0]
            - 0.869448098331493 * src[(i + 4) | 0] + 0.5735654149402641 * src[(i + 5) | 0]
            - 0.21995751477130437 * src[(i + 6) | 0];
    }
    for (let i = 2, end = length; i < end; i += 8) {
        dest[i] = 0.7924766813205145 * src[(i - 2) | 0] - 2.8064757947364334 * src[(i - 1) | 0]
            + 2.8755174059725053 * src[(i + 1) | 0] - 1.3727858318060284 * src[(i + 2) | 0]
            + 0.8450225565065105 * src[(i + 3) | 0] - 0.537039586157661 * src[(i + 4) | 0]
            + 0.20328456890059274 * src[(i + 5) | 0];
    }
    for (let i = 3, end = length; i < end; i += 8) {
        dest[i] = -0.37215043572859485 * src[(i - 3) | 0] + 1.0789446887904528 * src[(i - 2) | 0]
            - 2.3781872335155056 * src[(i - 1) | 0] + 2.3889243591582394 * src[(i + 1) | 0]
            - 1.1353580168811115 * src[(i + 2) | 0] + 0.6611573509003112 * src[(i + 3) | 0]
            - 0.243330712723791 * src[(i + 4) | 0];
    }
    for (let i = 4, end = length; i < end; i += 8) {
        dest[i] = 0.243330712723791 * src[(i - 4) | 0] - 0.6611573509003112 * src[(i - 3) | 0]
            + 1.1353580168811115 * src[(i - 2) | 0] - 2.3889243591582394 * src[(i - 1) | 0]
            + 2.3781872335155056 * src[(i + 1) | 0] - 1.0789446887904528 * src[(i + 2) | 0]
            + 0.37215043572859485 * src[(i + 3) | 0];
    }
    for (let i = 5, end = length; i < end; i += 8) {
        dest[i] = -0.20328456890059274 * src[(i - 5) | 0] + 0.537039586157661 * src[(i - 4) | 0]
            - 0.8450225565065105 * src[(i - 3) | 0] + 1.3727858318060284 * src[(i - 2) | 0]
            - 2.8755174059725053 * src[(i - 1) | 0] + 2.8064757947364334 * src[(i + 1) | 0]
            - 0.7924766813205145 * src[(i + 2) | 0];
    }
    for (let i = 6, end = length; i < end; i += 8) {
        dest[i] = 0.21995751477130437 * src[(i - 6) | 0] - 0.5735654149402641 * src[(i - 5) | 0]
            + 0.869448098331493 * src[(i - 4) | 0] - 1.2942320509135015 * src[(i - 3) | 0]
            + 2.1120612143145423 * src[(i - 2) | 0] - 4.543585064566564 * src[(i - 1) | 0]
            + 3.20991570300299 * src[(i + 1) | 0];
    }
    for (let i = 7, end = length; i < end; i += 8) {
        dest[i] = -0.5 * src[(i - 7) | 0] + 1.297687388320232 * src[(i - 6) | 0] - 1.9416594255441224 * src[(i - 5) | 0]
            + 2.810188989257949 * src[(i - 4) | 0] - 4.297908164265175 * src[(i - 3) | 0]
            + 7.569289819348487 * src[(i - 2) | 0] - 18.93759860711737 * src[(i - 1) | 0] + 14 * src[i];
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
    for (let i = 0, end = length; i < end; i += 8) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + scale[i] * (14 * src[i]
            + 18.93759860711737 * src[(i + 1) | 0] - 7.569289819348487 * src[(i + 2) | 0]
            + 4.297908164265175 * src[(i + 3) | 0] - 2.810188989257949 * src[(i + 4) | 0]
            + 1.9416594255441224 * src[(i + 5) | 0] - 1.297687388320232 * src[(i + 6) | 0] + 0.5 * src[(i + 7) | 0]);
    }
    for (let i = 1, end = length; i < end; i += 8) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + scale[i] * (-3.20991570300299 * src[(i - 1) | 0]
            + 4.543585064566564 * src[(i + 1) | 0] - 2.1120612143145423 * src[(i + 2) | 0]
            + 1.2942320509135015 * src[(i + 3) | 0] - 0.869448098331493 * src[(i + 4) | 0]
            + 0.5735654149402641 * src[(i + 5) | 0] - 0.21995751477130437 * src[(i + 6) | 0]);
    }
    for (let i = 2, end = length; i < end; i += 8) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
            + scale[i] * (0.7924766813205145 * src[(i - 2) | 0] - 2.8064757947364334 * src[(i - 1) | 0]
                + 2.8755174059725053 * src[(i + 1) | 0] - 1.3727858318060284 * src[(i + 2) | 0]
                + 0.8450225565065105 * src[(i + 3) | 0] - 0.537039586157661 * src[(i + 4) | 0]
                + 0.20328456890059274 * src[(i + 5) | 0]);
    }
    for (let i = 3, end = length; i < end; i += 8) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
            + scale[i] * (-0.37215043572859485 * src[(i - 3) | 0] + 1.0789446887904528 * src[(i - 2) | 0]
                - 2.3781872335155056 * src[(i - 1) | 0] + 2.3889243591582394 * src[(i + 1) | 0]
                - 1.1353580168811115 * src[(i + 2) | 0] + 0.6611573509003112 * src[(i + 3) | 0]
                - 0.243330712723791 * src[(i + 4) | 0]);
    }
    for (let i = 4, end = length; i < end; i += 8) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + scale[i] * (0.243330712723791 * src[(i - 4) | 0]
            - 0.6611573509003112 * src[(i - 3) | 0] + 1.1353580168811115 * src[(i - 2) | 0]
            - 2.3889243591582394 * src[(i - 1) | 0] + 2.3781872335155056 * src[(i + 1) | 0]
            - 1.0789446887904528 * src[(i + 2) | 0] + 0.37215043572859485 * src[(i + 3) | 0]);
    }
    for (let i = 5, end = length; i < end; i += 8) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
            + scale[i] * (-0.20328456890059274 * src[(i - 5) | 0] + 0.537039586157661 * src[(i - 4) | 0]
                - 0.8450225565065105 * src[(i - 3) | 0] + 1.3727858318060284 * src[(i - 2) | 0]
                - 2.8755174059725053 * src[(i - 1) | 0] + 2.8064757947364334 * src[(i + 1) | 0]
                - 0.7924766813205145 * src[(i + 2) | 0]);
    }
    for (let i = 6, end = length; i < end; i += 8) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
            + scale[i] * (0.21995751477130437 * src[(i - 6) | 0] - 0.5735654149402641 * src[(i - 5) | 0]
                + 0.869448098331493 * src[(i - 4) | 0] - 1.2942320509135015 * src[(i - 3) | 0]
                + 2.1120612143145423 * src[(i - 2) | 0] - 4.543585064566564 * src[(i - 1) | 0]
                + 3.20991570300299 * src[(i + 1) | 0]);
    }
    for (let i = 7, end = length; i < end; i += 8) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + scale[i] * (-0.5 * src[(i - 7) | 0]
            + 1.297687388320232 * src[(i - 6) | 0] - 1.9416594255441224 * src[(i - 5) | 0]
            + 2.810188989257949 * src[(i - 4) | 0] - 4.297908164265175 * src[(i - 3) | 0]
            + 7.569289819348487 * src[(i - 2) | 0] - 18.93759860711737 * src[(i - 1) | 0] - 14 * src[i]);
    }
}
/** dest = D1 · src, along axis 1 of each element. */
function gradientY(dest, src, length) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    length |= 0;
    for (let slab = 0; slab < Math.floor(length / 64); slab++) {
        for (let i = slab * 64, end = slab * 64 + 8; i < end; i++) {
            dest[i] = -14 * src[i] + 18.93759860711737 * src[(i + 8) | 0] - 7.569289819348487 * src[(i + 16) | 0]
                + 4.297908164265175 * src[(i + 24) | 0] - 2.810188989257949 * src[(i + 32) | 0]
                + 1.9416594255441224 * src[(i + 40) | 0] - 1.297687388320232 * src[(i + 48) | 0] + 0.5 * src[(i + 56) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 64); slab++) {
        for (let i = slab * 64 + 8, end = slab * 64 + 8 + 8; i < end; i++) {
            dest[i] = -3.20991570300299 * src[(i - 8) | 0] + 4.543585064566564 * src[(i + 8) | 0]
                - 2.1120612143145423 * src[(i + 16) | 0] + 1.2942320509135015 * src[(i + 24) | 0]
                - 0.869448098331493 * src[(i + 32) | 0] + 0.5735654149402641 * src[(i + 40) | 0]
                - 0.21995751477130437 * src[(i + 48) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 64); slab++) {
        for (let i = slab * 64 + 16, end = slab * 64 + 16 + 8; i < end; i++) {
            dest[i] = 0.7924766813205145 * src[(i - 16) | 0] - 2.8064757947364334 * src[(i - 8) | 0]
                + 2.8755174059725053 * src[(i + 8) | 0] - 1.3727858318060284 * src[(i + 16) | 0]
                + 0.8450225565065105 * src[(i + 24) | 0] - 0.537039586157661 * src[(i + 32) | 0]
                + 0.20328456890059274 * src[(i + 40) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 64); slab++) {
        for (let i = slab * 64 + 24, end = slab * 64 + 24 + 8; i < end; i++) {
            dest[i] = -0.37215043572859485 * src[(i - 24) | 0] + 1.0789446887904528 * src[(i - 16) | 0]
                - 2.3781872335155056 * src[(i - 8) | 0] + 2.3889243591582394 * src[(i + 8) | 0]
                - 1.1353580168811115 * src[(i + 16) | 0] + 0.6611573509003112 * src[(i + 24) | 0]
                - 0.243330712723791 * src[(i + 32) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 64); slab++) {
        for (let i = slab * 64 + 32, end = slab * 64 + 32 + 8; i < end; i++) {
            dest[i] = 0.243330712723791 * src[(i - 32) | 0] - 0.6611573509003112 * src[(i - 24) | 0]
                + 1.1353580168811115 * src[(i - 16) | 0] - 2.3889243591582394 * src[(i - 8) | 0]
                + 2.3781872335155056 * src[(i + 8) | 0] - 1.0789446887904528 * src[(i + 16) | 0]
                + 0.37215043572859485 * src[(i + 24) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 64); slab++) {
        for (let i = slab * 64 + 40, end = slab * 64 + 40 + 8; i < end; i++) {
            dest[i] = -0.20328456890059274 * src[(i - 40) | 0] + 0.537039586157661 * src[(i - 32) | 0]
                - 0.8450225565065105 * src[(i - 24) | 0] + 1.3727858318060284 * src[(i - 16) | 0]
                - 2.8755174059725053 * src[(i - 8) | 0] + 2.8064757947364334 * src[(i + 8) | 0]
                - 0.7924766813205145 * src[(i + 16) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 64); slab++) {
        for (let i = slab * 64 + 48, end = slab * 64 + 48 + 8; i < end; i++) {
            dest[i] = 0.21995751477130437 * src[(i - 48) | 0] - 0.5735654149402641 * src[(i - 40) | 0]
                + 0.869448098331493 * src[(i - 32) | 0] - 1.2942320509135015 * src[(i - 24) | 0]
                + 2.1120612143145423 * src[(i - 16) | 0] - 4.543585064566564 * src[(i - 8) | 0]
                + 3.20991570300299 * src[(i + 8) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 64); slab++) {
        for (let i = slab * 64 + 56, end = slab * 64 + 56 + 8; i < end; i++) {
            dest[i] = -0.5 * src[(i - 56) | 0] + 1.297687388320232 * src[(i - 48) | 0]
                - 1.9416594255441224 * src[(i - 40) | 0] + 2.810188989257949 * src[(i - 32) | 0]
                - 4.297908164265175 * src[(i - 24) | 0] + 7.569289819348487 * src[(i - 16) | 0]
                - 18.93759860711737 * src[(i - 8) | 0] + 14 * src[i];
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
    for (let slab = 0; slab < Math.floor(length / 64); slab++) {
        for (let i = slab * 64, end = slab * 64 + 8; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (14 * src[i] + 18.93759860711737 * src[(i + 8) | 0]
                - 7.569289819348487 * src[(i + 16) | 0] + 4.297908164265175 * src[(i + 24) | 0]
                - 2.810188989257949 * src[(i + 32) | 0] + 1.9416594255441224 * src[(i + 40) | 0]
                - 1.297687388320232 * src[(i + 48) | 0] + 0.5 * src[(i + 56) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 64); slab++) {
        for (let i = slab * 64 + 8, end = slab * 64 + 8 + 8; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (-3.20991570300299 * src[(i - 8) | 0] + 4.543585064566564 * src[(i + 8) | 0]
                - 2.1120612143145423 * src[(i + 16) | 0] + 1.2942320509135015 * src[(i + 24) | 0]
                - 0.869448098331493 * src[(i + 32) | 0] + 0.5735654149402641 * src[(i + 40) | 0]
                - 0.21995751477130437 * src[(i + 48) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 64); slab++) {
        for (let i = slab * 64 + 16, end = slab * 64 + 16 + 8; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (0.7924766813205145 * src[(i - 16) | 0] - 2.8064757947364334 * src[(i - 8) | 0]
                + 2.8755174059725053 * src[(i + 8) | 0] - 1.3727858318060284 * src[(i + 16) | 0]
                + 0.8450225565065105 * src[(i + 24) | 0] - 0.537039586157661 * src[(i + 32) | 0]
                + 0.20328456890059274 * src[(i + 40) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 64); slab++) {
        for (let i = slab * 64 + 24, end = slab * 64 + 24 + 8; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (-0.37215043572859485 * src[(i - 24) | 0]
                + 1.0789446887904528 * src[(i - 16) | 0] - 2.3781872335155056 * src[(i - 8) | 0]
                + 2.3889243591582394 * src[(i + 8) | 0] - 1.1353580168811115 * src[(i + 16) | 0]
                + 0.6611573509003112 * src[(i + 24) | 0] - 0.243330712723791 * src[(i + 32) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 64); slab++) {
        for (let i = slab * 64 + 32, end = slab * 64 + 32 + 8; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (0.243330712723791 * src[(i - 32) | 0] - 0.6611573509003112 * src[(i - 24) | 0]
                + 1.1353580168811115 * src[(i - 16) | 0] - 2.3889243591582394 * src[(i - 8) | 0]
                + 2.3781872335155056 * src[(i + 8) | 0] - 1.0789446887904528 * src[(i + 16) | 0]
                + 0.37215043572859485 * src[(i + 24) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 64); slab++) {
        for (let i = slab * 64 + 40, end = slab * 64 + 40 + 8; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (-0.20328456890059274 * src[(i - 40) | 0] + 0.537039586157661 * src[(i - 32) | 0]
                - 0.8450225565065105 * src[(i - 24) | 0] + 1.3727858318060284 * src[(i - 16) | 0]
                - 2.8755174059725053 * src[(i - 8) | 0] + 2.8064757947364334 * src[(i + 8) | 0]
                - 0.7924766813205145 * src[(i + 16) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 64); slab++) {
        for (let i = slab * 64 + 48, end = slab * 64 + 48 + 8; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (0.21995751477130437 * src[(i - 48) | 0] - 0.5735654149402641 * src[(i - 40) | 0]
                + 0.869448098331493 * src[(i - 32) | 0] - 1.2942320509135015 * src[(i - 24) | 0]
                + 2.1120612143145423 * src[(i - 16) | 0] - 4.543585064566564 * src[(i - 8) | 0]
                + 3.20991570300299 * src[(i + 8) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 64); slab++) {
        for (let i = slab * 64 + 56, end = slab * 64 + 56 + 8; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (-0.5 * src[(i - 56) | 0] + 1.297687388320232 * src[(i - 48) | 0]
                - 1.9416594255441224 * src[(i - 40) | 0] + 2.810188989257949 * src[(i - 32) | 0]
                - 4.297908164265175 * src[(i - 24) | 0] + 7.569289819348487 * src[(i - 16) | 0]
                - 18.93759860711737 * src[(i - 8) | 0] - 14 * src[i]);
        }
    }
}
/** dest = D1 · src, along axis 2 of each element. */
function gradientZ(dest, src, length) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    length |= 0;
    for (let slab = 0; slab < Math.floor(length / 512); slab++) {
        for (let i = slab * 512, end = slab * 512 + 64; i < end; i++) {
            dest[i] = -14 * src[i] + 18.93759860711737 * src[(i + 64) | 0] - 7.569289819348487 * src[(i + 128) | 0]
                + 4.297908164265175 * src[(i + 192) | 0] - 2.810188989257949 * src[(i + 256) | 0]
                + 1.9416594255441224 * src[(i + 320) | 0] - 1.297687388320232 * src[(i + 384) | 0] + 0.5 * src[(i + 448) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 512); slab++) {
        for (let i = slab * 512 + 64, end = slab * 512 + 64 + 64; i < end; i++) {
            dest[i] = -3.20991570300299 * src[(i - 64) | 0] + 4.543585064566564 * src[(i + 64) | 0]
                - 2.1120612143145423 * src[(i + 128) | 0] + 1.2942320509135015 * src[(i + 192) | 0]
                - 0.869448098331493 * src[(i + 256) | 0] + 0.5735654149402641 * src[(i + 320) | 0]
                - 0.21995751477130437 * src[(i + 384) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 512); slab++) {
        for (let i = slab * 512 + 128, end = slab * 512 + 128 + 64; i < end; i++) {
            dest[i] = 0.7924766813205145 * src[(i - 128) | 0] - 2.8064757947364334 * src[(i - 64) | 0]
                + 2.8755174059725053 * src[(i + 64) | 0] - 1.3727858318060284 * src[(i + 128) | 0]
                + 0.8450225565065105 * src[(i + 192) | 0] - 0.537039586157661 * src[(i + 256) | 0]
                + 0.20328456890059274 * src[(i + 320) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 512); slab++) {
        for (let i = slab * 512 + 192, end = slab * 512 + 192 + 64; i < end; i++) {
            dest[i] = -0.37215043572859485 * src[(i - 192) | 0] + 1.0789446887904528 * src[(i - 128) | 0]
                - 2.3781872335155056 * src[(i - 64) | 0] + 2.3889243591582394 * src[(i + 64) | 0]
                - 1.1353580168811115 * src[(i + 128) | 0] + 0.6611573509003112 * src[(i + 192) | 0]
                - 0.243330712723791 * src[(i + 256) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 512); slab++) {
        for (let i = slab * 512 + 256, end = slab * 512 + 256 + 64; i < end; i++) {
            dest[i] = 0.243330712723791 * src[(i - 256) | 0] - 0.6611573509003112 * src[(i - 192) | 0]
                + 1.1353580168811115 * src[(i - 128) | 0] - 2.3889243591582394 * src[(i - 64) | 0]
                + 2.3781872335155056 * src[(i + 64) | 0] - 1.0789446887904528 * src[(i + 128) | 0]
                + 0.37215043572859485 * src[(i + 192) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 512); slab++) {
        for (let i = slab * 512 + 320, end = slab * 512 + 320 + 64; i < end; i++) {
            dest[i] = -0.20328456890059274 * src[(i - 320) | 0] + 0.537039586157661 * src[(i - 256) | 0]
                - 0.8450225565065105 * src[(i - 192) | 0] + 1.3727858318060284 * src[(i - 128) | 0]
                - 2.8755174059725053 * src[(i - 64) | 0] + 2.8064757947364334 * src[(i + 64) | 0]
                - 0.7924766813205145 * src[(i + 128) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 512); slab++) {
        for (let i = slab * 512 + 384, end = slab * 512 + 384 + 64; i < end; i++) {
            dest[i] = 0.21995751477130437 * src[(i - 384) | 0] - 0.5735654149402641 * src[(i - 320) | 0]
                + 0.869448098331493 * src[(i - 256) | 0] - 1.2942320509135015 * src[(i - 192) | 0]
                + 2.1120612143145423 * src[(i - 128) | 0] - 4.543585064566564 * src[(i - 64) | 0]
                + 3.20991570300299 * src[(i + 64) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 512); slab++) {
        for (let i = slab * 512 + 448, end = slab * 512 + 448 + 64; i < end; i++) {
            dest[i] = -0.5 * src[(i - 448) | 0] + 1.297687388320232 * src[(i - 384) | 0]
                - 1.9416594255441224 * src[(i - 320) | 0] + 2.810188989257949 * src[(i - 256) | 0]
                - 4.297908164265175 * src[(i - 192) | 0] + 7.569289819348487 * src[(i - 128) | 0]
                - 18.93759860711737 * src[(i - 64) | 0] + 14 * src[i];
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
    for (let slab = 0; slab < Math.floor(length / 512); slab++) {
        for (let i = slab * 512, end = slab * 512 + 64; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (14 * src[i] + 18.93759860711737 * src[(i + 64) | 0]
                - 7.569289819348487 * src[(i + 128) | 0] + 4.297908164265175 * src[(i + 192) | 0]
                - 2.810188989257949 * src[(i + 256) | 0] + 1.9416594255441224 * src[(i + 320) | 0]
                - 1.297687388320232 * src[(i + 384) | 0] + 0.5 * src[(i + 448) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 512); slab++) {
        for (let i = slab * 512 + 64, end = slab * 512 + 64 + 64; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (-3.20991570300299 * src[(i - 64) | 0] + 4.543585064566564 * src[(i + 64) | 0]
                - 2.1120612143145423 * src[(i + 128) | 0] + 1.2942320509135015 * src[(i + 192) | 0]
                - 0.869448098331493 * src[(i + 256) | 0] + 0.5735654149402641 * src[(i + 320) | 0]
                - 0.21995751477130437 * src[(i + 384) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 512); slab++) {
        for (let i = slab * 512 + 128, end = slab * 512 + 128 + 64; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (0.7924766813205145 * src[(i - 128) | 0] - 2.8064757947364334 * src[(i - 64) | 0]
                + 2.8755174059725053 * src[(i + 64) | 0] - 1.3727858318060284 * src[(i + 128) | 0]
                + 0.8450225565065105 * src[(i + 192) | 0] - 0.537039586157661 * src[(i + 256) | 0]
                + 0.20328456890059274 * src[(i + 320) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 512); slab++) {
        for (let i = slab * 512 + 192, end = slab * 512 + 192 + 64; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (-0.37215043572859485 * src[(i - 192) | 0]
                + 1.0789446887904528 * src[(i - 128) | 0] - 2.3781872335155056 * src[(i - 64) | 0]
                + 2.3889243591582394 * src[(i + 64) | 0] - 1.1353580168811115 * src[(i + 128) | 0]
                + 0.6611573509003112 * src[(i + 192) | 0] - 0.243330712723791 * src[(i + 256) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 512); slab++) {
        for (let i = slab * 512 + 256, end = slab * 512 + 256 + 64; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (0.243330712723791 * src[(i - 256) | 0] - 0.6611573509003112 * src[(i - 192) | 0]
                + 1.1353580168811115 * src[(i - 128) | 0] - 2.3889243591582394 * src[(i - 64) | 0]
                + 2.3781872335155056 * src[(i + 64) | 0] - 1.0789446887904528 * src[(i + 128) | 0]
                + 0.37215043572859485 * src[(i + 192) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 512); slab++) {
        for (let i = slab * 512 + 320, end = slab * 512 + 320 + 64; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (-0.20328456890059274 * src[(i - 320) | 0]
                + 0.537039586157661 * src[(i - 256) | 0] - 0.8450225565065105 * src[(i - 192) | 0]
                + 1.3727858318060284 * src[(i - 128) | 0] - 2.8755174059725053 * src[(i - 64) | 0]
                + 2.8064757947364334 * src[(i + 64) | 0] - 0.7924766813205145 * src[(i + 128) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 512); slab++) {
        for (let i = slab * 512 + 384, end = slab * 512 + 384 + 64; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (0.21995751477130437 * src[(i - 384) | 0]
                - 0.5735654149402641 * src[(i - 320) | 0] + 0.869448098331493 * src[(i - 256) | 0]
                - 1.2942320509135015 * src[(i - 192) | 0] + 2.1120612143145423 * src[(i - 128) | 0]
                - 4.543585064566564 * src[(i - 64) | 0] + 3.20991570300299 * src[(i + 64) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 512); slab++) {
        for (let i = slab * 512 + 448, end = slab * 512 + 448 + 64; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (-0.5 * src[(i - 448) | 0] + 1.297687388320232 * src[(i - 384) | 0]
                - 1.9416594255441224 * src[(i - 320) | 0] + 2.810188989257949 * src[(i - 256) | 0]
                - 4.297908164265175 * src[(i - 192) | 0] + 7.569289819348487 * src[(i - 128) | 0]
                - 18.93759860711737 * src[(i - 64) | 0] - 14 * src[i]);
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
    wasm: "AGFzbQEAAAABaQlgDH9/fHx/f39/f39/fwBgDn9/fHx/f39/f39/f39/AGANf398fH9/f39/f39/fwBgA39/fwBgBX9/f3x/AGAHf39/f3x8fwBgCH9/f39/fHx/AGAEf39/fwBgC39/f39/f398fHx/AAIWAQdieXBhcnRzBm1lbW9yeQIDAICABAMaGQAAAAAAAAAAAQABAgECAQIDBAUDBgcDCAcHuwIZBmFwcGx5WAAABmFwcGx5WQABB3NlY29uZFgAAgdzZWNvbmRZAAMFbm9ybVgABAVub3JtWQAFDGludmVyc2VOb3JtWAAGDGludmVyc2VOb3JtWQAHCmxlZnRWYWx1ZVgACApsZWZ0VmFsdWVZAAkLcmlnaHRWYWx1ZVgACgtyaWdodFZhbHVlWQALD2xlZnREZXJpdmF0aXZlWAAMD2xlZnREZXJpdmF0aXZlWQANEHJpZ2h0RGVyaXZhdGl2ZVgADhByaWdodERlcml2YXRpdmVZAA8JZ3JhZGllbnRYABAFZmx1eDEAEQtkaXZlcmdlbmNlWAASCWdyYWRpZW50WQATBWZsdXgyABQLZGl2ZXJnZW5jZVkAFQlncmFkaWVudFoAFgVmbHV4MwAXC2RpdmVyZ2VuY2VaABgK8NUDGZkNBAJ/AXsFfwJ7IAL9FCEUIAP9FCEVIAohDyAPIAtIBEADQCAIIRAgECAJSARAA0AgDyAFbCAQIARsaiERQQAgB0hBACAGSEsEQCABIBFBCGxqIRIgACARQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQAAAAAAAAsQCASKwMAoppEIVhadgbwMkAgEisDCKKgRKQwEOnzRh5AIBIrAxCioUTa63rWDjERQCASKwMYoqBEmYljXUR7BkAgEisDIKKhRBnqSnkJEf8/IBIrAyiioETVRdTZU8P0PyASKwMwoqFEAAAAAAAA4D8gEisDOKKgoqA5AwALQQEgB0hBASAGSEsEQCABIBFBAWpBAWtBCGxqIRIgACARQQFqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkR9hLpI6K0JQCASKwMAoppEOKErkKEsEkAgEisDEKKgRE0MlVmA5QBAIBIrAxiioURmvMGqLLX0PyASKwMgoqBEpOZ80YTS6z8gEisDKKKhRJMfadulWuI/IBIrAzCioERW4TlekSfMPyASKwM4oqGioDkDAAtBAiAHSEECIAZISwRAIAEgEUECakECa0EIbGohEiAAIBFBAmpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRLmnow74W+k/IBIrAwCiRMtE25SpcwZAIBIrAwiioURn2A1FDwEHQCASKwMYoqBEBk7ARu729T8gEisDIKKhRCF9kr5sCus/IBIrAyiioER/i2akbS/hPyASKwMwoqFEC9GajzoFyj8gEisDOKKgoqA5AwALQQMgB0hBAyAGSEsEQCABIBFBA2pBA2tBCGxqIRIgACARQQNqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSuX6kPUNHXPyASKwMAoppEK8SIgVtD8T8gEisDCKKgROO1PQeHBgNAIBIrAxCioUSCntlfhBwDQCASKwMgoqBEtxf8Km0q8j8gEisDKKKhRAQP9HUzKOU/IBIrAzCioEQzaqH2dSXPPyASKwM4oqGioDkDAAtBBCAHSEEEIAZISwRAIAEgEUEEakEEa0EIbGohEiAAIBFBBGpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRDNqofZ1Jc8/IBIrAwCiRAQP9HUzKOU/IBIrAwiioUS3F/wqbSryPyASKwMQoqBEgp7ZX4QcA0AgEisDGKKhROO1PQeHBgNAIBIrAyiioEQrxIiBW0PxPyASKwMwoqFErl+pD1DR1z8gEisDOKKgoqA5AwALQQUgB0hBBSAGSEsEQCABIBFBBWpBBWtBCGxqIRIgACARQQVqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQL0ZqPOgXKPyASKwMAoppEf4tmpG0v4T8gEisDCKKgRCF9kr5sCus/IBIrAxCioUQGTsBG7vb1PyASKwMYoqBEZ9gNRQ8BB0AgEisDIKKhRMtE25SpcwZAIBIrAzCioES5p6MO+FvpPyASKwM4oqGioDkDAAtBBiAHSEEGIAZISwRAIAEgEUEGakEGa0EIbGohEiAAIBFBBmpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRFbhOV6RJ8w/IBIrAwCiRJMfadulWuI/IBIrAwiioUSk5nzRhNLrPyASKwMQoqBEZrzBqiy19D8gEisDGKKhRE0MlVmA5QBAIBIrAyCioEQ4oSuQoSwSQCASKwMooqFEfYS6SOitCUAgEisDOKKgoqA5AwALQQcgB0hBByAGSEsEQCAAIBFBB2pBCGxqIRIgASARQQdqQQdrQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQAAAAAAADgPyATKwMAoppE1UXU2VPD9D8gEysDCKKgRBnqSnkJEf8/IBMrAxCioUSZiWNdRHsGQCATKwMYoqBE2ut61g4xEUAgEysDIKKhRKQwEOnzRh5AIBMrAyiioEQhWFp2BvAyQCATKwMwoqFEAAAAAAAALEAgEysDOKKgoqA5AwALIBBBAWohECAQIAlIDQALCyAPQQFqIQ8gDyALSA0ACwsLozAEAn8Bewt/AnsgAv0UIRogA/0UIRsgCiEPIA8gC0gEQANAQQAgCUhBACAISEsEQCAPIAVsIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEiABIBAgBmogBGpBCGxqIRMgASAQIAZqQQIgBGxqQQhsaiEUIAEgECAGakEDIARsakEIbGohFSABIBAgBmpBBCAEbGpBCGxqIRYgASAQIAZqQQUgBGxqQQhsaiEXIAEgECAGakEGIARsakEIbGohGCABIBAgBmpBByAEbGpBCGxqIRlBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGyARIAxq/QAEAP3yAQsgGv0MAAAAAAAALEAAAAAAAAAsQCASIAxq/QAEAP3yAf3tAf0MIVhadgbwMkAhWFp2BvAyQCATIAxq/QAEAP3yAf3wAf0MpDAQ6fNGHkCkMBDp80YeQCAUIAxq/QAEAP3yAf3xAf0M2ut61g4xEUDa63rWDjERQCAVIAxq/QAEAP3yAf3wAf0MmYljXUR7BkCZiWNdRHsGQCAWIAxq/QAEAP3yAf3xAf0MGepKeQkR/z8Z6kp5CRH/PyAXIAxq/QAEAP3yAf3wAf0M1UXU2VPD9D/VRdTZU8P0PyAYIAxq/QAEAP3yAf3xAf0MAAAAAAAA4D8AAAAAAADgPyAZIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAAAsQCASIAxqKwMAoppEIVhadgbwMkAgEyAMaisDAKKgRKQwEOnzRh5AIBQgDGorAwCioUTa63rWDjERQCAVIAxqKwMAoqBEmYljXUR7BkAgFiAMaisDAKKhRBnqSnkJEf8/IBcgDGorAwCioETVRdTZU8P0PyAYIAxqKwMAoqFEAAAAAAAA4D8gGSAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EBIAlIQQEgCEhLBEAgDyAFbCAEaiEQIAAgECAGakEIbGohESABIBAgBmpBfyAEbGpBCGxqIRIgASAQIAZqIARqQQhsaiETIAEgECAGakECIARsakEIbGohFCABIBAgBmpBAyAEbGpBCGxqIRUgASAQIAZqQQQgBGxqQQhsaiEWIAEgECAGakEFIARsakEIbGohFyABIBAgBmpBBiAEbGpBCGxqIRhBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGyARIAxq/QAEAP3yAQsgGv0MfYS6SOitCUB9hLpI6K0JQCASIAxq/QAEAP3yAf3tAf0MOKErkKEsEkA4oSuQoSwSQCATIAxq/QAEAP3yAf3wAf0MTQyVWYDlAEBNDJVZgOUAQCAUIAxq/QAEAP3yAf3xAf0MZrzBqiy19D9mvMGqLLX0PyAVIAxq/QAEAP3yAf3wAf0MpOZ80YTS6z+k5nzRhNLrPyAWIAxq/QAEAP3yAf3xAf0Mkx9p26Va4j+TH2nbpVriPyAXIAxq/QAEAP3yAf3wAf0MVuE5XpEnzD9W4TlekSfMPyAYIAxq/QAEAP3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkR9hLpI6K0JQCASIAxqKwMAoppEOKErkKEsEkAgEyAMaisDAKKgRE0MlVmA5QBAIBQgDGorAwCioURmvMGqLLX0PyAVIAxqKwMAoqBEpOZ80YTS6z8gFiAMaisDAKKhRJMfadulWuI/IBcgDGorAwCioERW4TlekSfMPyAYIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQIgCUhBAiAISEsEQCAPIAVsQQIgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF+IARsakEIbGohEiABIBAgBmpBfyAEbGpBCGxqIRMgASAQIAZqIARqQQhsaiEUIAEgECAGakECIARsakEIbGohFSABIBAgBmpBAyAEbGpBCGxqIRYgASAQIAZqQQQgBGxqQQhsaiEXIAEgECAGakEFIARsakEIbGohGEEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAbIBEgDGr9AAQA/fIBCyAa/Qy5p6MO+FvpP7mnow74W+k/IBIgDGr9AAQA/fIB/QzLRNuUqXMGQMtE25SpcwZAIBMgDGr9AAQA/fIB/fEB/Qxn2A1FDwEHQGfYDUUPAQdAIBQgDGr9AAQA/fIB/fAB/QwGTsBG7vb1PwZOwEbu9vU/IBUgDGr9AAQA/fIB/fEB/QwhfZK+bArrPyF9kr5sCus/IBYgDGr9AAQA/fIB/fAB/Qx/i2akbS/hP3+LZqRtL+E/IBcgDGr9AAQA/fIB/fEB/QwL0ZqPOgXKPwvRmo86Bco/IBggDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRLmnow74W+k/IBIgDGorAwCiRMtE25SpcwZAIBMgDGorAwCioURn2A1FDwEHQCAUIAxqKwMAoqBEBk7ARu729T8gFSAMaisDAKKhRCF9kr5sCus/IBYgDGorAwCioER/i2akbS/hPyAXIAxqKwMAoqFEC9GajzoFyj8gGCAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EDIAlIQQMgCEhLBEAgDyAFbEEDIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBfSAEbGpBCGxqIRIgASAQIAZqQX4gBGxqQQhsaiETIAEgECAGakF/IARsakEIbGohFCABIBAgBmogBGpBCGxqIRUgASAQIAZqQQIgBGxqQQhsaiEWIAEgECAGakEDIARsakEIbGohFyABIBAgBmpBBCAEbGpBCGxqIRhBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGyARIAxq/QAEAP3yAQsgGv0Mrl+pD1DR1z+uX6kPUNHXPyASIAxq/QAEAP3yAf3tAf0MK8SIgVtD8T8rxIiBW0PxPyATIAxq/QAEAP3yAf3wAf0M47U9B4cGA0DjtT0HhwYDQCAUIAxq/QAEAP3yAf3xAf0Mgp7ZX4QcA0CCntlfhBwDQCAVIAxq/QAEAP3yAf3wAf0Mtxf8Km0q8j+3F/wqbSryPyAWIAxq/QAEAP3yAf3xAf0MBA/0dTMo5T8ED/R1MyjlPyAXIAxq/QAEAP3yAf3wAf0MM2qh9nUlzz8zaqH2dSXPPyAYIAxq/QAEAP3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkSuX6kPUNHXPyASIAxqKwMAoppEK8SIgVtD8T8gEyAMaisDAKKgROO1PQeHBgNAIBQgDGorAwCioUSCntlfhBwDQCAVIAxqKwMAoqBEtxf8Km0q8j8gFiAMaisDAKKhRAQP9HUzKOU/IBcgDGorAwCioEQzaqH2dSXPPyAYIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQQgCUhBBCAISEsEQCAPIAVsQQQgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF8IARsakEIbGohEiABIBAgBmpBfSAEbGpBCGxqIRMgASAQIAZqQX4gBGxqQQhsaiEUIAEgECAGakF/IARsakEIbGohFSABIBAgBmogBGpBCGxqIRYgASAQIAZqQQIgBGxqQQhsaiEXIAEgECAGakEDIARsakEIbGohGEEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAbIBEgDGr9AAQA/fIBCyAa/QwzaqH2dSXPPzNqofZ1Jc8/IBIgDGr9AAQA/fIB/QwED/R1MyjlPwQP9HUzKOU/IBMgDGr9AAQA/fIB/fEB/Qy3F/wqbSryP7cX/CptKvI/IBQgDGr9AAQA/fIB/fAB/QyCntlfhBwDQIKe2V+EHANAIBUgDGr9AAQA/fIB/fEB/QzjtT0HhwYDQOO1PQeHBgNAIBYgDGr9AAQA/fIB/fAB/QwrxIiBW0PxPyvEiIFbQ/E/IBcgDGr9AAQA/fIB/fEB/QyuX6kPUNHXP65fqQ9Q0dc/IBggDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRDNqofZ1Jc8/IBIgDGorAwCiRAQP9HUzKOU/IBMgDGorAwCioUS3F/wqbSryPyAUIAxqKwMAoqBEgp7ZX4QcA0AgFSAMaisDAKKhROO1PQeHBgNAIBYgDGorAwCioEQrxIiBW0PxPyAXIAxqKwMAoqFErl+pD1DR1z8gGCAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EFIAlIQQUgCEhLBEAgDyAFbEEFIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBeyAEbGpBCGxqIRIgASAQIAZqQXwgBGxqQQhsaiETIAEgECAGakF9IARsakEIbGohFCABIBAgBmpBfiAEbGpBCGxqIRUgASAQIAZqQX8gBGxqQQhsaiEWIAEgECAGaiAEakEIbGohFyABIBAgBmpBAiAEbGpBCGxqIRhBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGyARIAxq/QAEAP3yAQsgGv0MC9GajzoFyj8L0ZqPOgXKPyASIAxq/QAEAP3yAf3tAf0Mf4tmpG0v4T9/i2akbS/hPyATIAxq/QAEAP3yAf3wAf0MIX2SvmwK6z8hfZK+bArrPyAUIAxq/QAEAP3yAf3xAf0MBk7ARu729T8GTsBG7vb1PyAVIAxq/QAEAP3yAf3wAf0MZ9gNRQ8BB0Bn2A1FDwEHQCAWIAxq/QAEAP3yAf3xAf0My0TblKlzBkDLRNuUqXMGQCAXIAxq/QAEAP3yAf3wAf0MuaejDvhb6T+5p6MO+FvpPyAYIAxq/QAEAP3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQL0ZqPOgXKPyASIAxqKwMAoppEf4tmpG0v4T8gEyAMaisDAKKgRCF9kr5sCus/IBQgDGorAwCioUQGTsBG7vb1PyAVIAxqKwMAoqBEZ9gNRQ8BB0AgFiAMaisDAKKhRMtE25SpcwZAIBcgDGorAwCioES5p6MO+FvpPyAYIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQYgCUhBBiAISEsEQCAPIAVsQQYgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF6IARsakEIbGohEiABIBAgBmpBeyAEbGpBCGxqIRMgASAQIAZqQXwgBGxqQQhsaiEUIAEgECAGakF9IARsakEIbGohFSABIBAgBmpBfiAEbGpBCGxqIRYgASAQIAZqQX8gBGxqQQhsaiEXIAEgECAGaiAEakEIbGohGEEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAbIBEgDGr9AAQA/fIBCyAa/QxW4TlekSfMP1bhOV6RJ8w/IBIgDGr9AAQA/fIB/QyTH2nbpVriP5MfadulWuI/IBMgDGr9AAQA/fIB/fEB/Qyk5nzRhNLrP6TmfNGE0us/IBQgDGr9AAQA/fIB/fAB/QxmvMGqLLX0P2a8waostfQ/IBUgDGr9AAQA/fIB/fEB/QxNDJVZgOUAQE0MlVmA5QBAIBYgDGr9AAQA/fIB/fAB/Qw4oSuQoSwSQDihK5ChLBJAIBcgDGr9AAQA/fIB/fEB/Qx9hLpI6K0JQH2EukjorQlAIBggDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRFbhOV6RJ8w/IBIgDGorAwCiRJMfadulWuI/IBMgDGorAwCioUSk5nzRhNLrPyAUIAxqKwMAoqBEZrzBqiy19D8gFSAMaisDAKKhRE0MlVmA5QBAIBYgDGorAwCioEQ4oSuQoSwSQCAXIAxqKwMAoqFEfYS6SOitCUAgGCAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EHIAlIQQcgCEhLBEAgDyAFbEEHIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBeSAEbGpBCGxqIRIgASAQIAZqQXogBGxqQQhsaiETIAEgECAGakF7IARsakEIbGohFCABIBAgBmpBfCAEbGpBCGxqIRUgASAQIAZqQX0gBGxqQQhsaiEWIAEgECAGakF+IARsakEIbGohFyABIBAgBmpBfyAEbGpBCGxqIRggASAQIAZqQQhsaiEZQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBsgESAMav0ABAD98gELIBr9DAAAAAAAAOA/AAAAAAAA4D8gEiAMav0ABAD98gH97QH9DNVF1NlTw/Q/1UXU2VPD9D8gEyAMav0ABAD98gH98AH9DBnqSnkJEf8/GepKeQkR/z8gFCAMav0ABAD98gH98QH9DJmJY11EewZAmYljXUR7BkAgFSAMav0ABAD98gH98AH9DNrretYOMRFA2ut61g4xEUAgFiAMav0ABAD98gH98QH9DKQwEOnzRh5ApDAQ6fNGHkAgFyAMav0ABAD98gH98AH9DCFYWnYG8DJAIVhadgbwMkAgGCAMav0ABAD98gH98QH9DAAAAAAAACxAAAAAAAAALEAgGSAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAAAA4D8gEiAMaisDAKKaRNVF1NlTw/Q/IBMgDGorAwCioEQZ6kp5CRH/PyAUIAxqKwMAoqFEmYljXUR7BkAgFSAMaisDAKKgRNrretYOMRFAIBYgDGorAwCioUSkMBDp80YeQCAXIAxqKwMAoqBEIVhadgbwMkAgGCAMaisDAKKhRAAAAAAAACxAIBkgDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwsgD0EBaiEPIA8gC0gNAAsLC/gNBAJ/AXsFfwJ7IAL9FCEUIAP9FCEVIAohDyAPIAtIBEADQCAIIRAgECAJSARAA0AgDyAFbCAQIARsaiERQQAgB0hBACAGSEsEQCABIBFBCGxqIRIgACARQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQAAAAAAIBfQCASKwMAokRHeGf9eF5tQCASKwMIoqFEypJ0sJ3bZUAgEisDEKKgRF/o/kIZXltAIBIrAxiioURWwGgDaYJSQCASKwMgoqBEzBunNp/2SUAgEisDKKKhRM8Bn+lseUFAIBIrAzCioEQAAAAAAAArQCASKwM4oqGioDkDAAtBASAHSEEBIAZISwRAIAEgEUEBakEBa0EIbGohEiAAIBFBAWpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRMZuozHTBklAIBIrAwCiRPSN8j9YcFNAIBIrAwiioUTE7TnDijlAQCASKwMQoqBEzIhPD6SBGUAgEisDGKKhRFbJgI7GJwNAIBIrAyCioERVrPcU+ALzPyASKwMooqFExy5IvvYN5T8gEisDMKKgRFF2v0d2Fc4/IBIrAziioaKgOQMAC0ECIAdIQQIgBkhLBEAgASARQQJqQQJrQQhsaiESIAAgEUECakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEwmQglQAOD0AgEisDAKKaRB9FHOobCzRAIBIrAwiioERRaUZzB7k8QCASKwMQoqFEYEtNYxwULkAgEisDGKKgRJxdKNTkawtAIBIrAyCioUSC2f/mmtn2PyASKwMooqBEf4zkSHJ85z8gEisDMKKhRIJm7yD6WNA/IBIrAziioKKgOQMAC0EDIAdIQQMgBkhLBEAgASARQQNqQQNrQQhsaiESIAAgEUEDakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJE1Zon6EYf7j8gEisDAKJEQsn5slIPCkAgEisDCKKhRDqsCPhZ4ChAIBIrAxCioETeXu+Ml4UzQCASKwMYoqFE44E7N+3TJkAgEisDIKKgRAF25rnHrQZAIBIrAyiioUSRulTkLZLzPyASKwMwoqBE3TFOp3TB2T8gEisDOKKhoqA5AwALQQQgB0hBBCAGSEsEQCABIBFBBGpBBGtBCGxqIRIgACARQQRqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTdMU6ndMHZPyASKwMAoppEkbpU5C2S8z8gEisDCKKgRAF25rnHrQZAIBIrAxCioUTjgTs37dMmQCASKwMYoqBE3l7vjJeFM0AgEisDIKKhRDqsCPhZ4ChAIBIrAyiioERCyfmyUg8KQCASKwMwoqFE1Zon6EYf7j8gEisDOKKgoqA5AwALQQUgB0hBBSAGSEsEQCABIBFBBWpBBWtBCGxqIRIgACARQQVqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSCZu8g+ljQPyASKwMAokR/jORIcnznPyASKwMIoqFEgtn/5prZ9j8gEisDEKKgRJxdKNTkawtAIBIrAxiioURgS01jHBQuQCASKwMgoqBEUWlGcwe5PEAgEisDKKKhRB9FHOobCzRAIBIrAzCioETCZCCVAA4PQCASKwM4oqGioDkDAAtBBiAHSEEGIAZISwRAIAEgEUEGakEGa0EIbGohEiAAIBFBBmpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRFF2v0d2Fc4/IBIrAwCimkTHLki+9g3lPyASKwMIoqBEVaz3FPgC8z8gEisDEKKhRFbJgI7GJwNAIBIrAxiioETMiE8PpIEZQCASKwMgoqFExO05w4o5QEAgEisDKKKgRPSN8j9YcFNAIBIrAzCioUTGbqMx0wZJQCASKwM4oqCioDkDAAtBByAHSEEHIAZISwRAIAAgEUEHakEIbGohEiABIBFBB2pBB2tBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRAAAAAAAACtAIBMrAwCimkTPAZ/pbHlBQCATKwMIoqBEzBunNp/2SUAgEysDEKKhRFbAaANpglJAIBMrAxiioERf6P5CGV5bQCATKwMgoqFEypJ0sJ3bZUAgEysDKKKgREd4Z/14Xm1AIBMrAzCioUQAAAAAAIBfQCATKwM4oqCioDkDAAsgEEEBaiEQIBAgCUgNAAsLIA9BAWohDyAPIAtIDQALCwulMwQCfwF7C38CeyAC/RQhGiAD/RQhGyAKIQ8gDyALSARAA0BBACAJSEEAIAhISwRAIA8gBWwhECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESIAEgECAGaiAEakEIbGohEyABIBAgBmpBAiAEbGpBCGxqIRQgASAQIAZqQQMgBGxqQQhsaiEVIAEgECAGakEEIARsakEIbGohFiABIBAgBmpBBSAEbGpBCGxqIRcgASAQIAZqQQYgBGxqQQhsaiEYIAEgECAGakEHIARsakEIbGohGUEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAbIBEgDGr9AAQA/fIBCyAa/QwAAAAAAIBfQAAAAAAAgF9AIBIgDGr9AAQA/fIB/QxHeGf9eF5tQEd4Z/14Xm1AIBMgDGr9AAQA/fIB/fEB/QzKknSwndtlQMqSdLCd22VAIBQgDGr9AAQA/fIB/fAB/Qxf6P5CGV5bQF/o/kIZXltAIBUgDGr9AAQA/fIB/fEB/QxWwGgDaYJSQFbAaANpglJAIBYgDGr9AAQA/fIB/fAB/QzMG6c2n/ZJQMwbpzaf9klAIBcgDGr9AAQA/fIB/fEB/QzPAZ/pbHlBQM8Bn+lseUFAIBggDGr9AAQA/fIB/fAB/QwAAAAAAAArQAAAAAAAACtAIBkgDGr9AAQA/fIB/fEB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAgF9AIBIgDGorAwCiREd4Z/14Xm1AIBMgDGorAwCioUTKknSwndtlQCAUIAxqKwMAoqBEX+j+QhleW0AgFSAMaisDAKKhRFbAaANpglJAIBYgDGorAwCioETMG6c2n/ZJQCAXIAxqKwMAoqFEzwGf6Wx5QUAgGCAMaisDAKKgRAAAAAAAACtAIBkgDGorAwCioaKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBASAJSEEBIAhISwRAIA8gBWwgBGohECAAIBAgBmpBCGxqIREgASAQIAZqQX8gBGxqQQhsaiESIAEgECAGakEIbGohEyABIBAgBmogBGpBCGxqIRQgASAQIAZqQQIgBGxqQQhsaiEVIAEgECAGakEDIARsakEIbGohFiABIBAgBmpBBCAEbGpBCGxqIRcgASAQIAZqQQUgBGxqQQhsaiEYIAEgECAGakEGIARsakEIbGohGUEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAbIBEgDGr9AAQA/fIBCyAa/QzGbqMx0wZJQMZuozHTBklAIBIgDGr9AAQA/fIB/Qz0jfI/WHBTQPSN8j9YcFNAIBMgDGr9AAQA/fIB/fEB/QzE7TnDijlAQMTtOcOKOUBAIBQgDGr9AAQA/fIB/fAB/QzMiE8PpIEZQMyITw+kgRlAIBUgDGr9AAQA/fIB/fEB/QxWyYCOxicDQFbJgI7GJwNAIBYgDGr9AAQA/fIB/fAB/QxVrPcU+ALzP1Ws9xT4AvM/IBcgDGr9AAQA/fIB/fEB/QzHLki+9g3lP8cuSL72DeU/IBggDGr9AAQA/fIB/fAB/QxRdr9HdhXOP1F2v0d2Fc4/IBkgDGr9AAQA/fIB/fEB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRMZuozHTBklAIBIgDGorAwCiRPSN8j9YcFNAIBMgDGorAwCioUTE7TnDijlAQCAUIAxqKwMAoqBEzIhPD6SBGUAgFSAMaisDAKKhRFbJgI7GJwNAIBYgDGorAwCioERVrPcU+ALzPyAXIAxqKwMAoqFExy5IvvYN5T8gGCAMaisDAKKgRFF2v0d2Fc4/IBkgDGorAwCioaKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAiAJSEECIAhISwRAIA8gBWxBAiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQX4gBGxqQQhsaiESIAEgECAGakF/IARsakEIbGohEyABIBAgBmpBCGxqIRQgASAQIAZqIARqQQhsaiEVIAEgECAGakECIARsakEIbGohFiABIBAgBmpBAyAEbGpBCGxqIRcgASAQIAZqQQQgBGxqQQhsaiEYIAEgECAGakEFIARsakEIbGohGUEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAbIBEgDGr9AAQA/fIBCyAa/QzCZCCVAA4PQMJkIJUADg9AIBIgDGr9AAQA/fIB/e0B/QwfRRzqGws0QB9FHOobCzRAIBMgDGr9AAQA/fIB/fAB/QxRaUZzB7k8QFFpRnMHuTxAIBQgDGr9AAQA/fIB/fEB/QxgS01jHBQuQGBLTWMcFC5AIBUgDGr9AAQA/fIB/fAB/QycXSjU5GsLQJxdKNTkawtAIBYgDGr9AAQA/fIB/fEB/QyC2f/mmtn2P4LZ/+aa2fY/IBcgDGr9AAQA/fIB/fAB/Qx/jORIcnznP3+M5EhyfOc/IBggDGr9AAQA/fIB/fEB/QyCZu8g+ljQP4Jm7yD6WNA/IBkgDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRMJkIJUADg9AIBIgDGorAwCimkQfRRzqGws0QCATIAxqKwMAoqBEUWlGcwe5PEAgFCAMaisDAKKhRGBLTWMcFC5AIBUgDGorAwCioEScXSjU5GsLQCAWIAxqKwMAoqFEgtn/5prZ9j8gFyAMaisDAKKgRH+M5EhyfOc/IBggDGorAwCioUSCZu8g+ljQPyAZIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQMgCUhBAyAISEsEQCAPIAVsQQMgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF9IARsakEIbGohEiABIBAgBmpBfiAEbGpBCGxqIRMgASAQIAZqQX8gBGxqQQhsaiEUIAEgECAGakEIbGohFSABIBAgBmogBGpBCGxqIRYgASAQIAZqQQIgBGxqQQhsaiEXIAEgECAGakEDIARsakEIbGohGCABIBAgBmpBBCAEbGpBCGxqIRlBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGyARIAxq/QAEAP3yAQsgGv0M1Zon6EYf7j/VmifoRh/uPyASIAxq/QAEAP3yAf0MQsn5slIPCkBCyfmyUg8KQCATIAxq/QAEAP3yAf3xAf0MOqwI+FngKEA6rAj4WeAoQCAUIAxq/QAEAP3yAf3wAf0M3l7vjJeFM0DeXu+Ml4UzQCAVIAxq/QAEAP3yAf3xAf0M44E7N+3TJkDjgTs37dMmQCAWIAxq/QAEAP3yAf3wAf0MAXbmucetBkABdua5x60GQCAXIAxq/QAEAP3yAf3xAf0MkbpU5C2S8z+RulTkLZLzPyAYIAxq/QAEAP3yAf3wAf0M3TFOp3TB2T/dMU6ndMHZPyAZIAxq/QAEAP3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkTVmifoRh/uPyASIAxqKwMAokRCyfmyUg8KQCATIAxqKwMAoqFEOqwI+FngKEAgFCAMaisDAKKgRN5e74yXhTNAIBUgDGorAwCioUTjgTs37dMmQCAWIAxqKwMAoqBEAXbmucetBkAgFyAMaisDAKKhRJG6VOQtkvM/IBggDGorAwCioETdMU6ndMHZPyAZIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQQgCUhBBCAISEsEQCAPIAVsQQQgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF8IARsakEIbGohEiABIBAgBmpBfSAEbGpBCGxqIRMgASAQIAZqQX4gBGxqQQhsaiEUIAEgECAGakF/IARsakEIbGohFSABIBAgBmpBCGxqIRYgASAQIAZqIARqQQhsaiEXIAEgECAGakECIARsakEIbGohGCABIBAgBmpBAyAEbGpBCGxqIRlBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGyARIAxq/QAEAP3yAQsgGv0M3TFOp3TB2T/dMU6ndMHZPyASIAxq/QAEAP3yAf3tAf0MkbpU5C2S8z+RulTkLZLzPyATIAxq/QAEAP3yAf3wAf0MAXbmucetBkABdua5x60GQCAUIAxq/QAEAP3yAf3xAf0M44E7N+3TJkDjgTs37dMmQCAVIAxq/QAEAP3yAf3wAf0M3l7vjJeFM0DeXu+Ml4UzQCAWIAxq/QAEAP3yAf3xAf0MOqwI+FngKEA6rAj4WeAoQCAXIAxq/QAEAP3yAf3wAf0MQsn5slIPCkBCyfmyUg8KQCAYIAxq/QAEAP3yAf3xAf0M1Zon6EYf7j/VmifoRh/uPyAZIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkTdMU6ndMHZPyASIAxqKwMAoppEkbpU5C2S8z8gEyAMaisDAKKgRAF25rnHrQZAIBQgDGorAwCioUTjgTs37dMmQCAVIAxqKwMAoqBE3l7vjJeFM0AgFiAMaisDAKKhRDqsCPhZ4ChAIBcgDGorAwCioERCyfmyUg8KQCAYIAxqKwMAoqFE1Zon6EYf7j8gGSAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EFIAlIQQUgCEhLBEAgDyAFbEEFIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBeyAEbGpBCGxqIRIgASAQIAZqQXwgBGxqQQhsaiETIAEgECAGakF9IARsakEIbGohFCABIBAgBmpBfiAEbGpBCGxqIRUgASAQIAZqQX8gBGxqQQhsaiEWIAEgECAGakEIbGohFyABIBAgBmogBGpBCGxqIRggASAQIAZqQQIgBGxqQQhsaiEZQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBsgESAMav0ABAD98gELIBr9DIJm7yD6WNA/gmbvIPpY0D8gEiAMav0ABAD98gH9DH+M5EhyfOc/f4zkSHJ85z8gEyAMav0ABAD98gH98QH9DILZ/+aa2fY/gtn/5prZ9j8gFCAMav0ABAD98gH98AH9DJxdKNTkawtAnF0o1ORrC0AgFSAMav0ABAD98gH98QH9DGBLTWMcFC5AYEtNYxwULkAgFiAMav0ABAD98gH98AH9DFFpRnMHuTxAUWlGcwe5PEAgFyAMav0ABAD98gH98QH9DB9FHOobCzRAH0Uc6hsLNEAgGCAMav0ABAD98gH98AH9DMJkIJUADg9AwmQglQAOD0AgGSAMav0ABAD98gH98QH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEgmbvIPpY0D8gEiAMaisDAKJEf4zkSHJ85z8gEyAMaisDAKKhRILZ/+aa2fY/IBQgDGorAwCioEScXSjU5GsLQCAVIAxqKwMAoqFEYEtNYxwULkAgFiAMaisDAKKgRFFpRnMHuTxAIBcgDGorAwCioUQfRRzqGws0QCAYIAxqKwMAoqBEwmQglQAOD0AgGSAMaisDAKKhoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EGIAlIQQYgCEhLBEAgDyAFbEEGIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBeiAEbGpBCGxqIRIgASAQIAZqQXsgBGxqQQhsaiETIAEgECAGakF8IARsakEIbGohFCABIBAgBmpBfSAEbGpBCGxqIRUgASAQIAZqQX4gBGxqQQhsaiEWIAEgECAGakF/IARsakEIbGohFyABIBAgBmpBCGxqIRggASAQIAZqIARqQQhsaiEZQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBsgESAMav0ABAD98gELIBr9DFF2v0d2Fc4/UXa/R3YVzj8gEiAMav0ABAD98gH97QH9DMcuSL72DeU/xy5IvvYN5T8gEyAMav0ABAD98gH98AH9DFWs9xT4AvM/Vaz3FPgC8z8gFCAMav0ABAD98gH98QH9DFbJgI7GJwNAVsmAjsYnA0AgFSAMav0ABAD98gH98AH9DMyITw+kgRlAzIhPD6SBGUAgFiAMav0ABAD98gH98QH9DMTtOcOKOUBAxO05w4o5QEAgFyAMav0ABAD98gH98AH9DPSN8j9YcFNA9I3yP1hwU0AgGCAMav0ABAD98gH98QH9DMZuozHTBklAxm6jMdMGSUAgGSAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEUXa/R3YVzj8gEiAMaisDAKKaRMcuSL72DeU/IBMgDGorAwCioERVrPcU+ALzPyAUIAxqKwMAoqFEVsmAjsYnA0AgFSAMaisDAKKgRMyITw+kgRlAIBYgDGorAwCioUTE7TnDijlAQCAXIAxqKwMAoqBE9I3yP1hwU0AgGCAMaisDAKKhRMZuozHTBklAIBkgDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBByAJSEEHIAhISwRAIA8gBWxBByAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQXkgBGxqQQhsaiESIAEgECAGakF6IARsakEIbGohEyABIBAgBmpBeyAEbGpBCGxqIRQgASAQIAZqQXwgBGxqQQhsaiEVIAEgECAGakF9IARsakEIbGohFiABIBAgBmpBfiAEbGpBCGxqIRcgASAQIAZqQX8gBGxqQQhsaiEYIAEgECAGakEIbGohGUEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAbIBEgDGr9AAQA/fIBCyAa/QwAAAAAAAArQAAAAAAAACtAIBIgDGr9AAQA/fIB/e0B/QzPAZ/pbHlBQM8Bn+lseUFAIBMgDGr9AAQA/fIB/fAB/QzMG6c2n/ZJQMwbpzaf9klAIBQgDGr9AAQA/fIB/fEB/QxWwGgDaYJSQFbAaANpglJAIBUgDGr9AAQA/fIB/fAB/Qxf6P5CGV5bQF/o/kIZXltAIBYgDGr9AAQA/fIB/fEB/QzKknSwndtlQMqSdLCd22VAIBcgDGr9AAQA/fIB/fAB/QxHeGf9eF5tQEd4Z/14Xm1AIBggDGr9AAQA/fIB/fEB/QwAAAAAAIBfQAAAAAAAgF9AIBkgDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAACtAIBIgDGorAwCimkTPAZ/pbHlBQCATIAxqKwMAoqBEzBunNp/2SUAgFCAMaisDAKKhRFbAaANpglJAIBUgDGorAwCioERf6P5CGV5bQCAWIAxqKwMAoqFEypJ0sJ3bZUAgFyAMaisDAKKgREd4Z/14Xm1AIBggDGorAwCioUQAAAAAAIBfQCAZIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLIA9BAWohDyAPIAtIDQALCwvfBgQCfwF7BX8CeyAC/RQhFCAD/RQhFSAKIQ8gDyALSARAA0AgCCEQIBAgCUgEQANAIA8gBWwgECAEbGohEUEAIAdIQQAgBkhLBEAgACARQQhsaiESIAEgEUEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEkiRJkiRJoj8gEysDAKKioDkDAAtBASAHSEEBIAZISwRAIAAgEUEBakEIbGohEiABIBFBAWpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRJHrWipb+Mo/IBMrAwCioqA5AwALQQIgB0hBAiAGSEsEQCAAIBFBAmpBCGxqIRIgASARQQJqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkSq9whG9NTVPyATKwMAoqKgOQMAC0EDIAdIQQMgBkhLBEAgACARQQNqQQhsaiESIAEgEUEDakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJE+22Akrll2j8gEysDAKKioDkDAAtBBCAHSEEEIAZISwRAIAAgEUEEakEIbGohEiABIBFBBGpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRPttgJK5Zdo/IBMrAwCioqA5AwALQQUgB0hBBSAGSEsEQCAAIBFBBWpBCGxqIRIgASARQQVqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkSq9whG9NTVPyATKwMAoqKgOQMAC0EGIAdIQQYgBkhLBEAgACARQQZqQQhsaiESIAEgEUEGakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEketaKlv4yj8gEysDAKKioDkDAAtBByAHSEEHIAZISwRAIAAgEUEHakEIbGohEiABIBFBB2pBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRJIkSZIkSaI/IBMrAwCioqA5AwALIBBBAWohECAQIAlIDQALCyAPQQFqIQ8gDyALSA0ACwsLohQEAn8BewR/AnsgAv0UIRMgA/0UIRQgCiEPIA8gC0gEQANAQQAgCUhBACAISEsEQCAPIAVsIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QySJEmSJEmiP5IkSZIkSaI/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRJIkSZIkSaI/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EBIAlIQQEgCEhLBEAgDyAFbCAEaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MketaKlv4yj+R61oqW/jKPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkSR61oqW/jKPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAiAJSEECIAhISwRAIA8gBWxBAiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DKr3CEb01NU/qvcIRvTU1T8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEqvcIRvTU1T8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQMgCUhBAyAISEsEQCAPIAVsQQMgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/Qz7bYCSuWXaP/ttgJK5Zdo/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRPttgJK5Zdo/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EEIAlIQQQgCEhLBEAgDyAFbEEEIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0M+22Akrll2j/7bYCSuWXaPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkT7bYCSuWXaPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBSAJSEEFIAhISwRAIA8gBWxBBSAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DKr3CEb01NU/qvcIRvTU1T8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEqvcIRvTU1T8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQYgCUhBBiAISEsEQCAPIAVsQQYgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QyR61oqW/jKP5HrWipb+Mo/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRJHrWipb+Mo/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EHIAlIQQcgCEhLBEAgDyAFbEEHIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MkiRJkiRJoj+SJEmSJEmiPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkSSJEmSJEmiPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwsgD0EBaiEPIA8gC0gNAAsLC98GBAJ/AXsFfwJ7IAL9FCEUIAP9FCEVIAohDyAPIAtIBEADQCAIIRAgECAJSARAA0AgDyAFbCAQIARsaiERQQAgB0hBACAGSEsEQCAAIBFBCGxqIRIgASARQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQAAAAAAAA8QCATKwMAoqKgOQMAC0EBIAdIQQEgBkhLBEAgACARQQFqQQhsaiESIAEgEUEBakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEbiMYnOT7EkAgEysDAKKioDkDAAtBAiAHSEECIAZISwRAIAAgEUECakEIbGohEiABIBFBAmpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRHBIGXi0cwdAIBMrAwCioqA5AwALQQMgB0hBAyAGSEsEQCAAIBFBA2pBCGxqIRIgASARQQNqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkSPaPQvWGUDQCATKwMAoqKgOQMAC0EEIAdIQQQgBkhLBEAgACARQQRqQQhsaiESIAEgEUEEakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEj2j0L1hlA0AgEysDAKKioDkDAAtBBSAHSEEFIAZISwRAIAAgEUEFakEIbGohEiABIBFBBWpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRHBIGXi0cwdAIBMrAwCioqA5AwALQQYgB0hBBiAGSEsEQCAAIBFBBmpBCGxqIRIgASARQQZqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkRuIxic5PsSQCATKwMAoqKgOQMAC0EHIAdIQQcgBkhLBEAgACARQQdqQQhsaiESIAEgEUEHakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEAAAAAAAAPEAgEysDAKKioDkDAAsgEEEBaiEQIBAgCUgNAAsLIA9BAWohDyAPIAtIDQALCwuiFAQCfwF7BH8CeyAC/RQhEyAD/RQhFCAKIQ8gDyALSARAA0BBACAJSEEAIAhISwRAIA8gBWwhECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DAAAAAAAADxAAAAAAAAAPEAgEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAAAAPEAgEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQEgCUhBASAISEsEQCAPIAVsIARqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QxuIxic5PsSQG4jGJzk+xJAIBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRG4jGJzk+xJAIBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0ECIAlIQQIgCEhLBEAgDyAFbEECIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0McEgZeLRzB0BwSBl4tHMHQCASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkRwSBl4tHMHQCASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAyAJSEEDIAhISwRAIA8gBWxBAyAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DI9o9C9YZQNAj2j0L1hlA0AgEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEj2j0L1hlA0AgEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQQgCUhBBCAISEsEQCAPIAVsQQQgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QyPaPQvWGUDQI9o9C9YZQNAIBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRI9o9C9YZQNAIBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EFIAlIQQUgCEhLBEAgDyAFbEEFIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0McEgZeLRzB0BwSBl4tHMHQCASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkRwSBl4tHMHQCASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBiAJSEEGIAhISwRAIA8gBWxBBiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DG4jGJzk+xJAbiMYnOT7EkAgEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEbiMYnOT7EkAgEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQcgCUhBByAISEsEQCAPIAVsQQcgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QwAAAAAAAA8QAAAAAAAADxAIBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAADxAIBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLCyAPQQFqIQ8gDyALSA0ACwsLuwEEAn8BewZ/AnsgAv0UIRcgA/0UIRggDCERIBEgDUgEQANAIAohEiASIAtIBEADQCARIAVsIBIgBGxqIRMgESAHbCASIAZsaiEUQQAgCUhBACAISEsEQCAAIBNBCGxqIRUgASAUQQhsaiEWIBUgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAVKwMAogsgAiAWKwMAoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsL1AIEAn8BewV/AnsgAv0UIRQgA/0UIRUgCiEPIA8gC0gEQANAQQAgCUhBACAISEsEQCAPIARsIRAgDyAFbCERIAAgECAGakEIbGohEiABIBEgBmpBCGxqIRNBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBIgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFSASIAxq/QAEAP3yAQsgFCATIAxq/QAEAP3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBIgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASIAxqKwMAogsgAiATIAxqKwMAoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLCyAPQQFqIQ8gDyALSA0ACwsLvgEEAn8BewZ/AnsgAv0UIRcgA/0UIRggDCERIBEgDUgEQANAIAohEiASIAtIBEADQCARIAVsIBIgBGxqIRMgESAHbCASIAZsaiEUQQAgCUhBACAISEsEQCABIBRBB2pBCGxqIRUgACATQQhsaiEWIBYgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAWKwMAogsgAiAVKwMAoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsL2gIEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIARsIREgECAGbCESIAAgESAHakEIbGohEyABIBIgB2pBByAFbGpBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFSAUIA1q/QAEAP3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAiAUIA1qKwMAoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsLtgIEAn8BewZ/AnsgAv0UIRcgA/0UIRggDCERIBEgDUgEQANAIAohEiASIAtIBEADQCARIAVsIBIgBGxqIRMgESAHbCASIAZsaiEUQQAgCUhBACAISEsEQCABIBRBCGxqIRUgACATQQhsaiEWIBYgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAWKwMAogsgAkQAAAAAAAAsQCAVKwMAoppEIVhadgbwMkAgFSsDCKKgRKQwEOnzRh5AIBUrAxCioUTa63rWDjERQCAVKwMYoqBEmYljXUR7BkAgFSsDIKKhRBnqSnkJEf8/IBUrAyiioETVRdTZU8P0PyAVKwMwoqFEAAAAAAAA4D8gFSsDOKKgoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsL5QYEAn8Bewx/AnsgAv0UIRwgA/0UIR0gCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIARsIREgECAGbCESIAAgESAHakEIbGohEyABIBIgB2pBCGxqIRQgASASIAdqIAVqQQhsaiEVIAEgEiAHakECIAVsakEIbGohFiABIBIgB2pBAyAFbGpBCGxqIRcgASASIAdqQQQgBWxqQQhsaiEYIAEgEiAHakEFIAVsakEIbGohGSABIBIgB2pBBiAFbGpBCGxqIRogASASIAdqQQcgBWxqQQhsaiEbQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gEyANav0ABAD98gELIBz9DAAAAAAAACxAAAAAAAAALEAgFCANav0ABAD98gH97QH9DCFYWnYG8DJAIVhadgbwMkAgFSANav0ABAD98gH98AH9DKQwEOnzRh5ApDAQ6fNGHkAgFiANav0ABAD98gH98QH9DNrretYOMRFA2ut61g4xEUAgFyANav0ABAD98gH98AH9DJmJY11EewZAmYljXUR7BkAgGCANav0ABAD98gH98QH9DBnqSnkJEf8/GepKeQkR/z8gGSANav0ABAD98gH98AH9DNVF1NlTw/Q/1UXU2VPD9D8gGiANav0ABAD98gH98QH9DAAAAAAAAOA/AAAAAAAA4D8gGyANav0ABAD98gH98AH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEAAAAAAAALEAgFCANaisDAKKaRCFYWnYG8DJAIBUgDWorAwCioESkMBDp80YeQCAWIA1qKwMAoqFE2ut61g4xEUAgFyANaisDAKKgRJmJY11EewZAIBggDWorAwCioUQZ6kp5CRH/PyAZIA1qKwMAoqBE1UXU2VPD9D8gGiANaisDAKKhRAAAAAAAAOA/IBsgDWorAwCioKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLC7YCBAJ/AXsGfwJ7IAL9FCEXIAP9FCEYIAwhESARIA1IBEADQCAKIRIgEiALSARAA0AgESAFbCASIARsaiETIBEgB2wgEiAGbGohFEEAIAlIQQAgCEhLBEAgASAUQQhsaiEVIAAgE0EIbGohFiAWIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFisDAKILIAJEAAAAAAAA4D8gFSsDAKKaRNVF1NlTw/Q/IBUrAwiioEQZ6kp5CRH/PyAVKwMQoqFEmYljXUR7BkAgFSsDGKKgRNrretYOMRFAIBUrAyCioUSkMBDp80YeQCAVKwMooqBEIVhadgbwMkAgFSsDMKKhRAAAAAAAACxAIBUrAziioKKgOQMACyASQQFqIRIgEiALSA0ACwsgEUEBaiERIBEgDUgNAAsLC+UGBAJ/AXsMfwJ7IAL9FCEcIAP9FCEdIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAEbCERIBAgBmwhEiAAIBEgB2pBCGxqIRMgASASIAdqQQhsaiEUIAEgEiAHaiAFakEIbGohFSABIBIgB2pBAiAFbGpBCGxqIRYgASASIAdqQQMgBWxqQQhsaiEXIAEgEiAHakEEIAVsakEIbGohGCABIBIgB2pBBSAFbGpBCGxqIRkgASASIAdqQQYgBWxqQQhsaiEaIAEgEiAHakEHIAVsakEIbGohG0EAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBMgDWr9AAQA/fIBCyAc/QwAAAAAAADgPwAAAAAAAOA/IBQgDWr9AAQA/fIB/e0B/QzVRdTZU8P0P9VF1NlTw/Q/IBUgDWr9AAQA/fIB/fAB/QwZ6kp5CRH/PxnqSnkJEf8/IBYgDWr9AAQA/fIB/fEB/QyZiWNdRHsGQJmJY11EewZAIBcgDWr9AAQA/fIB/fAB/Qza63rWDjERQNrretYOMRFAIBggDWr9AAQA/fIB/fEB/QykMBDp80YeQKQwEOnzRh5AIBkgDWr9AAQA/fIB/fAB/QwhWFp2BvAyQCFYWnYG8DJAIBogDWr9AAQA/fIB/fEB/QwAAAAAAAAsQAAAAAAAACxAIBsgDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRAAAAAAAAOA/IBQgDWorAwCimkTVRdTZU8P0PyAVIA1qKwMAoqBEGepKeQkR/z8gFiANaisDAKKhRJmJY11EewZAIBcgDWorAwCioETa63rWDjERQCAYIA1qKwMAoqFEpDAQ6fNGHkAgGSANaisDAKKgRCFYWnYG8DJAIBogDWorAwCioUQAAAAAAAAsQCAbIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCwvpKQMCfwF7An8gASEGIAAhB0EAIQNBACACQQBrQQdqQQhtIAJBAGtBB2pBCG1BAEgbQQhsIQQgBCADa0EQTwRAA0D9DAAAAAAAACxAAAAAAAAALEAgBiADQQhsaiAGIANBCGxq/V0DAP1XA0AB/fIB/e0B/QwhWFp2BvAyQCFYWnYG8DJAIAYgA0EIbGogBiADQQhsav1dAwj9VwNIAf3yAf3wAf0MpDAQ6fNGHkCkMBDp80YeQCAGIANBCGxqIAYgA0EIbGr9XQMQ/VcDUAH98gH98QH9DNrretYOMRFA2ut61g4xEUAgBiADQQhsaiAGIANBCGxq/V0DGP1XA1gB/fIB/fAB/QyZiWNdRHsGQJmJY11EewZAIAYgA0EIbGogBiADQQhsav1dAyD9VwNgAf3yAf3xAf0MGepKeQkR/z8Z6kp5CRH/PyAGIANBCGxqIAYgA0EIbGr9XQMo/VcDaAH98gH98AH9DNVF1NlTw/Q/1UXU2VPD9D8gBiADQQhsaiAGIANBCGxq/V0DMP1XA3AB/fIB/fEB/QwAAAAAAADgPwAAAAAAAOA/IAYgA0EIbGogBiADQQhsav1dAzj9VwN4Af3yAf3wASEFIAcgA0EIbGogBf1bAwAAIAcgA0EIbGogBf1bA0ABIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAHIANBCGxqRAAAAAAAACxAIAYgA0EIbGorAwCimkQhWFp2BvAyQCAGIANBCGxqKwMIoqBEpDAQ6fNGHkAgBiADQQhsaisDEKKhRNrretYOMRFAIAYgA0EIbGorAxiioESZiWNdRHsGQCAGIANBCGxqKwMgoqFEGepKeQkR/z8gBiADQQhsaisDKKKgRNVF1NlTw/Q/IAYgA0EIbGorAzCioUQAAAAAAADgPyAGIANBCGxqKwM4oqA5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAEhBiAAQQhqIQdBACEDQQAgAkEBa0EHakEIbSACQQFrQQdqQQhtQQBIG0EIbCEEIAQgA2tBEE8EQANA/Qx9hLpI6K0JQH2EukjorQlAIAYgA0EIbGogBiADQQhsav1dAwD9VwNAAf3yAf3tAf0MOKErkKEsEkA4oSuQoSwSQCAGIANBCGxqIAYgA0EIbGr9XQMQ/VcDUAH98gH98AH9DE0MlVmA5QBATQyVWYDlAEAgBiADQQhsaiAGIANBCGxq/V0DGP1XA1gB/fIB/fEB/QxmvMGqLLX0P2a8waostfQ/IAYgA0EIbGogBiADQQhsav1dAyD9VwNgAf3yAf3wAf0MpOZ80YTS6z+k5nzRhNLrPyAGIANBCGxqIAYgA0EIbGr9XQMo/VcDaAH98gH98QH9DJMfadulWuI/kx9p26Va4j8gBiADQQhsaiAGIANBCGxq/V0DMP1XA3AB/fIB/fAB/QxW4TlekSfMP1bhOV6RJ8w/IAYgA0EIbGogBiADQQhsav1dAzj9VwN4Af3yAf3xASEFIAcgA0EIbGogBf1bAwAAIAcgA0EIbGogBf1bA0ABIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAHIANBCGxqRH2EukjorQlAIAYgA0EIbGorAwCimkQ4oSuQoSwSQCAGIANBCGxqKwMQoqBETQyVWYDlAEAgBiADQQhsaisDGKKhRGa8waostfQ/IAYgA0EIbGorAyCioESk5nzRhNLrPyAGIANBCGxqKwMooqFEkx9p26Va4j8gBiADQQhsaisDMKKgRFbhOV6RJ8w/IAYgA0EIbGorAziioTkDACADQQhqIQMgBCADa0EITw0ACwsgASEGIABBAkEIbGohB0EAIQNBACACQQJrQQdqQQhtIAJBAmtBB2pBCG1BAEgbQQhsIQQgBCADa0EQTwRAA0D9DLmnow74W+k/uaejDvhb6T8gBiADQQhsaiAGIANBCGxq/V0DAP1XA0AB/fIB/QzLRNuUqXMGQMtE25SpcwZAIAYgA0EIbGogBiADQQhsav1dAwj9VwNIAf3yAf3xAf0MZ9gNRQ8BB0Bn2A1FDwEHQCAGIANBCGxqIAYgA0EIbGr9XQMY/VcDWAH98gH98AH9DAZOwEbu9vU/Bk7ARu729T8gBiADQQhsaiAGIANBCGxq/V0DIP1XA2AB/fIB/fEB/QwhfZK+bArrPyF9kr5sCus/IAYgA0EIbGogBiADQQhsav1dAyj9VwNoAf3yAf3wAf0Mf4tmpG0v4T9/i2akbS/hPyAGIANBCGxqIAYgA0EIbGr9XQMw/VcDcAH98gH98QH9DAvRmo86Bco/C9GajzoFyj8gBiADQQhsaiAGIANBCGxq/V0DOP1XA3gB/fIB/fABIQUgByADQQhsaiAF/VsDAAAgByADQQhsaiAF/VsDQAEgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAcgA0EIbGpEuaejDvhb6T8gBiADQQhsaisDAKJEy0TblKlzBkAgBiADQQhsaisDCKKhRGfYDUUPAQdAIAYgA0EIbGorAxiioEQGTsBG7vb1PyAGIANBCGxqKwMgoqFEIX2SvmwK6z8gBiADQQhsaisDKKKgRH+LZqRtL+E/IAYgA0EIbGorAzCioUQL0ZqPOgXKPyAGIANBCGxqKwM4oqA5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAEhBiAAQQNBCGxqIQdBACEDQQAgAkEDa0EHakEIbSACQQNrQQdqQQhtQQBIG0EIbCEEIAQgA2tBEE8EQANA/QyuX6kPUNHXP65fqQ9Q0dc/IAYgA0EIbGogBiADQQhsav1dAwD9VwNAAf3yAf3tAf0MK8SIgVtD8T8rxIiBW0PxPyAGIANBCGxqIAYgA0EIbGr9XQMI/VcDSAH98gH98AH9DOO1PQeHBgNA47U9B4cGA0AgBiADQQhsaiAGIANBCGxq/V0DEP1XA1AB/fIB/fEB/QyCntlfhBwDQIKe2V+EHANAIAYgA0EIbGogBiADQQhsav1dAyD9VwNgAf3yAf3wAf0Mtxf8Km0q8j+3F/wqbSryPyAGIANBCGxqIAYgA0EIbGr9XQMo/VcDaAH98gH98QH9DAQP9HUzKOU/BA/0dTMo5T8gBiADQQhsaiAGIANBCGxq/V0DMP1XA3AB/fIB/fAB/QwzaqH2dSXPPzNqofZ1Jc8/IAYgA0EIbGogBiADQQhsav1dAzj9VwN4Af3yAf3xASEFIAcgA0EIbGogBf1bAwAAIAcgA0EIbGogBf1bA0ABIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAHIANBCGxqRK5fqQ9Q0dc/IAYgA0EIbGorAwCimkQrxIiBW0PxPyAGIANBCGxqKwMIoqBE47U9B4cGA0AgBiADQQhsaisDEKKhRIKe2V+EHANAIAYgA0EIbGorAyCioES3F/wqbSryPyAGIANBCGxqKwMooqFEBA/0dTMo5T8gBiADQQhsaisDMKKgRDNqofZ1Jc8/IAYgA0EIbGorAziioTkDACADQQhqIQMgBCADa0EITw0ACwsgASEGIABBBEEIbGohB0EAIQNBACACQQRrQQdqQQhtIAJBBGtBB2pBCG1BAEgbQQhsIQQgBCADa0EQTwRAA0D9DDNqofZ1Jc8/M2qh9nUlzz8gBiADQQhsaiAGIANBCGxq/V0DAP1XA0AB/fIB/QwED/R1MyjlPwQP9HUzKOU/IAYgA0EIbGogBiADQQhsav1dAwj9VwNIAf3yAf3xAf0Mtxf8Km0q8j+3F/wqbSryPyAGIANBCGxqIAYgA0EIbGr9XQMQ/VcDUAH98gH98AH9DIKe2V+EHANAgp7ZX4QcA0AgBiADQQhsaiAGIANBCGxq/V0DGP1XA1gB/fIB/fEB/QzjtT0HhwYDQOO1PQeHBgNAIAYgA0EIbGogBiADQQhsav1dAyj9VwNoAf3yAf3wAf0MK8SIgVtD8T8rxIiBW0PxPyAGIANBCGxqIAYgA0EIbGr9XQMw/VcDcAH98gH98QH9DK5fqQ9Q0dc/rl+pD1DR1z8gBiADQQhsaiAGIANBCGxq/V0DOP1XA3gB/fIB/fABIQUgByADQQhsaiAF/VsDAAAgByADQQhsaiAF/VsDQAEgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAcgA0EIbGpEM2qh9nUlzz8gBiADQQhsaisDAKJEBA/0dTMo5T8gBiADQQhsaisDCKKhRLcX/CptKvI/IAYgA0EIbGorAxCioESCntlfhBwDQCAGIANBCGxqKwMYoqFE47U9B4cGA0AgBiADQQhsaisDKKKgRCvEiIFbQ/E/IAYgA0EIbGorAzCioUSuX6kPUNHXPyAGIANBCGxqKwM4oqA5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAEhBiAAQQVBCGxqIQdBACEDQQAgAkEFa0EHakEIbSACQQVrQQdqQQhtQQBIG0EIbCEEIAQgA2tBEE8EQANA/QwL0ZqPOgXKPwvRmo86Bco/IAYgA0EIbGogBiADQQhsav1dAwD9VwNAAf3yAf3tAf0Mf4tmpG0v4T9/i2akbS/hPyAGIANBCGxqIAYgA0EIbGr9XQMI/VcDSAH98gH98AH9DCF9kr5sCus/IX2SvmwK6z8gBiADQQhsaiAGIANBCGxq/V0DEP1XA1AB/fIB/fEB/QwGTsBG7vb1PwZOwEbu9vU/IAYgA0EIbGogBiADQQhsav1dAxj9VwNYAf3yAf3wAf0MZ9gNRQ8BB0Bn2A1FDwEHQCAGIANBCGxqIAYgA0EIbGr9XQMg/VcDYAH98gH98QH9DMtE25SpcwZAy0TblKlzBkAgBiADQQhsaiAGIANBCGxq/V0DMP1XA3AB/fIB/fAB/Qy5p6MO+FvpP7mnow74W+k/IAYgA0EIbGogBiADQQhsav1dAzj9VwN4Af3yAf3xASEFIAcgA0EIbGogBf1bAwAAIAcgA0EIbGogBf1bA0ABIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAHIANBCGxqRAvRmo86Bco/IAYgA0EIbGorAwCimkR/i2akbS/hPyAGIANBCGxqKwMIoqBEIX2SvmwK6z8gBiADQQhsaisDEKKhRAZOwEbu9vU/IAYgA0EIbGorAxiioERn2A1FDwEHQCAGIANBCGxqKwMgoqFEy0TblKlzBkAgBiADQQhsaisDMKKgRLmnow74W+k/IAYgA0EIbGorAziioTkDACADQQhqIQMgBCADa0EITw0ACwsgASEGIABBBkEIbGohB0EAIQNBACACQQZrQQdqQQhtIAJBBmtBB2pBCG1BAEgbQQhsIQQgBCADa0EQTwRAA0D9DFbhOV6RJ8w/VuE5XpEnzD8gBiADQQhsaiAGIANBCGxq/V0DAP1XA0AB/fIB/QyTH2nbpVriP5MfadulWuI/IAYgA0EIbGogBiADQQhsav1dAwj9VwNIAf3yAf3xAf0MpOZ80YTS6z+k5nzRhNLrPyAGIANBCGxqIAYgA0EIbGr9XQMQ/VcDUAH98gH98AH9DGa8waostfQ/ZrzBqiy19D8gBiADQQhsaiAGIANBCGxq/V0DGP1XA1gB/fIB/fEB/QxNDJVZgOUAQE0MlVmA5QBAIAYgA0EIbGogBiADQQhsav1dAyD9VwNgAf3yAf3wAf0MOKErkKEsEkA4oSuQoSwSQCAGIANBCGxqIAYgA0EIbGr9XQMo/VcDaAH98gH98QH9DH2EukjorQlAfYS6SOitCUAgBiADQQhsaiAGIANBCGxq/V0DOP1XA3gB/fIB/fABIQUgByADQQhsaiAF/VsDAAAgByADQQhsaiAF/VsDQAEgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAcgA0EIbGpEVuE5XpEnzD8gBiADQQhsaisDAKJEkx9p26Va4j8gBiADQQhsaisDCKKhRKTmfNGE0us/IAYgA0EIbGorAxCioERmvMGqLLX0PyAGIANBCGxqKwMYoqFETQyVWYDlAEAgBiADQQhsaisDIKKgRDihK5ChLBJAIAYgA0EIbGorAyiioUR9hLpI6K0JQCAGIANBCGxqKwM4oqA5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIABBB0EIbGohBiABIQdBACEDQQAgAkEHa0EHakEIbSACQQdrQQdqQQhtQQBIG0EIbCEEIAQgA2tBEE8EQANA/QwAAAAAAADgPwAAAAAAAOA/IAcgA0EIbGogByADQQhsav1dAwD9VwNAAf3yAf3tAf0M1UXU2VPD9D/VRdTZU8P0PyAHIANBCGxqIAcgA0EIbGr9XQMI/VcDSAH98gH98AH9DBnqSnkJEf8/GepKeQkR/z8gByADQQhsaiAHIANBCGxq/V0DEP1XA1AB/fIB/fEB/QyZiWNdRHsGQJmJY11EewZAIAcgA0EIbGogByADQQhsav1dAxj9VwNYAf3yAf3wAf0M2ut61g4xEUDa63rWDjERQCAHIANBCGxqIAcgA0EIbGr9XQMg/VcDYAH98gH98QH9DKQwEOnzRh5ApDAQ6fNGHkAgByADQQhsaiAHIANBCGxq/V0DKP1XA2gB/fIB/fAB/QwhWFp2BvAyQCFYWnYG8DJAIAcgA0EIbGogByADQQhsav1dAzD9VwNwAf3yAf3xAf0MAAAAAAAALEAAAAAAAAAsQCAHIANBCGxqIAcgA0EIbGr9XQM4/VcDeAH98gH98AEhBSAGIANBCGxqIAX9WwMAACAGIANBCGxqIAX9WwNAASADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgBiADQQhsakQAAAAAAADgPyAHIANBCGxqKwMAoppE1UXU2VPD9D8gByADQQhsaisDCKKgRBnqSnkJEf8/IAcgA0EIbGorAxCioUSZiWNdRHsGQCAHIANBCGxqKwMYoqBE2ut61g4xEUAgByADQQhsaisDIKKhRKQwEOnzRh5AIAcgA0EIbGorAyiioEQhWFp2BvAyQCAHIANBCGxqKwMwoqFEAAAAAAAALEAgByADQQhsaisDOKKgOQMAIANBCGohAyAEIANrQQhPDQALCwu4AQQCfwF7A38BeyAD/RQhCyAAIQggASEJIAIhCkEAIQVBACAEQQBrQQFtIARBAGtBAW1BAEgbQQhsIQYgBiAFa0EQTwRAA0AgCCAFaiALIAkgBWr9AAQA/fIBIAogBWr9AAQA/fIB/QsEACAFQRBqIQUgBiAFa0EQTw0ACwsgBiAFa0EITwRAA0AgCCAFaiADIAkgBWorAwCiIAogBWorAwCiOQMAIAVBCGohBSAGIAVrQQhPDQALCwuZNwQCfwF7BH8CeyAE/RQhDiAF/RQhDyADIQogACELIAEhDCACIQ1BACEHQQAgBkEAa0EHakEIbSAGQQBrQQdqQQhtQQBIG0EIbCEIIAggB2tBEE8EQANAIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIA4gCyAHQQhsaiALIAdBCGxq/V0DAP1XA0AB/fIBCyAPIAwgB0EIbGogDCAHQQhsav1dAwD9VwNAAf3yAf3wASANIAdBCGxqIA0gB0EIbGr9XQMA/VcDQAH9DAAAAAAAACxAAAAAAAAALEAgCiAHQQhsaiAKIAdBCGxq/V0DAP1XA0AB/fIB/QwhWFp2BvAyQCFYWnYG8DJAIAogB0EIbGogCiAHQQhsav1dAwj9VwNIAf3yAf3wAf0MpDAQ6fNGHkCkMBDp80YeQCAKIAdBCGxqIAogB0EIbGr9XQMQ/VcDUAH98gH98QH9DNrretYOMRFA2ut61g4xEUAgCiAHQQhsaiAKIAdBCGxq/V0DGP1XA1gB/fIB/fAB/QyZiWNdRHsGQJmJY11EewZAIAogB0EIbGogCiAHQQhsav1dAyD9VwNgAf3yAf3xAf0MGepKeQkR/z8Z6kp5CRH/PyAKIAdBCGxqIAogB0EIbGr9XQMo/VcDaAH98gH98AH9DNVF1NlTw/Q/1UXU2VPD9D8gCiAHQQhsaiAKIAdBCGxq/V0DMP1XA3AB/fIB/fEB/QwAAAAAAADgPwAAAAAAAOA/IAogB0EIbGogCiAHQQhsav1dAzj9VwN4Af3yAf3wAf3yAf3wASEJIAsgB0EIbGogCf1bAwAAIAsgB0EIbGogCf1bA0ABIAdBEGohByAIIAdrQRBPDQALCyAIIAdrQQhPBEADQCALIAdBCGxqIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgCyAHQQhsaisDAKILIAUgDCAHQQhsaisDAKKgIA0gB0EIbGorAwBEAAAAAAAALEAgCiAHQQhsaisDAKJEIVhadgbwMkAgCiAHQQhsaisDCKKgRKQwEOnzRh5AIAogB0EIbGorAxCioUTa63rWDjERQCAKIAdBCGxqKwMYoqBEmYljXUR7BkAgCiAHQQhsaisDIKKhRBnqSnkJEf8/IAogB0EIbGorAyiioETVRdTZU8P0PyAKIAdBCGxqKwMwoqFEAAAAAAAA4D8gCiAHQQhsaisDOKKgoqA5AwAgB0EIaiEHIAggB2tBCE8NAAsLIAMhCiAAQQhqIQsgAUEIaiEMIAJBCGohDUEAIQdBACAGQQFrQQdqQQhtIAZBAWtBB2pBCG1BAEgbQQhsIQggCCAHa0EQTwRAA0AgBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgDiALIAdBCGxqIAsgB0EIbGr9XQMA/VcDQAH98gELIA8gDCAHQQhsaiAMIAdBCGxq/V0DAP1XA0AB/fIB/fABIA0gB0EIbGogDSAHQQhsav1dAwD9VwNAAf0MfYS6SOitCUB9hLpI6K0JQCAKIAdBCGxqIAogB0EIbGr9XQMA/VcDQAH98gH97QH9DDihK5ChLBJAOKErkKEsEkAgCiAHQQhsaiAKIAdBCGxq/V0DEP1XA1AB/fIB/fAB/QxNDJVZgOUAQE0MlVmA5QBAIAogB0EIbGogCiAHQQhsav1dAxj9VwNYAf3yAf3xAf0MZrzBqiy19D9mvMGqLLX0PyAKIAdBCGxqIAogB0EIbGr9XQMg/VcDYAH98gH98AH9DKTmfNGE0us/pOZ80YTS6z8gCiAHQQhsaiAKIAdBCGxq/V0DKP1XA2gB/fIB/fEB/QyTH2nbpVriP5MfadulWuI/IAogB0EIbGogCiAHQQhsav1dAzD9VwNwAf3yAf3wAf0MVuE5XpEnzD9W4TlekSfMPyAKIAdBCGxqIAogB0EIbGr9XQM4/VcDeAH98gH98QH98gH98AEhCSALIAdBCGxqIAn9WwMAACALIAdBCGxqIAn9WwNAASAHQRBqIQcgCCAHa0EQTw0ACwsgCCAHa0EITwRAA0AgCyAHQQhsaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIAsgB0EIbGorAwCiCyAFIAwgB0EIbGorAwCioCANIAdBCGxqKwMARH2EukjorQlAIAogB0EIbGorAwCimkQ4oSuQoSwSQCAKIAdBCGxqKwMQoqBETQyVWYDlAEAgCiAHQQhsaisDGKKhRGa8waostfQ/IAogB0EIbGorAyCioESk5nzRhNLrPyAKIAdBCGxqKwMooqFEkx9p26Va4j8gCiAHQQhsaisDMKKgRFbhOV6RJ8w/IAogB0EIbGorAziioaKgOQMAIAdBCGohByAIIAdrQQhPDQALCyADIQogAEECQQhsaiELIAFBAkEIbGohDCACQQJBCGxqIQ1BACEHQQAgBkECa0EHakEIbSAGQQJrQQdqQQhtQQBIG0EIbCEIIAggB2tBEE8EQANAIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIA4gCyAHQQhsaiALIAdBCGxq/V0DAP1XA0AB/fIBCyAPIAwgB0EIbGogDCAHQQhsav1dAwD9VwNAAf3yAf3wASANIAdBCGxqIA0gB0EIbGr9XQMA/VcDQAH9DLmnow74W+k/uaejDvhb6T8gCiAHQQhsaiAKIAdBCGxq/V0DAP1XA0AB/fIB/QzLRNuUqXMGQMtE25SpcwZAIAogB0EIbGogCiAHQQhsav1dAwj9VwNIAf3yAf3xAf0MZ9gNRQ8BB0Bn2A1FDwEHQCAKIAdBCGxqIAogB0EIbGr9XQMY/VcDWAH98gH98AH9DAZOwEbu9vU/Bk7ARu729T8gCiAHQQhsaiAKIAdBCGxq/V0DIP1XA2AB/fIB/fEB/QwhfZK+bArrPyF9kr5sCus/IAogB0EIbGogCiAHQQhsav1dAyj9VwNoAf3yAf3wAf0Mf4tmpG0v4T9/i2akbS/hPyAKIAdBCGxqIAogB0EIbGr9XQMw/VcDcAH98gH98QH9DAvRmo86Bco/C9GajzoFyj8gCiAHQQhsaiAKIAdBCGxq/V0DOP1XA3gB/fIB/fAB/fIB/fABIQkgCyAHQQhsaiAJ/VsDAAAgCyAHQQhsaiAJ/VsDQAEgB0EQaiEHIAggB2tBEE8NAAsLIAggB2tBCE8EQANAIAsgB0EIbGogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCALIAdBCGxqKwMAogsgBSAMIAdBCGxqKwMAoqAgDSAHQQhsaisDAES5p6MO+FvpPyAKIAdBCGxqKwMAokTLRNuUqXMGQCAKIAdBCGxqKwMIoqFEZ9gNRQ8BB0AgCiAHQQhsaisDGKKgRAZOwEbu9vU/IAogB0EIbGorAyCioUQhfZK+bArrPyAKIAdBCGxqKwMooqBEf4tmpG0v4T8gCiAHQQhsaisDMKKhRAvRmo86Bco/IAogB0EIbGorAziioKKgOQMAIAdBCGohByAIIAdrQQhPDQALCyADIQogAEEDQQhsaiELIAFBA0EIbGohDCACQQNBCGxqIQ1BACEHQQAgBkEDa0EHakEIbSAGQQNrQQdqQQhtQQBIG0EIbCEIIAggB2tBEE8EQANAIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIA4gCyAHQQhsaiALIAdBCGxq/V0DAP1XA0AB/fIBCyAPIAwgB0EIbGogDCAHQQhsav1dAwD9VwNAAf3yAf3wASANIAdBCGxqIA0gB0EIbGr9XQMA/VcDQAH9DK5fqQ9Q0dc/rl+pD1DR1z8gCiAHQQhsaiAKIAdBCGxq/V0DAP1XA0AB/fIB/e0B/QwrxIiBW0PxPyvEiIFbQ/E/IAogB0EIbGogCiAHQQhsav1dAwj9VwNIAf3yAf3wAf0M47U9B4cGA0DjtT0HhwYDQCAKIAdBCGxqIAogB0EIbGr9XQMQ/VcDUAH98gH98QH9DIKe2V+EHANAgp7ZX4QcA0AgCiAHQQhsaiAKIAdBCGxq/V0DIP1XA2AB/fIB/fAB/Qy3F/wqbSryP7cX/CptKvI/IAogB0EIbGogCiAHQQhsav1dAyj9VwNoAf3yAf3xAf0MBA/0dTMo5T8ED/R1MyjlPyAKIAdBCGxqIAogB0EIbGr9XQMw/VcDcAH98gH98AH9DDNqofZ1Jc8/M2qh9nUlzz8gCiAHQQhsaiAKIAdBCGxq/V0DOP1XA3gB/fIB/fEB/fIB/fABIQkgCyAHQQhsaiAJ/VsDAAAgCyAHQQhsaiAJ/VsDQAEgB0EQaiEHIAggB2tBEE8NAAsLIAggB2tBCE8EQANAIAsgB0EIbGogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCALIAdBCGxqKwMAogsgBSAMIAdBCGxqKwMAoqAgDSAHQQhsaisDAESuX6kPUNHXPyAKIAdBCGxqKwMAoppEK8SIgVtD8T8gCiAHQQhsaisDCKKgROO1PQeHBgNAIAogB0EIbGorAxCioUSCntlfhBwDQCAKIAdBCGxqKwMgoqBEtxf8Km0q8j8gCiAHQQhsaisDKKKhRAQP9HUzKOU/IAogB0EIbGorAzCioEQzaqH2dSXPPyAKIAdBCGxqKwM4oqGioDkDACAHQQhqIQcgCCAHa0EITw0ACwsgAyEKIABBBEEIbGohCyABQQRBCGxqIQwgAkEEQQhsaiENQQAhB0EAIAZBBGtBB2pBCG0gBkEEa0EHakEIbUEASBtBCGwhCCAIIAdrQRBPBEADQCAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAOIAsgB0EIbGogCyAHQQhsav1dAwD9VwNAAf3yAQsgDyAMIAdBCGxqIAwgB0EIbGr9XQMA/VcDQAH98gH98AEgDSAHQQhsaiANIAdBCGxq/V0DAP1XA0AB/QwzaqH2dSXPPzNqofZ1Jc8/IAogB0EIbGogCiAHQQhsav1dAwD9VwNAAf3yAf0MBA/0dTMo5T8ED/R1MyjlPyAKIAdBCGxqIAogB0EIbGr9XQMI/VcDSAH98gH98QH9DLcX/CptKvI/txf8Km0q8j8gCiAHQQhsaiAKIAdBCGxq/V0DEP1XA1AB/fIB/fAB/QyCntlfhBwDQIKe2V+EHANAIAogB0EIbGogCiAHQQhsav1dAxj9VwNYAf3yAf3xAf0M47U9B4cGA0DjtT0HhwYDQCAKIAdBCGxqIAogB0EIbGr9XQMo/VcDaAH98gH98AH9DCvEiIFbQ/E/K8SIgVtD8T8gCiAHQQhsaiAKIAdBCGxq/V0DMP1XA3AB/fIB/fEB/QyuX6kPUNHXP65fqQ9Q0dc/IAogB0EIbGogCiAHQQhsav1dAzj9VwN4Af3yAf3wAf3yAf3wASEJIAsgB0EIbGogCf1bAwAAIAsgB0EIbGogCf1bA0ABIAdBEGohByAIIAdrQRBPDQALCyAIIAdrQQhPBEADQCALIAdBCGxqIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgCyAHQQhsaisDAKILIAUgDCAHQQhsaisDAKKgIA0gB0EIbGorAwBEM2qh9nUlzz8gCiAHQQhsaisDAKJEBA/0dTMo5T8gCiAHQQhsaisDCKKhRLcX/CptKvI/IAogB0EIbGorAxCioESCntlfhBwDQCAKIAdBCGxqKwMYoqFE47U9B4cGA0AgCiAHQQhsaisDKKKgRCvEiIFbQ/E/IAogB0EIbGorAzCioUSuX6kPUNHXPyAKIAdBCGxqKwM4oqCioDkDACAHQQhqIQcgCCAHa0EITw0ACwsgAyEKIABBBUEIbGohCyABQQVBCGxqIQwgAkEFQQhsaiENQQAhB0EAIAZBBWtBB2pBCG0gBkEFa0EHakEIbUEASBtBCGwhCCAIIAdrQRBPBEADQCAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAOIAsgB0EIbGogCyAHQQhsav1dAwD9VwNAAf3yAQsgDyAMIAdBCGxqIAwgB0EIbGr9XQMA/VcDQAH98gH98AEgDSAHQQhsaiANIAdBCGxq/V0DAP1XA0AB/QwL0ZqPOgXKPwvRmo86Bco/IAogB0EIbGogCiAHQQhsav1dAwD9VwNAAf3yAf3tAf0Mf4tmpG0v4T9/i2akbS/hPyAKIAdBCGxqIAogB0EIbGr9XQMI/VcDSAH98gH98AH9DCF9kr5sCus/IX2SvmwK6z8gCiAHQQhsaiAKIAdBCGxq/V0DEP1XA1AB/fIB/fEB/QwGTsBG7vb1PwZOwEbu9vU/IAogB0EIbGogCiAHQQhsav1dAxj9VwNYAf3yAf3wAf0MZ9gNRQ8BB0Bn2A1FDwEHQCAKIAdBCGxqIAogB0EIbGr9XQMg/VcDYAH98gH98QH9DMtE25SpcwZAy0TblKlzBkAgCiAHQQhsaiAKIAdBCGxq/V0DMP1XA3AB/fIB/fAB/Qy5p6MO+FvpP7mnow74W+k/IAogB0EIbGogCiAHQQhsav1dAzj9VwN4Af3yAf3xAf3yAf3wASEJIAsgB0EIbGogCf1bAwAAIAsgB0EIbGogCf1bA0ABIAdBEGohByAIIAdrQRBPDQALCyAIIAdrQQhPBEADQCALIAdBCGxqIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgCyAHQQhsaisDAKILIAUgDCAHQQhsaisDAKKgIA0gB0EIbGorAwBEC9GajzoFyj8gCiAHQQhsaisDAKKaRH+LZqRtL+E/IAogB0EIbGorAwiioEQhfZK+bArrPyAKIAdBCGxqKwMQoqFEBk7ARu729T8gCiAHQQhsaisDGKKgRGfYDUUPAQdAIAogB0EIbGorAyCioUTLRNuUqXMGQCAKIAdBCGxqKwMwoqBEuaejDvhb6T8gCiAHQQhsaisDOKKhoqA5AwAgB0EIaiEHIAggB2tBCE8NAAsLIAMhCiAAQQZBCGxqIQsgAUEGQQhsaiEMIAJBBkEIbGohDUEAIQdBACAGQQZrQQdqQQhtIAZBBmtBB2pBCG1BAEgbQQhsIQggCCAHa0EQTwRAA0AgBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgDiALIAdBCGxqIAsgB0EIbGr9XQMA/VcDQAH98gELIA8gDCAHQQhsaiAMIAdBCGxq/V0DAP1XA0AB/fIB/fABIA0gB0EIbGogDSAHQQhsav1dAwD9VwNAAf0MVuE5XpEnzD9W4TlekSfMPyAKIAdBCGxqIAogB0EIbGr9XQMA/VcDQAH98gH9DJMfadulWuI/kx9p26Va4j8gCiAHQQhsaiAKIAdBCGxq/V0DCP1XA0gB/fIB/fEB/Qyk5nzRhNLrP6TmfNGE0us/IAogB0EIbGogCiAHQQhsav1dAxD9VwNQAf3yAf3wAf0MZrzBqiy19D9mvMGqLLX0PyAKIAdBCGxqIAogB0EIbGr9XQMY/VcDWAH98gH98QH9DE0MlVmA5QBATQyVWYDlAEAgCiAHQQhsaiAKIAdBCGxq/V0DIP1XA2AB/fIB/fAB/Qw4oSuQoSwSQDihK5ChLBJAIAogB0EIbGogCiAHQQhsav1dAyj9VwNoAf3yAf3xAf0MfYS6SOitCUB9hLpI6K0JQCAKIAdBCGxqIAogB0EIbGr9XQM4/VcDeAH98gH98AH98gH98AEhCSALIAdBCGxqIAn9WwMAACALIAdBCGxqIAn9WwNAASAHQRBqIQcgCCAHa0EQTw0ACwsgCCAHa0EITwRAA0AgCyAHQQhsaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIAsgB0EIbGorAwCiCyAFIAwgB0EIbGorAwCioCANIAdBCGxqKwMARFbhOV6RJ8w/IAogB0EIbGorAwCiRJMfadulWuI/IAogB0EIbGorAwiioUSk5nzRhNLrPyAKIAdBCGxqKwMQoqBEZrzBqiy19D8gCiAHQQhsaisDGKKhRE0MlVmA5QBAIAogB0EIbGorAyCioEQ4oSuQoSwSQCAKIAdBCGxqKwMooqFEfYS6SOitCUAgCiAHQQhsaisDOKKgoqA5AwAgB0EIaiEHIAggB2tBCE8NAAsLIABBB0EIbGohCiABQQdBCGxqIQsgAkEHQQhsaiEMIAMhDUEAIQdBACAGQQdrQQdqQQhtIAZBB2tBB2pBCG1BAEgbQQhsIQggCCAHa0EQTwRAA0AgBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgDiAKIAdBCGxqIAogB0EIbGr9XQMA/VcDQAH98gELIA8gCyAHQQhsaiALIAdBCGxq/V0DAP1XA0AB/fIB/fABIAwgB0EIbGogDCAHQQhsav1dAwD9VwNAAf0MAAAAAAAA4D8AAAAAAADgPyANIAdBCGxqIA0gB0EIbGr9XQMA/VcDQAH98gH97QH9DNVF1NlTw/Q/1UXU2VPD9D8gDSAHQQhsaiANIAdBCGxq/V0DCP1XA0gB/fIB/fAB/QwZ6kp5CRH/PxnqSnkJEf8/IA0gB0EIbGogDSAHQQhsav1dAxD9VwNQAf3yAf3xAf0MmYljXUR7BkCZiWNdRHsGQCANIAdBCGxqIA0gB0EIbGr9XQMY/VcDWAH98gH98AH9DNrretYOMRFA2ut61g4xEUAgDSAHQQhsaiANIAdBCGxq/V0DIP1XA2AB/fIB/fEB/QykMBDp80YeQKQwEOnzRh5AIA0gB0EIbGogDSAHQQhsav1dAyj9VwNoAf3yAf3wAf0MIVhadgbwMkAhWFp2BvAyQCANIAdBCGxqIA0gB0EIbGr9XQMw/VcDcAH98gH98QH9DAAAAAAAACxAAAAAAAAALEAgDSAHQQhsaiANIAdBCGxq/V0DOP1XA3gB/fIB/fEB/fIB/fABIQkgCiAHQQhsaiAJ/VsDAAAgCiAHQQhsaiAJ/VsDQAEgB0EQaiEHIAggB2tBEE8NAAsLIAggB2tBCE8EQANAIAogB0EIbGogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAKIAdBCGxqKwMAogsgBSALIAdBCGxqKwMAoqAgDCAHQQhsaisDAEQAAAAAAADgPyANIAdBCGxqKwMAoppE1UXU2VPD9D8gDSAHQQhsaisDCKKgRBnqSnkJEf8/IA0gB0EIbGorAxCioUSZiWNdRHsGQCANIAdBCGxqKwMYoqBE2ut61g4xEUAgDSAHQQhsaisDIKKhRKQwEOnzRh5AIA0gB0EIbGorAyiioEQhWFp2BvAyQCANIAdBCGxqKwMwoqFEAAAAAAAALEAgDSAHQQhsaisDOKKhoqA5AwAgB0EIaiEHIAggB2tBCE8NAAsLC9UlAwJ/AXsDf0EAIQYgBiACQcAAbUgEQANAIAEgBkHAAGxBCGxqIQcgACAGQcAAbEEIbGohCEEAIQNBACAGQcAAbEEIaiAGQcAAbGtBAW0gBkHAAGxBCGogBkHAAGxrQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAggA2r9DAAAAAAAACxAAAAAAAAALEAgByADav0ABAD98gH97QH9DCFYWnYG8DJAIVhadgbwMkAgByADav0ABED98gH98AH9DKQwEOnzRh5ApDAQ6fNGHkAgByADav0ABIAB/fIB/fEB/Qza63rWDjERQNrretYOMRFAIAcgA2r9AATAAf3yAf3wAf0MmYljXUR7BkCZiWNdRHsGQCAHIANq/QAEgAL98gH98QH9DBnqSnkJEf8/GepKeQkR/z8gByADav0ABMAC/fIB/fAB/QzVRdTZU8P0P9VF1NlTw/Q/IAcgA2r9AASAA/3yAf3xAf0MAAAAAAAA4D8AAAAAAADgPyAHIANq/QAEwAP98gH98AH9CwQAIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAIIANqRAAAAAAAACxAIAcgA2orAwCimkQhWFp2BvAyQCAHIANqKwNAoqBEpDAQ6fNGHkAgByADaisDgAGioUTa63rWDjERQCAHIANqKwPAAaKgRJmJY11EewZAIAcgA2orA4ACoqFEGepKeQkR/z8gByADaisDwAKioETVRdTZU8P0PyAHIANqKwOAA6KhRAAAAAAAAOA/IAcgA2orA8ADoqA5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJBwABtSA0ACwtBACEGIAYgAkHAAG1IBEADQCABIAZBwABsQQhqQQhrQQhsaiEHIAAgBkHAAGxBCGpBCGxqIQhBACEDQQAgBkHAAGxBCGpBCGogBkHAAGxBCGprQQFtIAZBwABsQQhqQQhqIAZBwABsQQhqa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAIIANq/Qx9hLpI6K0JQH2EukjorQlAIAcgA2r9AAQA/fIB/e0B/Qw4oSuQoSwSQDihK5ChLBJAIAcgA2r9AASAAf3yAf3wAf0MTQyVWYDlAEBNDJVZgOUAQCAHIANq/QAEwAH98gH98QH9DGa8waostfQ/ZrzBqiy19D8gByADav0ABIAC/fIB/fAB/Qyk5nzRhNLrP6TmfNGE0us/IAcgA2r9AATAAv3yAf3xAf0Mkx9p26Va4j+TH2nbpVriPyAHIANq/QAEgAP98gH98AH9DFbhOV6RJ8w/VuE5XpEnzD8gByADav0ABMAD/fIB/fEB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgCCADakR9hLpI6K0JQCAHIANqKwMAoppEOKErkKEsEkAgByADaisDgAGioERNDJVZgOUAQCAHIANqKwPAAaKhRGa8waostfQ/IAcgA2orA4ACoqBEpOZ80YTS6z8gByADaisDwAKioUSTH2nbpVriPyAHIANqKwOAA6KgRFbhOV6RJ8w/IAcgA2orA8ADoqE5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJBwABtSA0ACwtBACEGIAYgAkHAAG1IBEADQCABIAZBwABsQRBqQRBrQQhsaiEHIAAgBkHAAGxBEGpBCGxqIQhBACEDQQAgBkHAAGxBEGpBCGogBkHAAGxBEGprQQFtIAZBwABsQRBqQQhqIAZBwABsQRBqa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAIIANq/Qy5p6MO+FvpP7mnow74W+k/IAcgA2r9AAQA/fIB/QzLRNuUqXMGQMtE25SpcwZAIAcgA2r9AARA/fIB/fEB/Qxn2A1FDwEHQGfYDUUPAQdAIAcgA2r9AATAAf3yAf3wAf0MBk7ARu729T8GTsBG7vb1PyAHIANq/QAEgAL98gH98QH9DCF9kr5sCus/IX2SvmwK6z8gByADav0ABMAC/fIB/fAB/Qx/i2akbS/hP3+LZqRtL+E/IAcgA2r9AASAA/3yAf3xAf0MC9GajzoFyj8L0ZqPOgXKPyAHIANq/QAEwAP98gH98AH9CwQAIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAIIANqRLmnow74W+k/IAcgA2orAwCiRMtE25SpcwZAIAcgA2orA0CioURn2A1FDwEHQCAHIANqKwPAAaKgRAZOwEbu9vU/IAcgA2orA4ACoqFEIX2SvmwK6z8gByADaisDwAKioER/i2akbS/hPyAHIANqKwOAA6KhRAvRmo86Bco/IAcgA2orA8ADoqA5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJBwABtSA0ACwtBACEGIAYgAkHAAG1IBEADQCABIAZBwABsQRhqQRhrQQhsaiEHIAAgBkHAAGxBGGpBCGxqIQhBACEDQQAgBkHAAGxBGGpBCGogBkHAAGxBGGprQQFtIAZBwABsQRhqQQhqIAZBwABsQRhqa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAIIANq/QyuX6kPUNHXP65fqQ9Q0dc/IAcgA2r9AAQA/fIB/e0B/QwrxIiBW0PxPyvEiIFbQ/E/IAcgA2r9AARA/fIB/fAB/QzjtT0HhwYDQOO1PQeHBgNAIAcgA2r9AASAAf3yAf3xAf0Mgp7ZX4QcA0CCntlfhBwDQCAHIANq/QAEgAL98gH98AH9DLcX/CptKvI/txf8Km0q8j8gByADav0ABMAC/fIB/fEB/QwED/R1MyjlPwQP9HUzKOU/IAcgA2r9AASAA/3yAf3wAf0MM2qh9nUlzz8zaqH2dSXPPyAHIANq/QAEwAP98gH98QH9CwQAIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAIIANqRK5fqQ9Q0dc/IAcgA2orAwCimkQrxIiBW0PxPyAHIANqKwNAoqBE47U9B4cGA0AgByADaisDgAGioUSCntlfhBwDQCAHIANqKwOAAqKgRLcX/CptKvI/IAcgA2orA8ACoqFEBA/0dTMo5T8gByADaisDgAOioEQzaqH2dSXPPyAHIANqKwPAA6KhOQMAIANBCGohAyAEIANrQQhPDQALCyAGQQFqIQYgBiACQcAAbUgNAAsLQQAhBiAGIAJBwABtSARAA0AgASAGQcAAbEEgakEga0EIbGohByAAIAZBwABsQSBqQQhsaiEIQQAhA0EAIAZBwABsQSBqQQhqIAZBwABsQSBqa0EBbSAGQcAAbEEgakEIaiAGQcAAbEEgamtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgCCADav0MM2qh9nUlzz8zaqH2dSXPPyAHIANq/QAEAP3yAf0MBA/0dTMo5T8ED/R1MyjlPyAHIANq/QAEQP3yAf3xAf0Mtxf8Km0q8j+3F/wqbSryPyAHIANq/QAEgAH98gH98AH9DIKe2V+EHANAgp7ZX4QcA0AgByADav0ABMAB/fIB/fEB/QzjtT0HhwYDQOO1PQeHBgNAIAcgA2r9AATAAv3yAf3wAf0MK8SIgVtD8T8rxIiBW0PxPyAHIANq/QAEgAP98gH98QH9DK5fqQ9Q0dc/rl+pD1DR1z8gByADav0ABMAD/fIB/fAB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgCCADakQzaqH2dSXPPyAHIANqKwMAokQED/R1MyjlPyAHIANqKwNAoqFEtxf8Km0q8j8gByADaisDgAGioESCntlfhBwDQCAHIANqKwPAAaKhROO1PQeHBgNAIAcgA2orA8ACoqBEK8SIgVtD8T8gByADaisDgAOioUSuX6kPUNHXPyAHIANqKwPAA6KgOQMAIANBCGohAyAEIANrQQhPDQALCyAGQQFqIQYgBiACQcAAbUgNAAsLQQAhBiAGIAJBwABtSARAA0AgASAGQcAAbEEoakEoa0EIbGohByAAIAZBwABsQShqQQhsaiEIQQAhA0EAIAZBwABsQShqQQhqIAZBwABsQShqa0EBbSAGQcAAbEEoakEIaiAGQcAAbEEoamtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgCCADav0MC9GajzoFyj8L0ZqPOgXKPyAHIANq/QAEAP3yAf3tAf0Mf4tmpG0v4T9/i2akbS/hPyAHIANq/QAEQP3yAf3wAf0MIX2SvmwK6z8hfZK+bArrPyAHIANq/QAEgAH98gH98QH9DAZOwEbu9vU/Bk7ARu729T8gByADav0ABMAB/fIB/fAB/Qxn2A1FDwEHQGfYDUUPAQdAIAcgA2r9AASAAv3yAf3xAf0My0TblKlzBkDLRNuUqXMGQCAHIANq/QAEgAP98gH98AH9DLmnow74W+k/uaejDvhb6T8gByADav0ABMAD/fIB/fEB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgCCADakQL0ZqPOgXKPyAHIANqKwMAoppEf4tmpG0v4T8gByADaisDQKKgRCF9kr5sCus/IAcgA2orA4ABoqFEBk7ARu729T8gByADaisDwAGioERn2A1FDwEHQCAHIANqKwOAAqKhRMtE25SpcwZAIAcgA2orA4ADoqBEuaejDvhb6T8gByADaisDwAOioTkDACADQQhqIQMgBCADa0EITw0ACwsgBkEBaiEGIAYgAkHAAG1IDQALC0EAIQYgBiACQcAAbUgEQANAIAEgBkHAAGxBMGpBMGtBCGxqIQcgACAGQcAAbEEwakEIbGohCEEAIQNBACAGQcAAbEEwakEIaiAGQcAAbEEwamtBAW0gBkHAAGxBMGpBCGogBkHAAGxBMGprQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAggA2r9DFbhOV6RJ8w/VuE5XpEnzD8gByADav0ABAD98gH9DJMfadulWuI/kx9p26Va4j8gByADav0ABED98gH98QH9DKTmfNGE0us/pOZ80YTS6z8gByADav0ABIAB/fIB/fAB/QxmvMGqLLX0P2a8waostfQ/IAcgA2r9AATAAf3yAf3xAf0MTQyVWYDlAEBNDJVZgOUAQCAHIANq/QAEgAL98gH98AH9DDihK5ChLBJAOKErkKEsEkAgByADav0ABMAC/fIB/fEB/Qx9hLpI6K0JQH2EukjorQlAIAcgA2r9AATAA/3yAf3wAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAggA2pEVuE5XpEnzD8gByADaisDAKJEkx9p26Va4j8gByADaisDQKKhRKTmfNGE0us/IAcgA2orA4ABoqBEZrzBqiy19D8gByADaisDwAGioURNDJVZgOUAQCAHIANqKwOAAqKgRDihK5ChLBJAIAcgA2orA8ACoqFEfYS6SOitCUAgByADaisDwAOioDkDACADQQhqIQMgBCADa0EITw0ACwsgBkEBaiEGIAYgAkHAAG1IDQALC0EAIQYgBiACQcAAbUgEQANAIAAgBkHAAGxBOGpBCGxqIQcgASAGQcAAbEE4akE4a0EIbGohCEEAIQNBACAGQcAAbEE4akEIaiAGQcAAbEE4amtBAW0gBkHAAGxBOGpBCGogBkHAAGxBOGprQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAcgA2r9DAAAAAAAAOA/AAAAAAAA4D8gCCADav0ABAD98gH97QH9DNVF1NlTw/Q/1UXU2VPD9D8gCCADav0ABED98gH98AH9DBnqSnkJEf8/GepKeQkR/z8gCCADav0ABIAB/fIB/fEB/QyZiWNdRHsGQJmJY11EewZAIAggA2r9AATAAf3yAf3wAf0M2ut61g4xEUDa63rWDjERQCAIIANq/QAEgAL98gH98QH9DKQwEOnzRh5ApDAQ6fNGHkAgCCADav0ABMAC/fIB/fAB/QwhWFp2BvAyQCFYWnYG8DJAIAggA2r9AASAA/3yAf3xAf0MAAAAAAAALEAAAAAAAAAsQCAIIANq/QAEwAP98gH98AH9CwQAIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAHIANqRAAAAAAAAOA/IAggA2orAwCimkTVRdTZU8P0PyAIIANqKwNAoqBEGepKeQkR/z8gCCADaisDgAGioUSZiWNdRHsGQCAIIANqKwPAAaKgRNrretYOMRFAIAggA2orA4ACoqFEpDAQ6fNGHkAgCCADaisDwAKioEQhWFp2BvAyQCAIIANqKwOAA6KhRAAAAAAAACxAIAggA2orA8ADoqA5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJBwABtSA0ACwsL+AEEAn8BewV/AnsgBf0UIRAgBv0UIREgACELIAEhDCADIQ0gAiEOIAQhD0EAIQhBACAHQQBrQQFtIAdBAGtBAW1BAEgbQQhsIQkgCSAIa0EQTwRAA0AgCyAIaiAQIAwgCGr9AAQA/fIBIA0gCGr9AAQA/fIBIBEgDiAIav0ABAD98gEgDyAIav0ABAD98gH98AH9CwQAIAhBEGohCCAJIAhrQRBPDQALCyAJIAhrQQhPBEADQCALIAhqIAUgDCAIaisDAKIgDSAIaisDAKIgBiAOIAhqKwMAoiAPIAhqKwMAoqA5AwAgCEEIaiEIIAkgCGtBCE8NAAsLC6YpAwJ/AXsEf0EAIQcgByADQcAAbUgEQANAIAIgB0HAAGxBCGxqIQggACAHQcAAbEEIbGohCSABIAdBwABsQQhsaiEKQQAhBEEAIAdBwABsQQhqIAdBwABsa0EBbSAHQcAAbEEIaiAHQcAAbGtBAW1BAEgbQQhsIQUgBSAEa0EQTwRAA0AgCSAEaiAJIARq/QAEACAKIARq/QAEAP0MAAAAAAAALEAAAAAAAAAsQCAIIARq/QAEAP3yAf0MIVhadgbwMkAhWFp2BvAyQCAIIARq/QAEQP3yAf3wAf0MpDAQ6fNGHkCkMBDp80YeQCAIIARq/QAEgAH98gH98QH9DNrretYOMRFA2ut61g4xEUAgCCAEav0ABMAB/fIB/fAB/QyZiWNdRHsGQJmJY11EewZAIAggBGr9AASAAv3yAf3xAf0MGepKeQkR/z8Z6kp5CRH/PyAIIARq/QAEwAL98gH98AH9DNVF1NlTw/Q/1UXU2VPD9D8gCCAEav0ABIAD/fIB/fEB/QwAAAAAAADgPwAAAAAAAOA/IAggBGr9AATAA/3yAf3wAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAkgBGogCSAEaisDACAKIARqKwMARAAAAAAAACxAIAggBGorAwCiRCFYWnYG8DJAIAggBGorA0CioESkMBDp80YeQCAIIARqKwOAAaKhRNrretYOMRFAIAggBGorA8ABoqBEmYljXUR7BkAgCCAEaisDgAKioUQZ6kp5CRH/PyAIIARqKwPAAqKgRNVF1NlTw/Q/IAggBGorA4ADoqFEAAAAAAAA4D8gCCAEaisDwAOioKKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQcAAbUgNAAsLQQAhByAHIANBwABtSARAA0AgAiAHQcAAbEEIakEIa0EIbGohCCAAIAdBwABsQQhqQQhsaiEJIAEgB0HAAGxBCGpBCGxqIQpBACEEQQAgB0HAAGxBCGpBCGogB0HAAGxBCGprQQFtIAdBwABsQQhqQQhqIAdBwABsQQhqa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAJIARqIAkgBGr9AAQAIAogBGr9AAQA/Qx9hLpI6K0JQH2EukjorQlAIAggBGr9AAQA/fIB/e0B/Qw4oSuQoSwSQDihK5ChLBJAIAggBGr9AASAAf3yAf3wAf0MTQyVWYDlAEBNDJVZgOUAQCAIIARq/QAEwAH98gH98QH9DGa8waostfQ/ZrzBqiy19D8gCCAEav0ABIAC/fIB/fAB/Qyk5nzRhNLrP6TmfNGE0us/IAggBGr9AATAAv3yAf3xAf0Mkx9p26Va4j+TH2nbpVriPyAIIARq/QAEgAP98gH98AH9DFbhOV6RJ8w/VuE5XpEnzD8gCCAEav0ABMAD/fIB/fEB/fIB/fAB/QsEACAEQRBqIQQgBSAEa0EQTw0ACwsgBSAEa0EITwRAA0AgCSAEaiAJIARqKwMAIAogBGorAwBEfYS6SOitCUAgCCAEaisDAKKaRDihK5ChLBJAIAggBGorA4ABoqBETQyVWYDlAEAgCCAEaisDwAGioURmvMGqLLX0PyAIIARqKwOAAqKgRKTmfNGE0us/IAggBGorA8ACoqFEkx9p26Va4j8gCCAEaisDgAOioERW4TlekSfMPyAIIARqKwPAA6KhoqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANBwABtSA0ACwtBACEHIAcgA0HAAG1IBEADQCACIAdBwABsQRBqQRBrQQhsaiEIIAAgB0HAAGxBEGpBCGxqIQkgASAHQcAAbEEQakEIbGohCkEAIQRBACAHQcAAbEEQakEIaiAHQcAAbEEQamtBAW0gB0HAAGxBEGpBCGogB0HAAGxBEGprQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAkgBGogCSAEav0ABAAgCiAEav0ABAD9DLmnow74W+k/uaejDvhb6T8gCCAEav0ABAD98gH9DMtE25SpcwZAy0TblKlzBkAgCCAEav0ABED98gH98QH9DGfYDUUPAQdAZ9gNRQ8BB0AgCCAEav0ABMAB/fIB/fAB/QwGTsBG7vb1PwZOwEbu9vU/IAggBGr9AASAAv3yAf3xAf0MIX2SvmwK6z8hfZK+bArrPyAIIARq/QAEwAL98gH98AH9DH+LZqRtL+E/f4tmpG0v4T8gCCAEav0ABIAD/fIB/fEB/QwL0ZqPOgXKPwvRmo86Bco/IAggBGr9AATAA/3yAf3wAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAkgBGogCSAEaisDACAKIARqKwMARLmnow74W+k/IAggBGorAwCiRMtE25SpcwZAIAggBGorA0CioURn2A1FDwEHQCAIIARqKwPAAaKgRAZOwEbu9vU/IAggBGorA4ACoqFEIX2SvmwK6z8gCCAEaisDwAKioER/i2akbS/hPyAIIARqKwOAA6KhRAvRmo86Bco/IAggBGorA8ADoqCioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0HAAG1IDQALC0EAIQcgByADQcAAbUgEQANAIAIgB0HAAGxBGGpBGGtBCGxqIQggACAHQcAAbEEYakEIbGohCSABIAdBwABsQRhqQQhsaiEKQQAhBEEAIAdBwABsQRhqQQhqIAdBwABsQRhqa0EBbSAHQcAAbEEYakEIaiAHQcAAbEEYamtBAW1BAEgbQQhsIQUgBSAEa0EQTwRAA0AgCSAEaiAJIARq/QAEACAKIARq/QAEAP0Mrl+pD1DR1z+uX6kPUNHXPyAIIARq/QAEAP3yAf3tAf0MK8SIgVtD8T8rxIiBW0PxPyAIIARq/QAEQP3yAf3wAf0M47U9B4cGA0DjtT0HhwYDQCAIIARq/QAEgAH98gH98QH9DIKe2V+EHANAgp7ZX4QcA0AgCCAEav0ABIAC/fIB/fAB/Qy3F/wqbSryP7cX/CptKvI/IAggBGr9AATAAv3yAf3xAf0MBA/0dTMo5T8ED/R1MyjlPyAIIARq/QAEgAP98gH98AH9DDNqofZ1Jc8/M2qh9nUlzz8gCCAEav0ABMAD/fIB/fEB/fIB/fAB/QsEACAEQRBqIQQgBSAEa0EQTw0ACwsgBSAEa0EITwRAA0AgCSAEaiAJIARqKwMAIAogBGorAwBErl+pD1DR1z8gCCAEaisDAKKaRCvEiIFbQ/E/IAggBGorA0CioETjtT0HhwYDQCAIIARqKwOAAaKhRIKe2V+EHANAIAggBGorA4ACoqBEtxf8Km0q8j8gCCAEaisDwAKioUQED/R1MyjlPyAIIARqKwOAA6KgRDNqofZ1Jc8/IAggBGorA8ADoqGioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0HAAG1IDQALC0EAIQcgByADQcAAbUgEQANAIAIgB0HAAGxBIGpBIGtBCGxqIQggACAHQcAAbEEgakEIbGohCSABIAdBwABsQSBqQQhsaiEKQQAhBEEAIAdBwABsQSBqQQhqIAdBwABsQSBqa0EBbSAHQcAAbEEgakEIaiAHQcAAbEEgamtBAW1BAEgbQQhsIQUgBSAEa0EQTwRAA0AgCSAEaiAJIARq/QAEACAKIARq/QAEAP0MM2qh9nUlzz8zaqH2dSXPPyAIIARq/QAEAP3yAf0MBA/0dTMo5T8ED/R1MyjlPyAIIARq/QAEQP3yAf3xAf0Mtxf8Km0q8j+3F/wqbSryPyAIIARq/QAEgAH98gH98AH9DIKe2V+EHANAgp7ZX4QcA0AgCCAEav0ABMAB/fIB/fEB/QzjtT0HhwYDQOO1PQeHBgNAIAggBGr9AATAAv3yAf3wAf0MK8SIgVtD8T8rxIiBW0PxPyAIIARq/QAEgAP98gH98QH9DK5fqQ9Q0dc/rl+pD1DR1z8gCCAEav0ABMAD/fIB/fAB/fIB/fAB/QsEACAEQRBqIQQgBSAEa0EQTw0ACwsgBSAEa0EITwRAA0AgCSAEaiAJIARqKwMAIAogBGorAwBEM2qh9nUlzz8gCCAEaisDAKJEBA/0dTMo5T8gCCAEaisDQKKhRLcX/CptKvI/IAggBGorA4ABoqBEgp7ZX4QcA0AgCCAEaisDwAGioUTjtT0HhwYDQCAIIARqKwPAAqKgRCvEiIFbQ/E/IAggBGorA4ADoqFErl+pD1DR1z8gCCAEaisDwAOioKKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQcAAbUgNAAsLQQAhByAHIANBwABtSARAA0AgAiAHQcAAbEEoakEoa0EIbGohCCAAIAdBwABsQShqQQhsaiEJIAEgB0HAAGxBKGpBCGxqIQpBACEEQQAgB0HAAGxBKGpBCGogB0HAAGxBKGprQQFtIAdBwABsQShqQQhqIAdBwABsQShqa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAJIARqIAkgBGr9AAQAIAogBGr9AAQA/QwL0ZqPOgXKPwvRmo86Bco/IAggBGr9AAQA/fIB/e0B/Qx/i2akbS/hP3+LZqRtL+E/IAggBGr9AARA/fIB/fAB/QwhfZK+bArrPyF9kr5sCus/IAggBGr9AASAAf3yAf3xAf0MBk7ARu729T8GTsBG7vb1PyAIIARq/QAEwAH98gH98AH9DGfYDUUPAQdAZ9gNRQ8BB0AgCCAEav0ABIAC/fIB/fEB/QzLRNuUqXMGQMtE25SpcwZAIAggBGr9AASAA/3yAf3wAf0MuaejDvhb6T+5p6MO+FvpPyAIIARq/QAEwAP98gH98QH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAJIARqIAkgBGorAwAgCiAEaisDAEQL0ZqPOgXKPyAIIARqKwMAoppEf4tmpG0v4T8gCCAEaisDQKKgRCF9kr5sCus/IAggBGorA4ABoqFEBk7ARu729T8gCCAEaisDwAGioERn2A1FDwEHQCAIIARqKwOAAqKhRMtE25SpcwZAIAggBGorA4ADoqBEuaejDvhb6T8gCCAEaisDwAOioaKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQcAAbUgNAAsLQQAhByAHIANBwABtSARAA0AgAiAHQcAAbEEwakEwa0EIbGohCCAAIAdBwABsQTBqQQhsaiEJIAEgB0HAAGxBMGpBCGxqIQpBACEEQQAgB0HAAGxBMGpBCGogB0HAAGxBMGprQQFtIAdBwABsQTBqQQhqIAdBwABsQTBqa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAJIARqIAkgBGr9AAQAIAogBGr9AAQA/QxW4TlekSfMP1bhOV6RJ8w/IAggBGr9AAQA/fIB/QyTH2nbpVriP5MfadulWuI/IAggBGr9AARA/fIB/fEB/Qyk5nzRhNLrP6TmfNGE0us/IAggBGr9AASAAf3yAf3wAf0MZrzBqiy19D9mvMGqLLX0PyAIIARq/QAEwAH98gH98QH9DE0MlVmA5QBATQyVWYDlAEAgCCAEav0ABIAC/fIB/fAB/Qw4oSuQoSwSQDihK5ChLBJAIAggBGr9AATAAv3yAf3xAf0MfYS6SOitCUB9hLpI6K0JQCAIIARq/QAEwAP98gH98AH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAJIARqIAkgBGorAwAgCiAEaisDAERW4TlekSfMPyAIIARqKwMAokSTH2nbpVriPyAIIARqKwNAoqFEpOZ80YTS6z8gCCAEaisDgAGioERmvMGqLLX0PyAIIARqKwPAAaKhRE0MlVmA5QBAIAggBGorA4ACoqBEOKErkKEsEkAgCCAEaisDwAKioUR9hLpI6K0JQCAIIARqKwPAA6KgoqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANBwABtSA0ACwtBACEHIAcgA0HAAG1IBEADQCAAIAdBwABsQThqQQhsaiEIIAEgB0HAAGxBOGpBCGxqIQkgAiAHQcAAbEE4akE4a0EIbGohCkEAIQRBACAHQcAAbEE4akEIaiAHQcAAbEE4amtBAW0gB0HAAGxBOGpBCGogB0HAAGxBOGprQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAggBGogCCAEav0ABAAgCSAEav0ABAD9DAAAAAAAAOA/AAAAAAAA4D8gCiAEav0ABAD98gH97QH9DNVF1NlTw/Q/1UXU2VPD9D8gCiAEav0ABED98gH98AH9DBnqSnkJEf8/GepKeQkR/z8gCiAEav0ABIAB/fIB/fEB/QyZiWNdRHsGQJmJY11EewZAIAogBGr9AATAAf3yAf3wAf0M2ut61g4xEUDa63rWDjERQCAKIARq/QAEgAL98gH98QH9DKQwEOnzRh5ApDAQ6fNGHkAgCiAEav0ABMAC/fIB/fAB/QwhWFp2BvAyQCFYWnYG8DJAIAogBGr9AASAA/3yAf3xAf0MAAAAAAAALEAAAAAAAAAsQCAKIARq/QAEwAP98gH98QH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAIIARqIAggBGorAwAgCSAEaisDAEQAAAAAAADgPyAKIARqKwMAoppE1UXU2VPD9D8gCiAEaisDQKKgRBnqSnkJEf8/IAogBGorA4ABoqFEmYljXUR7BkAgCiAEaisDwAGioETa63rWDjERQCAKIARqKwOAAqKhRKQwEOnzRh5AIAogBGorA8ACoqBEIVhadgbwMkAgCiAEaisDgAOioUQAAAAAAAAsQCAKIARqKwPAA6KhoqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANBwABtSA0ACwsLpCYDAn8BewN/QQAhBiAGIAJBgARtSARAA0AgASAGQYAEbEEIbGohByAAIAZBgARsQQhsaiEIQQAhA0EAIAZBgARsQcAAaiAGQYAEbGtBAW0gBkGABGxBwABqIAZBgARsa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAIIANq/QwAAAAAAAAsQAAAAAAAACxAIAcgA2r9AAQA/fIB/e0B/QwhWFp2BvAyQCFYWnYG8DJAIAcgA2r9AASABP3yAf3wAf0MpDAQ6fNGHkCkMBDp80YeQCAHIANq/QAEgAj98gH98QH9DNrretYOMRFA2ut61g4xEUAgByADav0ABIAM/fIB/fAB/QyZiWNdRHsGQJmJY11EewZAIAcgA2r9AASAEP3yAf3xAf0MGepKeQkR/z8Z6kp5CRH/PyAHIANq/QAEgBT98gH98AH9DNVF1NlTw/Q/1UXU2VPD9D8gByADav0ABIAY/fIB/fEB/QwAAAAAAADgPwAAAAAAAOA/IAcgA2r9AASAHP3yAf3wAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAggA2pEAAAAAAAALEAgByADaisDAKKaRCFYWnYG8DJAIAcgA2orA4AEoqBEpDAQ6fNGHkAgByADaisDgAiioUTa63rWDjERQCAHIANqKwOADKKgRJmJY11EewZAIAcgA2orA4AQoqFEGepKeQkR/z8gByADaisDgBSioETVRdTZU8P0PyAHIANqKwOAGKKhRAAAAAAAAOA/IAcgA2orA4AcoqA5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJBgARtSA0ACwtBACEGIAYgAkGABG1IBEADQCABIAZBgARsQcAAakHAAGtBCGxqIQcgACAGQYAEbEHAAGpBCGxqIQhBACEDQQAgBkGABGxBwABqQcAAaiAGQYAEbEHAAGprQQFtIAZBgARsQcAAakHAAGogBkGABGxBwABqa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAIIANq/Qx9hLpI6K0JQH2EukjorQlAIAcgA2r9AAQA/fIB/e0B/Qw4oSuQoSwSQDihK5ChLBJAIAcgA2r9AASACP3yAf3wAf0MTQyVWYDlAEBNDJVZgOUAQCAHIANq/QAEgAz98gH98QH9DGa8waostfQ/ZrzBqiy19D8gByADav0ABIAQ/fIB/fAB/Qyk5nzRhNLrP6TmfNGE0us/IAcgA2r9AASAFP3yAf3xAf0Mkx9p26Va4j+TH2nbpVriPyAHIANq/QAEgBj98gH98AH9DFbhOV6RJ8w/VuE5XpEnzD8gByADav0ABIAc/fIB/fEB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgCCADakR9hLpI6K0JQCAHIANqKwMAoppEOKErkKEsEkAgByADaisDgAiioERNDJVZgOUAQCAHIANqKwOADKKhRGa8waostfQ/IAcgA2orA4AQoqBEpOZ80YTS6z8gByADaisDgBSioUSTH2nbpVriPyAHIANqKwOAGKKgRFbhOV6RJ8w/IAcgA2orA4AcoqE5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJBgARtSA0ACwtBACEGIAYgAkGABG1IBEADQCABIAZBgARsQYABakGAAWtBCGxqIQcgACAGQYAEbEGAAWpBCGxqIQhBACEDQQAgBkGABGxBgAFqQcAAaiAGQYAEbEGAAWprQQFtIAZBgARsQYABakHAAGogBkGABGxBgAFqa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAIIANq/Qy5p6MO+FvpP7mnow74W+k/IAcgA2r9AAQA/fIB/QzLRNuUqXMGQMtE25SpcwZAIAcgA2r9AASABP3yAf3xAf0MZ9gNRQ8BB0Bn2A1FDwEHQCAHIANq/QAEgAz98gH98AH9DAZOwEbu9vU/Bk7ARu729T8gByADav0ABIAQ/fIB/fEB/QwhfZK+bArrPyF9kr5sCus/IAcgA2r9AASAFP3yAf3wAf0Mf4tmpG0v4T9/i2akbS/hPyAHIANq/QAEgBj98gH98QH9DAvRmo86Bco/C9GajzoFyj8gByADav0ABIAc/fIB/fAB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgCCADakS5p6MO+FvpPyAHIANqKwMAokTLRNuUqXMGQCAHIANqKwOABKKhRGfYDUUPAQdAIAcgA2orA4AMoqBEBk7ARu729T8gByADaisDgBCioUQhfZK+bArrPyAHIANqKwOAFKKgRH+LZqRtL+E/IAcgA2orA4AYoqFEC9GajzoFyj8gByADaisDgByioDkDACADQQhqIQMgBCADa0EITw0ACwsgBkEBaiEGIAYgAkGABG1IDQALC0EAIQYgBiACQYAEbUgEQANAIAEgBkGABGxBwAFqQcABa0EIbGohByAAIAZBgARsQcABakEIbGohCEEAIQNBACAGQYAEbEHAAWpBwABqIAZBgARsQcABamtBAW0gBkGABGxBwAFqQcAAaiAGQYAEbEHAAWprQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAggA2r9DK5fqQ9Q0dc/rl+pD1DR1z8gByADav0ABAD98gH97QH9DCvEiIFbQ/E/K8SIgVtD8T8gByADav0ABIAE/fIB/fAB/QzjtT0HhwYDQOO1PQeHBgNAIAcgA2r9AASACP3yAf3xAf0Mgp7ZX4QcA0CCntlfhBwDQCAHIANq/QAEgBD98gH98AH9DLcX/CptKvI/txf8Km0q8j8gByADav0ABIAU/fIB/fEB/QwED/R1MyjlPwQP9HUzKOU/IAcgA2r9AASAGP3yAf3wAf0MM2qh9nUlzz8zaqH2dSXPPyAHIANq/QAEgBz98gH98QH9CwQAIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAIIANqRK5fqQ9Q0dc/IAcgA2orAwCimkQrxIiBW0PxPyAHIANqKwOABKKgROO1PQeHBgNAIAcgA2orA4AIoqFEgp7ZX4QcA0AgByADaisDgBCioES3F/wqbSryPyAHIANqKwOAFKKhRAQP9HUzKOU/IAcgA2orA4AYoqBEM2qh9nUlzz8gByADaisDgByioTkDACADQQhqIQMgBCADa0EITw0ACwsgBkEBaiEGIAYgAkGABG1IDQALC0EAIQYgBiACQYAEbUgEQANAIAEgBkGABGxBgAJqQYACa0EIbGohByAAIAZBgARsQYACakEIbGohCEEAIQNBACAGQYAEbEGAAmpBwABqIAZBgARsQYACamtBAW0gBkGABGxBgAJqQcAAaiAGQYAEbEGAAmprQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAggA2r9DDNqofZ1Jc8/M2qh9nUlzz8gByADav0ABAD98gH9DAQP9HUzKOU/BA/0dTMo5T8gByADav0ABIAE/fIB/fEB/Qy3F/wqbSryP7cX/CptKvI/IAcgA2r9AASACP3yAf3wAf0Mgp7ZX4QcA0CCntlfhBwDQCAHIANq/QAEgAz98gH98QH9DOO1PQeHBgNA47U9B4cGA0AgByADav0ABIAU/fIB/fAB/QwrxIiBW0PxPyvEiIFbQ/E/IAcgA2r9AASAGP3yAf3xAf0Mrl+pD1DR1z+uX6kPUNHXPyAHIANq/QAEgBz98gH98AH9CwQAIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAIIANqRDNqofZ1Jc8/IAcgA2orAwCiRAQP9HUzKOU/IAcgA2orA4AEoqFEtxf8Km0q8j8gByADaisDgAiioESCntlfhBwDQCAHIANqKwOADKKhROO1PQeHBgNAIAcgA2orA4AUoqBEK8SIgVtD8T8gByADaisDgBiioUSuX6kPUNHXPyAHIANqKwOAHKKgOQMAIANBCGohAyAEIANrQQhPDQALCyAGQQFqIQYgBiACQYAEbUgNAAsLQQAhBiAGIAJBgARtSARAA0AgASAGQYAEbEHAAmpBwAJrQQhsaiEHIAAgBkGABGxBwAJqQQhsaiEIQQAhA0EAIAZBgARsQcACakHAAGogBkGABGxBwAJqa0EBbSAGQYAEbEHAAmpBwABqIAZBgARsQcACamtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgCCADav0MC9GajzoFyj8L0ZqPOgXKPyAHIANq/QAEAP3yAf3tAf0Mf4tmpG0v4T9/i2akbS/hPyAHIANq/QAEgAT98gH98AH9DCF9kr5sCus/IX2SvmwK6z8gByADav0ABIAI/fIB/fEB/QwGTsBG7vb1PwZOwEbu9vU/IAcgA2r9AASADP3yAf3wAf0MZ9gNRQ8BB0Bn2A1FDwEHQCAHIANq/QAEgBD98gH98QH9DMtE25SpcwZAy0TblKlzBkAgByADav0ABIAY/fIB/fAB/Qy5p6MO+FvpP7mnow74W+k/IAcgA2r9AASAHP3yAf3xAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAggA2pEC9GajzoFyj8gByADaisDAKKaRH+LZqRtL+E/IAcgA2orA4AEoqBEIX2SvmwK6z8gByADaisDgAiioUQGTsBG7vb1PyAHIANqKwOADKKgRGfYDUUPAQdAIAcgA2orA4AQoqFEy0TblKlzBkAgByADaisDgBiioES5p6MO+FvpPyAHIANqKwOAHKKhOQMAIANBCGohAyAEIANrQQhPDQALCyAGQQFqIQYgBiACQYAEbUgNAAsLQQAhBiAGIAJBgARtSARAA0AgASAGQYAEbEGAA2pBgANrQQhsaiEHIAAgBkGABGxBgANqQQhsaiEIQQAhA0EAIAZBgARsQYADakHAAGogBkGABGxBgANqa0EBbSAGQYAEbEGAA2pBwABqIAZBgARsQYADamtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgCCADav0MVuE5XpEnzD9W4TlekSfMPyAHIANq/QAEAP3yAf0Mkx9p26Va4j+TH2nbpVriPyAHIANq/QAEgAT98gH98QH9DKTmfNGE0us/pOZ80YTS6z8gByADav0ABIAI/fIB/fAB/QxmvMGqLLX0P2a8waostfQ/IAcgA2r9AASADP3yAf3xAf0MTQyVWYDlAEBNDJVZgOUAQCAHIANq/QAEgBD98gH98AH9DDihK5ChLBJAOKErkKEsEkAgByADav0ABIAU/fIB/fEB/Qx9hLpI6K0JQH2EukjorQlAIAcgA2r9AASAHP3yAf3wAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAggA2pEVuE5XpEnzD8gByADaisDAKJEkx9p26Va4j8gByADaisDgASioUSk5nzRhNLrPyAHIANqKwOACKKgRGa8waostfQ/IAcgA2orA4AMoqFETQyVWYDlAEAgByADaisDgBCioEQ4oSuQoSwSQCAHIANqKwOAFKKhRH2EukjorQlAIAcgA2orA4AcoqA5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJBgARtSA0ACwtBACEGIAYgAkGABG1IBEADQCAAIAZBgARsQcADakEIbGohByABIAZBgARsQcADakHAA2tBCGxqIQhBACEDQQAgBkGABGxBwANqQcAAaiAGQYAEbEHAA2prQQFtIAZBgARsQcADakHAAGogBkGABGxBwANqa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAHIANq/QwAAAAAAADgPwAAAAAAAOA/IAggA2r9AAQA/fIB/e0B/QzVRdTZU8P0P9VF1NlTw/Q/IAggA2r9AASABP3yAf3wAf0MGepKeQkR/z8Z6kp5CRH/PyAIIANq/QAEgAj98gH98QH9DJmJY11EewZAmYljXUR7BkAgCCADav0ABIAM/fIB/fAB/Qza63rWDjERQNrretYOMRFAIAggA2r9AASAEP3yAf3xAf0MpDAQ6fNGHkCkMBDp80YeQCAIIANq/QAEgBT98gH98AH9DCFYWnYG8DJAIVhadgbwMkAgCCADav0ABIAY/fIB/fEB/QwAAAAAAAAsQAAAAAAAACxAIAggA2r9AASAHP3yAf3wAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAcgA2pEAAAAAAAA4D8gCCADaisDAKKaRNVF1NlTw/Q/IAggA2orA4AEoqBEGepKeQkR/z8gCCADaisDgAiioUSZiWNdRHsGQCAIIANqKwOADKKgRNrretYOMRFAIAggA2orA4AQoqFEpDAQ6fNGHkAgCCADaisDgBSioEQhWFp2BvAyQCAIIANqKwOAGKKhRAAAAAAAACxAIAggA2orA4AcoqA5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJBgARtSA0ACwsLuAIEAn8Bewd/A3sgB/0UIRUgCP0UIRYgCf0UIRcgACEOIAEhDyAEIRAgAiERIAUhEiADIRMgBiEUQQAhC0EAIApBAGtBAW0gCkEAa0EBbUEASBtBCGwhDCAMIAtrQRBPBEADQCAOIAtqIBUgDyALav0ABAD98gEgECALav0ABAD98gEgFiARIAtq/QAEAP3yASASIAtq/QAEAP3yAf3wASAXIBMgC2r9AAQA/fIBIBQgC2r9AAQA/fIB/fAB/QsEACALQRBqIQsgDCALa0EQTw0ACwsgDCALa0EITwRAA0AgDiALaiAHIA8gC2orAwCiIBAgC2orAwCiIAggESALaisDAKIgEiALaisDAKKgIAkgEyALaisDAKIgFCALaisDAKKgOQMAIAtBCGohCyAMIAtrQQhPDQALCwv8KQMCfwF7BH9BACEHIAcgA0GABG1IBEADQCACIAdBgARsQQhsaiEIIAAgB0GABGxBCGxqIQkgASAHQYAEbEEIbGohCkEAIQRBACAHQYAEbEHAAGogB0GABGxrQQFtIAdBgARsQcAAaiAHQYAEbGtBAW1BAEgbQQhsIQUgBSAEa0EQTwRAA0AgCSAEaiAJIARq/QAEACAKIARq/QAEAP0MAAAAAAAALEAAAAAAAAAsQCAIIARq/QAEAP3yAf0MIVhadgbwMkAhWFp2BvAyQCAIIARq/QAEgAT98gH98AH9DKQwEOnzRh5ApDAQ6fNGHkAgCCAEav0ABIAI/fIB/fEB/Qza63rWDjERQNrretYOMRFAIAggBGr9AASADP3yAf3wAf0MmYljXUR7BkCZiWNdRHsGQCAIIARq/QAEgBD98gH98QH9DBnqSnkJEf8/GepKeQkR/z8gCCAEav0ABIAU/fIB/fAB/QzVRdTZU8P0P9VF1NlTw/Q/IAggBGr9AASAGP3yAf3xAf0MAAAAAAAA4D8AAAAAAADgPyAIIARq/QAEgBz98gH98AH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAJIARqIAkgBGorAwAgCiAEaisDAEQAAAAAAAAsQCAIIARqKwMAokQhWFp2BvAyQCAIIARqKwOABKKgRKQwEOnzRh5AIAggBGorA4AIoqFE2ut61g4xEUAgCCAEaisDgAyioESZiWNdRHsGQCAIIARqKwOAEKKhRBnqSnkJEf8/IAggBGorA4AUoqBE1UXU2VPD9D8gCCAEaisDgBiioUQAAAAAAADgPyAIIARqKwOAHKKgoqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANBgARtSA0ACwtBACEHIAcgA0GABG1IBEADQCACIAdBgARsQcAAakHAAGtBCGxqIQggACAHQYAEbEHAAGpBCGxqIQkgASAHQYAEbEHAAGpBCGxqIQpBACEEQQAgB0GABGxBwABqQcAAaiAHQYAEbEHAAGprQQFtIAdBgARsQcAAakHAAGogB0GABGxBwABqa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAJIARqIAkgBGr9AAQAIAogBGr9AAQA/Qx9hLpI6K0JQH2EukjorQlAIAggBGr9AAQA/fIB/e0B/Qw4oSuQoSwSQDihK5ChLBJAIAggBGr9AASACP3yAf3wAf0MTQyVWYDlAEBNDJVZgOUAQCAIIARq/QAEgAz98gH98QH9DGa8waostfQ/ZrzBqiy19D8gCCAEav0ABIAQ/fIB/fAB/Qyk5nzRhNLrP6TmfNGE0us/IAggBGr9AASAFP3yAf3xAf0Mkx9p26Va4j+TH2nbpVriPyAIIARq/QAEgBj98gH98AH9DFbhOV6RJ8w/VuE5XpEnzD8gCCAEav0ABIAc/fIB/fEB/fIB/fAB/QsEACAEQRBqIQQgBSAEa0EQTw0ACwsgBSAEa0EITwRAA0AgCSAEaiAJIARqKwMAIAogBGorAwBEfYS6SOitCUAgCCAEaisDAKKaRDihK5ChLBJAIAggBGorA4AIoqBETQyVWYDlAEAgCCAEaisDgAyioURmvMGqLLX0PyAIIARqKwOAEKKgRKTmfNGE0us/IAggBGorA4AUoqFEkx9p26Va4j8gCCAEaisDgBiioERW4TlekSfMPyAIIARqKwOAHKKhoqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANBgARtSA0ACwtBACEHIAcgA0GABG1IBEADQCACIAdBgARsQYABakGAAWtBCGxqIQggACAHQYAEbEGAAWpBCGxqIQkgASAHQYAEbEGAAWpBCGxqIQpBACEEQQAgB0GABGxBgAFqQcAAaiAHQYAEbEGAAWprQQFtIAdBgARsQYABakHAAGogB0GABGxBgAFqa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAJIARqIAkgBGr9AAQAIAogBGr9AAQA/Qy5p6MO+FvpP7mnow74W+k/IAggBGr9AAQA/fIB/QzLRNuUqXMGQMtE25SpcwZAIAggBGr9AASABP3yAf3xAf0MZ9gNRQ8BB0Bn2A1FDwEHQCAIIARq/QAEgAz98gH98AH9DAZOwEbu9vU/Bk7ARu729T8gCCAEav0ABIAQ/fIB/fEB/QwhfZK+bArrPyF9kr5sCus/IAggBGr9AASAFP3yAf3wAf0Mf4tmpG0v4T9/i2akbS/hPyAIIARq/QAEgBj98gH98QH9DAvRmo86Bco/C9GajzoFyj8gCCAEav0ABIAc/fIB/fAB/fIB/fAB/QsEACAEQRBqIQQgBSAEa0EQTw0ACwsgBSAEa0EITwRAA0AgCSAEaiAJIARqKwMAIAogBGorAwBEuaejDvhb6T8gCCAEaisDAKJEy0TblKlzBkAgCCAEaisDgASioURn2A1FDwEHQCAIIARqKwOADKKgRAZOwEbu9vU/IAggBGorA4AQoqFEIX2SvmwK6z8gCCAEaisDgBSioER/i2akbS/hPyAIIARqKwOAGKKhRAvRmo86Bco/IAggBGorA4AcoqCioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0GABG1IDQALC0EAIQcgByADQYAEbUgEQANAIAIgB0GABGxBwAFqQcABa0EIbGohCCAAIAdBgARsQcABakEIbGohCSABIAdBgARsQcABakEIbGohCkEAIQRBACAHQYAEbEHAAWpBwABqIAdBgARsQcABamtBAW0gB0GABGxBwAFqQcAAaiAHQYAEbEHAAWprQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAkgBGogCSAEav0ABAAgCiAEav0ABAD9DK5fqQ9Q0dc/rl+pD1DR1z8gCCAEav0ABAD98gH97QH9DCvEiIFbQ/E/K8SIgVtD8T8gCCAEav0ABIAE/fIB/fAB/QzjtT0HhwYDQOO1PQeHBgNAIAggBGr9AASACP3yAf3xAf0Mgp7ZX4QcA0CCntlfhBwDQCAIIARq/QAEgBD98gH98AH9DLcX/CptKvI/txf8Km0q8j8gCCAEav0ABIAU/fIB/fEB/QwED/R1MyjlPwQP9HUzKOU/IAggBGr9AASAGP3yAf3wAf0MM2qh9nUlzz8zaqH2dSXPPyAIIARq/QAEgBz98gH98QH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAJIARqIAkgBGorAwAgCiAEaisDAESuX6kPUNHXPyAIIARqKwMAoppEK8SIgVtD8T8gCCAEaisDgASioETjtT0HhwYDQCAIIARqKwOACKKhRIKe2V+EHANAIAggBGorA4AQoqBEtxf8Km0q8j8gCCAEaisDgBSioUQED/R1MyjlPyAIIARqKwOAGKKgRDNqofZ1Jc8/IAggBGorA4AcoqGioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0GABG1IDQALC0EAIQcgByADQYAEbUgEQANAIAIgB0GABGxBgAJqQYACa0EIbGohCCAAIAdBgARsQYACakEIbGohCSABIAdBgARsQYACakEIbGohCkEAIQRBACAHQYAEbEGAAmpBwABqIAdBgARsQYACamtBAW0gB0GABGxBgAJqQcAAaiAHQYAEbEGAAmprQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAkgBGogCSAEav0ABAAgCiAEav0ABAD9DDNqofZ1Jc8/M2qh9nUlzz8gCCAEav0ABAD98gH9DAQP9HUzKOU/BA/0dTMo5T8gCCAEav0ABIAE/fIB/fEB/Qy3F/wqbSryP7cX/CptKvI/IAggBGr9AASACP3yAf3wAf0Mgp7ZX4QcA0CCntlfhBwDQCAIIARq/QAEgAz98gH98QH9DOO1PQeHBgNA47U9B4cGA0AgCCAEav0ABIAU/fIB/fAB/QwrxIiBW0PxPyvEiIFbQ/E/IAggBGr9AASAGP3yAf3xAf0Mrl+pD1DR1z+uX6kPUNHXPyAIIARq/QAEgBz98gH98AH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAJIARqIAkgBGorAwAgCiAEaisDAEQzaqH2dSXPPyAIIARqKwMAokQED/R1MyjlPyAIIARqKwOABKKhRLcX/CptKvI/IAggBGorA4AIoqBEgp7ZX4QcA0AgCCAEaisDgAyioUTjtT0HhwYDQCAIIARqKwOAFKKgRCvEiIFbQ/E/IAggBGorA4AYoqFErl+pD1DR1z8gCCAEaisDgByioKKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQYAEbUgNAAsLQQAhByAHIANBgARtSARAA0AgAiAHQYAEbEHAAmpBwAJrQQhsaiEIIAAgB0GABGxBwAJqQQhsaiEJIAEgB0GABGxBwAJqQQhsaiEKQQAhBEEAIAdBgARsQcACakHAAGogB0GABGxBwAJqa0EBbSAHQYAEbEHAAmpBwABqIAdBgARsQcACamtBAW1BAEgbQQhsIQUgBSAEa0EQTwRAA0AgCSAEaiAJIARq/QAEACAKIARq/QAEAP0MC9GajzoFyj8L0ZqPOgXKPyAIIARq/QAEAP3yAf3tAf0Mf4tmpG0v4T9/i2akbS/hPyAIIARq/QAEgAT98gH98AH9DCF9kr5sCus/IX2SvmwK6z8gCCAEav0ABIAI/fIB/fEB/QwGTsBG7vb1PwZOwEbu9vU/IAggBGr9AASADP3yAf3wAf0MZ9gNRQ8BB0Bn2A1FDwEHQCAIIARq/QAEgBD98gH98QH9DMtE25SpcwZAy0TblKlzBkAgCCAEav0ABIAY/fIB/fAB/Qy5p6MO+FvpP7mnow74W+k/IAggBGr9AASAHP3yAf3xAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAkgBGogCSAEaisDACAKIARqKwMARAvRmo86Bco/IAggBGorAwCimkR/i2akbS/hPyAIIARqKwOABKKgRCF9kr5sCus/IAggBGorA4AIoqFEBk7ARu729T8gCCAEaisDgAyioERn2A1FDwEHQCAIIARqKwOAEKKhRMtE25SpcwZAIAggBGorA4AYoqBEuaejDvhb6T8gCCAEaisDgByioaKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQYAEbUgNAAsLQQAhByAHIANBgARtSARAA0AgAiAHQYAEbEGAA2pBgANrQQhsaiEIIAAgB0GABGxBgANqQQhsaiEJIAEgB0GABGxBgANqQQhsaiEKQQAhBEEAIAdBgARsQYADakHAAGogB0GABGxBgANqa0EBbSAHQYAEbEGAA2pBwABqIAdBgARsQYADamtBAW1BAEgbQQhsIQUgBSAEa0EQTwRAA0AgCSAEaiAJIARq/QAEACAKIARq/QAEAP0MVuE5XpEnzD9W4TlekSfMPyAIIARq/QAEAP3yAf0Mkx9p26Va4j+TH2nbpVriPyAIIARq/QAEgAT98gH98QH9DKTmfNGE0us/pOZ80YTS6z8gCCAEav0ABIAI/fIB/fAB/QxmvMGqLLX0P2a8waostfQ/IAggBGr9AASADP3yAf3xAf0MTQyVWYDlAEBNDJVZgOUAQCAIIARq/QAEgBD98gH98AH9DDihK5ChLBJAOKErkKEsEkAgCCAEav0ABIAU/fIB/fEB/Qx9hLpI6K0JQH2EukjorQlAIAggBGr9AASAHP3yAf3wAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAkgBGogCSAEaisDACAKIARqKwMARFbhOV6RJ8w/IAggBGorAwCiRJMfadulWuI/IAggBGorA4AEoqFEpOZ80YTS6z8gCCAEaisDgAiioERmvMGqLLX0PyAIIARqKwOADKKhRE0MlVmA5QBAIAggBGorA4AQoqBEOKErkKEsEkAgCCAEaisDgBSioUR9hLpI6K0JQCAIIARqKwOAHKKgoqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANBgARtSA0ACwtBACEHIAcgA0GABG1IBEADQCAAIAdBgARsQcADakEIbGohCCABIAdBgARsQcADakEIbGohCSACIAdBgARsQcADakHAA2tBCGxqIQpBACEEQQAgB0GABGxBwANqQcAAaiAHQYAEbEHAA2prQQFtIAdBgARsQcADakHAAGogB0GABGxBwANqa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAIIARqIAggBGr9AAQAIAkgBGr9AAQA/QwAAAAAAADgPwAAAAAAAOA/IAogBGr9AAQA/fIB/e0B/QzVRdTZU8P0P9VF1NlTw/Q/IAogBGr9AASABP3yAf3wAf0MGepKeQkR/z8Z6kp5CRH/PyAKIARq/QAEgAj98gH98QH9DJmJY11EewZAmYljXUR7BkAgCiAEav0ABIAM/fIB/fAB/Qza63rWDjERQNrretYOMRFAIAogBGr9AASAEP3yAf3xAf0MpDAQ6fNGHkCkMBDp80YeQCAKIARq/QAEgBT98gH98AH9DCFYWnYG8DJAIVhadgbwMkAgCiAEav0ABIAY/fIB/fEB/QwAAAAAAAAsQAAAAAAAACxAIAogBGr9AASAHP3yAf3xAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAggBGogCCAEaisDACAJIARqKwMARAAAAAAAAOA/IAogBGorAwCimkTVRdTZU8P0PyAKIARqKwOABKKgRBnqSnkJEf8/IAogBGorA4AIoqFEmYljXUR7BkAgCiAEaisDgAyioETa63rWDjERQCAKIARqKwOAEKKhRKQwEOnzRh5AIAogBGorA4AUoqBEIVhadgbwMkAgCiAEaisDgBiioUQAAAAAAAAsQCAKIARqKwOAHKKhoqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANBgARtSA0ACwsL",
};
