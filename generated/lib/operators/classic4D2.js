/**
 * dest = alpha · D · src + beta · dest, along the contiguous axis.
 * Per interior point: 5 additions, 5 multiplications.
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
                let i = row + Math.max(x0, 4);
                let u0 = src[(i - 2) | 0], u1 = src[(i - 1) | 0], u2 = src[i], u3 = src[(i + 1) | 0];
                for (const end = row + Math.min(x1, nx - 4); i < end; i++) {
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
 * Per interior point: 5 additions, 5 multiplications.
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
 * Per interior point: 1 additions, 2 multiplications.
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
 * Per interior point: 1 additions, 2 multiplications.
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
 * Per interior point: 1 additions, 2 multiplications.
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
 * Per interior point: 1 additions, 2 multiplications.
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
 * Per interior point: 6 additions, 6 multiplications.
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
                let i = row + Math.max(x0, 4);
                let u0 = src[(i - 2) | 0], u1 = src[(i - 1) | 0], u2 = src[i], u3 = src[(i + 1) | 0];
                for (const end = row + Math.min(x1, nx - 4); i < end; i++) {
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
 * Per interior point: 10 additions, 7 multiplications.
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
                let i = row + Math.max(x0, 4);
                let u0 = src[(i - 2) | 0], u1 = src[(i - 1) | 0], u2 = src[i], u3 = src[(i + 1) | 0];
                for (const end = row + Math.min(x1, nx - 4); i < end; i++) {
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
 * Per interior point: 14 additions, 9 multiplications.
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
                let i = row + Math.max(x0, 4);
                let u0 = src[(i - 2) | 0], u1 = src[(i - 1) | 0], u2 = src[i], u3 = src[(i + 1) | 0];
                for (const end = row + Math.min(x1, nx - 4); i < end; i++) {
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
 * Per interior point: 6 additions, 5 multiplications.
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
                let i = row + Math.max(x0, 4);
                let u0 = src[(i - 2) | 0], u1 = src[(i - 1) | 0], u2 = src[i], u3 = src[(i + 1) | 0];
                for (const end = row + Math.min(x1, nx - 4); i < end; i++) {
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
 * Per interior point: 10 additions, 6 multiplications.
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
                let i = row + Math.max(x0, 4);
                let u0 = src[(i - 2) | 0], u1 = src[(i - 1) | 0], u2 = src[i], u3 = src[(i + 1) | 0];
                for (const end = row + Math.min(x1, nx - 4); i < end; i++) {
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
 * Per interior point: 14 additions, 8 multiplications.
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
                let i = row + Math.max(x0, 4);
                let u0 = src[(i - 2) | 0], u1 = src[(i - 1) | 0], u2 = src[i], u3 = src[(i + 1) | 0];
                for (const end = row + Math.min(x1, nx - 4); i < end; i++) {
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
    wasm: "AGFzbQEAAAABqwEJYA5/f3x8fH9/f39/f39/fwBgDX9/fHx/f39/f39/f38AYA5/f3x8f39/f39/f39/fwBgEH9/fHx/f39/f39/f39/f38AYBB/f398fHx8f39/f39/f39/AGASf39/fHx8fHx/f39/f39/f39/AGAUf39/fHx8fHx8f39/f39/f39/f38AYA9/f3x8fH9/f39/f39/f38AYBF/f3x8fHx/f39/f39/f39/fwACFgEHYnlwYXJ0cwZtZW1vcnkCAwCAgAQDERAAAAEBAQECAQMDBAUGAQcIB9YBEAZhcHBseVgAAAZhcHBseVkAAQVub3JtWAACBW5vcm1ZAAMMaW52ZXJzZU5vcm1YAAQMaW52ZXJzZU5vcm1ZAAUPbGVmdERlcml2YXRpdmVYAAYPbGVmdERlcml2YXRpdmVZAAcQcmlnaHREZXJpdmF0aXZlWAAIEHJpZ2h0RGVyaXZhdGl2ZVkACQpsYXBsYWNpYW4xAAoKbGFwbGFjaWFuMgALCmxhcGxhY2lhbjMADAlsZWFwZnJvZzEADQlsZWFwZnJvZzIADglsZWFwZnJvZzMADwrVlwIQvw4EAn8BewV/A3sgAv0UIRYgA/0UIRcgBP0UIRggDCERIBEgDUgEQANAIAohEiASIAtIBEADQCARIAdsIBIgBmxqIRNBACAJSEEAIAhISwRAIAEgE0EIbGohFCAAIBNBCGxqIRUgFSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBUrAwCiCyACIAREAAAAAAAAAABhBHxEAAAAAAAAAEAgFCsDAKJEAAAAAAAAFEAgFCsDCKKhRAAAAAAAABBAIBQrAxCioCAUKwMYoQVEaWlpaWlpCUAgFCsDAKKaRMTDw8PDwwtAIBQrAwiioEQeHh4eHh7OPyAUKwMQoqFEHh4eHh4erj8gFCsDGKKhC6KgOQMAC0EBIAlIQQEgCEhLBEAgASATQQFqQQFrQQhsaiEUIAAgE0EBakEIbGohFSAVIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFSsDAKILIAIgFCsDACAUKwMQoEQAAAAAAAAAQCAUKwMIoqGioDkDAAtBAiAJSEECIAhISwRAIAEgE0ECakECa0EIbGohFCAAIBNBAmpBCGxqIRUgFSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBUrAwCiCyACRPQFfUFf0Lc/IBQrAwAgFCsDIKCimkR9QV/QF/T1PyAUKwMIIBQrAxigoqBEHnFH3BF3BEAgFCsDEKKhoqA5AwALQQMgCUhBAyAISEsEQCABIBNBA2pBA2tBCGxqIRQgACATQQNqQQhsaiEVIBUgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAVKwMAogsgAkQ5BS+n4OWUPyAUKwMAoppE0VgfGutD8z8gFCsDEKKgRNFYHxrrQwNAIBQrAxiioUQ5BS+n4OX0PyAUKwMgoqBEOQUvp+DltD8gFCsDKKKhoqA5AwALIAEgE0EEIAggCEEESBtqQQJrQQhsaiEUIAAgE0EEIAggCEEESBtqQQhsaiEVQQAhDiATIAkgBUEEayAJIAVBBGtIG2ogE0EEIAggCEEESBtqa0EBbUEBa0EIbCEPIA4gD0gEQANAIBUgDmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFyAVIA5q/QAEAP3yAQsgFv0MVVVVVVVVtT9VVVVVVVW1PyAUIA5q/QAEACAUIA5q/QAEIP3wAf3yAf3tAf0MVVVVVVVV9T9VVVVVVVX1PyAUIA5q/QAECCAUIA5q/QAEGP3wAf3yAf3wAf0MAAAAAAAABEAAAAAAAAAEQCAUIA5q/QAEEP3yAf3xAf3yAf3wAf0LBAAgDkEQaiEOIA4gD0gNAAsLIA4gD0YEQCAVIA5qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFSAOaisDAKILIAJEVVVVVVVVtT8gFCAOaisDACAUIA5qKwMgoKKaRFVVVVVVVfU/IBQgDmorAwggFCAOaisDGKCioEQAAAAAAAAEQCAUIA5qKwMQoqGioDkDAAsgBUEEayAJSCAFQQRrIAhISwRAIAEgEyAFQQRrakECa0EIbGohFCAAIBMgBUEEa2pBCGxqIRUgFSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBUrAwCiCyACRDkFL6fg5ZQ/IBQrAyiimkTRWB8a60PzPyAUKwMYoqBE0VgfGutDA0AgFCsDEKKhRDkFL6fg5fQ/IBQrAwiioEQ5BS+n4OW0PyAUKwMAoqGioDkDAAsgBUEDayAJSCAFQQNrIAhISwRAIAEgEyAFQQNrakECa0EIbGohFCAAIBMgBUEDa2pBCGxqIRUgFSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBUrAwCiCyACRPQFfUFf0Lc/IBQrAyAgFCsDAKCimkR9QV/QF/T1PyAUKwMYIBQrAwigoqBEHnFH3BF3BEAgFCsDEKKhoqA5AwALIAVBAmsgCUggBUECayAISEsEQCABIBMgBUECa2pBAWtBCGxqIRQgACATIAVBAmtqQQhsaiEVIBUgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAVKwMAogsgAiAUKwMQIBQrAwCgRAAAAAAAAABAIBQrAwiioaKgOQMACyAFQQFrIAlIIAVBAWsgCEhLBEAgACATIAVBAWtqQQhsaiEUIAEgEyAFQQFrakEDa0EIbGohFSAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAIgBEQAAAAAAAAAAGEEfEQAAAAAAAAAQCAVKwMYokQAAAAAAAAUQCAVKwMQoqFEAAAAAAAAEEAgFSsDCKKgIBUrAwChBURpaWlpaWkJQCAVKwMYoppExMPDw8PDC0AgFSsDEKKgRB4eHh4eHs4/IBUrAwiioUQeHh4eHh6uPyAVKwMAoqELoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsL2iUEAn8Bewl/A3sgAv0UIRogA/0UIRsgBP0UIRwgDCERIBEgDUgEQANAQQAgC0hBACAKSEsEQCARIAdsIRIgACASIAhqQQhsaiEUIAEgEiAIakEIbGohFSABIBIgCGogBmpBCGxqIRYgASASIAhqQQIgBmxqQQhsaiEXIAEgEiAIakEDIAZsakEIbGohGEEAIQ4gEiAJaiASIAhqa0EBbUEBa0EIbCEPIA4gD0gEQANAIBQgDmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGyAUIA5q/QAEAP3yAQsgGiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAQAAAAAAAAABAIBUgDmr9AAQA/fIB/QwAAAAAAAAUQAAAAAAAABRAIBYgDmr9AAQA/fIB/fEB/QwAAAAAAAAQQAAAAAAAABBAIBcgDmr9AAQA/fIB/fABIBggDmr9AAQA/fEBBf0MaWlpaWlpCUBpaWlpaWkJQCAVIA5q/QAEAP3yAf3tAf0MxMPDw8PDC0DEw8PDw8MLQCAWIA5q/QAEAP3yAf3wAf0MHh4eHh4ezj8eHh4eHh7OPyAXIA5q/QAEAP3yAf3xAf0MHh4eHh4erj8eHh4eHh6uPyAYIA5q/QAEAP3yAf3xAQv98gH98AH9CwQAIA5BEGohDiAOIA9IDQALCyAOIA9GBEAgFCAOaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQgDmorAwCiCyACIAREAAAAAAAAAABhBHxEAAAAAAAAAEAgFSAOaisDAKJEAAAAAAAAFEAgFiAOaisDAKKhRAAAAAAAABBAIBcgDmorAwCioCAYIA5qKwMAoQVEaWlpaWlpCUAgFSAOaisDAKKaRMTDw8PDwwtAIBYgDmorAwCioEQeHh4eHh7OPyAXIA5qKwMAoqFEHh4eHh4erj8gGCAOaisDAKKhC6KgOQMACwtBASALSEEBIApISwRAIBEgB2wgBmohEiAAIBIgCGpBCGxqIRQgASASIAhqQX8gBmxqQQhsaiEVIAEgEiAIaiAGakEIbGohFiABIBIgCGpBCGxqIRdBACEOIBIgCWogEiAIamtBAW1BAWtBCGwhDyAOIA9IBEADQCAUIA5qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBsgFCAOav0ABAD98gELIBogFSAOav0ABAAgFiAOav0ABAD98AH9DAAAAAAAAABAAAAAAAAAAEAgFyAOav0ABAD98gH98QH98gH98AH9CwQAIA5BEGohDiAOIA9IDQALCyAOIA9GBEAgFCAOaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQgDmorAwCiCyACIBUgDmorAwAgFiAOaisDAKBEAAAAAAAAAEAgFyAOaisDAKKhoqA5AwALC0ECIAtIQQIgCkhLBEAgESAHbEECIAZsaiESIAAgEiAIakEIbGohFCABIBIgCGpBfiAGbGpBCGxqIRUgASASIAhqQQIgBmxqQQhsaiEWIAEgEiAIakF/IAZsakEIbGohFyABIBIgCGogBmpBCGxqIRggASASIAhqQQhsaiEZQQAhDiASIAlqIBIgCGprQQFtQQFrQQhsIQ8gDiAPSARAA0AgFCAOaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAbIBQgDmr9AAQA/fIBCyAa/Qz0BX1BX9C3P/QFfUFf0Lc/IBUgDmr9AAQAIBYgDmr9AAQA/fAB/fIB/e0B/Qx9QV/QF/T1P31BX9AX9PU/IBcgDmr9AAQAIBggDmr9AAQA/fAB/fIB/fAB/QwecUfcEXcEQB5xR9wRdwRAIBkgDmr9AAQA/fIB/fEB/fIB/fAB/QsEACAOQRBqIQ4gDiAPSA0ACwsgDiAPRgRAIBQgDmogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUIA5qKwMAogsgAkT0BX1BX9C3PyAVIA5qKwMAIBYgDmorAwCgoppEfUFf0Bf09T8gFyAOaisDACAYIA5qKwMAoKKgRB5xR9wRdwRAIBkgDmorAwCioaKgOQMACwtBAyALSEEDIApISwRAIBEgB2xBAyAGbGohEiAAIBIgCGpBCGxqIRQgASASIAhqQX0gBmxqQQhsaiEVIAEgEiAIakF/IAZsakEIbGohFiABIBIgCGpBCGxqIRcgASASIAhqIAZqQQhsaiEYIAEgEiAIakECIAZsakEIbGohGUEAIQ4gEiAJaiASIAhqa0EBbUEBa0EIbCEPIA4gD0gEQANAIBQgDmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGyAUIA5q/QAEAP3yAQsgGv0MOQUvp+DllD85BS+n4OWUPyAVIA5q/QAEAP3yAf3tAf0M0VgfGutD8z/RWB8a60PzPyAWIA5q/QAEAP3yAf3wAf0M0VgfGutDA0DRWB8a60MDQCAXIA5q/QAEAP3yAf3xAf0MOQUvp+Dl9D85BS+n4OX0PyAYIA5q/QAEAP3yAf3wAf0MOQUvp+DltD85BS+n4OW0PyAZIA5q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDkEQaiEOIA4gD0gNAAsLIA4gD0YEQCAUIA5qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCAOaisDAKILIAJEOQUvp+DllD8gFSAOaisDAKKaRNFYHxrrQ/M/IBYgDmorAwCioETRWB8a60MDQCAXIA5qKwMAoqFEOQUvp+Dl9D8gGCAOaisDAKKgRDkFL6fg5bQ/IBkgDmorAwCioaKgOQMACwtBBCAKIApBBEgbIRMgEyALIAVBBGsgCyAFQQRrSBtIBEADQCARIAdsIBMgBmxqIRIgACASIAhqQQhsaiEUIAEgEiAIakF+IAZsakEIbGohFSABIBIgCGpBAiAGbGpBCGxqIRYgASASIAhqQX8gBmxqQQhsaiEXIAEgEiAIaiAGakEIbGohGCABIBIgCGpBCGxqIRlBACEOIBIgCWogEiAIamtBAW1BAWtBCGwhDyAOIA9IBEADQCAUIA5qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBsgFCAOav0ABAD98gELIBr9DFVVVVVVVbU/VVVVVVVVtT8gFSAOav0ABAAgFiAOav0ABAD98AH98gH97QH9DFVVVVVVVfU/VVVVVVVV9T8gFyAOav0ABAAgGCAOav0ABAD98AH98gH98AH9DAAAAAAAAARAAAAAAAAABEAgGSAOav0ABAD98gH98QH98gH98AH9CwQAIA5BEGohDiAOIA9IDQALCyAOIA9GBEAgFCAOaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQgDmorAwCiCyACRFVVVVVVVbU/IBUgDmorAwAgFiAOaisDAKCimkRVVVVVVVX1PyAXIA5qKwMAIBggDmorAwCgoqBEAAAAAAAABEAgGSAOaisDAKKhoqA5AwALIBNBAWohEyATIAsgBUEEayALIAVBBGtIG0gNAAsLIAVBBGsgC0ggBUEEayAKSEsEQCARIAdsIAVBBGsgBmxqIRIgACASIAhqQQhsaiEUIAEgEiAIakEDIAZsakEIbGohFSABIBIgCGogBmpBCGxqIRYgASASIAhqQQhsaiEXIAEgEiAIakF/IAZsakEIbGohGCABIBIgCGpBfiAGbGpBCGxqIRlBACEOIBIgCWogEiAIamtBAW1BAWtBCGwhDyAOIA9IBEADQCAUIA5qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBsgFCAOav0ABAD98gELIBr9DDkFL6fg5ZQ/OQUvp+DllD8gFSAOav0ABAD98gH97QH9DNFYHxrrQ/M/0VgfGutD8z8gFiAOav0ABAD98gH98AH9DNFYHxrrQwNA0VgfGutDA0AgFyAOav0ABAD98gH98QH9DDkFL6fg5fQ/OQUvp+Dl9D8gGCAOav0ABAD98gH98AH9DDkFL6fg5bQ/OQUvp+DltD8gGSAOav0ABAD98gH98QH98gH98AH9CwQAIA5BEGohDiAOIA9IDQALCyAOIA9GBEAgFCAOaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQgDmorAwCiCyACRDkFL6fg5ZQ/IBUgDmorAwCimkTRWB8a60PzPyAWIA5qKwMAoqBE0VgfGutDA0AgFyAOaisDAKKhRDkFL6fg5fQ/IBggDmorAwCioEQ5BS+n4OW0PyAZIA5qKwMAoqGioDkDAAsLIAVBA2sgC0ggBUEDayAKSEsEQCARIAdsIAVBA2sgBmxqIRIgACASIAhqQQhsaiEUIAEgEiAIakECIAZsakEIbGohFSABIBIgCGpBfiAGbGpBCGxqIRYgASASIAhqIAZqQQhsaiEXIAEgEiAIakF/IAZsakEIbGohGCABIBIgCGpBCGxqIRlBACEOIBIgCWogEiAIamtBAW1BAWtBCGwhDyAOIA9IBEADQCAUIA5qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBsgFCAOav0ABAD98gELIBr9DPQFfUFf0Lc/9AV9QV/Qtz8gFSAOav0ABAAgFiAOav0ABAD98AH98gH97QH9DH1BX9AX9PU/fUFf0Bf09T8gFyAOav0ABAAgGCAOav0ABAD98AH98gH98AH9DB5xR9wRdwRAHnFH3BF3BEAgGSAOav0ABAD98gH98QH98gH98AH9CwQAIA5BEGohDiAOIA9IDQALCyAOIA9GBEAgFCAOaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQgDmorAwCiCyACRPQFfUFf0Lc/IBUgDmorAwAgFiAOaisDAKCimkR9QV/QF/T1PyAXIA5qKwMAIBggDmorAwCgoqBEHnFH3BF3BEAgGSAOaisDAKKhoqA5AwALCyAFQQJrIAtIIAVBAmsgCkhLBEAgESAHbCAFQQJrIAZsaiESIAAgEiAIakEIbGohFCABIBIgCGogBmpBCGxqIRUgASASIAhqQX8gBmxqQQhsaiEWIAEgEiAIakEIbGohF0EAIQ4gEiAJaiASIAhqa0EBbUEBa0EIbCEPIA4gD0gEQANAIBQgDmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGyAUIA5q/QAEAP3yAQsgGiAVIA5q/QAEACAWIA5q/QAEAP3wAf0MAAAAAAAAAEAAAAAAAAAAQCAXIA5q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDkEQaiEOIA4gD0gNAAsLIA4gD0YEQCAUIA5qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCAOaisDAKILIAIgFSAOaisDACAWIA5qKwMAoEQAAAAAAAAAQCAXIA5qKwMAoqGioDkDAAsLIAVBAWsgC0ggBUEBayAKSEsEQCARIAdsIAVBAWsgBmxqIRIgACASIAhqQQhsaiEUIAEgEiAIakEIbGohFSABIBIgCGpBfyAGbGpBCGxqIRYgASASIAhqQX4gBmxqQQhsaiEXIAEgEiAIakF9IAZsakEIbGohGEEAIQ4gEiAJaiASIAhqa0EBbUEBa0EIbCEPIA4gD0gEQANAIBQgDmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGyAUIA5q/QAEAP3yAQsgGiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAQAAAAAAAAABAIBUgDmr9AAQA/fIB/QwAAAAAAAAUQAAAAAAAABRAIBYgDmr9AAQA/fIB/fEB/QwAAAAAAAAQQAAAAAAAABBAIBcgDmr9AAQA/fIB/fABIBggDmr9AAQA/fEBBf0MaWlpaWlpCUBpaWlpaWkJQCAVIA5q/QAEAP3yAf3tAf0MxMPDw8PDC0DEw8PDw8MLQCAWIA5q/QAEAP3yAf3wAf0MHh4eHh4ezj8eHh4eHh7OPyAXIA5q/QAEAP3yAf3xAf0MHh4eHh4erj8eHh4eHh6uPyAYIA5q/QAEAP3yAf3xAQv98gH98AH9CwQAIA5BEGohDiAOIA9IDQALCyAOIA9GBEAgFCAOaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQgDmorAwCiCyACIAREAAAAAAAAAABhBHxEAAAAAAAAAEAgFSAOaisDAKJEAAAAAAAAFEAgFiAOaisDAKKhRAAAAAAAABBAIBcgDmorAwCioCAYIA5qKwMAoQVEaWlpaWlpCUAgFSAOaisDAKKaRMTDw8PDwwtAIBYgDmorAwCioEQeHh4eHh7OPyAXIA5qKwMAoqFEHh4eHh4erj8gGCAOaisDAKKhC6KgOQMACwsgEUEBaiERIBEgDUgNAAsLC4wJBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQCAJIREgESAKSARAA0AgECAGbCARIAVsaiESQQAgCEhBACAHSEsEQCAAIBJBCGxqIRMgASASQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSrqqqqqqrWPyAUKwMAoqKgOQMAC0EBIAhIQQEgB0hLBEAgACASQQFqQQhsaiETIAEgEkEBakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEq6qqqqqq8z8gFCsDAKKioDkDAAtBAiAISEECIAdISwRAIAAgEkECakEIbGohEyABIBJBAmpBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRKuqqqqqquw/IBQrAwCioqA5AwALQQMgCEhBAyAHSEsEQCAAIBJBA2pBCGxqIRMgASASQQNqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkRVVVVVVVXwPyAUKwMAoqKgOQMACyAAIBJBBCAHIAdBBEgbakEIbGohEyABIBJBBCAHIAdBBEgbakEIbGohFEEAIQ0gEiAIIARBBGsgCCAEQQRrSBtqIBJBBCAHIAdBBEgbamtBAW1BAWtBCGwhDiANIA5IBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBUgFCANav0ABAD98gH98AH9CwQAIA1BEGohDSANIA5IDQALCyANIA5GBEAgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACIBQgDWorAwCioDkDAAsgBEEEayAISCAEQQRrIAdISwRAIAAgEiAEQQRrakEIbGohEyABIBIgBEEEa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRFVVVVVVVfA/IBQrAwCioqA5AwALIARBA2sgCEggBEEDayAHSEsEQCAAIBIgBEEDa2pBCGxqIRMgASASIARBA2tqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSrqqqqqqrsPyAUKwMAoqKgOQMACyAEQQJrIAhIIARBAmsgB0hLBEAgACASIARBAmtqQQhsaiETIAEgEiAEQQJrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEq6qqqqqq8z8gFCsDAKKioDkDAAsgBEEBayAISCAEQQFrIAdISwRAIAAgEiAEQQFrakEIbGohEyABIBIgBEEBa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRKuqqqqqqtY/IBQrAwCioqA5AwALIBFBAWohESARIApIDQALCyAQQQFqIRAgECAMSA0ACwsL+xMEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIAZsIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0Mq6qqqqqq1j+rqqqqqqrWPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEq6qqqqqq1j8gFCANaisDAKKioDkDAAsLQQEgCkhBASAJSEsEQCAQIAZsIAVqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0Mq6qqqqqq8z+rqqqqqqrzPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEq6qqqqqq8z8gFCANaisDAKKioDkDAAsLQQIgCkhBAiAJSEsEQCAQIAZsQQIgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0Mq6qqqqqq7D+rqqqqqqrsPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEq6qqqqqq7D8gFCANaisDAKKioDkDAAsLQQMgCkhBAyAJSEsEQCAQIAZsQQMgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MVVVVVVVV8D9VVVVVVVXwPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEVVVVVVVV8D8gFCANaisDAKKioDkDAAsLQQQgCSAJQQRIGyESIBIgCiAEQQRrIAogBEEEa0gbSARAA0AgECAGbCASIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENIBEgCGogESAHamtBAW1BAWtBCGwhDiANIA5IBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBUgFCANav0ABAD98gH98AH9CwQAIA1BEGohDSANIA5IDQALCyANIA5GBEAgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACIBQgDWorAwCioDkDAAsgEkEBaiESIBIgCiAEQQRrIAogBEEEa0gbSA0ACwsgBEEEayAKSCAEQQRrIAlISwRAIBAgBmwgBEEEayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QxVVVVVVVXwP1VVVVVVVfA/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkRVVVVVVVXwPyAUIA1qKwMAoqKgOQMACwsgBEEDayAKSCAEQQNrIAlISwRAIBAgBmwgBEEDayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QyrqqqqqqrsP6uqqqqqquw/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSrqqqqqqrsPyAUIA1qKwMAoqKgOQMACwsgBEECayAKSCAEQQJrIAlISwRAIBAgBmwgBEECayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QyrqqqqqqrzP6uqqqqqqvM/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSrqqqqqqrzPyAUIA1qKwMAoqKgOQMACwsgBEEBayAKSCAEQQFrIAlISwRAIBAgBmwgBEEBayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QyrqqqqqqrWP6uqqqqqqtY/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSrqqqqqqrWPyAUIA1qKwMAoqKgOQMACwsgEEEBaiEQIBAgDEgNAAsLC4wJBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQCAJIREgESAKSARAA0AgECAGbCARIAVsaiESQQAgCEhBACAHSEsEQCAAIBJBCGxqIRMgASASQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSXlpaWlpYGQCAUKwMAoqKgOQMAC0EBIAhIQQEgB0hLBEAgACASQQFqQQhsaiETIAEgEkEBakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJElLovj60I6j8gFCsDAKKioDkDAAtBAiAISEECIAdISwRAIAAgEkECakEIbGohEyABIBJBAmpBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRHfEHXFH3PE/IBQrAwCioqA5AwALQQMgCEhBAyAHSEsEQCAAIBJBA2pBCGxqIRMgASASQQNqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTWh8b60FjvPyAUKwMAoqKgOQMACyAAIBJBBCAHIAdBBEgbakEIbGohEyABIBJBBCAHIAdBBEgbakEIbGohFEEAIQ0gEiAIIARBBGsgCCAEQQRrSBtqIBJBBCAHIAdBBEgbamtBAW1BAWtBCGwhDiANIA5IBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBUgFCANav0ABAD98gH98AH9CwQAIA1BEGohDSANIA5IDQALCyANIA5GBEAgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACIBQgDWorAwCioDkDAAsgBEEEayAISCAEQQRrIAdISwRAIAAgEiAEQQRrakEIbGohEyABIBIgBEEEa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRNaHxvrQWO8/IBQrAwCioqA5AwALIARBA2sgCEggBEEDayAHSEsEQCAAIBIgBEEDa2pBCGxqIRMgASASIARBA2tqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkR3xB1xR9zxPyAUKwMAoqKgOQMACyAEQQJrIAhIIARBAmsgB0hLBEAgACASIARBAmtqQQhsaiETIAEgEiAEQQJrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJElLovj60I6j8gFCsDAKKioDkDAAsgBEEBayAISCAEQQFrIAdISwRAIAAgEiAEQQFrakEIbGohEyABIBIgBEEBa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRJeWlpaWlgZAIBQrAwCioqA5AwALIBFBAWohESARIApIDQALCyAQQQFqIRAgECAMSA0ACwsL+xMEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIAZsIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0Ml5aWlpaWBkCXlpaWlpYGQCAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEl5aWlpaWBkAgFCANaisDAKKioDkDAAsLQQEgCkhBASAJSEsEQCAQIAZsIAVqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MlLovj60I6j+Uui+PrQjqPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJElLovj60I6j8gFCANaisDAKKioDkDAAsLQQIgCkhBAiAJSEsEQCAQIAZsQQIgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0Md8QdcUfc8T93xB1xR9zxPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEd8QdcUfc8T8gFCANaisDAKKioDkDAAsLQQMgCkhBAyAJSEsEQCAQIAZsQQMgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0M1ofG+tBY7z/Wh8b60FjvPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJE1ofG+tBY7z8gFCANaisDAKKioDkDAAsLQQQgCSAJQQRIGyESIBIgCiAEQQRrIAogBEEEa0gbSARAA0AgECAGbCASIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENIBEgCGogESAHamtBAW1BAWtBCGwhDiANIA5IBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBUgFCANav0ABAD98gH98AH9CwQAIA1BEGohDSANIA5IDQALCyANIA5GBEAgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACIBQgDWorAwCioDkDAAsgEkEBaiESIBIgCiAEQQRrIAogBEEEa0gbSA0ACwsgBEEEayAKSCAEQQRrIAlISwRAIBAgBmwgBEEEayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QzWh8b60FjvP9aHxvrQWO8/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTWh8b60FjvPyAUIA1qKwMAoqKgOQMACwsgBEEDayAKSCAEQQNrIAlISwRAIBAgBmwgBEEDayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/Qx3xB1xR9zxP3fEHXFH3PE/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkR3xB1xR9zxPyAUIA1qKwMAoqKgOQMACwsgBEECayAKSCAEQQJrIAlISwRAIBAgBmwgBEECayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QyUui+PrQjqP5S6L4+tCOo/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSUui+PrQjqPyAUIA1qKwMAoqKgOQMACwsgBEEBayAKSCAEQQFrIAlISwRAIBAgBmwgBEEBayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QyXlpaWlpYGQJeWlpaWlgZAIBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSXlpaWlpYGQCAUIA1qKwMAoqKgOQMACwsgEEEBaiEQIBAgDEgNAAsLC/YBBAJ/AXsGfwJ7IAL9FCEXIAP9FCEYIAwhESARIA1IBEADQCAKIRIgEiALSARAA0AgESAFbCASIARsaiETIBEgB2wgEiAGbGohFEEAIAlIQQAgCEhLBEAgASAUQQhsaiEVIAAgE0EIbGohFiAWIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFisDAKILIAJEVVVVVVVV/T8gFSsDAKKaRAAAAAAAAAhAIBUrAwiioEQAAAAAAAD4PyAVKwMQoqFEVVVVVVVV1T8gFSsDGKKgoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsLmwQEAn8Bewh/AnsgAv0UIRggA/0UIRkgCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIARsIREgECAGbCESIAAgESAHakEIbGohEyABIBIgB2pBCGxqIRQgASASIAdqIAVqQQhsaiEVIAEgEiAHakECIAVsakEIbGohFiABIBIgB2pBAyAFbGpBCGxqIRdBACENIBEgCGogESAHamtBAW1BAWtBCGwhDiANIA5IBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBkgEyANav0ABAD98gELIBj9DFVVVVVVVf0/VVVVVVVV/T8gFCANav0ABAD98gH97QH9DAAAAAAAAAhAAAAAAAAACEAgFSANav0ABAD98gH98AH9DAAAAAAAAPg/AAAAAAAA+D8gFiANav0ABAD98gH98QH9DFVVVVVVVdU/VVVVVVVV1T8gFyANav0ABAD98gH98AH98gH98AH9CwQAIA1BEGohDSANIA5IDQALCyANIA5GBEAgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRFVVVVVVVf0/IBQgDWorAwCimkQAAAAAAAAIQCAVIA1qKwMAoqBEAAAAAAAA+D8gFiANaisDAKKhRFVVVVVVVdU/IBcgDWorAwCioKKgOQMACwsgEEEBaiEQIBAgDEgNAAsLC4oCBAJ/AXsGfwJ7IAL9FCEZIAP9FCEaIA4hEyATIA9IBEADQCAMIRQgFCANSARAA0AgEyAHbCAUIAZsaiEVIBMgCWwgFCAIbGohFiAFQQFrIAtIIAVBAWsgCkhLBEAgACAVIAVBAWtqQQhsaiEXIAEgFiAEQQFrakEDa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEVVVVVVVV/T8gGCsDGKJEAAAAAAAACEAgGCsDEKKhRAAAAAAAAPg/IBgrAwiioERVVVVVVVXVPyAYKwMAoqGioDkDAAsgFEEBaiEUIBQgDUgNAAsLIBNBAWohEyATIA9IDQALCwuyBAQCfwF7CH8CeyAC/RQhGyAD/RQhHCAOIRMgEyAPSARAA0AgBUEBayANSCAFQQFrIAxISwRAIBMgB2wgBUEBayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEWIAEgFSAKakEIbGohFyABIBUgCmpBfyAIbGpBCGxqIRggASAVIApqQX4gCGxqQQhsaiEZIAEgFSAKakF9IAhsakEIbGohGkEAIRAgFCALaiAUIApqa0EBbUEBa0EIbCERIBAgEUgEQANAIBYgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHCAWIBBq/QAEAP3yAQsgG/0MVVVVVVVV/T9VVVVVVVX9PyAXIBBq/QAEAP3yAf0MAAAAAAAACEAAAAAAAAAIQCAYIBBq/QAEAP3yAf3xAf0MAAAAAAAA+D8AAAAAAAD4PyAZIBBq/QAEAP3yAf3wAf0MVVVVVVVV1T9VVVVVVVXVPyAaIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBAgEUgNAAsLIBAgEUYEQCAWIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFiAQaisDAKILIAJEVVVVVVVV/T8gFyAQaisDAKJEAAAAAAAACEAgGCAQaisDAKKhRAAAAAAAAPg/IBkgEGorAwCioERVVVVVVVXVPyAaIBBqKwMAoqGioDkDAAsLIBNBAWohEyATIA9IDQALCwuwEAQCfwF7Bn8EeyAD/RQhGSAE/RQhGiAF/RQhGyAG/RQhHCAOIRMgEyAPSARAA0AgDCEUIBQgDUgEQANAIBMgCWwgFCAIbGohFUEAIAtIQQAgCkhLBEAgAiAVQQhsaiEWIAAgFUEIbGohFyABIBVBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyAFIBgrAwCioCAEIAZEAAAAAAAAAABhBHxEAAAAAAAAAEAgFisDAKJEAAAAAAAAFEAgFisDCKKhRAAAAAAAABBAIBYrAxCioCAWKwMYoQVEaWlpaWlpCUAgFisDAKKaRMTDw8PDwwtAIBYrAwiioEQeHh4eHh7OPyAWKwMQoqFEHh4eHh4erj8gFisDGKKhC6KgOQMAC0EBIAtIQQEgCkhLBEAgAiAVQQFqQQFrQQhsaiEWIAAgFUEBakEIbGohFyABIBVBAWpBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyAFIBgrAwCioCAEIBYrAwAgFisDEKBEAAAAAAAAAEAgFisDCKKhoqA5AwALQQIgC0hBAiAKSEsEQCACIBVBAmpBAmtBCGxqIRYgACAVQQJqQQhsaiEXIAEgFUECakEIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAUgGCsDAKKgIARE9AV9QV/Qtz8gFisDACAWKwMgoKKaRH1BX9AX9PU/IBYrAwggFisDGKCioEQecUfcEXcEQCAWKwMQoqGioDkDAAtBAyALSEEDIApISwRAIAIgFUEDakEDa0EIbGohFiAAIBVBA2pBCGxqIRcgASAVQQNqQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgBSAYKwMAoqAgBEQ5BS+n4OWUPyAWKwMAoppE0VgfGutD8z8gFisDEKKgRNFYHxrrQwNAIBYrAxiioUQ5BS+n4OX0PyAWKwMgoqBEOQUvp+DltD8gFisDKKKhoqA5AwALIAIgFUEEIAogCkEESBtqQQJrQQhsaiEWIAAgFUEEIAogCkEESBtqQQhsaiEXIAEgFUEEIAogCkEESBtqQQhsaiEYQQAhECAVIAsgB0EEayALIAdBBGtIG2ogFUEEIAogCkEESBtqa0EBbUEBa0EIbCERIBAgEUgEQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGSAXIBBq/QAEAP3yAQsgGyAYIBBq/QAEAP3yAf3wASAa/QxVVVVVVVW1P1VVVVVVVbU/IBYgEGr9AAQAIBYgEGr9AAQg/fAB/fIB/e0B/QxVVVVVVVX1P1VVVVVVVfU/IBYgEGr9AAQIIBYgEGr9AAQY/fAB/fIB/fAB/QwAAAAAAAAEQAAAAAAAAARAIBYgEGr9AAQQ/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgECARSA0ACwsgECARRgRAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgBSAYIBBqKwMAoqAgBERVVVVVVVW1PyAWIBBqKwMAIBYgEGorAyCgoppEVVVVVVVV9T8gFiAQaisDCCAWIBBqKwMYoKKgRAAAAAAAAARAIBYgEGorAxCioaKgOQMACyAHQQRrIAtIIAdBBGsgCkhLBEAgAiAVIAdBBGtqQQJrQQhsaiEWIAAgFSAHQQRrakEIbGohFyABIBUgB0EEa2pBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyAFIBgrAwCioCAERDkFL6fg5ZQ/IBYrAyiimkTRWB8a60PzPyAWKwMYoqBE0VgfGutDA0AgFisDEKKhRDkFL6fg5fQ/IBYrAwiioEQ5BS+n4OW0PyAWKwMAoqGioDkDAAsgB0EDayALSCAHQQNrIApISwRAIAIgFSAHQQNrakECa0EIbGohFiAAIBUgB0EDa2pBCGxqIRcgASAVIAdBA2tqQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgBSAYKwMAoqAgBET0BX1BX9C3PyAWKwMgIBYrAwCgoppEfUFf0Bf09T8gFisDGCAWKwMIoKKgRB5xR9wRdwRAIBYrAxCioaKgOQMACyAHQQJrIAtIIAdBAmsgCkhLBEAgAiAVIAdBAmtqQQFrQQhsaiEWIAAgFSAHQQJrakEIbGohFyABIBUgB0ECa2pBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyAFIBgrAwCioCAEIBYrAxAgFisDAKBEAAAAAAAAAEAgFisDCKKhoqA5AwALIAdBAWsgC0ggB0EBayAKSEsEQCAAIBUgB0EBa2pBCGxqIRYgASAVIAdBAWtqQQhsaiEXIAIgFSAHQQFrakEDa0EIbGohGCAWIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFisDAKILIAUgFysDAKKgIAQgBkQAAAAAAAAAAGEEfEQAAAAAAAAAQCAYKwMYokQAAAAAAAAUQCAYKwMQoqFEAAAAAAAAEEAgGCsDCKKgIBgrAwChBURpaWlpaWkJQCAYKwMYoppExMPDw8PDC0AgGCsDEKKgRB4eHh4eHs4/IBgrAwiioUQeHh4eHh6uPyAYKwMAoqELoqA5AwALIBRBAWohFCAUIA1IDQALCyATQQFqIRMgEyAPSA0ACwsLuBsFAn8Bewp/BXwKe0RVVVVVVVW1PyAEopohH0RVVVVVVVX1PyAEoiEgRAAAAAAAAARAIASimkQAAAAAAAAEQCAFoqEhIURVVVVVVVW1PyAFopohIkRVVVVVVVX1PyAFoiEjIAP9FCEkIAT9FCElIAX9FCEmIAb9FCEnIAf9FCEoIB/9FCEpICD9FCEqICH9FCErICL9FCEsICP9FCEtIBAhFSAVIBFIBEADQEEEIA4gDkEESBshFiAWIA8gCUEEayAPIAlBBGtIG0gEQANAIBUgC2wgFiAKbGohF0EAIA1IQQAgDEhLBEAgAiAXQQhsaiEYIAAgF0EIbGohGSABIBdBCGxqIRogAiAXQX4gCmxqQQhsaiEbIAIgF0ECIApsakEIbGohHCACIBdBfyAKbGpBCGxqIR0gAiAXIApqQQhsaiEeIBkgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAZKwMAogsgBiAaKwMAoqAgBCAHRAAAAAAAAAAAYQR8RAAAAAAAAABAIBgrAwCiRAAAAAAAABRAIBgrAwiioUQAAAAAAAAQQCAYKwMQoqAgGCsDGKEFRGlpaWlpaQlAIBgrAwCimkTEw8PDw8MLQCAYKwMIoqBEHh4eHh4ezj8gGCsDEKKhRB4eHh4eHq4/IBgrAxiioQuiIAVEVVVVVVVVtT8gGysDACAcKwMAoKKaRFVVVVVVVfU/IB0rAwAgHisDAKCioEQAAAAAAAAEQCAYKwMAoqGioKA5AwALQQEgDUhBASAMSEsEQCACIBdBAWpBAWtBCGxqIRggACAXQQFqQQhsaiEZIAEgF0EBakEIbGohGiACIBdBAWpBfiAKbGpBCGxqIRsgAiAXQQFqQQIgCmxqQQhsaiEcIAIgF0EBakF/IApsakEIbGohHSACIBdBAWogCmpBCGxqIR4gGSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBkrAwCiCyAGIBorAwCioCAEIBgrAwAgGCsDEKBEAAAAAAAAAEAgGCsDCKKhoiAFRFVVVVVVVbU/IBsrAwAgHCsDAKCimkRVVVVVVVX1PyAdKwMAIB4rAwCgoqBEAAAAAAAABEAgGCsDCKKhoqCgOQMAC0ECIA1IQQIgDEhLBEAgAiAXQQJqQQJrQQhsaiEYIAAgF0ECakEIbGohGSABIBdBAmpBCGxqIRogAiAXQQJqQX4gCmxqQQhsaiEbIAIgF0ECakECIApsakEIbGohHCACIBdBAmpBfyAKbGpBCGxqIR0gAiAXQQJqIApqQQhsaiEeIBkgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAZKwMAogsgBiAaKwMAoqAgBET0BX1BX9C3PyAYKwMAIBgrAyCgoppEfUFf0Bf09T8gGCsDCCAYKwMYoKKgRB5xR9wRdwRAIBgrAxCioaIgBURVVVVVVVW1PyAbKwMAIBwrAwCgoppEVVVVVVVV9T8gHSsDACAeKwMAoKKgRAAAAAAAAARAIBgrAxCioaKgoDkDAAtBAyANSEEDIAxISwRAIAIgF0EDakEDa0EIbGohGCAAIBdBA2pBCGxqIRkgASAXQQNqQQhsaiEaIAIgF0EDakF+IApsakEIbGohGyACIBdBA2pBAiAKbGpBCGxqIRwgAiAXQQNqQX8gCmxqQQhsaiEdIAIgF0EDaiAKakEIbGohHiAZIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGSsDAKILIAYgGisDAKKgIAREOQUvp+DllD8gGCsDAKKaRNFYHxrrQ/M/IBgrAxCioETRWB8a60MDQCAYKwMYoqFEOQUvp+Dl9D8gGCsDIKKgRDkFL6fg5bQ/IBgrAyiioaIgBURVVVVVVVW1PyAbKwMAIBwrAwCgoppEVVVVVVVV9T8gHSsDACAeKwMAoKKgRAAAAAAAAARAIBgrAxiioaKgoDkDAAsgAiAXQQQgDCAMQQRIG2pBAmtBCGxqIRggACAXQQQgDCAMQQRIG2pBCGxqIRkgASAXQQQgDCAMQQRIG2pBCGxqIRogAiAXQQQgDCAMQQRIG2pBfiAKbGpBCGxqIRsgAiAXQQQgDCAMQQRIG2pBAiAKbGpBCGxqIRwgAiAXQQQgDCAMQQRIG2pBfyAKbGpBCGxqIR0gAiAXQQQgDCAMQQRIG2ogCmpBCGxqIR5BACESIBcgDSAIQQRrIA0gCEEEa0gbaiAXQQQgDCAMQQRIG2prQQFtQQFrQQhsIRMgEiATSARAA0AgGSASaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAkIBkgEmr9AAQA/fIBCyAnIBogEmr9AAQA/fIB/fABICkgGCASav0ABAAgGCASav0ABCD98AH98gEgKiAYIBJq/QAECCAYIBJq/QAEGP3wAf3yAf3wASArIBggEmr9AAQQ/fIB/fABICwgGyASav0ABAAgHCASav0ABAD98AH98gH98AEgLSAdIBJq/QAEACAeIBJq/QAEAP3wAf3yAf3wAf3wAf0LBAAgEkEQaiESIBIgE0gNAAsLIBIgE0YEQCAZIBJqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGSASaisDAKILIAYgGiASaisDAKKgIB8gGCASaisDACAYIBJqKwMgoKIgICAYIBJqKwMIIBggEmorAxigoqAgISAYIBJqKwMQoqAgIiAbIBJqKwMAIBwgEmorAwCgoqAgIyAdIBJqKwMAIB4gEmorAwCgoqCgOQMACyAIQQRrIA1IIAhBBGsgDEhLBEAgAiAXIAhBBGtqQQJrQQhsaiEYIAAgFyAIQQRrakEIbGohGSABIBcgCEEEa2pBCGxqIRogAiAXIAhBBGtqQX4gCmxqQQhsaiEbIAIgFyAIQQRrakECIApsakEIbGohHCACIBcgCEEEa2pBfyAKbGpBCGxqIR0gAiAXIAhBBGtqIApqQQhsaiEeIBkgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAZKwMAogsgBiAaKwMAoqAgBEQ5BS+n4OWUPyAYKwMooppE0VgfGutD8z8gGCsDGKKgRNFYHxrrQwNAIBgrAxCioUQ5BS+n4OX0PyAYKwMIoqBEOQUvp+DltD8gGCsDAKKhoiAFRFVVVVVVVbU/IBsrAwAgHCsDAKCimkRVVVVVVVX1PyAdKwMAIB4rAwCgoqBEAAAAAAAABEAgGCsDEKKhoqCgOQMACyAIQQNrIA1IIAhBA2sgDEhLBEAgAiAXIAhBA2tqQQJrQQhsaiEYIAAgFyAIQQNrakEIbGohGSABIBcgCEEDa2pBCGxqIRogAiAXIAhBA2tqQX4gCmxqQQhsaiEbIAIgFyAIQQNrakECIApsakEIbGohHCACIBcgCEEDa2pBfyAKbGpBCGxqIR0gAiAXIAhBA2tqIApqQQhsaiEeIBkgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAZKwMAogsgBiAaKwMAoqAgBET0BX1BX9C3PyAYKwMgIBgrAwCgoppEfUFf0Bf09T8gGCsDGCAYKwMIoKKgRB5xR9wRdwRAIBgrAxCioaIgBURVVVVVVVW1PyAbKwMAIBwrAwCgoppEVVVVVVVV9T8gHSsDACAeKwMAoKKgRAAAAAAAAARAIBgrAxCioaKgoDkDAAsgCEECayANSCAIQQJrIAxISwRAIAIgFyAIQQJrakEBa0EIbGohGCAAIBcgCEECa2pBCGxqIRkgASAXIAhBAmtqQQhsaiEaIAIgFyAIQQJrakF+IApsakEIbGohGyACIBcgCEECa2pBAiAKbGpBCGxqIRwgAiAXIAhBAmtqQX8gCmxqQQhsaiEdIAIgFyAIQQJraiAKakEIbGohHiAZIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGSsDAKILIAYgGisDAKKgIAQgGCsDECAYKwMAoEQAAAAAAAAAQCAYKwMIoqGiIAVEVVVVVVVVtT8gGysDACAcKwMAoKKaRFVVVVVVVfU/IB0rAwAgHisDAKCioEQAAAAAAAAEQCAYKwMIoqGioKA5AwALIAhBAWsgDUggCEEBayAMSEsEQCAAIBcgCEEBa2pBCGxqIRggASAXIAhBAWtqQQhsaiEZIAIgFyAIQQFrakEDa0EIbGohGiACIBcgCEEBa2pBfiAKbGpBCGxqIRsgAiAXIAhBAWtqQQIgCmxqQQhsaiEcIAIgFyAIQQFrakF/IApsakEIbGohHSACIBcgCEEBa2ogCmpBCGxqIR4gGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyAGIBkrAwCioCAEIAdEAAAAAAAAAABhBHxEAAAAAAAAAEAgGisDGKJEAAAAAAAAFEAgGisDEKKhRAAAAAAAABBAIBorAwiioCAaKwMAoQVEaWlpaWlpCUAgGisDGKKaRMTDw8PDwwtAIBorAxCioEQeHh4eHh7OPyAaKwMIoqFEHh4eHh4erj8gGisDAKKhC6IgBURVVVVVVVW1PyAbKwMAIBwrAwCgoppEVVVVVVVV9T8gHSsDACAeKwMAoKKgRAAAAAAAAARAIBorAxiioaKgoDkDAAsgFkEBaiEWIBYgDyAJQQRrIA8gCUEEa0gbSA0ACwsgFUEBaiEVIBUgEUgNAAsLC9EmBQJ/AXsOfwd8DXtEVVVVVVVVtT8gBKKaISVEVVVVVVVV9T8gBKIhJkQAAAAAAAAEQCAEoppEAAAAAAAABEAgBaKhRAAAAAAAAARAIAaioSEnRFVVVVVVVbU/IAWimiEoRFVVVVVVVfU/IAWiISlEVVVVVVVVtT8gBqKaISpEVVVVVVVV9T8gBqIhKyAD/RQhLCAE/RQhLSAF/RQhLiAG/RQhLyAH/RQhMCAI/RQhMSAl/RQhMiAm/RQhMyAn/RQhNCAo/RQhNSAp/RQhNiAq/RQhNyAr/RQhOEEEIBIgEkEESBshFyAXIBMgC0EEayATIAtBBGtIG0gEQANAQQQgECAQQQRIGyEYIBggESAKQQRrIBEgCkEEa0gbSARAA0AgFyANbCAYIAxsaiEZQQAgD0hBACAOSEsEQCACIBlBCGxqIRogACAZQQhsaiEbIAEgGUEIbGohHCACIBlBfiAMbGpBCGxqIR0gAiAZQQIgDGxqQQhsaiEeIAIgGUF/IAxsakEIbGohHyACIBkgDGpBCGxqISAgAiAZQX4gDWxqQQhsaiEhIAIgGUECIA1sakEIbGohIiACIBlBfyANbGpBCGxqISMgAiAZIA1qQQhsaiEkIBsgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAbKwMAogsgByAcKwMAoqAgBCAIRAAAAAAAAAAAYQR8RAAAAAAAAABAIBorAwCiRAAAAAAAABRAIBorAwiioUQAAAAAAAAQQCAaKwMQoqAgGisDGKEFRGlpaWlpaQlAIBorAwCimkTEw8PDw8MLQCAaKwMIoqBEHh4eHh4ezj8gGisDEKKhRB4eHh4eHq4/IBorAxiioQuiIAVEVVVVVVVVtT8gHSsDACAeKwMAoKKaRFVVVVVVVfU/IB8rAwAgICsDAKCioEQAAAAAAAAEQCAaKwMAoqGioCAGRFVVVVVVVbU/ICErAwAgIisDAKCimkRVVVVVVVX1PyAjKwMAICQrAwCgoqBEAAAAAAAABEAgGisDAKKhoqCgOQMAC0EBIA9IQQEgDkhLBEAgAiAZQQFqQQFrQQhsaiEaIAAgGUEBakEIbGohGyABIBlBAWpBCGxqIRwgAiAZQQFqQX4gDGxqQQhsaiEdIAIgGUEBakECIAxsakEIbGohHiACIBlBAWpBfyAMbGpBCGxqIR8gAiAZQQFqIAxqQQhsaiEgIAIgGUEBakF+IA1sakEIbGohISACIBlBAWpBAiANbGpBCGxqISIgAiAZQQFqQX8gDWxqQQhsaiEjIAIgGUEBaiANakEIbGohJCAbIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGysDAKILIAcgHCsDAKKgIAQgGisDACAaKwMQoEQAAAAAAAAAQCAaKwMIoqGiIAVEVVVVVVVVtT8gHSsDACAeKwMAoKKaRFVVVVVVVfU/IB8rAwAgICsDAKCioEQAAAAAAAAEQCAaKwMIoqGioCAGRFVVVVVVVbU/ICErAwAgIisDAKCimkRVVVVVVVX1PyAjKwMAICQrAwCgoqBEAAAAAAAABEAgGisDCKKhoqCgOQMAC0ECIA9IQQIgDkhLBEAgAiAZQQJqQQJrQQhsaiEaIAAgGUECakEIbGohGyABIBlBAmpBCGxqIRwgAiAZQQJqQX4gDGxqQQhsaiEdIAIgGUECakECIAxsakEIbGohHiACIBlBAmpBfyAMbGpBCGxqIR8gAiAZQQJqIAxqQQhsaiEgIAIgGUECakF+IA1sakEIbGohISACIBlBAmpBAiANbGpBCGxqISIgAiAZQQJqQX8gDWxqQQhsaiEjIAIgGUECaiANakEIbGohJCAbIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGysDAKILIAcgHCsDAKKgIARE9AV9QV/Qtz8gGisDACAaKwMgoKKaRH1BX9AX9PU/IBorAwggGisDGKCioEQecUfcEXcEQCAaKwMQoqGiIAVEVVVVVVVVtT8gHSsDACAeKwMAoKKaRFVVVVVVVfU/IB8rAwAgICsDAKCioEQAAAAAAAAEQCAaKwMQoqGioCAGRFVVVVVVVbU/ICErAwAgIisDAKCimkRVVVVVVVX1PyAjKwMAICQrAwCgoqBEAAAAAAAABEAgGisDEKKhoqCgOQMAC0EDIA9IQQMgDkhLBEAgAiAZQQNqQQNrQQhsaiEaIAAgGUEDakEIbGohGyABIBlBA2pBCGxqIRwgAiAZQQNqQX4gDGxqQQhsaiEdIAIgGUEDakECIAxsakEIbGohHiACIBlBA2pBfyAMbGpBCGxqIR8gAiAZQQNqIAxqQQhsaiEgIAIgGUEDakF+IA1sakEIbGohISACIBlBA2pBAiANbGpBCGxqISIgAiAZQQNqQX8gDWxqQQhsaiEjIAIgGUEDaiANakEIbGohJCAbIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGysDAKILIAcgHCsDAKKgIAREOQUvp+DllD8gGisDAKKaRNFYHxrrQ/M/IBorAxCioETRWB8a60MDQCAaKwMYoqFEOQUvp+Dl9D8gGisDIKKgRDkFL6fg5bQ/IBorAyiioaIgBURVVVVVVVW1PyAdKwMAIB4rAwCgoppEVVVVVVVV9T8gHysDACAgKwMAoKKgRAAAAAAAAARAIBorAxiioaKgIAZEVVVVVVVVtT8gISsDACAiKwMAoKKaRFVVVVVVVfU/ICMrAwAgJCsDAKCioEQAAAAAAAAEQCAaKwMYoqGioKA5AwALIAIgGUEEIA4gDkEESBtqQQJrQQhsaiEaIAAgGUEEIA4gDkEESBtqQQhsaiEbIAEgGUEEIA4gDkEESBtqQQhsaiEcIAIgGUEEIA4gDkEESBtqQX4gDGxqQQhsaiEdIAIgGUEEIA4gDkEESBtqQQIgDGxqQQhsaiEeIAIgGUEEIA4gDkEESBtqQX8gDGxqQQhsaiEfIAIgGUEEIA4gDkEESBtqIAxqQQhsaiEgIAIgGUEEIA4gDkEESBtqQX4gDWxqQQhsaiEhIAIgGUEEIA4gDkEESBtqQQIgDWxqQQhsaiEiIAIgGUEEIA4gDkEESBtqQX8gDWxqQQhsaiEjIAIgGUEEIA4gDkEESBtqIA1qQQhsaiEkQQAhFCAZIA8gCUEEayAPIAlBBGtIG2ogGUEEIA4gDkEESBtqa0EBbUEBa0EIbCEVIBQgFUgEQANAIBsgFGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgLCAbIBRq/QAEAP3yAQsgMCAcIBRq/QAEAP3yAf3wASAyIBogFGr9AAQAIBogFGr9AAQg/fAB/fIBIDMgGiAUav0ABAggGiAUav0ABBj98AH98gH98AEgNCAaIBRq/QAEEP3yAf3wASA1IB0gFGr9AAQAIB4gFGr9AAQA/fAB/fIB/fABIDYgHyAUav0ABAAgICAUav0ABAD98AH98gH98AEgNyAhIBRq/QAEACAiIBRq/QAEAP3wAf3yAf3wASA4ICMgFGr9AAQAICQgFGr9AAQA/fAB/fIB/fAB/fAB/QsEACAUQRBqIRQgFCAVSA0ACwsgFCAVRgRAIBsgFGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAbIBRqKwMAogsgByAcIBRqKwMAoqAgJSAaIBRqKwMAIBogFGorAyCgoiAmIBogFGorAwggGiAUaisDGKCioCAnIBogFGorAxCioCAoIB0gFGorAwAgHiAUaisDAKCioCApIB8gFGorAwAgICAUaisDAKCioCAqICEgFGorAwAgIiAUaisDAKCioCArICMgFGorAwAgJCAUaisDAKCioKA5AwALIAlBBGsgD0ggCUEEayAOSEsEQCACIBkgCUEEa2pBAmtBCGxqIRogACAZIAlBBGtqQQhsaiEbIAEgGSAJQQRrakEIbGohHCACIBkgCUEEa2pBfiAMbGpBCGxqIR0gAiAZIAlBBGtqQQIgDGxqQQhsaiEeIAIgGSAJQQRrakF/IAxsakEIbGohHyACIBkgCUEEa2ogDGpBCGxqISAgAiAZIAlBBGtqQX4gDWxqQQhsaiEhIAIgGSAJQQRrakECIA1sakEIbGohIiACIBkgCUEEa2pBfyANbGpBCGxqISMgAiAZIAlBBGtqIA1qQQhsaiEkIBsgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAbKwMAogsgByAcKwMAoqAgBEQ5BS+n4OWUPyAaKwMooppE0VgfGutD8z8gGisDGKKgRNFYHxrrQwNAIBorAxCioUQ5BS+n4OX0PyAaKwMIoqBEOQUvp+DltD8gGisDAKKhoiAFRFVVVVVVVbU/IB0rAwAgHisDAKCimkRVVVVVVVX1PyAfKwMAICArAwCgoqBEAAAAAAAABEAgGisDEKKhoqAgBkRVVVVVVVW1PyAhKwMAICIrAwCgoppEVVVVVVVV9T8gIysDACAkKwMAoKKgRAAAAAAAAARAIBorAxCioaKgoDkDAAsgCUEDayAPSCAJQQNrIA5ISwRAIAIgGSAJQQNrakECa0EIbGohGiAAIBkgCUEDa2pBCGxqIRsgASAZIAlBA2tqQQhsaiEcIAIgGSAJQQNrakF+IAxsakEIbGohHSACIBkgCUEDa2pBAiAMbGpBCGxqIR4gAiAZIAlBA2tqQX8gDGxqQQhsaiEfIAIgGSAJQQNraiAMakEIbGohICACIBkgCUEDa2pBfiANbGpBCGxqISEgAiAZIAlBA2tqQQIgDWxqQQhsaiEiIAIgGSAJQQNrakF/IA1sakEIbGohIyACIBkgCUEDa2ogDWpBCGxqISQgGyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBsrAwCiCyAHIBwrAwCioCAERPQFfUFf0Lc/IBorAyAgGisDAKCimkR9QV/QF/T1PyAaKwMYIBorAwigoqBEHnFH3BF3BEAgGisDEKKhoiAFRFVVVVVVVbU/IB0rAwAgHisDAKCimkRVVVVVVVX1PyAfKwMAICArAwCgoqBEAAAAAAAABEAgGisDEKKhoqAgBkRVVVVVVVW1PyAhKwMAICIrAwCgoppEVVVVVVVV9T8gIysDACAkKwMAoKKgRAAAAAAAAARAIBorAxCioaKgoDkDAAsgCUECayAPSCAJQQJrIA5ISwRAIAIgGSAJQQJrakEBa0EIbGohGiAAIBkgCUECa2pBCGxqIRsgASAZIAlBAmtqQQhsaiEcIAIgGSAJQQJrakF+IAxsakEIbGohHSACIBkgCUECa2pBAiAMbGpBCGxqIR4gAiAZIAlBAmtqQX8gDGxqQQhsaiEfIAIgGSAJQQJraiAMakEIbGohICACIBkgCUECa2pBfiANbGpBCGxqISEgAiAZIAlBAmtqQQIgDWxqQQhsaiEiIAIgGSAJQQJrakF/IA1sakEIbGohIyACIBkgCUECa2ogDWpBCGxqISQgGyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBsrAwCiCyAHIBwrAwCioCAEIBorAxAgGisDAKBEAAAAAAAAAEAgGisDCKKhoiAFRFVVVVVVVbU/IB0rAwAgHisDAKCimkRVVVVVVVX1PyAfKwMAICArAwCgoqBEAAAAAAAABEAgGisDCKKhoqAgBkRVVVVVVVW1PyAhKwMAICIrAwCgoppEVVVVVVVV9T8gIysDACAkKwMAoKKgRAAAAAAAAARAIBorAwiioaKgoDkDAAsgCUEBayAPSCAJQQFrIA5ISwRAIAAgGSAJQQFrakEIbGohGiABIBkgCUEBa2pBCGxqIRsgAiAZIAlBAWtqQQNrQQhsaiEcIAIgGSAJQQFrakF+IAxsakEIbGohHSACIBkgCUEBa2pBAiAMbGpBCGxqIR4gAiAZIAlBAWtqQX8gDGxqQQhsaiEfIAIgGSAJQQFraiAMakEIbGohICACIBkgCUEBa2pBfiANbGpBCGxqISEgAiAZIAlBAWtqQQIgDWxqQQhsaiEiIAIgGSAJQQFrakF/IA1sakEIbGohIyACIBkgCUEBa2ogDWpBCGxqISQgGiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBorAwCiCyAHIBsrAwCioCAEIAhEAAAAAAAAAABhBHxEAAAAAAAAAEAgHCsDGKJEAAAAAAAAFEAgHCsDEKKhRAAAAAAAABBAIBwrAwiioCAcKwMAoQVEaWlpaWlpCUAgHCsDGKKaRMTDw8PDwwtAIBwrAxCioEQeHh4eHh7OPyAcKwMIoqFEHh4eHh4erj8gHCsDAKKhC6IgBURVVVVVVVW1PyAdKwMAIB4rAwCgoppEVVVVVVVV9T8gHysDACAgKwMAoKKgRAAAAAAAAARAIBwrAxiioaKgIAZEVVVVVVVVtT8gISsDACAiKwMAoKKaRFVVVVVVVfU/ICMrAwAgJCsDAKCioEQAAAAAAAAEQCAcKwMYoqGioKA5AwALIBhBAWohGCAYIBEgCkEEayARIApBBGtIG0gNAAsLIBdBAWohFyAXIBMgC0EEayATIAtBBGtIG0gNAAsLC8oNBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQCAJIREgESAKSARAA0AgECAGbCARIAVsaiESQQAgCEhBACAHSEsEQCABIBJBCGxqIRMgACASQQhsaiEUIBREAAAAAAAAAEAgEysDAKIgFCsDAKEgAiADRAAAAAAAAAAAYQR8RAAAAAAAAABAIBMrAwCiRAAAAAAAABRAIBMrAwiioUQAAAAAAAAQQCATKwMQoqAgEysDGKEFRGlpaWlpaQlAIBMrAwCimkTEw8PDw8MLQCATKwMIoqBEHh4eHh4ezj8gEysDEKKhRB4eHh4eHq4/IBMrAxiioQuioDkDAAtBASAISEEBIAdISwRAIAEgEkEBakEBa0EIbGohEyAAIBJBAWpBCGxqIRQgFEQAAAAAAAAAQCATKwMIoiAUKwMAoSACIBMrAwAgEysDEKBEAAAAAAAAAEAgEysDCKKhoqA5AwALQQIgCEhBAiAHSEsEQCABIBJBAmpBAmtBCGxqIRMgACASQQJqQQhsaiEUIBREAAAAAAAAAEAgEysDEKIgFCsDAKEgAkT0BX1BX9C3PyATKwMAIBMrAyCgoppEfUFf0Bf09T8gEysDCCATKwMYoKKgRB5xR9wRdwRAIBMrAxCioaKgOQMAC0EDIAhIQQMgB0hLBEAgASASQQNqQQNrQQhsaiETIAAgEkEDakEIbGohFCAURAAAAAAAAABAIBMrAxiiIBQrAwChIAJEOQUvp+DllD8gEysDAKKaRNFYHxrrQ/M/IBMrAxCioETRWB8a60MDQCATKwMYoqFEOQUvp+Dl9D8gEysDIKKgRDkFL6fg5bQ/IBMrAyiioaKgOQMACyABIBJBBCAHIAdBBEgbakECa0EIbGohEyAAIBJBBCAHIAdBBEgbakEIbGohFEEAIQ0gEiAIIARBBGsgCCAEQQRrSBtqIBJBBCAHIAdBBEgbamtBAW1BAWtBCGwhDiANIA5IBEADQCAUIA1q/QwAAAAAAAAAQAAAAAAAAABAIBMgDWr9AAQQ/fIBIBQgDWr9AAQA/fEBIBX9DFVVVVVVVbU/VVVVVVVVtT8gEyANav0ABAAgEyANav0ABCD98AH98gH97QH9DFVVVVVVVfU/VVVVVVVV9T8gEyANav0ABAggEyANav0ABBj98AH98gH98AH9DAAAAAAAAARAAAAAAAAABEAgEyANav0ABBD98gH98QH98gH98AH9CwQAIA1BEGohDSANIA5IDQALCyANIA5GBEAgFCANakQAAAAAAAAAQCATIA1qKwMQoiAUIA1qKwMAoSACRFVVVVVVVbU/IBMgDWorAwAgEyANaisDIKCimkRVVVVVVVX1PyATIA1qKwMIIBMgDWorAxigoqBEAAAAAAAABEAgEyANaisDEKKhoqA5AwALIARBBGsgCEggBEEEayAHSEsEQCABIBIgBEEEa2pBAmtBCGxqIRMgACASIARBBGtqQQhsaiEUIBREAAAAAAAAAEAgEysDEKIgFCsDAKEgAkQ5BS+n4OWUPyATKwMooppE0VgfGutD8z8gEysDGKKgRNFYHxrrQwNAIBMrAxCioUQ5BS+n4OX0PyATKwMIoqBEOQUvp+DltD8gEysDAKKhoqA5AwALIARBA2sgCEggBEEDayAHSEsEQCABIBIgBEEDa2pBAmtBCGxqIRMgACASIARBA2tqQQhsaiEUIBREAAAAAAAAAEAgEysDEKIgFCsDAKEgAkT0BX1BX9C3PyATKwMgIBMrAwCgoppEfUFf0Bf09T8gEysDGCATKwMIoKKgRB5xR9wRdwRAIBMrAxCioaKgOQMACyAEQQJrIAhIIARBAmsgB0hLBEAgASASIARBAmtqQQFrQQhsaiETIAAgEiAEQQJrakEIbGohFCAURAAAAAAAAABAIBMrAwiiIBQrAwChIAIgEysDECATKwMAoEQAAAAAAAAAQCATKwMIoqGioDkDAAsgBEEBayAISCAEQQFrIAdISwRAIAAgEiAEQQFrakEIbGohEyABIBIgBEEBa2pBA2tBCGxqIRQgE0QAAAAAAAAAQCAUKwMYoiATKwMAoSACIANEAAAAAAAAAABhBHxEAAAAAAAAAEAgFCsDGKJEAAAAAAAAFEAgFCsDEKKhRAAAAAAAABBAIBQrAwiioCAUKwMAoQVEaWlpaWlpCUAgFCsDGKKaRMTDw8PDwwtAIBQrAxCioEQeHh4eHh7OPyAUKwMIoqFEHh4eHh4erj8gFCsDAKKhC6KgOQMACyARQQFqIREgESAKSA0ACwsgEEEBaiEQIBAgDEgNAAsLC9IYBQJ/AXsJfwV8CHtEVVVVVVVVtT8gAqKaIRtEVVVVVVVV9T8gAqIhHEQAAAAAAAAEQCACoppEAAAAAAAABEAgA6KhIR1EVVVVVVVVtT8gA6KaIR5EVVVVVVVV9T8gA6IhHyAC/RQhICAD/RQhISAE/RQhIiAb/RQhIyAc/RQhJCAd/RQhJSAe/RQhJiAf/RQhJyANIRIgEiAOSARAA0BBBCALIAtBBEgbIRMgEyAMIAZBBGsgDCAGQQRrSBtIBEADQCASIAhsIBMgB2xqIRRBACAKSEEAIAlISwRAIAEgFEEIbGohFSAAIBRBCGxqIRYgASAUQX4gB2xqQQhsaiEXIAEgFEECIAdsakEIbGohGCABIBRBfyAHbGpBCGxqIRkgASAUIAdqQQhsaiEaIBZEAAAAAAAAAEAgFSsDAKIgFisDAKEgAiAERAAAAAAAAAAAYQR8RAAAAAAAAABAIBUrAwCiRAAAAAAAABRAIBUrAwiioUQAAAAAAAAQQCAVKwMQoqAgFSsDGKEFRGlpaWlpaQlAIBUrAwCimkTEw8PDw8MLQCAVKwMIoqBEHh4eHh4ezj8gFSsDEKKhRB4eHh4eHq4/IBUrAxiioQuiIANEVVVVVVVVtT8gFysDACAYKwMAoKKaRFVVVVVVVfU/IBkrAwAgGisDAKCioEQAAAAAAAAEQCAVKwMAoqGioKA5AwALQQEgCkhBASAJSEsEQCABIBRBAWpBAWtBCGxqIRUgACAUQQFqQQhsaiEWIAEgFEEBakF+IAdsakEIbGohFyABIBRBAWpBAiAHbGpBCGxqIRggASAUQQFqQX8gB2xqQQhsaiEZIAEgFEEBaiAHakEIbGohGiAWRAAAAAAAAABAIBUrAwiiIBYrAwChIAIgFSsDACAVKwMQoEQAAAAAAAAAQCAVKwMIoqGiIANEVVVVVVVVtT8gFysDACAYKwMAoKKaRFVVVVVVVfU/IBkrAwAgGisDAKCioEQAAAAAAAAEQCAVKwMIoqGioKA5AwALQQIgCkhBAiAJSEsEQCABIBRBAmpBAmtBCGxqIRUgACAUQQJqQQhsaiEWIAEgFEECakF+IAdsakEIbGohFyABIBRBAmpBAiAHbGpBCGxqIRggASAUQQJqQX8gB2xqQQhsaiEZIAEgFEECaiAHakEIbGohGiAWRAAAAAAAAABAIBUrAxCiIBYrAwChIAJE9AV9QV/Qtz8gFSsDACAVKwMgoKKaRH1BX9AX9PU/IBUrAwggFSsDGKCioEQecUfcEXcEQCAVKwMQoqGiIANEVVVVVVVVtT8gFysDACAYKwMAoKKaRFVVVVVVVfU/IBkrAwAgGisDAKCioEQAAAAAAAAEQCAVKwMQoqGioKA5AwALQQMgCkhBAyAJSEsEQCABIBRBA2pBA2tBCGxqIRUgACAUQQNqQQhsaiEWIAEgFEEDakF+IAdsakEIbGohFyABIBRBA2pBAiAHbGpBCGxqIRggASAUQQNqQX8gB2xqQQhsaiEZIAEgFEEDaiAHakEIbGohGiAWRAAAAAAAAABAIBUrAxiiIBYrAwChIAJEOQUvp+DllD8gFSsDAKKaRNFYHxrrQ/M/IBUrAxCioETRWB8a60MDQCAVKwMYoqFEOQUvp+Dl9D8gFSsDIKKgRDkFL6fg5bQ/IBUrAyiioaIgA0RVVVVVVVW1PyAXKwMAIBgrAwCgoppEVVVVVVVV9T8gGSsDACAaKwMAoKKgRAAAAAAAAARAIBUrAxiioaKgoDkDAAsgASAUQQQgCSAJQQRIG2pBAmtBCGxqIRUgACAUQQQgCSAJQQRIG2pBCGxqIRYgASAUQQQgCSAJQQRIG2pBfiAHbGpBCGxqIRcgASAUQQQgCSAJQQRIG2pBAiAHbGpBCGxqIRggASAUQQQgCSAJQQRIG2pBfyAHbGpBCGxqIRkgASAUQQQgCSAJQQRIG2ogB2pBCGxqIRpBACEPIBQgCiAFQQRrIAogBUEEa0gbaiAUQQQgCSAJQQRIG2prQQFtQQFrQQhsIRAgDyAQSARAA0AgFiAPav0MAAAAAAAAAEAAAAAAAAAAQCAVIA9q/QAEEP3yASAWIA9q/QAEAP3xASAjIBUgD2r9AAQAIBUgD2r9AAQg/fAB/fIBICQgFSAPav0ABAggFSAPav0ABBj98AH98gH98AEgJSAVIA9q/QAEEP3yAf3wASAmIBcgD2r9AAQAIBggD2r9AAQA/fAB/fIB/fABICcgGSAPav0ABAAgGiAPav0ABAD98AH98gH98AH98AH9CwQAIA9BEGohDyAPIBBIDQALCyAPIBBGBEAgFiAPakQAAAAAAAAAQCAVIA9qKwMQoiAWIA9qKwMAoSAbIBUgD2orAwAgFSAPaisDIKCiIBwgFSAPaisDCCAVIA9qKwMYoKKgIB0gFSAPaisDEKKgIB4gFyAPaisDACAYIA9qKwMAoKKgIB8gGSAPaisDACAaIA9qKwMAoKKgoDkDAAsgBUEEayAKSCAFQQRrIAlISwRAIAEgFCAFQQRrakECa0EIbGohFSAAIBQgBUEEa2pBCGxqIRYgASAUIAVBBGtqQX4gB2xqQQhsaiEXIAEgFCAFQQRrakECIAdsakEIbGohGCABIBQgBUEEa2pBfyAHbGpBCGxqIRkgASAUIAVBBGtqIAdqQQhsaiEaIBZEAAAAAAAAAEAgFSsDEKIgFisDAKEgAkQ5BS+n4OWUPyAVKwMooppE0VgfGutD8z8gFSsDGKKgRNFYHxrrQwNAIBUrAxCioUQ5BS+n4OX0PyAVKwMIoqBEOQUvp+DltD8gFSsDAKKhoiADRFVVVVVVVbU/IBcrAwAgGCsDAKCimkRVVVVVVVX1PyAZKwMAIBorAwCgoqBEAAAAAAAABEAgFSsDEKKhoqCgOQMACyAFQQNrIApIIAVBA2sgCUhLBEAgASAUIAVBA2tqQQJrQQhsaiEVIAAgFCAFQQNrakEIbGohFiABIBQgBUEDa2pBfiAHbGpBCGxqIRcgASAUIAVBA2tqQQIgB2xqQQhsaiEYIAEgFCAFQQNrakF/IAdsakEIbGohGSABIBQgBUEDa2ogB2pBCGxqIRogFkQAAAAAAAAAQCAVKwMQoiAWKwMAoSACRPQFfUFf0Lc/IBUrAyAgFSsDAKCimkR9QV/QF/T1PyAVKwMYIBUrAwigoqBEHnFH3BF3BEAgFSsDEKKhoiADRFVVVVVVVbU/IBcrAwAgGCsDAKCimkRVVVVVVVX1PyAZKwMAIBorAwCgoqBEAAAAAAAABEAgFSsDEKKhoqCgOQMACyAFQQJrIApIIAVBAmsgCUhLBEAgASAUIAVBAmtqQQFrQQhsaiEVIAAgFCAFQQJrakEIbGohFiABIBQgBUECa2pBfiAHbGpBCGxqIRcgASAUIAVBAmtqQQIgB2xqQQhsaiEYIAEgFCAFQQJrakF/IAdsakEIbGohGSABIBQgBUECa2ogB2pBCGxqIRogFkQAAAAAAAAAQCAVKwMIoiAWKwMAoSACIBUrAxAgFSsDAKBEAAAAAAAAAEAgFSsDCKKhoiADRFVVVVVVVbU/IBcrAwAgGCsDAKCimkRVVVVVVVX1PyAZKwMAIBorAwCgoqBEAAAAAAAABEAgFSsDCKKhoqCgOQMACyAFQQFrIApIIAVBAWsgCUhLBEAgACAUIAVBAWtqQQhsaiEVIAEgFCAFQQFrakEDa0EIbGohFiABIBQgBUEBa2pBfiAHbGpBCGxqIRcgASAUIAVBAWtqQQIgB2xqQQhsaiEYIAEgFCAFQQFrakF/IAdsakEIbGohGSABIBQgBUEBa2ogB2pBCGxqIRogFUQAAAAAAAAAQCAWKwMYoiAVKwMAoSACIAREAAAAAAAAAABhBHxEAAAAAAAAAEAgFisDGKJEAAAAAAAAFEAgFisDEKKhRAAAAAAAABBAIBYrAwiioCAWKwMAoQVEaWlpaWlpCUAgFisDGKKaRMTDw8PDwwtAIBYrAxCioEQeHh4eHh7OPyAWKwMIoqFEHh4eHh4erj8gFisDAKKhC6IgA0RVVVVVVVW1PyAXKwMAIBgrAwCgoppEVVVVVVVV9T8gGSsDACAaKwMAoKKgRAAAAAAAAARAIBYrAxiioaKgoDkDAAsgE0EBaiETIBMgDCAGQQRrIAwgBkEEa0gbSA0ACwsgEkEBaiESIBIgDkgNAAsLC+sjBQJ/AXsNfwd8C3tEVVVVVVVVtT8gAqKaISFEVVVVVVVV9T8gAqIhIkQAAAAAAAAEQCACoppEAAAAAAAABEAgA6KhRAAAAAAAAARAIASioSEjRFVVVVVVVbU/IAOimiEkRFVVVVVVVfU/IAOiISVEVVVVVVVVtT8gBKKaISZEVVVVVVVV9T8gBKIhJyAC/RQhKCAD/RQhKSAE/RQhKiAF/RQhKyAh/RQhLCAi/RQhLSAj/RQhLiAk/RQhLyAl/RQhMCAm/RQhMSAn/RQhMkEEIA8gD0EESBshFCAUIBAgCEEEayAQIAhBBGtIG0gEQANAQQQgDSANQQRIGyEVIBUgDiAHQQRrIA4gB0EEa0gbSARAA0AgFCAKbCAVIAlsaiEWQQAgDEhBACALSEsEQCABIBZBCGxqIRcgACAWQQhsaiEYIAEgFkF+IAlsakEIbGohGSABIBZBAiAJbGpBCGxqIRogASAWQX8gCWxqQQhsaiEbIAEgFiAJakEIbGohHCABIBZBfiAKbGpBCGxqIR0gASAWQQIgCmxqQQhsaiEeIAEgFkF/IApsakEIbGohHyABIBYgCmpBCGxqISAgGEQAAAAAAAAAQCAXKwMAoiAYKwMAoSACIAVEAAAAAAAAAABhBHxEAAAAAAAAAEAgFysDAKJEAAAAAAAAFEAgFysDCKKhRAAAAAAAABBAIBcrAxCioCAXKwMYoQVEaWlpaWlpCUAgFysDAKKaRMTDw8PDwwtAIBcrAwiioEQeHh4eHh7OPyAXKwMQoqFEHh4eHh4erj8gFysDGKKhC6IgA0RVVVVVVVW1PyAZKwMAIBorAwCgoppEVVVVVVVV9T8gGysDACAcKwMAoKKgRAAAAAAAAARAIBcrAwCioaKgIAREVVVVVVVVtT8gHSsDACAeKwMAoKKaRFVVVVVVVfU/IB8rAwAgICsDAKCioEQAAAAAAAAEQCAXKwMAoqGioKA5AwALQQEgDEhBASALSEsEQCABIBZBAWpBAWtBCGxqIRcgACAWQQFqQQhsaiEYIAEgFkEBakF+IAlsakEIbGohGSABIBZBAWpBAiAJbGpBCGxqIRogASAWQQFqQX8gCWxqQQhsaiEbIAEgFkEBaiAJakEIbGohHCABIBZBAWpBfiAKbGpBCGxqIR0gASAWQQFqQQIgCmxqQQhsaiEeIAEgFkEBakF/IApsakEIbGohHyABIBZBAWogCmpBCGxqISAgGEQAAAAAAAAAQCAXKwMIoiAYKwMAoSACIBcrAwAgFysDEKBEAAAAAAAAAEAgFysDCKKhoiADRFVVVVVVVbU/IBkrAwAgGisDAKCimkRVVVVVVVX1PyAbKwMAIBwrAwCgoqBEAAAAAAAABEAgFysDCKKhoqAgBERVVVVVVVW1PyAdKwMAIB4rAwCgoppEVVVVVVVV9T8gHysDACAgKwMAoKKgRAAAAAAAAARAIBcrAwiioaKgoDkDAAtBAiAMSEECIAtISwRAIAEgFkECakECa0EIbGohFyAAIBZBAmpBCGxqIRggASAWQQJqQX4gCWxqQQhsaiEZIAEgFkECakECIAlsakEIbGohGiABIBZBAmpBfyAJbGpBCGxqIRsgASAWQQJqIAlqQQhsaiEcIAEgFkECakF+IApsakEIbGohHSABIBZBAmpBAiAKbGpBCGxqIR4gASAWQQJqQX8gCmxqQQhsaiEfIAEgFkECaiAKakEIbGohICAYRAAAAAAAAABAIBcrAxCiIBgrAwChIAJE9AV9QV/Qtz8gFysDACAXKwMgoKKaRH1BX9AX9PU/IBcrAwggFysDGKCioEQecUfcEXcEQCAXKwMQoqGiIANEVVVVVVVVtT8gGSsDACAaKwMAoKKaRFVVVVVVVfU/IBsrAwAgHCsDAKCioEQAAAAAAAAEQCAXKwMQoqGioCAERFVVVVVVVbU/IB0rAwAgHisDAKCimkRVVVVVVVX1PyAfKwMAICArAwCgoqBEAAAAAAAABEAgFysDEKKhoqCgOQMAC0EDIAxIQQMgC0hLBEAgASAWQQNqQQNrQQhsaiEXIAAgFkEDakEIbGohGCABIBZBA2pBfiAJbGpBCGxqIRkgASAWQQNqQQIgCWxqQQhsaiEaIAEgFkEDakF/IAlsakEIbGohGyABIBZBA2ogCWpBCGxqIRwgASAWQQNqQX4gCmxqQQhsaiEdIAEgFkEDakECIApsakEIbGohHiABIBZBA2pBfyAKbGpBCGxqIR8gASAWQQNqIApqQQhsaiEgIBhEAAAAAAAAAEAgFysDGKIgGCsDAKEgAkQ5BS+n4OWUPyAXKwMAoppE0VgfGutD8z8gFysDEKKgRNFYHxrrQwNAIBcrAxiioUQ5BS+n4OX0PyAXKwMgoqBEOQUvp+DltD8gFysDKKKhoiADRFVVVVVVVbU/IBkrAwAgGisDAKCimkRVVVVVVVX1PyAbKwMAIBwrAwCgoqBEAAAAAAAABEAgFysDGKKhoqAgBERVVVVVVVW1PyAdKwMAIB4rAwCgoppEVVVVVVVV9T8gHysDACAgKwMAoKKgRAAAAAAAAARAIBcrAxiioaKgoDkDAAsgASAWQQQgCyALQQRIG2pBAmtBCGxqIRcgACAWQQQgCyALQQRIG2pBCGxqIRggASAWQQQgCyALQQRIG2pBfiAJbGpBCGxqIRkgASAWQQQgCyALQQRIG2pBAiAJbGpBCGxqIRogASAWQQQgCyALQQRIG2pBfyAJbGpBCGxqIRsgASAWQQQgCyALQQRIG2ogCWpBCGxqIRwgASAWQQQgCyALQQRIG2pBfiAKbGpBCGxqIR0gASAWQQQgCyALQQRIG2pBAiAKbGpBCGxqIR4gASAWQQQgCyALQQRIG2pBfyAKbGpBCGxqIR8gASAWQQQgCyALQQRIG2ogCmpBCGxqISBBACERIBYgDCAGQQRrIAwgBkEEa0gbaiAWQQQgCyALQQRIG2prQQFtQQFrQQhsIRIgESASSARAA0AgGCARav0MAAAAAAAAAEAAAAAAAAAAQCAXIBFq/QAEEP3yASAYIBFq/QAEAP3xASAsIBcgEWr9AAQAIBcgEWr9AAQg/fAB/fIBIC0gFyARav0ABAggFyARav0ABBj98AH98gH98AEgLiAXIBFq/QAEEP3yAf3wASAvIBkgEWr9AAQAIBogEWr9AAQA/fAB/fIB/fABIDAgGyARav0ABAAgHCARav0ABAD98AH98gH98AEgMSAdIBFq/QAEACAeIBFq/QAEAP3wAf3yAf3wASAyIB8gEWr9AAQAICAgEWr9AAQA/fAB/fIB/fAB/fAB/QsEACARQRBqIREgESASSA0ACwsgESASRgRAIBggEWpEAAAAAAAAAEAgFyARaisDEKIgGCARaisDAKEgISAXIBFqKwMAIBcgEWorAyCgoiAiIBcgEWorAwggFyARaisDGKCioCAjIBcgEWorAxCioCAkIBkgEWorAwAgGiARaisDAKCioCAlIBsgEWorAwAgHCARaisDAKCioCAmIB0gEWorAwAgHiARaisDAKCioCAnIB8gEWorAwAgICARaisDAKCioKA5AwALIAZBBGsgDEggBkEEayALSEsEQCABIBYgBkEEa2pBAmtBCGxqIRcgACAWIAZBBGtqQQhsaiEYIAEgFiAGQQRrakF+IAlsakEIbGohGSABIBYgBkEEa2pBAiAJbGpBCGxqIRogASAWIAZBBGtqQX8gCWxqQQhsaiEbIAEgFiAGQQRraiAJakEIbGohHCABIBYgBkEEa2pBfiAKbGpBCGxqIR0gASAWIAZBBGtqQQIgCmxqQQhsaiEeIAEgFiAGQQRrakF/IApsakEIbGohHyABIBYgBkEEa2ogCmpBCGxqISAgGEQAAAAAAAAAQCAXKwMQoiAYKwMAoSACRDkFL6fg5ZQ/IBcrAyiimkTRWB8a60PzPyAXKwMYoqBE0VgfGutDA0AgFysDEKKhRDkFL6fg5fQ/IBcrAwiioEQ5BS+n4OW0PyAXKwMAoqGiIANEVVVVVVVVtT8gGSsDACAaKwMAoKKaRFVVVVVVVfU/IBsrAwAgHCsDAKCioEQAAAAAAAAEQCAXKwMQoqGioCAERFVVVVVVVbU/IB0rAwAgHisDAKCimkRVVVVVVVX1PyAfKwMAICArAwCgoqBEAAAAAAAABEAgFysDEKKhoqCgOQMACyAGQQNrIAxIIAZBA2sgC0hLBEAgASAWIAZBA2tqQQJrQQhsaiEXIAAgFiAGQQNrakEIbGohGCABIBYgBkEDa2pBfiAJbGpBCGxqIRkgASAWIAZBA2tqQQIgCWxqQQhsaiEaIAEgFiAGQQNrakF/IAlsakEIbGohGyABIBYgBkEDa2ogCWpBCGxqIRwgASAWIAZBA2tqQX4gCmxqQQhsaiEdIAEgFiAGQQNrakECIApsakEIbGohHiABIBYgBkEDa2pBfyAKbGpBCGxqIR8gASAWIAZBA2tqIApqQQhsaiEgIBhEAAAAAAAAAEAgFysDEKIgGCsDAKEgAkT0BX1BX9C3PyAXKwMgIBcrAwCgoppEfUFf0Bf09T8gFysDGCAXKwMIoKKgRB5xR9wRdwRAIBcrAxCioaIgA0RVVVVVVVW1PyAZKwMAIBorAwCgoppEVVVVVVVV9T8gGysDACAcKwMAoKKgRAAAAAAAAARAIBcrAxCioaKgIAREVVVVVVVVtT8gHSsDACAeKwMAoKKaRFVVVVVVVfU/IB8rAwAgICsDAKCioEQAAAAAAAAEQCAXKwMQoqGioKA5AwALIAZBAmsgDEggBkECayALSEsEQCABIBYgBkECa2pBAWtBCGxqIRcgACAWIAZBAmtqQQhsaiEYIAEgFiAGQQJrakF+IAlsakEIbGohGSABIBYgBkECa2pBAiAJbGpBCGxqIRogASAWIAZBAmtqQX8gCWxqQQhsaiEbIAEgFiAGQQJraiAJakEIbGohHCABIBYgBkECa2pBfiAKbGpBCGxqIR0gASAWIAZBAmtqQQIgCmxqQQhsaiEeIAEgFiAGQQJrakF/IApsakEIbGohHyABIBYgBkECa2ogCmpBCGxqISAgGEQAAAAAAAAAQCAXKwMIoiAYKwMAoSACIBcrAxAgFysDAKBEAAAAAAAAAEAgFysDCKKhoiADRFVVVVVVVbU/IBkrAwAgGisDAKCimkRVVVVVVVX1PyAbKwMAIBwrAwCgoqBEAAAAAAAABEAgFysDCKKhoqAgBERVVVVVVVW1PyAdKwMAIB4rAwCgoppEVVVVVVVV9T8gHysDACAgKwMAoKKgRAAAAAAAAARAIBcrAwiioaKgoDkDAAsgBkEBayAMSCAGQQFrIAtISwRAIAAgFiAGQQFrakEIbGohFyABIBYgBkEBa2pBA2tBCGxqIRggASAWIAZBAWtqQX4gCWxqQQhsaiEZIAEgFiAGQQFrakECIAlsakEIbGohGiABIBYgBkEBa2pBfyAJbGpBCGxqIRsgASAWIAZBAWtqIAlqQQhsaiEcIAEgFiAGQQFrakF+IApsakEIbGohHSABIBYgBkEBa2pBAiAKbGpBCGxqIR4gASAWIAZBAWtqQX8gCmxqQQhsaiEfIAEgFiAGQQFraiAKakEIbGohICAXRAAAAAAAAABAIBgrAxiiIBcrAwChIAIgBUQAAAAAAAAAAGEEfEQAAAAAAAAAQCAYKwMYokQAAAAAAAAUQCAYKwMQoqFEAAAAAAAAEEAgGCsDCKKgIBgrAwChBURpaWlpaWkJQCAYKwMYoppExMPDw8PDC0AgGCsDEKKgRB4eHh4eHs4/IBgrAwiioUQeHh4eHh6uPyAYKwMAoqELoiADRFVVVVVVVbU/IBkrAwAgGisDAKCimkRVVVVVVVX1PyAbKwMAIBwrAwCgoqBEAAAAAAAABEAgGCsDGKKhoqAgBERVVVVVVVW1PyAdKwMAIB4rAwCgoppEVVVVVVVV9T8gHysDACAgKwMAoKKgRAAAAAAAAARAIBgrAxiioaKgoDkDAAsgFUEBaiEVIBUgDiAHQQRrIA4gB0EEa0gbSA0ACwsgFEEBaiEUIBQgECAIQQRrIBAgCEEEa0gbSA0ACwsL",
};
