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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.5 * (src[(i - 1) | 0] - src[(i + 1) | 0]));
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((src[i] + src[(i + 2) | 0]) - 2 * src[(i + 1) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((src[(i - 1) | 0] + src[(i + 1) | 0]) - 2 * src[i]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((src[(i - 2) | 0] + src[i]) - 2 * src[(i - 1) | 0]);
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
    wasm: "AGFzbQEAAAABaQlgDH9/fHx/f39/f39/fwBgDn9/fHx/f39/f39/f39/AGANf398fH9/f39/f39/fwBgA39/fwBgBX9/f3x/AGAHf39/f3x8fwBgCH9/f39/fHx/AGAEf39/fwBgC39/f39/f398fHx/AAIWAQdieXBhcnRzBm1lbW9yeQIDAICABAMaGQAAAAAAAAAAAQABAgECAQIDBAUDBgcDCAcHuwIZBmFwcGx5WAAABmFwcGx5WQABB3NlY29uZFgAAgdzZWNvbmRZAAMFbm9ybVgABAVub3JtWQAFDGludmVyc2VOb3JtWAAGDGludmVyc2VOb3JtWQAHCmxlZnRWYWx1ZVgACApsZWZ0VmFsdWVZAAkLcmlnaHRWYWx1ZVgACgtyaWdodFZhbHVlWQALD2xlZnREZXJpdmF0aXZlWAAMD2xlZnREZXJpdmF0aXZlWQANEHJpZ2h0RGVyaXZhdGl2ZVgADhByaWdodERlcml2YXRpdmVZAA8JZ3JhZGllbnRYABAFZmx1eDEAEQtkaXZlcmdlbmNlWAASCWdyYWRpZW50WQATBWZsdXgyABQLZGl2ZXJnZW5jZVkAFQlncmFkaWVudFoAFgVmbHV4MwAXC2RpdmVyZ2VuY2VaABgK/oABGcgDBAJ/AXsFfwJ7IAL9FCEUIAP9FCEVIAohDyAPIAtIBEADQCAIIRAgECAJSARAA0AgDyAFbCAQIARsaiERQQAgB0hBACAGSEsEQCABIBFBCGxqIRIgACARQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQAAAAAAAD4PyASKwMAoppEAAAAAAAAAEAgEisDCKKgRAAAAAAAAOA/IBIrAxCioaKgOQMAC0EBIAdIQQEgBkhLBEAgASARQQFqQQFrQQhsaiESIAAgEUEBakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEAAAAAAAA4D8gEisDACASKwMQoaKaoqA5AwALQQIgB0hBAiAGSEsEQCAAIBFBAmpBCGxqIRIgASARQQJqQQJrQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQAAAAAAADgPyATKwMAokQAAAAAAAAAQCATKwMIoqFEAAAAAAAA+D8gEysDEKKgoqA5AwALIBBBAWohECAQIAlIDQALCyAPQQFqIQ8gDyALSA0ACwsLswoEAn8BewZ/AnsgAv0UIRUgA/0UIRYgCiEPIA8gC0gEQANAQQAgCUhBACAISEsEQCAPIAVsIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEiABIBAgBmogBGpBCGxqIRMgASAQIAZqQQIgBGxqQQhsaiEUQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgESAMav0ABAD98gELIBX9DAAAAAAAAPg/AAAAAAAA+D8gEiAMav0ABAD98gH97QH9DAAAAAAAAABAAAAAAAAAAEAgEyAMav0ABAD98gH98AH9DAAAAAAAAOA/AAAAAAAA4D8gFCAMav0ABAD98gH98QH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAAAA+D8gEiAMaisDAKKaRAAAAAAAAABAIBMgDGorAwCioEQAAAAAAADgPyAUIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQEgCUhBASAISEsEQCAPIAVsIARqIRAgACAQIAZqQQhsaiERIAEgECAGakF/IARsakEIbGohEiABIBAgBmogBGpBCGxqIRNBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiARIAxq/QAEAP3yAQsgFf0MAAAAAAAA4D8AAAAAAADgPyASIAxq/QAEACATIAxq/QAEAP3xAf3yAf3tAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAADgPyASIAxqKwMAIBMgDGorAwChopqioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQIgCUhBAiAISEsEQCAPIAVsQQIgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF+IARsakEIbGohEiABIBAgBmpBfyAEbGpBCGxqIRMgASAQIAZqQQhsaiEUQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgESAMav0ABAD98gELIBX9DAAAAAAAAOA/AAAAAAAA4D8gEiAMav0ABAD98gH9DAAAAAAAAABAAAAAAAAAAEAgEyAMav0ABAD98gH98QH9DAAAAAAAAPg/AAAAAAAA+D8gFCAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAAAA4D8gEiAMaisDAKJEAAAAAAAAAEAgEyAMaisDAKKhRAAAAAAAAPg/IBQgDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwsgD0EBaiEPIA8gC0gNAAsLC6QDBAJ/AXsFfwJ7IAL9FCEUIAP9FCEVIAohDyAPIAtIBEADQCAIIRAgECAJSARAA0AgDyAFbCAQIARsaiERQQAgB0hBACAGSEsEQCABIBFBCGxqIRIgACARQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAiASKwMAIBIrAxCgRAAAAAAAAABAIBIrAwiioaKgOQMAC0EBIAdIQQEgBkhLBEAgASARQQFqQQFrQQhsaiESIAAgEUEBakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAIgEisDACASKwMQoEQAAAAAAAAAQCASKwMIoqGioDkDAAtBAiAHSEECIAZISwRAIAAgEUECakEIbGohEiABIBFBAmpBAmtBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACIBMrAwAgEysDEKBEAAAAAAAAAEAgEysDCKKhoqA5AwALIBBBAWohECAQIAlIDQALCyAPQQFqIQ8gDyALSA0ACwsL0QkEAn8BewZ/AnsgAv0UIRUgA/0UIRYgCiEPIA8gC0gEQANAQQAgCUhBACAISEsEQCAPIAVsIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEiABIBAgBmpBAiAEbGpBCGxqIRMgASAQIAZqIARqQQhsaiEUQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgESAMav0ABAD98gELIBUgEiAMav0ABAAgEyAMav0ABAD98AH9DAAAAAAAAABAAAAAAAAAAEAgFCAMav0ABAD98gH98QH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAIgEiAMaisDACATIAxqKwMAoEQAAAAAAAAAQCAUIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQEgCUhBASAISEsEQCAPIAVsIARqIRAgACAQIAZqQQhsaiERIAEgECAGakF/IARsakEIbGohEiABIBAgBmogBGpBCGxqIRMgASAQIAZqQQhsaiEUQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgESAMav0ABAD98gELIBUgEiAMav0ABAAgEyAMav0ABAD98AH9DAAAAAAAAABAAAAAAAAAAEAgFCAMav0ABAD98gH98QH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAIgEiAMaisDACATIAxqKwMAoEQAAAAAAAAAQCAUIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQIgCUhBAiAISEsEQCAPIAVsQQIgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF+IARsakEIbGohEiABIBAgBmpBCGxqIRMgASAQIAZqQX8gBGxqQQhsaiEUQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgESAMav0ABAD98gELIBUgEiAMav0ABAAgEyAMav0ABAD98AH9DAAAAAAAAABAAAAAAAAAAEAgFCAMav0ABAD98gH98QH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAIgEiAMaisDACATIAxqKwMAoEQAAAAAAAAAQCAUIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLIA9BAWohDyAPIAtIDQALCwv6AgQCfwF7BX8CeyAC/RQhFCAD/RQhFSAKIQ8gDyALSARAA0AgCCEQIBAgCUgEQANAIA8gBWwgECAEbGohEUEAIAdIQQAgBkhLBEAgACARQQhsaiESIAEgEUEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEVVVVVVVV1T8gEysDAKKioDkDAAtBASAHSEEBIAZISwRAIAAgEUEBakEIbGohEiABIBFBAWpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRFVVVVVVVfU/IBMrAwCioqA5AwALQQIgB0hBAiAGSEsEQCAAIBFBAmpBCGxqIRIgASARQQJqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkRVVVVVVVXVPyATKwMAoqKgOQMACyAQQQFqIRAgECAJSA0ACwsgD0EBaiEPIA8gC0gNAAsLC+cHBAJ/AXsEfwJ7IAL9FCETIAP9FCEUIAohDyAPIAtIBEADQEEAIAlIQQAgCEhLBEAgDyAFbCEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MVVVVVVVV1T9VVVVVVVXVPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkRVVVVVVVXVPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBASAJSEEBIAhISwRAIA8gBWwgBGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DFVVVVVVVfU/VVVVVVVV9T8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEVVVVVVVV9T8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQIgCUhBAiAISEsEQCAPIAVsQQIgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QxVVVVVVVXVP1VVVVVVVdU/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRFVVVVVVVdU/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLCyAPQQFqIQ8gDyALSA0ACwsL+gIEAn8BewV/AnsgAv0UIRQgA/0UIRUgCiEPIA8gC0gEQANAIAghECAQIAlIBEADQCAPIAVsIBAgBGxqIRFBACAHSEEAIAZISwRAIAAgEUEIbGohEiABIBFBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRAAAAAAAAAhAIBMrAwCioqA5AwALQQEgB0hBASAGSEsEQCAAIBFBAWpBCGxqIRIgASARQQFqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQAAAAAAADoPyATKwMAoqKgOQMAC0ECIAdIQQIgBkhLBEAgACARQQJqQQhsaiESIAEgEUECakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEAAAAAAAACEAgEysDAKKioDkDAAsgEEEBaiEQIBAgCUgNAAsLIA9BAWohDyAPIAtIDQALCwvnBwQCfwF7BH8CeyAC/RQhEyAD/RQhFCAKIQ8gDyALSARAA0BBACAJSEEAIAhISwRAIA8gBWwhECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DAAAAAAAAAhAAAAAAAAACEAgEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAAAACEAgEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQEgCUhBASAISEsEQCAPIAVsIARqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QwAAAAAAADoPwAAAAAAAOg/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAAOg/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0ECIAlIQQIgCEhLBEAgDyAFbEECIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MAAAAAAAACEAAAAAAAAAIQCASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAAAIQCASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwsgD0EBaiEPIA8gC0gNAAsLC7sBBAJ/AXsGfwJ7IAL9FCEXIAP9FCEYIAwhESARIA1IBEADQCAKIRIgEiALSARAA0AgESAFbCASIARsaiETIBEgB2wgEiAGbGohFEEAIAlIQQAgCEhLBEAgACATQQhsaiEVIAEgFEEIbGohFiAVIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFSsDAKILIAIgFisDAKKgOQMACyASQQFqIRIgEiALSA0ACwsgEUEBaiERIBEgDUgNAAsLC9QCBAJ/AXsFfwJ7IAL9FCEUIAP9FCEVIAohDyAPIAtIBEADQEEAIAlIQQAgCEhLBEAgDyAEbCEQIA8gBWwhESAAIBAgBmpBCGxqIRIgASARIAZqQQhsaiETQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCASIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBUgEiAMav0ABAD98gELIBQgEyAMav0ABAD98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCASIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEiAMaisDAKILIAIgEyAMaisDAKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwsgD0EBaiEPIA8gC0gNAAsLC74BBAJ/AXsGfwJ7IAL9FCEXIAP9FCEYIAwhESARIA1IBEADQCAKIRIgEiALSARAA0AgESAFbCASIARsaiETIBEgB2wgEiAGbGohFEEAIAlIQQAgCEhLBEAgASAUQQJqQQhsaiEVIAAgE0EIbGohFiAWIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFisDAKILIAIgFSsDAKKgOQMACyASQQFqIRIgEiALSA0ACwsgEUEBaiERIBEgDUgNAAsLC9oCBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAEbCERIBAgBmwhEiAAIBEgB2pBCGxqIRMgASASIAdqQQIgBWxqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBUgFCANav0ABAD98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAIgFCANaisDAKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLC+YBBAJ/AXsGfwJ7IAL9FCEXIAP9FCEYIAwhESARIA1IBEADQCAKIRIgEiALSARAA0AgESAFbCASIARsaiETIBEgB2wgEiAGbGohFEEAIAlIQQAgCEhLBEAgASAUQQhsaiEVIAAgE0EIbGohFiAWIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFisDAKILIAJEAAAAAAAA+D8gFSsDAKKaRAAAAAAAAABAIBUrAwiioEQAAAAAAADgPyAVKwMQoqGioDkDAAsgEkEBaiESIBIgC0gNAAsLIBFBAWohESARIA1IDQALCwuCBAQCfwF7B38CeyAC/RQhFyAD/RQhGCALIRAgECAMSARAA0BBACAKSEEAIAlISwRAIBAgBGwhESAQIAZsIRIgACARIAdqQQhsaiETIAEgEiAHakEIbGohFCABIBIgB2ogBWpBCGxqIRUgASASIAdqQQIgBWxqQQhsaiEWQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBggEyANav0ABAD98gELIBf9DAAAAAAAAPg/AAAAAAAA+D8gFCANav0ABAD98gH97QH9DAAAAAAAAABAAAAAAAAAAEAgFSANav0ABAD98gH98AH9DAAAAAAAAOA/AAAAAAAA4D8gFiANav0ABAD98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEAAAAAAAA+D8gFCANaisDAKKaRAAAAAAAAABAIBUgDWorAwCioEQAAAAAAADgPyAWIA1qKwMAoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCwvlAQQCfwF7Bn8CeyAC/RQhFyAD/RQhGCAMIREgESANSARAA0AgCiESIBIgC0gEQANAIBEgBWwgEiAEbGohEyARIAdsIBIgBmxqIRRBACAJSEEAIAhISwRAIAEgFEEIbGohFSAAIBNBCGxqIRYgFiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBYrAwCiCyACRAAAAAAAAOA/IBUrAwCiRAAAAAAAAABAIBUrAwiioUQAAAAAAAD4PyAVKwMQoqCioDkDAAsgEkEBaiESIBIgC0gNAAsLIBFBAWohESARIA1IDQALCwv+AwQCfwF7B38CeyAC/RQhFyAD/RQhGCALIRAgECAMSARAA0BBACAKSEEAIAlISwRAIBAgBGwhESAQIAZsIRIgACARIAdqQQhsaiETIAEgEiAHakEIbGohFCABIBIgB2ogBWpBCGxqIRUgASASIAdqQQIgBWxqQQhsaiEWQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBggEyANav0ABAD98gELIBf9DAAAAAAAAOA/AAAAAAAA4D8gFCANav0ABAD98gH9DAAAAAAAAABAAAAAAAAAAEAgFSANav0ABAD98gH98QH9DAAAAAAAAPg/AAAAAAAA+D8gFiANav0ABAD98gH98AH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEAAAAAAAA4D8gFCANaisDAKJEAAAAAAAAAEAgFSANaisDAKKhRAAAAAAAAPg/IBYgDWorAwCioKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLC+gHAwJ/AXsCfyABIQYgACEHQQAhA0EAIAJBAGtBAmpBA20gAkEAa0ECakEDbUEASBtBCGwhBCAEIANrQRBPBEADQP0MAAAAAAAA+D8AAAAAAAD4PyAGIANBA2xqIAYgA0EDbGr9XQMA/VcDGAH98gH97QH9DAAAAAAAAABAAAAAAAAAAEAgBiADQQNsaiAGIANBA2xq/V0DCP1XAyAB/fIB/fAB/QwAAAAAAADgPwAAAAAAAOA/IAYgA0EDbGogBiADQQNsav1dAxD9VwMoAf3yAf3xASEFIAcgA0EDbGogBf1bAwAAIAcgA0EDbGogBf1bAxgBIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAHIANBA2xqRAAAAAAAAPg/IAYgA0EDbGorAwCimkQAAAAAAAAAQCAGIANBA2xqKwMIoqBEAAAAAAAA4D8gBiADQQNsaisDEKKhOQMAIANBCGohAyAEIANrQQhPDQALCyABIQYgAEEIaiEHQQAhA0EAIAJBAWtBAmpBA20gAkEBa0ECakEDbUEASBtBCGwhBCAEIANrQRBPBEADQP0MAAAAAAAA4D8AAAAAAADgPyAGIANBA2xqIAYgA0EDbGr9XQMA/VcDGAEgBiADQQNsaiAGIANBA2xq/V0DEP1XAygB/fEB/fIB/e0BIQUgByADQQNsaiAF/VsDAAAgByADQQNsaiAF/VsDGAEgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAcgA0EDbGpEAAAAAAAA4D8gBiADQQNsaisDACAGIANBA2xqKwMQoaKaOQMAIANBCGohAyAEIANrQQhPDQALCyAAQQJBCGxqIQYgASEHQQAhA0EAIAJBAmtBAmpBA20gAkECa0ECakEDbUEASBtBCGwhBCAEIANrQRBPBEADQP0MAAAAAAAA4D8AAAAAAADgPyAHIANBA2xqIAcgA0EDbGr9XQMA/VcDGAH98gH9DAAAAAAAAABAAAAAAAAAAEAgByADQQNsaiAHIANBA2xq/V0DCP1XAyAB/fIB/fEB/QwAAAAAAAD4PwAAAAAAAPg/IAcgA0EDbGogByADQQNsav1dAxD9VwMoAf3yAf3wASEFIAYgA0EDbGogBf1bAwAAIAYgA0EDbGogBf1bAxgBIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAGIANBA2xqRAAAAAAAAOA/IAcgA0EDbGorAwCiRAAAAAAAAABAIAcgA0EDbGorAwiioUQAAAAAAAD4PyAHIANBA2xqKwMQoqA5AwAgA0EIaiEDIAQgA2tBCE8NAAsLC7gBBAJ/AXsDfwF7IAP9FCELIAAhCCABIQkgAiEKQQAhBUEAIARBAGtBAW0gBEEAa0EBbUEASBtBCGwhBiAGIAVrQRBPBEADQCAIIAVqIAsgCSAFav0ABAD98gEgCiAFav0ABAD98gH9CwQAIAVBEGohBSAGIAVrQRBPDQALCyAGIAVrQQhPBEADQCAIIAVqIAMgCSAFaisDAKIgCiAFaisDAKI5AwAgBUEIaiEFIAYgBWtBCE8NAAsLC+UMBAJ/AXsEfwJ7IAT9FCEOIAX9FCEPIAMhCiAAIQsgASEMIAIhDUEAIQdBACAGQQBrQQJqQQNtIAZBAGtBAmpBA21BAEgbQQhsIQggCCAHa0EQTwRAA0AgBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgDiALIAdBA2xqIAsgB0EDbGr9XQMA/VcDGAH98gELIA8gDCAHQQNsaiAMIAdBA2xq/V0DAP1XAxgB/fIB/fABIA0gB0EDbGogDSAHQQNsav1dAwD9VwMYAf0MAAAAAAAA+D8AAAAAAAD4PyAKIAdBA2xqIAogB0EDbGr9XQMA/VcDGAH98gH9DAAAAAAAAABAAAAAAAAAAEAgCiAHQQNsaiAKIAdBA2xq/V0DCP1XAyAB/fIB/fAB/QwAAAAAAADgPwAAAAAAAOA/IAogB0EDbGogCiAHQQNsav1dAxD9VwMoAf3yAf3xAf3yAf3wASEJIAsgB0EDbGogCf1bAwAAIAsgB0EDbGogCf1bAxgBIAdBEGohByAIIAdrQRBPDQALCyAIIAdrQQhPBEADQCALIAdBA2xqIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgCyAHQQNsaisDAKILIAUgDCAHQQNsaisDAKKgIA0gB0EDbGorAwBEAAAAAAAA+D8gCiAHQQNsaisDAKJEAAAAAAAAAEAgCiAHQQNsaisDCKKgRAAAAAAAAOA/IAogB0EDbGorAxCioaKgOQMAIAdBCGohByAIIAdrQQhPDQALCyADIQogAEEIaiELIAFBCGohDCACQQhqIQ1BACEHQQAgBkEBa0ECakEDbSAGQQFrQQJqQQNtQQBIG0EIbCEIIAggB2tBEE8EQANAIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIA4gCyAHQQNsaiALIAdBA2xq/V0DAP1XAxgB/fIBCyAPIAwgB0EDbGogDCAHQQNsav1dAwD9VwMYAf3yAf3wASANIAdBA2xqIA0gB0EDbGr9XQMA/VcDGAH9DAAAAAAAAOA/AAAAAAAA4D8gCiAHQQNsaiAKIAdBA2xq/V0DAP1XAxgBIAogB0EDbGogCiAHQQNsav1dAxD9VwMoAf3xAf3yAf3tAf3yAf3wASEJIAsgB0EDbGogCf1bAwAAIAsgB0EDbGogCf1bAxgBIAdBEGohByAIIAdrQRBPDQALCyAIIAdrQQhPBEADQCALIAdBA2xqIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgCyAHQQNsaisDAKILIAUgDCAHQQNsaisDAKKgIA0gB0EDbGorAwBEAAAAAAAA4D8gCiAHQQNsaisDACAKIAdBA2xqKwMQoaKaoqA5AwAgB0EIaiEHIAggB2tBCE8NAAsLIABBAkEIbGohCiABQQJBCGxqIQsgAkECQQhsaiEMIAMhDUEAIQdBACAGQQJrQQJqQQNtIAZBAmtBAmpBA21BAEgbQQhsIQggCCAHa0EQTwRAA0AgBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgDiAKIAdBA2xqIAogB0EDbGr9XQMA/VcDGAH98gELIA8gCyAHQQNsaiALIAdBA2xq/V0DAP1XAxgB/fIB/fABIAwgB0EDbGogDCAHQQNsav1dAwD9VwMYAf0MAAAAAAAA4D8AAAAAAADgPyANIAdBA2xqIA0gB0EDbGr9XQMA/VcDGAH98gH9DAAAAAAAAABAAAAAAAAAAEAgDSAHQQNsaiANIAdBA2xq/V0DCP1XAyAB/fIB/fEB/QwAAAAAAAD4PwAAAAAAAPg/IA0gB0EDbGogDSAHQQNsav1dAxD9VwMoAf3yAf3xAf3yAf3wASEJIAogB0EDbGogCf1bAwAAIAogB0EDbGogCf1bAxgBIAdBEGohByAIIAdrQRBPDQALCyAIIAdrQQhPBEADQCAKIAdBA2xqIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgCiAHQQNsaisDAKILIAUgCyAHQQNsaisDAKKgIAwgB0EDbGorAwBEAAAAAAAA4D8gDSAHQQNsaisDAKJEAAAAAAAAAEAgDSAHQQNsaisDCKKhRAAAAAAAAPg/IA0gB0EDbGorAxCioaKgOQMAIAdBCGohByAIIAdrQQhPDQALCwvmBwMCfwF7A39BACEGIAYgAkEJbUgEQANAIAEgBkEJbEEIbGohByAAIAZBCWxBCGxqIQhBACEDQQAgBkEJbEEDaiAGQQlsa0EBbSAGQQlsQQNqIAZBCWxrQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAggA2r9DAAAAAAAAPg/AAAAAAAA+D8gByADav0ABAD98gH97QH9DAAAAAAAAABAAAAAAAAAAEAgByADav0ABBj98gH98AH9DAAAAAAAAOA/AAAAAAAA4D8gByADav0ABDD98gH98QH9CwQAIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAIIANqRAAAAAAAAPg/IAcgA2orAwCimkQAAAAAAAAAQCAHIANqKwMYoqBEAAAAAAAA4D8gByADaisDMKKhOQMAIANBCGohAyAEIANrQQhPDQALCyAGQQFqIQYgBiACQQltSA0ACwtBACEGIAYgAkEJbUgEQANAIAEgBkEJbEEDakEDa0EIbGohByAAIAZBCWxBA2pBCGxqIQhBACEDQQAgBkEJbEEDakEDaiAGQQlsQQNqa0EBbSAGQQlsQQNqQQNqIAZBCWxBA2prQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAggA2r9DAAAAAAAAOA/AAAAAAAA4D8gByADav0ABAAgByADav0ABDD98QH98gH97QH9CwQAIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAIIANqRAAAAAAAAOA/IAcgA2orAwAgByADaisDMKGimjkDACADQQhqIQMgBCADa0EITw0ACwsgBkEBaiEGIAYgAkEJbUgNAAsLQQAhBiAGIAJBCW1IBEADQCAAIAZBCWxBBmpBCGxqIQcgASAGQQlsQQZqQQZrQQhsaiEIQQAhA0EAIAZBCWxBBmpBA2ogBkEJbEEGamtBAW0gBkEJbEEGakEDaiAGQQlsQQZqa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAHIANq/QwAAAAAAADgPwAAAAAAAOA/IAggA2r9AAQA/fIB/QwAAAAAAAAAQAAAAAAAAABAIAggA2r9AAQY/fIB/fEB/QwAAAAAAAD4PwAAAAAAAPg/IAggA2r9AAQw/fIB/fAB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgByADakQAAAAAAADgPyAIIANqKwMAokQAAAAAAAAAQCAIIANqKwMYoqFEAAAAAAAA+D8gCCADaisDMKKgOQMAIANBCGohAyAEIANrQQhPDQALCyAGQQFqIQYgBiACQQltSA0ACwsL+AEEAn8BewV/AnsgBf0UIRAgBv0UIREgACELIAEhDCADIQ0gAiEOIAQhD0EAIQhBACAHQQBrQQFtIAdBAGtBAW1BAEgbQQhsIQkgCSAIa0EQTwRAA0AgCyAIaiAQIAwgCGr9AAQA/fIBIA0gCGr9AAQA/fIBIBEgDiAIav0ABAD98gEgDyAIav0ABAD98gH98AH9CwQAIAhBEGohCCAJIAhrQRBPDQALCyAJIAhrQQhPBEADQCALIAhqIAUgDCAIaisDAKIgDSAIaisDAKIgBiAOIAhqKwMAoiAPIAhqKwMAoqA5AwAgCEEIaiEIIAkgCGtBCE8NAAsLC40JAwJ/AXsEf0EAIQcgByADQQltSARAA0AgAiAHQQlsQQhsaiEIIAAgB0EJbEEIbGohCSABIAdBCWxBCGxqIQpBACEEQQAgB0EJbEEDaiAHQQlsa0EBbSAHQQlsQQNqIAdBCWxrQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAkgBGogCSAEav0ABAAgCiAEav0ABAD9DAAAAAAAAPg/AAAAAAAA+D8gCCAEav0ABAD98gH9DAAAAAAAAABAAAAAAAAAAEAgCCAEav0ABBj98gH98AH9DAAAAAAAAOA/AAAAAAAA4D8gCCAEav0ABDD98gH98QH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAJIARqIAkgBGorAwAgCiAEaisDAEQAAAAAAAD4PyAIIARqKwMAokQAAAAAAAAAQCAIIARqKwMYoqBEAAAAAAAA4D8gCCAEaisDMKKhoqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANBCW1IDQALC0EAIQcgByADQQltSARAA0AgAiAHQQlsQQNqQQNrQQhsaiEIIAAgB0EJbEEDakEIbGohCSABIAdBCWxBA2pBCGxqIQpBACEEQQAgB0EJbEEDakEDaiAHQQlsQQNqa0EBbSAHQQlsQQNqQQNqIAdBCWxBA2prQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAkgBGogCSAEav0ABAAgCiAEav0ABAD9DAAAAAAAAOA/AAAAAAAA4D8gCCAEav0ABAAgCCAEav0ABDD98QH98gH97QH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAJIARqIAkgBGorAwAgCiAEaisDAEQAAAAAAADgPyAIIARqKwMAIAggBGorAzChopqioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0EJbUgNAAsLQQAhByAHIANBCW1IBEADQCAAIAdBCWxBBmpBCGxqIQggASAHQQlsQQZqQQhsaiEJIAIgB0EJbEEGakEGa0EIbGohCkEAIQRBACAHQQlsQQZqQQNqIAdBCWxBBmprQQFtIAdBCWxBBmpBA2ogB0EJbEEGamtBAW1BAEgbQQhsIQUgBSAEa0EQTwRAA0AgCCAEaiAIIARq/QAEACAJIARq/QAEAP0MAAAAAAAA4D8AAAAAAADgPyAKIARq/QAEAP3yAf0MAAAAAAAAAEAAAAAAAAAAQCAKIARq/QAEGP3yAf3xAf0MAAAAAAAA+D8AAAAAAAD4PyAKIARq/QAEMP3yAf3xAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAggBGogCCAEaisDACAJIARqKwMARAAAAAAAAOA/IAogBGorAwCiRAAAAAAAAABAIAogBGorAxiioUQAAAAAAAD4PyAKIARqKwMwoqGioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0EJbUgNAAsLC+wHAwJ/AXsDf0EAIQYgBiACQRttSARAA0AgASAGQRtsQQhsaiEHIAAgBkEbbEEIbGohCEEAIQNBACAGQRtsQQlqIAZBG2xrQQFtIAZBG2xBCWogBkEbbGtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgCCADav0MAAAAAAAA+D8AAAAAAAD4PyAHIANq/QAEAP3yAf3tAf0MAAAAAAAAAEAAAAAAAAAAQCAHIANq/QAESP3yAf3wAf0MAAAAAAAA4D8AAAAAAADgPyAHIANq/QAEkAH98gH98QH9CwQAIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAIIANqRAAAAAAAAPg/IAcgA2orAwCimkQAAAAAAAAAQCAHIANqKwNIoqBEAAAAAAAA4D8gByADaisDkAGioTkDACADQQhqIQMgBCADa0EITw0ACwsgBkEBaiEGIAYgAkEbbUgNAAsLQQAhBiAGIAJBG21IBEADQCABIAZBG2xBCWpBCWtBCGxqIQcgACAGQRtsQQlqQQhsaiEIQQAhA0EAIAZBG2xBCWpBCWogBkEbbEEJamtBAW0gBkEbbEEJakEJaiAGQRtsQQlqa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAIIANq/QwAAAAAAADgPwAAAAAAAOA/IAcgA2r9AAQAIAcgA2r9AASQAf3xAf3yAf3tAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAggA2pEAAAAAAAA4D8gByADaisDACAHIANqKwOQAaGimjkDACADQQhqIQMgBCADa0EITw0ACwsgBkEBaiEGIAYgAkEbbUgNAAsLQQAhBiAGIAJBG21IBEADQCAAIAZBG2xBEmpBCGxqIQcgASAGQRtsQRJqQRJrQQhsaiEIQQAhA0EAIAZBG2xBEmpBCWogBkEbbEESamtBAW0gBkEbbEESakEJaiAGQRtsQRJqa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAHIANq/QwAAAAAAADgPwAAAAAAAOA/IAggA2r9AAQA/fIB/QwAAAAAAAAAQAAAAAAAAABAIAggA2r9AARI/fIB/fEB/QwAAAAAAAD4PwAAAAAAAPg/IAggA2r9AASQAf3yAf3wAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAcgA2pEAAAAAAAA4D8gCCADaisDAKJEAAAAAAAAAEAgCCADaisDSKKhRAAAAAAAAPg/IAggA2orA5ABoqA5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJBG21IDQALCwu4AgQCfwF7B38DeyAH/RQhFSAI/RQhFiAJ/RQhFyAAIQ4gASEPIAQhECACIREgBSESIAMhEyAGIRRBACELQQAgCkEAa0EBbSAKQQBrQQFtQQBIG0EIbCEMIAwgC2tBEE8EQANAIA4gC2ogFSAPIAtq/QAEAP3yASAQIAtq/QAEAP3yASAWIBEgC2r9AAQA/fIBIBIgC2r9AAQA/fIB/fABIBcgEyALav0ABAD98gEgFCALav0ABAD98gH98AH9CwQAIAtBEGohCyAMIAtrQRBPDQALCyAMIAtrQQhPBEADQCAOIAtqIAcgDyALaisDAKIgECALaisDAKIgCCARIAtqKwMAoiASIAtqKwMAoqAgCSATIAtqKwMAoiAUIAtqKwMAoqA5AwAgC0EIaiELIAwgC2tBCE8NAAsLC5MJAwJ/AXsEf0EAIQcgByADQRttSARAA0AgAiAHQRtsQQhsaiEIIAAgB0EbbEEIbGohCSABIAdBG2xBCGxqIQpBACEEQQAgB0EbbEEJaiAHQRtsa0EBbSAHQRtsQQlqIAdBG2xrQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAkgBGogCSAEav0ABAAgCiAEav0ABAD9DAAAAAAAAPg/AAAAAAAA+D8gCCAEav0ABAD98gH9DAAAAAAAAABAAAAAAAAAAEAgCCAEav0ABEj98gH98AH9DAAAAAAAAOA/AAAAAAAA4D8gCCAEav0ABJAB/fIB/fEB/fIB/fAB/QsEACAEQRBqIQQgBSAEa0EQTw0ACwsgBSAEa0EITwRAA0AgCSAEaiAJIARqKwMAIAogBGorAwBEAAAAAAAA+D8gCCAEaisDAKJEAAAAAAAAAEAgCCAEaisDSKKgRAAAAAAAAOA/IAggBGorA5ABoqGioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0EbbUgNAAsLQQAhByAHIANBG21IBEADQCACIAdBG2xBCWpBCWtBCGxqIQggACAHQRtsQQlqQQhsaiEJIAEgB0EbbEEJakEIbGohCkEAIQRBACAHQRtsQQlqQQlqIAdBG2xBCWprQQFtIAdBG2xBCWpBCWogB0EbbEEJamtBAW1BAEgbQQhsIQUgBSAEa0EQTwRAA0AgCSAEaiAJIARq/QAEACAKIARq/QAEAP0MAAAAAAAA4D8AAAAAAADgPyAIIARq/QAEACAIIARq/QAEkAH98QH98gH97QH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAJIARqIAkgBGorAwAgCiAEaisDAEQAAAAAAADgPyAIIARqKwMAIAggBGorA5ABoaKaoqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANBG21IDQALC0EAIQcgByADQRttSARAA0AgACAHQRtsQRJqQQhsaiEIIAEgB0EbbEESakEIbGohCSACIAdBG2xBEmpBEmtBCGxqIQpBACEEQQAgB0EbbEESakEJaiAHQRtsQRJqa0EBbSAHQRtsQRJqQQlqIAdBG2xBEmprQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAggBGogCCAEav0ABAAgCSAEav0ABAD9DAAAAAAAAOA/AAAAAAAA4D8gCiAEav0ABAD98gH9DAAAAAAAAABAAAAAAAAAAEAgCiAEav0ABEj98gH98QH9DAAAAAAAAPg/AAAAAAAA+D8gCiAEav0ABJAB/fIB/fEB/fIB/fAB/QsEACAEQRBqIQQgBSAEa0EQTw0ACwsgBSAEa0EITwRAA0AgCCAEaiAIIARqKwMAIAkgBGorAwBEAAAAAAAA4D8gCiAEaisDAKJEAAAAAAAAAEAgCiAEaisDSKKhRAAAAAAAAPg/IAogBGorA5ABoqGioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0EbbUgNAAsLCw==",
};
