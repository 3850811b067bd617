/**
 * dest = alpha · I · src + beta · dest, along the contiguous axis.
 * Per interior point: 3 add, 4 mul.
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * src[j] + 0.5 * src[(j + 1) | 0]);
            }
            for (let i = row + Math.max(x0, 1), j = sourceRow + 2 * Math.max(x0, 1), end = row + Math.min(x1, nx - 1); i < end; i++, j += 2) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.25 * (src[(j - 1) | 0] + src[(j + 1) | 0])
                    + 0.5 * src[j]);
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * src[j] + 0.5 * src[(j - 1) | 0]);
            }
        }
    }
}
/**
 * dest = alpha · I · src + beta · dest, along a strided axis.
 * Per interior point: 3 add, 4 mul.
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * (src[j] + src[(j + ty) | 0]));
            }
        }
        for (let y = Math.max(y0, 1); y < Math.min(y1, ny - 1); y++) {
            const row = z * sz + y * sy;
            const sourceRow = z * tz + 2 * y * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.25 * (src[(j - ty) | 0] + src[(j + ty) | 0])
                    + 0.5 * src[j]);
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * (src[j] + src[(j - ty) | 0]));
            }
        }
    }
}
/**
 * dest = alpha · Hf⁻¹IᵀHc · src + beta · dest, along the contiguous axis.
 * Per interior point: 1 add, 2 mul.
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[j];
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * src[j] + 0.5 * src[(j + 1) | 0]);
            }
            for (let i = row + 2 * Math.floor((Math.max(x0, 2) + 1) / 2), j = sourceRow + Math.floor((Math.max(x0, 2)
                + 1) / 2), end = row + Math.min(x1, nx - 2); i < end; i += 2, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[j];
            }
            for (let i = row + 2 * Math.floor(Math.max(x0, 2) / 2) + 1, j = sourceRow + Math.floor(Math.max(x0, 2) / 2), end = row + Math.min(x1, nx - 2); i < end; i += 2, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * (src[j] + src[(j + 1) | 0]));
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * src[j] + 0.5 * src[(j - 1) | 0]);
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[j];
            }
        }
    }
}
/**
 * dest = alpha · Hf⁻¹IᵀHc · src + beta · dest, along a strided axis.
 * Per interior point: 1 add, 2 mul.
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[j];
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * (src[j] + src[(j + ty) | 0]));
            }
        }
        for (let y = Math.floor((Math.max(y0, 2) + 1) / 2); y < Math.floor((Math.min(y1, ny - 2) + 1) / 2); y++) {
            const row = z * sz + 2 * y * sy;
            const sourceRow = z * tz + y * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[j];
            }
        }
        for (let y = Math.floor(Math.max(y0, 2) / 2); y < Math.floor(Math.min(y1, ny - 2) / 2); y++) {
            const row = z * sz + (2 * y + 1) * sy;
            const sourceRow = z * tz + y * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * (src[j] + src[(j + ty) | 0]));
            }
        }
        if (y0 <= ny - 2 && ny - 2 < y1) {
            const row = z * sz + (ny - 2) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * (src[j] + src[(j - ty) | 0]));
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[j];
            }
        }
    }
}
export const classic2GoodC2f = {
    abi: 1,
    minPoints: 3,
    source: "Almquist, Wang and Werpers 2019",
    exactDegree: { "fineToCoarse": 0, "coarseToFine": 1, "interior": 1 },
    kind: "interpolation",
    order: 2,
    ratio: [2, 1],
    norm: [0.5],
    boundaryRows: [
        [0.5, 0.5]
    ],
    interior: [0.25, 0.5, 0.25],
    kernels: {
        f2cX: { parameters: ["dest", "src", "alpha", "beta", "ns", "nx", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: f2cX },
        f2cY: { parameters: ["dest", "src", "alpha", "beta", "ns", "ny", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: f2cY },
        c2fX: { parameters: ["dest", "src", "alpha", "beta", "ns", "nx", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: c2fX },
        c2fY: { parameters: ["dest", "src", "alpha", "beta", "ns", "ny", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: c2fY },
    },
    wasm: "AGFzbQEAAAABFAFgEH9/fHx/f39/f39/f39/f38AAhYBB2J5cGFydHMGbWVtb3J5AgMAgIAEAwUEAAAAAAcdBARmMmNYAAAEZjJjWQABBGMyZlgAAgRjMmZZAAMK0CwEvQYEAn8BewZ/AnsgAv0UIRkgA/0UIRogDiETIBMgD0gEQANAIAwhFCAUIA1IBEADQCATIAdsIBQgBmxqIRUgEyAJbCAUIAhsaiEWQQAgC0hBACAKSEsEQCABIBZBCGxqIRcgACAVQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkQAAAAAAADgPyAXKwMAokQAAAAAAADgPyAXKwMIoqCioDkDAAsgASAWQQJBASAKIApBAUgbbGpBAWtBCGxqIRcgACAVQQEgCiAKQQFIG2pBCGxqIRhBACEQQQAgFSALIAVBAWsgCyAFQQFrSBtqIBVBASAKIApBAUgbamtBAW0gFSALIAVBAWsgCyAFQQFrSBtqIBVBASAKIApBAUgbamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgGCAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAaIBggEGr9AAQA/fIBCyAZ/QwAAAAAAADQPwAAAAAAANA/IBcgEEECbGogFyAQQQJsav1dAwD9VwMQASAXIBBBAmxqIBcgEEECbGr9XQMQ/VcDIAH98AH98gH9DAAAAAAAAOA/AAAAAAAA4D8gFyAQQQJsaiAXIBBBAmxq/V0DCP1XAxgB/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgGCAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBggEGorAwCiCyACRAAAAAAAANA/IBcgEEECbGorAwAgFyAQQQJsaisDEKCiRAAAAAAAAOA/IBcgEEECbGorAwiioKKgOQMAIBBBCGohECARIBBrQQhPDQALCyAFQQFrIAtIIAVBAWsgCkhLBEAgACAVIAVBAWtqQQhsaiEXIAEgFiAEQQFrakEBa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEAAAAAAAA4D8gGCsDCKJEAAAAAAAA4D8gGCsDAKKgoqA5AwALIBRBAWohFCAUIA1IDQALCyATQQFqIRMgEyAPSA0ACwsLhgoEAn8Bewh/AnsgAv0UIRsgA/0UIRwgDiETIBMgD0gEQANAQQAgDUhBACAMSEsEQCATIAdsIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBwgFyAQav0ABAD98gELIBv9DAAAAAAAAOA/AAAAAAAA4D8gGCAQav0ABAAgGSAQav0ABAD98AH98gH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEAAAAAAAA4D8gGCAQaisDACAZIBBqKwMAoKKioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQQEgDCAMQQFIGyEWIBYgDSAFQQFrIA0gBUEBa0gbSARAA0AgEyAHbCAWIAZsaiEUIBMgCWxBAiAWbCAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQX8gCGxqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBCGxqIRpBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHCAXIBBq/QAEAP3yAQsgG/0MAAAAAAAA0D8AAAAAAADQPyAYIBBq/QAEACAZIBBq/QAEAP3wAf3yAf0MAAAAAAAA4D8AAAAAAADgPyAaIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQAAAAAAADQPyAYIBBqKwMAIBkgEGorAwCgokQAAAAAAADgPyAaIBBqKwMAoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsgFkEBaiEWIBYgDSAFQQFrIA0gBUEBa0gbSA0ACwsgBUEBayANSCAFQQFrIAxISwRAIBMgB2wgBUEBayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRlBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHCAXIBBq/QAEAP3yAQsgG/0MAAAAAAAA4D8AAAAAAADgPyAYIBBq/QAEACAZIBBq/QAEAP3wAf3yAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQAAAAAAADgPyAYIBBqKwMAIBkgEGorAwCgoqKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgE0EBaiETIBMgD0gNAAsLC+cKBAJ/AXsGfwJ7IAL9FCEZIAP9FCEaIA4hEyATIA9IBEADQCAMIRQgFCANSARAA0AgEyAHbCAUIAZsaiEVIBMgCWwgFCAIbGohFkEAIAtIQQAgCkhLBEAgACAVQQhsaiEXIAEgFkEIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAIgGCsDAKKgOQMAC0EBIAtIQQEgCkhLBEAgASAWQQhsaiEXIAAgFUEBakEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJEAAAAAAAA4D8gFysDAKJEAAAAAAAA4D8gFysDCKKgoqA5AwALIAAgFUECQQIgCiAKQQJIG0EBakECbWxqQQhsaiEXIAEgFkECIAogCkECSBtBAWpBAm1qQQhsaiEYQQAhEEEAIBUgCyAFQQJrIAsgBUECa0gbaiAVQQJBAiAKIApBAkgbQQFqQQJtbGprQQFqQQJtIBUgCyAFQQJrIAsgBUECa0gbaiAVQQJBAiAKIApBAkgbQQFqQQJtbGprQQFqQQJtQQBIG0EIbCERIBEgEGtBEE8EQANAIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBogFyAQQQJsaiAXIBBBAmxq/V0DAP1XAxAB/fIBCyAZIBggEGr9AAQA/fIB/fABIRIgFyAQQQJsaiAS/VsDAAAgFyAQQQJsaiAS/VsDEAEgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEEECbGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBBAmxqKwMAogsgAiAYIBBqKwMAoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLIAEgFkECIAogCkECSBtBAm1qQQhsaiEXIAAgFUECQQIgCiAKQQJIG0ECbWxBAWpqQQhsaiEYQQAhEEEAIBUgCyAFQQJrIAsgBUECa0gbaiAVQQJBAiAKIApBAkgbQQJtbEEBamprQQFqQQJtIBUgCyAFQQJrIAsgBUECa0gbaiAVQQJBAiAKIApBAkgbQQJtbEEBamprQQFqQQJtQQBIG0EIbCERIBEgEGtBEE8EQANAIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBogGCAQQQJsaiAYIBBBAmxq/V0DAP1XAxAB/fIBCyAZ/QwAAAAAAADgPwAAAAAAAOA/IBcgEGr9AAQAIBcgEGr9AAQI/fAB/fIB/fIB/fABIRIgGCAQQQJsaiAS/VsDAAAgGCAQQQJsaiAS/VsDEAEgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBggEEECbGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYIBBBAmxqKwMAogsgAkQAAAAAAADgPyAXIBBqKwMAIBcgEGorAwigoqKgOQMAIBBBCGohECARIBBrQQhPDQALCyAFQQJrIAtIIAVBAmsgCkhLBEAgACAVIAVBAmtqQQhsaiEXIAEgFiAEQQFrakEBa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEAAAAAAAA4D8gGCsDCKJEAAAAAAAA4D8gGCsDAKKgoqA5AwALIAVBAWsgC0ggBUEBayAKSEsEQCAAIBUgBUEBa2pBCGxqIRcgASAWIARBAWtqQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAiAYKwMAoqA5AwALIBRBAWohFCAUIA1IDQALCyATQQFqIRMgEyAPSA0ACwsLnREEAn8Bewd/AnsgAv0UIRogA/0UIRsgDiETIBMgD0gEQANAQQAgDUhBACAMSEsEQCATIAdsIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRhBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGyAXIBBq/QAEAP3yAQsgGiAYIBBq/QAEAP3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAiAYIBBqKwMAoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0EBIA1IQQEgDEhLBEAgEyAHbCAGaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGUEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAbIBcgEGr9AAQA/fIBCyAa/QwAAAAAAADgPwAAAAAAAOA/IBggEGr9AAQAIBkgEGr9AAQA/fAB/fIB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRAAAAAAAAOA/IBggEGorAwAgGSAQaisDAKCioqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0ECIAwgDEECSBtBAWpBAm0hFiAWIA0gBUECayANIAVBAmtIG0EBakECbUgEQANAIBMgB2xBAiAWbCAGbGohFCATIAlsIBYgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGEEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAbIBcgEGr9AAQA/fIBCyAaIBggEGr9AAQA/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACIBggEGorAwCioDkDACAQQQhqIRAgESAQa0EITw0ACwsgFkEBaiEWIBYgDSAFQQJrIA0gBUECa0gbQQFqQQJtSA0ACwtBAiAMIAxBAkgbQQJtIRYgFiANIAVBAmsgDSAFQQJrSBtBAm1IBEADQCATIAdsQQIgFmxBAWogBmxqIRQgEyAJbCAWIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBsgFyAQav0ABAD98gELIBr9DAAAAAAAAOA/AAAAAAAA4D8gGCAQav0ABAAgGSAQav0ABAD98AH98gH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEAAAAAAAA4D8gGCAQaisDACAZIBBqKwMAoKKioDkDACAQQQhqIRAgESAQa0EITw0ACwsgFkEBaiEWIBYgDSAFQQJrIA0gBUECa0gbQQJtSA0ACwsgBUECayANSCAFQQJrIAxISwRAIBMgB2wgBUECayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRlBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGyAXIBBq/QAEAP3yAQsgGv0MAAAAAAAA4D8AAAAAAADgPyAYIBBq/QAEACAZIBBq/QAEAP3wAf3yAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQAAAAAAADgPyAYIBBqKwMAIBkgEGorAwCgoqKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgBUEBayANSCAFQQFrIAxISwRAIBMgB2wgBUEBayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGEEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAbIBcgEGr9AAQA/fIBCyAaIBggEGr9AAQA/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACIBggEGorAwCioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIBNBAWohEyATIA9IDQALCws=",
    c: "7Vhtb9vIEf4rAxc9ULLiSErsu9pWCp2jJAZSt3CcuwTxgUeRK4sXmlTJVSQ6Z6D9UUVR9Nv9k/aX3DO7fBclR744iC/2B2u5Ozs7O/PM277fGAvLEeHG7sb9Jh1P/YgsL/DPSI4F2YEv3bNpMMXk3I1a5Ppq/p2wZRCSmEvhR27gUzCipwcHZPkOHXiWf7ZFfXpneVNBbkSz0JUgpMC3RYtmrhxT/4RGYODK6NSnJnmB5YA7b5fWWxGpQ2auA0pw5g8ZTwT9CNYi+pFmYxGCs2TmYj7BNuFsUfP+qf8H17e9qSNoP5KOI0Zb40eVSdeXapKnRwQS1xeOYZr9715td7pPTLOBFT1N3w0OTv56bH77+mTwgnYeYkF41U3LNzzoqg2RWLLe2eF133FHSpoSiWEHU182yDQtKUN3OJXCNA1D692M3AthpCRN4s9gZITC8hoNaNFzz1i8yvS5FZtYsqIGBD71WaE4kpxgOvQEMdVePsufqZUTiUqy3y8fWt2p7ITJ/FrfHz4+eUaGMZEhLjwyZWMlw4JO/3J4ZFgtGjaw22rQPhkY/pl4vMvjImn/VZH00QrS/okxcoXnMKQdMceOpqGkpmbD0EsN2iRDr2qVwT8q20DhCyuEdhnNFkWAue16QKwlYYco0MhOiBne6baRFbKPnLtRYi5FyWjfeUjDWEIQy5tZsfaPSIaW43jsGLOAbMuGR3i4BnwGZ2hH+PvUtd+KkGRA0Xg6GsGoWJDBmYD/hDQKg3PIFUTwpVmQesuoDMlej4//6isycozb7M9AOf38M+D49OjlgWnSox51ugV1Pu8fDZT+oAnoA/rnD5igR23FT3/u0zdsD/2xiw9oWH/cI4M3Fli+ePbyyZPng8dGMPNbFPAlWkrb6REang3THE5dT7q+mVxbz8OeCX5hULCAjUozzA9zp6dQMP7UBXLurXwCMnbqJrt1kw/SyQW+WHxYt2O7bnKnbvJrPVlQ0beDk+8Hg6MSJEs6ynVjjwOY3kS0DNPAoODe0DbPBc7UvuAELZioMsUjLWhRdbmTFMiUnyjhyyHxyjus4FaMn3DOE3hFZJ0jPenM4xOwEMYqGm3Ri+kQXmRDGWd0IcKA3gox0Zkmggey61lqIfGNFIZ/Ox70HxuKJeM6GQCvWn/v25dpcHBEJN+4EI9XfqCeluON+tIRQjnhfk8RwBlk9Sx44sBkm78wXOwAdQtELc2oQe8zKyExR1KHWcQJD2eV5NyrEGZRF99IGiAvY6AcffPdiA+IACmGAB74D4ABueDLiWtrjvgyZADjdxrKZKwLWBPwYvlyjmx8pYo8E2ht9FT01lduQ4RERRz9WQM62enpzc3Goq5xitZ0etZlySqZObQhImmFSmgXZwBDWwo8ngVdJTEiAHQ8KwFIAFmGAhs5pua1DVIq5ztHnUEI+ahnCLFGxexJgFJDxWeBeJ2yRaCO8It4H/herEoidYKPWorGVoRjUCnZwfkEKT8tahJ4HL88Ylgo2Vss9VJg5LoduSG+YRy1C/bB6RP+xnZ8qRsDDTx5TyfpsvUVwb5mUzyHqkZ0wUZR7SmdMkeMclNlBsj5X2o0FJmmVUSiLV1HFNY14scIB2CXwUxLV6RbJlyLJp4FlaeysrBAHkDGWFL310oBiotylT1OGWupy/FfJpo6jr2AZS7TJLdgZrlYbpmGTQAJOWKw/odA29sixWVhnJ2paatHpqSpX2TREnGSC37UCHbgJP7BkAy5F1CVDNfkugp3z8WuCjjaQIDrFMtY0ThTBXzqSBa8JSluyjjuPz98ejR4bH5qPNeCdQ2w3yiyi/jijmwVvlh8lnXZfmmhBr1iv1ZkgnlOZ4XK3JgidOGbxyq0oV7VOvljuV6stgH1GtOiwsF6+rRqglgqZ8XBFaStkhctYJ6vXov5jdZGFExDW0Qbu+83Rl37le541f04fUzGFv3ybzrkf1Fo485DIdWUPmFpV6zBDTxK16Z3gesQc1cqoabeq42jZ8C7pYfqzGTMZyEKZAj1UdoXvlAS5V9RXPq6KH7J0posrc3bpS9UtflXXFqLS2sXpbWLDlyDlVqJsRfQ4kV7D7/7oMEve4giXCCNQRqDNAZpDNK4QLro8mEwY9bcBl3AKjEPYjSX9dTayMfZHpnukfke9vV5O6tgMII2ChIscmWPgRwt+omjS3pExpAKocBQsEHIbqPVSaCt/aPNPU8yo4hUP5k6AjLOZgLDJupMvWNrWxMp0PykSt+6Be5RVBeeZIUVaZC1ualqLYZDBzGzdCVubMA5X9cunOxCnmTY+HMEDL0En8YEBOhRt6TBm1JIly9u5DdnQUBXUcUyRdUpKUeDvhdDIhl9KC74HUDtWNQmcijmPx+ksL4WlKB+8C+tDfrps9A48PB8Yfkx4f0hFBHKW9Sw6g1DzNFMefFi9Jv6EwsvEQ4eqFhZCaem56qkqiIHx8ckQDYKyYZJ3rTRKy1b62BNDbrp4EE6eJgOttPBTjr4Oh18kw7+lA46fJoeZbw7GfNOxr2Tse9s/8DqU5pKriZ8GcYG352LhlDIaehTQfRUIXtJHsL1X18r+fADU+jisXN53nn9cfNOOdPcurzDrh2XA31cdOhVqWaNDJORLo23rIJqZJhD6Dy2ziF6KZyWA89NRo08mlYjqYyxrTZY1OZ0zhpsUE4NnNs5X7BJET50vrjxRM+5q5Lsb59Nqiluk+511J3qzPPhmS75yX1Cm0WlOz1awzvUI5w26zXMZOisyFtvtaVWe09qtc8h377+gvOt3R0tafaejf7/z//+8p/D//3rH8/sj9D48Ul3jd9d43f90JIHk1WNigraa7Un1c7k82lI1m1dOcUbRtqgoulkBniJ6ta0svV0S1tavcSt7KfIIqtMvfr2hUvxfWrMy3evUH0mt/7A3AlMXN2qd7NWvbt2q64uewtb9dv+XrEc9Z+4KFK5+osuipY8QqxRFF31IMGH3D1I3D1I/OawUNRcVvys06yuVTjePvXdzHuOLp/YI8rlE5fvWCu+7lQI1qnr0zeb31jb3xpbXQn1OksUDFGwQdUE19C+odWvjPfl2OAj+EvlHU3Xonp0nXc0WO/uHe1a72h3T5q/s7L8y32rvLz8FQ==",
};
