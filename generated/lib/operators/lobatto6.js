/** dest = alpha · D1 · src + beta · dest, along the contiguous axis. */
function applyX(dest, src, alpha, beta, sy, sz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    beta = +beta;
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-7.5 * src[i] + 10.14141593631967 * src[(i + 1) | 0]
                    - 4.036187270305348 * src[(i + 2) | 0] + 2.244684648176167 * src[(i + 3) | 0]
                    - 1.349913314190488 * src[(i + 4) | 0] + 0.5 * src[(i + 5) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-1.7863649483390949 * src[(i - 1) | 0]
                    + 2.5234267774294556 * src[(i + 1) | 0] - 1.1528281585359292 * src[(i + 2) | 0]
                    + 0.6535475074298002 * src[(i + 3) | 0] - 0.23778117798423137 * src[(i + 4) | 0]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.4849510478535692 * src[(i - 2) | 0]
                    - 1.7212569528302333 * src[(i - 1) | 0] + 1.752961966367866 * src[(i + 1) | 0]
                    - 0.7863566722232407 * src[(i + 2) | 0] + 0.26970061083203895 * src[(i + 3) | 0]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.26970061083203895 * src[(i - 3) | 0]
                    + 0.7863566722232407 * src[(i - 2) | 0] - 1.752961966367866 * src[(i - 1) | 0]
                    + 1.7212569528302333 * src[(i + 1) | 0] - 0.4849510478535692 * src[(i + 2) | 0]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.23778117798423137 * src[(i - 4) | 0]
                    - 0.6535475074298002 * src[(i - 3) | 0] + 1.1528281585359292 * src[(i - 2) | 0]
                    - 2.5234267774294556 * src[(i - 1) | 0] + 1.7863649483390949 * src[(i + 1) | 0]);
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.5 * src[(i - 5) | 0]
                    + 1.349913314190488 * src[(i - 4) | 0] - 2.244684648176167 * src[(i - 3) | 0]
                    + 4.036187270305348 * src[(i - 2) | 0] - 10.14141593631967 * src[(i - 1) | 0] + 7.5 * src[i]);
            }
        }
    }
}
/** dest = alpha · D1 · src + beta · dest, along a strided axis. */
function applyY(dest, src, alpha, beta, sy, sz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    beta = +beta;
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-7.5 * src[i] + 10.14141593631967 * src[(i + sy) | 0]
                    - 4.036187270305348 * src[(i + 2 * sy) | 0] + 2.244684648176167 * src[(i + 3 * sy) | 0]
                    - 1.349913314190488 * src[(i + 4 * sy) | 0] + 0.5 * src[(i + 5 * sy) | 0]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-1.7863649483390949 * src[(i - sy) | 0]
                    + 2.5234267774294556 * src[(i + sy) | 0] - 1.1528281585359292 * src[(i + 2 * sy) | 0]
                    + 0.6535475074298002 * src[(i + 3 * sy) | 0] - 0.23778117798423137 * src[(i + 4 * sy) | 0]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.4849510478535692 * src[(i - 2 * sy) | 0]
                    - 1.7212569528302333 * src[(i - sy) | 0] + 1.752961966367866 * src[(i + sy) | 0]
                    - 0.7863566722232407 * src[(i + 2 * sy) | 0] + 0.26970061083203895 * src[(i + 3 * sy) | 0]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.26970061083203895 * src[(i - 3 * sy) | 0]
                    + 0.7863566722232407 * src[(i - 2 * sy) | 0] - 1.752961966367866 * src[(i - sy) | 0]
                    + 1.7212569528302333 * src[(i + sy) | 0] - 0.4849510478535692 * src[(i + 2 * sy) | 0]);
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.23778117798423137 * src[(i - 4 * sy) | 0]
                    - 0.6535475074298002 * src[(i - 3 * sy) | 0] + 1.1528281585359292 * src[(i - 2 * sy) | 0]
                    - 2.5234267774294556 * src[(i - sy) | 0] + 1.7863649483390949 * src[(i + sy) | 0]);
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.5 * src[(i - 5 * sy) | 0]
                    + 1.349913314190488 * src[(i - 4 * sy) | 0] - 2.244684648176167 * src[(i - 3 * sy) | 0]
                    + 4.036187270305348 * src[(i - 2 * sy) | 0] - 10.14141593631967 * src[(i - sy) | 0] + 7.5 * src[i]);
            }
        }
    }
}
/** dest = alpha · D2 · src + beta · dest, along the contiguous axis. */
function secondX(dest, src, alpha, beta, sy, sz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    beta = +beta;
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (35 * src[i] - 65.79099223149841 * src[(i + 1) | 0]
                    + 49.249117843036885 * src[(i + 2) | 0] - 30.177226454729503 * src[(i + 3) | 0]
                    + 18.719100843191033 * src[(i + 4) | 0] - 7 * src[(i + 5) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (15.206685916158328 * src[(i - 1) | 0]
                    - 24.114378277661476 * src[i] + 10.518139109629805 * src[(i + 1) | 0] - 2.195263454097511 * src[(i + 2) | 0]
                    + 0.8542486889354094 * src[(i + 3) | 0] - 0.26943198296455617 * src[(i + 4) | 0]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-1.3569458056286483 * src[(i - 2) | 0]
                    + 7.174537511933821 * src[(i - 1) | 0] - 10.885621722338524 * src[i] + 6.145751311064591 * src[(i + 1) | 0]
                    - 1.497413167466116 * src[(i + 2) | 0] + 0.41969187243487666 * src[(i + 3) | 0]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.41969187243487666 * src[(i - 3) | 0]
                    - 1.497413167466116 * src[(i - 2) | 0] + 6.145751311064591 * src[(i - 1) | 0] - 10.885621722338524 * src[i]
                    + 7.174537511933821 * src[(i + 1) | 0] - 1.3569458056286483 * src[(i + 2) | 0]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.26943198296455617 * src[(i - 4) | 0]
                    + 0.8542486889354094 * src[(i - 3) | 0] - 2.195263454097511 * src[(i - 2) | 0]
                    + 10.518139109629805 * src[(i - 1) | 0] - 24.114378277661476 * src[i]
                    + 15.206685916158328 * src[(i + 1) | 0]);
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-7 * src[(i - 5) | 0]
                    + 18.719100843191033 * src[(i - 4) | 0] - 30.177226454729503 * src[(i - 3) | 0]
                    + 49.249117843036885 * src[(i - 2) | 0] - 65.79099223149841 * src[(i - 1) | 0] + 35 * src[i]);
            }
        }
    }
}
/** dest = alpha · D2 · src + beta · dest, along a strided axis. */
function secondY(dest, src, alpha, beta, sy, sz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    beta = +beta;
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (35 * src[i] - 65.79099223149841 * src[(i + sy) | 0]
                    + 49.249117843036885 * src[(i + 2 * sy) | 0] - 30.177226454729503 * src[(i + 3 * sy) | 0]
                    + 18.719100843191033 * src[(i + 4 * sy) | 0] - 7 * src[(i + 5 * sy) | 0]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (15.206685916158328 * src[(i - sy) | 0]
                    - 24.114378277661476 * src[i] + 10.518139109629805 * src[(i + sy) | 0]
                    - 2.195263454097511 * src[(i + 2 * sy) | 0] + 0.8542486889354094 * src[(i + 3 * sy) | 0]
                    - 0.26943198296455617 * src[(i + 4 * sy) | 0]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-1.3569458056286483 * src[(i - 2 * sy) | 0]
                    + 7.174537511933821 * src[(i - sy) | 0] - 10.885621722338524 * src[i]
                    + 6.145751311064591 * src[(i + sy) | 0] - 1.497413167466116 * src[(i + 2 * sy) | 0]
                    + 0.41969187243487666 * src[(i + 3 * sy) | 0]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.41969187243487666 * src[(i - 3 * sy) | 0]
                    - 1.497413167466116 * src[(i - 2 * sy) | 0] + 6.145751311064591 * src[(i - sy) | 0]
                    - 10.885621722338524 * src[i] + 7.174537511933821 * src[(i + sy) | 0]
                    - 1.3569458056286483 * src[(i + 2 * sy) | 0]);
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.26943198296455617 * src[(i - 4 * sy) | 0]
                    + 0.8542486889354094 * src[(i - 3 * sy) | 0] - 2.195263454097511 * src[(i - 2 * sy) | 0]
                    + 10.518139109629805 * src[(i - sy) | 0] - 24.114378277661476 * src[i]
                    + 15.206685916158328 * src[(i + sy) | 0]);
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-7 * src[(i - 5 * sy) | 0]
                    + 18.719100843191033 * src[(i - 4 * sy) | 0] - 30.177226454729503 * src[(i - 3 * sy) | 0]
                    + 49.249117843036885 * src[(i - 2 * sy) | 0] - 65.79099223149841 * src[(i - sy) | 0] + 35 * src[i]);
            }
        }
    }
}
/** dest = alpha · H · src + beta · dest, along the contiguous axis. */
function normX(dest, src, alpha, beta, sy, sz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    beta = +beta;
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.06666666666666667 * src[i]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.378474956297847 * src[i]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5548583770354863 * src[i]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5548583770354863 * src[i]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.378474956297847 * src[i]);
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.06666666666666667 * src[i]);
            }
        }
    }
}
/** dest = alpha · H · src + beta · dest, along a strided axis. */
function normY(dest, src, alpha, beta, sy, sz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    beta = +beta;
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.06666666666666667 * src[i]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.378474956297847 * src[i]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5548583770354863 * src[i]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5548583770354863 * src[i]);
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.378474956297847 * src[i]);
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.06666666666666667 * src[i]);
            }
        }
    }
}
/** dest = alpha · H⁻¹ · src + beta · dest, along the contiguous axis. */
function inverseNormX(dest, src, alpha, beta, sy, sz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    beta = +beta;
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (15 * src[i]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2.64218274778803 * src[i]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.8022616966564142 * src[i]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.8022616966564142 * src[i]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2.64218274778803 * src[i]);
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (15 * src[i]);
            }
        }
    }
}
/** dest = alpha · H⁻¹ · src + beta · dest, along a strided axis. */
function inverseNormY(dest, src, alpha, beta, sy, sz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    beta = +beta;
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (15 * src[i]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2.64218274778803 * src[i]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.8022616966564142 * src[i]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.8022616966564142 * src[i]);
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2.64218274778803 * src[i]);
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (15 * src[i]);
            }
        }
    }
}
/** dest = alpha · t(left)ᵀ · src + beta · dest, along the contiguous axis. */
function leftValueX(dest, src, alpha, beta, sy, sz, ty, tz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    beta = +beta;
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
        }
    }
}
/** dest = alpha · t(left)ᵀ · src + beta · dest, along a strided axis. */
function leftValueY(dest, src, alpha, beta, sz, tz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    beta = +beta;
    sz |= 0;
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
    }
}
/** dest = alpha · t(right)ᵀ · src + beta · dest, along the contiguous axis. */
function rightValueX(dest, src, alpha, beta, sy, sz, ty, tz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    beta = +beta;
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[(j + 5) | 0];
            }
        }
    }
}
/** dest = alpha · t(right)ᵀ · src + beta · dest, along a strided axis. */
function rightValueY(dest, src, alpha, beta, sz, ty, tz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    beta = +beta;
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[(j + 5 * ty) | 0];
            }
        }
    }
}
/** dest = alpha · s(left)ᵀ · src + beta · dest, along the contiguous axis. */
function leftDerivativeX(dest, src, alpha, beta, sy, sz, ty, tz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    beta = +beta;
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-7.5 * src[j] + 10.14141593631967 * src[(j + 1) | 0]
                    - 4.036187270305348 * src[(j + 2) | 0] + 2.244684648176167 * src[(j + 3) | 0]
                    - 1.349913314190488 * src[(j + 4) | 0] + 0.5 * src[(j + 5) | 0]);
            }
        }
    }
}
/** dest = alpha · s(left)ᵀ · src + beta · dest, along a strided axis. */
function leftDerivativeY(dest, src, alpha, beta, sz, ty, tz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    beta = +beta;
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-7.5 * src[j] + 10.14141593631967 * src[(j + ty) | 0]
                    - 4.036187270305348 * src[(j + 2 * ty) | 0] + 2.244684648176167 * src[(j + 3 * ty) | 0]
                    - 1.349913314190488 * src[(j + 4 * ty) | 0] + 0.5 * src[(j + 5 * ty) | 0]);
            }
        }
    }
}
/** dest = alpha · s(right)ᵀ · src + beta · dest, along the contiguous axis. */
function rightDerivativeX(dest, src, alpha, beta, sy, sz, ty, tz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    beta = +beta;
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.5 * src[j] + 1.349913314190488 * src[(j + 1) | 0]
                    - 2.244684648176167 * src[(j + 2) | 0] + 4.036187270305348 * src[(j + 3) | 0]
                    - 10.14141593631967 * src[(j + 4) | 0] + 7.5 * src[(j + 5) | 0]);
            }
        }
    }
}
/** dest = alpha · s(right)ᵀ · src + beta · dest, along a strided axis. */
function rightDerivativeY(dest, src, alpha, beta, sz, ty, tz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    beta = +beta;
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.5 * src[j] + 1.349913314190488 * src[(j + ty) | 0]
                    - 2.244684648176167 * src[(j + 2 * ty) | 0] + 4.036187270305348 * src[(j + 3 * ty) | 0]
                    - 10.14141593631967 * src[(j + 4 * ty) | 0] + 7.5 * src[(j + 5 * ty) | 0]);
            }
        }
    }
}
/** dest = D1 · src, along axis 0 of each element. */
function gradientX(dest, src, length) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    length |= 0;
    for (let i = 0, end = length; i < end; i += 6) {
        dest[i] = -7.5 * src[i] + 10.14141593631967 * src[(i + 1) | 0] - 4.036187270305348 * src[(i + 2) | 0]
            + 2.244684648176167 * src[(i + 3) | 0] - 1.349913314190488 * src[(i + 4) | 0] + 0.5 * src[(i + 5) | 0];
    }
    for (let i = 1, end = length; i < end; i += 6) {
        dest[i] = -1.7863649483390949 * src[(i - 1) | 0] + 2.5234267774294556 * src[(i + 1) | 0]
            - 1.1528281585359292 * src[(i + 2) | 0] + 0.6535475074298002 * src[(i + 3) | 0]
            - 0.23778117798423137 * src[(i + 4) | 0];
    }
    for (let i = 2, end = length; i < end; i += 6) {
        dest[i] = 0.4849510478535692 * src[(i - 2) | 0] - 1.7212569528302333 * src[(i - 1) | 0]
            + 1.752961966367866 * src[(i + 1) | 0] - 0.7863566722232407 * src[(i + 2) | 0]
            + 0.26970061083203895 * src[(i + 3) | 0];
    }
    for (let i = 3, end = length; i < end; i += 6) {
        dest[i] = -0.26970061083203895 * src[(i - 3) | 0] + 0.7863566722232407 * src[(i - 2) | 0]
            - 1.752961966367866 * src[(i - 1) | 0] + 1.7212569528302333 * src[(i + 1) | 0]
            - 0.4849510478535692 * src[(i + 2) | 0];
    }
    for (let i = 4, end = length; i < end; i += 6) {
        dest[i] = 0.23778117798423137 * src[(i - 4) | 0] - 0.6535475074298002 * src[(i - 3) | 0]
            + 1.1528281585359292 * src[(i - 2) | 0] - 2.5234267774294556 * src[(i - 1) | 0]
            + 1.7863649483390949 * src[(i + 1) | 0];
    }
    for (let i = 5, end = length; i < end; i += 6) {
        dest[i] = -0.5 * src[(i - 5) | 0] + 1.349913314190488 * src[(i - 4) | 0] - 2.244684648176167 * src[(i - 3) | 0]
            + 4.036187270305348 * src[(i - 2) | 0] - 10.14141593631967 * src[(i - 1) | 0] + 7.5 * src[i];
    }
}
/** dest = Σ cⱼ · aⱼ · gⱼ, over 1 axes. */
function flux1(dest, a0, g0, c0, length) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    c0 = +c0;
    length |= 0;
    for (let i = 0, end = length; i < end; i++) {
        dest[i] = c0 * a0[i] * g0[i];
    }
}
/** dest = beta · dest + gamma · base − scale · H⁻¹D1ᵀH · src, along axis 0 of each element. */
function divergenceX(dest, base, scale, src, beta, gamma, length) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    beta = +beta;
    gamma = +gamma;
    length |= 0;
    for (let i = 0, end = length; i < end; i += 6) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + scale[i] * (7.5 * src[i]
            + 10.14141593631967 * src[(i + 1) | 0] - 4.036187270305348 * src[(i + 2) | 0]
            + 2.244684648176167 * src[(i + 3) | 0] - 1.349913314190488 * src[(i + 4) | 0] + 0.5 * src[(i + 5) | 0]);
    }
    for (let i = 1, end = length; i < end; i += 6) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
            + scale[i] * (-1.7863649483390949 * src[(i - 1) | 0] + 2.5234267774294556 * src[(i + 1) | 0]
                - 1.1528281585359292 * src[(i + 2) | 0] + 0.6535475074298002 * src[(i + 3) | 0]
                - 0.23778117798423137 * src[(i + 4) | 0]);
    }
    for (let i = 2, end = length; i < end; i += 6) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
            + scale[i] * (0.4849510478535692 * src[(i - 2) | 0] - 1.7212569528302333 * src[(i - 1) | 0]
                + 1.752961966367866 * src[(i + 1) | 0] - 0.7863566722232407 * src[(i + 2) | 0]
                + 0.26970061083203895 * src[(i + 3) | 0]);
    }
    for (let i = 3, end = length; i < end; i += 6) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
            + scale[i] * (-0.26970061083203895 * src[(i - 3) | 0] + 0.7863566722232407 * src[(i - 2) | 0]
                - 1.752961966367866 * src[(i - 1) | 0] + 1.7212569528302333 * src[(i + 1) | 0]
                - 0.4849510478535692 * src[(i + 2) | 0]);
    }
    for (let i = 4, end = length; i < end; i += 6) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
            + scale[i] * (0.23778117798423137 * src[(i - 4) | 0] - 0.6535475074298002 * src[(i - 3) | 0]
                + 1.1528281585359292 * src[(i - 2) | 0] - 2.5234267774294556 * src[(i - 1) | 0]
                + 1.7863649483390949 * src[(i + 1) | 0]);
    }
    for (let i = 5, end = length; i < end; i += 6) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + scale[i] * (-0.5 * src[(i - 5) | 0]
            + 1.349913314190488 * src[(i - 4) | 0] - 2.244684648176167 * src[(i - 3) | 0]
            + 4.036187270305348 * src[(i - 2) | 0] - 10.14141593631967 * src[(i - 1) | 0] - 7.5 * src[i]);
    }
}
/** dest = D1 · src, along axis 1 of each element. */
function gradientY(dest, src, length) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    length |= 0;
    for (let slab = 0; slab < Math.floor(length / 36); slab++) {
        for (let i = slab * 36, end = slab * 36 + 6; i < end; i++) {
            dest[i] = -7.5 * src[i] + 10.14141593631967 * src[(i + 6) | 0] - 4.036187270305348 * src[(i + 12) | 0]
                + 2.244684648176167 * src[(i + 18) | 0] - 1.349913314190488 * src[(i + 24) | 0] + 0.5 * src[(i + 30) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 36); slab++) {
        for (let i = slab * 36 + 6, end = slab * 36 + 6 + 6; i < end; i++) {
            dest[i] = -1.7863649483390949 * src[(i - 6) | 0] + 2.5234267774294556 * src[(i + 6) | 0]
                - 1.1528281585359292 * src[(i + 12) | 0] + 0.6535475074298002 * src[(i + 18) | 0]
                - 0.23778117798423137 * src[(i + 24) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 36); slab++) {
        for (let i = slab * 36 + 12, end = slab * 36 + 12 + 6; i < end; i++) {
            dest[i] = 0.4849510478535692 * src[(i - 12) | 0] - 1.7212569528302333 * src[(i - 6) | 0]
                + 1.752961966367866 * src[(i + 6) | 0] - 0.7863566722232407 * src[(i + 12) | 0]
                + 0.26970061083203895 * src[(i + 18) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 36); slab++) {
        for (let i = slab * 36 + 18, end = slab * 36 + 18 + 6; i < end; i++) {
            dest[i] = -0.26970061083203895 * src[(i - 18) | 0] + 0.7863566722232407 * src[(i - 12) | 0]
                - 1.752961966367866 * src[(i - 6) | 0] + 1.7212569528302333 * src[(i + 6) | 0]
                - 0.4849510478535692 * src[(i + 12) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 36); slab++) {
        for (let i = slab * 36 + 24, end = slab * 36 + 24 + 6; i < end; i++) {
            dest[i] = 0.23778117798423137 * src[(i - 24) | 0] - 0.6535475074298002 * src[(i - 18) | 0]
                + 1.1528281585359292 * src[(i - 12) | 0] - 2.5234267774294556 * src[(i - 6) | 0]
                + 1.7863649483390949 * src[(i + 6) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 36); slab++) {
        for (let i = slab * 36 + 30, end = slab * 36 + 30 + 6; i < end; i++) {
            dest[i] = -0.5 * src[(i - 30) | 0] + 1.349913314190488 * src[(i - 24) | 0]
                - 2.244684648176167 * src[(i - 18) | 0] + 4.036187270305348 * src[(i - 12) | 0]
                - 10.14141593631967 * src[(i - 6) | 0] + 7.5 * src[i];
        }
    }
}
/** dest = Σ cⱼ · aⱼ · gⱼ, over 2 axes. */
function flux2(dest, a0, a1, g0, g1, c0, c1, length) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    c0 = +c0;
    c1 = +c1;
    length |= 0;
    for (let i = 0, end = length; i < end; i++) {
        dest[i] = c0 * a0[i] * g0[i] + c1 * a1[i] * g1[i];
    }
}
/** dest = dest − scale · H⁻¹D1ᵀH · src, along axis 1 of each element. */
function divergenceY(dest, scale, src, length) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    length |= 0;
    for (let slab = 0; slab < Math.floor(length / 36); slab++) {
        for (let i = slab * 36, end = slab * 36 + 6; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (7.5 * src[i] + 10.14141593631967 * src[(i + 6) | 0]
                - 4.036187270305348 * src[(i + 12) | 0] + 2.244684648176167 * src[(i + 18) | 0]
                - 1.349913314190488 * src[(i + 24) | 0] + 0.5 * src[(i + 30) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 36); slab++) {
        for (let i = slab * 36 + 6, end = slab * 36 + 6 + 6; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (-1.7863649483390949 * src[(i - 6) | 0] + 2.5234267774294556 * src[(i + 6) | 0]
                - 1.1528281585359292 * src[(i + 12) | 0] + 0.6535475074298002 * src[(i + 18) | 0]
                - 0.23778117798423137 * src[(i + 24) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 36); slab++) {
        for (let i = slab * 36 + 12, end = slab * 36 + 12 + 6; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (0.4849510478535692 * src[(i - 12) | 0] - 1.7212569528302333 * src[(i - 6) | 0]
                + 1.752961966367866 * src[(i + 6) | 0] - 0.7863566722232407 * src[(i + 12) | 0]
                + 0.26970061083203895 * src[(i + 18) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 36); slab++) {
        for (let i = slab * 36 + 18, end = slab * 36 + 18 + 6; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (-0.26970061083203895 * src[(i - 18) | 0]
                + 0.7863566722232407 * src[(i - 12) | 0] - 1.752961966367866 * src[(i - 6) | 0]
                + 1.7212569528302333 * src[(i + 6) | 0] - 0.4849510478535692 * src[(i + 12) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 36); slab++) {
        for (let i = slab * 36 + 24, end = slab * 36 + 24 + 6; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (0.23778117798423137 * src[(i - 24) | 0] - 0.6535475074298002 * src[(i - 18) | 0]
                + 1.1528281585359292 * src[(i - 12) | 0] - 2.5234267774294556 * src[(i - 6) | 0]
                + 1.7863649483390949 * src[(i + 6) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 36); slab++) {
        for (let i = slab * 36 + 30, end = slab * 36 + 30 + 6; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (-0.5 * src[(i - 30) | 0] + 1.349913314190488 * src[(i - 24) | 0]
                - 2.244684648176167 * src[(i - 18) | 0] + 4.036187270305348 * src[(i - 12) | 0]
                - 10.14141593631967 * src[(i - 6) | 0] - 7.5 * src[i]);
        }
    }
}
/** dest = D1 · src, along axis 2 of each element. */
function gradientZ(dest, src, length) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    length |= 0;
    for (let slab = 0; slab < Math.floor(length / 216); slab++) {
        for (let i = slab * 216, end = slab * 216 + 36; i < end; i++) {
            dest[i] = -7.5 * src[i] + 10.14141593631967 * src[(i + 36) | 0] - 4.036187270305348 * src[(i + 72) | 0]
                + 2.244684648176167 * src[(i + 108) | 0] - 1.349913314190488 * src[(i + 144) | 0] + 0.5 * src[(i + 180) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 216); slab++) {
        for (let i = slab * 216 + 36, end = slab * 216 + 36 + 36; i < end; i++) {
            dest[i] = -1.7863649483390949 * src[(i - 36) | 0] + 2.5234267774294556 * src[(i + 36) | 0]
                - 1.1528281585359292 * src[(i + 72) | 0] + 0.6535475074298002 * src[(i + 108) | 0]
                - 0.23778117798423137 * src[(i + 144) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 216); slab++) {
        for (let i = slab * 216 + 72, end = slab * 216 + 72 + 36; i < end; i++) {
            dest[i] = 0.4849510478535692 * src[(i - 72) | 0] - 1.7212569528302333 * src[(i - 36) | 0]
                + 1.752961966367866 * src[(i + 36) | 0] - 0.7863566722232407 * src[(i + 72) | 0]
                + 0.26970061083203895 * src[(i + 108) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 216); slab++) {
        for (let i = slab * 216 + 108, end = slab * 216 + 108 + 36; i < end; i++) {
            dest[i] = -0.26970061083203895 * src[(i - 108) | 0] + 0.7863566722232407 * src[(i - 72) | 0]
                - 1.752961966367866 * src[(i - 36) | 0] + 1.7212569528302333 * src[(i + 36) | 0]
                - 0.4849510478535692 * src[(i + 72) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 216); slab++) {
        for (let i = slab * 216 + 144, end = slab * 216 + 144 + 36; i < end; i++) {
            dest[i] = 0.23778117798423137 * src[(i - 144) | 0] - 0.6535475074298002 * src[(i - 108) | 0]
                + 1.1528281585359292 * src[(i - 72) | 0] - 2.5234267774294556 * src[(i - 36) | 0]
                + 1.7863649483390949 * src[(i + 36) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 216); slab++) {
        for (let i = slab * 216 + 180, end = slab * 216 + 180 + 36; i < end; i++) {
            dest[i] = -0.5 * src[(i - 180) | 0] + 1.349913314190488 * src[(i - 144) | 0]
                - 2.244684648176167 * src[(i - 108) | 0] + 4.036187270305348 * src[(i - 72) | 0]
                - 10.14141593631967 * src[(i - 36) | 0] + 7.5 * src[i];
        }
    }
}
/** dest = Σ cⱼ · aⱼ · gⱼ, over 3 axes. */
function flux3(dest, a0, a1, a2, g0, g1, g2, c0, c1, c2, length) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    c0 = +c0;
    c1 = +c1;
    c2 = +c2;
    length |= 0;
    for (let i = 0, end = length; i < end; i++) {
        dest[i] = c0 * a0[i] * g0[i] + c1 * a1[i] * g1[i] + c2 * a2[i] * g2[i];
    }
}
/** dest = dest − scale · H⁻¹D1ᵀH · src, along axis 2 of each element. */
function divergenceZ(dest, scale, src, length) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    length |= 0;
    for (let slab = 0; slab < Math.floor(length / 216); slab++) {
        for (let i = slab * 216, end = slab * 216 + 36; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (7.5 * src[i] + 10.14141593631967 * src[(i + 36) | 0]
                - 4.036187270305348 * src[(i + 72) | 0] + 2.244684648176167 * src[(i + 108) | 0]
                - 1.349913314190488 * src[(i + 144) | 0] + 0.5 * src[(i + 180) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 216); slab++) {
        for (let i = slab * 216 + 36, end = slab * 216 + 36 + 36; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (-1.7863649483390949 * src[(i - 36) | 0] + 2.5234267774294556 * src[(i + 36) | 0]
                - 1.1528281585359292 * src[(i + 72) | 0] + 0.6535475074298002 * src[(i + 108) | 0]
                - 0.23778117798423137 * src[(i + 144) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 216); slab++) {
        for (let i = slab * 216 + 72, end = slab * 216 + 72 + 36; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (0.4849510478535692 * src[(i - 72) | 0] - 1.7212569528302333 * src[(i - 36) | 0]
                + 1.752961966367866 * src[(i + 36) | 0] - 0.7863566722232407 * src[(i + 72) | 0]
                + 0.26970061083203895 * src[(i + 108) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 216); slab++) {
        for (let i = slab * 216 + 108, end = slab * 216 + 108 + 36; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (-0.26970061083203895 * src[(i - 108) | 0]
                + 0.7863566722232407 * src[(i - 72) | 0] - 1.752961966367866 * src[(i - 36) | 0]
                + 1.7212569528302333 * src[(i + 36) | 0] - 0.4849510478535692 * src[(i + 72) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 216); slab++) {
        for (let i = slab * 216 + 144, end = slab * 216 + 144 + 36; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (0.23778117798423137 * src[(i - 144) | 0]
                - 0.6535475074298002 * src[(i - 108) | 0] + 1.1528281585359292 * src[(i - 72) | 0]
                - 2.5234267774294556 * src[(i - 36) | 0] + 1.7863649483390949 * src[(i + 36) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 216); slab++) {
        for (let i = slab * 216 + 180, end = slab * 216 + 180 + 36; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (-0.5 * src[(i - 180) | 0] + 1.349913314190488 * src[(i - 144) | 0]
                - 2.244684648176167 * src[(i - 108) | 0] + 4.036187270305348 * src[(i - 72) | 0]
                - 10.14141593631967 * src[(i - 36) | 0] - 7.5 * src[i]);
        }
    }
}
export const lobatto6 = {
    abi: 1,
    minPoints: 6,
    source: "Derived by byparts",
    exactDegree: {
        "d1": 5,
        "d2": 5,
        "ends": 1,
        "endDerivatives": 5
    },
    borrowing: { "alpha": 0.0666666666 },
    kind: "element",
    interval: [-1, 1],
    nodes: [-1, -0.7650553239294647, -0.2852315164806451, 0.2852315164806451, 0.7650553239294647, 1],
    norm: [0.06666666666666667, 0.378474956297847, 0.5548583770354863, 0.5548583770354863, 0.378474956297847, 0.06666666666666667],
    d1: [
        [-7.5, 10.14141593631967, -4.036187270305348, 2.244684648176167, -1.349913314190488, 0.5],
        [-1.7863649483390949, 0, 2.5234267774294556, -1.1528281585359292, 0.6535475074298002, -0.23778117798423137],
        [0.4849510478535692, -1.7212569528302333, 0, 1.752961966367866, -0.7863566722232407, 0.26970061083203895],
        [-0.26970061083203895, 0.7863566722232407, -1.752961966367866, 0, 1.7212569528302333, -0.4849510478535692],
        [0.23778117798423137, -0.6535475074298002, 1.1528281585359292, -2.5234267774294556, 0, 1.7863649483390949],
        [-0.5, 1.349913314190488, -2.244684648176167, 4.036187270305348, -10.14141593631967, 7.5]
    ],
    left: [1, 0, 0, 0, 0, 0],
    right: [0, 0, 0, 0, 0, 1],
    order: 5,
    d2: [
        [35, -65.79099223149841, 49.249117843036885, -30.177226454729503, 18.719100843191033, -7],
        [15.206685916158328, -24.114378277661476, 10.518139109629805, -2.195263454097511, 0.8542486889354094, -0.26943198296455617],
        [-1.3569458056286483, 7.174537511933821, -10.885621722338524, 6.145751311064591, -1.497413167466116, 0.41969187243487666],
        [0.41969187243487666, -1.497413167466116, 6.145751311064591, -10.885621722338524, 7.174537511933821, -1.3569458056286483],
        [-0.26943198296455617, 0.8542486889354094, -2.195263454097511, 10.518139109629805, -24.114378277661476, 15.206685916158328],
        [-7, 18.719100843191033, -30.177226454729503, 49.249117843036885, -65.79099223149841, 35]
    ],
    leftDerivative: [-7.5, 10.14141593631967, -4.036187270305348, 2.244684648176167, -1.349913314190488, 0.5],
    rightDerivative: [-0.5, 1.349913314190488, -2.244684648176167, 4.036187270305348, -10.14141593631967, 7.5],
    digits: 50,
    kernels: {
        applyX: { parameters: ["dest", "src", "alpha", "beta", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: applyX },
        applyY: { parameters: ["dest", "src", "alpha", "beta", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: applyY },
        secondX: { parameters: ["dest", "src", "alpha", "beta", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: secondX },
        secondY: { parameters: ["dest", "src", "alpha", "beta", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: secondY },
        normX: { parameters: ["dest", "src", "alpha", "beta", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: normX },
        normY: { parameters: ["dest", "src", "alpha", "beta", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: normY },
        inverseNormX: { parameters: ["dest", "src", "alpha", "beta", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: inverseNormX },
        inverseNormY: { parameters: ["dest", "src", "alpha", "beta", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: inverseNormY },
        leftValueX: { parameters: ["dest", "src", "alpha", "beta", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: leftValueX },
        leftValueY: { parameters: ["dest", "src", "alpha", "beta", "sz", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: leftValueY },
        rightValueX: { parameters: ["dest", "src", "alpha", "beta", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: rightValueX },
        rightValueY: { parameters: ["dest", "src", "alpha", "beta", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: rightValueY },
        leftDerivativeX: { parameters: ["dest", "src", "alpha", "beta", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: leftDerivativeX },
        leftDerivativeY: { parameters: ["dest", "src", "alpha", "beta", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: leftDerivativeY },
        rightDerivativeX: { parameters: ["dest", "src", "alpha", "beta", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: rightDerivativeX },
        rightDerivativeY: { parameters: ["dest", "src", "alpha", "beta", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: rightDerivativeY },
        gradientX: { parameters: ["dest", "src", "length"], run: gradientX },
        flux1: { parameters: ["dest", "a0", "g0", "c0", "length"], run: flux1 },
        divergenceX: { parameters: ["dest", "base", "scale", "src", "beta", "gamma", "length"], run: divergenceX },
        gradientY: { parameters: ["dest", "src", "length"], run: gradientY },
        flux2: { parameters: ["dest", "a0", "a1", "g0", "g1", "c0", "c1", "length"], run: flux2 },
        divergenceY: { parameters: ["dest", "scale", "src", "length"], run: divergenceY },
        gradientZ: { parameters: ["dest", "src", "length"], run: gradientZ },
        flux3: { parameters: ["dest", "a0", "a1", "a2", "g0", "g1", "g2", "c0", "c1", "c2", "length"], run: flux3 },
        divergenceZ: { parameters: ["dest", "scale", "src", "length"], run: divergenceZ },
    },
    wasm: "AGFzbQEAAAABaQlgDH9/fHx/f39/f39/fwBgDn9/fHx/f39/f39/f39/AGANf398fH9/f39/f39/fwBgA39/fwBgBX9/f3x/AGAHf39/f3x8fwBgCH9/f39/fHx/AGAEf39/fwBgC39/f39/f398fHx/AAIWAQdieXBhcnRzBm1lbW9yeQIDAICABAMaGQAAAAAAAAAAAQABAgECAQIDBAUDBgcDCAcHuwIZBmFwcGx5WAAABmFwcGx5WQABB3NlY29uZFgAAgdzZWNvbmRZAAMFbm9ybVgABAVub3JtWQAFDGludmVyc2VOb3JtWAAGDGludmVyc2VOb3JtWQAHCmxlZnRWYWx1ZVgACApsZWZ0VmFsdWVZAAkLcmlnaHRWYWx1ZVgACgtyaWdodFZhbHVlWQALD2xlZnREZXJpdmF0aXZlWAAMD2xlZnREZXJpdmF0aXZlWQANEHJpZ2h0RGVyaXZhdGl2ZVgADhByaWdodERlcml2YXRpdmVZAA8JZ3JhZGllbnRYABAFZmx1eDEAEQtkaXZlcmdlbmNlWAASCWdyYWRpZW50WQATBWZsdXgyABQLZGl2ZXJnZW5jZVkAFQlncmFkaWVudFoAFgVmbHV4MwAXC2RpdmVyZ2VuY2VaABgKs7UCGdAIBAJ/AXsFfwJ7IAL9FCEUIAP9FCEVIAohDyAPIAtIBEADQCAIIRAgECAJSARAA0AgDyAFbCAQIARsaiERQQAgB0hBACAGSEsEQCABIBFBCGxqIRIgACARQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQAAAAAAAAeQCASKwMAoppEnUBrq2dIJEAgEisDCKKgRND4mUYOJRBAIBIrAxCioUTN/405HfUBQCASKwMYoqBEQSEOtD6Z9T8gEisDIKKhRAAAAAAAAOA/IBIrAyiioKKgOQMAC0EBIAdIQQEgBkhLBEAgASARQQFqQQFrQQhsaiESIAAgEUEBakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJE72R9afOU/D8gEisDAKKaRA5I12D6LwRAIBIrAxCioESSHW3w+3HyPyASKwMYoqFEyWJZdtzp5D8gEisDIKKgRPD3hRedb84/IBIrAyiioaKgOQMAC0ECIAdIQQIgBkhLBEAgASARQQJqQQJrQQhsaiESIAAgEUECakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJE50msHnAJ3z8gEisDAKJECrIGu0SK+z8gEisDCKKhRM3oytghDPw/IBIrAxiioEQ0FsZ31SnpPyASKwMgoqFEdwfPWcZC0T8gEisDKKKgoqA5AwALQQMgB0hBAyAGSEsEQCABIBFBA2pBA2tBCGxqIRIgACARQQNqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkR3B89ZxkLRPyASKwMAoppENBbGd9Up6T8gEisDCKKgRM3oytghDPw/IBIrAxCioUQKsga7RIr7PyASKwMgoqBE50msHnAJ3z8gEisDKKKhoqA5AwALQQQgB0hBBCAGSEsEQCABIBFBBGpBBGtBCGxqIRIgACARQQRqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTw94UXnW/OPyASKwMAokTJYll23OnkPyASKwMIoqFEkh1t8Ptx8j8gEisDEKKgRA5I12D6LwRAIBIrAxiioUTvZH1p85T8PyASKwMooqCioDkDAAtBBSAHSEEFIAZISwRAIAAgEUEFakEIbGohEiABIBFBBWpBBWtBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRAAAAAAAAOA/IBMrAwCimkRBIQ60Ppn1PyATKwMIoqBEzf+NOR31AUAgEysDEKKhRND4mUYOJRBAIBMrAxiioESdQGurZ0gkQCATKwMgoqFEAAAAAAAAHkAgEysDKKKgoqA5AwALIBBBAWohECAQIAlIDQALCyAPQQFqIQ8gDyALSA0ACwsL8x0EAn8Bewl/AnsgAv0UIRggA/0UIRkgCiEPIA8gC0gEQANAQQAgCUhBACAISEsEQCAPIAVsIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEiABIBAgBmogBGpBCGxqIRMgASAQIAZqQQIgBGxqQQhsaiEUIAEgECAGakEDIARsakEIbGohFSABIBAgBmpBBCAEbGpBCGxqIRYgASAQIAZqQQUgBGxqQQhsaiEXQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBkgESAMav0ABAD98gELIBj9DAAAAAAAAB5AAAAAAAAAHkAgEiAMav0ABAD98gH97QH9DJ1Aa6tnSCRAnUBrq2dIJEAgEyAMav0ABAD98gH98AH9DND4mUYOJRBA0PiZRg4lEEAgFCAMav0ABAD98gH98QH9DM3/jTkd9QFAzf+NOR31AUAgFSAMav0ABAD98gH98AH9DEEhDrQ+mfU/QSEOtD6Z9T8gFiAMav0ABAD98gH98QH9DAAAAAAAAOA/AAAAAAAA4D8gFyAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAAAAHkAgEiAMaisDAKKaRJ1Aa6tnSCRAIBMgDGorAwCioETQ+JlGDiUQQCAUIAxqKwMAoqFEzf+NOR31AUAgFSAMaisDAKKgREEhDrQ+mfU/IBYgDGorAwCioUQAAAAAAADgPyAXIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQEgCUhBASAISEsEQCAPIAVsIARqIRAgACAQIAZqQQhsaiERIAEgECAGakF/IARsakEIbGohEiABIBAgBmogBGpBCGxqIRMgASAQIAZqQQIgBGxqQQhsaiEUIAEgECAGakEDIARsakEIbGohFSABIBAgBmpBBCAEbGpBCGxqIRZBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGSARIAxq/QAEAP3yAQsgGP0M72R9afOU/D/vZH1p85T8PyASIAxq/QAEAP3yAf3tAf0MDkjXYPovBEAOSNdg+i8EQCATIAxq/QAEAP3yAf3wAf0Mkh1t8Ptx8j+SHW3w+3HyPyAUIAxq/QAEAP3yAf3xAf0MyWJZdtzp5D/JYll23OnkPyAVIAxq/QAEAP3yAf3wAf0M8PeFF51vzj/w94UXnW/OPyAWIAxq/QAEAP3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkTvZH1p85T8PyASIAxqKwMAoppEDkjXYPovBEAgEyAMaisDAKKgRJIdbfD7cfI/IBQgDGorAwCioUTJYll23OnkPyAVIAxqKwMAoqBE8PeFF51vzj8gFiAMaisDAKKhoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0ECIAlIQQIgCEhLBEAgDyAFbEECIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBfiAEbGpBCGxqIRIgASAQIAZqQX8gBGxqQQhsaiETIAEgECAGaiAEakEIbGohFCABIBAgBmpBAiAEbGpBCGxqIRUgASAQIAZqQQMgBGxqQQhsaiEWQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBkgESAMav0ABAD98gELIBj9DOdJrB5wCd8/50msHnAJ3z8gEiAMav0ABAD98gH9DAqyBrtEivs/CrIGu0SK+z8gEyAMav0ABAD98gH98QH9DM3oytghDPw/zejK2CEM/D8gFCAMav0ABAD98gH98AH9DDQWxnfVKek/NBbGd9Up6T8gFSAMav0ABAD98gH98QH9DHcHz1nGQtE/dwfPWcZC0T8gFiAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJE50msHnAJ3z8gEiAMaisDAKJECrIGu0SK+z8gEyAMaisDAKKhRM3oytghDPw/IBQgDGorAwCioEQ0FsZ31SnpPyAVIAxqKwMAoqFEdwfPWcZC0T8gFiAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EDIAlIQQMgCEhLBEAgDyAFbEEDIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBfSAEbGpBCGxqIRIgASAQIAZqQX4gBGxqQQhsaiETIAEgECAGakF/IARsakEIbGohFCABIBAgBmogBGpBCGxqIRUgASAQIAZqQQIgBGxqQQhsaiEWQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBkgESAMav0ABAD98gELIBj9DHcHz1nGQtE/dwfPWcZC0T8gEiAMav0ABAD98gH97QH9DDQWxnfVKek/NBbGd9Up6T8gEyAMav0ABAD98gH98AH9DM3oytghDPw/zejK2CEM/D8gFCAMav0ABAD98gH98QH9DAqyBrtEivs/CrIGu0SK+z8gFSAMav0ABAD98gH98AH9DOdJrB5wCd8/50msHnAJ3z8gFiAMav0ABAD98gH98QH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEdwfPWcZC0T8gEiAMaisDAKKaRDQWxnfVKek/IBMgDGorAwCioETN6MrYIQz8PyAUIAxqKwMAoqFECrIGu0SK+z8gFSAMaisDAKKgROdJrB5wCd8/IBYgDGorAwCioaKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBCAJSEEEIAhISwRAIA8gBWxBBCAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQXwgBGxqQQhsaiESIAEgECAGakF9IARsakEIbGohEyABIBAgBmpBfiAEbGpBCGxqIRQgASAQIAZqQX8gBGxqQQhsaiEVIAEgECAGaiAEakEIbGohFkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAZIBEgDGr9AAQA/fIBCyAY/Qzw94UXnW/OP/D3hRedb84/IBIgDGr9AAQA/fIB/QzJYll23OnkP8liWXbc6eQ/IBMgDGr9AAQA/fIB/fEB/QySHW3w+3HyP5IdbfD7cfI/IBQgDGr9AAQA/fIB/fAB/QwOSNdg+i8EQA5I12D6LwRAIBUgDGr9AAQA/fIB/fEB/QzvZH1p85T8P+9kfWnzlPw/IBYgDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRPD3hRedb84/IBIgDGorAwCiRMliWXbc6eQ/IBMgDGorAwCioUSSHW3w+3HyPyAUIAxqKwMAoqBEDkjXYPovBEAgFSAMaisDAKKhRO9kfWnzlPw/IBYgDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBSAJSEEFIAhISwRAIA8gBWxBBSAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQXsgBGxqQQhsaiESIAEgECAGakF8IARsakEIbGohEyABIBAgBmpBfSAEbGpBCGxqIRQgASAQIAZqQX4gBGxqQQhsaiEVIAEgECAGakF/IARsakEIbGohFiABIBAgBmpBCGxqIRdBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGSARIAxq/QAEAP3yAQsgGP0MAAAAAAAA4D8AAAAAAADgPyASIAxq/QAEAP3yAf3tAf0MQSEOtD6Z9T9BIQ60Ppn1PyATIAxq/QAEAP3yAf3wAf0Mzf+NOR31AUDN/405HfUBQCAUIAxq/QAEAP3yAf3xAf0M0PiZRg4lEEDQ+JlGDiUQQCAVIAxq/QAEAP3yAf3wAf0MnUBrq2dIJECdQGurZ0gkQCAWIAxq/QAEAP3yAf3xAf0MAAAAAAAAHkAAAAAAAAAeQCAXIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAADgPyASIAxqKwMAoppEQSEOtD6Z9T8gEyAMaisDAKKgRM3/jTkd9QFAIBQgDGorAwCioUTQ+JlGDiUQQCAVIAxqKwMAoqBEnUBrq2dIJEAgFiAMaisDAKKhRAAAAAAAAB5AIBcgDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwsgD0EBaiEPIA8gC0gNAAsLC48JBAJ/AXsFfwJ7IAL9FCEUIAP9FCEVIAohDyAPIAtIBEADQCAIIRAgECAJSARAA0AgDyAFbCAQIARsaiERQQAgB0hBACAGSEsEQCABIBFBCGxqIRIgACARQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQAAAAAAIBBQCASKwMAokQ/a+Gdn3JQQCASKwMIoqFExFjuF+OfSEAgEisDEKKgRJsMg7ZeLT5AIBIrAxiioUQRCCz+FrgyQCASKwMgoqBEAAAAAAAAHEAgEisDKKKhoqA5AwALQQEgB0hBASAGSEsEQCABIBFBAWpBAWtBCGxqIRIgACARQQFqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQ844S80mkuQCASKwMAokTJ7RHlRx04QCASKwMIoqFE80aFh0kJJUAgEisDEKKgRFmfK0nmjwFAIBIrAxiioURZHLRYAVbrPyASKwMgoqBElBHVpF8+0T8gEisDKKKhoqA5AwALQQIgB0hBAiAGSEsEQCABIBFBAmpBAmtBCGxqIRIgACARQQJqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQi6RnODLb1PyASKwMAoppEULkm9rmyHEAgEisDCKKgRG4k3DVwxSVAIBIrAxCioUR1fOnUP5UYQCASKwMYoqBEKt5tgmf19z8gEisDIKKhRKFOoEw73No/IBIrAyiioKKgOQMAC0EDIAdIQQMgBkhLBEAgASARQQNqQQNrQQhsaiESIAAgEUEDakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEoU6gTDvc2j8gEisDAKJEKt5tgmf19z8gEisDCKKhRHV86dQ/lRhAIBIrAxCioERuJNw1cMUlQCASKwMYoqFEULkm9rmyHEAgEisDIKKgRCLpGc4MtvU/IBIrAyiioaKgOQMAC0EEIAdIQQQgBkhLBEAgASARQQRqQQRrQQhsaiESIAAgEUEEakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJElBHVpF8+0T8gEisDAKKaRFkctFgBVus/IBIrAwiioERZnytJ5o8BQCASKwMQoqFE80aFh0kJJUAgEisDGKKgRMntEeVHHThAIBIrAyCioUQ844S80mkuQCASKwMooqCioDkDAAtBBSAHSEEFIAZISwRAIAAgEUEFakEIbGohEiABIBFBBWpBBWtBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRAAAAAAAABxAIBMrAwCimkQRCCz+FrgyQCATKwMIoqBEmwyDtl4tPkAgEysDEKKhRMRY7hfjn0hAIBMrAxiioEQ/a+Gdn3JQQCATKwMgoqFEAAAAAACAQUAgEysDKKKgoqA5AwALIBBBAWohECAQIAlIDQALCyAPQQFqIQ8gDyALSA0ACwsL8x8EAn8Bewl/AnsgAv0UIRggA/0UIRkgCiEPIA8gC0gEQANAQQAgCUhBACAISEsEQCAPIAVsIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEiABIBAgBmogBGpBCGxqIRMgASAQIAZqQQIgBGxqQQhsaiEUIAEgECAGakEDIARsakEIbGohFSABIBAgBmpBBCAEbGpBCGxqIRYgASAQIAZqQQUgBGxqQQhsaiEXQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBkgESAMav0ABAD98gELIBj9DAAAAAAAgEFAAAAAAACAQUAgEiAMav0ABAD98gH9DD9r4Z2fclBAP2vhnZ9yUEAgEyAMav0ABAD98gH98QH9DMRY7hfjn0hAxFjuF+OfSEAgFCAMav0ABAD98gH98AH9DJsMg7ZeLT5AmwyDtl4tPkAgFSAMav0ABAD98gH98QH9DBEILP4WuDJAEQgs/ha4MkAgFiAMav0ABAD98gH98AH9DAAAAAAAABxAAAAAAAAAHEAgFyAMav0ABAD98gH98QH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAACAQUAgEiAMaisDAKJEP2vhnZ9yUEAgEyAMaisDAKKhRMRY7hfjn0hAIBQgDGorAwCioESbDIO2Xi0+QCAVIAxqKwMAoqFEEQgs/ha4MkAgFiAMaisDAKKgRAAAAAAAABxAIBcgDGorAwCioaKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBASAJSEEBIAhISwRAIA8gBWwgBGohECAAIBAgBmpBCGxqIREgASAQIAZqQX8gBGxqQQhsaiESIAEgECAGakEIbGohEyABIBAgBmogBGpBCGxqIRQgASAQIAZqQQIgBGxqQQhsaiEVIAEgECAGakEDIARsakEIbGohFiABIBAgBmpBBCAEbGpBCGxqIRdBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGSARIAxq/QAEAP3yAQsgGP0MPOOEvNJpLkA844S80mkuQCASIAxq/QAEAP3yAf0Mye0R5UcdOEDJ7RHlRx04QCATIAxq/QAEAP3yAf3xAf0M80aFh0kJJUDzRoWHSQklQCAUIAxq/QAEAP3yAf3wAf0MWZ8rSeaPAUBZnytJ5o8BQCAVIAxq/QAEAP3yAf3xAf0MWRy0WAFW6z9ZHLRYAVbrPyAWIAxq/QAEAP3yAf3wAf0MlBHVpF8+0T+UEdWkXz7RPyAXIAxq/QAEAP3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQ844S80mkuQCASIAxqKwMAokTJ7RHlRx04QCATIAxqKwMAoqFE80aFh0kJJUAgFCAMaisDAKKgRFmfK0nmjwFAIBUgDGorAwCioURZHLRYAVbrPyAWIAxqKwMAoqBElBHVpF8+0T8gFyAMaisDAKKhoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0ECIAlIQQIgCEhLBEAgDyAFbEECIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBfiAEbGpBCGxqIRIgASAQIAZqQX8gBGxqQQhsaiETIAEgECAGakEIbGohFCABIBAgBmogBGpBCGxqIRUgASAQIAZqQQIgBGxqQQhsaiEWIAEgECAGakEDIARsakEIbGohF0EAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAZIBEgDGr9AAQA/fIBCyAY/Qwi6RnODLb1PyLpGc4MtvU/IBIgDGr9AAQA/fIB/e0B/QxQuSb2ubIcQFC5Jva5shxAIBMgDGr9AAQA/fIB/fAB/QxuJNw1cMUlQG4k3DVwxSVAIBQgDGr9AAQA/fIB/fEB/Qx1fOnUP5UYQHV86dQ/lRhAIBUgDGr9AAQA/fIB/fAB/Qwq3m2CZ/X3PyrebYJn9fc/IBYgDGr9AAQA/fIB/fEB/QyhTqBMO9zaP6FOoEw73No/IBcgDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRCLpGc4MtvU/IBIgDGorAwCimkRQuSb2ubIcQCATIAxqKwMAoqBEbiTcNXDFJUAgFCAMaisDAKKhRHV86dQ/lRhAIBUgDGorAwCioEQq3m2CZ/X3PyAWIAxqKwMAoqFEoU6gTDvc2j8gFyAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EDIAlIQQMgCEhLBEAgDyAFbEEDIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBfSAEbGpBCGxqIRIgASAQIAZqQX4gBGxqQQhsaiETIAEgECAGakF/IARsakEIbGohFCABIBAgBmpBCGxqIRUgASAQIAZqIARqQQhsaiEWIAEgECAGakECIARsakEIbGohF0EAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAZIBEgDGr9AAQA/fIBCyAY/QyhTqBMO9zaP6FOoEw73No/IBIgDGr9AAQA/fIB/Qwq3m2CZ/X3PyrebYJn9fc/IBMgDGr9AAQA/fIB/fEB/Qx1fOnUP5UYQHV86dQ/lRhAIBQgDGr9AAQA/fIB/fAB/QxuJNw1cMUlQG4k3DVwxSVAIBUgDGr9AAQA/fIB/fEB/QxQuSb2ubIcQFC5Jva5shxAIBYgDGr9AAQA/fIB/fAB/Qwi6RnODLb1PyLpGc4MtvU/IBcgDGr9AAQA/fIB/fEB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRKFOoEw73No/IBIgDGorAwCiRCrebYJn9fc/IBMgDGorAwCioUR1fOnUP5UYQCAUIAxqKwMAoqBEbiTcNXDFJUAgFSAMaisDAKKhRFC5Jva5shxAIBYgDGorAwCioEQi6RnODLb1PyAXIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQQgCUhBBCAISEsEQCAPIAVsQQQgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF8IARsakEIbGohEiABIBAgBmpBfSAEbGpBCGxqIRMgASAQIAZqQX4gBGxqQQhsaiEUIAEgECAGakF/IARsakEIbGohFSABIBAgBmpBCGxqIRYgASAQIAZqIARqQQhsaiEXQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBkgESAMav0ABAD98gELIBj9DJQR1aRfPtE/lBHVpF8+0T8gEiAMav0ABAD98gH97QH9DFkctFgBVus/WRy0WAFW6z8gEyAMav0ABAD98gH98AH9DFmfK0nmjwFAWZ8rSeaPAUAgFCAMav0ABAD98gH98QH9DPNGhYdJCSVA80aFh0kJJUAgFSAMav0ABAD98gH98AH9DMntEeVHHThAye0R5UcdOEAgFiAMav0ABAD98gH98QH9DDzjhLzSaS5APOOEvNJpLkAgFyAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJElBHVpF8+0T8gEiAMaisDAKKaRFkctFgBVus/IBMgDGorAwCioERZnytJ5o8BQCAUIAxqKwMAoqFE80aFh0kJJUAgFSAMaisDAKKgRMntEeVHHThAIBYgDGorAwCioUQ844S80mkuQCAXIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQUgCUhBBSAISEsEQCAPIAVsQQUgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF7IARsakEIbGohEiABIBAgBmpBfCAEbGpBCGxqIRMgASAQIAZqQX0gBGxqQQhsaiEUIAEgECAGakF+IARsakEIbGohFSABIBAgBmpBfyAEbGpBCGxqIRYgASAQIAZqQQhsaiEXQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBkgESAMav0ABAD98gELIBj9DAAAAAAAABxAAAAAAAAAHEAgEiAMav0ABAD98gH97QH9DBEILP4WuDJAEQgs/ha4MkAgEyAMav0ABAD98gH98AH9DJsMg7ZeLT5AmwyDtl4tPkAgFCAMav0ABAD98gH98QH9DMRY7hfjn0hAxFjuF+OfSEAgFSAMav0ABAD98gH98AH9DD9r4Z2fclBAP2vhnZ9yUEAgFiAMav0ABAD98gH98QH9DAAAAAAAgEFAAAAAAACAQUAgFyAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAAAAHEAgEiAMaisDAKKaRBEILP4WuDJAIBMgDGorAwCioESbDIO2Xi0+QCAUIAxqKwMAoqFExFjuF+OfSEAgFSAMaisDAKKgRD9r4Z2fclBAIBYgDGorAwCioUQAAAAAAIBBQCAXIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLIA9BAWohDyAPIAtIDQALCwudBQQCfwF7BX8CeyAC/RQhFCAD/RQhFSAKIQ8gDyALSARAA0AgCCEQIBAgCUgEQANAIA8gBWwgECAEbGohEUEAIAdIQQAgBkhLBEAgACARQQhsaiESIAEgEUEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEERERERERsT8gEysDAKKioDkDAAtBASAHSEEBIAZISwRAIAAgEUEBakEIbGohEiABIBFBAWpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRMLf6QXvONg/IBMrAwCioqA5AwALQQIgB0hBAiAGSEsEQCAAIBFBAmpBCGxqIRIgASARQQJqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkT97ehaZsHhPyATKwMAoqKgOQMAC0EDIAdIQQMgBkhLBEAgACARQQNqQQhsaiESIAEgEUEDakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJE/e3oWmbB4T8gEysDAKKioDkDAAtBBCAHSEEEIAZISwRAIAAgEUEEakEIbGohEiABIBFBBGpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRMLf6QXvONg/IBMrAwCioqA5AwALQQUgB0hBBSAGSEsEQCAAIBFBBWpBCGxqIRIgASARQQVqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQRERERERGxPyATKwMAoqKgOQMACyAQQQFqIRAgECAJSA0ACwsgD0EBaiEPIA8gC0gNAAsLC6QPBAJ/AXsEfwJ7IAL9FCETIAP9FCEUIAohDyAPIAtIBEADQEEAIAlIQQAgCEhLBEAgDyAFbCEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MERERERERsT8RERERERGxPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQRERERERGxPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBASAJSEEBIAhISwRAIA8gBWwgBGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DMLf6QXvONg/wt/pBe842D8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEwt/pBe842D8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQIgCUhBAiAISEsEQCAPIAVsQQIgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/Qz97ehaZsHhP/3t6FpmweE/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRP3t6FpmweE/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EDIAlIQQMgCEhLBEAgDyAFbEEDIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0M/e3oWmbB4T/97ehaZsHhPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkT97ehaZsHhPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBCAJSEEEIAhISwRAIA8gBWxBBCAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DMLf6QXvONg/wt/pBe842D8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEwt/pBe842D8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQUgCUhBBSAISEsEQCAPIAVsQQUgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QwRERERERGxPxEREREREbE/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRBEREREREbE/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLCyAPQQFqIQ8gDyALSA0ACwsLnQUEAn8BewV/AnsgAv0UIRQgA/0UIRUgCiEPIA8gC0gEQANAIAghECAQIAlIBEADQCAPIAVsIBAgBGxqIRFBACAHSEEAIAZISwRAIAAgEUEIbGohEiABIBFBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRAAAAAAAAC5AIBMrAwCioqA5AwALQQEgB0hBASAGSEsEQCAAIBFBAWpBCGxqIRIgASARQQFqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkSncF61MCMFQCATKwMAoqKgOQMAC0ECIAdIQQIgBkhLBEAgACARQQJqQQhsaiESIAEgEUECakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEeZBfXBDW/D8gEysDAKKioDkDAAtBAyAHSEEDIAZISwRAIAAgEUEDakEIbGohEiABIBFBA2pBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRHmQX1wQ1vw/IBMrAwCioqA5AwALQQQgB0hBBCAGSEsEQCAAIBFBBGpBCGxqIRIgASARQQRqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkSncF61MCMFQCATKwMAoqKgOQMAC0EFIAdIQQUgBkhLBEAgACARQQVqQQhsaiESIAEgEUEFakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEAAAAAAAALkAgEysDAKKioDkDAAsgEEEBaiEQIBAgCUgNAAsLIA9BAWohDyAPIAtIDQALCwukDwQCfwF7BH8CeyAC/RQhEyAD/RQhFCAKIQ8gDyALSARAA0BBACAJSEEAIAhISwRAIA8gBWwhECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DAAAAAAAAC5AAAAAAAAALkAgEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAAAALkAgEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQEgCUhBASAISEsEQCAPIAVsIARqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QyncF61MCMFQKdwXrUwIwVAIBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRKdwXrUwIwVAIBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0ECIAlIQQIgCEhLBEAgDyAFbEECIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MeZBfXBDW/D95kF9cENb8PyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkR5kF9cENb8PyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAyAJSEEDIAhISwRAIA8gBWxBAyAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DHmQX1wQ1vw/eZBfXBDW/D8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEeZBfXBDW/D8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQQgCUhBBCAISEsEQCAPIAVsQQQgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QyncF61MCMFQKdwXrUwIwVAIBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRKdwXrUwIwVAIBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EFIAlIQQUgCEhLBEAgDyAFbEEFIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MAAAAAAAALkAAAAAAAAAuQCASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAAAuQCASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwsgD0EBaiEPIA8gC0gNAAsLC7sBBAJ/AXsGfwJ7IAL9FCEXIAP9FCEYIAwhESARIA1IBEADQCAKIRIgEiALSARAA0AgESAFbCASIARsaiETIBEgB2wgEiAGbGohFEEAIAlIQQAgCEhLBEAgACATQQhsaiEVIAEgFEEIbGohFiAVIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFSsDAKILIAIgFisDAKKgOQMACyASQQFqIRIgEiALSA0ACwsgEUEBaiERIBEgDUgNAAsLC9QCBAJ/AXsFfwJ7IAL9FCEUIAP9FCEVIAohDyAPIAtIBEADQEEAIAlIQQAgCEhLBEAgDyAEbCEQIA8gBWwhESAAIBAgBmpBCGxqIRIgASARIAZqQQhsaiETQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCASIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBUgEiAMav0ABAD98gELIBQgEyAMav0ABAD98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCASIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEiAMaisDAKILIAIgEyAMaisDAKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwsgD0EBaiEPIA8gC0gNAAsLC74BBAJ/AXsGfwJ7IAL9FCEXIAP9FCEYIAwhESARIA1IBEADQCAKIRIgEiALSARAA0AgESAFbCASIARsaiETIBEgB2wgEiAGbGohFEEAIAlIQQAgCEhLBEAgASAUQQVqQQhsaiEVIAAgE0EIbGohFiAWIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFisDAKILIAIgFSsDAKKgOQMACyASQQFqIRIgEiALSA0ACwsgEUEBaiERIBEgDUgNAAsLC9oCBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAEbCERIBAgBmwhEiAAIBEgB2pBCGxqIRMgASASIAdqQQUgBWxqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBUgFCANav0ABAD98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAIgFCANaisDAKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLC5YCBAJ/AXsGfwJ7IAL9FCEXIAP9FCEYIAwhESARIA1IBEADQCAKIRIgEiALSARAA0AgESAFbCASIARsaiETIBEgB2wgEiAGbGohFEEAIAlIQQAgCEhLBEAgASAUQQhsaiEVIAAgE0EIbGohFiAWIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFisDAKILIAJEAAAAAAAAHkAgFSsDAKKaRJ1Aa6tnSCRAIBUrAwiioETQ+JlGDiUQQCAVKwMQoqFEzf+NOR31AUAgFSsDGKKgREEhDrQ+mfU/IBUrAyCioUQAAAAAAADgPyAVKwMooqCioDkDAAsgEkEBaiESIBIgC0gNAAsLIBFBAWohESARIA1IDQALCwvXBQQCfwF7Cn8CeyAC/RQhGiAD/RQhGyALIRAgECAMSARAA0BBACAKSEEAIAlISwRAIBAgBGwhESAQIAZsIRIgACARIAdqQQhsaiETIAEgEiAHakEIbGohFCABIBIgB2ogBWpBCGxqIRUgASASIAdqQQIgBWxqQQhsaiEWIAEgEiAHakEDIAVsakEIbGohFyABIBIgB2pBBCAFbGpBCGxqIRggASASIAdqQQUgBWxqQQhsaiEZQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBsgEyANav0ABAD98gELIBr9DAAAAAAAAB5AAAAAAAAAHkAgFCANav0ABAD98gH97QH9DJ1Aa6tnSCRAnUBrq2dIJEAgFSANav0ABAD98gH98AH9DND4mUYOJRBA0PiZRg4lEEAgFiANav0ABAD98gH98QH9DM3/jTkd9QFAzf+NOR31AUAgFyANav0ABAD98gH98AH9DEEhDrQ+mfU/QSEOtD6Z9T8gGCANav0ABAD98gH98QH9DAAAAAAAAOA/AAAAAAAA4D8gGSANav0ABAD98gH98AH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEAAAAAAAAHkAgFCANaisDAKKaRJ1Aa6tnSCRAIBUgDWorAwCioETQ+JlGDiUQQCAWIA1qKwMAoqFEzf+NOR31AUAgFyANaisDAKKgREEhDrQ+mfU/IBggDWorAwCioUQAAAAAAADgPyAZIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCwuWAgQCfwF7Bn8CeyAC/RQhFyAD/RQhGCAMIREgESANSARAA0AgCiESIBIgC0gEQANAIBEgBWwgEiAEbGohEyARIAdsIBIgBmxqIRRBACAJSEEAIAhISwRAIAEgFEEIbGohFSAAIBNBCGxqIRYgFiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBYrAwCiCyACRAAAAAAAAOA/IBUrAwCimkRBIQ60Ppn1PyAVKwMIoqBEzf+NOR31AUAgFSsDEKKhRND4mUYOJRBAIBUrAxiioESdQGurZ0gkQCAVKwMgoqFEAAAAAAAAHkAgFSsDKKKgoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsL1wUEAn8Bewp/AnsgAv0UIRogA/0UIRsgCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIARsIREgECAGbCESIAAgESAHakEIbGohEyABIBIgB2pBCGxqIRQgASASIAdqIAVqQQhsaiEVIAEgEiAHakECIAVsakEIbGohFiABIBIgB2pBAyAFbGpBCGxqIRcgASASIAdqQQQgBWxqQQhsaiEYIAEgEiAHakEFIAVsakEIbGohGUEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAbIBMgDWr9AAQA/fIBCyAa/QwAAAAAAADgPwAAAAAAAOA/IBQgDWr9AAQA/fIB/e0B/QxBIQ60Ppn1P0EhDrQ+mfU/IBUgDWr9AAQA/fIB/fAB/QzN/405HfUBQM3/jTkd9QFAIBYgDWr9AAQA/fIB/fEB/QzQ+JlGDiUQQND4mUYOJRBAIBcgDWr9AAQA/fIB/fAB/QydQGurZ0gkQJ1Aa6tnSCRAIBggDWr9AAQA/fIB/fEB/QwAAAAAAAAeQAAAAAAAAB5AIBkgDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRAAAAAAAAOA/IBQgDWorAwCimkRBIQ60Ppn1PyAVIA1qKwMAoqBEzf+NOR31AUAgFiANaisDAKKhRND4mUYOJRBAIBcgDWorAwCioESdQGurZ0gkQCAYIA1qKwMAoqFEAAAAAAAAHkAgGSANaisDAKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsL/xgDAn8BewJ/IAEhBiAAIQdBACEDQQAgAkEAa0EFakEGbSACQQBrQQVqQQZtQQBIG0EIbCEEIAQgA2tBEE8EQANA/QwAAAAAAAAeQAAAAAAAAB5AIAYgA0EGbGogBiADQQZsav1dAwD9VwMwAf3yAf3tAf0MnUBrq2dIJECdQGurZ0gkQCAGIANBBmxqIAYgA0EGbGr9XQMI/VcDOAH98gH98AH9DND4mUYOJRBA0PiZRg4lEEAgBiADQQZsaiAGIANBBmxq/V0DEP1XA0AB/fIB/fEB/QzN/405HfUBQM3/jTkd9QFAIAYgA0EGbGogBiADQQZsav1dAxj9VwNIAf3yAf3wAf0MQSEOtD6Z9T9BIQ60Ppn1PyAGIANBBmxqIAYgA0EGbGr9XQMg/VcDUAH98gH98QH9DAAAAAAAAOA/AAAAAAAA4D8gBiADQQZsaiAGIANBBmxq/V0DKP1XA1gB/fIB/fABIQUgByADQQZsaiAF/VsDAAAgByADQQZsaiAF/VsDMAEgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAcgA0EGbGpEAAAAAAAAHkAgBiADQQZsaisDAKKaRJ1Aa6tnSCRAIAYgA0EGbGorAwiioETQ+JlGDiUQQCAGIANBBmxqKwMQoqFEzf+NOR31AUAgBiADQQZsaisDGKKgREEhDrQ+mfU/IAYgA0EGbGorAyCioUQAAAAAAADgPyAGIANBBmxqKwMooqA5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAEhBiAAQQhqIQdBACEDQQAgAkEBa0EFakEGbSACQQFrQQVqQQZtQQBIG0EIbCEEIAQgA2tBEE8EQANA/QzvZH1p85T8P+9kfWnzlPw/IAYgA0EGbGogBiADQQZsav1dAwD9VwMwAf3yAf3tAf0MDkjXYPovBEAOSNdg+i8EQCAGIANBBmxqIAYgA0EGbGr9XQMQ/VcDQAH98gH98AH9DJIdbfD7cfI/kh1t8Ptx8j8gBiADQQZsaiAGIANBBmxq/V0DGP1XA0gB/fIB/fEB/QzJYll23OnkP8liWXbc6eQ/IAYgA0EGbGogBiADQQZsav1dAyD9VwNQAf3yAf3wAf0M8PeFF51vzj/w94UXnW/OPyAGIANBBmxqIAYgA0EGbGr9XQMo/VcDWAH98gH98QEhBSAHIANBBmxqIAX9WwMAACAHIANBBmxqIAX9WwMwASADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgByADQQZsakTvZH1p85T8PyAGIANBBmxqKwMAoppEDkjXYPovBEAgBiADQQZsaisDEKKgRJIdbfD7cfI/IAYgA0EGbGorAxiioUTJYll23OnkPyAGIANBBmxqKwMgoqBE8PeFF51vzj8gBiADQQZsaisDKKKhOQMAIANBCGohAyAEIANrQQhPDQALCyABIQYgAEECQQhsaiEHQQAhA0EAIAJBAmtBBWpBBm0gAkECa0EFakEGbUEASBtBCGwhBCAEIANrQRBPBEADQP0M50msHnAJ3z/nSawecAnfPyAGIANBBmxqIAYgA0EGbGr9XQMA/VcDMAH98gH9DAqyBrtEivs/CrIGu0SK+z8gBiADQQZsaiAGIANBBmxq/V0DCP1XAzgB/fIB/fEB/QzN6MrYIQz8P83oytghDPw/IAYgA0EGbGogBiADQQZsav1dAxj9VwNIAf3yAf3wAf0MNBbGd9Up6T80FsZ31SnpPyAGIANBBmxqIAYgA0EGbGr9XQMg/VcDUAH98gH98QH9DHcHz1nGQtE/dwfPWcZC0T8gBiADQQZsaiAGIANBBmxq/V0DKP1XA1gB/fIB/fABIQUgByADQQZsaiAF/VsDAAAgByADQQZsaiAF/VsDMAEgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAcgA0EGbGpE50msHnAJ3z8gBiADQQZsaisDAKJECrIGu0SK+z8gBiADQQZsaisDCKKhRM3oytghDPw/IAYgA0EGbGorAxiioEQ0FsZ31SnpPyAGIANBBmxqKwMgoqFEdwfPWcZC0T8gBiADQQZsaisDKKKgOQMAIANBCGohAyAEIANrQQhPDQALCyABIQYgAEEDQQhsaiEHQQAhA0EAIAJBA2tBBWpBBm0gAkEDa0EFakEGbUEASBtBCGwhBCAEIANrQRBPBEADQP0MdwfPWcZC0T93B89ZxkLRPyAGIANBBmxqIAYgA0EGbGr9XQMA/VcDMAH98gH97QH9DDQWxnfVKek/NBbGd9Up6T8gBiADQQZsaiAGIANBBmxq/V0DCP1XAzgB/fIB/fAB/QzN6MrYIQz8P83oytghDPw/IAYgA0EGbGogBiADQQZsav1dAxD9VwNAAf3yAf3xAf0MCrIGu0SK+z8Ksga7RIr7PyAGIANBBmxqIAYgA0EGbGr9XQMg/VcDUAH98gH98AH9DOdJrB5wCd8/50msHnAJ3z8gBiADQQZsaiAGIANBBmxq/V0DKP1XA1gB/fIB/fEBIQUgByADQQZsaiAF/VsDAAAgByADQQZsaiAF/VsDMAEgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAcgA0EGbGpEdwfPWcZC0T8gBiADQQZsaisDAKKaRDQWxnfVKek/IAYgA0EGbGorAwiioETN6MrYIQz8PyAGIANBBmxqKwMQoqFECrIGu0SK+z8gBiADQQZsaisDIKKgROdJrB5wCd8/IAYgA0EGbGorAyiioTkDACADQQhqIQMgBCADa0EITw0ACwsgASEGIABBBEEIbGohB0EAIQNBACACQQRrQQVqQQZtIAJBBGtBBWpBBm1BAEgbQQhsIQQgBCADa0EQTwRAA0D9DPD3hRedb84/8PeFF51vzj8gBiADQQZsaiAGIANBBmxq/V0DAP1XAzAB/fIB/QzJYll23OnkP8liWXbc6eQ/IAYgA0EGbGogBiADQQZsav1dAwj9VwM4Af3yAf3xAf0Mkh1t8Ptx8j+SHW3w+3HyPyAGIANBBmxqIAYgA0EGbGr9XQMQ/VcDQAH98gH98AH9DA5I12D6LwRADkjXYPovBEAgBiADQQZsaiAGIANBBmxq/V0DGP1XA0gB/fIB/fEB/QzvZH1p85T8P+9kfWnzlPw/IAYgA0EGbGogBiADQQZsav1dAyj9VwNYAf3yAf3wASEFIAcgA0EGbGogBf1bAwAAIAcgA0EGbGogBf1bAzABIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAHIANBBmxqRPD3hRedb84/IAYgA0EGbGorAwCiRMliWXbc6eQ/IAYgA0EGbGorAwiioUSSHW3w+3HyPyAGIANBBmxqKwMQoqBEDkjXYPovBEAgBiADQQZsaisDGKKhRO9kfWnzlPw/IAYgA0EGbGorAyiioDkDACADQQhqIQMgBCADa0EITw0ACwsgAEEFQQhsaiEGIAEhB0EAIQNBACACQQVrQQVqQQZtIAJBBWtBBWpBBm1BAEgbQQhsIQQgBCADa0EQTwRAA0D9DAAAAAAAAOA/AAAAAAAA4D8gByADQQZsaiAHIANBBmxq/V0DAP1XAzAB/fIB/e0B/QxBIQ60Ppn1P0EhDrQ+mfU/IAcgA0EGbGogByADQQZsav1dAwj9VwM4Af3yAf3wAf0Mzf+NOR31AUDN/405HfUBQCAHIANBBmxqIAcgA0EGbGr9XQMQ/VcDQAH98gH98QH9DND4mUYOJRBA0PiZRg4lEEAgByADQQZsaiAHIANBBmxq/V0DGP1XA0gB/fIB/fAB/QydQGurZ0gkQJ1Aa6tnSCRAIAcgA0EGbGogByADQQZsav1dAyD9VwNQAf3yAf3xAf0MAAAAAAAAHkAAAAAAAAAeQCAHIANBBmxqIAcgA0EGbGr9XQMo/VcDWAH98gH98AEhBSAGIANBBmxqIAX9WwMAACAGIANBBmxqIAX9WwMwASADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgBiADQQZsakQAAAAAAADgPyAHIANBBmxqKwMAoppEQSEOtD6Z9T8gByADQQZsaisDCKKgRM3/jTkd9QFAIAcgA0EGbGorAxCioUTQ+JlGDiUQQCAHIANBBmxqKwMYoqBEnUBrq2dIJEAgByADQQZsaisDIKKhRAAAAAAAAB5AIAcgA0EGbGorAyiioDkDACADQQhqIQMgBCADa0EITw0ACwsLuAEEAn8BewN/AXsgA/0UIQsgACEIIAEhCSACIQpBACEFQQAgBEEAa0EBbSAEQQBrQQFtQQBIG0EIbCEGIAYgBWtBEE8EQANAIAggBWogCyAJIAVq/QAEAP3yASAKIAVq/QAEAP3yAf0LBAAgBUEQaiEFIAYgBWtBEE8NAAsLIAYgBWtBCE8EQANAIAggBWogAyAJIAVqKwMAoiAKIAVqKwMAojkDACAFQQhqIQUgBiAFa0EITw0ACwsLgSMEAn8BewR/AnsgBP0UIQ4gBf0UIQ8gAyEKIAAhCyABIQwgAiENQQAhB0EAIAZBAGtBBWpBBm0gBkEAa0EFakEGbUEASBtBCGwhCCAIIAdrQRBPBEADQCAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAOIAsgB0EGbGogCyAHQQZsav1dAwD9VwMwAf3yAQsgDyAMIAdBBmxqIAwgB0EGbGr9XQMA/VcDMAH98gH98AEgDSAHQQZsaiANIAdBBmxq/V0DAP1XAzAB/QwAAAAAAAAeQAAAAAAAAB5AIAogB0EGbGogCiAHQQZsav1dAwD9VwMwAf3yAf0MnUBrq2dIJECdQGurZ0gkQCAKIAdBBmxqIAogB0EGbGr9XQMI/VcDOAH98gH98AH9DND4mUYOJRBA0PiZRg4lEEAgCiAHQQZsaiAKIAdBBmxq/V0DEP1XA0AB/fIB/fEB/QzN/405HfUBQM3/jTkd9QFAIAogB0EGbGogCiAHQQZsav1dAxj9VwNIAf3yAf3wAf0MQSEOtD6Z9T9BIQ60Ppn1PyAKIAdBBmxqIAogB0EGbGr9XQMg/VcDUAH98gH98QH9DAAAAAAAAOA/AAAAAAAA4D8gCiAHQQZsaiAKIAdBBmxq/V0DKP1XA1gB/fIB/fAB/fIB/fABIQkgCyAHQQZsaiAJ/VsDAAAgCyAHQQZsaiAJ/VsDMAEgB0EQaiEHIAggB2tBEE8NAAsLIAggB2tBCE8EQANAIAsgB0EGbGogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCALIAdBBmxqKwMAogsgBSAMIAdBBmxqKwMAoqAgDSAHQQZsaisDAEQAAAAAAAAeQCAKIAdBBmxqKwMAokSdQGurZ0gkQCAKIAdBBmxqKwMIoqBE0PiZRg4lEEAgCiAHQQZsaisDEKKhRM3/jTkd9QFAIAogB0EGbGorAxiioERBIQ60Ppn1PyAKIAdBBmxqKwMgoqFEAAAAAAAA4D8gCiAHQQZsaisDKKKgoqA5AwAgB0EIaiEHIAggB2tBCE8NAAsLIAMhCiAAQQhqIQsgAUEIaiEMIAJBCGohDUEAIQdBACAGQQFrQQVqQQZtIAZBAWtBBWpBBm1BAEgbQQhsIQggCCAHa0EQTwRAA0AgBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgDiALIAdBBmxqIAsgB0EGbGr9XQMA/VcDMAH98gELIA8gDCAHQQZsaiAMIAdBBmxq/V0DAP1XAzAB/fIB/fABIA0gB0EGbGogDSAHQQZsav1dAwD9VwMwAf0M72R9afOU/D/vZH1p85T8PyAKIAdBBmxqIAogB0EGbGr9XQMA/VcDMAH98gH97QH9DA5I12D6LwRADkjXYPovBEAgCiAHQQZsaiAKIAdBBmxq/V0DEP1XA0AB/fIB/fAB/QySHW3w+3HyP5IdbfD7cfI/IAogB0EGbGogCiAHQQZsav1dAxj9VwNIAf3yAf3xAf0MyWJZdtzp5D/JYll23OnkPyAKIAdBBmxqIAogB0EGbGr9XQMg/VcDUAH98gH98AH9DPD3hRedb84/8PeFF51vzj8gCiAHQQZsaiAKIAdBBmxq/V0DKP1XA1gB/fIB/fEB/fIB/fABIQkgCyAHQQZsaiAJ/VsDAAAgCyAHQQZsaiAJ/VsDMAEgB0EQaiEHIAggB2tBEE8NAAsLIAggB2tBCE8EQANAIAsgB0EGbGogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCALIAdBBmxqKwMAogsgBSAMIAdBBmxqKwMAoqAgDSAHQQZsaisDAETvZH1p85T8PyAKIAdBBmxqKwMAoppEDkjXYPovBEAgCiAHQQZsaisDEKKgRJIdbfD7cfI/IAogB0EGbGorAxiioUTJYll23OnkPyAKIAdBBmxqKwMgoqBE8PeFF51vzj8gCiAHQQZsaisDKKKhoqA5AwAgB0EIaiEHIAggB2tBCE8NAAsLIAMhCiAAQQJBCGxqIQsgAUECQQhsaiEMIAJBAkEIbGohDUEAIQdBACAGQQJrQQVqQQZtIAZBAmtBBWpBBm1BAEgbQQhsIQggCCAHa0EQTwRAA0AgBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgDiALIAdBBmxqIAsgB0EGbGr9XQMA/VcDMAH98gELIA8gDCAHQQZsaiAMIAdBBmxq/V0DAP1XAzAB/fIB/fABIA0gB0EGbGogDSAHQQZsav1dAwD9VwMwAf0M50msHnAJ3z/nSawecAnfPyAKIAdBBmxqIAogB0EGbGr9XQMA/VcDMAH98gH9DAqyBrtEivs/CrIGu0SK+z8gCiAHQQZsaiAKIAdBBmxq/V0DCP1XAzgB/fIB/fEB/QzN6MrYIQz8P83oytghDPw/IAogB0EGbGogCiAHQQZsav1dAxj9VwNIAf3yAf3wAf0MNBbGd9Up6T80FsZ31SnpPyAKIAdBBmxqIAogB0EGbGr9XQMg/VcDUAH98gH98QH9DHcHz1nGQtE/dwfPWcZC0T8gCiAHQQZsaiAKIAdBBmxq/V0DKP1XA1gB/fIB/fAB/fIB/fABIQkgCyAHQQZsaiAJ/VsDAAAgCyAHQQZsaiAJ/VsDMAEgB0EQaiEHIAggB2tBEE8NAAsLIAggB2tBCE8EQANAIAsgB0EGbGogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCALIAdBBmxqKwMAogsgBSAMIAdBBmxqKwMAoqAgDSAHQQZsaisDAETnSawecAnfPyAKIAdBBmxqKwMAokQKsga7RIr7PyAKIAdBBmxqKwMIoqFEzejK2CEM/D8gCiAHQQZsaisDGKKgRDQWxnfVKek/IAogB0EGbGorAyCioUR3B89ZxkLRPyAKIAdBBmxqKwMooqCioDkDACAHQQhqIQcgCCAHa0EITw0ACwsgAyEKIABBA0EIbGohCyABQQNBCGxqIQwgAkEDQQhsaiENQQAhB0EAIAZBA2tBBWpBBm0gBkEDa0EFakEGbUEASBtBCGwhCCAIIAdrQRBPBEADQCAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAOIAsgB0EGbGogCyAHQQZsav1dAwD9VwMwAf3yAQsgDyAMIAdBBmxqIAwgB0EGbGr9XQMA/VcDMAH98gH98AEgDSAHQQZsaiANIAdBBmxq/V0DAP1XAzAB/Qx3B89ZxkLRP3cHz1nGQtE/IAogB0EGbGogCiAHQQZsav1dAwD9VwMwAf3yAf3tAf0MNBbGd9Up6T80FsZ31SnpPyAKIAdBBmxqIAogB0EGbGr9XQMI/VcDOAH98gH98AH9DM3oytghDPw/zejK2CEM/D8gCiAHQQZsaiAKIAdBBmxq/V0DEP1XA0AB/fIB/fEB/QwKsga7RIr7PwqyBrtEivs/IAogB0EGbGogCiAHQQZsav1dAyD9VwNQAf3yAf3wAf0M50msHnAJ3z/nSawecAnfPyAKIAdBBmxqIAogB0EGbGr9XQMo/VcDWAH98gH98QH98gH98AEhCSALIAdBBmxqIAn9WwMAACALIAdBBmxqIAn9WwMwASAHQRBqIQcgCCAHa0EQTw0ACwsgCCAHa0EITwRAA0AgCyAHQQZsaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIAsgB0EGbGorAwCiCyAFIAwgB0EGbGorAwCioCANIAdBBmxqKwMARHcHz1nGQtE/IAogB0EGbGorAwCimkQ0FsZ31SnpPyAKIAdBBmxqKwMIoqBEzejK2CEM/D8gCiAHQQZsaisDEKKhRAqyBrtEivs/IAogB0EGbGorAyCioETnSawecAnfPyAKIAdBBmxqKwMooqGioDkDACAHQQhqIQcgCCAHa0EITw0ACwsgAyEKIABBBEEIbGohCyABQQRBCGxqIQwgAkEEQQhsaiENQQAhB0EAIAZBBGtBBWpBBm0gBkEEa0EFakEGbUEASBtBCGwhCCAIIAdrQRBPBEADQCAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAOIAsgB0EGbGogCyAHQQZsav1dAwD9VwMwAf3yAQsgDyAMIAdBBmxqIAwgB0EGbGr9XQMA/VcDMAH98gH98AEgDSAHQQZsaiANIAdBBmxq/V0DAP1XAzAB/Qzw94UXnW/OP/D3hRedb84/IAogB0EGbGogCiAHQQZsav1dAwD9VwMwAf3yAf0MyWJZdtzp5D/JYll23OnkPyAKIAdBBmxqIAogB0EGbGr9XQMI/VcDOAH98gH98QH9DJIdbfD7cfI/kh1t8Ptx8j8gCiAHQQZsaiAKIAdBBmxq/V0DEP1XA0AB/fIB/fAB/QwOSNdg+i8EQA5I12D6LwRAIAogB0EGbGogCiAHQQZsav1dAxj9VwNIAf3yAf3xAf0M72R9afOU/D/vZH1p85T8PyAKIAdBBmxqIAogB0EGbGr9XQMo/VcDWAH98gH98AH98gH98AEhCSALIAdBBmxqIAn9WwMAACALIAdBBmxqIAn9WwMwASAHQRBqIQcgCCAHa0EQTw0ACwsgCCAHa0EITwRAA0AgCyAHQQZsaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIAsgB0EGbGorAwCiCyAFIAwgB0EGbGorAwCioCANIAdBBmxqKwMARPD3hRedb84/IAogB0EGbGorAwCiRMliWXbc6eQ/IAogB0EGbGorAwiioUSSHW3w+3HyPyAKIAdBBmxqKwMQoqBEDkjXYPovBEAgCiAHQQZsaisDGKKhRO9kfWnzlPw/IAogB0EGbGorAyiioKKgOQMAIAdBCGohByAIIAdrQQhPDQALCyAAQQVBCGxqIQogAUEFQQhsaiELIAJBBUEIbGohDCADIQ1BACEHQQAgBkEFa0EFakEGbSAGQQVrQQVqQQZtQQBIG0EIbCEIIAggB2tBEE8EQANAIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIA4gCiAHQQZsaiAKIAdBBmxq/V0DAP1XAzAB/fIBCyAPIAsgB0EGbGogCyAHQQZsav1dAwD9VwMwAf3yAf3wASAMIAdBBmxqIAwgB0EGbGr9XQMA/VcDMAH9DAAAAAAAAOA/AAAAAAAA4D8gDSAHQQZsaiANIAdBBmxq/V0DAP1XAzAB/fIB/e0B/QxBIQ60Ppn1P0EhDrQ+mfU/IA0gB0EGbGogDSAHQQZsav1dAwj9VwM4Af3yAf3wAf0Mzf+NOR31AUDN/405HfUBQCANIAdBBmxqIA0gB0EGbGr9XQMQ/VcDQAH98gH98QH9DND4mUYOJRBA0PiZRg4lEEAgDSAHQQZsaiANIAdBBmxq/V0DGP1XA0gB/fIB/fAB/QydQGurZ0gkQJ1Aa6tnSCRAIA0gB0EGbGogDSAHQQZsav1dAyD9VwNQAf3yAf3xAf0MAAAAAAAAHkAAAAAAAAAeQCANIAdBBmxqIA0gB0EGbGr9XQMo/VcDWAH98gH98QH98gH98AEhCSAKIAdBBmxqIAn9WwMAACAKIAdBBmxqIAn9WwMwASAHQRBqIQcgCCAHa0EQTw0ACwsgCCAHa0EITwRAA0AgCiAHQQZsaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIAogB0EGbGorAwCiCyAFIAsgB0EGbGorAwCioCAMIAdBBmxqKwMARAAAAAAAAOA/IA0gB0EGbGorAwCimkRBIQ60Ppn1PyANIAdBBmxqKwMIoqBEzf+NOR31AUAgDSAHQQZsaisDEKKhRND4mUYOJRBAIA0gB0EGbGorAxiioESdQGurZ0gkQCANIAdBBmxqKwMgoqFEAAAAAAAAHkAgDSAHQQZsaisDKKKhoqA5AwAgB0EIaiEHIAggB2tBCE8NAAsLC/cWAwJ/AXsDf0EAIQYgBiACQSRtSARAA0AgASAGQSRsQQhsaiEHIAAgBkEkbEEIbGohCEEAIQNBACAGQSRsQQZqIAZBJGxrQQFtIAZBJGxBBmogBkEkbGtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgCCADav0MAAAAAAAAHkAAAAAAAAAeQCAHIANq/QAEAP3yAf3tAf0MnUBrq2dIJECdQGurZ0gkQCAHIANq/QAEMP3yAf3wAf0M0PiZRg4lEEDQ+JlGDiUQQCAHIANq/QAEYP3yAf3xAf0Mzf+NOR31AUDN/405HfUBQCAHIANq/QAEkAH98gH98AH9DEEhDrQ+mfU/QSEOtD6Z9T8gByADav0ABMAB/fIB/fEB/QwAAAAAAADgPwAAAAAAAOA/IAcgA2r9AATwAf3yAf3wAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAggA2pEAAAAAAAAHkAgByADaisDAKKaRJ1Aa6tnSCRAIAcgA2orAzCioETQ+JlGDiUQQCAHIANqKwNgoqFEzf+NOR31AUAgByADaisDkAGioERBIQ60Ppn1PyAHIANqKwPAAaKhRAAAAAAAAOA/IAcgA2orA/ABoqA5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJBJG1IDQALC0EAIQYgBiACQSRtSARAA0AgASAGQSRsQQZqQQZrQQhsaiEHIAAgBkEkbEEGakEIbGohCEEAIQNBACAGQSRsQQZqQQZqIAZBJGxBBmprQQFtIAZBJGxBBmpBBmogBkEkbEEGamtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgCCADav0M72R9afOU/D/vZH1p85T8PyAHIANq/QAEAP3yAf3tAf0MDkjXYPovBEAOSNdg+i8EQCAHIANq/QAEYP3yAf3wAf0Mkh1t8Ptx8j+SHW3w+3HyPyAHIANq/QAEkAH98gH98QH9DMliWXbc6eQ/yWJZdtzp5D8gByADav0ABMAB/fIB/fAB/Qzw94UXnW/OP/D3hRedb84/IAcgA2r9AATwAf3yAf3xAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAggA2pE72R9afOU/D8gByADaisDAKKaRA5I12D6LwRAIAcgA2orA2CioESSHW3w+3HyPyAHIANqKwOQAaKhRMliWXbc6eQ/IAcgA2orA8ABoqBE8PeFF51vzj8gByADaisD8AGioTkDACADQQhqIQMgBCADa0EITw0ACwsgBkEBaiEGIAYgAkEkbUgNAAsLQQAhBiAGIAJBJG1IBEADQCABIAZBJGxBDGpBDGtBCGxqIQcgACAGQSRsQQxqQQhsaiEIQQAhA0EAIAZBJGxBDGpBBmogBkEkbEEMamtBAW0gBkEkbEEMakEGaiAGQSRsQQxqa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAIIANq/QznSawecAnfP+dJrB5wCd8/IAcgA2r9AAQA/fIB/QwKsga7RIr7PwqyBrtEivs/IAcgA2r9AAQw/fIB/fEB/QzN6MrYIQz8P83oytghDPw/IAcgA2r9AASQAf3yAf3wAf0MNBbGd9Up6T80FsZ31SnpPyAHIANq/QAEwAH98gH98QH9DHcHz1nGQtE/dwfPWcZC0T8gByADav0ABPAB/fIB/fAB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgCCADakTnSawecAnfPyAHIANqKwMAokQKsga7RIr7PyAHIANqKwMwoqFEzejK2CEM/D8gByADaisDkAGioEQ0FsZ31SnpPyAHIANqKwPAAaKhRHcHz1nGQtE/IAcgA2orA/ABoqA5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJBJG1IDQALC0EAIQYgBiACQSRtSARAA0AgASAGQSRsQRJqQRJrQQhsaiEHIAAgBkEkbEESakEIbGohCEEAIQNBACAGQSRsQRJqQQZqIAZBJGxBEmprQQFtIAZBJGxBEmpBBmogBkEkbEESamtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgCCADav0MdwfPWcZC0T93B89ZxkLRPyAHIANq/QAEAP3yAf3tAf0MNBbGd9Up6T80FsZ31SnpPyAHIANq/QAEMP3yAf3wAf0MzejK2CEM/D/N6MrYIQz8PyAHIANq/QAEYP3yAf3xAf0MCrIGu0SK+z8Ksga7RIr7PyAHIANq/QAEwAH98gH98AH9DOdJrB5wCd8/50msHnAJ3z8gByADav0ABPAB/fIB/fEB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgCCADakR3B89ZxkLRPyAHIANqKwMAoppENBbGd9Up6T8gByADaisDMKKgRM3oytghDPw/IAcgA2orA2CioUQKsga7RIr7PyAHIANqKwPAAaKgROdJrB5wCd8/IAcgA2orA/ABoqE5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJBJG1IDQALC0EAIQYgBiACQSRtSARAA0AgASAGQSRsQRhqQRhrQQhsaiEHIAAgBkEkbEEYakEIbGohCEEAIQNBACAGQSRsQRhqQQZqIAZBJGxBGGprQQFtIAZBJGxBGGpBBmogBkEkbEEYamtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgCCADav0M8PeFF51vzj/w94UXnW/OPyAHIANq/QAEAP3yAf0MyWJZdtzp5D/JYll23OnkPyAHIANq/QAEMP3yAf3xAf0Mkh1t8Ptx8j+SHW3w+3HyPyAHIANq/QAEYP3yAf3wAf0MDkjXYPovBEAOSNdg+i8EQCAHIANq/QAEkAH98gH98QH9DO9kfWnzlPw/72R9afOU/D8gByADav0ABPAB/fIB/fAB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgCCADakTw94UXnW/OPyAHIANqKwMAokTJYll23OnkPyAHIANqKwMwoqFEkh1t8Ptx8j8gByADaisDYKKgRA5I12D6LwRAIAcgA2orA5ABoqFE72R9afOU/D8gByADaisD8AGioDkDACADQQhqIQMgBCADa0EITw0ACwsgBkEBaiEGIAYgAkEkbUgNAAsLQQAhBiAGIAJBJG1IBEADQCAAIAZBJGxBHmpBCGxqIQcgASAGQSRsQR5qQR5rQQhsaiEIQQAhA0EAIAZBJGxBHmpBBmogBkEkbEEeamtBAW0gBkEkbEEeakEGaiAGQSRsQR5qa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAHIANq/QwAAAAAAADgPwAAAAAAAOA/IAggA2r9AAQA/fIB/e0B/QxBIQ60Ppn1P0EhDrQ+mfU/IAggA2r9AAQw/fIB/fAB/QzN/405HfUBQM3/jTkd9QFAIAggA2r9AARg/fIB/fEB/QzQ+JlGDiUQQND4mUYOJRBAIAggA2r9AASQAf3yAf3wAf0MnUBrq2dIJECdQGurZ0gkQCAIIANq/QAEwAH98gH98QH9DAAAAAAAAB5AAAAAAAAAHkAgCCADav0ABPAB/fIB/fAB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgByADakQAAAAAAADgPyAIIANqKwMAoppEQSEOtD6Z9T8gCCADaisDMKKgRM3/jTkd9QFAIAggA2orA2CioUTQ+JlGDiUQQCAIIANqKwOQAaKgRJ1Aa6tnSCRAIAggA2orA8ABoqFEAAAAAAAAHkAgCCADaisD8AGioDkDACADQQhqIQMgBCADa0EITw0ACwsgBkEBaiEGIAYgAkEkbUgNAAsLC/gBBAJ/AXsFfwJ7IAX9FCEQIAb9FCERIAAhCyABIQwgAyENIAIhDiAEIQ9BACEIQQAgB0EAa0EBbSAHQQBrQQFtQQBIG0EIbCEJIAkgCGtBEE8EQANAIAsgCGogECAMIAhq/QAEAP3yASANIAhq/QAEAP3yASARIA4gCGr9AAQA/fIBIA8gCGr9AAQA/fIB/fAB/QsEACAIQRBqIQggCSAIa0EQTw0ACwsgCSAIa0EITwRAA0AgCyAIaiAFIAwgCGorAwCiIA0gCGorAwCiIAYgDiAIaisDAKIgDyAIaisDAKKgOQMAIAhBCGohCCAJIAhrQQhPDQALCwvMGQMCfwF7BH9BACEHIAcgA0EkbUgEQANAIAIgB0EkbEEIbGohCCAAIAdBJGxBCGxqIQkgASAHQSRsQQhsaiEKQQAhBEEAIAdBJGxBBmogB0EkbGtBAW0gB0EkbEEGaiAHQSRsa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAJIARqIAkgBGr9AAQAIAogBGr9AAQA/QwAAAAAAAAeQAAAAAAAAB5AIAggBGr9AAQA/fIB/QydQGurZ0gkQJ1Aa6tnSCRAIAggBGr9AAQw/fIB/fAB/QzQ+JlGDiUQQND4mUYOJRBAIAggBGr9AARg/fIB/fEB/QzN/405HfUBQM3/jTkd9QFAIAggBGr9AASQAf3yAf3wAf0MQSEOtD6Z9T9BIQ60Ppn1PyAIIARq/QAEwAH98gH98QH9DAAAAAAAAOA/AAAAAAAA4D8gCCAEav0ABPAB/fIB/fAB/fIB/fAB/QsEACAEQRBqIQQgBSAEa0EQTw0ACwsgBSAEa0EITwRAA0AgCSAEaiAJIARqKwMAIAogBGorAwBEAAAAAAAAHkAgCCAEaisDAKJEnUBrq2dIJEAgCCAEaisDMKKgRND4mUYOJRBAIAggBGorA2CioUTN/405HfUBQCAIIARqKwOQAaKgREEhDrQ+mfU/IAggBGorA8ABoqFEAAAAAAAA4D8gCCAEaisD8AGioKKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQSRtSA0ACwtBACEHIAcgA0EkbUgEQANAIAIgB0EkbEEGakEGa0EIbGohCCAAIAdBJGxBBmpBCGxqIQkgASAHQSRsQQZqQQhsaiEKQQAhBEEAIAdBJGxBBmpBBmogB0EkbEEGamtBAW0gB0EkbEEGakEGaiAHQSRsQQZqa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAJIARqIAkgBGr9AAQAIAogBGr9AAQA/QzvZH1p85T8P+9kfWnzlPw/IAggBGr9AAQA/fIB/e0B/QwOSNdg+i8EQA5I12D6LwRAIAggBGr9AARg/fIB/fAB/QySHW3w+3HyP5IdbfD7cfI/IAggBGr9AASQAf3yAf3xAf0MyWJZdtzp5D/JYll23OnkPyAIIARq/QAEwAH98gH98AH9DPD3hRedb84/8PeFF51vzj8gCCAEav0ABPAB/fIB/fEB/fIB/fAB/QsEACAEQRBqIQQgBSAEa0EQTw0ACwsgBSAEa0EITwRAA0AgCSAEaiAJIARqKwMAIAogBGorAwBE72R9afOU/D8gCCAEaisDAKKaRA5I12D6LwRAIAggBGorA2CioESSHW3w+3HyPyAIIARqKwOQAaKhRMliWXbc6eQ/IAggBGorA8ABoqBE8PeFF51vzj8gCCAEaisD8AGioaKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQSRtSA0ACwtBACEHIAcgA0EkbUgEQANAIAIgB0EkbEEMakEMa0EIbGohCCAAIAdBJGxBDGpBCGxqIQkgASAHQSRsQQxqQQhsaiEKQQAhBEEAIAdBJGxBDGpBBmogB0EkbEEMamtBAW0gB0EkbEEMakEGaiAHQSRsQQxqa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAJIARqIAkgBGr9AAQAIAogBGr9AAQA/QznSawecAnfP+dJrB5wCd8/IAggBGr9AAQA/fIB/QwKsga7RIr7PwqyBrtEivs/IAggBGr9AAQw/fIB/fEB/QzN6MrYIQz8P83oytghDPw/IAggBGr9AASQAf3yAf3wAf0MNBbGd9Up6T80FsZ31SnpPyAIIARq/QAEwAH98gH98QH9DHcHz1nGQtE/dwfPWcZC0T8gCCAEav0ABPAB/fIB/fAB/fIB/fAB/QsEACAEQRBqIQQgBSAEa0EQTw0ACwsgBSAEa0EITwRAA0AgCSAEaiAJIARqKwMAIAogBGorAwBE50msHnAJ3z8gCCAEaisDAKJECrIGu0SK+z8gCCAEaisDMKKhRM3oytghDPw/IAggBGorA5ABoqBENBbGd9Up6T8gCCAEaisDwAGioUR3B89ZxkLRPyAIIARqKwPwAaKgoqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANBJG1IDQALC0EAIQcgByADQSRtSARAA0AgAiAHQSRsQRJqQRJrQQhsaiEIIAAgB0EkbEESakEIbGohCSABIAdBJGxBEmpBCGxqIQpBACEEQQAgB0EkbEESakEGaiAHQSRsQRJqa0EBbSAHQSRsQRJqQQZqIAdBJGxBEmprQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAkgBGogCSAEav0ABAAgCiAEav0ABAD9DHcHz1nGQtE/dwfPWcZC0T8gCCAEav0ABAD98gH97QH9DDQWxnfVKek/NBbGd9Up6T8gCCAEav0ABDD98gH98AH9DM3oytghDPw/zejK2CEM/D8gCCAEav0ABGD98gH98QH9DAqyBrtEivs/CrIGu0SK+z8gCCAEav0ABMAB/fIB/fAB/QznSawecAnfP+dJrB5wCd8/IAggBGr9AATwAf3yAf3xAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAkgBGogCSAEaisDACAKIARqKwMARHcHz1nGQtE/IAggBGorAwCimkQ0FsZ31SnpPyAIIARqKwMwoqBEzejK2CEM/D8gCCAEaisDYKKhRAqyBrtEivs/IAggBGorA8ABoqBE50msHnAJ3z8gCCAEaisD8AGioaKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQSRtSA0ACwtBACEHIAcgA0EkbUgEQANAIAIgB0EkbEEYakEYa0EIbGohCCAAIAdBJGxBGGpBCGxqIQkgASAHQSRsQRhqQQhsaiEKQQAhBEEAIAdBJGxBGGpBBmogB0EkbEEYamtBAW0gB0EkbEEYakEGaiAHQSRsQRhqa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAJIARqIAkgBGr9AAQAIAogBGr9AAQA/Qzw94UXnW/OP/D3hRedb84/IAggBGr9AAQA/fIB/QzJYll23OnkP8liWXbc6eQ/IAggBGr9AAQw/fIB/fEB/QySHW3w+3HyP5IdbfD7cfI/IAggBGr9AARg/fIB/fAB/QwOSNdg+i8EQA5I12D6LwRAIAggBGr9AASQAf3yAf3xAf0M72R9afOU/D/vZH1p85T8PyAIIARq/QAE8AH98gH98AH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAJIARqIAkgBGorAwAgCiAEaisDAETw94UXnW/OPyAIIARqKwMAokTJYll23OnkPyAIIARqKwMwoqFEkh1t8Ptx8j8gCCAEaisDYKKgRA5I12D6LwRAIAggBGorA5ABoqFE72R9afOU/D8gCCAEaisD8AGioKKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQSRtSA0ACwtBACEHIAcgA0EkbUgEQANAIAAgB0EkbEEeakEIbGohCCABIAdBJGxBHmpBCGxqIQkgAiAHQSRsQR5qQR5rQQhsaiEKQQAhBEEAIAdBJGxBHmpBBmogB0EkbEEeamtBAW0gB0EkbEEeakEGaiAHQSRsQR5qa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAIIARqIAggBGr9AAQAIAkgBGr9AAQA/QwAAAAAAADgPwAAAAAAAOA/IAogBGr9AAQA/fIB/e0B/QxBIQ60Ppn1P0EhDrQ+mfU/IAogBGr9AAQw/fIB/fAB/QzN/405HfUBQM3/jTkd9QFAIAogBGr9AARg/fIB/fEB/QzQ+JlGDiUQQND4mUYOJRBAIAogBGr9AASQAf3yAf3wAf0MnUBrq2dIJECdQGurZ0gkQCAKIARq/QAEwAH98gH98QH9DAAAAAAAAB5AAAAAAAAAHkAgCiAEav0ABPAB/fIB/fEB/fIB/fAB/QsEACAEQRBqIQQgBSAEa0EQTw0ACwsgBSAEa0EITwRAA0AgCCAEaiAIIARqKwMAIAkgBGorAwBEAAAAAAAA4D8gCiAEaisDAKKaREEhDrQ+mfU/IAogBGorAzCioETN/405HfUBQCAKIARqKwNgoqFE0PiZRg4lEEAgCiAEaisDkAGioESdQGurZ0gkQCAKIARqKwPAAaKhRAAAAAAAAB5AIAogBGorA/ABoqGioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0EkbUgNAAsLC9cXAwJ/AXsDf0EAIQYgBiACQdgBbUgEQANAIAEgBkHYAWxBCGxqIQcgACAGQdgBbEEIbGohCEEAIQNBACAGQdgBbEEkaiAGQdgBbGtBAW0gBkHYAWxBJGogBkHYAWxrQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAggA2r9DAAAAAAAAB5AAAAAAAAAHkAgByADav0ABAD98gH97QH9DJ1Aa6tnSCRAnUBrq2dIJEAgByADav0ABKAC/fIB/fAB/QzQ+JlGDiUQQND4mUYOJRBAIAcgA2r9AATABP3yAf3xAf0Mzf+NOR31AUDN/405HfUBQCAHIANq/QAE4Ab98gH98AH9DEEhDrQ+mfU/QSEOtD6Z9T8gByADav0ABIAJ/fIB/fEB/QwAAAAAAADgPwAAAAAAAOA/IAcgA2r9AASgC/3yAf3wAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAggA2pEAAAAAAAAHkAgByADaisDAKKaRJ1Aa6tnSCRAIAcgA2orA6ACoqBE0PiZRg4lEEAgByADaisDwASioUTN/405HfUBQCAHIANqKwPgBqKgREEhDrQ+mfU/IAcgA2orA4AJoqFEAAAAAAAA4D8gByADaisDoAuioDkDACADQQhqIQMgBCADa0EITw0ACwsgBkEBaiEGIAYgAkHYAW1IDQALC0EAIQYgBiACQdgBbUgEQANAIAEgBkHYAWxBJGpBJGtBCGxqIQcgACAGQdgBbEEkakEIbGohCEEAIQNBACAGQdgBbEEkakEkaiAGQdgBbEEkamtBAW0gBkHYAWxBJGpBJGogBkHYAWxBJGprQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAggA2r9DO9kfWnzlPw/72R9afOU/D8gByADav0ABAD98gH97QH9DA5I12D6LwRADkjXYPovBEAgByADav0ABMAE/fIB/fAB/QySHW3w+3HyP5IdbfD7cfI/IAcgA2r9AATgBv3yAf3xAf0MyWJZdtzp5D/JYll23OnkPyAHIANq/QAEgAn98gH98AH9DPD3hRedb84/8PeFF51vzj8gByADav0ABKAL/fIB/fEB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgCCADakTvZH1p85T8PyAHIANqKwMAoppEDkjXYPovBEAgByADaisDwASioESSHW3w+3HyPyAHIANqKwPgBqKhRMliWXbc6eQ/IAcgA2orA4AJoqBE8PeFF51vzj8gByADaisDoAuioTkDACADQQhqIQMgBCADa0EITw0ACwsgBkEBaiEGIAYgAkHYAW1IDQALC0EAIQYgBiACQdgBbUgEQANAIAEgBkHYAWxByABqQcgAa0EIbGohByAAIAZB2AFsQcgAakEIbGohCEEAIQNBACAGQdgBbEHIAGpBJGogBkHYAWxByABqa0EBbSAGQdgBbEHIAGpBJGogBkHYAWxByABqa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAIIANq/QznSawecAnfP+dJrB5wCd8/IAcgA2r9AAQA/fIB/QwKsga7RIr7PwqyBrtEivs/IAcgA2r9AASgAv3yAf3xAf0MzejK2CEM/D/N6MrYIQz8PyAHIANq/QAE4Ab98gH98AH9DDQWxnfVKek/NBbGd9Up6T8gByADav0ABIAJ/fIB/fEB/Qx3B89ZxkLRP3cHz1nGQtE/IAcgA2r9AASgC/3yAf3wAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAggA2pE50msHnAJ3z8gByADaisDAKJECrIGu0SK+z8gByADaisDoAKioUTN6MrYIQz8PyAHIANqKwPgBqKgRDQWxnfVKek/IAcgA2orA4AJoqFEdwfPWcZC0T8gByADaisDoAuioDkDACADQQhqIQMgBCADa0EITw0ACwsgBkEBaiEGIAYgAkHYAW1IDQALC0EAIQYgBiACQdgBbUgEQANAIAEgBkHYAWxB7ABqQewAa0EIbGohByAAIAZB2AFsQewAakEIbGohCEEAIQNBACAGQdgBbEHsAGpBJGogBkHYAWxB7ABqa0EBbSAGQdgBbEHsAGpBJGogBkHYAWxB7ABqa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAIIANq/Qx3B89ZxkLRP3cHz1nGQtE/IAcgA2r9AAQA/fIB/e0B/Qw0FsZ31SnpPzQWxnfVKek/IAcgA2r9AASgAv3yAf3wAf0MzejK2CEM/D/N6MrYIQz8PyAHIANq/QAEwAT98gH98QH9DAqyBrtEivs/CrIGu0SK+z8gByADav0ABIAJ/fIB/fAB/QznSawecAnfP+dJrB5wCd8/IAcgA2r9AASgC/3yAf3xAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAggA2pEdwfPWcZC0T8gByADaisDAKKaRDQWxnfVKek/IAcgA2orA6ACoqBEzejK2CEM/D8gByADaisDwASioUQKsga7RIr7PyAHIANqKwOACaKgROdJrB5wCd8/IAcgA2orA6ALoqE5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJB2AFtSA0ACwtBACEGIAYgAkHYAW1IBEADQCABIAZB2AFsQZABakGQAWtBCGxqIQcgACAGQdgBbEGQAWpBCGxqIQhBACEDQQAgBkHYAWxBkAFqQSRqIAZB2AFsQZABamtBAW0gBkHYAWxBkAFqQSRqIAZB2AFsQZABamtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgCCADav0M8PeFF51vzj/w94UXnW/OPyAHIANq/QAEAP3yAf0MyWJZdtzp5D/JYll23OnkPyAHIANq/QAEoAL98gH98QH9DJIdbfD7cfI/kh1t8Ptx8j8gByADav0ABMAE/fIB/fAB/QwOSNdg+i8EQA5I12D6LwRAIAcgA2r9AATgBv3yAf3xAf0M72R9afOU/D/vZH1p85T8PyAHIANq/QAEoAv98gH98AH9CwQAIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAIIANqRPD3hRedb84/IAcgA2orAwCiRMliWXbc6eQ/IAcgA2orA6ACoqFEkh1t8Ptx8j8gByADaisDwASioEQOSNdg+i8EQCAHIANqKwPgBqKhRO9kfWnzlPw/IAcgA2orA6ALoqA5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJB2AFtSA0ACwtBACEGIAYgAkHYAW1IBEADQCAAIAZB2AFsQbQBakEIbGohByABIAZB2AFsQbQBakG0AWtBCGxqIQhBACEDQQAgBkHYAWxBtAFqQSRqIAZB2AFsQbQBamtBAW0gBkHYAWxBtAFqQSRqIAZB2AFsQbQBamtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgByADav0MAAAAAAAA4D8AAAAAAADgPyAIIANq/QAEAP3yAf3tAf0MQSEOtD6Z9T9BIQ60Ppn1PyAIIANq/QAEoAL98gH98AH9DM3/jTkd9QFAzf+NOR31AUAgCCADav0ABMAE/fIB/fEB/QzQ+JlGDiUQQND4mUYOJRBAIAggA2r9AATgBv3yAf3wAf0MnUBrq2dIJECdQGurZ0gkQCAIIANq/QAEgAn98gH98QH9DAAAAAAAAB5AAAAAAAAAHkAgCCADav0ABKAL/fIB/fAB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgByADakQAAAAAAADgPyAIIANqKwMAoppEQSEOtD6Z9T8gCCADaisDoAKioETN/405HfUBQCAIIANqKwPABKKhRND4mUYOJRBAIAggA2orA+AGoqBEnUBrq2dIJEAgCCADaisDgAmioUQAAAAAAAAeQCAIIANqKwOgC6KgOQMAIANBCGohAyAEIANrQQhPDQALCyAGQQFqIQYgBiACQdgBbUgNAAsLC7gCBAJ/AXsHfwN7IAf9FCEVIAj9FCEWIAn9FCEXIAAhDiABIQ8gBCEQIAIhESAFIRIgAyETIAYhFEEAIQtBACAKQQBrQQFtIApBAGtBAW1BAEgbQQhsIQwgDCALa0EQTwRAA0AgDiALaiAVIA8gC2r9AAQA/fIBIBAgC2r9AAQA/fIBIBYgESALav0ABAD98gEgEiALav0ABAD98gH98AEgFyATIAtq/QAEAP3yASAUIAtq/QAEAP3yAf3wAf0LBAAgC0EQaiELIAwgC2tBEE8NAAsLIAwgC2tBCE8EQANAIA4gC2ogByAPIAtqKwMAoiAQIAtqKwMAoiAIIBEgC2orAwCiIBIgC2orAwCioCAJIBMgC2orAwCiIBQgC2orAwCioDkDACALQQhqIQsgDCALa0EITw0ACwsLthoDAn8BewR/QQAhByAHIANB2AFtSARAA0AgAiAHQdgBbEEIbGohCCAAIAdB2AFsQQhsaiEJIAEgB0HYAWxBCGxqIQpBACEEQQAgB0HYAWxBJGogB0HYAWxrQQFtIAdB2AFsQSRqIAdB2AFsa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAJIARqIAkgBGr9AAQAIAogBGr9AAQA/QwAAAAAAAAeQAAAAAAAAB5AIAggBGr9AAQA/fIB/QydQGurZ0gkQJ1Aa6tnSCRAIAggBGr9AASgAv3yAf3wAf0M0PiZRg4lEEDQ+JlGDiUQQCAIIARq/QAEwAT98gH98QH9DM3/jTkd9QFAzf+NOR31AUAgCCAEav0ABOAG/fIB/fAB/QxBIQ60Ppn1P0EhDrQ+mfU/IAggBGr9AASACf3yAf3xAf0MAAAAAAAA4D8AAAAAAADgPyAIIARq/QAEoAv98gH98AH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAJIARqIAkgBGorAwAgCiAEaisDAEQAAAAAAAAeQCAIIARqKwMAokSdQGurZ0gkQCAIIARqKwOgAqKgRND4mUYOJRBAIAggBGorA8AEoqFEzf+NOR31AUAgCCAEaisD4AaioERBIQ60Ppn1PyAIIARqKwOACaKhRAAAAAAAAOA/IAggBGorA6ALoqCioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0HYAW1IDQALC0EAIQcgByADQdgBbUgEQANAIAIgB0HYAWxBJGpBJGtBCGxqIQggACAHQdgBbEEkakEIbGohCSABIAdB2AFsQSRqQQhsaiEKQQAhBEEAIAdB2AFsQSRqQSRqIAdB2AFsQSRqa0EBbSAHQdgBbEEkakEkaiAHQdgBbEEkamtBAW1BAEgbQQhsIQUgBSAEa0EQTwRAA0AgCSAEaiAJIARq/QAEACAKIARq/QAEAP0M72R9afOU/D/vZH1p85T8PyAIIARq/QAEAP3yAf3tAf0MDkjXYPovBEAOSNdg+i8EQCAIIARq/QAEwAT98gH98AH9DJIdbfD7cfI/kh1t8Ptx8j8gCCAEav0ABOAG/fIB/fEB/QzJYll23OnkP8liWXbc6eQ/IAggBGr9AASACf3yAf3wAf0M8PeFF51vzj/w94UXnW/OPyAIIARq/QAEoAv98gH98QH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAJIARqIAkgBGorAwAgCiAEaisDAETvZH1p85T8PyAIIARqKwMAoppEDkjXYPovBEAgCCAEaisDwASioESSHW3w+3HyPyAIIARqKwPgBqKhRMliWXbc6eQ/IAggBGorA4AJoqBE8PeFF51vzj8gCCAEaisDoAuioaKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQdgBbUgNAAsLQQAhByAHIANB2AFtSARAA0AgAiAHQdgBbEHIAGpByABrQQhsaiEIIAAgB0HYAWxByABqQQhsaiEJIAEgB0HYAWxByABqQQhsaiEKQQAhBEEAIAdB2AFsQcgAakEkaiAHQdgBbEHIAGprQQFtIAdB2AFsQcgAakEkaiAHQdgBbEHIAGprQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAkgBGogCSAEav0ABAAgCiAEav0ABAD9DOdJrB5wCd8/50msHnAJ3z8gCCAEav0ABAD98gH9DAqyBrtEivs/CrIGu0SK+z8gCCAEav0ABKAC/fIB/fEB/QzN6MrYIQz8P83oytghDPw/IAggBGr9AATgBv3yAf3wAf0MNBbGd9Up6T80FsZ31SnpPyAIIARq/QAEgAn98gH98QH9DHcHz1nGQtE/dwfPWcZC0T8gCCAEav0ABKAL/fIB/fAB/fIB/fAB/QsEACAEQRBqIQQgBSAEa0EQTw0ACwsgBSAEa0EITwRAA0AgCSAEaiAJIARqKwMAIAogBGorAwBE50msHnAJ3z8gCCAEaisDAKJECrIGu0SK+z8gCCAEaisDoAKioUTN6MrYIQz8PyAIIARqKwPgBqKgRDQWxnfVKek/IAggBGorA4AJoqFEdwfPWcZC0T8gCCAEaisDoAuioKKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQdgBbUgNAAsLQQAhByAHIANB2AFtSARAA0AgAiAHQdgBbEHsAGpB7ABrQQhsaiEIIAAgB0HYAWxB7ABqQQhsaiEJIAEgB0HYAWxB7ABqQQhsaiEKQQAhBEEAIAdB2AFsQewAakEkaiAHQdgBbEHsAGprQQFtIAdB2AFsQewAakEkaiAHQdgBbEHsAGprQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAkgBGogCSAEav0ABAAgCiAEav0ABAD9DHcHz1nGQtE/dwfPWcZC0T8gCCAEav0ABAD98gH97QH9DDQWxnfVKek/NBbGd9Up6T8gCCAEav0ABKAC/fIB/fAB/QzN6MrYIQz8P83oytghDPw/IAggBGr9AATABP3yAf3xAf0MCrIGu0SK+z8Ksga7RIr7PyAIIARq/QAEgAn98gH98AH9DOdJrB5wCd8/50msHnAJ3z8gCCAEav0ABKAL/fIB/fEB/fIB/fAB/QsEACAEQRBqIQQgBSAEa0EQTw0ACwsgBSAEa0EITwRAA0AgCSAEaiAJIARqKwMAIAogBGorAwBEdwfPWcZC0T8gCCAEaisDAKKaRDQWxnfVKek/IAggBGorA6ACoqBEzejK2CEM/D8gCCAEaisDwASioUQKsga7RIr7PyAIIARqKwOACaKgROdJrB5wCd8/IAggBGorA6ALoqGioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0HYAW1IDQALC0EAIQcgByADQdgBbUgEQANAIAIgB0HYAWxBkAFqQZABa0EIbGohCCAAIAdB2AFsQZABakEIbGohCSABIAdB2AFsQZABakEIbGohCkEAIQRBACAHQdgBbEGQAWpBJGogB0HYAWxBkAFqa0EBbSAHQdgBbEGQAWpBJGogB0HYAWxBkAFqa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAJIARqIAkgBGr9AAQAIAogBGr9AAQA/Qzw94UXnW/OP/D3hRedb84/IAggBGr9AAQA/fIB/QzJYll23OnkP8liWXbc6eQ/IAggBGr9AASgAv3yAf3xAf0Mkh1t8Ptx8j+SHW3w+3HyPyAIIARq/QAEwAT98gH98AH9DA5I12D6LwRADkjXYPovBEAgCCAEav0ABOAG/fIB/fEB/QzvZH1p85T8P+9kfWnzlPw/IAggBGr9AASgC/3yAf3wAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAkgBGogCSAEaisDACAKIARqKwMARPD3hRedb84/IAggBGorAwCiRMliWXbc6eQ/IAggBGorA6ACoqFEkh1t8Ptx8j8gCCAEaisDwASioEQOSNdg+i8EQCAIIARqKwPgBqKhRO9kfWnzlPw/IAggBGorA6ALoqCioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0HYAW1IDQALC0EAIQcgByADQdgBbUgEQANAIAAgB0HYAWxBtAFqQQhsaiEIIAEgB0HYAWxBtAFqQQhsaiEJIAIgB0HYAWxBtAFqQbQBa0EIbGohCkEAIQRBACAHQdgBbEG0AWpBJGogB0HYAWxBtAFqa0EBbSAHQdgBbEG0AWpBJGogB0HYAWxBtAFqa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAIIARqIAggBGr9AAQAIAkgBGr9AAQA/QwAAAAAAADgPwAAAAAAAOA/IAogBGr9AAQA/fIB/e0B/QxBIQ60Ppn1P0EhDrQ+mfU/IAogBGr9AASgAv3yAf3wAf0Mzf+NOR31AUDN/405HfUBQCAKIARq/QAEwAT98gH98QH9DND4mUYOJRBA0PiZRg4lEEAgCiAEav0ABOAG/fIB/fAB/QydQGurZ0gkQJ1Aa6tnSCRAIAogBGr9AASACf3yAf3xAf0MAAAAAAAAHkAAAAAAAAAeQCAKIARq/QAEoAv98gH98QH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAIIARqIAggBGorAwAgCSAEaisDAEQAAAAAAADgPyAKIARqKwMAoppEQSEOtD6Z9T8gCiAEaisDoAKioETN/405HfUBQCAKIARqKwPABKKhRND4mUYOJRBAIAogBGorA+AGoqBEnUBrq2dIJEAgCiAEaisDgAmioUQAAAAAAAAeQCAKIARqKwOgC6KhoqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANB2AFtSA0ACwsL",
};
