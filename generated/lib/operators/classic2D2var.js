/**
 * dest = alpha · D(coefficient) · src + beta · dest, along the contiguous axis.
 * Per interior point: 6 add, 6 mul.
 */
function applyX(dest, coefficient, src, alpha, beta, neumann, nx, sy, sz, x0, x1, y0, y1, z0, z1) {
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((coefficient[i]
                    + coefficient[(i + 1) | 0]) * (src[(i + 1) | 0] - src[i]) + (neumann === 0 ? coefficient[i] * (3 * src[i]
                    - 4 * src[(i + 1) | 0] + src[(i + 2) | 0]) : 0));
            }
            if (row + Math.max(x0, 1) < row + Math.min(x1, nx - 1)) {
                const end = row + Math.min(x1, nx - 1);
                let i = row + Math.max(x0, 1), u0 = coefficient[(i - 1) | 0], u1 = coefficient[i];
                for (; i < end; i++) {
                    const u2 = coefficient[(i + 1) | 0];
                    dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((0.5 * (u0 + u1)) * (src[(i - 1) | 0] - src[i])
                        + (0.5 * (u1 + u2)) * (src[(i + 1) | 0] - src[i]));
                    u0 = u1;
                    u1 = u2;
                }
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((coefficient[i]
                    + coefficient[(i - 1) | 0]) * (src[(i - 1) | 0] - src[i]) + (neumann === 0 ? coefficient[i] * (3 * src[i]
                    - 4 * src[(i - 1) | 0] + src[(i - 2) | 0]) : 0));
            }
        }
    }
}
/**
 * dest = alpha · D(coefficient) · src + beta · dest, along a strided axis.
 * Per interior point: 6 add, 6 mul.
 */
function applyY(dest, coefficient, src, alpha, beta, neumann, ny, sy, sz, x0, x1, y0, y1, z0, z1) {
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((coefficient[i]
                    + coefficient[(i + sy) | 0]) * (src[(i + sy) | 0] - src[i]) + (neumann === 0 ? coefficient[i] * (3 * src[i]
                    - 4 * src[(i + sy) | 0] + src[(i + 2 * sy) | 0]) : 0));
            }
        }
        for (let y = Math.max(y0, 1); y < Math.min(y1, ny - 1); y++) {
            const row = z * sz + y * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((0.5 * (coefficient[(i - sy) | 0]
                    + coefficient[i])) * (src[(i - sy) | 0] - src[i]) + (0.5 * (coefficient[i]
                    + coefficient[(i + sy) | 0])) * (src[(i + sy) | 0] - src[i]));
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((coefficient[i]
                    + coefficient[(i - sy) | 0]) * (src[(i - sy) | 0] - src[i]) + (neumann === 0 ? coefficient[i] * (3 * src[i]
                    - 4 * src[(i - sy) | 0] + src[(i - 2 * sy) | 0]) : 0));
            }
        }
    }
}
/**
 * dest = alpha · D1 · src + beta · dest, along the contiguous axis.
 * Per interior point: 2 add, 3 mul.
 */
function firstX(dest, src, alpha, beta, nx, sy, sz, x0, x1, y0, y1, z0, z1) {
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-(src[i] - src[(i + 1) | 0]));
            }
            if (row + Math.max(x0, 1) < row + Math.min(x1, nx - 1)) {
                const end = row + Math.min(x1, nx - 1);
                let i = row + Math.max(x0, 1), u0 = src[(i - 1) | 0], u1 = src[i];
                for (; i < end; i++) {
                    const u2 = src[(i + 1) | 0];
                    dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.5 * (u0 - u2));
                    u0 = u1;
                    u1 = u2;
                }
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (src[i] - src[(i - 1) | 0]);
            }
        }
    }
}
/**
 * dest = alpha · D1 · src + beta · dest, along a strided axis.
 * Per interior point: 2 add, 3 mul.
 */
function firstY(dest, src, alpha, beta, ny, sy, sz, x0, x1, y0, y1, z0, z1) {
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-(src[i] - src[(i + sy) | 0]));
            }
        }
        for (let y = Math.max(y0, 1); y < Math.min(y1, ny - 1); y++) {
            const row = z * sz + y * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.5 * (src[(i - sy) | 0] - src[(i + sy) | 0]));
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (src[i] - src[(i - sy) | 0]);
            }
        }
    }
}
/**
 * dest = alpha · coefficient · D1 · src + beta · dest, along the contiguous axis.
 * Per interior point: 2 add, 4 mul.
 */
function fluxX(dest, coefficient, src, alpha, beta, nx, sy, sz, x0, x1, y0, y1, z0, z1) {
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (-(src[i] - src[(i + 1) | 0]));
            }
            if (row + Math.max(x0, 1) < row + Math.min(x1, nx - 1)) {
                const end = row + Math.min(x1, nx - 1);
                let i = row + Math.max(x0, 1), u0 = src[(i - 1) | 0], u1 = src[i];
                for (; i < end; i++) {
                    const u2 = src[(i + 1) | 0];
                    dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (-0.5 * (u0 - u2));
                    u0 = u1;
                    u1 = u2;
                }
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (src[i] - src[(i - 1) | 0]);
            }
        }
    }
}
/**
 * dest = alpha · coefficient · D1 · src + beta · dest, along a strided axis.
 * Per interior point: 2 add, 4 mul.
 */
function fluxY(dest, coefficient, src, alpha, beta, ny, sy, sz, x0, x1, y0, y1, z0, z1) {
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (-(src[i] - src[(i + sy) | 0]));
            }
        }
        for (let y = Math.max(y0, 1); y < Math.min(y1, ny - 1); y++) {
            const row = z * sz + y * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (-0.5 * (src[(i - sy) | 0]
                    - src[(i + sy) | 0]));
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (src[i] - src[(i - sy) | 0]);
            }
        }
    }
}
/**
 * dest = alpha · scale · (D(coefficient) · src + D1 · flux) + beta · dest + gamma · base, along the contiguous axis.
 * Per interior point: 9 add, 6 mul.
 */
function divergenceX(dest, base, coefficient, flux, scale, src, alpha, beta, crossed, gamma, scaled, nx, sy, sz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    beta = +beta;
    crossed = +crossed;
    gamma = +gamma;
    scaled = +scaled;
    nx |= 0;
    sy |= 0;
    sz |= 0;
    x0 |= 0;
    x1 |= 0;
    y0 |= 0;
    y1 |= 0;
    z0 |= 0;
    z1 |= 0;
    const factor = 0.5 * alpha;
    for (let z = z0; z < z1; z++) {
        for (let y = y0; y < y1; y++) {
            const row = z * sz + y * sy;
            if (x0 <= 0 && 0 < x1) {
                const i = row;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? factor
                    : factor * scale[i]) * ((2 * (coefficient[i] + coefficient[(i + 1) | 0])) * (src[(i + 1) | 0] - src[i])
                    + (crossed === 0 ? 0 : 2 * (flux[i] + flux[(i + 1) | 0])));
            }
            if (row + Math.max(x0, 1) < row + Math.min(x1, nx - 1)) {
                const end = row + Math.min(x1, nx - 1);
                let i = row + Math.max(x0, 1), u0 = coefficient[(i - 1) | 0], u1 = coefficient[i];
                for (; i < end; i++) {
                    const u2 = coefficient[(i + 1) | 0];
                    dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? factor
                        : factor * scale[i]) * (((u0 + u1) * (src[(i - 1) | 0] - src[i]) + (u1 + u2) * (src[(i + 1) | 0]
                        - src[i])) + (crossed === 0 ? 0 : -(flux[(i - 1) | 0] - flux[(i + 1) | 0])));
                    u0 = u1;
                    u1 = u2;
                }
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? factor
                    : factor * scale[i]) * ((2 * (coefficient[i] + coefficient[(i - 1) | 0])) * (src[(i - 1) | 0] - src[i])
                    + (crossed === 0 ? 0 : -2 * (flux[i] + flux[(i - 1) | 0])));
            }
        }
    }
}
/**
 * dest += alpha · scale · (D(coefficient) · src + D1 · flux), along a strided axis.
 * Per interior point: 8 add, 4 mul.
 */
function divergenceY(dest, coefficient, flux, scale, src, alpha, crossed, scaled, ny, sy, sz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    crossed = +crossed;
    scaled = +scaled;
    ny |= 0;
    sy |= 0;
    sz |= 0;
    x0 |= 0;
    x1 |= 0;
    y0 |= 0;
    y1 |= 0;
    z0 |= 0;
    z1 |= 0;
    const factor = 0.5 * alpha;
    for (let z = z0; z < z1; z++) {
        if (y0 <= 0 && 0 < y1) {
            const row = z * sz;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? factor : factor * scale[i]) * ((2 * (coefficient[i]
                    + coefficient[(i + sy) | 0])) * (src[(i + sy) | 0] - src[i]) + (crossed === 0 ? 0 : 2 * (flux[i]
                    + flux[(i + sy) | 0])));
            }
        }
        for (let y = Math.max(y0, 1); y < Math.min(y1, ny - 1); y++) {
            const row = z * sz + y * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? factor : factor * scale[i]) * (((coefficient[(i - sy) | 0]
                    + coefficient[i]) * (src[(i - sy) | 0] - src[i]) + (coefficient[i]
                    + coefficient[(i + sy) | 0]) * (src[(i + sy) | 0] - src[i])) + (crossed === 0 ? 0 : -(flux[(i - sy) | 0]
                    - flux[(i + sy) | 0])));
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? factor : factor * scale[i]) * ((2 * (coefficient[i]
                    + coefficient[(i - sy) | 0])) * (src[(i - sy) | 0] - src[i]) + (crossed === 0 ? 0 : -2 * (flux[i]
                    + flux[(i - sy) | 0])));
            }
        }
    }
}
/**
 * dest = alpha · H · src + beta · dest, along the contiguous axis.
 * Per interior point: 1 add, 2 mul.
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
 * Per interior point: 1 add, 2 mul.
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
 * Per interior point: 1 add, 2 mul.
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
 * Per interior point: 1 add, 2 mul.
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
/** dest = alpha · s(right)ᵀ · src + beta · dest, along a strided axis. */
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
export const classic2D2var = {
    abi: 1,
    minPoints: 5,
    source: "Derived by byparts, after Del Rey Fernández and Zingg 2015",
    exactDegree: {
        "boundaryRows": 2,
        "interior": 3,
        "boundaryDerivative": 2,
        "firstDerivative": 1,
        "firstDerivativeInterior": 2
    },
    borrowing: { "alpha": 0.4, "beta": 0.3636363636, "thetaR": 1 },
    kind: "d2var",
    order: 2,
    norm: [0.5],
    boundaryDerivative: [-1.5, 2, -0.5],
    boundaryBlock: [
        [
            [0.5, 0.5]
        ]
    ],
    interior: [
        [-0.5, -0.5, 0],
        [0.5, 1, 0.5],
        [0, -0.5, -0.5]
    ],
    firstDerivative: {
        "boundaryRows": [
            [-1, 1]
        ],
        "interior": [-0.5, 0, 0.5]
    },
    borrowingPoints: 2,
    kernels: {
        applyX: { parameters: ["dest", "coefficient", "src", "alpha", "beta", "neumann", "nx", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: applyX },
        applyY: { parameters: ["dest", "coefficient", "src", "alpha", "beta", "neumann", "ny", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: applyY },
        firstX: { parameters: ["dest", "src", "alpha", "beta", "nx", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: firstX },
        firstY: { parameters: ["dest", "src", "alpha", "beta", "ny", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: firstY },
        fluxX: { parameters: ["dest", "coefficient", "src", "alpha", "beta", "nx", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: fluxX },
        fluxY: { parameters: ["dest", "coefficient", "src", "alpha", "beta", "ny", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: fluxY },
        divergenceX: { parameters: ["dest", "base", "coefficient", "flux", "scale", "src", "alpha", "beta", "crossed", "gamma", "scaled", "nx", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: divergenceX },
        divergenceY: { parameters: ["dest", "coefficient", "flux", "scale", "src", "alpha", "crossed", "scaled", "ny", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: divergenceY },
        normX: { parameters: ["dest", "src", "alpha", "beta", "nx", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: normX },
        normY: { parameters: ["dest", "src", "alpha", "beta", "ny", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: normY },
        inverseNormX: { parameters: ["dest", "src", "alpha", "beta", "nx", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: inverseNormX },
        inverseNormY: { parameters: ["dest", "src", "alpha", "beta", "ny", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: inverseNormY },
        leftDerivativeX: { parameters: ["dest", "src", "alpha", "beta", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: leftDerivativeX },
        leftDerivativeY: { parameters: ["dest", "src", "alpha", "beta", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: leftDerivativeY },
        rightDerivativeX: { parameters: ["dest", "src", "alpha", "beta", "ns", "nx", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: rightDerivativeX },
        rightDerivativeY: { parameters: ["dest", "src", "alpha", "beta", "ns", "ny", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: rightDerivativeY },
    },
    wasm: "AGFzbQEAAAABgwEHYA9/f398fHx/f39/f39/f38AYA1/f3x8f39/f39/f39/AGAOf39/fHx/f39/f39/f38AYBR/f39/f398fHx8fH9/f39/f39/fwBgEX9/f39/fHx8f39/f39/f39/AGAOf398fH9/f39/f39/f38AYBB/f3x8f39/f39/f39/f39/AAIWAQdieXBhcnRzBm1lbW9yeQIDAICABAMREAAAAQECAgMEAQEBAQUBBgYHyQEQBmFwcGx5WAAABmFwcGx5WQABBmZpcnN0WAACBmZpcnN0WQADBWZsdXhYAAQFZmx1eFkABQtkaXZlcmdlbmNlWAAGC2RpdmVyZ2VuY2VZAAcFbm9ybVgACAVub3JtWQAJDGludmVyc2VOb3JtWAAKDGludmVyc2VOb3JtWQALD2xlZnREZXJpdmF0aXZlWAAMD2xlZnREZXJpdmF0aXZlWQANEHJpZ2h0RGVyaXZhdGl2ZVgADhByaWdodERlcml2YXRpdmVZAA8K2XUQmAgJAn8BewZ/AXwBewF8AXsBfAR7IAP9FCEeIAT9FCEfIAX9FCEgIA0hEiASIA5IBEADQCALIRMgEyAMSARAA0AgEiAIbCATIAdsaiEUQQAgCkhBACAJSEsEQCACIBRBCGxqIRUgASAUQQhsaiEWIAAgFEEIbGohFyAWKwMAIRggFSsDACEaIBUrAwghHCAXIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFysDAKILIAMgGCAWKwMIoCAcIBqhoiAFRAAAAAAAAAAAYQR8IBhEAAAAAAAACEAgGqJEAAAAAAAAEEAgHKKhIBUrAxCgogVEAAAAAAAAAAALoKKgOQMACyABIBRBASAJIAlBAUgbakEBa0EIbGohFSACIBRBASAJIAlBAUgbakEBa0EIbGohFiAAIBRBASAJIAlBAUgbakEIbGohF0EAIQ9BACAUIAogBkEBayAKIAZBAWtIG2ogFEEBIAkgCUEBSBtqa0EBbSAUIAogBkEBayAKIAZBAWtIG2ogFEEBIAkgCUEBSBtqa0EBbUEASBtBCGwhECAQIA9rQRBPBEADQCAVIA9q/QAECCEZIBYgD2r9AAQIIRsgFyAPaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAfIBcgD2r9AAQA/fIBCyAe/QwAAAAAAADgPwAAAAAAAOA/IBUgD2r9AAQAIBn98AH98gEgFiAPav0ABAAgG/3xAf3yAf0MAAAAAAAA4D8AAAAAAADgPyAZIBUgD2r9AAQQ/fAB/fIBIBYgD2r9AAQQIBv98QH98gH98AH98gH98AH9CwQAIA9BEGohDyAQIA9rQRBPDQALCyAQIA9rQQhPBEADQCAVIA9qKwMIIRggFiAPaisDCCEaIBcgD2ogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAXIA9qKwMAogsgA0QAAAAAAADgPyAVIA9qKwMAIBigoiAWIA9qKwMAIBqhokQAAAAAAADgPyAYIBUgD2orAxCgoiAWIA9qKwMQIBqhoqCioDkDACAPQQhqIQ8gECAPa0EITw0ACwsgBkEBayAKSCAGQQFrIAlISwRAIAAgFCAGQQFrakEIbGohFSABIBQgBkEBa2pBAWtBCGxqIRYgAiAUIAZBAWtqQQJrQQhsaiEXIBYrAwghGCAXKwMQIRogFysDCCEcIBUgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAVKwMAogsgAyAYIBYrAwCgIBwgGqGiIAVEAAAAAAAAAABhBHwgGEQAAAAAAAAIQCAaokQAAAAAAAAQQCAcoqEgFysDAKCiBUQAAAAAAAAAAAugoqA5AwALIBNBAWohEyATIAxIDQALCyASQQFqIRIgEiAOSA0ACwsL8w4JAn8Bewp/AXwBewF8AXsBfAR7IAP9FCEiIAT9FCEjIAX9FCEkIA0hEiASIA5IBEADQEEAIAxIQQAgC0hLBEAgEiAIbCETIAAgEyAJakEIbGohFSABIBMgCWpBCGxqIRYgASATIAlqIAdqQQhsaiEXIAIgEyAJaiAHakEIbGohGCACIBMgCWpBCGxqIRkgAiATIAlqQQIgB2xqQQhsaiEaQQAhD0EAIBMgCmogEyAJamtBAW0gEyAKaiATIAlqa0EBbUEASBtBCGwhECAQIA9rQRBPBEADQCAWIA9q/QAEACEdIBkgD2r9AAQAIR8gGCAPav0ABAAhISAVIA9qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICMgFSAPav0ABAD98gELICIgHSAXIA9q/QAEAP3wASAhIB/98QH98gEgBUQAAAAAAAAAAGEEeyAd/QwAAAAAAAAIQAAAAAAAAAhAIB/98gH9DAAAAAAAABBAAAAAAAAAEEAgIf3yAf3xASAaIA9q/QAEAP3wAf3yAQX9DAAAAAAAAAAAAAAAAAAAAAAL/fAB/fIB/fAB/QsEACAPQRBqIQ8gECAPa0EQTw0ACwsgECAPa0EITwRAA0AgFiAPaisDACEcIBkgD2orAwAhHiAYIA9qKwMAISAgFSAPaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBUgD2orAwCiCyADIBwgFyAPaisDAKAgICAeoaIgBUQAAAAAAAAAAGEEfCAcRAAAAAAAAAhAIB6iRAAAAAAAABBAICCioSAaIA9qKwMAoKIFRAAAAAAAAAAAC6CioDkDACAPQQhqIQ8gECAPa0EITw0ACwsLQQEgCyALQQFIGyEUIBQgDCAGQQFrIAwgBkEBa0gbSARAA0AgEiAIbCAUIAdsaiETIAAgEyAJakEIbGohFSABIBMgCWpBfyAHbGpBCGxqIRYgASATIAlqQQhsaiEXIAIgEyAJakF/IAdsakEIbGohGCACIBMgCWpBCGxqIRkgASATIAlqIAdqQQhsaiEaIAIgEyAJaiAHakEIbGohG0EAIQ9BACATIApqIBMgCWprQQFtIBMgCmogEyAJamtBAW1BAEgbQQhsIRAgECAPa0EQTwRAA0AgFyAPav0ABAAhHSAZIA9q/QAEACEfIBUgD2ogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgIyAVIA9q/QAEAP3yAQsgIv0MAAAAAAAA4D8AAAAAAADgPyAWIA9q/QAEACAd/fAB/fIBIBggD2r9AAQAIB/98QH98gH9DAAAAAAAAOA/AAAAAAAA4D8gHSAaIA9q/QAEAP3wAf3yASAbIA9q/QAEACAf/fEB/fIB/fAB/fIB/fAB/QsEACAPQRBqIQ8gECAPa0EQTw0ACwsgECAPa0EITwRAA0AgFyAPaisDACEcIBkgD2orAwAhHiAVIA9qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFSAPaisDAKILIANEAAAAAAAA4D8gFiAPaisDACAcoKIgGCAPaisDACAeoaJEAAAAAAAA4D8gHCAaIA9qKwMAoKIgGyAPaisDACAeoaKgoqA5AwAgD0EIaiEPIBAgD2tBCE8NAAsLIBRBAWohFCAUIAwgBkEBayAMIAZBAWtIG0gNAAsLIAZBAWsgDEggBkEBayALSEsEQCASIAhsIAZBAWsgB2xqIRMgACATIAlqQQhsaiEVIAEgEyAJakEIbGohFiABIBMgCWpBfyAHbGpBCGxqIRcgAiATIAlqQX8gB2xqQQhsaiEYIAIgEyAJakEIbGohGSACIBMgCWpBfiAHbGpBCGxqIRpBACEPQQAgEyAKaiATIAlqa0EBbSATIApqIBMgCWprQQFtQQBIG0EIbCEQIBAgD2tBEE8EQANAIBYgD2r9AAQAIR0gGSAPav0ABAAhHyAYIA9q/QAEACEhIBUgD2ogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgIyAVIA9q/QAEAP3yAQsgIiAdIBcgD2r9AAQA/fABICEgH/3xAf3yASAFRAAAAAAAAAAAYQR7IB39DAAAAAAAAAhAAAAAAAAACEAgH/3yAf0MAAAAAAAAEEAAAAAAAAAQQCAh/fIB/fEBIBogD2r9AAQA/fAB/fIBBf0MAAAAAAAAAAAAAAAAAAAAAAv98AH98gH98AH9CwQAIA9BEGohDyAQIA9rQRBPDQALCyAQIA9rQQhPBEADQCAWIA9qKwMAIRwgGSAPaisDACEeIBggD2orAwAhICAVIA9qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFSAPaisDAKILIAMgHCAXIA9qKwMAoCAgIB6hoiAFRAAAAAAAAAAAYQR8IBxEAAAAAAAACEAgHqJEAAAAAAAAEEAgIKKhIBogD2orAwCgogVEAAAAAAAAAAALoKKgOQMAIA9BCGohDyAQIA9rQQhPDQALCwsgEkEBaiESIBIgDkgNAAsLC6IFBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQCAJIREgESAKSARAA0AgECAGbCARIAVsaiESQQAgCEhBACAHSEsEQCABIBJBCGxqIRMgACASQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAkQAAAAAAADwvyATKwMAIBMrAwihoqKgOQMACyABIBJBASAHIAdBAUgbakEBa0EIbGohEyAAIBJBASAHIAdBAUgbakEIbGohFEEAIQ1BACASIAggBEEBayAIIARBAWtIG2ogEkEBIAcgB0EBSBtqa0EBbSASIAggBEEBayAIIARBAWtIG2ogEkEBIAcgB0EBSBtqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCAUIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgFCANav0ABAD98gELIBX9DAAAAAAAAOC/AAAAAAAA4L8gEyANav0ABAAgEyANav0ABBD98QH98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCAUIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCANaisDAKILIAJEAAAAAAAA4L8gEyANaisDACATIA1qKwMQoaKioDkDACANQQhqIQ0gDiANa0EITw0ACwsgBEEBayAISCAEQQFrIAdISwRAIAAgEiAEQQFrakEIbGohEyABIBIgBEEBa2pBAWtBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACIBQrAwggFCsDAKGioDkDAAsgEUEBaiERIBEgCkgNAAsLIBBBAWohECAQIAxIDQALCwv/CAQCfwF7Bn8CeyAC/RQhFiAD/RQhFyALIRAgECAMSARAA0BBACAKSEEAIAlISwRAIBAgBmwhESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUIAEgESAHaiAFakEIbGohFUEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAXIBMgDWr9AAQA/fIBCyAW/QwAAAAAAADwvwAAAAAAAPC/IBQgDWr9AAQAIBUgDWr9AAQA/fEB/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRAAAAAAAAPC/IBQgDWorAwAgFSANaisDAKGioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EBIAkgCUEBSBshEiASIAogBEEBayAKIARBAWtIG0gEQANAIBAgBmwgEiAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQX8gBWxqQQhsaiEUIAEgESAHaiAFakEIbGohFUEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAXIBMgDWr9AAQA/fIBCyAW/QwAAAAAAADgvwAAAAAAAOC/IBQgDWr9AAQAIBUgDWr9AAQA/fEB/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRAAAAAAAAOC/IBQgDWorAwAgFSANaisDAKGioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLIBJBAWohEiASIAogBEEBayAKIARBAWtIG0gNAAsLIARBAWsgCkggBEEBayAJSEsEQCAQIAZsIARBAWsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFCABIBEgB2pBfyAFbGpBCGxqIRVBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFyATIA1q/QAEAP3yAQsgFiAUIA1q/QAEACAVIA1q/QAEAP3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAiAUIA1qKwMAIBUgDWorAwChoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsL8gUEAn8BewZ/AnsgA/0UIRcgBP0UIRggDCERIBEgDUgEQANAIAohEiASIAtIBEADQCARIAdsIBIgBmxqIRNBACAJSEEAIAhISwRAIAIgE0EIbGohFCAAIBNBCGxqIRUgASATQQhsaiEWIBUgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAVKwMAogsgAyAWKwMAokQAAAAAAADwvyAUKwMAIBQrAwihoqKgOQMACyACIBNBASAIIAhBAUgbakEBa0EIbGohFCAAIBNBASAIIAhBAUgbakEIbGohFSABIBNBASAIIAhBAUgbakEIbGohFkEAIQ5BACATIAkgBUEBayAJIAVBAWtIG2ogE0EBIAggCEEBSBtqa0EBbSATIAkgBUEBayAJIAVBAWtIG2ogE0EBIAggCEEBSBtqa0EBbUEASBtBCGwhDyAPIA5rQRBPBEADQCAVIA5qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBggFSAOav0ABAD98gELIBcgFiAOav0ABAD98gH9DAAAAAAAAOC/AAAAAAAA4L8gFCAOav0ABAAgFCAOav0ABBD98QH98gH98gH98AH9CwQAIA5BEGohDiAPIA5rQRBPDQALCyAPIA5rQQhPBEADQCAVIA5qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFSAOaisDAKILIAMgFiAOaisDAKJEAAAAAAAA4L8gFCAOaisDACAUIA5qKwMQoaKioDkDACAOQQhqIQ4gDyAOa0EITw0ACwsgBUEBayAJSCAFQQFrIAhISwRAIAAgEyAFQQFrakEIbGohFCABIBMgBUEBa2pBCGxqIRUgAiATIAVBAWtqQQFrQQhsaiEWIBQgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAUKwMAogsgAyAVKwMAoiAWKwMIIBYrAwChoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsL5QkEAn8Bewd/AnsgA/0UIRggBP0UIRkgDCERIBEgDUgEQANAQQAgC0hBACAKSEsEQCARIAdsIRIgACASIAhqQQhsaiEUIAEgEiAIakEIbGohFSACIBIgCGpBCGxqIRYgAiASIAhqIAZqQQhsaiEXQQAhDkEAIBIgCWogEiAIamtBAW0gEiAJaiASIAhqa0EBbUEASBtBCGwhDyAPIA5rQRBPBEADQCAUIA5qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBkgFCAOav0ABAD98gELIBggFSAOav0ABAD98gH9DAAAAAAAAPC/AAAAAAAA8L8gFiAOav0ABAAgFyAOav0ABAD98QH98gH98gH98AH9CwQAIA5BEGohDiAPIA5rQRBPDQALCyAPIA5rQQhPBEADQCAUIA5qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFCAOaisDAKILIAMgFSAOaisDAKJEAAAAAAAA8L8gFiAOaisDACAXIA5qKwMAoaKioDkDACAOQQhqIQ4gDyAOa0EITw0ACwsLQQEgCiAKQQFIGyETIBMgCyAFQQFrIAsgBUEBa0gbSARAA0AgESAHbCATIAZsaiESIAAgEiAIakEIbGohFCABIBIgCGpBCGxqIRUgAiASIAhqQX8gBmxqQQhsaiEWIAIgEiAIaiAGakEIbGohF0EAIQ5BACASIAlqIBIgCGprQQFtIBIgCWogEiAIamtBAW1BAEgbQQhsIQ8gDyAOa0EQTwRAA0AgFCAOaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAZIBQgDmr9AAQA/fIBCyAYIBUgDmr9AAQA/fIB/QwAAAAAAADgvwAAAAAAAOC/IBYgDmr9AAQAIBcgDmr9AAQA/fEB/fIB/fIB/fAB/QsEACAOQRBqIQ4gDyAOa0EQTw0ACwsgDyAOa0EITwRAA0AgFCAOaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBQgDmorAwCiCyADIBUgDmorAwCiRAAAAAAAAOC/IBYgDmorAwAgFyAOaisDAKGioqA5AwAgDkEIaiEOIA8gDmtBCE8NAAsLIBNBAWohEyATIAsgBUEBayALIAVBAWtIG0gNAAsLIAVBAWsgC0ggBUEBayAKSEsEQCARIAdsIAVBAWsgBmxqIRIgACASIAhqQQhsaiEUIAEgEiAIakEIbGohFSACIBIgCGpBCGxqIRYgAiASIAhqQX8gBmxqQQhsaiEXQQAhDkEAIBIgCWogEiAIamtBAW0gEiAJaiASIAhqa0EBbUEASBtBCGwhDyAPIA5rQRBPBEADQCAUIA5qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBkgFCAOav0ABAD98gELIBggFSAOav0ABAD98gEgFiAOav0ABAAgFyAOav0ABAD98QH98gH98AH9CwQAIA5BEGohDiAPIA5rQRBPDQALCyAPIA5rQQhPBEADQCAUIA5qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFCAOaisDAKILIAMgFSAOaisDAKIgFiAOaisDACAXIA5qKwMAoaKgOQMAIA5BCGohDiAPIA5rQQhPDQALCwsgEUEBaiERIBEgDUgNAAsLC4sLCQJ/AXsJfwF8AXsBfAF7AXwGe0QAAAAAAADgPyAGoiEkIAb9FCElIAf9FCEmIAj9FCEnIAn9FCEoIAr9FCEpICT9FCEqIBIhFyAXIBNIBEADQCAQIRggGCARSARAA0AgFyANbCAYIAxsaiEZQQAgD0hBACAOSEsEQCACIBlBCGxqIRogBSAZQQhsaiEbIAMgGUEIbGohHCAAIBlBCGxqIR0gASAZQQhsaiEeIAQgGUEIbGohHyAdIAdEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAcgHSsDAKILIAkgHisDAKKgIApEAAAAAAAAAABhBHwgJAUgJCAfKwMAogtEAAAAAAAAAEAgGisDACAaKwMIoKIgGysDCCAbKwMAoaIgCEQAAAAAAAAAAGEEfEQAAAAAAAAAAAVEAAAAAAAAAEAgHCsDACAcKwMIoKILoKKgOQMACyACIBlBASAOIA5BAUgbakEBa0EIbGohGiAFIBlBASAOIA5BAUgbakEBa0EIbGohGyADIBlBASAOIA5BAUgbakEBa0EIbGohHCAAIBlBASAOIA5BAUgbakEIbGohHSABIBlBASAOIA5BAUgbakEIbGohHiAEIBlBASAOIA5BAUgbakEIbGohH0EAIRRBACAZIA8gC0EBayAPIAtBAWtIG2ogGUEBIA4gDkEBSBtqa0EBbSAZIA8gC0EBayAPIAtBAWtIG2ogGUEBIA4gDkEBSBtqa0EBbUEASBtBCGwhFSAVIBRrQRBPBEADQCAaIBRq/QAECCEhIBsgFGr9AAQIISMgHSAUaiAHRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAmIB0gFGr9AAQA/fIBCyAoIB4gFGr9AAQA/fIB/fABIApEAAAAAAAAAABhBHsgKgUgKiAfIBRq/QAEAP3yAQsgGiAUav0ABAAgIf3wASAbIBRq/QAEACAj/fEB/fIBICEgGiAUav0ABBD98AEgGyAUav0ABBAgI/3xAf3yAf3wASAIRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABf0MAAAAAAAA8L8AAAAAAADwvyAcIBRq/QAEACAcIBRq/QAEEP3xAf3yAQv98AH98gH98AH9CwQAIBRBEGohFCAVIBRrQRBPDQALCyAVIBRrQQhPBEADQCAaIBRqKwMIISAgGyAUaisDCCEiIB0gFGogB0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgByAdIBRqKwMAogsgCSAeIBRqKwMAoqAgCkQAAAAAAAAAAGEEfCAkBSAkIB8gFGorAwCiCyAaIBRqKwMAICCgIBsgFGorAwAgIqGiICAgGiAUaisDEKAgGyAUaisDECAioaKgIAhEAAAAAAAAAABhBHxEAAAAAAAAAAAFRAAAAAAAAPC/IBwgFGorAwAgHCAUaisDEKGiC6CioDkDACAUQQhqIRQgFSAUa0EITw0ACwsgC0EBayAPSCALQQFrIA5ISwRAIAAgGSALQQFrakEIbGohGiABIBkgC0EBa2pBCGxqIRsgBCAZIAtBAWtqQQhsaiEcIAIgGSALQQFrakEBa0EIbGohHSAFIBkgC0EBa2pBAWtBCGxqIR4gAyAZIAtBAWtqQQFrQQhsaiEfIBogB0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgByAaKwMAogsgCSAbKwMAoqAgCkQAAAAAAAAAAGEEfCAkBSAkIBwrAwCiC0QAAAAAAAAAQCAdKwMIIB0rAwCgoiAeKwMAIB4rAwihoiAIRAAAAAAAAAAAYQR8RAAAAAAAAAAABUQAAAAAAAAAwCAfKwMIIB8rAwCgogugoqA5AwALIBhBAWohGCAYIBFIDQALCyAXQQFqIRcgFyATSA0ACwsL2g8JAn8Bew1/AXwBewF8AXsBfAR7RAAAAAAAAOA/IAWiISUgBf0UISYgBv0UIScgB/0UISggJf0UISkgDyEUIBQgEEgEQANAQQAgDkhBACANSEsEQCAUIApsIRUgACAVIAtqQQhsaiEXIAMgFSALakEIbGohGCABIBUgC2pBCGxqIRkgASAVIAtqIAlqQQhsaiEaIAQgFSALaiAJakEIbGohGyAEIBUgC2pBCGxqIRwgAiAVIAtqQQhsaiEdIAIgFSALaiAJakEIbGohHkEAIRFBACAVIAxqIBUgC2prQQFtIBUgDGogFSALamtBAW1BAEgbQQhsIRIgEiARa0EQTwRAA0AgFyARaiAXIBFq/QAEACAHRAAAAAAAAAAAYQR7ICkFICkgGCARav0ABAD98gEL/QwAAAAAAAAAQAAAAAAAAABAIBkgEWr9AAQAIBogEWr9AAQA/fAB/fIBIBsgEWr9AAQAIBwgEWr9AAQA/fEB/fIBIAZEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAF/QwAAAAAAAAAQAAAAAAAAABAIB0gEWr9AAQAIB4gEWr9AAQA/fAB/fIBC/3wAf3yAf3wAf0LBAAgEUEQaiERIBIgEWtBEE8NAAsLIBIgEWtBCE8EQANAIBcgEWogFyARaisDACAHRAAAAAAAAAAAYQR8ICUFICUgGCARaisDAKILRAAAAAAAAABAIBkgEWorAwAgGiARaisDAKCiIBsgEWorAwAgHCARaisDAKGiIAZEAAAAAAAAAABhBHxEAAAAAAAAAAAFRAAAAAAAAABAIB0gEWorAwAgHiARaisDAKCiC6CioDkDACARQQhqIREgEiARa0EITw0ACwsLQQEgDSANQQFIGyEWIBYgDiAIQQFrIA4gCEEBa0gbSARAA0AgFCAKbCAWIAlsaiEVIAAgFSALakEIbGohFyADIBUgC2pBCGxqIRggASAVIAtqQX8gCWxqQQhsaiEZIAEgFSALakEIbGohGiAEIBUgC2pBfyAJbGpBCGxqIRsgBCAVIAtqQQhsaiEcIAEgFSALaiAJakEIbGohHSAEIBUgC2ogCWpBCGxqIR4gAiAVIAtqQX8gCWxqQQhsaiEfIAIgFSALaiAJakEIbGohIEEAIRFBACAVIAxqIBUgC2prQQFtIBUgDGogFSALamtBAW1BAEgbQQhsIRIgEiARa0EQTwRAA0AgGiARav0ABAAhIiAcIBFq/QAEACEkIBcgEWogFyARav0ABAAgB0QAAAAAAAAAAGEEeyApBSApIBggEWr9AAQA/fIBCyAZIBFq/QAEACAi/fABIBsgEWr9AAQAICT98QH98gEgIiAdIBFq/QAEAP3wASAeIBFq/QAEACAk/fEB/fIB/fABIAZEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAF/QwAAAAAAADwvwAAAAAAAPC/IB8gEWr9AAQAICAgEWr9AAQA/fEB/fIBC/3wAf3yAf3wAf0LBAAgEUEQaiERIBIgEWtBEE8NAAsLIBIgEWtBCE8EQANAIBogEWorAwAhISAcIBFqKwMAISMgFyARaiAXIBFqKwMAIAdEAAAAAAAAAABhBHwgJQUgJSAYIBFqKwMAogsgGSARaisDACAhoCAbIBFqKwMAICOhoiAhIB0gEWorAwCgIB4gEWorAwAgI6GioCAGRAAAAAAAAAAAYQR8RAAAAAAAAAAABUQAAAAAAADwvyAfIBFqKwMAICAgEWorAwChogugoqA5AwAgEUEIaiERIBIgEWtBCE8NAAsLIBZBAWohFiAWIA4gCEEBayAOIAhBAWtIG0gNAAsLIAhBAWsgDkggCEEBayANSEsEQCAUIApsIAhBAWsgCWxqIRUgACAVIAtqQQhsaiEXIAMgFSALakEIbGohGCABIBUgC2pBCGxqIRkgASAVIAtqQX8gCWxqQQhsaiEaIAQgFSALakF/IAlsakEIbGohGyAEIBUgC2pBCGxqIRwgAiAVIAtqQQhsaiEdIAIgFSALakF/IAlsakEIbGohHkEAIRFBACAVIAxqIBUgC2prQQFtIBUgDGogFSALamtBAW1BAEgbQQhsIRIgEiARa0EQTwRAA0AgFyARaiAXIBFq/QAEACAHRAAAAAAAAAAAYQR7ICkFICkgGCARav0ABAD98gEL/QwAAAAAAAAAQAAAAAAAAABAIBkgEWr9AAQAIBogEWr9AAQA/fAB/fIBIBsgEWr9AAQAIBwgEWr9AAQA/fEB/fIBIAZEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAF/QwAAAAAAAAAwAAAAAAAAADAIB0gEWr9AAQAIB4gEWr9AAQA/fAB/fIBC/3wAf3yAf3wAf0LBAAgEUEQaiERIBIgEWtBEE8NAAsLIBIgEWtBCE8EQANAIBcgEWogFyARaisDACAHRAAAAAAAAAAAYQR8ICUFICUgGCARaisDAKILRAAAAAAAAABAIBkgEWorAwAgGiARaisDAKCiIBsgEWorAwAgHCARaisDAKGiIAZEAAAAAAAAAABhBHxEAAAAAAAAAAAFRAAAAAAAAADAIB0gEWorAwAgHiARaisDAKCiC6CioDkDACARQQhqIREgEiARa0EITw0ACwsLIBRBAWohFCAUIBBIDQALCwvmBAQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0AgCSERIBEgCkgEQANAIBAgBmwgESAFbGohEkEAIAhIQQAgB0hLBEAgACASQQhsaiETIAEgEkEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEAAAAAAAA4D8gFCsDAKKioDkDAAsgACASQQEgByAHQQFIG2pBCGxqIRMgASASQQEgByAHQQFIG2pBCGxqIRRBACENQQAgEiAIIARBAWsgCCAEQQFrSBtqIBJBASAHIAdBAUgbamtBAW0gEiAIIARBAWsgCCAEQQFrSBtqIBJBASAHIAdBAUgbamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAVIBQgDWr9AAQA/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACIBQgDWorAwCioDkDACANQQhqIQ0gDiANa0EITw0ACwsgBEEBayAISCAEQQFrIAdISwRAIAAgEiAEQQFrakEIbGohEyABIBIgBEEBa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRAAAAAAAAOA/IBQrAwCioqA5AwALIBFBAWohESARIApIDQALCyAQQQFqIRAgECAMSA0ACwsLhwgEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIAZsIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QwAAAAAAADgPwAAAAAAAOA/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRAAAAAAAAOA/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EBIAkgCUEBSBshEiASIAogBEEBayAKIARBAWtIG0gEQANAIBAgBmwgEiAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBUgFCANav0ABAD98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAIgFCANaisDAKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCyASQQFqIRIgEiAKIARBAWsgCiAEQQFrSBtIDQALCyAEQQFrIApIIARBAWsgCUhLBEAgECAGbCAEQQFrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MAAAAAAAA4D8AAAAAAADgPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQAAAAAAADgPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLC+YEBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQCAJIREgESAKSARAA0AgECAGbCARIAVsaiESQQAgCEhBACAHSEsEQCAAIBJBCGxqIRMgASASQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQAAAAAAAAAQCAUKwMAoqKgOQMACyAAIBJBASAHIAdBAUgbakEIbGohEyABIBJBASAHIAdBAUgbakEIbGohFEEAIQ1BACASIAggBEEBayAIIARBAWtIG2ogEkEBIAcgB0EBSBtqa0EBbSASIAggBEEBayAIIARBAWtIG2ogEkEBIAcgB0EBSBtqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBUgFCANav0ABAD98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAIgFCANaisDAKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCyAEQQFrIAhIIARBAWsgB0hLBEAgACASIARBAWtqQQhsaiETIAEgEiAEQQFrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEAAAAAAAAAEAgFCsDAKKioDkDAAsgEUEBaiERIBEgCkgNAAsLIBBBAWohECAQIAxIDQALCwuHCAQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0BBACAKSEEAIAlISwRAIBAgBmwhESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DAAAAAAAAABAAAAAAAAAAEAgFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEAAAAAAAAAEAgFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQEgCSAJQQFIGyESIBIgCiAEQQFrIAogBEEBa0gbSARAA0AgECAGbCASIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFSAUIA1q/QAEAP3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAiAUIA1qKwMAoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLIBJBAWohEiASIAogBEEBayAKIARBAWtIG0gNAAsLIARBAWsgCkggBEEBayAJSEsEQCAQIAZsIARBAWsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QwAAAAAAAAAQAAAAAAAAABAIBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRAAAAAAAAABAIBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsL5QEEAn8BewZ/AnsgAv0UIRcgA/0UIRggDCERIBEgDUgEQANAIAohEiASIAtIBEADQCARIAVsIBIgBGxqIRMgESAHbCASIAZsaiEUQQAgCUhBACAISEsEQCABIBRBCGxqIRUgACATQQhsaiEWIBYgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAWKwMAogsgAkQAAAAAAAD4vyAVKwMAokQAAAAAAAAAQCAVKwMIoqBEAAAAAAAA4D8gFSsDEKKhoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsL/gMEAn8Bewd/AnsgAv0UIRcgA/0UIRggCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIARsIREgECAGbCESIAAgESAHakEIbGohEyABIBIgB2pBCGxqIRQgASASIAdqIAVqQQhsaiEVIAEgEiAHakECIAVsakEIbGohFkEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAYIBMgDWr9AAQA/fIBCyAX/QwAAAAAAAD4vwAAAAAAAPi/IBQgDWr9AAQA/fIB/QwAAAAAAAAAQAAAAAAAAABAIBUgDWr9AAQA/fIB/fAB/QwAAAAAAADgPwAAAAAAAOA/IBYgDWr9AAQA/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRAAAAAAAAPi/IBQgDWorAwCiRAAAAAAAAABAIBUgDWorAwCioEQAAAAAAADgPyAWIA1qKwMAoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCwv6AQQCfwF7Bn8CeyAC/RQhGSAD/RQhGiAOIRMgEyAPSARAA0AgDCEUIBQgDUgEQANAIBMgB2wgFCAGbGohFSATIAlsIBQgCGxqIRYgBUEBayALSCAFQQFrIApISwRAIAAgFSAFQQFrakEIbGohFyABIBYgBEEBa2pBAmtBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRAAAAAAAAPg/IBgrAxCiRAAAAAAAAABAIBgrAwiioUQAAAAAAADgPyAYKwMAoqCioDkDAAsgFEEBaiEUIBQgDUgNAAsLIBNBAWohEyATIA9IDQALCwuZBAQCfwF7B38CeyAC/RQhGiAD/RQhGyAOIRMgEyAPSARAA0AgBUEBayANSCAFQQFrIAxISwRAIBMgB2wgBUEBayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEWIAEgFSAKakEIbGohFyABIBUgCmpBfyAIbGpBCGxqIRggASAVIApqQX4gCGxqQQhsaiEZQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAWIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBsgFiAQav0ABAD98gELIBr9DAAAAAAAAPg/AAAAAAAA+D8gFyAQav0ABAD98gH9DAAAAAAAAABAAAAAAAAAAEAgGCAQav0ABAD98gH98QH9DAAAAAAAAOA/AAAAAAAA4D8gGSAQav0ABAD98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAWIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFiAQaisDAKILIAJEAAAAAAAA+D8gFyAQaisDAKJEAAAAAAAAAEAgGCAQaisDAKKhRAAAAAAAAOA/IBkgEGorAwCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgE0EBaiETIBMgD0gNAAsLCw==",
};
