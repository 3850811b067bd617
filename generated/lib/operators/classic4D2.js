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
/** dest = alpha · s₀ᵀ · src + beta · dest, along the contiguous axis. */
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
/** dest = alpha · s₀ᵀ · src + beta · dest, along a strided axis. */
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
/** dest = alpha · sₙᵀ · src + beta · dest, along the contiguous axis. */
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
/** dest = alpha · sₙᵀ · src + beta · dest, along a strided axis. */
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
export const classic4D2 = {
    abi: 1,
    kind: "d2",
    order: 4,
    minPoints: 14,
    source: "Mattsson and Nordström 2004",
    exactDegree: { "boundaryRows": 3, "interior": 5, "boundaryDerivative": 3 },
    norm: [0.3541666666666667, 1.2291666666666667, 0.8958333333333334, 1.0208333333333333],
    boundaryRows: [
        [2, -5, 4, -1],
        [1, -2, 1],
        [-0.09302325581395349, 1.372093023255814, -2.558139534883721, 1.372093023255814, -0.09302325581395349],
        [-0.02040816326530612, 0, 1.2040816326530612, -2.4081632653061225, 1.3061224489795917, -0.08163265306122448]
    ],
    interior: [-0.08333333333333333, 1.3333333333333333, -2.5, 1.3333333333333333, -0.08333333333333333],
    boundaryDerivative: [-1.8333333333333333, 3, -1.5, 0.3333333333333333],
    borrowing: { "alpha": 0.2508560249 },
    kernels: {
        applyX: { parameters: ["dest", "src", "alpha", "beta", "neumann", "nx", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: applyX },
        applyY: { parameters: ["dest", "src", "alpha", "beta", "neumann", "ny", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: applyY },
        normX: { parameters: ["dest", "src", "alpha", "beta", "nx", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: normX },
        normY: { parameters: ["dest", "src", "alpha", "beta", "ny", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: normY },
        inverseNormX: { parameters: ["dest", "src", "alpha", "beta", "nx", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: inverseNormX },
        inverseNormY: { parameters: ["dest", "src", "alpha", "beta", "ny", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: inverseNormY },
        leftDerivativeX: { parameters: ["dest", "src", "alpha", "beta", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: leftDerivativeX },
        leftDerivativeY: { parameters: ["dest", "src", "alpha", "beta", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: leftDerivativeY },
        rightDerivativeX: { parameters: ["dest", "src", "alpha", "beta", "ns", "nx", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: rightDerivativeX },
        rightDerivativeY: { parameters: ["dest", "src", "alpha", "beta", "ns", "ny", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: rightDerivativeY },
        laplacian1: { parameters: ["dest", "base", "src", "beta", "cx", "gamma", "neumann", "nx", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: laplacian1 },
        laplacian2: { parameters: ["dest", "base", "src", "beta", "cx", "cy", "gamma", "neumann", "nx", "ny", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: laplacian2 },
        laplacian3: { parameters: ["dest", "base", "src", "beta", "cx", "cy", "cz", "gamma", "neumann", "nx", "ny", "nz", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: laplacian3 },
        leapfrog1: { parameters: ["dest", "src", "cx", "neumann", "nx", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: leapfrog1 },
        leapfrog2: { parameters: ["dest", "src", "cx", "cy", "neumann", "nx", "ny", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: leapfrog2 },
        leapfrog3: { parameters: ["dest", "src", "cx", "cy", "cz", "neumann", "nx", "ny", "nz", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: leapfrog3 },
    },
    wasm: "AGFzbQEAAAABqwEJYA5/f3x8fH9/f39/f39/fwBgDX9/fHx/f39/f39/f38AYA5/f3x8f39/f39/f39/fwBgEH9/fHx/f39/f39/f39/f38AYBB/f398fHx8f39/f39/f39/AGASf39/fHx8fHx/f39/f39/f39/AGAUf39/fHx8fHx8f39/f39/f39/f38AYA9/f3x8fH9/f39/f39/f38AYBF/f3x8fHx/f39/f39/f39/fwACFgEHYnlwYXJ0cwZtZW1vcnkCAwCAgAQDERAAAAEBAQECAQMDBAUGAQcIB9YBEAZhcHBseVgAAAZhcHBseVkAAQVub3JtWAACBW5vcm1ZAAMMaW52ZXJzZU5vcm1YAAQMaW52ZXJzZU5vcm1ZAAUPbGVmdERlcml2YXRpdmVYAAYPbGVmdERlcml2YXRpdmVZAAcQcmlnaHREZXJpdmF0aXZlWAAIEHJpZ2h0RGVyaXZhdGl2ZVkACQpsYXBsYWNpYW4xAAoKbGFwbGFjaWFuMgALCmxhcGxhY2lhbjMADAlsZWFwZnJvZzEADQlsZWFwZnJvZzIADglsZWFwZnJvZzMADwr0sAIQgw8EAn8BewV/A3sgAv0UIRYgA/0UIRcgBP0UIRggDCERIBEgDUgEQANAIAohEiASIAtIBEADQCARIAdsIBIgBmxqIRNBACAJSEEAIAhISwRAIAEgE0EIbGohFCAAIBNBCGxqIRUgFSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBUrAwCiCyACIAREAAAAAAAAAABhBHxEAAAAAAAAAEAgFCsDAKJEAAAAAAAAFEAgFCsDCKKhRAAAAAAAABBAIBQrAxCioCAUKwMYoQVEaWlpaWlpCUAgFCsDAKKaRMTDw8PDwwtAIBQrAwiioEQeHh4eHh7OPyAUKwMQoqFEHh4eHh4erj8gFCsDGKKhC6KgOQMAC0EBIAlIQQEgCEhLBEAgASATQQFqQQFrQQhsaiEUIAAgE0EBakEIbGohFSAVIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFSsDAKILIAIgFCsDACAUKwMQoEQAAAAAAAAAQCAUKwMIoqGioDkDAAtBAiAJSEECIAhISwRAIAEgE0ECakECa0EIbGohFCAAIBNBAmpBCGxqIRUgFSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBUrAwCiCyACRPQFfUFf0Lc/IBQrAwAgFCsDIKCimkR9QV/QF/T1PyAUKwMIIBQrAxigoqBEHnFH3BF3BEAgFCsDEKKhoqA5AwALQQMgCUhBAyAISEsEQCABIBNBA2pBA2tBCGxqIRQgACATQQNqQQhsaiEVIBUgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAVKwMAogsgAkQ5BS+n4OWUPyAUKwMAoppE0VgfGutD8z8gFCsDEKKgRNFYHxrrQwNAIBQrAxiioUQ5BS+n4OX0PyAUKwMgoqBEOQUvp+DltD8gFCsDKKKhoqA5AwALIAEgE0EEIAggCEEESBtqQQJrQQhsaiEUIAAgE0EEIAggCEEESBtqQQhsaiEVQQAhDkEAIBMgCSAFQQRrIAkgBUEEa0gbaiATQQQgCCAIQQRIG2prQQFtIBMgCSAFQQRrIAkgBUEEa0gbaiATQQQgCCAIQQRIG2prQQFtQQBIG0EIbCEPIA8gDmtBEE8EQANAIBUgDmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFyAVIA5q/QAEAP3yAQsgFv0MVVVVVVVVtT9VVVVVVVW1PyAUIA5q/QAEACAUIA5q/QAEIP3wAf3yAf3tAf0MVVVVVVVV9T9VVVVVVVX1PyAUIA5q/QAECCAUIA5q/QAEGP3wAf3yAf3wAf0MAAAAAAAABEAAAAAAAAAEQCAUIA5q/QAEEP3yAf3xAf3yAf3wAf0LBAAgDkEQaiEOIA8gDmtBEE8NAAsLIA8gDmtBCE8EQANAIBUgDmogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAVIA5qKwMAogsgAkRVVVVVVVW1PyAUIA5qKwMAIBQgDmorAyCgoppEVVVVVVVV9T8gFCAOaisDCCAUIA5qKwMYoKKgRAAAAAAAAARAIBQgDmorAxCioaKgOQMAIA5BCGohDiAPIA5rQQhPDQALCyAFQQRrIAlIIAVBBGsgCEhLBEAgASATIAVBBGtqQQJrQQhsaiEUIAAgEyAFQQRrakEIbGohFSAVIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFSsDAKILIAJEOQUvp+DllD8gFCsDKKKaRNFYHxrrQ/M/IBQrAxiioETRWB8a60MDQCAUKwMQoqFEOQUvp+Dl9D8gFCsDCKKgRDkFL6fg5bQ/IBQrAwCioaKgOQMACyAFQQNrIAlIIAVBA2sgCEhLBEAgASATIAVBA2tqQQJrQQhsaiEUIAAgEyAFQQNrakEIbGohFSAVIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFSsDAKILIAJE9AV9QV/Qtz8gFCsDICAUKwMAoKKaRH1BX9AX9PU/IBQrAxggFCsDCKCioEQecUfcEXcEQCAUKwMQoqGioDkDAAsgBUECayAJSCAFQQJrIAhISwRAIAEgEyAFQQJrakEBa0EIbGohFCAAIBMgBUECa2pBCGxqIRUgFSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBUrAwCiCyACIBQrAxAgFCsDAKBEAAAAAAAAAEAgFCsDCKKhoqA5AwALIAVBAWsgCUggBUEBayAISEsEQCAAIBMgBUEBa2pBCGxqIRQgASATIAVBAWtqQQNrQQhsaiEVIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAiAERAAAAAAAAAAAYQR8RAAAAAAAAABAIBUrAxiiRAAAAAAAABRAIBUrAxCioUQAAAAAAAAQQCAVKwMIoqAgFSsDAKEFRGlpaWlpaQlAIBUrAxiimkTEw8PDw8MLQCAVKwMQoqBEHh4eHh4ezj8gFSsDCKKhRB4eHh4eHq4/IBUrAwCioQuioDkDAAsgEkEBaiESIBIgC0gNAAsLIBFBAWohESARIA1IDQALCwv4KAQCfwF7CX8DeyAC/RQhGiAD/RQhGyAE/RQhHCAMIREgESANSARAA0BBACALSEEAIApISwRAIBEgB2whEiAAIBIgCGpBCGxqIRQgASASIAhqQQhsaiEVIAEgEiAIaiAGakEIbGohFiABIBIgCGpBAiAGbGpBCGxqIRcgASASIAhqQQMgBmxqQQhsaiEYQQAhDkEAIBIgCWogEiAIamtBAW0gEiAJaiASIAhqa0EBbUEASBtBCGwhDyAPIA5rQRBPBEADQCAUIA5qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBsgFCAOav0ABAD98gELIBogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAEAAAAAAAAAAQCAVIA5q/QAEAP3yAf0MAAAAAAAAFEAAAAAAAAAUQCAWIA5q/QAEAP3yAf3xAf0MAAAAAAAAEEAAAAAAAAAQQCAXIA5q/QAEAP3yAf3wASAYIA5q/QAEAP3xAQX9DGlpaWlpaQlAaWlpaWlpCUAgFSAOav0ABAD98gH97QH9DMTDw8PDwwtAxMPDw8PDC0AgFiAOav0ABAD98gH98AH9DB4eHh4eHs4/Hh4eHh4ezj8gFyAOav0ABAD98gH98QH9DB4eHh4eHq4/Hh4eHh4erj8gGCAOav0ABAD98gH98QEL/fIB/fAB/QsEACAOQRBqIQ4gDyAOa0EQTw0ACwsgDyAOa0EITwRAA0AgFCAOaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQgDmorAwCiCyACIAREAAAAAAAAAABhBHxEAAAAAAAAAEAgFSAOaisDAKJEAAAAAAAAFEAgFiAOaisDAKKhRAAAAAAAABBAIBcgDmorAwCioCAYIA5qKwMAoQVEaWlpaWlpCUAgFSAOaisDAKKaRMTDw8PDwwtAIBYgDmorAwCioEQeHh4eHh7OPyAXIA5qKwMAoqFEHh4eHh4erj8gGCAOaisDAKKhC6KgOQMAIA5BCGohDiAPIA5rQQhPDQALCwtBASALSEEBIApISwRAIBEgB2wgBmohEiAAIBIgCGpBCGxqIRQgASASIAhqQX8gBmxqQQhsaiEVIAEgEiAIaiAGakEIbGohFiABIBIgCGpBCGxqIRdBACEOQQAgEiAJaiASIAhqa0EBbSASIAlqIBIgCGprQQFtQQBIG0EIbCEPIA8gDmtBEE8EQANAIBQgDmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGyAUIA5q/QAEAP3yAQsgGiAVIA5q/QAEACAWIA5q/QAEAP3wAf0MAAAAAAAAAEAAAAAAAAAAQCAXIA5q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDkEQaiEOIA8gDmtBEE8NAAsLIA8gDmtBCE8EQANAIBQgDmogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUIA5qKwMAogsgAiAVIA5qKwMAIBYgDmorAwCgRAAAAAAAAABAIBcgDmorAwCioaKgOQMAIA5BCGohDiAPIA5rQQhPDQALCwtBAiALSEECIApISwRAIBEgB2xBAiAGbGohEiAAIBIgCGpBCGxqIRQgASASIAhqQX4gBmxqQQhsaiEVIAEgEiAIakECIAZsakEIbGohFiABIBIgCGpBfyAGbGpBCGxqIRcgASASIAhqIAZqQQhsaiEYIAEgEiAIakEIbGohGUEAIQ5BACASIAlqIBIgCGprQQFtIBIgCWogEiAIamtBAW1BAEgbQQhsIQ8gDyAOa0EQTwRAA0AgFCAOaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAbIBQgDmr9AAQA/fIBCyAa/Qz0BX1BX9C3P/QFfUFf0Lc/IBUgDmr9AAQAIBYgDmr9AAQA/fAB/fIB/e0B/Qx9QV/QF/T1P31BX9AX9PU/IBcgDmr9AAQAIBggDmr9AAQA/fAB/fIB/fAB/QwecUfcEXcEQB5xR9wRdwRAIBkgDmr9AAQA/fIB/fEB/fIB/fAB/QsEACAOQRBqIQ4gDyAOa0EQTw0ACwsgDyAOa0EITwRAA0AgFCAOaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQgDmorAwCiCyACRPQFfUFf0Lc/IBUgDmorAwAgFiAOaisDAKCimkR9QV/QF/T1PyAXIA5qKwMAIBggDmorAwCgoqBEHnFH3BF3BEAgGSAOaisDAKKhoqA5AwAgDkEIaiEOIA8gDmtBCE8NAAsLC0EDIAtIQQMgCkhLBEAgESAHbEEDIAZsaiESIAAgEiAIakEIbGohFCABIBIgCGpBfSAGbGpBCGxqIRUgASASIAhqQX8gBmxqQQhsaiEWIAEgEiAIakEIbGohFyABIBIgCGogBmpBCGxqIRggASASIAhqQQIgBmxqQQhsaiEZQQAhDkEAIBIgCWogEiAIamtBAW0gEiAJaiASIAhqa0EBbUEASBtBCGwhDyAPIA5rQRBPBEADQCAUIA5qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBsgFCAOav0ABAD98gELIBr9DDkFL6fg5ZQ/OQUvp+DllD8gFSAOav0ABAD98gH97QH9DNFYHxrrQ/M/0VgfGutD8z8gFiAOav0ABAD98gH98AH9DNFYHxrrQwNA0VgfGutDA0AgFyAOav0ABAD98gH98QH9DDkFL6fg5fQ/OQUvp+Dl9D8gGCAOav0ABAD98gH98AH9DDkFL6fg5bQ/OQUvp+DltD8gGSAOav0ABAD98gH98QH98gH98AH9CwQAIA5BEGohDiAPIA5rQRBPDQALCyAPIA5rQQhPBEADQCAUIA5qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCAOaisDAKILIAJEOQUvp+DllD8gFSAOaisDAKKaRNFYHxrrQ/M/IBYgDmorAwCioETRWB8a60MDQCAXIA5qKwMAoqFEOQUvp+Dl9D8gGCAOaisDAKKgRDkFL6fg5bQ/IBkgDmorAwCioaKgOQMAIA5BCGohDiAPIA5rQQhPDQALCwtBBCAKIApBBEgbIRMgEyALIAVBBGsgCyAFQQRrSBtIBEADQCARIAdsIBMgBmxqIRIgACASIAhqQQhsaiEUIAEgEiAIakF+IAZsakEIbGohFSABIBIgCGpBAiAGbGpBCGxqIRYgASASIAhqQX8gBmxqQQhsaiEXIAEgEiAIaiAGakEIbGohGCABIBIgCGpBCGxqIRlBACEOQQAgEiAJaiASIAhqa0EBbSASIAlqIBIgCGprQQFtQQBIG0EIbCEPIA8gDmtBEE8EQANAIBQgDmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGyAUIA5q/QAEAP3yAQsgGv0MVVVVVVVVtT9VVVVVVVW1PyAVIA5q/QAEACAWIA5q/QAEAP3wAf3yAf3tAf0MVVVVVVVV9T9VVVVVVVX1PyAXIA5q/QAEACAYIA5q/QAEAP3wAf3yAf3wAf0MAAAAAAAABEAAAAAAAAAEQCAZIA5q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDkEQaiEOIA8gDmtBEE8NAAsLIA8gDmtBCE8EQANAIBQgDmogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUIA5qKwMAogsgAkRVVVVVVVW1PyAVIA5qKwMAIBYgDmorAwCgoppEVVVVVVVV9T8gFyAOaisDACAYIA5qKwMAoKKgRAAAAAAAAARAIBkgDmorAwCioaKgOQMAIA5BCGohDiAPIA5rQQhPDQALCyATQQFqIRMgEyALIAVBBGsgCyAFQQRrSBtIDQALCyAFQQRrIAtIIAVBBGsgCkhLBEAgESAHbCAFQQRrIAZsaiESIAAgEiAIakEIbGohFCABIBIgCGpBAyAGbGpBCGxqIRUgASASIAhqIAZqQQhsaiEWIAEgEiAIakEIbGohFyABIBIgCGpBfyAGbGpBCGxqIRggASASIAhqQX4gBmxqQQhsaiEZQQAhDkEAIBIgCWogEiAIamtBAW0gEiAJaiASIAhqa0EBbUEASBtBCGwhDyAPIA5rQRBPBEADQCAUIA5qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBsgFCAOav0ABAD98gELIBr9DDkFL6fg5ZQ/OQUvp+DllD8gFSAOav0ABAD98gH97QH9DNFYHxrrQ/M/0VgfGutD8z8gFiAOav0ABAD98gH98AH9DNFYHxrrQwNA0VgfGutDA0AgFyAOav0ABAD98gH98QH9DDkFL6fg5fQ/OQUvp+Dl9D8gGCAOav0ABAD98gH98AH9DDkFL6fg5bQ/OQUvp+DltD8gGSAOav0ABAD98gH98QH98gH98AH9CwQAIA5BEGohDiAPIA5rQRBPDQALCyAPIA5rQQhPBEADQCAUIA5qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCAOaisDAKILIAJEOQUvp+DllD8gFSAOaisDAKKaRNFYHxrrQ/M/IBYgDmorAwCioETRWB8a60MDQCAXIA5qKwMAoqFEOQUvp+Dl9D8gGCAOaisDAKKgRDkFL6fg5bQ/IBkgDmorAwCioaKgOQMAIA5BCGohDiAPIA5rQQhPDQALCwsgBUEDayALSCAFQQNrIApISwRAIBEgB2wgBUEDayAGbGohEiAAIBIgCGpBCGxqIRQgASASIAhqQQIgBmxqQQhsaiEVIAEgEiAIakF+IAZsakEIbGohFiABIBIgCGogBmpBCGxqIRcgASASIAhqQX8gBmxqQQhsaiEYIAEgEiAIakEIbGohGUEAIQ5BACASIAlqIBIgCGprQQFtIBIgCWogEiAIamtBAW1BAEgbQQhsIQ8gDyAOa0EQTwRAA0AgFCAOaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAbIBQgDmr9AAQA/fIBCyAa/Qz0BX1BX9C3P/QFfUFf0Lc/IBUgDmr9AAQAIBYgDmr9AAQA/fAB/fIB/e0B/Qx9QV/QF/T1P31BX9AX9PU/IBcgDmr9AAQAIBggDmr9AAQA/fAB/fIB/fAB/QwecUfcEXcEQB5xR9wRdwRAIBkgDmr9AAQA/fIB/fEB/fIB/fAB/QsEACAOQRBqIQ4gDyAOa0EQTw0ACwsgDyAOa0EITwRAA0AgFCAOaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQgDmorAwCiCyACRPQFfUFf0Lc/IBUgDmorAwAgFiAOaisDAKCimkR9QV/QF/T1PyAXIA5qKwMAIBggDmorAwCgoqBEHnFH3BF3BEAgGSAOaisDAKKhoqA5AwAgDkEIaiEOIA8gDmtBCE8NAAsLCyAFQQJrIAtIIAVBAmsgCkhLBEAgESAHbCAFQQJrIAZsaiESIAAgEiAIakEIbGohFCABIBIgCGogBmpBCGxqIRUgASASIAhqQX8gBmxqQQhsaiEWIAEgEiAIakEIbGohF0EAIQ5BACASIAlqIBIgCGprQQFtIBIgCWogEiAIamtBAW1BAEgbQQhsIQ8gDyAOa0EQTwRAA0AgFCAOaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAbIBQgDmr9AAQA/fIBCyAaIBUgDmr9AAQAIBYgDmr9AAQA/fAB/QwAAAAAAAAAQAAAAAAAAABAIBcgDmr9AAQA/fIB/fEB/fIB/fAB/QsEACAOQRBqIQ4gDyAOa0EQTw0ACwsgDyAOa0EITwRAA0AgFCAOaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQgDmorAwCiCyACIBUgDmorAwAgFiAOaisDAKBEAAAAAAAAAEAgFyAOaisDAKKhoqA5AwAgDkEIaiEOIA8gDmtBCE8NAAsLCyAFQQFrIAtIIAVBAWsgCkhLBEAgESAHbCAFQQFrIAZsaiESIAAgEiAIakEIbGohFCABIBIgCGpBCGxqIRUgASASIAhqQX8gBmxqQQhsaiEWIAEgEiAIakF+IAZsakEIbGohFyABIBIgCGpBfSAGbGpBCGxqIRhBACEOQQAgEiAJaiASIAhqa0EBbSASIAlqIBIgCGprQQFtQQBIG0EIbCEPIA8gDmtBEE8EQANAIBQgDmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGyAUIA5q/QAEAP3yAQsgGiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAQAAAAAAAAABAIBUgDmr9AAQA/fIB/QwAAAAAAAAUQAAAAAAAABRAIBYgDmr9AAQA/fIB/fEB/QwAAAAAAAAQQAAAAAAAABBAIBcgDmr9AAQA/fIB/fABIBggDmr9AAQA/fEBBf0MaWlpaWlpCUBpaWlpaWkJQCAVIA5q/QAEAP3yAf3tAf0MxMPDw8PDC0DEw8PDw8MLQCAWIA5q/QAEAP3yAf3wAf0MHh4eHh4ezj8eHh4eHh7OPyAXIA5q/QAEAP3yAf3xAf0MHh4eHh4erj8eHh4eHh6uPyAYIA5q/QAEAP3yAf3xAQv98gH98AH9CwQAIA5BEGohDiAPIA5rQRBPDQALCyAPIA5rQQhPBEADQCAUIA5qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCAOaisDAKILIAIgBEQAAAAAAAAAAGEEfEQAAAAAAAAAQCAVIA5qKwMAokQAAAAAAAAUQCAWIA5qKwMAoqFEAAAAAAAAEEAgFyAOaisDAKKgIBggDmorAwChBURpaWlpaWkJQCAVIA5qKwMAoppExMPDw8PDC0AgFiAOaisDAKKgRB4eHh4eHs4/IBcgDmorAwCioUQeHh4eHh6uPyAYIA5qKwMAoqELoqA5AwAgDkEIaiEOIA8gDmtBCE8NAAsLCyARQQFqIREgESANSA0ACwsL0AkEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAIAkhESARIApIBEADQCAQIAZsIBEgBWxqIRJBACAISEEAIAdISwRAIAAgEkEIbGohEyABIBJBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRKuqqqqqqtY/IBQrAwCioqA5AwALQQEgCEhBASAHSEsEQCAAIBJBAWpBCGxqIRMgASASQQFqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSrqqqqqqrzPyAUKwMAoqKgOQMAC0ECIAhIQQIgB0hLBEAgACASQQJqQQhsaiETIAEgEkECakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEq6qqqqqq7D8gFCsDAKKioDkDAAtBAyAISEEDIAdISwRAIAAgEkEDakEIbGohEyABIBJBA2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRFVVVVVVVfA/IBQrAwCioqA5AwALIAAgEkEEIAcgB0EESBtqQQhsaiETIAEgEkEEIAcgB0EESBtqQQhsaiEUQQAhDUEAIBIgCCAEQQRrIAggBEEEa0gbaiASQQQgByAHQQRIG2prQQFtIBIgCCAEQQRrIAggBEEEa0gbaiASQQQgByAHQQRIG2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFSAUIA1q/QAEAP3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAiAUIA1qKwMAoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLIARBBGsgCEggBEEEayAHSEsEQCAAIBIgBEEEa2pBCGxqIRMgASASIARBBGtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkRVVVVVVVXwPyAUKwMAoqKgOQMACyAEQQNrIAhIIARBA2sgB0hLBEAgACASIARBA2tqQQhsaiETIAEgEiAEQQNrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEq6qqqqqq7D8gFCsDAKKioDkDAAsgBEECayAISCAEQQJrIAdISwRAIAAgEiAEQQJrakEIbGohEyABIBIgBEECa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRKuqqqqqqvM/IBQrAwCioqA5AwALIARBAWsgCEggBEEBayAHSEsEQCAAIBIgBEEBa2pBCGxqIRMgASASIARBAWtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSrqqqqqqrWPyAUKwMAoqKgOQMACyARQQFqIREgESAKSA0ACwsgEEEBaiEQIBAgDEgNAAsLC5kXBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAGbCERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0Mq6qqqqqq1j+rqqqqqqrWPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSrqqqqqqrWPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBASAKSEEBIAlISwRAIBAgBmwgBWohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DKuqqqqqqvM/q6qqqqqq8z8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEq6qqqqqq8z8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQIgCkhBAiAJSEsEQCAQIAZsQQIgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QyrqqqqqqrsP6uqqqqqquw/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRKuqqqqqquw/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EDIApIQQMgCUhLBEAgECAGbEEDIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MVVVVVVVV8D9VVVVVVVXwPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkRVVVVVVVXwPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBBCAJIAlBBEgbIRIgEiAKIARBBGsgCiAEQQRrSBtIBEADQCAQIAZsIBIgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAVIBQgDWr9AAQA/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACIBQgDWorAwCioDkDACANQQhqIQ0gDiANa0EITw0ACwsgEkEBaiESIBIgCiAEQQRrIAogBEEEa0gbSA0ACwsgBEEEayAKSCAEQQRrIAlISwRAIBAgBmwgBEEEayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DFVVVVVVVfA/VVVVVVVV8D8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEVVVVVVVV8D8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBA2sgCkggBEEDayAJSEsEQCAQIAZsIARBA2sgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QyrqqqqqqrsP6uqqqqqquw/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRKuqqqqqquw/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQJrIApIIARBAmsgCUhLBEAgECAGbCAEQQJrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0Mq6qqqqqq8z+rqqqqqqrzPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSrqqqqqqrzPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEEBayAKSCAEQQFrIAlISwRAIBAgBmwgBEEBayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DKuqqqqqqtY/q6qqqqqq1j8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEq6qqqqqq1j8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCwvQCQQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0AgCSERIBEgCkgEQANAIBAgBmwgESAFbGohEkEAIAhIQQAgB0hLBEAgACASQQhsaiETIAEgEkEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEl5aWlpaWBkAgFCsDAKKioDkDAAtBASAISEEBIAdISwRAIAAgEkEBakEIbGohEyABIBJBAWpBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRJS6L4+tCOo/IBQrAwCioqA5AwALQQIgCEhBAiAHSEsEQCAAIBJBAmpBCGxqIRMgASASQQJqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkR3xB1xR9zxPyAUKwMAoqKgOQMAC0EDIAhIQQMgB0hLBEAgACASQQNqQQhsaiETIAEgEkEDakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJE1ofG+tBY7z8gFCsDAKKioDkDAAsgACASQQQgByAHQQRIG2pBCGxqIRMgASASQQQgByAHQQRIG2pBCGxqIRRBACENQQAgEiAIIARBBGsgCCAEQQRrSBtqIBJBBCAHIAdBBEgbamtBAW0gEiAIIARBBGsgCCAEQQRrSBtqIBJBBCAHIAdBBEgbamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAVIBQgDWr9AAQA/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACIBQgDWorAwCioDkDACANQQhqIQ0gDiANa0EITw0ACwsgBEEEayAISCAEQQRrIAdISwRAIAAgEiAEQQRrakEIbGohEyABIBIgBEEEa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRNaHxvrQWO8/IBQrAwCioqA5AwALIARBA2sgCEggBEEDayAHSEsEQCAAIBIgBEEDa2pBCGxqIRMgASASIARBA2tqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkR3xB1xR9zxPyAUKwMAoqKgOQMACyAEQQJrIAhIIARBAmsgB0hLBEAgACASIARBAmtqQQhsaiETIAEgEiAEQQJrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJElLovj60I6j8gFCsDAKKioDkDAAsgBEEBayAISCAEQQFrIAdISwRAIAAgEiAEQQFrakEIbGohEyABIBIgBEEBa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRJeWlpaWlgZAIBQrAwCioqA5AwALIBFBAWohESARIApIDQALCyAQQQFqIRAgECAMSA0ACwsLmRcEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIAZsIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QyXlpaWlpYGQJeWlpaWlgZAIBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRJeWlpaWlgZAIBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EBIApIQQEgCUhLBEAgECAGbCAFaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MlLovj60I6j+Uui+PrQjqPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSUui+PrQjqPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBAiAKSEECIAlISwRAIBAgBmxBAiAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DHfEHXFH3PE/d8QdcUfc8T8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEd8QdcUfc8T8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQMgCkhBAyAJSEsEQCAQIAZsQQMgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QzWh8b60FjvP9aHxvrQWO8/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRNaHxvrQWO8/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EEIAkgCUEESBshEiASIAogBEEEayAKIARBBGtIG0gEQANAIBAgBmwgEiAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBUgFCANav0ABAD98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAIgFCANaisDAKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCyASQQFqIRIgEiAKIARBBGsgCiAEQQRrSBtIDQALCyAEQQRrIApIIARBBGsgCUhLBEAgECAGbCAEQQRrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0M1ofG+tBY7z/Wh8b60FjvPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTWh8b60FjvPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEEDayAKSCAEQQNrIAlISwRAIBAgBmwgBEEDayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DHfEHXFH3PE/d8QdcUfc8T8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEd8QdcUfc8T8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBAmsgCkggBEECayAJSEsEQCAQIAZsIARBAmsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QyUui+PrQjqP5S6L4+tCOo/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRJS6L4+tCOo/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQFrIApIIARBAWsgCUhLBEAgECAGbCAEQQFrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0Ml5aWlpaWBkCXlpaWlpYGQCAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSXlpaWlpYGQCAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLC/YBBAJ/AXsGfwJ7IAL9FCEXIAP9FCEYIAwhESARIA1IBEADQCAKIRIgEiALSARAA0AgESAFbCASIARsaiETIBEgB2wgEiAGbGohFEEAIAlIQQAgCEhLBEAgASAUQQhsaiEVIAAgE0EIbGohFiAWIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFisDAKILIAJEVVVVVVVV/T8gFSsDAKKaRAAAAAAAAAhAIBUrAwiioEQAAAAAAAD4PyAVKwMQoqFEVVVVVVVV1T8gFSsDGKKgoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsLyQQEAn8Bewh/AnsgAv0UIRggA/0UIRkgCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIARsIREgECAGbCESIAAgESAHakEIbGohEyABIBIgB2pBCGxqIRQgASASIAdqIAVqQQhsaiEVIAEgEiAHakECIAVsakEIbGohFiABIBIgB2pBAyAFbGpBCGxqIRdBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGSATIA1q/QAEAP3yAQsgGP0MVVVVVVVV/T9VVVVVVVX9PyAUIA1q/QAEAP3yAf3tAf0MAAAAAAAACEAAAAAAAAAIQCAVIA1q/QAEAP3yAf3wAf0MAAAAAAAA+D8AAAAAAAD4PyAWIA1q/QAEAP3yAf3xAf0MVVVVVVVV1T9VVVVVVVXVPyAXIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkRVVVVVVVX9PyAUIA1qKwMAoppEAAAAAAAACEAgFSANaisDAKKgRAAAAAAAAPg/IBYgDWorAwCioURVVVVVVVXVPyAXIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCwuKAgQCfwF7Bn8CeyAC/RQhGSAD/RQhGiAOIRMgEyAPSARAA0AgDCEUIBQgDUgEQANAIBMgB2wgFCAGbGohFSATIAlsIBQgCGxqIRYgBUEBayALSCAFQQFrIApISwRAIAAgFSAFQQFrakEIbGohFyABIBYgBEEBa2pBA2tBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRFVVVVVVVf0/IBgrAxiiRAAAAAAAAAhAIBgrAxCioUQAAAAAAAD4PyAYKwMIoqBEVVVVVVVV1T8gGCsDAKKhoqA5AwALIBRBAWohFCAUIA1IDQALCyATQQFqIRMgEyAPSA0ACwsL4AQEAn8Bewh/AnsgAv0UIRsgA/0UIRwgDiETIBMgD0gEQANAIAVBAWsgDUggBUEBayAMSEsEQCATIAdsIAVBAWsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFiABIBUgCmpBCGxqIRcgASAVIApqQX8gCGxqQQhsaiEYIAEgFSAKakF+IAhsakEIbGohGSABIBUgCmpBfSAIbGpBCGxqIRpBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBYgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHCAWIBBq/QAEAP3yAQsgG/0MVVVVVVVV/T9VVVVVVVX9PyAXIBBq/QAEAP3yAf0MAAAAAAAACEAAAAAAAAAIQCAYIBBq/QAEAP3yAf3xAf0MAAAAAAAA+D8AAAAAAAD4PyAZIBBq/QAEAP3yAf3wAf0MVVVVVVVV1T9VVVVVVVXVPyAaIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBYgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAWIBBqKwMAogsgAkRVVVVVVVX9PyAXIBBqKwMAokQAAAAAAAAIQCAYIBBqKwMAoqFEAAAAAAAA+D8gGSAQaisDAKKgRFVVVVVVVdU/IBogEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgE0EBaiETIBMgD0gNAAsLC8ESBAJ/AXsGfwR7IAP9FCEZIAT9FCEaIAX9FCEbIAb9FCEcIA4hEyATIA9IBEADQCAMIRQgFCANSARAA0AgEyAJbCAUIAhsaiEVQQAgC0hBACAKSEsEQCACIBVBCGxqIRYgACAVQQhsaiEXIAEgFUEIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAUgGCsDAKKgIAQgBkQAAAAAAAAAAGEEfEQAAAAAAAAAQCAWKwMAokQAAAAAAAAUQCAWKwMIoqFEAAAAAAAAEEAgFisDEKKgIBYrAxihBURpaWlpaWkJQCAWKwMAoppExMPDw8PDC0AgFisDCKKgRB4eHh4eHs4/IBYrAxCioUQeHh4eHh6uPyAWKwMYoqELoqA5AwALQQEgC0hBASAKSEsEQCACIBVBAWpBAWtBCGxqIRYgACAVQQFqQQhsaiEXIAEgFUEBakEIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAUgGCsDAKKgIAQgFisDACAWKwMQoEQAAAAAAAAAQCAWKwMIoqGioDkDAAtBAiALSEECIApISwRAIAIgFUECakECa0EIbGohFiAAIBVBAmpBCGxqIRcgASAVQQJqQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgBSAYKwMAoqAgBET0BX1BX9C3PyAWKwMAIBYrAyCgoppEfUFf0Bf09T8gFisDCCAWKwMYoKKgRB5xR9wRdwRAIBYrAxCioaKgOQMAC0EDIAtIQQMgCkhLBEAgAiAVQQNqQQNrQQhsaiEWIAAgFUEDakEIbGohFyABIBVBA2pBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyAFIBgrAwCioCAERDkFL6fg5ZQ/IBYrAwCimkTRWB8a60PzPyAWKwMQoqBE0VgfGutDA0AgFisDGKKhRDkFL6fg5fQ/IBYrAyCioEQ5BS+n4OW0PyAWKwMooqGioDkDAAsgAiAVQQQgCiAKQQRIG2pBAmtBCGxqIRYgACAVQQQgCiAKQQRIG2pBCGxqIRcgASAVQQQgCiAKQQRIG2pBCGxqIRhBACEQQQAgFSALIAdBBGsgCyAHQQRrSBtqIBVBBCAKIApBBEgbamtBAW0gFSALIAdBBGsgCyAHQQRrSBtqIBVBBCAKIApBBEgbamtBAW1BAEgbQQhsIREgESAQa0EgTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAZIBcgEGr9AAQA/fIBCyAbIBggEGr9AAQA/fIB/fABIBr9DFVVVVVVVbU/VVVVVVVVtT8gFiAQav0ABAAgFiAQav0ABCD98AH98gH97QH9DFVVVVVVVfU/VVVVVVVV9T8gFiAQav0ABAggFiAQav0ABBj98AH98gH98AH9DAAAAAAAAARAAAAAAAAABEAgFiAQav0ABBD98gH98QH98gH98AH9CwQAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGSAXIBBq/QAEEP3yAQsgGyAYIBBq/QAEEP3yAf3wASAa/QxVVVVVVVW1P1VVVVVVVbU/IBYgEGr9AAQQIBYgEGr9AAQw/fAB/fIB/e0B/QxVVVVVVVX1P1VVVVVVVfU/IBYgEGr9AAQYIBYgEGr9AAQo/fAB/fIB/fAB/QwAAAAAAAAEQAAAAAAAAARAIBYgEGr9AAQg/fIB/fEB/fIB/fAB/QsEECAQQSBqIRAgESAQa0EgTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyAFIBggEGorAwCioCAERFVVVVVVVbU/IBYgEGorAwAgFiAQaisDIKCimkRVVVVVVVX1PyAWIBBqKwMIIBYgEGorAxigoqBEAAAAAAAABEAgFiAQaisDEKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLIAdBBGsgC0ggB0EEayAKSEsEQCACIBUgB0EEa2pBAmtBCGxqIRYgACAVIAdBBGtqQQhsaiEXIAEgFSAHQQRrakEIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAUgGCsDAKKgIAREOQUvp+DllD8gFisDKKKaRNFYHxrrQ/M/IBYrAxiioETRWB8a60MDQCAWKwMQoqFEOQUvp+Dl9D8gFisDCKKgRDkFL6fg5bQ/IBYrAwCioaKgOQMACyAHQQNrIAtIIAdBA2sgCkhLBEAgAiAVIAdBA2tqQQJrQQhsaiEWIAAgFSAHQQNrakEIbGohFyABIBUgB0EDa2pBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyAFIBgrAwCioCAERPQFfUFf0Lc/IBYrAyAgFisDAKCimkR9QV/QF/T1PyAWKwMYIBYrAwigoqBEHnFH3BF3BEAgFisDEKKhoqA5AwALIAdBAmsgC0ggB0ECayAKSEsEQCACIBUgB0ECa2pBAWtBCGxqIRYgACAVIAdBAmtqQQhsaiEXIAEgFSAHQQJrakEIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAUgGCsDAKKgIAQgFisDECAWKwMAoEQAAAAAAAAAQCAWKwMIoqGioDkDAAsgB0EBayALSCAHQQFrIApISwRAIAAgFSAHQQFrakEIbGohFiABIBUgB0EBa2pBCGxqIRcgAiAVIAdBAWtqQQNrQQhsaiEYIBYgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAWKwMAogsgBSAXKwMAoqAgBCAGRAAAAAAAAAAAYQR8RAAAAAAAAABAIBgrAxiiRAAAAAAAABRAIBgrAxCioUQAAAAAAAAQQCAYKwMIoqAgGCsDAKEFRGlpaWlpaQlAIBgrAxiimkTEw8PDw8MLQCAYKwMQoqBEHh4eHh4ezj8gGCsDCKKhRB4eHh4eHq4/IBgrAwCioQuioDkDAAsgFEEBaiEUIBQgDUgNAAsLIBNBAWohEyATIA9IDQALCwvLHQUCfwF7Cn8FfAp7RFVVVVVVVbU/IASimiEfRFVVVVVVVfU/IASiISBEAAAAAAAABEAgBKKaRAAAAAAAAARAIAWioSEhRFVVVVVVVbU/IAWimiEiRFVVVVVVVfU/IAWiISMgA/0UISQgBP0UISUgBf0UISYgBv0UIScgB/0UISggH/0UISkgIP0UISogIf0UISsgIv0UISwgI/0UIS0gECEVIBUgEUgEQANAQQQgDiAOQQRIGyEWIBYgDyAJQQRrIA8gCUEEa0gbSARAA0AgFSALbCAWIApsaiEXQQAgDUhBACAMSEsEQCACIBdBCGxqIRggACAXQQhsaiEZIAEgF0EIbGohGiACIBdBfiAKbGpBCGxqIRsgAiAXQQIgCmxqQQhsaiEcIAIgF0F/IApsakEIbGohHSACIBcgCmpBCGxqIR4gGSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBkrAwCiCyAGIBorAwCioCAEIAdEAAAAAAAAAABhBHxEAAAAAAAAAEAgGCsDAKJEAAAAAAAAFEAgGCsDCKKhRAAAAAAAABBAIBgrAxCioCAYKwMYoQVEaWlpaWlpCUAgGCsDAKKaRMTDw8PDwwtAIBgrAwiioEQeHh4eHh7OPyAYKwMQoqFEHh4eHh4erj8gGCsDGKKhC6IgBURVVVVVVVW1PyAbKwMAIBwrAwCgoppEVVVVVVVV9T8gHSsDACAeKwMAoKKgRAAAAAAAAARAIBgrAwCioaKgoDkDAAtBASANSEEBIAxISwRAIAIgF0EBakEBa0EIbGohGCAAIBdBAWpBCGxqIRkgASAXQQFqQQhsaiEaIAIgF0EBakF+IApsakEIbGohGyACIBdBAWpBAiAKbGpBCGxqIRwgAiAXQQFqQX8gCmxqQQhsaiEdIAIgF0EBaiAKakEIbGohHiAZIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGSsDAKILIAYgGisDAKKgIAQgGCsDACAYKwMQoEQAAAAAAAAAQCAYKwMIoqGiIAVEVVVVVVVVtT8gGysDACAcKwMAoKKaRFVVVVVVVfU/IB0rAwAgHisDAKCioEQAAAAAAAAEQCAYKwMIoqGioKA5AwALQQIgDUhBAiAMSEsEQCACIBdBAmpBAmtBCGxqIRggACAXQQJqQQhsaiEZIAEgF0ECakEIbGohGiACIBdBAmpBfiAKbGpBCGxqIRsgAiAXQQJqQQIgCmxqQQhsaiEcIAIgF0ECakF/IApsakEIbGohHSACIBdBAmogCmpBCGxqIR4gGSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBkrAwCiCyAGIBorAwCioCAERPQFfUFf0Lc/IBgrAwAgGCsDIKCimkR9QV/QF/T1PyAYKwMIIBgrAxigoqBEHnFH3BF3BEAgGCsDEKKhoiAFRFVVVVVVVbU/IBsrAwAgHCsDAKCimkRVVVVVVVX1PyAdKwMAIB4rAwCgoqBEAAAAAAAABEAgGCsDEKKhoqCgOQMAC0EDIA1IQQMgDEhLBEAgAiAXQQNqQQNrQQhsaiEYIAAgF0EDakEIbGohGSABIBdBA2pBCGxqIRogAiAXQQNqQX4gCmxqQQhsaiEbIAIgF0EDakECIApsakEIbGohHCACIBdBA2pBfyAKbGpBCGxqIR0gAiAXQQNqIApqQQhsaiEeIBkgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAZKwMAogsgBiAaKwMAoqAgBEQ5BS+n4OWUPyAYKwMAoppE0VgfGutD8z8gGCsDEKKgRNFYHxrrQwNAIBgrAxiioUQ5BS+n4OX0PyAYKwMgoqBEOQUvp+DltD8gGCsDKKKhoiAFRFVVVVVVVbU/IBsrAwAgHCsDAKCimkRVVVVVVVX1PyAdKwMAIB4rAwCgoqBEAAAAAAAABEAgGCsDGKKhoqCgOQMACyACIBdBBCAMIAxBBEgbakECa0EIbGohGCAAIBdBBCAMIAxBBEgbakEIbGohGSABIBdBBCAMIAxBBEgbakEIbGohGiACIBdBBCAMIAxBBEgbakF+IApsakEIbGohGyACIBdBBCAMIAxBBEgbakECIApsakEIbGohHCACIBdBBCAMIAxBBEgbakF/IApsakEIbGohHSACIBdBBCAMIAxBBEgbaiAKakEIbGohHkEAIRJBACAXIA0gCEEEayANIAhBBGtIG2ogF0EEIAwgDEEESBtqa0EBbSAXIA0gCEEEayANIAhBBGtIG2ogF0EEIAwgDEEESBtqa0EBbUEASBtBCGwhEyATIBJrQSBPBEADQCAZIBJqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICQgGSASav0ABAD98gELICcgGiASav0ABAD98gH98AEgKSAYIBJq/QAEACAYIBJq/QAEIP3wAf3yASAqIBggEmr9AAQIIBggEmr9AAQY/fAB/fIB/fABICsgGCASav0ABBD98gH98AEgLCAbIBJq/QAEACAcIBJq/QAEAP3wAf3yAf3wASAtIB0gEmr9AAQAIB4gEmr9AAQA/fAB/fIB/fAB/fAB/QsEACAZIBJqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICQgGSASav0ABBD98gELICcgGiASav0ABBD98gH98AEgKSAYIBJq/QAEECAYIBJq/QAEMP3wAf3yASAqIBggEmr9AAQYIBggEmr9AAQo/fAB/fIB/fABICsgGCASav0ABCD98gH98AEgLCAbIBJq/QAEECAcIBJq/QAEEP3wAf3yAf3wASAtIB0gEmr9AAQQIB4gEmr9AAQQ/fAB/fIB/fAB/fAB/QsEECASQSBqIRIgEyASa0EgTw0ACwsgEyASa0EITwRAA0AgGSASaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBkgEmorAwCiCyAGIBogEmorAwCioCAfIBggEmorAwAgGCASaisDIKCiICAgGCASaisDCCAYIBJqKwMYoKKgICEgGCASaisDEKKgICIgGyASaisDACAcIBJqKwMAoKKgICMgHSASaisDACAeIBJqKwMAoKKgoDkDACASQQhqIRIgEyASa0EITw0ACwsgCEEEayANSCAIQQRrIAxISwRAIAIgFyAIQQRrakECa0EIbGohGCAAIBcgCEEEa2pBCGxqIRkgASAXIAhBBGtqQQhsaiEaIAIgFyAIQQRrakF+IApsakEIbGohGyACIBcgCEEEa2pBAiAKbGpBCGxqIRwgAiAXIAhBBGtqQX8gCmxqQQhsaiEdIAIgFyAIQQRraiAKakEIbGohHiAZIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGSsDAKILIAYgGisDAKKgIAREOQUvp+DllD8gGCsDKKKaRNFYHxrrQ/M/IBgrAxiioETRWB8a60MDQCAYKwMQoqFEOQUvp+Dl9D8gGCsDCKKgRDkFL6fg5bQ/IBgrAwCioaIgBURVVVVVVVW1PyAbKwMAIBwrAwCgoppEVVVVVVVV9T8gHSsDACAeKwMAoKKgRAAAAAAAAARAIBgrAxCioaKgoDkDAAsgCEEDayANSCAIQQNrIAxISwRAIAIgFyAIQQNrakECa0EIbGohGCAAIBcgCEEDa2pBCGxqIRkgASAXIAhBA2tqQQhsaiEaIAIgFyAIQQNrakF+IApsakEIbGohGyACIBcgCEEDa2pBAiAKbGpBCGxqIRwgAiAXIAhBA2tqQX8gCmxqQQhsaiEdIAIgFyAIQQNraiAKakEIbGohHiAZIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGSsDAKILIAYgGisDAKKgIARE9AV9QV/Qtz8gGCsDICAYKwMAoKKaRH1BX9AX9PU/IBgrAxggGCsDCKCioEQecUfcEXcEQCAYKwMQoqGiIAVEVVVVVVVVtT8gGysDACAcKwMAoKKaRFVVVVVVVfU/IB0rAwAgHisDAKCioEQAAAAAAAAEQCAYKwMQoqGioKA5AwALIAhBAmsgDUggCEECayAMSEsEQCACIBcgCEECa2pBAWtBCGxqIRggACAXIAhBAmtqQQhsaiEZIAEgFyAIQQJrakEIbGohGiACIBcgCEECa2pBfiAKbGpBCGxqIRsgAiAXIAhBAmtqQQIgCmxqQQhsaiEcIAIgFyAIQQJrakF/IApsakEIbGohHSACIBcgCEECa2ogCmpBCGxqIR4gGSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBkrAwCiCyAGIBorAwCioCAEIBgrAxAgGCsDAKBEAAAAAAAAAEAgGCsDCKKhoiAFRFVVVVVVVbU/IBsrAwAgHCsDAKCimkRVVVVVVVX1PyAdKwMAIB4rAwCgoqBEAAAAAAAABEAgGCsDCKKhoqCgOQMACyAIQQFrIA1IIAhBAWsgDEhLBEAgACAXIAhBAWtqQQhsaiEYIAEgFyAIQQFrakEIbGohGSACIBcgCEEBa2pBA2tBCGxqIRogAiAXIAhBAWtqQX4gCmxqQQhsaiEbIAIgFyAIQQFrakECIApsakEIbGohHCACIBcgCEEBa2pBfyAKbGpBCGxqIR0gAiAXIAhBAWtqIApqQQhsaiEeIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgBiAZKwMAoqAgBCAHRAAAAAAAAAAAYQR8RAAAAAAAAABAIBorAxiiRAAAAAAAABRAIBorAxCioUQAAAAAAAAQQCAaKwMIoqAgGisDAKEFRGlpaWlpaQlAIBorAxiimkTEw8PDw8MLQCAaKwMQoqBEHh4eHh4ezj8gGisDCKKhRB4eHh4eHq4/IBorAwCioQuiIAVEVVVVVVVVtT8gGysDACAcKwMAoKKaRFVVVVVVVfU/IB0rAwAgHisDAKCioEQAAAAAAAAEQCAaKwMYoqGioKA5AwALIBZBAWohFiAWIA8gCUEEayAPIAlBBGtIG0gNAAsLIBVBAWohFSAVIBFIDQALCwueKQUCfwF7Dn8HfA17RFVVVVVVVbU/IASimiElRFVVVVVVVfU/IASiISZEAAAAAAAABEAgBKKaRAAAAAAAAARAIAWioUQAAAAAAAAEQCAGoqEhJ0RVVVVVVVW1PyAFopohKERVVVVVVVX1PyAFoiEpRFVVVVVVVbU/IAaimiEqRFVVVVVVVfU/IAaiISsgA/0UISwgBP0UIS0gBf0UIS4gBv0UIS8gB/0UITAgCP0UITEgJf0UITIgJv0UITMgJ/0UITQgKP0UITUgKf0UITYgKv0UITcgK/0UIThBBCASIBJBBEgbIRcgFyATIAtBBGsgEyALQQRrSBtIBEADQEEEIBAgEEEESBshGCAYIBEgCkEEayARIApBBGtIG0gEQANAIBcgDWwgGCAMbGohGUEAIA9IQQAgDkhLBEAgAiAZQQhsaiEaIAAgGUEIbGohGyABIBlBCGxqIRwgAiAZQX4gDGxqQQhsaiEdIAIgGUECIAxsakEIbGohHiACIBlBfyAMbGpBCGxqIR8gAiAZIAxqQQhsaiEgIAIgGUF+IA1sakEIbGohISACIBlBAiANbGpBCGxqISIgAiAZQX8gDWxqQQhsaiEjIAIgGSANakEIbGohJCAbIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGysDAKILIAcgHCsDAKKgIAQgCEQAAAAAAAAAAGEEfEQAAAAAAAAAQCAaKwMAokQAAAAAAAAUQCAaKwMIoqFEAAAAAAAAEEAgGisDEKKgIBorAxihBURpaWlpaWkJQCAaKwMAoppExMPDw8PDC0AgGisDCKKgRB4eHh4eHs4/IBorAxCioUQeHh4eHh6uPyAaKwMYoqELoiAFRFVVVVVVVbU/IB0rAwAgHisDAKCimkRVVVVVVVX1PyAfKwMAICArAwCgoqBEAAAAAAAABEAgGisDAKKhoqAgBkRVVVVVVVW1PyAhKwMAICIrAwCgoppEVVVVVVVV9T8gIysDACAkKwMAoKKgRAAAAAAAAARAIBorAwCioaKgoDkDAAtBASAPSEEBIA5ISwRAIAIgGUEBakEBa0EIbGohGiAAIBlBAWpBCGxqIRsgASAZQQFqQQhsaiEcIAIgGUEBakF+IAxsakEIbGohHSACIBlBAWpBAiAMbGpBCGxqIR4gAiAZQQFqQX8gDGxqQQhsaiEfIAIgGUEBaiAMakEIbGohICACIBlBAWpBfiANbGpBCGxqISEgAiAZQQFqQQIgDWxqQQhsaiEiIAIgGUEBakF/IA1sakEIbGohIyACIBlBAWogDWpBCGxqISQgGyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBsrAwCiCyAHIBwrAwCioCAEIBorAwAgGisDEKBEAAAAAAAAAEAgGisDCKKhoiAFRFVVVVVVVbU/IB0rAwAgHisDAKCimkRVVVVVVVX1PyAfKwMAICArAwCgoqBEAAAAAAAABEAgGisDCKKhoqAgBkRVVVVVVVW1PyAhKwMAICIrAwCgoppEVVVVVVVV9T8gIysDACAkKwMAoKKgRAAAAAAAAARAIBorAwiioaKgoDkDAAtBAiAPSEECIA5ISwRAIAIgGUECakECa0EIbGohGiAAIBlBAmpBCGxqIRsgASAZQQJqQQhsaiEcIAIgGUECakF+IAxsakEIbGohHSACIBlBAmpBAiAMbGpBCGxqIR4gAiAZQQJqQX8gDGxqQQhsaiEfIAIgGUECaiAMakEIbGohICACIBlBAmpBfiANbGpBCGxqISEgAiAZQQJqQQIgDWxqQQhsaiEiIAIgGUECakF/IA1sakEIbGohIyACIBlBAmogDWpBCGxqISQgGyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBsrAwCiCyAHIBwrAwCioCAERPQFfUFf0Lc/IBorAwAgGisDIKCimkR9QV/QF/T1PyAaKwMIIBorAxigoqBEHnFH3BF3BEAgGisDEKKhoiAFRFVVVVVVVbU/IB0rAwAgHisDAKCimkRVVVVVVVX1PyAfKwMAICArAwCgoqBEAAAAAAAABEAgGisDEKKhoqAgBkRVVVVVVVW1PyAhKwMAICIrAwCgoppEVVVVVVVV9T8gIysDACAkKwMAoKKgRAAAAAAAAARAIBorAxCioaKgoDkDAAtBAyAPSEEDIA5ISwRAIAIgGUEDakEDa0EIbGohGiAAIBlBA2pBCGxqIRsgASAZQQNqQQhsaiEcIAIgGUEDakF+IAxsakEIbGohHSACIBlBA2pBAiAMbGpBCGxqIR4gAiAZQQNqQX8gDGxqQQhsaiEfIAIgGUEDaiAMakEIbGohICACIBlBA2pBfiANbGpBCGxqISEgAiAZQQNqQQIgDWxqQQhsaiEiIAIgGUEDakF/IA1sakEIbGohIyACIBlBA2ogDWpBCGxqISQgGyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBsrAwCiCyAHIBwrAwCioCAERDkFL6fg5ZQ/IBorAwCimkTRWB8a60PzPyAaKwMQoqBE0VgfGutDA0AgGisDGKKhRDkFL6fg5fQ/IBorAyCioEQ5BS+n4OW0PyAaKwMooqGiIAVEVVVVVVVVtT8gHSsDACAeKwMAoKKaRFVVVVVVVfU/IB8rAwAgICsDAKCioEQAAAAAAAAEQCAaKwMYoqGioCAGRFVVVVVVVbU/ICErAwAgIisDAKCimkRVVVVVVVX1PyAjKwMAICQrAwCgoqBEAAAAAAAABEAgGisDGKKhoqCgOQMACyACIBlBBCAOIA5BBEgbakECa0EIbGohGiAAIBlBBCAOIA5BBEgbakEIbGohGyABIBlBBCAOIA5BBEgbakEIbGohHCACIBlBBCAOIA5BBEgbakF+IAxsakEIbGohHSACIBlBBCAOIA5BBEgbakECIAxsakEIbGohHiACIBlBBCAOIA5BBEgbakF/IAxsakEIbGohHyACIBlBBCAOIA5BBEgbaiAMakEIbGohICACIBlBBCAOIA5BBEgbakF+IA1sakEIbGohISACIBlBBCAOIA5BBEgbakECIA1sakEIbGohIiACIBlBBCAOIA5BBEgbakF/IA1sakEIbGohIyACIBlBBCAOIA5BBEgbaiANakEIbGohJEEAIRRBACAZIA8gCUEEayAPIAlBBGtIG2ogGUEEIA4gDkEESBtqa0EBbSAZIA8gCUEEayAPIAlBBGtIG2ogGUEEIA4gDkEESBtqa0EBbUEASBtBCGwhFSAVIBRrQSBPBEADQCAbIBRqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICwgGyAUav0ABAD98gELIDAgHCAUav0ABAD98gH98AEgMiAaIBRq/QAEACAaIBRq/QAEIP3wAf3yASAzIBogFGr9AAQIIBogFGr9AAQY/fAB/fIB/fABIDQgGiAUav0ABBD98gH98AEgNSAdIBRq/QAEACAeIBRq/QAEAP3wAf3yAf3wASA2IB8gFGr9AAQAICAgFGr9AAQA/fAB/fIB/fABIDcgISAUav0ABAAgIiAUav0ABAD98AH98gH98AEgOCAjIBRq/QAEACAkIBRq/QAEAP3wAf3yAf3wAf3wAf0LBAAgGyAUaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAsIBsgFGr9AAQQ/fIBCyAwIBwgFGr9AAQQ/fIB/fABIDIgGiAUav0ABBAgGiAUav0ABDD98AH98gEgMyAaIBRq/QAEGCAaIBRq/QAEKP3wAf3yAf3wASA0IBogFGr9AAQg/fIB/fABIDUgHSAUav0ABBAgHiAUav0ABBD98AH98gH98AEgNiAfIBRq/QAEECAgIBRq/QAEEP3wAf3yAf3wASA3ICEgFGr9AAQQICIgFGr9AAQQ/fAB/fIB/fABIDggIyAUav0ABBAgJCAUav0ABBD98AH98gH98AH98AH9CwQQIBRBIGohFCAVIBRrQSBPDQALCyAVIBRrQQhPBEADQCAbIBRqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGyAUaisDAKILIAcgHCAUaisDAKKgICUgGiAUaisDACAaIBRqKwMgoKIgJiAaIBRqKwMIIBogFGorAxigoqAgJyAaIBRqKwMQoqAgKCAdIBRqKwMAIB4gFGorAwCgoqAgKSAfIBRqKwMAICAgFGorAwCgoqAgKiAhIBRqKwMAICIgFGorAwCgoqAgKyAjIBRqKwMAICQgFGorAwCgoqCgOQMAIBRBCGohFCAVIBRrQQhPDQALCyAJQQRrIA9IIAlBBGsgDkhLBEAgAiAZIAlBBGtqQQJrQQhsaiEaIAAgGSAJQQRrakEIbGohGyABIBkgCUEEa2pBCGxqIRwgAiAZIAlBBGtqQX4gDGxqQQhsaiEdIAIgGSAJQQRrakECIAxsakEIbGohHiACIBkgCUEEa2pBfyAMbGpBCGxqIR8gAiAZIAlBBGtqIAxqQQhsaiEgIAIgGSAJQQRrakF+IA1sakEIbGohISACIBkgCUEEa2pBAiANbGpBCGxqISIgAiAZIAlBBGtqQX8gDWxqQQhsaiEjIAIgGSAJQQRraiANakEIbGohJCAbIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGysDAKILIAcgHCsDAKKgIAREOQUvp+DllD8gGisDKKKaRNFYHxrrQ/M/IBorAxiioETRWB8a60MDQCAaKwMQoqFEOQUvp+Dl9D8gGisDCKKgRDkFL6fg5bQ/IBorAwCioaIgBURVVVVVVVW1PyAdKwMAIB4rAwCgoppEVVVVVVVV9T8gHysDACAgKwMAoKKgRAAAAAAAAARAIBorAxCioaKgIAZEVVVVVVVVtT8gISsDACAiKwMAoKKaRFVVVVVVVfU/ICMrAwAgJCsDAKCioEQAAAAAAAAEQCAaKwMQoqGioKA5AwALIAlBA2sgD0ggCUEDayAOSEsEQCACIBkgCUEDa2pBAmtBCGxqIRogACAZIAlBA2tqQQhsaiEbIAEgGSAJQQNrakEIbGohHCACIBkgCUEDa2pBfiAMbGpBCGxqIR0gAiAZIAlBA2tqQQIgDGxqQQhsaiEeIAIgGSAJQQNrakF/IAxsakEIbGohHyACIBkgCUEDa2ogDGpBCGxqISAgAiAZIAlBA2tqQX4gDWxqQQhsaiEhIAIgGSAJQQNrakECIA1sakEIbGohIiACIBkgCUEDa2pBfyANbGpBCGxqISMgAiAZIAlBA2tqIA1qQQhsaiEkIBsgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAbKwMAogsgByAcKwMAoqAgBET0BX1BX9C3PyAaKwMgIBorAwCgoppEfUFf0Bf09T8gGisDGCAaKwMIoKKgRB5xR9wRdwRAIBorAxCioaIgBURVVVVVVVW1PyAdKwMAIB4rAwCgoppEVVVVVVVV9T8gHysDACAgKwMAoKKgRAAAAAAAAARAIBorAxCioaKgIAZEVVVVVVVVtT8gISsDACAiKwMAoKKaRFVVVVVVVfU/ICMrAwAgJCsDAKCioEQAAAAAAAAEQCAaKwMQoqGioKA5AwALIAlBAmsgD0ggCUECayAOSEsEQCACIBkgCUECa2pBAWtBCGxqIRogACAZIAlBAmtqQQhsaiEbIAEgGSAJQQJrakEIbGohHCACIBkgCUECa2pBfiAMbGpBCGxqIR0gAiAZIAlBAmtqQQIgDGxqQQhsaiEeIAIgGSAJQQJrakF/IAxsakEIbGohHyACIBkgCUECa2ogDGpBCGxqISAgAiAZIAlBAmtqQX4gDWxqQQhsaiEhIAIgGSAJQQJrakECIA1sakEIbGohIiACIBkgCUECa2pBfyANbGpBCGxqISMgAiAZIAlBAmtqIA1qQQhsaiEkIBsgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAbKwMAogsgByAcKwMAoqAgBCAaKwMQIBorAwCgRAAAAAAAAABAIBorAwiioaIgBURVVVVVVVW1PyAdKwMAIB4rAwCgoppEVVVVVVVV9T8gHysDACAgKwMAoKKgRAAAAAAAAARAIBorAwiioaKgIAZEVVVVVVVVtT8gISsDACAiKwMAoKKaRFVVVVVVVfU/ICMrAwAgJCsDAKCioEQAAAAAAAAEQCAaKwMIoqGioKA5AwALIAlBAWsgD0ggCUEBayAOSEsEQCAAIBkgCUEBa2pBCGxqIRogASAZIAlBAWtqQQhsaiEbIAIgGSAJQQFrakEDa0EIbGohHCACIBkgCUEBa2pBfiAMbGpBCGxqIR0gAiAZIAlBAWtqQQIgDGxqQQhsaiEeIAIgGSAJQQFrakF/IAxsakEIbGohHyACIBkgCUEBa2ogDGpBCGxqISAgAiAZIAlBAWtqQX4gDWxqQQhsaiEhIAIgGSAJQQFrakECIA1sakEIbGohIiACIBkgCUEBa2pBfyANbGpBCGxqISMgAiAZIAlBAWtqIA1qQQhsaiEkIBogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAaKwMAogsgByAbKwMAoqAgBCAIRAAAAAAAAAAAYQR8RAAAAAAAAABAIBwrAxiiRAAAAAAAABRAIBwrAxCioUQAAAAAAAAQQCAcKwMIoqAgHCsDAKEFRGlpaWlpaQlAIBwrAxiimkTEw8PDw8MLQCAcKwMQoqBEHh4eHh4ezj8gHCsDCKKhRB4eHh4eHq4/IBwrAwCioQuiIAVEVVVVVVVVtT8gHSsDACAeKwMAoKKaRFVVVVVVVfU/IB8rAwAgICsDAKCioEQAAAAAAAAEQCAcKwMYoqGioCAGRFVVVVVVVbU/ICErAwAgIisDAKCimkRVVVVVVVX1PyAjKwMAICQrAwCgoqBEAAAAAAAABEAgHCsDGKKhoqCgOQMACyAYQQFqIRggGCARIApBBGsgESAKQQRrSBtIDQALCyAXQQFqIRcgFyATIAtBBGsgEyALQQRrSBtIDQALCwvEDwQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0AgCSERIBEgCkgEQANAIBAgBmwgESAFbGohEkEAIAhIQQAgB0hLBEAgASASQQhsaiETIAAgEkEIbGohFCAURAAAAAAAAABAIBMrAwCiIBQrAwChIAIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAQCATKwMAokQAAAAAAAAUQCATKwMIoqFEAAAAAAAAEEAgEysDEKKgIBMrAxihBURpaWlpaWkJQCATKwMAoppExMPDw8PDC0AgEysDCKKgRB4eHh4eHs4/IBMrAxCioUQeHh4eHh6uPyATKwMYoqELoqA5AwALQQEgCEhBASAHSEsEQCABIBJBAWpBAWtBCGxqIRMgACASQQFqQQhsaiEUIBREAAAAAAAAAEAgEysDCKIgFCsDAKEgAiATKwMAIBMrAxCgRAAAAAAAAABAIBMrAwiioaKgOQMAC0ECIAhIQQIgB0hLBEAgASASQQJqQQJrQQhsaiETIAAgEkECakEIbGohFCAURAAAAAAAAABAIBMrAxCiIBQrAwChIAJE9AV9QV/Qtz8gEysDACATKwMgoKKaRH1BX9AX9PU/IBMrAwggEysDGKCioEQecUfcEXcEQCATKwMQoqGioDkDAAtBAyAISEEDIAdISwRAIAEgEkEDakEDa0EIbGohEyAAIBJBA2pBCGxqIRQgFEQAAAAAAAAAQCATKwMYoiAUKwMAoSACRDkFL6fg5ZQ/IBMrAwCimkTRWB8a60PzPyATKwMQoqBE0VgfGutDA0AgEysDGKKhRDkFL6fg5fQ/IBMrAyCioEQ5BS+n4OW0PyATKwMooqGioDkDAAsgASASQQQgByAHQQRIG2pBAmtBCGxqIRMgACASQQQgByAHQQRIG2pBCGxqIRRBACENQQAgEiAIIARBBGsgCCAEQQRrSBtqIBJBBCAHIAdBBEgbamtBAW0gEiAIIARBBGsgCCAEQQRrSBtqIBJBBCAHIAdBBEgbamtBAW1BAEgbQQhsIQ4gDiANa0EgTwRAA0AgFCANav0MAAAAAAAAAEAAAAAAAAAAQCATIA1q/QAEEP3yASAUIA1q/QAEAP3xASAV/QxVVVVVVVW1P1VVVVVVVbU/IBMgDWr9AAQAIBMgDWr9AAQg/fAB/fIB/e0B/QxVVVVVVVX1P1VVVVVVVfU/IBMgDWr9AAQIIBMgDWr9AAQY/fAB/fIB/fAB/QwAAAAAAAAEQAAAAAAAAARAIBMgDWr9AAQQ/fIB/fEB/fIB/fAB/QsEACAUIA1q/QwAAAAAAAAAQAAAAAAAAABAIBMgDWr9AAQg/fIBIBQgDWr9AAQQ/fEBIBX9DFVVVVVVVbU/VVVVVVVVtT8gEyANav0ABBAgEyANav0ABDD98AH98gH97QH9DFVVVVVVVfU/VVVVVVVV9T8gEyANav0ABBggEyANav0ABCj98AH98gH98AH9DAAAAAAAAARAAAAAAAAABEAgEyANav0ABCD98gH98QH98gH98AH9CwQQIA1BIGohDSAOIA1rQSBPDQALCyAOIA1rQQhPBEADQCAUIA1qRAAAAAAAAABAIBMgDWorAxCiIBQgDWorAwChIAJEVVVVVVVVtT8gEyANaisDACATIA1qKwMgoKKaRFVVVVVVVfU/IBMgDWorAwggEyANaisDGKCioEQAAAAAAAAEQCATIA1qKwMQoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsgBEEEayAISCAEQQRrIAdISwRAIAEgEiAEQQRrakECa0EIbGohEyAAIBIgBEEEa2pBCGxqIRQgFEQAAAAAAAAAQCATKwMQoiAUKwMAoSACRDkFL6fg5ZQ/IBMrAyiimkTRWB8a60PzPyATKwMYoqBE0VgfGutDA0AgEysDEKKhRDkFL6fg5fQ/IBMrAwiioEQ5BS+n4OW0PyATKwMAoqGioDkDAAsgBEEDayAISCAEQQNrIAdISwRAIAEgEiAEQQNrakECa0EIbGohEyAAIBIgBEEDa2pBCGxqIRQgFEQAAAAAAAAAQCATKwMQoiAUKwMAoSACRPQFfUFf0Lc/IBMrAyAgEysDAKCimkR9QV/QF/T1PyATKwMYIBMrAwigoqBEHnFH3BF3BEAgEysDEKKhoqA5AwALIARBAmsgCEggBEECayAHSEsEQCABIBIgBEECa2pBAWtBCGxqIRMgACASIARBAmtqQQhsaiEUIBREAAAAAAAAAEAgEysDCKIgFCsDAKEgAiATKwMQIBMrAwCgRAAAAAAAAABAIBMrAwiioaKgOQMACyAEQQFrIAhIIARBAWsgB0hLBEAgACASIARBAWtqQQhsaiETIAEgEiAEQQFrakEDa0EIbGohFCATRAAAAAAAAABAIBQrAxiiIBMrAwChIAIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAQCAUKwMYokQAAAAAAAAUQCAUKwMQoqFEAAAAAAAAEEAgFCsDCKKgIBQrAwChBURpaWlpaWkJQCAUKwMYoppExMPDw8PDC0AgFCsDEKKgRB4eHh4eHs4/IBQrAwiioUQeHh4eHh6uPyAUKwMAoqELoqA5AwALIBFBAWohESARIApIDQALCyAQQQFqIRAgECAMSA0ACwsLzhoFAn8Bewl/BXwIe0RVVVVVVVW1PyACopohG0RVVVVVVVX1PyACoiEcRAAAAAAAAARAIAKimkQAAAAAAAAEQCADoqEhHURVVVVVVVW1PyADopohHkRVVVVVVVX1PyADoiEfIAL9FCEgIAP9FCEhIAT9FCEiIBv9FCEjIBz9FCEkIB39FCElIB79FCEmIB/9FCEnIA0hEiASIA5IBEADQEEEIAsgC0EESBshEyATIAwgBkEEayAMIAZBBGtIG0gEQANAIBIgCGwgEyAHbGohFEEAIApIQQAgCUhLBEAgASAUQQhsaiEVIAAgFEEIbGohFiABIBRBfiAHbGpBCGxqIRcgASAUQQIgB2xqQQhsaiEYIAEgFEF/IAdsakEIbGohGSABIBQgB2pBCGxqIRogFkQAAAAAAAAAQCAVKwMAoiAWKwMAoSACIAREAAAAAAAAAABhBHxEAAAAAAAAAEAgFSsDAKJEAAAAAAAAFEAgFSsDCKKhRAAAAAAAABBAIBUrAxCioCAVKwMYoQVEaWlpaWlpCUAgFSsDAKKaRMTDw8PDwwtAIBUrAwiioEQeHh4eHh7OPyAVKwMQoqFEHh4eHh4erj8gFSsDGKKhC6IgA0RVVVVVVVW1PyAXKwMAIBgrAwCgoppEVVVVVVVV9T8gGSsDACAaKwMAoKKgRAAAAAAAAARAIBUrAwCioaKgoDkDAAtBASAKSEEBIAlISwRAIAEgFEEBakEBa0EIbGohFSAAIBRBAWpBCGxqIRYgASAUQQFqQX4gB2xqQQhsaiEXIAEgFEEBakECIAdsakEIbGohGCABIBRBAWpBfyAHbGpBCGxqIRkgASAUQQFqIAdqQQhsaiEaIBZEAAAAAAAAAEAgFSsDCKIgFisDAKEgAiAVKwMAIBUrAxCgRAAAAAAAAABAIBUrAwiioaIgA0RVVVVVVVW1PyAXKwMAIBgrAwCgoppEVVVVVVVV9T8gGSsDACAaKwMAoKKgRAAAAAAAAARAIBUrAwiioaKgoDkDAAtBAiAKSEECIAlISwRAIAEgFEECakECa0EIbGohFSAAIBRBAmpBCGxqIRYgASAUQQJqQX4gB2xqQQhsaiEXIAEgFEECakECIAdsakEIbGohGCABIBRBAmpBfyAHbGpBCGxqIRkgASAUQQJqIAdqQQhsaiEaIBZEAAAAAAAAAEAgFSsDEKIgFisDAKEgAkT0BX1BX9C3PyAVKwMAIBUrAyCgoppEfUFf0Bf09T8gFSsDCCAVKwMYoKKgRB5xR9wRdwRAIBUrAxCioaIgA0RVVVVVVVW1PyAXKwMAIBgrAwCgoppEVVVVVVVV9T8gGSsDACAaKwMAoKKgRAAAAAAAAARAIBUrAxCioaKgoDkDAAtBAyAKSEEDIAlISwRAIAEgFEEDakEDa0EIbGohFSAAIBRBA2pBCGxqIRYgASAUQQNqQX4gB2xqQQhsaiEXIAEgFEEDakECIAdsakEIbGohGCABIBRBA2pBfyAHbGpBCGxqIRkgASAUQQNqIAdqQQhsaiEaIBZEAAAAAAAAAEAgFSsDGKIgFisDAKEgAkQ5BS+n4OWUPyAVKwMAoppE0VgfGutD8z8gFSsDEKKgRNFYHxrrQwNAIBUrAxiioUQ5BS+n4OX0PyAVKwMgoqBEOQUvp+DltD8gFSsDKKKhoiADRFVVVVVVVbU/IBcrAwAgGCsDAKCimkRVVVVVVVX1PyAZKwMAIBorAwCgoqBEAAAAAAAABEAgFSsDGKKhoqCgOQMACyABIBRBBCAJIAlBBEgbakECa0EIbGohFSAAIBRBBCAJIAlBBEgbakEIbGohFiABIBRBBCAJIAlBBEgbakF+IAdsakEIbGohFyABIBRBBCAJIAlBBEgbakECIAdsakEIbGohGCABIBRBBCAJIAlBBEgbakF/IAdsakEIbGohGSABIBRBBCAJIAlBBEgbaiAHakEIbGohGkEAIQ9BACAUIAogBUEEayAKIAVBBGtIG2ogFEEEIAkgCUEESBtqa0EBbSAUIAogBUEEayAKIAVBBGtIG2ogFEEEIAkgCUEESBtqa0EBbUEASBtBCGwhECAQIA9rQSBPBEADQCAWIA9q/QwAAAAAAAAAQAAAAAAAAABAIBUgD2r9AAQQ/fIBIBYgD2r9AAQA/fEBICMgFSAPav0ABAAgFSAPav0ABCD98AH98gEgJCAVIA9q/QAECCAVIA9q/QAEGP3wAf3yAf3wASAlIBUgD2r9AAQQ/fIB/fABICYgFyAPav0ABAAgGCAPav0ABAD98AH98gH98AEgJyAZIA9q/QAEACAaIA9q/QAEAP3wAf3yAf3wAf3wAf0LBAAgFiAPav0MAAAAAAAAAEAAAAAAAAAAQCAVIA9q/QAEIP3yASAWIA9q/QAEEP3xASAjIBUgD2r9AAQQIBUgD2r9AAQw/fAB/fIBICQgFSAPav0ABBggFSAPav0ABCj98AH98gH98AEgJSAVIA9q/QAEIP3yAf3wASAmIBcgD2r9AAQQIBggD2r9AAQQ/fAB/fIB/fABICcgGSAPav0ABBAgGiAPav0ABBD98AH98gH98AH98AH9CwQQIA9BIGohDyAQIA9rQSBPDQALCyAQIA9rQQhPBEADQCAWIA9qRAAAAAAAAABAIBUgD2orAxCiIBYgD2orAwChIBsgFSAPaisDACAVIA9qKwMgoKIgHCAVIA9qKwMIIBUgD2orAxigoqAgHSAVIA9qKwMQoqAgHiAXIA9qKwMAIBggD2orAwCgoqAgHyAZIA9qKwMAIBogD2orAwCgoqCgOQMAIA9BCGohDyAQIA9rQQhPDQALCyAFQQRrIApIIAVBBGsgCUhLBEAgASAUIAVBBGtqQQJrQQhsaiEVIAAgFCAFQQRrakEIbGohFiABIBQgBUEEa2pBfiAHbGpBCGxqIRcgASAUIAVBBGtqQQIgB2xqQQhsaiEYIAEgFCAFQQRrakF/IAdsakEIbGohGSABIBQgBUEEa2ogB2pBCGxqIRogFkQAAAAAAAAAQCAVKwMQoiAWKwMAoSACRDkFL6fg5ZQ/IBUrAyiimkTRWB8a60PzPyAVKwMYoqBE0VgfGutDA0AgFSsDEKKhRDkFL6fg5fQ/IBUrAwiioEQ5BS+n4OW0PyAVKwMAoqGiIANEVVVVVVVVtT8gFysDACAYKwMAoKKaRFVVVVVVVfU/IBkrAwAgGisDAKCioEQAAAAAAAAEQCAVKwMQoqGioKA5AwALIAVBA2sgCkggBUEDayAJSEsEQCABIBQgBUEDa2pBAmtBCGxqIRUgACAUIAVBA2tqQQhsaiEWIAEgFCAFQQNrakF+IAdsakEIbGohFyABIBQgBUEDa2pBAiAHbGpBCGxqIRggASAUIAVBA2tqQX8gB2xqQQhsaiEZIAEgFCAFQQNraiAHakEIbGohGiAWRAAAAAAAAABAIBUrAxCiIBYrAwChIAJE9AV9QV/Qtz8gFSsDICAVKwMAoKKaRH1BX9AX9PU/IBUrAxggFSsDCKCioEQecUfcEXcEQCAVKwMQoqGiIANEVVVVVVVVtT8gFysDACAYKwMAoKKaRFVVVVVVVfU/IBkrAwAgGisDAKCioEQAAAAAAAAEQCAVKwMQoqGioKA5AwALIAVBAmsgCkggBUECayAJSEsEQCABIBQgBUECa2pBAWtBCGxqIRUgACAUIAVBAmtqQQhsaiEWIAEgFCAFQQJrakF+IAdsakEIbGohFyABIBQgBUECa2pBAiAHbGpBCGxqIRggASAUIAVBAmtqQX8gB2xqQQhsaiEZIAEgFCAFQQJraiAHakEIbGohGiAWRAAAAAAAAABAIBUrAwiiIBYrAwChIAIgFSsDECAVKwMAoEQAAAAAAAAAQCAVKwMIoqGiIANEVVVVVVVVtT8gFysDACAYKwMAoKKaRFVVVVVVVfU/IBkrAwAgGisDAKCioEQAAAAAAAAEQCAVKwMIoqGioKA5AwALIAVBAWsgCkggBUEBayAJSEsEQCAAIBQgBUEBa2pBCGxqIRUgASAUIAVBAWtqQQNrQQhsaiEWIAEgFCAFQQFrakF+IAdsakEIbGohFyABIBQgBUEBa2pBAiAHbGpBCGxqIRggASAUIAVBAWtqQX8gB2xqQQhsaiEZIAEgFCAFQQFraiAHakEIbGohGiAVRAAAAAAAAABAIBYrAxiiIBUrAwChIAIgBEQAAAAAAAAAAGEEfEQAAAAAAAAAQCAWKwMYokQAAAAAAAAUQCAWKwMQoqFEAAAAAAAAEEAgFisDCKKgIBYrAwChBURpaWlpaWkJQCAWKwMYoppExMPDw8PDC0AgFisDEKKgRB4eHh4eHs4/IBYrAwiioUQeHh4eHh6uPyAWKwMAoqELoiADRFVVVVVVVbU/IBcrAwAgGCsDAKCimkRVVVVVVVX1PyAZKwMAIBorAwCgoqBEAAAAAAAABEAgFisDGKKhoqCgOQMACyATQQFqIRMgEyAMIAZBBGsgDCAGQQRrSBtIDQALCyASQQFqIRIgEiAOSA0ACwsLoSYFAn8Bew1/B3wLe0RVVVVVVVW1PyACopohIURVVVVVVVX1PyACoiEiRAAAAAAAAARAIAKimkQAAAAAAAAEQCADoqFEAAAAAAAABEAgBKKhISNEVVVVVVVVtT8gA6KaISREVVVVVVVV9T8gA6IhJURVVVVVVVW1PyAEopohJkRVVVVVVVX1PyAEoiEnIAL9FCEoIAP9FCEpIAT9FCEqIAX9FCErICH9FCEsICL9FCEtICP9FCEuICT9FCEvICX9FCEwICb9FCExICf9FCEyQQQgDyAPQQRIGyEUIBQgECAIQQRrIBAgCEEEa0gbSARAA0BBBCANIA1BBEgbIRUgFSAOIAdBBGsgDiAHQQRrSBtIBEADQCAUIApsIBUgCWxqIRZBACAMSEEAIAtISwRAIAEgFkEIbGohFyAAIBZBCGxqIRggASAWQX4gCWxqQQhsaiEZIAEgFkECIAlsakEIbGohGiABIBZBfyAJbGpBCGxqIRsgASAWIAlqQQhsaiEcIAEgFkF+IApsakEIbGohHSABIBZBAiAKbGpBCGxqIR4gASAWQX8gCmxqQQhsaiEfIAEgFiAKakEIbGohICAYRAAAAAAAAABAIBcrAwCiIBgrAwChIAIgBUQAAAAAAAAAAGEEfEQAAAAAAAAAQCAXKwMAokQAAAAAAAAUQCAXKwMIoqFEAAAAAAAAEEAgFysDEKKgIBcrAxihBURpaWlpaWkJQCAXKwMAoppExMPDw8PDC0AgFysDCKKgRB4eHh4eHs4/IBcrAxCioUQeHh4eHh6uPyAXKwMYoqELoiADRFVVVVVVVbU/IBkrAwAgGisDAKCimkRVVVVVVVX1PyAbKwMAIBwrAwCgoqBEAAAAAAAABEAgFysDAKKhoqAgBERVVVVVVVW1PyAdKwMAIB4rAwCgoppEVVVVVVVV9T8gHysDACAgKwMAoKKgRAAAAAAAAARAIBcrAwCioaKgoDkDAAtBASAMSEEBIAtISwRAIAEgFkEBakEBa0EIbGohFyAAIBZBAWpBCGxqIRggASAWQQFqQX4gCWxqQQhsaiEZIAEgFkEBakECIAlsakEIbGohGiABIBZBAWpBfyAJbGpBCGxqIRsgASAWQQFqIAlqQQhsaiEcIAEgFkEBakF+IApsakEIbGohHSABIBZBAWpBAiAKbGpBCGxqIR4gASAWQQFqQX8gCmxqQQhsaiEfIAEgFkEBaiAKakEIbGohICAYRAAAAAAAAABAIBcrAwiiIBgrAwChIAIgFysDACAXKwMQoEQAAAAAAAAAQCAXKwMIoqGiIANEVVVVVVVVtT8gGSsDACAaKwMAoKKaRFVVVVVVVfU/IBsrAwAgHCsDAKCioEQAAAAAAAAEQCAXKwMIoqGioCAERFVVVVVVVbU/IB0rAwAgHisDAKCimkRVVVVVVVX1PyAfKwMAICArAwCgoqBEAAAAAAAABEAgFysDCKKhoqCgOQMAC0ECIAxIQQIgC0hLBEAgASAWQQJqQQJrQQhsaiEXIAAgFkECakEIbGohGCABIBZBAmpBfiAJbGpBCGxqIRkgASAWQQJqQQIgCWxqQQhsaiEaIAEgFkECakF/IAlsakEIbGohGyABIBZBAmogCWpBCGxqIRwgASAWQQJqQX4gCmxqQQhsaiEdIAEgFkECakECIApsakEIbGohHiABIBZBAmpBfyAKbGpBCGxqIR8gASAWQQJqIApqQQhsaiEgIBhEAAAAAAAAAEAgFysDEKIgGCsDAKEgAkT0BX1BX9C3PyAXKwMAIBcrAyCgoppEfUFf0Bf09T8gFysDCCAXKwMYoKKgRB5xR9wRdwRAIBcrAxCioaIgA0RVVVVVVVW1PyAZKwMAIBorAwCgoppEVVVVVVVV9T8gGysDACAcKwMAoKKgRAAAAAAAAARAIBcrAxCioaKgIAREVVVVVVVVtT8gHSsDACAeKwMAoKKaRFVVVVVVVfU/IB8rAwAgICsDAKCioEQAAAAAAAAEQCAXKwMQoqGioKA5AwALQQMgDEhBAyALSEsEQCABIBZBA2pBA2tBCGxqIRcgACAWQQNqQQhsaiEYIAEgFkEDakF+IAlsakEIbGohGSABIBZBA2pBAiAJbGpBCGxqIRogASAWQQNqQX8gCWxqQQhsaiEbIAEgFkEDaiAJakEIbGohHCABIBZBA2pBfiAKbGpBCGxqIR0gASAWQQNqQQIgCmxqQQhsaiEeIAEgFkEDakF/IApsakEIbGohHyABIBZBA2ogCmpBCGxqISAgGEQAAAAAAAAAQCAXKwMYoiAYKwMAoSACRDkFL6fg5ZQ/IBcrAwCimkTRWB8a60PzPyAXKwMQoqBE0VgfGutDA0AgFysDGKKhRDkFL6fg5fQ/IBcrAyCioEQ5BS+n4OW0PyAXKwMooqGiIANEVVVVVVVVtT8gGSsDACAaKwMAoKKaRFVVVVVVVfU/IBsrAwAgHCsDAKCioEQAAAAAAAAEQCAXKwMYoqGioCAERFVVVVVVVbU/IB0rAwAgHisDAKCimkRVVVVVVVX1PyAfKwMAICArAwCgoqBEAAAAAAAABEAgFysDGKKhoqCgOQMACyABIBZBBCALIAtBBEgbakECa0EIbGohFyAAIBZBBCALIAtBBEgbakEIbGohGCABIBZBBCALIAtBBEgbakF+IAlsakEIbGohGSABIBZBBCALIAtBBEgbakECIAlsakEIbGohGiABIBZBBCALIAtBBEgbakF/IAlsakEIbGohGyABIBZBBCALIAtBBEgbaiAJakEIbGohHCABIBZBBCALIAtBBEgbakF+IApsakEIbGohHSABIBZBBCALIAtBBEgbakECIApsakEIbGohHiABIBZBBCALIAtBBEgbakF/IApsakEIbGohHyABIBZBBCALIAtBBEgbaiAKakEIbGohIEEAIRFBACAWIAwgBkEEayAMIAZBBGtIG2ogFkEEIAsgC0EESBtqa0EBbSAWIAwgBkEEayAMIAZBBGtIG2ogFkEEIAsgC0EESBtqa0EBbUEASBtBCGwhEiASIBFrQSBPBEADQCAYIBFq/QwAAAAAAAAAQAAAAAAAAABAIBcgEWr9AAQQ/fIBIBggEWr9AAQA/fEBICwgFyARav0ABAAgFyARav0ABCD98AH98gEgLSAXIBFq/QAECCAXIBFq/QAEGP3wAf3yAf3wASAuIBcgEWr9AAQQ/fIB/fABIC8gGSARav0ABAAgGiARav0ABAD98AH98gH98AEgMCAbIBFq/QAEACAcIBFq/QAEAP3wAf3yAf3wASAxIB0gEWr9AAQAIB4gEWr9AAQA/fAB/fIB/fABIDIgHyARav0ABAAgICARav0ABAD98AH98gH98AH98AH9CwQAIBggEWr9DAAAAAAAAABAAAAAAAAAAEAgFyARav0ABCD98gEgGCARav0ABBD98QEgLCAXIBFq/QAEECAXIBFq/QAEMP3wAf3yASAtIBcgEWr9AAQYIBcgEWr9AAQo/fAB/fIB/fABIC4gFyARav0ABCD98gH98AEgLyAZIBFq/QAEECAaIBFq/QAEEP3wAf3yAf3wASAwIBsgEWr9AAQQIBwgEWr9AAQQ/fAB/fIB/fABIDEgHSARav0ABBAgHiARav0ABBD98AH98gH98AEgMiAfIBFq/QAEECAgIBFq/QAEEP3wAf3yAf3wAf3wAf0LBBAgEUEgaiERIBIgEWtBIE8NAAsLIBIgEWtBCE8EQANAIBggEWpEAAAAAAAAAEAgFyARaisDEKIgGCARaisDAKEgISAXIBFqKwMAIBcgEWorAyCgoiAiIBcgEWorAwggFyARaisDGKCioCAjIBcgEWorAxCioCAkIBkgEWorAwAgGiARaisDAKCioCAlIBsgEWorAwAgHCARaisDAKCioCAmIB0gEWorAwAgHiARaisDAKCioCAnIB8gEWorAwAgICARaisDAKCioKA5AwAgEUEIaiERIBIgEWtBCE8NAAsLIAZBBGsgDEggBkEEayALSEsEQCABIBYgBkEEa2pBAmtBCGxqIRcgACAWIAZBBGtqQQhsaiEYIAEgFiAGQQRrakF+IAlsakEIbGohGSABIBYgBkEEa2pBAiAJbGpBCGxqIRogASAWIAZBBGtqQX8gCWxqQQhsaiEbIAEgFiAGQQRraiAJakEIbGohHCABIBYgBkEEa2pBfiAKbGpBCGxqIR0gASAWIAZBBGtqQQIgCmxqQQhsaiEeIAEgFiAGQQRrakF/IApsakEIbGohHyABIBYgBkEEa2ogCmpBCGxqISAgGEQAAAAAAAAAQCAXKwMQoiAYKwMAoSACRDkFL6fg5ZQ/IBcrAyiimkTRWB8a60PzPyAXKwMYoqBE0VgfGutDA0AgFysDEKKhRDkFL6fg5fQ/IBcrAwiioEQ5BS+n4OW0PyAXKwMAoqGiIANEVVVVVVVVtT8gGSsDACAaKwMAoKKaRFVVVVVVVfU/IBsrAwAgHCsDAKCioEQAAAAAAAAEQCAXKwMQoqGioCAERFVVVVVVVbU/IB0rAwAgHisDAKCimkRVVVVVVVX1PyAfKwMAICArAwCgoqBEAAAAAAAABEAgFysDEKKhoqCgOQMACyAGQQNrIAxIIAZBA2sgC0hLBEAgASAWIAZBA2tqQQJrQQhsaiEXIAAgFiAGQQNrakEIbGohGCABIBYgBkEDa2pBfiAJbGpBCGxqIRkgASAWIAZBA2tqQQIgCWxqQQhsaiEaIAEgFiAGQQNrakF/IAlsakEIbGohGyABIBYgBkEDa2ogCWpBCGxqIRwgASAWIAZBA2tqQX4gCmxqQQhsaiEdIAEgFiAGQQNrakECIApsakEIbGohHiABIBYgBkEDa2pBfyAKbGpBCGxqIR8gASAWIAZBA2tqIApqQQhsaiEgIBhEAAAAAAAAAEAgFysDEKIgGCsDAKEgAkT0BX1BX9C3PyAXKwMgIBcrAwCgoppEfUFf0Bf09T8gFysDGCAXKwMIoKKgRB5xR9wRdwRAIBcrAxCioaIgA0RVVVVVVVW1PyAZKwMAIBorAwCgoppEVVVVVVVV9T8gGysDACAcKwMAoKKgRAAAAAAAAARAIBcrAxCioaKgIAREVVVVVVVVtT8gHSsDACAeKwMAoKKaRFVVVVVVVfU/IB8rAwAgICsDAKCioEQAAAAAAAAEQCAXKwMQoqGioKA5AwALIAZBAmsgDEggBkECayALSEsEQCABIBYgBkECa2pBAWtBCGxqIRcgACAWIAZBAmtqQQhsaiEYIAEgFiAGQQJrakF+IAlsakEIbGohGSABIBYgBkECa2pBAiAJbGpBCGxqIRogASAWIAZBAmtqQX8gCWxqQQhsaiEbIAEgFiAGQQJraiAJakEIbGohHCABIBYgBkECa2pBfiAKbGpBCGxqIR0gASAWIAZBAmtqQQIgCmxqQQhsaiEeIAEgFiAGQQJrakF/IApsakEIbGohHyABIBYgBkECa2ogCmpBCGxqISAgGEQAAAAAAAAAQCAXKwMIoiAYKwMAoSACIBcrAxAgFysDAKBEAAAAAAAAAEAgFysDCKKhoiADRFVVVVVVVbU/IBkrAwAgGisDAKCimkRVVVVVVVX1PyAbKwMAIBwrAwCgoqBEAAAAAAAABEAgFysDCKKhoqAgBERVVVVVVVW1PyAdKwMAIB4rAwCgoppEVVVVVVVV9T8gHysDACAgKwMAoKKgRAAAAAAAAARAIBcrAwiioaKgoDkDAAsgBkEBayAMSCAGQQFrIAtISwRAIAAgFiAGQQFrakEIbGohFyABIBYgBkEBa2pBA2tBCGxqIRggASAWIAZBAWtqQX4gCWxqQQhsaiEZIAEgFiAGQQFrakECIAlsakEIbGohGiABIBYgBkEBa2pBfyAJbGpBCGxqIRsgASAWIAZBAWtqIAlqQQhsaiEcIAEgFiAGQQFrakF+IApsakEIbGohHSABIBYgBkEBa2pBAiAKbGpBCGxqIR4gASAWIAZBAWtqQX8gCmxqQQhsaiEfIAEgFiAGQQFraiAKakEIbGohICAXRAAAAAAAAABAIBgrAxiiIBcrAwChIAIgBUQAAAAAAAAAAGEEfEQAAAAAAAAAQCAYKwMYokQAAAAAAAAUQCAYKwMQoqFEAAAAAAAAEEAgGCsDCKKgIBgrAwChBURpaWlpaWkJQCAYKwMYoppExMPDw8PDC0AgGCsDEKKgRB4eHh4eHs4/IBgrAwiioUQeHh4eHh6uPyAYKwMAoqELoiADRFVVVVVVVbU/IBkrAwAgGisDAKCimkRVVVVVVVX1PyAbKwMAIBwrAwCgoqBEAAAAAAAABEAgGCsDGKKhoqAgBERVVVVVVVW1PyAdKwMAIB4rAwCgoppEVVVVVVVV9T8gHysDACAgKwMAoKKgRAAAAAAAAARAIBgrAxiioaKgoDkDAAsgFUEBaiEVIBUgDiAHQQRrIA4gB0EEa0gbSA0ACwsgFEEBaiEUIBQgECAIQQRrIBAgCEEEa0gbSA0ACwsL",
};
