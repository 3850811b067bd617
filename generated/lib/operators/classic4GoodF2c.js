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
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.02734375 * (src[(j + 2) | 0] + src[(j + 10) | 0])
                    - 0.03125 * (src[(j + 3) | 0] + src[(j + 9) | 0]) - 0.109375 * (src[(j + 4) | 0] + src[(j + 8) | 0])
                    + 0.28125 * (src[(j + 5) | 0] + src[(j + 7) | 0]) + 0.6640625 * src[(j + 6) | 0]);
            }
            for (let i = row + Math.max(x0, 4), j = sourceRow + 2 * Math.max(x0, 4), end = row + Math.min(x1, nx - 4); i < end; i++, j += 2) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.02734375 * (src[(j - 4) | 0] + src[(j + 4) | 0])
                    - 0.03125 * (src[(j - 3) | 0] + src[(j + 3) | 0]) - 0.109375 * (src[(j - 2) | 0] + src[(j + 2) | 0])
                    + 0.28125 * (src[(j - 1) | 0] + src[(j + 1) | 0]) + 0.6640625 * src[j]);
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.02734375 * (src[(j - 2) | 0] + src[(j - 10) | 0])
                    - 0.03125 * (src[(j - 3) | 0] + src[(j - 9) | 0]) - 0.109375 * (src[(j - 4) | 0] + src[(j - 8) | 0])
                    + 0.28125 * (src[(j - 5) | 0] + src[(j - 7) | 0]) + 0.6640625 * src[(j - 6) | 0]);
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
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.02734375 * (src[(j + 2 * ty) | 0]
                    + src[(j + 10 * ty) | 0]) - 0.03125 * (src[(j + 3 * ty) | 0] + src[(j + 9 * ty) | 0])
                    - 0.109375 * (src[(j + 4 * ty) | 0] + src[(j + 8 * ty) | 0]) + 0.28125 * (src[(j + 5 * ty) | 0]
                    + src[(j + 7 * ty) | 0]) + 0.6640625 * src[(j + 6 * ty) | 0]);
            }
        }
        for (let y = Math.max(y0, 4); y < Math.min(y1, ny - 4); y++) {
            const row = z * sz + y * sy;
            const sourceRow = z * tz + 2 * y * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.02734375 * (src[(j - 4 * ty) | 0]
                    + src[(j + 4 * ty) | 0]) - 0.03125 * (src[(j - 3 * ty) | 0] + src[(j + 3 * ty) | 0])
                    - 0.109375 * (src[(j - 2 * ty) | 0] + src[(j + 2 * ty) | 0]) + 0.28125 * (src[(j - ty) | 0]
                    + src[(j + ty) | 0]) + 0.6640625 * src[j]);
            }
        }
        if (y0 <= ny - 4 && ny - 4 < y1) {
            const row = z * sz + (ny - 4) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.02734375 * (src[(j - 2 * ty) | 0]
                    + src[(j - 10 * ty) | 0]) - 0.03125 * (src[(j - 3 * ty) | 0] + src[(j - 9 * ty) | 0])
                    - 0.109375 * (src[(j - 4 * ty) | 0] + src[(j - 8 * ty) | 0]) + 0.28125 * (src[(j - 5 * ty) | 0]
                    + src[(j - 7 * ty) | 0]) + 0.6640625 * src[(j - 6 * ty) | 0]);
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
    minPoints: 12,
    source: "Almquist, Wang and Werpers 2019",
    exactDegree: { "fineToCoarse": 2, "coarseToFine": 1, "interior": 3 },
    kind: "interpolation",
    order: 4,
    ratio: [2, 1],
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
    wasm: "AGFzbQEAAAABFAFgEH9/fHx/f39/f39/f39/f38AAhYBB2J5cGFydHMGbWVtb3J5AgMAgIAEAwUEAAAAAAcdBARmMmNYAAAEZjJjWQABBGMyZlgAAgRjMmZZAAMKmvcBBMcWBAJ/AXsGfwJ7IAL9FCEZIAP9FCEaIA4hEyATIA9IBEADQCAMIRQgFCANSARAA0AgEyAHbCAUIAZsaiEVIBMgCWwgFCAIbGohFkEAIAtIQQAgCkhLBEAgASAWQQhsaiEXIAAgFUEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJEmH83NnFCsz8gFysDAKJEluKDz+6l9D8gFysDCKKgRIyzyfoBuf8/IBcrAxCioESVzp40V5AGQCAXKwMYoqFElhDTa1mY6D8gFysDIKKhRICZw12vJcQ/IBcrAyiioERaRqQBMDz6PyAXKwMwoqBEIu4LJGP03D8gFysDOKKhRIRYgIZFHdY/IBcrA0CioEQBsRqSobHhPyAXKwNIoqFEc7uZSFh3uj8gFysDUKKgoqA5AwALQQEgC0hBASAKSEsEQCABIBZBCGxqIRcgACAVQQFqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkQIP6bA/VTPPyAXKwMAokT7vnQThN55PyAXKwMIoqBEZS4LIY0s6D8gFysDEKKhRL7cNOqc6fw/IBcrAxiioEQmLbLBfGHZPyAXKwMgoqBEVvZ0lzaCvD8gFysDKKKhRHBi5AFAKu0/IBcrAzCioUS09Uebpf3QPyAXKwM4oqBE4v3H5Jm5yT8gFysDQKKhROJwJ/LpW9Q/IBcrA0iioEQK2KxTIESuPyAXKwNQoqGioDkDAAtBAiALSEECIApISwRAIAEgFkEIbGohFyAAIBVBAmpBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACREolZubFfsW/IBcrAwCiRHFnffscZsU/IBcrAwiioERjWLETwBbnPyAXKwMQoqBEIo7FC3hJ6D8gFysDGKKhRFq3CwTdXdo/IBcrAyCioEReG+7fBz3XPyAXKwMooqBEWGO2c4ey3z8gFysDMKKgRHqkbqWtCM0/IBcrAziioURLn1PtPAvGPyAXKwNAoqBEkMTie4LLyz8gFysDSKKhRMzJWz+NRqQ/IBcrA1CioKKgOQMAC0EDIAtIQQMgCkhLBEAgASAWQQJqQQhsaiEXIAAgFUEDakEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJEAAAAAAAAnD8gFysDACAXKwNAoKJEAAAAAAAAoD8gFysDCCAXKwM4oKKhRAAAAAAAALw/IBcrAxAgFysDMKCioUQAAAAAAADSPyAXKwMYIBcrAyigoqBEAAAAAABA5T8gFysDIKKgoqA5AwALIAEgFkECQQQgCiAKQQRIG2xqQQRrQQhsaiEXIAAgFUEEIAogCkEESBtqQQhsaiEYQQAhEEEAIBUgCyAFQQRrIAsgBUEEa0gbaiAVQQQgCiAKQQRIG2prQQFtIBUgCyAFQQRrIAsgBUEEa0gbaiAVQQQgCiAKQQRIG2prQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBggEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGiAYIBBq/QAEAP3yAQsgGf0MAAAAAAAAnD8AAAAAAACcPyAXIBBBAmxqIBcgEEECbGr9XQMA/VcDEAEgFyAQQQJsaiAXIBBBAmxq/V0DQP1XA1AB/fAB/fIB/QwAAAAAAACgPwAAAAAAAKA/IBcgEEECbGogFyAQQQJsav1dAwj9VwMYASAXIBBBAmxqIBcgEEECbGr9XQM4/VcDSAH98AH98gH98QH9DAAAAAAAALw/AAAAAAAAvD8gFyAQQQJsaiAXIBBBAmxq/V0DEP1XAyABIBcgEEECbGogFyAQQQJsav1dAzD9VwNAAf3wAf3yAf3xAf0MAAAAAAAA0j8AAAAAAADSPyAXIBBBAmxqIBcgEEECbGr9XQMY/VcDKAEgFyAQQQJsaiAXIBBBAmxq/V0DKP1XAzgB/fAB/fIB/fAB/QwAAAAAAEDlPwAAAAAAQOU/IBcgEEECbGogFyAQQQJsav1dAyD9VwMwAf3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBggEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYIBBqKwMAogsgAkQAAAAAAACcPyAXIBBBAmxqKwMAIBcgEEECbGorA0CgokQAAAAAAACgPyAXIBBBAmxqKwMIIBcgEEECbGorAzigoqFEAAAAAAAAvD8gFyAQQQJsaisDECAXIBBBAmxqKwMwoKKhRAAAAAAAANI/IBcgEEECbGorAxggFyAQQQJsaisDKKCioEQAAAAAAEDlPyAXIBBBAmxqKwMgoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsgBUEEayALSCAFQQRrIApISwRAIAAgFSAFQQRrakEIbGohFyABIBYgBEEBa2pBCmtBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRAAAAAAAAJw/IBgrA0AgGCsDAKCiRAAAAAAAAKA/IBgrAzggGCsDCKCioUQAAAAAAAC8PyAYKwMwIBgrAxCgoqFEAAAAAAAA0j8gGCsDKCAYKwMYoKKgRAAAAAAAQOU/IBgrAyCioKKgOQMACyAFQQNrIAtIIAVBA2sgCkhLBEAgACAVIAVBA2tqQQhsaiEXIAEgFiAEQQFrakEKa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJESiVm5sV+xb8gGCsDUKJEcWd9+xxmxT8gGCsDSKKgRGNYsRPAFuc/IBgrA0CioEQijsULeEnoPyAYKwM4oqFEWrcLBN1d2j8gGCsDMKKgRF4b7t8HPdc/IBgrAyiioERYY7Zzh7LfPyAYKwMgoqBEeqRupa0IzT8gGCsDGKKhREufU+08C8Y/IBgrAxCioESQxOJ7gsvLPyAYKwMIoqFEzMlbP41GpD8gGCsDAKKgoqA5AwALIAVBAmsgC0ggBUECayAKSEsEQCAAIBUgBUECa2pBCGxqIRcgASAWIARBAWtqQQprQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkQIP6bA/VTPPyAYKwNQokT7vnQThN55PyAYKwNIoqBEZS4LIY0s6D8gGCsDQKKhRL7cNOqc6fw/IBgrAziioEQmLbLBfGHZPyAYKwMwoqBEVvZ0lzaCvD8gGCsDKKKhRHBi5AFAKu0/IBgrAyCioUS09Uebpf3QPyAYKwMYoqBE4v3H5Jm5yT8gGCsDEKKhROJwJ/LpW9Q/IBgrAwiioEQK2KxTIESuPyAYKwMAoqGioDkDAAsgBUEBayALSCAFQQFrIApISwRAIAAgFSAFQQFrakEIbGohFyABIBYgBEEBa2pBCmtBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRJh/NzZxQrM/IBgrA1CiRJbig8/upfQ/IBgrA0iioESMs8n6Abn/PyAYKwNAoqBElc6eNFeQBkAgGCsDOKKhRJYQ02tZmOg/IBgrAzCioUSAmcNdryXEPyAYKwMooqBEWkakATA8+j8gGCsDIKKgRCLuCyRj9Nw/IBgrAxiioUSEWICGRR3WPyAYKwMQoqBEAbEakqGx4T8gGCsDCKKhRHO7mUhYd7o/IBgrAwCioKKgOQMACyAUQQFqIRQgFCANSA0ACwsgE0EBaiETIBMgD0gNAAsLC/xDBAJ/AXsQfwJ7IAL9FCEjIAP9FCEkIA4hEyATIA9IBEADQEEAIA1IQQAgDEhLBEAgEyAHbCEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBAiAIbGpBCGxqIRogASAVIApqQQMgCGxqQQhsaiEbIAEgFSAKakEEIAhsakEIbGohHCABIBUgCmpBBSAIbGpBCGxqIR0gASAVIApqQQYgCGxqQQhsaiEeIAEgFSAKakEHIAhsakEIbGohHyABIBUgCmpBCCAIbGpBCGxqISAgASAVIApqQQkgCGxqQQhsaiEhIAEgFSAKakEKIAhsakEIbGohIkEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAkIBcgEGr9AAQA/fIBCyAj/QyYfzc2cUKzP5h/NzZxQrM/IBggEGr9AAQA/fIB/QyW4oPP7qX0P5big8/upfQ/IBkgEGr9AAQA/fIB/fAB/QyMs8n6Abn/P4yzyfoBuf8/IBogEGr9AAQA/fIB/fAB/QyVzp40V5AGQJXOnjRXkAZAIBsgEGr9AAQA/fIB/fEB/QyWENNrWZjoP5YQ02tZmOg/IBwgEGr9AAQA/fIB/fEB/QyAmcNdryXEP4CZw12vJcQ/IB0gEGr9AAQA/fIB/fAB/QxaRqQBMDz6P1pGpAEwPPo/IB4gEGr9AAQA/fIB/fAB/Qwi7gskY/TcPyLuCyRj9Nw/IB8gEGr9AAQA/fIB/fEB/QyEWICGRR3WP4RYgIZFHdY/ICAgEGr9AAQA/fIB/fAB/QwBsRqSobHhPwGxGpKhseE/ICEgEGr9AAQA/fIB/fEB/Qxzu5lIWHe6P3O7mUhYd7o/ICIgEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRJh/NzZxQrM/IBggEGorAwCiRJbig8/upfQ/IBkgEGorAwCioESMs8n6Abn/PyAaIBBqKwMAoqBElc6eNFeQBkAgGyAQaisDAKKhRJYQ02tZmOg/IBwgEGorAwCioUSAmcNdryXEPyAdIBBqKwMAoqBEWkakATA8+j8gHiAQaisDAKKgRCLuCyRj9Nw/IB8gEGorAwCioUSEWICGRR3WPyAgIBBqKwMAoqBEAbEakqGx4T8gISAQaisDAKKhRHO7mUhYd7o/ICIgEGorAwCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBASANSEEBIAxISwRAIBMgB2wgBmohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRkgASAVIApqQQIgCGxqQQhsaiEaIAEgFSAKakEDIAhsakEIbGohGyABIBUgCmpBBCAIbGpBCGxqIRwgASAVIApqQQUgCGxqQQhsaiEdIAEgFSAKakEGIAhsakEIbGohHiABIBUgCmpBByAIbGpBCGxqIR8gASAVIApqQQggCGxqQQhsaiEgIAEgFSAKakEJIAhsakEIbGohISABIBUgCmpBCiAIbGpBCGxqISJBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgJCAXIBBq/QAEAP3yAQsgI/0MCD+mwP1Uzz8IP6bA/VTPPyAYIBBq/QAEAP3yAf0M+750E4TeeT/7vnQThN55PyAZIBBq/QAEAP3yAf3wAf0MZS4LIY0s6D9lLgshjSzoPyAaIBBq/QAEAP3yAf3xAf0Mvtw06pzp/D++3DTqnOn8PyAbIBBq/QAEAP3yAf3wAf0MJi2ywXxh2T8mLbLBfGHZPyAcIBBq/QAEAP3yAf3wAf0MVvZ0lzaCvD9W9nSXNoK8PyAdIBBq/QAEAP3yAf3xAf0McGLkAUAq7T9wYuQBQCrtPyAeIBBq/QAEAP3yAf3xAf0MtPVHm6X90D+09Uebpf3QPyAfIBBq/QAEAP3yAf3wAf0M4v3H5Jm5yT/i/cfkmbnJPyAgIBBq/QAEAP3yAf3xAf0M4nAn8ulb1D/icCfy6VvUPyAhIBBq/QAEAP3yAf3wAf0MCtisUyBErj8K2KxTIESuPyAiIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQIP6bA/VTPPyAYIBBqKwMAokT7vnQThN55PyAZIBBqKwMAoqBEZS4LIY0s6D8gGiAQaisDAKKhRL7cNOqc6fw/IBsgEGorAwCioEQmLbLBfGHZPyAcIBBqKwMAoqBEVvZ0lzaCvD8gHSAQaisDAKKhRHBi5AFAKu0/IB4gEGorAwCioUS09Uebpf3QPyAfIBBqKwMAoqBE4v3H5Jm5yT8gICAQaisDAKKhROJwJ/LpW9Q/ICEgEGorAwCioEQK2KxTIESuPyAiIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQQIgDUhBAiAMSEsEQCATIAdsQQIgBmxqIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZIAEgFSAKakECIAhsakEIbGohGiABIBUgCmpBAyAIbGpBCGxqIRsgASAVIApqQQQgCGxqQQhsaiEcIAEgFSAKakEFIAhsakEIbGohHSABIBUgCmpBBiAIbGpBCGxqIR4gASAVIApqQQcgCGxqQQhsaiEfIAEgFSAKakEIIAhsakEIbGohICABIBUgCmpBCSAIbGpBCGxqISEgASAVIApqQQogCGxqQQhsaiEiQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICQgFyAQav0ABAD98gELICP9DEolZubFfsW/SiVm5sV+xb8gGCAQav0ABAD98gH9DHFnffscZsU/cWd9+xxmxT8gGSAQav0ABAD98gH98AH9DGNYsRPAFuc/Y1ixE8AW5z8gGiAQav0ABAD98gH98AH9DCKOxQt4Seg/Io7FC3hJ6D8gGyAQav0ABAD98gH98QH9DFq3CwTdXdo/WrcLBN1d2j8gHCAQav0ABAD98gH98AH9DF4b7t8HPdc/Xhvu3wc91z8gHSAQav0ABAD98gH98AH9DFhjtnOHst8/WGO2c4ey3z8gHiAQav0ABAD98gH98AH9DHqkbqWtCM0/eqRupa0IzT8gHyAQav0ABAD98gH98QH9DEufU+08C8Y/S59T7TwLxj8gICAQav0ABAD98gH98AH9DJDE4nuCy8s/kMTie4LLyz8gISAQav0ABAD98gH98QH9DMzJWz+NRqQ/zMlbP41GpD8gIiAQav0ABAD98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJESiVm5sV+xb8gGCAQaisDAKJEcWd9+xxmxT8gGSAQaisDAKKgRGNYsRPAFuc/IBogEGorAwCioEQijsULeEnoPyAbIBBqKwMAoqFEWrcLBN1d2j8gHCAQaisDAKKgRF4b7t8HPdc/IB0gEGorAwCioERYY7Zzh7LfPyAeIBBqKwMAoqBEeqRupa0IzT8gHyAQaisDAKKhREufU+08C8Y/ICAgEGorAwCioESQxOJ7gsvLPyAhIBBqKwMAoqFEzMlbP41GpD8gIiAQaisDAKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0EDIA1IQQMgDEhLBEAgEyAHbEEDIAZsaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQIgCGxqQQhsaiEYIAEgFSAKakEKIAhsakEIbGohGSABIBUgCmpBAyAIbGpBCGxqIRogASAVIApqQQkgCGxqQQhsaiEbIAEgFSAKakEEIAhsakEIbGohHCABIBUgCmpBCCAIbGpBCGxqIR0gASAVIApqQQUgCGxqQQhsaiEeIAEgFSAKakEHIAhsakEIbGohHyABIBUgCmpBBiAIbGpBCGxqISBBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgJCAXIBBq/QAEAP3yAQsgI/0MAAAAAAAAnD8AAAAAAACcPyAYIBBq/QAEACAZIBBq/QAEAP3wAf3yAf0MAAAAAAAAoD8AAAAAAACgPyAaIBBq/QAEACAbIBBq/QAEAP3wAf3yAf3xAf0MAAAAAAAAvD8AAAAAAAC8PyAcIBBq/QAEACAdIBBq/QAEAP3wAf3yAf3xAf0MAAAAAAAA0j8AAAAAAADSPyAeIBBq/QAEACAfIBBq/QAEAP3wAf3yAf3wAf0MAAAAAABA5T8AAAAAAEDlPyAgIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQAAAAAAACcPyAYIBBqKwMAIBkgEGorAwCgokQAAAAAAACgPyAaIBBqKwMAIBsgEGorAwCgoqFEAAAAAAAAvD8gHCAQaisDACAdIBBqKwMAoKKhRAAAAAAAANI/IB4gEGorAwAgHyAQaisDAKCioEQAAAAAAEDlPyAgIBBqKwMAoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQQQgDCAMQQRIGyEWIBYgDSAFQQRrIA0gBUEEa0gbSARAA0AgEyAHbCAWIAZsaiEUIBMgCWxBAiAWbCAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQXwgCGxqQQhsaiEYIAEgFSAKakEEIAhsakEIbGohGSABIBUgCmpBfSAIbGpBCGxqIRogASAVIApqQQMgCGxqQQhsaiEbIAEgFSAKakF+IAhsakEIbGohHCABIBUgCmpBAiAIbGpBCGxqIR0gASAVIApqQX8gCGxqQQhsaiEeIAEgFSAKaiAIakEIbGohHyABIBUgCmpBCGxqISBBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgJCAXIBBq/QAEAP3yAQsgI/0MAAAAAAAAnD8AAAAAAACcPyAYIBBq/QAEACAZIBBq/QAEAP3wAf3yAf0MAAAAAAAAoD8AAAAAAACgPyAaIBBq/QAEACAbIBBq/QAEAP3wAf3yAf3xAf0MAAAAAAAAvD8AAAAAAAC8PyAcIBBq/QAEACAdIBBq/QAEAP3wAf3yAf3xAf0MAAAAAAAA0j8AAAAAAADSPyAeIBBq/QAEACAfIBBq/QAEAP3wAf3yAf3wAf0MAAAAAABA5T8AAAAAAEDlPyAgIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQAAAAAAACcPyAYIBBqKwMAIBkgEGorAwCgokQAAAAAAACgPyAaIBBqKwMAIBsgEGorAwCgoqFEAAAAAAAAvD8gHCAQaisDACAdIBBqKwMAoKKhRAAAAAAAANI/IB4gEGorAwAgHyAQaisDAKCioEQAAAAAAEDlPyAgIBBqKwMAoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsgFkEBaiEWIBYgDSAFQQRrIA0gBUEEa0gbSA0ACwsgBUEEayANSCAFQQRrIAxISwRAIBMgB2wgBUEEayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakF+IAhsakEIbGohGCABIBUgCmpBdiAIbGpBCGxqIRkgASAVIApqQX0gCGxqQQhsaiEaIAEgFSAKakF3IAhsakEIbGohGyABIBUgCmpBfCAIbGpBCGxqIRwgASAVIApqQXggCGxqQQhsaiEdIAEgFSAKakF7IAhsakEIbGohHiABIBUgCmpBeSAIbGpBCGxqIR8gASAVIApqQXogCGxqQQhsaiEgQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICQgFyAQav0ABAD98gELICP9DAAAAAAAAJw/AAAAAAAAnD8gGCAQav0ABAAgGSAQav0ABAD98AH98gH9DAAAAAAAAKA/AAAAAAAAoD8gGiAQav0ABAAgGyAQav0ABAD98AH98gH98QH9DAAAAAAAALw/AAAAAAAAvD8gHCAQav0ABAAgHSAQav0ABAD98AH98gH98QH9DAAAAAAAANI/AAAAAAAA0j8gHiAQav0ABAAgHyAQav0ABAD98AH98gH98AH9DAAAAAAAQOU/AAAAAABA5T8gICAQav0ABAD98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEAAAAAAAAnD8gGCAQaisDACAZIBBqKwMAoKJEAAAAAAAAoD8gGiAQaisDACAbIBBqKwMAoKKhRAAAAAAAALw/IBwgEGorAwAgHSAQaisDAKCioUQAAAAAAADSPyAeIBBqKwMAIB8gEGorAwCgoqBEAAAAAABA5T8gICAQaisDAKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyAFQQNrIA1IIAVBA2sgDEhLBEAgEyAHbCAFQQNrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakF/IAhsakEIbGohGSABIBUgCmpBfiAIbGpBCGxqIRogASAVIApqQX0gCGxqQQhsaiEbIAEgFSAKakF8IAhsakEIbGohHCABIBUgCmpBeyAIbGpBCGxqIR0gASAVIApqQXogCGxqQQhsaiEeIAEgFSAKakF5IAhsakEIbGohHyABIBUgCmpBeCAIbGpBCGxqISAgASAVIApqQXcgCGxqQQhsaiEhIAEgFSAKakF2IAhsakEIbGohIkEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAkIBcgEGr9AAQA/fIBCyAj/QxKJWbmxX7Fv0olZubFfsW/IBggEGr9AAQA/fIB/QxxZ337HGbFP3FnffscZsU/IBkgEGr9AAQA/fIB/fAB/QxjWLETwBbnP2NYsRPAFuc/IBogEGr9AAQA/fIB/fAB/QwijsULeEnoPyKOxQt4Seg/IBsgEGr9AAQA/fIB/fEB/QxatwsE3V3aP1q3CwTdXdo/IBwgEGr9AAQA/fIB/fAB/QxeG+7fBz3XP14b7t8HPdc/IB0gEGr9AAQA/fIB/fAB/QxYY7Zzh7LfP1hjtnOHst8/IB4gEGr9AAQA/fIB/fAB/Qx6pG6lrQjNP3qkbqWtCM0/IB8gEGr9AAQA/fIB/fEB/QxLn1PtPAvGP0ufU+08C8Y/ICAgEGr9AAQA/fIB/fAB/QyQxOJ7gsvLP5DE4nuCy8s/ICEgEGr9AAQA/fIB/fEB/QzMyVs/jUakP8zJWz+NRqQ/ICIgEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACREolZubFfsW/IBggEGorAwCiRHFnffscZsU/IBkgEGorAwCioERjWLETwBbnPyAaIBBqKwMAoqBEIo7FC3hJ6D8gGyAQaisDAKKhRFq3CwTdXdo/IBwgEGorAwCioEReG+7fBz3XPyAdIBBqKwMAoqBEWGO2c4ey3z8gHiAQaisDAKKgRHqkbqWtCM0/IB8gEGorAwCioURLn1PtPAvGPyAgIBBqKwMAoqBEkMTie4LLyz8gISAQaisDAKKhRMzJWz+NRqQ/ICIgEGorAwCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgBUECayANSCAFQQJrIAxISwRAIBMgB2wgBUECayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRkgASAVIApqQX4gCGxqQQhsaiEaIAEgFSAKakF9IAhsakEIbGohGyABIBUgCmpBfCAIbGpBCGxqIRwgASAVIApqQXsgCGxqQQhsaiEdIAEgFSAKakF6IAhsakEIbGohHiABIBUgCmpBeSAIbGpBCGxqIR8gASAVIApqQXggCGxqQQhsaiEgIAEgFSAKakF3IAhsakEIbGohISABIBUgCmpBdiAIbGpBCGxqISJBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgJCAXIBBq/QAEAP3yAQsgI/0MCD+mwP1Uzz8IP6bA/VTPPyAYIBBq/QAEAP3yAf0M+750E4TeeT/7vnQThN55PyAZIBBq/QAEAP3yAf3wAf0MZS4LIY0s6D9lLgshjSzoPyAaIBBq/QAEAP3yAf3xAf0Mvtw06pzp/D++3DTqnOn8PyAbIBBq/QAEAP3yAf3wAf0MJi2ywXxh2T8mLbLBfGHZPyAcIBBq/QAEAP3yAf3wAf0MVvZ0lzaCvD9W9nSXNoK8PyAdIBBq/QAEAP3yAf3xAf0McGLkAUAq7T9wYuQBQCrtPyAeIBBq/QAEAP3yAf3xAf0MtPVHm6X90D+09Uebpf3QPyAfIBBq/QAEAP3yAf3wAf0M4v3H5Jm5yT/i/cfkmbnJPyAgIBBq/QAEAP3yAf3xAf0M4nAn8ulb1D/icCfy6VvUPyAhIBBq/QAEAP3yAf3wAf0MCtisUyBErj8K2KxTIESuPyAiIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQIP6bA/VTPPyAYIBBqKwMAokT7vnQThN55PyAZIBBqKwMAoqBEZS4LIY0s6D8gGiAQaisDAKKhRL7cNOqc6fw/IBsgEGorAwCioEQmLbLBfGHZPyAcIBBqKwMAoqBEVvZ0lzaCvD8gHSAQaisDAKKhRHBi5AFAKu0/IB4gEGorAwCioUS09Uebpf3QPyAfIBBqKwMAoqBE4v3H5Jm5yT8gICAQaisDAKKhROJwJ/LpW9Q/ICEgEGorAwCioEQK2KxTIESuPyAiIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIAVBAWsgDUggBUEBayAMSEsEQCATIAdsIAVBAWsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF+IAhsakEIbGohGiABIBUgCmpBfSAIbGpBCGxqIRsgASAVIApqQXwgCGxqQQhsaiEcIAEgFSAKakF7IAhsakEIbGohHSABIBUgCmpBeiAIbGpBCGxqIR4gASAVIApqQXkgCGxqQQhsaiEfIAEgFSAKakF4IAhsakEIbGohICABIBUgCmpBdyAIbGpBCGxqISEgASAVIApqQXYgCGxqQQhsaiEiQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICQgFyAQav0ABAD98gELICP9DJh/NzZxQrM/mH83NnFCsz8gGCAQav0ABAD98gH9DJbig8/upfQ/luKDz+6l9D8gGSAQav0ABAD98gH98AH9DIyzyfoBuf8/jLPJ+gG5/z8gGiAQav0ABAD98gH98AH9DJXOnjRXkAZAlc6eNFeQBkAgGyAQav0ABAD98gH98QH9DJYQ02tZmOg/lhDTa1mY6D8gHCAQav0ABAD98gH98QH9DICZw12vJcQ/gJnDXa8lxD8gHSAQav0ABAD98gH98AH9DFpGpAEwPPo/WkakATA8+j8gHiAQav0ABAD98gH98AH9DCLuCyRj9Nw/Iu4LJGP03D8gHyAQav0ABAD98gH98QH9DIRYgIZFHdY/hFiAhkUd1j8gICAQav0ABAD98gH98AH9DAGxGpKhseE/AbEakqGx4T8gISAQav0ABAD98gH98QH9DHO7mUhYd7o/c7uZSFh3uj8gIiAQav0ABAD98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEmH83NnFCsz8gGCAQaisDAKJEluKDz+6l9D8gGSAQaisDAKKgRIyzyfoBuf8/IBogEGorAwCioESVzp40V5AGQCAbIBBqKwMAoqFElhDTa1mY6D8gHCAQaisDAKKhRICZw12vJcQ/IB0gEGorAwCioERaRqQBMDz6PyAeIBBqKwMAoqBEIu4LJGP03D8gHyAQaisDAKKhRIRYgIZFHdY/ICAgEGorAwCioEQBsRqSobHhPyAhIBBqKwMAoqFEc7uZSFh3uj8gIiAQaisDAKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyATQQFqIRMgEyAPSA0ACwsL1CYEAn8BewZ/AnsgAv0UIRkgA/0UIRogDiETIBMgD0gEQANAIAwhFCAUIA1IBEADQCATIAdsIBQgBmxqIRUgEyAJbCAUIAhsaiEWQQAgC0hBACAKSEsEQCABIBZBCGxqIRcgACAVQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkSYfzc2cULDPyAXKwMAokQaIHKyYy/7PyAXKwMIoqBEGiBysmMv6z8gFysDEKKhoqA5AwALQQEgC0hBASAKSEsEQCABIBZBCGxqIRcgACAVQQFqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkSCFtn3QsznPyAXKwMAokT7vnQThN6JPyAXKwMIoqBECFpk3wsxzz8gFysDEKKgoqA5AwALQQIgC0hBAiAKSEsEQCABIBZBCGxqIRcgACAVQQJqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkSTQL0NQxX5PyAXKwMAokSHRjpPopUAQCAXKwMIoqFEY1ixE8AW9z8gFysDEKKgRPqCvqAv6K8/IBcrAxiioKKgOQMAC0EDIAtIQQMgCkhLBEAgASAWQQhsaiEXIAAgFUEDakEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJEgXeYbSVQ/78gFysDAKJEwDvMthJoEUAgFysDCKKgRIF3mG0lUPU/IBcrAxCioUQAAAAAAACwPyAXKwMYoqGioDkDAAtBBCALSEEEIApISwRAIAEgFkEIbGohFyAAIBVBBGpBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRBWBtQHqa+G/IBcrAwCiRNSsFa5+Mu8/IBcrAwiioESWKfWowJ7nPyAXKwMQoqBEVVVVVVWVzD8gFysDGKKhRAAAAAAAAKw/IBcrAyCioKKgOQMAC0EFIAtIQQUgCkhLBEAgASAWQQhsaiEXIAAgFUEFakEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJEH8R/b7iKvD8gFysDAKJEEOK/N1yF0T8gFysDCKKhRIT47w1X0eQ/IBcrAxCioEQAAAAAAGDiPyAXKwMYoqBEAAAAAAAAsD8gFysDIKKhoqA5AwALQQYgC0hBBiAKSEsEQCABIBZBCGxqIRcgACAVQQZqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkR/XNSrTJXyPyAXKwMAokTVsSkBouwBQCAXKwMIoqFEqmNTAkRl7D8gFysDEKKgRFVVVVVVsfU/IBcrAxiioEQAAAAAAADMPyAXKwMgoqFEAAAAAAAArD8gFysDKKKgoqA5AwALQQcgC0hBByAKSEsEQCABIBZBCGxqIRcgACAVQQdqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkQDHjPkcILUvyAXKwMAokQDHjPkcOLkPyAXKwMIoqBEAx4z5HAC2j8gFysDEKKhRAAAAAAAYOI/IBcrAxiioEQAAAAAAADiPyAXKwMgoqBEAAAAAAAAsD8gFysDKKKhoqA5AwALQQggC0hBCCAKSEsEQCABIBZBCGxqIRcgACAVQQhqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkQRKIt+IlTPPyAXKwMAokS70jUpzZ7fPyAXKwMIoqFEXumalGa/0z8gFysDEKKgRFVVVVVVlcw/IBcrAxiioUQAAAAAAED1PyAXKwMgoqBEAAAAAAAAzD8gFysDKKKhRAAAAAAAAKw/IBcrAzCioKKgOQMAC0EJIAtIQQkgCkhLBEAgASAWQQhsaiEXIAAgFUEJakEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJEFtClOfoQ2b8gFysDAKJEayX7jk8G6T8gFysDCKKgRGsl+45P5tg/IBcrAxCioURVVVVVVVWwPyAXKwMYoqFEAAAAAAAA4j8gFysDICAXKwMooKKgRAAAAAAAALA/IBcrAzCioaKgOQMAC0EKIAtIQQogCkhLBEAgASAWQQhsaiEXIAAgFUEKakEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJEcY8X3jO/sj8gFysDAKJEHDrCiN6Zwj8gFysDCKKhRBw6wojeKbI/IBcrAxCioERVVVVVVZWsPyAXKwMYoqBEAAAAAAAAzD8gFysDICAXKwMwoKKhRAAAAAAAQPU/IBcrAyiioEQAAAAAAACsPyAXKwM4oqCioDkDAAsgASAWQQsgCiAKQQtIG0EBakECbWpBAmtBCGxqIRcgACAVQQJBCyAKIApBC0gbQQFqQQJtbGpBCGxqIRhBACEQQQAgFSALIAVBC2sgCyAFQQtrSBtqIBVBAkELIAogCkELSBtBAWpBAm1samtBAWpBAm0gFSALIAVBC2sgCyAFQQtrSBtqIBVBAkELIAogCkELSBtBAWpBAm1samtBAWpBAm1BAEgbQQhsIREgESAQa0EQTwRAA0AgA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGiAYIBBBAmxqIBggEEECbGr9XQMA/VcDEAH98gELIBn9DAAAAAAAAKw/AAAAAAAArD8gFyAQav0ABAAgFyAQav0ABCD98AH98gH9DAAAAAAAAMw/AAAAAAAAzD8gFyAQav0ABAggFyAQav0ABBj98AH98gH98QH9DAAAAAAAQPU/AAAAAABA9T8gFyAQav0ABBD98gH98AH98gH98AEhEiAYIBBBAmxqIBL9WwMAACAYIBBBAmxqIBL9WwMQASAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgGCAQQQJsaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBggEEECbGorAwCiCyACRAAAAAAAAKw/IBcgEGorAwAgFyAQaisDIKCiRAAAAAAAAMw/IBcgEGorAwggFyAQaisDGKCioUQAAAAAAED1PyAXIBBqKwMQoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsgASAWQQsgCiAKQQtIG0ECbWpBAWtBCGxqIRcgACAVQQJBCyAKIApBC0gbQQJtbEEBampBCGxqIRhBACEQQQAgFSALIAVBC2sgCyAFQQtrSBtqIBVBAkELIAogCkELSBtBAm1sQQFqamtBAWpBAm0gFSALIAVBC2sgCyAFQQtrSBtqIBVBAkELIAogCkELSBtBAm1sQQFqamtBAWpBAm1BAEgbQQhsIREgESAQa0EQTwRAA0AgA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGiAYIBBBAmxqIBggEEECbGr9XQMA/VcDEAH98gELIBn9DAAAAAAAALC/AAAAAAAAsL8gFyAQav0ABAAgFyAQav0ABBj98AH98gH9DAAAAAAAAOI/AAAAAAAA4j8gFyAQav0ABAggFyAQav0ABBD98AH98gH98AH98gH98AEhEiAYIBBBAmxqIBL9WwMAACAYIBBBAmxqIBL9WwMQASAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgGCAQQQJsaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBggEEECbGorAwCiCyACRAAAAAAAALC/IBcgEGorAwAgFyAQaisDGKCiRAAAAAAAAOI/IBcgEGorAwggFyAQaisDEKCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCyAFQQtrIAtIIAVBC2sgCkhLBEAgACAVIAVBC2tqQQhsaiEXIAEgFiAEQQFrakEHa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEcY8X3jO/sj8gGCsDOKJEHDrCiN6Zwj8gGCsDMKKhRBw6wojeKbI/IBgrAyiioERVVVVVVZWsPyAYKwMgoqBEAAAAAAAAzD8gGCsDGCAYKwMIoKKhRAAAAAAAQPU/IBgrAxCioEQAAAAAAACsPyAYKwMAoqCioDkDAAsgBUEKayALSCAFQQprIApISwRAIAAgFSAFQQprakEIbGohFyABIBYgBEEBa2pBBmtBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRBbQpTn6ENm/IBgrAzCiRGsl+45PBuk/IBgrAyiioERrJfuOT+bYPyAYKwMgoqFEVVVVVVVVsD8gGCsDGKKhRAAAAAAAAOI/IBgrAxAgGCsDCKCioEQAAAAAAACwPyAYKwMAoqGioDkDAAsgBUEJayALSCAFQQlrIApISwRAIAAgFSAFQQlrakEIbGohFyABIBYgBEEBa2pBBmtBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRBEoi34iVM8/IBgrAzCiRLvSNSnNnt8/IBgrAyiioURe6ZqUZr/TPyAYKwMgoqBEVVVVVVWVzD8gGCsDGKKhRAAAAAAAQPU/IBgrAxCioEQAAAAAAADMPyAYKwMIoqFEAAAAAAAArD8gGCsDAKKgoqA5AwALIAVBCGsgC0ggBUEIayAKSEsEQCAAIBUgBUEIa2pBCGxqIRcgASAWIARBAWtqQQVrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkQDHjPkcILUvyAYKwMookQDHjPkcOLkPyAYKwMgoqBEAx4z5HAC2j8gGCsDGKKhRAAAAAAAYOI/IBgrAxCioEQAAAAAAADiPyAYKwMIoqBEAAAAAAAAsD8gGCsDAKKhoqA5AwALIAVBB2sgC0ggBUEHayAKSEsEQCAAIBUgBUEHa2pBCGxqIRcgASAWIARBAWtqQQVrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkR/XNSrTJXyPyAYKwMookTVsSkBouwBQCAYKwMgoqFEqmNTAkRl7D8gGCsDGKKgRFVVVVVVsfU/IBgrAxCioEQAAAAAAADMPyAYKwMIoqFEAAAAAAAArD8gGCsDAKKgoqA5AwALIAVBBmsgC0ggBUEGayAKSEsEQCAAIBUgBUEGa2pBCGxqIRcgASAWIARBAWtqQQRrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkQfxH9vuIq8PyAYKwMgokQQ4r83XIXRPyAYKwMYoqFEhPjvDVfR5D8gGCsDEKKgRAAAAAAAYOI/IBgrAwiioEQAAAAAAACwPyAYKwMAoqGioDkDAAsgBUEFayALSCAFQQVrIApISwRAIAAgFSAFQQVrakEIbGohFyABIBYgBEEBa2pBBGtBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRBWBtQHqa+G/IBgrAyCiRNSsFa5+Mu8/IBgrAxiioESWKfWowJ7nPyAYKwMQoqBEVVVVVVWVzD8gGCsDCKKhRAAAAAAAAKw/IBgrAwCioKKgOQMACyAFQQRrIAtIIAVBBGsgCkhLBEAgACAVIAVBBGtqQQhsaiEXIAEgFiAEQQFrakEDa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEgXeYbSVQ/78gGCsDGKJEwDvMthJoEUAgGCsDEKKgRIF3mG0lUPU/IBgrAwiioUQAAAAAAACwPyAYKwMAoqGioDkDAAsgBUEDayALSCAFQQNrIApISwRAIAAgFSAFQQNrakEIbGohFyABIBYgBEEBa2pBA2tBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRJNAvQ1DFfk/IBgrAxiiRIdGOk+ilQBAIBgrAxCioURjWLETwBb3PyAYKwMIoqBE+oK+oC/orz8gGCsDAKKgoqA5AwALIAVBAmsgC0ggBUECayAKSEsEQCAAIBUgBUECa2pBCGxqIRcgASAWIARBAWtqQQJrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkSCFtn3QsznPyAYKwMQokT7vnQThN6JPyAYKwMIoqBECFpk3wsxzz8gGCsDAKKgoqA5AwALIAVBAWsgC0ggBUEBayAKSEsEQCAAIBUgBUEBa2pBCGxqIRcgASAWIARBAWtqQQJrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkSYfzc2cULDPyAYKwMQokQaIHKyYy/7PyAYKwMIoqBEGiBysmMv6z8gGCsDAKKhoqA5AwALIBRBAWohFCAUIA1IDQALCyATQQFqIRMgEyAPSA0ACwsL+nUEAn8Bew1/AnsgAv0UISAgA/0UISEgDiETIBMgD0gEQANAQQAgDUhBACAMSEsEQCATIAdsIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZIAEgFSAKakECIAhsakEIbGohGkEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQA/fIBCyAg/QyYfzc2cULDP5h/NzZxQsM/IBggEGr9AAQA/fIB/QwaIHKyYy/7PxogcrJjL/s/IBkgEGr9AAQA/fIB/fAB/QwaIHKyYy/rPxogcrJjL+s/IBogEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRJh/NzZxQsM/IBggEGorAwCiRBogcrJjL/s/IBkgEGorAwCioEQaIHKyYy/rPyAaIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQQEgDUhBASAMSEsEQCATIAdsIAZqIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZIAEgFSAKakECIAhsakEIbGohGkEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQA/fIBCyAg/QyCFtn3QsznP4IW2fdCzOc/IBggEGr9AAQA/fIB/Qz7vnQThN6JP/u+dBOE3ok/IBkgEGr9AAQA/fIB/fAB/QwIWmTfCzHPPwhaZN8LMc8/IBogEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRIIW2fdCzOc/IBggEGorAwCiRPu+dBOE3ok/IBkgEGorAwCioEQIWmTfCzHPPyAaIBBqKwMAoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQQIgDUhBAiAMSEsEQCATIAdsQQIgBmxqIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZIAEgFSAKakECIAhsakEIbGohGiABIBUgCmpBAyAIbGpBCGxqIRtBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0Mk0C9DUMV+T+TQL0NQxX5PyAYIBBq/QAEAP3yAf0Mh0Y6T6KVAECHRjpPopUAQCAZIBBq/QAEAP3yAf3xAf0MY1ixE8AW9z9jWLETwBb3PyAaIBBq/QAEAP3yAf3wAf0M+oK+oC/orz/6gr6gL+ivPyAbIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkSTQL0NQxX5PyAYIBBqKwMAokSHRjpPopUAQCAZIBBqKwMAoqFEY1ixE8AW9z8gGiAQaisDAKKgRPqCvqAv6K8/IBsgEGorAwCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBAyANSEEDIAxISwRAIBMgB2xBAyAGbGohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRkgASAVIApqQQIgCGxqQQhsaiEaIAEgFSAKakEDIAhsakEIbGohG0EAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQA/fIBCyAg/QyBd5htJVD/v4F3mG0lUP+/IBggEGr9AAQA/fIB/QzAO8y2EmgRQMA7zLYSaBFAIBkgEGr9AAQA/fIB/fAB/QyBd5htJVD1P4F3mG0lUPU/IBogEGr9AAQA/fIB/fEB/QwAAAAAAACwPwAAAAAAALA/IBsgEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRIF3mG0lUP+/IBggEGorAwCiRMA7zLYSaBFAIBkgEGorAwCioESBd5htJVD1PyAaIBBqKwMAoqFEAAAAAAAAsD8gGyAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0EEIA1IQQQgDEhLBEAgEyAHbEEEIAZsaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBAiAIbGpBCGxqIRogASAVIApqQQMgCGxqQQhsaiEbIAEgFSAKakEEIAhsakEIbGohHEEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQA/fIBCyAg/QwVgbUB6mvhvxWBtQHqa+G/IBggEGr9AAQA/fIB/QzUrBWufjLvP9SsFa5+Mu8/IBkgEGr9AAQA/fIB/fAB/QyWKfWowJ7nP5Yp9ajAnuc/IBogEGr9AAQA/fIB/fAB/QxVVVVVVZXMP1VVVVVVlcw/IBsgEGr9AAQA/fIB/fEB/QwAAAAAAACsPwAAAAAAAKw/IBwgEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRBWBtQHqa+G/IBggEGorAwCiRNSsFa5+Mu8/IBkgEGorAwCioESWKfWowJ7nPyAaIBBqKwMAoqBEVVVVVVWVzD8gGyAQaisDAKKhRAAAAAAAAKw/IBwgEGorAwCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBBSANSEEFIAxISwRAIBMgB2xBBSAGbGohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRkgASAVIApqQQIgCGxqQQhsaiEaIAEgFSAKakEDIAhsakEIbGohGyABIBUgCmpBBCAIbGpBCGxqIRxBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0MH8R/b7iKvD8fxH9vuIq8PyAYIBBq/QAEAP3yAf0MEOK/N1yF0T8Q4r83XIXRPyAZIBBq/QAEAP3yAf3xAf0MhPjvDVfR5D+E+O8NV9HkPyAaIBBq/QAEAP3yAf3wAf0MAAAAAABg4j8AAAAAAGDiPyAbIBBq/QAEAP3yAf3wAf0MAAAAAAAAsD8AAAAAAACwPyAcIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQfxH9vuIq8PyAYIBBqKwMAokQQ4r83XIXRPyAZIBBqKwMAoqFEhPjvDVfR5D8gGiAQaisDAKKgRAAAAAAAYOI/IBsgEGorAwCioEQAAAAAAACwPyAcIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQQYgDUhBBiAMSEsEQCATIAdsQQYgBmxqIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZIAEgFSAKakECIAhsakEIbGohGiABIBUgCmpBAyAIbGpBCGxqIRsgASAVIApqQQQgCGxqQQhsaiEcIAEgFSAKakEFIAhsakEIbGohHUEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQA/fIBCyAg/Qx/XNSrTJXyP39c1KtMlfI/IBggEGr9AAQA/fIB/QzVsSkBouwBQNWxKQGi7AFAIBkgEGr9AAQA/fIB/fEB/QyqY1MCRGXsP6pjUwJEZew/IBogEGr9AAQA/fIB/fAB/QxVVVVVVbH1P1VVVVVVsfU/IBsgEGr9AAQA/fIB/fAB/QwAAAAAAADMPwAAAAAAAMw/IBwgEGr9AAQA/fIB/fEB/QwAAAAAAACsPwAAAAAAAKw/IB0gEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRH9c1KtMlfI/IBggEGorAwCiRNWxKQGi7AFAIBkgEGorAwCioUSqY1MCRGXsPyAaIBBqKwMAoqBEVVVVVVWx9T8gGyAQaisDAKKgRAAAAAAAAMw/IBwgEGorAwCioUQAAAAAAACsPyAdIBBqKwMAoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQQcgDUhBByAMSEsEQCATIAdsQQcgBmxqIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZIAEgFSAKakECIAhsakEIbGohGiABIBUgCmpBAyAIbGpBCGxqIRsgASAVIApqQQQgCGxqQQhsaiEcIAEgFSAKakEFIAhsakEIbGohHUEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQA/fIBCyAg/QwDHjPkcILUvwMeM+RwgtS/IBggEGr9AAQA/fIB/QwDHjPkcOLkPwMeM+Rw4uQ/IBkgEGr9AAQA/fIB/fAB/QwDHjPkcALaPwMeM+RwAto/IBogEGr9AAQA/fIB/fEB/QwAAAAAAGDiPwAAAAAAYOI/IBsgEGr9AAQA/fIB/fAB/QwAAAAAAADiPwAAAAAAAOI/IBwgEGr9AAQA/fIB/fAB/QwAAAAAAACwPwAAAAAAALA/IB0gEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRAMeM+RwgtS/IBggEGorAwCiRAMeM+Rw4uQ/IBkgEGorAwCioEQDHjPkcALaPyAaIBBqKwMAoqFEAAAAAABg4j8gGyAQaisDAKKgRAAAAAAAAOI/IBwgEGorAwCioEQAAAAAAACwPyAdIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQQggDUhBCCAMSEsEQCATIAdsQQggBmxqIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZIAEgFSAKakECIAhsakEIbGohGiABIBUgCmpBAyAIbGpBCGxqIRsgASAVIApqQQQgCGxqQQhsaiEcIAEgFSAKakEFIAhsakEIbGohHSABIBUgCmpBBiAIbGpBCGxqIR5BACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0MESiLfiJUzz8RKIt+IlTPPyAYIBBq/QAEAP3yAf0Mu9I1Kc2e3z+70jUpzZ7fPyAZIBBq/QAEAP3yAf3xAf0MXumalGa/0z9e6ZqUZr/TPyAaIBBq/QAEAP3yAf3wAf0MVVVVVVWVzD9VVVVVVZXMPyAbIBBq/QAEAP3yAf3xAf0MAAAAAABA9T8AAAAAAED1PyAcIBBq/QAEAP3yAf3wAf0MAAAAAAAAzD8AAAAAAADMPyAdIBBq/QAEAP3yAf3xAf0MAAAAAAAArD8AAAAAAACsPyAeIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQRKIt+IlTPPyAYIBBqKwMAokS70jUpzZ7fPyAZIBBqKwMAoqFEXumalGa/0z8gGiAQaisDAKKgRFVVVVVVlcw/IBsgEGorAwCioUQAAAAAAED1PyAcIBBqKwMAoqBEAAAAAAAAzD8gHSAQaisDAKKhRAAAAAAAAKw/IB4gEGorAwCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBCSANSEEJIAxISwRAIBMgB2xBCSAGbGohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRkgASAVIApqQQIgCGxqQQhsaiEaIAEgFSAKakEDIAhsakEIbGohGyABIBUgCmpBBCAIbGpBCGxqIRwgASAVIApqQQUgCGxqQQhsaiEdIAEgFSAKakEGIAhsakEIbGohHkEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQA/fIBCyAg/QwW0KU5+hDZvxbQpTn6ENm/IBggEGr9AAQA/fIB/QxrJfuOTwbpP2sl+45PBuk/IBkgEGr9AAQA/fIB/fAB/QxrJfuOT+bYP2sl+45P5tg/IBogEGr9AAQA/fIB/fEB/QxVVVVVVVWwP1VVVVVVVbA/IBsgEGr9AAQA/fIB/fEB/QwAAAAAAADiPwAAAAAAAOI/IBwgEGr9AAQAIB0gEGr9AAQA/fAB/fIB/fAB/QwAAAAAAACwPwAAAAAAALA/IB4gEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRBbQpTn6ENm/IBggEGorAwCiRGsl+45PBuk/IBkgEGorAwCioERrJfuOT+bYPyAaIBBqKwMAoqFEVVVVVVVVsD8gGyAQaisDAKKhRAAAAAAAAOI/IBwgEGorAwAgHSAQaisDAKCioEQAAAAAAACwPyAeIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQQogDUhBCiAMSEsEQCATIAdsQQogBmxqIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZIAEgFSAKakECIAhsakEIbGohGiABIBUgCmpBAyAIbGpBCGxqIRsgASAVIApqQQQgCGxqQQhsaiEcIAEgFSAKakEGIAhsakEIbGohHSABIBUgCmpBBSAIbGpBCGxqIR4gASAVIApqQQcgCGxqQQhsaiEfQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DHGPF94zv7I/cY8X3jO/sj8gGCAQav0ABAD98gH9DBw6wojemcI/HDrCiN6Zwj8gGSAQav0ABAD98gH98QH9DBw6wojeKbI/HDrCiN4psj8gGiAQav0ABAD98gH98AH9DFVVVVVVlaw/VVVVVVWVrD8gGyAQav0ABAD98gH98AH9DAAAAAAAAMw/AAAAAAAAzD8gHCAQav0ABAAgHSAQav0ABAD98AH98gH98QH9DAAAAAAAQPU/AAAAAABA9T8gHiAQav0ABAD98gH98AH9DAAAAAAAAKw/AAAAAAAArD8gHyAQav0ABAD98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEcY8X3jO/sj8gGCAQaisDAKJEHDrCiN6Zwj8gGSAQaisDAKKhRBw6wojeKbI/IBogEGorAwCioERVVVVVVZWsPyAbIBBqKwMAoqBEAAAAAAAAzD8gHCAQaisDACAdIBBqKwMAoKKhRAAAAAAAQPU/IB4gEGorAwCioEQAAAAAAACsPyAfIBBqKwMAoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQQsgDCAMQQtIG0EBakECbSEWIBYgDSAFQQtrIA0gBUELa0gbQQFqQQJtSARAA0AgEyAHbEECIBZsIAZsaiEUIBMgCWwgFiAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQX4gCGxqQQhsaiEYIAEgFSAKakECIAhsakEIbGohGSABIBUgCmpBfyAIbGpBCGxqIRogASAVIApqIAhqQQhsaiEbIAEgFSAKakEIbGohHEEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQA/fIBCyAg/QwAAAAAAACsPwAAAAAAAKw/IBggEGr9AAQAIBkgEGr9AAQA/fAB/fIB/QwAAAAAAADMPwAAAAAAAMw/IBogEGr9AAQAIBsgEGr9AAQA/fAB/fIB/fEB/QwAAAAAAED1PwAAAAAAQPU/IBwgEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRAAAAAAAAKw/IBggEGorAwAgGSAQaisDAKCiRAAAAAAAAMw/IBogEGorAwAgGyAQaisDAKCioUQAAAAAAED1PyAcIBBqKwMAoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsgFkEBaiEWIBYgDSAFQQtrIA0gBUELa0gbQQFqQQJtSA0ACwtBCyAMIAxBC0gbQQJtIRYgFiANIAVBC2sgDSAFQQtrSBtBAm1IBEADQCATIAdsQQIgFmxBAWogBmxqIRQgEyAJbCAWIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBfyAIbGpBCGxqIRggASAVIApqQQIgCGxqQQhsaiEZIAEgFSAKakEIbGohGiABIBUgCmogCGpBCGxqIRtBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0MAAAAAAAAsL8AAAAAAACwvyAYIBBq/QAEACAZIBBq/QAEAP3wAf3yAf0MAAAAAAAA4j8AAAAAAADiPyAaIBBq/QAEACAbIBBq/QAEAP3wAf3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQAAAAAAACwvyAYIBBqKwMAIBkgEGorAwCgokQAAAAAAADiPyAaIBBqKwMAIBsgEGorAwCgoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsgFkEBaiEWIBYgDSAFQQtrIA0gBUELa0gbQQJtSA0ACwsgBUELayANSCAFQQtrIAxISwRAIBMgB2wgBUELayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRkgASAVIApqQX4gCGxqQQhsaiEaIAEgFSAKakF9IAhsakEIbGohGyABIBUgCmpBfCAIbGpBCGxqIRwgASAVIApqQXogCGxqQQhsaiEdIAEgFSAKakF7IAhsakEIbGohHiABIBUgCmpBeSAIbGpBCGxqIR9BACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0McY8X3jO/sj9xjxfeM7+yPyAYIBBq/QAEAP3yAf0MHDrCiN6Zwj8cOsKI3pnCPyAZIBBq/QAEAP3yAf3xAf0MHDrCiN4psj8cOsKI3imyPyAaIBBq/QAEAP3yAf3wAf0MVVVVVVWVrD9VVVVVVZWsPyAbIBBq/QAEAP3yAf3wAf0MAAAAAAAAzD8AAAAAAADMPyAcIBBq/QAEACAdIBBq/QAEAP3wAf3yAf3xAf0MAAAAAABA9T8AAAAAAED1PyAeIBBq/QAEAP3yAf3wAf0MAAAAAAAArD8AAAAAAACsPyAfIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkRxjxfeM7+yPyAYIBBqKwMAokQcOsKI3pnCPyAZIBBqKwMAoqFEHDrCiN4psj8gGiAQaisDAKKgRFVVVVVVlaw/IBsgEGorAwCioEQAAAAAAADMPyAcIBBqKwMAIB0gEGorAwCgoqFEAAAAAABA9T8gHiAQaisDAKKgRAAAAAAAAKw/IB8gEGorAwCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgBUEKayANSCAFQQprIAxISwRAIBMgB2wgBUEKayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRkgASAVIApqQX4gCGxqQQhsaiEaIAEgFSAKakF9IAhsakEIbGohGyABIBUgCmpBfCAIbGpBCGxqIRwgASAVIApqQXsgCGxqQQhsaiEdIAEgFSAKakF6IAhsakEIbGohHkEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQA/fIBCyAg/QwW0KU5+hDZvxbQpTn6ENm/IBggEGr9AAQA/fIB/QxrJfuOTwbpP2sl+45PBuk/IBkgEGr9AAQA/fIB/fAB/QxrJfuOT+bYP2sl+45P5tg/IBogEGr9AAQA/fIB/fEB/QxVVVVVVVWwP1VVVVVVVbA/IBsgEGr9AAQA/fIB/fEB/QwAAAAAAADiPwAAAAAAAOI/IBwgEGr9AAQAIB0gEGr9AAQA/fAB/fIB/fAB/QwAAAAAAACwPwAAAAAAALA/IB4gEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRBbQpTn6ENm/IBggEGorAwCiRGsl+45PBuk/IBkgEGorAwCioERrJfuOT+bYPyAaIBBqKwMAoqFEVVVVVVVVsD8gGyAQaisDAKKhRAAAAAAAAOI/IBwgEGorAwAgHSAQaisDAKCioEQAAAAAAACwPyAeIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIAVBCWsgDUggBUEJayAMSEsEQCATIAdsIAVBCWsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF+IAhsakEIbGohGiABIBUgCmpBfSAIbGpBCGxqIRsgASAVIApqQXwgCGxqQQhsaiEcIAEgFSAKakF7IAhsakEIbGohHSABIBUgCmpBeiAIbGpBCGxqIR5BACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0MESiLfiJUzz8RKIt+IlTPPyAYIBBq/QAEAP3yAf0Mu9I1Kc2e3z+70jUpzZ7fPyAZIBBq/QAEAP3yAf3xAf0MXumalGa/0z9e6ZqUZr/TPyAaIBBq/QAEAP3yAf3wAf0MVVVVVVWVzD9VVVVVVZXMPyAbIBBq/QAEAP3yAf3xAf0MAAAAAABA9T8AAAAAAED1PyAcIBBq/QAEAP3yAf3wAf0MAAAAAAAAzD8AAAAAAADMPyAdIBBq/QAEAP3yAf3xAf0MAAAAAAAArD8AAAAAAACsPyAeIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQRKIt+IlTPPyAYIBBqKwMAokS70jUpzZ7fPyAZIBBqKwMAoqFEXumalGa/0z8gGiAQaisDAKKgRFVVVVVVlcw/IBsgEGorAwCioUQAAAAAAED1PyAcIBBqKwMAoqBEAAAAAAAAzD8gHSAQaisDAKKhRAAAAAAAAKw/IB4gEGorAwCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgBUEIayANSCAFQQhrIAxISwRAIBMgB2wgBUEIayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRkgASAVIApqQX4gCGxqQQhsaiEaIAEgFSAKakF9IAhsakEIbGohGyABIBUgCmpBfCAIbGpBCGxqIRwgASAVIApqQXsgCGxqQQhsaiEdQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DAMeM+RwgtS/Ax4z5HCC1L8gGCAQav0ABAD98gH9DAMeM+Rw4uQ/Ax4z5HDi5D8gGSAQav0ABAD98gH98AH9DAMeM+RwAto/Ax4z5HAC2j8gGiAQav0ABAD98gH98QH9DAAAAAAAYOI/AAAAAABg4j8gGyAQav0ABAD98gH98AH9DAAAAAAAAOI/AAAAAAAA4j8gHCAQav0ABAD98gH98AH9DAAAAAAAALA/AAAAAAAAsD8gHSAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEAx4z5HCC1L8gGCAQaisDAKJEAx4z5HDi5D8gGSAQaisDAKKgRAMeM+RwAto/IBogEGorAwCioUQAAAAAAGDiPyAbIBBqKwMAoqBEAAAAAAAA4j8gHCAQaisDAKKgRAAAAAAAALA/IB0gEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgBUEHayANSCAFQQdrIAxISwRAIBMgB2wgBUEHayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRkgASAVIApqQX4gCGxqQQhsaiEaIAEgFSAKakF9IAhsakEIbGohGyABIBUgCmpBfCAIbGpBCGxqIRwgASAVIApqQXsgCGxqQQhsaiEdQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DH9c1KtMlfI/f1zUq0yV8j8gGCAQav0ABAD98gH9DNWxKQGi7AFA1bEpAaLsAUAgGSAQav0ABAD98gH98QH9DKpjUwJEZew/qmNTAkRl7D8gGiAQav0ABAD98gH98AH9DFVVVVVVsfU/VVVVVVWx9T8gGyAQav0ABAD98gH98AH9DAAAAAAAAMw/AAAAAAAAzD8gHCAQav0ABAD98gH98QH9DAAAAAAAAKw/AAAAAAAArD8gHSAQav0ABAD98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEf1zUq0yV8j8gGCAQaisDAKJE1bEpAaLsAUAgGSAQaisDAKKhRKpjUwJEZew/IBogEGorAwCioERVVVVVVbH1PyAbIBBqKwMAoqBEAAAAAAAAzD8gHCAQaisDAKKhRAAAAAAAAKw/IB0gEGorAwCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgBUEGayANSCAFQQZrIAxISwRAIBMgB2wgBUEGayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRkgASAVIApqQX4gCGxqQQhsaiEaIAEgFSAKakF9IAhsakEIbGohGyABIBUgCmpBfCAIbGpBCGxqIRxBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0MH8R/b7iKvD8fxH9vuIq8PyAYIBBq/QAEAP3yAf0MEOK/N1yF0T8Q4r83XIXRPyAZIBBq/QAEAP3yAf3xAf0MhPjvDVfR5D+E+O8NV9HkPyAaIBBq/QAEAP3yAf3wAf0MAAAAAABg4j8AAAAAAGDiPyAbIBBq/QAEAP3yAf3wAf0MAAAAAAAAsD8AAAAAAACwPyAcIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQfxH9vuIq8PyAYIBBqKwMAokQQ4r83XIXRPyAZIBBqKwMAoqFEhPjvDVfR5D8gGiAQaisDAKKgRAAAAAAAYOI/IBsgEGorAwCioEQAAAAAAACwPyAcIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIAVBBWsgDUggBUEFayAMSEsEQCATIAdsIAVBBWsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF+IAhsakEIbGohGiABIBUgCmpBfSAIbGpBCGxqIRsgASAVIApqQXwgCGxqQQhsaiEcQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DBWBtQHqa+G/FYG1Aepr4b8gGCAQav0ABAD98gH9DNSsFa5+Mu8/1KwVrn4y7z8gGSAQav0ABAD98gH98AH9DJYp9ajAnuc/lin1qMCe5z8gGiAQav0ABAD98gH98AH9DFVVVVVVlcw/VVVVVVWVzD8gGyAQav0ABAD98gH98QH9DAAAAAAAAKw/AAAAAAAArD8gHCAQav0ABAD98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEFYG1Aepr4b8gGCAQaisDAKJE1KwVrn4y7z8gGSAQaisDAKKgRJYp9ajAnuc/IBogEGorAwCioERVVVVVVZXMPyAbIBBqKwMAoqFEAAAAAAAArD8gHCAQaisDAKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyAFQQRrIA1IIAVBBGsgDEhLBEAgEyAHbCAFQQRrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakF/IAhsakEIbGohGSABIBUgCmpBfiAIbGpBCGxqIRogASAVIApqQX0gCGxqQQhsaiEbQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DIF3mG0lUP+/gXeYbSVQ/78gGCAQav0ABAD98gH9DMA7zLYSaBFAwDvMthJoEUAgGSAQav0ABAD98gH98AH9DIF3mG0lUPU/gXeYbSVQ9T8gGiAQav0ABAD98gH98QH9DAAAAAAAALA/AAAAAAAAsD8gGyAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEgXeYbSVQ/78gGCAQaisDAKJEwDvMthJoEUAgGSAQaisDAKKgRIF3mG0lUPU/IBogEGorAwCioUQAAAAAAACwPyAbIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIAVBA2sgDUggBUEDayAMSEsEQCATIAdsIAVBA2sgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF+IAhsakEIbGohGiABIBUgCmpBfSAIbGpBCGxqIRtBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0Mk0C9DUMV+T+TQL0NQxX5PyAYIBBq/QAEAP3yAf0Mh0Y6T6KVAECHRjpPopUAQCAZIBBq/QAEAP3yAf3xAf0MY1ixE8AW9z9jWLETwBb3PyAaIBBq/QAEAP3yAf3wAf0M+oK+oC/orz/6gr6gL+ivPyAbIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkSTQL0NQxX5PyAYIBBqKwMAokSHRjpPopUAQCAZIBBqKwMAoqFEY1ixE8AW9z8gGiAQaisDAKKgRPqCvqAv6K8/IBsgEGorAwCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgBUECayANSCAFQQJrIAxISwRAIBMgB2wgBUECayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRkgASAVIApqQX4gCGxqQQhsaiEaQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DIIW2fdCzOc/ghbZ90LM5z8gGCAQav0ABAD98gH9DPu+dBOE3ok/+750E4TeiT8gGSAQav0ABAD98gH98AH9DAhaZN8LMc8/CFpk3wsxzz8gGiAQav0ABAD98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEghbZ90LM5z8gGCAQaisDAKJE+750E4TeiT8gGSAQaisDAKKgRAhaZN8LMc8/IBogEGorAwCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgBUEBayANSCAFQQFrIAxISwRAIBMgB2wgBUEBayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRkgASAVIApqQX4gCGxqQQhsaiEaQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DJh/NzZxQsM/mH83NnFCwz8gGCAQav0ABAD98gH9DBogcrJjL/s/GiBysmMv+z8gGSAQav0ABAD98gH98AH9DBogcrJjL+s/GiBysmMv6z8gGiAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEmH83NnFCwz8gGCAQaisDAKJEGiBysmMv+z8gGSAQaisDAKKgRBogcrJjL+s/IBogEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgE0EBaiETIBMgD0gNAAsLCw==",
};
