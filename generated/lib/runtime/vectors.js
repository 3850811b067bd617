/**
 * dest = a · u + b · v + c · w.
 * Per interior point: 2 add, 3 mul.
 */
function combine(dest, u, v, w, a, b, c, length) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    a = +a;
    b = +b;
    c = +c;
    length |= 0;
    if (0 < length) {
        const end = length;
        let i = 0;
        for (; i < end - 3; i += 4) {
            dest[i] = a * u[i] + b * v[i] + c * w[i];
            dest[(i + 1) | 0] = a * u[(i + 1) | 0] + b * v[(i + 1) | 0] + c * w[(i + 1) | 0];
            dest[(i + 2) | 0] = a * u[(i + 2) | 0] + b * v[(i + 2) | 0] + c * w[(i + 2) | 0];
            dest[(i + 3) | 0] = a * u[(i + 3) | 0] + b * v[(i + 3) | 0] + c * w[(i + 3) | 0];
        }
        for (; i < end; i++) {
            dest[i] = a * u[i] + b * v[i] + c * w[i];
        }
    }
}
export const vectors = {
    abi: 1,
    kernels: {
        combine: { parameters: ["dest", "u", "v", "w", "a", "b", "c", "length"], run: combine },
    },
    wasm: "AGFzbQEAAAABDAFgCH9/f398fHx/AAIWAQdieXBhcnRzBm1lbW9yeQIDAICABAMCAQAHCwEHY29tYmluZQAACqkCAaYCBAJ/AXsEfwN7IAT9FCEPIAX9FCEQIAb9FCERIAAhCyABIQwgAiENIAMhDkEAIQhBACAHQQBrQQFtIAdBAGtBAW1BAEgbQQhsIQkgCSAIa0EgTwRAA0AgCyAIaiAPIAwgCGr9AAQA/fIBIBAgDSAIav0ABAD98gH98AEgESAOIAhq/QAEAP3yAf3wAf0LBAAgCyAIaiAPIAwgCGr9AAQQ/fIBIBAgDSAIav0ABBD98gH98AEgESAOIAhq/QAEEP3yAf3wAf0LBBAgCEEgaiEIIAkgCGtBIE8NAAsLIAkgCGtBCE8EQANAIAsgCGogBCAMIAhqKwMAoiAFIA0gCGorAwCioCAGIA4gCGorAwCioDkDACAIQQhqIQggCSAIa0EITw0ACwsL",
};
