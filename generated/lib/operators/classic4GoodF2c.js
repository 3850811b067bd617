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
    wasm: "AGFzbQEAAAABFAFgEH9/fHx/f39/f39/f39/f38AAhYBB2J5cGFydHMGbWVtb3J5AgMAgIAEAwUEAAAAAAcdBARmMmNYAAAEZjJjWQABBGMyZlgAAgRjMmZZAAMKu9sBBIQTBAJ/AXsGfwJ7IAL9FCEZIAP9FCEaIA4hEyATIA9IBEADQCAMIRQgFCANSARAA0AgEyAHbCAUIAZsaiEVIBMgCWwgFCAIbGohFkEAIAtIQQAgCkhLBEAgASAWQQhsaiEXIAAgFUEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJEmH83NnFCsz8gFysDAKJEluKDz+6l9D8gFysDCKKgRIyzyfoBuf8/IBcrAxCioESVzp40V5AGQCAXKwMYoqFElhDTa1mY6D8gFysDIKKhRICZw12vJcQ/IBcrAyiioERaRqQBMDz6PyAXKwMwoqBEIu4LJGP03D8gFysDOKKhRIRYgIZFHdY/IBcrA0CioEQBsRqSobHhPyAXKwNIoqFEc7uZSFh3uj8gFysDUKKgoqA5AwALQQEgC0hBASAKSEsEQCABIBZBCGxqIRcgACAVQQFqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkQIP6bA/VTPPyAXKwMAokT7vnQThN55PyAXKwMIoqBEZS4LIY0s6D8gFysDEKKhRL7cNOqc6fw/IBcrAxiioEQmLbLBfGHZPyAXKwMgoqBEVvZ0lzaCvD8gFysDKKKhRHBi5AFAKu0/IBcrAzCioUS09Uebpf3QPyAXKwM4oqBE4v3H5Jm5yT8gFysDQKKhROJwJ/LpW9Q/IBcrA0iioEQK2KxTIESuPyAXKwNQoqGioDkDAAtBAiALSEECIApISwRAIAEgFkEIbGohFyAAIBVBAmpBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACREolZubFfsU/IBcrAwCimkRxZ337HGbFPyAXKwMIoqBEY1ixE8AW5z8gFysDEKKgRCKOxQt4Seg/IBcrAxiioURatwsE3V3aPyAXKwMgoqBEXhvu3wc91z8gFysDKKKgRFhjtnOHst8/IBcrAzCioER6pG6lrQjNPyAXKwM4oqFES59T7TwLxj8gFysDQKKgRJDE4nuCy8s/IBcrA0iioUTMyVs/jUakPyAXKwNQoqCioDkDAAsgASAWQQJBAyAKIApBA0gbbGpBBGtBCGxqIRcgACAVQQMgCiAKQQNIG2pBCGxqIRhBACEQIBUgCyAFQQNrIAsgBUEDa0gbaiAVQQMgCiAKQQNIG2prQQFtQQFrQQhsIREgECARSARAA0AgGCAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAaIBggEGr9AAQA/fIBCyAZ/QwAAAAAAACcPwAAAAAAAJw/IBcgEEECbGogFyAQQQJsav1dAwD9VwMQASAXIBBBAmxqIBcgEEECbGr9XQNA/VcDUAH98AH98gH9DAAAAAAAAKA/AAAAAAAAoD8gFyAQQQJsaiAXIBBBAmxq/V0DCP1XAxgBIBcgEEECbGogFyAQQQJsav1dAzj9VwNIAf3wAf3yAf3xAf0MAAAAAAAAvD8AAAAAAAC8PyAXIBBBAmxqIBcgEEECbGr9XQMQ/VcDIAEgFyAQQQJsaiAXIBBBAmxq/V0DMP1XA0AB/fAB/fIB/fEB/QwAAAAAAADSPwAAAAAAANI/IBcgEEECbGogFyAQQQJsav1dAxj9VwMoASAXIBBBAmxqIBcgEEECbGr9XQMo/VcDOAH98AH98gH98AH9DAAAAAAAQOU/AAAAAABA5T8gFyAQQQJsaiAXIBBBAmxq/V0DIP1XAzAB/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgECARSA0ACwsgECARRgRAIBggEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYIBBqKwMAogsgAkQAAAAAAACcPyAXIBBBAmxqKwMAIBcgEEECbGorA0CgokQAAAAAAACgPyAXIBBBAmxqKwMIIBcgEEECbGorAzigoqFEAAAAAAAAvD8gFyAQQQJsaisDECAXIBBBAmxqKwMwoKKhRAAAAAAAANI/IBcgEEECbGorAxggFyAQQQJsaisDKKCioEQAAAAAAEDlPyAXIBBBAmxqKwMgoqCioDkDAAsgBUEDayALSCAFQQNrIApISwRAIAAgFSAFQQNrakEIbGohFyABIBYgBEEBa2pBCmtBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACREolZubFfsU/IBgrA1CimkRxZ337HGbFPyAYKwNIoqBEY1ixE8AW5z8gGCsDQKKgRCKOxQt4Seg/IBgrAziioURatwsE3V3aPyAYKwMwoqBEXhvu3wc91z8gGCsDKKKgRFhjtnOHst8/IBgrAyCioER6pG6lrQjNPyAYKwMYoqFES59T7TwLxj8gGCsDEKKgRJDE4nuCy8s/IBgrAwiioUTMyVs/jUakPyAYKwMAoqCioDkDAAsgBUECayALSCAFQQJrIApISwRAIAAgFSAFQQJrakEIbGohFyABIBYgBEEBa2pBCmtBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRAg/psD9VM8/IBgrA1CiRPu+dBOE3nk/IBgrA0iioERlLgshjSzoPyAYKwNAoqFEvtw06pzp/D8gGCsDOKKgRCYtssF8Ydk/IBgrAzCioERW9nSXNoK8PyAYKwMooqFEcGLkAUAq7T8gGCsDIKKhRLT1R5ul/dA/IBgrAxiioETi/cfkmbnJPyAYKwMQoqFE4nAn8ulb1D8gGCsDCKKgRArYrFMgRK4/IBgrAwCioaKgOQMACyAFQQFrIAtIIAVBAWsgCkhLBEAgACAVIAVBAWtqQQhsaiEXIAEgFiAEQQFrakEKa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEmH83NnFCsz8gGCsDUKJEluKDz+6l9D8gGCsDSKKgRIyzyfoBuf8/IBgrA0CioESVzp40V5AGQCAYKwM4oqFElhDTa1mY6D8gGCsDMKKhRICZw12vJcQ/IBgrAyiioERaRqQBMDz6PyAYKwMgoqBEIu4LJGP03D8gGCsDGKKhRIRYgIZFHdY/IBgrAxCioEQBsRqSobHhPyAYKwMIoqFEc7uZSFh3uj8gGCsDAKKgoqA5AwALIBRBAWohFCAUIA1IDQALCyATQQFqIRMgEyAPSA0ACwsLoDUEAn8BexB/AnsgAv0UISMgA/0UISQgDiETIBMgD0gEQANAQQAgDUhBACAMSEsEQCATIAdsIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZIAEgFSAKakECIAhsakEIbGohGiABIBUgCmpBAyAIbGpBCGxqIRsgASAVIApqQQQgCGxqQQhsaiEcIAEgFSAKakEFIAhsakEIbGohHSABIBUgCmpBBiAIbGpBCGxqIR4gASAVIApqQQcgCGxqQQhsaiEfIAEgFSAKakEIIAhsakEIbGohICABIBUgCmpBCSAIbGpBCGxqISEgASAVIApqQQogCGxqQQhsaiEiQQAhECAUIAtqIBQgCmprQQFtQQFrQQhsIREgECARSARAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAkIBcgEGr9AAQA/fIBCyAj/QyYfzc2cUKzP5h/NzZxQrM/IBggEGr9AAQA/fIB/QyW4oPP7qX0P5big8/upfQ/IBkgEGr9AAQA/fIB/fAB/QyMs8n6Abn/P4yzyfoBuf8/IBogEGr9AAQA/fIB/fAB/QyVzp40V5AGQJXOnjRXkAZAIBsgEGr9AAQA/fIB/fEB/QyWENNrWZjoP5YQ02tZmOg/IBwgEGr9AAQA/fIB/fEB/QyAmcNdryXEP4CZw12vJcQ/IB0gEGr9AAQA/fIB/fAB/QxaRqQBMDz6P1pGpAEwPPo/IB4gEGr9AAQA/fIB/fAB/Qwi7gskY/TcPyLuCyRj9Nw/IB8gEGr9AAQA/fIB/fEB/QyEWICGRR3WP4RYgIZFHdY/ICAgEGr9AAQA/fIB/fAB/QwBsRqSobHhPwGxGpKhseE/ICEgEGr9AAQA/fIB/fEB/Qxzu5lIWHe6P3O7mUhYd7o/ICIgEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgECARSA0ACwsgECARRgRAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkSYfzc2cUKzPyAYIBBqKwMAokSW4oPP7qX0PyAZIBBqKwMAoqBEjLPJ+gG5/z8gGiAQaisDAKKgRJXOnjRXkAZAIBsgEGorAwCioUSWENNrWZjoPyAcIBBqKwMAoqFEgJnDXa8lxD8gHSAQaisDAKKgRFpGpAEwPPo/IB4gEGorAwCioEQi7gskY/TcPyAfIBBqKwMAoqFEhFiAhkUd1j8gICAQaisDAKKgRAGxGpKhseE/ICEgEGorAwCioURzu5lIWHe6PyAiIBBqKwMAoqCioDkDAAsLQQEgDUhBASAMSEsEQCATIAdsIAZqIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZIAEgFSAKakECIAhsakEIbGohGiABIBUgCmpBAyAIbGpBCGxqIRsgASAVIApqQQQgCGxqQQhsaiEcIAEgFSAKakEFIAhsakEIbGohHSABIBUgCmpBBiAIbGpBCGxqIR4gASAVIApqQQcgCGxqQQhsaiEfIAEgFSAKakEIIAhsakEIbGohICABIBUgCmpBCSAIbGpBCGxqISEgASAVIApqQQogCGxqQQhsaiEiQQAhECAUIAtqIBQgCmprQQFtQQFrQQhsIREgECARSARAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAkIBcgEGr9AAQA/fIBCyAj/QwIP6bA/VTPPwg/psD9VM8/IBggEGr9AAQA/fIB/Qz7vnQThN55P/u+dBOE3nk/IBkgEGr9AAQA/fIB/fAB/QxlLgshjSzoP2UuCyGNLOg/IBogEGr9AAQA/fIB/fEB/Qy+3DTqnOn8P77cNOqc6fw/IBsgEGr9AAQA/fIB/fAB/QwmLbLBfGHZPyYtssF8Ydk/IBwgEGr9AAQA/fIB/fAB/QxW9nSXNoK8P1b2dJc2grw/IB0gEGr9AAQA/fIB/fEB/QxwYuQBQCrtP3Bi5AFAKu0/IB4gEGr9AAQA/fIB/fEB/Qy09Uebpf3QP7T1R5ul/dA/IB8gEGr9AAQA/fIB/fAB/Qzi/cfkmbnJP+L9x+SZuck/ICAgEGr9AAQA/fIB/fEB/QzicCfy6VvUP+JwJ/LpW9Q/ICEgEGr9AAQA/fIB/fAB/QwK2KxTIESuPwrYrFMgRK4/ICIgEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgECARSA0ACwsgECARRgRAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQIP6bA/VTPPyAYIBBqKwMAokT7vnQThN55PyAZIBBqKwMAoqBEZS4LIY0s6D8gGiAQaisDAKKhRL7cNOqc6fw/IBsgEGorAwCioEQmLbLBfGHZPyAcIBBqKwMAoqBEVvZ0lzaCvD8gHSAQaisDAKKhRHBi5AFAKu0/IB4gEGorAwCioUS09Uebpf3QPyAfIBBqKwMAoqBE4v3H5Jm5yT8gICAQaisDAKKhROJwJ/LpW9Q/ICEgEGorAwCioEQK2KxTIESuPyAiIBBqKwMAoqGioDkDAAsLQQIgDUhBAiAMSEsEQCATIAdsQQIgBmxqIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZIAEgFSAKakECIAhsakEIbGohGiABIBUgCmpBAyAIbGpBCGxqIRsgASAVIApqQQQgCGxqQQhsaiEcIAEgFSAKakEFIAhsakEIbGohHSABIBUgCmpBBiAIbGpBCGxqIR4gASAVIApqQQcgCGxqQQhsaiEfIAEgFSAKakEIIAhsakEIbGohICABIBUgCmpBCSAIbGpBCGxqISEgASAVIApqQQogCGxqQQhsaiEiQQAhECAUIAtqIBQgCmprQQFtQQFrQQhsIREgECARSARAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAkIBcgEGr9AAQA/fIBCyAj/QxKJWbmxX7FP0olZubFfsU/IBggEGr9AAQA/fIB/e0B/QxxZ337HGbFP3FnffscZsU/IBkgEGr9AAQA/fIB/fAB/QxjWLETwBbnP2NYsRPAFuc/IBogEGr9AAQA/fIB/fAB/QwijsULeEnoPyKOxQt4Seg/IBsgEGr9AAQA/fIB/fEB/QxatwsE3V3aP1q3CwTdXdo/IBwgEGr9AAQA/fIB/fAB/QxeG+7fBz3XP14b7t8HPdc/IB0gEGr9AAQA/fIB/fAB/QxYY7Zzh7LfP1hjtnOHst8/IB4gEGr9AAQA/fIB/fAB/Qx6pG6lrQjNP3qkbqWtCM0/IB8gEGr9AAQA/fIB/fEB/QxLn1PtPAvGP0ufU+08C8Y/ICAgEGr9AAQA/fIB/fAB/QyQxOJ7gsvLP5DE4nuCy8s/ICEgEGr9AAQA/fIB/fEB/QzMyVs/jUakP8zJWz+NRqQ/ICIgEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgECARSA0ACwsgECARRgRAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkRKJWbmxX7FPyAYIBBqKwMAoppEcWd9+xxmxT8gGSAQaisDAKKgRGNYsRPAFuc/IBogEGorAwCioEQijsULeEnoPyAbIBBqKwMAoqFEWrcLBN1d2j8gHCAQaisDAKKgRF4b7t8HPdc/IB0gEGorAwCioERYY7Zzh7LfPyAeIBBqKwMAoqBEeqRupa0IzT8gHyAQaisDAKKhREufU+08C8Y/ICAgEGorAwCioESQxOJ7gsvLPyAhIBBqKwMAoqFEzMlbP41GpD8gIiAQaisDAKKgoqA5AwALC0EDIAwgDEEDSBshFiAWIA0gBUEDayANIAVBA2tIG0gEQANAIBMgB2wgFiAGbGohFCATIAlsQQIgFmwgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakF8IAhsakEIbGohGCABIBUgCmpBBCAIbGpBCGxqIRkgASAVIApqQX0gCGxqQQhsaiEaIAEgFSAKakEDIAhsakEIbGohGyABIBUgCmpBfiAIbGpBCGxqIRwgASAVIApqQQIgCGxqQQhsaiEdIAEgFSAKakF/IAhsakEIbGohHiABIBUgCmogCGpBCGxqIR8gASAVIApqQQhsaiEgQQAhECAUIAtqIBQgCmprQQFtQQFrQQhsIREgECARSARAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAkIBcgEGr9AAQA/fIBCyAj/QwAAAAAAACcPwAAAAAAAJw/IBggEGr9AAQAIBkgEGr9AAQA/fAB/fIB/QwAAAAAAACgPwAAAAAAAKA/IBogEGr9AAQAIBsgEGr9AAQA/fAB/fIB/fEB/QwAAAAAAAC8PwAAAAAAALw/IBwgEGr9AAQAIB0gEGr9AAQA/fAB/fIB/fEB/QwAAAAAAADSPwAAAAAAANI/IB4gEGr9AAQAIB8gEGr9AAQA/fAB/fIB/fAB/QwAAAAAAEDlPwAAAAAAQOU/ICAgEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgECARSA0ACwsgECARRgRAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQAAAAAAACcPyAYIBBqKwMAIBkgEGorAwCgokQAAAAAAACgPyAaIBBqKwMAIBsgEGorAwCgoqFEAAAAAAAAvD8gHCAQaisDACAdIBBqKwMAoKKhRAAAAAAAANI/IB4gEGorAwAgHyAQaisDAKCioEQAAAAAAEDlPyAgIBBqKwMAoqCioDkDAAsgFkEBaiEWIBYgDSAFQQNrIA0gBUEDa0gbSA0ACwsgBUEDayANSCAFQQNrIAxISwRAIBMgB2wgBUEDayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRkgASAVIApqQX4gCGxqQQhsaiEaIAEgFSAKakF9IAhsakEIbGohGyABIBUgCmpBfCAIbGpBCGxqIRwgASAVIApqQXsgCGxqQQhsaiEdIAEgFSAKakF6IAhsakEIbGohHiABIBUgCmpBeSAIbGpBCGxqIR8gASAVIApqQXggCGxqQQhsaiEgIAEgFSAKakF3IAhsakEIbGohISABIBUgCmpBdiAIbGpBCGxqISJBACEQIBQgC2ogFCAKamtBAW1BAWtBCGwhESAQIBFIBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICQgFyAQav0ABAD98gELICP9DEolZubFfsU/SiVm5sV+xT8gGCAQav0ABAD98gH97QH9DHFnffscZsU/cWd9+xxmxT8gGSAQav0ABAD98gH98AH9DGNYsRPAFuc/Y1ixE8AW5z8gGiAQav0ABAD98gH98AH9DCKOxQt4Seg/Io7FC3hJ6D8gGyAQav0ABAD98gH98QH9DFq3CwTdXdo/WrcLBN1d2j8gHCAQav0ABAD98gH98AH9DF4b7t8HPdc/Xhvu3wc91z8gHSAQav0ABAD98gH98AH9DFhjtnOHst8/WGO2c4ey3z8gHiAQav0ABAD98gH98AH9DHqkbqWtCM0/eqRupa0IzT8gHyAQav0ABAD98gH98QH9DEufU+08C8Y/S59T7TwLxj8gICAQav0ABAD98gH98AH9DJDE4nuCy8s/kMTie4LLyz8gISAQav0ABAD98gH98QH9DMzJWz+NRqQ/zMlbP41GpD8gIiAQav0ABAD98gH98AH98gH98AH9CwQAIBBBEGohECAQIBFIDQALCyAQIBFGBEAgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACREolZubFfsU/IBggEGorAwCimkRxZ337HGbFPyAZIBBqKwMAoqBEY1ixE8AW5z8gGiAQaisDAKKgRCKOxQt4Seg/IBsgEGorAwCioURatwsE3V3aPyAcIBBqKwMAoqBEXhvu3wc91z8gHSAQaisDAKKgRFhjtnOHst8/IB4gEGorAwCioER6pG6lrQjNPyAfIBBqKwMAoqFES59T7TwLxj8gICAQaisDAKKgRJDE4nuCy8s/ICEgEGorAwCioUTMyVs/jUakPyAiIBBqKwMAoqCioDkDAAsLIAVBAmsgDUggBUECayAMSEsEQCATIAdsIAVBAmsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF+IAhsakEIbGohGiABIBUgCmpBfSAIbGpBCGxqIRsgASAVIApqQXwgCGxqQQhsaiEcIAEgFSAKakF7IAhsakEIbGohHSABIBUgCmpBeiAIbGpBCGxqIR4gASAVIApqQXkgCGxqQQhsaiEfIAEgFSAKakF4IAhsakEIbGohICABIBUgCmpBdyAIbGpBCGxqISEgASAVIApqQXYgCGxqQQhsaiEiQQAhECAUIAtqIBQgCmprQQFtQQFrQQhsIREgECARSARAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAkIBcgEGr9AAQA/fIBCyAj/QwIP6bA/VTPPwg/psD9VM8/IBggEGr9AAQA/fIB/Qz7vnQThN55P/u+dBOE3nk/IBkgEGr9AAQA/fIB/fAB/QxlLgshjSzoP2UuCyGNLOg/IBogEGr9AAQA/fIB/fEB/Qy+3DTqnOn8P77cNOqc6fw/IBsgEGr9AAQA/fIB/fAB/QwmLbLBfGHZPyYtssF8Ydk/IBwgEGr9AAQA/fIB/fAB/QxW9nSXNoK8P1b2dJc2grw/IB0gEGr9AAQA/fIB/fEB/QxwYuQBQCrtP3Bi5AFAKu0/IB4gEGr9AAQA/fIB/fEB/Qy09Uebpf3QP7T1R5ul/dA/IB8gEGr9AAQA/fIB/fAB/Qzi/cfkmbnJP+L9x+SZuck/ICAgEGr9AAQA/fIB/fEB/QzicCfy6VvUP+JwJ/LpW9Q/ICEgEGr9AAQA/fIB/fAB/QwK2KxTIESuPwrYrFMgRK4/ICIgEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgECARSA0ACwsgECARRgRAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQIP6bA/VTPPyAYIBBqKwMAokT7vnQThN55PyAZIBBqKwMAoqBEZS4LIY0s6D8gGiAQaisDAKKhRL7cNOqc6fw/IBsgEGorAwCioEQmLbLBfGHZPyAcIBBqKwMAoqBEVvZ0lzaCvD8gHSAQaisDAKKhRHBi5AFAKu0/IB4gEGorAwCioUS09Uebpf3QPyAfIBBqKwMAoqBE4v3H5Jm5yT8gICAQaisDAKKhROJwJ/LpW9Q/ICEgEGorAwCioEQK2KxTIESuPyAiIBBqKwMAoqGioDkDAAsLIAVBAWsgDUggBUEBayAMSEsEQCATIAdsIAVBAWsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF+IAhsakEIbGohGiABIBUgCmpBfSAIbGpBCGxqIRsgASAVIApqQXwgCGxqQQhsaiEcIAEgFSAKakF7IAhsakEIbGohHSABIBUgCmpBeiAIbGpBCGxqIR4gASAVIApqQXkgCGxqQQhsaiEfIAEgFSAKakF4IAhsakEIbGohICABIBUgCmpBdyAIbGpBCGxqISEgASAVIApqQXYgCGxqQQhsaiEiQQAhECAUIAtqIBQgCmprQQFtQQFrQQhsIREgECARSARAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAkIBcgEGr9AAQA/fIBCyAj/QyYfzc2cUKzP5h/NzZxQrM/IBggEGr9AAQA/fIB/QyW4oPP7qX0P5big8/upfQ/IBkgEGr9AAQA/fIB/fAB/QyMs8n6Abn/P4yzyfoBuf8/IBogEGr9AAQA/fIB/fAB/QyVzp40V5AGQJXOnjRXkAZAIBsgEGr9AAQA/fIB/fEB/QyWENNrWZjoP5YQ02tZmOg/IBwgEGr9AAQA/fIB/fEB/QyAmcNdryXEP4CZw12vJcQ/IB0gEGr9AAQA/fIB/fAB/QxaRqQBMDz6P1pGpAEwPPo/IB4gEGr9AAQA/fIB/fAB/Qwi7gskY/TcPyLuCyRj9Nw/IB8gEGr9AAQA/fIB/fEB/QyEWICGRR3WP4RYgIZFHdY/ICAgEGr9AAQA/fIB/fAB/QwBsRqSobHhPwGxGpKhseE/ICEgEGr9AAQA/fIB/fEB/Qxzu5lIWHe6P3O7mUhYd7o/ICIgEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgECARSA0ACwsgECARRgRAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkSYfzc2cUKzPyAYIBBqKwMAokSW4oPP7qX0PyAZIBBqKwMAoqBEjLPJ+gG5/z8gGiAQaisDAKKgRJXOnjRXkAZAIBsgEGorAwCioUSWENNrWZjoPyAcIBBqKwMAoqFEgJnDXa8lxD8gHSAQaisDAKKgRFpGpAEwPPo/IB4gEGorAwCioEQi7gskY/TcPyAfIBBqKwMAoqFEhFiAhkUd1j8gICAQaisDAKKgRAGxGpKhseE/ICEgEGorAwCioURzu5lIWHe6PyAiIBBqKwMAoqCioDkDAAsLIBNBAWohEyATIA9IDQALCwvAJQQCfwF7Bn8CeyAC/RQhGSAD/RQhGiAOIRMgEyAPSARAA0AgDCEUIBQgDUgEQANAIBMgB2wgFCAGbGohFSATIAlsIBQgCGxqIRZBACALSEEAIApISwRAIAEgFkEIbGohFyAAIBVBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRJh/NzZxQsM/IBcrAwCiRBogcrJjL/s/IBcrAwiioEQaIHKyYy/rPyAXKwMQoqGioDkDAAtBASALSEEBIApISwRAIAEgFkEIbGohFyAAIBVBAWpBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRIIW2fdCzOc/IBcrAwCiRPu+dBOE3ok/IBcrAwiioEQIWmTfCzHPPyAXKwMQoqCioDkDAAtBAiALSEECIApISwRAIAEgFkEIbGohFyAAIBVBAmpBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRJNAvQ1DFfk/IBcrAwCiRIdGOk+ilQBAIBcrAwiioURjWLETwBb3PyAXKwMQoqBE+oK+oC/orz8gFysDGKKgoqA5AwALQQMgC0hBAyAKSEsEQCABIBZBCGxqIRcgACAVQQNqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkSBd5htJVD/PyAXKwMAoppEwDvMthJoEUAgFysDCKKgRIF3mG0lUPU/IBcrAxCioUQAAAAAAACwPyAXKwMYoqGioDkDAAtBBCALSEEEIApISwRAIAEgFkEIbGohFyAAIBVBBGpBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRBWBtQHqa+E/IBcrAwCimkTUrBWufjLvPyAXKwMIoqBElin1qMCe5z8gFysDEKKgRFVVVVVVlcw/IBcrAxiioUQAAAAAAACsPyAXKwMgoqCioDkDAAtBBSALSEEFIApISwRAIAEgFkEIbGohFyAAIBVBBWpBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRB/Ef2+4irw/IBcrAwCiRBDivzdchdE/IBcrAwiioUSE+O8NV9HkPyAXKwMQoqBEAAAAAABg4j8gFysDGKKgRAAAAAAAALA/IBcrAyCioaKgOQMAC0EGIAtIQQYgCkhLBEAgASAWQQhsaiEXIAAgFUEGakEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJEf1zUq0yV8j8gFysDAKJE1bEpAaLsAUAgFysDCKKhRKpjUwJEZew/IBcrAxCioERVVVVVVbH1PyAXKwMYoqBEAAAAAAAAzD8gFysDIKKhRAAAAAAAAKw/IBcrAyiioKKgOQMAC0EHIAtIQQcgCkhLBEAgASAWQQhsaiEXIAAgFUEHakEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJEAx4z5HCC1D8gFysDAKKaRAMeM+Rw4uQ/IBcrAwiioEQDHjPkcALaPyAXKwMQoqFEAAAAAABg4j8gFysDGKKgRAAAAAAAAOI/IBcrAyCioEQAAAAAAACwPyAXKwMooqGioDkDAAtBCCALSEEIIApISwRAIAEgFkEIbGohFyAAIBVBCGpBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRBEoi34iVM8/IBcrAwCiRLvSNSnNnt8/IBcrAwiioURe6ZqUZr/TPyAXKwMQoqBEVVVVVVWVzD8gFysDGKKhRAAAAAAAQPU/IBcrAyCioEQAAAAAAADMPyAXKwMooqFEAAAAAAAArD8gFysDMKKgoqA5AwALQQkgC0hBCSAKSEsEQCABIBZBCGxqIRcgACAVQQlqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkQW0KU5+hDZPyAXKwMAoppEayX7jk8G6T8gFysDCKKgRGsl+45P5tg/IBcrAxCioURVVVVVVVWwPyAXKwMYoqFEAAAAAAAA4j8gFysDICAXKwMooKKgRAAAAAAAALA/IBcrAzCioaKgOQMAC0EKIAtIQQogCkhLBEAgASAWQQhsaiEXIAAgFUEKakEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJEcY8X3jO/sj8gFysDAKJEHDrCiN6Zwj8gFysDCKKhRBw6wojeKbI/IBcrAxCioERVVVVVVZWsPyAXKwMYoqBEAAAAAAAAzD8gFysDICAXKwMwoKKhRAAAAAAAQPU/IBcrAyiioEQAAAAAAACsPyAXKwM4oqCioDkDAAsgASAWQQsgCiAKQQtIG0EBakECbWpBAmtBCGxqIRcgACAVQQJBCyAKIApBC0gbQQFqQQJtbGpBCGxqIRhBACEQIBUgCyAFQQtrIAsgBUELa0gbaiAVQQJBCyAKIApBC0gbQQFqQQJtbGprQQFqQQJtQQFrQQhsIREgECARSARAA0AgA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGiAYIBBBAmxqIBggEEECbGr9XQMA/VcDEAH98gELIBn9DAAAAAAAAKw/AAAAAAAArD8gFyAQav0ABAAgFyAQav0ABCD98AH98gH9DAAAAAAAAMw/AAAAAAAAzD8gFyAQav0ABAggFyAQav0ABBj98AH98gH98QH9DAAAAAAAQPU/AAAAAABA9T8gFyAQav0ABBD98gH98AH98gH98AEhEiAYIBBBAmxqIBL9WwMAACAYIBBBAmxqIBL9WwMQASAQQRBqIRAgECARSA0ACwsgECARRgRAIBggEEECbGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYIBBBAmxqKwMAogsgAkQAAAAAAACsPyAXIBBqKwMAIBcgEGorAyCgokQAAAAAAADMPyAXIBBqKwMIIBcgEGorAxigoqFEAAAAAABA9T8gFyAQaisDEKKgoqA5AwALIAEgFkELIAogCkELSBtBAm1qQQFrQQhsaiEXIAAgFUECQQsgCiAKQQtIG0ECbWxBAWpqQQhsaiEYQQAhECAVIAsgBUELayALIAVBC2tIG2ogFUECQQsgCiAKQQtIG0ECbWxBAWpqa0EBakECbUEBa0EIbCERIBAgEUgEQANAIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBogGCAQQQJsaiAYIBBBAmxq/V0DAP1XAxAB/fIBCyAZ/QwAAAAAAACwPwAAAAAAALA/IBcgEGr9AAQAIBcgEGr9AAQY/fAB/fIB/e0B/QwAAAAAAADiPwAAAAAAAOI/IBcgEGr9AAQIIBcgEGr9AAQQ/fAB/fIB/fAB/fIB/fABIRIgGCAQQQJsaiAS/VsDAAAgGCAQQQJsaiAS/VsDEAEgEEEQaiEQIBAgEUgNAAsLIBAgEUYEQCAYIBBBAmxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCAQQQJsaisDAKILIAJEAAAAAAAAsD8gFyAQaisDACAXIBBqKwMYoKKaRAAAAAAAAOI/IBcgEGorAwggFyAQaisDEKCioKKgOQMACyAFQQtrIAtIIAVBC2sgCkhLBEAgACAVIAVBC2tqQQhsaiEXIAEgFiAEQQFrakEHa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEcY8X3jO/sj8gGCsDOKJEHDrCiN6Zwj8gGCsDMKKhRBw6wojeKbI/IBgrAyiioERVVVVVVZWsPyAYKwMgoqBEAAAAAAAAzD8gGCsDGCAYKwMIoKKhRAAAAAAAQPU/IBgrAxCioEQAAAAAAACsPyAYKwMAoqCioDkDAAsgBUEKayALSCAFQQprIApISwRAIAAgFSAFQQprakEIbGohFyABIBYgBEEBa2pBBmtBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRBbQpTn6ENk/IBgrAzCimkRrJfuOTwbpPyAYKwMooqBEayX7jk/m2D8gGCsDIKKhRFVVVVVVVbA/IBgrAxiioUQAAAAAAADiPyAYKwMQIBgrAwigoqBEAAAAAAAAsD8gGCsDAKKhoqA5AwALIAVBCWsgC0ggBUEJayAKSEsEQCAAIBUgBUEJa2pBCGxqIRcgASAWIARBAWtqQQZrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkQRKIt+IlTPPyAYKwMwokS70jUpzZ7fPyAYKwMooqFEXumalGa/0z8gGCsDIKKgRFVVVVVVlcw/IBgrAxiioUQAAAAAAED1PyAYKwMQoqBEAAAAAAAAzD8gGCsDCKKhRAAAAAAAAKw/IBgrAwCioKKgOQMACyAFQQhrIAtIIAVBCGsgCkhLBEAgACAVIAVBCGtqQQhsaiEXIAEgFiAEQQFrakEFa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEAx4z5HCC1D8gGCsDKKKaRAMeM+Rw4uQ/IBgrAyCioEQDHjPkcALaPyAYKwMYoqFEAAAAAABg4j8gGCsDEKKgRAAAAAAAAOI/IBgrAwiioEQAAAAAAACwPyAYKwMAoqGioDkDAAsgBUEHayALSCAFQQdrIApISwRAIAAgFSAFQQdrakEIbGohFyABIBYgBEEBa2pBBWtBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRH9c1KtMlfI/IBgrAyiiRNWxKQGi7AFAIBgrAyCioUSqY1MCRGXsPyAYKwMYoqBEVVVVVVWx9T8gGCsDEKKgRAAAAAAAAMw/IBgrAwiioUQAAAAAAACsPyAYKwMAoqCioDkDAAsgBUEGayALSCAFQQZrIApISwRAIAAgFSAFQQZrakEIbGohFyABIBYgBEEBa2pBBGtBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRB/Ef2+4irw/IBgrAyCiRBDivzdchdE/IBgrAxiioUSE+O8NV9HkPyAYKwMQoqBEAAAAAABg4j8gGCsDCKKgRAAAAAAAALA/IBgrAwCioaKgOQMACyAFQQVrIAtIIAVBBWsgCkhLBEAgACAVIAVBBWtqQQhsaiEXIAEgFiAEQQFrakEEa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEFYG1Aepr4T8gGCsDIKKaRNSsFa5+Mu8/IBgrAxiioESWKfWowJ7nPyAYKwMQoqBEVVVVVVWVzD8gGCsDCKKhRAAAAAAAAKw/IBgrAwCioKKgOQMACyAFQQRrIAtIIAVBBGsgCkhLBEAgACAVIAVBBGtqQQhsaiEXIAEgFiAEQQFrakEDa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEgXeYbSVQ/z8gGCsDGKKaRMA7zLYSaBFAIBgrAxCioESBd5htJVD1PyAYKwMIoqFEAAAAAAAAsD8gGCsDAKKhoqA5AwALIAVBA2sgC0ggBUEDayAKSEsEQCAAIBUgBUEDa2pBCGxqIRcgASAWIARBAWtqQQNrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkSTQL0NQxX5PyAYKwMYokSHRjpPopUAQCAYKwMQoqFEY1ixE8AW9z8gGCsDCKKgRPqCvqAv6K8/IBgrAwCioKKgOQMACyAFQQJrIAtIIAVBAmsgCkhLBEAgACAVIAVBAmtqQQhsaiEXIAEgFiAEQQFrakECa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEghbZ90LM5z8gGCsDEKJE+750E4TeiT8gGCsDCKKgRAhaZN8LMc8/IBgrAwCioKKgOQMACyAFQQFrIAtIIAVBAWsgCkhLBEAgACAVIAVBAWtqQQhsaiEXIAEgFiAEQQFrakECa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEmH83NnFCwz8gGCsDEKJEGiBysmMv+z8gGCsDCKKgRBogcrJjL+s/IBgrAwCioaKgOQMACyAUQQFqIRQgFCANSA0ACwsgE0EBaiETIBMgD0gNAAsLC85tBAJ/AXsNfwJ7IAL9FCEgIAP9FCEhIA4hEyATIA9IBEADQEEAIA1IQQAgDEhLBEAgEyAHbCEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBAiAIbGpBCGxqIRpBACEQIBQgC2ogFCAKamtBAW1BAWtBCGwhESAQIBFIBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DJh/NzZxQsM/mH83NnFCwz8gGCAQav0ABAD98gH9DBogcrJjL/s/GiBysmMv+z8gGSAQav0ABAD98gH98AH9DBogcrJjL+s/GiBysmMv6z8gGiAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECAQIBFIDQALCyAQIBFGBEAgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRJh/NzZxQsM/IBggEGorAwCiRBogcrJjL/s/IBkgEGorAwCioEQaIHKyYy/rPyAaIBBqKwMAoqGioDkDAAsLQQEgDUhBASAMSEsEQCATIAdsIAZqIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZIAEgFSAKakECIAhsakEIbGohGkEAIRAgFCALaiAUIApqa0EBbUEBa0EIbCERIBAgEUgEQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0MghbZ90LM5z+CFtn3QsznPyAYIBBq/QAEAP3yAf0M+750E4TeiT/7vnQThN6JPyAZIBBq/QAEAP3yAf3wAf0MCFpk3wsxzz8IWmTfCzHPPyAaIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBAgEUgNAAsLIBAgEUYEQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEghbZ90LM5z8gGCAQaisDAKJE+750E4TeiT8gGSAQaisDAKKgRAhaZN8LMc8/IBogEGorAwCioKKgOQMACwtBAiANSEECIAxISwRAIBMgB2xBAiAGbGohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRkgASAVIApqQQIgCGxqQQhsaiEaIAEgFSAKakEDIAhsakEIbGohG0EAIRAgFCALaiAUIApqa0EBbUEBa0EIbCERIBAgEUgEQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0Mk0C9DUMV+T+TQL0NQxX5PyAYIBBq/QAEAP3yAf0Mh0Y6T6KVAECHRjpPopUAQCAZIBBq/QAEAP3yAf3xAf0MY1ixE8AW9z9jWLETwBb3PyAaIBBq/QAEAP3yAf3wAf0M+oK+oC/orz/6gr6gL+ivPyAbIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBAgEUgNAAsLIBAgEUYEQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEk0C9DUMV+T8gGCAQaisDAKJEh0Y6T6KVAEAgGSAQaisDAKKhRGNYsRPAFvc/IBogEGorAwCioET6gr6gL+ivPyAbIBBqKwMAoqCioDkDAAsLQQMgDUhBAyAMSEsEQCATIAdsQQMgBmxqIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZIAEgFSAKakECIAhsakEIbGohGiABIBUgCmpBAyAIbGpBCGxqIRtBACEQIBQgC2ogFCAKamtBAW1BAWtBCGwhESAQIBFIBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DIF3mG0lUP8/gXeYbSVQ/z8gGCAQav0ABAD98gH97QH9DMA7zLYSaBFAwDvMthJoEUAgGSAQav0ABAD98gH98AH9DIF3mG0lUPU/gXeYbSVQ9T8gGiAQav0ABAD98gH98QH9DAAAAAAAALA/AAAAAAAAsD8gGyAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECAQIBFIDQALCyAQIBFGBEAgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRIF3mG0lUP8/IBggEGorAwCimkTAO8y2EmgRQCAZIBBqKwMAoqBEgXeYbSVQ9T8gGiAQaisDAKKhRAAAAAAAALA/IBsgEGorAwCioaKgOQMACwtBBCANSEEEIAxISwRAIBMgB2xBBCAGbGohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRkgASAVIApqQQIgCGxqQQhsaiEaIAEgFSAKakEDIAhsakEIbGohGyABIBUgCmpBBCAIbGpBCGxqIRxBACEQIBQgC2ogFCAKamtBAW1BAWtBCGwhESAQIBFIBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DBWBtQHqa+E/FYG1Aepr4T8gGCAQav0ABAD98gH97QH9DNSsFa5+Mu8/1KwVrn4y7z8gGSAQav0ABAD98gH98AH9DJYp9ajAnuc/lin1qMCe5z8gGiAQav0ABAD98gH98AH9DFVVVVVVlcw/VVVVVVWVzD8gGyAQav0ABAD98gH98QH9DAAAAAAAAKw/AAAAAAAArD8gHCAQav0ABAD98gH98AH98gH98AH9CwQAIBBBEGohECAQIBFIDQALCyAQIBFGBEAgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRBWBtQHqa+E/IBggEGorAwCimkTUrBWufjLvPyAZIBBqKwMAoqBElin1qMCe5z8gGiAQaisDAKKgRFVVVVVVlcw/IBsgEGorAwCioUQAAAAAAACsPyAcIBBqKwMAoqCioDkDAAsLQQUgDUhBBSAMSEsEQCATIAdsQQUgBmxqIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZIAEgFSAKakECIAhsakEIbGohGiABIBUgCmpBAyAIbGpBCGxqIRsgASAVIApqQQQgCGxqQQhsaiEcQQAhECAUIAtqIBQgCmprQQFtQQFrQQhsIREgECARSARAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQA/fIBCyAg/QwfxH9vuIq8Px/Ef2+4irw/IBggEGr9AAQA/fIB/QwQ4r83XIXRPxDivzdchdE/IBkgEGr9AAQA/fIB/fEB/QyE+O8NV9HkP4T47w1X0eQ/IBogEGr9AAQA/fIB/fAB/QwAAAAAAGDiPwAAAAAAYOI/IBsgEGr9AAQA/fIB/fAB/QwAAAAAAACwPwAAAAAAALA/IBwgEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgECARSA0ACwsgECARRgRAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQfxH9vuIq8PyAYIBBqKwMAokQQ4r83XIXRPyAZIBBqKwMAoqFEhPjvDVfR5D8gGiAQaisDAKKgRAAAAAAAYOI/IBsgEGorAwCioEQAAAAAAACwPyAcIBBqKwMAoqGioDkDAAsLQQYgDUhBBiAMSEsEQCATIAdsQQYgBmxqIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZIAEgFSAKakECIAhsakEIbGohGiABIBUgCmpBAyAIbGpBCGxqIRsgASAVIApqQQQgCGxqQQhsaiEcIAEgFSAKakEFIAhsakEIbGohHUEAIRAgFCALaiAUIApqa0EBbUEBa0EIbCERIBAgEUgEQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0Mf1zUq0yV8j9/XNSrTJXyPyAYIBBq/QAEAP3yAf0M1bEpAaLsAUDVsSkBouwBQCAZIBBq/QAEAP3yAf3xAf0MqmNTAkRl7D+qY1MCRGXsPyAaIBBq/QAEAP3yAf3wAf0MVVVVVVWx9T9VVVVVVbH1PyAbIBBq/QAEAP3yAf3wAf0MAAAAAAAAzD8AAAAAAADMPyAcIBBq/QAEAP3yAf3xAf0MAAAAAAAArD8AAAAAAACsPyAdIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBAgEUgNAAsLIBAgEUYEQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEf1zUq0yV8j8gGCAQaisDAKJE1bEpAaLsAUAgGSAQaisDAKKhRKpjUwJEZew/IBogEGorAwCioERVVVVVVbH1PyAbIBBqKwMAoqBEAAAAAAAAzD8gHCAQaisDAKKhRAAAAAAAAKw/IB0gEGorAwCioKKgOQMACwtBByANSEEHIAxISwRAIBMgB2xBByAGbGohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRkgASAVIApqQQIgCGxqQQhsaiEaIAEgFSAKakEDIAhsakEIbGohGyABIBUgCmpBBCAIbGpBCGxqIRwgASAVIApqQQUgCGxqQQhsaiEdQQAhECAUIAtqIBQgCmprQQFtQQFrQQhsIREgECARSARAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQA/fIBCyAg/QwDHjPkcILUPwMeM+RwgtQ/IBggEGr9AAQA/fIB/e0B/QwDHjPkcOLkPwMeM+Rw4uQ/IBkgEGr9AAQA/fIB/fAB/QwDHjPkcALaPwMeM+RwAto/IBogEGr9AAQA/fIB/fEB/QwAAAAAAGDiPwAAAAAAYOI/IBsgEGr9AAQA/fIB/fAB/QwAAAAAAADiPwAAAAAAAOI/IBwgEGr9AAQA/fIB/fAB/QwAAAAAAACwPwAAAAAAALA/IB0gEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgECARSA0ACwsgECARRgRAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQDHjPkcILUPyAYIBBqKwMAoppEAx4z5HDi5D8gGSAQaisDAKKgRAMeM+RwAto/IBogEGorAwCioUQAAAAAAGDiPyAbIBBqKwMAoqBEAAAAAAAA4j8gHCAQaisDAKKgRAAAAAAAALA/IB0gEGorAwCioaKgOQMACwtBCCANSEEIIAxISwRAIBMgB2xBCCAGbGohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRkgASAVIApqQQIgCGxqQQhsaiEaIAEgFSAKakEDIAhsakEIbGohGyABIBUgCmpBBCAIbGpBCGxqIRwgASAVIApqQQUgCGxqQQhsaiEdIAEgFSAKakEGIAhsakEIbGohHkEAIRAgFCALaiAUIApqa0EBbUEBa0EIbCERIBAgEUgEQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0MESiLfiJUzz8RKIt+IlTPPyAYIBBq/QAEAP3yAf0Mu9I1Kc2e3z+70jUpzZ7fPyAZIBBq/QAEAP3yAf3xAf0MXumalGa/0z9e6ZqUZr/TPyAaIBBq/QAEAP3yAf3wAf0MVVVVVVWVzD9VVVVVVZXMPyAbIBBq/QAEAP3yAf3xAf0MAAAAAABA9T8AAAAAAED1PyAcIBBq/QAEAP3yAf3wAf0MAAAAAAAAzD8AAAAAAADMPyAdIBBq/QAEAP3yAf3xAf0MAAAAAAAArD8AAAAAAACsPyAeIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBAgEUgNAAsLIBAgEUYEQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEESiLfiJUzz8gGCAQaisDAKJEu9I1Kc2e3z8gGSAQaisDAKKhRF7pmpRmv9M/IBogEGorAwCioERVVVVVVZXMPyAbIBBqKwMAoqFEAAAAAABA9T8gHCAQaisDAKKgRAAAAAAAAMw/IB0gEGorAwCioUQAAAAAAACsPyAeIBBqKwMAoqCioDkDAAsLQQkgDUhBCSAMSEsEQCATIAdsQQkgBmxqIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZIAEgFSAKakECIAhsakEIbGohGiABIBUgCmpBAyAIbGpBCGxqIRsgASAVIApqQQQgCGxqQQhsaiEcIAEgFSAKakEFIAhsakEIbGohHSABIBUgCmpBBiAIbGpBCGxqIR5BACEQIBQgC2ogFCAKamtBAW1BAWtBCGwhESAQIBFIBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DBbQpTn6ENk/FtClOfoQ2T8gGCAQav0ABAD98gH97QH9DGsl+45PBuk/ayX7jk8G6T8gGSAQav0ABAD98gH98AH9DGsl+45P5tg/ayX7jk/m2D8gGiAQav0ABAD98gH98QH9DFVVVVVVVbA/VVVVVVVVsD8gGyAQav0ABAD98gH98QH9DAAAAAAAAOI/AAAAAAAA4j8gHCAQav0ABAAgHSAQav0ABAD98AH98gH98AH9DAAAAAAAALA/AAAAAAAAsD8gHiAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECAQIBFIDQALCyAQIBFGBEAgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRBbQpTn6ENk/IBggEGorAwCimkRrJfuOTwbpPyAZIBBqKwMAoqBEayX7jk/m2D8gGiAQaisDAKKhRFVVVVVVVbA/IBsgEGorAwCioUQAAAAAAADiPyAcIBBqKwMAIB0gEGorAwCgoqBEAAAAAAAAsD8gHiAQaisDAKKhoqA5AwALC0EKIA1IQQogDEhLBEAgEyAHbEEKIAZsaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBAiAIbGpBCGxqIRogASAVIApqQQMgCGxqQQhsaiEbIAEgFSAKakEEIAhsakEIbGohHCABIBUgCmpBBiAIbGpBCGxqIR0gASAVIApqQQUgCGxqQQhsaiEeIAEgFSAKakEHIAhsakEIbGohH0EAIRAgFCALaiAUIApqa0EBbUEBa0EIbCERIBAgEUgEQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0McY8X3jO/sj9xjxfeM7+yPyAYIBBq/QAEAP3yAf0MHDrCiN6Zwj8cOsKI3pnCPyAZIBBq/QAEAP3yAf3xAf0MHDrCiN4psj8cOsKI3imyPyAaIBBq/QAEAP3yAf3wAf0MVVVVVVWVrD9VVVVVVZWsPyAbIBBq/QAEAP3yAf3wAf0MAAAAAAAAzD8AAAAAAADMPyAcIBBq/QAEACAdIBBq/QAEAP3wAf3yAf3xAf0MAAAAAABA9T8AAAAAAED1PyAeIBBq/QAEAP3yAf3wAf0MAAAAAAAArD8AAAAAAACsPyAfIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBAgEUgNAAsLIBAgEUYEQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEcY8X3jO/sj8gGCAQaisDAKJEHDrCiN6Zwj8gGSAQaisDAKKhRBw6wojeKbI/IBogEGorAwCioERVVVVVVZWsPyAbIBBqKwMAoqBEAAAAAAAAzD8gHCAQaisDACAdIBBqKwMAoKKhRAAAAAAAQPU/IB4gEGorAwCioEQAAAAAAACsPyAfIBBqKwMAoqCioDkDAAsLQQsgDCAMQQtIG0EBakECbSEWIBYgDSAFQQtrIA0gBUELa0gbQQFqQQJtSARAA0AgEyAHbEECIBZsIAZsaiEUIBMgCWwgFiAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQX4gCGxqQQhsaiEYIAEgFSAKakECIAhsakEIbGohGSABIBUgCmpBfyAIbGpBCGxqIRogASAVIApqIAhqQQhsaiEbIAEgFSAKakEIbGohHEEAIRAgFCALaiAUIApqa0EBbUEBa0EIbCERIBAgEUgEQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0MAAAAAAAArD8AAAAAAACsPyAYIBBq/QAEACAZIBBq/QAEAP3wAf3yAf0MAAAAAAAAzD8AAAAAAADMPyAaIBBq/QAEACAbIBBq/QAEAP3wAf3yAf3xAf0MAAAAAABA9T8AAAAAAED1PyAcIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBAgEUgNAAsLIBAgEUYEQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEAAAAAAAArD8gGCAQaisDACAZIBBqKwMAoKJEAAAAAAAAzD8gGiAQaisDACAbIBBqKwMAoKKhRAAAAAAAQPU/IBwgEGorAwCioKKgOQMACyAWQQFqIRYgFiANIAVBC2sgDSAFQQtrSBtBAWpBAm1IDQALC0ELIAwgDEELSBtBAm0hFiAWIA0gBUELayANIAVBC2tIG0ECbUgEQANAIBMgB2xBAiAWbEEBaiAGbGohFCATIAlsIBYgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakF/IAhsakEIbGohGCABIBUgCmpBAiAIbGpBCGxqIRkgASAVIApqQQhsaiEaIAEgFSAKaiAIakEIbGohG0EAIRAgFCALaiAUIApqa0EBbUEBa0EIbCERIBAgEUgEQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0MAAAAAAAAsD8AAAAAAACwPyAYIBBq/QAEACAZIBBq/QAEAP3wAf3yAf3tAf0MAAAAAAAA4j8AAAAAAADiPyAaIBBq/QAEACAbIBBq/QAEAP3wAf3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBAgEUgNAAsLIBAgEUYEQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEAAAAAAAAsD8gGCAQaisDACAZIBBqKwMAoKKaRAAAAAAAAOI/IBogEGorAwAgGyAQaisDAKCioKKgOQMACyAWQQFqIRYgFiANIAVBC2sgDSAFQQtrSBtBAm1IDQALCyAFQQtrIA1IIAVBC2sgDEhLBEAgEyAHbCAFQQtrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakF/IAhsakEIbGohGSABIBUgCmpBfiAIbGpBCGxqIRogASAVIApqQX0gCGxqQQhsaiEbIAEgFSAKakF8IAhsakEIbGohHCABIBUgCmpBeiAIbGpBCGxqIR0gASAVIApqQXsgCGxqQQhsaiEeIAEgFSAKakF5IAhsakEIbGohH0EAIRAgFCALaiAUIApqa0EBbUEBa0EIbCERIBAgEUgEQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0McY8X3jO/sj9xjxfeM7+yPyAYIBBq/QAEAP3yAf0MHDrCiN6Zwj8cOsKI3pnCPyAZIBBq/QAEAP3yAf3xAf0MHDrCiN4psj8cOsKI3imyPyAaIBBq/QAEAP3yAf3wAf0MVVVVVVWVrD9VVVVVVZWsPyAbIBBq/QAEAP3yAf3wAf0MAAAAAAAAzD8AAAAAAADMPyAcIBBq/QAEACAdIBBq/QAEAP3wAf3yAf3xAf0MAAAAAABA9T8AAAAAAED1PyAeIBBq/QAEAP3yAf3wAf0MAAAAAAAArD8AAAAAAACsPyAfIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBAgEUgNAAsLIBAgEUYEQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEcY8X3jO/sj8gGCAQaisDAKJEHDrCiN6Zwj8gGSAQaisDAKKhRBw6wojeKbI/IBogEGorAwCioERVVVVVVZWsPyAbIBBqKwMAoqBEAAAAAAAAzD8gHCAQaisDACAdIBBqKwMAoKKhRAAAAAAAQPU/IB4gEGorAwCioEQAAAAAAACsPyAfIBBqKwMAoqCioDkDAAsLIAVBCmsgDUggBUEKayAMSEsEQCATIAdsIAVBCmsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF+IAhsakEIbGohGiABIBUgCmpBfSAIbGpBCGxqIRsgASAVIApqQXwgCGxqQQhsaiEcIAEgFSAKakF7IAhsakEIbGohHSABIBUgCmpBeiAIbGpBCGxqIR5BACEQIBQgC2ogFCAKamtBAW1BAWtBCGwhESAQIBFIBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DBbQpTn6ENk/FtClOfoQ2T8gGCAQav0ABAD98gH97QH9DGsl+45PBuk/ayX7jk8G6T8gGSAQav0ABAD98gH98AH9DGsl+45P5tg/ayX7jk/m2D8gGiAQav0ABAD98gH98QH9DFVVVVVVVbA/VVVVVVVVsD8gGyAQav0ABAD98gH98QH9DAAAAAAAAOI/AAAAAAAA4j8gHCAQav0ABAAgHSAQav0ABAD98AH98gH98AH9DAAAAAAAALA/AAAAAAAAsD8gHiAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECAQIBFIDQALCyAQIBFGBEAgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRBbQpTn6ENk/IBggEGorAwCimkRrJfuOTwbpPyAZIBBqKwMAoqBEayX7jk/m2D8gGiAQaisDAKKhRFVVVVVVVbA/IBsgEGorAwCioUQAAAAAAADiPyAcIBBqKwMAIB0gEGorAwCgoqBEAAAAAAAAsD8gHiAQaisDAKKhoqA5AwALCyAFQQlrIA1IIAVBCWsgDEhLBEAgEyAHbCAFQQlrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakF/IAhsakEIbGohGSABIBUgCmpBfiAIbGpBCGxqIRogASAVIApqQX0gCGxqQQhsaiEbIAEgFSAKakF8IAhsakEIbGohHCABIBUgCmpBeyAIbGpBCGxqIR0gASAVIApqQXogCGxqQQhsaiEeQQAhECAUIAtqIBQgCmprQQFtQQFrQQhsIREgECARSARAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQA/fIBCyAg/QwRKIt+IlTPPxEoi34iVM8/IBggEGr9AAQA/fIB/Qy70jUpzZ7fP7vSNSnNnt8/IBkgEGr9AAQA/fIB/fEB/Qxe6ZqUZr/TP17pmpRmv9M/IBogEGr9AAQA/fIB/fAB/QxVVVVVVZXMP1VVVVVVlcw/IBsgEGr9AAQA/fIB/fEB/QwAAAAAAED1PwAAAAAAQPU/IBwgEGr9AAQA/fIB/fAB/QwAAAAAAADMPwAAAAAAAMw/IB0gEGr9AAQA/fIB/fEB/QwAAAAAAACsPwAAAAAAAKw/IB4gEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgECARSA0ACwsgECARRgRAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQRKIt+IlTPPyAYIBBqKwMAokS70jUpzZ7fPyAZIBBqKwMAoqFEXumalGa/0z8gGiAQaisDAKKgRFVVVVVVlcw/IBsgEGorAwCioUQAAAAAAED1PyAcIBBqKwMAoqBEAAAAAAAAzD8gHSAQaisDAKKhRAAAAAAAAKw/IB4gEGorAwCioKKgOQMACwsgBUEIayANSCAFQQhrIAxISwRAIBMgB2wgBUEIayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRkgASAVIApqQX4gCGxqQQhsaiEaIAEgFSAKakF9IAhsakEIbGohGyABIBUgCmpBfCAIbGpBCGxqIRwgASAVIApqQXsgCGxqQQhsaiEdQQAhECAUIAtqIBQgCmprQQFtQQFrQQhsIREgECARSARAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQA/fIBCyAg/QwDHjPkcILUPwMeM+RwgtQ/IBggEGr9AAQA/fIB/e0B/QwDHjPkcOLkPwMeM+Rw4uQ/IBkgEGr9AAQA/fIB/fAB/QwDHjPkcALaPwMeM+RwAto/IBogEGr9AAQA/fIB/fEB/QwAAAAAAGDiPwAAAAAAYOI/IBsgEGr9AAQA/fIB/fAB/QwAAAAAAADiPwAAAAAAAOI/IBwgEGr9AAQA/fIB/fAB/QwAAAAAAACwPwAAAAAAALA/IB0gEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgECARSA0ACwsgECARRgRAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQDHjPkcILUPyAYIBBqKwMAoppEAx4z5HDi5D8gGSAQaisDAKKgRAMeM+RwAto/IBogEGorAwCioUQAAAAAAGDiPyAbIBBqKwMAoqBEAAAAAAAA4j8gHCAQaisDAKKgRAAAAAAAALA/IB0gEGorAwCioaKgOQMACwsgBUEHayANSCAFQQdrIAxISwRAIBMgB2wgBUEHayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRkgASAVIApqQX4gCGxqQQhsaiEaIAEgFSAKakF9IAhsakEIbGohGyABIBUgCmpBfCAIbGpBCGxqIRwgASAVIApqQXsgCGxqQQhsaiEdQQAhECAUIAtqIBQgCmprQQFtQQFrQQhsIREgECARSARAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQA/fIBCyAg/Qx/XNSrTJXyP39c1KtMlfI/IBggEGr9AAQA/fIB/QzVsSkBouwBQNWxKQGi7AFAIBkgEGr9AAQA/fIB/fEB/QyqY1MCRGXsP6pjUwJEZew/IBogEGr9AAQA/fIB/fAB/QxVVVVVVbH1P1VVVVVVsfU/IBsgEGr9AAQA/fIB/fAB/QwAAAAAAADMPwAAAAAAAMw/IBwgEGr9AAQA/fIB/fEB/QwAAAAAAACsPwAAAAAAAKw/IB0gEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgECARSA0ACwsgECARRgRAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkR/XNSrTJXyPyAYIBBqKwMAokTVsSkBouwBQCAZIBBqKwMAoqFEqmNTAkRl7D8gGiAQaisDAKKgRFVVVVVVsfU/IBsgEGorAwCioEQAAAAAAADMPyAcIBBqKwMAoqFEAAAAAAAArD8gHSAQaisDAKKgoqA5AwALCyAFQQZrIA1IIAVBBmsgDEhLBEAgEyAHbCAFQQZrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakF/IAhsakEIbGohGSABIBUgCmpBfiAIbGpBCGxqIRogASAVIApqQX0gCGxqQQhsaiEbIAEgFSAKakF8IAhsakEIbGohHEEAIRAgFCALaiAUIApqa0EBbUEBa0EIbCERIBAgEUgEQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0MH8R/b7iKvD8fxH9vuIq8PyAYIBBq/QAEAP3yAf0MEOK/N1yF0T8Q4r83XIXRPyAZIBBq/QAEAP3yAf3xAf0MhPjvDVfR5D+E+O8NV9HkPyAaIBBq/QAEAP3yAf3wAf0MAAAAAABg4j8AAAAAAGDiPyAbIBBq/QAEAP3yAf3wAf0MAAAAAAAAsD8AAAAAAACwPyAcIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBAgEUgNAAsLIBAgEUYEQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEH8R/b7iKvD8gGCAQaisDAKJEEOK/N1yF0T8gGSAQaisDAKKhRIT47w1X0eQ/IBogEGorAwCioEQAAAAAAGDiPyAbIBBqKwMAoqBEAAAAAAAAsD8gHCAQaisDAKKhoqA5AwALCyAFQQVrIA1IIAVBBWsgDEhLBEAgEyAHbCAFQQVrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakF/IAhsakEIbGohGSABIBUgCmpBfiAIbGpBCGxqIRogASAVIApqQX0gCGxqQQhsaiEbIAEgFSAKakF8IAhsakEIbGohHEEAIRAgFCALaiAUIApqa0EBbUEBa0EIbCERIBAgEUgEQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0MFYG1Aepr4T8VgbUB6mvhPyAYIBBq/QAEAP3yAf3tAf0M1KwVrn4y7z/UrBWufjLvPyAZIBBq/QAEAP3yAf3wAf0Mlin1qMCe5z+WKfWowJ7nPyAaIBBq/QAEAP3yAf3wAf0MVVVVVVWVzD9VVVVVVZXMPyAbIBBq/QAEAP3yAf3xAf0MAAAAAAAArD8AAAAAAACsPyAcIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBAgEUgNAAsLIBAgEUYEQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEFYG1Aepr4T8gGCAQaisDAKKaRNSsFa5+Mu8/IBkgEGorAwCioESWKfWowJ7nPyAaIBBqKwMAoqBEVVVVVVWVzD8gGyAQaisDAKKhRAAAAAAAAKw/IBwgEGorAwCioKKgOQMACwsgBUEEayANSCAFQQRrIAxISwRAIBMgB2wgBUEEayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRkgASAVIApqQX4gCGxqQQhsaiEaIAEgFSAKakF9IAhsakEIbGohG0EAIRAgFCALaiAUIApqa0EBbUEBa0EIbCERIBAgEUgEQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0MgXeYbSVQ/z+Bd5htJVD/PyAYIBBq/QAEAP3yAf3tAf0MwDvMthJoEUDAO8y2EmgRQCAZIBBq/QAEAP3yAf3wAf0MgXeYbSVQ9T+Bd5htJVD1PyAaIBBq/QAEAP3yAf3xAf0MAAAAAAAAsD8AAAAAAACwPyAbIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBAgEUgNAAsLIBAgEUYEQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEgXeYbSVQ/z8gGCAQaisDAKKaRMA7zLYSaBFAIBkgEGorAwCioESBd5htJVD1PyAaIBBqKwMAoqFEAAAAAAAAsD8gGyAQaisDAKKhoqA5AwALCyAFQQNrIA1IIAVBA2sgDEhLBEAgEyAHbCAFQQNrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakF/IAhsakEIbGohGSABIBUgCmpBfiAIbGpBCGxqIRogASAVIApqQX0gCGxqQQhsaiEbQQAhECAUIAtqIBQgCmprQQFtQQFrQQhsIREgECARSARAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQA/fIBCyAg/QyTQL0NQxX5P5NAvQ1DFfk/IBggEGr9AAQA/fIB/QyHRjpPopUAQIdGOk+ilQBAIBkgEGr9AAQA/fIB/fEB/QxjWLETwBb3P2NYsRPAFvc/IBogEGr9AAQA/fIB/fAB/Qz6gr6gL+ivP/qCvqAv6K8/IBsgEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgECARSA0ACwsgECARRgRAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkSTQL0NQxX5PyAYIBBqKwMAokSHRjpPopUAQCAZIBBqKwMAoqFEY1ixE8AW9z8gGiAQaisDAKKgRPqCvqAv6K8/IBsgEGorAwCioKKgOQMACwsgBUECayANSCAFQQJrIAxISwRAIBMgB2wgBUECayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRkgASAVIApqQX4gCGxqQQhsaiEaQQAhECAUIAtqIBQgCmprQQFtQQFrQQhsIREgECARSARAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQA/fIBCyAg/QyCFtn3QsznP4IW2fdCzOc/IBggEGr9AAQA/fIB/Qz7vnQThN6JP/u+dBOE3ok/IBkgEGr9AAQA/fIB/fAB/QwIWmTfCzHPPwhaZN8LMc8/IBogEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgECARSA0ACwsgECARRgRAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkSCFtn3QsznPyAYIBBqKwMAokT7vnQThN6JPyAZIBBqKwMAoqBECFpk3wsxzz8gGiAQaisDAKKgoqA5AwALCyAFQQFrIA1IIAVBAWsgDEhLBEAgEyAHbCAFQQFrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakF/IAhsakEIbGohGSABIBUgCmpBfiAIbGpBCGxqIRpBACEQIBQgC2ogFCAKamtBAW1BAWtBCGwhESAQIBFIBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DJh/NzZxQsM/mH83NnFCwz8gGCAQav0ABAD98gH9DBogcrJjL/s/GiBysmMv+z8gGSAQav0ABAD98gH98AH9DBogcrJjL+s/GiBysmMv6z8gGiAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECAQIBFIDQALCyAQIBFGBEAgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRJh/NzZxQsM/IBggEGorAwCiRBogcrJjL/s/IBkgEGorAwCioEQaIHKyYy/rPyAaIBBqKwMAoqGioDkDAAsLIBNBAWohEyATIA9IDQALCws=",
};
