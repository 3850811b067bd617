/**
 * dest = alpha · I · src + beta · dest, along the contiguous axis.
 * Per interior point: 5 add, 5 mul.
 */
function f2cX(dest, src, alpha, beta, ns, nx, sy, sz, ty, tz, x0, x1, y0, y1, z0, z1) {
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
            if (x0 <= 0 && 0 < x1) {
                const i = row, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.628819156052956 * src[j]
                    + 0.6855471317807182 * src[(j + 1) | 0] - 0.2438028498638558 * src[(j + 2) | 0]
                    - 0.084312319826267 * src[(j + 3) | 0] + 0.0137488818564486 * src[(j + 4) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.064409578026478 * src[j]
                    + 0.1572264341096409 * src[(j + 1) | 0] + 0.7469014249319279 * src[(j + 2) | 0]
                    + 0.2921561599131335 * src[(j + 3) | 0] - 0.1318744409282243 * src[(j + 4) | 0]);
            }
            for (let i = row + Math.max(x0, 2), j = sourceRow + 2 * Math.max(x0, 2), end = row + Math.min(x1, nx - 2); i < end; i++, j += 2) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.125 * (src[(j - 2) | 0] + src[(j + 2) | 0])
                    + 0.25 * (src[(j - 1) | 0] + src[(j + 1) | 0]) + 0.75 * src[j]);
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.064409578026478 * src[j]
                    + 0.1572264341096409 * src[(j - 1) | 0] + 0.7469014249319279 * src[(j - 2) | 0]
                    + 0.2921561599131335 * src[(j - 3) | 0] - 0.1318744409282243 * src[(j - 4) | 0]);
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.628819156052956 * src[j]
                    + 0.6855471317807182 * src[(j - 1) | 0] - 0.2438028498638558 * src[(j - 2) | 0]
                    - 0.084312319826267 * src[(j - 3) | 0] + 0.0137488818564486 * src[(j - 4) | 0]);
            }
        }
    }
}
/**
 * dest = alpha · I · src + beta · dest, along a strided axis.
 * Per interior point: 5 add, 5 mul.
 */
function f2cY(dest, src, alpha, beta, ns, ny, sy, sz, ty, tz, x0, x1, y0, y1, z0, z1) {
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
        if (y0 <= 0 && 0 < y1) {
            const row = z * sz;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.628819156052956 * src[j]
                    + 0.6855471317807182 * src[(j + ty) | 0] - 0.2438028498638558 * src[(j + 2 * ty) | 0]
                    - 0.084312319826267 * src[(j + 3 * ty) | 0] + 0.0137488818564486 * src[(j + 4 * ty) | 0]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.064409578026478 * src[j]
                    + 0.1572264341096409 * src[(j + ty) | 0] + 0.7469014249319279 * src[(j + 2 * ty) | 0]
                    + 0.2921561599131335 * src[(j + 3 * ty) | 0] - 0.1318744409282243 * src[(j + 4 * ty) | 0]);
            }
        }
        for (let y = Math.max(y0, 2); y < Math.min(y1, ny - 2); y++) {
            const row = z * sz + y * sy;
            const sourceRow = z * tz + 2 * y * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.125 * (src[(j - 2 * ty) | 0]
                    + src[(j + 2 * ty) | 0]) + 0.25 * (src[(j - ty) | 0] + src[(j + ty) | 0]) + 0.75 * src[j]);
            }
        }
        if (y0 <= ny - 2 && ny - 2 < y1) {
            const row = z * sz + (ny - 2) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.064409578026478 * src[j]
                    + 0.1572264341096409 * src[(j - ty) | 0] + 0.7469014249319279 * src[(j - 2 * ty) | 0]
                    + 0.2921561599131335 * src[(j - 3 * ty) | 0] - 0.1318744409282243 * src[(j - 4 * ty) | 0]);
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.628819156052956 * src[j]
                    + 0.6855471317807182 * src[(j - ty) | 0] - 0.2438028498638558 * src[(j - 2 * ty) | 0]
                    - 0.084312319826267 * src[(j - 3 * ty) | 0] + 0.0137488818564486 * src[(j - 4 * ty) | 0]);
            }
        }
    }
}
/**
 * dest = alpha · Hf⁻¹IᵀHc · src + beta · dest, along the contiguous axis.
 * Per interior point: 3 add, 4 mul.
 */
function c2fX(dest, src, alpha, beta, ns, nx, sy, sz, ty, tz, x0, x1, y0, y1, z0, z1) {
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
            if (x0 <= 0 && 0 < x1) {
                const i = row, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.257638312105912 * src[j]
                    - 0.257638312105912 * src[(j + 1) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.6855471317807182 * src[j]
                    + 0.3144528682192818 * src[(j + 1) | 0]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.2438028498638558 * src[j]
                    + 1.4938028498638558 * src[(j + 1) | 0] - 0.25 * src[(j + 2) | 0]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.084312319826267 * src[j]
                    + 0.584312319826267 * src[(j + 1) | 0] + 0.5 * src[(j + 2) | 0]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.0137488818564486 * src[j]
                    - 0.2637488818564486 * src[(j + 1) | 0] + 1.5 * src[(j + 2) | 0] - 0.25 * src[(j + 3) | 0]);
            }
            for (let i = row + 2 * Math.floor((Math.max(x0, 5) + 1) / 2), j = sourceRow + Math.floor((Math.max(x0, 5)
                + 1) / 2), end = row + Math.min(x1, nx - 5); i < end; i += 2, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.25 * (src[(j - 1) | 0] + src[(j + 1) | 0])
                    + 1.5 * src[j]);
            }
            for (let i = row + 2 * Math.floor(Math.max(x0, 5) / 2) + 1, j = sourceRow + Math.floor(Math.max(x0, 5) / 2), end = row + Math.min(x1, nx - 5); i < end; i += 2, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * (src[j] + src[(j + 1) | 0]));
            }
            if (x0 <= nx - 5 && nx - 5 < x1) {
                const i = row + nx - 5, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.0137488818564486 * src[j]
                    - 0.2637488818564486 * src[(j - 1) | 0] + 1.5 * src[(j - 2) | 0] - 0.25 * src[(j - 3) | 0]);
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.084312319826267 * src[j]
                    + 0.584312319826267 * src[(j - 1) | 0] + 0.5 * src[(j - 2) | 0]);
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.2438028498638558 * src[j]
                    + 1.4938028498638558 * src[(j - 1) | 0] - 0.25 * src[(j - 2) | 0]);
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.6855471317807182 * src[j]
                    + 0.3144528682192818 * src[(j - 1) | 0]);
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.257638312105912 * src[j]
                    - 0.257638312105912 * src[(j - 1) | 0]);
            }
        }
    }
}
/**
 * dest = alpha · Hf⁻¹IᵀHc · src + beta · dest, along a strided axis.
 * Per interior point: 3 add, 4 mul.
 */
function c2fY(dest, src, alpha, beta, ns, ny, sy, sz, ty, tz, x0, x1, y0, y1, z0, z1) {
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
        if (y0 <= 0 && 0 < y1) {
            const row = z * sz;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.257638312105912 * src[j]
                    - 0.257638312105912 * src[(j + ty) | 0]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.6855471317807182 * src[j]
                    + 0.3144528682192818 * src[(j + ty) | 0]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.2438028498638558 * src[j]
                    + 1.4938028498638558 * src[(j + ty) | 0] - 0.25 * src[(j + 2 * ty) | 0]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.084312319826267 * src[j]
                    + 0.584312319826267 * src[(j + ty) | 0] + 0.5 * src[(j + 2 * ty) | 0]);
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.0137488818564486 * src[j]
                    - 0.2637488818564486 * src[(j + ty) | 0] + 1.5 * src[(j + 2 * ty) | 0] - 0.25 * src[(j + 3 * ty) | 0]);
            }
        }
        for (let y = Math.floor((Math.max(y0, 5) + 1) / 2); y < Math.floor((Math.min(y1, ny - 5) + 1) / 2); y++) {
            const row = z * sz + 2 * y * sy;
            const sourceRow = z * tz + y * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.25 * (src[(j - ty) | 0] + src[(j + ty) | 0])
                    + 1.5 * src[j]);
            }
        }
        for (let y = Math.floor(Math.max(y0, 5) / 2); y < Math.floor(Math.min(y1, ny - 5) / 2); y++) {
            const row = z * sz + (2 * y + 1) * sy;
            const sourceRow = z * tz + y * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * (src[j] + src[(j + ty) | 0]));
            }
        }
        if (y0 <= ny - 5 && ny - 5 < y1) {
            const row = z * sz + (ny - 5) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.0137488818564486 * src[j]
                    - 0.2637488818564486 * src[(j - ty) | 0] + 1.5 * src[(j - 2 * ty) | 0] - 0.25 * src[(j - 3 * ty) | 0]);
            }
        }
        if (y0 <= ny - 4 && ny - 4 < y1) {
            const row = z * sz + (ny - 4) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.084312319826267 * src[j]
                    + 0.584312319826267 * src[(j - ty) | 0] + 0.5 * src[(j - 2 * ty) | 0]);
            }
        }
        if (y0 <= ny - 3 && ny - 3 < y1) {
            const row = z * sz + (ny - 3) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.2438028498638558 * src[j]
                    + 1.4938028498638558 * src[(j - ty) | 0] - 0.25 * src[(j - 2 * ty) | 0]);
            }
        }
        if (y0 <= ny - 2 && ny - 2 < y1) {
            const row = z * sz + (ny - 2) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.6855471317807182 * src[j]
                    + 0.3144528682192818 * src[(j - ty) | 0]);
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.257638312105912 * src[j]
                    - 0.257638312105912 * src[(j - ty) | 0]);
            }
        }
    }
}
export const classic2GoodF2c = {
    abi: 1,
    minPoints: 6,
    source: "Almquist, Wang and Werpers 2019",
    exactDegree: { "fineToCoarse": 1, "coarseToFine": 0, "interior": 1 },
    kind: "interpolation",
    order: 2,
    ratio: [2, 1],
    norm: [0.5],
    boundaryRows: [
        [0.628819156052956, 0.6855471317807182, -0.2438028498638558, -0.084312319826267, 0.0137488818564486],
        [-0.064409578026478, 0.1572264341096409, 0.7469014249319279, 0.2921561599131335, -0.1318744409282243]
    ],
    interior: [-0.125, 0.25, 0.75, 0.25, -0.125],
    kernels: {
        f2cX: { parameters: ["dest", "src", "alpha", "beta", "ns", "nx", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: f2cX },
        f2cY: { parameters: ["dest", "src", "alpha", "beta", "ns", "ny", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: f2cY },
        c2fX: { parameters: ["dest", "src", "alpha", "beta", "ns", "nx", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: c2fX },
        c2fY: { parameters: ["dest", "src", "alpha", "beta", "ns", "ny", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: c2fY },
    },
    wasm: "AGFzbQEAAAABFAFgEH9/fHx/f39/f39/f39/f38AAhYBB2J5cGFydHMGbWVtb3J5AgMAgIAEAwUEAAAAAAcdBARmMmNYAAAEZjJjWQABBGMyZlgAAgRjMmZZAAMK82EE4AoEAn8BewZ/AnsgAv0UIRkgA/0UIRogDiETIBMgD0gEQANAIAwhFCAUIA1IBEADQCATIAdsIBQgBmxqIRUgEyAJbCAUIAhsaiEWQQAgC0hBACAKSEsEQCABIBZBCGxqIRcgACAVQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkSFEMtZSR/kPyAXKwMAokRWrNuJAPDlPyAXKwMIoqBEMB5rie40zz8gFysDEKKhROK/TQB+lbU/IBcrAxiioURyq3CvXyiMPyAXKwMgoqCioDkDAAtBASALSEEBIApISwRAIAEgFkEIbGohFyAAIBVBAWpBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRBNCLGclfbA/IBcrAwCimkRVp0js/h/EPyAXKwMIoqBExmMt0Z3m5z8gFysDEKKgRPy3CcCvstI/IBcrAxiioERchXv9QuHAPyAXKwMgoqGioDkDAAsgASAWQQJBAiAKIApBAkgbbGpBAmtBCGxqIRcgACAVQQIgCiAKQQJIG2pBCGxqIRhBACEQQQAgFSALIAVBAmsgCyAFQQJrSBtqIBVBAiAKIApBAkgbamtBAW0gFSALIAVBAmsgCyAFQQJrSBtqIBVBAiAKIApBAkgbamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgGCAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAaIBggEGr9AAQA/fIBCyAZ/QwAAAAAAADAPwAAAAAAAMA/IBcgEEECbGogFyAQQQJsav1dAwD9VwMQASAXIBBBAmxqIBcgEEECbGr9XQMg/VcDMAH98AH98gH97QH9DAAAAAAAANA/AAAAAAAA0D8gFyAQQQJsaiAXIBBBAmxq/V0DCP1XAxgBIBcgEEECbGogFyAQQQJsav1dAxj9VwMoAf3wAf3yAf3wAf0MAAAAAAAA6D8AAAAAAADoPyAXIBBBAmxqIBcgEEECbGr9XQMQ/VcDIAH98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAYIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCAQaisDAKILIAJEAAAAAAAAwD8gFyAQQQJsaisDACAXIBBBAmxqKwMgoKKaRAAAAAAAANA/IBcgEEECbGorAwggFyAQQQJsaisDGKCioEQAAAAAAADoPyAXIBBBAmxqKwMQoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsgBUECayALSCAFQQJrIApISwRAIAAgFSAFQQJrakEIbGohFyABIBYgBEEBa2pBBGtBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRBNCLGclfbA/IBgrAyCimkRVp0js/h/EPyAYKwMYoqBExmMt0Z3m5z8gGCsDEKKgRPy3CcCvstI/IBgrAwiioERchXv9QuHAPyAYKwMAoqGioDkDAAsgBUEBayALSCAFQQFrIApISwRAIAAgFSAFQQFrakEIbGohFyABIBYgBEEBa2pBBGtBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRIUQy1lJH+Q/IBgrAyCiRFas24kA8OU/IBgrAxiioEQwHmuJ7jTPPyAYKwMQoqFE4r9NAH6VtT8gGCsDCKKhRHKrcK9fKIw/IBgrAwCioKKgOQMACyAUQQFqIRQgFCANSA0ACwsgE0EBaiETIBMgD0gNAAsLC7kYBAJ/AXsKfwJ7IAL9FCEdIAP9FCEeIA4hEyATIA9IBEADQEEAIA1IQQAgDEhLBEAgEyAHbCEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBAiAIbGpBCGxqIRogASAVIApqQQMgCGxqQQhsaiEbIAEgFSAKakEEIAhsakEIbGohHEEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAeIBcgEGr9AAQA/fIBCyAd/QyFEMtZSR/kP4UQy1lJH+Q/IBggEGr9AAQA/fIB/QxWrNuJAPDlP1as24kA8OU/IBkgEGr9AAQA/fIB/fAB/QwwHmuJ7jTPPzAea4nuNM8/IBogEGr9AAQA/fIB/fEB/Qziv00AfpW1P+K/TQB+lbU/IBsgEGr9AAQA/fIB/fEB/Qxyq3CvXyiMP3KrcK9fKIw/IBwgEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRIUQy1lJH+Q/IBggEGorAwCiRFas24kA8OU/IBkgEGorAwCioEQwHmuJ7jTPPyAaIBBqKwMAoqFE4r9NAH6VtT8gGyAQaisDAKKhRHKrcK9fKIw/IBwgEGorAwCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBASANSEEBIAxISwRAIBMgB2wgBmohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRkgASAVIApqQQIgCGxqQQhsaiEaIAEgFSAKakEDIAhsakEIbGohGyABIBUgCmpBBCAIbGpBCGxqIRxBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHiAXIBBq/QAEAP3yAQsgHf0ME0IsZyV9sD8TQixnJX2wPyAYIBBq/QAEAP3yAf3tAf0MVadI7P4fxD9Vp0js/h/EPyAZIBBq/QAEAP3yAf3wAf0MxmMt0Z3m5z/GYy3RnebnPyAaIBBq/QAEAP3yAf3wAf0M/LcJwK+y0j/8twnAr7LSPyAbIBBq/QAEAP3yAf3wAf0MXIV7/ULhwD9chXv9QuHAPyAcIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQTQixnJX2wPyAYIBBqKwMAoppEVadI7P4fxD8gGSAQaisDAKKgRMZjLdGd5uc/IBogEGorAwCioET8twnAr7LSPyAbIBBqKwMAoqBEXIV7/ULhwD8gHCAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0ECIAwgDEECSBshFiAWIA0gBUECayANIAVBAmtIG0gEQANAIBMgB2wgFiAGbGohFCATIAlsQQIgFmwgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakF+IAhsakEIbGohGCABIBUgCmpBAiAIbGpBCGxqIRkgASAVIApqQX8gCGxqQQhsaiEaIAEgFSAKaiAIakEIbGohGyABIBUgCmpBCGxqIRxBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHiAXIBBq/QAEAP3yAQsgHf0MAAAAAAAAwD8AAAAAAADAPyAYIBBq/QAEACAZIBBq/QAEAP3wAf3yAf3tAf0MAAAAAAAA0D8AAAAAAADQPyAaIBBq/QAEACAbIBBq/QAEAP3wAf3yAf3wAf0MAAAAAAAA6D8AAAAAAADoPyAcIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQAAAAAAADAPyAYIBBqKwMAIBkgEGorAwCgoppEAAAAAAAA0D8gGiAQaisDACAbIBBqKwMAoKKgRAAAAAAAAOg/IBwgEGorAwCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCyAWQQFqIRYgFiANIAVBAmsgDSAFQQJrSBtIDQALCyAFQQJrIA1IIAVBAmsgDEhLBEAgEyAHbCAFQQJrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakF/IAhsakEIbGohGSABIBUgCmpBfiAIbGpBCGxqIRogASAVIApqQX0gCGxqQQhsaiEbIAEgFSAKakF8IAhsakEIbGohHEEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAeIBcgEGr9AAQA/fIBCyAd/QwTQixnJX2wPxNCLGclfbA/IBggEGr9AAQA/fIB/e0B/QxVp0js/h/EP1WnSOz+H8Q/IBkgEGr9AAQA/fIB/fAB/QzGYy3RnebnP8ZjLdGd5uc/IBogEGr9AAQA/fIB/fAB/Qz8twnAr7LSP/y3CcCvstI/IBsgEGr9AAQA/fIB/fAB/QxchXv9QuHAP1yFe/1C4cA/IBwgEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRBNCLGclfbA/IBggEGorAwCimkRVp0js/h/EPyAZIBBqKwMAoqBExmMt0Z3m5z8gGiAQaisDAKKgRPy3CcCvstI/IBsgEGorAwCioERchXv9QuHAPyAcIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIAVBAWsgDUggBUEBayAMSEsEQCATIAdsIAVBAWsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF+IAhsakEIbGohGiABIBUgCmpBfSAIbGpBCGxqIRsgASAVIApqQXwgCGxqQQhsaiEcQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB4gFyAQav0ABAD98gELIB39DIUQy1lJH+Q/hRDLWUkf5D8gGCAQav0ABAD98gH9DFas24kA8OU/VqzbiQDw5T8gGSAQav0ABAD98gH98AH9DDAea4nuNM8/MB5rie40zz8gGiAQav0ABAD98gH98QH9DOK/TQB+lbU/4r9NAH6VtT8gGyAQav0ABAD98gH98QH9DHKrcK9fKIw/cqtwr18ojD8gHCAQav0ABAD98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEhRDLWUkf5D8gGCAQaisDAKJEVqzbiQDw5T8gGSAQaisDAKKgRDAea4nuNM8/IBogEGorAwCioUTiv00AfpW1PyAbIBBqKwMAoqFEcqtwr18ojD8gHCAQaisDAKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyATQQFqIRMgEyAPSA0ACwsL2xIEAn8BewZ/AnsgAv0UIRkgA/0UIRogDiETIBMgD0gEQANAIAwhFCAUIA1IBEADQCATIAdsIBQgBmxqIRUgEyAJbCAUIAhsaiEWQQAgC0hBACAKSEsEQCABIBZBCGxqIRcgACAVQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkSFEMtZSR/0PyAXKwMAokQTQixnJX3QPyAXKwMIoqGioDkDAAtBASALSEEBIApISwRAIAEgFkEIbGohFyAAIBVBAWpBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRFas24kA8OU/IBcrAwCiRFWnSOz+H9Q/IBcrAwiioKKgOQMAC0ECIAtIQQIgCkhLBEAgASAWQQhsaiEXIAAgFUECakEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJEMB5rie40zz8gFysDAKKaRMZjLdGd5vc/IBcrAwiioEQAAAAAAADQPyAXKwMQoqGioDkDAAtBAyALSEEDIApISwRAIAEgFkEIbGohFyAAIBVBA2pBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACROK/TQB+lbU/IBcrAwCimkT8twnAr7LiPyAXKwMIoqBEAAAAAAAA4D8gFysDEKKgoqA5AwALQQQgC0hBBCAKSEsEQCABIBZBCGxqIRcgACAVQQRqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkRyq3CvXyiMPyAXKwMAokRchXv9QuHQPyAXKwMIoqFEAAAAAAAA+D8gFysDEKKgRAAAAAAAANA/IBcrAxiioaKgOQMACyABIBZBBSAKIApBBUgbQQFqQQJtakEBa0EIbGohFyAAIBVBAkEFIAogCkEFSBtBAWpBAm1sakEIbGohGEEAIRBBACAVIAsgBUEFayALIAVBBWtIG2ogFUECQQUgCiAKQQVIG0EBakECbWxqa0EBakECbSAVIAsgBUEFayALIAVBBWtIG2ogFUECQQUgCiAKQQVIG0EBakECbWxqa0EBakECbUEASBtBCGwhESARIBBrQRBPBEADQCADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAaIBggEEECbGogGCAQQQJsav1dAwD9VwMQAf3yAQsgGf0MAAAAAAAA0D8AAAAAAADQPyAXIBBq/QAEACAXIBBq/QAEEP3wAf3yAf3tAf0MAAAAAAAA+D8AAAAAAAD4PyAXIBBq/QAECP3yAf3wAf3yAf3wASESIBggEEECbGogEv1bAwAAIBggEEECbGogEv1bAxABIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAYIBBBAmxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCAQQQJsaisDAKILIAJEAAAAAAAA0D8gFyAQaisDACAXIBBqKwMQoKKaRAAAAAAAAPg/IBcgEGorAwiioKKgOQMAIBBBCGohECARIBBrQQhPDQALCyABIBZBBSAKIApBBUgbQQJtakEIbGohFyAAIBVBAkEFIAogCkEFSBtBAm1sQQFqakEIbGohGEEAIRBBACAVIAsgBUEFayALIAVBBWtIG2ogFUECQQUgCiAKQQVIG0ECbWxBAWpqa0EBakECbSAVIAsgBUEFayALIAVBBWtIG2ogFUECQQUgCiAKQQVIG0ECbWxBAWpqa0EBakECbUEASBtBCGwhESARIBBrQRBPBEADQCADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAaIBggEEECbGogGCAQQQJsav1dAwD9VwMQAf3yAQsgGf0MAAAAAAAA4D8AAAAAAADgPyAXIBBq/QAEACAXIBBq/QAECP3wAf3yAf3yAf3wASESIBggEEECbGogEv1bAwAAIBggEEECbGogEv1bAxABIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAYIBBBAmxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCAQQQJsaisDAKILIAJEAAAAAAAA4D8gFyAQaisDACAXIBBqKwMIoKKioDkDACAQQQhqIRAgESAQa0EITw0ACwsgBUEFayALSCAFQQVrIApISwRAIAAgFSAFQQVrakEIbGohFyABIBYgBEEBa2pBA2tBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRHKrcK9fKIw/IBgrAxiiRFyFe/1C4dA/IBgrAxCioUQAAAAAAAD4PyAYKwMIoqBEAAAAAAAA0D8gGCsDAKKhoqA5AwALIAVBBGsgC0ggBUEEayAKSEsEQCAAIBUgBUEEa2pBCGxqIRcgASAWIARBAWtqQQJrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkTiv00AfpW1PyAYKwMQoppE/LcJwK+y4j8gGCsDCKKgRAAAAAAAAOA/IBgrAwCioKKgOQMACyAFQQNrIAtIIAVBA2sgCkhLBEAgACAVIAVBA2tqQQhsaiEXIAEgFiAEQQFrakECa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEMB5rie40zz8gGCsDEKKaRMZjLdGd5vc/IBgrAwiioEQAAAAAAADQPyAYKwMAoqGioDkDAAsgBUECayALSCAFQQJrIApISwRAIAAgFSAFQQJrakEIbGohFyABIBYgBEEBa2pBAWtBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRFas24kA8OU/IBgrAwiiRFWnSOz+H9Q/IBgrAwCioKKgOQMACyAFQQFrIAtIIAVBAWsgCkhLBEAgACAVIAVBAWtqQQhsaiEXIAEgFiAEQQFrakEBa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEhRDLWUkf9D8gGCsDCKJEE0IsZyV90D8gGCsDAKKhoqA5AwALIBRBAWohFCAUIA1IDQALCyATQQFqIRMgEyAPSA0ACwsL9isEAn8Bewl/AnsgAv0UIRwgA/0UIR0gDiETIBMgD0gEQANAQQAgDUhBACAMSEsEQCATIAdsIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gFyAQav0ABAD98gELIBz9DIUQy1lJH/Q/hRDLWUkf9D8gGCAQav0ABAD98gH9DBNCLGclfdA/E0IsZyV90D8gGSAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEhRDLWUkf9D8gGCAQaisDAKJEE0IsZyV90D8gGSAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0EBIA1IQQEgDEhLBEAgEyAHbCAGaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGUEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBcgEGr9AAQA/fIBCyAc/QxWrNuJAPDlP1as24kA8OU/IBggEGr9AAQA/fIB/QxVp0js/h/UP1WnSOz+H9Q/IBkgEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRFas24kA8OU/IBggEGorAwCiRFWnSOz+H9Q/IBkgEGorAwCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBAiANSEECIAxISwRAIBMgB2xBAiAGbGohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRkgASAVIApqQQIgCGxqQQhsaiEaQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gFyAQav0ABAD98gELIBz9DDAea4nuNM8/MB5rie40zz8gGCAQav0ABAD98gH97QH9DMZjLdGd5vc/xmMt0Z3m9z8gGSAQav0ABAD98gH98AH9DAAAAAAAANA/AAAAAAAA0D8gGiAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEMB5rie40zz8gGCAQaisDAKKaRMZjLdGd5vc/IBkgEGorAwCioEQAAAAAAADQPyAaIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQQMgDUhBAyAMSEsEQCATIAdsQQMgBmxqIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZIAEgFSAKakECIAhsakEIbGohGkEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBcgEGr9AAQA/fIBCyAc/Qziv00AfpW1P+K/TQB+lbU/IBggEGr9AAQA/fIB/e0B/Qz8twnAr7LiP/y3CcCvsuI/IBkgEGr9AAQA/fIB/fAB/QwAAAAAAADgPwAAAAAAAOA/IBogEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACROK/TQB+lbU/IBggEGorAwCimkT8twnAr7LiPyAZIBBqKwMAoqBEAAAAAAAA4D8gGiAQaisDAKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0EEIA1IQQQgDEhLBEAgEyAHbEEEIAZsaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBAiAIbGpBCGxqIRogASAVIApqQQMgCGxqQQhsaiEbQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gFyAQav0ABAD98gELIBz9DHKrcK9fKIw/cqtwr18ojD8gGCAQav0ABAD98gH9DFyFe/1C4dA/XIV7/ULh0D8gGSAQav0ABAD98gH98QH9DAAAAAAAAPg/AAAAAAAA+D8gGiAQav0ABAD98gH98AH9DAAAAAAAANA/AAAAAAAA0D8gGyAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEcqtwr18ojD8gGCAQaisDAKJEXIV7/ULh0D8gGSAQaisDAKKhRAAAAAAAAPg/IBogEGorAwCioEQAAAAAAADQPyAbIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQQUgDCAMQQVIG0EBakECbSEWIBYgDSAFQQVrIA0gBUEFa0gbQQFqQQJtSARAA0AgEyAHbEECIBZsIAZsaiEUIBMgCWwgFiAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQX8gCGxqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBCGxqIRpBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSAXIBBq/QAEAP3yAQsgHP0MAAAAAAAA0D8AAAAAAADQPyAYIBBq/QAEACAZIBBq/QAEAP3wAf3yAf3tAf0MAAAAAAAA+D8AAAAAAAD4PyAaIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQAAAAAAADQPyAYIBBqKwMAIBkgEGorAwCgoppEAAAAAAAA+D8gGiAQaisDAKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLIBZBAWohFiAWIA0gBUEFayANIAVBBWtIG0EBakECbUgNAAsLQQUgDCAMQQVIG0ECbSEWIBYgDSAFQQVrIA0gBUEFa0gbQQJtSARAA0AgEyAHbEECIBZsQQFqIAZsaiEUIBMgCWwgFiAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGUEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBcgEGr9AAQA/fIBCyAc/QwAAAAAAADgPwAAAAAAAOA/IBggEGr9AAQAIBkgEGr9AAQA/fAB/fIB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRAAAAAAAAOA/IBggEGorAwAgGSAQaisDAKCioqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLIBZBAWohFiAWIA0gBUEFayANIAVBBWtIG0ECbUgNAAsLIAVBBWsgDUggBUEFayAMSEsEQCATIAdsIAVBBWsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF+IAhsakEIbGohGiABIBUgCmpBfSAIbGpBCGxqIRtBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSAXIBBq/QAEAP3yAQsgHP0Mcqtwr18ojD9yq3CvXyiMPyAYIBBq/QAEAP3yAf0MXIV7/ULh0D9chXv9QuHQPyAZIBBq/QAEAP3yAf3xAf0MAAAAAAAA+D8AAAAAAAD4PyAaIBBq/QAEAP3yAf3wAf0MAAAAAAAA0D8AAAAAAADQPyAbIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkRyq3CvXyiMPyAYIBBqKwMAokRchXv9QuHQPyAZIBBqKwMAoqFEAAAAAAAA+D8gGiAQaisDAKKgRAAAAAAAANA/IBsgEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgBUEEayANSCAFQQRrIAxISwRAIBMgB2wgBUEEayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRkgASAVIApqQX4gCGxqQQhsaiEaQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gFyAQav0ABAD98gELIBz9DOK/TQB+lbU/4r9NAH6VtT8gGCAQav0ABAD98gH97QH9DPy3CcCvsuI//LcJwK+y4j8gGSAQav0ABAD98gH98AH9DAAAAAAAAOA/AAAAAAAA4D8gGiAQav0ABAD98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJE4r9NAH6VtT8gGCAQaisDAKKaRPy3CcCvsuI/IBkgEGorAwCioEQAAAAAAADgPyAaIBBqKwMAoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIAVBA2sgDUggBUEDayAMSEsEQCATIAdsIAVBA2sgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF+IAhsakEIbGohGkEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBcgEGr9AAQA/fIBCyAc/QwwHmuJ7jTPPzAea4nuNM8/IBggEGr9AAQA/fIB/e0B/QzGYy3Rneb3P8ZjLdGd5vc/IBkgEGr9AAQA/fIB/fAB/QwAAAAAAADQPwAAAAAAANA/IBogEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRDAea4nuNM8/IBggEGorAwCimkTGYy3Rneb3PyAZIBBqKwMAoqBEAAAAAAAA0D8gGiAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyAFQQJrIA1IIAVBAmsgDEhLBEAgEyAHbCAFQQJrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakF/IAhsakEIbGohGUEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBcgEGr9AAQA/fIBCyAc/QxWrNuJAPDlP1as24kA8OU/IBggEGr9AAQA/fIB/QxVp0js/h/UP1WnSOz+H9Q/IBkgEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRFas24kA8OU/IBggEGorAwCiRFWnSOz+H9Q/IBkgEGorAwCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgBUEBayANSCAFQQFrIAxISwRAIBMgB2wgBUEBayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRlBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSAXIBBq/QAEAP3yAQsgHP0MhRDLWUkf9D+FEMtZSR/0PyAYIBBq/QAEAP3yAf0ME0IsZyV90D8TQixnJX3QPyAZIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkSFEMtZSR/0PyAYIBBqKwMAokQTQixnJX3QPyAZIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIBNBAWohEyATIA9IDQALCws=",
};
