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
    wasm: "AGFzbQEAAAABFAFgEH9/fHx/f39/f39/f39/f38AAhYBB2J5cGFydHMGbWVtb3J5AgMAgIAEAwUEAAAAAAcdBARmMmNYAAAEZjJjWQABBGMyZlgAAgRjMmZZAAMK1PcBBMkWBAJ/AXsGfwJ7IAL9FCEZIAP9FCEaIA4hEyATIA9IBEADQCAMIRQgFCANSARAA0AgEyAHbCAUIAZsaiEVIBMgCWwgFCAIbGohFkEAIAtIQQAgCkhLBEAgASAWQQhsaiEXIAAgFUEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJEmH83NnFCsz8gFysDAKJEluKDz+6l9D8gFysDCKKgRIyzyfoBuf8/IBcrAxCioESVzp40V5AGQCAXKwMYoqFElhDTa1mY6D8gFysDIKKhRICZw12vJcQ/IBcrAyiioERaRqQBMDz6PyAXKwMwoqBEIu4LJGP03D8gFysDOKKhRIRYgIZFHdY/IBcrA0CioEQBsRqSobHhPyAXKwNIoqFEc7uZSFh3uj8gFysDUKKgoqA5AwALQQEgC0hBASAKSEsEQCABIBZBCGxqIRcgACAVQQFqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkQIP6bA/VTPPyAXKwMAokT7vnQThN55PyAXKwMIoqBEZS4LIY0s6D8gFysDEKKhRL7cNOqc6fw/IBcrAxiioEQmLbLBfGHZPyAXKwMgoqBEVvZ0lzaCvD8gFysDKKKhRHBi5AFAKu0/IBcrAzCioUS09Uebpf3QPyAXKwM4oqBE4v3H5Jm5yT8gFysDQKKhROJwJ/LpW9Q/IBcrA0iioEQK2KxTIESuPyAXKwNQoqGioDkDAAtBAiALSEECIApISwRAIAEgFkEIbGohFyAAIBVBAmpBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACREolZubFfsU/IBcrAwCimkRxZ337HGbFPyAXKwMIoqBEY1ixE8AW5z8gFysDEKKgRCKOxQt4Seg/IBcrAxiioURatwsE3V3aPyAXKwMgoqBEXhvu3wc91z8gFysDKKKgRFhjtnOHst8/IBcrAzCioER6pG6lrQjNPyAXKwM4oqFES59T7TwLxj8gFysDQKKgRJDE4nuCy8s/IBcrA0iioUTMyVs/jUakPyAXKwNQoqCioDkDAAtBAyALSEEDIApISwRAIAEgFkECakEIbGohFyAAIBVBA2pBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRAAAAAAAAJw/IBcrAwAgFysDQKCiRAAAAAAAAKA/IBcrAwggFysDOKCioUQAAAAAAAC8PyAXKwMQIBcrAzCgoqFEAAAAAAAA0j8gFysDGCAXKwMooKKgRAAAAAAAQOU/IBcrAyCioKKgOQMACyABIBZBAkEEIAogCkEESBtsakEEa0EIbGohFyAAIBVBBCAKIApBBEgbakEIbGohGEEAIRBBACAVIAsgBUEEayALIAVBBGtIG2ogFUEEIAogCkEESBtqa0EBbSAVIAsgBUEEayALIAVBBGtIG2ogFUEEIAogCkEESBtqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAYIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBogGCAQav0ABAD98gELIBn9DAAAAAAAAJw/AAAAAAAAnD8gFyAQQQJsaiAXIBBBAmxq/V0DAP1XAxABIBcgEEECbGogFyAQQQJsav1dA0D9VwNQAf3wAf3yAf0MAAAAAAAAoD8AAAAAAACgPyAXIBBBAmxqIBcgEEECbGr9XQMI/VcDGAEgFyAQQQJsaiAXIBBBAmxq/V0DOP1XA0gB/fAB/fIB/fEB/QwAAAAAAAC8PwAAAAAAALw/IBcgEEECbGogFyAQQQJsav1dAxD9VwMgASAXIBBBAmxqIBcgEEECbGr9XQMw/VcDQAH98AH98gH98QH9DAAAAAAAANI/AAAAAAAA0j8gFyAQQQJsaiAXIBBBAmxq/V0DGP1XAygBIBcgEEECbGogFyAQQQJsav1dAyj9VwM4Af3wAf3yAf3wAf0MAAAAAABA5T8AAAAAAEDlPyAXIBBBAmxqIBcgEEECbGr9XQMg/VcDMAH98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAYIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCAQaisDAKILIAJEAAAAAAAAnD8gFyAQQQJsaisDACAXIBBBAmxqKwNAoKJEAAAAAAAAoD8gFyAQQQJsaisDCCAXIBBBAmxqKwM4oKKhRAAAAAAAALw/IBcgEEECbGorAxAgFyAQQQJsaisDMKCioUQAAAAAAADSPyAXIBBBAmxqKwMYIBcgEEECbGorAyigoqBEAAAAAABA5T8gFyAQQQJsaisDIKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLIAVBBGsgC0ggBUEEayAKSEsEQCAAIBUgBUEEa2pBCGxqIRcgASAWIARBAWtqQQprQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkQAAAAAAACcPyAYKwNAIBgrAwCgokQAAAAAAACgPyAYKwM4IBgrAwigoqFEAAAAAAAAvD8gGCsDMCAYKwMQoKKhRAAAAAAAANI/IBgrAyggGCsDGKCioEQAAAAAAEDlPyAYKwMgoqCioDkDAAsgBUEDayALSCAFQQNrIApISwRAIAAgFSAFQQNrakEIbGohFyABIBYgBEEBa2pBCmtBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACREolZubFfsU/IBgrA1CimkRxZ337HGbFPyAYKwNIoqBEY1ixE8AW5z8gGCsDQKKgRCKOxQt4Seg/IBgrAziioURatwsE3V3aPyAYKwMwoqBEXhvu3wc91z8gGCsDKKKgRFhjtnOHst8/IBgrAyCioER6pG6lrQjNPyAYKwMYoqFES59T7TwLxj8gGCsDEKKgRJDE4nuCy8s/IBgrAwiioUTMyVs/jUakPyAYKwMAoqCioDkDAAsgBUECayALSCAFQQJrIApISwRAIAAgFSAFQQJrakEIbGohFyABIBYgBEEBa2pBCmtBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRAg/psD9VM8/IBgrA1CiRPu+dBOE3nk/IBgrA0iioERlLgshjSzoPyAYKwNAoqFEvtw06pzp/D8gGCsDOKKgRCYtssF8Ydk/IBgrAzCioERW9nSXNoK8PyAYKwMooqFEcGLkAUAq7T8gGCsDIKKhRLT1R5ul/dA/IBgrAxiioETi/cfkmbnJPyAYKwMQoqFE4nAn8ulb1D8gGCsDCKKgRArYrFMgRK4/IBgrAwCioaKgOQMACyAFQQFrIAtIIAVBAWsgCkhLBEAgACAVIAVBAWtqQQhsaiEXIAEgFiAEQQFrakEKa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEmH83NnFCsz8gGCsDUKJEluKDz+6l9D8gGCsDSKKgRIyzyfoBuf8/IBgrA0CioESVzp40V5AGQCAYKwM4oqFElhDTa1mY6D8gGCsDMKKhRICZw12vJcQ/IBgrAyiioERaRqQBMDz6PyAYKwMgoqBEIu4LJGP03D8gGCsDGKKhRIRYgIZFHdY/IBgrAxCioEQBsRqSobHhPyAYKwMIoqFEc7uZSFh3uj8gGCsDAKKgoqA5AwALIBRBAWohFCAUIA1IDQALCyATQQFqIRMgEyAPSA0ACwsLhEQEAn8BexB/AnsgAv0UISMgA/0UISQgDiETIBMgD0gEQANAQQAgDUhBACAMSEsEQCATIAdsIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZIAEgFSAKakECIAhsakEIbGohGiABIBUgCmpBAyAIbGpBCGxqIRsgASAVIApqQQQgCGxqQQhsaiEcIAEgFSAKakEFIAhsakEIbGohHSABIBUgCmpBBiAIbGpBCGxqIR4gASAVIApqQQcgCGxqQQhsaiEfIAEgFSAKakEIIAhsakEIbGohICABIBUgCmpBCSAIbGpBCGxqISEgASAVIApqQQogCGxqQQhsaiEiQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICQgFyAQav0ABAD98gELICP9DJh/NzZxQrM/mH83NnFCsz8gGCAQav0ABAD98gH9DJbig8/upfQ/luKDz+6l9D8gGSAQav0ABAD98gH98AH9DIyzyfoBuf8/jLPJ+gG5/z8gGiAQav0ABAD98gH98AH9DJXOnjRXkAZAlc6eNFeQBkAgGyAQav0ABAD98gH98QH9DJYQ02tZmOg/lhDTa1mY6D8gHCAQav0ABAD98gH98QH9DICZw12vJcQ/gJnDXa8lxD8gHSAQav0ABAD98gH98AH9DFpGpAEwPPo/WkakATA8+j8gHiAQav0ABAD98gH98AH9DCLuCyRj9Nw/Iu4LJGP03D8gHyAQav0ABAD98gH98QH9DIRYgIZFHdY/hFiAhkUd1j8gICAQav0ABAD98gH98AH9DAGxGpKhseE/AbEakqGx4T8gISAQav0ABAD98gH98QH9DHO7mUhYd7o/c7uZSFh3uj8gIiAQav0ABAD98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEmH83NnFCsz8gGCAQaisDAKJEluKDz+6l9D8gGSAQaisDAKKgRIyzyfoBuf8/IBogEGorAwCioESVzp40V5AGQCAbIBBqKwMAoqFElhDTa1mY6D8gHCAQaisDAKKhRICZw12vJcQ/IB0gEGorAwCioERaRqQBMDz6PyAeIBBqKwMAoqBEIu4LJGP03D8gHyAQaisDAKKhRIRYgIZFHdY/ICAgEGorAwCioEQBsRqSobHhPyAhIBBqKwMAoqFEc7uZSFh3uj8gIiAQaisDAKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0EBIA1IQQEgDEhLBEAgEyAHbCAGaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBAiAIbGpBCGxqIRogASAVIApqQQMgCGxqQQhsaiEbIAEgFSAKakEEIAhsakEIbGohHCABIBUgCmpBBSAIbGpBCGxqIR0gASAVIApqQQYgCGxqQQhsaiEeIAEgFSAKakEHIAhsakEIbGohHyABIBUgCmpBCCAIbGpBCGxqISAgASAVIApqQQkgCGxqQQhsaiEhIAEgFSAKakEKIAhsakEIbGohIkEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAkIBcgEGr9AAQA/fIBCyAj/QwIP6bA/VTPPwg/psD9VM8/IBggEGr9AAQA/fIB/Qz7vnQThN55P/u+dBOE3nk/IBkgEGr9AAQA/fIB/fAB/QxlLgshjSzoP2UuCyGNLOg/IBogEGr9AAQA/fIB/fEB/Qy+3DTqnOn8P77cNOqc6fw/IBsgEGr9AAQA/fIB/fAB/QwmLbLBfGHZPyYtssF8Ydk/IBwgEGr9AAQA/fIB/fAB/QxW9nSXNoK8P1b2dJc2grw/IB0gEGr9AAQA/fIB/fEB/QxwYuQBQCrtP3Bi5AFAKu0/IB4gEGr9AAQA/fIB/fEB/Qy09Uebpf3QP7T1R5ul/dA/IB8gEGr9AAQA/fIB/fAB/Qzi/cfkmbnJP+L9x+SZuck/ICAgEGr9AAQA/fIB/fEB/QzicCfy6VvUP+JwJ/LpW9Q/ICEgEGr9AAQA/fIB/fAB/QwK2KxTIESuPwrYrFMgRK4/ICIgEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRAg/psD9VM8/IBggEGorAwCiRPu+dBOE3nk/IBkgEGorAwCioERlLgshjSzoPyAaIBBqKwMAoqFEvtw06pzp/D8gGyAQaisDAKKgRCYtssF8Ydk/IBwgEGorAwCioERW9nSXNoK8PyAdIBBqKwMAoqFEcGLkAUAq7T8gHiAQaisDAKKhRLT1R5ul/dA/IB8gEGorAwCioETi/cfkmbnJPyAgIBBqKwMAoqFE4nAn8ulb1D8gISAQaisDAKKgRArYrFMgRK4/ICIgEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBAiANSEECIAxISwRAIBMgB2xBAiAGbGohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRkgASAVIApqQQIgCGxqQQhsaiEaIAEgFSAKakEDIAhsakEIbGohGyABIBUgCmpBBCAIbGpBCGxqIRwgASAVIApqQQUgCGxqQQhsaiEdIAEgFSAKakEGIAhsakEIbGohHiABIBUgCmpBByAIbGpBCGxqIR8gASAVIApqQQggCGxqQQhsaiEgIAEgFSAKakEJIAhsakEIbGohISABIBUgCmpBCiAIbGpBCGxqISJBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgJCAXIBBq/QAEAP3yAQsgI/0MSiVm5sV+xT9KJWbmxX7FPyAYIBBq/QAEAP3yAf3tAf0McWd9+xxmxT9xZ337HGbFPyAZIBBq/QAEAP3yAf3wAf0MY1ixE8AW5z9jWLETwBbnPyAaIBBq/QAEAP3yAf3wAf0MIo7FC3hJ6D8ijsULeEnoPyAbIBBq/QAEAP3yAf3xAf0MWrcLBN1d2j9atwsE3V3aPyAcIBBq/QAEAP3yAf3wAf0MXhvu3wc91z9eG+7fBz3XPyAdIBBq/QAEAP3yAf3wAf0MWGO2c4ey3z9YY7Zzh7LfPyAeIBBq/QAEAP3yAf3wAf0MeqRupa0IzT96pG6lrQjNPyAfIBBq/QAEAP3yAf3xAf0MS59T7TwLxj9Ln1PtPAvGPyAgIBBq/QAEAP3yAf3wAf0MkMTie4LLyz+QxOJ7gsvLPyAhIBBq/QAEAP3yAf3xAf0MzMlbP41GpD/MyVs/jUakPyAiIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkRKJWbmxX7FPyAYIBBqKwMAoppEcWd9+xxmxT8gGSAQaisDAKKgRGNYsRPAFuc/IBogEGorAwCioEQijsULeEnoPyAbIBBqKwMAoqFEWrcLBN1d2j8gHCAQaisDAKKgRF4b7t8HPdc/IB0gEGorAwCioERYY7Zzh7LfPyAeIBBqKwMAoqBEeqRupa0IzT8gHyAQaisDAKKhREufU+08C8Y/ICAgEGorAwCioESQxOJ7gsvLPyAhIBBqKwMAoqFEzMlbP41GpD8gIiAQaisDAKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0EDIA1IQQMgDEhLBEAgEyAHbEEDIAZsaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQIgCGxqQQhsaiEYIAEgFSAKakEKIAhsakEIbGohGSABIBUgCmpBAyAIbGpBCGxqIRogASAVIApqQQkgCGxqQQhsaiEbIAEgFSAKakEEIAhsakEIbGohHCABIBUgCmpBCCAIbGpBCGxqIR0gASAVIApqQQUgCGxqQQhsaiEeIAEgFSAKakEHIAhsakEIbGohHyABIBUgCmpBBiAIbGpBCGxqISBBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgJCAXIBBq/QAEAP3yAQsgI/0MAAAAAAAAnD8AAAAAAACcPyAYIBBq/QAEACAZIBBq/QAEAP3wAf3yAf0MAAAAAAAAoD8AAAAAAACgPyAaIBBq/QAEACAbIBBq/QAEAP3wAf3yAf3xAf0MAAAAAAAAvD8AAAAAAAC8PyAcIBBq/QAEACAdIBBq/QAEAP3wAf3yAf3xAf0MAAAAAAAA0j8AAAAAAADSPyAeIBBq/QAEACAfIBBq/QAEAP3wAf3yAf3wAf0MAAAAAABA5T8AAAAAAEDlPyAgIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQAAAAAAACcPyAYIBBqKwMAIBkgEGorAwCgokQAAAAAAACgPyAaIBBqKwMAIBsgEGorAwCgoqFEAAAAAAAAvD8gHCAQaisDACAdIBBqKwMAoKKhRAAAAAAAANI/IB4gEGorAwAgHyAQaisDAKCioEQAAAAAAEDlPyAgIBBqKwMAoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQQQgDCAMQQRIGyEWIBYgDSAFQQRrIA0gBUEEa0gbSARAA0AgEyAHbCAWIAZsaiEUIBMgCWxBAiAWbCAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQXwgCGxqQQhsaiEYIAEgFSAKakEEIAhsakEIbGohGSABIBUgCmpBfSAIbGpBCGxqIRogASAVIApqQQMgCGxqQQhsaiEbIAEgFSAKakF+IAhsakEIbGohHCABIBUgCmpBAiAIbGpBCGxqIR0gASAVIApqQX8gCGxqQQhsaiEeIAEgFSAKaiAIakEIbGohHyABIBUgCmpBCGxqISBBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgJCAXIBBq/QAEAP3yAQsgI/0MAAAAAAAAnD8AAAAAAACcPyAYIBBq/QAEACAZIBBq/QAEAP3wAf3yAf0MAAAAAAAAoD8AAAAAAACgPyAaIBBq/QAEACAbIBBq/QAEAP3wAf3yAf3xAf0MAAAAAAAAvD8AAAAAAAC8PyAcIBBq/QAEACAdIBBq/QAEAP3wAf3yAf3xAf0MAAAAAAAA0j8AAAAAAADSPyAeIBBq/QAEACAfIBBq/QAEAP3wAf3yAf3wAf0MAAAAAABA5T8AAAAAAEDlPyAgIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQAAAAAAACcPyAYIBBqKwMAIBkgEGorAwCgokQAAAAAAACgPyAaIBBqKwMAIBsgEGorAwCgoqFEAAAAAAAAvD8gHCAQaisDACAdIBBqKwMAoKKhRAAAAAAAANI/IB4gEGorAwAgHyAQaisDAKCioEQAAAAAAEDlPyAgIBBqKwMAoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsgFkEBaiEWIBYgDSAFQQRrIA0gBUEEa0gbSA0ACwsgBUEEayANSCAFQQRrIAxISwRAIBMgB2wgBUEEayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakF+IAhsakEIbGohGCABIBUgCmpBdiAIbGpBCGxqIRkgASAVIApqQX0gCGxqQQhsaiEaIAEgFSAKakF3IAhsakEIbGohGyABIBUgCmpBfCAIbGpBCGxqIRwgASAVIApqQXggCGxqQQhsaiEdIAEgFSAKakF7IAhsakEIbGohHiABIBUgCmpBeSAIbGpBCGxqIR8gASAVIApqQXogCGxqQQhsaiEgQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICQgFyAQav0ABAD98gELICP9DAAAAAAAAJw/AAAAAAAAnD8gGCAQav0ABAAgGSAQav0ABAD98AH98gH9DAAAAAAAAKA/AAAAAAAAoD8gGiAQav0ABAAgGyAQav0ABAD98AH98gH98QH9DAAAAAAAALw/AAAAAAAAvD8gHCAQav0ABAAgHSAQav0ABAD98AH98gH98QH9DAAAAAAAANI/AAAAAAAA0j8gHiAQav0ABAAgHyAQav0ABAD98AH98gH98AH9DAAAAAAAQOU/AAAAAABA5T8gICAQav0ABAD98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEAAAAAAAAnD8gGCAQaisDACAZIBBqKwMAoKJEAAAAAAAAoD8gGiAQaisDACAbIBBqKwMAoKKhRAAAAAAAALw/IBwgEGorAwAgHSAQaisDAKCioUQAAAAAAADSPyAeIBBqKwMAIB8gEGorAwCgoqBEAAAAAABA5T8gICAQaisDAKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyAFQQNrIA1IIAVBA2sgDEhLBEAgEyAHbCAFQQNrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakF/IAhsakEIbGohGSABIBUgCmpBfiAIbGpBCGxqIRogASAVIApqQX0gCGxqQQhsaiEbIAEgFSAKakF8IAhsakEIbGohHCABIBUgCmpBeyAIbGpBCGxqIR0gASAVIApqQXogCGxqQQhsaiEeIAEgFSAKakF5IAhsakEIbGohHyABIBUgCmpBeCAIbGpBCGxqISAgASAVIApqQXcgCGxqQQhsaiEhIAEgFSAKakF2IAhsakEIbGohIkEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAkIBcgEGr9AAQA/fIBCyAj/QxKJWbmxX7FP0olZubFfsU/IBggEGr9AAQA/fIB/e0B/QxxZ337HGbFP3FnffscZsU/IBkgEGr9AAQA/fIB/fAB/QxjWLETwBbnP2NYsRPAFuc/IBogEGr9AAQA/fIB/fAB/QwijsULeEnoPyKOxQt4Seg/IBsgEGr9AAQA/fIB/fEB/QxatwsE3V3aP1q3CwTdXdo/IBwgEGr9AAQA/fIB/fAB/QxeG+7fBz3XP14b7t8HPdc/IB0gEGr9AAQA/fIB/fAB/QxYY7Zzh7LfP1hjtnOHst8/IB4gEGr9AAQA/fIB/fAB/Qx6pG6lrQjNP3qkbqWtCM0/IB8gEGr9AAQA/fIB/fEB/QxLn1PtPAvGP0ufU+08C8Y/ICAgEGr9AAQA/fIB/fAB/QyQxOJ7gsvLP5DE4nuCy8s/ICEgEGr9AAQA/fIB/fEB/QzMyVs/jUakP8zJWz+NRqQ/ICIgEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACREolZubFfsU/IBggEGorAwCimkRxZ337HGbFPyAZIBBqKwMAoqBEY1ixE8AW5z8gGiAQaisDAKKgRCKOxQt4Seg/IBsgEGorAwCioURatwsE3V3aPyAcIBBqKwMAoqBEXhvu3wc91z8gHSAQaisDAKKgRFhjtnOHst8/IB4gEGorAwCioER6pG6lrQjNPyAfIBBqKwMAoqFES59T7TwLxj8gICAQaisDAKKgRJDE4nuCy8s/ICEgEGorAwCioUTMyVs/jUakPyAiIBBqKwMAoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIAVBAmsgDUggBUECayAMSEsEQCATIAdsIAVBAmsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF+IAhsakEIbGohGiABIBUgCmpBfSAIbGpBCGxqIRsgASAVIApqQXwgCGxqQQhsaiEcIAEgFSAKakF7IAhsakEIbGohHSABIBUgCmpBeiAIbGpBCGxqIR4gASAVIApqQXkgCGxqQQhsaiEfIAEgFSAKakF4IAhsakEIbGohICABIBUgCmpBdyAIbGpBCGxqISEgASAVIApqQXYgCGxqQQhsaiEiQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICQgFyAQav0ABAD98gELICP9DAg/psD9VM8/CD+mwP1Uzz8gGCAQav0ABAD98gH9DPu+dBOE3nk/+750E4TeeT8gGSAQav0ABAD98gH98AH9DGUuCyGNLOg/ZS4LIY0s6D8gGiAQav0ABAD98gH98QH9DL7cNOqc6fw/vtw06pzp/D8gGyAQav0ABAD98gH98AH9DCYtssF8Ydk/Ji2ywXxh2T8gHCAQav0ABAD98gH98AH9DFb2dJc2grw/VvZ0lzaCvD8gHSAQav0ABAD98gH98QH9DHBi5AFAKu0/cGLkAUAq7T8gHiAQav0ABAD98gH98QH9DLT1R5ul/dA/tPVHm6X90D8gHyAQav0ABAD98gH98AH9DOL9x+SZuck/4v3H5Jm5yT8gICAQav0ABAD98gH98QH9DOJwJ/LpW9Q/4nAn8ulb1D8gISAQav0ABAD98gH98AH9DArYrFMgRK4/CtisUyBErj8gIiAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJECD+mwP1Uzz8gGCAQaisDAKJE+750E4TeeT8gGSAQaisDAKKgRGUuCyGNLOg/IBogEGorAwCioUS+3DTqnOn8PyAbIBBqKwMAoqBEJi2ywXxh2T8gHCAQaisDAKKgRFb2dJc2grw/IB0gEGorAwCioURwYuQBQCrtPyAeIBBqKwMAoqFEtPVHm6X90D8gHyAQaisDAKKgROL9x+SZuck/ICAgEGorAwCioUTicCfy6VvUPyAhIBBqKwMAoqBECtisUyBErj8gIiAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyAFQQFrIA1IIAVBAWsgDEhLBEAgEyAHbCAFQQFrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakF/IAhsakEIbGohGSABIBUgCmpBfiAIbGpBCGxqIRogASAVIApqQX0gCGxqQQhsaiEbIAEgFSAKakF8IAhsakEIbGohHCABIBUgCmpBeyAIbGpBCGxqIR0gASAVIApqQXogCGxqQQhsaiEeIAEgFSAKakF5IAhsakEIbGohHyABIBUgCmpBeCAIbGpBCGxqISAgASAVIApqQXcgCGxqQQhsaiEhIAEgFSAKakF2IAhsakEIbGohIkEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAkIBcgEGr9AAQA/fIBCyAj/QyYfzc2cUKzP5h/NzZxQrM/IBggEGr9AAQA/fIB/QyW4oPP7qX0P5big8/upfQ/IBkgEGr9AAQA/fIB/fAB/QyMs8n6Abn/P4yzyfoBuf8/IBogEGr9AAQA/fIB/fAB/QyVzp40V5AGQJXOnjRXkAZAIBsgEGr9AAQA/fIB/fEB/QyWENNrWZjoP5YQ02tZmOg/IBwgEGr9AAQA/fIB/fEB/QyAmcNdryXEP4CZw12vJcQ/IB0gEGr9AAQA/fIB/fAB/QxaRqQBMDz6P1pGpAEwPPo/IB4gEGr9AAQA/fIB/fAB/Qwi7gskY/TcPyLuCyRj9Nw/IB8gEGr9AAQA/fIB/fEB/QyEWICGRR3WP4RYgIZFHdY/ICAgEGr9AAQA/fIB/fAB/QwBsRqSobHhPwGxGpKhseE/ICEgEGr9AAQA/fIB/fEB/Qxzu5lIWHe6P3O7mUhYd7o/ICIgEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRJh/NzZxQrM/IBggEGorAwCiRJbig8/upfQ/IBkgEGorAwCioESMs8n6Abn/PyAaIBBqKwMAoqBElc6eNFeQBkAgGyAQaisDAKKhRJYQ02tZmOg/IBwgEGorAwCioUSAmcNdryXEPyAdIBBqKwMAoqBEWkakATA8+j8gHiAQaisDAKKgRCLuCyRj9Nw/IB8gEGorAwCioUSEWICGRR3WPyAgIBBqKwMAoqBEAbEakqGx4T8gISAQaisDAKKhRHO7mUhYd7o/ICIgEGorAwCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgE0EBaiETIBMgD0gNAAsLC+AmBAJ/AXsGfwJ7IAL9FCEZIAP9FCEaIA4hEyATIA9IBEADQCAMIRQgFCANSARAA0AgEyAHbCAUIAZsaiEVIBMgCWwgFCAIbGohFkEAIAtIQQAgCkhLBEAgASAWQQhsaiEXIAAgFUEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJEmH83NnFCwz8gFysDAKJEGiBysmMv+z8gFysDCKKgRBogcrJjL+s/IBcrAxCioaKgOQMAC0EBIAtIQQEgCkhLBEAgASAWQQhsaiEXIAAgFUEBakEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJEghbZ90LM5z8gFysDAKJE+750E4TeiT8gFysDCKKgRAhaZN8LMc8/IBcrAxCioKKgOQMAC0ECIAtIQQIgCkhLBEAgASAWQQhsaiEXIAAgFUECakEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJEk0C9DUMV+T8gFysDAKJEh0Y6T6KVAEAgFysDCKKhRGNYsRPAFvc/IBcrAxCioET6gr6gL+ivPyAXKwMYoqCioDkDAAtBAyALSEEDIApISwRAIAEgFkEIbGohFyAAIBVBA2pBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRIF3mG0lUP8/IBcrAwCimkTAO8y2EmgRQCAXKwMIoqBEgXeYbSVQ9T8gFysDEKKhRAAAAAAAALA/IBcrAxiioaKgOQMAC0EEIAtIQQQgCkhLBEAgASAWQQhsaiEXIAAgFUEEakEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJEFYG1Aepr4T8gFysDAKKaRNSsFa5+Mu8/IBcrAwiioESWKfWowJ7nPyAXKwMQoqBEVVVVVVWVzD8gFysDGKKhRAAAAAAAAKw/IBcrAyCioKKgOQMAC0EFIAtIQQUgCkhLBEAgASAWQQhsaiEXIAAgFUEFakEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJEH8R/b7iKvD8gFysDAKJEEOK/N1yF0T8gFysDCKKhRIT47w1X0eQ/IBcrAxCioEQAAAAAAGDiPyAXKwMYoqBEAAAAAAAAsD8gFysDIKKhoqA5AwALQQYgC0hBBiAKSEsEQCABIBZBCGxqIRcgACAVQQZqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkR/XNSrTJXyPyAXKwMAokTVsSkBouwBQCAXKwMIoqFEqmNTAkRl7D8gFysDEKKgRFVVVVVVsfU/IBcrAxiioEQAAAAAAADMPyAXKwMgoqFEAAAAAAAArD8gFysDKKKgoqA5AwALQQcgC0hBByAKSEsEQCABIBZBCGxqIRcgACAVQQdqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkQDHjPkcILUPyAXKwMAoppEAx4z5HDi5D8gFysDCKKgRAMeM+RwAto/IBcrAxCioUQAAAAAAGDiPyAXKwMYoqBEAAAAAAAA4j8gFysDIKKgRAAAAAAAALA/IBcrAyiioaKgOQMAC0EIIAtIQQggCkhLBEAgASAWQQhsaiEXIAAgFUEIakEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJEESiLfiJUzz8gFysDAKJEu9I1Kc2e3z8gFysDCKKhRF7pmpRmv9M/IBcrAxCioERVVVVVVZXMPyAXKwMYoqFEAAAAAABA9T8gFysDIKKgRAAAAAAAAMw/IBcrAyiioUQAAAAAAACsPyAXKwMwoqCioDkDAAtBCSALSEEJIApISwRAIAEgFkEIbGohFyAAIBVBCWpBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRBbQpTn6ENk/IBcrAwCimkRrJfuOTwbpPyAXKwMIoqBEayX7jk/m2D8gFysDEKKhRFVVVVVVVbA/IBcrAxiioUQAAAAAAADiPyAXKwMgIBcrAyigoqBEAAAAAAAAsD8gFysDMKKhoqA5AwALQQogC0hBCiAKSEsEQCABIBZBCGxqIRcgACAVQQpqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkRxjxfeM7+yPyAXKwMAokQcOsKI3pnCPyAXKwMIoqFEHDrCiN4psj8gFysDEKKgRFVVVVVVlaw/IBcrAxiioEQAAAAAAADMPyAXKwMgIBcrAzCgoqFEAAAAAABA9T8gFysDKKKgRAAAAAAAAKw/IBcrAziioKKgOQMACyABIBZBCyAKIApBC0gbQQFqQQJtakECa0EIbGohFyAAIBVBAkELIAogCkELSBtBAWpBAm1sakEIbGohGEEAIRBBACAVIAsgBUELayALIAVBC2tIG2ogFUECQQsgCiAKQQtIG0EBakECbWxqa0EBakECbSAVIAsgBUELayALIAVBC2tIG2ogFUECQQsgCiAKQQtIG0EBakECbWxqa0EBakECbUEASBtBCGwhESARIBBrQRBPBEADQCADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAaIBggEEECbGogGCAQQQJsav1dAwD9VwMQAf3yAQsgGf0MAAAAAAAArD8AAAAAAACsPyAXIBBq/QAEACAXIBBq/QAEIP3wAf3yAf0MAAAAAAAAzD8AAAAAAADMPyAXIBBq/QAECCAXIBBq/QAEGP3wAf3yAf3xAf0MAAAAAABA9T8AAAAAAED1PyAXIBBq/QAEEP3yAf3wAf3yAf3wASESIBggEEECbGogEv1bAwAAIBggEEECbGogEv1bAxABIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAYIBBBAmxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCAQQQJsaisDAKILIAJEAAAAAAAArD8gFyAQaisDACAXIBBqKwMgoKJEAAAAAAAAzD8gFyAQaisDCCAXIBBqKwMYoKKhRAAAAAAAQPU/IBcgEGorAxCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCyABIBZBCyAKIApBC0gbQQJtakEBa0EIbGohFyAAIBVBAkELIAogCkELSBtBAm1sQQFqakEIbGohGEEAIRBBACAVIAsgBUELayALIAVBC2tIG2ogFUECQQsgCiAKQQtIG0ECbWxBAWpqa0EBakECbSAVIAsgBUELayALIAVBC2tIG2ogFUECQQsgCiAKQQtIG0ECbWxBAWpqa0EBakECbUEASBtBCGwhESARIBBrQRBPBEADQCADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAaIBggEEECbGogGCAQQQJsav1dAwD9VwMQAf3yAQsgGf0MAAAAAAAAsD8AAAAAAACwPyAXIBBq/QAEACAXIBBq/QAEGP3wAf3yAf3tAf0MAAAAAAAA4j8AAAAAAADiPyAXIBBq/QAECCAXIBBq/QAEEP3wAf3yAf3wAf3yAf3wASESIBggEEECbGogEv1bAwAAIBggEEECbGogEv1bAxABIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAYIBBBAmxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCAQQQJsaisDAKILIAJEAAAAAAAAsD8gFyAQaisDACAXIBBqKwMYoKKaRAAAAAAAAOI/IBcgEGorAwggFyAQaisDEKCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCyAFQQtrIAtIIAVBC2sgCkhLBEAgACAVIAVBC2tqQQhsaiEXIAEgFiAEQQFrakEHa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEcY8X3jO/sj8gGCsDOKJEHDrCiN6Zwj8gGCsDMKKhRBw6wojeKbI/IBgrAyiioERVVVVVVZWsPyAYKwMgoqBEAAAAAAAAzD8gGCsDGCAYKwMIoKKhRAAAAAAAQPU/IBgrAxCioEQAAAAAAACsPyAYKwMAoqCioDkDAAsgBUEKayALSCAFQQprIApISwRAIAAgFSAFQQprakEIbGohFyABIBYgBEEBa2pBBmtBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRBbQpTn6ENk/IBgrAzCimkRrJfuOTwbpPyAYKwMooqBEayX7jk/m2D8gGCsDIKKhRFVVVVVVVbA/IBgrAxiioUQAAAAAAADiPyAYKwMQIBgrAwigoqBEAAAAAAAAsD8gGCsDAKKhoqA5AwALIAVBCWsgC0ggBUEJayAKSEsEQCAAIBUgBUEJa2pBCGxqIRcgASAWIARBAWtqQQZrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkQRKIt+IlTPPyAYKwMwokS70jUpzZ7fPyAYKwMooqFEXumalGa/0z8gGCsDIKKgRFVVVVVVlcw/IBgrAxiioUQAAAAAAED1PyAYKwMQoqBEAAAAAAAAzD8gGCsDCKKhRAAAAAAAAKw/IBgrAwCioKKgOQMACyAFQQhrIAtIIAVBCGsgCkhLBEAgACAVIAVBCGtqQQhsaiEXIAEgFiAEQQFrakEFa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEAx4z5HCC1D8gGCsDKKKaRAMeM+Rw4uQ/IBgrAyCioEQDHjPkcALaPyAYKwMYoqFEAAAAAABg4j8gGCsDEKKgRAAAAAAAAOI/IBgrAwiioEQAAAAAAACwPyAYKwMAoqGioDkDAAsgBUEHayALSCAFQQdrIApISwRAIAAgFSAFQQdrakEIbGohFyABIBYgBEEBa2pBBWtBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRH9c1KtMlfI/IBgrAyiiRNWxKQGi7AFAIBgrAyCioUSqY1MCRGXsPyAYKwMYoqBEVVVVVVWx9T8gGCsDEKKgRAAAAAAAAMw/IBgrAwiioUQAAAAAAACsPyAYKwMAoqCioDkDAAsgBUEGayALSCAFQQZrIApISwRAIAAgFSAFQQZrakEIbGohFyABIBYgBEEBa2pBBGtBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRB/Ef2+4irw/IBgrAyCiRBDivzdchdE/IBgrAxiioUSE+O8NV9HkPyAYKwMQoqBEAAAAAABg4j8gGCsDCKKgRAAAAAAAALA/IBgrAwCioaKgOQMACyAFQQVrIAtIIAVBBWsgCkhLBEAgACAVIAVBBWtqQQhsaiEXIAEgFiAEQQFrakEEa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEFYG1Aepr4T8gGCsDIKKaRNSsFa5+Mu8/IBgrAxiioESWKfWowJ7nPyAYKwMQoqBEVVVVVVWVzD8gGCsDCKKhRAAAAAAAAKw/IBgrAwCioKKgOQMACyAFQQRrIAtIIAVBBGsgCkhLBEAgACAVIAVBBGtqQQhsaiEXIAEgFiAEQQFrakEDa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEgXeYbSVQ/z8gGCsDGKKaRMA7zLYSaBFAIBgrAxCioESBd5htJVD1PyAYKwMIoqFEAAAAAAAAsD8gGCsDAKKhoqA5AwALIAVBA2sgC0ggBUEDayAKSEsEQCAAIBUgBUEDa2pBCGxqIRcgASAWIARBAWtqQQNrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkSTQL0NQxX5PyAYKwMYokSHRjpPopUAQCAYKwMQoqFEY1ixE8AW9z8gGCsDCKKgRPqCvqAv6K8/IBgrAwCioKKgOQMACyAFQQJrIAtIIAVBAmsgCkhLBEAgACAVIAVBAmtqQQhsaiEXIAEgFiAEQQFrakECa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEghbZ90LM5z8gGCsDEKJE+750E4TeiT8gGCsDCKKgRAhaZN8LMc8/IBgrAwCioKKgOQMACyAFQQFrIAtIIAVBAWsgCkhLBEAgACAVIAVBAWtqQQhsaiEXIAEgFiAEQQFrakECa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEmH83NnFCwz8gGCsDEKJEGiBysmMv+z8gGCsDCKKgRBogcrJjL+s/IBgrAwCioaKgOQMACyAUQQFqIRQgFCANSA0ACwsgE0EBaiETIBMgD0gNAAsLC552BAJ/AXsNfwJ7IAL9FCEgIAP9FCEhIA4hEyATIA9IBEADQEEAIA1IQQAgDEhLBEAgEyAHbCEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBAiAIbGpBCGxqIRpBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0MmH83NnFCwz+Yfzc2cULDPyAYIBBq/QAEAP3yAf0MGiBysmMv+z8aIHKyYy/7PyAZIBBq/QAEAP3yAf3wAf0MGiBysmMv6z8aIHKyYy/rPyAaIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkSYfzc2cULDPyAYIBBqKwMAokQaIHKyYy/7PyAZIBBqKwMAoqBEGiBysmMv6z8gGiAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0EBIA1IQQEgDEhLBEAgEyAHbCAGaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBAiAIbGpBCGxqIRpBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0MghbZ90LM5z+CFtn3QsznPyAYIBBq/QAEAP3yAf0M+750E4TeiT/7vnQThN6JPyAZIBBq/QAEAP3yAf3wAf0MCFpk3wsxzz8IWmTfCzHPPyAaIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkSCFtn3QsznPyAYIBBqKwMAokT7vnQThN6JPyAZIBBqKwMAoqBECFpk3wsxzz8gGiAQaisDAKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0ECIA1IQQIgDEhLBEAgEyAHbEECIAZsaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBAiAIbGpBCGxqIRogASAVIApqQQMgCGxqQQhsaiEbQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DJNAvQ1DFfk/k0C9DUMV+T8gGCAQav0ABAD98gH9DIdGOk+ilQBAh0Y6T6KVAEAgGSAQav0ABAD98gH98QH9DGNYsRPAFvc/Y1ixE8AW9z8gGiAQav0ABAD98gH98AH9DPqCvqAv6K8/+oK+oC/orz8gGyAQav0ABAD98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEk0C9DUMV+T8gGCAQaisDAKJEh0Y6T6KVAEAgGSAQaisDAKKhRGNYsRPAFvc/IBogEGorAwCioET6gr6gL+ivPyAbIBBqKwMAoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQQMgDUhBAyAMSEsEQCATIAdsQQMgBmxqIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZIAEgFSAKakECIAhsakEIbGohGiABIBUgCmpBAyAIbGpBCGxqIRtBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0MgXeYbSVQ/z+Bd5htJVD/PyAYIBBq/QAEAP3yAf3tAf0MwDvMthJoEUDAO8y2EmgRQCAZIBBq/QAEAP3yAf3wAf0MgXeYbSVQ9T+Bd5htJVD1PyAaIBBq/QAEAP3yAf3xAf0MAAAAAAAAsD8AAAAAAACwPyAbIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkSBd5htJVD/PyAYIBBqKwMAoppEwDvMthJoEUAgGSAQaisDAKKgRIF3mG0lUPU/IBogEGorAwCioUQAAAAAAACwPyAbIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQQQgDUhBBCAMSEsEQCATIAdsQQQgBmxqIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZIAEgFSAKakECIAhsakEIbGohGiABIBUgCmpBAyAIbGpBCGxqIRsgASAVIApqQQQgCGxqQQhsaiEcQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DBWBtQHqa+E/FYG1Aepr4T8gGCAQav0ABAD98gH97QH9DNSsFa5+Mu8/1KwVrn4y7z8gGSAQav0ABAD98gH98AH9DJYp9ajAnuc/lin1qMCe5z8gGiAQav0ABAD98gH98AH9DFVVVVVVlcw/VVVVVVWVzD8gGyAQav0ABAD98gH98QH9DAAAAAAAAKw/AAAAAAAArD8gHCAQav0ABAD98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEFYG1Aepr4T8gGCAQaisDAKKaRNSsFa5+Mu8/IBkgEGorAwCioESWKfWowJ7nPyAaIBBqKwMAoqBEVVVVVVWVzD8gGyAQaisDAKKhRAAAAAAAAKw/IBwgEGorAwCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBBSANSEEFIAxISwRAIBMgB2xBBSAGbGohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRkgASAVIApqQQIgCGxqQQhsaiEaIAEgFSAKakEDIAhsakEIbGohGyABIBUgCmpBBCAIbGpBCGxqIRxBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0MH8R/b7iKvD8fxH9vuIq8PyAYIBBq/QAEAP3yAf0MEOK/N1yF0T8Q4r83XIXRPyAZIBBq/QAEAP3yAf3xAf0MhPjvDVfR5D+E+O8NV9HkPyAaIBBq/QAEAP3yAf3wAf0MAAAAAABg4j8AAAAAAGDiPyAbIBBq/QAEAP3yAf3wAf0MAAAAAAAAsD8AAAAAAACwPyAcIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQfxH9vuIq8PyAYIBBqKwMAokQQ4r83XIXRPyAZIBBqKwMAoqFEhPjvDVfR5D8gGiAQaisDAKKgRAAAAAAAYOI/IBsgEGorAwCioEQAAAAAAACwPyAcIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQQYgDUhBBiAMSEsEQCATIAdsQQYgBmxqIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZIAEgFSAKakECIAhsakEIbGohGiABIBUgCmpBAyAIbGpBCGxqIRsgASAVIApqQQQgCGxqQQhsaiEcIAEgFSAKakEFIAhsakEIbGohHUEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQA/fIBCyAg/Qx/XNSrTJXyP39c1KtMlfI/IBggEGr9AAQA/fIB/QzVsSkBouwBQNWxKQGi7AFAIBkgEGr9AAQA/fIB/fEB/QyqY1MCRGXsP6pjUwJEZew/IBogEGr9AAQA/fIB/fAB/QxVVVVVVbH1P1VVVVVVsfU/IBsgEGr9AAQA/fIB/fAB/QwAAAAAAADMPwAAAAAAAMw/IBwgEGr9AAQA/fIB/fEB/QwAAAAAAACsPwAAAAAAAKw/IB0gEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRH9c1KtMlfI/IBggEGorAwCiRNWxKQGi7AFAIBkgEGorAwCioUSqY1MCRGXsPyAaIBBqKwMAoqBEVVVVVVWx9T8gGyAQaisDAKKgRAAAAAAAAMw/IBwgEGorAwCioUQAAAAAAACsPyAdIBBqKwMAoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQQcgDUhBByAMSEsEQCATIAdsQQcgBmxqIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZIAEgFSAKakECIAhsakEIbGohGiABIBUgCmpBAyAIbGpBCGxqIRsgASAVIApqQQQgCGxqQQhsaiEcIAEgFSAKakEFIAhsakEIbGohHUEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQA/fIBCyAg/QwDHjPkcILUPwMeM+RwgtQ/IBggEGr9AAQA/fIB/e0B/QwDHjPkcOLkPwMeM+Rw4uQ/IBkgEGr9AAQA/fIB/fAB/QwDHjPkcALaPwMeM+RwAto/IBogEGr9AAQA/fIB/fEB/QwAAAAAAGDiPwAAAAAAYOI/IBsgEGr9AAQA/fIB/fAB/QwAAAAAAADiPwAAAAAAAOI/IBwgEGr9AAQA/fIB/fAB/QwAAAAAAACwPwAAAAAAALA/IB0gEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRAMeM+RwgtQ/IBggEGorAwCimkQDHjPkcOLkPyAZIBBqKwMAoqBEAx4z5HAC2j8gGiAQaisDAKKhRAAAAAAAYOI/IBsgEGorAwCioEQAAAAAAADiPyAcIBBqKwMAoqBEAAAAAAAAsD8gHSAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0EIIA1IQQggDEhLBEAgEyAHbEEIIAZsaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBAiAIbGpBCGxqIRogASAVIApqQQMgCGxqQQhsaiEbIAEgFSAKakEEIAhsakEIbGohHCABIBUgCmpBBSAIbGpBCGxqIR0gASAVIApqQQYgCGxqQQhsaiEeQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DBEoi34iVM8/ESiLfiJUzz8gGCAQav0ABAD98gH9DLvSNSnNnt8/u9I1Kc2e3z8gGSAQav0ABAD98gH98QH9DF7pmpRmv9M/XumalGa/0z8gGiAQav0ABAD98gH98AH9DFVVVVVVlcw/VVVVVVWVzD8gGyAQav0ABAD98gH98QH9DAAAAAAAQPU/AAAAAABA9T8gHCAQav0ABAD98gH98AH9DAAAAAAAAMw/AAAAAAAAzD8gHSAQav0ABAD98gH98QH9DAAAAAAAAKw/AAAAAAAArD8gHiAQav0ABAD98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEESiLfiJUzz8gGCAQaisDAKJEu9I1Kc2e3z8gGSAQaisDAKKhRF7pmpRmv9M/IBogEGorAwCioERVVVVVVZXMPyAbIBBqKwMAoqFEAAAAAABA9T8gHCAQaisDAKKgRAAAAAAAAMw/IB0gEGorAwCioUQAAAAAAACsPyAeIBBqKwMAoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQQkgDUhBCSAMSEsEQCATIAdsQQkgBmxqIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZIAEgFSAKakECIAhsakEIbGohGiABIBUgCmpBAyAIbGpBCGxqIRsgASAVIApqQQQgCGxqQQhsaiEcIAEgFSAKakEFIAhsakEIbGohHSABIBUgCmpBBiAIbGpBCGxqIR5BACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0MFtClOfoQ2T8W0KU5+hDZPyAYIBBq/QAEAP3yAf3tAf0MayX7jk8G6T9rJfuOTwbpPyAZIBBq/QAEAP3yAf3wAf0MayX7jk/m2D9rJfuOT+bYPyAaIBBq/QAEAP3yAf3xAf0MVVVVVVVVsD9VVVVVVVWwPyAbIBBq/QAEAP3yAf3xAf0MAAAAAAAA4j8AAAAAAADiPyAcIBBq/QAEACAdIBBq/QAEAP3wAf3yAf3wAf0MAAAAAAAAsD8AAAAAAACwPyAeIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQW0KU5+hDZPyAYIBBqKwMAoppEayX7jk8G6T8gGSAQaisDAKKgRGsl+45P5tg/IBogEGorAwCioURVVVVVVVWwPyAbIBBqKwMAoqFEAAAAAAAA4j8gHCAQaisDACAdIBBqKwMAoKKgRAAAAAAAALA/IB4gEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBCiANSEEKIAxISwRAIBMgB2xBCiAGbGohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRkgASAVIApqQQIgCGxqQQhsaiEaIAEgFSAKakEDIAhsakEIbGohGyABIBUgCmpBBCAIbGpBCGxqIRwgASAVIApqQQYgCGxqQQhsaiEdIAEgFSAKakEFIAhsakEIbGohHiABIBUgCmpBByAIbGpBCGxqIR9BACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0McY8X3jO/sj9xjxfeM7+yPyAYIBBq/QAEAP3yAf0MHDrCiN6Zwj8cOsKI3pnCPyAZIBBq/QAEAP3yAf3xAf0MHDrCiN4psj8cOsKI3imyPyAaIBBq/QAEAP3yAf3wAf0MVVVVVVWVrD9VVVVVVZWsPyAbIBBq/QAEAP3yAf3wAf0MAAAAAAAAzD8AAAAAAADMPyAcIBBq/QAEACAdIBBq/QAEAP3wAf3yAf3xAf0MAAAAAABA9T8AAAAAAED1PyAeIBBq/QAEAP3yAf3wAf0MAAAAAAAArD8AAAAAAACsPyAfIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkRxjxfeM7+yPyAYIBBqKwMAokQcOsKI3pnCPyAZIBBqKwMAoqFEHDrCiN4psj8gGiAQaisDAKKgRFVVVVVVlaw/IBsgEGorAwCioEQAAAAAAADMPyAcIBBqKwMAIB0gEGorAwCgoqFEAAAAAABA9T8gHiAQaisDAKKgRAAAAAAAAKw/IB8gEGorAwCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBCyAMIAxBC0gbQQFqQQJtIRYgFiANIAVBC2sgDSAFQQtrSBtBAWpBAm1IBEADQCATIAdsQQIgFmwgBmxqIRQgEyAJbCAWIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBfiAIbGpBCGxqIRggASAVIApqQQIgCGxqQQhsaiEZIAEgFSAKakF/IAhsakEIbGohGiABIBUgCmogCGpBCGxqIRsgASAVIApqQQhsaiEcQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DAAAAAAAAKw/AAAAAAAArD8gGCAQav0ABAAgGSAQav0ABAD98AH98gH9DAAAAAAAAMw/AAAAAAAAzD8gGiAQav0ABAAgGyAQav0ABAD98AH98gH98QH9DAAAAAAAQPU/AAAAAABA9T8gHCAQav0ABAD98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEAAAAAAAArD8gGCAQaisDACAZIBBqKwMAoKJEAAAAAAAAzD8gGiAQaisDACAbIBBqKwMAoKKhRAAAAAAAQPU/IBwgEGorAwCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCyAWQQFqIRYgFiANIAVBC2sgDSAFQQtrSBtBAWpBAm1IDQALC0ELIAwgDEELSBtBAm0hFiAWIA0gBUELayANIAVBC2tIG0ECbUgEQANAIBMgB2xBAiAWbEEBaiAGbGohFCATIAlsIBYgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakF/IAhsakEIbGohGCABIBUgCmpBAiAIbGpBCGxqIRkgASAVIApqQQhsaiEaIAEgFSAKaiAIakEIbGohG0EAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQA/fIBCyAg/QwAAAAAAACwPwAAAAAAALA/IBggEGr9AAQAIBkgEGr9AAQA/fAB/fIB/e0B/QwAAAAAAADiPwAAAAAAAOI/IBogEGr9AAQAIBsgEGr9AAQA/fAB/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRAAAAAAAALA/IBggEGorAwAgGSAQaisDAKCimkQAAAAAAADiPyAaIBBqKwMAIBsgEGorAwCgoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsgFkEBaiEWIBYgDSAFQQtrIA0gBUELa0gbQQJtSA0ACwsgBUELayANSCAFQQtrIAxISwRAIBMgB2wgBUELayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRkgASAVIApqQX4gCGxqQQhsaiEaIAEgFSAKakF9IAhsakEIbGohGyABIBUgCmpBfCAIbGpBCGxqIRwgASAVIApqQXogCGxqQQhsaiEdIAEgFSAKakF7IAhsakEIbGohHiABIBUgCmpBeSAIbGpBCGxqIR9BACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0McY8X3jO/sj9xjxfeM7+yPyAYIBBq/QAEAP3yAf0MHDrCiN6Zwj8cOsKI3pnCPyAZIBBq/QAEAP3yAf3xAf0MHDrCiN4psj8cOsKI3imyPyAaIBBq/QAEAP3yAf3wAf0MVVVVVVWVrD9VVVVVVZWsPyAbIBBq/QAEAP3yAf3wAf0MAAAAAAAAzD8AAAAAAADMPyAcIBBq/QAEACAdIBBq/QAEAP3wAf3yAf3xAf0MAAAAAABA9T8AAAAAAED1PyAeIBBq/QAEAP3yAf3wAf0MAAAAAAAArD8AAAAAAACsPyAfIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkRxjxfeM7+yPyAYIBBqKwMAokQcOsKI3pnCPyAZIBBqKwMAoqFEHDrCiN4psj8gGiAQaisDAKKgRFVVVVVVlaw/IBsgEGorAwCioEQAAAAAAADMPyAcIBBqKwMAIB0gEGorAwCgoqFEAAAAAABA9T8gHiAQaisDAKKgRAAAAAAAAKw/IB8gEGorAwCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgBUEKayANSCAFQQprIAxISwRAIBMgB2wgBUEKayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRkgASAVIApqQX4gCGxqQQhsaiEaIAEgFSAKakF9IAhsakEIbGohGyABIBUgCmpBfCAIbGpBCGxqIRwgASAVIApqQXsgCGxqQQhsaiEdIAEgFSAKakF6IAhsakEIbGohHkEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQA/fIBCyAg/QwW0KU5+hDZPxbQpTn6ENk/IBggEGr9AAQA/fIB/e0B/QxrJfuOTwbpP2sl+45PBuk/IBkgEGr9AAQA/fIB/fAB/QxrJfuOT+bYP2sl+45P5tg/IBogEGr9AAQA/fIB/fEB/QxVVVVVVVWwP1VVVVVVVbA/IBsgEGr9AAQA/fIB/fEB/QwAAAAAAADiPwAAAAAAAOI/IBwgEGr9AAQAIB0gEGr9AAQA/fAB/fIB/fAB/QwAAAAAAACwPwAAAAAAALA/IB4gEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRBbQpTn6ENk/IBggEGorAwCimkRrJfuOTwbpPyAZIBBqKwMAoqBEayX7jk/m2D8gGiAQaisDAKKhRFVVVVVVVbA/IBsgEGorAwCioUQAAAAAAADiPyAcIBBqKwMAIB0gEGorAwCgoqBEAAAAAAAAsD8gHiAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyAFQQlrIA1IIAVBCWsgDEhLBEAgEyAHbCAFQQlrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakF/IAhsakEIbGohGSABIBUgCmpBfiAIbGpBCGxqIRogASAVIApqQX0gCGxqQQhsaiEbIAEgFSAKakF8IAhsakEIbGohHCABIBUgCmpBeyAIbGpBCGxqIR0gASAVIApqQXogCGxqQQhsaiEeQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DBEoi34iVM8/ESiLfiJUzz8gGCAQav0ABAD98gH9DLvSNSnNnt8/u9I1Kc2e3z8gGSAQav0ABAD98gH98QH9DF7pmpRmv9M/XumalGa/0z8gGiAQav0ABAD98gH98AH9DFVVVVVVlcw/VVVVVVWVzD8gGyAQav0ABAD98gH98QH9DAAAAAAAQPU/AAAAAABA9T8gHCAQav0ABAD98gH98AH9DAAAAAAAAMw/AAAAAAAAzD8gHSAQav0ABAD98gH98QH9DAAAAAAAAKw/AAAAAAAArD8gHiAQav0ABAD98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEESiLfiJUzz8gGCAQaisDAKJEu9I1Kc2e3z8gGSAQaisDAKKhRF7pmpRmv9M/IBogEGorAwCioERVVVVVVZXMPyAbIBBqKwMAoqFEAAAAAABA9T8gHCAQaisDAKKgRAAAAAAAAMw/IB0gEGorAwCioUQAAAAAAACsPyAeIBBqKwMAoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIAVBCGsgDUggBUEIayAMSEsEQCATIAdsIAVBCGsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF+IAhsakEIbGohGiABIBUgCmpBfSAIbGpBCGxqIRsgASAVIApqQXwgCGxqQQhsaiEcIAEgFSAKakF7IAhsakEIbGohHUEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQA/fIBCyAg/QwDHjPkcILUPwMeM+RwgtQ/IBggEGr9AAQA/fIB/e0B/QwDHjPkcOLkPwMeM+Rw4uQ/IBkgEGr9AAQA/fIB/fAB/QwDHjPkcALaPwMeM+RwAto/IBogEGr9AAQA/fIB/fEB/QwAAAAAAGDiPwAAAAAAYOI/IBsgEGr9AAQA/fIB/fAB/QwAAAAAAADiPwAAAAAAAOI/IBwgEGr9AAQA/fIB/fAB/QwAAAAAAACwPwAAAAAAALA/IB0gEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRAMeM+RwgtQ/IBggEGorAwCimkQDHjPkcOLkPyAZIBBqKwMAoqBEAx4z5HAC2j8gGiAQaisDAKKhRAAAAAAAYOI/IBsgEGorAwCioEQAAAAAAADiPyAcIBBqKwMAoqBEAAAAAAAAsD8gHSAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyAFQQdrIA1IIAVBB2sgDEhLBEAgEyAHbCAFQQdrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakF/IAhsakEIbGohGSABIBUgCmpBfiAIbGpBCGxqIRogASAVIApqQX0gCGxqQQhsaiEbIAEgFSAKakF8IAhsakEIbGohHCABIBUgCmpBeyAIbGpBCGxqIR1BACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0Mf1zUq0yV8j9/XNSrTJXyPyAYIBBq/QAEAP3yAf0M1bEpAaLsAUDVsSkBouwBQCAZIBBq/QAEAP3yAf3xAf0MqmNTAkRl7D+qY1MCRGXsPyAaIBBq/QAEAP3yAf3wAf0MVVVVVVWx9T9VVVVVVbH1PyAbIBBq/QAEAP3yAf3wAf0MAAAAAAAAzD8AAAAAAADMPyAcIBBq/QAEAP3yAf3xAf0MAAAAAAAArD8AAAAAAACsPyAdIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkR/XNSrTJXyPyAYIBBqKwMAokTVsSkBouwBQCAZIBBqKwMAoqFEqmNTAkRl7D8gGiAQaisDAKKgRFVVVVVVsfU/IBsgEGorAwCioEQAAAAAAADMPyAcIBBqKwMAoqFEAAAAAAAArD8gHSAQaisDAKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyAFQQZrIA1IIAVBBmsgDEhLBEAgEyAHbCAFQQZrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakF/IAhsakEIbGohGSABIBUgCmpBfiAIbGpBCGxqIRogASAVIApqQX0gCGxqQQhsaiEbIAEgFSAKakF8IAhsakEIbGohHEEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQA/fIBCyAg/QwfxH9vuIq8Px/Ef2+4irw/IBggEGr9AAQA/fIB/QwQ4r83XIXRPxDivzdchdE/IBkgEGr9AAQA/fIB/fEB/QyE+O8NV9HkP4T47w1X0eQ/IBogEGr9AAQA/fIB/fAB/QwAAAAAAGDiPwAAAAAAYOI/IBsgEGr9AAQA/fIB/fAB/QwAAAAAAACwPwAAAAAAALA/IBwgEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRB/Ef2+4irw/IBggEGorAwCiRBDivzdchdE/IBkgEGorAwCioUSE+O8NV9HkPyAaIBBqKwMAoqBEAAAAAABg4j8gGyAQaisDAKKgRAAAAAAAALA/IBwgEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgBUEFayANSCAFQQVrIAxISwRAIBMgB2wgBUEFayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRkgASAVIApqQX4gCGxqQQhsaiEaIAEgFSAKakF9IAhsakEIbGohGyABIBUgCmpBfCAIbGpBCGxqIRxBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0MFYG1Aepr4T8VgbUB6mvhPyAYIBBq/QAEAP3yAf3tAf0M1KwVrn4y7z/UrBWufjLvPyAZIBBq/QAEAP3yAf3wAf0Mlin1qMCe5z+WKfWowJ7nPyAaIBBq/QAEAP3yAf3wAf0MVVVVVVWVzD9VVVVVVZXMPyAbIBBq/QAEAP3yAf3xAf0MAAAAAAAArD8AAAAAAACsPyAcIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQVgbUB6mvhPyAYIBBqKwMAoppE1KwVrn4y7z8gGSAQaisDAKKgRJYp9ajAnuc/IBogEGorAwCioERVVVVVVZXMPyAbIBBqKwMAoqFEAAAAAAAArD8gHCAQaisDAKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyAFQQRrIA1IIAVBBGsgDEhLBEAgEyAHbCAFQQRrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakF/IAhsakEIbGohGSABIBUgCmpBfiAIbGpBCGxqIRogASAVIApqQX0gCGxqQQhsaiEbQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DIF3mG0lUP8/gXeYbSVQ/z8gGCAQav0ABAD98gH97QH9DMA7zLYSaBFAwDvMthJoEUAgGSAQav0ABAD98gH98AH9DIF3mG0lUPU/gXeYbSVQ9T8gGiAQav0ABAD98gH98QH9DAAAAAAAALA/AAAAAAAAsD8gGyAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEgXeYbSVQ/z8gGCAQaisDAKKaRMA7zLYSaBFAIBkgEGorAwCioESBd5htJVD1PyAaIBBqKwMAoqFEAAAAAAAAsD8gGyAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyAFQQNrIA1IIAVBA2sgDEhLBEAgEyAHbCAFQQNrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakF/IAhsakEIbGohGSABIBUgCmpBfiAIbGpBCGxqIRogASAVIApqQX0gCGxqQQhsaiEbQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DJNAvQ1DFfk/k0C9DUMV+T8gGCAQav0ABAD98gH9DIdGOk+ilQBAh0Y6T6KVAEAgGSAQav0ABAD98gH98QH9DGNYsRPAFvc/Y1ixE8AW9z8gGiAQav0ABAD98gH98AH9DPqCvqAv6K8/+oK+oC/orz8gGyAQav0ABAD98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEk0C9DUMV+T8gGCAQaisDAKJEh0Y6T6KVAEAgGSAQaisDAKKhRGNYsRPAFvc/IBogEGorAwCioET6gr6gL+ivPyAbIBBqKwMAoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIAVBAmsgDUggBUECayAMSEsEQCATIAdsIAVBAmsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF+IAhsakEIbGohGkEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQA/fIBCyAg/QyCFtn3QsznP4IW2fdCzOc/IBggEGr9AAQA/fIB/Qz7vnQThN6JP/u+dBOE3ok/IBkgEGr9AAQA/fIB/fAB/QwIWmTfCzHPPwhaZN8LMc8/IBogEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRIIW2fdCzOc/IBggEGorAwCiRPu+dBOE3ok/IBkgEGorAwCioEQIWmTfCzHPPyAaIBBqKwMAoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIAVBAWsgDUggBUEBayAMSEsEQCATIAdsIAVBAWsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF+IAhsakEIbGohGkEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQA/fIBCyAg/QyYfzc2cULDP5h/NzZxQsM/IBggEGr9AAQA/fIB/QwaIHKyYy/7PxogcrJjL/s/IBkgEGr9AAQA/fIB/fAB/QwaIHKyYy/rPxogcrJjL+s/IBogEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRJh/NzZxQsM/IBggEGorAwCiRBogcrJjL/s/IBkgEGorAwCioEQaIHKyYy/rPyAaIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIBNBAWohEyATIA9IDQALCws=",
};
