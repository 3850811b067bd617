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
    wasm: "AGFzbQEAAAABFAFgEH9/fHx/f39/f39/f39/f38AAhYBB2J5cGFydHMGbWVtb3J5AgMAgIAEAwUEAAAAAActBAhmb3J3YXJkWAAACGZvcndhcmRZAAEIYWRqb2ludFgAAghhZGpvaW50WQADCprEAgT+LgQCfwF7Bn8CeyAC/RQhGSAD/RQhGiAOIRMgEyAPSARAA0AgDCEUIBQgDUgEQANAIBMgB2wgFCAGbGohFSATIAlsIBQgCGxqIRZBACALSEEAIApISwRAIAEgFkEIbGohFyAAIBVBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRAuTFwcFk9w/IBcrAwCiRLKuUsKUieM/IBcrAwiioER+8sF8w46sPyAXKwMQoqFESu55x/J3eD8gFysDGKKhRHRmTb5rYnM/IBcrAyCioKKgOQMAC0EBIAtIQQEgCkhLBEAgASAWQQhsaiEXIAAgFUEBakEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJEBmPp6F0h4D8gFysDAKKaRK+i9abYh+A/IBcrAwiioETVrA/HlsGUPyAXKwMQoqFEVGvPmo0DfT8gFysDGKKgRGOae9pzK0Y/IBcrAyCioKKgOQMAC0ECIAtIQQIgCkhLBEAgASAWQQhsaiEXIAAgFUECakEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJEMu8nGe99mD8gFysDAKKaRAZhEz4ATmQ/IBcrAwiioUTSau0i8ZerPyAXKwMQoqBEcqg6PyArcz8gFysDGKKhRDTQIRVrXZc/IBcrAyCioaKgOQMAC0EDIAtIQQMgCkhLBEAgASAWQQhsaiEXIAAgFUEDakEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJEBsnx+Rf3lT8gFysDAKJEXColuh3QoD8gFysDCKKhRL7qEh/pHXg/IBcrAxCioERGlsyxvKtOPyAXKwMYoqBEQrEVNC2xcj8gFysDIKKgoqA5AwALQQQgC0hBBCAKSEsEQCABIBZBCGxqIRcgACAVQQRqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkRZ84h2upi1PyAXKwMAoppE8fBDSljA4z8gFysDCKKgRCMoI9NGWuA/IBcrAxCioES6ltqclJOiPyAXKwMYoqFEhZ4oZEInfz8gFysDIKKhoqA5AwALQQUgC0hBBSAKSEsEQCABIBZBCGxqIRcgACAVQQVqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkSMw/QYQFOaPyAXKwMAokTf8MwV71HhPyAXKwMIoqFE2KZnMPxW4D8gFysDEKKgRMAonDgUmTQ/IBcrAxiioUS3t1uSA3Z1PyAXKwMgoqCioDkDAAtBBiALSEEGIApISwRAIAEgFkEIbGohFyAAIBVBBmpBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRMgbqnNWVaU/IBcrAwAgFysDCKEgFysDEKEgFysDGKCioqA5AwALQQcgC0hBByAKSEsEQCABIBZBCGxqIRcgACAVQQdqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkSlRLcDGhGBPyAXKwMAoppESUCWT6CZmT8gFysDCKKgRJqZmZmZmZk/IBcrAxCioURH972XDBGBPyAXKwMYoqCioDkDAAtBCCALSEEIIApISwRAIAEgFkEIbGohFyAAIBVBCGpBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRExxVdl3RYA/IBcrAwCimkSqZWt9kdBWPyAXKwMIoqBECe5RyUrd3j8gFysDEKKgRPNHB9rTBOI/IBcrAxiioERT7pmAutyjPyAXKwMgoqGioDkDAAtBCSALSEEJIApISwRAIAEgFkEIbGohFyAAIBVBCWpBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACREcVDznHypE/IBcrAwCiRGD1NuytN4A/IBcrAwiioUTB8jFpnULhPyAXKwMQoqFEWpZUEn4O4T8gFysDGKKgRK5tQDorWGk/IBcrAyCioaKgOQMAC0EKIAtIQQogCkhLBEAgASAWQQFqQQhsaiEXIAAgFUEKakEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJEyBuqc1ZVpT8gFysDACAXKwMIoSAXKwMQoSAXKwMYoKKioDkDAAtBCyALSEELIApISwRAIAEgFkEIbGohFyAAIBVBC2pBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACREivvJry13o+IBcrAwCimkTpqcQr/xCBPyAXKwMIoqFEmpmZmZmZmT8gFysDECAXKwMYoaKgREf3vZcMEYE/IBcrAyCioKKgOQMACyABIBZBDCAKIApBDEgbQQNqQQRtakEBa0EIbGohFyAAIBVBBEEMIAogCkEMSBtBA2pBBG1sakEIbGohGEEAIRBBACAVIAsgBUEMayALIAVBDGtIG2ogFUEEQQwgCiAKQQxIG0EDakEEbWxqa0EDakEEbSAVIAsgBUEMayALIAVBDGtIG2ogFUEEQQwgCiAKQQxIG0EDakEEbWxqa0EDakEEbUEASBtBCGwhESARIBBrQRBPBEADQCADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAaIBggEEEEbGogGCAQQQRsav1dAwD9VwMgAf3yAQsgGf0MVVVVVVVVpT9VVVVVVVWlPyAXIBBq/QAEACAXIBBq/QAEGP3wAf3yAf3tAf0MVVVVVVVV4T9VVVVVVVXhPyAXIBBq/QAECCAXIBBq/QAEEP3wAf3yAf3wAf3yAf3wASESIBggEEEEbGogEv1bAwAAIBggEEEEbGogEv1bAyABIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAYIBBBBGxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCAQQQRsaisDAKILIAJEVVVVVVVVpT8gFyAQaisDACAXIBBqKwMYoKKaRFVVVVVVVeE/IBcgEGorAwggFyAQaisDEKCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCyABIBZBDCAKIApBDEgbQQJqQQRtakEBa0EIbGohFyAAIBVBBEEMIAogCkEMSBtBAmpBBG1sQQFqakEIbGohGEEAIRBBACAVIAsgBUEMayALIAVBDGtIG2ogFUEEQQwgCiAKQQxIG0ECakEEbWxBAWpqa0EDakEEbSAVIAsgBUEMayALIAVBDGtIG2ogFUEEQQwgCiAKQQxIG0ECakEEbWxBAWpqa0EDakEEbUEASBtBCGwhESARIBBrQRBPBEADQCADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAaIBggEEEEbGogGCAQQQRsav1dAwD9VwMgAf3yAQsgGf0MERERERERgT8RERERERGBPyAXIBBq/QAEACAXIBBq/QAEGP3xAf3yAf0MzczMzMzM4D/NzMzMzMzgPyAXIBBq/QAECCAXIBBq/QAEEP3xAf3yAf3xAf3yAf3wASESIBggEEEEbGogEv1bAwAAIBggEEEEbGogEv1bAyABIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAYIBBBBGxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCAQQQRsaisDAKILIAJEERERERERgT8gFyAQaisDACAXIBBqKwMYoaJEzczMzMzM4D8gFyAQaisDCCAXIBBqKwMQoaKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLIAEgFkEMIAogCkEMSBtBAWpBBG1qQQFrQQhsaiEXIAAgFUEEQQwgCiAKQQxIG0EBakEEbWxBAmpqQQhsaiEYQQAhEEEAIBUgCyAFQQxrIAsgBUEMa0gbaiAVQQRBDCAKIApBDEgbQQFqQQRtbEECamprQQNqQQRtIBUgCyAFQQxrIAsgBUEMa0gbaiAVQQRBDCAKIApBDEgbQQFqQQRtbEECamprQQNqQQRtQQBIG0EIbCERIBEgEGtBEE8EQANAIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBogGCAQQQRsaiAYIBBBBGxq/V0DAP1XAyAB/fIBCyAZ/QxVVVVVVVWlP1VVVVVVVaU/IBcgEGr9AAQAIBcgEGr9AAQI/fEBIBcgEGr9AAQQ/fEBIBcgEGr9AAQY/fAB/fIB/fIB/fABIRIgGCAQQQRsaiAS/VsDAAAgGCAQQQRsaiAS/VsDIAEgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBggEEEEbGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYIBBBBGxqKwMAogsgAkRVVVVVVVWlPyAXIBBqKwMAIBcgEGorAwihIBcgEGorAxChIBcgEGorAxigoqKgOQMAIBBBCGohECARIBBrQQhPDQALCyABIBZBDCAKIApBDEgbQQRtakEBa0EIbGohFyAAIBVBBEEMIAogCkEMSBtBBG1sQQNqakEIbGohGEEAIRBBACAVIAsgBUEMayALIAVBDGtIG2ogFUEEQQwgCiAKQQxIG0EEbWxBA2pqa0EDakEEbSAVIAsgBUEMayALIAVBDGtIG2ogFUEEQQwgCiAKQQxIG0EEbWxBA2pqa0EDakEEbUEASBtBCGwhESARIBBrQRBPBEADQCADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAaIBggEEEEbGogGCAQQQRsav1dAwD9VwMgAf3yAQsgGf0MERERERERgT8RERERERGBPyAXIBBq/QAEACAXIBBq/QAEGP3xAf3yAf3tAf0MmpmZmZmZmT+amZmZmZmZPyAXIBBq/QAECCAXIBBq/QAEEP3xAf3yAf3wAf3yAf3wASESIBggEEEEbGogEv1bAwAAIBggEEEEbGogEv1bAyABIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAYIBBBBGxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCAQQQRsaisDAKILIAJEERERERERgT8gFyAQaisDACAXIBBqKwMYoaKaRJqZmZmZmZk/IBcgEGorAwggFyAQaisDEKGioKKgOQMAIBBBCGohECARIBBrQQhPDQALCyAFQQxrIAtIIAVBDGsgCkhLBEAgACAVIAVBDGtqQQhsaiEXIAEgFiAEQQFrakEEa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJETHFV2XdFgD8gGCsDIKKaRKpla32R0FY/IBgrAxiioEQJ7lHJSt3ePyAYKwMQoqBE80cH2tME4j8gGCsDCKKgRFPumYC63KM/IBgrAwCioaKgOQMACyAFQQtrIAtIIAVBC2sgCkhLBEAgACAVIAVBC2tqQQhsaiEXIAEgFiAEQQFrakEEa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJERxUPOcfKkT8gGCsDIKKaRGD1NuytN4A/IBgrAxiioETB8jFpnULhPyAYKwMQoqBEWpZUEn4O4T8gGCsDCKKhRK5tQDorWGk/IBgrAwCioKKgOQMACyAFQQprIAtIIAVBCmsgCkhLBEAgACAVIAVBCmtqQQhsaiEXIAEgFiAEQQFrakEEa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEyBuqc1ZVpT8gGCsDGCAYKwMQoSAYKwMIoSAYKwMAoKKioDkDAAsgBUEJayALSCAFQQlrIApISwRAIAAgFSAFQQlrakEIbGohFyABIBYgBEEBa2pBBGtBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACREivvJry13o+IBgrAyCiROmpxCv/EIE/IBgrAxiioESamZmZmZmZPyAYKwMQIBgrAwihoqFER/e9lwwRgT8gGCsDAKKhoqA5AwALIAVBCGsgC0ggBUEIayAKSEsEQCAAIBUgBUEIa2pBCGxqIRcgASAWIARBAWtqQQRrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkRZ84h2upi1PyAYKwMgoppE8fBDSljA4z8gGCsDGKKgRCMoI9NGWuA/IBgrAxCioES6ltqclJOiPyAYKwMIoqFEhZ4oZEInfz8gGCsDAKKhoqA5AwALIAVBB2sgC0ggBUEHayAKSEsEQCAAIBUgBUEHa2pBCGxqIRcgASAWIARBAWtqQQRrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkSMw/QYQFOaPyAYKwMgoppE3/DMFe9R4T8gGCsDGKKgRNimZzD8VuA/IBgrAxCioUTAKJw4FJk0PyAYKwMIoqBEt7dbkgN2dT8gGCsDAKKhoqA5AwALIAVBBmsgC0ggBUEGayAKSEsEQCAAIBUgBUEGa2pBCGxqIRcgASAWIARBAWtqQQNrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkTIG6pzVlWlPyAYKwMYIBgrAxChIBgrAwihIBgrAwCgoqKgOQMACyAFQQVrIAtIIAVBBWsgCkhLBEAgACAVIAVBBWtqQQhsaiEXIAEgFiAEQQFrakEDa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEpUS3AxoRgT8gGCsDGKJESUCWT6CZmT8gGCsDEKKhRJqZmZmZmZk/IBgrAwiioERH972XDBGBPyAYKwMAoqGioDkDAAsgBUEEayALSCAFQQRrIApISwRAIAAgFSAFQQRrakEIbGohFyABIBYgBEEBa2pBBGtBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRAuTFwcFk9w/IBgrAyCiRLKuUsKUieM/IBgrAxiioER+8sF8w46sPyAYKwMQoqFESu55x/J3eD8gGCsDCKKhRHRmTb5rYnM/IBgrAwCioKKgOQMACyAFQQNrIAtIIAVBA2sgCkhLBEAgACAVIAVBA2tqQQhsaiEXIAEgFiAEQQFrakEEa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEBmPp6F0h4D8gGCsDIKJEr6L1ptiH4D8gGCsDGKKhRNWsD8eWwZQ/IBgrAxCioERUa8+ajQN9PyAYKwMIoqFEY5p72nMrRj8gGCsDAKKhoqA5AwALIAVBAmsgC0ggBUECayAKSEsEQCAAIBUgBUECa2pBCGxqIRcgASAWIARBAWtqQQRrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkQy7ycZ732YPyAYKwMgoppEBmETPgBOZD8gGCsDGKKhRNJq7SLxl6s/IBgrAxCioERyqDo/ICtzPyAYKwMIoqFENNAhFWtdlz8gGCsDAKKhoqA5AwALIAVBAWsgC0ggBUEBayAKSEsEQCAAIBUgBUEBa2pBCGxqIRcgASAWIARBAWtqQQRrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkQGyfH5F/eVPyAYKwMgoppEXColuh3QoD8gGCsDGKKgRL7qEh/pHXg/IBgrAxCioURGlsyxvKtOPyAYKwMIoqFEQrEVNC2xcj8gGCsDAKKhoqA5AwALIBRBAWohFCAUIA1IDQALCyATQQFqIRMgEyAPSA0ACwsL934EAn8Bewp/AnsgAv0UIR0gA/0UIR4gDiETIBMgD0gEQANAQQAgDUhBACAMSEsEQCATIAdsIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZIAEgFSAKakECIAhsakEIbGohGiABIBUgCmpBAyAIbGpBCGxqIRsgASAVIApqQQQgCGxqQQhsaiEcQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB4gFyAQav0ABAD98gELIB39DAuTFwcFk9w/C5MXBwWT3D8gGCAQav0ABAD98gH9DLKuUsKUieM/sq5SwpSJ4z8gGSAQav0ABAD98gH98AH9DH7ywXzDjqw/fvLBfMOOrD8gGiAQav0ABAD98gH98QH9DEruecfyd3g/Su55x/J3eD8gGyAQav0ABAD98gH98QH9DHRmTb5rYnM/dGZNvmticz8gHCAQav0ABAD98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEC5MXBwWT3D8gGCAQaisDAKJEsq5SwpSJ4z8gGSAQaisDAKKgRH7ywXzDjqw/IBogEGorAwCioURK7nnH8nd4PyAbIBBqKwMAoqFEdGZNvmticz8gHCAQaisDAKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0EBIA1IQQEgDEhLBEAgEyAHbCAGaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBAiAIbGpBCGxqIRogASAVIApqQQMgCGxqQQhsaiEbIAEgFSAKakEEIAhsakEIbGohHEEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAeIBcgEGr9AAQA/fIBCyAd/QwGY+noXSHgPwZj6ehdIeA/IBggEGr9AAQA/fIB/e0B/QyvovWm2IfgP6+i9abYh+A/IBkgEGr9AAQA/fIB/fAB/QzVrA/HlsGUP9WsD8eWwZQ/IBogEGr9AAQA/fIB/fEB/QxUa8+ajQN9P1Rrz5qNA30/IBsgEGr9AAQA/fIB/fAB/QxjmnvacytGP2Oae9pzK0Y/IBwgEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRAZj6ehdIeA/IBggEGorAwCimkSvovWm2IfgPyAZIBBqKwMAoqBE1awPx5bBlD8gGiAQaisDAKKhRFRrz5qNA30/IBsgEGorAwCioERjmnvacytGPyAcIBBqKwMAoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQQIgDUhBAiAMSEsEQCATIAdsQQIgBmxqIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZIAEgFSAKakECIAhsakEIbGohGiABIBUgCmpBAyAIbGpBCGxqIRsgASAVIApqQQQgCGxqQQhsaiEcQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB4gFyAQav0ABAD98gELIB39DDLvJxnvfZg/Mu8nGe99mD8gGCAQav0ABAD98gH97QH9DAZhEz4ATmQ/BmETPgBOZD8gGSAQav0ABAD98gH98QH9DNJq7SLxl6s/0mrtIvGXqz8gGiAQav0ABAD98gH98AH9DHKoOj8gK3M/cqg6PyArcz8gGyAQav0ABAD98gH98QH9DDTQIRVrXZc/NNAhFWtdlz8gHCAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEMu8nGe99mD8gGCAQaisDAKKaRAZhEz4ATmQ/IBkgEGorAwCioUTSau0i8ZerPyAaIBBqKwMAoqBEcqg6PyArcz8gGyAQaisDAKKhRDTQIRVrXZc/IBwgEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBAyANSEEDIAxISwRAIBMgB2xBAyAGbGohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRkgASAVIApqQQIgCGxqQQhsaiEaIAEgFSAKakEDIAhsakEIbGohGyABIBUgCmpBBCAIbGpBCGxqIRxBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHiAXIBBq/QAEAP3yAQsgHf0MBsnx+Rf3lT8GyfH5F/eVPyAYIBBq/QAEAP3yAf0MXColuh3QoD9cKiW6HdCgPyAZIBBq/QAEAP3yAf3xAf0MvuoSH+kdeD++6hIf6R14PyAaIBBq/QAEAP3yAf3wAf0MRpbMsbyrTj9GlsyxvKtOPyAbIBBq/QAEAP3yAf3wAf0MQrEVNC2xcj9CsRU0LbFyPyAcIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQGyfH5F/eVPyAYIBBqKwMAokRcKiW6HdCgPyAZIBBqKwMAoqFEvuoSH+kdeD8gGiAQaisDAKKgREaWzLG8q04/IBsgEGorAwCioERCsRU0LbFyPyAcIBBqKwMAoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQQQgDUhBBCAMSEsEQCATIAdsQQQgBmxqIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZIAEgFSAKakECIAhsakEIbGohGiABIBUgCmpBAyAIbGpBCGxqIRsgASAVIApqQQQgCGxqQQhsaiEcQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB4gFyAQav0ABAD98gELIB39DFnziHa6mLU/WfOIdrqYtT8gGCAQav0ABAD98gH97QH9DPHwQ0pYwOM/8fBDSljA4z8gGSAQav0ABAD98gH98AH9DCMoI9NGWuA/Iygj00Za4D8gGiAQav0ABAD98gH98AH9DLqW2pyUk6I/upbanJSToj8gGyAQav0ABAD98gH98QH9DIWeKGRCJ38/hZ4oZEInfz8gHCAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEWfOIdrqYtT8gGCAQaisDAKKaRPHwQ0pYwOM/IBkgEGorAwCioEQjKCPTRlrgPyAaIBBqKwMAoqBEupbanJSToj8gGyAQaisDAKKhRIWeKGRCJ38/IBwgEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBBSANSEEFIAxISwRAIBMgB2xBBSAGbGohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRkgASAVIApqQQIgCGxqQQhsaiEaIAEgFSAKakEDIAhsakEIbGohGyABIBUgCmpBBCAIbGpBCGxqIRxBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHiAXIBBq/QAEAP3yAQsgHf0MjMP0GEBTmj+Mw/QYQFOaPyAYIBBq/QAEAP3yAf0M3/DMFe9R4T/f8MwV71HhPyAZIBBq/QAEAP3yAf3xAf0M2KZnMPxW4D/Ypmcw/FbgPyAaIBBq/QAEAP3yAf3wAf0MwCicOBSZND/AKJw4FJk0PyAbIBBq/QAEAP3yAf3xAf0Mt7dbkgN2dT+3t1uSA3Z1PyAcIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkSMw/QYQFOaPyAYIBBqKwMAokTf8MwV71HhPyAZIBBqKwMAoqFE2KZnMPxW4D8gGiAQaisDAKKgRMAonDgUmTQ/IBsgEGorAwCioUS3t1uSA3Z1PyAcIBBqKwMAoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQQYgDUhBBiAMSEsEQCATIAdsQQYgBmxqIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZIAEgFSAKakECIAhsakEIbGohGiABIBUgCmpBAyAIbGpBCGxqIRtBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHiAXIBBq/QAEAP3yAQsgHf0MyBuqc1ZVpT/IG6pzVlWlPyAYIBBq/QAEACAZIBBq/QAEAP3xASAaIBBq/QAEAP3xASAbIBBq/QAEAP3wAf3yAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkTIG6pzVlWlPyAYIBBqKwMAIBkgEGorAwChIBogEGorAwChIBsgEGorAwCgoqKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBByANSEEHIAxISwRAIBMgB2xBByAGbGohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRkgASAVIApqQQIgCGxqQQhsaiEaIAEgFSAKakEDIAhsakEIbGohG0EAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAeIBcgEGr9AAQA/fIBCyAd/QylRLcDGhGBP6VEtwMaEYE/IBggEGr9AAQA/fIB/e0B/QxJQJZPoJmZP0lAlk+gmZk/IBkgEGr9AAQA/fIB/fAB/QyamZmZmZmZP5qZmZmZmZk/IBogEGr9AAQA/fIB/fEB/QxH972XDBGBP0f3vZcMEYE/IBsgEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRKVEtwMaEYE/IBggEGorAwCimkRJQJZPoJmZPyAZIBBqKwMAoqBEmpmZmZmZmT8gGiAQaisDAKKhREf3vZcMEYE/IBsgEGorAwCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBCCANSEEIIAxISwRAIBMgB2xBCCAGbGohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRkgASAVIApqQQIgCGxqQQhsaiEaIAEgFSAKakEDIAhsakEIbGohGyABIBUgCmpBBCAIbGpBCGxqIRxBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHiAXIBBq/QAEAP3yAQsgHf0MTHFV2XdFgD9McVXZd0WAPyAYIBBq/QAEAP3yAf3tAf0MqmVrfZHQVj+qZWt9kdBWPyAZIBBq/QAEAP3yAf3wAf0MCe5RyUrd3j8J7lHJSt3ePyAaIBBq/QAEAP3yAf3wAf0M80cH2tME4j/zRwfa0wTiPyAbIBBq/QAEAP3yAf3wAf0MU+6ZgLrcoz9T7pmAutyjPyAcIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkRMcVXZd0WAPyAYIBBqKwMAoppEqmVrfZHQVj8gGSAQaisDAKKgRAnuUclK3d4/IBogEGorAwCioETzRwfa0wTiPyAbIBBqKwMAoqBEU+6ZgLrcoz8gHCAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0EJIA1IQQkgDEhLBEAgEyAHbEEJIAZsaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBAiAIbGpBCGxqIRogASAVIApqQQMgCGxqQQhsaiEbIAEgFSAKakEEIAhsakEIbGohHEEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAeIBcgEGr9AAQA/fIBCyAd/QxHFQ85x8qRP0cVDznHypE/IBggEGr9AAQA/fIB/Qxg9TbsrTeAP2D1NuytN4A/IBkgEGr9AAQA/fIB/fEB/QzB8jFpnULhP8HyMWmdQuE/IBogEGr9AAQA/fIB/fEB/QxallQSfg7hP1qWVBJ+DuE/IBsgEGr9AAQA/fIB/fAB/QyubUA6K1hpP65tQDorWGk/IBwgEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACREcVDznHypE/IBggEGorAwCiRGD1NuytN4A/IBkgEGorAwCioUTB8jFpnULhPyAaIBBqKwMAoqFEWpZUEn4O4T8gGyAQaisDAKKgRK5tQDorWGk/IBwgEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBCiANSEEKIAxISwRAIBMgB2xBCiAGbGohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKaiAIakEIbGohGCABIBUgCmpBAiAIbGpBCGxqIRkgASAVIApqQQMgCGxqQQhsaiEaIAEgFSAKakEEIAhsakEIbGohG0EAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAeIBcgEGr9AAQA/fIBCyAd/QzIG6pzVlWlP8gbqnNWVaU/IBggEGr9AAQAIBkgEGr9AAQA/fEBIBogEGr9AAQA/fEBIBsgEGr9AAQA/fAB/fIB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRMgbqnNWVaU/IBggEGorAwAgGSAQaisDAKEgGiAQaisDAKEgGyAQaisDAKCioqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0ELIA1IQQsgDEhLBEAgEyAHbEELIAZsaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBAiAIbGpBCGxqIRogASAVIApqQQMgCGxqQQhsaiEbIAEgFSAKakEEIAhsakEIbGohHEEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAeIBcgEGr9AAQA/fIBCyAd/QxIr7ya8td6PkivvJry13o+IBggEGr9AAQA/fIB/e0B/QzpqcQr/xCBP+mpxCv/EIE/IBkgEGr9AAQA/fIB/fEB/QyamZmZmZmZP5qZmZmZmZk/IBogEGr9AAQAIBsgEGr9AAQA/fEB/fIB/fAB/QxH972XDBGBP0f3vZcMEYE/IBwgEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACREivvJry13o+IBggEGorAwCimkTpqcQr/xCBPyAZIBBqKwMAoqFEmpmZmZmZmT8gGiAQaisDACAbIBBqKwMAoaKgREf3vZcMEYE/IBwgEGorAwCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBDCAMIAxBDEgbQQNqQQRtIRYgFiANIAVBDGsgDSAFQQxrSBtBA2pBBG1IBEADQCATIAdsQQQgFmwgBmxqIRQgEyAJbCAWIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBfyAIbGpBCGxqIRggASAVIApqQQIgCGxqQQhsaiEZIAEgFSAKakEIbGohGiABIBUgCmogCGpBCGxqIRtBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHiAXIBBq/QAEAP3yAQsgHf0MVVVVVVVVpT9VVVVVVVWlPyAYIBBq/QAEACAZIBBq/QAEAP3wAf3yAf3tAf0MVVVVVVVV4T9VVVVVVVXhPyAaIBBq/QAEACAbIBBq/QAEAP3wAf3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkRVVVVVVVWlPyAYIBBqKwMAIBkgEGorAwCgoppEVVVVVVVV4T8gGiAQaisDACAbIBBqKwMAoKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLIBZBAWohFiAWIA0gBUEMayANIAVBDGtIG0EDakEEbUgNAAsLQQwgDCAMQQxIG0ECakEEbSEWIBYgDSAFQQxrIA0gBUEMa0gbQQJqQQRtSARAA0AgEyAHbEEEIBZsQQFqIAZsaiEUIBMgCWwgFiAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQX8gCGxqQQhsaiEYIAEgFSAKakECIAhsakEIbGohGSABIBUgCmpBCGxqIRogASAVIApqIAhqQQhsaiEbQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB4gFyAQav0ABAD98gELIB39DBEREREREYE/ERERERERgT8gGCAQav0ABAAgGSAQav0ABAD98QH98gH9DM3MzMzMzOA/zczMzMzM4D8gGiAQav0ABAAgGyAQav0ABAD98QH98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEERERERERgT8gGCAQaisDACAZIBBqKwMAoaJEzczMzMzM4D8gGiAQaisDACAbIBBqKwMAoaKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLIBZBAWohFiAWIA0gBUEMayANIAVBDGtIG0ECakEEbUgNAAsLQQwgDCAMQQxIG0EBakEEbSEWIBYgDSAFQQxrIA0gBUEMa0gbQQFqQQRtSARAA0AgEyAHbEEEIBZsQQJqIAZsaiEUIBMgCWwgFiAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQX8gCGxqQQhsaiEYIAEgFSAKakEIbGohGSABIBUgCmogCGpBCGxqIRogASAVIApqQQIgCGxqQQhsaiEbQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB4gFyAQav0ABAD98gELIB39DFVVVVVVVaU/VVVVVVVVpT8gGCAQav0ABAAgGSAQav0ABAD98QEgGiAQav0ABAD98QEgGyAQav0ABAD98AH98gH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEVVVVVVVVpT8gGCAQaisDACAZIBBqKwMAoSAaIBBqKwMAoSAbIBBqKwMAoKKioDkDACAQQQhqIRAgESAQa0EITw0ACwsgFkEBaiEWIBYgDSAFQQxrIA0gBUEMa0gbQQFqQQRtSA0ACwtBDCAMIAxBDEgbQQRtIRYgFiANIAVBDGsgDSAFQQxrSBtBBG1IBEADQCATIAdsQQQgFmxBA2ogBmxqIRQgEyAJbCAWIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBfyAIbGpBCGxqIRggASAVIApqQQIgCGxqQQhsaiEZIAEgFSAKakEIbGohGiABIBUgCmogCGpBCGxqIRtBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHiAXIBBq/QAEAP3yAQsgHf0MERERERERgT8RERERERGBPyAYIBBq/QAEACAZIBBq/QAEAP3xAf3yAf3tAf0MmpmZmZmZmT+amZmZmZmZPyAaIBBq/QAEACAbIBBq/QAEAP3xAf3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQRERERERGBPyAYIBBqKwMAIBkgEGorAwChoppEmpmZmZmZmT8gGiAQaisDACAbIBBqKwMAoaKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLIBZBAWohFiAWIA0gBUEMayANIAVBDGtIG0EEbUgNAAsLIAVBDGsgDUggBUEMayAMSEsEQCATIAdsIAVBDGsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF+IAhsakEIbGohGiABIBUgCmpBfSAIbGpBCGxqIRsgASAVIApqQXwgCGxqQQhsaiEcQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB4gFyAQav0ABAD98gELIB39DExxVdl3RYA/THFV2XdFgD8gGCAQav0ABAD98gH97QH9DKpla32R0FY/qmVrfZHQVj8gGSAQav0ABAD98gH98AH9DAnuUclK3d4/Ce5RyUrd3j8gGiAQav0ABAD98gH98AH9DPNHB9rTBOI/80cH2tME4j8gGyAQav0ABAD98gH98AH9DFPumYC63KM/U+6ZgLrcoz8gHCAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJETHFV2XdFgD8gGCAQaisDAKKaRKpla32R0FY/IBkgEGorAwCioEQJ7lHJSt3ePyAaIBBqKwMAoqBE80cH2tME4j8gGyAQaisDAKKgRFPumYC63KM/IBwgEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgBUELayANSCAFQQtrIAxISwRAIBMgB2wgBUELayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRkgASAVIApqQX4gCGxqQQhsaiEaIAEgFSAKakF9IAhsakEIbGohGyABIBUgCmpBfCAIbGpBCGxqIRxBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHiAXIBBq/QAEAP3yAQsgHf0MRxUPOcfKkT9HFQ85x8qRPyAYIBBq/QAEAP3yAf3tAf0MYPU27K03gD9g9TbsrTeAPyAZIBBq/QAEAP3yAf3wAf0MwfIxaZ1C4T/B8jFpnULhPyAaIBBq/QAEAP3yAf3wAf0MWpZUEn4O4T9allQSfg7hPyAbIBBq/QAEAP3yAf3xAf0Mrm1AOitYaT+ubUA6K1hpPyAcIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkRHFQ85x8qRPyAYIBBqKwMAoppEYPU27K03gD8gGSAQaisDAKKgRMHyMWmdQuE/IBogEGorAwCioERallQSfg7hPyAbIBBqKwMAoqFErm1AOitYaT8gHCAQaisDAKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyAFQQprIA1IIAVBCmsgDEhLBEAgEyAHbCAFQQprIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQX8gCGxqQQhsaiEYIAEgFSAKakF+IAhsakEIbGohGSABIBUgCmpBfSAIbGpBCGxqIRogASAVIApqQXwgCGxqQQhsaiEbQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB4gFyAQav0ABAD98gELIB39DMgbqnNWVaU/yBuqc1ZVpT8gGCAQav0ABAAgGSAQav0ABAD98QEgGiAQav0ABAD98QEgGyAQav0ABAD98AH98gH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEyBuqc1ZVpT8gGCAQaisDACAZIBBqKwMAoSAaIBBqKwMAoSAbIBBqKwMAoKKioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIAVBCWsgDUggBUEJayAMSEsEQCATIAdsIAVBCWsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF+IAhsakEIbGohGiABIBUgCmpBfSAIbGpBCGxqIRsgASAVIApqQXwgCGxqQQhsaiEcQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB4gFyAQav0ABAD98gELIB39DEivvJry13o+SK+8mvLXej4gGCAQav0ABAD98gH9DOmpxCv/EIE/6anEK/8QgT8gGSAQav0ABAD98gH98AH9DJqZmZmZmZk/mpmZmZmZmT8gGiAQav0ABAAgGyAQav0ABAD98QH98gH98QH9DEf3vZcMEYE/R/e9lwwRgT8gHCAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJESK+8mvLXej4gGCAQaisDAKJE6anEK/8QgT8gGSAQaisDAKKgRJqZmZmZmZk/IBogEGorAwAgGyAQaisDAKGioURH972XDBGBPyAcIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIAVBCGsgDUggBUEIayAMSEsEQCATIAdsIAVBCGsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF+IAhsakEIbGohGiABIBUgCmpBfSAIbGpBCGxqIRsgASAVIApqQXwgCGxqQQhsaiEcQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB4gFyAQav0ABAD98gELIB39DFnziHa6mLU/WfOIdrqYtT8gGCAQav0ABAD98gH97QH9DPHwQ0pYwOM/8fBDSljA4z8gGSAQav0ABAD98gH98AH9DCMoI9NGWuA/Iygj00Za4D8gGiAQav0ABAD98gH98AH9DLqW2pyUk6I/upbanJSToj8gGyAQav0ABAD98gH98QH9DIWeKGRCJ38/hZ4oZEInfz8gHCAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEWfOIdrqYtT8gGCAQaisDAKKaRPHwQ0pYwOM/IBkgEGorAwCioEQjKCPTRlrgPyAaIBBqKwMAoqBEupbanJSToj8gGyAQaisDAKKhRIWeKGRCJ38/IBwgEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgBUEHayANSCAFQQdrIAxISwRAIBMgB2wgBUEHayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRkgASAVIApqQX4gCGxqQQhsaiEaIAEgFSAKakF9IAhsakEIbGohGyABIBUgCmpBfCAIbGpBCGxqIRxBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHiAXIBBq/QAEAP3yAQsgHf0MjMP0GEBTmj+Mw/QYQFOaPyAYIBBq/QAEAP3yAf3tAf0M3/DMFe9R4T/f8MwV71HhPyAZIBBq/QAEAP3yAf3wAf0M2KZnMPxW4D/Ypmcw/FbgPyAaIBBq/QAEAP3yAf3xAf0MwCicOBSZND/AKJw4FJk0PyAbIBBq/QAEAP3yAf3wAf0Mt7dbkgN2dT+3t1uSA3Z1PyAcIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkSMw/QYQFOaPyAYIBBqKwMAoppE3/DMFe9R4T8gGSAQaisDAKKgRNimZzD8VuA/IBogEGorAwCioUTAKJw4FJk0PyAbIBBqKwMAoqBEt7dbkgN2dT8gHCAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyAFQQZrIA1IIAVBBmsgDEhLBEAgEyAHbCAFQQZrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakF/IAhsakEIbGohGSABIBUgCmpBfiAIbGpBCGxqIRogASAVIApqQX0gCGxqQQhsaiEbQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB4gFyAQav0ABAD98gELIB39DMgbqnNWVaU/yBuqc1ZVpT8gGCAQav0ABAAgGSAQav0ABAD98QEgGiAQav0ABAD98QEgGyAQav0ABAD98AH98gH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEyBuqc1ZVpT8gGCAQaisDACAZIBBqKwMAoSAaIBBqKwMAoSAbIBBqKwMAoKKioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIAVBBWsgDUggBUEFayAMSEsEQCATIAdsIAVBBWsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF+IAhsakEIbGohGiABIBUgCmpBfSAIbGpBCGxqIRtBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHiAXIBBq/QAEAP3yAQsgHf0MpUS3AxoRgT+lRLcDGhGBPyAYIBBq/QAEAP3yAf0MSUCWT6CZmT9JQJZPoJmZPyAZIBBq/QAEAP3yAf3xAf0MmpmZmZmZmT+amZmZmZmZPyAaIBBq/QAEAP3yAf3wAf0MR/e9lwwRgT9H972XDBGBPyAbIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkSlRLcDGhGBPyAYIBBqKwMAokRJQJZPoJmZPyAZIBBqKwMAoqFEmpmZmZmZmT8gGiAQaisDAKKgREf3vZcMEYE/IBsgEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgBUEEayANSCAFQQRrIAxISwRAIBMgB2wgBUEEayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRkgASAVIApqQX4gCGxqQQhsaiEaIAEgFSAKakF9IAhsakEIbGohGyABIBUgCmpBfCAIbGpBCGxqIRxBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHiAXIBBq/QAEAP3yAQsgHf0MC5MXBwWT3D8LkxcHBZPcPyAYIBBq/QAEAP3yAf0Msq5SwpSJ4z+yrlLClInjPyAZIBBq/QAEAP3yAf3wAf0MfvLBfMOOrD9+8sF8w46sPyAaIBBq/QAEAP3yAf3xAf0MSu55x/J3eD9K7nnH8nd4PyAbIBBq/QAEAP3yAf3xAf0MdGZNvmticz90Zk2+a2JzPyAcIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQLkxcHBZPcPyAYIBBqKwMAokSyrlLClInjPyAZIBBqKwMAoqBEfvLBfMOOrD8gGiAQaisDAKKhREruecfyd3g/IBsgEGorAwCioUR0Zk2+a2JzPyAcIBBqKwMAoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIAVBA2sgDUggBUEDayAMSEsEQCATIAdsIAVBA2sgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF+IAhsakEIbGohGiABIBUgCmpBfSAIbGpBCGxqIRsgASAVIApqQXwgCGxqQQhsaiEcQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB4gFyAQav0ABAD98gELIB39DAZj6ehdIeA/BmPp6F0h4D8gGCAQav0ABAD98gH9DK+i9abYh+A/r6L1ptiH4D8gGSAQav0ABAD98gH98QH9DNWsD8eWwZQ/1awPx5bBlD8gGiAQav0ABAD98gH98AH9DFRrz5qNA30/VGvPmo0DfT8gGyAQav0ABAD98gH98QH9DGOae9pzK0Y/Y5p72nMrRj8gHCAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEBmPp6F0h4D8gGCAQaisDAKJEr6L1ptiH4D8gGSAQaisDAKKhRNWsD8eWwZQ/IBogEGorAwCioERUa8+ajQN9PyAbIBBqKwMAoqFEY5p72nMrRj8gHCAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyAFQQJrIA1IIAVBAmsgDEhLBEAgEyAHbCAFQQJrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakF/IAhsakEIbGohGSABIBUgCmpBfiAIbGpBCGxqIRogASAVIApqQX0gCGxqQQhsaiEbIAEgFSAKakF8IAhsakEIbGohHEEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAeIBcgEGr9AAQA/fIBCyAd/Qwy7ycZ732YPzLvJxnvfZg/IBggEGr9AAQA/fIB/e0B/QwGYRM+AE5kPwZhEz4ATmQ/IBkgEGr9AAQA/fIB/fEB/QzSau0i8ZerP9Jq7SLxl6s/IBogEGr9AAQA/fIB/fAB/QxyqDo/ICtzP3KoOj8gK3M/IBsgEGr9AAQA/fIB/fEB/Qw00CEVa12XPzTQIRVrXZc/IBwgEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRDLvJxnvfZg/IBggEGorAwCimkQGYRM+AE5kPyAZIBBqKwMAoqFE0mrtIvGXqz8gGiAQaisDAKKgRHKoOj8gK3M/IBsgEGorAwCioUQ00CEVa12XPyAcIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIAVBAWsgDUggBUEBayAMSEsEQCATIAdsIAVBAWsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF+IAhsakEIbGohGiABIBUgCmpBfSAIbGpBCGxqIRsgASAVIApqQXwgCGxqQQhsaiEcQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB4gFyAQav0ABAD98gELIB39DAbJ8fkX95U/Bsnx+Rf3lT8gGCAQav0ABAD98gH97QH9DFwqJbod0KA/XColuh3QoD8gGSAQav0ABAD98gH98AH9DL7qEh/pHXg/vuoSH+kdeD8gGiAQav0ABAD98gH98QH9DEaWzLG8q04/RpbMsbyrTj8gGyAQav0ABAD98gH98QH9DEKxFTQtsXI/QrEVNC2xcj8gHCAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEBsnx+Rf3lT8gGCAQaisDAKKaRFwqJbod0KA/IBkgEGorAwCioES+6hIf6R14PyAaIBBqKwMAoqFERpbMsbyrTj8gGyAQaisDAKKhREKxFTQtsXI/IBwgEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgE0EBaiETIBMgD0gNAAsLC8AjBAJ/AXsGfwJ7IAL9FCEZIAP9FCEaIA4hEyATIA9IBEADQCAMIRQgFCANSARAA0AgEyAHbCAUIAZsaiEVIBMgCWwgFCAIbGohFkEAIAtIQQAgCkhLBEAgASAWQQhsaiEXIAAgFUEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJECKQQFIsr9D8gFysDAKJE+1C3Ae1c3j8gFysDCKKhRKWMn1JWqYs/IBcrAxCioUQUr/b4RriBPyAXKwMYoqBE9sAqekN9zj8gFysDIKKhRBrHT+rSxpg/IBcrAyiioEQb2npbGRiYPyAXKwMwoqBEPKBfi06Jaz8gFysDOKKhRE360jKp+JY/IBcrA0CioUQ0QR2f2b6QPyAXKwNIoqBEqvQwkMGnZT4gFysDWKKhoqA5AwALQQEgC0hBASAKSEsEQCABIBZBCGxqIRcgACAVQQFqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkTY45d0KsrfPyAXKwMAokQMa/Ayeu7BPyAXKwMIoqBE5K54HjZuOj8gFysDEKKhRBTPpbTHQ28/IBcrAxiioUR2FqjyohHgPyAXKwMgoqBEY1Pr57DJwj8gFysDKKKhRIx9P9r+xHs/IBcrAzAgFysDUKGioUQd1vO4cc1nPyAXKwM4oqBEBD3vF6aPUj8gFysDQKKgRJdPUUGEl2E/IBcrA0iioUQ9OD8IbrxPPyAXKwNYoqGioDkDAAtBAiALSEECIApISwRAIAEgFkEIbGohFyAAIBVBAmpBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRBZc6jfa4K8/IBcrAwCimkTRNqb4mOR+PyAXKwMIoqFE+ZSlsUOkiD8gFysDEKKgROvN5uFZxE4/IBcrAxiioESYx2KSDUHiPyAXKwMgoqBE47Bkm9ZRyD8gFysDKKKgRJId5AAaDYM/IBcrAzAgFysDUKCioUR7ak6TXlRwPyAXKwM4IBcrA1ihoqFEiK4zBQY64T8gFysDQKKgRDh1uweLsMk/IBcrA0iioUT0BX1BX9CnPyAXKwNgoqFEwGyWAcxmaT8gFysDaKKgRJDRMAEZDYM/IBcrA3CioESlOBNv08VVPyAXKwN4oqGioDkDAAtBAyALSEEDIApISwRAIAEgFkEIbGohFyAAIBVBA2pBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRIKlTdgc+Hc/IBcrAwCimkQN6JGepfJiPyAXKwMIoqBE/9hZOisLTj8gFysDEKKhRDimvjYkKyE/IBcrAxiioES7T30hhzKiPyAXKwMgoqFE9tGCbknnGj8gFysDKKKhRDd9icznt4A/IBcrAzAgFysDUKGioERBJacLTBtTPyAXKwM4oqBEXCxlLrCm4T8gFysDQKKgRDx7boAsR8Y/IBcrA0iioERWxdKU+ahsPyAXKwNYIBcrA3ihoqFEPzTWh8b64D8gFysDYKKgRBZf8RVf8cU/IBcrA2iioUTInSXs5reAPyAXKwNwIBcrA5ABoaKhRDkFL6fg5aQ/IBcrA4ABoqFEX9LcOolKZj8gFysDiAGioETk2OENURtTPyAXKwOYAaKhoqA5AwALQQQgC0hBBCAKSEsEQCABIBZBCGxqIRcgACAVQQRqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkR0Zk2+a2JzPyAXKwMAokSFeE8jRY8tPyAXKwMIoqBEKkBOdyKxcj8gFysDEKKhRCfvYfLFXEU/IBcrAxiioESFnihkQid/PyAXKwMgoqFESUp6GFqdXD8gFysDKKKgRFPumYC63KM/IBcrA0CioUR0ntUmcuVQPyAXKwNIoqFE068h9hERgT8gFysDUKKgRAj2j/YygVM/IBcrA1iioERVVVVVVVXhPyAXKwNgIBcrA4ABoKKgRGZmZmZmZsY/IBcrA2ggFysDiAGhoqBEERERERERgT8gFysDcCAXKwOQAaAgFysDsAGhoqFEHdRBHdRBbT8gFysDeCAXKwOYAaGioURVVVVVVVWlPyAXKwOgAaKhRBdswRZswWY/IBcrA6gBoqBEFDiBEziBUz8gFysDuAGioaKgOQMACyABIBZBBEEFIAogCkEFSBtsakEIa0EIbGohFyAAIBVBBSAKIApBBUgbakEIbGohGEEAIRBBACAVIAsgBUEFayALIAVBBWtIG2ogFUEFIAogCkEFSBtqa0EBbSAVIAsgBUEFayALIAVBBWtIG2ogFUEFIAogCkEFSBtqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAYIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBogGCAQav0ABAD98gELIBn9DFVVVVVVVaU/VVVVVVVVpT8gFyAQQQRsaiAXIBBBBGxq/V0DAP1XAyABIBcgEEEEbGogFyAQQQRsav1dA2D9VwOAAQH98AH98gH97QH9DBdswRZswWY/F2zBFmzBZj8gFyAQQQRsaiAXIBBBBGxq/V0DCP1XAygBIBcgEEEEbGogFyAQQQRsav1dA2j9VwOIAQH98QH98gH98QH9DBEREREREYE/ERERERERgT8gFyAQQQRsaiAXIBBBBGxq/V0DEP1XAzABIBcgEEEEbGogFyAQQQRsav1dAzD9VwNQAf3xASAXIBBBBGxqIBcgEEEEbGr9XQNQ/VcDcAH98QEgFyAQQQRsaiAXIBBBBGxq/V0DcP1XA5ABAf3wAf3yAf3wAf0MFDiBEziBUz8UOIETOIFTPyAXIBBBBGxqIBcgEEEEbGr9XQMY/VcDOAEgFyAQQQRsaiAXIBBBBGxq/V0DeP1XA5gBAf3xAf3yAf3wAf0MVVVVVVVV4T9VVVVVVVXhPyAXIBBBBGxqIBcgEEEEbGr9XQMg/VcDQAEgFyAQQQRsaiAXIBBBBGxq/V0DQP1XA2AB/fAB/fIB/fAB/QxmZmZmZmbGP2ZmZmZmZsY/IBcgEEEEbGogFyAQQQRsav1dAyj9VwNIASAXIBBBBGxqIBcgEEEEbGr9XQNI/VcDaAH98QH98gH98AH9DB3UQR3UQW0/HdRBHdRBbT8gFyAQQQRsaiAXIBBBBGxq/V0DOP1XA1gBIBcgEEEEbGogFyAQQQRsav1dA1j9VwN4Af3xAf3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBggEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYIBBqKwMAogsgAkRVVVVVVVWlPyAXIBBBBGxqKwMAIBcgEEEEbGorA2CgoppEF2zBFmzBZj8gFyAQQQRsaisDCCAXIBBBBGxqKwNooaKhRBEREREREYE/IBcgEEEEbGorAxAgFyAQQQRsaisDMKEgFyAQQQRsaisDUKEgFyAQQQRsaisDcKCioEQUOIETOIFTPyAXIBBBBGxqKwMYIBcgEEEEbGorA3ihoqBEVVVVVVVV4T8gFyAQQQRsaisDICAXIBBBBGxqKwNAoKKgRGZmZmZmZsY/IBcgEEEEbGorAyggFyAQQQRsaisDSKGioEQd1EEd1EFtPyAXIBBBBGxqKwM4IBcgEEEEbGorA1ihoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsgBUEFayALSCAFQQVrIApISwRAIAAgFSAFQQVrakEIbGohFyABIBYgBEEBa2pBF2tBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRCfvYfLFXEU/IBgrA7gBoppEKkBOdyKxcj8gGCsDsAGioUSFeE8jRY8tPyAYKwOoAaKhRHRmTb5rYnM/IBgrA6ABoqBESUp6GFqdXD8gGCsDiAGioUSFnihkQid/PyAYKwOAAaKhRAj2j/YygVM/IBgrA3iioUTTryH2ERGBPyAYKwNwoqBEdJ7VJnLlUD8gGCsDaKKgRFPumYC63KM/IBgrA2CioUQd1EEd1EFtPyAYKwNYIBgrAzihoqBEERERERERgT8gGCsDUCAYKwMwoCAYKwMQoaKhRGZmZmZmZsY/IBgrA0ggGCsDKKGioURVVVVVVVXhPyAYKwNAIBgrAyCgoqBEFDiBEziBUz8gGCsDGKKgRBdswRZswWY/IBgrAwiioURVVVVVVVWlPyAYKwMAoqGioDkDAAsgBUEEayALSCAFQQRrIApISwRAIAAgFSAFQQRrakEIbGohFyABIBYgBEEBa2pBE2tBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRDimvjYkKyE/IBgrA5gBoppE/9hZOisLTj8gGCsDkAGioUQN6JGepfJiPyAYKwOIAaKhRIKlTdgc+Hc/IBgrA4ABoqFEQSWnC0wbUz8gGCsDeKKhRDd9icznt4A/IBgrA3AgGCsDUKGioET20YJuSecaPyAYKwNooqBEu099IYcyoj8gGCsDYKKhRFbF0pT5qGw/IBgrA1ggGCsDOKGioEQ8e26ALEfGPyAYKwNIoqFEXCxlLrCm4T8gGCsDQKKgRMidJezmt4A/IBgrAzAgGCsDEKGioUQWX/EVX/HFPyAYKwMooqBEPzTWh8b64D8gGCsDIKKgROTY4Q1RG1M/IBgrAxiioERf0tw6iUpmPyAYKwMIoqFEOQUvp+DlpD8gGCsDAKKhoqA5AwALIAVBA2sgC0ggBUEDayAKSEsEQCAAIBUgBUEDa2pBCGxqIRcgASAWIARBAWtqQQ9rQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkTrzebhWcROPyAYKwN4oppE+ZSlsUOkiD8gGCsDcKKgRNE2pviY5H4/IBgrA2iioEQWXOo32uCvPyAYKwNgoqFEe2pOk15UcD8gGCsDWCAYKwM4oaKgRJId5AAaDYM/IBgrA1AgGCsDMKCioUTjsGSb1lHIPyAYKwNIoqFEmMdikg1B4j8gGCsDQKKgRDh1uweLsMk/IBgrAyiioESIrjMFBjrhPyAYKwMgoqBEpTgTb9PFVT8gGCsDGKKgRJDRMAEZDYM/IBgrAxCioETAbJYBzGZpPyAYKwMIoqFE9AV9QV/Qpz8gGCsDAKKhoqA5AwALIAVBAmsgC0ggBUECayAKSEsEQCAAIBUgBUECa2pBCGxqIRcgASAWIARBAWtqQQtrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkQUz6W0x0NvPyAYKwNYokTkrngeNm46PyAYKwNQoqFEDGvwMnruwT8gGCsDSKKhRNjjl3Qqyt8/IBgrA0CioEQd1vO4cc1nPyAYKwM4oqFEjH0/2v7Eez8gGCsDMCAYKwMQoaKhRGNT6+ewycI/IBgrAyiioER2FqjyohHgPyAYKwMgoqBEPTg/CG68Tz8gGCsDGKKgRJdPUUGEl2E/IBgrAwiioEQEPe8Xpo9SPyAYKwMAoqCioDkDAAsgBUEBayALSCAFQQFrIApISwRAIAAgFSAFQQFrakEIbGohFyABIBYgBEEBa2pBC2tBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRBSv9vhGuIE/IBgrA1iimkSljJ9SVqmLPyAYKwNQoqFE+1C3Ae1c3j8gGCsDSKKgRAikEBSLK/Q/IBgrA0CioEQ8oF+LTolrPyAYKwM4oqBEG9p6WxkYmD8gGCsDMKKgRBrHT+rSxpg/IBgrAyiioUT2wCp6Q33OPyAYKwMgoqFEqvQwkMGnZT4gGCsDGKKgRDRBHZ/ZvpA/IBgrAwiioURN+tIyqfiWPyAYKwMAoqGioDkDAAsgFEEBaiEUIBQgDUgNAAsLIBNBAWohEyATIA9IDQALCwvccgQCfwF7G38CeyAC/RQhLiAD/RQhLyAOIRMgEyAPSARAA0BBACANSEEAIAxISwRAIBMgB2whFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRkgASAVIApqQQIgCGxqQQhsaiEaIAEgFSAKakEDIAhsakEIbGohGyABIBUgCmpBBCAIbGpBCGxqIRwgASAVIApqQQUgCGxqQQhsaiEdIAEgFSAKakEGIAhsakEIbGohHiABIBUgCmpBByAIbGpBCGxqIR8gASAVIApqQQggCGxqQQhsaiEgIAEgFSAKakEJIAhsakEIbGohISABIBUgCmpBCyAIbGpBCGxqISJBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgLyAXIBBq/QAEAP3yAQsgLv0MCKQQFIsr9D8IpBAUiyv0PyAYIBBq/QAEAP3yAf0M+1C3Ae1c3j/7ULcB7VzePyAZIBBq/QAEAP3yAf3xAf0MpYyfUlapiz+ljJ9SVqmLPyAaIBBq/QAEAP3yAf3xAf0MFK/2+Ea4gT8Ur/b4RriBPyAbIBBq/QAEAP3yAf3wAf0M9sAqekN9zj/2wCp6Q33OPyAcIBBq/QAEAP3yAf3xAf0MGsdP6tLGmD8ax0/q0saYPyAdIBBq/QAEAP3yAf3wAf0MG9p6WxkYmD8b2npbGRiYPyAeIBBq/QAEAP3yAf3wAf0MPKBfi06Jaz88oF+LTolrPyAfIBBq/QAEAP3yAf3xAf0MTfrSMqn4lj9N+tIyqfiWPyAgIBBq/QAEAP3yAf3xAf0MNEEdn9m+kD80QR2f2b6QPyAhIBBq/QAEAP3yAf3wAf0MqvQwkMGnZT6q9DCQwadlPiAiIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQIpBAUiyv0PyAYIBBqKwMAokT7ULcB7VzePyAZIBBqKwMAoqFEpYyfUlapiz8gGiAQaisDAKKhRBSv9vhGuIE/IBsgEGorAwCioET2wCp6Q33OPyAcIBBqKwMAoqFEGsdP6tLGmD8gHSAQaisDAKKgRBvaelsZGJg/IB4gEGorAwCioEQ8oF+LTolrPyAfIBBqKwMAoqFETfrSMqn4lj8gICAQaisDAKKhRDRBHZ/ZvpA/ICEgEGorAwCioESq9DCQwadlPiAiIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQQEgDUhBASAMSEsEQCATIAdsIAZqIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZIAEgFSAKakECIAhsakEIbGohGiABIBUgCmpBAyAIbGpBCGxqIRsgASAVIApqQQQgCGxqQQhsaiEcIAEgFSAKakEFIAhsakEIbGohHSABIBUgCmpBBiAIbGpBCGxqIR4gASAVIApqQQogCGxqQQhsaiEfIAEgFSAKakEHIAhsakEIbGohICABIBUgCmpBCCAIbGpBCGxqISEgASAVIApqQQkgCGxqQQhsaiEiIAEgFSAKakELIAhsakEIbGohI0EAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAvIBcgEGr9AAQA/fIBCyAu/QzY45d0KsrfP9jjl3Qqyt8/IBggEGr9AAQA/fIB/QwMa/Ayeu7BPwxr8DJ67sE/IBkgEGr9AAQA/fIB/fAB/QzkrngeNm46P+SueB42bjo/IBogEGr9AAQA/fIB/fEB/QwUz6W0x0NvPxTPpbTHQ28/IBsgEGr9AAQA/fIB/fEB/Qx2FqjyohHgP3YWqPKiEeA/IBwgEGr9AAQA/fIB/fAB/QxjU+vnsMnCP2NT6+ewycI/IB0gEGr9AAQA/fIB/fEB/QyMfT/a/sR7P4x9P9r+xHs/IB4gEGr9AAQAIB8gEGr9AAQA/fEB/fIB/fEB/Qwd1vO4cc1nPx3W87hxzWc/ICAgEGr9AAQA/fIB/fAB/QwEPe8Xpo9SPwQ97xemj1I/ICEgEGr9AAQA/fIB/fAB/QyXT1FBhJdhP5dPUUGEl2E/ICIgEGr9AAQA/fIB/fEB/Qw9OD8IbrxPPz04PwhuvE8/ICMgEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRNjjl3Qqyt8/IBggEGorAwCiRAxr8DJ67sE/IBkgEGorAwCioETkrngeNm46PyAaIBBqKwMAoqFEFM+ltMdDbz8gGyAQaisDAKKhRHYWqPKiEeA/IBwgEGorAwCioERjU+vnsMnCPyAdIBBqKwMAoqFEjH0/2v7Eez8gHiAQaisDACAfIBBqKwMAoaKhRB3W87hxzWc/ICAgEGorAwCioEQEPe8Xpo9SPyAhIBBqKwMAoqBEl09RQYSXYT8gIiAQaisDAKKhRD04PwhuvE8/ICMgEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBAiANSEECIAxISwRAIBMgB2xBAiAGbGohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRkgASAVIApqQQIgCGxqQQhsaiEaIAEgFSAKakEDIAhsakEIbGohGyABIBUgCmpBBCAIbGpBCGxqIRwgASAVIApqQQUgCGxqQQhsaiEdIAEgFSAKakEGIAhsakEIbGohHiABIBUgCmpBCiAIbGpBCGxqIR8gASAVIApqQQcgCGxqQQhsaiEgIAEgFSAKakELIAhsakEIbGohISABIBUgCmpBCCAIbGpBCGxqISIgASAVIApqQQkgCGxqQQhsaiEjIAEgFSAKakEMIAhsakEIbGohJCABIBUgCmpBDSAIbGpBCGxqISUgASAVIApqQQ4gCGxqQQhsaiEmIAEgFSAKakEPIAhsakEIbGohJ0EAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAvIBcgEGr9AAQA/fIBCyAu/QwWXOo32uCvPxZc6jfa4K8/IBggEGr9AAQA/fIB/e0B/QzRNqb4mOR+P9E2pviY5H4/IBkgEGr9AAQA/fIB/fEB/Qz5lKWxQ6SIP/mUpbFDpIg/IBogEGr9AAQA/fIB/fAB/QzrzebhWcROP+vN5uFZxE4/IBsgEGr9AAQA/fIB/fAB/QyYx2KSDUHiP5jHYpINQeI/IBwgEGr9AAQA/fIB/fAB/QzjsGSb1lHIP+OwZJvWUcg/IB0gEGr9AAQA/fIB/fAB/QySHeQAGg2DP5Id5AAaDYM/IB4gEGr9AAQAIB8gEGr9AAQA/fAB/fIB/fEB/Qx7ak6TXlRwP3tqTpNeVHA/ICAgEGr9AAQAICEgEGr9AAQA/fEB/fIB/fEB/QyIrjMFBjrhP4iuMwUGOuE/ICIgEGr9AAQA/fIB/fAB/Qw4dbsHi7DJPzh1uweLsMk/ICMgEGr9AAQA/fIB/fEB/Qz0BX1BX9CnP/QFfUFf0Kc/ICQgEGr9AAQA/fIB/fEB/QzAbJYBzGZpP8BslgHMZmk/ICUgEGr9AAQA/fIB/fAB/QyQ0TABGQ2DP5DRMAEZDYM/ICYgEGr9AAQA/fIB/fAB/QylOBNv08VVP6U4E2/TxVU/ICcgEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRBZc6jfa4K8/IBggEGorAwCimkTRNqb4mOR+PyAZIBBqKwMAoqFE+ZSlsUOkiD8gGiAQaisDAKKgROvN5uFZxE4/IBsgEGorAwCioESYx2KSDUHiPyAcIBBqKwMAoqBE47Bkm9ZRyD8gHSAQaisDAKKgRJId5AAaDYM/IB4gEGorAwAgHyAQaisDAKCioUR7ak6TXlRwPyAgIBBqKwMAICEgEGorAwChoqFEiK4zBQY64T8gIiAQaisDAKKgRDh1uweLsMk/ICMgEGorAwCioUT0BX1BX9CnPyAkIBBqKwMAoqFEwGyWAcxmaT8gJSAQaisDAKKgRJDRMAEZDYM/ICYgEGorAwCioESlOBNv08VVPyAnIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQQMgDUhBAyAMSEsEQCATIAdsQQMgBmxqIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZIAEgFSAKakECIAhsakEIbGohGiABIBUgCmpBAyAIbGpBCGxqIRsgASAVIApqQQQgCGxqQQhsaiEcIAEgFSAKakEFIAhsakEIbGohHSABIBUgCmpBBiAIbGpBCGxqIR4gASAVIApqQQogCGxqQQhsaiEfIAEgFSAKakEHIAhsakEIbGohICABIBUgCmpBCCAIbGpBCGxqISEgASAVIApqQQkgCGxqQQhsaiEiIAEgFSAKakELIAhsakEIbGohIyABIBUgCmpBDyAIbGpBCGxqISQgASAVIApqQQwgCGxqQQhsaiElIAEgFSAKakENIAhsakEIbGohJiABIBUgCmpBDiAIbGpBCGxqIScgASAVIApqQRIgCGxqQQhsaiEoIAEgFSAKakEQIAhsakEIbGohKSABIBUgCmpBESAIbGpBCGxqISogASAVIApqQRMgCGxqQQhsaiErQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIC8gFyAQav0ABAD98gELIC79DIKlTdgc+Hc/gqVN2Bz4dz8gGCAQav0ABAD98gH97QH9DA3okZ6l8mI/DeiRnqXyYj8gGSAQav0ABAD98gH98AH9DP/YWTorC04//9hZOisLTj8gGiAQav0ABAD98gH98QH9DDimvjYkKyE/OKa+NiQrIT8gGyAQav0ABAD98gH98AH9DLtPfSGHMqI/u099IYcyoj8gHCAQav0ABAD98gH98QH9DPbRgm5J5xo/9tGCbknnGj8gHSAQav0ABAD98gH98QH9DDd9icznt4A/N32JzOe3gD8gHiAQav0ABAAgHyAQav0ABAD98QH98gH98AH9DEElpwtMG1M/QSWnC0wbUz8gICAQav0ABAD98gH98AH9DFwsZS6wpuE/XCxlLrCm4T8gISAQav0ABAD98gH98AH9DDx7boAsR8Y/PHtugCxHxj8gIiAQav0ABAD98gH98AH9DFbF0pT5qGw/VsXSlPmobD8gIyAQav0ABAAgJCAQav0ABAD98QH98gH98QH9DD801ofG+uA/PzTWh8b64D8gJSAQav0ABAD98gH98AH9DBZf8RVf8cU/Fl/xFV/xxT8gJiAQav0ABAD98gH98QH9DMidJezmt4A/yJ0l7Oa3gD8gJyAQav0ABAAgKCAQav0ABAD98QH98gH98QH9DDkFL6fg5aQ/OQUvp+DlpD8gKSAQav0ABAD98gH98QH9DF/S3DqJSmY/X9LcOolKZj8gKiAQav0ABAD98gH98AH9DOTY4Q1RG1M/5NjhDVEbUz8gKyAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEgqVN2Bz4dz8gGCAQaisDAKKaRA3okZ6l8mI/IBkgEGorAwCioET/2Fk6KwtOPyAaIBBqKwMAoqFEOKa+NiQrIT8gGyAQaisDAKKgRLtPfSGHMqI/IBwgEGorAwCioUT20YJuSecaPyAdIBBqKwMAoqFEN32JzOe3gD8gHiAQaisDACAfIBBqKwMAoaKgREElpwtMG1M/ICAgEGorAwCioERcLGUusKbhPyAhIBBqKwMAoqBEPHtugCxHxj8gIiAQaisDAKKgRFbF0pT5qGw/ICMgEGorAwAgJCAQaisDAKGioUQ/NNaHxvrgPyAlIBBqKwMAoqBEFl/xFV/xxT8gJiAQaisDAKKhRMidJezmt4A/ICcgEGorAwAgKCAQaisDAKGioUQ5BS+n4OWkPyApIBBqKwMAoqFEX9LcOolKZj8gKiAQaisDAKKgROTY4Q1RG1M/ICsgEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBBCANSEEEIAxISwRAIBMgB2xBBCAGbGohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRkgASAVIApqQQIgCGxqQQhsaiEaIAEgFSAKakEDIAhsakEIbGohGyABIBUgCmpBBCAIbGpBCGxqIRwgASAVIApqQQUgCGxqQQhsaiEdIAEgFSAKakEIIAhsakEIbGohHiABIBUgCmpBCSAIbGpBCGxqIR8gASAVIApqQQogCGxqQQhsaiEgIAEgFSAKakELIAhsakEIbGohISABIBUgCmpBDCAIbGpBCGxqISIgASAVIApqQRAgCGxqQQhsaiEjIAEgFSAKakENIAhsakEIbGohJCABIBUgCmpBESAIbGpBCGxqISUgASAVIApqQQ4gCGxqQQhsaiEmIAEgFSAKakESIAhsakEIbGohJyABIBUgCmpBFiAIbGpBCGxqISggASAVIApqQQ8gCGxqQQhsaiEpIAEgFSAKakETIAhsakEIbGohKiABIBUgCmpBFCAIbGpBCGxqISsgASAVIApqQRUgCGxqQQhsaiEsIAEgFSAKakEXIAhsakEIbGohLUEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAvIBcgEGr9AAQA/fIBCyAu/Qx0Zk2+a2JzP3RmTb5rYnM/IBggEGr9AAQA/fIB/QyFeE8jRY8tP4V4TyNFjy0/IBkgEGr9AAQA/fIB/fAB/QwqQE53IrFyPypATncisXI/IBogEGr9AAQA/fIB/fEB/Qwn72HyxVxFPyfvYfLFXEU/IBsgEGr9AAQA/fIB/fAB/QyFnihkQid/P4WeKGRCJ38/IBwgEGr9AAQA/fIB/fEB/QxJSnoYWp1cP0lKehhanVw/IB0gEGr9AAQA/fIB/fAB/QxT7pmAutyjP1PumYC63KM/IB4gEGr9AAQA/fIB/fEB/Qx0ntUmcuVQP3Se1SZy5VA/IB8gEGr9AAQA/fIB/fEB/QzTryH2ERGBP9OvIfYREYE/ICAgEGr9AAQA/fIB/fAB/QwI9o/2MoFTPwj2j/YygVM/ICEgEGr9AAQA/fIB/fAB/QxVVVVVVVXhP1VVVVVVVeE/ICIgEGr9AAQAICMgEGr9AAQA/fAB/fIB/fAB/QxmZmZmZmbGP2ZmZmZmZsY/ICQgEGr9AAQAICUgEGr9AAQA/fEB/fIB/fAB/QwRERERERGBPxEREREREYE/ICYgEGr9AAQAICcgEGr9AAQA/fABICggEGr9AAQA/fEB/fIB/fEB/Qwd1EEd1EFtPx3UQR3UQW0/ICkgEGr9AAQAICogEGr9AAQA/fEB/fIB/fEB/QxVVVVVVVWlP1VVVVVVVaU/ICsgEGr9AAQA/fIB/fEB/QwXbMEWbMFmPxdswRZswWY/ICwgEGr9AAQA/fIB/fAB/QwUOIETOIFTPxQ4gRM4gVM/IC0gEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRHRmTb5rYnM/IBggEGorAwCiRIV4TyNFjy0/IBkgEGorAwCioEQqQE53IrFyPyAaIBBqKwMAoqFEJ+9h8sVcRT8gGyAQaisDAKKgRIWeKGRCJ38/IBwgEGorAwCioURJSnoYWp1cPyAdIBBqKwMAoqBEU+6ZgLrcoz8gHiAQaisDAKKhRHSe1SZy5VA/IB8gEGorAwCioUTTryH2ERGBPyAgIBBqKwMAoqBECPaP9jKBUz8gISAQaisDAKKgRFVVVVVVVeE/ICIgEGorAwAgIyAQaisDAKCioERmZmZmZmbGPyAkIBBqKwMAICUgEGorAwChoqBEERERERERgT8gJiAQaisDACAnIBBqKwMAoCAoIBBqKwMAoaKhRB3UQR3UQW0/ICkgEGorAwAgKiAQaisDAKGioURVVVVVVVWlPyArIBBqKwMAoqFEF2zBFmzBZj8gLCAQaisDAKKgRBQ4gRM4gVM/IC0gEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBBSAMIAxBBUgbIRYgFiANIAVBBWsgDSAFQQVrSBtIBEADQCATIAdsIBYgBmxqIRQgEyAJbEEEIBZsIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBeCAIbGpBCGxqIRggASAVIApqQQQgCGxqQQhsaiEZIAEgFSAKakF5IAhsakEIbGohGiABIBUgCmpBBSAIbGpBCGxqIRsgASAVIApqQXogCGxqQQhsaiEcIAEgFSAKakF+IAhsakEIbGohHSABIBUgCmpBAiAIbGpBCGxqIR4gASAVIApqQQYgCGxqQQhsaiEfIAEgFSAKakF7IAhsakEIbGohICABIBUgCmpBByAIbGpBCGxqISEgASAVIApqQXwgCGxqQQhsaiEiIAEgFSAKakEIbGohIyABIBUgCmpBfSAIbGpBCGxqISQgASAVIApqIAhqQQhsaiElIAEgFSAKakF/IAhsakEIbGohJiABIBUgCmpBAyAIbGpBCGxqISdBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgLyAXIBBq/QAEAP3yAQsgLv0MVVVVVVVVpT9VVVVVVVWlPyAYIBBq/QAEACAZIBBq/QAEAP3wAf3yAf3tAf0MF2zBFmzBZj8XbMEWbMFmPyAaIBBq/QAEACAbIBBq/QAEAP3xAf3yAf3xAf0MERERERERgT8RERERERGBPyAcIBBq/QAEACAdIBBq/QAEAP3xASAeIBBq/QAEAP3xASAfIBBq/QAEAP3wAf3yAf3wAf0MFDiBEziBUz8UOIETOIFTPyAgIBBq/QAEACAhIBBq/QAEAP3xAf3yAf3wAf0MVVVVVVVV4T9VVVVVVVXhPyAiIBBq/QAEACAjIBBq/QAEAP3wAf3yAf3wAf0MZmZmZmZmxj9mZmZmZmbGPyAkIBBq/QAEACAlIBBq/QAEAP3xAf3yAf3wAf0MHdRBHdRBbT8d1EEd1EFtPyAmIBBq/QAEACAnIBBq/QAEAP3xAf3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkRVVVVVVVWlPyAYIBBqKwMAIBkgEGorAwCgoppEF2zBFmzBZj8gGiAQaisDACAbIBBqKwMAoaKhRBEREREREYE/IBwgEGorAwAgHSAQaisDAKEgHiAQaisDAKEgHyAQaisDAKCioEQUOIETOIFTPyAgIBBqKwMAICEgEGorAwChoqBEVVVVVVVV4T8gIiAQaisDACAjIBBqKwMAoKKgRGZmZmZmZsY/ICQgEGorAwAgJSAQaisDAKGioEQd1EEd1EFtPyAmIBBqKwMAICcgEGorAwChoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsgFkEBaiEWIBYgDSAFQQVrIA0gBUEFa0gbSA0ACwsgBUEFayANSCAFQQVrIAxISwRAIBMgB2wgBUEFayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRkgASAVIApqQX4gCGxqQQhsaiEaIAEgFSAKakF9IAhsakEIbGohGyABIBUgCmpBeiAIbGpBCGxqIRwgASAVIApqQXkgCGxqQQhsaiEdIAEgFSAKakF4IAhsakEIbGohHiABIBUgCmpBdyAIbGpBCGxqIR8gASAVIApqQXYgCGxqQQhsaiEgIAEgFSAKakF1IAhsakEIbGohISABIBUgCmpBdCAIbGpBCGxqISIgASAVIApqQXAgCGxqQQhsaiEjIAEgFSAKakFzIAhsakEIbGohJCABIBUgCmpBbyAIbGpBCGxqISUgASAVIApqQWsgCGxqQQhsaiEmIAEgFSAKakFyIAhsakEIbGohJyABIBUgCmpBbiAIbGpBCGxqISggASAVIApqQXEgCGxqQQhsaiEpIAEgFSAKakFtIAhsakEIbGohKiABIBUgCmpBbCAIbGpBCGxqISsgASAVIApqQWogCGxqQQhsaiEsIAEgFSAKakFpIAhsakEIbGohLUEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAvIBcgEGr9AAQA/fIBCyAu/Qwn72HyxVxFPyfvYfLFXEU/IBggEGr9AAQA/fIB/e0B/QwqQE53IrFyPypATncisXI/IBkgEGr9AAQA/fIB/fEB/QyFeE8jRY8tP4V4TyNFjy0/IBogEGr9AAQA/fIB/fEB/Qx0Zk2+a2JzP3RmTb5rYnM/IBsgEGr9AAQA/fIB/fAB/QxJSnoYWp1cP0lKehhanVw/IBwgEGr9AAQA/fIB/fEB/QyFnihkQid/P4WeKGRCJ38/IB0gEGr9AAQA/fIB/fEB/QwI9o/2MoFTPwj2j/YygVM/IB4gEGr9AAQA/fIB/fEB/QzTryH2ERGBP9OvIfYREYE/IB8gEGr9AAQA/fIB/fAB/Qx0ntUmcuVQP3Se1SZy5VA/ICAgEGr9AAQA/fIB/fAB/QxT7pmAutyjP1PumYC63KM/ICEgEGr9AAQA/fIB/fEB/Qwd1EEd1EFtPx3UQR3UQW0/ICIgEGr9AAQAICMgEGr9AAQA/fEB/fIB/fAB/QwRERERERGBPxEREREREYE/ICQgEGr9AAQAICUgEGr9AAQA/fABICYgEGr9AAQA/fEB/fIB/fEB/QxmZmZmZmbGP2ZmZmZmZsY/ICcgEGr9AAQAICggEGr9AAQA/fEB/fIB/fEB/QxVVVVVVVXhP1VVVVVVVeE/ICkgEGr9AAQAICogEGr9AAQA/fAB/fIB/fAB/QwUOIETOIFTPxQ4gRM4gVM/ICsgEGr9AAQA/fIB/fAB/QwXbMEWbMFmPxdswRZswWY/ICwgEGr9AAQA/fIB/fEB/QxVVVVVVVWlP1VVVVVVVaU/IC0gEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRCfvYfLFXEU/IBggEGorAwCimkQqQE53IrFyPyAZIBBqKwMAoqFEhXhPI0WPLT8gGiAQaisDAKKhRHRmTb5rYnM/IBsgEGorAwCioERJSnoYWp1cPyAcIBBqKwMAoqFEhZ4oZEInfz8gHSAQaisDAKKhRAj2j/YygVM/IB4gEGorAwCioUTTryH2ERGBPyAfIBBqKwMAoqBEdJ7VJnLlUD8gICAQaisDAKKgRFPumYC63KM/ICEgEGorAwCioUQd1EEd1EFtPyAiIBBqKwMAICMgEGorAwChoqBEERERERERgT8gJCAQaisDACAlIBBqKwMAoCAmIBBqKwMAoaKhRGZmZmZmZsY/ICcgEGorAwAgKCAQaisDAKGioURVVVVVVVXhPyApIBBqKwMAICogEGorAwCgoqBEFDiBEziBUz8gKyAQaisDAKKgRBdswRZswWY/ICwgEGorAwCioURVVVVVVVWlPyAtIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIAVBBGsgDUggBUEEayAMSEsEQCATIAdsIAVBBGsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF+IAhsakEIbGohGiABIBUgCmpBfSAIbGpBCGxqIRsgASAVIApqQXwgCGxqQQhsaiEcIAEgFSAKakF7IAhsakEIbGohHSABIBUgCmpBdyAIbGpBCGxqIR4gASAVIApqQXogCGxqQQhsaiEfIAEgFSAKakF5IAhsakEIbGohICABIBUgCmpBeCAIbGpBCGxqISEgASAVIApqQXQgCGxqQQhsaiEiIAEgFSAKakF2IAhsakEIbGohIyABIBUgCmpBdSAIbGpBCGxqISQgASAVIApqQXMgCGxqQQhsaiElIAEgFSAKakFvIAhsakEIbGohJiABIBUgCmpBciAIbGpBCGxqIScgASAVIApqQXEgCGxqQQhsaiEoIAEgFSAKakFwIAhsakEIbGohKSABIBUgCmpBbiAIbGpBCGxqISogASAVIApqQW0gCGxqQQhsaiErQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIC8gFyAQav0ABAD98gELIC79DDimvjYkKyE/OKa+NiQrIT8gGCAQav0ABAD98gH97QH9DP/YWTorC04//9hZOisLTj8gGSAQav0ABAD98gH98QH9DA3okZ6l8mI/DeiRnqXyYj8gGiAQav0ABAD98gH98QH9DIKlTdgc+Hc/gqVN2Bz4dz8gGyAQav0ABAD98gH98QH9DEElpwtMG1M/QSWnC0wbUz8gHCAQav0ABAD98gH98QH9DDd9icznt4A/N32JzOe3gD8gHSAQav0ABAAgHiAQav0ABAD98QH98gH98AH9DPbRgm5J5xo/9tGCbknnGj8gHyAQav0ABAD98gH98AH9DLtPfSGHMqI/u099IYcyoj8gICAQav0ABAD98gH98QH9DFbF0pT5qGw/VsXSlPmobD8gISAQav0ABAAgIiAQav0ABAD98QH98gH98AH9DDx7boAsR8Y/PHtugCxHxj8gIyAQav0ABAD98gH98QH9DFwsZS6wpuE/XCxlLrCm4T8gJCAQav0ABAD98gH98AH9DMidJezmt4A/yJ0l7Oa3gD8gJSAQav0ABAAgJiAQav0ABAD98QH98gH98QH9DBZf8RVf8cU/Fl/xFV/xxT8gJyAQav0ABAD98gH98AH9DD801ofG+uA/PzTWh8b64D8gKCAQav0ABAD98gH98AH9DOTY4Q1RG1M/5NjhDVEbUz8gKSAQav0ABAD98gH98AH9DF/S3DqJSmY/X9LcOolKZj8gKiAQav0ABAD98gH98QH9DDkFL6fg5aQ/OQUvp+DlpD8gKyAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEOKa+NiQrIT8gGCAQaisDAKKaRP/YWTorC04/IBkgEGorAwCioUQN6JGepfJiPyAaIBBqKwMAoqFEgqVN2Bz4dz8gGyAQaisDAKKhREElpwtMG1M/IBwgEGorAwCioUQ3fYnM57eAPyAdIBBqKwMAIB4gEGorAwChoqBE9tGCbknnGj8gHyAQaisDAKKgRLtPfSGHMqI/ICAgEGorAwCioURWxdKU+ahsPyAhIBBqKwMAICIgEGorAwChoqBEPHtugCxHxj8gIyAQaisDAKKhRFwsZS6wpuE/ICQgEGorAwCioETInSXs5reAPyAlIBBqKwMAICYgEGorAwChoqFEFl/xFV/xxT8gJyAQaisDAKKgRD801ofG+uA/ICggEGorAwCioETk2OENURtTPyApIBBqKwMAoqBEX9LcOolKZj8gKiAQaisDAKKhRDkFL6fg5aQ/ICsgEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgBUEDayANSCAFQQNrIAxISwRAIBMgB2wgBUEDayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRkgASAVIApqQX4gCGxqQQhsaiEaIAEgFSAKakF9IAhsakEIbGohGyABIBUgCmpBfCAIbGpBCGxqIRwgASAVIApqQXggCGxqQQhsaiEdIAEgFSAKakF7IAhsakEIbGohHiABIBUgCmpBdyAIbGpBCGxqIR8gASAVIApqQXogCGxqQQhsaiEgIAEgFSAKakF5IAhsakEIbGohISABIBUgCmpBdiAIbGpBCGxqISIgASAVIApqQXUgCGxqQQhsaiEjIAEgFSAKakF0IAhsakEIbGohJCABIBUgCmpBcyAIbGpBCGxqISUgASAVIApqQXIgCGxqQQhsaiEmIAEgFSAKakFxIAhsakEIbGohJ0EAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAvIBcgEGr9AAQA/fIBCyAu/QzrzebhWcROP+vN5uFZxE4/IBggEGr9AAQA/fIB/e0B/Qz5lKWxQ6SIP/mUpbFDpIg/IBkgEGr9AAQA/fIB/fAB/QzRNqb4mOR+P9E2pviY5H4/IBogEGr9AAQA/fIB/fAB/QwWXOo32uCvPxZc6jfa4K8/IBsgEGr9AAQA/fIB/fEB/Qx7ak6TXlRwP3tqTpNeVHA/IBwgEGr9AAQAIB0gEGr9AAQA/fEB/fIB/fAB/QySHeQAGg2DP5Id5AAaDYM/IB4gEGr9AAQAIB8gEGr9AAQA/fAB/fIB/fEB/QzjsGSb1lHIP+OwZJvWUcg/ICAgEGr9AAQA/fIB/fEB/QyYx2KSDUHiP5jHYpINQeI/ICEgEGr9AAQA/fIB/fAB/Qw4dbsHi7DJPzh1uweLsMk/ICIgEGr9AAQA/fIB/fAB/QyIrjMFBjrhP4iuMwUGOuE/ICMgEGr9AAQA/fIB/fAB/QylOBNv08VVP6U4E2/TxVU/ICQgEGr9AAQA/fIB/fAB/QyQ0TABGQ2DP5DRMAEZDYM/ICUgEGr9AAQA/fIB/fAB/QzAbJYBzGZpP8BslgHMZmk/ICYgEGr9AAQA/fIB/fEB/Qz0BX1BX9CnP/QFfUFf0Kc/ICcgEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACROvN5uFZxE4/IBggEGorAwCimkT5lKWxQ6SIPyAZIBBqKwMAoqBE0Tam+Jjkfj8gGiAQaisDAKKgRBZc6jfa4K8/IBsgEGorAwCioUR7ak6TXlRwPyAcIBBqKwMAIB0gEGorAwChoqBEkh3kABoNgz8gHiAQaisDACAfIBBqKwMAoKKhROOwZJvWUcg/ICAgEGorAwCioUSYx2KSDUHiPyAhIBBqKwMAoqBEOHW7B4uwyT8gIiAQaisDAKKgRIiuMwUGOuE/ICMgEGorAwCioESlOBNv08VVPyAkIBBqKwMAoqBEkNEwARkNgz8gJSAQaisDAKKgRMBslgHMZmk/ICYgEGorAwCioUT0BX1BX9CnPyAnIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIAVBAmsgDUggBUECayAMSEsEQCATIAdsIAVBAmsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF+IAhsakEIbGohGiABIBUgCmpBfSAIbGpBCGxqIRsgASAVIApqQXwgCGxqQQhsaiEcIAEgFSAKakF7IAhsakEIbGohHSABIBUgCmpBdyAIbGpBCGxqIR4gASAVIApqQXogCGxqQQhsaiEfIAEgFSAKakF5IAhsakEIbGohICABIBUgCmpBeCAIbGpBCGxqISEgASAVIApqQXYgCGxqQQhsaiEiIAEgFSAKakF1IAhsakEIbGohI0EAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAvIBcgEGr9AAQA/fIBCyAu/QwUz6W0x0NvPxTPpbTHQ28/IBggEGr9AAQA/fIB/QzkrngeNm46P+SueB42bjo/IBkgEGr9AAQA/fIB/fEB/QwMa/Ayeu7BPwxr8DJ67sE/IBogEGr9AAQA/fIB/fEB/QzY45d0KsrfP9jjl3Qqyt8/IBsgEGr9AAQA/fIB/fAB/Qwd1vO4cc1nPx3W87hxzWc/IBwgEGr9AAQA/fIB/fEB/QyMfT/a/sR7P4x9P9r+xHs/IB0gEGr9AAQAIB4gEGr9AAQA/fEB/fIB/fEB/QxjU+vnsMnCP2NT6+ewycI/IB8gEGr9AAQA/fIB/fAB/Qx2FqjyohHgP3YWqPKiEeA/ICAgEGr9AAQA/fIB/fAB/Qw9OD8IbrxPPz04PwhuvE8/ICEgEGr9AAQA/fIB/fAB/QyXT1FBhJdhP5dPUUGEl2E/ICIgEGr9AAQA/fIB/fAB/QwEPe8Xpo9SPwQ97xemj1I/ICMgEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRBTPpbTHQ28/IBggEGorAwCiROSueB42bjo/IBkgEGorAwCioUQMa/Ayeu7BPyAaIBBqKwMAoqFE2OOXdCrK3z8gGyAQaisDAKKgRB3W87hxzWc/IBwgEGorAwCioUSMfT/a/sR7PyAdIBBqKwMAIB4gEGorAwChoqFEY1Pr57DJwj8gHyAQaisDAKKgRHYWqPKiEeA/ICAgEGorAwCioEQ9OD8IbrxPPyAhIBBqKwMAoqBEl09RQYSXYT8gIiAQaisDAKKgRAQ97xemj1I/ICMgEGorAwCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgBUEBayANSCAFQQFrIAxISwRAIBMgB2wgBUEBayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRkgASAVIApqQX4gCGxqQQhsaiEaIAEgFSAKakF9IAhsakEIbGohGyABIBUgCmpBfCAIbGpBCGxqIRwgASAVIApqQXsgCGxqQQhsaiEdIAEgFSAKakF6IAhsakEIbGohHiABIBUgCmpBeSAIbGpBCGxqIR8gASAVIApqQXggCGxqQQhsaiEgIAEgFSAKakF2IAhsakEIbGohISABIBUgCmpBdSAIbGpBCGxqISJBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgLyAXIBBq/QAEAP3yAQsgLv0MFK/2+Ea4gT8Ur/b4RriBPyAYIBBq/QAEAP3yAf3tAf0MpYyfUlapiz+ljJ9SVqmLPyAZIBBq/QAEAP3yAf3xAf0M+1C3Ae1c3j/7ULcB7VzePyAaIBBq/QAEAP3yAf3wAf0MCKQQFIsr9D8IpBAUiyv0PyAbIBBq/QAEAP3yAf3wAf0MPKBfi06Jaz88oF+LTolrPyAcIBBq/QAEAP3yAf3wAf0MG9p6WxkYmD8b2npbGRiYPyAdIBBq/QAEAP3yAf3wAf0MGsdP6tLGmD8ax0/q0saYPyAeIBBq/QAEAP3yAf3xAf0M9sAqekN9zj/2wCp6Q33OPyAfIBBq/QAEAP3yAf3xAf0MqvQwkMGnZT6q9DCQwadlPiAgIBBq/QAEAP3yAf3wAf0MNEEdn9m+kD80QR2f2b6QPyAhIBBq/QAEAP3yAf3xAf0MTfrSMqn4lj9N+tIyqfiWPyAiIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQUr/b4RriBPyAYIBBqKwMAoppEpYyfUlapiz8gGSAQaisDAKKhRPtQtwHtXN4/IBogEGorAwCioEQIpBAUiyv0PyAbIBBqKwMAoqBEPKBfi06Jaz8gHCAQaisDAKKgRBvaelsZGJg/IB0gEGorAwCioEQax0/q0saYPyAeIBBqKwMAoqFE9sAqekN9zj8gHyAQaisDAKKhRKr0MJDBp2U+ICAgEGorAwCioEQ0QR2f2b6QPyAhIBBqKwMAoqFETfrSMqn4lj8gIiAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyATQQFqIRMgEyAPSA0ACwsL",
};
