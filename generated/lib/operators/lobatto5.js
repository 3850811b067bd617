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
    wasm: "AGFzbQEAAAABaQlgDH9/fHx/f39/f39/fwBgDn9/fHx/f39/f39/f39/AGANf398fH9/f39/f39/fwBgA39/fwBgBX9/f3x/AGAHf39/f3x8fwBgCH9/f39/fHx/AGAEf39/fwBgC39/f39/f398fHx/AAIWAQdieXBhcnRzBm1lbW9yeQIDAICABAMaGQAAAAAAAAAAAQABAgECAQIDBAUDBgcDCAcHuwIZBmFwcGx5WAAABmFwcGx5WQABB3NlY29uZFgAAgdzZWNvbmRZAAMFbm9ybVgABAVub3JtWQAFDGludmVyc2VOb3JtWAAGDGludmVyc2VOb3JtWQAHCmxlZnRWYWx1ZVgACApsZWZ0VmFsdWVZAAkLcmlnaHRWYWx1ZVgACgtyaWdodFZhbHVlWQALD2xlZnREZXJpdmF0aXZlWAAMD2xlZnREZXJpdmF0aXZlWQANEHJpZ2h0RGVyaXZhdGl2ZVgADhByaWdodERlcml2YXRpdmVZAA8JZ3JhZGllbnRYABAFZmx1eDEAEQtkaXZlcmdlbmNlWAASCWdyYWRpZW50WQATBWZsdXgyABQLZGl2ZXJnZW5jZVkAFQlncmFkaWVudFoAFgVmbHV4MwAXC2RpdmVyZ2VuY2VaABgK6O0BGccGBAJ/AXsFfwJ7IAL9FCEUIAP9FCEVIAohDyAPIAtIBEADQCAIIRAgECAJSARAA0AgDyAFbCAQIARsaiERQQAgB0hBACAGSEsEQCABIBFBCGxqIRIgACARQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQAAAAAAAAUQCASKwMAoppEI6ehlqgGG0AgEisDCKKgRFVVVVVVVQVAIBIrAxCioUQfDiRQCJD2PyASKwMYoqBEAAAAAAAA4D8gEisDIKKhoqA5AwALQQEgB0hBASAGSEsEQCABIBFBAWpBAWtBCGxqIRIgACARQQFqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTww3aYGNvzPyASKwMAoppEOZz7VpDu+z8gEisDEKKgRLIoHEy+cOg/IBIrAxiioURA8CSenZPQPyASKwMgoqCioDkDAAtBAiAHSEECIAZISwRAIAEgEUECakECa0EIbGohEiAAIBFBAmpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRAAAAAAAANg/IBIrAwAgEisDIKGiRJujmIKmYvU/IBIrAwggEisDGKGioaKgOQMAC0EDIAdIQQMgBkhLBEAgASARQQNqQQNrQQhsaiESIAAgEUEDakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEQPAknp2T0D8gEisDAKKaRLIoHEy+cOg/IBIrAwiioEQ5nPtWkO77PyASKwMQoqFE8MN2mBjb8z8gEisDIKKgoqA5AwALQQQgB0hBBCAGSEsEQCAAIBFBBGpBCGxqIRIgASARQQRqQQRrQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQAAAAAAADgPyATKwMAokQfDiRQCJD2PyATKwMIoqFEVVVVVVVVBUAgEysDEKKgRCOnoZaoBhtAIBMrAxiioUQAAAAAAAAUQCATKwMgoqCioDkDAAsgEEEBaiEQIBAgCUgNAAsLIA9BAWohDyAPIAtIDQALCwvwFQQCfwF7CH8CeyAC/RQhFyAD/RQhGCAKIQ8gDyALSARAA0BBACAJSEEAIAhISwRAIA8gBWwhECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESIAEgECAGaiAEakEIbGohEyABIBAgBmpBAiAEbGpBCGxqIRQgASAQIAZqQQMgBGxqQQhsaiEVIAEgECAGakEEIARsakEIbGohFkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAYIBEgDGr9AAQA/fIBCyAX/QwAAAAAAAAUQAAAAAAAABRAIBIgDGr9AAQA/fIB/e0B/Qwjp6GWqAYbQCOnoZaoBhtAIBMgDGr9AAQA/fIB/fAB/QxVVVVVVVUFQFVVVVVVVQVAIBQgDGr9AAQA/fIB/fEB/QwfDiRQCJD2Px8OJFAIkPY/IBUgDGr9AAQA/fIB/fAB/QwAAAAAAADgPwAAAAAAAOA/IBYgDGr9AAQA/fIB/fEB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAABRAIBIgDGorAwCimkQjp6GWqAYbQCATIAxqKwMAoqBEVVVVVVVVBUAgFCAMaisDAKKhRB8OJFAIkPY/IBUgDGorAwCioEQAAAAAAADgPyAWIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQEgCUhBASAISEsEQCAPIAVsIARqIRAgACAQIAZqQQhsaiERIAEgECAGakF/IARsakEIbGohEiABIBAgBmogBGpBCGxqIRMgASAQIAZqQQIgBGxqQQhsaiEUIAEgECAGakEDIARsakEIbGohFUEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAYIBEgDGr9AAQA/fIBCyAX/Qzww3aYGNvzP/DDdpgY2/M/IBIgDGr9AAQA/fIB/e0B/Qw5nPtWkO77Pzmc+1aQ7vs/IBMgDGr9AAQA/fIB/fAB/QyyKBxMvnDoP7IoHEy+cOg/IBQgDGr9AAQA/fIB/fEB/QxA8CSenZPQP0DwJJ6dk9A/IBUgDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRPDDdpgY2/M/IBIgDGorAwCimkQ5nPtWkO77PyATIAxqKwMAoqBEsigcTL5w6D8gFCAMaisDAKKhREDwJJ6dk9A/IBUgDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAiAJSEECIAhISwRAIA8gBWxBAiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQX4gBGxqQQhsaiESIAEgECAGakECIARsakEIbGohEyABIBAgBmpBfyAEbGpBCGxqIRQgASAQIAZqIARqQQhsaiEVQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBggESAMav0ABAD98gELIBf9DAAAAAAAANg/AAAAAAAA2D8gEiAMav0ABAAgEyAMav0ABAD98QH98gH9DJujmIKmYvU/m6OYgqZi9T8gFCAMav0ABAAgFSAMav0ABAD98QH98gH98QH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAAAA2D8gEiAMaisDACATIAxqKwMAoaJEm6OYgqZi9T8gFCAMaisDACAVIAxqKwMAoaKhoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EDIAlIQQMgCEhLBEAgDyAFbEEDIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBfSAEbGpBCGxqIRIgASAQIAZqQX4gBGxqQQhsaiETIAEgECAGakF/IARsakEIbGohFCABIBAgBmogBGpBCGxqIRVBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGCARIAxq/QAEAP3yAQsgF/0MQPAknp2T0D9A8CSenZPQPyASIAxq/QAEAP3yAf3tAf0MsigcTL5w6D+yKBxMvnDoPyATIAxq/QAEAP3yAf3wAf0MOZz7VpDu+z85nPtWkO77PyAUIAxq/QAEAP3yAf3xAf0M8MN2mBjb8z/ww3aYGNvzPyAVIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkRA8CSenZPQPyASIAxqKwMAoppEsigcTL5w6D8gEyAMaisDAKKgRDmc+1aQ7vs/IBQgDGorAwCioUTww3aYGNvzPyAVIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQQgCUhBBCAISEsEQCAPIAVsQQQgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF8IARsakEIbGohEiABIBAgBmpBfSAEbGpBCGxqIRMgASAQIAZqQX4gBGxqQQhsaiEUIAEgECAGakF/IARsakEIbGohFSABIBAgBmpBCGxqIRZBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGCARIAxq/QAEAP3yAQsgF/0MAAAAAAAA4D8AAAAAAADgPyASIAxq/QAEAP3yAf0MHw4kUAiQ9j8fDiRQCJD2PyATIAxq/QAEAP3yAf3xAf0MVVVVVVVVBUBVVVVVVVUFQCAUIAxq/QAEAP3yAf3wAf0MI6ehlqgGG0Ajp6GWqAYbQCAVIAxq/QAEAP3yAf3xAf0MAAAAAAAAFEAAAAAAAAAUQCAWIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAADgPyASIAxqKwMAokQfDiRQCJD2PyATIAxqKwMAoqFEVVVVVVVVBUAgFCAMaisDAKKgRCOnoZaoBhtAIBUgDGorAwCioUQAAAAAAAAUQCAWIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLIA9BAWohDyAPIAtIDQALCwv1BgQCfwF7BX8CeyAC/RQhFCAD/RQhFSAKIQ8gDyALSARAA0AgCCEQIBAgCUgEQANAIA8gBWwgECAEbGohEUEAIAdIQQAgBkhLBEAgASARQQhsaiESIAAgEUEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEAAAAAAAALkAgEisDAKJEBeijG6lvPEAgEisDCKKhRFVVVVVVVTVAIBIrAxCioESh2mJzWMsoQCASKwMYoqFEAAAAAAAAEkAgEisDIKKgoqA5AwALQQEgB0hBASAGSEsEQCABIBFBAWpBAWtBCGxqIRIgACARQQFqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTk1s8Ka78cQCASKwMAokRVVVVVVVUnQCASKwMIoqFEVVVVVVVVFUAgEisDEKKgRKuqqqqqqvI/IBIrAxiioUTCkQJTTwnUPyASKwMgoqCioDkDAAtBAiAHSEECIAZISwRAIAEgEUECakECa0EIbGohEiAAIBFBAmpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRAAAAAAAAOg/IBIrAwAgEisDIKCimkRVVVVVVVUQQCASKwMIIBIrAxigoqBEq6qqqqqqGkAgEisDEKKhoqA5AwALQQMgB0hBAyAGSEsEQCABIBFBA2pBA2tBCGxqIRIgACARQQNqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTCkQJTTwnUPyASKwMAokSrqqqqqqryPyASKwMIoqFEVVVVVVVVFUAgEisDEKKgRFVVVVVVVSdAIBIrAxiioUTk1s8Ka78cQCASKwMgoqCioDkDAAtBBCAHSEEEIAZISwRAIAAgEUEEakEIbGohEiABIBFBBGpBBGtBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRAAAAAAAABJAIBMrAwCiRKHaYnNYyyhAIBMrAwiioURVVVVVVVU1QCATKwMQoqBEBeijG6lvPEAgEysDGKKhRAAAAAAAAC5AIBMrAyCioKKgOQMACyAQQQFqIRAgECAJSA0ACwsgD0EBaiEPIA8gC0gNAAsLC6sXBAJ/AXsIfwJ7IAL9FCEXIAP9FCEYIAohDyAPIAtIBEADQEEAIAlIQQAgCEhLBEAgDyAFbCEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRIgASAQIAZqIARqQQhsaiETIAEgECAGakECIARsakEIbGohFCABIBAgBmpBAyAEbGpBCGxqIRUgASAQIAZqQQQgBGxqQQhsaiEWQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBggESAMav0ABAD98gELIBf9DAAAAAAAAC5AAAAAAAAALkAgEiAMav0ABAD98gH9DAXooxupbzxABeijG6lvPEAgEyAMav0ABAD98gH98QH9DFVVVVVVVTVAVVVVVVVVNUAgFCAMav0ABAD98gH98AH9DKHaYnNYyyhAodpic1jLKEAgFSAMav0ABAD98gH98QH9DAAAAAAAABJAAAAAAAAAEkAgFiAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAAAALkAgEiAMaisDAKJEBeijG6lvPEAgEyAMaisDAKKhRFVVVVVVVTVAIBQgDGorAwCioESh2mJzWMsoQCAVIAxqKwMAoqFEAAAAAAAAEkAgFiAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EBIAlIQQEgCEhLBEAgDyAFbCAEaiEQIAAgECAGakEIbGohESABIBAgBmpBfyAEbGpBCGxqIRIgASAQIAZqQQhsaiETIAEgECAGaiAEakEIbGohFCABIBAgBmpBAiAEbGpBCGxqIRUgASAQIAZqQQMgBGxqQQhsaiEWQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBggESAMav0ABAD98gELIBf9DOTWzwprvxxA5NbPCmu/HEAgEiAMav0ABAD98gH9DFVVVVVVVSdAVVVVVVVVJ0AgEyAMav0ABAD98gH98QH9DFVVVVVVVRVAVVVVVVVVFUAgFCAMav0ABAD98gH98AH9DKuqqqqqqvI/q6qqqqqq8j8gFSAMav0ABAD98gH98QH9DMKRAlNPCdQ/wpECU08J1D8gFiAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJE5NbPCmu/HEAgEiAMaisDAKJEVVVVVVVVJ0AgEyAMaisDAKKhRFVVVVVVVRVAIBQgDGorAwCioESrqqqqqqryPyAVIAxqKwMAoqFEwpECU08J1D8gFiAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0ECIAlIQQIgCEhLBEAgDyAFbEECIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBfiAEbGpBCGxqIRIgASAQIAZqQQIgBGxqQQhsaiETIAEgECAGakF/IARsakEIbGohFCABIBAgBmogBGpBCGxqIRUgASAQIAZqQQhsaiEWQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBggESAMav0ABAD98gELIBf9DAAAAAAAAOg/AAAAAAAA6D8gEiAMav0ABAAgEyAMav0ABAD98AH98gH97QH9DFVVVVVVVRBAVVVVVVVVEEAgFCAMav0ABAAgFSAMav0ABAD98AH98gH98AH9DKuqqqqqqhpAq6qqqqqqGkAgFiAMav0ABAD98gH98QH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAAAA6D8gEiAMaisDACATIAxqKwMAoKKaRFVVVVVVVRBAIBQgDGorAwAgFSAMaisDAKCioESrqqqqqqoaQCAWIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQMgCUhBAyAISEsEQCAPIAVsQQMgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF9IARsakEIbGohEiABIBAgBmpBfiAEbGpBCGxqIRMgASAQIAZqQX8gBGxqQQhsaiEUIAEgECAGakEIbGohFSABIBAgBmogBGpBCGxqIRZBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGCARIAxq/QAEAP3yAQsgF/0MwpECU08J1D/CkQJTTwnUPyASIAxq/QAEAP3yAf0Mq6qqqqqq8j+rqqqqqqryPyATIAxq/QAEAP3yAf3xAf0MVVVVVVVVFUBVVVVVVVUVQCAUIAxq/QAEAP3yAf3wAf0MVVVVVVVVJ0BVVVVVVVUnQCAVIAxq/QAEAP3yAf3xAf0M5NbPCmu/HEDk1s8Ka78cQCAWIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkTCkQJTTwnUPyASIAxqKwMAokSrqqqqqqryPyATIAxqKwMAoqFEVVVVVVVVFUAgFCAMaisDAKKgRFVVVVVVVSdAIBUgDGorAwCioUTk1s8Ka78cQCAWIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQQgCUhBBCAISEsEQCAPIAVsQQQgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF8IARsakEIbGohEiABIBAgBmpBfSAEbGpBCGxqIRMgASAQIAZqQX4gBGxqQQhsaiEUIAEgECAGakF/IARsakEIbGohFSABIBAgBmpBCGxqIRZBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGCARIAxq/QAEAP3yAQsgF/0MAAAAAAAAEkAAAAAAAAASQCASIAxq/QAEAP3yAf0Modpic1jLKECh2mJzWMsoQCATIAxq/QAEAP3yAf3xAf0MVVVVVVVVNUBVVVVVVVU1QCAUIAxq/QAEAP3yAf3wAf0MBeijG6lvPEAF6KMbqW88QCAVIAxq/QAEAP3yAf3xAf0MAAAAAAAALkAAAAAAAAAuQCAWIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAAASQCASIAxqKwMAokSh2mJzWMsoQCATIAxqKwMAoqFEVVVVVVVVNUAgFCAMaisDAKKgRAXooxupbzxAIBUgDGorAwCioUQAAAAAAAAuQCAWIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLIA9BAWohDyAPIAtIDQALCwu8BAQCfwF7BX8CeyAC/RQhFCAD/RQhFSAKIQ8gDyALSARAA0AgCCEQIBAgCUgEQANAIA8gBWwgECAEbGohEUEAIAdIQQAgBkhLBEAgACARQQhsaiESIAEgEUEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEmpmZmZmZuT8gEysDAKKioDkDAAtBASAHSEEBIAZISwRAIAAgEUEBakEIbGohEiABIBFBAWpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRMEWbMEWbOE/IBMrAwCioqA5AwALQQIgB0hBAiAGSEsEQCAAIBFBAmpBCGxqIRIgASARQQJqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQXbMEWbMHmPyATKwMAoqKgOQMAC0EDIAdIQQMgBkhLBEAgACARQQNqQQhsaiESIAEgEUEDakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEwRZswRZs4T8gEysDAKKioDkDAAtBBCAHSEEEIAZISwRAIAAgEUEEakEIbGohEiABIBFBBGpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRJqZmZmZmbk/IBMrAwCioqA5AwALIBBBAWohECAQIAlIDQALCyAPQQFqIQ8gDyALSA0ACwsL5QwEAn8BewR/AnsgAv0UIRMgA/0UIRQgCiEPIA8gC0gEQANAQQAgCUhBACAISEsEQCAPIAVsIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QyamZmZmZm5P5qZmZmZmbk/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRJqZmZmZmbk/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EBIAlIQQEgCEhLBEAgDyAFbCAEaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MwRZswRZs4T/BFmzBFmzhPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkTBFmzBFmzhPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAiAJSEECIAhISwRAIA8gBWxBAiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DBdswRZsweY/F2zBFmzB5j8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEF2zBFmzB5j8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQMgCUhBAyAISEsEQCAPIAVsQQMgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QzBFmzBFmzhP8EWbMEWbOE/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRMEWbMEWbOE/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EEIAlIQQQgCEhLBEAgDyAFbEEEIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MmpmZmZmZuT+amZmZmZm5PyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkSamZmZmZm5PyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwsgD0EBaiEPIA8gC0gNAAsLC7wEBAJ/AXsFfwJ7IAL9FCEUIAP9FCEVIAohDyAPIAtIBEADQCAIIRAgECAJSARAA0AgDyAFbCAQIARsaiERQQAgB0hBACAGSEsEQCAAIBFBCGxqIRIgASARQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQAAAAAAAAkQCATKwMAoqKgOQMAC0EBIAdIQQEgBkhLBEAgACARQQFqQQhsaiESIAEgEUEBakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEWR8a60Nj/T8gEysDAKKioDkDAAtBAiAHSEECIAZISwRAIAAgEUECakEIbGohEiABIBFBAmpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRAAAAAAAgPY/IBMrAwCioqA5AwALQQMgB0hBAyAGSEsEQCAAIBFBA2pBCGxqIRIgASARQQNqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkRZHxrrQ2P9PyATKwMAoqKgOQMAC0EEIAdIQQQgBkhLBEAgACARQQRqQQhsaiESIAEgEUEEakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEAAAAAAAAJEAgEysDAKKioDkDAAsgEEEBaiEQIBAgCUgNAAsLIA9BAWohDyAPIAtIDQALCwvlDAQCfwF7BH8CeyAC/RQhEyAD/RQhFCAKIQ8gDyALSARAA0BBACAJSEEAIAhISwRAIA8gBWwhECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DAAAAAAAACRAAAAAAAAAJEAgEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAAAAJEAgEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQEgCUhBASAISEsEQCAPIAVsIARqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QxZHxrrQ2P9P1kfGutDY/0/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRFkfGutDY/0/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0ECIAlIQQIgCEhLBEAgDyAFbEECIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MAAAAAACA9j8AAAAAAID2PyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAID2PyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAyAJSEEDIAhISwRAIA8gBWxBAyAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DFkfGutDY/0/WR8a60Nj/T8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEWR8a60Nj/T8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQQgCUhBBCAISEsEQCAPIAVsQQQgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QwAAAAAAAAkQAAAAAAAACRAIBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAACRAIBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLCyAPQQFqIQ8gDyALSA0ACwsLuwEEAn8BewZ/AnsgAv0UIRcgA/0UIRggDCERIBEgDUgEQANAIAohEiASIAtIBEADQCARIAVsIBIgBGxqIRMgESAHbCASIAZsaiEUQQAgCUhBACAISEsEQCAAIBNBCGxqIRUgASAUQQhsaiEWIBUgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAVKwMAogsgAiAWKwMAoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsL1AIEAn8BewV/AnsgAv0UIRQgA/0UIRUgCiEPIA8gC0gEQANAQQAgCUhBACAISEsEQCAPIARsIRAgDyAFbCERIAAgECAGakEIbGohEiABIBEgBmpBCGxqIRNBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBIgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFSASIAxq/QAEAP3yAQsgFCATIAxq/QAEAP3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBIgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASIAxqKwMAogsgAiATIAxqKwMAoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLCyAPQQFqIQ8gDyALSA0ACwsLvgEEAn8BewZ/AnsgAv0UIRcgA/0UIRggDCERIBEgDUgEQANAIAohEiASIAtIBEADQCARIAVsIBIgBGxqIRMgESAHbCASIAZsaiEUQQAgCUhBACAISEsEQCABIBRBBGpBCGxqIRUgACATQQhsaiEWIBYgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAWKwMAogsgAiAVKwMAoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsL2gIEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIARsIREgECAGbCESIAAgESAHakEIbGohEyABIBIgB2pBBCAFbGpBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFSAUIA1q/QAEAP3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAiAUIA1qKwMAoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsLhgIEAn8BewZ/AnsgAv0UIRcgA/0UIRggDCERIBEgDUgEQANAIAohEiASIAtIBEADQCARIAVsIBIgBGxqIRMgESAHbCASIAZsaiEUQQAgCUhBACAISEsEQCABIBRBCGxqIRUgACATQQhsaiEWIBYgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAWKwMAogsgAkQAAAAAAAAUQCAVKwMAoppEI6ehlqgGG0AgFSsDCKKgRFVVVVVVVQVAIBUrAxCioUQfDiRQCJD2PyAVKwMYoqBEAAAAAAAA4D8gFSsDIKKhoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsLkAUEAn8Bewl/AnsgAv0UIRkgA/0UIRogCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIARsIREgECAGbCESIAAgESAHakEIbGohEyABIBIgB2pBCGxqIRQgASASIAdqIAVqQQhsaiEVIAEgEiAHakECIAVsakEIbGohFiABIBIgB2pBAyAFbGpBCGxqIRcgASASIAdqQQQgBWxqQQhsaiEYQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBogEyANav0ABAD98gELIBn9DAAAAAAAABRAAAAAAAAAFEAgFCANav0ABAD98gH97QH9DCOnoZaoBhtAI6ehlqgGG0AgFSANav0ABAD98gH98AH9DFVVVVVVVQVAVVVVVVVVBUAgFiANav0ABAD98gH98QH9DB8OJFAIkPY/Hw4kUAiQ9j8gFyANav0ABAD98gH98AH9DAAAAAAAAOA/AAAAAAAA4D8gGCANav0ABAD98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEAAAAAAAAFEAgFCANaisDAKKaRCOnoZaoBhtAIBUgDWorAwCioERVVVVVVVUFQCAWIA1qKwMAoqFEHw4kUAiQ9j8gFyANaisDAKKgRAAAAAAAAOA/IBggDWorAwCioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLC4UCBAJ/AXsGfwJ7IAL9FCEXIAP9FCEYIAwhESARIA1IBEADQCAKIRIgEiALSARAA0AgESAFbCASIARsaiETIBEgB2wgEiAGbGohFEEAIAlIQQAgCEhLBEAgASAUQQhsaiEVIAAgE0EIbGohFiAWIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFisDAKILIAJEAAAAAAAA4D8gFSsDAKJEHw4kUAiQ9j8gFSsDCKKhRFVVVVVVVQVAIBUrAxCioEQjp6GWqAYbQCAVKwMYoqFEAAAAAAAAFEAgFSsDIKKgoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsLjAUEAn8Bewl/AnsgAv0UIRkgA/0UIRogCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIARsIREgECAGbCESIAAgESAHakEIbGohEyABIBIgB2pBCGxqIRQgASASIAdqIAVqQQhsaiEVIAEgEiAHakECIAVsakEIbGohFiABIBIgB2pBAyAFbGpBCGxqIRcgASASIAdqQQQgBWxqQQhsaiEYQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBogEyANav0ABAD98gELIBn9DAAAAAAAAOA/AAAAAAAA4D8gFCANav0ABAD98gH9DB8OJFAIkPY/Hw4kUAiQ9j8gFSANav0ABAD98gH98QH9DFVVVVVVVQVAVVVVVVVVBUAgFiANav0ABAD98gH98AH9DCOnoZaoBhtAI6ehlqgGG0AgFyANav0ABAD98gH98QH9DAAAAAAAABRAAAAAAAAAFEAgGCANav0ABAD98gH98AH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEAAAAAAAA4D8gFCANaisDAKJEHw4kUAiQ9j8gFSANaisDAKKhRFVVVVVVVQVAIBYgDWorAwCioEQjp6GWqAYbQCAXIA1qKwMAoqFEAAAAAAAAFEAgGCANaisDAKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsL3xEDAn8BewJ/IAEhBiAAIQdBACEDQQAgAkEAa0EEakEFbSACQQBrQQRqQQVtQQBIG0EIbCEEIAQgA2tBEE8EQANA/QwAAAAAAAAUQAAAAAAAABRAIAYgA0EFbGogBiADQQVsav1dAwD9VwMoAf3yAf3tAf0MI6ehlqgGG0Ajp6GWqAYbQCAGIANBBWxqIAYgA0EFbGr9XQMI/VcDMAH98gH98AH9DFVVVVVVVQVAVVVVVVVVBUAgBiADQQVsaiAGIANBBWxq/V0DEP1XAzgB/fIB/fEB/QwfDiRQCJD2Px8OJFAIkPY/IAYgA0EFbGogBiADQQVsav1dAxj9VwNAAf3yAf3wAf0MAAAAAAAA4D8AAAAAAADgPyAGIANBBWxqIAYgA0EFbGr9XQMg/VcDSAH98gH98QEhBSAHIANBBWxqIAX9WwMAACAHIANBBWxqIAX9WwMoASADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgByADQQVsakQAAAAAAAAUQCAGIANBBWxqKwMAoppEI6ehlqgGG0AgBiADQQVsaisDCKKgRFVVVVVVVQVAIAYgA0EFbGorAxCioUQfDiRQCJD2PyAGIANBBWxqKwMYoqBEAAAAAAAA4D8gBiADQQVsaisDIKKhOQMAIANBCGohAyAEIANrQQhPDQALCyABIQYgAEEIaiEHQQAhA0EAIAJBAWtBBGpBBW0gAkEBa0EEakEFbUEASBtBCGwhBCAEIANrQRBPBEADQP0M8MN2mBjb8z/ww3aYGNvzPyAGIANBBWxqIAYgA0EFbGr9XQMA/VcDKAH98gH97QH9DDmc+1aQ7vs/OZz7VpDu+z8gBiADQQVsaiAGIANBBWxq/V0DEP1XAzgB/fIB/fAB/QyyKBxMvnDoP7IoHEy+cOg/IAYgA0EFbGogBiADQQVsav1dAxj9VwNAAf3yAf3xAf0MQPAknp2T0D9A8CSenZPQPyAGIANBBWxqIAYgA0EFbGr9XQMg/VcDSAH98gH98AEhBSAHIANBBWxqIAX9WwMAACAHIANBBWxqIAX9WwMoASADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgByADQQVsakTww3aYGNvzPyAGIANBBWxqKwMAoppEOZz7VpDu+z8gBiADQQVsaisDEKKgRLIoHEy+cOg/IAYgA0EFbGorAxiioURA8CSenZPQPyAGIANBBWxqKwMgoqA5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAEhBiAAQQJBCGxqIQdBACEDQQAgAkECa0EEakEFbSACQQJrQQRqQQVtQQBIG0EIbCEEIAQgA2tBEE8EQANA/QwAAAAAAADYPwAAAAAAANg/IAYgA0EFbGogBiADQQVsav1dAwD9VwMoASAGIANBBWxqIAYgA0EFbGr9XQMg/VcDSAH98QH98gH9DJujmIKmYvU/m6OYgqZi9T8gBiADQQVsaiAGIANBBWxq/V0DCP1XAzABIAYgA0EFbGogBiADQQVsav1dAxj9VwNAAf3xAf3yAf3xASEFIAcgA0EFbGogBf1bAwAAIAcgA0EFbGogBf1bAygBIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAHIANBBWxqRAAAAAAAANg/IAYgA0EFbGorAwAgBiADQQVsaisDIKGiRJujmIKmYvU/IAYgA0EFbGorAwggBiADQQVsaisDGKGioTkDACADQQhqIQMgBCADa0EITw0ACwsgASEGIABBA0EIbGohB0EAIQNBACACQQNrQQRqQQVtIAJBA2tBBGpBBW1BAEgbQQhsIQQgBCADa0EQTwRAA0D9DEDwJJ6dk9A/QPAknp2T0D8gBiADQQVsaiAGIANBBWxq/V0DAP1XAygB/fIB/e0B/QyyKBxMvnDoP7IoHEy+cOg/IAYgA0EFbGogBiADQQVsav1dAwj9VwMwAf3yAf3wAf0MOZz7VpDu+z85nPtWkO77PyAGIANBBWxqIAYgA0EFbGr9XQMQ/VcDOAH98gH98QH9DPDDdpgY2/M/8MN2mBjb8z8gBiADQQVsaiAGIANBBWxq/V0DIP1XA0gB/fIB/fABIQUgByADQQVsaiAF/VsDAAAgByADQQVsaiAF/VsDKAEgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAcgA0EFbGpEQPAknp2T0D8gBiADQQVsaisDAKKaRLIoHEy+cOg/IAYgA0EFbGorAwiioEQ5nPtWkO77PyAGIANBBWxqKwMQoqFE8MN2mBjb8z8gBiADQQVsaisDIKKgOQMAIANBCGohAyAEIANrQQhPDQALCyAAQQRBCGxqIQYgASEHQQAhA0EAIAJBBGtBBGpBBW0gAkEEa0EEakEFbUEASBtBCGwhBCAEIANrQRBPBEADQP0MAAAAAAAA4D8AAAAAAADgPyAHIANBBWxqIAcgA0EFbGr9XQMA/VcDKAH98gH9DB8OJFAIkPY/Hw4kUAiQ9j8gByADQQVsaiAHIANBBWxq/V0DCP1XAzAB/fIB/fEB/QxVVVVVVVUFQFVVVVVVVQVAIAcgA0EFbGogByADQQVsav1dAxD9VwM4Af3yAf3wAf0MI6ehlqgGG0Ajp6GWqAYbQCAHIANBBWxqIAcgA0EFbGr9XQMY/VcDQAH98gH98QH9DAAAAAAAABRAAAAAAAAAFEAgByADQQVsaiAHIANBBWxq/V0DIP1XA0gB/fIB/fABIQUgBiADQQVsaiAF/VsDAAAgBiADQQVsaiAF/VsDKAEgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAYgA0EFbGpEAAAAAAAA4D8gByADQQVsaisDAKJEHw4kUAiQ9j8gByADQQVsaisDCKKhRFVVVVVVVQVAIAcgA0EFbGorAxCioEQjp6GWqAYbQCAHIANBBWxqKwMYoqFEAAAAAAAAFEAgByADQQVsaisDIKKgOQMAIANBCGohAyAEIANrQQhPDQALCwu4AQQCfwF7A38BeyAD/RQhCyAAIQggASEJIAIhCkEAIQVBACAEQQBrQQFtIARBAGtBAW1BAEgbQQhsIQYgBiAFa0EQTwRAA0AgCCAFaiALIAkgBWr9AAQA/fIBIAogBWr9AAQA/fIB/QsEACAFQRBqIQUgBiAFa0EQTw0ACwsgBiAFa0EITwRAA0AgCCAFaiADIAkgBWorAwCiIAogBWorAwCiOQMAIAVBCGohBSAGIAVrQQhPDQALCwuKGgQCfwF7BH8CeyAE/RQhDiAF/RQhDyADIQogACELIAEhDCACIQ1BACEHQQAgBkEAa0EEakEFbSAGQQBrQQRqQQVtQQBIG0EIbCEIIAggB2tBEE8EQANAIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIA4gCyAHQQVsaiALIAdBBWxq/V0DAP1XAygB/fIBCyAPIAwgB0EFbGogDCAHQQVsav1dAwD9VwMoAf3yAf3wASANIAdBBWxqIA0gB0EFbGr9XQMA/VcDKAH9DAAAAAAAABRAAAAAAAAAFEAgCiAHQQVsaiAKIAdBBWxq/V0DAP1XAygB/fIB/Qwjp6GWqAYbQCOnoZaoBhtAIAogB0EFbGogCiAHQQVsav1dAwj9VwMwAf3yAf3wAf0MVVVVVVVVBUBVVVVVVVUFQCAKIAdBBWxqIAogB0EFbGr9XQMQ/VcDOAH98gH98QH9DB8OJFAIkPY/Hw4kUAiQ9j8gCiAHQQVsaiAKIAdBBWxq/V0DGP1XA0AB/fIB/fAB/QwAAAAAAADgPwAAAAAAAOA/IAogB0EFbGogCiAHQQVsav1dAyD9VwNIAf3yAf3xAf3yAf3wASEJIAsgB0EFbGogCf1bAwAAIAsgB0EFbGogCf1bAygBIAdBEGohByAIIAdrQRBPDQALCyAIIAdrQQhPBEADQCALIAdBBWxqIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgCyAHQQVsaisDAKILIAUgDCAHQQVsaisDAKKgIA0gB0EFbGorAwBEAAAAAAAAFEAgCiAHQQVsaisDAKJEI6ehlqgGG0AgCiAHQQVsaisDCKKgRFVVVVVVVQVAIAogB0EFbGorAxCioUQfDiRQCJD2PyAKIAdBBWxqKwMYoqBEAAAAAAAA4D8gCiAHQQVsaisDIKKhoqA5AwAgB0EIaiEHIAggB2tBCE8NAAsLIAMhCiAAQQhqIQsgAUEIaiEMIAJBCGohDUEAIQdBACAGQQFrQQRqQQVtIAZBAWtBBGpBBW1BAEgbQQhsIQggCCAHa0EQTwRAA0AgBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgDiALIAdBBWxqIAsgB0EFbGr9XQMA/VcDKAH98gELIA8gDCAHQQVsaiAMIAdBBWxq/V0DAP1XAygB/fIB/fABIA0gB0EFbGogDSAHQQVsav1dAwD9VwMoAf0M8MN2mBjb8z/ww3aYGNvzPyAKIAdBBWxqIAogB0EFbGr9XQMA/VcDKAH98gH97QH9DDmc+1aQ7vs/OZz7VpDu+z8gCiAHQQVsaiAKIAdBBWxq/V0DEP1XAzgB/fIB/fAB/QyyKBxMvnDoP7IoHEy+cOg/IAogB0EFbGogCiAHQQVsav1dAxj9VwNAAf3yAf3xAf0MQPAknp2T0D9A8CSenZPQPyAKIAdBBWxqIAogB0EFbGr9XQMg/VcDSAH98gH98AH98gH98AEhCSALIAdBBWxqIAn9WwMAACALIAdBBWxqIAn9WwMoASAHQRBqIQcgCCAHa0EQTw0ACwsgCCAHa0EITwRAA0AgCyAHQQVsaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIAsgB0EFbGorAwCiCyAFIAwgB0EFbGorAwCioCANIAdBBWxqKwMARPDDdpgY2/M/IAogB0EFbGorAwCimkQ5nPtWkO77PyAKIAdBBWxqKwMQoqBEsigcTL5w6D8gCiAHQQVsaisDGKKhREDwJJ6dk9A/IAogB0EFbGorAyCioKKgOQMAIAdBCGohByAIIAdrQQhPDQALCyADIQogAEECQQhsaiELIAFBAkEIbGohDCACQQJBCGxqIQ1BACEHQQAgBkECa0EEakEFbSAGQQJrQQRqQQVtQQBIG0EIbCEIIAggB2tBEE8EQANAIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIA4gCyAHQQVsaiALIAdBBWxq/V0DAP1XAygB/fIBCyAPIAwgB0EFbGogDCAHQQVsav1dAwD9VwMoAf3yAf3wASANIAdBBWxqIA0gB0EFbGr9XQMA/VcDKAH9DAAAAAAAANg/AAAAAAAA2D8gCiAHQQVsaiAKIAdBBWxq/V0DAP1XAygBIAogB0EFbGogCiAHQQVsav1dAyD9VwNIAf3xAf3yAf0Mm6OYgqZi9T+bo5iCpmL1PyAKIAdBBWxqIAogB0EFbGr9XQMI/VcDMAEgCiAHQQVsaiAKIAdBBWxq/V0DGP1XA0AB/fEB/fIB/fEB/fIB/fABIQkgCyAHQQVsaiAJ/VsDAAAgCyAHQQVsaiAJ/VsDKAEgB0EQaiEHIAggB2tBEE8NAAsLIAggB2tBCE8EQANAIAsgB0EFbGogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCALIAdBBWxqKwMAogsgBSAMIAdBBWxqKwMAoqAgDSAHQQVsaisDAEQAAAAAAADYPyAKIAdBBWxqKwMAIAogB0EFbGorAyChokSbo5iCpmL1PyAKIAdBBWxqKwMIIAogB0EFbGorAxihoqGioDkDACAHQQhqIQcgCCAHa0EITw0ACwsgAyEKIABBA0EIbGohCyABQQNBCGxqIQwgAkEDQQhsaiENQQAhB0EAIAZBA2tBBGpBBW0gBkEDa0EEakEFbUEASBtBCGwhCCAIIAdrQRBPBEADQCAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAOIAsgB0EFbGogCyAHQQVsav1dAwD9VwMoAf3yAQsgDyAMIAdBBWxqIAwgB0EFbGr9XQMA/VcDKAH98gH98AEgDSAHQQVsaiANIAdBBWxq/V0DAP1XAygB/QxA8CSenZPQP0DwJJ6dk9A/IAogB0EFbGogCiAHQQVsav1dAwD9VwMoAf3yAf3tAf0MsigcTL5w6D+yKBxMvnDoPyAKIAdBBWxqIAogB0EFbGr9XQMI/VcDMAH98gH98AH9DDmc+1aQ7vs/OZz7VpDu+z8gCiAHQQVsaiAKIAdBBWxq/V0DEP1XAzgB/fIB/fEB/Qzww3aYGNvzP/DDdpgY2/M/IAogB0EFbGogCiAHQQVsav1dAyD9VwNIAf3yAf3wAf3yAf3wASEJIAsgB0EFbGogCf1bAwAAIAsgB0EFbGogCf1bAygBIAdBEGohByAIIAdrQRBPDQALCyAIIAdrQQhPBEADQCALIAdBBWxqIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgCyAHQQVsaisDAKILIAUgDCAHQQVsaisDAKKgIA0gB0EFbGorAwBEQPAknp2T0D8gCiAHQQVsaisDAKKaRLIoHEy+cOg/IAogB0EFbGorAwiioEQ5nPtWkO77PyAKIAdBBWxqKwMQoqFE8MN2mBjb8z8gCiAHQQVsaisDIKKgoqA5AwAgB0EIaiEHIAggB2tBCE8NAAsLIABBBEEIbGohCiABQQRBCGxqIQsgAkEEQQhsaiEMIAMhDUEAIQdBACAGQQRrQQRqQQVtIAZBBGtBBGpBBW1BAEgbQQhsIQggCCAHa0EQTwRAA0AgBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgDiAKIAdBBWxqIAogB0EFbGr9XQMA/VcDKAH98gELIA8gCyAHQQVsaiALIAdBBWxq/V0DAP1XAygB/fIB/fABIAwgB0EFbGogDCAHQQVsav1dAwD9VwMoAf0MAAAAAAAA4D8AAAAAAADgPyANIAdBBWxqIA0gB0EFbGr9XQMA/VcDKAH98gH9DB8OJFAIkPY/Hw4kUAiQ9j8gDSAHQQVsaiANIAdBBWxq/V0DCP1XAzAB/fIB/fEB/QxVVVVVVVUFQFVVVVVVVQVAIA0gB0EFbGogDSAHQQVsav1dAxD9VwM4Af3yAf3wAf0MI6ehlqgGG0Ajp6GWqAYbQCANIAdBBWxqIA0gB0EFbGr9XQMY/VcDQAH98gH98QH9DAAAAAAAABRAAAAAAAAAFEAgDSAHQQVsaiANIAdBBWxq/V0DIP1XA0gB/fIB/fEB/fIB/fABIQkgCiAHQQVsaiAJ/VsDAAAgCiAHQQVsaiAJ/VsDKAEgB0EQaiEHIAggB2tBEE8NAAsLIAggB2tBCE8EQANAIAogB0EFbGogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAKIAdBBWxqKwMAogsgBSALIAdBBWxqKwMAoqAgDCAHQQVsaisDAEQAAAAAAADgPyANIAdBBWxqKwMAokQfDiRQCJD2PyANIAdBBWxqKwMIoqFEVVVVVVVVBUAgDSAHQQVsaisDEKKgRCOnoZaoBhtAIA0gB0EFbGorAxiioUQAAAAAAAAUQCANIAdBBWxqKwMgoqGioDkDACAHQQhqIQcgCCAHa0EITw0ACwsLyRADAn8BewN/QQAhBiAGIAJBGW1IBEADQCABIAZBGWxBCGxqIQcgACAGQRlsQQhsaiEIQQAhA0EAIAZBGWxBBWogBkEZbGtBAW0gBkEZbEEFaiAGQRlsa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAIIANq/QwAAAAAAAAUQAAAAAAAABRAIAcgA2r9AAQA/fIB/e0B/Qwjp6GWqAYbQCOnoZaoBhtAIAcgA2r9AAQo/fIB/fAB/QxVVVVVVVUFQFVVVVVVVQVAIAcgA2r9AARQ/fIB/fEB/QwfDiRQCJD2Px8OJFAIkPY/IAcgA2r9AAR4/fIB/fAB/QwAAAAAAADgPwAAAAAAAOA/IAcgA2r9AASgAf3yAf3xAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAggA2pEAAAAAAAAFEAgByADaisDAKKaRCOnoZaoBhtAIAcgA2orAyiioERVVVVVVVUFQCAHIANqKwNQoqFEHw4kUAiQ9j8gByADaisDeKKgRAAAAAAAAOA/IAcgA2orA6ABoqE5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJBGW1IDQALC0EAIQYgBiACQRltSARAA0AgASAGQRlsQQVqQQVrQQhsaiEHIAAgBkEZbEEFakEIbGohCEEAIQNBACAGQRlsQQVqQQVqIAZBGWxBBWprQQFtIAZBGWxBBWpBBWogBkEZbEEFamtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgCCADav0M8MN2mBjb8z/ww3aYGNvzPyAHIANq/QAEAP3yAf3tAf0MOZz7VpDu+z85nPtWkO77PyAHIANq/QAEUP3yAf3wAf0MsigcTL5w6D+yKBxMvnDoPyAHIANq/QAEeP3yAf3xAf0MQPAknp2T0D9A8CSenZPQPyAHIANq/QAEoAH98gH98AH9CwQAIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAIIANqRPDDdpgY2/M/IAcgA2orAwCimkQ5nPtWkO77PyAHIANqKwNQoqBEsigcTL5w6D8gByADaisDeKKhREDwJJ6dk9A/IAcgA2orA6ABoqA5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJBGW1IDQALC0EAIQYgBiACQRltSARAA0AgASAGQRlsQQpqQQprQQhsaiEHIAAgBkEZbEEKakEIbGohCEEAIQNBACAGQRlsQQpqQQVqIAZBGWxBCmprQQFtIAZBGWxBCmpBBWogBkEZbEEKamtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgCCADav0MAAAAAAAA2D8AAAAAAADYPyAHIANq/QAEACAHIANq/QAEoAH98QH98gH9DJujmIKmYvU/m6OYgqZi9T8gByADav0ABCggByADav0ABHj98QH98gH98QH9CwQAIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAIIANqRAAAAAAAANg/IAcgA2orAwAgByADaisDoAGhokSbo5iCpmL1PyAHIANqKwMoIAcgA2orA3ihoqE5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJBGW1IDQALC0EAIQYgBiACQRltSARAA0AgASAGQRlsQQ9qQQ9rQQhsaiEHIAAgBkEZbEEPakEIbGohCEEAIQNBACAGQRlsQQ9qQQVqIAZBGWxBD2prQQFtIAZBGWxBD2pBBWogBkEZbEEPamtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgCCADav0MQPAknp2T0D9A8CSenZPQPyAHIANq/QAEAP3yAf3tAf0MsigcTL5w6D+yKBxMvnDoPyAHIANq/QAEKP3yAf3wAf0MOZz7VpDu+z85nPtWkO77PyAHIANq/QAEUP3yAf3xAf0M8MN2mBjb8z/ww3aYGNvzPyAHIANq/QAEoAH98gH98AH9CwQAIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAIIANqREDwJJ6dk9A/IAcgA2orAwCimkSyKBxMvnDoPyAHIANqKwMooqBEOZz7VpDu+z8gByADaisDUKKhRPDDdpgY2/M/IAcgA2orA6ABoqA5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJBGW1IDQALC0EAIQYgBiACQRltSARAA0AgACAGQRlsQRRqQQhsaiEHIAEgBkEZbEEUakEUa0EIbGohCEEAIQNBACAGQRlsQRRqQQVqIAZBGWxBFGprQQFtIAZBGWxBFGpBBWogBkEZbEEUamtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgByADav0MAAAAAAAA4D8AAAAAAADgPyAIIANq/QAEAP3yAf0MHw4kUAiQ9j8fDiRQCJD2PyAIIANq/QAEKP3yAf3xAf0MVVVVVVVVBUBVVVVVVVUFQCAIIANq/QAEUP3yAf3wAf0MI6ehlqgGG0Ajp6GWqAYbQCAIIANq/QAEeP3yAf3xAf0MAAAAAAAAFEAAAAAAAAAUQCAIIANq/QAEoAH98gH98AH9CwQAIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAHIANqRAAAAAAAAOA/IAggA2orAwCiRB8OJFAIkPY/IAggA2orAyiioURVVVVVVVUFQCAIIANqKwNQoqBEI6ehlqgGG0AgCCADaisDeKKhRAAAAAAAABRAIAggA2orA6ABoqA5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJBGW1IDQALCwv4AQQCfwF7BX8CeyAF/RQhECAG/RQhESAAIQsgASEMIAMhDSACIQ4gBCEPQQAhCEEAIAdBAGtBAW0gB0EAa0EBbUEASBtBCGwhCSAJIAhrQRBPBEADQCALIAhqIBAgDCAIav0ABAD98gEgDSAIav0ABAD98gEgESAOIAhq/QAEAP3yASAPIAhq/QAEAP3yAf3wAf0LBAAgCEEQaiEIIAkgCGtBEE8NAAsLIAkgCGtBCE8EQANAIAsgCGogBSAMIAhqKwMAoiANIAhqKwMAoiAGIA4gCGorAwCiIA8gCGorAwCioDkDACAIQQhqIQggCSAIa0EITw0ACwsL5BIDAn8BewR/QQAhByAHIANBGW1IBEADQCACIAdBGWxBCGxqIQggACAHQRlsQQhsaiEJIAEgB0EZbEEIbGohCkEAIQRBACAHQRlsQQVqIAdBGWxrQQFtIAdBGWxBBWogB0EZbGtBAW1BAEgbQQhsIQUgBSAEa0EQTwRAA0AgCSAEaiAJIARq/QAEACAKIARq/QAEAP0MAAAAAAAAFEAAAAAAAAAUQCAIIARq/QAEAP3yAf0MI6ehlqgGG0Ajp6GWqAYbQCAIIARq/QAEKP3yAf3wAf0MVVVVVVVVBUBVVVVVVVUFQCAIIARq/QAEUP3yAf3xAf0MHw4kUAiQ9j8fDiRQCJD2PyAIIARq/QAEeP3yAf3wAf0MAAAAAAAA4D8AAAAAAADgPyAIIARq/QAEoAH98gH98QH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAJIARqIAkgBGorAwAgCiAEaisDAEQAAAAAAAAUQCAIIARqKwMAokQjp6GWqAYbQCAIIARqKwMooqBEVVVVVVVVBUAgCCAEaisDUKKhRB8OJFAIkPY/IAggBGorA3iioEQAAAAAAADgPyAIIARqKwOgAaKhoqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANBGW1IDQALC0EAIQcgByADQRltSARAA0AgAiAHQRlsQQVqQQVrQQhsaiEIIAAgB0EZbEEFakEIbGohCSABIAdBGWxBBWpBCGxqIQpBACEEQQAgB0EZbEEFakEFaiAHQRlsQQVqa0EBbSAHQRlsQQVqQQVqIAdBGWxBBWprQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAkgBGogCSAEav0ABAAgCiAEav0ABAD9DPDDdpgY2/M/8MN2mBjb8z8gCCAEav0ABAD98gH97QH9DDmc+1aQ7vs/OZz7VpDu+z8gCCAEav0ABFD98gH98AH9DLIoHEy+cOg/sigcTL5w6D8gCCAEav0ABHj98gH98QH9DEDwJJ6dk9A/QPAknp2T0D8gCCAEav0ABKAB/fIB/fAB/fIB/fAB/QsEACAEQRBqIQQgBSAEa0EQTw0ACwsgBSAEa0EITwRAA0AgCSAEaiAJIARqKwMAIAogBGorAwBE8MN2mBjb8z8gCCAEaisDAKKaRDmc+1aQ7vs/IAggBGorA1CioESyKBxMvnDoPyAIIARqKwN4oqFEQPAknp2T0D8gCCAEaisDoAGioKKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQRltSA0ACwtBACEHIAcgA0EZbUgEQANAIAIgB0EZbEEKakEKa0EIbGohCCAAIAdBGWxBCmpBCGxqIQkgASAHQRlsQQpqQQhsaiEKQQAhBEEAIAdBGWxBCmpBBWogB0EZbEEKamtBAW0gB0EZbEEKakEFaiAHQRlsQQpqa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAJIARqIAkgBGr9AAQAIAogBGr9AAQA/QwAAAAAAADYPwAAAAAAANg/IAggBGr9AAQAIAggBGr9AASgAf3xAf3yAf0Mm6OYgqZi9T+bo5iCpmL1PyAIIARq/QAEKCAIIARq/QAEeP3xAf3yAf3xAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAkgBGogCSAEaisDACAKIARqKwMARAAAAAAAANg/IAggBGorAwAgCCAEaisDoAGhokSbo5iCpmL1PyAIIARqKwMoIAggBGorA3ihoqGioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0EZbUgNAAsLQQAhByAHIANBGW1IBEADQCACIAdBGWxBD2pBD2tBCGxqIQggACAHQRlsQQ9qQQhsaiEJIAEgB0EZbEEPakEIbGohCkEAIQRBACAHQRlsQQ9qQQVqIAdBGWxBD2prQQFtIAdBGWxBD2pBBWogB0EZbEEPamtBAW1BAEgbQQhsIQUgBSAEa0EQTwRAA0AgCSAEaiAJIARq/QAEACAKIARq/QAEAP0MQPAknp2T0D9A8CSenZPQPyAIIARq/QAEAP3yAf3tAf0MsigcTL5w6D+yKBxMvnDoPyAIIARq/QAEKP3yAf3wAf0MOZz7VpDu+z85nPtWkO77PyAIIARq/QAEUP3yAf3xAf0M8MN2mBjb8z/ww3aYGNvzPyAIIARq/QAEoAH98gH98AH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAJIARqIAkgBGorAwAgCiAEaisDAERA8CSenZPQPyAIIARqKwMAoppEsigcTL5w6D8gCCAEaisDKKKgRDmc+1aQ7vs/IAggBGorA1CioUTww3aYGNvzPyAIIARqKwOgAaKgoqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANBGW1IDQALC0EAIQcgByADQRltSARAA0AgACAHQRlsQRRqQQhsaiEIIAEgB0EZbEEUakEIbGohCSACIAdBGWxBFGpBFGtBCGxqIQpBACEEQQAgB0EZbEEUakEFaiAHQRlsQRRqa0EBbSAHQRlsQRRqQQVqIAdBGWxBFGprQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAggBGogCCAEav0ABAAgCSAEav0ABAD9DAAAAAAAAOA/AAAAAAAA4D8gCiAEav0ABAD98gH9DB8OJFAIkPY/Hw4kUAiQ9j8gCiAEav0ABCj98gH98QH9DFVVVVVVVQVAVVVVVVVVBUAgCiAEav0ABFD98gH98AH9DCOnoZaoBhtAI6ehlqgGG0AgCiAEav0ABHj98gH98QH9DAAAAAAAABRAAAAAAAAAFEAgCiAEav0ABKAB/fIB/fEB/fIB/fAB/QsEACAEQRBqIQQgBSAEa0EQTw0ACwsgBSAEa0EITwRAA0AgCCAEaiAIIARqKwMAIAkgBGorAwBEAAAAAAAA4D8gCiAEaisDAKJEHw4kUAiQ9j8gCiAEaisDKKKhRFVVVVVVVQVAIAogBGorA1CioEQjp6GWqAYbQCAKIARqKwN4oqFEAAAAAAAAFEAgCiAEaisDoAGioaKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQRltSA0ACwsLlxEDAn8BewN/QQAhBiAGIAJB/QBtSARAA0AgASAGQf0AbEEIbGohByAAIAZB/QBsQQhsaiEIQQAhA0EAIAZB/QBsQRlqIAZB/QBsa0EBbSAGQf0AbEEZaiAGQf0AbGtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgCCADav0MAAAAAAAAFEAAAAAAAAAUQCAHIANq/QAEAP3yAf3tAf0MI6ehlqgGG0Ajp6GWqAYbQCAHIANq/QAEyAH98gH98AH9DFVVVVVVVQVAVVVVVVVVBUAgByADav0ABJAD/fIB/fEB/QwfDiRQCJD2Px8OJFAIkPY/IAcgA2r9AATYBP3yAf3wAf0MAAAAAAAA4D8AAAAAAADgPyAHIANq/QAEoAb98gH98QH9CwQAIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAIIANqRAAAAAAAABRAIAcgA2orAwCimkQjp6GWqAYbQCAHIANqKwPIAaKgRFVVVVVVVQVAIAcgA2orA5ADoqFEHw4kUAiQ9j8gByADaisD2ASioEQAAAAAAADgPyAHIANqKwOgBqKhOQMAIANBCGohAyAEIANrQQhPDQALCyAGQQFqIQYgBiACQf0AbUgNAAsLQQAhBiAGIAJB/QBtSARAA0AgASAGQf0AbEEZakEZa0EIbGohByAAIAZB/QBsQRlqQQhsaiEIQQAhA0EAIAZB/QBsQRlqQRlqIAZB/QBsQRlqa0EBbSAGQf0AbEEZakEZaiAGQf0AbEEZamtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgCCADav0M8MN2mBjb8z/ww3aYGNvzPyAHIANq/QAEAP3yAf3tAf0MOZz7VpDu+z85nPtWkO77PyAHIANq/QAEkAP98gH98AH9DLIoHEy+cOg/sigcTL5w6D8gByADav0ABNgE/fIB/fEB/QxA8CSenZPQP0DwJJ6dk9A/IAcgA2r9AASgBv3yAf3wAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAggA2pE8MN2mBjb8z8gByADaisDAKKaRDmc+1aQ7vs/IAcgA2orA5ADoqBEsigcTL5w6D8gByADaisD2ASioURA8CSenZPQPyAHIANqKwOgBqKgOQMAIANBCGohAyAEIANrQQhPDQALCyAGQQFqIQYgBiACQf0AbUgNAAsLQQAhBiAGIAJB/QBtSARAA0AgASAGQf0AbEEyakEya0EIbGohByAAIAZB/QBsQTJqQQhsaiEIQQAhA0EAIAZB/QBsQTJqQRlqIAZB/QBsQTJqa0EBbSAGQf0AbEEyakEZaiAGQf0AbEEyamtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgCCADav0MAAAAAAAA2D8AAAAAAADYPyAHIANq/QAEACAHIANq/QAEoAb98QH98gH9DJujmIKmYvU/m6OYgqZi9T8gByADav0ABMgBIAcgA2r9AATYBP3xAf3yAf3xAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAggA2pEAAAAAAAA2D8gByADaisDACAHIANqKwOgBqGiRJujmIKmYvU/IAcgA2orA8gBIAcgA2orA9gEoaKhOQMAIANBCGohAyAEIANrQQhPDQALCyAGQQFqIQYgBiACQf0AbUgNAAsLQQAhBiAGIAJB/QBtSARAA0AgASAGQf0AbEHLAGpBywBrQQhsaiEHIAAgBkH9AGxBywBqQQhsaiEIQQAhA0EAIAZB/QBsQcsAakEZaiAGQf0AbEHLAGprQQFtIAZB/QBsQcsAakEZaiAGQf0AbEHLAGprQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAggA2r9DEDwJJ6dk9A/QPAknp2T0D8gByADav0ABAD98gH97QH9DLIoHEy+cOg/sigcTL5w6D8gByADav0ABMgB/fIB/fAB/Qw5nPtWkO77Pzmc+1aQ7vs/IAcgA2r9AASQA/3yAf3xAf0M8MN2mBjb8z/ww3aYGNvzPyAHIANq/QAEoAb98gH98AH9CwQAIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAIIANqREDwJJ6dk9A/IAcgA2orAwCimkSyKBxMvnDoPyAHIANqKwPIAaKgRDmc+1aQ7vs/IAcgA2orA5ADoqFE8MN2mBjb8z8gByADaisDoAaioDkDACADQQhqIQMgBCADa0EITw0ACwsgBkEBaiEGIAYgAkH9AG1IDQALC0EAIQYgBiACQf0AbUgEQANAIAAgBkH9AGxB5ABqQQhsaiEHIAEgBkH9AGxB5ABqQeQAa0EIbGohCEEAIQNBACAGQf0AbEHkAGpBGWogBkH9AGxB5ABqa0EBbSAGQf0AbEHkAGpBGWogBkH9AGxB5ABqa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAHIANq/QwAAAAAAADgPwAAAAAAAOA/IAggA2r9AAQA/fIB/QwfDiRQCJD2Px8OJFAIkPY/IAggA2r9AATIAf3yAf3xAf0MVVVVVVVVBUBVVVVVVVUFQCAIIANq/QAEkAP98gH98AH9DCOnoZaoBhtAI6ehlqgGG0AgCCADav0ABNgE/fIB/fEB/QwAAAAAAAAUQAAAAAAAABRAIAggA2r9AASgBv3yAf3wAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAcgA2pEAAAAAAAA4D8gCCADaisDAKJEHw4kUAiQ9j8gCCADaisDyAGioURVVVVVVVUFQCAIIANqKwOQA6KgRCOnoZaoBhtAIAggA2orA9gEoqFEAAAAAAAAFEAgCCADaisDoAaioDkDACADQQhqIQMgBCADa0EITw0ACwsgBkEBaiEGIAYgAkH9AG1IDQALCwu4AgQCfwF7B38DeyAH/RQhFSAI/RQhFiAJ/RQhFyAAIQ4gASEPIAQhECACIREgBSESIAMhEyAGIRRBACELQQAgCkEAa0EBbSAKQQBrQQFtQQBIG0EIbCEMIAwgC2tBEE8EQANAIA4gC2ogFSAPIAtq/QAEAP3yASAQIAtq/QAEAP3yASAWIBEgC2r9AAQA/fIBIBIgC2r9AAQA/fIB/fABIBcgEyALav0ABAD98gEgFCALav0ABAD98gH98AH9CwQAIAtBEGohCyAMIAtrQRBPDQALCyAMIAtrQQhPBEADQCAOIAtqIAcgDyALaisDAKIgECALaisDAKIgCCARIAtqKwMAoiASIAtqKwMAoqAgCSATIAtqKwMAoiAUIAtqKwMAoqA5AwAgC0EIaiELIAwgC2tBCE8NAAsLC7kTAwJ/AXsEf0EAIQcgByADQf0AbUgEQANAIAIgB0H9AGxBCGxqIQggACAHQf0AbEEIbGohCSABIAdB/QBsQQhsaiEKQQAhBEEAIAdB/QBsQRlqIAdB/QBsa0EBbSAHQf0AbEEZaiAHQf0AbGtBAW1BAEgbQQhsIQUgBSAEa0EQTwRAA0AgCSAEaiAJIARq/QAEACAKIARq/QAEAP0MAAAAAAAAFEAAAAAAAAAUQCAIIARq/QAEAP3yAf0MI6ehlqgGG0Ajp6GWqAYbQCAIIARq/QAEyAH98gH98AH9DFVVVVVVVQVAVVVVVVVVBUAgCCAEav0ABJAD/fIB/fEB/QwfDiRQCJD2Px8OJFAIkPY/IAggBGr9AATYBP3yAf3wAf0MAAAAAAAA4D8AAAAAAADgPyAIIARq/QAEoAb98gH98QH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAJIARqIAkgBGorAwAgCiAEaisDAEQAAAAAAAAUQCAIIARqKwMAokQjp6GWqAYbQCAIIARqKwPIAaKgRFVVVVVVVQVAIAggBGorA5ADoqFEHw4kUAiQ9j8gCCAEaisD2ASioEQAAAAAAADgPyAIIARqKwOgBqKhoqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANB/QBtSA0ACwtBACEHIAcgA0H9AG1IBEADQCACIAdB/QBsQRlqQRlrQQhsaiEIIAAgB0H9AGxBGWpBCGxqIQkgASAHQf0AbEEZakEIbGohCkEAIQRBACAHQf0AbEEZakEZaiAHQf0AbEEZamtBAW0gB0H9AGxBGWpBGWogB0H9AGxBGWprQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAkgBGogCSAEav0ABAAgCiAEav0ABAD9DPDDdpgY2/M/8MN2mBjb8z8gCCAEav0ABAD98gH97QH9DDmc+1aQ7vs/OZz7VpDu+z8gCCAEav0ABJAD/fIB/fAB/QyyKBxMvnDoP7IoHEy+cOg/IAggBGr9AATYBP3yAf3xAf0MQPAknp2T0D9A8CSenZPQPyAIIARq/QAEoAb98gH98AH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAJIARqIAkgBGorAwAgCiAEaisDAETww3aYGNvzPyAIIARqKwMAoppEOZz7VpDu+z8gCCAEaisDkAOioESyKBxMvnDoPyAIIARqKwPYBKKhREDwJJ6dk9A/IAggBGorA6AGoqCioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0H9AG1IDQALC0EAIQcgByADQf0AbUgEQANAIAIgB0H9AGxBMmpBMmtBCGxqIQggACAHQf0AbEEyakEIbGohCSABIAdB/QBsQTJqQQhsaiEKQQAhBEEAIAdB/QBsQTJqQRlqIAdB/QBsQTJqa0EBbSAHQf0AbEEyakEZaiAHQf0AbEEyamtBAW1BAEgbQQhsIQUgBSAEa0EQTwRAA0AgCSAEaiAJIARq/QAEACAKIARq/QAEAP0MAAAAAAAA2D8AAAAAAADYPyAIIARq/QAEACAIIARq/QAEoAb98QH98gH9DJujmIKmYvU/m6OYgqZi9T8gCCAEav0ABMgBIAggBGr9AATYBP3xAf3yAf3xAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAkgBGogCSAEaisDACAKIARqKwMARAAAAAAAANg/IAggBGorAwAgCCAEaisDoAahokSbo5iCpmL1PyAIIARqKwPIASAIIARqKwPYBKGioaKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQf0AbUgNAAsLQQAhByAHIANB/QBtSARAA0AgAiAHQf0AbEHLAGpBywBrQQhsaiEIIAAgB0H9AGxBywBqQQhsaiEJIAEgB0H9AGxBywBqQQhsaiEKQQAhBEEAIAdB/QBsQcsAakEZaiAHQf0AbEHLAGprQQFtIAdB/QBsQcsAakEZaiAHQf0AbEHLAGprQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAkgBGogCSAEav0ABAAgCiAEav0ABAD9DEDwJJ6dk9A/QPAknp2T0D8gCCAEav0ABAD98gH97QH9DLIoHEy+cOg/sigcTL5w6D8gCCAEav0ABMgB/fIB/fAB/Qw5nPtWkO77Pzmc+1aQ7vs/IAggBGr9AASQA/3yAf3xAf0M8MN2mBjb8z/ww3aYGNvzPyAIIARq/QAEoAb98gH98AH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAJIARqIAkgBGorAwAgCiAEaisDAERA8CSenZPQPyAIIARqKwMAoppEsigcTL5w6D8gCCAEaisDyAGioEQ5nPtWkO77PyAIIARqKwOQA6KhRPDDdpgY2/M/IAggBGorA6AGoqCioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0H9AG1IDQALC0EAIQcgByADQf0AbUgEQANAIAAgB0H9AGxB5ABqQQhsaiEIIAEgB0H9AGxB5ABqQQhsaiEJIAIgB0H9AGxB5ABqQeQAa0EIbGohCkEAIQRBACAHQf0AbEHkAGpBGWogB0H9AGxB5ABqa0EBbSAHQf0AbEHkAGpBGWogB0H9AGxB5ABqa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAIIARqIAggBGr9AAQAIAkgBGr9AAQA/QwAAAAAAADgPwAAAAAAAOA/IAogBGr9AAQA/fIB/QwfDiRQCJD2Px8OJFAIkPY/IAogBGr9AATIAf3yAf3xAf0MVVVVVVVVBUBVVVVVVVUFQCAKIARq/QAEkAP98gH98AH9DCOnoZaoBhtAI6ehlqgGG0AgCiAEav0ABNgE/fIB/fEB/QwAAAAAAAAUQAAAAAAAABRAIAogBGr9AASgBv3yAf3xAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAggBGogCCAEaisDACAJIARqKwMARAAAAAAAAOA/IAogBGorAwCiRB8OJFAIkPY/IAogBGorA8gBoqFEVVVVVVVVBUAgCiAEaisDkAOioEQjp6GWqAYbQCAKIARqKwPYBKKhRAAAAAAAABRAIAogBGorA6AGoqGioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0H9AG1IDQALCws=",
};
