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
    wasm: "AGFzbQEAAAABFAFgEH9/fHx/f39/f39/f39/f38AAhYBB2J5cGFydHMGbWVtb3J5AgMAgIAEAwUEAAAAAAcdBARmMmNYAAAEZjJjWQABBGMyZlgAAgRjMmZZAAMKxWEE2goEAn8BewZ/AnsgAv0UIRkgA/0UIRogDiETIBMgD0gEQANAIAwhFCAUIA1IBEADQCATIAdsIBQgBmxqIRUgEyAJbCAUIAhsaiEWQQAgC0hBACAKSEsEQCABIBZBCGxqIRcgACAVQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkSFEMtZSR/kPyAXKwMAokRWrNuJAPDlPyAXKwMIoqBEMB5rie40zz8gFysDEKKhROK/TQB+lbU/IBcrAxiioURyq3CvXyiMPyAXKwMgoqCioDkDAAtBASALSEEBIApISwRAIAEgFkEIbGohFyAAIBVBAWpBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRBNCLGclfbC/IBcrAwCiRFWnSOz+H8Q/IBcrAwiioETGYy3RnebnPyAXKwMQoqBE/LcJwK+y0j8gFysDGKKgRFyFe/1C4cA/IBcrAyCioaKgOQMACyABIBZBAkECIAogCkECSBtsakECa0EIbGohFyAAIBVBAiAKIApBAkgbakEIbGohGEEAIRBBACAVIAsgBUECayALIAVBAmtIG2ogFUECIAogCkECSBtqa0EBbSAVIAsgBUECayALIAVBAmtIG2ogFUECIAogCkECSBtqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAYIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBogGCAQav0ABAD98gELIBn9DAAAAAAAAMC/AAAAAAAAwL8gFyAQQQJsaiAXIBBBAmxq/V0DAP1XAxABIBcgEEECbGogFyAQQQJsav1dAyD9VwMwAf3wAf3yAf0MAAAAAAAA0D8AAAAAAADQPyAXIBBBAmxqIBcgEEECbGr9XQMI/VcDGAEgFyAQQQJsaiAXIBBBAmxq/V0DGP1XAygB/fAB/fIB/fAB/QwAAAAAAADoPwAAAAAAAOg/IBcgEEECbGogFyAQQQJsav1dAxD9VwMgAf3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBggEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYIBBqKwMAogsgAkQAAAAAAADAvyAXIBBBAmxqKwMAIBcgEEECbGorAyCgokQAAAAAAADQPyAXIBBBAmxqKwMIIBcgEEECbGorAxigoqBEAAAAAAAA6D8gFyAQQQJsaisDEKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLIAVBAmsgC0ggBUECayAKSEsEQCAAIBUgBUECa2pBCGxqIRcgASAWIARBAWtqQQRrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkQTQixnJX2wvyAYKwMgokRVp0js/h/EPyAYKwMYoqBExmMt0Z3m5z8gGCsDEKKgRPy3CcCvstI/IBgrAwiioERchXv9QuHAPyAYKwMAoqGioDkDAAsgBUEBayALSCAFQQFrIApISwRAIAAgFSAFQQFrakEIbGohFyABIBYgBEEBa2pBBGtBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRIUQy1lJH+Q/IBgrAyCiRFas24kA8OU/IBgrAxiioEQwHmuJ7jTPPyAYKwMQoqFE4r9NAH6VtT8gGCsDCKKhRHKrcK9fKIw/IBgrAwCioKKgOQMACyAUQQFqIRQgFCANSA0ACwsgE0EBaiETIBMgD0gNAAsLC60YBAJ/AXsKfwJ7IAL9FCEdIAP9FCEeIA4hEyATIA9IBEADQEEAIA1IQQAgDEhLBEAgEyAHbCEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBAiAIbGpBCGxqIRogASAVIApqQQMgCGxqQQhsaiEbIAEgFSAKakEEIAhsakEIbGohHEEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAeIBcgEGr9AAQA/fIBCyAd/QyFEMtZSR/kP4UQy1lJH+Q/IBggEGr9AAQA/fIB/QxWrNuJAPDlP1as24kA8OU/IBkgEGr9AAQA/fIB/fAB/QwwHmuJ7jTPPzAea4nuNM8/IBogEGr9AAQA/fIB/fEB/Qziv00AfpW1P+K/TQB+lbU/IBsgEGr9AAQA/fIB/fEB/Qxyq3CvXyiMP3KrcK9fKIw/IBwgEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRIUQy1lJH+Q/IBggEGorAwCiRFas24kA8OU/IBkgEGorAwCioEQwHmuJ7jTPPyAaIBBqKwMAoqFE4r9NAH6VtT8gGyAQaisDAKKhRHKrcK9fKIw/IBwgEGorAwCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBASANSEEBIAxISwRAIBMgB2wgBmohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRkgASAVIApqQQIgCGxqQQhsaiEaIAEgFSAKakEDIAhsakEIbGohGyABIBUgCmpBBCAIbGpBCGxqIRxBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHiAXIBBq/QAEAP3yAQsgHf0ME0IsZyV9sL8TQixnJX2wvyAYIBBq/QAEAP3yAf0MVadI7P4fxD9Vp0js/h/EPyAZIBBq/QAEAP3yAf3wAf0MxmMt0Z3m5z/GYy3RnebnPyAaIBBq/QAEAP3yAf3wAf0M/LcJwK+y0j/8twnAr7LSPyAbIBBq/QAEAP3yAf3wAf0MXIV7/ULhwD9chXv9QuHAPyAcIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQTQixnJX2wvyAYIBBqKwMAokRVp0js/h/EPyAZIBBqKwMAoqBExmMt0Z3m5z8gGiAQaisDAKKgRPy3CcCvstI/IBsgEGorAwCioERchXv9QuHAPyAcIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQQIgDCAMQQJIGyEWIBYgDSAFQQJrIA0gBUECa0gbSARAA0AgEyAHbCAWIAZsaiEUIBMgCWxBAiAWbCAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQX4gCGxqQQhsaiEYIAEgFSAKakECIAhsakEIbGohGSABIBUgCmpBfyAIbGpBCGxqIRogASAVIApqIAhqQQhsaiEbIAEgFSAKakEIbGohHEEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAeIBcgEGr9AAQA/fIBCyAd/QwAAAAAAADAvwAAAAAAAMC/IBggEGr9AAQAIBkgEGr9AAQA/fAB/fIB/QwAAAAAAADQPwAAAAAAANA/IBogEGr9AAQAIBsgEGr9AAQA/fAB/fIB/fAB/QwAAAAAAADoPwAAAAAAAOg/IBwgEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRAAAAAAAAMC/IBggEGorAwAgGSAQaisDAKCiRAAAAAAAANA/IBogEGorAwAgGyAQaisDAKCioEQAAAAAAADoPyAcIBBqKwMAoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsgFkEBaiEWIBYgDSAFQQJrIA0gBUECa0gbSA0ACwsgBUECayANSCAFQQJrIAxISwRAIBMgB2wgBUECayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRkgASAVIApqQX4gCGxqQQhsaiEaIAEgFSAKakF9IAhsakEIbGohGyABIBUgCmpBfCAIbGpBCGxqIRxBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHiAXIBBq/QAEAP3yAQsgHf0ME0IsZyV9sL8TQixnJX2wvyAYIBBq/QAEAP3yAf0MVadI7P4fxD9Vp0js/h/EPyAZIBBq/QAEAP3yAf3wAf0MxmMt0Z3m5z/GYy3RnebnPyAaIBBq/QAEAP3yAf3wAf0M/LcJwK+y0j/8twnAr7LSPyAbIBBq/QAEAP3yAf3wAf0MXIV7/ULhwD9chXv9QuHAPyAcIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQTQixnJX2wvyAYIBBqKwMAokRVp0js/h/EPyAZIBBqKwMAoqBExmMt0Z3m5z8gGiAQaisDAKKgRPy3CcCvstI/IBsgEGorAwCioERchXv9QuHAPyAcIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIAVBAWsgDUggBUEBayAMSEsEQCATIAdsIAVBAWsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF+IAhsakEIbGohGiABIBUgCmpBfSAIbGpBCGxqIRsgASAVIApqQXwgCGxqQQhsaiEcQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB4gFyAQav0ABAD98gELIB39DIUQy1lJH+Q/hRDLWUkf5D8gGCAQav0ABAD98gH9DFas24kA8OU/VqzbiQDw5T8gGSAQav0ABAD98gH98AH9DDAea4nuNM8/MB5rie40zz8gGiAQav0ABAD98gH98QH9DOK/TQB+lbU/4r9NAH6VtT8gGyAQav0ABAD98gH98QH9DHKrcK9fKIw/cqtwr18ojD8gHCAQav0ABAD98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEhRDLWUkf5D8gGCAQaisDAKJEVqzbiQDw5T8gGSAQaisDAKKgRDAea4nuNM8/IBogEGorAwCioUTiv00AfpW1PyAbIBBqKwMAoqFEcqtwr18ojD8gHCAQaisDAKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyATQQFqIRMgEyAPSA0ACwsL0xIEAn8BewZ/AnsgAv0UIRkgA/0UIRogDiETIBMgD0gEQANAIAwhFCAUIA1IBEADQCATIAdsIBQgBmxqIRUgEyAJbCAUIAhsaiEWQQAgC0hBACAKSEsEQCABIBZBCGxqIRcgACAVQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkSFEMtZSR/0PyAXKwMAokQTQixnJX3QPyAXKwMIoqGioDkDAAtBASALSEEBIApISwRAIAEgFkEIbGohFyAAIBVBAWpBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRFas24kA8OU/IBcrAwCiRFWnSOz+H9Q/IBcrAwiioKKgOQMAC0ECIAtIQQIgCkhLBEAgASAWQQhsaiEXIAAgFUECakEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJEMB5rie40z78gFysDAKJExmMt0Z3m9z8gFysDCKKgRAAAAAAAANA/IBcrAxCioaKgOQMAC0EDIAtIQQMgCkhLBEAgASAWQQhsaiEXIAAgFUEDakEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJE4r9NAH6Vtb8gFysDAKJE/LcJwK+y4j8gFysDCKKgRAAAAAAAAOA/IBcrAxCioKKgOQMAC0EEIAtIQQQgCkhLBEAgASAWQQhsaiEXIAAgFUEEakEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJEcqtwr18ojD8gFysDAKJEXIV7/ULh0D8gFysDCKKhRAAAAAAAAPg/IBcrAxCioEQAAAAAAADQPyAXKwMYoqGioDkDAAsgASAWQQUgCiAKQQVIG0EBakECbWpBAWtBCGxqIRcgACAVQQJBBSAKIApBBUgbQQFqQQJtbGpBCGxqIRhBACEQQQAgFSALIAVBBWsgCyAFQQVrSBtqIBVBAkEFIAogCkEFSBtBAWpBAm1samtBAWpBAm0gFSALIAVBBWsgCyAFQQVrSBtqIBVBAkEFIAogCkEFSBtBAWpBAm1samtBAWpBAm1BAEgbQQhsIREgESAQa0EQTwRAA0AgA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGiAYIBBBAmxqIBggEEECbGr9XQMA/VcDEAH98gELIBn9DAAAAAAAANC/AAAAAAAA0L8gFyAQav0ABAAgFyAQav0ABBD98AH98gH9DAAAAAAAAPg/AAAAAAAA+D8gFyAQav0ABAj98gH98AH98gH98AEhEiAYIBBBAmxqIBL9WwMAACAYIBBBAmxqIBL9WwMQASAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgGCAQQQJsaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBggEEECbGorAwCiCyACRAAAAAAAANC/IBcgEGorAwAgFyAQaisDEKCiRAAAAAAAAPg/IBcgEGorAwiioKKgOQMAIBBBCGohECARIBBrQQhPDQALCyABIBZBBSAKIApBBUgbQQJtakEIbGohFyAAIBVBAkEFIAogCkEFSBtBAm1sQQFqakEIbGohGEEAIRBBACAVIAsgBUEFayALIAVBBWtIG2ogFUECQQUgCiAKQQVIG0ECbWxBAWpqa0EBakECbSAVIAsgBUEFayALIAVBBWtIG2ogFUECQQUgCiAKQQVIG0ECbWxBAWpqa0EBakECbUEASBtBCGwhESARIBBrQRBPBEADQCADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAaIBggEEECbGogGCAQQQJsav1dAwD9VwMQAf3yAQsgGf0MAAAAAAAA4D8AAAAAAADgPyAXIBBq/QAEACAXIBBq/QAECP3wAf3yAf3yAf3wASESIBggEEECbGogEv1bAwAAIBggEEECbGogEv1bAxABIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAYIBBBAmxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCAQQQJsaisDAKILIAJEAAAAAAAA4D8gFyAQaisDACAXIBBqKwMIoKKioDkDACAQQQhqIRAgESAQa0EITw0ACwsgBUEFayALSCAFQQVrIApISwRAIAAgFSAFQQVrakEIbGohFyABIBYgBEEBa2pBA2tBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRHKrcK9fKIw/IBgrAxiiRFyFe/1C4dA/IBgrAxCioUQAAAAAAAD4PyAYKwMIoqBEAAAAAAAA0D8gGCsDAKKhoqA5AwALIAVBBGsgC0ggBUEEayAKSEsEQCAAIBUgBUEEa2pBCGxqIRcgASAWIARBAWtqQQJrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkTiv00AfpW1vyAYKwMQokT8twnAr7LiPyAYKwMIoqBEAAAAAAAA4D8gGCsDAKKgoqA5AwALIAVBA2sgC0ggBUEDayAKSEsEQCAAIBUgBUEDa2pBCGxqIRcgASAWIARBAWtqQQJrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkQwHmuJ7jTPvyAYKwMQokTGYy3Rneb3PyAYKwMIoqBEAAAAAAAA0D8gGCsDAKKhoqA5AwALIAVBAmsgC0ggBUECayAKSEsEQCAAIBUgBUECa2pBCGxqIRcgASAWIARBAWtqQQFrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkRWrNuJAPDlPyAYKwMIokRVp0js/h/UPyAYKwMAoqCioDkDAAsgBUEBayALSCAFQQFrIApISwRAIAAgFSAFQQFrakEIbGohFyABIBYgBEEBa2pBAWtBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRIUQy1lJH/Q/IBgrAwiiRBNCLGclfdA/IBgrAwCioaKgOQMACyAUQQFqIRQgFCANSA0ACwsgE0EBaiETIBMgD0gNAAsLC+IrBAJ/AXsJfwJ7IAL9FCEcIAP9FCEdIA4hEyATIA9IBEADQEEAIA1IQQAgDEhLBEAgEyAHbCEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGUEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBcgEGr9AAQA/fIBCyAc/QyFEMtZSR/0P4UQy1lJH/Q/IBggEGr9AAQA/fIB/QwTQixnJX3QPxNCLGclfdA/IBkgEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRIUQy1lJH/Q/IBggEGorAwCiRBNCLGclfdA/IBkgEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBASANSEEBIAxISwRAIBMgB2wgBmohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRlBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSAXIBBq/QAEAP3yAQsgHP0MVqzbiQDw5T9WrNuJAPDlPyAYIBBq/QAEAP3yAf0MVadI7P4f1D9Vp0js/h/UPyAZIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkRWrNuJAPDlPyAYIBBqKwMAokRVp0js/h/UPyAZIBBqKwMAoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQQIgDUhBAiAMSEsEQCATIAdsQQIgBmxqIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZIAEgFSAKakECIAhsakEIbGohGkEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBcgEGr9AAQA/fIBCyAc/QwwHmuJ7jTPvzAea4nuNM+/IBggEGr9AAQA/fIB/QzGYy3Rneb3P8ZjLdGd5vc/IBkgEGr9AAQA/fIB/fAB/QwAAAAAAADQPwAAAAAAANA/IBogEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRDAea4nuNM+/IBggEGorAwCiRMZjLdGd5vc/IBkgEGorAwCioEQAAAAAAADQPyAaIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQQMgDUhBAyAMSEsEQCATIAdsQQMgBmxqIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZIAEgFSAKakECIAhsakEIbGohGkEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBcgEGr9AAQA/fIBCyAc/Qziv00AfpW1v+K/TQB+lbW/IBggEGr9AAQA/fIB/Qz8twnAr7LiP/y3CcCvsuI/IBkgEGr9AAQA/fIB/fAB/QwAAAAAAADgPwAAAAAAAOA/IBogEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACROK/TQB+lbW/IBggEGorAwCiRPy3CcCvsuI/IBkgEGorAwCioEQAAAAAAADgPyAaIBBqKwMAoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQQQgDUhBBCAMSEsEQCATIAdsQQQgBmxqIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZIAEgFSAKakECIAhsakEIbGohGiABIBUgCmpBAyAIbGpBCGxqIRtBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSAXIBBq/QAEAP3yAQsgHP0Mcqtwr18ojD9yq3CvXyiMPyAYIBBq/QAEAP3yAf0MXIV7/ULh0D9chXv9QuHQPyAZIBBq/QAEAP3yAf3xAf0MAAAAAAAA+D8AAAAAAAD4PyAaIBBq/QAEAP3yAf3wAf0MAAAAAAAA0D8AAAAAAADQPyAbIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkRyq3CvXyiMPyAYIBBqKwMAokRchXv9QuHQPyAZIBBqKwMAoqFEAAAAAAAA+D8gGiAQaisDAKKgRAAAAAAAANA/IBsgEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBBSAMIAxBBUgbQQFqQQJtIRYgFiANIAVBBWsgDSAFQQVrSBtBAWpBAm1IBEADQCATIAdsQQIgFmwgBmxqIRQgEyAJbCAWIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBfyAIbGpBCGxqIRggASAVIApqIAhqQQhsaiEZIAEgFSAKakEIbGohGkEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBcgEGr9AAQA/fIBCyAc/QwAAAAAAADQvwAAAAAAANC/IBggEGr9AAQAIBkgEGr9AAQA/fAB/fIB/QwAAAAAAAD4PwAAAAAAAPg/IBogEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRAAAAAAAANC/IBggEGorAwAgGSAQaisDAKCiRAAAAAAAAPg/IBogEGorAwCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCyAWQQFqIRYgFiANIAVBBWsgDSAFQQVrSBtBAWpBAm1IDQALC0EFIAwgDEEFSBtBAm0hFiAWIA0gBUEFayANIAVBBWtIG0ECbUgEQANAIBMgB2xBAiAWbEEBaiAGbGohFCATIAlsIBYgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRlBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSAXIBBq/QAEAP3yAQsgHP0MAAAAAAAA4D8AAAAAAADgPyAYIBBq/QAEACAZIBBq/QAEAP3wAf3yAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQAAAAAAADgPyAYIBBqKwMAIBkgEGorAwCgoqKgOQMAIBBBCGohECARIBBrQQhPDQALCyAWQQFqIRYgFiANIAVBBWsgDSAFQQVrSBtBAm1IDQALCyAFQQVrIA1IIAVBBWsgDEhLBEAgEyAHbCAFQQVrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakF/IAhsakEIbGohGSABIBUgCmpBfiAIbGpBCGxqIRogASAVIApqQX0gCGxqQQhsaiEbQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gFyAQav0ABAD98gELIBz9DHKrcK9fKIw/cqtwr18ojD8gGCAQav0ABAD98gH9DFyFe/1C4dA/XIV7/ULh0D8gGSAQav0ABAD98gH98QH9DAAAAAAAAPg/AAAAAAAA+D8gGiAQav0ABAD98gH98AH9DAAAAAAAANA/AAAAAAAA0D8gGyAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEcqtwr18ojD8gGCAQaisDAKJEXIV7/ULh0D8gGSAQaisDAKKhRAAAAAAAAPg/IBogEGorAwCioEQAAAAAAADQPyAbIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIAVBBGsgDUggBUEEayAMSEsEQCATIAdsIAVBBGsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF+IAhsakEIbGohGkEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBcgEGr9AAQA/fIBCyAc/Qziv00AfpW1v+K/TQB+lbW/IBggEGr9AAQA/fIB/Qz8twnAr7LiP/y3CcCvsuI/IBkgEGr9AAQA/fIB/fAB/QwAAAAAAADgPwAAAAAAAOA/IBogEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACROK/TQB+lbW/IBggEGorAwCiRPy3CcCvsuI/IBkgEGorAwCioEQAAAAAAADgPyAaIBBqKwMAoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIAVBA2sgDUggBUEDayAMSEsEQCATIAdsIAVBA2sgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF+IAhsakEIbGohGkEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBcgEGr9AAQA/fIBCyAc/QwwHmuJ7jTPvzAea4nuNM+/IBggEGr9AAQA/fIB/QzGYy3Rneb3P8ZjLdGd5vc/IBkgEGr9AAQA/fIB/fAB/QwAAAAAAADQPwAAAAAAANA/IBogEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRDAea4nuNM+/IBggEGorAwCiRMZjLdGd5vc/IBkgEGorAwCioEQAAAAAAADQPyAaIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIAVBAmsgDUggBUECayAMSEsEQCATIAdsIAVBAmsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gFyAQav0ABAD98gELIBz9DFas24kA8OU/VqzbiQDw5T8gGCAQav0ABAD98gH9DFWnSOz+H9Q/VadI7P4f1D8gGSAQav0ABAD98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEVqzbiQDw5T8gGCAQaisDAKJEVadI7P4f1D8gGSAQaisDAKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyAFQQFrIA1IIAVBAWsgDEhLBEAgEyAHbCAFQQFrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakF/IAhsakEIbGohGUEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBcgEGr9AAQA/fIBCyAc/QyFEMtZSR/0P4UQy1lJH/Q/IBggEGr9AAQA/fIB/QwTQixnJX3QPxNCLGclfdA/IBkgEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRIUQy1lJH/Q/IBggEGorAwCiRBNCLGclfdA/IBkgEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgE0EBaiETIBMgD0gNAAsLCw==",
    c: "7Vvrctu4FX4VjDvdoWzZEal7YqfjTZzLTOp2Emc3mWRHS0uUxQ1NuiQVW856pn2oTqfTf/sm7ZP0OwAvAElJpKNo49j5YYHAAXB4vu8cHADMp42JZY4sf+P+xr1N9nLqBsx0PPeEhROLDT03tE+m3hSVF3ZQZ7bL6z9aw9DzmXURWm5gey7zxuzpo0fMdEfskWO6Jztsn300nanF7ICd+3YIQea5Q6vOzu1wwvaP2BgD2GHw3mWbzPHMEUan7qH5wQr4JOf2CJIYmR7C2ZnFfsbQVvAzO59YPkYOaXDr4gzdrNEO27z33v2D7Q6d6chiu0E4GlnjncnDTKXthrySqscMIrZrjbTBYP+HN23deDIY1NAiqtkPB4+O/vJy8P3bo4NXrNNCg+VkO83v0DR4h8Ca0653qN0d2WOujSKiDb2pG9bYYGCGoW8fT0NrMNA0YfdBYF9aWiyyyejRG2u+ZTq1Gqzo2CekXqb61JwN0GQGNSj83iWDYko28qbHjsVI6kFaS48xypFGiu731EmzPTlOqExf68fnj4+eMU07C3288HgQ1hYOKNn0z88PNbPOjmvobdbYLtNQ/BOj8n0qy6L7b2TRhwtE94+0sW05I6L0yLpAj02Na802a5poqrEtpolWYTL4R6YbJFzL9GFdYrPJAtB8aDtgrBkCh8ATzI6Eid5xt7Hpk4+c2kEEF5cktnda7HgWQhHTOTdnwj+C0DdHI4cc49xjQ3MIj3DwGvAZzCEc4W9Te/jB8lnosWAyHY8BKhpC78SC//hs7Hun0MsL4EvnXuwtY5WSe3s0/XffMS3l+JD8GSxnv/4KOj49fP1oMGAP95huSOZ8sX94wO0HS8AesD89AII91uDjicdd1iM8xMN9PMDC4mGbadRRGvLVs9dPnrw4eKx5526defQSdW7teApBz9pgcDy1ndB2B9Fri3rgGfEXgGIIYKTU0Hioe/8eBsY//gLp6PW0AjrqRZVGUWUzrsyNi8ZWUY92UWWnqLIrKiUTfX9w9OPBwaFCScVGqW2GEw/QDxAt/TgwcLrXBOapwonZc05QB0SZKioJRWXTpU4iiXE/4cqrIXHpOywYTY6fcM4jeEVgnmJ5EiuPy8AFf8aj0Q57NT2GFw1hjBN2afke+2BZZ2KlCeCB5Homb4h8I6bhX18e7D/W+JDE66gAvgr7fWpcxcFhZAXhOxvqUctPbE/o8Y4/iQjBnXB3jwvAGcLsXPDEgwFh/kqz0QPSdQjVxUA19ilBCQtzEIowizjhYC5FzwcZwSTq4hmLBsRVDqjRN+2N+IAIEHMI5IH/gBjQC74cubYYEU9a6AF8vcYhI1sATdCL9EtHJPC5KdKVQFhjj0dv8coNqBCZiKI/WUAsdqJ6a6uWtzVmEZaO57pSUEngEEAEoelzpW3MAQ7tcPI4JmwVxQgP1HHMiCAedDm20JFiaprbYEml9W7E52AI+chnGGINj9lnHlINHp8txOt4WATqAL+I957rzHhKxGdwkUuxiRlgGmRKQ+/0DEt+nNRE9Hj5+pBowXWvk9ZziZHadmz7eAY4vBfwwexn9IzueOJvDDZQ5bZYpFX0ucCuGEaeh2VBtDEMl3rAbUojopRClQCQjn8l2CAPGmcRkbVEHiG1C8ZPEA4wXEIzoZ0sN0+5OjtzTJg81pWUBfNAMuISf39hFLBY1kv1OA7WXJejf4lqfDryAtJZlYneggZL1bJVGYIAGlLEIPsfg20fZIkrqZzMKWSzU8aisV8k0RJxkhJ+5AhDbxT5B1HSp70Az2QoJxdZuH1q3ecBRwAEuk7RjBbBM57Ax45kwlui5Ebl8f6L508PDx4P1s3nQrJWIPsXZbbML9qRLeIXqU+6zusfmshBl/QXhow4T8uZlJlrU4QuPFOZhzbkq8Imf1Tzxew2oNhiQlU42J6YLbtAzNUz4+Cc0qbiRTnO06sXcn6jvhF4U39oBRv3P22MjeEbsePl70fLx9nEZL/9iz2nP4E/xDsfWyGvEjPM3RULcoOPoT1kHz17xGh0bhK2KfoKcEQNxq6LIp8zKtNciAIJQ12k9tITUqL0KZgpT5fyU6i0hUrbRUN5QlabPs2UtpnSdqm0XepwDTJqJsZewoqXjQf43YUMfslDuGBOdAbRGURnEJ1BdCaJ5l3e985paNoGXQKVGRVm2FwWSwuQXyZ9wrhPmPYhX79oJBkMSrCGpEF+VPIY6FFnv1B0iadIBmRSKNA4bRCyG9jqRNQW/tGgPU9Uw4X4fjJ2BKw4WxENN5Fnih47HaPX0/t6u9NoG/12R3ThFPqFJ8KxWK/dbnX1pt7tNbp6z5DlaAPDE9ZI1mg1ew2j1+r3Ok1062VkDVm20Ws1daOp93tGx+h0M6JNWYWG3uy2etC21+60Wj1FVdr88FOCaNXKA6ETEHppIMSmbF1gbCfviDdr9NswstFpdRXLyabQ210DAs2W3uh30CGPRirbbXX6Db1ltPqwstHNygKNVNboG2CC3u73gXSz2c7DkSIHiV63ReoaPQOQl4GjIGsStqbUnKKHgSVWMTppiJHTdhHxo15IqyjKuBfQSzRhCeC44RdvJuH8xSDTDTKTlr47qQJJ1ciKlXmHeF8qhOpsG3pv857ZFjSoA3QVYBbzXtiGyB+VKniA6JFHBGnbNtNvij9A1dL+EGFXyh+2K/jD9rLwxE3NY1RUqgpTNlqtA6ZVriEcpZJrCEep3BrCQSq5hhSCxH/wJ97V7McH2hPPwcGr6c4YTk59K8DGHLtvfvpqXeAYyJnl87ape2biDHWEo3UCMxpp07H5doDnPJTZRaldTUqTSeRdA6c889p0tPGCEReacaEVF9pxoRMXunGhFxf6cUGn2UQpGVtPBteT0fVkeL39E5mPWyp6NcsN/ZlG707bHd8Kp77LJNVjgzyIMmi8/ttrpc10NO7buKaZnzG/XW3GrObINy5jptAzU1PUmRxwFiXJFXLjRHTu0k8myEauCyidLvMXUF1Z2dXA+DVHtS2gXyU15tuICvlxJF8+SRYdiqOcTIokXS5NCoxeadd0A5mx4jRdRW5Znp6DelmynuPSsox9MTcKttiUlVOUotSbttqUj1Ocwpoo8vEvvu8mq2T23jeQTrktxBZ2AgneBSzI7yaUvnph30y/ZZuIXEgQqPIUVZSqBQctYsU1UNZEJktdbzbQq4kbEr4lg4fEppLRY7ty+NguvbZwIoi9jihdh0icDbeNSKtNTRIelc5PEh6VTVASGpXOUBbTaK0bsbe3eCM2NMZz7i+ejf/3j//89u/n//3n358NV3CXQTPd3WXc3WV8dljUkQp1EbYQjvRGu68r4U4JcvPF+OH5zb1HKBP45Vjc1FutttHr9AxkDYjI1UzBc8FKB8rZs+R1HCEvWtJSW+g7SJ0WLX3q6WQ2XcL5/CJLNclSzSqWwnd+6798mr+Uy6RpL1zxlbP2imbiX4a2qpgJ3xWu27cW5S8KRzoL8xzJTnqBnRaRrVnpao2cX9PiC7Q2TYu57xVetRXLzb1ya8dXbtyv17eNyt+4cWtmQtc8+1a3nmQUskdBTKe5MlJfi9VkX0xtVmCv5fdT7eR+ql35fgqfIf9u91MrcVnlGjHrspkbqYzL0iXUcuvy6BeVqlo3GwfXe0n7+etG5o42b9zl5uNrbFSqar7sartW860kQclen17HgjftK4GVZrtkwG/1hn4lO6NCA635UIafFdzqQ5k5t+MVDmWW3ZTTJHc35Xc35es+d7m7lv4q1sGSQCRnP1WAII2+dTBWfe6UuZ/JnRSUvXRLjqCqAEa3N7cGsJUcf6l3XddGKzkJq4IW3Zx962it+BROhqvgGC5/PzrnK5sKH82IMzZKWdQzNrrfQZv8CU1GoMrFT/xhzGde/twcYsw9HCz3PczSM8IFgEp4SlBmkbwGiJpAkXPgFkFZ7sSS4Cv5rYk4txSl63xrAvRu77cmK4q0uY+W8uG24OuSXLyNPygpibw4UxWl6yDfuo3IrzYjKvhabR7wJUEVJ72idB1Q8T9CbjGoK9qXFH089pm43n1b+vtv/mNY777ivCHHZosBW+vR/O39XvLq6v8=",
};
