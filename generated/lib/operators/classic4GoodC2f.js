/**
 * dest = alpha · I · src + beta · dest, along the contiguous axis.
 * Per interior point: 9 add, 7 mul.
 */
function f2cX(dest, src, alpha, beta, ns, nx, sy, sz, ty, tz, x0, x1, y0, y1, z0, z1) {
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * src[j] + 0.6507352941176471 * src[(j + 1) | 0]
                    + 0.011259191176470588 * src[(j + 2) | 0] - 0.0900735294117647 * src[(j + 3) | 0]
                    - 0.011948529411764705 * src[(j + 4) | 0] - 0.016544117647058824 * (src[(j + 5) | 0] + src[(j + 7) | 0])
                    - 0.02803308823529412 * src[(j + 6) | 0] - 0.0009191176470588235 * src[(j + 8) | 0]
                    + 0.001838235294117647 * src[(j + 9) | 0] + 0.00022977941176470588 * src[(j + 10) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.375 * src[(j + 1) | 0]
                    + 0.3546742584745763 * src[(j + 2) | 0] + 0.23358050847457626 * src[(j + 3) | 0]
                    + 0.01350635593220339 * src[(j + 4) | 0] - 0.011122881355932203 * src[(j + 5) | 0]
                    + 0.021054025423728813 * src[(j + 6) | 0] + 0.014300847457627119 * src[(j + 7) | 0]
                    + 0.0007944915254237289 * src[(j + 8) | 0] - 0.0015889830508474577 * src[(j + 9) | 0]
                    - 0.00019862288135593222 * src[(j + 10) | 0]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.08575581395348837 * src[(j + 1) | 0]
                    + 0.01335392441860465 * src[(j + 2) | 0] + 0.32049418604651164 * src[(j + 3) | 0]
                    + 0.5308866279069767 * src[(j + 4) | 0] + 0.29433139534883723 * src[(j + 5) | 0]
                    - 0.015806686046511628 * src[(j + 6) | 0] - 0.05450581395348837 * src[(j + 7) | 0]
                    - 0.005450581395348837 * src[(j + 8) | 0] + 0.002180232558139535 * src[(j + 9) | 0]
                    + 0.00027252906976744186 * src[(j + 10) | 0]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.00390625 * (src[(j + 2) | 0] + src[(j + 10) | 0])
                    - 0.03125 * (src[(j + 3) | 0] + src[(j + 9) | 0]) + 0.015625 * (src[(j + 4) | 0] + src[(j + 8) | 0])
                    + 0.28125 * (src[(j + 5) | 0] + src[(j + 7) | 0]) + 0.4765625 * src[(j + 6) | 0]);
            }
            for (let i = row + Math.max(x0, 4), j = sourceRow + 2 * Math.max(x0, 4), end = row + Math.min(x1, nx - 4); i < end; i++, j += 2) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.00390625 * (src[(j - 4) | 0] + src[(j + 4) | 0])
                    - 0.03125 * (src[(j - 3) | 0] + src[(j + 3) | 0]) + 0.015625 * (src[(j - 2) | 0] + src[(j + 2) | 0])
                    + 0.28125 * (src[(j - 1) | 0] + src[(j + 1) | 0]) + 0.4765625 * src[j]);
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.00390625 * (src[(j - 2) | 0] + src[(j - 10) | 0])
                    - 0.03125 * (src[(j - 3) | 0] + src[(j - 9) | 0]) + 0.015625 * (src[(j - 4) | 0] + src[(j - 8) | 0])
                    + 0.28125 * (src[(j - 5) | 0] + src[(j - 7) | 0]) + 0.4765625 * src[(j - 6) | 0]);
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.08575581395348837 * src[(j - 1) | 0]
                    + 0.01335392441860465 * src[(j - 2) | 0] + 0.32049418604651164 * src[(j - 3) | 0]
                    + 0.5308866279069767 * src[(j - 4) | 0] + 0.29433139534883723 * src[(j - 5) | 0]
                    - 0.015806686046511628 * src[(j - 6) | 0] - 0.05450581395348837 * src[(j - 7) | 0]
                    - 0.005450581395348837 * src[(j - 8) | 0] + 0.002180232558139535 * src[(j - 9) | 0]
                    + 0.00027252906976744186 * src[(j - 10) | 0]);
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.375 * src[(j - 1) | 0]
                    + 0.3546742584745763 * src[(j - 2) | 0] + 0.23358050847457626 * src[(j - 3) | 0]
                    + 0.01350635593220339 * src[(j - 4) | 0] - 0.011122881355932203 * src[(j - 5) | 0]
                    + 0.021054025423728813 * src[(j - 6) | 0] + 0.014300847457627119 * src[(j - 7) | 0]
                    + 0.0007944915254237289 * src[(j - 8) | 0] - 0.0015889830508474577 * src[(j - 9) | 0]
                    - 0.00019862288135593222 * src[(j - 10) | 0]);
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * src[j] + 0.6507352941176471 * src[(j - 1) | 0]
                    + 0.011259191176470588 * src[(j - 2) | 0] - 0.0900735294117647 * src[(j - 3) | 0]
                    - 0.011948529411764705 * src[(j - 4) | 0] - 0.016544117647058824 * (src[(j - 5) | 0] + src[(j - 7) | 0])
                    - 0.02803308823529412 * src[(j - 6) | 0] - 0.0009191176470588235 * src[(j - 8) | 0]
                    + 0.001838235294117647 * src[(j - 9) | 0] + 0.00022977941176470588 * src[(j - 10) | 0]);
            }
        }
    }
}
/**
 * dest = alpha · I · src + beta · dest, along a strided axis.
 * Per interior point: 9 add, 7 mul.
 */
function f2cY(dest, src, alpha, beta, ns, ny, sy, sz, ty, tz, x0, x1, y0, y1, z0, z1) {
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * src[j] + 0.6507352941176471 * src[(j + ty) | 0]
                    + 0.011259191176470588 * src[(j + 2 * ty) | 0] - 0.0900735294117647 * src[(j + 3 * ty) | 0]
                    - 0.011948529411764705 * src[(j + 4 * ty) | 0] - 0.016544117647058824 * (src[(j + 5 * ty) | 0]
                    + src[(j + 7 * ty) | 0]) - 0.02803308823529412 * src[(j + 6 * ty) | 0]
                    - 0.0009191176470588235 * src[(j + 8 * ty) | 0] + 0.001838235294117647 * src[(j + 9 * ty) | 0]
                    + 0.00022977941176470588 * src[(j + 10 * ty) | 0]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.375 * src[(j + ty) | 0]
                    + 0.3546742584745763 * src[(j + 2 * ty) | 0] + 0.23358050847457626 * src[(j + 3 * ty) | 0]
                    + 0.01350635593220339 * src[(j + 4 * ty) | 0] - 0.011122881355932203 * src[(j + 5 * ty) | 0]
                    + 0.021054025423728813 * src[(j + 6 * ty) | 0] + 0.014300847457627119 * src[(j + 7 * ty) | 0]
                    + 0.0007944915254237289 * src[(j + 8 * ty) | 0] - 0.0015889830508474577 * src[(j + 9 * ty) | 0]
                    - 0.00019862288135593222 * src[(j + 10 * ty) | 0]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.08575581395348837 * src[(j + ty) | 0]
                    + 0.01335392441860465 * src[(j + 2 * ty) | 0] + 0.32049418604651164 * src[(j + 3 * ty) | 0]
                    + 0.5308866279069767 * src[(j + 4 * ty) | 0] + 0.29433139534883723 * src[(j + 5 * ty) | 0]
                    - 0.015806686046511628 * src[(j + 6 * ty) | 0] - 0.05450581395348837 * src[(j + 7 * ty) | 0]
                    - 0.005450581395348837 * src[(j + 8 * ty) | 0] + 0.002180232558139535 * src[(j + 9 * ty) | 0]
                    + 0.00027252906976744186 * src[(j + 10 * ty) | 0]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.00390625 * (src[(j + 2 * ty) | 0]
                    + src[(j + 10 * ty) | 0]) - 0.03125 * (src[(j + 3 * ty) | 0] + src[(j + 9 * ty) | 0])
                    + 0.015625 * (src[(j + 4 * ty) | 0] + src[(j + 8 * ty) | 0]) + 0.28125 * (src[(j + 5 * ty) | 0]
                    + src[(j + 7 * ty) | 0]) + 0.4765625 * src[(j + 6 * ty) | 0]);
            }
        }
        for (let y = Math.max(y0, 4); y < Math.min(y1, ny - 4); y++) {
            const row = z * sz + y * sy;
            const sourceRow = z * tz + 2 * y * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.00390625 * (src[(j - 4 * ty) | 0]
                    + src[(j + 4 * ty) | 0]) - 0.03125 * (src[(j - 3 * ty) | 0] + src[(j + 3 * ty) | 0])
                    + 0.015625 * (src[(j - 2 * ty) | 0] + src[(j + 2 * ty) | 0]) + 0.28125 * (src[(j - ty) | 0]
                    + src[(j + ty) | 0]) + 0.4765625 * src[j]);
            }
        }
        if (y0 <= ny - 4 && ny - 4 < y1) {
            const row = z * sz + (ny - 4) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.00390625 * (src[(j - 2 * ty) | 0]
                    + src[(j - 10 * ty) | 0]) - 0.03125 * (src[(j - 3 * ty) | 0] + src[(j - 9 * ty) | 0])
                    + 0.015625 * (src[(j - 4 * ty) | 0] + src[(j - 8 * ty) | 0]) + 0.28125 * (src[(j - 5 * ty) | 0]
                    + src[(j - 7 * ty) | 0]) + 0.4765625 * src[(j - 6 * ty) | 0]);
            }
        }
        if (y0 <= ny - 3 && ny - 3 < y1) {
            const row = z * sz + (ny - 3) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.08575581395348837 * src[(j - ty) | 0]
                    + 0.01335392441860465 * src[(j - 2 * ty) | 0] + 0.32049418604651164 * src[(j - 3 * ty) | 0]
                    + 0.5308866279069767 * src[(j - 4 * ty) | 0] + 0.29433139534883723 * src[(j - 5 * ty) | 0]
                    - 0.015806686046511628 * src[(j - 6 * ty) | 0] - 0.05450581395348837 * src[(j - 7 * ty) | 0]
                    - 0.005450581395348837 * src[(j - 8 * ty) | 0] + 0.002180232558139535 * src[(j - 9 * ty) | 0]
                    + 0.00027252906976744186 * src[(j - 10 * ty) | 0]);
            }
        }
        if (y0 <= ny - 2 && ny - 2 < y1) {
            const row = z * sz + (ny - 2) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.375 * src[(j - ty) | 0]
                    + 0.3546742584745763 * src[(j - 2 * ty) | 0] + 0.23358050847457626 * src[(j - 3 * ty) | 0]
                    + 0.01350635593220339 * src[(j - 4 * ty) | 0] - 0.011122881355932203 * src[(j - 5 * ty) | 0]
                    + 0.021054025423728813 * src[(j - 6 * ty) | 0] + 0.014300847457627119 * src[(j - 7 * ty) | 0]
                    + 0.0007944915254237289 * src[(j - 8 * ty) | 0] - 0.0015889830508474577 * src[(j - 9 * ty) | 0]
                    - 0.00019862288135593222 * src[(j - 10 * ty) | 0]);
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * src[j] + 0.6507352941176471 * src[(j - ty) | 0]
                    + 0.011259191176470588 * src[(j - 2 * ty) | 0] - 0.0900735294117647 * src[(j - 3 * ty) | 0]
                    - 0.011948529411764705 * src[(j - 4 * ty) | 0] - 0.016544117647058824 * (src[(j - 5 * ty) | 0]
                    + src[(j - 7 * ty) | 0]) - 0.02803308823529412 * src[(j - 6 * ty) | 0]
                    - 0.0009191176470588235 * src[(j - 8 * ty) | 0] + 0.001838235294117647 * src[(j - 9 * ty) | 0]
                    + 0.00022977941176470588 * src[(j - 10 * ty) | 0]);
            }
        }
    }
}
/**
 * dest = alpha · Hf⁻¹IᵀHc · src + beta · dest, along the contiguous axis.
 * Per interior point: 5 add, 5 mul.
 */
function c2fX(dest, src, alpha, beta, ns, nx, sy, sz, ty, tz, x0, x1, y0, y1, z0, z1) {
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[j];
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.375 * src[j] + 0.75 * src[(j + 1) | 0]
                    - 0.125 * src[(j + 2) | 0]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.008902616279069768 * (src[j] - src[(j + 3) | 0])
                    + 0.9732921511627907 * src[(j + 1) | 0] + 0.0267078488372093 * src[(j + 2) | 0]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.0625 * (src[j] + src[(j + 3) | 0])
                    + 0.5625 * (src[(j + 1) | 0] + src[(j + 2) | 0]));
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.008463541666666666 * src[j]
                    + 0.033203125 * src[(j + 1) | 0] + 0.951171875 * src[(j + 2) | 0] + 0.031901041666666664 * src[(j + 3) | 0]
                    - 0.0078125 * src[(j + 4) | 0]);
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.01171875 * src[j] - 0.02734375 * src[(j + 1) | 0]
                    + 0.52734375 * src[(j + 2) | 0] + 0.57421875 * src[(j + 3) | 0] - 0.0625 * src[(j + 4) | 0]);
            }
            if (x0 <= 6 && 6 < x1) {
                const i = row + 6, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.019856770833333332 * src[j]
                    + 0.0517578125 * src[(j + 1) | 0] - 0.0283203125 * src[(j + 2) | 0] + 0.9729817708333334 * src[(j + 3) | 0]
                    + 0.03125 * src[(j + 4) | 0] - 0.0078125 * src[(j + 5) | 0]);
            }
            if (x0 <= 7 && 7 < x1) {
                const i = row + 7, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.01171875 * src[j] + 0.03515625 * src[(j + 1) | 0]
                    - 0.09765625 * src[(j + 2) | 0] + 0.57421875 * src[(j + 3) | 0] + 0.5625 * src[(j + 4) | 0]
                    - 0.0625 * src[(j + 5) | 0]);
            }
            if (x0 <= 8 && 8 < x1) {
                const i = row + 8, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.0006510416666666666 * src[j]
                    + 0.001953125 * src[(j + 1) | 0] - 0.009765625 * src[(j + 2) | 0] + 0.031901041666666664 * src[(j + 3) | 0]
                    + 0.953125 * src[(j + 4) | 0] + 0.03125 * src[(j + 5) | 0] - 0.0078125 * src[(j + 6) | 0]);
            }
            if (x0 <= 9 && 9 < x1) {
                const i = row + 9, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.0013020833333333333 * src[j]
                    - 0.00390625 * (src[(j + 1) | 0] - src[(j + 2) | 0]) - 0.06380208333333333 * src[(j + 3) | 0]
                    + 0.5625 * (src[(j + 4) | 0] + src[(j + 5) | 0]) - 0.0625 * src[(j + 6) | 0]);
            }
            if (x0 <= 10 && 10 < x1) {
                const i = row + 10, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.00016276041666666666 * src[j]
                    - 0.00048828125 * (src[(j + 1) | 0] - src[(j + 2) | 0]) - 0.007975260416666666 * src[(j + 3) | 0]
                    + 0.03125 * (src[(j + 4) | 0] + src[(j + 6) | 0]) + 0.953125 * src[(j + 5) | 0]
                    - 0.0078125 * src[(j + 7) | 0]);
            }
            for (let i = row + 2 * Math.floor((Math.max(x0, 11) + 1) / 2), j = sourceRow + Math.floor((Math.max(x0, 11)
                + 1) / 2), end = row + Math.min(x1, nx - 11); i < end; i += 2, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.0078125 * (src[(j - 2) | 0] + src[(j + 2) | 0])
                    + 0.03125 * (src[(j - 1) | 0] + src[(j + 1) | 0]) + 0.953125 * src[j]);
            }
            for (let i = row + 2 * Math.floor(Math.max(x0, 11) / 2) + 1, j = sourceRow + Math.floor(Math.max(x0, 11) / 2), end = row + Math.min(x1, nx - 11); i < end; i += 2, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.0625 * (src[(j - 1) | 0] + src[(j + 2) | 0])
                    + 0.5625 * (src[j] + src[(j + 1) | 0]));
            }
            if (x0 <= nx - 11 && nx - 11 < x1) {
                const i = row + nx - 11, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.00016276041666666666 * src[j]
                    - 0.00048828125 * (src[(j - 1) | 0] - src[(j - 2) | 0]) - 0.007975260416666666 * src[(j - 3) | 0]
                    + 0.03125 * (src[(j - 4) | 0] + src[(j - 6) | 0]) + 0.953125 * src[(j - 5) | 0]
                    - 0.0078125 * src[(j - 7) | 0]);
            }
            if (x0 <= nx - 10 && nx - 10 < x1) {
                const i = row + nx - 10, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.0013020833333333333 * src[j]
                    - 0.00390625 * (src[(j - 1) | 0] - src[(j - 2) | 0]) - 0.06380208333333333 * src[(j - 3) | 0]
                    + 0.5625 * (src[(j - 4) | 0] + src[(j - 5) | 0]) - 0.0625 * src[(j - 6) | 0]);
            }
            if (x0 <= nx - 9 && nx - 9 < x1) {
                const i = row + nx - 9, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.0006510416666666666 * src[j]
                    + 0.001953125 * src[(j - 1) | 0] - 0.009765625 * src[(j - 2) | 0] + 0.031901041666666664 * src[(j - 3) | 0]
                    + 0.953125 * src[(j - 4) | 0] + 0.03125 * src[(j - 5) | 0] - 0.0078125 * src[(j - 6) | 0]);
            }
            if (x0 <= nx - 8 && nx - 8 < x1) {
                const i = row + nx - 8, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.01171875 * src[j] + 0.03515625 * src[(j - 1) | 0]
                    - 0.09765625 * src[(j - 2) | 0] + 0.57421875 * src[(j - 3) | 0] + 0.5625 * src[(j - 4) | 0]
                    - 0.0625 * src[(j - 5) | 0]);
            }
            if (x0 <= nx - 7 && nx - 7 < x1) {
                const i = row + nx - 7, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.019856770833333332 * src[j]
                    + 0.0517578125 * src[(j - 1) | 0] - 0.0283203125 * src[(j - 2) | 0] + 0.9729817708333334 * src[(j - 3) | 0]
                    + 0.03125 * src[(j - 4) | 0] - 0.0078125 * src[(j - 5) | 0]);
            }
            if (x0 <= nx - 6 && nx - 6 < x1) {
                const i = row + nx - 6, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.01171875 * src[j] - 0.02734375 * src[(j - 1) | 0]
                    + 0.52734375 * src[(j - 2) | 0] + 0.57421875 * src[(j - 3) | 0] - 0.0625 * src[(j - 4) | 0]);
            }
            if (x0 <= nx - 5 && nx - 5 < x1) {
                const i = row + nx - 5, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.008463541666666666 * src[j]
                    + 0.033203125 * src[(j - 1) | 0] + 0.951171875 * src[(j - 2) | 0] + 0.031901041666666664 * src[(j - 3) | 0]
                    - 0.0078125 * src[(j - 4) | 0]);
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.0625 * (src[j] + src[(j - 3) | 0])
                    + 0.5625 * (src[(j - 1) | 0] + src[(j - 2) | 0]));
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.008902616279069768 * (src[j] - src[(j - 3) | 0])
                    + 0.9732921511627907 * src[(j - 1) | 0] + 0.0267078488372093 * src[(j - 2) | 0]);
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.375 * src[j] + 0.75 * src[(j - 1) | 0]
                    - 0.125 * src[(j - 2) | 0]);
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[j];
            }
        }
    }
}
/**
 * dest = alpha · Hf⁻¹IᵀHc · src + beta · dest, along a strided axis.
 * Per interior point: 5 add, 5 mul.
 */
function c2fY(dest, src, alpha, beta, ns, ny, sy, sz, ty, tz, x0, x1, y0, y1, z0, z1) {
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[j];
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.375 * src[j] + 0.75 * src[(j + ty) | 0]
                    - 0.125 * src[(j + 2 * ty) | 0]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.008902616279069768 * (src[j] - src[(j + 3 * ty) | 0])
                    + 0.9732921511627907 * src[(j + ty) | 0] + 0.0267078488372093 * src[(j + 2 * ty) | 0]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.0625 * (src[j] + src[(j + 3 * ty) | 0])
                    + 0.5625 * (src[(j + ty) | 0] + src[(j + 2 * ty) | 0]));
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.008463541666666666 * src[j]
                    + 0.033203125 * src[(j + ty) | 0] + 0.951171875 * src[(j + 2 * ty) | 0]
                    + 0.031901041666666664 * src[(j + 3 * ty) | 0] - 0.0078125 * src[(j + 4 * ty) | 0]);
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.01171875 * src[j] - 0.02734375 * src[(j + ty) | 0]
                    + 0.52734375 * src[(j + 2 * ty) | 0] + 0.57421875 * src[(j + 3 * ty) | 0] - 0.0625 * src[(j + 4 * ty) | 0]);
            }
        }
        if (y0 <= 6 && 6 < y1) {
            const row = z * sz + 6 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.019856770833333332 * src[j]
                    + 0.0517578125 * src[(j + ty) | 0] - 0.0283203125 * src[(j + 2 * ty) | 0]
                    + 0.9729817708333334 * src[(j + 3 * ty) | 0] + 0.03125 * src[(j + 4 * ty) | 0]
                    - 0.0078125 * src[(j + 5 * ty) | 0]);
            }
        }
        if (y0 <= 7 && 7 < y1) {
            const row = z * sz + 7 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.01171875 * src[j] + 0.03515625 * src[(j + ty) | 0]
                    - 0.09765625 * src[(j + 2 * ty) | 0] + 0.57421875 * src[(j + 3 * ty) | 0] + 0.5625 * src[(j + 4 * ty) | 0]
                    - 0.0625 * src[(j + 5 * ty) | 0]);
            }
        }
        if (y0 <= 8 && 8 < y1) {
            const row = z * sz + 8 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.0006510416666666666 * src[j]
                    + 0.001953125 * src[(j + ty) | 0] - 0.009765625 * src[(j + 2 * ty) | 0]
                    + 0.031901041666666664 * src[(j + 3 * ty) | 0] + 0.953125 * src[(j + 4 * ty) | 0]
                    + 0.03125 * src[(j + 5 * ty) | 0] - 0.0078125 * src[(j + 6 * ty) | 0]);
            }
        }
        if (y0 <= 9 && 9 < y1) {
            const row = z * sz + 9 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.0013020833333333333 * src[j]
                    - 0.00390625 * (src[(j + ty) | 0] - src[(j + 2 * ty) | 0]) - 0.06380208333333333 * src[(j + 3 * ty) | 0]
                    + 0.5625 * (src[(j + 4 * ty) | 0] + src[(j + 5 * ty) | 0]) - 0.0625 * src[(j + 6 * ty) | 0]);
            }
        }
        if (y0 <= 10 && 10 < y1) {
            const row = z * sz + 10 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.00016276041666666666 * src[j]
                    - 0.00048828125 * (src[(j + ty) | 0] - src[(j + 2 * ty) | 0]) - 0.007975260416666666 * src[(j + 3 * ty) | 0]
                    + 0.03125 * (src[(j + 4 * ty) | 0] + src[(j + 6 * ty) | 0]) + 0.953125 * src[(j + 5 * ty) | 0]
                    - 0.0078125 * src[(j + 7 * ty) | 0]);
            }
        }
        for (let y = Math.floor((Math.max(y0, 11) + 1) / 2); y < Math.floor((Math.min(y1, ny - 11) + 1) / 2); y++) {
            const row = z * sz + 2 * y * sy;
            const sourceRow = z * tz + y * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.0078125 * (src[(j - 2 * ty) | 0]
                    + src[(j + 2 * ty) | 0]) + 0.03125 * (src[(j - ty) | 0] + src[(j + ty) | 0]) + 0.953125 * src[j]);
            }
        }
        for (let y = Math.floor(Math.max(y0, 11) / 2); y < Math.floor(Math.min(y1, ny - 11) / 2); y++) {
            const row = z * sz + (2 * y + 1) * sy;
            const sourceRow = z * tz + y * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.0625 * (src[(j - ty) | 0] + src[(j + 2 * ty) | 0])
                    + 0.5625 * (src[j] + src[(j + ty) | 0]));
            }
        }
        if (y0 <= ny - 11 && ny - 11 < y1) {
            const row = z * sz + (ny - 11) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.00016276041666666666 * src[j]
                    - 0.00048828125 * (src[(j - ty) | 0] - src[(j - 2 * ty) | 0]) - 0.007975260416666666 * src[(j - 3 * ty) | 0]
                    + 0.03125 * (src[(j - 4 * ty) | 0] + src[(j - 6 * ty) | 0]) + 0.953125 * src[(j - 5 * ty) | 0]
                    - 0.0078125 * src[(j - 7 * ty) | 0]);
            }
        }
        if (y0 <= ny - 10 && ny - 10 < y1) {
            const row = z * sz + (ny - 10) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.0013020833333333333 * src[j]
                    - 0.00390625 * (src[(j - ty) | 0] - src[(j - 2 * ty) | 0]) - 0.06380208333333333 * src[(j - 3 * ty) | 0]
                    + 0.5625 * (src[(j - 4 * ty) | 0] + src[(j - 5 * ty) | 0]) - 0.0625 * src[(j - 6 * ty) | 0]);
            }
        }
        if (y0 <= ny - 9 && ny - 9 < y1) {
            const row = z * sz + (ny - 9) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.0006510416666666666 * src[j]
                    + 0.001953125 * src[(j - ty) | 0] - 0.009765625 * src[(j - 2 * ty) | 0]
                    + 0.031901041666666664 * src[(j - 3 * ty) | 0] + 0.953125 * src[(j - 4 * ty) | 0]
                    + 0.03125 * src[(j - 5 * ty) | 0] - 0.0078125 * src[(j - 6 * ty) | 0]);
            }
        }
        if (y0 <= ny - 8 && ny - 8 < y1) {
            const row = z * sz + (ny - 8) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.01171875 * src[j] + 0.03515625 * src[(j - ty) | 0]
                    - 0.09765625 * src[(j - 2 * ty) | 0] + 0.57421875 * src[(j - 3 * ty) | 0] + 0.5625 * src[(j - 4 * ty) | 0]
                    - 0.0625 * src[(j - 5 * ty) | 0]);
            }
        }
        if (y0 <= ny - 7 && ny - 7 < y1) {
            const row = z * sz + (ny - 7) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.019856770833333332 * src[j]
                    + 0.0517578125 * src[(j - ty) | 0] - 0.0283203125 * src[(j - 2 * ty) | 0]
                    + 0.9729817708333334 * src[(j - 3 * ty) | 0] + 0.03125 * src[(j - 4 * ty) | 0]
                    - 0.0078125 * src[(j - 5 * ty) | 0]);
            }
        }
        if (y0 <= ny - 6 && ny - 6 < y1) {
            const row = z * sz + (ny - 6) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.01171875 * src[j] - 0.02734375 * src[(j - ty) | 0]
                    + 0.52734375 * src[(j - 2 * ty) | 0] + 0.57421875 * src[(j - 3 * ty) | 0] - 0.0625 * src[(j - 4 * ty) | 0]);
            }
        }
        if (y0 <= ny - 5 && ny - 5 < y1) {
            const row = z * sz + (ny - 5) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.008463541666666666 * src[j]
                    + 0.033203125 * src[(j - ty) | 0] + 0.951171875 * src[(j - 2 * ty) | 0]
                    + 0.031901041666666664 * src[(j - 3 * ty) | 0] - 0.0078125 * src[(j - 4 * ty) | 0]);
            }
        }
        if (y0 <= ny - 4 && ny - 4 < y1) {
            const row = z * sz + (ny - 4) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.0625 * (src[j] + src[(j - 3 * ty) | 0])
                    + 0.5625 * (src[(j - ty) | 0] + src[(j - 2 * ty) | 0]));
            }
        }
        if (y0 <= ny - 3 && ny - 3 < y1) {
            const row = z * sz + (ny - 3) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.008902616279069768 * (src[j] - src[(j - 3 * ty) | 0])
                    + 0.9732921511627907 * src[(j - ty) | 0] + 0.0267078488372093 * src[(j - 2 * ty) | 0]);
            }
        }
        if (y0 <= ny - 2 && ny - 2 < y1) {
            const row = z * sz + (ny - 2) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.375 * src[j] + 0.75 * src[(j - ty) | 0]
                    - 0.125 * src[(j - 2 * ty) | 0]);
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[j];
            }
        }
    }
}
export const classic4GoodC2f = {
    abi: 1,
    minPoints: 12,
    source: "Almquist, Wang and Werpers 2019",
    exactDegree: { "fineToCoarse": 1, "coarseToFine": 2, "interior": 3 },
    kind: "interpolation",
    order: 4,
    ratio: [2, 1],
    norm: [0.3541666666666667, 1.2291666666666667, 0.8958333333333334, 1.0208333333333333],
    boundaryRows: [
        [0.5, 0.6507352941176471, 0.011259191176470588, -0.0900735294117647, -0.011948529411764705, -0.016544117647058824, -0.02803308823529412, -0.016544117647058824, -0.0009191176470588235, 0.001838235294117647, 0.00022977941176470588],
        [0, 0.375, 0.3546742584745763, 0.23358050847457626, 0.01350635593220339, -0.011122881355932203, 0.021054025423728813, 0.014300847457627119, 0.0007944915254237289, -0.0015889830508474577, -0.00019862288135593222],
        [0, -0.08575581395348837, 0.01335392441860465, 0.32049418604651164, 0.5308866279069767, 0.29433139534883723, -0.015806686046511628, -0.05450581395348837, -0.005450581395348837, 0.002180232558139535, 0.00027252906976744186]
    ],
    interior: [-0.00390625, -0.03125, 0.015625, 0.28125, 0.4765625, 0.28125, 0.015625, -0.03125, -0.00390625],
    kernels: {
        f2cX: { parameters: ["dest", "src", "alpha", "beta", "ns", "nx", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: f2cX },
        f2cY: { parameters: ["dest", "src", "alpha", "beta", "ns", "ny", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: f2cY },
        c2fX: { parameters: ["dest", "src", "alpha", "beta", "ns", "nx", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: c2fX },
        c2fY: { parameters: ["dest", "src", "alpha", "beta", "ns", "ny", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: c2fY },
    },
    wasm: "AGFzbQEAAAABFAFgEH9/fHx/f39/f39/f39/f38AAhYBB2J5cGFydHMGbWVtb3J5AgMAgIAEAwUEAAAAAAcdBARmMmNYAAAEZjJjWQABBGMyZlgAAgRjMmZZAAMKwu0BBPkVBAJ/AXsGfwJ7IAL9FCEZIAP9FCEaIA4hEyATIA9IBEADQCAMIRQgFCANSARAA0AgEyAHbCAUIAZsaiEVIBMgCWwgFCAIbGohFkEAIAtIQQAgCkhLBEAgASAWQQhsaiEXIAAgFUEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJEAAAAAAAA4D8gFysDAKJE09LS0tLS5D8gFysDCKKgRA8PDw8PD4c/IBcrAxCioEQPDw8PDw+3PyAXKwMYoqFEeHh4eHh4iD8gFysDIKKhRPHw8PDw8JA/IBcrAyggFysDOKCioUS1tLS0tLScPyAXKwMwoqFEHh4eHh4eTj8gFysDQKKhRB4eHh4eHl4/IBcrA0iioEQeHh4eHh4uPyAXKwNQoqCioDkDAAtBASALSEEBIApISwRAIAEgFkEBakEIbGohFyAAIBVBAWpBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRAAAAAAAANg/IBcrAwCiRCNoOKn7stY/IBcrAwiioERF0HBS9+XNPyAXKwMQoqBEPbYiaDipiz8gFysDGKKgREHDSd2Xx4Y/IBcrAyCioUSChpO6L4+VPyAXKwMooqBE5rEVQcNJjT8gFysDMKKgRJS6L4+tCEo/IBcrAziioESUui+PrQhaPyAXKwNAoqFElLovj60IKj8gFysDSKKhoqA5AwALQQIgC0hBAiAKSEsEQCABIBZBAWpBCGxqIRcgACAVQQJqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkR9QV/QF/S1vyAXKwMAokTWlDVlTVmLPyAXKwMIoqBEoS/oC/qC1D8gFysDEKKgRF/QF/QF/eA/IBcrAxiioEQ2ZU1ZU9bSPyAXKwMgoqBEDPqCvqAvkD8gFysDKKKhRPqCvqAv6Ks/IBcrAzCioUSVNWVNWVN2PyAXKwM4oqFEd8QdcUfcYT8gFysDQKKgRHfEHXFH3DE/IBcrA0iioKKgOQMAC0EDIAtIQQMgCkhLBEAgASAWQQJqQQhsaiEXIAAgFUEDakEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJEAAAAAAAAcL8gFysDACAXKwNAoKJEAAAAAAAAoD8gFysDCCAXKwM4oKKhRAAAAAAAAJA/IBcrAxAgFysDMKCioEQAAAAAAADSPyAXKwMYIBcrAyigoqBEAAAAAACA3j8gFysDIKKgoqA5AwALIAEgFkECQQQgCiAKQQRIG2xqQQRrQQhsaiEXIAAgFUEEIAogCkEESBtqQQhsaiEYQQAhEEEAIBUgCyAFQQRrIAsgBUEEa0gbaiAVQQQgCiAKQQRIG2prQQFtIBUgCyAFQQRrIAsgBUEEa0gbaiAVQQQgCiAKQQRIG2prQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBggEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGiAYIBBq/QAEAP3yAQsgGf0MAAAAAAAAcL8AAAAAAABwvyAXIBBBAmxqIBcgEEECbGr9XQMA/VcDEAEgFyAQQQJsaiAXIBBBAmxq/V0DQP1XA1AB/fAB/fIB/QwAAAAAAACgPwAAAAAAAKA/IBcgEEECbGogFyAQQQJsav1dAwj9VwMYASAXIBBBAmxqIBcgEEECbGr9XQM4/VcDSAH98AH98gH98QH9DAAAAAAAAJA/AAAAAAAAkD8gFyAQQQJsaiAXIBBBAmxq/V0DEP1XAyABIBcgEEECbGogFyAQQQJsav1dAzD9VwNAAf3wAf3yAf3wAf0MAAAAAAAA0j8AAAAAAADSPyAXIBBBAmxqIBcgEEECbGr9XQMY/VcDKAEgFyAQQQJsaiAXIBBBAmxq/V0DKP1XAzgB/fAB/fIB/fAB/QwAAAAAAIDePwAAAAAAgN4/IBcgEEECbGogFyAQQQJsav1dAyD9VwMwAf3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBggEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYIBBqKwMAogsgAkQAAAAAAABwvyAXIBBBAmxqKwMAIBcgEEECbGorA0CgokQAAAAAAACgPyAXIBBBAmxqKwMIIBcgEEECbGorAzigoqFEAAAAAAAAkD8gFyAQQQJsaisDECAXIBBBAmxqKwMwoKKgRAAAAAAAANI/IBcgEEECbGorAxggFyAQQQJsaisDKKCioEQAAAAAAIDePyAXIBBBAmxqKwMgoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsgBUEEayALSCAFQQRrIApISwRAIAAgFSAFQQRrakEIbGohFyABIBYgBEEBa2pBCmtBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRAAAAAAAAHC/IBgrA0AgGCsDAKCiRAAAAAAAAKA/IBgrAzggGCsDCKCioUQAAAAAAACQPyAYKwMwIBgrAxCgoqBEAAAAAAAA0j8gGCsDKCAYKwMYoKKgRAAAAAAAgN4/IBgrAyCioKKgOQMACyAFQQNrIAtIIAVBA2sgCkhLBEAgACAVIAVBA2tqQQhsaiEXIAEgFiAEQQFrakEKa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEfUFf0Bf0tb8gGCsDSKJE1pQ1ZU1Ziz8gGCsDQKKgRKEv6Av6gtQ/IBgrAziioERf0Bf0Bf3gPyAYKwMwoqBENmVNWVPW0j8gGCsDKKKgRAz6gr6gL5A/IBgrAyCioUT6gr6gL+irPyAYKwMYoqFElTVlTVlTdj8gGCsDEKKhRHfEHXFH3GE/IBgrAwiioER3xB1xR9wxPyAYKwMAoqCioDkDAAsgBUECayALSCAFQQJrIApISwRAIAAgFSAFQQJrakEIbGohFyABIBYgBEEBa2pBCmtBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRAAAAAAAANg/IBgrA0iiRCNoOKn7stY/IBgrA0CioERF0HBS9+XNPyAYKwM4oqBEPbYiaDipiz8gGCsDMKKgREHDSd2Xx4Y/IBgrAyiioUSChpO6L4+VPyAYKwMgoqBE5rEVQcNJjT8gGCsDGKKgRJS6L4+tCEo/IBgrAxCioESUui+PrQhaPyAYKwMIoqFElLovj60IKj8gGCsDAKKhoqA5AwALIAVBAWsgC0ggBUEBayAKSEsEQCAAIBUgBUEBa2pBCGxqIRcgASAWIARBAWtqQQprQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkQAAAAAAADgPyAYKwNQokTT0tLS0tLkPyAYKwNIoqBEDw8PDw8Phz8gGCsDQKKgRA8PDw8PD7c/IBgrAziioUR4eHh4eHiIPyAYKwMwoqFE8fDw8PDwkD8gGCsDKCAYKwMYoKKhRLW0tLS0tJw/IBgrAyCioUQeHh4eHh5OPyAYKwMQoqFEHh4eHh4eXj8gGCsDCKKgRB4eHh4eHi4/IBgrAwCioKKgOQMACyAUQQFqIRQgFCANSA0ACwsgE0EBaiETIBMgD0gNAAsLC7pBBAJ/AXsQfwJ7IAL9FCEjIAP9FCEkIA4hEyATIA9IBEADQEEAIA1IQQAgDEhLBEAgEyAHbCEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBAiAIbGpBCGxqIRogASAVIApqQQMgCGxqQQhsaiEbIAEgFSAKakEEIAhsakEIbGohHCABIBUgCmpBBSAIbGpBCGxqIR0gASAVIApqQQcgCGxqQQhsaiEeIAEgFSAKakEGIAhsakEIbGohHyABIBUgCmpBCCAIbGpBCGxqISAgASAVIApqQQkgCGxqQQhsaiEhIAEgFSAKakEKIAhsakEIbGohIkEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAkIBcgEGr9AAQA/fIBCyAj/QwAAAAAAADgPwAAAAAAAOA/IBggEGr9AAQA/fIB/QzT0tLS0tLkP9PS0tLS0uQ/IBkgEGr9AAQA/fIB/fAB/QwPDw8PDw+HPw8PDw8PD4c/IBogEGr9AAQA/fIB/fAB/QwPDw8PDw+3Pw8PDw8PD7c/IBsgEGr9AAQA/fIB/fEB/Qx4eHh4eHiIP3h4eHh4eIg/IBwgEGr9AAQA/fIB/fEB/Qzx8PDw8PCQP/Hw8PDw8JA/IB0gEGr9AAQAIB4gEGr9AAQA/fAB/fIB/fEB/Qy1tLS0tLScP7W0tLS0tJw/IB8gEGr9AAQA/fIB/fEB/QweHh4eHh5OPx4eHh4eHk4/ICAgEGr9AAQA/fIB/fEB/QweHh4eHh5ePx4eHh4eHl4/ICEgEGr9AAQA/fIB/fAB/QweHh4eHh4uPx4eHh4eHi4/ICIgEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRAAAAAAAAOA/IBggEGorAwCiRNPS0tLS0uQ/IBkgEGorAwCioEQPDw8PDw+HPyAaIBBqKwMAoqBEDw8PDw8Ptz8gGyAQaisDAKKhRHh4eHh4eIg/IBwgEGorAwCioUTx8PDw8PCQPyAdIBBqKwMAIB4gEGorAwCgoqFEtbS0tLS0nD8gHyAQaisDAKKhRB4eHh4eHk4/ICAgEGorAwCioUQeHh4eHh5ePyAhIBBqKwMAoqBEHh4eHh4eLj8gIiAQaisDAKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0EBIA1IQQEgDEhLBEAgEyAHbCAGaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqIAhqQQhsaiEYIAEgFSAKakECIAhsakEIbGohGSABIBUgCmpBAyAIbGpBCGxqIRogASAVIApqQQQgCGxqQQhsaiEbIAEgFSAKakEFIAhsakEIbGohHCABIBUgCmpBBiAIbGpBCGxqIR0gASAVIApqQQcgCGxqQQhsaiEeIAEgFSAKakEIIAhsakEIbGohHyABIBUgCmpBCSAIbGpBCGxqISAgASAVIApqQQogCGxqQQhsaiEhQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICQgFyAQav0ABAD98gELICP9DAAAAAAAANg/AAAAAAAA2D8gGCAQav0ABAD98gH9DCNoOKn7stY/I2g4qfuy1j8gGSAQav0ABAD98gH98AH9DEXQcFL35c0/RdBwUvflzT8gGiAQav0ABAD98gH98AH9DD22Img4qYs/PbYiaDipiz8gGyAQav0ABAD98gH98AH9DEHDSd2Xx4Y/QcNJ3ZfHhj8gHCAQav0ABAD98gH98QH9DIKGk7ovj5U/goaTui+PlT8gHSAQav0ABAD98gH98AH9DOaxFUHDSY0/5rEVQcNJjT8gHiAQav0ABAD98gH98AH9DJS6L4+tCEo/lLovj60ISj8gHyAQav0ABAD98gH98AH9DJS6L4+tCFo/lLovj60IWj8gICAQav0ABAD98gH98QH9DJS6L4+tCCo/lLovj60IKj8gISAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEAAAAAAAA2D8gGCAQaisDAKJEI2g4qfuy1j8gGSAQaisDAKKgREXQcFL35c0/IBogEGorAwCioEQ9tiJoOKmLPyAbIBBqKwMAoqBEQcNJ3ZfHhj8gHCAQaisDAKKhRIKGk7ovj5U/IB0gEGorAwCioETmsRVBw0mNPyAeIBBqKwMAoqBElLovj60ISj8gHyAQaisDAKKgRJS6L4+tCFo/ICAgEGorAwCioUSUui+PrQgqPyAhIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQQIgDUhBAiAMSEsEQCATIAdsQQIgBmxqIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmogCGpBCGxqIRggASAVIApqQQIgCGxqQQhsaiEZIAEgFSAKakEDIAhsakEIbGohGiABIBUgCmpBBCAIbGpBCGxqIRsgASAVIApqQQUgCGxqQQhsaiEcIAEgFSAKakEGIAhsakEIbGohHSABIBUgCmpBByAIbGpBCGxqIR4gASAVIApqQQggCGxqQQhsaiEfIAEgFSAKakEJIAhsakEIbGohICABIBUgCmpBCiAIbGpBCGxqISFBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgJCAXIBBq/QAEAP3yAQsgI/0MfUFf0Bf0tb99QV/QF/S1vyAYIBBq/QAEAP3yAf0M1pQ1ZU1Ziz/WlDVlTVmLPyAZIBBq/QAEAP3yAf3wAf0MoS/oC/qC1D+hL+gL+oLUPyAaIBBq/QAEAP3yAf3wAf0MX9AX9AX94D9f0Bf0Bf3gPyAbIBBq/QAEAP3yAf3wAf0MNmVNWVPW0j82ZU1ZU9bSPyAcIBBq/QAEAP3yAf3wAf0MDPqCvqAvkD8M+oK+oC+QPyAdIBBq/QAEAP3yAf3xAf0M+oK+oC/oqz/6gr6gL+irPyAeIBBq/QAEAP3yAf3xAf0MlTVlTVlTdj+VNWVNWVN2PyAfIBBq/QAEAP3yAf3xAf0Md8QdcUfcYT93xB1xR9xhPyAgIBBq/QAEAP3yAf3wAf0Md8QdcUfcMT93xB1xR9wxPyAhIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkR9QV/QF/S1vyAYIBBqKwMAokTWlDVlTVmLPyAZIBBqKwMAoqBEoS/oC/qC1D8gGiAQaisDAKKgRF/QF/QF/eA/IBsgEGorAwCioEQ2ZU1ZU9bSPyAcIBBqKwMAoqBEDPqCvqAvkD8gHSAQaisDAKKhRPqCvqAv6Ks/IB4gEGorAwCioUSVNWVNWVN2PyAfIBBqKwMAoqFEd8QdcUfcYT8gICAQaisDAKKgRHfEHXFH3DE/ICEgEGorAwCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBAyANSEEDIAxISwRAIBMgB2xBAyAGbGohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakECIAhsakEIbGohGCABIBUgCmpBCiAIbGpBCGxqIRkgASAVIApqQQMgCGxqQQhsaiEaIAEgFSAKakEJIAhsakEIbGohGyABIBUgCmpBBCAIbGpBCGxqIRwgASAVIApqQQggCGxqQQhsaiEdIAEgFSAKakEFIAhsakEIbGohHiABIBUgCmpBByAIbGpBCGxqIR8gASAVIApqQQYgCGxqQQhsaiEgQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICQgFyAQav0ABAD98gELICP9DAAAAAAAAHC/AAAAAAAAcL8gGCAQav0ABAAgGSAQav0ABAD98AH98gH9DAAAAAAAAKA/AAAAAAAAoD8gGiAQav0ABAAgGyAQav0ABAD98AH98gH98QH9DAAAAAAAAJA/AAAAAAAAkD8gHCAQav0ABAAgHSAQav0ABAD98AH98gH98AH9DAAAAAAAANI/AAAAAAAA0j8gHiAQav0ABAAgHyAQav0ABAD98AH98gH98AH9DAAAAAAAgN4/AAAAAACA3j8gICAQav0ABAD98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEAAAAAAAAcL8gGCAQaisDACAZIBBqKwMAoKJEAAAAAAAAoD8gGiAQaisDACAbIBBqKwMAoKKhRAAAAAAAAJA/IBwgEGorAwAgHSAQaisDAKCioEQAAAAAAADSPyAeIBBqKwMAIB8gEGorAwCgoqBEAAAAAACA3j8gICAQaisDAKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0EEIAwgDEEESBshFiAWIA0gBUEEayANIAVBBGtIG0gEQANAIBMgB2wgFiAGbGohFCATIAlsQQIgFmwgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakF8IAhsakEIbGohGCABIBUgCmpBBCAIbGpBCGxqIRkgASAVIApqQX0gCGxqQQhsaiEaIAEgFSAKakEDIAhsakEIbGohGyABIBUgCmpBfiAIbGpBCGxqIRwgASAVIApqQQIgCGxqQQhsaiEdIAEgFSAKakF/IAhsakEIbGohHiABIBUgCmogCGpBCGxqIR8gASAVIApqQQhsaiEgQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICQgFyAQav0ABAD98gELICP9DAAAAAAAAHC/AAAAAAAAcL8gGCAQav0ABAAgGSAQav0ABAD98AH98gH9DAAAAAAAAKA/AAAAAAAAoD8gGiAQav0ABAAgGyAQav0ABAD98AH98gH98QH9DAAAAAAAAJA/AAAAAAAAkD8gHCAQav0ABAAgHSAQav0ABAD98AH98gH98AH9DAAAAAAAANI/AAAAAAAA0j8gHiAQav0ABAAgHyAQav0ABAD98AH98gH98AH9DAAAAAAAgN4/AAAAAACA3j8gICAQav0ABAD98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEAAAAAAAAcL8gGCAQaisDACAZIBBqKwMAoKJEAAAAAAAAoD8gGiAQaisDACAbIBBqKwMAoKKhRAAAAAAAAJA/IBwgEGorAwAgHSAQaisDAKCioEQAAAAAAADSPyAeIBBqKwMAIB8gEGorAwCgoqBEAAAAAACA3j8gICAQaisDAKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLIBZBAWohFiAWIA0gBUEEayANIAVBBGtIG0gNAAsLIAVBBGsgDUggBUEEayAMSEsEQCATIAdsIAVBBGsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBfiAIbGpBCGxqIRggASAVIApqQXYgCGxqQQhsaiEZIAEgFSAKakF9IAhsakEIbGohGiABIBUgCmpBdyAIbGpBCGxqIRsgASAVIApqQXwgCGxqQQhsaiEcIAEgFSAKakF4IAhsakEIbGohHSABIBUgCmpBeyAIbGpBCGxqIR4gASAVIApqQXkgCGxqQQhsaiEfIAEgFSAKakF6IAhsakEIbGohIEEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAkIBcgEGr9AAQA/fIBCyAj/QwAAAAAAABwvwAAAAAAAHC/IBggEGr9AAQAIBkgEGr9AAQA/fAB/fIB/QwAAAAAAACgPwAAAAAAAKA/IBogEGr9AAQAIBsgEGr9AAQA/fAB/fIB/fEB/QwAAAAAAACQPwAAAAAAAJA/IBwgEGr9AAQAIB0gEGr9AAQA/fAB/fIB/fAB/QwAAAAAAADSPwAAAAAAANI/IB4gEGr9AAQAIB8gEGr9AAQA/fAB/fIB/fAB/QwAAAAAAIDePwAAAAAAgN4/ICAgEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRAAAAAAAAHC/IBggEGorAwAgGSAQaisDAKCiRAAAAAAAAKA/IBogEGorAwAgGyAQaisDAKCioUQAAAAAAACQPyAcIBBqKwMAIB0gEGorAwCgoqBEAAAAAAAA0j8gHiAQaisDACAfIBBqKwMAoKKgRAAAAAAAgN4/ICAgEGorAwCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgBUEDayANSCAFQQNrIAxISwRAIBMgB2wgBUEDayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakF/IAhsakEIbGohGCABIBUgCmpBfiAIbGpBCGxqIRkgASAVIApqQX0gCGxqQQhsaiEaIAEgFSAKakF8IAhsakEIbGohGyABIBUgCmpBeyAIbGpBCGxqIRwgASAVIApqQXogCGxqQQhsaiEdIAEgFSAKakF5IAhsakEIbGohHiABIBUgCmpBeCAIbGpBCGxqIR8gASAVIApqQXcgCGxqQQhsaiEgIAEgFSAKakF2IAhsakEIbGohIUEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAkIBcgEGr9AAQA/fIBCyAj/Qx9QV/QF/S1v31BX9AX9LW/IBggEGr9AAQA/fIB/QzWlDVlTVmLP9aUNWVNWYs/IBkgEGr9AAQA/fIB/fAB/QyhL+gL+oLUP6Ev6Av6gtQ/IBogEGr9AAQA/fIB/fAB/Qxf0Bf0Bf3gP1/QF/QF/eA/IBsgEGr9AAQA/fIB/fAB/Qw2ZU1ZU9bSPzZlTVlT1tI/IBwgEGr9AAQA/fIB/fAB/QwM+oK+oC+QPwz6gr6gL5A/IB0gEGr9AAQA/fIB/fEB/Qz6gr6gL+irP/qCvqAv6Ks/IB4gEGr9AAQA/fIB/fEB/QyVNWVNWVN2P5U1ZU1ZU3Y/IB8gEGr9AAQA/fIB/fEB/Qx3xB1xR9xhP3fEHXFH3GE/ICAgEGr9AAQA/fIB/fAB/Qx3xB1xR9wxP3fEHXFH3DE/ICEgEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRH1BX9AX9LW/IBggEGorAwCiRNaUNWVNWYs/IBkgEGorAwCioEShL+gL+oLUPyAaIBBqKwMAoqBEX9AX9AX94D8gGyAQaisDAKKgRDZlTVlT1tI/IBwgEGorAwCioEQM+oK+oC+QPyAdIBBqKwMAoqFE+oK+oC/oqz8gHiAQaisDAKKhRJU1ZU1ZU3Y/IB8gEGorAwCioUR3xB1xR9xhPyAgIBBqKwMAoqBEd8QdcUfcMT8gISAQaisDAKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyAFQQJrIA1IIAVBAmsgDEhLBEAgEyAHbCAFQQJrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQX8gCGxqQQhsaiEYIAEgFSAKakF+IAhsakEIbGohGSABIBUgCmpBfSAIbGpBCGxqIRogASAVIApqQXwgCGxqQQhsaiEbIAEgFSAKakF7IAhsakEIbGohHCABIBUgCmpBeiAIbGpBCGxqIR0gASAVIApqQXkgCGxqQQhsaiEeIAEgFSAKakF4IAhsakEIbGohHyABIBUgCmpBdyAIbGpBCGxqISAgASAVIApqQXYgCGxqQQhsaiEhQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICQgFyAQav0ABAD98gELICP9DAAAAAAAANg/AAAAAAAA2D8gGCAQav0ABAD98gH9DCNoOKn7stY/I2g4qfuy1j8gGSAQav0ABAD98gH98AH9DEXQcFL35c0/RdBwUvflzT8gGiAQav0ABAD98gH98AH9DD22Img4qYs/PbYiaDipiz8gGyAQav0ABAD98gH98AH9DEHDSd2Xx4Y/QcNJ3ZfHhj8gHCAQav0ABAD98gH98QH9DIKGk7ovj5U/goaTui+PlT8gHSAQav0ABAD98gH98AH9DOaxFUHDSY0/5rEVQcNJjT8gHiAQav0ABAD98gH98AH9DJS6L4+tCEo/lLovj60ISj8gHyAQav0ABAD98gH98AH9DJS6L4+tCFo/lLovj60IWj8gICAQav0ABAD98gH98QH9DJS6L4+tCCo/lLovj60IKj8gISAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEAAAAAAAA2D8gGCAQaisDAKJEI2g4qfuy1j8gGSAQaisDAKKgREXQcFL35c0/IBogEGorAwCioEQ9tiJoOKmLPyAbIBBqKwMAoqBEQcNJ3ZfHhj8gHCAQaisDAKKhRIKGk7ovj5U/IB0gEGorAwCioETmsRVBw0mNPyAeIBBqKwMAoqBElLovj60ISj8gHyAQaisDAKKgRJS6L4+tCFo/ICAgEGorAwCioUSUui+PrQgqPyAhIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIAVBAWsgDUggBUEBayAMSEsEQCATIAdsIAVBAWsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF+IAhsakEIbGohGiABIBUgCmpBfSAIbGpBCGxqIRsgASAVIApqQXwgCGxqQQhsaiEcIAEgFSAKakF7IAhsakEIbGohHSABIBUgCmpBeSAIbGpBCGxqIR4gASAVIApqQXogCGxqQQhsaiEfIAEgFSAKakF4IAhsakEIbGohICABIBUgCmpBdyAIbGpBCGxqISEgASAVIApqQXYgCGxqQQhsaiEiQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICQgFyAQav0ABAD98gELICP9DAAAAAAAAOA/AAAAAAAA4D8gGCAQav0ABAD98gH9DNPS0tLS0uQ/09LS0tLS5D8gGSAQav0ABAD98gH98AH9DA8PDw8PD4c/Dw8PDw8Phz8gGiAQav0ABAD98gH98AH9DA8PDw8PD7c/Dw8PDw8Ptz8gGyAQav0ABAD98gH98QH9DHh4eHh4eIg/eHh4eHh4iD8gHCAQav0ABAD98gH98QH9DPHw8PDw8JA/8fDw8PDwkD8gHSAQav0ABAAgHiAQav0ABAD98AH98gH98QH9DLW0tLS0tJw/tbS0tLS0nD8gHyAQav0ABAD98gH98QH9DB4eHh4eHk4/Hh4eHh4eTj8gICAQav0ABAD98gH98QH9DB4eHh4eHl4/Hh4eHh4eXj8gISAQav0ABAD98gH98AH9DB4eHh4eHi4/Hh4eHh4eLj8gIiAQav0ABAD98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEAAAAAAAA4D8gGCAQaisDAKJE09LS0tLS5D8gGSAQaisDAKKgRA8PDw8PD4c/IBogEGorAwCioEQPDw8PDw+3PyAbIBBqKwMAoqFEeHh4eHh4iD8gHCAQaisDAKKhRPHw8PDw8JA/IB0gEGorAwAgHiAQaisDAKCioUS1tLS0tLScPyAfIBBqKwMAoqFEHh4eHh4eTj8gICAQaisDAKKhRB4eHh4eHl4/ICEgEGorAwCioEQeHh4eHh4uPyAiIBBqKwMAoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIBNBAWohEyATIA9IDQALCwuZJQQCfwF7Bn8CeyAC/RQhGSAD/RQhGiAOIRMgEyAPSARAA0AgDCEUIBQgDUgEQANAIBMgB2wgFCAGbGohFSATIAlsIBQgCGxqIRZBACALSEEAIApISwRAIAAgFUEIbGohFyABIBZBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACIBgrAwCioDkDAAtBASALSEEBIApISwRAIAEgFkEIbGohFyAAIBVBAWpBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRAAAAAAAANg/IBcrAwCiRAAAAAAAAOg/IBcrAwiioEQAAAAAAADAPyAXKwMQoqGioDkDAAtBAiALSEECIApISwRAIAEgFkEIbGohFyAAIBVBAmpBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRI+4I+6IO4I/IBcrAwAgFysDGKGiRFlT1pQ1Je8/IBcrAwiioETWlDVlTVmbPyAXKwMQoqCioDkDAAtBAyALSEEDIApISwRAIAEgFkEIbGohFyAAIBVBA2pBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRAAAAAAAALC/IBcrAwAgFysDGKCiRAAAAAAAAOI/IBcrAwggFysDEKCioKKgOQMAC0EEIAtIQQQgCkhLBEAgASAWQQhsaiEXIAAgFUEEakEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJEVVVVVVVVgb8gFysDAKJEAAAAAAAAoT8gFysDCKKgRAAAAAAAcO4/IBcrAxCioERVVVVVVVWgPyAXKwMYoqBEAAAAAAAAgD8gFysDIKKhoqA5AwALQQUgC0hBBSAKSEsEQCABIBZBCGxqIRcgACAVQQVqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkQAAAAAAACIvyAXKwMAokQAAAAAAACcPyAXKwMIoqFEAAAAAADg4D8gFysDEKKgRAAAAAAAYOI/IBcrAxiioEQAAAAAAACwPyAXKwMgoqGioDkDAAtBBiALSEEGIApISwRAIAEgFkEIbGohFyAAIBVBBmpBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRFVVVVVVVZS/IBcrAwCiRAAAAAAAgKo/IBcrAwiioEQAAAAAAACdPyAXKwMQoqFEq6qqqqoi7z8gFysDGKKgRAAAAAAAAKA/IBcrAyCioEQAAAAAAACAPyAXKwMooqGioDkDAAtBByALSEEHIApISwRAIAEgFkEIbGohFyAAIBVBB2pBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRAAAAAAAAIi/IBcrAwCiRAAAAAAAAKI/IBcrAwiioEQAAAAAAAC5PyAXKwMQoqFEAAAAAABg4j8gFysDGKKgRAAAAAAAAOI/IBcrAyCioEQAAAAAAACwPyAXKwMooqGioDkDAAtBCCALSEEIIApISwRAIAEgFkEIbGohFyAAIBVBCGpBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRFVVVVVVVUW/IBcrAwCiRAAAAAAAAGA/IBcrAwiioEQAAAAAAACEPyAXKwMQoqFEVVVVVVVVoD8gFysDGKKgRAAAAAAAgO4/IBcrAyCioEQAAAAAAACgPyAXKwMooqBEAAAAAAAAgD8gFysDMKKhoqA5AwALQQkgC0hBCSAKSEsEQCABIBZBCGxqIRcgACAVQQlqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkRVVVVVVVVVPyAXKwMAokQAAAAAAABwPyAXKwMIIBcrAxChoqFEVVVVVVVVsD8gFysDGKKhRAAAAAAAAOI/IBcrAyAgFysDKKCioEQAAAAAAACwPyAXKwMwoqGioDkDAAtBCiALSEEKIApISwRAIAEgFkEIbGohFyAAIBVBCmpBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRFVVVVVVVSU/IBcrAwCiRAAAAAAAAEA/IBcrAwggFysDEKGioURVVVVVVVWAPyAXKwMYoqFEAAAAAAAAoD8gFysDICAXKwMwoKKgRAAAAAAAgO4/IBcrAyiioEQAAAAAAACAPyAXKwM4oqGioDkDAAsgASAWQQsgCiAKQQtIG0EBakECbWpBAmtBCGxqIRcgACAVQQJBCyAKIApBC0gbQQFqQQJtbGpBCGxqIRhBACEQQQAgFSALIAVBC2sgCyAFQQtrSBtqIBVBAkELIAogCkELSBtBAWpBAm1samtBAWpBAm0gFSALIAVBC2sgCyAFQQtrSBtqIBVBAkELIAogCkELSBtBAWpBAm1samtBAWpBAm1BAEgbQQhsIREgESAQa0EQTwRAA0AgA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGiAYIBBBAmxqIBggEEECbGr9XQMA/VcDEAH98gELIBn9DAAAAAAAAIC/AAAAAAAAgL8gFyAQav0ABAAgFyAQav0ABCD98AH98gH9DAAAAAAAAKA/AAAAAAAAoD8gFyAQav0ABAggFyAQav0ABBj98AH98gH98AH9DAAAAAAAgO4/AAAAAACA7j8gFyAQav0ABBD98gH98AH98gH98AEhEiAYIBBBAmxqIBL9WwMAACAYIBBBAmxqIBL9WwMQASAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgGCAQQQJsaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBggEEECbGorAwCiCyACRAAAAAAAAIC/IBcgEGorAwAgFyAQaisDIKCiRAAAAAAAAKA/IBcgEGorAwggFyAQaisDGKCioEQAAAAAAIDuPyAXIBBqKwMQoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsgASAWQQsgCiAKQQtIG0ECbWpBAWtBCGxqIRcgACAVQQJBCyAKIApBC0gbQQJtbEEBampBCGxqIRhBACEQQQAgFSALIAVBC2sgCyAFQQtrSBtqIBVBAkELIAogCkELSBtBAm1sQQFqamtBAWpBAm0gFSALIAVBC2sgCyAFQQtrSBtqIBVBAkELIAogCkELSBtBAm1sQQFqamtBAWpBAm1BAEgbQQhsIREgESAQa0EQTwRAA0AgA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGiAYIBBBAmxqIBggEEECbGr9XQMA/VcDEAH98gELIBn9DAAAAAAAALC/AAAAAAAAsL8gFyAQav0ABAAgFyAQav0ABBj98AH98gH9DAAAAAAAAOI/AAAAAAAA4j8gFyAQav0ABAggFyAQav0ABBD98AH98gH98AH98gH98AEhEiAYIBBBAmxqIBL9WwMAACAYIBBBAmxqIBL9WwMQASAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgGCAQQQJsaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBggEEECbGorAwCiCyACRAAAAAAAALC/IBcgEGorAwAgFyAQaisDGKCiRAAAAAAAAOI/IBcgEGorAwggFyAQaisDEKCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCyAFQQtrIAtIIAVBC2sgCkhLBEAgACAVIAVBC2tqQQhsaiEXIAEgFiAEQQFrakEHa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEVVVVVVVVJT8gGCsDOKJEAAAAAAAAQD8gGCsDMCAYKwMooaKhRFVVVVVVVYA/IBgrAyCioUQAAAAAAACgPyAYKwMYIBgrAwigoqBEAAAAAACA7j8gGCsDEKKgRAAAAAAAAIA/IBgrAwCioaKgOQMACyAFQQprIAtIIAVBCmsgCkhLBEAgACAVIAVBCmtqQQhsaiEXIAEgFiAEQQFrakEGa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEVVVVVVVVVT8gGCsDMKJEAAAAAAAAcD8gGCsDKCAYKwMgoaKhRFVVVVVVVbA/IBgrAxiioUQAAAAAAADiPyAYKwMQIBgrAwigoqBEAAAAAAAAsD8gGCsDAKKhoqA5AwALIAVBCWsgC0ggBUEJayAKSEsEQCAAIBUgBUEJa2pBCGxqIRcgASAWIARBAWtqQQZrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkRVVVVVVVVFvyAYKwMwokQAAAAAAABgPyAYKwMooqBEAAAAAAAAhD8gGCsDIKKhRFVVVVVVVaA/IBgrAxiioEQAAAAAAIDuPyAYKwMQoqBEAAAAAAAAoD8gGCsDCKKgRAAAAAAAAIA/IBgrAwCioaKgOQMACyAFQQhrIAtIIAVBCGsgCkhLBEAgACAVIAVBCGtqQQhsaiEXIAEgFiAEQQFrakEFa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEAAAAAAAAiL8gGCsDKKJEAAAAAAAAoj8gGCsDIKKgRAAAAAAAALk/IBgrAxiioUQAAAAAAGDiPyAYKwMQoqBEAAAAAAAA4j8gGCsDCKKgRAAAAAAAALA/IBgrAwCioaKgOQMACyAFQQdrIAtIIAVBB2sgCkhLBEAgACAVIAVBB2tqQQhsaiEXIAEgFiAEQQFrakEFa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEVVVVVVVVlL8gGCsDKKJEAAAAAACAqj8gGCsDIKKgRAAAAAAAAJ0/IBgrAxiioUSrqqqqqiLvPyAYKwMQoqBEAAAAAAAAoD8gGCsDCKKgRAAAAAAAAIA/IBgrAwCioaKgOQMACyAFQQZrIAtIIAVBBmsgCkhLBEAgACAVIAVBBmtqQQhsaiEXIAEgFiAEQQFrakEEa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEAAAAAAAAiL8gGCsDIKJEAAAAAAAAnD8gGCsDGKKhRAAAAAAA4OA/IBgrAxCioEQAAAAAAGDiPyAYKwMIoqBEAAAAAAAAsD8gGCsDAKKhoqA5AwALIAVBBWsgC0ggBUEFayAKSEsEQCAAIBUgBUEFa2pBCGxqIRcgASAWIARBAWtqQQRrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkRVVVVVVVWBvyAYKwMgokQAAAAAAAChPyAYKwMYoqBEAAAAAABw7j8gGCsDEKKgRFVVVVVVVaA/IBgrAwiioEQAAAAAAACAPyAYKwMAoqGioDkDAAsgBUEEayALSCAFQQRrIApISwRAIAAgFSAFQQRrakEIbGohFyABIBYgBEEBa2pBA2tBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRAAAAAAAALC/IBgrAxggGCsDAKCiRAAAAAAAAOI/IBgrAxAgGCsDCKCioKKgOQMACyAFQQNrIAtIIAVBA2sgCkhLBEAgACAVIAVBA2tqQQhsaiEXIAEgFiAEQQFrakEDa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEj7gj7og7gj8gGCsDGCAYKwMAoaJEWVPWlDUl7z8gGCsDEKKgRNaUNWVNWZs/IBgrAwiioKKgOQMACyAFQQJrIAtIIAVBAmsgCkhLBEAgACAVIAVBAmtqQQhsaiEXIAEgFiAEQQFrakECa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEAAAAAAAA2D8gGCsDEKJEAAAAAAAA6D8gGCsDCKKgRAAAAAAAAMA/IBgrAwCioaKgOQMACyAFQQFrIAtIIAVBAWsgCkhLBEAgACAVIAVBAWtqQQhsaiEXIAEgFiAEQQFrakEIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAIgGCsDAKKgOQMACyAUQQFqIRQgFCANSA0ACwsgE0EBaiETIBMgD0gNAAsLC+1wBAJ/AXsNfwJ7IAL9FCEgIAP9FCEhIA4hEyATIA9IBEADQEEAIA1IQQAgDEhLBEAgEyAHbCEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICAgGCAQav0ABAD98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAIgGCAQaisDAKKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBASANSEEBIAxISwRAIBMgB2wgBmohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRkgASAVIApqQQIgCGxqQQhsaiEaQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DAAAAAAAANg/AAAAAAAA2D8gGCAQav0ABAD98gH9DAAAAAAAAOg/AAAAAAAA6D8gGSAQav0ABAD98gH98AH9DAAAAAAAAMA/AAAAAAAAwD8gGiAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEAAAAAAAA2D8gGCAQaisDAKJEAAAAAAAA6D8gGSAQaisDAKKgRAAAAAAAAMA/IBogEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBAiANSEECIAxISwRAIBMgB2xBAiAGbGohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBAyAIbGpBCGxqIRkgASAVIApqIAhqQQhsaiEaIAEgFSAKakECIAhsakEIbGohG0EAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQA/fIBCyAg/QyPuCPuiDuCP4+4I+6IO4I/IBggEGr9AAQAIBkgEGr9AAQA/fEB/fIB/QxZU9aUNSXvP1lT1pQ1Je8/IBogEGr9AAQA/fIB/fAB/QzWlDVlTVmbP9aUNWVNWZs/IBsgEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRI+4I+6IO4I/IBggEGorAwAgGSAQaisDAKGiRFlT1pQ1Je8/IBogEGorAwCioETWlDVlTVmbPyAbIBBqKwMAoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQQMgDUhBAyAMSEsEQCATIAdsQQMgBmxqIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQQMgCGxqQQhsaiEZIAEgFSAKaiAIakEIbGohGiABIBUgCmpBAiAIbGpBCGxqIRtBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0MAAAAAAAAsL8AAAAAAACwvyAYIBBq/QAEACAZIBBq/QAEAP3wAf3yAf0MAAAAAAAA4j8AAAAAAADiPyAaIBBq/QAEACAbIBBq/QAEAP3wAf3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQAAAAAAACwvyAYIBBqKwMAIBkgEGorAwCgokQAAAAAAADiPyAaIBBqKwMAIBsgEGorAwCgoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQQQgDUhBBCAMSEsEQCATIAdsQQQgBmxqIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZIAEgFSAKakECIAhsakEIbGohGiABIBUgCmpBAyAIbGpBCGxqIRsgASAVIApqQQQgCGxqQQhsaiEcQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DFVVVVVVVYG/VVVVVVVVgb8gGCAQav0ABAD98gH9DAAAAAAAAKE/AAAAAAAAoT8gGSAQav0ABAD98gH98AH9DAAAAAAAcO4/AAAAAABw7j8gGiAQav0ABAD98gH98AH9DFVVVVVVVaA/VVVVVVVVoD8gGyAQav0ABAD98gH98AH9DAAAAAAAAIA/AAAAAAAAgD8gHCAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEVVVVVVVVgb8gGCAQaisDAKJEAAAAAAAAoT8gGSAQaisDAKKgRAAAAAAAcO4/IBogEGorAwCioERVVVVVVVWgPyAbIBBqKwMAoqBEAAAAAAAAgD8gHCAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0EFIA1IQQUgDEhLBEAgEyAHbEEFIAZsaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBAiAIbGpBCGxqIRogASAVIApqQQMgCGxqQQhsaiEbIAEgFSAKakEEIAhsakEIbGohHEEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQA/fIBCyAg/QwAAAAAAACIvwAAAAAAAIi/IBggEGr9AAQA/fIB/QwAAAAAAACcPwAAAAAAAJw/IBkgEGr9AAQA/fIB/fEB/QwAAAAAAODgPwAAAAAA4OA/IBogEGr9AAQA/fIB/fAB/QwAAAAAAGDiPwAAAAAAYOI/IBsgEGr9AAQA/fIB/fAB/QwAAAAAAACwPwAAAAAAALA/IBwgEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRAAAAAAAAIi/IBggEGorAwCiRAAAAAAAAJw/IBkgEGorAwCioUQAAAAAAODgPyAaIBBqKwMAoqBEAAAAAABg4j8gGyAQaisDAKKgRAAAAAAAALA/IBwgEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBBiANSEEGIAxISwRAIBMgB2xBBiAGbGohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRkgASAVIApqQQIgCGxqQQhsaiEaIAEgFSAKakEDIAhsakEIbGohGyABIBUgCmpBBCAIbGpBCGxqIRwgASAVIApqQQUgCGxqQQhsaiEdQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DFVVVVVVVZS/VVVVVVVVlL8gGCAQav0ABAD98gH9DAAAAAAAgKo/AAAAAACAqj8gGSAQav0ABAD98gH98AH9DAAAAAAAAJ0/AAAAAAAAnT8gGiAQav0ABAD98gH98QH9DKuqqqqqIu8/q6qqqqoi7z8gGyAQav0ABAD98gH98AH9DAAAAAAAAKA/AAAAAAAAoD8gHCAQav0ABAD98gH98AH9DAAAAAAAAIA/AAAAAAAAgD8gHSAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEVVVVVVVVlL8gGCAQaisDAKJEAAAAAACAqj8gGSAQaisDAKKgRAAAAAAAAJ0/IBogEGorAwCioUSrqqqqqiLvPyAbIBBqKwMAoqBEAAAAAAAAoD8gHCAQaisDAKKgRAAAAAAAAIA/IB0gEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBByANSEEHIAxISwRAIBMgB2xBByAGbGohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRkgASAVIApqQQIgCGxqQQhsaiEaIAEgFSAKakEDIAhsakEIbGohGyABIBUgCmpBBCAIbGpBCGxqIRwgASAVIApqQQUgCGxqQQhsaiEdQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DAAAAAAAAIi/AAAAAAAAiL8gGCAQav0ABAD98gH9DAAAAAAAAKI/AAAAAAAAoj8gGSAQav0ABAD98gH98AH9DAAAAAAAALk/AAAAAAAAuT8gGiAQav0ABAD98gH98QH9DAAAAAAAYOI/AAAAAABg4j8gGyAQav0ABAD98gH98AH9DAAAAAAAAOI/AAAAAAAA4j8gHCAQav0ABAD98gH98AH9DAAAAAAAALA/AAAAAAAAsD8gHSAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEAAAAAAAAiL8gGCAQaisDAKJEAAAAAAAAoj8gGSAQaisDAKKgRAAAAAAAALk/IBogEGorAwCioUQAAAAAAGDiPyAbIBBqKwMAoqBEAAAAAAAA4j8gHCAQaisDAKKgRAAAAAAAALA/IB0gEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBCCANSEEIIAxISwRAIBMgB2xBCCAGbGohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRkgASAVIApqQQIgCGxqQQhsaiEaIAEgFSAKakEDIAhsakEIbGohGyABIBUgCmpBBCAIbGpBCGxqIRwgASAVIApqQQUgCGxqQQhsaiEdIAEgFSAKakEGIAhsakEIbGohHkEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQA/fIBCyAg/QxVVVVVVVVFv1VVVVVVVUW/IBggEGr9AAQA/fIB/QwAAAAAAABgPwAAAAAAAGA/IBkgEGr9AAQA/fIB/fAB/QwAAAAAAACEPwAAAAAAAIQ/IBogEGr9AAQA/fIB/fEB/QxVVVVVVVWgP1VVVVVVVaA/IBsgEGr9AAQA/fIB/fAB/QwAAAAAAIDuPwAAAAAAgO4/IBwgEGr9AAQA/fIB/fAB/QwAAAAAAACgPwAAAAAAAKA/IB0gEGr9AAQA/fIB/fAB/QwAAAAAAACAPwAAAAAAAIA/IB4gEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRFVVVVVVVUW/IBggEGorAwCiRAAAAAAAAGA/IBkgEGorAwCioEQAAAAAAACEPyAaIBBqKwMAoqFEVVVVVVVVoD8gGyAQaisDAKKgRAAAAAAAgO4/IBwgEGorAwCioEQAAAAAAACgPyAdIBBqKwMAoqBEAAAAAAAAgD8gHiAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0EJIA1IQQkgDEhLBEAgEyAHbEEJIAZsaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBAiAIbGpBCGxqIRogASAVIApqQQMgCGxqQQhsaiEbIAEgFSAKakEEIAhsakEIbGohHCABIBUgCmpBBSAIbGpBCGxqIR0gASAVIApqQQYgCGxqQQhsaiEeQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DFVVVVVVVVU/VVVVVVVVVT8gGCAQav0ABAD98gH9DAAAAAAAAHA/AAAAAAAAcD8gGSAQav0ABAAgGiAQav0ABAD98QH98gH98QH9DFVVVVVVVbA/VVVVVVVVsD8gGyAQav0ABAD98gH98QH9DAAAAAAAAOI/AAAAAAAA4j8gHCAQav0ABAAgHSAQav0ABAD98AH98gH98AH9DAAAAAAAALA/AAAAAAAAsD8gHiAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEVVVVVVVVVT8gGCAQaisDAKJEAAAAAAAAcD8gGSAQaisDACAaIBBqKwMAoaKhRFVVVVVVVbA/IBsgEGorAwCioUQAAAAAAADiPyAcIBBqKwMAIB0gEGorAwCgoqBEAAAAAAAAsD8gHiAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0EKIA1IQQogDEhLBEAgEyAHbEEKIAZsaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBAiAIbGpBCGxqIRogASAVIApqQQMgCGxqQQhsaiEbIAEgFSAKakEEIAhsakEIbGohHCABIBUgCmpBBiAIbGpBCGxqIR0gASAVIApqQQUgCGxqQQhsaiEeIAEgFSAKakEHIAhsakEIbGohH0EAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQA/fIBCyAg/QxVVVVVVVUlP1VVVVVVVSU/IBggEGr9AAQA/fIB/QwAAAAAAABAPwAAAAAAAEA/IBkgEGr9AAQAIBogEGr9AAQA/fEB/fIB/fEB/QxVVVVVVVWAP1VVVVVVVYA/IBsgEGr9AAQA/fIB/fEB/QwAAAAAAACgPwAAAAAAAKA/IBwgEGr9AAQAIB0gEGr9AAQA/fAB/fIB/fAB/QwAAAAAAIDuPwAAAAAAgO4/IB4gEGr9AAQA/fIB/fAB/QwAAAAAAACAPwAAAAAAAIA/IB8gEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRFVVVVVVVSU/IBggEGorAwCiRAAAAAAAAEA/IBkgEGorAwAgGiAQaisDAKGioURVVVVVVVWAPyAbIBBqKwMAoqFEAAAAAAAAoD8gHCAQaisDACAdIBBqKwMAoKKgRAAAAAAAgO4/IB4gEGorAwCioEQAAAAAAACAPyAfIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQQsgDCAMQQtIG0EBakECbSEWIBYgDSAFQQtrIA0gBUELa0gbQQFqQQJtSARAA0AgEyAHbEECIBZsIAZsaiEUIBMgCWwgFiAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQX4gCGxqQQhsaiEYIAEgFSAKakECIAhsakEIbGohGSABIBUgCmpBfyAIbGpBCGxqIRogASAVIApqIAhqQQhsaiEbIAEgFSAKakEIbGohHEEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQA/fIBCyAg/QwAAAAAAACAvwAAAAAAAIC/IBggEGr9AAQAIBkgEGr9AAQA/fAB/fIB/QwAAAAAAACgPwAAAAAAAKA/IBogEGr9AAQAIBsgEGr9AAQA/fAB/fIB/fAB/QwAAAAAAIDuPwAAAAAAgO4/IBwgEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRAAAAAAAAIC/IBggEGorAwAgGSAQaisDAKCiRAAAAAAAAKA/IBogEGorAwAgGyAQaisDAKCioEQAAAAAAIDuPyAcIBBqKwMAoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsgFkEBaiEWIBYgDSAFQQtrIA0gBUELa0gbQQFqQQJtSA0ACwtBCyAMIAxBC0gbQQJtIRYgFiANIAVBC2sgDSAFQQtrSBtBAm1IBEADQCATIAdsQQIgFmxBAWogBmxqIRQgEyAJbCAWIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBfyAIbGpBCGxqIRggASAVIApqQQIgCGxqQQhsaiEZIAEgFSAKakEIbGohGiABIBUgCmogCGpBCGxqIRtBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0MAAAAAAAAsL8AAAAAAACwvyAYIBBq/QAEACAZIBBq/QAEAP3wAf3yAf0MAAAAAAAA4j8AAAAAAADiPyAaIBBq/QAEACAbIBBq/QAEAP3wAf3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQAAAAAAACwvyAYIBBqKwMAIBkgEGorAwCgokQAAAAAAADiPyAaIBBqKwMAIBsgEGorAwCgoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsgFkEBaiEWIBYgDSAFQQtrIA0gBUELa0gbQQJtSA0ACwsgBUELayANSCAFQQtrIAxISwRAIBMgB2wgBUELayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRkgASAVIApqQX4gCGxqQQhsaiEaIAEgFSAKakF9IAhsakEIbGohGyABIBUgCmpBfCAIbGpBCGxqIRwgASAVIApqQXogCGxqQQhsaiEdIAEgFSAKakF7IAhsakEIbGohHiABIBUgCmpBeSAIbGpBCGxqIR9BACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0MVVVVVVVVJT9VVVVVVVUlPyAYIBBq/QAEAP3yAf0MAAAAAAAAQD8AAAAAAABAPyAZIBBq/QAEACAaIBBq/QAEAP3xAf3yAf3xAf0MVVVVVVVVgD9VVVVVVVWAPyAbIBBq/QAEAP3yAf3xAf0MAAAAAAAAoD8AAAAAAACgPyAcIBBq/QAEACAdIBBq/QAEAP3wAf3yAf3wAf0MAAAAAACA7j8AAAAAAIDuPyAeIBBq/QAEAP3yAf3wAf0MAAAAAAAAgD8AAAAAAACAPyAfIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkRVVVVVVVUlPyAYIBBqKwMAokQAAAAAAABAPyAZIBBqKwMAIBogEGorAwChoqFEVVVVVVVVgD8gGyAQaisDAKKhRAAAAAAAAKA/IBwgEGorAwAgHSAQaisDAKCioEQAAAAAAIDuPyAeIBBqKwMAoqBEAAAAAAAAgD8gHyAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyAFQQprIA1IIAVBCmsgDEhLBEAgEyAHbCAFQQprIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakF/IAhsakEIbGohGSABIBUgCmpBfiAIbGpBCGxqIRogASAVIApqQX0gCGxqQQhsaiEbIAEgFSAKakF8IAhsakEIbGohHCABIBUgCmpBeyAIbGpBCGxqIR0gASAVIApqQXogCGxqQQhsaiEeQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DFVVVVVVVVU/VVVVVVVVVT8gGCAQav0ABAD98gH9DAAAAAAAAHA/AAAAAAAAcD8gGSAQav0ABAAgGiAQav0ABAD98QH98gH98QH9DFVVVVVVVbA/VVVVVVVVsD8gGyAQav0ABAD98gH98QH9DAAAAAAAAOI/AAAAAAAA4j8gHCAQav0ABAAgHSAQav0ABAD98AH98gH98AH9DAAAAAAAALA/AAAAAAAAsD8gHiAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEVVVVVVVVVT8gGCAQaisDAKJEAAAAAAAAcD8gGSAQaisDACAaIBBqKwMAoaKhRFVVVVVVVbA/IBsgEGorAwCioUQAAAAAAADiPyAcIBBqKwMAIB0gEGorAwCgoqBEAAAAAAAAsD8gHiAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyAFQQlrIA1IIAVBCWsgDEhLBEAgEyAHbCAFQQlrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakF/IAhsakEIbGohGSABIBUgCmpBfiAIbGpBCGxqIRogASAVIApqQX0gCGxqQQhsaiEbIAEgFSAKakF8IAhsakEIbGohHCABIBUgCmpBeyAIbGpBCGxqIR0gASAVIApqQXogCGxqQQhsaiEeQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DFVVVVVVVUW/VVVVVVVVRb8gGCAQav0ABAD98gH9DAAAAAAAAGA/AAAAAAAAYD8gGSAQav0ABAD98gH98AH9DAAAAAAAAIQ/AAAAAAAAhD8gGiAQav0ABAD98gH98QH9DFVVVVVVVaA/VVVVVVVVoD8gGyAQav0ABAD98gH98AH9DAAAAAAAgO4/AAAAAACA7j8gHCAQav0ABAD98gH98AH9DAAAAAAAAKA/AAAAAAAAoD8gHSAQav0ABAD98gH98AH9DAAAAAAAAIA/AAAAAAAAgD8gHiAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEVVVVVVVVRb8gGCAQaisDAKJEAAAAAAAAYD8gGSAQaisDAKKgRAAAAAAAAIQ/IBogEGorAwCioURVVVVVVVWgPyAbIBBqKwMAoqBEAAAAAACA7j8gHCAQaisDAKKgRAAAAAAAAKA/IB0gEGorAwCioEQAAAAAAACAPyAeIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIAVBCGsgDUggBUEIayAMSEsEQCATIAdsIAVBCGsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF+IAhsakEIbGohGiABIBUgCmpBfSAIbGpBCGxqIRsgASAVIApqQXwgCGxqQQhsaiEcIAEgFSAKakF7IAhsakEIbGohHUEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQA/fIBCyAg/QwAAAAAAACIvwAAAAAAAIi/IBggEGr9AAQA/fIB/QwAAAAAAACiPwAAAAAAAKI/IBkgEGr9AAQA/fIB/fAB/QwAAAAAAAC5PwAAAAAAALk/IBogEGr9AAQA/fIB/fEB/QwAAAAAAGDiPwAAAAAAYOI/IBsgEGr9AAQA/fIB/fAB/QwAAAAAAADiPwAAAAAAAOI/IBwgEGr9AAQA/fIB/fAB/QwAAAAAAACwPwAAAAAAALA/IB0gEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRAAAAAAAAIi/IBggEGorAwCiRAAAAAAAAKI/IBkgEGorAwCioEQAAAAAAAC5PyAaIBBqKwMAoqFEAAAAAABg4j8gGyAQaisDAKKgRAAAAAAAAOI/IBwgEGorAwCioEQAAAAAAACwPyAdIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIAVBB2sgDUggBUEHayAMSEsEQCATIAdsIAVBB2sgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF+IAhsakEIbGohGiABIBUgCmpBfSAIbGpBCGxqIRsgASAVIApqQXwgCGxqQQhsaiEcIAEgFSAKakF7IAhsakEIbGohHUEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQA/fIBCyAg/QxVVVVVVVWUv1VVVVVVVZS/IBggEGr9AAQA/fIB/QwAAAAAAICqPwAAAAAAgKo/IBkgEGr9AAQA/fIB/fAB/QwAAAAAAACdPwAAAAAAAJ0/IBogEGr9AAQA/fIB/fEB/QyrqqqqqiLvP6uqqqqqIu8/IBsgEGr9AAQA/fIB/fAB/QwAAAAAAACgPwAAAAAAAKA/IBwgEGr9AAQA/fIB/fAB/QwAAAAAAACAPwAAAAAAAIA/IB0gEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRFVVVVVVVZS/IBggEGorAwCiRAAAAAAAgKo/IBkgEGorAwCioEQAAAAAAACdPyAaIBBqKwMAoqFEq6qqqqoi7z8gGyAQaisDAKKgRAAAAAAAAKA/IBwgEGorAwCioEQAAAAAAACAPyAdIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIAVBBmsgDUggBUEGayAMSEsEQCATIAdsIAVBBmsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF+IAhsakEIbGohGiABIBUgCmpBfSAIbGpBCGxqIRsgASAVIApqQXwgCGxqQQhsaiEcQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DAAAAAAAAIi/AAAAAAAAiL8gGCAQav0ABAD98gH9DAAAAAAAAJw/AAAAAAAAnD8gGSAQav0ABAD98gH98QH9DAAAAAAA4OA/AAAAAADg4D8gGiAQav0ABAD98gH98AH9DAAAAAAAYOI/AAAAAABg4j8gGyAQav0ABAD98gH98AH9DAAAAAAAALA/AAAAAAAAsD8gHCAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEAAAAAAAAiL8gGCAQaisDAKJEAAAAAAAAnD8gGSAQaisDAKKhRAAAAAAA4OA/IBogEGorAwCioEQAAAAAAGDiPyAbIBBqKwMAoqBEAAAAAAAAsD8gHCAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyAFQQVrIA1IIAVBBWsgDEhLBEAgEyAHbCAFQQVrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakF/IAhsakEIbGohGSABIBUgCmpBfiAIbGpBCGxqIRogASAVIApqQX0gCGxqQQhsaiEbIAEgFSAKakF8IAhsakEIbGohHEEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQA/fIBCyAg/QxVVVVVVVWBv1VVVVVVVYG/IBggEGr9AAQA/fIB/QwAAAAAAAChPwAAAAAAAKE/IBkgEGr9AAQA/fIB/fAB/QwAAAAAAHDuPwAAAAAAcO4/IBogEGr9AAQA/fIB/fAB/QxVVVVVVVWgP1VVVVVVVaA/IBsgEGr9AAQA/fIB/fAB/QwAAAAAAACAPwAAAAAAAIA/IBwgEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRFVVVVVVVYG/IBggEGorAwCiRAAAAAAAAKE/IBkgEGorAwCioEQAAAAAAHDuPyAaIBBqKwMAoqBEVVVVVVVVoD8gGyAQaisDAKKgRAAAAAAAAIA/IBwgEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgBUEEayANSCAFQQRrIAxISwRAIBMgB2wgBUEEayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfSAIbGpBCGxqIRkgASAVIApqQX8gCGxqQQhsaiEaIAEgFSAKakF+IAhsakEIbGohG0EAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQA/fIBCyAg/QwAAAAAAACwvwAAAAAAALC/IBggEGr9AAQAIBkgEGr9AAQA/fAB/fIB/QwAAAAAAADiPwAAAAAAAOI/IBogEGr9AAQAIBsgEGr9AAQA/fAB/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRAAAAAAAALC/IBggEGorAwAgGSAQaisDAKCiRAAAAAAAAOI/IBogEGorAwAgGyAQaisDAKCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgBUEDayANSCAFQQNrIAxISwRAIBMgB2wgBUEDayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfSAIbGpBCGxqIRkgASAVIApqQX8gCGxqQQhsaiEaIAEgFSAKakF+IAhsakEIbGohG0EAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQA/fIBCyAg/QyPuCPuiDuCP4+4I+6IO4I/IBggEGr9AAQAIBkgEGr9AAQA/fEB/fIB/QxZU9aUNSXvP1lT1pQ1Je8/IBogEGr9AAQA/fIB/fAB/QzWlDVlTVmbP9aUNWVNWZs/IBsgEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRI+4I+6IO4I/IBggEGorAwAgGSAQaisDAKGiRFlT1pQ1Je8/IBogEGorAwCioETWlDVlTVmbPyAbIBBqKwMAoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIAVBAmsgDUggBUECayAMSEsEQCATIAdsIAVBAmsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF+IAhsakEIbGohGkEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQA/fIBCyAg/QwAAAAAAADYPwAAAAAAANg/IBggEGr9AAQA/fIB/QwAAAAAAADoPwAAAAAAAOg/IBkgEGr9AAQA/fIB/fAB/QwAAAAAAADAPwAAAAAAAMA/IBogEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRAAAAAAAANg/IBggEGorAwCiRAAAAAAAAOg/IBkgEGorAwCioEQAAAAAAADAPyAaIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIAVBAWsgDUggBUEBayAMSEsEQCATIAdsIAVBAWsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRhBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgICAYIBBq/QAEAP3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAiAYIBBqKwMAoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyATQQFqIRMgEyAPSA0ACwsL",
};
