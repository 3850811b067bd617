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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * (src[j] + src[(j + 1) | 0]));
            }
            for (let i = row + Math.max(x0, 1), j = sourceRow + 2 * Math.max(x0, 1), end = row + Math.min(x1, nx - 1); i < end; i++, j += 2) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.25 * (src[(j - 1) | 0] + src[(j + 1) | 0])
                    + 0.5 * src[j]);
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * (src[j] + src[(j - 1) | 0]));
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * (src[j] + src[(j + 1) | 0]));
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * (src[j] + src[(j - 1) | 0]));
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
    wasm: "AGFzbQEAAAABFAFgEH9/fHx/f39/f39/f39/f38AAhYBB2J5cGFydHMGbWVtb3J5AgMAgIAEAwUEAAAAAAcdBARmMmNYAAAEZjJjWQABBGMyZlgAAgRjMmZZAAMKqCwEqQYEAn8BewZ/AnsgAv0UIRkgA/0UIRogDiETIBMgD0gEQANAIAwhFCAUIA1IBEADQCATIAdsIBQgBmxqIRUgEyAJbCAUIAhsaiEWQQAgC0hBACAKSEsEQCABIBZBCGxqIRcgACAVQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkQAAAAAAADgPyAXKwMAIBcrAwigoqKgOQMACyABIBZBAkEBIAogCkEBSBtsakEBa0EIbGohFyAAIBVBASAKIApBAUgbakEIbGohGEEAIRBBACAVIAsgBUEBayALIAVBAWtIG2ogFUEBIAogCkEBSBtqa0EBbSAVIAsgBUEBayALIAVBAWtIG2ogFUEBIAogCkEBSBtqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAYIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBogGCAQav0ABAD98gELIBn9DAAAAAAAANA/AAAAAAAA0D8gFyAQQQJsaiAXIBBBAmxq/V0DAP1XAxABIBcgEEECbGogFyAQQQJsav1dAxD9VwMgAf3wAf3yAf0MAAAAAAAA4D8AAAAAAADgPyAXIBBBAmxqIBcgEEECbGr9XQMI/VcDGAH98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAYIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCAQaisDAKILIAJEAAAAAAAA0D8gFyAQQQJsaisDACAXIBBBAmxqKwMQoKJEAAAAAAAA4D8gFyAQQQJsaisDCKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLIAVBAWsgC0ggBUEBayAKSEsEQCAAIBUgBUEBa2pBCGxqIRcgASAWIARBAWtqQQFrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkQAAAAAAADgPyAYKwMIIBgrAwCgoqKgOQMACyAUQQFqIRQgFCANSA0ACwsgE0EBaiETIBMgD0gNAAsLC4YKBAJ/AXsIfwJ7IAL9FCEbIAP9FCEcIA4hEyATIA9IBEADQEEAIA1IQQAgDEhLBEAgEyAHbCEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGUEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAcIBcgEGr9AAQA/fIBCyAb/QwAAAAAAADgPwAAAAAAAOA/IBggEGr9AAQAIBkgEGr9AAQA/fAB/fIB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRAAAAAAAAOA/IBggEGorAwAgGSAQaisDAKCioqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0EBIAwgDEEBSBshFiAWIA0gBUEBayANIAVBAWtIG0gEQANAIBMgB2wgFiAGbGohFCATIAlsQQIgFmwgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakF/IAhsakEIbGohGCABIBUgCmogCGpBCGxqIRkgASAVIApqQQhsaiEaQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBwgFyAQav0ABAD98gELIBv9DAAAAAAAANA/AAAAAAAA0D8gGCAQav0ABAAgGSAQav0ABAD98AH98gH9DAAAAAAAAOA/AAAAAAAA4D8gGiAQav0ABAD98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEAAAAAAAA0D8gGCAQaisDACAZIBBqKwMAoKJEAAAAAAAA4D8gGiAQaisDAKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLIBZBAWohFiAWIA0gBUEBayANIAVBAWtIG0gNAAsLIAVBAWsgDUggBUEBayAMSEsEQCATIAdsIAVBAWsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBwgFyAQav0ABAD98gELIBv9DAAAAAAAAOA/AAAAAAAA4D8gGCAQav0ABAAgGSAQav0ABAD98AH98gH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEAAAAAAAA4D8gGCAQaisDACAZIBBqKwMAoKKioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIBNBAWohEyATIA9IDQALCwvTCgQCfwF7Bn8CeyAC/RQhGSAD/RQhGiAOIRMgEyAPSARAA0AgDCEUIBQgDUgEQANAIBMgB2wgFCAGbGohFSATIAlsIBQgCGxqIRZBACALSEEAIApISwRAIAAgFUEIbGohFyABIBZBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACIBgrAwCioDkDAAtBASALSEEBIApISwRAIAEgFkEIbGohFyAAIBVBAWpBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRAAAAAAAAOA/IBcrAwAgFysDCKCioqA5AwALIAAgFUECQQIgCiAKQQJIG0EBakECbWxqQQhsaiEXIAEgFkECIAogCkECSBtBAWpBAm1qQQhsaiEYQQAhEEEAIBUgCyAFQQJrIAsgBUECa0gbaiAVQQJBAiAKIApBAkgbQQFqQQJtbGprQQFqQQJtIBUgCyAFQQJrIAsgBUECa0gbaiAVQQJBAiAKIApBAkgbQQFqQQJtbGprQQFqQQJtQQBIG0EIbCERIBEgEGtBEE8EQANAIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBogFyAQQQJsaiAXIBBBAmxq/V0DAP1XAxAB/fIBCyAZIBggEGr9AAQA/fIB/fABIRIgFyAQQQJsaiAS/VsDAAAgFyAQQQJsaiAS/VsDEAEgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEEECbGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBBAmxqKwMAogsgAiAYIBBqKwMAoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLIAEgFkECIAogCkECSBtBAm1qQQhsaiEXIAAgFUECQQIgCiAKQQJIG0ECbWxBAWpqQQhsaiEYQQAhEEEAIBUgCyAFQQJrIAsgBUECa0gbaiAVQQJBAiAKIApBAkgbQQJtbEEBamprQQFqQQJtIBUgCyAFQQJrIAsgBUECa0gbaiAVQQJBAiAKIApBAkgbQQJtbEEBamprQQFqQQJtQQBIG0EIbCERIBEgEGtBEE8EQANAIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBogGCAQQQJsaiAYIBBBAmxq/V0DAP1XAxAB/fIBCyAZ/QwAAAAAAADgPwAAAAAAAOA/IBcgEGr9AAQAIBcgEGr9AAQI/fAB/fIB/fIB/fABIRIgGCAQQQJsaiAS/VsDAAAgGCAQQQJsaiAS/VsDEAEgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBggEEECbGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYIBBBAmxqKwMAogsgAkQAAAAAAADgPyAXIBBqKwMAIBcgEGorAwigoqKgOQMAIBBBCGohECARIBBrQQhPDQALCyAFQQJrIAtIIAVBAmsgCkhLBEAgACAVIAVBAmtqQQhsaiEXIAEgFiAEQQFrakEBa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEAAAAAAAA4D8gGCsDCCAYKwMAoKKioDkDAAsgBUEBayALSCAFQQFrIApISwRAIAAgFSAFQQFrakEIbGohFyABIBYgBEEBa2pBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACIBgrAwCioDkDAAsgFEEBaiEUIBQgDUgNAAsLIBNBAWohEyATIA9IDQALCwudEQQCfwF7B38CeyAC/RQhGiAD/RQhGyAOIRMgEyAPSARAA0BBACANSEEAIAxISwRAIBMgB2whFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGEEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAbIBcgEGr9AAQA/fIBCyAaIBggEGr9AAQA/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACIBggEGorAwCioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQQEgDUhBASAMSEsEQCATIAdsIAZqIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBsgFyAQav0ABAD98gELIBr9DAAAAAAAAOA/AAAAAAAA4D8gGCAQav0ABAAgGSAQav0ABAD98AH98gH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEAAAAAAAA4D8gGCAQaisDACAZIBBqKwMAoKKioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQQIgDCAMQQJIG0EBakECbSEWIBYgDSAFQQJrIA0gBUECa0gbQQFqQQJtSARAA0AgEyAHbEECIBZsIAZsaiEUIBMgCWwgFiAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBsgFyAQav0ABAD98gELIBogGCAQav0ABAD98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAIgGCAQaisDAKKgOQMAIBBBCGohECARIBBrQQhPDQALCyAWQQFqIRYgFiANIAVBAmsgDSAFQQJrSBtBAWpBAm1IDQALC0ECIAwgDEECSBtBAm0hFiAWIA0gBUECayANIAVBAmtIG0ECbUgEQANAIBMgB2xBAiAWbEEBaiAGbGohFCATIAlsIBYgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRlBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGyAXIBBq/QAEAP3yAQsgGv0MAAAAAAAA4D8AAAAAAADgPyAYIBBq/QAEACAZIBBq/QAEAP3wAf3yAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQAAAAAAADgPyAYIBBqKwMAIBkgEGorAwCgoqKgOQMAIBBBCGohECARIBBrQQhPDQALCyAWQQFqIRYgFiANIAVBAmsgDSAFQQJrSBtBAm1IDQALCyAFQQJrIA1IIAVBAmsgDEhLBEAgEyAHbCAFQQJrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakF/IAhsakEIbGohGUEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAbIBcgEGr9AAQA/fIBCyAa/QwAAAAAAADgPwAAAAAAAOA/IBggEGr9AAQAIBkgEGr9AAQA/fAB/fIB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRAAAAAAAAOA/IBggEGorAwAgGSAQaisDAKCioqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyAFQQFrIA1IIAVBAWsgDEhLBEAgEyAHbCAFQQFrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBsgFyAQav0ABAD98gELIBogGCAQav0ABAD98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAIgGCAQaisDAKKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgE0EBaiETIBMgD0gNAAsLCw==",
};
