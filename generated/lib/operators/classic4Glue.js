/**
 * dest = alpha · P · src + beta · dest, along the contiguous axis.
 * Per interior point: 4 add, 4 mul.
 */
function forwardX(dest, src, alpha, beta, ns, nx, sy, sz, ty, tz, x0, x1, y0, y1, z0, z1) {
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.44647336666666665 * src[j]
                    + 0.6105445666666667 * src[(j + 1) | 0] - 0.0557767 * src[(j + 2) | 0]
                    - 0.0059737666666666665 * src[(j + 3) | 0] + 0.004732533333333334 * src[(j + 4) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.5040731 * src[j] + 0.5165828 * src[(j + 1) | 0]
                    - 0.020269733333333335 * src[(j + 2) | 0] + 0.007083466666666666 * src[(j + 3) | 0]
                    + 0.0006765666666666666 * src[(j + 4) | 0]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.0239179 * src[j] - 0.0024786 * src[(j + 1) | 0]
                    + 0.0538936 * src[(j + 2) | 0] - 0.0046798 * src[(j + 3) | 0] - 0.0228173 * src[(j + 4) | 0]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.0214504 * src[j] - 0.0328378 * src[(j + 1) | 0]
                    + 0.0058879 * src[(j + 2) | 0] + 0.000936 * src[(j + 3) | 0] + 0.0045635 * src[(j + 4) | 0]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.0843617 * src[j] + 0.6172296 * src[(j + 1) | 0]
                    + 0.5110201 * src[(j + 2) | 0] - 0.0362822 * src[(j + 3) | 0] - 0.0076058 * src[(j + 4) | 0]);
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.0257082 * src[j] - 0.5412517 * src[(j + 1) | 0]
                    + 0.5106183 * src[(j + 2) | 0] - 0.0003143 * src[(j + 3) | 0] + 0.0052395 * src[(j + 4) | 0]);
            }
            if (x0 <= 6 && 6 < x1) {
                const i = row + 6, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.0416667 * (src[j] - src[(j + 1) | 0]
                    - src[(j + 2) | 0] + src[(j + 3) | 0]));
            }
            if (x0 <= 7 && 7 < x1) {
                const i = row + 7, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.0083334 * src[j] + 0.0250001 * src[(j + 1) | 0]
                    - 0.025 * src[(j + 2) | 0] + 0.0083333 * src[(j + 3) | 0]);
            }
            if (x0 <= 8 && 8 < x1) {
                const i = row + 8, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.007945 * src[j] + 0.0013925 * src[(j + 1) | 0]
                    + 0.4822566 * src[(j + 2) | 0] + 0.5630893 * src[(j + 3) | 0] - 0.0387934 * src[(j + 4) | 0]);
            }
            if (x0 <= 9 && 9 < x1) {
                const i = row + 9, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.0173751 * src[j] - 0.0079187 * src[(j + 1) | 0]
                    - 0.5393817 * src[(j + 2) | 0] + 0.5330191 * src[(j + 3) | 0] - 0.0030938 * src[(j + 4) | 0]);
            }
            if (x0 <= 10 && 10 < x1) {
                const i = row + 10, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.0416667 * (src[(j + 1) | 0] - src[(j + 2) | 0]
                    - src[(j + 3) | 0] + src[(j + 4) | 0]));
            }
            if (x0 <= 11 && 11 < x1) {
                const i = row + 11, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-1e-7 * src[j] - 0.0083332 * src[(j + 1) | 0]
                    + 0.025 * (src[(j + 2) | 0] - src[(j + 3) | 0]) + 0.0083333 * src[(j + 4) | 0]);
            }
            for (let i = row + 4 * Math.floor((Math.max(x0, 12) + 3) / 4), j = sourceRow + Math.floor((Math.max(x0, 12)
                + 3) / 4), end = row + Math.min(x1, nx - 12); i < end; i += 4, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.041666666666666664 * (src[(j - 1) | 0]
                    + src[(j + 2) | 0]) + 0.5416666666666666 * (src[j] + src[(j + 1) | 0]));
            }
            for (let i = row + 4 * Math.floor((Math.max(x0, 12) + 2) / 4) + 1, j = sourceRow + Math.floor((Math.max(x0, 12)
                + 2) / 4), end = row + Math.min(x1, nx - 12); i < end; i += 4, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.008333333333333333 * (src[(j - 1) | 0]
                    - src[(j + 2) | 0]) - 0.525 * (src[j] - src[(j + 1) | 0]));
            }
            for (let i = row + 4 * Math.floor((Math.max(x0, 12) + 1) / 4) + 2, j = sourceRow + Math.floor((Math.max(x0, 12)
                + 1) / 4), end = row + Math.min(x1, nx - 12); i < end; i += 4, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.041666666666666664 * (src[(j - 1) | 0] - src[j]
                    - src[(j + 1) | 0] + src[(j + 2) | 0]));
            }
            for (let i = row + 4 * Math.floor(Math.max(x0, 12) / 4) + 3, j = sourceRow + Math.floor(Math.max(x0, 12) / 4), end = row + Math.min(x1, nx - 12); i < end; i += 4, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.008333333333333333 * (src[(j - 1) | 0]
                    - src[(j + 2) | 0]) + 0.025 * (src[j] - src[(j + 1) | 0]));
            }
            if (x0 <= nx - 12 && nx - 12 < x1) {
                const i = row + nx - 12, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.007945 * src[j] + 0.0013925 * src[(j - 1) | 0]
                    + 0.4822566 * src[(j - 2) | 0] + 0.5630893 * src[(j - 3) | 0] - 0.0387934 * src[(j - 4) | 0]);
            }
            if (x0 <= nx - 11 && nx - 11 < x1) {
                const i = row + nx - 11, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.0173751 * src[j] + 0.0079187 * src[(j - 1) | 0]
                    + 0.5393817 * src[(j - 2) | 0] - 0.5330191 * src[(j - 3) | 0] + 0.0030938 * src[(j - 4) | 0]);
            }
            if (x0 <= nx - 10 && nx - 10 < x1) {
                const i = row + nx - 10, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.0416667 * (src[(j - 1) | 0] - src[(j - 2) | 0]
                    - src[(j - 3) | 0] + src[(j - 4) | 0]));
            }
            if (x0 <= nx - 9 && nx - 9 < x1) {
                const i = row + nx - 9, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1e-7 * src[j] + 0.0083332 * src[(j - 1) | 0]
                    - 0.025 * (src[(j - 2) | 0] - src[(j - 3) | 0]) - 0.0083333 * src[(j - 4) | 0]);
            }
            if (x0 <= nx - 8 && nx - 8 < x1) {
                const i = row + nx - 8, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.0843617 * src[j] + 0.6172296 * src[(j - 1) | 0]
                    + 0.5110201 * src[(j - 2) | 0] - 0.0362822 * src[(j - 3) | 0] - 0.0076058 * src[(j - 4) | 0]);
            }
            if (x0 <= nx - 7 && nx - 7 < x1) {
                const i = row + nx - 7, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.0257082 * src[j] + 0.5412517 * src[(j - 1) | 0]
                    - 0.5106183 * src[(j - 2) | 0] + 0.0003143 * src[(j - 3) | 0] - 0.0052395 * src[(j - 4) | 0]);
            }
            if (x0 <= nx - 6 && nx - 6 < x1) {
                const i = row + nx - 6, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.0416667 * (src[j] - src[(j - 1) | 0]
                    - src[(j - 2) | 0] + src[(j - 3) | 0]));
            }
            if (x0 <= nx - 5 && nx - 5 < x1) {
                const i = row + nx - 5, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.0083334 * src[j] - 0.0250001 * src[(j - 1) | 0]
                    + 0.025 * src[(j - 2) | 0] - 0.0083333 * src[(j - 3) | 0]);
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.44647336666666665 * src[j]
                    + 0.6105445666666667 * src[(j - 1) | 0] - 0.0557767 * src[(j - 2) | 0]
                    - 0.0059737666666666665 * src[(j - 3) | 0] + 0.004732533333333334 * src[(j - 4) | 0]);
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5040731 * src[j] - 0.5165828 * src[(j - 1) | 0]
                    + 0.020269733333333335 * src[(j - 2) | 0] - 0.007083466666666666 * src[(j - 3) | 0]
                    - 0.0006765666666666666 * src[(j - 4) | 0]);
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.0239179 * src[j] - 0.0024786 * src[(j - 1) | 0]
                    + 0.0538936 * src[(j - 2) | 0] - 0.0046798 * src[(j - 3) | 0] - 0.0228173 * src[(j - 4) | 0]);
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.0214504 * src[j] + 0.0328378 * src[(j - 1) | 0]
                    - 0.0058879 * src[(j - 2) | 0] - 0.000936 * src[(j - 3) | 0] - 0.0045635 * src[(j - 4) | 0]);
            }
        }
    }
}
/**
 * dest = alpha · P · src + beta · dest, along a strided axis.
 * Per interior point: 4 add, 4 mul.
 */
function forwardY(dest, src, alpha, beta, ns, ny, sy, sz, ty, tz, x0, x1, y0, y1, z0, z1) {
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.44647336666666665 * src[j]
                    + 0.6105445666666667 * src[(j + ty) | 0] - 0.0557767 * src[(j + 2 * ty) | 0]
                    - 0.0059737666666666665 * src[(j + 3 * ty) | 0] + 0.004732533333333334 * src[(j + 4 * ty) | 0]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.5040731 * src[j] + 0.5165828 * src[(j + ty) | 0]
                    - 0.020269733333333335 * src[(j + 2 * ty) | 0] + 0.007083466666666666 * src[(j + 3 * ty) | 0]
                    + 0.0006765666666666666 * src[(j + 4 * ty) | 0]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.0239179 * src[j] - 0.0024786 * src[(j + ty) | 0]
                    + 0.0538936 * src[(j + 2 * ty) | 0] - 0.0046798 * src[(j + 3 * ty) | 0]
                    - 0.0228173 * src[(j + 4 * ty) | 0]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.0214504 * src[j] - 0.0328378 * src[(j + ty) | 0]
                    + 0.0058879 * src[(j + 2 * ty) | 0] + 0.000936 * src[(j + 3 * ty) | 0] + 0.0045635 * src[(j + 4 * ty) | 0]);
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.0843617 * src[j] + 0.6172296 * src[(j + ty) | 0]
                    + 0.5110201 * src[(j + 2 * ty) | 0] - 0.0362822 * src[(j + 3 * ty) | 0]
                    - 0.0076058 * src[(j + 4 * ty) | 0]);
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.0257082 * src[j] - 0.5412517 * src[(j + ty) | 0]
                    + 0.5106183 * src[(j + 2 * ty) | 0] - 0.0003143 * src[(j + 3 * ty) | 0]
                    + 0.0052395 * src[(j + 4 * ty) | 0]);
            }
        }
        if (y0 <= 6 && 6 < y1) {
            const row = z * sz + 6 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.0416667 * (src[j] - src[(j + ty) | 0]
                    - src[(j + 2 * ty) | 0] + src[(j + 3 * ty) | 0]));
            }
        }
        if (y0 <= 7 && 7 < y1) {
            const row = z * sz + 7 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.0083334 * src[j] + 0.0250001 * src[(j + ty) | 0]
                    - 0.025 * src[(j + 2 * ty) | 0] + 0.0083333 * src[(j + 3 * ty) | 0]);
            }
        }
        if (y0 <= 8 && 8 < y1) {
            const row = z * sz + 8 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.007945 * src[j] + 0.0013925 * src[(j + ty) | 0]
                    + 0.4822566 * src[(j + 2 * ty) | 0] + 0.5630893 * src[(j + 3 * ty) | 0]
                    - 0.0387934 * src[(j + 4 * ty) | 0]);
            }
        }
        if (y0 <= 9 && 9 < y1) {
            const row = z * sz + 9 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.0173751 * src[j] - 0.0079187 * src[(j + ty) | 0]
                    - 0.5393817 * src[(j + 2 * ty) | 0] + 0.5330191 * src[(j + 3 * ty) | 0]
                    - 0.0030938 * src[(j + 4 * ty) | 0]);
            }
        }
        if (y0 <= 10 && 10 < y1) {
            const row = z * sz + 10 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.0416667 * (src[(j + ty) | 0] - src[(j + 2 * ty) | 0]
                    - src[(j + 3 * ty) | 0] + src[(j + 4 * ty) | 0]));
            }
        }
        if (y0 <= 11 && 11 < y1) {
            const row = z * sz + 11 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-1e-7 * src[j] - 0.0083332 * src[(j + ty) | 0]
                    + 0.025 * (src[(j + 2 * ty) | 0] - src[(j + 3 * ty) | 0]) + 0.0083333 * src[(j + 4 * ty) | 0]);
            }
        }
        for (let y = Math.floor((Math.max(y0, 12) + 3) / 4); y < Math.floor((Math.min(y1, ny - 12) + 3) / 4); y++) {
            const row = z * sz + 4 * y * sy;
            const sourceRow = z * tz + y * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.041666666666666664 * (src[(j - ty) | 0]
                    + src[(j + 2 * ty) | 0]) + 0.5416666666666666 * (src[j] + src[(j + ty) | 0]));
            }
        }
        for (let y = Math.floor((Math.max(y0, 12) + 2) / 4); y < Math.floor((Math.min(y1, ny - 12) + 2) / 4); y++) {
            const row = z * sz + (4 * y + 1) * sy;
            const sourceRow = z * tz + y * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.008333333333333333 * (src[(j - ty) | 0]
                    - src[(j + 2 * ty) | 0]) - 0.525 * (src[j] - src[(j + ty) | 0]));
            }
        }
        for (let y = Math.floor((Math.max(y0, 12) + 1) / 4); y < Math.floor((Math.min(y1, ny - 12) + 1) / 4); y++) {
            const row = z * sz + (4 * y + 2) * sy;
            const sourceRow = z * tz + y * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.041666666666666664 * (src[(j - ty) | 0] - src[j]
                    - src[(j + ty) | 0] + src[(j + 2 * ty) | 0]));
            }
        }
        for (let y = Math.floor(Math.max(y0, 12) / 4); y < Math.floor(Math.min(y1, ny - 12) / 4); y++) {
            const row = z * sz + (4 * y + 3) * sy;
            const sourceRow = z * tz + y * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.008333333333333333 * (src[(j - ty) | 0]
                    - src[(j + 2 * ty) | 0]) + 0.025 * (src[j] - src[(j + ty) | 0]));
            }
        }
        if (y0 <= ny - 12 && ny - 12 < y1) {
            const row = z * sz + (ny - 12) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.007945 * src[j] + 0.0013925 * src[(j - ty) | 0]
                    + 0.4822566 * src[(j - 2 * ty) | 0] + 0.5630893 * src[(j - 3 * ty) | 0]
                    - 0.0387934 * src[(j - 4 * ty) | 0]);
            }
        }
        if (y0 <= ny - 11 && ny - 11 < y1) {
            const row = z * sz + (ny - 11) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.0173751 * src[j] + 0.0079187 * src[(j - ty) | 0]
                    + 0.5393817 * src[(j - 2 * ty) | 0] - 0.5330191 * src[(j - 3 * ty) | 0]
                    + 0.0030938 * src[(j - 4 * ty) | 0]);
            }
        }
        if (y0 <= ny - 10 && ny - 10 < y1) {
            const row = z * sz + (ny - 10) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.0416667 * (src[(j - ty) | 0] - src[(j - 2 * ty) | 0]
                    - src[(j - 3 * ty) | 0] + src[(j - 4 * ty) | 0]));
            }
        }
        if (y0 <= ny - 9 && ny - 9 < y1) {
            const row = z * sz + (ny - 9) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1e-7 * src[j] + 0.0083332 * src[(j - ty) | 0]
                    - 0.025 * (src[(j - 2 * ty) | 0] - src[(j - 3 * ty) | 0]) - 0.0083333 * src[(j - 4 * ty) | 0]);
            }
        }
        if (y0 <= ny - 8 && ny - 8 < y1) {
            const row = z * sz + (ny - 8) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.0843617 * src[j] + 0.6172296 * src[(j - ty) | 0]
                    + 0.5110201 * src[(j - 2 * ty) | 0] - 0.0362822 * src[(j - 3 * ty) | 0]
                    - 0.0076058 * src[(j - 4 * ty) | 0]);
            }
        }
        if (y0 <= ny - 7 && ny - 7 < y1) {
            const row = z * sz + (ny - 7) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.0257082 * src[j] + 0.5412517 * src[(j - ty) | 0]
                    - 0.5106183 * src[(j - 2 * ty) | 0] + 0.0003143 * src[(j - 3 * ty) | 0]
                    - 0.0052395 * src[(j - 4 * ty) | 0]);
            }
        }
        if (y0 <= ny - 6 && ny - 6 < y1) {
            const row = z * sz + (ny - 6) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.0416667 * (src[j] - src[(j - ty) | 0]
                    - src[(j - 2 * ty) | 0] + src[(j - 3 * ty) | 0]));
            }
        }
        if (y0 <= ny - 5 && ny - 5 < y1) {
            const row = z * sz + (ny - 5) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.0083334 * src[j] - 0.0250001 * src[(j - ty) | 0]
                    + 0.025 * src[(j - 2 * ty) | 0] - 0.0083333 * src[(j - 3 * ty) | 0]);
            }
        }
        if (y0 <= ny - 4 && ny - 4 < y1) {
            const row = z * sz + (ny - 4) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.44647336666666665 * src[j]
                    + 0.6105445666666667 * src[(j - ty) | 0] - 0.0557767 * src[(j - 2 * ty) | 0]
                    - 0.0059737666666666665 * src[(j - 3 * ty) | 0] + 0.004732533333333334 * src[(j - 4 * ty) | 0]);
            }
        }
        if (y0 <= ny - 3 && ny - 3 < y1) {
            const row = z * sz + (ny - 3) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5040731 * src[j] - 0.5165828 * src[(j - ty) | 0]
                    + 0.020269733333333335 * src[(j - 2 * ty) | 0] - 0.007083466666666666 * src[(j - 3 * ty) | 0]
                    - 0.0006765666666666666 * src[(j - 4 * ty) | 0]);
            }
        }
        if (y0 <= ny - 2 && ny - 2 < y1) {
            const row = z * sz + (ny - 2) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.0239179 * src[j] - 0.0024786 * src[(j - ty) | 0]
                    + 0.0538936 * src[(j - 2 * ty) | 0] - 0.0046798 * src[(j - 3 * ty) | 0]
                    - 0.0228173 * src[(j - 4 * ty) | 0]);
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.0214504 * src[j] + 0.0328378 * src[(j - ty) | 0]
                    - 0.0058879 * src[(j - 2 * ty) | 0] - 0.000936 * src[(j - 3 * ty) | 0] - 0.0045635 * src[(j - 4 * ty) | 0]);
            }
        }
    }
}
/**
 * dest = alpha · P* · src + beta · dest, along the contiguous axis.
 * Per interior point: 16 add, 9 mul.
 */
function adjointX(dest, src, alpha, beta, ns, nx, sy, sz, ty, tz, x0, x1, y0, y1, z0, z1) {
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.2606306823529412 * src[j]
                    - 0.47442174117647057 * src[(j + 1) | 0] - 0.013506578823529411 * src[(j + 2) | 0]
                    + 0.00865226218487395 * src[(j + 3) | 0] - 0.23819774117647058 * src[(j + 4) | 0]
                    + 0.02419595294117647 * src[(j + 5) | 0] + 0.023529430588235294 * src[(j + 6) | 0]
                    - 0.0033613714285714285 * src[(j + 7) | 0] - 0.02243294117647059 * src[(j + 8) | 0]
                    + 0.01635303529411765 * src[(j + 9) | 0] - 4.033613445378151e-8 * src[(j + 11) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.4967142237288136 * src[j]
                    + 0.14009025084745763 * src[(j + 1) | 0] - 0.00040329762711864407 * src[(j + 2) | 0]
                    - 0.0038164997578692492 * src[(j + 3) | 0] + 0.5021528949152543 * src[(j + 4) | 0]
                    - 0.1467801220338983 * src[(j + 5) | 0] - 0.0067796664406779665 * (src[(j + 6) | 0] - src[(j + 10) | 0])
                    + 0.0029055806295399515 * src[(j + 7) | 0] + 0.0011328813559322035 * src[(j + 8) | 0]
                    - 0.00214744406779661 * src[(j + 9) | 0] - 0.0009685075060532688 * src[(j + 11) | 0]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.062262362790697676 * src[j]
                    - 0.007542226356589147 * src[(j + 1) | 0] + 0.01203205953488372 * src[(j + 2) | 0]
                    + 0.000938934219269103 * src[(j + 3) | 0] + 0.5704410418604651 * src[(j + 4) | 0]
                    + 0.1899975069767442 * src[(j + 5) | 0] - 0.009302333023255813 * (src[(j + 6) | 0] + src[(j + 10) | 0])
                    - 0.003986710963455149 * (src[(j + 7) | 0] - src[(j + 11) | 0]) + 0.5383329488372093 * src[(j + 8) | 0]
                    - 0.20070016744186048 * src[(j + 9) | 0] - 0.046511627906976744 * src[(j + 12) | 0]
                    + 0.0031007751937984496 * src[(j + 13) | 0] + 0.009302325581395349 * src[(j + 14) | 0]
                    - 0.00132890365448505 * src[(j + 15) | 0]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.00585185306122449 * src[j]
                    + 0.002312968707482993 * src[(j + 1) | 0] - 0.0009168587755102041 * src[(j + 2) | 0]
                    + 0.0001309854227405248 * src[(j + 3) | 0] - 0.03554174693877551 * src[(j + 4) | 0]
                    - 0.00010262857142857143 * src[(j + 5) | 0] + 0.008163271836734693 * (src[(j + 6) | 0] - src[(j + 10) | 0])
                    + 0.0011661760932944606 * src[(j + 7) | 0] + 0.5515976816326531 * src[(j + 8) | 0]
                    + 0.17404705306122448 * src[(j + 9) | 0] - 0.003498542274052478 * (src[(j + 11) | 0] - src[(j + 15) | 0])
                    + 0.5306122448979592 * src[(j + 12) | 0] - 0.17142857142857143 * src[(j + 13) | 0]
                    - 0.00816326530612245 * (src[(j + 14) | 0] - src[(j + 18) | 0]) - 0.04081632653061224 * src[(j + 16) | 0]
                    + 0.0027210884353741495 * src[(j + 17) | 0] - 0.0011661807580174927 * src[(j + 19) | 0]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.004732533333333334 * src[j]
                    + 0.00022552222222222223 * src[(j + 1) | 0] - 0.00456346 * src[(j + 2) | 0]
                    + 0.0006519285714285714 * src[(j + 3) | 0] - 0.0076058 * src[(j + 4) | 0] + 0.0017465 * src[(j + 5) | 0]
                    - 0.0387934 * src[(j + 8) | 0] - 0.0010312666666666666 * src[(j + 9) | 0] + 0.00833334 * src[(j + 10) | 0]
                    + 0.0011904714285714286 * src[(j + 11) | 0] + 0.5416666666666666 * (src[(j + 12) | 0] + src[(j + 16) | 0])
                    + 0.175 * (src[(j + 13) | 0] - src[(j + 17) | 0]) - 0.008333333333333333 * (src[(j + 14) | 0]
                    + src[(j + 18) | 0] - src[(j + 22) | 0]) - 0.0035714285714285713 * (src[(j + 15) | 0] - src[(j + 19) | 0])
                    - 0.041666666666666664 * src[(j + 20) | 0] + 0.002777777777777778 * src[(j + 21) | 0]
                    - 0.0011904761904761906 * src[(j + 23) | 0]);
            }
            for (let i = row + Math.max(x0, 5), j = sourceRow + 4 * Math.max(x0, 5), end = row + Math.min(x1, nx - 5); i < end; i++, j += 4) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.041666666666666664 * (src[(j - 8) | 0]
                    + src[(j + 4) | 0]) - 0.002777777777777778 * (src[(j - 7) | 0] - src[(j + 5) | 0])
                    + 0.008333333333333333 * (src[(j - 6) | 0] - src[(j - 2) | 0] - src[(j + 2) | 0] + src[(j + 6) | 0])
                    + 0.0011904761904761906 * (src[(j - 5) | 0] - src[(j + 7) | 0]) + 0.5416666666666666 * (src[(j - 4) | 0]
                    + src[j]) + 0.175 * (src[(j - 3) | 0] - src[(j + 1) | 0]) - 0.0035714285714285713 * (src[(j - 1) | 0]
                    - src[(j + 3) | 0]));
            }
            if (x0 <= nx - 5 && nx - 5 < x1) {
                const i = row + nx - 5, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.0006519285714285714 * src[j]
                    - 0.00456346 * src[(j - 1) | 0] - 0.00022552222222222223 * src[(j - 2) | 0]
                    + 0.004732533333333334 * src[(j - 3) | 0] - 0.0017465 * src[(j - 6) | 0] - 0.0076058 * src[(j - 7) | 0]
                    - 0.0011904714285714286 * src[(j - 8) | 0] + 0.00833334 * src[(j - 9) | 0]
                    + 0.0010312666666666666 * src[(j - 10) | 0] - 0.0387934 * src[(j - 11) | 0]
                    + 0.0035714285714285713 * (src[(j - 12) | 0] - src[(j - 16) | 0])
                    - 0.008333333333333333 * (src[(j - 13) | 0] + src[(j - 17) | 0] - src[(j - 21) | 0])
                    - 0.175 * (src[(j - 14) | 0] - src[(j - 18) | 0]) + 0.5416666666666666 * (src[(j - 15) | 0]
                    + src[(j - 19) | 0]) + 0.0011904761904761906 * src[(j - 20) | 0] - 0.002777777777777778 * src[(j - 22) | 0]
                    - 0.041666666666666664 * src[(j - 23) | 0]);
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.0001309854227405248 * src[j]
                    - 0.0009168587755102041 * src[(j - 1) | 0] - 0.002312968707482993 * src[(j - 2) | 0]
                    - 0.00585185306122449 * src[(j - 3) | 0] - 0.0011661760932944606 * src[(j - 4) | 0]
                    + 0.008163271836734693 * (src[(j - 5) | 0] - src[(j - 9) | 0]) + 0.00010262857142857143 * src[(j - 6) | 0]
                    - 0.03554174693877551 * src[(j - 7) | 0] + 0.003498542274052478 * (src[(j - 8) | 0] - src[(j - 12) | 0])
                    - 0.17404705306122448 * src[(j - 10) | 0] + 0.5515976816326531 * src[(j - 11) | 0]
                    - 0.00816326530612245 * (src[(j - 13) | 0] - src[(j - 17) | 0]) + 0.17142857142857143 * src[(j - 14) | 0]
                    + 0.5306122448979592 * src[(j - 15) | 0] + 0.0011661807580174927 * src[(j - 16) | 0]
                    - 0.0027210884353741495 * src[(j - 18) | 0] - 0.04081632653061224 * src[(j - 19) | 0]);
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.000938934219269103 * src[j]
                    + 0.01203205953488372 * src[(j - 1) | 0] + 0.007542226356589147 * src[(j - 2) | 0]
                    - 0.062262362790697676 * src[(j - 3) | 0] + 0.003986710963455149 * (src[(j - 4) | 0] - src[(j - 8) | 0])
                    - 0.009302333023255813 * (src[(j - 5) | 0] + src[(j - 9) | 0]) - 0.1899975069767442 * src[(j - 6) | 0]
                    + 0.5704410418604651 * src[(j - 7) | 0] + 0.20070016744186048 * src[(j - 10) | 0]
                    + 0.5383329488372093 * src[(j - 11) | 0] + 0.00132890365448505 * src[(j - 12) | 0]
                    + 0.009302325581395349 * src[(j - 13) | 0] - 0.0031007751937984496 * src[(j - 14) | 0]
                    - 0.046511627906976744 * src[(j - 15) | 0]);
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.0038164997578692492 * src[j]
                    - 0.00040329762711864407 * src[(j - 1) | 0] - 0.14009025084745763 * src[(j - 2) | 0]
                    + 0.4967142237288136 * src[(j - 3) | 0] - 0.0029055806295399515 * src[(j - 4) | 0]
                    - 0.0067796664406779665 * (src[(j - 5) | 0] - src[(j - 9) | 0]) + 0.1467801220338983 * src[(j - 6) | 0]
                    + 0.5021528949152543 * src[(j - 7) | 0] + 0.0009685075060532688 * src[(j - 8) | 0]
                    + 0.00214744406779661 * src[(j - 10) | 0] + 0.0011328813559322035 * src[(j - 11) | 0]);
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.00865226218487395 * src[j]
                    - 0.013506578823529411 * src[(j - 1) | 0] + 0.47442174117647057 * src[(j - 2) | 0]
                    + 1.2606306823529412 * src[(j - 3) | 0] + 0.0033613714285714285 * src[(j - 4) | 0]
                    + 0.023529430588235294 * src[(j - 5) | 0] - 0.02419595294117647 * src[(j - 6) | 0]
                    - 0.23819774117647058 * src[(j - 7) | 0] + 4.033613445378151e-8 * src[(j - 8) | 0]
                    - 0.01635303529411765 * src[(j - 10) | 0] - 0.02243294117647059 * src[(j - 11) | 0]);
            }
        }
    }
}
/**
 * dest = alpha · P* · src + beta · dest, along a strided axis.
 * Per interior point: 16 add, 9 mul.
 */
function adjointY(dest, src, alpha, beta, ns, ny, sy, sz, ty, tz, x0, x1, y0, y1, z0, z1) {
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.2606306823529412 * src[j]
                    - 0.47442174117647057 * src[(j + ty) | 0] - 0.013506578823529411 * src[(j + 2 * ty) | 0]
                    + 0.00865226218487395 * src[(j + 3 * ty) | 0] - 0.23819774117647058 * src[(j + 4 * ty) | 0]
                    + 0.02419595294117647 * src[(j + 5 * ty) | 0] + 0.023529430588235294 * src[(j + 6 * ty) | 0]
                    - 0.0033613714285714285 * src[(j + 7 * ty) | 0] - 0.02243294117647059 * src[(j + 8 * ty) | 0]
                    + 0.01635303529411765 * src[(j + 9 * ty) | 0] - 4.033613445378151e-8 * src[(j + 11 * ty) | 0]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.4967142237288136 * src[j]
                    + 0.14009025084745763 * src[(j + ty) | 0] - 0.00040329762711864407 * src[(j + 2 * ty) | 0]
                    - 0.0038164997578692492 * src[(j + 3 * ty) | 0] + 0.5021528949152543 * src[(j + 4 * ty) | 0]
                    - 0.1467801220338983 * src[(j + 5 * ty) | 0] - 0.0067796664406779665 * (src[(j + 6 * ty) | 0]
                    - src[(j + 10 * ty) | 0]) + 0.0029055806295399515 * src[(j + 7 * ty) | 0]
                    + 0.0011328813559322035 * src[(j + 8 * ty) | 0] - 0.00214744406779661 * src[(j + 9 * ty) | 0]
                    - 0.0009685075060532688 * src[(j + 11 * ty) | 0]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.062262362790697676 * src[j]
                    - 0.007542226356589147 * src[(j + ty) | 0] + 0.01203205953488372 * src[(j + 2 * ty) | 0]
                    + 0.000938934219269103 * src[(j + 3 * ty) | 0] + 0.5704410418604651 * src[(j + 4 * ty) | 0]
                    + 0.1899975069767442 * src[(j + 5 * ty) | 0] - 0.009302333023255813 * (src[(j + 6 * ty) | 0]
                    + src[(j + 10 * ty) | 0]) - 0.003986710963455149 * (src[(j + 7 * ty) | 0] - src[(j + 11 * ty) | 0])
                    + 0.5383329488372093 * src[(j + 8 * ty) | 0] - 0.20070016744186048 * src[(j + 9 * ty) | 0]
                    - 0.046511627906976744 * src[(j + 12 * ty) | 0] + 0.0031007751937984496 * src[(j + 13 * ty) | 0]
                    + 0.009302325581395349 * src[(j + 14 * ty) | 0] - 0.00132890365448505 * src[(j + 15 * ty) | 0]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.00585185306122449 * src[j]
                    + 0.002312968707482993 * src[(j + ty) | 0] - 0.0009168587755102041 * src[(j + 2 * ty) | 0]
                    + 0.0001309854227405248 * src[(j + 3 * ty) | 0] - 0.03554174693877551 * src[(j + 4 * ty) | 0]
                    - 0.00010262857142857143 * src[(j + 5 * ty) | 0] + 0.008163271836734693 * (src[(j + 6 * ty) | 0]
                    - src[(j + 10 * ty) | 0]) + 0.0011661760932944606 * src[(j + 7 * ty) | 0]
                    + 0.5515976816326531 * src[(j + 8 * ty) | 0] + 0.17404705306122448 * src[(j + 9 * ty) | 0]
                    - 0.003498542274052478 * (src[(j + 11 * ty) | 0] - src[(j + 15 * ty) | 0])
                    + 0.5306122448979592 * src[(j + 12 * ty) | 0] - 0.17142857142857143 * src[(j + 13 * ty) | 0]
                    - 0.00816326530612245 * (src[(j + 14 * ty) | 0] - src[(j + 18 * ty) | 0])
                    - 0.04081632653061224 * src[(j + 16 * ty) | 0] + 0.0027210884353741495 * src[(j + 17 * ty) | 0]
                    - 0.0011661807580174927 * src[(j + 19 * ty) | 0]);
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.004732533333333334 * src[j]
                    + 0.00022552222222222223 * src[(j + ty) | 0] - 0.00456346 * src[(j + 2 * ty) | 0]
                    + 0.0006519285714285714 * src[(j + 3 * ty) | 0] - 0.0076058 * src[(j + 4 * ty) | 0]
                    + 0.0017465 * src[(j + 5 * ty) | 0] - 0.0387934 * src[(j + 8 * ty) | 0]
                    - 0.0010312666666666666 * src[(j + 9 * ty) | 0] + 0.00833334 * src[(j + 10 * ty) | 0]
                    + 0.0011904714285714286 * src[(j + 11 * ty) | 0] + 0.5416666666666666 * (src[(j + 12 * ty) | 0]
                    + src[(j + 16 * ty) | 0]) + 0.175 * (src[(j + 13 * ty) | 0] - src[(j + 17 * ty) | 0])
                    - 0.008333333333333333 * (src[(j + 14 * ty) | 0] + src[(j + 18 * ty) | 0] - src[(j + 22 * ty) | 0])
                    - 0.0035714285714285713 * (src[(j + 15 * ty) | 0] - src[(j + 19 * ty) | 0])
                    - 0.041666666666666664 * src[(j + 20 * ty) | 0] + 0.002777777777777778 * src[(j + 21 * ty) | 0]
                    - 0.0011904761904761906 * src[(j + 23 * ty) | 0]);
            }
        }
        for (let y = Math.max(y0, 5); y < Math.min(y1, ny - 5); y++) {
            const row = z * sz + y * sy;
            const sourceRow = z * tz + 4 * y * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.041666666666666664 * (src[(j - 8 * ty) | 0]
                    + src[(j + 4 * ty) | 0]) - 0.002777777777777778 * (src[(j - 7 * ty) | 0] - src[(j + 5 * ty) | 0])
                    + 0.008333333333333333 * (src[(j - 6 * ty) | 0] - src[(j - 2 * ty) | 0] - src[(j + 2 * ty) | 0]
                        + src[(j + 6 * ty) | 0]) + 0.0011904761904761906 * (src[(j - 5 * ty) | 0] - src[(j + 7 * ty) | 0])
                    + 0.5416666666666666 * (src[(j - 4 * ty) | 0] + src[j]) + 0.175 * (src[(j - 3 * ty) | 0]
                    - src[(j + ty) | 0]) - 0.0035714285714285713 * (src[(j - ty) | 0] - src[(j + 3 * ty) | 0]));
            }
        }
        if (y0 <= ny - 5 && ny - 5 < y1) {
            const row = z * sz + (ny - 5) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.0006519285714285714 * src[j]
                    - 0.00456346 * src[(j - ty) | 0] - 0.00022552222222222223 * src[(j - 2 * ty) | 0]
                    + 0.004732533333333334 * src[(j - 3 * ty) | 0] - 0.0017465 * src[(j - 6 * ty) | 0]
                    - 0.0076058 * src[(j - 7 * ty) | 0] - 0.0011904714285714286 * src[(j - 8 * ty) | 0]
                    + 0.00833334 * src[(j - 9 * ty) | 0] + 0.0010312666666666666 * src[(j - 10 * ty) | 0]
                    - 0.0387934 * src[(j - 11 * ty) | 0] + 0.0035714285714285713 * (src[(j - 12 * ty) | 0]
                    - src[(j - 16 * ty) | 0]) - 0.008333333333333333 * (src[(j - 13 * ty) | 0] + src[(j - 17 * ty) | 0]
                    - src[(j - 21 * ty) | 0]) - 0.175 * (src[(j - 14 * ty) | 0] - src[(j - 18 * ty) | 0])
                    + 0.5416666666666666 * (src[(j - 15 * ty) | 0] + src[(j - 19 * ty) | 0])
                    + 0.0011904761904761906 * src[(j - 20 * ty) | 0] - 0.002777777777777778 * src[(j - 22 * ty) | 0]
                    - 0.041666666666666664 * src[(j - 23 * ty) | 0]);
            }
        }
        if (y0 <= ny - 4 && ny - 4 < y1) {
            const row = z * sz + (ny - 4) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.0001309854227405248 * src[j]
                    - 0.0009168587755102041 * src[(j - ty) | 0] - 0.002312968707482993 * src[(j - 2 * ty) | 0]
                    - 0.00585185306122449 * src[(j - 3 * ty) | 0] - 0.0011661760932944606 * src[(j - 4 * ty) | 0]
                    + 0.008163271836734693 * (src[(j - 5 * ty) | 0] - src[(j - 9 * ty) | 0])
                    + 0.00010262857142857143 * src[(j - 6 * ty) | 0] - 0.03554174693877551 * src[(j - 7 * ty) | 0]
                    + 0.003498542274052478 * (src[(j - 8 * ty) | 0] - src[(j - 12 * ty) | 0])
                    - 0.17404705306122448 * src[(j - 10 * ty) | 0] + 0.5515976816326531 * src[(j - 11 * ty) | 0]
                    - 0.00816326530612245 * (src[(j - 13 * ty) | 0] - src[(j - 17 * ty) | 0])
                    + 0.17142857142857143 * src[(j - 14 * ty) | 0] + 0.5306122448979592 * src[(j - 15 * ty) | 0]
                    + 0.0011661807580174927 * src[(j - 16 * ty) | 0] - 0.0027210884353741495 * src[(j - 18 * ty) | 0]
                    - 0.04081632653061224 * src[(j - 19 * ty) | 0]);
            }
        }
        if (y0 <= ny - 3 && ny - 3 < y1) {
            const row = z * sz + (ny - 3) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.000938934219269103 * src[j]
                    + 0.01203205953488372 * src[(j - ty) | 0] + 0.007542226356589147 * src[(j - 2 * ty) | 0]
                    - 0.062262362790697676 * src[(j - 3 * ty) | 0] + 0.003986710963455149 * (src[(j - 4 * ty) | 0]
                    - src[(j - 8 * ty) | 0]) - 0.009302333023255813 * (src[(j - 5 * ty) | 0] + src[(j - 9 * ty) | 0])
                    - 0.1899975069767442 * src[(j - 6 * ty) | 0] + 0.5704410418604651 * src[(j - 7 * ty) | 0]
                    + 0.20070016744186048 * src[(j - 10 * ty) | 0] + 0.5383329488372093 * src[(j - 11 * ty) | 0]
                    + 0.00132890365448505 * src[(j - 12 * ty) | 0] + 0.009302325581395349 * src[(j - 13 * ty) | 0]
                    - 0.0031007751937984496 * src[(j - 14 * ty) | 0] - 0.046511627906976744 * src[(j - 15 * ty) | 0]);
            }
        }
        if (y0 <= ny - 2 && ny - 2 < y1) {
            const row = z * sz + (ny - 2) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.0038164997578692492 * src[j]
                    - 0.00040329762711864407 * src[(j - ty) | 0] - 0.14009025084745763 * src[(j - 2 * ty) | 0]
                    + 0.4967142237288136 * src[(j - 3 * ty) | 0] - 0.0029055806295399515 * src[(j - 4 * ty) | 0]
                    - 0.0067796664406779665 * (src[(j - 5 * ty) | 0] - src[(j - 9 * ty) | 0])
                    + 0.1467801220338983 * src[(j - 6 * ty) | 0] + 0.5021528949152543 * src[(j - 7 * ty) | 0]
                    + 0.0009685075060532688 * src[(j - 8 * ty) | 0] + 0.00214744406779661 * src[(j - 10 * ty) | 0]
                    + 0.0011328813559322035 * src[(j - 11 * ty) | 0]);
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.00865226218487395 * src[j]
                    - 0.013506578823529411 * src[(j - ty) | 0] + 0.47442174117647057 * src[(j - 2 * ty) | 0]
                    + 1.2606306823529412 * src[(j - 3 * ty) | 0] + 0.0033613714285714285 * src[(j - 4 * ty) | 0]
                    + 0.023529430588235294 * src[(j - 5 * ty) | 0] - 0.02419595294117647 * src[(j - 6 * ty) | 0]
                    - 0.23819774117647058 * src[(j - 7 * ty) | 0] + 4.033613445378151e-8 * src[(j - 8 * ty) | 0]
                    - 0.01635303529411765 * src[(j - 10 * ty) | 0] - 0.02243294117647059 * src[(j - 11 * ty) | 0]);
            }
        }
    }
}
export const classic4Glue = {
    abi: 1,
    minPoints: 10,
    source: "Derived by byparts",
    exactDegree: { "forward": 1, "adjoint": 1, "interior": 3 },
    kind: "glue",
    order: 4,
    norm: [0.3541666666666667, 1.2291666666666667, 0.8958333333333334, 1.0208333333333333],
    boundaryRows: [
        [0.44647336666666665, 0.6105445666666667, -0.0557767, -0.0059737666666666665, 0.004732533333333334],
        [-0.5040731, 0.5165828, -0.020269733333333335, 0.007083466666666666, 0.0006765666666666666],
        [-0.0239179, -0.0024786, 0.0538936, -0.0046798, -0.0228173],
        [0.0214504, -0.0328378, 0.0058879, 0.000936, 0.0045635],
        [-0.0843617, 0.6172296, 0.5110201, -0.0362822, -0.0076058],
        [0.0257082, -0.5412517, 0.5106183, -0.0003143, 0.0052395],
        [0.0416667, -0.0416667, -0.0416667, 0.0416667],
        [-0.0083334, 0.0250001, -0.025, 0.0083333],
        [-0.007945, 0.0013925, 0.4822566, 0.5630893, -0.0387934],
        [0.0173751, -0.0079187, -0.5393817, 0.5330191, -0.0030938],
        [0, 0.0416667, -0.0416667, -0.0416667, 0.0416667],
        [-1e-7, -0.0083332, 0.025, -0.025, 0.0083333]
    ],
    interior: [
        [-0.041666666666666664, 0.5416666666666666, 0.5416666666666666, -0.041666666666666664],
        [0.008333333333333333, -0.525, 0.525, -0.008333333333333333],
        [0.041666666666666664, -0.041666666666666664, -0.041666666666666664, 0.041666666666666664],
        [-0.008333333333333333, 0.025, -0.025, 0.008333333333333333]
    ],
    kernels: {
        forwardX: { parameters: ["dest", "src", "alpha", "beta", "ns", "nx", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: forwardX },
        forwardY: { parameters: ["dest", "src", "alpha", "beta", "ns", "ny", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: forwardY },
        adjointX: { parameters: ["dest", "src", "alpha", "beta", "ns", "nx", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: adjointX },
        adjointY: { parameters: ["dest", "src", "alpha", "beta", "ns", "ny", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: adjointY },
    },
    wasm: "AGFzbQEAAAABFAFgEH9/fHx/f39/f39/f39/f38AAhYBB2J5cGFydHMGbWVtb3J5AgMAgIAEAwUEAAAAAActBAhmb3J3YXJkWAAACGZvcndhcmRZAAEIYWRqb2ludFgAAghhZGpvaW50WQADCqjDAgTqLgQCfwF7Bn8CeyAC/RQhGSAD/RQhGiAOIRMgEyAPSARAA0AgDCEUIBQgDUgEQANAIBMgB2wgFCAGbGohFSATIAlsIBQgCGxqIRZBACALSEEAIApISwRAIAEgFkEIbGohFyAAIBVBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRAuTFwcFk9w/IBcrAwCiRLKuUsKUieM/IBcrAwiioER+8sF8w46sPyAXKwMQoqFESu55x/J3eD8gFysDGKKhRHRmTb5rYnM/IBcrAyCioKKgOQMAC0EBIAtIQQEgCkhLBEAgASAWQQhsaiEXIAAgFUEBakEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJEBmPp6F0h4L8gFysDAKJEr6L1ptiH4D8gFysDCKKgRNWsD8eWwZQ/IBcrAxCioURUa8+ajQN9PyAXKwMYoqBEY5p72nMrRj8gFysDIKKgoqA5AwALQQIgC0hBAiAKSEsEQCABIBZBCGxqIRcgACAVQQJqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkQy7ycZ732YvyAXKwMAokQGYRM+AE5kPyAXKwMIoqFE0mrtIvGXqz8gFysDEKKgRHKoOj8gK3M/IBcrAxiioUQ00CEVa12XPyAXKwMgoqGioDkDAAtBAyALSEEDIApISwRAIAEgFkEIbGohFyAAIBVBA2pBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRAbJ8fkX95U/IBcrAwCiRFwqJbod0KA/IBcrAwiioUS+6hIf6R14PyAXKwMQoqBERpbMsbyrTj8gFysDGKKgREKxFTQtsXI/IBcrAyCioKKgOQMAC0EEIAtIQQQgCkhLBEAgASAWQQhsaiEXIAAgFUEEakEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJEWfOIdrqYtb8gFysDAKJE8fBDSljA4z8gFysDCKKgRCMoI9NGWuA/IBcrAxCioES6ltqclJOiPyAXKwMYoqFEhZ4oZEInfz8gFysDIKKhoqA5AwALQQUgC0hBBSAKSEsEQCABIBZBCGxqIRcgACAVQQVqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkSMw/QYQFOaPyAXKwMAokTf8MwV71HhPyAXKwMIoqFE2KZnMPxW4D8gFysDEKKgRMAonDgUmTQ/IBcrAxiioUS3t1uSA3Z1PyAXKwMgoqCioDkDAAtBBiALSEEGIApISwRAIAEgFkEIbGohFyAAIBVBBmpBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRMgbqnNWVaU/IBcrAwAgFysDCKEgFysDEKEgFysDGKCioqA5AwALQQcgC0hBByAKSEsEQCABIBZBCGxqIRcgACAVQQdqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkSlRLcDGhGBvyAXKwMAokRJQJZPoJmZPyAXKwMIoqBEmpmZmZmZmT8gFysDEKKhREf3vZcMEYE/IBcrAxiioKKgOQMAC0EIIAtIQQggCkhLBEAgASAWQQhsaiEXIAAgFUEIakEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJETHFV2XdFgL8gFysDAKJEqmVrfZHQVj8gFysDCKKgRAnuUclK3d4/IBcrAxCioETzRwfa0wTiPyAXKwMYoqBEU+6ZgLrcoz8gFysDIKKhoqA5AwALQQkgC0hBCSAKSEsEQCABIBZBCGxqIRcgACAVQQlqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkRHFQ85x8qRPyAXKwMAokRg9TbsrTeAPyAXKwMIoqFEwfIxaZ1C4T8gFysDEKKhRFqWVBJ+DuE/IBcrAxiioESubUA6K1hpPyAXKwMgoqGioDkDAAtBCiALSEEKIApISwRAIAEgFkEBakEIbGohFyAAIBVBCmpBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRMgbqnNWVaU/IBcrAwAgFysDCKEgFysDEKEgFysDGKCioqA5AwALQQsgC0hBCyAKSEsEQCABIBZBCGxqIRcgACAVQQtqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkRIr7ya8td6viAXKwMAokTpqcQr/xCBPyAXKwMIoqFEmpmZmZmZmT8gFysDECAXKwMYoaKgREf3vZcMEYE/IBcrAyCioKKgOQMACyABIBZBDCAKIApBDEgbQQNqQQRtakEBa0EIbGohFyAAIBVBBEEMIAogCkEMSBtBA2pBBG1sakEIbGohGEEAIRBBACAVIAsgBUEMayALIAVBDGtIG2ogFUEEQQwgCiAKQQxIG0EDakEEbWxqa0EDakEEbSAVIAsgBUEMayALIAVBDGtIG2ogFUEEQQwgCiAKQQxIG0EDakEEbWxqa0EDakEEbUEASBtBCGwhESARIBBrQRBPBEADQCADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAaIBggEEEEbGogGCAQQQRsav1dAwD9VwMgAf3yAQsgGf0MVVVVVVVVpb9VVVVVVVWlvyAXIBBq/QAEACAXIBBq/QAEGP3wAf3yAf0MVVVVVVVV4T9VVVVVVVXhPyAXIBBq/QAECCAXIBBq/QAEEP3wAf3yAf3wAf3yAf3wASESIBggEEEEbGogEv1bAwAAIBggEEEEbGogEv1bAyABIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAYIBBBBGxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCAQQQRsaisDAKILIAJEVVVVVVVVpb8gFyAQaisDACAXIBBqKwMYoKJEVVVVVVVV4T8gFyAQaisDCCAXIBBqKwMQoKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLIAEgFkEMIAogCkEMSBtBAmpBBG1qQQFrQQhsaiEXIAAgFUEEQQwgCiAKQQxIG0ECakEEbWxBAWpqQQhsaiEYQQAhEEEAIBUgCyAFQQxrIAsgBUEMa0gbaiAVQQRBDCAKIApBDEgbQQJqQQRtbEEBamprQQNqQQRtIBUgCyAFQQxrIAsgBUEMa0gbaiAVQQRBDCAKIApBDEgbQQJqQQRtbEEBamprQQNqQQRtQQBIG0EIbCERIBEgEGtBEE8EQANAIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBogGCAQQQRsaiAYIBBBBGxq/V0DAP1XAyAB/fIBCyAZ/QwRERERERGBPxEREREREYE/IBcgEGr9AAQAIBcgEGr9AAQY/fEB/fIB/QzNzMzMzMzgP83MzMzMzOA/IBcgEGr9AAQIIBcgEGr9AAQQ/fEB/fIB/fEB/fIB/fABIRIgGCAQQQRsaiAS/VsDAAAgGCAQQQRsaiAS/VsDIAEgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBggEEEEbGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYIBBBBGxqKwMAogsgAkQRERERERGBPyAXIBBqKwMAIBcgEGorAxihokTNzMzMzMzgPyAXIBBqKwMIIBcgEGorAxChoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsgASAWQQwgCiAKQQxIG0EBakEEbWpBAWtBCGxqIRcgACAVQQRBDCAKIApBDEgbQQFqQQRtbEECampBCGxqIRhBACEQQQAgFSALIAVBDGsgCyAFQQxrSBtqIBVBBEEMIAogCkEMSBtBAWpBBG1sQQJqamtBA2pBBG0gFSALIAVBDGsgCyAFQQxrSBtqIBVBBEEMIAogCkEMSBtBAWpBBG1sQQJqamtBA2pBBG1BAEgbQQhsIREgESAQa0EQTwRAA0AgA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGiAYIBBBBGxqIBggEEEEbGr9XQMA/VcDIAH98gELIBn9DFVVVVVVVaU/VVVVVVVVpT8gFyAQav0ABAAgFyAQav0ABAj98QEgFyAQav0ABBD98QEgFyAQav0ABBj98AH98gH98gH98AEhEiAYIBBBBGxqIBL9WwMAACAYIBBBBGxqIBL9WwMgASAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgGCAQQQRsaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBggEEEEbGorAwCiCyACRFVVVVVVVaU/IBcgEGorAwAgFyAQaisDCKEgFyAQaisDEKEgFyAQaisDGKCioqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLIAEgFkEMIAogCkEMSBtBBG1qQQFrQQhsaiEXIAAgFUEEQQwgCiAKQQxIG0EEbWxBA2pqQQhsaiEYQQAhEEEAIBUgCyAFQQxrIAsgBUEMa0gbaiAVQQRBDCAKIApBDEgbQQRtbEEDamprQQNqQQRtIBUgCyAFQQxrIAsgBUEMa0gbaiAVQQRBDCAKIApBDEgbQQRtbEEDamprQQNqQQRtQQBIG0EIbCERIBEgEGtBEE8EQANAIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBogGCAQQQRsaiAYIBBBBGxq/V0DAP1XAyAB/fIBCyAZ/QwRERERERGBvxEREREREYG/IBcgEGr9AAQAIBcgEGr9AAQY/fEB/fIB/QyamZmZmZmZP5qZmZmZmZk/IBcgEGr9AAQIIBcgEGr9AAQQ/fEB/fIB/fAB/fIB/fABIRIgGCAQQQRsaiAS/VsDAAAgGCAQQQRsaiAS/VsDIAEgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBggEEEEbGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYIBBBBGxqKwMAogsgAkQRERERERGBvyAXIBBqKwMAIBcgEGorAxihokSamZmZmZmZPyAXIBBqKwMIIBcgEGorAxChoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsgBUEMayALSCAFQQxrIApISwRAIAAgFSAFQQxrakEIbGohFyABIBYgBEEBa2pBBGtBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRExxVdl3RYC/IBgrAyCiRKpla32R0FY/IBgrAxiioEQJ7lHJSt3ePyAYKwMQoqBE80cH2tME4j8gGCsDCKKgRFPumYC63KM/IBgrAwCioaKgOQMACyAFQQtrIAtIIAVBC2sgCkhLBEAgACAVIAVBC2tqQQhsaiEXIAEgFiAEQQFrakEEa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJERxUPOcfKkb8gGCsDIKJEYPU27K03gD8gGCsDGKKgRMHyMWmdQuE/IBgrAxCioERallQSfg7hPyAYKwMIoqFErm1AOitYaT8gGCsDAKKgoqA5AwALIAVBCmsgC0ggBUEKayAKSEsEQCAAIBUgBUEKa2pBCGxqIRcgASAWIARBAWtqQQRrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkTIG6pzVlWlPyAYKwMYIBgrAxChIBgrAwihIBgrAwCgoqKgOQMACyAFQQlrIAtIIAVBCWsgCkhLBEAgACAVIAVBCWtqQQhsaiEXIAEgFiAEQQFrakEEa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJESK+8mvLXej4gGCsDIKJE6anEK/8QgT8gGCsDGKKgRJqZmZmZmZk/IBgrAxAgGCsDCKGioURH972XDBGBPyAYKwMAoqGioDkDAAsgBUEIayALSCAFQQhrIApISwRAIAAgFSAFQQhrakEIbGohFyABIBYgBEEBa2pBBGtBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRFnziHa6mLW/IBgrAyCiRPHwQ0pYwOM/IBgrAxiioEQjKCPTRlrgPyAYKwMQoqBEupbanJSToj8gGCsDCKKhRIWeKGRCJ38/IBgrAwCioaKgOQMACyAFQQdrIAtIIAVBB2sgCkhLBEAgACAVIAVBB2tqQQhsaiEXIAEgFiAEQQFrakEEa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEjMP0GEBTmr8gGCsDIKJE3/DMFe9R4T8gGCsDGKKgRNimZzD8VuA/IBgrAxCioUTAKJw4FJk0PyAYKwMIoqBEt7dbkgN2dT8gGCsDAKKhoqA5AwALIAVBBmsgC0ggBUEGayAKSEsEQCAAIBUgBUEGa2pBCGxqIRcgASAWIARBAWtqQQNrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkTIG6pzVlWlPyAYKwMYIBgrAxChIBgrAwihIBgrAwCgoqKgOQMACyAFQQVrIAtIIAVBBWsgCkhLBEAgACAVIAVBBWtqQQhsaiEXIAEgFiAEQQFrakEDa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEpUS3AxoRgT8gGCsDGKJESUCWT6CZmT8gGCsDEKKhRJqZmZmZmZk/IBgrAwiioERH972XDBGBPyAYKwMAoqGioDkDAAsgBUEEayALSCAFQQRrIApISwRAIAAgFSAFQQRrakEIbGohFyABIBYgBEEBa2pBBGtBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRAuTFwcFk9w/IBgrAyCiRLKuUsKUieM/IBgrAxiioER+8sF8w46sPyAYKwMQoqFESu55x/J3eD8gGCsDCKKhRHRmTb5rYnM/IBgrAwCioKKgOQMACyAFQQNrIAtIIAVBA2sgCkhLBEAgACAVIAVBA2tqQQhsaiEXIAEgFiAEQQFrakEEa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEBmPp6F0h4D8gGCsDIKJEr6L1ptiH4D8gGCsDGKKhRNWsD8eWwZQ/IBgrAxCioERUa8+ajQN9PyAYKwMIoqFEY5p72nMrRj8gGCsDAKKhoqA5AwALIAVBAmsgC0ggBUECayAKSEsEQCAAIBUgBUECa2pBCGxqIRcgASAWIARBAWtqQQRrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkQy7ycZ732YvyAYKwMgokQGYRM+AE5kPyAYKwMYoqFE0mrtIvGXqz8gGCsDEKKgRHKoOj8gK3M/IBgrAwiioUQ00CEVa12XPyAYKwMAoqGioDkDAAsgBUEBayALSCAFQQFrIApISwRAIAAgFSAFQQFrakEIbGohFyABIBYgBEEBa2pBBGtBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRAbJ8fkX95W/IBgrAyCiRFwqJbod0KA/IBgrAxiioES+6hIf6R14PyAYKwMQoqFERpbMsbyrTj8gGCsDCKKhREKxFTQtsXI/IBgrAwCioaKgOQMACyAUQQFqIRQgFCANSA0ACwsgE0EBaiETIBMgD0gNAAsLC79+BAJ/AXsKfwJ7IAL9FCEdIAP9FCEeIA4hEyATIA9IBEADQEEAIA1IQQAgDEhLBEAgEyAHbCEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBAiAIbGpBCGxqIRogASAVIApqQQMgCGxqQQhsaiEbIAEgFSAKakEEIAhsakEIbGohHEEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAeIBcgEGr9AAQA/fIBCyAd/QwLkxcHBZPcPwuTFwcFk9w/IBggEGr9AAQA/fIB/QyyrlLClInjP7KuUsKUieM/IBkgEGr9AAQA/fIB/fAB/Qx+8sF8w46sP37ywXzDjqw/IBogEGr9AAQA/fIB/fEB/QxK7nnH8nd4P0ruecfyd3g/IBsgEGr9AAQA/fIB/fEB/Qx0Zk2+a2JzP3RmTb5rYnM/IBwgEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRAuTFwcFk9w/IBggEGorAwCiRLKuUsKUieM/IBkgEGorAwCioER+8sF8w46sPyAaIBBqKwMAoqFESu55x/J3eD8gGyAQaisDAKKhRHRmTb5rYnM/IBwgEGorAwCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBASANSEEBIAxISwRAIBMgB2wgBmohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRkgASAVIApqQQIgCGxqQQhsaiEaIAEgFSAKakEDIAhsakEIbGohGyABIBUgCmpBBCAIbGpBCGxqIRxBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHiAXIBBq/QAEAP3yAQsgHf0MBmPp6F0h4L8GY+noXSHgvyAYIBBq/QAEAP3yAf0Mr6L1ptiH4D+vovWm2IfgPyAZIBBq/QAEAP3yAf3wAf0M1awPx5bBlD/VrA/HlsGUPyAaIBBq/QAEAP3yAf3xAf0MVGvPmo0DfT9Ua8+ajQN9PyAbIBBq/QAEAP3yAf3wAf0MY5p72nMrRj9jmnvacytGPyAcIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQGY+noXSHgvyAYIBBqKwMAokSvovWm2IfgPyAZIBBqKwMAoqBE1awPx5bBlD8gGiAQaisDAKKhRFRrz5qNA30/IBsgEGorAwCioERjmnvacytGPyAcIBBqKwMAoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQQIgDUhBAiAMSEsEQCATIAdsQQIgBmxqIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZIAEgFSAKakECIAhsakEIbGohGiABIBUgCmpBAyAIbGpBCGxqIRsgASAVIApqQQQgCGxqQQhsaiEcQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB4gFyAQav0ABAD98gELIB39DDLvJxnvfZi/Mu8nGe99mL8gGCAQav0ABAD98gH9DAZhEz4ATmQ/BmETPgBOZD8gGSAQav0ABAD98gH98QH9DNJq7SLxl6s/0mrtIvGXqz8gGiAQav0ABAD98gH98AH9DHKoOj8gK3M/cqg6PyArcz8gGyAQav0ABAD98gH98QH9DDTQIRVrXZc/NNAhFWtdlz8gHCAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEMu8nGe99mL8gGCAQaisDAKJEBmETPgBOZD8gGSAQaisDAKKhRNJq7SLxl6s/IBogEGorAwCioERyqDo/ICtzPyAbIBBqKwMAoqFENNAhFWtdlz8gHCAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0EDIA1IQQMgDEhLBEAgEyAHbEEDIAZsaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBAiAIbGpBCGxqIRogASAVIApqQQMgCGxqQQhsaiEbIAEgFSAKakEEIAhsakEIbGohHEEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAeIBcgEGr9AAQA/fIBCyAd/QwGyfH5F/eVPwbJ8fkX95U/IBggEGr9AAQA/fIB/QxcKiW6HdCgP1wqJbod0KA/IBkgEGr9AAQA/fIB/fEB/Qy+6hIf6R14P77qEh/pHXg/IBogEGr9AAQA/fIB/fAB/QxGlsyxvKtOP0aWzLG8q04/IBsgEGr9AAQA/fIB/fAB/QxCsRU0LbFyP0KxFTQtsXI/IBwgEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRAbJ8fkX95U/IBggEGorAwCiRFwqJbod0KA/IBkgEGorAwCioUS+6hIf6R14PyAaIBBqKwMAoqBERpbMsbyrTj8gGyAQaisDAKKgREKxFTQtsXI/IBwgEGorAwCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBBCANSEEEIAxISwRAIBMgB2xBBCAGbGohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRkgASAVIApqQQIgCGxqQQhsaiEaIAEgFSAKakEDIAhsakEIbGohGyABIBUgCmpBBCAIbGpBCGxqIRxBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHiAXIBBq/QAEAP3yAQsgHf0MWfOIdrqYtb9Z84h2upi1vyAYIBBq/QAEAP3yAf0M8fBDSljA4z/x8ENKWMDjPyAZIBBq/QAEAP3yAf3wAf0MIygj00Za4D8jKCPTRlrgPyAaIBBq/QAEAP3yAf3wAf0MupbanJSToj+6ltqclJOiPyAbIBBq/QAEAP3yAf3xAf0MhZ4oZEInfz+FnihkQid/PyAcIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkRZ84h2upi1vyAYIBBqKwMAokTx8ENKWMDjPyAZIBBqKwMAoqBEIygj00Za4D8gGiAQaisDAKKgRLqW2pyUk6I/IBsgEGorAwCioUSFnihkQid/PyAcIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQQUgDUhBBSAMSEsEQCATIAdsQQUgBmxqIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZIAEgFSAKakECIAhsakEIbGohGiABIBUgCmpBAyAIbGpBCGxqIRsgASAVIApqQQQgCGxqQQhsaiEcQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB4gFyAQav0ABAD98gELIB39DIzD9BhAU5o/jMP0GEBTmj8gGCAQav0ABAD98gH9DN/wzBXvUeE/3/DMFe9R4T8gGSAQav0ABAD98gH98QH9DNimZzD8VuA/2KZnMPxW4D8gGiAQav0ABAD98gH98AH9DMAonDgUmTQ/wCicOBSZND8gGyAQav0ABAD98gH98QH9DLe3W5IDdnU/t7dbkgN2dT8gHCAQav0ABAD98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEjMP0GEBTmj8gGCAQaisDAKJE3/DMFe9R4T8gGSAQaisDAKKhRNimZzD8VuA/IBogEGorAwCioETAKJw4FJk0PyAbIBBqKwMAoqFEt7dbkgN2dT8gHCAQaisDAKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0EGIA1IQQYgDEhLBEAgEyAHbEEGIAZsaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBAiAIbGpBCGxqIRogASAVIApqQQMgCGxqQQhsaiEbQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB4gFyAQav0ABAD98gELIB39DMgbqnNWVaU/yBuqc1ZVpT8gGCAQav0ABAAgGSAQav0ABAD98QEgGiAQav0ABAD98QEgGyAQav0ABAD98AH98gH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEyBuqc1ZVpT8gGCAQaisDACAZIBBqKwMAoSAaIBBqKwMAoSAbIBBqKwMAoKKioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQQcgDUhBByAMSEsEQCATIAdsQQcgBmxqIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZIAEgFSAKakECIAhsakEIbGohGiABIBUgCmpBAyAIbGpBCGxqIRtBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHiAXIBBq/QAEAP3yAQsgHf0MpUS3AxoRgb+lRLcDGhGBvyAYIBBq/QAEAP3yAf0MSUCWT6CZmT9JQJZPoJmZPyAZIBBq/QAEAP3yAf3wAf0MmpmZmZmZmT+amZmZmZmZPyAaIBBq/QAEAP3yAf3xAf0MR/e9lwwRgT9H972XDBGBPyAbIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkSlRLcDGhGBvyAYIBBqKwMAokRJQJZPoJmZPyAZIBBqKwMAoqBEmpmZmZmZmT8gGiAQaisDAKKhREf3vZcMEYE/IBsgEGorAwCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBCCANSEEIIAxISwRAIBMgB2xBCCAGbGohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRkgASAVIApqQQIgCGxqQQhsaiEaIAEgFSAKakEDIAhsakEIbGohGyABIBUgCmpBBCAIbGpBCGxqIRxBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHiAXIBBq/QAEAP3yAQsgHf0MTHFV2XdFgL9McVXZd0WAvyAYIBBq/QAEAP3yAf0MqmVrfZHQVj+qZWt9kdBWPyAZIBBq/QAEAP3yAf3wAf0MCe5RyUrd3j8J7lHJSt3ePyAaIBBq/QAEAP3yAf3wAf0M80cH2tME4j/zRwfa0wTiPyAbIBBq/QAEAP3yAf3wAf0MU+6ZgLrcoz9T7pmAutyjPyAcIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkRMcVXZd0WAvyAYIBBqKwMAokSqZWt9kdBWPyAZIBBqKwMAoqBECe5RyUrd3j8gGiAQaisDAKKgRPNHB9rTBOI/IBsgEGorAwCioERT7pmAutyjPyAcIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQQkgDUhBCSAMSEsEQCATIAdsQQkgBmxqIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZIAEgFSAKakECIAhsakEIbGohGiABIBUgCmpBAyAIbGpBCGxqIRsgASAVIApqQQQgCGxqQQhsaiEcQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB4gFyAQav0ABAD98gELIB39DEcVDznHypE/RxUPOcfKkT8gGCAQav0ABAD98gH9DGD1NuytN4A/YPU27K03gD8gGSAQav0ABAD98gH98QH9DMHyMWmdQuE/wfIxaZ1C4T8gGiAQav0ABAD98gH98QH9DFqWVBJ+DuE/WpZUEn4O4T8gGyAQav0ABAD98gH98AH9DK5tQDorWGk/rm1AOitYaT8gHCAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJERxUPOcfKkT8gGCAQaisDAKJEYPU27K03gD8gGSAQaisDAKKhRMHyMWmdQuE/IBogEGorAwCioURallQSfg7hPyAbIBBqKwMAoqBErm1AOitYaT8gHCAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0EKIA1IQQogDEhLBEAgEyAHbEEKIAZsaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqIAhqQQhsaiEYIAEgFSAKakECIAhsakEIbGohGSABIBUgCmpBAyAIbGpBCGxqIRogASAVIApqQQQgCGxqQQhsaiEbQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB4gFyAQav0ABAD98gELIB39DMgbqnNWVaU/yBuqc1ZVpT8gGCAQav0ABAAgGSAQav0ABAD98QEgGiAQav0ABAD98QEgGyAQav0ABAD98AH98gH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEyBuqc1ZVpT8gGCAQaisDACAZIBBqKwMAoSAaIBBqKwMAoSAbIBBqKwMAoKKioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQQsgDUhBCyAMSEsEQCATIAdsQQsgBmxqIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZIAEgFSAKakECIAhsakEIbGohGiABIBUgCmpBAyAIbGpBCGxqIRsgASAVIApqQQQgCGxqQQhsaiEcQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB4gFyAQav0ABAD98gELIB39DEivvJry13q+SK+8mvLXer4gGCAQav0ABAD98gH9DOmpxCv/EIE/6anEK/8QgT8gGSAQav0ABAD98gH98QH9DJqZmZmZmZk/mpmZmZmZmT8gGiAQav0ABAAgGyAQav0ABAD98QH98gH98AH9DEf3vZcMEYE/R/e9lwwRgT8gHCAQav0ABAD98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJESK+8mvLXer4gGCAQaisDAKJE6anEK/8QgT8gGSAQaisDAKKhRJqZmZmZmZk/IBogEGorAwAgGyAQaisDAKGioERH972XDBGBPyAcIBBqKwMAoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQQwgDCAMQQxIG0EDakEEbSEWIBYgDSAFQQxrIA0gBUEMa0gbQQNqQQRtSARAA0AgEyAHbEEEIBZsIAZsaiEUIBMgCWwgFiAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQX8gCGxqQQhsaiEYIAEgFSAKakECIAhsakEIbGohGSABIBUgCmpBCGxqIRogASAVIApqIAhqQQhsaiEbQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB4gFyAQav0ABAD98gELIB39DFVVVVVVVaW/VVVVVVVVpb8gGCAQav0ABAAgGSAQav0ABAD98AH98gH9DFVVVVVVVeE/VVVVVVVV4T8gGiAQav0ABAAgGyAQav0ABAD98AH98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEVVVVVVVVpb8gGCAQaisDACAZIBBqKwMAoKJEVVVVVVVV4T8gGiAQaisDACAbIBBqKwMAoKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLIBZBAWohFiAWIA0gBUEMayANIAVBDGtIG0EDakEEbUgNAAsLQQwgDCAMQQxIG0ECakEEbSEWIBYgDSAFQQxrIA0gBUEMa0gbQQJqQQRtSARAA0AgEyAHbEEEIBZsQQFqIAZsaiEUIBMgCWwgFiAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQX8gCGxqQQhsaiEYIAEgFSAKakECIAhsakEIbGohGSABIBUgCmpBCGxqIRogASAVIApqIAhqQQhsaiEbQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB4gFyAQav0ABAD98gELIB39DBEREREREYE/ERERERERgT8gGCAQav0ABAAgGSAQav0ABAD98QH98gH9DM3MzMzMzOA/zczMzMzM4D8gGiAQav0ABAAgGyAQav0ABAD98QH98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEERERERERgT8gGCAQaisDACAZIBBqKwMAoaJEzczMzMzM4D8gGiAQaisDACAbIBBqKwMAoaKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLIBZBAWohFiAWIA0gBUEMayANIAVBDGtIG0ECakEEbUgNAAsLQQwgDCAMQQxIG0EBakEEbSEWIBYgDSAFQQxrIA0gBUEMa0gbQQFqQQRtSARAA0AgEyAHbEEEIBZsQQJqIAZsaiEUIBMgCWwgFiAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQX8gCGxqQQhsaiEYIAEgFSAKakEIbGohGSABIBUgCmogCGpBCGxqIRogASAVIApqQQIgCGxqQQhsaiEbQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB4gFyAQav0ABAD98gELIB39DFVVVVVVVaU/VVVVVVVVpT8gGCAQav0ABAAgGSAQav0ABAD98QEgGiAQav0ABAD98QEgGyAQav0ABAD98AH98gH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEVVVVVVVVpT8gGCAQaisDACAZIBBqKwMAoSAaIBBqKwMAoSAbIBBqKwMAoKKioDkDACAQQQhqIRAgESAQa0EITw0ACwsgFkEBaiEWIBYgDSAFQQxrIA0gBUEMa0gbQQFqQQRtSA0ACwtBDCAMIAxBDEgbQQRtIRYgFiANIAVBDGsgDSAFQQxrSBtBBG1IBEADQCATIAdsQQQgFmxBA2ogBmxqIRQgEyAJbCAWIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBfyAIbGpBCGxqIRggASAVIApqQQIgCGxqQQhsaiEZIAEgFSAKakEIbGohGiABIBUgCmogCGpBCGxqIRtBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHiAXIBBq/QAEAP3yAQsgHf0MERERERERgb8RERERERGBvyAYIBBq/QAEACAZIBBq/QAEAP3xAf3yAf0MmpmZmZmZmT+amZmZmZmZPyAaIBBq/QAEACAbIBBq/QAEAP3xAf3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQRERERERGBvyAYIBBqKwMAIBkgEGorAwChokSamZmZmZmZPyAaIBBqKwMAIBsgEGorAwChoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsgFkEBaiEWIBYgDSAFQQxrIA0gBUEMa0gbQQRtSA0ACwsgBUEMayANSCAFQQxrIAxISwRAIBMgB2wgBUEMayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRkgASAVIApqQX4gCGxqQQhsaiEaIAEgFSAKakF9IAhsakEIbGohGyABIBUgCmpBfCAIbGpBCGxqIRxBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHiAXIBBq/QAEAP3yAQsgHf0MTHFV2XdFgL9McVXZd0WAvyAYIBBq/QAEAP3yAf0MqmVrfZHQVj+qZWt9kdBWPyAZIBBq/QAEAP3yAf3wAf0MCe5RyUrd3j8J7lHJSt3ePyAaIBBq/QAEAP3yAf3wAf0M80cH2tME4j/zRwfa0wTiPyAbIBBq/QAEAP3yAf3wAf0MU+6ZgLrcoz9T7pmAutyjPyAcIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkRMcVXZd0WAvyAYIBBqKwMAokSqZWt9kdBWPyAZIBBqKwMAoqBECe5RyUrd3j8gGiAQaisDAKKgRPNHB9rTBOI/IBsgEGorAwCioERT7pmAutyjPyAcIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIAVBC2sgDUggBUELayAMSEsEQCATIAdsIAVBC2sgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF+IAhsakEIbGohGiABIBUgCmpBfSAIbGpBCGxqIRsgASAVIApqQXwgCGxqQQhsaiEcQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB4gFyAQav0ABAD98gELIB39DEcVDznHypG/RxUPOcfKkb8gGCAQav0ABAD98gH9DGD1NuytN4A/YPU27K03gD8gGSAQav0ABAD98gH98AH9DMHyMWmdQuE/wfIxaZ1C4T8gGiAQav0ABAD98gH98AH9DFqWVBJ+DuE/WpZUEn4O4T8gGyAQav0ABAD98gH98QH9DK5tQDorWGk/rm1AOitYaT8gHCAQav0ABAD98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJERxUPOcfKkb8gGCAQaisDAKJEYPU27K03gD8gGSAQaisDAKKgRMHyMWmdQuE/IBogEGorAwCioERallQSfg7hPyAbIBBqKwMAoqFErm1AOitYaT8gHCAQaisDAKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyAFQQprIA1IIAVBCmsgDEhLBEAgEyAHbCAFQQprIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQX8gCGxqQQhsaiEYIAEgFSAKakF+IAhsakEIbGohGSABIBUgCmpBfSAIbGpBCGxqIRogASAVIApqQXwgCGxqQQhsaiEbQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB4gFyAQav0ABAD98gELIB39DMgbqnNWVaU/yBuqc1ZVpT8gGCAQav0ABAAgGSAQav0ABAD98QEgGiAQav0ABAD98QEgGyAQav0ABAD98AH98gH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEyBuqc1ZVpT8gGCAQaisDACAZIBBqKwMAoSAaIBBqKwMAoSAbIBBqKwMAoKKioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIAVBCWsgDUggBUEJayAMSEsEQCATIAdsIAVBCWsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF+IAhsakEIbGohGiABIBUgCmpBfSAIbGpBCGxqIRsgASAVIApqQXwgCGxqQQhsaiEcQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB4gFyAQav0ABAD98gELIB39DEivvJry13o+SK+8mvLXej4gGCAQav0ABAD98gH9DOmpxCv/EIE/6anEK/8QgT8gGSAQav0ABAD98gH98AH9DJqZmZmZmZk/mpmZmZmZmT8gGiAQav0ABAAgGyAQav0ABAD98QH98gH98QH9DEf3vZcMEYE/R/e9lwwRgT8gHCAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJESK+8mvLXej4gGCAQaisDAKJE6anEK/8QgT8gGSAQaisDAKKgRJqZmZmZmZk/IBogEGorAwAgGyAQaisDAKGioURH972XDBGBPyAcIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIAVBCGsgDUggBUEIayAMSEsEQCATIAdsIAVBCGsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF+IAhsakEIbGohGiABIBUgCmpBfSAIbGpBCGxqIRsgASAVIApqQXwgCGxqQQhsaiEcQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB4gFyAQav0ABAD98gELIB39DFnziHa6mLW/WfOIdrqYtb8gGCAQav0ABAD98gH9DPHwQ0pYwOM/8fBDSljA4z8gGSAQav0ABAD98gH98AH9DCMoI9NGWuA/Iygj00Za4D8gGiAQav0ABAD98gH98AH9DLqW2pyUk6I/upbanJSToj8gGyAQav0ABAD98gH98QH9DIWeKGRCJ38/hZ4oZEInfz8gHCAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEWfOIdrqYtb8gGCAQaisDAKJE8fBDSljA4z8gGSAQaisDAKKgRCMoI9NGWuA/IBogEGorAwCioES6ltqclJOiPyAbIBBqKwMAoqFEhZ4oZEInfz8gHCAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyAFQQdrIA1IIAVBB2sgDEhLBEAgEyAHbCAFQQdrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakF/IAhsakEIbGohGSABIBUgCmpBfiAIbGpBCGxqIRogASAVIApqQX0gCGxqQQhsaiEbIAEgFSAKakF8IAhsakEIbGohHEEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAeIBcgEGr9AAQA/fIBCyAd/QyMw/QYQFOav4zD9BhAU5q/IBggEGr9AAQA/fIB/Qzf8MwV71HhP9/wzBXvUeE/IBkgEGr9AAQA/fIB/fAB/QzYpmcw/FbgP9imZzD8VuA/IBogEGr9AAQA/fIB/fEB/QzAKJw4FJk0P8AonDgUmTQ/IBsgEGr9AAQA/fIB/fAB/Qy3t1uSA3Z1P7e3W5IDdnU/IBwgEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRIzD9BhAU5q/IBggEGorAwCiRN/wzBXvUeE/IBkgEGorAwCioETYpmcw/FbgPyAaIBBqKwMAoqFEwCicOBSZND8gGyAQaisDAKKgRLe3W5IDdnU/IBwgEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgBUEGayANSCAFQQZrIAxISwRAIBMgB2wgBUEGayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRkgASAVIApqQX4gCGxqQQhsaiEaIAEgFSAKakF9IAhsakEIbGohG0EAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAeIBcgEGr9AAQA/fIBCyAd/QzIG6pzVlWlP8gbqnNWVaU/IBggEGr9AAQAIBkgEGr9AAQA/fEBIBogEGr9AAQA/fEBIBsgEGr9AAQA/fAB/fIB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRMgbqnNWVaU/IBggEGorAwAgGSAQaisDAKEgGiAQaisDAKEgGyAQaisDAKCioqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyAFQQVrIA1IIAVBBWsgDEhLBEAgEyAHbCAFQQVrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakF/IAhsakEIbGohGSABIBUgCmpBfiAIbGpBCGxqIRogASAVIApqQX0gCGxqQQhsaiEbQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB4gFyAQav0ABAD98gELIB39DKVEtwMaEYE/pUS3AxoRgT8gGCAQav0ABAD98gH9DElAlk+gmZk/SUCWT6CZmT8gGSAQav0ABAD98gH98QH9DJqZmZmZmZk/mpmZmZmZmT8gGiAQav0ABAD98gH98AH9DEf3vZcMEYE/R/e9lwwRgT8gGyAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEpUS3AxoRgT8gGCAQaisDAKJESUCWT6CZmT8gGSAQaisDAKKhRJqZmZmZmZk/IBogEGorAwCioERH972XDBGBPyAbIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIAVBBGsgDUggBUEEayAMSEsEQCATIAdsIAVBBGsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF+IAhsakEIbGohGiABIBUgCmpBfSAIbGpBCGxqIRsgASAVIApqQXwgCGxqQQhsaiEcQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB4gFyAQav0ABAD98gELIB39DAuTFwcFk9w/C5MXBwWT3D8gGCAQav0ABAD98gH9DLKuUsKUieM/sq5SwpSJ4z8gGSAQav0ABAD98gH98AH9DH7ywXzDjqw/fvLBfMOOrD8gGiAQav0ABAD98gH98QH9DEruecfyd3g/Su55x/J3eD8gGyAQav0ABAD98gH98QH9DHRmTb5rYnM/dGZNvmticz8gHCAQav0ABAD98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEC5MXBwWT3D8gGCAQaisDAKJEsq5SwpSJ4z8gGSAQaisDAKKgRH7ywXzDjqw/IBogEGorAwCioURK7nnH8nd4PyAbIBBqKwMAoqFEdGZNvmticz8gHCAQaisDAKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyAFQQNrIA1IIAVBA2sgDEhLBEAgEyAHbCAFQQNrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakF/IAhsakEIbGohGSABIBUgCmpBfiAIbGpBCGxqIRogASAVIApqQX0gCGxqQQhsaiEbIAEgFSAKakF8IAhsakEIbGohHEEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAeIBcgEGr9AAQA/fIBCyAd/QwGY+noXSHgPwZj6ehdIeA/IBggEGr9AAQA/fIB/QyvovWm2IfgP6+i9abYh+A/IBkgEGr9AAQA/fIB/fEB/QzVrA/HlsGUP9WsD8eWwZQ/IBogEGr9AAQA/fIB/fAB/QxUa8+ajQN9P1Rrz5qNA30/IBsgEGr9AAQA/fIB/fEB/QxjmnvacytGP2Oae9pzK0Y/IBwgEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRAZj6ehdIeA/IBggEGorAwCiRK+i9abYh+A/IBkgEGorAwCioUTVrA/HlsGUPyAaIBBqKwMAoqBEVGvPmo0DfT8gGyAQaisDAKKhRGOae9pzK0Y/IBwgEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgBUECayANSCAFQQJrIAxISwRAIBMgB2wgBUECayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRkgASAVIApqQX4gCGxqQQhsaiEaIAEgFSAKakF9IAhsakEIbGohGyABIBUgCmpBfCAIbGpBCGxqIRxBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHiAXIBBq/QAEAP3yAQsgHf0MMu8nGe99mL8y7ycZ732YvyAYIBBq/QAEAP3yAf0MBmETPgBOZD8GYRM+AE5kPyAZIBBq/QAEAP3yAf3xAf0M0mrtIvGXqz/Sau0i8ZerPyAaIBBq/QAEAP3yAf3wAf0Mcqg6PyArcz9yqDo/ICtzPyAbIBBq/QAEAP3yAf3xAf0MNNAhFWtdlz800CEVa12XPyAcIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQy7ycZ732YvyAYIBBqKwMAokQGYRM+AE5kPyAZIBBqKwMAoqFE0mrtIvGXqz8gGiAQaisDAKKgRHKoOj8gK3M/IBsgEGorAwCioUQ00CEVa12XPyAcIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIAVBAWsgDUggBUEBayAMSEsEQCATIAdsIAVBAWsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF+IAhsakEIbGohGiABIBUgCmpBfSAIbGpBCGxqIRsgASAVIApqQXwgCGxqQQhsaiEcQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB4gFyAQav0ABAD98gELIB39DAbJ8fkX95W/Bsnx+Rf3lb8gGCAQav0ABAD98gH9DFwqJbod0KA/XColuh3QoD8gGSAQav0ABAD98gH98AH9DL7qEh/pHXg/vuoSH+kdeD8gGiAQav0ABAD98gH98QH9DEaWzLG8q04/RpbMsbyrTj8gGyAQav0ABAD98gH98QH9DEKxFTQtsXI/QrEVNC2xcj8gHCAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEBsnx+Rf3lb8gGCAQaisDAKJEXColuh3QoD8gGSAQaisDAKKgRL7qEh/pHXg/IBogEGorAwCioURGlsyxvKtOPyAbIBBqKwMAoqFEQrEVNC2xcj8gHCAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyATQQFqIRMgEyAPSA0ACwsLtiMEAn8BewZ/AnsgAv0UIRkgA/0UIRogDiETIBMgD0gEQANAIAwhFCAUIA1IBEADQCATIAdsIBQgBmxqIRUgEyAJbCAUIAhsaiEWQQAgC0hBACAKSEsEQCABIBZBCGxqIRcgACAVQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkQIpBAUiyv0PyAXKwMAokT7ULcB7VzePyAXKwMIoqFEpYyfUlapiz8gFysDEKKhRBSv9vhGuIE/IBcrAxiioET2wCp6Q33OPyAXKwMgoqFEGsdP6tLGmD8gFysDKKKgRBvaelsZGJg/IBcrAzCioEQ8oF+LTolrPyAXKwM4oqFETfrSMqn4lj8gFysDQKKhRDRBHZ/ZvpA/IBcrA0iioESq9DCQwadlPiAXKwNYoqGioDkDAAtBASALSEEBIApISwRAIAEgFkEIbGohFyAAIBVBAWpBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRNjjl3Qqyt8/IBcrAwCiRAxr8DJ67sE/IBcrAwiioETkrngeNm46PyAXKwMQoqFEFM+ltMdDbz8gFysDGKKhRHYWqPKiEeA/IBcrAyCioERjU+vnsMnCPyAXKwMooqFEjH0/2v7Eez8gFysDMCAXKwNQoaKhRB3W87hxzWc/IBcrAziioEQEPe8Xpo9SPyAXKwNAoqBEl09RQYSXYT8gFysDSKKhRD04PwhuvE8/IBcrA1iioaKgOQMAC0ECIAtIQQIgCkhLBEAgASAWQQhsaiEXIAAgFUECakEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJEFlzqN9rgr78gFysDAKJE0Tam+Jjkfj8gFysDCKKhRPmUpbFDpIg/IBcrAxCioETrzebhWcROPyAXKwMYoqBEmMdikg1B4j8gFysDIKKgROOwZJvWUcg/IBcrAyiioESSHeQAGg2DPyAXKwMwIBcrA1CgoqFEe2pOk15UcD8gFysDOCAXKwNYoaKhRIiuMwUGOuE/IBcrA0CioEQ4dbsHi7DJPyAXKwNIoqFE9AV9QV/Qpz8gFysDYKKhRMBslgHMZmk/IBcrA2iioESQ0TABGQ2DPyAXKwNwoqBEpTgTb9PFVT8gFysDeKKhoqA5AwALQQMgC0hBAyAKSEsEQCABIBZBCGxqIRcgACAVQQNqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkSCpU3YHPh3vyAXKwMAokQN6JGepfJiPyAXKwMIoqBE/9hZOisLTj8gFysDEKKhRDimvjYkKyE/IBcrAxiioES7T30hhzKiPyAXKwMgoqFE9tGCbknnGj8gFysDKKKhRDd9icznt4A/IBcrAzAgFysDUKGioERBJacLTBtTPyAXKwM4oqBEXCxlLrCm4T8gFysDQKKgRDx7boAsR8Y/IBcrA0iioERWxdKU+ahsPyAXKwNYIBcrA3ihoqFEPzTWh8b64D8gFysDYKKgRBZf8RVf8cU/IBcrA2iioUTInSXs5reAPyAXKwNwIBcrA5ABoaKhRDkFL6fg5aQ/IBcrA4ABoqFEX9LcOolKZj8gFysDiAGioETk2OENURtTPyAXKwOYAaKhoqA5AwALQQQgC0hBBCAKSEsEQCABIBZBCGxqIRcgACAVQQRqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkR0Zk2+a2JzPyAXKwMAokSFeE8jRY8tPyAXKwMIoqBEKkBOdyKxcj8gFysDEKKhRCfvYfLFXEU/IBcrAxiioESFnihkQid/PyAXKwMgoqFESUp6GFqdXD8gFysDKKKgRFPumYC63KM/IBcrA0CioUR0ntUmcuVQPyAXKwNIoqFE068h9hERgT8gFysDUKKgRAj2j/YygVM/IBcrA1iioERVVVVVVVXhPyAXKwNgIBcrA4ABoKKgRGZmZmZmZsY/IBcrA2ggFysDiAGhoqBEERERERERgT8gFysDcCAXKwOQAaAgFysDsAGhoqFEHdRBHdRBbT8gFysDeCAXKwOYAaGioURVVVVVVVWlPyAXKwOgAaKhRBdswRZswWY/IBcrA6gBoqBEFDiBEziBUz8gFysDuAGioaKgOQMACyABIBZBBEEFIAogCkEFSBtsakEIa0EIbGohFyAAIBVBBSAKIApBBUgbakEIbGohGEEAIRBBACAVIAsgBUEFayALIAVBBWtIG2ogFUEFIAogCkEFSBtqa0EBbSAVIAsgBUEFayALIAVBBWtIG2ogFUEFIAogCkEFSBtqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAYIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBogGCAQav0ABAD98gELIBn9DFVVVVVVVaW/VVVVVVVVpb8gFyAQQQRsaiAXIBBBBGxq/V0DAP1XAyABIBcgEEEEbGogFyAQQQRsav1dA2D9VwOAAQH98AH98gH9DBdswRZswWY/F2zBFmzBZj8gFyAQQQRsaiAXIBBBBGxq/V0DCP1XAygBIBcgEEEEbGogFyAQQQRsav1dA2j9VwOIAQH98QH98gH98QH9DBEREREREYE/ERERERERgT8gFyAQQQRsaiAXIBBBBGxq/V0DEP1XAzABIBcgEEEEbGogFyAQQQRsav1dAzD9VwNQAf3xASAXIBBBBGxqIBcgEEEEbGr9XQNQ/VcDcAH98QEgFyAQQQRsaiAXIBBBBGxq/V0DcP1XA5ABAf3wAf3yAf3wAf0MFDiBEziBUz8UOIETOIFTPyAXIBBBBGxqIBcgEEEEbGr9XQMY/VcDOAEgFyAQQQRsaiAXIBBBBGxq/V0DeP1XA5gBAf3xAf3yAf3wAf0MVVVVVVVV4T9VVVVVVVXhPyAXIBBBBGxqIBcgEEEEbGr9XQMg/VcDQAEgFyAQQQRsaiAXIBBBBGxq/V0DQP1XA2AB/fAB/fIB/fAB/QxmZmZmZmbGP2ZmZmZmZsY/IBcgEEEEbGogFyAQQQRsav1dAyj9VwNIASAXIBBBBGxqIBcgEEEEbGr9XQNI/VcDaAH98QH98gH98AH9DB3UQR3UQW0/HdRBHdRBbT8gFyAQQQRsaiAXIBBBBGxq/V0DOP1XA1gBIBcgEEEEbGogFyAQQQRsav1dA1j9VwN4Af3xAf3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBggEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYIBBqKwMAogsgAkRVVVVVVVWlvyAXIBBBBGxqKwMAIBcgEEEEbGorA2CgokQXbMEWbMFmPyAXIBBBBGxqKwMIIBcgEEEEbGorA2ihoqFEERERERERgT8gFyAQQQRsaisDECAXIBBBBGxqKwMwoSAXIBBBBGxqKwNQoSAXIBBBBGxqKwNwoKKgRBQ4gRM4gVM/IBcgEEEEbGorAxggFyAQQQRsaisDeKGioERVVVVVVVXhPyAXIBBBBGxqKwMgIBcgEEEEbGorA0CgoqBEZmZmZmZmxj8gFyAQQQRsaisDKCAXIBBBBGxqKwNIoaKgRB3UQR3UQW0/IBcgEEEEbGorAzggFyAQQQRsaisDWKGioaKgOQMAIBBBCGohECARIBBrQQhPDQALCyAFQQVrIAtIIAVBBWsgCkhLBEAgACAVIAVBBWtqQQhsaiEXIAEgFiAEQQFrakEXa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEJ+9h8sVcRb8gGCsDuAGiRCpATncisXI/IBgrA7ABoqFEhXhPI0WPLT8gGCsDqAGioUR0Zk2+a2JzPyAYKwOgAaKgRElKehhanVw/IBgrA4gBoqFEhZ4oZEInfz8gGCsDgAGioUQI9o/2MoFTPyAYKwN4oqFE068h9hERgT8gGCsDcKKgRHSe1SZy5VA/IBgrA2iioERT7pmAutyjPyAYKwNgoqFEHdRBHdRBbT8gGCsDWCAYKwM4oaKgRBEREREREYE/IBgrA1AgGCsDMKAgGCsDEKGioURmZmZmZmbGPyAYKwNIIBgrAyihoqFEVVVVVVVV4T8gGCsDQCAYKwMgoKKgRBQ4gRM4gVM/IBgrAxiioEQXbMEWbMFmPyAYKwMIoqFEVVVVVVVVpT8gGCsDAKKhoqA5AwALIAVBBGsgC0ggBUEEayAKSEsEQCAAIBUgBUEEa2pBCGxqIRcgASAWIARBAWtqQRNrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkQ4pr42JCshvyAYKwOYAaJE/9hZOisLTj8gGCsDkAGioUQN6JGepfJiPyAYKwOIAaKhRIKlTdgc+Hc/IBgrA4ABoqFEQSWnC0wbUz8gGCsDeKKhRDd9icznt4A/IBgrA3AgGCsDUKGioET20YJuSecaPyAYKwNooqBEu099IYcyoj8gGCsDYKKhRFbF0pT5qGw/IBgrA1ggGCsDOKGioEQ8e26ALEfGPyAYKwNIoqFEXCxlLrCm4T8gGCsDQKKgRMidJezmt4A/IBgrAzAgGCsDEKGioUQWX/EVX/HFPyAYKwMooqBEPzTWh8b64D8gGCsDIKKgROTY4Q1RG1M/IBgrAxiioERf0tw6iUpmPyAYKwMIoqFEOQUvp+DlpD8gGCsDAKKhoqA5AwALIAVBA2sgC0ggBUEDayAKSEsEQCAAIBUgBUEDa2pBCGxqIRcgASAWIARBAWtqQQ9rQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkTrzebhWcROvyAYKwN4okT5lKWxQ6SIPyAYKwNwoqBE0Tam+Jjkfj8gGCsDaKKgRBZc6jfa4K8/IBgrA2CioUR7ak6TXlRwPyAYKwNYIBgrAzihoqBEkh3kABoNgz8gGCsDUCAYKwMwoKKhROOwZJvWUcg/IBgrA0iioUSYx2KSDUHiPyAYKwNAoqBEOHW7B4uwyT8gGCsDKKKgRIiuMwUGOuE/IBgrAyCioESlOBNv08VVPyAYKwMYoqBEkNEwARkNgz8gGCsDEKKgRMBslgHMZmk/IBgrAwiioUT0BX1BX9CnPyAYKwMAoqGioDkDAAsgBUECayALSCAFQQJrIApISwRAIAAgFSAFQQJrakEIbGohFyABIBYgBEEBa2pBC2tBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRBTPpbTHQ28/IBgrA1iiROSueB42bjo/IBgrA1CioUQMa/Ayeu7BPyAYKwNIoqFE2OOXdCrK3z8gGCsDQKKgRB3W87hxzWc/IBgrAziioUSMfT/a/sR7PyAYKwMwIBgrAxChoqFEY1Pr57DJwj8gGCsDKKKgRHYWqPKiEeA/IBgrAyCioEQ9OD8IbrxPPyAYKwMYoqBEl09RQYSXYT8gGCsDCKKgRAQ97xemj1I/IBgrAwCioKKgOQMACyAFQQFrIAtIIAVBAWsgCkhLBEAgACAVIAVBAWtqQQhsaiEXIAEgFiAEQQFrakELa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEFK/2+Ea4gb8gGCsDWKJEpYyfUlapiz8gGCsDUKKhRPtQtwHtXN4/IBgrA0iioEQIpBAUiyv0PyAYKwNAoqBEPKBfi06Jaz8gGCsDOKKgRBvaelsZGJg/IBgrAzCioEQax0/q0saYPyAYKwMooqFE9sAqekN9zj8gGCsDIKKhRKr0MJDBp2U+IBgrAxiioEQ0QR2f2b6QPyAYKwMIoqFETfrSMqn4lj8gGCsDAKKhoqA5AwALIBRBAWohFCAUIA1IDQALCyATQQFqIRMgEyAPSA0ACwsLwHIEAn8Bext/AnsgAv0UIS4gA/0UIS8gDiETIBMgD0gEQANAQQAgDUhBACAMSEsEQCATIAdsIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZIAEgFSAKakECIAhsakEIbGohGiABIBUgCmpBAyAIbGpBCGxqIRsgASAVIApqQQQgCGxqQQhsaiEcIAEgFSAKakEFIAhsakEIbGohHSABIBUgCmpBBiAIbGpBCGxqIR4gASAVIApqQQcgCGxqQQhsaiEfIAEgFSAKakEIIAhsakEIbGohICABIBUgCmpBCSAIbGpBCGxqISEgASAVIApqQQsgCGxqQQhsaiEiQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIC8gFyAQav0ABAD98gELIC79DAikEBSLK/Q/CKQQFIsr9D8gGCAQav0ABAD98gH9DPtQtwHtXN4/+1C3Ae1c3j8gGSAQav0ABAD98gH98QH9DKWMn1JWqYs/pYyfUlapiz8gGiAQav0ABAD98gH98QH9DBSv9vhGuIE/FK/2+Ea4gT8gGyAQav0ABAD98gH98AH9DPbAKnpDfc4/9sAqekN9zj8gHCAQav0ABAD98gH98QH9DBrHT+rSxpg/GsdP6tLGmD8gHSAQav0ABAD98gH98AH9DBvaelsZGJg/G9p6WxkYmD8gHiAQav0ABAD98gH98AH9DDygX4tOiWs/PKBfi06Jaz8gHyAQav0ABAD98gH98QH9DE360jKp+JY/TfrSMqn4lj8gICAQav0ABAD98gH98QH9DDRBHZ/ZvpA/NEEdn9m+kD8gISAQav0ABAD98gH98AH9DKr0MJDBp2U+qvQwkMGnZT4gIiAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJECKQQFIsr9D8gGCAQaisDAKJE+1C3Ae1c3j8gGSAQaisDAKKhRKWMn1JWqYs/IBogEGorAwCioUQUr/b4RriBPyAbIBBqKwMAoqBE9sAqekN9zj8gHCAQaisDAKKhRBrHT+rSxpg/IB0gEGorAwCioEQb2npbGRiYPyAeIBBqKwMAoqBEPKBfi06Jaz8gHyAQaisDAKKhRE360jKp+JY/ICAgEGorAwCioUQ0QR2f2b6QPyAhIBBqKwMAoqBEqvQwkMGnZT4gIiAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0EBIA1IQQEgDEhLBEAgEyAHbCAGaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBAiAIbGpBCGxqIRogASAVIApqQQMgCGxqQQhsaiEbIAEgFSAKakEEIAhsakEIbGohHCABIBUgCmpBBSAIbGpBCGxqIR0gASAVIApqQQYgCGxqQQhsaiEeIAEgFSAKakEKIAhsakEIbGohHyABIBUgCmpBByAIbGpBCGxqISAgASAVIApqQQggCGxqQQhsaiEhIAEgFSAKakEJIAhsakEIbGohIiABIBUgCmpBCyAIbGpBCGxqISNBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgLyAXIBBq/QAEAP3yAQsgLv0M2OOXdCrK3z/Y45d0KsrfPyAYIBBq/QAEAP3yAf0MDGvwMnruwT8Ma/Ayeu7BPyAZIBBq/QAEAP3yAf3wAf0M5K54HjZuOj/krngeNm46PyAaIBBq/QAEAP3yAf3xAf0MFM+ltMdDbz8Uz6W0x0NvPyAbIBBq/QAEAP3yAf3xAf0Mdhao8qIR4D92FqjyohHgPyAcIBBq/QAEAP3yAf3wAf0MY1Pr57DJwj9jU+vnsMnCPyAdIBBq/QAEAP3yAf3xAf0MjH0/2v7Eez+MfT/a/sR7PyAeIBBq/QAEACAfIBBq/QAEAP3xAf3yAf3xAf0MHdbzuHHNZz8d1vO4cc1nPyAgIBBq/QAEAP3yAf3wAf0MBD3vF6aPUj8EPe8Xpo9SPyAhIBBq/QAEAP3yAf3wAf0Ml09RQYSXYT+XT1FBhJdhPyAiIBBq/QAEAP3yAf3xAf0MPTg/CG68Tz89OD8IbrxPPyAjIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkTY45d0KsrfPyAYIBBqKwMAokQMa/Ayeu7BPyAZIBBqKwMAoqBE5K54HjZuOj8gGiAQaisDAKKhRBTPpbTHQ28/IBsgEGorAwCioUR2FqjyohHgPyAcIBBqKwMAoqBEY1Pr57DJwj8gHSAQaisDAKKhRIx9P9r+xHs/IB4gEGorAwAgHyAQaisDAKGioUQd1vO4cc1nPyAgIBBqKwMAoqBEBD3vF6aPUj8gISAQaisDAKKgRJdPUUGEl2E/ICIgEGorAwCioUQ9OD8IbrxPPyAjIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQQIgDUhBAiAMSEsEQCATIAdsQQIgBmxqIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZIAEgFSAKakECIAhsakEIbGohGiABIBUgCmpBAyAIbGpBCGxqIRsgASAVIApqQQQgCGxqQQhsaiEcIAEgFSAKakEFIAhsakEIbGohHSABIBUgCmpBBiAIbGpBCGxqIR4gASAVIApqQQogCGxqQQhsaiEfIAEgFSAKakEHIAhsakEIbGohICABIBUgCmpBCyAIbGpBCGxqISEgASAVIApqQQggCGxqQQhsaiEiIAEgFSAKakEJIAhsakEIbGohIyABIBUgCmpBDCAIbGpBCGxqISQgASAVIApqQQ0gCGxqQQhsaiElIAEgFSAKakEOIAhsakEIbGohJiABIBUgCmpBDyAIbGpBCGxqISdBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgLyAXIBBq/QAEAP3yAQsgLv0MFlzqN9rgr78WXOo32uCvvyAYIBBq/QAEAP3yAf0M0Tam+Jjkfj/RNqb4mOR+PyAZIBBq/QAEAP3yAf3xAf0M+ZSlsUOkiD/5lKWxQ6SIPyAaIBBq/QAEAP3yAf3wAf0M683m4VnETj/rzebhWcROPyAbIBBq/QAEAP3yAf3wAf0MmMdikg1B4j+Yx2KSDUHiPyAcIBBq/QAEAP3yAf3wAf0M47Bkm9ZRyD/jsGSb1lHIPyAdIBBq/QAEAP3yAf3wAf0Mkh3kABoNgz+SHeQAGg2DPyAeIBBq/QAEACAfIBBq/QAEAP3wAf3yAf3xAf0Me2pOk15UcD97ak6TXlRwPyAgIBBq/QAEACAhIBBq/QAEAP3xAf3yAf3xAf0MiK4zBQY64T+IrjMFBjrhPyAiIBBq/QAEAP3yAf3wAf0MOHW7B4uwyT84dbsHi7DJPyAjIBBq/QAEAP3yAf3xAf0M9AV9QV/Qpz/0BX1BX9CnPyAkIBBq/QAEAP3yAf3xAf0MwGyWAcxmaT/AbJYBzGZpPyAlIBBq/QAEAP3yAf3wAf0MkNEwARkNgz+Q0TABGQ2DPyAmIBBq/QAEAP3yAf3wAf0MpTgTb9PFVT+lOBNv08VVPyAnIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQWXOo32uCvvyAYIBBqKwMAokTRNqb4mOR+PyAZIBBqKwMAoqFE+ZSlsUOkiD8gGiAQaisDAKKgROvN5uFZxE4/IBsgEGorAwCioESYx2KSDUHiPyAcIBBqKwMAoqBE47Bkm9ZRyD8gHSAQaisDAKKgRJId5AAaDYM/IB4gEGorAwAgHyAQaisDAKCioUR7ak6TXlRwPyAgIBBqKwMAICEgEGorAwChoqFEiK4zBQY64T8gIiAQaisDAKKgRDh1uweLsMk/ICMgEGorAwCioUT0BX1BX9CnPyAkIBBqKwMAoqFEwGyWAcxmaT8gJSAQaisDAKKgRJDRMAEZDYM/ICYgEGorAwCioESlOBNv08VVPyAnIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQQMgDUhBAyAMSEsEQCATIAdsQQMgBmxqIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZIAEgFSAKakECIAhsakEIbGohGiABIBUgCmpBAyAIbGpBCGxqIRsgASAVIApqQQQgCGxqQQhsaiEcIAEgFSAKakEFIAhsakEIbGohHSABIBUgCmpBBiAIbGpBCGxqIR4gASAVIApqQQogCGxqQQhsaiEfIAEgFSAKakEHIAhsakEIbGohICABIBUgCmpBCCAIbGpBCGxqISEgASAVIApqQQkgCGxqQQhsaiEiIAEgFSAKakELIAhsakEIbGohIyABIBUgCmpBDyAIbGpBCGxqISQgASAVIApqQQwgCGxqQQhsaiElIAEgFSAKakENIAhsakEIbGohJiABIBUgCmpBDiAIbGpBCGxqIScgASAVIApqQRIgCGxqQQhsaiEoIAEgFSAKakEQIAhsakEIbGohKSABIBUgCmpBESAIbGpBCGxqISogASAVIApqQRMgCGxqQQhsaiErQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIC8gFyAQav0ABAD98gELIC79DIKlTdgc+He/gqVN2Bz4d78gGCAQav0ABAD98gH9DA3okZ6l8mI/DeiRnqXyYj8gGSAQav0ABAD98gH98AH9DP/YWTorC04//9hZOisLTj8gGiAQav0ABAD98gH98QH9DDimvjYkKyE/OKa+NiQrIT8gGyAQav0ABAD98gH98AH9DLtPfSGHMqI/u099IYcyoj8gHCAQav0ABAD98gH98QH9DPbRgm5J5xo/9tGCbknnGj8gHSAQav0ABAD98gH98QH9DDd9icznt4A/N32JzOe3gD8gHiAQav0ABAAgHyAQav0ABAD98QH98gH98AH9DEElpwtMG1M/QSWnC0wbUz8gICAQav0ABAD98gH98AH9DFwsZS6wpuE/XCxlLrCm4T8gISAQav0ABAD98gH98AH9DDx7boAsR8Y/PHtugCxHxj8gIiAQav0ABAD98gH98AH9DFbF0pT5qGw/VsXSlPmobD8gIyAQav0ABAAgJCAQav0ABAD98QH98gH98QH9DD801ofG+uA/PzTWh8b64D8gJSAQav0ABAD98gH98AH9DBZf8RVf8cU/Fl/xFV/xxT8gJiAQav0ABAD98gH98QH9DMidJezmt4A/yJ0l7Oa3gD8gJyAQav0ABAAgKCAQav0ABAD98QH98gH98QH9DDkFL6fg5aQ/OQUvp+DlpD8gKSAQav0ABAD98gH98QH9DF/S3DqJSmY/X9LcOolKZj8gKiAQav0ABAD98gH98AH9DOTY4Q1RG1M/5NjhDVEbUz8gKyAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEgqVN2Bz4d78gGCAQaisDAKJEDeiRnqXyYj8gGSAQaisDAKKgRP/YWTorC04/IBogEGorAwCioUQ4pr42JCshPyAbIBBqKwMAoqBEu099IYcyoj8gHCAQaisDAKKhRPbRgm5J5xo/IB0gEGorAwCioUQ3fYnM57eAPyAeIBBqKwMAIB8gEGorAwChoqBEQSWnC0wbUz8gICAQaisDAKKgRFwsZS6wpuE/ICEgEGorAwCioEQ8e26ALEfGPyAiIBBqKwMAoqBEVsXSlPmobD8gIyAQaisDACAkIBBqKwMAoaKhRD801ofG+uA/ICUgEGorAwCioEQWX/EVX/HFPyAmIBBqKwMAoqFEyJ0l7Oa3gD8gJyAQaisDACAoIBBqKwMAoaKhRDkFL6fg5aQ/ICkgEGorAwCioURf0tw6iUpmPyAqIBBqKwMAoqBE5NjhDVEbUz8gKyAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0EEIA1IQQQgDEhLBEAgEyAHbEEEIAZsaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBAiAIbGpBCGxqIRogASAVIApqQQMgCGxqQQhsaiEbIAEgFSAKakEEIAhsakEIbGohHCABIBUgCmpBBSAIbGpBCGxqIR0gASAVIApqQQggCGxqQQhsaiEeIAEgFSAKakEJIAhsakEIbGohHyABIBUgCmpBCiAIbGpBCGxqISAgASAVIApqQQsgCGxqQQhsaiEhIAEgFSAKakEMIAhsakEIbGohIiABIBUgCmpBECAIbGpBCGxqISMgASAVIApqQQ0gCGxqQQhsaiEkIAEgFSAKakERIAhsakEIbGohJSABIBUgCmpBDiAIbGpBCGxqISYgASAVIApqQRIgCGxqQQhsaiEnIAEgFSAKakEWIAhsakEIbGohKCABIBUgCmpBDyAIbGpBCGxqISkgASAVIApqQRMgCGxqQQhsaiEqIAEgFSAKakEUIAhsakEIbGohKyABIBUgCmpBFSAIbGpBCGxqISwgASAVIApqQRcgCGxqQQhsaiEtQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIC8gFyAQav0ABAD98gELIC79DHRmTb5rYnM/dGZNvmticz8gGCAQav0ABAD98gH9DIV4TyNFjy0/hXhPI0WPLT8gGSAQav0ABAD98gH98AH9DCpATncisXI/KkBOdyKxcj8gGiAQav0ABAD98gH98QH9DCfvYfLFXEU/J+9h8sVcRT8gGyAQav0ABAD98gH98AH9DIWeKGRCJ38/hZ4oZEInfz8gHCAQav0ABAD98gH98QH9DElKehhanVw/SUp6GFqdXD8gHSAQav0ABAD98gH98AH9DFPumYC63KM/U+6ZgLrcoz8gHiAQav0ABAD98gH98QH9DHSe1SZy5VA/dJ7VJnLlUD8gHyAQav0ABAD98gH98QH9DNOvIfYREYE/068h9hERgT8gICAQav0ABAD98gH98AH9DAj2j/YygVM/CPaP9jKBUz8gISAQav0ABAD98gH98AH9DFVVVVVVVeE/VVVVVVVV4T8gIiAQav0ABAAgIyAQav0ABAD98AH98gH98AH9DGZmZmZmZsY/ZmZmZmZmxj8gJCAQav0ABAAgJSAQav0ABAD98QH98gH98AH9DBEREREREYE/ERERERERgT8gJiAQav0ABAAgJyAQav0ABAD98AEgKCAQav0ABAD98QH98gH98QH9DB3UQR3UQW0/HdRBHdRBbT8gKSAQav0ABAAgKiAQav0ABAD98QH98gH98QH9DFVVVVVVVaU/VVVVVVVVpT8gKyAQav0ABAD98gH98QH9DBdswRZswWY/F2zBFmzBZj8gLCAQav0ABAD98gH98AH9DBQ4gRM4gVM/FDiBEziBUz8gLSAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEdGZNvmticz8gGCAQaisDAKJEhXhPI0WPLT8gGSAQaisDAKKgRCpATncisXI/IBogEGorAwCioUQn72HyxVxFPyAbIBBqKwMAoqBEhZ4oZEInfz8gHCAQaisDAKKhRElKehhanVw/IB0gEGorAwCioERT7pmAutyjPyAeIBBqKwMAoqFEdJ7VJnLlUD8gHyAQaisDAKKhRNOvIfYREYE/ICAgEGorAwCioEQI9o/2MoFTPyAhIBBqKwMAoqBEVVVVVVVV4T8gIiAQaisDACAjIBBqKwMAoKKgRGZmZmZmZsY/ICQgEGorAwAgJSAQaisDAKGioEQRERERERGBPyAmIBBqKwMAICcgEGorAwCgICggEGorAwChoqFEHdRBHdRBbT8gKSAQaisDACAqIBBqKwMAoaKhRFVVVVVVVaU/ICsgEGorAwCioUQXbMEWbMFmPyAsIBBqKwMAoqBEFDiBEziBUz8gLSAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0EFIAwgDEEFSBshFiAWIA0gBUEFayANIAVBBWtIG0gEQANAIBMgB2wgFiAGbGohFCATIAlsQQQgFmwgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakF4IAhsakEIbGohGCABIBUgCmpBBCAIbGpBCGxqIRkgASAVIApqQXkgCGxqQQhsaiEaIAEgFSAKakEFIAhsakEIbGohGyABIBUgCmpBeiAIbGpBCGxqIRwgASAVIApqQX4gCGxqQQhsaiEdIAEgFSAKakECIAhsakEIbGohHiABIBUgCmpBBiAIbGpBCGxqIR8gASAVIApqQXsgCGxqQQhsaiEgIAEgFSAKakEHIAhsakEIbGohISABIBUgCmpBfCAIbGpBCGxqISIgASAVIApqQQhsaiEjIAEgFSAKakF9IAhsakEIbGohJCABIBUgCmogCGpBCGxqISUgASAVIApqQX8gCGxqQQhsaiEmIAEgFSAKakEDIAhsakEIbGohJ0EAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAvIBcgEGr9AAQA/fIBCyAu/QxVVVVVVVWlv1VVVVVVVaW/IBggEGr9AAQAIBkgEGr9AAQA/fAB/fIB/QwXbMEWbMFmPxdswRZswWY/IBogEGr9AAQAIBsgEGr9AAQA/fEB/fIB/fEB/QwRERERERGBPxEREREREYE/IBwgEGr9AAQAIB0gEGr9AAQA/fEBIB4gEGr9AAQA/fEBIB8gEGr9AAQA/fAB/fIB/fAB/QwUOIETOIFTPxQ4gRM4gVM/ICAgEGr9AAQAICEgEGr9AAQA/fEB/fIB/fAB/QxVVVVVVVXhP1VVVVVVVeE/ICIgEGr9AAQAICMgEGr9AAQA/fAB/fIB/fAB/QxmZmZmZmbGP2ZmZmZmZsY/ICQgEGr9AAQAICUgEGr9AAQA/fEB/fIB/fAB/Qwd1EEd1EFtPx3UQR3UQW0/ICYgEGr9AAQAICcgEGr9AAQA/fEB/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRFVVVVVVVaW/IBggEGorAwAgGSAQaisDAKCiRBdswRZswWY/IBogEGorAwAgGyAQaisDAKGioUQRERERERGBPyAcIBBqKwMAIB0gEGorAwChIB4gEGorAwChIB8gEGorAwCgoqBEFDiBEziBUz8gICAQaisDACAhIBBqKwMAoaKgRFVVVVVVVeE/ICIgEGorAwAgIyAQaisDAKCioERmZmZmZmbGPyAkIBBqKwMAICUgEGorAwChoqBEHdRBHdRBbT8gJiAQaisDACAnIBBqKwMAoaKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLIBZBAWohFiAWIA0gBUEFayANIAVBBWtIG0gNAAsLIAVBBWsgDUggBUEFayAMSEsEQCATIAdsIAVBBWsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF+IAhsakEIbGohGiABIBUgCmpBfSAIbGpBCGxqIRsgASAVIApqQXogCGxqQQhsaiEcIAEgFSAKakF5IAhsakEIbGohHSABIBUgCmpBeCAIbGpBCGxqIR4gASAVIApqQXcgCGxqQQhsaiEfIAEgFSAKakF2IAhsakEIbGohICABIBUgCmpBdSAIbGpBCGxqISEgASAVIApqQXQgCGxqQQhsaiEiIAEgFSAKakFwIAhsakEIbGohIyABIBUgCmpBcyAIbGpBCGxqISQgASAVIApqQW8gCGxqQQhsaiElIAEgFSAKakFrIAhsakEIbGohJiABIBUgCmpBciAIbGpBCGxqIScgASAVIApqQW4gCGxqQQhsaiEoIAEgFSAKakFxIAhsakEIbGohKSABIBUgCmpBbSAIbGpBCGxqISogASAVIApqQWwgCGxqQQhsaiErIAEgFSAKakFqIAhsakEIbGohLCABIBUgCmpBaSAIbGpBCGxqIS1BACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgLyAXIBBq/QAEAP3yAQsgLv0MJ+9h8sVcRb8n72HyxVxFvyAYIBBq/QAEAP3yAf0MKkBOdyKxcj8qQE53IrFyPyAZIBBq/QAEAP3yAf3xAf0MhXhPI0WPLT+FeE8jRY8tPyAaIBBq/QAEAP3yAf3xAf0MdGZNvmticz90Zk2+a2JzPyAbIBBq/QAEAP3yAf3wAf0MSUp6GFqdXD9JSnoYWp1cPyAcIBBq/QAEAP3yAf3xAf0MhZ4oZEInfz+FnihkQid/PyAdIBBq/QAEAP3yAf3xAf0MCPaP9jKBUz8I9o/2MoFTPyAeIBBq/QAEAP3yAf3xAf0M068h9hERgT/TryH2ERGBPyAfIBBq/QAEAP3yAf3wAf0MdJ7VJnLlUD90ntUmcuVQPyAgIBBq/QAEAP3yAf3wAf0MU+6ZgLrcoz9T7pmAutyjPyAhIBBq/QAEAP3yAf3xAf0MHdRBHdRBbT8d1EEd1EFtPyAiIBBq/QAEACAjIBBq/QAEAP3xAf3yAf3wAf0MERERERERgT8RERERERGBPyAkIBBq/QAEACAlIBBq/QAEAP3wASAmIBBq/QAEAP3xAf3yAf3xAf0MZmZmZmZmxj9mZmZmZmbGPyAnIBBq/QAEACAoIBBq/QAEAP3xAf3yAf3xAf0MVVVVVVVV4T9VVVVVVVXhPyApIBBq/QAEACAqIBBq/QAEAP3wAf3yAf3wAf0MFDiBEziBUz8UOIETOIFTPyArIBBq/QAEAP3yAf3wAf0MF2zBFmzBZj8XbMEWbMFmPyAsIBBq/QAEAP3yAf3xAf0MVVVVVVVVpT9VVVVVVVWlPyAtIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQn72HyxVxFvyAYIBBqKwMAokQqQE53IrFyPyAZIBBqKwMAoqFEhXhPI0WPLT8gGiAQaisDAKKhRHRmTb5rYnM/IBsgEGorAwCioERJSnoYWp1cPyAcIBBqKwMAoqFEhZ4oZEInfz8gHSAQaisDAKKhRAj2j/YygVM/IB4gEGorAwCioUTTryH2ERGBPyAfIBBqKwMAoqBEdJ7VJnLlUD8gICAQaisDAKKgRFPumYC63KM/ICEgEGorAwCioUQd1EEd1EFtPyAiIBBqKwMAICMgEGorAwChoqBEERERERERgT8gJCAQaisDACAlIBBqKwMAoCAmIBBqKwMAoaKhRGZmZmZmZsY/ICcgEGorAwAgKCAQaisDAKGioURVVVVVVVXhPyApIBBqKwMAICogEGorAwCgoqBEFDiBEziBUz8gKyAQaisDAKKgRBdswRZswWY/ICwgEGorAwCioURVVVVVVVWlPyAtIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIAVBBGsgDUggBUEEayAMSEsEQCATIAdsIAVBBGsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF+IAhsakEIbGohGiABIBUgCmpBfSAIbGpBCGxqIRsgASAVIApqQXwgCGxqQQhsaiEcIAEgFSAKakF7IAhsakEIbGohHSABIBUgCmpBdyAIbGpBCGxqIR4gASAVIApqQXogCGxqQQhsaiEfIAEgFSAKakF5IAhsakEIbGohICABIBUgCmpBeCAIbGpBCGxqISEgASAVIApqQXQgCGxqQQhsaiEiIAEgFSAKakF2IAhsakEIbGohIyABIBUgCmpBdSAIbGpBCGxqISQgASAVIApqQXMgCGxqQQhsaiElIAEgFSAKakFvIAhsakEIbGohJiABIBUgCmpBciAIbGpBCGxqIScgASAVIApqQXEgCGxqQQhsaiEoIAEgFSAKakFwIAhsakEIbGohKSABIBUgCmpBbiAIbGpBCGxqISogASAVIApqQW0gCGxqQQhsaiErQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIC8gFyAQav0ABAD98gELIC79DDimvjYkKyG/OKa+NiQrIb8gGCAQav0ABAD98gH9DP/YWTorC04//9hZOisLTj8gGSAQav0ABAD98gH98QH9DA3okZ6l8mI/DeiRnqXyYj8gGiAQav0ABAD98gH98QH9DIKlTdgc+Hc/gqVN2Bz4dz8gGyAQav0ABAD98gH98QH9DEElpwtMG1M/QSWnC0wbUz8gHCAQav0ABAD98gH98QH9DDd9icznt4A/N32JzOe3gD8gHSAQav0ABAAgHiAQav0ABAD98QH98gH98AH9DPbRgm5J5xo/9tGCbknnGj8gHyAQav0ABAD98gH98AH9DLtPfSGHMqI/u099IYcyoj8gICAQav0ABAD98gH98QH9DFbF0pT5qGw/VsXSlPmobD8gISAQav0ABAAgIiAQav0ABAD98QH98gH98AH9DDx7boAsR8Y/PHtugCxHxj8gIyAQav0ABAD98gH98QH9DFwsZS6wpuE/XCxlLrCm4T8gJCAQav0ABAD98gH98AH9DMidJezmt4A/yJ0l7Oa3gD8gJSAQav0ABAAgJiAQav0ABAD98QH98gH98QH9DBZf8RVf8cU/Fl/xFV/xxT8gJyAQav0ABAD98gH98AH9DD801ofG+uA/PzTWh8b64D8gKCAQav0ABAD98gH98AH9DOTY4Q1RG1M/5NjhDVEbUz8gKSAQav0ABAD98gH98AH9DF/S3DqJSmY/X9LcOolKZj8gKiAQav0ABAD98gH98QH9DDkFL6fg5aQ/OQUvp+DlpD8gKyAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEOKa+NiQrIb8gGCAQaisDAKJE/9hZOisLTj8gGSAQaisDAKKhRA3okZ6l8mI/IBogEGorAwCioUSCpU3YHPh3PyAbIBBqKwMAoqFEQSWnC0wbUz8gHCAQaisDAKKhRDd9icznt4A/IB0gEGorAwAgHiAQaisDAKGioET20YJuSecaPyAfIBBqKwMAoqBEu099IYcyoj8gICAQaisDAKKhRFbF0pT5qGw/ICEgEGorAwAgIiAQaisDAKGioEQ8e26ALEfGPyAjIBBqKwMAoqFEXCxlLrCm4T8gJCAQaisDAKKgRMidJezmt4A/ICUgEGorAwAgJiAQaisDAKGioUQWX/EVX/HFPyAnIBBqKwMAoqBEPzTWh8b64D8gKCAQaisDAKKgROTY4Q1RG1M/ICkgEGorAwCioERf0tw6iUpmPyAqIBBqKwMAoqFEOQUvp+DlpD8gKyAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyAFQQNrIA1IIAVBA2sgDEhLBEAgEyAHbCAFQQNrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakF/IAhsakEIbGohGSABIBUgCmpBfiAIbGpBCGxqIRogASAVIApqQX0gCGxqQQhsaiEbIAEgFSAKakF8IAhsakEIbGohHCABIBUgCmpBeCAIbGpBCGxqIR0gASAVIApqQXsgCGxqQQhsaiEeIAEgFSAKakF3IAhsakEIbGohHyABIBUgCmpBeiAIbGpBCGxqISAgASAVIApqQXkgCGxqQQhsaiEhIAEgFSAKakF2IAhsakEIbGohIiABIBUgCmpBdSAIbGpBCGxqISMgASAVIApqQXQgCGxqQQhsaiEkIAEgFSAKakFzIAhsakEIbGohJSABIBUgCmpBciAIbGpBCGxqISYgASAVIApqQXEgCGxqQQhsaiEnQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIC8gFyAQav0ABAD98gELIC79DOvN5uFZxE6/683m4VnETr8gGCAQav0ABAD98gH9DPmUpbFDpIg/+ZSlsUOkiD8gGSAQav0ABAD98gH98AH9DNE2pviY5H4/0Tam+Jjkfj8gGiAQav0ABAD98gH98AH9DBZc6jfa4K8/FlzqN9rgrz8gGyAQav0ABAD98gH98QH9DHtqTpNeVHA/e2pOk15UcD8gHCAQav0ABAAgHSAQav0ABAD98QH98gH98AH9DJId5AAaDYM/kh3kABoNgz8gHiAQav0ABAAgHyAQav0ABAD98AH98gH98QH9DOOwZJvWUcg/47Bkm9ZRyD8gICAQav0ABAD98gH98QH9DJjHYpINQeI/mMdikg1B4j8gISAQav0ABAD98gH98AH9DDh1uweLsMk/OHW7B4uwyT8gIiAQav0ABAD98gH98AH9DIiuMwUGOuE/iK4zBQY64T8gIyAQav0ABAD98gH98AH9DKU4E2/TxVU/pTgTb9PFVT8gJCAQav0ABAD98gH98AH9DJDRMAEZDYM/kNEwARkNgz8gJSAQav0ABAD98gH98AH9DMBslgHMZmk/wGyWAcxmaT8gJiAQav0ABAD98gH98QH9DPQFfUFf0Kc/9AV9QV/Qpz8gJyAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJE683m4VnETr8gGCAQaisDAKJE+ZSlsUOkiD8gGSAQaisDAKKgRNE2pviY5H4/IBogEGorAwCioEQWXOo32uCvPyAbIBBqKwMAoqFEe2pOk15UcD8gHCAQaisDACAdIBBqKwMAoaKgRJId5AAaDYM/IB4gEGorAwAgHyAQaisDAKCioUTjsGSb1lHIPyAgIBBqKwMAoqFEmMdikg1B4j8gISAQaisDAKKgRDh1uweLsMk/ICIgEGorAwCioESIrjMFBjrhPyAjIBBqKwMAoqBEpTgTb9PFVT8gJCAQaisDAKKgRJDRMAEZDYM/ICUgEGorAwCioETAbJYBzGZpPyAmIBBqKwMAoqFE9AV9QV/Qpz8gJyAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyAFQQJrIA1IIAVBAmsgDEhLBEAgEyAHbCAFQQJrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakF/IAhsakEIbGohGSABIBUgCmpBfiAIbGpBCGxqIRogASAVIApqQX0gCGxqQQhsaiEbIAEgFSAKakF8IAhsakEIbGohHCABIBUgCmpBeyAIbGpBCGxqIR0gASAVIApqQXcgCGxqQQhsaiEeIAEgFSAKakF6IAhsakEIbGohHyABIBUgCmpBeSAIbGpBCGxqISAgASAVIApqQXggCGxqQQhsaiEhIAEgFSAKakF2IAhsakEIbGohIiABIBUgCmpBdSAIbGpBCGxqISNBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgLyAXIBBq/QAEAP3yAQsgLv0MFM+ltMdDbz8Uz6W0x0NvPyAYIBBq/QAEAP3yAf0M5K54HjZuOj/krngeNm46PyAZIBBq/QAEAP3yAf3xAf0MDGvwMnruwT8Ma/Ayeu7BPyAaIBBq/QAEAP3yAf3xAf0M2OOXdCrK3z/Y45d0KsrfPyAbIBBq/QAEAP3yAf3wAf0MHdbzuHHNZz8d1vO4cc1nPyAcIBBq/QAEAP3yAf3xAf0MjH0/2v7Eez+MfT/a/sR7PyAdIBBq/QAEACAeIBBq/QAEAP3xAf3yAf3xAf0MY1Pr57DJwj9jU+vnsMnCPyAfIBBq/QAEAP3yAf3wAf0Mdhao8qIR4D92FqjyohHgPyAgIBBq/QAEAP3yAf3wAf0MPTg/CG68Tz89OD8IbrxPPyAhIBBq/QAEAP3yAf3wAf0Ml09RQYSXYT+XT1FBhJdhPyAiIBBq/QAEAP3yAf3wAf0MBD3vF6aPUj8EPe8Xpo9SPyAjIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQUz6W0x0NvPyAYIBBqKwMAokTkrngeNm46PyAZIBBqKwMAoqFEDGvwMnruwT8gGiAQaisDAKKhRNjjl3Qqyt8/IBsgEGorAwCioEQd1vO4cc1nPyAcIBBqKwMAoqFEjH0/2v7Eez8gHSAQaisDACAeIBBqKwMAoaKhRGNT6+ewycI/IB8gEGorAwCioER2FqjyohHgPyAgIBBqKwMAoqBEPTg/CG68Tz8gISAQaisDAKKgRJdPUUGEl2E/ICIgEGorAwCioEQEPe8Xpo9SPyAjIBBqKwMAoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIAVBAWsgDUggBUEBayAMSEsEQCATIAdsIAVBAWsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF+IAhsakEIbGohGiABIBUgCmpBfSAIbGpBCGxqIRsgASAVIApqQXwgCGxqQQhsaiEcIAEgFSAKakF7IAhsakEIbGohHSABIBUgCmpBeiAIbGpBCGxqIR4gASAVIApqQXkgCGxqQQhsaiEfIAEgFSAKakF4IAhsakEIbGohICABIBUgCmpBdiAIbGpBCGxqISEgASAVIApqQXUgCGxqQQhsaiEiQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIC8gFyAQav0ABAD98gELIC79DBSv9vhGuIG/FK/2+Ea4gb8gGCAQav0ABAD98gH9DKWMn1JWqYs/pYyfUlapiz8gGSAQav0ABAD98gH98QH9DPtQtwHtXN4/+1C3Ae1c3j8gGiAQav0ABAD98gH98AH9DAikEBSLK/Q/CKQQFIsr9D8gGyAQav0ABAD98gH98AH9DDygX4tOiWs/PKBfi06Jaz8gHCAQav0ABAD98gH98AH9DBvaelsZGJg/G9p6WxkYmD8gHSAQav0ABAD98gH98AH9DBrHT+rSxpg/GsdP6tLGmD8gHiAQav0ABAD98gH98QH9DPbAKnpDfc4/9sAqekN9zj8gHyAQav0ABAD98gH98QH9DKr0MJDBp2U+qvQwkMGnZT4gICAQav0ABAD98gH98AH9DDRBHZ/ZvpA/NEEdn9m+kD8gISAQav0ABAD98gH98QH9DE360jKp+JY/TfrSMqn4lj8gIiAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEFK/2+Ea4gb8gGCAQaisDAKJEpYyfUlapiz8gGSAQaisDAKKhRPtQtwHtXN4/IBogEGorAwCioEQIpBAUiyv0PyAbIBBqKwMAoqBEPKBfi06Jaz8gHCAQaisDAKKgRBvaelsZGJg/IB0gEGorAwCioEQax0/q0saYPyAeIBBqKwMAoqFE9sAqekN9zj8gHyAQaisDAKKhRKr0MJDBp2U+ICAgEGorAwCioEQ0QR2f2b6QPyAhIBBqKwMAoqFETfrSMqn4lj8gIiAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyATQQFqIRMgEyAPSA0ACwsL",
};
