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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.5 * (src[i] - src[(i + 1) | 0]));
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.5 * (src[(i - 1) | 0] - src[i]));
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.5 * (src[i] - src[(i + sy) | 0]));
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.5 * (src[(i - sy) | 0] - src[i]));
            }
        }
    }
}
/** dest = alpha · D2 · src + beta · dest, along the contiguous axis. */
function secondX(dest, alpha, beta, sy, sz, x0, x1, y0, y1, z0, z1) {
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0);
            }
        }
    }
}
/** dest = alpha · D2 · src + beta · dest, along a strided axis. */
function secondY(dest, alpha, beta, sy, sz, x0, x1, y0, y1, z0, z1) {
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[i];
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[i];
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[i];
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[i];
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[i];
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[i];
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[i];
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[i];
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[(j + 1) | 0];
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[(j + ty) | 0];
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.5 * (src[j] - src[(j + 1) | 0]));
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.5 * (src[j] - src[(j + ty) | 0]));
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.5 * (src[j] - src[(j + 1) | 0]));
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.5 * (src[j] - src[(j + ty) | 0]));
            }
        }
    }
}
/** dest = D1 · src, along axis 0 of each element. */
function gradientX(dest, src, length) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    length |= 0;
    for (let i = 0, end = length; i < end; i += 2) {
        dest[i] = -0.5 * (src[i] - src[(i + 1) | 0]);
    }
    for (let i = 1, end = length; i < end; i += 2) {
        dest[i] = -0.5 * (src[(i - 1) | 0] - src[i]);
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
    for (let i = 0, end = length; i < end; i += 2) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + scale[i] * (0.5 * (src[i] + src[(i + 1) | 0]));
    }
    for (let i = 1, end = length; i < end; i += 2) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + scale[i] * (-0.5 * (src[(i - 1) | 0] + src[i]));
    }
}
/** dest = D1 · src, along axis 1 of each element. */
function gradientY(dest, src, length) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    length |= 0;
    for (let slab = 0; slab < Math.floor(length / 4); slab++) {
        for (let i = slab * 4, end = slab * 4 + 2; i < end; i++) {
            dest[i] = -0.5 * (src[i] - src[(i + 2) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 4); slab++) {
        for (let i = slab * 4 + 2, end = slab * 4 + 2 + 2; i < end; i++) {
            dest[i] = -0.5 * (src[(i - 2) | 0] - src[i]);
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
    for (let slab = 0; slab < Math.floor(length / 4); slab++) {
        for (let i = slab * 4, end = slab * 4 + 2; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (0.5 * (src[i] + src[(i + 2) | 0]));
        }
    }
    for (let slab = 0; slab < Math.floor(length / 4); slab++) {
        for (let i = slab * 4 + 2, end = slab * 4 + 2 + 2; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (-0.5 * (src[(i - 2) | 0] + src[i]));
        }
    }
}
/** dest = D1 · src, along axis 2 of each element. */
function gradientZ(dest, src, length) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    length |= 0;
    for (let slab = 0; slab < Math.floor(length / 8); slab++) {
        for (let i = slab * 8, end = slab * 8 + 4; i < end; i++) {
            dest[i] = -0.5 * (src[i] - src[(i + 4) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 8); slab++) {
        for (let i = slab * 8 + 4, end = slab * 8 + 4 + 4; i < end; i++) {
            dest[i] = -0.5 * (src[(i - 4) | 0] - src[i]);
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
    for (let slab = 0; slab < Math.floor(length / 8); slab++) {
        for (let i = slab * 8, end = slab * 8 + 4; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (0.5 * (src[i] + src[(i + 4) | 0]));
        }
    }
    for (let slab = 0; slab < Math.floor(length / 8); slab++) {
        for (let i = slab * 8 + 4, end = slab * 8 + 4 + 4; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (-0.5 * (src[(i - 4) | 0] + src[i]));
        }
    }
}
export const lobatto2 = {
    abi: 1,
    minPoints: 2,
    source: "Derived by byparts",
    exactDegree: {
        "d1": 1,
        "d2": 1,
        "ends": 1,
        "endDerivatives": 1
    },
    borrowing: { "alpha": 1 },
    kind: "element",
    order: 1,
    interval: [-1, 1],
    nodes: [-1, 1],
    norm: [1, 1],
    d1: [
        [-0.5, 0.5],
        [-0.5, 0.5]
    ],
    left: [1, 0],
    right: [0, 1],
    d2: [
        [0, 0],
        [0, 0]
    ],
    leftDerivative: [-0.5, 0.5],
    rightDerivative: [-0.5, 0.5],
    kernels: {
        applyX: { parameters: ["dest", "src", "alpha", "beta", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: applyX },
        applyY: { parameters: ["dest", "src", "alpha", "beta", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: applyY },
        secondX: { parameters: ["dest", "alpha", "beta", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: secondX },
        secondY: { parameters: ["dest", "alpha", "beta", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: secondY },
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
    wasm: "AGFzbQEAAAABdwpgDH9/fHx/f39/f39/fwBgC398fH9/f39/f39/AGAOf398fH9/f39/f39/f38AYA1/f3x8f39/f39/f39/AGADf39/AGAFf39/fH8AYAd/f39/fHx/AGAIf39/f398fH8AYAR/f39/AGALf39/f39/f3x8fH8AAhYBB2J5cGFydHMGbWVtb3J5AgMAgIAEAxoZAAABAQAAAAACAAIDAgMCAwQFBgQHCAQJCAe7AhkGYXBwbHlYAAAGYXBwbHlZAAEHc2Vjb25kWAACB3NlY29uZFkAAwVub3JtWAAEBW5vcm1ZAAUMaW52ZXJzZU5vcm1YAAYMaW52ZXJzZU5vcm1ZAAcKbGVmdFZhbHVlWAAICmxlZnRWYWx1ZVkACQtyaWdodFZhbHVlWAAKC3JpZ2h0VmFsdWVZAAsPbGVmdERlcml2YXRpdmVYAAwPbGVmdERlcml2YXRpdmVZAA0QcmlnaHREZXJpdmF0aXZlWAAOEHJpZ2h0RGVyaXZhdGl2ZVkADwlncmFkaWVudFgAEAVmbHV4MQARC2RpdmVyZ2VuY2VYABIJZ3JhZGllbnRZABMFZmx1eDIAFAtkaXZlcmdlbmNlWQAVCWdyYWRpZW50WgAWBWZsdXgzABcLZGl2ZXJnZW5jZVoAGAq8UxmqAgQCfwF7BX8CeyAC/RQhFCAD/RQhFSAKIQ8gDyALSARAA0AgCCEQIBAgCUgEQANAIA8gBWwgECAEbGohEUEAIAdIQQAgBkhLBEAgASARQQhsaiESIAAgEUEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEAAAAAAAA4D8gEisDACASKwMIoaKaoqA5AwALQQEgB0hBASAGSEsEQCAAIBFBAWpBCGxqIRIgASARQQFqQQFrQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQAAAAAAADgPyATKwMAIBMrAwihopqioDkDAAsgEEEBaiEQIBAgCUgNAAsLIA9BAWohDyAPIAtIDQALCwv9BQQCfwF7BX8CeyAC/RQhFCAD/RQhFSAKIQ8gDyALSARAA0BBACAJSEEAIAhISwRAIA8gBWwhECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESIAEgECAGaiAEakEIbGohE0EAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAVIBEgDGr9AAQA/fIBCyAU/QwAAAAAAADgPwAAAAAAAOA/IBIgDGr9AAQAIBMgDGr9AAQA/fEB/fIB/e0B/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAAOA/IBIgDGorAwAgEyAMaisDAKGimqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBASAJSEEBIAhISwRAIA8gBWwgBGohECAAIBAgBmpBCGxqIREgASAQIAZqQX8gBGxqQQhsaiESIAEgECAGakEIbGohE0EAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAVIBEgDGr9AAQA/fIBCyAU/QwAAAAAAADgPwAAAAAAAOA/IBIgDGr9AAQAIBMgDGr9AAQA/fEB/fIB/e0B/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAAOA/IBIgDGorAwAgEyAMaisDAKGimqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwsgD0EBaiEPIA8gC0gNAAsLC/YBBAJ/AXsEfwJ7IAH9FCESIAL9FCETIAkhDiAOIApIBEADQCAHIQ8gDyAISARAA0AgDiAEbCAPIANsaiEQQQAgBkhBACAFSEsEQCAAIBBBCGxqIREgESACRAAAAAAAAAAAYQR8RAAAAAAAAAAABSACIBErAwCiCyABRAAAAAAAAAAAoqA5AwALQQEgBkhBASAFSEsEQCAAIBBBAWpBCGxqIREgESACRAAAAAAAAAAAYQR8RAAAAAAAAAAABSACIBErAwCiCyABRAAAAAAAAAAAoqA5AwALIA9BAWohDyAPIAhIDQALCyAOQQFqIQ4gDiAKSA0ACwsL5AQEAn8BewN/AnsgAf0UIREgAv0UIRIgCSEOIA4gCkgEQANAQQAgCEhBACAHSEsEQCAOIARsIQ8gACAPIAVqQQhsaiEQQQAhC0EAIA8gBmogDyAFamtBAW0gDyAGaiAPIAVqa0EBbUEASBtBCGwhDCAMIAtrQRBPBEADQCAQIAtqIAJEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBIgECALav0ABAD98gELIBH9DAAAAAAAAAAAAAAAAAAAAAD98gH98AH9CwQAIAtBEGohCyAMIAtrQRBPDQALCyAMIAtrQQhPBEADQCAQIAtqIAJEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAIgECALaisDAKILIAFEAAAAAAAAAACioDkDACALQQhqIQsgDCALa0EITw0ACwsLQQEgCEhBASAHSEsEQCAOIARsIANqIQ8gACAPIAVqQQhsaiEQQQAhC0EAIA8gBmogDyAFamtBAW0gDyAGaiAPIAVqa0EBbUEASBtBCGwhDCAMIAtrQRBPBEADQCAQIAtqIAJEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBIgECALav0ABAD98gELIBH9DAAAAAAAAAAAAAAAAAAAAAD98gH98AH9CwQAIAtBEGohCyAMIAtrQRBPDQALCyAMIAtrQQhPBEADQCAQIAtqIAJEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAIgECALaisDAKILIAFEAAAAAAAAAACioDkDACALQQhqIQsgDCALa0EITw0ACwsLIA5BAWohDiAOIApIDQALCwuFAgQCfwF7BX8CeyAC/RQhFCAD/RQhFSAKIQ8gDyALSARAA0AgCCEQIBAgCUgEQANAIA8gBWwgECAEbGohEUEAIAdIQQAgBkhLBEAgACARQQhsaiESIAEgEUEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAIgEysDAKKgOQMAC0EBIAdIQQEgBkhLBEAgACARQQFqQQhsaiESIAEgEUEBakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAIgEysDAKKgOQMACyAQQQFqIRAgECAJSA0ACwsgD0EBaiEPIA8gC0gNAAsLC+oEBAJ/AXsEfwJ7IAL9FCETIAP9FCEUIAohDyAPIAtIBEADQEEAIAlIQQAgCEhLBEAgDyAFbCEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgEyASIAxq/QAEAP3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAiASIAxqKwMAoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EBIAlIQQEgCEhLBEAgDyAFbCAEaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgEyASIAxq/QAEAP3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAiASIAxqKwMAoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLCyAPQQFqIQ8gDyALSA0ACwsLhQIEAn8BewV/AnsgAv0UIRQgA/0UIRUgCiEPIA8gC0gEQANAIAghECAQIAlIBEADQCAPIAVsIBAgBGxqIRFBACAHSEEAIAZISwRAIAAgEUEIbGohEiABIBFBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACIBMrAwCioDkDAAtBASAHSEEBIAZISwRAIAAgEUEBakEIbGohEiABIBFBAWpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACIBMrAwCioDkDAAsgEEEBaiEQIBAgCUgNAAsLIA9BAWohDyAPIAtIDQALCwvqBAQCfwF7BH8CeyAC/RQhEyAD/RQhFCAKIQ8gDyALSARAA0BBACAJSEEAIAhISwRAIA8gBWwhECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBMgEiAMav0ABAD98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAIgEiAMaisDAKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBASAJSEEBIAhISwRAIA8gBWwgBGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBMgEiAMav0ABAD98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAIgEiAMaisDAKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwsgD0EBaiEPIA8gC0gNAAsLC7sBBAJ/AXsGfwJ7IAL9FCEXIAP9FCEYIAwhESARIA1IBEADQCAKIRIgEiALSARAA0AgESAFbCASIARsaiETIBEgB2wgEiAGbGohFEEAIAlIQQAgCEhLBEAgACATQQhsaiEVIAEgFEEIbGohFiAVIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFSsDAKILIAIgFisDAKKgOQMACyASQQFqIRIgEiALSA0ACwsgEUEBaiERIBEgDUgNAAsLC9QCBAJ/AXsFfwJ7IAL9FCEUIAP9FCEVIAohDyAPIAtIBEADQEEAIAlIQQAgCEhLBEAgDyAEbCEQIA8gBWwhESAAIBAgBmpBCGxqIRIgASARIAZqQQhsaiETQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCASIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBUgEiAMav0ABAD98gELIBQgEyAMav0ABAD98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCASIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEiAMaisDAKILIAIgEyAMaisDAKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwsgD0EBaiEPIA8gC0gNAAsLC74BBAJ/AXsGfwJ7IAL9FCEXIAP9FCEYIAwhESARIA1IBEADQCAKIRIgEiALSARAA0AgESAFbCASIARsaiETIBEgB2wgEiAGbGohFEEAIAlIQQAgCEhLBEAgASAUQQFqQQhsaiEVIAAgE0EIbGohFiAWIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFisDAKILIAIgFSsDAKKgOQMACyASQQFqIRIgEiALSA0ACwsgEUEBaiERIBEgDUgNAAsLC9cCBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAEbCERIBAgBmwhEiAAIBEgB2pBCGxqIRMgASASIAdqIAVqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBUgFCANav0ABAD98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAIgFCANaisDAKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLC8wBBAJ/AXsGfwJ7IAL9FCEXIAP9FCEYIAwhESARIA1IBEADQCAKIRIgEiALSARAA0AgESAFbCASIARsaiETIBEgB2wgEiAGbGohFEEAIAlIQQAgCEhLBEAgASAUQQhsaiEVIAAgE0EIbGohFiAWIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFisDAKILIAJEAAAAAAAA4D8gFSsDACAVKwMIoaKaoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsLnAMEAn8BewZ/AnsgAv0UIRYgA/0UIRcgCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIARsIREgECAGbCESIAAgESAHakEIbGohEyABIBIgB2pBCGxqIRQgASASIAdqIAVqQQhsaiEVQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBcgEyANav0ABAD98gELIBb9DAAAAAAAAOA/AAAAAAAA4D8gFCANav0ABAAgFSANav0ABAD98QH98gH97QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEAAAAAAAA4D8gFCANaisDACAVIA1qKwMAoaKaoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsLzAEEAn8BewZ/AnsgAv0UIRcgA/0UIRggDCERIBEgDUgEQANAIAohEiASIAtIBEADQCARIAVsIBIgBGxqIRMgESAHbCASIAZsaiEUQQAgCUhBACAISEsEQCABIBRBCGxqIRUgACATQQhsaiEWIBYgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAWKwMAogsgAkQAAAAAAADgPyAVKwMAIBUrAwihopqioDkDAAsgEkEBaiESIBIgC0gNAAsLIBFBAWohESARIA1IDQALCwucAwQCfwF7Bn8CeyAC/RQhFiAD/RQhFyALIRAgECAMSARAA0BBACAKSEEAIAlISwRAIBAgBGwhESAQIAZsIRIgACARIAdqQQhsaiETIAEgEiAHakEIbGohFCABIBIgB2ogBWpBCGxqIRVBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFyATIA1q/QAEAP3yAQsgFv0MAAAAAAAA4D8AAAAAAADgPyAUIA1q/QAEACAVIA1q/QAEAP3xAf3yAf3tAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQAAAAAAADgPyAUIA1qKwMAIBUgDWorAwChopqioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCwuVBAMCfwF7An8gASEGIAAhB0EAIQNBACACQQBrQQFqQQJtIAJBAGtBAWpBAm1BAEgbQQhsIQQgBCADa0EQTwRAA0D9DAAAAAAAAOA/AAAAAAAA4D8gBiADQQJsaiAGIANBAmxq/V0DAP1XAxABIAYgA0ECbGogBiADQQJsav1dAwj9VwMYAf3xAf3yAf3tASEFIAcgA0ECbGogBf1bAwAAIAcgA0ECbGogBf1bAxABIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAHIANBAmxqRAAAAAAAAOA/IAYgA0ECbGorAwAgBiADQQJsaisDCKGimjkDACADQQhqIQMgBCADa0EITw0ACwsgAEEIaiEGIAEhB0EAIQNBACACQQFrQQFqQQJtIAJBAWtBAWpBAm1BAEgbQQhsIQQgBCADa0EQTwRAA0D9DAAAAAAAAOA/AAAAAAAA4D8gByADQQJsaiAHIANBAmxq/V0DAP1XAxABIAcgA0ECbGogByADQQJsav1dAwj9VwMYAf3xAf3yAf3tASEFIAYgA0ECbGogBf1bAwAAIAYgA0ECbGogBf1bAxABIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAGIANBAmxqRAAAAAAAAOA/IAcgA0ECbGorAwAgByADQQJsaisDCKGimjkDACADQQhqIQMgBCADa0EITw0ACwsLuAEEAn8BewN/AXsgA/0UIQsgACEIIAEhCSACIQpBACEFQQAgBEEAa0EBbSAEQQBrQQFtQQBIG0EIbCEGIAYgBWtBEE8EQANAIAggBWogCyAJIAVq/QAEAP3yASAKIAVq/QAEAP3yAf0LBAAgBUEQaiEFIAYgBWtBEE8NAAsLIAYgBWtBCE8EQANAIAggBWogAyAJIAVqKwMAoiAKIAVqKwMAojkDACAFQQhqIQUgBiAFa0EITw0ACwsLuwcEAn8BewR/AnsgBP0UIQ4gBf0UIQ8gAyEKIAAhCyABIQwgAiENQQAhB0EAIAZBAGtBAWpBAm0gBkEAa0EBakECbUEASBtBCGwhCCAIIAdrQRBPBEADQCAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAOIAsgB0ECbGogCyAHQQJsav1dAwD9VwMQAf3yAQsgDyAMIAdBAmxqIAwgB0ECbGr9XQMA/VcDEAH98gH98AEgDSAHQQJsaiANIAdBAmxq/V0DAP1XAxAB/QwAAAAAAADgPwAAAAAAAOA/IAogB0ECbGogCiAHQQJsav1dAwD9VwMQASAKIAdBAmxqIAogB0ECbGr9XQMI/VcDGAH98AH98gH98gH98AEhCSALIAdBAmxqIAn9WwMAACALIAdBAmxqIAn9WwMQASAHQRBqIQcgCCAHa0EQTw0ACwsgCCAHa0EITwRAA0AgCyAHQQJsaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIAsgB0ECbGorAwCiCyAFIAwgB0ECbGorAwCioCANIAdBAmxqKwMARAAAAAAAAOA/IAogB0ECbGorAwAgCiAHQQJsaisDCKCioqA5AwAgB0EIaiEHIAggB2tBCE8NAAsLIABBCGohCiABQQhqIQsgAkEIaiEMIAMhDUEAIQdBACAGQQFrQQFqQQJtIAZBAWtBAWpBAm1BAEgbQQhsIQggCCAHa0EQTwRAA0AgBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgDiAKIAdBAmxqIAogB0ECbGr9XQMA/VcDEAH98gELIA8gCyAHQQJsaiALIAdBAmxq/V0DAP1XAxAB/fIB/fABIAwgB0ECbGogDCAHQQJsav1dAwD9VwMQAf0MAAAAAAAA4D8AAAAAAADgPyANIAdBAmxqIA0gB0ECbGr9XQMA/VcDEAEgDSAHQQJsaiANIAdBAmxq/V0DCP1XAxgB/fAB/fIB/e0B/fIB/fABIQkgCiAHQQJsaiAJ/VsDAAAgCiAHQQJsaiAJ/VsDEAEgB0EQaiEHIAggB2tBEE8NAAsLIAggB2tBCE8EQANAIAogB0ECbGogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAKIAdBAmxqKwMAogsgBSALIAdBAmxqKwMAoqAgDCAHQQJsaisDAEQAAAAAAADgPyANIAdBAmxqKwMAIA0gB0ECbGorAwigopqioDkDACAHQQhqIQcgCCAHa0EITw0ACwsLqQQDAn8BewN/QQAhBiAGIAJBBG1IBEADQCABIAZBBGxBCGxqIQcgACAGQQRsQQhsaiEIQQAhA0EAIAZBBGxBAmogBkEEbGtBAW0gBkEEbEECaiAGQQRsa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAIIANq/QwAAAAAAADgPwAAAAAAAOA/IAcgA2r9AAQAIAcgA2r9AAQQ/fEB/fIB/e0B/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgCCADakQAAAAAAADgPyAHIANqKwMAIAcgA2orAxChopo5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJBBG1IDQALC0EAIQYgBiACQQRtSARAA0AgACAGQQRsQQJqQQhsaiEHIAEgBkEEbEECakECa0EIbGohCEEAIQNBACAGQQRsQQJqQQJqIAZBBGxBAmprQQFtIAZBBGxBAmpBAmogBkEEbEECamtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgByADav0MAAAAAAAA4D8AAAAAAADgPyAIIANq/QAEACAIIANq/QAEEP3xAf3yAf3tAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAcgA2pEAAAAAAAA4D8gCCADaisDACAIIANqKwMQoaKaOQMAIANBCGohAyAEIANrQQhPDQALCyAGQQFqIQYgBiACQQRtSA0ACwsL+AEEAn8BewV/AnsgBf0UIRAgBv0UIREgACELIAEhDCADIQ0gAiEOIAQhD0EAIQhBACAHQQBrQQFtIAdBAGtBAW1BAEgbQQhsIQkgCSAIa0EQTwRAA0AgCyAIaiAQIAwgCGr9AAQA/fIBIA0gCGr9AAQA/fIBIBEgDiAIav0ABAD98gEgDyAIav0ABAD98gH98AH9CwQAIAhBEGohCCAJIAhrQRBPDQALCyAJIAhrQQhPBEADQCALIAhqIAUgDCAIaisDAKIgDSAIaisDAKIgBiAOIAhqKwMAoiAPIAhqKwMAoqA5AwAgCEEIaiEIIAkgCGtBCE8NAAsLC5YFAwJ/AXsEf0EAIQcgByADQQRtSARAA0AgAiAHQQRsQQhsaiEIIAAgB0EEbEEIbGohCSABIAdBBGxBCGxqIQpBACEEQQAgB0EEbEECaiAHQQRsa0EBbSAHQQRsQQJqIAdBBGxrQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAkgBGogCSAEav0ABAAgCiAEav0ABAD9DAAAAAAAAOA/AAAAAAAA4D8gCCAEav0ABAAgCCAEav0ABBD98AH98gH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAJIARqIAkgBGorAwAgCiAEaisDAEQAAAAAAADgPyAIIARqKwMAIAggBGorAxCgoqKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQQRtSA0ACwtBACEHIAcgA0EEbUgEQANAIAAgB0EEbEECakEIbGohCCABIAdBBGxBAmpBCGxqIQkgAiAHQQRsQQJqQQJrQQhsaiEKQQAhBEEAIAdBBGxBAmpBAmogB0EEbEECamtBAW0gB0EEbEECakECaiAHQQRsQQJqa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAIIARqIAggBGr9AAQAIAkgBGr9AAQA/QwAAAAAAADgPwAAAAAAAOA/IAogBGr9AAQAIAogBGr9AAQQ/fAB/fIB/e0B/fIB/fAB/QsEACAEQRBqIQQgBSAEa0EQTw0ACwsgBSAEa0EITwRAA0AgCCAEaiAIIARqKwMAIAkgBGorAwBEAAAAAAAA4D8gCiAEaisDACAKIARqKwMQoKKaoqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANBBG1IDQALCwupBAMCfwF7A39BACEGIAYgAkEIbUgEQANAIAEgBkEIbEEIbGohByAAIAZBCGxBCGxqIQhBACEDQQAgBkEIbEEEaiAGQQhsa0EBbSAGQQhsQQRqIAZBCGxrQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAggA2r9DAAAAAAAAOA/AAAAAAAA4D8gByADav0ABAAgByADav0ABCD98QH98gH97QH9CwQAIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAIIANqRAAAAAAAAOA/IAcgA2orAwAgByADaisDIKGimjkDACADQQhqIQMgBCADa0EITw0ACwsgBkEBaiEGIAYgAkEIbUgNAAsLQQAhBiAGIAJBCG1IBEADQCAAIAZBCGxBBGpBCGxqIQcgASAGQQhsQQRqQQRrQQhsaiEIQQAhA0EAIAZBCGxBBGpBBGogBkEIbEEEamtBAW0gBkEIbEEEakEEaiAGQQhsQQRqa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAHIANq/QwAAAAAAADgPwAAAAAAAOA/IAggA2r9AAQAIAggA2r9AAQg/fEB/fIB/e0B/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgByADakQAAAAAAADgPyAIIANqKwMAIAggA2orAyChopo5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJBCG1IDQALCwu4AgQCfwF7B38DeyAH/RQhFSAI/RQhFiAJ/RQhFyAAIQ4gASEPIAQhECACIREgBSESIAMhEyAGIRRBACELQQAgCkEAa0EBbSAKQQBrQQFtQQBIG0EIbCEMIAwgC2tBEE8EQANAIA4gC2ogFSAPIAtq/QAEAP3yASAQIAtq/QAEAP3yASAWIBEgC2r9AAQA/fIBIBIgC2r9AAQA/fIB/fABIBcgEyALav0ABAD98gEgFCALav0ABAD98gH98AH9CwQAIAtBEGohCyAMIAtrQRBPDQALCyAMIAtrQQhPBEADQCAOIAtqIAcgDyALaisDAKIgECALaisDAKIgCCARIAtqKwMAoiASIAtqKwMAoqAgCSATIAtqKwMAoiAUIAtqKwMAoqA5AwAgC0EIaiELIAwgC2tBCE8NAAsLC5YFAwJ/AXsEf0EAIQcgByADQQhtSARAA0AgAiAHQQhsQQhsaiEIIAAgB0EIbEEIbGohCSABIAdBCGxBCGxqIQpBACEEQQAgB0EIbEEEaiAHQQhsa0EBbSAHQQhsQQRqIAdBCGxrQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAkgBGogCSAEav0ABAAgCiAEav0ABAD9DAAAAAAAAOA/AAAAAAAA4D8gCCAEav0ABAAgCCAEav0ABCD98AH98gH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAJIARqIAkgBGorAwAgCiAEaisDAEQAAAAAAADgPyAIIARqKwMAIAggBGorAyCgoqKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQQhtSA0ACwtBACEHIAcgA0EIbUgEQANAIAAgB0EIbEEEakEIbGohCCABIAdBCGxBBGpBCGxqIQkgAiAHQQhsQQRqQQRrQQhsaiEKQQAhBEEAIAdBCGxBBGpBBGogB0EIbEEEamtBAW0gB0EIbEEEakEEaiAHQQhsQQRqa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAIIARqIAggBGr9AAQAIAkgBGr9AAQA/QwAAAAAAADgPwAAAAAAAOA/IAogBGr9AAQAIAogBGr9AAQg/fAB/fIB/e0B/fIB/fAB/QsEACAEQRBqIQQgBSAEa0EQTw0ACwsgBSAEa0EITwRAA0AgCCAEaiAIIARqKwMAIAkgBGorAwBEAAAAAAAA4D8gCiAEaisDACAKIARqKwMgoKKaoqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANBCG1IDQALCws=",
};
