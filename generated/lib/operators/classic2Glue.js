/**
 * dest = alpha · P · src + beta · dest, along the contiguous axis.
 * Per interior point: 2 add, 3 mul.
 */
function forwardX(dest, src, alpha, beta, ns, nx, sy, sz, ty, tz, x0, x1, y0, y1, z0, z1) {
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
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.5 * (src[j] - src[(j + 1) | 0]));
            }
            for (let i = row + 2 * Math.floor((Math.max(x0, 2) + 1) / 2), j = sourceRow + Math.floor((Math.max(x0, 2)
                + 1) / 2), end = row + Math.min(x1, nx - 2); i < end; i += 2, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * (src[j] + src[(j + 1) | 0]));
            }
            for (let i = row + 2 * Math.floor(Math.max(x0, 2) / 2) + 1, j = sourceRow + Math.floor(Math.max(x0, 2) / 2), end = row + Math.min(x1, nx - 2); i < end; i += 2, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.5 * (src[j] - src[(j + 1) | 0]));
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * (src[j] + src[(j - 1) | 0]));
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * (src[j] - src[(j - 1) | 0]));
            }
        }
    }
}
/**
 * dest = alpha · P · src + beta · dest, along a strided axis.
 * Per interior point: 2 add, 3 mul.
 */
function forwardY(dest, src, alpha, beta, ns, ny, sy, sz, ty, tz, x0, x1, y0, y1, z0, z1) {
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
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.5 * (src[j] - src[(j + ty) | 0]));
            }
        }
        for (let y = Math.floor((Math.max(y0, 2) + 1) / 2); y < Math.floor((Math.min(y1, ny - 2) + 1) / 2); y++) {
            const row = z * sz + 2 * y * sy;
            const sourceRow = z * tz + y * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * (src[j] + src[(j + ty) | 0]));
            }
        }
        for (let y = Math.floor(Math.max(y0, 2) / 2); y < Math.floor(Math.min(y1, ny - 2) / 2); y++) {
            const row = z * sz + (2 * y + 1) * sy;
            const sourceRow = z * tz + y * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.5 * (src[j] - src[(j + ty) | 0]));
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * (src[j] - src[(j - ty) | 0]));
            }
        }
    }
}
/**
 * dest = alpha · P* · src + beta · dest, along the contiguous axis.
 * Per interior point: 4 add, 4 mul.
 */
function adjointX(dest, src, alpha, beta, ns, nx, sy, sz, ty, tz, x0, x1, y0, y1, z0, z1) {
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (src[j] - 0.3333333333333333 * src[(j + 1) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * (src[j] + src[(j + 2) | 0])
                    + 0.16666666666666666 * (src[(j + 1) | 0] - src[(j + 3) | 0]));
            }
            for (let i = row + Math.max(x0, 2), j = sourceRow + 2 * Math.max(x0, 2), end = row + Math.min(x1, nx - 2); i < end; i++, j += 2) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * (src[(j - 2) | 0] + src[j])
                    + 0.16666666666666666 * (src[(j - 1) | 0] - src[(j + 1) | 0]));
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.16666666666666666 * (src[j] - src[(j - 2) | 0])
                    + 0.5 * (src[(j - 1) | 0] + src[(j - 3) | 0]));
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.3333333333333333 * src[j] + src[(j - 1) | 0]);
            }
        }
    }
}
/**
 * dest = alpha · P* · src + beta · dest, along a strided axis.
 * Per interior point: 4 add, 4 mul.
 */
function adjointY(dest, src, alpha, beta, ns, ny, sy, sz, ty, tz, x0, x1, y0, y1, z0, z1) {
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (src[j] - 0.3333333333333333 * src[(j + ty) | 0]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * (src[j] + src[(j + 2 * ty) | 0])
                    + 0.16666666666666666 * (src[(j + ty) | 0] - src[(j + 3 * ty) | 0]));
            }
        }
        for (let y = Math.max(y0, 2); y < Math.min(y1, ny - 2); y++) {
            const row = z * sz + y * sy;
            const sourceRow = z * tz + 2 * y * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * (src[(j - 2 * ty) | 0] + src[j])
                    + 0.16666666666666666 * (src[(j - ty) | 0] - src[(j + ty) | 0]));
            }
        }
        if (y0 <= ny - 2 && ny - 2 < y1) {
            const row = z * sz + (ny - 2) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.16666666666666666 * (src[j] - src[(j - 2 * ty) | 0])
                    + 0.5 * (src[(j - ty) | 0] + src[(j - 3 * ty) | 0]));
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.3333333333333333 * src[j] + src[(j - ty) | 0]);
            }
        }
    }
}
export const classic2Glue = {
    abi: 1,
    minPoints: 4,
    source: "Derived by byparts",
    exactDegree: { "forward": 1, "adjoint": 0, "interior": 1 },
    kind: "glue",
    order: 2,
    norm: [0.5],
    boundaryRows: [
        [0.5, 0.5],
        [-0.5, 0.5]
    ],
    interior: [
        [0.5, 0.5],
        [-0.5, 0.5]
    ],
    kernels: {
        forwardX: { parameters: ["dest", "src", "alpha", "beta", "ns", "nx", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: forwardX },
        forwardY: { parameters: ["dest", "src", "alpha", "beta", "ns", "ny", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: forwardY },
        adjointX: { parameters: ["dest", "src", "alpha", "beta", "ns", "nx", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: adjointX },
        adjointY: { parameters: ["dest", "src", "alpha", "beta", "ns", "ny", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: adjointY },
    },
    wasm: "AGFzbQEAAAABFAFgEH9/fHx/f39/f39/f39/f38AAhYBB2J5cGFydHMGbWVtb3J5AgMAgIAEAwUEAAAAAActBAhmb3J3YXJkWAAACGZvcndhcmRZAAEIYWRqb2ludFgAAghhZGpvaW50WQADCuo4BKoLBAJ/AXsGfwJ7IAL9FCEZIAP9FCEaIA4hEyATIA9IBEADQCAMIRQgFCANSARAA0AgEyAHbCAUIAZsaiEVIBMgCWwgFCAIbGohFkEAIAtIQQAgCkhLBEAgASAWQQhsaiEXIAAgFUEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJEAAAAAAAA4D8gFysDACAXKwMIoKKioDkDAAtBASALSEEBIApISwRAIAEgFkEIbGohFyAAIBVBAWpBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRAAAAAAAAOC/IBcrAwAgFysDCKGioqA5AwALIAEgFkECIAogCkECSBtBAWpBAm1qQQhsaiEXIAAgFUECQQIgCiAKQQJIG0EBakECbWxqQQhsaiEYQQAhEEEAIBUgCyAFQQJrIAsgBUECa0gbaiAVQQJBAiAKIApBAkgbQQFqQQJtbGprQQFqQQJtIBUgCyAFQQJrIAsgBUECa0gbaiAVQQJBAiAKIApBAkgbQQFqQQJtbGprQQFqQQJtQQBIG0EIbCERIBEgEGtBEE8EQANAIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBogGCAQQQJsaiAYIBBBAmxq/V0DAP1XAxAB/fIBCyAZ/QwAAAAAAADgPwAAAAAAAOA/IBcgEGr9AAQAIBcgEGr9AAQI/fAB/fIB/fIB/fABIRIgGCAQQQJsaiAS/VsDAAAgGCAQQQJsaiAS/VsDEAEgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBggEEECbGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYIBBBAmxqKwMAogsgAkQAAAAAAADgPyAXIBBqKwMAIBcgEGorAwigoqKgOQMAIBBBCGohECARIBBrQQhPDQALCyABIBZBAiAKIApBAkgbQQJtakEIbGohFyAAIBVBAkECIAogCkECSBtBAm1sQQFqakEIbGohGEEAIRBBACAVIAsgBUECayALIAVBAmtIG2ogFUECQQIgCiAKQQJIG0ECbWxBAWpqa0EBakECbSAVIAsgBUECayALIAVBAmtIG2ogFUECQQIgCiAKQQJIG0ECbWxBAWpqa0EBakECbUEASBtBCGwhESARIBBrQRBPBEADQCADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAaIBggEEECbGogGCAQQQJsav1dAwD9VwMQAf3yAQsgGf0MAAAAAAAA4L8AAAAAAADgvyAXIBBq/QAEACAXIBBq/QAECP3xAf3yAf3yAf3wASESIBggEEECbGogEv1bAwAAIBggEEECbGogEv1bAxABIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAYIBBBAmxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCAQQQJsaisDAKILIAJEAAAAAAAA4L8gFyAQaisDACAXIBBqKwMIoaKioDkDACAQQQhqIRAgESAQa0EITw0ACwsgBUECayALSCAFQQJrIApISwRAIAAgFSAFQQJrakEIbGohFyABIBYgBEEBa2pBAWtBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRAAAAAAAAOA/IBgrAwggGCsDAKCioqA5AwALIAVBAWsgC0ggBUEBayAKSEsEQCAAIBUgBUEBa2pBCGxqIRcgASAWIARBAWtqQQFrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkQAAAAAAADgPyAYKwMIIBgrAwChoqKgOQMACyAUQQFqIRQgFCANSA0ACwsgE0EBaiETIBMgD0gNAAsLC+wSBAJ/AXsHfwJ7IAL9FCEaIAP9FCEbIA4hEyATIA9IBEADQEEAIA1IQQAgDEhLBEAgEyAHbCEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGUEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAbIBcgEGr9AAQA/fIBCyAa/QwAAAAAAADgPwAAAAAAAOA/IBggEGr9AAQAIBkgEGr9AAQA/fAB/fIB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRAAAAAAAAOA/IBggEGorAwAgGSAQaisDAKCioqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0EBIA1IQQEgDEhLBEAgEyAHbCAGaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGUEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAbIBcgEGr9AAQA/fIBCyAa/QwAAAAAAADgvwAAAAAAAOC/IBggEGr9AAQAIBkgEGr9AAQA/fEB/fIB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRAAAAAAAAOC/IBggEGorAwAgGSAQaisDAKGioqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0ECIAwgDEECSBtBAWpBAm0hFiAWIA0gBUECayANIAVBAmtIG0EBakECbUgEQANAIBMgB2xBAiAWbCAGbGohFCATIAlsIBYgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRlBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGyAXIBBq/QAEAP3yAQsgGv0MAAAAAAAA4D8AAAAAAADgPyAYIBBq/QAEACAZIBBq/QAEAP3wAf3yAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQAAAAAAADgPyAYIBBqKwMAIBkgEGorAwCgoqKgOQMAIBBBCGohECARIBBrQQhPDQALCyAWQQFqIRYgFiANIAVBAmsgDSAFQQJrSBtBAWpBAm1IDQALC0ECIAwgDEECSBtBAm0hFiAWIA0gBUECayANIAVBAmtIG0ECbUgEQANAIBMgB2xBAiAWbEEBaiAGbGohFCATIAlsIBYgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRlBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGyAXIBBq/QAEAP3yAQsgGv0MAAAAAAAA4L8AAAAAAADgvyAYIBBq/QAEACAZIBBq/QAEAP3xAf3yAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQAAAAAAADgvyAYIBBqKwMAIBkgEGorAwChoqKgOQMAIBBBCGohECARIBBrQQhPDQALCyAWQQFqIRYgFiANIAVBAmsgDSAFQQJrSBtBAm1IDQALCyAFQQJrIA1IIAVBAmsgDEhLBEAgEyAHbCAFQQJrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakF/IAhsakEIbGohGUEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAbIBcgEGr9AAQA/fIBCyAa/QwAAAAAAADgPwAAAAAAAOA/IBggEGr9AAQAIBkgEGr9AAQA/fAB/fIB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRAAAAAAAAOA/IBggEGorAwAgGSAQaisDAKCioqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyAFQQFrIA1IIAVBAWsgDEhLBEAgEyAHbCAFQQFrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakF/IAhsakEIbGohGUEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAbIBcgEGr9AAQA/fIBCyAa/QwAAAAAAADgPwAAAAAAAOA/IBggEGr9AAQAIBkgEGr9AAQA/fEB/fIB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRAAAAAAAAOA/IBggEGorAwAgGSAQaisDAKGioqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyATQQFqIRMgEyAPSA0ACwsL1wgEAn8BewZ/AnsgAv0UIRkgA/0UIRogDiETIBMgD0gEQANAIAwhFCAUIA1IBEADQCATIAdsIBQgBmxqIRUgEyAJbCAUIAhsaiEWQQAgC0hBACAKSEsEQCABIBZBCGxqIRcgACAVQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAiAXKwMARFVVVVVVVdU/IBcrAwiioaKgOQMAC0EBIAtIQQEgCkhLBEAgASAWQQhsaiEXIAAgFUEBakEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJEAAAAAAAA4D8gFysDACAXKwMQoKJEVVVVVVVVxT8gFysDCCAXKwMYoaKgoqA5AwALIAEgFkECQQIgCiAKQQJIG2xqQQJrQQhsaiEXIAAgFUECIAogCkECSBtqQQhsaiEYQQAhEEEAIBUgCyAFQQJrIAsgBUECa0gbaiAVQQIgCiAKQQJIG2prQQFtIBUgCyAFQQJrIAsgBUECa0gbaiAVQQIgCiAKQQJIG2prQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBggEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGiAYIBBq/QAEAP3yAQsgGf0MAAAAAAAA4D8AAAAAAADgPyAXIBBBAmxqIBcgEEECbGr9XQMA/VcDEAEgFyAQQQJsaiAXIBBBAmxq/V0DEP1XAyAB/fAB/fIB/QxVVVVVVVXFP1VVVVVVVcU/IBcgEEECbGogFyAQQQJsav1dAwj9VwMYASAXIBBBAmxqIBcgEEECbGr9XQMY/VcDKAH98QH98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAYIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCAQaisDAKILIAJEAAAAAAAA4D8gFyAQQQJsaisDACAXIBBBAmxqKwMQoKJEVVVVVVVVxT8gFyAQQQJsaisDCCAXIBBBAmxqKwMYoaKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLIAVBAmsgC0ggBUECayAKSEsEQCAAIBUgBUECa2pBCGxqIRcgASAWIARBAWtqQQNrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkRVVVVVVVXFvyAYKwMYIBgrAwihokQAAAAAAADgPyAYKwMQIBgrAwCgoqCioDkDAAsgBUEBayALSCAFQQFrIApISwRAIAAgFSAFQQFrakEIbGohFyABIBYgBEEBa2pBAWtBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRFVVVVVVVdU/IBgrAwiiIBgrAwCgoqA5AwALIBRBAWohFCAUIA1IDQALCyATQQFqIRMgEyAPSA0ACwsL9BEEAn8Bewl/AnsgAv0UIRwgA/0UIR0gDiETIBMgD0gEQANAQQAgDUhBACAMSEsEQCATIAdsIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gFyAQav0ABAD98gELIBwgGCAQav0ABAD9DFVVVVVVVdU/VVVVVVVV1T8gGSAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAIgGCAQaisDAERVVVVVVVXVPyAZIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQQEgDUhBASAMSEsEQCATIAdsIAZqIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQQIgCGxqQQhsaiEZIAEgFSAKaiAIakEIbGohGiABIBUgCmpBAyAIbGpBCGxqIRtBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSAXIBBq/QAEAP3yAQsgHP0MAAAAAAAA4D8AAAAAAADgPyAYIBBq/QAEACAZIBBq/QAEAP3wAf3yAf0MVVVVVVVVxT9VVVVVVVXFPyAaIBBq/QAEACAbIBBq/QAEAP3xAf3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQAAAAAAADgPyAYIBBqKwMAIBkgEGorAwCgokRVVVVVVVXFPyAaIBBqKwMAIBsgEGorAwChoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQQIgDCAMQQJIGyEWIBYgDSAFQQJrIA0gBUECa0gbSARAA0AgEyAHbCAWIAZsaiEUIBMgCWxBAiAWbCAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQX4gCGxqQQhsaiEYIAEgFSAKakEIbGohGSABIBUgCmpBfyAIbGpBCGxqIRogASAVIApqIAhqQQhsaiEbQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gFyAQav0ABAD98gELIBz9DAAAAAAAAOA/AAAAAAAA4D8gGCAQav0ABAAgGSAQav0ABAD98AH98gH9DFVVVVVVVcU/VVVVVVVVxT8gGiAQav0ABAAgGyAQav0ABAD98QH98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEAAAAAAAA4D8gGCAQaisDACAZIBBqKwMAoKJEVVVVVVVVxT8gGiAQaisDACAbIBBqKwMAoaKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLIBZBAWohFiAWIA0gBUECayANIAVBAmtIG0gNAAsLIAVBAmsgDUggBUECayAMSEsEQCATIAdsIAVBAmsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX4gCGxqQQhsaiEZIAEgFSAKakF/IAhsakEIbGohGiABIBUgCmpBfSAIbGpBCGxqIRtBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSAXIBBq/QAEAP3yAQsgHP0MVVVVVVVVxb9VVVVVVVXFvyAYIBBq/QAEACAZIBBq/QAEAP3xAf3yAf0MAAAAAAAA4D8AAAAAAADgPyAaIBBq/QAEACAbIBBq/QAEAP3wAf3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkRVVVVVVVXFvyAYIBBqKwMAIBkgEGorAwChokQAAAAAAADgPyAaIBBqKwMAIBsgEGorAwCgoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIAVBAWsgDUggBUEBayAMSEsEQCATIAdsIAVBAWsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gFyAQav0ABAD98gELIBz9DFVVVVVVVdU/VVVVVVVV1T8gGCAQav0ABAD98gEgGSAQav0ABAD98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEVVVVVVVV1T8gGCAQaisDAKIgGSAQaisDAKCioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIBNBAWohEyATIA9IDQALCws=",
};
