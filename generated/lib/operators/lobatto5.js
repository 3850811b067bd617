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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-5 * src[i] + 6.75650248872424 * src[(i + 1) | 0]
                    - 2.6666666666666665 * src[(i + 2) | 0] + 1.4101641779424268 * src[(i + 3) | 0] - 0.5 * src[(i + 4) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-1.2409902530309829 * src[(i - 1) | 0]
                    + 1.7457431218879391 * src[(i + 1) | 0] - 0.7637626158259734 * src[(i + 2) | 0]
                    + 0.25900974696901713 * src[(i + 3) | 0]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.375 * (src[(i - 2) | 0] - src[(i + 2) | 0])
                    - 1.3365845776954532 * (src[(i - 1) | 0] - src[(i + 1) | 0]));
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.25900974696901713 * src[(i - 3) | 0]
                    + 0.7637626158259734 * src[(i - 2) | 0] - 1.7457431218879391 * src[(i - 1) | 0]
                    + 1.2409902530309829 * src[(i + 1) | 0]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * src[(i - 4) | 0]
                    - 1.4101641779424268 * src[(i - 3) | 0] + 2.6666666666666665 * src[(i - 2) | 0]
                    - 6.75650248872424 * src[(i - 1) | 0] + 5 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-5 * src[i] + 6.75650248872424 * src[(i + sy) | 0]
                    - 2.6666666666666665 * src[(i + 2 * sy) | 0] + 1.4101641779424268 * src[(i + 3 * sy) | 0]
                    - 0.5 * src[(i + 4 * sy) | 0]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-1.2409902530309829 * src[(i - sy) | 0]
                    + 1.7457431218879391 * src[(i + sy) | 0] - 0.7637626158259734 * src[(i + 2 * sy) | 0]
                    + 0.25900974696901713 * src[(i + 3 * sy) | 0]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.375 * (src[(i - 2 * sy) | 0] - src[(i + 2 * sy) | 0])
                    - 1.3365845776954532 * (src[(i - sy) | 0] - src[(i + sy) | 0]));
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.25900974696901713 * src[(i - 3 * sy) | 0]
                    + 0.7637626158259734 * src[(i - 2 * sy) | 0] - 1.7457431218879391 * src[(i - sy) | 0]
                    + 1.2409902530309829 * src[(i + sy) | 0]);
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * src[(i - 4 * sy) | 0]
                    - 1.4101641779424268 * src[(i - 3 * sy) | 0] + 2.6666666666666665 * src[(i - 2 * sy) | 0]
                    - 6.75650248872424 * src[(i - sy) | 0] + 5 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (15 * src[i] - 28.436174132839387 * src[(i + 1) | 0]
                    + 21.333333333333332 * src[(i + 2) | 0] - 12.397159200493947 * src[(i + 3) | 0] + 4.5 * src[(i + 4) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (7.18693177121688 * src[(i - 1) | 0]
                    - 11.666666666666666 * src[i] + 5.333333333333333 * src[(i + 1) | 0] - 1.1666666666666667 * src[(i + 2) | 0]
                    + 0.31306822878312 * src[(i + 3) | 0]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.75 * (src[(i - 2) | 0] + src[(i + 2) | 0])
                    + 4.083333333333333 * (src[(i - 1) | 0] + src[(i + 1) | 0]) - 6.666666666666667 * src[i]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.31306822878312 * src[(i - 3) | 0]
                    - 1.1666666666666667 * src[(i - 2) | 0] + 5.333333333333333 * src[(i - 1) | 0] - 11.666666666666666 * src[i]
                    + 7.18693177121688 * src[(i + 1) | 0]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (4.5 * src[(i - 4) | 0]
                    - 12.397159200493947 * src[(i - 3) | 0] + 21.333333333333332 * src[(i - 2) | 0]
                    - 28.436174132839387 * src[(i - 1) | 0] + 15 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (15 * src[i] - 28.436174132839387 * src[(i + sy) | 0]
                    + 21.333333333333332 * src[(i + 2 * sy) | 0] - 12.397159200493947 * src[(i + 3 * sy) | 0]
                    + 4.5 * src[(i + 4 * sy) | 0]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (7.18693177121688 * src[(i - sy) | 0]
                    - 11.666666666666666 * src[i] + 5.333333333333333 * src[(i + sy) | 0]
                    - 1.1666666666666667 * src[(i + 2 * sy) | 0] + 0.31306822878312 * src[(i + 3 * sy) | 0]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.75 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0])
                    + 4.083333333333333 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 6.666666666666667 * src[i]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.31306822878312 * src[(i - 3 * sy) | 0]
                    - 1.1666666666666667 * src[(i - 2 * sy) | 0] + 5.333333333333333 * src[(i - sy) | 0]
                    - 11.666666666666666 * src[i] + 7.18693177121688 * src[(i + sy) | 0]);
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (4.5 * src[(i - 4 * sy) | 0]
                    - 12.397159200493947 * src[(i - 3 * sy) | 0] + 21.333333333333332 * src[(i - 2 * sy) | 0]
                    - 28.436174132839387 * src[(i - sy) | 0] + 15 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.1 * src[i]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5444444444444444 * src[i]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.7111111111111111 * src[i]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5444444444444444 * src[i]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.1 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.1 * src[i]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5444444444444444 * src[i]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.7111111111111111 * src[i]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5444444444444444 * src[i]);
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.1 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (10 * src[i]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.836734693877551 * src[i]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.40625 * src[i]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.836734693877551 * src[i]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (10 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (10 * src[i]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.836734693877551 * src[i]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.40625 * src[i]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.836734693877551 * src[i]);
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (10 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[(j + 4) | 0];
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[(j + 4 * ty) | 0];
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-5 * src[j] + 6.75650248872424 * src[(j + 1) | 0]
                    - 2.6666666666666665 * src[(j + 2) | 0] + 1.4101641779424268 * src[(j + 3) | 0] - 0.5 * src[(j + 4) | 0]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-5 * src[j] + 6.75650248872424 * src[(j + ty) | 0]
                    - 2.6666666666666665 * src[(j + 2 * ty) | 0] + 1.4101641779424268 * src[(j + 3 * ty) | 0]
                    - 0.5 * src[(j + 4 * ty) | 0]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * src[j] - 1.4101641779424268 * src[(j + 1) | 0]
                    + 2.6666666666666665 * src[(j + 2) | 0] - 6.75650248872424 * src[(j + 3) | 0] + 5 * src[(j + 4) | 0]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * src[j] - 1.4101641779424268 * src[(j + ty) | 0]
                    + 2.6666666666666665 * src[(j + 2 * ty) | 0] - 6.75650248872424 * src[(j + 3 * ty) | 0]
                    + 5 * src[(j + 4 * ty) | 0]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (-5 * src[i]
                    + 6.75650248872424 * src[(i + 1) | 0] - 2.6666666666666665 * src[(i + 2) | 0]
                    + 1.4101641779424268 * src[(i + 3) | 0] - 0.5 * src[(i + 4) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (-1.2409902530309829 * src[(i - 1) | 0]
                    + 1.7457431218879391 * src[(i + 1) | 0] - 0.7637626158259734 * src[(i + 2) | 0]
                    + 0.25900974696901713 * src[(i + 3) | 0]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (0.375 * (src[(i - 2) | 0]
                    - src[(i + 2) | 0]) - 1.3365845776954532 * (src[(i - 1) | 0] - src[(i + 1) | 0]));
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (-0.25900974696901713 * src[(i - 3) | 0] + 0.7637626158259734 * src[(i - 2) | 0]
                        - 1.7457431218879391 * src[(i - 1) | 0] + 1.2409902530309829 * src[(i + 1) | 0]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (0.5 * src[(i - 4) | 0]
                    - 1.4101641779424268 * src[(i - 3) | 0] + 2.6666666666666665 * src[(i - 2) | 0]
                    - 6.75650248872424 * src[(i - 1) | 0] + 5 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (-5 * src[i]
                    + 6.75650248872424 * src[(i + sy) | 0] - 2.6666666666666665 * src[(i + 2 * sy) | 0]
                    + 1.4101641779424268 * src[(i + 3 * sy) | 0] - 0.5 * src[(i + 4 * sy) | 0]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (-1.2409902530309829 * src[(i - sy) | 0] + 1.7457431218879391 * src[(i + sy) | 0]
                        - 0.7637626158259734 * src[(i + 2 * sy) | 0] + 0.25900974696901713 * src[(i + 3 * sy) | 0]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (0.375 * (src[(i - 2 * sy) | 0]
                    - src[(i + 2 * sy) | 0]) - 1.3365845776954532 * (src[(i - sy) | 0] - src[(i + sy) | 0]));
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (-0.25900974696901713 * src[(i - 3 * sy) | 0]
                        + 0.7637626158259734 * src[(i - 2 * sy) | 0] - 1.7457431218879391 * src[(i - sy) | 0]
                        + 1.2409902530309829 * src[(i + sy) | 0]);
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (0.5 * src[(i - 4 * sy) | 0]
                    - 1.4101641779424268 * src[(i - 3 * sy) | 0] + 2.6666666666666665 * src[(i - 2 * sy) | 0]
                    - 6.75650248872424 * src[(i - sy) | 0] + 5 * src[i]);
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
                    : alpha * scale[i]) * (5 * flux[i] + 6.75650248872424 * flux[(i + 1) | 0]
                    - 2.6666666666666665 * flux[(i + 2) | 0] + 1.4101641779424268 * flux[(i + 3) | 0]
                    - 0.5 * flux[(i + 4) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (-1.2409902530309829 * flux[(i - 1) | 0] + 1.7457431218879391 * flux[(i + 1) | 0]
                    - 0.7637626158259734 * flux[(i + 2) | 0] + 0.25900974696901713 * flux[(i + 3) | 0]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (0.375 * (flux[(i - 2) | 0] - flux[(i + 2) | 0])
                    - 1.3365845776954532 * (flux[(i - 1) | 0] - flux[(i + 1) | 0]));
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (-0.25900974696901713 * flux[(i - 3) | 0] + 0.7637626158259734 * flux[(i - 2) | 0]
                    - 1.7457431218879391 * flux[(i - 1) | 0] + 1.2409902530309829 * flux[(i + 1) | 0]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (0.5 * flux[(i - 4) | 0] - 1.4101641779424268 * flux[(i - 3) | 0]
                    + 2.6666666666666665 * flux[(i - 2) | 0] - 6.75650248872424 * flux[(i - 1) | 0] - 5 * flux[i]);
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
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * (5 * flux[i]
                    + 6.75650248872424 * flux[(i + sy) | 0] - 2.6666666666666665 * flux[(i + 2 * sy) | 0]
                    + 1.4101641779424268 * flux[(i + 3 * sy) | 0] - 0.5 * flux[(i + 4 * sy) | 0]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * (-1.2409902530309829 * flux[(i - sy) | 0]
                    + 1.7457431218879391 * flux[(i + sy) | 0] - 0.7637626158259734 * flux[(i + 2 * sy) | 0]
                    + 0.25900974696901713 * flux[(i + 3 * sy) | 0]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * (0.375 * (flux[(i - 2 * sy) | 0]
                    - flux[(i + 2 * sy) | 0]) - 1.3365845776954532 * (flux[(i - sy) | 0] - flux[(i + sy) | 0]));
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * (-0.25900974696901713 * flux[(i - 3 * sy) | 0]
                    + 0.7637626158259734 * flux[(i - 2 * sy) | 0] - 1.7457431218879391 * flux[(i - sy) | 0]
                    + 1.2409902530309829 * flux[(i + sy) | 0]);
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * (0.5 * flux[(i - 4 * sy) | 0]
                    - 1.4101641779424268 * flux[(i - 3 * sy) | 0] + 2.6666666666666665 * flux[(i - 2 * sy) | 0]
                    - 6.75650248872424 * flux[(i - sy) | 0] - 5 * flux[i]);
            }
        }
    }
}
export const lobatto5 = {
    abi: 1,
    minPoints: 5,
    source: "Derived by byparts",
    exactDegree: {
        "d1": 4,
        "d2": 4,
        "ends": 1,
        "endDerivatives": 4
    },
    borrowing: { "alpha": 0.1 },
    kind: "element",
    interval: [-1, 1],
    nodes: [-1, -0.6546536707079772, 0, 0.6546536707079772, 1],
    norm: [0.1, 0.5444444444444444, 0.7111111111111111, 0.5444444444444444, 0.1],
    d1: [
        [-5, 6.75650248872424, -2.6666666666666665, 1.4101641779424268, -0.5],
        [-1.2409902530309829, 0, 1.7457431218879391, -0.7637626158259734, 0.25900974696901713],
        [0.375, -1.3365845776954532, 0, 1.3365845776954532, -0.375],
        [-0.25900974696901713, 0.7637626158259734, -1.7457431218879391, 0, 1.2409902530309829],
        [0.5, -1.4101641779424268, 2.6666666666666665, -6.75650248872424, 5]
    ],
    left: [1, 0, 0, 0, 0],
    right: [0, 0, 0, 0, 1],
    order: 4,
    d2: [
        [15, -28.436174132839387, 21.333333333333332, -12.397159200493947, 4.5],
        [7.18693177121688, -11.666666666666666, 5.333333333333333, -1.1666666666666667, 0.31306822878312],
        [-0.75, 4.083333333333333, -6.666666666666667, 4.083333333333333, -0.75],
        [0.31306822878312, -1.1666666666666667, 5.333333333333333, -11.666666666666666, 7.18693177121688],
        [4.5, -12.397159200493947, 21.333333333333332, -28.436174132839387, 15]
    ],
    leftDerivative: [-5, 6.75650248872424, -2.6666666666666665, 1.4101641779424268, -0.5],
    rightDerivative: [0.5, -1.4101641779424268, 2.6666666666666665, -6.75650248872424, 5],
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
    wasm: "AGFzbQEAAAABVAVgDH9/fHx/f39/f39/fwBgDn9/fHx/f39/f39/f39/AGANf398fH9/f39/f39/fwBgDX9/f3x8f39/f39/f38AYBB/f39/fHx8fH9/f39/f39/AAIWAQdieXBhcnRzBm1lbW9yeQIDAICABAMVFAAAAAAAAAAAAQABAgECAQIDAwQDB4ECFAZhcHBseVgAAAZhcHBseVkAAQdzZWNvbmRYAAIHc2Vjb25kWQADBW5vcm1YAAQFbm9ybVkABQxpbnZlcnNlTm9ybVgABgxpbnZlcnNlTm9ybVkABwpsZWZ0VmFsdWVYAAgKbGVmdFZhbHVlWQAJC3JpZ2h0VmFsdWVYAAoLcmlnaHRWYWx1ZVkACw9sZWZ0RGVyaXZhdGl2ZVgADA9sZWZ0RGVyaXZhdGl2ZVkADRByaWdodERlcml2YXRpdmVYAA4QcmlnaHREZXJpdmF0aXZlWQAPBWZsdXhYABAFZmx1eFkAEQtkaXZlcmdlbmNlWAASC2RpdmVyZ2VuY2VZABMKu7EBFMcGBAJ/AXsFfwJ7IAL9FCEUIAP9FCEVIAohDyAPIAtIBEADQCAIIRAgECAJSARAA0AgDyAFbCAQIARsaiERQQAgB0hBACAGSEsEQCABIBFBCGxqIRIgACARQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQAAAAAAAAUQCASKwMAoppEI6ehlqgGG0AgEisDCKKgRFVVVVVVVQVAIBIrAxCioUQfDiRQCJD2PyASKwMYoqBEAAAAAAAA4D8gEisDIKKhoqA5AwALQQEgB0hBASAGSEsEQCABIBFBAWpBAWtBCGxqIRIgACARQQFqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTww3aYGNvzPyASKwMAoppEOZz7VpDu+z8gEisDEKKgRLIoHEy+cOg/IBIrAxiioURA8CSenZPQPyASKwMgoqCioDkDAAtBAiAHSEECIAZISwRAIAEgEUECakECa0EIbGohEiAAIBFBAmpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRAAAAAAAANg/IBIrAwAgEisDIKGiRJujmIKmYvU/IBIrAwggEisDGKGioaKgOQMAC0EDIAdIQQMgBkhLBEAgASARQQNqQQNrQQhsaiESIAAgEUEDakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEQPAknp2T0D8gEisDAKKaRLIoHEy+cOg/IBIrAwiioEQ5nPtWkO77PyASKwMQoqFE8MN2mBjb8z8gEisDIKKgoqA5AwALQQQgB0hBBCAGSEsEQCAAIBFBBGpBCGxqIRIgASARQQRqQQRrQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQAAAAAAADgPyATKwMAokQfDiRQCJD2PyATKwMIoqFEVVVVVVVVBUAgEysDEKKgRCOnoZaoBhtAIBMrAxiioUQAAAAAAAAUQCATKwMgoqCioDkDAAsgEEEBaiEQIBAgCUgNAAsLIA9BAWohDyAPIAtIDQALCwvwFQQCfwF7CH8CeyAC/RQhFyAD/RQhGCAKIQ8gDyALSARAA0BBACAJSEEAIAhISwRAIA8gBWwhECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESIAEgECAGaiAEakEIbGohEyABIBAgBmpBAiAEbGpBCGxqIRQgASAQIAZqQQMgBGxqQQhsaiEVIAEgECAGakEEIARsakEIbGohFkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAYIBEgDGr9AAQA/fIBCyAX/QwAAAAAAAAUQAAAAAAAABRAIBIgDGr9AAQA/fIB/e0B/Qwjp6GWqAYbQCOnoZaoBhtAIBMgDGr9AAQA/fIB/fAB/QxVVVVVVVUFQFVVVVVVVQVAIBQgDGr9AAQA/fIB/fEB/QwfDiRQCJD2Px8OJFAIkPY/IBUgDGr9AAQA/fIB/fAB/QwAAAAAAADgPwAAAAAAAOA/IBYgDGr9AAQA/fIB/fEB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAABRAIBIgDGorAwCimkQjp6GWqAYbQCATIAxqKwMAoqBEVVVVVVVVBUAgFCAMaisDAKKhRB8OJFAIkPY/IBUgDGorAwCioEQAAAAAAADgPyAWIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQEgCUhBASAISEsEQCAPIAVsIARqIRAgACAQIAZqQQhsaiERIAEgECAGakF/IARsakEIbGohEiABIBAgBmogBGpBCGxqIRMgASAQIAZqQQIgBGxqQQhsaiEUIAEgECAGakEDIARsakEIbGohFUEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAYIBEgDGr9AAQA/fIBCyAX/Qzww3aYGNvzP/DDdpgY2/M/IBIgDGr9AAQA/fIB/e0B/Qw5nPtWkO77Pzmc+1aQ7vs/IBMgDGr9AAQA/fIB/fAB/QyyKBxMvnDoP7IoHEy+cOg/IBQgDGr9AAQA/fIB/fEB/QxA8CSenZPQP0DwJJ6dk9A/IBUgDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRPDDdpgY2/M/IBIgDGorAwCimkQ5nPtWkO77PyATIAxqKwMAoqBEsigcTL5w6D8gFCAMaisDAKKhREDwJJ6dk9A/IBUgDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAiAJSEECIAhISwRAIA8gBWxBAiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQX4gBGxqQQhsaiESIAEgECAGakECIARsakEIbGohEyABIBAgBmpBfyAEbGpBCGxqIRQgASAQIAZqIARqQQhsaiEVQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBggESAMav0ABAD98gELIBf9DAAAAAAAANg/AAAAAAAA2D8gEiAMav0ABAAgEyAMav0ABAD98QH98gH9DJujmIKmYvU/m6OYgqZi9T8gFCAMav0ABAAgFSAMav0ABAD98QH98gH98QH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAAAA2D8gEiAMaisDACATIAxqKwMAoaJEm6OYgqZi9T8gFCAMaisDACAVIAxqKwMAoaKhoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EDIAlIQQMgCEhLBEAgDyAFbEEDIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBfSAEbGpBCGxqIRIgASAQIAZqQX4gBGxqQQhsaiETIAEgECAGakF/IARsakEIbGohFCABIBAgBmogBGpBCGxqIRVBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGCARIAxq/QAEAP3yAQsgF/0MQPAknp2T0D9A8CSenZPQPyASIAxq/QAEAP3yAf3tAf0MsigcTL5w6D+yKBxMvnDoPyATIAxq/QAEAP3yAf3wAf0MOZz7VpDu+z85nPtWkO77PyAUIAxq/QAEAP3yAf3xAf0M8MN2mBjb8z/ww3aYGNvzPyAVIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkRA8CSenZPQPyASIAxqKwMAoppEsigcTL5w6D8gEyAMaisDAKKgRDmc+1aQ7vs/IBQgDGorAwCioUTww3aYGNvzPyAVIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQQgCUhBBCAISEsEQCAPIAVsQQQgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF8IARsakEIbGohEiABIBAgBmpBfSAEbGpBCGxqIRMgASAQIAZqQX4gBGxqQQhsaiEUIAEgECAGakF/IARsakEIbGohFSABIBAgBmpBCGxqIRZBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGCARIAxq/QAEAP3yAQsgF/0MAAAAAAAA4D8AAAAAAADgPyASIAxq/QAEAP3yAf0MHw4kUAiQ9j8fDiRQCJD2PyATIAxq/QAEAP3yAf3xAf0MVVVVVVVVBUBVVVVVVVUFQCAUIAxq/QAEAP3yAf3wAf0MI6ehlqgGG0Ajp6GWqAYbQCAVIAxq/QAEAP3yAf3xAf0MAAAAAAAAFEAAAAAAAAAUQCAWIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAADgPyASIAxqKwMAokQfDiRQCJD2PyATIAxqKwMAoqFEVVVVVVVVBUAgFCAMaisDAKKgRCOnoZaoBhtAIBUgDGorAwCioUQAAAAAAAAUQCAWIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLIA9BAWohDyAPIAtIDQALCwv1BgQCfwF7BX8CeyAC/RQhFCAD/RQhFSAKIQ8gDyALSARAA0AgCCEQIBAgCUgEQANAIA8gBWwgECAEbGohEUEAIAdIQQAgBkhLBEAgASARQQhsaiESIAAgEUEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEAAAAAAAALkAgEisDAKJEBeijG6lvPEAgEisDCKKhRFVVVVVVVTVAIBIrAxCioESh2mJzWMsoQCASKwMYoqFEAAAAAAAAEkAgEisDIKKgoqA5AwALQQEgB0hBASAGSEsEQCABIBFBAWpBAWtBCGxqIRIgACARQQFqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTk1s8Ka78cQCASKwMAokRVVVVVVVUnQCASKwMIoqFEVVVVVVVVFUAgEisDEKKgRKuqqqqqqvI/IBIrAxiioUTCkQJTTwnUPyASKwMgoqCioDkDAAtBAiAHSEECIAZISwRAIAEgEUECakECa0EIbGohEiAAIBFBAmpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRAAAAAAAAOg/IBIrAwAgEisDIKCimkRVVVVVVVUQQCASKwMIIBIrAxigoqBEq6qqqqqqGkAgEisDEKKhoqA5AwALQQMgB0hBAyAGSEsEQCABIBFBA2pBA2tBCGxqIRIgACARQQNqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTCkQJTTwnUPyASKwMAokSrqqqqqqryPyASKwMIoqFEVVVVVVVVFUAgEisDEKKgRFVVVVVVVSdAIBIrAxiioUTk1s8Ka78cQCASKwMgoqCioDkDAAtBBCAHSEEEIAZISwRAIAAgEUEEakEIbGohEiABIBFBBGpBBGtBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRAAAAAAAABJAIBMrAwCiRKHaYnNYyyhAIBMrAwiioURVVVVVVVU1QCATKwMQoqBEBeijG6lvPEAgEysDGKKhRAAAAAAAAC5AIBMrAyCioKKgOQMACyAQQQFqIRAgECAJSA0ACwsgD0EBaiEPIA8gC0gNAAsLC6sXBAJ/AXsIfwJ7IAL9FCEXIAP9FCEYIAohDyAPIAtIBEADQEEAIAlIQQAgCEhLBEAgDyAFbCEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRIgASAQIAZqIARqQQhsaiETIAEgECAGakECIARsakEIbGohFCABIBAgBmpBAyAEbGpBCGxqIRUgASAQIAZqQQQgBGxqQQhsaiEWQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBggESAMav0ABAD98gELIBf9DAAAAAAAAC5AAAAAAAAALkAgEiAMav0ABAD98gH9DAXooxupbzxABeijG6lvPEAgEyAMav0ABAD98gH98QH9DFVVVVVVVTVAVVVVVVVVNUAgFCAMav0ABAD98gH98AH9DKHaYnNYyyhAodpic1jLKEAgFSAMav0ABAD98gH98QH9DAAAAAAAABJAAAAAAAAAEkAgFiAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAAAALkAgEiAMaisDAKJEBeijG6lvPEAgEyAMaisDAKKhRFVVVVVVVTVAIBQgDGorAwCioESh2mJzWMsoQCAVIAxqKwMAoqFEAAAAAAAAEkAgFiAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EBIAlIQQEgCEhLBEAgDyAFbCAEaiEQIAAgECAGakEIbGohESABIBAgBmpBfyAEbGpBCGxqIRIgASAQIAZqQQhsaiETIAEgECAGaiAEakEIbGohFCABIBAgBmpBAiAEbGpBCGxqIRUgASAQIAZqQQMgBGxqQQhsaiEWQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBggESAMav0ABAD98gELIBf9DOTWzwprvxxA5NbPCmu/HEAgEiAMav0ABAD98gH9DFVVVVVVVSdAVVVVVVVVJ0AgEyAMav0ABAD98gH98QH9DFVVVVVVVRVAVVVVVVVVFUAgFCAMav0ABAD98gH98AH9DKuqqqqqqvI/q6qqqqqq8j8gFSAMav0ABAD98gH98QH9DMKRAlNPCdQ/wpECU08J1D8gFiAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJE5NbPCmu/HEAgEiAMaisDAKJEVVVVVVVVJ0AgEyAMaisDAKKhRFVVVVVVVRVAIBQgDGorAwCioESrqqqqqqryPyAVIAxqKwMAoqFEwpECU08J1D8gFiAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0ECIAlIQQIgCEhLBEAgDyAFbEECIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBfiAEbGpBCGxqIRIgASAQIAZqQQIgBGxqQQhsaiETIAEgECAGakF/IARsakEIbGohFCABIBAgBmogBGpBCGxqIRUgASAQIAZqQQhsaiEWQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBggESAMav0ABAD98gELIBf9DAAAAAAAAOg/AAAAAAAA6D8gEiAMav0ABAAgEyAMav0ABAD98AH98gH97QH9DFVVVVVVVRBAVVVVVVVVEEAgFCAMav0ABAAgFSAMav0ABAD98AH98gH98AH9DKuqqqqqqhpAq6qqqqqqGkAgFiAMav0ABAD98gH98QH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAAAA6D8gEiAMaisDACATIAxqKwMAoKKaRFVVVVVVVRBAIBQgDGorAwAgFSAMaisDAKCioESrqqqqqqoaQCAWIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQMgCUhBAyAISEsEQCAPIAVsQQMgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF9IARsakEIbGohEiABIBAgBmpBfiAEbGpBCGxqIRMgASAQIAZqQX8gBGxqQQhsaiEUIAEgECAGakEIbGohFSABIBAgBmogBGpBCGxqIRZBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGCARIAxq/QAEAP3yAQsgF/0MwpECU08J1D/CkQJTTwnUPyASIAxq/QAEAP3yAf0Mq6qqqqqq8j+rqqqqqqryPyATIAxq/QAEAP3yAf3xAf0MVVVVVVVVFUBVVVVVVVUVQCAUIAxq/QAEAP3yAf3wAf0MVVVVVVVVJ0BVVVVVVVUnQCAVIAxq/QAEAP3yAf3xAf0M5NbPCmu/HEDk1s8Ka78cQCAWIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkTCkQJTTwnUPyASIAxqKwMAokSrqqqqqqryPyATIAxqKwMAoqFEVVVVVVVVFUAgFCAMaisDAKKgRFVVVVVVVSdAIBUgDGorAwCioUTk1s8Ka78cQCAWIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQQgCUhBBCAISEsEQCAPIAVsQQQgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF8IARsakEIbGohEiABIBAgBmpBfSAEbGpBCGxqIRMgASAQIAZqQX4gBGxqQQhsaiEUIAEgECAGakF/IARsakEIbGohFSABIBAgBmpBCGxqIRZBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGCARIAxq/QAEAP3yAQsgF/0MAAAAAAAAEkAAAAAAAAASQCASIAxq/QAEAP3yAf0Modpic1jLKECh2mJzWMsoQCATIAxq/QAEAP3yAf3xAf0MVVVVVVVVNUBVVVVVVVU1QCAUIAxq/QAEAP3yAf3wAf0MBeijG6lvPEAF6KMbqW88QCAVIAxq/QAEAP3yAf3xAf0MAAAAAAAALkAAAAAAAAAuQCAWIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAAASQCASIAxqKwMAokSh2mJzWMsoQCATIAxqKwMAoqFEVVVVVVVVNUAgFCAMaisDAKKgRAXooxupbzxAIBUgDGorAwCioUQAAAAAAAAuQCAWIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLIA9BAWohDyAPIAtIDQALCwu8BAQCfwF7BX8CeyAC/RQhFCAD/RQhFSAKIQ8gDyALSARAA0AgCCEQIBAgCUgEQANAIA8gBWwgECAEbGohEUEAIAdIQQAgBkhLBEAgACARQQhsaiESIAEgEUEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEmpmZmZmZuT8gEysDAKKioDkDAAtBASAHSEEBIAZISwRAIAAgEUEBakEIbGohEiABIBFBAWpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRMEWbMEWbOE/IBMrAwCioqA5AwALQQIgB0hBAiAGSEsEQCAAIBFBAmpBCGxqIRIgASARQQJqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQXbMEWbMHmPyATKwMAoqKgOQMAC0EDIAdIQQMgBkhLBEAgACARQQNqQQhsaiESIAEgEUEDakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEwRZswRZs4T8gEysDAKKioDkDAAtBBCAHSEEEIAZISwRAIAAgEUEEakEIbGohEiABIBFBBGpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRJqZmZmZmbk/IBMrAwCioqA5AwALIBBBAWohECAQIAlIDQALCyAPQQFqIQ8gDyALSA0ACwsL5QwEAn8BewR/AnsgAv0UIRMgA/0UIRQgCiEPIA8gC0gEQANAQQAgCUhBACAISEsEQCAPIAVsIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QyamZmZmZm5P5qZmZmZmbk/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRJqZmZmZmbk/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EBIAlIQQEgCEhLBEAgDyAFbCAEaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MwRZswRZs4T/BFmzBFmzhPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkTBFmzBFmzhPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAiAJSEECIAhISwRAIA8gBWxBAiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DBdswRZsweY/F2zBFmzB5j8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEF2zBFmzB5j8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQMgCUhBAyAISEsEQCAPIAVsQQMgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QzBFmzBFmzhP8EWbMEWbOE/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRMEWbMEWbOE/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EEIAlIQQQgCEhLBEAgDyAFbEEEIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MmpmZmZmZuT+amZmZmZm5PyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkSamZmZmZm5PyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwsgD0EBaiEPIA8gC0gNAAsLC7wEBAJ/AXsFfwJ7IAL9FCEUIAP9FCEVIAohDyAPIAtIBEADQCAIIRAgECAJSARAA0AgDyAFbCAQIARsaiERQQAgB0hBACAGSEsEQCAAIBFBCGxqIRIgASARQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQAAAAAAAAkQCATKwMAoqKgOQMAC0EBIAdIQQEgBkhLBEAgACARQQFqQQhsaiESIAEgEUEBakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEWR8a60Nj/T8gEysDAKKioDkDAAtBAiAHSEECIAZISwRAIAAgEUECakEIbGohEiABIBFBAmpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRAAAAAAAgPY/IBMrAwCioqA5AwALQQMgB0hBAyAGSEsEQCAAIBFBA2pBCGxqIRIgASARQQNqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkRZHxrrQ2P9PyATKwMAoqKgOQMAC0EEIAdIQQQgBkhLBEAgACARQQRqQQhsaiESIAEgEUEEakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEAAAAAAAAJEAgEysDAKKioDkDAAsgEEEBaiEQIBAgCUgNAAsLIA9BAWohDyAPIAtIDQALCwvlDAQCfwF7BH8CeyAC/RQhEyAD/RQhFCAKIQ8gDyALSARAA0BBACAJSEEAIAhISwRAIA8gBWwhECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DAAAAAAAACRAAAAAAAAAJEAgEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAAAAJEAgEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQEgCUhBASAISEsEQCAPIAVsIARqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QxZHxrrQ2P9P1kfGutDY/0/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRFkfGutDY/0/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0ECIAlIQQIgCEhLBEAgDyAFbEECIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MAAAAAACA9j8AAAAAAID2PyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAID2PyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAyAJSEEDIAhISwRAIA8gBWxBAyAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DFkfGutDY/0/WR8a60Nj/T8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEWR8a60Nj/T8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQQgCUhBBCAISEsEQCAPIAVsQQQgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QwAAAAAAAAkQAAAAAAAACRAIBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAACRAIBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLCyAPQQFqIQ8gDyALSA0ACwsLuwEEAn8BewZ/AnsgAv0UIRcgA/0UIRggDCERIBEgDUgEQANAIAohEiASIAtIBEADQCARIAVsIBIgBGxqIRMgESAHbCASIAZsaiEUQQAgCUhBACAISEsEQCAAIBNBCGxqIRUgASAUQQhsaiEWIBUgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAVKwMAogsgAiAWKwMAoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsL1AIEAn8BewV/AnsgAv0UIRQgA/0UIRUgCiEPIA8gC0gEQANAQQAgCUhBACAISEsEQCAPIARsIRAgDyAFbCERIAAgECAGakEIbGohEiABIBEgBmpBCGxqIRNBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBIgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFSASIAxq/QAEAP3yAQsgFCATIAxq/QAEAP3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBIgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASIAxqKwMAogsgAiATIAxqKwMAoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLCyAPQQFqIQ8gDyALSA0ACwsLvgEEAn8BewZ/AnsgAv0UIRcgA/0UIRggDCERIBEgDUgEQANAIAohEiASIAtIBEADQCARIAVsIBIgBGxqIRMgESAHbCASIAZsaiEUQQAgCUhBACAISEsEQCABIBRBBGpBCGxqIRUgACATQQhsaiEWIBYgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAWKwMAogsgAiAVKwMAoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsL2gIEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIARsIREgECAGbCESIAAgESAHakEIbGohEyABIBIgB2pBBCAFbGpBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFSAUIA1q/QAEAP3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAiAUIA1qKwMAoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsLhgIEAn8BewZ/AnsgAv0UIRcgA/0UIRggDCERIBEgDUgEQANAIAohEiASIAtIBEADQCARIAVsIBIgBGxqIRMgESAHbCASIAZsaiEUQQAgCUhBACAISEsEQCABIBRBCGxqIRUgACATQQhsaiEWIBYgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAWKwMAogsgAkQAAAAAAAAUQCAVKwMAoppEI6ehlqgGG0AgFSsDCKKgRFVVVVVVVQVAIBUrAxCioUQfDiRQCJD2PyAVKwMYoqBEAAAAAAAA4D8gFSsDIKKhoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsLkAUEAn8Bewl/AnsgAv0UIRkgA/0UIRogCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIARsIREgECAGbCESIAAgESAHakEIbGohEyABIBIgB2pBCGxqIRQgASASIAdqIAVqQQhsaiEVIAEgEiAHakECIAVsakEIbGohFiABIBIgB2pBAyAFbGpBCGxqIRcgASASIAdqQQQgBWxqQQhsaiEYQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBogEyANav0ABAD98gELIBn9DAAAAAAAABRAAAAAAAAAFEAgFCANav0ABAD98gH97QH9DCOnoZaoBhtAI6ehlqgGG0AgFSANav0ABAD98gH98AH9DFVVVVVVVQVAVVVVVVVVBUAgFiANav0ABAD98gH98QH9DB8OJFAIkPY/Hw4kUAiQ9j8gFyANav0ABAD98gH98AH9DAAAAAAAAOA/AAAAAAAA4D8gGCANav0ABAD98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEAAAAAAAAFEAgFCANaisDAKKaRCOnoZaoBhtAIBUgDWorAwCioERVVVVVVVUFQCAWIA1qKwMAoqFEHw4kUAiQ9j8gFyANaisDAKKgRAAAAAAAAOA/IBggDWorAwCioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLC4UCBAJ/AXsGfwJ7IAL9FCEXIAP9FCEYIAwhESARIA1IBEADQCAKIRIgEiALSARAA0AgESAFbCASIARsaiETIBEgB2wgEiAGbGohFEEAIAlIQQAgCEhLBEAgASAUQQhsaiEVIAAgE0EIbGohFiAWIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFisDAKILIAJEAAAAAAAA4D8gFSsDAKJEHw4kUAiQ9j8gFSsDCKKhRFVVVVVVVQVAIBUrAxCioEQjp6GWqAYbQCAVKwMYoqFEAAAAAAAAFEAgFSsDIKKgoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsLjAUEAn8Bewl/AnsgAv0UIRkgA/0UIRogCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIARsIREgECAGbCESIAAgESAHakEIbGohEyABIBIgB2pBCGxqIRQgASASIAdqIAVqQQhsaiEVIAEgEiAHakECIAVsakEIbGohFiABIBIgB2pBAyAFbGpBCGxqIRcgASASIAdqQQQgBWxqQQhsaiEYQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBogEyANav0ABAD98gELIBn9DAAAAAAAAOA/AAAAAAAA4D8gFCANav0ABAD98gH9DB8OJFAIkPY/Hw4kUAiQ9j8gFSANav0ABAD98gH98QH9DFVVVVVVVQVAVVVVVVVVBUAgFiANav0ABAD98gH98AH9DCOnoZaoBhtAI6ehlqgGG0AgFyANav0ABAD98gH98QH9DAAAAAAAABRAAAAAAAAAFEAgGCANav0ABAD98gH98AH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEAAAAAAAA4D8gFCANaisDAKJEHw4kUAiQ9j8gFSANaisDAKKhRFVVVVVVVQVAIBYgDWorAwCioEQjp6GWqAYbQCAXIA1qKwMAoqFEAAAAAAAAFEAgGCANaisDAKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsLowcEAn8BewZ/AnsgA/0UIRYgBP0UIRcgCyEQIBAgDEgEQANAIAkhESARIApIBEADQCAQIAZsIBEgBWxqIRJBACAISEEAIAdISwRAIAIgEkEIbGohEyAAIBJBCGxqIRQgASASQQhsaiEVIBQgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAUKwMAogsgAyAVKwMAokQAAAAAAAAUQCATKwMAoppEI6ehlqgGG0AgEysDCKKgRFVVVVVVVQVAIBMrAxCioUQfDiRQCJD2PyATKwMYoqBEAAAAAAAA4D8gEysDIKKhoqA5AwALQQEgCEhBASAHSEsEQCACIBJBAWpBAWtBCGxqIRMgACASQQFqQQhsaiEUIAEgEkEBakEIbGohFSAUIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFCsDAKILIAMgFSsDAKJE8MN2mBjb8z8gEysDAKKaRDmc+1aQ7vs/IBMrAxCioESyKBxMvnDoPyATKwMYoqFEQPAknp2T0D8gEysDIKKgoqA5AwALQQIgCEhBAiAHSEsEQCACIBJBAmpBAmtBCGxqIRMgACASQQJqQQhsaiEUIAEgEkECakEIbGohFSAUIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFCsDAKILIAMgFSsDAKJEAAAAAAAA2D8gEysDACATKwMgoaJEm6OYgqZi9T8gEysDCCATKwMYoaKhoqA5AwALQQMgCEhBAyAHSEsEQCACIBJBA2pBA2tBCGxqIRMgACASQQNqQQhsaiEUIAEgEkEDakEIbGohFSAUIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFCsDAKILIAMgFSsDAKJEQPAknp2T0D8gEysDAKKaRLIoHEy+cOg/IBMrAwiioEQ5nPtWkO77PyATKwMQoqFE8MN2mBjb8z8gEysDIKKgoqA5AwALQQQgCEhBBCAHSEsEQCAAIBJBBGpBCGxqIRMgASASQQRqQQhsaiEUIAIgEkEEakEEa0EIbGohFSATIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgEysDAKILIAMgFCsDAKJEAAAAAAAA4D8gFSsDAKJEHw4kUAiQ9j8gFSsDCKKhRFVVVVVVVQVAIBUrAxCioEQjp6GWqAYbQCAVKwMYoqFEAAAAAAAAFEAgFSsDIKKgoqA5AwALIBFBAWohESARIApIDQALCyAQQQFqIRAgECAMSA0ACwsLmhcEAn8Bewl/AnsgA/0UIRkgBP0UIRogCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIAZsIREgACARIAdqQQhsaiESIAEgESAHakEIbGohEyACIBEgB2pBCGxqIRQgAiARIAdqIAVqQQhsaiEVIAIgESAHakECIAVsakEIbGohFiACIBEgB2pBAyAFbGpBCGxqIRcgAiARIAdqQQQgBWxqQQhsaiEYQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCASIA1qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBogEiANav0ABAD98gELIBkgEyANav0ABAD98gH9DAAAAAAAABRAAAAAAAAAFEAgFCANav0ABAD98gH97QH9DCOnoZaoBhtAI6ehlqgGG0AgFSANav0ABAD98gH98AH9DFVVVVVVVQVAVVVVVVVVBUAgFiANav0ABAD98gH98QH9DB8OJFAIkPY/Hw4kUAiQ9j8gFyANav0ABAD98gH98AH9DAAAAAAAAOA/AAAAAAAA4D8gGCANav0ABAD98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCASIA1qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgEiANaisDAKILIAMgEyANaisDAKJEAAAAAAAAFEAgFCANaisDAKKaRCOnoZaoBhtAIBUgDWorAwCioERVVVVVVVUFQCAWIA1qKwMAoqFEHw4kUAiQ9j8gFyANaisDAKKgRAAAAAAAAOA/IBggDWorAwCioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBASAKSEEBIAlISwRAIBAgBmwgBWohESAAIBEgB2pBCGxqIRIgASARIAdqQQhsaiETIAIgESAHakF/IAVsakEIbGohFCACIBEgB2ogBWpBCGxqIRUgAiARIAdqQQIgBWxqQQhsaiEWIAIgESAHakEDIAVsakEIbGohF0EAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEiANaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAaIBIgDWr9AAQA/fIBCyAZIBMgDWr9AAQA/fIB/Qzww3aYGNvzP/DDdpgY2/M/IBQgDWr9AAQA/fIB/e0B/Qw5nPtWkO77Pzmc+1aQ7vs/IBUgDWr9AAQA/fIB/fAB/QyyKBxMvnDoP7IoHEy+cOg/IBYgDWr9AAQA/fIB/fEB/QxA8CSenZPQP0DwJJ6dk9A/IBcgDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEiANaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBIgDWorAwCiCyADIBMgDWorAwCiRPDDdpgY2/M/IBQgDWorAwCimkQ5nPtWkO77PyAVIA1qKwMAoqBEsigcTL5w6D8gFiANaisDAKKhREDwJJ6dk9A/IBcgDWorAwCioKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBAiAKSEECIAlISwRAIBAgBmxBAiAFbGohESAAIBEgB2pBCGxqIRIgASARIAdqQQhsaiETIAIgESAHakF+IAVsakEIbGohFCACIBEgB2pBAiAFbGpBCGxqIRUgAiARIAdqQX8gBWxqQQhsaiEWIAIgESAHaiAFakEIbGohF0EAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEiANaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAaIBIgDWr9AAQA/fIBCyAZIBMgDWr9AAQA/fIB/QwAAAAAAADYPwAAAAAAANg/IBQgDWr9AAQAIBUgDWr9AAQA/fEB/fIB/Qybo5iCpmL1P5ujmIKmYvU/IBYgDWr9AAQAIBcgDWr9AAQA/fEB/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEiANaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBIgDWorAwCiCyADIBMgDWorAwCiRAAAAAAAANg/IBQgDWorAwAgFSANaisDAKGiRJujmIKmYvU/IBYgDWorAwAgFyANaisDAKGioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBAyAKSEEDIAlISwRAIBAgBmxBAyAFbGohESAAIBEgB2pBCGxqIRIgASARIAdqQQhsaiETIAIgESAHakF9IAVsakEIbGohFCACIBEgB2pBfiAFbGpBCGxqIRUgAiARIAdqQX8gBWxqQQhsaiEWIAIgESAHaiAFakEIbGohF0EAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEiANaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAaIBIgDWr9AAQA/fIBCyAZIBMgDWr9AAQA/fIB/QxA8CSenZPQP0DwJJ6dk9A/IBQgDWr9AAQA/fIB/e0B/QyyKBxMvnDoP7IoHEy+cOg/IBUgDWr9AAQA/fIB/fAB/Qw5nPtWkO77Pzmc+1aQ7vs/IBYgDWr9AAQA/fIB/fEB/Qzww3aYGNvzP/DDdpgY2/M/IBcgDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEiANaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBIgDWorAwCiCyADIBMgDWorAwCiREDwJJ6dk9A/IBQgDWorAwCimkSyKBxMvnDoPyAVIA1qKwMAoqBEOZz7VpDu+z8gFiANaisDAKKhRPDDdpgY2/M/IBcgDWorAwCioKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBBCAKSEEEIAlISwRAIBAgBmxBBCAFbGohESAAIBEgB2pBCGxqIRIgASARIAdqQQhsaiETIAIgESAHakF8IAVsakEIbGohFCACIBEgB2pBfSAFbGpBCGxqIRUgAiARIAdqQX4gBWxqQQhsaiEWIAIgESAHakF/IAVsakEIbGohFyACIBEgB2pBCGxqIRhBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBIgDWogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGiASIA1q/QAEAP3yAQsgGSATIA1q/QAEAP3yAf0MAAAAAAAA4D8AAAAAAADgPyAUIA1q/QAEAP3yAf0MHw4kUAiQ9j8fDiRQCJD2PyAVIA1q/QAEAP3yAf3xAf0MVVVVVVVVBUBVVVVVVVUFQCAWIA1q/QAEAP3yAf3wAf0MI6ehlqgGG0Ajp6GWqAYbQCAXIA1q/QAEAP3yAf3xAf0MAAAAAAAAFEAAAAAAAAAUQCAYIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBIgDWogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCASIA1qKwMAogsgAyATIA1qKwMAokQAAAAAAADgPyAUIA1qKwMAokQfDiRQCJD2PyAVIA1qKwMAoqFEVVVVVVVVBUAgFiANaisDAKKgRCOnoZaoBhtAIBcgDWorAwCioUQAAAAAAAAUQCAYIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCwvzCAQCfwF7B38EeyAE/RQhGiAF/RQhGyAG/RQhHCAH/RQhHSAOIRMgEyAPSARAA0AgDCEUIBQgDUgEQANAIBMgCWwgFCAIbGohFUEAIAtIQQAgCkhLBEAgAiAVQQhsaiEWIAAgFUEIbGohFyABIBVBCGxqIRggAyAVQQhsaiEZIBcgBUQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBSAXKwMAogsgBiAYKwMAoqAgB0QAAAAAAAAAAGEEfCAEBSAEIBkrAwCiC0QAAAAAAAAUQCAWKwMAokQjp6GWqAYbQCAWKwMIoqBEVVVVVVVVBUAgFisDEKKhRB8OJFAIkPY/IBYrAxiioEQAAAAAAADgPyAWKwMgoqGioDkDAAtBASALSEEBIApISwRAIAIgFUEBakEBa0EIbGohFiAAIBVBAWpBCGxqIRcgASAVQQFqQQhsaiEYIAMgFUEBakEIbGohGSAXIAVEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAUgFysDAKILIAYgGCsDAKKgIAdEAAAAAAAAAABhBHwgBAUgBCAZKwMAogtE8MN2mBjb8z8gFisDAKKaRDmc+1aQ7vs/IBYrAxCioESyKBxMvnDoPyAWKwMYoqFEQPAknp2T0D8gFisDIKKgoqA5AwALQQIgC0hBAiAKSEsEQCACIBVBAmpBAmtBCGxqIRYgACAVQQJqQQhsaiEXIAEgFUECakEIbGohGCADIBVBAmpBCGxqIRkgFyAFRAAAAAAAAAAAYQR8RAAAAAAAAAAABSAFIBcrAwCiCyAGIBgrAwCioCAHRAAAAAAAAAAAYQR8IAQFIAQgGSsDAKILRAAAAAAAANg/IBYrAwAgFisDIKGiRJujmIKmYvU/IBYrAwggFisDGKGioaKgOQMAC0EDIAtIQQMgCkhLBEAgAiAVQQNqQQNrQQhsaiEWIAAgFUEDakEIbGohFyABIBVBA2pBCGxqIRggAyAVQQNqQQhsaiEZIBcgBUQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBSAXKwMAogsgBiAYKwMAoqAgB0QAAAAAAAAAAGEEfCAEBSAEIBkrAwCiC0RA8CSenZPQPyAWKwMAoppEsigcTL5w6D8gFisDCKKgRDmc+1aQ7vs/IBYrAxCioUTww3aYGNvzPyAWKwMgoqCioDkDAAtBBCALSEEEIApISwRAIAAgFUEEakEIbGohFiABIBVBBGpBCGxqIRcgAyAVQQRqQQhsaiEYIAIgFUEEakEEa0EIbGohGSAWIAVEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAUgFisDAKILIAYgFysDAKKgIAdEAAAAAAAAAABhBHwgBAUgBCAYKwMAogtEAAAAAAAA4D8gGSsDAKJEHw4kUAiQ9j8gGSsDCKKhRFVVVVVVVQVAIBkrAxCioEQjp6GWqAYbQCAZKwMYoqFEAAAAAAAAFEAgGSsDIKKhoqA5AwALIBRBAWohFCAUIA1IDQALCyATQQFqIRMgEyAPSA0ACwsL+xUEAn8Bewl/AnsgA/0UIRkgBP0UIRogCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIAZsIREgACARIAdqQQhsaiESIAIgESAHakEIbGohEyABIBEgB2pBCGxqIRQgASARIAdqIAVqQQhsaiEVIAEgESAHakECIAVsakEIbGohFiABIBEgB2pBAyAFbGpBCGxqIRcgASARIAdqQQQgBWxqQQhsaiEYQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCASIA1qIBIgDWr9AAQAIAREAAAAAAAAAABhBHsgGQUgGSATIA1q/QAEAP3yAQv9DAAAAAAAABRAAAAAAAAAFEAgFCANav0ABAD98gH9DCOnoZaoBhtAI6ehlqgGG0AgFSANav0ABAD98gH98AH9DFVVVVVVVQVAVVVVVVVVBUAgFiANav0ABAD98gH98QH9DB8OJFAIkPY/Hw4kUAiQ9j8gFyANav0ABAD98gH98AH9DAAAAAAAAOA/AAAAAAAA4D8gGCANav0ABAD98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCASIA1qIBIgDWorAwAgBEQAAAAAAAAAAGEEfCADBSADIBMgDWorAwCiC0QAAAAAAAAUQCAUIA1qKwMAokQjp6GWqAYbQCAVIA1qKwMAoqBEVVVVVVVVBUAgFiANaisDAKKhRB8OJFAIkPY/IBcgDWorAwCioEQAAAAAAADgPyAYIA1qKwMAoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQEgCkhBASAJSEsEQCAQIAZsIAVqIREgACARIAdqQQhsaiESIAIgESAHakEIbGohEyABIBEgB2pBfyAFbGpBCGxqIRQgASARIAdqIAVqQQhsaiEVIAEgESAHakECIAVsakEIbGohFiABIBEgB2pBAyAFbGpBCGxqIRdBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBIgDWogEiANav0ABAAgBEQAAAAAAAAAAGEEeyAZBSAZIBMgDWr9AAQA/fIBC/0M8MN2mBjb8z/ww3aYGNvzPyAUIA1q/QAEAP3yAf3tAf0MOZz7VpDu+z85nPtWkO77PyAVIA1q/QAEAP3yAf3wAf0MsigcTL5w6D+yKBxMvnDoPyAWIA1q/QAEAP3yAf3xAf0MQPAknp2T0D9A8CSenZPQPyAXIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBIgDWogEiANaisDACAERAAAAAAAAAAAYQR8IAMFIAMgEyANaisDAKILRPDDdpgY2/M/IBQgDWorAwCimkQ5nPtWkO77PyAVIA1qKwMAoqBEsigcTL5w6D8gFiANaisDAKKhREDwJJ6dk9A/IBcgDWorAwCioKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBAiAKSEECIAlISwRAIBAgBmxBAiAFbGohESAAIBEgB2pBCGxqIRIgAiARIAdqQQhsaiETIAEgESAHakF+IAVsakEIbGohFCABIBEgB2pBAiAFbGpBCGxqIRUgASARIAdqQX8gBWxqQQhsaiEWIAEgESAHaiAFakEIbGohF0EAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEiANaiASIA1q/QAEACAERAAAAAAAAAAAYQR7IBkFIBkgEyANav0ABAD98gEL/QwAAAAAAADYPwAAAAAAANg/IBQgDWr9AAQAIBUgDWr9AAQA/fEB/fIB/Qybo5iCpmL1P5ujmIKmYvU/IBYgDWr9AAQAIBcgDWr9AAQA/fEB/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEiANaiASIA1qKwMAIAREAAAAAAAAAABhBHwgAwUgAyATIA1qKwMAogtEAAAAAAAA2D8gFCANaisDACAVIA1qKwMAoaJEm6OYgqZi9T8gFiANaisDACAXIA1qKwMAoaKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EDIApIQQMgCUhLBEAgECAGbEEDIAVsaiERIAAgESAHakEIbGohEiACIBEgB2pBCGxqIRMgASARIAdqQX0gBWxqQQhsaiEUIAEgESAHakF+IAVsakEIbGohFSABIBEgB2pBfyAFbGpBCGxqIRYgASARIAdqIAVqQQhsaiEXQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCASIA1qIBIgDWr9AAQAIAREAAAAAAAAAABhBHsgGQUgGSATIA1q/QAEAP3yAQv9DEDwJJ6dk9A/QPAknp2T0D8gFCANav0ABAD98gH97QH9DLIoHEy+cOg/sigcTL5w6D8gFSANav0ABAD98gH98AH9DDmc+1aQ7vs/OZz7VpDu+z8gFiANav0ABAD98gH98QH9DPDDdpgY2/M/8MN2mBjb8z8gFyANav0ABAD98gH98AH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCASIA1qIBIgDWorAwAgBEQAAAAAAAAAAGEEfCADBSADIBMgDWorAwCiC0RA8CSenZPQPyAUIA1qKwMAoppEsigcTL5w6D8gFSANaisDAKKgRDmc+1aQ7vs/IBYgDWorAwCioUTww3aYGNvzPyAXIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQQgCkhBBCAJSEsEQCAQIAZsQQQgBWxqIREgACARIAdqQQhsaiESIAIgESAHakEIbGohEyABIBEgB2pBfCAFbGpBCGxqIRQgASARIAdqQX0gBWxqQQhsaiEVIAEgESAHakF+IAVsakEIbGohFiABIBEgB2pBfyAFbGpBCGxqIRcgASARIAdqQQhsaiEYQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCASIA1qIBIgDWr9AAQAIAREAAAAAAAAAABhBHsgGQUgGSATIA1q/QAEAP3yAQv9DAAAAAAAAOA/AAAAAAAA4D8gFCANav0ABAD98gH9DB8OJFAIkPY/Hw4kUAiQ9j8gFSANav0ABAD98gH98QH9DFVVVVVVVQVAVVVVVVVVBUAgFiANav0ABAD98gH98AH9DCOnoZaoBhtAI6ehlqgGG0AgFyANav0ABAD98gH98QH9DAAAAAAAABRAAAAAAAAAFEAgGCANav0ABAD98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCASIA1qIBIgDWorAwAgBEQAAAAAAAAAAGEEfCADBSADIBMgDWorAwCiC0QAAAAAAADgPyAUIA1qKwMAokQfDiRQCJD2PyAVIA1qKwMAoqFEVVVVVVVVBUAgFiANaisDAKKgRCOnoZaoBhtAIBcgDWorAwCioUQAAAAAAAAUQCAYIA1qKwMAoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCws=",
};
