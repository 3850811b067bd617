/**
 * dest = alpha · D · src + beta · dest, along the contiguous axis.
 * Per interior point: 5 add, 5 mul.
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (neumann === 0 ? 2 * src[i] - 5 * src[(i + 1) | 0]
                    + 4 * src[(i + 2) | 0] - src[(i + 3) | 0] : -3.176470588235294 * src[i]
                    + 3.4705882352941178 * src[(i + 1) | 0] - 0.23529411764705882 * src[(i + 2) | 0]
                    - 0.058823529411764705 * src[(i + 3) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((src[(i - 1) | 0] + src[(i + 1) | 0]) - 2 * src[i]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.09302325581395349 * (src[(i - 2) | 0]
                    + src[(i + 2) | 0]) + 1.372093023255814 * (src[(i - 1) | 0] + src[(i + 1) | 0])
                    - 2.558139534883721 * src[i]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.02040816326530612 * src[(i - 3) | 0]
                    + 1.2040816326530612 * src[(i - 1) | 0] - 2.4081632653061225 * src[i]
                    + 1.3061224489795917 * src[(i + 1) | 0] - 0.08163265306122448 * src[(i + 2) | 0]);
            }
            if (row + Math.max(x0, 4) < row + Math.min(x1, nx - 4)) {
                const end = row + Math.min(x1, nx - 4);
                let i = row + Math.max(x0, 4), u0 = src[(i - 2) | 0], u1 = src[(i - 1) | 0], u2 = src[i], u3 = src[(i + 1) | 0];
                for (; i < end; i++) {
                    const u4 = src[(i + 2) | 0];
                    dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.08333333333333333 * (u0 + u4)
                        + 1.3333333333333333 * (u1 + u3) - 2.5 * u2);
                    u0 = u1;
                    u1 = u2;
                    u2 = u3;
                    u3 = u4;
                }
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.02040816326530612 * src[(i + 3) | 0]
                    + 1.2040816326530612 * src[(i + 1) | 0] - 2.4081632653061225 * src[i]
                    + 1.3061224489795917 * src[(i - 1) | 0] - 0.08163265306122448 * src[(i - 2) | 0]);
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.09302325581395349 * (src[(i + 2) | 0]
                    + src[(i - 2) | 0]) + 1.372093023255814 * (src[(i + 1) | 0] + src[(i - 1) | 0])
                    - 2.558139534883721 * src[i]);
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((src[(i + 1) | 0] + src[(i - 1) | 0]) - 2 * src[i]);
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (neumann === 0 ? 2 * src[i] - 5 * src[(i - 1) | 0]
                    + 4 * src[(i - 2) | 0] - src[(i - 3) | 0] : -3.176470588235294 * src[i]
                    + 3.4705882352941178 * src[(i - 1) | 0] - 0.23529411764705882 * src[(i - 2) | 0]
                    - 0.058823529411764705 * src[(i - 3) | 0]);
            }
        }
    }
}
/**
 * dest = alpha · D · src + beta · dest, along a strided axis.
 * Per interior point: 5 add, 5 mul.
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (neumann === 0 ? 2 * src[i] - 5 * src[(i + sy) | 0]
                    + 4 * src[(i + 2 * sy) | 0] - src[(i + 3 * sy) | 0] : -3.176470588235294 * src[i]
                    + 3.4705882352941178 * src[(i + sy) | 0] - 0.23529411764705882 * src[(i + 2 * sy) | 0]
                    - 0.058823529411764705 * src[(i + 3 * sy) | 0]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((src[(i - sy) | 0] + src[(i + sy) | 0]) - 2 * src[i]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.09302325581395349 * (src[(i - 2 * sy) | 0]
                    + src[(i + 2 * sy) | 0]) + 1.372093023255814 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                    - 2.558139534883721 * src[i]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.02040816326530612 * src[(i - 3 * sy) | 0]
                    + 1.2040816326530612 * src[(i - sy) | 0] - 2.4081632653061225 * src[i]
                    + 1.3061224489795917 * src[(i + sy) | 0] - 0.08163265306122448 * src[(i + 2 * sy) | 0]);
            }
        }
        for (let y = Math.max(y0, 4); y < Math.min(y1, ny - 4); y++) {
            const row = z * sz + y * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.08333333333333333 * (src[(i - 2 * sy) | 0]
                    + src[(i + 2 * sy) | 0]) + 1.3333333333333333 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.5 * src[i]);
            }
        }
        if (y0 <= ny - 4 && ny - 4 < y1) {
            const row = z * sz + (ny - 4) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.02040816326530612 * src[(i + 3 * sy) | 0]
                    + 1.2040816326530612 * src[(i + sy) | 0] - 2.4081632653061225 * src[i]
                    + 1.3061224489795917 * src[(i - sy) | 0] - 0.08163265306122448 * src[(i - 2 * sy) | 0]);
            }
        }
        if (y0 <= ny - 3 && ny - 3 < y1) {
            const row = z * sz + (ny - 3) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.09302325581395349 * (src[(i + 2 * sy) | 0]
                    + src[(i - 2 * sy) | 0]) + 1.372093023255814 * (src[(i + sy) | 0] + src[(i - sy) | 0])
                    - 2.558139534883721 * src[i]);
            }
        }
        if (y0 <= ny - 2 && ny - 2 < y1) {
            const row = z * sz + (ny - 2) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((src[(i + sy) | 0] + src[(i - sy) | 0]) - 2 * src[i]);
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (neumann === 0 ? 2 * src[i] - 5 * src[(i - sy) | 0]
                    + 4 * src[(i - 2 * sy) | 0] - src[(i - 3 * sy) | 0] : -3.176470588235294 * src[i]
                    + 3.4705882352941178 * src[(i - sy) | 0] - 0.23529411764705882 * src[(i - 2 * sy) | 0]
                    - 0.058823529411764705 * src[(i - 3 * sy) | 0]);
            }
        }
    }
}
/**
 * dest = beta · dest + gamma · base + (cx · Dx) · src.
 * Per interior point: 6 add, 6 mul.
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
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + cx * (neumann === 0 ? 2 * src[i]
                    - 5 * src[(i + 1) | 0] + 4 * src[(i + 2) | 0] - src[(i + 3) | 0] : -3.176470588235294 * src[i]
                    + 3.4705882352941178 * src[(i + 1) | 0] - 0.23529411764705882 * src[(i + 2) | 0]
                    - 0.058823529411764705 * src[(i + 3) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + cx * ((src[(i - 1) | 0] + src[(i + 1) | 0])
                    - 2 * src[i]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + cx * (-0.09302325581395349 * (src[(i - 2) | 0] + src[(i + 2) | 0]) + 1.372093023255814 * (src[(i - 1) | 0]
                        + src[(i + 1) | 0]) - 2.558139534883721 * src[i]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + cx * (-0.02040816326530612 * src[(i - 3) | 0] + 1.2040816326530612 * src[(i - 1) | 0]
                        - 2.4081632653061225 * src[i] + 1.3061224489795917 * src[(i + 1) | 0]
                        - 0.08163265306122448 * src[(i + 2) | 0]);
            }
            if (row + Math.max(x0, 4) < row + Math.min(x1, nx - 4)) {
                const end = row + Math.min(x1, nx - 4);
                let i = row + Math.max(x0, 4), u0 = src[(i - 2) | 0], u1 = src[(i - 1) | 0], u2 = src[i], u3 = src[(i + 1) | 0];
                for (; i < end - 3; i += 4) {
                    const u4 = src[(i + 2) | 0], u5 = src[(i + 3) | 0], u6 = src[(i + 4) | 0], u7 = src[(i + 5) | 0];
                    dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + cx * (-0.08333333333333333 * (u0 + u4)
                        + 1.3333333333333333 * (u1 + u3) - 2.5 * u2);
                    dest[(i + 1) | 0] = ((beta === 0 ? 0 : beta * dest[(i + 1) | 0]) + gamma * base[(i + 1) | 0])
                        + cx * (-0.08333333333333333 * (u1 + u5) + 1.3333333333333333 * (u2 + u4) - 2.5 * u3);
                    dest[(i + 2) | 0] = ((beta === 0 ? 0 : beta * dest[(i + 2) | 0]) + gamma * base[(i + 2) | 0])
                        + cx * (-0.08333333333333333 * (u2 + u6) + 1.3333333333333333 * (u3 + u5) - 2.5 * u4);
                    dest[(i + 3) | 0] = ((beta === 0 ? 0 : beta * dest[(i + 3) | 0]) + gamma * base[(i + 3) | 0])
                        + cx * (-0.08333333333333333 * (u3 + u7) + 1.3333333333333333 * (u4 + u6) - 2.5 * u5);
                    u0 = u4;
                    u1 = u5;
                    u2 = u6;
                    u3 = u7;
                }
                for (; i < end; i++) {
                    const u4 = src[(i + 2) | 0];
                    dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + cx * (-0.08333333333333333 * (u0 + u4)
                        + 1.3333333333333333 * (u1 + u3) - 2.5 * u2);
                    u0 = u1;
                    u1 = u2;
                    u2 = u3;
                    u3 = u4;
                }
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + cx * (-0.02040816326530612 * src[(i + 3) | 0] + 1.2040816326530612 * src[(i + 1) | 0]
                        - 2.4081632653061225 * src[i] + 1.3061224489795917 * src[(i - 1) | 0]
                        - 0.08163265306122448 * src[(i - 2) | 0]);
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + cx * (-0.09302325581395349 * (src[(i + 2) | 0] + src[(i - 2) | 0]) + 1.372093023255814 * (src[(i + 1) | 0]
                        + src[(i - 1) | 0]) - 2.558139534883721 * src[i]);
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + cx * ((src[(i + 1) | 0] + src[(i - 1) | 0])
                    - 2 * src[i]);
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + cx * (neumann === 0 ? 2 * src[i]
                    - 5 * src[(i - 1) | 0] + 4 * src[(i - 2) | 0] - src[(i - 3) | 0] : -3.176470588235294 * src[i]
                    + 3.4705882352941178 * src[(i - 1) | 0] - 0.23529411764705882 * src[(i - 2) | 0]
                    - 0.058823529411764705 * src[(i - 3) | 0]);
            }
        }
    }
}
/**
 * dest = beta · dest + gamma · base + (cx · Dx + cy · Dy) · src.
 * Per interior point: 10 add, 7 mul.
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
    const k0 = -0.08333333333333333 * cx;
    const k1 = 1.3333333333333333 * cx;
    const k2 = -2.5 * cx - 2.5 * cy;
    const k3 = -0.08333333333333333 * cy;
    const k4 = 1.3333333333333333 * cy;
    for (let z = z0; z < z1; z++) {
        for (let y = Math.max(y0, 4); y < Math.min(y1, ny - 4); y++) {
            const row = z * sz + y * sy;
            if (x0 <= 0 && 0 < x1) {
                const i = row;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (cx * (neumann === 0 ? 2 * src[i]
                    - 5 * src[(i + 1) | 0] + 4 * src[(i + 2) | 0] - src[(i + 3) | 0] : -3.176470588235294 * src[i]
                    + 3.4705882352941178 * src[(i + 1) | 0] - 0.23529411764705882 * src[(i + 2) | 0]
                    - 0.058823529411764705 * src[(i + 3) | 0]) + cy * (-0.08333333333333333 * (src[(i - 2 * sy) | 0]
                    + src[(i + 2 * sy) | 0]) + 1.3333333333333333 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.5 * src[i]));
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (cx * ((src[(i - 1) | 0] + src[(i + 1) | 0])
                    - 2 * src[i]) + cy * (-0.08333333333333333 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0])
                    + 1.3333333333333333 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.5 * src[i]));
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + (cx * (-0.09302325581395349 * (src[(i - 2) | 0] + src[(i + 2) | 0])
                        + 1.372093023255814 * (src[(i - 1) | 0] + src[(i + 1) | 0]) - 2.558139534883721 * src[i])
                        + cy * (-0.08333333333333333 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0])
                            + 1.3333333333333333 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.5 * src[i]));
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + (cx * (-0.02040816326530612 * src[(i - 3) | 0] + 1.2040816326530612 * src[(i - 1) | 0]
                        - 2.4081632653061225 * src[i] + 1.3061224489795917 * src[(i + 1) | 0]
                        - 0.08163265306122448 * src[(i + 2) | 0]) + cy * (-0.08333333333333333 * (src[(i - 2 * sy) | 0]
                        + src[(i + 2 * sy) | 0]) + 1.3333333333333333 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.5 * src[i]));
            }
            if (row + Math.max(x0, 4) < row + Math.min(x1, nx - 4)) {
                const end = row + Math.min(x1, nx - 4);
                let i = row + Math.max(x0, 4), u0 = src[(i - 2) | 0], u1 = src[(i - 1) | 0], u2 = src[i], u3 = src[(i + 1) | 0];
                for (; i < end - 3; i += 4) {
                    const u4 = src[(i + 2) | 0], u5 = src[(i + 3) | 0], u6 = src[(i + 4) | 0], u7 = src[(i + 5) | 0];
                    dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (k0 * (u0 + u4) + k1 * (u1 + u3) + k2 * u2
                        + k3 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + k4 * (src[(i - sy) | 0] + src[(i + sy) | 0]));
                    dest[(i + 1) | 0] = ((beta === 0 ? 0 : beta * dest[(i + 1) | 0]) + gamma * base[(i + 1) | 0]) + (k0 * (u1
                        + u5) + k1 * (u2 + u4) + k2 * u3 + k3 * (src[(i - 2 * sy + 1) | 0] + src[(i + 2 * sy + 1) | 0])
                        + k4 * (src[(i - sy + 1) | 0] + src[(i + sy + 1) | 0]));
                    dest[(i + 2) | 0] = ((beta === 0 ? 0 : beta * dest[(i + 2) | 0]) + gamma * base[(i + 2) | 0]) + (k0 * (u2
                        + u6) + k1 * (u3 + u5) + k2 * u4 + k3 * (src[(i - 2 * sy + 2) | 0] + src[(i + 2 * sy + 2) | 0])
                        + k4 * (src[(i - sy + 2) | 0] + src[(i + sy + 2) | 0]));
                    dest[(i + 3) | 0] = ((beta === 0 ? 0 : beta * dest[(i + 3) | 0]) + gamma * base[(i + 3) | 0]) + (k0 * (u3
                        + u7) + k1 * (u4 + u6) + k2 * u5 + k3 * (src[(i - 2 * sy + 3) | 0] + src[(i + 2 * sy + 3) | 0])
                        + k4 * (src[(i - sy + 3) | 0] + src[(i + sy + 3) | 0]));
                    u0 = u4;
                    u1 = u5;
                    u2 = u6;
                    u3 = u7;
                }
                for (; i < end; i++) {
                    const u4 = src[(i + 2) | 0];
                    dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (k0 * (u0 + u4) + k1 * (u1 + u3) + k2 * u2
                        + k3 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + k4 * (src[(i - sy) | 0] + src[(i + sy) | 0]));
                    u0 = u1;
                    u1 = u2;
                    u2 = u3;
                    u3 = u4;
                }
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + (cx * (-0.02040816326530612 * src[(i + 3) | 0] + 1.2040816326530612 * src[(i + 1) | 0]
                        - 2.4081632653061225 * src[i] + 1.3061224489795917 * src[(i - 1) | 0]
                        - 0.08163265306122448 * src[(i - 2) | 0]) + cy * (-0.08333333333333333 * (src[(i - 2 * sy) | 0]
                        + src[(i + 2 * sy) | 0]) + 1.3333333333333333 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.5 * src[i]));
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + (cx * (-0.09302325581395349 * (src[(i + 2) | 0] + src[(i - 2) | 0])
                        + 1.372093023255814 * (src[(i + 1) | 0] + src[(i - 1) | 0]) - 2.558139534883721 * src[i])
                        + cy * (-0.08333333333333333 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0])
                            + 1.3333333333333333 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.5 * src[i]));
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (cx * ((src[(i + 1) | 0] + src[(i - 1) | 0])
                    - 2 * src[i]) + cy * (-0.08333333333333333 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0])
                    + 1.3333333333333333 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.5 * src[i]));
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (cx * (neumann === 0 ? 2 * src[i]
                    - 5 * src[(i - 1) | 0] + 4 * src[(i - 2) | 0] - src[(i - 3) | 0] : -3.176470588235294 * src[i]
                    + 3.4705882352941178 * src[(i - 1) | 0] - 0.23529411764705882 * src[(i - 2) | 0]
                    - 0.058823529411764705 * src[(i - 3) | 0]) + cy * (-0.08333333333333333 * (src[(i - 2 * sy) | 0]
                    + src[(i + 2 * sy) | 0]) + 1.3333333333333333 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.5 * src[i]));
            }
        }
    }
}
/**
 * dest = beta · dest + gamma · base + (cx · Dx + cy · Dy + cz · Dz) · src.
 * Per interior point: 14 add, 9 mul.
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
    const k0 = -0.08333333333333333 * cx;
    const k1 = 1.3333333333333333 * cx;
    const k2 = -2.5 * cx - 2.5 * cy - 2.5 * cz;
    const k3 = -0.08333333333333333 * cy;
    const k4 = 1.3333333333333333 * cy;
    const k5 = -0.08333333333333333 * cz;
    const k6 = 1.3333333333333333 * cz;
    for (let z = Math.max(z0, 4); z < Math.min(z1, nz - 4); z++) {
        for (let y = Math.max(y0, 4); y < Math.min(y1, ny - 4); y++) {
            const row = z * sz + y * sy;
            if (x0 <= 0 && 0 < x1) {
                const i = row;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (cx * (neumann === 0 ? 2 * src[i]
                    - 5 * src[(i + 1) | 0] + 4 * src[(i + 2) | 0] - src[(i + 3) | 0] : -3.176470588235294 * src[i]
                    + 3.4705882352941178 * src[(i + 1) | 0] - 0.23529411764705882 * src[(i + 2) | 0]
                    - 0.058823529411764705 * src[(i + 3) | 0]) + cy * (-0.08333333333333333 * (src[(i - 2 * sy) | 0]
                    + src[(i + 2 * sy) | 0]) + 1.3333333333333333 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.5 * src[i])
                    + cz * (-0.08333333333333333 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0])
                        + 1.3333333333333333 * (src[(i - sz) | 0] + src[(i + sz) | 0]) - 2.5 * src[i]));
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (cx * ((src[(i - 1) | 0] + src[(i + 1) | 0])
                    - 2 * src[i]) + cy * (-0.08333333333333333 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0])
                    + 1.3333333333333333 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.5 * src[i])
                    + cz * (-0.08333333333333333 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0])
                        + 1.3333333333333333 * (src[(i - sz) | 0] + src[(i + sz) | 0]) - 2.5 * src[i]));
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + (cx * (-0.09302325581395349 * (src[(i - 2) | 0] + src[(i + 2) | 0])
                        + 1.372093023255814 * (src[(i - 1) | 0] + src[(i + 1) | 0]) - 2.558139534883721 * src[i])
                        + cy * (-0.08333333333333333 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0])
                            + 1.3333333333333333 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.5 * src[i])
                        + cz * (-0.08333333333333333 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0])
                            + 1.3333333333333333 * (src[(i - sz) | 0] + src[(i + sz) | 0]) - 2.5 * src[i]));
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + (cx * (-0.02040816326530612 * src[(i - 3) | 0] + 1.2040816326530612 * src[(i - 1) | 0]
                        - 2.4081632653061225 * src[i] + 1.3061224489795917 * src[(i + 1) | 0]
                        - 0.08163265306122448 * src[(i + 2) | 0]) + cy * (-0.08333333333333333 * (src[(i - 2 * sy) | 0]
                        + src[(i + 2 * sy) | 0]) + 1.3333333333333333 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.5 * src[i])
                        + cz * (-0.08333333333333333 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0])
                            + 1.3333333333333333 * (src[(i - sz) | 0] + src[(i + sz) | 0]) - 2.5 * src[i]));
            }
            if (row + Math.max(x0, 4) < row + Math.min(x1, nx - 4)) {
                const end = row + Math.min(x1, nx - 4);
                let i = row + Math.max(x0, 4), u0 = src[(i - 2) | 0], u1 = src[(i - 1) | 0], u2 = src[i], u3 = src[(i + 1) | 0];
                for (; i < end - 3; i += 4) {
                    const u4 = src[(i + 2) | 0], u5 = src[(i + 3) | 0], u6 = src[(i + 4) | 0], u7 = src[(i + 5) | 0];
                    dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (k0 * (u0 + u4) + k1 * (u1 + u3) + k2 * u2
                        + k3 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + k4 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                        + k5 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0]) + k6 * (src[(i - sz) | 0] + src[(i + sz) | 0]));
                    dest[(i + 1) | 0] = ((beta === 0 ? 0 : beta * dest[(i + 1) | 0]) + gamma * base[(i + 1) | 0]) + (k0 * (u1
                        + u5) + k1 * (u2 + u4) + k2 * u3 + k3 * (src[(i - 2 * sy + 1) | 0] + src[(i + 2 * sy + 1) | 0])
                        + k4 * (src[(i - sy + 1) | 0] + src[(i + sy + 1) | 0]) + k5 * (src[(i - 2 * sz + 1) | 0]
                        + src[(i + 2 * sz + 1) | 0]) + k6 * (src[(i - sz + 1) | 0] + src[(i + sz + 1) | 0]));
                    dest[(i + 2) | 0] = ((beta === 0 ? 0 : beta * dest[(i + 2) | 0]) + gamma * base[(i + 2) | 0]) + (k0 * (u2
                        + u6) + k1 * (u3 + u5) + k2 * u4 + k3 * (src[(i - 2 * sy + 2) | 0] + src[(i + 2 * sy + 2) | 0])
                        + k4 * (src[(i - sy + 2) | 0] + src[(i + sy + 2) | 0]) + k5 * (src[(i - 2 * sz + 2) | 0]
                        + src[(i + 2 * sz + 2) | 0]) + k6 * (src[(i - sz + 2) | 0] + src[(i + sz + 2) | 0]));
                    dest[(i + 3) | 0] = ((beta === 0 ? 0 : beta * dest[(i + 3) | 0]) + gamma * base[(i + 3) | 0]) + (k0 * (u3
                        + u7) + k1 * (u4 + u6) + k2 * u5 + k3 * (src[(i - 2 * sy + 3) | 0] + src[(i + 2 * sy + 3) | 0])
                        + k4 * (src[(i - sy + 3) | 0] + src[(i + sy + 3) | 0]) + k5 * (src[(i - 2 * sz + 3) | 0]
                        + src[(i + 2 * sz + 3) | 0]) + k6 * (src[(i - sz + 3) | 0] + src[(i + sz + 3) | 0]));
                    u0 = u4;
                    u1 = u5;
                    u2 = u6;
                    u3 = u7;
                }
                for (; i < end; i++) {
                    const u4 = src[(i + 2) | 0];
                    dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (k0 * (u0 + u4) + k1 * (u1 + u3) + k2 * u2
                        + k3 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + k4 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                        + k5 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0]) + k6 * (src[(i - sz) | 0] + src[(i + sz) | 0]));
                    u0 = u1;
                    u1 = u2;
                    u2 = u3;
                    u3 = u4;
                }
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + (cx * (-0.02040816326530612 * src[(i + 3) | 0] + 1.2040816326530612 * src[(i + 1) | 0]
                        - 2.4081632653061225 * src[i] + 1.3061224489795917 * src[(i - 1) | 0]
                        - 0.08163265306122448 * src[(i - 2) | 0]) + cy * (-0.08333333333333333 * (src[(i - 2 * sy) | 0]
                        + src[(i + 2 * sy) | 0]) + 1.3333333333333333 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.5 * src[i])
                        + cz * (-0.08333333333333333 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0])
                            + 1.3333333333333333 * (src[(i - sz) | 0] + src[(i + sz) | 0]) - 2.5 * src[i]));
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + (cx * (-0.09302325581395349 * (src[(i + 2) | 0] + src[(i - 2) | 0])
                        + 1.372093023255814 * (src[(i + 1) | 0] + src[(i - 1) | 0]) - 2.558139534883721 * src[i])
                        + cy * (-0.08333333333333333 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0])
                            + 1.3333333333333333 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.5 * src[i])
                        + cz * (-0.08333333333333333 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0])
                            + 1.3333333333333333 * (src[(i - sz) | 0] + src[(i + sz) | 0]) - 2.5 * src[i]));
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (cx * ((src[(i + 1) | 0] + src[(i - 1) | 0])
                    - 2 * src[i]) + cy * (-0.08333333333333333 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0])
                    + 1.3333333333333333 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.5 * src[i])
                    + cz * (-0.08333333333333333 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0])
                        + 1.3333333333333333 * (src[(i - sz) | 0] + src[(i + sz) | 0]) - 2.5 * src[i]));
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (cx * (neumann === 0 ? 2 * src[i]
                    - 5 * src[(i - 1) | 0] + 4 * src[(i - 2) | 0] - src[(i - 3) | 0] : -3.176470588235294 * src[i]
                    + 3.4705882352941178 * src[(i - 1) | 0] - 0.23529411764705882 * src[(i - 2) | 0]
                    - 0.058823529411764705 * src[(i - 3) | 0]) + cy * (-0.08333333333333333 * (src[(i - 2 * sy) | 0]
                    + src[(i + 2 * sy) | 0]) + 1.3333333333333333 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.5 * src[i])
                    + cz * (-0.08333333333333333 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0])
                        + 1.3333333333333333 * (src[(i - sz) | 0] + src[(i + sz) | 0]) - 2.5 * src[i]));
            }
        }
    }
}
/**
 * dest = 2 · src − dest + (cx · Dx) · src.
 * Per interior point: 6 add, 5 mul.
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
                dest[i] = (2 * src[i] - dest[i]) + cx * (neumann === 0 ? 2 * src[i] - 5 * src[(i + 1) | 0]
                    + 4 * src[(i + 2) | 0] - src[(i + 3) | 0] : -3.176470588235294 * src[i]
                    + 3.4705882352941178 * src[(i + 1) | 0] - 0.23529411764705882 * src[(i + 2) | 0]
                    - 0.058823529411764705 * src[(i + 3) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (2 * src[i] - dest[i]) + cx * ((src[(i - 1) | 0] + src[(i + 1) | 0]) - 2 * src[i]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (2 * src[i] - dest[i]) + cx * (-0.09302325581395349 * (src[(i - 2) | 0] + src[(i + 2) | 0])
                    + 1.372093023255814 * (src[(i - 1) | 0] + src[(i + 1) | 0]) - 2.558139534883721 * src[i]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (2 * src[i] - dest[i]) + cx * (-0.02040816326530612 * src[(i - 3) | 0]
                    + 1.2040816326530612 * src[(i - 1) | 0] - 2.4081632653061225 * src[i]
                    + 1.3061224489795917 * src[(i + 1) | 0] - 0.08163265306122448 * src[(i + 2) | 0]);
            }
            if (row + Math.max(x0, 4) < row + Math.min(x1, nx - 4)) {
                const end = row + Math.min(x1, nx - 4);
                let i = row + Math.max(x0, 4), u0 = src[(i - 2) | 0], u1 = src[(i - 1) | 0], u2 = src[i], u3 = src[(i + 1) | 0];
                for (; i < end - 3; i += 4) {
                    const u4 = src[(i + 2) | 0], u5 = src[(i + 3) | 0], u6 = src[(i + 4) | 0], u7 = src[(i + 5) | 0];
                    dest[i] = (2 * u2 - dest[i]) + cx * (-0.08333333333333333 * (u0 + u4) + 1.3333333333333333 * (u1 + u3)
                        - 2.5 * u2);
                    dest[(i + 1) | 0] = (2 * u3 - dest[(i + 1) | 0]) + cx * (-0.08333333333333333 * (u1 + u5)
                        + 1.3333333333333333 * (u2 + u4) - 2.5 * u3);
                    dest[(i + 2) | 0] = (2 * u4 - dest[(i + 2) | 0]) + cx * (-0.08333333333333333 * (u2 + u6)
                        + 1.3333333333333333 * (u3 + u5) - 2.5 * u4);
                    dest[(i + 3) | 0] = (2 * u5 - dest[(i + 3) | 0]) + cx * (-0.08333333333333333 * (u3 + u7)
                        + 1.3333333333333333 * (u4 + u6) - 2.5 * u5);
                    u0 = u4;
                    u1 = u5;
                    u2 = u6;
                    u3 = u7;
                }
                for (; i < end; i++) {
                    const u4 = src[(i + 2) | 0];
                    dest[i] = (2 * u2 - dest[i]) + cx * (-0.08333333333333333 * (u0 + u4) + 1.3333333333333333 * (u1 + u3)
                        - 2.5 * u2);
                    u0 = u1;
                    u1 = u2;
                    u2 = u3;
                    u3 = u4;
                }
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4;
                dest[i] = (2 * src[i] - dest[i]) + cx * (-0.02040816326530612 * src[(i + 3) | 0]
                    + 1.2040816326530612 * src[(i + 1) | 0] - 2.4081632653061225 * src[i]
                    + 1.3061224489795917 * src[(i - 1) | 0] - 0.08163265306122448 * src[(i - 2) | 0]);
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3;
                dest[i] = (2 * src[i] - dest[i]) + cx * (-0.09302325581395349 * (src[(i + 2) | 0] + src[(i - 2) | 0])
                    + 1.372093023255814 * (src[(i + 1) | 0] + src[(i - 1) | 0]) - 2.558139534883721 * src[i]);
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = (2 * src[i] - dest[i]) + cx * ((src[(i + 1) | 0] + src[(i - 1) | 0]) - 2 * src[i]);
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = (2 * src[i] - dest[i]) + cx * (neumann === 0 ? 2 * src[i] - 5 * src[(i - 1) | 0]
                    + 4 * src[(i - 2) | 0] - src[(i - 3) | 0] : -3.176470588235294 * src[i]
                    + 3.4705882352941178 * src[(i - 1) | 0] - 0.23529411764705882 * src[(i - 2) | 0]
                    - 0.058823529411764705 * src[(i - 3) | 0]);
            }
        }
    }
}
/**
 * dest = 2 · src − dest + (cx · Dx + cy · Dy) · src.
 * Per interior point: 10 add, 6 mul.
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
    const k0 = -0.08333333333333333 * cx;
    const k1 = 1.3333333333333333 * cx;
    const k2 = -2.5 * cx - 2.5 * cy;
    const k3 = -0.08333333333333333 * cy;
    const k4 = 1.3333333333333333 * cy;
    for (let z = z0; z < z1; z++) {
        for (let y = Math.max(y0, 4); y < Math.min(y1, ny - 4); y++) {
            const row = z * sz + y * sy;
            if (x0 <= 0 && 0 < x1) {
                const i = row;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (neumann === 0 ? 2 * src[i] - 5 * src[(i + 1) | 0]
                    + 4 * src[(i + 2) | 0] - src[(i + 3) | 0] : -3.176470588235294 * src[i]
                    + 3.4705882352941178 * src[(i + 1) | 0] - 0.23529411764705882 * src[(i + 2) | 0]
                    - 0.058823529411764705 * src[(i + 3) | 0]) + cy * (-0.08333333333333333 * (src[(i - 2 * sy) | 0]
                    + src[(i + 2 * sy) | 0]) + 1.3333333333333333 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.5 * src[i]));
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (2 * src[i] - dest[i]) + (cx * ((src[(i - 1) | 0] + src[(i + 1) | 0]) - 2 * src[i])
                    + cy * (-0.08333333333333333 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0])
                        + 1.3333333333333333 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.5 * src[i]));
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (-0.09302325581395349 * (src[(i - 2) | 0] + src[(i + 2) | 0])
                    + 1.372093023255814 * (src[(i - 1) | 0] + src[(i + 1) | 0]) - 2.558139534883721 * src[i])
                    + cy * (-0.08333333333333333 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0])
                        + 1.3333333333333333 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.5 * src[i]));
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (-0.02040816326530612 * src[(i - 3) | 0]
                    + 1.2040816326530612 * src[(i - 1) | 0] - 2.4081632653061225 * src[i]
                    + 1.3061224489795917 * src[(i + 1) | 0] - 0.08163265306122448 * src[(i + 2) | 0])
                    + cy * (-0.08333333333333333 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0])
                        + 1.3333333333333333 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.5 * src[i]));
            }
            if (row + Math.max(x0, 4) < row + Math.min(x1, nx - 4)) {
                const end = row + Math.min(x1, nx - 4);
                let i = row + Math.max(x0, 4), u0 = src[(i - 2) | 0], u1 = src[(i - 1) | 0], u2 = src[i], u3 = src[(i + 1) | 0];
                for (; i < end - 3; i += 4) {
                    const u4 = src[(i + 2) | 0], u5 = src[(i + 3) | 0], u6 = src[(i + 4) | 0], u7 = src[(i + 5) | 0];
                    dest[i] = (2 * u2 - dest[i]) + (k0 * (u0 + u4) + k1 * (u1 + u3) + k2 * u2 + k3 * (src[(i - 2 * sy) | 0]
                        + src[(i + 2 * sy) | 0]) + k4 * (src[(i - sy) | 0] + src[(i + sy) | 0]));
                    dest[(i + 1) | 0] = (2 * u3 - dest[(i + 1) | 0]) + (k0 * (u1 + u5) + k1 * (u2 + u4) + k2 * u3
                        + k3 * (src[(i - 2 * sy + 1) | 0] + src[(i + 2 * sy + 1) | 0]) + k4 * (src[(i - sy + 1) | 0]
                        + src[(i + sy + 1) | 0]));
                    dest[(i + 2) | 0] = (2 * u4 - dest[(i + 2) | 0]) + (k0 * (u2 + u6) + k1 * (u3 + u5) + k2 * u4
                        + k3 * (src[(i - 2 * sy + 2) | 0] + src[(i + 2 * sy + 2) | 0]) + k4 * (src[(i - sy + 2) | 0]
                        + src[(i + sy + 2) | 0]));
                    dest[(i + 3) | 0] = (2 * u5 - dest[(i + 3) | 0]) + (k0 * (u3 + u7) + k1 * (u4 + u6) + k2 * u5
                        + k3 * (src[(i - 2 * sy + 3) | 0] + src[(i + 2 * sy + 3) | 0]) + k4 * (src[(i - sy + 3) | 0]
                        + src[(i + sy + 3) | 0]));
                    u0 = u4;
                    u1 = u5;
                    u2 = u6;
                    u3 = u7;
                }
                for (; i < end; i++) {
                    const u4 = src[(i + 2) | 0];
                    dest[i] = (2 * u2 - dest[i]) + (k0 * (u0 + u4) + k1 * (u1 + u3) + k2 * u2 + k3 * (src[(i - 2 * sy) | 0]
                        + src[(i + 2 * sy) | 0]) + k4 * (src[(i - sy) | 0] + src[(i + sy) | 0]));
                    u0 = u1;
                    u1 = u2;
                    u2 = u3;
                    u3 = u4;
                }
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (-0.02040816326530612 * src[(i + 3) | 0]
                    + 1.2040816326530612 * src[(i + 1) | 0] - 2.4081632653061225 * src[i]
                    + 1.3061224489795917 * src[(i - 1) | 0] - 0.08163265306122448 * src[(i - 2) | 0])
                    + cy * (-0.08333333333333333 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0])
                        + 1.3333333333333333 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.5 * src[i]));
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (-0.09302325581395349 * (src[(i + 2) | 0] + src[(i - 2) | 0])
                    + 1.372093023255814 * (src[(i + 1) | 0] + src[(i - 1) | 0]) - 2.558139534883721 * src[i])
                    + cy * (-0.08333333333333333 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0])
                        + 1.3333333333333333 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.5 * src[i]));
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = (2 * src[i] - dest[i]) + (cx * ((src[(i + 1) | 0] + src[(i - 1) | 0]) - 2 * src[i])
                    + cy * (-0.08333333333333333 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0])
                        + 1.3333333333333333 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.5 * src[i]));
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (neumann === 0 ? 2 * src[i] - 5 * src[(i - 1) | 0]
                    + 4 * src[(i - 2) | 0] - src[(i - 3) | 0] : -3.176470588235294 * src[i]
                    + 3.4705882352941178 * src[(i - 1) | 0] - 0.23529411764705882 * src[(i - 2) | 0]
                    - 0.058823529411764705 * src[(i - 3) | 0]) + cy * (-0.08333333333333333 * (src[(i - 2 * sy) | 0]
                    + src[(i + 2 * sy) | 0]) + 1.3333333333333333 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.5 * src[i]));
            }
        }
    }
}
/**
 * dest = 2 · src − dest + (cx · Dx + cy · Dy + cz · Dz) · src.
 * Per interior point: 14 add, 8 mul.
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
    const k0 = -0.08333333333333333 * cx;
    const k1 = 1.3333333333333333 * cx;
    const k2 = -2.5 * cx - 2.5 * cy - 2.5 * cz;
    const k3 = -0.08333333333333333 * cy;
    const k4 = 1.3333333333333333 * cy;
    const k5 = -0.08333333333333333 * cz;
    const k6 = 1.3333333333333333 * cz;
    for (let z = Math.max(z0, 4); z < Math.min(z1, nz - 4); z++) {
        for (let y = Math.max(y0, 4); y < Math.min(y1, ny - 4); y++) {
            const row = z * sz + y * sy;
            if (x0 <= 0 && 0 < x1) {
                const i = row;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (neumann === 0 ? 2 * src[i] - 5 * src[(i + 1) | 0]
                    + 4 * src[(i + 2) | 0] - src[(i + 3) | 0] : -3.176470588235294 * src[i]
                    + 3.4705882352941178 * src[(i + 1) | 0] - 0.23529411764705882 * src[(i + 2) | 0]
                    - 0.058823529411764705 * src[(i + 3) | 0]) + cy * (-0.08333333333333333 * (src[(i - 2 * sy) | 0]
                    + src[(i + 2 * sy) | 0]) + 1.3333333333333333 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.5 * src[i])
                    + cz * (-0.08333333333333333 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0])
                        + 1.3333333333333333 * (src[(i - sz) | 0] + src[(i + sz) | 0]) - 2.5 * src[i]));
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (2 * src[i] - dest[i]) + (cx * ((src[(i - 1) | 0] + src[(i + 1) | 0]) - 2 * src[i])
                    + cy * (-0.08333333333333333 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0])
                        + 1.3333333333333333 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.5 * src[i])
                    + cz * (-0.08333333333333333 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0])
                        + 1.3333333333333333 * (src[(i - sz) | 0] + src[(i + sz) | 0]) - 2.5 * src[i]));
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (-0.09302325581395349 * (src[(i - 2) | 0] + src[(i + 2) | 0])
                    + 1.372093023255814 * (src[(i - 1) | 0] + src[(i + 1) | 0]) - 2.558139534883721 * src[i])
                    + cy * (-0.08333333333333333 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0])
                        + 1.3333333333333333 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.5 * src[i])
                    + cz * (-0.08333333333333333 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0])
                        + 1.3333333333333333 * (src[(i - sz) | 0] + src[(i + sz) | 0]) - 2.5 * src[i]));
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (-0.02040816326530612 * src[(i - 3) | 0]
                    + 1.2040816326530612 * src[(i - 1) | 0] - 2.4081632653061225 * src[i]
                    + 1.3061224489795917 * src[(i + 1) | 0] - 0.08163265306122448 * src[(i + 2) | 0])
                    + cy * (-0.08333333333333333 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0])
                        + 1.3333333333333333 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.5 * src[i])
                    + cz * (-0.08333333333333333 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0])
                        + 1.3333333333333333 * (src[(i - sz) | 0] + src[(i + sz) | 0]) - 2.5 * src[i]));
            }
            if (row + Math.max(x0, 4) < row + Math.min(x1, nx - 4)) {
                const end = row + Math.min(x1, nx - 4);
                let i = row + Math.max(x0, 4), u0 = src[(i - 2) | 0], u1 = src[(i - 1) | 0], u2 = src[i], u3 = src[(i + 1) | 0];
                for (; i < end - 3; i += 4) {
                    const u4 = src[(i + 2) | 0], u5 = src[(i + 3) | 0], u6 = src[(i + 4) | 0], u7 = src[(i + 5) | 0];
                    dest[i] = (2 * u2 - dest[i]) + (k0 * (u0 + u4) + k1 * (u1 + u3) + k2 * u2 + k3 * (src[(i - 2 * sy) | 0]
                        + src[(i + 2 * sy) | 0]) + k4 * (src[(i - sy) | 0] + src[(i + sy) | 0]) + k5 * (src[(i - 2 * sz) | 0]
                        + src[(i + 2 * sz) | 0]) + k6 * (src[(i - sz) | 0] + src[(i + sz) | 0]));
                    dest[(i + 1) | 0] = (2 * u3 - dest[(i + 1) | 0]) + (k0 * (u1 + u5) + k1 * (u2 + u4) + k2 * u3
                        + k3 * (src[(i - 2 * sy + 1) | 0] + src[(i + 2 * sy + 1) | 0]) + k4 * (src[(i - sy + 1) | 0]
                        + src[(i + sy + 1) | 0]) + k5 * (src[(i - 2 * sz + 1) | 0] + src[(i + 2 * sz + 1) | 0])
                        + k6 * (src[(i - sz + 1) | 0] + src[(i + sz + 1) | 0]));
                    dest[(i + 2) | 0] = (2 * u4 - dest[(i + 2) | 0]) + (k0 * (u2 + u6) + k1 * (u3 + u5) + k2 * u4
                        + k3 * (src[(i - 2 * sy + 2) | 0] + src[(i + 2 * sy + 2) | 0]) + k4 * (src[(i - sy + 2) | 0]
                        + src[(i + sy + 2) | 0]) + k5 * (src[(i - 2 * sz + 2) | 0] + src[(i + 2 * sz + 2) | 0])
                        + k6 * (src[(i - sz + 2) | 0] + src[(i + sz + 2) | 0]));
                    dest[(i + 3) | 0] = (2 * u5 - dest[(i + 3) | 0]) + (k0 * (u3 + u7) + k1 * (u4 + u6) + k2 * u5
                        + k3 * (src[(i - 2 * sy + 3) | 0] + src[(i + 2 * sy + 3) | 0]) + k4 * (src[(i - sy + 3) | 0]
                        + src[(i + sy + 3) | 0]) + k5 * (src[(i - 2 * sz + 3) | 0] + src[(i + 2 * sz + 3) | 0])
                        + k6 * (src[(i - sz + 3) | 0] + src[(i + sz + 3) | 0]));
                    u0 = u4;
                    u1 = u5;
                    u2 = u6;
                    u3 = u7;
                }
                for (; i < end; i++) {
                    const u4 = src[(i + 2) | 0];
                    dest[i] = (2 * u2 - dest[i]) + (k0 * (u0 + u4) + k1 * (u1 + u3) + k2 * u2 + k3 * (src[(i - 2 * sy) | 0]
                        + src[(i + 2 * sy) | 0]) + k4 * (src[(i - sy) | 0] + src[(i + sy) | 0]) + k5 * (src[(i - 2 * sz) | 0]
                        + src[(i + 2 * sz) | 0]) + k6 * (src[(i - sz) | 0] + src[(i + sz) | 0]));
                    u0 = u1;
                    u1 = u2;
                    u2 = u3;
                    u3 = u4;
                }
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (-0.02040816326530612 * src[(i + 3) | 0]
                    + 1.2040816326530612 * src[(i + 1) | 0] - 2.4081632653061225 * src[i]
                    + 1.3061224489795917 * src[(i - 1) | 0] - 0.08163265306122448 * src[(i - 2) | 0])
                    + cy * (-0.08333333333333333 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0])
                        + 1.3333333333333333 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.5 * src[i])
                    + cz * (-0.08333333333333333 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0])
                        + 1.3333333333333333 * (src[(i - sz) | 0] + src[(i + sz) | 0]) - 2.5 * src[i]));
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (-0.09302325581395349 * (src[(i + 2) | 0] + src[(i - 2) | 0])
                    + 1.372093023255814 * (src[(i + 1) | 0] + src[(i - 1) | 0]) - 2.558139534883721 * src[i])
                    + cy * (-0.08333333333333333 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0])
                        + 1.3333333333333333 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.5 * src[i])
                    + cz * (-0.08333333333333333 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0])
                        + 1.3333333333333333 * (src[(i - sz) | 0] + src[(i + sz) | 0]) - 2.5 * src[i]));
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = (2 * src[i] - dest[i]) + (cx * ((src[(i + 1) | 0] + src[(i - 1) | 0]) - 2 * src[i])
                    + cy * (-0.08333333333333333 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0])
                        + 1.3333333333333333 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.5 * src[i])
                    + cz * (-0.08333333333333333 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0])
                        + 1.3333333333333333 * (src[(i - sz) | 0] + src[(i + sz) | 0]) - 2.5 * src[i]));
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (neumann === 0 ? 2 * src[i] - 5 * src[(i - 1) | 0]
                    + 4 * src[(i - 2) | 0] - src[(i - 3) | 0] : -3.176470588235294 * src[i]
                    + 3.4705882352941178 * src[(i - 1) | 0] - 0.23529411764705882 * src[(i - 2) | 0]
                    - 0.058823529411764705 * src[(i - 3) | 0]) + cy * (-0.08333333333333333 * (src[(i - 2 * sy) | 0]
                    + src[(i + 2 * sy) | 0]) + 1.3333333333333333 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.5 * src[i])
                    + cz * (-0.08333333333333333 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0])
                        + 1.3333333333333333 * (src[(i - sz) | 0] + src[(i + sz) | 0]) - 2.5 * src[i]));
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.3541666666666667 * src[i]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.2291666666666667 * src[i]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.8958333333333334 * src[i]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.0208333333333333 * src[i]);
            }
            for (let i = row + Math.max(x0, 4), end = row + Math.min(x1, nx - 4); i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[i];
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.0208333333333333 * src[i]);
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.8958333333333334 * src[i]);
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.2291666666666667 * src[i]);
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.3541666666666667 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.3541666666666667 * src[i]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.2291666666666667 * src[i]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.8958333333333334 * src[i]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.0208333333333333 * src[i]);
            }
        }
        for (let y = Math.max(y0, 4); y < Math.min(y1, ny - 4); y++) {
            const row = z * sz + y * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[i];
            }
        }
        if (y0 <= ny - 4 && ny - 4 < y1) {
            const row = z * sz + (ny - 4) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.0208333333333333 * src[i]);
            }
        }
        if (y0 <= ny - 3 && ny - 3 < y1) {
            const row = z * sz + (ny - 3) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.8958333333333334 * src[i]);
            }
        }
        if (y0 <= ny - 2 && ny - 2 < y1) {
            const row = z * sz + (ny - 2) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.2291666666666667 * src[i]);
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.3541666666666667 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2.823529411764706 * src[i]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.8135593220338984 * src[i]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.1162790697674418 * src[i]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.9795918367346939 * src[i]);
            }
            for (let i = row + Math.max(x0, 4), end = row + Math.min(x1, nx - 4); i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[i];
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.9795918367346939 * src[i]);
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.1162790697674418 * src[i]);
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.8135593220338984 * src[i]);
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2.823529411764706 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2.823529411764706 * src[i]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.8135593220338984 * src[i]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.1162790697674418 * src[i]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.9795918367346939 * src[i]);
            }
        }
        for (let y = Math.max(y0, 4); y < Math.min(y1, ny - 4); y++) {
            const row = z * sz + y * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[i];
            }
        }
        if (y0 <= ny - 4 && ny - 4 < y1) {
            const row = z * sz + (ny - 4) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.9795918367346939 * src[i]);
            }
        }
        if (y0 <= ny - 3 && ny - 3 < y1) {
            const row = z * sz + (ny - 3) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.1162790697674418 * src[i]);
            }
        }
        if (y0 <= ny - 2 && ny - 2 < y1) {
            const row = z * sz + (ny - 2) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.8135593220338984 * src[i]);
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2.823529411764706 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-1.8333333333333333 * src[j] + 3 * src[(j + 1) | 0]
                    - 1.5 * src[(j + 2) | 0] + 0.3333333333333333 * src[(j + 3) | 0]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-1.8333333333333333 * src[j] + 3 * src[(j + ty) | 0]
                    - 1.5 * src[(j + 2 * ty) | 0] + 0.3333333333333333 * src[(j + 3 * ty) | 0]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.8333333333333333 * src[j] - 3 * src[(j - 1) | 0]
                    + 1.5 * src[(j - 2) | 0] - 0.3333333333333333 * src[(j - 3) | 0]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.8333333333333333 * src[j] - 3 * src[(j - ty) | 0]
                    + 1.5 * src[(j - 2 * ty) | 0] - 0.3333333333333333 * src[(j - 3 * ty) | 0]);
            }
        }
    }
}
export const classic4D2 = {
    abi: 1,
    minPoints: 14,
    source: "Mattsson and Nordström 2004",
    exactDegree: { "boundaryRows": 3, "interior": 5, "boundaryDerivative": 3 },
    borrowing: { "alpha": 0.2508560249 },
    kind: "d2",
    order: 4,
    norm: [0.3541666666666667, 1.2291666666666667, 0.8958333333333334, 1.0208333333333333],
    boundaryRows: [
        [2, -5, 4, -1],
        [1, -2, 1],
        [-0.09302325581395349, 1.372093023255814, -2.558139534883721, 1.372093023255814, -0.09302325581395349],
        [-0.02040816326530612, 0, 1.2040816326530612, -2.4081632653061225, 1.3061224489795917, -0.08163265306122448]
    ],
    interior: [-0.08333333333333333, 1.3333333333333333, -2.5, 1.3333333333333333, -0.08333333333333333],
    boundaryDerivative: [-1.8333333333333333, 3, -1.5, 0.3333333333333333],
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
    wasm: "AGFzbQEAAAABqwEJYA5/f3x8fH9/f39/f39/fwBgEH9/f3x8fHx/f39/f39/f38AYBJ/f398fHx8fH9/f39/f39/f38AYBR/f398fHx8fHx/f39/f39/f39/fwBgDX9/fHx/f39/f39/f38AYA9/f3x8fH9/f39/f39/f38AYBF/f3x8fHx/f39/f39/f39/fwBgDn9/fHx/f39/f39/f39/AGAQf398fH9/f39/f39/f39/fwACFgEHYnlwYXJ0cwZtZW1vcnkCAwCAgAQDERAAAAECAwQFBgQEBAQHBAgIB9YBEAZhcHBseVgAAAZhcHBseVkAAQpsYXBsYWNpYW4xAAIKbGFwbGFjaWFuMgADCmxhcGxhY2lhbjMABAlsZWFwZnJvZzEABQlsZWFwZnJvZzIABglsZWFwZnJvZzMABwVub3JtWAAIBW5vcm1ZAAkMaW52ZXJzZU5vcm1YAAoMaW52ZXJzZU5vcm1ZAAsPbGVmdERlcml2YXRpdmVYAAwPbGVmdERlcml2YXRpdmVZAA0QcmlnaHREZXJpdmF0aXZlWAAOEHJpZ2h0RGVyaXZhdGl2ZVkADwr0sAIQgw8EAn8BewV/A3sgAv0UIRYgA/0UIRcgBP0UIRggDCERIBEgDUgEQANAIAohEiASIAtIBEADQCARIAdsIBIgBmxqIRNBACAJSEEAIAhISwRAIAEgE0EIbGohFCAAIBNBCGxqIRUgFSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBUrAwCiCyACIAREAAAAAAAAAABhBHxEAAAAAAAAAEAgFCsDAKJEAAAAAAAAFEAgFCsDCKKhRAAAAAAAABBAIBQrAxCioCAUKwMYoQVEaWlpaWlpCUAgFCsDAKKaRMTDw8PDwwtAIBQrAwiioEQeHh4eHh7OPyAUKwMQoqFEHh4eHh4erj8gFCsDGKKhC6KgOQMAC0EBIAlIQQEgCEhLBEAgASATQQFqQQFrQQhsaiEUIAAgE0EBakEIbGohFSAVIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFSsDAKILIAIgFCsDACAUKwMQoEQAAAAAAAAAQCAUKwMIoqGioDkDAAtBAiAJSEECIAhISwRAIAEgE0ECakECa0EIbGohFCAAIBNBAmpBCGxqIRUgFSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBUrAwCiCyACRPQFfUFf0Lc/IBQrAwAgFCsDIKCimkR9QV/QF/T1PyAUKwMIIBQrAxigoqBEHnFH3BF3BEAgFCsDEKKhoqA5AwALQQMgCUhBAyAISEsEQCABIBNBA2pBA2tBCGxqIRQgACATQQNqQQhsaiEVIBUgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAVKwMAogsgAkQ5BS+n4OWUPyAUKwMAoppE0VgfGutD8z8gFCsDEKKgRNFYHxrrQwNAIBQrAxiioUQ5BS+n4OX0PyAUKwMgoqBEOQUvp+DltD8gFCsDKKKhoqA5AwALIAEgE0EEIAggCEEESBtqQQJrQQhsaiEUIAAgE0EEIAggCEEESBtqQQhsaiEVQQAhDkEAIBMgCSAFQQRrIAkgBUEEa0gbaiATQQQgCCAIQQRIG2prQQFtIBMgCSAFQQRrIAkgBUEEa0gbaiATQQQgCCAIQQRIG2prQQFtQQBIG0EIbCEPIA8gDmtBEE8EQANAIBUgDmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFyAVIA5q/QAEAP3yAQsgFv0MVVVVVVVVtT9VVVVVVVW1PyAUIA5q/QAEACAUIA5q/QAEIP3wAf3yAf3tAf0MVVVVVVVV9T9VVVVVVVX1PyAUIA5q/QAECCAUIA5q/QAEGP3wAf3yAf3wAf0MAAAAAAAABEAAAAAAAAAEQCAUIA5q/QAEEP3yAf3xAf3yAf3wAf0LBAAgDkEQaiEOIA8gDmtBEE8NAAsLIA8gDmtBCE8EQANAIBUgDmogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAVIA5qKwMAogsgAkRVVVVVVVW1PyAUIA5qKwMAIBQgDmorAyCgoppEVVVVVVVV9T8gFCAOaisDCCAUIA5qKwMYoKKgRAAAAAAAAARAIBQgDmorAxCioaKgOQMAIA5BCGohDiAPIA5rQQhPDQALCyAFQQRrIAlIIAVBBGsgCEhLBEAgASATIAVBBGtqQQJrQQhsaiEUIAAgEyAFQQRrakEIbGohFSAVIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFSsDAKILIAJEOQUvp+DllD8gFCsDKKKaRNFYHxrrQ/M/IBQrAxiioETRWB8a60MDQCAUKwMQoqFEOQUvp+Dl9D8gFCsDCKKgRDkFL6fg5bQ/IBQrAwCioaKgOQMACyAFQQNrIAlIIAVBA2sgCEhLBEAgASATIAVBA2tqQQJrQQhsaiEUIAAgEyAFQQNrakEIbGohFSAVIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFSsDAKILIAJE9AV9QV/Qtz8gFCsDICAUKwMAoKKaRH1BX9AX9PU/IBQrAxggFCsDCKCioEQecUfcEXcEQCAUKwMQoqGioDkDAAsgBUECayAJSCAFQQJrIAhISwRAIAEgEyAFQQJrakEBa0EIbGohFCAAIBMgBUECa2pBCGxqIRUgFSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBUrAwCiCyACIBQrAxAgFCsDAKBEAAAAAAAAAEAgFCsDCKKhoqA5AwALIAVBAWsgCUggBUEBayAISEsEQCAAIBMgBUEBa2pBCGxqIRQgASATIAVBAWtqQQNrQQhsaiEVIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAiAERAAAAAAAAAAAYQR8RAAAAAAAAABAIBUrAxiiRAAAAAAAABRAIBUrAxCioUQAAAAAAAAQQCAVKwMIoqAgFSsDAKEFRGlpaWlpaQlAIBUrAxiimkTEw8PDw8MLQCAVKwMQoqBEHh4eHh4ezj8gFSsDCKKhRB4eHh4eHq4/IBUrAwCioQuioDkDAAsgEkEBaiESIBIgC0gNAAsLIBFBAWohESARIA1IDQALCwv4KAQCfwF7CX8DeyAC/RQhGiAD/RQhGyAE/RQhHCAMIREgESANSARAA0BBACALSEEAIApISwRAIBEgB2whEiAAIBIgCGpBCGxqIRQgASASIAhqQQhsaiEVIAEgEiAIaiAGakEIbGohFiABIBIgCGpBAiAGbGpBCGxqIRcgASASIAhqQQMgBmxqQQhsaiEYQQAhDkEAIBIgCWogEiAIamtBAW0gEiAJaiASIAhqa0EBbUEASBtBCGwhDyAPIA5rQRBPBEADQCAUIA5qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBsgFCAOav0ABAD98gELIBogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAEAAAAAAAAAAQCAVIA5q/QAEAP3yAf0MAAAAAAAAFEAAAAAAAAAUQCAWIA5q/QAEAP3yAf3xAf0MAAAAAAAAEEAAAAAAAAAQQCAXIA5q/QAEAP3yAf3wASAYIA5q/QAEAP3xAQX9DGlpaWlpaQlAaWlpaWlpCUAgFSAOav0ABAD98gH97QH9DMTDw8PDwwtAxMPDw8PDC0AgFiAOav0ABAD98gH98AH9DB4eHh4eHs4/Hh4eHh4ezj8gFyAOav0ABAD98gH98QH9DB4eHh4eHq4/Hh4eHh4erj8gGCAOav0ABAD98gH98QEL/fIB/fAB/QsEACAOQRBqIQ4gDyAOa0EQTw0ACwsgDyAOa0EITwRAA0AgFCAOaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQgDmorAwCiCyACIAREAAAAAAAAAABhBHxEAAAAAAAAAEAgFSAOaisDAKJEAAAAAAAAFEAgFiAOaisDAKKhRAAAAAAAABBAIBcgDmorAwCioCAYIA5qKwMAoQVEaWlpaWlpCUAgFSAOaisDAKKaRMTDw8PDwwtAIBYgDmorAwCioEQeHh4eHh7OPyAXIA5qKwMAoqFEHh4eHh4erj8gGCAOaisDAKKhC6KgOQMAIA5BCGohDiAPIA5rQQhPDQALCwtBASALSEEBIApISwRAIBEgB2wgBmohEiAAIBIgCGpBCGxqIRQgASASIAhqQX8gBmxqQQhsaiEVIAEgEiAIaiAGakEIbGohFiABIBIgCGpBCGxqIRdBACEOQQAgEiAJaiASIAhqa0EBbSASIAlqIBIgCGprQQFtQQBIG0EIbCEPIA8gDmtBEE8EQANAIBQgDmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGyAUIA5q/QAEAP3yAQsgGiAVIA5q/QAEACAWIA5q/QAEAP3wAf0MAAAAAAAAAEAAAAAAAAAAQCAXIA5q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDkEQaiEOIA8gDmtBEE8NAAsLIA8gDmtBCE8EQANAIBQgDmogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUIA5qKwMAogsgAiAVIA5qKwMAIBYgDmorAwCgRAAAAAAAAABAIBcgDmorAwCioaKgOQMAIA5BCGohDiAPIA5rQQhPDQALCwtBAiALSEECIApISwRAIBEgB2xBAiAGbGohEiAAIBIgCGpBCGxqIRQgASASIAhqQX4gBmxqQQhsaiEVIAEgEiAIakECIAZsakEIbGohFiABIBIgCGpBfyAGbGpBCGxqIRcgASASIAhqIAZqQQhsaiEYIAEgEiAIakEIbGohGUEAIQ5BACASIAlqIBIgCGprQQFtIBIgCWogEiAIamtBAW1BAEgbQQhsIQ8gDyAOa0EQTwRAA0AgFCAOaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAbIBQgDmr9AAQA/fIBCyAa/Qz0BX1BX9C3P/QFfUFf0Lc/IBUgDmr9AAQAIBYgDmr9AAQA/fAB/fIB/e0B/Qx9QV/QF/T1P31BX9AX9PU/IBcgDmr9AAQAIBggDmr9AAQA/fAB/fIB/fAB/QwecUfcEXcEQB5xR9wRdwRAIBkgDmr9AAQA/fIB/fEB/fIB/fAB/QsEACAOQRBqIQ4gDyAOa0EQTw0ACwsgDyAOa0EITwRAA0AgFCAOaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQgDmorAwCiCyACRPQFfUFf0Lc/IBUgDmorAwAgFiAOaisDAKCimkR9QV/QF/T1PyAXIA5qKwMAIBggDmorAwCgoqBEHnFH3BF3BEAgGSAOaisDAKKhoqA5AwAgDkEIaiEOIA8gDmtBCE8NAAsLC0EDIAtIQQMgCkhLBEAgESAHbEEDIAZsaiESIAAgEiAIakEIbGohFCABIBIgCGpBfSAGbGpBCGxqIRUgASASIAhqQX8gBmxqQQhsaiEWIAEgEiAIakEIbGohFyABIBIgCGogBmpBCGxqIRggASASIAhqQQIgBmxqQQhsaiEZQQAhDkEAIBIgCWogEiAIamtBAW0gEiAJaiASIAhqa0EBbUEASBtBCGwhDyAPIA5rQRBPBEADQCAUIA5qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBsgFCAOav0ABAD98gELIBr9DDkFL6fg5ZQ/OQUvp+DllD8gFSAOav0ABAD98gH97QH9DNFYHxrrQ/M/0VgfGutD8z8gFiAOav0ABAD98gH98AH9DNFYHxrrQwNA0VgfGutDA0AgFyAOav0ABAD98gH98QH9DDkFL6fg5fQ/OQUvp+Dl9D8gGCAOav0ABAD98gH98AH9DDkFL6fg5bQ/OQUvp+DltD8gGSAOav0ABAD98gH98QH98gH98AH9CwQAIA5BEGohDiAPIA5rQRBPDQALCyAPIA5rQQhPBEADQCAUIA5qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCAOaisDAKILIAJEOQUvp+DllD8gFSAOaisDAKKaRNFYHxrrQ/M/IBYgDmorAwCioETRWB8a60MDQCAXIA5qKwMAoqFEOQUvp+Dl9D8gGCAOaisDAKKgRDkFL6fg5bQ/IBkgDmorAwCioaKgOQMAIA5BCGohDiAPIA5rQQhPDQALCwtBBCAKIApBBEgbIRMgEyALIAVBBGsgCyAFQQRrSBtIBEADQCARIAdsIBMgBmxqIRIgACASIAhqQQhsaiEUIAEgEiAIakF+IAZsakEIbGohFSABIBIgCGpBAiAGbGpBCGxqIRYgASASIAhqQX8gBmxqQQhsaiEXIAEgEiAIaiAGakEIbGohGCABIBIgCGpBCGxqIRlBACEOQQAgEiAJaiASIAhqa0EBbSASIAlqIBIgCGprQQFtQQBIG0EIbCEPIA8gDmtBEE8EQANAIBQgDmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGyAUIA5q/QAEAP3yAQsgGv0MVVVVVVVVtT9VVVVVVVW1PyAVIA5q/QAEACAWIA5q/QAEAP3wAf3yAf3tAf0MVVVVVVVV9T9VVVVVVVX1PyAXIA5q/QAEACAYIA5q/QAEAP3wAf3yAf3wAf0MAAAAAAAABEAAAAAAAAAEQCAZIA5q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDkEQaiEOIA8gDmtBEE8NAAsLIA8gDmtBCE8EQANAIBQgDmogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUIA5qKwMAogsgAkRVVVVVVVW1PyAVIA5qKwMAIBYgDmorAwCgoppEVVVVVVVV9T8gFyAOaisDACAYIA5qKwMAoKKgRAAAAAAAAARAIBkgDmorAwCioaKgOQMAIA5BCGohDiAPIA5rQQhPDQALCyATQQFqIRMgEyALIAVBBGsgCyAFQQRrSBtIDQALCyAFQQRrIAtIIAVBBGsgCkhLBEAgESAHbCAFQQRrIAZsaiESIAAgEiAIakEIbGohFCABIBIgCGpBAyAGbGpBCGxqIRUgASASIAhqIAZqQQhsaiEWIAEgEiAIakEIbGohFyABIBIgCGpBfyAGbGpBCGxqIRggASASIAhqQX4gBmxqQQhsaiEZQQAhDkEAIBIgCWogEiAIamtBAW0gEiAJaiASIAhqa0EBbUEASBtBCGwhDyAPIA5rQRBPBEADQCAUIA5qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBsgFCAOav0ABAD98gELIBr9DDkFL6fg5ZQ/OQUvp+DllD8gFSAOav0ABAD98gH97QH9DNFYHxrrQ/M/0VgfGutD8z8gFiAOav0ABAD98gH98AH9DNFYHxrrQwNA0VgfGutDA0AgFyAOav0ABAD98gH98QH9DDkFL6fg5fQ/OQUvp+Dl9D8gGCAOav0ABAD98gH98AH9DDkFL6fg5bQ/OQUvp+DltD8gGSAOav0ABAD98gH98QH98gH98AH9CwQAIA5BEGohDiAPIA5rQRBPDQALCyAPIA5rQQhPBEADQCAUIA5qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCAOaisDAKILIAJEOQUvp+DllD8gFSAOaisDAKKaRNFYHxrrQ/M/IBYgDmorAwCioETRWB8a60MDQCAXIA5qKwMAoqFEOQUvp+Dl9D8gGCAOaisDAKKgRDkFL6fg5bQ/IBkgDmorAwCioaKgOQMAIA5BCGohDiAPIA5rQQhPDQALCwsgBUEDayALSCAFQQNrIApISwRAIBEgB2wgBUEDayAGbGohEiAAIBIgCGpBCGxqIRQgASASIAhqQQIgBmxqQQhsaiEVIAEgEiAIakF+IAZsakEIbGohFiABIBIgCGogBmpBCGxqIRcgASASIAhqQX8gBmxqQQhsaiEYIAEgEiAIakEIbGohGUEAIQ5BACASIAlqIBIgCGprQQFtIBIgCWogEiAIamtBAW1BAEgbQQhsIQ8gDyAOa0EQTwRAA0AgFCAOaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAbIBQgDmr9AAQA/fIBCyAa/Qz0BX1BX9C3P/QFfUFf0Lc/IBUgDmr9AAQAIBYgDmr9AAQA/fAB/fIB/e0B/Qx9QV/QF/T1P31BX9AX9PU/IBcgDmr9AAQAIBggDmr9AAQA/fAB/fIB/fAB/QwecUfcEXcEQB5xR9wRdwRAIBkgDmr9AAQA/fIB/fEB/fIB/fAB/QsEACAOQRBqIQ4gDyAOa0EQTw0ACwsgDyAOa0EITwRAA0AgFCAOaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQgDmorAwCiCyACRPQFfUFf0Lc/IBUgDmorAwAgFiAOaisDAKCimkR9QV/QF/T1PyAXIA5qKwMAIBggDmorAwCgoqBEHnFH3BF3BEAgGSAOaisDAKKhoqA5AwAgDkEIaiEOIA8gDmtBCE8NAAsLCyAFQQJrIAtIIAVBAmsgCkhLBEAgESAHbCAFQQJrIAZsaiESIAAgEiAIakEIbGohFCABIBIgCGogBmpBCGxqIRUgASASIAhqQX8gBmxqQQhsaiEWIAEgEiAIakEIbGohF0EAIQ5BACASIAlqIBIgCGprQQFtIBIgCWogEiAIamtBAW1BAEgbQQhsIQ8gDyAOa0EQTwRAA0AgFCAOaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAbIBQgDmr9AAQA/fIBCyAaIBUgDmr9AAQAIBYgDmr9AAQA/fAB/QwAAAAAAAAAQAAAAAAAAABAIBcgDmr9AAQA/fIB/fEB/fIB/fAB/QsEACAOQRBqIQ4gDyAOa0EQTw0ACwsgDyAOa0EITwRAA0AgFCAOaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQgDmorAwCiCyACIBUgDmorAwAgFiAOaisDAKBEAAAAAAAAAEAgFyAOaisDAKKhoqA5AwAgDkEIaiEOIA8gDmtBCE8NAAsLCyAFQQFrIAtIIAVBAWsgCkhLBEAgESAHbCAFQQFrIAZsaiESIAAgEiAIakEIbGohFCABIBIgCGpBCGxqIRUgASASIAhqQX8gBmxqQQhsaiEWIAEgEiAIakF+IAZsakEIbGohFyABIBIgCGpBfSAGbGpBCGxqIRhBACEOQQAgEiAJaiASIAhqa0EBbSASIAlqIBIgCGprQQFtQQBIG0EIbCEPIA8gDmtBEE8EQANAIBQgDmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGyAUIA5q/QAEAP3yAQsgGiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAQAAAAAAAAABAIBUgDmr9AAQA/fIB/QwAAAAAAAAUQAAAAAAAABRAIBYgDmr9AAQA/fIB/fEB/QwAAAAAAAAQQAAAAAAAABBAIBcgDmr9AAQA/fIB/fABIBggDmr9AAQA/fEBBf0MaWlpaWlpCUBpaWlpaWkJQCAVIA5q/QAEAP3yAf3tAf0MxMPDw8PDC0DEw8PDw8MLQCAWIA5q/QAEAP3yAf3wAf0MHh4eHh4ezj8eHh4eHh7OPyAXIA5q/QAEAP3yAf3xAf0MHh4eHh4erj8eHh4eHh6uPyAYIA5q/QAEAP3yAf3xAQv98gH98AH9CwQAIA5BEGohDiAPIA5rQRBPDQALCyAPIA5rQQhPBEADQCAUIA5qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCAOaisDAKILIAIgBEQAAAAAAAAAAGEEfEQAAAAAAAAAQCAVIA5qKwMAokQAAAAAAAAUQCAWIA5qKwMAoqFEAAAAAAAAEEAgFyAOaisDAKKgIBggDmorAwChBURpaWlpaWkJQCAVIA5qKwMAoppExMPDw8PDC0AgFiAOaisDAKKgRB4eHh4eHs4/IBcgDmorAwCioUQeHh4eHh6uPyAYIA5qKwMAoqELoqA5AwAgDkEIaiEOIA8gDmtBCE8NAAsLCyARQQFqIREgESANSA0ACwsLwRIEAn8BewZ/BHsgA/0UIRkgBP0UIRogBf0UIRsgBv0UIRwgDiETIBMgD0gEQANAIAwhFCAUIA1IBEADQCATIAlsIBQgCGxqIRVBACALSEEAIApISwRAIAIgFUEIbGohFiAAIBVBCGxqIRcgASAVQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgBSAYKwMAoqAgBCAGRAAAAAAAAAAAYQR8RAAAAAAAAABAIBYrAwCiRAAAAAAAABRAIBYrAwiioUQAAAAAAAAQQCAWKwMQoqAgFisDGKEFRGlpaWlpaQlAIBYrAwCimkTEw8PDw8MLQCAWKwMIoqBEHh4eHh4ezj8gFisDEKKhRB4eHh4eHq4/IBYrAxiioQuioDkDAAtBASALSEEBIApISwRAIAIgFUEBakEBa0EIbGohFiAAIBVBAWpBCGxqIRcgASAVQQFqQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgBSAYKwMAoqAgBCAWKwMAIBYrAxCgRAAAAAAAAABAIBYrAwiioaKgOQMAC0ECIAtIQQIgCkhLBEAgAiAVQQJqQQJrQQhsaiEWIAAgFUECakEIbGohFyABIBVBAmpBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyAFIBgrAwCioCAERPQFfUFf0Lc/IBYrAwAgFisDIKCimkR9QV/QF/T1PyAWKwMIIBYrAxigoqBEHnFH3BF3BEAgFisDEKKhoqA5AwALQQMgC0hBAyAKSEsEQCACIBVBA2pBA2tBCGxqIRYgACAVQQNqQQhsaiEXIAEgFUEDakEIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAUgGCsDAKKgIAREOQUvp+DllD8gFisDAKKaRNFYHxrrQ/M/IBYrAxCioETRWB8a60MDQCAWKwMYoqFEOQUvp+Dl9D8gFisDIKKgRDkFL6fg5bQ/IBYrAyiioaKgOQMACyACIBVBBCAKIApBBEgbakECa0EIbGohFiAAIBVBBCAKIApBBEgbakEIbGohFyABIBVBBCAKIApBBEgbakEIbGohGEEAIRBBACAVIAsgB0EEayALIAdBBGtIG2ogFUEEIAogCkEESBtqa0EBbSAVIAsgB0EEayALIAdBBGtIG2ogFUEEIAogCkEESBtqa0EBbUEASBtBCGwhESARIBBrQSBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBkgFyAQav0ABAD98gELIBsgGCAQav0ABAD98gH98AEgGv0MVVVVVVVVtT9VVVVVVVW1PyAWIBBq/QAEACAWIBBq/QAEIP3wAf3yAf3tAf0MVVVVVVVV9T9VVVVVVVX1PyAWIBBq/QAECCAWIBBq/QAEGP3wAf3yAf3wAf0MAAAAAAAABEAAAAAAAAAEQCAWIBBq/QAEEP3yAf3xAf3yAf3wAf0LBAAgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAZIBcgEGr9AAQQ/fIBCyAbIBggEGr9AAQQ/fIB/fABIBr9DFVVVVVVVbU/VVVVVVVVtT8gFiAQav0ABBAgFiAQav0ABDD98AH98gH97QH9DFVVVVVVVfU/VVVVVVVV9T8gFiAQav0ABBggFiAQav0ABCj98AH98gH98AH9DAAAAAAAAARAAAAAAAAABEAgFiAQav0ABCD98gH98QH98gH98AH9CwQQIBBBIGohECARIBBrQSBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAUgGCAQaisDAKKgIAREVVVVVVVVtT8gFiAQaisDACAWIBBqKwMgoKKaRFVVVVVVVfU/IBYgEGorAwggFiAQaisDGKCioEQAAAAAAAAEQCAWIBBqKwMQoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsgB0EEayALSCAHQQRrIApISwRAIAIgFSAHQQRrakECa0EIbGohFiAAIBUgB0EEa2pBCGxqIRcgASAVIAdBBGtqQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgBSAYKwMAoqAgBEQ5BS+n4OWUPyAWKwMooppE0VgfGutD8z8gFisDGKKgRNFYHxrrQwNAIBYrAxCioUQ5BS+n4OX0PyAWKwMIoqBEOQUvp+DltD8gFisDAKKhoqA5AwALIAdBA2sgC0ggB0EDayAKSEsEQCACIBUgB0EDa2pBAmtBCGxqIRYgACAVIAdBA2tqQQhsaiEXIAEgFSAHQQNrakEIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAUgGCsDAKKgIARE9AV9QV/Qtz8gFisDICAWKwMAoKKaRH1BX9AX9PU/IBYrAxggFisDCKCioEQecUfcEXcEQCAWKwMQoqGioDkDAAsgB0ECayALSCAHQQJrIApISwRAIAIgFSAHQQJrakEBa0EIbGohFiAAIBUgB0ECa2pBCGxqIRcgASAVIAdBAmtqQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgBSAYKwMAoqAgBCAWKwMQIBYrAwCgRAAAAAAAAABAIBYrAwiioaKgOQMACyAHQQFrIAtIIAdBAWsgCkhLBEAgACAVIAdBAWtqQQhsaiEWIAEgFSAHQQFrakEIbGohFyACIBUgB0EBa2pBA2tBCGxqIRggFiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBYrAwCiCyAFIBcrAwCioCAEIAZEAAAAAAAAAABhBHxEAAAAAAAAAEAgGCsDGKJEAAAAAAAAFEAgGCsDEKKhRAAAAAAAABBAIBgrAwiioCAYKwMAoQVEaWlpaWlpCUAgGCsDGKKaRMTDw8PDwwtAIBgrAxCioEQeHh4eHh7OPyAYKwMIoqFEHh4eHh4erj8gGCsDAKKhC6KgOQMACyAUQQFqIRQgFCANSA0ACwsgE0EBaiETIBMgD0gNAAsLC8sdBQJ/AXsKfwV8CntEVVVVVVVVtT8gBKKaIR9EVVVVVVVV9T8gBKIhIEQAAAAAAAAEQCAEoppEAAAAAAAABEAgBaKhISFEVVVVVVVVtT8gBaKaISJEVVVVVVVV9T8gBaIhIyAD/RQhJCAE/RQhJSAF/RQhJiAG/RQhJyAH/RQhKCAf/RQhKSAg/RQhKiAh/RQhKyAi/RQhLCAj/RQhLSAQIRUgFSARSARAA0BBBCAOIA5BBEgbIRYgFiAPIAlBBGsgDyAJQQRrSBtIBEADQCAVIAtsIBYgCmxqIRdBACANSEEAIAxISwRAIAIgF0EIbGohGCAAIBdBCGxqIRkgASAXQQhsaiEaIAIgF0F+IApsakEIbGohGyACIBdBAiAKbGpBCGxqIRwgAiAXQX8gCmxqQQhsaiEdIAIgFyAKakEIbGohHiAZIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGSsDAKILIAYgGisDAKKgIAQgB0QAAAAAAAAAAGEEfEQAAAAAAAAAQCAYKwMAokQAAAAAAAAUQCAYKwMIoqFEAAAAAAAAEEAgGCsDEKKgIBgrAxihBURpaWlpaWkJQCAYKwMAoppExMPDw8PDC0AgGCsDCKKgRB4eHh4eHs4/IBgrAxCioUQeHh4eHh6uPyAYKwMYoqELoiAFRFVVVVVVVbU/IBsrAwAgHCsDAKCimkRVVVVVVVX1PyAdKwMAIB4rAwCgoqBEAAAAAAAABEAgGCsDAKKhoqCgOQMAC0EBIA1IQQEgDEhLBEAgAiAXQQFqQQFrQQhsaiEYIAAgF0EBakEIbGohGSABIBdBAWpBCGxqIRogAiAXQQFqQX4gCmxqQQhsaiEbIAIgF0EBakECIApsakEIbGohHCACIBdBAWpBfyAKbGpBCGxqIR0gAiAXQQFqIApqQQhsaiEeIBkgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAZKwMAogsgBiAaKwMAoqAgBCAYKwMAIBgrAxCgRAAAAAAAAABAIBgrAwiioaIgBURVVVVVVVW1PyAbKwMAIBwrAwCgoppEVVVVVVVV9T8gHSsDACAeKwMAoKKgRAAAAAAAAARAIBgrAwiioaKgoDkDAAtBAiANSEECIAxISwRAIAIgF0ECakECa0EIbGohGCAAIBdBAmpBCGxqIRkgASAXQQJqQQhsaiEaIAIgF0ECakF+IApsakEIbGohGyACIBdBAmpBAiAKbGpBCGxqIRwgAiAXQQJqQX8gCmxqQQhsaiEdIAIgF0ECaiAKakEIbGohHiAZIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGSsDAKILIAYgGisDAKKgIARE9AV9QV/Qtz8gGCsDACAYKwMgoKKaRH1BX9AX9PU/IBgrAwggGCsDGKCioEQecUfcEXcEQCAYKwMQoqGiIAVEVVVVVVVVtT8gGysDACAcKwMAoKKaRFVVVVVVVfU/IB0rAwAgHisDAKCioEQAAAAAAAAEQCAYKwMQoqGioKA5AwALQQMgDUhBAyAMSEsEQCACIBdBA2pBA2tBCGxqIRggACAXQQNqQQhsaiEZIAEgF0EDakEIbGohGiACIBdBA2pBfiAKbGpBCGxqIRsgAiAXQQNqQQIgCmxqQQhsaiEcIAIgF0EDakF/IApsakEIbGohHSACIBdBA2ogCmpBCGxqIR4gGSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBkrAwCiCyAGIBorAwCioCAERDkFL6fg5ZQ/IBgrAwCimkTRWB8a60PzPyAYKwMQoqBE0VgfGutDA0AgGCsDGKKhRDkFL6fg5fQ/IBgrAyCioEQ5BS+n4OW0PyAYKwMooqGiIAVEVVVVVVVVtT8gGysDACAcKwMAoKKaRFVVVVVVVfU/IB0rAwAgHisDAKCioEQAAAAAAAAEQCAYKwMYoqGioKA5AwALIAIgF0EEIAwgDEEESBtqQQJrQQhsaiEYIAAgF0EEIAwgDEEESBtqQQhsaiEZIAEgF0EEIAwgDEEESBtqQQhsaiEaIAIgF0EEIAwgDEEESBtqQX4gCmxqQQhsaiEbIAIgF0EEIAwgDEEESBtqQQIgCmxqQQhsaiEcIAIgF0EEIAwgDEEESBtqQX8gCmxqQQhsaiEdIAIgF0EEIAwgDEEESBtqIApqQQhsaiEeQQAhEkEAIBcgDSAIQQRrIA0gCEEEa0gbaiAXQQQgDCAMQQRIG2prQQFtIBcgDSAIQQRrIA0gCEEEa0gbaiAXQQQgDCAMQQRIG2prQQFtQQBIG0EIbCETIBMgEmtBIE8EQANAIBkgEmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgJCAZIBJq/QAEAP3yAQsgJyAaIBJq/QAEAP3yAf3wASApIBggEmr9AAQAIBggEmr9AAQg/fAB/fIBICogGCASav0ABAggGCASav0ABBj98AH98gH98AEgKyAYIBJq/QAEEP3yAf3wASAsIBsgEmr9AAQAIBwgEmr9AAQA/fAB/fIB/fABIC0gHSASav0ABAAgHiASav0ABAD98AH98gH98AH98AH9CwQAIBkgEmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgJCAZIBJq/QAEEP3yAQsgJyAaIBJq/QAEEP3yAf3wASApIBggEmr9AAQQIBggEmr9AAQw/fAB/fIBICogGCASav0ABBggGCASav0ABCj98AH98gH98AEgKyAYIBJq/QAEIP3yAf3wASAsIBsgEmr9AAQQIBwgEmr9AAQQ/fAB/fIB/fABIC0gHSASav0ABBAgHiASav0ABBD98AH98gH98AH98AH9CwQQIBJBIGohEiATIBJrQSBPDQALCyATIBJrQQhPBEADQCAZIBJqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGSASaisDAKILIAYgGiASaisDAKKgIB8gGCASaisDACAYIBJqKwMgoKIgICAYIBJqKwMIIBggEmorAxigoqAgISAYIBJqKwMQoqAgIiAbIBJqKwMAIBwgEmorAwCgoqAgIyAdIBJqKwMAIB4gEmorAwCgoqCgOQMAIBJBCGohEiATIBJrQQhPDQALCyAIQQRrIA1IIAhBBGsgDEhLBEAgAiAXIAhBBGtqQQJrQQhsaiEYIAAgFyAIQQRrakEIbGohGSABIBcgCEEEa2pBCGxqIRogAiAXIAhBBGtqQX4gCmxqQQhsaiEbIAIgFyAIQQRrakECIApsakEIbGohHCACIBcgCEEEa2pBfyAKbGpBCGxqIR0gAiAXIAhBBGtqIApqQQhsaiEeIBkgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAZKwMAogsgBiAaKwMAoqAgBEQ5BS+n4OWUPyAYKwMooppE0VgfGutD8z8gGCsDGKKgRNFYHxrrQwNAIBgrAxCioUQ5BS+n4OX0PyAYKwMIoqBEOQUvp+DltD8gGCsDAKKhoiAFRFVVVVVVVbU/IBsrAwAgHCsDAKCimkRVVVVVVVX1PyAdKwMAIB4rAwCgoqBEAAAAAAAABEAgGCsDEKKhoqCgOQMACyAIQQNrIA1IIAhBA2sgDEhLBEAgAiAXIAhBA2tqQQJrQQhsaiEYIAAgFyAIQQNrakEIbGohGSABIBcgCEEDa2pBCGxqIRogAiAXIAhBA2tqQX4gCmxqQQhsaiEbIAIgFyAIQQNrakECIApsakEIbGohHCACIBcgCEEDa2pBfyAKbGpBCGxqIR0gAiAXIAhBA2tqIApqQQhsaiEeIBkgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAZKwMAogsgBiAaKwMAoqAgBET0BX1BX9C3PyAYKwMgIBgrAwCgoppEfUFf0Bf09T8gGCsDGCAYKwMIoKKgRB5xR9wRdwRAIBgrAxCioaIgBURVVVVVVVW1PyAbKwMAIBwrAwCgoppEVVVVVVVV9T8gHSsDACAeKwMAoKKgRAAAAAAAAARAIBgrAxCioaKgoDkDAAsgCEECayANSCAIQQJrIAxISwRAIAIgFyAIQQJrakEBa0EIbGohGCAAIBcgCEECa2pBCGxqIRkgASAXIAhBAmtqQQhsaiEaIAIgFyAIQQJrakF+IApsakEIbGohGyACIBcgCEECa2pBAiAKbGpBCGxqIRwgAiAXIAhBAmtqQX8gCmxqQQhsaiEdIAIgFyAIQQJraiAKakEIbGohHiAZIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGSsDAKILIAYgGisDAKKgIAQgGCsDECAYKwMAoEQAAAAAAAAAQCAYKwMIoqGiIAVEVVVVVVVVtT8gGysDACAcKwMAoKKaRFVVVVVVVfU/IB0rAwAgHisDAKCioEQAAAAAAAAEQCAYKwMIoqGioKA5AwALIAhBAWsgDUggCEEBayAMSEsEQCAAIBcgCEEBa2pBCGxqIRggASAXIAhBAWtqQQhsaiEZIAIgFyAIQQFrakEDa0EIbGohGiACIBcgCEEBa2pBfiAKbGpBCGxqIRsgAiAXIAhBAWtqQQIgCmxqQQhsaiEcIAIgFyAIQQFrakF/IApsakEIbGohHSACIBcgCEEBa2ogCmpBCGxqIR4gGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyAGIBkrAwCioCAEIAdEAAAAAAAAAABhBHxEAAAAAAAAAEAgGisDGKJEAAAAAAAAFEAgGisDEKKhRAAAAAAAABBAIBorAwiioCAaKwMAoQVEaWlpaWlpCUAgGisDGKKaRMTDw8PDwwtAIBorAxCioEQeHh4eHh7OPyAaKwMIoqFEHh4eHh4erj8gGisDAKKhC6IgBURVVVVVVVW1PyAbKwMAIBwrAwCgoppEVVVVVVVV9T8gHSsDACAeKwMAoKKgRAAAAAAAAARAIBorAxiioaKgoDkDAAsgFkEBaiEWIBYgDyAJQQRrIA8gCUEEa0gbSA0ACwsgFUEBaiEVIBUgEUgNAAsLC54pBQJ/AXsOfwd8DXtEVVVVVVVVtT8gBKKaISVEVVVVVVVV9T8gBKIhJkQAAAAAAAAEQCAEoppEAAAAAAAABEAgBaKhRAAAAAAAAARAIAaioSEnRFVVVVVVVbU/IAWimiEoRFVVVVVVVfU/IAWiISlEVVVVVVVVtT8gBqKaISpEVVVVVVVV9T8gBqIhKyAD/RQhLCAE/RQhLSAF/RQhLiAG/RQhLyAH/RQhMCAI/RQhMSAl/RQhMiAm/RQhMyAn/RQhNCAo/RQhNSAp/RQhNiAq/RQhNyAr/RQhOEEEIBIgEkEESBshFyAXIBMgC0EEayATIAtBBGtIG0gEQANAQQQgECAQQQRIGyEYIBggESAKQQRrIBEgCkEEa0gbSARAA0AgFyANbCAYIAxsaiEZQQAgD0hBACAOSEsEQCACIBlBCGxqIRogACAZQQhsaiEbIAEgGUEIbGohHCACIBlBfiAMbGpBCGxqIR0gAiAZQQIgDGxqQQhsaiEeIAIgGUF/IAxsakEIbGohHyACIBkgDGpBCGxqISAgAiAZQX4gDWxqQQhsaiEhIAIgGUECIA1sakEIbGohIiACIBlBfyANbGpBCGxqISMgAiAZIA1qQQhsaiEkIBsgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAbKwMAogsgByAcKwMAoqAgBCAIRAAAAAAAAAAAYQR8RAAAAAAAAABAIBorAwCiRAAAAAAAABRAIBorAwiioUQAAAAAAAAQQCAaKwMQoqAgGisDGKEFRGlpaWlpaQlAIBorAwCimkTEw8PDw8MLQCAaKwMIoqBEHh4eHh4ezj8gGisDEKKhRB4eHh4eHq4/IBorAxiioQuiIAVEVVVVVVVVtT8gHSsDACAeKwMAoKKaRFVVVVVVVfU/IB8rAwAgICsDAKCioEQAAAAAAAAEQCAaKwMAoqGioCAGRFVVVVVVVbU/ICErAwAgIisDAKCimkRVVVVVVVX1PyAjKwMAICQrAwCgoqBEAAAAAAAABEAgGisDAKKhoqCgOQMAC0EBIA9IQQEgDkhLBEAgAiAZQQFqQQFrQQhsaiEaIAAgGUEBakEIbGohGyABIBlBAWpBCGxqIRwgAiAZQQFqQX4gDGxqQQhsaiEdIAIgGUEBakECIAxsakEIbGohHiACIBlBAWpBfyAMbGpBCGxqIR8gAiAZQQFqIAxqQQhsaiEgIAIgGUEBakF+IA1sakEIbGohISACIBlBAWpBAiANbGpBCGxqISIgAiAZQQFqQX8gDWxqQQhsaiEjIAIgGUEBaiANakEIbGohJCAbIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGysDAKILIAcgHCsDAKKgIAQgGisDACAaKwMQoEQAAAAAAAAAQCAaKwMIoqGiIAVEVVVVVVVVtT8gHSsDACAeKwMAoKKaRFVVVVVVVfU/IB8rAwAgICsDAKCioEQAAAAAAAAEQCAaKwMIoqGioCAGRFVVVVVVVbU/ICErAwAgIisDAKCimkRVVVVVVVX1PyAjKwMAICQrAwCgoqBEAAAAAAAABEAgGisDCKKhoqCgOQMAC0ECIA9IQQIgDkhLBEAgAiAZQQJqQQJrQQhsaiEaIAAgGUECakEIbGohGyABIBlBAmpBCGxqIRwgAiAZQQJqQX4gDGxqQQhsaiEdIAIgGUECakECIAxsakEIbGohHiACIBlBAmpBfyAMbGpBCGxqIR8gAiAZQQJqIAxqQQhsaiEgIAIgGUECakF+IA1sakEIbGohISACIBlBAmpBAiANbGpBCGxqISIgAiAZQQJqQX8gDWxqQQhsaiEjIAIgGUECaiANakEIbGohJCAbIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGysDAKILIAcgHCsDAKKgIARE9AV9QV/Qtz8gGisDACAaKwMgoKKaRH1BX9AX9PU/IBorAwggGisDGKCioEQecUfcEXcEQCAaKwMQoqGiIAVEVVVVVVVVtT8gHSsDACAeKwMAoKKaRFVVVVVVVfU/IB8rAwAgICsDAKCioEQAAAAAAAAEQCAaKwMQoqGioCAGRFVVVVVVVbU/ICErAwAgIisDAKCimkRVVVVVVVX1PyAjKwMAICQrAwCgoqBEAAAAAAAABEAgGisDEKKhoqCgOQMAC0EDIA9IQQMgDkhLBEAgAiAZQQNqQQNrQQhsaiEaIAAgGUEDakEIbGohGyABIBlBA2pBCGxqIRwgAiAZQQNqQX4gDGxqQQhsaiEdIAIgGUEDakECIAxsakEIbGohHiACIBlBA2pBfyAMbGpBCGxqIR8gAiAZQQNqIAxqQQhsaiEgIAIgGUEDakF+IA1sakEIbGohISACIBlBA2pBAiANbGpBCGxqISIgAiAZQQNqQX8gDWxqQQhsaiEjIAIgGUEDaiANakEIbGohJCAbIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGysDAKILIAcgHCsDAKKgIAREOQUvp+DllD8gGisDAKKaRNFYHxrrQ/M/IBorAxCioETRWB8a60MDQCAaKwMYoqFEOQUvp+Dl9D8gGisDIKKgRDkFL6fg5bQ/IBorAyiioaIgBURVVVVVVVW1PyAdKwMAIB4rAwCgoppEVVVVVVVV9T8gHysDACAgKwMAoKKgRAAAAAAAAARAIBorAxiioaKgIAZEVVVVVVVVtT8gISsDACAiKwMAoKKaRFVVVVVVVfU/ICMrAwAgJCsDAKCioEQAAAAAAAAEQCAaKwMYoqGioKA5AwALIAIgGUEEIA4gDkEESBtqQQJrQQhsaiEaIAAgGUEEIA4gDkEESBtqQQhsaiEbIAEgGUEEIA4gDkEESBtqQQhsaiEcIAIgGUEEIA4gDkEESBtqQX4gDGxqQQhsaiEdIAIgGUEEIA4gDkEESBtqQQIgDGxqQQhsaiEeIAIgGUEEIA4gDkEESBtqQX8gDGxqQQhsaiEfIAIgGUEEIA4gDkEESBtqIAxqQQhsaiEgIAIgGUEEIA4gDkEESBtqQX4gDWxqQQhsaiEhIAIgGUEEIA4gDkEESBtqQQIgDWxqQQhsaiEiIAIgGUEEIA4gDkEESBtqQX8gDWxqQQhsaiEjIAIgGUEEIA4gDkEESBtqIA1qQQhsaiEkQQAhFEEAIBkgDyAJQQRrIA8gCUEEa0gbaiAZQQQgDiAOQQRIG2prQQFtIBkgDyAJQQRrIA8gCUEEa0gbaiAZQQQgDiAOQQRIG2prQQFtQQBIG0EIbCEVIBUgFGtBIE8EQANAIBsgFGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgLCAbIBRq/QAEAP3yAQsgMCAcIBRq/QAEAP3yAf3wASAyIBogFGr9AAQAIBogFGr9AAQg/fAB/fIBIDMgGiAUav0ABAggGiAUav0ABBj98AH98gH98AEgNCAaIBRq/QAEEP3yAf3wASA1IB0gFGr9AAQAIB4gFGr9AAQA/fAB/fIB/fABIDYgHyAUav0ABAAgICAUav0ABAD98AH98gH98AEgNyAhIBRq/QAEACAiIBRq/QAEAP3wAf3yAf3wASA4ICMgFGr9AAQAICQgFGr9AAQA/fAB/fIB/fAB/fAB/QsEACAbIBRqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICwgGyAUav0ABBD98gELIDAgHCAUav0ABBD98gH98AEgMiAaIBRq/QAEECAaIBRq/QAEMP3wAf3yASAzIBogFGr9AAQYIBogFGr9AAQo/fAB/fIB/fABIDQgGiAUav0ABCD98gH98AEgNSAdIBRq/QAEECAeIBRq/QAEEP3wAf3yAf3wASA2IB8gFGr9AAQQICAgFGr9AAQQ/fAB/fIB/fABIDcgISAUav0ABBAgIiAUav0ABBD98AH98gH98AEgOCAjIBRq/QAEECAkIBRq/QAEEP3wAf3yAf3wAf3wAf0LBBAgFEEgaiEUIBUgFGtBIE8NAAsLIBUgFGtBCE8EQANAIBsgFGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAbIBRqKwMAogsgByAcIBRqKwMAoqAgJSAaIBRqKwMAIBogFGorAyCgoiAmIBogFGorAwggGiAUaisDGKCioCAnIBogFGorAxCioCAoIB0gFGorAwAgHiAUaisDAKCioCApIB8gFGorAwAgICAUaisDAKCioCAqICEgFGorAwAgIiAUaisDAKCioCArICMgFGorAwAgJCAUaisDAKCioKA5AwAgFEEIaiEUIBUgFGtBCE8NAAsLIAlBBGsgD0ggCUEEayAOSEsEQCACIBkgCUEEa2pBAmtBCGxqIRogACAZIAlBBGtqQQhsaiEbIAEgGSAJQQRrakEIbGohHCACIBkgCUEEa2pBfiAMbGpBCGxqIR0gAiAZIAlBBGtqQQIgDGxqQQhsaiEeIAIgGSAJQQRrakF/IAxsakEIbGohHyACIBkgCUEEa2ogDGpBCGxqISAgAiAZIAlBBGtqQX4gDWxqQQhsaiEhIAIgGSAJQQRrakECIA1sakEIbGohIiACIBkgCUEEa2pBfyANbGpBCGxqISMgAiAZIAlBBGtqIA1qQQhsaiEkIBsgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAbKwMAogsgByAcKwMAoqAgBEQ5BS+n4OWUPyAaKwMooppE0VgfGutD8z8gGisDGKKgRNFYHxrrQwNAIBorAxCioUQ5BS+n4OX0PyAaKwMIoqBEOQUvp+DltD8gGisDAKKhoiAFRFVVVVVVVbU/IB0rAwAgHisDAKCimkRVVVVVVVX1PyAfKwMAICArAwCgoqBEAAAAAAAABEAgGisDEKKhoqAgBkRVVVVVVVW1PyAhKwMAICIrAwCgoppEVVVVVVVV9T8gIysDACAkKwMAoKKgRAAAAAAAAARAIBorAxCioaKgoDkDAAsgCUEDayAPSCAJQQNrIA5ISwRAIAIgGSAJQQNrakECa0EIbGohGiAAIBkgCUEDa2pBCGxqIRsgASAZIAlBA2tqQQhsaiEcIAIgGSAJQQNrakF+IAxsakEIbGohHSACIBkgCUEDa2pBAiAMbGpBCGxqIR4gAiAZIAlBA2tqQX8gDGxqQQhsaiEfIAIgGSAJQQNraiAMakEIbGohICACIBkgCUEDa2pBfiANbGpBCGxqISEgAiAZIAlBA2tqQQIgDWxqQQhsaiEiIAIgGSAJQQNrakF/IA1sakEIbGohIyACIBkgCUEDa2ogDWpBCGxqISQgGyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBsrAwCiCyAHIBwrAwCioCAERPQFfUFf0Lc/IBorAyAgGisDAKCimkR9QV/QF/T1PyAaKwMYIBorAwigoqBEHnFH3BF3BEAgGisDEKKhoiAFRFVVVVVVVbU/IB0rAwAgHisDAKCimkRVVVVVVVX1PyAfKwMAICArAwCgoqBEAAAAAAAABEAgGisDEKKhoqAgBkRVVVVVVVW1PyAhKwMAICIrAwCgoppEVVVVVVVV9T8gIysDACAkKwMAoKKgRAAAAAAAAARAIBorAxCioaKgoDkDAAsgCUECayAPSCAJQQJrIA5ISwRAIAIgGSAJQQJrakEBa0EIbGohGiAAIBkgCUECa2pBCGxqIRsgASAZIAlBAmtqQQhsaiEcIAIgGSAJQQJrakF+IAxsakEIbGohHSACIBkgCUECa2pBAiAMbGpBCGxqIR4gAiAZIAlBAmtqQX8gDGxqQQhsaiEfIAIgGSAJQQJraiAMakEIbGohICACIBkgCUECa2pBfiANbGpBCGxqISEgAiAZIAlBAmtqQQIgDWxqQQhsaiEiIAIgGSAJQQJrakF/IA1sakEIbGohIyACIBkgCUECa2ogDWpBCGxqISQgGyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBsrAwCiCyAHIBwrAwCioCAEIBorAxAgGisDAKBEAAAAAAAAAEAgGisDCKKhoiAFRFVVVVVVVbU/IB0rAwAgHisDAKCimkRVVVVVVVX1PyAfKwMAICArAwCgoqBEAAAAAAAABEAgGisDCKKhoqAgBkRVVVVVVVW1PyAhKwMAICIrAwCgoppEVVVVVVVV9T8gIysDACAkKwMAoKKgRAAAAAAAAARAIBorAwiioaKgoDkDAAsgCUEBayAPSCAJQQFrIA5ISwRAIAAgGSAJQQFrakEIbGohGiABIBkgCUEBa2pBCGxqIRsgAiAZIAlBAWtqQQNrQQhsaiEcIAIgGSAJQQFrakF+IAxsakEIbGohHSACIBkgCUEBa2pBAiAMbGpBCGxqIR4gAiAZIAlBAWtqQX8gDGxqQQhsaiEfIAIgGSAJQQFraiAMakEIbGohICACIBkgCUEBa2pBfiANbGpBCGxqISEgAiAZIAlBAWtqQQIgDWxqQQhsaiEiIAIgGSAJQQFrakF/IA1sakEIbGohIyACIBkgCUEBa2ogDWpBCGxqISQgGiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBorAwCiCyAHIBsrAwCioCAEIAhEAAAAAAAAAABhBHxEAAAAAAAAAEAgHCsDGKJEAAAAAAAAFEAgHCsDEKKhRAAAAAAAABBAIBwrAwiioCAcKwMAoQVEaWlpaWlpCUAgHCsDGKKaRMTDw8PDwwtAIBwrAxCioEQeHh4eHh7OPyAcKwMIoqFEHh4eHh4erj8gHCsDAKKhC6IgBURVVVVVVVW1PyAdKwMAIB4rAwCgoppEVVVVVVVV9T8gHysDACAgKwMAoKKgRAAAAAAAAARAIBwrAxiioaKgIAZEVVVVVVVVtT8gISsDACAiKwMAoKKaRFVVVVVVVfU/ICMrAwAgJCsDAKCioEQAAAAAAAAEQCAcKwMYoqGioKA5AwALIBhBAWohGCAYIBEgCkEEayARIApBBGtIG0gNAAsLIBdBAWohFyAXIBMgC0EEayATIAtBBGtIG0gNAAsLC8QPBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQCAJIREgESAKSARAA0AgECAGbCARIAVsaiESQQAgCEhBACAHSEsEQCABIBJBCGxqIRMgACASQQhsaiEUIBREAAAAAAAAAEAgEysDAKIgFCsDAKEgAiADRAAAAAAAAAAAYQR8RAAAAAAAAABAIBMrAwCiRAAAAAAAABRAIBMrAwiioUQAAAAAAAAQQCATKwMQoqAgEysDGKEFRGlpaWlpaQlAIBMrAwCimkTEw8PDw8MLQCATKwMIoqBEHh4eHh4ezj8gEysDEKKhRB4eHh4eHq4/IBMrAxiioQuioDkDAAtBASAISEEBIAdISwRAIAEgEkEBakEBa0EIbGohEyAAIBJBAWpBCGxqIRQgFEQAAAAAAAAAQCATKwMIoiAUKwMAoSACIBMrAwAgEysDEKBEAAAAAAAAAEAgEysDCKKhoqA5AwALQQIgCEhBAiAHSEsEQCABIBJBAmpBAmtBCGxqIRMgACASQQJqQQhsaiEUIBREAAAAAAAAAEAgEysDEKIgFCsDAKEgAkT0BX1BX9C3PyATKwMAIBMrAyCgoppEfUFf0Bf09T8gEysDCCATKwMYoKKgRB5xR9wRdwRAIBMrAxCioaKgOQMAC0EDIAhIQQMgB0hLBEAgASASQQNqQQNrQQhsaiETIAAgEkEDakEIbGohFCAURAAAAAAAAABAIBMrAxiiIBQrAwChIAJEOQUvp+DllD8gEysDAKKaRNFYHxrrQ/M/IBMrAxCioETRWB8a60MDQCATKwMYoqFEOQUvp+Dl9D8gEysDIKKgRDkFL6fg5bQ/IBMrAyiioaKgOQMACyABIBJBBCAHIAdBBEgbakECa0EIbGohEyAAIBJBBCAHIAdBBEgbakEIbGohFEEAIQ1BACASIAggBEEEayAIIARBBGtIG2ogEkEEIAcgB0EESBtqa0EBbSASIAggBEEEayAIIARBBGtIG2ogEkEEIAcgB0EESBtqa0EBbUEASBtBCGwhDiAOIA1rQSBPBEADQCAUIA1q/QwAAAAAAAAAQAAAAAAAAABAIBMgDWr9AAQQ/fIBIBQgDWr9AAQA/fEBIBX9DFVVVVVVVbU/VVVVVVVVtT8gEyANav0ABAAgEyANav0ABCD98AH98gH97QH9DFVVVVVVVfU/VVVVVVVV9T8gEyANav0ABAggEyANav0ABBj98AH98gH98AH9DAAAAAAAAARAAAAAAAAABEAgEyANav0ABBD98gH98QH98gH98AH9CwQAIBQgDWr9DAAAAAAAAABAAAAAAAAAAEAgEyANav0ABCD98gEgFCANav0ABBD98QEgFf0MVVVVVVVVtT9VVVVVVVW1PyATIA1q/QAEECATIA1q/QAEMP3wAf3yAf3tAf0MVVVVVVVV9T9VVVVVVVX1PyATIA1q/QAEGCATIA1q/QAEKP3wAf3yAf3wAf0MAAAAAAAABEAAAAAAAAAEQCATIA1q/QAEIP3yAf3xAf3yAf3wAf0LBBAgDUEgaiENIA4gDWtBIE8NAAsLIA4gDWtBCE8EQANAIBQgDWpEAAAAAAAAAEAgEyANaisDEKIgFCANaisDAKEgAkRVVVVVVVW1PyATIA1qKwMAIBMgDWorAyCgoppEVVVVVVVV9T8gEyANaisDCCATIA1qKwMYoKKgRAAAAAAAAARAIBMgDWorAxCioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCyAEQQRrIAhIIARBBGsgB0hLBEAgASASIARBBGtqQQJrQQhsaiETIAAgEiAEQQRrakEIbGohFCAURAAAAAAAAABAIBMrAxCiIBQrAwChIAJEOQUvp+DllD8gEysDKKKaRNFYHxrrQ/M/IBMrAxiioETRWB8a60MDQCATKwMQoqFEOQUvp+Dl9D8gEysDCKKgRDkFL6fg5bQ/IBMrAwCioaKgOQMACyAEQQNrIAhIIARBA2sgB0hLBEAgASASIARBA2tqQQJrQQhsaiETIAAgEiAEQQNrakEIbGohFCAURAAAAAAAAABAIBMrAxCiIBQrAwChIAJE9AV9QV/Qtz8gEysDICATKwMAoKKaRH1BX9AX9PU/IBMrAxggEysDCKCioEQecUfcEXcEQCATKwMQoqGioDkDAAsgBEECayAISCAEQQJrIAdISwRAIAEgEiAEQQJrakEBa0EIbGohEyAAIBIgBEECa2pBCGxqIRQgFEQAAAAAAAAAQCATKwMIoiAUKwMAoSACIBMrAxAgEysDAKBEAAAAAAAAAEAgEysDCKKhoqA5AwALIARBAWsgCEggBEEBayAHSEsEQCAAIBIgBEEBa2pBCGxqIRMgASASIARBAWtqQQNrQQhsaiEUIBNEAAAAAAAAAEAgFCsDGKIgEysDAKEgAiADRAAAAAAAAAAAYQR8RAAAAAAAAABAIBQrAxiiRAAAAAAAABRAIBQrAxCioUQAAAAAAAAQQCAUKwMIoqAgFCsDAKEFRGlpaWlpaQlAIBQrAxiimkTEw8PDw8MLQCAUKwMQoqBEHh4eHh4ezj8gFCsDCKKhRB4eHh4eHq4/IBQrAwCioQuioDkDAAsgEUEBaiERIBEgCkgNAAsLIBBBAWohECAQIAxIDQALCwvOGgUCfwF7CX8FfAh7RFVVVVVVVbU/IAKimiEbRFVVVVVVVfU/IAKiIRxEAAAAAAAABEAgAqKaRAAAAAAAAARAIAOioSEdRFVVVVVVVbU/IAOimiEeRFVVVVVVVfU/IAOiIR8gAv0UISAgA/0UISEgBP0UISIgG/0UISMgHP0UISQgHf0UISUgHv0UISYgH/0UIScgDSESIBIgDkgEQANAQQQgCyALQQRIGyETIBMgDCAGQQRrIAwgBkEEa0gbSARAA0AgEiAIbCATIAdsaiEUQQAgCkhBACAJSEsEQCABIBRBCGxqIRUgACAUQQhsaiEWIAEgFEF+IAdsakEIbGohFyABIBRBAiAHbGpBCGxqIRggASAUQX8gB2xqQQhsaiEZIAEgFCAHakEIbGohGiAWRAAAAAAAAABAIBUrAwCiIBYrAwChIAIgBEQAAAAAAAAAAGEEfEQAAAAAAAAAQCAVKwMAokQAAAAAAAAUQCAVKwMIoqFEAAAAAAAAEEAgFSsDEKKgIBUrAxihBURpaWlpaWkJQCAVKwMAoppExMPDw8PDC0AgFSsDCKKgRB4eHh4eHs4/IBUrAxCioUQeHh4eHh6uPyAVKwMYoqELoiADRFVVVVVVVbU/IBcrAwAgGCsDAKCimkRVVVVVVVX1PyAZKwMAIBorAwCgoqBEAAAAAAAABEAgFSsDAKKhoqCgOQMAC0EBIApIQQEgCUhLBEAgASAUQQFqQQFrQQhsaiEVIAAgFEEBakEIbGohFiABIBRBAWpBfiAHbGpBCGxqIRcgASAUQQFqQQIgB2xqQQhsaiEYIAEgFEEBakF/IAdsakEIbGohGSABIBRBAWogB2pBCGxqIRogFkQAAAAAAAAAQCAVKwMIoiAWKwMAoSACIBUrAwAgFSsDEKBEAAAAAAAAAEAgFSsDCKKhoiADRFVVVVVVVbU/IBcrAwAgGCsDAKCimkRVVVVVVVX1PyAZKwMAIBorAwCgoqBEAAAAAAAABEAgFSsDCKKhoqCgOQMAC0ECIApIQQIgCUhLBEAgASAUQQJqQQJrQQhsaiEVIAAgFEECakEIbGohFiABIBRBAmpBfiAHbGpBCGxqIRcgASAUQQJqQQIgB2xqQQhsaiEYIAEgFEECakF/IAdsakEIbGohGSABIBRBAmogB2pBCGxqIRogFkQAAAAAAAAAQCAVKwMQoiAWKwMAoSACRPQFfUFf0Lc/IBUrAwAgFSsDIKCimkR9QV/QF/T1PyAVKwMIIBUrAxigoqBEHnFH3BF3BEAgFSsDEKKhoiADRFVVVVVVVbU/IBcrAwAgGCsDAKCimkRVVVVVVVX1PyAZKwMAIBorAwCgoqBEAAAAAAAABEAgFSsDEKKhoqCgOQMAC0EDIApIQQMgCUhLBEAgASAUQQNqQQNrQQhsaiEVIAAgFEEDakEIbGohFiABIBRBA2pBfiAHbGpBCGxqIRcgASAUQQNqQQIgB2xqQQhsaiEYIAEgFEEDakF/IAdsakEIbGohGSABIBRBA2ogB2pBCGxqIRogFkQAAAAAAAAAQCAVKwMYoiAWKwMAoSACRDkFL6fg5ZQ/IBUrAwCimkTRWB8a60PzPyAVKwMQoqBE0VgfGutDA0AgFSsDGKKhRDkFL6fg5fQ/IBUrAyCioEQ5BS+n4OW0PyAVKwMooqGiIANEVVVVVVVVtT8gFysDACAYKwMAoKKaRFVVVVVVVfU/IBkrAwAgGisDAKCioEQAAAAAAAAEQCAVKwMYoqGioKA5AwALIAEgFEEEIAkgCUEESBtqQQJrQQhsaiEVIAAgFEEEIAkgCUEESBtqQQhsaiEWIAEgFEEEIAkgCUEESBtqQX4gB2xqQQhsaiEXIAEgFEEEIAkgCUEESBtqQQIgB2xqQQhsaiEYIAEgFEEEIAkgCUEESBtqQX8gB2xqQQhsaiEZIAEgFEEEIAkgCUEESBtqIAdqQQhsaiEaQQAhD0EAIBQgCiAFQQRrIAogBUEEa0gbaiAUQQQgCSAJQQRIG2prQQFtIBQgCiAFQQRrIAogBUEEa0gbaiAUQQQgCSAJQQRIG2prQQFtQQBIG0EIbCEQIBAgD2tBIE8EQANAIBYgD2r9DAAAAAAAAABAAAAAAAAAAEAgFSAPav0ABBD98gEgFiAPav0ABAD98QEgIyAVIA9q/QAEACAVIA9q/QAEIP3wAf3yASAkIBUgD2r9AAQIIBUgD2r9AAQY/fAB/fIB/fABICUgFSAPav0ABBD98gH98AEgJiAXIA9q/QAEACAYIA9q/QAEAP3wAf3yAf3wASAnIBkgD2r9AAQAIBogD2r9AAQA/fAB/fIB/fAB/fAB/QsEACAWIA9q/QwAAAAAAAAAQAAAAAAAAABAIBUgD2r9AAQg/fIBIBYgD2r9AAQQ/fEBICMgFSAPav0ABBAgFSAPav0ABDD98AH98gEgJCAVIA9q/QAEGCAVIA9q/QAEKP3wAf3yAf3wASAlIBUgD2r9AAQg/fIB/fABICYgFyAPav0ABBAgGCAPav0ABBD98AH98gH98AEgJyAZIA9q/QAEECAaIA9q/QAEEP3wAf3yAf3wAf3wAf0LBBAgD0EgaiEPIBAgD2tBIE8NAAsLIBAgD2tBCE8EQANAIBYgD2pEAAAAAAAAAEAgFSAPaisDEKIgFiAPaisDAKEgGyAVIA9qKwMAIBUgD2orAyCgoiAcIBUgD2orAwggFSAPaisDGKCioCAdIBUgD2orAxCioCAeIBcgD2orAwAgGCAPaisDAKCioCAfIBkgD2orAwAgGiAPaisDAKCioKA5AwAgD0EIaiEPIBAgD2tBCE8NAAsLIAVBBGsgCkggBUEEayAJSEsEQCABIBQgBUEEa2pBAmtBCGxqIRUgACAUIAVBBGtqQQhsaiEWIAEgFCAFQQRrakF+IAdsakEIbGohFyABIBQgBUEEa2pBAiAHbGpBCGxqIRggASAUIAVBBGtqQX8gB2xqQQhsaiEZIAEgFCAFQQRraiAHakEIbGohGiAWRAAAAAAAAABAIBUrAxCiIBYrAwChIAJEOQUvp+DllD8gFSsDKKKaRNFYHxrrQ/M/IBUrAxiioETRWB8a60MDQCAVKwMQoqFEOQUvp+Dl9D8gFSsDCKKgRDkFL6fg5bQ/IBUrAwCioaIgA0RVVVVVVVW1PyAXKwMAIBgrAwCgoppEVVVVVVVV9T8gGSsDACAaKwMAoKKgRAAAAAAAAARAIBUrAxCioaKgoDkDAAsgBUEDayAKSCAFQQNrIAlISwRAIAEgFCAFQQNrakECa0EIbGohFSAAIBQgBUEDa2pBCGxqIRYgASAUIAVBA2tqQX4gB2xqQQhsaiEXIAEgFCAFQQNrakECIAdsakEIbGohGCABIBQgBUEDa2pBfyAHbGpBCGxqIRkgASAUIAVBA2tqIAdqQQhsaiEaIBZEAAAAAAAAAEAgFSsDEKIgFisDAKEgAkT0BX1BX9C3PyAVKwMgIBUrAwCgoppEfUFf0Bf09T8gFSsDGCAVKwMIoKKgRB5xR9wRdwRAIBUrAxCioaIgA0RVVVVVVVW1PyAXKwMAIBgrAwCgoppEVVVVVVVV9T8gGSsDACAaKwMAoKKgRAAAAAAAAARAIBUrAxCioaKgoDkDAAsgBUECayAKSCAFQQJrIAlISwRAIAEgFCAFQQJrakEBa0EIbGohFSAAIBQgBUECa2pBCGxqIRYgASAUIAVBAmtqQX4gB2xqQQhsaiEXIAEgFCAFQQJrakECIAdsakEIbGohGCABIBQgBUECa2pBfyAHbGpBCGxqIRkgASAUIAVBAmtqIAdqQQhsaiEaIBZEAAAAAAAAAEAgFSsDCKIgFisDAKEgAiAVKwMQIBUrAwCgRAAAAAAAAABAIBUrAwiioaIgA0RVVVVVVVW1PyAXKwMAIBgrAwCgoppEVVVVVVVV9T8gGSsDACAaKwMAoKKgRAAAAAAAAARAIBUrAwiioaKgoDkDAAsgBUEBayAKSCAFQQFrIAlISwRAIAAgFCAFQQFrakEIbGohFSABIBQgBUEBa2pBA2tBCGxqIRYgASAUIAVBAWtqQX4gB2xqQQhsaiEXIAEgFCAFQQFrakECIAdsakEIbGohGCABIBQgBUEBa2pBfyAHbGpBCGxqIRkgASAUIAVBAWtqIAdqQQhsaiEaIBVEAAAAAAAAAEAgFisDGKIgFSsDAKEgAiAERAAAAAAAAAAAYQR8RAAAAAAAAABAIBYrAxiiRAAAAAAAABRAIBYrAxCioUQAAAAAAAAQQCAWKwMIoqAgFisDAKEFRGlpaWlpaQlAIBYrAxiimkTEw8PDw8MLQCAWKwMQoqBEHh4eHh4ezj8gFisDCKKhRB4eHh4eHq4/IBYrAwCioQuiIANEVVVVVVVVtT8gFysDACAYKwMAoKKaRFVVVVVVVfU/IBkrAwAgGisDAKCioEQAAAAAAAAEQCAWKwMYoqGioKA5AwALIBNBAWohEyATIAwgBkEEayAMIAZBBGtIG0gNAAsLIBJBAWohEiASIA5IDQALCwuhJgUCfwF7DX8HfAt7RFVVVVVVVbU/IAKimiEhRFVVVVVVVfU/IAKiISJEAAAAAAAABEAgAqKaRAAAAAAAAARAIAOioUQAAAAAAAAEQCAEoqEhI0RVVVVVVVW1PyADopohJERVVVVVVVX1PyADoiElRFVVVVVVVbU/IASimiEmRFVVVVVVVfU/IASiIScgAv0UISggA/0UISkgBP0UISogBf0UISsgIf0UISwgIv0UIS0gI/0UIS4gJP0UIS8gJf0UITAgJv0UITEgJ/0UITJBBCAPIA9BBEgbIRQgFCAQIAhBBGsgECAIQQRrSBtIBEADQEEEIA0gDUEESBshFSAVIA4gB0EEayAOIAdBBGtIG0gEQANAIBQgCmwgFSAJbGohFkEAIAxIQQAgC0hLBEAgASAWQQhsaiEXIAAgFkEIbGohGCABIBZBfiAJbGpBCGxqIRkgASAWQQIgCWxqQQhsaiEaIAEgFkF/IAlsakEIbGohGyABIBYgCWpBCGxqIRwgASAWQX4gCmxqQQhsaiEdIAEgFkECIApsakEIbGohHiABIBZBfyAKbGpBCGxqIR8gASAWIApqQQhsaiEgIBhEAAAAAAAAAEAgFysDAKIgGCsDAKEgAiAFRAAAAAAAAAAAYQR8RAAAAAAAAABAIBcrAwCiRAAAAAAAABRAIBcrAwiioUQAAAAAAAAQQCAXKwMQoqAgFysDGKEFRGlpaWlpaQlAIBcrAwCimkTEw8PDw8MLQCAXKwMIoqBEHh4eHh4ezj8gFysDEKKhRB4eHh4eHq4/IBcrAxiioQuiIANEVVVVVVVVtT8gGSsDACAaKwMAoKKaRFVVVVVVVfU/IBsrAwAgHCsDAKCioEQAAAAAAAAEQCAXKwMAoqGioCAERFVVVVVVVbU/IB0rAwAgHisDAKCimkRVVVVVVVX1PyAfKwMAICArAwCgoqBEAAAAAAAABEAgFysDAKKhoqCgOQMAC0EBIAxIQQEgC0hLBEAgASAWQQFqQQFrQQhsaiEXIAAgFkEBakEIbGohGCABIBZBAWpBfiAJbGpBCGxqIRkgASAWQQFqQQIgCWxqQQhsaiEaIAEgFkEBakF/IAlsakEIbGohGyABIBZBAWogCWpBCGxqIRwgASAWQQFqQX4gCmxqQQhsaiEdIAEgFkEBakECIApsakEIbGohHiABIBZBAWpBfyAKbGpBCGxqIR8gASAWQQFqIApqQQhsaiEgIBhEAAAAAAAAAEAgFysDCKIgGCsDAKEgAiAXKwMAIBcrAxCgRAAAAAAAAABAIBcrAwiioaIgA0RVVVVVVVW1PyAZKwMAIBorAwCgoppEVVVVVVVV9T8gGysDACAcKwMAoKKgRAAAAAAAAARAIBcrAwiioaKgIAREVVVVVVVVtT8gHSsDACAeKwMAoKKaRFVVVVVVVfU/IB8rAwAgICsDAKCioEQAAAAAAAAEQCAXKwMIoqGioKA5AwALQQIgDEhBAiALSEsEQCABIBZBAmpBAmtBCGxqIRcgACAWQQJqQQhsaiEYIAEgFkECakF+IAlsakEIbGohGSABIBZBAmpBAiAJbGpBCGxqIRogASAWQQJqQX8gCWxqQQhsaiEbIAEgFkECaiAJakEIbGohHCABIBZBAmpBfiAKbGpBCGxqIR0gASAWQQJqQQIgCmxqQQhsaiEeIAEgFkECakF/IApsakEIbGohHyABIBZBAmogCmpBCGxqISAgGEQAAAAAAAAAQCAXKwMQoiAYKwMAoSACRPQFfUFf0Lc/IBcrAwAgFysDIKCimkR9QV/QF/T1PyAXKwMIIBcrAxigoqBEHnFH3BF3BEAgFysDEKKhoiADRFVVVVVVVbU/IBkrAwAgGisDAKCimkRVVVVVVVX1PyAbKwMAIBwrAwCgoqBEAAAAAAAABEAgFysDEKKhoqAgBERVVVVVVVW1PyAdKwMAIB4rAwCgoppEVVVVVVVV9T8gHysDACAgKwMAoKKgRAAAAAAAAARAIBcrAxCioaKgoDkDAAtBAyAMSEEDIAtISwRAIAEgFkEDakEDa0EIbGohFyAAIBZBA2pBCGxqIRggASAWQQNqQX4gCWxqQQhsaiEZIAEgFkEDakECIAlsakEIbGohGiABIBZBA2pBfyAJbGpBCGxqIRsgASAWQQNqIAlqQQhsaiEcIAEgFkEDakF+IApsakEIbGohHSABIBZBA2pBAiAKbGpBCGxqIR4gASAWQQNqQX8gCmxqQQhsaiEfIAEgFkEDaiAKakEIbGohICAYRAAAAAAAAABAIBcrAxiiIBgrAwChIAJEOQUvp+DllD8gFysDAKKaRNFYHxrrQ/M/IBcrAxCioETRWB8a60MDQCAXKwMYoqFEOQUvp+Dl9D8gFysDIKKgRDkFL6fg5bQ/IBcrAyiioaIgA0RVVVVVVVW1PyAZKwMAIBorAwCgoppEVVVVVVVV9T8gGysDACAcKwMAoKKgRAAAAAAAAARAIBcrAxiioaKgIAREVVVVVVVVtT8gHSsDACAeKwMAoKKaRFVVVVVVVfU/IB8rAwAgICsDAKCioEQAAAAAAAAEQCAXKwMYoqGioKA5AwALIAEgFkEEIAsgC0EESBtqQQJrQQhsaiEXIAAgFkEEIAsgC0EESBtqQQhsaiEYIAEgFkEEIAsgC0EESBtqQX4gCWxqQQhsaiEZIAEgFkEEIAsgC0EESBtqQQIgCWxqQQhsaiEaIAEgFkEEIAsgC0EESBtqQX8gCWxqQQhsaiEbIAEgFkEEIAsgC0EESBtqIAlqQQhsaiEcIAEgFkEEIAsgC0EESBtqQX4gCmxqQQhsaiEdIAEgFkEEIAsgC0EESBtqQQIgCmxqQQhsaiEeIAEgFkEEIAsgC0EESBtqQX8gCmxqQQhsaiEfIAEgFkEEIAsgC0EESBtqIApqQQhsaiEgQQAhEUEAIBYgDCAGQQRrIAwgBkEEa0gbaiAWQQQgCyALQQRIG2prQQFtIBYgDCAGQQRrIAwgBkEEa0gbaiAWQQQgCyALQQRIG2prQQFtQQBIG0EIbCESIBIgEWtBIE8EQANAIBggEWr9DAAAAAAAAABAAAAAAAAAAEAgFyARav0ABBD98gEgGCARav0ABAD98QEgLCAXIBFq/QAEACAXIBFq/QAEIP3wAf3yASAtIBcgEWr9AAQIIBcgEWr9AAQY/fAB/fIB/fABIC4gFyARav0ABBD98gH98AEgLyAZIBFq/QAEACAaIBFq/QAEAP3wAf3yAf3wASAwIBsgEWr9AAQAIBwgEWr9AAQA/fAB/fIB/fABIDEgHSARav0ABAAgHiARav0ABAD98AH98gH98AEgMiAfIBFq/QAEACAgIBFq/QAEAP3wAf3yAf3wAf3wAf0LBAAgGCARav0MAAAAAAAAAEAAAAAAAAAAQCAXIBFq/QAEIP3yASAYIBFq/QAEEP3xASAsIBcgEWr9AAQQIBcgEWr9AAQw/fAB/fIBIC0gFyARav0ABBggFyARav0ABCj98AH98gH98AEgLiAXIBFq/QAEIP3yAf3wASAvIBkgEWr9AAQQIBogEWr9AAQQ/fAB/fIB/fABIDAgGyARav0ABBAgHCARav0ABBD98AH98gH98AEgMSAdIBFq/QAEECAeIBFq/QAEEP3wAf3yAf3wASAyIB8gEWr9AAQQICAgEWr9AAQQ/fAB/fIB/fAB/fAB/QsEECARQSBqIREgEiARa0EgTw0ACwsgEiARa0EITwRAA0AgGCARakQAAAAAAAAAQCAXIBFqKwMQoiAYIBFqKwMAoSAhIBcgEWorAwAgFyARaisDIKCiICIgFyARaisDCCAXIBFqKwMYoKKgICMgFyARaisDEKKgICQgGSARaisDACAaIBFqKwMAoKKgICUgGyARaisDACAcIBFqKwMAoKKgICYgHSARaisDACAeIBFqKwMAoKKgICcgHyARaisDACAgIBFqKwMAoKKgoDkDACARQQhqIREgEiARa0EITw0ACwsgBkEEayAMSCAGQQRrIAtISwRAIAEgFiAGQQRrakECa0EIbGohFyAAIBYgBkEEa2pBCGxqIRggASAWIAZBBGtqQX4gCWxqQQhsaiEZIAEgFiAGQQRrakECIAlsakEIbGohGiABIBYgBkEEa2pBfyAJbGpBCGxqIRsgASAWIAZBBGtqIAlqQQhsaiEcIAEgFiAGQQRrakF+IApsakEIbGohHSABIBYgBkEEa2pBAiAKbGpBCGxqIR4gASAWIAZBBGtqQX8gCmxqQQhsaiEfIAEgFiAGQQRraiAKakEIbGohICAYRAAAAAAAAABAIBcrAxCiIBgrAwChIAJEOQUvp+DllD8gFysDKKKaRNFYHxrrQ/M/IBcrAxiioETRWB8a60MDQCAXKwMQoqFEOQUvp+Dl9D8gFysDCKKgRDkFL6fg5bQ/IBcrAwCioaIgA0RVVVVVVVW1PyAZKwMAIBorAwCgoppEVVVVVVVV9T8gGysDACAcKwMAoKKgRAAAAAAAAARAIBcrAxCioaKgIAREVVVVVVVVtT8gHSsDACAeKwMAoKKaRFVVVVVVVfU/IB8rAwAgICsDAKCioEQAAAAAAAAEQCAXKwMQoqGioKA5AwALIAZBA2sgDEggBkEDayALSEsEQCABIBYgBkEDa2pBAmtBCGxqIRcgACAWIAZBA2tqQQhsaiEYIAEgFiAGQQNrakF+IAlsakEIbGohGSABIBYgBkEDa2pBAiAJbGpBCGxqIRogASAWIAZBA2tqQX8gCWxqQQhsaiEbIAEgFiAGQQNraiAJakEIbGohHCABIBYgBkEDa2pBfiAKbGpBCGxqIR0gASAWIAZBA2tqQQIgCmxqQQhsaiEeIAEgFiAGQQNrakF/IApsakEIbGohHyABIBYgBkEDa2ogCmpBCGxqISAgGEQAAAAAAAAAQCAXKwMQoiAYKwMAoSACRPQFfUFf0Lc/IBcrAyAgFysDAKCimkR9QV/QF/T1PyAXKwMYIBcrAwigoqBEHnFH3BF3BEAgFysDEKKhoiADRFVVVVVVVbU/IBkrAwAgGisDAKCimkRVVVVVVVX1PyAbKwMAIBwrAwCgoqBEAAAAAAAABEAgFysDEKKhoqAgBERVVVVVVVW1PyAdKwMAIB4rAwCgoppEVVVVVVVV9T8gHysDACAgKwMAoKKgRAAAAAAAAARAIBcrAxCioaKgoDkDAAsgBkECayAMSCAGQQJrIAtISwRAIAEgFiAGQQJrakEBa0EIbGohFyAAIBYgBkECa2pBCGxqIRggASAWIAZBAmtqQX4gCWxqQQhsaiEZIAEgFiAGQQJrakECIAlsakEIbGohGiABIBYgBkECa2pBfyAJbGpBCGxqIRsgASAWIAZBAmtqIAlqQQhsaiEcIAEgFiAGQQJrakF+IApsakEIbGohHSABIBYgBkECa2pBAiAKbGpBCGxqIR4gASAWIAZBAmtqQX8gCmxqQQhsaiEfIAEgFiAGQQJraiAKakEIbGohICAYRAAAAAAAAABAIBcrAwiiIBgrAwChIAIgFysDECAXKwMAoEQAAAAAAAAAQCAXKwMIoqGiIANEVVVVVVVVtT8gGSsDACAaKwMAoKKaRFVVVVVVVfU/IBsrAwAgHCsDAKCioEQAAAAAAAAEQCAXKwMIoqGioCAERFVVVVVVVbU/IB0rAwAgHisDAKCimkRVVVVVVVX1PyAfKwMAICArAwCgoqBEAAAAAAAABEAgFysDCKKhoqCgOQMACyAGQQFrIAxIIAZBAWsgC0hLBEAgACAWIAZBAWtqQQhsaiEXIAEgFiAGQQFrakEDa0EIbGohGCABIBYgBkEBa2pBfiAJbGpBCGxqIRkgASAWIAZBAWtqQQIgCWxqQQhsaiEaIAEgFiAGQQFrakF/IAlsakEIbGohGyABIBYgBkEBa2ogCWpBCGxqIRwgASAWIAZBAWtqQX4gCmxqQQhsaiEdIAEgFiAGQQFrakECIApsakEIbGohHiABIBYgBkEBa2pBfyAKbGpBCGxqIR8gASAWIAZBAWtqIApqQQhsaiEgIBdEAAAAAAAAAEAgGCsDGKIgFysDAKEgAiAFRAAAAAAAAAAAYQR8RAAAAAAAAABAIBgrAxiiRAAAAAAAABRAIBgrAxCioUQAAAAAAAAQQCAYKwMIoqAgGCsDAKEFRGlpaWlpaQlAIBgrAxiimkTEw8PDw8MLQCAYKwMQoqBEHh4eHh4ezj8gGCsDCKKhRB4eHh4eHq4/IBgrAwCioQuiIANEVVVVVVVVtT8gGSsDACAaKwMAoKKaRFVVVVVVVfU/IBsrAwAgHCsDAKCioEQAAAAAAAAEQCAYKwMYoqGioCAERFVVVVVVVbU/IB0rAwAgHisDAKCimkRVVVVVVVX1PyAfKwMAICArAwCgoqBEAAAAAAAABEAgGCsDGKKhoqCgOQMACyAVQQFqIRUgFSAOIAdBBGsgDiAHQQRrSBtIDQALCyAUQQFqIRQgFCAQIAhBBGsgECAIQQRrSBtIDQALCwvQCQQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0AgCSERIBEgCkgEQANAIBAgBmwgESAFbGohEkEAIAhIQQAgB0hLBEAgACASQQhsaiETIAEgEkEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEq6qqqqqq1j8gFCsDAKKioDkDAAtBASAISEEBIAdISwRAIAAgEkEBakEIbGohEyABIBJBAWpBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRKuqqqqqqvM/IBQrAwCioqA5AwALQQIgCEhBAiAHSEsEQCAAIBJBAmpBCGxqIRMgASASQQJqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSrqqqqqqrsPyAUKwMAoqKgOQMAC0EDIAhIQQMgB0hLBEAgACASQQNqQQhsaiETIAEgEkEDakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEVVVVVVVV8D8gFCsDAKKioDkDAAsgACASQQQgByAHQQRIG2pBCGxqIRMgASASQQQgByAHQQRIG2pBCGxqIRRBACENQQAgEiAIIARBBGsgCCAEQQRrSBtqIBJBBCAHIAdBBEgbamtBAW0gEiAIIARBBGsgCCAEQQRrSBtqIBJBBCAHIAdBBEgbamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAVIBQgDWr9AAQA/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACIBQgDWorAwCioDkDACANQQhqIQ0gDiANa0EITw0ACwsgBEEEayAISCAEQQRrIAdISwRAIAAgEiAEQQRrakEIbGohEyABIBIgBEEEa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRFVVVVVVVfA/IBQrAwCioqA5AwALIARBA2sgCEggBEEDayAHSEsEQCAAIBIgBEEDa2pBCGxqIRMgASASIARBA2tqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSrqqqqqqrsPyAUKwMAoqKgOQMACyAEQQJrIAhIIARBAmsgB0hLBEAgACASIARBAmtqQQhsaiETIAEgEiAEQQJrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEq6qqqqqq8z8gFCsDAKKioDkDAAsgBEEBayAISCAEQQFrIAdISwRAIAAgEiAEQQFrakEIbGohEyABIBIgBEEBa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRKuqqqqqqtY/IBQrAwCioqA5AwALIBFBAWohESARIApIDQALCyAQQQFqIRAgECAMSA0ACwsLmRcEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIAZsIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QyrqqqqqqrWP6uqqqqqqtY/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRKuqqqqqqtY/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EBIApIQQEgCUhLBEAgECAGbCAFaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0Mq6qqqqqq8z+rqqqqqqrzPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSrqqqqqqrzPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBAiAKSEECIAlISwRAIBAgBmxBAiAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DKuqqqqqquw/q6qqqqqq7D8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEq6qqqqqq7D8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQMgCkhBAyAJSEsEQCAQIAZsQQMgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QxVVVVVVVXwP1VVVVVVVfA/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRFVVVVVVVfA/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EEIAkgCUEESBshEiASIAogBEEEayAKIARBBGtIG0gEQANAIBAgBmwgEiAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBUgFCANav0ABAD98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAIgFCANaisDAKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCyASQQFqIRIgEiAKIARBBGsgCiAEQQRrSBtIDQALCyAEQQRrIApIIARBBGsgCUhLBEAgECAGbCAEQQRrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MVVVVVVVV8D9VVVVVVVXwPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkRVVVVVVVXwPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEEDayAKSCAEQQNrIAlISwRAIBAgBmwgBEEDayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DKuqqqqqquw/q6qqqqqq7D8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEq6qqqqqq7D8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBAmsgCkggBEECayAJSEsEQCAQIAZsIARBAmsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QyrqqqqqqrzP6uqqqqqqvM/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRKuqqqqqqvM/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQFrIApIIARBAWsgCUhLBEAgECAGbCAEQQFrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0Mq6qqqqqq1j+rqqqqqqrWPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSrqqqqqqrWPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLC9AJBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQCAJIREgESAKSARAA0AgECAGbCARIAVsaiESQQAgCEhBACAHSEsEQCAAIBJBCGxqIRMgASASQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSXlpaWlpYGQCAUKwMAoqKgOQMAC0EBIAhIQQEgB0hLBEAgACASQQFqQQhsaiETIAEgEkEBakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJElLovj60I6j8gFCsDAKKioDkDAAtBAiAISEECIAdISwRAIAAgEkECakEIbGohEyABIBJBAmpBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRHfEHXFH3PE/IBQrAwCioqA5AwALQQMgCEhBAyAHSEsEQCAAIBJBA2pBCGxqIRMgASASQQNqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTWh8b60FjvPyAUKwMAoqKgOQMACyAAIBJBBCAHIAdBBEgbakEIbGohEyABIBJBBCAHIAdBBEgbakEIbGohFEEAIQ1BACASIAggBEEEayAIIARBBGtIG2ogEkEEIAcgB0EESBtqa0EBbSASIAggBEEEayAIIARBBGtIG2ogEkEEIAcgB0EESBtqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBUgFCANav0ABAD98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAIgFCANaisDAKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCyAEQQRrIAhIIARBBGsgB0hLBEAgACASIARBBGtqQQhsaiETIAEgEiAEQQRrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJE1ofG+tBY7z8gFCsDAKKioDkDAAsgBEEDayAISCAEQQNrIAdISwRAIAAgEiAEQQNrakEIbGohEyABIBIgBEEDa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRHfEHXFH3PE/IBQrAwCioqA5AwALIARBAmsgCEggBEECayAHSEsEQCAAIBIgBEECa2pBCGxqIRMgASASIARBAmtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSUui+PrQjqPyAUKwMAoqKgOQMACyAEQQFrIAhIIARBAWsgB0hLBEAgACASIARBAWtqQQhsaiETIAEgEiAEQQFrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEl5aWlpaWBkAgFCsDAKKioDkDAAsgEUEBaiERIBEgCkgNAAsLIBBBAWohECAQIAxIDQALCwuZFwQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0BBACAKSEEAIAlISwRAIBAgBmwhESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DJeWlpaWlgZAl5aWlpaWBkAgFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEl5aWlpaWBkAgFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQEgCkhBASAJSEsEQCAQIAZsIAVqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QyUui+PrQjqP5S6L4+tCOo/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRJS6L4+tCOo/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0ECIApIQQIgCUhLBEAgECAGbEECIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0Md8QdcUfc8T93xB1xR9zxPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkR3xB1xR9zxPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBAyAKSEEDIAlISwRAIBAgBmxBAyAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DNaHxvrQWO8/1ofG+tBY7z8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJE1ofG+tBY7z8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQQgCSAJQQRIGyESIBIgCiAEQQRrIAogBEEEa0gbSARAA0AgECAGbCASIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFSAUIA1q/QAEAP3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAiAUIA1qKwMAoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLIBJBAWohEiASIAogBEEEayAKIARBBGtIG0gNAAsLIARBBGsgCkggBEEEayAJSEsEQCAQIAZsIARBBGsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QzWh8b60FjvP9aHxvrQWO8/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRNaHxvrQWO8/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQNrIApIIARBA2sgCUhLBEAgECAGbCAEQQNrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0Md8QdcUfc8T93xB1xR9zxPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkR3xB1xR9zxPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEECayAKSCAEQQJrIAlISwRAIBAgBmwgBEECayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DJS6L4+tCOo/lLovj60I6j8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJElLovj60I6j8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBAWsgCkggBEEBayAJSEsEQCAQIAZsIARBAWsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QyXlpaWlpYGQJeWlpaWlgZAIBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRJeWlpaWlgZAIBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsL9gEEAn8BewZ/AnsgAv0UIRcgA/0UIRggDCERIBEgDUgEQANAIAohEiASIAtIBEADQCARIAVsIBIgBGxqIRMgESAHbCASIAZsaiEUQQAgCUhBACAISEsEQCABIBRBCGxqIRUgACATQQhsaiEWIBYgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAWKwMAogsgAkRVVVVVVVX9PyAVKwMAoppEAAAAAAAACEAgFSsDCKKgRAAAAAAAAPg/IBUrAxCioURVVVVVVVXVPyAVKwMYoqCioDkDAAsgEkEBaiESIBIgC0gNAAsLIBFBAWohESARIA1IDQALCwvJBAQCfwF7CH8CeyAC/RQhGCAD/RQhGSALIRAgECAMSARAA0BBACAKSEEAIAlISwRAIBAgBGwhESAQIAZsIRIgACARIAdqQQhsaiETIAEgEiAHakEIbGohFCABIBIgB2ogBWpBCGxqIRUgASASIAdqQQIgBWxqQQhsaiEWIAEgEiAHakEDIAVsakEIbGohF0EAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAZIBMgDWr9AAQA/fIBCyAY/QxVVVVVVVX9P1VVVVVVVf0/IBQgDWr9AAQA/fIB/e0B/QwAAAAAAAAIQAAAAAAAAAhAIBUgDWr9AAQA/fIB/fAB/QwAAAAAAAD4PwAAAAAAAPg/IBYgDWr9AAQA/fIB/fEB/QxVVVVVVVXVP1VVVVVVVdU/IBcgDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRFVVVVVVVf0/IBQgDWorAwCimkQAAAAAAAAIQCAVIA1qKwMAoqBEAAAAAAAA+D8gFiANaisDAKKhRFVVVVVVVdU/IBcgDWorAwCioKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLC4oCBAJ/AXsGfwJ7IAL9FCEZIAP9FCEaIA4hEyATIA9IBEADQCAMIRQgFCANSARAA0AgEyAHbCAUIAZsaiEVIBMgCWwgFCAIbGohFiAFQQFrIAtIIAVBAWsgCkhLBEAgACAVIAVBAWtqQQhsaiEXIAEgFiAEQQFrakEDa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEVVVVVVVV/T8gGCsDGKJEAAAAAAAACEAgGCsDEKKhRAAAAAAAAPg/IBgrAwiioERVVVVVVVXVPyAYKwMAoqGioDkDAAsgFEEBaiEUIBQgDUgNAAsLIBNBAWohEyATIA9IDQALCwvgBAQCfwF7CH8CeyAC/RQhGyAD/RQhHCAOIRMgEyAPSARAA0AgBUEBayANSCAFQQFrIAxISwRAIBMgB2wgBUEBayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEWIAEgFSAKakEIbGohFyABIBUgCmpBfyAIbGpBCGxqIRggASAVIApqQX4gCGxqQQhsaiEZIAEgFSAKakF9IAhsakEIbGohGkEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFiAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAcIBYgEGr9AAQA/fIBCyAb/QxVVVVVVVX9P1VVVVVVVf0/IBcgEGr9AAQA/fIB/QwAAAAAAAAIQAAAAAAAAAhAIBggEGr9AAQA/fIB/fEB/QwAAAAAAAD4PwAAAAAAAPg/IBkgEGr9AAQA/fIB/fAB/QxVVVVVVVXVP1VVVVVVVdU/IBogEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFiAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBYgEGorAwCiCyACRFVVVVVVVf0/IBcgEGorAwCiRAAAAAAAAAhAIBggEGorAwCioUQAAAAAAAD4PyAZIBBqKwMAoqBEVVVVVVVV1T8gGiAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyATQQFqIRMgEyAPSA0ACwsL",
};
