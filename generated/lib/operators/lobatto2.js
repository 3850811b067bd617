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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.5 * src[i] + 0.5 * src[(i + 1) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.5 * src[(i - 1) | 0] + 0.5 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.5 * src[j] + 0.5 * src[(j + 1) | 0]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.5 * src[j] + 0.5 * src[(j + 1) | 0]);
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
    wasm: "AGFzbQEAAAABdwpgDH9/fHx/f39/f39/fwBgC398fH9/f39/f39/AGAOf398fH9/f39/f39/f38AYA1/f3x8f39/f39/f39/AGADf39/AGAFf39/fH8AYAd/f39/fHx/AGAIf39/f398fH8AYAR/f39/AGALf39/f39/f3x8fH8AAhYBB2J5cGFydHMGbWVtb3J5AgMAgIAEAxoZAAABAQAAAAACAAIDAgMCAwQFBgQHCAQJCAe7AhkGYXBwbHlYAAAGYXBwbHlZAAEHc2Vjb25kWAACB3NlY29uZFkAAwVub3JtWAAEBW5vcm1ZAAUMaW52ZXJzZU5vcm1YAAYMaW52ZXJzZU5vcm1ZAAcKbGVmdFZhbHVlWAAICmxlZnRWYWx1ZVkACQtyaWdodFZhbHVlWAAKC3JpZ2h0VmFsdWVZAAsPbGVmdERlcml2YXRpdmVYAAwPbGVmdERlcml2YXRpdmVZAA0QcmlnaHREZXJpdmF0aXZlWAAOEHJpZ2h0RGVyaXZhdGl2ZVkADwlncmFkaWVudFgAEAVmbHV4MQARC2RpdmVyZ2VuY2VYABIJZ3JhZGllbnRZABMFZmx1eDIAFAtkaXZlcmdlbmNlWQAVCWdyYWRpZW50WgAWBWZsdXgzABcLZGl2ZXJnZW5jZVoAGAqsUxm8AgQCfwF7BX8CeyAC/RQhFCAD/RQhFSAKIQ8gDyALSARAA0AgCCEQIBAgCUgEQANAIA8gBWwgECAEbGohEUEAIAdIQQAgBkhLBEAgASARQQhsaiESIAAgEUEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEAAAAAAAA4L8gEisDAKJEAAAAAAAA4D8gEisDCKKgoqA5AwALQQEgB0hBASAGSEsEQCAAIBFBAWpBCGxqIRIgASARQQFqQQFrQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQAAAAAAADgvyATKwMAokQAAAAAAADgPyATKwMIoqCioDkDAAsgEEEBaiEQIBAgCUgNAAsLIA9BAWohDyAPIAtIDQALCwv1BQQCfwF7BX8CeyAC/RQhFCAD/RQhFSAKIQ8gDyALSARAA0BBACAJSEEAIAhISwRAIA8gBWwhECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESIAEgECAGaiAEakEIbGohE0EAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAVIBEgDGr9AAQA/fIBCyAU/QwAAAAAAADgvwAAAAAAAOC/IBIgDGr9AAQAIBMgDGr9AAQA/fEB/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAAOC/IBIgDGorAwAgEyAMaisDAKGioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EBIAlIQQEgCEhLBEAgDyAFbCAEaiEQIAAgECAGakEIbGohESABIBAgBmpBfyAEbGpBCGxqIRIgASAQIAZqQQhsaiETQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBUgESAMav0ABAD98gELIBT9DAAAAAAAAOC/AAAAAAAA4L8gEiAMav0ABAAgEyAMav0ABAD98QH98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAAAA4L8gEiAMaisDACATIAxqKwMAoaKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLIA9BAWohDyAPIAtIDQALCwv2AQQCfwF7BH8CeyAB/RQhEiAC/RQhEyAJIQ4gDiAKSARAA0AgByEPIA8gCEgEQANAIA4gBGwgDyADbGohEEEAIAZIQQAgBUhLBEAgACAQQQhsaiERIBEgAkQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAiARKwMAogsgAUQAAAAAAAAAAKKgOQMAC0EBIAZIQQEgBUhLBEAgACAQQQFqQQhsaiERIBEgAkQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAiARKwMAogsgAUQAAAAAAAAAAKKgOQMACyAPQQFqIQ8gDyAISA0ACwsgDkEBaiEOIA4gCkgNAAsLC+QEBAJ/AXsDfwJ7IAH9FCERIAL9FCESIAkhDiAOIApIBEADQEEAIAhIQQAgB0hLBEAgDiAEbCEPIAAgDyAFakEIbGohEEEAIQtBACAPIAZqIA8gBWprQQFtIA8gBmogDyAFamtBAW1BAEgbQQhsIQwgDCALa0EQTwRAA0AgECALaiACRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSASIBAgC2r9AAQA/fIBCyAR/QwAAAAAAAAAAAAAAAAAAAAA/fIB/fAB/QsEACALQRBqIQsgDCALa0EQTw0ACwsgDCALa0EITwRAA0AgECALaiACRAAAAAAAAAAAYQR8RAAAAAAAAAAABSACIBAgC2orAwCiCyABRAAAAAAAAAAAoqA5AwAgC0EIaiELIAwgC2tBCE8NAAsLC0EBIAhIQQEgB0hLBEAgDiAEbCADaiEPIAAgDyAFakEIbGohEEEAIQtBACAPIAZqIA8gBWprQQFtIA8gBmogDyAFamtBAW1BAEgbQQhsIQwgDCALa0EQTwRAA0AgECALaiACRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSASIBAgC2r9AAQA/fIBCyAR/QwAAAAAAAAAAAAAAAAAAAAA/fIB/fAB/QsEACALQRBqIQsgDCALa0EQTw0ACwsgDCALa0EITwRAA0AgECALaiACRAAAAAAAAAAAYQR8RAAAAAAAAAAABSACIBAgC2orAwCiCyABRAAAAAAAAAAAoqA5AwAgC0EIaiELIAwgC2tBCE8NAAsLCyAOQQFqIQ4gDiAKSA0ACwsLhQIEAn8BewV/AnsgAv0UIRQgA/0UIRUgCiEPIA8gC0gEQANAIAghECAQIAlIBEADQCAPIAVsIBAgBGxqIRFBACAHSEEAIAZISwRAIAAgEUEIbGohEiABIBFBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACIBMrAwCioDkDAAtBASAHSEEBIAZISwRAIAAgEUEBakEIbGohEiABIBFBAWpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACIBMrAwCioDkDAAsgEEEBaiEQIBAgCUgNAAsLIA9BAWohDyAPIAtIDQALCwvqBAQCfwF7BH8CeyAC/RQhEyAD/RQhFCAKIQ8gDyALSARAA0BBACAJSEEAIAhISwRAIA8gBWwhECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBMgEiAMav0ABAD98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAIgEiAMaisDAKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBASAJSEEBIAhISwRAIA8gBWwgBGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBMgEiAMav0ABAD98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAIgEiAMaisDAKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwsgD0EBaiEPIA8gC0gNAAsLC4UCBAJ/AXsFfwJ7IAL9FCEUIAP9FCEVIAohDyAPIAtIBEADQCAIIRAgECAJSARAA0AgDyAFbCAQIARsaiERQQAgB0hBACAGSEsEQCAAIBFBCGxqIRIgASARQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAiATKwMAoqA5AwALQQEgB0hBASAGSEsEQCAAIBFBAWpBCGxqIRIgASARQQFqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAiATKwMAoqA5AwALIBBBAWohECAQIAlIDQALCyAPQQFqIQ8gDyALSA0ACwsL6gQEAn8BewR/AnsgAv0UIRMgA/0UIRQgCiEPIA8gC0gEQANAQQAgCUhBACAISEsEQCAPIAVsIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyATIBIgDGr9AAQA/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACIBIgDGorAwCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQEgCUhBASAISEsEQCAPIAVsIARqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyATIBIgDGr9AAQA/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACIBIgDGorAwCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLIA9BAWohDyAPIAtIDQALCwu7AQQCfwF7Bn8CeyAC/RQhFyAD/RQhGCAMIREgESANSARAA0AgCiESIBIgC0gEQANAIBEgBWwgEiAEbGohEyARIAdsIBIgBmxqIRRBACAJSEEAIAhISwRAIAAgE0EIbGohFSABIBRBCGxqIRYgFSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBUrAwCiCyACIBYrAwCioDkDAAsgEkEBaiESIBIgC0gNAAsLIBFBAWohESARIA1IDQALCwvUAgQCfwF7BX8CeyAC/RQhFCAD/RQhFSAKIQ8gDyALSARAA0BBACAJSEEAIAhISwRAIA8gBGwhECAPIAVsIREgACAQIAZqQQhsaiESIAEgESAGakEIbGohE0EAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgEiAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAVIBIgDGr9AAQA/fIBCyAUIBMgDGr9AAQA/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgEiAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIgDGorAwCiCyACIBMgDGorAwCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLIA9BAWohDyAPIAtIDQALCwu+AQQCfwF7Bn8CeyAC/RQhFyAD/RQhGCAMIREgESANSARAA0AgCiESIBIgC0gEQANAIBEgBWwgEiAEbGohEyARIAdsIBIgBmxqIRRBACAJSEEAIAhISwRAIAEgFEEBakEIbGohFSAAIBNBCGxqIRYgFiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBYrAwCiCyACIBUrAwCioDkDAAsgEkEBaiESIBIgC0gNAAsLIBFBAWohESARIA1IDQALCwvXAgQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0BBACAKSEEAIAlISwRAIBAgBGwhESAQIAZsIRIgACARIAdqQQhsaiETIAEgEiAHaiAFakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAVIBQgDWr9AAQA/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACIBQgDWorAwCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCwvVAQQCfwF7Bn8CeyAC/RQhFyAD/RQhGCAMIREgESANSARAA0AgCiESIBIgC0gEQANAIBEgBWwgEiAEbGohEyARIAdsIBIgBmxqIRRBACAJSEEAIAhISwRAIAEgFEEIbGohFSAAIBNBCGxqIRYgFiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBYrAwCiCyACRAAAAAAAAOC/IBUrAwCiRAAAAAAAAOA/IBUrAwiioKKgOQMACyASQQFqIRIgEiALSA0ACwsgEUEBaiERIBEgDUgNAAsLC5gDBAJ/AXsGfwJ7IAL9FCEWIAP9FCEXIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAEbCERIBAgBmwhEiAAIBEgB2pBCGxqIRMgASASIAdqQQhsaiEUIAEgEiAHaiAFakEIbGohFUEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAXIBMgDWr9AAQA/fIBCyAW/QwAAAAAAADgvwAAAAAAAOC/IBQgDWr9AAQAIBUgDWr9AAQA/fEB/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRAAAAAAAAOC/IBQgDWorAwAgFSANaisDAKGioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsL1QEEAn8BewZ/AnsgAv0UIRcgA/0UIRggDCERIBEgDUgEQANAIAohEiASIAtIBEADQCARIAVsIBIgBGxqIRMgESAHbCASIAZsaiEUQQAgCUhBACAISEsEQCABIBRBCGxqIRUgACATQQhsaiEWIBYgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAWKwMAogsgAkQAAAAAAADgvyAVKwMAokQAAAAAAADgPyAVKwMIoqCioDkDAAsgEkEBaiESIBIgC0gNAAsLIBFBAWohESARIA1IDQALCwuYAwQCfwF7Bn8CeyAC/RQhFiAD/RQhFyALIRAgECAMSARAA0BBACAKSEEAIAlISwRAIBAgBGwhESAQIAZsIRIgACARIAdqQQhsaiETIAEgEiAHakEIbGohFCABIBIgB2ogBWpBCGxqIRVBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFyATIA1q/QAEAP3yAQsgFv0MAAAAAAAA4L8AAAAAAADgvyAUIA1q/QAEACAVIA1q/QAEAP3xAf3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQAAAAAAADgvyAUIA1qKwMAIBUgDWorAwChoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLC40EAwJ/AXsCfyABIQYgACEHQQAhA0EAIAJBAGtBAWpBAm0gAkEAa0EBakECbUEASBtBCGwhBCAEIANrQRBPBEADQP0MAAAAAAAA4L8AAAAAAADgvyAGIANBAmxqIAYgA0ECbGr9XQMA/VcDEAEgBiADQQJsaiAGIANBAmxq/V0DCP1XAxgB/fEB/fIBIQUgByADQQJsaiAF/VsDAAAgByADQQJsaiAF/VsDEAEgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAcgA0ECbGpEAAAAAAAA4L8gBiADQQJsaisDACAGIANBAmxqKwMIoaI5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIABBCGohBiABIQdBACEDQQAgAkEBa0EBakECbSACQQFrQQFqQQJtQQBIG0EIbCEEIAQgA2tBEE8EQANA/QwAAAAAAADgvwAAAAAAAOC/IAcgA0ECbGogByADQQJsav1dAwD9VwMQASAHIANBAmxqIAcgA0ECbGr9XQMI/VcDGAH98QH98gEhBSAGIANBAmxqIAX9WwMAACAGIANBAmxqIAX9WwMQASADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgBiADQQJsakQAAAAAAADgvyAHIANBAmxqKwMAIAcgA0ECbGorAwihojkDACADQQhqIQMgBCADa0EITw0ACwsLuAEEAn8BewN/AXsgA/0UIQsgACEIIAEhCSACIQpBACEFQQAgBEEAa0EBbSAEQQBrQQFtQQBIG0EIbCEGIAYgBWtBEE8EQANAIAggBWogCyAJIAVq/QAEAP3yASAKIAVq/QAEAP3yAf0LBAAgBUEQaiEFIAYgBWtBEE8NAAsLIAYgBWtBCE8EQANAIAggBWogAyAJIAVqKwMAoiAKIAVqKwMAojkDACAFQQhqIQUgBiAFa0EITw0ACwsLtwcEAn8BewR/AnsgBP0UIQ4gBf0UIQ8gAyEKIAAhCyABIQwgAiENQQAhB0EAIAZBAGtBAWpBAm0gBkEAa0EBakECbUEASBtBCGwhCCAIIAdrQRBPBEADQCAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAOIAsgB0ECbGogCyAHQQJsav1dAwD9VwMQAf3yAQsgDyAMIAdBAmxqIAwgB0ECbGr9XQMA/VcDEAH98gH98AEgDSAHQQJsaiANIAdBAmxq/V0DAP1XAxAB/QwAAAAAAADgPwAAAAAAAOA/IAogB0ECbGogCiAHQQJsav1dAwD9VwMQASAKIAdBAmxqIAogB0ECbGr9XQMI/VcDGAH98AH98gH98gH98AEhCSALIAdBAmxqIAn9WwMAACALIAdBAmxqIAn9WwMQASAHQRBqIQcgCCAHa0EQTw0ACwsgCCAHa0EITwRAA0AgCyAHQQJsaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIAsgB0ECbGorAwCiCyAFIAwgB0ECbGorAwCioCANIAdBAmxqKwMARAAAAAAAAOA/IAogB0ECbGorAwAgCiAHQQJsaisDCKCioqA5AwAgB0EIaiEHIAggB2tBCE8NAAsLIABBCGohCiABQQhqIQsgAkEIaiEMIAMhDUEAIQdBACAGQQFrQQFqQQJtIAZBAWtBAWpBAm1BAEgbQQhsIQggCCAHa0EQTwRAA0AgBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgDiAKIAdBAmxqIAogB0ECbGr9XQMA/VcDEAH98gELIA8gCyAHQQJsaiALIAdBAmxq/V0DAP1XAxAB/fIB/fABIAwgB0ECbGogDCAHQQJsav1dAwD9VwMQAf0MAAAAAAAA4L8AAAAAAADgvyANIAdBAmxqIA0gB0ECbGr9XQMA/VcDEAEgDSAHQQJsaiANIAdBAmxq/V0DCP1XAxgB/fAB/fIB/fIB/fABIQkgCiAHQQJsaiAJ/VsDAAAgCiAHQQJsaiAJ/VsDEAEgB0EQaiEHIAggB2tBEE8NAAsLIAggB2tBCE8EQANAIAogB0ECbGogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAKIAdBAmxqKwMAogsgBSALIAdBAmxqKwMAoqAgDCAHQQJsaisDAEQAAAAAAADgvyANIAdBAmxqKwMAIA0gB0ECbGorAwigoqKgOQMAIAdBCGohByAIIAdrQQhPDQALCwuhBAMCfwF7A39BACEGIAYgAkEEbUgEQANAIAEgBkEEbEEIbGohByAAIAZBBGxBCGxqIQhBACEDQQAgBkEEbEECaiAGQQRsa0EBbSAGQQRsQQJqIAZBBGxrQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAggA2r9DAAAAAAAAOC/AAAAAAAA4L8gByADav0ABAAgByADav0ABBD98QH98gH9CwQAIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAIIANqRAAAAAAAAOC/IAcgA2orAwAgByADaisDEKGiOQMAIANBCGohAyAEIANrQQhPDQALCyAGQQFqIQYgBiACQQRtSA0ACwtBACEGIAYgAkEEbUgEQANAIAAgBkEEbEECakEIbGohByABIAZBBGxBAmpBAmtBCGxqIQhBACEDQQAgBkEEbEECakECaiAGQQRsQQJqa0EBbSAGQQRsQQJqQQJqIAZBBGxBAmprQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAcgA2r9DAAAAAAAAOC/AAAAAAAA4L8gCCADav0ABAAgCCADav0ABBD98QH98gH9CwQAIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAHIANqRAAAAAAAAOC/IAggA2orAwAgCCADaisDEKGiOQMAIANBCGohAyAEIANrQQhPDQALCyAGQQFqIQYgBiACQQRtSA0ACwsL+AEEAn8BewV/AnsgBf0UIRAgBv0UIREgACELIAEhDCADIQ0gAiEOIAQhD0EAIQhBACAHQQBrQQFtIAdBAGtBAW1BAEgbQQhsIQkgCSAIa0EQTwRAA0AgCyAIaiAQIAwgCGr9AAQA/fIBIA0gCGr9AAQA/fIBIBEgDiAIav0ABAD98gEgDyAIav0ABAD98gH98AH9CwQAIAhBEGohCCAJIAhrQRBPDQALCyAJIAhrQQhPBEADQCALIAhqIAUgDCAIaisDAKIgDSAIaisDAKIgBiAOIAhqKwMAoiAPIAhqKwMAoqA5AwAgCEEIaiEIIAkgCGtBCE8NAAsLC5IFAwJ/AXsEf0EAIQcgByADQQRtSARAA0AgAiAHQQRsQQhsaiEIIAAgB0EEbEEIbGohCSABIAdBBGxBCGxqIQpBACEEQQAgB0EEbEECaiAHQQRsa0EBbSAHQQRsQQJqIAdBBGxrQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAkgBGogCSAEav0ABAAgCiAEav0ABAD9DAAAAAAAAOA/AAAAAAAA4D8gCCAEav0ABAAgCCAEav0ABBD98AH98gH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAJIARqIAkgBGorAwAgCiAEaisDAEQAAAAAAADgPyAIIARqKwMAIAggBGorAxCgoqKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQQRtSA0ACwtBACEHIAcgA0EEbUgEQANAIAAgB0EEbEECakEIbGohCCABIAdBBGxBAmpBCGxqIQkgAiAHQQRsQQJqQQJrQQhsaiEKQQAhBEEAIAdBBGxBAmpBAmogB0EEbEECamtBAW0gB0EEbEECakECaiAHQQRsQQJqa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAIIARqIAggBGr9AAQAIAkgBGr9AAQA/QwAAAAAAADgvwAAAAAAAOC/IAogBGr9AAQAIAogBGr9AAQQ/fAB/fIB/fIB/fAB/QsEACAEQRBqIQQgBSAEa0EQTw0ACwsgBSAEa0EITwRAA0AgCCAEaiAIIARqKwMAIAkgBGorAwBEAAAAAAAA4L8gCiAEaisDACAKIARqKwMQoKKioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0EEbUgNAAsLC6EEAwJ/AXsDf0EAIQYgBiACQQhtSARAA0AgASAGQQhsQQhsaiEHIAAgBkEIbEEIbGohCEEAIQNBACAGQQhsQQRqIAZBCGxrQQFtIAZBCGxBBGogBkEIbGtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgCCADav0MAAAAAAAA4L8AAAAAAADgvyAHIANq/QAEACAHIANq/QAEIP3xAf3yAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAggA2pEAAAAAAAA4L8gByADaisDACAHIANqKwMgoaI5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJBCG1IDQALC0EAIQYgBiACQQhtSARAA0AgACAGQQhsQQRqQQhsaiEHIAEgBkEIbEEEakEEa0EIbGohCEEAIQNBACAGQQhsQQRqQQRqIAZBCGxBBGprQQFtIAZBCGxBBGpBBGogBkEIbEEEamtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgByADav0MAAAAAAAA4L8AAAAAAADgvyAIIANq/QAEACAIIANq/QAEIP3xAf3yAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAcgA2pEAAAAAAAA4L8gCCADaisDACAIIANqKwMgoaI5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJBCG1IDQALCwu4AgQCfwF7B38DeyAH/RQhFSAI/RQhFiAJ/RQhFyAAIQ4gASEPIAQhECACIREgBSESIAMhEyAGIRRBACELQQAgCkEAa0EBbSAKQQBrQQFtQQBIG0EIbCEMIAwgC2tBEE8EQANAIA4gC2ogFSAPIAtq/QAEAP3yASAQIAtq/QAEAP3yASAWIBEgC2r9AAQA/fIBIBIgC2r9AAQA/fIB/fABIBcgEyALav0ABAD98gEgFCALav0ABAD98gH98AH9CwQAIAtBEGohCyAMIAtrQRBPDQALCyAMIAtrQQhPBEADQCAOIAtqIAcgDyALaisDAKIgECALaisDAKIgCCARIAtqKwMAoiASIAtqKwMAoqAgCSATIAtqKwMAoiAUIAtqKwMAoqA5AwAgC0EIaiELIAwgC2tBCE8NAAsLC5IFAwJ/AXsEf0EAIQcgByADQQhtSARAA0AgAiAHQQhsQQhsaiEIIAAgB0EIbEEIbGohCSABIAdBCGxBCGxqIQpBACEEQQAgB0EIbEEEaiAHQQhsa0EBbSAHQQhsQQRqIAdBCGxrQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAkgBGogCSAEav0ABAAgCiAEav0ABAD9DAAAAAAAAOA/AAAAAAAA4D8gCCAEav0ABAAgCCAEav0ABCD98AH98gH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAJIARqIAkgBGorAwAgCiAEaisDAEQAAAAAAADgPyAIIARqKwMAIAggBGorAyCgoqKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQQhtSA0ACwtBACEHIAcgA0EIbUgEQANAIAAgB0EIbEEEakEIbGohCCABIAdBCGxBBGpBCGxqIQkgAiAHQQhsQQRqQQRrQQhsaiEKQQAhBEEAIAdBCGxBBGpBBGogB0EIbEEEamtBAW0gB0EIbEEEakEEaiAHQQhsQQRqa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAIIARqIAggBGr9AAQAIAkgBGr9AAQA/QwAAAAAAADgvwAAAAAAAOC/IAogBGr9AAQAIAogBGr9AAQg/fAB/fIB/fIB/fAB/QsEACAEQRBqIQQgBSAEa0EQTw0ACwsgBSAEa0EITwRAA0AgCCAEaiAIIARqKwMAIAkgBGorAwBEAAAAAAAA4L8gCiAEaisDACAKIARqKwMgoKKioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0EIbUgNAAsLCw==",
    c: "7Vzdctu4FX4VjDvdoWzZkWQnmzp2Ot7Y+ZlJ3U7iZPO3o6UkSGJCkypJxaKznmnvet1X6BP0otPptFf7AH2H5kn6HYAQAUmUZJuSZa1yYeHnADg4OOc7HxSKX9ba3G7wYG137c46e9H1Qma7vtdiUZuzuu9FTqvrd9HYc8IiczzR/pnXIz9gvBdxL3R8j/lN9uTRI2Z7DfbItb3WFjtgn223y5kTsrPAiSDIfK/Oi+zMidrs4IQ1MYEThR88ts5c325gdhoe2Z94KBY5cxqQxMxUieIOZz9iah7+yM7aPMDMEU3Oex0M440ttn7ng/crx6u73QZne2HUaPDmVvvhQKPjRaKRmpsMIo7HG1a1evD6zd1y5XG1WkCPbGavjx6d/P5F9bu3J0cv2b0ddHB3cFD2gO2KGBDyjP7yPer3Gk5TaGOIWHW/60UFVq3aURQ4tW7Eq1XLknavhs45t5TIOqOq37QCbruFAqzoOi1Sb6D51I6r6LLDAhT+4JFBsSRr+N2ayxlJPUhbqapOOdHI0P2OuejgSHFOaEy39f2zw5OnzLI6UYANN6tRYeyEmk1/9+zYsousVsBou8D2mIXibxmVd6msix680UUfjhE9OLGaDncb5NIN3sOIdUtozdYLluwqsA1myV5pMsTHwDBIeNwOYF3yZpuFcPO648Jj7QjnEPrSsxNhcm81rGkHFCOnTpgcl5Akb7+3w2pxBEVs98yOZXyEUWA3Gi4FxpnP6nYdEeFiG4gZrCED4Y9dp/6JByzyWdjuNps4VHREfosjfgLWDPxT6OWHiKUzX0VL03TJ/X1a/ptvmJX6eJ3iGV7OfvoJ7vjk+NWjapU93GflimbO5wfHR8J+sATsAftTBUewz0piPlndY/fpPGRlFxVYWFY2mUUDtSlfPn31+PHzo0PLP/OKzKdNFIW11RLSPQvVaq3ruJHjVZNty3acZ+K/OFBMgTMyWmg+tH34AAPjn9hAOnsxbYCO5VGNlVGN26pxaF507owacXdU471Rjd/KRs1E3x2dfH90dGy4pGGj1Db1to+jrwItAwUMwt0L8sxThftmHwqCIo5ooIlKUlHddGmQaGIiToTyJiRO3MOY2XT8RHCeICpC+xTpSWYej8EXglig0RZ72a0hiuowRoud88BnnzjvyEwTIgIp9GzRkcSGcsM/vDg6OLTElOTXSQH+Ku33pXShwKHBw+i9A/Wo5we2L/V4L2oSIUQQ7u0LAQRDNLgWIvGoSmf+0nIwAtJFCBXlRAX2pX9KSMxhJGEWOOFiLUPPBwOCfdRFHUkD4qYPmOibjgY+AAGUD8F5ED9wDOiFWE5CW86ImhX5OPxyQRwZ2QKnCfci/dIZ6fCFKdJMIK2xL9BbbrkEFRITEfqTBWSyk80bG4VhW2MVaWm11oVxKv3jkAcRRnYglHawBnxoSziPa8NWCUb4cB3XThzEhy41joGEqSm3QUqlfNcQazBAPvgMA9YIzO74oBoCnznwWk0LoA7xCbz3PTcWlEis4IFLsbYdYhkwpbp/2kHKV6QmcY8Xr47JLYTuRdI60zFS2zadAHUcjhiF88HqHapjOGpix/AGatyUSdo8fSGwJ6fR12GDh+hgGiH1QNiUZkQpPar+AaTzX0hv0CdVLCKxluQRWr/0+DbgANP13Uxqp8tlKVdkHdeGyZWupCw8D05GviT2L40CL9b1MiNOHFZmyNG/vmpiOYoC0tmUSXZBk6VqOaYMHQE0JMQg+9fgbZ90iQut3F9Tyg4uqURVXPTREjhJhB8coe43kvgglwzoLiCYDHFyycKdU74rAEceENy1i270SD8TBF4Fko1oSciN6ccHz589OT46rM7bn0c66yWcfaaerfsX3cjG+RepT7pmjY9scNAJ46UhE5+ndKYxc6sL6EKdygLawFelTX5t8sXBa8Boi0lVEWD7crXBBJGp50CAC5e2jSga8nna+kifXyuuhX43qPNwbffLmt3puPEbeecVO6QE0mnb7Od/ssMy/Q2DOrZd45Fok4tkXoylf8MlI6fOPvtOg8kFhF3YuhwtT0i2YPaiLIplkzKtBijou2kYG7VzvdYrGTVQ1LQWG32x0Xdu9J2X4edkoQHAPIdBzksP8LkHGXySuwvBIdEYojFEY4jGEI010eH4DfwzmpruNOewb0yFGDfFFO56JXhjCZNViF1QoVemFm3SNJrS26a6plboMmqCthn30GBIQs5wViIgSWjdZmkL1Jz+XpCOQR2BnjWurI0Tw/RRdH/QRw6QPLldfIpNguQKlwPil3BTSiJDhhcssKtahJC4jqo4QsLaSHx4nVnYygb0IoqcJIokIJJoUEngQN3/276Le6rtxQwXzYCH4DEgK+KyyntgzW487ONdr2PjytnANxFkjGSmddcR6EkrJVGQhEFBwxUSel8CLc7qK6NPFCqqsK0KO6pwVxXuqcK3qnBfFX6jCmVaTZbKP5CTCBskSnMvCmKLdkW4H/CoG3hMU0lt9UECJWJjb6+GH/Q1QeDgK6tx0PF2KaGD4jtGSCdXBwruWE0zCS36IZTQBurbEHtJStA1n+DZTIZs3aUaxITJkao2aYysQD6MMS4JsCS80v2VaX/ly+xPzHjjm4TIZlmAsrHdgZ3OGUHeLiGChBx7bmRRkEoOFCRZwQCSW4obS0U55kIA1IgbJgDKB8fF78yCNZ8QzcryE0J0UpZPJl+G6LwdWX0gIm5fxh61gXlH8vhMvLCR7PnBaUaqfZpDphXTLyVhXyXeS0apxphvNvNKn1w+3kz7ykjJE0J5UkYWMy9lFN+KBD0UObcuQ4/ewXxDfhmvyo6H/4sN+fGYJP71z//++V85ZHJ9qaWEglVCv60J3XDNpQ7yrPQ+RZBPyvH6KksZ36tU/4tI9YYfLx8YuLwZvabHATLyfWSRROF///hTDjk/XWyGiBAZfdGCoMUM2cCgtHz44kV/TKTGREMMQgevnh7/mZygyD7SUz9qCY0ipI/o5Br3H1OicjNsQHPaxQt/VepPXt7ODxIy2MG0kDCJIaTrXBcNzPhfkIjPhR9Mju2+6IgHMdOkbAStaJMPjKlknTw0BhN8FJ8GFCx9ZC9jYg+cVntCZhciOaV2bblVbl/l9ikRgJ7Yu2kU0D138WBgFgk+3XFmhp8SGialeG2lfHP8QuLAKuNPEe9RvDgBv4h5Pw34PHj8IQ+czzDO5ywWEOZ9v9dWXBGBFRG4zLOx6cWAfng6qkPwhZvGj0EvX2QMyfdbgXTXGcRhWjSZ5qsBbbEVd/jlcoeMx+eBEelD8wmvWDBkWG52IVjUFPQi9y8ZVgRjRTCWm2AMufki40jOX0tMQTHy/G5iRTJWJOOWkYwhv11kdLguJrTwNi4Hg0x60f/dbz/WEeFwALxYSLwBhrv8FIOGrdufbnywpy7rcq8VtUdHGrlz4rNSLPHYSt9TUy+d8oeuKvcIlxqxnAiKqy+H1RBGxo9N1XJzct70AK7ptdd1rKbb7ZUNp/rv31j969//Q55lJ58tfOKFaHgACE9I2T0+IouIeTK9yQbO6fUWPR9FpbqB5YaXJQ9UQUA2Y4aShC6aDS4jyjSTeCRqTgcn93nVQ8vqG4U+1z3ZBkAxaOHtgAN3Ep0jINRa9umpqNdsvD/m61/+ysK6jeX6jz8elkEx1A8dLgs0mhKZzkELD4APaZBFPiThEEWh+yxgyrpWNpUmFe1yb2hHM6GN3JhwXjXfEBRKSQ0K88HCuexpLOBqG9M2NafA1T1xFuGb1TeWT+RFC8w7wmhaUJ6eFky4A0wXb6Fr12TIiRLeoiql8QqnHbxziRo1Sq7ezEWi6/TeSlWS772ckjdUkpdGjIqVa+kjtdBrY/WCWghB820WN0Mwrk2L8yAYlUsQjMoYglGZmmDYuC4NEg6jjv4+AZEF4455ZSYCt6jT20yoEzP2O0V5vjSlMnecy+obe5XKj+eYKCg+LsVnpkBIbbFsjMxgLzcAm/pb765KQAhT5wuq47UeC7kmxZgz5urOMcMbQl6k4d0UpKEyPWl4N2PScH+SP91PS/ADxMKUpGHnav49WR+phV4bqxfU2lkM0vBuEUjD9iVIw/YY0rB9ZdJgA4smkQijDvlhUiEL6Jo1u6DOStKJ5fqdojxf6rG9UNQjq4/YSFbfnF4Tk6YME40vT16mQGptsfmTl8vDdx7khbB9vuB+VfIC6F8Q8nJ19J85ebm4+D8=",
};
