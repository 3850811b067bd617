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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * src[j] + 0.5 * src[(j + 1) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.5 * src[j] + 0.5 * src[(j + 1) | 0]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * src[j] + 0.5 * src[(j - 1) | 0]);
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * src[j] - 0.5 * src[(j - 1) | 0]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * src[j] + 0.16666666666666666 * src[(j + 1) | 0]
                    + 0.5 * src[(j + 2) | 0] - 0.16666666666666666 * src[(j + 3) | 0]);
            }
            for (let i = row + Math.max(x0, 2), j = sourceRow + 2 * Math.max(x0, 2), end = row + Math.min(x1, nx - 2); i < end; i++, j += 2) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * (src[(j - 2) | 0] + src[j])
                    + 0.16666666666666666 * (src[(j - 1) | 0] - src[(j + 1) | 0]));
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.16666666666666666 * src[j] + 0.5 * src[(j - 1) | 0]
                    + 0.16666666666666666 * src[(j - 2) | 0] + 0.5 * src[(j - 3) | 0]);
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
    wasm: "AGFzbQEAAAABFAFgEH9/fHx/f39/f39/f39/f38AAhYBB2J5cGFydHMGbWVtb3J5AgMAgIAEAwUEAAAAAActBAhmb3J3YXJkWAAACGZvcndhcmRZAAEIYWRqb2ludFgAAghhZGpvaW50WQADCro5BNILBAJ/AXsGfwJ7IAL9FCEZIAP9FCEaIA4hEyATIA9IBEADQCAMIRQgFCANSARAA0AgEyAHbCAUIAZsaiEVIBMgCWwgFCAIbGohFkEAIAtIQQAgCkhLBEAgASAWQQhsaiEXIAAgFUEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJEAAAAAAAA4D8gFysDAKJEAAAAAAAA4D8gFysDCKKgoqA5AwALQQEgC0hBASAKSEsEQCABIBZBCGxqIRcgACAVQQFqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkQAAAAAAADgvyAXKwMAokQAAAAAAADgPyAXKwMIoqCioDkDAAsgASAWQQIgCiAKQQJIG0EBakECbWpBCGxqIRcgACAVQQJBAiAKIApBAkgbQQFqQQJtbGpBCGxqIRhBACEQQQAgFSALIAVBAmsgCyAFQQJrSBtqIBVBAkECIAogCkECSBtBAWpBAm1samtBAWpBAm0gFSALIAVBAmsgCyAFQQJrSBtqIBVBAkECIAogCkECSBtBAWpBAm1samtBAWpBAm1BAEgbQQhsIREgESAQa0EQTwRAA0AgA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGiAYIBBBAmxqIBggEEECbGr9XQMA/VcDEAH98gELIBn9DAAAAAAAAOA/AAAAAAAA4D8gFyAQav0ABAAgFyAQav0ABAj98AH98gH98gH98AEhEiAYIBBBAmxqIBL9WwMAACAYIBBBAmxqIBL9WwMQASAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgGCAQQQJsaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBggEEECbGorAwCiCyACRAAAAAAAAOA/IBcgEGorAwAgFyAQaisDCKCioqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLIAEgFkECIAogCkECSBtBAm1qQQhsaiEXIAAgFUECQQIgCiAKQQJIG0ECbWxBAWpqQQhsaiEYQQAhEEEAIBUgCyAFQQJrIAsgBUECa0gbaiAVQQJBAiAKIApBAkgbQQJtbEEBamprQQFqQQJtIBUgCyAFQQJrIAsgBUECa0gbaiAVQQJBAiAKIApBAkgbQQJtbEEBamprQQFqQQJtQQBIG0EIbCERIBEgEGtBEE8EQANAIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBogGCAQQQJsaiAYIBBBAmxq/V0DAP1XAxAB/fIBCyAZ/QwAAAAAAADgvwAAAAAAAOC/IBcgEGr9AAQAIBcgEGr9AAQI/fEB/fIB/fIB/fABIRIgGCAQQQJsaiAS/VsDAAAgGCAQQQJsaiAS/VsDEAEgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBggEEECbGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYIBBBAmxqKwMAogsgAkQAAAAAAADgvyAXIBBqKwMAIBcgEGorAwihoqKgOQMAIBBBCGohECARIBBrQQhPDQALCyAFQQJrIAtIIAVBAmsgCkhLBEAgACAVIAVBAmtqQQhsaiEXIAEgFiAEQQFrakEBa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEAAAAAAAA4D8gGCsDCKJEAAAAAAAA4D8gGCsDAKKgoqA5AwALIAVBAWsgC0ggBUEBayAKSEsEQCAAIBUgBUEBa2pBCGxqIRcgASAWIARBAWtqQQFrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkQAAAAAAADgPyAYKwMIokQAAAAAAADgPyAYKwMAoqGioDkDAAsgFEEBaiEUIBQgDUgNAAsLIBNBAWohEyATIA9IDQALCwvsEgQCfwF7B38CeyAC/RQhGiAD/RQhGyAOIRMgEyAPSARAA0BBACANSEEAIAxISwRAIBMgB2whFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRlBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGyAXIBBq/QAEAP3yAQsgGv0MAAAAAAAA4D8AAAAAAADgPyAYIBBq/QAEACAZIBBq/QAEAP3wAf3yAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQAAAAAAADgPyAYIBBqKwMAIBkgEGorAwCgoqKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBASANSEEBIAxISwRAIBMgB2wgBmohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRlBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGyAXIBBq/QAEAP3yAQsgGv0MAAAAAAAA4L8AAAAAAADgvyAYIBBq/QAEACAZIBBq/QAEAP3xAf3yAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQAAAAAAADgvyAYIBBqKwMAIBkgEGorAwChoqKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBAiAMIAxBAkgbQQFqQQJtIRYgFiANIAVBAmsgDSAFQQJrSBtBAWpBAm1IBEADQCATIAdsQQIgFmwgBmxqIRQgEyAJbCAWIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBsgFyAQav0ABAD98gELIBr9DAAAAAAAAOA/AAAAAAAA4D8gGCAQav0ABAAgGSAQav0ABAD98AH98gH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEAAAAAAAA4D8gGCAQaisDACAZIBBqKwMAoKKioDkDACAQQQhqIRAgESAQa0EITw0ACwsgFkEBaiEWIBYgDSAFQQJrIA0gBUECa0gbQQFqQQJtSA0ACwtBAiAMIAxBAkgbQQJtIRYgFiANIAVBAmsgDSAFQQJrSBtBAm1IBEADQCATIAdsQQIgFmxBAWogBmxqIRQgEyAJbCAWIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBsgFyAQav0ABAD98gELIBr9DAAAAAAAAOC/AAAAAAAA4L8gGCAQav0ABAAgGSAQav0ABAD98QH98gH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEAAAAAAAA4L8gGCAQaisDACAZIBBqKwMAoaKioDkDACAQQQhqIRAgESAQa0EITw0ACwsgFkEBaiEWIBYgDSAFQQJrIA0gBUECa0gbQQJtSA0ACwsgBUECayANSCAFQQJrIAxISwRAIBMgB2wgBUECayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRlBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGyAXIBBq/QAEAP3yAQsgGv0MAAAAAAAA4D8AAAAAAADgPyAYIBBq/QAEACAZIBBq/QAEAP3wAf3yAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQAAAAAAADgPyAYIBBqKwMAIBkgEGorAwCgoqKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgBUEBayANSCAFQQFrIAxISwRAIBMgB2wgBUEBayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRlBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGyAXIBBq/QAEAP3yAQsgGv0MAAAAAAAA4D8AAAAAAADgPyAYIBBq/QAEACAZIBBq/QAEAP3xAf3yAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQAAAAAAADgPyAYIBBqKwMAIBkgEGorAwChoqKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgE0EBaiETIBMgD0gNAAsLC/8IBAJ/AXsGfwJ7IAL9FCEZIAP9FCEaIA4hEyATIA9IBEADQCAMIRQgFCANSARAA0AgEyAHbCAUIAZsaiEVIBMgCWwgFCAIbGohFkEAIAtIQQAgCkhLBEAgASAWQQhsaiEXIAAgFUEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAIgFysDAERVVVVVVVXVPyAXKwMIoqGioDkDAAtBASALSEEBIApISwRAIAEgFkEIbGohFyAAIBVBAWpBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRAAAAAAAAOA/IBcrAwCiRFVVVVVVVcU/IBcrAwiioEQAAAAAAADgPyAXKwMQoqBEVVVVVVVVxT8gFysDGKKhoqA5AwALIAEgFkECQQIgCiAKQQJIG2xqQQJrQQhsaiEXIAAgFUECIAogCkECSBtqQQhsaiEYQQAhEEEAIBUgCyAFQQJrIAsgBUECa0gbaiAVQQIgCiAKQQJIG2prQQFtIBUgCyAFQQJrIAsgBUECa0gbaiAVQQIgCiAKQQJIG2prQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBggEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGiAYIBBq/QAEAP3yAQsgGf0MAAAAAAAA4D8AAAAAAADgPyAXIBBBAmxqIBcgEEECbGr9XQMA/VcDEAEgFyAQQQJsaiAXIBBBAmxq/V0DEP1XAyAB/fAB/fIB/QxVVVVVVVXFP1VVVVVVVcU/IBcgEEECbGogFyAQQQJsav1dAwj9VwMYASAXIBBBAmxqIBcgEEECbGr9XQMY/VcDKAH98QH98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAYIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCAQaisDAKILIAJEAAAAAAAA4D8gFyAQQQJsaisDACAXIBBBAmxqKwMQoKJEVVVVVVVVxT8gFyAQQQJsaisDCCAXIBBBAmxqKwMYoaKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLIAVBAmsgC0ggBUECayAKSEsEQCAAIBUgBUECa2pBCGxqIRcgASAWIARBAWtqQQNrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkRVVVVVVVXFvyAYKwMYokQAAAAAAADgPyAYKwMQoqBEVVVVVVVVxT8gGCsDCKKgRAAAAAAAAOA/IBgrAwCioKKgOQMACyAFQQFrIAtIIAVBAWsgCkhLBEAgACAVIAVBAWtqQQhsaiEXIAEgFiAEQQFrakEBa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEVVVVVVVV1T8gGCsDCKIgGCsDAKCioDkDAAsgFEEBaiEUIBQgDUgNAAsLIBNBAWohEyATIA9IDQALCwv0EQQCfwF7CX8CeyAC/RQhHCAD/RQhHSAOIRMgEyAPSARAA0BBACANSEEAIAxISwRAIBMgB2whFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRlBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSAXIBBq/QAEAP3yAQsgHCAYIBBq/QAEAP0MVVVVVVVV1T9VVVVVVVXVPyAZIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAiAYIBBqKwMARFVVVVVVVdU/IBkgEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBASANSEEBIAxISwRAIBMgB2wgBmohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBAiAIbGpBCGxqIRkgASAVIApqIAhqQQhsaiEaIAEgFSAKakEDIAhsakEIbGohG0EAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBcgEGr9AAQA/fIBCyAc/QwAAAAAAADgPwAAAAAAAOA/IBggEGr9AAQAIBkgEGr9AAQA/fAB/fIB/QxVVVVVVVXFP1VVVVVVVcU/IBogEGr9AAQAIBsgEGr9AAQA/fEB/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRAAAAAAAAOA/IBggEGorAwAgGSAQaisDAKCiRFVVVVVVVcU/IBogEGorAwAgGyAQaisDAKGioKKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBAiAMIAxBAkgbIRYgFiANIAVBAmsgDSAFQQJrSBtIBEADQCATIAdsIBYgBmxqIRQgEyAJbEECIBZsIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBfiAIbGpBCGxqIRggASAVIApqQQhsaiEZIAEgFSAKakF/IAhsakEIbGohGiABIBUgCmogCGpBCGxqIRtBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSAXIBBq/QAEAP3yAQsgHP0MAAAAAAAA4D8AAAAAAADgPyAYIBBq/QAEACAZIBBq/QAEAP3wAf3yAf0MVVVVVVVVxT9VVVVVVVXFPyAaIBBq/QAEACAbIBBq/QAEAP3xAf3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQAAAAAAADgPyAYIBBqKwMAIBkgEGorAwCgokRVVVVVVVXFPyAaIBBqKwMAIBsgEGorAwChoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsgFkEBaiEWIBYgDSAFQQJrIA0gBUECa0gbSA0ACwsgBUECayANSCAFQQJrIAxISwRAIBMgB2wgBUECayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfiAIbGpBCGxqIRkgASAVIApqQX8gCGxqQQhsaiEaIAEgFSAKakF9IAhsakEIbGohG0EAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBcgEGr9AAQA/fIBCyAc/QxVVVVVVVXFv1VVVVVVVcW/IBggEGr9AAQAIBkgEGr9AAQA/fEB/fIB/QwAAAAAAADgPwAAAAAAAOA/IBogEGr9AAQAIBsgEGr9AAQA/fAB/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRFVVVVVVVcW/IBggEGorAwAgGSAQaisDAKGiRAAAAAAAAOA/IBogEGorAwAgGyAQaisDAKCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgBUEBayANSCAFQQFrIAxISwRAIBMgB2wgBUEBayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRlBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSAXIBBq/QAEAP3yAQsgHP0MVVVVVVVV1T9VVVVVVVXVPyAYIBBq/QAEAP3yASAZIBBq/QAEAP3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkRVVVVVVVXVPyAYIBBqKwMAoiAZIBBqKwMAoKKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgE0EBaiETIBMgD0gNAAsLCw==",
    c: "7Vp7UxtHEv8qU1xdaiULjMCQHA9fESw7rvJxKYwTu0xqs2hHaO1lV7c7srQ4fK77P58sv57e2ZdWLwdjjFEVaB49PT2/fkxPw8eVvnRcGa3srDxsiuNhEAvHD4NzofpSdMNAeefDcIjBsRe3hBfo8Q+yq8JIyLGSQeyFgQh74tnhoXACVxz6TnC+Jg7EB8cfSuHFYhR5CoQiDLqyJUae6ouDE9EDA0/Fp4FoCj90XHCn5cp5L2O9ychzQQnO1FHJQIrfwVrGv4tRX0bgrIi5HA+wTLprovnwNPiHF3T9oSvFXqxcV/bW+o8rg16g9CAN9wRIvEC6lm0f/PJ6q73x1LYbmOFh8Uvn8OS/x/aPb046L8X2I0xIv7po+oLNDb0gllPm29s0H7heT0tTIrG64TBQDWHbjlKRdzZU0rYti3G3Y+9SWoakKagb9qxIOn6jARR975zEqwxfOImNKSduQODTgADFlsINh2e+FES1m49S12g5lagk+8PyptWVWk8YzI/16/MnJz8JyxqoCAfu2aoxk2EB0/88P7KcljhrYLXTEHvCQvPfgto71C6SHrwukj6eQXpwYvU86btk0q4cY0XT0lKLZsPiqYZ4ICyeZcjgH5VloAikEwFdsmZHxDDzrufDYh0FPcQhW3ZKTOZtlvWciHzkwotTdWlKsvbtR+IsURDE8UdOwv4Rq8hxXZ8cYxSKrtOFR/g4BnwGe7Aj/G/odd/LSKhQxP1hrwelYkKF5xL+E4leFF5ArjCGL41C4y29sknu79P2330nrNzGu+TPsHLxxx8wx2dHrw5tWzzeF+2NApwvDo46Gj8gATyAP3Wggn2xrvlxd0/8QPrgzg46QJg7q8KihQWWL3969fTpi84TKxwFLRHSIVoabbMFm2fDts+Gnq+8wE6PzePQZ2q/UChYQEelEeKHsdNTAIyPPkDOvZUPQMZ23eBG3eCmGZzgi8lHdSu26ga36wa/58ECRD92Tn7tdI5KJlnCKMem2w+hehvRMjKBQZt7g3WeC5zBPuEELaioMkQtFrQIXe4kBTLtJ1r4ckice4YZ3IrxE855Aq+InQtcT3zzBAK2ECU6Gq2Jl8MzeFEXYJyLSxmF4r2UA75pYngguZ6jJ1LfMGb483Hn4ImlWZJdpw3YK+P3cf3KBAdXxuqtB/Fo5jexz3K81T2OENoJ9/Y1AZxBVfeCJ3Zs0vlLy8MKULdA1GJGDfEx0xIu5lhxmEWc8LFXSc7dCmEWddHHpQHysg2Uo2++GvEBEcDYEIwH/gPDgFzw5dS1mSN6lgqh/HZDq4ywgDZhXiRfzpGUr6HIbwJGY19Hbz7yOkRIIaLoTwjwZcfDDx40JrHGLoy02euqpJVMHayIWDmRFtrDHrChNW08vgOs0hgRwnR8JzWQELKcSSykmJrnNrhS6b5z9R4CIR/5jECs0TF7ECLV0PFZIl4btgjUMb4R78PAT3RKpHcIkEuJvhNjG2RK3fBigCvfJDWpeRy/OiKz0LK3SOqphpFj2/Mi9KEcvQr6we4D6mM5evrEsAYaXOVLuqx9TbDHbIr7iKoSPbDRVLsaU+KIVq6qTAE5/yu2hiJTk0WkaHEeUZhni+8jHIBdZmYsXZFumnAtMfAdQG5kJWFheTAysiV9fgYFVlyUq+xxWllTXY4+mWh6O/ICkrlMk56CmOVieWUaUgEkpIhB+J/B2t4XKa4K7WxPpq1uaUiNX2TREnGSEn7kCN3QTf2DTDKit4DOZCgn5yzcu5A7OuCwgmCuQ0xjhu1MJ/DGkRx4S5rclO344MXzZ0edJ/ZN23OtsS5h7J/Vsov2RS+yWfZF4pOs09YrBznonPUMZGrzdJ0VMnNriNCFPrV1aEO+ypj8s5wvVp8B9YixqHCwfd6tekFMlbPi4NqknZIXTdg8Hb3W5ldaK3E4jLoyXtn5uALpRk7kvuZXrz4jXSGDviP+/L/4mX7FURfnPpNKD/EuU1/GbOCwSeV1xYfQc+n8egcNjWjyelYSj4B/i5t637RN+yEaZJYaIMUv9JAa5b04KfUuiz1VmlOlufF6qYfsNu8lpbmkNHdZmrtsw0UI3EqsvQSSl+u7+N4DDb7JUzThBGkC0gSkCUgTkCYF0knXj8IRsabn0CU0k1AjwSOznpqVfZytUWaNyteQz4/Xs0wGLaBRkGCSK3kO5GiJdxRlzBYZQ1EICZY2HYTudTx5UhNnP1mnt086oon0u9I4BG6eB6kpNpFv8oq1LSbSRvNOp8B1E/RW0a/x9HaYPGibDtpe+KD8+Lmpw65ez2lrLn8+yoZGlPJMcoENYgwUHqJVOSPtWEvHAY25UdZAzhOMET55ChEOz0IIBqBL8H5Os7BKSFXQWRqewqnpwDUGQOBUqG4LLCUDKuKyugAuuZOw6OQpaWsJd+EVk5Ahl1oV7dsTKSDMAiDocJG2lgWhxm6+FAhIbxYHQX/hl0mUD0yNtB/6qOU5QSJQjItkjLceHnS6oCfHqCz4yWQaMAwGDspyLqq1BFbKqel7OsNMr09OFNJMoVHIvojs7TqKB9Pm2pjTjQ3T2DSNR6axZRrbpvG9afxgGv8yjTbtxq2Mdztj3s64tzP27a3fCEKNVno8Gagosej8lEVHUg2jQBREN6DspolZCsGbT8rGqOoaefgLwOxE7M31JmLl1OurS8TIzZNy5pMUnXtW7rVEypWRTr1zCIJqlBhD6Pw+GUN0fYXoeHJLblaV1Fwh6VeObZZsLYwtWC+V036FAC94R89CuOYZwekaOU05XaOnBeaQk5ALIXRTTlIiWObNQRnSNbw7vh5l/X1vqNNVQVUFLVWV9An6sVhBWr3fkJauwaXyoMXw67yPW8uFL8uob3n8LU4PaelXqYbFnGW1rc+3sCo4BefWp6jik1zhrqqi7BBzVHHjb4A33/AbwHHf0R/MplVkm9dQkjVb3Jdk70uyfyO21NYVNiufO1SVnVtYam9XPhOHn1HBRaaQoziP0+ZS9cy8SDl5O1GimM/Pr1+aawvi3vi1Zd4sOfjz0LfMf9UwfQs3HX401He+DpolwzONaXZhdGHjTjUzjVOtvd6REuusiFfOeW9DlTW7+7/5DGtalXVOhjWvzGq435dZ78usnymJopfafc3181UmKCcijOclFxWdVJIK0tqSBcG8HsgPj0ol8AZeIaawe4eKHVTfSDW6XO5YVyG5ryR+mYLubAVN1LNqPHjSKIxKK2XJeX57X5b8ErlzoUh5OzLob7dGeXX1Fw==",
};
