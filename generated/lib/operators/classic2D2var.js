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
 * Per interior point: 9 add, 9 mul.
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
    for (let z = z0; z < z1; z++) {
        for (let y = y0; y < y1; y++) {
            const row = z * sz + y * sy;
            if (x0 <= 0 && 0 < x1) {
                const i = row;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * ((coefficient[i] + coefficient[(i + 1) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (crossed === 0 ? 0 : flux[i] + flux[(i + 1) | 0]));
            }
            if (row + Math.max(x0, 1) < row + Math.min(x1, nx - 1)) {
                const end = row + Math.min(x1, nx - 1);
                let i = row + Math.max(x0, 1), u0 = coefficient[(i - 1) | 0], u1 = coefficient[i];
                for (; i < end; i++) {
                    const u2 = coefficient[(i + 1) | 0];
                    dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                        : alpha * scale[i]) * (((0.5 * (u0 + u1)) * (src[(i - 1) | 0] - src[i]) + (0.5 * (u1
                        + u2)) * (src[(i + 1) | 0] - src[i])) + (crossed === 0 ? 0 : -0.5 * (flux[(i - 1) | 0]
                        - flux[(i + 1) | 0])));
                    u0 = u1;
                    u1 = u2;
                }
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * ((coefficient[i] + coefficient[(i - 1) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (crossed === 0 ? 0 : -(flux[i] + flux[(i - 1) | 0])));
            }
        }
    }
}
/**
 * dest += alpha · scale · (D(coefficient) · src + D1 · flux), along a strided axis.
 * Per interior point: 8 add, 7 mul.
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
    for (let z = z0; z < z1; z++) {
        if (y0 <= 0 && 0 < y1) {
            const row = z * sz;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * ((coefficient[i]
                    + coefficient[(i + sy) | 0]) * (src[(i + sy) | 0] - src[i]) + (crossed === 0 ? 0 : flux[i]
                    + flux[(i + sy) | 0]));
            }
        }
        for (let y = Math.max(y0, 1); y < Math.min(y1, ny - 1); y++) {
            const row = z * sz + y * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * (((0.5 * (coefficient[(i - sy) | 0]
                    + coefficient[i])) * (src[(i - sy) | 0] - src[i]) + (0.5 * (coefficient[i]
                    + coefficient[(i + sy) | 0])) * (src[(i + sy) | 0] - src[i])) + (crossed === 0 ? 0
                    : -0.5 * (flux[(i - sy) | 0] - flux[(i + sy) | 0])));
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * ((coefficient[i]
                    + coefficient[(i - sy) | 0]) * (src[(i - sy) | 0] - src[i]) + (crossed === 0 ? 0 : -(flux[i]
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
    wasm: "AGFzbQEAAAABgwEHYA9/f398fHx/f39/f39/f38AYA1/f3x8f39/f39/f39/AGAOf39/fHx/f39/f39/f38AYBR/f39/f398fHx8fH9/f39/f39/fwBgEX9/f39/fHx8f39/f39/f39/AGAOf398fH9/f39/f39/f38AYBB/f3x8f39/f39/f39/f39/AAIWAQdieXBhcnRzBm1lbW9yeQIDAICABAMREAAAAQECAgMEAQEBAQUBBgYHyQEQBmFwcGx5WAAABmFwcGx5WQABBmZpcnN0WAACBmZpcnN0WQADBWZsdXhYAAQFZmx1eFkABQtkaXZlcmdlbmNlWAAGC2RpdmVyZ2VuY2VZAAcFbm9ybVgACAVub3JtWQAJDGludmVyc2VOb3JtWAAKDGludmVyc2VOb3JtWQALD2xlZnREZXJpdmF0aXZlWAAMD2xlZnREZXJpdmF0aXZlWQANEHJpZ2h0RGVyaXZhdGl2ZVgADhByaWdodERlcml2YXRpdmVZAA8K23QQmAgJAn8BewZ/AXwBewF8AXsBfAR7IAP9FCEeIAT9FCEfIAX9FCEgIA0hEiASIA5IBEADQCALIRMgEyAMSARAA0AgEiAIbCATIAdsaiEUQQAgCkhBACAJSEsEQCACIBRBCGxqIRUgASAUQQhsaiEWIAAgFEEIbGohFyAWKwMAIRggFSsDACEaIBUrAwghHCAXIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFysDAKILIAMgGCAWKwMIoCAcIBqhoiAFRAAAAAAAAAAAYQR8IBhEAAAAAAAACEAgGqJEAAAAAAAAEEAgHKKhIBUrAxCgogVEAAAAAAAAAAALoKKgOQMACyABIBRBASAJIAlBAUgbakEBa0EIbGohFSACIBRBASAJIAlBAUgbakEBa0EIbGohFiAAIBRBASAJIAlBAUgbakEIbGohF0EAIQ9BACAUIAogBkEBayAKIAZBAWtIG2ogFEEBIAkgCUEBSBtqa0EBbSAUIAogBkEBayAKIAZBAWtIG2ogFEEBIAkgCUEBSBtqa0EBbUEASBtBCGwhECAQIA9rQRBPBEADQCAVIA9q/QAECCEZIBYgD2r9AAQIIRsgFyAPaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAfIBcgD2r9AAQA/fIBCyAe/QwAAAAAAADgPwAAAAAAAOA/IBUgD2r9AAQAIBn98AH98gEgFiAPav0ABAAgG/3xAf3yAf0MAAAAAAAA4D8AAAAAAADgPyAZIBUgD2r9AAQQ/fAB/fIBIBYgD2r9AAQQIBv98QH98gH98AH98gH98AH9CwQAIA9BEGohDyAQIA9rQRBPDQALCyAQIA9rQQhPBEADQCAVIA9qKwMIIRggFiAPaisDCCEaIBcgD2ogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAXIA9qKwMAogsgA0QAAAAAAADgPyAVIA9qKwMAIBigoiAWIA9qKwMAIBqhokQAAAAAAADgPyAYIBUgD2orAxCgoiAWIA9qKwMQIBqhoqCioDkDACAPQQhqIQ8gECAPa0EITw0ACwsgBkEBayAKSCAGQQFrIAlISwRAIAAgFCAGQQFrakEIbGohFSABIBQgBkEBa2pBAWtBCGxqIRYgAiAUIAZBAWtqQQJrQQhsaiEXIBYrAwghGCAXKwMQIRogFysDCCEcIBUgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAVKwMAogsgAyAYIBYrAwCgIBwgGqGiIAVEAAAAAAAAAABhBHwgGEQAAAAAAAAIQCAaokQAAAAAAAAQQCAcoqEgFysDAKCiBUQAAAAAAAAAAAugoqA5AwALIBNBAWohEyATIAxIDQALCyASQQFqIRIgEiAOSA0ACwsL8w4JAn8Bewp/AXwBewF8AXsBfAR7IAP9FCEiIAT9FCEjIAX9FCEkIA0hEiASIA5IBEADQEEAIAxIQQAgC0hLBEAgEiAIbCETIAAgEyAJakEIbGohFSABIBMgCWpBCGxqIRYgASATIAlqIAdqQQhsaiEXIAIgEyAJaiAHakEIbGohGCACIBMgCWpBCGxqIRkgAiATIAlqQQIgB2xqQQhsaiEaQQAhD0EAIBMgCmogEyAJamtBAW0gEyAKaiATIAlqa0EBbUEASBtBCGwhECAQIA9rQRBPBEADQCAWIA9q/QAEACEdIBkgD2r9AAQAIR8gGCAPav0ABAAhISAVIA9qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICMgFSAPav0ABAD98gELICIgHSAXIA9q/QAEAP3wASAhIB/98QH98gEgBUQAAAAAAAAAAGEEeyAd/QwAAAAAAAAIQAAAAAAAAAhAIB/98gH9DAAAAAAAABBAAAAAAAAAEEAgIf3yAf3xASAaIA9q/QAEAP3wAf3yAQX9DAAAAAAAAAAAAAAAAAAAAAAL/fAB/fIB/fAB/QsEACAPQRBqIQ8gECAPa0EQTw0ACwsgECAPa0EITwRAA0AgFiAPaisDACEcIBkgD2orAwAhHiAYIA9qKwMAISAgFSAPaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBUgD2orAwCiCyADIBwgFyAPaisDAKAgICAeoaIgBUQAAAAAAAAAAGEEfCAcRAAAAAAAAAhAIB6iRAAAAAAAABBAICCioSAaIA9qKwMAoKIFRAAAAAAAAAAAC6CioDkDACAPQQhqIQ8gECAPa0EITw0ACwsLQQEgCyALQQFIGyEUIBQgDCAGQQFrIAwgBkEBa0gbSARAA0AgEiAIbCAUIAdsaiETIAAgEyAJakEIbGohFSABIBMgCWpBfyAHbGpBCGxqIRYgASATIAlqQQhsaiEXIAIgEyAJakF/IAdsakEIbGohGCACIBMgCWpBCGxqIRkgASATIAlqIAdqQQhsaiEaIAIgEyAJaiAHakEIbGohG0EAIQ9BACATIApqIBMgCWprQQFtIBMgCmogEyAJamtBAW1BAEgbQQhsIRAgECAPa0EQTwRAA0AgFyAPav0ABAAhHSAZIA9q/QAEACEfIBUgD2ogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgIyAVIA9q/QAEAP3yAQsgIv0MAAAAAAAA4D8AAAAAAADgPyAWIA9q/QAEACAd/fAB/fIBIBggD2r9AAQAIB/98QH98gH9DAAAAAAAAOA/AAAAAAAA4D8gHSAaIA9q/QAEAP3wAf3yASAbIA9q/QAEACAf/fEB/fIB/fAB/fIB/fAB/QsEACAPQRBqIQ8gECAPa0EQTw0ACwsgECAPa0EITwRAA0AgFyAPaisDACEcIBkgD2orAwAhHiAVIA9qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFSAPaisDAKILIANEAAAAAAAA4D8gFiAPaisDACAcoKIgGCAPaisDACAeoaJEAAAAAAAA4D8gHCAaIA9qKwMAoKIgGyAPaisDACAeoaKgoqA5AwAgD0EIaiEPIBAgD2tBCE8NAAsLIBRBAWohFCAUIAwgBkEBayAMIAZBAWtIG0gNAAsLIAZBAWsgDEggBkEBayALSEsEQCASIAhsIAZBAWsgB2xqIRMgACATIAlqQQhsaiEVIAEgEyAJakEIbGohFiABIBMgCWpBfyAHbGpBCGxqIRcgAiATIAlqQX8gB2xqQQhsaiEYIAIgEyAJakEIbGohGSACIBMgCWpBfiAHbGpBCGxqIRpBACEPQQAgEyAKaiATIAlqa0EBbSATIApqIBMgCWprQQFtQQBIG0EIbCEQIBAgD2tBEE8EQANAIBYgD2r9AAQAIR0gGSAPav0ABAAhHyAYIA9q/QAEACEhIBUgD2ogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgIyAVIA9q/QAEAP3yAQsgIiAdIBcgD2r9AAQA/fABICEgH/3xAf3yASAFRAAAAAAAAAAAYQR7IB39DAAAAAAAAAhAAAAAAAAACEAgH/3yAf0MAAAAAAAAEEAAAAAAAAAQQCAh/fIB/fEBIBogD2r9AAQA/fAB/fIBBf0MAAAAAAAAAAAAAAAAAAAAAAv98AH98gH98AH9CwQAIA9BEGohDyAQIA9rQRBPDQALCyAQIA9rQQhPBEADQCAWIA9qKwMAIRwgGSAPaisDACEeIBggD2orAwAhICAVIA9qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFSAPaisDAKILIAMgHCAXIA9qKwMAoCAgIB6hoiAFRAAAAAAAAAAAYQR8IBxEAAAAAAAACEAgHqJEAAAAAAAAEEAgIKKhIBogD2orAwCgogVEAAAAAAAAAAALoKKgOQMAIA9BCGohDyAQIA9rQQhPDQALCwsgEkEBaiESIBIgDkgNAAsLC50FBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQCAJIREgESAKSARAA0AgECAGbCARIAVsaiESQQAgCEhBACAHSEsEQCABIBJBCGxqIRMgACASQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAiATKwMAIBMrAwihmqKgOQMACyABIBJBASAHIAdBAUgbakEBa0EIbGohEyAAIBJBASAHIAdBAUgbakEIbGohFEEAIQ1BACASIAggBEEBayAIIARBAWtIG2ogEkEBIAcgB0EBSBtqa0EBbSASIAggBEEBayAIIARBAWtIG2ogEkEBIAcgB0EBSBtqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCAUIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgFCANav0ABAD98gELIBX9DAAAAAAAAOA/AAAAAAAA4D8gEyANav0ABAAgEyANav0ABBD98QH98gH97QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCAUIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCANaisDAKILIAJEAAAAAAAA4D8gEyANaisDACATIA1qKwMQoaKaoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLIARBAWsgCEggBEEBayAHSEsEQCAAIBIgBEEBa2pBCGxqIRMgASASIARBAWtqQQFrQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAiAUKwMIIBQrAwChoqA5AwALIBFBAWohESARIApIDQALCyAQQQFqIRAgECAMSA0ACwsL6AgEAn8BewZ/AnsgAv0UIRYgA/0UIRcgCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIAZsIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFCABIBEgB2ogBWpBCGxqIRVBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFyATIA1q/QAEAP3yAQsgFiAUIA1q/QAEACAVIA1q/QAEAP3xAf3tAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAiAUIA1qKwMAIBUgDWorAwChmqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBASAJIAlBAUgbIRIgEiAKIARBAWsgCiAEQQFrSBtIBEADQCAQIAZsIBIgBWxqIREgACARIAdqQQhsaiETIAEgESAHakF/IAVsakEIbGohFCABIBEgB2ogBWpBCGxqIRVBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFyATIA1q/QAEAP3yAQsgFv0MAAAAAAAA4D8AAAAAAADgPyAUIA1q/QAEACAVIA1q/QAEAP3xAf3yAf3tAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQAAAAAAADgPyAUIA1qKwMAIBUgDWorAwChopqioDkDACANQQhqIQ0gDiANa0EITw0ACwsgEkEBaiESIBIgCiAEQQFrIAogBEEBa0gbSA0ACwsgBEEBayAKSCAEQQFrIAlISwRAIBAgBmwgBEEBayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUIAEgESAHakF/IAVsakEIbGohFUEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAXIBMgDWr9AAQA/fIBCyAWIBQgDWr9AAQAIBUgDWr9AAQA/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACIBQgDWorAwAgFSANaisDAKGioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCwvtBQQCfwF7Bn8CeyAD/RQhFyAE/RQhGCAMIREgESANSARAA0AgCiESIBIgC0gEQANAIBEgB2wgEiAGbGohE0EAIAlIQQAgCEhLBEAgAiATQQhsaiEUIAAgE0EIbGohFSABIBNBCGxqIRYgFSAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBUrAwCiCyADIBYrAwCiIBQrAwAgFCsDCKGaoqA5AwALIAIgE0EBIAggCEEBSBtqQQFrQQhsaiEUIAAgE0EBIAggCEEBSBtqQQhsaiEVIAEgE0EBIAggCEEBSBtqQQhsaiEWQQAhDkEAIBMgCSAFQQFrIAkgBUEBa0gbaiATQQEgCCAIQQFIG2prQQFtIBMgCSAFQQFrIAkgBUEBa0gbaiATQQEgCCAIQQFIG2prQQFtQQBIG0EIbCEPIA8gDmtBEE8EQANAIBUgDmogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGCAVIA5q/QAEAP3yAQsgFyAWIA5q/QAEAP3yAf0MAAAAAAAA4D8AAAAAAADgPyAUIA5q/QAEACAUIA5q/QAEEP3xAf3yAf3tAf3yAf3wAf0LBAAgDkEQaiEOIA8gDmtBEE8NAAsLIA8gDmtBCE8EQANAIBUgDmogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAVIA5qKwMAogsgAyAWIA5qKwMAokQAAAAAAADgPyAUIA5qKwMAIBQgDmorAxChopqioDkDACAOQQhqIQ4gDyAOa0EITw0ACwsgBUEBayAJSCAFQQFrIAhISwRAIAAgEyAFQQFrakEIbGohFCABIBMgBUEBa2pBCGxqIRUgAiATIAVBAWtqQQFrQQhsaiEWIBQgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAUKwMAogsgAyAVKwMAoiAWKwMIIBYrAwChoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsLzgkEAn8Bewd/AnsgA/0UIRggBP0UIRkgDCERIBEgDUgEQANAQQAgC0hBACAKSEsEQCARIAdsIRIgACASIAhqQQhsaiEUIAEgEiAIakEIbGohFSACIBIgCGpBCGxqIRYgAiASIAhqIAZqQQhsaiEXQQAhDkEAIBIgCWogEiAIamtBAW0gEiAJaiASIAhqa0EBbUEASBtBCGwhDyAPIA5rQRBPBEADQCAUIA5qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBkgFCAOav0ABAD98gELIBggFSAOav0ABAD98gEgFiAOav0ABAAgFyAOav0ABAD98QH97QH98gH98AH9CwQAIA5BEGohDiAPIA5rQRBPDQALCyAPIA5rQQhPBEADQCAUIA5qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFCAOaisDAKILIAMgFSAOaisDAKIgFiAOaisDACAXIA5qKwMAoZqioDkDACAOQQhqIQ4gDyAOa0EITw0ACwsLQQEgCiAKQQFIGyETIBMgCyAFQQFrIAsgBUEBa0gbSARAA0AgESAHbCATIAZsaiESIAAgEiAIakEIbGohFCABIBIgCGpBCGxqIRUgAiASIAhqQX8gBmxqQQhsaiEWIAIgEiAIaiAGakEIbGohF0EAIQ5BACASIAlqIBIgCGprQQFtIBIgCWogEiAIamtBAW1BAEgbQQhsIQ8gDyAOa0EQTwRAA0AgFCAOaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAZIBQgDmr9AAQA/fIBCyAYIBUgDmr9AAQA/fIB/QwAAAAAAADgPwAAAAAAAOA/IBYgDmr9AAQAIBcgDmr9AAQA/fEB/fIB/e0B/fIB/fAB/QsEACAOQRBqIQ4gDyAOa0EQTw0ACwsgDyAOa0EITwRAA0AgFCAOaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBQgDmorAwCiCyADIBUgDmorAwCiRAAAAAAAAOA/IBYgDmorAwAgFyAOaisDAKGimqKgOQMAIA5BCGohDiAPIA5rQQhPDQALCyATQQFqIRMgEyALIAVBAWsgCyAFQQFrSBtIDQALCyAFQQFrIAtIIAVBAWsgCkhLBEAgESAHbCAFQQFrIAZsaiESIAAgEiAIakEIbGohFCABIBIgCGpBCGxqIRUgAiASIAhqQQhsaiEWIAIgEiAIakF/IAZsakEIbGohF0EAIQ5BACASIAlqIBIgCGprQQFtIBIgCWogEiAIamtBAW1BAEgbQQhsIQ8gDyAOa0EQTwRAA0AgFCAOaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAZIBQgDmr9AAQA/fIBCyAYIBUgDmr9AAQA/fIBIBYgDmr9AAQAIBcgDmr9AAQA/fEB/fIB/fAB/QsEACAOQRBqIQ4gDyAOa0EQTw0ACwsgDyAOa0EITwRAA0AgFCAOaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBQgDmorAwCiCyADIBUgDmorAwCiIBYgDmorAwAgFyAOaisDAKGioDkDACAOQQhqIQ4gDyAOa0EITw0ACwsLIBFBAWohESARIA1IDQALCwuOCwcCfwF7CX8BfAF7AXwGeyAG/RQhJCAH/RQhJSAI/RQhJiAJ/RQhJyAK/RQhKCASIRcgFyATSARAA0AgECEYIBggEUgEQANAIBcgDWwgGCAMbGohGUEAIA9IQQAgDkhLBEAgAiAZQQhsaiEaIAUgGUEIbGohGyADIBlBCGxqIRwgACAZQQhsaiEdIAEgGUEIbGohHiAEIBlBCGxqIR8gHSAHRAAAAAAAAAAAYQR8RAAAAAAAAAAABSAHIB0rAwCiCyAJIB4rAwCioCAKRAAAAAAAAAAAYQR8IAYFIAYgHysDAKILIBorAwAgGisDCKAgGysDCCAbKwMAoaIgCEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgHCsDACAcKwMIoAugoqA5AwALIAIgGUEBIA4gDkEBSBtqQQFrQQhsaiEaIAUgGUEBIA4gDkEBSBtqQQFrQQhsaiEbIAMgGUEBIA4gDkEBSBtqQQFrQQhsaiEcIAAgGUEBIA4gDkEBSBtqQQhsaiEdIAEgGUEBIA4gDkEBSBtqQQhsaiEeIAQgGUEBIA4gDkEBSBtqQQhsaiEfQQAhFEEAIBkgDyALQQFrIA8gC0EBa0gbaiAZQQEgDiAOQQFIG2prQQFtIBkgDyALQQFrIA8gC0EBa0gbaiAZQQEgDiAOQQFIG2prQQFtQQBIG0EIbCEVIBUgFGtBEE8EQANAIBogFGr9AAQIISEgGyAUav0ABAghIyAdIBRqIAdEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICUgHSAUav0ABAD98gELICcgHiAUav0ABAD98gH98AEgCkQAAAAAAAAAAGEEeyAkBSAkIB8gFGr9AAQA/fIBC/0MAAAAAAAA4D8AAAAAAADgPyAaIBRq/QAEACAh/fAB/fIBIBsgFGr9AAQAICP98QH98gH9DAAAAAAAAOA/AAAAAAAA4D8gISAaIBRq/QAEEP3wAf3yASAbIBRq/QAEECAj/fEB/fIB/fABIAhEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAF/QwAAAAAAADgPwAAAAAAAOA/IBwgFGr9AAQAIBwgFGr9AAQQ/fEB/fIB/e0BC/3wAf3yAf3wAf0LBAAgFEEQaiEUIBUgFGtBEE8NAAsLIBUgFGtBCE8EQANAIBogFGorAwghICAbIBRqKwMIISIgHSAUaiAHRAAAAAAAAAAAYQR8RAAAAAAAAAAABSAHIB0gFGorAwCiCyAJIB4gFGorAwCioCAKRAAAAAAAAAAAYQR8IAYFIAYgHyAUaisDAKILRAAAAAAAAOA/IBogFGorAwAgIKCiIBsgFGorAwAgIqGiRAAAAAAAAOA/ICAgGiAUaisDEKCiIBsgFGorAxAgIqGioCAIRAAAAAAAAAAAYQR8RAAAAAAAAAAABUQAAAAAAADgPyAcIBRqKwMAIBwgFGorAxChopoLoKKgOQMAIBRBCGohFCAVIBRrQQhPDQALCyALQQFrIA9IIAtBAWsgDkhLBEAgACAZIAtBAWtqQQhsaiEaIAEgGSALQQFrakEIbGohGyAEIBkgC0EBa2pBCGxqIRwgAiAZIAtBAWtqQQFrQQhsaiEdIAUgGSALQQFrakEBa0EIbGohHiADIBkgC0EBa2pBAWtBCGxqIR8gGiAHRAAAAAAAAAAAYQR8RAAAAAAAAAAABSAHIBorAwCiCyAJIBsrAwCioCAKRAAAAAAAAAAAYQR8IAYFIAYgHCsDAKILIB0rAwggHSsDAKAgHisDACAeKwMIoaIgCEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgHysDCCAfKwMAoJoLoKKgOQMACyAYQQFqIRggGCARSA0ACwsgF0EBaiEXIBcgE0gNAAsLC4wPBwJ/AXsNfwF8AXsBfAR7IAX9FCElIAb9FCEmIAf9FCEnIA8hFCAUIBBIBEADQEEAIA5IQQAgDUhLBEAgFCAKbCEVIAAgFSALakEIbGohFyADIBUgC2pBCGxqIRggASAVIAtqQQhsaiEZIAEgFSALaiAJakEIbGohGiAEIBUgC2ogCWpBCGxqIRsgBCAVIAtqQQhsaiEcIAIgFSALakEIbGohHSACIBUgC2ogCWpBCGxqIR5BACERQQAgFSAMaiAVIAtqa0EBbSAVIAxqIBUgC2prQQFtQQBIG0EIbCESIBIgEWtBEE8EQANAIBcgEWogFyARav0ABAAgB0QAAAAAAAAAAGEEeyAlBSAlIBggEWr9AAQA/fIBCyAZIBFq/QAEACAaIBFq/QAEAP3wASAbIBFq/QAEACAcIBFq/QAEAP3xAf3yASAGRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBFq/QAEACAeIBFq/QAEAP3wAQv98AH98gH98AH9CwQAIBFBEGohESASIBFrQRBPDQALCyASIBFrQQhPBEADQCAXIBFqIBcgEWorAwAgB0QAAAAAAAAAAGEEfCAFBSAFIBggEWorAwCiCyAZIBFqKwMAIBogEWorAwCgIBsgEWorAwAgHCARaisDAKGiIAZEAAAAAAAAAABhBHxEAAAAAAAAAAAFIB0gEWorAwAgHiARaisDAKALoKKgOQMAIBFBCGohESASIBFrQQhPDQALCwtBASANIA1BAUgbIRYgFiAOIAhBAWsgDiAIQQFrSBtIBEADQCAUIApsIBYgCWxqIRUgACAVIAtqQQhsaiEXIAMgFSALakEIbGohGCABIBUgC2pBfyAJbGpBCGxqIRkgASAVIAtqQQhsaiEaIAQgFSALakF/IAlsakEIbGohGyAEIBUgC2pBCGxqIRwgASAVIAtqIAlqQQhsaiEdIAQgFSALaiAJakEIbGohHiACIBUgC2pBfyAJbGpBCGxqIR8gAiAVIAtqIAlqQQhsaiEgQQAhEUEAIBUgDGogFSALamtBAW0gFSAMaiAVIAtqa0EBbUEASBtBCGwhEiASIBFrQRBPBEADQCAaIBFq/QAEACEiIBwgEWr9AAQAISQgFyARaiAXIBFq/QAEACAHRAAAAAAAAAAAYQR7ICUFICUgGCARav0ABAD98gEL/QwAAAAAAADgPwAAAAAAAOA/IBkgEWr9AAQAICL98AH98gEgGyARav0ABAAgJP3xAf3yAf0MAAAAAAAA4D8AAAAAAADgPyAiIB0gEWr9AAQA/fAB/fIBIB4gEWr9AAQAICT98QH98gH98AEgBkQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAX9DAAAAAAAAOA/AAAAAAAA4D8gHyARav0ABAAgICARav0ABAD98QH98gH97QEL/fAB/fIB/fAB/QsEACARQRBqIREgEiARa0EQTw0ACwsgEiARa0EITwRAA0AgGiARaisDACEhIBwgEWorAwAhIyAXIBFqIBcgEWorAwAgB0QAAAAAAAAAAGEEfCAFBSAFIBggEWorAwCiC0QAAAAAAADgPyAZIBFqKwMAICGgoiAbIBFqKwMAICOhokQAAAAAAADgPyAhIB0gEWorAwCgoiAeIBFqKwMAICOhoqAgBkQAAAAAAAAAAGEEfEQAAAAAAAAAAAVEAAAAAAAA4D8gHyARaisDACAgIBFqKwMAoaKaC6CioDkDACARQQhqIREgEiARa0EITw0ACwsgFkEBaiEWIBYgDiAIQQFrIA4gCEEBa0gbSA0ACwsgCEEBayAOSCAIQQFrIA1ISwRAIBQgCmwgCEEBayAJbGohFSAAIBUgC2pBCGxqIRcgAyAVIAtqQQhsaiEYIAEgFSALakEIbGohGSABIBUgC2pBfyAJbGpBCGxqIRogBCAVIAtqQX8gCWxqQQhsaiEbIAQgFSALakEIbGohHCACIBUgC2pBCGxqIR0gAiAVIAtqQX8gCWxqQQhsaiEeQQAhEUEAIBUgDGogFSALamtBAW0gFSAMaiAVIAtqa0EBbUEASBtBCGwhEiASIBFrQRBPBEADQCAXIBFqIBcgEWr9AAQAIAdEAAAAAAAAAABhBHsgJQUgJSAYIBFq/QAEAP3yAQsgGSARav0ABAAgGiARav0ABAD98AEgGyARav0ABAAgHCARav0ABAD98QH98gEgBkQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSARav0ABAAgHiARav0ABAD98AH97QEL/fAB/fIB/fAB/QsEACARQRBqIREgEiARa0EQTw0ACwsgEiARa0EITwRAA0AgFyARaiAXIBFqKwMAIAdEAAAAAAAAAABhBHwgBQUgBSAYIBFqKwMAogsgGSARaisDACAaIBFqKwMAoCAbIBFqKwMAIBwgEWorAwChoiAGRAAAAAAAAAAAYQR8RAAAAAAAAAAABSAdIBFqKwMAIB4gEWorAwCgmgugoqA5AwAgEUEIaiERIBIgEWtBCE8NAAsLCyAUQQFqIRQgFCAQSA0ACwsL5gQEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAIAkhESARIApIBEADQCAQIAZsIBEgBWxqIRJBACAISEEAIAdISwRAIAAgEkEIbGohEyABIBJBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRAAAAAAAAOA/IBQrAwCioqA5AwALIAAgEkEBIAcgB0EBSBtqQQhsaiETIAEgEkEBIAcgB0EBSBtqQQhsaiEUQQAhDUEAIBIgCCAEQQFrIAggBEEBa0gbaiASQQEgByAHQQFIG2prQQFtIBIgCCAEQQFrIAggBEEBa0gbaiASQQEgByAHQQFIG2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFSAUIA1q/QAEAP3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAiAUIA1qKwMAoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLIARBAWsgCEggBEEBayAHSEsEQCAAIBIgBEEBa2pBCGxqIRMgASASIARBAWtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQAAAAAAADgPyAUKwMAoqKgOQMACyARQQFqIREgESAKSA0ACwsgEEEBaiEQIBAgDEgNAAsLC4cIBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAGbCERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MAAAAAAAA4D8AAAAAAADgPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQAAAAAAADgPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBASAJIAlBAUgbIRIgEiAKIARBAWsgCiAEQQFrSBtIBEADQCAQIAZsIBIgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAVIBQgDWr9AAQA/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACIBQgDWorAwCioDkDACANQQhqIQ0gDiANa0EITw0ACwsgEkEBaiESIBIgCiAEQQFrIAogBEEBa0gbSA0ACwsgBEEBayAKSCAEQQFrIAlISwRAIBAgBmwgBEEBayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DAAAAAAAAOA/AAAAAAAA4D8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEAAAAAAAA4D8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCwvmBAQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0AgCSERIBEgCkgEQANAIBAgBmwgESAFbGohEkEAIAhIQQAgB0hLBEAgACASQQhsaiETIAEgEkEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEAAAAAAAAAEAgFCsDAKKioDkDAAsgACASQQEgByAHQQFIG2pBCGxqIRMgASASQQEgByAHQQFIG2pBCGxqIRRBACENQQAgEiAIIARBAWsgCCAEQQFrSBtqIBJBASAHIAdBAUgbamtBAW0gEiAIIARBAWsgCCAEQQFrSBtqIBJBASAHIAdBAUgbamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAVIBQgDWr9AAQA/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACIBQgDWorAwCioDkDACANQQhqIQ0gDiANa0EITw0ACwsgBEEBayAISCAEQQFrIAdISwRAIAAgEiAEQQFrakEIbGohEyABIBIgBEEBa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRAAAAAAAAABAIBQrAwCioqA5AwALIBFBAWohESARIApIDQALCyAQQQFqIRAgECAMSA0ACwsLhwgEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIAZsIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QwAAAAAAAAAQAAAAAAAAABAIBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRAAAAAAAAABAIBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EBIAkgCUEBSBshEiASIAogBEEBayAKIARBAWtIG0gEQANAIBAgBmwgEiAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBUgFCANav0ABAD98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAIgFCANaisDAKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCyASQQFqIRIgEiAKIARBAWsgCiAEQQFrSBtIDQALCyAEQQFrIApIIARBAWsgCUhLBEAgECAGbCAEQQFrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MAAAAAAAAAEAAAAAAAAAAQCAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQAAAAAAAAAQCAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLC+YBBAJ/AXsGfwJ7IAL9FCEXIAP9FCEYIAwhESARIA1IBEADQCAKIRIgEiALSARAA0AgESAFbCASIARsaiETIBEgB2wgEiAGbGohFEEAIAlIQQAgCEhLBEAgASAUQQhsaiEVIAAgE0EIbGohFiAWIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFisDAKILIAJEAAAAAAAA+D8gFSsDAKKaRAAAAAAAAABAIBUrAwiioEQAAAAAAADgPyAVKwMQoqGioDkDAAsgEkEBaiESIBIgC0gNAAsLIBFBAWohESARIA1IDQALCwuCBAQCfwF7B38CeyAC/RQhFyAD/RQhGCALIRAgECAMSARAA0BBACAKSEEAIAlISwRAIBAgBGwhESAQIAZsIRIgACARIAdqQQhsaiETIAEgEiAHakEIbGohFCABIBIgB2ogBWpBCGxqIRUgASASIAdqQQIgBWxqQQhsaiEWQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBggEyANav0ABAD98gELIBf9DAAAAAAAAPg/AAAAAAAA+D8gFCANav0ABAD98gH97QH9DAAAAAAAAABAAAAAAAAAAEAgFSANav0ABAD98gH98AH9DAAAAAAAAOA/AAAAAAAA4D8gFiANav0ABAD98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEAAAAAAAA+D8gFCANaisDAKKaRAAAAAAAAABAIBUgDWorAwCioEQAAAAAAADgPyAWIA1qKwMAoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCwv6AQQCfwF7Bn8CeyAC/RQhGSAD/RQhGiAOIRMgEyAPSARAA0AgDCEUIBQgDUgEQANAIBMgB2wgFCAGbGohFSATIAlsIBQgCGxqIRYgBUEBayALSCAFQQFrIApISwRAIAAgFSAFQQFrakEIbGohFyABIBYgBEEBa2pBAmtBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRAAAAAAAAPg/IBgrAxCiRAAAAAAAAABAIBgrAwiioUQAAAAAAADgPyAYKwMAoqCioDkDAAsgFEEBaiEUIBQgDUgNAAsLIBNBAWohEyATIA9IDQALCwuZBAQCfwF7B38CeyAC/RQhGiAD/RQhGyAOIRMgEyAPSARAA0AgBUEBayANSCAFQQFrIAxISwRAIBMgB2wgBUEBayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEWIAEgFSAKakEIbGohFyABIBUgCmpBfyAIbGpBCGxqIRggASAVIApqQX4gCGxqQQhsaiEZQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAWIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBsgFiAQav0ABAD98gELIBr9DAAAAAAAAPg/AAAAAAAA+D8gFyAQav0ABAD98gH9DAAAAAAAAABAAAAAAAAAAEAgGCAQav0ABAD98gH98QH9DAAAAAAAAOA/AAAAAAAA4D8gGSAQav0ABAD98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAWIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFiAQaisDAKILIAJEAAAAAAAA+D8gFyAQaisDAKJEAAAAAAAAAEAgGCAQaisDAKKhRAAAAAAAAOA/IBkgEGorAwCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgE0EBaiETIBMgD0gNAAsLCw==",
};
