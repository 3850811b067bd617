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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-1.5 * src[i] + 2 * src[(i + 1) | 0]
                    - 0.5 * src[(i + 2) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.5 * src[(i - 1) | 0] + 0.5 * src[(i + 1) | 0]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * src[(i - 2) | 0] - 2 * src[(i - 1) | 0]
                    + 1.5 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-1.5 * src[i] + 2 * src[(i + sy) | 0]
                    - 0.5 * src[(i + 2 * sy) | 0]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.5 * (src[(i - sy) | 0] - src[(i + sy) | 0]));
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * src[(i - 2 * sy) | 0] - 2 * src[(i - sy) | 0]
                    + 1.5 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (src[i] - 2 * src[(i + 1) | 0] + src[(i + 2) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (src[(i - 1) | 0] - 2 * src[i] + src[(i + 1) | 0]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (src[(i - 2) | 0] - 2 * src[(i - 1) | 0] + src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((src[i] + src[(i + 2 * sy) | 0])
                    - 2 * src[(i + sy) | 0]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((src[(i - sy) | 0] + src[(i + sy) | 0]) - 2 * src[i]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((src[(i - 2 * sy) | 0] + src[i])
                    - 2 * src[(i - sy) | 0]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.3333333333333333 * src[i]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.3333333333333333 * src[i]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.3333333333333333 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.3333333333333333 * src[i]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.3333333333333333 * src[i]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.3333333333333333 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (3 * src[i]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.75 * src[i]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (3 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (3 * src[i]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.75 * src[i]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (3 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[(j + 2) | 0];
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[(j + 2 * ty) | 0];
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-1.5 * src[j] + 2 * src[(j + 1) | 0]
                    - 0.5 * src[(j + 2) | 0]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-1.5 * src[j] + 2 * src[(j + ty) | 0]
                    - 0.5 * src[(j + 2 * ty) | 0]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * src[j] - 2 * src[(j + 1) | 0]
                    + 1.5 * src[(j + 2) | 0]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * src[j] - 2 * src[(j + ty) | 0]
                    + 1.5 * src[(j + 2 * ty) | 0]);
            }
        }
    }
}
/** dest = D1 · src, along axis 0 of each element. */
function gradientX(dest, src, length) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    length |= 0;
    for (let i = 0, end = length; i < end; i += 3) {
        dest[i] = -1.5 * src[i] + 2 * src[(i + 1) | 0] - 0.5 * src[(i + 2) | 0];
    }
    for (let i = 1, end = length; i < end; i += 3) {
        dest[i] = -0.5 * (src[(i - 1) | 0] - src[(i + 1) | 0]);
    }
    for (let i = 2, end = length; i < end; i += 3) {
        dest[i] = 0.5 * src[(i - 2) | 0] - 2 * src[(i - 1) | 0] + 1.5 * src[i];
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
    for (let i = 0, end = length; i < end; i += 3) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + scale[i] * (1.5 * src[i] + 2 * src[(i + 1) | 0]
            - 0.5 * src[(i + 2) | 0]);
    }
    for (let i = 1, end = length; i < end; i += 3) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + scale[i] * (-0.5 * (src[(i - 1) | 0]
            - src[(i + 1) | 0]));
    }
    for (let i = 2, end = length; i < end; i += 3) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + scale[i] * (0.5 * src[(i - 2) | 0]
            - 2 * src[(i - 1) | 0] - 1.5 * src[i]);
    }
}
/** dest = D1 · src, along axis 1 of each element. */
function gradientY(dest, src, length) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    length |= 0;
    for (let slab = 0; slab < Math.floor(length / 9); slab++) {
        for (let i = slab * 9, end = slab * 9 + 3; i < end; i++) {
            dest[i] = -1.5 * src[i] + 2 * src[(i + 3) | 0] - 0.5 * src[(i + 6) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 9); slab++) {
        for (let i = slab * 9 + 3, end = slab * 9 + 3 + 3; i < end; i++) {
            dest[i] = -0.5 * (src[(i - 3) | 0] - src[(i + 3) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 9); slab++) {
        for (let i = slab * 9 + 6, end = slab * 9 + 6 + 3; i < end; i++) {
            dest[i] = 0.5 * src[(i - 6) | 0] - 2 * src[(i - 3) | 0] + 1.5 * src[i];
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
    for (let slab = 0; slab < Math.floor(length / 9); slab++) {
        for (let i = slab * 9, end = slab * 9 + 3; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (1.5 * src[i] + 2 * src[(i + 3) | 0] - 0.5 * src[(i + 6) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 9); slab++) {
        for (let i = slab * 9 + 3, end = slab * 9 + 3 + 3; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (-0.5 * (src[(i - 3) | 0] - src[(i + 3) | 0]));
        }
    }
    for (let slab = 0; slab < Math.floor(length / 9); slab++) {
        for (let i = slab * 9 + 6, end = slab * 9 + 6 + 3; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (0.5 * src[(i - 6) | 0] - 2 * src[(i - 3) | 0] - 1.5 * src[i]);
        }
    }
}
/** dest = D1 · src, along axis 2 of each element. */
function gradientZ(dest, src, length) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    length |= 0;
    for (let slab = 0; slab < Math.floor(length / 27); slab++) {
        for (let i = slab * 27, end = slab * 27 + 9; i < end; i++) {
            dest[i] = -1.5 * src[i] + 2 * src[(i + 9) | 0] - 0.5 * src[(i + 18) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 27); slab++) {
        for (let i = slab * 27 + 9, end = slab * 27 + 9 + 9; i < end; i++) {
            dest[i] = -0.5 * (src[(i - 9) | 0] - src[(i + 9) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 27); slab++) {
        for (let i = slab * 27 + 18, end = slab * 27 + 18 + 9; i < end; i++) {
            dest[i] = 0.5 * src[(i - 18) | 0] - 2 * src[(i - 9) | 0] + 1.5 * src[i];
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
    for (let slab = 0; slab < Math.floor(length / 27); slab++) {
        for (let i = slab * 27, end = slab * 27 + 9; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (1.5 * src[i] + 2 * src[(i + 9) | 0] - 0.5 * src[(i + 18) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 27); slab++) {
        for (let i = slab * 27 + 9, end = slab * 27 + 9 + 9; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (-0.5 * (src[(i - 9) | 0] - src[(i + 9) | 0]));
        }
    }
    for (let slab = 0; slab < Math.floor(length / 27); slab++) {
        for (let i = slab * 27 + 18, end = slab * 27 + 18 + 9; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (0.5 * src[(i - 18) | 0] - 2 * src[(i - 9) | 0] - 1.5 * src[i]);
        }
    }
}
export const lobatto3 = {
    abi: 1,
    minPoints: 3,
    source: "Derived by byparts",
    exactDegree: {
        "d1": 2,
        "d2": 2,
        "ends": 1,
        "endDerivatives": 2
    },
    borrowing: { "alpha": 0.3333333333 },
    kind: "element",
    order: 2,
    interval: [-1, 1],
    nodes: [-1, 0, 1],
    norm: [0.3333333333333333, 1.3333333333333333, 0.3333333333333333],
    d1: [
        [-1.5, 2, -0.5],
        [-0.5, 0, 0.5],
        [0.5, -2, 1.5]
    ],
    left: [1, 0, 0],
    right: [0, 0, 1],
    d2: [
        [1, -2, 1],
        [1, -2, 1],
        [1, -2, 1]
    ],
    leftDerivative: [-1.5, 2, -0.5],
    rightDerivative: [0.5, -2, 1.5],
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
    wasm: "AGFzbQEAAAABaQlgDH9/fHx/f39/f39/fwBgDn9/fHx/f39/f39/f39/AGANf398fH9/f39/f39/fwBgA39/fwBgBX9/f3x/AGAHf39/f3x8fwBgCH9/f39/fHx/AGAEf39/fwBgC39/f39/f398fHx/AAIWAQdieXBhcnRzBm1lbW9yeQIDAICABAMaGQAAAAAAAAAAAQABAgECAQIDBAUDBgcDCAcHuwIZBmFwcGx5WAAABmFwcGx5WQABB3NlY29uZFgAAgdzZWNvbmRZAAMFbm9ybVgABAVub3JtWQAFDGludmVyc2VOb3JtWAAGDGludmVyc2VOb3JtWQAHCmxlZnRWYWx1ZVgACApsZWZ0VmFsdWVZAAkLcmlnaHRWYWx1ZVgACgtyaWdodFZhbHVlWQALD2xlZnREZXJpdmF0aXZlWAAMD2xlZnREZXJpdmF0aXZlWQANEHJpZ2h0RGVyaXZhdGl2ZVgADhByaWdodERlcml2YXRpdmVZAA8JZ3JhZGllbnRYABAFZmx1eDEAEQtkaXZlcmdlbmNlWAASCWdyYWRpZW50WQATBWZsdXgyABQLZGl2ZXJnZW5jZVkAFQlncmFkaWVudFoAFgVmbHV4MwAXC2RpdmVyZ2VuY2VaABgK1YABGdADBAJ/AXsFfwJ7IAL9FCEUIAP9FCEVIAohDyAPIAtIBEADQCAIIRAgECAJSARAA0AgDyAFbCAQIARsaiERQQAgB0hBACAGSEsEQCABIBFBCGxqIRIgACARQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQAAAAAAAD4vyASKwMAokQAAAAAAAAAQCASKwMIoqBEAAAAAAAA4D8gEisDEKKhoqA5AwALQQEgB0hBASAGSEsEQCABIBFBAWpBAWtBCGxqIRIgACARQQFqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQAAAAAAADgvyASKwMAokQAAAAAAADgPyASKwMQoqCioDkDAAtBAiAHSEECIAZISwRAIAAgEUECakEIbGohEiABIBFBAmpBAmtBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRAAAAAAAAOA/IBMrAwCiRAAAAAAAAABAIBMrAwiioUQAAAAAAAD4PyATKwMQoqCioDkDAAsgEEEBaiEQIBAgCUgNAAsLIA9BAWohDyAPIAtIDQALCwurCgQCfwF7Bn8CeyAC/RQhFSAD/RQhFiAKIQ8gDyALSARAA0BBACAJSEEAIAhISwRAIA8gBWwhECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESIAEgECAGaiAEakEIbGohEyABIBAgBmpBAiAEbGpBCGxqIRRBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiARIAxq/QAEAP3yAQsgFf0MAAAAAAAA+L8AAAAAAAD4vyASIAxq/QAEAP3yAf0MAAAAAAAAAEAAAAAAAAAAQCATIAxq/QAEAP3yAf3wAf0MAAAAAAAA4D8AAAAAAADgPyAUIAxq/QAEAP3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAAD4vyASIAxqKwMAokQAAAAAAAAAQCATIAxqKwMAoqBEAAAAAAAA4D8gFCAMaisDAKKhoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EBIAlIQQEgCEhLBEAgDyAFbCAEaiEQIAAgECAGakEIbGohESABIBAgBmpBfyAEbGpBCGxqIRIgASAQIAZqIARqQQhsaiETQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgESAMav0ABAD98gELIBX9DAAAAAAAAOC/AAAAAAAA4L8gEiAMav0ABAAgEyAMav0ABAD98QH98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAAAA4L8gEiAMaisDACATIAxqKwMAoaKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQIgCUhBAiAISEsEQCAPIAVsQQIgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF+IARsakEIbGohEiABIBAgBmpBfyAEbGpBCGxqIRMgASAQIAZqQQhsaiEUQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgESAMav0ABAD98gELIBX9DAAAAAAAAOA/AAAAAAAA4D8gEiAMav0ABAD98gH9DAAAAAAAAABAAAAAAAAAAEAgEyAMav0ABAD98gH98QH9DAAAAAAAAPg/AAAAAAAA+D8gFCAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAAAA4D8gEiAMaisDAKJEAAAAAAAAAEAgEyAMaisDAKKhRAAAAAAAAPg/IBQgDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwsgD0EBaiEPIA8gC0gNAAsLC6QDBAJ/AXsFfwJ7IAL9FCEUIAP9FCEVIAohDyAPIAtIBEADQCAIIRAgECAJSARAA0AgDyAFbCAQIARsaiERQQAgB0hBACAGSEsEQCABIBFBCGxqIRIgACARQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAiASKwMARAAAAAAAAABAIBIrAwiioSASKwMQoKKgOQMAC0EBIAdIQQEgBkhLBEAgASARQQFqQQFrQQhsaiESIAAgEUEBakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAIgEisDAEQAAAAAAAAAQCASKwMIoqEgEisDEKCioDkDAAtBAiAHSEECIAZISwRAIAAgEUECakEIbGohEiABIBFBAmpBAmtBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACIBMrAwBEAAAAAAAAAEAgEysDCKKhIBMrAxCgoqA5AwALIBBBAWohECAQIAlIDQALCyAPQQFqIQ8gDyALSA0ACwsL0QkEAn8BewZ/AnsgAv0UIRUgA/0UIRYgCiEPIA8gC0gEQANAQQAgCUhBACAISEsEQCAPIAVsIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEiABIBAgBmpBAiAEbGpBCGxqIRMgASAQIAZqIARqQQhsaiEUQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgESAMav0ABAD98gELIBUgEiAMav0ABAAgEyAMav0ABAD98AH9DAAAAAAAAABAAAAAAAAAAEAgFCAMav0ABAD98gH98QH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAIgEiAMaisDACATIAxqKwMAoEQAAAAAAAAAQCAUIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQEgCUhBASAISEsEQCAPIAVsIARqIRAgACAQIAZqQQhsaiERIAEgECAGakF/IARsakEIbGohEiABIBAgBmogBGpBCGxqIRMgASAQIAZqQQhsaiEUQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgESAMav0ABAD98gELIBUgEiAMav0ABAAgEyAMav0ABAD98AH9DAAAAAAAAABAAAAAAAAAAEAgFCAMav0ABAD98gH98QH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAIgEiAMaisDACATIAxqKwMAoEQAAAAAAAAAQCAUIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQIgCUhBAiAISEsEQCAPIAVsQQIgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF+IARsakEIbGohEiABIBAgBmpBCGxqIRMgASAQIAZqQX8gBGxqQQhsaiEUQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgESAMav0ABAD98gELIBUgEiAMav0ABAAgEyAMav0ABAD98AH9DAAAAAAAAABAAAAAAAAAAEAgFCAMav0ABAD98gH98QH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAIgEiAMaisDACATIAxqKwMAoEQAAAAAAAAAQCAUIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLIA9BAWohDyAPIAtIDQALCwv6AgQCfwF7BX8CeyAC/RQhFCAD/RQhFSAKIQ8gDyALSARAA0AgCCEQIBAgCUgEQANAIA8gBWwgECAEbGohEUEAIAdIQQAgBkhLBEAgACARQQhsaiESIAEgEUEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEVVVVVVVV1T8gEysDAKKioDkDAAtBASAHSEEBIAZISwRAIAAgEUEBakEIbGohEiABIBFBAWpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRFVVVVVVVfU/IBMrAwCioqA5AwALQQIgB0hBAiAGSEsEQCAAIBFBAmpBCGxqIRIgASARQQJqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkRVVVVVVVXVPyATKwMAoqKgOQMACyAQQQFqIRAgECAJSA0ACwsgD0EBaiEPIA8gC0gNAAsLC+cHBAJ/AXsEfwJ7IAL9FCETIAP9FCEUIAohDyAPIAtIBEADQEEAIAlIQQAgCEhLBEAgDyAFbCEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MVVVVVVVV1T9VVVVVVVXVPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkRVVVVVVVXVPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBASAJSEEBIAhISwRAIA8gBWwgBGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DFVVVVVVVfU/VVVVVVVV9T8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEVVVVVVVV9T8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQIgCUhBAiAISEsEQCAPIAVsQQIgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QxVVVVVVVXVP1VVVVVVVdU/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRFVVVVVVVdU/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLCyAPQQFqIQ8gDyALSA0ACwsL+gIEAn8BewV/AnsgAv0UIRQgA/0UIRUgCiEPIA8gC0gEQANAIAghECAQIAlIBEADQCAPIAVsIBAgBGxqIRFBACAHSEEAIAZISwRAIAAgEUEIbGohEiABIBFBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRAAAAAAAAAhAIBMrAwCioqA5AwALQQEgB0hBASAGSEsEQCAAIBFBAWpBCGxqIRIgASARQQFqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQAAAAAAADoPyATKwMAoqKgOQMAC0ECIAdIQQIgBkhLBEAgACARQQJqQQhsaiESIAEgEUECakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEAAAAAAAACEAgEysDAKKioDkDAAsgEEEBaiEQIBAgCUgNAAsLIA9BAWohDyAPIAtIDQALCwvnBwQCfwF7BH8CeyAC/RQhEyAD/RQhFCAKIQ8gDyALSARAA0BBACAJSEEAIAhISwRAIA8gBWwhECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DAAAAAAAAAhAAAAAAAAACEAgEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAAAACEAgEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQEgCUhBASAISEsEQCAPIAVsIARqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QwAAAAAAADoPwAAAAAAAOg/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAAOg/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0ECIAlIQQIgCEhLBEAgDyAFbEECIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MAAAAAAAACEAAAAAAAAAIQCASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAAAIQCASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwsgD0EBaiEPIA8gC0gNAAsLC7sBBAJ/AXsGfwJ7IAL9FCEXIAP9FCEYIAwhESARIA1IBEADQCAKIRIgEiALSARAA0AgESAFbCASIARsaiETIBEgB2wgEiAGbGohFEEAIAlIQQAgCEhLBEAgACATQQhsaiEVIAEgFEEIbGohFiAVIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFSsDAKILIAIgFisDAKKgOQMACyASQQFqIRIgEiALSA0ACwsgEUEBaiERIBEgDUgNAAsLC9QCBAJ/AXsFfwJ7IAL9FCEUIAP9FCEVIAohDyAPIAtIBEADQEEAIAlIQQAgCEhLBEAgDyAEbCEQIA8gBWwhESAAIBAgBmpBCGxqIRIgASARIAZqQQhsaiETQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCASIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBUgEiAMav0ABAD98gELIBQgEyAMav0ABAD98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCASIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEiAMaisDAKILIAIgEyAMaisDAKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwsgD0EBaiEPIA8gC0gNAAsLC74BBAJ/AXsGfwJ7IAL9FCEXIAP9FCEYIAwhESARIA1IBEADQCAKIRIgEiALSARAA0AgESAFbCASIARsaiETIBEgB2wgEiAGbGohFEEAIAlIQQAgCEhLBEAgASAUQQJqQQhsaiEVIAAgE0EIbGohFiAWIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFisDAKILIAIgFSsDAKKgOQMACyASQQFqIRIgEiALSA0ACwsgEUEBaiERIBEgDUgNAAsLC9oCBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAEbCERIBAgBmwhEiAAIBEgB2pBCGxqIRMgASASIAdqQQIgBWxqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBUgFCANav0ABAD98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAIgFCANaisDAKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLC+UBBAJ/AXsGfwJ7IAL9FCEXIAP9FCEYIAwhESARIA1IBEADQCAKIRIgEiALSARAA0AgESAFbCASIARsaiETIBEgB2wgEiAGbGohFEEAIAlIQQAgCEhLBEAgASAUQQhsaiEVIAAgE0EIbGohFiAWIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFisDAKILIAJEAAAAAAAA+L8gFSsDAKJEAAAAAAAAAEAgFSsDCKKgRAAAAAAAAOA/IBUrAxCioaKgOQMACyASQQFqIRIgEiALSA0ACwsgEUEBaiERIBEgDUgNAAsLC/4DBAJ/AXsHfwJ7IAL9FCEXIAP9FCEYIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAEbCERIBAgBmwhEiAAIBEgB2pBCGxqIRMgASASIAdqQQhsaiEUIAEgEiAHaiAFakEIbGohFSABIBIgB2pBAiAFbGpBCGxqIRZBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGCATIA1q/QAEAP3yAQsgF/0MAAAAAAAA+L8AAAAAAAD4vyAUIA1q/QAEAP3yAf0MAAAAAAAAAEAAAAAAAAAAQCAVIA1q/QAEAP3yAf3wAf0MAAAAAAAA4D8AAAAAAADgPyAWIA1q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQAAAAAAAD4vyAUIA1qKwMAokQAAAAAAAAAQCAVIA1qKwMAoqBEAAAAAAAA4D8gFiANaisDAKKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsL5QEEAn8BewZ/AnsgAv0UIRcgA/0UIRggDCERIBEgDUgEQANAIAohEiASIAtIBEADQCARIAVsIBIgBGxqIRMgESAHbCASIAZsaiEUQQAgCUhBACAISEsEQCABIBRBCGxqIRUgACATQQhsaiEWIBYgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAWKwMAogsgAkQAAAAAAADgPyAVKwMAokQAAAAAAAAAQCAVKwMIoqFEAAAAAAAA+D8gFSsDEKKgoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsL/gMEAn8Bewd/AnsgAv0UIRcgA/0UIRggCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIARsIREgECAGbCESIAAgESAHakEIbGohEyABIBIgB2pBCGxqIRQgASASIAdqIAVqQQhsaiEVIAEgEiAHakECIAVsakEIbGohFkEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAYIBMgDWr9AAQA/fIBCyAX/QwAAAAAAADgPwAAAAAAAOA/IBQgDWr9AAQA/fIB/QwAAAAAAAAAQAAAAAAAAABAIBUgDWr9AAQA/fIB/fEB/QwAAAAAAAD4PwAAAAAAAPg/IBYgDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRAAAAAAAAOA/IBQgDWorAwCiRAAAAAAAAABAIBUgDWorAwCioUQAAAAAAAD4PyAWIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCwvgBwMCfwF7An8gASEGIAAhB0EAIQNBACACQQBrQQJqQQNtIAJBAGtBAmpBA21BAEgbQQhsIQQgBCADa0EQTwRAA0D9DAAAAAAAAPi/AAAAAAAA+L8gBiADQQNsaiAGIANBA2xq/V0DAP1XAxgB/fIB/QwAAAAAAAAAQAAAAAAAAABAIAYgA0EDbGogBiADQQNsav1dAwj9VwMgAf3yAf3wAf0MAAAAAAAA4D8AAAAAAADgPyAGIANBA2xqIAYgA0EDbGr9XQMQ/VcDKAH98gH98QEhBSAHIANBA2xqIAX9WwMAACAHIANBA2xqIAX9WwMYASADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgByADQQNsakQAAAAAAAD4vyAGIANBA2xqKwMAokQAAAAAAAAAQCAGIANBA2xqKwMIoqBEAAAAAAAA4D8gBiADQQNsaisDEKKhOQMAIANBCGohAyAEIANrQQhPDQALCyABIQYgAEEIaiEHQQAhA0EAIAJBAWtBAmpBA20gAkEBa0ECakEDbUEASBtBCGwhBCAEIANrQRBPBEADQP0MAAAAAAAA4L8AAAAAAADgvyAGIANBA2xqIAYgA0EDbGr9XQMA/VcDGAEgBiADQQNsaiAGIANBA2xq/V0DEP1XAygB/fEB/fIBIQUgByADQQNsaiAF/VsDAAAgByADQQNsaiAF/VsDGAEgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAcgA0EDbGpEAAAAAAAA4L8gBiADQQNsaisDACAGIANBA2xqKwMQoaI5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIABBAkEIbGohBiABIQdBACEDQQAgAkECa0ECakEDbSACQQJrQQJqQQNtQQBIG0EIbCEEIAQgA2tBEE8EQANA/QwAAAAAAADgPwAAAAAAAOA/IAcgA0EDbGogByADQQNsav1dAwD9VwMYAf3yAf0MAAAAAAAAAEAAAAAAAAAAQCAHIANBA2xqIAcgA0EDbGr9XQMI/VcDIAH98gH98QH9DAAAAAAAAPg/AAAAAAAA+D8gByADQQNsaiAHIANBA2xq/V0DEP1XAygB/fIB/fABIQUgBiADQQNsaiAF/VsDAAAgBiADQQNsaiAF/VsDGAEgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAYgA0EDbGpEAAAAAAAA4D8gByADQQNsaisDAKJEAAAAAAAAAEAgByADQQNsaisDCKKhRAAAAAAAAPg/IAcgA0EDbGorAxCioDkDACADQQhqIQMgBCADa0EITw0ACwsLuAEEAn8BewN/AXsgA/0UIQsgACEIIAEhCSACIQpBACEFQQAgBEEAa0EBbSAEQQBrQQFtQQBIG0EIbCEGIAYgBWtBEE8EQANAIAggBWogCyAJIAVq/QAEAP3yASAKIAVq/QAEAP3yAf0LBAAgBUEQaiEFIAYgBWtBEE8NAAsLIAYgBWtBCE8EQANAIAggBWogAyAJIAVqKwMAoiAKIAVqKwMAojkDACAFQQhqIQUgBiAFa0EITw0ACwsL4QwEAn8BewR/AnsgBP0UIQ4gBf0UIQ8gAyEKIAAhCyABIQwgAiENQQAhB0EAIAZBAGtBAmpBA20gBkEAa0ECakEDbUEASBtBCGwhCCAIIAdrQRBPBEADQCAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAOIAsgB0EDbGogCyAHQQNsav1dAwD9VwMYAf3yAQsgDyAMIAdBA2xqIAwgB0EDbGr9XQMA/VcDGAH98gH98AEgDSAHQQNsaiANIAdBA2xq/V0DAP1XAxgB/QwAAAAAAAD4PwAAAAAAAPg/IAogB0EDbGogCiAHQQNsav1dAwD9VwMYAf3yAf0MAAAAAAAAAEAAAAAAAAAAQCAKIAdBA2xqIAogB0EDbGr9XQMI/VcDIAH98gH98AH9DAAAAAAAAOA/AAAAAAAA4D8gCiAHQQNsaiAKIAdBA2xq/V0DEP1XAygB/fIB/fEB/fIB/fABIQkgCyAHQQNsaiAJ/VsDAAAgCyAHQQNsaiAJ/VsDGAEgB0EQaiEHIAggB2tBEE8NAAsLIAggB2tBCE8EQANAIAsgB0EDbGogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCALIAdBA2xqKwMAogsgBSAMIAdBA2xqKwMAoqAgDSAHQQNsaisDAEQAAAAAAAD4PyAKIAdBA2xqKwMAokQAAAAAAAAAQCAKIAdBA2xqKwMIoqBEAAAAAAAA4D8gCiAHQQNsaisDEKKhoqA5AwAgB0EIaiEHIAggB2tBCE8NAAsLIAMhCiAAQQhqIQsgAUEIaiEMIAJBCGohDUEAIQdBACAGQQFrQQJqQQNtIAZBAWtBAmpBA21BAEgbQQhsIQggCCAHa0EQTwRAA0AgBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgDiALIAdBA2xqIAsgB0EDbGr9XQMA/VcDGAH98gELIA8gDCAHQQNsaiAMIAdBA2xq/V0DAP1XAxgB/fIB/fABIA0gB0EDbGogDSAHQQNsav1dAwD9VwMYAf0MAAAAAAAA4L8AAAAAAADgvyAKIAdBA2xqIAogB0EDbGr9XQMA/VcDGAEgCiAHQQNsaiAKIAdBA2xq/V0DEP1XAygB/fEB/fIB/fIB/fABIQkgCyAHQQNsaiAJ/VsDAAAgCyAHQQNsaiAJ/VsDGAEgB0EQaiEHIAggB2tBEE8NAAsLIAggB2tBCE8EQANAIAsgB0EDbGogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCALIAdBA2xqKwMAogsgBSAMIAdBA2xqKwMAoqAgDSAHQQNsaisDAEQAAAAAAADgvyAKIAdBA2xqKwMAIAogB0EDbGorAxChoqKgOQMAIAdBCGohByAIIAdrQQhPDQALCyAAQQJBCGxqIQogAUECQQhsaiELIAJBAkEIbGohDCADIQ1BACEHQQAgBkECa0ECakEDbSAGQQJrQQJqQQNtQQBIG0EIbCEIIAggB2tBEE8EQANAIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIA4gCiAHQQNsaiAKIAdBA2xq/V0DAP1XAxgB/fIBCyAPIAsgB0EDbGogCyAHQQNsav1dAwD9VwMYAf3yAf3wASAMIAdBA2xqIAwgB0EDbGr9XQMA/VcDGAH9DAAAAAAAAOA/AAAAAAAA4D8gDSAHQQNsaiANIAdBA2xq/V0DAP1XAxgB/fIB/QwAAAAAAAAAQAAAAAAAAABAIA0gB0EDbGogDSAHQQNsav1dAwj9VwMgAf3yAf3xAf0MAAAAAAAA+D8AAAAAAAD4PyANIAdBA2xqIA0gB0EDbGr9XQMQ/VcDKAH98gH98QH98gH98AEhCSAKIAdBA2xqIAn9WwMAACAKIAdBA2xqIAn9WwMYASAHQRBqIQcgCCAHa0EQTw0ACwsgCCAHa0EITwRAA0AgCiAHQQNsaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIAogB0EDbGorAwCiCyAFIAsgB0EDbGorAwCioCAMIAdBA2xqKwMARAAAAAAAAOA/IA0gB0EDbGorAwCiRAAAAAAAAABAIA0gB0EDbGorAwiioUQAAAAAAAD4PyANIAdBA2xqKwMQoqGioDkDACAHQQhqIQcgCCAHa0EITw0ACwsL3gcDAn8BewN/QQAhBiAGIAJBCW1IBEADQCABIAZBCWxBCGxqIQcgACAGQQlsQQhsaiEIQQAhA0EAIAZBCWxBA2ogBkEJbGtBAW0gBkEJbEEDaiAGQQlsa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAIIANq/QwAAAAAAAD4vwAAAAAAAPi/IAcgA2r9AAQA/fIB/QwAAAAAAAAAQAAAAAAAAABAIAcgA2r9AAQY/fIB/fAB/QwAAAAAAADgPwAAAAAAAOA/IAcgA2r9AAQw/fIB/fEB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgCCADakQAAAAAAAD4vyAHIANqKwMAokQAAAAAAAAAQCAHIANqKwMYoqBEAAAAAAAA4D8gByADaisDMKKhOQMAIANBCGohAyAEIANrQQhPDQALCyAGQQFqIQYgBiACQQltSA0ACwtBACEGIAYgAkEJbUgEQANAIAEgBkEJbEEDakEDa0EIbGohByAAIAZBCWxBA2pBCGxqIQhBACEDQQAgBkEJbEEDakEDaiAGQQlsQQNqa0EBbSAGQQlsQQNqQQNqIAZBCWxBA2prQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAggA2r9DAAAAAAAAOC/AAAAAAAA4L8gByADav0ABAAgByADav0ABDD98QH98gH9CwQAIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAIIANqRAAAAAAAAOC/IAcgA2orAwAgByADaisDMKGiOQMAIANBCGohAyAEIANrQQhPDQALCyAGQQFqIQYgBiACQQltSA0ACwtBACEGIAYgAkEJbUgEQANAIAAgBkEJbEEGakEIbGohByABIAZBCWxBBmpBBmtBCGxqIQhBACEDQQAgBkEJbEEGakEDaiAGQQlsQQZqa0EBbSAGQQlsQQZqQQNqIAZBCWxBBmprQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAcgA2r9DAAAAAAAAOA/AAAAAAAA4D8gCCADav0ABAD98gH9DAAAAAAAAABAAAAAAAAAAEAgCCADav0ABBj98gH98QH9DAAAAAAAAPg/AAAAAAAA+D8gCCADav0ABDD98gH98AH9CwQAIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAHIANqRAAAAAAAAOA/IAggA2orAwCiRAAAAAAAAABAIAggA2orAxiioUQAAAAAAAD4PyAIIANqKwMwoqA5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJBCW1IDQALCwv4AQQCfwF7BX8CeyAF/RQhECAG/RQhESAAIQsgASEMIAMhDSACIQ4gBCEPQQAhCEEAIAdBAGtBAW0gB0EAa0EBbUEASBtBCGwhCSAJIAhrQRBPBEADQCALIAhqIBAgDCAIav0ABAD98gEgDSAIav0ABAD98gEgESAOIAhq/QAEAP3yASAPIAhq/QAEAP3yAf3wAf0LBAAgCEEQaiEIIAkgCGtBEE8NAAsLIAkgCGtBCE8EQANAIAsgCGogBSAMIAhqKwMAoiANIAhqKwMAoiAGIA4gCGorAwCiIA8gCGorAwCioDkDACAIQQhqIQggCSAIa0EITw0ACwsLiQkDAn8BewR/QQAhByAHIANBCW1IBEADQCACIAdBCWxBCGxqIQggACAHQQlsQQhsaiEJIAEgB0EJbEEIbGohCkEAIQRBACAHQQlsQQNqIAdBCWxrQQFtIAdBCWxBA2ogB0EJbGtBAW1BAEgbQQhsIQUgBSAEa0EQTwRAA0AgCSAEaiAJIARq/QAEACAKIARq/QAEAP0MAAAAAAAA+D8AAAAAAAD4PyAIIARq/QAEAP3yAf0MAAAAAAAAAEAAAAAAAAAAQCAIIARq/QAEGP3yAf3wAf0MAAAAAAAA4D8AAAAAAADgPyAIIARq/QAEMP3yAf3xAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAkgBGogCSAEaisDACAKIARqKwMARAAAAAAAAPg/IAggBGorAwCiRAAAAAAAAABAIAggBGorAxiioEQAAAAAAADgPyAIIARqKwMwoqGioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0EJbUgNAAsLQQAhByAHIANBCW1IBEADQCACIAdBCWxBA2pBA2tBCGxqIQggACAHQQlsQQNqQQhsaiEJIAEgB0EJbEEDakEIbGohCkEAIQRBACAHQQlsQQNqQQNqIAdBCWxBA2prQQFtIAdBCWxBA2pBA2ogB0EJbEEDamtBAW1BAEgbQQhsIQUgBSAEa0EQTwRAA0AgCSAEaiAJIARq/QAEACAKIARq/QAEAP0MAAAAAAAA4L8AAAAAAADgvyAIIARq/QAEACAIIARq/QAEMP3xAf3yAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAkgBGogCSAEaisDACAKIARqKwMARAAAAAAAAOC/IAggBGorAwAgCCAEaisDMKGioqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANBCW1IDQALC0EAIQcgByADQQltSARAA0AgACAHQQlsQQZqQQhsaiEIIAEgB0EJbEEGakEIbGohCSACIAdBCWxBBmpBBmtBCGxqIQpBACEEQQAgB0EJbEEGakEDaiAHQQlsQQZqa0EBbSAHQQlsQQZqQQNqIAdBCWxBBmprQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAggBGogCCAEav0ABAAgCSAEav0ABAD9DAAAAAAAAOA/AAAAAAAA4D8gCiAEav0ABAD98gH9DAAAAAAAAABAAAAAAAAAAEAgCiAEav0ABBj98gH98QH9DAAAAAAAAPg/AAAAAAAA+D8gCiAEav0ABDD98gH98QH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAIIARqIAggBGorAwAgCSAEaisDAEQAAAAAAADgPyAKIARqKwMAokQAAAAAAAAAQCAKIARqKwMYoqFEAAAAAAAA+D8gCiAEaisDMKKhoqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANBCW1IDQALCwvkBwMCfwF7A39BACEGIAYgAkEbbUgEQANAIAEgBkEbbEEIbGohByAAIAZBG2xBCGxqIQhBACEDQQAgBkEbbEEJaiAGQRtsa0EBbSAGQRtsQQlqIAZBG2xrQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAggA2r9DAAAAAAAAPi/AAAAAAAA+L8gByADav0ABAD98gH9DAAAAAAAAABAAAAAAAAAAEAgByADav0ABEj98gH98AH9DAAAAAAAAOA/AAAAAAAA4D8gByADav0ABJAB/fIB/fEB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgCCADakQAAAAAAAD4vyAHIANqKwMAokQAAAAAAAAAQCAHIANqKwNIoqBEAAAAAAAA4D8gByADaisDkAGioTkDACADQQhqIQMgBCADa0EITw0ACwsgBkEBaiEGIAYgAkEbbUgNAAsLQQAhBiAGIAJBG21IBEADQCABIAZBG2xBCWpBCWtBCGxqIQcgACAGQRtsQQlqQQhsaiEIQQAhA0EAIAZBG2xBCWpBCWogBkEbbEEJamtBAW0gBkEbbEEJakEJaiAGQRtsQQlqa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAIIANq/QwAAAAAAADgvwAAAAAAAOC/IAcgA2r9AAQAIAcgA2r9AASQAf3xAf3yAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAggA2pEAAAAAAAA4L8gByADaisDACAHIANqKwOQAaGiOQMAIANBCGohAyAEIANrQQhPDQALCyAGQQFqIQYgBiACQRttSA0ACwtBACEGIAYgAkEbbUgEQANAIAAgBkEbbEESakEIbGohByABIAZBG2xBEmpBEmtBCGxqIQhBACEDQQAgBkEbbEESakEJaiAGQRtsQRJqa0EBbSAGQRtsQRJqQQlqIAZBG2xBEmprQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAcgA2r9DAAAAAAAAOA/AAAAAAAA4D8gCCADav0ABAD98gH9DAAAAAAAAABAAAAAAAAAAEAgCCADav0ABEj98gH98QH9DAAAAAAAAPg/AAAAAAAA+D8gCCADav0ABJAB/fIB/fAB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgByADakQAAAAAAADgPyAIIANqKwMAokQAAAAAAAAAQCAIIANqKwNIoqFEAAAAAAAA+D8gCCADaisDkAGioDkDACADQQhqIQMgBCADa0EITw0ACwsgBkEBaiEGIAYgAkEbbUgNAAsLC7gCBAJ/AXsHfwN7IAf9FCEVIAj9FCEWIAn9FCEXIAAhDiABIQ8gBCEQIAIhESAFIRIgAyETIAYhFEEAIQtBACAKQQBrQQFtIApBAGtBAW1BAEgbQQhsIQwgDCALa0EQTwRAA0AgDiALaiAVIA8gC2r9AAQA/fIBIBAgC2r9AAQA/fIBIBYgESALav0ABAD98gEgEiALav0ABAD98gH98AEgFyATIAtq/QAEAP3yASAUIAtq/QAEAP3yAf3wAf0LBAAgC0EQaiELIAwgC2tBEE8NAAsLIAwgC2tBCE8EQANAIA4gC2ogByAPIAtqKwMAoiAQIAtqKwMAoiAIIBEgC2orAwCiIBIgC2orAwCioCAJIBMgC2orAwCiIBQgC2orAwCioDkDACALQQhqIQsgDCALa0EITw0ACwsLjwkDAn8BewR/QQAhByAHIANBG21IBEADQCACIAdBG2xBCGxqIQggACAHQRtsQQhsaiEJIAEgB0EbbEEIbGohCkEAIQRBACAHQRtsQQlqIAdBG2xrQQFtIAdBG2xBCWogB0EbbGtBAW1BAEgbQQhsIQUgBSAEa0EQTwRAA0AgCSAEaiAJIARq/QAEACAKIARq/QAEAP0MAAAAAAAA+D8AAAAAAAD4PyAIIARq/QAEAP3yAf0MAAAAAAAAAEAAAAAAAAAAQCAIIARq/QAESP3yAf3wAf0MAAAAAAAA4D8AAAAAAADgPyAIIARq/QAEkAH98gH98QH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAJIARqIAkgBGorAwAgCiAEaisDAEQAAAAAAAD4PyAIIARqKwMAokQAAAAAAAAAQCAIIARqKwNIoqBEAAAAAAAA4D8gCCAEaisDkAGioaKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQRttSA0ACwtBACEHIAcgA0EbbUgEQANAIAIgB0EbbEEJakEJa0EIbGohCCAAIAdBG2xBCWpBCGxqIQkgASAHQRtsQQlqQQhsaiEKQQAhBEEAIAdBG2xBCWpBCWogB0EbbEEJamtBAW0gB0EbbEEJakEJaiAHQRtsQQlqa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAJIARqIAkgBGr9AAQAIAogBGr9AAQA/QwAAAAAAADgvwAAAAAAAOC/IAggBGr9AAQAIAggBGr9AASQAf3xAf3yAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAkgBGogCSAEaisDACAKIARqKwMARAAAAAAAAOC/IAggBGorAwAgCCAEaisDkAGhoqKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQRttSA0ACwtBACEHIAcgA0EbbUgEQANAIAAgB0EbbEESakEIbGohCCABIAdBG2xBEmpBCGxqIQkgAiAHQRtsQRJqQRJrQQhsaiEKQQAhBEEAIAdBG2xBEmpBCWogB0EbbEESamtBAW0gB0EbbEESakEJaiAHQRtsQRJqa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAIIARqIAggBGr9AAQAIAkgBGr9AAQA/QwAAAAAAADgPwAAAAAAAOA/IAogBGr9AAQA/fIB/QwAAAAAAAAAQAAAAAAAAABAIAogBGr9AARI/fIB/fEB/QwAAAAAAAD4PwAAAAAAAPg/IAogBGr9AASQAf3yAf3xAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAggBGogCCAEaisDACAJIARqKwMARAAAAAAAAOA/IAogBGorAwCiRAAAAAAAAABAIAogBGorA0iioUQAAAAAAAD4PyAKIARqKwOQAaKhoqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANBG21IDQALCws=",
    c: "7V1bctvIFd1Kl1KZAmVKJilbfklOaSz5UeUoKVv2+DXFgcgmCRsCFAC0RHlUlfzlO1vICvKRSqWSr1lA9hCvZM7txqMbBEiQAimKlj6Efvft2/eeexoCoC8rPW62ubdyf+XmKnvRd3xm2q7TZUGPs5brBFa37/ZReGr5VWY5ovwzbwWux/hpwB3fch3mdtiTR4+Y6bTZI9t0uutsh3027T5nls9OPCtAQ+Y6LV5lJ1bQYzsHrIMBrMD/4LBVZrtmG6NT98D8xH0xyYnVRkuMTJlgcMzZTxia+z+xkx73MHJAg/PTY3Tj7XW2evOD8xvLadn9NmdbftBu885672Gq0HICUUjFHYYmlsPbRrO58/rN7XrjcbNZQY0sZq/3Hh384UXz+7cHey/Z5i1UcDvdKb/DRkN08HlOfX2T6p221RHSaE2Mltt3ggprNs0g8KzDfsCbTcOQem/61hk3oiarjLJux/C4aVcq0KJtdUm8VPGROWiiyvQrEPiDQwrFlKzt9g9tzqjVg6SUstEuhxJpst/UJ033FPuEwmRZPzzbPXjKDOM48LDgTjOojBxQ0envn+0bZpUdVtDbrLAtZiD5O0bp+5RWm+68UZs+HNF058DoWNxuk0m3+Sl6rBpCarZaMWRVhd1ghqyVKoN/pLqhhcNND9olazaZDzNvWTYs1gywD74rLTtsTOYddeuYHvnIkeWH2yVakrVv3mKHgwCCmPaJOZD+4Qee2W7b5BgnLmuZLXiEjWXAZzCHdIQ/9a3WJ+6xwGV+r9/pYFNREbhdDv/xWMdzjyCX68OXTtzIWzq6SW5v0/TffceMxMZb5M+wcvbzzzDHJ/uvHjWb7OE2qzcUdT7f2d8T+oMmoA/onzLYgm1WE+PJ7Ba7S/shM/eRgYZlZo0Z1FEZ8uXTV48fP9/bNdwTp8pcWkRVaDuaQppnpdk87Ft2YDnNcNmyHPsZ2i82FENgj7QSGg9lHz5AwfgRC0hGryYFkLGeVdjIKtyICofGReWtrB63swo3swrvyEJFRd/vHfywt7evmaSmo0Q3rZ6LrW8CLb0IGIS5V+SeJwLHah9ygiq2KFVEKSmoqrrESZRmwk+E8Dokjl3DiNFU/IRzHsArfPMI4UlGHofBFryBQKN19rJ/CC9qQRlddsY9l33i/FhGGh8eSK5niorQNyIz/OOLvZ1dQwxJdh0mYK9Sf19q5xE4tLkfvLcgHtX8yLalHO9FTiKEcMKtbdEAzhCk54In7jVpz18aFnqgdRWNqnKgCvsS7xICsx9ImAVO2JhLk/NBqmGMusgjaKC5bgM6+ia9gQ9AgMiGYDzwHxgG5IIvh64tR0TOCFxsfr0itox0gd2EeZF8yYi0+UIVSSSQ2tgW6C2XXIMIoYoI/UkDMtjJ4hs3KsO6xixS09Fc59quxNshN8IPTE8IbWEO2NC6MB7bhK5CjHBhOrYZGogLWQ45OhKmJtwGIZXiXVvMwQD54DMMWCMw+9gF1RD4zIHX0bAAah9X4L3r2ANBicQMDrgU65k+pgFTarlHxwj5EakJzePFq30yCyF7laTONYxEtx3LQx6bI3phfzD7MeXRHTmxYlgDFa7JIK3vvmiwJYdR52HpTbQwjGj1QOiURkQq2ap4A5Lxz6U1qINGLCLUluQRSr20+B7gAMPFZialU9vlCVdlx7YJlUeykrCwPBgZ2ZJYv1QKrFiVS/c4sVm5Lkc/sWhiOvICkllvE66CBkvEsvQ2tAWQkBCD9H8Ia/uktjhX0vGcsm16yqhp5BcxWgInifCDI7TcdugfZJIenQUEkyFOLlm4dcTvC8CRGwRz7aMaNdLOBIGPHMmEt4TkRrfjnefPnuzv7Tbnbc+ZxjqBsc/UslX7ohPZKPsi8UnWvP6BCQ46pr9UZGjzFM4UZm70AV3IU1pAG/iq1Mlvdb6YPgZka0yKCgfblrOlA0SunCkHFyZtal40ZPO09EybX6mu+G7fa3F/5f6XFfP42B68kWdesUIKIMc9k/3yL7Zbp9++18KyD3kgyuQkuQdjad8wycBqsc+u1WZyAqEXtip7yx2SJRi9KpNi2jBNswEKYjP1B1ruTM2d1rQcKGqSG2h1A63uTKs7q8POSUMpwDyDQs5qD3DdQhtcydxFw6GmAzQdoOkATQdoOlCaDvuv557Q0HSmOYN+B5QY4KSYwN1pDdZYw2ANYheUOK1TiTJo4k3JaTM6pjboMKqDtu73kGCohRzhpEZAEtK6tfo6qPlabf32OcnoteDoef3qSj8cC2pxDzo75PZqqLNhHnRUJqMThto1xQ2llnAVugE3FpaKQFHDASt0KOmVUNz9qEQ0EqfYyP0Q526Epr/KDGjgBi0HvxpEr8Mgk9oe0CaxNw2xN9q+5CicFqOsJcHNcsQOe6zflo2Ec1nQS0PwdFHZSFVBbBwjRBU2Wq0UdzO0hYsLfkWRcye6adJzbRzuTWfAcDr3uA/yB4YnTvj8FEcNezAMDH3n2MQ5vY3bN6SqcKRV2xIhh2YKoSPEjooCxtTofQ1niby6OupEohElNqLErShxO0psRok7UeJulLgXJeo0m0zVfyTFCB2EQnMn8AYGrYqCpceDvucwRaRoqQ9C/BULezsd6NK9Fc/Cfb5RePt2KfGWvG4gvE6ctwgRB6rXjYLY2JRDriV9kdYSpiBrOT64lu1MsZfpDngDuk6cM+25QAsRF8T9AsURE03USRP1STQhppy7OuTKDHVpa3W5Nqw+pY/85cZwO8lypQ7nt+S8vVwLNzMHixWN5CKyqpc5A/HbJQRin2PN7Tz62yiB/oYzLCUefxv8F0qrT8Z810B91xqTc19tpmvaW1zsSaju4tDbCBqWFVbzCO4YWB1HcMPBlxJRrwbDTfxNcyiFreYynCtNZbPZq66B/NVfdVKbyWQ1PB3Lay+JvkaIsXxA67jeUQ57fVoCeRXDLyXQfhvUtba+kfpR78kW4rLQdH1olFxqO0+SeoX4aXRDIK3HhbrbKp19OTEyh4qOwchxTFSMvJTweEV4aCG3urp0M7wFON3yrgapnHgH54uHy8gZLQcPdPl8fwR1/PqX//zy7xL4ozrVUuLkt0Ejp2KNtfU72t/wr3liUThcLFqo+fBSo2EeSSyAhuOYojrLUgLhVSKMy8UPCWeXjhEuBAHUnHb5kM/mneA1PWmawwIDg1pU/v/PP5fABJPJZgh/gVYXLAg0zpAjplvL53pfxH2CqE8wxCtVpC7GfarsIz1QHk0xOxoUOf7Hy6Y+itEunvtHqXjw+kZ5kJBDhYpCwjg6lMxzUTTQ/X9BPL4UMjTet+OmGe/4JAFac1pRJt9FiAJ3+D4CVPBRXDUoWHrPXsbA7lnd3pjILpqUFNqV6a5j+3VsL4gAdLS4bBRQLXfxYGAWAT5ZcW6ELwgN40K8MlO5MX4hceA64hfxdwFWi+P0ixj7E6cvg8vvcs/6DOV8zmMCftlnfGXGazJwTQameVXqY/arUoQgED/7TSlJJy4bWtIOsMjwUu5Ng2TVObyiKNAUuXOgTHZNLb5dajExeoB7jIIPyU4WC0OWm6IIKlaAo5R+t+KapVyzlIu9zguYyXrZISQp2a/vLgZJGXKARUaYku98FKApZd7+uCYq10RlCgAhnjICQRaDpwwZ+CLDyEXBo4uPzlropDOU+EstMSgACmAp+H6m+NAht/kROg1rNx5uNCoktm1zpxv0sl2S7D40btksNO2N2KQTc5700yS5523xrqc0QWF3GTIJFysu09D3QcTr2vqXQfAo58gpGwWnLPcrSZFIc3K8xHgu6HEXdYqO3T+taw7xv7+z1td//Je8wgyvXVzxzWI8SIVH6cxTnhEqxTi5nmACzNV8l545o1RLC1iah4QPqaGBLMYINbllNBrsXaRpJCD13DZOrnPaTcury0LOi+5sG4DudfEB79SRTCVCcIeueXQk8ocmPvH49a9/Y37LxHTxM7O7dfCo6B2rSUFSESLXOGjiFHCSBHkMS7IqkRSyzwJijQtRBqlSUS7XRm9Vy3es5cKE8cZvBpUD4+Xg+FwWPlmwKClazG9HJw1JUVX2h/vmF5NUX50FwOXVjWSLZZE+/aiYTfrqxUnfmKNgMUTybfNQgpJI4V9ByNb4Du09fDiWCpWTWfR5YWq6yu4lKRgi3u2ZlBXCSfLhZFM+rJ3ldBcSWoqq5jThMxBBiKnLPTvZ8H8K1JyULc+pN/OdGkLnfvvtcnjmhU92ZfDMxgQ8szGCZzYK80wTtwbSvFPLoz7moTKh3U+ZmpBi/1v0uRSqxIhxpUjPl6025g7meXUj7waUR3d1qBeXiWhtgTCgTJYfCHJI7CXEBvX75BfmoeMCx3wjx+ilTRhX5htYiuzKpGEnl0vOOe6oDjLDw3JZ7PBdAXbYKM4O382YHTbujDO6Bv67UpyEdQESJiWI90b5ef3uVM5SRHAprZbVFpDhzEJUXfZZile/m85LAfNcFsrK9VmIvmBU8d0iUMWNCajixgiquDE1VTTx+ddx1FHLo/0wlZQJVM2aU1JlaFskeVwp0vMlnBsLRTjz6oiD5tUV/CNVeZRVjz+TU9YCsUmZbP6UdaqAVSprHRvN5h7OpmWumcHuEqLddPR1TCxcPP46fTicOX89P/8V",
};
