/**
 * dest = alpha · D · src + beta · dest, along the contiguous axis.
 * Per interior point: 3 add, 3 mul.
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (neumann === 0 ? src[i] - 2 * src[(i + 1) | 0]
                    + src[(i + 2) | 0] : -2 * src[i] + 2 * src[(i + 1) | 0]);
            }
            if (row + Math.max(x0, 1) < row + Math.min(x1, nx - 1)) {
                const end = row + Math.min(x1, nx - 1);
                let i = row + Math.max(x0, 1), u0 = src[(i - 1) | 0], u1 = src[i];
                for (; i < end; i++) {
                    const u2 = src[(i + 1) | 0];
                    dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((u0 + u2) - 2 * u1);
                    u0 = u1;
                    u1 = u2;
                }
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (neumann === 0 ? src[i] - 2 * src[(i - 1) | 0]
                    + src[(i - 2) | 0] : -2 * src[i] + 2 * src[(i - 1) | 0]);
            }
        }
    }
}
/**
 * dest = alpha · D · src + beta · dest, along a strided axis.
 * Per interior point: 3 add, 3 mul.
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
 * dest = beta · dest + gamma · base + (cx · Dx) · src.
 * Per interior point: 4 add, 4 mul.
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
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + cx * (neumann === 0 ? src[i]
                    - 2 * src[(i + 1) | 0] + src[(i + 2) | 0] : -2 * src[i] + 2 * src[(i + 1) | 0]);
            }
            if (row + Math.max(x0, 1) < row + Math.min(x1, nx - 1)) {
                const end = row + Math.min(x1, nx - 1);
                let i = row + Math.max(x0, 1), u0 = src[(i - 1) | 0], u1 = src[i];
                for (; i < end - 3; i += 4) {
                    const u2 = src[(i + 1) | 0], u3 = src[(i + 2) | 0], u4 = src[(i + 3) | 0], u5 = src[(i + 4) | 0];
                    dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + cx * ((u0 + u2) - 2 * u1);
                    dest[(i + 1) | 0] = ((beta === 0 ? 0 : beta * dest[(i + 1) | 0]) + gamma * base[(i + 1) | 0]) + cx * ((u1
                        + u3) - 2 * u2);
                    dest[(i + 2) | 0] = ((beta === 0 ? 0 : beta * dest[(i + 2) | 0]) + gamma * base[(i + 2) | 0]) + cx * ((u2
                        + u4) - 2 * u3);
                    dest[(i + 3) | 0] = ((beta === 0 ? 0 : beta * dest[(i + 3) | 0]) + gamma * base[(i + 3) | 0]) + cx * ((u3
                        + u5) - 2 * u4);
                    u0 = u4;
                    u1 = u5;
                }
                for (; i < end; i++) {
                    const u2 = src[(i + 1) | 0];
                    dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + cx * ((u0 + u2) - 2 * u1);
                    u0 = u1;
                    u1 = u2;
                }
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + cx * (neumann === 0 ? src[i]
                    - 2 * src[(i - 1) | 0] + src[(i - 2) | 0] : -2 * src[i] + 2 * src[(i - 1) | 0]);
            }
        }
    }
}
/**
 * dest = beta · dest + gamma · base + (cx · Dx + cy · Dy) · src.
 * Per interior point: 6 add, 5 mul.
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
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (cx * (neumann === 0 ? src[i]
                    - 2 * src[(i + 1) | 0] + src[(i + 2) | 0] : -2 * src[i] + 2 * src[(i + 1) | 0]) + cy * ((src[(i - sy) | 0]
                    + src[(i + sy) | 0]) - 2 * src[i]));
            }
            if (row + Math.max(x0, 1) < row + Math.min(x1, nx - 1)) {
                const end = row + Math.min(x1, nx - 1);
                let i = row + Math.max(x0, 1), u0 = src[(i - 1) | 0], u1 = src[i];
                for (; i < end - 3; i += 4) {
                    const u2 = src[(i + 1) | 0], u3 = src[(i + 2) | 0], u4 = src[(i + 3) | 0], u5 = src[(i + 4) | 0];
                    dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (k0 * (u0 + u2) + k1 * u1
                        + k2 * (src[(i - sy) | 0] + src[(i + sy) | 0]));
                    dest[(i + 1) | 0] = ((beta === 0 ? 0 : beta * dest[(i + 1) | 0]) + gamma * base[(i + 1) | 0]) + (k0 * (u1
                        + u3) + k1 * u2 + k2 * (src[(i - sy + 1) | 0] + src[(i + sy + 1) | 0]));
                    dest[(i + 2) | 0] = ((beta === 0 ? 0 : beta * dest[(i + 2) | 0]) + gamma * base[(i + 2) | 0]) + (k0 * (u2
                        + u4) + k1 * u3 + k2 * (src[(i - sy + 2) | 0] + src[(i + sy + 2) | 0]));
                    dest[(i + 3) | 0] = ((beta === 0 ? 0 : beta * dest[(i + 3) | 0]) + gamma * base[(i + 3) | 0]) + (k0 * (u3
                        + u5) + k1 * u4 + k2 * (src[(i - sy + 3) | 0] + src[(i + sy + 3) | 0]));
                    u0 = u4;
                    u1 = u5;
                }
                for (; i < end; i++) {
                    const u2 = src[(i + 1) | 0];
                    dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (k0 * (u0 + u2) + k1 * u1
                        + k2 * (src[(i - sy) | 0] + src[(i + sy) | 0]));
                    u0 = u1;
                    u1 = u2;
                }
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (cx * (neumann === 0 ? src[i]
                    - 2 * src[(i - 1) | 0] + src[(i - 2) | 0] : -2 * src[i] + 2 * src[(i - 1) | 0]) + cy * ((src[(i - sy) | 0]
                    + src[(i + sy) | 0]) - 2 * src[i]));
            }
        }
    }
}
/**
 * dest = beta · dest + gamma · base + (cx · Dx + cy · Dy + cz · Dz) · src.
 * Per interior point: 8 add, 6 mul.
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
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (cx * (neumann === 0 ? src[i]
                    - 2 * src[(i + 1) | 0] + src[(i + 2) | 0] : -2 * src[i] + 2 * src[(i + 1) | 0]) + cy * ((src[(i - sy) | 0]
                    + src[(i + sy) | 0]) - 2 * src[i]) + cz * ((src[(i - sz) | 0] + src[(i + sz) | 0]) - 2 * src[i]));
            }
            if (row + Math.max(x0, 1) < row + Math.min(x1, nx - 1)) {
                const end = row + Math.min(x1, nx - 1);
                let i = row + Math.max(x0, 1), u0 = src[(i - 1) | 0], u1 = src[i];
                for (; i < end - 3; i += 4) {
                    const u2 = src[(i + 1) | 0], u3 = src[(i + 2) | 0], u4 = src[(i + 3) | 0], u5 = src[(i + 4) | 0];
                    dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (k0 * (u0 + u2) + k1 * u1
                        + k2 * (src[(i - sy) | 0] + src[(i + sy) | 0]) + k3 * (src[(i - sz) | 0] + src[(i + sz) | 0]));
                    dest[(i + 1) | 0] = ((beta === 0 ? 0 : beta * dest[(i + 1) | 0]) + gamma * base[(i + 1) | 0]) + (k0 * (u1
                        + u3) + k1 * u2 + k2 * (src[(i - sy + 1) | 0] + src[(i + sy + 1) | 0]) + k3 * (src[(i - sz + 1) | 0]
                        + src[(i + sz + 1) | 0]));
                    dest[(i + 2) | 0] = ((beta === 0 ? 0 : beta * dest[(i + 2) | 0]) + gamma * base[(i + 2) | 0]) + (k0 * (u2
                        + u4) + k1 * u3 + k2 * (src[(i - sy + 2) | 0] + src[(i + sy + 2) | 0]) + k3 * (src[(i - sz + 2) | 0]
                        + src[(i + sz + 2) | 0]));
                    dest[(i + 3) | 0] = ((beta === 0 ? 0 : beta * dest[(i + 3) | 0]) + gamma * base[(i + 3) | 0]) + (k0 * (u3
                        + u5) + k1 * u4 + k2 * (src[(i - sy + 3) | 0] + src[(i + sy + 3) | 0]) + k3 * (src[(i - sz + 3) | 0]
                        + src[(i + sz + 3) | 0]));
                    u0 = u4;
                    u1 = u5;
                }
                for (; i < end; i++) {
                    const u2 = src[(i + 1) | 0];
                    dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (k0 * (u0 + u2) + k1 * u1
                        + k2 * (src[(i - sy) | 0] + src[(i + sy) | 0]) + k3 * (src[(i - sz) | 0] + src[(i + sz) | 0]));
                    u0 = u1;
                    u1 = u2;
                }
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (cx * (neumann === 0 ? src[i]
                    - 2 * src[(i - 1) | 0] + src[(i - 2) | 0] : -2 * src[i] + 2 * src[(i - 1) | 0]) + cy * ((src[(i - sy) | 0]
                    + src[(i + sy) | 0]) - 2 * src[i]) + cz * ((src[(i - sz) | 0] + src[(i + sz) | 0]) - 2 * src[i]));
            }
        }
    }
}
/**
 * dest = 2 · src − dest + (cx · Dx) · src.
 * Per interior point: 4 add, 3 mul.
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
                dest[i] = (2 * src[i] - dest[i]) + cx * (neumann === 0 ? src[i] - 2 * src[(i + 1) | 0] + src[(i + 2) | 0]
                    : -2 * src[i] + 2 * src[(i + 1) | 0]);
            }
            if (row + Math.max(x0, 1) < row + Math.min(x1, nx - 1)) {
                const end = row + Math.min(x1, nx - 1);
                let i = row + Math.max(x0, 1), u0 = src[(i - 1) | 0], u1 = src[i];
                for (; i < end - 3; i += 4) {
                    const u2 = src[(i + 1) | 0], u3 = src[(i + 2) | 0], u4 = src[(i + 3) | 0], u5 = src[(i + 4) | 0];
                    dest[i] = (2 * u1 - dest[i]) + cx * ((u0 + u2) - 2 * u1);
                    dest[(i + 1) | 0] = (2 * u2 - dest[(i + 1) | 0]) + cx * ((u1 + u3) - 2 * u2);
                    dest[(i + 2) | 0] = (2 * u3 - dest[(i + 2) | 0]) + cx * ((u2 + u4) - 2 * u3);
                    dest[(i + 3) | 0] = (2 * u4 - dest[(i + 3) | 0]) + cx * ((u3 + u5) - 2 * u4);
                    u0 = u4;
                    u1 = u5;
                }
                for (; i < end; i++) {
                    const u2 = src[(i + 1) | 0];
                    dest[i] = (2 * u1 - dest[i]) + cx * ((u0 + u2) - 2 * u1);
                    u0 = u1;
                    u1 = u2;
                }
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = (2 * src[i] - dest[i]) + cx * (neumann === 0 ? src[i] - 2 * src[(i - 1) | 0] + src[(i - 2) | 0]
                    : -2 * src[i] + 2 * src[(i - 1) | 0]);
            }
        }
    }
}
/**
 * dest = 2 · src − dest + (cx · Dx + cy · Dy) · src.
 * Per interior point: 6 add, 4 mul.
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
                dest[i] = (2 * src[i] - dest[i]) + (cx * (neumann === 0 ? src[i] - 2 * src[(i + 1) | 0] + src[(i + 2) | 0]
                    : -2 * src[i] + 2 * src[(i + 1) | 0]) + cy * ((src[(i - sy) | 0] + src[(i + sy) | 0]) - 2 * src[i]));
            }
            if (row + Math.max(x0, 1) < row + Math.min(x1, nx - 1)) {
                const end = row + Math.min(x1, nx - 1);
                let i = row + Math.max(x0, 1), u0 = src[(i - 1) | 0], u1 = src[i];
                for (; i < end - 3; i += 4) {
                    const u2 = src[(i + 1) | 0], u3 = src[(i + 2) | 0], u4 = src[(i + 3) | 0], u5 = src[(i + 4) | 0];
                    dest[i] = (2 * u1 - dest[i]) + (k0 * (u0 + u2) + k1 * u1 + k2 * (src[(i - sy) | 0] + src[(i + sy) | 0]));
                    dest[(i + 1) | 0] = (2 * u2 - dest[(i + 1) | 0]) + (k0 * (u1 + u3) + k1 * u2 + k2 * (src[(i - sy + 1) | 0]
                        + src[(i + sy + 1) | 0]));
                    dest[(i + 2) | 0] = (2 * u3 - dest[(i + 2) | 0]) + (k0 * (u2 + u4) + k1 * u3 + k2 * (src[(i - sy + 2) | 0]
                        + src[(i + sy + 2) | 0]));
                    dest[(i + 3) | 0] = (2 * u4 - dest[(i + 3) | 0]) + (k0 * (u3 + u5) + k1 * u4 + k2 * (src[(i - sy + 3) | 0]
                        + src[(i + sy + 3) | 0]));
                    u0 = u4;
                    u1 = u5;
                }
                for (; i < end; i++) {
                    const u2 = src[(i + 1) | 0];
                    dest[i] = (2 * u1 - dest[i]) + (k0 * (u0 + u2) + k1 * u1 + k2 * (src[(i - sy) | 0] + src[(i + sy) | 0]));
                    u0 = u1;
                    u1 = u2;
                }
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (neumann === 0 ? src[i] - 2 * src[(i - 1) | 0] + src[(i - 2) | 0]
                    : -2 * src[i] + 2 * src[(i - 1) | 0]) + cy * ((src[(i - sy) | 0] + src[(i + sy) | 0]) - 2 * src[i]));
            }
        }
    }
}
/**
 * dest = 2 · src − dest + (cx · Dx + cy · Dy + cz · Dz) · src.
 * Per interior point: 8 add, 5 mul.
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
                dest[i] = (2 * src[i] - dest[i]) + (cx * (neumann === 0 ? src[i] - 2 * src[(i + 1) | 0] + src[(i + 2) | 0]
                    : -2 * src[i] + 2 * src[(i + 1) | 0]) + cy * ((src[(i - sy) | 0] + src[(i + sy) | 0]) - 2 * src[i])
                    + cz * ((src[(i - sz) | 0] + src[(i + sz) | 0]) - 2 * src[i]));
            }
            if (row + Math.max(x0, 1) < row + Math.min(x1, nx - 1)) {
                const end = row + Math.min(x1, nx - 1);
                let i = row + Math.max(x0, 1), u0 = src[(i - 1) | 0], u1 = src[i];
                for (; i < end - 3; i += 4) {
                    const u2 = src[(i + 1) | 0], u3 = src[(i + 2) | 0], u4 = src[(i + 3) | 0], u5 = src[(i + 4) | 0];
                    dest[i] = (2 * u1 - dest[i]) + (k0 * (u0 + u2) + k1 * u1 + k2 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                        + k3 * (src[(i - sz) | 0] + src[(i + sz) | 0]));
                    dest[(i + 1) | 0] = (2 * u2 - dest[(i + 1) | 0]) + (k0 * (u1 + u3) + k1 * u2 + k2 * (src[(i - sy + 1) | 0]
                        + src[(i + sy + 1) | 0]) + k3 * (src[(i - sz + 1) | 0] + src[(i + sz + 1) | 0]));
                    dest[(i + 2) | 0] = (2 * u3 - dest[(i + 2) | 0]) + (k0 * (u2 + u4) + k1 * u3 + k2 * (src[(i - sy + 2) | 0]
                        + src[(i + sy + 2) | 0]) + k3 * (src[(i - sz + 2) | 0] + src[(i + sz + 2) | 0]));
                    dest[(i + 3) | 0] = (2 * u4 - dest[(i + 3) | 0]) + (k0 * (u3 + u5) + k1 * u4 + k2 * (src[(i - sy + 3) | 0]
                        + src[(i + sy + 3) | 0]) + k3 * (src[(i - sz + 3) | 0] + src[(i + sz + 3) | 0]));
                    u0 = u4;
                    u1 = u5;
                }
                for (; i < end; i++) {
                    const u2 = src[(i + 1) | 0];
                    dest[i] = (2 * u1 - dest[i]) + (k0 * (u0 + u2) + k1 * u1 + k2 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                        + k3 * (src[(i - sz) | 0] + src[(i + sz) | 0]));
                    u0 = u1;
                    u1 = u2;
                }
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (neumann === 0 ? src[i] - 2 * src[(i - 1) | 0] + src[(i - 2) | 0]
                    : -2 * src[i] + 2 * src[(i - 1) | 0]) + cy * ((src[(i - sy) | 0] + src[(i + sy) | 0]) - 2 * src[i])
                    + cz * ((src[(i - sz) | 0] + src[(i + sz) | 0]) - 2 * src[i]));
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
export const classic2D2 = {
    abi: 1,
    minPoints: 5,
    source: "Mattsson and Nordström 2004",
    exactDegree: { "boundaryRows": 2, "interior": 3, "boundaryDerivative": 2 },
    borrowing: { "alpha": 0.4 },
    kind: "d2",
    order: 2,
    norm: [0.5],
    boundaryRows: [
        [1, -2, 1]
    ],
    interior: [1, -2, 1],
    boundaryDerivative: [-1.5, 2, -0.5],
    kernels: {
        applyX: { parameters: ["dest", "src", "alpha", "beta", "neumann", "nx", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: applyX },
        applyY: { parameters: ["dest", "src", "alpha", "beta", "neumann", "ny", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: applyY },
        laplacian1: { parameters: ["dest", "base", "src", "beta", "cx", "gamma", "neumann", "nx", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: laplacian1 },
        laplacian2: { parameters: ["dest", "base", "src", "beta", "cx", "cy", "gamma", "neumann", "nx", "ny", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: laplacian2 },
        laplacian3: { parameters: ["dest", "base", "src", "beta", "cx", "cy", "cz", "gamma", "neumann", "nx", "ny", "nz", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: laplacian3 },
        leapfrog1: { parameters: ["dest", "src", "cx", "neumann", "nx", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: leapfrog1 },
        leapfrog2: { parameters: ["dest", "src", "cx", "cy", "neumann", "nx", "ny", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: leapfrog2 },
        leapfrog3: { parameters: ["dest", "src", "cx", "cy", "cz", "neumann", "nx", "ny", "nz", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: leapfrog3 },
        normX: { parameters: ["dest", "src", "alpha", "beta", "nx", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: normX },
        normY: { parameters: ["dest", "src", "alpha", "beta", "ny", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: normY },
        inverseNormX: { parameters: ["dest", "src", "alpha", "beta", "nx", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: inverseNormX },
        inverseNormY: { parameters: ["dest", "src", "alpha", "beta", "ny", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: inverseNormY },
        leftDerivativeX: { parameters: ["dest", "src", "alpha", "beta", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: leftDerivativeX },
        leftDerivativeY: { parameters: ["dest", "src", "alpha", "beta", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: leftDerivativeY },
        rightDerivativeX: { parameters: ["dest", "src", "alpha", "beta", "ns", "nx", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: rightDerivativeX },
        rightDerivativeY: { parameters: ["dest", "src", "alpha", "beta", "ns", "ny", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: rightDerivativeY },
    },
    wasm: "AGFzbQEAAAABqwEJYA5/f3x8fH9/f39/f39/fwBgEH9/f3x8fHx/f39/f39/f38AYBJ/f398fHx8fH9/f39/f39/f38AYBR/f398fHx8fHx/f39/f39/f39/fwBgDX9/fHx/f39/f39/f38AYA9/f3x8fH9/f39/f39/f38AYBF/f3x8fHx/f39/f39/f39/fwBgDn9/fHx/f39/f39/f39/AGAQf398fH9/f39/f39/f39/fwACFgEHYnlwYXJ0cwZtZW1vcnkCAwCAgAQDERAAAAECAwQFBgQEBAQHBAgIB9YBEAZhcHBseVgAAAZhcHBseVkAAQpsYXBsYWNpYW4xAAIKbGFwbGFjaWFuMgADCmxhcGxhY2lhbjMABAlsZWFwZnJvZzEABQlsZWFwZnJvZzIABglsZWFwZnJvZzMABwVub3JtWAAIBW5vcm1ZAAkMaW52ZXJzZU5vcm1YAAoMaW52ZXJzZU5vcm1ZAAsPbGVmdERlcml2YXRpdmVYAAwPbGVmdERlcml2YXRpdmVZAA0QcmlnaHREZXJpdmF0aXZlWAAOEHJpZ2h0RGVyaXZhdGl2ZVkADwq4dBC7BgcCfwF7BX8BfAF7AXwEeyAC/RQhGiAD/RQhGyAE/RQhHCAMIREgESANSARAA0AgCiESIBIgC0gEQANAIBEgB2wgEiAGbGohE0EAIAlIQQAgCEhLBEAgASATQQhsaiEUIAAgE0EIbGohFSAUKwMAIRYgFCsDCCEYIBUgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAVKwMAogsgAiAERAAAAAAAAAAAYQR8IBZEAAAAAAAAAEAgGKKhIBQrAxCgBUQAAAAAAAAAwCAWokQAAAAAAAAAQCAYoqALoqA5AwALIAEgE0EBIAggCEEBSBtqQQFrQQhsaiEUIAAgE0EBIAggCEEBSBtqQQhsaiEVQQAhDkEAIBMgCSAFQQFrIAkgBUEBa0gbaiATQQEgCCAIQQFIG2prQQFtIBMgCSAFQQFrIAkgBUEBa0gbaiATQQEgCCAIQQFIG2prQQFtQQBIG0EIbCEPIA8gDmtBEE8EQANAIBUgDmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGyAVIA5q/QAEAP3yAQsgGiAUIA5q/QAEACAUIA5q/QAEEP3wAf0MAAAAAAAAAEAAAAAAAAAAQCAUIA5q/QAECP3yAf3xAf3yAf3wAf0LBAAgDkEQaiEOIA8gDmtBEE8NAAsLIA8gDmtBCE8EQANAIBUgDmogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAVIA5qKwMAogsgAiAUIA5qKwMAIBQgDmorAxCgRAAAAAAAAABAIBQgDmorAwiioaKgOQMAIA5BCGohDiAPIA5rQQhPDQALCyAFQQFrIAlIIAVBAWsgCEhLBEAgACATIAVBAWtqQQhsaiEUIAEgEyAFQQFrakECa0EIbGohFSAVKwMQIRYgFSsDCCEYIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAiAERAAAAAAAAAAAYQR8IBZEAAAAAAAAAEAgGKKhIBUrAwCgBUQAAAAAAAAAwCAWokQAAAAAAAAAQCAYoqALoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsL0gsHAn8Bewd/AXwBewF8BHsgAv0UIRwgA/0UIR0gBP0UIR4gDCERIBEgDUgEQANAQQAgC0hBACAKSEsEQCARIAdsIRIgACASIAhqQQhsaiEUIAEgEiAIakEIbGohFSABIBIgCGpBAiAGbGpBCGxqIRYgASASIAhqIAZqQQhsaiEXQQAhDkEAIBIgCWogEiAIamtBAW0gEiAJaiASIAhqa0EBbUEASBtBCGwhDyAPIA5rQRBPBEADQCAVIA5q/QAEACEZIBcgDmr9AAQAIRsgFCAOaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBQgDmr9AAQA/fIBCyAcIAREAAAAAAAAAABhBHsgGSAWIA5q/QAEAP3wAf0MAAAAAAAAAEAAAAAAAAAAQCAb/fIB/fEBBf0MAAAAAAAAAMAAAAAAAAAAwCAZIBv98QH98gEL/fIB/fAB/QsEACAOQRBqIQ4gDyAOa0EQTw0ACwsgDyAOa0EITwRAA0AgFSAOaisDACEYIBcgDmorAwAhGiAUIA5qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCAOaisDAKILIAIgBEQAAAAAAAAAAGEEfCAYIBYgDmorAwCgRAAAAAAAAABAIBqioQVEAAAAAAAAAMAgGCAaoaILoqA5AwAgDkEIaiEOIA8gDmtBCE8NAAsLC0EBIAogCkEBSBshEyATIAsgBUEBayALIAVBAWtIG0gEQANAIBEgB2wgEyAGbGohEiAAIBIgCGpBCGxqIRQgASASIAhqQX8gBmxqQQhsaiEVIAEgEiAIaiAGakEIbGohFiABIBIgCGpBCGxqIRdBACEOQQAgEiAJaiASIAhqa0EBbSASIAlqIBIgCGprQQFtQQBIG0EIbCEPIA8gDmtBEE8EQANAIBQgDmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSAUIA5q/QAEAP3yAQsgHCAVIA5q/QAEACAWIA5q/QAEAP3wAf0MAAAAAAAAAEAAAAAAAAAAQCAXIA5q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDkEQaiEOIA8gDmtBEE8NAAsLIA8gDmtBCE8EQANAIBQgDmogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUIA5qKwMAogsgAiAVIA5qKwMAIBYgDmorAwCgRAAAAAAAAABAIBcgDmorAwCioaKgOQMAIA5BCGohDiAPIA5rQQhPDQALCyATQQFqIRMgEyALIAVBAWsgCyAFQQFrSBtIDQALCyAFQQFrIAtIIAVBAWsgCkhLBEAgESAHbCAFQQFrIAZsaiESIAAgEiAIakEIbGohFCABIBIgCGpBCGxqIRUgASASIAhqQX4gBmxqQQhsaiEWIAEgEiAIakF/IAZsakEIbGohF0EAIQ5BACASIAlqIBIgCGprQQFtIBIgCWogEiAIamtBAW1BAEgbQQhsIQ8gDyAOa0EQTwRAA0AgFSAOav0ABAAhGSAXIA5q/QAEACEbIBQgDmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSAUIA5q/QAEAP3yAQsgHCAERAAAAAAAAAAAYQR7IBkgFiAOav0ABAD98AH9DAAAAAAAAABAAAAAAAAAAEAgG/3yAf3xAQX9DAAAAAAAAADAAAAAAAAAAMAgGSAb/fEB/fIBC/3yAf3wAf0LBAAgDkEQaiEOIA8gDmtBEE8NAAsLIA8gDmtBCE8EQANAIBUgDmorAwAhGCAXIA5qKwMAIRogFCAOaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQgDmorAwCiCyACIAREAAAAAAAAAABhBHwgGCAWIA5qKwMAoEQAAAAAAAAAQCAaoqEFRAAAAAAAAADAIBggGqGiC6KgOQMAIA5BCGohDiAPIA5rQQhPDQALCwsgEUEBaiERIBEgDUgNAAsLC6cIBwJ/AXsGfwF8AXsBfAV7IAP9FCEdIAT9FCEeIAX9FCEfIAb9FCEgIA4hEyATIA9IBEADQCAMIRQgFCANSARAA0AgEyAJbCAUIAhsaiEVQQAgC0hBACAKSEsEQCACIBVBCGxqIRYgACAVQQhsaiEXIAEgFUEIbGohGCAWKwMAIRkgFisDCCEbIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgBSAYKwMAoqAgBCAGRAAAAAAAAAAAYQR8IBlEAAAAAAAAAEAgG6KhIBYrAxCgBUQAAAAAAAAAwCAZokQAAAAAAAAAQCAboqALoqA5AwALIAIgFUEBIAogCkEBSBtqQQFrQQhsaiEWIAAgFUEBIAogCkEBSBtqQQhsaiEXIAEgFUEBIAogCkEBSBtqQQhsaiEYQQAhEEEAIBUgCyAHQQFrIAsgB0EBa0gbaiAVQQEgCiAKQQFIG2prQQFtIBUgCyAHQQFrIAsgB0EBa0gbaiAVQQEgCiAKQQFIG2prQQFtQQBIG0EIbCERIBEgEGtBIE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSAXIBBq/QAEAP3yAQsgHyAYIBBq/QAEAP3yAf3wASAeIBYgEGr9AAQAIBYgEGr9AAQQ/fAB/QwAAAAAAAAAQAAAAAAAAABAIBYgEGr9AAQI/fIB/fEB/fIB/fAB/QsEACAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gFyAQav0ABBD98gELIB8gGCAQav0ABBD98gH98AEgHiAWIBBq/QAEECAWIBBq/QAEIP3wAf0MAAAAAAAAAEAAAAAAAAAAQCAWIBBq/QAEGP3yAf3xAf3yAf3wAf0LBBAgEEEgaiEQIBEgEGtBIE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgBSAYIBBqKwMAoqAgBCAWIBBqKwMAIBYgEGorAxCgRAAAAAAAAABAIBYgEGorAwiioaKgOQMAIBBBCGohECARIBBrQQhPDQALCyAHQQFrIAtIIAdBAWsgCkhLBEAgACAVIAdBAWtqQQhsaiEWIAEgFSAHQQFrakEIbGohFyACIBUgB0EBa2pBAmtBCGxqIRggGCsDECEZIBgrAwghGyAWIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFisDAKILIAUgFysDAKKgIAQgBkQAAAAAAAAAAGEEfCAZRAAAAAAAAABAIBuioSAYKwMAoAVEAAAAAAAAAMAgGaJEAAAAAAAAAEAgG6KgC6KgOQMACyAUQQFqIRQgFCANSA0ACwsgE0EBaiETIBMgD0gNAAsLC+MKCQJ/AXsIfwF8AXsBfAF7A3wIeyAEISFEAAAAAAAAAMAgBKJEAAAAAAAAAEAgBaKhISIgBSEjIAP9FCEkIAT9FCElIAX9FCEmIAb9FCEnIAf9FCEoICH9FCEpICL9FCEqICP9FCErIBAhFSAVIBFIBEADQEEBIA4gDkEBSBshFiAWIA8gCUEBayAPIAlBAWtIG0gEQANAIBUgC2wgFiAKbGohF0EAIA1IQQAgDEhLBEAgAiAXQQhsaiEYIAAgF0EIbGohGSABIBdBCGxqIRogAiAXQX8gCmxqQQhsaiEbIAIgFyAKakEIbGohHCAYKwMAIR0gGCsDCCEfIBkgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAZKwMAogsgBiAaKwMAoqAgBCAHRAAAAAAAAAAAYQR8IB1EAAAAAAAAAEAgH6KhIBgrAxCgBUQAAAAAAAAAwCAdokQAAAAAAAAAQCAfoqALoiAFIBsrAwAgHCsDAKBEAAAAAAAAAEAgHaKhoqCgOQMACyACIBdBASAMIAxBAUgbakEBa0EIbGohGCAAIBdBASAMIAxBAUgbakEIbGohGSABIBdBASAMIAxBAUgbakEIbGohGiACIBdBASAMIAxBAUgbakF/IApsakEIbGohGyACIBdBASAMIAxBAUgbaiAKakEIbGohHEEAIRJBACAXIA0gCEEBayANIAhBAWtIG2ogF0EBIAwgDEEBSBtqa0EBbSAXIA0gCEEBayANIAhBAWtIG2ogF0EBIAwgDEEBSBtqa0EBbUEASBtBCGwhEyATIBJrQSBPBEADQCAZIBJqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICQgGSASav0ABAD98gELICcgGiASav0ABAD98gH98AEgKSAYIBJq/QAEACAYIBJq/QAEEP3wAf3yASAqIBggEmr9AAQI/fIB/fABICsgGyASav0ABAAgHCASav0ABAD98AH98gH98AH98AH9CwQAIBkgEmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgJCAZIBJq/QAEEP3yAQsgJyAaIBJq/QAEEP3yAf3wASApIBggEmr9AAQQIBggEmr9AAQg/fAB/fIBICogGCASav0ABBj98gH98AEgKyAbIBJq/QAEECAcIBJq/QAEEP3wAf3yAf3wAf3wAf0LBBAgEkEgaiESIBMgEmtBIE8NAAsLIBMgEmtBCE8EQANAIBkgEmogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAZIBJqKwMAogsgBiAaIBJqKwMAoqAgISAYIBJqKwMAIBggEmorAxCgoiAiIBggEmorAwiioCAjIBsgEmorAwAgHCASaisDAKCioKA5AwAgEkEIaiESIBMgEmtBCE8NAAsLIAhBAWsgDUggCEEBayAMSEsEQCAAIBcgCEEBa2pBCGxqIRggASAXIAhBAWtqQQhsaiEZIAIgFyAIQQFrakECa0EIbGohGiACIBcgCEEBa2pBfyAKbGpBCGxqIRsgAiAXIAhBAWtqIApqQQhsaiEcIBorAxAhHSAaKwMIIR8gGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyAGIBkrAwCioCAEIAdEAAAAAAAAAABhBHwgHUQAAAAAAAAAQCAfoqEgGisDAKAFRAAAAAAAAADAIB2iRAAAAAAAAABAIB+ioAuiIAUgGysDACAcKwMAoEQAAAAAAAAAQCAdoqGioKA5AwALIBZBAWohFiAWIA8gCUEBayAPIAlBAWtIG0gNAAsLIBVBAWohFSAVIBFIDQALCwukDQkCfwF7Cn8BfAF7AXwBewR8CnsgBCElRAAAAAAAAADAIASiRAAAAAAAAABAIAWioUQAAAAAAAAAQCAGoqEhJiAFIScgBiEoIAP9FCEpIAT9FCEqIAX9FCErIAb9FCEsIAf9FCEtIAj9FCEuICX9FCEvICb9FCEwICf9FCExICj9FCEyQQEgEiASQQFIGyEXIBcgEyALQQFrIBMgC0EBa0gbSARAA0BBASAQIBBBAUgbIRggGCARIApBAWsgESAKQQFrSBtIBEADQCAXIA1sIBggDGxqIRlBACAPSEEAIA5ISwRAIAIgGUEIbGohGiAAIBlBCGxqIRsgASAZQQhsaiEcIAIgGUF/IAxsakEIbGohHSACIBkgDGpBCGxqIR4gAiAZQX8gDWxqQQhsaiEfIAIgGSANakEIbGohICAaKwMAISEgGisDCCEjIBsgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAbKwMAogsgByAcKwMAoqAgBCAIRAAAAAAAAAAAYQR8ICFEAAAAAAAAAEAgI6KhIBorAxCgBUQAAAAAAAAAwCAhokQAAAAAAAAAQCAjoqALoiAFIB0rAwAgHisDAKBEAAAAAAAAAEAgIaKhoqAgBiAfKwMAICArAwCgRAAAAAAAAABAICGioaKgoDkDAAsgAiAZQQEgDiAOQQFIG2pBAWtBCGxqIRogACAZQQEgDiAOQQFIG2pBCGxqIRsgASAZQQEgDiAOQQFIG2pBCGxqIRwgAiAZQQEgDiAOQQFIG2pBfyAMbGpBCGxqIR0gAiAZQQEgDiAOQQFIG2ogDGpBCGxqIR4gAiAZQQEgDiAOQQFIG2pBfyANbGpBCGxqIR8gAiAZQQEgDiAOQQFIG2ogDWpBCGxqISBBACEUQQAgGSAPIAlBAWsgDyAJQQFrSBtqIBlBASAOIA5BAUgbamtBAW0gGSAPIAlBAWsgDyAJQQFrSBtqIBlBASAOIA5BAUgbamtBAW1BAEgbQQhsIRUgFSAUa0EgTwRAA0AgGyAUaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSApIBsgFGr9AAQA/fIBCyAtIBwgFGr9AAQA/fIB/fABIC8gGiAUav0ABAAgGiAUav0ABBD98AH98gEgMCAaIBRq/QAECP3yAf3wASAxIB0gFGr9AAQAIB4gFGr9AAQA/fAB/fIB/fABIDIgHyAUav0ABAAgICAUav0ABAD98AH98gH98AH98AH9CwQAIBsgFGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgKSAbIBRq/QAEEP3yAQsgLSAcIBRq/QAEEP3yAf3wASAvIBogFGr9AAQQIBogFGr9AAQg/fAB/fIBIDAgGiAUav0ABBj98gH98AEgMSAdIBRq/QAEECAeIBRq/QAEEP3wAf3yAf3wASAyIB8gFGr9AAQQICAgFGr9AAQQ/fAB/fIB/fAB/fAB/QsEECAUQSBqIRQgFSAUa0EgTw0ACwsgFSAUa0EITwRAA0AgGyAUaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBsgFGorAwCiCyAHIBwgFGorAwCioCAlIBogFGorAwAgGiAUaisDEKCiICYgGiAUaisDCKKgICcgHSAUaisDACAeIBRqKwMAoKKgICggHyAUaisDACAgIBRqKwMAoKKgoDkDACAUQQhqIRQgFSAUa0EITw0ACwsgCUEBayAPSCAJQQFrIA5ISwRAIAAgGSAJQQFrakEIbGohGiABIBkgCUEBa2pBCGxqIRsgAiAZIAlBAWtqQQJrQQhsaiEcIAIgGSAJQQFrakF/IAxsakEIbGohHSACIBkgCUEBa2ogDGpBCGxqIR4gAiAZIAlBAWtqQX8gDWxqQQhsaiEfIAIgGSAJQQFraiANakEIbGohICAcKwMQISEgHCsDCCEjIBogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAaKwMAogsgByAbKwMAoqAgBCAIRAAAAAAAAAAAYQR8ICFEAAAAAAAAAEAgI6KhIBwrAwCgBUQAAAAAAAAAwCAhokQAAAAAAAAAQCAjoqALoiAFIB0rAwAgHisDAKBEAAAAAAAAAEAgIaKhoqAgBiAfKwMAICArAwCgRAAAAAAAAABAICGioaKgoDkDAAsgGEEBaiEYIBggESAKQQFrIBEgCkEBa0gbSA0ACwsgF0EBaiEXIBcgEyALQQFrIBMgC0EBa0gbSA0ACwsL8QYHAn8BewV/AXwBewF8A3sgAv0UIRkgA/0UIRogCyEQIBAgDEgEQANAIAkhESARIApIBEADQCAQIAZsIBEgBWxqIRJBACAISEEAIAdISwRAIAEgEkEIbGohEyAAIBJBCGxqIRQgEysDACEVIBMrAwghFyAURAAAAAAAAABAIBWiIBQrAwChIAIgA0QAAAAAAAAAAGEEfCAVRAAAAAAAAABAIBeioSATKwMQoAVEAAAAAAAAAMAgFaJEAAAAAAAAAEAgF6KgC6KgOQMACyABIBJBASAHIAdBAUgbakEBa0EIbGohEyAAIBJBASAHIAdBAUgbakEIbGohFEEAIQ1BACASIAggBEEBayAIIARBAWtIG2ogEkEBIAcgB0EBSBtqa0EBbSASIAggBEEBayAIIARBAWtIG2ogEkEBIAcgB0EBSBtqa0EBbUEASBtBCGwhDiAOIA1rQSBPBEADQCATIA1q/QAECCEWIBQgDWr9DAAAAAAAAABAAAAAAAAAAEAgFv3yASAUIA1q/QAEAP3xASAZIBMgDWr9AAQAIBMgDWr9AAQQ/fAB/QwAAAAAAAAAQAAAAAAAAABAIBb98gH98QH98gH98AH9CwQAIBMgDWr9AAQYIRYgFCANav0MAAAAAAAAAEAAAAAAAAAAQCAW/fIBIBQgDWr9AAQQ/fEBIBkgEyANav0ABBAgEyANav0ABCD98AH9DAAAAAAAAABAAAAAAAAAAEAgFv3yAf3xAf3yAf3wAf0LBBAgDUEgaiENIA4gDWtBIE8NAAsLIA4gDWtBCE8EQANAIBMgDWorAwghFSAUIA1qRAAAAAAAAABAIBWiIBQgDWorAwChIAIgEyANaisDACATIA1qKwMQoEQAAAAAAAAAQCAVoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsgBEEBayAISCAEQQFrIAdISwRAIAAgEiAEQQFrakEIbGohEyABIBIgBEEBa2pBAmtBCGxqIRQgFCsDECEVIBQrAwghFyATRAAAAAAAAABAIBWiIBMrAwChIAIgA0QAAAAAAAAAAGEEfCAVRAAAAAAAAABAIBeioSAUKwMAoAVEAAAAAAAAAMAgFaJEAAAAAAAAAEAgF6KgC6KgOQMACyARQQFqIREgESAKSA0ACwsgEEEBaiEQIBAgDEgNAAsLC60JCQJ/AXsHfwF8AXsBfAF7A3wGeyACIR1EAAAAAAAAAMAgAqJEAAAAAAAAAEAgA6KhIR4gAyEfIAL9FCEgIAP9FCEhIAT9FCEiIB39FCEjIB79FCEkIB/9FCElIA0hEiASIA5IBEADQEEBIAsgC0EBSBshEyATIAwgBkEBayAMIAZBAWtIG0gEQANAIBIgCGwgEyAHbGohFEEAIApIQQAgCUhLBEAgASAUQQhsaiEVIAAgFEEIbGohFiABIBRBfyAHbGpBCGxqIRcgASAUIAdqQQhsaiEYIBUrAwAhGSAVKwMIIRsgFkQAAAAAAAAAQCAZoiAWKwMAoSACIAREAAAAAAAAAABhBHwgGUQAAAAAAAAAQCAboqEgFSsDEKAFRAAAAAAAAADAIBmiRAAAAAAAAABAIBuioAuiIAMgFysDACAYKwMAoEQAAAAAAAAAQCAZoqGioKA5AwALIAEgFEEBIAkgCUEBSBtqQQFrQQhsaiEVIAAgFEEBIAkgCUEBSBtqQQhsaiEWIAEgFEEBIAkgCUEBSBtqQX8gB2xqQQhsaiEXIAEgFEEBIAkgCUEBSBtqIAdqQQhsaiEYQQAhD0EAIBQgCiAFQQFrIAogBUEBa0gbaiAUQQEgCSAJQQFIG2prQQFtIBQgCiAFQQFrIAogBUEBa0gbaiAUQQEgCSAJQQFIG2prQQFtQQBIG0EIbCEQIBAgD2tBIE8EQANAIBUgD2r9AAQIIRogFiAPav0MAAAAAAAAAEAAAAAAAAAAQCAa/fIBIBYgD2r9AAQA/fEBICMgFSAPav0ABAAgFSAPav0ABBD98AH98gEgJCAa/fIB/fABICUgFyAPav0ABAAgGCAPav0ABAD98AH98gH98AH98AH9CwQAIBUgD2r9AAQYIRogFiAPav0MAAAAAAAAAEAAAAAAAAAAQCAa/fIBIBYgD2r9AAQQ/fEBICMgFSAPav0ABBAgFSAPav0ABCD98AH98gEgJCAa/fIB/fABICUgFyAPav0ABBAgGCAPav0ABBD98AH98gH98AH98AH9CwQQIA9BIGohDyAQIA9rQSBPDQALCyAQIA9rQQhPBEADQCAVIA9qKwMIIRkgFiAPakQAAAAAAAAAQCAZoiAWIA9qKwMAoSAdIBUgD2orAwAgFSAPaisDEKCiIB4gGaKgIB8gFyAPaisDACAYIA9qKwMAoKKgoDkDACAPQQhqIQ8gECAPa0EITw0ACwsgBUEBayAKSCAFQQFrIAlISwRAIAAgFCAFQQFrakEIbGohFSABIBQgBUEBa2pBAmtBCGxqIRYgASAUIAVBAWtqQX8gB2xqQQhsaiEXIAEgFCAFQQFraiAHakEIbGohGCAWKwMQIRkgFisDCCEbIBVEAAAAAAAAAEAgGaIgFSsDAKEgAiAERAAAAAAAAAAAYQR8IBlEAAAAAAAAAEAgG6KhIBYrAwCgBUQAAAAAAAAAwCAZokQAAAAAAAAAQCAboqALoiADIBcrAwAgGCsDAKBEAAAAAAAAAEAgGaKhoqCgOQMACyATQQFqIRMgEyAMIAZBAWsgDCAGQQFrSBtIDQALCyASQQFqIRIgEiAOSA0ACwsL7gsJAn8Bewl/AXwBewF8AXsEfAh7IAIhIUQAAAAAAAAAwCACokQAAAAAAAAAQCADoqFEAAAAAAAAAEAgBKKhISIgAyEjIAQhJCAC/RQhJSAD/RQhJiAE/RQhJyAF/RQhKCAh/RQhKSAi/RQhKiAj/RQhKyAk/RQhLEEBIA8gD0EBSBshFCAUIBAgCEEBayAQIAhBAWtIG0gEQANAQQEgDSANQQFIGyEVIBUgDiAHQQFrIA4gB0EBa0gbSARAA0AgFCAKbCAVIAlsaiEWQQAgDEhBACALSEsEQCABIBZBCGxqIRcgACAWQQhsaiEYIAEgFkF/IAlsakEIbGohGSABIBYgCWpBCGxqIRogASAWQX8gCmxqQQhsaiEbIAEgFiAKakEIbGohHCAXKwMAIR0gFysDCCEfIBhEAAAAAAAAAEAgHaIgGCsDAKEgAiAFRAAAAAAAAAAAYQR8IB1EAAAAAAAAAEAgH6KhIBcrAxCgBUQAAAAAAAAAwCAdokQAAAAAAAAAQCAfoqALoiADIBkrAwAgGisDAKBEAAAAAAAAAEAgHaKhoqAgBCAbKwMAIBwrAwCgRAAAAAAAAABAIB2ioaKgoDkDAAsgASAWQQEgCyALQQFIG2pBAWtBCGxqIRcgACAWQQEgCyALQQFIG2pBCGxqIRggASAWQQEgCyALQQFIG2pBfyAJbGpBCGxqIRkgASAWQQEgCyALQQFIG2ogCWpBCGxqIRogASAWQQEgCyALQQFIG2pBfyAKbGpBCGxqIRsgASAWQQEgCyALQQFIG2ogCmpBCGxqIRxBACERQQAgFiAMIAZBAWsgDCAGQQFrSBtqIBZBASALIAtBAUgbamtBAW0gFiAMIAZBAWsgDCAGQQFrSBtqIBZBASALIAtBAUgbamtBAW1BAEgbQQhsIRIgEiARa0EgTwRAA0AgFyARav0ABAghHiAYIBFq/QwAAAAAAAAAQAAAAAAAAABAIB798gEgGCARav0ABAD98QEgKSAXIBFq/QAEACAXIBFq/QAEEP3wAf3yASAqIB798gH98AEgKyAZIBFq/QAEACAaIBFq/QAEAP3wAf3yAf3wASAsIBsgEWr9AAQAIBwgEWr9AAQA/fAB/fIB/fAB/fAB/QsEACAXIBFq/QAEGCEeIBggEWr9DAAAAAAAAABAAAAAAAAAAEAgHv3yASAYIBFq/QAEEP3xASApIBcgEWr9AAQQIBcgEWr9AAQg/fAB/fIBICogHv3yAf3wASArIBkgEWr9AAQQIBogEWr9AAQQ/fAB/fIB/fABICwgGyARav0ABBAgHCARav0ABBD98AH98gH98AH98AH9CwQQIBFBIGohESASIBFrQSBPDQALCyASIBFrQQhPBEADQCAXIBFqKwMIIR0gGCARakQAAAAAAAAAQCAdoiAYIBFqKwMAoSAhIBcgEWorAwAgFyARaisDEKCiICIgHaKgICMgGSARaisDACAaIBFqKwMAoKKgICQgGyARaisDACAcIBFqKwMAoKKgoDkDACARQQhqIREgEiARa0EITw0ACwsgBkEBayAMSCAGQQFrIAtISwRAIAAgFiAGQQFrakEIbGohFyABIBYgBkEBa2pBAmtBCGxqIRggASAWIAZBAWtqQX8gCWxqQQhsaiEZIAEgFiAGQQFraiAJakEIbGohGiABIBYgBkEBa2pBfyAKbGpBCGxqIRsgASAWIAZBAWtqIApqQQhsaiEcIBgrAxAhHSAYKwMIIR8gF0QAAAAAAAAAQCAdoiAXKwMAoSACIAVEAAAAAAAAAABhBHwgHUQAAAAAAAAAQCAfoqEgGCsDAKAFRAAAAAAAAADAIB2iRAAAAAAAAABAIB+ioAuiIAMgGSsDACAaKwMAoEQAAAAAAAAAQCAdoqGioCAEIBsrAwAgHCsDAKBEAAAAAAAAAEAgHaKhoqCgOQMACyAVQQFqIRUgFSAOIAdBAWsgDiAHQQFrSBtIDQALCyAUQQFqIRQgFCAQIAhBAWsgECAIQQFrSBtIDQALCwvmBAQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0AgCSERIBEgCkgEQANAIBAgBmwgESAFbGohEkEAIAhIQQAgB0hLBEAgACASQQhsaiETIAEgEkEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEAAAAAAAA4D8gFCsDAKKioDkDAAsgACASQQEgByAHQQFIG2pBCGxqIRMgASASQQEgByAHQQFIG2pBCGxqIRRBACENQQAgEiAIIARBAWsgCCAEQQFrSBtqIBJBASAHIAdBAUgbamtBAW0gEiAIIARBAWsgCCAEQQFrSBtqIBJBASAHIAdBAUgbamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAVIBQgDWr9AAQA/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACIBQgDWorAwCioDkDACANQQhqIQ0gDiANa0EITw0ACwsgBEEBayAISCAEQQFrIAdISwRAIAAgEiAEQQFrakEIbGohEyABIBIgBEEBa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRAAAAAAAAOA/IBQrAwCioqA5AwALIBFBAWohESARIApIDQALCyAQQQFqIRAgECAMSA0ACwsLhwgEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIAZsIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QwAAAAAAADgPwAAAAAAAOA/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRAAAAAAAAOA/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EBIAkgCUEBSBshEiASIAogBEEBayAKIARBAWtIG0gEQANAIBAgBmwgEiAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBUgFCANav0ABAD98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAIgFCANaisDAKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCyASQQFqIRIgEiAKIARBAWsgCiAEQQFrSBtIDQALCyAEQQFrIApIIARBAWsgCUhLBEAgECAGbCAEQQFrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MAAAAAAAA4D8AAAAAAADgPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQAAAAAAADgPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLC+YEBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQCAJIREgESAKSARAA0AgECAGbCARIAVsaiESQQAgCEhBACAHSEsEQCAAIBJBCGxqIRMgASASQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQAAAAAAAAAQCAUKwMAoqKgOQMACyAAIBJBASAHIAdBAUgbakEIbGohEyABIBJBASAHIAdBAUgbakEIbGohFEEAIQ1BACASIAggBEEBayAIIARBAWtIG2ogEkEBIAcgB0EBSBtqa0EBbSASIAggBEEBayAIIARBAWtIG2ogEkEBIAcgB0EBSBtqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBUgFCANav0ABAD98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAIgFCANaisDAKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCyAEQQFrIAhIIARBAWsgB0hLBEAgACASIARBAWtqQQhsaiETIAEgEiAEQQFrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEAAAAAAAAAEAgFCsDAKKioDkDAAsgEUEBaiERIBEgCkgNAAsLIBBBAWohECAQIAxIDQALCwuHCAQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0BBACAKSEEAIAlISwRAIBAgBmwhESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DAAAAAAAAABAAAAAAAAAAEAgFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEAAAAAAAAAEAgFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQEgCSAJQQFIGyESIBIgCiAEQQFrIAogBEEBa0gbSARAA0AgECAGbCASIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFSAUIA1q/QAEAP3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAiAUIA1qKwMAoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLIBJBAWohEiASIAogBEEBayAKIARBAWtIG0gNAAsLIARBAWsgCkggBEEBayAJSEsEQCAQIAZsIARBAWsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QwAAAAAAAAAQAAAAAAAAABAIBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRAAAAAAAAABAIBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsL5QEEAn8BewZ/AnsgAv0UIRcgA/0UIRggDCERIBEgDUgEQANAIAohEiASIAtIBEADQCARIAVsIBIgBGxqIRMgESAHbCASIAZsaiEUQQAgCUhBACAISEsEQCABIBRBCGxqIRUgACATQQhsaiEWIBYgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAWKwMAogsgAkQAAAAAAAD4vyAVKwMAokQAAAAAAAAAQCAVKwMIoqBEAAAAAAAA4D8gFSsDEKKhoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsL/gMEAn8Bewd/AnsgAv0UIRcgA/0UIRggCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIARsIREgECAGbCESIAAgESAHakEIbGohEyABIBIgB2pBCGxqIRQgASASIAdqIAVqQQhsaiEVIAEgEiAHakECIAVsakEIbGohFkEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAYIBMgDWr9AAQA/fIBCyAX/QwAAAAAAAD4vwAAAAAAAPi/IBQgDWr9AAQA/fIB/QwAAAAAAAAAQAAAAAAAAABAIBUgDWr9AAQA/fIB/fAB/QwAAAAAAADgPwAAAAAAAOA/IBYgDWr9AAQA/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRAAAAAAAAPi/IBQgDWorAwCiRAAAAAAAAABAIBUgDWorAwCioEQAAAAAAADgPyAWIA1qKwMAoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCwv6AQQCfwF7Bn8CeyAC/RQhGSAD/RQhGiAOIRMgEyAPSARAA0AgDCEUIBQgDUgEQANAIBMgB2wgFCAGbGohFSATIAlsIBQgCGxqIRYgBUEBayALSCAFQQFrIApISwRAIAAgFSAFQQFrakEIbGohFyABIBYgBEEBa2pBAmtBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRAAAAAAAAPg/IBgrAxCiRAAAAAAAAABAIBgrAwiioUQAAAAAAADgPyAYKwMAoqCioDkDAAsgFEEBaiEUIBQgDUgNAAsLIBNBAWohEyATIA9IDQALCwuZBAQCfwF7B38CeyAC/RQhGiAD/RQhGyAOIRMgEyAPSARAA0AgBUEBayANSCAFQQFrIAxISwRAIBMgB2wgBUEBayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEWIAEgFSAKakEIbGohFyABIBUgCmpBfyAIbGpBCGxqIRggASAVIApqQX4gCGxqQQhsaiEZQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAWIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBsgFiAQav0ABAD98gELIBr9DAAAAAAAAPg/AAAAAAAA+D8gFyAQav0ABAD98gH9DAAAAAAAAABAAAAAAAAAAEAgGCAQav0ABAD98gH98QH9DAAAAAAAAOA/AAAAAAAA4D8gGSAQav0ABAD98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAWIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFiAQaisDAKILIAJEAAAAAAAA+D8gFyAQaisDAKJEAAAAAAAAAEAgGCAQaisDAKKhRAAAAAAAAOA/IBkgEGorAwCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgE0EBaiETIBMgD0gNAAsLCw==",
    c: "7V3dbtvIFX6VgYsuKFt2LDk/u4mdwhs7P0DqFomzmyBZaGlqZDGhSZWkbFNZA+1dr/suRVH0bt+k+yT7nRkOyaFIWbYkm5KVC3t+z8ycOec73wxN5utKl5tt7q88Xrm3yt703YCZjuces7DLmeW5oX3c9/ooPLeDOrNdUX7KrdDzGT8PuRvYnsu8Dnvx7Bkz3TZ75pju8QbbZaem0+fMDtiZb4doyDzX4nV2ZoddtnvIOhBgh8Enl60yxzPbkE7dQ/MLD8QgZ3YbLSGZMmHU4+xniObBz+ysy31IDkk4P++hG29vsNV7n9w/2K7l9NucbQdhu807G92nuULbDUUhFXcYmtgubxut1u4P7x80ms9brRpqZDH7Yf/Z4V/etL7/cLj/lj28jwru5DuVd9hqig4BL6lvPKR6t213xGy0Jobl9d2wxlotMwx9+6gf8lbLMKTeW4E94IZqssoo63UMn5tOrQYtOvYxTS9XfGJGLVSZQQ0T/uSSQjEka3v9I4czavUkLaWs2uV4Rtrc7+mD5nuKfUJhuqwfX+0dvmSG0Qt9LLjTCmsjBWZ0+udXB4ZZZ0c19DZrbJsZSP6JUfoxpbNNd99nmz4d0XT30OjY3GmTSbf5OXqsGmLWbLVmyKoaW2OGrJUqg3/kuqGFy00f2iVrNlkAM7dsBxZrhtiHwJOWHTcm81bdOqZPPnJiB/F2iZZk7Q/vs6MoxERM58yMpH8EoW+22w45xpnHLNOCRzhYBnwGY0hH+Fvftr5wn4UeC7r9TgebiorQO+bwH591fO8E8/IC+NKZp7ylo5vkzg4N/803zEht3CJ/hpWzX36BOb44ePes1WJPd1ijmVHn692DfaE/aAL6gP4pgy3YYZtCnsxus29pP2TmMTLQsMysM4M6ZkS+ffnu+fPX+3uGd+bWmUeLqAttqyGkedZaraO+7YS224qXLcuxn7H9YkMhAnuklZA8lH36BAXjn1hAKr2eFmCOjaLCZlHhliockovK+0U9HhQVPiwqfCQLMyr6fv/wx/39A80kNR2lurG6Hra+BbT0FTAIc6/JPU8nnKh9yAnq2KJcEaXkRLOqS50k00z4iZi8DomXrmGEtCx+wjkP4RWBeYLwJCOPy2ALfiTQaIO97R/Biywo45gNuO+xL5z3ZKQJ4IHkeqaoiH1DmeFf3+zv7hlCJNl1nIC9Sv193bxQ4NDmQfjRxvSo5ie2I+fxUeQkQggn3N4RDeAMYX4seOJ+i/b8rWGjB1rX0aguBdXY12SXEJiDUMIscMLBWNo8n+QaJqiLPIIGmus2oKNv2hv4AARQNgTjgf/AMDAv+HLs2lIickboYfMbNbFlpAvsJsyL5pdKpM0XqkgjgdTGjkBvueRNTCFWEaE/aUAGO1m8tlYb1jVGkZpWY11ou5Jsh9yIIDR9MWkbY8CGNoTxOCZ0FWOEB9NxzNhAPMzliKMjYWrKbRBSKd61xRgMkA8+w4A1ArN7HqiGwGcOvFZiAdQBfgPvPdeJBCUSI7jgUqxrBhgGTMnyTnoI+YrUxObx5t0BmYWYe51mXWoYqW47to88Nkf0wv5g9B7l0R05sWJYAxWuyyCt775osC3FZMdh+U20IUa0eiJ0ShKRSrcq2YBU/oW0hqxQxSJibUkekamXFt8FHEBcYmZydtl2ZZOrs55jQuVqrjRZWB6MjGxJrF8qBVacnZfucWKzSl2O/iVTE8ORF9Cc9TbxKkhYOi1bb0NbgBkSYpD+j2BtX7ItLjLpZEzZNj+kaqr8IkFL4CQRfnAEy2vH/kEm6dNZQDAZ4uSShdsn/LEAHLlBMNc+qlEj7UwQeOVIJrwlJje6He++fvXiYH+vddP2XGisVzD2mVp21r7oRDbKvmj6NNey/qEJDnpJf6nI2OYpnGWYudEHdCFPaQFt4KtSJ3/U+WL+GFCsMTlVONiOHC0fIErnmXNwYdKm5kVDNk9LL7T5lfpK4PV9iwcrj7+umL2eE72XZ16xQgogva7Jfv0P26MfgW9h1Uc8FEVyjNJzsTRvWGRoW+zUs9tMyhdqYauyt9wgWQLpdZkUo8ZpGi1Ourx/YrrgvanNuqBFaS6ItNwgmzvf1HJgr2ku0uoirW6g1Q0acAFSXg5LB9DVYPMJfm+jDX6TJ4iGQ00jNI3QNELTCE2jTNNh1/a9MxJNx50BdB9RIsIhMkXC882EdSCFlWWkDcsjK4fMRALL+Kshdha4uonzSGx/0og36WASl4hG4tCnrBVhYS22lFVioWKXcnLQXOwvbBtuJYQ2pRRZTAcKEpMtaEJwMux6QSfBektkifN3HA8Sx9AxlnS7JhgWGUcDSBmXIPKRgbjnmCsVT0cxqQ6E2NxiiSIWakacD/LbLadGex6nxt14OpyLHtWzgCGlrF/fAkjWsAWIX/ihov2uuujpeg4uJEw3YrhR8HkAwgpWKm4l+DmOR040jGZ9t2fibqGNKyfSdCxp1bFFmKSRYryLAa+WCSDU6OMmzj9ldQ3UiURTJbZU4r5KPFCJhyrxSCW+VYnvVKJBo8lUIruRCG9s/UTKEnqJF8Ld0I8MWikFfZ+Hfd9lmWmq5T+J44hY7IdrBQ+6IvJtXFeOihsfphs39EhRybhB3h7p4B5lfXxUqEgsX4M6Wkucwlxn6exZb8+BuohgZWCHBqKyyOl1BMl3SWAy9vWCqEtIT1vWAJ+i6Es4T5sGtye8mCwUF8aWWSg8E0bW2HpDqjOn5HIF59WUGpnUgggpMnUFcxO3T1KLulYqZ37rl9qfUulVjTDpp6v4hsPNhzsSbnALhcsB23QbWsjJhhfsybF5ciLyRyZOnjBS61zEI9yXyog0rOdUcGnAIWFlISgTdiycTURCzGJ5hrmZM8xEsCLtRZTLTUY5imE1C3qwmZ225uG0UzlbWbgjUAZNrxuXyupuLFSpVCK+8WB64at5rfBFdhaJJKjfpZGsObVIZiE4XT2k3dphK7OwL5tQr3Uu3CFb3EBxxqug4KxnWjJMZTs0SY4snix+zvQ0MgdBlYy5SlFV+tQ0DlgVj88GfCF7kCmLz2vkHTn1wfy1riMVNO+hfDILnX4sn52F3hYraC4WK1CpZIDGo+kxha1JmQIlByI5GIM0bE2fNFiI9ZOyB1fjC/PFJfSsvKMtoRbZ4i0qlq0LGAdFEZoyMQZiHhRDBhRDBjGNWNKQu0lDpLsXCwIA5AQNlnzmck2j/VZx+0KFLvlPRfnP7FzjtojU1uITKZVKhmh8Nzm54mYPf117rD9EaKrH1b/981+KYI3z5EAJG+NJdUKOls8DZs0ZilBGPLlLIHCxb/ivsP65uLOf/X4u3i18gkxVfjg8LTDXr9RHgvl49+hK7lVwPTn0Lm/HF/92fCxIWtiD5s1Hq8W8wb4BK6rwmawqMfL6V9K3dWyaVtzUL5jHjZvj3SqrIa4VQpN74+Vd8fKueBmU5/j2t1rRvdL3uXebDSzODW0S+eaNVhTdxk5KNVzPPyl5wfTlFF4wFeKv9Z7Q8va1wm+Uxj02HuiuXbH3OzMzm7P3NcfU7w0jp3TmKqPmNNCw5I3JS9DwsjcmheRJgXD5iuRs/etuvK84BIsL8uLhGJt6s1hZ7Tf/JsVK28WnpwJ+MIJA/vaP//363ymwyOxQSzK5mGQyd0pcUsmb1O4Ng6Pmz3cEI8to5RgYeRm3zI6ypJiVopgjv/SwJJjzSDBHbOmtIOhis0yHd8I97tun0M4pLyGagUHNav//99+nQDZzI04IqKMgNNTqworA6wzZZ761/NLhm6RPqPqEU2CsdfaZPrGphpghxYqfyjS0k+fn4ucyn+UjSvVsRD+tUiWe99z6AxLdAaoML1P8fI226hK2Ni7QXMbYcoNNijFzgCpTIW2X40fStODLyikx0IBBlMkvwCrCEH8FFiqAR+K3Bje3jR4hHtuOgA+BnhXDkMWmKL593B2Ho4h2UyIp+TEnPfbhf+i4zh1ZNbGmsgxm8ouiYezCx89v4gJpCJ6K/rrjs/oDlmJ0En/McsvANOQ4VUam2X7xKKeKUsozJm5dxnnyw00Xssa+t6omZM34amQs2DIklFDXDHrND5G6ElDFf7pGZKoMruJPk1aATQ25zl0FrYuL3wE=",
};
