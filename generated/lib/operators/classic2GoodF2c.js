/**
 * dest = alpha · I · src + beta · dest, along the contiguous axis.
 * Per interior point: 5 additions, 5 multiplications.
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
 * Per interior point: 5 additions, 5 multiplications.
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
 * Per interior point: 3 additions, 4 multiplications.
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
 * Per interior point: 3 additions, 4 multiplications.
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
    kind: "interpolation",
    order: 2,
    minPoints: 6,
    source: "Almquist, Wang and Werpers 2019",
    exactDegree: { "fineToCoarse": 1, "coarseToFine": 0, "interior": 1 },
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
    wasm: "AGFzbQEAAAABFAFgEH9/fHx/f39/f39/f39/f38AAhYBB2J5cGFydHMGbWVtb3J5AgMAgIAEAwUEAAAAAAcdBARmMmNYAAAEZjJjWQABBGMyZlgAAgRjMmZZAAMKgVoEnAoEAn8BewZ/AnsgAv0UIRkgA/0UIRogDiETIBMgD0gEQANAIAwhFCAUIA1IBEADQCATIAdsIBQgBmxqIRUgEyAJbCAUIAhsaiEWQQAgC0hBACAKSEsEQCABIBZBCGxqIRcgACAVQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkSFEMtZSR/kPyAXKwMAokRWrNuJAPDlPyAXKwMIoqBEMB5rie40zz8gFysDEKKhROK/TQB+lbU/IBcrAxiioURyq3CvXyiMPyAXKwMgoqCioDkDAAtBASALSEEBIApISwRAIAEgFkEIbGohFyAAIBVBAWpBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRBNCLGclfbA/IBcrAwCimkRVp0js/h/EPyAXKwMIoqBExmMt0Z3m5z8gFysDEKKgRPy3CcCvstI/IBcrAxiioERchXv9QuHAPyAXKwMgoqGioDkDAAsgASAWQQJBAiAKIApBAkgbbGpBAmtBCGxqIRcgACAVQQIgCiAKQQJIG2pBCGxqIRhBACEQIBUgCyAFQQJrIAsgBUECa0gbaiAVQQIgCiAKQQJIG2prQQFtQQFrQQhsIREgECARSARAA0AgGCAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAaIBggEGr9AAQA/fIBCyAZ/QwAAAAAAADAPwAAAAAAAMA/IBcgEEECbGogFyAQQQJsav1dAwD9VwMQASAXIBBBAmxqIBcgEEECbGr9XQMg/VcDMAH98AH98gH97QH9DAAAAAAAANA/AAAAAAAA0D8gFyAQQQJsaiAXIBBBAmxq/V0DCP1XAxgBIBcgEEECbGogFyAQQQJsav1dAxj9VwMoAf3wAf3yAf3wAf0MAAAAAAAA6D8AAAAAAADoPyAXIBBBAmxqIBcgEEECbGr9XQMQ/VcDIAH98gH98AH98gH98AH9CwQAIBBBEGohECAQIBFIDQALCyAQIBFGBEAgGCAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBggEGorAwCiCyACRAAAAAAAAMA/IBcgEEECbGorAwAgFyAQQQJsaisDIKCimkQAAAAAAADQPyAXIBBBAmxqKwMIIBcgEEECbGorAxigoqBEAAAAAAAA6D8gFyAQQQJsaisDEKKgoqA5AwALIAVBAmsgC0ggBUECayAKSEsEQCAAIBUgBUECa2pBCGxqIRcgASAWIARBAWtqQQRrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkQTQixnJX2wPyAYKwMgoppEVadI7P4fxD8gGCsDGKKgRMZjLdGd5uc/IBgrAxCioET8twnAr7LSPyAYKwMIoqBEXIV7/ULhwD8gGCsDAKKhoqA5AwALIAVBAWsgC0ggBUEBayAKSEsEQCAAIBUgBUEBa2pBCGxqIRcgASAWIARBAWtqQQRrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkSFEMtZSR/kPyAYKwMgokRWrNuJAPDlPyAYKwMYoqBEMB5rie40zz8gGCsDEKKhROK/TQB+lbU/IBgrAwiioURyq3CvXyiMPyAYKwMAoqCioDkDAAsgFEEBaiEUIBQgDUgNAAsLIBNBAWohEyATIA9IDQALCwvTFgQCfwF7Cn8CeyAC/RQhHSAD/RQhHiAOIRMgEyAPSARAA0BBACANSEEAIAxISwRAIBMgB2whFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRkgASAVIApqQQIgCGxqQQhsaiEaIAEgFSAKakEDIAhsakEIbGohGyABIBUgCmpBBCAIbGpBCGxqIRxBACEQIBQgC2ogFCAKamtBAW1BAWtBCGwhESAQIBFIBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB4gFyAQav0ABAD98gELIB39DIUQy1lJH+Q/hRDLWUkf5D8gGCAQav0ABAD98gH9DFas24kA8OU/VqzbiQDw5T8gGSAQav0ABAD98gH98AH9DDAea4nuNM8/MB5rie40zz8gGiAQav0ABAD98gH98QH9DOK/TQB+lbU/4r9NAH6VtT8gGyAQav0ABAD98gH98QH9DHKrcK9fKIw/cqtwr18ojD8gHCAQav0ABAD98gH98AH98gH98AH9CwQAIBBBEGohECAQIBFIDQALCyAQIBFGBEAgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRIUQy1lJH+Q/IBggEGorAwCiRFas24kA8OU/IBkgEGorAwCioEQwHmuJ7jTPPyAaIBBqKwMAoqFE4r9NAH6VtT8gGyAQaisDAKKhRHKrcK9fKIw/IBwgEGorAwCioKKgOQMACwtBASANSEEBIAxISwRAIBMgB2wgBmohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRkgASAVIApqQQIgCGxqQQhsaiEaIAEgFSAKakEDIAhsakEIbGohGyABIBUgCmpBBCAIbGpBCGxqIRxBACEQIBQgC2ogFCAKamtBAW1BAWtBCGwhESAQIBFIBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB4gFyAQav0ABAD98gELIB39DBNCLGclfbA/E0IsZyV9sD8gGCAQav0ABAD98gH97QH9DFWnSOz+H8Q/VadI7P4fxD8gGSAQav0ABAD98gH98AH9DMZjLdGd5uc/xmMt0Z3m5z8gGiAQav0ABAD98gH98AH9DPy3CcCvstI//LcJwK+y0j8gGyAQav0ABAD98gH98AH9DFyFe/1C4cA/XIV7/ULhwD8gHCAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECAQIBFIDQALCyAQIBFGBEAgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRBNCLGclfbA/IBggEGorAwCimkRVp0js/h/EPyAZIBBqKwMAoqBExmMt0Z3m5z8gGiAQaisDAKKgRPy3CcCvstI/IBsgEGorAwCioERchXv9QuHAPyAcIBBqKwMAoqGioDkDAAsLQQIgDCAMQQJIGyEWIBYgDSAFQQJrIA0gBUECa0gbSARAA0AgEyAHbCAWIAZsaiEUIBMgCWxBAiAWbCAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQX4gCGxqQQhsaiEYIAEgFSAKakECIAhsakEIbGohGSABIBUgCmpBfyAIbGpBCGxqIRogASAVIApqIAhqQQhsaiEbIAEgFSAKakEIbGohHEEAIRAgFCALaiAUIApqa0EBbUEBa0EIbCERIBAgEUgEQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHiAXIBBq/QAEAP3yAQsgHf0MAAAAAAAAwD8AAAAAAADAPyAYIBBq/QAEACAZIBBq/QAEAP3wAf3yAf3tAf0MAAAAAAAA0D8AAAAAAADQPyAaIBBq/QAEACAbIBBq/QAEAP3wAf3yAf3wAf0MAAAAAAAA6D8AAAAAAADoPyAcIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBAgEUgNAAsLIBAgEUYEQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEAAAAAAAAwD8gGCAQaisDACAZIBBqKwMAoKKaRAAAAAAAANA/IBogEGorAwAgGyAQaisDAKCioEQAAAAAAADoPyAcIBBqKwMAoqCioDkDAAsgFkEBaiEWIBYgDSAFQQJrIA0gBUECa0gbSA0ACwsgBUECayANSCAFQQJrIAxISwRAIBMgB2wgBUECayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRkgASAVIApqQX4gCGxqQQhsaiEaIAEgFSAKakF9IAhsakEIbGohGyABIBUgCmpBfCAIbGpBCGxqIRxBACEQIBQgC2ogFCAKamtBAW1BAWtBCGwhESAQIBFIBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB4gFyAQav0ABAD98gELIB39DBNCLGclfbA/E0IsZyV9sD8gGCAQav0ABAD98gH97QH9DFWnSOz+H8Q/VadI7P4fxD8gGSAQav0ABAD98gH98AH9DMZjLdGd5uc/xmMt0Z3m5z8gGiAQav0ABAD98gH98AH9DPy3CcCvstI//LcJwK+y0j8gGyAQav0ABAD98gH98AH9DFyFe/1C4cA/XIV7/ULhwD8gHCAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECAQIBFIDQALCyAQIBFGBEAgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRBNCLGclfbA/IBggEGorAwCimkRVp0js/h/EPyAZIBBqKwMAoqBExmMt0Z3m5z8gGiAQaisDAKKgRPy3CcCvstI/IBsgEGorAwCioERchXv9QuHAPyAcIBBqKwMAoqGioDkDAAsLIAVBAWsgDUggBUEBayAMSEsEQCATIAdsIAVBAWsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF+IAhsakEIbGohGiABIBUgCmpBfSAIbGpBCGxqIRsgASAVIApqQXwgCGxqQQhsaiEcQQAhECAUIAtqIBQgCmprQQFtQQFrQQhsIREgECARSARAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAeIBcgEGr9AAQA/fIBCyAd/QyFEMtZSR/kP4UQy1lJH+Q/IBggEGr9AAQA/fIB/QxWrNuJAPDlP1as24kA8OU/IBkgEGr9AAQA/fIB/fAB/QwwHmuJ7jTPPzAea4nuNM8/IBogEGr9AAQA/fIB/fEB/Qziv00AfpW1P+K/TQB+lbU/IBsgEGr9AAQA/fIB/fEB/Qxyq3CvXyiMP3KrcK9fKIw/IBwgEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgECARSA0ACwsgECARRgRAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkSFEMtZSR/kPyAYIBBqKwMAokRWrNuJAPDlPyAZIBBqKwMAoqBEMB5rie40zz8gGiAQaisDAKKhROK/TQB+lbU/IBsgEGorAwCioURyq3CvXyiMPyAcIBBqKwMAoqCioDkDAAsLIBNBAWohEyATIA9IDQALCwu7EQQCfwF7Bn8CeyAC/RQhGSAD/RQhGiAOIRMgEyAPSARAA0AgDCEUIBQgDUgEQANAIBMgB2wgFCAGbGohFSATIAlsIBQgCGxqIRZBACALSEEAIApISwRAIAEgFkEIbGohFyAAIBVBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRIUQy1lJH/Q/IBcrAwCiRBNCLGclfdA/IBcrAwiioaKgOQMAC0EBIAtIQQEgCkhLBEAgASAWQQhsaiEXIAAgFUEBakEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJEVqzbiQDw5T8gFysDAKJEVadI7P4f1D8gFysDCKKgoqA5AwALQQIgC0hBAiAKSEsEQCABIBZBCGxqIRcgACAVQQJqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkQwHmuJ7jTPPyAXKwMAoppExmMt0Z3m9z8gFysDCKKgRAAAAAAAANA/IBcrAxCioaKgOQMAC0EDIAtIQQMgCkhLBEAgASAWQQhsaiEXIAAgFUEDakEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJE4r9NAH6VtT8gFysDAKKaRPy3CcCvsuI/IBcrAwiioEQAAAAAAADgPyAXKwMQoqCioDkDAAtBBCALSEEEIApISwRAIAEgFkEIbGohFyAAIBVBBGpBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRHKrcK9fKIw/IBcrAwCiRFyFe/1C4dA/IBcrAwiioUQAAAAAAAD4PyAXKwMQoqBEAAAAAAAA0D8gFysDGKKhoqA5AwALIAEgFkEFIAogCkEFSBtBAWpBAm1qQQFrQQhsaiEXIAAgFUECQQUgCiAKQQVIG0EBakECbWxqQQhsaiEYQQAhECAVIAsgBUEFayALIAVBBWtIG2ogFUECQQUgCiAKQQVIG0EBakECbWxqa0EBakECbUEBa0EIbCERIBAgEUgEQANAIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBogGCAQQQJsaiAYIBBBAmxq/V0DAP1XAxAB/fIBCyAZ/QwAAAAAAADQPwAAAAAAANA/IBcgEGr9AAQAIBcgEGr9AAQQ/fAB/fIB/e0B/QwAAAAAAAD4PwAAAAAAAPg/IBcgEGr9AAQI/fIB/fAB/fIB/fABIRIgGCAQQQJsaiAS/VsDAAAgGCAQQQJsaiAS/VsDEAEgEEEQaiEQIBAgEUgNAAsLIBAgEUYEQCAYIBBBAmxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCAQQQJsaisDAKILIAJEAAAAAAAA0D8gFyAQaisDACAXIBBqKwMQoKKaRAAAAAAAAPg/IBcgEGorAwiioKKgOQMACyABIBZBBSAKIApBBUgbQQJtakEIbGohFyAAIBVBAkEFIAogCkEFSBtBAm1sQQFqakEIbGohGEEAIRAgFSALIAVBBWsgCyAFQQVrSBtqIBVBAkEFIAogCkEFSBtBAm1sQQFqamtBAWpBAm1BAWtBCGwhESAQIBFIBEADQCADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAaIBggEEECbGogGCAQQQJsav1dAwD9VwMQAf3yAQsgGf0MAAAAAAAA4D8AAAAAAADgPyAXIBBq/QAEACAXIBBq/QAECP3wAf3yAf3yAf3wASESIBggEEECbGogEv1bAwAAIBggEEECbGogEv1bAxABIBBBEGohECAQIBFIDQALCyAQIBFGBEAgGCAQQQJsaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBggEEECbGorAwCiCyACRAAAAAAAAOA/IBcgEGorAwAgFyAQaisDCKCioqA5AwALIAVBBWsgC0ggBUEFayAKSEsEQCAAIBUgBUEFa2pBCGxqIRcgASAWIARBAWtqQQNrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkRyq3CvXyiMPyAYKwMYokRchXv9QuHQPyAYKwMQoqFEAAAAAAAA+D8gGCsDCKKgRAAAAAAAANA/IBgrAwCioaKgOQMACyAFQQRrIAtIIAVBBGsgCkhLBEAgACAVIAVBBGtqQQhsaiEXIAEgFiAEQQFrakECa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJE4r9NAH6VtT8gGCsDEKKaRPy3CcCvsuI/IBgrAwiioEQAAAAAAADgPyAYKwMAoqCioDkDAAsgBUEDayALSCAFQQNrIApISwRAIAAgFSAFQQNrakEIbGohFyABIBYgBEEBa2pBAmtBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRDAea4nuNM8/IBgrAxCimkTGYy3Rneb3PyAYKwMIoqBEAAAAAAAA0D8gGCsDAKKhoqA5AwALIAVBAmsgC0ggBUECayAKSEsEQCAAIBUgBUECa2pBCGxqIRcgASAWIARBAWtqQQFrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkRWrNuJAPDlPyAYKwMIokRVp0js/h/UPyAYKwMAoqCioDkDAAsgBUEBayALSCAFQQFrIApISwRAIAAgFSAFQQFrakEIbGohFyABIBYgBEEBa2pBAWtBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRIUQy1lJH/Q/IBgrAwiiRBNCLGclfdA/IBgrAwCioaKgOQMACyAUQQFqIRQgFCANSA0ACwsgE0EBaiETIBMgD0gNAAsLC84nBAJ/AXsJfwJ7IAL9FCEcIAP9FCEdIA4hEyATIA9IBEADQEEAIA1IQQAgDEhLBEAgEyAHbCEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGUEAIRAgFCALaiAUIApqa0EBbUEBa0EIbCERIBAgEUgEQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSAXIBBq/QAEAP3yAQsgHP0MhRDLWUkf9D+FEMtZSR/0PyAYIBBq/QAEAP3yAf0ME0IsZyV90D8TQixnJX3QPyAZIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBAgEUgNAAsLIBAgEUYEQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEhRDLWUkf9D8gGCAQaisDAKJEE0IsZyV90D8gGSAQaisDAKKhoqA5AwALC0EBIA1IQQEgDEhLBEAgEyAHbCAGaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGUEAIRAgFCALaiAUIApqa0EBbUEBa0EIbCERIBAgEUgEQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSAXIBBq/QAEAP3yAQsgHP0MVqzbiQDw5T9WrNuJAPDlPyAYIBBq/QAEAP3yAf0MVadI7P4f1D9Vp0js/h/UPyAZIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBAgEUgNAAsLIBAgEUYEQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEVqzbiQDw5T8gGCAQaisDAKJEVadI7P4f1D8gGSAQaisDAKKgoqA5AwALC0ECIA1IQQIgDEhLBEAgEyAHbEECIAZsaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBAiAIbGpBCGxqIRpBACEQIBQgC2ogFCAKamtBAW1BAWtBCGwhESAQIBFIBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gFyAQav0ABAD98gELIBz9DDAea4nuNM8/MB5rie40zz8gGCAQav0ABAD98gH97QH9DMZjLdGd5vc/xmMt0Z3m9z8gGSAQav0ABAD98gH98AH9DAAAAAAAANA/AAAAAAAA0D8gGiAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECAQIBFIDQALCyAQIBFGBEAgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRDAea4nuNM8/IBggEGorAwCimkTGYy3Rneb3PyAZIBBqKwMAoqBEAAAAAAAA0D8gGiAQaisDAKKhoqA5AwALC0EDIA1IQQMgDEhLBEAgEyAHbEEDIAZsaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBAiAIbGpBCGxqIRpBACEQIBQgC2ogFCAKamtBAW1BAWtBCGwhESAQIBFIBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gFyAQav0ABAD98gELIBz9DOK/TQB+lbU/4r9NAH6VtT8gGCAQav0ABAD98gH97QH9DPy3CcCvsuI//LcJwK+y4j8gGSAQav0ABAD98gH98AH9DAAAAAAAAOA/AAAAAAAA4D8gGiAQav0ABAD98gH98AH98gH98AH9CwQAIBBBEGohECAQIBFIDQALCyAQIBFGBEAgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACROK/TQB+lbU/IBggEGorAwCimkT8twnAr7LiPyAZIBBqKwMAoqBEAAAAAAAA4D8gGiAQaisDAKKgoqA5AwALC0EEIA1IQQQgDEhLBEAgEyAHbEEEIAZsaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBAiAIbGpBCGxqIRogASAVIApqQQMgCGxqQQhsaiEbQQAhECAUIAtqIBQgCmprQQFtQQFrQQhsIREgECARSARAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBcgEGr9AAQA/fIBCyAc/Qxyq3CvXyiMP3KrcK9fKIw/IBggEGr9AAQA/fIB/QxchXv9QuHQP1yFe/1C4dA/IBkgEGr9AAQA/fIB/fEB/QwAAAAAAAD4PwAAAAAAAPg/IBogEGr9AAQA/fIB/fAB/QwAAAAAAADQPwAAAAAAANA/IBsgEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgECARSA0ACwsgECARRgRAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkRyq3CvXyiMPyAYIBBqKwMAokRchXv9QuHQPyAZIBBqKwMAoqFEAAAAAAAA+D8gGiAQaisDAKKgRAAAAAAAANA/IBsgEGorAwCioaKgOQMACwtBBSAMIAxBBUgbQQFqQQJtIRYgFiANIAVBBWsgDSAFQQVrSBtBAWpBAm1IBEADQCATIAdsQQIgFmwgBmxqIRQgEyAJbCAWIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBfyAIbGpBCGxqIRggASAVIApqIAhqQQhsaiEZIAEgFSAKakEIbGohGkEAIRAgFCALaiAUIApqa0EBbUEBa0EIbCERIBAgEUgEQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSAXIBBq/QAEAP3yAQsgHP0MAAAAAAAA0D8AAAAAAADQPyAYIBBq/QAEACAZIBBq/QAEAP3wAf3yAf3tAf0MAAAAAAAA+D8AAAAAAAD4PyAaIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBAgEUgNAAsLIBAgEUYEQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEAAAAAAAA0D8gGCAQaisDACAZIBBqKwMAoKKaRAAAAAAAAPg/IBogEGorAwCioKKgOQMACyAWQQFqIRYgFiANIAVBBWsgDSAFQQVrSBtBAWpBAm1IDQALC0EFIAwgDEEFSBtBAm0hFiAWIA0gBUEFayANIAVBBWtIG0ECbUgEQANAIBMgB2xBAiAWbEEBaiAGbGohFCATIAlsIBYgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRlBACEQIBQgC2ogFCAKamtBAW1BAWtBCGwhESAQIBFIBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gFyAQav0ABAD98gELIBz9DAAAAAAAAOA/AAAAAAAA4D8gGCAQav0ABAAgGSAQav0ABAD98AH98gH98gH98AH9CwQAIBBBEGohECAQIBFIDQALCyAQIBFGBEAgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRAAAAAAAAOA/IBggEGorAwAgGSAQaisDAKCioqA5AwALIBZBAWohFiAWIA0gBUEFayANIAVBBWtIG0ECbUgNAAsLIAVBBWsgDUggBUEFayAMSEsEQCATIAdsIAVBBWsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF+IAhsakEIbGohGiABIBUgCmpBfSAIbGpBCGxqIRtBACEQIBQgC2ogFCAKamtBAW1BAWtBCGwhESAQIBFIBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gFyAQav0ABAD98gELIBz9DHKrcK9fKIw/cqtwr18ojD8gGCAQav0ABAD98gH9DFyFe/1C4dA/XIV7/ULh0D8gGSAQav0ABAD98gH98QH9DAAAAAAAAPg/AAAAAAAA+D8gGiAQav0ABAD98gH98AH9DAAAAAAAANA/AAAAAAAA0D8gGyAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECAQIBFIDQALCyAQIBFGBEAgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRHKrcK9fKIw/IBggEGorAwCiRFyFe/1C4dA/IBkgEGorAwCioUQAAAAAAAD4PyAaIBBqKwMAoqBEAAAAAAAA0D8gGyAQaisDAKKhoqA5AwALCyAFQQRrIA1IIAVBBGsgDEhLBEAgEyAHbCAFQQRrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakF/IAhsakEIbGohGSABIBUgCmpBfiAIbGpBCGxqIRpBACEQIBQgC2ogFCAKamtBAW1BAWtBCGwhESAQIBFIBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gFyAQav0ABAD98gELIBz9DOK/TQB+lbU/4r9NAH6VtT8gGCAQav0ABAD98gH97QH9DPy3CcCvsuI//LcJwK+y4j8gGSAQav0ABAD98gH98AH9DAAAAAAAAOA/AAAAAAAA4D8gGiAQav0ABAD98gH98AH98gH98AH9CwQAIBBBEGohECAQIBFIDQALCyAQIBFGBEAgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACROK/TQB+lbU/IBggEGorAwCimkT8twnAr7LiPyAZIBBqKwMAoqBEAAAAAAAA4D8gGiAQaisDAKKgoqA5AwALCyAFQQNrIA1IIAVBA2sgDEhLBEAgEyAHbCAFQQNrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakF/IAhsakEIbGohGSABIBUgCmpBfiAIbGpBCGxqIRpBACEQIBQgC2ogFCAKamtBAW1BAWtBCGwhESAQIBFIBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gFyAQav0ABAD98gELIBz9DDAea4nuNM8/MB5rie40zz8gGCAQav0ABAD98gH97QH9DMZjLdGd5vc/xmMt0Z3m9z8gGSAQav0ABAD98gH98AH9DAAAAAAAANA/AAAAAAAA0D8gGiAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECAQIBFIDQALCyAQIBFGBEAgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRDAea4nuNM8/IBggEGorAwCimkTGYy3Rneb3PyAZIBBqKwMAoqBEAAAAAAAA0D8gGiAQaisDAKKhoqA5AwALCyAFQQJrIA1IIAVBAmsgDEhLBEAgEyAHbCAFQQJrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakF/IAhsakEIbGohGUEAIRAgFCALaiAUIApqa0EBbUEBa0EIbCERIBAgEUgEQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSAXIBBq/QAEAP3yAQsgHP0MVqzbiQDw5T9WrNuJAPDlPyAYIBBq/QAEAP3yAf0MVadI7P4f1D9Vp0js/h/UPyAZIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBAgEUgNAAsLIBAgEUYEQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEVqzbiQDw5T8gGCAQaisDAKJEVadI7P4f1D8gGSAQaisDAKKgoqA5AwALCyAFQQFrIA1IIAVBAWsgDEhLBEAgEyAHbCAFQQFrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakF/IAhsakEIbGohGUEAIRAgFCALaiAUIApqa0EBbUEBa0EIbCERIBAgEUgEQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSAXIBBq/QAEAP3yAQsgHP0MhRDLWUkf9D+FEMtZSR/0PyAYIBBq/QAEAP3yAf0ME0IsZyV90D8TQixnJX3QPyAZIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBAgEUgNAAsLIBAgEUYEQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEhRDLWUkf9D8gGCAQaisDAKJEE0IsZyV90D8gGSAQaisDAKKhoqA5AwALCyATQQFqIRMgEyAPSA0ACwsL",
};
