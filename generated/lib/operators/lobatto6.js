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
    },
    wasm: "AGFzbQEAAAABMQNgDH9/fHx/f39/f39/fwBgDn9/fHx/f39/f39/f39/AGANf398fH9/f39/f39/fwACFgEHYnlwYXJ0cwZtZW1vcnkCAwCAgAQDERAAAAAAAAAAAAEAAQIBAgECB9UBEAZhcHBseVgAAAZhcHBseVkAAQdzZWNvbmRYAAIHc2Vjb25kWQADBW5vcm1YAAQFbm9ybVkABQxpbnZlcnNlTm9ybVgABgxpbnZlcnNlTm9ybVkABwpsZWZ0VmFsdWVYAAgKbGVmdFZhbHVlWQAJC3JpZ2h0VmFsdWVYAAoLcmlnaHRWYWx1ZVkACw9sZWZ0RGVyaXZhdGl2ZVgADA9sZWZ0RGVyaXZhdGl2ZVkADRByaWdodERlcml2YXRpdmVYAA4QcmlnaHREZXJpdmF0aXZlWQAPCumQARDQCAQCfwF7BX8CeyAC/RQhFCAD/RQhFSAKIQ8gDyALSARAA0AgCCEQIBAgCUgEQANAIA8gBWwgECAEbGohEUEAIAdIQQAgBkhLBEAgASARQQhsaiESIAAgEUEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEAAAAAAAAHkAgEisDAKKaRJ1Aa6tnSCRAIBIrAwiioETQ+JlGDiUQQCASKwMQoqFEzf+NOR31AUAgEisDGKKgREEhDrQ+mfU/IBIrAyCioUQAAAAAAADgPyASKwMooqCioDkDAAtBASAHSEEBIAZISwRAIAEgEUEBakEBa0EIbGohEiAAIBFBAWpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRO9kfWnzlPw/IBIrAwCimkQOSNdg+i8EQCASKwMQoqBEkh1t8Ptx8j8gEisDGKKhRMliWXbc6eQ/IBIrAyCioETw94UXnW/OPyASKwMooqGioDkDAAtBAiAHSEECIAZISwRAIAEgEUECakECa0EIbGohEiAAIBFBAmpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACROdJrB5wCd8/IBIrAwCiRAqyBrtEivs/IBIrAwiioUTN6MrYIQz8PyASKwMYoqBENBbGd9Up6T8gEisDIKKhRHcHz1nGQtE/IBIrAyiioKKgOQMAC0EDIAdIQQMgBkhLBEAgASARQQNqQQNrQQhsaiESIAAgEUEDakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEdwfPWcZC0T8gEisDAKKaRDQWxnfVKek/IBIrAwiioETN6MrYIQz8PyASKwMQoqFECrIGu0SK+z8gEisDIKKgROdJrB5wCd8/IBIrAyiioaKgOQMAC0EEIAdIQQQgBkhLBEAgASARQQRqQQRrQQhsaiESIAAgEUEEakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJE8PeFF51vzj8gEisDAKJEyWJZdtzp5D8gEisDCKKhRJIdbfD7cfI/IBIrAxCioEQOSNdg+i8EQCASKwMYoqFE72R9afOU/D8gEisDKKKgoqA5AwALQQUgB0hBBSAGSEsEQCAAIBFBBWpBCGxqIRIgASARQQVqQQVrQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQAAAAAAADgPyATKwMAoppEQSEOtD6Z9T8gEysDCKKgRM3/jTkd9QFAIBMrAxCioUTQ+JlGDiUQQCATKwMYoqBEnUBrq2dIJEAgEysDIKKhRAAAAAAAAB5AIBMrAyiioKKgOQMACyAQQQFqIRAgECAJSA0ACwsgD0EBaiEPIA8gC0gNAAsLC/MdBAJ/AXsJfwJ7IAL9FCEYIAP9FCEZIAohDyAPIAtIBEADQEEAIAlIQQAgCEhLBEAgDyAFbCEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRIgASAQIAZqIARqQQhsaiETIAEgECAGakECIARsakEIbGohFCABIBAgBmpBAyAEbGpBCGxqIRUgASAQIAZqQQQgBGxqQQhsaiEWIAEgECAGakEFIARsakEIbGohF0EAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAZIBEgDGr9AAQA/fIBCyAY/QwAAAAAAAAeQAAAAAAAAB5AIBIgDGr9AAQA/fIB/e0B/QydQGurZ0gkQJ1Aa6tnSCRAIBMgDGr9AAQA/fIB/fAB/QzQ+JlGDiUQQND4mUYOJRBAIBQgDGr9AAQA/fIB/fEB/QzN/405HfUBQM3/jTkd9QFAIBUgDGr9AAQA/fIB/fAB/QxBIQ60Ppn1P0EhDrQ+mfU/IBYgDGr9AAQA/fIB/fEB/QwAAAAAAADgPwAAAAAAAOA/IBcgDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAAB5AIBIgDGorAwCimkSdQGurZ0gkQCATIAxqKwMAoqBE0PiZRg4lEEAgFCAMaisDAKKhRM3/jTkd9QFAIBUgDGorAwCioERBIQ60Ppn1PyAWIAxqKwMAoqFEAAAAAAAA4D8gFyAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EBIAlIQQEgCEhLBEAgDyAFbCAEaiEQIAAgECAGakEIbGohESABIBAgBmpBfyAEbGpBCGxqIRIgASAQIAZqIARqQQhsaiETIAEgECAGakECIARsakEIbGohFCABIBAgBmpBAyAEbGpBCGxqIRUgASAQIAZqQQQgBGxqQQhsaiEWQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBkgESAMav0ABAD98gELIBj9DO9kfWnzlPw/72R9afOU/D8gEiAMav0ABAD98gH97QH9DA5I12D6LwRADkjXYPovBEAgEyAMav0ABAD98gH98AH9DJIdbfD7cfI/kh1t8Ptx8j8gFCAMav0ABAD98gH98QH9DMliWXbc6eQ/yWJZdtzp5D8gFSAMav0ABAD98gH98AH9DPD3hRedb84/8PeFF51vzj8gFiAMav0ABAD98gH98QH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJE72R9afOU/D8gEiAMaisDAKKaRA5I12D6LwRAIBMgDGorAwCioESSHW3w+3HyPyAUIAxqKwMAoqFEyWJZdtzp5D8gFSAMaisDAKKgRPD3hRedb84/IBYgDGorAwCioaKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAiAJSEECIAhISwRAIA8gBWxBAiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQX4gBGxqQQhsaiESIAEgECAGakF/IARsakEIbGohEyABIBAgBmogBGpBCGxqIRQgASAQIAZqQQIgBGxqQQhsaiEVIAEgECAGakEDIARsakEIbGohFkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAZIBEgDGr9AAQA/fIBCyAY/QznSawecAnfP+dJrB5wCd8/IBIgDGr9AAQA/fIB/QwKsga7RIr7PwqyBrtEivs/IBMgDGr9AAQA/fIB/fEB/QzN6MrYIQz8P83oytghDPw/IBQgDGr9AAQA/fIB/fAB/Qw0FsZ31SnpPzQWxnfVKek/IBUgDGr9AAQA/fIB/fEB/Qx3B89ZxkLRP3cHz1nGQtE/IBYgDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACROdJrB5wCd8/IBIgDGorAwCiRAqyBrtEivs/IBMgDGorAwCioUTN6MrYIQz8PyAUIAxqKwMAoqBENBbGd9Up6T8gFSAMaisDAKKhRHcHz1nGQtE/IBYgDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAyAJSEEDIAhISwRAIA8gBWxBAyAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQX0gBGxqQQhsaiESIAEgECAGakF+IARsakEIbGohEyABIBAgBmpBfyAEbGpBCGxqIRQgASAQIAZqIARqQQhsaiEVIAEgECAGakECIARsakEIbGohFkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAZIBEgDGr9AAQA/fIBCyAY/Qx3B89ZxkLRP3cHz1nGQtE/IBIgDGr9AAQA/fIB/e0B/Qw0FsZ31SnpPzQWxnfVKek/IBMgDGr9AAQA/fIB/fAB/QzN6MrYIQz8P83oytghDPw/IBQgDGr9AAQA/fIB/fEB/QwKsga7RIr7PwqyBrtEivs/IBUgDGr9AAQA/fIB/fAB/QznSawecAnfP+dJrB5wCd8/IBYgDGr9AAQA/fIB/fEB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRHcHz1nGQtE/IBIgDGorAwCimkQ0FsZ31SnpPyATIAxqKwMAoqBEzejK2CEM/D8gFCAMaisDAKKhRAqyBrtEivs/IBUgDGorAwCioETnSawecAnfPyAWIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQQgCUhBBCAISEsEQCAPIAVsQQQgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF8IARsakEIbGohEiABIBAgBmpBfSAEbGpBCGxqIRMgASAQIAZqQX4gBGxqQQhsaiEUIAEgECAGakF/IARsakEIbGohFSABIBAgBmogBGpBCGxqIRZBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGSARIAxq/QAEAP3yAQsgGP0M8PeFF51vzj/w94UXnW/OPyASIAxq/QAEAP3yAf0MyWJZdtzp5D/JYll23OnkPyATIAxq/QAEAP3yAf3xAf0Mkh1t8Ptx8j+SHW3w+3HyPyAUIAxq/QAEAP3yAf3wAf0MDkjXYPovBEAOSNdg+i8EQCAVIAxq/QAEAP3yAf3xAf0M72R9afOU/D/vZH1p85T8PyAWIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkTw94UXnW/OPyASIAxqKwMAokTJYll23OnkPyATIAxqKwMAoqFEkh1t8Ptx8j8gFCAMaisDAKKgRA5I12D6LwRAIBUgDGorAwCioUTvZH1p85T8PyAWIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQUgCUhBBSAISEsEQCAPIAVsQQUgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF7IARsakEIbGohEiABIBAgBmpBfCAEbGpBCGxqIRMgASAQIAZqQX0gBGxqQQhsaiEUIAEgECAGakF+IARsakEIbGohFSABIBAgBmpBfyAEbGpBCGxqIRYgASAQIAZqQQhsaiEXQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBkgESAMav0ABAD98gELIBj9DAAAAAAAAOA/AAAAAAAA4D8gEiAMav0ABAD98gH97QH9DEEhDrQ+mfU/QSEOtD6Z9T8gEyAMav0ABAD98gH98AH9DM3/jTkd9QFAzf+NOR31AUAgFCAMav0ABAD98gH98QH9DND4mUYOJRBA0PiZRg4lEEAgFSAMav0ABAD98gH98AH9DJ1Aa6tnSCRAnUBrq2dIJEAgFiAMav0ABAD98gH98QH9DAAAAAAAAB5AAAAAAAAAHkAgFyAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAAAA4D8gEiAMaisDAKKaREEhDrQ+mfU/IBMgDGorAwCioETN/405HfUBQCAUIAxqKwMAoqFE0PiZRg4lEEAgFSAMaisDAKKgRJ1Aa6tnSCRAIBYgDGorAwCioUQAAAAAAAAeQCAXIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLIA9BAWohDyAPIAtIDQALCwuPCQQCfwF7BX8CeyAC/RQhFCAD/RQhFSAKIQ8gDyALSARAA0AgCCEQIBAgCUgEQANAIA8gBWwgECAEbGohEUEAIAdIQQAgBkhLBEAgASARQQhsaiESIAAgEUEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEAAAAAACAQUAgEisDAKJEP2vhnZ9yUEAgEisDCKKhRMRY7hfjn0hAIBIrAxCioESbDIO2Xi0+QCASKwMYoqFEEQgs/ha4MkAgEisDIKKgRAAAAAAAABxAIBIrAyiioaKgOQMAC0EBIAdIQQEgBkhLBEAgASARQQFqQQFrQQhsaiESIAAgEUEBakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEPOOEvNJpLkAgEisDAKJEye0R5UcdOEAgEisDCKKhRPNGhYdJCSVAIBIrAxCioERZnytJ5o8BQCASKwMYoqFEWRy0WAFW6z8gEisDIKKgRJQR1aRfPtE/IBIrAyiioaKgOQMAC0ECIAdIQQIgBkhLBEAgASARQQJqQQJrQQhsaiESIAAgEUECakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEIukZzgy29T8gEisDAKKaRFC5Jva5shxAIBIrAwiioERuJNw1cMUlQCASKwMQoqFEdXzp1D+VGEAgEisDGKKgRCrebYJn9fc/IBIrAyCioUShTqBMO9zaPyASKwMooqCioDkDAAtBAyAHSEEDIAZISwRAIAEgEUEDakEDa0EIbGohEiAAIBFBA2pBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRKFOoEw73No/IBIrAwCiRCrebYJn9fc/IBIrAwiioUR1fOnUP5UYQCASKwMQoqBEbiTcNXDFJUAgEisDGKKhRFC5Jva5shxAIBIrAyCioEQi6RnODLb1PyASKwMooqGioDkDAAtBBCAHSEEEIAZISwRAIAEgEUEEakEEa0EIbGohEiAAIBFBBGpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRJQR1aRfPtE/IBIrAwCimkRZHLRYAVbrPyASKwMIoqBEWZ8rSeaPAUAgEisDEKKhRPNGhYdJCSVAIBIrAxiioETJ7RHlRx04QCASKwMgoqFEPOOEvNJpLkAgEisDKKKgoqA5AwALQQUgB0hBBSAGSEsEQCAAIBFBBWpBCGxqIRIgASARQQVqQQVrQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQAAAAAAAAcQCATKwMAoppEEQgs/ha4MkAgEysDCKKgRJsMg7ZeLT5AIBMrAxCioUTEWO4X459IQCATKwMYoqBEP2vhnZ9yUEAgEysDIKKhRAAAAAAAgEFAIBMrAyiioKKgOQMACyAQQQFqIRAgECAJSA0ACwsgD0EBaiEPIA8gC0gNAAsLC/MfBAJ/AXsJfwJ7IAL9FCEYIAP9FCEZIAohDyAPIAtIBEADQEEAIAlIQQAgCEhLBEAgDyAFbCEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRIgASAQIAZqIARqQQhsaiETIAEgECAGakECIARsakEIbGohFCABIBAgBmpBAyAEbGpBCGxqIRUgASAQIAZqQQQgBGxqQQhsaiEWIAEgECAGakEFIARsakEIbGohF0EAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAZIBEgDGr9AAQA/fIBCyAY/QwAAAAAAIBBQAAAAAAAgEFAIBIgDGr9AAQA/fIB/Qw/a+Gdn3JQQD9r4Z2fclBAIBMgDGr9AAQA/fIB/fEB/QzEWO4X459IQMRY7hfjn0hAIBQgDGr9AAQA/fIB/fAB/QybDIO2Xi0+QJsMg7ZeLT5AIBUgDGr9AAQA/fIB/fEB/QwRCCz+FrgyQBEILP4WuDJAIBYgDGr9AAQA/fIB/fAB/QwAAAAAAAAcQAAAAAAAABxAIBcgDGr9AAQA/fIB/fEB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAgEFAIBIgDGorAwCiRD9r4Z2fclBAIBMgDGorAwCioUTEWO4X459IQCAUIAxqKwMAoqBEmwyDtl4tPkAgFSAMaisDAKKhRBEILP4WuDJAIBYgDGorAwCioEQAAAAAAAAcQCAXIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQEgCUhBASAISEsEQCAPIAVsIARqIRAgACAQIAZqQQhsaiERIAEgECAGakF/IARsakEIbGohEiABIBAgBmpBCGxqIRMgASAQIAZqIARqQQhsaiEUIAEgECAGakECIARsakEIbGohFSABIBAgBmpBAyAEbGpBCGxqIRYgASAQIAZqQQQgBGxqQQhsaiEXQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBkgESAMav0ABAD98gELIBj9DDzjhLzSaS5APOOEvNJpLkAgEiAMav0ABAD98gH9DMntEeVHHThAye0R5UcdOEAgEyAMav0ABAD98gH98QH9DPNGhYdJCSVA80aFh0kJJUAgFCAMav0ABAD98gH98AH9DFmfK0nmjwFAWZ8rSeaPAUAgFSAMav0ABAD98gH98QH9DFkctFgBVus/WRy0WAFW6z8gFiAMav0ABAD98gH98AH9DJQR1aRfPtE/lBHVpF8+0T8gFyAMav0ABAD98gH98QH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEPOOEvNJpLkAgEiAMaisDAKJEye0R5UcdOEAgEyAMaisDAKKhRPNGhYdJCSVAIBQgDGorAwCioERZnytJ5o8BQCAVIAxqKwMAoqFEWRy0WAFW6z8gFiAMaisDAKKgRJQR1aRfPtE/IBcgDGorAwCioaKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAiAJSEECIAhISwRAIA8gBWxBAiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQX4gBGxqQQhsaiESIAEgECAGakF/IARsakEIbGohEyABIBAgBmpBCGxqIRQgASAQIAZqIARqQQhsaiEVIAEgECAGakECIARsakEIbGohFiABIBAgBmpBAyAEbGpBCGxqIRdBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGSARIAxq/QAEAP3yAQsgGP0MIukZzgy29T8i6RnODLb1PyASIAxq/QAEAP3yAf3tAf0MULkm9rmyHEBQuSb2ubIcQCATIAxq/QAEAP3yAf3wAf0MbiTcNXDFJUBuJNw1cMUlQCAUIAxq/QAEAP3yAf3xAf0MdXzp1D+VGEB1fOnUP5UYQCAVIAxq/QAEAP3yAf3wAf0MKt5tgmf19z8q3m2CZ/X3PyAWIAxq/QAEAP3yAf3xAf0MoU6gTDvc2j+hTqBMO9zaPyAXIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQi6RnODLb1PyASIAxqKwMAoppEULkm9rmyHEAgEyAMaisDAKKgRG4k3DVwxSVAIBQgDGorAwCioUR1fOnUP5UYQCAVIAxqKwMAoqBEKt5tgmf19z8gFiAMaisDAKKhRKFOoEw73No/IBcgDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAyAJSEEDIAhISwRAIA8gBWxBAyAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQX0gBGxqQQhsaiESIAEgECAGakF+IARsakEIbGohEyABIBAgBmpBfyAEbGpBCGxqIRQgASAQIAZqQQhsaiEVIAEgECAGaiAEakEIbGohFiABIBAgBmpBAiAEbGpBCGxqIRdBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGSARIAxq/QAEAP3yAQsgGP0MoU6gTDvc2j+hTqBMO9zaPyASIAxq/QAEAP3yAf0MKt5tgmf19z8q3m2CZ/X3PyATIAxq/QAEAP3yAf3xAf0MdXzp1D+VGEB1fOnUP5UYQCAUIAxq/QAEAP3yAf3wAf0MbiTcNXDFJUBuJNw1cMUlQCAVIAxq/QAEAP3yAf3xAf0MULkm9rmyHEBQuSb2ubIcQCAWIAxq/QAEAP3yAf3wAf0MIukZzgy29T8i6RnODLb1PyAXIAxq/QAEAP3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkShTqBMO9zaPyASIAxqKwMAokQq3m2CZ/X3PyATIAxqKwMAoqFEdXzp1D+VGEAgFCAMaisDAKKgRG4k3DVwxSVAIBUgDGorAwCioURQuSb2ubIcQCAWIAxqKwMAoqBEIukZzgy29T8gFyAMaisDAKKhoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EEIAlIQQQgCEhLBEAgDyAFbEEEIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBfCAEbGpBCGxqIRIgASAQIAZqQX0gBGxqQQhsaiETIAEgECAGakF+IARsakEIbGohFCABIBAgBmpBfyAEbGpBCGxqIRUgASAQIAZqQQhsaiEWIAEgECAGaiAEakEIbGohF0EAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAZIBEgDGr9AAQA/fIBCyAY/QyUEdWkXz7RP5QR1aRfPtE/IBIgDGr9AAQA/fIB/e0B/QxZHLRYAVbrP1kctFgBVus/IBMgDGr9AAQA/fIB/fAB/QxZnytJ5o8BQFmfK0nmjwFAIBQgDGr9AAQA/fIB/fEB/QzzRoWHSQklQPNGhYdJCSVAIBUgDGr9AAQA/fIB/fAB/QzJ7RHlRx04QMntEeVHHThAIBYgDGr9AAQA/fIB/fEB/Qw844S80mkuQDzjhLzSaS5AIBcgDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRJQR1aRfPtE/IBIgDGorAwCimkRZHLRYAVbrPyATIAxqKwMAoqBEWZ8rSeaPAUAgFCAMaisDAKKhRPNGhYdJCSVAIBUgDGorAwCioETJ7RHlRx04QCAWIAxqKwMAoqFEPOOEvNJpLkAgFyAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EFIAlIQQUgCEhLBEAgDyAFbEEFIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBeyAEbGpBCGxqIRIgASAQIAZqQXwgBGxqQQhsaiETIAEgECAGakF9IARsakEIbGohFCABIBAgBmpBfiAEbGpBCGxqIRUgASAQIAZqQX8gBGxqQQhsaiEWIAEgECAGakEIbGohF0EAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAZIBEgDGr9AAQA/fIBCyAY/QwAAAAAAAAcQAAAAAAAABxAIBIgDGr9AAQA/fIB/e0B/QwRCCz+FrgyQBEILP4WuDJAIBMgDGr9AAQA/fIB/fAB/QybDIO2Xi0+QJsMg7ZeLT5AIBQgDGr9AAQA/fIB/fEB/QzEWO4X459IQMRY7hfjn0hAIBUgDGr9AAQA/fIB/fAB/Qw/a+Gdn3JQQD9r4Z2fclBAIBYgDGr9AAQA/fIB/fEB/QwAAAAAAIBBQAAAAAAAgEFAIBcgDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAABxAIBIgDGorAwCimkQRCCz+FrgyQCATIAxqKwMAoqBEmwyDtl4tPkAgFCAMaisDAKKhRMRY7hfjn0hAIBUgDGorAwCioEQ/a+Gdn3JQQCAWIAxqKwMAoqFEAAAAAACAQUAgFyAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLCyAPQQFqIQ8gDyALSA0ACwsLnQUEAn8BewV/AnsgAv0UIRQgA/0UIRUgCiEPIA8gC0gEQANAIAghECAQIAlIBEADQCAPIAVsIBAgBGxqIRFBACAHSEEAIAZISwRAIAAgEUEIbGohEiABIBFBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRBEREREREbE/IBMrAwCioqA5AwALQQEgB0hBASAGSEsEQCAAIBFBAWpBCGxqIRIgASARQQFqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkTC3+kF7zjYPyATKwMAoqKgOQMAC0ECIAdIQQIgBkhLBEAgACARQQJqQQhsaiESIAEgEUECakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJE/e3oWmbB4T8gEysDAKKioDkDAAtBAyAHSEEDIAZISwRAIAAgEUEDakEIbGohEiABIBFBA2pBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRP3t6FpmweE/IBMrAwCioqA5AwALQQQgB0hBBCAGSEsEQCAAIBFBBGpBCGxqIRIgASARQQRqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkTC3+kF7zjYPyATKwMAoqKgOQMAC0EFIAdIQQUgBkhLBEAgACARQQVqQQhsaiESIAEgEUEFakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEERERERERsT8gEysDAKKioDkDAAsgEEEBaiEQIBAgCUgNAAsLIA9BAWohDyAPIAtIDQALCwukDwQCfwF7BH8CeyAC/RQhEyAD/RQhFCAKIQ8gDyALSARAA0BBACAJSEEAIAhISwRAIA8gBWwhECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DBEREREREbE/ERERERERsT8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEERERERERsT8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQEgCUhBASAISEsEQCAPIAVsIARqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QzC3+kF7zjYP8Lf6QXvONg/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRMLf6QXvONg/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0ECIAlIQQIgCEhLBEAgDyAFbEECIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0M/e3oWmbB4T/97ehaZsHhPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkT97ehaZsHhPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAyAJSEEDIAhISwRAIA8gBWxBAyAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DP3t6FpmweE//e3oWmbB4T8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJE/e3oWmbB4T8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQQgCUhBBCAISEsEQCAPIAVsQQQgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QzC3+kF7zjYP8Lf6QXvONg/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRMLf6QXvONg/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EFIAlIQQUgCEhLBEAgDyAFbEEFIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MERERERERsT8RERERERGxPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQRERERERGxPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwsgD0EBaiEPIA8gC0gNAAsLC50FBAJ/AXsFfwJ7IAL9FCEUIAP9FCEVIAohDyAPIAtIBEADQCAIIRAgECAJSARAA0AgDyAFbCAQIARsaiERQQAgB0hBACAGSEsEQCAAIBFBCGxqIRIgASARQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQAAAAAAAAuQCATKwMAoqKgOQMAC0EBIAdIQQEgBkhLBEAgACARQQFqQQhsaiESIAEgEUEBakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEp3BetTAjBUAgEysDAKKioDkDAAtBAiAHSEECIAZISwRAIAAgEUECakEIbGohEiABIBFBAmpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRHmQX1wQ1vw/IBMrAwCioqA5AwALQQMgB0hBAyAGSEsEQCAAIBFBA2pBCGxqIRIgASARQQNqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkR5kF9cENb8PyATKwMAoqKgOQMAC0EEIAdIQQQgBkhLBEAgACARQQRqQQhsaiESIAEgEUEEakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEp3BetTAjBUAgEysDAKKioDkDAAtBBSAHSEEFIAZISwRAIAAgEUEFakEIbGohEiABIBFBBWpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRAAAAAAAAC5AIBMrAwCioqA5AwALIBBBAWohECAQIAlIDQALCyAPQQFqIQ8gDyALSA0ACwsLpA8EAn8BewR/AnsgAv0UIRMgA/0UIRQgCiEPIA8gC0gEQANAQQAgCUhBACAISEsEQCAPIAVsIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QwAAAAAAAAuQAAAAAAAAC5AIBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAAC5AIBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EBIAlIQQEgCEhLBEAgDyAFbCAEaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0Mp3BetTAjBUCncF61MCMFQCASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkSncF61MCMFQCASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAiAJSEECIAhISwRAIA8gBWxBAiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DHmQX1wQ1vw/eZBfXBDW/D8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEeZBfXBDW/D8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQMgCUhBAyAISEsEQCAPIAVsQQMgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/Qx5kF9cENb8P3mQX1wQ1vw/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRHmQX1wQ1vw/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EEIAlIQQQgCEhLBEAgDyAFbEEEIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0Mp3BetTAjBUCncF61MCMFQCASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkSncF61MCMFQCASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBSAJSEEFIAhISwRAIA8gBWxBBSAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DAAAAAAAAC5AAAAAAAAALkAgEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAAAALkAgEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLIA9BAWohDyAPIAtIDQALCwu7AQQCfwF7Bn8CeyAC/RQhFyAD/RQhGCAMIREgESANSARAA0AgCiESIBIgC0gEQANAIBEgBWwgEiAEbGohEyARIAdsIBIgBmxqIRRBACAJSEEAIAhISwRAIAAgE0EIbGohFSABIBRBCGxqIRYgFSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBUrAwCiCyACIBYrAwCioDkDAAsgEkEBaiESIBIgC0gNAAsLIBFBAWohESARIA1IDQALCwvUAgQCfwF7BX8CeyAC/RQhFCAD/RQhFSAKIQ8gDyALSARAA0BBACAJSEEAIAhISwRAIA8gBGwhECAPIAVsIREgACAQIAZqQQhsaiESIAEgESAGakEIbGohE0EAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgEiAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAVIBIgDGr9AAQA/fIBCyAUIBMgDGr9AAQA/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgEiAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIgDGorAwCiCyACIBMgDGorAwCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLIA9BAWohDyAPIAtIDQALCwu+AQQCfwF7Bn8CeyAC/RQhFyAD/RQhGCAMIREgESANSARAA0AgCiESIBIgC0gEQANAIBEgBWwgEiAEbGohEyARIAdsIBIgBmxqIRRBACAJSEEAIAhISwRAIAEgFEEFakEIbGohFSAAIBNBCGxqIRYgFiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBYrAwCiCyACIBUrAwCioDkDAAsgEkEBaiESIBIgC0gNAAsLIBFBAWohESARIA1IDQALCwvaAgQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0BBACAKSEEAIAlISwRAIBAgBGwhESAQIAZsIRIgACARIAdqQQhsaiETIAEgEiAHakEFIAVsakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAVIBQgDWr9AAQA/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACIBQgDWorAwCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCwuWAgQCfwF7Bn8CeyAC/RQhFyAD/RQhGCAMIREgESANSARAA0AgCiESIBIgC0gEQANAIBEgBWwgEiAEbGohEyARIAdsIBIgBmxqIRRBACAJSEEAIAhISwRAIAEgFEEIbGohFSAAIBNBCGxqIRYgFiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBYrAwCiCyACRAAAAAAAAB5AIBUrAwCimkSdQGurZ0gkQCAVKwMIoqBE0PiZRg4lEEAgFSsDEKKhRM3/jTkd9QFAIBUrAxiioERBIQ60Ppn1PyAVKwMgoqFEAAAAAAAA4D8gFSsDKKKgoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsL1wUEAn8Bewp/AnsgAv0UIRogA/0UIRsgCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIARsIREgECAGbCESIAAgESAHakEIbGohEyABIBIgB2pBCGxqIRQgASASIAdqIAVqQQhsaiEVIAEgEiAHakECIAVsakEIbGohFiABIBIgB2pBAyAFbGpBCGxqIRcgASASIAdqQQQgBWxqQQhsaiEYIAEgEiAHakEFIAVsakEIbGohGUEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAbIBMgDWr9AAQA/fIBCyAa/QwAAAAAAAAeQAAAAAAAAB5AIBQgDWr9AAQA/fIB/e0B/QydQGurZ0gkQJ1Aa6tnSCRAIBUgDWr9AAQA/fIB/fAB/QzQ+JlGDiUQQND4mUYOJRBAIBYgDWr9AAQA/fIB/fEB/QzN/405HfUBQM3/jTkd9QFAIBcgDWr9AAQA/fIB/fAB/QxBIQ60Ppn1P0EhDrQ+mfU/IBggDWr9AAQA/fIB/fEB/QwAAAAAAADgPwAAAAAAAOA/IBkgDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRAAAAAAAAB5AIBQgDWorAwCimkSdQGurZ0gkQCAVIA1qKwMAoqBE0PiZRg4lEEAgFiANaisDAKKhRM3/jTkd9QFAIBcgDWorAwCioERBIQ60Ppn1PyAYIA1qKwMAoqFEAAAAAAAA4D8gGSANaisDAKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsLlgIEAn8BewZ/AnsgAv0UIRcgA/0UIRggDCERIBEgDUgEQANAIAohEiASIAtIBEADQCARIAVsIBIgBGxqIRMgESAHbCASIAZsaiEUQQAgCUhBACAISEsEQCABIBRBCGxqIRUgACATQQhsaiEWIBYgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAWKwMAogsgAkQAAAAAAADgPyAVKwMAoppEQSEOtD6Z9T8gFSsDCKKgRM3/jTkd9QFAIBUrAxCioUTQ+JlGDiUQQCAVKwMYoqBEnUBrq2dIJEAgFSsDIKKhRAAAAAAAAB5AIBUrAyiioKKgOQMACyASQQFqIRIgEiALSA0ACwsgEUEBaiERIBEgDUgNAAsLC9cFBAJ/AXsKfwJ7IAL9FCEaIAP9FCEbIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAEbCERIBAgBmwhEiAAIBEgB2pBCGxqIRMgASASIAdqQQhsaiEUIAEgEiAHaiAFakEIbGohFSABIBIgB2pBAiAFbGpBCGxqIRYgASASIAdqQQMgBWxqQQhsaiEXIAEgEiAHakEEIAVsakEIbGohGCABIBIgB2pBBSAFbGpBCGxqIRlBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGyATIA1q/QAEAP3yAQsgGv0MAAAAAAAA4D8AAAAAAADgPyAUIA1q/QAEAP3yAf3tAf0MQSEOtD6Z9T9BIQ60Ppn1PyAVIA1q/QAEAP3yAf3wAf0Mzf+NOR31AUDN/405HfUBQCAWIA1q/QAEAP3yAf3xAf0M0PiZRg4lEEDQ+JlGDiUQQCAXIA1q/QAEAP3yAf3wAf0MnUBrq2dIJECdQGurZ0gkQCAYIA1q/QAEAP3yAf3xAf0MAAAAAAAAHkAAAAAAAAAeQCAZIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQAAAAAAADgPyAUIA1qKwMAoppEQSEOtD6Z9T8gFSANaisDAKKgRM3/jTkd9QFAIBYgDWorAwCioUTQ+JlGDiUQQCAXIA1qKwMAoqBEnUBrq2dIJEAgGCANaisDAKKhRAAAAAAAAB5AIBkgDWorAwCioKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLCw==",
};
