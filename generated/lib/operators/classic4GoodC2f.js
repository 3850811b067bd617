/**
 * dest = alpha · I · src + beta · dest, along the contiguous axis.
 * Per interior point: 9 additions, 7 multiplications.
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
            for (let i = row + Math.max(x0, 3), j = sourceRow + 2 * Math.max(x0, 3), end = row + Math.min(x1, nx - 3); i < end; i++, j += 2) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.00390625 * (src[(j - 4) | 0] + src[(j + 4) | 0])
                    - 0.03125 * (src[(j - 3) | 0] + src[(j + 3) | 0]) + 0.015625 * (src[(j - 2) | 0] + src[(j + 2) | 0])
                    + 0.28125 * (src[(j - 1) | 0] + src[(j + 1) | 0]) + 0.4765625 * src[j]);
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
 * Per interior point: 9 additions, 7 multiplications.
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
        for (let y = Math.max(y0, 3); y < Math.min(y1, ny - 3); y++) {
            const row = z * sz + y * sy;
            const sourceRow = z * tz + 2 * y * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.00390625 * (src[(j - 4 * ty) | 0]
                    + src[(j + 4 * ty) | 0]) - 0.03125 * (src[(j - 3 * ty) | 0] + src[(j + 3 * ty) | 0])
                    + 0.015625 * (src[(j - 2 * ty) | 0] + src[(j + 2 * ty) | 0]) + 0.28125 * (src[(j - ty) | 0]
                    + src[(j + ty) | 0]) + 0.4765625 * src[j]);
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
 * Per interior point: 5 additions, 5 multiplications.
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
 * Per interior point: 5 additions, 5 multiplications.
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
    kind: "interpolation",
    order: 4,
    minPoints: 12,
    source: "Almquist, Wang and Werpers 2019",
    exactDegree: { "fineToCoarse": 1, "coarseToFine": 2, "interior": 3 },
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
    wasm: "AGFzbQEAAAABFAFgEH9/fHx/f39/f39/f39/f38AAhYBB2J5cGFydHMGbWVtb3J5AgMAgIAEAwUEAAAAAAcdBARmMmNYAAAEZjJjWQABBGMyZlgAAgRjMmZZAAMKh9IBBLoSBAJ/AXsGfwJ7IAL9FCEZIAP9FCEaIA4hEyATIA9IBEADQCAMIRQgFCANSARAA0AgEyAHbCAUIAZsaiEVIBMgCWwgFCAIbGohFkEAIAtIQQAgCkhLBEAgASAWQQhsaiEXIAAgFUEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJEAAAAAAAA4D8gFysDAKJE09LS0tLS5D8gFysDCKKgRA8PDw8PD4c/IBcrAxCioEQPDw8PDw+3PyAXKwMYoqFEeHh4eHh4iD8gFysDIKKhRPHw8PDw8JA/IBcrAyggFysDOKCioUS1tLS0tLScPyAXKwMwoqFEHh4eHh4eTj8gFysDQKKhRB4eHh4eHl4/IBcrA0iioEQeHh4eHh4uPyAXKwNQoqCioDkDAAtBASALSEEBIApISwRAIAEgFkEBakEIbGohFyAAIBVBAWpBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRAAAAAAAANg/IBcrAwCiRCNoOKn7stY/IBcrAwiioERF0HBS9+XNPyAXKwMQoqBEPbYiaDipiz8gFysDGKKgREHDSd2Xx4Y/IBcrAyCioUSChpO6L4+VPyAXKwMooqBE5rEVQcNJjT8gFysDMKKgRJS6L4+tCEo/IBcrAziioESUui+PrQhaPyAXKwNAoqFElLovj60IKj8gFysDSKKhoqA5AwALQQIgC0hBAiAKSEsEQCABIBZBAWpBCGxqIRcgACAVQQJqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkR9QV/QF/S1PyAXKwMAoppE1pQ1ZU1Ziz8gFysDCKKgRKEv6Av6gtQ/IBcrAxCioERf0Bf0Bf3gPyAXKwMYoqBENmVNWVPW0j8gFysDIKKgRAz6gr6gL5A/IBcrAyiioUT6gr6gL+irPyAXKwMwoqFElTVlTVlTdj8gFysDOKKhRHfEHXFH3GE/IBcrA0CioER3xB1xR9wxPyAXKwNIoqCioDkDAAsgASAWQQJBAyAKIApBA0gbbGpBBGtBCGxqIRcgACAVQQMgCiAKQQNIG2pBCGxqIRhBACEQIBUgCyAFQQNrIAsgBUEDa0gbaiAVQQMgCiAKQQNIG2prQQFtQQFrQQhsIREgECARSARAA0AgGCAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAaIBggEGr9AAQA/fIBCyAZ/QwAAAAAAABwPwAAAAAAAHA/IBcgEEECbGogFyAQQQJsav1dAwD9VwMQASAXIBBBAmxqIBcgEEECbGr9XQNA/VcDUAH98AH98gH97QH9DAAAAAAAAKA/AAAAAAAAoD8gFyAQQQJsaiAXIBBBAmxq/V0DCP1XAxgBIBcgEEECbGogFyAQQQJsav1dAzj9VwNIAf3wAf3yAf3xAf0MAAAAAAAAkD8AAAAAAACQPyAXIBBBAmxqIBcgEEECbGr9XQMQ/VcDIAEgFyAQQQJsaiAXIBBBAmxq/V0DMP1XA0AB/fAB/fIB/fAB/QwAAAAAAADSPwAAAAAAANI/IBcgEEECbGogFyAQQQJsav1dAxj9VwMoASAXIBBBAmxqIBcgEEECbGr9XQMo/VcDOAH98AH98gH98AH9DAAAAAAAgN4/AAAAAACA3j8gFyAQQQJsaiAXIBBBAmxq/V0DIP1XAzAB/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgECARSA0ACwsgECARRgRAIBggEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYIBBqKwMAogsgAkQAAAAAAABwPyAXIBBBAmxqKwMAIBcgEEECbGorA0CgoppEAAAAAAAAoD8gFyAQQQJsaisDCCAXIBBBAmxqKwM4oKKhRAAAAAAAAJA/IBcgEEECbGorAxAgFyAQQQJsaisDMKCioEQAAAAAAADSPyAXIBBBAmxqKwMYIBcgEEECbGorAyigoqBEAAAAAACA3j8gFyAQQQJsaisDIKKgoqA5AwALIAVBA2sgC0ggBUEDayAKSEsEQCAAIBUgBUEDa2pBCGxqIRcgASAWIARBAWtqQQprQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkR9QV/QF/S1PyAYKwNIoppE1pQ1ZU1Ziz8gGCsDQKKgRKEv6Av6gtQ/IBgrAziioERf0Bf0Bf3gPyAYKwMwoqBENmVNWVPW0j8gGCsDKKKgRAz6gr6gL5A/IBgrAyCioUT6gr6gL+irPyAYKwMYoqFElTVlTVlTdj8gGCsDEKKhRHfEHXFH3GE/IBgrAwiioER3xB1xR9wxPyAYKwMAoqCioDkDAAsgBUECayALSCAFQQJrIApISwRAIAAgFSAFQQJrakEIbGohFyABIBYgBEEBa2pBCmtBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRAAAAAAAANg/IBgrA0iiRCNoOKn7stY/IBgrA0CioERF0HBS9+XNPyAYKwM4oqBEPbYiaDipiz8gGCsDMKKgREHDSd2Xx4Y/IBgrAyiioUSChpO6L4+VPyAYKwMgoqBE5rEVQcNJjT8gGCsDGKKgRJS6L4+tCEo/IBgrAxCioESUui+PrQhaPyAYKwMIoqFElLovj60IKj8gGCsDAKKhoqA5AwALIAVBAWsgC0ggBUEBayAKSEsEQCAAIBUgBUEBa2pBCGxqIRcgASAWIARBAWtqQQprQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkQAAAAAAADgPyAYKwNQokTT0tLS0tLkPyAYKwNIoqBEDw8PDw8Phz8gGCsDQKKgRA8PDw8PD7c/IBgrAziioUR4eHh4eHiIPyAYKwMwoqFE8fDw8PDwkD8gGCsDKCAYKwMYoKKhRLW0tLS0tJw/IBgrAyCioUQeHh4eHh5OPyAYKwMQoqFEHh4eHh4eXj8gGCsDCKKgRB4eHh4eHi4/IBgrAwCioKKgOQMACyAUQQFqIRQgFCANSA0ACwsgE0EBaiETIBMgD0gNAAsLC+IyBAJ/AXsQfwJ7IAL9FCEjIAP9FCEkIA4hEyATIA9IBEADQEEAIA1IQQAgDEhLBEAgEyAHbCEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBAiAIbGpBCGxqIRogASAVIApqQQMgCGxqQQhsaiEbIAEgFSAKakEEIAhsakEIbGohHCABIBUgCmpBBSAIbGpBCGxqIR0gASAVIApqQQcgCGxqQQhsaiEeIAEgFSAKakEGIAhsakEIbGohHyABIBUgCmpBCCAIbGpBCGxqISAgASAVIApqQQkgCGxqQQhsaiEhIAEgFSAKakEKIAhsakEIbGohIkEAIRAgFCALaiAUIApqa0EBbUEBa0EIbCERIBAgEUgEQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgJCAXIBBq/QAEAP3yAQsgI/0MAAAAAAAA4D8AAAAAAADgPyAYIBBq/QAEAP3yAf0M09LS0tLS5D/T0tLS0tLkPyAZIBBq/QAEAP3yAf3wAf0MDw8PDw8Phz8PDw8PDw+HPyAaIBBq/QAEAP3yAf3wAf0MDw8PDw8Ptz8PDw8PDw+3PyAbIBBq/QAEAP3yAf3xAf0MeHh4eHh4iD94eHh4eHiIPyAcIBBq/QAEAP3yAf3xAf0M8fDw8PDwkD/x8PDw8PCQPyAdIBBq/QAEACAeIBBq/QAEAP3wAf3yAf3xAf0MtbS0tLS0nD+1tLS0tLScPyAfIBBq/QAEAP3yAf3xAf0MHh4eHh4eTj8eHh4eHh5OPyAgIBBq/QAEAP3yAf3xAf0MHh4eHh4eXj8eHh4eHh5ePyAhIBBq/QAEAP3yAf3wAf0MHh4eHh4eLj8eHh4eHh4uPyAiIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBAgEUgNAAsLIBAgEUYEQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEAAAAAAAA4D8gGCAQaisDAKJE09LS0tLS5D8gGSAQaisDAKKgRA8PDw8PD4c/IBogEGorAwCioEQPDw8PDw+3PyAbIBBqKwMAoqFEeHh4eHh4iD8gHCAQaisDAKKhRPHw8PDw8JA/IB0gEGorAwAgHiAQaisDAKCioUS1tLS0tLScPyAfIBBqKwMAoqFEHh4eHh4eTj8gICAQaisDAKKhRB4eHh4eHl4/ICEgEGorAwCioEQeHh4eHh4uPyAiIBBqKwMAoqCioDkDAAsLQQEgDUhBASAMSEsEQCATIAdsIAZqIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmogCGpBCGxqIRggASAVIApqQQIgCGxqQQhsaiEZIAEgFSAKakEDIAhsakEIbGohGiABIBUgCmpBBCAIbGpBCGxqIRsgASAVIApqQQUgCGxqQQhsaiEcIAEgFSAKakEGIAhsakEIbGohHSABIBUgCmpBByAIbGpBCGxqIR4gASAVIApqQQggCGxqQQhsaiEfIAEgFSAKakEJIAhsakEIbGohICABIBUgCmpBCiAIbGpBCGxqISFBACEQIBQgC2ogFCAKamtBAW1BAWtBCGwhESAQIBFIBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICQgFyAQav0ABAD98gELICP9DAAAAAAAANg/AAAAAAAA2D8gGCAQav0ABAD98gH9DCNoOKn7stY/I2g4qfuy1j8gGSAQav0ABAD98gH98AH9DEXQcFL35c0/RdBwUvflzT8gGiAQav0ABAD98gH98AH9DD22Img4qYs/PbYiaDipiz8gGyAQav0ABAD98gH98AH9DEHDSd2Xx4Y/QcNJ3ZfHhj8gHCAQav0ABAD98gH98QH9DIKGk7ovj5U/goaTui+PlT8gHSAQav0ABAD98gH98AH9DOaxFUHDSY0/5rEVQcNJjT8gHiAQav0ABAD98gH98AH9DJS6L4+tCEo/lLovj60ISj8gHyAQav0ABAD98gH98AH9DJS6L4+tCFo/lLovj60IWj8gICAQav0ABAD98gH98QH9DJS6L4+tCCo/lLovj60IKj8gISAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECAQIBFIDQALCyAQIBFGBEAgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRAAAAAAAANg/IBggEGorAwCiRCNoOKn7stY/IBkgEGorAwCioERF0HBS9+XNPyAaIBBqKwMAoqBEPbYiaDipiz8gGyAQaisDAKKgREHDSd2Xx4Y/IBwgEGorAwCioUSChpO6L4+VPyAdIBBqKwMAoqBE5rEVQcNJjT8gHiAQaisDAKKgRJS6L4+tCEo/IB8gEGorAwCioESUui+PrQhaPyAgIBBqKwMAoqFElLovj60IKj8gISAQaisDAKKhoqA5AwALC0ECIA1IQQIgDEhLBEAgEyAHbEECIAZsaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqIAhqQQhsaiEYIAEgFSAKakECIAhsakEIbGohGSABIBUgCmpBAyAIbGpBCGxqIRogASAVIApqQQQgCGxqQQhsaiEbIAEgFSAKakEFIAhsakEIbGohHCABIBUgCmpBBiAIbGpBCGxqIR0gASAVIApqQQcgCGxqQQhsaiEeIAEgFSAKakEIIAhsakEIbGohHyABIBUgCmpBCSAIbGpBCGxqISAgASAVIApqQQogCGxqQQhsaiEhQQAhECAUIAtqIBQgCmprQQFtQQFrQQhsIREgECARSARAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAkIBcgEGr9AAQA/fIBCyAj/Qx9QV/QF/S1P31BX9AX9LU/IBggEGr9AAQA/fIB/e0B/QzWlDVlTVmLP9aUNWVNWYs/IBkgEGr9AAQA/fIB/fAB/QyhL+gL+oLUP6Ev6Av6gtQ/IBogEGr9AAQA/fIB/fAB/Qxf0Bf0Bf3gP1/QF/QF/eA/IBsgEGr9AAQA/fIB/fAB/Qw2ZU1ZU9bSPzZlTVlT1tI/IBwgEGr9AAQA/fIB/fAB/QwM+oK+oC+QPwz6gr6gL5A/IB0gEGr9AAQA/fIB/fEB/Qz6gr6gL+irP/qCvqAv6Ks/IB4gEGr9AAQA/fIB/fEB/QyVNWVNWVN2P5U1ZU1ZU3Y/IB8gEGr9AAQA/fIB/fEB/Qx3xB1xR9xhP3fEHXFH3GE/ICAgEGr9AAQA/fIB/fAB/Qx3xB1xR9wxP3fEHXFH3DE/ICEgEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgECARSA0ACwsgECARRgRAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkR9QV/QF/S1PyAYIBBqKwMAoppE1pQ1ZU1Ziz8gGSAQaisDAKKgRKEv6Av6gtQ/IBogEGorAwCioERf0Bf0Bf3gPyAbIBBqKwMAoqBENmVNWVPW0j8gHCAQaisDAKKgRAz6gr6gL5A/IB0gEGorAwCioUT6gr6gL+irPyAeIBBqKwMAoqFElTVlTVlTdj8gHyAQaisDAKKhRHfEHXFH3GE/ICAgEGorAwCioER3xB1xR9wxPyAhIBBqKwMAoqCioDkDAAsLQQMgDCAMQQNIGyEWIBYgDSAFQQNrIA0gBUEDa0gbSARAA0AgEyAHbCAWIAZsaiEUIBMgCWxBAiAWbCAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQXwgCGxqQQhsaiEYIAEgFSAKakEEIAhsakEIbGohGSABIBUgCmpBfSAIbGpBCGxqIRogASAVIApqQQMgCGxqQQhsaiEbIAEgFSAKakF+IAhsakEIbGohHCABIBUgCmpBAiAIbGpBCGxqIR0gASAVIApqQX8gCGxqQQhsaiEeIAEgFSAKaiAIakEIbGohHyABIBUgCmpBCGxqISBBACEQIBQgC2ogFCAKamtBAW1BAWtBCGwhESAQIBFIBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICQgFyAQav0ABAD98gELICP9DAAAAAAAAHA/AAAAAAAAcD8gGCAQav0ABAAgGSAQav0ABAD98AH98gH97QH9DAAAAAAAAKA/AAAAAAAAoD8gGiAQav0ABAAgGyAQav0ABAD98AH98gH98QH9DAAAAAAAAJA/AAAAAAAAkD8gHCAQav0ABAAgHSAQav0ABAD98AH98gH98AH9DAAAAAAAANI/AAAAAAAA0j8gHiAQav0ABAAgHyAQav0ABAD98AH98gH98AH9DAAAAAAAgN4/AAAAAACA3j8gICAQav0ABAD98gH98AH98gH98AH9CwQAIBBBEGohECAQIBFIDQALCyAQIBFGBEAgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRAAAAAAAAHA/IBggEGorAwAgGSAQaisDAKCimkQAAAAAAACgPyAaIBBqKwMAIBsgEGorAwCgoqFEAAAAAAAAkD8gHCAQaisDACAdIBBqKwMAoKKgRAAAAAAAANI/IB4gEGorAwAgHyAQaisDAKCioEQAAAAAAIDePyAgIBBqKwMAoqCioDkDAAsgFkEBaiEWIBYgDSAFQQNrIA0gBUEDa0gbSA0ACwsgBUEDayANSCAFQQNrIAxISwRAIBMgB2wgBUEDayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakF/IAhsakEIbGohGCABIBUgCmpBfiAIbGpBCGxqIRkgASAVIApqQX0gCGxqQQhsaiEaIAEgFSAKakF8IAhsakEIbGohGyABIBUgCmpBeyAIbGpBCGxqIRwgASAVIApqQXogCGxqQQhsaiEdIAEgFSAKakF5IAhsakEIbGohHiABIBUgCmpBeCAIbGpBCGxqIR8gASAVIApqQXcgCGxqQQhsaiEgIAEgFSAKakF2IAhsakEIbGohIUEAIRAgFCALaiAUIApqa0EBbUEBa0EIbCERIBAgEUgEQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgJCAXIBBq/QAEAP3yAQsgI/0MfUFf0Bf0tT99QV/QF/S1PyAYIBBq/QAEAP3yAf3tAf0M1pQ1ZU1Ziz/WlDVlTVmLPyAZIBBq/QAEAP3yAf3wAf0MoS/oC/qC1D+hL+gL+oLUPyAaIBBq/QAEAP3yAf3wAf0MX9AX9AX94D9f0Bf0Bf3gPyAbIBBq/QAEAP3yAf3wAf0MNmVNWVPW0j82ZU1ZU9bSPyAcIBBq/QAEAP3yAf3wAf0MDPqCvqAvkD8M+oK+oC+QPyAdIBBq/QAEAP3yAf3xAf0M+oK+oC/oqz/6gr6gL+irPyAeIBBq/QAEAP3yAf3xAf0MlTVlTVlTdj+VNWVNWVN2PyAfIBBq/QAEAP3yAf3xAf0Md8QdcUfcYT93xB1xR9xhPyAgIBBq/QAEAP3yAf3wAf0Md8QdcUfcMT93xB1xR9wxPyAhIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBAgEUgNAAsLIBAgEUYEQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEfUFf0Bf0tT8gGCAQaisDAKKaRNaUNWVNWYs/IBkgEGorAwCioEShL+gL+oLUPyAaIBBqKwMAoqBEX9AX9AX94D8gGyAQaisDAKKgRDZlTVlT1tI/IBwgEGorAwCioEQM+oK+oC+QPyAdIBBqKwMAoqFE+oK+oC/oqz8gHiAQaisDAKKhRJU1ZU1ZU3Y/IB8gEGorAwCioUR3xB1xR9xhPyAgIBBqKwMAoqBEd8QdcUfcMT8gISAQaisDAKKgoqA5AwALCyAFQQJrIA1IIAVBAmsgDEhLBEAgEyAHbCAFQQJrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQX8gCGxqQQhsaiEYIAEgFSAKakF+IAhsakEIbGohGSABIBUgCmpBfSAIbGpBCGxqIRogASAVIApqQXwgCGxqQQhsaiEbIAEgFSAKakF7IAhsakEIbGohHCABIBUgCmpBeiAIbGpBCGxqIR0gASAVIApqQXkgCGxqQQhsaiEeIAEgFSAKakF4IAhsakEIbGohHyABIBUgCmpBdyAIbGpBCGxqISAgASAVIApqQXYgCGxqQQhsaiEhQQAhECAUIAtqIBQgCmprQQFtQQFrQQhsIREgECARSARAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAkIBcgEGr9AAQA/fIBCyAj/QwAAAAAAADYPwAAAAAAANg/IBggEGr9AAQA/fIB/QwjaDip+7LWPyNoOKn7stY/IBkgEGr9AAQA/fIB/fAB/QxF0HBS9+XNP0XQcFL35c0/IBogEGr9AAQA/fIB/fAB/Qw9tiJoOKmLPz22Img4qYs/IBsgEGr9AAQA/fIB/fAB/QxBw0ndl8eGP0HDSd2Xx4Y/IBwgEGr9AAQA/fIB/fEB/QyChpO6L4+VP4KGk7ovj5U/IB0gEGr9AAQA/fIB/fAB/QzmsRVBw0mNP+axFUHDSY0/IB4gEGr9AAQA/fIB/fAB/QyUui+PrQhKP5S6L4+tCEo/IB8gEGr9AAQA/fIB/fAB/QyUui+PrQhaP5S6L4+tCFo/ICAgEGr9AAQA/fIB/fEB/QyUui+PrQgqP5S6L4+tCCo/ICEgEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgECARSA0ACwsgECARRgRAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQAAAAAAADYPyAYIBBqKwMAokQjaDip+7LWPyAZIBBqKwMAoqBERdBwUvflzT8gGiAQaisDAKKgRD22Img4qYs/IBsgEGorAwCioERBw0ndl8eGPyAcIBBqKwMAoqFEgoaTui+PlT8gHSAQaisDAKKgROaxFUHDSY0/IB4gEGorAwCioESUui+PrQhKPyAfIBBqKwMAoqBElLovj60IWj8gICAQaisDAKKhRJS6L4+tCCo/ICEgEGorAwCioaKgOQMACwsgBUEBayANSCAFQQFrIAxISwRAIBMgB2wgBUEBayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRkgASAVIApqQX4gCGxqQQhsaiEaIAEgFSAKakF9IAhsakEIbGohGyABIBUgCmpBfCAIbGpBCGxqIRwgASAVIApqQXsgCGxqQQhsaiEdIAEgFSAKakF5IAhsakEIbGohHiABIBUgCmpBeiAIbGpBCGxqIR8gASAVIApqQXggCGxqQQhsaiEgIAEgFSAKakF3IAhsakEIbGohISABIBUgCmpBdiAIbGpBCGxqISJBACEQIBQgC2ogFCAKamtBAW1BAWtBCGwhESAQIBFIBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICQgFyAQav0ABAD98gELICP9DAAAAAAAAOA/AAAAAAAA4D8gGCAQav0ABAD98gH9DNPS0tLS0uQ/09LS0tLS5D8gGSAQav0ABAD98gH98AH9DA8PDw8PD4c/Dw8PDw8Phz8gGiAQav0ABAD98gH98AH9DA8PDw8PD7c/Dw8PDw8Ptz8gGyAQav0ABAD98gH98QH9DHh4eHh4eIg/eHh4eHh4iD8gHCAQav0ABAD98gH98QH9DPHw8PDw8JA/8fDw8PDwkD8gHSAQav0ABAAgHiAQav0ABAD98AH98gH98QH9DLW0tLS0tJw/tbS0tLS0nD8gHyAQav0ABAD98gH98QH9DB4eHh4eHk4/Hh4eHh4eTj8gICAQav0ABAD98gH98QH9DB4eHh4eHl4/Hh4eHh4eXj8gISAQav0ABAD98gH98AH9DB4eHh4eHi4/Hh4eHh4eLj8gIiAQav0ABAD98gH98AH98gH98AH9CwQAIBBBEGohECAQIBFIDQALCyAQIBFGBEAgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRAAAAAAAAOA/IBggEGorAwCiRNPS0tLS0uQ/IBkgEGorAwCioEQPDw8PDw+HPyAaIBBqKwMAoqBEDw8PDw8Ptz8gGyAQaisDAKKhRHh4eHh4eIg/IBwgEGorAwCioUTx8PDw8PCQPyAdIBBqKwMAIB4gEGorAwCgoqFEtbS0tLS0nD8gHyAQaisDAKKhRB4eHh4eHk4/ICAgEGorAwCioUQeHh4eHh5ePyAhIBBqKwMAoqBEHh4eHh4eLj8gIiAQaisDAKKgoqA5AwALCyATQQFqIRMgEyAPSA0ACwsLjSQEAn8BewZ/AnsgAv0UIRkgA/0UIRogDiETIBMgD0gEQANAIAwhFCAUIA1IBEADQCATIAdsIBQgBmxqIRUgEyAJbCAUIAhsaiEWQQAgC0hBACAKSEsEQCAAIBVBCGxqIRcgASAWQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAiAYKwMAoqA5AwALQQEgC0hBASAKSEsEQCABIBZBCGxqIRcgACAVQQFqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkQAAAAAAADYPyAXKwMAokQAAAAAAADoPyAXKwMIoqBEAAAAAAAAwD8gFysDEKKhoqA5AwALQQIgC0hBAiAKSEsEQCABIBZBCGxqIRcgACAVQQJqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkSPuCPuiDuCPyAXKwMAIBcrAxihokRZU9aUNSXvPyAXKwMIoqBE1pQ1ZU1Zmz8gFysDEKKgoqA5AwALQQMgC0hBAyAKSEsEQCABIBZBCGxqIRcgACAVQQNqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkQAAAAAAACwPyAXKwMAIBcrAxigoppEAAAAAAAA4j8gFysDCCAXKwMQoKKgoqA5AwALQQQgC0hBBCAKSEsEQCABIBZBCGxqIRcgACAVQQRqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkRVVVVVVVWBPyAXKwMAoppEAAAAAAAAoT8gFysDCKKgRAAAAAAAcO4/IBcrAxCioERVVVVVVVWgPyAXKwMYoqBEAAAAAAAAgD8gFysDIKKhoqA5AwALQQUgC0hBBSAKSEsEQCABIBZBCGxqIRcgACAVQQVqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkQAAAAAAACIPyAXKwMAoppEAAAAAAAAnD8gFysDCKKhRAAAAAAA4OA/IBcrAxCioEQAAAAAAGDiPyAXKwMYoqBEAAAAAAAAsD8gFysDIKKhoqA5AwALQQYgC0hBBiAKSEsEQCABIBZBCGxqIRcgACAVQQZqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkRVVVVVVVWUPyAXKwMAoppEAAAAAACAqj8gFysDCKKgRAAAAAAAAJ0/IBcrAxCioUSrqqqqqiLvPyAXKwMYoqBEAAAAAAAAoD8gFysDIKKgRAAAAAAAAIA/IBcrAyiioaKgOQMAC0EHIAtIQQcgCkhLBEAgASAWQQhsaiEXIAAgFUEHakEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJEAAAAAAAAiD8gFysDAKKaRAAAAAAAAKI/IBcrAwiioEQAAAAAAAC5PyAXKwMQoqFEAAAAAABg4j8gFysDGKKgRAAAAAAAAOI/IBcrAyCioEQAAAAAAACwPyAXKwMooqGioDkDAAtBCCALSEEIIApISwRAIAEgFkEIbGohFyAAIBVBCGpBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRFVVVVVVVUU/IBcrAwCimkQAAAAAAABgPyAXKwMIoqBEAAAAAAAAhD8gFysDEKKhRFVVVVVVVaA/IBcrAxiioEQAAAAAAIDuPyAXKwMgoqBEAAAAAAAAoD8gFysDKKKgRAAAAAAAAIA/IBcrAzCioaKgOQMAC0EJIAtIQQkgCkhLBEAgASAWQQhsaiEXIAAgFUEJakEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJEVVVVVVVVVT8gFysDAKJEAAAAAAAAcD8gFysDCCAXKwMQoaKhRFVVVVVVVbA/IBcrAxiioUQAAAAAAADiPyAXKwMgIBcrAyigoqBEAAAAAAAAsD8gFysDMKKhoqA5AwALQQogC0hBCiAKSEsEQCABIBZBCGxqIRcgACAVQQpqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkRVVVVVVVUlPyAXKwMAokQAAAAAAABAPyAXKwMIIBcrAxChoqFEVVVVVVVVgD8gFysDGKKhRAAAAAAAAKA/IBcrAyAgFysDMKCioEQAAAAAAIDuPyAXKwMooqBEAAAAAAAAgD8gFysDOKKhoqA5AwALIAEgFkELIAogCkELSBtBAWpBAm1qQQJrQQhsaiEXIAAgFUECQQsgCiAKQQtIG0EBakECbWxqQQhsaiEYQQAhECAVIAsgBUELayALIAVBC2tIG2ogFUECQQsgCiAKQQtIG0EBakECbWxqa0EBakECbUEBa0EIbCERIBAgEUgEQANAIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBogGCAQQQJsaiAYIBBBAmxq/V0DAP1XAxAB/fIBCyAZ/QwAAAAAAACAPwAAAAAAAIA/IBcgEGr9AAQAIBcgEGr9AAQg/fAB/fIB/e0B/QwAAAAAAACgPwAAAAAAAKA/IBcgEGr9AAQIIBcgEGr9AAQY/fAB/fIB/fAB/QwAAAAAAIDuPwAAAAAAgO4/IBcgEGr9AAQQ/fIB/fAB/fIB/fABIRIgGCAQQQJsaiAS/VsDAAAgGCAQQQJsaiAS/VsDEAEgEEEQaiEQIBAgEUgNAAsLIBAgEUYEQCAYIBBBAmxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCAQQQJsaisDAKILIAJEAAAAAAAAgD8gFyAQaisDACAXIBBqKwMgoKKaRAAAAAAAAKA/IBcgEGorAwggFyAQaisDGKCioEQAAAAAAIDuPyAXIBBqKwMQoqCioDkDAAsgASAWQQsgCiAKQQtIG0ECbWpBAWtBCGxqIRcgACAVQQJBCyAKIApBC0gbQQJtbEEBampBCGxqIRhBACEQIBUgCyAFQQtrIAsgBUELa0gbaiAVQQJBCyAKIApBC0gbQQJtbEEBamprQQFqQQJtQQFrQQhsIREgECARSARAA0AgA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGiAYIBBBAmxqIBggEEECbGr9XQMA/VcDEAH98gELIBn9DAAAAAAAALA/AAAAAAAAsD8gFyAQav0ABAAgFyAQav0ABBj98AH98gH97QH9DAAAAAAAAOI/AAAAAAAA4j8gFyAQav0ABAggFyAQav0ABBD98AH98gH98AH98gH98AEhEiAYIBBBAmxqIBL9WwMAACAYIBBBAmxqIBL9WwMQASAQQRBqIRAgECARSA0ACwsgECARRgRAIBggEEECbGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYIBBBAmxqKwMAogsgAkQAAAAAAACwPyAXIBBqKwMAIBcgEGorAxigoppEAAAAAAAA4j8gFyAQaisDCCAXIBBqKwMQoKKgoqA5AwALIAVBC2sgC0ggBUELayAKSEsEQCAAIBUgBUELa2pBCGxqIRcgASAWIARBAWtqQQdrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkRVVVVVVVUlPyAYKwM4okQAAAAAAABAPyAYKwMwIBgrAyihoqFEVVVVVVVVgD8gGCsDIKKhRAAAAAAAAKA/IBgrAxggGCsDCKCioEQAAAAAAIDuPyAYKwMQoqBEAAAAAAAAgD8gGCsDAKKhoqA5AwALIAVBCmsgC0ggBUEKayAKSEsEQCAAIBUgBUEKa2pBCGxqIRcgASAWIARBAWtqQQZrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkRVVVVVVVVVPyAYKwMwokQAAAAAAABwPyAYKwMoIBgrAyChoqFEVVVVVVVVsD8gGCsDGKKhRAAAAAAAAOI/IBgrAxAgGCsDCKCioEQAAAAAAACwPyAYKwMAoqGioDkDAAsgBUEJayALSCAFQQlrIApISwRAIAAgFSAFQQlrakEIbGohFyABIBYgBEEBa2pBBmtBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRFVVVVVVVUU/IBgrAzCimkQAAAAAAABgPyAYKwMooqBEAAAAAAAAhD8gGCsDIKKhRFVVVVVVVaA/IBgrAxiioEQAAAAAAIDuPyAYKwMQoqBEAAAAAAAAoD8gGCsDCKKgRAAAAAAAAIA/IBgrAwCioaKgOQMACyAFQQhrIAtIIAVBCGsgCkhLBEAgACAVIAVBCGtqQQhsaiEXIAEgFiAEQQFrakEFa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEAAAAAAAAiD8gGCsDKKKaRAAAAAAAAKI/IBgrAyCioEQAAAAAAAC5PyAYKwMYoqFEAAAAAABg4j8gGCsDEKKgRAAAAAAAAOI/IBgrAwiioEQAAAAAAACwPyAYKwMAoqGioDkDAAsgBUEHayALSCAFQQdrIApISwRAIAAgFSAFQQdrakEIbGohFyABIBYgBEEBa2pBBWtBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRFVVVVVVVZQ/IBgrAyiimkQAAAAAAICqPyAYKwMgoqBEAAAAAAAAnT8gGCsDGKKhRKuqqqqqIu8/IBgrAxCioEQAAAAAAACgPyAYKwMIoqBEAAAAAAAAgD8gGCsDAKKhoqA5AwALIAVBBmsgC0ggBUEGayAKSEsEQCAAIBUgBUEGa2pBCGxqIRcgASAWIARBAWtqQQRrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkQAAAAAAACIPyAYKwMgoppEAAAAAAAAnD8gGCsDGKKhRAAAAAAA4OA/IBgrAxCioEQAAAAAAGDiPyAYKwMIoqBEAAAAAAAAsD8gGCsDAKKhoqA5AwALIAVBBWsgC0ggBUEFayAKSEsEQCAAIBUgBUEFa2pBCGxqIRcgASAWIARBAWtqQQRrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkRVVVVVVVWBPyAYKwMgoppEAAAAAAAAoT8gGCsDGKKgRAAAAAAAcO4/IBgrAxCioERVVVVVVVWgPyAYKwMIoqBEAAAAAAAAgD8gGCsDAKKhoqA5AwALIAVBBGsgC0ggBUEEayAKSEsEQCAAIBUgBUEEa2pBCGxqIRcgASAWIARBAWtqQQNrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkQAAAAAAACwPyAYKwMYIBgrAwCgoppEAAAAAAAA4j8gGCsDECAYKwMIoKKgoqA5AwALIAVBA2sgC0ggBUEDayAKSEsEQCAAIBUgBUEDa2pBCGxqIRcgASAWIARBAWtqQQNrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkSPuCPuiDuCPyAYKwMYIBgrAwChokRZU9aUNSXvPyAYKwMQoqBE1pQ1ZU1Zmz8gGCsDCKKgoqA5AwALIAVBAmsgC0ggBUECayAKSEsEQCAAIBUgBUECa2pBCGxqIRcgASAWIARBAWtqQQJrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkQAAAAAAADYPyAYKwMQokQAAAAAAADoPyAYKwMIoqBEAAAAAAAAwD8gGCsDAKKhoqA5AwALIAVBAWsgC0ggBUEBayAKSEsEQCAAIBUgBUEBa2pBCGxqIRcgASAWIARBAWtqQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAiAYKwMAoqA5AwALIBRBAWohFCAUIA1IDQALCyATQQFqIRMgEyAPSA0ACwsL1WgEAn8Bew1/AnsgAv0UISAgA/0UISEgDiETIBMgD0gEQANAQQAgDUhBACAMSEsEQCATIAdsIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRhBACEQIBQgC2ogFCAKamtBAW1BAWtBCGwhESAQIBFIBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICAgGCAQav0ABAD98gH98AH9CwQAIBBBEGohECAQIBFIDQALCyAQIBFGBEAgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACIBggEGorAwCioDkDAAsLQQEgDUhBASAMSEsEQCATIAdsIAZqIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZIAEgFSAKakECIAhsakEIbGohGkEAIRAgFCALaiAUIApqa0EBbUEBa0EIbCERIBAgEUgEQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0MAAAAAAAA2D8AAAAAAADYPyAYIBBq/QAEAP3yAf0MAAAAAAAA6D8AAAAAAADoPyAZIBBq/QAEAP3yAf3wAf0MAAAAAAAAwD8AAAAAAADAPyAaIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBAgEUgNAAsLIBAgEUYEQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEAAAAAAAA2D8gGCAQaisDAKJEAAAAAAAA6D8gGSAQaisDAKKgRAAAAAAAAMA/IBogEGorAwCioaKgOQMACwtBAiANSEECIAxISwRAIBMgB2xBAiAGbGohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBAyAIbGpBCGxqIRkgASAVIApqIAhqQQhsaiEaIAEgFSAKakECIAhsakEIbGohG0EAIRAgFCALaiAUIApqa0EBbUEBa0EIbCERIBAgEUgEQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0Mj7gj7og7gj+PuCPuiDuCPyAYIBBq/QAEACAZIBBq/QAEAP3xAf3yAf0MWVPWlDUl7z9ZU9aUNSXvPyAaIBBq/QAEAP3yAf3wAf0M1pQ1ZU1Zmz/WlDVlTVmbPyAbIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBAgEUgNAAsLIBAgEUYEQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEj7gj7og7gj8gGCAQaisDACAZIBBqKwMAoaJEWVPWlDUl7z8gGiAQaisDAKKgRNaUNWVNWZs/IBsgEGorAwCioKKgOQMACwtBAyANSEEDIAxISwRAIBMgB2xBAyAGbGohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBAyAIbGpBCGxqIRkgASAVIApqIAhqQQhsaiEaIAEgFSAKakECIAhsakEIbGohG0EAIRAgFCALaiAUIApqa0EBbUEBa0EIbCERIBAgEUgEQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0MAAAAAAAAsD8AAAAAAACwPyAYIBBq/QAEACAZIBBq/QAEAP3wAf3yAf3tAf0MAAAAAAAA4j8AAAAAAADiPyAaIBBq/QAEACAbIBBq/QAEAP3wAf3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBAgEUgNAAsLIBAgEUYEQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEAAAAAAAAsD8gGCAQaisDACAZIBBqKwMAoKKaRAAAAAAAAOI/IBogEGorAwAgGyAQaisDAKCioKKgOQMACwtBBCANSEEEIAxISwRAIBMgB2xBBCAGbGohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRkgASAVIApqQQIgCGxqQQhsaiEaIAEgFSAKakEDIAhsakEIbGohGyABIBUgCmpBBCAIbGpBCGxqIRxBACEQIBQgC2ogFCAKamtBAW1BAWtBCGwhESAQIBFIBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DFVVVVVVVYE/VVVVVVVVgT8gGCAQav0ABAD98gH97QH9DAAAAAAAAKE/AAAAAAAAoT8gGSAQav0ABAD98gH98AH9DAAAAAAAcO4/AAAAAABw7j8gGiAQav0ABAD98gH98AH9DFVVVVVVVaA/VVVVVVVVoD8gGyAQav0ABAD98gH98AH9DAAAAAAAAIA/AAAAAAAAgD8gHCAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECAQIBFIDQALCyAQIBFGBEAgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRFVVVVVVVYE/IBggEGorAwCimkQAAAAAAAChPyAZIBBqKwMAoqBEAAAAAABw7j8gGiAQaisDAKKgRFVVVVVVVaA/IBsgEGorAwCioEQAAAAAAACAPyAcIBBqKwMAoqGioDkDAAsLQQUgDUhBBSAMSEsEQCATIAdsQQUgBmxqIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZIAEgFSAKakECIAhsakEIbGohGiABIBUgCmpBAyAIbGpBCGxqIRsgASAVIApqQQQgCGxqQQhsaiEcQQAhECAUIAtqIBQgCmprQQFtQQFrQQhsIREgECARSARAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQA/fIBCyAg/QwAAAAAAACIPwAAAAAAAIg/IBggEGr9AAQA/fIB/e0B/QwAAAAAAACcPwAAAAAAAJw/IBkgEGr9AAQA/fIB/fEB/QwAAAAAAODgPwAAAAAA4OA/IBogEGr9AAQA/fIB/fAB/QwAAAAAAGDiPwAAAAAAYOI/IBsgEGr9AAQA/fIB/fAB/QwAAAAAAACwPwAAAAAAALA/IBwgEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgECARSA0ACwsgECARRgRAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQAAAAAAACIPyAYIBBqKwMAoppEAAAAAAAAnD8gGSAQaisDAKKhRAAAAAAA4OA/IBogEGorAwCioEQAAAAAAGDiPyAbIBBqKwMAoqBEAAAAAAAAsD8gHCAQaisDAKKhoqA5AwALC0EGIA1IQQYgDEhLBEAgEyAHbEEGIAZsaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBAiAIbGpBCGxqIRogASAVIApqQQMgCGxqQQhsaiEbIAEgFSAKakEEIAhsakEIbGohHCABIBUgCmpBBSAIbGpBCGxqIR1BACEQIBQgC2ogFCAKamtBAW1BAWtBCGwhESAQIBFIBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DFVVVVVVVZQ/VVVVVVVVlD8gGCAQav0ABAD98gH97QH9DAAAAAAAgKo/AAAAAACAqj8gGSAQav0ABAD98gH98AH9DAAAAAAAAJ0/AAAAAAAAnT8gGiAQav0ABAD98gH98QH9DKuqqqqqIu8/q6qqqqoi7z8gGyAQav0ABAD98gH98AH9DAAAAAAAAKA/AAAAAAAAoD8gHCAQav0ABAD98gH98AH9DAAAAAAAAIA/AAAAAAAAgD8gHSAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECAQIBFIDQALCyAQIBFGBEAgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRFVVVVVVVZQ/IBggEGorAwCimkQAAAAAAICqPyAZIBBqKwMAoqBEAAAAAAAAnT8gGiAQaisDAKKhRKuqqqqqIu8/IBsgEGorAwCioEQAAAAAAACgPyAcIBBqKwMAoqBEAAAAAAAAgD8gHSAQaisDAKKhoqA5AwALC0EHIA1IQQcgDEhLBEAgEyAHbEEHIAZsaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBAiAIbGpBCGxqIRogASAVIApqQQMgCGxqQQhsaiEbIAEgFSAKakEEIAhsakEIbGohHCABIBUgCmpBBSAIbGpBCGxqIR1BACEQIBQgC2ogFCAKamtBAW1BAWtBCGwhESAQIBFIBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DAAAAAAAAIg/AAAAAAAAiD8gGCAQav0ABAD98gH97QH9DAAAAAAAAKI/AAAAAAAAoj8gGSAQav0ABAD98gH98AH9DAAAAAAAALk/AAAAAAAAuT8gGiAQav0ABAD98gH98QH9DAAAAAAAYOI/AAAAAABg4j8gGyAQav0ABAD98gH98AH9DAAAAAAAAOI/AAAAAAAA4j8gHCAQav0ABAD98gH98AH9DAAAAAAAALA/AAAAAAAAsD8gHSAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECAQIBFIDQALCyAQIBFGBEAgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRAAAAAAAAIg/IBggEGorAwCimkQAAAAAAACiPyAZIBBqKwMAoqBEAAAAAAAAuT8gGiAQaisDAKKhRAAAAAAAYOI/IBsgEGorAwCioEQAAAAAAADiPyAcIBBqKwMAoqBEAAAAAAAAsD8gHSAQaisDAKKhoqA5AwALC0EIIA1IQQggDEhLBEAgEyAHbEEIIAZsaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBAiAIbGpBCGxqIRogASAVIApqQQMgCGxqQQhsaiEbIAEgFSAKakEEIAhsakEIbGohHCABIBUgCmpBBSAIbGpBCGxqIR0gASAVIApqQQYgCGxqQQhsaiEeQQAhECAUIAtqIBQgCmprQQFtQQFrQQhsIREgECARSARAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQA/fIBCyAg/QxVVVVVVVVFP1VVVVVVVUU/IBggEGr9AAQA/fIB/e0B/QwAAAAAAABgPwAAAAAAAGA/IBkgEGr9AAQA/fIB/fAB/QwAAAAAAACEPwAAAAAAAIQ/IBogEGr9AAQA/fIB/fEB/QxVVVVVVVWgP1VVVVVVVaA/IBsgEGr9AAQA/fIB/fAB/QwAAAAAAIDuPwAAAAAAgO4/IBwgEGr9AAQA/fIB/fAB/QwAAAAAAACgPwAAAAAAAKA/IB0gEGr9AAQA/fIB/fAB/QwAAAAAAACAPwAAAAAAAIA/IB4gEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgECARSA0ACwsgECARRgRAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkRVVVVVVVVFPyAYIBBqKwMAoppEAAAAAAAAYD8gGSAQaisDAKKgRAAAAAAAAIQ/IBogEGorAwCioURVVVVVVVWgPyAbIBBqKwMAoqBEAAAAAACA7j8gHCAQaisDAKKgRAAAAAAAAKA/IB0gEGorAwCioEQAAAAAAACAPyAeIBBqKwMAoqGioDkDAAsLQQkgDUhBCSAMSEsEQCATIAdsQQkgBmxqIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZIAEgFSAKakECIAhsakEIbGohGiABIBUgCmpBAyAIbGpBCGxqIRsgASAVIApqQQQgCGxqQQhsaiEcIAEgFSAKakEFIAhsakEIbGohHSABIBUgCmpBBiAIbGpBCGxqIR5BACEQIBQgC2ogFCAKamtBAW1BAWtBCGwhESAQIBFIBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DFVVVVVVVVU/VVVVVVVVVT8gGCAQav0ABAD98gH9DAAAAAAAAHA/AAAAAAAAcD8gGSAQav0ABAAgGiAQav0ABAD98QH98gH98QH9DFVVVVVVVbA/VVVVVVVVsD8gGyAQav0ABAD98gH98QH9DAAAAAAAAOI/AAAAAAAA4j8gHCAQav0ABAAgHSAQav0ABAD98AH98gH98AH9DAAAAAAAALA/AAAAAAAAsD8gHiAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECAQIBFIDQALCyAQIBFGBEAgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRFVVVVVVVVU/IBggEGorAwCiRAAAAAAAAHA/IBkgEGorAwAgGiAQaisDAKGioURVVVVVVVWwPyAbIBBqKwMAoqFEAAAAAAAA4j8gHCAQaisDACAdIBBqKwMAoKKgRAAAAAAAALA/IB4gEGorAwCioaKgOQMACwtBCiANSEEKIAxISwRAIBMgB2xBCiAGbGohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRkgASAVIApqQQIgCGxqQQhsaiEaIAEgFSAKakEDIAhsakEIbGohGyABIBUgCmpBBCAIbGpBCGxqIRwgASAVIApqQQYgCGxqQQhsaiEdIAEgFSAKakEFIAhsakEIbGohHiABIBUgCmpBByAIbGpBCGxqIR9BACEQIBQgC2ogFCAKamtBAW1BAWtBCGwhESAQIBFIBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DFVVVVVVVSU/VVVVVVVVJT8gGCAQav0ABAD98gH9DAAAAAAAAEA/AAAAAAAAQD8gGSAQav0ABAAgGiAQav0ABAD98QH98gH98QH9DFVVVVVVVYA/VVVVVVVVgD8gGyAQav0ABAD98gH98QH9DAAAAAAAAKA/AAAAAAAAoD8gHCAQav0ABAAgHSAQav0ABAD98AH98gH98AH9DAAAAAAAgO4/AAAAAACA7j8gHiAQav0ABAD98gH98AH9DAAAAAAAAIA/AAAAAAAAgD8gHyAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECAQIBFIDQALCyAQIBFGBEAgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRFVVVVVVVSU/IBggEGorAwCiRAAAAAAAAEA/IBkgEGorAwAgGiAQaisDAKGioURVVVVVVVWAPyAbIBBqKwMAoqFEAAAAAAAAoD8gHCAQaisDACAdIBBqKwMAoKKgRAAAAAAAgO4/IB4gEGorAwCioEQAAAAAAACAPyAfIBBqKwMAoqGioDkDAAsLQQsgDCAMQQtIG0EBakECbSEWIBYgDSAFQQtrIA0gBUELa0gbQQFqQQJtSARAA0AgEyAHbEECIBZsIAZsaiEUIBMgCWwgFiAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQX4gCGxqQQhsaiEYIAEgFSAKakECIAhsakEIbGohGSABIBUgCmpBfyAIbGpBCGxqIRogASAVIApqIAhqQQhsaiEbIAEgFSAKakEIbGohHEEAIRAgFCALaiAUIApqa0EBbUEBa0EIbCERIBAgEUgEQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0MAAAAAAAAgD8AAAAAAACAPyAYIBBq/QAEACAZIBBq/QAEAP3wAf3yAf3tAf0MAAAAAAAAoD8AAAAAAACgPyAaIBBq/QAEACAbIBBq/QAEAP3wAf3yAf3wAf0MAAAAAACA7j8AAAAAAIDuPyAcIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBAgEUgNAAsLIBAgEUYEQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEAAAAAAAAgD8gGCAQaisDACAZIBBqKwMAoKKaRAAAAAAAAKA/IBogEGorAwAgGyAQaisDAKCioEQAAAAAAIDuPyAcIBBqKwMAoqCioDkDAAsgFkEBaiEWIBYgDSAFQQtrIA0gBUELa0gbQQFqQQJtSA0ACwtBCyAMIAxBC0gbQQJtIRYgFiANIAVBC2sgDSAFQQtrSBtBAm1IBEADQCATIAdsQQIgFmxBAWogBmxqIRQgEyAJbCAWIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBfyAIbGpBCGxqIRggASAVIApqQQIgCGxqQQhsaiEZIAEgFSAKakEIbGohGiABIBUgCmogCGpBCGxqIRtBACEQIBQgC2ogFCAKamtBAW1BAWtBCGwhESAQIBFIBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DAAAAAAAALA/AAAAAAAAsD8gGCAQav0ABAAgGSAQav0ABAD98AH98gH97QH9DAAAAAAAAOI/AAAAAAAA4j8gGiAQav0ABAAgGyAQav0ABAD98AH98gH98AH98gH98AH9CwQAIBBBEGohECAQIBFIDQALCyAQIBFGBEAgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRAAAAAAAALA/IBggEGorAwAgGSAQaisDAKCimkQAAAAAAADiPyAaIBBqKwMAIBsgEGorAwCgoqCioDkDAAsgFkEBaiEWIBYgDSAFQQtrIA0gBUELa0gbQQJtSA0ACwsgBUELayANSCAFQQtrIAxISwRAIBMgB2wgBUELayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRkgASAVIApqQX4gCGxqQQhsaiEaIAEgFSAKakF9IAhsakEIbGohGyABIBUgCmpBfCAIbGpBCGxqIRwgASAVIApqQXogCGxqQQhsaiEdIAEgFSAKakF7IAhsakEIbGohHiABIBUgCmpBeSAIbGpBCGxqIR9BACEQIBQgC2ogFCAKamtBAW1BAWtBCGwhESAQIBFIBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DFVVVVVVVSU/VVVVVVVVJT8gGCAQav0ABAD98gH9DAAAAAAAAEA/AAAAAAAAQD8gGSAQav0ABAAgGiAQav0ABAD98QH98gH98QH9DFVVVVVVVYA/VVVVVVVVgD8gGyAQav0ABAD98gH98QH9DAAAAAAAAKA/AAAAAAAAoD8gHCAQav0ABAAgHSAQav0ABAD98AH98gH98AH9DAAAAAAAgO4/AAAAAACA7j8gHiAQav0ABAD98gH98AH9DAAAAAAAAIA/AAAAAAAAgD8gHyAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECAQIBFIDQALCyAQIBFGBEAgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRFVVVVVVVSU/IBggEGorAwCiRAAAAAAAAEA/IBkgEGorAwAgGiAQaisDAKGioURVVVVVVVWAPyAbIBBqKwMAoqFEAAAAAAAAoD8gHCAQaisDACAdIBBqKwMAoKKgRAAAAAAAgO4/IB4gEGorAwCioEQAAAAAAACAPyAfIBBqKwMAoqGioDkDAAsLIAVBCmsgDUggBUEKayAMSEsEQCATIAdsIAVBCmsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF+IAhsakEIbGohGiABIBUgCmpBfSAIbGpBCGxqIRsgASAVIApqQXwgCGxqQQhsaiEcIAEgFSAKakF7IAhsakEIbGohHSABIBUgCmpBeiAIbGpBCGxqIR5BACEQIBQgC2ogFCAKamtBAW1BAWtBCGwhESAQIBFIBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DFVVVVVVVVU/VVVVVVVVVT8gGCAQav0ABAD98gH9DAAAAAAAAHA/AAAAAAAAcD8gGSAQav0ABAAgGiAQav0ABAD98QH98gH98QH9DFVVVVVVVbA/VVVVVVVVsD8gGyAQav0ABAD98gH98QH9DAAAAAAAAOI/AAAAAAAA4j8gHCAQav0ABAAgHSAQav0ABAD98AH98gH98AH9DAAAAAAAALA/AAAAAAAAsD8gHiAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECAQIBFIDQALCyAQIBFGBEAgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRFVVVVVVVVU/IBggEGorAwCiRAAAAAAAAHA/IBkgEGorAwAgGiAQaisDAKGioURVVVVVVVWwPyAbIBBqKwMAoqFEAAAAAAAA4j8gHCAQaisDACAdIBBqKwMAoKKgRAAAAAAAALA/IB4gEGorAwCioaKgOQMACwsgBUEJayANSCAFQQlrIAxISwRAIBMgB2wgBUEJayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRkgASAVIApqQX4gCGxqQQhsaiEaIAEgFSAKakF9IAhsakEIbGohGyABIBUgCmpBfCAIbGpBCGxqIRwgASAVIApqQXsgCGxqQQhsaiEdIAEgFSAKakF6IAhsakEIbGohHkEAIRAgFCALaiAUIApqa0EBbUEBa0EIbCERIBAgEUgEQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0MVVVVVVVVRT9VVVVVVVVFPyAYIBBq/QAEAP3yAf3tAf0MAAAAAAAAYD8AAAAAAABgPyAZIBBq/QAEAP3yAf3wAf0MAAAAAAAAhD8AAAAAAACEPyAaIBBq/QAEAP3yAf3xAf0MVVVVVVVVoD9VVVVVVVWgPyAbIBBq/QAEAP3yAf3wAf0MAAAAAACA7j8AAAAAAIDuPyAcIBBq/QAEAP3yAf3wAf0MAAAAAAAAoD8AAAAAAACgPyAdIBBq/QAEAP3yAf3wAf0MAAAAAAAAgD8AAAAAAACAPyAeIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBAgEUgNAAsLIBAgEUYEQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEVVVVVVVVRT8gGCAQaisDAKKaRAAAAAAAAGA/IBkgEGorAwCioEQAAAAAAACEPyAaIBBqKwMAoqFEVVVVVVVVoD8gGyAQaisDAKKgRAAAAAAAgO4/IBwgEGorAwCioEQAAAAAAACgPyAdIBBqKwMAoqBEAAAAAAAAgD8gHiAQaisDAKKhoqA5AwALCyAFQQhrIA1IIAVBCGsgDEhLBEAgEyAHbCAFQQhrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakF/IAhsakEIbGohGSABIBUgCmpBfiAIbGpBCGxqIRogASAVIApqQX0gCGxqQQhsaiEbIAEgFSAKakF8IAhsakEIbGohHCABIBUgCmpBeyAIbGpBCGxqIR1BACEQIBQgC2ogFCAKamtBAW1BAWtBCGwhESAQIBFIBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DAAAAAAAAIg/AAAAAAAAiD8gGCAQav0ABAD98gH97QH9DAAAAAAAAKI/AAAAAAAAoj8gGSAQav0ABAD98gH98AH9DAAAAAAAALk/AAAAAAAAuT8gGiAQav0ABAD98gH98QH9DAAAAAAAYOI/AAAAAABg4j8gGyAQav0ABAD98gH98AH9DAAAAAAAAOI/AAAAAAAA4j8gHCAQav0ABAD98gH98AH9DAAAAAAAALA/AAAAAAAAsD8gHSAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECAQIBFIDQALCyAQIBFGBEAgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRAAAAAAAAIg/IBggEGorAwCimkQAAAAAAACiPyAZIBBqKwMAoqBEAAAAAAAAuT8gGiAQaisDAKKhRAAAAAAAYOI/IBsgEGorAwCioEQAAAAAAADiPyAcIBBqKwMAoqBEAAAAAAAAsD8gHSAQaisDAKKhoqA5AwALCyAFQQdrIA1IIAVBB2sgDEhLBEAgEyAHbCAFQQdrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakF/IAhsakEIbGohGSABIBUgCmpBfiAIbGpBCGxqIRogASAVIApqQX0gCGxqQQhsaiEbIAEgFSAKakF8IAhsakEIbGohHCABIBUgCmpBeyAIbGpBCGxqIR1BACEQIBQgC2ogFCAKamtBAW1BAWtBCGwhESAQIBFIBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DFVVVVVVVZQ/VVVVVVVVlD8gGCAQav0ABAD98gH97QH9DAAAAAAAgKo/AAAAAACAqj8gGSAQav0ABAD98gH98AH9DAAAAAAAAJ0/AAAAAAAAnT8gGiAQav0ABAD98gH98QH9DKuqqqqqIu8/q6qqqqoi7z8gGyAQav0ABAD98gH98AH9DAAAAAAAAKA/AAAAAAAAoD8gHCAQav0ABAD98gH98AH9DAAAAAAAAIA/AAAAAAAAgD8gHSAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECAQIBFIDQALCyAQIBFGBEAgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRFVVVVVVVZQ/IBggEGorAwCimkQAAAAAAICqPyAZIBBqKwMAoqBEAAAAAAAAnT8gGiAQaisDAKKhRKuqqqqqIu8/IBsgEGorAwCioEQAAAAAAACgPyAcIBBqKwMAoqBEAAAAAAAAgD8gHSAQaisDAKKhoqA5AwALCyAFQQZrIA1IIAVBBmsgDEhLBEAgEyAHbCAFQQZrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakF/IAhsakEIbGohGSABIBUgCmpBfiAIbGpBCGxqIRogASAVIApqQX0gCGxqQQhsaiEbIAEgFSAKakF8IAhsakEIbGohHEEAIRAgFCALaiAUIApqa0EBbUEBa0EIbCERIBAgEUgEQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0MAAAAAAAAiD8AAAAAAACIPyAYIBBq/QAEAP3yAf3tAf0MAAAAAAAAnD8AAAAAAACcPyAZIBBq/QAEAP3yAf3xAf0MAAAAAADg4D8AAAAAAODgPyAaIBBq/QAEAP3yAf3wAf0MAAAAAABg4j8AAAAAAGDiPyAbIBBq/QAEAP3yAf3wAf0MAAAAAAAAsD8AAAAAAACwPyAcIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBAgEUgNAAsLIBAgEUYEQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEAAAAAAAAiD8gGCAQaisDAKKaRAAAAAAAAJw/IBkgEGorAwCioUQAAAAAAODgPyAaIBBqKwMAoqBEAAAAAABg4j8gGyAQaisDAKKgRAAAAAAAALA/IBwgEGorAwCioaKgOQMACwsgBUEFayANSCAFQQVrIAxISwRAIBMgB2wgBUEFayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRkgASAVIApqQX4gCGxqQQhsaiEaIAEgFSAKakF9IAhsakEIbGohGyABIBUgCmpBfCAIbGpBCGxqIRxBACEQIBQgC2ogFCAKamtBAW1BAWtBCGwhESAQIBFIBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DFVVVVVVVYE/VVVVVVVVgT8gGCAQav0ABAD98gH97QH9DAAAAAAAAKE/AAAAAAAAoT8gGSAQav0ABAD98gH98AH9DAAAAAAAcO4/AAAAAABw7j8gGiAQav0ABAD98gH98AH9DFVVVVVVVaA/VVVVVVVVoD8gGyAQav0ABAD98gH98AH9DAAAAAAAAIA/AAAAAAAAgD8gHCAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECAQIBFIDQALCyAQIBFGBEAgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRFVVVVVVVYE/IBggEGorAwCimkQAAAAAAAChPyAZIBBqKwMAoqBEAAAAAABw7j8gGiAQaisDAKKgRFVVVVVVVaA/IBsgEGorAwCioEQAAAAAAACAPyAcIBBqKwMAoqGioDkDAAsLIAVBBGsgDUggBUEEayAMSEsEQCATIAdsIAVBBGsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX0gCGxqQQhsaiEZIAEgFSAKakF/IAhsakEIbGohGiABIBUgCmpBfiAIbGpBCGxqIRtBACEQIBQgC2ogFCAKamtBAW1BAWtBCGwhESAQIBFIBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DAAAAAAAALA/AAAAAAAAsD8gGCAQav0ABAAgGSAQav0ABAD98AH98gH97QH9DAAAAAAAAOI/AAAAAAAA4j8gGiAQav0ABAAgGyAQav0ABAD98AH98gH98AH98gH98AH9CwQAIBBBEGohECAQIBFIDQALCyAQIBFGBEAgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRAAAAAAAALA/IBggEGorAwAgGSAQaisDAKCimkQAAAAAAADiPyAaIBBqKwMAIBsgEGorAwCgoqCioDkDAAsLIAVBA2sgDUggBUEDayAMSEsEQCATIAdsIAVBA2sgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX0gCGxqQQhsaiEZIAEgFSAKakF/IAhsakEIbGohGiABIBUgCmpBfiAIbGpBCGxqIRtBACEQIBQgC2ogFCAKamtBAW1BAWtBCGwhESAQIBFIBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DI+4I+6IO4I/j7gj7og7gj8gGCAQav0ABAAgGSAQav0ABAD98QH98gH9DFlT1pQ1Je8/WVPWlDUl7z8gGiAQav0ABAD98gH98AH9DNaUNWVNWZs/1pQ1ZU1Zmz8gGyAQav0ABAD98gH98AH98gH98AH9CwQAIBBBEGohECAQIBFIDQALCyAQIBFGBEAgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRI+4I+6IO4I/IBggEGorAwAgGSAQaisDAKGiRFlT1pQ1Je8/IBogEGorAwCioETWlDVlTVmbPyAbIBBqKwMAoqCioDkDAAsLIAVBAmsgDUggBUECayAMSEsEQCATIAdsIAVBAmsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF+IAhsakEIbGohGkEAIRAgFCALaiAUIApqa0EBbUEBa0EIbCERIBAgEUgEQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0MAAAAAAAA2D8AAAAAAADYPyAYIBBq/QAEAP3yAf0MAAAAAAAA6D8AAAAAAADoPyAZIBBq/QAEAP3yAf3wAf0MAAAAAAAAwD8AAAAAAADAPyAaIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBAgEUgNAAsLIBAgEUYEQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEAAAAAAAA2D8gGCAQaisDAKJEAAAAAAAA6D8gGSAQaisDAKKgRAAAAAAAAMA/IBogEGorAwCioaKgOQMACwsgBUEBayANSCAFQQFrIAxISwRAIBMgB2wgBUEBayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGEEAIRAgFCALaiAUIApqa0EBbUEBa0EIbCERIBAgEUgEQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgICAYIBBq/QAEAP3yAf3wAf0LBAAgEEEQaiEQIBAgEUgNAAsLIBAgEUYEQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAIgGCAQaisDAKKgOQMACwsgE0EBaiETIBMgD0gNAAsLCw==",
};
