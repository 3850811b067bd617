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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (src[(i - 1) | 0] - 2 * src[i] + src[(i + 1) | 0]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.09302325581395349 * src[(i - 2) | 0]
                    + 1.372093023255814 * src[(i - 1) | 0] - 2.558139534883721 * src[i] + 1.372093023255814 * src[(i + 1) | 0]
                    - 0.09302325581395349 * src[(i + 2) | 0]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.09302325581395349 * src[(i + 2) | 0]
                    + 1.372093023255814 * src[(i + 1) | 0] - 2.558139534883721 * src[i] + 1.372093023255814 * src[(i - 1) | 0]
                    - 0.09302325581395349 * src[(i - 2) | 0]);
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (src[(i + 1) | 0] - 2 * src[i] + src[(i - 1) | 0]);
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
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + cx * (src[(i - 1) | 0] - 2 * src[i]
                    + src[(i + 1) | 0]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + cx * (-0.09302325581395349 * src[(i - 2) | 0] + 1.372093023255814 * src[(i - 1) | 0]
                        - 2.558139534883721 * src[i] + 1.372093023255814 * src[(i + 1) | 0]
                        - 0.09302325581395349 * src[(i + 2) | 0]);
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
                    + cx * (-0.09302325581395349 * src[(i + 2) | 0] + 1.372093023255814 * src[(i + 1) | 0]
                        - 2.558139534883721 * src[i] + 1.372093023255814 * src[(i - 1) | 0]
                        - 0.09302325581395349 * src[(i - 2) | 0]);
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + cx * (src[(i + 1) | 0] - 2 * src[i]
                    + src[(i - 1) | 0]);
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
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (cx * (src[(i - 1) | 0] - 2 * src[i]
                    + src[(i + 1) | 0]) + cy * (-0.08333333333333333 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0])
                    + 1.3333333333333333 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.5 * src[i]));
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + (cx * (-0.09302325581395349 * src[(i - 2) | 0] + 1.372093023255814 * src[(i - 1) | 0]
                        - 2.558139534883721 * src[i] + 1.372093023255814 * src[(i + 1) | 0]
                        - 0.09302325581395349 * src[(i + 2) | 0]) + cy * (-0.08333333333333333 * (src[(i - 2 * sy) | 0]
                        + src[(i + 2 * sy) | 0]) + 1.3333333333333333 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.5 * src[i]));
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
                    + (cx * (-0.09302325581395349 * src[(i + 2) | 0] + 1.372093023255814 * src[(i + 1) | 0]
                        - 2.558139534883721 * src[i] + 1.372093023255814 * src[(i - 1) | 0]
                        - 0.09302325581395349 * src[(i - 2) | 0]) + cy * (-0.08333333333333333 * (src[(i - 2 * sy) | 0]
                        + src[(i + 2 * sy) | 0]) + 1.3333333333333333 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.5 * src[i]));
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (cx * (src[(i + 1) | 0] - 2 * src[i]
                    + src[(i - 1) | 0]) + cy * (-0.08333333333333333 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0])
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
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (cx * (src[(i - 1) | 0] - 2 * src[i]
                    + src[(i + 1) | 0]) + cy * (-0.08333333333333333 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0])
                    + 1.3333333333333333 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.5 * src[i])
                    + cz * (-0.08333333333333333 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0])
                        + 1.3333333333333333 * (src[(i - sz) | 0] + src[(i + sz) | 0]) - 2.5 * src[i]));
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + (cx * (-0.09302325581395349 * src[(i - 2) | 0] + 1.372093023255814 * src[(i - 1) | 0]
                        - 2.558139534883721 * src[i] + 1.372093023255814 * src[(i + 1) | 0]
                        - 0.09302325581395349 * src[(i + 2) | 0]) + cy * (-0.08333333333333333 * (src[(i - 2 * sy) | 0]
                        + src[(i + 2 * sy) | 0]) + 1.3333333333333333 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.5 * src[i])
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
                    + (cx * (-0.09302325581395349 * src[(i + 2) | 0] + 1.372093023255814 * src[(i + 1) | 0]
                        - 2.558139534883721 * src[i] + 1.372093023255814 * src[(i - 1) | 0]
                        - 0.09302325581395349 * src[(i - 2) | 0]) + cy * (-0.08333333333333333 * (src[(i - 2 * sy) | 0]
                        + src[(i + 2 * sy) | 0]) + 1.3333333333333333 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.5 * src[i])
                        + cz * (-0.08333333333333333 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0])
                            + 1.3333333333333333 * (src[(i - sz) | 0] + src[(i + sz) | 0]) - 2.5 * src[i]));
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (cx * (src[(i + 1) | 0] - 2 * src[i]
                    + src[(i - 1) | 0]) + cy * (-0.08333333333333333 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0])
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
                dest[i] = (2 * src[i] - dest[i]) + cx * (src[(i - 1) | 0] - 2 * src[i] + src[(i + 1) | 0]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (2 * src[i] - dest[i]) + cx * (-0.09302325581395349 * src[(i - 2) | 0]
                    + 1.372093023255814 * src[(i - 1) | 0] - 2.558139534883721 * src[i] + 1.372093023255814 * src[(i + 1) | 0]
                    - 0.09302325581395349 * src[(i + 2) | 0]);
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
                dest[i] = (2 * src[i] - dest[i]) + cx * (-0.09302325581395349 * src[(i + 2) | 0]
                    + 1.372093023255814 * src[(i + 1) | 0] - 2.558139534883721 * src[i] + 1.372093023255814 * src[(i - 1) | 0]
                    - 0.09302325581395349 * src[(i - 2) | 0]);
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = (2 * src[i] - dest[i]) + cx * (src[(i + 1) | 0] - 2 * src[i] + src[(i - 1) | 0]);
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
                dest[i] = (2 * src[i] - dest[i]) + (cx * (src[(i - 1) | 0] - 2 * src[i] + src[(i + 1) | 0])
                    + cy * (-0.08333333333333333 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0])
                        + 1.3333333333333333 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.5 * src[i]));
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (-0.09302325581395349 * src[(i - 2) | 0]
                    + 1.372093023255814 * src[(i - 1) | 0] - 2.558139534883721 * src[i] + 1.372093023255814 * src[(i + 1) | 0]
                    - 0.09302325581395349 * src[(i + 2) | 0]) + cy * (-0.08333333333333333 * (src[(i - 2 * sy) | 0]
                    + src[(i + 2 * sy) | 0]) + 1.3333333333333333 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.5 * src[i]));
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
                dest[i] = (2 * src[i] - dest[i]) + (cx * (-0.09302325581395349 * src[(i + 2) | 0]
                    + 1.372093023255814 * src[(i + 1) | 0] - 2.558139534883721 * src[i] + 1.372093023255814 * src[(i - 1) | 0]
                    - 0.09302325581395349 * src[(i - 2) | 0]) + cy * (-0.08333333333333333 * (src[(i - 2 * sy) | 0]
                    + src[(i + 2 * sy) | 0]) + 1.3333333333333333 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.5 * src[i]));
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (src[(i + 1) | 0] - 2 * src[i] + src[(i - 1) | 0])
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
                dest[i] = (2 * src[i] - dest[i]) + (cx * (src[(i - 1) | 0] - 2 * src[i] + src[(i + 1) | 0])
                    + cy * (-0.08333333333333333 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0])
                        + 1.3333333333333333 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.5 * src[i])
                    + cz * (-0.08333333333333333 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0])
                        + 1.3333333333333333 * (src[(i - sz) | 0] + src[(i + sz) | 0]) - 2.5 * src[i]));
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (-0.09302325581395349 * src[(i - 2) | 0]
                    + 1.372093023255814 * src[(i - 1) | 0] - 2.558139534883721 * src[i] + 1.372093023255814 * src[(i + 1) | 0]
                    - 0.09302325581395349 * src[(i + 2) | 0]) + cy * (-0.08333333333333333 * (src[(i - 2 * sy) | 0]
                    + src[(i + 2 * sy) | 0]) + 1.3333333333333333 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.5 * src[i])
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
                dest[i] = (2 * src[i] - dest[i]) + (cx * (-0.09302325581395349 * src[(i + 2) | 0]
                    + 1.372093023255814 * src[(i + 1) | 0] - 2.558139534883721 * src[i] + 1.372093023255814 * src[(i - 1) | 0]
                    - 0.09302325581395349 * src[(i - 2) | 0]) + cy * (-0.08333333333333333 * (src[(i - 2 * sy) | 0]
                    + src[(i + 2 * sy) | 0]) + 1.3333333333333333 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.5 * src[i])
                    + cz * (-0.08333333333333333 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0])
                        + 1.3333333333333333 * (src[(i - sz) | 0] + src[(i + sz) | 0]) - 2.5 * src[i]));
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (src[(i + 1) | 0] - 2 * src[i] + src[(i - 1) | 0])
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
    wasm: "AGFzbQEAAAABqwEJYA5/f3x8fH9/f39/f39/fwBgEH9/f3x8fHx/f39/f39/f38AYBJ/f398fHx8fH9/f39/f39/f38AYBR/f398fHx8fHx/f39/f39/f39/fwBgDX9/fHx/f39/f39/f38AYA9/f3x8fH9/f39/f39/f38AYBF/f3x8fHx/f39/f39/f39/fwBgDn9/fHx/f39/f39/f39/AGAQf398fH9/f39/f39/f39/fwACFgEHYnlwYXJ0cwZtZW1vcnkCAwCAgAQDERAAAAECAwQFBgQEBAQHBAgIB9YBEAZhcHBseVgAAAZhcHBseVkAAQpsYXBsYWNpYW4xAAIKbGFwbGFjaWFuMgADCmxhcGxhY2lhbjMABAlsZWFwZnJvZzEABQlsZWFwZnJvZzIABglsZWFwZnJvZzMABwVub3JtWAAIBW5vcm1ZAAkMaW52ZXJzZU5vcm1YAAoMaW52ZXJzZU5vcm1ZAAsPbGVmdERlcml2YXRpdmVYAAwPbGVmdERlcml2YXRpdmVZAA0QcmlnaHREZXJpdmF0aXZlWAAOEHJpZ2h0RGVyaXZhdGl2ZVkADwqBsgIQtw8LAn8BewV/AXwBewF8AXsBfAF7AXwEeyAC/RQhHiAD/RQhHyAE/RQhICAMIREgESANSARAA0AgCiESIBIgC0gEQANAIBEgB2wgEiAGbGohE0EAIAlIQQAgCEhLBEAgASATQQhsaiEUIAAgE0EIbGohFSAUKwMAIRYgFCsDCCEYIBQrAxAhGiAUKwMYIRwgFSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBUrAwCiCyACIAREAAAAAAAAAABhBHxEAAAAAAAAAEAgFqJEAAAAAAAAFEAgGKKhRAAAAAAAABBAIBqioCAcoQVEaWlpaWlpCcAgFqJExMPDw8PDC0AgGKKgRB4eHh4eHs4/IBqioUQeHh4eHh6uPyAcoqELoqA5AwALQQEgCUhBASAISEsEQCABIBNBAWpBAWtBCGxqIRQgACATQQFqQQhsaiEVIBUgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAVKwMAogsgAiAUKwMARAAAAAAAAABAIBQrAwiioSAUKwMQoKKgOQMAC0ECIAlIQQIgCEhLBEAgASATQQJqQQJrQQhsaiEUIAAgE0ECakEIbGohFSAVIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFSsDAKILIAJE9AV9QV/Qt78gFCsDAKJEfUFf0Bf09T8gFCsDCKKgRB5xR9wRdwRAIBQrAxCioUR9QV/QF/T1PyAUKwMYoqBE9AV9QV/Qtz8gFCsDIKKhoqA5AwALQQMgCUhBAyAISEsEQCABIBNBA2pBA2tBCGxqIRQgACATQQNqQQhsaiEVIBUgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAVKwMAogsgAkQ5BS+n4OWUvyAUKwMAokTRWB8a60PzPyAUKwMQoqBE0VgfGutDA0AgFCsDGKKhRDkFL6fg5fQ/IBQrAyCioEQ5BS+n4OW0PyAUKwMooqGioDkDAAsgASATQQQgCCAIQQRIG2pBAmtBCGxqIRQgACATQQQgCCAIQQRIG2pBCGxqIRVBACEOQQAgEyAJIAVBBGsgCSAFQQRrSBtqIBNBBCAIIAhBBEgbamtBAW0gEyAJIAVBBGsgCSAFQQRrSBtqIBNBBCAIIAhBBEgbamtBAW1BAEgbQQhsIQ8gDyAOa0EQTwRAA0AgFSAOaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAfIBUgDmr9AAQA/fIBCyAe/QxVVVVVVVW1v1VVVVVVVbW/IBQgDmr9AAQAIBQgDmr9AAQg/fAB/fIB/QxVVVVVVVX1P1VVVVVVVfU/IBQgDmr9AAQIIBQgDmr9AAQY/fAB/fIB/fAB/QwAAAAAAAAEQAAAAAAAAARAIBQgDmr9AAQQ/fIB/fEB/fIB/fAB/QsEACAOQRBqIQ4gDyAOa0EQTw0ACwsgDyAOa0EITwRAA0AgFSAOaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBUgDmorAwCiCyACRFVVVVVVVbW/IBQgDmorAwAgFCAOaisDIKCiRFVVVVVVVfU/IBQgDmorAwggFCAOaisDGKCioEQAAAAAAAAEQCAUIA5qKwMQoqGioDkDACAOQQhqIQ4gDyAOa0EITw0ACwsgBUEEayAJSCAFQQRrIAhISwRAIAEgEyAFQQRrakECa0EIbGohFCAAIBMgBUEEa2pBCGxqIRUgFSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBUrAwCiCyACRDkFL6fg5ZS/IBQrAyiiRNFYHxrrQ/M/IBQrAxiioETRWB8a60MDQCAUKwMQoqFEOQUvp+Dl9D8gFCsDCKKgRDkFL6fg5bQ/IBQrAwCioaKgOQMACyAFQQNrIAlIIAVBA2sgCEhLBEAgASATIAVBA2tqQQJrQQhsaiEUIAAgEyAFQQNrakEIbGohFSAVIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFSsDAKILIAJE9AV9QV/Qt78gFCsDIKJEfUFf0Bf09T8gFCsDGKKgRB5xR9wRdwRAIBQrAxCioUR9QV/QF/T1PyAUKwMIoqBE9AV9QV/Qtz8gFCsDAKKhoqA5AwALIAVBAmsgCUggBUECayAISEsEQCABIBMgBUECa2pBAWtBCGxqIRQgACATIAVBAmtqQQhsaiEVIBUgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAVKwMAogsgAiAUKwMQRAAAAAAAAABAIBQrAwiioSAUKwMAoKKgOQMACyAFQQFrIAlIIAVBAWsgCEhLBEAgACATIAVBAWtqQQhsaiEUIAEgEyAFQQFrakEDa0EIbGohFSAVKwMYIRYgFSsDECEYIBUrAwghGiAVKwMAIRwgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACIAREAAAAAAAAAABhBHxEAAAAAAAAAEAgFqJEAAAAAAAAFEAgGKKhRAAAAAAAABBAIBqioCAcoQVEaWlpaWlpCcAgFqJExMPDw8PDC0AgGKKgRB4eHh4eHs4/IBqioUQeHh4eHh6uPyAcoqELoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsLwigLAn8Bewl/AXwBewF8AXsBfAF7AXwEeyAC/RQhIiAD/RQhIyAE/RQhJCAMIREgESANSARAA0BBACALSEEAIApISwRAIBEgB2whEiAAIBIgCGpBCGxqIRQgASASIAhqQQhsaiEVIAEgEiAIaiAGakEIbGohFiABIBIgCGpBAiAGbGpBCGxqIRcgASASIAhqQQMgBmxqQQhsaiEYQQAhDkEAIBIgCWogEiAIamtBAW0gEiAJaiASIAhqa0EBbUEASBtBCGwhDyAPIA5rQRBPBEADQCAVIA5q/QAEACEbIBYgDmr9AAQAIR0gFyAOav0ABAAhHyAYIA5q/QAEACEhIBQgDmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgIyAUIA5q/QAEAP3yAQsgIiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAQAAAAAAAAABAIBv98gH9DAAAAAAAABRAAAAAAAAAFEAgHf3yAf3xAf0MAAAAAAAAEEAAAAAAAAAQQCAf/fIB/fABICH98QEF/QxpaWlpaWkJwGlpaWlpaQnAIBv98gH9DMTDw8PDwwtAxMPDw8PDC0AgHf3yAf3wAf0MHh4eHh4ezj8eHh4eHh7OPyAf/fIB/fEB/QweHh4eHh6uPx4eHh4eHq4/ICH98gH98QEL/fIB/fAB/QsEACAOQRBqIQ4gDyAOa0EQTw0ACwsgDyAOa0EITwRAA0AgFSAOaisDACEaIBYgDmorAwAhHCAXIA5qKwMAIR4gGCAOaisDACEgIBQgDmogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUIA5qKwMAogsgAiAERAAAAAAAAAAAYQR8RAAAAAAAAABAIBqiRAAAAAAAABRAIByioUQAAAAAAAAQQCAeoqAgIKEFRGlpaWlpaQnAIBqiRMTDw8PDwwtAIByioEQeHh4eHh7OPyAeoqFEHh4eHh4erj8gIKKhC6KgOQMAIA5BCGohDiAPIA5rQQhPDQALCwtBASALSEEBIApISwRAIBEgB2wgBmohEiAAIBIgCGpBCGxqIRQgASASIAhqQX8gBmxqQQhsaiEVIAEgEiAIaiAGakEIbGohFiABIBIgCGpBCGxqIRdBACEOQQAgEiAJaiASIAhqa0EBbSASIAlqIBIgCGprQQFtQQBIG0EIbCEPIA8gDmtBEE8EQANAIBQgDmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgIyAUIA5q/QAEAP3yAQsgIiAVIA5q/QAEACAWIA5q/QAEAP3wAf0MAAAAAAAAAEAAAAAAAAAAQCAXIA5q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDkEQaiEOIA8gDmtBEE8NAAsLIA8gDmtBCE8EQANAIBQgDmogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUIA5qKwMAogsgAiAVIA5qKwMAIBYgDmorAwCgRAAAAAAAAABAIBcgDmorAwCioaKgOQMAIA5BCGohDiAPIA5rQQhPDQALCwtBAiALSEECIApISwRAIBEgB2xBAiAGbGohEiAAIBIgCGpBCGxqIRQgASASIAhqQX4gBmxqQQhsaiEVIAEgEiAIakECIAZsakEIbGohFiABIBIgCGpBfyAGbGpBCGxqIRcgASASIAhqIAZqQQhsaiEYIAEgEiAIakEIbGohGUEAIQ5BACASIAlqIBIgCGprQQFtIBIgCWogEiAIamtBAW1BAEgbQQhsIQ8gDyAOa0EQTwRAA0AgFCAOaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAjIBQgDmr9AAQA/fIBCyAi/Qz0BX1BX9C3v/QFfUFf0Le/IBUgDmr9AAQAIBYgDmr9AAQA/fAB/fIB/Qx9QV/QF/T1P31BX9AX9PU/IBcgDmr9AAQAIBggDmr9AAQA/fAB/fIB/fAB/QwecUfcEXcEQB5xR9wRdwRAIBkgDmr9AAQA/fIB/fEB/fIB/fAB/QsEACAOQRBqIQ4gDyAOa0EQTw0ACwsgDyAOa0EITwRAA0AgFCAOaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQgDmorAwCiCyACRPQFfUFf0Le/IBUgDmorAwAgFiAOaisDAKCiRH1BX9AX9PU/IBcgDmorAwAgGCAOaisDAKCioEQecUfcEXcEQCAZIA5qKwMAoqGioDkDACAOQQhqIQ4gDyAOa0EITw0ACwsLQQMgC0hBAyAKSEsEQCARIAdsQQMgBmxqIRIgACASIAhqQQhsaiEUIAEgEiAIakF9IAZsakEIbGohFSABIBIgCGpBfyAGbGpBCGxqIRYgASASIAhqQQhsaiEXIAEgEiAIaiAGakEIbGohGCABIBIgCGpBAiAGbGpBCGxqIRlBACEOQQAgEiAJaiASIAhqa0EBbSASIAlqIBIgCGprQQFtQQBIG0EIbCEPIA8gDmtBEE8EQANAIBQgDmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgIyAUIA5q/QAEAP3yAQsgIv0MOQUvp+DllL85BS+n4OWUvyAVIA5q/QAEAP3yAf0M0VgfGutD8z/RWB8a60PzPyAWIA5q/QAEAP3yAf3wAf0M0VgfGutDA0DRWB8a60MDQCAXIA5q/QAEAP3yAf3xAf0MOQUvp+Dl9D85BS+n4OX0PyAYIA5q/QAEAP3yAf3wAf0MOQUvp+DltD85BS+n4OW0PyAZIA5q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDkEQaiEOIA8gDmtBEE8NAAsLIA8gDmtBCE8EQANAIBQgDmogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUIA5qKwMAogsgAkQ5BS+n4OWUvyAVIA5qKwMAokTRWB8a60PzPyAWIA5qKwMAoqBE0VgfGutDA0AgFyAOaisDAKKhRDkFL6fg5fQ/IBggDmorAwCioEQ5BS+n4OW0PyAZIA5qKwMAoqGioDkDACAOQQhqIQ4gDyAOa0EITw0ACwsLQQQgCiAKQQRIGyETIBMgCyAFQQRrIAsgBUEEa0gbSARAA0AgESAHbCATIAZsaiESIAAgEiAIakEIbGohFCABIBIgCGpBfiAGbGpBCGxqIRUgASASIAhqQQIgBmxqQQhsaiEWIAEgEiAIakF/IAZsakEIbGohFyABIBIgCGogBmpBCGxqIRggASASIAhqQQhsaiEZQQAhDkEAIBIgCWogEiAIamtBAW0gEiAJaiASIAhqa0EBbUEASBtBCGwhDyAPIA5rQRBPBEADQCAUIA5qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICMgFCAOav0ABAD98gELICL9DFVVVVVVVbW/VVVVVVVVtb8gFSAOav0ABAAgFiAOav0ABAD98AH98gH9DFVVVVVVVfU/VVVVVVVV9T8gFyAOav0ABAAgGCAOav0ABAD98AH98gH98AH9DAAAAAAAAARAAAAAAAAABEAgGSAOav0ABAD98gH98QH98gH98AH9CwQAIA5BEGohDiAPIA5rQRBPDQALCyAPIA5rQQhPBEADQCAUIA5qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCAOaisDAKILIAJEVVVVVVVVtb8gFSAOaisDACAWIA5qKwMAoKJEVVVVVVVV9T8gFyAOaisDACAYIA5qKwMAoKKgRAAAAAAAAARAIBkgDmorAwCioaKgOQMAIA5BCGohDiAPIA5rQQhPDQALCyATQQFqIRMgEyALIAVBBGsgCyAFQQRrSBtIDQALCyAFQQRrIAtIIAVBBGsgCkhLBEAgESAHbCAFQQRrIAZsaiESIAAgEiAIakEIbGohFCABIBIgCGpBAyAGbGpBCGxqIRUgASASIAhqIAZqQQhsaiEWIAEgEiAIakEIbGohFyABIBIgCGpBfyAGbGpBCGxqIRggASASIAhqQX4gBmxqQQhsaiEZQQAhDkEAIBIgCWogEiAIamtBAW0gEiAJaiASIAhqa0EBbUEASBtBCGwhDyAPIA5rQRBPBEADQCAUIA5qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICMgFCAOav0ABAD98gELICL9DDkFL6fg5ZS/OQUvp+DllL8gFSAOav0ABAD98gH9DNFYHxrrQ/M/0VgfGutD8z8gFiAOav0ABAD98gH98AH9DNFYHxrrQwNA0VgfGutDA0AgFyAOav0ABAD98gH98QH9DDkFL6fg5fQ/OQUvp+Dl9D8gGCAOav0ABAD98gH98AH9DDkFL6fg5bQ/OQUvp+DltD8gGSAOav0ABAD98gH98QH98gH98AH9CwQAIA5BEGohDiAPIA5rQRBPDQALCyAPIA5rQQhPBEADQCAUIA5qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCAOaisDAKILIAJEOQUvp+DllL8gFSAOaisDAKJE0VgfGutD8z8gFiAOaisDAKKgRNFYHxrrQwNAIBcgDmorAwCioUQ5BS+n4OX0PyAYIA5qKwMAoqBEOQUvp+DltD8gGSAOaisDAKKhoqA5AwAgDkEIaiEOIA8gDmtBCE8NAAsLCyAFQQNrIAtIIAVBA2sgCkhLBEAgESAHbCAFQQNrIAZsaiESIAAgEiAIakEIbGohFCABIBIgCGpBAiAGbGpBCGxqIRUgASASIAhqQX4gBmxqQQhsaiEWIAEgEiAIaiAGakEIbGohFyABIBIgCGpBfyAGbGpBCGxqIRggASASIAhqQQhsaiEZQQAhDkEAIBIgCWogEiAIamtBAW0gEiAJaiASIAhqa0EBbUEASBtBCGwhDyAPIA5rQRBPBEADQCAUIA5qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICMgFCAOav0ABAD98gELICL9DPQFfUFf0Le/9AV9QV/Qt78gFSAOav0ABAAgFiAOav0ABAD98AH98gH9DH1BX9AX9PU/fUFf0Bf09T8gFyAOav0ABAAgGCAOav0ABAD98AH98gH98AH9DB5xR9wRdwRAHnFH3BF3BEAgGSAOav0ABAD98gH98QH98gH98AH9CwQAIA5BEGohDiAPIA5rQRBPDQALCyAPIA5rQQhPBEADQCAUIA5qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCAOaisDAKILIAJE9AV9QV/Qt78gFSAOaisDACAWIA5qKwMAoKJEfUFf0Bf09T8gFyAOaisDACAYIA5qKwMAoKKgRB5xR9wRdwRAIBkgDmorAwCioaKgOQMAIA5BCGohDiAPIA5rQQhPDQALCwsgBUECayALSCAFQQJrIApISwRAIBEgB2wgBUECayAGbGohEiAAIBIgCGpBCGxqIRQgASASIAhqIAZqQQhsaiEVIAEgEiAIakF/IAZsakEIbGohFiABIBIgCGpBCGxqIRdBACEOQQAgEiAJaiASIAhqa0EBbSASIAlqIBIgCGprQQFtQQBIG0EIbCEPIA8gDmtBEE8EQANAIBQgDmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgIyAUIA5q/QAEAP3yAQsgIiAVIA5q/QAEACAWIA5q/QAEAP3wAf0MAAAAAAAAAEAAAAAAAAAAQCAXIA5q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDkEQaiEOIA8gDmtBEE8NAAsLIA8gDmtBCE8EQANAIBQgDmogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUIA5qKwMAogsgAiAVIA5qKwMAIBYgDmorAwCgRAAAAAAAAABAIBcgDmorAwCioaKgOQMAIA5BCGohDiAPIA5rQQhPDQALCwsgBUEBayALSCAFQQFrIApISwRAIBEgB2wgBUEBayAGbGohEiAAIBIgCGpBCGxqIRQgASASIAhqQQhsaiEVIAEgEiAIakF/IAZsakEIbGohFiABIBIgCGpBfiAGbGpBCGxqIRcgASASIAhqQX0gBmxqQQhsaiEYQQAhDkEAIBIgCWogEiAIamtBAW0gEiAJaiASIAhqa0EBbUEASBtBCGwhDyAPIA5rQRBPBEADQCAVIA5q/QAEACEbIBYgDmr9AAQAIR0gFyAOav0ABAAhHyAYIA5q/QAEACEhIBQgDmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgIyAUIA5q/QAEAP3yAQsgIiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAQAAAAAAAAABAIBv98gH9DAAAAAAAABRAAAAAAAAAFEAgHf3yAf3xAf0MAAAAAAAAEEAAAAAAAAAQQCAf/fIB/fABICH98QEF/QxpaWlpaWkJwGlpaWlpaQnAIBv98gH9DMTDw8PDwwtAxMPDw8PDC0AgHf3yAf3wAf0MHh4eHh4ezj8eHh4eHh7OPyAf/fIB/fEB/QweHh4eHh6uPx4eHh4eHq4/ICH98gH98QEL/fIB/fAB/QsEACAOQRBqIQ4gDyAOa0EQTw0ACwsgDyAOa0EITwRAA0AgFSAOaisDACEaIBYgDmorAwAhHCAXIA5qKwMAIR4gGCAOaisDACEgIBQgDmogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUIA5qKwMAogsgAiAERAAAAAAAAAAAYQR8RAAAAAAAAABAIBqiRAAAAAAAABRAIByioUQAAAAAAAAQQCAeoqAgIKEFRGlpaWlpaQnAIBqiRMTDw8PDwwtAIByioEQeHh4eHh7OPyAeoqFEHh4eHh4erj8gIKKhC6KgOQMAIA5BCGohDiAPIA5rQQhPDQALCwsgEUEBaiERIBEgDUgNAAsLC/ISCwJ/AXsGfwF8AXsBfAF7AXwBewF8BXsgA/0UISEgBP0UISIgBf0UISMgBv0UISQgDiETIBMgD0gEQANAIAwhFCAUIA1IBEADQCATIAlsIBQgCGxqIRVBACALSEEAIApISwRAIAIgFUEIbGohFiAAIBVBCGxqIRcgASAVQQhsaiEYIBYrAwAhGSAWKwMIIRsgFisDECEdIBYrAxghHyAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAUgGCsDAKKgIAQgBkQAAAAAAAAAAGEEfEQAAAAAAAAAQCAZokQAAAAAAAAUQCAboqFEAAAAAAAAEEAgHaKgIB+hBURpaWlpaWkJwCAZokTEw8PDw8MLQCAboqBEHh4eHh4ezj8gHaKhRB4eHh4eHq4/IB+ioQuioDkDAAtBASALSEEBIApISwRAIAIgFUEBakEBa0EIbGohFiAAIBVBAWpBCGxqIRcgASAVQQFqQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgBSAYKwMAoqAgBCAWKwMARAAAAAAAAABAIBYrAwiioSAWKwMQoKKgOQMAC0ECIAtIQQIgCkhLBEAgAiAVQQJqQQJrQQhsaiEWIAAgFUECakEIbGohFyABIBVBAmpBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyAFIBgrAwCioCAERPQFfUFf0Le/IBYrAwCiRH1BX9AX9PU/IBYrAwiioEQecUfcEXcEQCAWKwMQoqFEfUFf0Bf09T8gFisDGKKgRPQFfUFf0Lc/IBYrAyCioaKgOQMAC0EDIAtIQQMgCkhLBEAgAiAVQQNqQQNrQQhsaiEWIAAgFUEDakEIbGohFyABIBVBA2pBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyAFIBgrAwCioCAERDkFL6fg5ZS/IBYrAwCiRNFYHxrrQ/M/IBYrAxCioETRWB8a60MDQCAWKwMYoqFEOQUvp+Dl9D8gFisDIKKgRDkFL6fg5bQ/IBYrAyiioaKgOQMACyACIBVBBCAKIApBBEgbakECa0EIbGohFiAAIBVBBCAKIApBBEgbakEIbGohFyABIBVBBCAKIApBBEgbakEIbGohGEEAIRBBACAVIAsgB0EEayALIAdBBGtIG2ogFUEEIAogCkEESBtqa0EBbSAVIAsgB0EEayALIAdBBGtIG2ogFUEEIAogCkEESBtqa0EBbUEASBtBCGwhESARIBBrQSBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICMgGCAQav0ABAD98gH98AEgIv0MVVVVVVVVtb9VVVVVVVW1vyAWIBBq/QAEACAWIBBq/QAEIP3wAf3yAf0MVVVVVVVV9T9VVVVVVVX1PyAWIBBq/QAECCAWIBBq/QAEGP3wAf3yAf3wAf0MAAAAAAAABEAAAAAAAAAEQCAWIBBq/QAEEP3yAf3xAf3yAf3wAf0LBAAgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQQ/fIBCyAjIBggEGr9AAQQ/fIB/fABICL9DFVVVVVVVbW/VVVVVVVVtb8gFiAQav0ABBAgFiAQav0ABDD98AH98gH9DFVVVVVVVfU/VVVVVVVV9T8gFiAQav0ABBggFiAQav0ABCj98AH98gH98AH9DAAAAAAAAARAAAAAAAAABEAgFiAQav0ABCD98gH98QH98gH98AH9CwQQIBBBIGohECARIBBrQSBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAUgGCAQaisDAKKgIAREVVVVVVVVtb8gFiAQaisDACAWIBBqKwMgoKJEVVVVVVVV9T8gFiAQaisDCCAWIBBqKwMYoKKgRAAAAAAAAARAIBYgEGorAxCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCyAHQQRrIAtIIAdBBGsgCkhLBEAgAiAVIAdBBGtqQQJrQQhsaiEWIAAgFSAHQQRrakEIbGohFyABIBUgB0EEa2pBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyAFIBgrAwCioCAERDkFL6fg5ZS/IBYrAyiiRNFYHxrrQ/M/IBYrAxiioETRWB8a60MDQCAWKwMQoqFEOQUvp+Dl9D8gFisDCKKgRDkFL6fg5bQ/IBYrAwCioaKgOQMACyAHQQNrIAtIIAdBA2sgCkhLBEAgAiAVIAdBA2tqQQJrQQhsaiEWIAAgFSAHQQNrakEIbGohFyABIBUgB0EDa2pBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyAFIBgrAwCioCAERPQFfUFf0Le/IBYrAyCiRH1BX9AX9PU/IBYrAxiioEQecUfcEXcEQCAWKwMQoqFEfUFf0Bf09T8gFisDCKKgRPQFfUFf0Lc/IBYrAwCioaKgOQMACyAHQQJrIAtIIAdBAmsgCkhLBEAgAiAVIAdBAmtqQQFrQQhsaiEWIAAgFSAHQQJrakEIbGohFyABIBUgB0ECa2pBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyAFIBgrAwCioCAEIBYrAxBEAAAAAAAAAEAgFisDCKKhIBYrAwCgoqA5AwALIAdBAWsgC0ggB0EBayAKSEsEQCAAIBUgB0EBa2pBCGxqIRYgASAVIAdBAWtqQQhsaiEXIAIgFSAHQQFrakEDa0EIbGohGCAYKwMYIRkgGCsDECEbIBgrAwghHSAYKwMAIR8gFiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBYrAwCiCyAFIBcrAwCioCAEIAZEAAAAAAAAAABhBHxEAAAAAAAAAEAgGaJEAAAAAAAAFEAgG6KhRAAAAAAAABBAIB2ioCAfoQVEaWlpaWlpCcAgGaJExMPDw8PDC0AgG6KgRB4eHh4eHs4/IB2ioUQeHh4eHh6uPyAfoqELoqA5AwALIBRBAWohFCAUIA1IDQALCyATQQFqIRMgEyAPSA0ACwsL+h0NAn8Bewp/AXwBewF8AXsBfAF7AXwBewV8CntEVVVVVVVVtb8gBKIhJ0RVVVVVVVX1PyAEoiEoRAAAAAAAAATAIASiRAAAAAAAAARAIAWioSEpRFVVVVVVVbW/IAWiISpEVVVVVVVV9T8gBaIhKyAD/RQhLCAE/RQhLSAF/RQhLiAG/RQhLyAH/RQhMCAn/RQhMSAo/RQhMiAp/RQhMyAq/RQhNCAr/RQhNSAQIRUgFSARSARAA0BBBCAOIA5BBEgbIRYgFiAPIAlBBGsgDyAJQQRrSBtIBEADQCAVIAtsIBYgCmxqIRdBACANSEEAIAxISwRAIAIgF0EIbGohGCAAIBdBCGxqIRkgASAXQQhsaiEaIAIgF0F+IApsakEIbGohGyACIBdBAiAKbGpBCGxqIRwgAiAXQX8gCmxqQQhsaiEdIAIgFyAKakEIbGohHiAYKwMAIR8gGCsDCCEhIBgrAxAhIyAYKwMYISUgGSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBkrAwCiCyAGIBorAwCioCAEIAdEAAAAAAAAAABhBHxEAAAAAAAAAEAgH6JEAAAAAAAAFEAgIaKhRAAAAAAAABBAICOioCAloQVEaWlpaWlpCcAgH6JExMPDw8PDC0AgIaKgRB4eHh4eHs4/ICOioUQeHh4eHh6uPyAloqELoiAFRFVVVVVVVbW/IBsrAwAgHCsDAKCiRFVVVVVVVfU/IB0rAwAgHisDAKCioEQAAAAAAAAEQCAfoqGioKA5AwALQQEgDUhBASAMSEsEQCACIBdBAWpBAWtBCGxqIRggACAXQQFqQQhsaiEZIAEgF0EBakEIbGohGiACIBdBAWpBfiAKbGpBCGxqIRsgAiAXQQFqQQIgCmxqQQhsaiEcIAIgF0EBakF/IApsakEIbGohHSACIBdBAWogCmpBCGxqIR4gGCsDCCEfIBkgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAZKwMAogsgBiAaKwMAoqAgBCAYKwMARAAAAAAAAABAIB+ioSAYKwMQoKIgBURVVVVVVVW1vyAbKwMAIBwrAwCgokRVVVVVVVX1PyAdKwMAIB4rAwCgoqBEAAAAAAAABEAgH6KhoqCgOQMAC0ECIA1IQQIgDEhLBEAgAiAXQQJqQQJrQQhsaiEYIAAgF0ECakEIbGohGSABIBdBAmpBCGxqIRogAiAXQQJqQX4gCmxqQQhsaiEbIAIgF0ECakECIApsakEIbGohHCACIBdBAmpBfyAKbGpBCGxqIR0gAiAXQQJqIApqQQhsaiEeIBgrAxAhHyAZIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGSsDAKILIAYgGisDAKKgIARE9AV9QV/Qt78gGCsDAKJEfUFf0Bf09T8gGCsDCKKgRB5xR9wRdwRAIB+ioUR9QV/QF/T1PyAYKwMYoqBE9AV9QV/Qtz8gGCsDIKKhoiAFRFVVVVVVVbW/IBsrAwAgHCsDAKCiRFVVVVVVVfU/IB0rAwAgHisDAKCioEQAAAAAAAAEQCAfoqGioKA5AwALQQMgDUhBAyAMSEsEQCACIBdBA2pBA2tBCGxqIRggACAXQQNqQQhsaiEZIAEgF0EDakEIbGohGiACIBdBA2pBfiAKbGpBCGxqIRsgAiAXQQNqQQIgCmxqQQhsaiEcIAIgF0EDakF/IApsakEIbGohHSACIBdBA2ogCmpBCGxqIR4gGCsDGCEfIBkgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAZKwMAogsgBiAaKwMAoqAgBEQ5BS+n4OWUvyAYKwMAokTRWB8a60PzPyAYKwMQoqBE0VgfGutDA0AgH6KhRDkFL6fg5fQ/IBgrAyCioEQ5BS+n4OW0PyAYKwMooqGiIAVEVVVVVVVVtb8gGysDACAcKwMAoKJEVVVVVVVV9T8gHSsDACAeKwMAoKKgRAAAAAAAAARAIB+ioaKgoDkDAAsgAiAXQQQgDCAMQQRIG2pBAmtBCGxqIRggACAXQQQgDCAMQQRIG2pBCGxqIRkgASAXQQQgDCAMQQRIG2pBCGxqIRogAiAXQQQgDCAMQQRIG2pBfiAKbGpBCGxqIRsgAiAXQQQgDCAMQQRIG2pBAiAKbGpBCGxqIRwgAiAXQQQgDCAMQQRIG2pBfyAKbGpBCGxqIR0gAiAXQQQgDCAMQQRIG2ogCmpBCGxqIR5BACESQQAgFyANIAhBBGsgDSAIQQRrSBtqIBdBBCAMIAxBBEgbamtBAW0gFyANIAhBBGsgDSAIQQRrSBtqIBdBBCAMIAxBBEgbamtBAW1BAEgbQQhsIRMgEyASa0EgTwRAA0AgGSASaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAsIBkgEmr9AAQA/fIBCyAvIBogEmr9AAQA/fIB/fABIDEgGCASav0ABAAgGCASav0ABCD98AH98gEgMiAYIBJq/QAECCAYIBJq/QAEGP3wAf3yAf3wASAzIBggEmr9AAQQ/fIB/fABIDQgGyASav0ABAAgHCASav0ABAD98AH98gH98AEgNSAdIBJq/QAEACAeIBJq/QAEAP3wAf3yAf3wAf3wAf0LBAAgGSASaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAsIBkgEmr9AAQQ/fIBCyAvIBogEmr9AAQQ/fIB/fABIDEgGCASav0ABBAgGCASav0ABDD98AH98gEgMiAYIBJq/QAEGCAYIBJq/QAEKP3wAf3yAf3wASAzIBggEmr9AAQg/fIB/fABIDQgGyASav0ABBAgHCASav0ABBD98AH98gH98AEgNSAdIBJq/QAEECAeIBJq/QAEEP3wAf3yAf3wAf3wAf0LBBAgEkEgaiESIBMgEmtBIE8NAAsLIBMgEmtBCE8EQANAIBkgEmogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAZIBJqKwMAogsgBiAaIBJqKwMAoqAgJyAYIBJqKwMAIBggEmorAyCgoiAoIBggEmorAwggGCASaisDGKCioCApIBggEmorAxCioCAqIBsgEmorAwAgHCASaisDAKCioCArIB0gEmorAwAgHiASaisDAKCioKA5AwAgEkEIaiESIBMgEmtBCE8NAAsLIAhBBGsgDUggCEEEayAMSEsEQCACIBcgCEEEa2pBAmtBCGxqIRggACAXIAhBBGtqQQhsaiEZIAEgFyAIQQRrakEIbGohGiACIBcgCEEEa2pBfiAKbGpBCGxqIRsgAiAXIAhBBGtqQQIgCmxqQQhsaiEcIAIgFyAIQQRrakF/IApsakEIbGohHSACIBcgCEEEa2ogCmpBCGxqIR4gGCsDECEfIBkgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAZKwMAogsgBiAaKwMAoqAgBEQ5BS+n4OWUvyAYKwMookTRWB8a60PzPyAYKwMYoqBE0VgfGutDA0AgH6KhRDkFL6fg5fQ/IBgrAwiioEQ5BS+n4OW0PyAYKwMAoqGiIAVEVVVVVVVVtb8gGysDACAcKwMAoKJEVVVVVVVV9T8gHSsDACAeKwMAoKKgRAAAAAAAAARAIB+ioaKgoDkDAAsgCEEDayANSCAIQQNrIAxISwRAIAIgFyAIQQNrakECa0EIbGohGCAAIBcgCEEDa2pBCGxqIRkgASAXIAhBA2tqQQhsaiEaIAIgFyAIQQNrakF+IApsakEIbGohGyACIBcgCEEDa2pBAiAKbGpBCGxqIRwgAiAXIAhBA2tqQX8gCmxqQQhsaiEdIAIgFyAIQQNraiAKakEIbGohHiAYKwMQIR8gGSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBkrAwCiCyAGIBorAwCioCAERPQFfUFf0Le/IBgrAyCiRH1BX9AX9PU/IBgrAxiioEQecUfcEXcEQCAfoqFEfUFf0Bf09T8gGCsDCKKgRPQFfUFf0Lc/IBgrAwCioaIgBURVVVVVVVW1vyAbKwMAIBwrAwCgokRVVVVVVVX1PyAdKwMAIB4rAwCgoqBEAAAAAAAABEAgH6KhoqCgOQMACyAIQQJrIA1IIAhBAmsgDEhLBEAgAiAXIAhBAmtqQQFrQQhsaiEYIAAgFyAIQQJrakEIbGohGSABIBcgCEECa2pBCGxqIRogAiAXIAhBAmtqQX4gCmxqQQhsaiEbIAIgFyAIQQJrakECIApsakEIbGohHCACIBcgCEECa2pBfyAKbGpBCGxqIR0gAiAXIAhBAmtqIApqQQhsaiEeIBgrAwghHyAZIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGSsDAKILIAYgGisDAKKgIAQgGCsDEEQAAAAAAAAAQCAfoqEgGCsDAKCiIAVEVVVVVVVVtb8gGysDACAcKwMAoKJEVVVVVVVV9T8gHSsDACAeKwMAoKKgRAAAAAAAAARAIB+ioaKgoDkDAAsgCEEBayANSCAIQQFrIAxISwRAIAAgFyAIQQFrakEIbGohGCABIBcgCEEBa2pBCGxqIRkgAiAXIAhBAWtqQQNrQQhsaiEaIAIgFyAIQQFrakF+IApsakEIbGohGyACIBcgCEEBa2pBAiAKbGpBCGxqIRwgAiAXIAhBAWtqQX8gCmxqQQhsaiEdIAIgFyAIQQFraiAKakEIbGohHiAaKwMYIR8gGisDECEhIBorAwghIyAaKwMAISUgGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyAGIBkrAwCioCAEIAdEAAAAAAAAAABhBHxEAAAAAAAAAEAgH6JEAAAAAAAAFEAgIaKhRAAAAAAAABBAICOioCAloQVEaWlpaWlpCcAgH6JExMPDw8PDC0AgIaKgRB4eHh4eHs4/ICOioUQeHh4eHh6uPyAloqELoiAFRFVVVVVVVbW/IBsrAwAgHCsDAKCiRFVVVVVVVfU/IB0rAwAgHisDAKCioEQAAAAAAAAEQCAfoqGioKA5AwALIBZBAWohFiAWIA8gCUEEayAPIAlBBGtIG0gNAAsLIBVBAWohFSAVIBFIDQALCwusKQ0CfwF7Dn8BfAF7AXwBewF8AXsBfAF7B3wNe0RVVVVVVVW1vyAEoiEtRFVVVVVVVfU/IASiIS5EAAAAAAAABMAgBKJEAAAAAAAABEAgBaKhRAAAAAAAAARAIAaioSEvRFVVVVVVVbW/IAWiITBEVVVVVVVV9T8gBaIhMURVVVVVVVW1vyAGoiEyRFVVVVVVVfU/IAaiITMgA/0UITQgBP0UITUgBf0UITYgBv0UITcgB/0UITggCP0UITkgLf0UITogLv0UITsgL/0UITwgMP0UIT0gMf0UIT4gMv0UIT8gM/0UIUBBBCASIBJBBEgbIRcgFyATIAtBBGsgEyALQQRrSBtIBEADQEEEIBAgEEEESBshGCAYIBEgCkEEayARIApBBGtIG0gEQANAIBcgDWwgGCAMbGohGUEAIA9IQQAgDkhLBEAgAiAZQQhsaiEaIAAgGUEIbGohGyABIBlBCGxqIRwgAiAZQX4gDGxqQQhsaiEdIAIgGUECIAxsakEIbGohHiACIBlBfyAMbGpBCGxqIR8gAiAZIAxqQQhsaiEgIAIgGUF+IA1sakEIbGohISACIBlBAiANbGpBCGxqISIgAiAZQX8gDWxqQQhsaiEjIAIgGSANakEIbGohJCAaKwMAISUgGisDCCEnIBorAxAhKSAaKwMYISsgGyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBsrAwCiCyAHIBwrAwCioCAEIAhEAAAAAAAAAABhBHxEAAAAAAAAAEAgJaJEAAAAAAAAFEAgJ6KhRAAAAAAAABBAICmioCAroQVEaWlpaWlpCcAgJaJExMPDw8PDC0AgJ6KgRB4eHh4eHs4/ICmioUQeHh4eHh6uPyAroqELoiAFRFVVVVVVVbW/IB0rAwAgHisDAKCiRFVVVVVVVfU/IB8rAwAgICsDAKCioEQAAAAAAAAEQCAloqGioCAGRFVVVVVVVbW/ICErAwAgIisDAKCiRFVVVVVVVfU/ICMrAwAgJCsDAKCioEQAAAAAAAAEQCAloqGioKA5AwALQQEgD0hBASAOSEsEQCACIBlBAWpBAWtBCGxqIRogACAZQQFqQQhsaiEbIAEgGUEBakEIbGohHCACIBlBAWpBfiAMbGpBCGxqIR0gAiAZQQFqQQIgDGxqQQhsaiEeIAIgGUEBakF/IAxsakEIbGohHyACIBlBAWogDGpBCGxqISAgAiAZQQFqQX4gDWxqQQhsaiEhIAIgGUEBakECIA1sakEIbGohIiACIBlBAWpBfyANbGpBCGxqISMgAiAZQQFqIA1qQQhsaiEkIBorAwghJSAbIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGysDAKILIAcgHCsDAKKgIAQgGisDAEQAAAAAAAAAQCAloqEgGisDEKCiIAVEVVVVVVVVtb8gHSsDACAeKwMAoKJEVVVVVVVV9T8gHysDACAgKwMAoKKgRAAAAAAAAARAICWioaKgIAZEVVVVVVVVtb8gISsDACAiKwMAoKJEVVVVVVVV9T8gIysDACAkKwMAoKKgRAAAAAAAAARAICWioaKgoDkDAAtBAiAPSEECIA5ISwRAIAIgGUECakECa0EIbGohGiAAIBlBAmpBCGxqIRsgASAZQQJqQQhsaiEcIAIgGUECakF+IAxsakEIbGohHSACIBlBAmpBAiAMbGpBCGxqIR4gAiAZQQJqQX8gDGxqQQhsaiEfIAIgGUECaiAMakEIbGohICACIBlBAmpBfiANbGpBCGxqISEgAiAZQQJqQQIgDWxqQQhsaiEiIAIgGUECakF/IA1sakEIbGohIyACIBlBAmogDWpBCGxqISQgGisDECElIBsgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAbKwMAogsgByAcKwMAoqAgBET0BX1BX9C3vyAaKwMAokR9QV/QF/T1PyAaKwMIoqBEHnFH3BF3BEAgJaKhRH1BX9AX9PU/IBorAxiioET0BX1BX9C3PyAaKwMgoqGiIAVEVVVVVVVVtb8gHSsDACAeKwMAoKJEVVVVVVVV9T8gHysDACAgKwMAoKKgRAAAAAAAAARAICWioaKgIAZEVVVVVVVVtb8gISsDACAiKwMAoKJEVVVVVVVV9T8gIysDACAkKwMAoKKgRAAAAAAAAARAICWioaKgoDkDAAtBAyAPSEEDIA5ISwRAIAIgGUEDakEDa0EIbGohGiAAIBlBA2pBCGxqIRsgASAZQQNqQQhsaiEcIAIgGUEDakF+IAxsakEIbGohHSACIBlBA2pBAiAMbGpBCGxqIR4gAiAZQQNqQX8gDGxqQQhsaiEfIAIgGUEDaiAMakEIbGohICACIBlBA2pBfiANbGpBCGxqISEgAiAZQQNqQQIgDWxqQQhsaiEiIAIgGUEDakF/IA1sakEIbGohIyACIBlBA2ogDWpBCGxqISQgGisDGCElIBsgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAbKwMAogsgByAcKwMAoqAgBEQ5BS+n4OWUvyAaKwMAokTRWB8a60PzPyAaKwMQoqBE0VgfGutDA0AgJaKhRDkFL6fg5fQ/IBorAyCioEQ5BS+n4OW0PyAaKwMooqGiIAVEVVVVVVVVtb8gHSsDACAeKwMAoKJEVVVVVVVV9T8gHysDACAgKwMAoKKgRAAAAAAAAARAICWioaKgIAZEVVVVVVVVtb8gISsDACAiKwMAoKJEVVVVVVVV9T8gIysDACAkKwMAoKKgRAAAAAAAAARAICWioaKgoDkDAAsgAiAZQQQgDiAOQQRIG2pBAmtBCGxqIRogACAZQQQgDiAOQQRIG2pBCGxqIRsgASAZQQQgDiAOQQRIG2pBCGxqIRwgAiAZQQQgDiAOQQRIG2pBfiAMbGpBCGxqIR0gAiAZQQQgDiAOQQRIG2pBAiAMbGpBCGxqIR4gAiAZQQQgDiAOQQRIG2pBfyAMbGpBCGxqIR8gAiAZQQQgDiAOQQRIG2ogDGpBCGxqISAgAiAZQQQgDiAOQQRIG2pBfiANbGpBCGxqISEgAiAZQQQgDiAOQQRIG2pBAiANbGpBCGxqISIgAiAZQQQgDiAOQQRIG2pBfyANbGpBCGxqISMgAiAZQQQgDiAOQQRIG2ogDWpBCGxqISRBACEUQQAgGSAPIAlBBGsgDyAJQQRrSBtqIBlBBCAOIA5BBEgbamtBAW0gGSAPIAlBBGsgDyAJQQRrSBtqIBlBBCAOIA5BBEgbamtBAW1BAEgbQQhsIRUgFSAUa0EgTwRAA0AgGyAUaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSA0IBsgFGr9AAQA/fIBCyA4IBwgFGr9AAQA/fIB/fABIDogGiAUav0ABAAgGiAUav0ABCD98AH98gEgOyAaIBRq/QAECCAaIBRq/QAEGP3wAf3yAf3wASA8IBogFGr9AAQQ/fIB/fABID0gHSAUav0ABAAgHiAUav0ABAD98AH98gH98AEgPiAfIBRq/QAEACAgIBRq/QAEAP3wAf3yAf3wASA/ICEgFGr9AAQAICIgFGr9AAQA/fAB/fIB/fABIEAgIyAUav0ABAAgJCAUav0ABAD98AH98gH98AH98AH9CwQAIBsgFGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgNCAbIBRq/QAEEP3yAQsgOCAcIBRq/QAEEP3yAf3wASA6IBogFGr9AAQQIBogFGr9AAQw/fAB/fIBIDsgGiAUav0ABBggGiAUav0ABCj98AH98gH98AEgPCAaIBRq/QAEIP3yAf3wASA9IB0gFGr9AAQQIB4gFGr9AAQQ/fAB/fIB/fABID4gHyAUav0ABBAgICAUav0ABBD98AH98gH98AEgPyAhIBRq/QAEECAiIBRq/QAEEP3wAf3yAf3wASBAICMgFGr9AAQQICQgFGr9AAQQ/fAB/fIB/fAB/fAB/QsEECAUQSBqIRQgFSAUa0EgTw0ACwsgFSAUa0EITwRAA0AgGyAUaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBsgFGorAwCiCyAHIBwgFGorAwCioCAtIBogFGorAwAgGiAUaisDIKCiIC4gGiAUaisDCCAaIBRqKwMYoKKgIC8gGiAUaisDEKKgIDAgHSAUaisDACAeIBRqKwMAoKKgIDEgHyAUaisDACAgIBRqKwMAoKKgIDIgISAUaisDACAiIBRqKwMAoKKgIDMgIyAUaisDACAkIBRqKwMAoKKgoDkDACAUQQhqIRQgFSAUa0EITw0ACwsgCUEEayAPSCAJQQRrIA5ISwRAIAIgGSAJQQRrakECa0EIbGohGiAAIBkgCUEEa2pBCGxqIRsgASAZIAlBBGtqQQhsaiEcIAIgGSAJQQRrakF+IAxsakEIbGohHSACIBkgCUEEa2pBAiAMbGpBCGxqIR4gAiAZIAlBBGtqQX8gDGxqQQhsaiEfIAIgGSAJQQRraiAMakEIbGohICACIBkgCUEEa2pBfiANbGpBCGxqISEgAiAZIAlBBGtqQQIgDWxqQQhsaiEiIAIgGSAJQQRrakF/IA1sakEIbGohIyACIBkgCUEEa2ogDWpBCGxqISQgGisDECElIBsgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAbKwMAogsgByAcKwMAoqAgBEQ5BS+n4OWUvyAaKwMookTRWB8a60PzPyAaKwMYoqBE0VgfGutDA0AgJaKhRDkFL6fg5fQ/IBorAwiioEQ5BS+n4OW0PyAaKwMAoqGiIAVEVVVVVVVVtb8gHSsDACAeKwMAoKJEVVVVVVVV9T8gHysDACAgKwMAoKKgRAAAAAAAAARAICWioaKgIAZEVVVVVVVVtb8gISsDACAiKwMAoKJEVVVVVVVV9T8gIysDACAkKwMAoKKgRAAAAAAAAARAICWioaKgoDkDAAsgCUEDayAPSCAJQQNrIA5ISwRAIAIgGSAJQQNrakECa0EIbGohGiAAIBkgCUEDa2pBCGxqIRsgASAZIAlBA2tqQQhsaiEcIAIgGSAJQQNrakF+IAxsakEIbGohHSACIBkgCUEDa2pBAiAMbGpBCGxqIR4gAiAZIAlBA2tqQX8gDGxqQQhsaiEfIAIgGSAJQQNraiAMakEIbGohICACIBkgCUEDa2pBfiANbGpBCGxqISEgAiAZIAlBA2tqQQIgDWxqQQhsaiEiIAIgGSAJQQNrakF/IA1sakEIbGohIyACIBkgCUEDa2ogDWpBCGxqISQgGisDECElIBsgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAbKwMAogsgByAcKwMAoqAgBET0BX1BX9C3vyAaKwMgokR9QV/QF/T1PyAaKwMYoqBEHnFH3BF3BEAgJaKhRH1BX9AX9PU/IBorAwiioET0BX1BX9C3PyAaKwMAoqGiIAVEVVVVVVVVtb8gHSsDACAeKwMAoKJEVVVVVVVV9T8gHysDACAgKwMAoKKgRAAAAAAAAARAICWioaKgIAZEVVVVVVVVtb8gISsDACAiKwMAoKJEVVVVVVVV9T8gIysDACAkKwMAoKKgRAAAAAAAAARAICWioaKgoDkDAAsgCUECayAPSCAJQQJrIA5ISwRAIAIgGSAJQQJrakEBa0EIbGohGiAAIBkgCUECa2pBCGxqIRsgASAZIAlBAmtqQQhsaiEcIAIgGSAJQQJrakF+IAxsakEIbGohHSACIBkgCUECa2pBAiAMbGpBCGxqIR4gAiAZIAlBAmtqQX8gDGxqQQhsaiEfIAIgGSAJQQJraiAMakEIbGohICACIBkgCUECa2pBfiANbGpBCGxqISEgAiAZIAlBAmtqQQIgDWxqQQhsaiEiIAIgGSAJQQJrakF/IA1sakEIbGohIyACIBkgCUECa2ogDWpBCGxqISQgGisDCCElIBsgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAbKwMAogsgByAcKwMAoqAgBCAaKwMQRAAAAAAAAABAICWioSAaKwMAoKIgBURVVVVVVVW1vyAdKwMAIB4rAwCgokRVVVVVVVX1PyAfKwMAICArAwCgoqBEAAAAAAAABEAgJaKhoqAgBkRVVVVVVVW1vyAhKwMAICIrAwCgokRVVVVVVVX1PyAjKwMAICQrAwCgoqBEAAAAAAAABEAgJaKhoqCgOQMACyAJQQFrIA9IIAlBAWsgDkhLBEAgACAZIAlBAWtqQQhsaiEaIAEgGSAJQQFrakEIbGohGyACIBkgCUEBa2pBA2tBCGxqIRwgAiAZIAlBAWtqQX4gDGxqQQhsaiEdIAIgGSAJQQFrakECIAxsakEIbGohHiACIBkgCUEBa2pBfyAMbGpBCGxqIR8gAiAZIAlBAWtqIAxqQQhsaiEgIAIgGSAJQQFrakF+IA1sakEIbGohISACIBkgCUEBa2pBAiANbGpBCGxqISIgAiAZIAlBAWtqQX8gDWxqQQhsaiEjIAIgGSAJQQFraiANakEIbGohJCAcKwMYISUgHCsDECEnIBwrAwghKSAcKwMAISsgGiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBorAwCiCyAHIBsrAwCioCAEIAhEAAAAAAAAAABhBHxEAAAAAAAAAEAgJaJEAAAAAAAAFEAgJ6KhRAAAAAAAABBAICmioCAroQVEaWlpaWlpCcAgJaJExMPDw8PDC0AgJ6KgRB4eHh4eHs4/ICmioUQeHh4eHh6uPyAroqELoiAFRFVVVVVVVbW/IB0rAwAgHisDAKCiRFVVVVVVVfU/IB8rAwAgICsDAKCioEQAAAAAAAAEQCAloqGioCAGRFVVVVVVVbW/ICErAwAgIisDAKCiRFVVVVVVVfU/ICMrAwAgJCsDAKCioEQAAAAAAAAEQCAloqGioKA5AwALIBhBAWohGCAYIBEgCkEEayARIApBBGtIG0gNAAsLIBdBAWohFyAXIBMgC0EEayATIAtBBGtIG0gNAAsLC+0PCwJ/AXsFfwF8AXsBfAF7AXwBewF8A3sgAv0UIR0gA/0UIR4gCyEQIBAgDEgEQANAIAkhESARIApIBEADQCAQIAZsIBEgBWxqIRJBACAISEEAIAdISwRAIAEgEkEIbGohEyAAIBJBCGxqIRQgEysDACEVIBMrAwghFyATKwMQIRkgEysDGCEbIBREAAAAAAAAAEAgFaIgFCsDAKEgAiADRAAAAAAAAAAAYQR8RAAAAAAAAABAIBWiRAAAAAAAABRAIBeioUQAAAAAAAAQQCAZoqAgG6EFRGlpaWlpaQnAIBWiRMTDw8PDwwtAIBeioEQeHh4eHh7OPyAZoqFEHh4eHh4erj8gG6KhC6KgOQMAC0EBIAhIQQEgB0hLBEAgASASQQFqQQFrQQhsaiETIAAgEkEBakEIbGohFCATKwMIIRUgFEQAAAAAAAAAQCAVoiAUKwMAoSACIBMrAwBEAAAAAAAAAEAgFaKhIBMrAxCgoqA5AwALQQIgCEhBAiAHSEsEQCABIBJBAmpBAmtBCGxqIRMgACASQQJqQQhsaiEUIBMrAxAhFSAURAAAAAAAAABAIBWiIBQrAwChIAJE9AV9QV/Qt78gEysDAKJEfUFf0Bf09T8gEysDCKKgRB5xR9wRdwRAIBWioUR9QV/QF/T1PyATKwMYoqBE9AV9QV/Qtz8gEysDIKKhoqA5AwALQQMgCEhBAyAHSEsEQCABIBJBA2pBA2tBCGxqIRMgACASQQNqQQhsaiEUIBMrAxghFSAURAAAAAAAAABAIBWiIBQrAwChIAJEOQUvp+DllL8gEysDAKJE0VgfGutD8z8gEysDEKKgRNFYHxrrQwNAIBWioUQ5BS+n4OX0PyATKwMgoqBEOQUvp+DltD8gEysDKKKhoqA5AwALIAEgEkEEIAcgB0EESBtqQQJrQQhsaiETIAAgEkEEIAcgB0EESBtqQQhsaiEUQQAhDUEAIBIgCCAEQQRrIAggBEEEa0gbaiASQQQgByAHQQRIG2prQQFtIBIgCCAEQQRrIAggBEEEa0gbaiASQQQgByAHQQRIG2prQQFtQQBIG0EIbCEOIA4gDWtBIE8EQANAIBMgDWr9AAQQIRYgFCANav0MAAAAAAAAAEAAAAAAAAAAQCAW/fIBIBQgDWr9AAQA/fEBIB39DFVVVVVVVbW/VVVVVVVVtb8gEyANav0ABAAgEyANav0ABCD98AH98gH9DFVVVVVVVfU/VVVVVVVV9T8gEyANav0ABAggEyANav0ABBj98AH98gH98AH9DAAAAAAAAARAAAAAAAAABEAgFv3yAf3xAf3yAf3wAf0LBAAgEyANav0ABCAhFiAUIA1q/QwAAAAAAAAAQAAAAAAAAABAIBb98gEgFCANav0ABBD98QEgHf0MVVVVVVVVtb9VVVVVVVW1vyATIA1q/QAEECATIA1q/QAEMP3wAf3yAf0MVVVVVVVV9T9VVVVVVVX1PyATIA1q/QAEGCATIA1q/QAEKP3wAf3yAf3wAf0MAAAAAAAABEAAAAAAAAAEQCAW/fIB/fEB/fIB/fAB/QsEECANQSBqIQ0gDiANa0EgTw0ACwsgDiANa0EITwRAA0AgEyANaisDECEVIBQgDWpEAAAAAAAAAEAgFaIgFCANaisDAKEgAkRVVVVVVVW1vyATIA1qKwMAIBMgDWorAyCgokRVVVVVVVX1PyATIA1qKwMIIBMgDWorAxigoqBEAAAAAAAABEAgFaKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLIARBBGsgCEggBEEEayAHSEsEQCABIBIgBEEEa2pBAmtBCGxqIRMgACASIARBBGtqQQhsaiEUIBMrAxAhFSAURAAAAAAAAABAIBWiIBQrAwChIAJEOQUvp+DllL8gEysDKKJE0VgfGutD8z8gEysDGKKgRNFYHxrrQwNAIBWioUQ5BS+n4OX0PyATKwMIoqBEOQUvp+DltD8gEysDAKKhoqA5AwALIARBA2sgCEggBEEDayAHSEsEQCABIBIgBEEDa2pBAmtBCGxqIRMgACASIARBA2tqQQhsaiEUIBMrAxAhFSAURAAAAAAAAABAIBWiIBQrAwChIAJE9AV9QV/Qt78gEysDIKJEfUFf0Bf09T8gEysDGKKgRB5xR9wRdwRAIBWioUR9QV/QF/T1PyATKwMIoqBE9AV9QV/Qtz8gEysDAKKhoqA5AwALIARBAmsgCEggBEECayAHSEsEQCABIBIgBEECa2pBAWtBCGxqIRMgACASIARBAmtqQQhsaiEUIBMrAwghFSAURAAAAAAAAABAIBWiIBQrAwChIAIgEysDEEQAAAAAAAAAQCAVoqEgEysDAKCioDkDAAsgBEEBayAISCAEQQFrIAdISwRAIAAgEiAEQQFrakEIbGohEyABIBIgBEEBa2pBA2tBCGxqIRQgFCsDGCEVIBQrAxAhFyAUKwMIIRkgFCsDACEbIBNEAAAAAAAAAEAgFaIgEysDAKEgAiADRAAAAAAAAAAAYQR8RAAAAAAAAABAIBWiRAAAAAAAABRAIBeioUQAAAAAAAAQQCAZoqAgG6EFRGlpaWlpaQnAIBWiRMTDw8PDwwtAIBeioEQeHh4eHh7OPyAZoqFEHh4eHh4erj8gG6KhC6KgOQMACyARQQFqIREgESAKSA0ACwsgEEEBaiEQIBAgDEgNAAsLC90aDQJ/AXsJfwF8AXsBfAF7AXwBewF8AXsFfAh7RFVVVVVVVbW/IAKiISNEVVVVVVVV9T8gAqIhJEQAAAAAAAAEwCACokQAAAAAAAAEQCADoqEhJURVVVVVVVW1vyADoiEmRFVVVVVVVfU/IAOiIScgAv0UISggA/0UISkgBP0UISogI/0UISsgJP0UISwgJf0UIS0gJv0UIS4gJ/0UIS8gDSESIBIgDkgEQANAQQQgCyALQQRIGyETIBMgDCAGQQRrIAwgBkEEa0gbSARAA0AgEiAIbCATIAdsaiEUQQAgCkhBACAJSEsEQCABIBRBCGxqIRUgACAUQQhsaiEWIAEgFEF+IAdsakEIbGohFyABIBRBAiAHbGpBCGxqIRggASAUQX8gB2xqQQhsaiEZIAEgFCAHakEIbGohGiAVKwMAIRsgFSsDCCEdIBUrAxAhHyAVKwMYISEgFkQAAAAAAAAAQCAboiAWKwMAoSACIAREAAAAAAAAAABhBHxEAAAAAAAAAEAgG6JEAAAAAAAAFEAgHaKhRAAAAAAAABBAIB+ioCAhoQVEaWlpaWlpCcAgG6JExMPDw8PDC0AgHaKgRB4eHh4eHs4/IB+ioUQeHh4eHh6uPyAhoqELoiADRFVVVVVVVbW/IBcrAwAgGCsDAKCiRFVVVVVVVfU/IBkrAwAgGisDAKCioEQAAAAAAAAEQCAboqGioKA5AwALQQEgCkhBASAJSEsEQCABIBRBAWpBAWtBCGxqIRUgACAUQQFqQQhsaiEWIAEgFEEBakF+IAdsakEIbGohFyABIBRBAWpBAiAHbGpBCGxqIRggASAUQQFqQX8gB2xqQQhsaiEZIAEgFEEBaiAHakEIbGohGiAVKwMIIRsgFkQAAAAAAAAAQCAboiAWKwMAoSACIBUrAwBEAAAAAAAAAEAgG6KhIBUrAxCgoiADRFVVVVVVVbW/IBcrAwAgGCsDAKCiRFVVVVVVVfU/IBkrAwAgGisDAKCioEQAAAAAAAAEQCAboqGioKA5AwALQQIgCkhBAiAJSEsEQCABIBRBAmpBAmtBCGxqIRUgACAUQQJqQQhsaiEWIAEgFEECakF+IAdsakEIbGohFyABIBRBAmpBAiAHbGpBCGxqIRggASAUQQJqQX8gB2xqQQhsaiEZIAEgFEECaiAHakEIbGohGiAVKwMQIRsgFkQAAAAAAAAAQCAboiAWKwMAoSACRPQFfUFf0Le/IBUrAwCiRH1BX9AX9PU/IBUrAwiioEQecUfcEXcEQCAboqFEfUFf0Bf09T8gFSsDGKKgRPQFfUFf0Lc/IBUrAyCioaIgA0RVVVVVVVW1vyAXKwMAIBgrAwCgokRVVVVVVVX1PyAZKwMAIBorAwCgoqBEAAAAAAAABEAgG6KhoqCgOQMAC0EDIApIQQMgCUhLBEAgASAUQQNqQQNrQQhsaiEVIAAgFEEDakEIbGohFiABIBRBA2pBfiAHbGpBCGxqIRcgASAUQQNqQQIgB2xqQQhsaiEYIAEgFEEDakF/IAdsakEIbGohGSABIBRBA2ogB2pBCGxqIRogFSsDGCEbIBZEAAAAAAAAAEAgG6IgFisDAKEgAkQ5BS+n4OWUvyAVKwMAokTRWB8a60PzPyAVKwMQoqBE0VgfGutDA0AgG6KhRDkFL6fg5fQ/IBUrAyCioEQ5BS+n4OW0PyAVKwMooqGiIANEVVVVVVVVtb8gFysDACAYKwMAoKJEVVVVVVVV9T8gGSsDACAaKwMAoKKgRAAAAAAAAARAIBuioaKgoDkDAAsgASAUQQQgCSAJQQRIG2pBAmtBCGxqIRUgACAUQQQgCSAJQQRIG2pBCGxqIRYgASAUQQQgCSAJQQRIG2pBfiAHbGpBCGxqIRcgASAUQQQgCSAJQQRIG2pBAiAHbGpBCGxqIRggASAUQQQgCSAJQQRIG2pBfyAHbGpBCGxqIRkgASAUQQQgCSAJQQRIG2ogB2pBCGxqIRpBACEPQQAgFCAKIAVBBGsgCiAFQQRrSBtqIBRBBCAJIAlBBEgbamtBAW0gFCAKIAVBBGsgCiAFQQRrSBtqIBRBBCAJIAlBBEgbamtBAW1BAEgbQQhsIRAgECAPa0EgTwRAA0AgFSAPav0ABBAhHCAWIA9q/QwAAAAAAAAAQAAAAAAAAABAIBz98gEgFiAPav0ABAD98QEgKyAVIA9q/QAEACAVIA9q/QAEIP3wAf3yASAsIBUgD2r9AAQIIBUgD2r9AAQY/fAB/fIB/fABIC0gHP3yAf3wASAuIBcgD2r9AAQAIBggD2r9AAQA/fAB/fIB/fABIC8gGSAPav0ABAAgGiAPav0ABAD98AH98gH98AH98AH9CwQAIBUgD2r9AAQgIRwgFiAPav0MAAAAAAAAAEAAAAAAAAAAQCAc/fIBIBYgD2r9AAQQ/fEBICsgFSAPav0ABBAgFSAPav0ABDD98AH98gEgLCAVIA9q/QAEGCAVIA9q/QAEKP3wAf3yAf3wASAtIBz98gH98AEgLiAXIA9q/QAEECAYIA9q/QAEEP3wAf3yAf3wASAvIBkgD2r9AAQQIBogD2r9AAQQ/fAB/fIB/fAB/fAB/QsEECAPQSBqIQ8gECAPa0EgTw0ACwsgECAPa0EITwRAA0AgFSAPaisDECEbIBYgD2pEAAAAAAAAAEAgG6IgFiAPaisDAKEgIyAVIA9qKwMAIBUgD2orAyCgoiAkIBUgD2orAwggFSAPaisDGKCioCAlIBuioCAmIBcgD2orAwAgGCAPaisDAKCioCAnIBkgD2orAwAgGiAPaisDAKCioKA5AwAgD0EIaiEPIBAgD2tBCE8NAAsLIAVBBGsgCkggBUEEayAJSEsEQCABIBQgBUEEa2pBAmtBCGxqIRUgACAUIAVBBGtqQQhsaiEWIAEgFCAFQQRrakF+IAdsakEIbGohFyABIBQgBUEEa2pBAiAHbGpBCGxqIRggASAUIAVBBGtqQX8gB2xqQQhsaiEZIAEgFCAFQQRraiAHakEIbGohGiAVKwMQIRsgFkQAAAAAAAAAQCAboiAWKwMAoSACRDkFL6fg5ZS/IBUrAyiiRNFYHxrrQ/M/IBUrAxiioETRWB8a60MDQCAboqFEOQUvp+Dl9D8gFSsDCKKgRDkFL6fg5bQ/IBUrAwCioaIgA0RVVVVVVVW1vyAXKwMAIBgrAwCgokRVVVVVVVX1PyAZKwMAIBorAwCgoqBEAAAAAAAABEAgG6KhoqCgOQMACyAFQQNrIApIIAVBA2sgCUhLBEAgASAUIAVBA2tqQQJrQQhsaiEVIAAgFCAFQQNrakEIbGohFiABIBQgBUEDa2pBfiAHbGpBCGxqIRcgASAUIAVBA2tqQQIgB2xqQQhsaiEYIAEgFCAFQQNrakF/IAdsakEIbGohGSABIBQgBUEDa2ogB2pBCGxqIRogFSsDECEbIBZEAAAAAAAAAEAgG6IgFisDAKEgAkT0BX1BX9C3vyAVKwMgokR9QV/QF/T1PyAVKwMYoqBEHnFH3BF3BEAgG6KhRH1BX9AX9PU/IBUrAwiioET0BX1BX9C3PyAVKwMAoqGiIANEVVVVVVVVtb8gFysDACAYKwMAoKJEVVVVVVVV9T8gGSsDACAaKwMAoKKgRAAAAAAAAARAIBuioaKgoDkDAAsgBUECayAKSCAFQQJrIAlISwRAIAEgFCAFQQJrakEBa0EIbGohFSAAIBQgBUECa2pBCGxqIRYgASAUIAVBAmtqQX4gB2xqQQhsaiEXIAEgFCAFQQJrakECIAdsakEIbGohGCABIBQgBUECa2pBfyAHbGpBCGxqIRkgASAUIAVBAmtqIAdqQQhsaiEaIBUrAwghGyAWRAAAAAAAAABAIBuiIBYrAwChIAIgFSsDEEQAAAAAAAAAQCAboqEgFSsDAKCiIANEVVVVVVVVtb8gFysDACAYKwMAoKJEVVVVVVVV9T8gGSsDACAaKwMAoKKgRAAAAAAAAARAIBuioaKgoDkDAAsgBUEBayAKSCAFQQFrIAlISwRAIAAgFCAFQQFrakEIbGohFSABIBQgBUEBa2pBA2tBCGxqIRYgASAUIAVBAWtqQX4gB2xqQQhsaiEXIAEgFCAFQQFrakECIAdsakEIbGohGCABIBQgBUEBa2pBfyAHbGpBCGxqIRkgASAUIAVBAWtqIAdqQQhsaiEaIBYrAxghGyAWKwMQIR0gFisDCCEfIBYrAwAhISAVRAAAAAAAAABAIBuiIBUrAwChIAIgBEQAAAAAAAAAAGEEfEQAAAAAAAAAQCAbokQAAAAAAAAUQCAdoqFEAAAAAAAAEEAgH6KgICGhBURpaWlpaWkJwCAbokTEw8PDw8MLQCAdoqBEHh4eHh4ezj8gH6KhRB4eHh4eHq4/ICGioQuiIANEVVVVVVVVtb8gFysDACAYKwMAoKJEVVVVVVVV9T8gGSsDACAaKwMAoKKgRAAAAAAAAARAIBuioaKgoDkDAAsgE0EBaiETIBMgDCAGQQRrIAwgBkEEa0gbSA0ACwsgEkEBaiESIBIgDkgNAAsLC48mDQJ/AXsNfwF8AXsBfAF7AXwBewF8AXsHfAt7RFVVVVVVVbW/IAKiISlEVVVVVVVV9T8gAqIhKkQAAAAAAAAEwCACokQAAAAAAAAEQCADoqFEAAAAAAAABEAgBKKhIStEVVVVVVVVtb8gA6IhLERVVVVVVVX1PyADoiEtRFVVVVVVVbW/IASiIS5EVVVVVVVV9T8gBKIhLyAC/RQhMCAD/RQhMSAE/RQhMiAF/RQhMyAp/RQhNCAq/RQhNSAr/RQhNiAs/RQhNyAt/RQhOCAu/RQhOSAv/RQhOkEEIA8gD0EESBshFCAUIBAgCEEEayAQIAhBBGtIG0gEQANAQQQgDSANQQRIGyEVIBUgDiAHQQRrIA4gB0EEa0gbSARAA0AgFCAKbCAVIAlsaiEWQQAgDEhBACALSEsEQCABIBZBCGxqIRcgACAWQQhsaiEYIAEgFkF+IAlsakEIbGohGSABIBZBAiAJbGpBCGxqIRogASAWQX8gCWxqQQhsaiEbIAEgFiAJakEIbGohHCABIBZBfiAKbGpBCGxqIR0gASAWQQIgCmxqQQhsaiEeIAEgFkF/IApsakEIbGohHyABIBYgCmpBCGxqISAgFysDACEhIBcrAwghIyAXKwMQISUgFysDGCEnIBhEAAAAAAAAAEAgIaIgGCsDAKEgAiAFRAAAAAAAAAAAYQR8RAAAAAAAAABAICGiRAAAAAAAABRAICOioUQAAAAAAAAQQCAloqAgJ6EFRGlpaWlpaQnAICGiRMTDw8PDwwtAICOioEQeHh4eHh7OPyAloqFEHh4eHh4erj8gJ6KhC6IgA0RVVVVVVVW1vyAZKwMAIBorAwCgokRVVVVVVVX1PyAbKwMAIBwrAwCgoqBEAAAAAAAABEAgIaKhoqAgBERVVVVVVVW1vyAdKwMAIB4rAwCgokRVVVVVVVX1PyAfKwMAICArAwCgoqBEAAAAAAAABEAgIaKhoqCgOQMAC0EBIAxIQQEgC0hLBEAgASAWQQFqQQFrQQhsaiEXIAAgFkEBakEIbGohGCABIBZBAWpBfiAJbGpBCGxqIRkgASAWQQFqQQIgCWxqQQhsaiEaIAEgFkEBakF/IAlsakEIbGohGyABIBZBAWogCWpBCGxqIRwgASAWQQFqQX4gCmxqQQhsaiEdIAEgFkEBakECIApsakEIbGohHiABIBZBAWpBfyAKbGpBCGxqIR8gASAWQQFqIApqQQhsaiEgIBcrAwghISAYRAAAAAAAAABAICGiIBgrAwChIAIgFysDAEQAAAAAAAAAQCAhoqEgFysDEKCiIANEVVVVVVVVtb8gGSsDACAaKwMAoKJEVVVVVVVV9T8gGysDACAcKwMAoKKgRAAAAAAAAARAICGioaKgIAREVVVVVVVVtb8gHSsDACAeKwMAoKJEVVVVVVVV9T8gHysDACAgKwMAoKKgRAAAAAAAAARAICGioaKgoDkDAAtBAiAMSEECIAtISwRAIAEgFkECakECa0EIbGohFyAAIBZBAmpBCGxqIRggASAWQQJqQX4gCWxqQQhsaiEZIAEgFkECakECIAlsakEIbGohGiABIBZBAmpBfyAJbGpBCGxqIRsgASAWQQJqIAlqQQhsaiEcIAEgFkECakF+IApsakEIbGohHSABIBZBAmpBAiAKbGpBCGxqIR4gASAWQQJqQX8gCmxqQQhsaiEfIAEgFkECaiAKakEIbGohICAXKwMQISEgGEQAAAAAAAAAQCAhoiAYKwMAoSACRPQFfUFf0Le/IBcrAwCiRH1BX9AX9PU/IBcrAwiioEQecUfcEXcEQCAhoqFEfUFf0Bf09T8gFysDGKKgRPQFfUFf0Lc/IBcrAyCioaIgA0RVVVVVVVW1vyAZKwMAIBorAwCgokRVVVVVVVX1PyAbKwMAIBwrAwCgoqBEAAAAAAAABEAgIaKhoqAgBERVVVVVVVW1vyAdKwMAIB4rAwCgokRVVVVVVVX1PyAfKwMAICArAwCgoqBEAAAAAAAABEAgIaKhoqCgOQMAC0EDIAxIQQMgC0hLBEAgASAWQQNqQQNrQQhsaiEXIAAgFkEDakEIbGohGCABIBZBA2pBfiAJbGpBCGxqIRkgASAWQQNqQQIgCWxqQQhsaiEaIAEgFkEDakF/IAlsakEIbGohGyABIBZBA2ogCWpBCGxqIRwgASAWQQNqQX4gCmxqQQhsaiEdIAEgFkEDakECIApsakEIbGohHiABIBZBA2pBfyAKbGpBCGxqIR8gASAWQQNqIApqQQhsaiEgIBcrAxghISAYRAAAAAAAAABAICGiIBgrAwChIAJEOQUvp+DllL8gFysDAKJE0VgfGutD8z8gFysDEKKgRNFYHxrrQwNAICGioUQ5BS+n4OX0PyAXKwMgoqBEOQUvp+DltD8gFysDKKKhoiADRFVVVVVVVbW/IBkrAwAgGisDAKCiRFVVVVVVVfU/IBsrAwAgHCsDAKCioEQAAAAAAAAEQCAhoqGioCAERFVVVVVVVbW/IB0rAwAgHisDAKCiRFVVVVVVVfU/IB8rAwAgICsDAKCioEQAAAAAAAAEQCAhoqGioKA5AwALIAEgFkEEIAsgC0EESBtqQQJrQQhsaiEXIAAgFkEEIAsgC0EESBtqQQhsaiEYIAEgFkEEIAsgC0EESBtqQX4gCWxqQQhsaiEZIAEgFkEEIAsgC0EESBtqQQIgCWxqQQhsaiEaIAEgFkEEIAsgC0EESBtqQX8gCWxqQQhsaiEbIAEgFkEEIAsgC0EESBtqIAlqQQhsaiEcIAEgFkEEIAsgC0EESBtqQX4gCmxqQQhsaiEdIAEgFkEEIAsgC0EESBtqQQIgCmxqQQhsaiEeIAEgFkEEIAsgC0EESBtqQX8gCmxqQQhsaiEfIAEgFkEEIAsgC0EESBtqIApqQQhsaiEgQQAhEUEAIBYgDCAGQQRrIAwgBkEEa0gbaiAWQQQgCyALQQRIG2prQQFtIBYgDCAGQQRrIAwgBkEEa0gbaiAWQQQgCyALQQRIG2prQQFtQQBIG0EIbCESIBIgEWtBIE8EQANAIBcgEWr9AAQQISIgGCARav0MAAAAAAAAAEAAAAAAAAAAQCAi/fIBIBggEWr9AAQA/fEBIDQgFyARav0ABAAgFyARav0ABCD98AH98gEgNSAXIBFq/QAECCAXIBFq/QAEGP3wAf3yAf3wASA2ICL98gH98AEgNyAZIBFq/QAEACAaIBFq/QAEAP3wAf3yAf3wASA4IBsgEWr9AAQAIBwgEWr9AAQA/fAB/fIB/fABIDkgHSARav0ABAAgHiARav0ABAD98AH98gH98AEgOiAfIBFq/QAEACAgIBFq/QAEAP3wAf3yAf3wAf3wAf0LBAAgFyARav0ABCAhIiAYIBFq/QwAAAAAAAAAQAAAAAAAAABAICL98gEgGCARav0ABBD98QEgNCAXIBFq/QAEECAXIBFq/QAEMP3wAf3yASA1IBcgEWr9AAQYIBcgEWr9AAQo/fAB/fIB/fABIDYgIv3yAf3wASA3IBkgEWr9AAQQIBogEWr9AAQQ/fAB/fIB/fABIDggGyARav0ABBAgHCARav0ABBD98AH98gH98AEgOSAdIBFq/QAEECAeIBFq/QAEEP3wAf3yAf3wASA6IB8gEWr9AAQQICAgEWr9AAQQ/fAB/fIB/fAB/fAB/QsEECARQSBqIREgEiARa0EgTw0ACwsgEiARa0EITwRAA0AgFyARaisDECEhIBggEWpEAAAAAAAAAEAgIaIgGCARaisDAKEgKSAXIBFqKwMAIBcgEWorAyCgoiAqIBcgEWorAwggFyARaisDGKCioCArICGioCAsIBkgEWorAwAgGiARaisDAKCioCAtIBsgEWorAwAgHCARaisDAKCioCAuIB0gEWorAwAgHiARaisDAKCioCAvIB8gEWorAwAgICARaisDAKCioKA5AwAgEUEIaiERIBIgEWtBCE8NAAsLIAZBBGsgDEggBkEEayALSEsEQCABIBYgBkEEa2pBAmtBCGxqIRcgACAWIAZBBGtqQQhsaiEYIAEgFiAGQQRrakF+IAlsakEIbGohGSABIBYgBkEEa2pBAiAJbGpBCGxqIRogASAWIAZBBGtqQX8gCWxqQQhsaiEbIAEgFiAGQQRraiAJakEIbGohHCABIBYgBkEEa2pBfiAKbGpBCGxqIR0gASAWIAZBBGtqQQIgCmxqQQhsaiEeIAEgFiAGQQRrakF/IApsakEIbGohHyABIBYgBkEEa2ogCmpBCGxqISAgFysDECEhIBhEAAAAAAAAAEAgIaIgGCsDAKEgAkQ5BS+n4OWUvyAXKwMookTRWB8a60PzPyAXKwMYoqBE0VgfGutDA0AgIaKhRDkFL6fg5fQ/IBcrAwiioEQ5BS+n4OW0PyAXKwMAoqGiIANEVVVVVVVVtb8gGSsDACAaKwMAoKJEVVVVVVVV9T8gGysDACAcKwMAoKKgRAAAAAAAAARAICGioaKgIAREVVVVVVVVtb8gHSsDACAeKwMAoKJEVVVVVVVV9T8gHysDACAgKwMAoKKgRAAAAAAAAARAICGioaKgoDkDAAsgBkEDayAMSCAGQQNrIAtISwRAIAEgFiAGQQNrakECa0EIbGohFyAAIBYgBkEDa2pBCGxqIRggASAWIAZBA2tqQX4gCWxqQQhsaiEZIAEgFiAGQQNrakECIAlsakEIbGohGiABIBYgBkEDa2pBfyAJbGpBCGxqIRsgASAWIAZBA2tqIAlqQQhsaiEcIAEgFiAGQQNrakF+IApsakEIbGohHSABIBYgBkEDa2pBAiAKbGpBCGxqIR4gASAWIAZBA2tqQX8gCmxqQQhsaiEfIAEgFiAGQQNraiAKakEIbGohICAXKwMQISEgGEQAAAAAAAAAQCAhoiAYKwMAoSACRPQFfUFf0Le/IBcrAyCiRH1BX9AX9PU/IBcrAxiioEQecUfcEXcEQCAhoqFEfUFf0Bf09T8gFysDCKKgRPQFfUFf0Lc/IBcrAwCioaIgA0RVVVVVVVW1vyAZKwMAIBorAwCgokRVVVVVVVX1PyAbKwMAIBwrAwCgoqBEAAAAAAAABEAgIaKhoqAgBERVVVVVVVW1vyAdKwMAIB4rAwCgokRVVVVVVVX1PyAfKwMAICArAwCgoqBEAAAAAAAABEAgIaKhoqCgOQMACyAGQQJrIAxIIAZBAmsgC0hLBEAgASAWIAZBAmtqQQFrQQhsaiEXIAAgFiAGQQJrakEIbGohGCABIBYgBkECa2pBfiAJbGpBCGxqIRkgASAWIAZBAmtqQQIgCWxqQQhsaiEaIAEgFiAGQQJrakF/IAlsakEIbGohGyABIBYgBkECa2ogCWpBCGxqIRwgASAWIAZBAmtqQX4gCmxqQQhsaiEdIAEgFiAGQQJrakECIApsakEIbGohHiABIBYgBkECa2pBfyAKbGpBCGxqIR8gASAWIAZBAmtqIApqQQhsaiEgIBcrAwghISAYRAAAAAAAAABAICGiIBgrAwChIAIgFysDEEQAAAAAAAAAQCAhoqEgFysDAKCiIANEVVVVVVVVtb8gGSsDACAaKwMAoKJEVVVVVVVV9T8gGysDACAcKwMAoKKgRAAAAAAAAARAICGioaKgIAREVVVVVVVVtb8gHSsDACAeKwMAoKJEVVVVVVVV9T8gHysDACAgKwMAoKKgRAAAAAAAAARAICGioaKgoDkDAAsgBkEBayAMSCAGQQFrIAtISwRAIAAgFiAGQQFrakEIbGohFyABIBYgBkEBa2pBA2tBCGxqIRggASAWIAZBAWtqQX4gCWxqQQhsaiEZIAEgFiAGQQFrakECIAlsakEIbGohGiABIBYgBkEBa2pBfyAJbGpBCGxqIRsgASAWIAZBAWtqIAlqQQhsaiEcIAEgFiAGQQFrakF+IApsakEIbGohHSABIBYgBkEBa2pBAiAKbGpBCGxqIR4gASAWIAZBAWtqQX8gCmxqQQhsaiEfIAEgFiAGQQFraiAKakEIbGohICAYKwMYISEgGCsDECEjIBgrAwghJSAYKwMAIScgF0QAAAAAAAAAQCAhoiAXKwMAoSACIAVEAAAAAAAAAABhBHxEAAAAAAAAAEAgIaJEAAAAAAAAFEAgI6KhRAAAAAAAABBAICWioCAnoQVEaWlpaWlpCcAgIaJExMPDw8PDC0AgI6KgRB4eHh4eHs4/ICWioUQeHh4eHh6uPyAnoqELoiADRFVVVVVVVbW/IBkrAwAgGisDAKCiRFVVVVVVVfU/IBsrAwAgHCsDAKCioEQAAAAAAAAEQCAhoqGioCAERFVVVVVVVbW/IB0rAwAgHisDAKCiRFVVVVVVVfU/IB8rAwAgICsDAKCioEQAAAAAAAAEQCAhoqGioKA5AwALIBVBAWohFSAVIA4gB0EEayAOIAdBBGtIG0gNAAsLIBRBAWohFCAUIBAgCEEEayAQIAhBBGtIG0gNAAsLC9AJBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQCAJIREgESAKSARAA0AgECAGbCARIAVsaiESQQAgCEhBACAHSEsEQCAAIBJBCGxqIRMgASASQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSrqqqqqqrWPyAUKwMAoqKgOQMAC0EBIAhIQQEgB0hLBEAgACASQQFqQQhsaiETIAEgEkEBakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEq6qqqqqq8z8gFCsDAKKioDkDAAtBAiAISEECIAdISwRAIAAgEkECakEIbGohEyABIBJBAmpBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRKuqqqqqquw/IBQrAwCioqA5AwALQQMgCEhBAyAHSEsEQCAAIBJBA2pBCGxqIRMgASASQQNqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkRVVVVVVVXwPyAUKwMAoqKgOQMACyAAIBJBBCAHIAdBBEgbakEIbGohEyABIBJBBCAHIAdBBEgbakEIbGohFEEAIQ1BACASIAggBEEEayAIIARBBGtIG2ogEkEEIAcgB0EESBtqa0EBbSASIAggBEEEayAIIARBBGtIG2ogEkEEIAcgB0EESBtqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBUgFCANav0ABAD98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAIgFCANaisDAKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCyAEQQRrIAhIIARBBGsgB0hLBEAgACASIARBBGtqQQhsaiETIAEgEiAEQQRrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEVVVVVVVV8D8gFCsDAKKioDkDAAsgBEEDayAISCAEQQNrIAdISwRAIAAgEiAEQQNrakEIbGohEyABIBIgBEEDa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRKuqqqqqquw/IBQrAwCioqA5AwALIARBAmsgCEggBEECayAHSEsEQCAAIBIgBEECa2pBCGxqIRMgASASIARBAmtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSrqqqqqqrzPyAUKwMAoqKgOQMACyAEQQFrIAhIIARBAWsgB0hLBEAgACASIARBAWtqQQhsaiETIAEgEiAEQQFrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEq6qqqqqq1j8gFCsDAKKioDkDAAsgEUEBaiERIBEgCkgNAAsLIBBBAWohECAQIAxIDQALCwuZFwQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0BBACAKSEEAIAlISwRAIBAgBmwhESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DKuqqqqqqtY/q6qqqqqq1j8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEq6qqqqqq1j8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQEgCkhBASAJSEsEQCAQIAZsIAVqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QyrqqqqqqrzP6uqqqqqqvM/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRKuqqqqqqvM/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0ECIApIQQIgCUhLBEAgECAGbEECIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0Mq6qqqqqq7D+rqqqqqqrsPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSrqqqqqqrsPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBAyAKSEEDIAlISwRAIBAgBmxBAyAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DFVVVVVVVfA/VVVVVVVV8D8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEVVVVVVVV8D8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQQgCSAJQQRIGyESIBIgCiAEQQRrIAogBEEEa0gbSARAA0AgECAGbCASIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFSAUIA1q/QAEAP3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAiAUIA1qKwMAoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLIBJBAWohEiASIAogBEEEayAKIARBBGtIG0gNAAsLIARBBGsgCkggBEEEayAJSEsEQCAQIAZsIARBBGsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QxVVVVVVVXwP1VVVVVVVfA/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRFVVVVVVVfA/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQNrIApIIARBA2sgCUhLBEAgECAGbCAEQQNrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0Mq6qqqqqq7D+rqqqqqqrsPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSrqqqqqqrsPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEECayAKSCAEQQJrIAlISwRAIBAgBmwgBEECayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DKuqqqqqqvM/q6qqqqqq8z8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEq6qqqqqq8z8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBAWsgCkggBEEBayAJSEsEQCAQIAZsIARBAWsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QyrqqqqqqrWP6uqqqqqqtY/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRKuqqqqqqtY/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsL0AkEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAIAkhESARIApIBEADQCAQIAZsIBEgBWxqIRJBACAISEEAIAdISwRAIAAgEkEIbGohEyABIBJBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRJeWlpaWlgZAIBQrAwCioqA5AwALQQEgCEhBASAHSEsEQCAAIBJBAWpBCGxqIRMgASASQQFqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSUui+PrQjqPyAUKwMAoqKgOQMAC0ECIAhIQQIgB0hLBEAgACASQQJqQQhsaiETIAEgEkECakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEd8QdcUfc8T8gFCsDAKKioDkDAAtBAyAISEEDIAdISwRAIAAgEkEDakEIbGohEyABIBJBA2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRNaHxvrQWO8/IBQrAwCioqA5AwALIAAgEkEEIAcgB0EESBtqQQhsaiETIAEgEkEEIAcgB0EESBtqQQhsaiEUQQAhDUEAIBIgCCAEQQRrIAggBEEEa0gbaiASQQQgByAHQQRIG2prQQFtIBIgCCAEQQRrIAggBEEEa0gbaiASQQQgByAHQQRIG2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFSAUIA1q/QAEAP3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAiAUIA1qKwMAoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLIARBBGsgCEggBEEEayAHSEsEQCAAIBIgBEEEa2pBCGxqIRMgASASIARBBGtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTWh8b60FjvPyAUKwMAoqKgOQMACyAEQQNrIAhIIARBA2sgB0hLBEAgACASIARBA2tqQQhsaiETIAEgEiAEQQNrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEd8QdcUfc8T8gFCsDAKKioDkDAAsgBEECayAISCAEQQJrIAdISwRAIAAgEiAEQQJrakEIbGohEyABIBIgBEECa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRJS6L4+tCOo/IBQrAwCioqA5AwALIARBAWsgCEggBEEBayAHSEsEQCAAIBIgBEEBa2pBCGxqIRMgASASIARBAWtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSXlpaWlpYGQCAUKwMAoqKgOQMACyARQQFqIREgESAKSA0ACwsgEEEBaiEQIBAgDEgNAAsLC5kXBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAGbCERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0Ml5aWlpaWBkCXlpaWlpYGQCAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSXlpaWlpYGQCAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBASAKSEEBIAlISwRAIBAgBmwgBWohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DJS6L4+tCOo/lLovj60I6j8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJElLovj60I6j8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQIgCkhBAiAJSEsEQCAQIAZsQQIgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/Qx3xB1xR9zxP3fEHXFH3PE/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRHfEHXFH3PE/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EDIApIQQMgCUhLBEAgECAGbEEDIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0M1ofG+tBY7z/Wh8b60FjvPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTWh8b60FjvPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBBCAJIAlBBEgbIRIgEiAKIARBBGsgCiAEQQRrSBtIBEADQCAQIAZsIBIgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAVIBQgDWr9AAQA/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACIBQgDWorAwCioDkDACANQQhqIQ0gDiANa0EITw0ACwsgEkEBaiESIBIgCiAEQQRrIAogBEEEa0gbSA0ACwsgBEEEayAKSCAEQQRrIAlISwRAIBAgBmwgBEEEayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DNaHxvrQWO8/1ofG+tBY7z8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJE1ofG+tBY7z8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBA2sgCkggBEEDayAJSEsEQCAQIAZsIARBA2sgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/Qx3xB1xR9zxP3fEHXFH3PE/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRHfEHXFH3PE/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQJrIApIIARBAmsgCUhLBEAgECAGbCAEQQJrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MlLovj60I6j+Uui+PrQjqPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSUui+PrQjqPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEEBayAKSCAEQQFrIAlISwRAIBAgBmwgBEEBayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DJeWlpaWlgZAl5aWlpaWBkAgFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEl5aWlpaWBkAgFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCwv1AQQCfwF7Bn8CeyAC/RQhFyAD/RQhGCAMIREgESANSARAA0AgCiESIBIgC0gEQANAIBEgBWwgEiAEbGohEyARIAdsIBIgBmxqIRRBACAJSEEAIAhISwRAIAEgFEEIbGohFSAAIBNBCGxqIRYgFiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBYrAwCiCyACRFVVVVVVVf2/IBUrAwCiRAAAAAAAAAhAIBUrAwiioEQAAAAAAAD4PyAVKwMQoqFEVVVVVVVV1T8gFSsDGKKgoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsLxQQEAn8Bewh/AnsgAv0UIRggA/0UIRkgCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIARsIREgECAGbCESIAAgESAHakEIbGohEyABIBIgB2pBCGxqIRQgASASIAdqIAVqQQhsaiEVIAEgEiAHakECIAVsakEIbGohFiABIBIgB2pBAyAFbGpBCGxqIRdBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGSATIA1q/QAEAP3yAQsgGP0MVVVVVVVV/b9VVVVVVVX9vyAUIA1q/QAEAP3yAf0MAAAAAAAACEAAAAAAAAAIQCAVIA1q/QAEAP3yAf3wAf0MAAAAAAAA+D8AAAAAAAD4PyAWIA1q/QAEAP3yAf3xAf0MVVVVVVVV1T9VVVVVVVXVPyAXIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkRVVVVVVVX9vyAUIA1qKwMAokQAAAAAAAAIQCAVIA1qKwMAoqBEAAAAAAAA+D8gFiANaisDAKKhRFVVVVVVVdU/IBcgDWorAwCioKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLC4oCBAJ/AXsGfwJ7IAL9FCEZIAP9FCEaIA4hEyATIA9IBEADQCAMIRQgFCANSARAA0AgEyAHbCAUIAZsaiEVIBMgCWwgFCAIbGohFiAFQQFrIAtIIAVBAWsgCkhLBEAgACAVIAVBAWtqQQhsaiEXIAEgFiAEQQFrakEDa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEVVVVVVVV/T8gGCsDGKJEAAAAAAAACEAgGCsDEKKhRAAAAAAAAPg/IBgrAwiioERVVVVVVVXVPyAYKwMAoqGioDkDAAsgFEEBaiEUIBQgDUgNAAsLIBNBAWohEyATIA9IDQALCwvgBAQCfwF7CH8CeyAC/RQhGyAD/RQhHCAOIRMgEyAPSARAA0AgBUEBayANSCAFQQFrIAxISwRAIBMgB2wgBUEBayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEWIAEgFSAKakEIbGohFyABIBUgCmpBfyAIbGpBCGxqIRggASAVIApqQX4gCGxqQQhsaiEZIAEgFSAKakF9IAhsakEIbGohGkEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFiAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAcIBYgEGr9AAQA/fIBCyAb/QxVVVVVVVX9P1VVVVVVVf0/IBcgEGr9AAQA/fIB/QwAAAAAAAAIQAAAAAAAAAhAIBggEGr9AAQA/fIB/fEB/QwAAAAAAAD4PwAAAAAAAPg/IBkgEGr9AAQA/fIB/fAB/QxVVVVVVVXVP1VVVVVVVdU/IBogEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFiAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBYgEGorAwCiCyACRFVVVVVVVf0/IBcgEGorAwCiRAAAAAAAAAhAIBggEGorAwCioUQAAAAAAAD4PyAZIBBqKwMAoqBEVVVVVVVV1T8gGiAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyATQQFqIRMgEyAPSA0ACwsL",
    c: "7V3bctvGGX6VHXfaIXUKQZCU6EM6iq0cZlK34ziJPXGGgUhIQkwBKgBaohzPtHe97rt0Op3e5U2aJ+n37+KwiwMJHkXRq7GpxWL3393/vB8W4vsHF7Y1sP0HDx98ssNejNyAWUPPPWfhhc36nhs65yNvhMobJ9hjjsvr39n90POZfRPabuB4LvPO2BdPnzLLHbCnQ8s9P2DH7J01HNnMCdi174RoyDy3b++xaye8YMcv2RkIOGHwxmU7bOhZA1Cn7qH11g74INfOAC1BmS7C8ZXNfgJpO/iJXV/YPiiHRNy+uUI3e3DAdj554/7OcfvD0cBmj4NwMLDPDi4+zVQ6bsgrqfqMoYnj2oNar3f83au20fy816vjjqhm3508ffnnF73PXr88+YZ1WrhhD7OdyjuYTd4hsEvuGx267w6cMz4bpUmt743csM56PSsMfed0FNq9Xq0m+N4LnFu7FjfZYXTpndV82xrW6+Di0Dmn6WWqL61xD7esoI4Jv3GJoRiSDbzR6dBm1OpRWkuXsZSjGSlz/0QdNNuTywmV6bK+/+rZyy9ZrXYV+ljwWS+sTyQo8fRPXz2vWXvstI7eVp09ZjUU/8io/JDKctPjV3LTTyc0PX5ZO3Ps4YBUemDfoMdOjc+a7dRr4lad7bKauCtYBvvIdEML17Z8cJe02WIB1LzvDKGxVgg5BJ7Q7KgxqXfc7czyyUYunSASF29J2t5psdNxiIlYw2trLOwjCH1rMBiSYVx7rG/1YRFDLAM2gzGEIfx15PTf2j4LPRZcjM7OIFTcCL1zG/bjszPfu8S8vAC2dO3F1nKmquSTJzT8H/7AaqmO98meoeXsl1+gjl88//Zpr8c+fcKMpsTOr4+fn3D+gRPgB/hPFxDBE9bg9MTlY3ZE8hAXD3EBDouLfVajjhLJb7789vPPvz55VvOu3T3m0SL2OLfjIYR61nu905EzDB23Fy1b1EOekf5CoCABGSk1RA91b96AwfjhC0ip76UVmKNRVNksqjTjyhxd3GwV9WgXVXaKKg9FpcSiz05efn9y8lxRSYVHKW/6Fx5E34O39GPHwNW9LmSeTjhhe84I9iCiTBWVxERl1qVGIjXjdsInr7rEqWuYQE32nzDOl7CKwLpEeBKRx2XQBX/MvdEB+2Z0Civqgxnn7Nb2PfbWtq9EpAlggWR6Fr8R2Uashn95cXL8rMZJkl5HBeir4N/7xofYOQzsIPzBwfTozo/siZjHD/xKeAhuhI+f8AYwhjA7FizxpEcy/6bmoAda76HRniBUZ+8TKSEwB6Fws/ATQ4ylzPNRpmHidXGNoIHmqg6o3jftDf8ADxDrEJQH9gPFwLxgy5FpC4q4qoUehG/UuciIF5Am1Ivml1Ik4XNWpJFAcOMJ995iyQ1MIWIReX/igAh2onp3t57nNUYRnI7H+qBIJRGHEEQQWj6ftIMxoEMHXHmGFngV+QgPqjO0IgXxMJdTGx3Jp6a5DUIqxbsBH4PB5SOfYfA13GdfeUg1uH+24a9jsnDUAX7D33vucMxTIj6Ci1yKXVgBhkGm1PcurxDy46QmUo8X3z4nteBz36NZlypGytszx8c1hMN7QT4Y/Yqu0R1XfMXQBqrcF0FalT5v8FiQkcdhWSE6IMNbPeI8JYoopaJKBJDS/yC0QSYaZxERt0QeId0XGn8BdwByiZqJ2cntyia3x66GFlgez5UmC82DkpEu8fULpkCL5XmpFseFVWpy9JNMjQ9HVkBzVttEqyBi6bQctQ2JADMkj0H8P4W2vZVbfJDKyZiibXbIuGlsF4m3hJ+khB85Qt8bRPZBKunTXoBnMpSTiyzcubQfcocjBAR1HeE27gg94wl8bEgWrCVKblQ9Pv76qy+enzzrrVufC5V1BmVfqWbL+kU7skn6RdOnuZb1Dy3koFP6C0ZGOk/hTMrMayO4LlxTmbs25KuCJ79X88XsNqCYY2KqMLAnYrRsgCidZ8bAuUpbihXldJ6WXqjzD/YeBN7I79vBg4fvH1hXV8PxK7Hn5SukAHJ1YbFf/82e0Ufg97HqUzvkVWKM0n2xUG9oZOj02TvPGTBBn7OF7YjeQkCiBtT3RJGPGpVptKjo2qNLy0Xem+qsi7QovQrGytWtfHXTUK6QvaZXY+XeWLl3q9y7NWACxLyML70Fr24bj/D7MdrgN1kCb5hrOkbTMZqO0XSMpmOpad60fe+aSNN25xa8H1NhjE1k6glvGlDUBojxPQoVbgyqkYimhpZuROMdbIv2qao/V10CZpBrIShcN8jHRBkfMn/wbb9x0OiajabZbLePDLPbNltdUdtstBpHRsdsdtpmo2M0P9BK/D48RRl1Q6K+jx3BPg1xYB42pRGQozcSSrQpKaXWlKihF821eZBM8ugIdFFnHJTOk3Y3pdRNea6gA6UpmCpGVIk32zJ5s5R8SyIP0vhXzGiMycm2Wkfdw267axzK9Ful9Ns5+tEQymRBVSbXLiXXkblhHhiHndZho3101DTbzW7E/CUqyqE0nHkgD2UYh0eLKs6RvJjGQUI4XtPSdamrDqishg+6dPUyZENehX4Zsi3Pp2CZbaDwevjNfR22wTwqISdsAEuJYqcIwHCED+Ma3ogDVnGkRUq7G0W5HdpB8wiToQM/t0vuCB9N+jDpo0UfbYk2tB41h/RBEA7ESJ1EV+z/sB8WC0HYjcK0mvGRp9/l+z0KVS3kbVEN8nAKV+4NVkrVy1nqftQFIjDVH7qLbjwcOxizSf3SCqgupyT6QyMKusf4hegCSXMToV7ZO7hB5JBqcXIwIzFpcV9iWxLqahEjchEvvrHEwEdQJidaJQIWOa9SQ8KyK9qmajmFZo//iqWX+xY5Cub9U4kfgzZWc5VKFMw7o2IvTNox3cfLETDvhcrYTH4mnfr+hKnLEbDIL8U+SyFXzmclAs6mF/mAWU1R5ChYrij5+FhNceQoOIPiFAXMarqkRMEZdKkoYFbINWVDXoV+KRFwPgUrioCxz4sCYXp57+Ih/4WPGIk5jh/CXXhDPCyy3DHD0x7fDgAmAjHkT4zsG0DXw3F+pzlyryw89xngcSDJIKK0M3Q4hEEjRXvRaDNalzb31OiHBrDpsnsG7vFCMy6YcaEVF9pxoRMXDuPCUVzoxgWDRhOlhLaREDfMHylScb5EC7Hd0B/XaKUEyPh2OPJdJk0zXv6jaI/PF/t6ro09Pb7zHTxKnrSnf73cPb26i9/IPT1lI2NkHhHcTznIOCYzbRufmLSS+NFaohLmukrzjTItJc9KEjAl/QKtYJzmeq3MPSJB9/eVWkoAUStNM0o1c3FNnUE8Sj5CFUwpnm5BeCmdZJLw5uJDpku8gthHRR4qlblBMjdmkTmf9voEL+Xvu0ivIhaoWTyXUZJ3F2bduYU3aeHNGRcuJLC+xac7m2zAVnc24EysHJn9TazB0iZHTTVyhKqwOJsgVWO5SSw3Z2S50OC7YHk2M8yY1n5kWxJrp/WIWZvyMZsLFvuRfBY30Y/kErJiP5KRUwG2Szt4Cj7YX3KMl/bvFH6QwFBqthjgW4gZrFaik+GBmYxoGqVqVlTNbgS7yXii0mwWVIvEtamGNLMdrcSEcsY53Y5idZksOO71otI8gjPvTnDTgk6xuSRsqR50CohE4lg46HAe8mAfleaRAfC+9cpgdu7MwA2e80WlebiBDuvlxhKSf8khF+8AEt+vbgHiKL+6PUCB45m2EZDmWnknkCxE0Y01oxSvPxKUAgfLcN7HsVxDQSpkVAIiObcuL/n1qYXDJFCY/g2HMXAEUgAZeT6nhEtxCiJWhlxIaEUfxw14gc9CH0vQxxL0sQR9LEEfS9DHEsqOJSyUy4lYx+tFgEI9qhHx7s1ZhdWtXx9g0AcY9AEGfYBBH2DYzgMMWxE514wXSDvdeTGDsntrgxHiUkLeaC8PWmjOBS2Q5ox5EfDRVJShuTSUoQ/gYHa44c7OT0gLe0vuaGKG1r/hnkHuwz1MeVJW0IOygWgUkXhBYmom1heohNyJgvzkqeX78Og9YWqix2Loy0ofHGpIRkMyGpLRkIyGZFaSWFKqsNrMUuQg9+pkxobDSDUkKdWQImQm82BC6Jh50IqaOaSE7KO6PDTgpAEnDThpwEkDTpsAOOm8oEJecFcgWXO7QLK4lAxgHC4PODMXBc6oeMuLtxUwNHP5GFof0NeiYJqrwGcfPbSWrRCvNq0Ha5N7UCoyeZT8zHi+MWEU0aMA0aPtCkmJEDlC9mizckubldsIptMwn4b5NMynYT4N82mY7yNI50ViN8eMkQcWzPh2jhnnKHEqGpjcKGCS2pMgZtQEJGrVZa7BTw1+avBTg58a/NTgp86WVpQt3RVca24/XBuXkiGM7uIQrm1d4RsEztW3Kpvxn3367R//jGHcKq9SxsQq/MWnBILVL0hqmE7DdBqm0zCdhunyMF3xH6SQU8z79srjDCvSLzFqWEXDKhpW0bDKlsIqmxnd1r2FT3aNm/yXjJa10VbfMZy40a72YmFMd5Y9d3LsSb8uqF8X1ACFBig0QKEBCg1QrAyg0M+6VnzOppoUtvLkjIZfNPyi4RcNv2j4ZTXwi47dG3jqIwE9NhkyKjrhsSwYSX3jriqMVO01u3iIuRCl5EU6/fKcfnlOvzynQS8NemnQS4NeGvTSifN2HPDWMJ1+wU1DgRoK1FCghgI1FKgzmvuf0dwReDn/G2ub9HraooCm6/mXrxQwU3xHJdDJL2NUc1f5k2J7aOG55yy8sMlrhM75yBtBTDdOkBcHJ18ByOSDKn8oTL+OtnnAV+PAbLeMTvqDWJMNBNVzw2azW0BrdogrmsHBUbctu74s7FEN0Up27AblQYorLc1spu3Xl/KNsbn4tsyd4TJmKLn4+7MNykt5fo0u1MAFNLrQQhbQ6Lz1zqTR5dnbmvR7zXmCCF2bnCMsI/a/niv2WywIfWdgDyaE/deLhv27Ovo+Q9hPv4a8Ebu1yl8+npjb6r96PdoZZM2/2hes8+9Wn/Vr1df6zfLRbiXrLastj3+R/qzfoS92d+uXYDbAVFuiSUs0Z1yi+HL19UsxG48nLXHdz6AL86sVMCOXSuVEKpZDco1Kswm3FrHjHsg4s2auy1FpnjWbd7PmeU2Xz5m7qKg0z5rxMOZu5DyfR+Zz5lEnKs2zZnS4GzlXD7LrTWVfb3Uq67jvbD+wn09As377+39//c8SIC15KI1sbQmy1TxQn8J0FoIBDLPd7prNZsM0j7pHC8MAhtFpHnYbne5h57DVMujpy0IwgHhOdGR2Ds1Wp2t2NbC1fcBWXsqLQLUFGrgYVJu3kAU0Ome8GteakAwo8esjyQnKUK4KOcE0qEseRSNeG4V45fzCVgFeeS+6dYBXPvBsHeCVj9Ma8No2wGs2GW8H4DWv6d5nwGtej3yfAa8ZYuydpLjbDXsN7bPwme0778Cdd3YJ8hXUqFn9f//62xLQr8yIC2a8k3LcULkXbkj+u0I4LNs68EZ+336R9AnjPmEOQpPT8RvZdZSCCXvsZxSSIaQ9MskS2ABttJfiJ6KDqcZBwbnU2FP8nJ46VaoJWEiPkhrKUVK6yV8zSZD3CfQpv6unGMtdnTxVbWeTPVN6/nS5PqpkJ17VR03bjWcGW9Q93QOHtJQN+XTXkzTNTC3FJokFik/hdY/Q4nGSe9DVLnbY3CLxW/FUG+Z4QpzEn+B5uB+exf2IDpvlg7Y7O/Kd84sq6RFvt6T8KDvmopBgMN/zws30VRubPHHMX+zARKlqGhU/k+EeTfV9bkD1K0ysqrm32IWp/ojvF9MXfVTvxjfQcb8pjo0Ahrv2aTmb22SnNvnFniW7vNJsq6LLm5ZuZYdbrrer/DhkM73digGeSh6vJrwQdZUc3/3J4RbxcdH7iXKWls/j+MuQcqo3NZHb35BMLmd7H6vX+/Dh/w==",
};
