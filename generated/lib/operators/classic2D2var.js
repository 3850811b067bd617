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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-src[i] + src[(i + 1) | 0]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (-src[i] + src[(i + 1) | 0]);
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
                    : factor * scale[i]) * ((2 * coefficient[i] + 2 * coefficient[(i + 1) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (crossed === 0 ? 0 : 2 * flux[i] + 2 * flux[(i + 1) | 0]));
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
                    : factor * scale[i]) * ((2 * coefficient[i] + 2 * coefficient[(i - 1) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (crossed === 0 ? 0 : -2 * flux[i] - 2 * flux[(i - 1) | 0]));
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
    wasm: "AGFzbQEAAAABgwEHYA9/f398fHx/f39/f39/f38AYA1/f3x8f39/f39/f39/AGAOf39/fHx/f39/f39/f38AYBR/f39/f398fHx8fH9/f39/f39/fwBgEX9/f39/fHx8f39/f39/f39/AGAOf398fH9/f39/f39/f38AYBB/f3x8f39/f39/f39/f39/AAIWAQdieXBhcnRzBm1lbW9yeQIDAICABAMREAAAAQECAgMEAQEBAQUBBgYHyQEQBmFwcGx5WAAABmFwcGx5WQABBmZpcnN0WAACBmZpcnN0WQADBWZsdXhYAAQFZmx1eFkABQtkaXZlcmdlbmNlWAAGC2RpdmVyZ2VuY2VZAAcFbm9ybVgACAVub3JtWQAJDGludmVyc2VOb3JtWAAKDGludmVyc2VOb3JtWQALD2xlZnREZXJpdmF0aXZlWAAMD2xlZnREZXJpdmF0aXZlWQANEHJpZ2h0RGVyaXZhdGl2ZVgADhByaWdodERlcml2YXRpdmVZAA8KgXYQmAgJAn8BewZ/AXwBewF8AXsBfAR7IAP9FCEeIAT9FCEfIAX9FCEgIA0hEiASIA5IBEADQCALIRMgEyAMSARAA0AgEiAIbCATIAdsaiEUQQAgCkhBACAJSEsEQCACIBRBCGxqIRUgASAUQQhsaiEWIAAgFEEIbGohFyAWKwMAIRggFSsDACEaIBUrAwghHCAXIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFysDAKILIAMgGCAWKwMIoCAcIBqhoiAFRAAAAAAAAAAAYQR8IBhEAAAAAAAACEAgGqJEAAAAAAAAEEAgHKKhIBUrAxCgogVEAAAAAAAAAAALoKKgOQMACyABIBRBASAJIAlBAUgbakEBa0EIbGohFSACIBRBASAJIAlBAUgbakEBa0EIbGohFiAAIBRBASAJIAlBAUgbakEIbGohF0EAIQ9BACAUIAogBkEBayAKIAZBAWtIG2ogFEEBIAkgCUEBSBtqa0EBbSAUIAogBkEBayAKIAZBAWtIG2ogFEEBIAkgCUEBSBtqa0EBbUEASBtBCGwhECAQIA9rQRBPBEADQCAVIA9q/QAECCEZIBYgD2r9AAQIIRsgFyAPaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAfIBcgD2r9AAQA/fIBCyAe/QwAAAAAAADgPwAAAAAAAOA/IBUgD2r9AAQAIBn98AH98gEgFiAPav0ABAAgG/3xAf3yAf0MAAAAAAAA4D8AAAAAAADgPyAZIBUgD2r9AAQQ/fAB/fIBIBYgD2r9AAQQIBv98QH98gH98AH98gH98AH9CwQAIA9BEGohDyAQIA9rQRBPDQALCyAQIA9rQQhPBEADQCAVIA9qKwMIIRggFiAPaisDCCEaIBcgD2ogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAXIA9qKwMAogsgA0QAAAAAAADgPyAVIA9qKwMAIBigoiAWIA9qKwMAIBqhokQAAAAAAADgPyAYIBUgD2orAxCgoiAWIA9qKwMQIBqhoqCioDkDACAPQQhqIQ8gECAPa0EITw0ACwsgBkEBayAKSCAGQQFrIAlISwRAIAAgFCAGQQFrakEIbGohFSABIBQgBkEBa2pBAWtBCGxqIRYgAiAUIAZBAWtqQQJrQQhsaiEXIBYrAwghGCAXKwMQIRogFysDCCEcIBUgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAVKwMAogsgAyAYIBYrAwCgIBwgGqGiIAVEAAAAAAAAAABhBHwgGEQAAAAAAAAIQCAaokQAAAAAAAAQQCAcoqEgFysDAKCiBUQAAAAAAAAAAAugoqA5AwALIBNBAWohEyATIAxIDQALCyASQQFqIRIgEiAOSA0ACwsL8w4JAn8Bewp/AXwBewF8AXsBfAR7IAP9FCEiIAT9FCEjIAX9FCEkIA0hEiASIA5IBEADQEEAIAxIQQAgC0hLBEAgEiAIbCETIAAgEyAJakEIbGohFSABIBMgCWpBCGxqIRYgASATIAlqIAdqQQhsaiEXIAIgEyAJaiAHakEIbGohGCACIBMgCWpBCGxqIRkgAiATIAlqQQIgB2xqQQhsaiEaQQAhD0EAIBMgCmogEyAJamtBAW0gEyAKaiATIAlqa0EBbUEASBtBCGwhECAQIA9rQRBPBEADQCAWIA9q/QAEACEdIBkgD2r9AAQAIR8gGCAPav0ABAAhISAVIA9qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICMgFSAPav0ABAD98gELICIgHSAXIA9q/QAEAP3wASAhIB/98QH98gEgBUQAAAAAAAAAAGEEeyAd/QwAAAAAAAAIQAAAAAAAAAhAIB/98gH9DAAAAAAAABBAAAAAAAAAEEAgIf3yAf3xASAaIA9q/QAEAP3wAf3yAQX9DAAAAAAAAAAAAAAAAAAAAAAL/fAB/fIB/fAB/QsEACAPQRBqIQ8gECAPa0EQTw0ACwsgECAPa0EITwRAA0AgFiAPaisDACEcIBkgD2orAwAhHiAYIA9qKwMAISAgFSAPaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBUgD2orAwCiCyADIBwgFyAPaisDAKAgICAeoaIgBUQAAAAAAAAAAGEEfCAcRAAAAAAAAAhAIB6iRAAAAAAAABBAICCioSAaIA9qKwMAoKIFRAAAAAAAAAAAC6CioDkDACAPQQhqIQ8gECAPa0EITw0ACwsLQQEgCyALQQFIGyEUIBQgDCAGQQFrIAwgBkEBa0gbSARAA0AgEiAIbCAUIAdsaiETIAAgEyAJakEIbGohFSABIBMgCWpBfyAHbGpBCGxqIRYgASATIAlqQQhsaiEXIAIgEyAJakF/IAdsakEIbGohGCACIBMgCWpBCGxqIRkgASATIAlqIAdqQQhsaiEaIAIgEyAJaiAHakEIbGohG0EAIQ9BACATIApqIBMgCWprQQFtIBMgCmogEyAJamtBAW1BAEgbQQhsIRAgECAPa0EQTwRAA0AgFyAPav0ABAAhHSAZIA9q/QAEACEfIBUgD2ogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgIyAVIA9q/QAEAP3yAQsgIv0MAAAAAAAA4D8AAAAAAADgPyAWIA9q/QAEACAd/fAB/fIBIBggD2r9AAQAIB/98QH98gH9DAAAAAAAAOA/AAAAAAAA4D8gHSAaIA9q/QAEAP3wAf3yASAbIA9q/QAEACAf/fEB/fIB/fAB/fIB/fAB/QsEACAPQRBqIQ8gECAPa0EQTw0ACwsgECAPa0EITwRAA0AgFyAPaisDACEcIBkgD2orAwAhHiAVIA9qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFSAPaisDAKILIANEAAAAAAAA4D8gFiAPaisDACAcoKIgGCAPaisDACAeoaJEAAAAAAAA4D8gHCAaIA9qKwMAoKIgGyAPaisDACAeoaKgoqA5AwAgD0EIaiEPIBAgD2tBCE8NAAsLIBRBAWohFCAUIAwgBkEBayAMIAZBAWtIG0gNAAsLIAZBAWsgDEggBkEBayALSEsEQCASIAhsIAZBAWsgB2xqIRMgACATIAlqQQhsaiEVIAEgEyAJakEIbGohFiABIBMgCWpBfyAHbGpBCGxqIRcgAiATIAlqQX8gB2xqQQhsaiEYIAIgEyAJakEIbGohGSACIBMgCWpBfiAHbGpBCGxqIRpBACEPQQAgEyAKaiATIAlqa0EBbSATIApqIBMgCWprQQFtQQBIG0EIbCEQIBAgD2tBEE8EQANAIBYgD2r9AAQAIR0gGSAPav0ABAAhHyAYIA9q/QAEACEhIBUgD2ogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgIyAVIA9q/QAEAP3yAQsgIiAdIBcgD2r9AAQA/fABICEgH/3xAf3yASAFRAAAAAAAAAAAYQR7IB39DAAAAAAAAAhAAAAAAAAACEAgH/3yAf0MAAAAAAAAEEAAAAAAAAAQQCAh/fIB/fEBIBogD2r9AAQA/fAB/fIBBf0MAAAAAAAAAAAAAAAAAAAAAAv98AH98gH98AH9CwQAIA9BEGohDyAQIA9rQRBPDQALCyAQIA9rQQhPBEADQCAWIA9qKwMAIRwgGSAPaisDACEeIBggD2orAwAhICAVIA9qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFSAPaisDAKILIAMgHCAXIA9qKwMAoCAgIB6hoiAFRAAAAAAAAAAAYQR8IBxEAAAAAAAACEAgHqJEAAAAAAAAEEAgIKKhIBogD2orAwCgogVEAAAAAAAAAAALoKKgOQMAIA9BCGohDyAQIA9rQQhPDQALCwsgEkEBaiESIBIgDkgNAAsLC6IFBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQCAJIREgESAKSARAA0AgECAGbCARIAVsaiESQQAgCEhBACAHSEsEQCABIBJBCGxqIRMgACASQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAkQAAAAAAADwvyATKwMAoiATKwMIoKKgOQMACyABIBJBASAHIAdBAUgbakEBa0EIbGohEyAAIBJBASAHIAdBAUgbakEIbGohFEEAIQ1BACASIAggBEEBayAIIARBAWtIG2ogEkEBIAcgB0EBSBtqa0EBbSASIAggBEEBayAIIARBAWtIG2ogEkEBIAcgB0EBSBtqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCAUIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgFCANav0ABAD98gELIBX9DAAAAAAAAOC/AAAAAAAA4L8gEyANav0ABAAgEyANav0ABBD98QH98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCAUIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCANaisDAKILIAJEAAAAAAAA4L8gEyANaisDACATIA1qKwMQoaKioDkDACANQQhqIQ0gDiANa0EITw0ACwsgBEEBayAISCAEQQFrIAdISwRAIAAgEiAEQQFrakEIbGohEyABIBIgBEEBa2pBAWtBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACIBQrAwggFCsDAKGioDkDAAsgEUEBaiERIBEgCkgNAAsLIBBBAWohECAQIAxIDQALCwv/CAQCfwF7Bn8CeyAC/RQhFiAD/RQhFyALIRAgECAMSARAA0BBACAKSEEAIAlISwRAIBAgBmwhESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUIAEgESAHaiAFakEIbGohFUEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAXIBMgDWr9AAQA/fIBCyAW/QwAAAAAAADwvwAAAAAAAPC/IBQgDWr9AAQAIBUgDWr9AAQA/fEB/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRAAAAAAAAPC/IBQgDWorAwAgFSANaisDAKGioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EBIAkgCUEBSBshEiASIAogBEEBayAKIARBAWtIG0gEQANAIBAgBmwgEiAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQX8gBWxqQQhsaiEUIAEgESAHaiAFakEIbGohFUEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAXIBMgDWr9AAQA/fIBCyAW/QwAAAAAAADgvwAAAAAAAOC/IBQgDWr9AAQAIBUgDWr9AAQA/fEB/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRAAAAAAAAOC/IBQgDWorAwAgFSANaisDAKGioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLIBJBAWohEiASIAogBEEBayAKIARBAWtIG0gNAAsLIARBAWsgCkggBEEBayAJSEsEQCAQIAZsIARBAWsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFCABIBEgB2pBfyAFbGpBCGxqIRVBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFyATIA1q/QAEAP3yAQsgFiAUIA1q/QAEACAVIA1q/QAEAP3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAiAUIA1qKwMAIBUgDWorAwChoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsL8gUEAn8BewZ/AnsgA/0UIRcgBP0UIRggDCERIBEgDUgEQANAIAohEiASIAtIBEADQCARIAdsIBIgBmxqIRNBACAJSEEAIAhISwRAIAIgE0EIbGohFCAAIBNBCGxqIRUgASATQQhsaiEWIBUgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAVKwMAogsgAyAWKwMAokQAAAAAAADwvyAUKwMAoiAUKwMIoKKgOQMACyACIBNBASAIIAhBAUgbakEBa0EIbGohFCAAIBNBASAIIAhBAUgbakEIbGohFSABIBNBASAIIAhBAUgbakEIbGohFkEAIQ5BACATIAkgBUEBayAJIAVBAWtIG2ogE0EBIAggCEEBSBtqa0EBbSATIAkgBUEBayAJIAVBAWtIG2ogE0EBIAggCEEBSBtqa0EBbUEASBtBCGwhDyAPIA5rQRBPBEADQCAVIA5qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBggFSAOav0ABAD98gELIBcgFiAOav0ABAD98gH9DAAAAAAAAOC/AAAAAAAA4L8gFCAOav0ABAAgFCAOav0ABBD98QH98gH98gH98AH9CwQAIA5BEGohDiAPIA5rQRBPDQALCyAPIA5rQQhPBEADQCAVIA5qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFSAOaisDAKILIAMgFiAOaisDAKJEAAAAAAAA4L8gFCAOaisDACAUIA5qKwMQoaKioDkDACAOQQhqIQ4gDyAOa0EITw0ACwsgBUEBayAJSCAFQQFrIAhISwRAIAAgEyAFQQFrakEIbGohFCABIBMgBUEBa2pBCGxqIRUgAiATIAVBAWtqQQFrQQhsaiEWIBQgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAUKwMAogsgAyAVKwMAoiAWKwMIIBYrAwChoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsL5QkEAn8Bewd/AnsgA/0UIRggBP0UIRkgDCERIBEgDUgEQANAQQAgC0hBACAKSEsEQCARIAdsIRIgACASIAhqQQhsaiEUIAEgEiAIakEIbGohFSACIBIgCGpBCGxqIRYgAiASIAhqIAZqQQhsaiEXQQAhDkEAIBIgCWogEiAIamtBAW0gEiAJaiASIAhqa0EBbUEASBtBCGwhDyAPIA5rQRBPBEADQCAUIA5qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBkgFCAOav0ABAD98gELIBggFSAOav0ABAD98gH9DAAAAAAAAPC/AAAAAAAA8L8gFiAOav0ABAAgFyAOav0ABAD98QH98gH98gH98AH9CwQAIA5BEGohDiAPIA5rQRBPDQALCyAPIA5rQQhPBEADQCAUIA5qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFCAOaisDAKILIAMgFSAOaisDAKJEAAAAAAAA8L8gFiAOaisDACAXIA5qKwMAoaKioDkDACAOQQhqIQ4gDyAOa0EITw0ACwsLQQEgCiAKQQFIGyETIBMgCyAFQQFrIAsgBUEBa0gbSARAA0AgESAHbCATIAZsaiESIAAgEiAIakEIbGohFCABIBIgCGpBCGxqIRUgAiASIAhqQX8gBmxqQQhsaiEWIAIgEiAIaiAGakEIbGohF0EAIQ5BACASIAlqIBIgCGprQQFtIBIgCWogEiAIamtBAW1BAEgbQQhsIQ8gDyAOa0EQTwRAA0AgFCAOaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAZIBQgDmr9AAQA/fIBCyAYIBUgDmr9AAQA/fIB/QwAAAAAAADgvwAAAAAAAOC/IBYgDmr9AAQAIBcgDmr9AAQA/fEB/fIB/fIB/fAB/QsEACAOQRBqIQ4gDyAOa0EQTw0ACwsgDyAOa0EITwRAA0AgFCAOaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBQgDmorAwCiCyADIBUgDmorAwCiRAAAAAAAAOC/IBYgDmorAwAgFyAOaisDAKGioqA5AwAgDkEIaiEOIA8gDmtBCE8NAAsLIBNBAWohEyATIAsgBUEBayALIAVBAWtIG0gNAAsLIAVBAWsgC0ggBUEBayAKSEsEQCARIAdsIAVBAWsgBmxqIRIgACASIAhqQQhsaiEUIAEgEiAIakEIbGohFSACIBIgCGpBCGxqIRYgAiASIAhqQX8gBmxqQQhsaiEXQQAhDkEAIBIgCWogEiAIamtBAW0gEiAJaiASIAhqa0EBbUEASBtBCGwhDyAPIA5rQRBPBEADQCAUIA5qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBkgFCAOav0ABAD98gELIBggFSAOav0ABAD98gEgFiAOav0ABAAgFyAOav0ABAD98QH98gH98AH9CwQAIA5BEGohDiAPIA5rQRBPDQALCyAPIA5rQQhPBEADQCAUIA5qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFCAOaisDAKILIAMgFSAOaisDAKIgFiAOaisDACAXIA5qKwMAoaKgOQMAIA5BCGohDiAPIA5rQQhPDQALCwsgEUEBaiERIBEgDUgNAAsLC7MLCQJ/AXsJfwF8AXsBfAF7AXwGe0QAAAAAAADgPyAGoiEkIAb9FCElIAf9FCEmIAj9FCEnIAn9FCEoIAr9FCEpICT9FCEqIBIhFyAXIBNIBEADQCAQIRggGCARSARAA0AgFyANbCAYIAxsaiEZQQAgD0hBACAOSEsEQCACIBlBCGxqIRogBSAZQQhsaiEbIAMgGUEIbGohHCAAIBlBCGxqIR0gASAZQQhsaiEeIAQgGUEIbGohHyAdIAdEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAcgHSsDAKILIAkgHisDAKKgIApEAAAAAAAAAABhBHwgJAUgJCAfKwMAogtEAAAAAAAAAEAgGisDAKJEAAAAAAAAAEAgGisDCKKgIBsrAwggGysDAKGiIAhEAAAAAAAAAABhBHxEAAAAAAAAAAAFRAAAAAAAAABAIBwrAwCiRAAAAAAAAABAIBwrAwiioAugoqA5AwALIAIgGUEBIA4gDkEBSBtqQQFrQQhsaiEaIAUgGUEBIA4gDkEBSBtqQQFrQQhsaiEbIAMgGUEBIA4gDkEBSBtqQQFrQQhsaiEcIAAgGUEBIA4gDkEBSBtqQQhsaiEdIAEgGUEBIA4gDkEBSBtqQQhsaiEeIAQgGUEBIA4gDkEBSBtqQQhsaiEfQQAhFEEAIBkgDyALQQFrIA8gC0EBa0gbaiAZQQEgDiAOQQFIG2prQQFtIBkgDyALQQFrIA8gC0EBa0gbaiAZQQEgDiAOQQFIG2prQQFtQQBIG0EIbCEVIBUgFGtBEE8EQANAIBogFGr9AAQIISEgGyAUav0ABAghIyAdIBRqIAdEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICYgHSAUav0ABAD98gELICggHiAUav0ABAD98gH98AEgCkQAAAAAAAAAAGEEeyAqBSAqIB8gFGr9AAQA/fIBCyAaIBRq/QAEACAh/fABIBsgFGr9AAQAICP98QH98gEgISAaIBRq/QAEEP3wASAbIBRq/QAEECAj/fEB/fIB/fABIAhEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAF/QwAAAAAAADwvwAAAAAAAPC/IBwgFGr9AAQAIBwgFGr9AAQQ/fEB/fIBC/3wAf3yAf3wAf0LBAAgFEEQaiEUIBUgFGtBEE8NAAsLIBUgFGtBCE8EQANAIBogFGorAwghICAbIBRqKwMIISIgHSAUaiAHRAAAAAAAAAAAYQR8RAAAAAAAAAAABSAHIB0gFGorAwCiCyAJIB4gFGorAwCioCAKRAAAAAAAAAAAYQR8ICQFICQgHyAUaisDAKILIBogFGorAwAgIKAgGyAUaisDACAioaIgICAaIBRqKwMQoCAbIBRqKwMQICKhoqAgCEQAAAAAAAAAAGEEfEQAAAAAAAAAAAVEAAAAAAAA8L8gHCAUaisDACAcIBRqKwMQoaILoKKgOQMAIBRBCGohFCAVIBRrQQhPDQALCyALQQFrIA9IIAtBAWsgDkhLBEAgACAZIAtBAWtqQQhsaiEaIAEgGSALQQFrakEIbGohGyAEIBkgC0EBa2pBCGxqIRwgAiAZIAtBAWtqQQFrQQhsaiEdIAUgGSALQQFrakEBa0EIbGohHiADIBkgC0EBa2pBAWtBCGxqIR8gGiAHRAAAAAAAAAAAYQR8RAAAAAAAAAAABSAHIBorAwCiCyAJIBsrAwCioCAKRAAAAAAAAAAAYQR8ICQFICQgHCsDAKILRAAAAAAAAABAIB0rAwiiRAAAAAAAAABAIB0rAwCioCAeKwMAIB4rAwihoiAIRAAAAAAAAAAAYQR8RAAAAAAAAAAABUQAAAAAAAAAwCAfKwMIokQAAAAAAAAAQCAfKwMAoqELoKKgOQMACyAYQQFqIRggGCARSA0ACwsgF0EBaiEXIBcgE0gNAAsLC9oPCQJ/AXsNfwF8AXsBfAF7AXwEe0QAAAAAAADgPyAFoiElIAX9FCEmIAb9FCEnIAf9FCEoICX9FCEpIA8hFCAUIBBIBEADQEEAIA5IQQAgDUhLBEAgFCAKbCEVIAAgFSALakEIbGohFyADIBUgC2pBCGxqIRggASAVIAtqQQhsaiEZIAEgFSALaiAJakEIbGohGiAEIBUgC2ogCWpBCGxqIRsgBCAVIAtqQQhsaiEcIAIgFSALakEIbGohHSACIBUgC2ogCWpBCGxqIR5BACERQQAgFSAMaiAVIAtqa0EBbSAVIAxqIBUgC2prQQFtQQBIG0EIbCESIBIgEWtBEE8EQANAIBcgEWogFyARav0ABAAgB0QAAAAAAAAAAGEEeyApBSApIBggEWr9AAQA/fIBC/0MAAAAAAAAAEAAAAAAAAAAQCAZIBFq/QAEACAaIBFq/QAEAP3wAf3yASAbIBFq/QAEACAcIBFq/QAEAP3xAf3yASAGRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABf0MAAAAAAAAAEAAAAAAAAAAQCAdIBFq/QAEACAeIBFq/QAEAP3wAf3yAQv98AH98gH98AH9CwQAIBFBEGohESASIBFrQRBPDQALCyASIBFrQQhPBEADQCAXIBFqIBcgEWorAwAgB0QAAAAAAAAAAGEEfCAlBSAlIBggEWorAwCiC0QAAAAAAAAAQCAZIBFqKwMAIBogEWorAwCgoiAbIBFqKwMAIBwgEWorAwChoiAGRAAAAAAAAAAAYQR8RAAAAAAAAAAABUQAAAAAAAAAQCAdIBFqKwMAIB4gEWorAwCgogugoqA5AwAgEUEIaiERIBIgEWtBCE8NAAsLC0EBIA0gDUEBSBshFiAWIA4gCEEBayAOIAhBAWtIG0gEQANAIBQgCmwgFiAJbGohFSAAIBUgC2pBCGxqIRcgAyAVIAtqQQhsaiEYIAEgFSALakF/IAlsakEIbGohGSABIBUgC2pBCGxqIRogBCAVIAtqQX8gCWxqQQhsaiEbIAQgFSALakEIbGohHCABIBUgC2ogCWpBCGxqIR0gBCAVIAtqIAlqQQhsaiEeIAIgFSALakF/IAlsakEIbGohHyACIBUgC2ogCWpBCGxqISBBACERQQAgFSAMaiAVIAtqa0EBbSAVIAxqIBUgC2prQQFtQQBIG0EIbCESIBIgEWtBEE8EQANAIBogEWr9AAQAISIgHCARav0ABAAhJCAXIBFqIBcgEWr9AAQAIAdEAAAAAAAAAABhBHsgKQUgKSAYIBFq/QAEAP3yAQsgGSARav0ABAAgIv3wASAbIBFq/QAEACAk/fEB/fIBICIgHSARav0ABAD98AEgHiARav0ABAAgJP3xAf3yAf3wASAGRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABf0MAAAAAAAA8L8AAAAAAADwvyAfIBFq/QAEACAgIBFq/QAEAP3xAf3yAQv98AH98gH98AH9CwQAIBFBEGohESASIBFrQRBPDQALCyASIBFrQQhPBEADQCAaIBFqKwMAISEgHCARaisDACEjIBcgEWogFyARaisDACAHRAAAAAAAAAAAYQR8ICUFICUgGCARaisDAKILIBkgEWorAwAgIaAgGyARaisDACAjoaIgISAdIBFqKwMAoCAeIBFqKwMAICOhoqAgBkQAAAAAAAAAAGEEfEQAAAAAAAAAAAVEAAAAAAAA8L8gHyARaisDACAgIBFqKwMAoaILoKKgOQMAIBFBCGohESASIBFrQQhPDQALCyAWQQFqIRYgFiAOIAhBAWsgDiAIQQFrSBtIDQALCyAIQQFrIA5IIAhBAWsgDUhLBEAgFCAKbCAIQQFrIAlsaiEVIAAgFSALakEIbGohFyADIBUgC2pBCGxqIRggASAVIAtqQQhsaiEZIAEgFSALakF/IAlsakEIbGohGiAEIBUgC2pBfyAJbGpBCGxqIRsgBCAVIAtqQQhsaiEcIAIgFSALakEIbGohHSACIBUgC2pBfyAJbGpBCGxqIR5BACERQQAgFSAMaiAVIAtqa0EBbSAVIAxqIBUgC2prQQFtQQBIG0EIbCESIBIgEWtBEE8EQANAIBcgEWogFyARav0ABAAgB0QAAAAAAAAAAGEEeyApBSApIBggEWr9AAQA/fIBC/0MAAAAAAAAAEAAAAAAAAAAQCAZIBFq/QAEACAaIBFq/QAEAP3wAf3yASAbIBFq/QAEACAcIBFq/QAEAP3xAf3yASAGRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABf0MAAAAAAAAAMAAAAAAAAAAwCAdIBFq/QAEACAeIBFq/QAEAP3wAf3yAQv98AH98gH98AH9CwQAIBFBEGohESASIBFrQRBPDQALCyASIBFrQQhPBEADQCAXIBFqIBcgEWorAwAgB0QAAAAAAAAAAGEEfCAlBSAlIBggEWorAwCiC0QAAAAAAAAAQCAZIBFqKwMAIBogEWorAwCgoiAbIBFqKwMAIBwgEWorAwChoiAGRAAAAAAAAAAAYQR8RAAAAAAAAAAABUQAAAAAAAAAwCAdIBFqKwMAIB4gEWorAwCgogugoqA5AwAgEUEIaiERIBIgEWtBCE8NAAsLCyAUQQFqIRQgFCAQSA0ACwsL5gQEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAIAkhESARIApIBEADQCAQIAZsIBEgBWxqIRJBACAISEEAIAdISwRAIAAgEkEIbGohEyABIBJBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRAAAAAAAAOA/IBQrAwCioqA5AwALIAAgEkEBIAcgB0EBSBtqQQhsaiETIAEgEkEBIAcgB0EBSBtqQQhsaiEUQQAhDUEAIBIgCCAEQQFrIAggBEEBa0gbaiASQQEgByAHQQFIG2prQQFtIBIgCCAEQQFrIAggBEEBa0gbaiASQQEgByAHQQFIG2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFSAUIA1q/QAEAP3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAiAUIA1qKwMAoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLIARBAWsgCEggBEEBayAHSEsEQCAAIBIgBEEBa2pBCGxqIRMgASASIARBAWtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQAAAAAAADgPyAUKwMAoqKgOQMACyARQQFqIREgESAKSA0ACwsgEEEBaiEQIBAgDEgNAAsLC4cIBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAGbCERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MAAAAAAAA4D8AAAAAAADgPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQAAAAAAADgPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBASAJIAlBAUgbIRIgEiAKIARBAWsgCiAEQQFrSBtIBEADQCAQIAZsIBIgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAVIBQgDWr9AAQA/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACIBQgDWorAwCioDkDACANQQhqIQ0gDiANa0EITw0ACwsgEkEBaiESIBIgCiAEQQFrIAogBEEBa0gbSA0ACwsgBEEBayAKSCAEQQFrIAlISwRAIBAgBmwgBEEBayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DAAAAAAAAOA/AAAAAAAA4D8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEAAAAAAAA4D8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCwvmBAQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0AgCSERIBEgCkgEQANAIBAgBmwgESAFbGohEkEAIAhIQQAgB0hLBEAgACASQQhsaiETIAEgEkEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEAAAAAAAAAEAgFCsDAKKioDkDAAsgACASQQEgByAHQQFIG2pBCGxqIRMgASASQQEgByAHQQFIG2pBCGxqIRRBACENQQAgEiAIIARBAWsgCCAEQQFrSBtqIBJBASAHIAdBAUgbamtBAW0gEiAIIARBAWsgCCAEQQFrSBtqIBJBASAHIAdBAUgbamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAVIBQgDWr9AAQA/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACIBQgDWorAwCioDkDACANQQhqIQ0gDiANa0EITw0ACwsgBEEBayAISCAEQQFrIAdISwRAIAAgEiAEQQFrakEIbGohEyABIBIgBEEBa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRAAAAAAAAABAIBQrAwCioqA5AwALIBFBAWohESARIApIDQALCyAQQQFqIRAgECAMSA0ACwsLhwgEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIAZsIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QwAAAAAAAAAQAAAAAAAAABAIBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRAAAAAAAAABAIBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EBIAkgCUEBSBshEiASIAogBEEBayAKIARBAWtIG0gEQANAIBAgBmwgEiAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBUgFCANav0ABAD98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAIgFCANaisDAKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCyASQQFqIRIgEiAKIARBAWsgCiAEQQFrSBtIDQALCyAEQQFrIApIIARBAWsgCUhLBEAgECAGbCAEQQFrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MAAAAAAAAAEAAAAAAAAAAQCAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQAAAAAAAAAQCAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLC+UBBAJ/AXsGfwJ7IAL9FCEXIAP9FCEYIAwhESARIA1IBEADQCAKIRIgEiALSARAA0AgESAFbCASIARsaiETIBEgB2wgEiAGbGohFEEAIAlIQQAgCEhLBEAgASAUQQhsaiEVIAAgE0EIbGohFiAWIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFisDAKILIAJEAAAAAAAA+L8gFSsDAKJEAAAAAAAAAEAgFSsDCKKgRAAAAAAAAOA/IBUrAxCioaKgOQMACyASQQFqIRIgEiALSA0ACwsgEUEBaiERIBEgDUgNAAsLC/4DBAJ/AXsHfwJ7IAL9FCEXIAP9FCEYIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAEbCERIBAgBmwhEiAAIBEgB2pBCGxqIRMgASASIAdqQQhsaiEUIAEgEiAHaiAFakEIbGohFSABIBIgB2pBAiAFbGpBCGxqIRZBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGCATIA1q/QAEAP3yAQsgF/0MAAAAAAAA+L8AAAAAAAD4vyAUIA1q/QAEAP3yAf0MAAAAAAAAAEAAAAAAAAAAQCAVIA1q/QAEAP3yAf3wAf0MAAAAAAAA4D8AAAAAAADgPyAWIA1q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQAAAAAAAD4vyAUIA1qKwMAokQAAAAAAAAAQCAVIA1qKwMAoqBEAAAAAAAA4D8gFiANaisDAKKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsL+gEEAn8BewZ/AnsgAv0UIRkgA/0UIRogDiETIBMgD0gEQANAIAwhFCAUIA1IBEADQCATIAdsIBQgBmxqIRUgEyAJbCAUIAhsaiEWIAVBAWsgC0ggBUEBayAKSEsEQCAAIBUgBUEBa2pBCGxqIRcgASAWIARBAWtqQQJrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkQAAAAAAAD4PyAYKwMQokQAAAAAAAAAQCAYKwMIoqFEAAAAAAAA4D8gGCsDAKKgoqA5AwALIBRBAWohFCAUIA1IDQALCyATQQFqIRMgEyAPSA0ACwsLmQQEAn8Bewd/AnsgAv0UIRogA/0UIRsgDiETIBMgD0gEQANAIAVBAWsgDUggBUEBayAMSEsEQCATIAdsIAVBAWsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFiABIBUgCmpBCGxqIRcgASAVIApqQX8gCGxqQQhsaiEYIAEgFSAKakF+IAhsakEIbGohGUEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFiAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAbIBYgEGr9AAQA/fIBCyAa/QwAAAAAAAD4PwAAAAAAAPg/IBcgEGr9AAQA/fIB/QwAAAAAAAAAQAAAAAAAAABAIBggEGr9AAQA/fIB/fEB/QwAAAAAAADgPwAAAAAAAOA/IBkgEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFiAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBYgEGorAwCiCyACRAAAAAAAAPg/IBcgEGorAwCiRAAAAAAAAABAIBggEGorAwCioUQAAAAAAADgPyAZIBBqKwMAoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIBNBAWohEyATIA9IDQALCws=",
    c: "7V3rbtvIFX6VgYsuKFtJLMfJ7iZ2Cm/sXIDULRJnN0Gy0NLSyOKGJlWSii1nDbQPVRRF/+2btE/S75wZkkNK1MWmJNrR/qiHcz1zLt/5hpyoX9a60m7LYO3R2r118brvhcJ2fe9ERF0pWr4XOSd9v4/KcyesC8fj+s+yFfmBkOeR9ELH94TfEc+fPhW21xZPXds7uSv2xGfb7UvhhOIscCJ0FL7XknVx5kRdsXckOpjAicKPnlgXrm+3MTsNj+xPMuRFzpw2emJmeogGPSl+wdQy/EWcdWWAmSOaXJ73MEy274r1ex+9Pzhey+23pdgJo3Zbdu52n+QqHS/iSqruCHRxPNm2ms29H989aGw9azZraFHV4seDp0d/ed384f3RwRvxcBsN0s0PKh5wf4sHhLKgvfGQ2r2202FpMl2slt/3oppoNu0oCpzjfiSbTctSem+GzoW04i7rgh79jhVI263VoEXXOSHxctWn9qCJJjusQeCPHikUS4q23z92paBej9NaeoytrCXKyH4vu2h+JNsJlem2fnq5f/RCWFYvCrDhTjOqjZ3Q0OmfXx5adl0c1zDarokdYaH4J0HlR1Q2u+69M7s+GdN178jqONJtk0u35TlGrFsstVivWaqpJjaEpVqVyhAfuWHo4Uk7gHbJm20Rws1bjguPtSPYIfSVZ+vO5N7xsI4dUIycOqE2F/ckb3+4LY4HEQSx3TN7oOIjjAK73XYpMM580bJbiAgX20DMYA0VCH/rO61PMhCRL8Juv9OBUdEQ+ScS8ROITuCfQi4/RCyd+XG0dLIuubtLy3/zjbBSH29RPMPLxW+/wR2fH7592myKJ7uisWWo89Xe4QHrD5qAPqB/eoAJdsUmz6ced8R3ZA/18AgP0LB6uCMsGmhM+ebF22fPXh3sW/6ZVxc+baLO2o6XUO5ZazaP+44bOV5Tb1vVw57af2FQTAEbZWpoPtR9/AgF4z/eQDp7Pa2AjI1RlVujKu/HlUPzonF71IgHoyofjqr8VlUaKvrh4Oing4PDjEtmdJTqptX1Yfom0DKIgYHdvaZsngqcqH0oCOowUa6KSkpQU3VpkBjdOE5Y+CwkTtzDmNlM/ERwHiEqQvsU6UllHk/AF4IBo9Fd8aZ/jChqQRkn4kIGvvgkZU9lmhARSKFnc4OOjdgN//r6YG/f4inJr3UB/qr092XzMgaHtgyjDw7Eo5afxa6S4wM/KYTgINzZ5Q4Ihii/FiLxoEk2f2M5GIHedXSqq4lq4ktiJSTmMFIwC5xwsVZGzse5jgnq4hlJA92zPpBF33Q08AEIEPsQnAfxA8eAXIhlHdpqRjxZkQ/jN2psMtIFrAn3IvnSGcn4rIo0Eyht7DJ6qy1vQgStIkJ/0oBKdqp6Y6M2rGusojQdr3WZsUpiDmWIMLIDFtrBGvChu+w8rg1daYzw4TqurR3EhyzHEgMJU1Nug5RK+a7NawhAPviMANYwZvd8UA3GZwm8jqcFUIf4C7z3PXfAlIhX8MClRNcOsQyYUss/7SHlx6RGu8frt4fkFix7naQudIxUtx0nwDOMw6NgH6zeo2cMxxPvGN5AlXdUks5anzvsqGnMdUTeiA6m4V6PWac0I0qpqRIDpPNfKm8wJ41ZhNaW4hFGu/L4LuAA0yVupqQz+xUJVxc914bKY1lJWHgenIx8ifevlAIvNuXKRhwbqzDk6L9ENF6OooBkzvbRu6DJUrGcbB8yASQkxCD9H8PbPpk9Lo1ysqbqm18y7hrHRYKWwEki/OAILb+t44NcMqCzADMZ4uSKhTun8hEDjjIQ3LWPZrQoP2MCHweSjWjR5Cbrx3uvXj4/PNhvLtqfRzrrDM4+V882/YtOZOP8i8QnWYvGRzY46ITxSpHa5ymdGczc6gO68ExlhjbwVaWTP2b5Yv4YMFpjSlQE2K5aLZ8gCuXMBTi7tJ2JoiGfp62P9Pm1+lro94OWDNcefVmzez138E6deXmHlEB6XVv8/i+xj5OV7HScliPpfIWaMGhBBccy4na1YOEhWfk63DNyWuKz77SFWox1JNbVaGUtVWOslm3AsnVVZNl0mcTQRU/2T20P7Dj1bA/kKX0KB5mnC/PpfDPzBI6bPg0ybYNM20Wm7aKBQCEV5xD3Ahq92HyMvzvog78UL9xxqOsAXQfoOkDXAboOjK7DABD4ZzQ1HYouYJQBFQY4aqZ4eb6ZcBOUsDNjtuH5KBYwZzKDMKLaYpMDfTdxatFeqlx9k44vuoY78dEw9mkkjw3tT+ugjGjJ2BhOv0Hds5V0zsBADEATm15VITaTCp4Y5JfNnhNsxCq0OIt7X8mnJ6Fo5+pts1otxoIlFVu0lWSj8db5vK/zTxKIWUwnK20woyM3awCZdQ0yLbmadw4hqLokFeshdx9o/eVUS2uN0jlNk1E4dxxS+PjZx1hzojnpDJP3XKUbcl9dmtaH6W0Ej6iAM5Mip9LtnJw5tXhSMa0z8x/8T0yU9uJ3ZF3fxbsc2xsIvIwJZAiuD0LPL3TkOU6W7mAY+/tez8ZrmTa2QzbTM627DjMMWklnB50eakbupU4fNnF0LGprjGnbQhsX7seF7bjwIC48jAvfxoXv4sL3caFBAqgSLadKyeSNZPbG9s+kSVaa3iUsFwwsUgORqUBG/cAThpyxbh7r/MyaeH/9pEzv4QIH74TH5eP3C8rH2QxcyXxM0DPIJs2BCTjjUnASPBngp73oEmRddBoNB8PAi7oFJlJaLZdJmacUIJBOAhp/RtAjSqTkAw3QY6JJlEbJCwBFBHTX40wjU/dcLDghS2+IOw2lpqlytdG9pIytDDTJc3LmSqNHWYMTtyrNEEfsjsqaWetUKK5idc9gh7lFWNZT0uqp42zBCf79KsHX1/gYX3TqbpRw0lYLFGb2cQl8dYSu8BH6joEI2YDHKaNqh9E7+eRTcP7RR8SbdgLMgHN2d8s+SunwvyrSLgJWS4HQojPSBAiddC5Sc18XPVcHntJwpCDUNFH9Sk4NRXA6mnaOVs5N5+iFjpBQ8uVQW40Ytxpw3f55AWU1zjDlMVhartxXUytmW11mO/okfJPobsEObjUHHr3nKhNjRpUb+waiDAwv4MwzYvhECk0rzQ2+V9R6vpi14tuz4vlXRMJnAv3lM3MGoq8W8dsOru+e4B9jyALuHrZsTIuCVfRlWaUC0iN5gZkM8Hhin57y87Ed4srkDATfkKwwT6hJp8ocJF8ul9DOZvxw3Qr8MJS4f8lPvDld5tnQUIFDhLGjDuICUQI6Z8AS743h4FYeN64FYspfuV45l/4+p8ybm1Vp15hUq1t9gVPuFX+O1SLQZ7eR3xHHNE9/4U2758TNZxZTkTEshK6PTx4lHqeqaqFZ7sNNc2WrzPuMM9mXGVpsv1S2nEUXeZqsqsmvHpRTX9yb3mgjozL+sJ+LSl5+6edlM0nPg0MVtRGtKmojplXUNq8P/nEpmb+RLNBIVmgkSzS+L5G4mQd2/MuBqzG3ac/txrKzn96vwcGyxGsE2VrWkX8uZGveLwfMf1ZSMo6WfYnsarTGyH96+TT3qRN39d9SlG+k2W8STn+BrdxLp1dnO3kZJ9h9ee9aKhGD6cuX6S19BT4zLhxTEZb1CsjMaVUiMQtnLNflJJ4fnBa8RnpRwidfnn51Z7FCr1rKuVdtsCUDaqr3+TaW7GZ9g51WvwsGXRXMt/lCDO2w4GPqBDScdAjjmVfXD6vxjbQovip/vpgPLC6dVy/MqIvFytt9edDxQMFDeTiGQP7vH//5/d8lsEhzqRWZvJ1kUr8rX1HJZWh3weCYieevBCOLaOUUGDmJW5qrrChmpShmLu5WBPPmE8wxJl0Kgt5ulunKTrQvA+cztPO58MKbRd1q//3n30sgm7kVrwmo4yA0yrRFFYHXObLPfG/1o3WvkzFRPCYqgbHWxa/0a4nxEvP8F9xqSCNz8vx16DKKqo7vCY06rVIjfslpyewsHwBVhpfybtVmd13A1qYFmkmMLbfYdTHmBqBKKaRtMn4kXUf8SG5KDDLAwHXqxzxjwqB/0BMqQETibwZulo0eEX/gLYQPRs+KYcjtpiiBc9KdhqNwv5JISn7N6x778H+2cJV3ZNXEmsoymOu/KBrGLvyO9SJeIA3BU+6OqwYgffl6NDrxz1QuGZiGAqfKyDT+EkjJuFVIeabErUmcJ79cuZA19XurakLWnF+NTAVbloISGmqg180hUjMBlb7ERmSqCK70L+5VgE0Nhc7XClqXl/8H",
};
