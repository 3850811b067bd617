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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-3 * src[i] + 4.045084971874737 * src[(i + 1) | 0]
                    - 1.545084971874737 * src[(i + 2) | 0] + 0.5 * src[(i + 3) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.8090169943749475 * src[(i - 1) | 0]
                    + 1.118033988749895 * src[(i + 1) | 0] - 0.30901699437494745 * src[(i + 2) | 0]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.30901699437494745 * src[(i - 2) | 0]
                    - 1.118033988749895 * src[(i - 1) | 0] + 0.8090169943749475 * src[(i + 1) | 0]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.5 * src[(i - 3) | 0]
                    + 1.545084971874737 * src[(i - 2) | 0] - 4.045084971874737 * src[(i - 1) | 0] + 3 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-3 * src[i] + 4.045084971874737 * src[(i + sy) | 0]
                    - 1.545084971874737 * src[(i + 2 * sy) | 0] + 0.5 * src[(i + 3 * sy) | 0]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.8090169943749475 * src[(i - sy) | 0]
                    + 1.118033988749895 * src[(i + sy) | 0] - 0.30901699437494745 * src[(i + 2 * sy) | 0]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.30901699437494745 * src[(i - 2 * sy) | 0]
                    - 1.118033988749895 * src[(i - sy) | 0] + 0.8090169943749475 * src[(i + sy) | 0]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.5 * src[(i - 3 * sy) | 0]
                    + 1.545084971874737 * src[(i - 2 * sy) | 0] - 4.045084971874737 * src[(i - sy) | 0] + 3 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (5 * src[i] - 9.63525491562421 * src[(i + 1) | 0]
                    + 7.135254915624212 * src[(i + 2) | 0] - 2.5 * src[(i + 3) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2.9270509831248424 * src[(i - 1) | 0] - 5 * src[i]
                    + 2.5 * src[(i + 1) | 0] - 0.4270509831248423 * src[(i + 2) | 0]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.4270509831248423 * src[(i - 2) | 0]
                    + 2.5 * src[(i - 1) | 0] - 5 * src[i] + 2.9270509831248424 * src[(i + 1) | 0]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-2.5 * src[(i - 3) | 0]
                    + 7.135254915624212 * src[(i - 2) | 0] - 9.63525491562421 * src[(i - 1) | 0] + 5 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (5 * src[i] - 9.63525491562421 * src[(i + sy) | 0]
                    + 7.135254915624212 * src[(i + 2 * sy) | 0] - 2.5 * src[(i + 3 * sy) | 0]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2.9270509831248424 * src[(i - sy) | 0] - 5 * src[i]
                    + 2.5 * src[(i + sy) | 0] - 0.4270509831248423 * src[(i + 2 * sy) | 0]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.4270509831248423 * src[(i - 2 * sy) | 0]
                    + 2.5 * src[(i - sy) | 0] - 5 * src[i] + 2.9270509831248424 * src[(i + sy) | 0]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-2.5 * src[(i - 3 * sy) | 0]
                    + 7.135254915624212 * src[(i - 2 * sy) | 0] - 9.63525491562421 * src[(i - sy) | 0] + 5 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.16666666666666666 * src[i]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.8333333333333334 * src[i]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.8333333333333334 * src[i]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.16666666666666666 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.16666666666666666 * src[i]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.8333333333333334 * src[i]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.8333333333333334 * src[i]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.16666666666666666 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (6 * src[i]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.2 * src[i]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.2 * src[i]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (6 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (6 * src[i]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.2 * src[i]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.2 * src[i]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (6 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[(j + 3) | 0];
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[(j + 3 * ty) | 0];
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-3 * src[j] + 4.045084971874737 * src[(j + 1) | 0]
                    - 1.545084971874737 * src[(j + 2) | 0] + 0.5 * src[(j + 3) | 0]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-3 * src[j] + 4.045084971874737 * src[(j + ty) | 0]
                    - 1.545084971874737 * src[(j + 2 * ty) | 0] + 0.5 * src[(j + 3 * ty) | 0]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.5 * src[j] + 1.545084971874737 * src[(j + 1) | 0]
                    - 4.045084971874737 * src[(j + 2) | 0] + 3 * src[(j + 3) | 0]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.5 * src[j] + 1.545084971874737 * src[(j + ty) | 0]
                    - 4.045084971874737 * src[(j + 2 * ty) | 0] + 3 * src[(j + 3 * ty) | 0]);
            }
        }
    }
}
/** dest = D1 · src, along axis 0 of each element. */
function gradientX(dest, src, length) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    length |= 0;
    for (let i = 0, end = length; i < end; i += 4) {
        dest[i] = -3 * src[i] + 4.045084971874737 * src[(i + 1) | 0] - 1.545084971874737 * src[(i + 2) | 0]
            + 0.5 * src[(i + 3) | 0];
    }
    for (let i = 1, end = length; i < end; i += 4) {
        dest[i] = -0.8090169943749475 * src[(i - 1) | 0] + 1.118033988749895 * src[(i + 1) | 0]
            - 0.30901699437494745 * src[(i + 2) | 0];
    }
    for (let i = 2, end = length; i < end; i += 4) {
        dest[i] = 0.30901699437494745 * src[(i - 2) | 0] - 1.118033988749895 * src[(i - 1) | 0]
            + 0.8090169943749475 * src[(i + 1) | 0];
    }
    for (let i = 3, end = length; i < end; i += 4) {
        dest[i] = -0.5 * src[(i - 3) | 0] + 1.545084971874737 * src[(i - 2) | 0] - 4.045084971874737 * src[(i - 1) | 0]
            + 3 * src[i];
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
    for (let i = 0, end = length; i < end; i += 4) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + scale[i] * (3 * src[i]
            + 4.045084971874737 * src[(i + 1) | 0] - 1.545084971874737 * src[(i + 2) | 0] + 0.5 * src[(i + 3) | 0]);
    }
    for (let i = 1, end = length; i < end; i += 4) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
            + scale[i] * (-0.8090169943749475 * src[(i - 1) | 0] + 1.118033988749895 * src[(i + 1) | 0]
                - 0.30901699437494745 * src[(i + 2) | 0]);
    }
    for (let i = 2, end = length; i < end; i += 4) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
            + scale[i] * (0.30901699437494745 * src[(i - 2) | 0] - 1.118033988749895 * src[(i - 1) | 0]
                + 0.8090169943749475 * src[(i + 1) | 0]);
    }
    for (let i = 3, end = length; i < end; i += 4) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + scale[i] * (-0.5 * src[(i - 3) | 0]
            + 1.545084971874737 * src[(i - 2) | 0] - 4.045084971874737 * src[(i - 1) | 0] - 3 * src[i]);
    }
}
/** dest = D1 · src, along axis 1 of each element. */
function gradientY(dest, src, length) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    length |= 0;
    for (let slab = 0; slab < Math.floor(length / 16); slab++) {
        for (let i = slab * 16, end = slab * 16 + 4; i < end; i++) {
            dest[i] = -3 * src[i] + 4.045084971874737 * src[(i + 4) | 0] - 1.545084971874737 * src[(i + 8) | 0]
                + 0.5 * src[(i + 12) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 16); slab++) {
        for (let i = slab * 16 + 4, end = slab * 16 + 4 + 4; i < end; i++) {
            dest[i] = -0.8090169943749475 * src[(i - 4) | 0] + 1.118033988749895 * src[(i + 4) | 0]
                - 0.30901699437494745 * src[(i + 8) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 16); slab++) {
        for (let i = slab * 16 + 8, end = slab * 16 + 8 + 4; i < end; i++) {
            dest[i] = 0.30901699437494745 * src[(i - 8) | 0] - 1.118033988749895 * src[(i - 4) | 0]
                + 0.8090169943749475 * src[(i + 4) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 16); slab++) {
        for (let i = slab * 16 + 12, end = slab * 16 + 12 + 4; i < end; i++) {
            dest[i] = -0.5 * src[(i - 12) | 0] + 1.545084971874737 * src[(i - 8) | 0] - 4.045084971874737 * src[(i - 4) | 0]
                + 3 * src[i];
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
    for (let slab = 0; slab < Math.floor(length / 16); slab++) {
        for (let i = slab * 16, end = slab * 16 + 4; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (3 * src[i] + 4.045084971874737 * src[(i + 4) | 0]
                - 1.545084971874737 * src[(i + 8) | 0] + 0.5 * src[(i + 12) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 16); slab++) {
        for (let i = slab * 16 + 4, end = slab * 16 + 4 + 4; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (-0.8090169943749475 * src[(i - 4) | 0] + 1.118033988749895 * src[(i + 4) | 0]
                - 0.30901699437494745 * src[(i + 8) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 16); slab++) {
        for (let i = slab * 16 + 8, end = slab * 16 + 8 + 4; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (0.30901699437494745 * src[(i - 8) | 0] - 1.118033988749895 * src[(i - 4) | 0]
                + 0.8090169943749475 * src[(i + 4) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 16); slab++) {
        for (let i = slab * 16 + 12, end = slab * 16 + 12 + 4; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (-0.5 * src[(i - 12) | 0] + 1.545084971874737 * src[(i - 8) | 0]
                - 4.045084971874737 * src[(i - 4) | 0] - 3 * src[i]);
        }
    }
}
/** dest = D1 · src, along axis 2 of each element. */
function gradientZ(dest, src, length) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    length |= 0;
    for (let slab = 0; slab < Math.floor(length / 64); slab++) {
        for (let i = slab * 64, end = slab * 64 + 16; i < end; i++) {
            dest[i] = -3 * src[i] + 4.045084971874737 * src[(i + 16) | 0] - 1.545084971874737 * src[(i + 32) | 0]
                + 0.5 * src[(i + 48) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 64); slab++) {
        for (let i = slab * 64 + 16, end = slab * 64 + 16 + 16; i < end; i++) {
            dest[i] = -0.8090169943749475 * src[(i - 16) | 0] + 1.118033988749895 * src[(i + 16) | 0]
                - 0.30901699437494745 * src[(i + 32) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 64); slab++) {
        for (let i = slab * 64 + 32, end = slab * 64 + 32 + 16; i < end; i++) {
            dest[i] = 0.30901699437494745 * src[(i - 32) | 0] - 1.118033988749895 * src[(i - 16) | 0]
                + 0.8090169943749475 * src[(i + 16) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 64); slab++) {
        for (let i = slab * 64 + 48, end = slab * 64 + 48 + 16; i < end; i++) {
            dest[i] = -0.5 * src[(i - 48) | 0] + 1.545084971874737 * src[(i - 32) | 0]
                - 4.045084971874737 * src[(i - 16) | 0] + 3 * src[i];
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
    for (let slab = 0; slab < Math.floor(length / 64); slab++) {
        for (let i = slab * 64, end = slab * 64 + 16; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (3 * src[i] + 4.045084971874737 * src[(i + 16) | 0]
                - 1.545084971874737 * src[(i + 32) | 0] + 0.5 * src[(i + 48) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 64); slab++) {
        for (let i = slab * 64 + 16, end = slab * 64 + 16 + 16; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (-0.8090169943749475 * src[(i - 16) | 0] + 1.118033988749895 * src[(i + 16) | 0]
                - 0.30901699437494745 * src[(i + 32) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 64); slab++) {
        for (let i = slab * 64 + 32, end = slab * 64 + 32 + 16; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (0.30901699437494745 * src[(i - 32) | 0] - 1.118033988749895 * src[(i - 16) | 0]
                + 0.8090169943749475 * src[(i + 16) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 64); slab++) {
        for (let i = slab * 64 + 48, end = slab * 64 + 48 + 16; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (-0.5 * src[(i - 48) | 0] + 1.545084971874737 * src[(i - 32) | 0]
                - 4.045084971874737 * src[(i - 16) | 0] - 3 * src[i]);
        }
    }
}
export const lobatto4 = {
    abi: 1,
    minPoints: 4,
    source: "Derived by byparts",
    exactDegree: {
        "d1": 3,
        "d2": 3,
        "ends": 1,
        "endDerivatives": 3
    },
    borrowing: { "alpha": 0.1666666666 },
    kind: "element",
    interval: [-1, 1],
    nodes: [-1, -0.4472135954999579, 0.4472135954999579, 1],
    norm: [0.16666666666666666, 0.8333333333333334, 0.8333333333333334, 0.16666666666666666],
    d1: [
        [-3, 4.045084971874737, -1.545084971874737, 0.5],
        [-0.8090169943749475, 0, 1.118033988749895, -0.30901699437494745],
        [0.30901699437494745, -1.118033988749895, 0, 0.8090169943749475],
        [-0.5, 1.545084971874737, -4.045084971874737, 3]
    ],
    left: [1, 0, 0, 0],
    right: [0, 0, 0, 1],
    order: 3,
    d2: [
        [5, -9.63525491562421, 7.135254915624212, -2.5],
        [2.9270509831248424, -5, 2.5, -0.4270509831248423],
        [-0.4270509831248423, 2.5, -5, 2.9270509831248424],
        [-2.5, 7.135254915624212, -9.63525491562421, 5]
    ],
    leftDerivative: [-3, 4.045084971874737, -1.545084971874737, 0.5],
    rightDerivative: [-0.5, 1.545084971874737, -4.045084971874737, 3],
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
    wasm: "AGFzbQEAAAABaQlgDH9/fHx/f39/f39/fwBgDn9/fHx/f39/f39/f39/AGANf398fH9/f39/f39/fwBgA39/fwBgBX9/f3x/AGAHf39/f3x8fwBgCH9/f39/fHx/AGAEf39/fwBgC39/f39/f398fHx/AAIWAQdieXBhcnRzBm1lbW9yeQIDAICABAMaGQAAAAAAAAAAAQABAgECAQIDBAUDBgcDCAcHuwIZBmFwcGx5WAAABmFwcGx5WQABB3NlY29uZFgAAgdzZWNvbmRZAAMFbm9ybVgABAVub3JtWQAFDGludmVyc2VOb3JtWAAGDGludmVyc2VOb3JtWQAHCmxlZnRWYWx1ZVgACApsZWZ0VmFsdWVZAAkLcmlnaHRWYWx1ZVgACgtyaWdodFZhbHVlWQALD2xlZnREZXJpdmF0aXZlWAAMD2xlZnREZXJpdmF0aXZlWQANEHJpZ2h0RGVyaXZhdGl2ZVgADhByaWdodERlcml2YXRpdmVZAA8JZ3JhZGllbnRYABAFZmx1eDEAEQtkaXZlcmdlbmNlWAASCWdyYWRpZW50WQATBWZsdXgyABQLZGl2ZXJnZW5jZVkAFQlncmFkaWVudFoAFgVmbHV4MwAXC2RpdmVyZ2VuY2VaABgKu7cBGYcFBAJ/AXsFfwJ7IAL9FCEUIAP9FCEVIAohDyAPIAtIBEADQCAIIRAgECAJSARAA0AgDyAFbCAQIARsaiERQQAgB0hBACAGSEsEQCABIBFBCGxqIRIgACARQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQAAAAAAAAIQCASKwMAoppE6fg+wSouEEAgEisDCKKgRKPj+wSruPg/IBIrAxCioUQAAAAAAADgPyASKwMYoqCioDkDAAtBASAHSEEBIAZISwRAIAEgEUEBakEBa0EIbGohEiAAIBFBAWpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRKj0l5t34+k/IBIrAwCimkSo9Jebd+PxPyASKwMQoqBEUOkvN+/G0z8gEisDGKKhoqA5AwALQQIgB0hBAiAGSEsEQCABIBFBAmpBAmtBCGxqIRIgACARQQJqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkRQ6S8378bTPyASKwMAokSo9Jebd+PxPyASKwMIoqFEqPSXm3fj6T8gEisDGKKgoqA5AwALQQMgB0hBAyAGSEsEQCAAIBFBA2pBCGxqIRIgASARQQNqQQNrQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQAAAAAAADgPyATKwMAoppEo+P7BKu4+D8gEysDCKKgROn4PsEqLhBAIBMrAxCioUQAAAAAAAAIQCATKwMYoqCioDkDAAsgEEEBaiEQIBAgCUgNAAsLIA9BAWohDyAPIAtIDQALCwv7DwQCfwF7B38CeyAC/RQhFiAD/RQhFyAKIQ8gDyALSARAA0BBACAJSEEAIAhISwRAIA8gBWwhECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESIAEgECAGaiAEakEIbGohEyABIBAgBmpBAiAEbGpBCGxqIRQgASAQIAZqQQMgBGxqQQhsaiEVQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBcgESAMav0ABAD98gELIBb9DAAAAAAAAAhAAAAAAAAACEAgEiAMav0ABAD98gH97QH9DOn4PsEqLhBA6fg+wSouEEAgEyAMav0ABAD98gH98AH9DKPj+wSruPg/o+P7BKu4+D8gFCAMav0ABAD98gH98QH9DAAAAAAAAOA/AAAAAAAA4D8gFSAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAAAACEAgEiAMaisDAKKaROn4PsEqLhBAIBMgDGorAwCioESj4/sEq7j4PyAUIAxqKwMAoqFEAAAAAAAA4D8gFSAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EBIAlIQQEgCEhLBEAgDyAFbCAEaiEQIAAgECAGakEIbGohESABIBAgBmpBfyAEbGpBCGxqIRIgASAQIAZqIARqQQhsaiETIAEgECAGakECIARsakEIbGohFEEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAXIBEgDGr9AAQA/fIBCyAW/Qyo9Jebd+PpP6j0l5t34+k/IBIgDGr9AAQA/fIB/e0B/Qyo9Jebd+PxP6j0l5t34/E/IBMgDGr9AAQA/fIB/fAB/QxQ6S8378bTP1DpLzfvxtM/IBQgDGr9AAQA/fIB/fEB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRKj0l5t34+k/IBIgDGorAwCimkSo9Jebd+PxPyATIAxqKwMAoqBEUOkvN+/G0z8gFCAMaisDAKKhoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0ECIAlIQQIgCEhLBEAgDyAFbEECIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBfiAEbGpBCGxqIRIgASAQIAZqQX8gBGxqQQhsaiETIAEgECAGaiAEakEIbGohFEEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAXIBEgDGr9AAQA/fIBCyAW/QxQ6S8378bTP1DpLzfvxtM/IBIgDGr9AAQA/fIB/Qyo9Jebd+PxP6j0l5t34/E/IBMgDGr9AAQA/fIB/fEB/Qyo9Jebd+PpP6j0l5t34+k/IBQgDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRFDpLzfvxtM/IBIgDGorAwCiRKj0l5t34/E/IBMgDGorAwCioUSo9Jebd+PpPyAUIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQMgCUhBAyAISEsEQCAPIAVsQQMgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF9IARsakEIbGohEiABIBAgBmpBfiAEbGpBCGxqIRMgASAQIAZqQX8gBGxqQQhsaiEUIAEgECAGakEIbGohFUEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAXIBEgDGr9AAQA/fIBCyAW/QwAAAAAAADgPwAAAAAAAOA/IBIgDGr9AAQA/fIB/e0B/Qyj4/sEq7j4P6Pj+wSruPg/IBMgDGr9AAQA/fIB/fAB/Qzp+D7BKi4QQOn4PsEqLhBAIBQgDGr9AAQA/fIB/fEB/QwAAAAAAAAIQAAAAAAAAAhAIBUgDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAAOA/IBIgDGorAwCimkSj4/sEq7j4PyATIAxqKwMAoqBE6fg+wSouEEAgFCAMaisDAKKhRAAAAAAAAAhAIBUgDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwsgD0EBaiEPIA8gC0gNAAsLC6YFBAJ/AXsFfwJ7IAL9FCEUIAP9FCEVIAohDyAPIAtIBEADQCAIIRAgECAJSARAA0AgDyAFbCAQIARsaiERQQAgB0hBACAGSEsEQCABIBFBCGxqIRIgACARQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQAAAAAAAAUQCASKwMAokRddd4hQEUjQCASKwMIoqFEu+q8Q4CKHEAgEisDEKKgRAAAAAAAAARAIBIrAxiioaKgOQMAC0EBIAdIQQEgBkhLBEAgASARQQFqQQFrQQhsaiESIAAgEUEBakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEfvextJlqB0AgEisDAKJEAAAAAAAAFEAgEisDCKKhRAAAAAAAAARAIBIrAxCioETvu4+lzVTbPyASKwMYoqGioDkDAAtBAiAHSEECIAZISwRAIAEgEUECakECa0EIbGohEiAAIBFBAmpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRO+7j6XNVNs/IBIrAwCimkQAAAAAAAAEQCASKwMIoqBEAAAAAAAAFEAgEisDEKKhRH73sbSZagdAIBIrAxiioKKgOQMAC0EDIAdIQQMgBkhLBEAgACARQQNqQQhsaiESIAEgEUEDakEDa0EIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEAAAAAAAABEAgEysDAKKaRLvqvEOAihxAIBMrAwiioERddd4hQEUjQCATKwMQoqFEAAAAAAAAFEAgEysDGKKgoqA5AwALIBBBAWohECAQIAlIDQALCyAPQQFqIQ8gDyALSA0ACwsL+RAEAn8Bewd/AnsgAv0UIRYgA/0UIRcgCiEPIA8gC0gEQANAQQAgCUhBACAISEsEQCAPIAVsIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEiABIBAgBmogBGpBCGxqIRMgASAQIAZqQQIgBGxqQQhsaiEUIAEgECAGakEDIARsakEIbGohFUEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAXIBEgDGr9AAQA/fIBCyAW/QwAAAAAAAAUQAAAAAAAABRAIBIgDGr9AAQA/fIB/Qxddd4hQEUjQF113iFARSNAIBMgDGr9AAQA/fIB/fEB/Qy76rxDgIocQLvqvEOAihxAIBQgDGr9AAQA/fIB/fAB/QwAAAAAAAAEQAAAAAAAAARAIBUgDGr9AAQA/fIB/fEB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAABRAIBIgDGorAwCiRF113iFARSNAIBMgDGorAwCioUS76rxDgIocQCAUIAxqKwMAoqBEAAAAAAAABEAgFSAMaisDAKKhoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EBIAlIQQEgCEhLBEAgDyAFbCAEaiEQIAAgECAGakEIbGohESABIBAgBmpBfyAEbGpBCGxqIRIgASAQIAZqQQhsaiETIAEgECAGaiAEakEIbGohFCABIBAgBmpBAiAEbGpBCGxqIRVBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFyARIAxq/QAEAP3yAQsgFv0MfvextJlqB0B+97G0mWoHQCASIAxq/QAEAP3yAf0MAAAAAAAAFEAAAAAAAAAUQCATIAxq/QAEAP3yAf3xAf0MAAAAAAAABEAAAAAAAAAEQCAUIAxq/QAEAP3yAf3wAf0M77uPpc1U2z/vu4+lzVTbPyAVIAxq/QAEAP3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkR+97G0mWoHQCASIAxqKwMAokQAAAAAAAAUQCATIAxqKwMAoqFEAAAAAAAABEAgFCAMaisDAKKgRO+7j6XNVNs/IBUgDGorAwCioaKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAiAJSEECIAhISwRAIA8gBWxBAiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQX4gBGxqQQhsaiESIAEgECAGakF/IARsakEIbGohEyABIBAgBmpBCGxqIRQgASAQIAZqIARqQQhsaiEVQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBcgESAMav0ABAD98gELIBb9DO+7j6XNVNs/77uPpc1U2z8gEiAMav0ABAD98gH97QH9DAAAAAAAAARAAAAAAAAABEAgEyAMav0ABAD98gH98AH9DAAAAAAAABRAAAAAAAAAFEAgFCAMav0ABAD98gH98QH9DH73sbSZagdAfvextJlqB0AgFSAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJE77uPpc1U2z8gEiAMaisDAKKaRAAAAAAAAARAIBMgDGorAwCioEQAAAAAAAAUQCAUIAxqKwMAoqFEfvextJlqB0AgFSAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EDIAlIQQMgCEhLBEAgDyAFbEEDIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBfSAEbGpBCGxqIRIgASAQIAZqQX4gBGxqQQhsaiETIAEgECAGakF/IARsakEIbGohFCABIBAgBmpBCGxqIRVBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFyARIAxq/QAEAP3yAQsgFv0MAAAAAAAABEAAAAAAAAAEQCASIAxq/QAEAP3yAf3tAf0Mu+q8Q4CKHEC76rxDgIocQCATIAxq/QAEAP3yAf3wAf0MXXXeIUBFI0Bddd4hQEUjQCAUIAxq/QAEAP3yAf3xAf0MAAAAAAAAFEAAAAAAAAAUQCAVIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAAAEQCASIAxqKwMAoppEu+q8Q4CKHEAgEyAMaisDAKKgRF113iFARSNAIBQgDGorAwCioUQAAAAAAAAUQCAVIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLIA9BAWohDyAPIAtIDQALCwvbAwQCfwF7BX8CeyAC/RQhFCAD/RQhFSAKIQ8gDyALSARAA0AgCCEQIBAgCUgEQANAIA8gBWwgECAEbGohEUEAIAdIQQAgBkhLBEAgACARQQhsaiESIAEgEUEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEVVVVVVVVxT8gEysDAKKioDkDAAtBASAHSEEBIAZISwRAIAAgEUEBakEIbGohEiABIBFBAWpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRKuqqqqqquo/IBMrAwCioqA5AwALQQIgB0hBAiAGSEsEQCAAIBFBAmpBCGxqIRIgASARQQJqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkSrqqqqqqrqPyATKwMAoqKgOQMAC0EDIAdIQQMgBkhLBEAgACARQQNqQQhsaiESIAEgEUEDakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEVVVVVVVVxT8gEysDAKKioDkDAAsgEEEBaiEQIBAgCUgNAAsLIA9BAWohDyAPIAtIDQALCwumCgQCfwF7BH8CeyAC/RQhEyAD/RQhFCAKIQ8gDyALSARAA0BBACAJSEEAIAhISwRAIA8gBWwhECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DFVVVVVVVcU/VVVVVVVVxT8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEVVVVVVVVxT8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQEgCUhBASAISEsEQCAPIAVsIARqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QyrqqqqqqrqP6uqqqqqquo/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRKuqqqqqquo/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0ECIAlIQQIgCEhLBEAgDyAFbEECIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0Mq6qqqqqq6j+rqqqqqqrqPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkSrqqqqqqrqPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAyAJSEEDIAhISwRAIA8gBWxBAyAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DFVVVVVVVcU/VVVVVVVVxT8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEVVVVVVVVxT8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLIA9BAWohDyAPIAtIDQALCwvbAwQCfwF7BX8CeyAC/RQhFCAD/RQhFSAKIQ8gDyALSARAA0AgCCEQIBAgCUgEQANAIA8gBWwgECAEbGohEUEAIAdIQQAgBkhLBEAgACARQQhsaiESIAEgEUEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEAAAAAAAAGEAgEysDAKKioDkDAAtBASAHSEEBIAZISwRAIAAgEUEBakEIbGohEiABIBFBAWpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRDMzMzMzM/M/IBMrAwCioqA5AwALQQIgB0hBAiAGSEsEQCAAIBFBAmpBCGxqIRIgASARQQJqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQzMzMzMzPzPyATKwMAoqKgOQMAC0EDIAdIQQMgBkhLBEAgACARQQNqQQhsaiESIAEgEUEDakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEAAAAAAAAGEAgEysDAKKioDkDAAsgEEEBaiEQIBAgCUgNAAsLIA9BAWohDyAPIAtIDQALCwumCgQCfwF7BH8CeyAC/RQhEyAD/RQhFCAKIQ8gDyALSARAA0BBACAJSEEAIAhISwRAIA8gBWwhECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DAAAAAAAABhAAAAAAAAAGEAgEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAAAAGEAgEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQEgCUhBASAISEsEQCAPIAVsIARqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QwzMzMzMzPzPzMzMzMzM/M/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRDMzMzMzM/M/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0ECIAlIQQIgCEhLBEAgDyAFbEECIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MMzMzMzMz8z8zMzMzMzPzPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQzMzMzMzPzPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAyAJSEEDIAhISwRAIA8gBWxBAyAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DAAAAAAAABhAAAAAAAAAGEAgEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAAAAGEAgEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLIA9BAWohDyAPIAtIDQALCwu7AQQCfwF7Bn8CeyAC/RQhFyAD/RQhGCAMIREgESANSARAA0AgCiESIBIgC0gEQANAIBEgBWwgEiAEbGohEyARIAdsIBIgBmxqIRRBACAJSEEAIAhISwRAIAAgE0EIbGohFSABIBRBCGxqIRYgFSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBUrAwCiCyACIBYrAwCioDkDAAsgEkEBaiESIBIgC0gNAAsLIBFBAWohESARIA1IDQALCwvUAgQCfwF7BX8CeyAC/RQhFCAD/RQhFSAKIQ8gDyALSARAA0BBACAJSEEAIAhISwRAIA8gBGwhECAPIAVsIREgACAQIAZqQQhsaiESIAEgESAGakEIbGohE0EAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgEiAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAVIBIgDGr9AAQA/fIBCyAUIBMgDGr9AAQA/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgEiAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIgDGorAwCiCyACIBMgDGorAwCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLIA9BAWohDyAPIAtIDQALCwu+AQQCfwF7Bn8CeyAC/RQhFyAD/RQhGCAMIREgESANSARAA0AgCiESIBIgC0gEQANAIBEgBWwgEiAEbGohEyARIAdsIBIgBmxqIRRBACAJSEEAIAhISwRAIAEgFEEDakEIbGohFSAAIBNBCGxqIRYgFiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBYrAwCiCyACIBUrAwCioDkDAAsgEkEBaiESIBIgC0gNAAsLIBFBAWohESARIA1IDQALCwvaAgQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0BBACAKSEEAIAlISwRAIBAgBGwhESAQIAZsIRIgACARIAdqQQhsaiETIAEgEiAHakEDIAVsakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAVIBQgDWr9AAQA/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACIBQgDWorAwCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCwv2AQQCfwF7Bn8CeyAC/RQhFyAD/RQhGCAMIREgESANSARAA0AgCiESIBIgC0gEQANAIBEgBWwgEiAEbGohEyARIAdsIBIgBmxqIRRBACAJSEEAIAhISwRAIAEgFEEIbGohFSAAIBNBCGxqIRYgFiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBYrAwCiCyACRAAAAAAAAAhAIBUrAwCimkTp+D7BKi4QQCAVKwMIoqBEo+P7BKu4+D8gFSsDEKKhRAAAAAAAAOA/IBUrAxiioKKgOQMACyASQQFqIRIgEiALSA0ACwsgEUEBaiERIBEgDUgNAAsLC8kEBAJ/AXsIfwJ7IAL9FCEYIAP9FCEZIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAEbCERIBAgBmwhEiAAIBEgB2pBCGxqIRMgASASIAdqQQhsaiEUIAEgEiAHaiAFakEIbGohFSABIBIgB2pBAiAFbGpBCGxqIRYgASASIAdqQQMgBWxqQQhsaiEXQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBkgEyANav0ABAD98gELIBj9DAAAAAAAAAhAAAAAAAAACEAgFCANav0ABAD98gH97QH9DOn4PsEqLhBA6fg+wSouEEAgFSANav0ABAD98gH98AH9DKPj+wSruPg/o+P7BKu4+D8gFiANav0ABAD98gH98QH9DAAAAAAAAOA/AAAAAAAA4D8gFyANav0ABAD98gH98AH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEAAAAAAAACEAgFCANaisDAKKaROn4PsEqLhBAIBUgDWorAwCioESj4/sEq7j4PyAWIA1qKwMAoqFEAAAAAAAA4D8gFyANaisDAKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsL9gEEAn8BewZ/AnsgAv0UIRcgA/0UIRggDCERIBEgDUgEQANAIAohEiASIAtIBEADQCARIAVsIBIgBGxqIRMgESAHbCASIAZsaiEUQQAgCUhBACAISEsEQCABIBRBCGxqIRUgACATQQhsaiEWIBYgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAWKwMAogsgAkQAAAAAAADgPyAVKwMAoppEo+P7BKu4+D8gFSsDCKKgROn4PsEqLhBAIBUrAxCioUQAAAAAAAAIQCAVKwMYoqCioDkDAAsgEkEBaiESIBIgC0gNAAsLIBFBAWohESARIA1IDQALCwvJBAQCfwF7CH8CeyAC/RQhGCAD/RQhGSALIRAgECAMSARAA0BBACAKSEEAIAlISwRAIBAgBGwhESAQIAZsIRIgACARIAdqQQhsaiETIAEgEiAHakEIbGohFCABIBIgB2ogBWpBCGxqIRUgASASIAdqQQIgBWxqQQhsaiEWIAEgEiAHakEDIAVsakEIbGohF0EAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAZIBMgDWr9AAQA/fIBCyAY/QwAAAAAAADgPwAAAAAAAOA/IBQgDWr9AAQA/fIB/e0B/Qyj4/sEq7j4P6Pj+wSruPg/IBUgDWr9AAQA/fIB/fAB/Qzp+D7BKi4QQOn4PsEqLhBAIBYgDWr9AAQA/fIB/fEB/QwAAAAAAAAIQAAAAAAAAAhAIBcgDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRAAAAAAAAOA/IBQgDWorAwCimkSj4/sEq7j4PyAVIA1qKwMAoqBE6fg+wSouEEAgFiANaisDAKKhRAAAAAAAAAhAIBcgDWorAwCioKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLC80MAwJ/AXsCfyABIQYgACEHQQAhA0EAIAJBAGtBA2pBBG0gAkEAa0EDakEEbUEASBtBCGwhBCAEIANrQRBPBEADQP0MAAAAAAAACEAAAAAAAAAIQCAGIANBBGxqIAYgA0EEbGr9XQMA/VcDIAH98gH97QH9DOn4PsEqLhBA6fg+wSouEEAgBiADQQRsaiAGIANBBGxq/V0DCP1XAygB/fIB/fAB/Qyj4/sEq7j4P6Pj+wSruPg/IAYgA0EEbGogBiADQQRsav1dAxD9VwMwAf3yAf3xAf0MAAAAAAAA4D8AAAAAAADgPyAGIANBBGxqIAYgA0EEbGr9XQMY/VcDOAH98gH98AEhBSAHIANBBGxqIAX9WwMAACAHIANBBGxqIAX9WwMgASADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgByADQQRsakQAAAAAAAAIQCAGIANBBGxqKwMAoppE6fg+wSouEEAgBiADQQRsaisDCKKgRKPj+wSruPg/IAYgA0EEbGorAxCioUQAAAAAAADgPyAGIANBBGxqKwMYoqA5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAEhBiAAQQhqIQdBACEDQQAgAkEBa0EDakEEbSACQQFrQQNqQQRtQQBIG0EIbCEEIAQgA2tBEE8EQANA/Qyo9Jebd+PpP6j0l5t34+k/IAYgA0EEbGogBiADQQRsav1dAwD9VwMgAf3yAf3tAf0MqPSXm3fj8T+o9Jebd+PxPyAGIANBBGxqIAYgA0EEbGr9XQMQ/VcDMAH98gH98AH9DFDpLzfvxtM/UOkvN+/G0z8gBiADQQRsaiAGIANBBGxq/V0DGP1XAzgB/fIB/fEBIQUgByADQQRsaiAF/VsDAAAgByADQQRsaiAF/VsDIAEgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAcgA0EEbGpEqPSXm3fj6T8gBiADQQRsaisDAKKaRKj0l5t34/E/IAYgA0EEbGorAxCioERQ6S8378bTPyAGIANBBGxqKwMYoqE5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAEhBiAAQQJBCGxqIQdBACEDQQAgAkECa0EDakEEbSACQQJrQQNqQQRtQQBIG0EIbCEEIAQgA2tBEE8EQANA/QxQ6S8378bTP1DpLzfvxtM/IAYgA0EEbGogBiADQQRsav1dAwD9VwMgAf3yAf0MqPSXm3fj8T+o9Jebd+PxPyAGIANBBGxqIAYgA0EEbGr9XQMI/VcDKAH98gH98QH9DKj0l5t34+k/qPSXm3fj6T8gBiADQQRsaiAGIANBBGxq/V0DGP1XAzgB/fIB/fABIQUgByADQQRsaiAF/VsDAAAgByADQQRsaiAF/VsDIAEgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAcgA0EEbGpEUOkvN+/G0z8gBiADQQRsaisDAKJEqPSXm3fj8T8gBiADQQRsaisDCKKhRKj0l5t34+k/IAYgA0EEbGorAxiioDkDACADQQhqIQMgBCADa0EITw0ACwsgAEEDQQhsaiEGIAEhB0EAIQNBACACQQNrQQNqQQRtIAJBA2tBA2pBBG1BAEgbQQhsIQQgBCADa0EQTwRAA0D9DAAAAAAAAOA/AAAAAAAA4D8gByADQQRsaiAHIANBBGxq/V0DAP1XAyAB/fIB/e0B/Qyj4/sEq7j4P6Pj+wSruPg/IAcgA0EEbGogByADQQRsav1dAwj9VwMoAf3yAf3wAf0M6fg+wSouEEDp+D7BKi4QQCAHIANBBGxqIAcgA0EEbGr9XQMQ/VcDMAH98gH98QH9DAAAAAAAAAhAAAAAAAAACEAgByADQQRsaiAHIANBBGxq/V0DGP1XAzgB/fIB/fABIQUgBiADQQRsaiAF/VsDAAAgBiADQQRsaiAF/VsDIAEgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAYgA0EEbGpEAAAAAAAA4D8gByADQQRsaisDAKKaRKPj+wSruPg/IAcgA0EEbGorAwiioETp+D7BKi4QQCAHIANBBGxqKwMQoqFEAAAAAAAACEAgByADQQRsaisDGKKgOQMAIANBCGohAyAEIANrQQhPDQALCwu4AQQCfwF7A38BeyAD/RQhCyAAIQggASEJIAIhCkEAIQVBACAEQQBrQQFtIARBAGtBAW1BAEgbQQhsIQYgBiAFa0EQTwRAA0AgCCAFaiALIAkgBWr9AAQA/fIBIAogBWr9AAQA/fIB/QsEACAFQRBqIQUgBiAFa0EQTw0ACwsgBiAFa0EITwRAA0AgCCAFaiADIAkgBWorAwCiIAogBWorAwCiOQMAIAVBCGohBSAGIAVrQQhPDQALCwuhEwQCfwF7BH8CeyAE/RQhDiAF/RQhDyADIQogACELIAEhDCACIQ1BACEHQQAgBkEAa0EDakEEbSAGQQBrQQNqQQRtQQBIG0EIbCEIIAggB2tBEE8EQANAIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIA4gCyAHQQRsaiALIAdBBGxq/V0DAP1XAyAB/fIBCyAPIAwgB0EEbGogDCAHQQRsav1dAwD9VwMgAf3yAf3wASANIAdBBGxqIA0gB0EEbGr9XQMA/VcDIAH9DAAAAAAAAAhAAAAAAAAACEAgCiAHQQRsaiAKIAdBBGxq/V0DAP1XAyAB/fIB/Qzp+D7BKi4QQOn4PsEqLhBAIAogB0EEbGogCiAHQQRsav1dAwj9VwMoAf3yAf3wAf0Mo+P7BKu4+D+j4/sEq7j4PyAKIAdBBGxqIAogB0EEbGr9XQMQ/VcDMAH98gH98QH9DAAAAAAAAOA/AAAAAAAA4D8gCiAHQQRsaiAKIAdBBGxq/V0DGP1XAzgB/fIB/fAB/fIB/fABIQkgCyAHQQRsaiAJ/VsDAAAgCyAHQQRsaiAJ/VsDIAEgB0EQaiEHIAggB2tBEE8NAAsLIAggB2tBCE8EQANAIAsgB0EEbGogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCALIAdBBGxqKwMAogsgBSAMIAdBBGxqKwMAoqAgDSAHQQRsaisDAEQAAAAAAAAIQCAKIAdBBGxqKwMAokTp+D7BKi4QQCAKIAdBBGxqKwMIoqBEo+P7BKu4+D8gCiAHQQRsaisDEKKhRAAAAAAAAOA/IAogB0EEbGorAxiioKKgOQMAIAdBCGohByAIIAdrQQhPDQALCyADIQogAEEIaiELIAFBCGohDCACQQhqIQ1BACEHQQAgBkEBa0EDakEEbSAGQQFrQQNqQQRtQQBIG0EIbCEIIAggB2tBEE8EQANAIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIA4gCyAHQQRsaiALIAdBBGxq/V0DAP1XAyAB/fIBCyAPIAwgB0EEbGogDCAHQQRsav1dAwD9VwMgAf3yAf3wASANIAdBBGxqIA0gB0EEbGr9XQMA/VcDIAH9DKj0l5t34+k/qPSXm3fj6T8gCiAHQQRsaiAKIAdBBGxq/V0DAP1XAyAB/fIB/e0B/Qyo9Jebd+PxP6j0l5t34/E/IAogB0EEbGogCiAHQQRsav1dAxD9VwMwAf3yAf3wAf0MUOkvN+/G0z9Q6S8378bTPyAKIAdBBGxqIAogB0EEbGr9XQMY/VcDOAH98gH98QH98gH98AEhCSALIAdBBGxqIAn9WwMAACALIAdBBGxqIAn9WwMgASAHQRBqIQcgCCAHa0EQTw0ACwsgCCAHa0EITwRAA0AgCyAHQQRsaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIAsgB0EEbGorAwCiCyAFIAwgB0EEbGorAwCioCANIAdBBGxqKwMARKj0l5t34+k/IAogB0EEbGorAwCimkSo9Jebd+PxPyAKIAdBBGxqKwMQoqBEUOkvN+/G0z8gCiAHQQRsaisDGKKhoqA5AwAgB0EIaiEHIAggB2tBCE8NAAsLIAMhCiAAQQJBCGxqIQsgAUECQQhsaiEMIAJBAkEIbGohDUEAIQdBACAGQQJrQQNqQQRtIAZBAmtBA2pBBG1BAEgbQQhsIQggCCAHa0EQTwRAA0AgBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgDiALIAdBBGxqIAsgB0EEbGr9XQMA/VcDIAH98gELIA8gDCAHQQRsaiAMIAdBBGxq/V0DAP1XAyAB/fIB/fABIA0gB0EEbGogDSAHQQRsav1dAwD9VwMgAf0MUOkvN+/G0z9Q6S8378bTPyAKIAdBBGxqIAogB0EEbGr9XQMA/VcDIAH98gH9DKj0l5t34/E/qPSXm3fj8T8gCiAHQQRsaiAKIAdBBGxq/V0DCP1XAygB/fIB/fEB/Qyo9Jebd+PpP6j0l5t34+k/IAogB0EEbGogCiAHQQRsav1dAxj9VwM4Af3yAf3wAf3yAf3wASEJIAsgB0EEbGogCf1bAwAAIAsgB0EEbGogCf1bAyABIAdBEGohByAIIAdrQRBPDQALCyAIIAdrQQhPBEADQCALIAdBBGxqIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgCyAHQQRsaisDAKILIAUgDCAHQQRsaisDAKKgIA0gB0EEbGorAwBEUOkvN+/G0z8gCiAHQQRsaisDAKJEqPSXm3fj8T8gCiAHQQRsaisDCKKhRKj0l5t34+k/IAogB0EEbGorAxiioKKgOQMAIAdBCGohByAIIAdrQQhPDQALCyAAQQNBCGxqIQogAUEDQQhsaiELIAJBA0EIbGohDCADIQ1BACEHQQAgBkEDa0EDakEEbSAGQQNrQQNqQQRtQQBIG0EIbCEIIAggB2tBEE8EQANAIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIA4gCiAHQQRsaiAKIAdBBGxq/V0DAP1XAyAB/fIBCyAPIAsgB0EEbGogCyAHQQRsav1dAwD9VwMgAf3yAf3wASAMIAdBBGxqIAwgB0EEbGr9XQMA/VcDIAH9DAAAAAAAAOA/AAAAAAAA4D8gDSAHQQRsaiANIAdBBGxq/V0DAP1XAyAB/fIB/e0B/Qyj4/sEq7j4P6Pj+wSruPg/IA0gB0EEbGogDSAHQQRsav1dAwj9VwMoAf3yAf3wAf0M6fg+wSouEEDp+D7BKi4QQCANIAdBBGxqIA0gB0EEbGr9XQMQ/VcDMAH98gH98QH9DAAAAAAAAAhAAAAAAAAACEAgDSAHQQRsaiANIAdBBGxq/V0DGP1XAzgB/fIB/fEB/fIB/fABIQkgCiAHQQRsaiAJ/VsDAAAgCiAHQQRsaiAJ/VsDIAEgB0EQaiEHIAggB2tBEE8NAAsLIAggB2tBCE8EQANAIAogB0EEbGogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAKIAdBBGxqKwMAogsgBSALIAdBBGxqKwMAoqAgDCAHQQRsaisDAEQAAAAAAADgPyANIAdBBGxqKwMAoppEo+P7BKu4+D8gDSAHQQRsaisDCKKgROn4PsEqLhBAIA0gB0EEbGorAxCioUQAAAAAAAAIQCANIAdBBGxqKwMYoqGioDkDACAHQQhqIQcgCCAHa0EITw0ACwsLjwwDAn8BewN/QQAhBiAGIAJBEG1IBEADQCABIAZBEGxBCGxqIQcgACAGQRBsQQhsaiEIQQAhA0EAIAZBEGxBBGogBkEQbGtBAW0gBkEQbEEEaiAGQRBsa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAIIANq/QwAAAAAAAAIQAAAAAAAAAhAIAcgA2r9AAQA/fIB/e0B/Qzp+D7BKi4QQOn4PsEqLhBAIAcgA2r9AAQg/fIB/fAB/Qyj4/sEq7j4P6Pj+wSruPg/IAcgA2r9AARA/fIB/fEB/QwAAAAAAADgPwAAAAAAAOA/IAcgA2r9AARg/fIB/fAB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgCCADakQAAAAAAAAIQCAHIANqKwMAoppE6fg+wSouEEAgByADaisDIKKgRKPj+wSruPg/IAcgA2orA0CioUQAAAAAAADgPyAHIANqKwNgoqA5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJBEG1IDQALC0EAIQYgBiACQRBtSARAA0AgASAGQRBsQQRqQQRrQQhsaiEHIAAgBkEQbEEEakEIbGohCEEAIQNBACAGQRBsQQRqQQRqIAZBEGxBBGprQQFtIAZBEGxBBGpBBGogBkEQbEEEamtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgCCADav0MqPSXm3fj6T+o9Jebd+PpPyAHIANq/QAEAP3yAf3tAf0MqPSXm3fj8T+o9Jebd+PxPyAHIANq/QAEQP3yAf3wAf0MUOkvN+/G0z9Q6S8378bTPyAHIANq/QAEYP3yAf3xAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAggA2pEqPSXm3fj6T8gByADaisDAKKaRKj0l5t34/E/IAcgA2orA0CioERQ6S8378bTPyAHIANqKwNgoqE5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJBEG1IDQALC0EAIQYgBiACQRBtSARAA0AgASAGQRBsQQhqQQhrQQhsaiEHIAAgBkEQbEEIakEIbGohCEEAIQNBACAGQRBsQQhqQQRqIAZBEGxBCGprQQFtIAZBEGxBCGpBBGogBkEQbEEIamtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgCCADav0MUOkvN+/G0z9Q6S8378bTPyAHIANq/QAEAP3yAf0MqPSXm3fj8T+o9Jebd+PxPyAHIANq/QAEIP3yAf3xAf0MqPSXm3fj6T+o9Jebd+PpPyAHIANq/QAEYP3yAf3wAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAggA2pEUOkvN+/G0z8gByADaisDAKJEqPSXm3fj8T8gByADaisDIKKhRKj0l5t34+k/IAcgA2orA2CioDkDACADQQhqIQMgBCADa0EITw0ACwsgBkEBaiEGIAYgAkEQbUgNAAsLQQAhBiAGIAJBEG1IBEADQCAAIAZBEGxBDGpBCGxqIQcgASAGQRBsQQxqQQxrQQhsaiEIQQAhA0EAIAZBEGxBDGpBBGogBkEQbEEMamtBAW0gBkEQbEEMakEEaiAGQRBsQQxqa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAHIANq/QwAAAAAAADgPwAAAAAAAOA/IAggA2r9AAQA/fIB/e0B/Qyj4/sEq7j4P6Pj+wSruPg/IAggA2r9AAQg/fIB/fAB/Qzp+D7BKi4QQOn4PsEqLhBAIAggA2r9AARA/fIB/fEB/QwAAAAAAAAIQAAAAAAAAAhAIAggA2r9AARg/fIB/fAB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgByADakQAAAAAAADgPyAIIANqKwMAoppEo+P7BKu4+D8gCCADaisDIKKgROn4PsEqLhBAIAggA2orA0CioUQAAAAAAAAIQCAIIANqKwNgoqA5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJBEG1IDQALCwv4AQQCfwF7BX8CeyAF/RQhECAG/RQhESAAIQsgASEMIAMhDSACIQ4gBCEPQQAhCEEAIAdBAGtBAW0gB0EAa0EBbUEASBtBCGwhCSAJIAhrQRBPBEADQCALIAhqIBAgDCAIav0ABAD98gEgDSAIav0ABAD98gEgESAOIAhq/QAEAP3yASAPIAhq/QAEAP3yAf3wAf0LBAAgCEEQaiEIIAkgCGtBEE8NAAsLIAkgCGtBCE8EQANAIAsgCGogBSAMIAhqKwMAoiANIAhqKwMAoiAGIA4gCGorAwCiIA8gCGorAwCioDkDACAIQQhqIQggCSAIa0EITw0ACwsL8A0DAn8BewR/QQAhByAHIANBEG1IBEADQCACIAdBEGxBCGxqIQggACAHQRBsQQhsaiEJIAEgB0EQbEEIbGohCkEAIQRBACAHQRBsQQRqIAdBEGxrQQFtIAdBEGxBBGogB0EQbGtBAW1BAEgbQQhsIQUgBSAEa0EQTwRAA0AgCSAEaiAJIARq/QAEACAKIARq/QAEAP0MAAAAAAAACEAAAAAAAAAIQCAIIARq/QAEAP3yAf0M6fg+wSouEEDp+D7BKi4QQCAIIARq/QAEIP3yAf3wAf0Mo+P7BKu4+D+j4/sEq7j4PyAIIARq/QAEQP3yAf3xAf0MAAAAAAAA4D8AAAAAAADgPyAIIARq/QAEYP3yAf3wAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAkgBGogCSAEaisDACAKIARqKwMARAAAAAAAAAhAIAggBGorAwCiROn4PsEqLhBAIAggBGorAyCioESj4/sEq7j4PyAIIARqKwNAoqFEAAAAAAAA4D8gCCAEaisDYKKgoqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANBEG1IDQALC0EAIQcgByADQRBtSARAA0AgAiAHQRBsQQRqQQRrQQhsaiEIIAAgB0EQbEEEakEIbGohCSABIAdBEGxBBGpBCGxqIQpBACEEQQAgB0EQbEEEakEEaiAHQRBsQQRqa0EBbSAHQRBsQQRqQQRqIAdBEGxBBGprQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAkgBGogCSAEav0ABAAgCiAEav0ABAD9DKj0l5t34+k/qPSXm3fj6T8gCCAEav0ABAD98gH97QH9DKj0l5t34/E/qPSXm3fj8T8gCCAEav0ABED98gH98AH9DFDpLzfvxtM/UOkvN+/G0z8gCCAEav0ABGD98gH98QH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAJIARqIAkgBGorAwAgCiAEaisDAESo9Jebd+PpPyAIIARqKwMAoppEqPSXm3fj8T8gCCAEaisDQKKgRFDpLzfvxtM/IAggBGorA2CioaKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQRBtSA0ACwtBACEHIAcgA0EQbUgEQANAIAIgB0EQbEEIakEIa0EIbGohCCAAIAdBEGxBCGpBCGxqIQkgASAHQRBsQQhqQQhsaiEKQQAhBEEAIAdBEGxBCGpBBGogB0EQbEEIamtBAW0gB0EQbEEIakEEaiAHQRBsQQhqa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAJIARqIAkgBGr9AAQAIAogBGr9AAQA/QxQ6S8378bTP1DpLzfvxtM/IAggBGr9AAQA/fIB/Qyo9Jebd+PxP6j0l5t34/E/IAggBGr9AAQg/fIB/fEB/Qyo9Jebd+PpP6j0l5t34+k/IAggBGr9AARg/fIB/fAB/fIB/fAB/QsEACAEQRBqIQQgBSAEa0EQTw0ACwsgBSAEa0EITwRAA0AgCSAEaiAJIARqKwMAIAogBGorAwBEUOkvN+/G0z8gCCAEaisDAKJEqPSXm3fj8T8gCCAEaisDIKKhRKj0l5t34+k/IAggBGorA2CioKKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQRBtSA0ACwtBACEHIAcgA0EQbUgEQANAIAAgB0EQbEEMakEIbGohCCABIAdBEGxBDGpBCGxqIQkgAiAHQRBsQQxqQQxrQQhsaiEKQQAhBEEAIAdBEGxBDGpBBGogB0EQbEEMamtBAW0gB0EQbEEMakEEaiAHQRBsQQxqa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAIIARqIAggBGr9AAQAIAkgBGr9AAQA/QwAAAAAAADgPwAAAAAAAOA/IAogBGr9AAQA/fIB/e0B/Qyj4/sEq7j4P6Pj+wSruPg/IAogBGr9AAQg/fIB/fAB/Qzp+D7BKi4QQOn4PsEqLhBAIAogBGr9AARA/fIB/fEB/QwAAAAAAAAIQAAAAAAAAAhAIAogBGr9AARg/fIB/fEB/fIB/fAB/QsEACAEQRBqIQQgBSAEa0EQTw0ACwsgBSAEa0EITwRAA0AgCCAEaiAIIARqKwMAIAkgBGorAwBEAAAAAAAA4D8gCiAEaisDAKKaRKPj+wSruPg/IAogBGorAyCioETp+D7BKi4QQCAKIARqKwNAoqFEAAAAAAAACEAgCiAEaisDYKKhoqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANBEG1IDQALCwvDDAMCfwF7A39BACEGIAYgAkHAAG1IBEADQCABIAZBwABsQQhsaiEHIAAgBkHAAGxBCGxqIQhBACEDQQAgBkHAAGxBEGogBkHAAGxrQQFtIAZBwABsQRBqIAZBwABsa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAIIANq/QwAAAAAAAAIQAAAAAAAAAhAIAcgA2r9AAQA/fIB/e0B/Qzp+D7BKi4QQOn4PsEqLhBAIAcgA2r9AASAAf3yAf3wAf0Mo+P7BKu4+D+j4/sEq7j4PyAHIANq/QAEgAL98gH98QH9DAAAAAAAAOA/AAAAAAAA4D8gByADav0ABIAD/fIB/fAB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgCCADakQAAAAAAAAIQCAHIANqKwMAoppE6fg+wSouEEAgByADaisDgAGioESj4/sEq7j4PyAHIANqKwOAAqKhRAAAAAAAAOA/IAcgA2orA4ADoqA5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJBwABtSA0ACwtBACEGIAYgAkHAAG1IBEADQCABIAZBwABsQRBqQRBrQQhsaiEHIAAgBkHAAGxBEGpBCGxqIQhBACEDQQAgBkHAAGxBEGpBEGogBkHAAGxBEGprQQFtIAZBwABsQRBqQRBqIAZBwABsQRBqa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAIIANq/Qyo9Jebd+PpP6j0l5t34+k/IAcgA2r9AAQA/fIB/e0B/Qyo9Jebd+PxP6j0l5t34/E/IAcgA2r9AASAAv3yAf3wAf0MUOkvN+/G0z9Q6S8378bTPyAHIANq/QAEgAP98gH98QH9CwQAIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAIIANqRKj0l5t34+k/IAcgA2orAwCimkSo9Jebd+PxPyAHIANqKwOAAqKgRFDpLzfvxtM/IAcgA2orA4ADoqE5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJBwABtSA0ACwtBACEGIAYgAkHAAG1IBEADQCABIAZBwABsQSBqQSBrQQhsaiEHIAAgBkHAAGxBIGpBCGxqIQhBACEDQQAgBkHAAGxBIGpBEGogBkHAAGxBIGprQQFtIAZBwABsQSBqQRBqIAZBwABsQSBqa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAIIANq/QxQ6S8378bTP1DpLzfvxtM/IAcgA2r9AAQA/fIB/Qyo9Jebd+PxP6j0l5t34/E/IAcgA2r9AASAAf3yAf3xAf0MqPSXm3fj6T+o9Jebd+PpPyAHIANq/QAEgAP98gH98AH9CwQAIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAIIANqRFDpLzfvxtM/IAcgA2orAwCiRKj0l5t34/E/IAcgA2orA4ABoqFEqPSXm3fj6T8gByADaisDgAOioDkDACADQQhqIQMgBCADa0EITw0ACwsgBkEBaiEGIAYgAkHAAG1IDQALC0EAIQYgBiACQcAAbUgEQANAIAAgBkHAAGxBMGpBCGxqIQcgASAGQcAAbEEwakEwa0EIbGohCEEAIQNBACAGQcAAbEEwakEQaiAGQcAAbEEwamtBAW0gBkHAAGxBMGpBEGogBkHAAGxBMGprQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAcgA2r9DAAAAAAAAOA/AAAAAAAA4D8gCCADav0ABAD98gH97QH9DKPj+wSruPg/o+P7BKu4+D8gCCADav0ABIAB/fIB/fAB/Qzp+D7BKi4QQOn4PsEqLhBAIAggA2r9AASAAv3yAf3xAf0MAAAAAAAACEAAAAAAAAAIQCAIIANq/QAEgAP98gH98AH9CwQAIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAHIANqRAAAAAAAAOA/IAggA2orAwCimkSj4/sEq7j4PyAIIANqKwOAAaKgROn4PsEqLhBAIAggA2orA4ACoqFEAAAAAAAACEAgCCADaisDgAOioDkDACADQQhqIQMgBCADa0EITw0ACwsgBkEBaiEGIAYgAkHAAG1IDQALCwu4AgQCfwF7B38DeyAH/RQhFSAI/RQhFiAJ/RQhFyAAIQ4gASEPIAQhECACIREgBSESIAMhEyAGIRRBACELQQAgCkEAa0EBbSAKQQBrQQFtQQBIG0EIbCEMIAwgC2tBEE8EQANAIA4gC2ogFSAPIAtq/QAEAP3yASAQIAtq/QAEAP3yASAWIBEgC2r9AAQA/fIBIBIgC2r9AAQA/fIB/fABIBcgEyALav0ABAD98gEgFCALav0ABAD98gH98AH9CwQAIAtBEGohCyAMIAtrQRBPDQALCyAMIAtrQQhPBEADQCAOIAtqIAcgDyALaisDAKIgECALaisDAKIgCCARIAtqKwMAoiASIAtqKwMAoqAgCSATIAtqKwMAoiAUIAtqKwMAoqA5AwAgC0EIaiELIAwgC2tBCE8NAAsLC6gOAwJ/AXsEf0EAIQcgByADQcAAbUgEQANAIAIgB0HAAGxBCGxqIQggACAHQcAAbEEIbGohCSABIAdBwABsQQhsaiEKQQAhBEEAIAdBwABsQRBqIAdBwABsa0EBbSAHQcAAbEEQaiAHQcAAbGtBAW1BAEgbQQhsIQUgBSAEa0EQTwRAA0AgCSAEaiAJIARq/QAEACAKIARq/QAEAP0MAAAAAAAACEAAAAAAAAAIQCAIIARq/QAEAP3yAf0M6fg+wSouEEDp+D7BKi4QQCAIIARq/QAEgAH98gH98AH9DKPj+wSruPg/o+P7BKu4+D8gCCAEav0ABIAC/fIB/fEB/QwAAAAAAADgPwAAAAAAAOA/IAggBGr9AASAA/3yAf3wAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAkgBGogCSAEaisDACAKIARqKwMARAAAAAAAAAhAIAggBGorAwCiROn4PsEqLhBAIAggBGorA4ABoqBEo+P7BKu4+D8gCCAEaisDgAKioUQAAAAAAADgPyAIIARqKwOAA6KgoqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANBwABtSA0ACwtBACEHIAcgA0HAAG1IBEADQCACIAdBwABsQRBqQRBrQQhsaiEIIAAgB0HAAGxBEGpBCGxqIQkgASAHQcAAbEEQakEIbGohCkEAIQRBACAHQcAAbEEQakEQaiAHQcAAbEEQamtBAW0gB0HAAGxBEGpBEGogB0HAAGxBEGprQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAkgBGogCSAEav0ABAAgCiAEav0ABAD9DKj0l5t34+k/qPSXm3fj6T8gCCAEav0ABAD98gH97QH9DKj0l5t34/E/qPSXm3fj8T8gCCAEav0ABIAC/fIB/fAB/QxQ6S8378bTP1DpLzfvxtM/IAggBGr9AASAA/3yAf3xAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAkgBGogCSAEaisDACAKIARqKwMARKj0l5t34+k/IAggBGorAwCimkSo9Jebd+PxPyAIIARqKwOAAqKgRFDpLzfvxtM/IAggBGorA4ADoqGioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0HAAG1IDQALC0EAIQcgByADQcAAbUgEQANAIAIgB0HAAGxBIGpBIGtBCGxqIQggACAHQcAAbEEgakEIbGohCSABIAdBwABsQSBqQQhsaiEKQQAhBEEAIAdBwABsQSBqQRBqIAdBwABsQSBqa0EBbSAHQcAAbEEgakEQaiAHQcAAbEEgamtBAW1BAEgbQQhsIQUgBSAEa0EQTwRAA0AgCSAEaiAJIARq/QAEACAKIARq/QAEAP0MUOkvN+/G0z9Q6S8378bTPyAIIARq/QAEAP3yAf0MqPSXm3fj8T+o9Jebd+PxPyAIIARq/QAEgAH98gH98QH9DKj0l5t34+k/qPSXm3fj6T8gCCAEav0ABIAD/fIB/fAB/fIB/fAB/QsEACAEQRBqIQQgBSAEa0EQTw0ACwsgBSAEa0EITwRAA0AgCSAEaiAJIARqKwMAIAogBGorAwBEUOkvN+/G0z8gCCAEaisDAKJEqPSXm3fj8T8gCCAEaisDgAGioUSo9Jebd+PpPyAIIARqKwOAA6KgoqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANBwABtSA0ACwtBACEHIAcgA0HAAG1IBEADQCAAIAdBwABsQTBqQQhsaiEIIAEgB0HAAGxBMGpBCGxqIQkgAiAHQcAAbEEwakEwa0EIbGohCkEAIQRBACAHQcAAbEEwakEQaiAHQcAAbEEwamtBAW0gB0HAAGxBMGpBEGogB0HAAGxBMGprQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAggBGogCCAEav0ABAAgCSAEav0ABAD9DAAAAAAAAOA/AAAAAAAA4D8gCiAEav0ABAD98gH97QH9DKPj+wSruPg/o+P7BKu4+D8gCiAEav0ABIAB/fIB/fAB/Qzp+D7BKi4QQOn4PsEqLhBAIAogBGr9AASAAv3yAf3xAf0MAAAAAAAACEAAAAAAAAAIQCAKIARq/QAEgAP98gH98QH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAIIARqIAggBGorAwAgCSAEaisDAEQAAAAAAADgPyAKIARqKwMAoppEo+P7BKu4+D8gCiAEaisDgAGioETp+D7BKi4QQCAKIARqKwOAAqKhRAAAAAAAAAhAIAogBGorA4ADoqGioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0HAAG1IDQALCws=",
};
