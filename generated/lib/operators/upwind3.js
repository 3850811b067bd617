/**
 * dest = alpha · D₊ · src + beta · dest, along the contiguous axis.
 * Per interior point: 4 add, 5 mul.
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-1.4 * src[i] + 1.8 * src[(i + 1) | 0]
                    - 0.4 * src[(i + 2) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.38461538461538464 * src[(i - 1) | 0]
                    - 0.38461538461538464 * src[i] + 0.9230769230769231 * src[(i + 1) | 0]
                    - 0.15384615384615385 * src[(i + 2) | 0]);
            }
            if (row + Math.max(x0, 2) < row + Math.min(x1, nx - 2)) {
                const end = row + Math.min(x1, nx - 2);
                let i = row + Math.max(x0, 2), u0 = src[(i - 1) | 0], u1 = src[i], u2 = src[(i + 1) | 0];
                for (; i < end; i++) {
                    const u3 = src[(i + 2) | 0];
                    dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.3333333333333333 * u0 - 0.5 * u1 + u2
                        - 0.16666666666666666 * u3);
                    u0 = u1;
                    u1 = u2;
                    u2 = u3;
                }
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.6923076923076923 * src[(i + 1) | 0]
                    - 0.38461538461538464 * src[i] - 0.3076923076923077 * src[(i - 1) | 0]);
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (src[i] - src[(i - 1) | 0]);
            }
        }
    }
}
/**
 * dest = alpha · D₊ · src + beta · dest, along a strided axis.
 * Per interior point: 4 add, 5 mul.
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-1.4 * src[i] + 1.8 * src[(i + sy) | 0]
                    - 0.4 * src[(i + 2 * sy) | 0]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.38461538461538464 * (src[(i - sy) | 0] + src[i])
                    + 0.9230769230769231 * src[(i + sy) | 0] - 0.15384615384615385 * src[(i + 2 * sy) | 0]);
            }
        }
        for (let y = Math.max(y0, 2); y < Math.min(y1, ny - 2); y++) {
            const row = z * sz + y * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.3333333333333333 * src[(i - sy) | 0] - 0.5 * src[i]
                    + src[(i + sy) | 0] - 0.16666666666666666 * src[(i + 2 * sy) | 0]);
            }
        }
        if (y0 <= ny - 2 && ny - 2 < y1) {
            const row = z * sz + (ny - 2) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.6923076923076923 * src[(i + sy) | 0]
                    - 0.38461538461538464 * src[i] - 0.3076923076923077 * src[(i - sy) | 0]);
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (src[i] - src[(i - sy) | 0]);
            }
        }
    }
}
/**
 * dest = alpha · D₋ · src + beta · dest, along the contiguous axis.
 * Per interior point: 4 add, 5 mul.
 */
function minusX(dest, src, alpha, beta, nx, sy, sz, x0, x1, y0, y1, z0, z1) {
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-src[i] + src[(i + 1) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.6923076923076923 * src[(i - 1) | 0]
                    + 0.38461538461538464 * src[i] + 0.3076923076923077 * src[(i + 1) | 0]);
            }
            if (row + Math.max(x0, 2) < row + Math.min(x1, nx - 2)) {
                const end = row + Math.min(x1, nx - 2);
                let i = row + Math.max(x0, 2), u0 = src[(i - 2) | 0], u1 = src[(i - 1) | 0], u2 = src[i];
                for (; i < end; i++) {
                    const u3 = src[(i + 1) | 0];
                    dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.16666666666666666 * u0 - u1 + 0.5 * u2
                        + 0.3333333333333333 * u3);
                    u0 = u1;
                    u1 = u2;
                    u2 = u3;
                }
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.38461538461538464 * src[(i + 1) | 0]
                    + 0.38461538461538464 * src[i] - 0.9230769230769231 * src[(i - 1) | 0]
                    + 0.15384615384615385 * src[(i - 2) | 0]);
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.4 * src[i] - 1.8 * src[(i - 1) | 0]
                    + 0.4 * src[(i - 2) | 0]);
            }
        }
    }
}
/**
 * dest = alpha · D₋ · src + beta · dest, along a strided axis.
 * Per interior point: 4 add, 5 mul.
 */
function minusY(dest, src, alpha, beta, ny, sy, sz, x0, x1, y0, y1, z0, z1) {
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-(src[i] - src[(i + sy) | 0]));
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.6923076923076923 * src[(i - sy) | 0]
                    + 0.38461538461538464 * src[i] + 0.3076923076923077 * src[(i + sy) | 0]);
            }
        }
        for (let y = Math.max(y0, 2); y < Math.min(y1, ny - 2); y++) {
            const row = z * sz + y * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.16666666666666666 * src[(i - 2 * sy) | 0]
                    - src[(i - sy) | 0] + 0.5 * src[i] + 0.3333333333333333 * src[(i + sy) | 0]);
            }
        }
        if (y0 <= ny - 2 && ny - 2 < y1) {
            const row = z * sz + (ny - 2) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.38461538461538464 * (src[(i + sy) | 0] + src[i])
                    - 0.9230769230769231 * src[(i - sy) | 0] + 0.15384615384615385 * src[(i - 2 * sy) | 0]);
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.4 * src[i] - 1.8 * src[(i - sy) | 0]
                    + 0.4 * src[(i - 2 * sy) | 0]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.4166666666666667 * src[i]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.0833333333333333 * src[i]);
            }
            for (let i = row + Math.max(x0, 2), end = row + Math.min(x1, nx - 2); i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[i];
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.0833333333333333 * src[i]);
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.4166666666666667 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.4166666666666667 * src[i]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.0833333333333333 * src[i]);
            }
        }
        for (let y = Math.max(y0, 2); y < Math.min(y1, ny - 2); y++) {
            const row = z * sz + y * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[i];
            }
        }
        if (y0 <= ny - 2 && ny - 2 < y1) {
            const row = z * sz + (ny - 2) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.0833333333333333 * src[i]);
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.4166666666666667 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2.4 * src[i]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.9230769230769231 * src[i]);
            }
            for (let i = row + Math.max(x0, 2), end = row + Math.min(x1, nx - 2); i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[i];
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.9230769230769231 * src[i]);
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2.4 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2.4 * src[i]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.9230769230769231 * src[i]);
            }
        }
        for (let y = Math.max(y0, 2); y < Math.min(y1, ny - 2); y++) {
            const row = z * sz + y * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[i];
            }
        }
        if (y0 <= ny - 2 && ny - 2 < y1) {
            const row = z * sz + (ny - 2) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.9230769230769231 * src[i]);
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2.4 * src[i]);
            }
        }
    }
}
export const upwind3 = {
    abi: 1,
    minPoints: 4,
    source: "Mattsson 2017",
    exactDegree: { "boundaryRows": 1, "boundaryRowsMinus": 1, "interior": 3 },
    kind: "upwind",
    order: 3,
    norm: [0.4166666666666667, 1.0833333333333333],
    boundaryRows: [
        [-1.4, 1.8, -0.4],
        [-0.38461538461538464, -0.38461538461538464, 0.9230769230769231, -0.15384615384615385]
    ],
    boundaryRowsMinus: [
        [-1, 1],
        [-0.6923076923076923, 0.38461538461538464, 0.3076923076923077]
    ],
    interior: [0, -0.3333333333333333, -0.5, 1, -0.16666666666666666],
    kernels: {
        applyX: { parameters: ["dest", "src", "alpha", "beta", "nx", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: applyX },
        applyY: { parameters: ["dest", "src", "alpha", "beta", "ny", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: applyY },
        minusX: { parameters: ["dest", "src", "alpha", "beta", "nx", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: minusX },
        minusY: { parameters: ["dest", "src", "alpha", "beta", "ny", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: minusY },
        normX: { parameters: ["dest", "src", "alpha", "beta", "nx", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: normX },
        normY: { parameters: ["dest", "src", "alpha", "beta", "ny", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: normY },
        inverseNormX: { parameters: ["dest", "src", "alpha", "beta", "nx", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: inverseNormX },
        inverseNormY: { parameters: ["dest", "src", "alpha", "beta", "ny", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: inverseNormY },
    },
    wasm: "AGFzbQEAAAABEQFgDX9/fHx/f39/f39/f38AAhYBB2J5cGFydHMGbWVtb3J5AgMAgIAEAwkIAAAAAAAAAAAHUwgGYXBwbHlYAAAGYXBwbHlZAAEGbWludXNYAAIGbWludXNZAAMFbm9ybVgABAVub3JtWQAFDGludmVyc2VOb3JtWAAGDGludmVyc2VOb3JtWQAHCqZdCMgIBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQCAJIREgESAKSARAA0AgECAGbCARIAVsaiESQQAgCEhBACAHSEsEQCABIBJBCGxqIRMgACASQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAkRmZmZmZmb2vyATKwMAokTNzMzMzMz8PyATKwMIoqBEmpmZmZmZ2T8gEysDEKKhoqA5AwALQQEgCEhBASAHSEsEQCABIBJBAWpBAWtBCGxqIRMgACASQQFqQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAkTZiZ3YiZ3YvyATKwMAokTZiZ3YiZ3YPyATKwMIoqFEntiJndiJ7T8gEysDEKKgRBQ7sRM7scM/IBMrAxiioaKgOQMACyABIBJBAiAHIAdBAkgbakEBa0EIbGohEyAAIBJBAiAHIAdBAkgbakEIbGohFEEAIQ1BACASIAggBEECayAIIARBAmtIG2ogEkECIAcgB0ECSBtqa0EBbSASIAggBEECayAIIARBAmtIG2ogEkECIAcgB0ECSBtqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCAUIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgFCANav0ABAD98gELIBX9DFVVVVVVVdW/VVVVVVVV1b8gEyANav0ABAD98gH9DAAAAAAAAOA/AAAAAAAA4D8gEyANav0ABAj98gH98QEgEyANav0ABBD98AH9DFVVVVVVVcU/VVVVVVVVxT8gEyANav0ABBj98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCAUIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCANaisDAKILIAJEVVVVVVVV1b8gEyANaisDAKJEAAAAAAAA4D8gEyANaisDCKKhIBMgDWorAxCgRFVVVVVVVcU/IBMgDWorAxiioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCyAEQQJrIAhIIARBAmsgB0hLBEAgASASIARBAmtqQQFrQQhsaiETIAAgEiAEQQJrakEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJEdmIndmIn5j8gEysDEKJE2Ymd2Imd2D8gEysDCKKhRBQ7sRM7sdM/IBMrAwCioaKgOQMACyAEQQFrIAhIIARBAWsgB0hLBEAgACASIARBAWtqQQhsaiETIAEgEiAEQQFrakEBa0EIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAIgFCsDCCAUKwMAoaKgOQMACyARQQFqIREgESAKSA0ACwsgEEEBaiEQIBAgDEgNAAsLC68SBAJ/AXsIfwJ7IAL9FCEYIAP9FCEZIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAGbCERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRQgASARIAdqIAVqQQhsaiEVIAEgESAHakECIAVsakEIbGohFkEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAZIBMgDWr9AAQA/fIBCyAY/QxmZmZmZmb2v2ZmZmZmZva/IBQgDWr9AAQA/fIB/QzNzMzMzMz8P83MzMzMzPw/IBUgDWr9AAQA/fIB/fAB/QyamZmZmZnZP5qZmZmZmdk/IBYgDWr9AAQA/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRGZmZmZmZva/IBQgDWorAwCiRM3MzMzMzPw/IBUgDWorAwCioESamZmZmZnZPyAWIA1qKwMAoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQEgCkhBASAJSEsEQCAQIAZsIAVqIREgACARIAdqQQhsaiETIAEgESAHakF/IAVsakEIbGohFCABIBEgB2pBCGxqIRUgASARIAdqIAVqQQhsaiEWIAEgESAHakECIAVsakEIbGohF0EAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAZIBMgDWr9AAQA/fIBCyAY/QzZiZ3YiZ3Yv9mJndiJndi/IBQgDWr9AAQAIBUgDWr9AAQA/fAB/fIB/Qye2Imd2IntP57YiZ3Yie0/IBYgDWr9AAQA/fIB/fAB/QwUO7ETO7HDPxQ7sRM7scM/IBcgDWr9AAQA/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRNmJndiJndi/IBQgDWorAwAgFSANaisDAKCiRJ7YiZ3Yie0/IBYgDWorAwCioEQUO7ETO7HDPyAXIA1qKwMAoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQIgCSAJQQJIGyESIBIgCiAEQQJrIAogBEECa0gbSARAA0AgECAGbCASIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBfyAFbGpBCGxqIRQgASARIAdqQQhsaiEVIAEgESAHaiAFakEIbGohFiABIBEgB2pBAiAFbGpBCGxqIRdBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGSATIA1q/QAEAP3yAQsgGP0MVVVVVVVV1b9VVVVVVVXVvyAUIA1q/QAEAP3yAf0MAAAAAAAA4D8AAAAAAADgPyAVIA1q/QAEAP3yAf3xASAWIA1q/QAEAP3wAf0MVVVVVVVVxT9VVVVVVVXFPyAXIA1q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkRVVVVVVVXVvyAUIA1qKwMAokQAAAAAAADgPyAVIA1qKwMAoqEgFiANaisDAKBEVVVVVVVVxT8gFyANaisDAKKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLIBJBAWohEiASIAogBEECayAKIARBAmtIG0gNAAsLIARBAmsgCkggBEECayAJSEsEQCAQIAZsIARBAmsgBWxqIREgACARIAdqQQhsaiETIAEgESAHaiAFakEIbGohFCABIBEgB2pBCGxqIRUgASARIAdqQX8gBWxqQQhsaiEWQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBkgEyANav0ABAD98gELIBj9DHZiJ3ZiJ+Y/dmIndmIn5j8gFCANav0ABAD98gH9DNmJndiJndg/2Ymd2Imd2D8gFSANav0ABAD98gH98QH9DBQ7sRM7sdM/FDuxEzux0z8gFiANav0ABAD98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEdmIndmIn5j8gFCANaisDAKJE2Ymd2Imd2D8gFSANaisDAKKhRBQ7sRM7sdM/IBYgDWorAwCioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEEBayAKSCAEQQFrIAlISwRAIBAgBmwgBEEBayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUIAEgESAHakF/IAVsakEIbGohFUEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAZIBMgDWr9AAQA/fIBCyAYIBQgDWr9AAQAIBUgDWr9AAQA/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACIBQgDWorAwAgFSANaisDAKGioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCwvSCAQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0AgCSERIBEgCkgEQANAIBAgBmwgESAFbGohEkEAIAhIQQAgB0hLBEAgASASQQhsaiETIAAgEkEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJEAAAAAAAA8L8gEysDAKIgEysDCKCioDkDAAtBASAISEEBIAdISwRAIAEgEkEBakEBa0EIbGohEyAAIBJBAWpBCGxqIRQgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACRHZiJ3ZiJ+a/IBMrAwCiRNmJndiJndg/IBMrAwiioEQUO7ETO7HTPyATKwMQoqCioDkDAAsgASASQQIgByAHQQJIG2pBAmtBCGxqIRMgACASQQIgByAHQQJIG2pBCGxqIRRBACENQQAgEiAIIARBAmsgCCAEQQJrSBtqIBJBAiAHIAdBAkgbamtBAW0gEiAIIARBAmsgCCAEQQJrSBtqIBJBAiAHIAdBAkgbamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgFCANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBQgDWr9AAQA/fIBCyAV/QxVVVVVVVXFP1VVVVVVVcU/IBMgDWr9AAQA/fIBIBMgDWr9AAQI/fEB/QwAAAAAAADgPwAAAAAAAOA/IBMgDWr9AAQQ/fIB/fAB/QxVVVVVVVXVP1VVVVVVVdU/IBMgDWr9AAQY/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgFCANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQgDWorAwCiCyACRFVVVVVVVcU/IBMgDWorAwCiIBMgDWorAwihRAAAAAAAAOA/IBMgDWorAxCioERVVVVVVVXVPyATIA1qKwMYoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsgBEECayAISCAEQQJrIAdISwRAIAEgEiAEQQJrakECa0EIbGohEyAAIBIgBEECa2pBCGxqIRQgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACRNmJndiJndg/IBMrAxiiRNmJndiJndg/IBMrAxCioESe2Imd2IntPyATKwMIoqFEFDuxEzuxwz8gEysDAKKgoqA5AwALIARBAWsgCEggBEEBayAHSEsEQCAAIBIgBEEBa2pBCGxqIRMgASASIARBAWtqQQJrQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkRmZmZmZmb2PyAUKwMQokTNzMzMzMz8PyAUKwMIoqFEmpmZmZmZ2T8gFCsDAKKgoqA5AwALIBFBAWohESARIApIDQALCyAQQQFqIRAgECAMSA0ACwsLzhIEAn8Bewh/AnsgAv0UIRggA/0UIRkgCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIAZsIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFCABIBEgB2ogBWpBCGxqIRVBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGSATIA1q/QAEAP3yAQsgGP0MAAAAAAAA8L8AAAAAAADwvyAUIA1q/QAEACAVIA1q/QAEAP3xAf3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQAAAAAAADwvyAUIA1qKwMAIBUgDWorAwChoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBASAKSEEBIAlISwRAIBAgBmwgBWohESAAIBEgB2pBCGxqIRMgASARIAdqQX8gBWxqQQhsaiEUIAEgESAHakEIbGohFSABIBEgB2ogBWpBCGxqIRZBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGSATIA1q/QAEAP3yAQsgGP0MdmIndmIn5r92Yid2YifmvyAUIA1q/QAEAP3yAf0M2Ymd2Imd2D/ZiZ3YiZ3YPyAVIA1q/QAEAP3yAf3wAf0MFDuxEzux0z8UO7ETO7HTPyAWIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkR2Yid2YifmvyAUIA1qKwMAokTZiZ3YiZ3YPyAVIA1qKwMAoqBEFDuxEzux0z8gFiANaisDAKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0ECIAkgCUECSBshEiASIAogBEECayAKIARBAmtIG0gEQANAIBAgBmwgEiAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQX4gBWxqQQhsaiEUIAEgESAHakF/IAVsakEIbGohFSABIBEgB2pBCGxqIRYgASARIAdqIAVqQQhsaiEXQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBkgEyANav0ABAD98gELIBj9DFVVVVVVVcU/VVVVVVVVxT8gFCANav0ABAD98gEgFSANav0ABAD98QH9DAAAAAAAAOA/AAAAAAAA4D8gFiANav0ABAD98gH98AH9DFVVVVVVVdU/VVVVVVVV1T8gFyANav0ABAD98gH98AH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEVVVVVVVVxT8gFCANaisDAKIgFSANaisDAKFEAAAAAAAA4D8gFiANaisDAKKgRFVVVVVVVdU/IBcgDWorAwCioKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCyASQQFqIRIgEiAKIARBAmsgCiAEQQJrSBtIDQALCyAEQQJrIApIIARBAmsgCUhLBEAgECAGbCAEQQJrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2ogBWpBCGxqIRQgASARIAdqQQhsaiEVIAEgESAHakF/IAVsakEIbGohFiABIBEgB2pBfiAFbGpBCGxqIRdBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGSATIA1q/QAEAP3yAQsgGP0M2Ymd2Imd2D/ZiZ3YiZ3YPyAUIA1q/QAEACAVIA1q/QAEAP3wAf3yAf0MntiJndiJ7T+e2Imd2IntPyAWIA1q/QAEAP3yAf3xAf0MFDuxEzuxwz8UO7ETO7HDPyAXIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTZiZ3YiZ3YPyAUIA1qKwMAIBUgDWorAwCgokSe2Imd2IntPyAWIA1qKwMAoqFEFDuxEzuxwz8gFyANaisDAKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQFrIApIIARBAWsgCUhLBEAgECAGbCAEQQFrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRQgASARIAdqQX8gBWxqQQhsaiEVIAEgESAHakF+IAVsakEIbGohFkEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAZIBMgDWr9AAQA/fIBCyAY/QxmZmZmZmb2P2ZmZmZmZvY/IBQgDWr9AAQA/fIB/QzNzMzMzMz8P83MzMzMzPw/IBUgDWr9AAQA/fIB/fEB/QyamZmZmZnZP5qZmZmZmdk/IBYgDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRGZmZmZmZvY/IBQgDWorAwCiRM3MzMzMzPw/IBUgDWorAwCioUSamZmZmZnZPyAWIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCwu0BgQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0AgCSERIBEgCkgEQANAIBAgBmwgESAFbGohEkEAIAhIQQAgB0hLBEAgACASQQhsaiETIAEgEkEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEq6qqqqqq2j8gFCsDAKKioDkDAAtBASAISEEBIAdISwRAIAAgEkEBakEIbGohEyABIBJBAWpBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRFVVVVVVVfE/IBQrAwCioqA5AwALIAAgEkECIAcgB0ECSBtqQQhsaiETIAEgEkECIAcgB0ECSBtqQQhsaiEUQQAhDUEAIBIgCCAEQQJrIAggBEECa0gbaiASQQIgByAHQQJIG2prQQFtIBIgCCAEQQJrIAggBEECa0gbaiASQQIgByAHQQJIG2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFSAUIA1q/QAEAP3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAiAUIA1qKwMAoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLIARBAmsgCEggBEECayAHSEsEQCAAIBIgBEECa2pBCGxqIRMgASASIARBAmtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkRVVVVVVVXxPyAUKwMAoqKgOQMACyAEQQFrIAhIIARBAWsgB0hLBEAgACASIARBAWtqQQhsaiETIAEgEiAEQQFrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEq6qqqqqq2j8gFCsDAKKioDkDAAsgEUEBaiERIBEgCkgNAAsLIBBBAWohECAQIAxIDQALCwuLDQQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0BBACAKSEEAIAlISwRAIBAgBmwhESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DKuqqqqqqto/q6qqqqqq2j8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEq6qqqqqq2j8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQEgCkhBASAJSEsEQCAQIAZsIAVqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QxVVVVVVVXxP1VVVVVVVfE/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRFVVVVVVVfE/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0ECIAkgCUECSBshEiASIAogBEECayAKIARBAmtIG0gEQANAIBAgBmwgEiAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBUgFCANav0ABAD98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAIgFCANaisDAKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCyASQQFqIRIgEiAKIARBAmsgCiAEQQJrSBtIDQALCyAEQQJrIApIIARBAmsgCUhLBEAgECAGbCAEQQJrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MVVVVVVVV8T9VVVVVVVXxPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkRVVVVVVVXxPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEEBayAKSCAEQQFrIAlISwRAIBAgBmwgBEEBayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DKuqqqqqqto/q6qqqqqq2j8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEq6qqqqqq2j8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCwu0BgQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0AgCSERIBEgCkgEQANAIBAgBmwgESAFbGohEkEAIAhIQQAgB0hLBEAgACASQQhsaiETIAEgEkEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEMzMzMzMzA0AgFCsDAKKioDkDAAtBASAISEEBIAdISwRAIAAgEkEBakEIbGohEyABIBJBAWpBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRJ7YiZ3Yie0/IBQrAwCioqA5AwALIAAgEkECIAcgB0ECSBtqQQhsaiETIAEgEkECIAcgB0ECSBtqQQhsaiEUQQAhDUEAIBIgCCAEQQJrIAggBEECa0gbaiASQQIgByAHQQJIG2prQQFtIBIgCCAEQQJrIAggBEECa0gbaiASQQIgByAHQQJIG2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFSAUIA1q/QAEAP3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAiAUIA1qKwMAoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLIARBAmsgCEggBEECayAHSEsEQCAAIBIgBEECa2pBCGxqIRMgASASIARBAmtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSe2Imd2IntPyAUKwMAoqKgOQMACyAEQQFrIAhIIARBAWsgB0hLBEAgACASIARBAWtqQQhsaiETIAEgEiAEQQFrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEMzMzMzMzA0AgFCsDAKKioDkDAAsgEUEBaiERIBEgCkgNAAsLIBBBAWohECAQIAxIDQALCwuLDQQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0BBACAKSEEAIAlISwRAIBAgBmwhESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DDMzMzMzMwNAMzMzMzMzA0AgFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEMzMzMzMzA0AgFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQEgCkhBASAJSEsEQCAQIAZsIAVqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/Qye2Imd2IntP57YiZ3Yie0/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRJ7YiZ3Yie0/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0ECIAkgCUECSBshEiASIAogBEECayAKIARBAmtIG0gEQANAIBAgBmwgEiAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBUgFCANav0ABAD98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAIgFCANaisDAKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCyASQQFqIRIgEiAKIARBAmsgCiAEQQJrSBtIDQALCyAEQQJrIApIIARBAmsgCUhLBEAgECAGbCAEQQJrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MntiJndiJ7T+e2Imd2IntPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSe2Imd2IntPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEEBayAKSCAEQQFrIAlISwRAIBAgBmwgBEEBayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DDMzMzMzMwNAMzMzMzMzA0AgFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEMzMzMzMzA0AgFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCws=",
    c: "7VvpcttGEn6VKW1tCpQomqQOKzq8pUj0UeXVbtlyYpeVYiBiKKIMAVwANAU5+rH7c/eBtlL5l0fJk+TrOYgBQPBwZEZipB/kHD09PX130/600uO2w8OV3ZVHq+zVwI+Y7QX+BYt7nHUCP3YvBsEAi1duVGWuL9Y/8k4chIxfxdyP3MBnQZc9Ozpitu+wI8/2L2rskH20vQFnbsSGoRsDkAV+h1fZ0I177PCUdYHAjaMzn60yL7AdYKfjsf2BR+KSoesAEphpEid9zn4Aah79wIY9HgJzTMj5VR/HuFNjq4/O/L+4fscbOJztR7Hj8G6t9yS36PqxWKTlLgOI63PHarcPv3271Wg+bbcr2JHL7NvW0ek/XrW/eXfaes22N7HBvfyh8gMbTXEg4iX7jW3a9x23K6jJgFidYODHFdZu23EcuueDmLfbliX53o7ca25pkFVG06Brhdz2KhVw0XMviLzc8qWdtLFlRxUQfOYTQ3Elc4LBuccZQe2lqzTVUlYUZWh/lL00f1LICYvps757cXz6nFlWPw7x4G47rkxEaPD07y9OLLvKzis4bVfYPrMw/Buj8S6NTdDDtybokwmgh6dW1+WeQyrt8CucWLUE1Wy1YsmtCltjltyVLIN95I4Bwud2CO6SNtssgpp3XA8aa8eQQxRIzVbApN76WNcOyUYu3UiJS0CStm9vsvMkBiG2N7QTaR9RHNqO45FhDAPWsTuwCA/PgM3gDmkI/xq4nQ88ZHHAot6g24VQsREHFxz2E7JuGFyCriCCLQ0DbS3drEoeHND1X33FrFTHO2TP0HL2449Qx2cnb47abfbkgDWaBjtfHp60BP/ACfAD/KcJRHDA6gKfnO6zHZKHnOxiAg7LyTqz6KCB8vXzN0+fvmwdW8HQr7KAHlEV3NZXSPWstNvnA9eLXb+tni3XIU+lvxAoUEBGmRXCh7WzMzAYf+IBKfZqugAaG+MWm+MWN/RiAS82N8ed2Bq3uD1u8bFcNFj0Tev0u1brJKOSGR6lvOn0Aoi+DW8Zascg1L0iZZ4SPGJ7wQiqEFFuiUaSUJN1qZEYYMJOBPFZlzj1DROwmf4TxnkKq4jsS4QnGXl8Bl0IE+GNauz14BxW1AEzLtg1DwP2gfO+jDQRLJBMzxYbyja0Gv7zVevw2BIoSa/VAPoq+fepfqOdg8Oj+L0L8mjne3Yg6XgvZtJDCCPcPxAAMIY4fxcssdUmmb+2XJwAdBVAVYmowj6NpITAHMXSzcJPeLgrQ+deDnDkdTFH0AB4Vgey3jc9Df8AD6B1CMoD+4FigC7YsjJtiREzKw4g/EZFiIx4AWlCvYi+FCMJX7AijQSSGwfCe8sn10GCYhF5f+KADHZyeW2tUuQ1bpGc1nfdZKQyEocURBTboSDaxR3QoZpQHs8Gr5SPCKA6nq0UJAAt5xwHyaemuQ1CKsU7R9zB4PKRzzD4GuGz+wFSDeGfOfy1RgtHHeEb/j7wvUSkROIGH7kU69kRrkGm1Aku+wj5OqlR6vHqzQmphaC9SlSXKkbK264bYg7hiFOQD27v0xzHMRMvhjbQ4roM0lnpC4B9ica8h+WF6AKNgNoTPCWMGKWiGgkgxX8jtcFEqrMIxS2ZRxj7UuN7cAdAN1IzSZ0JV0ZclfU9GyzXtBKx0DwoGemSeL9kCrTYpCtrcUJYpSZHfyPSxHVkBURzFka9gpClZLlZGBIBKCSPQfw/h7Z9MCFujPHoTgmbv1KDarsYeUv4SUr4kSN0AkfZB6lkSLWAyGQoJ5dZuHvJd4XDkQKCug6wjR2pZyKB14Zkw1pUcpPV48OXL56dtI7bi9bnsco6h7J/Uc029Ysqskn6ReQTrWXnYxs56JTzkpFK5ymcGZm5NYDrwpzGwrUhX5U8+Ws2X8yXAeM5JkmFgR3I2/IBopTOnIELlbYzVlTQeXr6WJ1fqa5EwSDs8Ghl99OK3e97yVtZ84oXUgDp92z2y//Z8a//+S99R2EHDz/nsViV15SWxlLDoZSx22EfA9dh8grBGbYqT0sZyRVgr8qhuFiN6TY4g5Gi+siF0lmUZGbX5uyqnpkhZU1nSWYvyexdZ/auG9B74ljOgV6DQdf1PXzvAwbfpP4CsACaADQBaALQBKCJAVq05zAYEmqqca7B7YQGCSrH1P1d1aGddSBrUrZBg6sGrRhIU+tKq09dtjapOM068awfAAUFCIlhWCfHotK89UYNWfJ6vbaxs7nd2Eo/N2+I5rADR1CGp2HgadR2pqChgqMUVdMkqU4k1WtfNzfqj7dHnw0TU7MU04aBCToAZCY59LllItowEeUSVSkifAvBIFEXRoOoVUe1p6xbughIbVevCCBRUmtfgKC7puxwlVlg/xrxDh9N+tighF+FvZH9Z0MJadOaSCTJHJoICGoFAZ5Mwr8CgbR8OxSuqyO1jdyfPCRM3MWNMCo4WAW7ZW4SOl0ByRVk0ES5caCxnfvLYIeIRVmVMxhLPbVgN3rjFs2HuiAC6Sx2VK+lmio/8eLZdN80o3EWBCVOMc1qQRlS6o9RZNdTaiC6aWqv+am0P53evhEU9F984UOndIe6m9cLPHSdbD9haBuFPEJVgtJDtJ74FWpgLynGq4Hft9FActBXJG4pTKueK3IhuklFNBXSKkaWQEDv6yhyy/Ya2BODph5s6MGmHmzpwbYePNaDHT34Wg8adJscjXA3mt+TtgpuKPK5H4eJRe+jfC7k8SD0mUGcfvSeShHEE999bl5ADcDQRTN6Ukrw7vemBNkk4E6mBOSGErgc1SIg55NoNNOygJG9ZXw6vUWNQOutum8E9rxL1hs7OVcbJaZjzhwjRyySl5E3Vkaa8qJBvGjMwwtx5cIZMsa10q751PWGfCuGKeNSzhVzkomMLCQeMzF2TN5JkZ80G1FL5J8U90m34QjJKf++ZHRsrvFlxTAprTCEMCG5mMD0aWnFFG2WPCWVVqP59NpSMsny+IvzVr8+n4RM1M9x5mBw2QDMJRMlApvMU+Em1OhzeIoDi+VphhVT37vgfOXdUucrl64/iMr7GP+7hT6GvOKhj7E0fQxR6+f935xNDGo73EIHAzIrOs3S9sXCuw53ruEwW+wWYXW90FcQksdOmqQVsoUZEw/8xnevOg5jOgVI+udvOpT0HGo7c3cd8ukx2YFBUK7vUN63K6bOuf7FVANaYP9ifBNvwUmBCmdLnxSUNzGmJAXTmhgS+0MT4840MUrTb5F53/9mxJRSzWhFzFivGYCT67U/Uc9h1q7AumoLlFR6t5BcLG/PYWpXrdhQS1sLUxpqYwQwraumRblk3YiSpq7mZLGpO4Z1+c7uWFYtOGdZ7kaGH4SXJX2M57fQxBDoH3oYS9LDgIFm41TmV9vZSjkqAes72UhUWhEusvNw15oORji6PzV/UbafoyFFPZtLQxZTWv/RBbV0rcsem0rK6SmxaVotLTA/lNJ3pJQeZX85o886wXtbUOv8N+8ZJz1vWevdQlBbqlJzPhkvR8E3j9kuNjgud+Hm+viPUhE/mVC//frvn3/56RaKOPOqh1puSWq5pvg37J+Rmk/6V+8Pxdt9Lt7G/jw6t4ZAsR6qtUJAyvjQP0lcKqvdZohL0wo485aHOu5O1XGw/6Uq3Cb/BPRQuC1D4TafjJejcJtop39IYFzmgu3m5jc=",
};
