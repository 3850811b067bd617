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
    wasm: "AGFzbQEAAAABqwEJYA5/f3x8fH9/f39/f39/fwBgEH9/f3x8fHx/f39/f39/f38AYBJ/f398fHx8fH9/f39/f39/f38AYBR/f398fHx8fHx/f39/f39/f39/fwBgDX9/fHx/f39/f39/f38AYA9/f3x8fH9/f39/f39/f38AYBF/f3x8fHx/f39/f39/f39/fwBgDn9/fHx/f39/f39/f39/AGAQf398fH9/f39/f39/f39/fwACFgEHYnlwYXJ0cwZtZW1vcnkCAwCAgAQDERAAAAECAwQFBgQEBAQHBAgIB9YBEAZhcHBseVgAAAZhcHBseVkAAQpsYXBsYWNpYW4xAAIKbGFwbGFjaWFuMgADCmxhcGxhY2lhbjMABAlsZWFwZnJvZzEABQlsZWFwZnJvZzIABglsZWFwZnJvZzMABwVub3JtWAAIBW5vcm1ZAAkMaW52ZXJzZU5vcm1YAAoMaW52ZXJzZU5vcm1ZAAsPbGVmdERlcml2YXRpdmVYAAwPbGVmdERlcml2YXRpdmVZAA0QcmlnaHREZXJpdmF0aXZlWAAOEHJpZ2h0RGVyaXZhdGl2ZVkADwqscxCnBgcCfwF7BX8BfAF7AXwEeyAC/RQhGiAD/RQhGyAE/RQhHCAMIREgESANSARAA0AgCiESIBIgC0gEQANAIBEgB2wgEiAGbGohE0EAIAlIQQAgCEhLBEAgASATQQhsaiEUIAAgE0EIbGohFSAUKwMAIRYgFCsDCCEYIBUgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAVKwMAogsgAiAERAAAAAAAAAAAYQR8IBYgFCsDEKBEAAAAAAAAAEAgGKKhBUQAAAAAAAAAwCAWIBihoguioDkDAAsgASATQQEgCCAIQQFIG2pBAWtBCGxqIRQgACATQQEgCCAIQQFIG2pBCGxqIRVBACEOQQAgEyAJIAVBAWsgCSAFQQFrSBtqIBNBASAIIAhBAUgbamtBAW0gEyAJIAVBAWsgCSAFQQFrSBtqIBNBASAIIAhBAUgbamtBAW1BAEgbQQhsIQ8gDyAOa0EQTwRAA0AgFSAOaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAbIBUgDmr9AAQA/fIBCyAaIBQgDmr9AAQAIBQgDmr9AAQQ/fAB/QwAAAAAAAAAQAAAAAAAAABAIBQgDmr9AAQI/fIB/fEB/fIB/fAB/QsEACAOQRBqIQ4gDyAOa0EQTw0ACwsgDyAOa0EITwRAA0AgFSAOaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBUgDmorAwCiCyACIBQgDmorAwAgFCAOaisDEKBEAAAAAAAAAEAgFCAOaisDCKKhoqA5AwAgDkEIaiEOIA8gDmtBCE8NAAsLIAVBAWsgCUggBUEBayAISEsEQCAAIBMgBUEBa2pBCGxqIRQgASATIAVBAWtqQQJrQQhsaiEVIBUrAxAhFiAVKwMIIRggFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACIAREAAAAAAAAAABhBHwgFiAVKwMAoEQAAAAAAAAAQCAYoqEFRAAAAAAAAADAIBYgGKGiC6KgOQMACyASQQFqIRIgEiALSA0ACwsgEUEBaiERIBEgDUgNAAsLC9ILBwJ/AXsHfwF8AXsBfAR7IAL9FCEcIAP9FCEdIAT9FCEeIAwhESARIA1IBEADQEEAIAtIQQAgCkhLBEAgESAHbCESIAAgEiAIakEIbGohFCABIBIgCGpBCGxqIRUgASASIAhqQQIgBmxqQQhsaiEWIAEgEiAIaiAGakEIbGohF0EAIQ5BACASIAlqIBIgCGprQQFtIBIgCWogEiAIamtBAW1BAEgbQQhsIQ8gDyAOa0EQTwRAA0AgFSAOav0ABAAhGSAXIA5q/QAEACEbIBQgDmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSAUIA5q/QAEAP3yAQsgHCAERAAAAAAAAAAAYQR7IBkgFiAOav0ABAD98AH9DAAAAAAAAABAAAAAAAAAAEAgG/3yAf3xAQX9DAAAAAAAAADAAAAAAAAAAMAgGSAb/fEB/fIBC/3yAf3wAf0LBAAgDkEQaiEOIA8gDmtBEE8NAAsLIA8gDmtBCE8EQANAIBUgDmorAwAhGCAXIA5qKwMAIRogFCAOaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQgDmorAwCiCyACIAREAAAAAAAAAABhBHwgGCAWIA5qKwMAoEQAAAAAAAAAQCAaoqEFRAAAAAAAAADAIBggGqGiC6KgOQMAIA5BCGohDiAPIA5rQQhPDQALCwtBASAKIApBAUgbIRMgEyALIAVBAWsgCyAFQQFrSBtIBEADQCARIAdsIBMgBmxqIRIgACASIAhqQQhsaiEUIAEgEiAIakF/IAZsakEIbGohFSABIBIgCGogBmpBCGxqIRYgASASIAhqQQhsaiEXQQAhDkEAIBIgCWogEiAIamtBAW0gEiAJaiASIAhqa0EBbUEASBtBCGwhDyAPIA5rQRBPBEADQCAUIA5qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gFCAOav0ABAD98gELIBwgFSAOav0ABAAgFiAOav0ABAD98AH9DAAAAAAAAABAAAAAAAAAAEAgFyAOav0ABAD98gH98QH98gH98AH9CwQAIA5BEGohDiAPIA5rQRBPDQALCyAPIA5rQQhPBEADQCAUIA5qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCAOaisDAKILIAIgFSAOaisDACAWIA5qKwMAoEQAAAAAAAAAQCAXIA5qKwMAoqGioDkDACAOQQhqIQ4gDyAOa0EITw0ACwsgE0EBaiETIBMgCyAFQQFrIAsgBUEBa0gbSA0ACwsgBUEBayALSCAFQQFrIApISwRAIBEgB2wgBUEBayAGbGohEiAAIBIgCGpBCGxqIRQgASASIAhqQQhsaiEVIAEgEiAIakF+IAZsakEIbGohFiABIBIgCGpBfyAGbGpBCGxqIRdBACEOQQAgEiAJaiASIAhqa0EBbSASIAlqIBIgCGprQQFtQQBIG0EIbCEPIA8gDmtBEE8EQANAIBUgDmr9AAQAIRkgFyAOav0ABAAhGyAUIA5qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gFCAOav0ABAD98gELIBwgBEQAAAAAAAAAAGEEeyAZIBYgDmr9AAQA/fAB/QwAAAAAAAAAQAAAAAAAAABAIBv98gH98QEF/QwAAAAAAAAAwAAAAAAAAADAIBkgG/3xAf3yAQv98gH98AH9CwQAIA5BEGohDiAPIA5rQRBPDQALCyAPIA5rQQhPBEADQCAVIA5qKwMAIRggFyAOaisDACEaIBQgDmogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUIA5qKwMAogsgAiAERAAAAAAAAAAAYQR8IBggFiAOaisDAKBEAAAAAAAAAEAgGqKhBUQAAAAAAAAAwCAYIBqhoguioDkDACAOQQhqIQ4gDyAOa0EITw0ACwsLIBFBAWohESARIA1IDQALCwuTCAcCfwF7Bn8BfAF7AXwFeyAD/RQhHSAE/RQhHiAF/RQhHyAG/RQhICAOIRMgEyAPSARAA0AgDCEUIBQgDUgEQANAIBMgCWwgFCAIbGohFUEAIAtIQQAgCkhLBEAgAiAVQQhsaiEWIAAgFUEIbGohFyABIBVBCGxqIRggFisDACEZIBYrAwghGyAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAUgGCsDAKKgIAQgBkQAAAAAAAAAAGEEfCAZIBYrAxCgRAAAAAAAAABAIBuioQVEAAAAAAAAAMAgGSAboaILoqA5AwALIAIgFUEBIAogCkEBSBtqQQFrQQhsaiEWIAAgFUEBIAogCkEBSBtqQQhsaiEXIAEgFUEBIAogCkEBSBtqQQhsaiEYQQAhEEEAIBUgCyAHQQFrIAsgB0EBa0gbaiAVQQEgCiAKQQFIG2prQQFtIBUgCyAHQQFrIAsgB0EBa0gbaiAVQQEgCiAKQQFIG2prQQFtQQBIG0EIbCERIBEgEGtBIE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSAXIBBq/QAEAP3yAQsgHyAYIBBq/QAEAP3yAf3wASAeIBYgEGr9AAQAIBYgEGr9AAQQ/fAB/QwAAAAAAAAAQAAAAAAAAABAIBYgEGr9AAQI/fIB/fEB/fIB/fAB/QsEACAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gFyAQav0ABBD98gELIB8gGCAQav0ABBD98gH98AEgHiAWIBBq/QAEECAWIBBq/QAEIP3wAf0MAAAAAAAAAEAAAAAAAAAAQCAWIBBq/QAEGP3yAf3xAf3yAf3wAf0LBBAgEEEgaiEQIBEgEGtBIE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgBSAYIBBqKwMAoqAgBCAWIBBqKwMAIBYgEGorAxCgRAAAAAAAAABAIBYgEGorAwiioaKgOQMAIBBBCGohECARIBBrQQhPDQALCyAHQQFrIAtIIAdBAWsgCkhLBEAgACAVIAdBAWtqQQhsaiEWIAEgFSAHQQFrakEIbGohFyACIBUgB0EBa2pBAmtBCGxqIRggGCsDECEZIBgrAwghGyAWIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFisDAKILIAUgFysDAKKgIAQgBkQAAAAAAAAAAGEEfCAZIBgrAwCgRAAAAAAAAABAIBuioQVEAAAAAAAAAMAgGSAboaILoqA5AwALIBRBAWohFCAUIA1IDQALCyATQQFqIRMgEyAPSA0ACwsLzwoJAn8Bewh/AXwBewF8AXsDfAh7IAQhIUQAAAAAAAAAwCAEokQAAAAAAAAAQCAFoqEhIiAFISMgA/0UISQgBP0UISUgBf0UISYgBv0UIScgB/0UISggIf0UISkgIv0UISogI/0UISsgECEVIBUgEUgEQANAQQEgDiAOQQFIGyEWIBYgDyAJQQFrIA8gCUEBa0gbSARAA0AgFSALbCAWIApsaiEXQQAgDUhBACAMSEsEQCACIBdBCGxqIRggACAXQQhsaiEZIAEgF0EIbGohGiACIBdBfyAKbGpBCGxqIRsgAiAXIApqQQhsaiEcIBgrAwAhHSAYKwMIIR8gGSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBkrAwCiCyAGIBorAwCioCAEIAdEAAAAAAAAAABhBHwgHSAYKwMQoEQAAAAAAAAAQCAfoqEFRAAAAAAAAADAIB0gH6GiC6IgBSAbKwMAIBwrAwCgRAAAAAAAAABAIB2ioaKgoDkDAAsgAiAXQQEgDCAMQQFIG2pBAWtBCGxqIRggACAXQQEgDCAMQQFIG2pBCGxqIRkgASAXQQEgDCAMQQFIG2pBCGxqIRogAiAXQQEgDCAMQQFIG2pBfyAKbGpBCGxqIRsgAiAXQQEgDCAMQQFIG2ogCmpBCGxqIRxBACESQQAgFyANIAhBAWsgDSAIQQFrSBtqIBdBASAMIAxBAUgbamtBAW0gFyANIAhBAWsgDSAIQQFrSBtqIBdBASAMIAxBAUgbamtBAW1BAEgbQQhsIRMgEyASa0EgTwRAA0AgGSASaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAkIBkgEmr9AAQA/fIBCyAnIBogEmr9AAQA/fIB/fABICkgGCASav0ABAAgGCASav0ABBD98AH98gEgKiAYIBJq/QAECP3yAf3wASArIBsgEmr9AAQAIBwgEmr9AAQA/fAB/fIB/fAB/fAB/QsEACAZIBJqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICQgGSASav0ABBD98gELICcgGiASav0ABBD98gH98AEgKSAYIBJq/QAEECAYIBJq/QAEIP3wAf3yASAqIBggEmr9AAQY/fIB/fABICsgGyASav0ABBAgHCASav0ABBD98AH98gH98AH98AH9CwQQIBJBIGohEiATIBJrQSBPDQALCyATIBJrQQhPBEADQCAZIBJqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGSASaisDAKILIAYgGiASaisDAKKgICEgGCASaisDACAYIBJqKwMQoKIgIiAYIBJqKwMIoqAgIyAbIBJqKwMAIBwgEmorAwCgoqCgOQMAIBJBCGohEiATIBJrQQhPDQALCyAIQQFrIA1IIAhBAWsgDEhLBEAgACAXIAhBAWtqQQhsaiEYIAEgFyAIQQFrakEIbGohGSACIBcgCEEBa2pBAmtBCGxqIRogAiAXIAhBAWtqQX8gCmxqQQhsaiEbIAIgFyAIQQFraiAKakEIbGohHCAaKwMQIR0gGisDCCEfIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgBiAZKwMAoqAgBCAHRAAAAAAAAAAAYQR8IB0gGisDAKBEAAAAAAAAAEAgH6KhBUQAAAAAAAAAwCAdIB+hoguiIAUgGysDACAcKwMAoEQAAAAAAAAAQCAdoqGioKA5AwALIBZBAWohFiAWIA8gCUEBayAPIAlBAWtIG0gNAAsLIBVBAWohFSAVIBFIDQALCwuQDQkCfwF7Cn8BfAF7AXwBewR8CnsgBCElRAAAAAAAAADAIASiRAAAAAAAAABAIAWioUQAAAAAAAAAQCAGoqEhJiAFIScgBiEoIAP9FCEpIAT9FCEqIAX9FCErIAb9FCEsIAf9FCEtIAj9FCEuICX9FCEvICb9FCEwICf9FCExICj9FCEyQQEgEiASQQFIGyEXIBcgEyALQQFrIBMgC0EBa0gbSARAA0BBASAQIBBBAUgbIRggGCARIApBAWsgESAKQQFrSBtIBEADQCAXIA1sIBggDGxqIRlBACAPSEEAIA5ISwRAIAIgGUEIbGohGiAAIBlBCGxqIRsgASAZQQhsaiEcIAIgGUF/IAxsakEIbGohHSACIBkgDGpBCGxqIR4gAiAZQX8gDWxqQQhsaiEfIAIgGSANakEIbGohICAaKwMAISEgGisDCCEjIBsgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAbKwMAogsgByAcKwMAoqAgBCAIRAAAAAAAAAAAYQR8ICEgGisDEKBEAAAAAAAAAEAgI6KhBUQAAAAAAAAAwCAhICOhoguiIAUgHSsDACAeKwMAoEQAAAAAAAAAQCAhoqGioCAGIB8rAwAgICsDAKBEAAAAAAAAAEAgIaKhoqCgOQMACyACIBlBASAOIA5BAUgbakEBa0EIbGohGiAAIBlBASAOIA5BAUgbakEIbGohGyABIBlBASAOIA5BAUgbakEIbGohHCACIBlBASAOIA5BAUgbakF/IAxsakEIbGohHSACIBlBASAOIA5BAUgbaiAMakEIbGohHiACIBlBASAOIA5BAUgbakF/IA1sakEIbGohHyACIBlBASAOIA5BAUgbaiANakEIbGohIEEAIRRBACAZIA8gCUEBayAPIAlBAWtIG2ogGUEBIA4gDkEBSBtqa0EBbSAZIA8gCUEBayAPIAlBAWtIG2ogGUEBIA4gDkEBSBtqa0EBbUEASBtBCGwhFSAVIBRrQSBPBEADQCAbIBRqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICkgGyAUav0ABAD98gELIC0gHCAUav0ABAD98gH98AEgLyAaIBRq/QAEACAaIBRq/QAEEP3wAf3yASAwIBogFGr9AAQI/fIB/fABIDEgHSAUav0ABAAgHiAUav0ABAD98AH98gH98AEgMiAfIBRq/QAEACAgIBRq/QAEAP3wAf3yAf3wAf3wAf0LBAAgGyAUaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSApIBsgFGr9AAQQ/fIBCyAtIBwgFGr9AAQQ/fIB/fABIC8gGiAUav0ABBAgGiAUav0ABCD98AH98gEgMCAaIBRq/QAEGP3yAf3wASAxIB0gFGr9AAQQIB4gFGr9AAQQ/fAB/fIB/fABIDIgHyAUav0ABBAgICAUav0ABBD98AH98gH98AH98AH9CwQQIBRBIGohFCAVIBRrQSBPDQALCyAVIBRrQQhPBEADQCAbIBRqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGyAUaisDAKILIAcgHCAUaisDAKKgICUgGiAUaisDACAaIBRqKwMQoKIgJiAaIBRqKwMIoqAgJyAdIBRqKwMAIB4gFGorAwCgoqAgKCAfIBRqKwMAICAgFGorAwCgoqCgOQMAIBRBCGohFCAVIBRrQQhPDQALCyAJQQFrIA9IIAlBAWsgDkhLBEAgACAZIAlBAWtqQQhsaiEaIAEgGSAJQQFrakEIbGohGyACIBkgCUEBa2pBAmtBCGxqIRwgAiAZIAlBAWtqQX8gDGxqQQhsaiEdIAIgGSAJQQFraiAMakEIbGohHiACIBkgCUEBa2pBfyANbGpBCGxqIR8gAiAZIAlBAWtqIA1qQQhsaiEgIBwrAxAhISAcKwMIISMgGiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBorAwCiCyAHIBsrAwCioCAEIAhEAAAAAAAAAABhBHwgISAcKwMAoEQAAAAAAAAAQCAjoqEFRAAAAAAAAADAICEgI6GiC6IgBSAdKwMAIB4rAwCgRAAAAAAAAABAICGioaKgIAYgHysDACAgKwMAoEQAAAAAAAAAQCAhoqGioKA5AwALIBhBAWohGCAYIBEgCkEBayARIApBAWtIG0gNAAsLIBdBAWohFyAXIBMgC0EBayATIAtBAWtIG0gNAAsLC90GBwJ/AXsFfwF8AXsBfAN7IAL9FCEZIAP9FCEaIAshECAQIAxIBEADQCAJIREgESAKSARAA0AgECAGbCARIAVsaiESQQAgCEhBACAHSEsEQCABIBJBCGxqIRMgACASQQhsaiEUIBMrAwAhFSATKwMIIRcgFEQAAAAAAAAAQCAVoiAUKwMAoSACIANEAAAAAAAAAABhBHwgFSATKwMQoEQAAAAAAAAAQCAXoqEFRAAAAAAAAADAIBUgF6GiC6KgOQMACyABIBJBASAHIAdBAUgbakEBa0EIbGohEyAAIBJBASAHIAdBAUgbakEIbGohFEEAIQ1BACASIAggBEEBayAIIARBAWtIG2ogEkEBIAcgB0EBSBtqa0EBbSASIAggBEEBayAIIARBAWtIG2ogEkEBIAcgB0EBSBtqa0EBbUEASBtBCGwhDiAOIA1rQSBPBEADQCATIA1q/QAECCEWIBQgDWr9DAAAAAAAAABAAAAAAAAAAEAgFv3yASAUIA1q/QAEAP3xASAZIBMgDWr9AAQAIBMgDWr9AAQQ/fAB/QwAAAAAAAAAQAAAAAAAAABAIBb98gH98QH98gH98AH9CwQAIBMgDWr9AAQYIRYgFCANav0MAAAAAAAAAEAAAAAAAAAAQCAW/fIBIBQgDWr9AAQQ/fEBIBkgEyANav0ABBAgEyANav0ABCD98AH9DAAAAAAAAABAAAAAAAAAAEAgFv3yAf3xAf3yAf3wAf0LBBAgDUEgaiENIA4gDWtBIE8NAAsLIA4gDWtBCE8EQANAIBMgDWorAwghFSAUIA1qRAAAAAAAAABAIBWiIBQgDWorAwChIAIgEyANaisDACATIA1qKwMQoEQAAAAAAAAAQCAVoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsgBEEBayAISCAEQQFrIAdISwRAIAAgEiAEQQFrakEIbGohEyABIBIgBEEBa2pBAmtBCGxqIRQgFCsDECEVIBQrAwghFyATRAAAAAAAAABAIBWiIBMrAwChIAIgA0QAAAAAAAAAAGEEfCAVIBQrAwCgRAAAAAAAAABAIBeioQVEAAAAAAAAAMAgFSAXoaILoqA5AwALIBFBAWohESARIApIDQALCyAQQQFqIRAgECAMSA0ACwsLmQkJAn8Bewd/AXwBewF8AXsDfAZ7IAIhHUQAAAAAAAAAwCACokQAAAAAAAAAQCADoqEhHiADIR8gAv0UISAgA/0UISEgBP0UISIgHf0UISMgHv0UISQgH/0UISUgDSESIBIgDkgEQANAQQEgCyALQQFIGyETIBMgDCAGQQFrIAwgBkEBa0gbSARAA0AgEiAIbCATIAdsaiEUQQAgCkhBACAJSEsEQCABIBRBCGxqIRUgACAUQQhsaiEWIAEgFEF/IAdsakEIbGohFyABIBQgB2pBCGxqIRggFSsDACEZIBUrAwghGyAWRAAAAAAAAABAIBmiIBYrAwChIAIgBEQAAAAAAAAAAGEEfCAZIBUrAxCgRAAAAAAAAABAIBuioQVEAAAAAAAAAMAgGSAboaILoiADIBcrAwAgGCsDAKBEAAAAAAAAAEAgGaKhoqCgOQMACyABIBRBASAJIAlBAUgbakEBa0EIbGohFSAAIBRBASAJIAlBAUgbakEIbGohFiABIBRBASAJIAlBAUgbakF/IAdsakEIbGohFyABIBRBASAJIAlBAUgbaiAHakEIbGohGEEAIQ9BACAUIAogBUEBayAKIAVBAWtIG2ogFEEBIAkgCUEBSBtqa0EBbSAUIAogBUEBayAKIAVBAWtIG2ogFEEBIAkgCUEBSBtqa0EBbUEASBtBCGwhECAQIA9rQSBPBEADQCAVIA9q/QAECCEaIBYgD2r9DAAAAAAAAABAAAAAAAAAAEAgGv3yASAWIA9q/QAEAP3xASAjIBUgD2r9AAQAIBUgD2r9AAQQ/fAB/fIBICQgGv3yAf3wASAlIBcgD2r9AAQAIBggD2r9AAQA/fAB/fIB/fAB/fAB/QsEACAVIA9q/QAEGCEaIBYgD2r9DAAAAAAAAABAAAAAAAAAAEAgGv3yASAWIA9q/QAEEP3xASAjIBUgD2r9AAQQIBUgD2r9AAQg/fAB/fIBICQgGv3yAf3wASAlIBcgD2r9AAQQIBggD2r9AAQQ/fAB/fIB/fAB/fAB/QsEECAPQSBqIQ8gECAPa0EgTw0ACwsgECAPa0EITwRAA0AgFSAPaisDCCEZIBYgD2pEAAAAAAAAAEAgGaIgFiAPaisDAKEgHSAVIA9qKwMAIBUgD2orAxCgoiAeIBmioCAfIBcgD2orAwAgGCAPaisDAKCioKA5AwAgD0EIaiEPIBAgD2tBCE8NAAsLIAVBAWsgCkggBUEBayAJSEsEQCAAIBQgBUEBa2pBCGxqIRUgASAUIAVBAWtqQQJrQQhsaiEWIAEgFCAFQQFrakF/IAdsakEIbGohFyABIBQgBUEBa2ogB2pBCGxqIRggFisDECEZIBYrAwghGyAVRAAAAAAAAABAIBmiIBUrAwChIAIgBEQAAAAAAAAAAGEEfCAZIBYrAwCgRAAAAAAAAABAIBuioQVEAAAAAAAAAMAgGSAboaILoiADIBcrAwAgGCsDAKBEAAAAAAAAAEAgGaKhoqCgOQMACyATQQFqIRMgEyAMIAZBAWsgDCAGQQFrSBtIDQALCyASQQFqIRIgEiAOSA0ACwsL2gsJAn8Bewl/AXwBewF8AXsEfAh7IAIhIUQAAAAAAAAAwCACokQAAAAAAAAAQCADoqFEAAAAAAAAAEAgBKKhISIgAyEjIAQhJCAC/RQhJSAD/RQhJiAE/RQhJyAF/RQhKCAh/RQhKSAi/RQhKiAj/RQhKyAk/RQhLEEBIA8gD0EBSBshFCAUIBAgCEEBayAQIAhBAWtIG0gEQANAQQEgDSANQQFIGyEVIBUgDiAHQQFrIA4gB0EBa0gbSARAA0AgFCAKbCAVIAlsaiEWQQAgDEhBACALSEsEQCABIBZBCGxqIRcgACAWQQhsaiEYIAEgFkF/IAlsakEIbGohGSABIBYgCWpBCGxqIRogASAWQX8gCmxqQQhsaiEbIAEgFiAKakEIbGohHCAXKwMAIR0gFysDCCEfIBhEAAAAAAAAAEAgHaIgGCsDAKEgAiAFRAAAAAAAAAAAYQR8IB0gFysDEKBEAAAAAAAAAEAgH6KhBUQAAAAAAAAAwCAdIB+hoguiIAMgGSsDACAaKwMAoEQAAAAAAAAAQCAdoqGioCAEIBsrAwAgHCsDAKBEAAAAAAAAAEAgHaKhoqCgOQMACyABIBZBASALIAtBAUgbakEBa0EIbGohFyAAIBZBASALIAtBAUgbakEIbGohGCABIBZBASALIAtBAUgbakF/IAlsakEIbGohGSABIBZBASALIAtBAUgbaiAJakEIbGohGiABIBZBASALIAtBAUgbakF/IApsakEIbGohGyABIBZBASALIAtBAUgbaiAKakEIbGohHEEAIRFBACAWIAwgBkEBayAMIAZBAWtIG2ogFkEBIAsgC0EBSBtqa0EBbSAWIAwgBkEBayAMIAZBAWtIG2ogFkEBIAsgC0EBSBtqa0EBbUEASBtBCGwhEiASIBFrQSBPBEADQCAXIBFq/QAECCEeIBggEWr9DAAAAAAAAABAAAAAAAAAAEAgHv3yASAYIBFq/QAEAP3xASApIBcgEWr9AAQAIBcgEWr9AAQQ/fAB/fIBICogHv3yAf3wASArIBkgEWr9AAQAIBogEWr9AAQA/fAB/fIB/fABICwgGyARav0ABAAgHCARav0ABAD98AH98gH98AH98AH9CwQAIBcgEWr9AAQYIR4gGCARav0MAAAAAAAAAEAAAAAAAAAAQCAe/fIBIBggEWr9AAQQ/fEBICkgFyARav0ABBAgFyARav0ABCD98AH98gEgKiAe/fIB/fABICsgGSARav0ABBAgGiARav0ABBD98AH98gH98AEgLCAbIBFq/QAEECAcIBFq/QAEEP3wAf3yAf3wAf3wAf0LBBAgEUEgaiERIBIgEWtBIE8NAAsLIBIgEWtBCE8EQANAIBcgEWorAwghHSAYIBFqRAAAAAAAAABAIB2iIBggEWorAwChICEgFyARaisDACAXIBFqKwMQoKIgIiAdoqAgIyAZIBFqKwMAIBogEWorAwCgoqAgJCAbIBFqKwMAIBwgEWorAwCgoqCgOQMAIBFBCGohESASIBFrQQhPDQALCyAGQQFrIAxIIAZBAWsgC0hLBEAgACAWIAZBAWtqQQhsaiEXIAEgFiAGQQFrakECa0EIbGohGCABIBYgBkEBa2pBfyAJbGpBCGxqIRkgASAWIAZBAWtqIAlqQQhsaiEaIAEgFiAGQQFrakF/IApsakEIbGohGyABIBYgBkEBa2ogCmpBCGxqIRwgGCsDECEdIBgrAwghHyAXRAAAAAAAAABAIB2iIBcrAwChIAIgBUQAAAAAAAAAAGEEfCAdIBgrAwCgRAAAAAAAAABAIB+ioQVEAAAAAAAAAMAgHSAfoaILoiADIBkrAwAgGisDAKBEAAAAAAAAAEAgHaKhoqAgBCAbKwMAIBwrAwCgRAAAAAAAAABAIB2ioaKgoDkDAAsgFUEBaiEVIBUgDiAHQQFrIA4gB0EBa0gbSA0ACwsgFEEBaiEUIBQgECAIQQFrIBAgCEEBa0gbSA0ACwsL5gQEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAIAkhESARIApIBEADQCAQIAZsIBEgBWxqIRJBACAISEEAIAdISwRAIAAgEkEIbGohEyABIBJBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRAAAAAAAAOA/IBQrAwCioqA5AwALIAAgEkEBIAcgB0EBSBtqQQhsaiETIAEgEkEBIAcgB0EBSBtqQQhsaiEUQQAhDUEAIBIgCCAEQQFrIAggBEEBa0gbaiASQQEgByAHQQFIG2prQQFtIBIgCCAEQQFrIAggBEEBa0gbaiASQQEgByAHQQFIG2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFSAUIA1q/QAEAP3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAiAUIA1qKwMAoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLIARBAWsgCEggBEEBayAHSEsEQCAAIBIgBEEBa2pBCGxqIRMgASASIARBAWtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQAAAAAAADgPyAUKwMAoqKgOQMACyARQQFqIREgESAKSA0ACwsgEEEBaiEQIBAgDEgNAAsLC4cIBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAGbCERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MAAAAAAAA4D8AAAAAAADgPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQAAAAAAADgPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBASAJIAlBAUgbIRIgEiAKIARBAWsgCiAEQQFrSBtIBEADQCAQIAZsIBIgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAVIBQgDWr9AAQA/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACIBQgDWorAwCioDkDACANQQhqIQ0gDiANa0EITw0ACwsgEkEBaiESIBIgCiAEQQFrIAogBEEBa0gbSA0ACwsgBEEBayAKSCAEQQFrIAlISwRAIBAgBmwgBEEBayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DAAAAAAAAOA/AAAAAAAA4D8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEAAAAAAAA4D8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCwvmBAQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0AgCSERIBEgCkgEQANAIBAgBmwgESAFbGohEkEAIAhIQQAgB0hLBEAgACASQQhsaiETIAEgEkEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEAAAAAAAAAEAgFCsDAKKioDkDAAsgACASQQEgByAHQQFIG2pBCGxqIRMgASASQQEgByAHQQFIG2pBCGxqIRRBACENQQAgEiAIIARBAWsgCCAEQQFrSBtqIBJBASAHIAdBAUgbamtBAW0gEiAIIARBAWsgCCAEQQFrSBtqIBJBASAHIAdBAUgbamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAVIBQgDWr9AAQA/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACIBQgDWorAwCioDkDACANQQhqIQ0gDiANa0EITw0ACwsgBEEBayAISCAEQQFrIAdISwRAIAAgEiAEQQFrakEIbGohEyABIBIgBEEBa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRAAAAAAAAABAIBQrAwCioqA5AwALIBFBAWohESARIApIDQALCyAQQQFqIRAgECAMSA0ACwsLhwgEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIAZsIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QwAAAAAAAAAQAAAAAAAAABAIBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRAAAAAAAAABAIBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EBIAkgCUEBSBshEiASIAogBEEBayAKIARBAWtIG0gEQANAIBAgBmwgEiAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBUgFCANav0ABAD98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAIgFCANaisDAKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCyASQQFqIRIgEiAKIARBAWsgCiAEQQFrSBtIDQALCyAEQQFrIApIIARBAWsgCUhLBEAgECAGbCAEQQFrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MAAAAAAAAAEAAAAAAAAAAQCAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQAAAAAAAAAQCAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLC+UBBAJ/AXsGfwJ7IAL9FCEXIAP9FCEYIAwhESARIA1IBEADQCAKIRIgEiALSARAA0AgESAFbCASIARsaiETIBEgB2wgEiAGbGohFEEAIAlIQQAgCEhLBEAgASAUQQhsaiEVIAAgE0EIbGohFiAWIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFisDAKILIAJEAAAAAAAA+L8gFSsDAKJEAAAAAAAAAEAgFSsDCKKgRAAAAAAAAOA/IBUrAxCioaKgOQMACyASQQFqIRIgEiALSA0ACwsgEUEBaiERIBEgDUgNAAsLC/4DBAJ/AXsHfwJ7IAL9FCEXIAP9FCEYIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAEbCERIBAgBmwhEiAAIBEgB2pBCGxqIRMgASASIAdqQQhsaiEUIAEgEiAHaiAFakEIbGohFSABIBIgB2pBAiAFbGpBCGxqIRZBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGCATIA1q/QAEAP3yAQsgF/0MAAAAAAAA+L8AAAAAAAD4vyAUIA1q/QAEAP3yAf0MAAAAAAAAAEAAAAAAAAAAQCAVIA1q/QAEAP3yAf3wAf0MAAAAAAAA4D8AAAAAAADgPyAWIA1q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQAAAAAAAD4vyAUIA1qKwMAokQAAAAAAAAAQCAVIA1qKwMAoqBEAAAAAAAA4D8gFiANaisDAKKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsL+gEEAn8BewZ/AnsgAv0UIRkgA/0UIRogDiETIBMgD0gEQANAIAwhFCAUIA1IBEADQCATIAdsIBQgBmxqIRUgEyAJbCAUIAhsaiEWIAVBAWsgC0ggBUEBayAKSEsEQCAAIBUgBUEBa2pBCGxqIRcgASAWIARBAWtqQQJrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkQAAAAAAAD4PyAYKwMQokQAAAAAAAAAQCAYKwMIoqFEAAAAAAAA4D8gGCsDAKKgoqA5AwALIBRBAWohFCAUIA1IDQALCyATQQFqIRMgEyAPSA0ACwsLmQQEAn8Bewd/AnsgAv0UIRogA/0UIRsgDiETIBMgD0gEQANAIAVBAWsgDUggBUEBayAMSEsEQCATIAdsIAVBAWsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFiABIBUgCmpBCGxqIRcgASAVIApqQX8gCGxqQQhsaiEYIAEgFSAKakF+IAhsakEIbGohGUEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFiAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAbIBYgEGr9AAQA/fIBCyAa/QwAAAAAAAD4PwAAAAAAAPg/IBcgEGr9AAQA/fIB/QwAAAAAAAAAQAAAAAAAAABAIBggEGr9AAQA/fIB/fEB/QwAAAAAAADgPwAAAAAAAOA/IBkgEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFiAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBYgEGorAwCiCyACRAAAAAAAAPg/IBcgEGorAwCiRAAAAAAAAABAIBggEGorAwCioUQAAAAAAADgPyAZIBBqKwMAoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIBNBAWohEyATIA9IDQALCws=",
};
