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
/** dest = D1 · src, along axis 0 of each element. */
function gradientX(dest, src, length) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    length |= 0;
    for (let i = 0, end = length; i < end; i += 5) {
        dest[i] = -5 * src[i] + 6.75650248872424 * src[(i + 1) | 0] - 2.6666666666666665 * src[(i + 2) | 0]
            + 1.4101641779424268 * src[(i + 3) | 0] - 0.5 * src[(i + 4) | 0];
    }
    for (let i = 1, end = length; i < end; i += 5) {
        dest[i] = -1.2409902530309829 * src[(i - 1) | 0] + 1.7457431218879391 * src[(i + 1) | 0]
            - 0.7637626158259734 * src[(i + 2) | 0] + 0.25900974696901713 * src[(i + 3) | 0];
    }
    for (let i = 2, end = length; i < end; i += 5) {
        dest[i] = 0.375 * (src[(i - 2) | 0] - src[(i + 2) | 0]) - 1.3365845776954532 * (src[(i - 1) | 0]
            - src[(i + 1) | 0]);
    }
    for (let i = 3, end = length; i < end; i += 5) {
        dest[i] = -0.25900974696901713 * src[(i - 3) | 0] + 0.7637626158259734 * src[(i - 2) | 0]
            - 1.7457431218879391 * src[(i - 1) | 0] + 1.2409902530309829 * src[(i + 1) | 0];
    }
    for (let i = 4, end = length; i < end; i += 5) {
        dest[i] = 0.5 * src[(i - 4) | 0] - 1.4101641779424268 * src[(i - 3) | 0] + 2.6666666666666665 * src[(i - 2) | 0]
            - 6.75650248872424 * src[(i - 1) | 0] + 5 * src[i];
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
    for (let i = 0, end = length; i < end; i += 5) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + scale[i] * (5 * src[i]
            + 6.75650248872424 * src[(i + 1) | 0] - 2.6666666666666665 * src[(i + 2) | 0]
            + 1.4101641779424268 * src[(i + 3) | 0] - 0.5 * src[(i + 4) | 0]);
    }
    for (let i = 1, end = length; i < end; i += 5) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
            + scale[i] * (-1.2409902530309829 * src[(i - 1) | 0] + 1.7457431218879391 * src[(i + 1) | 0]
                - 0.7637626158259734 * src[(i + 2) | 0] + 0.25900974696901713 * src[(i + 3) | 0]);
    }
    for (let i = 2, end = length; i < end; i += 5) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + scale[i] * (0.375 * (src[(i - 2) | 0]
            - src[(i + 2) | 0]) - 1.3365845776954532 * (src[(i - 1) | 0] - src[(i + 1) | 0]));
    }
    for (let i = 3, end = length; i < end; i += 5) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
            + scale[i] * (-0.25900974696901713 * src[(i - 3) | 0] + 0.7637626158259734 * src[(i - 2) | 0]
                - 1.7457431218879391 * src[(i - 1) | 0] + 1.2409902530309829 * src[(i + 1) | 0]);
    }
    for (let i = 4, end = length; i < end; i += 5) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + scale[i] * (0.5 * src[(i - 4) | 0]
            - 1.4101641779424268 * src[(i - 3) | 0] + 2.6666666666666665 * src[(i - 2) | 0]
            - 6.75650248872424 * src[(i - 1) | 0] - 5 * src[i]);
    }
}
/** dest = D1 · src, along axis 1 of each element. */
function gradientY(dest, src, length) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    length |= 0;
    for (let slab = 0; slab < Math.floor(length / 25); slab++) {
        for (let i = slab * 25, end = slab * 25 + 5; i < end; i++) {
            dest[i] = -5 * src[i] + 6.75650248872424 * src[(i + 5) | 0] - 2.6666666666666665 * src[(i + 10) | 0]
                + 1.4101641779424268 * src[(i + 15) | 0] - 0.5 * src[(i + 20) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 25); slab++) {
        for (let i = slab * 25 + 5, end = slab * 25 + 5 + 5; i < end; i++) {
            dest[i] = -1.2409902530309829 * src[(i - 5) | 0] + 1.7457431218879391 * src[(i + 5) | 0]
                - 0.7637626158259734 * src[(i + 10) | 0] + 0.25900974696901713 * src[(i + 15) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 25); slab++) {
        for (let i = slab * 25 + 10, end = slab * 25 + 10 + 5; i < end; i++) {
            dest[i] = 0.375 * (src[(i - 10) | 0] - src[(i + 10) | 0]) - 1.3365845776954532 * (src[(i - 5) | 0]
                - src[(i + 5) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 25); slab++) {
        for (let i = slab * 25 + 15, end = slab * 25 + 15 + 5; i < end; i++) {
            dest[i] = -0.25900974696901713 * src[(i - 15) | 0] + 0.7637626158259734 * src[(i - 10) | 0]
                - 1.7457431218879391 * src[(i - 5) | 0] + 1.2409902530309829 * src[(i + 5) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 25); slab++) {
        for (let i = slab * 25 + 20, end = slab * 25 + 20 + 5; i < end; i++) {
            dest[i] = 0.5 * src[(i - 20) | 0] - 1.4101641779424268 * src[(i - 15) | 0]
                + 2.6666666666666665 * src[(i - 10) | 0] - 6.75650248872424 * src[(i - 5) | 0] + 5 * src[i];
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
    for (let slab = 0; slab < Math.floor(length / 25); slab++) {
        for (let i = slab * 25, end = slab * 25 + 5; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (5 * src[i] + 6.75650248872424 * src[(i + 5) | 0]
                - 2.6666666666666665 * src[(i + 10) | 0] + 1.4101641779424268 * src[(i + 15) | 0] - 0.5 * src[(i + 20) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 25); slab++) {
        for (let i = slab * 25 + 5, end = slab * 25 + 5 + 5; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (-1.2409902530309829 * src[(i - 5) | 0] + 1.7457431218879391 * src[(i + 5) | 0]
                - 0.7637626158259734 * src[(i + 10) | 0] + 0.25900974696901713 * src[(i + 15) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 25); slab++) {
        for (let i = slab * 25 + 10, end = slab * 25 + 10 + 5; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (0.375 * (src[(i - 10) | 0] - src[(i + 10) | 0])
                - 1.3365845776954532 * (src[(i - 5) | 0] - src[(i + 5) | 0]));
        }
    }
    for (let slab = 0; slab < Math.floor(length / 25); slab++) {
        for (let i = slab * 25 + 15, end = slab * 25 + 15 + 5; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (-0.25900974696901713 * src[(i - 15) | 0]
                + 0.7637626158259734 * src[(i - 10) | 0] - 1.7457431218879391 * src[(i - 5) | 0]
                + 1.2409902530309829 * src[(i + 5) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 25); slab++) {
        for (let i = slab * 25 + 20, end = slab * 25 + 20 + 5; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (0.5 * src[(i - 20) | 0] - 1.4101641779424268 * src[(i - 15) | 0]
                + 2.6666666666666665 * src[(i - 10) | 0] - 6.75650248872424 * src[(i - 5) | 0] - 5 * src[i]);
        }
    }
}
/** dest = D1 · src, along axis 2 of each element. */
function gradientZ(dest, src, length) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    length |= 0;
    for (let slab = 0; slab < Math.floor(length / 125); slab++) {
        for (let i = slab * 125, end = slab * 125 + 25; i < end; i++) {
            dest[i] = -5 * src[i] + 6.75650248872424 * src[(i + 25) | 0] - 2.6666666666666665 * src[(i + 50) | 0]
                + 1.4101641779424268 * src[(i + 75) | 0] - 0.5 * src[(i + 100) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 125); slab++) {
        for (let i = slab * 125 + 25, end = slab * 125 + 25 + 25; i < end; i++) {
            dest[i] = -1.2409902530309829 * src[(i - 25) | 0] + 1.7457431218879391 * src[(i + 25) | 0]
                - 0.7637626158259734 * src[(i + 50) | 0] + 0.25900974696901713 * src[(i + 75) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 125); slab++) {
        for (let i = slab * 125 + 50, end = slab * 125 + 50 + 25; i < end; i++) {
            dest[i] = 0.375 * (src[(i - 50) | 0] - src[(i + 50) | 0]) - 1.3365845776954532 * (src[(i - 25) | 0]
                - src[(i + 25) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 125); slab++) {
        for (let i = slab * 125 + 75, end = slab * 125 + 75 + 25; i < end; i++) {
            dest[i] = -0.25900974696901713 * src[(i - 75) | 0] + 0.7637626158259734 * src[(i - 50) | 0]
                - 1.7457431218879391 * src[(i - 25) | 0] + 1.2409902530309829 * src[(i + 25) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 125); slab++) {
        for (let i = slab * 125 + 100, end = slab * 125 + 100 + 25; i < end; i++) {
            dest[i] = 0.5 * src[(i - 100) | 0] - 1.4101641779424268 * src[(i - 75) | 0]
                + 2.6666666666666665 * src[(i - 50) | 0] - 6.75650248872424 * src[(i - 25) | 0] + 5 * src[i];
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
    for (let slab = 0; slab < Math.floor(length / 125); slab++) {
        for (let i = slab * 125, end = slab * 125 + 25; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (5 * src[i] + 6.75650248872424 * src[(i + 25) | 0]
                - 2.6666666666666665 * src[(i + 50) | 0] + 1.4101641779424268 * src[(i + 75) | 0] - 0.5 * src[(i + 100) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 125); slab++) {
        for (let i = slab * 125 + 25, end = slab * 125 + 25 + 25; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (-1.2409902530309829 * src[(i - 25) | 0] + 1.7457431218879391 * src[(i + 25) | 0]
                - 0.7637626158259734 * src[(i + 50) | 0] + 0.25900974696901713 * src[(i + 75) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 125); slab++) {
        for (let i = slab * 125 + 50, end = slab * 125 + 50 + 25; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (0.375 * (src[(i - 50) | 0] - src[(i + 50) | 0])
                - 1.3365845776954532 * (src[(i - 25) | 0] - src[(i + 25) | 0]));
        }
    }
    for (let slab = 0; slab < Math.floor(length / 125); slab++) {
        for (let i = slab * 125 + 75, end = slab * 125 + 75 + 25; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (-0.25900974696901713 * src[(i - 75) | 0]
                + 0.7637626158259734 * src[(i - 50) | 0] - 1.7457431218879391 * src[(i - 25) | 0]
                + 1.2409902530309829 * src[(i + 25) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 125); slab++) {
        for (let i = slab * 125 + 100, end = slab * 125 + 100 + 25; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (0.5 * src[(i - 100) | 0] - 1.4101641779424268 * src[(i - 75) | 0]
                + 2.6666666666666665 * src[(i - 50) | 0] - 6.75650248872424 * src[(i - 25) | 0] - 5 * src[i]);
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
    wasm: "AGFzbQEAAAABaQlgDH9/fHx/f39/f39/fwBgDn9/fHx/f39/f39/f39/AGANf398fH9/f39/f39/fwBgA39/fwBgBX9/f3x/AGAHf39/f3x8fwBgCH9/f39/fHx/AGAEf39/fwBgC39/f39/f398fHx/AAIWAQdieXBhcnRzBm1lbW9yeQIDAICABAMaGQAAAAAAAAAAAQABAgECAQIDBAUDBgcDCAcHuwIZBmFwcGx5WAAABmFwcGx5WQABB3NlY29uZFgAAgdzZWNvbmRZAAMFbm9ybVgABAVub3JtWQAFDGludmVyc2VOb3JtWAAGDGludmVyc2VOb3JtWQAHCmxlZnRWYWx1ZVgACApsZWZ0VmFsdWVZAAkLcmlnaHRWYWx1ZVgACgtyaWdodFZhbHVlWQALD2xlZnREZXJpdmF0aXZlWAAMD2xlZnREZXJpdmF0aXZlWQANEHJpZ2h0RGVyaXZhdGl2ZVgADhByaWdodERlcml2YXRpdmVZAA8JZ3JhZGllbnRYABAFZmx1eDEAEQtkaXZlcmdlbmNlWAASCWdyYWRpZW50WQATBWZsdXgyABQLZGl2ZXJnZW5jZVkAFQlncmFkaWVudFoAFgVmbHV4MwAXC2RpdmVyZ2VuY2VaABgKk+0BGcQGBAJ/AXsFfwJ7IAL9FCEUIAP9FCEVIAohDyAPIAtIBEADQCAIIRAgECAJSARAA0AgDyAFbCAQIARsaiERQQAgB0hBACAGSEsEQCABIBFBCGxqIRIgACARQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQAAAAAAAAUwCASKwMAokQjp6GWqAYbQCASKwMIoqBEVVVVVVVVBUAgEisDEKKhRB8OJFAIkPY/IBIrAxiioEQAAAAAAADgPyASKwMgoqGioDkDAAtBASAHSEEBIAZISwRAIAEgEUEBakEBa0EIbGohEiAAIBFBAWpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRPDDdpgY2/O/IBIrAwCiRDmc+1aQ7vs/IBIrAxCioESyKBxMvnDoPyASKwMYoqFEQPAknp2T0D8gEisDIKKgoqA5AwALQQIgB0hBAiAGSEsEQCABIBFBAmpBAmtBCGxqIRIgACARQQJqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQAAAAAAADYPyASKwMAIBIrAyChokSbo5iCpmL1PyASKwMIIBIrAxihoqGioDkDAAtBAyAHSEEDIAZISwRAIAEgEUEDakEDa0EIbGohEiAAIBFBA2pBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACREDwJJ6dk9C/IBIrAwCiRLIoHEy+cOg/IBIrAwiioEQ5nPtWkO77PyASKwMQoqFE8MN2mBjb8z8gEisDIKKgoqA5AwALQQQgB0hBBCAGSEsEQCAAIBFBBGpBCGxqIRIgASARQQRqQQRrQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQAAAAAAADgPyATKwMAokQfDiRQCJD2PyATKwMIoqFEVVVVVVVVBUAgEysDEKKgRCOnoZaoBhtAIBMrAxiioUQAAAAAAAAUQCATKwMgoqCioDkDAAsgEEEBaiEQIBAgCUgNAAsLIA9BAWohDyAPIAtIDQALCwvkFQQCfwF7CH8CeyAC/RQhFyAD/RQhGCAKIQ8gDyALSARAA0BBACAJSEEAIAhISwRAIA8gBWwhECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESIAEgECAGaiAEakEIbGohEyABIBAgBmpBAiAEbGpBCGxqIRQgASAQIAZqQQMgBGxqQQhsaiEVIAEgECAGakEEIARsakEIbGohFkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAYIBEgDGr9AAQA/fIBCyAX/QwAAAAAAAAUwAAAAAAAABTAIBIgDGr9AAQA/fIB/Qwjp6GWqAYbQCOnoZaoBhtAIBMgDGr9AAQA/fIB/fAB/QxVVVVVVVUFQFVVVVVVVQVAIBQgDGr9AAQA/fIB/fEB/QwfDiRQCJD2Px8OJFAIkPY/IBUgDGr9AAQA/fIB/fAB/QwAAAAAAADgPwAAAAAAAOA/IBYgDGr9AAQA/fIB/fEB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAABTAIBIgDGorAwCiRCOnoZaoBhtAIBMgDGorAwCioERVVVVVVVUFQCAUIAxqKwMAoqFEHw4kUAiQ9j8gFSAMaisDAKKgRAAAAAAAAOA/IBYgDGorAwCioaKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBASAJSEEBIAhISwRAIA8gBWwgBGohECAAIBAgBmpBCGxqIREgASAQIAZqQX8gBGxqQQhsaiESIAEgECAGaiAEakEIbGohEyABIBAgBmpBAiAEbGpBCGxqIRQgASAQIAZqQQMgBGxqQQhsaiEVQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBggESAMav0ABAD98gELIBf9DPDDdpgY2/O/8MN2mBjb878gEiAMav0ABAD98gH9DDmc+1aQ7vs/OZz7VpDu+z8gEyAMav0ABAD98gH98AH9DLIoHEy+cOg/sigcTL5w6D8gFCAMav0ABAD98gH98QH9DEDwJJ6dk9A/QPAknp2T0D8gFSAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJE8MN2mBjb878gEiAMaisDAKJEOZz7VpDu+z8gEyAMaisDAKKgRLIoHEy+cOg/IBQgDGorAwCioURA8CSenZPQPyAVIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQIgCUhBAiAISEsEQCAPIAVsQQIgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF+IARsakEIbGohEiABIBAgBmpBAiAEbGpBCGxqIRMgASAQIAZqQX8gBGxqQQhsaiEUIAEgECAGaiAEakEIbGohFUEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAYIBEgDGr9AAQA/fIBCyAX/QwAAAAAAADYPwAAAAAAANg/IBIgDGr9AAQAIBMgDGr9AAQA/fEB/fIB/Qybo5iCpmL1P5ujmIKmYvU/IBQgDGr9AAQAIBUgDGr9AAQA/fEB/fIB/fEB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAANg/IBIgDGorAwAgEyAMaisDAKGiRJujmIKmYvU/IBQgDGorAwAgFSAMaisDAKGioaKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAyAJSEEDIAhISwRAIA8gBWxBAyAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQX0gBGxqQQhsaiESIAEgECAGakF+IARsakEIbGohEyABIBAgBmpBfyAEbGpBCGxqIRQgASAQIAZqIARqQQhsaiEVQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBggESAMav0ABAD98gELIBf9DEDwJJ6dk9C/QPAknp2T0L8gEiAMav0ABAD98gH9DLIoHEy+cOg/sigcTL5w6D8gEyAMav0ABAD98gH98AH9DDmc+1aQ7vs/OZz7VpDu+z8gFCAMav0ABAD98gH98QH9DPDDdpgY2/M/8MN2mBjb8z8gFSAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEQPAknp2T0L8gEiAMaisDAKJEsigcTL5w6D8gEyAMaisDAKKgRDmc+1aQ7vs/IBQgDGorAwCioUTww3aYGNvzPyAVIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQQgCUhBBCAISEsEQCAPIAVsQQQgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF8IARsakEIbGohEiABIBAgBmpBfSAEbGpBCGxqIRMgASAQIAZqQX4gBGxqQQhsaiEUIAEgECAGakF/IARsakEIbGohFSABIBAgBmpBCGxqIRZBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGCARIAxq/QAEAP3yAQsgF/0MAAAAAAAA4D8AAAAAAADgPyASIAxq/QAEAP3yAf0MHw4kUAiQ9j8fDiRQCJD2PyATIAxq/QAEAP3yAf3xAf0MVVVVVVVVBUBVVVVVVVUFQCAUIAxq/QAEAP3yAf3wAf0MI6ehlqgGG0Ajp6GWqAYbQCAVIAxq/QAEAP3yAf3xAf0MAAAAAAAAFEAAAAAAAAAUQCAWIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAADgPyASIAxqKwMAokQfDiRQCJD2PyATIAxqKwMAoqFEVVVVVVVVBUAgFCAMaisDAKKgRCOnoZaoBhtAIBUgDGorAwCioUQAAAAAAAAUQCAWIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLIA9BAWohDyAPIAtIDQALCwv0BgQCfwF7BX8CeyAC/RQhFCAD/RQhFSAKIQ8gDyALSARAA0AgCCEQIBAgCUgEQANAIA8gBWwgECAEbGohEUEAIAdIQQAgBkhLBEAgASARQQhsaiESIAAgEUEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEAAAAAAAALkAgEisDAKJEBeijG6lvPEAgEisDCKKhRFVVVVVVVTVAIBIrAxCioESh2mJzWMsoQCASKwMYoqFEAAAAAAAAEkAgEisDIKKgoqA5AwALQQEgB0hBASAGSEsEQCABIBFBAWpBAWtBCGxqIRIgACARQQFqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTk1s8Ka78cQCASKwMAokRVVVVVVVUnQCASKwMIoqFEVVVVVVVVFUAgEisDEKKgRKuqqqqqqvI/IBIrAxiioUTCkQJTTwnUPyASKwMgoqCioDkDAAtBAiAHSEECIAZISwRAIAEgEUECakECa0EIbGohEiAAIBFBAmpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRAAAAAAAAOi/IBIrAwAgEisDIKCiRFVVVVVVVRBAIBIrAwggEisDGKCioESrqqqqqqoaQCASKwMQoqGioDkDAAtBAyAHSEEDIAZISwRAIAEgEUEDakEDa0EIbGohEiAAIBFBA2pBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRMKRAlNPCdQ/IBIrAwCiRKuqqqqqqvI/IBIrAwiioURVVVVVVVUVQCASKwMQoqBEVVVVVVVVJ0AgEisDGKKhROTWzwprvxxAIBIrAyCioKKgOQMAC0EEIAdIQQQgBkhLBEAgACARQQRqQQhsaiESIAEgEUEEakEEa0EIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEAAAAAAAAEkAgEysDAKJEodpic1jLKEAgEysDCKKhRFVVVVVVVTVAIBMrAxCioEQF6KMbqW88QCATKwMYoqFEAAAAAAAALkAgEysDIKKgoqA5AwALIBBBAWohECAQIAlIDQALCyAPQQFqIQ8gDyALSA0ACwsLpxcEAn8Bewh/AnsgAv0UIRcgA/0UIRggCiEPIA8gC0gEQANAQQAgCUhBACAISEsEQCAPIAVsIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEiABIBAgBmogBGpBCGxqIRMgASAQIAZqQQIgBGxqQQhsaiEUIAEgECAGakEDIARsakEIbGohFSABIBAgBmpBBCAEbGpBCGxqIRZBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGCARIAxq/QAEAP3yAQsgF/0MAAAAAAAALkAAAAAAAAAuQCASIAxq/QAEAP3yAf0MBeijG6lvPEAF6KMbqW88QCATIAxq/QAEAP3yAf3xAf0MVVVVVVVVNUBVVVVVVVU1QCAUIAxq/QAEAP3yAf3wAf0Modpic1jLKECh2mJzWMsoQCAVIAxq/QAEAP3yAf3xAf0MAAAAAAAAEkAAAAAAAAASQCAWIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAAAuQCASIAxqKwMAokQF6KMbqW88QCATIAxqKwMAoqFEVVVVVVVVNUAgFCAMaisDAKKgRKHaYnNYyyhAIBUgDGorAwCioUQAAAAAAAASQCAWIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQEgCUhBASAISEsEQCAPIAVsIARqIRAgACAQIAZqQQhsaiERIAEgECAGakF/IARsakEIbGohEiABIBAgBmpBCGxqIRMgASAQIAZqIARqQQhsaiEUIAEgECAGakECIARsakEIbGohFSABIBAgBmpBAyAEbGpBCGxqIRZBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGCARIAxq/QAEAP3yAQsgF/0M5NbPCmu/HEDk1s8Ka78cQCASIAxq/QAEAP3yAf0MVVVVVVVVJ0BVVVVVVVUnQCATIAxq/QAEAP3yAf3xAf0MVVVVVVVVFUBVVVVVVVUVQCAUIAxq/QAEAP3yAf3wAf0Mq6qqqqqq8j+rqqqqqqryPyAVIAxq/QAEAP3yAf3xAf0MwpECU08J1D/CkQJTTwnUPyAWIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkTk1s8Ka78cQCASIAxqKwMAokRVVVVVVVUnQCATIAxqKwMAoqFEVVVVVVVVFUAgFCAMaisDAKKgRKuqqqqqqvI/IBUgDGorAwCioUTCkQJTTwnUPyAWIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQIgCUhBAiAISEsEQCAPIAVsQQIgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF+IARsakEIbGohEiABIBAgBmpBAiAEbGpBCGxqIRMgASAQIAZqQX8gBGxqQQhsaiEUIAEgECAGaiAEakEIbGohFSABIBAgBmpBCGxqIRZBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGCARIAxq/QAEAP3yAQsgF/0MAAAAAAAA6L8AAAAAAADovyASIAxq/QAEACATIAxq/QAEAP3wAf3yAf0MVVVVVVVVEEBVVVVVVVUQQCAUIAxq/QAEACAVIAxq/QAEAP3wAf3yAf3wAf0Mq6qqqqqqGkCrqqqqqqoaQCAWIAxq/QAEAP3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAADovyASIAxqKwMAIBMgDGorAwCgokRVVVVVVVUQQCAUIAxqKwMAIBUgDGorAwCgoqBEq6qqqqqqGkAgFiAMaisDAKKhoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EDIAlIQQMgCEhLBEAgDyAFbEEDIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBfSAEbGpBCGxqIRIgASAQIAZqQX4gBGxqQQhsaiETIAEgECAGakF/IARsakEIbGohFCABIBAgBmpBCGxqIRUgASAQIAZqIARqQQhsaiEWQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBggESAMav0ABAD98gELIBf9DMKRAlNPCdQ/wpECU08J1D8gEiAMav0ABAD98gH9DKuqqqqqqvI/q6qqqqqq8j8gEyAMav0ABAD98gH98QH9DFVVVVVVVRVAVVVVVVVVFUAgFCAMav0ABAD98gH98AH9DFVVVVVVVSdAVVVVVVVVJ0AgFSAMav0ABAD98gH98QH9DOTWzwprvxxA5NbPCmu/HEAgFiAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEwpECU08J1D8gEiAMaisDAKJEq6qqqqqq8j8gEyAMaisDAKKhRFVVVVVVVRVAIBQgDGorAwCioERVVVVVVVUnQCAVIAxqKwMAoqFE5NbPCmu/HEAgFiAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EEIAlIQQQgCEhLBEAgDyAFbEEEIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBfCAEbGpBCGxqIRIgASAQIAZqQX0gBGxqQQhsaiETIAEgECAGakF+IARsakEIbGohFCABIBAgBmpBfyAEbGpBCGxqIRUgASAQIAZqQQhsaiEWQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBggESAMav0ABAD98gELIBf9DAAAAAAAABJAAAAAAAAAEkAgEiAMav0ABAD98gH9DKHaYnNYyyhAodpic1jLKEAgEyAMav0ABAD98gH98QH9DFVVVVVVVTVAVVVVVVVVNUAgFCAMav0ABAD98gH98AH9DAXooxupbzxABeijG6lvPEAgFSAMav0ABAD98gH98QH9DAAAAAAAAC5AAAAAAAAALkAgFiAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAAAAEkAgEiAMaisDAKJEodpic1jLKEAgEyAMaisDAKKhRFVVVVVVVTVAIBQgDGorAwCioEQF6KMbqW88QCAVIAxqKwMAoqFEAAAAAAAALkAgFiAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLCyAPQQFqIQ8gDyALSA0ACwsLvAQEAn8BewV/AnsgAv0UIRQgA/0UIRUgCiEPIA8gC0gEQANAIAghECAQIAlIBEADQCAPIAVsIBAgBGxqIRFBACAHSEEAIAZISwRAIAAgEUEIbGohEiABIBFBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRJqZmZmZmbk/IBMrAwCioqA5AwALQQEgB0hBASAGSEsEQCAAIBFBAWpBCGxqIRIgASARQQFqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkTBFmzBFmzhPyATKwMAoqKgOQMAC0ECIAdIQQIgBkhLBEAgACARQQJqQQhsaiESIAEgEUECakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEF2zBFmzB5j8gEysDAKKioDkDAAtBAyAHSEEDIAZISwRAIAAgEUEDakEIbGohEiABIBFBA2pBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRMEWbMEWbOE/IBMrAwCioqA5AwALQQQgB0hBBCAGSEsEQCAAIBFBBGpBCGxqIRIgASARQQRqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkSamZmZmZm5PyATKwMAoqKgOQMACyAQQQFqIRAgECAJSA0ACwsgD0EBaiEPIA8gC0gNAAsLC+UMBAJ/AXsEfwJ7IAL9FCETIAP9FCEUIAohDyAPIAtIBEADQEEAIAlIQQAgCEhLBEAgDyAFbCEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MmpmZmZmZuT+amZmZmZm5PyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkSamZmZmZm5PyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBASAJSEEBIAhISwRAIA8gBWwgBGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DMEWbMEWbOE/wRZswRZs4T8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEwRZswRZs4T8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQIgCUhBAiAISEsEQCAPIAVsQQIgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QwXbMEWbMHmPxdswRZsweY/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRBdswRZsweY/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EDIAlIQQMgCEhLBEAgDyAFbEEDIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MwRZswRZs4T/BFmzBFmzhPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkTBFmzBFmzhPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBCAJSEEEIAhISwRAIA8gBWxBBCAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DJqZmZmZmbk/mpmZmZmZuT8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEmpmZmZmZuT8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLIA9BAWohDyAPIAtIDQALCwu8BAQCfwF7BX8CeyAC/RQhFCAD/RQhFSAKIQ8gDyALSARAA0AgCCEQIBAgCUgEQANAIA8gBWwgECAEbGohEUEAIAdIQQAgBkhLBEAgACARQQhsaiESIAEgEUEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEAAAAAAAAJEAgEysDAKKioDkDAAtBASAHSEEBIAZISwRAIAAgEUEBakEIbGohEiABIBFBAWpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRFkfGutDY/0/IBMrAwCioqA5AwALQQIgB0hBAiAGSEsEQCAAIBFBAmpBCGxqIRIgASARQQJqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQAAAAAAID2PyATKwMAoqKgOQMAC0EDIAdIQQMgBkhLBEAgACARQQNqQQhsaiESIAEgEUEDakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEWR8a60Nj/T8gEysDAKKioDkDAAtBBCAHSEEEIAZISwRAIAAgEUEEakEIbGohEiABIBFBBGpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRAAAAAAAACRAIBMrAwCioqA5AwALIBBBAWohECAQIAlIDQALCyAPQQFqIQ8gDyALSA0ACwsL5QwEAn8BewR/AnsgAv0UIRMgA/0UIRQgCiEPIA8gC0gEQANAQQAgCUhBACAISEsEQCAPIAVsIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QwAAAAAAAAkQAAAAAAAACRAIBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAACRAIBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EBIAlIQQEgCEhLBEAgDyAFbCAEaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MWR8a60Nj/T9ZHxrrQ2P9PyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkRZHxrrQ2P9PyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAiAJSEECIAhISwRAIA8gBWxBAiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DAAAAAAAgPY/AAAAAACA9j8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAACA9j8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQMgCUhBAyAISEsEQCAPIAVsQQMgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QxZHxrrQ2P9P1kfGutDY/0/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRFkfGutDY/0/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EEIAlIQQQgCEhLBEAgDyAFbEEEIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MAAAAAAAAJEAAAAAAAAAkQCASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAAAkQCASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwsgD0EBaiEPIA8gC0gNAAsLC7sBBAJ/AXsGfwJ7IAL9FCEXIAP9FCEYIAwhESARIA1IBEADQCAKIRIgEiALSARAA0AgESAFbCASIARsaiETIBEgB2wgEiAGbGohFEEAIAlIQQAgCEhLBEAgACATQQhsaiEVIAEgFEEIbGohFiAVIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFSsDAKILIAIgFisDAKKgOQMACyASQQFqIRIgEiALSA0ACwsgEUEBaiERIBEgDUgNAAsLC9QCBAJ/AXsFfwJ7IAL9FCEUIAP9FCEVIAohDyAPIAtIBEADQEEAIAlIQQAgCEhLBEAgDyAEbCEQIA8gBWwhESAAIBAgBmpBCGxqIRIgASARIAZqQQhsaiETQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCASIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBUgEiAMav0ABAD98gELIBQgEyAMav0ABAD98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCASIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEiAMaisDAKILIAIgEyAMaisDAKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwsgD0EBaiEPIA8gC0gNAAsLC74BBAJ/AXsGfwJ7IAL9FCEXIAP9FCEYIAwhESARIA1IBEADQCAKIRIgEiALSARAA0AgESAFbCASIARsaiETIBEgB2wgEiAGbGohFEEAIAlIQQAgCEhLBEAgASAUQQRqQQhsaiEVIAAgE0EIbGohFiAWIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFisDAKILIAIgFSsDAKKgOQMACyASQQFqIRIgEiALSA0ACwsgEUEBaiERIBEgDUgNAAsLC9oCBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAEbCERIBAgBmwhEiAAIBEgB2pBCGxqIRMgASASIAdqQQQgBWxqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBUgFCANav0ABAD98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAIgFCANaisDAKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLC4UCBAJ/AXsGfwJ7IAL9FCEXIAP9FCEYIAwhESARIA1IBEADQCAKIRIgEiALSARAA0AgESAFbCASIARsaiETIBEgB2wgEiAGbGohFEEAIAlIQQAgCEhLBEAgASAUQQhsaiEVIAAgE0EIbGohFiAWIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFisDAKILIAJEAAAAAAAAFMAgFSsDAKJEI6ehlqgGG0AgFSsDCKKgRFVVVVVVVQVAIBUrAxCioUQfDiRQCJD2PyAVKwMYoqBEAAAAAAAA4D8gFSsDIKKhoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsLjAUEAn8Bewl/AnsgAv0UIRkgA/0UIRogCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIARsIREgECAGbCESIAAgESAHakEIbGohEyABIBIgB2pBCGxqIRQgASASIAdqIAVqQQhsaiEVIAEgEiAHakECIAVsakEIbGohFiABIBIgB2pBAyAFbGpBCGxqIRcgASASIAdqQQQgBWxqQQhsaiEYQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBogEyANav0ABAD98gELIBn9DAAAAAAAABTAAAAAAAAAFMAgFCANav0ABAD98gH9DCOnoZaoBhtAI6ehlqgGG0AgFSANav0ABAD98gH98AH9DFVVVVVVVQVAVVVVVVVVBUAgFiANav0ABAD98gH98QH9DB8OJFAIkPY/Hw4kUAiQ9j8gFyANav0ABAD98gH98AH9DAAAAAAAAOA/AAAAAAAA4D8gGCANav0ABAD98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEAAAAAAAAFMAgFCANaisDAKJEI6ehlqgGG0AgFSANaisDAKKgRFVVVVVVVQVAIBYgDWorAwCioUQfDiRQCJD2PyAXIA1qKwMAoqBEAAAAAAAA4D8gGCANaisDAKKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsLhQIEAn8BewZ/AnsgAv0UIRcgA/0UIRggDCERIBEgDUgEQANAIAohEiASIAtIBEADQCARIAVsIBIgBGxqIRMgESAHbCASIAZsaiEUQQAgCUhBACAISEsEQCABIBRBCGxqIRUgACATQQhsaiEWIBYgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAWKwMAogsgAkQAAAAAAADgPyAVKwMAokQfDiRQCJD2PyAVKwMIoqFEVVVVVVVVBUAgFSsDEKKgRCOnoZaoBhtAIBUrAxiioUQAAAAAAAAUQCAVKwMgoqCioDkDAAsgEkEBaiESIBIgC0gNAAsLIBFBAWohESARIA1IDQALCwuMBQQCfwF7CX8CeyAC/RQhGSAD/RQhGiALIRAgECAMSARAA0BBACAKSEEAIAlISwRAIBAgBGwhESAQIAZsIRIgACARIAdqQQhsaiETIAEgEiAHakEIbGohFCABIBIgB2ogBWpBCGxqIRUgASASIAdqQQIgBWxqQQhsaiEWIAEgEiAHakEDIAVsakEIbGohFyABIBIgB2pBBCAFbGpBCGxqIRhBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGiATIA1q/QAEAP3yAQsgGf0MAAAAAAAA4D8AAAAAAADgPyAUIA1q/QAEAP3yAf0MHw4kUAiQ9j8fDiRQCJD2PyAVIA1q/QAEAP3yAf3xAf0MVVVVVVVVBUBVVVVVVVUFQCAWIA1q/QAEAP3yAf3wAf0MI6ehlqgGG0Ajp6GWqAYbQCAXIA1q/QAEAP3yAf3xAf0MAAAAAAAAFEAAAAAAAAAUQCAYIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQAAAAAAADgPyAUIA1qKwMAokQfDiRQCJD2PyAVIA1qKwMAoqFEVVVVVVVVBUAgFiANaisDAKKgRCOnoZaoBhtAIBcgDWorAwCioUQAAAAAAAAUQCAYIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCwvTEQMCfwF7An8gASEGIAAhB0EAIQNBACACQQBrQQRqQQVtIAJBAGtBBGpBBW1BAEgbQQhsIQQgBCADa0EQTwRAA0D9DAAAAAAAABTAAAAAAAAAFMAgBiADQQVsaiAGIANBBWxq/V0DAP1XAygB/fIB/Qwjp6GWqAYbQCOnoZaoBhtAIAYgA0EFbGogBiADQQVsav1dAwj9VwMwAf3yAf3wAf0MVVVVVVVVBUBVVVVVVVUFQCAGIANBBWxqIAYgA0EFbGr9XQMQ/VcDOAH98gH98QH9DB8OJFAIkPY/Hw4kUAiQ9j8gBiADQQVsaiAGIANBBWxq/V0DGP1XA0AB/fIB/fAB/QwAAAAAAADgPwAAAAAAAOA/IAYgA0EFbGogBiADQQVsav1dAyD9VwNIAf3yAf3xASEFIAcgA0EFbGogBf1bAwAAIAcgA0EFbGogBf1bAygBIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAHIANBBWxqRAAAAAAAABTAIAYgA0EFbGorAwCiRCOnoZaoBhtAIAYgA0EFbGorAwiioERVVVVVVVUFQCAGIANBBWxqKwMQoqFEHw4kUAiQ9j8gBiADQQVsaisDGKKgRAAAAAAAAOA/IAYgA0EFbGorAyCioTkDACADQQhqIQMgBCADa0EITw0ACwsgASEGIABBCGohB0EAIQNBACACQQFrQQRqQQVtIAJBAWtBBGpBBW1BAEgbQQhsIQQgBCADa0EQTwRAA0D9DPDDdpgY2/O/8MN2mBjb878gBiADQQVsaiAGIANBBWxq/V0DAP1XAygB/fIB/Qw5nPtWkO77Pzmc+1aQ7vs/IAYgA0EFbGogBiADQQVsav1dAxD9VwM4Af3yAf3wAf0MsigcTL5w6D+yKBxMvnDoPyAGIANBBWxqIAYgA0EFbGr9XQMY/VcDQAH98gH98QH9DEDwJJ6dk9A/QPAknp2T0D8gBiADQQVsaiAGIANBBWxq/V0DIP1XA0gB/fIB/fABIQUgByADQQVsaiAF/VsDAAAgByADQQVsaiAF/VsDKAEgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAcgA0EFbGpE8MN2mBjb878gBiADQQVsaisDAKJEOZz7VpDu+z8gBiADQQVsaisDEKKgRLIoHEy+cOg/IAYgA0EFbGorAxiioURA8CSenZPQPyAGIANBBWxqKwMgoqA5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAEhBiAAQQJBCGxqIQdBACEDQQAgAkECa0EEakEFbSACQQJrQQRqQQVtQQBIG0EIbCEEIAQgA2tBEE8EQANA/QwAAAAAAADYPwAAAAAAANg/IAYgA0EFbGogBiADQQVsav1dAwD9VwMoASAGIANBBWxqIAYgA0EFbGr9XQMg/VcDSAH98QH98gH9DJujmIKmYvU/m6OYgqZi9T8gBiADQQVsaiAGIANBBWxq/V0DCP1XAzABIAYgA0EFbGogBiADQQVsav1dAxj9VwNAAf3xAf3yAf3xASEFIAcgA0EFbGogBf1bAwAAIAcgA0EFbGogBf1bAygBIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAHIANBBWxqRAAAAAAAANg/IAYgA0EFbGorAwAgBiADQQVsaisDIKGiRJujmIKmYvU/IAYgA0EFbGorAwggBiADQQVsaisDGKGioTkDACADQQhqIQMgBCADa0EITw0ACwsgASEGIABBA0EIbGohB0EAIQNBACACQQNrQQRqQQVtIAJBA2tBBGpBBW1BAEgbQQhsIQQgBCADa0EQTwRAA0D9DEDwJJ6dk9C/QPAknp2T0L8gBiADQQVsaiAGIANBBWxq/V0DAP1XAygB/fIB/QyyKBxMvnDoP7IoHEy+cOg/IAYgA0EFbGogBiADQQVsav1dAwj9VwMwAf3yAf3wAf0MOZz7VpDu+z85nPtWkO77PyAGIANBBWxqIAYgA0EFbGr9XQMQ/VcDOAH98gH98QH9DPDDdpgY2/M/8MN2mBjb8z8gBiADQQVsaiAGIANBBWxq/V0DIP1XA0gB/fIB/fABIQUgByADQQVsaiAF/VsDAAAgByADQQVsaiAF/VsDKAEgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAcgA0EFbGpEQPAknp2T0L8gBiADQQVsaisDAKJEsigcTL5w6D8gBiADQQVsaisDCKKgRDmc+1aQ7vs/IAYgA0EFbGorAxCioUTww3aYGNvzPyAGIANBBWxqKwMgoqA5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIABBBEEIbGohBiABIQdBACEDQQAgAkEEa0EEakEFbSACQQRrQQRqQQVtQQBIG0EIbCEEIAQgA2tBEE8EQANA/QwAAAAAAADgPwAAAAAAAOA/IAcgA0EFbGogByADQQVsav1dAwD9VwMoAf3yAf0MHw4kUAiQ9j8fDiRQCJD2PyAHIANBBWxqIAcgA0EFbGr9XQMI/VcDMAH98gH98QH9DFVVVVVVVQVAVVVVVVVVBUAgByADQQVsaiAHIANBBWxq/V0DEP1XAzgB/fIB/fAB/Qwjp6GWqAYbQCOnoZaoBhtAIAcgA0EFbGogByADQQVsav1dAxj9VwNAAf3yAf3xAf0MAAAAAAAAFEAAAAAAAAAUQCAHIANBBWxqIAcgA0EFbGr9XQMg/VcDSAH98gH98AEhBSAGIANBBWxqIAX9WwMAACAGIANBBWxqIAX9WwMoASADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgBiADQQVsakQAAAAAAADgPyAHIANBBWxqKwMAokQfDiRQCJD2PyAHIANBBWxqKwMIoqFEVVVVVVVVBUAgByADQQVsaisDEKKgRCOnoZaoBhtAIAcgA0EFbGorAxiioUQAAAAAAAAUQCAHIANBBWxqKwMgoqA5AwAgA0EIaiEDIAQgA2tBCE8NAAsLC7gBBAJ/AXsDfwF7IAP9FCELIAAhCCABIQkgAiEKQQAhBUEAIARBAGtBAW0gBEEAa0EBbUEASBtBCGwhBiAGIAVrQRBPBEADQCAIIAVqIAsgCSAFav0ABAD98gEgCiAFav0ABAD98gH9CwQAIAVBEGohBSAGIAVrQRBPDQALCyAGIAVrQQhPBEADQCAIIAVqIAMgCSAFaisDAKIgCiAFaisDAKI5AwAgBUEIaiEFIAYgBWtBCE8NAAsLC4IaBAJ/AXsEfwJ7IAT9FCEOIAX9FCEPIAMhCiAAIQsgASEMIAIhDUEAIQdBACAGQQBrQQRqQQVtIAZBAGtBBGpBBW1BAEgbQQhsIQggCCAHa0EQTwRAA0AgBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgDiALIAdBBWxqIAsgB0EFbGr9XQMA/VcDKAH98gELIA8gDCAHQQVsaiAMIAdBBWxq/V0DAP1XAygB/fIB/fABIA0gB0EFbGogDSAHQQVsav1dAwD9VwMoAf0MAAAAAAAAFEAAAAAAAAAUQCAKIAdBBWxqIAogB0EFbGr9XQMA/VcDKAH98gH9DCOnoZaoBhtAI6ehlqgGG0AgCiAHQQVsaiAKIAdBBWxq/V0DCP1XAzAB/fIB/fAB/QxVVVVVVVUFQFVVVVVVVQVAIAogB0EFbGogCiAHQQVsav1dAxD9VwM4Af3yAf3xAf0MHw4kUAiQ9j8fDiRQCJD2PyAKIAdBBWxqIAogB0EFbGr9XQMY/VcDQAH98gH98AH9DAAAAAAAAOA/AAAAAAAA4D8gCiAHQQVsaiAKIAdBBWxq/V0DIP1XA0gB/fIB/fEB/fIB/fABIQkgCyAHQQVsaiAJ/VsDAAAgCyAHQQVsaiAJ/VsDKAEgB0EQaiEHIAggB2tBEE8NAAsLIAggB2tBCE8EQANAIAsgB0EFbGogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCALIAdBBWxqKwMAogsgBSAMIAdBBWxqKwMAoqAgDSAHQQVsaisDAEQAAAAAAAAUQCAKIAdBBWxqKwMAokQjp6GWqAYbQCAKIAdBBWxqKwMIoqBEVVVVVVVVBUAgCiAHQQVsaisDEKKhRB8OJFAIkPY/IAogB0EFbGorAxiioEQAAAAAAADgPyAKIAdBBWxqKwMgoqGioDkDACAHQQhqIQcgCCAHa0EITw0ACwsgAyEKIABBCGohCyABQQhqIQwgAkEIaiENQQAhB0EAIAZBAWtBBGpBBW0gBkEBa0EEakEFbUEASBtBCGwhCCAIIAdrQRBPBEADQCAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAOIAsgB0EFbGogCyAHQQVsav1dAwD9VwMoAf3yAQsgDyAMIAdBBWxqIAwgB0EFbGr9XQMA/VcDKAH98gH98AEgDSAHQQVsaiANIAdBBWxq/V0DAP1XAygB/Qzww3aYGNvzv/DDdpgY2/O/IAogB0EFbGogCiAHQQVsav1dAwD9VwMoAf3yAf0MOZz7VpDu+z85nPtWkO77PyAKIAdBBWxqIAogB0EFbGr9XQMQ/VcDOAH98gH98AH9DLIoHEy+cOg/sigcTL5w6D8gCiAHQQVsaiAKIAdBBWxq/V0DGP1XA0AB/fIB/fEB/QxA8CSenZPQP0DwJJ6dk9A/IAogB0EFbGogCiAHQQVsav1dAyD9VwNIAf3yAf3wAf3yAf3wASEJIAsgB0EFbGogCf1bAwAAIAsgB0EFbGogCf1bAygBIAdBEGohByAIIAdrQRBPDQALCyAIIAdrQQhPBEADQCALIAdBBWxqIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgCyAHQQVsaisDAKILIAUgDCAHQQVsaisDAKKgIA0gB0EFbGorAwBE8MN2mBjb878gCiAHQQVsaisDAKJEOZz7VpDu+z8gCiAHQQVsaisDEKKgRLIoHEy+cOg/IAogB0EFbGorAxiioURA8CSenZPQPyAKIAdBBWxqKwMgoqCioDkDACAHQQhqIQcgCCAHa0EITw0ACwsgAyEKIABBAkEIbGohCyABQQJBCGxqIQwgAkECQQhsaiENQQAhB0EAIAZBAmtBBGpBBW0gBkECa0EEakEFbUEASBtBCGwhCCAIIAdrQRBPBEADQCAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAOIAsgB0EFbGogCyAHQQVsav1dAwD9VwMoAf3yAQsgDyAMIAdBBWxqIAwgB0EFbGr9XQMA/VcDKAH98gH98AEgDSAHQQVsaiANIAdBBWxq/V0DAP1XAygB/QwAAAAAAADYPwAAAAAAANg/IAogB0EFbGogCiAHQQVsav1dAwD9VwMoASAKIAdBBWxqIAogB0EFbGr9XQMg/VcDSAH98QH98gH9DJujmIKmYvU/m6OYgqZi9T8gCiAHQQVsaiAKIAdBBWxq/V0DCP1XAzABIAogB0EFbGogCiAHQQVsav1dAxj9VwNAAf3xAf3yAf3xAf3yAf3wASEJIAsgB0EFbGogCf1bAwAAIAsgB0EFbGogCf1bAygBIAdBEGohByAIIAdrQRBPDQALCyAIIAdrQQhPBEADQCALIAdBBWxqIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgCyAHQQVsaisDAKILIAUgDCAHQQVsaisDAKKgIA0gB0EFbGorAwBEAAAAAAAA2D8gCiAHQQVsaisDACAKIAdBBWxqKwMgoaJEm6OYgqZi9T8gCiAHQQVsaisDCCAKIAdBBWxqKwMYoaKhoqA5AwAgB0EIaiEHIAggB2tBCE8NAAsLIAMhCiAAQQNBCGxqIQsgAUEDQQhsaiEMIAJBA0EIbGohDUEAIQdBACAGQQNrQQRqQQVtIAZBA2tBBGpBBW1BAEgbQQhsIQggCCAHa0EQTwRAA0AgBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgDiALIAdBBWxqIAsgB0EFbGr9XQMA/VcDKAH98gELIA8gDCAHQQVsaiAMIAdBBWxq/V0DAP1XAygB/fIB/fABIA0gB0EFbGogDSAHQQVsav1dAwD9VwMoAf0MQPAknp2T0L9A8CSenZPQvyAKIAdBBWxqIAogB0EFbGr9XQMA/VcDKAH98gH9DLIoHEy+cOg/sigcTL5w6D8gCiAHQQVsaiAKIAdBBWxq/V0DCP1XAzAB/fIB/fAB/Qw5nPtWkO77Pzmc+1aQ7vs/IAogB0EFbGogCiAHQQVsav1dAxD9VwM4Af3yAf3xAf0M8MN2mBjb8z/ww3aYGNvzPyAKIAdBBWxqIAogB0EFbGr9XQMg/VcDSAH98gH98AH98gH98AEhCSALIAdBBWxqIAn9WwMAACALIAdBBWxqIAn9WwMoASAHQRBqIQcgCCAHa0EQTw0ACwsgCCAHa0EITwRAA0AgCyAHQQVsaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIAsgB0EFbGorAwCiCyAFIAwgB0EFbGorAwCioCANIAdBBWxqKwMAREDwJJ6dk9C/IAogB0EFbGorAwCiRLIoHEy+cOg/IAogB0EFbGorAwiioEQ5nPtWkO77PyAKIAdBBWxqKwMQoqFE8MN2mBjb8z8gCiAHQQVsaisDIKKgoqA5AwAgB0EIaiEHIAggB2tBCE8NAAsLIABBBEEIbGohCiABQQRBCGxqIQsgAkEEQQhsaiEMIAMhDUEAIQdBACAGQQRrQQRqQQVtIAZBBGtBBGpBBW1BAEgbQQhsIQggCCAHa0EQTwRAA0AgBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgDiAKIAdBBWxqIAogB0EFbGr9XQMA/VcDKAH98gELIA8gCyAHQQVsaiALIAdBBWxq/V0DAP1XAygB/fIB/fABIAwgB0EFbGogDCAHQQVsav1dAwD9VwMoAf0MAAAAAAAA4D8AAAAAAADgPyANIAdBBWxqIA0gB0EFbGr9XQMA/VcDKAH98gH9DB8OJFAIkPY/Hw4kUAiQ9j8gDSAHQQVsaiANIAdBBWxq/V0DCP1XAzAB/fIB/fEB/QxVVVVVVVUFQFVVVVVVVQVAIA0gB0EFbGogDSAHQQVsav1dAxD9VwM4Af3yAf3wAf0MI6ehlqgGG0Ajp6GWqAYbQCANIAdBBWxqIA0gB0EFbGr9XQMY/VcDQAH98gH98QH9DAAAAAAAABRAAAAAAAAAFEAgDSAHQQVsaiANIAdBBWxq/V0DIP1XA0gB/fIB/fEB/fIB/fABIQkgCiAHQQVsaiAJ/VsDAAAgCiAHQQVsaiAJ/VsDKAEgB0EQaiEHIAggB2tBEE8NAAsLIAggB2tBCE8EQANAIAogB0EFbGogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAKIAdBBWxqKwMAogsgBSALIAdBBWxqKwMAoqAgDCAHQQVsaisDAEQAAAAAAADgPyANIAdBBWxqKwMAokQfDiRQCJD2PyANIAdBBWxqKwMIoqFEVVVVVVVVBUAgDSAHQQVsaisDEKKgRCOnoZaoBhtAIA0gB0EFbGorAxiioUQAAAAAAAAUQCANIAdBBWxqKwMgoqGioDkDACAHQQhqIQcgCCAHa0EITw0ACwsLvRADAn8BewN/QQAhBiAGIAJBGW1IBEADQCABIAZBGWxBCGxqIQcgACAGQRlsQQhsaiEIQQAhA0EAIAZBGWxBBWogBkEZbGtBAW0gBkEZbEEFaiAGQRlsa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAIIANq/QwAAAAAAAAUwAAAAAAAABTAIAcgA2r9AAQA/fIB/Qwjp6GWqAYbQCOnoZaoBhtAIAcgA2r9AAQo/fIB/fAB/QxVVVVVVVUFQFVVVVVVVQVAIAcgA2r9AARQ/fIB/fEB/QwfDiRQCJD2Px8OJFAIkPY/IAcgA2r9AAR4/fIB/fAB/QwAAAAAAADgPwAAAAAAAOA/IAcgA2r9AASgAf3yAf3xAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAggA2pEAAAAAAAAFMAgByADaisDAKJEI6ehlqgGG0AgByADaisDKKKgRFVVVVVVVQVAIAcgA2orA1CioUQfDiRQCJD2PyAHIANqKwN4oqBEAAAAAAAA4D8gByADaisDoAGioTkDACADQQhqIQMgBCADa0EITw0ACwsgBkEBaiEGIAYgAkEZbUgNAAsLQQAhBiAGIAJBGW1IBEADQCABIAZBGWxBBWpBBWtBCGxqIQcgACAGQRlsQQVqQQhsaiEIQQAhA0EAIAZBGWxBBWpBBWogBkEZbEEFamtBAW0gBkEZbEEFakEFaiAGQRlsQQVqa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAIIANq/Qzww3aYGNvzv/DDdpgY2/O/IAcgA2r9AAQA/fIB/Qw5nPtWkO77Pzmc+1aQ7vs/IAcgA2r9AARQ/fIB/fAB/QyyKBxMvnDoP7IoHEy+cOg/IAcgA2r9AAR4/fIB/fEB/QxA8CSenZPQP0DwJJ6dk9A/IAcgA2r9AASgAf3yAf3wAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAggA2pE8MN2mBjb878gByADaisDAKJEOZz7VpDu+z8gByADaisDUKKgRLIoHEy+cOg/IAcgA2orA3iioURA8CSenZPQPyAHIANqKwOgAaKgOQMAIANBCGohAyAEIANrQQhPDQALCyAGQQFqIQYgBiACQRltSA0ACwtBACEGIAYgAkEZbUgEQANAIAEgBkEZbEEKakEKa0EIbGohByAAIAZBGWxBCmpBCGxqIQhBACEDQQAgBkEZbEEKakEFaiAGQRlsQQpqa0EBbSAGQRlsQQpqQQVqIAZBGWxBCmprQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAggA2r9DAAAAAAAANg/AAAAAAAA2D8gByADav0ABAAgByADav0ABKAB/fEB/fIB/Qybo5iCpmL1P5ujmIKmYvU/IAcgA2r9AAQoIAcgA2r9AAR4/fEB/fIB/fEB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgCCADakQAAAAAAADYPyAHIANqKwMAIAcgA2orA6ABoaJEm6OYgqZi9T8gByADaisDKCAHIANqKwN4oaKhOQMAIANBCGohAyAEIANrQQhPDQALCyAGQQFqIQYgBiACQRltSA0ACwtBACEGIAYgAkEZbUgEQANAIAEgBkEZbEEPakEPa0EIbGohByAAIAZBGWxBD2pBCGxqIQhBACEDQQAgBkEZbEEPakEFaiAGQRlsQQ9qa0EBbSAGQRlsQQ9qQQVqIAZBGWxBD2prQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAggA2r9DEDwJJ6dk9C/QPAknp2T0L8gByADav0ABAD98gH9DLIoHEy+cOg/sigcTL5w6D8gByADav0ABCj98gH98AH9DDmc+1aQ7vs/OZz7VpDu+z8gByADav0ABFD98gH98QH9DPDDdpgY2/M/8MN2mBjb8z8gByADav0ABKAB/fIB/fAB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgCCADakRA8CSenZPQvyAHIANqKwMAokSyKBxMvnDoPyAHIANqKwMooqBEOZz7VpDu+z8gByADaisDUKKhRPDDdpgY2/M/IAcgA2orA6ABoqA5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJBGW1IDQALC0EAIQYgBiACQRltSARAA0AgACAGQRlsQRRqQQhsaiEHIAEgBkEZbEEUakEUa0EIbGohCEEAIQNBACAGQRlsQRRqQQVqIAZBGWxBFGprQQFtIAZBGWxBFGpBBWogBkEZbEEUamtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgByADav0MAAAAAAAA4D8AAAAAAADgPyAIIANq/QAEAP3yAf0MHw4kUAiQ9j8fDiRQCJD2PyAIIANq/QAEKP3yAf3xAf0MVVVVVVVVBUBVVVVVVVUFQCAIIANq/QAEUP3yAf3wAf0MI6ehlqgGG0Ajp6GWqAYbQCAIIANq/QAEeP3yAf3xAf0MAAAAAAAAFEAAAAAAAAAUQCAIIANq/QAEoAH98gH98AH9CwQAIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAHIANqRAAAAAAAAOA/IAggA2orAwCiRB8OJFAIkPY/IAggA2orAyiioURVVVVVVVUFQCAIIANqKwNQoqBEI6ehlqgGG0AgCCADaisDeKKhRAAAAAAAABRAIAggA2orA6ABoqA5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJBGW1IDQALCwv4AQQCfwF7BX8CeyAF/RQhECAG/RQhESAAIQsgASEMIAMhDSACIQ4gBCEPQQAhCEEAIAdBAGtBAW0gB0EAa0EBbUEASBtBCGwhCSAJIAhrQRBPBEADQCALIAhqIBAgDCAIav0ABAD98gEgDSAIav0ABAD98gEgESAOIAhq/QAEAP3yASAPIAhq/QAEAP3yAf3wAf0LBAAgCEEQaiEIIAkgCGtBEE8NAAsLIAkgCGtBCE8EQANAIAsgCGogBSAMIAhqKwMAoiANIAhqKwMAoiAGIA4gCGorAwCiIA8gCGorAwCioDkDACAIQQhqIQggCSAIa0EITw0ACwsL3BIDAn8BewR/QQAhByAHIANBGW1IBEADQCACIAdBGWxBCGxqIQggACAHQRlsQQhsaiEJIAEgB0EZbEEIbGohCkEAIQRBACAHQRlsQQVqIAdBGWxrQQFtIAdBGWxBBWogB0EZbGtBAW1BAEgbQQhsIQUgBSAEa0EQTwRAA0AgCSAEaiAJIARq/QAEACAKIARq/QAEAP0MAAAAAAAAFEAAAAAAAAAUQCAIIARq/QAEAP3yAf0MI6ehlqgGG0Ajp6GWqAYbQCAIIARq/QAEKP3yAf3wAf0MVVVVVVVVBUBVVVVVVVUFQCAIIARq/QAEUP3yAf3xAf0MHw4kUAiQ9j8fDiRQCJD2PyAIIARq/QAEeP3yAf3wAf0MAAAAAAAA4D8AAAAAAADgPyAIIARq/QAEoAH98gH98QH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAJIARqIAkgBGorAwAgCiAEaisDAEQAAAAAAAAUQCAIIARqKwMAokQjp6GWqAYbQCAIIARqKwMooqBEVVVVVVVVBUAgCCAEaisDUKKhRB8OJFAIkPY/IAggBGorA3iioEQAAAAAAADgPyAIIARqKwOgAaKhoqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANBGW1IDQALC0EAIQcgByADQRltSARAA0AgAiAHQRlsQQVqQQVrQQhsaiEIIAAgB0EZbEEFakEIbGohCSABIAdBGWxBBWpBCGxqIQpBACEEQQAgB0EZbEEFakEFaiAHQRlsQQVqa0EBbSAHQRlsQQVqQQVqIAdBGWxBBWprQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAkgBGogCSAEav0ABAAgCiAEav0ABAD9DPDDdpgY2/O/8MN2mBjb878gCCAEav0ABAD98gH9DDmc+1aQ7vs/OZz7VpDu+z8gCCAEav0ABFD98gH98AH9DLIoHEy+cOg/sigcTL5w6D8gCCAEav0ABHj98gH98QH9DEDwJJ6dk9A/QPAknp2T0D8gCCAEav0ABKAB/fIB/fAB/fIB/fAB/QsEACAEQRBqIQQgBSAEa0EQTw0ACwsgBSAEa0EITwRAA0AgCSAEaiAJIARqKwMAIAogBGorAwBE8MN2mBjb878gCCAEaisDAKJEOZz7VpDu+z8gCCAEaisDUKKgRLIoHEy+cOg/IAggBGorA3iioURA8CSenZPQPyAIIARqKwOgAaKgoqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANBGW1IDQALC0EAIQcgByADQRltSARAA0AgAiAHQRlsQQpqQQprQQhsaiEIIAAgB0EZbEEKakEIbGohCSABIAdBGWxBCmpBCGxqIQpBACEEQQAgB0EZbEEKakEFaiAHQRlsQQpqa0EBbSAHQRlsQQpqQQVqIAdBGWxBCmprQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAkgBGogCSAEav0ABAAgCiAEav0ABAD9DAAAAAAAANg/AAAAAAAA2D8gCCAEav0ABAAgCCAEav0ABKAB/fEB/fIB/Qybo5iCpmL1P5ujmIKmYvU/IAggBGr9AAQoIAggBGr9AAR4/fEB/fIB/fEB/fIB/fAB/QsEACAEQRBqIQQgBSAEa0EQTw0ACwsgBSAEa0EITwRAA0AgCSAEaiAJIARqKwMAIAogBGorAwBEAAAAAAAA2D8gCCAEaisDACAIIARqKwOgAaGiRJujmIKmYvU/IAggBGorAyggCCAEaisDeKGioaKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQRltSA0ACwtBACEHIAcgA0EZbUgEQANAIAIgB0EZbEEPakEPa0EIbGohCCAAIAdBGWxBD2pBCGxqIQkgASAHQRlsQQ9qQQhsaiEKQQAhBEEAIAdBGWxBD2pBBWogB0EZbEEPamtBAW0gB0EZbEEPakEFaiAHQRlsQQ9qa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAJIARqIAkgBGr9AAQAIAogBGr9AAQA/QxA8CSenZPQv0DwJJ6dk9C/IAggBGr9AAQA/fIB/QyyKBxMvnDoP7IoHEy+cOg/IAggBGr9AAQo/fIB/fAB/Qw5nPtWkO77Pzmc+1aQ7vs/IAggBGr9AARQ/fIB/fEB/Qzww3aYGNvzP/DDdpgY2/M/IAggBGr9AASgAf3yAf3wAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAkgBGogCSAEaisDACAKIARqKwMAREDwJJ6dk9C/IAggBGorAwCiRLIoHEy+cOg/IAggBGorAyiioEQ5nPtWkO77PyAIIARqKwNQoqFE8MN2mBjb8z8gCCAEaisDoAGioKKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQRltSA0ACwtBACEHIAcgA0EZbUgEQANAIAAgB0EZbEEUakEIbGohCCABIAdBGWxBFGpBCGxqIQkgAiAHQRlsQRRqQRRrQQhsaiEKQQAhBEEAIAdBGWxBFGpBBWogB0EZbEEUamtBAW0gB0EZbEEUakEFaiAHQRlsQRRqa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAIIARqIAggBGr9AAQAIAkgBGr9AAQA/QwAAAAAAADgPwAAAAAAAOA/IAogBGr9AAQA/fIB/QwfDiRQCJD2Px8OJFAIkPY/IAogBGr9AAQo/fIB/fEB/QxVVVVVVVUFQFVVVVVVVQVAIAogBGr9AARQ/fIB/fAB/Qwjp6GWqAYbQCOnoZaoBhtAIAogBGr9AAR4/fIB/fEB/QwAAAAAAAAUQAAAAAAAABRAIAogBGr9AASgAf3yAf3xAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAggBGogCCAEaisDACAJIARqKwMARAAAAAAAAOA/IAogBGorAwCiRB8OJFAIkPY/IAogBGorAyiioURVVVVVVVUFQCAKIARqKwNQoqBEI6ehlqgGG0AgCiAEaisDeKKhRAAAAAAAABRAIAogBGorA6ABoqGioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0EZbUgNAAsLC4sRAwJ/AXsDf0EAIQYgBiACQf0AbUgEQANAIAEgBkH9AGxBCGxqIQcgACAGQf0AbEEIbGohCEEAIQNBACAGQf0AbEEZaiAGQf0AbGtBAW0gBkH9AGxBGWogBkH9AGxrQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAggA2r9DAAAAAAAABTAAAAAAAAAFMAgByADav0ABAD98gH9DCOnoZaoBhtAI6ehlqgGG0AgByADav0ABMgB/fIB/fAB/QxVVVVVVVUFQFVVVVVVVQVAIAcgA2r9AASQA/3yAf3xAf0MHw4kUAiQ9j8fDiRQCJD2PyAHIANq/QAE2AT98gH98AH9DAAAAAAAAOA/AAAAAAAA4D8gByADav0ABKAG/fIB/fEB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgCCADakQAAAAAAAAUwCAHIANqKwMAokQjp6GWqAYbQCAHIANqKwPIAaKgRFVVVVVVVQVAIAcgA2orA5ADoqFEHw4kUAiQ9j8gByADaisD2ASioEQAAAAAAADgPyAHIANqKwOgBqKhOQMAIANBCGohAyAEIANrQQhPDQALCyAGQQFqIQYgBiACQf0AbUgNAAsLQQAhBiAGIAJB/QBtSARAA0AgASAGQf0AbEEZakEZa0EIbGohByAAIAZB/QBsQRlqQQhsaiEIQQAhA0EAIAZB/QBsQRlqQRlqIAZB/QBsQRlqa0EBbSAGQf0AbEEZakEZaiAGQf0AbEEZamtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgCCADav0M8MN2mBjb87/ww3aYGNvzvyAHIANq/QAEAP3yAf0MOZz7VpDu+z85nPtWkO77PyAHIANq/QAEkAP98gH98AH9DLIoHEy+cOg/sigcTL5w6D8gByADav0ABNgE/fIB/fEB/QxA8CSenZPQP0DwJJ6dk9A/IAcgA2r9AASgBv3yAf3wAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAggA2pE8MN2mBjb878gByADaisDAKJEOZz7VpDu+z8gByADaisDkAOioESyKBxMvnDoPyAHIANqKwPYBKKhREDwJJ6dk9A/IAcgA2orA6AGoqA5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJB/QBtSA0ACwtBACEGIAYgAkH9AG1IBEADQCABIAZB/QBsQTJqQTJrQQhsaiEHIAAgBkH9AGxBMmpBCGxqIQhBACEDQQAgBkH9AGxBMmpBGWogBkH9AGxBMmprQQFtIAZB/QBsQTJqQRlqIAZB/QBsQTJqa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAIIANq/QwAAAAAAADYPwAAAAAAANg/IAcgA2r9AAQAIAcgA2r9AASgBv3xAf3yAf0Mm6OYgqZi9T+bo5iCpmL1PyAHIANq/QAEyAEgByADav0ABNgE/fEB/fIB/fEB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgCCADakQAAAAAAADYPyAHIANqKwMAIAcgA2orA6AGoaJEm6OYgqZi9T8gByADaisDyAEgByADaisD2AShoqE5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJB/QBtSA0ACwtBACEGIAYgAkH9AG1IBEADQCABIAZB/QBsQcsAakHLAGtBCGxqIQcgACAGQf0AbEHLAGpBCGxqIQhBACEDQQAgBkH9AGxBywBqQRlqIAZB/QBsQcsAamtBAW0gBkH9AGxBywBqQRlqIAZB/QBsQcsAamtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgCCADav0MQPAknp2T0L9A8CSenZPQvyAHIANq/QAEAP3yAf0MsigcTL5w6D+yKBxMvnDoPyAHIANq/QAEyAH98gH98AH9DDmc+1aQ7vs/OZz7VpDu+z8gByADav0ABJAD/fIB/fEB/Qzww3aYGNvzP/DDdpgY2/M/IAcgA2r9AASgBv3yAf3wAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAggA2pEQPAknp2T0L8gByADaisDAKJEsigcTL5w6D8gByADaisDyAGioEQ5nPtWkO77PyAHIANqKwOQA6KhRPDDdpgY2/M/IAcgA2orA6AGoqA5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJB/QBtSA0ACwtBACEGIAYgAkH9AG1IBEADQCAAIAZB/QBsQeQAakEIbGohByABIAZB/QBsQeQAakHkAGtBCGxqIQhBACEDQQAgBkH9AGxB5ABqQRlqIAZB/QBsQeQAamtBAW0gBkH9AGxB5ABqQRlqIAZB/QBsQeQAamtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgByADav0MAAAAAAAA4D8AAAAAAADgPyAIIANq/QAEAP3yAf0MHw4kUAiQ9j8fDiRQCJD2PyAIIANq/QAEyAH98gH98QH9DFVVVVVVVQVAVVVVVVVVBUAgCCADav0ABJAD/fIB/fAB/Qwjp6GWqAYbQCOnoZaoBhtAIAggA2r9AATYBP3yAf3xAf0MAAAAAAAAFEAAAAAAAAAUQCAIIANq/QAEoAb98gH98AH9CwQAIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAHIANqRAAAAAAAAOA/IAggA2orAwCiRB8OJFAIkPY/IAggA2orA8gBoqFEVVVVVVVVBUAgCCADaisDkAOioEQjp6GWqAYbQCAIIANqKwPYBKKhRAAAAAAAABRAIAggA2orA6AGoqA5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJB/QBtSA0ACwsLuAIEAn8Bewd/A3sgB/0UIRUgCP0UIRYgCf0UIRcgACEOIAEhDyAEIRAgAiERIAUhEiADIRMgBiEUQQAhC0EAIApBAGtBAW0gCkEAa0EBbUEASBtBCGwhDCAMIAtrQRBPBEADQCAOIAtqIBUgDyALav0ABAD98gEgECALav0ABAD98gEgFiARIAtq/QAEAP3yASASIAtq/QAEAP3yAf3wASAXIBMgC2r9AAQA/fIBIBQgC2r9AAQA/fIB/fAB/QsEACALQRBqIQsgDCALa0EQTw0ACwsgDCALa0EITwRAA0AgDiALaiAHIA8gC2orAwCiIBAgC2orAwCiIAggESALaisDAKIgEiALaisDAKKgIAkgEyALaisDAKIgFCALaisDAKKgOQMAIAtBCGohCyAMIAtrQQhPDQALCwuxEwMCfwF7BH9BACEHIAcgA0H9AG1IBEADQCACIAdB/QBsQQhsaiEIIAAgB0H9AGxBCGxqIQkgASAHQf0AbEEIbGohCkEAIQRBACAHQf0AbEEZaiAHQf0AbGtBAW0gB0H9AGxBGWogB0H9AGxrQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAkgBGogCSAEav0ABAAgCiAEav0ABAD9DAAAAAAAABRAAAAAAAAAFEAgCCAEav0ABAD98gH9DCOnoZaoBhtAI6ehlqgGG0AgCCAEav0ABMgB/fIB/fAB/QxVVVVVVVUFQFVVVVVVVQVAIAggBGr9AASQA/3yAf3xAf0MHw4kUAiQ9j8fDiRQCJD2PyAIIARq/QAE2AT98gH98AH9DAAAAAAAAOA/AAAAAAAA4D8gCCAEav0ABKAG/fIB/fEB/fIB/fAB/QsEACAEQRBqIQQgBSAEa0EQTw0ACwsgBSAEa0EITwRAA0AgCSAEaiAJIARqKwMAIAogBGorAwBEAAAAAAAAFEAgCCAEaisDAKJEI6ehlqgGG0AgCCAEaisDyAGioERVVVVVVVUFQCAIIARqKwOQA6KhRB8OJFAIkPY/IAggBGorA9gEoqBEAAAAAAAA4D8gCCAEaisDoAaioaKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQf0AbUgNAAsLQQAhByAHIANB/QBtSARAA0AgAiAHQf0AbEEZakEZa0EIbGohCCAAIAdB/QBsQRlqQQhsaiEJIAEgB0H9AGxBGWpBCGxqIQpBACEEQQAgB0H9AGxBGWpBGWogB0H9AGxBGWprQQFtIAdB/QBsQRlqQRlqIAdB/QBsQRlqa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAJIARqIAkgBGr9AAQAIAogBGr9AAQA/Qzww3aYGNvzv/DDdpgY2/O/IAggBGr9AAQA/fIB/Qw5nPtWkO77Pzmc+1aQ7vs/IAggBGr9AASQA/3yAf3wAf0MsigcTL5w6D+yKBxMvnDoPyAIIARq/QAE2AT98gH98QH9DEDwJJ6dk9A/QPAknp2T0D8gCCAEav0ABKAG/fIB/fAB/fIB/fAB/QsEACAEQRBqIQQgBSAEa0EQTw0ACwsgBSAEa0EITwRAA0AgCSAEaiAJIARqKwMAIAogBGorAwBE8MN2mBjb878gCCAEaisDAKJEOZz7VpDu+z8gCCAEaisDkAOioESyKBxMvnDoPyAIIARqKwPYBKKhREDwJJ6dk9A/IAggBGorA6AGoqCioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0H9AG1IDQALC0EAIQcgByADQf0AbUgEQANAIAIgB0H9AGxBMmpBMmtBCGxqIQggACAHQf0AbEEyakEIbGohCSABIAdB/QBsQTJqQQhsaiEKQQAhBEEAIAdB/QBsQTJqQRlqIAdB/QBsQTJqa0EBbSAHQf0AbEEyakEZaiAHQf0AbEEyamtBAW1BAEgbQQhsIQUgBSAEa0EQTwRAA0AgCSAEaiAJIARq/QAEACAKIARq/QAEAP0MAAAAAAAA2D8AAAAAAADYPyAIIARq/QAEACAIIARq/QAEoAb98QH98gH9DJujmIKmYvU/m6OYgqZi9T8gCCAEav0ABMgBIAggBGr9AATYBP3xAf3yAf3xAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAkgBGogCSAEaisDACAKIARqKwMARAAAAAAAANg/IAggBGorAwAgCCAEaisDoAahokSbo5iCpmL1PyAIIARqKwPIASAIIARqKwPYBKGioaKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQf0AbUgNAAsLQQAhByAHIANB/QBtSARAA0AgAiAHQf0AbEHLAGpBywBrQQhsaiEIIAAgB0H9AGxBywBqQQhsaiEJIAEgB0H9AGxBywBqQQhsaiEKQQAhBEEAIAdB/QBsQcsAakEZaiAHQf0AbEHLAGprQQFtIAdB/QBsQcsAakEZaiAHQf0AbEHLAGprQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAkgBGogCSAEav0ABAAgCiAEav0ABAD9DEDwJJ6dk9C/QPAknp2T0L8gCCAEav0ABAD98gH9DLIoHEy+cOg/sigcTL5w6D8gCCAEav0ABMgB/fIB/fAB/Qw5nPtWkO77Pzmc+1aQ7vs/IAggBGr9AASQA/3yAf3xAf0M8MN2mBjb8z/ww3aYGNvzPyAIIARq/QAEoAb98gH98AH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAJIARqIAkgBGorAwAgCiAEaisDAERA8CSenZPQvyAIIARqKwMAokSyKBxMvnDoPyAIIARqKwPIAaKgRDmc+1aQ7vs/IAggBGorA5ADoqFE8MN2mBjb8z8gCCAEaisDoAaioKKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQf0AbUgNAAsLQQAhByAHIANB/QBtSARAA0AgACAHQf0AbEHkAGpBCGxqIQggASAHQf0AbEHkAGpBCGxqIQkgAiAHQf0AbEHkAGpB5ABrQQhsaiEKQQAhBEEAIAdB/QBsQeQAakEZaiAHQf0AbEHkAGprQQFtIAdB/QBsQeQAakEZaiAHQf0AbEHkAGprQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAggBGogCCAEav0ABAAgCSAEav0ABAD9DAAAAAAAAOA/AAAAAAAA4D8gCiAEav0ABAD98gH9DB8OJFAIkPY/Hw4kUAiQ9j8gCiAEav0ABMgB/fIB/fEB/QxVVVVVVVUFQFVVVVVVVQVAIAogBGr9AASQA/3yAf3wAf0MI6ehlqgGG0Ajp6GWqAYbQCAKIARq/QAE2AT98gH98QH9DAAAAAAAABRAAAAAAAAAFEAgCiAEav0ABKAG/fIB/fEB/fIB/fAB/QsEACAEQRBqIQQgBSAEa0EQTw0ACwsgBSAEa0EITwRAA0AgCCAEaiAIIARqKwMAIAkgBGorAwBEAAAAAAAA4D8gCiAEaisDAKJEHw4kUAiQ9j8gCiAEaisDyAGioURVVVVVVVUFQCAKIARqKwOQA6KgRCOnoZaoBhtAIAogBGorA9gEoqFEAAAAAAAAFEAgCiAEaisDoAaioaKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQf0AbUgNAAsLCw==",
};
