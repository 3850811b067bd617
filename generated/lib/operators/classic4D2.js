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
    wasm: "AGFzbQEAAAABqwEJYA5/f3x8fH9/f39/f39/fwBgEH9/f3x8fHx/f39/f39/f38AYBJ/f398fHx8fH9/f39/f39/f38AYBR/f398fHx8fHx/f39/f39/f39/fwBgDX9/fHx/f39/f39/f38AYA9/f3x8fH9/f39/f39/f38AYBF/f3x8fHx/f39/f39/f39/fwBgDn9/fHx/f39/f39/f39/AGAQf398fH9/f39/f39/f39/fwACFgEHYnlwYXJ0cwZtZW1vcnkCAwCAgAQDERAAAAECAwQFBgQEBAQHBAgIB9YBEAZhcHBseVgAAAZhcHBseVkAAQpsYXBsYWNpYW4xAAIKbGFwbGFjaWFuMgADCmxhcGxhY2lhbjMABAlsZWFwZnJvZzEABQlsZWFwZnJvZzIABglsZWFwZnJvZzMABwVub3JtWAAIBW5vcm1ZAAkMaW52ZXJzZU5vcm1YAAoMaW52ZXJzZU5vcm1ZAAsPbGVmdERlcml2YXRpdmVYAAwPbGVmdERlcml2YXRpdmVZAA0QcmlnaHREZXJpdmF0aXZlWAAOEHJpZ2h0RGVyaXZhdGl2ZVkADwqEsQIQmQ8LAn8BewV/AXwBewF8AXsBfAF7AXwEeyAC/RQhHiAD/RQhHyAE/RQhICAMIREgESANSARAA0AgCiESIBIgC0gEQANAIBEgB2wgEiAGbGohE0EAIAlIQQAgCEhLBEAgASATQQhsaiEUIAAgE0EIbGohFSAUKwMAIRYgFCsDCCEYIBQrAxAhGiAUKwMYIRwgFSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBUrAwCiCyACIAREAAAAAAAAAABhBHxEAAAAAAAAAEAgFqJEAAAAAAAAFEAgGKKhRAAAAAAAABBAIBqioCAcoQVEaWlpaWlpCUAgFqKaRMTDw8PDwwtAIBiioEQeHh4eHh7OPyAaoqFEHh4eHh4erj8gHKKhC6KgOQMAC0EBIAlIQQEgCEhLBEAgASATQQFqQQFrQQhsaiEUIAAgE0EBakEIbGohFSAVIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFSsDAKILIAIgFCsDACAUKwMQoEQAAAAAAAAAQCAUKwMIoqGioDkDAAtBAiAJSEECIAhISwRAIAEgE0ECakECa0EIbGohFCAAIBNBAmpBCGxqIRUgFSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBUrAwCiCyACRPQFfUFf0Lc/IBQrAwAgFCsDIKCimkR9QV/QF/T1PyAUKwMIIBQrAxigoqBEHnFH3BF3BEAgFCsDEKKhoqA5AwALQQMgCUhBAyAISEsEQCABIBNBA2pBA2tBCGxqIRQgACATQQNqQQhsaiEVIBUgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAVKwMAogsgAkQ5BS+n4OWUPyAUKwMAoppE0VgfGutD8z8gFCsDEKKgRNFYHxrrQwNAIBQrAxiioUQ5BS+n4OX0PyAUKwMgoqBEOQUvp+DltD8gFCsDKKKhoqA5AwALIAEgE0EEIAggCEEESBtqQQJrQQhsaiEUIAAgE0EEIAggCEEESBtqQQhsaiEVQQAhDkEAIBMgCSAFQQRrIAkgBUEEa0gbaiATQQQgCCAIQQRIG2prQQFtIBMgCSAFQQRrIAkgBUEEa0gbaiATQQQgCCAIQQRIG2prQQFtQQBIG0EIbCEPIA8gDmtBEE8EQANAIBUgDmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHyAVIA5q/QAEAP3yAQsgHv0MVVVVVVVVtT9VVVVVVVW1PyAUIA5q/QAEACAUIA5q/QAEIP3wAf3yAf3tAf0MVVVVVVVV9T9VVVVVVVX1PyAUIA5q/QAECCAUIA5q/QAEGP3wAf3yAf3wAf0MAAAAAAAABEAAAAAAAAAEQCAUIA5q/QAEEP3yAf3xAf3yAf3wAf0LBAAgDkEQaiEOIA8gDmtBEE8NAAsLIA8gDmtBCE8EQANAIBUgDmogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAVIA5qKwMAogsgAkRVVVVVVVW1PyAUIA5qKwMAIBQgDmorAyCgoppEVVVVVVVV9T8gFCAOaisDCCAUIA5qKwMYoKKgRAAAAAAAAARAIBQgDmorAxCioaKgOQMAIA5BCGohDiAPIA5rQQhPDQALCyAFQQRrIAlIIAVBBGsgCEhLBEAgASATIAVBBGtqQQJrQQhsaiEUIAAgEyAFQQRrakEIbGohFSAVIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFSsDAKILIAJEOQUvp+DllD8gFCsDKKKaRNFYHxrrQ/M/IBQrAxiioETRWB8a60MDQCAUKwMQoqFEOQUvp+Dl9D8gFCsDCKKgRDkFL6fg5bQ/IBQrAwCioaKgOQMACyAFQQNrIAlIIAVBA2sgCEhLBEAgASATIAVBA2tqQQJrQQhsaiEUIAAgEyAFQQNrakEIbGohFSAVIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFSsDAKILIAJE9AV9QV/Qtz8gFCsDICAUKwMAoKKaRH1BX9AX9PU/IBQrAxggFCsDCKCioEQecUfcEXcEQCAUKwMQoqGioDkDAAsgBUECayAJSCAFQQJrIAhISwRAIAEgEyAFQQJrakEBa0EIbGohFCAAIBMgBUECa2pBCGxqIRUgFSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBUrAwCiCyACIBQrAxAgFCsDAKBEAAAAAAAAAEAgFCsDCKKhoqA5AwALIAVBAWsgCUggBUEBayAISEsEQCAAIBMgBUEBa2pBCGxqIRQgASATIAVBAWtqQQNrQQhsaiEVIBUrAxghFiAVKwMQIRggFSsDCCEaIBUrAwAhHCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAIgBEQAAAAAAAAAAGEEfEQAAAAAAAAAQCAWokQAAAAAAAAUQCAYoqFEAAAAAAAAEEAgGqKgIByhBURpaWlpaWkJQCAWoppExMPDw8PDC0AgGKKgRB4eHh4eHs4/IBqioUQeHh4eHh6uPyAcoqELoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsL3igLAn8Bewl/AXwBewF8AXsBfAF7AXwEeyAC/RQhIiAD/RQhIyAE/RQhJCAMIREgESANSARAA0BBACALSEEAIApISwRAIBEgB2whEiAAIBIgCGpBCGxqIRQgASASIAhqQQhsaiEVIAEgEiAIaiAGakEIbGohFiABIBIgCGpBAiAGbGpBCGxqIRcgASASIAhqQQMgBmxqQQhsaiEYQQAhDkEAIBIgCWogEiAIamtBAW0gEiAJaiASIAhqa0EBbUEASBtBCGwhDyAPIA5rQRBPBEADQCAVIA5q/QAEACEbIBYgDmr9AAQAIR0gFyAOav0ABAAhHyAYIA5q/QAEACEhIBQgDmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgIyAUIA5q/QAEAP3yAQsgIiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAQAAAAAAAAABAIBv98gH9DAAAAAAAABRAAAAAAAAAFEAgHf3yAf3xAf0MAAAAAAAAEEAAAAAAAAAQQCAf/fIB/fABICH98QEF/QxpaWlpaWkJQGlpaWlpaQlAIBv98gH97QH9DMTDw8PDwwtAxMPDw8PDC0AgHf3yAf3wAf0MHh4eHh4ezj8eHh4eHh7OPyAf/fIB/fEB/QweHh4eHh6uPx4eHh4eHq4/ICH98gH98QEL/fIB/fAB/QsEACAOQRBqIQ4gDyAOa0EQTw0ACwsgDyAOa0EITwRAA0AgFSAOaisDACEaIBYgDmorAwAhHCAXIA5qKwMAIR4gGCAOaisDACEgIBQgDmogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUIA5qKwMAogsgAiAERAAAAAAAAAAAYQR8RAAAAAAAAABAIBqiRAAAAAAAABRAIByioUQAAAAAAAAQQCAeoqAgIKEFRGlpaWlpaQlAIBqimkTEw8PDw8MLQCAcoqBEHh4eHh4ezj8gHqKhRB4eHh4eHq4/ICCioQuioDkDACAOQQhqIQ4gDyAOa0EITw0ACwsLQQEgC0hBASAKSEsEQCARIAdsIAZqIRIgACASIAhqQQhsaiEUIAEgEiAIakF/IAZsakEIbGohFSABIBIgCGogBmpBCGxqIRYgASASIAhqQQhsaiEXQQAhDkEAIBIgCWogEiAIamtBAW0gEiAJaiASIAhqa0EBbUEASBtBCGwhDyAPIA5rQRBPBEADQCAUIA5qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICMgFCAOav0ABAD98gELICIgFSAOav0ABAAgFiAOav0ABAD98AH9DAAAAAAAAABAAAAAAAAAAEAgFyAOav0ABAD98gH98QH98gH98AH9CwQAIA5BEGohDiAPIA5rQRBPDQALCyAPIA5rQQhPBEADQCAUIA5qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCAOaisDAKILIAIgFSAOaisDACAWIA5qKwMAoEQAAAAAAAAAQCAXIA5qKwMAoqGioDkDACAOQQhqIQ4gDyAOa0EITw0ACwsLQQIgC0hBAiAKSEsEQCARIAdsQQIgBmxqIRIgACASIAhqQQhsaiEUIAEgEiAIakF+IAZsakEIbGohFSABIBIgCGpBAiAGbGpBCGxqIRYgASASIAhqQX8gBmxqQQhsaiEXIAEgEiAIaiAGakEIbGohGCABIBIgCGpBCGxqIRlBACEOQQAgEiAJaiASIAhqa0EBbSASIAlqIBIgCGprQQFtQQBIG0EIbCEPIA8gDmtBEE8EQANAIBQgDmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgIyAUIA5q/QAEAP3yAQsgIv0M9AV9QV/Qtz/0BX1BX9C3PyAVIA5q/QAEACAWIA5q/QAEAP3wAf3yAf3tAf0MfUFf0Bf09T99QV/QF/T1PyAXIA5q/QAEACAYIA5q/QAEAP3wAf3yAf3wAf0MHnFH3BF3BEAecUfcEXcEQCAZIA5q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDkEQaiEOIA8gDmtBEE8NAAsLIA8gDmtBCE8EQANAIBQgDmogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUIA5qKwMAogsgAkT0BX1BX9C3PyAVIA5qKwMAIBYgDmorAwCgoppEfUFf0Bf09T8gFyAOaisDACAYIA5qKwMAoKKgRB5xR9wRdwRAIBkgDmorAwCioaKgOQMAIA5BCGohDiAPIA5rQQhPDQALCwtBAyALSEEDIApISwRAIBEgB2xBAyAGbGohEiAAIBIgCGpBCGxqIRQgASASIAhqQX0gBmxqQQhsaiEVIAEgEiAIakF/IAZsakEIbGohFiABIBIgCGpBCGxqIRcgASASIAhqIAZqQQhsaiEYIAEgEiAIakECIAZsakEIbGohGUEAIQ5BACASIAlqIBIgCGprQQFtIBIgCWogEiAIamtBAW1BAEgbQQhsIQ8gDyAOa0EQTwRAA0AgFCAOaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAjIBQgDmr9AAQA/fIBCyAi/Qw5BS+n4OWUPzkFL6fg5ZQ/IBUgDmr9AAQA/fIB/e0B/QzRWB8a60PzP9FYHxrrQ/M/IBYgDmr9AAQA/fIB/fAB/QzRWB8a60MDQNFYHxrrQwNAIBcgDmr9AAQA/fIB/fEB/Qw5BS+n4OX0PzkFL6fg5fQ/IBggDmr9AAQA/fIB/fAB/Qw5BS+n4OW0PzkFL6fg5bQ/IBkgDmr9AAQA/fIB/fEB/fIB/fAB/QsEACAOQRBqIQ4gDyAOa0EQTw0ACwsgDyAOa0EITwRAA0AgFCAOaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQgDmorAwCiCyACRDkFL6fg5ZQ/IBUgDmorAwCimkTRWB8a60PzPyAWIA5qKwMAoqBE0VgfGutDA0AgFyAOaisDAKKhRDkFL6fg5fQ/IBggDmorAwCioEQ5BS+n4OW0PyAZIA5qKwMAoqGioDkDACAOQQhqIQ4gDyAOa0EITw0ACwsLQQQgCiAKQQRIGyETIBMgCyAFQQRrIAsgBUEEa0gbSARAA0AgESAHbCATIAZsaiESIAAgEiAIakEIbGohFCABIBIgCGpBfiAGbGpBCGxqIRUgASASIAhqQQIgBmxqQQhsaiEWIAEgEiAIakF/IAZsakEIbGohFyABIBIgCGogBmpBCGxqIRggASASIAhqQQhsaiEZQQAhDkEAIBIgCWogEiAIamtBAW0gEiAJaiASIAhqa0EBbUEASBtBCGwhDyAPIA5rQRBPBEADQCAUIA5qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICMgFCAOav0ABAD98gELICL9DFVVVVVVVbU/VVVVVVVVtT8gFSAOav0ABAAgFiAOav0ABAD98AH98gH97QH9DFVVVVVVVfU/VVVVVVVV9T8gFyAOav0ABAAgGCAOav0ABAD98AH98gH98AH9DAAAAAAAAARAAAAAAAAABEAgGSAOav0ABAD98gH98QH98gH98AH9CwQAIA5BEGohDiAPIA5rQRBPDQALCyAPIA5rQQhPBEADQCAUIA5qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCAOaisDAKILIAJEVVVVVVVVtT8gFSAOaisDACAWIA5qKwMAoKKaRFVVVVVVVfU/IBcgDmorAwAgGCAOaisDAKCioEQAAAAAAAAEQCAZIA5qKwMAoqGioDkDACAOQQhqIQ4gDyAOa0EITw0ACwsgE0EBaiETIBMgCyAFQQRrIAsgBUEEa0gbSA0ACwsgBUEEayALSCAFQQRrIApISwRAIBEgB2wgBUEEayAGbGohEiAAIBIgCGpBCGxqIRQgASASIAhqQQMgBmxqQQhsaiEVIAEgEiAIaiAGakEIbGohFiABIBIgCGpBCGxqIRcgASASIAhqQX8gBmxqQQhsaiEYIAEgEiAIakF+IAZsakEIbGohGUEAIQ5BACASIAlqIBIgCGprQQFtIBIgCWogEiAIamtBAW1BAEgbQQhsIQ8gDyAOa0EQTwRAA0AgFCAOaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAjIBQgDmr9AAQA/fIBCyAi/Qw5BS+n4OWUPzkFL6fg5ZQ/IBUgDmr9AAQA/fIB/e0B/QzRWB8a60PzP9FYHxrrQ/M/IBYgDmr9AAQA/fIB/fAB/QzRWB8a60MDQNFYHxrrQwNAIBcgDmr9AAQA/fIB/fEB/Qw5BS+n4OX0PzkFL6fg5fQ/IBggDmr9AAQA/fIB/fAB/Qw5BS+n4OW0PzkFL6fg5bQ/IBkgDmr9AAQA/fIB/fEB/fIB/fAB/QsEACAOQRBqIQ4gDyAOa0EQTw0ACwsgDyAOa0EITwRAA0AgFCAOaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQgDmorAwCiCyACRDkFL6fg5ZQ/IBUgDmorAwCimkTRWB8a60PzPyAWIA5qKwMAoqBE0VgfGutDA0AgFyAOaisDAKKhRDkFL6fg5fQ/IBggDmorAwCioEQ5BS+n4OW0PyAZIA5qKwMAoqGioDkDACAOQQhqIQ4gDyAOa0EITw0ACwsLIAVBA2sgC0ggBUEDayAKSEsEQCARIAdsIAVBA2sgBmxqIRIgACASIAhqQQhsaiEUIAEgEiAIakECIAZsakEIbGohFSABIBIgCGpBfiAGbGpBCGxqIRYgASASIAhqIAZqQQhsaiEXIAEgEiAIakF/IAZsakEIbGohGCABIBIgCGpBCGxqIRlBACEOQQAgEiAJaiASIAhqa0EBbSASIAlqIBIgCGprQQFtQQBIG0EIbCEPIA8gDmtBEE8EQANAIBQgDmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgIyAUIA5q/QAEAP3yAQsgIv0M9AV9QV/Qtz/0BX1BX9C3PyAVIA5q/QAEACAWIA5q/QAEAP3wAf3yAf3tAf0MfUFf0Bf09T99QV/QF/T1PyAXIA5q/QAEACAYIA5q/QAEAP3wAf3yAf3wAf0MHnFH3BF3BEAecUfcEXcEQCAZIA5q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDkEQaiEOIA8gDmtBEE8NAAsLIA8gDmtBCE8EQANAIBQgDmogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUIA5qKwMAogsgAkT0BX1BX9C3PyAVIA5qKwMAIBYgDmorAwCgoppEfUFf0Bf09T8gFyAOaisDACAYIA5qKwMAoKKgRB5xR9wRdwRAIBkgDmorAwCioaKgOQMAIA5BCGohDiAPIA5rQQhPDQALCwsgBUECayALSCAFQQJrIApISwRAIBEgB2wgBUECayAGbGohEiAAIBIgCGpBCGxqIRQgASASIAhqIAZqQQhsaiEVIAEgEiAIakF/IAZsakEIbGohFiABIBIgCGpBCGxqIRdBACEOQQAgEiAJaiASIAhqa0EBbSASIAlqIBIgCGprQQFtQQBIG0EIbCEPIA8gDmtBEE8EQANAIBQgDmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgIyAUIA5q/QAEAP3yAQsgIiAVIA5q/QAEACAWIA5q/QAEAP3wAf0MAAAAAAAAAEAAAAAAAAAAQCAXIA5q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDkEQaiEOIA8gDmtBEE8NAAsLIA8gDmtBCE8EQANAIBQgDmogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUIA5qKwMAogsgAiAVIA5qKwMAIBYgDmorAwCgRAAAAAAAAABAIBcgDmorAwCioaKgOQMAIA5BCGohDiAPIA5rQQhPDQALCwsgBUEBayALSCAFQQFrIApISwRAIBEgB2wgBUEBayAGbGohEiAAIBIgCGpBCGxqIRQgASASIAhqQQhsaiEVIAEgEiAIakF/IAZsakEIbGohFiABIBIgCGpBfiAGbGpBCGxqIRcgASASIAhqQX0gBmxqQQhsaiEYQQAhDkEAIBIgCWogEiAIamtBAW0gEiAJaiASIAhqa0EBbUEASBtBCGwhDyAPIA5rQRBPBEADQCAVIA5q/QAEACEbIBYgDmr9AAQAIR0gFyAOav0ABAAhHyAYIA5q/QAEACEhIBQgDmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgIyAUIA5q/QAEAP3yAQsgIiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAQAAAAAAAAABAIBv98gH9DAAAAAAAABRAAAAAAAAAFEAgHf3yAf3xAf0MAAAAAAAAEEAAAAAAAAAQQCAf/fIB/fABICH98QEF/QxpaWlpaWkJQGlpaWlpaQlAIBv98gH97QH9DMTDw8PDwwtAxMPDw8PDC0AgHf3yAf3wAf0MHh4eHh4ezj8eHh4eHh7OPyAf/fIB/fEB/QweHh4eHh6uPx4eHh4eHq4/ICH98gH98QEL/fIB/fAB/QsEACAOQRBqIQ4gDyAOa0EQTw0ACwsgDyAOa0EITwRAA0AgFSAOaisDACEaIBYgDmorAwAhHCAXIA5qKwMAIR4gGCAOaisDACEgIBQgDmogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUIA5qKwMAogsgAiAERAAAAAAAAAAAYQR8RAAAAAAAAABAIBqiRAAAAAAAABRAIByioUQAAAAAAAAQQCAeoqAgIKEFRGlpaWlpaQlAIBqimkTEw8PDw8MLQCAcoqBEHh4eHh4ezj8gHqKhRB4eHh4eHq4/ICCioQuioDkDACAOQQhqIQ4gDyAOa0EITw0ACwsLIBFBAWohESARIA1IDQALCwvXEgsCfwF7Bn8BfAF7AXwBewF8AXsBfAV7IAP9FCEhIAT9FCEiIAX9FCEjIAb9FCEkIA4hEyATIA9IBEADQCAMIRQgFCANSARAA0AgEyAJbCAUIAhsaiEVQQAgC0hBACAKSEsEQCACIBVBCGxqIRYgACAVQQhsaiEXIAEgFUEIbGohGCAWKwMAIRkgFisDCCEbIBYrAxAhHSAWKwMYIR8gFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyAFIBgrAwCioCAEIAZEAAAAAAAAAABhBHxEAAAAAAAAAEAgGaJEAAAAAAAAFEAgG6KhRAAAAAAAABBAIB2ioCAfoQVEaWlpaWlpCUAgGaKaRMTDw8PDwwtAIBuioEQeHh4eHh7OPyAdoqFEHh4eHh4erj8gH6KhC6KgOQMAC0EBIAtIQQEgCkhLBEAgAiAVQQFqQQFrQQhsaiEWIAAgFUEBakEIbGohFyABIBVBAWpBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyAFIBgrAwCioCAEIBYrAwAgFisDEKBEAAAAAAAAAEAgFisDCKKhoqA5AwALQQIgC0hBAiAKSEsEQCACIBVBAmpBAmtBCGxqIRYgACAVQQJqQQhsaiEXIAEgFUECakEIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAUgGCsDAKKgIARE9AV9QV/Qtz8gFisDACAWKwMgoKKaRH1BX9AX9PU/IBYrAwggFisDGKCioEQecUfcEXcEQCAWKwMQoqGioDkDAAtBAyALSEEDIApISwRAIAIgFUEDakEDa0EIbGohFiAAIBVBA2pBCGxqIRcgASAVQQNqQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgBSAYKwMAoqAgBEQ5BS+n4OWUPyAWKwMAoppE0VgfGutD8z8gFisDEKKgRNFYHxrrQwNAIBYrAxiioUQ5BS+n4OX0PyAWKwMgoqBEOQUvp+DltD8gFisDKKKhoqA5AwALIAIgFUEEIAogCkEESBtqQQJrQQhsaiEWIAAgFUEEIAogCkEESBtqQQhsaiEXIAEgFUEEIAogCkEESBtqQQhsaiEYQQAhEEEAIBUgCyAHQQRrIAsgB0EEa0gbaiAVQQQgCiAKQQRIG2prQQFtIBUgCyAHQQRrIAsgB0EEa0gbaiAVQQQgCiAKQQRIG2prQQFtQQBIG0EIbCERIBEgEGtBIE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIyAYIBBq/QAEAP3yAf3wASAi/QxVVVVVVVW1P1VVVVVVVbU/IBYgEGr9AAQAIBYgEGr9AAQg/fAB/fIB/e0B/QxVVVVVVVX1P1VVVVVVVfU/IBYgEGr9AAQIIBYgEGr9AAQY/fAB/fIB/fAB/QwAAAAAAAAEQAAAAAAAAARAIBYgEGr9AAQQ/fIB/fEB/fIB/fAB/QsEACAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABBD98gELICMgGCAQav0ABBD98gH98AEgIv0MVVVVVVVVtT9VVVVVVVW1PyAWIBBq/QAEECAWIBBq/QAEMP3wAf3yAf3tAf0MVVVVVVVV9T9VVVVVVVX1PyAWIBBq/QAEGCAWIBBq/QAEKP3wAf3yAf3wAf0MAAAAAAAABEAAAAAAAAAEQCAWIBBq/QAEIP3yAf3xAf3yAf3wAf0LBBAgEEEgaiEQIBEgEGtBIE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgBSAYIBBqKwMAoqAgBERVVVVVVVW1PyAWIBBqKwMAIBYgEGorAyCgoppEVVVVVVVV9T8gFiAQaisDCCAWIBBqKwMYoKKgRAAAAAAAAARAIBYgEGorAxCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCyAHQQRrIAtIIAdBBGsgCkhLBEAgAiAVIAdBBGtqQQJrQQhsaiEWIAAgFSAHQQRrakEIbGohFyABIBUgB0EEa2pBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyAFIBgrAwCioCAERDkFL6fg5ZQ/IBYrAyiimkTRWB8a60PzPyAWKwMYoqBE0VgfGutDA0AgFisDEKKhRDkFL6fg5fQ/IBYrAwiioEQ5BS+n4OW0PyAWKwMAoqGioDkDAAsgB0EDayALSCAHQQNrIApISwRAIAIgFSAHQQNrakECa0EIbGohFiAAIBUgB0EDa2pBCGxqIRcgASAVIAdBA2tqQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgBSAYKwMAoqAgBET0BX1BX9C3PyAWKwMgIBYrAwCgoppEfUFf0Bf09T8gFisDGCAWKwMIoKKgRB5xR9wRdwRAIBYrAxCioaKgOQMACyAHQQJrIAtIIAdBAmsgCkhLBEAgAiAVIAdBAmtqQQFrQQhsaiEWIAAgFSAHQQJrakEIbGohFyABIBUgB0ECa2pBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyAFIBgrAwCioCAEIBYrAxAgFisDAKBEAAAAAAAAAEAgFisDCKKhoqA5AwALIAdBAWsgC0ggB0EBayAKSEsEQCAAIBUgB0EBa2pBCGxqIRYgASAVIAdBAWtqQQhsaiEXIAIgFSAHQQFrakEDa0EIbGohGCAYKwMYIRkgGCsDECEbIBgrAwghHSAYKwMAIR8gFiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBYrAwCiCyAFIBcrAwCioCAEIAZEAAAAAAAAAABhBHxEAAAAAAAAAEAgGaJEAAAAAAAAFEAgG6KhRAAAAAAAABBAIB2ioCAfoQVEaWlpaWlpCUAgGaKaRMTDw8PDwwtAIBuioEQeHh4eHh7OPyAdoqFEHh4eHh4erj8gH6KhC6KgOQMACyAUQQFqIRQgFCANSA0ACwsgE0EBaiETIBMgD0gNAAsLC+MdDQJ/AXsKfwF8AXsBfAF7AXwBewF8AXsFfAp7RFVVVVVVVbU/IASimiEnRFVVVVVVVfU/IASiIShEAAAAAAAABEAgBKKaRAAAAAAAAARAIAWioSEpRFVVVVVVVbU/IAWimiEqRFVVVVVVVfU/IAWiISsgA/0UISwgBP0UIS0gBf0UIS4gBv0UIS8gB/0UITAgJ/0UITEgKP0UITIgKf0UITMgKv0UITQgK/0UITUgECEVIBUgEUgEQANAQQQgDiAOQQRIGyEWIBYgDyAJQQRrIA8gCUEEa0gbSARAA0AgFSALbCAWIApsaiEXQQAgDUhBACAMSEsEQCACIBdBCGxqIRggACAXQQhsaiEZIAEgF0EIbGohGiACIBdBfiAKbGpBCGxqIRsgAiAXQQIgCmxqQQhsaiEcIAIgF0F/IApsakEIbGohHSACIBcgCmpBCGxqIR4gGCsDACEfIBgrAwghISAYKwMQISMgGCsDGCElIBkgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAZKwMAogsgBiAaKwMAoqAgBCAHRAAAAAAAAAAAYQR8RAAAAAAAAABAIB+iRAAAAAAAABRAICGioUQAAAAAAAAQQCAjoqAgJaEFRGlpaWlpaQlAIB+imkTEw8PDw8MLQCAhoqBEHh4eHh4ezj8gI6KhRB4eHh4eHq4/ICWioQuiIAVEVVVVVVVVtT8gGysDACAcKwMAoKKaRFVVVVVVVfU/IB0rAwAgHisDAKCioEQAAAAAAAAEQCAfoqGioKA5AwALQQEgDUhBASAMSEsEQCACIBdBAWpBAWtBCGxqIRggACAXQQFqQQhsaiEZIAEgF0EBakEIbGohGiACIBdBAWpBfiAKbGpBCGxqIRsgAiAXQQFqQQIgCmxqQQhsaiEcIAIgF0EBakF/IApsakEIbGohHSACIBdBAWogCmpBCGxqIR4gGCsDCCEfIBkgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAZKwMAogsgBiAaKwMAoqAgBCAYKwMAIBgrAxCgRAAAAAAAAABAIB+ioaIgBURVVVVVVVW1PyAbKwMAIBwrAwCgoppEVVVVVVVV9T8gHSsDACAeKwMAoKKgRAAAAAAAAARAIB+ioaKgoDkDAAtBAiANSEECIAxISwRAIAIgF0ECakECa0EIbGohGCAAIBdBAmpBCGxqIRkgASAXQQJqQQhsaiEaIAIgF0ECakF+IApsakEIbGohGyACIBdBAmpBAiAKbGpBCGxqIRwgAiAXQQJqQX8gCmxqQQhsaiEdIAIgF0ECaiAKakEIbGohHiAYKwMQIR8gGSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBkrAwCiCyAGIBorAwCioCAERPQFfUFf0Lc/IBgrAwAgGCsDIKCimkR9QV/QF/T1PyAYKwMIIBgrAxigoqBEHnFH3BF3BEAgH6KhoiAFRFVVVVVVVbU/IBsrAwAgHCsDAKCimkRVVVVVVVX1PyAdKwMAIB4rAwCgoqBEAAAAAAAABEAgH6KhoqCgOQMAC0EDIA1IQQMgDEhLBEAgAiAXQQNqQQNrQQhsaiEYIAAgF0EDakEIbGohGSABIBdBA2pBCGxqIRogAiAXQQNqQX4gCmxqQQhsaiEbIAIgF0EDakECIApsakEIbGohHCACIBdBA2pBfyAKbGpBCGxqIR0gAiAXQQNqIApqQQhsaiEeIBgrAxghHyAZIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGSsDAKILIAYgGisDAKKgIAREOQUvp+DllD8gGCsDAKKaRNFYHxrrQ/M/IBgrAxCioETRWB8a60MDQCAfoqFEOQUvp+Dl9D8gGCsDIKKgRDkFL6fg5bQ/IBgrAyiioaIgBURVVVVVVVW1PyAbKwMAIBwrAwCgoppEVVVVVVVV9T8gHSsDACAeKwMAoKKgRAAAAAAAAARAIB+ioaKgoDkDAAsgAiAXQQQgDCAMQQRIG2pBAmtBCGxqIRggACAXQQQgDCAMQQRIG2pBCGxqIRkgASAXQQQgDCAMQQRIG2pBCGxqIRogAiAXQQQgDCAMQQRIG2pBfiAKbGpBCGxqIRsgAiAXQQQgDCAMQQRIG2pBAiAKbGpBCGxqIRwgAiAXQQQgDCAMQQRIG2pBfyAKbGpBCGxqIR0gAiAXQQQgDCAMQQRIG2ogCmpBCGxqIR5BACESQQAgFyANIAhBBGsgDSAIQQRrSBtqIBdBBCAMIAxBBEgbamtBAW0gFyANIAhBBGsgDSAIQQRrSBtqIBdBBCAMIAxBBEgbamtBAW1BAEgbQQhsIRMgEyASa0EgTwRAA0AgGSASaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAsIBkgEmr9AAQA/fIBCyAvIBogEmr9AAQA/fIB/fABIDEgGCASav0ABAAgGCASav0ABCD98AH98gEgMiAYIBJq/QAECCAYIBJq/QAEGP3wAf3yAf3wASAzIBggEmr9AAQQ/fIB/fABIDQgGyASav0ABAAgHCASav0ABAD98AH98gH98AEgNSAdIBJq/QAEACAeIBJq/QAEAP3wAf3yAf3wAf3wAf0LBAAgGSASaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAsIBkgEmr9AAQQ/fIBCyAvIBogEmr9AAQQ/fIB/fABIDEgGCASav0ABBAgGCASav0ABDD98AH98gEgMiAYIBJq/QAEGCAYIBJq/QAEKP3wAf3yAf3wASAzIBggEmr9AAQg/fIB/fABIDQgGyASav0ABBAgHCASav0ABBD98AH98gH98AEgNSAdIBJq/QAEECAeIBJq/QAEEP3wAf3yAf3wAf3wAf0LBBAgEkEgaiESIBMgEmtBIE8NAAsLIBMgEmtBCE8EQANAIBkgEmogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAZIBJqKwMAogsgBiAaIBJqKwMAoqAgJyAYIBJqKwMAIBggEmorAyCgoiAoIBggEmorAwggGCASaisDGKCioCApIBggEmorAxCioCAqIBsgEmorAwAgHCASaisDAKCioCArIB0gEmorAwAgHiASaisDAKCioKA5AwAgEkEIaiESIBMgEmtBCE8NAAsLIAhBBGsgDUggCEEEayAMSEsEQCACIBcgCEEEa2pBAmtBCGxqIRggACAXIAhBBGtqQQhsaiEZIAEgFyAIQQRrakEIbGohGiACIBcgCEEEa2pBfiAKbGpBCGxqIRsgAiAXIAhBBGtqQQIgCmxqQQhsaiEcIAIgFyAIQQRrakF/IApsakEIbGohHSACIBcgCEEEa2ogCmpBCGxqIR4gGCsDECEfIBkgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAZKwMAogsgBiAaKwMAoqAgBEQ5BS+n4OWUPyAYKwMooppE0VgfGutD8z8gGCsDGKKgRNFYHxrrQwNAIB+ioUQ5BS+n4OX0PyAYKwMIoqBEOQUvp+DltD8gGCsDAKKhoiAFRFVVVVVVVbU/IBsrAwAgHCsDAKCimkRVVVVVVVX1PyAdKwMAIB4rAwCgoqBEAAAAAAAABEAgH6KhoqCgOQMACyAIQQNrIA1IIAhBA2sgDEhLBEAgAiAXIAhBA2tqQQJrQQhsaiEYIAAgFyAIQQNrakEIbGohGSABIBcgCEEDa2pBCGxqIRogAiAXIAhBA2tqQX4gCmxqQQhsaiEbIAIgFyAIQQNrakECIApsakEIbGohHCACIBcgCEEDa2pBfyAKbGpBCGxqIR0gAiAXIAhBA2tqIApqQQhsaiEeIBgrAxAhHyAZIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGSsDAKILIAYgGisDAKKgIARE9AV9QV/Qtz8gGCsDICAYKwMAoKKaRH1BX9AX9PU/IBgrAxggGCsDCKCioEQecUfcEXcEQCAfoqGiIAVEVVVVVVVVtT8gGysDACAcKwMAoKKaRFVVVVVVVfU/IB0rAwAgHisDAKCioEQAAAAAAAAEQCAfoqGioKA5AwALIAhBAmsgDUggCEECayAMSEsEQCACIBcgCEECa2pBAWtBCGxqIRggACAXIAhBAmtqQQhsaiEZIAEgFyAIQQJrakEIbGohGiACIBcgCEECa2pBfiAKbGpBCGxqIRsgAiAXIAhBAmtqQQIgCmxqQQhsaiEcIAIgFyAIQQJrakF/IApsakEIbGohHSACIBcgCEECa2ogCmpBCGxqIR4gGCsDCCEfIBkgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAZKwMAogsgBiAaKwMAoqAgBCAYKwMQIBgrAwCgRAAAAAAAAABAIB+ioaIgBURVVVVVVVW1PyAbKwMAIBwrAwCgoppEVVVVVVVV9T8gHSsDACAeKwMAoKKgRAAAAAAAAARAIB+ioaKgoDkDAAsgCEEBayANSCAIQQFrIAxISwRAIAAgFyAIQQFrakEIbGohGCABIBcgCEEBa2pBCGxqIRkgAiAXIAhBAWtqQQNrQQhsaiEaIAIgFyAIQQFrakF+IApsakEIbGohGyACIBcgCEEBa2pBAiAKbGpBCGxqIRwgAiAXIAhBAWtqQX8gCmxqQQhsaiEdIAIgFyAIQQFraiAKakEIbGohHiAaKwMYIR8gGisDECEhIBorAwghIyAaKwMAISUgGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyAGIBkrAwCioCAEIAdEAAAAAAAAAABhBHxEAAAAAAAAAEAgH6JEAAAAAAAAFEAgIaKhRAAAAAAAABBAICOioCAloQVEaWlpaWlpCUAgH6KaRMTDw8PDwwtAICGioEQeHh4eHh7OPyAjoqFEHh4eHh4erj8gJaKhC6IgBURVVVVVVVW1PyAbKwMAIBwrAwCgoppEVVVVVVVV9T8gHSsDACAeKwMAoKKgRAAAAAAAAARAIB+ioaKgoDkDAAsgFkEBaiEWIBYgDyAJQQRrIA8gCUEEa0gbSA0ACwsgFUEBaiEVIBUgEUgNAAsLC54pDQJ/AXsOfwF8AXsBfAF7AXwBewF8AXsHfA17RFVVVVVVVbU/IASimiEtRFVVVVVVVfU/IASiIS5EAAAAAAAABEAgBKKaRAAAAAAAAARAIAWioUQAAAAAAAAEQCAGoqEhL0RVVVVVVVW1PyAFopohMERVVVVVVVX1PyAFoiExRFVVVVVVVbU/IAaimiEyRFVVVVVVVfU/IAaiITMgA/0UITQgBP0UITUgBf0UITYgBv0UITcgB/0UITggCP0UITkgLf0UITogLv0UITsgL/0UITwgMP0UIT0gMf0UIT4gMv0UIT8gM/0UIUBBBCASIBJBBEgbIRcgFyATIAtBBGsgEyALQQRrSBtIBEADQEEEIBAgEEEESBshGCAYIBEgCkEEayARIApBBGtIG0gEQANAIBcgDWwgGCAMbGohGUEAIA9IQQAgDkhLBEAgAiAZQQhsaiEaIAAgGUEIbGohGyABIBlBCGxqIRwgAiAZQX4gDGxqQQhsaiEdIAIgGUECIAxsakEIbGohHiACIBlBfyAMbGpBCGxqIR8gAiAZIAxqQQhsaiEgIAIgGUF+IA1sakEIbGohISACIBlBAiANbGpBCGxqISIgAiAZQX8gDWxqQQhsaiEjIAIgGSANakEIbGohJCAaKwMAISUgGisDCCEnIBorAxAhKSAaKwMYISsgGyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBsrAwCiCyAHIBwrAwCioCAEIAhEAAAAAAAAAABhBHxEAAAAAAAAAEAgJaJEAAAAAAAAFEAgJ6KhRAAAAAAAABBAICmioCAroQVEaWlpaWlpCUAgJaKaRMTDw8PDwwtAICeioEQeHh4eHh7OPyApoqFEHh4eHh4erj8gK6KhC6IgBURVVVVVVVW1PyAdKwMAIB4rAwCgoppEVVVVVVVV9T8gHysDACAgKwMAoKKgRAAAAAAAAARAICWioaKgIAZEVVVVVVVVtT8gISsDACAiKwMAoKKaRFVVVVVVVfU/ICMrAwAgJCsDAKCioEQAAAAAAAAEQCAloqGioKA5AwALQQEgD0hBASAOSEsEQCACIBlBAWpBAWtBCGxqIRogACAZQQFqQQhsaiEbIAEgGUEBakEIbGohHCACIBlBAWpBfiAMbGpBCGxqIR0gAiAZQQFqQQIgDGxqQQhsaiEeIAIgGUEBakF/IAxsakEIbGohHyACIBlBAWogDGpBCGxqISAgAiAZQQFqQX4gDWxqQQhsaiEhIAIgGUEBakECIA1sakEIbGohIiACIBlBAWpBfyANbGpBCGxqISMgAiAZQQFqIA1qQQhsaiEkIBorAwghJSAbIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGysDAKILIAcgHCsDAKKgIAQgGisDACAaKwMQoEQAAAAAAAAAQCAloqGiIAVEVVVVVVVVtT8gHSsDACAeKwMAoKKaRFVVVVVVVfU/IB8rAwAgICsDAKCioEQAAAAAAAAEQCAloqGioCAGRFVVVVVVVbU/ICErAwAgIisDAKCimkRVVVVVVVX1PyAjKwMAICQrAwCgoqBEAAAAAAAABEAgJaKhoqCgOQMAC0ECIA9IQQIgDkhLBEAgAiAZQQJqQQJrQQhsaiEaIAAgGUECakEIbGohGyABIBlBAmpBCGxqIRwgAiAZQQJqQX4gDGxqQQhsaiEdIAIgGUECakECIAxsakEIbGohHiACIBlBAmpBfyAMbGpBCGxqIR8gAiAZQQJqIAxqQQhsaiEgIAIgGUECakF+IA1sakEIbGohISACIBlBAmpBAiANbGpBCGxqISIgAiAZQQJqQX8gDWxqQQhsaiEjIAIgGUECaiANakEIbGohJCAaKwMQISUgGyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBsrAwCiCyAHIBwrAwCioCAERPQFfUFf0Lc/IBorAwAgGisDIKCimkR9QV/QF/T1PyAaKwMIIBorAxigoqBEHnFH3BF3BEAgJaKhoiAFRFVVVVVVVbU/IB0rAwAgHisDAKCimkRVVVVVVVX1PyAfKwMAICArAwCgoqBEAAAAAAAABEAgJaKhoqAgBkRVVVVVVVW1PyAhKwMAICIrAwCgoppEVVVVVVVV9T8gIysDACAkKwMAoKKgRAAAAAAAAARAICWioaKgoDkDAAtBAyAPSEEDIA5ISwRAIAIgGUEDakEDa0EIbGohGiAAIBlBA2pBCGxqIRsgASAZQQNqQQhsaiEcIAIgGUEDakF+IAxsakEIbGohHSACIBlBA2pBAiAMbGpBCGxqIR4gAiAZQQNqQX8gDGxqQQhsaiEfIAIgGUEDaiAMakEIbGohICACIBlBA2pBfiANbGpBCGxqISEgAiAZQQNqQQIgDWxqQQhsaiEiIAIgGUEDakF/IA1sakEIbGohIyACIBlBA2ogDWpBCGxqISQgGisDGCElIBsgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAbKwMAogsgByAcKwMAoqAgBEQ5BS+n4OWUPyAaKwMAoppE0VgfGutD8z8gGisDEKKgRNFYHxrrQwNAICWioUQ5BS+n4OX0PyAaKwMgoqBEOQUvp+DltD8gGisDKKKhoiAFRFVVVVVVVbU/IB0rAwAgHisDAKCimkRVVVVVVVX1PyAfKwMAICArAwCgoqBEAAAAAAAABEAgJaKhoqAgBkRVVVVVVVW1PyAhKwMAICIrAwCgoppEVVVVVVVV9T8gIysDACAkKwMAoKKgRAAAAAAAAARAICWioaKgoDkDAAsgAiAZQQQgDiAOQQRIG2pBAmtBCGxqIRogACAZQQQgDiAOQQRIG2pBCGxqIRsgASAZQQQgDiAOQQRIG2pBCGxqIRwgAiAZQQQgDiAOQQRIG2pBfiAMbGpBCGxqIR0gAiAZQQQgDiAOQQRIG2pBAiAMbGpBCGxqIR4gAiAZQQQgDiAOQQRIG2pBfyAMbGpBCGxqIR8gAiAZQQQgDiAOQQRIG2ogDGpBCGxqISAgAiAZQQQgDiAOQQRIG2pBfiANbGpBCGxqISEgAiAZQQQgDiAOQQRIG2pBAiANbGpBCGxqISIgAiAZQQQgDiAOQQRIG2pBfyANbGpBCGxqISMgAiAZQQQgDiAOQQRIG2ogDWpBCGxqISRBACEUQQAgGSAPIAlBBGsgDyAJQQRrSBtqIBlBBCAOIA5BBEgbamtBAW0gGSAPIAlBBGsgDyAJQQRrSBtqIBlBBCAOIA5BBEgbamtBAW1BAEgbQQhsIRUgFSAUa0EgTwRAA0AgGyAUaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSA0IBsgFGr9AAQA/fIBCyA4IBwgFGr9AAQA/fIB/fABIDogGiAUav0ABAAgGiAUav0ABCD98AH98gEgOyAaIBRq/QAECCAaIBRq/QAEGP3wAf3yAf3wASA8IBogFGr9AAQQ/fIB/fABID0gHSAUav0ABAAgHiAUav0ABAD98AH98gH98AEgPiAfIBRq/QAEACAgIBRq/QAEAP3wAf3yAf3wASA/ICEgFGr9AAQAICIgFGr9AAQA/fAB/fIB/fABIEAgIyAUav0ABAAgJCAUav0ABAD98AH98gH98AH98AH9CwQAIBsgFGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgNCAbIBRq/QAEEP3yAQsgOCAcIBRq/QAEEP3yAf3wASA6IBogFGr9AAQQIBogFGr9AAQw/fAB/fIBIDsgGiAUav0ABBggGiAUav0ABCj98AH98gH98AEgPCAaIBRq/QAEIP3yAf3wASA9IB0gFGr9AAQQIB4gFGr9AAQQ/fAB/fIB/fABID4gHyAUav0ABBAgICAUav0ABBD98AH98gH98AEgPyAhIBRq/QAEECAiIBRq/QAEEP3wAf3yAf3wASBAICMgFGr9AAQQICQgFGr9AAQQ/fAB/fIB/fAB/fAB/QsEECAUQSBqIRQgFSAUa0EgTw0ACwsgFSAUa0EITwRAA0AgGyAUaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBsgFGorAwCiCyAHIBwgFGorAwCioCAtIBogFGorAwAgGiAUaisDIKCiIC4gGiAUaisDCCAaIBRqKwMYoKKgIC8gGiAUaisDEKKgIDAgHSAUaisDACAeIBRqKwMAoKKgIDEgHyAUaisDACAgIBRqKwMAoKKgIDIgISAUaisDACAiIBRqKwMAoKKgIDMgIyAUaisDACAkIBRqKwMAoKKgoDkDACAUQQhqIRQgFSAUa0EITw0ACwsgCUEEayAPSCAJQQRrIA5ISwRAIAIgGSAJQQRrakECa0EIbGohGiAAIBkgCUEEa2pBCGxqIRsgASAZIAlBBGtqQQhsaiEcIAIgGSAJQQRrakF+IAxsakEIbGohHSACIBkgCUEEa2pBAiAMbGpBCGxqIR4gAiAZIAlBBGtqQX8gDGxqQQhsaiEfIAIgGSAJQQRraiAMakEIbGohICACIBkgCUEEa2pBfiANbGpBCGxqISEgAiAZIAlBBGtqQQIgDWxqQQhsaiEiIAIgGSAJQQRrakF/IA1sakEIbGohIyACIBkgCUEEa2ogDWpBCGxqISQgGisDECElIBsgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAbKwMAogsgByAcKwMAoqAgBEQ5BS+n4OWUPyAaKwMooppE0VgfGutD8z8gGisDGKKgRNFYHxrrQwNAICWioUQ5BS+n4OX0PyAaKwMIoqBEOQUvp+DltD8gGisDAKKhoiAFRFVVVVVVVbU/IB0rAwAgHisDAKCimkRVVVVVVVX1PyAfKwMAICArAwCgoqBEAAAAAAAABEAgJaKhoqAgBkRVVVVVVVW1PyAhKwMAICIrAwCgoppEVVVVVVVV9T8gIysDACAkKwMAoKKgRAAAAAAAAARAICWioaKgoDkDAAsgCUEDayAPSCAJQQNrIA5ISwRAIAIgGSAJQQNrakECa0EIbGohGiAAIBkgCUEDa2pBCGxqIRsgASAZIAlBA2tqQQhsaiEcIAIgGSAJQQNrakF+IAxsakEIbGohHSACIBkgCUEDa2pBAiAMbGpBCGxqIR4gAiAZIAlBA2tqQX8gDGxqQQhsaiEfIAIgGSAJQQNraiAMakEIbGohICACIBkgCUEDa2pBfiANbGpBCGxqISEgAiAZIAlBA2tqQQIgDWxqQQhsaiEiIAIgGSAJQQNrakF/IA1sakEIbGohIyACIBkgCUEDa2ogDWpBCGxqISQgGisDECElIBsgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAbKwMAogsgByAcKwMAoqAgBET0BX1BX9C3PyAaKwMgIBorAwCgoppEfUFf0Bf09T8gGisDGCAaKwMIoKKgRB5xR9wRdwRAICWioaIgBURVVVVVVVW1PyAdKwMAIB4rAwCgoppEVVVVVVVV9T8gHysDACAgKwMAoKKgRAAAAAAAAARAICWioaKgIAZEVVVVVVVVtT8gISsDACAiKwMAoKKaRFVVVVVVVfU/ICMrAwAgJCsDAKCioEQAAAAAAAAEQCAloqGioKA5AwALIAlBAmsgD0ggCUECayAOSEsEQCACIBkgCUECa2pBAWtBCGxqIRogACAZIAlBAmtqQQhsaiEbIAEgGSAJQQJrakEIbGohHCACIBkgCUECa2pBfiAMbGpBCGxqIR0gAiAZIAlBAmtqQQIgDGxqQQhsaiEeIAIgGSAJQQJrakF/IAxsakEIbGohHyACIBkgCUECa2ogDGpBCGxqISAgAiAZIAlBAmtqQX4gDWxqQQhsaiEhIAIgGSAJQQJrakECIA1sakEIbGohIiACIBkgCUECa2pBfyANbGpBCGxqISMgAiAZIAlBAmtqIA1qQQhsaiEkIBorAwghJSAbIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGysDAKILIAcgHCsDAKKgIAQgGisDECAaKwMAoEQAAAAAAAAAQCAloqGiIAVEVVVVVVVVtT8gHSsDACAeKwMAoKKaRFVVVVVVVfU/IB8rAwAgICsDAKCioEQAAAAAAAAEQCAloqGioCAGRFVVVVVVVbU/ICErAwAgIisDAKCimkRVVVVVVVX1PyAjKwMAICQrAwCgoqBEAAAAAAAABEAgJaKhoqCgOQMACyAJQQFrIA9IIAlBAWsgDkhLBEAgACAZIAlBAWtqQQhsaiEaIAEgGSAJQQFrakEIbGohGyACIBkgCUEBa2pBA2tBCGxqIRwgAiAZIAlBAWtqQX4gDGxqQQhsaiEdIAIgGSAJQQFrakECIAxsakEIbGohHiACIBkgCUEBa2pBfyAMbGpBCGxqIR8gAiAZIAlBAWtqIAxqQQhsaiEgIAIgGSAJQQFrakF+IA1sakEIbGohISACIBkgCUEBa2pBAiANbGpBCGxqISIgAiAZIAlBAWtqQX8gDWxqQQhsaiEjIAIgGSAJQQFraiANakEIbGohJCAcKwMYISUgHCsDECEnIBwrAwghKSAcKwMAISsgGiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBorAwCiCyAHIBsrAwCioCAEIAhEAAAAAAAAAABhBHxEAAAAAAAAAEAgJaJEAAAAAAAAFEAgJ6KhRAAAAAAAABBAICmioCAroQVEaWlpaWlpCUAgJaKaRMTDw8PDwwtAICeioEQeHh4eHh7OPyApoqFEHh4eHh4erj8gK6KhC6IgBURVVVVVVVW1PyAdKwMAIB4rAwCgoppEVVVVVVVV9T8gHysDACAgKwMAoKKgRAAAAAAAAARAICWioaKgIAZEVVVVVVVVtT8gISsDACAiKwMAoKKaRFVVVVVVVfU/ICMrAwAgJCsDAKCioEQAAAAAAAAEQCAloqGioKA5AwALIBhBAWohGCAYIBEgCkEEayARIApBBGtIG0gNAAsLIBdBAWohFyAXIBMgC0EEayATIAtBBGtIG0gNAAsLC9IPCwJ/AXsFfwF8AXsBfAF7AXwBewF8A3sgAv0UIR0gA/0UIR4gCyEQIBAgDEgEQANAIAkhESARIApIBEADQCAQIAZsIBEgBWxqIRJBACAISEEAIAdISwRAIAEgEkEIbGohEyAAIBJBCGxqIRQgEysDACEVIBMrAwghFyATKwMQIRkgEysDGCEbIBREAAAAAAAAAEAgFaIgFCsDAKEgAiADRAAAAAAAAAAAYQR8RAAAAAAAAABAIBWiRAAAAAAAABRAIBeioUQAAAAAAAAQQCAZoqAgG6EFRGlpaWlpaQlAIBWimkTEw8PDw8MLQCAXoqBEHh4eHh4ezj8gGaKhRB4eHh4eHq4/IBuioQuioDkDAAtBASAISEEBIAdISwRAIAEgEkEBakEBa0EIbGohEyAAIBJBAWpBCGxqIRQgEysDCCEVIBREAAAAAAAAAEAgFaIgFCsDAKEgAiATKwMAIBMrAxCgRAAAAAAAAABAIBWioaKgOQMAC0ECIAhIQQIgB0hLBEAgASASQQJqQQJrQQhsaiETIAAgEkECakEIbGohFCATKwMQIRUgFEQAAAAAAAAAQCAVoiAUKwMAoSACRPQFfUFf0Lc/IBMrAwAgEysDIKCimkR9QV/QF/T1PyATKwMIIBMrAxigoqBEHnFH3BF3BEAgFaKhoqA5AwALQQMgCEhBAyAHSEsEQCABIBJBA2pBA2tBCGxqIRMgACASQQNqQQhsaiEUIBMrAxghFSAURAAAAAAAAABAIBWiIBQrAwChIAJEOQUvp+DllD8gEysDAKKaRNFYHxrrQ/M/IBMrAxCioETRWB8a60MDQCAVoqFEOQUvp+Dl9D8gEysDIKKgRDkFL6fg5bQ/IBMrAyiioaKgOQMACyABIBJBBCAHIAdBBEgbakECa0EIbGohEyAAIBJBBCAHIAdBBEgbakEIbGohFEEAIQ1BACASIAggBEEEayAIIARBBGtIG2ogEkEEIAcgB0EESBtqa0EBbSASIAggBEEEayAIIARBBGtIG2ogEkEEIAcgB0EESBtqa0EBbUEASBtBCGwhDiAOIA1rQSBPBEADQCATIA1q/QAEECEWIBQgDWr9DAAAAAAAAABAAAAAAAAAAEAgFv3yASAUIA1q/QAEAP3xASAd/QxVVVVVVVW1P1VVVVVVVbU/IBMgDWr9AAQAIBMgDWr9AAQg/fAB/fIB/e0B/QxVVVVVVVX1P1VVVVVVVfU/IBMgDWr9AAQIIBMgDWr9AAQY/fAB/fIB/fAB/QwAAAAAAAAEQAAAAAAAAARAIBb98gH98QH98gH98AH9CwQAIBMgDWr9AAQgIRYgFCANav0MAAAAAAAAAEAAAAAAAAAAQCAW/fIBIBQgDWr9AAQQ/fEBIB39DFVVVVVVVbU/VVVVVVVVtT8gEyANav0ABBAgEyANav0ABDD98AH98gH97QH9DFVVVVVVVfU/VVVVVVVV9T8gEyANav0ABBggEyANav0ABCj98AH98gH98AH9DAAAAAAAAARAAAAAAAAABEAgFv3yAf3xAf3yAf3wAf0LBBAgDUEgaiENIA4gDWtBIE8NAAsLIA4gDWtBCE8EQANAIBMgDWorAxAhFSAUIA1qRAAAAAAAAABAIBWiIBQgDWorAwChIAJEVVVVVVVVtT8gEyANaisDACATIA1qKwMgoKKaRFVVVVVVVfU/IBMgDWorAwggEyANaisDGKCioEQAAAAAAAAEQCAVoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsgBEEEayAISCAEQQRrIAdISwRAIAEgEiAEQQRrakECa0EIbGohEyAAIBIgBEEEa2pBCGxqIRQgEysDECEVIBREAAAAAAAAAEAgFaIgFCsDAKEgAkQ5BS+n4OWUPyATKwMooppE0VgfGutD8z8gEysDGKKgRNFYHxrrQwNAIBWioUQ5BS+n4OX0PyATKwMIoqBEOQUvp+DltD8gEysDAKKhoqA5AwALIARBA2sgCEggBEEDayAHSEsEQCABIBIgBEEDa2pBAmtBCGxqIRMgACASIARBA2tqQQhsaiEUIBMrAxAhFSAURAAAAAAAAABAIBWiIBQrAwChIAJE9AV9QV/Qtz8gEysDICATKwMAoKKaRH1BX9AX9PU/IBMrAxggEysDCKCioEQecUfcEXcEQCAVoqGioDkDAAsgBEECayAISCAEQQJrIAdISwRAIAEgEiAEQQJrakEBa0EIbGohEyAAIBIgBEECa2pBCGxqIRQgEysDCCEVIBREAAAAAAAAAEAgFaIgFCsDAKEgAiATKwMQIBMrAwCgRAAAAAAAAABAIBWioaKgOQMACyAEQQFrIAhIIARBAWsgB0hLBEAgACASIARBAWtqQQhsaiETIAEgEiAEQQFrakEDa0EIbGohFCAUKwMYIRUgFCsDECEXIBQrAwghGSAUKwMAIRsgE0QAAAAAAAAAQCAVoiATKwMAoSACIANEAAAAAAAAAABhBHxEAAAAAAAAAEAgFaJEAAAAAAAAFEAgF6KhRAAAAAAAABBAIBmioCAboQVEaWlpaWlpCUAgFaKaRMTDw8PDwwtAIBeioEQeHh4eHh7OPyAZoqFEHh4eHh4erj8gG6KhC6KgOQMACyARQQFqIREgESAKSA0ACwsgEEEBaiEQIBAgDEgNAAsLC8YaDQJ/AXsJfwF8AXsBfAF7AXwBewF8AXsFfAh7RFVVVVVVVbU/IAKimiEjRFVVVVVVVfU/IAKiISREAAAAAAAABEAgAqKaRAAAAAAAAARAIAOioSElRFVVVVVVVbU/IAOimiEmRFVVVVVVVfU/IAOiIScgAv0UISggA/0UISkgBP0UISogI/0UISsgJP0UISwgJf0UIS0gJv0UIS4gJ/0UIS8gDSESIBIgDkgEQANAQQQgCyALQQRIGyETIBMgDCAGQQRrIAwgBkEEa0gbSARAA0AgEiAIbCATIAdsaiEUQQAgCkhBACAJSEsEQCABIBRBCGxqIRUgACAUQQhsaiEWIAEgFEF+IAdsakEIbGohFyABIBRBAiAHbGpBCGxqIRggASAUQX8gB2xqQQhsaiEZIAEgFCAHakEIbGohGiAVKwMAIRsgFSsDCCEdIBUrAxAhHyAVKwMYISEgFkQAAAAAAAAAQCAboiAWKwMAoSACIAREAAAAAAAAAABhBHxEAAAAAAAAAEAgG6JEAAAAAAAAFEAgHaKhRAAAAAAAABBAIB+ioCAhoQVEaWlpaWlpCUAgG6KaRMTDw8PDwwtAIB2ioEQeHh4eHh7OPyAfoqFEHh4eHh4erj8gIaKhC6IgA0RVVVVVVVW1PyAXKwMAIBgrAwCgoppEVVVVVVVV9T8gGSsDACAaKwMAoKKgRAAAAAAAAARAIBuioaKgoDkDAAtBASAKSEEBIAlISwRAIAEgFEEBakEBa0EIbGohFSAAIBRBAWpBCGxqIRYgASAUQQFqQX4gB2xqQQhsaiEXIAEgFEEBakECIAdsakEIbGohGCABIBRBAWpBfyAHbGpBCGxqIRkgASAUQQFqIAdqQQhsaiEaIBUrAwghGyAWRAAAAAAAAABAIBuiIBYrAwChIAIgFSsDACAVKwMQoEQAAAAAAAAAQCAboqGiIANEVVVVVVVVtT8gFysDACAYKwMAoKKaRFVVVVVVVfU/IBkrAwAgGisDAKCioEQAAAAAAAAEQCAboqGioKA5AwALQQIgCkhBAiAJSEsEQCABIBRBAmpBAmtBCGxqIRUgACAUQQJqQQhsaiEWIAEgFEECakF+IAdsakEIbGohFyABIBRBAmpBAiAHbGpBCGxqIRggASAUQQJqQX8gB2xqQQhsaiEZIAEgFEECaiAHakEIbGohGiAVKwMQIRsgFkQAAAAAAAAAQCAboiAWKwMAoSACRPQFfUFf0Lc/IBUrAwAgFSsDIKCimkR9QV/QF/T1PyAVKwMIIBUrAxigoqBEHnFH3BF3BEAgG6KhoiADRFVVVVVVVbU/IBcrAwAgGCsDAKCimkRVVVVVVVX1PyAZKwMAIBorAwCgoqBEAAAAAAAABEAgG6KhoqCgOQMAC0EDIApIQQMgCUhLBEAgASAUQQNqQQNrQQhsaiEVIAAgFEEDakEIbGohFiABIBRBA2pBfiAHbGpBCGxqIRcgASAUQQNqQQIgB2xqQQhsaiEYIAEgFEEDakF/IAdsakEIbGohGSABIBRBA2ogB2pBCGxqIRogFSsDGCEbIBZEAAAAAAAAAEAgG6IgFisDAKEgAkQ5BS+n4OWUPyAVKwMAoppE0VgfGutD8z8gFSsDEKKgRNFYHxrrQwNAIBuioUQ5BS+n4OX0PyAVKwMgoqBEOQUvp+DltD8gFSsDKKKhoiADRFVVVVVVVbU/IBcrAwAgGCsDAKCimkRVVVVVVVX1PyAZKwMAIBorAwCgoqBEAAAAAAAABEAgG6KhoqCgOQMACyABIBRBBCAJIAlBBEgbakECa0EIbGohFSAAIBRBBCAJIAlBBEgbakEIbGohFiABIBRBBCAJIAlBBEgbakF+IAdsakEIbGohFyABIBRBBCAJIAlBBEgbakECIAdsakEIbGohGCABIBRBBCAJIAlBBEgbakF/IAdsakEIbGohGSABIBRBBCAJIAlBBEgbaiAHakEIbGohGkEAIQ9BACAUIAogBUEEayAKIAVBBGtIG2ogFEEEIAkgCUEESBtqa0EBbSAUIAogBUEEayAKIAVBBGtIG2ogFEEEIAkgCUEESBtqa0EBbUEASBtBCGwhECAQIA9rQSBPBEADQCAVIA9q/QAEECEcIBYgD2r9DAAAAAAAAABAAAAAAAAAAEAgHP3yASAWIA9q/QAEAP3xASArIBUgD2r9AAQAIBUgD2r9AAQg/fAB/fIBICwgFSAPav0ABAggFSAPav0ABBj98AH98gH98AEgLSAc/fIB/fABIC4gFyAPav0ABAAgGCAPav0ABAD98AH98gH98AEgLyAZIA9q/QAEACAaIA9q/QAEAP3wAf3yAf3wAf3wAf0LBAAgFSAPav0ABCAhHCAWIA9q/QwAAAAAAAAAQAAAAAAAAABAIBz98gEgFiAPav0ABBD98QEgKyAVIA9q/QAEECAVIA9q/QAEMP3wAf3yASAsIBUgD2r9AAQYIBUgD2r9AAQo/fAB/fIB/fABIC0gHP3yAf3wASAuIBcgD2r9AAQQIBggD2r9AAQQ/fAB/fIB/fABIC8gGSAPav0ABBAgGiAPav0ABBD98AH98gH98AH98AH9CwQQIA9BIGohDyAQIA9rQSBPDQALCyAQIA9rQQhPBEADQCAVIA9qKwMQIRsgFiAPakQAAAAAAAAAQCAboiAWIA9qKwMAoSAjIBUgD2orAwAgFSAPaisDIKCiICQgFSAPaisDCCAVIA9qKwMYoKKgICUgG6KgICYgFyAPaisDACAYIA9qKwMAoKKgICcgGSAPaisDACAaIA9qKwMAoKKgoDkDACAPQQhqIQ8gECAPa0EITw0ACwsgBUEEayAKSCAFQQRrIAlISwRAIAEgFCAFQQRrakECa0EIbGohFSAAIBQgBUEEa2pBCGxqIRYgASAUIAVBBGtqQX4gB2xqQQhsaiEXIAEgFCAFQQRrakECIAdsakEIbGohGCABIBQgBUEEa2pBfyAHbGpBCGxqIRkgASAUIAVBBGtqIAdqQQhsaiEaIBUrAxAhGyAWRAAAAAAAAABAIBuiIBYrAwChIAJEOQUvp+DllD8gFSsDKKKaRNFYHxrrQ/M/IBUrAxiioETRWB8a60MDQCAboqFEOQUvp+Dl9D8gFSsDCKKgRDkFL6fg5bQ/IBUrAwCioaIgA0RVVVVVVVW1PyAXKwMAIBgrAwCgoppEVVVVVVVV9T8gGSsDACAaKwMAoKKgRAAAAAAAAARAIBuioaKgoDkDAAsgBUEDayAKSCAFQQNrIAlISwRAIAEgFCAFQQNrakECa0EIbGohFSAAIBQgBUEDa2pBCGxqIRYgASAUIAVBA2tqQX4gB2xqQQhsaiEXIAEgFCAFQQNrakECIAdsakEIbGohGCABIBQgBUEDa2pBfyAHbGpBCGxqIRkgASAUIAVBA2tqIAdqQQhsaiEaIBUrAxAhGyAWRAAAAAAAAABAIBuiIBYrAwChIAJE9AV9QV/Qtz8gFSsDICAVKwMAoKKaRH1BX9AX9PU/IBUrAxggFSsDCKCioEQecUfcEXcEQCAboqGiIANEVVVVVVVVtT8gFysDACAYKwMAoKKaRFVVVVVVVfU/IBkrAwAgGisDAKCioEQAAAAAAAAEQCAboqGioKA5AwALIAVBAmsgCkggBUECayAJSEsEQCABIBQgBUECa2pBAWtBCGxqIRUgACAUIAVBAmtqQQhsaiEWIAEgFCAFQQJrakF+IAdsakEIbGohFyABIBQgBUECa2pBAiAHbGpBCGxqIRggASAUIAVBAmtqQX8gB2xqQQhsaiEZIAEgFCAFQQJraiAHakEIbGohGiAVKwMIIRsgFkQAAAAAAAAAQCAboiAWKwMAoSACIBUrAxAgFSsDAKBEAAAAAAAAAEAgG6KhoiADRFVVVVVVVbU/IBcrAwAgGCsDAKCimkRVVVVVVVX1PyAZKwMAIBorAwCgoqBEAAAAAAAABEAgG6KhoqCgOQMACyAFQQFrIApIIAVBAWsgCUhLBEAgACAUIAVBAWtqQQhsaiEVIAEgFCAFQQFrakEDa0EIbGohFiABIBQgBUEBa2pBfiAHbGpBCGxqIRcgASAUIAVBAWtqQQIgB2xqQQhsaiEYIAEgFCAFQQFrakF/IAdsakEIbGohGSABIBQgBUEBa2ogB2pBCGxqIRogFisDGCEbIBYrAxAhHSAWKwMIIR8gFisDACEhIBVEAAAAAAAAAEAgG6IgFSsDAKEgAiAERAAAAAAAAAAAYQR8RAAAAAAAAABAIBuiRAAAAAAAABRAIB2ioUQAAAAAAAAQQCAfoqAgIaEFRGlpaWlpaQlAIBuimkTEw8PDw8MLQCAdoqBEHh4eHh4ezj8gH6KhRB4eHh4eHq4/ICGioQuiIANEVVVVVVVVtT8gFysDACAYKwMAoKKaRFVVVVVVVfU/IBkrAwAgGisDAKCioEQAAAAAAAAEQCAboqGioKA5AwALIBNBAWohEyATIAwgBkEEayAMIAZBBGtIG0gNAAsLIBJBAWohEiASIA5IDQALCwuBJg0CfwF7DX8BfAF7AXwBewF8AXsBfAF7B3wLe0RVVVVVVVW1PyACopohKURVVVVVVVX1PyACoiEqRAAAAAAAAARAIAKimkQAAAAAAAAEQCADoqFEAAAAAAAABEAgBKKhIStEVVVVVVVVtT8gA6KaISxEVVVVVVVV9T8gA6IhLURVVVVVVVW1PyAEopohLkRVVVVVVVX1PyAEoiEvIAL9FCEwIAP9FCExIAT9FCEyIAX9FCEzICn9FCE0ICr9FCE1ICv9FCE2ICz9FCE3IC39FCE4IC79FCE5IC/9FCE6QQQgDyAPQQRIGyEUIBQgECAIQQRrIBAgCEEEa0gbSARAA0BBBCANIA1BBEgbIRUgFSAOIAdBBGsgDiAHQQRrSBtIBEADQCAUIApsIBUgCWxqIRZBACAMSEEAIAtISwRAIAEgFkEIbGohFyAAIBZBCGxqIRggASAWQX4gCWxqQQhsaiEZIAEgFkECIAlsakEIbGohGiABIBZBfyAJbGpBCGxqIRsgASAWIAlqQQhsaiEcIAEgFkF+IApsakEIbGohHSABIBZBAiAKbGpBCGxqIR4gASAWQX8gCmxqQQhsaiEfIAEgFiAKakEIbGohICAXKwMAISEgFysDCCEjIBcrAxAhJSAXKwMYIScgGEQAAAAAAAAAQCAhoiAYKwMAoSACIAVEAAAAAAAAAABhBHxEAAAAAAAAAEAgIaJEAAAAAAAAFEAgI6KhRAAAAAAAABBAICWioCAnoQVEaWlpaWlpCUAgIaKaRMTDw8PDwwtAICOioEQeHh4eHh7OPyAloqFEHh4eHh4erj8gJ6KhC6IgA0RVVVVVVVW1PyAZKwMAIBorAwCgoppEVVVVVVVV9T8gGysDACAcKwMAoKKgRAAAAAAAAARAICGioaKgIAREVVVVVVVVtT8gHSsDACAeKwMAoKKaRFVVVVVVVfU/IB8rAwAgICsDAKCioEQAAAAAAAAEQCAhoqGioKA5AwALQQEgDEhBASALSEsEQCABIBZBAWpBAWtBCGxqIRcgACAWQQFqQQhsaiEYIAEgFkEBakF+IAlsakEIbGohGSABIBZBAWpBAiAJbGpBCGxqIRogASAWQQFqQX8gCWxqQQhsaiEbIAEgFkEBaiAJakEIbGohHCABIBZBAWpBfiAKbGpBCGxqIR0gASAWQQFqQQIgCmxqQQhsaiEeIAEgFkEBakF/IApsakEIbGohHyABIBZBAWogCmpBCGxqISAgFysDCCEhIBhEAAAAAAAAAEAgIaIgGCsDAKEgAiAXKwMAIBcrAxCgRAAAAAAAAABAICGioaIgA0RVVVVVVVW1PyAZKwMAIBorAwCgoppEVVVVVVVV9T8gGysDACAcKwMAoKKgRAAAAAAAAARAICGioaKgIAREVVVVVVVVtT8gHSsDACAeKwMAoKKaRFVVVVVVVfU/IB8rAwAgICsDAKCioEQAAAAAAAAEQCAhoqGioKA5AwALQQIgDEhBAiALSEsEQCABIBZBAmpBAmtBCGxqIRcgACAWQQJqQQhsaiEYIAEgFkECakF+IAlsakEIbGohGSABIBZBAmpBAiAJbGpBCGxqIRogASAWQQJqQX8gCWxqQQhsaiEbIAEgFkECaiAJakEIbGohHCABIBZBAmpBfiAKbGpBCGxqIR0gASAWQQJqQQIgCmxqQQhsaiEeIAEgFkECakF/IApsakEIbGohHyABIBZBAmogCmpBCGxqISAgFysDECEhIBhEAAAAAAAAAEAgIaIgGCsDAKEgAkT0BX1BX9C3PyAXKwMAIBcrAyCgoppEfUFf0Bf09T8gFysDCCAXKwMYoKKgRB5xR9wRdwRAICGioaIgA0RVVVVVVVW1PyAZKwMAIBorAwCgoppEVVVVVVVV9T8gGysDACAcKwMAoKKgRAAAAAAAAARAICGioaKgIAREVVVVVVVVtT8gHSsDACAeKwMAoKKaRFVVVVVVVfU/IB8rAwAgICsDAKCioEQAAAAAAAAEQCAhoqGioKA5AwALQQMgDEhBAyALSEsEQCABIBZBA2pBA2tBCGxqIRcgACAWQQNqQQhsaiEYIAEgFkEDakF+IAlsakEIbGohGSABIBZBA2pBAiAJbGpBCGxqIRogASAWQQNqQX8gCWxqQQhsaiEbIAEgFkEDaiAJakEIbGohHCABIBZBA2pBfiAKbGpBCGxqIR0gASAWQQNqQQIgCmxqQQhsaiEeIAEgFkEDakF/IApsakEIbGohHyABIBZBA2ogCmpBCGxqISAgFysDGCEhIBhEAAAAAAAAAEAgIaIgGCsDAKEgAkQ5BS+n4OWUPyAXKwMAoppE0VgfGutD8z8gFysDEKKgRNFYHxrrQwNAICGioUQ5BS+n4OX0PyAXKwMgoqBEOQUvp+DltD8gFysDKKKhoiADRFVVVVVVVbU/IBkrAwAgGisDAKCimkRVVVVVVVX1PyAbKwMAIBwrAwCgoqBEAAAAAAAABEAgIaKhoqAgBERVVVVVVVW1PyAdKwMAIB4rAwCgoppEVVVVVVVV9T8gHysDACAgKwMAoKKgRAAAAAAAAARAICGioaKgoDkDAAsgASAWQQQgCyALQQRIG2pBAmtBCGxqIRcgACAWQQQgCyALQQRIG2pBCGxqIRggASAWQQQgCyALQQRIG2pBfiAJbGpBCGxqIRkgASAWQQQgCyALQQRIG2pBAiAJbGpBCGxqIRogASAWQQQgCyALQQRIG2pBfyAJbGpBCGxqIRsgASAWQQQgCyALQQRIG2ogCWpBCGxqIRwgASAWQQQgCyALQQRIG2pBfiAKbGpBCGxqIR0gASAWQQQgCyALQQRIG2pBAiAKbGpBCGxqIR4gASAWQQQgCyALQQRIG2pBfyAKbGpBCGxqIR8gASAWQQQgCyALQQRIG2ogCmpBCGxqISBBACERQQAgFiAMIAZBBGsgDCAGQQRrSBtqIBZBBCALIAtBBEgbamtBAW0gFiAMIAZBBGsgDCAGQQRrSBtqIBZBBCALIAtBBEgbamtBAW1BAEgbQQhsIRIgEiARa0EgTwRAA0AgFyARav0ABBAhIiAYIBFq/QwAAAAAAAAAQAAAAAAAAABAICL98gEgGCARav0ABAD98QEgNCAXIBFq/QAEACAXIBFq/QAEIP3wAf3yASA1IBcgEWr9AAQIIBcgEWr9AAQY/fAB/fIB/fABIDYgIv3yAf3wASA3IBkgEWr9AAQAIBogEWr9AAQA/fAB/fIB/fABIDggGyARav0ABAAgHCARav0ABAD98AH98gH98AEgOSAdIBFq/QAEACAeIBFq/QAEAP3wAf3yAf3wASA6IB8gEWr9AAQAICAgEWr9AAQA/fAB/fIB/fAB/fAB/QsEACAXIBFq/QAEICEiIBggEWr9DAAAAAAAAABAAAAAAAAAAEAgIv3yASAYIBFq/QAEEP3xASA0IBcgEWr9AAQQIBcgEWr9AAQw/fAB/fIBIDUgFyARav0ABBggFyARav0ABCj98AH98gH98AEgNiAi/fIB/fABIDcgGSARav0ABBAgGiARav0ABBD98AH98gH98AEgOCAbIBFq/QAEECAcIBFq/QAEEP3wAf3yAf3wASA5IB0gEWr9AAQQIB4gEWr9AAQQ/fAB/fIB/fABIDogHyARav0ABBAgICARav0ABBD98AH98gH98AH98AH9CwQQIBFBIGohESASIBFrQSBPDQALCyASIBFrQQhPBEADQCAXIBFqKwMQISEgGCARakQAAAAAAAAAQCAhoiAYIBFqKwMAoSApIBcgEWorAwAgFyARaisDIKCiICogFyARaisDCCAXIBFqKwMYoKKgICsgIaKgICwgGSARaisDACAaIBFqKwMAoKKgIC0gGyARaisDACAcIBFqKwMAoKKgIC4gHSARaisDACAeIBFqKwMAoKKgIC8gHyARaisDACAgIBFqKwMAoKKgoDkDACARQQhqIREgEiARa0EITw0ACwsgBkEEayAMSCAGQQRrIAtISwRAIAEgFiAGQQRrakECa0EIbGohFyAAIBYgBkEEa2pBCGxqIRggASAWIAZBBGtqQX4gCWxqQQhsaiEZIAEgFiAGQQRrakECIAlsakEIbGohGiABIBYgBkEEa2pBfyAJbGpBCGxqIRsgASAWIAZBBGtqIAlqQQhsaiEcIAEgFiAGQQRrakF+IApsakEIbGohHSABIBYgBkEEa2pBAiAKbGpBCGxqIR4gASAWIAZBBGtqQX8gCmxqQQhsaiEfIAEgFiAGQQRraiAKakEIbGohICAXKwMQISEgGEQAAAAAAAAAQCAhoiAYKwMAoSACRDkFL6fg5ZQ/IBcrAyiimkTRWB8a60PzPyAXKwMYoqBE0VgfGutDA0AgIaKhRDkFL6fg5fQ/IBcrAwiioEQ5BS+n4OW0PyAXKwMAoqGiIANEVVVVVVVVtT8gGSsDACAaKwMAoKKaRFVVVVVVVfU/IBsrAwAgHCsDAKCioEQAAAAAAAAEQCAhoqGioCAERFVVVVVVVbU/IB0rAwAgHisDAKCimkRVVVVVVVX1PyAfKwMAICArAwCgoqBEAAAAAAAABEAgIaKhoqCgOQMACyAGQQNrIAxIIAZBA2sgC0hLBEAgASAWIAZBA2tqQQJrQQhsaiEXIAAgFiAGQQNrakEIbGohGCABIBYgBkEDa2pBfiAJbGpBCGxqIRkgASAWIAZBA2tqQQIgCWxqQQhsaiEaIAEgFiAGQQNrakF/IAlsakEIbGohGyABIBYgBkEDa2ogCWpBCGxqIRwgASAWIAZBA2tqQX4gCmxqQQhsaiEdIAEgFiAGQQNrakECIApsakEIbGohHiABIBYgBkEDa2pBfyAKbGpBCGxqIR8gASAWIAZBA2tqIApqQQhsaiEgIBcrAxAhISAYRAAAAAAAAABAICGiIBgrAwChIAJE9AV9QV/Qtz8gFysDICAXKwMAoKKaRH1BX9AX9PU/IBcrAxggFysDCKCioEQecUfcEXcEQCAhoqGiIANEVVVVVVVVtT8gGSsDACAaKwMAoKKaRFVVVVVVVfU/IBsrAwAgHCsDAKCioEQAAAAAAAAEQCAhoqGioCAERFVVVVVVVbU/IB0rAwAgHisDAKCimkRVVVVVVVX1PyAfKwMAICArAwCgoqBEAAAAAAAABEAgIaKhoqCgOQMACyAGQQJrIAxIIAZBAmsgC0hLBEAgASAWIAZBAmtqQQFrQQhsaiEXIAAgFiAGQQJrakEIbGohGCABIBYgBkECa2pBfiAJbGpBCGxqIRkgASAWIAZBAmtqQQIgCWxqQQhsaiEaIAEgFiAGQQJrakF/IAlsakEIbGohGyABIBYgBkECa2ogCWpBCGxqIRwgASAWIAZBAmtqQX4gCmxqQQhsaiEdIAEgFiAGQQJrakECIApsakEIbGohHiABIBYgBkECa2pBfyAKbGpBCGxqIR8gASAWIAZBAmtqIApqQQhsaiEgIBcrAwghISAYRAAAAAAAAABAICGiIBgrAwChIAIgFysDECAXKwMAoEQAAAAAAAAAQCAhoqGiIANEVVVVVVVVtT8gGSsDACAaKwMAoKKaRFVVVVVVVfU/IBsrAwAgHCsDAKCioEQAAAAAAAAEQCAhoqGioCAERFVVVVVVVbU/IB0rAwAgHisDAKCimkRVVVVVVVX1PyAfKwMAICArAwCgoqBEAAAAAAAABEAgIaKhoqCgOQMACyAGQQFrIAxIIAZBAWsgC0hLBEAgACAWIAZBAWtqQQhsaiEXIAEgFiAGQQFrakEDa0EIbGohGCABIBYgBkEBa2pBfiAJbGpBCGxqIRkgASAWIAZBAWtqQQIgCWxqQQhsaiEaIAEgFiAGQQFrakF/IAlsakEIbGohGyABIBYgBkEBa2ogCWpBCGxqIRwgASAWIAZBAWtqQX4gCmxqQQhsaiEdIAEgFiAGQQFrakECIApsakEIbGohHiABIBYgBkEBa2pBfyAKbGpBCGxqIR8gASAWIAZBAWtqIApqQQhsaiEgIBgrAxghISAYKwMQISMgGCsDCCElIBgrAwAhJyAXRAAAAAAAAABAICGiIBcrAwChIAIgBUQAAAAAAAAAAGEEfEQAAAAAAAAAQCAhokQAAAAAAAAUQCAjoqFEAAAAAAAAEEAgJaKgICehBURpaWlpaWkJQCAhoppExMPDw8PDC0AgI6KgRB4eHh4eHs4/ICWioUQeHh4eHh6uPyAnoqELoiADRFVVVVVVVbU/IBkrAwAgGisDAKCimkRVVVVVVVX1PyAbKwMAIBwrAwCgoqBEAAAAAAAABEAgIaKhoqAgBERVVVVVVVW1PyAdKwMAIB4rAwCgoppEVVVVVVVV9T8gHysDACAgKwMAoKKgRAAAAAAAAARAICGioaKgoDkDAAsgFUEBaiEVIBUgDiAHQQRrIA4gB0EEa0gbSA0ACwsgFEEBaiEUIBQgECAIQQRrIBAgCEEEa0gbSA0ACwsL0AkEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAIAkhESARIApIBEADQCAQIAZsIBEgBWxqIRJBACAISEEAIAdISwRAIAAgEkEIbGohEyABIBJBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRKuqqqqqqtY/IBQrAwCioqA5AwALQQEgCEhBASAHSEsEQCAAIBJBAWpBCGxqIRMgASASQQFqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSrqqqqqqrzPyAUKwMAoqKgOQMAC0ECIAhIQQIgB0hLBEAgACASQQJqQQhsaiETIAEgEkECakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEq6qqqqqq7D8gFCsDAKKioDkDAAtBAyAISEEDIAdISwRAIAAgEkEDakEIbGohEyABIBJBA2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRFVVVVVVVfA/IBQrAwCioqA5AwALIAAgEkEEIAcgB0EESBtqQQhsaiETIAEgEkEEIAcgB0EESBtqQQhsaiEUQQAhDUEAIBIgCCAEQQRrIAggBEEEa0gbaiASQQQgByAHQQRIG2prQQFtIBIgCCAEQQRrIAggBEEEa0gbaiASQQQgByAHQQRIG2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFSAUIA1q/QAEAP3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAiAUIA1qKwMAoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLIARBBGsgCEggBEEEayAHSEsEQCAAIBIgBEEEa2pBCGxqIRMgASASIARBBGtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkRVVVVVVVXwPyAUKwMAoqKgOQMACyAEQQNrIAhIIARBA2sgB0hLBEAgACASIARBA2tqQQhsaiETIAEgEiAEQQNrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEq6qqqqqq7D8gFCsDAKKioDkDAAsgBEECayAISCAEQQJrIAdISwRAIAAgEiAEQQJrakEIbGohEyABIBIgBEECa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRKuqqqqqqvM/IBQrAwCioqA5AwALIARBAWsgCEggBEEBayAHSEsEQCAAIBIgBEEBa2pBCGxqIRMgASASIARBAWtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSrqqqqqqrWPyAUKwMAoqKgOQMACyARQQFqIREgESAKSA0ACwsgEEEBaiEQIBAgDEgNAAsLC5kXBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAGbCERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0Mq6qqqqqq1j+rqqqqqqrWPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSrqqqqqqrWPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBASAKSEEBIAlISwRAIBAgBmwgBWohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DKuqqqqqqvM/q6qqqqqq8z8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEq6qqqqqq8z8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQIgCkhBAiAJSEsEQCAQIAZsQQIgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QyrqqqqqqrsP6uqqqqqquw/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRKuqqqqqquw/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EDIApIQQMgCUhLBEAgECAGbEEDIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MVVVVVVVV8D9VVVVVVVXwPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkRVVVVVVVXwPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBBCAJIAlBBEgbIRIgEiAKIARBBGsgCiAEQQRrSBtIBEADQCAQIAZsIBIgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAVIBQgDWr9AAQA/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACIBQgDWorAwCioDkDACANQQhqIQ0gDiANa0EITw0ACwsgEkEBaiESIBIgCiAEQQRrIAogBEEEa0gbSA0ACwsgBEEEayAKSCAEQQRrIAlISwRAIBAgBmwgBEEEayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DFVVVVVVVfA/VVVVVVVV8D8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEVVVVVVVV8D8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBA2sgCkggBEEDayAJSEsEQCAQIAZsIARBA2sgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QyrqqqqqqrsP6uqqqqqquw/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRKuqqqqqquw/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQJrIApIIARBAmsgCUhLBEAgECAGbCAEQQJrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0Mq6qqqqqq8z+rqqqqqqrzPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSrqqqqqqrzPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEEBayAKSCAEQQFrIAlISwRAIBAgBmwgBEEBayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DKuqqqqqqtY/q6qqqqqq1j8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEq6qqqqqq1j8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCwvQCQQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0AgCSERIBEgCkgEQANAIBAgBmwgESAFbGohEkEAIAhIQQAgB0hLBEAgACASQQhsaiETIAEgEkEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEl5aWlpaWBkAgFCsDAKKioDkDAAtBASAISEEBIAdISwRAIAAgEkEBakEIbGohEyABIBJBAWpBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRJS6L4+tCOo/IBQrAwCioqA5AwALQQIgCEhBAiAHSEsEQCAAIBJBAmpBCGxqIRMgASASQQJqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkR3xB1xR9zxPyAUKwMAoqKgOQMAC0EDIAhIQQMgB0hLBEAgACASQQNqQQhsaiETIAEgEkEDakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJE1ofG+tBY7z8gFCsDAKKioDkDAAsgACASQQQgByAHQQRIG2pBCGxqIRMgASASQQQgByAHQQRIG2pBCGxqIRRBACENQQAgEiAIIARBBGsgCCAEQQRrSBtqIBJBBCAHIAdBBEgbamtBAW0gEiAIIARBBGsgCCAEQQRrSBtqIBJBBCAHIAdBBEgbamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAVIBQgDWr9AAQA/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACIBQgDWorAwCioDkDACANQQhqIQ0gDiANa0EITw0ACwsgBEEEayAISCAEQQRrIAdISwRAIAAgEiAEQQRrakEIbGohEyABIBIgBEEEa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRNaHxvrQWO8/IBQrAwCioqA5AwALIARBA2sgCEggBEEDayAHSEsEQCAAIBIgBEEDa2pBCGxqIRMgASASIARBA2tqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkR3xB1xR9zxPyAUKwMAoqKgOQMACyAEQQJrIAhIIARBAmsgB0hLBEAgACASIARBAmtqQQhsaiETIAEgEiAEQQJrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJElLovj60I6j8gFCsDAKKioDkDAAsgBEEBayAISCAEQQFrIAdISwRAIAAgEiAEQQFrakEIbGohEyABIBIgBEEBa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRJeWlpaWlgZAIBQrAwCioqA5AwALIBFBAWohESARIApIDQALCyAQQQFqIRAgECAMSA0ACwsLmRcEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIAZsIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QyXlpaWlpYGQJeWlpaWlgZAIBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRJeWlpaWlgZAIBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EBIApIQQEgCUhLBEAgECAGbCAFaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MlLovj60I6j+Uui+PrQjqPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSUui+PrQjqPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBAiAKSEECIAlISwRAIBAgBmxBAiAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DHfEHXFH3PE/d8QdcUfc8T8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEd8QdcUfc8T8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQMgCkhBAyAJSEsEQCAQIAZsQQMgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QzWh8b60FjvP9aHxvrQWO8/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRNaHxvrQWO8/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EEIAkgCUEESBshEiASIAogBEEEayAKIARBBGtIG0gEQANAIBAgBmwgEiAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBUgFCANav0ABAD98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAIgFCANaisDAKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCyASQQFqIRIgEiAKIARBBGsgCiAEQQRrSBtIDQALCyAEQQRrIApIIARBBGsgCUhLBEAgECAGbCAEQQRrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0M1ofG+tBY7z/Wh8b60FjvPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTWh8b60FjvPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEEDayAKSCAEQQNrIAlISwRAIBAgBmwgBEEDayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DHfEHXFH3PE/d8QdcUfc8T8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEd8QdcUfc8T8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBAmsgCkggBEECayAJSEsEQCAQIAZsIARBAmsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QyUui+PrQjqP5S6L4+tCOo/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRJS6L4+tCOo/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQFrIApIIARBAWsgCUhLBEAgECAGbCAEQQFrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0Ml5aWlpaWBkCXlpaWlpYGQCAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSXlpaWlpYGQCAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLC/YBBAJ/AXsGfwJ7IAL9FCEXIAP9FCEYIAwhESARIA1IBEADQCAKIRIgEiALSARAA0AgESAFbCASIARsaiETIBEgB2wgEiAGbGohFEEAIAlIQQAgCEhLBEAgASAUQQhsaiEVIAAgE0EIbGohFiAWIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFisDAKILIAJEVVVVVVVV/T8gFSsDAKKaRAAAAAAAAAhAIBUrAwiioEQAAAAAAAD4PyAVKwMQoqFEVVVVVVVV1T8gFSsDGKKgoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsLyQQEAn8Bewh/AnsgAv0UIRggA/0UIRkgCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIARsIREgECAGbCESIAAgESAHakEIbGohEyABIBIgB2pBCGxqIRQgASASIAdqIAVqQQhsaiEVIAEgEiAHakECIAVsakEIbGohFiABIBIgB2pBAyAFbGpBCGxqIRdBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGSATIA1q/QAEAP3yAQsgGP0MVVVVVVVV/T9VVVVVVVX9PyAUIA1q/QAEAP3yAf3tAf0MAAAAAAAACEAAAAAAAAAIQCAVIA1q/QAEAP3yAf3wAf0MAAAAAAAA+D8AAAAAAAD4PyAWIA1q/QAEAP3yAf3xAf0MVVVVVVVV1T9VVVVVVVXVPyAXIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkRVVVVVVVX9PyAUIA1qKwMAoppEAAAAAAAACEAgFSANaisDAKKgRAAAAAAAAPg/IBYgDWorAwCioURVVVVVVVXVPyAXIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCwuKAgQCfwF7Bn8CeyAC/RQhGSAD/RQhGiAOIRMgEyAPSARAA0AgDCEUIBQgDUgEQANAIBMgB2wgFCAGbGohFSATIAlsIBQgCGxqIRYgBUEBayALSCAFQQFrIApISwRAIAAgFSAFQQFrakEIbGohFyABIBYgBEEBa2pBA2tBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRFVVVVVVVf0/IBgrAxiiRAAAAAAAAAhAIBgrAxCioUQAAAAAAAD4PyAYKwMIoqBEVVVVVVVV1T8gGCsDAKKhoqA5AwALIBRBAWohFCAUIA1IDQALCyATQQFqIRMgEyAPSA0ACwsL4AQEAn8Bewh/AnsgAv0UIRsgA/0UIRwgDiETIBMgD0gEQANAIAVBAWsgDUggBUEBayAMSEsEQCATIAdsIAVBAWsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFiABIBUgCmpBCGxqIRcgASAVIApqQX8gCGxqQQhsaiEYIAEgFSAKakF+IAhsakEIbGohGSABIBUgCmpBfSAIbGpBCGxqIRpBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBYgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHCAWIBBq/QAEAP3yAQsgG/0MVVVVVVVV/T9VVVVVVVX9PyAXIBBq/QAEAP3yAf0MAAAAAAAACEAAAAAAAAAIQCAYIBBq/QAEAP3yAf3xAf0MAAAAAAAA+D8AAAAAAAD4PyAZIBBq/QAEAP3yAf3wAf0MVVVVVVVV1T9VVVVVVVXVPyAaIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBYgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAWIBBqKwMAogsgAkRVVVVVVVX9PyAXIBBqKwMAokQAAAAAAAAIQCAYIBBqKwMAoqFEAAAAAAAA+D8gGSAQaisDAKKgRFVVVVVVVdU/IBogEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgE0EBaiETIBMgD0gNAAsLCw==",
};
