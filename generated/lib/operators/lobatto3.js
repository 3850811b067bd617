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
    wasm: "AGFzbQEAAAABaQlgDH9/fHx/f39/f39/fwBgDn9/fHx/f39/f39/f39/AGANf398fH9/f39/f39/fwBgA39/fwBgBX9/f3x/AGAHf39/f3x8fwBgCH9/f39/fHx/AGAEf39/fwBgC39/f39/f398fHx/AAIWAQdieXBhcnRzBm1lbW9yeQIDAICABAMaGQAAAAAAAAAAAQABAgECAQIDBAUDBgcDCAcHuwIZBmFwcGx5WAAABmFwcGx5WQABB3NlY29uZFgAAgdzZWNvbmRZAAMFbm9ybVgABAVub3JtWQAFDGludmVyc2VOb3JtWAAGDGludmVyc2VOb3JtWQAHCmxlZnRWYWx1ZVgACApsZWZ0VmFsdWVZAAkLcmlnaHRWYWx1ZVgACgtyaWdodFZhbHVlWQALD2xlZnREZXJpdmF0aXZlWAAMD2xlZnREZXJpdmF0aXZlWQANEHJpZ2h0RGVyaXZhdGl2ZVgADhByaWdodERlcml2YXRpdmVZAA8JZ3JhZGllbnRYABAFZmx1eDEAEQtkaXZlcmdlbmNlWAASCWdyYWRpZW50WQATBWZsdXgyABQLZGl2ZXJnZW5jZVkAFQlncmFkaWVudFoAFgVmbHV4MwAXC2RpdmVyZ2VuY2VaABgKy4ABGcYDBAJ/AXsFfwJ7IAL9FCEUIAP9FCEVIAohDyAPIAtIBEADQCAIIRAgECAJSARAA0AgDyAFbCAQIARsaiERQQAgB0hBACAGSEsEQCABIBFBCGxqIRIgACARQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQAAAAAAAD4vyASKwMAokQAAAAAAAAAQCASKwMIoqBEAAAAAAAA4D8gEisDEKKhoqA5AwALQQEgB0hBASAGSEsEQCABIBFBAWpBAWtBCGxqIRIgACARQQFqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQAAAAAAADgvyASKwMAIBIrAxChoqKgOQMAC0ECIAdIQQIgBkhLBEAgACARQQJqQQhsaiESIAEgEUECakECa0EIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEAAAAAAAA4D8gEysDAKJEAAAAAAAAAEAgEysDCKKhRAAAAAAAAPg/IBMrAxCioKKgOQMACyAQQQFqIRAgECAJSA0ACwsgD0EBaiEPIA8gC0gNAAsLC6sKBAJ/AXsGfwJ7IAL9FCEVIAP9FCEWIAohDyAPIAtIBEADQEEAIAlIQQAgCEhLBEAgDyAFbCEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRIgASAQIAZqIARqQQhsaiETIAEgECAGakECIARsakEIbGohFEEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBEgDGr9AAQA/fIBCyAV/QwAAAAAAAD4vwAAAAAAAPi/IBIgDGr9AAQA/fIB/QwAAAAAAAAAQAAAAAAAAABAIBMgDGr9AAQA/fIB/fAB/QwAAAAAAADgPwAAAAAAAOA/IBQgDGr9AAQA/fIB/fEB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAAPi/IBIgDGorAwCiRAAAAAAAAABAIBMgDGorAwCioEQAAAAAAADgPyAUIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQEgCUhBASAISEsEQCAPIAVsIARqIRAgACAQIAZqQQhsaiERIAEgECAGakF/IARsakEIbGohEiABIBAgBmogBGpBCGxqIRNBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiARIAxq/QAEAP3yAQsgFf0MAAAAAAAA4L8AAAAAAADgvyASIAxq/QAEACATIAxq/QAEAP3xAf3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAADgvyASIAxqKwMAIBMgDGorAwChoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAiAJSEECIAhISwRAIA8gBWxBAiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQX4gBGxqQQhsaiESIAEgECAGakF/IARsakEIbGohEyABIBAgBmpBCGxqIRRBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiARIAxq/QAEAP3yAQsgFf0MAAAAAAAA4D8AAAAAAADgPyASIAxq/QAEAP3yAf0MAAAAAAAAAEAAAAAAAAAAQCATIAxq/QAEAP3yAf3xAf0MAAAAAAAA+D8AAAAAAAD4PyAUIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAADgPyASIAxqKwMAokQAAAAAAAAAQCATIAxqKwMAoqFEAAAAAAAA+D8gFCAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLCyAPQQFqIQ8gDyALSA0ACwsLpAMEAn8BewV/AnsgAv0UIRQgA/0UIRUgCiEPIA8gC0gEQANAIAghECAQIAlIBEADQCAPIAVsIBAgBGxqIRFBACAHSEEAIAZISwRAIAEgEUEIbGohEiAAIBFBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACIBIrAwAgEisDEKBEAAAAAAAAAEAgEisDCKKhoqA5AwALQQEgB0hBASAGSEsEQCABIBFBAWpBAWtBCGxqIRIgACARQQFqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAiASKwMAIBIrAxCgRAAAAAAAAABAIBIrAwiioaKgOQMAC0ECIAdIQQIgBkhLBEAgACARQQJqQQhsaiESIAEgEUECakECa0EIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAIgEysDACATKwMQoEQAAAAAAAAAQCATKwMIoqGioDkDAAsgEEEBaiEQIBAgCUgNAAsLIA9BAWohDyAPIAtIDQALCwvRCQQCfwF7Bn8CeyAC/RQhFSAD/RQhFiAKIQ8gDyALSARAA0BBACAJSEEAIAhISwRAIA8gBWwhECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESIAEgECAGakECIARsakEIbGohEyABIBAgBmogBGpBCGxqIRRBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiARIAxq/QAEAP3yAQsgFSASIAxq/QAEACATIAxq/QAEAP3wAf0MAAAAAAAAAEAAAAAAAAAAQCAUIAxq/QAEAP3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAiASIAxqKwMAIBMgDGorAwCgRAAAAAAAAABAIBQgDGorAwCioaKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBASAJSEEBIAhISwRAIA8gBWwgBGohECAAIBAgBmpBCGxqIREgASAQIAZqQX8gBGxqQQhsaiESIAEgECAGaiAEakEIbGohEyABIBAgBmpBCGxqIRRBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiARIAxq/QAEAP3yAQsgFSASIAxq/QAEACATIAxq/QAEAP3wAf0MAAAAAAAAAEAAAAAAAAAAQCAUIAxq/QAEAP3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAiASIAxqKwMAIBMgDGorAwCgRAAAAAAAAABAIBQgDGorAwCioaKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAiAJSEECIAhISwRAIA8gBWxBAiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQX4gBGxqQQhsaiESIAEgECAGakEIbGohEyABIBAgBmpBfyAEbGpBCGxqIRRBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiARIAxq/QAEAP3yAQsgFSASIAxq/QAEACATIAxq/QAEAP3wAf0MAAAAAAAAAEAAAAAAAAAAQCAUIAxq/QAEAP3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAiASIAxqKwMAIBMgDGorAwCgRAAAAAAAAABAIBQgDGorAwCioaKgOQMAIAxBCGohDCANIAxrQQhPDQALCwsgD0EBaiEPIA8gC0gNAAsLC/oCBAJ/AXsFfwJ7IAL9FCEUIAP9FCEVIAohDyAPIAtIBEADQCAIIRAgECAJSARAA0AgDyAFbCAQIARsaiERQQAgB0hBACAGSEsEQCAAIBFBCGxqIRIgASARQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkRVVVVVVVXVPyATKwMAoqKgOQMAC0EBIAdIQQEgBkhLBEAgACARQQFqQQhsaiESIAEgEUEBakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEVVVVVVVV9T8gEysDAKKioDkDAAtBAiAHSEECIAZISwRAIAAgEUECakEIbGohEiABIBFBAmpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRFVVVVVVVdU/IBMrAwCioqA5AwALIBBBAWohECAQIAlIDQALCyAPQQFqIQ8gDyALSA0ACwsL5wcEAn8BewR/AnsgAv0UIRMgA/0UIRQgCiEPIA8gC0gEQANAQQAgCUhBACAISEsEQCAPIAVsIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QxVVVVVVVXVP1VVVVVVVdU/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRFVVVVVVVdU/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EBIAlIQQEgCEhLBEAgDyAFbCAEaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MVVVVVVVV9T9VVVVVVVX1PyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkRVVVVVVVX1PyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAiAJSEECIAhISwRAIA8gBWxBAiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DFVVVVVVVdU/VVVVVVVV1T8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEVVVVVVVV1T8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLIA9BAWohDyAPIAtIDQALCwv6AgQCfwF7BX8CeyAC/RQhFCAD/RQhFSAKIQ8gDyALSARAA0AgCCEQIBAgCUgEQANAIA8gBWwgECAEbGohEUEAIAdIQQAgBkhLBEAgACARQQhsaiESIAEgEUEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEAAAAAAAACEAgEysDAKKioDkDAAtBASAHSEEBIAZISwRAIAAgEUEBakEIbGohEiABIBFBAWpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRAAAAAAAAOg/IBMrAwCioqA5AwALQQIgB0hBAiAGSEsEQCAAIBFBAmpBCGxqIRIgASARQQJqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQAAAAAAAAIQCATKwMAoqKgOQMACyAQQQFqIRAgECAJSA0ACwsgD0EBaiEPIA8gC0gNAAsLC+cHBAJ/AXsEfwJ7IAL9FCETIAP9FCEUIAohDyAPIAtIBEADQEEAIAlIQQAgCEhLBEAgDyAFbCEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MAAAAAAAACEAAAAAAAAAIQCASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAAAIQCASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBASAJSEEBIAhISwRAIA8gBWwgBGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DAAAAAAAAOg/AAAAAAAA6D8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAAAA6D8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQIgCUhBAiAISEsEQCAPIAVsQQIgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QwAAAAAAAAIQAAAAAAAAAhAIBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAAAhAIBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLCyAPQQFqIQ8gDyALSA0ACwsLuwEEAn8BewZ/AnsgAv0UIRcgA/0UIRggDCERIBEgDUgEQANAIAohEiASIAtIBEADQCARIAVsIBIgBGxqIRMgESAHbCASIAZsaiEUQQAgCUhBACAISEsEQCAAIBNBCGxqIRUgASAUQQhsaiEWIBUgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAVKwMAogsgAiAWKwMAoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsL1AIEAn8BewV/AnsgAv0UIRQgA/0UIRUgCiEPIA8gC0gEQANAQQAgCUhBACAISEsEQCAPIARsIRAgDyAFbCERIAAgECAGakEIbGohEiABIBEgBmpBCGxqIRNBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBIgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFSASIAxq/QAEAP3yAQsgFCATIAxq/QAEAP3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBIgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASIAxqKwMAogsgAiATIAxqKwMAoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLCyAPQQFqIQ8gDyALSA0ACwsLvgEEAn8BewZ/AnsgAv0UIRcgA/0UIRggDCERIBEgDUgEQANAIAohEiASIAtIBEADQCARIAVsIBIgBGxqIRMgESAHbCASIAZsaiEUQQAgCUhBACAISEsEQCABIBRBAmpBCGxqIRUgACATQQhsaiEWIBYgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAWKwMAogsgAiAVKwMAoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsL2gIEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIARsIREgECAGbCESIAAgESAHakEIbGohEyABIBIgB2pBAiAFbGpBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFSAUIA1q/QAEAP3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAiAUIA1qKwMAoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsL5QEEAn8BewZ/AnsgAv0UIRcgA/0UIRggDCERIBEgDUgEQANAIAohEiASIAtIBEADQCARIAVsIBIgBGxqIRMgESAHbCASIAZsaiEUQQAgCUhBACAISEsEQCABIBRBCGxqIRUgACATQQhsaiEWIBYgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAWKwMAogsgAkQAAAAAAAD4vyAVKwMAokQAAAAAAAAAQCAVKwMIoqBEAAAAAAAA4D8gFSsDEKKhoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsL/gMEAn8Bewd/AnsgAv0UIRcgA/0UIRggCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIARsIREgECAGbCESIAAgESAHakEIbGohEyABIBIgB2pBCGxqIRQgASASIAdqIAVqQQhsaiEVIAEgEiAHakECIAVsakEIbGohFkEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAYIBMgDWr9AAQA/fIBCyAX/QwAAAAAAAD4vwAAAAAAAPi/IBQgDWr9AAQA/fIB/QwAAAAAAAAAQAAAAAAAAABAIBUgDWr9AAQA/fIB/fAB/QwAAAAAAADgPwAAAAAAAOA/IBYgDWr9AAQA/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRAAAAAAAAPi/IBQgDWorAwCiRAAAAAAAAABAIBUgDWorAwCioEQAAAAAAADgPyAWIA1qKwMAoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCwvlAQQCfwF7Bn8CeyAC/RQhFyAD/RQhGCAMIREgESANSARAA0AgCiESIBIgC0gEQANAIBEgBWwgEiAEbGohEyARIAdsIBIgBmxqIRRBACAJSEEAIAhISwRAIAEgFEEIbGohFSAAIBNBCGxqIRYgFiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBYrAwCiCyACRAAAAAAAAOA/IBUrAwCiRAAAAAAAAABAIBUrAwiioUQAAAAAAAD4PyAVKwMQoqCioDkDAAsgEkEBaiESIBIgC0gNAAsLIBFBAWohESARIA1IDQALCwv+AwQCfwF7B38CeyAC/RQhFyAD/RQhGCALIRAgECAMSARAA0BBACAKSEEAIAlISwRAIBAgBGwhESAQIAZsIRIgACARIAdqQQhsaiETIAEgEiAHakEIbGohFCABIBIgB2ogBWpBCGxqIRUgASASIAdqQQIgBWxqQQhsaiEWQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBggEyANav0ABAD98gELIBf9DAAAAAAAAOA/AAAAAAAA4D8gFCANav0ABAD98gH9DAAAAAAAAABAAAAAAAAAAEAgFSANav0ABAD98gH98QH9DAAAAAAAAPg/AAAAAAAA+D8gFiANav0ABAD98gH98AH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEAAAAAAAA4D8gFCANaisDAKJEAAAAAAAAAEAgFSANaisDAKKhRAAAAAAAAPg/IBYgDWorAwCioKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLC+AHAwJ/AXsCfyABIQYgACEHQQAhA0EAIAJBAGtBAmpBA20gAkEAa0ECakEDbUEASBtBCGwhBCAEIANrQRBPBEADQP0MAAAAAAAA+L8AAAAAAAD4vyAGIANBA2xqIAYgA0EDbGr9XQMA/VcDGAH98gH9DAAAAAAAAABAAAAAAAAAAEAgBiADQQNsaiAGIANBA2xq/V0DCP1XAyAB/fIB/fAB/QwAAAAAAADgPwAAAAAAAOA/IAYgA0EDbGogBiADQQNsav1dAxD9VwMoAf3yAf3xASEFIAcgA0EDbGogBf1bAwAAIAcgA0EDbGogBf1bAxgBIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAHIANBA2xqRAAAAAAAAPi/IAYgA0EDbGorAwCiRAAAAAAAAABAIAYgA0EDbGorAwiioEQAAAAAAADgPyAGIANBA2xqKwMQoqE5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAEhBiAAQQhqIQdBACEDQQAgAkEBa0ECakEDbSACQQFrQQJqQQNtQQBIG0EIbCEEIAQgA2tBEE8EQANA/QwAAAAAAADgvwAAAAAAAOC/IAYgA0EDbGogBiADQQNsav1dAwD9VwMYASAGIANBA2xqIAYgA0EDbGr9XQMQ/VcDKAH98QH98gEhBSAHIANBA2xqIAX9WwMAACAHIANBA2xqIAX9WwMYASADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgByADQQNsakQAAAAAAADgvyAGIANBA2xqKwMAIAYgA0EDbGorAxChojkDACADQQhqIQMgBCADa0EITw0ACwsgAEECQQhsaiEGIAEhB0EAIQNBACACQQJrQQJqQQNtIAJBAmtBAmpBA21BAEgbQQhsIQQgBCADa0EQTwRAA0D9DAAAAAAAAOA/AAAAAAAA4D8gByADQQNsaiAHIANBA2xq/V0DAP1XAxgB/fIB/QwAAAAAAAAAQAAAAAAAAABAIAcgA0EDbGogByADQQNsav1dAwj9VwMgAf3yAf3xAf0MAAAAAAAA+D8AAAAAAAD4PyAHIANBA2xqIAcgA0EDbGr9XQMQ/VcDKAH98gH98AEhBSAGIANBA2xqIAX9WwMAACAGIANBA2xqIAX9WwMYASADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgBiADQQNsakQAAAAAAADgPyAHIANBA2xqKwMAokQAAAAAAAAAQCAHIANBA2xqKwMIoqFEAAAAAAAA+D8gByADQQNsaisDEKKgOQMAIANBCGohAyAEIANrQQhPDQALCwu4AQQCfwF7A38BeyAD/RQhCyAAIQggASEJIAIhCkEAIQVBACAEQQBrQQFtIARBAGtBAW1BAEgbQQhsIQYgBiAFa0EQTwRAA0AgCCAFaiALIAkgBWr9AAQA/fIBIAogBWr9AAQA/fIB/QsEACAFQRBqIQUgBiAFa0EQTw0ACwsgBiAFa0EITwRAA0AgCCAFaiADIAkgBWorAwCiIAogBWorAwCiOQMAIAVBCGohBSAGIAVrQQhPDQALCwvhDAQCfwF7BH8CeyAE/RQhDiAF/RQhDyADIQogACELIAEhDCACIQ1BACEHQQAgBkEAa0ECakEDbSAGQQBrQQJqQQNtQQBIG0EIbCEIIAggB2tBEE8EQANAIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIA4gCyAHQQNsaiALIAdBA2xq/V0DAP1XAxgB/fIBCyAPIAwgB0EDbGogDCAHQQNsav1dAwD9VwMYAf3yAf3wASANIAdBA2xqIA0gB0EDbGr9XQMA/VcDGAH9DAAAAAAAAPg/AAAAAAAA+D8gCiAHQQNsaiAKIAdBA2xq/V0DAP1XAxgB/fIB/QwAAAAAAAAAQAAAAAAAAABAIAogB0EDbGogCiAHQQNsav1dAwj9VwMgAf3yAf3wAf0MAAAAAAAA4D8AAAAAAADgPyAKIAdBA2xqIAogB0EDbGr9XQMQ/VcDKAH98gH98QH98gH98AEhCSALIAdBA2xqIAn9WwMAACALIAdBA2xqIAn9WwMYASAHQRBqIQcgCCAHa0EQTw0ACwsgCCAHa0EITwRAA0AgCyAHQQNsaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIAsgB0EDbGorAwCiCyAFIAwgB0EDbGorAwCioCANIAdBA2xqKwMARAAAAAAAAPg/IAogB0EDbGorAwCiRAAAAAAAAABAIAogB0EDbGorAwiioEQAAAAAAADgPyAKIAdBA2xqKwMQoqGioDkDACAHQQhqIQcgCCAHa0EITw0ACwsgAyEKIABBCGohCyABQQhqIQwgAkEIaiENQQAhB0EAIAZBAWtBAmpBA20gBkEBa0ECakEDbUEASBtBCGwhCCAIIAdrQRBPBEADQCAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAOIAsgB0EDbGogCyAHQQNsav1dAwD9VwMYAf3yAQsgDyAMIAdBA2xqIAwgB0EDbGr9XQMA/VcDGAH98gH98AEgDSAHQQNsaiANIAdBA2xq/V0DAP1XAxgB/QwAAAAAAADgvwAAAAAAAOC/IAogB0EDbGogCiAHQQNsav1dAwD9VwMYASAKIAdBA2xqIAogB0EDbGr9XQMQ/VcDKAH98QH98gH98gH98AEhCSALIAdBA2xqIAn9WwMAACALIAdBA2xqIAn9WwMYASAHQRBqIQcgCCAHa0EQTw0ACwsgCCAHa0EITwRAA0AgCyAHQQNsaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIAsgB0EDbGorAwCiCyAFIAwgB0EDbGorAwCioCANIAdBA2xqKwMARAAAAAAAAOC/IAogB0EDbGorAwAgCiAHQQNsaisDEKGioqA5AwAgB0EIaiEHIAggB2tBCE8NAAsLIABBAkEIbGohCiABQQJBCGxqIQsgAkECQQhsaiEMIAMhDUEAIQdBACAGQQJrQQJqQQNtIAZBAmtBAmpBA21BAEgbQQhsIQggCCAHa0EQTwRAA0AgBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgDiAKIAdBA2xqIAogB0EDbGr9XQMA/VcDGAH98gELIA8gCyAHQQNsaiALIAdBA2xq/V0DAP1XAxgB/fIB/fABIAwgB0EDbGogDCAHQQNsav1dAwD9VwMYAf0MAAAAAAAA4D8AAAAAAADgPyANIAdBA2xqIA0gB0EDbGr9XQMA/VcDGAH98gH9DAAAAAAAAABAAAAAAAAAAEAgDSAHQQNsaiANIAdBA2xq/V0DCP1XAyAB/fIB/fEB/QwAAAAAAAD4PwAAAAAAAPg/IA0gB0EDbGogDSAHQQNsav1dAxD9VwMoAf3yAf3xAf3yAf3wASEJIAogB0EDbGogCf1bAwAAIAogB0EDbGogCf1bAxgBIAdBEGohByAIIAdrQRBPDQALCyAIIAdrQQhPBEADQCAKIAdBA2xqIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgCiAHQQNsaisDAKILIAUgCyAHQQNsaisDAKKgIAwgB0EDbGorAwBEAAAAAAAA4D8gDSAHQQNsaisDAKJEAAAAAAAAAEAgDSAHQQNsaisDCKKhRAAAAAAAAPg/IA0gB0EDbGorAxCioaKgOQMAIAdBCGohByAIIAdrQQhPDQALCwveBwMCfwF7A39BACEGIAYgAkEJbUgEQANAIAEgBkEJbEEIbGohByAAIAZBCWxBCGxqIQhBACEDQQAgBkEJbEEDaiAGQQlsa0EBbSAGQQlsQQNqIAZBCWxrQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAggA2r9DAAAAAAAAPi/AAAAAAAA+L8gByADav0ABAD98gH9DAAAAAAAAABAAAAAAAAAAEAgByADav0ABBj98gH98AH9DAAAAAAAAOA/AAAAAAAA4D8gByADav0ABDD98gH98QH9CwQAIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAIIANqRAAAAAAAAPi/IAcgA2orAwCiRAAAAAAAAABAIAcgA2orAxiioEQAAAAAAADgPyAHIANqKwMwoqE5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJBCW1IDQALC0EAIQYgBiACQQltSARAA0AgASAGQQlsQQNqQQNrQQhsaiEHIAAgBkEJbEEDakEIbGohCEEAIQNBACAGQQlsQQNqQQNqIAZBCWxBA2prQQFtIAZBCWxBA2pBA2ogBkEJbEEDamtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgCCADav0MAAAAAAAA4L8AAAAAAADgvyAHIANq/QAEACAHIANq/QAEMP3xAf3yAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAggA2pEAAAAAAAA4L8gByADaisDACAHIANqKwMwoaI5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJBCW1IDQALC0EAIQYgBiACQQltSARAA0AgACAGQQlsQQZqQQhsaiEHIAEgBkEJbEEGakEGa0EIbGohCEEAIQNBACAGQQlsQQZqQQNqIAZBCWxBBmprQQFtIAZBCWxBBmpBA2ogBkEJbEEGamtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgByADav0MAAAAAAAA4D8AAAAAAADgPyAIIANq/QAEAP3yAf0MAAAAAAAAAEAAAAAAAAAAQCAIIANq/QAEGP3yAf3xAf0MAAAAAAAA+D8AAAAAAAD4PyAIIANq/QAEMP3yAf3wAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAcgA2pEAAAAAAAA4D8gCCADaisDAKJEAAAAAAAAAEAgCCADaisDGKKhRAAAAAAAAPg/IAggA2orAzCioDkDACADQQhqIQMgBCADa0EITw0ACwsgBkEBaiEGIAYgAkEJbUgNAAsLC/gBBAJ/AXsFfwJ7IAX9FCEQIAb9FCERIAAhCyABIQwgAyENIAIhDiAEIQ9BACEIQQAgB0EAa0EBbSAHQQBrQQFtQQBIG0EIbCEJIAkgCGtBEE8EQANAIAsgCGogECAMIAhq/QAEAP3yASANIAhq/QAEAP3yASARIA4gCGr9AAQA/fIBIA8gCGr9AAQA/fIB/fAB/QsEACAIQRBqIQggCSAIa0EQTw0ACwsgCSAIa0EITwRAA0AgCyAIaiAFIAwgCGorAwCiIA0gCGorAwCiIAYgDiAIaisDAKIgDyAIaisDAKKgOQMAIAhBCGohCCAJIAhrQQhPDQALCwuJCQMCfwF7BH9BACEHIAcgA0EJbUgEQANAIAIgB0EJbEEIbGohCCAAIAdBCWxBCGxqIQkgASAHQQlsQQhsaiEKQQAhBEEAIAdBCWxBA2ogB0EJbGtBAW0gB0EJbEEDaiAHQQlsa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAJIARqIAkgBGr9AAQAIAogBGr9AAQA/QwAAAAAAAD4PwAAAAAAAPg/IAggBGr9AAQA/fIB/QwAAAAAAAAAQAAAAAAAAABAIAggBGr9AAQY/fIB/fAB/QwAAAAAAADgPwAAAAAAAOA/IAggBGr9AAQw/fIB/fEB/fIB/fAB/QsEACAEQRBqIQQgBSAEa0EQTw0ACwsgBSAEa0EITwRAA0AgCSAEaiAJIARqKwMAIAogBGorAwBEAAAAAAAA+D8gCCAEaisDAKJEAAAAAAAAAEAgCCAEaisDGKKgRAAAAAAAAOA/IAggBGorAzCioaKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQQltSA0ACwtBACEHIAcgA0EJbUgEQANAIAIgB0EJbEEDakEDa0EIbGohCCAAIAdBCWxBA2pBCGxqIQkgASAHQQlsQQNqQQhsaiEKQQAhBEEAIAdBCWxBA2pBA2ogB0EJbEEDamtBAW0gB0EJbEEDakEDaiAHQQlsQQNqa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAJIARqIAkgBGr9AAQAIAogBGr9AAQA/QwAAAAAAADgvwAAAAAAAOC/IAggBGr9AAQAIAggBGr9AAQw/fEB/fIB/fIB/fAB/QsEACAEQRBqIQQgBSAEa0EQTw0ACwsgBSAEa0EITwRAA0AgCSAEaiAJIARqKwMAIAogBGorAwBEAAAAAAAA4L8gCCAEaisDACAIIARqKwMwoaKioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0EJbUgNAAsLQQAhByAHIANBCW1IBEADQCAAIAdBCWxBBmpBCGxqIQggASAHQQlsQQZqQQhsaiEJIAIgB0EJbEEGakEGa0EIbGohCkEAIQRBACAHQQlsQQZqQQNqIAdBCWxBBmprQQFtIAdBCWxBBmpBA2ogB0EJbEEGamtBAW1BAEgbQQhsIQUgBSAEa0EQTwRAA0AgCCAEaiAIIARq/QAEACAJIARq/QAEAP0MAAAAAAAA4D8AAAAAAADgPyAKIARq/QAEAP3yAf0MAAAAAAAAAEAAAAAAAAAAQCAKIARq/QAEGP3yAf3xAf0MAAAAAAAA+D8AAAAAAAD4PyAKIARq/QAEMP3yAf3xAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAggBGogCCAEaisDACAJIARqKwMARAAAAAAAAOA/IAogBGorAwCiRAAAAAAAAABAIAogBGorAxiioUQAAAAAAAD4PyAKIARqKwMwoqGioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0EJbUgNAAsLC+QHAwJ/AXsDf0EAIQYgBiACQRttSARAA0AgASAGQRtsQQhsaiEHIAAgBkEbbEEIbGohCEEAIQNBACAGQRtsQQlqIAZBG2xrQQFtIAZBG2xBCWogBkEbbGtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgCCADav0MAAAAAAAA+L8AAAAAAAD4vyAHIANq/QAEAP3yAf0MAAAAAAAAAEAAAAAAAAAAQCAHIANq/QAESP3yAf3wAf0MAAAAAAAA4D8AAAAAAADgPyAHIANq/QAEkAH98gH98QH9CwQAIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAIIANqRAAAAAAAAPi/IAcgA2orAwCiRAAAAAAAAABAIAcgA2orA0iioEQAAAAAAADgPyAHIANqKwOQAaKhOQMAIANBCGohAyAEIANrQQhPDQALCyAGQQFqIQYgBiACQRttSA0ACwtBACEGIAYgAkEbbUgEQANAIAEgBkEbbEEJakEJa0EIbGohByAAIAZBG2xBCWpBCGxqIQhBACEDQQAgBkEbbEEJakEJaiAGQRtsQQlqa0EBbSAGQRtsQQlqQQlqIAZBG2xBCWprQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAggA2r9DAAAAAAAAOC/AAAAAAAA4L8gByADav0ABAAgByADav0ABJAB/fEB/fIB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgCCADakQAAAAAAADgvyAHIANqKwMAIAcgA2orA5ABoaI5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJBG21IDQALC0EAIQYgBiACQRttSARAA0AgACAGQRtsQRJqQQhsaiEHIAEgBkEbbEESakESa0EIbGohCEEAIQNBACAGQRtsQRJqQQlqIAZBG2xBEmprQQFtIAZBG2xBEmpBCWogBkEbbEESamtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgByADav0MAAAAAAAA4D8AAAAAAADgPyAIIANq/QAEAP3yAf0MAAAAAAAAAEAAAAAAAAAAQCAIIANq/QAESP3yAf3xAf0MAAAAAAAA+D8AAAAAAAD4PyAIIANq/QAEkAH98gH98AH9CwQAIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAHIANqRAAAAAAAAOA/IAggA2orAwCiRAAAAAAAAABAIAggA2orA0iioUQAAAAAAAD4PyAIIANqKwOQAaKgOQMAIANBCGohAyAEIANrQQhPDQALCyAGQQFqIQYgBiACQRttSA0ACwsLuAIEAn8Bewd/A3sgB/0UIRUgCP0UIRYgCf0UIRcgACEOIAEhDyAEIRAgAiERIAUhEiADIRMgBiEUQQAhC0EAIApBAGtBAW0gCkEAa0EBbUEASBtBCGwhDCAMIAtrQRBPBEADQCAOIAtqIBUgDyALav0ABAD98gEgECALav0ABAD98gEgFiARIAtq/QAEAP3yASASIAtq/QAEAP3yAf3wASAXIBMgC2r9AAQA/fIBIBQgC2r9AAQA/fIB/fAB/QsEACALQRBqIQsgDCALa0EQTw0ACwsgDCALa0EITwRAA0AgDiALaiAHIA8gC2orAwCiIBAgC2orAwCiIAggESALaisDAKIgEiALaisDAKKgIAkgEyALaisDAKIgFCALaisDAKKgOQMAIAtBCGohCyAMIAtrQQhPDQALCwuPCQMCfwF7BH9BACEHIAcgA0EbbUgEQANAIAIgB0EbbEEIbGohCCAAIAdBG2xBCGxqIQkgASAHQRtsQQhsaiEKQQAhBEEAIAdBG2xBCWogB0EbbGtBAW0gB0EbbEEJaiAHQRtsa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAJIARqIAkgBGr9AAQAIAogBGr9AAQA/QwAAAAAAAD4PwAAAAAAAPg/IAggBGr9AAQA/fIB/QwAAAAAAAAAQAAAAAAAAABAIAggBGr9AARI/fIB/fAB/QwAAAAAAADgPwAAAAAAAOA/IAggBGr9AASQAf3yAf3xAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAkgBGogCSAEaisDACAKIARqKwMARAAAAAAAAPg/IAggBGorAwCiRAAAAAAAAABAIAggBGorA0iioEQAAAAAAADgPyAIIARqKwOQAaKhoqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANBG21IDQALC0EAIQcgByADQRttSARAA0AgAiAHQRtsQQlqQQlrQQhsaiEIIAAgB0EbbEEJakEIbGohCSABIAdBG2xBCWpBCGxqIQpBACEEQQAgB0EbbEEJakEJaiAHQRtsQQlqa0EBbSAHQRtsQQlqQQlqIAdBG2xBCWprQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAkgBGogCSAEav0ABAAgCiAEav0ABAD9DAAAAAAAAOC/AAAAAAAA4L8gCCAEav0ABAAgCCAEav0ABJAB/fEB/fIB/fIB/fAB/QsEACAEQRBqIQQgBSAEa0EQTw0ACwsgBSAEa0EITwRAA0AgCSAEaiAJIARqKwMAIAogBGorAwBEAAAAAAAA4L8gCCAEaisDACAIIARqKwOQAaGioqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANBG21IDQALC0EAIQcgByADQRttSARAA0AgACAHQRtsQRJqQQhsaiEIIAEgB0EbbEESakEIbGohCSACIAdBG2xBEmpBEmtBCGxqIQpBACEEQQAgB0EbbEESakEJaiAHQRtsQRJqa0EBbSAHQRtsQRJqQQlqIAdBG2xBEmprQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAggBGogCCAEav0ABAAgCSAEav0ABAD9DAAAAAAAAOA/AAAAAAAA4D8gCiAEav0ABAD98gH9DAAAAAAAAABAAAAAAAAAAEAgCiAEav0ABEj98gH98QH9DAAAAAAAAPg/AAAAAAAA+D8gCiAEav0ABJAB/fIB/fEB/fIB/fAB/QsEACAEQRBqIQQgBSAEa0EQTw0ACwsgBSAEa0EITwRAA0AgCCAEaiAIIARqKwMAIAkgBGorAwBEAAAAAAAA4D8gCiAEaisDAKJEAAAAAAAAAEAgCiAEaisDSKKhRAAAAAAAAPg/IAogBGorA5ABoqGioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0EbbUgNAAsLCw==",
};
