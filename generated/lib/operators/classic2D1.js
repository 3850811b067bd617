/**
 * dest = alpha · D · src + beta · dest, along the contiguous axis.
 * Per interior point: 2 add, 3 mul.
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-src[i] + src[(i + 1) | 0]);
            }
            if (row + Math.max(x0, 1) < row + Math.min(x1, nx - 1)) {
                const end = row + Math.min(x1, nx - 1);
                let i = row + Math.max(x0, 1), u0 = src[(i - 1) | 0], u1 = src[i];
                for (; i < end; i++) {
                    const u2 = src[(i + 1) | 0];
                    dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.5 * (u0 - u2));
                    u0 = u1;
                    u1 = u2;
                }
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (src[i] - src[(i - 1) | 0]);
            }
        }
    }
}
/**
 * dest = alpha · D · src + beta · dest, along a strided axis.
 * Per interior point: 2 add, 3 mul.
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-(src[i] - src[(i + sy) | 0]));
            }
        }
        for (let y = Math.max(y0, 1); y < Math.min(y1, ny - 1); y++) {
            const row = z * sz + y * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.5 * (src[(i - sy) | 0] - src[(i + sy) | 0]));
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * src[i]);
            }
            for (let i = row + Math.max(x0, 1), end = row + Math.min(x1, nx - 1); i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[i];
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * src[i]);
            }
        }
        for (let y = Math.max(y0, 1); y < Math.min(y1, ny - 1); y++) {
            const row = z * sz + y * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[i];
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2 * src[i]);
            }
            for (let i = row + Math.max(x0, 1), end = row + Math.min(x1, nx - 1); i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[i];
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2 * src[i]);
            }
        }
        for (let y = Math.max(y0, 1); y < Math.min(y1, ny - 1); y++) {
            const row = z * sz + y * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[i];
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2 * src[i]);
            }
        }
    }
}
export const classic2D1 = {
    abi: 1,
    minPoints: 2,
    source: "Mattsson and Nordström 2004",
    exactDegree: { "boundaryRows": 1, "interior": 2 },
    kind: "d1",
    order: 2,
    norm: [0.5],
    boundaryRows: [
        [-1, 1]
    ],
    interior: [-0.5, 0, 0.5],
    kernels: {
        applyX: { parameters: ["dest", "src", "alpha", "beta", "nx", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: applyX },
        applyY: { parameters: ["dest", "src", "alpha", "beta", "ny", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: applyY },
        normX: { parameters: ["dest", "src", "alpha", "beta", "nx", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: normX },
        normY: { parameters: ["dest", "src", "alpha", "beta", "ny", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: normY },
        inverseNormX: { parameters: ["dest", "src", "alpha", "beta", "nx", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: inverseNormX },
        inverseNormY: { parameters: ["dest", "src", "alpha", "beta", "ny", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: inverseNormY },
    },
    wasm: "AGFzbQEAAAABEQFgDX9/fHx/f39/f39/f38AAhYBB2J5cGFydHMGbWVtb3J5AgMAgIAEAwcGAAAAAAAAB0EGBmFwcGx5WAAABmFwcGx5WQABBW5vcm1YAAIFbm9ybVkAAwxpbnZlcnNlTm9ybVgABAxpbnZlcnNlTm9ybVkABQqIKAaiBQQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0AgCSERIBEgCkgEQANAIBAgBmwgESAFbGohEkEAIAhIQQAgB0hLBEAgASASQQhsaiETIAAgEkEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJEAAAAAAAA8L8gEysDAKIgEysDCKCioDkDAAsgASASQQEgByAHQQFIG2pBAWtBCGxqIRMgACASQQEgByAHQQFIG2pBCGxqIRRBACENQQAgEiAIIARBAWsgCCAEQQFrSBtqIBJBASAHIAdBAUgbamtBAW0gEiAIIARBAWsgCCAEQQFrSBtqIBJBASAHIAdBAUgbamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgFCANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBQgDWr9AAQA/fIBCyAV/QwAAAAAAADgvwAAAAAAAOC/IBMgDWr9AAQAIBMgDWr9AAQQ/fEB/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgFCANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQgDWorAwCiCyACRAAAAAAAAOC/IBMgDWorAwAgEyANaisDEKGioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLIARBAWsgCEggBEEBayAHSEsEQCAAIBIgBEEBa2pBCGxqIRMgASASIARBAWtqQQFrQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAiAUKwMIIBQrAwChoqA5AwALIBFBAWohESARIApIDQALCyAQQQFqIRAgECAMSA0ACwsL/wgEAn8BewZ/AnsgAv0UIRYgA/0UIRcgCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIAZsIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFCABIBEgB2ogBWpBCGxqIRVBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFyATIA1q/QAEAP3yAQsgFv0MAAAAAAAA8L8AAAAAAADwvyAUIA1q/QAEACAVIA1q/QAEAP3xAf3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQAAAAAAADwvyAUIA1qKwMAIBUgDWorAwChoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBASAJIAlBAUgbIRIgEiAKIARBAWsgCiAEQQFrSBtIBEADQCAQIAZsIBIgBWxqIREgACARIAdqQQhsaiETIAEgESAHakF/IAVsakEIbGohFCABIBEgB2ogBWpBCGxqIRVBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFyATIA1q/QAEAP3yAQsgFv0MAAAAAAAA4L8AAAAAAADgvyAUIA1q/QAEACAVIA1q/QAEAP3xAf3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQAAAAAAADgvyAUIA1qKwMAIBUgDWorAwChoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCyASQQFqIRIgEiAKIARBAWsgCiAEQQFrSBtIDQALCyAEQQFrIApIIARBAWsgCUhLBEAgECAGbCAEQQFrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRQgASARIAdqQX8gBWxqQQhsaiEVQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBcgEyANav0ABAD98gELIBYgFCANav0ABAAgFSANav0ABAD98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAIgFCANaisDACAVIA1qKwMAoaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLC+YEBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQCAJIREgESAKSARAA0AgECAGbCARIAVsaiESQQAgCEhBACAHSEsEQCAAIBJBCGxqIRMgASASQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQAAAAAAADgPyAUKwMAoqKgOQMACyAAIBJBASAHIAdBAUgbakEIbGohEyABIBJBASAHIAdBAUgbakEIbGohFEEAIQ1BACASIAggBEEBayAIIARBAWtIG2ogEkEBIAcgB0EBSBtqa0EBbSASIAggBEEBayAIIARBAWtIG2ogEkEBIAcgB0EBSBtqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBUgFCANav0ABAD98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAIgFCANaisDAKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCyAEQQFrIAhIIARBAWsgB0hLBEAgACASIARBAWtqQQhsaiETIAEgEiAEQQFrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEAAAAAAAA4D8gFCsDAKKioDkDAAsgEUEBaiERIBEgCkgNAAsLIBBBAWohECAQIAxIDQALCwuHCAQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0BBACAKSEEAIAlISwRAIBAgBmwhESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DAAAAAAAAOA/AAAAAAAA4D8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEAAAAAAAA4D8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQEgCSAJQQFIGyESIBIgCiAEQQFrIAogBEEBa0gbSARAA0AgECAGbCASIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFSAUIA1q/QAEAP3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAiAUIA1qKwMAoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLIBJBAWohEiASIAogBEEBayAKIARBAWtIG0gNAAsLIARBAWsgCkggBEEBayAJSEsEQCAQIAZsIARBAWsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QwAAAAAAADgPwAAAAAAAOA/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRAAAAAAAAOA/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsL5gQEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAIAkhESARIApIBEADQCAQIAZsIBEgBWxqIRJBACAISEEAIAdISwRAIAAgEkEIbGohEyABIBJBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRAAAAAAAAABAIBQrAwCioqA5AwALIAAgEkEBIAcgB0EBSBtqQQhsaiETIAEgEkEBIAcgB0EBSBtqQQhsaiEUQQAhDUEAIBIgCCAEQQFrIAggBEEBa0gbaiASQQEgByAHQQFIG2prQQFtIBIgCCAEQQFrIAggBEEBa0gbaiASQQEgByAHQQFIG2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFSAUIA1q/QAEAP3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAiAUIA1qKwMAoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLIARBAWsgCEggBEEBayAHSEsEQCAAIBIgBEEBa2pBCGxqIRMgASASIARBAWtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQAAAAAAAAAQCAUKwMAoqKgOQMACyARQQFqIREgESAKSA0ACwsgEEEBaiEQIBAgDEgNAAsLC4cIBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAGbCERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MAAAAAAAAAEAAAAAAAAAAQCAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQAAAAAAAAAQCAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBASAJIAlBAUgbIRIgEiAKIARBAWsgCiAEQQFrSBtIBEADQCAQIAZsIBIgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAVIBQgDWr9AAQA/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACIBQgDWorAwCioDkDACANQQhqIQ0gDiANa0EITw0ACwsgEkEBaiESIBIgCiAEQQFrIAogBEEBa0gbSA0ACwsgBEEBayAKSCAEQQFrIAlISwRAIBAgBmwgBEEBayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DAAAAAAAAABAAAAAAAAAAEAgFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEAAAAAAAAAEAgFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCws=",
    c: "7VnbchtFEP2VLlNQK1lxJCcx4EsoYSuXqmCoxIGkYmoZ7Y6srax3xO5s5HXwA19FUbzxKXwJp2d2tRdJtoHEBGM/SHPp6enpPn2mR367MpbCl/HK5srtNj1No4REqKIj0mNJnop0cJSqFIMnQdKhIDLjb6SnVUzyRMsoCVREakQPd3dJRD7thiI6WqM+vRFhKilIaBoHGoKkIk92aBroMfUPaAQFgU4OI2pTqIQP7bxci9cyMZtMAx+S0MwdnU0k/QDVMvmBpmMZQ7Nm5fJkgmXSX6P27cPooyDywtSXtJ1o35ejtfH9xmAQaTPIwyOCSBBJ33Hd/rcv7vXWH7huCzN2mL4d7B58/dT98uXB4Blt3MWEDJuLli+4s24WJHLJfG+D5yM/GBlraiKOp9JIt8h1hdZxMEy1dF3HsX53k+BUOoVIm7irRk4sRdhqwYthcMTmNYaPReZiSiQtGHwYsUOxJfkqHYaSWGqrHOVuEeXcoprtt+ubNleaOGGwPNZ3j/cOHpHjTHSMA49c3TpXYcWnXz3ed0SHhi2sFi3aJgfNL4jbm9yuivZfVEXvnyPaP3BGgQx9hrQvT7Ci7Rirqd1y7FSLVsmxs9ZlyI/GMkhEUsTwLqNZUAKYe0EIxAqNOCTKIjsXZngXy0Yi5hw5DpI8XEaS0b5xl4aZhiEinIrM5keiY+H7ISfGVJEnPGREiGMgZ7CHTYQf08B7LWPSipJxOhohqJjQ6kgif2IaxeoYdqkEuTRVRbaM6pDc2eHtP/mEnBLjHuczUE4//QQ4Ptx/vuu6dH+HeusVdz7p7w+M/+AJ+AP+5w5CsENdo892t+kzjoftbKIDD9vOLXJ4YUXls0fPHzx4Mthz1DTqkOJDdIy3iy0sPFuuO0yDUAeRmx/bjiOeOX4RUKhAjGojrA9jh4dwMP7MAUrtnXIANvYWDa4vGrxTDM7pxeTdRSvuLRrcWDT4qR2suOjLwcF3g8F+DZI1H5W+8cYKoXfBlnFBDAbuLRvz0uCZ2+eSoIMQNYa4ZQ2tuq5MkoqYyRNjfJ0SLzzDOdqq/InkPEBWJOIY15O9eSICFuLMsNEaPUuHyCIPzjiiUxkrei3lxN40CTKQU0+YiTw3Chh+83TQ33OMSsZ13gBerf/eds8KcvBlol8FMI9nvqcda8cr07MMYZJwe8cIIBl0cy9k4sDlmD9zAqyAdAdCHauoRW9nUcLFnGhLs+CJEHvV7NxqCM5YF31cGhCvY6DOvuVq8AMYoMAQwIP8ATBgF3I5T22rET1HKwS/1zIhY18gmoAX21dq5OAbV5Q3gfXGjmFve+QuTMhdxOzPHrCXnR1eXW3N+xq7WE8Xe53VojILhw1EokVsjA6wBzC0ZsATCvgq5wgF6IQiB4iCLUOJhcypZW2DK5XvO9/sQaB81DMErjGcPVEoNQw/S/B1oRZEneAbfK+iMDMlkdkhQi1FY5FgG1RKnjqe4MovipocHk+f7zMsjO0dtnopMErfjoIYfQTHrEJ8sPuE+1iOnjkx0MCDt+wlXY++Edi2aqr7UDOIAdQYqS3jU9aIVhmqWQBK/WcWDVWlRRWRe8vWEZV5i/gx6ADqZjCz1lXllhnXoUko4PLCVjYWyAPIGEvm/NYpQHHVrnrGmWAtTTn+m5lmtuMsYJvrMvkpWFlpVlCX4RDAQmYM9v8QaHtdlTirtGd7WtnmloVokRcztgRPcsGPGsFTfp4fDMmY3wKmkuGa3FbhwbHcNIRjAwS4ppjGjMWZKeCLRBLIlry4qeO4/+Txw/3BnnvVeF4I1r8A9veK7Cq++EV2Hr7YfLZ12XotUINesN46Msc8X2eVytxJQV3oc9tQG+pV65OP6/Vi8xmw2GPWVCTYjt2teUEstbOR4AbSopZFc5jnoy/E/EpnJVFp7MlkZfPtiphMwuyFffOaE/IFMhkL+v0X2uOPJPZw6qHUZsjusfRdbOENROrAozcq8MnqN26htl1tA2RHoL1jm2bXvM27gQlmKI1QCJW9JKv1Tqu9k26th3q17GW1uaw2d1qbO+0B9OyuBnuewjun3S18b0MG34x9IzgnmkE0g2gG0QyiWUV0PpljNWXV/MA5hbczbmR4Npbcd9Kd1Rlo4WQVbfP6GNfQOdNAlQx1TCzBpF28QHLEWdh2+SmSjxgh88wr8ImLYDXHRpucW5gxwQNwV1nMdviNYF7BOSvP4FlnOj7vqqlzOGA98FU+gvuHgxadIBF5+B0Zmy9Zu8e90ljeAx8N67mcbjreGsTez1uXDQE/jM2K9xiLSiiqh+HTzYXCfOGjuPz6xe8eYxXifS6ijPDAjmWC+g1FmnmkyxO8FsJsPrnTaCLw1PbxCwwfPtfUDgNza/BOefrn+d+q8CkLveriObBsroc501gvGneKxt2ica9obBSNT4vGZ0Xj86LR491sa6a7t/49u8h4IzdfRjrOHD4f33yx1GkcUcW44tBbOZmaI778WwzKv5PEAX6zO488X/5T8qzT5QdJnpxoWZ3hsmp6nceXM4TXuIXPkrdg67uikSWZtgq3lryRZ9qCC4EJjx3Zw+XOFwPTHbsSScfJ+s9uiYUU+37csJhNV+lWz5h0CeeUAbdnN8xqW38h9OYHEOu7ui/euw+WAqFwQe28V8y3L68130YqPl5SsD56BwWrUX9Tr163erXKWWXyfmiVasWy/1gNekn/XjEd2mS+7my4pPi8gA0vKj6N5pva8wOpPZfk1/+j5JyjxWtSRV4iqFfLlde7cgwi/CsrkfvnFJB//Pzb77++gyqyutVNMXk9i8n1m1Ly3/PuFZNjLZ//Jxy5rKy8BEdeVFtWd7kpMT+oErORdzcF5n+/wDwnpP8Kg17nKvPs7E8=",
};
