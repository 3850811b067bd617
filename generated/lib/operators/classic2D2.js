/**
 * dest = alpha · D · src + beta · dest, along the contiguous axis.
 * Per interior point: 3 additions, 3 multiplications.
 */
function applyX(dest, src, alpha, beta, neumann, nx, sy, sz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    beta = +beta;
    neumann = +neumann;
    nx |= 0;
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (neumann === 0 ? (src[i] + src[(i + 2) | 0])
                    - 2 * src[(i + 1) | 0] : -2 * (src[i] - src[(i + 1) | 0]));
            }
            if (row + Math.max(x0, 1) < row + Math.min(x1, nx - 1)) {
                let i = row + Math.max(x0, 1);
                let u0 = src[(i - 1) | 0], u1 = src[i];
                for (const end = row + Math.min(x1, nx - 1); i < end; i++) {
                    const u2 = src[(i + 1) | 0];
                    dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((u0 + u2) - 2 * u1);
                    u0 = u1;
                    u1 = u2;
                }
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (neumann === 0 ? (src[i] + src[(i - 2) | 0])
                    - 2 * src[(i - 1) | 0] : -2 * (src[i] - src[(i - 1) | 0]));
            }
        }
    }
}
/**
 * dest = alpha · D · src + beta · dest, along a strided axis.
 * Per interior point: 3 additions, 3 multiplications.
 */
function applyY(dest, src, alpha, beta, neumann, ny, sy, sz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    beta = +beta;
    neumann = +neumann;
    ny |= 0;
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (neumann === 0 ? (src[i] + src[(i + 2 * sy) | 0])
                    - 2 * src[(i + sy) | 0] : -2 * (src[i] - src[(i + sy) | 0]));
            }
        }
        for (let y = Math.max(y0, 1); y < Math.min(y1, ny - 1); y++) {
            const row = z * sz + y * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((src[(i - sy) | 0] + src[(i + sy) | 0]) - 2 * src[i]);
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (neumann === 0 ? (src[i] + src[(i - 2 * sy) | 0])
                    - 2 * src[(i - sy) | 0] : -2 * (src[i] - src[(i - sy) | 0]));
            }
        }
    }
}
/**
 * dest = alpha · H · src + beta · dest, along the contiguous axis.
 * Per interior point: 1 additions, 2 multiplications.
 */
function normX(dest, src, alpha, beta, nx, sy, sz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    beta = +beta;
    nx |= 0;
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * src[i]);
            }
            for (let i = row + Math.max(x0, 1), end = row + Math.min(x1, nx - 1); i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[i];
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * src[i]);
            }
        }
    }
}
/**
 * dest = alpha · H · src + beta · dest, along a strided axis.
 * Per interior point: 1 additions, 2 multiplications.
 */
function normY(dest, src, alpha, beta, ny, sy, sz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    beta = +beta;
    ny |= 0;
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * src[i]);
            }
        }
        for (let y = Math.max(y0, 1); y < Math.min(y1, ny - 1); y++) {
            const row = z * sz + y * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[i];
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * src[i]);
            }
        }
    }
}
/**
 * dest = alpha · H⁻¹ · src + beta · dest, along the contiguous axis.
 * Per interior point: 1 additions, 2 multiplications.
 */
function inverseNormX(dest, src, alpha, beta, nx, sy, sz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    beta = +beta;
    nx |= 0;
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2 * src[i]);
            }
            for (let i = row + Math.max(x0, 1), end = row + Math.min(x1, nx - 1); i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[i];
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2 * src[i]);
            }
        }
    }
}
/**
 * dest = alpha · H⁻¹ · src + beta · dest, along a strided axis.
 * Per interior point: 1 additions, 2 multiplications.
 */
function inverseNormY(dest, src, alpha, beta, ny, sy, sz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    beta = +beta;
    ny |= 0;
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2 * src[i]);
            }
        }
        for (let y = Math.max(y0, 1); y < Math.min(y1, ny - 1); y++) {
            const row = z * sz + y * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[i];
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2 * src[i]);
            }
        }
    }
}
/** dest = alpha · s₀ᵀ · src + beta · dest, along the contiguous axis. */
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
/** dest = alpha · s₀ᵀ · src + beta · dest, along a strided axis. */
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
/** dest = alpha · sₙᵀ · src + beta · dest, along the contiguous axis. */
function rightDerivativeX(dest, src, alpha, beta, ns, nx, sy, sz, ty, tz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    beta = +beta;
    ns |= 0;
    nx |= 0;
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
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.5 * src[j] - 2 * src[(j - 1) | 0]
                    + 0.5 * src[(j - 2) | 0]);
            }
        }
    }
}
/** dest = alpha · sₙᵀ · src + beta · dest, along a strided axis. */
function rightDerivativeY(dest, src, alpha, beta, ns, ny, sy, sz, ty, tz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    beta = +beta;
    ns |= 0;
    ny |= 0;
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
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.5 * src[j] - 2 * src[(j - ty) | 0]
                    + 0.5 * src[(j - 2 * ty) | 0]);
            }
        }
    }
}
/**
 * dest = beta · dest + gamma · base + (cx · Dx) · src.
 * Per interior point: 4 additions, 4 multiplications.
 */
function laplacian1(dest, base, src, beta, cx, gamma, neumann, nx, sy, sz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    beta = +beta;
    cx = +cx;
    gamma = +gamma;
    neumann = +neumann;
    nx |= 0;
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
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + cx * (neumann === 0 ? (src[i]
                    + src[(i + 2) | 0]) - 2 * src[(i + 1) | 0] : -2 * (src[i] - src[(i + 1) | 0]));
            }
            if (row + Math.max(x0, 1) < row + Math.min(x1, nx - 1)) {
                let i = row + Math.max(x0, 1);
                let u0 = src[(i - 1) | 0], u1 = src[i];
                for (const end = row + Math.min(x1, nx - 1); i < end; i++) {
                    const u2 = src[(i + 1) | 0];
                    dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + cx * ((u0 + u2) - 2 * u1);
                    u0 = u1;
                    u1 = u2;
                }
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + cx * (neumann === 0 ? (src[i]
                    + src[(i - 2) | 0]) - 2 * src[(i - 1) | 0] : -2 * (src[i] - src[(i - 1) | 0]));
            }
        }
    }
}
/**
 * dest = beta · dest + gamma · base + (cx · Dx + cy · Dy) · src.
 * Per interior point: 6 additions, 5 multiplications.
 */
function laplacian2(dest, base, src, beta, cx, cy, gamma, neumann, nx, ny, sy, sz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    beta = +beta;
    cx = +cx;
    cy = +cy;
    gamma = +gamma;
    neumann = +neumann;
    nx |= 0;
    ny |= 0;
    sy |= 0;
    sz |= 0;
    x0 |= 0;
    x1 |= 0;
    y0 |= 0;
    y1 |= 0;
    z0 |= 0;
    z1 |= 0;
    const k0 = cx;
    const k1 = -2 * cx - 2 * cy;
    const k2 = cy;
    for (let z = z0; z < z1; z++) {
        for (let y = Math.max(y0, 1); y < Math.min(y1, ny - 1); y++) {
            const row = z * sz + y * sy;
            if (x0 <= 0 && 0 < x1) {
                const i = row;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (cx * (neumann === 0 ? (src[i]
                    + src[(i + 2) | 0]) - 2 * src[(i + 1) | 0] : -2 * (src[i] - src[(i + 1) | 0])) + cy * ((src[(i - sy) | 0]
                    + src[(i + sy) | 0]) - 2 * src[i]));
            }
            if (row + Math.max(x0, 1) < row + Math.min(x1, nx - 1)) {
                let i = row + Math.max(x0, 1);
                let u0 = src[(i - 1) | 0], u1 = src[i];
                for (const end = row + Math.min(x1, nx - 1); i < end; i++) {
                    const u2 = src[(i + 1) | 0];
                    dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (k0 * (u0 + u2) + k1 * u1
                        + k2 * (src[(i - sy) | 0] + src[(i + sy) | 0]));
                    u0 = u1;
                    u1 = u2;
                }
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (cx * (neumann === 0 ? (src[i]
                    + src[(i - 2) | 0]) - 2 * src[(i - 1) | 0] : -2 * (src[i] - src[(i - 1) | 0])) + cy * ((src[(i - sy) | 0]
                    + src[(i + sy) | 0]) - 2 * src[i]));
            }
        }
    }
}
/**
 * dest = beta · dest + gamma · base + (cx · Dx + cy · Dy + cz · Dz) · src.
 * Per interior point: 8 additions, 6 multiplications.
 */
function laplacian3(dest, base, src, beta, cx, cy, cz, gamma, neumann, nx, ny, nz, sy, sz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    beta = +beta;
    cx = +cx;
    cy = +cy;
    cz = +cz;
    gamma = +gamma;
    neumann = +neumann;
    nx |= 0;
    ny |= 0;
    nz |= 0;
    sy |= 0;
    sz |= 0;
    x0 |= 0;
    x1 |= 0;
    y0 |= 0;
    y1 |= 0;
    z0 |= 0;
    z1 |= 0;
    const k0 = cx;
    const k1 = -2 * cx - 2 * cy - 2 * cz;
    const k2 = cy;
    const k3 = cz;
    for (let z = Math.max(z0, 1); z < Math.min(z1, nz - 1); z++) {
        for (let y = Math.max(y0, 1); y < Math.min(y1, ny - 1); y++) {
            const row = z * sz + y * sy;
            if (x0 <= 0 && 0 < x1) {
                const i = row;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (cx * (neumann === 0 ? (src[i]
                    + src[(i + 2) | 0]) - 2 * src[(i + 1) | 0] : -2 * (src[i] - src[(i + 1) | 0])) + cy * ((src[(i - sy) | 0]
                    + src[(i + sy) | 0]) - 2 * src[i]) + cz * ((src[(i - sz) | 0] + src[(i + sz) | 0]) - 2 * src[i]));
            }
            if (row + Math.max(x0, 1) < row + Math.min(x1, nx - 1)) {
                let i = row + Math.max(x0, 1);
                let u0 = src[(i - 1) | 0], u1 = src[i];
                for (const end = row + Math.min(x1, nx - 1); i < end; i++) {
                    const u2 = src[(i + 1) | 0];
                    dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (k0 * (u0 + u2) + k1 * u1
                        + k2 * (src[(i - sy) | 0] + src[(i + sy) | 0]) + k3 * (src[(i - sz) | 0] + src[(i + sz) | 0]));
                    u0 = u1;
                    u1 = u2;
                }
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (cx * (neumann === 0 ? (src[i]
                    + src[(i - 2) | 0]) - 2 * src[(i - 1) | 0] : -2 * (src[i] - src[(i - 1) | 0])) + cy * ((src[(i - sy) | 0]
                    + src[(i + sy) | 0]) - 2 * src[i]) + cz * ((src[(i - sz) | 0] + src[(i + sz) | 0]) - 2 * src[i]));
            }
        }
    }
}
/**
 * dest = 2 · src − dest + (cx · Dx) · src.
 * Per interior point: 4 additions, 3 multiplications.
 */
function leapfrog1(dest, src, cx, neumann, nx, sy, sz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    cx = +cx;
    neumann = +neumann;
    nx |= 0;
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
                dest[i] = (2 * src[i] - dest[i]) + cx * (neumann === 0 ? (src[i] + src[(i + 2) | 0]) - 2 * src[(i + 1) | 0]
                    : -2 * (src[i] - src[(i + 1) | 0]));
            }
            if (row + Math.max(x0, 1) < row + Math.min(x1, nx - 1)) {
                let i = row + Math.max(x0, 1);
                let u0 = src[(i - 1) | 0], u1 = src[i];
                for (const end = row + Math.min(x1, nx - 1); i < end; i++) {
                    const u2 = src[(i + 1) | 0];
                    dest[i] = (2 * u1 - dest[i]) + cx * ((u0 + u2) - 2 * u1);
                    u0 = u1;
                    u1 = u2;
                }
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = (2 * src[i] - dest[i]) + cx * (neumann === 0 ? (src[i] + src[(i - 2) | 0]) - 2 * src[(i - 1) | 0]
                    : -2 * (src[i] - src[(i - 1) | 0]));
            }
        }
    }
}
/**
 * dest = 2 · src − dest + (cx · Dx + cy · Dy) · src.
 * Per interior point: 6 additions, 4 multiplications.
 */
function leapfrog2(dest, src, cx, cy, neumann, nx, ny, sy, sz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    cx = +cx;
    cy = +cy;
    neumann = +neumann;
    nx |= 0;
    ny |= 0;
    sy |= 0;
    sz |= 0;
    x0 |= 0;
    x1 |= 0;
    y0 |= 0;
    y1 |= 0;
    z0 |= 0;
    z1 |= 0;
    const k0 = cx;
    const k1 = -2 * cx - 2 * cy;
    const k2 = cy;
    for (let z = z0; z < z1; z++) {
        for (let y = Math.max(y0, 1); y < Math.min(y1, ny - 1); y++) {
            const row = z * sz + y * sy;
            if (x0 <= 0 && 0 < x1) {
                const i = row;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (neumann === 0 ? (src[i] + src[(i + 2) | 0]) - 2 * src[(i + 1) | 0]
                    : -2 * (src[i] - src[(i + 1) | 0])) + cy * ((src[(i - sy) | 0] + src[(i + sy) | 0]) - 2 * src[i]));
            }
            if (row + Math.max(x0, 1) < row + Math.min(x1, nx - 1)) {
                let i = row + Math.max(x0, 1);
                let u0 = src[(i - 1) | 0], u1 = src[i];
                for (const end = row + Math.min(x1, nx - 1); i < end; i++) {
                    const u2 = src[(i + 1) | 0];
                    dest[i] = (2 * u1 - dest[i]) + (k0 * (u0 + u2) + k1 * u1 + k2 * (src[(i - sy) | 0] + src[(i + sy) | 0]));
                    u0 = u1;
                    u1 = u2;
                }
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (neumann === 0 ? (src[i] + src[(i - 2) | 0]) - 2 * src[(i - 1) | 0]
                    : -2 * (src[i] - src[(i - 1) | 0])) + cy * ((src[(i - sy) | 0] + src[(i + sy) | 0]) - 2 * src[i]));
            }
        }
    }
}
/**
 * dest = 2 · src − dest + (cx · Dx + cy · Dy + cz · Dz) · src.
 * Per interior point: 8 additions, 5 multiplications.
 */
function leapfrog3(dest, src, cx, cy, cz, neumann, nx, ny, nz, sy, sz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    cx = +cx;
    cy = +cy;
    cz = +cz;
    neumann = +neumann;
    nx |= 0;
    ny |= 0;
    nz |= 0;
    sy |= 0;
    sz |= 0;
    x0 |= 0;
    x1 |= 0;
    y0 |= 0;
    y1 |= 0;
    z0 |= 0;
    z1 |= 0;
    const k0 = cx;
    const k1 = -2 * cx - 2 * cy - 2 * cz;
    const k2 = cy;
    const k3 = cz;
    for (let z = Math.max(z0, 1); z < Math.min(z1, nz - 1); z++) {
        for (let y = Math.max(y0, 1); y < Math.min(y1, ny - 1); y++) {
            const row = z * sz + y * sy;
            if (x0 <= 0 && 0 < x1) {
                const i = row;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (neumann === 0 ? (src[i] + src[(i + 2) | 0]) - 2 * src[(i + 1) | 0]
                    : -2 * (src[i] - src[(i + 1) | 0])) + cy * ((src[(i - sy) | 0] + src[(i + sy) | 0]) - 2 * src[i])
                    + cz * ((src[(i - sz) | 0] + src[(i + sz) | 0]) - 2 * src[i]));
            }
            if (row + Math.max(x0, 1) < row + Math.min(x1, nx - 1)) {
                let i = row + Math.max(x0, 1);
                let u0 = src[(i - 1) | 0], u1 = src[i];
                for (const end = row + Math.min(x1, nx - 1); i < end; i++) {
                    const u2 = src[(i + 1) | 0];
                    dest[i] = (2 * u1 - dest[i]) + (k0 * (u0 + u2) + k1 * u1 + k2 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                        + k3 * (src[(i - sz) | 0] + src[(i + sz) | 0]));
                    u0 = u1;
                    u1 = u2;
                }
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (neumann === 0 ? (src[i] + src[(i - 2) | 0]) - 2 * src[(i - 1) | 0]
                    : -2 * (src[i] - src[(i - 1) | 0])) + cy * ((src[(i - sy) | 0] + src[(i + sy) | 0]) - 2 * src[i])
                    + cz * ((src[(i - sz) | 0] + src[(i + sz) | 0]) - 2 * src[i]));
            }
        }
    }
}
export const classic2D2 = {
    abi: 1,
    kind: "d2",
    order: 2,
    minPoints: 5,
    source: "Mattsson and Nordström 2004",
    exactDegree: { "boundaryRows": 2, "interior": 3, "boundaryDerivative": 2 },
    norm: [0.5],
    boundaryRows: [
        [1, -2, 1]
    ],
    interior: [1, -2, 1],
    boundaryDerivative: [-1.5, 2, -0.5],
    borrowing: { "alpha": 0.4 },
    kernels: {
        applyX: { parameters: ["dest", "src", "alpha", "beta", "neumann", "nx", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: applyX },
        applyY: { parameters: ["dest", "src", "alpha", "beta", "neumann", "ny", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: applyY },
        normX: { parameters: ["dest", "src", "alpha", "beta", "nx", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: normX },
        normY: { parameters: ["dest", "src", "alpha", "beta", "ny", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: normY },
        inverseNormX: { parameters: ["dest", "src", "alpha", "beta", "nx", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: inverseNormX },
        inverseNormY: { parameters: ["dest", "src", "alpha", "beta", "ny", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: inverseNormY },
        leftDerivativeX: { parameters: ["dest", "src", "alpha", "beta", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: leftDerivativeX },
        leftDerivativeY: { parameters: ["dest", "src", "alpha", "beta", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: leftDerivativeY },
        rightDerivativeX: { parameters: ["dest", "src", "alpha", "beta", "ns", "nx", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: rightDerivativeX },
        rightDerivativeY: { parameters: ["dest", "src", "alpha", "beta", "ns", "ny", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: rightDerivativeY },
        laplacian1: { parameters: ["dest", "base", "src", "beta", "cx", "gamma", "neumann", "nx", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: laplacian1 },
        laplacian2: { parameters: ["dest", "base", "src", "beta", "cx", "cy", "gamma", "neumann", "nx", "ny", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: laplacian2 },
        laplacian3: { parameters: ["dest", "base", "src", "beta", "cx", "cy", "cz", "gamma", "neumann", "nx", "ny", "nz", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: laplacian3 },
        leapfrog1: { parameters: ["dest", "src", "cx", "neumann", "nx", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: leapfrog1 },
        leapfrog2: { parameters: ["dest", "src", "cx", "cy", "neumann", "nx", "ny", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: leapfrog2 },
        leapfrog3: { parameters: ["dest", "src", "cx", "cy", "cz", "neumann", "nx", "ny", "nz", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: leapfrog3 },
    },
    wasm: "AGFzbQEAAAABqwEJYA5/f3x8fH9/f39/f39/fwBgDX9/fHx/f39/f39/f38AYA5/f3x8f39/f39/f39/fwBgEH9/fHx/f39/f39/f39/f38AYBB/f398fHx8f39/f39/f39/AGASf39/fHx8fHx/f39/f39/f39/AGAUf39/fHx8fHx8f39/f39/f39/f38AYA9/f3x8fH9/f39/f39/f38AYBF/f3x8fHx/f39/f39/f39/fwACFgEHYnlwYXJ0cwZtZW1vcnkCAwCAgAQDERAAAAEBAQECAQMDBAUGAQcIB9YBEAZhcHBseVgAAAZhcHBseVkAAQVub3JtWAACBW5vcm1ZAAMMaW52ZXJzZU5vcm1YAAQMaW52ZXJzZU5vcm1ZAAUPbGVmdERlcml2YXRpdmVYAAYPbGVmdERlcml2YXRpdmVZAAcQcmlnaHREZXJpdmF0aXZlWAAIEHJpZ2h0RGVyaXZhdGl2ZVkACQpsYXBsYWNpYW4xAAoKbGFwbGFjaWFuMgALCmxhcGxhY2lhbjMADAlsZWFwZnJvZzEADQlsZWFwZnJvZzIADglsZWFwZnJvZzMADwqiZBDbBQQCfwF7BX8DeyAC/RQhFiAD/RQhFyAE/RQhGCAMIREgESANSARAA0AgCiESIBIgC0gEQANAIBEgB2wgEiAGbGohE0EAIAlIQQAgCEhLBEAgASATQQhsaiEUIAAgE0EIbGohFSAVIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFSsDAKILIAIgBEQAAAAAAAAAAGEEfCAUKwMAIBQrAxCgRAAAAAAAAABAIBQrAwiioQVEAAAAAAAAAEAgFCsDACAUKwMIoaKaC6KgOQMACyABIBNBASAIIAhBAUgbakEBa0EIbGohFCAAIBNBASAIIAhBAUgbakEIbGohFUEAIQ4gEyAJIAVBAWsgCSAFQQFrSBtqIBNBASAIIAhBAUgbamtBAW1BAWtBCGwhDyAOIA9IBEADQCAVIA5qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBcgFSAOav0ABAD98gELIBYgFCAOav0ABAAgFCAOav0ABBD98AH9DAAAAAAAAABAAAAAAAAAAEAgFCAOav0ABAj98gH98QH98gH98AH9CwQAIA5BEGohDiAOIA9IDQALCyAOIA9GBEAgFSAOaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBUgDmorAwCiCyACIBQgDmorAwAgFCAOaisDEKBEAAAAAAAAAEAgFCAOaisDCKKhoqA5AwALIAVBAWsgCUggBUEBayAISEsEQCAAIBMgBUEBa2pBCGxqIRQgASATIAVBAWtqQQJrQQhsaiEVIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAiAERAAAAAAAAAAAYQR8IBUrAxAgFSsDAKBEAAAAAAAAAEAgFSsDCKKhBUQAAAAAAAAAQCAVKwMQIBUrAwihopoLoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsL3goEAn8Bewd/A3sgAv0UIRggA/0UIRkgBP0UIRogDCERIBEgDUgEQANAQQAgC0hBACAKSEsEQCARIAdsIRIgACASIAhqQQhsaiEUIAEgEiAIakEIbGohFSABIBIgCGpBAiAGbGpBCGxqIRYgASASIAhqIAZqQQhsaiEXQQAhDiASIAlqIBIgCGprQQFtQQFrQQhsIQ8gDiAPSARAA0AgFCAOaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAZIBQgDmr9AAQA/fIBCyAYIAREAAAAAAAAAABhBHsgFSAOav0ABAAgFiAOav0ABAD98AH9DAAAAAAAAABAAAAAAAAAAEAgFyAOav0ABAD98gH98QEF/QwAAAAAAAAAQAAAAAAAAABAIBUgDmr9AAQAIBcgDmr9AAQA/fEB/fIB/e0BC/3yAf3wAf0LBAAgDkEQaiEOIA4gD0gNAAsLIA4gD0YEQCAUIA5qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCAOaisDAKILIAIgBEQAAAAAAAAAAGEEfCAVIA5qKwMAIBYgDmorAwCgRAAAAAAAAABAIBcgDmorAwCioQVEAAAAAAAAAEAgFSAOaisDACAXIA5qKwMAoaKaC6KgOQMACwtBASAKIApBAUgbIRMgEyALIAVBAWsgCyAFQQFrSBtIBEADQCARIAdsIBMgBmxqIRIgACASIAhqQQhsaiEUIAEgEiAIakF/IAZsakEIbGohFSABIBIgCGogBmpBCGxqIRYgASASIAhqQQhsaiEXQQAhDiASIAlqIBIgCGprQQFtQQFrQQhsIQ8gDiAPSARAA0AgFCAOaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAZIBQgDmr9AAQA/fIBCyAYIBUgDmr9AAQAIBYgDmr9AAQA/fAB/QwAAAAAAAAAQAAAAAAAAABAIBcgDmr9AAQA/fIB/fEB/fIB/fAB/QsEACAOQRBqIQ4gDiAPSA0ACwsgDiAPRgRAIBQgDmogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUIA5qKwMAogsgAiAVIA5qKwMAIBYgDmorAwCgRAAAAAAAAABAIBcgDmorAwCioaKgOQMACyATQQFqIRMgEyALIAVBAWsgCyAFQQFrSBtIDQALCyAFQQFrIAtIIAVBAWsgCkhLBEAgESAHbCAFQQFrIAZsaiESIAAgEiAIakEIbGohFCABIBIgCGpBCGxqIRUgASASIAhqQX4gBmxqQQhsaiEWIAEgEiAIakF/IAZsakEIbGohF0EAIQ4gEiAJaiASIAhqa0EBbUEBa0EIbCEPIA4gD0gEQANAIBQgDmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGSAUIA5q/QAEAP3yAQsgGCAERAAAAAAAAAAAYQR7IBUgDmr9AAQAIBYgDmr9AAQA/fAB/QwAAAAAAAAAQAAAAAAAAABAIBcgDmr9AAQA/fIB/fEBBf0MAAAAAAAAAEAAAAAAAAAAQCAVIA5q/QAEACAXIA5q/QAEAP3xAf3yAf3tAQv98gH98AH9CwQAIA5BEGohDiAOIA9IDQALCyAOIA9GBEAgFCAOaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQgDmorAwCiCyACIAREAAAAAAAAAABhBHwgFSAOaisDACAWIA5qKwMAoEQAAAAAAAAAQCAXIA5qKwMAoqEFRAAAAAAAAABAIBUgDmorAwAgFyAOaisDAKGimguioDkDAAsLIBFBAWohESARIA1IDQALCwuiBAQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0AgCSERIBEgCkgEQANAIBAgBmwgESAFbGohEkEAIAhIQQAgB0hLBEAgACASQQhsaiETIAEgEkEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEAAAAAAAA4D8gFCsDAKKioDkDAAsgACASQQEgByAHQQFIG2pBCGxqIRMgASASQQEgByAHQQFIG2pBCGxqIRRBACENIBIgCCAEQQFrIAggBEEBa0gbaiASQQEgByAHQQFIG2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAVIBQgDWr9AAQA/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAiAUIA1qKwMAoqA5AwALIARBAWsgCEggBEEBayAHSEsEQCAAIBIgBEEBa2pBCGxqIRMgASASIARBAWtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQAAAAAAADgPyAUKwMAoqKgOQMACyARQQFqIREgESAKSA0ACwsgEEEBaiEQIBAgDEgNAAsLC/0GBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAGbCERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENIBEgCGogESAHamtBAW1BAWtBCGwhDiANIA5IBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DAAAAAAAAOA/AAAAAAAA4D8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSANIA5IDQALCyANIA5GBEAgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRAAAAAAAAOA/IBQgDWorAwCioqA5AwALC0EBIAkgCUEBSBshEiASIAogBEEBayAKIARBAWtIG0gEQANAIBAgBmwgEiAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAVIBQgDWr9AAQA/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAiAUIA1qKwMAoqA5AwALIBJBAWohEiASIAogBEEBayAKIARBAWtIG0gNAAsLIARBAWsgCkggBEEBayAJSEsEQCAQIAZsIARBAWsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MAAAAAAAA4D8AAAAAAADgPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEAAAAAAAA4D8gFCANaisDAKKioDkDAAsLIBBBAWohECAQIAxIDQALCwuiBAQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0AgCSERIBEgCkgEQANAIBAgBmwgESAFbGohEkEAIAhIQQAgB0hLBEAgACASQQhsaiETIAEgEkEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEAAAAAAAAAEAgFCsDAKKioDkDAAsgACASQQEgByAHQQFIG2pBCGxqIRMgASASQQEgByAHQQFIG2pBCGxqIRRBACENIBIgCCAEQQFrIAggBEEBa0gbaiASQQEgByAHQQFIG2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAVIBQgDWr9AAQA/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAiAUIA1qKwMAoqA5AwALIARBAWsgCEggBEEBayAHSEsEQCAAIBIgBEEBa2pBCGxqIRMgASASIARBAWtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQAAAAAAAAAQCAUKwMAoqKgOQMACyARQQFqIREgESAKSA0ACwsgEEEBaiEQIBAgDEgNAAsLC/0GBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAGbCERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENIBEgCGogESAHamtBAW1BAWtBCGwhDiANIA5IBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DAAAAAAAAABAAAAAAAAAAEAgFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSANIA5IDQALCyANIA5GBEAgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRAAAAAAAAABAIBQgDWorAwCioqA5AwALC0EBIAkgCUEBSBshEiASIAogBEEBayAKIARBAWtIG0gEQANAIBAgBmwgEiAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAVIBQgDWr9AAQA/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAiAUIA1qKwMAoqA5AwALIBJBAWohEiASIAogBEEBayAKIARBAWtIG0gNAAsLIARBAWsgCkggBEEBayAJSEsEQCAQIAZsIARBAWsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MAAAAAAAAAEAAAAAAAAAAQCAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEAAAAAAAAAEAgFCANaisDAKKioDkDAAsLIBBBAWohECAQIAxIDQALCwvmAQQCfwF7Bn8CeyAC/RQhFyAD/RQhGCAMIREgESANSARAA0AgCiESIBIgC0gEQANAIBEgBWwgEiAEbGohEyARIAdsIBIgBmxqIRRBACAJSEEAIAhISwRAIAEgFEEIbGohFSAAIBNBCGxqIRYgFiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBYrAwCiCyACRAAAAAAAAPg/IBUrAwCimkQAAAAAAAAAQCAVKwMIoqBEAAAAAAAA4D8gFSsDEKKhoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsL1AMEAn8Bewd/AnsgAv0UIRcgA/0UIRggCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIARsIREgECAGbCESIAAgESAHakEIbGohEyABIBIgB2pBCGxqIRQgASASIAdqIAVqQQhsaiEVIAEgEiAHakECIAVsakEIbGohFkEAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGCATIA1q/QAEAP3yAQsgF/0MAAAAAAAA+D8AAAAAAAD4PyAUIA1q/QAEAP3yAf3tAf0MAAAAAAAAAEAAAAAAAAAAQCAVIA1q/QAEAP3yAf3wAf0MAAAAAAAA4D8AAAAAAADgPyAWIA1q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEAAAAAAAA+D8gFCANaisDAKKaRAAAAAAAAABAIBUgDWorAwCioEQAAAAAAADgPyAWIA1qKwMAoqGioDkDAAsLIBBBAWohECAQIAxIDQALCwv6AQQCfwF7Bn8CeyAC/RQhGSAD/RQhGiAOIRMgEyAPSARAA0AgDCEUIBQgDUgEQANAIBMgB2wgFCAGbGohFSATIAlsIBQgCGxqIRYgBUEBayALSCAFQQFrIApISwRAIAAgFSAFQQFrakEIbGohFyABIBYgBEEBa2pBAmtBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRAAAAAAAAPg/IBgrAxCiRAAAAAAAAABAIBgrAwiioUQAAAAAAADgPyAYKwMAoqCioDkDAAsgFEEBaiEUIBQgDUgNAAsLIBNBAWohEyATIA9IDQALCwvrAwQCfwF7B38CeyAC/RQhGiAD/RQhGyAOIRMgEyAPSARAA0AgBUEBayANSCAFQQFrIAxISwRAIBMgB2wgBUEBayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEWIAEgFSAKakEIbGohFyABIBUgCmpBfyAIbGpBCGxqIRggASAVIApqQX4gCGxqQQhsaiEZQQAhECAUIAtqIBQgCmprQQFtQQFrQQhsIREgECARSARAA0AgFiAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAbIBYgEGr9AAQA/fIBCyAa/QwAAAAAAAD4PwAAAAAAAPg/IBcgEGr9AAQA/fIB/QwAAAAAAAAAQAAAAAAAAABAIBggEGr9AAQA/fIB/fEB/QwAAAAAAADgPwAAAAAAAOA/IBkgEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgECARSA0ACwsgECARRgRAIBYgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAWIBBqKwMAogsgAkQAAAAAAAD4PyAXIBBqKwMAokQAAAAAAAAAQCAYIBBqKwMAoqFEAAAAAAAA4D8gGSAQaisDAKKgoqA5AwALCyATQQFqIRMgEyAPSA0ACwsLvwYEAn8BewZ/BHsgA/0UIRkgBP0UIRogBf0UIRsgBv0UIRwgDiETIBMgD0gEQANAIAwhFCAUIA1IBEADQCATIAlsIBQgCGxqIRVBACALSEEAIApISwRAIAIgFUEIbGohFiAAIBVBCGxqIRcgASAVQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgBSAYKwMAoqAgBCAGRAAAAAAAAAAAYQR8IBYrAwAgFisDEKBEAAAAAAAAAEAgFisDCKKhBUQAAAAAAAAAQCAWKwMAIBYrAwihopoLoqA5AwALIAIgFUEBIAogCkEBSBtqQQFrQQhsaiEWIAAgFUEBIAogCkEBSBtqQQhsaiEXIAEgFUEBIAogCkEBSBtqQQhsaiEYQQAhECAVIAsgB0EBayALIAdBAWtIG2ogFUEBIAogCkEBSBtqa0EBbUEBa0EIbCERIBAgEUgEQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGSAXIBBq/QAEAP3yAQsgGyAYIBBq/QAEAP3yAf3wASAaIBYgEGr9AAQAIBYgEGr9AAQQ/fAB/QwAAAAAAAAAQAAAAAAAAABAIBYgEGr9AAQI/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgECARSA0ACwsgECARRgRAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgBSAYIBBqKwMAoqAgBCAWIBBqKwMAIBYgEGorAxCgRAAAAAAAAABAIBYgEGorAwiioaKgOQMACyAHQQFrIAtIIAdBAWsgCkhLBEAgACAVIAdBAWtqQQhsaiEWIAEgFSAHQQFrakEIbGohFyACIBUgB0EBa2pBAmtBCGxqIRggFiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBYrAwCiCyAFIBcrAwCioCAEIAZEAAAAAAAAAABhBHwgGCsDECAYKwMAoEQAAAAAAAAAQCAYKwMIoqEFRAAAAAAAAABAIBgrAxAgGCsDCKGimguioDkDAAsgFEEBaiEUIBQgDUgNAAsLIBNBAWohEyATIA9IDQALCwvzCAUCfwF7CH8DfAh7IAQhHUQAAAAAAAAAQCAEoppEAAAAAAAAAEAgBaKhIR4gBSEfIAP9FCEgIAT9FCEhIAX9FCEiIAb9FCEjIAf9FCEkIB39FCElIB79FCEmIB/9FCEnIBAhFSAVIBFIBEADQEEBIA4gDkEBSBshFiAWIA8gCUEBayAPIAlBAWtIG0gEQANAIBUgC2wgFiAKbGohF0EAIA1IQQAgDEhLBEAgAiAXQQhsaiEYIAAgF0EIbGohGSABIBdBCGxqIRogAiAXQX8gCmxqQQhsaiEbIAIgFyAKakEIbGohHCAZIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGSsDAKILIAYgGisDAKKgIAQgB0QAAAAAAAAAAGEEfCAYKwMAIBgrAxCgRAAAAAAAAABAIBgrAwiioQVEAAAAAAAAAEAgGCsDACAYKwMIoaKaC6IgBSAbKwMAIBwrAwCgRAAAAAAAAABAIBgrAwCioaKgoDkDAAsgAiAXQQEgDCAMQQFIG2pBAWtBCGxqIRggACAXQQEgDCAMQQFIG2pBCGxqIRkgASAXQQEgDCAMQQFIG2pBCGxqIRogAiAXQQEgDCAMQQFIG2pBfyAKbGpBCGxqIRsgAiAXQQEgDCAMQQFIG2ogCmpBCGxqIRxBACESIBcgDSAIQQFrIA0gCEEBa0gbaiAXQQEgDCAMQQFIG2prQQFtQQFrQQhsIRMgEiATSARAA0AgGSASaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAgIBkgEmr9AAQA/fIBCyAjIBogEmr9AAQA/fIB/fABICUgGCASav0ABAAgGCASav0ABBD98AH98gEgJiAYIBJq/QAECP3yAf3wASAnIBsgEmr9AAQAIBwgEmr9AAQA/fAB/fIB/fAB/fAB/QsEACASQRBqIRIgEiATSA0ACwsgEiATRgRAIBkgEmogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAZIBJqKwMAogsgBiAaIBJqKwMAoqAgHSAYIBJqKwMAIBggEmorAxCgoiAeIBggEmorAwiioCAfIBsgEmorAwAgHCASaisDAKCioKA5AwALIAhBAWsgDUggCEEBayAMSEsEQCAAIBcgCEEBa2pBCGxqIRggASAXIAhBAWtqQQhsaiEZIAIgFyAIQQFrakECa0EIbGohGiACIBcgCEEBa2pBfyAKbGpBCGxqIRsgAiAXIAhBAWtqIApqQQhsaiEcIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgBiAZKwMAoqAgBCAHRAAAAAAAAAAAYQR8IBorAxAgGisDAKBEAAAAAAAAAEAgGisDCKKhBUQAAAAAAAAAQCAaKwMQIBorAwihopoLoiAFIBsrAwAgHCsDAKBEAAAAAAAAAEAgGisDEKKhoqCgOQMACyAWQQFqIRYgFiAPIAlBAWsgDyAJQQFrSBtIDQALCyAVQQFqIRUgFSARSA0ACwsLnQsFAn8Bewp/BHwKeyAEISFEAAAAAAAAAEAgBKKaRAAAAAAAAABAIAWioUQAAAAAAAAAQCAGoqEhIiAFISMgBiEkIAP9FCElIAT9FCEmIAX9FCEnIAb9FCEoIAf9FCEpIAj9FCEqICH9FCErICL9FCEsICP9FCEtICT9FCEuQQEgEiASQQFIGyEXIBcgEyALQQFrIBMgC0EBa0gbSARAA0BBASAQIBBBAUgbIRggGCARIApBAWsgESAKQQFrSBtIBEADQCAXIA1sIBggDGxqIRlBACAPSEEAIA5ISwRAIAIgGUEIbGohGiAAIBlBCGxqIRsgASAZQQhsaiEcIAIgGUF/IAxsakEIbGohHSACIBkgDGpBCGxqIR4gAiAZQX8gDWxqQQhsaiEfIAIgGSANakEIbGohICAbIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGysDAKILIAcgHCsDAKKgIAQgCEQAAAAAAAAAAGEEfCAaKwMAIBorAxCgRAAAAAAAAABAIBorAwiioQVEAAAAAAAAAEAgGisDACAaKwMIoaKaC6IgBSAdKwMAIB4rAwCgRAAAAAAAAABAIBorAwCioaKgIAYgHysDACAgKwMAoEQAAAAAAAAAQCAaKwMAoqGioKA5AwALIAIgGUEBIA4gDkEBSBtqQQFrQQhsaiEaIAAgGUEBIA4gDkEBSBtqQQhsaiEbIAEgGUEBIA4gDkEBSBtqQQhsaiEcIAIgGUEBIA4gDkEBSBtqQX8gDGxqQQhsaiEdIAIgGUEBIA4gDkEBSBtqIAxqQQhsaiEeIAIgGUEBIA4gDkEBSBtqQX8gDWxqQQhsaiEfIAIgGUEBIA4gDkEBSBtqIA1qQQhsaiEgQQAhFCAZIA8gCUEBayAPIAlBAWtIG2ogGUEBIA4gDkEBSBtqa0EBbUEBa0EIbCEVIBQgFUgEQANAIBsgFGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgJSAbIBRq/QAEAP3yAQsgKSAcIBRq/QAEAP3yAf3wASArIBogFGr9AAQAIBogFGr9AAQQ/fAB/fIBICwgGiAUav0ABAj98gH98AEgLSAdIBRq/QAEACAeIBRq/QAEAP3wAf3yAf3wASAuIB8gFGr9AAQAICAgFGr9AAQA/fAB/fIB/fAB/fAB/QsEACAUQRBqIRQgFCAVSA0ACwsgFCAVRgRAIBsgFGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAbIBRqKwMAogsgByAcIBRqKwMAoqAgISAaIBRqKwMAIBogFGorAxCgoiAiIBogFGorAwiioCAjIB0gFGorAwAgHiAUaisDAKCioCAkIB8gFGorAwAgICAUaisDAKCioKA5AwALIAlBAWsgD0ggCUEBayAOSEsEQCAAIBkgCUEBa2pBCGxqIRogASAZIAlBAWtqQQhsaiEbIAIgGSAJQQFrakECa0EIbGohHCACIBkgCUEBa2pBfyAMbGpBCGxqIR0gAiAZIAlBAWtqIAxqQQhsaiEeIAIgGSAJQQFrakF/IA1sakEIbGohHyACIBkgCUEBa2ogDWpBCGxqISAgGiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBorAwCiCyAHIBsrAwCioCAEIAhEAAAAAAAAAABhBHwgHCsDECAcKwMAoEQAAAAAAAAAQCAcKwMIoqEFRAAAAAAAAABAIBwrAxAgHCsDCKGimguiIAUgHSsDACAeKwMAoEQAAAAAAAAAQCAcKwMQoqGioCAGIB8rAwAgICsDAKBEAAAAAAAAAEAgHCsDEKKhoqCgOQMACyAYQQFqIRggGCARIApBAWsgESAKQQFrSBtIDQALCyAXQQFqIRcgFyATIAtBAWsgEyALQQFrSBtIDQALCwuuBQQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0AgCSERIBEgCkgEQANAIBAgBmwgESAFbGohEkEAIAhIQQAgB0hLBEAgASASQQhsaiETIAAgEkEIbGohFCAURAAAAAAAAABAIBMrAwCiIBQrAwChIAIgA0QAAAAAAAAAAGEEfCATKwMAIBMrAxCgRAAAAAAAAABAIBMrAwiioQVEAAAAAAAAAEAgEysDACATKwMIoaKaC6KgOQMACyABIBJBASAHIAdBAUgbakEBa0EIbGohEyAAIBJBASAHIAdBAUgbakEIbGohFEEAIQ0gEiAIIARBAWsgCCAEQQFrSBtqIBJBASAHIAdBAUgbamtBAW1BAWtBCGwhDiANIA5IBEADQCAUIA1q/QwAAAAAAAAAQAAAAAAAAABAIBMgDWr9AAQI/fIBIBQgDWr9AAQA/fEBIBUgEyANav0ABAAgEyANav0ABBD98AH9DAAAAAAAAABAAAAAAAAAAEAgEyANav0ABAj98gH98QH98gH98AH9CwQAIA1BEGohDSANIA5IDQALCyANIA5GBEAgFCANakQAAAAAAAAAQCATIA1qKwMIoiAUIA1qKwMAoSACIBMgDWorAwAgEyANaisDEKBEAAAAAAAAAEAgEyANaisDCKKhoqA5AwALIARBAWsgCEggBEEBayAHSEsEQCAAIBIgBEEBa2pBCGxqIRMgASASIARBAWtqQQJrQQhsaiEUIBNEAAAAAAAAAEAgFCsDEKIgEysDAKEgAiADRAAAAAAAAAAAYQR8IBQrAxAgFCsDAKBEAAAAAAAAAEAgFCsDCKKhBUQAAAAAAAAAQCAUKwMQIBQrAwihopoLoqA5AwALIBFBAWohESARIApIDQALCyAQQQFqIRAgECAMSA0ACwsL4gcFAn8Bewd/A3wGeyACIRlEAAAAAAAAAEAgAqKaRAAAAAAAAABAIAOioSEaIAMhGyAC/RQhHCAD/RQhHSAE/RQhHiAZ/RQhHyAa/RQhICAb/RQhISANIRIgEiAOSARAA0BBASALIAtBAUgbIRMgEyAMIAZBAWsgDCAGQQFrSBtIBEADQCASIAhsIBMgB2xqIRRBACAKSEEAIAlISwRAIAEgFEEIbGohFSAAIBRBCGxqIRYgASAUQX8gB2xqQQhsaiEXIAEgFCAHakEIbGohGCAWRAAAAAAAAABAIBUrAwCiIBYrAwChIAIgBEQAAAAAAAAAAGEEfCAVKwMAIBUrAxCgRAAAAAAAAABAIBUrAwiioQVEAAAAAAAAAEAgFSsDACAVKwMIoaKaC6IgAyAXKwMAIBgrAwCgRAAAAAAAAABAIBUrAwCioaKgoDkDAAsgASAUQQEgCSAJQQFIG2pBAWtBCGxqIRUgACAUQQEgCSAJQQFIG2pBCGxqIRYgASAUQQEgCSAJQQFIG2pBfyAHbGpBCGxqIRcgASAUQQEgCSAJQQFIG2ogB2pBCGxqIRhBACEPIBQgCiAFQQFrIAogBUEBa0gbaiAUQQEgCSAJQQFIG2prQQFtQQFrQQhsIRAgDyAQSARAA0AgFiAPav0MAAAAAAAAAEAAAAAAAAAAQCAVIA9q/QAECP3yASAWIA9q/QAEAP3xASAfIBUgD2r9AAQAIBUgD2r9AAQQ/fAB/fIBICAgFSAPav0ABAj98gH98AEgISAXIA9q/QAEACAYIA9q/QAEAP3wAf3yAf3wAf3wAf0LBAAgD0EQaiEPIA8gEEgNAAsLIA8gEEYEQCAWIA9qRAAAAAAAAABAIBUgD2orAwiiIBYgD2orAwChIBkgFSAPaisDACAVIA9qKwMQoKIgGiAVIA9qKwMIoqAgGyAXIA9qKwMAIBggD2orAwCgoqCgOQMACyAFQQFrIApIIAVBAWsgCUhLBEAgACAUIAVBAWtqQQhsaiEVIAEgFCAFQQFrakECa0EIbGohFiABIBQgBUEBa2pBfyAHbGpBCGxqIRcgASAUIAVBAWtqIAdqQQhsaiEYIBVEAAAAAAAAAEAgFisDEKIgFSsDAKEgAiAERAAAAAAAAAAAYQR8IBYrAxAgFisDAKBEAAAAAAAAAEAgFisDCKKhBUQAAAAAAAAAQCAWKwMQIBYrAwihopoLoiADIBcrAwAgGCsDAKBEAAAAAAAAAEAgFisDEKKhoqCgOQMACyATQQFqIRMgEyAMIAZBAWsgDCAGQQFrSBtIDQALCyASQQFqIRIgEiAOSA0ACwsLjAoFAn8Bewl/BHwIeyACIR1EAAAAAAAAAEAgAqKaRAAAAAAAAABAIAOioUQAAAAAAAAAQCAEoqEhHiADIR8gBCEgIAL9FCEhIAP9FCEiIAT9FCEjIAX9FCEkIB39FCElIB79FCEmIB/9FCEnICD9FCEoQQEgDyAPQQFIGyEUIBQgECAIQQFrIBAgCEEBa0gbSARAA0BBASANIA1BAUgbIRUgFSAOIAdBAWsgDiAHQQFrSBtIBEADQCAUIApsIBUgCWxqIRZBACAMSEEAIAtISwRAIAEgFkEIbGohFyAAIBZBCGxqIRggASAWQX8gCWxqQQhsaiEZIAEgFiAJakEIbGohGiABIBZBfyAKbGpBCGxqIRsgASAWIApqQQhsaiEcIBhEAAAAAAAAAEAgFysDAKIgGCsDAKEgAiAFRAAAAAAAAAAAYQR8IBcrAwAgFysDEKBEAAAAAAAAAEAgFysDCKKhBUQAAAAAAAAAQCAXKwMAIBcrAwihopoLoiADIBkrAwAgGisDAKBEAAAAAAAAAEAgFysDAKKhoqAgBCAbKwMAIBwrAwCgRAAAAAAAAABAIBcrAwCioaKgoDkDAAsgASAWQQEgCyALQQFIG2pBAWtBCGxqIRcgACAWQQEgCyALQQFIG2pBCGxqIRggASAWQQEgCyALQQFIG2pBfyAJbGpBCGxqIRkgASAWQQEgCyALQQFIG2ogCWpBCGxqIRogASAWQQEgCyALQQFIG2pBfyAKbGpBCGxqIRsgASAWQQEgCyALQQFIG2ogCmpBCGxqIRxBACERIBYgDCAGQQFrIAwgBkEBa0gbaiAWQQEgCyALQQFIG2prQQFtQQFrQQhsIRIgESASSARAA0AgGCARav0MAAAAAAAAAEAAAAAAAAAAQCAXIBFq/QAECP3yASAYIBFq/QAEAP3xASAlIBcgEWr9AAQAIBcgEWr9AAQQ/fAB/fIBICYgFyARav0ABAj98gH98AEgJyAZIBFq/QAEACAaIBFq/QAEAP3wAf3yAf3wASAoIBsgEWr9AAQAIBwgEWr9AAQA/fAB/fIB/fAB/fAB/QsEACARQRBqIREgESASSA0ACwsgESASRgRAIBggEWpEAAAAAAAAAEAgFyARaisDCKIgGCARaisDAKEgHSAXIBFqKwMAIBcgEWorAxCgoiAeIBcgEWorAwiioCAfIBkgEWorAwAgGiARaisDAKCioCAgIBsgEWorAwAgHCARaisDAKCioKA5AwALIAZBAWsgDEggBkEBayALSEsEQCAAIBYgBkEBa2pBCGxqIRcgASAWIAZBAWtqQQJrQQhsaiEYIAEgFiAGQQFrakF/IAlsakEIbGohGSABIBYgBkEBa2ogCWpBCGxqIRogASAWIAZBAWtqQX8gCmxqQQhsaiEbIAEgFiAGQQFraiAKakEIbGohHCAXRAAAAAAAAABAIBgrAxCiIBcrAwChIAIgBUQAAAAAAAAAAGEEfCAYKwMQIBgrAwCgRAAAAAAAAABAIBgrAwiioQVEAAAAAAAAAEAgGCsDECAYKwMIoaKaC6IgAyAZKwMAIBorAwCgRAAAAAAAAABAIBgrAxCioaKgIAQgGysDACAcKwMAoEQAAAAAAAAAQCAYKwMQoqGioKA5AwALIBVBAWohFSAVIA4gB0EBayAOIAdBAWtIG0gNAAsLIBRBAWohFCAUIBAgCEEBayAQIAhBAWtIG0gNAAsLCw==",
};
