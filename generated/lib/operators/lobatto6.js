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
/** dest = alpha · coefficient · D1 · src + beta · dest, along the contiguous axis. */
function fluxX(dest, coefficient, src, alpha, beta, sy, sz, x0, x1, y0, y1, z0, z1) {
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (-7.5 * src[i]
                    + 10.14141593631967 * src[(i + 1) | 0] - 4.036187270305348 * src[(i + 2) | 0]
                    + 2.244684648176167 * src[(i + 3) | 0] - 1.349913314190488 * src[(i + 4) | 0] + 0.5 * src[(i + 5) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (-1.7863649483390949 * src[(i - 1) | 0]
                    + 2.5234267774294556 * src[(i + 1) | 0] - 1.1528281585359292 * src[(i + 2) | 0]
                    + 0.6535475074298002 * src[(i + 3) | 0] - 0.23778117798423137 * src[(i + 4) | 0]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (0.4849510478535692 * src[(i - 2) | 0]
                    - 1.7212569528302333 * src[(i - 1) | 0] + 1.752961966367866 * src[(i + 1) | 0]
                    - 0.7863566722232407 * src[(i + 2) | 0] + 0.26970061083203895 * src[(i + 3) | 0]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (-0.26970061083203895 * src[(i - 3) | 0] + 0.7863566722232407 * src[(i - 2) | 0]
                        - 1.752961966367866 * src[(i - 1) | 0] + 1.7212569528302333 * src[(i + 1) | 0]
                        - 0.4849510478535692 * src[(i + 2) | 0]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (0.23778117798423137 * src[(i - 4) | 0]
                    - 0.6535475074298002 * src[(i - 3) | 0] + 1.1528281585359292 * src[(i - 2) | 0]
                    - 2.5234267774294556 * src[(i - 1) | 0] + 1.7863649483390949 * src[(i + 1) | 0]);
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (-0.5 * src[(i - 5) | 0]
                    + 1.349913314190488 * src[(i - 4) | 0] - 2.244684648176167 * src[(i - 3) | 0]
                    + 4.036187270305348 * src[(i - 2) | 0] - 10.14141593631967 * src[(i - 1) | 0] + 7.5 * src[i]);
            }
        }
    }
}
/** dest = alpha · coefficient · D1 · src + beta · dest, along a strided axis. */
function fluxY(dest, coefficient, src, alpha, beta, sy, sz, x0, x1, y0, y1, z0, z1) {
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (-7.5 * src[i]
                    + 10.14141593631967 * src[(i + sy) | 0] - 4.036187270305348 * src[(i + 2 * sy) | 0]
                    + 2.244684648176167 * src[(i + 3 * sy) | 0] - 1.349913314190488 * src[(i + 4 * sy) | 0]
                    + 0.5 * src[(i + 5 * sy) | 0]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (-1.7863649483390949 * src[(i - sy) | 0] + 2.5234267774294556 * src[(i + sy) | 0]
                        - 1.1528281585359292 * src[(i + 2 * sy) | 0] + 0.6535475074298002 * src[(i + 3 * sy) | 0]
                        - 0.23778117798423137 * src[(i + 4 * sy) | 0]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (0.4849510478535692 * src[(i - 2 * sy) | 0]
                        - 1.7212569528302333 * src[(i - sy) | 0] + 1.752961966367866 * src[(i + sy) | 0]
                        - 0.7863566722232407 * src[(i + 2 * sy) | 0] + 0.26970061083203895 * src[(i + 3 * sy) | 0]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (-0.26970061083203895 * src[(i - 3 * sy) | 0]
                        + 0.7863566722232407 * src[(i - 2 * sy) | 0] - 1.752961966367866 * src[(i - sy) | 0]
                        + 1.7212569528302333 * src[(i + sy) | 0] - 0.4849510478535692 * src[(i + 2 * sy) | 0]);
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (0.23778117798423137 * src[(i - 4 * sy) | 0]
                        - 0.6535475074298002 * src[(i - 3 * sy) | 0] + 1.1528281585359292 * src[(i - 2 * sy) | 0]
                        - 2.5234267774294556 * src[(i - sy) | 0] + 1.7863649483390949 * src[(i + sy) | 0]);
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (-0.5 * src[(i - 5 * sy) | 0]
                    + 1.349913314190488 * src[(i - 4 * sy) | 0] - 2.244684648176167 * src[(i - 3 * sy) | 0]
                    + 4.036187270305348 * src[(i - 2 * sy) | 0] - 10.14141593631967 * src[(i - sy) | 0] + 7.5 * src[i]);
            }
        }
    }
}
/** dest = alpha · scale · (D(coefficient) · src + D1 · flux) + beta · dest + gamma · base, along the contiguous axis. */
function divergenceX(dest, base, flux, scale, alpha, beta, gamma, scaled, sy, sz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    beta = +beta;
    gamma = +gamma;
    scaled = +scaled;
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
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (7.5 * flux[i] + 10.14141593631967 * flux[(i + 1) | 0]
                    - 4.036187270305348 * flux[(i + 2) | 0] + 2.244684648176167 * flux[(i + 3) | 0]
                    - 1.349913314190488 * flux[(i + 4) | 0] + 0.5 * flux[(i + 5) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (-1.7863649483390949 * flux[(i - 1) | 0] + 2.5234267774294556 * flux[(i + 1) | 0]
                    - 1.1528281585359292 * flux[(i + 2) | 0] + 0.6535475074298002 * flux[(i + 3) | 0]
                    - 0.23778117798423137 * flux[(i + 4) | 0]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (0.4849510478535692 * flux[(i - 2) | 0] - 1.7212569528302333 * flux[(i - 1) | 0]
                    + 1.752961966367866 * flux[(i + 1) | 0] - 0.7863566722232407 * flux[(i + 2) | 0]
                    + 0.26970061083203895 * flux[(i + 3) | 0]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (-0.26970061083203895 * flux[(i - 3) | 0] + 0.7863566722232407 * flux[(i - 2) | 0]
                    - 1.752961966367866 * flux[(i - 1) | 0] + 1.7212569528302333 * flux[(i + 1) | 0]
                    - 0.4849510478535692 * flux[(i + 2) | 0]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (0.23778117798423137 * flux[(i - 4) | 0] - 0.6535475074298002 * flux[(i - 3) | 0]
                    + 1.1528281585359292 * flux[(i - 2) | 0] - 2.5234267774294556 * flux[(i - 1) | 0]
                    + 1.7863649483390949 * flux[(i + 1) | 0]);
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (-0.5 * flux[(i - 5) | 0] + 1.349913314190488 * flux[(i - 4) | 0]
                    - 2.244684648176167 * flux[(i - 3) | 0] + 4.036187270305348 * flux[(i - 2) | 0]
                    - 10.14141593631967 * flux[(i - 1) | 0] - 7.5 * flux[i]);
            }
        }
    }
}
/** dest += alpha · scale · (D(coefficient) · src + D1 · flux), along a strided axis. */
function divergenceY(dest, flux, scale, alpha, scaled, sy, sz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    scaled = +scaled;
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
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * (7.5 * flux[i]
                    + 10.14141593631967 * flux[(i + sy) | 0] - 4.036187270305348 * flux[(i + 2 * sy) | 0]
                    + 2.244684648176167 * flux[(i + 3 * sy) | 0] - 1.349913314190488 * flux[(i + 4 * sy) | 0]
                    + 0.5 * flux[(i + 5 * sy) | 0]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * (-1.7863649483390949 * flux[(i - sy) | 0]
                    + 2.5234267774294556 * flux[(i + sy) | 0] - 1.1528281585359292 * flux[(i + 2 * sy) | 0]
                    + 0.6535475074298002 * flux[(i + 3 * sy) | 0] - 0.23778117798423137 * flux[(i + 4 * sy) | 0]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * (0.4849510478535692 * flux[(i - 2 * sy) | 0]
                    - 1.7212569528302333 * flux[(i - sy) | 0] + 1.752961966367866 * flux[(i + sy) | 0]
                    - 0.7863566722232407 * flux[(i + 2 * sy) | 0] + 0.26970061083203895 * flux[(i + 3 * sy) | 0]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * (-0.26970061083203895 * flux[(i - 3 * sy) | 0]
                    + 0.7863566722232407 * flux[(i - 2 * sy) | 0] - 1.752961966367866 * flux[(i - sy) | 0]
                    + 1.7212569528302333 * flux[(i + sy) | 0] - 0.4849510478535692 * flux[(i + 2 * sy) | 0]);
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * (0.23778117798423137 * flux[(i - 4 * sy) | 0]
                    - 0.6535475074298002 * flux[(i - 3 * sy) | 0] + 1.1528281585359292 * flux[(i - 2 * sy) | 0]
                    - 2.5234267774294556 * flux[(i - sy) | 0] + 1.7863649483390949 * flux[(i + sy) | 0]);
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * (-0.5 * flux[(i - 5 * sy) | 0]
                    + 1.349913314190488 * flux[(i - 4 * sy) | 0] - 2.244684648176167 * flux[(i - 3 * sy) | 0]
                    + 4.036187270305348 * flux[(i - 2 * sy) | 0] - 10.14141593631967 * flux[(i - sy) | 0] - 7.5 * flux[i]);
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
        fluxX: { parameters: ["dest", "coefficient", "src", "alpha", "beta", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: fluxX },
        fluxY: { parameters: ["dest", "coefficient", "src", "alpha", "beta", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: fluxY },
        divergenceX: { parameters: ["dest", "base", "flux", "scale", "alpha", "beta", "gamma", "scaled", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: divergenceX },
        divergenceY: { parameters: ["dest", "flux", "scale", "alpha", "scaled", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: divergenceY },
    },
    wasm: "AGFzbQEAAAABVAVgDH9/fHx/f39/f39/fwBgDn9/fHx/f39/f39/f39/AGANf398fH9/f39/f39/fwBgDX9/f3x8f39/f39/f38AYBB/f39/fHx8fH9/f39/f39/AAIWAQdieXBhcnRzBm1lbW9yeQIDAICABAMVFAAAAAAAAAAAAQABAgECAQIDAwQDB4ECFAZhcHBseVgAAAZhcHBseVkAAQdzZWNvbmRYAAIHc2Vjb25kWQADBW5vcm1YAAQFbm9ybVkABQxpbnZlcnNlTm9ybVgABgxpbnZlcnNlTm9ybVkABwpsZWZ0VmFsdWVYAAgKbGVmdFZhbHVlWQAJC3JpZ2h0VmFsdWVYAAoLcmlnaHRWYWx1ZVkACw9sZWZ0RGVyaXZhdGl2ZVgADA9sZWZ0RGVyaXZhdGl2ZVkADRByaWdodERlcml2YXRpdmVYAA4QcmlnaHREZXJpdmF0aXZlWQAPBWZsdXhYABAFZmx1eFkAEQtkaXZlcmdlbmNlWAASC2RpdmVyZ2VuY2VZABMKp+MBFNAIBAJ/AXsFfwJ7IAL9FCEUIAP9FCEVIAohDyAPIAtIBEADQCAIIRAgECAJSARAA0AgDyAFbCAQIARsaiERQQAgB0hBACAGSEsEQCABIBFBCGxqIRIgACARQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQAAAAAAAAeQCASKwMAoppEnUBrq2dIJEAgEisDCKKgRND4mUYOJRBAIBIrAxCioUTN/405HfUBQCASKwMYoqBEQSEOtD6Z9T8gEisDIKKhRAAAAAAAAOA/IBIrAyiioKKgOQMAC0EBIAdIQQEgBkhLBEAgASARQQFqQQFrQQhsaiESIAAgEUEBakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJE72R9afOU/D8gEisDAKKaRA5I12D6LwRAIBIrAxCioESSHW3w+3HyPyASKwMYoqFEyWJZdtzp5D8gEisDIKKgRPD3hRedb84/IBIrAyiioaKgOQMAC0ECIAdIQQIgBkhLBEAgASARQQJqQQJrQQhsaiESIAAgEUECakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJE50msHnAJ3z8gEisDAKJECrIGu0SK+z8gEisDCKKhRM3oytghDPw/IBIrAxiioEQ0FsZ31SnpPyASKwMgoqFEdwfPWcZC0T8gEisDKKKgoqA5AwALQQMgB0hBAyAGSEsEQCABIBFBA2pBA2tBCGxqIRIgACARQQNqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkR3B89ZxkLRPyASKwMAoppENBbGd9Up6T8gEisDCKKgRM3oytghDPw/IBIrAxCioUQKsga7RIr7PyASKwMgoqBE50msHnAJ3z8gEisDKKKhoqA5AwALQQQgB0hBBCAGSEsEQCABIBFBBGpBBGtBCGxqIRIgACARQQRqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTw94UXnW/OPyASKwMAokTJYll23OnkPyASKwMIoqFEkh1t8Ptx8j8gEisDEKKgRA5I12D6LwRAIBIrAxiioUTvZH1p85T8PyASKwMooqCioDkDAAtBBSAHSEEFIAZISwRAIAAgEUEFakEIbGohEiABIBFBBWpBBWtBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRAAAAAAAAOA/IBMrAwCimkRBIQ60Ppn1PyATKwMIoqBEzf+NOR31AUAgEysDEKKhRND4mUYOJRBAIBMrAxiioESdQGurZ0gkQCATKwMgoqFEAAAAAAAAHkAgEysDKKKgoqA5AwALIBBBAWohECAQIAlIDQALCyAPQQFqIQ8gDyALSA0ACwsL8x0EAn8Bewl/AnsgAv0UIRggA/0UIRkgCiEPIA8gC0gEQANAQQAgCUhBACAISEsEQCAPIAVsIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEiABIBAgBmogBGpBCGxqIRMgASAQIAZqQQIgBGxqQQhsaiEUIAEgECAGakEDIARsakEIbGohFSABIBAgBmpBBCAEbGpBCGxqIRYgASAQIAZqQQUgBGxqQQhsaiEXQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBkgESAMav0ABAD98gELIBj9DAAAAAAAAB5AAAAAAAAAHkAgEiAMav0ABAD98gH97QH9DJ1Aa6tnSCRAnUBrq2dIJEAgEyAMav0ABAD98gH98AH9DND4mUYOJRBA0PiZRg4lEEAgFCAMav0ABAD98gH98QH9DM3/jTkd9QFAzf+NOR31AUAgFSAMav0ABAD98gH98AH9DEEhDrQ+mfU/QSEOtD6Z9T8gFiAMav0ABAD98gH98QH9DAAAAAAAAOA/AAAAAAAA4D8gFyAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAAAAHkAgEiAMaisDAKKaRJ1Aa6tnSCRAIBMgDGorAwCioETQ+JlGDiUQQCAUIAxqKwMAoqFEzf+NOR31AUAgFSAMaisDAKKgREEhDrQ+mfU/IBYgDGorAwCioUQAAAAAAADgPyAXIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQEgCUhBASAISEsEQCAPIAVsIARqIRAgACAQIAZqQQhsaiERIAEgECAGakF/IARsakEIbGohEiABIBAgBmogBGpBCGxqIRMgASAQIAZqQQIgBGxqQQhsaiEUIAEgECAGakEDIARsakEIbGohFSABIBAgBmpBBCAEbGpBCGxqIRZBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGSARIAxq/QAEAP3yAQsgGP0M72R9afOU/D/vZH1p85T8PyASIAxq/QAEAP3yAf3tAf0MDkjXYPovBEAOSNdg+i8EQCATIAxq/QAEAP3yAf3wAf0Mkh1t8Ptx8j+SHW3w+3HyPyAUIAxq/QAEAP3yAf3xAf0MyWJZdtzp5D/JYll23OnkPyAVIAxq/QAEAP3yAf3wAf0M8PeFF51vzj/w94UXnW/OPyAWIAxq/QAEAP3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkTvZH1p85T8PyASIAxqKwMAoppEDkjXYPovBEAgEyAMaisDAKKgRJIdbfD7cfI/IBQgDGorAwCioUTJYll23OnkPyAVIAxqKwMAoqBE8PeFF51vzj8gFiAMaisDAKKhoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0ECIAlIQQIgCEhLBEAgDyAFbEECIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBfiAEbGpBCGxqIRIgASAQIAZqQX8gBGxqQQhsaiETIAEgECAGaiAEakEIbGohFCABIBAgBmpBAiAEbGpBCGxqIRUgASAQIAZqQQMgBGxqQQhsaiEWQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBkgESAMav0ABAD98gELIBj9DOdJrB5wCd8/50msHnAJ3z8gEiAMav0ABAD98gH9DAqyBrtEivs/CrIGu0SK+z8gEyAMav0ABAD98gH98QH9DM3oytghDPw/zejK2CEM/D8gFCAMav0ABAD98gH98AH9DDQWxnfVKek/NBbGd9Up6T8gFSAMav0ABAD98gH98QH9DHcHz1nGQtE/dwfPWcZC0T8gFiAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJE50msHnAJ3z8gEiAMaisDAKJECrIGu0SK+z8gEyAMaisDAKKhRM3oytghDPw/IBQgDGorAwCioEQ0FsZ31SnpPyAVIAxqKwMAoqFEdwfPWcZC0T8gFiAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EDIAlIQQMgCEhLBEAgDyAFbEEDIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBfSAEbGpBCGxqIRIgASAQIAZqQX4gBGxqQQhsaiETIAEgECAGakF/IARsakEIbGohFCABIBAgBmogBGpBCGxqIRUgASAQIAZqQQIgBGxqQQhsaiEWQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBkgESAMav0ABAD98gELIBj9DHcHz1nGQtE/dwfPWcZC0T8gEiAMav0ABAD98gH97QH9DDQWxnfVKek/NBbGd9Up6T8gEyAMav0ABAD98gH98AH9DM3oytghDPw/zejK2CEM/D8gFCAMav0ABAD98gH98QH9DAqyBrtEivs/CrIGu0SK+z8gFSAMav0ABAD98gH98AH9DOdJrB5wCd8/50msHnAJ3z8gFiAMav0ABAD98gH98QH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEdwfPWcZC0T8gEiAMaisDAKKaRDQWxnfVKek/IBMgDGorAwCioETN6MrYIQz8PyAUIAxqKwMAoqFECrIGu0SK+z8gFSAMaisDAKKgROdJrB5wCd8/IBYgDGorAwCioaKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBCAJSEEEIAhISwRAIA8gBWxBBCAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQXwgBGxqQQhsaiESIAEgECAGakF9IARsakEIbGohEyABIBAgBmpBfiAEbGpBCGxqIRQgASAQIAZqQX8gBGxqQQhsaiEVIAEgECAGaiAEakEIbGohFkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAZIBEgDGr9AAQA/fIBCyAY/Qzw94UXnW/OP/D3hRedb84/IBIgDGr9AAQA/fIB/QzJYll23OnkP8liWXbc6eQ/IBMgDGr9AAQA/fIB/fEB/QySHW3w+3HyP5IdbfD7cfI/IBQgDGr9AAQA/fIB/fAB/QwOSNdg+i8EQA5I12D6LwRAIBUgDGr9AAQA/fIB/fEB/QzvZH1p85T8P+9kfWnzlPw/IBYgDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRPD3hRedb84/IBIgDGorAwCiRMliWXbc6eQ/IBMgDGorAwCioUSSHW3w+3HyPyAUIAxqKwMAoqBEDkjXYPovBEAgFSAMaisDAKKhRO9kfWnzlPw/IBYgDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBSAJSEEFIAhISwRAIA8gBWxBBSAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQXsgBGxqQQhsaiESIAEgECAGakF8IARsakEIbGohEyABIBAgBmpBfSAEbGpBCGxqIRQgASAQIAZqQX4gBGxqQQhsaiEVIAEgECAGakF/IARsakEIbGohFiABIBAgBmpBCGxqIRdBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGSARIAxq/QAEAP3yAQsgGP0MAAAAAAAA4D8AAAAAAADgPyASIAxq/QAEAP3yAf3tAf0MQSEOtD6Z9T9BIQ60Ppn1PyATIAxq/QAEAP3yAf3wAf0Mzf+NOR31AUDN/405HfUBQCAUIAxq/QAEAP3yAf3xAf0M0PiZRg4lEEDQ+JlGDiUQQCAVIAxq/QAEAP3yAf3wAf0MnUBrq2dIJECdQGurZ0gkQCAWIAxq/QAEAP3yAf3xAf0MAAAAAAAAHkAAAAAAAAAeQCAXIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAADgPyASIAxqKwMAoppEQSEOtD6Z9T8gEyAMaisDAKKgRM3/jTkd9QFAIBQgDGorAwCioUTQ+JlGDiUQQCAVIAxqKwMAoqBEnUBrq2dIJEAgFiAMaisDAKKhRAAAAAAAAB5AIBcgDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwsgD0EBaiEPIA8gC0gNAAsLC48JBAJ/AXsFfwJ7IAL9FCEUIAP9FCEVIAohDyAPIAtIBEADQCAIIRAgECAJSARAA0AgDyAFbCAQIARsaiERQQAgB0hBACAGSEsEQCABIBFBCGxqIRIgACARQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQAAAAAAIBBQCASKwMAokQ/a+Gdn3JQQCASKwMIoqFExFjuF+OfSEAgEisDEKKgRJsMg7ZeLT5AIBIrAxiioUQRCCz+FrgyQCASKwMgoqBEAAAAAAAAHEAgEisDKKKhoqA5AwALQQEgB0hBASAGSEsEQCABIBFBAWpBAWtBCGxqIRIgACARQQFqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQ844S80mkuQCASKwMAokTJ7RHlRx04QCASKwMIoqFE80aFh0kJJUAgEisDEKKgRFmfK0nmjwFAIBIrAxiioURZHLRYAVbrPyASKwMgoqBElBHVpF8+0T8gEisDKKKhoqA5AwALQQIgB0hBAiAGSEsEQCABIBFBAmpBAmtBCGxqIRIgACARQQJqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQi6RnODLb1PyASKwMAoppEULkm9rmyHEAgEisDCKKgRG4k3DVwxSVAIBIrAxCioUR1fOnUP5UYQCASKwMYoqBEKt5tgmf19z8gEisDIKKhRKFOoEw73No/IBIrAyiioKKgOQMAC0EDIAdIQQMgBkhLBEAgASARQQNqQQNrQQhsaiESIAAgEUEDakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEoU6gTDvc2j8gEisDAKJEKt5tgmf19z8gEisDCKKhRHV86dQ/lRhAIBIrAxCioERuJNw1cMUlQCASKwMYoqFEULkm9rmyHEAgEisDIKKgRCLpGc4MtvU/IBIrAyiioaKgOQMAC0EEIAdIQQQgBkhLBEAgASARQQRqQQRrQQhsaiESIAAgEUEEakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJElBHVpF8+0T8gEisDAKKaRFkctFgBVus/IBIrAwiioERZnytJ5o8BQCASKwMQoqFE80aFh0kJJUAgEisDGKKgRMntEeVHHThAIBIrAyCioUQ844S80mkuQCASKwMooqCioDkDAAtBBSAHSEEFIAZISwRAIAAgEUEFakEIbGohEiABIBFBBWpBBWtBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRAAAAAAAABxAIBMrAwCimkQRCCz+FrgyQCATKwMIoqBEmwyDtl4tPkAgEysDEKKhRMRY7hfjn0hAIBMrAxiioEQ/a+Gdn3JQQCATKwMgoqFEAAAAAACAQUAgEysDKKKgoqA5AwALIBBBAWohECAQIAlIDQALCyAPQQFqIQ8gDyALSA0ACwsL8x8EAn8Bewl/AnsgAv0UIRggA/0UIRkgCiEPIA8gC0gEQANAQQAgCUhBACAISEsEQCAPIAVsIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEiABIBAgBmogBGpBCGxqIRMgASAQIAZqQQIgBGxqQQhsaiEUIAEgECAGakEDIARsakEIbGohFSABIBAgBmpBBCAEbGpBCGxqIRYgASAQIAZqQQUgBGxqQQhsaiEXQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBkgESAMav0ABAD98gELIBj9DAAAAAAAgEFAAAAAAACAQUAgEiAMav0ABAD98gH9DD9r4Z2fclBAP2vhnZ9yUEAgEyAMav0ABAD98gH98QH9DMRY7hfjn0hAxFjuF+OfSEAgFCAMav0ABAD98gH98AH9DJsMg7ZeLT5AmwyDtl4tPkAgFSAMav0ABAD98gH98QH9DBEILP4WuDJAEQgs/ha4MkAgFiAMav0ABAD98gH98AH9DAAAAAAAABxAAAAAAAAAHEAgFyAMav0ABAD98gH98QH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAACAQUAgEiAMaisDAKJEP2vhnZ9yUEAgEyAMaisDAKKhRMRY7hfjn0hAIBQgDGorAwCioESbDIO2Xi0+QCAVIAxqKwMAoqFEEQgs/ha4MkAgFiAMaisDAKKgRAAAAAAAABxAIBcgDGorAwCioaKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBASAJSEEBIAhISwRAIA8gBWwgBGohECAAIBAgBmpBCGxqIREgASAQIAZqQX8gBGxqQQhsaiESIAEgECAGakEIbGohEyABIBAgBmogBGpBCGxqIRQgASAQIAZqQQIgBGxqQQhsaiEVIAEgECAGakEDIARsakEIbGohFiABIBAgBmpBBCAEbGpBCGxqIRdBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGSARIAxq/QAEAP3yAQsgGP0MPOOEvNJpLkA844S80mkuQCASIAxq/QAEAP3yAf0Mye0R5UcdOEDJ7RHlRx04QCATIAxq/QAEAP3yAf3xAf0M80aFh0kJJUDzRoWHSQklQCAUIAxq/QAEAP3yAf3wAf0MWZ8rSeaPAUBZnytJ5o8BQCAVIAxq/QAEAP3yAf3xAf0MWRy0WAFW6z9ZHLRYAVbrPyAWIAxq/QAEAP3yAf3wAf0MlBHVpF8+0T+UEdWkXz7RPyAXIAxq/QAEAP3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQ844S80mkuQCASIAxqKwMAokTJ7RHlRx04QCATIAxqKwMAoqFE80aFh0kJJUAgFCAMaisDAKKgRFmfK0nmjwFAIBUgDGorAwCioURZHLRYAVbrPyAWIAxqKwMAoqBElBHVpF8+0T8gFyAMaisDAKKhoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0ECIAlIQQIgCEhLBEAgDyAFbEECIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBfiAEbGpBCGxqIRIgASAQIAZqQX8gBGxqQQhsaiETIAEgECAGakEIbGohFCABIBAgBmogBGpBCGxqIRUgASAQIAZqQQIgBGxqQQhsaiEWIAEgECAGakEDIARsakEIbGohF0EAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAZIBEgDGr9AAQA/fIBCyAY/Qwi6RnODLb1PyLpGc4MtvU/IBIgDGr9AAQA/fIB/e0B/QxQuSb2ubIcQFC5Jva5shxAIBMgDGr9AAQA/fIB/fAB/QxuJNw1cMUlQG4k3DVwxSVAIBQgDGr9AAQA/fIB/fEB/Qx1fOnUP5UYQHV86dQ/lRhAIBUgDGr9AAQA/fIB/fAB/Qwq3m2CZ/X3PyrebYJn9fc/IBYgDGr9AAQA/fIB/fEB/QyhTqBMO9zaP6FOoEw73No/IBcgDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRCLpGc4MtvU/IBIgDGorAwCimkRQuSb2ubIcQCATIAxqKwMAoqBEbiTcNXDFJUAgFCAMaisDAKKhRHV86dQ/lRhAIBUgDGorAwCioEQq3m2CZ/X3PyAWIAxqKwMAoqFEoU6gTDvc2j8gFyAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EDIAlIQQMgCEhLBEAgDyAFbEEDIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBfSAEbGpBCGxqIRIgASAQIAZqQX4gBGxqQQhsaiETIAEgECAGakF/IARsakEIbGohFCABIBAgBmpBCGxqIRUgASAQIAZqIARqQQhsaiEWIAEgECAGakECIARsakEIbGohF0EAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAZIBEgDGr9AAQA/fIBCyAY/QyhTqBMO9zaP6FOoEw73No/IBIgDGr9AAQA/fIB/Qwq3m2CZ/X3PyrebYJn9fc/IBMgDGr9AAQA/fIB/fEB/Qx1fOnUP5UYQHV86dQ/lRhAIBQgDGr9AAQA/fIB/fAB/QxuJNw1cMUlQG4k3DVwxSVAIBUgDGr9AAQA/fIB/fEB/QxQuSb2ubIcQFC5Jva5shxAIBYgDGr9AAQA/fIB/fAB/Qwi6RnODLb1PyLpGc4MtvU/IBcgDGr9AAQA/fIB/fEB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRKFOoEw73No/IBIgDGorAwCiRCrebYJn9fc/IBMgDGorAwCioUR1fOnUP5UYQCAUIAxqKwMAoqBEbiTcNXDFJUAgFSAMaisDAKKhRFC5Jva5shxAIBYgDGorAwCioEQi6RnODLb1PyAXIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQQgCUhBBCAISEsEQCAPIAVsQQQgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF8IARsakEIbGohEiABIBAgBmpBfSAEbGpBCGxqIRMgASAQIAZqQX4gBGxqQQhsaiEUIAEgECAGakF/IARsakEIbGohFSABIBAgBmpBCGxqIRYgASAQIAZqIARqQQhsaiEXQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBkgESAMav0ABAD98gELIBj9DJQR1aRfPtE/lBHVpF8+0T8gEiAMav0ABAD98gH97QH9DFkctFgBVus/WRy0WAFW6z8gEyAMav0ABAD98gH98AH9DFmfK0nmjwFAWZ8rSeaPAUAgFCAMav0ABAD98gH98QH9DPNGhYdJCSVA80aFh0kJJUAgFSAMav0ABAD98gH98AH9DMntEeVHHThAye0R5UcdOEAgFiAMav0ABAD98gH98QH9DDzjhLzSaS5APOOEvNJpLkAgFyAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJElBHVpF8+0T8gEiAMaisDAKKaRFkctFgBVus/IBMgDGorAwCioERZnytJ5o8BQCAUIAxqKwMAoqFE80aFh0kJJUAgFSAMaisDAKKgRMntEeVHHThAIBYgDGorAwCioUQ844S80mkuQCAXIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQUgCUhBBSAISEsEQCAPIAVsQQUgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF7IARsakEIbGohEiABIBAgBmpBfCAEbGpBCGxqIRMgASAQIAZqQX0gBGxqQQhsaiEUIAEgECAGakF+IARsakEIbGohFSABIBAgBmpBfyAEbGpBCGxqIRYgASAQIAZqQQhsaiEXQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBkgESAMav0ABAD98gELIBj9DAAAAAAAABxAAAAAAAAAHEAgEiAMav0ABAD98gH97QH9DBEILP4WuDJAEQgs/ha4MkAgEyAMav0ABAD98gH98AH9DJsMg7ZeLT5AmwyDtl4tPkAgFCAMav0ABAD98gH98QH9DMRY7hfjn0hAxFjuF+OfSEAgFSAMav0ABAD98gH98AH9DD9r4Z2fclBAP2vhnZ9yUEAgFiAMav0ABAD98gH98QH9DAAAAAAAgEFAAAAAAACAQUAgFyAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAAAAHEAgEiAMaisDAKKaRBEILP4WuDJAIBMgDGorAwCioESbDIO2Xi0+QCAUIAxqKwMAoqFExFjuF+OfSEAgFSAMaisDAKKgRD9r4Z2fclBAIBYgDGorAwCioUQAAAAAAIBBQCAXIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLIA9BAWohDyAPIAtIDQALCwudBQQCfwF7BX8CeyAC/RQhFCAD/RQhFSAKIQ8gDyALSARAA0AgCCEQIBAgCUgEQANAIA8gBWwgECAEbGohEUEAIAdIQQAgBkhLBEAgACARQQhsaiESIAEgEUEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEERERERERsT8gEysDAKKioDkDAAtBASAHSEEBIAZISwRAIAAgEUEBakEIbGohEiABIBFBAWpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRMLf6QXvONg/IBMrAwCioqA5AwALQQIgB0hBAiAGSEsEQCAAIBFBAmpBCGxqIRIgASARQQJqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkT97ehaZsHhPyATKwMAoqKgOQMAC0EDIAdIQQMgBkhLBEAgACARQQNqQQhsaiESIAEgEUEDakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJE/e3oWmbB4T8gEysDAKKioDkDAAtBBCAHSEEEIAZISwRAIAAgEUEEakEIbGohEiABIBFBBGpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRMLf6QXvONg/IBMrAwCioqA5AwALQQUgB0hBBSAGSEsEQCAAIBFBBWpBCGxqIRIgASARQQVqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQRERERERGxPyATKwMAoqKgOQMACyAQQQFqIRAgECAJSA0ACwsgD0EBaiEPIA8gC0gNAAsLC6QPBAJ/AXsEfwJ7IAL9FCETIAP9FCEUIAohDyAPIAtIBEADQEEAIAlIQQAgCEhLBEAgDyAFbCEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MERERERERsT8RERERERGxPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQRERERERGxPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBASAJSEEBIAhISwRAIA8gBWwgBGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DMLf6QXvONg/wt/pBe842D8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEwt/pBe842D8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQIgCUhBAiAISEsEQCAPIAVsQQIgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/Qz97ehaZsHhP/3t6FpmweE/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRP3t6FpmweE/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EDIAlIQQMgCEhLBEAgDyAFbEEDIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0M/e3oWmbB4T/97ehaZsHhPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkT97ehaZsHhPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBCAJSEEEIAhISwRAIA8gBWxBBCAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DMLf6QXvONg/wt/pBe842D8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEwt/pBe842D8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQUgCUhBBSAISEsEQCAPIAVsQQUgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QwRERERERGxPxEREREREbE/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRBEREREREbE/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLCyAPQQFqIQ8gDyALSA0ACwsLnQUEAn8BewV/AnsgAv0UIRQgA/0UIRUgCiEPIA8gC0gEQANAIAghECAQIAlIBEADQCAPIAVsIBAgBGxqIRFBACAHSEEAIAZISwRAIAAgEUEIbGohEiABIBFBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRAAAAAAAAC5AIBMrAwCioqA5AwALQQEgB0hBASAGSEsEQCAAIBFBAWpBCGxqIRIgASARQQFqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkSncF61MCMFQCATKwMAoqKgOQMAC0ECIAdIQQIgBkhLBEAgACARQQJqQQhsaiESIAEgEUECakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEeZBfXBDW/D8gEysDAKKioDkDAAtBAyAHSEEDIAZISwRAIAAgEUEDakEIbGohEiABIBFBA2pBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRHmQX1wQ1vw/IBMrAwCioqA5AwALQQQgB0hBBCAGSEsEQCAAIBFBBGpBCGxqIRIgASARQQRqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkSncF61MCMFQCATKwMAoqKgOQMAC0EFIAdIQQUgBkhLBEAgACARQQVqQQhsaiESIAEgEUEFakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEAAAAAAAALkAgEysDAKKioDkDAAsgEEEBaiEQIBAgCUgNAAsLIA9BAWohDyAPIAtIDQALCwukDwQCfwF7BH8CeyAC/RQhEyAD/RQhFCAKIQ8gDyALSARAA0BBACAJSEEAIAhISwRAIA8gBWwhECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DAAAAAAAAC5AAAAAAAAALkAgEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAAAALkAgEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQEgCUhBASAISEsEQCAPIAVsIARqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QyncF61MCMFQKdwXrUwIwVAIBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRKdwXrUwIwVAIBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0ECIAlIQQIgCEhLBEAgDyAFbEECIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MeZBfXBDW/D95kF9cENb8PyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkR5kF9cENb8PyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAyAJSEEDIAhISwRAIA8gBWxBAyAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DHmQX1wQ1vw/eZBfXBDW/D8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEeZBfXBDW/D8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQQgCUhBBCAISEsEQCAPIAVsQQQgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QyncF61MCMFQKdwXrUwIwVAIBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRKdwXrUwIwVAIBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EFIAlIQQUgCEhLBEAgDyAFbEEFIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MAAAAAAAALkAAAAAAAAAuQCASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAAAuQCASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwsgD0EBaiEPIA8gC0gNAAsLC7sBBAJ/AXsGfwJ7IAL9FCEXIAP9FCEYIAwhESARIA1IBEADQCAKIRIgEiALSARAA0AgESAFbCASIARsaiETIBEgB2wgEiAGbGohFEEAIAlIQQAgCEhLBEAgACATQQhsaiEVIAEgFEEIbGohFiAVIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFSsDAKILIAIgFisDAKKgOQMACyASQQFqIRIgEiALSA0ACwsgEUEBaiERIBEgDUgNAAsLC9QCBAJ/AXsFfwJ7IAL9FCEUIAP9FCEVIAohDyAPIAtIBEADQEEAIAlIQQAgCEhLBEAgDyAEbCEQIA8gBWwhESAAIBAgBmpBCGxqIRIgASARIAZqQQhsaiETQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCASIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBUgEiAMav0ABAD98gELIBQgEyAMav0ABAD98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCASIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEiAMaisDAKILIAIgEyAMaisDAKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwsgD0EBaiEPIA8gC0gNAAsLC74BBAJ/AXsGfwJ7IAL9FCEXIAP9FCEYIAwhESARIA1IBEADQCAKIRIgEiALSARAA0AgESAFbCASIARsaiETIBEgB2wgEiAGbGohFEEAIAlIQQAgCEhLBEAgASAUQQVqQQhsaiEVIAAgE0EIbGohFiAWIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFisDAKILIAIgFSsDAKKgOQMACyASQQFqIRIgEiALSA0ACwsgEUEBaiERIBEgDUgNAAsLC9oCBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAEbCERIBAgBmwhEiAAIBEgB2pBCGxqIRMgASASIAdqQQUgBWxqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBUgFCANav0ABAD98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAIgFCANaisDAKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLC5YCBAJ/AXsGfwJ7IAL9FCEXIAP9FCEYIAwhESARIA1IBEADQCAKIRIgEiALSARAA0AgESAFbCASIARsaiETIBEgB2wgEiAGbGohFEEAIAlIQQAgCEhLBEAgASAUQQhsaiEVIAAgE0EIbGohFiAWIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFisDAKILIAJEAAAAAAAAHkAgFSsDAKKaRJ1Aa6tnSCRAIBUrAwiioETQ+JlGDiUQQCAVKwMQoqFEzf+NOR31AUAgFSsDGKKgREEhDrQ+mfU/IBUrAyCioUQAAAAAAADgPyAVKwMooqCioDkDAAsgEkEBaiESIBIgC0gNAAsLIBFBAWohESARIA1IDQALCwvXBQQCfwF7Cn8CeyAC/RQhGiAD/RQhGyALIRAgECAMSARAA0BBACAKSEEAIAlISwRAIBAgBGwhESAQIAZsIRIgACARIAdqQQhsaiETIAEgEiAHakEIbGohFCABIBIgB2ogBWpBCGxqIRUgASASIAdqQQIgBWxqQQhsaiEWIAEgEiAHakEDIAVsakEIbGohFyABIBIgB2pBBCAFbGpBCGxqIRggASASIAdqQQUgBWxqQQhsaiEZQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBsgEyANav0ABAD98gELIBr9DAAAAAAAAB5AAAAAAAAAHkAgFCANav0ABAD98gH97QH9DJ1Aa6tnSCRAnUBrq2dIJEAgFSANav0ABAD98gH98AH9DND4mUYOJRBA0PiZRg4lEEAgFiANav0ABAD98gH98QH9DM3/jTkd9QFAzf+NOR31AUAgFyANav0ABAD98gH98AH9DEEhDrQ+mfU/QSEOtD6Z9T8gGCANav0ABAD98gH98QH9DAAAAAAAAOA/AAAAAAAA4D8gGSANav0ABAD98gH98AH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEAAAAAAAAHkAgFCANaisDAKKaRJ1Aa6tnSCRAIBUgDWorAwCioETQ+JlGDiUQQCAWIA1qKwMAoqFEzf+NOR31AUAgFyANaisDAKKgREEhDrQ+mfU/IBggDWorAwCioUQAAAAAAADgPyAZIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCwuWAgQCfwF7Bn8CeyAC/RQhFyAD/RQhGCAMIREgESANSARAA0AgCiESIBIgC0gEQANAIBEgBWwgEiAEbGohEyARIAdsIBIgBmxqIRRBACAJSEEAIAhISwRAIAEgFEEIbGohFSAAIBNBCGxqIRYgFiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBYrAwCiCyACRAAAAAAAAOA/IBUrAwCimkRBIQ60Ppn1PyAVKwMIoqBEzf+NOR31AUAgFSsDEKKhRND4mUYOJRBAIBUrAxiioESdQGurZ0gkQCAVKwMgoqFEAAAAAAAAHkAgFSsDKKKgoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsL1wUEAn8Bewp/AnsgAv0UIRogA/0UIRsgCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIARsIREgECAGbCESIAAgESAHakEIbGohEyABIBIgB2pBCGxqIRQgASASIAdqIAVqQQhsaiEVIAEgEiAHakECIAVsakEIbGohFiABIBIgB2pBAyAFbGpBCGxqIRcgASASIAdqQQQgBWxqQQhsaiEYIAEgEiAHakEFIAVsakEIbGohGUEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAbIBMgDWr9AAQA/fIBCyAa/QwAAAAAAADgPwAAAAAAAOA/IBQgDWr9AAQA/fIB/e0B/QxBIQ60Ppn1P0EhDrQ+mfU/IBUgDWr9AAQA/fIB/fAB/QzN/405HfUBQM3/jTkd9QFAIBYgDWr9AAQA/fIB/fEB/QzQ+JlGDiUQQND4mUYOJRBAIBcgDWr9AAQA/fIB/fAB/QydQGurZ0gkQJ1Aa6tnSCRAIBggDWr9AAQA/fIB/fEB/QwAAAAAAAAeQAAAAAAAAB5AIBkgDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRAAAAAAAAOA/IBQgDWorAwCimkRBIQ60Ppn1PyAVIA1qKwMAoqBEzf+NOR31AUAgFiANaisDAKKhRND4mUYOJRBAIBcgDWorAwCioESdQGurZ0gkQCAYIA1qKwMAoqFEAAAAAAAAHkAgGSANaisDAKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsLvwkEAn8BewZ/AnsgA/0UIRYgBP0UIRcgCyEQIBAgDEgEQANAIAkhESARIApIBEADQCAQIAZsIBEgBWxqIRJBACAISEEAIAdISwRAIAIgEkEIbGohEyAAIBJBCGxqIRQgASASQQhsaiEVIBQgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAUKwMAogsgAyAVKwMAokQAAAAAAAAeQCATKwMAoppEnUBrq2dIJEAgEysDCKKgRND4mUYOJRBAIBMrAxCioUTN/405HfUBQCATKwMYoqBEQSEOtD6Z9T8gEysDIKKhRAAAAAAAAOA/IBMrAyiioKKgOQMAC0EBIAhIQQEgB0hLBEAgAiASQQFqQQFrQQhsaiETIAAgEkEBakEIbGohFCABIBJBAWpBCGxqIRUgFCAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBQrAwCiCyADIBUrAwCiRO9kfWnzlPw/IBMrAwCimkQOSNdg+i8EQCATKwMQoqBEkh1t8Ptx8j8gEysDGKKhRMliWXbc6eQ/IBMrAyCioETw94UXnW/OPyATKwMooqGioDkDAAtBAiAISEECIAdISwRAIAIgEkECakECa0EIbGohEyAAIBJBAmpBCGxqIRQgASASQQJqQQhsaiEVIBQgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAUKwMAogsgAyAVKwMAokTnSawecAnfPyATKwMAokQKsga7RIr7PyATKwMIoqFEzejK2CEM/D8gEysDGKKgRDQWxnfVKek/IBMrAyCioUR3B89ZxkLRPyATKwMooqCioDkDAAtBAyAISEEDIAdISwRAIAIgEkEDakEDa0EIbGohEyAAIBJBA2pBCGxqIRQgASASQQNqQQhsaiEVIBQgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAUKwMAogsgAyAVKwMAokR3B89ZxkLRPyATKwMAoppENBbGd9Up6T8gEysDCKKgRM3oytghDPw/IBMrAxCioUQKsga7RIr7PyATKwMgoqBE50msHnAJ3z8gEysDKKKhoqA5AwALQQQgCEhBBCAHSEsEQCACIBJBBGpBBGtBCGxqIRMgACASQQRqQQhsaiEUIAEgEkEEakEIbGohFSAUIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFCsDAKILIAMgFSsDAKJE8PeFF51vzj8gEysDAKJEyWJZdtzp5D8gEysDCKKhRJIdbfD7cfI/IBMrAxCioEQOSNdg+i8EQCATKwMYoqFE72R9afOU/D8gEysDKKKgoqA5AwALQQUgCEhBBSAHSEsEQCAAIBJBBWpBCGxqIRMgASASQQVqQQhsaiEUIAIgEkEFakEFa0EIbGohFSATIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgEysDAKILIAMgFCsDAKJEAAAAAAAA4D8gFSsDAKKaREEhDrQ+mfU/IBUrAwiioETN/405HfUBQCAVKwMQoqFE0PiZRg4lEEAgFSsDGKKgRJ1Aa6tnSCRAIBUrAyCioUQAAAAAAAAeQCAVKwMooqCioDkDAAsgEUEBaiERIBEgCkgNAAsLIBBBAWohECAQIAxIDQALCwu/HwQCfwF7Cn8CeyAD/RQhGiAE/RQhGyALIRAgECAMSARAA0BBACAKSEEAIAlISwRAIBAgBmwhESAAIBEgB2pBCGxqIRIgASARIAdqQQhsaiETIAIgESAHakEIbGohFCACIBEgB2ogBWpBCGxqIRUgAiARIAdqQQIgBWxqQQhsaiEWIAIgESAHakEDIAVsakEIbGohFyACIBEgB2pBBCAFbGpBCGxqIRggAiARIAdqQQUgBWxqQQhsaiEZQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCASIA1qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBsgEiANav0ABAD98gELIBogEyANav0ABAD98gH9DAAAAAAAAB5AAAAAAAAAHkAgFCANav0ABAD98gH97QH9DJ1Aa6tnSCRAnUBrq2dIJEAgFSANav0ABAD98gH98AH9DND4mUYOJRBA0PiZRg4lEEAgFiANav0ABAD98gH98QH9DM3/jTkd9QFAzf+NOR31AUAgFyANav0ABAD98gH98AH9DEEhDrQ+mfU/QSEOtD6Z9T8gGCANav0ABAD98gH98QH9DAAAAAAAAOA/AAAAAAAA4D8gGSANav0ABAD98gH98AH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCASIA1qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgEiANaisDAKILIAMgEyANaisDAKJEAAAAAAAAHkAgFCANaisDAKKaRJ1Aa6tnSCRAIBUgDWorAwCioETQ+JlGDiUQQCAWIA1qKwMAoqFEzf+NOR31AUAgFyANaisDAKKgREEhDrQ+mfU/IBggDWorAwCioUQAAAAAAADgPyAZIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQEgCkhBASAJSEsEQCAQIAZsIAVqIREgACARIAdqQQhsaiESIAEgESAHakEIbGohEyACIBEgB2pBfyAFbGpBCGxqIRQgAiARIAdqIAVqQQhsaiEVIAIgESAHakECIAVsakEIbGohFiACIBEgB2pBAyAFbGpBCGxqIRcgAiARIAdqQQQgBWxqQQhsaiEYQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCASIA1qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBsgEiANav0ABAD98gELIBogEyANav0ABAD98gH9DO9kfWnzlPw/72R9afOU/D8gFCANav0ABAD98gH97QH9DA5I12D6LwRADkjXYPovBEAgFSANav0ABAD98gH98AH9DJIdbfD7cfI/kh1t8Ptx8j8gFiANav0ABAD98gH98QH9DMliWXbc6eQ/yWJZdtzp5D8gFyANav0ABAD98gH98AH9DPD3hRedb84/8PeFF51vzj8gGCANav0ABAD98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCASIA1qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgEiANaisDAKILIAMgEyANaisDAKJE72R9afOU/D8gFCANaisDAKKaRA5I12D6LwRAIBUgDWorAwCioESSHW3w+3HyPyAWIA1qKwMAoqFEyWJZdtzp5D8gFyANaisDAKKgRPD3hRedb84/IBggDWorAwCioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBAiAKSEECIAlISwRAIBAgBmxBAiAFbGohESAAIBEgB2pBCGxqIRIgASARIAdqQQhsaiETIAIgESAHakF+IAVsakEIbGohFCACIBEgB2pBfyAFbGpBCGxqIRUgAiARIAdqIAVqQQhsaiEWIAIgESAHakECIAVsakEIbGohFyACIBEgB2pBAyAFbGpBCGxqIRhBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBIgDWogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGyASIA1q/QAEAP3yAQsgGiATIA1q/QAEAP3yAf0M50msHnAJ3z/nSawecAnfPyAUIA1q/QAEAP3yAf0MCrIGu0SK+z8Ksga7RIr7PyAVIA1q/QAEAP3yAf3xAf0MzejK2CEM/D/N6MrYIQz8PyAWIA1q/QAEAP3yAf3wAf0MNBbGd9Up6T80FsZ31SnpPyAXIA1q/QAEAP3yAf3xAf0MdwfPWcZC0T93B89ZxkLRPyAYIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBIgDWogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCASIA1qKwMAogsgAyATIA1qKwMAokTnSawecAnfPyAUIA1qKwMAokQKsga7RIr7PyAVIA1qKwMAoqFEzejK2CEM/D8gFiANaisDAKKgRDQWxnfVKek/IBcgDWorAwCioUR3B89ZxkLRPyAYIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQMgCkhBAyAJSEsEQCAQIAZsQQMgBWxqIREgACARIAdqQQhsaiESIAEgESAHakEIbGohEyACIBEgB2pBfSAFbGpBCGxqIRQgAiARIAdqQX4gBWxqQQhsaiEVIAIgESAHakF/IAVsakEIbGohFiACIBEgB2ogBWpBCGxqIRcgAiARIAdqQQIgBWxqQQhsaiEYQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCASIA1qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBsgEiANav0ABAD98gELIBogEyANav0ABAD98gH9DHcHz1nGQtE/dwfPWcZC0T8gFCANav0ABAD98gH97QH9DDQWxnfVKek/NBbGd9Up6T8gFSANav0ABAD98gH98AH9DM3oytghDPw/zejK2CEM/D8gFiANav0ABAD98gH98QH9DAqyBrtEivs/CrIGu0SK+z8gFyANav0ABAD98gH98AH9DOdJrB5wCd8/50msHnAJ3z8gGCANav0ABAD98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCASIA1qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgEiANaisDAKILIAMgEyANaisDAKJEdwfPWcZC0T8gFCANaisDAKKaRDQWxnfVKek/IBUgDWorAwCioETN6MrYIQz8PyAWIA1qKwMAoqFECrIGu0SK+z8gFyANaisDAKKgROdJrB5wCd8/IBggDWorAwCioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBBCAKSEEEIAlISwRAIBAgBmxBBCAFbGohESAAIBEgB2pBCGxqIRIgASARIAdqQQhsaiETIAIgESAHakF8IAVsakEIbGohFCACIBEgB2pBfSAFbGpBCGxqIRUgAiARIAdqQX4gBWxqQQhsaiEWIAIgESAHakF/IAVsakEIbGohFyACIBEgB2ogBWpBCGxqIRhBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBIgDWogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGyASIA1q/QAEAP3yAQsgGiATIA1q/QAEAP3yAf0M8PeFF51vzj/w94UXnW/OPyAUIA1q/QAEAP3yAf0MyWJZdtzp5D/JYll23OnkPyAVIA1q/QAEAP3yAf3xAf0Mkh1t8Ptx8j+SHW3w+3HyPyAWIA1q/QAEAP3yAf3wAf0MDkjXYPovBEAOSNdg+i8EQCAXIA1q/QAEAP3yAf3xAf0M72R9afOU/D/vZH1p85T8PyAYIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBIgDWogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCASIA1qKwMAogsgAyATIA1qKwMAokTw94UXnW/OPyAUIA1qKwMAokTJYll23OnkPyAVIA1qKwMAoqFEkh1t8Ptx8j8gFiANaisDAKKgRA5I12D6LwRAIBcgDWorAwCioUTvZH1p85T8PyAYIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQUgCkhBBSAJSEsEQCAQIAZsQQUgBWxqIREgACARIAdqQQhsaiESIAEgESAHakEIbGohEyACIBEgB2pBeyAFbGpBCGxqIRQgAiARIAdqQXwgBWxqQQhsaiEVIAIgESAHakF9IAVsakEIbGohFiACIBEgB2pBfiAFbGpBCGxqIRcgAiARIAdqQX8gBWxqQQhsaiEYIAIgESAHakEIbGohGUEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEiANaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAbIBIgDWr9AAQA/fIBCyAaIBMgDWr9AAQA/fIB/QwAAAAAAADgPwAAAAAAAOA/IBQgDWr9AAQA/fIB/e0B/QxBIQ60Ppn1P0EhDrQ+mfU/IBUgDWr9AAQA/fIB/fAB/QzN/405HfUBQM3/jTkd9QFAIBYgDWr9AAQA/fIB/fEB/QzQ+JlGDiUQQND4mUYOJRBAIBcgDWr9AAQA/fIB/fAB/QydQGurZ0gkQJ1Aa6tnSCRAIBggDWr9AAQA/fIB/fEB/QwAAAAAAAAeQAAAAAAAAB5AIBkgDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEiANaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBIgDWorAwCiCyADIBMgDWorAwCiRAAAAAAAAOA/IBQgDWorAwCimkRBIQ60Ppn1PyAVIA1qKwMAoqBEzf+NOR31AUAgFiANaisDAKKhRND4mUYOJRBAIBcgDWorAwCioESdQGurZ0gkQCAYIA1qKwMAoqFEAAAAAAAAHkAgGSANaisDAKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsLtwsEAn8Bewd/BHsgBP0UIRogBf0UIRsgBv0UIRwgB/0UIR0gDiETIBMgD0gEQANAIAwhFCAUIA1IBEADQCATIAlsIBQgCGxqIRVBACALSEEAIApISwRAIAIgFUEIbGohFiAAIBVBCGxqIRcgASAVQQhsaiEYIAMgFUEIbGohGSAXIAVEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAUgFysDAKILIAYgGCsDAKKgIAdEAAAAAAAAAABhBHwgBAUgBCAZKwMAogtEAAAAAAAAHkAgFisDAKJEnUBrq2dIJEAgFisDCKKgRND4mUYOJRBAIBYrAxCioUTN/405HfUBQCAWKwMYoqBEQSEOtD6Z9T8gFisDIKKhRAAAAAAAAOA/IBYrAyiioKKgOQMAC0EBIAtIQQEgCkhLBEAgAiAVQQFqQQFrQQhsaiEWIAAgFUEBakEIbGohFyABIBVBAWpBCGxqIRggAyAVQQFqQQhsaiEZIBcgBUQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBSAXKwMAogsgBiAYKwMAoqAgB0QAAAAAAAAAAGEEfCAEBSAEIBkrAwCiC0TvZH1p85T8PyAWKwMAoppEDkjXYPovBEAgFisDEKKgRJIdbfD7cfI/IBYrAxiioUTJYll23OnkPyAWKwMgoqBE8PeFF51vzj8gFisDKKKhoqA5AwALQQIgC0hBAiAKSEsEQCACIBVBAmpBAmtBCGxqIRYgACAVQQJqQQhsaiEXIAEgFUECakEIbGohGCADIBVBAmpBCGxqIRkgFyAFRAAAAAAAAAAAYQR8RAAAAAAAAAAABSAFIBcrAwCiCyAGIBgrAwCioCAHRAAAAAAAAAAAYQR8IAQFIAQgGSsDAKILROdJrB5wCd8/IBYrAwCiRAqyBrtEivs/IBYrAwiioUTN6MrYIQz8PyAWKwMYoqBENBbGd9Up6T8gFisDIKKhRHcHz1nGQtE/IBYrAyiioKKgOQMAC0EDIAtIQQMgCkhLBEAgAiAVQQNqQQNrQQhsaiEWIAAgFUEDakEIbGohFyABIBVBA2pBCGxqIRggAyAVQQNqQQhsaiEZIBcgBUQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBSAXKwMAogsgBiAYKwMAoqAgB0QAAAAAAAAAAGEEfCAEBSAEIBkrAwCiC0R3B89ZxkLRPyAWKwMAoppENBbGd9Up6T8gFisDCKKgRM3oytghDPw/IBYrAxCioUQKsga7RIr7PyAWKwMgoqBE50msHnAJ3z8gFisDKKKhoqA5AwALQQQgC0hBBCAKSEsEQCACIBVBBGpBBGtBCGxqIRYgACAVQQRqQQhsaiEXIAEgFUEEakEIbGohGCADIBVBBGpBCGxqIRkgFyAFRAAAAAAAAAAAYQR8RAAAAAAAAAAABSAFIBcrAwCiCyAGIBgrAwCioCAHRAAAAAAAAAAAYQR8IAQFIAQgGSsDAKILRPD3hRedb84/IBYrAwCiRMliWXbc6eQ/IBYrAwiioUSSHW3w+3HyPyAWKwMQoqBEDkjXYPovBEAgFisDGKKhRO9kfWnzlPw/IBYrAyiioKKgOQMAC0EFIAtIQQUgCkhLBEAgACAVQQVqQQhsaiEWIAEgFUEFakEIbGohFyADIBVBBWpBCGxqIRggAiAVQQVqQQVrQQhsaiEZIBYgBUQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBSAWKwMAogsgBiAXKwMAoqAgB0QAAAAAAAAAAGEEfCAEBSAEIBgrAwCiC0QAAAAAAADgPyAZKwMAoppEQSEOtD6Z9T8gGSsDCKKgRM3/jTkd9QFAIBkrAxCioUTQ+JlGDiUQQCAZKwMYoqBEnUBrq2dIJEAgGSsDIKKhRAAAAAAAAB5AIBkrAyiioaKgOQMACyAUQQFqIRQgFCANSA0ACwsgE0EBaiETIBMgD0gNAAsLC4EeBAJ/AXsKfwJ7IAP9FCEaIAT9FCEbIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAGbCERIAAgESAHakEIbGohEiACIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUIAEgESAHaiAFakEIbGohFSABIBEgB2pBAiAFbGpBCGxqIRYgASARIAdqQQMgBWxqQQhsaiEXIAEgESAHakEEIAVsakEIbGohGCABIBEgB2pBBSAFbGpBCGxqIRlBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBIgDWogEiANav0ABAAgBEQAAAAAAAAAAGEEeyAaBSAaIBMgDWr9AAQA/fIBC/0MAAAAAAAAHkAAAAAAAAAeQCAUIA1q/QAEAP3yAf0MnUBrq2dIJECdQGurZ0gkQCAVIA1q/QAEAP3yAf3wAf0M0PiZRg4lEEDQ+JlGDiUQQCAWIA1q/QAEAP3yAf3xAf0Mzf+NOR31AUDN/405HfUBQCAXIA1q/QAEAP3yAf3wAf0MQSEOtD6Z9T9BIQ60Ppn1PyAYIA1q/QAEAP3yAf3xAf0MAAAAAAAA4D8AAAAAAADgPyAZIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBIgDWogEiANaisDACAERAAAAAAAAAAAYQR8IAMFIAMgEyANaisDAKILRAAAAAAAAB5AIBQgDWorAwCiRJ1Aa6tnSCRAIBUgDWorAwCioETQ+JlGDiUQQCAWIA1qKwMAoqFEzf+NOR31AUAgFyANaisDAKKgREEhDrQ+mfU/IBggDWorAwCioUQAAAAAAADgPyAZIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQEgCkhBASAJSEsEQCAQIAZsIAVqIREgACARIAdqQQhsaiESIAIgESAHakEIbGohEyABIBEgB2pBfyAFbGpBCGxqIRQgASARIAdqIAVqQQhsaiEVIAEgESAHakECIAVsakEIbGohFiABIBEgB2pBAyAFbGpBCGxqIRcgASARIAdqQQQgBWxqQQhsaiEYQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCASIA1qIBIgDWr9AAQAIAREAAAAAAAAAABhBHsgGgUgGiATIA1q/QAEAP3yAQv9DO9kfWnzlPw/72R9afOU/D8gFCANav0ABAD98gH97QH9DA5I12D6LwRADkjXYPovBEAgFSANav0ABAD98gH98AH9DJIdbfD7cfI/kh1t8Ptx8j8gFiANav0ABAD98gH98QH9DMliWXbc6eQ/yWJZdtzp5D8gFyANav0ABAD98gH98AH9DPD3hRedb84/8PeFF51vzj8gGCANav0ABAD98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCASIA1qIBIgDWorAwAgBEQAAAAAAAAAAGEEfCADBSADIBMgDWorAwCiC0TvZH1p85T8PyAUIA1qKwMAoppEDkjXYPovBEAgFSANaisDAKKgRJIdbfD7cfI/IBYgDWorAwCioUTJYll23OnkPyAXIA1qKwMAoqBE8PeFF51vzj8gGCANaisDAKKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0ECIApIQQIgCUhLBEAgECAGbEECIAVsaiERIAAgESAHakEIbGohEiACIBEgB2pBCGxqIRMgASARIAdqQX4gBWxqQQhsaiEUIAEgESAHakF/IAVsakEIbGohFSABIBEgB2ogBWpBCGxqIRYgASARIAdqQQIgBWxqQQhsaiEXIAEgESAHakEDIAVsakEIbGohGEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEiANaiASIA1q/QAEACAERAAAAAAAAAAAYQR7IBoFIBogEyANav0ABAD98gEL/QznSawecAnfP+dJrB5wCd8/IBQgDWr9AAQA/fIB/QwKsga7RIr7PwqyBrtEivs/IBUgDWr9AAQA/fIB/fEB/QzN6MrYIQz8P83oytghDPw/IBYgDWr9AAQA/fIB/fAB/Qw0FsZ31SnpPzQWxnfVKek/IBcgDWr9AAQA/fIB/fEB/Qx3B89ZxkLRP3cHz1nGQtE/IBggDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEiANaiASIA1qKwMAIAREAAAAAAAAAABhBHwgAwUgAyATIA1qKwMAogtE50msHnAJ3z8gFCANaisDAKJECrIGu0SK+z8gFSANaisDAKKhRM3oytghDPw/IBYgDWorAwCioEQ0FsZ31SnpPyAXIA1qKwMAoqFEdwfPWcZC0T8gGCANaisDAKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EDIApIQQMgCUhLBEAgECAGbEEDIAVsaiERIAAgESAHakEIbGohEiACIBEgB2pBCGxqIRMgASARIAdqQX0gBWxqQQhsaiEUIAEgESAHakF+IAVsakEIbGohFSABIBEgB2pBfyAFbGpBCGxqIRYgASARIAdqIAVqQQhsaiEXIAEgESAHakECIAVsakEIbGohGEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEiANaiASIA1q/QAEACAERAAAAAAAAAAAYQR7IBoFIBogEyANav0ABAD98gEL/Qx3B89ZxkLRP3cHz1nGQtE/IBQgDWr9AAQA/fIB/e0B/Qw0FsZ31SnpPzQWxnfVKek/IBUgDWr9AAQA/fIB/fAB/QzN6MrYIQz8P83oytghDPw/IBYgDWr9AAQA/fIB/fEB/QwKsga7RIr7PwqyBrtEivs/IBcgDWr9AAQA/fIB/fAB/QznSawecAnfP+dJrB5wCd8/IBggDWr9AAQA/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEiANaiASIA1qKwMAIAREAAAAAAAAAABhBHwgAwUgAyATIA1qKwMAogtEdwfPWcZC0T8gFCANaisDAKKaRDQWxnfVKek/IBUgDWorAwCioETN6MrYIQz8PyAWIA1qKwMAoqFECrIGu0SK+z8gFyANaisDAKKgROdJrB5wCd8/IBggDWorAwCioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBBCAKSEEEIAlISwRAIBAgBmxBBCAFbGohESAAIBEgB2pBCGxqIRIgAiARIAdqQQhsaiETIAEgESAHakF8IAVsakEIbGohFCABIBEgB2pBfSAFbGpBCGxqIRUgASARIAdqQX4gBWxqQQhsaiEWIAEgESAHakF/IAVsakEIbGohFyABIBEgB2ogBWpBCGxqIRhBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBIgDWogEiANav0ABAAgBEQAAAAAAAAAAGEEeyAaBSAaIBMgDWr9AAQA/fIBC/0M8PeFF51vzj/w94UXnW/OPyAUIA1q/QAEAP3yAf0MyWJZdtzp5D/JYll23OnkPyAVIA1q/QAEAP3yAf3xAf0Mkh1t8Ptx8j+SHW3w+3HyPyAWIA1q/QAEAP3yAf3wAf0MDkjXYPovBEAOSNdg+i8EQCAXIA1q/QAEAP3yAf3xAf0M72R9afOU/D/vZH1p85T8PyAYIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBIgDWogEiANaisDACAERAAAAAAAAAAAYQR8IAMFIAMgEyANaisDAKILRPD3hRedb84/IBQgDWorAwCiRMliWXbc6eQ/IBUgDWorAwCioUSSHW3w+3HyPyAWIA1qKwMAoqBEDkjXYPovBEAgFyANaisDAKKhRO9kfWnzlPw/IBggDWorAwCioKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBBSAKSEEFIAlISwRAIBAgBmxBBSAFbGohESAAIBEgB2pBCGxqIRIgAiARIAdqQQhsaiETIAEgESAHakF7IAVsakEIbGohFCABIBEgB2pBfCAFbGpBCGxqIRUgASARIAdqQX0gBWxqQQhsaiEWIAEgESAHakF+IAVsakEIbGohFyABIBEgB2pBfyAFbGpBCGxqIRggASARIAdqQQhsaiEZQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCASIA1qIBIgDWr9AAQAIAREAAAAAAAAAABhBHsgGgUgGiATIA1q/QAEAP3yAQv9DAAAAAAAAOA/AAAAAAAA4D8gFCANav0ABAD98gH97QH9DEEhDrQ+mfU/QSEOtD6Z9T8gFSANav0ABAD98gH98AH9DM3/jTkd9QFAzf+NOR31AUAgFiANav0ABAD98gH98QH9DND4mUYOJRBA0PiZRg4lEEAgFyANav0ABAD98gH98AH9DJ1Aa6tnSCRAnUBrq2dIJEAgGCANav0ABAD98gH98QH9DAAAAAAAAB5AAAAAAAAAHkAgGSANav0ABAD98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCASIA1qIBIgDWorAwAgBEQAAAAAAAAAAGEEfCADBSADIBMgDWorAwCiC0QAAAAAAADgPyAUIA1qKwMAoppEQSEOtD6Z9T8gFSANaisDAKKgRM3/jTkd9QFAIBYgDWorAwCioUTQ+JlGDiUQQCAXIA1qKwMAoqBEnUBrq2dIJEAgGCANaisDAKKhRAAAAAAAAB5AIBkgDWorAwCioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLCw==",
};
