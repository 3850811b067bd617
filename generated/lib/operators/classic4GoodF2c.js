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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.07523257802631489 * src[j]
                    + 1.2905109506665773 * src[(j + 1) | 0] + 1.982667903557032 * src[(j + 2) | 0]
                    - 2.8204788313831366 * src[(j + 3) | 0] - 0.7685973268458095 * src[(j + 4) | 0]
                    + 0.15740005567858972 * src[(j + 5) | 0] + 1.639694219982991 * src[(j + 6) | 0]
                    - 0.4524162151353456 * src[(j + 7) | 0] + 0.3455365956773522 * src[(j + 8) | 0]
                    - 0.5529334882353681 * src[(j + 9) | 0] + 0.10338355801080272 * src[(j + 10) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.24478122622212362 * src[j]
                    + 0.006315723344684217 * src[(j + 1) | 0] - 0.7554383893379507 * src[(j + 2) | 0]
                    + 1.8070344113055365 * src[(j + 3) | 0] + 0.3965751544535173 * src[(j + 4) | 0]
                    - 0.11136189649274661 * src[(j + 5) | 0] - 0.9114074742274862 * src[(j + 6) | 0]
                    + 0.26548137821358897 * src[(j + 7) | 0] - 0.2009765975089826 * src[(j + 8) | 0]
                    + 0.31810997627122906 * src[(j + 9) | 0] - 0.059113512243513425 * src[(j + 10) | 0]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.16793130636168946 * src[j]
                    + 0.1671787479379492 * src[(j + 1) | 0] + 0.7215271362899894 * src[(j + 2) | 0]
                    - 0.7589683751979843 * src[(j + 3) | 0] + 0.4119789638051451 * src[(j + 4) | 0]
                    + 0.3631000220124657 * src[(j + 5) | 0] + 0.4952715520862987 * src[(j + 6) | 0]
                    - 0.2268273408674622 * src[(j + 7) | 0] + 0.1722179564305811 * src[(j + 8) | 0]
                    - 0.2171481232558432 * src[(j + 9) | 0] + 0.03960076712054991 * src[(j + 10) | 0]);
            }
            for (let i = row + Math.max(x0, 3), j = sourceRow + 2 * Math.max(x0, 3), end = row + Math.min(x1, nx - 3); i < end; i++, j += 2) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.02734375 * (src[(j - 4) | 0] + src[(j + 4) | 0])
                    - 0.03125 * (src[(j - 3) | 0] + src[(j + 3) | 0]) - 0.109375 * (src[(j - 2) | 0] + src[(j + 2) | 0])
                    + 0.28125 * (src[(j - 1) | 0] + src[(j + 1) | 0]) + 0.6640625 * src[j]);
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.16793130636168946 * src[j]
                    + 0.1671787479379492 * src[(j - 1) | 0] + 0.7215271362899894 * src[(j - 2) | 0]
                    - 0.7589683751979843 * src[(j - 3) | 0] + 0.4119789638051451 * src[(j - 4) | 0]
                    + 0.3631000220124657 * src[(j - 5) | 0] + 0.4952715520862987 * src[(j - 6) | 0]
                    - 0.2268273408674622 * src[(j - 7) | 0] + 0.1722179564305811 * src[(j - 8) | 0]
                    - 0.2171481232558432 * src[(j - 9) | 0] + 0.03960076712054991 * src[(j - 10) | 0]);
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.24478122622212362 * src[j]
                    + 0.006315723344684217 * src[(j - 1) | 0] - 0.7554383893379507 * src[(j - 2) | 0]
                    + 1.8070344113055365 * src[(j - 3) | 0] + 0.3965751544535173 * src[(j - 4) | 0]
                    - 0.11136189649274661 * src[(j - 5) | 0] - 0.9114074742274862 * src[(j - 6) | 0]
                    + 0.26548137821358897 * src[(j - 7) | 0] - 0.2009765975089826 * src[(j - 8) | 0]
                    + 0.31810997627122906 * src[(j - 9) | 0] - 0.059113512243513425 * src[(j - 10) | 0]);
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.07523257802631489 * src[j]
                    + 1.2905109506665773 * src[(j - 1) | 0] + 1.982667903557032 * src[(j - 2) | 0]
                    - 2.8204788313831366 * src[(j - 3) | 0] - 0.7685973268458095 * src[(j - 4) | 0]
                    + 0.15740005567858972 * src[(j - 5) | 0] + 1.639694219982991 * src[(j - 6) | 0]
                    - 0.4524162151353456 * src[(j - 7) | 0] + 0.3455365956773522 * src[(j - 8) | 0]
                    - 0.5529334882353681 * src[(j - 9) | 0] + 0.10338355801080272 * src[(j - 10) | 0]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.07523257802631489 * src[j]
                    + 1.2905109506665773 * src[(j + ty) | 0] + 1.982667903557032 * src[(j + 2 * ty) | 0]
                    - 2.8204788313831366 * src[(j + 3 * ty) | 0] - 0.7685973268458095 * src[(j + 4 * ty) | 0]
                    + 0.15740005567858972 * src[(j + 5 * ty) | 0] + 1.639694219982991 * src[(j + 6 * ty) | 0]
                    - 0.4524162151353456 * src[(j + 7 * ty) | 0] + 0.3455365956773522 * src[(j + 8 * ty) | 0]
                    - 0.5529334882353681 * src[(j + 9 * ty) | 0] + 0.10338355801080272 * src[(j + 10 * ty) | 0]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.24478122622212362 * src[j]
                    + 0.006315723344684217 * src[(j + ty) | 0] - 0.7554383893379507 * src[(j + 2 * ty) | 0]
                    + 1.8070344113055365 * src[(j + 3 * ty) | 0] + 0.3965751544535173 * src[(j + 4 * ty) | 0]
                    - 0.11136189649274661 * src[(j + 5 * ty) | 0] - 0.9114074742274862 * src[(j + 6 * ty) | 0]
                    + 0.26548137821358897 * src[(j + 7 * ty) | 0] - 0.2009765975089826 * src[(j + 8 * ty) | 0]
                    + 0.31810997627122906 * src[(j + 9 * ty) | 0] - 0.059113512243513425 * src[(j + 10 * ty) | 0]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.16793130636168946 * src[j]
                    + 0.1671787479379492 * src[(j + ty) | 0] + 0.7215271362899894 * src[(j + 2 * ty) | 0]
                    - 0.7589683751979843 * src[(j + 3 * ty) | 0] + 0.4119789638051451 * src[(j + 4 * ty) | 0]
                    + 0.3631000220124657 * src[(j + 5 * ty) | 0] + 0.4952715520862987 * src[(j + 6 * ty) | 0]
                    - 0.2268273408674622 * src[(j + 7 * ty) | 0] + 0.1722179564305811 * src[(j + 8 * ty) | 0]
                    - 0.2171481232558432 * src[(j + 9 * ty) | 0] + 0.03960076712054991 * src[(j + 10 * ty) | 0]);
            }
        }
        for (let y = Math.max(y0, 3); y < Math.min(y1, ny - 3); y++) {
            const row = z * sz + y * sy;
            const sourceRow = z * tz + 2 * y * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.02734375 * (src[(j - 4 * ty) | 0]
                    + src[(j + 4 * ty) | 0]) - 0.03125 * (src[(j - 3 * ty) | 0] + src[(j + 3 * ty) | 0])
                    - 0.109375 * (src[(j - 2 * ty) | 0] + src[(j + 2 * ty) | 0]) + 0.28125 * (src[(j - ty) | 0]
                    + src[(j + ty) | 0]) + 0.6640625 * src[j]);
            }
        }
        if (y0 <= ny - 3 && ny - 3 < y1) {
            const row = z * sz + (ny - 3) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.16793130636168946 * src[j]
                    + 0.1671787479379492 * src[(j - ty) | 0] + 0.7215271362899894 * src[(j - 2 * ty) | 0]
                    - 0.7589683751979843 * src[(j - 3 * ty) | 0] + 0.4119789638051451 * src[(j - 4 * ty) | 0]
                    + 0.3631000220124657 * src[(j - 5 * ty) | 0] + 0.4952715520862987 * src[(j - 6 * ty) | 0]
                    - 0.2268273408674622 * src[(j - 7 * ty) | 0] + 0.1722179564305811 * src[(j - 8 * ty) | 0]
                    - 0.2171481232558432 * src[(j - 9 * ty) | 0] + 0.03960076712054991 * src[(j - 10 * ty) | 0]);
            }
        }
        if (y0 <= ny - 2 && ny - 2 < y1) {
            const row = z * sz + (ny - 2) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.24478122622212362 * src[j]
                    + 0.006315723344684217 * src[(j - ty) | 0] - 0.7554383893379507 * src[(j - 2 * ty) | 0]
                    + 1.8070344113055365 * src[(j - 3 * ty) | 0] + 0.3965751544535173 * src[(j - 4 * ty) | 0]
                    - 0.11136189649274661 * src[(j - 5 * ty) | 0] - 0.9114074742274862 * src[(j - 6 * ty) | 0]
                    + 0.26548137821358897 * src[(j - 7 * ty) | 0] - 0.2009765975089826 * src[(j - 8 * ty) | 0]
                    + 0.31810997627122906 * src[(j - 9 * ty) | 0] - 0.059113512243513425 * src[(j - 10 * ty) | 0]);
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.07523257802631489 * src[j]
                    + 1.2905109506665773 * src[(j - ty) | 0] + 1.982667903557032 * src[(j - 2 * ty) | 0]
                    - 2.8204788313831366 * src[(j - 3 * ty) | 0] - 0.7685973268458095 * src[(j - 4 * ty) | 0]
                    + 0.15740005567858972 * src[(j - 5 * ty) | 0] + 1.639694219982991 * src[(j - 6 * ty) | 0]
                    - 0.4524162151353456 * src[(j - 7 * ty) | 0] + 0.3455365956773522 * src[(j - 8 * ty) | 0]
                    - 0.5529334882353681 * src[(j - 9 * ty) | 0] + 0.10338355801080272 * src[(j - 10 * ty) | 0]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.15046515605262978 * src[j]
                    + 1.6990696878947404 * src[(j + 1) | 0] - 0.8495348439473702 * src[(j + 2) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.7436842766553158 * src[j]
                    + 0.012631446689368433 * src[(j + 1) | 0] + 0.24368427665531578 * src[(j + 2) | 0]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.5676909004869557 * src[j]
                    - 2.073063487020423 * src[(j + 1) | 0] + 1.4430542725799789 * src[(j + 2) | 0]
                    + 0.06231831395348837 * src[(j + 3) | 0]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-1.9570669442250337 * src[j]
                    + 4.351633888450067 * src[(j + 1) | 0] - 1.3320669442250337 * src[(j + 2) | 0] - 0.0625 * src[(j + 3) | 0]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.5444231065157817 * src[j]
                    + 0.9749139213648967 * src[(j + 1) | 0] + 0.7381289768175516 * src[(j + 2) | 0]
                    - 0.22330729166666666 * src[(j + 3) | 0] + 0.0546875 * src[(j + 4) | 0]);
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.1114917061056677 * src[j]
                    - 0.27376466221133544 * src[(j + 1) | 0] + 0.6505542061056677 * src[(j + 2) | 0]
                    + 0.57421875 * src[(j + 3) | 0] - 0.0625 * src[(j + 4) | 0]);
            }
            if (x0 <= 6 && 6 < x1) {
                const i = row + 6, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.1614500724879517 * src[j]
                    - 2.2405433741425704 * src[(j + 1) | 0] + 0.8873615308212852 * src[(j + 2) | 0]
                    + 1.3557942708333333 * src[(j + 3) | 0] - 0.21875 * src[(j + 4) | 0] + 0.0546875 * src[(j + 5) | 0]);
            }
            if (x0 <= 7 && 7 < x1) {
                const i = row + 7, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.3204614857208698 * src[j]
                    + 0.6526417214417396 * src[(j + 1) | 0] - 0.4063989857208698 * src[(j + 2) | 0]
                    + 0.57421875 * src[(j + 3) | 0] + 0.5625 * src[(j + 4) | 0] - 0.0625 * src[(j + 5) | 0]);
            }
            if (x0 <= 8 && 8 < x1) {
                const i = row + 8, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.24475508860479114 * src[j]
                    - 0.4940674688762489 * src[(j + 1) | 0] + 0.3085571719381245 * src[(j + 2) | 0]
                    - 0.22330729166666666 * src[(j + 3) | 0] + 1.328125 * src[(j + 4) | 0] - 0.21875 * src[(j + 5) | 0]
                    + 0.0546875 * src[(j + 6) | 0]);
            }
            if (x0 <= 9 && 9 < x1) {
                const i = row + 9, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.3916612208333857 * src[j]
                    + 0.7820203583334381 * src[(j + 1) | 0] - 0.38905705416671904 * src[(j + 2) | 0]
                    - 0.06380208333333333 * src[(j + 3) | 0] + 0.5625 * (src[(j + 4) | 0] + src[(j + 5) | 0])
                    - 0.0625 * src[(j + 6) | 0]);
            }
            if (x0 <= 10 && 10 < x1) {
                const i = row + 10, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.07323002025765192 * src[j]
                    - 0.14532071759863718 * src[(j + 1) | 0] + 0.07095137442431859 * src[(j + 2) | 0]
                    + 0.055826822916666664 * src[(j + 3) | 0] - 0.21875 * (src[(j + 4) | 0] + src[(j + 6) | 0])
                    + 1.328125 * src[(j + 5) | 0] + 0.0546875 * src[(j + 7) | 0]);
            }
            for (let i = row + 2 * Math.floor((Math.max(x0, 11) + 1) / 2), j = sourceRow + Math.floor((Math.max(x0, 11)
                + 1) / 2), end = row + Math.min(x1, nx - 11); i < end; i += 2, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.0546875 * (src[(j - 2) | 0] + src[(j + 2) | 0])
                    - 0.21875 * (src[(j - 1) | 0] + src[(j + 1) | 0]) + 1.328125 * src[j]);
            }
            for (let i = row + 2 * Math.floor(Math.max(x0, 11) / 2) + 1, j = sourceRow + Math.floor(Math.max(x0, 11) / 2), end = row + Math.min(x1, nx - 11); i < end; i += 2, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.0625 * (src[(j - 1) | 0] + src[(j + 2) | 0])
                    + 0.5625 * (src[j] + src[(j + 1) | 0]));
            }
            if (x0 <= nx - 11 && nx - 11 < x1) {
                const i = row + nx - 11, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.07323002025765192 * src[j]
                    - 0.14532071759863718 * src[(j - 1) | 0] + 0.07095137442431859 * src[(j - 2) | 0]
                    + 0.055826822916666664 * src[(j - 3) | 0] - 0.21875 * (src[(j - 4) | 0] + src[(j - 6) | 0])
                    + 1.328125 * src[(j - 5) | 0] + 0.0546875 * src[(j - 7) | 0]);
            }
            if (x0 <= nx - 10 && nx - 10 < x1) {
                const i = row + nx - 10, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.3916612208333857 * src[j]
                    + 0.7820203583334381 * src[(j - 1) | 0] - 0.38905705416671904 * src[(j - 2) | 0]
                    - 0.06380208333333333 * src[(j - 3) | 0] + 0.5625 * (src[(j - 4) | 0] + src[(j - 5) | 0])
                    - 0.0625 * src[(j - 6) | 0]);
            }
            if (x0 <= nx - 9 && nx - 9 < x1) {
                const i = row + nx - 9, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.24475508860479114 * src[j]
                    - 0.4940674688762489 * src[(j - 1) | 0] + 0.3085571719381245 * src[(j - 2) | 0]
                    - 0.22330729166666666 * src[(j - 3) | 0] + 1.328125 * src[(j - 4) | 0] - 0.21875 * src[(j - 5) | 0]
                    + 0.0546875 * src[(j - 6) | 0]);
            }
            if (x0 <= nx - 8 && nx - 8 < x1) {
                const i = row + nx - 8, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.3204614857208698 * src[j]
                    + 0.6526417214417396 * src[(j - 1) | 0] - 0.4063989857208698 * src[(j - 2) | 0]
                    + 0.57421875 * src[(j - 3) | 0] + 0.5625 * src[(j - 4) | 0] - 0.0625 * src[(j - 5) | 0]);
            }
            if (x0 <= nx - 7 && nx - 7 < x1) {
                const i = row + nx - 7, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.1614500724879517 * src[j]
                    - 2.2405433741425704 * src[(j - 1) | 0] + 0.8873615308212852 * src[(j - 2) | 0]
                    + 1.3557942708333333 * src[(j - 3) | 0] - 0.21875 * src[(j - 4) | 0] + 0.0546875 * src[(j - 5) | 0]);
            }
            if (x0 <= nx - 6 && nx - 6 < x1) {
                const i = row + nx - 6, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.1114917061056677 * src[j]
                    - 0.27376466221133544 * src[(j - 1) | 0] + 0.6505542061056677 * src[(j - 2) | 0]
                    + 0.57421875 * src[(j - 3) | 0] - 0.0625 * src[(j - 4) | 0]);
            }
            if (x0 <= nx - 5 && nx - 5 < x1) {
                const i = row + nx - 5, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.5444231065157817 * src[j]
                    + 0.9749139213648967 * src[(j - 1) | 0] + 0.7381289768175516 * src[(j - 2) | 0]
                    - 0.22330729166666666 * src[(j - 3) | 0] + 0.0546875 * src[(j - 4) | 0]);
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-1.9570669442250337 * src[j]
                    + 4.351633888450067 * src[(j - 1) | 0] - 1.3320669442250337 * src[(j - 2) | 0] - 0.0625 * src[(j - 3) | 0]);
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.5676909004869557 * src[j]
                    - 2.073063487020423 * src[(j - 1) | 0] + 1.4430542725799789 * src[(j - 2) | 0]
                    + 0.06231831395348837 * src[(j - 3) | 0]);
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.7436842766553158 * src[j]
                    + 0.012631446689368433 * src[(j - 1) | 0] + 0.24368427665531578 * src[(j - 2) | 0]);
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.15046515605262978 * src[j]
                    + 1.6990696878947404 * src[(j - 1) | 0] - 0.8495348439473702 * src[(j - 2) | 0]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.15046515605262978 * src[j]
                    + 1.6990696878947404 * src[(j + ty) | 0] - 0.8495348439473702 * src[(j + 2 * ty) | 0]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.7436842766553158 * src[j]
                    + 0.012631446689368433 * src[(j + ty) | 0] + 0.24368427665531578 * src[(j + 2 * ty) | 0]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.5676909004869557 * src[j]
                    - 2.073063487020423 * src[(j + ty) | 0] + 1.4430542725799789 * src[(j + 2 * ty) | 0]
                    + 0.06231831395348837 * src[(j + 3 * ty) | 0]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-1.9570669442250337 * src[j]
                    + 4.351633888450067 * src[(j + ty) | 0] - 1.3320669442250337 * src[(j + 2 * ty) | 0]
                    - 0.0625 * src[(j + 3 * ty) | 0]);
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.5444231065157817 * src[j]
                    + 0.9749139213648967 * src[(j + ty) | 0] + 0.7381289768175516 * src[(j + 2 * ty) | 0]
                    - 0.22330729166666666 * src[(j + 3 * ty) | 0] + 0.0546875 * src[(j + 4 * ty) | 0]);
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.1114917061056677 * src[j]
                    - 0.27376466221133544 * src[(j + ty) | 0] + 0.6505542061056677 * src[(j + 2 * ty) | 0]
                    + 0.57421875 * src[(j + 3 * ty) | 0] - 0.0625 * src[(j + 4 * ty) | 0]);
            }
        }
        if (y0 <= 6 && 6 < y1) {
            const row = z * sz + 6 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.1614500724879517 * src[j]
                    - 2.2405433741425704 * src[(j + ty) | 0] + 0.8873615308212852 * src[(j + 2 * ty) | 0]
                    + 1.3557942708333333 * src[(j + 3 * ty) | 0] - 0.21875 * src[(j + 4 * ty) | 0]
                    + 0.0546875 * src[(j + 5 * ty) | 0]);
            }
        }
        if (y0 <= 7 && 7 < y1) {
            const row = z * sz + 7 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.3204614857208698 * src[j]
                    + 0.6526417214417396 * src[(j + ty) | 0] - 0.4063989857208698 * src[(j + 2 * ty) | 0]
                    + 0.57421875 * src[(j + 3 * ty) | 0] + 0.5625 * src[(j + 4 * ty) | 0] - 0.0625 * src[(j + 5 * ty) | 0]);
            }
        }
        if (y0 <= 8 && 8 < y1) {
            const row = z * sz + 8 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.24475508860479114 * src[j]
                    - 0.4940674688762489 * src[(j + ty) | 0] + 0.3085571719381245 * src[(j + 2 * ty) | 0]
                    - 0.22330729166666666 * src[(j + 3 * ty) | 0] + 1.328125 * src[(j + 4 * ty) | 0]
                    - 0.21875 * src[(j + 5 * ty) | 0] + 0.0546875 * src[(j + 6 * ty) | 0]);
            }
        }
        if (y0 <= 9 && 9 < y1) {
            const row = z * sz + 9 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.3916612208333857 * src[j]
                    + 0.7820203583334381 * src[(j + ty) | 0] - 0.38905705416671904 * src[(j + 2 * ty) | 0]
                    - 0.06380208333333333 * src[(j + 3 * ty) | 0] + 0.5625 * (src[(j + 4 * ty) | 0] + src[(j + 5 * ty) | 0])
                    - 0.0625 * src[(j + 6 * ty) | 0]);
            }
        }
        if (y0 <= 10 && 10 < y1) {
            const row = z * sz + 10 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.07323002025765192 * src[j]
                    - 0.14532071759863718 * src[(j + ty) | 0] + 0.07095137442431859 * src[(j + 2 * ty) | 0]
                    + 0.055826822916666664 * src[(j + 3 * ty) | 0] - 0.21875 * (src[(j + 4 * ty) | 0] + src[(j + 6 * ty) | 0])
                    + 1.328125 * src[(j + 5 * ty) | 0] + 0.0546875 * src[(j + 7 * ty) | 0]);
            }
        }
        for (let y = Math.floor((Math.max(y0, 11) + 1) / 2); y < Math.floor((Math.min(y1, ny - 11) + 1) / 2); y++) {
            const row = z * sz + 2 * y * sy;
            const sourceRow = z * tz + y * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.0546875 * (src[(j - 2 * ty) | 0]
                    + src[(j + 2 * ty) | 0]) - 0.21875 * (src[(j - ty) | 0] + src[(j + ty) | 0]) + 1.328125 * src[j]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.07323002025765192 * src[j]
                    - 0.14532071759863718 * src[(j - ty) | 0] + 0.07095137442431859 * src[(j - 2 * ty) | 0]
                    + 0.055826822916666664 * src[(j - 3 * ty) | 0] - 0.21875 * (src[(j - 4 * ty) | 0] + src[(j - 6 * ty) | 0])
                    + 1.328125 * src[(j - 5 * ty) | 0] + 0.0546875 * src[(j - 7 * ty) | 0]);
            }
        }
        if (y0 <= ny - 10 && ny - 10 < y1) {
            const row = z * sz + (ny - 10) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.3916612208333857 * src[j]
                    + 0.7820203583334381 * src[(j - ty) | 0] - 0.38905705416671904 * src[(j - 2 * ty) | 0]
                    - 0.06380208333333333 * src[(j - 3 * ty) | 0] + 0.5625 * (src[(j - 4 * ty) | 0] + src[(j - 5 * ty) | 0])
                    - 0.0625 * src[(j - 6 * ty) | 0]);
            }
        }
        if (y0 <= ny - 9 && ny - 9 < y1) {
            const row = z * sz + (ny - 9) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.24475508860479114 * src[j]
                    - 0.4940674688762489 * src[(j - ty) | 0] + 0.3085571719381245 * src[(j - 2 * ty) | 0]
                    - 0.22330729166666666 * src[(j - 3 * ty) | 0] + 1.328125 * src[(j - 4 * ty) | 0]
                    - 0.21875 * src[(j - 5 * ty) | 0] + 0.0546875 * src[(j - 6 * ty) | 0]);
            }
        }
        if (y0 <= ny - 8 && ny - 8 < y1) {
            const row = z * sz + (ny - 8) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.3204614857208698 * src[j]
                    + 0.6526417214417396 * src[(j - ty) | 0] - 0.4063989857208698 * src[(j - 2 * ty) | 0]
                    + 0.57421875 * src[(j - 3 * ty) | 0] + 0.5625 * src[(j - 4 * ty) | 0] - 0.0625 * src[(j - 5 * ty) | 0]);
            }
        }
        if (y0 <= ny - 7 && ny - 7 < y1) {
            const row = z * sz + (ny - 7) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.1614500724879517 * src[j]
                    - 2.2405433741425704 * src[(j - ty) | 0] + 0.8873615308212852 * src[(j - 2 * ty) | 0]
                    + 1.3557942708333333 * src[(j - 3 * ty) | 0] - 0.21875 * src[(j - 4 * ty) | 0]
                    + 0.0546875 * src[(j - 5 * ty) | 0]);
            }
        }
        if (y0 <= ny - 6 && ny - 6 < y1) {
            const row = z * sz + (ny - 6) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.1114917061056677 * src[j]
                    - 0.27376466221133544 * src[(j - ty) | 0] + 0.6505542061056677 * src[(j - 2 * ty) | 0]
                    + 0.57421875 * src[(j - 3 * ty) | 0] - 0.0625 * src[(j - 4 * ty) | 0]);
            }
        }
        if (y0 <= ny - 5 && ny - 5 < y1) {
            const row = z * sz + (ny - 5) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.5444231065157817 * src[j]
                    + 0.9749139213648967 * src[(j - ty) | 0] + 0.7381289768175516 * src[(j - 2 * ty) | 0]
                    - 0.22330729166666666 * src[(j - 3 * ty) | 0] + 0.0546875 * src[(j - 4 * ty) | 0]);
            }
        }
        if (y0 <= ny - 4 && ny - 4 < y1) {
            const row = z * sz + (ny - 4) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-1.9570669442250337 * src[j]
                    + 4.351633888450067 * src[(j - ty) | 0] - 1.3320669442250337 * src[(j - 2 * ty) | 0]
                    - 0.0625 * src[(j - 3 * ty) | 0]);
            }
        }
        if (y0 <= ny - 3 && ny - 3 < y1) {
            const row = z * sz + (ny - 3) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.5676909004869557 * src[j]
                    - 2.073063487020423 * src[(j - ty) | 0] + 1.4430542725799789 * src[(j - 2 * ty) | 0]
                    + 0.06231831395348837 * src[(j - 3 * ty) | 0]);
            }
        }
        if (y0 <= ny - 2 && ny - 2 < y1) {
            const row = z * sz + (ny - 2) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.7436842766553158 * src[j]
                    + 0.012631446689368433 * src[(j - ty) | 0] + 0.24368427665531578 * src[(j - 2 * ty) | 0]);
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.15046515605262978 * src[j]
                    + 1.6990696878947404 * src[(j - ty) | 0] - 0.8495348439473702 * src[(j - 2 * ty) | 0]);
            }
        }
    }
}
export const classic4GoodF2c = {
    abi: 1,
    kind: "interpolation",
    order: 4,
    minPoints: 12,
    source: "Almquist, Wang and Werpers 2019",
    exactDegree: { "fineToCoarse": 2, "coarseToFine": 1, "interior": 3 },
    norm: [0.3541666666666667, 1.2291666666666667, 0.8958333333333334, 1.0208333333333333],
    boundaryRows: [
        [0.07523257802631489, 1.2905109506665773, 1.982667903557032, -2.8204788313831366, -0.7685973268458095, 0.15740005567858972, 1.639694219982991, -0.4524162151353456, 0.3455365956773522, -0.5529334882353681, 0.10338355801080272],
        [0.24478122622212362, 0.006315723344684217, -0.7554383893379507, 1.8070344113055365, 0.3965751544535173, -0.11136189649274661, -0.9114074742274862, 0.26548137821358897, -0.2009765975089826, 0.31810997627122906, -0.059113512243513425],
        [-0.16793130636168946, 0.1671787479379492, 0.7215271362899894, -0.7589683751979843, 0.4119789638051451, 0.3631000220124657, 0.4952715520862987, -0.2268273408674622, 0.1722179564305811, -0.2171481232558432, 0.03960076712054991]
    ],
    interior: [0.02734375, -0.03125, -0.109375, 0.28125, 0.6640625, 0.28125, -0.109375, -0.03125, 0.02734375],
    kernels: {
        f2cX: { parameters: ["dest", "src", "alpha", "beta", "ns", "nx", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: f2cX },
        f2cY: { parameters: ["dest", "src", "alpha", "beta", "ns", "ny", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: f2cY },
        c2fX: { parameters: ["dest", "src", "alpha", "beta", "ns", "nx", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: c2fX },
        c2fY: { parameters: ["dest", "src", "alpha", "beta", "ns", "ny", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: c2fY },
    },
    wasm: "AGFzbQEAAAABFAFgEH9/fHx/f39/f39/f39/f38AAhYBB2J5cGFydHMGbWVtb3J5AgMAgIAEAwUEAAAAAAcdBARmMmNYAAAEZjJjWQABBGMyZlgAAgRjMmZZAAMKsegBBMgTBAJ/AXsGfwJ7IAL9FCEZIAP9FCEaIA4hEyATIA9IBEADQCAMIRQgFCANSARAA0AgEyAHbCAUIAZsaiEVIBMgCWwgFCAIbGohFkEAIAtIQQAgCkhLBEAgASAWQQhsaiEXIAAgFUEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJEmH83NnFCsz8gFysDAKJEluKDz+6l9D8gFysDCKKgRIyzyfoBuf8/IBcrAxCioESVzp40V5AGQCAXKwMYoqFElhDTa1mY6D8gFysDIKKhRICZw12vJcQ/IBcrAyiioERaRqQBMDz6PyAXKwMwoqBEIu4LJGP03D8gFysDOKKhRIRYgIZFHdY/IBcrA0CioEQBsRqSobHhPyAXKwNIoqFEc7uZSFh3uj8gFysDUKKgoqA5AwALQQEgC0hBASAKSEsEQCABIBZBCGxqIRcgACAVQQFqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkQIP6bA/VTPPyAXKwMAokT7vnQThN55PyAXKwMIoqBEZS4LIY0s6D8gFysDEKKhRL7cNOqc6fw/IBcrAxiioEQmLbLBfGHZPyAXKwMgoqBEVvZ0lzaCvD8gFysDKKKhRHBi5AFAKu0/IBcrAzCioUS09Uebpf3QPyAXKwM4oqBE4v3H5Jm5yT8gFysDQKKhROJwJ/LpW9Q/IBcrA0iioEQK2KxTIESuPyAXKwNQoqGioDkDAAtBAiALSEECIApISwRAIAEgFkEIbGohFyAAIBVBAmpBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACREolZubFfsU/IBcrAwCimkRxZ337HGbFPyAXKwMIoqBEY1ixE8AW5z8gFysDEKKgRCKOxQt4Seg/IBcrAxiioURatwsE3V3aPyAXKwMgoqBEXhvu3wc91z8gFysDKKKgRFhjtnOHst8/IBcrAzCioER6pG6lrQjNPyAXKwM4oqFES59T7TwLxj8gFysDQKKgRJDE4nuCy8s/IBcrA0iioUTMyVs/jUakPyAXKwNQoqCioDkDAAsgASAWQQJBAyAKIApBA0gbbGpBBGtBCGxqIRcgACAVQQMgCiAKQQNIG2pBCGxqIRhBACEQQQAgFSALIAVBA2sgCyAFQQNrSBtqIBVBAyAKIApBA0gbamtBAW0gFSALIAVBA2sgCyAFQQNrSBtqIBVBAyAKIApBA0gbamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgGCAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAaIBggEGr9AAQA/fIBCyAZ/QwAAAAAAACcPwAAAAAAAJw/IBcgEEECbGogFyAQQQJsav1dAwD9VwMQASAXIBBBAmxqIBcgEEECbGr9XQNA/VcDUAH98AH98gH9DAAAAAAAAKA/AAAAAAAAoD8gFyAQQQJsaiAXIBBBAmxq/V0DCP1XAxgBIBcgEEECbGogFyAQQQJsav1dAzj9VwNIAf3wAf3yAf3xAf0MAAAAAAAAvD8AAAAAAAC8PyAXIBBBAmxqIBcgEEECbGr9XQMQ/VcDIAEgFyAQQQJsaiAXIBBBAmxq/V0DMP1XA0AB/fAB/fIB/fEB/QwAAAAAAADSPwAAAAAAANI/IBcgEEECbGogFyAQQQJsav1dAxj9VwMoASAXIBBBAmxqIBcgEEECbGr9XQMo/VcDOAH98AH98gH98AH9DAAAAAAAQOU/AAAAAABA5T8gFyAQQQJsaiAXIBBBAmxq/V0DIP1XAzAB/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgGCAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBggEGorAwCiCyACRAAAAAAAAJw/IBcgEEECbGorAwAgFyAQQQJsaisDQKCiRAAAAAAAAKA/IBcgEEECbGorAwggFyAQQQJsaisDOKCioUQAAAAAAAC8PyAXIBBBAmxqKwMQIBcgEEECbGorAzCgoqFEAAAAAAAA0j8gFyAQQQJsaisDGCAXIBBBAmxqKwMooKKgRAAAAAAAQOU/IBcgEEECbGorAyCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCyAFQQNrIAtIIAVBA2sgCkhLBEAgACAVIAVBA2tqQQhsaiEXIAEgFiAEQQFrakEKa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJESiVm5sV+xT8gGCsDUKKaRHFnffscZsU/IBgrA0iioERjWLETwBbnPyAYKwNAoqBEIo7FC3hJ6D8gGCsDOKKhRFq3CwTdXdo/IBgrAzCioEReG+7fBz3XPyAYKwMooqBEWGO2c4ey3z8gGCsDIKKgRHqkbqWtCM0/IBgrAxiioURLn1PtPAvGPyAYKwMQoqBEkMTie4LLyz8gGCsDCKKhRMzJWz+NRqQ/IBgrAwCioKKgOQMACyAFQQJrIAtIIAVBAmsgCkhLBEAgACAVIAVBAmtqQQhsaiEXIAEgFiAEQQFrakEKa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJECD+mwP1Uzz8gGCsDUKJE+750E4TeeT8gGCsDSKKgRGUuCyGNLOg/IBgrA0CioUS+3DTqnOn8PyAYKwM4oqBEJi2ywXxh2T8gGCsDMKKgRFb2dJc2grw/IBgrAyiioURwYuQBQCrtPyAYKwMgoqFEtPVHm6X90D8gGCsDGKKgROL9x+SZuck/IBgrAxCioUTicCfy6VvUPyAYKwMIoqBECtisUyBErj8gGCsDAKKhoqA5AwALIAVBAWsgC0ggBUEBayAKSEsEQCAAIBUgBUEBa2pBCGxqIRcgASAWIARBAWtqQQprQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkSYfzc2cUKzPyAYKwNQokSW4oPP7qX0PyAYKwNIoqBEjLPJ+gG5/z8gGCsDQKKgRJXOnjRXkAZAIBgrAziioUSWENNrWZjoPyAYKwMwoqFEgJnDXa8lxD8gGCsDKKKgRFpGpAEwPPo/IBgrAyCioEQi7gskY/TcPyAYKwMYoqFEhFiAhkUd1j8gGCsDEKKgRAGxGpKhseE/IBgrAwiioURzu5lIWHe6PyAYKwMAoqCioDkDAAsgFEEBaiEUIBQgDUgNAAsLIBNBAWohEyATIA9IDQALCwviNwQCfwF7EH8CeyAC/RQhIyAD/RQhJCAOIRMgEyAPSARAA0BBACANSEEAIAxISwRAIBMgB2whFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRkgASAVIApqQQIgCGxqQQhsaiEaIAEgFSAKakEDIAhsakEIbGohGyABIBUgCmpBBCAIbGpBCGxqIRwgASAVIApqQQUgCGxqQQhsaiEdIAEgFSAKakEGIAhsakEIbGohHiABIBUgCmpBByAIbGpBCGxqIR8gASAVIApqQQggCGxqQQhsaiEgIAEgFSAKakEJIAhsakEIbGohISABIBUgCmpBCiAIbGpBCGxqISJBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgJCAXIBBq/QAEAP3yAQsgI/0MmH83NnFCsz+Yfzc2cUKzPyAYIBBq/QAEAP3yAf0MluKDz+6l9D+W4oPP7qX0PyAZIBBq/QAEAP3yAf3wAf0MjLPJ+gG5/z+Ms8n6Abn/PyAaIBBq/QAEAP3yAf3wAf0Mlc6eNFeQBkCVzp40V5AGQCAbIBBq/QAEAP3yAf3xAf0MlhDTa1mY6D+WENNrWZjoPyAcIBBq/QAEAP3yAf3xAf0MgJnDXa8lxD+AmcNdryXEPyAdIBBq/QAEAP3yAf3wAf0MWkakATA8+j9aRqQBMDz6PyAeIBBq/QAEAP3yAf3wAf0MIu4LJGP03D8i7gskY/TcPyAfIBBq/QAEAP3yAf3xAf0MhFiAhkUd1j+EWICGRR3WPyAgIBBq/QAEAP3yAf3wAf0MAbEakqGx4T8BsRqSobHhPyAhIBBq/QAEAP3yAf3xAf0Mc7uZSFh3uj9zu5lIWHe6PyAiIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkSYfzc2cUKzPyAYIBBqKwMAokSW4oPP7qX0PyAZIBBqKwMAoqBEjLPJ+gG5/z8gGiAQaisDAKKgRJXOnjRXkAZAIBsgEGorAwCioUSWENNrWZjoPyAcIBBqKwMAoqFEgJnDXa8lxD8gHSAQaisDAKKgRFpGpAEwPPo/IB4gEGorAwCioEQi7gskY/TcPyAfIBBqKwMAoqFEhFiAhkUd1j8gICAQaisDAKKgRAGxGpKhseE/ICEgEGorAwCioURzu5lIWHe6PyAiIBBqKwMAoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQQEgDUhBASAMSEsEQCATIAdsIAZqIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZIAEgFSAKakECIAhsakEIbGohGiABIBUgCmpBAyAIbGpBCGxqIRsgASAVIApqQQQgCGxqQQhsaiEcIAEgFSAKakEFIAhsakEIbGohHSABIBUgCmpBBiAIbGpBCGxqIR4gASAVIApqQQcgCGxqQQhsaiEfIAEgFSAKakEIIAhsakEIbGohICABIBUgCmpBCSAIbGpBCGxqISEgASAVIApqQQogCGxqQQhsaiEiQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICQgFyAQav0ABAD98gELICP9DAg/psD9VM8/CD+mwP1Uzz8gGCAQav0ABAD98gH9DPu+dBOE3nk/+750E4TeeT8gGSAQav0ABAD98gH98AH9DGUuCyGNLOg/ZS4LIY0s6D8gGiAQav0ABAD98gH98QH9DL7cNOqc6fw/vtw06pzp/D8gGyAQav0ABAD98gH98AH9DCYtssF8Ydk/Ji2ywXxh2T8gHCAQav0ABAD98gH98AH9DFb2dJc2grw/VvZ0lzaCvD8gHSAQav0ABAD98gH98QH9DHBi5AFAKu0/cGLkAUAq7T8gHiAQav0ABAD98gH98QH9DLT1R5ul/dA/tPVHm6X90D8gHyAQav0ABAD98gH98AH9DOL9x+SZuck/4v3H5Jm5yT8gICAQav0ABAD98gH98QH9DOJwJ/LpW9Q/4nAn8ulb1D8gISAQav0ABAD98gH98AH9DArYrFMgRK4/CtisUyBErj8gIiAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJECD+mwP1Uzz8gGCAQaisDAKJE+750E4TeeT8gGSAQaisDAKKgRGUuCyGNLOg/IBogEGorAwCioUS+3DTqnOn8PyAbIBBqKwMAoqBEJi2ywXxh2T8gHCAQaisDAKKgRFb2dJc2grw/IB0gEGorAwCioURwYuQBQCrtPyAeIBBqKwMAoqFEtPVHm6X90D8gHyAQaisDAKKgROL9x+SZuck/ICAgEGorAwCioUTicCfy6VvUPyAhIBBqKwMAoqBECtisUyBErj8gIiAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0ECIA1IQQIgDEhLBEAgEyAHbEECIAZsaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBAiAIbGpBCGxqIRogASAVIApqQQMgCGxqQQhsaiEbIAEgFSAKakEEIAhsakEIbGohHCABIBUgCmpBBSAIbGpBCGxqIR0gASAVIApqQQYgCGxqQQhsaiEeIAEgFSAKakEHIAhsakEIbGohHyABIBUgCmpBCCAIbGpBCGxqISAgASAVIApqQQkgCGxqQQhsaiEhIAEgFSAKakEKIAhsakEIbGohIkEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAkIBcgEGr9AAQA/fIBCyAj/QxKJWbmxX7FP0olZubFfsU/IBggEGr9AAQA/fIB/e0B/QxxZ337HGbFP3FnffscZsU/IBkgEGr9AAQA/fIB/fAB/QxjWLETwBbnP2NYsRPAFuc/IBogEGr9AAQA/fIB/fAB/QwijsULeEnoPyKOxQt4Seg/IBsgEGr9AAQA/fIB/fEB/QxatwsE3V3aP1q3CwTdXdo/IBwgEGr9AAQA/fIB/fAB/QxeG+7fBz3XP14b7t8HPdc/IB0gEGr9AAQA/fIB/fAB/QxYY7Zzh7LfP1hjtnOHst8/IB4gEGr9AAQA/fIB/fAB/Qx6pG6lrQjNP3qkbqWtCM0/IB8gEGr9AAQA/fIB/fEB/QxLn1PtPAvGP0ufU+08C8Y/ICAgEGr9AAQA/fIB/fAB/QyQxOJ7gsvLP5DE4nuCy8s/ICEgEGr9AAQA/fIB/fEB/QzMyVs/jUakP8zJWz+NRqQ/ICIgEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACREolZubFfsU/IBggEGorAwCimkRxZ337HGbFPyAZIBBqKwMAoqBEY1ixE8AW5z8gGiAQaisDAKKgRCKOxQt4Seg/IBsgEGorAwCioURatwsE3V3aPyAcIBBqKwMAoqBEXhvu3wc91z8gHSAQaisDAKKgRFhjtnOHst8/IB4gEGorAwCioER6pG6lrQjNPyAfIBBqKwMAoqFES59T7TwLxj8gICAQaisDAKKgRJDE4nuCy8s/ICEgEGorAwCioUTMyVs/jUakPyAiIBBqKwMAoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQQMgDCAMQQNIGyEWIBYgDSAFQQNrIA0gBUEDa0gbSARAA0AgEyAHbCAWIAZsaiEUIBMgCWxBAiAWbCAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQXwgCGxqQQhsaiEYIAEgFSAKakEEIAhsakEIbGohGSABIBUgCmpBfSAIbGpBCGxqIRogASAVIApqQQMgCGxqQQhsaiEbIAEgFSAKakF+IAhsakEIbGohHCABIBUgCmpBAiAIbGpBCGxqIR0gASAVIApqQX8gCGxqQQhsaiEeIAEgFSAKaiAIakEIbGohHyABIBUgCmpBCGxqISBBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgJCAXIBBq/QAEAP3yAQsgI/0MAAAAAAAAnD8AAAAAAACcPyAYIBBq/QAEACAZIBBq/QAEAP3wAf3yAf0MAAAAAAAAoD8AAAAAAACgPyAaIBBq/QAEACAbIBBq/QAEAP3wAf3yAf3xAf0MAAAAAAAAvD8AAAAAAAC8PyAcIBBq/QAEACAdIBBq/QAEAP3wAf3yAf3xAf0MAAAAAAAA0j8AAAAAAADSPyAeIBBq/QAEACAfIBBq/QAEAP3wAf3yAf3wAf0MAAAAAABA5T8AAAAAAEDlPyAgIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQAAAAAAACcPyAYIBBqKwMAIBkgEGorAwCgokQAAAAAAACgPyAaIBBqKwMAIBsgEGorAwCgoqFEAAAAAAAAvD8gHCAQaisDACAdIBBqKwMAoKKhRAAAAAAAANI/IB4gEGorAwAgHyAQaisDAKCioEQAAAAAAEDlPyAgIBBqKwMAoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsgFkEBaiEWIBYgDSAFQQNrIA0gBUEDa0gbSA0ACwsgBUEDayANSCAFQQNrIAxISwRAIBMgB2wgBUEDayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRkgASAVIApqQX4gCGxqQQhsaiEaIAEgFSAKakF9IAhsakEIbGohGyABIBUgCmpBfCAIbGpBCGxqIRwgASAVIApqQXsgCGxqQQhsaiEdIAEgFSAKakF6IAhsakEIbGohHiABIBUgCmpBeSAIbGpBCGxqIR8gASAVIApqQXggCGxqQQhsaiEgIAEgFSAKakF3IAhsakEIbGohISABIBUgCmpBdiAIbGpBCGxqISJBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgJCAXIBBq/QAEAP3yAQsgI/0MSiVm5sV+xT9KJWbmxX7FPyAYIBBq/QAEAP3yAf3tAf0McWd9+xxmxT9xZ337HGbFPyAZIBBq/QAEAP3yAf3wAf0MY1ixE8AW5z9jWLETwBbnPyAaIBBq/QAEAP3yAf3wAf0MIo7FC3hJ6D8ijsULeEnoPyAbIBBq/QAEAP3yAf3xAf0MWrcLBN1d2j9atwsE3V3aPyAcIBBq/QAEAP3yAf3wAf0MXhvu3wc91z9eG+7fBz3XPyAdIBBq/QAEAP3yAf3wAf0MWGO2c4ey3z9YY7Zzh7LfPyAeIBBq/QAEAP3yAf3wAf0MeqRupa0IzT96pG6lrQjNPyAfIBBq/QAEAP3yAf3xAf0MS59T7TwLxj9Ln1PtPAvGPyAgIBBq/QAEAP3yAf3wAf0MkMTie4LLyz+QxOJ7gsvLPyAhIBBq/QAEAP3yAf3xAf0MzMlbP41GpD/MyVs/jUakPyAiIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkRKJWbmxX7FPyAYIBBqKwMAoppEcWd9+xxmxT8gGSAQaisDAKKgRGNYsRPAFuc/IBogEGorAwCioEQijsULeEnoPyAbIBBqKwMAoqFEWrcLBN1d2j8gHCAQaisDAKKgRF4b7t8HPdc/IB0gEGorAwCioERYY7Zzh7LfPyAeIBBqKwMAoqBEeqRupa0IzT8gHyAQaisDAKKhREufU+08C8Y/ICAgEGorAwCioESQxOJ7gsvLPyAhIBBqKwMAoqFEzMlbP41GpD8gIiAQaisDAKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyAFQQJrIA1IIAVBAmsgDEhLBEAgEyAHbCAFQQJrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakF/IAhsakEIbGohGSABIBUgCmpBfiAIbGpBCGxqIRogASAVIApqQX0gCGxqQQhsaiEbIAEgFSAKakF8IAhsakEIbGohHCABIBUgCmpBeyAIbGpBCGxqIR0gASAVIApqQXogCGxqQQhsaiEeIAEgFSAKakF5IAhsakEIbGohHyABIBUgCmpBeCAIbGpBCGxqISAgASAVIApqQXcgCGxqQQhsaiEhIAEgFSAKakF2IAhsakEIbGohIkEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAkIBcgEGr9AAQA/fIBCyAj/QwIP6bA/VTPPwg/psD9VM8/IBggEGr9AAQA/fIB/Qz7vnQThN55P/u+dBOE3nk/IBkgEGr9AAQA/fIB/fAB/QxlLgshjSzoP2UuCyGNLOg/IBogEGr9AAQA/fIB/fEB/Qy+3DTqnOn8P77cNOqc6fw/IBsgEGr9AAQA/fIB/fAB/QwmLbLBfGHZPyYtssF8Ydk/IBwgEGr9AAQA/fIB/fAB/QxW9nSXNoK8P1b2dJc2grw/IB0gEGr9AAQA/fIB/fEB/QxwYuQBQCrtP3Bi5AFAKu0/IB4gEGr9AAQA/fIB/fEB/Qy09Uebpf3QP7T1R5ul/dA/IB8gEGr9AAQA/fIB/fAB/Qzi/cfkmbnJP+L9x+SZuck/ICAgEGr9AAQA/fIB/fEB/QzicCfy6VvUP+JwJ/LpW9Q/ICEgEGr9AAQA/fIB/fAB/QwK2KxTIESuPwrYrFMgRK4/ICIgEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRAg/psD9VM8/IBggEGorAwCiRPu+dBOE3nk/IBkgEGorAwCioERlLgshjSzoPyAaIBBqKwMAoqFEvtw06pzp/D8gGyAQaisDAKKgRCYtssF8Ydk/IBwgEGorAwCioERW9nSXNoK8PyAdIBBqKwMAoqFEcGLkAUAq7T8gHiAQaisDAKKhRLT1R5ul/dA/IB8gEGorAwCioETi/cfkmbnJPyAgIBBqKwMAoqFE4nAn8ulb1D8gISAQaisDAKKgRArYrFMgRK4/ICIgEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgBUEBayANSCAFQQFrIAxISwRAIBMgB2wgBUEBayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRkgASAVIApqQX4gCGxqQQhsaiEaIAEgFSAKakF9IAhsakEIbGohGyABIBUgCmpBfCAIbGpBCGxqIRwgASAVIApqQXsgCGxqQQhsaiEdIAEgFSAKakF6IAhsakEIbGohHiABIBUgCmpBeSAIbGpBCGxqIR8gASAVIApqQXggCGxqQQhsaiEgIAEgFSAKakF3IAhsakEIbGohISABIBUgCmpBdiAIbGpBCGxqISJBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgJCAXIBBq/QAEAP3yAQsgI/0MmH83NnFCsz+Yfzc2cUKzPyAYIBBq/QAEAP3yAf0MluKDz+6l9D+W4oPP7qX0PyAZIBBq/QAEAP3yAf3wAf0MjLPJ+gG5/z+Ms8n6Abn/PyAaIBBq/QAEAP3yAf3wAf0Mlc6eNFeQBkCVzp40V5AGQCAbIBBq/QAEAP3yAf3xAf0MlhDTa1mY6D+WENNrWZjoPyAcIBBq/QAEAP3yAf3xAf0MgJnDXa8lxD+AmcNdryXEPyAdIBBq/QAEAP3yAf3wAf0MWkakATA8+j9aRqQBMDz6PyAeIBBq/QAEAP3yAf3wAf0MIu4LJGP03D8i7gskY/TcPyAfIBBq/QAEAP3yAf3xAf0MhFiAhkUd1j+EWICGRR3WPyAgIBBq/QAEAP3yAf3wAf0MAbEakqGx4T8BsRqSobHhPyAhIBBq/QAEAP3yAf3xAf0Mc7uZSFh3uj9zu5lIWHe6PyAiIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkSYfzc2cUKzPyAYIBBqKwMAokSW4oPP7qX0PyAZIBBqKwMAoqBEjLPJ+gG5/z8gGiAQaisDAKKgRJXOnjRXkAZAIBsgEGorAwCioUSWENNrWZjoPyAcIBBqKwMAoqFEgJnDXa8lxD8gHSAQaisDAKKgRFpGpAEwPPo/IB4gEGorAwCioEQi7gskY/TcPyAfIBBqKwMAoqFEhFiAhkUd1j8gICAQaisDAKKgRAGxGpKhseE/ICEgEGorAwCioURzu5lIWHe6PyAiIBBqKwMAoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIBNBAWohEyATIA9IDQALCwvgJgQCfwF7Bn8CeyAC/RQhGSAD/RQhGiAOIRMgEyAPSARAA0AgDCEUIBQgDUgEQANAIBMgB2wgFCAGbGohFSATIAlsIBQgCGxqIRZBACALSEEAIApISwRAIAEgFkEIbGohFyAAIBVBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRJh/NzZxQsM/IBcrAwCiRBogcrJjL/s/IBcrAwiioEQaIHKyYy/rPyAXKwMQoqGioDkDAAtBASALSEEBIApISwRAIAEgFkEIbGohFyAAIBVBAWpBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRIIW2fdCzOc/IBcrAwCiRPu+dBOE3ok/IBcrAwiioEQIWmTfCzHPPyAXKwMQoqCioDkDAAtBAiALSEECIApISwRAIAEgFkEIbGohFyAAIBVBAmpBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRJNAvQ1DFfk/IBcrAwCiRIdGOk+ilQBAIBcrAwiioURjWLETwBb3PyAXKwMQoqBE+oK+oC/orz8gFysDGKKgoqA5AwALQQMgC0hBAyAKSEsEQCABIBZBCGxqIRcgACAVQQNqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkSBd5htJVD/PyAXKwMAoppEwDvMthJoEUAgFysDCKKgRIF3mG0lUPU/IBcrAxCioUQAAAAAAACwPyAXKwMYoqGioDkDAAtBBCALSEEEIApISwRAIAEgFkEIbGohFyAAIBVBBGpBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRBWBtQHqa+E/IBcrAwCimkTUrBWufjLvPyAXKwMIoqBElin1qMCe5z8gFysDEKKgRFVVVVVVlcw/IBcrAxiioUQAAAAAAACsPyAXKwMgoqCioDkDAAtBBSALSEEFIApISwRAIAEgFkEIbGohFyAAIBVBBWpBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRB/Ef2+4irw/IBcrAwCiRBDivzdchdE/IBcrAwiioUSE+O8NV9HkPyAXKwMQoqBEAAAAAABg4j8gFysDGKKgRAAAAAAAALA/IBcrAyCioaKgOQMAC0EGIAtIQQYgCkhLBEAgASAWQQhsaiEXIAAgFUEGakEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJEf1zUq0yV8j8gFysDAKJE1bEpAaLsAUAgFysDCKKhRKpjUwJEZew/IBcrAxCioERVVVVVVbH1PyAXKwMYoqBEAAAAAAAAzD8gFysDIKKhRAAAAAAAAKw/IBcrAyiioKKgOQMAC0EHIAtIQQcgCkhLBEAgASAWQQhsaiEXIAAgFUEHakEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJEAx4z5HCC1D8gFysDAKKaRAMeM+Rw4uQ/IBcrAwiioEQDHjPkcALaPyAXKwMQoqFEAAAAAABg4j8gFysDGKKgRAAAAAAAAOI/IBcrAyCioEQAAAAAAACwPyAXKwMooqGioDkDAAtBCCALSEEIIApISwRAIAEgFkEIbGohFyAAIBVBCGpBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRBEoi34iVM8/IBcrAwCiRLvSNSnNnt8/IBcrAwiioURe6ZqUZr/TPyAXKwMQoqBEVVVVVVWVzD8gFysDGKKhRAAAAAAAQPU/IBcrAyCioEQAAAAAAADMPyAXKwMooqFEAAAAAAAArD8gFysDMKKgoqA5AwALQQkgC0hBCSAKSEsEQCABIBZBCGxqIRcgACAVQQlqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkQW0KU5+hDZPyAXKwMAoppEayX7jk8G6T8gFysDCKKgRGsl+45P5tg/IBcrAxCioURVVVVVVVWwPyAXKwMYoqFEAAAAAAAA4j8gFysDICAXKwMooKKgRAAAAAAAALA/IBcrAzCioaKgOQMAC0EKIAtIQQogCkhLBEAgASAWQQhsaiEXIAAgFUEKakEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJEcY8X3jO/sj8gFysDAKJEHDrCiN6Zwj8gFysDCKKhRBw6wojeKbI/IBcrAxCioERVVVVVVZWsPyAXKwMYoqBEAAAAAAAAzD8gFysDICAXKwMwoKKhRAAAAAAAQPU/IBcrAyiioEQAAAAAAACsPyAXKwM4oqCioDkDAAsgASAWQQsgCiAKQQtIG0EBakECbWpBAmtBCGxqIRcgACAVQQJBCyAKIApBC0gbQQFqQQJtbGpBCGxqIRhBACEQQQAgFSALIAVBC2sgCyAFQQtrSBtqIBVBAkELIAogCkELSBtBAWpBAm1samtBAWpBAm0gFSALIAVBC2sgCyAFQQtrSBtqIBVBAkELIAogCkELSBtBAWpBAm1samtBAWpBAm1BAEgbQQhsIREgESAQa0EQTwRAA0AgA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGiAYIBBBAmxqIBggEEECbGr9XQMA/VcDEAH98gELIBn9DAAAAAAAAKw/AAAAAAAArD8gFyAQav0ABAAgFyAQav0ABCD98AH98gH9DAAAAAAAAMw/AAAAAAAAzD8gFyAQav0ABAggFyAQav0ABBj98AH98gH98QH9DAAAAAAAQPU/AAAAAABA9T8gFyAQav0ABBD98gH98AH98gH98AEhEiAYIBBBAmxqIBL9WwMAACAYIBBBAmxqIBL9WwMQASAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgGCAQQQJsaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBggEEECbGorAwCiCyACRAAAAAAAAKw/IBcgEGorAwAgFyAQaisDIKCiRAAAAAAAAMw/IBcgEGorAwggFyAQaisDGKCioUQAAAAAAED1PyAXIBBqKwMQoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsgASAWQQsgCiAKQQtIG0ECbWpBAWtBCGxqIRcgACAVQQJBCyAKIApBC0gbQQJtbEEBampBCGxqIRhBACEQQQAgFSALIAVBC2sgCyAFQQtrSBtqIBVBAkELIAogCkELSBtBAm1sQQFqamtBAWpBAm0gFSALIAVBC2sgCyAFQQtrSBtqIBVBAkELIAogCkELSBtBAm1sQQFqamtBAWpBAm1BAEgbQQhsIREgESAQa0EQTwRAA0AgA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGiAYIBBBAmxqIBggEEECbGr9XQMA/VcDEAH98gELIBn9DAAAAAAAALA/AAAAAAAAsD8gFyAQav0ABAAgFyAQav0ABBj98AH98gH97QH9DAAAAAAAAOI/AAAAAAAA4j8gFyAQav0ABAggFyAQav0ABBD98AH98gH98AH98gH98AEhEiAYIBBBAmxqIBL9WwMAACAYIBBBAmxqIBL9WwMQASAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgGCAQQQJsaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBggEEECbGorAwCiCyACRAAAAAAAALA/IBcgEGorAwAgFyAQaisDGKCimkQAAAAAAADiPyAXIBBqKwMIIBcgEGorAxCgoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsgBUELayALSCAFQQtrIApISwRAIAAgFSAFQQtrakEIbGohFyABIBYgBEEBa2pBB2tBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRHGPF94zv7I/IBgrAziiRBw6wojemcI/IBgrAzCioUQcOsKI3imyPyAYKwMooqBEVVVVVVWVrD8gGCsDIKKgRAAAAAAAAMw/IBgrAxggGCsDCKCioUQAAAAAAED1PyAYKwMQoqBEAAAAAAAArD8gGCsDAKKgoqA5AwALIAVBCmsgC0ggBUEKayAKSEsEQCAAIBUgBUEKa2pBCGxqIRcgASAWIARBAWtqQQZrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkQW0KU5+hDZPyAYKwMwoppEayX7jk8G6T8gGCsDKKKgRGsl+45P5tg/IBgrAyCioURVVVVVVVWwPyAYKwMYoqFEAAAAAAAA4j8gGCsDECAYKwMIoKKgRAAAAAAAALA/IBgrAwCioaKgOQMACyAFQQlrIAtIIAVBCWsgCkhLBEAgACAVIAVBCWtqQQhsaiEXIAEgFiAEQQFrakEGa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEESiLfiJUzz8gGCsDMKJEu9I1Kc2e3z8gGCsDKKKhRF7pmpRmv9M/IBgrAyCioERVVVVVVZXMPyAYKwMYoqFEAAAAAABA9T8gGCsDEKKgRAAAAAAAAMw/IBgrAwiioUQAAAAAAACsPyAYKwMAoqCioDkDAAsgBUEIayALSCAFQQhrIApISwRAIAAgFSAFQQhrakEIbGohFyABIBYgBEEBa2pBBWtBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRAMeM+RwgtQ/IBgrAyiimkQDHjPkcOLkPyAYKwMgoqBEAx4z5HAC2j8gGCsDGKKhRAAAAAAAYOI/IBgrAxCioEQAAAAAAADiPyAYKwMIoqBEAAAAAAAAsD8gGCsDAKKhoqA5AwALIAVBB2sgC0ggBUEHayAKSEsEQCAAIBUgBUEHa2pBCGxqIRcgASAWIARBAWtqQQVrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkR/XNSrTJXyPyAYKwMookTVsSkBouwBQCAYKwMgoqFEqmNTAkRl7D8gGCsDGKKgRFVVVVVVsfU/IBgrAxCioEQAAAAAAADMPyAYKwMIoqFEAAAAAAAArD8gGCsDAKKgoqA5AwALIAVBBmsgC0ggBUEGayAKSEsEQCAAIBUgBUEGa2pBCGxqIRcgASAWIARBAWtqQQRrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkQfxH9vuIq8PyAYKwMgokQQ4r83XIXRPyAYKwMYoqFEhPjvDVfR5D8gGCsDEKKgRAAAAAAAYOI/IBgrAwiioEQAAAAAAACwPyAYKwMAoqGioDkDAAsgBUEFayALSCAFQQVrIApISwRAIAAgFSAFQQVrakEIbGohFyABIBYgBEEBa2pBBGtBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRBWBtQHqa+E/IBgrAyCimkTUrBWufjLvPyAYKwMYoqBElin1qMCe5z8gGCsDEKKgRFVVVVVVlcw/IBgrAwiioUQAAAAAAACsPyAYKwMAoqCioDkDAAsgBUEEayALSCAFQQRrIApISwRAIAAgFSAFQQRrakEIbGohFyABIBYgBEEBa2pBA2tBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRIF3mG0lUP8/IBgrAxiimkTAO8y2EmgRQCAYKwMQoqBEgXeYbSVQ9T8gGCsDCKKhRAAAAAAAALA/IBgrAwCioaKgOQMACyAFQQNrIAtIIAVBA2sgCkhLBEAgACAVIAVBA2tqQQhsaiEXIAEgFiAEQQFrakEDa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEk0C9DUMV+T8gGCsDGKJEh0Y6T6KVAEAgGCsDEKKhRGNYsRPAFvc/IBgrAwiioET6gr6gL+ivPyAYKwMAoqCioDkDAAsgBUECayALSCAFQQJrIApISwRAIAAgFSAFQQJrakEIbGohFyABIBYgBEEBa2pBAmtBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRIIW2fdCzOc/IBgrAxCiRPu+dBOE3ok/IBgrAwiioEQIWmTfCzHPPyAYKwMAoqCioDkDAAsgBUEBayALSCAFQQFrIApISwRAIAAgFSAFQQFrakEIbGohFyABIBYgBEEBa2pBAmtBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRJh/NzZxQsM/IBgrAxCiRBogcrJjL/s/IBgrAwiioEQaIHKyYy/rPyAYKwMAoqGioDkDAAsgFEEBaiEUIBQgDUgNAAsLIBNBAWohEyATIA9IDQALCwuedgQCfwF7DX8CeyAC/RQhICAD/RQhISAOIRMgEyAPSARAA0BBACANSEEAIAxISwRAIBMgB2whFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRkgASAVIApqQQIgCGxqQQhsaiEaQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DJh/NzZxQsM/mH83NnFCwz8gGCAQav0ABAD98gH9DBogcrJjL/s/GiBysmMv+z8gGSAQav0ABAD98gH98AH9DBogcrJjL+s/GiBysmMv6z8gGiAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEmH83NnFCwz8gGCAQaisDAKJEGiBysmMv+z8gGSAQaisDAKKgRBogcrJjL+s/IBogEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBASANSEEBIAxISwRAIBMgB2wgBmohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRkgASAVIApqQQIgCGxqQQhsaiEaQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DIIW2fdCzOc/ghbZ90LM5z8gGCAQav0ABAD98gH9DPu+dBOE3ok/+750E4TeiT8gGSAQav0ABAD98gH98AH9DAhaZN8LMc8/CFpk3wsxzz8gGiAQav0ABAD98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEghbZ90LM5z8gGCAQaisDAKJE+750E4TeiT8gGSAQaisDAKKgRAhaZN8LMc8/IBogEGorAwCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBAiANSEECIAxISwRAIBMgB2xBAiAGbGohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRkgASAVIApqQQIgCGxqQQhsaiEaIAEgFSAKakEDIAhsakEIbGohG0EAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQA/fIBCyAg/QyTQL0NQxX5P5NAvQ1DFfk/IBggEGr9AAQA/fIB/QyHRjpPopUAQIdGOk+ilQBAIBkgEGr9AAQA/fIB/fEB/QxjWLETwBb3P2NYsRPAFvc/IBogEGr9AAQA/fIB/fAB/Qz6gr6gL+ivP/qCvqAv6K8/IBsgEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRJNAvQ1DFfk/IBggEGorAwCiRIdGOk+ilQBAIBkgEGorAwCioURjWLETwBb3PyAaIBBqKwMAoqBE+oK+oC/orz8gGyAQaisDAKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0EDIA1IQQMgDEhLBEAgEyAHbEEDIAZsaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBAiAIbGpBCGxqIRogASAVIApqQQMgCGxqQQhsaiEbQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DIF3mG0lUP8/gXeYbSVQ/z8gGCAQav0ABAD98gH97QH9DMA7zLYSaBFAwDvMthJoEUAgGSAQav0ABAD98gH98AH9DIF3mG0lUPU/gXeYbSVQ9T8gGiAQav0ABAD98gH98QH9DAAAAAAAALA/AAAAAAAAsD8gGyAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEgXeYbSVQ/z8gGCAQaisDAKKaRMA7zLYSaBFAIBkgEGorAwCioESBd5htJVD1PyAaIBBqKwMAoqFEAAAAAAAAsD8gGyAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0EEIA1IQQQgDEhLBEAgEyAHbEEEIAZsaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBAiAIbGpBCGxqIRogASAVIApqQQMgCGxqQQhsaiEbIAEgFSAKakEEIAhsakEIbGohHEEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQA/fIBCyAg/QwVgbUB6mvhPxWBtQHqa+E/IBggEGr9AAQA/fIB/e0B/QzUrBWufjLvP9SsFa5+Mu8/IBkgEGr9AAQA/fIB/fAB/QyWKfWowJ7nP5Yp9ajAnuc/IBogEGr9AAQA/fIB/fAB/QxVVVVVVZXMP1VVVVVVlcw/IBsgEGr9AAQA/fIB/fEB/QwAAAAAAACsPwAAAAAAAKw/IBwgEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRBWBtQHqa+E/IBggEGorAwCimkTUrBWufjLvPyAZIBBqKwMAoqBElin1qMCe5z8gGiAQaisDAKKgRFVVVVVVlcw/IBsgEGorAwCioUQAAAAAAACsPyAcIBBqKwMAoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQQUgDUhBBSAMSEsEQCATIAdsQQUgBmxqIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZIAEgFSAKakECIAhsakEIbGohGiABIBUgCmpBAyAIbGpBCGxqIRsgASAVIApqQQQgCGxqQQhsaiEcQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DB/Ef2+4irw/H8R/b7iKvD8gGCAQav0ABAD98gH9DBDivzdchdE/EOK/N1yF0T8gGSAQav0ABAD98gH98QH9DIT47w1X0eQ/hPjvDVfR5D8gGiAQav0ABAD98gH98AH9DAAAAAAAYOI/AAAAAABg4j8gGyAQav0ABAD98gH98AH9DAAAAAAAALA/AAAAAAAAsD8gHCAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEH8R/b7iKvD8gGCAQaisDAKJEEOK/N1yF0T8gGSAQaisDAKKhRIT47w1X0eQ/IBogEGorAwCioEQAAAAAAGDiPyAbIBBqKwMAoqBEAAAAAAAAsD8gHCAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0EGIA1IQQYgDEhLBEAgEyAHbEEGIAZsaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBAiAIbGpBCGxqIRogASAVIApqQQMgCGxqQQhsaiEbIAEgFSAKakEEIAhsakEIbGohHCABIBUgCmpBBSAIbGpBCGxqIR1BACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0Mf1zUq0yV8j9/XNSrTJXyPyAYIBBq/QAEAP3yAf0M1bEpAaLsAUDVsSkBouwBQCAZIBBq/QAEAP3yAf3xAf0MqmNTAkRl7D+qY1MCRGXsPyAaIBBq/QAEAP3yAf3wAf0MVVVVVVWx9T9VVVVVVbH1PyAbIBBq/QAEAP3yAf3wAf0MAAAAAAAAzD8AAAAAAADMPyAcIBBq/QAEAP3yAf3xAf0MAAAAAAAArD8AAAAAAACsPyAdIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkR/XNSrTJXyPyAYIBBqKwMAokTVsSkBouwBQCAZIBBqKwMAoqFEqmNTAkRl7D8gGiAQaisDAKKgRFVVVVVVsfU/IBsgEGorAwCioEQAAAAAAADMPyAcIBBqKwMAoqFEAAAAAAAArD8gHSAQaisDAKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0EHIA1IQQcgDEhLBEAgEyAHbEEHIAZsaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBAiAIbGpBCGxqIRogASAVIApqQQMgCGxqQQhsaiEbIAEgFSAKakEEIAhsakEIbGohHCABIBUgCmpBBSAIbGpBCGxqIR1BACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0MAx4z5HCC1D8DHjPkcILUPyAYIBBq/QAEAP3yAf3tAf0MAx4z5HDi5D8DHjPkcOLkPyAZIBBq/QAEAP3yAf3wAf0MAx4z5HAC2j8DHjPkcALaPyAaIBBq/QAEAP3yAf3xAf0MAAAAAABg4j8AAAAAAGDiPyAbIBBq/QAEAP3yAf3wAf0MAAAAAAAA4j8AAAAAAADiPyAcIBBq/QAEAP3yAf3wAf0MAAAAAAAAsD8AAAAAAACwPyAdIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQDHjPkcILUPyAYIBBqKwMAoppEAx4z5HDi5D8gGSAQaisDAKKgRAMeM+RwAto/IBogEGorAwCioUQAAAAAAGDiPyAbIBBqKwMAoqBEAAAAAAAA4j8gHCAQaisDAKKgRAAAAAAAALA/IB0gEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBCCANSEEIIAxISwRAIBMgB2xBCCAGbGohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRkgASAVIApqQQIgCGxqQQhsaiEaIAEgFSAKakEDIAhsakEIbGohGyABIBUgCmpBBCAIbGpBCGxqIRwgASAVIApqQQUgCGxqQQhsaiEdIAEgFSAKakEGIAhsakEIbGohHkEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQA/fIBCyAg/QwRKIt+IlTPPxEoi34iVM8/IBggEGr9AAQA/fIB/Qy70jUpzZ7fP7vSNSnNnt8/IBkgEGr9AAQA/fIB/fEB/Qxe6ZqUZr/TP17pmpRmv9M/IBogEGr9AAQA/fIB/fAB/QxVVVVVVZXMP1VVVVVVlcw/IBsgEGr9AAQA/fIB/fEB/QwAAAAAAED1PwAAAAAAQPU/IBwgEGr9AAQA/fIB/fAB/QwAAAAAAADMPwAAAAAAAMw/IB0gEGr9AAQA/fIB/fEB/QwAAAAAAACsPwAAAAAAAKw/IB4gEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRBEoi34iVM8/IBggEGorAwCiRLvSNSnNnt8/IBkgEGorAwCioURe6ZqUZr/TPyAaIBBqKwMAoqBEVVVVVVWVzD8gGyAQaisDAKKhRAAAAAAAQPU/IBwgEGorAwCioEQAAAAAAADMPyAdIBBqKwMAoqFEAAAAAAAArD8gHiAQaisDAKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0EJIA1IQQkgDEhLBEAgEyAHbEEJIAZsaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBAiAIbGpBCGxqIRogASAVIApqQQMgCGxqQQhsaiEbIAEgFSAKakEEIAhsakEIbGohHCABIBUgCmpBBSAIbGpBCGxqIR0gASAVIApqQQYgCGxqQQhsaiEeQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DBbQpTn6ENk/FtClOfoQ2T8gGCAQav0ABAD98gH97QH9DGsl+45PBuk/ayX7jk8G6T8gGSAQav0ABAD98gH98AH9DGsl+45P5tg/ayX7jk/m2D8gGiAQav0ABAD98gH98QH9DFVVVVVVVbA/VVVVVVVVsD8gGyAQav0ABAD98gH98QH9DAAAAAAAAOI/AAAAAAAA4j8gHCAQav0ABAAgHSAQav0ABAD98AH98gH98AH9DAAAAAAAALA/AAAAAAAAsD8gHiAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEFtClOfoQ2T8gGCAQaisDAKKaRGsl+45PBuk/IBkgEGorAwCioERrJfuOT+bYPyAaIBBqKwMAoqFEVVVVVVVVsD8gGyAQaisDAKKhRAAAAAAAAOI/IBwgEGorAwAgHSAQaisDAKCioEQAAAAAAACwPyAeIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQQogDUhBCiAMSEsEQCATIAdsQQogBmxqIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZIAEgFSAKakECIAhsakEIbGohGiABIBUgCmpBAyAIbGpBCGxqIRsgASAVIApqQQQgCGxqQQhsaiEcIAEgFSAKakEGIAhsakEIbGohHSABIBUgCmpBBSAIbGpBCGxqIR4gASAVIApqQQcgCGxqQQhsaiEfQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DHGPF94zv7I/cY8X3jO/sj8gGCAQav0ABAD98gH9DBw6wojemcI/HDrCiN6Zwj8gGSAQav0ABAD98gH98QH9DBw6wojeKbI/HDrCiN4psj8gGiAQav0ABAD98gH98AH9DFVVVVVVlaw/VVVVVVWVrD8gGyAQav0ABAD98gH98AH9DAAAAAAAAMw/AAAAAAAAzD8gHCAQav0ABAAgHSAQav0ABAD98AH98gH98QH9DAAAAAAAQPU/AAAAAABA9T8gHiAQav0ABAD98gH98AH9DAAAAAAAAKw/AAAAAAAArD8gHyAQav0ABAD98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEcY8X3jO/sj8gGCAQaisDAKJEHDrCiN6Zwj8gGSAQaisDAKKhRBw6wojeKbI/IBogEGorAwCioERVVVVVVZWsPyAbIBBqKwMAoqBEAAAAAAAAzD8gHCAQaisDACAdIBBqKwMAoKKhRAAAAAAAQPU/IB4gEGorAwCioEQAAAAAAACsPyAfIBBqKwMAoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQQsgDCAMQQtIG0EBakECbSEWIBYgDSAFQQtrIA0gBUELa0gbQQFqQQJtSARAA0AgEyAHbEECIBZsIAZsaiEUIBMgCWwgFiAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQX4gCGxqQQhsaiEYIAEgFSAKakECIAhsakEIbGohGSABIBUgCmpBfyAIbGpBCGxqIRogASAVIApqIAhqQQhsaiEbIAEgFSAKakEIbGohHEEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQA/fIBCyAg/QwAAAAAAACsPwAAAAAAAKw/IBggEGr9AAQAIBkgEGr9AAQA/fAB/fIB/QwAAAAAAADMPwAAAAAAAMw/IBogEGr9AAQAIBsgEGr9AAQA/fAB/fIB/fEB/QwAAAAAAED1PwAAAAAAQPU/IBwgEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRAAAAAAAAKw/IBggEGorAwAgGSAQaisDAKCiRAAAAAAAAMw/IBogEGorAwAgGyAQaisDAKCioUQAAAAAAED1PyAcIBBqKwMAoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsgFkEBaiEWIBYgDSAFQQtrIA0gBUELa0gbQQFqQQJtSA0ACwtBCyAMIAxBC0gbQQJtIRYgFiANIAVBC2sgDSAFQQtrSBtBAm1IBEADQCATIAdsQQIgFmxBAWogBmxqIRQgEyAJbCAWIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBfyAIbGpBCGxqIRggASAVIApqQQIgCGxqQQhsaiEZIAEgFSAKakEIbGohGiABIBUgCmogCGpBCGxqIRtBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0MAAAAAAAAsD8AAAAAAACwPyAYIBBq/QAEACAZIBBq/QAEAP3wAf3yAf3tAf0MAAAAAAAA4j8AAAAAAADiPyAaIBBq/QAEACAbIBBq/QAEAP3wAf3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQAAAAAAACwPyAYIBBqKwMAIBkgEGorAwCgoppEAAAAAAAA4j8gGiAQaisDACAbIBBqKwMAoKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLIBZBAWohFiAWIA0gBUELayANIAVBC2tIG0ECbUgNAAsLIAVBC2sgDUggBUELayAMSEsEQCATIAdsIAVBC2sgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF+IAhsakEIbGohGiABIBUgCmpBfSAIbGpBCGxqIRsgASAVIApqQXwgCGxqQQhsaiEcIAEgFSAKakF6IAhsakEIbGohHSABIBUgCmpBeyAIbGpBCGxqIR4gASAVIApqQXkgCGxqQQhsaiEfQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DHGPF94zv7I/cY8X3jO/sj8gGCAQav0ABAD98gH9DBw6wojemcI/HDrCiN6Zwj8gGSAQav0ABAD98gH98QH9DBw6wojeKbI/HDrCiN4psj8gGiAQav0ABAD98gH98AH9DFVVVVVVlaw/VVVVVVWVrD8gGyAQav0ABAD98gH98AH9DAAAAAAAAMw/AAAAAAAAzD8gHCAQav0ABAAgHSAQav0ABAD98AH98gH98QH9DAAAAAAAQPU/AAAAAABA9T8gHiAQav0ABAD98gH98AH9DAAAAAAAAKw/AAAAAAAArD8gHyAQav0ABAD98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEcY8X3jO/sj8gGCAQaisDAKJEHDrCiN6Zwj8gGSAQaisDAKKhRBw6wojeKbI/IBogEGorAwCioERVVVVVVZWsPyAbIBBqKwMAoqBEAAAAAAAAzD8gHCAQaisDACAdIBBqKwMAoKKhRAAAAAAAQPU/IB4gEGorAwCioEQAAAAAAACsPyAfIBBqKwMAoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIAVBCmsgDUggBUEKayAMSEsEQCATIAdsIAVBCmsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF+IAhsakEIbGohGiABIBUgCmpBfSAIbGpBCGxqIRsgASAVIApqQXwgCGxqQQhsaiEcIAEgFSAKakF7IAhsakEIbGohHSABIBUgCmpBeiAIbGpBCGxqIR5BACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0MFtClOfoQ2T8W0KU5+hDZPyAYIBBq/QAEAP3yAf3tAf0MayX7jk8G6T9rJfuOTwbpPyAZIBBq/QAEAP3yAf3wAf0MayX7jk/m2D9rJfuOT+bYPyAaIBBq/QAEAP3yAf3xAf0MVVVVVVVVsD9VVVVVVVWwPyAbIBBq/QAEAP3yAf3xAf0MAAAAAAAA4j8AAAAAAADiPyAcIBBq/QAEACAdIBBq/QAEAP3wAf3yAf3wAf0MAAAAAAAAsD8AAAAAAACwPyAeIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQW0KU5+hDZPyAYIBBqKwMAoppEayX7jk8G6T8gGSAQaisDAKKgRGsl+45P5tg/IBogEGorAwCioURVVVVVVVWwPyAbIBBqKwMAoqFEAAAAAAAA4j8gHCAQaisDACAdIBBqKwMAoKKgRAAAAAAAALA/IB4gEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgBUEJayANSCAFQQlrIAxISwRAIBMgB2wgBUEJayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRkgASAVIApqQX4gCGxqQQhsaiEaIAEgFSAKakF9IAhsakEIbGohGyABIBUgCmpBfCAIbGpBCGxqIRwgASAVIApqQXsgCGxqQQhsaiEdIAEgFSAKakF6IAhsakEIbGohHkEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQA/fIBCyAg/QwRKIt+IlTPPxEoi34iVM8/IBggEGr9AAQA/fIB/Qy70jUpzZ7fP7vSNSnNnt8/IBkgEGr9AAQA/fIB/fEB/Qxe6ZqUZr/TP17pmpRmv9M/IBogEGr9AAQA/fIB/fAB/QxVVVVVVZXMP1VVVVVVlcw/IBsgEGr9AAQA/fIB/fEB/QwAAAAAAED1PwAAAAAAQPU/IBwgEGr9AAQA/fIB/fAB/QwAAAAAAADMPwAAAAAAAMw/IB0gEGr9AAQA/fIB/fEB/QwAAAAAAACsPwAAAAAAAKw/IB4gEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRBEoi34iVM8/IBggEGorAwCiRLvSNSnNnt8/IBkgEGorAwCioURe6ZqUZr/TPyAaIBBqKwMAoqBEVVVVVVWVzD8gGyAQaisDAKKhRAAAAAAAQPU/IBwgEGorAwCioEQAAAAAAADMPyAdIBBqKwMAoqFEAAAAAAAArD8gHiAQaisDAKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyAFQQhrIA1IIAVBCGsgDEhLBEAgEyAHbCAFQQhrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakF/IAhsakEIbGohGSABIBUgCmpBfiAIbGpBCGxqIRogASAVIApqQX0gCGxqQQhsaiEbIAEgFSAKakF8IAhsakEIbGohHCABIBUgCmpBeyAIbGpBCGxqIR1BACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0MAx4z5HCC1D8DHjPkcILUPyAYIBBq/QAEAP3yAf3tAf0MAx4z5HDi5D8DHjPkcOLkPyAZIBBq/QAEAP3yAf3wAf0MAx4z5HAC2j8DHjPkcALaPyAaIBBq/QAEAP3yAf3xAf0MAAAAAABg4j8AAAAAAGDiPyAbIBBq/QAEAP3yAf3wAf0MAAAAAAAA4j8AAAAAAADiPyAcIBBq/QAEAP3yAf3wAf0MAAAAAAAAsD8AAAAAAACwPyAdIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQDHjPkcILUPyAYIBBqKwMAoppEAx4z5HDi5D8gGSAQaisDAKKgRAMeM+RwAto/IBogEGorAwCioUQAAAAAAGDiPyAbIBBqKwMAoqBEAAAAAAAA4j8gHCAQaisDAKKgRAAAAAAAALA/IB0gEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgBUEHayANSCAFQQdrIAxISwRAIBMgB2wgBUEHayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRkgASAVIApqQX4gCGxqQQhsaiEaIAEgFSAKakF9IAhsakEIbGohGyABIBUgCmpBfCAIbGpBCGxqIRwgASAVIApqQXsgCGxqQQhsaiEdQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DH9c1KtMlfI/f1zUq0yV8j8gGCAQav0ABAD98gH9DNWxKQGi7AFA1bEpAaLsAUAgGSAQav0ABAD98gH98QH9DKpjUwJEZew/qmNTAkRl7D8gGiAQav0ABAD98gH98AH9DFVVVVVVsfU/VVVVVVWx9T8gGyAQav0ABAD98gH98AH9DAAAAAAAAMw/AAAAAAAAzD8gHCAQav0ABAD98gH98QH9DAAAAAAAAKw/AAAAAAAArD8gHSAQav0ABAD98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEf1zUq0yV8j8gGCAQaisDAKJE1bEpAaLsAUAgGSAQaisDAKKhRKpjUwJEZew/IBogEGorAwCioERVVVVVVbH1PyAbIBBqKwMAoqBEAAAAAAAAzD8gHCAQaisDAKKhRAAAAAAAAKw/IB0gEGorAwCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgBUEGayANSCAFQQZrIAxISwRAIBMgB2wgBUEGayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRkgASAVIApqQX4gCGxqQQhsaiEaIAEgFSAKakF9IAhsakEIbGohGyABIBUgCmpBfCAIbGpBCGxqIRxBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0MH8R/b7iKvD8fxH9vuIq8PyAYIBBq/QAEAP3yAf0MEOK/N1yF0T8Q4r83XIXRPyAZIBBq/QAEAP3yAf3xAf0MhPjvDVfR5D+E+O8NV9HkPyAaIBBq/QAEAP3yAf3wAf0MAAAAAABg4j8AAAAAAGDiPyAbIBBq/QAEAP3yAf3wAf0MAAAAAAAAsD8AAAAAAACwPyAcIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQfxH9vuIq8PyAYIBBqKwMAokQQ4r83XIXRPyAZIBBqKwMAoqFEhPjvDVfR5D8gGiAQaisDAKKgRAAAAAAAYOI/IBsgEGorAwCioEQAAAAAAACwPyAcIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIAVBBWsgDUggBUEFayAMSEsEQCATIAdsIAVBBWsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF+IAhsakEIbGohGiABIBUgCmpBfSAIbGpBCGxqIRsgASAVIApqQXwgCGxqQQhsaiEcQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DBWBtQHqa+E/FYG1Aepr4T8gGCAQav0ABAD98gH97QH9DNSsFa5+Mu8/1KwVrn4y7z8gGSAQav0ABAD98gH98AH9DJYp9ajAnuc/lin1qMCe5z8gGiAQav0ABAD98gH98AH9DFVVVVVVlcw/VVVVVVWVzD8gGyAQav0ABAD98gH98QH9DAAAAAAAAKw/AAAAAAAArD8gHCAQav0ABAD98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEFYG1Aepr4T8gGCAQaisDAKKaRNSsFa5+Mu8/IBkgEGorAwCioESWKfWowJ7nPyAaIBBqKwMAoqBEVVVVVVWVzD8gGyAQaisDAKKhRAAAAAAAAKw/IBwgEGorAwCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgBUEEayANSCAFQQRrIAxISwRAIBMgB2wgBUEEayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRkgASAVIApqQX4gCGxqQQhsaiEaIAEgFSAKakF9IAhsakEIbGohG0EAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQA/fIBCyAg/QyBd5htJVD/P4F3mG0lUP8/IBggEGr9AAQA/fIB/e0B/QzAO8y2EmgRQMA7zLYSaBFAIBkgEGr9AAQA/fIB/fAB/QyBd5htJVD1P4F3mG0lUPU/IBogEGr9AAQA/fIB/fEB/QwAAAAAAACwPwAAAAAAALA/IBsgEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRIF3mG0lUP8/IBggEGorAwCimkTAO8y2EmgRQCAZIBBqKwMAoqBEgXeYbSVQ9T8gGiAQaisDAKKhRAAAAAAAALA/IBsgEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgBUEDayANSCAFQQNrIAxISwRAIBMgB2wgBUEDayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRkgASAVIApqQX4gCGxqQQhsaiEaIAEgFSAKakF9IAhsakEIbGohG0EAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQA/fIBCyAg/QyTQL0NQxX5P5NAvQ1DFfk/IBggEGr9AAQA/fIB/QyHRjpPopUAQIdGOk+ilQBAIBkgEGr9AAQA/fIB/fEB/QxjWLETwBb3P2NYsRPAFvc/IBogEGr9AAQA/fIB/fAB/Qz6gr6gL+ivP/qCvqAv6K8/IBsgEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRJNAvQ1DFfk/IBggEGorAwCiRIdGOk+ilQBAIBkgEGorAwCioURjWLETwBb3PyAaIBBqKwMAoqBE+oK+oC/orz8gGyAQaisDAKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyAFQQJrIA1IIAVBAmsgDEhLBEAgEyAHbCAFQQJrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakF/IAhsakEIbGohGSABIBUgCmpBfiAIbGpBCGxqIRpBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0MghbZ90LM5z+CFtn3QsznPyAYIBBq/QAEAP3yAf0M+750E4TeiT/7vnQThN6JPyAZIBBq/QAEAP3yAf3wAf0MCFpk3wsxzz8IWmTfCzHPPyAaIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkSCFtn3QsznPyAYIBBqKwMAokT7vnQThN6JPyAZIBBqKwMAoqBECFpk3wsxzz8gGiAQaisDAKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyAFQQFrIA1IIAVBAWsgDEhLBEAgEyAHbCAFQQFrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakF/IAhsakEIbGohGSABIBUgCmpBfiAIbGpBCGxqIRpBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0MmH83NnFCwz+Yfzc2cULDPyAYIBBq/QAEAP3yAf0MGiBysmMv+z8aIHKyYy/7PyAZIBBq/QAEAP3yAf3wAf0MGiBysmMv6z8aIHKyYy/rPyAaIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkSYfzc2cULDPyAYIBBqKwMAokQaIHKyYy/7PyAZIBBqKwMAoqBEGiBysmMv6z8gGiAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyATQQFqIRMgEyAPSA0ACwsL",
};
