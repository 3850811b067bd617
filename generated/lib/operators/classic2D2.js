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
    wasm: "AGFzbQEAAAABqwEJYA5/f3x8fH9/f39/f39/fwBgEH9/f3x8fHx/f39/f39/f38AYBJ/f398fHx8fH9/f39/f39/f38AYBR/f398fHx8fHx/f39/f39/f39/fwBgDX9/fHx/f39/f39/f38AYA9/f3x8fH9/f39/f39/f38AYBF/f3x8fHx/f39/f39/f39/fwBgDn9/fHx/f39/f39/f39/AGAQf398fH9/f39/f39/f39/fwACFgEHYnlwYXJ0cwZtZW1vcnkCAwCAgAQDERAAAAECAwQFBgQEBAQHBAgIB9YBEAZhcHBseVgAAAZhcHBseVkAAQpsYXBsYWNpYW4xAAIKbGFwbGFjaWFuMgADCmxhcGxhY2lhbjMABAlsZWFwZnJvZzEABQlsZWFwZnJvZzIABglsZWFwZnJvZzMABwVub3JtWAAIBW5vcm1ZAAkMaW52ZXJzZU5vcm1YAAoMaW52ZXJzZU5vcm1ZAAsPbGVmdERlcml2YXRpdmVYAAwPbGVmdERlcml2YXRpdmVZAA0QcmlnaHREZXJpdmF0aXZlWAAOEHJpZ2h0RGVyaXZhdGl2ZVkADwrLcxCpBgcCfwF7BX8BfAF7AXwEeyAC/RQhGiAD/RQhGyAE/RQhHCAMIREgESANSARAA0AgCiESIBIgC0gEQANAIBEgB2wgEiAGbGohE0EAIAlIQQAgCEhLBEAgASATQQhsaiEUIAAgE0EIbGohFSAUKwMAIRYgFCsDCCEYIBUgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAVKwMAogsgAiAERAAAAAAAAAAAYQR8IBYgFCsDEKBEAAAAAAAAAEAgGKKhBUQAAAAAAAAAQCAWIBihopoLoqA5AwALIAEgE0EBIAggCEEBSBtqQQFrQQhsaiEUIAAgE0EBIAggCEEBSBtqQQhsaiEVQQAhDkEAIBMgCSAFQQFrIAkgBUEBa0gbaiATQQEgCCAIQQFIG2prQQFtIBMgCSAFQQFrIAkgBUEBa0gbaiATQQEgCCAIQQFIG2prQQFtQQBIG0EIbCEPIA8gDmtBEE8EQANAIBUgDmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGyAVIA5q/QAEAP3yAQsgGiAUIA5q/QAEACAUIA5q/QAEEP3wAf0MAAAAAAAAAEAAAAAAAAAAQCAUIA5q/QAECP3yAf3xAf3yAf3wAf0LBAAgDkEQaiEOIA8gDmtBEE8NAAsLIA8gDmtBCE8EQANAIBUgDmogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAVIA5qKwMAogsgAiAUIA5qKwMAIBQgDmorAxCgRAAAAAAAAABAIBQgDmorAwiioaKgOQMAIA5BCGohDiAPIA5rQQhPDQALCyAFQQFrIAlIIAVBAWsgCEhLBEAgACATIAVBAWtqQQhsaiEUIAEgEyAFQQFrakECa0EIbGohFSAVKwMQIRYgFSsDCCEYIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAiAERAAAAAAAAAAAYQR8IBYgFSsDAKBEAAAAAAAAAEAgGKKhBUQAAAAAAAAAQCAWIBihopoLoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsL2gsHAn8Bewd/AXwBewF8BHsgAv0UIRwgA/0UIR0gBP0UIR4gDCERIBEgDUgEQANAQQAgC0hBACAKSEsEQCARIAdsIRIgACASIAhqQQhsaiEUIAEgEiAIakEIbGohFSABIBIgCGpBAiAGbGpBCGxqIRYgASASIAhqIAZqQQhsaiEXQQAhDkEAIBIgCWogEiAIamtBAW0gEiAJaiASIAhqa0EBbUEASBtBCGwhDyAPIA5rQRBPBEADQCAVIA5q/QAEACEZIBcgDmr9AAQAIRsgFCAOaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBQgDmr9AAQA/fIBCyAcIAREAAAAAAAAAABhBHsgGSAWIA5q/QAEAP3wAf0MAAAAAAAAAEAAAAAAAAAAQCAb/fIB/fEBBf0MAAAAAAAAAEAAAAAAAAAAQCAZIBv98QH98gH97QEL/fIB/fAB/QsEACAOQRBqIQ4gDyAOa0EQTw0ACwsgDyAOa0EITwRAA0AgFSAOaisDACEYIBcgDmorAwAhGiAUIA5qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCAOaisDAKILIAIgBEQAAAAAAAAAAGEEfCAYIBYgDmorAwCgRAAAAAAAAABAIBqioQVEAAAAAAAAAEAgGCAaoaKaC6KgOQMAIA5BCGohDiAPIA5rQQhPDQALCwtBASAKIApBAUgbIRMgEyALIAVBAWsgCyAFQQFrSBtIBEADQCARIAdsIBMgBmxqIRIgACASIAhqQQhsaiEUIAEgEiAIakF/IAZsakEIbGohFSABIBIgCGogBmpBCGxqIRYgASASIAhqQQhsaiEXQQAhDkEAIBIgCWogEiAIamtBAW0gEiAJaiASIAhqa0EBbUEASBtBCGwhDyAPIA5rQRBPBEADQCAUIA5qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gFCAOav0ABAD98gELIBwgFSAOav0ABAAgFiAOav0ABAD98AH9DAAAAAAAAABAAAAAAAAAAEAgFyAOav0ABAD98gH98QH98gH98AH9CwQAIA5BEGohDiAPIA5rQRBPDQALCyAPIA5rQQhPBEADQCAUIA5qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCAOaisDAKILIAIgFSAOaisDACAWIA5qKwMAoEQAAAAAAAAAQCAXIA5qKwMAoqGioDkDACAOQQhqIQ4gDyAOa0EITw0ACwsgE0EBaiETIBMgCyAFQQFrIAsgBUEBa0gbSA0ACwsgBUEBayALSCAFQQFrIApISwRAIBEgB2wgBUEBayAGbGohEiAAIBIgCGpBCGxqIRQgASASIAhqQQhsaiEVIAEgEiAIakF+IAZsakEIbGohFiABIBIgCGpBfyAGbGpBCGxqIRdBACEOQQAgEiAJaiASIAhqa0EBbSASIAlqIBIgCGprQQFtQQBIG0EIbCEPIA8gDmtBEE8EQANAIBUgDmr9AAQAIRkgFyAOav0ABAAhGyAUIA5qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gFCAOav0ABAD98gELIBwgBEQAAAAAAAAAAGEEeyAZIBYgDmr9AAQA/fAB/QwAAAAAAAAAQAAAAAAAAABAIBv98gH98QEF/QwAAAAAAAAAQAAAAAAAAABAIBkgG/3xAf3yAf3tAQv98gH98AH9CwQAIA5BEGohDiAPIA5rQRBPDQALCyAPIA5rQQhPBEADQCAVIA5qKwMAIRggFyAOaisDACEaIBQgDmogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUIA5qKwMAogsgAiAERAAAAAAAAAAAYQR8IBggFiAOaisDAKBEAAAAAAAAAEAgGqKhBUQAAAAAAAAAQCAYIBqhopoLoqA5AwAgDkEIaiEOIA8gDmtBCE8NAAsLCyARQQFqIREgESANSA0ACwsLlQgHAn8BewZ/AXwBewF8BXsgA/0UIR0gBP0UIR4gBf0UIR8gBv0UISAgDiETIBMgD0gEQANAIAwhFCAUIA1IBEADQCATIAlsIBQgCGxqIRVBACALSEEAIApISwRAIAIgFUEIbGohFiAAIBVBCGxqIRcgASAVQQhsaiEYIBYrAwAhGSAWKwMIIRsgFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyAFIBgrAwCioCAEIAZEAAAAAAAAAABhBHwgGSAWKwMQoEQAAAAAAAAAQCAboqEFRAAAAAAAAABAIBkgG6GimguioDkDAAsgAiAVQQEgCiAKQQFIG2pBAWtBCGxqIRYgACAVQQEgCiAKQQFIG2pBCGxqIRcgASAVQQEgCiAKQQFIG2pBCGxqIRhBACEQQQAgFSALIAdBAWsgCyAHQQFrSBtqIBVBASAKIApBAUgbamtBAW0gFSALIAdBAWsgCyAHQQFrSBtqIBVBASAKIApBAUgbamtBAW1BAEgbQQhsIREgESAQa0EgTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBcgEGr9AAQA/fIBCyAfIBggEGr9AAQA/fIB/fABIB4gFiAQav0ABAAgFiAQav0ABBD98AH9DAAAAAAAAABAAAAAAAAAAEAgFiAQav0ABAj98gH98QH98gH98AH9CwQAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSAXIBBq/QAEEP3yAQsgHyAYIBBq/QAEEP3yAf3wASAeIBYgEGr9AAQQIBYgEGr9AAQg/fAB/QwAAAAAAAAAQAAAAAAAAABAIBYgEGr9AAQY/fIB/fEB/fIB/fAB/QsEECAQQSBqIRAgESAQa0EgTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyAFIBggEGorAwCioCAEIBYgEGorAwAgFiAQaisDEKBEAAAAAAAAAEAgFiAQaisDCKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLIAdBAWsgC0ggB0EBayAKSEsEQCAAIBUgB0EBa2pBCGxqIRYgASAVIAdBAWtqQQhsaiEXIAIgFSAHQQFrakECa0EIbGohGCAYKwMQIRkgGCsDCCEbIBYgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAWKwMAogsgBSAXKwMAoqAgBCAGRAAAAAAAAAAAYQR8IBkgGCsDAKBEAAAAAAAAAEAgG6KhBUQAAAAAAAAAQCAZIBuhopoLoqA5AwALIBRBAWohFCAUIA1IDQALCyATQQFqIRMgEyAPSA0ACwsL0goJAn8Bewh/AXwBewF8AXsDfAh7IAQhIUQAAAAAAAAAQCAEoppEAAAAAAAAAEAgBaKhISIgBSEjIAP9FCEkIAT9FCElIAX9FCEmIAb9FCEnIAf9FCEoICH9FCEpICL9FCEqICP9FCErIBAhFSAVIBFIBEADQEEBIA4gDkEBSBshFiAWIA8gCUEBayAPIAlBAWtIG0gEQANAIBUgC2wgFiAKbGohF0EAIA1IQQAgDEhLBEAgAiAXQQhsaiEYIAAgF0EIbGohGSABIBdBCGxqIRogAiAXQX8gCmxqQQhsaiEbIAIgFyAKakEIbGohHCAYKwMAIR0gGCsDCCEfIBkgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAZKwMAogsgBiAaKwMAoqAgBCAHRAAAAAAAAAAAYQR8IB0gGCsDEKBEAAAAAAAAAEAgH6KhBUQAAAAAAAAAQCAdIB+hopoLoiAFIBsrAwAgHCsDAKBEAAAAAAAAAEAgHaKhoqCgOQMACyACIBdBASAMIAxBAUgbakEBa0EIbGohGCAAIBdBASAMIAxBAUgbakEIbGohGSABIBdBASAMIAxBAUgbakEIbGohGiACIBdBASAMIAxBAUgbakF/IApsakEIbGohGyACIBdBASAMIAxBAUgbaiAKakEIbGohHEEAIRJBACAXIA0gCEEBayANIAhBAWtIG2ogF0EBIAwgDEEBSBtqa0EBbSAXIA0gCEEBayANIAhBAWtIG2ogF0EBIAwgDEEBSBtqa0EBbUEASBtBCGwhEyATIBJrQSBPBEADQCAZIBJqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICQgGSASav0ABAD98gELICcgGiASav0ABAD98gH98AEgKSAYIBJq/QAEACAYIBJq/QAEEP3wAf3yASAqIBggEmr9AAQI/fIB/fABICsgGyASav0ABAAgHCASav0ABAD98AH98gH98AH98AH9CwQAIBkgEmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgJCAZIBJq/QAEEP3yAQsgJyAaIBJq/QAEEP3yAf3wASApIBggEmr9AAQQIBggEmr9AAQg/fAB/fIBICogGCASav0ABBj98gH98AEgKyAbIBJq/QAEECAcIBJq/QAEEP3wAf3yAf3wAf3wAf0LBBAgEkEgaiESIBMgEmtBIE8NAAsLIBMgEmtBCE8EQANAIBkgEmogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAZIBJqKwMAogsgBiAaIBJqKwMAoqAgISAYIBJqKwMAIBggEmorAxCgoiAiIBggEmorAwiioCAjIBsgEmorAwAgHCASaisDAKCioKA5AwAgEkEIaiESIBMgEmtBCE8NAAsLIAhBAWsgDUggCEEBayAMSEsEQCAAIBcgCEEBa2pBCGxqIRggASAXIAhBAWtqQQhsaiEZIAIgFyAIQQFrakECa0EIbGohGiACIBcgCEEBa2pBfyAKbGpBCGxqIRsgAiAXIAhBAWtqIApqQQhsaiEcIBorAxAhHSAaKwMIIR8gGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyAGIBkrAwCioCAEIAdEAAAAAAAAAABhBHwgHSAaKwMAoEQAAAAAAAAAQCAfoqEFRAAAAAAAAABAIB0gH6GimguiIAUgGysDACAcKwMAoEQAAAAAAAAAQCAdoqGioKA5AwALIBZBAWohFiAWIA8gCUEBayAPIAlBAWtIG0gNAAsLIBVBAWohFSAVIBFIDQALCwuTDQkCfwF7Cn8BfAF7AXwBewR8CnsgBCElRAAAAAAAAABAIASimkQAAAAAAAAAQCAFoqFEAAAAAAAAAEAgBqKhISYgBSEnIAYhKCAD/RQhKSAE/RQhKiAF/RQhKyAG/RQhLCAH/RQhLSAI/RQhLiAl/RQhLyAm/RQhMCAn/RQhMSAo/RQhMkEBIBIgEkEBSBshFyAXIBMgC0EBayATIAtBAWtIG0gEQANAQQEgECAQQQFIGyEYIBggESAKQQFrIBEgCkEBa0gbSARAA0AgFyANbCAYIAxsaiEZQQAgD0hBACAOSEsEQCACIBlBCGxqIRogACAZQQhsaiEbIAEgGUEIbGohHCACIBlBfyAMbGpBCGxqIR0gAiAZIAxqQQhsaiEeIAIgGUF/IA1sakEIbGohHyACIBkgDWpBCGxqISAgGisDACEhIBorAwghIyAbIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGysDAKILIAcgHCsDAKKgIAQgCEQAAAAAAAAAAGEEfCAhIBorAxCgRAAAAAAAAABAICOioQVEAAAAAAAAAEAgISAjoaKaC6IgBSAdKwMAIB4rAwCgRAAAAAAAAABAICGioaKgIAYgHysDACAgKwMAoEQAAAAAAAAAQCAhoqGioKA5AwALIAIgGUEBIA4gDkEBSBtqQQFrQQhsaiEaIAAgGUEBIA4gDkEBSBtqQQhsaiEbIAEgGUEBIA4gDkEBSBtqQQhsaiEcIAIgGUEBIA4gDkEBSBtqQX8gDGxqQQhsaiEdIAIgGUEBIA4gDkEBSBtqIAxqQQhsaiEeIAIgGUEBIA4gDkEBSBtqQX8gDWxqQQhsaiEfIAIgGUEBIA4gDkEBSBtqIA1qQQhsaiEgQQAhFEEAIBkgDyAJQQFrIA8gCUEBa0gbaiAZQQEgDiAOQQFIG2prQQFtIBkgDyAJQQFrIA8gCUEBa0gbaiAZQQEgDiAOQQFIG2prQQFtQQBIG0EIbCEVIBUgFGtBIE8EQANAIBsgFGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgKSAbIBRq/QAEAP3yAQsgLSAcIBRq/QAEAP3yAf3wASAvIBogFGr9AAQAIBogFGr9AAQQ/fAB/fIBIDAgGiAUav0ABAj98gH98AEgMSAdIBRq/QAEACAeIBRq/QAEAP3wAf3yAf3wASAyIB8gFGr9AAQAICAgFGr9AAQA/fAB/fIB/fAB/fAB/QsEACAbIBRqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICkgGyAUav0ABBD98gELIC0gHCAUav0ABBD98gH98AEgLyAaIBRq/QAEECAaIBRq/QAEIP3wAf3yASAwIBogFGr9AAQY/fIB/fABIDEgHSAUav0ABBAgHiAUav0ABBD98AH98gH98AEgMiAfIBRq/QAEECAgIBRq/QAEEP3wAf3yAf3wAf3wAf0LBBAgFEEgaiEUIBUgFGtBIE8NAAsLIBUgFGtBCE8EQANAIBsgFGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAbIBRqKwMAogsgByAcIBRqKwMAoqAgJSAaIBRqKwMAIBogFGorAxCgoiAmIBogFGorAwiioCAnIB0gFGorAwAgHiAUaisDAKCioCAoIB8gFGorAwAgICAUaisDAKCioKA5AwAgFEEIaiEUIBUgFGtBCE8NAAsLIAlBAWsgD0ggCUEBayAOSEsEQCAAIBkgCUEBa2pBCGxqIRogASAZIAlBAWtqQQhsaiEbIAIgGSAJQQFrakECa0EIbGohHCACIBkgCUEBa2pBfyAMbGpBCGxqIR0gAiAZIAlBAWtqIAxqQQhsaiEeIAIgGSAJQQFrakF/IA1sakEIbGohHyACIBkgCUEBa2ogDWpBCGxqISAgHCsDECEhIBwrAwghIyAaIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGisDAKILIAcgGysDAKKgIAQgCEQAAAAAAAAAAGEEfCAhIBwrAwCgRAAAAAAAAABAICOioQVEAAAAAAAAAEAgISAjoaKaC6IgBSAdKwMAIB4rAwCgRAAAAAAAAABAICGioaKgIAYgHysDACAgKwMAoEQAAAAAAAAAQCAhoqGioKA5AwALIBhBAWohGCAYIBEgCkEBayARIApBAWtIG0gNAAsLIBdBAWohFyAXIBMgC0EBayATIAtBAWtIG0gNAAsLC98GBwJ/AXsFfwF8AXsBfAN7IAL9FCEZIAP9FCEaIAshECAQIAxIBEADQCAJIREgESAKSARAA0AgECAGbCARIAVsaiESQQAgCEhBACAHSEsEQCABIBJBCGxqIRMgACASQQhsaiEUIBMrAwAhFSATKwMIIRcgFEQAAAAAAAAAQCAVoiAUKwMAoSACIANEAAAAAAAAAABhBHwgFSATKwMQoEQAAAAAAAAAQCAXoqEFRAAAAAAAAABAIBUgF6GimguioDkDAAsgASASQQEgByAHQQFIG2pBAWtBCGxqIRMgACASQQEgByAHQQFIG2pBCGxqIRRBACENQQAgEiAIIARBAWsgCCAEQQFrSBtqIBJBASAHIAdBAUgbamtBAW0gEiAIIARBAWsgCCAEQQFrSBtqIBJBASAHIAdBAUgbamtBAW1BAEgbQQhsIQ4gDiANa0EgTwRAA0AgEyANav0ABAghFiAUIA1q/QwAAAAAAAAAQAAAAAAAAABAIBb98gEgFCANav0ABAD98QEgGSATIA1q/QAEACATIA1q/QAEEP3wAf0MAAAAAAAAAEAAAAAAAAAAQCAW/fIB/fEB/fIB/fAB/QsEACATIA1q/QAEGCEWIBQgDWr9DAAAAAAAAABAAAAAAAAAAEAgFv3yASAUIA1q/QAEEP3xASAZIBMgDWr9AAQQIBMgDWr9AAQg/fAB/QwAAAAAAAAAQAAAAAAAAABAIBb98gH98QH98gH98AH9CwQQIA1BIGohDSAOIA1rQSBPDQALCyAOIA1rQQhPBEADQCATIA1qKwMIIRUgFCANakQAAAAAAAAAQCAVoiAUIA1qKwMAoSACIBMgDWorAwAgEyANaisDEKBEAAAAAAAAAEAgFaKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLIARBAWsgCEggBEEBayAHSEsEQCAAIBIgBEEBa2pBCGxqIRMgASASIARBAWtqQQJrQQhsaiEUIBQrAxAhFSAUKwMIIRcgE0QAAAAAAAAAQCAVoiATKwMAoSACIANEAAAAAAAAAABhBHwgFSAUKwMAoEQAAAAAAAAAQCAXoqEFRAAAAAAAAABAIBUgF6GimguioDkDAAsgEUEBaiERIBEgCkgNAAsLIBBBAWohECAQIAxIDQALCwucCQkCfwF7B38BfAF7AXwBewN8BnsgAiEdRAAAAAAAAABAIAKimkQAAAAAAAAAQCADoqEhHiADIR8gAv0UISAgA/0UISEgBP0UISIgHf0UISMgHv0UISQgH/0UISUgDSESIBIgDkgEQANAQQEgCyALQQFIGyETIBMgDCAGQQFrIAwgBkEBa0gbSARAA0AgEiAIbCATIAdsaiEUQQAgCkhBACAJSEsEQCABIBRBCGxqIRUgACAUQQhsaiEWIAEgFEF/IAdsakEIbGohFyABIBQgB2pBCGxqIRggFSsDACEZIBUrAwghGyAWRAAAAAAAAABAIBmiIBYrAwChIAIgBEQAAAAAAAAAAGEEfCAZIBUrAxCgRAAAAAAAAABAIBuioQVEAAAAAAAAAEAgGSAboaKaC6IgAyAXKwMAIBgrAwCgRAAAAAAAAABAIBmioaKgoDkDAAsgASAUQQEgCSAJQQFIG2pBAWtBCGxqIRUgACAUQQEgCSAJQQFIG2pBCGxqIRYgASAUQQEgCSAJQQFIG2pBfyAHbGpBCGxqIRcgASAUQQEgCSAJQQFIG2ogB2pBCGxqIRhBACEPQQAgFCAKIAVBAWsgCiAFQQFrSBtqIBRBASAJIAlBAUgbamtBAW0gFCAKIAVBAWsgCiAFQQFrSBtqIBRBASAJIAlBAUgbamtBAW1BAEgbQQhsIRAgECAPa0EgTwRAA0AgFSAPav0ABAghGiAWIA9q/QwAAAAAAAAAQAAAAAAAAABAIBr98gEgFiAPav0ABAD98QEgIyAVIA9q/QAEACAVIA9q/QAEEP3wAf3yASAkIBr98gH98AEgJSAXIA9q/QAEACAYIA9q/QAEAP3wAf3yAf3wAf3wAf0LBAAgFSAPav0ABBghGiAWIA9q/QwAAAAAAAAAQAAAAAAAAABAIBr98gEgFiAPav0ABBD98QEgIyAVIA9q/QAEECAVIA9q/QAEIP3wAf3yASAkIBr98gH98AEgJSAXIA9q/QAEECAYIA9q/QAEEP3wAf3yAf3wAf3wAf0LBBAgD0EgaiEPIBAgD2tBIE8NAAsLIBAgD2tBCE8EQANAIBUgD2orAwghGSAWIA9qRAAAAAAAAABAIBmiIBYgD2orAwChIB0gFSAPaisDACAVIA9qKwMQoKIgHiAZoqAgHyAXIA9qKwMAIBggD2orAwCgoqCgOQMAIA9BCGohDyAQIA9rQQhPDQALCyAFQQFrIApIIAVBAWsgCUhLBEAgACAUIAVBAWtqQQhsaiEVIAEgFCAFQQFrakECa0EIbGohFiABIBQgBUEBa2pBfyAHbGpBCGxqIRcgASAUIAVBAWtqIAdqQQhsaiEYIBYrAxAhGSAWKwMIIRsgFUQAAAAAAAAAQCAZoiAVKwMAoSACIAREAAAAAAAAAABhBHwgGSAWKwMAoEQAAAAAAAAAQCAboqEFRAAAAAAAAABAIBkgG6GimguiIAMgFysDACAYKwMAoEQAAAAAAAAAQCAZoqGioKA5AwALIBNBAWohEyATIAwgBkEBayAMIAZBAWtIG0gNAAsLIBJBAWohEiASIA5IDQALCwvdCwkCfwF7CX8BfAF7AXwBewR8CHsgAiEhRAAAAAAAAABAIAKimkQAAAAAAAAAQCADoqFEAAAAAAAAAEAgBKKhISIgAyEjIAQhJCAC/RQhJSAD/RQhJiAE/RQhJyAF/RQhKCAh/RQhKSAi/RQhKiAj/RQhKyAk/RQhLEEBIA8gD0EBSBshFCAUIBAgCEEBayAQIAhBAWtIG0gEQANAQQEgDSANQQFIGyEVIBUgDiAHQQFrIA4gB0EBa0gbSARAA0AgFCAKbCAVIAlsaiEWQQAgDEhBACALSEsEQCABIBZBCGxqIRcgACAWQQhsaiEYIAEgFkF/IAlsakEIbGohGSABIBYgCWpBCGxqIRogASAWQX8gCmxqQQhsaiEbIAEgFiAKakEIbGohHCAXKwMAIR0gFysDCCEfIBhEAAAAAAAAAEAgHaIgGCsDAKEgAiAFRAAAAAAAAAAAYQR8IB0gFysDEKBEAAAAAAAAAEAgH6KhBUQAAAAAAAAAQCAdIB+hopoLoiADIBkrAwAgGisDAKBEAAAAAAAAAEAgHaKhoqAgBCAbKwMAIBwrAwCgRAAAAAAAAABAIB2ioaKgoDkDAAsgASAWQQEgCyALQQFIG2pBAWtBCGxqIRcgACAWQQEgCyALQQFIG2pBCGxqIRggASAWQQEgCyALQQFIG2pBfyAJbGpBCGxqIRkgASAWQQEgCyALQQFIG2ogCWpBCGxqIRogASAWQQEgCyALQQFIG2pBfyAKbGpBCGxqIRsgASAWQQEgCyALQQFIG2ogCmpBCGxqIRxBACERQQAgFiAMIAZBAWsgDCAGQQFrSBtqIBZBASALIAtBAUgbamtBAW0gFiAMIAZBAWsgDCAGQQFrSBtqIBZBASALIAtBAUgbamtBAW1BAEgbQQhsIRIgEiARa0EgTwRAA0AgFyARav0ABAghHiAYIBFq/QwAAAAAAAAAQAAAAAAAAABAIB798gEgGCARav0ABAD98QEgKSAXIBFq/QAEACAXIBFq/QAEEP3wAf3yASAqIB798gH98AEgKyAZIBFq/QAEACAaIBFq/QAEAP3wAf3yAf3wASAsIBsgEWr9AAQAIBwgEWr9AAQA/fAB/fIB/fAB/fAB/QsEACAXIBFq/QAEGCEeIBggEWr9DAAAAAAAAABAAAAAAAAAAEAgHv3yASAYIBFq/QAEEP3xASApIBcgEWr9AAQQIBcgEWr9AAQg/fAB/fIBICogHv3yAf3wASArIBkgEWr9AAQQIBogEWr9AAQQ/fAB/fIB/fABICwgGyARav0ABBAgHCARav0ABBD98AH98gH98AH98AH9CwQQIBFBIGohESASIBFrQSBPDQALCyASIBFrQQhPBEADQCAXIBFqKwMIIR0gGCARakQAAAAAAAAAQCAdoiAYIBFqKwMAoSAhIBcgEWorAwAgFyARaisDEKCiICIgHaKgICMgGSARaisDACAaIBFqKwMAoKKgICQgGyARaisDACAcIBFqKwMAoKKgoDkDACARQQhqIREgEiARa0EITw0ACwsgBkEBayAMSCAGQQFrIAtISwRAIAAgFiAGQQFrakEIbGohFyABIBYgBkEBa2pBAmtBCGxqIRggASAWIAZBAWtqQX8gCWxqQQhsaiEZIAEgFiAGQQFraiAJakEIbGohGiABIBYgBkEBa2pBfyAKbGpBCGxqIRsgASAWIAZBAWtqIApqQQhsaiEcIBgrAxAhHSAYKwMIIR8gF0QAAAAAAAAAQCAdoiAXKwMAoSACIAVEAAAAAAAAAABhBHwgHSAYKwMAoEQAAAAAAAAAQCAfoqEFRAAAAAAAAABAIB0gH6GimguiIAMgGSsDACAaKwMAoEQAAAAAAAAAQCAdoqGioCAEIBsrAwAgHCsDAKBEAAAAAAAAAEAgHaKhoqCgOQMACyAVQQFqIRUgFSAOIAdBAWsgDiAHQQFrSBtIDQALCyAUQQFqIRQgFCAQIAhBAWsgECAIQQFrSBtIDQALCwvmBAQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0AgCSERIBEgCkgEQANAIBAgBmwgESAFbGohEkEAIAhIQQAgB0hLBEAgACASQQhsaiETIAEgEkEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEAAAAAAAA4D8gFCsDAKKioDkDAAsgACASQQEgByAHQQFIG2pBCGxqIRMgASASQQEgByAHQQFIG2pBCGxqIRRBACENQQAgEiAIIARBAWsgCCAEQQFrSBtqIBJBASAHIAdBAUgbamtBAW0gEiAIIARBAWsgCCAEQQFrSBtqIBJBASAHIAdBAUgbamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAVIBQgDWr9AAQA/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACIBQgDWorAwCioDkDACANQQhqIQ0gDiANa0EITw0ACwsgBEEBayAISCAEQQFrIAdISwRAIAAgEiAEQQFrakEIbGohEyABIBIgBEEBa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRAAAAAAAAOA/IBQrAwCioqA5AwALIBFBAWohESARIApIDQALCyAQQQFqIRAgECAMSA0ACwsLhwgEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIAZsIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QwAAAAAAADgPwAAAAAAAOA/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRAAAAAAAAOA/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EBIAkgCUEBSBshEiASIAogBEEBayAKIARBAWtIG0gEQANAIBAgBmwgEiAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBUgFCANav0ABAD98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAIgFCANaisDAKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCyASQQFqIRIgEiAKIARBAWsgCiAEQQFrSBtIDQALCyAEQQFrIApIIARBAWsgCUhLBEAgECAGbCAEQQFrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MAAAAAAAA4D8AAAAAAADgPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQAAAAAAADgPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLC+YEBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQCAJIREgESAKSARAA0AgECAGbCARIAVsaiESQQAgCEhBACAHSEsEQCAAIBJBCGxqIRMgASASQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQAAAAAAAAAQCAUKwMAoqKgOQMACyAAIBJBASAHIAdBAUgbakEIbGohEyABIBJBASAHIAdBAUgbakEIbGohFEEAIQ1BACASIAggBEEBayAIIARBAWtIG2ogEkEBIAcgB0EBSBtqa0EBbSASIAggBEEBayAIIARBAWtIG2ogEkEBIAcgB0EBSBtqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBUgFCANav0ABAD98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAIgFCANaisDAKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCyAEQQFrIAhIIARBAWsgB0hLBEAgACASIARBAWtqQQhsaiETIAEgEiAEQQFrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEAAAAAAAAAEAgFCsDAKKioDkDAAsgEUEBaiERIBEgCkgNAAsLIBBBAWohECAQIAxIDQALCwuHCAQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0BBACAKSEEAIAlISwRAIBAgBmwhESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DAAAAAAAAABAAAAAAAAAAEAgFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEAAAAAAAAAEAgFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQEgCSAJQQFIGyESIBIgCiAEQQFrIAogBEEBa0gbSARAA0AgECAGbCASIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFSAUIA1q/QAEAP3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAiAUIA1qKwMAoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLIBJBAWohEiASIAogBEEBayAKIARBAWtIG0gNAAsLIARBAWsgCkggBEEBayAJSEsEQCAQIAZsIARBAWsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QwAAAAAAAAAQAAAAAAAAABAIBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRAAAAAAAAABAIBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsL5gEEAn8BewZ/AnsgAv0UIRcgA/0UIRggDCERIBEgDUgEQANAIAohEiASIAtIBEADQCARIAVsIBIgBGxqIRMgESAHbCASIAZsaiEUQQAgCUhBACAISEsEQCABIBRBCGxqIRUgACATQQhsaiEWIBYgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAWKwMAogsgAkQAAAAAAAD4PyAVKwMAoppEAAAAAAAAAEAgFSsDCKKgRAAAAAAAAOA/IBUrAxCioaKgOQMACyASQQFqIRIgEiALSA0ACwsgEUEBaiERIBEgDUgNAAsLC4IEBAJ/AXsHfwJ7IAL9FCEXIAP9FCEYIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAEbCERIBAgBmwhEiAAIBEgB2pBCGxqIRMgASASIAdqQQhsaiEUIAEgEiAHaiAFakEIbGohFSABIBIgB2pBAiAFbGpBCGxqIRZBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGCATIA1q/QAEAP3yAQsgF/0MAAAAAAAA+D8AAAAAAAD4PyAUIA1q/QAEAP3yAf3tAf0MAAAAAAAAAEAAAAAAAAAAQCAVIA1q/QAEAP3yAf3wAf0MAAAAAAAA4D8AAAAAAADgPyAWIA1q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQAAAAAAAD4PyAUIA1qKwMAoppEAAAAAAAAAEAgFSANaisDAKKgRAAAAAAAAOA/IBYgDWorAwCioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLC/oBBAJ/AXsGfwJ7IAL9FCEZIAP9FCEaIA4hEyATIA9IBEADQCAMIRQgFCANSARAA0AgEyAHbCAUIAZsaiEVIBMgCWwgFCAIbGohFiAFQQFrIAtIIAVBAWsgCkhLBEAgACAVIAVBAWtqQQhsaiEXIAEgFiAEQQFrakECa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEAAAAAAAA+D8gGCsDEKJEAAAAAAAAAEAgGCsDCKKhRAAAAAAAAOA/IBgrAwCioKKgOQMACyAUQQFqIRQgFCANSA0ACwsgE0EBaiETIBMgD0gNAAsLC5kEBAJ/AXsHfwJ7IAL9FCEaIAP9FCEbIA4hEyATIA9IBEADQCAFQQFrIA1IIAVBAWsgDEhLBEAgEyAHbCAFQQFrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRYgASAVIApqQQhsaiEXIAEgFSAKakF/IAhsakEIbGohGCABIBUgCmpBfiAIbGpBCGxqIRlBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBYgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGyAWIBBq/QAEAP3yAQsgGv0MAAAAAAAA+D8AAAAAAAD4PyAXIBBq/QAEAP3yAf0MAAAAAAAAAEAAAAAAAAAAQCAYIBBq/QAEAP3yAf3xAf0MAAAAAAAA4D8AAAAAAADgPyAZIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBYgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAWIBBqKwMAogsgAkQAAAAAAAD4PyAXIBBqKwMAokQAAAAAAAAAQCAYIBBqKwMAoqFEAAAAAAAA4D8gGSAQaisDAKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyATQQFqIRMgEyAPSA0ACwsL",
};
