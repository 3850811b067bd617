/**
 * dest = alpha · D · src + beta · dest, along the contiguous axis.
 * Per interior point: 4 add, 4 mul.
 */
function applyX(dest, src, alpha, beta, nx, sy, sz, x0, x1, y0, y1, z0, z1) {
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-1.411764705882353 * src[i]
                    + 1.7352941176470589 * src[(i + 1) | 0] - 0.23529411764705882 * src[(i + 2) | 0]
                    - 0.08823529411764706 * src[(i + 3) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.5 * src[(i - 1) | 0] + 0.5 * src[(i + 1) | 0]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.09302325581395349 * src[(i - 2) | 0]
                    - 0.686046511627907 * src[(i - 1) | 0] + 0.686046511627907 * src[(i + 1) | 0]
                    - 0.09302325581395349 * src[(i + 2) | 0]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.030612244897959183 * src[(i - 3) | 0]
                    - 0.6020408163265306 * src[(i - 1) | 0] + 0.6530612244897959 * src[(i + 1) | 0]
                    - 0.08163265306122448 * src[(i + 2) | 0]);
            }
            if (row + Math.max(x0, 4) < row + Math.min(x1, nx - 4)) {
                const end = row + Math.min(x1, nx - 4);
                let i = row + Math.max(x0, 4), u0 = src[(i - 2) | 0], u1 = src[(i - 1) | 0], u2 = src[i], u3 = src[(i + 1) | 0];
                for (; i < end; i++) {
                    const u4 = src[(i + 2) | 0];
                    dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.08333333333333333 * (u0 - u4)
                        - 0.6666666666666666 * (u1 - u3));
                    u0 = u1;
                    u1 = u2;
                    u2 = u3;
                    u3 = u4;
                }
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.030612244897959183 * src[(i + 3) | 0]
                    + 0.6020408163265306 * src[(i + 1) | 0] - 0.6530612244897959 * src[(i - 1) | 0]
                    + 0.08163265306122448 * src[(i - 2) | 0]);
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.09302325581395349 * src[(i + 2) | 0]
                    + 0.686046511627907 * src[(i + 1) | 0] - 0.686046511627907 * src[(i - 1) | 0]
                    + 0.09302325581395349 * src[(i - 2) | 0]);
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * src[(i + 1) | 0] - 0.5 * src[(i - 1) | 0]);
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.411764705882353 * src[i]
                    - 1.7352941176470589 * src[(i - 1) | 0] + 0.23529411764705882 * src[(i - 2) | 0]
                    + 0.08823529411764706 * src[(i - 3) | 0]);
            }
        }
    }
}
/**
 * dest = alpha · D · src + beta · dest, along a strided axis.
 * Per interior point: 4 add, 4 mul.
 */
function applyY(dest, src, alpha, beta, ny, sy, sz, x0, x1, y0, y1, z0, z1) {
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-1.411764705882353 * src[i]
                    + 1.7352941176470589 * src[(i + sy) | 0] - 0.23529411764705882 * src[(i + 2 * sy) | 0]
                    - 0.08823529411764706 * src[(i + 3 * sy) | 0]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.5 * (src[(i - sy) | 0] - src[(i + sy) | 0]));
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.09302325581395349 * (src[(i - 2 * sy) | 0]
                    - src[(i + 2 * sy) | 0]) - 0.686046511627907 * (src[(i - sy) | 0] - src[(i + sy) | 0]));
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.030612244897959183 * src[(i - 3 * sy) | 0]
                    - 0.6020408163265306 * src[(i - sy) | 0] + 0.6530612244897959 * src[(i + sy) | 0]
                    - 0.08163265306122448 * src[(i + 2 * sy) | 0]);
            }
        }
        for (let y = Math.max(y0, 4); y < Math.min(y1, ny - 4); y++) {
            const row = z * sz + y * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.08333333333333333 * (src[(i - 2 * sy) | 0]
                    - src[(i + 2 * sy) | 0]) - 0.6666666666666666 * (src[(i - sy) | 0] - src[(i + sy) | 0]));
            }
        }
        if (y0 <= ny - 4 && ny - 4 < y1) {
            const row = z * sz + (ny - 4) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.030612244897959183 * src[(i + 3 * sy) | 0]
                    + 0.6020408163265306 * src[(i + sy) | 0] - 0.6530612244897959 * src[(i - sy) | 0]
                    + 0.08163265306122448 * src[(i - 2 * sy) | 0]);
            }
        }
        if (y0 <= ny - 3 && ny - 3 < y1) {
            const row = z * sz + (ny - 3) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.09302325581395349 * (src[(i + 2 * sy) | 0]
                    - src[(i - 2 * sy) | 0]) + 0.686046511627907 * (src[(i + sy) | 0] - src[(i - sy) | 0]));
            }
        }
        if (y0 <= ny - 2 && ny - 2 < y1) {
            const row = z * sz + (ny - 2) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * (src[(i + sy) | 0] - src[(i - sy) | 0]));
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.411764705882353 * src[i]
                    - 1.7352941176470589 * src[(i - sy) | 0] + 0.23529411764705882 * src[(i - 2 * sy) | 0]
                    + 0.08823529411764706 * src[(i - 3 * sy) | 0]);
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
export const classic4D1 = {
    abi: 1,
    minPoints: 8,
    source: "Mattsson and Nordström 2004",
    exactDegree: { "boundaryRows": 2, "interior": 4 },
    kind: "d1",
    order: 4,
    norm: [0.3541666666666667, 1.2291666666666667, 0.8958333333333334, 1.0208333333333333],
    boundaryRows: [
        [-1.411764705882353, 1.7352941176470589, -0.23529411764705882, -0.08823529411764706],
        [-0.5, 0, 0.5],
        [0.09302325581395349, -0.686046511627907, 0, 0.686046511627907, -0.09302325581395349],
        [0.030612244897959183, 0, -0.6020408163265306, 0, 0.6530612244897959, -0.08163265306122448]
    ],
    interior: [0.08333333333333333, -0.6666666666666666, 0, 0.6666666666666666, -0.08333333333333333],
    kernels: {
        applyX: { parameters: ["dest", "src", "alpha", "beta", "nx", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: applyX },
        applyY: { parameters: ["dest", "src", "alpha", "beta", "ny", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: applyY },
        normX: { parameters: ["dest", "src", "alpha", "beta", "nx", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: normX },
        normY: { parameters: ["dest", "src", "alpha", "beta", "ny", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: normY },
        inverseNormX: { parameters: ["dest", "src", "alpha", "beta", "nx", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: inverseNormX },
        inverseNormY: { parameters: ["dest", "src", "alpha", "beta", "ny", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: inverseNormY },
    },
    wasm: "AGFzbQEAAAABEQFgDX9/fHx/f39/f39/f38AAhYBB2J5cGFydHMGbWVtb3J5AgMAgIAEAwcGAAAAAAAAB0EGBmFwcGx5WAAABmFwcGx5WQABBW5vcm1YAAIFbm9ybVkAAwxpbnZlcnNlTm9ybVgABAxpbnZlcnNlTm9ybVkABQq3cQalDQQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0AgCSERIBEgCkgEQANAIBAgBmwgESAFbGohEkEAIAhIQQAgB0hLBEAgASASQQhsaiETIAAgEkEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJEl5aWlpaW9r8gEysDAKJExMPDw8PD+z8gEysDCKKgRB4eHh4eHs4/IBMrAxCioUSXlpaWlpa2PyATKwMYoqGioDkDAAtBASAISEEBIAdISwRAIAEgEkEBakEBa0EIbGohEyAAIBJBAWpBCGxqIRQgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACRAAAAAAAAOC/IBMrAwCiRAAAAAAAAOA/IBMrAxCioKKgOQMAC0ECIAhIQQIgB0hLBEAgASASQQJqQQJrQQhsaiETIAAgEkECakEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJE9AV9QV/Qtz8gEysDAKJEfUFf0Bf05T8gEysDCKKhRH1BX9AX9OU/IBMrAxiioET0BX1BX9C3PyATKwMgoqGioDkDAAtBAyAISEEDIAdISwRAIAEgEkEDakEDa0EIbGohEyAAIBJBA2pBCGxqIRQgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACRNaHxvrQWJ8/IBMrAwCiRNFYHxrrQ+M/IBMrAxCioUQ5BS+n4OXkPyATKwMgoqBEOQUvp+DltD8gEysDKKKhoqA5AwALIAEgEkEEIAcgB0EESBtqQQJrQQhsaiETIAAgEkEEIAcgB0EESBtqQQhsaiEUQQAhDUEAIBIgCCAEQQRrIAggBEEEa0gbaiASQQQgByAHQQRIG2prQQFtIBIgCCAEQQRrIAggBEEEa0gbaiASQQQgByAHQQRIG2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBQgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiAUIA1q/QAEAP3yAQsgFf0MVVVVVVVVtT9VVVVVVVW1PyATIA1q/QAEACATIA1q/QAEIP3xAf3yAf0MVVVVVVVV5T9VVVVVVVXlPyATIA1q/QAECCATIA1q/QAEGP3xAf3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBQgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUIA1qKwMAogsgAkRVVVVVVVW1PyATIA1qKwMAIBMgDWorAyChokRVVVVVVVXlPyATIA1qKwMIIBMgDWorAxihoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsgBEEEayAISCAEQQRrIAdISwRAIAEgEiAEQQRrakECa0EIbGohEyAAIBIgBEEEa2pBCGxqIRQgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACRNaHxvrQWJ+/IBMrAyiiRNFYHxrrQ+M/IBMrAxiioEQ5BS+n4OXkPyATKwMIoqFEOQUvp+DltD8gEysDAKKgoqA5AwALIARBA2sgCEggBEEDayAHSEsEQCABIBIgBEEDa2pBAmtBCGxqIRMgACASIARBA2tqQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAkT0BX1BX9C3vyATKwMgokR9QV/QF/TlPyATKwMYoqBEfUFf0Bf05T8gEysDCKKhRPQFfUFf0Lc/IBMrAwCioKKgOQMACyAEQQJrIAhIIARBAmsgB0hLBEAgASASIARBAmtqQQFrQQhsaiETIAAgEiAEQQJrakEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJEAAAAAAAA4D8gEysDEKJEAAAAAAAA4D8gEysDAKKhoqA5AwALIARBAWsgCEggBEEBayAHSEsEQCAAIBIgBEEBa2pBCGxqIRMgASASIARBAWtqQQNrQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSXlpaWlpb2PyAUKwMYokTEw8PDw8P7PyAUKwMQoqFEHh4eHh4ezj8gFCsDCKKgRJeWlpaWlrY/IBQrAwCioKKgOQMACyARQQFqIREgESAKSA0ACwsgEEEBaiEQIBAgDEgNAAsLC7MiBAJ/AXsIfwJ7IAL9FCEYIAP9FCEZIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAGbCERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRQgASARIAdqIAVqQQhsaiEVIAEgESAHakECIAVsakEIbGohFiABIBEgB2pBAyAFbGpBCGxqIRdBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGSATIA1q/QAEAP3yAQsgGP0Ml5aWlpaW9r+XlpaWlpb2vyAUIA1q/QAEAP3yAf0MxMPDw8PD+z/Ew8PDw8P7PyAVIA1q/QAEAP3yAf3wAf0MHh4eHh4ezj8eHh4eHh7OPyAWIA1q/QAEAP3yAf3xAf0Ml5aWlpaWtj+XlpaWlpa2PyAXIA1q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSXlpaWlpb2vyAUIA1qKwMAokTEw8PDw8P7PyAVIA1qKwMAoqBEHh4eHh4ezj8gFiANaisDAKKhRJeWlpaWlrY/IBcgDWorAwCioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBASAKSEEBIAlISwRAIBAgBmwgBWohESAAIBEgB2pBCGxqIRMgASARIAdqQX8gBWxqQQhsaiEUIAEgESAHaiAFakEIbGohFUEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAZIBMgDWr9AAQA/fIBCyAY/QwAAAAAAADgvwAAAAAAAOC/IBQgDWr9AAQAIBUgDWr9AAQA/fEB/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRAAAAAAAAOC/IBQgDWorAwAgFSANaisDAKGioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0ECIApIQQIgCUhLBEAgECAGbEECIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBfiAFbGpBCGxqIRQgASARIAdqQQIgBWxqQQhsaiEVIAEgESAHakF/IAVsakEIbGohFiABIBEgB2ogBWpBCGxqIRdBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGSATIA1q/QAEAP3yAQsgGP0M9AV9QV/Qtz/0BX1BX9C3PyAUIA1q/QAEACAVIA1q/QAEAP3xAf3yAf0MfUFf0Bf05T99QV/QF/TlPyAWIA1q/QAEACAXIA1q/QAEAP3xAf3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkT0BX1BX9C3PyAUIA1qKwMAIBUgDWorAwChokR9QV/QF/TlPyAWIA1qKwMAIBcgDWorAwChoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQMgCkhBAyAJSEsEQCAQIAZsQQMgBWxqIREgACARIAdqQQhsaiETIAEgESAHakF9IAVsakEIbGohFCABIBEgB2pBfyAFbGpBCGxqIRUgASARIAdqIAVqQQhsaiEWIAEgESAHakECIAVsakEIbGohF0EAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAZIBMgDWr9AAQA/fIBCyAY/QzWh8b60FifP9aHxvrQWJ8/IBQgDWr9AAQA/fIB/QzRWB8a60PjP9FYHxrrQ+M/IBUgDWr9AAQA/fIB/fEB/Qw5BS+n4OXkPzkFL6fg5eQ/IBYgDWr9AAQA/fIB/fAB/Qw5BS+n4OW0PzkFL6fg5bQ/IBcgDWr9AAQA/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRNaHxvrQWJ8/IBQgDWorAwCiRNFYHxrrQ+M/IBUgDWorAwCioUQ5BS+n4OXkPyAWIA1qKwMAoqBEOQUvp+DltD8gFyANaisDAKKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EEIAkgCUEESBshEiASIAogBEEEayAKIARBBGtIG0gEQANAIBAgBmwgEiAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQX4gBWxqQQhsaiEUIAEgESAHakECIAVsakEIbGohFSABIBEgB2pBfyAFbGpBCGxqIRYgASARIAdqIAVqQQhsaiEXQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBkgEyANav0ABAD98gELIBj9DFVVVVVVVbU/VVVVVVVVtT8gFCANav0ABAAgFSANav0ABAD98QH98gH9DFVVVVVVVeU/VVVVVVVV5T8gFiANav0ABAAgFyANav0ABAD98QH98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEVVVVVVVVtT8gFCANaisDACAVIA1qKwMAoaJEVVVVVVVV5T8gFiANaisDACAXIA1qKwMAoaKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLIBJBAWohEiASIAogBEEEayAKIARBBGtIG0gNAAsLIARBBGsgCkggBEEEayAJSEsEQCAQIAZsIARBBGsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEDIAVsakEIbGohFCABIBEgB2ogBWpBCGxqIRUgASARIAdqQX8gBWxqQQhsaiEWIAEgESAHakF+IAVsakEIbGohF0EAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAZIBMgDWr9AAQA/fIBCyAY/QzWh8b60Fifv9aHxvrQWJ+/IBQgDWr9AAQA/fIB/QzRWB8a60PjP9FYHxrrQ+M/IBUgDWr9AAQA/fIB/fAB/Qw5BS+n4OXkPzkFL6fg5eQ/IBYgDWr9AAQA/fIB/fEB/Qw5BS+n4OW0PzkFL6fg5bQ/IBcgDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRNaHxvrQWJ+/IBQgDWorAwCiRNFYHxrrQ+M/IBUgDWorAwCioEQ5BS+n4OXkPyAWIA1qKwMAoqFEOQUvp+DltD8gFyANaisDAKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQNrIApIIARBA2sgCUhLBEAgECAGbCAEQQNrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBAiAFbGpBCGxqIRQgASARIAdqQX4gBWxqQQhsaiEVIAEgESAHaiAFakEIbGohFiABIBEgB2pBfyAFbGpBCGxqIRdBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGSATIA1q/QAEAP3yAQsgGP0M9AV9QV/Qt7/0BX1BX9C3vyAUIA1q/QAEACAVIA1q/QAEAP3xAf3yAf0MfUFf0Bf05T99QV/QF/TlPyAWIA1q/QAEACAXIA1q/QAEAP3xAf3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkT0BX1BX9C3vyAUIA1qKwMAIBUgDWorAwChokR9QV/QF/TlPyAWIA1qKwMAIBcgDWorAwChoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBAmsgCkggBEECayAJSEsEQCAQIAZsIARBAmsgBWxqIREgACARIAdqQQhsaiETIAEgESAHaiAFakEIbGohFCABIBEgB2pBfyAFbGpBCGxqIRVBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGSATIA1q/QAEAP3yAQsgGP0MAAAAAAAA4D8AAAAAAADgPyAUIA1q/QAEACAVIA1q/QAEAP3xAf3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQAAAAAAADgPyAUIA1qKwMAIBUgDWorAwChoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEEBayAKSCAEQQFrIAlISwRAIBAgBmwgBEEBayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUIAEgESAHakF/IAVsakEIbGohFSABIBEgB2pBfiAFbGpBCGxqIRYgASARIAdqQX0gBWxqQQhsaiEXQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBkgEyANav0ABAD98gELIBj9DJeWlpaWlvY/l5aWlpaW9j8gFCANav0ABAD98gH9DMTDw8PDw/s/xMPDw8PD+z8gFSANav0ABAD98gH98QH9DB4eHh4eHs4/Hh4eHh4ezj8gFiANav0ABAD98gH98AH9DJeWlpaWlrY/l5aWlpaWtj8gFyANav0ABAD98gH98AH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEl5aWlpaW9j8gFCANaisDAKJExMPDw8PD+z8gFSANaisDAKKhRB4eHh4eHs4/IBYgDWorAwCioESXlpaWlpa2PyAXIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCwvQCQQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0AgCSERIBEgCkgEQANAIBAgBmwgESAFbGohEkEAIAhIQQAgB0hLBEAgACASQQhsaiETIAEgEkEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEq6qqqqqq1j8gFCsDAKKioDkDAAtBASAISEEBIAdISwRAIAAgEkEBakEIbGohEyABIBJBAWpBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRKuqqqqqqvM/IBQrAwCioqA5AwALQQIgCEhBAiAHSEsEQCAAIBJBAmpBCGxqIRMgASASQQJqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSrqqqqqqrsPyAUKwMAoqKgOQMAC0EDIAhIQQMgB0hLBEAgACASQQNqQQhsaiETIAEgEkEDakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEVVVVVVVV8D8gFCsDAKKioDkDAAsgACASQQQgByAHQQRIG2pBCGxqIRMgASASQQQgByAHQQRIG2pBCGxqIRRBACENQQAgEiAIIARBBGsgCCAEQQRrSBtqIBJBBCAHIAdBBEgbamtBAW0gEiAIIARBBGsgCCAEQQRrSBtqIBJBBCAHIAdBBEgbamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAVIBQgDWr9AAQA/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACIBQgDWorAwCioDkDACANQQhqIQ0gDiANa0EITw0ACwsgBEEEayAISCAEQQRrIAdISwRAIAAgEiAEQQRrakEIbGohEyABIBIgBEEEa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRFVVVVVVVfA/IBQrAwCioqA5AwALIARBA2sgCEggBEEDayAHSEsEQCAAIBIgBEEDa2pBCGxqIRMgASASIARBA2tqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSrqqqqqqrsPyAUKwMAoqKgOQMACyAEQQJrIAhIIARBAmsgB0hLBEAgACASIARBAmtqQQhsaiETIAEgEiAEQQJrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEq6qqqqqq8z8gFCsDAKKioDkDAAsgBEEBayAISCAEQQFrIAdISwRAIAAgEiAEQQFrakEIbGohEyABIBIgBEEBa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRKuqqqqqqtY/IBQrAwCioqA5AwALIBFBAWohESARIApIDQALCyAQQQFqIRAgECAMSA0ACwsLmRcEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIAZsIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QyrqqqqqqrWP6uqqqqqqtY/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRKuqqqqqqtY/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EBIApIQQEgCUhLBEAgECAGbCAFaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0Mq6qqqqqq8z+rqqqqqqrzPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSrqqqqqqrzPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBAiAKSEECIAlISwRAIBAgBmxBAiAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DKuqqqqqquw/q6qqqqqq7D8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEq6qqqqqq7D8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQMgCkhBAyAJSEsEQCAQIAZsQQMgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QxVVVVVVVXwP1VVVVVVVfA/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRFVVVVVVVfA/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EEIAkgCUEESBshEiASIAogBEEEayAKIARBBGtIG0gEQANAIBAgBmwgEiAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBUgFCANav0ABAD98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAIgFCANaisDAKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCyASQQFqIRIgEiAKIARBBGsgCiAEQQRrSBtIDQALCyAEQQRrIApIIARBBGsgCUhLBEAgECAGbCAEQQRrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MVVVVVVVV8D9VVVVVVVXwPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkRVVVVVVVXwPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEEDayAKSCAEQQNrIAlISwRAIBAgBmwgBEEDayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DKuqqqqqquw/q6qqqqqq7D8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEq6qqqqqq7D8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBAmsgCkggBEECayAJSEsEQCAQIAZsIARBAmsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QyrqqqqqqrzP6uqqqqqqvM/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRKuqqqqqqvM/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQFrIApIIARBAWsgCUhLBEAgECAGbCAEQQFrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0Mq6qqqqqq1j+rqqqqqqrWPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSrqqqqqqrWPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLC9AJBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQCAJIREgESAKSARAA0AgECAGbCARIAVsaiESQQAgCEhBACAHSEsEQCAAIBJBCGxqIRMgASASQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSXlpaWlpYGQCAUKwMAoqKgOQMAC0EBIAhIQQEgB0hLBEAgACASQQFqQQhsaiETIAEgEkEBakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJElLovj60I6j8gFCsDAKKioDkDAAtBAiAISEECIAdISwRAIAAgEkECakEIbGohEyABIBJBAmpBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRHfEHXFH3PE/IBQrAwCioqA5AwALQQMgCEhBAyAHSEsEQCAAIBJBA2pBCGxqIRMgASASQQNqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTWh8b60FjvPyAUKwMAoqKgOQMACyAAIBJBBCAHIAdBBEgbakEIbGohEyABIBJBBCAHIAdBBEgbakEIbGohFEEAIQ1BACASIAggBEEEayAIIARBBGtIG2ogEkEEIAcgB0EESBtqa0EBbSASIAggBEEEayAIIARBBGtIG2ogEkEEIAcgB0EESBtqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBUgFCANav0ABAD98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAIgFCANaisDAKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCyAEQQRrIAhIIARBBGsgB0hLBEAgACASIARBBGtqQQhsaiETIAEgEiAEQQRrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJE1ofG+tBY7z8gFCsDAKKioDkDAAsgBEEDayAISCAEQQNrIAdISwRAIAAgEiAEQQNrakEIbGohEyABIBIgBEEDa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRHfEHXFH3PE/IBQrAwCioqA5AwALIARBAmsgCEggBEECayAHSEsEQCAAIBIgBEECa2pBCGxqIRMgASASIARBAmtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSUui+PrQjqPyAUKwMAoqKgOQMACyAEQQFrIAhIIARBAWsgB0hLBEAgACASIARBAWtqQQhsaiETIAEgEiAEQQFrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEl5aWlpaWBkAgFCsDAKKioDkDAAsgEUEBaiERIBEgCkgNAAsLIBBBAWohECAQIAxIDQALCwuZFwQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0BBACAKSEEAIAlISwRAIBAgBmwhESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DJeWlpaWlgZAl5aWlpaWBkAgFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEl5aWlpaWBkAgFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQEgCkhBASAJSEsEQCAQIAZsIAVqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QyUui+PrQjqP5S6L4+tCOo/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRJS6L4+tCOo/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0ECIApIQQIgCUhLBEAgECAGbEECIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0Md8QdcUfc8T93xB1xR9zxPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkR3xB1xR9zxPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBAyAKSEEDIAlISwRAIBAgBmxBAyAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DNaHxvrQWO8/1ofG+tBY7z8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJE1ofG+tBY7z8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQQgCSAJQQRIGyESIBIgCiAEQQRrIAogBEEEa0gbSARAA0AgECAGbCASIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFSAUIA1q/QAEAP3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAiAUIA1qKwMAoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLIBJBAWohEiASIAogBEEEayAKIARBBGtIG0gNAAsLIARBBGsgCkggBEEEayAJSEsEQCAQIAZsIARBBGsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QzWh8b60FjvP9aHxvrQWO8/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRNaHxvrQWO8/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQNrIApIIARBA2sgCUhLBEAgECAGbCAEQQNrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0Md8QdcUfc8T93xB1xR9zxPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkR3xB1xR9zxPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEECayAKSCAEQQJrIAlISwRAIBAgBmwgBEECayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DJS6L4+tCOo/lLovj60I6j8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJElLovj60I6j8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBAWsgCkggBEEBayAJSEsEQCAQIAZsIARBAWsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QyXlpaWlpYGQJeWlpaWlgZAIBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRJeWlpaWlgZAIBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsL",
    c: "7VvrUttIFn6VLrZ2SgbH0cU2NoFsMQm5VGXZrYTMJJVMeYQtgypC8kpywGT4sU+1tbX/5lH2SfY7fbFaF9tgGAhe8gNare7Tp8/5ztenj8i3tWPPHXjx2tba43X2dhwmzA2i8Iilxx7rR2HqH42jMTrP/KTO/JD3f/X6aRQz7yz1wsSPQhYN2ctnz5gbDtizwA2PGmyXfXWDscf8hJ3GfoqBLAr7Xp2d+ukx2z1gQwjw0+RzyNZZELkDSKfpqfvFS/gip/4AIyGZHtLJyGO/QrSX/MpOj70YklMS7p2NMM0bNNj648/hn/ywH4wHHttO0sHAGzaOnxY6/TDlndQ9ZBjih97A6PV2f/rQsuwXvV4Nb0Q3+2nv2cHf3vZ+/Hiw9461m3jhBcVJsyc4Np+QeDPeW216Hw78IdcmN8ToR+MwrbFez03T2D8cp16vZxjC7r3EP/cMNWSd0WM0NGLPDWo1WDHwj0i9QveJO+nhlZvUoPDnkAyKJdkgGh8GHqNRT7JeelRelhrldH+cX7Q4k/sJndm2fn79/OAVM4xRGmPDw15amytQs+lfX+8bbp0d1jDbrbFtZqD5F0btLWrrQ3c/6EOfzhm6e2AMfS8YEKQH3hlmrBtca7ZeM8SrGttghngrTIb4KEzDiNBzY1iX0OyyBDDv+wEQ66bwQxIJZMvBBG81bejGFCMnfiLdxUcS2ttNdjhJoYgbnLoTER9JGruDQUCBcRqxvttHRATYBmIGa4hA+MfY73/xYpZGLDkeD4dwKl6k0ZGH+InZMI5OoFeUIJZOIxUtwzwkd3Zo+R9+YEaG8T7FM1DOfvsNcHy5//5Zr8ee7jDL1sz5Znd/j9sPloA9YH96gAt2mMnlicdt1iF/iIctPMDC4uERM2iiJvLdq/cvXrzZe25Ep2GdRbSJOre2WkLAs9brHY79IPXDnty26Ic/JX7hUIiAj3I9JA99nz/DwPjHN5BJr2cd0NGq6rSrOh3VWZKLl82qGa2qznZV56bo1Ez0497Bz3t7+zlI5myU2aZ/HMH1PbBlrIiBw70mfJ4pPDV7KQjqcFGhi1pCUd10WZBow3iccOXzlLhwD3Ok6fyJ4DxAVCTuCY4ncfKEDFiIJ5yNGuzd+BBR1Icxjti5F0fsi+eNxEmTIAIp9Fz+QsaGguHf3+7tPje4SMK1bACvwn7fzAtFDgMvST/5UI/e/MJ2hB6f+JNgCB6E2zt8AIIhLa6FSNzrkc/fGT5mYHQdg+pCUI19m3oJB3OSCpoFTwRYK6fnk8LAKeviGYcGhucxkGffbDb4AQygMATwIH4ADOiFWJahLSTiyUgjON+qcZeRLeBNwIv0yySS87kpspNAWGOHs7fYsgkVpImI/ckC4rAT3RsbtbKtsYqwtFrrIueVqTuEI5LUjbnSPtYAhhocPIELW0mOiACdwJUAiaDLoYeJxKlZboMjlc67AV+DgfKRzzBwDefsUYRUg/OzB75WYkHUCX6D76MwmPCUiK8QIpdix26CZZAp9aOTEY58ldRIeLx9v0+w4LrXSeuZwMhsO/RjPMM5fBb8g9VH9IzpeOI7Bhqo85E4pPPe5wO2hRh9HVZ0og8xfNQTblOSiFbmqqkDMvkXAg26UJVFSGuJPEJ7LxB/DDqAuCnMhHb6uFnK1dkocGFypSspC+QBZIQlvn9hFKBY1ysfcdxZM0OO/k1V48tRFJDO+TFyFyQsU8vPjyEXQENiDLL/IdD2RR9xobWna4qxxSXVUBUXU7YET1LCjxyhHw1kfBAkY7oL8EyGcnKRhfsn3hYnHOEgwHWM13gjcMYTeBVILqJFJjd5HO++ef1yf+9577bxXAnWK4D9D0W2ji+6kc3DF6lPus6an7rIQRfMF4aUmKfjTMvMjTGoC8/U5tSGfFXY5M/5fLF4Dai2mFAVAbYjViseEDP1LAQ4h7Sbi6IS5mnrlZhfq68l0Tjue8na1rc1dzQKJh/EnZfvkA6Q0bHLfv8Xe04/kriPXR96Ke8Sa8y8Fwt4A5Gp32dfI3/AhHxuFrYuZgsHiR5Ir4smX1W2aTUwwRSlIRKh7CmZ5J7O9aczM/eEfDV7muTeTXLvznPvzi2AnsxVYM9zWOfcfILf2xiD34R9PrA0dIKhEwydYOgEQyfa0HIwx9EpiaYLzjmsPaHGBNfGjPvOTEDThDB+K6HGmUU9mtAstLKrp7qzNulmmmfwPAlAg9IIIeHUJFaROd4jq9G0rM12c9NsdTq200Ke/8hsIHc3G2bXMW3HbrU6ltNtOc0u73TMtmXbzWanu9ltda2Oc0Gbi/ugi1kLWtqCVmPTadndbFGSytdsd9pms92yrLa92TVxJzCnkummMlO6rW/HbGAPuvgObjNiP2IR0zabZsdqO3a7ha3oS9gzl3DyS5jcUtkquNRA+qIdODPFNzXxJIhrWml9rrNmfl1+c6b8Vkm+XCKzg5Cpi2vp4gr5uwAvfnPI4v7C6QSHuYlLsCQ9wZzA85bq4YN4pUFRJHKRDUlP68wAMDcILPhh0w+HfjTpR4tuRDIvmBJk/qyliNvgmTZRRhMnpuxBBkS0EZ5BVeq+GV3lDJjQyf+jl5jFedDHkjbdqLIOoAyCcCjJ+e3Cv+J0EFd+Om4hmTGmRGLI7ZX4RL24QVqh0hAXeil+qWKM2fhGnJYI6XIxpHPMjGDEsmX2uRwB6BxTJhEVT5w1S/xzORbTKWYWH3L+LXLPYvrV6YXkFjhkFtXn6AtIvBy9lElFEU5OWs7UVeyigCtJJnu8fa7hv/BD3S92VWn5OApQAnXDCUMNM/YSXJFxD+Z1UO8MBZlgUs6fxuHIRTVzgCI3mVBKWg98npjTSjLDkilWTUtZadAnExWXWe8svOMNWzUc1WiqRks12qqxqRod1eiqhkWridZUtmX/QizBrSHV98I0nhi0P7pcxF46jkOmKac2/UTmq3yLH5dKUqkUHfv4LDIvP/143fw0n5F+l/kpcf8EPC+LVcT4EyVmUUo6jb3c4Ul7kS3oejNx9khMKZG6mCNONV73lMOK9KyPw7Bkoh+eJaotjKbn/IwSexZmkF6YoShAEkBmaotMbV3F1FzpW7c3zqJ8JrGBs29qjYJFZ2/Xpu3aV9yusPrtbXnq2+IZVrJAhocKlOSysvzRexOmdMiUzhVNKeB4B6YspWyFOHkkA0W3WSEpKs5QNlOxXk5E5sZ6Ka2ojvWC/Ssu8XRFIGZGqssv83RBIG7GKU4JxvVu9pWXkj/UU/PvH1cC/dyryHKoF0Yl6MvW1fBvSKfcchhMSXRhHKgw0EA9PwwKMTM/AipiZlEYKHfP9wgnI9laxiPO3XlkEclXw31qFt1T80m+Qoh0xwLj8kNTtpYxLioGd8P6pZRhaRPwNEm2ljEBJtyFCRZkqSpuF2apFXG7KFWd0rQe6vNzVXUG51xxy9fUjyt9TQ2j+GTGp5RXN/AphYt/+JKyIl9SzIbTalpa/iQrdnrh67LVS6th290KWVf/ICI1aHS6LT1TxJ9F5YRd7tPH9NuB1UCWk8s8ZxZp7+bLwff2vSA7Re5R7b7s5eURXYnAayC6MkKugehy9F4J0bddrb7rGrU4ulb97J9RoV5w9i+qUHPJDwXq76RArbLtYvjnSfve1oPVjaXIlpfb3r2q/xYPmMtt8R7VZcvn8bwtrmrps5RKrUjRcRkf3/ey3vVC9z5X25Zl5PtcXrvKIXu7qexql7H8EP/jI/H251Sz/vvP//z+7xsoaelLPVS2VqSyZTcq/9x1yTKA5bRaXce2TcfpdDvXLgPIzzft7mZ7s9m06K/NrlUGUB/62ptOs911cn8f+FDYWo3CVtnL1ynVViDweqXacoRcA9Gl4H2oa81JBnLn1/9JTjCrynWJnGBRqUtf5aHi9V1VvEq8sFIFrzKLrlzBq3zwrFzBq3xOPxS8Vq3gdTUfr0bBa9nQvc8Fr2UZ+T4XvK5wxt5JirvKZa+Li/8B",
};
