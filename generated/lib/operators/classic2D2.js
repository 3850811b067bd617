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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (neumann === 0 ? (src[i] + src[(i + 2) | 0])
                    - 2 * src[(i + 1) | 0] : -2 * (src[i] - src[(i + 1) | 0]));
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (neumann === 0 ? (src[i] + src[(i - 2) | 0])
                    - 2 * src[(i - 1) | 0] : -2 * (src[i] - src[(i - 1) | 0]));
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
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + cx * (neumann === 0 ? (src[i]
                    + src[(i + 2) | 0]) - 2 * src[(i + 1) | 0] : -2 * (src[i] - src[(i + 1) | 0]));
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
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + cx * (neumann === 0 ? (src[i]
                    + src[(i - 2) | 0]) - 2 * src[(i - 1) | 0] : -2 * (src[i] - src[(i - 1) | 0]));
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
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (cx * (neumann === 0 ? (src[i]
                    + src[(i + 2) | 0]) - 2 * src[(i + 1) | 0] : -2 * (src[i] - src[(i + 1) | 0])) + cy * ((src[(i - sy) | 0]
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
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (cx * (neumann === 0 ? (src[i]
                    + src[(i - 2) | 0]) - 2 * src[(i - 1) | 0] : -2 * (src[i] - src[(i - 1) | 0])) + cy * ((src[(i - sy) | 0]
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
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (cx * (neumann === 0 ? (src[i]
                    + src[(i + 2) | 0]) - 2 * src[(i + 1) | 0] : -2 * (src[i] - src[(i + 1) | 0])) + cy * ((src[(i - sy) | 0]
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
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (cx * (neumann === 0 ? (src[i]
                    + src[(i - 2) | 0]) - 2 * src[(i - 1) | 0] : -2 * (src[i] - src[(i - 1) | 0])) + cy * ((src[(i - sy) | 0]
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
                dest[i] = (2 * src[i] - dest[i]) + cx * (neumann === 0 ? (src[i] + src[(i + 2) | 0]) - 2 * src[(i + 1) | 0]
                    : -2 * (src[i] - src[(i + 1) | 0]));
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
                dest[i] = (2 * src[i] - dest[i]) + cx * (neumann === 0 ? (src[i] + src[(i - 2) | 0]) - 2 * src[(i - 1) | 0]
                    : -2 * (src[i] - src[(i - 1) | 0]));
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
                dest[i] = (2 * src[i] - dest[i]) + (cx * (neumann === 0 ? (src[i] + src[(i + 2) | 0]) - 2 * src[(i + 1) | 0]
                    : -2 * (src[i] - src[(i + 1) | 0])) + cy * ((src[(i - sy) | 0] + src[(i + sy) | 0]) - 2 * src[i]));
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
                dest[i] = (2 * src[i] - dest[i]) + (cx * (neumann === 0 ? (src[i] + src[(i - 2) | 0]) - 2 * src[(i - 1) | 0]
                    : -2 * (src[i] - src[(i - 1) | 0])) + cy * ((src[(i - sy) | 0] + src[(i + sy) | 0]) - 2 * src[i]));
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
                dest[i] = (2 * src[i] - dest[i]) + (cx * (neumann === 0 ? (src[i] + src[(i + 2) | 0]) - 2 * src[(i + 1) | 0]
                    : -2 * (src[i] - src[(i + 1) | 0])) + cy * ((src[(i - sy) | 0] + src[(i + sy) | 0]) - 2 * src[i])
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
                dest[i] = (2 * src[i] - dest[i]) + (cx * (neumann === 0 ? (src[i] + src[(i - 2) | 0]) - 2 * src[(i - 1) | 0]
                    : -2 * (src[i] - src[(i - 1) | 0])) + cy * ((src[(i - sy) | 0] + src[(i + sy) | 0]) - 2 * src[i])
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
    wasm: "AGFzbQEAAAABqwEJYA5/f3x8fH9/f39/f39/fwBgEH9/f3x8fHx/f39/f39/f38AYBJ/f398fHx8fH9/f39/f39/f38AYBR/f398fHx8fHx/f39/f39/f39/fwBgDX9/fHx/f39/f39/f38AYA9/f3x8fH9/f39/f39/f38AYBF/f3x8fHx/f39/f39/f39/fwBgDn9/fHx/f39/f39/f39/AGAQf398fH9/f39/f39/f39/fwACFgEHYnlwYXJ0cwZtZW1vcnkCAwCAgAQDERAAAAECAwQFBgQEBAQHBAgIB9YBEAZhcHBseVgAAAZhcHBseVkAAQpsYXBsYWNpYW4xAAIKbGFwbGFjaWFuMgADCmxhcGxhY2lhbjMABAlsZWFwZnJvZzEABQlsZWFwZnJvZzIABglsZWFwZnJvZzMABwVub3JtWAAIBW5vcm1ZAAkMaW52ZXJzZU5vcm1YAAoMaW52ZXJzZU5vcm1ZAAsPbGVmdERlcml2YXRpdmVYAAwPbGVmdERlcml2YXRpdmVZAA0QcmlnaHREZXJpdmF0aXZlWAAOEHJpZ2h0RGVyaXZhdGl2ZVkADwrZcxCfBgQCfwF7BX8DeyAC/RQhFiAD/RQhFyAE/RQhGCAMIREgESANSARAA0AgCiESIBIgC0gEQANAIBEgB2wgEiAGbGohE0EAIAlIQQAgCEhLBEAgASATQQhsaiEUIAAgE0EIbGohFSAVIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFSsDAKILIAIgBEQAAAAAAAAAAGEEfCAUKwMAIBQrAxCgRAAAAAAAAABAIBQrAwiioQVEAAAAAAAAAEAgFCsDACAUKwMIoaKaC6KgOQMACyABIBNBASAIIAhBAUgbakEBa0EIbGohFCAAIBNBASAIIAhBAUgbakEIbGohFUEAIQ5BACATIAkgBUEBayAJIAVBAWtIG2ogE0EBIAggCEEBSBtqa0EBbSATIAkgBUEBayAJIAVBAWtIG2ogE0EBIAggCEEBSBtqa0EBbUEASBtBCGwhDyAPIA5rQRBPBEADQCAVIA5qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBcgFSAOav0ABAD98gELIBYgFCAOav0ABAAgFCAOav0ABBD98AH9DAAAAAAAAABAAAAAAAAAAEAgFCAOav0ABAj98gH98QH98gH98AH9CwQAIA5BEGohDiAPIA5rQRBPDQALCyAPIA5rQQhPBEADQCAVIA5qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFSAOaisDAKILIAIgFCAOaisDACAUIA5qKwMQoEQAAAAAAAAAQCAUIA5qKwMIoqGioDkDACAOQQhqIQ4gDyAOa0EITw0ACwsgBUEBayAJSCAFQQFrIAhISwRAIAAgEyAFQQFrakEIbGohFCABIBMgBUEBa2pBAmtBCGxqIRUgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACIAREAAAAAAAAAABhBHwgFSsDECAVKwMAoEQAAAAAAAAAQCAVKwMIoqEFRAAAAAAAAABAIBUrAxAgFSsDCKGimguioDkDAAsgEkEBaiESIBIgC0gNAAsLIBFBAWohESARIA1IDQALCwvoCwQCfwF7B38DeyAC/RQhGCAD/RQhGSAE/RQhGiAMIREgESANSARAA0BBACALSEEAIApISwRAIBEgB2whEiAAIBIgCGpBCGxqIRQgASASIAhqQQhsaiEVIAEgEiAIakECIAZsakEIbGohFiABIBIgCGogBmpBCGxqIRdBACEOQQAgEiAJaiASIAhqa0EBbSASIAlqIBIgCGprQQFtQQBIG0EIbCEPIA8gDmtBEE8EQANAIBQgDmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGSAUIA5q/QAEAP3yAQsgGCAERAAAAAAAAAAAYQR7IBUgDmr9AAQAIBYgDmr9AAQA/fAB/QwAAAAAAAAAQAAAAAAAAABAIBcgDmr9AAQA/fIB/fEBBf0MAAAAAAAAAEAAAAAAAAAAQCAVIA5q/QAEACAXIA5q/QAEAP3xAf3yAf3tAQv98gH98AH9CwQAIA5BEGohDiAPIA5rQRBPDQALCyAPIA5rQQhPBEADQCAUIA5qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCAOaisDAKILIAIgBEQAAAAAAAAAAGEEfCAVIA5qKwMAIBYgDmorAwCgRAAAAAAAAABAIBcgDmorAwCioQVEAAAAAAAAAEAgFSAOaisDACAXIA5qKwMAoaKaC6KgOQMAIA5BCGohDiAPIA5rQQhPDQALCwtBASAKIApBAUgbIRMgEyALIAVBAWsgCyAFQQFrSBtIBEADQCARIAdsIBMgBmxqIRIgACASIAhqQQhsaiEUIAEgEiAIakF/IAZsakEIbGohFSABIBIgCGogBmpBCGxqIRYgASASIAhqQQhsaiEXQQAhDkEAIBIgCWogEiAIamtBAW0gEiAJaiASIAhqa0EBbUEASBtBCGwhDyAPIA5rQRBPBEADQCAUIA5qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBkgFCAOav0ABAD98gELIBggFSAOav0ABAAgFiAOav0ABAD98AH9DAAAAAAAAABAAAAAAAAAAEAgFyAOav0ABAD98gH98QH98gH98AH9CwQAIA5BEGohDiAPIA5rQRBPDQALCyAPIA5rQQhPBEADQCAUIA5qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCAOaisDAKILIAIgFSAOaisDACAWIA5qKwMAoEQAAAAAAAAAQCAXIA5qKwMAoqGioDkDACAOQQhqIQ4gDyAOa0EITw0ACwsgE0EBaiETIBMgCyAFQQFrIAsgBUEBa0gbSA0ACwsgBUEBayALSCAFQQFrIApISwRAIBEgB2wgBUEBayAGbGohEiAAIBIgCGpBCGxqIRQgASASIAhqQQhsaiEVIAEgEiAIakF+IAZsakEIbGohFiABIBIgCGpBfyAGbGpBCGxqIRdBACEOQQAgEiAJaiASIAhqa0EBbSASIAlqIBIgCGprQQFtQQBIG0EIbCEPIA8gDmtBEE8EQANAIBQgDmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGSAUIA5q/QAEAP3yAQsgGCAERAAAAAAAAAAAYQR7IBUgDmr9AAQAIBYgDmr9AAQA/fAB/QwAAAAAAAAAQAAAAAAAAABAIBcgDmr9AAQA/fIB/fEBBf0MAAAAAAAAAEAAAAAAAAAAQCAVIA5q/QAEACAXIA5q/QAEAP3xAf3yAf3tAQv98gH98AH9CwQAIA5BEGohDiAPIA5rQRBPDQALCyAPIA5rQQhPBEADQCAUIA5qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCAOaisDAKILIAIgBEQAAAAAAAAAAGEEfCAVIA5qKwMAIBYgDmorAwCgRAAAAAAAAABAIBcgDmorAwCioQVEAAAAAAAAAEAgFSAOaisDACAXIA5qKwMAoaKaC6KgOQMAIA5BCGohDiAPIA5rQQhPDQALCwsgEUEBaiERIBEgDUgNAAsLC4sIBAJ/AXsGfwR7IAP9FCEZIAT9FCEaIAX9FCEbIAb9FCEcIA4hEyATIA9IBEADQCAMIRQgFCANSARAA0AgEyAJbCAUIAhsaiEVQQAgC0hBACAKSEsEQCACIBVBCGxqIRYgACAVQQhsaiEXIAEgFUEIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAUgGCsDAKKgIAQgBkQAAAAAAAAAAGEEfCAWKwMAIBYrAxCgRAAAAAAAAABAIBYrAwiioQVEAAAAAAAAAEAgFisDACAWKwMIoaKaC6KgOQMACyACIBVBASAKIApBAUgbakEBa0EIbGohFiAAIBVBASAKIApBAUgbakEIbGohFyABIBVBASAKIApBAUgbakEIbGohGEEAIRBBACAVIAsgB0EBayALIAdBAWtIG2ogFUEBIAogCkEBSBtqa0EBbSAVIAsgB0EBayALIAdBAWtIG2ogFUEBIAogCkEBSBtqa0EBbUEASBtBCGwhESARIBBrQSBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBkgFyAQav0ABAD98gELIBsgGCAQav0ABAD98gH98AEgGiAWIBBq/QAEACAWIBBq/QAEEP3wAf0MAAAAAAAAAEAAAAAAAAAAQCAWIBBq/QAECP3yAf3xAf3yAf3wAf0LBAAgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAZIBcgEGr9AAQQ/fIBCyAbIBggEGr9AAQQ/fIB/fABIBogFiAQav0ABBAgFiAQav0ABCD98AH9DAAAAAAAAABAAAAAAAAAAEAgFiAQav0ABBj98gH98QH98gH98AH9CwQQIBBBIGohECARIBBrQSBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAUgGCAQaisDAKKgIAQgFiAQaisDACAWIBBqKwMQoEQAAAAAAAAAQCAWIBBqKwMIoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsgB0EBayALSCAHQQFrIApISwRAIAAgFSAHQQFrakEIbGohFiABIBUgB0EBa2pBCGxqIRcgAiAVIAdBAWtqQQJrQQhsaiEYIBYgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAWKwMAogsgBSAXKwMAoqAgBCAGRAAAAAAAAAAAYQR8IBgrAxAgGCsDAKBEAAAAAAAAAEAgGCsDCKKhBUQAAAAAAAAAQCAYKwMQIBgrAwihopoLoqA5AwALIBRBAWohFCAUIA1IDQALCyATQQFqIRMgEyAPSA0ACwsLzAoFAn8Bewh/A3wIeyAEIR1EAAAAAAAAAEAgBKKaRAAAAAAAAABAIAWioSEeIAUhHyAD/RQhICAE/RQhISAF/RQhIiAG/RQhIyAH/RQhJCAd/RQhJSAe/RQhJiAf/RQhJyAQIRUgFSARSARAA0BBASAOIA5BAUgbIRYgFiAPIAlBAWsgDyAJQQFrSBtIBEADQCAVIAtsIBYgCmxqIRdBACANSEEAIAxISwRAIAIgF0EIbGohGCAAIBdBCGxqIRkgASAXQQhsaiEaIAIgF0F/IApsakEIbGohGyACIBcgCmpBCGxqIRwgGSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBkrAwCiCyAGIBorAwCioCAEIAdEAAAAAAAAAABhBHwgGCsDACAYKwMQoEQAAAAAAAAAQCAYKwMIoqEFRAAAAAAAAABAIBgrAwAgGCsDCKGimguiIAUgGysDACAcKwMAoEQAAAAAAAAAQCAYKwMAoqGioKA5AwALIAIgF0EBIAwgDEEBSBtqQQFrQQhsaiEYIAAgF0EBIAwgDEEBSBtqQQhsaiEZIAEgF0EBIAwgDEEBSBtqQQhsaiEaIAIgF0EBIAwgDEEBSBtqQX8gCmxqQQhsaiEbIAIgF0EBIAwgDEEBSBtqIApqQQhsaiEcQQAhEkEAIBcgDSAIQQFrIA0gCEEBa0gbaiAXQQEgDCAMQQFIG2prQQFtIBcgDSAIQQFrIA0gCEEBa0gbaiAXQQEgDCAMQQFIG2prQQFtQQBIG0EIbCETIBMgEmtBIE8EQANAIBkgEmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgICAZIBJq/QAEAP3yAQsgIyAaIBJq/QAEAP3yAf3wASAlIBggEmr9AAQAIBggEmr9AAQQ/fAB/fIBICYgGCASav0ABAj98gH98AEgJyAbIBJq/QAEACAcIBJq/QAEAP3wAf3yAf3wAf3wAf0LBAAgGSASaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAgIBkgEmr9AAQQ/fIBCyAjIBogEmr9AAQQ/fIB/fABICUgGCASav0ABBAgGCASav0ABCD98AH98gEgJiAYIBJq/QAEGP3yAf3wASAnIBsgEmr9AAQQIBwgEmr9AAQQ/fAB/fIB/fAB/fAB/QsEECASQSBqIRIgEyASa0EgTw0ACwsgEyASa0EITwRAA0AgGSASaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBkgEmorAwCiCyAGIBogEmorAwCioCAdIBggEmorAwAgGCASaisDEKCiIB4gGCASaisDCKKgIB8gGyASaisDACAcIBJqKwMAoKKgoDkDACASQQhqIRIgEyASa0EITw0ACwsgCEEBayANSCAIQQFrIAxISwRAIAAgFyAIQQFrakEIbGohGCABIBcgCEEBa2pBCGxqIRkgAiAXIAhBAWtqQQJrQQhsaiEaIAIgFyAIQQFrakF/IApsakEIbGohGyACIBcgCEEBa2ogCmpBCGxqIRwgGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyAGIBkrAwCioCAEIAdEAAAAAAAAAABhBHwgGisDECAaKwMAoEQAAAAAAAAAQCAaKwMIoqEFRAAAAAAAAABAIBorAxAgGisDCKGimguiIAUgGysDACAcKwMAoEQAAAAAAAAAQCAaKwMQoqGioKA5AwALIBZBAWohFiAWIA8gCUEBayAPIAlBAWtIG0gNAAsLIBVBAWohFSAVIBFIDQALCwuTDQUCfwF7Cn8EfAp7IAQhIUQAAAAAAAAAQCAEoppEAAAAAAAAAEAgBaKhRAAAAAAAAABAIAaioSEiIAUhIyAGISQgA/0UISUgBP0UISYgBf0UIScgBv0UISggB/0UISkgCP0UISogIf0UISsgIv0UISwgI/0UIS0gJP0UIS5BASASIBJBAUgbIRcgFyATIAtBAWsgEyALQQFrSBtIBEADQEEBIBAgEEEBSBshGCAYIBEgCkEBayARIApBAWtIG0gEQANAIBcgDWwgGCAMbGohGUEAIA9IQQAgDkhLBEAgAiAZQQhsaiEaIAAgGUEIbGohGyABIBlBCGxqIRwgAiAZQX8gDGxqQQhsaiEdIAIgGSAMakEIbGohHiACIBlBfyANbGpBCGxqIR8gAiAZIA1qQQhsaiEgIBsgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAbKwMAogsgByAcKwMAoqAgBCAIRAAAAAAAAAAAYQR8IBorAwAgGisDEKBEAAAAAAAAAEAgGisDCKKhBUQAAAAAAAAAQCAaKwMAIBorAwihopoLoiAFIB0rAwAgHisDAKBEAAAAAAAAAEAgGisDAKKhoqAgBiAfKwMAICArAwCgRAAAAAAAAABAIBorAwCioaKgoDkDAAsgAiAZQQEgDiAOQQFIG2pBAWtBCGxqIRogACAZQQEgDiAOQQFIG2pBCGxqIRsgASAZQQEgDiAOQQFIG2pBCGxqIRwgAiAZQQEgDiAOQQFIG2pBfyAMbGpBCGxqIR0gAiAZQQEgDiAOQQFIG2ogDGpBCGxqIR4gAiAZQQEgDiAOQQFIG2pBfyANbGpBCGxqIR8gAiAZQQEgDiAOQQFIG2ogDWpBCGxqISBBACEUQQAgGSAPIAlBAWsgDyAJQQFrSBtqIBlBASAOIA5BAUgbamtBAW0gGSAPIAlBAWsgDyAJQQFrSBtqIBlBASAOIA5BAUgbamtBAW1BAEgbQQhsIRUgFSAUa0EgTwRAA0AgGyAUaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAlIBsgFGr9AAQA/fIBCyApIBwgFGr9AAQA/fIB/fABICsgGiAUav0ABAAgGiAUav0ABBD98AH98gEgLCAaIBRq/QAECP3yAf3wASAtIB0gFGr9AAQAIB4gFGr9AAQA/fAB/fIB/fABIC4gHyAUav0ABAAgICAUav0ABAD98AH98gH98AH98AH9CwQAIBsgFGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgJSAbIBRq/QAEEP3yAQsgKSAcIBRq/QAEEP3yAf3wASArIBogFGr9AAQQIBogFGr9AAQg/fAB/fIBICwgGiAUav0ABBj98gH98AEgLSAdIBRq/QAEECAeIBRq/QAEEP3wAf3yAf3wASAuIB8gFGr9AAQQICAgFGr9AAQQ/fAB/fIB/fAB/fAB/QsEECAUQSBqIRQgFSAUa0EgTw0ACwsgFSAUa0EITwRAA0AgGyAUaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBsgFGorAwCiCyAHIBwgFGorAwCioCAhIBogFGorAwAgGiAUaisDEKCiICIgGiAUaisDCKKgICMgHSAUaisDACAeIBRqKwMAoKKgICQgHyAUaisDACAgIBRqKwMAoKKgoDkDACAUQQhqIRQgFSAUa0EITw0ACwsgCUEBayAPSCAJQQFrIA5ISwRAIAAgGSAJQQFrakEIbGohGiABIBkgCUEBa2pBCGxqIRsgAiAZIAlBAWtqQQJrQQhsaiEcIAIgGSAJQQFrakF/IAxsakEIbGohHSACIBkgCUEBa2ogDGpBCGxqIR4gAiAZIAlBAWtqQX8gDWxqQQhsaiEfIAIgGSAJQQFraiANakEIbGohICAaIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGisDAKILIAcgGysDAKKgIAQgCEQAAAAAAAAAAGEEfCAcKwMQIBwrAwCgRAAAAAAAAABAIBwrAwiioQVEAAAAAAAAAEAgHCsDECAcKwMIoaKaC6IgBSAdKwMAIB4rAwCgRAAAAAAAAABAIBwrAxCioaKgIAYgHysDACAgKwMAoEQAAAAAAAAAQCAcKwMQoqGioKA5AwALIBhBAWohGCAYIBEgCkEBayARIApBAWtIG0gNAAsLIBdBAWohFyAXIBMgC0EBayATIAtBAWtIG0gNAAsLC+MGBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQCAJIREgESAKSARAA0AgECAGbCARIAVsaiESQQAgCEhBACAHSEsEQCABIBJBCGxqIRMgACASQQhsaiEUIBREAAAAAAAAAEAgEysDAKIgFCsDAKEgAiADRAAAAAAAAAAAYQR8IBMrAwAgEysDEKBEAAAAAAAAAEAgEysDCKKhBUQAAAAAAAAAQCATKwMAIBMrAwihopoLoqA5AwALIAEgEkEBIAcgB0EBSBtqQQFrQQhsaiETIAAgEkEBIAcgB0EBSBtqQQhsaiEUQQAhDUEAIBIgCCAEQQFrIAggBEEBa0gbaiASQQEgByAHQQFIG2prQQFtIBIgCCAEQQFrIAggBEEBa0gbaiASQQEgByAHQQFIG2prQQFtQQBIG0EIbCEOIA4gDWtBIE8EQANAIBQgDWr9DAAAAAAAAABAAAAAAAAAAEAgEyANav0ABAj98gEgFCANav0ABAD98QEgFSATIA1q/QAEACATIA1q/QAEEP3wAf0MAAAAAAAAAEAAAAAAAAAAQCATIA1q/QAECP3yAf3xAf3yAf3wAf0LBAAgFCANav0MAAAAAAAAAEAAAAAAAAAAQCATIA1q/QAEGP3yASAUIA1q/QAEEP3xASAVIBMgDWr9AAQQIBMgDWr9AAQg/fAB/QwAAAAAAAAAQAAAAAAAAABAIBMgDWr9AAQY/fIB/fEB/fIB/fAB/QsEECANQSBqIQ0gDiANa0EgTw0ACwsgDiANa0EITwRAA0AgFCANakQAAAAAAAAAQCATIA1qKwMIoiAUIA1qKwMAoSACIBMgDWorAwAgEyANaisDEKBEAAAAAAAAAEAgEyANaisDCKKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLIARBAWsgCEggBEEBayAHSEsEQCAAIBIgBEEBa2pBCGxqIRMgASASIARBAWtqQQJrQQhsaiEUIBNEAAAAAAAAAEAgFCsDEKIgEysDAKEgAiADRAAAAAAAAAAAYQR8IBQrAxAgFCsDAKBEAAAAAAAAAEAgFCsDCKKhBUQAAAAAAAAAQCAUKwMQIBQrAwihopoLoqA5AwALIBFBAWohESARIApIDQALCyAQQQFqIRAgECAMSA0ACwsLpAkFAn8Bewd/A3wGeyACIRlEAAAAAAAAAEAgAqKaRAAAAAAAAABAIAOioSEaIAMhGyAC/RQhHCAD/RQhHSAE/RQhHiAZ/RQhHyAa/RQhICAb/RQhISANIRIgEiAOSARAA0BBASALIAtBAUgbIRMgEyAMIAZBAWsgDCAGQQFrSBtIBEADQCASIAhsIBMgB2xqIRRBACAKSEEAIAlISwRAIAEgFEEIbGohFSAAIBRBCGxqIRYgASAUQX8gB2xqQQhsaiEXIAEgFCAHakEIbGohGCAWRAAAAAAAAABAIBUrAwCiIBYrAwChIAIgBEQAAAAAAAAAAGEEfCAVKwMAIBUrAxCgRAAAAAAAAABAIBUrAwiioQVEAAAAAAAAAEAgFSsDACAVKwMIoaKaC6IgAyAXKwMAIBgrAwCgRAAAAAAAAABAIBUrAwCioaKgoDkDAAsgASAUQQEgCSAJQQFIG2pBAWtBCGxqIRUgACAUQQEgCSAJQQFIG2pBCGxqIRYgASAUQQEgCSAJQQFIG2pBfyAHbGpBCGxqIRcgASAUQQEgCSAJQQFIG2ogB2pBCGxqIRhBACEPQQAgFCAKIAVBAWsgCiAFQQFrSBtqIBRBASAJIAlBAUgbamtBAW0gFCAKIAVBAWsgCiAFQQFrSBtqIBRBASAJIAlBAUgbamtBAW1BAEgbQQhsIRAgECAPa0EgTwRAA0AgFiAPav0MAAAAAAAAAEAAAAAAAAAAQCAVIA9q/QAECP3yASAWIA9q/QAEAP3xASAfIBUgD2r9AAQAIBUgD2r9AAQQ/fAB/fIBICAgFSAPav0ABAj98gH98AEgISAXIA9q/QAEACAYIA9q/QAEAP3wAf3yAf3wAf3wAf0LBAAgFiAPav0MAAAAAAAAAEAAAAAAAAAAQCAVIA9q/QAEGP3yASAWIA9q/QAEEP3xASAfIBUgD2r9AAQQIBUgD2r9AAQg/fAB/fIBICAgFSAPav0ABBj98gH98AEgISAXIA9q/QAEECAYIA9q/QAEEP3wAf3yAf3wAf3wAf0LBBAgD0EgaiEPIBAgD2tBIE8NAAsLIBAgD2tBCE8EQANAIBYgD2pEAAAAAAAAAEAgFSAPaisDCKIgFiAPaisDAKEgGSAVIA9qKwMAIBUgD2orAxCgoiAaIBUgD2orAwiioCAbIBcgD2orAwAgGCAPaisDAKCioKA5AwAgD0EIaiEPIBAgD2tBCE8NAAsLIAVBAWsgCkggBUEBayAJSEsEQCAAIBQgBUEBa2pBCGxqIRUgASAUIAVBAWtqQQJrQQhsaiEWIAEgFCAFQQFrakF/IAdsakEIbGohFyABIBQgBUEBa2ogB2pBCGxqIRggFUQAAAAAAAAAQCAWKwMQoiAVKwMAoSACIAREAAAAAAAAAABhBHwgFisDECAWKwMAoEQAAAAAAAAAQCAWKwMIoqEFRAAAAAAAAABAIBYrAxAgFisDCKGimguiIAMgFysDACAYKwMAoEQAAAAAAAAAQCAWKwMQoqGioKA5AwALIBNBAWohEyATIAwgBkEBayAMIAZBAWtIG0gNAAsLIBJBAWohEiASIA5IDQALCwvrCwUCfwF7CX8EfAh7IAIhHUQAAAAAAAAAQCACoppEAAAAAAAAAEAgA6KhRAAAAAAAAABAIASioSEeIAMhHyAEISAgAv0UISEgA/0UISIgBP0UISMgBf0UISQgHf0UISUgHv0UISYgH/0UIScgIP0UIShBASAPIA9BAUgbIRQgFCAQIAhBAWsgECAIQQFrSBtIBEADQEEBIA0gDUEBSBshFSAVIA4gB0EBayAOIAdBAWtIG0gEQANAIBQgCmwgFSAJbGohFkEAIAxIQQAgC0hLBEAgASAWQQhsaiEXIAAgFkEIbGohGCABIBZBfyAJbGpBCGxqIRkgASAWIAlqQQhsaiEaIAEgFkF/IApsakEIbGohGyABIBYgCmpBCGxqIRwgGEQAAAAAAAAAQCAXKwMAoiAYKwMAoSACIAVEAAAAAAAAAABhBHwgFysDACAXKwMQoEQAAAAAAAAAQCAXKwMIoqEFRAAAAAAAAABAIBcrAwAgFysDCKGimguiIAMgGSsDACAaKwMAoEQAAAAAAAAAQCAXKwMAoqGioCAEIBsrAwAgHCsDAKBEAAAAAAAAAEAgFysDAKKhoqCgOQMACyABIBZBASALIAtBAUgbakEBa0EIbGohFyAAIBZBASALIAtBAUgbakEIbGohGCABIBZBASALIAtBAUgbakF/IAlsakEIbGohGSABIBZBASALIAtBAUgbaiAJakEIbGohGiABIBZBASALIAtBAUgbakF/IApsakEIbGohGyABIBZBASALIAtBAUgbaiAKakEIbGohHEEAIRFBACAWIAwgBkEBayAMIAZBAWtIG2ogFkEBIAsgC0EBSBtqa0EBbSAWIAwgBkEBayAMIAZBAWtIG2ogFkEBIAsgC0EBSBtqa0EBbUEASBtBCGwhEiASIBFrQSBPBEADQCAYIBFq/QwAAAAAAAAAQAAAAAAAAABAIBcgEWr9AAQI/fIBIBggEWr9AAQA/fEBICUgFyARav0ABAAgFyARav0ABBD98AH98gEgJiAXIBFq/QAECP3yAf3wASAnIBkgEWr9AAQAIBogEWr9AAQA/fAB/fIB/fABICggGyARav0ABAAgHCARav0ABAD98AH98gH98AH98AH9CwQAIBggEWr9DAAAAAAAAABAAAAAAAAAAEAgFyARav0ABBj98gEgGCARav0ABBD98QEgJSAXIBFq/QAEECAXIBFq/QAEIP3wAf3yASAmIBcgEWr9AAQY/fIB/fABICcgGSARav0ABBAgGiARav0ABBD98AH98gH98AEgKCAbIBFq/QAEECAcIBFq/QAEEP3wAf3yAf3wAf3wAf0LBBAgEUEgaiERIBIgEWtBIE8NAAsLIBIgEWtBCE8EQANAIBggEWpEAAAAAAAAAEAgFyARaisDCKIgGCARaisDAKEgHSAXIBFqKwMAIBcgEWorAxCgoiAeIBcgEWorAwiioCAfIBkgEWorAwAgGiARaisDAKCioCAgIBsgEWorAwAgHCARaisDAKCioKA5AwAgEUEIaiERIBIgEWtBCE8NAAsLIAZBAWsgDEggBkEBayALSEsEQCAAIBYgBkEBa2pBCGxqIRcgASAWIAZBAWtqQQJrQQhsaiEYIAEgFiAGQQFrakF/IAlsakEIbGohGSABIBYgBkEBa2ogCWpBCGxqIRogASAWIAZBAWtqQX8gCmxqQQhsaiEbIAEgFiAGQQFraiAKakEIbGohHCAXRAAAAAAAAABAIBgrAxCiIBcrAwChIAIgBUQAAAAAAAAAAGEEfCAYKwMQIBgrAwCgRAAAAAAAAABAIBgrAwiioQVEAAAAAAAAAEAgGCsDECAYKwMIoaKaC6IgAyAZKwMAIBorAwCgRAAAAAAAAABAIBgrAxCioaKgIAQgGysDACAcKwMAoEQAAAAAAAAAQCAYKwMQoqGioKA5AwALIBVBAWohFSAVIA4gB0EBayAOIAdBAWtIG0gNAAsLIBRBAWohFCAUIBAgCEEBayAQIAhBAWtIG0gNAAsLC+YEBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQCAJIREgESAKSARAA0AgECAGbCARIAVsaiESQQAgCEhBACAHSEsEQCAAIBJBCGxqIRMgASASQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQAAAAAAADgPyAUKwMAoqKgOQMACyAAIBJBASAHIAdBAUgbakEIbGohEyABIBJBASAHIAdBAUgbakEIbGohFEEAIQ1BACASIAggBEEBayAIIARBAWtIG2ogEkEBIAcgB0EBSBtqa0EBbSASIAggBEEBayAIIARBAWtIG2ogEkEBIAcgB0EBSBtqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBUgFCANav0ABAD98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAIgFCANaisDAKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCyAEQQFrIAhIIARBAWsgB0hLBEAgACASIARBAWtqQQhsaiETIAEgEiAEQQFrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEAAAAAAAA4D8gFCsDAKKioDkDAAsgEUEBaiERIBEgCkgNAAsLIBBBAWohECAQIAxIDQALCwuHCAQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0BBACAKSEEAIAlISwRAIBAgBmwhESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DAAAAAAAAOA/AAAAAAAA4D8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEAAAAAAAA4D8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQEgCSAJQQFIGyESIBIgCiAEQQFrIAogBEEBa0gbSARAA0AgECAGbCASIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFSAUIA1q/QAEAP3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAiAUIA1qKwMAoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLIBJBAWohEiASIAogBEEBayAKIARBAWtIG0gNAAsLIARBAWsgCkggBEEBayAJSEsEQCAQIAZsIARBAWsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QwAAAAAAADgPwAAAAAAAOA/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRAAAAAAAAOA/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsL5gQEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAIAkhESARIApIBEADQCAQIAZsIBEgBWxqIRJBACAISEEAIAdISwRAIAAgEkEIbGohEyABIBJBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRAAAAAAAAABAIBQrAwCioqA5AwALIAAgEkEBIAcgB0EBSBtqQQhsaiETIAEgEkEBIAcgB0EBSBtqQQhsaiEUQQAhDUEAIBIgCCAEQQFrIAggBEEBa0gbaiASQQEgByAHQQFIG2prQQFtIBIgCCAEQQFrIAggBEEBa0gbaiASQQEgByAHQQFIG2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFSAUIA1q/QAEAP3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAiAUIA1qKwMAoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLIARBAWsgCEggBEEBayAHSEsEQCAAIBIgBEEBa2pBCGxqIRMgASASIARBAWtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQAAAAAAAAAQCAUKwMAoqKgOQMACyARQQFqIREgESAKSA0ACwsgEEEBaiEQIBAgDEgNAAsLC4cIBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAGbCERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MAAAAAAAAAEAAAAAAAAAAQCAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQAAAAAAAAAQCAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBASAJIAlBAUgbIRIgEiAKIARBAWsgCiAEQQFrSBtIBEADQCAQIAZsIBIgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAVIBQgDWr9AAQA/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACIBQgDWorAwCioDkDACANQQhqIQ0gDiANa0EITw0ACwsgEkEBaiESIBIgCiAEQQFrIAogBEEBa0gbSA0ACwsgBEEBayAKSCAEQQFrIAlISwRAIBAgBmwgBEEBayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DAAAAAAAAABAAAAAAAAAAEAgFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEAAAAAAAAAEAgFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCwvmAQQCfwF7Bn8CeyAC/RQhFyAD/RQhGCAMIREgESANSARAA0AgCiESIBIgC0gEQANAIBEgBWwgEiAEbGohEyARIAdsIBIgBmxqIRRBACAJSEEAIAhISwRAIAEgFEEIbGohFSAAIBNBCGxqIRYgFiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBYrAwCiCyACRAAAAAAAAPg/IBUrAwCimkQAAAAAAAAAQCAVKwMIoqBEAAAAAAAA4D8gFSsDEKKhoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsLggQEAn8Bewd/AnsgAv0UIRcgA/0UIRggCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIARsIREgECAGbCESIAAgESAHakEIbGohEyABIBIgB2pBCGxqIRQgASASIAdqIAVqQQhsaiEVIAEgEiAHakECIAVsakEIbGohFkEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAYIBMgDWr9AAQA/fIBCyAX/QwAAAAAAAD4PwAAAAAAAPg/IBQgDWr9AAQA/fIB/e0B/QwAAAAAAAAAQAAAAAAAAABAIBUgDWr9AAQA/fIB/fAB/QwAAAAAAADgPwAAAAAAAOA/IBYgDWr9AAQA/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRAAAAAAAAPg/IBQgDWorAwCimkQAAAAAAAAAQCAVIA1qKwMAoqBEAAAAAAAA4D8gFiANaisDAKKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsL+gEEAn8BewZ/AnsgAv0UIRkgA/0UIRogDiETIBMgD0gEQANAIAwhFCAUIA1IBEADQCATIAdsIBQgBmxqIRUgEyAJbCAUIAhsaiEWIAVBAWsgC0ggBUEBayAKSEsEQCAAIBUgBUEBa2pBCGxqIRcgASAWIARBAWtqQQJrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkQAAAAAAAD4PyAYKwMQokQAAAAAAAAAQCAYKwMIoqFEAAAAAAAA4D8gGCsDAKKgoqA5AwALIBRBAWohFCAUIA1IDQALCyATQQFqIRMgEyAPSA0ACwsLmQQEAn8Bewd/AnsgAv0UIRogA/0UIRsgDiETIBMgD0gEQANAIAVBAWsgDUggBUEBayAMSEsEQCATIAdsIAVBAWsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFiABIBUgCmpBCGxqIRcgASAVIApqQX8gCGxqQQhsaiEYIAEgFSAKakF+IAhsakEIbGohGUEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFiAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAbIBYgEGr9AAQA/fIBCyAa/QwAAAAAAAD4PwAAAAAAAPg/IBcgEGr9AAQA/fIB/QwAAAAAAAAAQAAAAAAAAABAIBggEGr9AAQA/fIB/fEB/QwAAAAAAADgPwAAAAAAAOA/IBkgEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFiAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBYgEGorAwCiCyACRAAAAAAAAPg/IBcgEGorAwCiRAAAAAAAAABAIBggEGorAwCioUQAAAAAAADgPyAZIBBqKwMAoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIBNBAWohEyATIA9IDQALCws=",
};
