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
    wasm: "AGFzbQEAAAABFAFgEH9/fHx/f39/f39/f39/f38AAhYBB2J5cGFydHMGbWVtb3J5AgMAgIAEAwUEAAAAAActBAhmb3J3YXJkWAAACGZvcndhcmRZAAEIYWRqb2ludFgAAghhZGpvaW50WQADCvw4BK8LBAJ/AXsGfwJ7IAL9FCEZIAP9FCEaIA4hEyATIA9IBEADQCAMIRQgFCANSARAA0AgEyAHbCAUIAZsaiEVIBMgCWwgFCAIbGohFkEAIAtIQQAgCkhLBEAgASAWQQhsaiEXIAAgFUEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJEAAAAAAAA4D8gFysDACAXKwMIoKKioDkDAAtBASALSEEBIApISwRAIAEgFkEIbGohFyAAIBVBAWpBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRAAAAAAAAOA/IBcrAwAgFysDCKGimqKgOQMACyABIBZBAiAKIApBAkgbQQFqQQJtakEIbGohFyAAIBVBAkECIAogCkECSBtBAWpBAm1sakEIbGohGEEAIRBBACAVIAsgBUECayALIAVBAmtIG2ogFUECQQIgCiAKQQJIG0EBakECbWxqa0EBakECbSAVIAsgBUECayALIAVBAmtIG2ogFUECQQIgCiAKQQJIG0EBakECbWxqa0EBakECbUEASBtBCGwhESARIBBrQRBPBEADQCADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAaIBggEEECbGogGCAQQQJsav1dAwD9VwMQAf3yAQsgGf0MAAAAAAAA4D8AAAAAAADgPyAXIBBq/QAEACAXIBBq/QAECP3wAf3yAf3yAf3wASESIBggEEECbGogEv1bAwAAIBggEEECbGogEv1bAxABIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAYIBBBAmxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCAQQQJsaisDAKILIAJEAAAAAAAA4D8gFyAQaisDACAXIBBqKwMIoKKioDkDACAQQQhqIRAgESAQa0EITw0ACwsgASAWQQIgCiAKQQJIG0ECbWpBCGxqIRcgACAVQQJBAiAKIApBAkgbQQJtbEEBampBCGxqIRhBACEQQQAgFSALIAVBAmsgCyAFQQJrSBtqIBVBAkECIAogCkECSBtBAm1sQQFqamtBAWpBAm0gFSALIAVBAmsgCyAFQQJrSBtqIBVBAkECIAogCkECSBtBAm1sQQFqamtBAWpBAm1BAEgbQQhsIREgESAQa0EQTwRAA0AgA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGiAYIBBBAmxqIBggEEECbGr9XQMA/VcDEAH98gELIBn9DAAAAAAAAOA/AAAAAAAA4D8gFyAQav0ABAAgFyAQav0ABAj98QH98gH97QH98gH98AEhEiAYIBBBAmxqIBL9WwMAACAYIBBBAmxqIBL9WwMQASAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgGCAQQQJsaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBggEEECbGorAwCiCyACRAAAAAAAAOA/IBcgEGorAwAgFyAQaisDCKGimqKgOQMAIBBBCGohECARIBBrQQhPDQALCyAFQQJrIAtIIAVBAmsgCkhLBEAgACAVIAVBAmtqQQhsaiEXIAEgFiAEQQFrakEBa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEAAAAAAAA4D8gGCsDCCAYKwMAoKKioDkDAAsgBUEBayALSCAFQQFrIApISwRAIAAgFSAFQQFrakEIbGohFyABIBYgBEEBa2pBAWtBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRAAAAAAAAOA/IBgrAwggGCsDAKGioqA5AwALIBRBAWohFCAUIA1IDQALCyATQQFqIRMgEyAPSA0ACwsL9BIEAn8Bewd/AnsgAv0UIRogA/0UIRsgDiETIBMgD0gEQANAQQAgDUhBACAMSEsEQCATIAdsIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBsgFyAQav0ABAD98gELIBr9DAAAAAAAAOA/AAAAAAAA4D8gGCAQav0ABAAgGSAQav0ABAD98AH98gH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEAAAAAAAA4D8gGCAQaisDACAZIBBqKwMAoKKioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQQEgDUhBASAMSEsEQCATIAdsIAZqIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBsgFyAQav0ABAD98gELIBr9DAAAAAAAAOA/AAAAAAAA4D8gGCAQav0ABAAgGSAQav0ABAD98QH98gH97QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEAAAAAAAA4D8gGCAQaisDACAZIBBqKwMAoaKaoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0ECIAwgDEECSBtBAWpBAm0hFiAWIA0gBUECayANIAVBAmtIG0EBakECbUgEQANAIBMgB2xBAiAWbCAGbGohFCATIAlsIBYgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRlBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGyAXIBBq/QAEAP3yAQsgGv0MAAAAAAAA4D8AAAAAAADgPyAYIBBq/QAEACAZIBBq/QAEAP3wAf3yAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQAAAAAAADgPyAYIBBqKwMAIBkgEGorAwCgoqKgOQMAIBBBCGohECARIBBrQQhPDQALCyAWQQFqIRYgFiANIAVBAmsgDSAFQQJrSBtBAWpBAm1IDQALC0ECIAwgDEECSBtBAm0hFiAWIA0gBUECayANIAVBAmtIG0ECbUgEQANAIBMgB2xBAiAWbEEBaiAGbGohFCATIAlsIBYgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRlBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGyAXIBBq/QAEAP3yAQsgGv0MAAAAAAAA4D8AAAAAAADgPyAYIBBq/QAEACAZIBBq/QAEAP3xAf3yAf3tAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQAAAAAAADgPyAYIBBqKwMAIBkgEGorAwChopqioDkDACAQQQhqIRAgESAQa0EITw0ACwsgFkEBaiEWIBYgDSAFQQJrIA0gBUECa0gbQQJtSA0ACwsgBUECayANSCAFQQJrIAxISwRAIBMgB2wgBUECayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRlBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGyAXIBBq/QAEAP3yAQsgGv0MAAAAAAAA4D8AAAAAAADgPyAYIBBq/QAEACAZIBBq/QAEAP3wAf3yAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQAAAAAAADgPyAYIBBqKwMAIBkgEGorAwCgoqKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgBUEBayANSCAFQQFrIAxISwRAIBMgB2wgBUEBayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRlBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGyAXIBBq/QAEAP3yAQsgGv0MAAAAAAAA4D8AAAAAAADgPyAYIBBq/QAEACAZIBBq/QAEAP3xAf3yAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQAAAAAAADgPyAYIBBqKwMAIBkgEGorAwChoqKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgE0EBaiETIBMgD0gNAAsLC9gIBAJ/AXsGfwJ7IAL9FCEZIAP9FCEaIA4hEyATIA9IBEADQCAMIRQgFCANSARAA0AgEyAHbCAUIAZsaiEVIBMgCWwgFCAIbGohFkEAIAtIQQAgCkhLBEAgASAWQQhsaiEXIAAgFUEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAIgFysDAERVVVVVVVXVPyAXKwMIoqGioDkDAAtBASALSEEBIApISwRAIAEgFkEIbGohFyAAIBVBAWpBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRAAAAAAAAOA/IBcrAwAgFysDEKCiRFVVVVVVVcU/IBcrAwggFysDGKGioKKgOQMACyABIBZBAkECIAogCkECSBtsakECa0EIbGohFyAAIBVBAiAKIApBAkgbakEIbGohGEEAIRBBACAVIAsgBUECayALIAVBAmtIG2ogFUECIAogCkECSBtqa0EBbSAVIAsgBUECayALIAVBAmtIG2ogFUECIAogCkECSBtqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAYIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBogGCAQav0ABAD98gELIBn9DAAAAAAAAOA/AAAAAAAA4D8gFyAQQQJsaiAXIBBBAmxq/V0DAP1XAxABIBcgEEECbGogFyAQQQJsav1dAxD9VwMgAf3wAf3yAf0MVVVVVVVVxT9VVVVVVVXFPyAXIBBBAmxqIBcgEEECbGr9XQMI/VcDGAEgFyAQQQJsaiAXIBBBAmxq/V0DGP1XAygB/fEB/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgGCAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBggEGorAwCiCyACRAAAAAAAAOA/IBcgEEECbGorAwAgFyAQQQJsaisDEKCiRFVVVVVVVcU/IBcgEEECbGorAwggFyAQQQJsaisDGKGioKKgOQMAIBBBCGohECARIBBrQQhPDQALCyAFQQJrIAtIIAVBAmsgCkhLBEAgACAVIAVBAmtqQQhsaiEXIAEgFiAEQQFrakEDa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEVVVVVVVVxT8gGCsDGCAYKwMIoaKaRAAAAAAAAOA/IBgrAxAgGCsDAKCioKKgOQMACyAFQQFrIAtIIAVBAWsgCkhLBEAgACAVIAVBAWtqQQhsaiEXIAEgFiAEQQFrakEBa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEVVVVVVVV1T8gGCsDCKIgGCsDAKCioDkDAAsgFEEBaiEUIBQgDUgNAAsLIBNBAWohEyATIA9IDQALCwv4EQQCfwF7CX8CeyAC/RQhHCAD/RQhHSAOIRMgEyAPSARAA0BBACANSEEAIAxISwRAIBMgB2whFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRlBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSAXIBBq/QAEAP3yAQsgHCAYIBBq/QAEAP0MVVVVVVVV1T9VVVVVVVXVPyAZIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAiAYIBBqKwMARFVVVVVVVdU/IBkgEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBASANSEEBIAxISwRAIBMgB2wgBmohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBAiAIbGpBCGxqIRkgASAVIApqIAhqQQhsaiEaIAEgFSAKakEDIAhsakEIbGohG0EAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBcgEGr9AAQA/fIBCyAc/QwAAAAAAADgPwAAAAAAAOA/IBggEGr9AAQAIBkgEGr9AAQA/fAB/fIB/QxVVVVVVVXFP1VVVVVVVcU/IBogEGr9AAQAIBsgEGr9AAQA/fEB/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRAAAAAAAAOA/IBggEGorAwAgGSAQaisDAKCiRFVVVVVVVcU/IBogEGorAwAgGyAQaisDAKGioKKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBAiAMIAxBAkgbIRYgFiANIAVBAmsgDSAFQQJrSBtIBEADQCATIAdsIBYgBmxqIRQgEyAJbEECIBZsIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBfiAIbGpBCGxqIRggASAVIApqQQhsaiEZIAEgFSAKakF/IAhsakEIbGohGiABIBUgCmogCGpBCGxqIRtBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSAXIBBq/QAEAP3yAQsgHP0MAAAAAAAA4D8AAAAAAADgPyAYIBBq/QAEACAZIBBq/QAEAP3wAf3yAf0MVVVVVVVVxT9VVVVVVVXFPyAaIBBq/QAEACAbIBBq/QAEAP3xAf3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQAAAAAAADgPyAYIBBqKwMAIBkgEGorAwCgokRVVVVVVVXFPyAaIBBqKwMAIBsgEGorAwChoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsgFkEBaiEWIBYgDSAFQQJrIA0gBUECa0gbSA0ACwsgBUECayANSCAFQQJrIAxISwRAIBMgB2wgBUECayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfiAIbGpBCGxqIRkgASAVIApqQX8gCGxqQQhsaiEaIAEgFSAKakF9IAhsakEIbGohG0EAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBcgEGr9AAQA/fIBCyAc/QxVVVVVVVXFP1VVVVVVVcU/IBggEGr9AAQAIBkgEGr9AAQA/fEB/fIB/e0B/QwAAAAAAADgPwAAAAAAAOA/IBogEGr9AAQAIBsgEGr9AAQA/fAB/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRFVVVVVVVcU/IBggEGorAwAgGSAQaisDAKGimkQAAAAAAADgPyAaIBBqKwMAIBsgEGorAwCgoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIAVBAWsgDUggBUEBayAMSEsEQCATIAdsIAVBAWsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gFyAQav0ABAD98gELIBz9DFVVVVVVVdU/VVVVVVVV1T8gGCAQav0ABAD98gEgGSAQav0ABAD98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEVVVVVVVV1T8gGCAQaisDAKIgGSAQaisDAKCioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIBNBAWohEyATIA9IDQALCws=",
};
