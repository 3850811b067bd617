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
    wasm: "AGFzbQEAAAABqwEJYA5/f3x8fH9/f39/f39/fwBgEH9/f3x8fHx/f39/f39/f38AYBJ/f398fHx8fH9/f39/f39/f38AYBR/f398fHx8fHx/f39/f39/f39/fwBgDX9/fHx/f39/f39/f38AYA9/f3x8fH9/f39/f39/f38AYBF/f3x8fHx/f39/f39/f39/fwBgDn9/fHx/f39/f39/f39/AGAQf398fH9/f39/f39/f39/fwACFgEHYnlwYXJ0cwZtZW1vcnkCAwCAgAQDERAAAAECAwQFBgQEBAQHBAgIB9YBEAZhcHBseVgAAAZhcHBseVkAAQpsYXBsYWNpYW4xAAIKbGFwbGFjaWFuMgADCmxhcGxhY2lhbjMABAlsZWFwZnJvZzEABQlsZWFwZnJvZzIABglsZWFwZnJvZzMABwVub3JtWAAIBW5vcm1ZAAkMaW52ZXJzZU5vcm1YAAoMaW52ZXJzZU5vcm1ZAAsPbGVmdERlcml2YXRpdmVYAAwPbGVmdERlcml2YXRpdmVZAA0QcmlnaHREZXJpdmF0aXZlWAAOEHJpZ2h0RGVyaXZhdGl2ZVkADwrprwIQjw8LAn8BewV/AXwBewF8AXsBfAF7AXwEeyAC/RQhHiAD/RQhHyAE/RQhICAMIREgESANSARAA0AgCiESIBIgC0gEQANAIBEgB2wgEiAGbGohE0EAIAlIQQAgCEhLBEAgASATQQhsaiEUIAAgE0EIbGohFSAUKwMAIRYgFCsDCCEYIBQrAxAhGiAUKwMYIRwgFSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBUrAwCiCyACIAREAAAAAAAAAABhBHxEAAAAAAAAAEAgFqJEAAAAAAAAFEAgGKKhRAAAAAAAABBAIBqioCAcoQVEaWlpaWlpCcAgFqJExMPDw8PDC0AgGKKgRB4eHh4eHs4/IBqioUQeHh4eHh6uPyAcoqELoqA5AwALQQEgCUhBASAISEsEQCABIBNBAWpBAWtBCGxqIRQgACATQQFqQQhsaiEVIBUgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAVKwMAogsgAiAUKwMAIBQrAxCgRAAAAAAAAABAIBQrAwiioaKgOQMAC0ECIAlIQQIgCEhLBEAgASATQQJqQQJrQQhsaiEUIAAgE0ECakEIbGohFSAVIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFSsDAKILIAJE9AV9QV/Qt78gFCsDACAUKwMgoKJEfUFf0Bf09T8gFCsDCCAUKwMYoKKgRB5xR9wRdwRAIBQrAxCioaKgOQMAC0EDIAlIQQMgCEhLBEAgASATQQNqQQNrQQhsaiEUIAAgE0EDakEIbGohFSAVIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFSsDAKILIAJEOQUvp+DllL8gFCsDAKJE0VgfGutD8z8gFCsDEKKgRNFYHxrrQwNAIBQrAxiioUQ5BS+n4OX0PyAUKwMgoqBEOQUvp+DltD8gFCsDKKKhoqA5AwALIAEgE0EEIAggCEEESBtqQQJrQQhsaiEUIAAgE0EEIAggCEEESBtqQQhsaiEVQQAhDkEAIBMgCSAFQQRrIAkgBUEEa0gbaiATQQQgCCAIQQRIG2prQQFtIBMgCSAFQQRrIAkgBUEEa0gbaiATQQQgCCAIQQRIG2prQQFtQQBIG0EIbCEPIA8gDmtBEE8EQANAIBUgDmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHyAVIA5q/QAEAP3yAQsgHv0MVVVVVVVVtb9VVVVVVVW1vyAUIA5q/QAEACAUIA5q/QAEIP3wAf3yAf0MVVVVVVVV9T9VVVVVVVX1PyAUIA5q/QAECCAUIA5q/QAEGP3wAf3yAf3wAf0MAAAAAAAABEAAAAAAAAAEQCAUIA5q/QAEEP3yAf3xAf3yAf3wAf0LBAAgDkEQaiEOIA8gDmtBEE8NAAsLIA8gDmtBCE8EQANAIBUgDmogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAVIA5qKwMAogsgAkRVVVVVVVW1vyAUIA5qKwMAIBQgDmorAyCgokRVVVVVVVX1PyAUIA5qKwMIIBQgDmorAxigoqBEAAAAAAAABEAgFCAOaisDEKKhoqA5AwAgDkEIaiEOIA8gDmtBCE8NAAsLIAVBBGsgCUggBUEEayAISEsEQCABIBMgBUEEa2pBAmtBCGxqIRQgACATIAVBBGtqQQhsaiEVIBUgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAVKwMAogsgAkQ5BS+n4OWUvyAUKwMookTRWB8a60PzPyAUKwMYoqBE0VgfGutDA0AgFCsDEKKhRDkFL6fg5fQ/IBQrAwiioEQ5BS+n4OW0PyAUKwMAoqGioDkDAAsgBUEDayAJSCAFQQNrIAhISwRAIAEgEyAFQQNrakECa0EIbGohFCAAIBMgBUEDa2pBCGxqIRUgFSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBUrAwCiCyACRPQFfUFf0Le/IBQrAyAgFCsDAKCiRH1BX9AX9PU/IBQrAxggFCsDCKCioEQecUfcEXcEQCAUKwMQoqGioDkDAAsgBUECayAJSCAFQQJrIAhISwRAIAEgEyAFQQJrakEBa0EIbGohFCAAIBMgBUECa2pBCGxqIRUgFSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBUrAwCiCyACIBQrAxAgFCsDAKBEAAAAAAAAAEAgFCsDCKKhoqA5AwALIAVBAWsgCUggBUEBayAISEsEQCAAIBMgBUEBa2pBCGxqIRQgASATIAVBAWtqQQNrQQhsaiEVIBUrAxghFiAVKwMQIRggFSsDCCEaIBUrAwAhHCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAIgBEQAAAAAAAAAAGEEfEQAAAAAAAAAQCAWokQAAAAAAAAUQCAYoqFEAAAAAAAAEEAgGqKgIByhBURpaWlpaWkJwCAWokTEw8PDw8MLQCAYoqBEHh4eHh4ezj8gGqKhRB4eHh4eHq4/IByioQuioDkDAAsgEkEBaiESIBIgC0gNAAsLIBFBAWohESARIA1IDQALCwvCKAsCfwF7CX8BfAF7AXwBewF8AXsBfAR7IAL9FCEiIAP9FCEjIAT9FCEkIAwhESARIA1IBEADQEEAIAtIQQAgCkhLBEAgESAHbCESIAAgEiAIakEIbGohFCABIBIgCGpBCGxqIRUgASASIAhqIAZqQQhsaiEWIAEgEiAIakECIAZsakEIbGohFyABIBIgCGpBAyAGbGpBCGxqIRhBACEOQQAgEiAJaiASIAhqa0EBbSASIAlqIBIgCGprQQFtQQBIG0EIbCEPIA8gDmtBEE8EQANAIBUgDmr9AAQAIRsgFiAOav0ABAAhHSAXIA5q/QAEACEfIBggDmr9AAQAISEgFCAOaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAjIBQgDmr9AAQA/fIBCyAiIAREAAAAAAAAAABhBHv9DAAAAAAAAABAAAAAAAAAAEAgG/3yAf0MAAAAAAAAFEAAAAAAAAAUQCAd/fIB/fEB/QwAAAAAAAAQQAAAAAAAABBAIB/98gH98AEgIf3xAQX9DGlpaWlpaQnAaWlpaWlpCcAgG/3yAf0MxMPDw8PDC0DEw8PDw8MLQCAd/fIB/fAB/QweHh4eHh7OPx4eHh4eHs4/IB/98gH98QH9DB4eHh4eHq4/Hh4eHh4erj8gIf3yAf3xAQv98gH98AH9CwQAIA5BEGohDiAPIA5rQRBPDQALCyAPIA5rQQhPBEADQCAVIA5qKwMAIRogFiAOaisDACEcIBcgDmorAwAhHiAYIA5qKwMAISAgFCAOaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQgDmorAwCiCyACIAREAAAAAAAAAABhBHxEAAAAAAAAAEAgGqJEAAAAAAAAFEAgHKKhRAAAAAAAABBAIB6ioCAgoQVEaWlpaWlpCcAgGqJExMPDw8PDC0AgHKKgRB4eHh4eHs4/IB6ioUQeHh4eHh6uPyAgoqELoqA5AwAgDkEIaiEOIA8gDmtBCE8NAAsLC0EBIAtIQQEgCkhLBEAgESAHbCAGaiESIAAgEiAIakEIbGohFCABIBIgCGpBfyAGbGpBCGxqIRUgASASIAhqIAZqQQhsaiEWIAEgEiAIakEIbGohF0EAIQ5BACASIAlqIBIgCGprQQFtIBIgCWogEiAIamtBAW1BAEgbQQhsIQ8gDyAOa0EQTwRAA0AgFCAOaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAjIBQgDmr9AAQA/fIBCyAiIBUgDmr9AAQAIBYgDmr9AAQA/fAB/QwAAAAAAAAAQAAAAAAAAABAIBcgDmr9AAQA/fIB/fEB/fIB/fAB/QsEACAOQRBqIQ4gDyAOa0EQTw0ACwsgDyAOa0EITwRAA0AgFCAOaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQgDmorAwCiCyACIBUgDmorAwAgFiAOaisDAKBEAAAAAAAAAEAgFyAOaisDAKKhoqA5AwAgDkEIaiEOIA8gDmtBCE8NAAsLC0ECIAtIQQIgCkhLBEAgESAHbEECIAZsaiESIAAgEiAIakEIbGohFCABIBIgCGpBfiAGbGpBCGxqIRUgASASIAhqQQIgBmxqQQhsaiEWIAEgEiAIakF/IAZsakEIbGohFyABIBIgCGogBmpBCGxqIRggASASIAhqQQhsaiEZQQAhDkEAIBIgCWogEiAIamtBAW0gEiAJaiASIAhqa0EBbUEASBtBCGwhDyAPIA5rQRBPBEADQCAUIA5qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICMgFCAOav0ABAD98gELICL9DPQFfUFf0Le/9AV9QV/Qt78gFSAOav0ABAAgFiAOav0ABAD98AH98gH9DH1BX9AX9PU/fUFf0Bf09T8gFyAOav0ABAAgGCAOav0ABAD98AH98gH98AH9DB5xR9wRdwRAHnFH3BF3BEAgGSAOav0ABAD98gH98QH98gH98AH9CwQAIA5BEGohDiAPIA5rQRBPDQALCyAPIA5rQQhPBEADQCAUIA5qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCAOaisDAKILIAJE9AV9QV/Qt78gFSAOaisDACAWIA5qKwMAoKJEfUFf0Bf09T8gFyAOaisDACAYIA5qKwMAoKKgRB5xR9wRdwRAIBkgDmorAwCioaKgOQMAIA5BCGohDiAPIA5rQQhPDQALCwtBAyALSEEDIApISwRAIBEgB2xBAyAGbGohEiAAIBIgCGpBCGxqIRQgASASIAhqQX0gBmxqQQhsaiEVIAEgEiAIakF/IAZsakEIbGohFiABIBIgCGpBCGxqIRcgASASIAhqIAZqQQhsaiEYIAEgEiAIakECIAZsakEIbGohGUEAIQ5BACASIAlqIBIgCGprQQFtIBIgCWogEiAIamtBAW1BAEgbQQhsIQ8gDyAOa0EQTwRAA0AgFCAOaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAjIBQgDmr9AAQA/fIBCyAi/Qw5BS+n4OWUvzkFL6fg5ZS/IBUgDmr9AAQA/fIB/QzRWB8a60PzP9FYHxrrQ/M/IBYgDmr9AAQA/fIB/fAB/QzRWB8a60MDQNFYHxrrQwNAIBcgDmr9AAQA/fIB/fEB/Qw5BS+n4OX0PzkFL6fg5fQ/IBggDmr9AAQA/fIB/fAB/Qw5BS+n4OW0PzkFL6fg5bQ/IBkgDmr9AAQA/fIB/fEB/fIB/fAB/QsEACAOQRBqIQ4gDyAOa0EQTw0ACwsgDyAOa0EITwRAA0AgFCAOaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQgDmorAwCiCyACRDkFL6fg5ZS/IBUgDmorAwCiRNFYHxrrQ/M/IBYgDmorAwCioETRWB8a60MDQCAXIA5qKwMAoqFEOQUvp+Dl9D8gGCAOaisDAKKgRDkFL6fg5bQ/IBkgDmorAwCioaKgOQMAIA5BCGohDiAPIA5rQQhPDQALCwtBBCAKIApBBEgbIRMgEyALIAVBBGsgCyAFQQRrSBtIBEADQCARIAdsIBMgBmxqIRIgACASIAhqQQhsaiEUIAEgEiAIakF+IAZsakEIbGohFSABIBIgCGpBAiAGbGpBCGxqIRYgASASIAhqQX8gBmxqQQhsaiEXIAEgEiAIaiAGakEIbGohGCABIBIgCGpBCGxqIRlBACEOQQAgEiAJaiASIAhqa0EBbSASIAlqIBIgCGprQQFtQQBIG0EIbCEPIA8gDmtBEE8EQANAIBQgDmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgIyAUIA5q/QAEAP3yAQsgIv0MVVVVVVVVtb9VVVVVVVW1vyAVIA5q/QAEACAWIA5q/QAEAP3wAf3yAf0MVVVVVVVV9T9VVVVVVVX1PyAXIA5q/QAEACAYIA5q/QAEAP3wAf3yAf3wAf0MAAAAAAAABEAAAAAAAAAEQCAZIA5q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDkEQaiEOIA8gDmtBEE8NAAsLIA8gDmtBCE8EQANAIBQgDmogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUIA5qKwMAogsgAkRVVVVVVVW1vyAVIA5qKwMAIBYgDmorAwCgokRVVVVVVVX1PyAXIA5qKwMAIBggDmorAwCgoqBEAAAAAAAABEAgGSAOaisDAKKhoqA5AwAgDkEIaiEOIA8gDmtBCE8NAAsLIBNBAWohEyATIAsgBUEEayALIAVBBGtIG0gNAAsLIAVBBGsgC0ggBUEEayAKSEsEQCARIAdsIAVBBGsgBmxqIRIgACASIAhqQQhsaiEUIAEgEiAIakEDIAZsakEIbGohFSABIBIgCGogBmpBCGxqIRYgASASIAhqQQhsaiEXIAEgEiAIakF/IAZsakEIbGohGCABIBIgCGpBfiAGbGpBCGxqIRlBACEOQQAgEiAJaiASIAhqa0EBbSASIAlqIBIgCGprQQFtQQBIG0EIbCEPIA8gDmtBEE8EQANAIBQgDmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgIyAUIA5q/QAEAP3yAQsgIv0MOQUvp+DllL85BS+n4OWUvyAVIA5q/QAEAP3yAf0M0VgfGutD8z/RWB8a60PzPyAWIA5q/QAEAP3yAf3wAf0M0VgfGutDA0DRWB8a60MDQCAXIA5q/QAEAP3yAf3xAf0MOQUvp+Dl9D85BS+n4OX0PyAYIA5q/QAEAP3yAf3wAf0MOQUvp+DltD85BS+n4OW0PyAZIA5q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDkEQaiEOIA8gDmtBEE8NAAsLIA8gDmtBCE8EQANAIBQgDmogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUIA5qKwMAogsgAkQ5BS+n4OWUvyAVIA5qKwMAokTRWB8a60PzPyAWIA5qKwMAoqBE0VgfGutDA0AgFyAOaisDAKKhRDkFL6fg5fQ/IBggDmorAwCioEQ5BS+n4OW0PyAZIA5qKwMAoqGioDkDACAOQQhqIQ4gDyAOa0EITw0ACwsLIAVBA2sgC0ggBUEDayAKSEsEQCARIAdsIAVBA2sgBmxqIRIgACASIAhqQQhsaiEUIAEgEiAIakECIAZsakEIbGohFSABIBIgCGpBfiAGbGpBCGxqIRYgASASIAhqIAZqQQhsaiEXIAEgEiAIakF/IAZsakEIbGohGCABIBIgCGpBCGxqIRlBACEOQQAgEiAJaiASIAhqa0EBbSASIAlqIBIgCGprQQFtQQBIG0EIbCEPIA8gDmtBEE8EQANAIBQgDmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgIyAUIA5q/QAEAP3yAQsgIv0M9AV9QV/Qt7/0BX1BX9C3vyAVIA5q/QAEACAWIA5q/QAEAP3wAf3yAf0MfUFf0Bf09T99QV/QF/T1PyAXIA5q/QAEACAYIA5q/QAEAP3wAf3yAf3wAf0MHnFH3BF3BEAecUfcEXcEQCAZIA5q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDkEQaiEOIA8gDmtBEE8NAAsLIA8gDmtBCE8EQANAIBQgDmogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUIA5qKwMAogsgAkT0BX1BX9C3vyAVIA5qKwMAIBYgDmorAwCgokR9QV/QF/T1PyAXIA5qKwMAIBggDmorAwCgoqBEHnFH3BF3BEAgGSAOaisDAKKhoqA5AwAgDkEIaiEOIA8gDmtBCE8NAAsLCyAFQQJrIAtIIAVBAmsgCkhLBEAgESAHbCAFQQJrIAZsaiESIAAgEiAIakEIbGohFCABIBIgCGogBmpBCGxqIRUgASASIAhqQX8gBmxqQQhsaiEWIAEgEiAIakEIbGohF0EAIQ5BACASIAlqIBIgCGprQQFtIBIgCWogEiAIamtBAW1BAEgbQQhsIQ8gDyAOa0EQTwRAA0AgFCAOaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAjIBQgDmr9AAQA/fIBCyAiIBUgDmr9AAQAIBYgDmr9AAQA/fAB/QwAAAAAAAAAQAAAAAAAAABAIBcgDmr9AAQA/fIB/fEB/fIB/fAB/QsEACAOQRBqIQ4gDyAOa0EQTw0ACwsgDyAOa0EITwRAA0AgFCAOaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQgDmorAwCiCyACIBUgDmorAwAgFiAOaisDAKBEAAAAAAAAAEAgFyAOaisDAKKhoqA5AwAgDkEIaiEOIA8gDmtBCE8NAAsLCyAFQQFrIAtIIAVBAWsgCkhLBEAgESAHbCAFQQFrIAZsaiESIAAgEiAIakEIbGohFCABIBIgCGpBCGxqIRUgASASIAhqQX8gBmxqQQhsaiEWIAEgEiAIakF+IAZsakEIbGohFyABIBIgCGpBfSAGbGpBCGxqIRhBACEOQQAgEiAJaiASIAhqa0EBbSASIAlqIBIgCGprQQFtQQBIG0EIbCEPIA8gDmtBEE8EQANAIBUgDmr9AAQAIRsgFiAOav0ABAAhHSAXIA5q/QAEACEfIBggDmr9AAQAISEgFCAOaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAjIBQgDmr9AAQA/fIBCyAiIAREAAAAAAAAAABhBHv9DAAAAAAAAABAAAAAAAAAAEAgG/3yAf0MAAAAAAAAFEAAAAAAAAAUQCAd/fIB/fEB/QwAAAAAAAAQQAAAAAAAABBAIB/98gH98AEgIf3xAQX9DGlpaWlpaQnAaWlpaWlpCcAgG/3yAf0MxMPDw8PDC0DEw8PDw8MLQCAd/fIB/fAB/QweHh4eHh7OPx4eHh4eHs4/IB/98gH98QH9DB4eHh4eHq4/Hh4eHh4erj8gIf3yAf3xAQv98gH98AH9CwQAIA5BEGohDiAPIA5rQRBPDQALCyAPIA5rQQhPBEADQCAVIA5qKwMAIRogFiAOaisDACEcIBcgDmorAwAhHiAYIA5qKwMAISAgFCAOaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQgDmorAwCiCyACIAREAAAAAAAAAABhBHxEAAAAAAAAAEAgGqJEAAAAAAAAFEAgHKKhRAAAAAAAABBAIB6ioCAgoQVEaWlpaWlpCcAgGqJExMPDw8PDC0AgHKKgRB4eHh4eHs4/IB6ioUQeHh4eHh6uPyAgoqELoqA5AwAgDkEIaiEOIA8gDmtBCE8NAAsLCyARQQFqIREgESANSA0ACwsLyhILAn8BewZ/AXwBewF8AXsBfAF7AXwFeyAD/RQhISAE/RQhIiAF/RQhIyAG/RQhJCAOIRMgEyAPSARAA0AgDCEUIBQgDUgEQANAIBMgCWwgFCAIbGohFUEAIAtIQQAgCkhLBEAgAiAVQQhsaiEWIAAgFUEIbGohFyABIBVBCGxqIRggFisDACEZIBYrAwghGyAWKwMQIR0gFisDGCEfIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgBSAYKwMAoqAgBCAGRAAAAAAAAAAAYQR8RAAAAAAAAABAIBmiRAAAAAAAABRAIBuioUQAAAAAAAAQQCAdoqAgH6EFRGlpaWlpaQnAIBmiRMTDw8PDwwtAIBuioEQeHh4eHh7OPyAdoqFEHh4eHh4erj8gH6KhC6KgOQMAC0EBIAtIQQEgCkhLBEAgAiAVQQFqQQFrQQhsaiEWIAAgFUEBakEIbGohFyABIBVBAWpBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyAFIBgrAwCioCAEIBYrAwAgFisDEKBEAAAAAAAAAEAgFisDCKKhoqA5AwALQQIgC0hBAiAKSEsEQCACIBVBAmpBAmtBCGxqIRYgACAVQQJqQQhsaiEXIAEgFUECakEIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAUgGCsDAKKgIARE9AV9QV/Qt78gFisDACAWKwMgoKJEfUFf0Bf09T8gFisDCCAWKwMYoKKgRB5xR9wRdwRAIBYrAxCioaKgOQMAC0EDIAtIQQMgCkhLBEAgAiAVQQNqQQNrQQhsaiEWIAAgFUEDakEIbGohFyABIBVBA2pBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyAFIBgrAwCioCAERDkFL6fg5ZS/IBYrAwCiRNFYHxrrQ/M/IBYrAxCioETRWB8a60MDQCAWKwMYoqFEOQUvp+Dl9D8gFisDIKKgRDkFL6fg5bQ/IBYrAyiioaKgOQMACyACIBVBBCAKIApBBEgbakECa0EIbGohFiAAIBVBBCAKIApBBEgbakEIbGohFyABIBVBBCAKIApBBEgbakEIbGohGEEAIRBBACAVIAsgB0EEayALIAdBBGtIG2ogFUEEIAogCkEESBtqa0EBbSAVIAsgB0EEayALIAdBBGtIG2ogFUEEIAogCkEESBtqa0EBbUEASBtBCGwhESARIBBrQSBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICMgGCAQav0ABAD98gH98AEgIv0MVVVVVVVVtb9VVVVVVVW1vyAWIBBq/QAEACAWIBBq/QAEIP3wAf3yAf0MVVVVVVVV9T9VVVVVVVX1PyAWIBBq/QAECCAWIBBq/QAEGP3wAf3yAf3wAf0MAAAAAAAABEAAAAAAAAAEQCAWIBBq/QAEEP3yAf3xAf3yAf3wAf0LBAAgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQQ/fIBCyAjIBggEGr9AAQQ/fIB/fABICL9DFVVVVVVVbW/VVVVVVVVtb8gFiAQav0ABBAgFiAQav0ABDD98AH98gH9DFVVVVVVVfU/VVVVVVVV9T8gFiAQav0ABBggFiAQav0ABCj98AH98gH98AH9DAAAAAAAAARAAAAAAAAABEAgFiAQav0ABCD98gH98QH98gH98AH9CwQQIBBBIGohECARIBBrQSBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAUgGCAQaisDAKKgIAREVVVVVVVVtb8gFiAQaisDACAWIBBqKwMgoKJEVVVVVVVV9T8gFiAQaisDCCAWIBBqKwMYoKKgRAAAAAAAAARAIBYgEGorAxCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCyAHQQRrIAtIIAdBBGsgCkhLBEAgAiAVIAdBBGtqQQJrQQhsaiEWIAAgFSAHQQRrakEIbGohFyABIBUgB0EEa2pBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyAFIBgrAwCioCAERDkFL6fg5ZS/IBYrAyiiRNFYHxrrQ/M/IBYrAxiioETRWB8a60MDQCAWKwMQoqFEOQUvp+Dl9D8gFisDCKKgRDkFL6fg5bQ/IBYrAwCioaKgOQMACyAHQQNrIAtIIAdBA2sgCkhLBEAgAiAVIAdBA2tqQQJrQQhsaiEWIAAgFSAHQQNrakEIbGohFyABIBUgB0EDa2pBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyAFIBgrAwCioCAERPQFfUFf0Le/IBYrAyAgFisDAKCiRH1BX9AX9PU/IBYrAxggFisDCKCioEQecUfcEXcEQCAWKwMQoqGioDkDAAsgB0ECayALSCAHQQJrIApISwRAIAIgFSAHQQJrakEBa0EIbGohFiAAIBUgB0ECa2pBCGxqIRcgASAVIAdBAmtqQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgBSAYKwMAoqAgBCAWKwMQIBYrAwCgRAAAAAAAAABAIBYrAwiioaKgOQMACyAHQQFrIAtIIAdBAWsgCkhLBEAgACAVIAdBAWtqQQhsaiEWIAEgFSAHQQFrakEIbGohFyACIBUgB0EBa2pBA2tBCGxqIRggGCsDGCEZIBgrAxAhGyAYKwMIIR0gGCsDACEfIBYgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAWKwMAogsgBSAXKwMAoqAgBCAGRAAAAAAAAAAAYQR8RAAAAAAAAABAIBmiRAAAAAAAABRAIBuioUQAAAAAAAAQQCAdoqAgH6EFRGlpaWlpaQnAIBmiRMTDw8PDwwtAIBuioEQeHh4eHh7OPyAdoqFEHh4eHh4erj8gH6KhC6KgOQMACyAUQQFqIRQgFCANSA0ACwsgE0EBaiETIBMgD0gNAAsLC9IdDQJ/AXsKfwF8AXsBfAF7AXwBewF8AXsFfAp7RFVVVVVVVbW/IASiISdEVVVVVVVV9T8gBKIhKEQAAAAAAAAEwCAEokQAAAAAAAAEQCAFoqEhKURVVVVVVVW1vyAFoiEqRFVVVVVVVfU/IAWiISsgA/0UISwgBP0UIS0gBf0UIS4gBv0UIS8gB/0UITAgJ/0UITEgKP0UITIgKf0UITMgKv0UITQgK/0UITUgECEVIBUgEUgEQANAQQQgDiAOQQRIGyEWIBYgDyAJQQRrIA8gCUEEa0gbSARAA0AgFSALbCAWIApsaiEXQQAgDUhBACAMSEsEQCACIBdBCGxqIRggACAXQQhsaiEZIAEgF0EIbGohGiACIBdBfiAKbGpBCGxqIRsgAiAXQQIgCmxqQQhsaiEcIAIgF0F/IApsakEIbGohHSACIBcgCmpBCGxqIR4gGCsDACEfIBgrAwghISAYKwMQISMgGCsDGCElIBkgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAZKwMAogsgBiAaKwMAoqAgBCAHRAAAAAAAAAAAYQR8RAAAAAAAAABAIB+iRAAAAAAAABRAICGioUQAAAAAAAAQQCAjoqAgJaEFRGlpaWlpaQnAIB+iRMTDw8PDwwtAICGioEQeHh4eHh7OPyAjoqFEHh4eHh4erj8gJaKhC6IgBURVVVVVVVW1vyAbKwMAIBwrAwCgokRVVVVVVVX1PyAdKwMAIB4rAwCgoqBEAAAAAAAABEAgH6KhoqCgOQMAC0EBIA1IQQEgDEhLBEAgAiAXQQFqQQFrQQhsaiEYIAAgF0EBakEIbGohGSABIBdBAWpBCGxqIRogAiAXQQFqQX4gCmxqQQhsaiEbIAIgF0EBakECIApsakEIbGohHCACIBdBAWpBfyAKbGpBCGxqIR0gAiAXQQFqIApqQQhsaiEeIBgrAwghHyAZIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGSsDAKILIAYgGisDAKKgIAQgGCsDACAYKwMQoEQAAAAAAAAAQCAfoqGiIAVEVVVVVVVVtb8gGysDACAcKwMAoKJEVVVVVVVV9T8gHSsDACAeKwMAoKKgRAAAAAAAAARAIB+ioaKgoDkDAAtBAiANSEECIAxISwRAIAIgF0ECakECa0EIbGohGCAAIBdBAmpBCGxqIRkgASAXQQJqQQhsaiEaIAIgF0ECakF+IApsakEIbGohGyACIBdBAmpBAiAKbGpBCGxqIRwgAiAXQQJqQX8gCmxqQQhsaiEdIAIgF0ECaiAKakEIbGohHiAYKwMQIR8gGSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBkrAwCiCyAGIBorAwCioCAERPQFfUFf0Le/IBgrAwAgGCsDIKCiRH1BX9AX9PU/IBgrAwggGCsDGKCioEQecUfcEXcEQCAfoqGiIAVEVVVVVVVVtb8gGysDACAcKwMAoKJEVVVVVVVV9T8gHSsDACAeKwMAoKKgRAAAAAAAAARAIB+ioaKgoDkDAAtBAyANSEEDIAxISwRAIAIgF0EDakEDa0EIbGohGCAAIBdBA2pBCGxqIRkgASAXQQNqQQhsaiEaIAIgF0EDakF+IApsakEIbGohGyACIBdBA2pBAiAKbGpBCGxqIRwgAiAXQQNqQX8gCmxqQQhsaiEdIAIgF0EDaiAKakEIbGohHiAYKwMYIR8gGSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBkrAwCiCyAGIBorAwCioCAERDkFL6fg5ZS/IBgrAwCiRNFYHxrrQ/M/IBgrAxCioETRWB8a60MDQCAfoqFEOQUvp+Dl9D8gGCsDIKKgRDkFL6fg5bQ/IBgrAyiioaIgBURVVVVVVVW1vyAbKwMAIBwrAwCgokRVVVVVVVX1PyAdKwMAIB4rAwCgoqBEAAAAAAAABEAgH6KhoqCgOQMACyACIBdBBCAMIAxBBEgbakECa0EIbGohGCAAIBdBBCAMIAxBBEgbakEIbGohGSABIBdBBCAMIAxBBEgbakEIbGohGiACIBdBBCAMIAxBBEgbakF+IApsakEIbGohGyACIBdBBCAMIAxBBEgbakECIApsakEIbGohHCACIBdBBCAMIAxBBEgbakF/IApsakEIbGohHSACIBdBBCAMIAxBBEgbaiAKakEIbGohHkEAIRJBACAXIA0gCEEEayANIAhBBGtIG2ogF0EEIAwgDEEESBtqa0EBbSAXIA0gCEEEayANIAhBBGtIG2ogF0EEIAwgDEEESBtqa0EBbUEASBtBCGwhEyATIBJrQSBPBEADQCAZIBJqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICwgGSASav0ABAD98gELIC8gGiASav0ABAD98gH98AEgMSAYIBJq/QAEACAYIBJq/QAEIP3wAf3yASAyIBggEmr9AAQIIBggEmr9AAQY/fAB/fIB/fABIDMgGCASav0ABBD98gH98AEgNCAbIBJq/QAEACAcIBJq/QAEAP3wAf3yAf3wASA1IB0gEmr9AAQAIB4gEmr9AAQA/fAB/fIB/fAB/fAB/QsEACAZIBJqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICwgGSASav0ABBD98gELIC8gGiASav0ABBD98gH98AEgMSAYIBJq/QAEECAYIBJq/QAEMP3wAf3yASAyIBggEmr9AAQYIBggEmr9AAQo/fAB/fIB/fABIDMgGCASav0ABCD98gH98AEgNCAbIBJq/QAEECAcIBJq/QAEEP3wAf3yAf3wASA1IB0gEmr9AAQQIB4gEmr9AAQQ/fAB/fIB/fAB/fAB/QsEECASQSBqIRIgEyASa0EgTw0ACwsgEyASa0EITwRAA0AgGSASaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBkgEmorAwCiCyAGIBogEmorAwCioCAnIBggEmorAwAgGCASaisDIKCiICggGCASaisDCCAYIBJqKwMYoKKgICkgGCASaisDEKKgICogGyASaisDACAcIBJqKwMAoKKgICsgHSASaisDACAeIBJqKwMAoKKgoDkDACASQQhqIRIgEyASa0EITw0ACwsgCEEEayANSCAIQQRrIAxISwRAIAIgFyAIQQRrakECa0EIbGohGCAAIBcgCEEEa2pBCGxqIRkgASAXIAhBBGtqQQhsaiEaIAIgFyAIQQRrakF+IApsakEIbGohGyACIBcgCEEEa2pBAiAKbGpBCGxqIRwgAiAXIAhBBGtqQX8gCmxqQQhsaiEdIAIgFyAIQQRraiAKakEIbGohHiAYKwMQIR8gGSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBkrAwCiCyAGIBorAwCioCAERDkFL6fg5ZS/IBgrAyiiRNFYHxrrQ/M/IBgrAxiioETRWB8a60MDQCAfoqFEOQUvp+Dl9D8gGCsDCKKgRDkFL6fg5bQ/IBgrAwCioaIgBURVVVVVVVW1vyAbKwMAIBwrAwCgokRVVVVVVVX1PyAdKwMAIB4rAwCgoqBEAAAAAAAABEAgH6KhoqCgOQMACyAIQQNrIA1IIAhBA2sgDEhLBEAgAiAXIAhBA2tqQQJrQQhsaiEYIAAgFyAIQQNrakEIbGohGSABIBcgCEEDa2pBCGxqIRogAiAXIAhBA2tqQX4gCmxqQQhsaiEbIAIgFyAIQQNrakECIApsakEIbGohHCACIBcgCEEDa2pBfyAKbGpBCGxqIR0gAiAXIAhBA2tqIApqQQhsaiEeIBgrAxAhHyAZIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGSsDAKILIAYgGisDAKKgIARE9AV9QV/Qt78gGCsDICAYKwMAoKJEfUFf0Bf09T8gGCsDGCAYKwMIoKKgRB5xR9wRdwRAIB+ioaIgBURVVVVVVVW1vyAbKwMAIBwrAwCgokRVVVVVVVX1PyAdKwMAIB4rAwCgoqBEAAAAAAAABEAgH6KhoqCgOQMACyAIQQJrIA1IIAhBAmsgDEhLBEAgAiAXIAhBAmtqQQFrQQhsaiEYIAAgFyAIQQJrakEIbGohGSABIBcgCEECa2pBCGxqIRogAiAXIAhBAmtqQX4gCmxqQQhsaiEbIAIgFyAIQQJrakECIApsakEIbGohHCACIBcgCEECa2pBfyAKbGpBCGxqIR0gAiAXIAhBAmtqIApqQQhsaiEeIBgrAwghHyAZIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGSsDAKILIAYgGisDAKKgIAQgGCsDECAYKwMAoEQAAAAAAAAAQCAfoqGiIAVEVVVVVVVVtb8gGysDACAcKwMAoKJEVVVVVVVV9T8gHSsDACAeKwMAoKKgRAAAAAAAAARAIB+ioaKgoDkDAAsgCEEBayANSCAIQQFrIAxISwRAIAAgFyAIQQFrakEIbGohGCABIBcgCEEBa2pBCGxqIRkgAiAXIAhBAWtqQQNrQQhsaiEaIAIgFyAIQQFrakF+IApsakEIbGohGyACIBcgCEEBa2pBAiAKbGpBCGxqIRwgAiAXIAhBAWtqQX8gCmxqQQhsaiEdIAIgFyAIQQFraiAKakEIbGohHiAaKwMYIR8gGisDECEhIBorAwghIyAaKwMAISUgGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyAGIBkrAwCioCAEIAdEAAAAAAAAAABhBHxEAAAAAAAAAEAgH6JEAAAAAAAAFEAgIaKhRAAAAAAAABBAICOioCAloQVEaWlpaWlpCcAgH6JExMPDw8PDC0AgIaKgRB4eHh4eHs4/ICOioUQeHh4eHh6uPyAloqELoiAFRFVVVVVVVbW/IBsrAwAgHCsDAKCiRFVVVVVVVfU/IB0rAwAgHisDAKCioEQAAAAAAAAEQCAfoqGioKA5AwALIBZBAWohFiAWIA8gCUEEayAPIAlBBGtIG0gNAAsLIBVBAWohFSAVIBFIDQALCwuEKQ0CfwF7Dn8BfAF7AXwBewF8AXsBfAF7B3wNe0RVVVVVVVW1vyAEoiEtRFVVVVVVVfU/IASiIS5EAAAAAAAABMAgBKJEAAAAAAAABEAgBaKhRAAAAAAAAARAIAaioSEvRFVVVVVVVbW/IAWiITBEVVVVVVVV9T8gBaIhMURVVVVVVVW1vyAGoiEyRFVVVVVVVfU/IAaiITMgA/0UITQgBP0UITUgBf0UITYgBv0UITcgB/0UITggCP0UITkgLf0UITogLv0UITsgL/0UITwgMP0UIT0gMf0UIT4gMv0UIT8gM/0UIUBBBCASIBJBBEgbIRcgFyATIAtBBGsgEyALQQRrSBtIBEADQEEEIBAgEEEESBshGCAYIBEgCkEEayARIApBBGtIG0gEQANAIBcgDWwgGCAMbGohGUEAIA9IQQAgDkhLBEAgAiAZQQhsaiEaIAAgGUEIbGohGyABIBlBCGxqIRwgAiAZQX4gDGxqQQhsaiEdIAIgGUECIAxsakEIbGohHiACIBlBfyAMbGpBCGxqIR8gAiAZIAxqQQhsaiEgIAIgGUF+IA1sakEIbGohISACIBlBAiANbGpBCGxqISIgAiAZQX8gDWxqQQhsaiEjIAIgGSANakEIbGohJCAaKwMAISUgGisDCCEnIBorAxAhKSAaKwMYISsgGyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBsrAwCiCyAHIBwrAwCioCAEIAhEAAAAAAAAAABhBHxEAAAAAAAAAEAgJaJEAAAAAAAAFEAgJ6KhRAAAAAAAABBAICmioCAroQVEaWlpaWlpCcAgJaJExMPDw8PDC0AgJ6KgRB4eHh4eHs4/ICmioUQeHh4eHh6uPyAroqELoiAFRFVVVVVVVbW/IB0rAwAgHisDAKCiRFVVVVVVVfU/IB8rAwAgICsDAKCioEQAAAAAAAAEQCAloqGioCAGRFVVVVVVVbW/ICErAwAgIisDAKCiRFVVVVVVVfU/ICMrAwAgJCsDAKCioEQAAAAAAAAEQCAloqGioKA5AwALQQEgD0hBASAOSEsEQCACIBlBAWpBAWtBCGxqIRogACAZQQFqQQhsaiEbIAEgGUEBakEIbGohHCACIBlBAWpBfiAMbGpBCGxqIR0gAiAZQQFqQQIgDGxqQQhsaiEeIAIgGUEBakF/IAxsakEIbGohHyACIBlBAWogDGpBCGxqISAgAiAZQQFqQX4gDWxqQQhsaiEhIAIgGUEBakECIA1sakEIbGohIiACIBlBAWpBfyANbGpBCGxqISMgAiAZQQFqIA1qQQhsaiEkIBorAwghJSAbIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGysDAKILIAcgHCsDAKKgIAQgGisDACAaKwMQoEQAAAAAAAAAQCAloqGiIAVEVVVVVVVVtb8gHSsDACAeKwMAoKJEVVVVVVVV9T8gHysDACAgKwMAoKKgRAAAAAAAAARAICWioaKgIAZEVVVVVVVVtb8gISsDACAiKwMAoKJEVVVVVVVV9T8gIysDACAkKwMAoKKgRAAAAAAAAARAICWioaKgoDkDAAtBAiAPSEECIA5ISwRAIAIgGUECakECa0EIbGohGiAAIBlBAmpBCGxqIRsgASAZQQJqQQhsaiEcIAIgGUECakF+IAxsakEIbGohHSACIBlBAmpBAiAMbGpBCGxqIR4gAiAZQQJqQX8gDGxqQQhsaiEfIAIgGUECaiAMakEIbGohICACIBlBAmpBfiANbGpBCGxqISEgAiAZQQJqQQIgDWxqQQhsaiEiIAIgGUECakF/IA1sakEIbGohIyACIBlBAmogDWpBCGxqISQgGisDECElIBsgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAbKwMAogsgByAcKwMAoqAgBET0BX1BX9C3vyAaKwMAIBorAyCgokR9QV/QF/T1PyAaKwMIIBorAxigoqBEHnFH3BF3BEAgJaKhoiAFRFVVVVVVVbW/IB0rAwAgHisDAKCiRFVVVVVVVfU/IB8rAwAgICsDAKCioEQAAAAAAAAEQCAloqGioCAGRFVVVVVVVbW/ICErAwAgIisDAKCiRFVVVVVVVfU/ICMrAwAgJCsDAKCioEQAAAAAAAAEQCAloqGioKA5AwALQQMgD0hBAyAOSEsEQCACIBlBA2pBA2tBCGxqIRogACAZQQNqQQhsaiEbIAEgGUEDakEIbGohHCACIBlBA2pBfiAMbGpBCGxqIR0gAiAZQQNqQQIgDGxqQQhsaiEeIAIgGUEDakF/IAxsakEIbGohHyACIBlBA2ogDGpBCGxqISAgAiAZQQNqQX4gDWxqQQhsaiEhIAIgGUEDakECIA1sakEIbGohIiACIBlBA2pBfyANbGpBCGxqISMgAiAZQQNqIA1qQQhsaiEkIBorAxghJSAbIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGysDAKILIAcgHCsDAKKgIAREOQUvp+DllL8gGisDAKJE0VgfGutD8z8gGisDEKKgRNFYHxrrQwNAICWioUQ5BS+n4OX0PyAaKwMgoqBEOQUvp+DltD8gGisDKKKhoiAFRFVVVVVVVbW/IB0rAwAgHisDAKCiRFVVVVVVVfU/IB8rAwAgICsDAKCioEQAAAAAAAAEQCAloqGioCAGRFVVVVVVVbW/ICErAwAgIisDAKCiRFVVVVVVVfU/ICMrAwAgJCsDAKCioEQAAAAAAAAEQCAloqGioKA5AwALIAIgGUEEIA4gDkEESBtqQQJrQQhsaiEaIAAgGUEEIA4gDkEESBtqQQhsaiEbIAEgGUEEIA4gDkEESBtqQQhsaiEcIAIgGUEEIA4gDkEESBtqQX4gDGxqQQhsaiEdIAIgGUEEIA4gDkEESBtqQQIgDGxqQQhsaiEeIAIgGUEEIA4gDkEESBtqQX8gDGxqQQhsaiEfIAIgGUEEIA4gDkEESBtqIAxqQQhsaiEgIAIgGUEEIA4gDkEESBtqQX4gDWxqQQhsaiEhIAIgGUEEIA4gDkEESBtqQQIgDWxqQQhsaiEiIAIgGUEEIA4gDkEESBtqQX8gDWxqQQhsaiEjIAIgGUEEIA4gDkEESBtqIA1qQQhsaiEkQQAhFEEAIBkgDyAJQQRrIA8gCUEEa0gbaiAZQQQgDiAOQQRIG2prQQFtIBkgDyAJQQRrIA8gCUEEa0gbaiAZQQQgDiAOQQRIG2prQQFtQQBIG0EIbCEVIBUgFGtBIE8EQANAIBsgFGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgNCAbIBRq/QAEAP3yAQsgOCAcIBRq/QAEAP3yAf3wASA6IBogFGr9AAQAIBogFGr9AAQg/fAB/fIBIDsgGiAUav0ABAggGiAUav0ABBj98AH98gH98AEgPCAaIBRq/QAEEP3yAf3wASA9IB0gFGr9AAQAIB4gFGr9AAQA/fAB/fIB/fABID4gHyAUav0ABAAgICAUav0ABAD98AH98gH98AEgPyAhIBRq/QAEACAiIBRq/QAEAP3wAf3yAf3wASBAICMgFGr9AAQAICQgFGr9AAQA/fAB/fIB/fAB/fAB/QsEACAbIBRqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIDQgGyAUav0ABBD98gELIDggHCAUav0ABBD98gH98AEgOiAaIBRq/QAEECAaIBRq/QAEMP3wAf3yASA7IBogFGr9AAQYIBogFGr9AAQo/fAB/fIB/fABIDwgGiAUav0ABCD98gH98AEgPSAdIBRq/QAEECAeIBRq/QAEEP3wAf3yAf3wASA+IB8gFGr9AAQQICAgFGr9AAQQ/fAB/fIB/fABID8gISAUav0ABBAgIiAUav0ABBD98AH98gH98AEgQCAjIBRq/QAEECAkIBRq/QAEEP3wAf3yAf3wAf3wAf0LBBAgFEEgaiEUIBUgFGtBIE8NAAsLIBUgFGtBCE8EQANAIBsgFGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAbIBRqKwMAogsgByAcIBRqKwMAoqAgLSAaIBRqKwMAIBogFGorAyCgoiAuIBogFGorAwggGiAUaisDGKCioCAvIBogFGorAxCioCAwIB0gFGorAwAgHiAUaisDAKCioCAxIB8gFGorAwAgICAUaisDAKCioCAyICEgFGorAwAgIiAUaisDAKCioCAzICMgFGorAwAgJCAUaisDAKCioKA5AwAgFEEIaiEUIBUgFGtBCE8NAAsLIAlBBGsgD0ggCUEEayAOSEsEQCACIBkgCUEEa2pBAmtBCGxqIRogACAZIAlBBGtqQQhsaiEbIAEgGSAJQQRrakEIbGohHCACIBkgCUEEa2pBfiAMbGpBCGxqIR0gAiAZIAlBBGtqQQIgDGxqQQhsaiEeIAIgGSAJQQRrakF/IAxsakEIbGohHyACIBkgCUEEa2ogDGpBCGxqISAgAiAZIAlBBGtqQX4gDWxqQQhsaiEhIAIgGSAJQQRrakECIA1sakEIbGohIiACIBkgCUEEa2pBfyANbGpBCGxqISMgAiAZIAlBBGtqIA1qQQhsaiEkIBorAxAhJSAbIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGysDAKILIAcgHCsDAKKgIAREOQUvp+DllL8gGisDKKJE0VgfGutD8z8gGisDGKKgRNFYHxrrQwNAICWioUQ5BS+n4OX0PyAaKwMIoqBEOQUvp+DltD8gGisDAKKhoiAFRFVVVVVVVbW/IB0rAwAgHisDAKCiRFVVVVVVVfU/IB8rAwAgICsDAKCioEQAAAAAAAAEQCAloqGioCAGRFVVVVVVVbW/ICErAwAgIisDAKCiRFVVVVVVVfU/ICMrAwAgJCsDAKCioEQAAAAAAAAEQCAloqGioKA5AwALIAlBA2sgD0ggCUEDayAOSEsEQCACIBkgCUEDa2pBAmtBCGxqIRogACAZIAlBA2tqQQhsaiEbIAEgGSAJQQNrakEIbGohHCACIBkgCUEDa2pBfiAMbGpBCGxqIR0gAiAZIAlBA2tqQQIgDGxqQQhsaiEeIAIgGSAJQQNrakF/IAxsakEIbGohHyACIBkgCUEDa2ogDGpBCGxqISAgAiAZIAlBA2tqQX4gDWxqQQhsaiEhIAIgGSAJQQNrakECIA1sakEIbGohIiACIBkgCUEDa2pBfyANbGpBCGxqISMgAiAZIAlBA2tqIA1qQQhsaiEkIBorAxAhJSAbIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGysDAKILIAcgHCsDAKKgIARE9AV9QV/Qt78gGisDICAaKwMAoKJEfUFf0Bf09T8gGisDGCAaKwMIoKKgRB5xR9wRdwRAICWioaIgBURVVVVVVVW1vyAdKwMAIB4rAwCgokRVVVVVVVX1PyAfKwMAICArAwCgoqBEAAAAAAAABEAgJaKhoqAgBkRVVVVVVVW1vyAhKwMAICIrAwCgokRVVVVVVVX1PyAjKwMAICQrAwCgoqBEAAAAAAAABEAgJaKhoqCgOQMACyAJQQJrIA9IIAlBAmsgDkhLBEAgAiAZIAlBAmtqQQFrQQhsaiEaIAAgGSAJQQJrakEIbGohGyABIBkgCUECa2pBCGxqIRwgAiAZIAlBAmtqQX4gDGxqQQhsaiEdIAIgGSAJQQJrakECIAxsakEIbGohHiACIBkgCUECa2pBfyAMbGpBCGxqIR8gAiAZIAlBAmtqIAxqQQhsaiEgIAIgGSAJQQJrakF+IA1sakEIbGohISACIBkgCUECa2pBAiANbGpBCGxqISIgAiAZIAlBAmtqQX8gDWxqQQhsaiEjIAIgGSAJQQJraiANakEIbGohJCAaKwMIISUgGyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBsrAwCiCyAHIBwrAwCioCAEIBorAxAgGisDAKBEAAAAAAAAAEAgJaKhoiAFRFVVVVVVVbW/IB0rAwAgHisDAKCiRFVVVVVVVfU/IB8rAwAgICsDAKCioEQAAAAAAAAEQCAloqGioCAGRFVVVVVVVbW/ICErAwAgIisDAKCiRFVVVVVVVfU/ICMrAwAgJCsDAKCioEQAAAAAAAAEQCAloqGioKA5AwALIAlBAWsgD0ggCUEBayAOSEsEQCAAIBkgCUEBa2pBCGxqIRogASAZIAlBAWtqQQhsaiEbIAIgGSAJQQFrakEDa0EIbGohHCACIBkgCUEBa2pBfiAMbGpBCGxqIR0gAiAZIAlBAWtqQQIgDGxqQQhsaiEeIAIgGSAJQQFrakF/IAxsakEIbGohHyACIBkgCUEBa2ogDGpBCGxqISAgAiAZIAlBAWtqQX4gDWxqQQhsaiEhIAIgGSAJQQFrakECIA1sakEIbGohIiACIBkgCUEBa2pBfyANbGpBCGxqISMgAiAZIAlBAWtqIA1qQQhsaiEkIBwrAxghJSAcKwMQIScgHCsDCCEpIBwrAwAhKyAaIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGisDAKILIAcgGysDAKKgIAQgCEQAAAAAAAAAAGEEfEQAAAAAAAAAQCAlokQAAAAAAAAUQCAnoqFEAAAAAAAAEEAgKaKgICuhBURpaWlpaWkJwCAlokTEw8PDw8MLQCAnoqBEHh4eHh4ezj8gKaKhRB4eHh4eHq4/ICuioQuiIAVEVVVVVVVVtb8gHSsDACAeKwMAoKJEVVVVVVVV9T8gHysDACAgKwMAoKKgRAAAAAAAAARAICWioaKgIAZEVVVVVVVVtb8gISsDACAiKwMAoKJEVVVVVVVV9T8gIysDACAkKwMAoKKgRAAAAAAAAARAICWioaKgoDkDAAsgGEEBaiEYIBggESAKQQRrIBEgCkEEa0gbSA0ACwsgF0EBaiEXIBcgEyALQQRrIBMgC0EEa0gbSA0ACwsLxQ8LAn8BewV/AXwBewF8AXsBfAF7AXwDeyAC/RQhHSAD/RQhHiALIRAgECAMSARAA0AgCSERIBEgCkgEQANAIBAgBmwgESAFbGohEkEAIAhIQQAgB0hLBEAgASASQQhsaiETIAAgEkEIbGohFCATKwMAIRUgEysDCCEXIBMrAxAhGSATKwMYIRsgFEQAAAAAAAAAQCAVoiAUKwMAoSACIANEAAAAAAAAAABhBHxEAAAAAAAAAEAgFaJEAAAAAAAAFEAgF6KhRAAAAAAAABBAIBmioCAboQVEaWlpaWlpCcAgFaJExMPDw8PDC0AgF6KgRB4eHh4eHs4/IBmioUQeHh4eHh6uPyAboqELoqA5AwALQQEgCEhBASAHSEsEQCABIBJBAWpBAWtBCGxqIRMgACASQQFqQQhsaiEUIBMrAwghFSAURAAAAAAAAABAIBWiIBQrAwChIAIgEysDACATKwMQoEQAAAAAAAAAQCAVoqGioDkDAAtBAiAISEECIAdISwRAIAEgEkECakECa0EIbGohEyAAIBJBAmpBCGxqIRQgEysDECEVIBREAAAAAAAAAEAgFaIgFCsDAKEgAkT0BX1BX9C3vyATKwMAIBMrAyCgokR9QV/QF/T1PyATKwMIIBMrAxigoqBEHnFH3BF3BEAgFaKhoqA5AwALQQMgCEhBAyAHSEsEQCABIBJBA2pBA2tBCGxqIRMgACASQQNqQQhsaiEUIBMrAxghFSAURAAAAAAAAABAIBWiIBQrAwChIAJEOQUvp+DllL8gEysDAKJE0VgfGutD8z8gEysDEKKgRNFYHxrrQwNAIBWioUQ5BS+n4OX0PyATKwMgoqBEOQUvp+DltD8gEysDKKKhoqA5AwALIAEgEkEEIAcgB0EESBtqQQJrQQhsaiETIAAgEkEEIAcgB0EESBtqQQhsaiEUQQAhDUEAIBIgCCAEQQRrIAggBEEEa0gbaiASQQQgByAHQQRIG2prQQFtIBIgCCAEQQRrIAggBEEEa0gbaiASQQQgByAHQQRIG2prQQFtQQBIG0EIbCEOIA4gDWtBIE8EQANAIBMgDWr9AAQQIRYgFCANav0MAAAAAAAAAEAAAAAAAAAAQCAW/fIBIBQgDWr9AAQA/fEBIB39DFVVVVVVVbW/VVVVVVVVtb8gEyANav0ABAAgEyANav0ABCD98AH98gH9DFVVVVVVVfU/VVVVVVVV9T8gEyANav0ABAggEyANav0ABBj98AH98gH98AH9DAAAAAAAAARAAAAAAAAABEAgFv3yAf3xAf3yAf3wAf0LBAAgEyANav0ABCAhFiAUIA1q/QwAAAAAAAAAQAAAAAAAAABAIBb98gEgFCANav0ABBD98QEgHf0MVVVVVVVVtb9VVVVVVVW1vyATIA1q/QAEECATIA1q/QAEMP3wAf3yAf0MVVVVVVVV9T9VVVVVVVX1PyATIA1q/QAEGCATIA1q/QAEKP3wAf3yAf3wAf0MAAAAAAAABEAAAAAAAAAEQCAW/fIB/fEB/fIB/fAB/QsEECANQSBqIQ0gDiANa0EgTw0ACwsgDiANa0EITwRAA0AgEyANaisDECEVIBQgDWpEAAAAAAAAAEAgFaIgFCANaisDAKEgAkRVVVVVVVW1vyATIA1qKwMAIBMgDWorAyCgokRVVVVVVVX1PyATIA1qKwMIIBMgDWorAxigoqBEAAAAAAAABEAgFaKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLIARBBGsgCEggBEEEayAHSEsEQCABIBIgBEEEa2pBAmtBCGxqIRMgACASIARBBGtqQQhsaiEUIBMrAxAhFSAURAAAAAAAAABAIBWiIBQrAwChIAJEOQUvp+DllL8gEysDKKJE0VgfGutD8z8gEysDGKKgRNFYHxrrQwNAIBWioUQ5BS+n4OX0PyATKwMIoqBEOQUvp+DltD8gEysDAKKhoqA5AwALIARBA2sgCEggBEEDayAHSEsEQCABIBIgBEEDa2pBAmtBCGxqIRMgACASIARBA2tqQQhsaiEUIBMrAxAhFSAURAAAAAAAAABAIBWiIBQrAwChIAJE9AV9QV/Qt78gEysDICATKwMAoKJEfUFf0Bf09T8gEysDGCATKwMIoKKgRB5xR9wRdwRAIBWioaKgOQMACyAEQQJrIAhIIARBAmsgB0hLBEAgASASIARBAmtqQQFrQQhsaiETIAAgEiAEQQJrakEIbGohFCATKwMIIRUgFEQAAAAAAAAAQCAVoiAUKwMAoSACIBMrAxAgEysDAKBEAAAAAAAAAEAgFaKhoqA5AwALIARBAWsgCEggBEEBayAHSEsEQCAAIBIgBEEBa2pBCGxqIRMgASASIARBAWtqQQNrQQhsaiEUIBQrAxghFSAUKwMQIRcgFCsDCCEZIBQrAwAhGyATRAAAAAAAAABAIBWiIBMrAwChIAIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAQCAVokQAAAAAAAAUQCAXoqFEAAAAAAAAEEAgGaKgIBuhBURpaWlpaWkJwCAVokTEw8PDw8MLQCAXoqBEHh4eHh4ezj8gGaKhRB4eHh4eHq4/IBuioQuioDkDAAsgEUEBaiERIBEgCkgNAAsLIBBBAWohECAQIAxIDQALCwu1Gg0CfwF7CX8BfAF7AXwBewF8AXsBfAF7BXwIe0RVVVVVVVW1vyACoiEjRFVVVVVVVfU/IAKiISREAAAAAAAABMAgAqJEAAAAAAAABEAgA6KhISVEVVVVVVVVtb8gA6IhJkRVVVVVVVX1PyADoiEnIAL9FCEoIAP9FCEpIAT9FCEqICP9FCErICT9FCEsICX9FCEtICb9FCEuICf9FCEvIA0hEiASIA5IBEADQEEEIAsgC0EESBshEyATIAwgBkEEayAMIAZBBGtIG0gEQANAIBIgCGwgEyAHbGohFEEAIApIQQAgCUhLBEAgASAUQQhsaiEVIAAgFEEIbGohFiABIBRBfiAHbGpBCGxqIRcgASAUQQIgB2xqQQhsaiEYIAEgFEF/IAdsakEIbGohGSABIBQgB2pBCGxqIRogFSsDACEbIBUrAwghHSAVKwMQIR8gFSsDGCEhIBZEAAAAAAAAAEAgG6IgFisDAKEgAiAERAAAAAAAAAAAYQR8RAAAAAAAAABAIBuiRAAAAAAAABRAIB2ioUQAAAAAAAAQQCAfoqAgIaEFRGlpaWlpaQnAIBuiRMTDw8PDwwtAIB2ioEQeHh4eHh7OPyAfoqFEHh4eHh4erj8gIaKhC6IgA0RVVVVVVVW1vyAXKwMAIBgrAwCgokRVVVVVVVX1PyAZKwMAIBorAwCgoqBEAAAAAAAABEAgG6KhoqCgOQMAC0EBIApIQQEgCUhLBEAgASAUQQFqQQFrQQhsaiEVIAAgFEEBakEIbGohFiABIBRBAWpBfiAHbGpBCGxqIRcgASAUQQFqQQIgB2xqQQhsaiEYIAEgFEEBakF/IAdsakEIbGohGSABIBRBAWogB2pBCGxqIRogFSsDCCEbIBZEAAAAAAAAAEAgG6IgFisDAKEgAiAVKwMAIBUrAxCgRAAAAAAAAABAIBuioaIgA0RVVVVVVVW1vyAXKwMAIBgrAwCgokRVVVVVVVX1PyAZKwMAIBorAwCgoqBEAAAAAAAABEAgG6KhoqCgOQMAC0ECIApIQQIgCUhLBEAgASAUQQJqQQJrQQhsaiEVIAAgFEECakEIbGohFiABIBRBAmpBfiAHbGpBCGxqIRcgASAUQQJqQQIgB2xqQQhsaiEYIAEgFEECakF/IAdsakEIbGohGSABIBRBAmogB2pBCGxqIRogFSsDECEbIBZEAAAAAAAAAEAgG6IgFisDAKEgAkT0BX1BX9C3vyAVKwMAIBUrAyCgokR9QV/QF/T1PyAVKwMIIBUrAxigoqBEHnFH3BF3BEAgG6KhoiADRFVVVVVVVbW/IBcrAwAgGCsDAKCiRFVVVVVVVfU/IBkrAwAgGisDAKCioEQAAAAAAAAEQCAboqGioKA5AwALQQMgCkhBAyAJSEsEQCABIBRBA2pBA2tBCGxqIRUgACAUQQNqQQhsaiEWIAEgFEEDakF+IAdsakEIbGohFyABIBRBA2pBAiAHbGpBCGxqIRggASAUQQNqQX8gB2xqQQhsaiEZIAEgFEEDaiAHakEIbGohGiAVKwMYIRsgFkQAAAAAAAAAQCAboiAWKwMAoSACRDkFL6fg5ZS/IBUrAwCiRNFYHxrrQ/M/IBUrAxCioETRWB8a60MDQCAboqFEOQUvp+Dl9D8gFSsDIKKgRDkFL6fg5bQ/IBUrAyiioaIgA0RVVVVVVVW1vyAXKwMAIBgrAwCgokRVVVVVVVX1PyAZKwMAIBorAwCgoqBEAAAAAAAABEAgG6KhoqCgOQMACyABIBRBBCAJIAlBBEgbakECa0EIbGohFSAAIBRBBCAJIAlBBEgbakEIbGohFiABIBRBBCAJIAlBBEgbakF+IAdsakEIbGohFyABIBRBBCAJIAlBBEgbakECIAdsakEIbGohGCABIBRBBCAJIAlBBEgbakF/IAdsakEIbGohGSABIBRBBCAJIAlBBEgbaiAHakEIbGohGkEAIQ9BACAUIAogBUEEayAKIAVBBGtIG2ogFEEEIAkgCUEESBtqa0EBbSAUIAogBUEEayAKIAVBBGtIG2ogFEEEIAkgCUEESBtqa0EBbUEASBtBCGwhECAQIA9rQSBPBEADQCAVIA9q/QAEECEcIBYgD2r9DAAAAAAAAABAAAAAAAAAAEAgHP3yASAWIA9q/QAEAP3xASArIBUgD2r9AAQAIBUgD2r9AAQg/fAB/fIBICwgFSAPav0ABAggFSAPav0ABBj98AH98gH98AEgLSAc/fIB/fABIC4gFyAPav0ABAAgGCAPav0ABAD98AH98gH98AEgLyAZIA9q/QAEACAaIA9q/QAEAP3wAf3yAf3wAf3wAf0LBAAgFSAPav0ABCAhHCAWIA9q/QwAAAAAAAAAQAAAAAAAAABAIBz98gEgFiAPav0ABBD98QEgKyAVIA9q/QAEECAVIA9q/QAEMP3wAf3yASAsIBUgD2r9AAQYIBUgD2r9AAQo/fAB/fIB/fABIC0gHP3yAf3wASAuIBcgD2r9AAQQIBggD2r9AAQQ/fAB/fIB/fABIC8gGSAPav0ABBAgGiAPav0ABBD98AH98gH98AH98AH9CwQQIA9BIGohDyAQIA9rQSBPDQALCyAQIA9rQQhPBEADQCAVIA9qKwMQIRsgFiAPakQAAAAAAAAAQCAboiAWIA9qKwMAoSAjIBUgD2orAwAgFSAPaisDIKCiICQgFSAPaisDCCAVIA9qKwMYoKKgICUgG6KgICYgFyAPaisDACAYIA9qKwMAoKKgICcgGSAPaisDACAaIA9qKwMAoKKgoDkDACAPQQhqIQ8gECAPa0EITw0ACwsgBUEEayAKSCAFQQRrIAlISwRAIAEgFCAFQQRrakECa0EIbGohFSAAIBQgBUEEa2pBCGxqIRYgASAUIAVBBGtqQX4gB2xqQQhsaiEXIAEgFCAFQQRrakECIAdsakEIbGohGCABIBQgBUEEa2pBfyAHbGpBCGxqIRkgASAUIAVBBGtqIAdqQQhsaiEaIBUrAxAhGyAWRAAAAAAAAABAIBuiIBYrAwChIAJEOQUvp+DllL8gFSsDKKJE0VgfGutD8z8gFSsDGKKgRNFYHxrrQwNAIBuioUQ5BS+n4OX0PyAVKwMIoqBEOQUvp+DltD8gFSsDAKKhoiADRFVVVVVVVbW/IBcrAwAgGCsDAKCiRFVVVVVVVfU/IBkrAwAgGisDAKCioEQAAAAAAAAEQCAboqGioKA5AwALIAVBA2sgCkggBUEDayAJSEsEQCABIBQgBUEDa2pBAmtBCGxqIRUgACAUIAVBA2tqQQhsaiEWIAEgFCAFQQNrakF+IAdsakEIbGohFyABIBQgBUEDa2pBAiAHbGpBCGxqIRggASAUIAVBA2tqQX8gB2xqQQhsaiEZIAEgFCAFQQNraiAHakEIbGohGiAVKwMQIRsgFkQAAAAAAAAAQCAboiAWKwMAoSACRPQFfUFf0Le/IBUrAyAgFSsDAKCiRH1BX9AX9PU/IBUrAxggFSsDCKCioEQecUfcEXcEQCAboqGiIANEVVVVVVVVtb8gFysDACAYKwMAoKJEVVVVVVVV9T8gGSsDACAaKwMAoKKgRAAAAAAAAARAIBuioaKgoDkDAAsgBUECayAKSCAFQQJrIAlISwRAIAEgFCAFQQJrakEBa0EIbGohFSAAIBQgBUECa2pBCGxqIRYgASAUIAVBAmtqQX4gB2xqQQhsaiEXIAEgFCAFQQJrakECIAdsakEIbGohGCABIBQgBUECa2pBfyAHbGpBCGxqIRkgASAUIAVBAmtqIAdqQQhsaiEaIBUrAwghGyAWRAAAAAAAAABAIBuiIBYrAwChIAIgFSsDECAVKwMAoEQAAAAAAAAAQCAboqGiIANEVVVVVVVVtb8gFysDACAYKwMAoKJEVVVVVVVV9T8gGSsDACAaKwMAoKKgRAAAAAAAAARAIBuioaKgoDkDAAsgBUEBayAKSCAFQQFrIAlISwRAIAAgFCAFQQFrakEIbGohFSABIBQgBUEBa2pBA2tBCGxqIRYgASAUIAVBAWtqQX4gB2xqQQhsaiEXIAEgFCAFQQFrakECIAdsakEIbGohGCABIBQgBUEBa2pBfyAHbGpBCGxqIRkgASAUIAVBAWtqIAdqQQhsaiEaIBYrAxghGyAWKwMQIR0gFisDCCEfIBYrAwAhISAVRAAAAAAAAABAIBuiIBUrAwChIAIgBEQAAAAAAAAAAGEEfEQAAAAAAAAAQCAbokQAAAAAAAAUQCAdoqFEAAAAAAAAEEAgH6KgICGhBURpaWlpaWkJwCAbokTEw8PDw8MLQCAdoqBEHh4eHh4ezj8gH6KhRB4eHh4eHq4/ICGioQuiIANEVVVVVVVVtb8gFysDACAYKwMAoKJEVVVVVVVV9T8gGSsDACAaKwMAoKKgRAAAAAAAAARAIBuioaKgoDkDAAsgE0EBaiETIBMgDCAGQQRrIAwgBkEEa0gbSA0ACwsgEkEBaiESIBIgDkgNAAsLC+clDQJ/AXsNfwF8AXsBfAF7AXwBewF8AXsHfAt7RFVVVVVVVbW/IAKiISlEVVVVVVVV9T8gAqIhKkQAAAAAAAAEwCACokQAAAAAAAAEQCADoqFEAAAAAAAABEAgBKKhIStEVVVVVVVVtb8gA6IhLERVVVVVVVX1PyADoiEtRFVVVVVVVbW/IASiIS5EVVVVVVVV9T8gBKIhLyAC/RQhMCAD/RQhMSAE/RQhMiAF/RQhMyAp/RQhNCAq/RQhNSAr/RQhNiAs/RQhNyAt/RQhOCAu/RQhOSAv/RQhOkEEIA8gD0EESBshFCAUIBAgCEEEayAQIAhBBGtIG0gEQANAQQQgDSANQQRIGyEVIBUgDiAHQQRrIA4gB0EEa0gbSARAA0AgFCAKbCAVIAlsaiEWQQAgDEhBACALSEsEQCABIBZBCGxqIRcgACAWQQhsaiEYIAEgFkF+IAlsakEIbGohGSABIBZBAiAJbGpBCGxqIRogASAWQX8gCWxqQQhsaiEbIAEgFiAJakEIbGohHCABIBZBfiAKbGpBCGxqIR0gASAWQQIgCmxqQQhsaiEeIAEgFkF/IApsakEIbGohHyABIBYgCmpBCGxqISAgFysDACEhIBcrAwghIyAXKwMQISUgFysDGCEnIBhEAAAAAAAAAEAgIaIgGCsDAKEgAiAFRAAAAAAAAAAAYQR8RAAAAAAAAABAICGiRAAAAAAAABRAICOioUQAAAAAAAAQQCAloqAgJ6EFRGlpaWlpaQnAICGiRMTDw8PDwwtAICOioEQeHh4eHh7OPyAloqFEHh4eHh4erj8gJ6KhC6IgA0RVVVVVVVW1vyAZKwMAIBorAwCgokRVVVVVVVX1PyAbKwMAIBwrAwCgoqBEAAAAAAAABEAgIaKhoqAgBERVVVVVVVW1vyAdKwMAIB4rAwCgokRVVVVVVVX1PyAfKwMAICArAwCgoqBEAAAAAAAABEAgIaKhoqCgOQMAC0EBIAxIQQEgC0hLBEAgASAWQQFqQQFrQQhsaiEXIAAgFkEBakEIbGohGCABIBZBAWpBfiAJbGpBCGxqIRkgASAWQQFqQQIgCWxqQQhsaiEaIAEgFkEBakF/IAlsakEIbGohGyABIBZBAWogCWpBCGxqIRwgASAWQQFqQX4gCmxqQQhsaiEdIAEgFkEBakECIApsakEIbGohHiABIBZBAWpBfyAKbGpBCGxqIR8gASAWQQFqIApqQQhsaiEgIBcrAwghISAYRAAAAAAAAABAICGiIBgrAwChIAIgFysDACAXKwMQoEQAAAAAAAAAQCAhoqGiIANEVVVVVVVVtb8gGSsDACAaKwMAoKJEVVVVVVVV9T8gGysDACAcKwMAoKKgRAAAAAAAAARAICGioaKgIAREVVVVVVVVtb8gHSsDACAeKwMAoKJEVVVVVVVV9T8gHysDACAgKwMAoKKgRAAAAAAAAARAICGioaKgoDkDAAtBAiAMSEECIAtISwRAIAEgFkECakECa0EIbGohFyAAIBZBAmpBCGxqIRggASAWQQJqQX4gCWxqQQhsaiEZIAEgFkECakECIAlsakEIbGohGiABIBZBAmpBfyAJbGpBCGxqIRsgASAWQQJqIAlqQQhsaiEcIAEgFkECakF+IApsakEIbGohHSABIBZBAmpBAiAKbGpBCGxqIR4gASAWQQJqQX8gCmxqQQhsaiEfIAEgFkECaiAKakEIbGohICAXKwMQISEgGEQAAAAAAAAAQCAhoiAYKwMAoSACRPQFfUFf0Le/IBcrAwAgFysDIKCiRH1BX9AX9PU/IBcrAwggFysDGKCioEQecUfcEXcEQCAhoqGiIANEVVVVVVVVtb8gGSsDACAaKwMAoKJEVVVVVVVV9T8gGysDACAcKwMAoKKgRAAAAAAAAARAICGioaKgIAREVVVVVVVVtb8gHSsDACAeKwMAoKJEVVVVVVVV9T8gHysDACAgKwMAoKKgRAAAAAAAAARAICGioaKgoDkDAAtBAyAMSEEDIAtISwRAIAEgFkEDakEDa0EIbGohFyAAIBZBA2pBCGxqIRggASAWQQNqQX4gCWxqQQhsaiEZIAEgFkEDakECIAlsakEIbGohGiABIBZBA2pBfyAJbGpBCGxqIRsgASAWQQNqIAlqQQhsaiEcIAEgFkEDakF+IApsakEIbGohHSABIBZBA2pBAiAKbGpBCGxqIR4gASAWQQNqQX8gCmxqQQhsaiEfIAEgFkEDaiAKakEIbGohICAXKwMYISEgGEQAAAAAAAAAQCAhoiAYKwMAoSACRDkFL6fg5ZS/IBcrAwCiRNFYHxrrQ/M/IBcrAxCioETRWB8a60MDQCAhoqFEOQUvp+Dl9D8gFysDIKKgRDkFL6fg5bQ/IBcrAyiioaIgA0RVVVVVVVW1vyAZKwMAIBorAwCgokRVVVVVVVX1PyAbKwMAIBwrAwCgoqBEAAAAAAAABEAgIaKhoqAgBERVVVVVVVW1vyAdKwMAIB4rAwCgokRVVVVVVVX1PyAfKwMAICArAwCgoqBEAAAAAAAABEAgIaKhoqCgOQMACyABIBZBBCALIAtBBEgbakECa0EIbGohFyAAIBZBBCALIAtBBEgbakEIbGohGCABIBZBBCALIAtBBEgbakF+IAlsakEIbGohGSABIBZBBCALIAtBBEgbakECIAlsakEIbGohGiABIBZBBCALIAtBBEgbakF/IAlsakEIbGohGyABIBZBBCALIAtBBEgbaiAJakEIbGohHCABIBZBBCALIAtBBEgbakF+IApsakEIbGohHSABIBZBBCALIAtBBEgbakECIApsakEIbGohHiABIBZBBCALIAtBBEgbakF/IApsakEIbGohHyABIBZBBCALIAtBBEgbaiAKakEIbGohIEEAIRFBACAWIAwgBkEEayAMIAZBBGtIG2ogFkEEIAsgC0EESBtqa0EBbSAWIAwgBkEEayAMIAZBBGtIG2ogFkEEIAsgC0EESBtqa0EBbUEASBtBCGwhEiASIBFrQSBPBEADQCAXIBFq/QAEECEiIBggEWr9DAAAAAAAAABAAAAAAAAAAEAgIv3yASAYIBFq/QAEAP3xASA0IBcgEWr9AAQAIBcgEWr9AAQg/fAB/fIBIDUgFyARav0ABAggFyARav0ABBj98AH98gH98AEgNiAi/fIB/fABIDcgGSARav0ABAAgGiARav0ABAD98AH98gH98AEgOCAbIBFq/QAEACAcIBFq/QAEAP3wAf3yAf3wASA5IB0gEWr9AAQAIB4gEWr9AAQA/fAB/fIB/fABIDogHyARav0ABAAgICARav0ABAD98AH98gH98AH98AH9CwQAIBcgEWr9AAQgISIgGCARav0MAAAAAAAAAEAAAAAAAAAAQCAi/fIBIBggEWr9AAQQ/fEBIDQgFyARav0ABBAgFyARav0ABDD98AH98gEgNSAXIBFq/QAEGCAXIBFq/QAEKP3wAf3yAf3wASA2ICL98gH98AEgNyAZIBFq/QAEECAaIBFq/QAEEP3wAf3yAf3wASA4IBsgEWr9AAQQIBwgEWr9AAQQ/fAB/fIB/fABIDkgHSARav0ABBAgHiARav0ABBD98AH98gH98AEgOiAfIBFq/QAEECAgIBFq/QAEEP3wAf3yAf3wAf3wAf0LBBAgEUEgaiERIBIgEWtBIE8NAAsLIBIgEWtBCE8EQANAIBcgEWorAxAhISAYIBFqRAAAAAAAAABAICGiIBggEWorAwChICkgFyARaisDACAXIBFqKwMgoKIgKiAXIBFqKwMIIBcgEWorAxigoqAgKyAhoqAgLCAZIBFqKwMAIBogEWorAwCgoqAgLSAbIBFqKwMAIBwgEWorAwCgoqAgLiAdIBFqKwMAIB4gEWorAwCgoqAgLyAfIBFqKwMAICAgEWorAwCgoqCgOQMAIBFBCGohESASIBFrQQhPDQALCyAGQQRrIAxIIAZBBGsgC0hLBEAgASAWIAZBBGtqQQJrQQhsaiEXIAAgFiAGQQRrakEIbGohGCABIBYgBkEEa2pBfiAJbGpBCGxqIRkgASAWIAZBBGtqQQIgCWxqQQhsaiEaIAEgFiAGQQRrakF/IAlsakEIbGohGyABIBYgBkEEa2ogCWpBCGxqIRwgASAWIAZBBGtqQX4gCmxqQQhsaiEdIAEgFiAGQQRrakECIApsakEIbGohHiABIBYgBkEEa2pBfyAKbGpBCGxqIR8gASAWIAZBBGtqIApqQQhsaiEgIBcrAxAhISAYRAAAAAAAAABAICGiIBgrAwChIAJEOQUvp+DllL8gFysDKKJE0VgfGutD8z8gFysDGKKgRNFYHxrrQwNAICGioUQ5BS+n4OX0PyAXKwMIoqBEOQUvp+DltD8gFysDAKKhoiADRFVVVVVVVbW/IBkrAwAgGisDAKCiRFVVVVVVVfU/IBsrAwAgHCsDAKCioEQAAAAAAAAEQCAhoqGioCAERFVVVVVVVbW/IB0rAwAgHisDAKCiRFVVVVVVVfU/IB8rAwAgICsDAKCioEQAAAAAAAAEQCAhoqGioKA5AwALIAZBA2sgDEggBkEDayALSEsEQCABIBYgBkEDa2pBAmtBCGxqIRcgACAWIAZBA2tqQQhsaiEYIAEgFiAGQQNrakF+IAlsakEIbGohGSABIBYgBkEDa2pBAiAJbGpBCGxqIRogASAWIAZBA2tqQX8gCWxqQQhsaiEbIAEgFiAGQQNraiAJakEIbGohHCABIBYgBkEDa2pBfiAKbGpBCGxqIR0gASAWIAZBA2tqQQIgCmxqQQhsaiEeIAEgFiAGQQNrakF/IApsakEIbGohHyABIBYgBkEDa2ogCmpBCGxqISAgFysDECEhIBhEAAAAAAAAAEAgIaIgGCsDAKEgAkT0BX1BX9C3vyAXKwMgIBcrAwCgokR9QV/QF/T1PyAXKwMYIBcrAwigoqBEHnFH3BF3BEAgIaKhoiADRFVVVVVVVbW/IBkrAwAgGisDAKCiRFVVVVVVVfU/IBsrAwAgHCsDAKCioEQAAAAAAAAEQCAhoqGioCAERFVVVVVVVbW/IB0rAwAgHisDAKCiRFVVVVVVVfU/IB8rAwAgICsDAKCioEQAAAAAAAAEQCAhoqGioKA5AwALIAZBAmsgDEggBkECayALSEsEQCABIBYgBkECa2pBAWtBCGxqIRcgACAWIAZBAmtqQQhsaiEYIAEgFiAGQQJrakF+IAlsakEIbGohGSABIBYgBkECa2pBAiAJbGpBCGxqIRogASAWIAZBAmtqQX8gCWxqQQhsaiEbIAEgFiAGQQJraiAJakEIbGohHCABIBYgBkECa2pBfiAKbGpBCGxqIR0gASAWIAZBAmtqQQIgCmxqQQhsaiEeIAEgFiAGQQJrakF/IApsakEIbGohHyABIBYgBkECa2ogCmpBCGxqISAgFysDCCEhIBhEAAAAAAAAAEAgIaIgGCsDAKEgAiAXKwMQIBcrAwCgRAAAAAAAAABAICGioaIgA0RVVVVVVVW1vyAZKwMAIBorAwCgokRVVVVVVVX1PyAbKwMAIBwrAwCgoqBEAAAAAAAABEAgIaKhoqAgBERVVVVVVVW1vyAdKwMAIB4rAwCgokRVVVVVVVX1PyAfKwMAICArAwCgoqBEAAAAAAAABEAgIaKhoqCgOQMACyAGQQFrIAxIIAZBAWsgC0hLBEAgACAWIAZBAWtqQQhsaiEXIAEgFiAGQQFrakEDa0EIbGohGCABIBYgBkEBa2pBfiAJbGpBCGxqIRkgASAWIAZBAWtqQQIgCWxqQQhsaiEaIAEgFiAGQQFrakF/IAlsakEIbGohGyABIBYgBkEBa2ogCWpBCGxqIRwgASAWIAZBAWtqQX4gCmxqQQhsaiEdIAEgFiAGQQFrakECIApsakEIbGohHiABIBYgBkEBa2pBfyAKbGpBCGxqIR8gASAWIAZBAWtqIApqQQhsaiEgIBgrAxghISAYKwMQISMgGCsDCCElIBgrAwAhJyAXRAAAAAAAAABAICGiIBcrAwChIAIgBUQAAAAAAAAAAGEEfEQAAAAAAAAAQCAhokQAAAAAAAAUQCAjoqFEAAAAAAAAEEAgJaKgICehBURpaWlpaWkJwCAhokTEw8PDw8MLQCAjoqBEHh4eHh4ezj8gJaKhRB4eHh4eHq4/ICeioQuiIANEVVVVVVVVtb8gGSsDACAaKwMAoKJEVVVVVVVV9T8gGysDACAcKwMAoKKgRAAAAAAAAARAICGioaKgIAREVVVVVVVVtb8gHSsDACAeKwMAoKJEVVVVVVVV9T8gHysDACAgKwMAoKKgRAAAAAAAAARAICGioaKgoDkDAAsgFUEBaiEVIBUgDiAHQQRrIA4gB0EEa0gbSA0ACwsgFEEBaiEUIBQgECAIQQRrIBAgCEEEa0gbSA0ACwsL0AkEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAIAkhESARIApIBEADQCAQIAZsIBEgBWxqIRJBACAISEEAIAdISwRAIAAgEkEIbGohEyABIBJBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRKuqqqqqqtY/IBQrAwCioqA5AwALQQEgCEhBASAHSEsEQCAAIBJBAWpBCGxqIRMgASASQQFqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSrqqqqqqrzPyAUKwMAoqKgOQMAC0ECIAhIQQIgB0hLBEAgACASQQJqQQhsaiETIAEgEkECakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEq6qqqqqq7D8gFCsDAKKioDkDAAtBAyAISEEDIAdISwRAIAAgEkEDakEIbGohEyABIBJBA2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRFVVVVVVVfA/IBQrAwCioqA5AwALIAAgEkEEIAcgB0EESBtqQQhsaiETIAEgEkEEIAcgB0EESBtqQQhsaiEUQQAhDUEAIBIgCCAEQQRrIAggBEEEa0gbaiASQQQgByAHQQRIG2prQQFtIBIgCCAEQQRrIAggBEEEa0gbaiASQQQgByAHQQRIG2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFSAUIA1q/QAEAP3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAiAUIA1qKwMAoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLIARBBGsgCEggBEEEayAHSEsEQCAAIBIgBEEEa2pBCGxqIRMgASASIARBBGtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkRVVVVVVVXwPyAUKwMAoqKgOQMACyAEQQNrIAhIIARBA2sgB0hLBEAgACASIARBA2tqQQhsaiETIAEgEiAEQQNrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEq6qqqqqq7D8gFCsDAKKioDkDAAsgBEECayAISCAEQQJrIAdISwRAIAAgEiAEQQJrakEIbGohEyABIBIgBEECa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRKuqqqqqqvM/IBQrAwCioqA5AwALIARBAWsgCEggBEEBayAHSEsEQCAAIBIgBEEBa2pBCGxqIRMgASASIARBAWtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSrqqqqqqrWPyAUKwMAoqKgOQMACyARQQFqIREgESAKSA0ACwsgEEEBaiEQIBAgDEgNAAsLC5kXBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAGbCERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0Mq6qqqqqq1j+rqqqqqqrWPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSrqqqqqqrWPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBASAKSEEBIAlISwRAIBAgBmwgBWohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DKuqqqqqqvM/q6qqqqqq8z8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEq6qqqqqq8z8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQIgCkhBAiAJSEsEQCAQIAZsQQIgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QyrqqqqqqrsP6uqqqqqquw/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRKuqqqqqquw/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EDIApIQQMgCUhLBEAgECAGbEEDIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MVVVVVVVV8D9VVVVVVVXwPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkRVVVVVVVXwPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBBCAJIAlBBEgbIRIgEiAKIARBBGsgCiAEQQRrSBtIBEADQCAQIAZsIBIgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAVIBQgDWr9AAQA/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACIBQgDWorAwCioDkDACANQQhqIQ0gDiANa0EITw0ACwsgEkEBaiESIBIgCiAEQQRrIAogBEEEa0gbSA0ACwsgBEEEayAKSCAEQQRrIAlISwRAIBAgBmwgBEEEayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DFVVVVVVVfA/VVVVVVVV8D8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEVVVVVVVV8D8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBA2sgCkggBEEDayAJSEsEQCAQIAZsIARBA2sgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QyrqqqqqqrsP6uqqqqqquw/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRKuqqqqqquw/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQJrIApIIARBAmsgCUhLBEAgECAGbCAEQQJrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0Mq6qqqqqq8z+rqqqqqqrzPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSrqqqqqqrzPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEEBayAKSCAEQQFrIAlISwRAIBAgBmwgBEEBayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DKuqqqqqqtY/q6qqqqqq1j8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEq6qqqqqq1j8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCwvQCQQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0AgCSERIBEgCkgEQANAIBAgBmwgESAFbGohEkEAIAhIQQAgB0hLBEAgACASQQhsaiETIAEgEkEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEl5aWlpaWBkAgFCsDAKKioDkDAAtBASAISEEBIAdISwRAIAAgEkEBakEIbGohEyABIBJBAWpBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRJS6L4+tCOo/IBQrAwCioqA5AwALQQIgCEhBAiAHSEsEQCAAIBJBAmpBCGxqIRMgASASQQJqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkR3xB1xR9zxPyAUKwMAoqKgOQMAC0EDIAhIQQMgB0hLBEAgACASQQNqQQhsaiETIAEgEkEDakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJE1ofG+tBY7z8gFCsDAKKioDkDAAsgACASQQQgByAHQQRIG2pBCGxqIRMgASASQQQgByAHQQRIG2pBCGxqIRRBACENQQAgEiAIIARBBGsgCCAEQQRrSBtqIBJBBCAHIAdBBEgbamtBAW0gEiAIIARBBGsgCCAEQQRrSBtqIBJBBCAHIAdBBEgbamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAVIBQgDWr9AAQA/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACIBQgDWorAwCioDkDACANQQhqIQ0gDiANa0EITw0ACwsgBEEEayAISCAEQQRrIAdISwRAIAAgEiAEQQRrakEIbGohEyABIBIgBEEEa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRNaHxvrQWO8/IBQrAwCioqA5AwALIARBA2sgCEggBEEDayAHSEsEQCAAIBIgBEEDa2pBCGxqIRMgASASIARBA2tqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkR3xB1xR9zxPyAUKwMAoqKgOQMACyAEQQJrIAhIIARBAmsgB0hLBEAgACASIARBAmtqQQhsaiETIAEgEiAEQQJrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJElLovj60I6j8gFCsDAKKioDkDAAsgBEEBayAISCAEQQFrIAdISwRAIAAgEiAEQQFrakEIbGohEyABIBIgBEEBa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRJeWlpaWlgZAIBQrAwCioqA5AwALIBFBAWohESARIApIDQALCyAQQQFqIRAgECAMSA0ACwsLmRcEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIAZsIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QyXlpaWlpYGQJeWlpaWlgZAIBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRJeWlpaWlgZAIBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EBIApIQQEgCUhLBEAgECAGbCAFaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MlLovj60I6j+Uui+PrQjqPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSUui+PrQjqPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBAiAKSEECIAlISwRAIBAgBmxBAiAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DHfEHXFH3PE/d8QdcUfc8T8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEd8QdcUfc8T8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQMgCkhBAyAJSEsEQCAQIAZsQQMgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QzWh8b60FjvP9aHxvrQWO8/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRNaHxvrQWO8/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EEIAkgCUEESBshEiASIAogBEEEayAKIARBBGtIG0gEQANAIBAgBmwgEiAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBUgFCANav0ABAD98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAIgFCANaisDAKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCyASQQFqIRIgEiAKIARBBGsgCiAEQQRrSBtIDQALCyAEQQRrIApIIARBBGsgCUhLBEAgECAGbCAEQQRrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0M1ofG+tBY7z/Wh8b60FjvPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTWh8b60FjvPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEEDayAKSCAEQQNrIAlISwRAIBAgBmwgBEEDayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DHfEHXFH3PE/d8QdcUfc8T8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEd8QdcUfc8T8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBAmsgCkggBEECayAJSEsEQCAQIAZsIARBAmsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QyUui+PrQjqP5S6L4+tCOo/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRJS6L4+tCOo/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQFrIApIIARBAWsgCUhLBEAgECAGbCAEQQFrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0Ml5aWlpaWBkCXlpaWlpYGQCAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSXlpaWlpYGQCAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLC/UBBAJ/AXsGfwJ7IAL9FCEXIAP9FCEYIAwhESARIA1IBEADQCAKIRIgEiALSARAA0AgESAFbCASIARsaiETIBEgB2wgEiAGbGohFEEAIAlIQQAgCEhLBEAgASAUQQhsaiEVIAAgE0EIbGohFiAWIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFisDAKILIAJEVVVVVVVV/b8gFSsDAKJEAAAAAAAACEAgFSsDCKKgRAAAAAAAAPg/IBUrAxCioURVVVVVVVXVPyAVKwMYoqCioDkDAAsgEkEBaiESIBIgC0gNAAsLIBFBAWohESARIA1IDQALCwvFBAQCfwF7CH8CeyAC/RQhGCAD/RQhGSALIRAgECAMSARAA0BBACAKSEEAIAlISwRAIBAgBGwhESAQIAZsIRIgACARIAdqQQhsaiETIAEgEiAHakEIbGohFCABIBIgB2ogBWpBCGxqIRUgASASIAdqQQIgBWxqQQhsaiEWIAEgEiAHakEDIAVsakEIbGohF0EAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAZIBMgDWr9AAQA/fIBCyAY/QxVVVVVVVX9v1VVVVVVVf2/IBQgDWr9AAQA/fIB/QwAAAAAAAAIQAAAAAAAAAhAIBUgDWr9AAQA/fIB/fAB/QwAAAAAAAD4PwAAAAAAAPg/IBYgDWr9AAQA/fIB/fEB/QxVVVVVVVXVP1VVVVVVVdU/IBcgDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRFVVVVVVVf2/IBQgDWorAwCiRAAAAAAAAAhAIBUgDWorAwCioEQAAAAAAAD4PyAWIA1qKwMAoqFEVVVVVVVV1T8gFyANaisDAKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsLigIEAn8BewZ/AnsgAv0UIRkgA/0UIRogDiETIBMgD0gEQANAIAwhFCAUIA1IBEADQCATIAdsIBQgBmxqIRUgEyAJbCAUIAhsaiEWIAVBAWsgC0ggBUEBayAKSEsEQCAAIBUgBUEBa2pBCGxqIRcgASAWIARBAWtqQQNrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkRVVVVVVVX9PyAYKwMYokQAAAAAAAAIQCAYKwMQoqFEAAAAAAAA+D8gGCsDCKKgRFVVVVVVVdU/IBgrAwCioaKgOQMACyAUQQFqIRQgFCANSA0ACwsgE0EBaiETIBMgD0gNAAsLC+AEBAJ/AXsIfwJ7IAL9FCEbIAP9FCEcIA4hEyATIA9IBEADQCAFQQFrIA1IIAVBAWsgDEhLBEAgEyAHbCAFQQFrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRYgASAVIApqQQhsaiEXIAEgFSAKakF/IAhsakEIbGohGCABIBUgCmpBfiAIbGpBCGxqIRkgASAVIApqQX0gCGxqQQhsaiEaQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAWIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBwgFiAQav0ABAD98gELIBv9DFVVVVVVVf0/VVVVVVVV/T8gFyAQav0ABAD98gH9DAAAAAAAAAhAAAAAAAAACEAgGCAQav0ABAD98gH98QH9DAAAAAAAAPg/AAAAAAAA+D8gGSAQav0ABAD98gH98AH9DFVVVVVVVdU/VVVVVVVV1T8gGiAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAWIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFiAQaisDAKILIAJEVVVVVVVV/T8gFyAQaisDAKJEAAAAAAAACEAgGCAQaisDAKKhRAAAAAAAAPg/IBkgEGorAwCioERVVVVVVVXVPyAaIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIBNBAWohEyATIA9IDQALCws=",
};
