/**
 * dest = alpha · D · src + beta · dest, along the contiguous axis.
 * Per interior point: 9 add, 7 mul.
 */
function applyX(dest, src, alpha, beta, neumann, nx, sy, sz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    beta = +beta;
    neumann = +neumann;
    nx |= 0;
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (neumann === 0 ? 3.583860114504672 * src[i]
                    - 11.836494020361366 * src[(i + 1) | 0] + 15.341235050903414 * src[(i + 2) | 0]
                    - 9.67720229009344 * src[(i + 3) | 0] + 2.5912350509034137 * src[(i + 4) | 0]
                    + 0.16350597963863447 * src[(i + 5) | 0] - 0.16613988549532796 * src[(i + 6) | 0]
                    : -4.042856498573287 * src[i] + 4.421346940991353 * src[(i + 1) | 0]
                        + 0.12978671400009573 * src[(i + 2) | 0] - 0.6988952037683399 * src[(i + 3) | 0]
                        + 0.09636374723933455 * src[(i + 4) | 0] + 0.14412833844512707 * src[(i + 5) | 0]
                        - 0.0498740383342835 * src[(i + 6) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.8545561806165569 * src[(i - 1) | 0]
                    - 1.3856513352195203 * src[i] + 0.03489488503609432 * src[(i + 1) | 0]
                    + 0.6174959481995096 * src[(i + 2) | 0] - 0.015372260348065209 * src[(i + 3) | 0]
                    - 0.16871752316869415 * src[(i + 4) | 0] + 0.07110835640429802 * src[(i + 5) | 0]
                    - 0.00831425152017908 * src[(i + 6) | 0]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.14865979475052768 * src[(i - 2) | 0]
                    + 0.2067945264072192 * src[(i - 1) | 0] - 0.6126228482043964 * src[i]
                    + 0.6747701953118921 * src[(i + 1) | 0] - 1.9118356436164567 * src[(i + 2) | 0]
                    + 2.589340655152613 * src[(i + 3) | 0] - 1.3605266413784507 * src[(i + 4) | 0]
                    + 0.26541996157705194 * src[(i + 5) | 0]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.11461882474111332 * src[(i - 3) | 0]
                    + 0.5239525746096008 * src[(i - 2) | 0] + 0.09661320523910878 * src[(i - 1) | 0]
                    - 1.4140291127339217 * src[i] + 1.2225917722915511 * src[(i + 1) | 0]
                    - 0.6020259924428416 * src[(i + 2) | 0] + 0.36794341828136196 * src[(i + 3) | 0]
                    - 0.08042704050374588 * src[(i + 4) | 0]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.06885441184905793 * src[(i - 4) | 0]
                    - 0.05682897197659992 * src[(i - 3) | 0] - 1.1926289722599008 * src[(i - 2) | 0]
                    + 5.326668514854093 * src[(i - 1) | 0] - 8.658036133958342 * src[i] + 6.351205788124211 * src[(i + 1) | 0]
                    - 2.2171662455300196 * src[(i + 2) | 0] + 0.38225843085345096 * src[(i + 3) | 0]
                    - 0.0043268219559505485 * src[(i + 4) | 0]);
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.033244125439864575 * src[(i - 5) | 0]
                    - 0.2013444667830158 * src[(i - 4) | 0] + 0.5214244967518298 * src[(i - 3) | 0]
                    - 0.8467142789066131 * src[(i - 2) | 0] + 2.0502349094105345 * src[(i - 1) | 0] - 2.978298213712682 * src[i]
                    + 1.5780555554638642 * src[(i + 1) | 0] - 0.17507017232075558 * src[(i + 2) | 0]
                    + 0.019864787530190015 * src[(i + 3) | 0] - 0.0013967428732164855 * src[(i + 4) | 0]);
            }
            if (x0 <= 6 && 6 < x1) {
                const i = row + 6;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.015929231342371016 * src[(i - 6) | 0]
                    + 0.11750460878443979 * src[(i - 5) | 0] - 0.37937092486680485 * src[(i - 4) | 0]
                    + 0.7165680376452737 * src[(i - 3) | 0] - 0.9910611454636313 * src[(i - 2) | 0]
                    + 2.185128799543528 * src[(i - 1) | 0] - 3.1274188509462424 * src[i] + 1.68562141577039 * src[(i + 1) | 0]
                    - 0.21661535522787204 * src[(i + 2) | 0] + 0.027506711774967878 * src[(i + 3) | 0]
                    - 0.001934065671677429 * src[(i + 4) | 0]);
            }
            if (x0 <= 7 && 7 < x1) {
                const i = row + 7;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.012567917820385273 * src[(i - 6) | 0]
                    + 0.06770121895926724 * src[(i - 5) | 0] - 0.143279611542716 * src[(i - 4) | 0]
                    + 0.1563022312812121 * src[(i - 3) | 0] - 0.22175469578549828 * src[(i - 2) | 0]
                    + 1.5419345994023825 * src[(i - 1) | 0] - 2.7987820270018395 * src[i]
                    + 1.5852039271109548 * src[(i + 1) | 0] - 0.19815049088886935 * src[(i + 2) | 0]
                    + 0.02516196709699928 * src[(i + 3) | 0] - 0.001769200811507762 * src[(i + 4) | 0]);
            }
            if (row + Math.max(x0, 8) < row + Math.min(x1, nx - 8)) {
                const end = row + Math.min(x1, nx - 8);
                let i = row + Math.max(x0, 8), u0 = src[(i - 4) | 0], u1 = src[(i - 3) | 0], u2 = src[(i - 2) | 0], u3 = src[(i - 1) | 0], u4 = src[i], u5 = src[(i + 1) | 0], u6 = src[(i + 2) | 0], u7 = src[(i + 3) | 0];
                for (; i < end; i++) {
                    const u8 = src[(i + 4) | 0];
                    dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.0017857142857142857 * (u0 + u8)
                        + 0.025396825396825397 * (u1 + u7) - 0.2 * (u2 + u6) + 1.6 * (u3 + u5) - 2.8472222222222223 * u4);
                    u0 = u1;
                    u1 = u2;
                    u2 = u3;
                    u3 = u4;
                    u4 = u5;
                    u5 = u6;
                    u6 = u7;
                    u7 = u8;
                }
            }
            if (x0 <= nx - 8 && nx - 8 < x1) {
                const i = row + nx - 8;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.012567917820385273 * src[(i + 6) | 0]
                    + 0.06770121895926724 * src[(i + 5) | 0] - 0.143279611542716 * src[(i + 4) | 0]
                    + 0.1563022312812121 * src[(i + 3) | 0] - 0.22175469578549828 * src[(i + 2) | 0]
                    + 1.5419345994023825 * src[(i + 1) | 0] - 2.7987820270018395 * src[i]
                    + 1.5852039271109548 * src[(i - 1) | 0] - 0.19815049088886935 * src[(i - 2) | 0]
                    + 0.02516196709699928 * src[(i - 3) | 0] - 0.001769200811507762 * src[(i - 4) | 0]);
            }
            if (x0 <= nx - 7 && nx - 7 < x1) {
                const i = row + nx - 7;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.015929231342371016 * src[(i + 6) | 0]
                    + 0.11750460878443979 * src[(i + 5) | 0] - 0.37937092486680485 * src[(i + 4) | 0]
                    + 0.7165680376452737 * src[(i + 3) | 0] - 0.9910611454636313 * src[(i + 2) | 0]
                    + 2.185128799543528 * src[(i + 1) | 0] - 3.1274188509462424 * src[i] + 1.68562141577039 * src[(i - 1) | 0]
                    - 0.21661535522787204 * src[(i - 2) | 0] + 0.027506711774967878 * src[(i - 3) | 0]
                    - 0.001934065671677429 * src[(i - 4) | 0]);
            }
            if (x0 <= nx - 6 && nx - 6 < x1) {
                const i = row + nx - 6;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.033244125439864575 * src[(i + 5) | 0]
                    - 0.2013444667830158 * src[(i + 4) | 0] + 0.5214244967518298 * src[(i + 3) | 0]
                    - 0.8467142789066131 * src[(i + 2) | 0] + 2.0502349094105345 * src[(i + 1) | 0] - 2.978298213712682 * src[i]
                    + 1.5780555554638642 * src[(i - 1) | 0] - 0.17507017232075558 * src[(i - 2) | 0]
                    + 0.019864787530190015 * src[(i - 3) | 0] - 0.0013967428732164855 * src[(i - 4) | 0]);
            }
            if (x0 <= nx - 5 && nx - 5 < x1) {
                const i = row + nx - 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.06885441184905793 * src[(i + 4) | 0]
                    - 0.05682897197659992 * src[(i + 3) | 0] - 1.1926289722599008 * src[(i + 2) | 0]
                    + 5.326668514854093 * src[(i + 1) | 0] - 8.658036133958342 * src[i] + 6.351205788124211 * src[(i - 1) | 0]
                    - 2.2171662455300196 * src[(i - 2) | 0] + 0.38225843085345096 * src[(i - 3) | 0]
                    - 0.0043268219559505485 * src[(i - 4) | 0]);
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.11461882474111332 * src[(i + 3) | 0]
                    + 0.5239525746096008 * src[(i + 2) | 0] + 0.09661320523910878 * src[(i + 1) | 0]
                    - 1.4140291127339217 * src[i] + 1.2225917722915511 * src[(i - 1) | 0]
                    - 0.6020259924428416 * src[(i - 2) | 0] + 0.36794341828136196 * src[(i - 3) | 0]
                    - 0.08042704050374588 * src[(i - 4) | 0]);
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.14865979475052768 * src[(i + 2) | 0]
                    + 0.2067945264072192 * src[(i + 1) | 0] - 0.6126228482043964 * src[i]
                    + 0.6747701953118921 * src[(i - 1) | 0] - 1.9118356436164567 * src[(i - 2) | 0]
                    + 2.589340655152613 * src[(i - 3) | 0] - 1.3605266413784507 * src[(i - 4) | 0]
                    + 0.26541996157705194 * src[(i - 5) | 0]);
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.8545561806165569 * src[(i + 1) | 0]
                    - 1.3856513352195203 * src[i] + 0.03489488503609432 * src[(i - 1) | 0]
                    + 0.6174959481995096 * src[(i - 2) | 0] - 0.015372260348065209 * src[(i - 3) | 0]
                    - 0.16871752316869415 * src[(i - 4) | 0] + 0.07110835640429802 * src[(i - 5) | 0]
                    - 0.00831425152017908 * src[(i - 6) | 0]);
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (neumann === 0 ? 3.583860114504672 * src[i]
                    - 11.836494020361366 * src[(i - 1) | 0] + 15.341235050903414 * src[(i - 2) | 0]
                    - 9.67720229009344 * src[(i - 3) | 0] + 2.5912350509034137 * src[(i - 4) | 0]
                    + 0.16350597963863447 * src[(i - 5) | 0] - 0.16613988549532796 * src[(i - 6) | 0]
                    : -4.042856498573287 * src[i] + 4.421346940991353 * src[(i - 1) | 0]
                        + 0.12978671400009573 * src[(i - 2) | 0] - 0.6988952037683399 * src[(i - 3) | 0]
                        + 0.09636374723933455 * src[(i - 4) | 0] + 0.14412833844512707 * src[(i - 5) | 0]
                        - 0.0498740383342835 * src[(i - 6) | 0]);
            }
        }
    }
}
/**
 * dest = alpha · D · src + beta · dest, along a strided axis.
 * Per interior point: 9 add, 7 mul.
 */
function applyY(dest, src, alpha, beta, neumann, ny, sy, sz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    beta = +beta;
    neumann = +neumann;
    ny |= 0;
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (neumann === 0 ? 3.583860114504672 * src[i]
                    - 11.836494020361366 * src[(i + sy) | 0] + 15.341235050903414 * src[(i + 2 * sy) | 0]
                    - 9.67720229009344 * src[(i + 3 * sy) | 0] + 2.5912350509034137 * src[(i + 4 * sy) | 0]
                    + 0.16350597963863447 * src[(i + 5 * sy) | 0] - 0.16613988549532796 * src[(i + 6 * sy) | 0]
                    : -4.042856498573287 * src[i] + 4.421346940991353 * src[(i + sy) | 0]
                        + 0.12978671400009573 * src[(i + 2 * sy) | 0] - 0.6988952037683399 * src[(i + 3 * sy) | 0]
                        + 0.09636374723933455 * src[(i + 4 * sy) | 0] + 0.14412833844512707 * src[(i + 5 * sy) | 0]
                        - 0.0498740383342835 * src[(i + 6 * sy) | 0]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.8545561806165569 * src[(i - sy) | 0]
                    - 1.3856513352195203 * src[i] + 0.03489488503609432 * src[(i + sy) | 0]
                    + 0.6174959481995096 * src[(i + 2 * sy) | 0] - 0.015372260348065209 * src[(i + 3 * sy) | 0]
                    - 0.16871752316869415 * src[(i + 4 * sy) | 0] + 0.07110835640429802 * src[(i + 5 * sy) | 0]
                    - 0.00831425152017908 * src[(i + 6 * sy) | 0]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.14865979475052768 * src[(i - 2 * sy) | 0]
                    + 0.2067945264072192 * src[(i - sy) | 0] - 0.6126228482043964 * src[i]
                    + 0.6747701953118921 * src[(i + sy) | 0] - 1.9118356436164567 * src[(i + 2 * sy) | 0]
                    + 2.589340655152613 * src[(i + 3 * sy) | 0] - 1.3605266413784507 * src[(i + 4 * sy) | 0]
                    + 0.26541996157705194 * src[(i + 5 * sy) | 0]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.11461882474111332 * src[(i - 3 * sy) | 0]
                    + 0.5239525746096008 * src[(i - 2 * sy) | 0] + 0.09661320523910878 * src[(i - sy) | 0]
                    - 1.4140291127339217 * src[i] + 1.2225917722915511 * src[(i + sy) | 0]
                    - 0.6020259924428416 * src[(i + 2 * sy) | 0] + 0.36794341828136196 * src[(i + 3 * sy) | 0]
                    - 0.08042704050374588 * src[(i + 4 * sy) | 0]);
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.06885441184905793 * src[(i - 4 * sy) | 0]
                    - 0.05682897197659992 * src[(i - 3 * sy) | 0] - 1.1926289722599008 * src[(i - 2 * sy) | 0]
                    + 5.326668514854093 * src[(i - sy) | 0] - 8.658036133958342 * src[i] + 6.351205788124211 * src[(i + sy) | 0]
                    - 2.2171662455300196 * src[(i + 2 * sy) | 0] + 0.38225843085345096 * src[(i + 3 * sy) | 0]
                    - 0.0043268219559505485 * src[(i + 4 * sy) | 0]);
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.033244125439864575 * src[(i - 5 * sy) | 0]
                    - 0.2013444667830158 * src[(i - 4 * sy) | 0] + 0.5214244967518298 * src[(i - 3 * sy) | 0]
                    - 0.8467142789066131 * src[(i - 2 * sy) | 0] + 2.0502349094105345 * src[(i - sy) | 0]
                    - 2.978298213712682 * src[i] + 1.5780555554638642 * src[(i + sy) | 0]
                    - 0.17507017232075558 * src[(i + 2 * sy) | 0] + 0.019864787530190015 * src[(i + 3 * sy) | 0]
                    - 0.0013967428732164855 * src[(i + 4 * sy) | 0]);
            }
        }
        if (y0 <= 6 && 6 < y1) {
            const row = z * sz + 6 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.015929231342371016 * src[(i - 6 * sy) | 0]
                    + 0.11750460878443979 * src[(i - 5 * sy) | 0] - 0.37937092486680485 * src[(i - 4 * sy) | 0]
                    + 0.7165680376452737 * src[(i - 3 * sy) | 0] - 0.9910611454636313 * src[(i - 2 * sy) | 0]
                    + 2.185128799543528 * src[(i - sy) | 0] - 3.1274188509462424 * src[i] + 1.68562141577039 * src[(i + sy) | 0]
                    - 0.21661535522787204 * src[(i + 2 * sy) | 0] + 0.027506711774967878 * src[(i + 3 * sy) | 0]
                    - 0.001934065671677429 * src[(i + 4 * sy) | 0]);
            }
        }
        if (y0 <= 7 && 7 < y1) {
            const row = z * sz + 7 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.012567917820385273 * src[(i - 6 * sy) | 0]
                    + 0.06770121895926724 * src[(i - 5 * sy) | 0] - 0.143279611542716 * src[(i - 4 * sy) | 0]
                    + 0.1563022312812121 * src[(i - 3 * sy) | 0] - 0.22175469578549828 * src[(i - 2 * sy) | 0]
                    + 1.5419345994023825 * src[(i - sy) | 0] - 2.7987820270018395 * src[i]
                    + 1.5852039271109548 * src[(i + sy) | 0] - 0.19815049088886935 * src[(i + 2 * sy) | 0]
                    + 0.02516196709699928 * src[(i + 3 * sy) | 0] - 0.001769200811507762 * src[(i + 4 * sy) | 0]);
            }
        }
        for (let y = Math.max(y0, 8); y < Math.min(y1, ny - 8); y++) {
            const row = z * sz + y * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0]
                    + src[(i + 4 * sy) | 0]) + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                    - 0.2 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                    - 2.8472222222222223 * src[i]);
            }
        }
        if (y0 <= ny - 8 && ny - 8 < y1) {
            const row = z * sz + (ny - 8) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.012567917820385273 * src[(i + 6 * sy) | 0]
                    + 0.06770121895926724 * src[(i + 5 * sy) | 0] - 0.143279611542716 * src[(i + 4 * sy) | 0]
                    + 0.1563022312812121 * src[(i + 3 * sy) | 0] - 0.22175469578549828 * src[(i + 2 * sy) | 0]
                    + 1.5419345994023825 * src[(i + sy) | 0] - 2.7987820270018395 * src[i]
                    + 1.5852039271109548 * src[(i - sy) | 0] - 0.19815049088886935 * src[(i - 2 * sy) | 0]
                    + 0.02516196709699928 * src[(i - 3 * sy) | 0] - 0.001769200811507762 * src[(i - 4 * sy) | 0]);
            }
        }
        if (y0 <= ny - 7 && ny - 7 < y1) {
            const row = z * sz + (ny - 7) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.015929231342371016 * src[(i + 6 * sy) | 0]
                    + 0.11750460878443979 * src[(i + 5 * sy) | 0] - 0.37937092486680485 * src[(i + 4 * sy) | 0]
                    + 0.7165680376452737 * src[(i + 3 * sy) | 0] - 0.9910611454636313 * src[(i + 2 * sy) | 0]
                    + 2.185128799543528 * src[(i + sy) | 0] - 3.1274188509462424 * src[i] + 1.68562141577039 * src[(i - sy) | 0]
                    - 0.21661535522787204 * src[(i - 2 * sy) | 0] + 0.027506711774967878 * src[(i - 3 * sy) | 0]
                    - 0.001934065671677429 * src[(i - 4 * sy) | 0]);
            }
        }
        if (y0 <= ny - 6 && ny - 6 < y1) {
            const row = z * sz + (ny - 6) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.033244125439864575 * src[(i + 5 * sy) | 0]
                    - 0.2013444667830158 * src[(i + 4 * sy) | 0] + 0.5214244967518298 * src[(i + 3 * sy) | 0]
                    - 0.8467142789066131 * src[(i + 2 * sy) | 0] + 2.0502349094105345 * src[(i + sy) | 0]
                    - 2.978298213712682 * src[i] + 1.5780555554638642 * src[(i - sy) | 0]
                    - 0.17507017232075558 * src[(i - 2 * sy) | 0] + 0.019864787530190015 * src[(i - 3 * sy) | 0]
                    - 0.0013967428732164855 * src[(i - 4 * sy) | 0]);
            }
        }
        if (y0 <= ny - 5 && ny - 5 < y1) {
            const row = z * sz + (ny - 5) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.06885441184905793 * src[(i + 4 * sy) | 0]
                    - 0.05682897197659992 * src[(i + 3 * sy) | 0] - 1.1926289722599008 * src[(i + 2 * sy) | 0]
                    + 5.326668514854093 * src[(i + sy) | 0] - 8.658036133958342 * src[i] + 6.351205788124211 * src[(i - sy) | 0]
                    - 2.2171662455300196 * src[(i - 2 * sy) | 0] + 0.38225843085345096 * src[(i - 3 * sy) | 0]
                    - 0.0043268219559505485 * src[(i - 4 * sy) | 0]);
            }
        }
        if (y0 <= ny - 4 && ny - 4 < y1) {
            const row = z * sz + (ny - 4) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.11461882474111332 * src[(i + 3 * sy) | 0]
                    + 0.5239525746096008 * src[(i + 2 * sy) | 0] + 0.09661320523910878 * src[(i + sy) | 0]
                    - 1.4140291127339217 * src[i] + 1.2225917722915511 * src[(i - sy) | 0]
                    - 0.6020259924428416 * src[(i - 2 * sy) | 0] + 0.36794341828136196 * src[(i - 3 * sy) | 0]
                    - 0.08042704050374588 * src[(i - 4 * sy) | 0]);
            }
        }
        if (y0 <= ny - 3 && ny - 3 < y1) {
            const row = z * sz + (ny - 3) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.14865979475052768 * src[(i + 2 * sy) | 0]
                    + 0.2067945264072192 * src[(i + sy) | 0] - 0.6126228482043964 * src[i]
                    + 0.6747701953118921 * src[(i - sy) | 0] - 1.9118356436164567 * src[(i - 2 * sy) | 0]
                    + 2.589340655152613 * src[(i - 3 * sy) | 0] - 1.3605266413784507 * src[(i - 4 * sy) | 0]
                    + 0.26541996157705194 * src[(i - 5 * sy) | 0]);
            }
        }
        if (y0 <= ny - 2 && ny - 2 < y1) {
            const row = z * sz + (ny - 2) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.8545561806165569 * src[(i + sy) | 0]
                    - 1.3856513352195203 * src[i] + 0.03489488503609432 * src[(i - sy) | 0]
                    + 0.6174959481995096 * src[(i - 2 * sy) | 0] - 0.015372260348065209 * src[(i - 3 * sy) | 0]
                    - 0.16871752316869415 * src[(i - 4 * sy) | 0] + 0.07110835640429802 * src[(i - 5 * sy) | 0]
                    - 0.00831425152017908 * src[(i - 6 * sy) | 0]);
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (neumann === 0 ? 3.583860114504672 * src[i]
                    - 11.836494020361366 * src[(i - sy) | 0] + 15.341235050903414 * src[(i - 2 * sy) | 0]
                    - 9.67720229009344 * src[(i - 3 * sy) | 0] + 2.5912350509034137 * src[(i - 4 * sy) | 0]
                    + 0.16350597963863447 * src[(i - 5 * sy) | 0] - 0.16613988549532796 * src[(i - 6 * sy) | 0]
                    : -4.042856498573287 * src[i] + 4.421346940991353 * src[(i - sy) | 0]
                        + 0.12978671400009573 * src[(i - 2 * sy) | 0] - 0.6988952037683399 * src[(i - 3 * sy) | 0]
                        + 0.09636374723933455 * src[(i - 4 * sy) | 0] + 0.14412833844512707 * src[(i - 5 * sy) | 0]
                        - 0.0498740383342835 * src[(i - 6 * sy) | 0]);
            }
        }
    }
}
/**
 * dest = alpha · H · src + beta · dest, along the contiguous axis.
 * Per interior point: 1 add, 2 mul.
 */
function normX(dest, src, alpha, beta, nx, sy, sz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    beta = +beta;
    nx |= 0;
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.29489067617787856 * src[i]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.5257206238977072 * src[i]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.257452876984127 * src[i]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.7981137014991182 * src[i]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.4127080577601411 * src[i]);
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.278484623015873 * src[i]);
            }
            if (x0 <= 6 && 6 < x1) {
                const i = row + 6;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.9232955798059965 * src[i]);
            }
            if (x0 <= 7 && 7 < x1) {
                const i = row + 7;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.0093338608591584 * src[i]);
            }
            for (let i = row + Math.max(x0, 8), end = row + Math.min(x1, nx - 8); i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[i];
            }
            if (x0 <= nx - 8 && nx - 8 < x1) {
                const i = row + nx - 8;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.0093338608591584 * src[i]);
            }
            if (x0 <= nx - 7 && nx - 7 < x1) {
                const i = row + nx - 7;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.9232955798059965 * src[i]);
            }
            if (x0 <= nx - 6 && nx - 6 < x1) {
                const i = row + nx - 6;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.278484623015873 * src[i]);
            }
            if (x0 <= nx - 5 && nx - 5 < x1) {
                const i = row + nx - 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.4127080577601411 * src[i]);
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.7981137014991182 * src[i]);
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.257452876984127 * src[i]);
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.5257206238977072 * src[i]);
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.29489067617787856 * src[i]);
            }
        }
    }
}
/**
 * dest = alpha · H · src + beta · dest, along a strided axis.
 * Per interior point: 1 add, 2 mul.
 */
function normY(dest, src, alpha, beta, ny, sy, sz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    beta = +beta;
    ny |= 0;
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.29489067617787856 * src[i]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.5257206238977072 * src[i]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.257452876984127 * src[i]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.7981137014991182 * src[i]);
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.4127080577601411 * src[i]);
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.278484623015873 * src[i]);
            }
        }
        if (y0 <= 6 && 6 < y1) {
            const row = z * sz + 6 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.9232955798059965 * src[i]);
            }
        }
        if (y0 <= 7 && 7 < y1) {
            const row = z * sz + 7 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.0093338608591584 * src[i]);
            }
        }
        for (let y = Math.max(y0, 8); y < Math.min(y1, ny - 8); y++) {
            const row = z * sz + y * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[i];
            }
        }
        if (y0 <= ny - 8 && ny - 8 < y1) {
            const row = z * sz + (ny - 8) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.0093338608591584 * src[i]);
            }
        }
        if (y0 <= ny - 7 && ny - 7 < y1) {
            const row = z * sz + (ny - 7) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.9232955798059965 * src[i]);
            }
        }
        if (y0 <= ny - 6 && ny - 6 < y1) {
            const row = z * sz + (ny - 6) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.278484623015873 * src[i]);
            }
        }
        if (y0 <= ny - 5 && ny - 5 < y1) {
            const row = z * sz + (ny - 5) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.4127080577601411 * src[i]);
            }
        }
        if (y0 <= ny - 4 && ny - 4 < y1) {
            const row = z * sz + (ny - 4) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.7981137014991182 * src[i]);
            }
        }
        if (y0 <= ny - 3 && ny - 3 < y1) {
            const row = z * sz + (ny - 3) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.257452876984127 * src[i]);
            }
        }
        if (y0 <= ny - 2 && ny - 2 < y1) {
            const row = z * sz + (ny - 2) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.5257206238977072 * src[i]);
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.29489067617787856 * src[i]);
            }
        }
    }
}
/**
 * dest = alpha · H⁻¹ · src + beta · dest, along the contiguous axis.
 * Per interior point: 1 add, 2 mul.
 */
function inverseNormX(dest, src, alpha, beta, nx, sy, sz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    beta = +beta;
    nx |= 0;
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (3.391087208863797 * src[i]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.6554279888052726 * src[i]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (3.8842059631038968 * src[i]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5561383571941434 * src[i]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2.4230202953323072 * src[i]);
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.7821760090012319 * src[i]);
            }
            if (x0 <= 6 && 6 < x1) {
                const i = row + 6;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.0830767761393603 * src[i]);
            }
            if (x0 <= 7 && 7 < x1) {
                const i = row + 7;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.9907524544443467 * src[i]);
            }
            for (let i = row + Math.max(x0, 8), end = row + Math.min(x1, nx - 8); i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[i];
            }
            if (x0 <= nx - 8 && nx - 8 < x1) {
                const i = row + nx - 8;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.9907524544443467 * src[i]);
            }
            if (x0 <= nx - 7 && nx - 7 < x1) {
                const i = row + nx - 7;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.0830767761393603 * src[i]);
            }
            if (x0 <= nx - 6 && nx - 6 < x1) {
                const i = row + nx - 6;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.7821760090012319 * src[i]);
            }
            if (x0 <= nx - 5 && nx - 5 < x1) {
                const i = row + nx - 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2.4230202953323072 * src[i]);
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5561383571941434 * src[i]);
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (3.8842059631038968 * src[i]);
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.6554279888052726 * src[i]);
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (3.391087208863797 * src[i]);
            }
        }
    }
}
/**
 * dest = alpha · H⁻¹ · src + beta · dest, along a strided axis.
 * Per interior point: 1 add, 2 mul.
 */
function inverseNormY(dest, src, alpha, beta, ny, sy, sz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    beta = +beta;
    ny |= 0;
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (3.391087208863797 * src[i]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.6554279888052726 * src[i]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (3.8842059631038968 * src[i]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5561383571941434 * src[i]);
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2.4230202953323072 * src[i]);
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.7821760090012319 * src[i]);
            }
        }
        if (y0 <= 6 && 6 < y1) {
            const row = z * sz + 6 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.0830767761393603 * src[i]);
            }
        }
        if (y0 <= 7 && 7 < y1) {
            const row = z * sz + 7 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.9907524544443467 * src[i]);
            }
        }
        for (let y = Math.max(y0, 8); y < Math.min(y1, ny - 8); y++) {
            const row = z * sz + y * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[i];
            }
        }
        if (y0 <= ny - 8 && ny - 8 < y1) {
            const row = z * sz + (ny - 8) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.9907524544443467 * src[i]);
            }
        }
        if (y0 <= ny - 7 && ny - 7 < y1) {
            const row = z * sz + (ny - 7) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.0830767761393603 * src[i]);
            }
        }
        if (y0 <= ny - 6 && ny - 6 < y1) {
            const row = z * sz + (ny - 6) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.7821760090012319 * src[i]);
            }
        }
        if (y0 <= ny - 5 && ny - 5 < y1) {
            const row = z * sz + (ny - 5) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2.4230202953323072 * src[i]);
            }
        }
        if (y0 <= ny - 4 && ny - 4 < y1) {
            const row = z * sz + (ny - 4) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5561383571941434 * src[i]);
            }
        }
        if (y0 <= ny - 3 && ny - 3 < y1) {
            const row = z * sz + (ny - 3) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (3.8842059631038968 * src[i]);
            }
        }
        if (y0 <= ny - 2 && ny - 2 < y1) {
            const row = z * sz + (ny - 2) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.6554279888052726 * src[i]);
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (3.391087208863797 * src[i]);
            }
        }
    }
}
/** dest = alpha · s₀ᵀ · src + beta · dest, along the contiguous axis. */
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-2.249047619047619 * src[j]
                    + 4.7942857142857145 * src[(j + 1) | 0] - 4.485714285714286 * src[(j + 2) | 0]
                    + 2.6476190476190475 * src[(j + 3) | 0] - 0.7357142857142858 * src[(j + 4) | 0]
                    - 0.005714285714285714 * src[(j + 5) | 0] + 0.03428571428571429 * src[(j + 6) | 0]);
            }
        }
    }
}
/** dest = alpha · s₀ᵀ · src + beta · dest, along a strided axis. */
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-2.249047619047619 * src[j]
                    + 4.7942857142857145 * src[(j + ty) | 0] - 4.485714285714286 * src[(j + 2 * ty) | 0]
                    + 2.6476190476190475 * src[(j + 3 * ty) | 0] - 0.7357142857142858 * src[(j + 4 * ty) | 0]
                    - 0.005714285714285714 * src[(j + 5 * ty) | 0] + 0.03428571428571429 * src[(j + 6 * ty) | 0]);
            }
        }
    }
}
/** dest = alpha · sₙᵀ · src + beta · dest, along the contiguous axis. */
function rightDerivativeX(dest, src, alpha, beta, ns, nx, sy, sz, ty, tz, x0, x1, y0, y1, z0, z1) {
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
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2.249047619047619 * src[j]
                    - 4.7942857142857145 * src[(j - 1) | 0] + 4.485714285714286 * src[(j - 2) | 0]
                    - 2.6476190476190475 * src[(j - 3) | 0] + 0.7357142857142858 * src[(j - 4) | 0]
                    + 0.005714285714285714 * src[(j - 5) | 0] - 0.03428571428571429 * src[(j - 6) | 0]);
            }
        }
    }
}
/** dest = alpha · sₙᵀ · src + beta · dest, along a strided axis. */
function rightDerivativeY(dest, src, alpha, beta, ns, ny, sy, sz, ty, tz, x0, x1, y0, y1, z0, z1) {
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
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2.249047619047619 * src[j]
                    - 4.7942857142857145 * src[(j - ty) | 0] + 4.485714285714286 * src[(j - 2 * ty) | 0]
                    - 2.6476190476190475 * src[(j - 3 * ty) | 0] + 0.7357142857142858 * src[(j - 4 * ty) | 0]
                    + 0.005714285714285714 * src[(j - 5 * ty) | 0] - 0.03428571428571429 * src[(j - 6 * ty) | 0]);
            }
        }
    }
}
/**
 * dest = beta · dest + gamma · base + (cx · Dx) · src.
 * Per interior point: 10 add, 8 mul.
 */
function laplacian1(dest, base, src, beta, cx, gamma, neumann, nx, sy, sz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    beta = +beta;
    cx = +cx;
    gamma = +gamma;
    neumann = +neumann;
    nx |= 0;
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
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + cx * (neumann === 0 ? 3.583860114504672 * src[i] - 11.836494020361366 * src[(i + 1) | 0]
                        + 15.341235050903414 * src[(i + 2) | 0] - 9.67720229009344 * src[(i + 3) | 0]
                        + 2.5912350509034137 * src[(i + 4) | 0] + 0.16350597963863447 * src[(i + 5) | 0]
                        - 0.16613988549532796 * src[(i + 6) | 0] : -4.042856498573287 * src[i]
                        + 4.421346940991353 * src[(i + 1) | 0] + 0.12978671400009573 * src[(i + 2) | 0]
                        - 0.6988952037683399 * src[(i + 3) | 0] + 0.09636374723933455 * src[(i + 4) | 0]
                        + 0.14412833844512707 * src[(i + 5) | 0] - 0.0498740383342835 * src[(i + 6) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + cx * (0.8545561806165569 * src[(i - 1) | 0]
                    - 1.3856513352195203 * src[i] + 0.03489488503609432 * src[(i + 1) | 0]
                    + 0.6174959481995096 * src[(i + 2) | 0] - 0.015372260348065209 * src[(i + 3) | 0]
                    - 0.16871752316869415 * src[(i + 4) | 0] + 0.07110835640429802 * src[(i + 5) | 0]
                    - 0.00831425152017908 * src[(i + 6) | 0]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + cx * (0.14865979475052768 * src[(i - 2) | 0]
                    + 0.2067945264072192 * src[(i - 1) | 0] - 0.6126228482043964 * src[i]
                    + 0.6747701953118921 * src[(i + 1) | 0] - 1.9118356436164567 * src[(i + 2) | 0]
                    + 2.589340655152613 * src[(i + 3) | 0] - 1.3605266413784507 * src[(i + 4) | 0]
                    + 0.26541996157705194 * src[(i + 5) | 0]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + cx * (-0.11461882474111332 * src[(i - 3) | 0] + 0.5239525746096008 * src[(i - 2) | 0]
                        + 0.09661320523910878 * src[(i - 1) | 0] - 1.4140291127339217 * src[i]
                        + 1.2225917722915511 * src[(i + 1) | 0] - 0.6020259924428416 * src[(i + 2) | 0]
                        + 0.36794341828136196 * src[(i + 3) | 0] - 0.08042704050374588 * src[(i + 4) | 0]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + cx * (0.06885441184905793 * src[(i - 4) | 0]
                    - 0.05682897197659992 * src[(i - 3) | 0] - 1.1926289722599008 * src[(i - 2) | 0]
                    + 5.326668514854093 * src[(i - 1) | 0] - 8.658036133958342 * src[i] + 6.351205788124211 * src[(i + 1) | 0]
                    - 2.2171662455300196 * src[(i + 2) | 0] + 0.38225843085345096 * src[(i + 3) | 0]
                    - 0.0043268219559505485 * src[(i + 4) | 0]);
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + cx * (0.033244125439864575 * src[(i - 5) | 0] - 0.2013444667830158 * src[(i - 4) | 0]
                        + 0.5214244967518298 * src[(i - 3) | 0] - 0.8467142789066131 * src[(i - 2) | 0]
                        + 2.0502349094105345 * src[(i - 1) | 0] - 2.978298213712682 * src[i] + 1.5780555554638642 * src[(i + 1) | 0]
                        - 0.17507017232075558 * src[(i + 2) | 0] + 0.019864787530190015 * src[(i + 3) | 0]
                        - 0.0013967428732164855 * src[(i + 4) | 0]);
            }
            if (x0 <= 6 && 6 < x1) {
                const i = row + 6;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + cx * (-0.015929231342371016 * src[(i - 6) | 0] + 0.11750460878443979 * src[(i - 5) | 0]
                        - 0.37937092486680485 * src[(i - 4) | 0] + 0.7165680376452737 * src[(i - 3) | 0]
                        - 0.9910611454636313 * src[(i - 2) | 0] + 2.185128799543528 * src[(i - 1) | 0] - 3.1274188509462424 * src[i]
                        + 1.68562141577039 * src[(i + 1) | 0] - 0.21661535522787204 * src[(i + 2) | 0]
                        + 0.027506711774967878 * src[(i + 3) | 0] - 0.001934065671677429 * src[(i + 4) | 0]);
            }
            if (x0 <= 7 && 7 < x1) {
                const i = row + 7;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + cx * (-0.012567917820385273 * src[(i - 6) | 0] + 0.06770121895926724 * src[(i - 5) | 0]
                        - 0.143279611542716 * src[(i - 4) | 0] + 0.1563022312812121 * src[(i - 3) | 0]
                        - 0.22175469578549828 * src[(i - 2) | 0] + 1.5419345994023825 * src[(i - 1) | 0]
                        - 2.7987820270018395 * src[i] + 1.5852039271109548 * src[(i + 1) | 0]
                        - 0.19815049088886935 * src[(i + 2) | 0] + 0.02516196709699928 * src[(i + 3) | 0]
                        - 0.001769200811507762 * src[(i + 4) | 0]);
            }
            if (row + Math.max(x0, 8) < row + Math.min(x1, nx - 8)) {
                const end = row + Math.min(x1, nx - 8);
                let i = row + Math.max(x0, 8), u0 = src[(i - 4) | 0], u1 = src[(i - 3) | 0], u2 = src[(i - 2) | 0], u3 = src[(i - 1) | 0], u4 = src[i], u5 = src[(i + 1) | 0], u6 = src[(i + 2) | 0], u7 = src[(i + 3) | 0];
                for (; i < end - 3; i += 4) {
                    const u8 = src[(i + 4) | 0], u9 = src[(i + 5) | 0], u10 = src[(i + 6) | 0], u11 = src[(i + 7) | 0];
                    dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + cx * (-0.0017857142857142857 * (u0 + u8)
                        + 0.025396825396825397 * (u1 + u7) - 0.2 * (u2 + u6) + 1.6 * (u3 + u5) - 2.8472222222222223 * u4);
                    dest[(i + 1) | 0] = ((beta === 0 ? 0 : beta * dest[(i + 1) | 0]) + gamma * base[(i + 1) | 0])
                        + cx * (-0.0017857142857142857 * (u1 + u9) + 0.025396825396825397 * (u2 + u8) - 0.2 * (u3 + u7)
                            + 1.6 * (u4 + u6) - 2.8472222222222223 * u5);
                    dest[(i + 2) | 0] = ((beta === 0 ? 0 : beta * dest[(i + 2) | 0]) + gamma * base[(i + 2) | 0])
                        + cx * (-0.0017857142857142857 * (u2 + u10) + 0.025396825396825397 * (u3 + u9) - 0.2 * (u4 + u8)
                            + 1.6 * (u5 + u7) - 2.8472222222222223 * u6);
                    dest[(i + 3) | 0] = ((beta === 0 ? 0 : beta * dest[(i + 3) | 0]) + gamma * base[(i + 3) | 0])
                        + cx * (-0.0017857142857142857 * (u3 + u11) + 0.025396825396825397 * (u4 + u10) - 0.2 * (u5 + u9)
                            + 1.6 * (u6 + u8) - 2.8472222222222223 * u7);
                    u0 = u4;
                    u1 = u5;
                    u2 = u6;
                    u3 = u7;
                    u4 = u8;
                    u5 = u9;
                    u6 = u10;
                    u7 = u11;
                }
                for (; i < end; i++) {
                    const u8 = src[(i + 4) | 0];
                    dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + cx * (-0.0017857142857142857 * (u0 + u8)
                        + 0.025396825396825397 * (u1 + u7) - 0.2 * (u2 + u6) + 1.6 * (u3 + u5) - 2.8472222222222223 * u4);
                    u0 = u1;
                    u1 = u2;
                    u2 = u3;
                    u3 = u4;
                    u4 = u5;
                    u5 = u6;
                    u6 = u7;
                    u7 = u8;
                }
            }
            if (x0 <= nx - 8 && nx - 8 < x1) {
                const i = row + nx - 8;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + cx * (-0.012567917820385273 * src[(i + 6) | 0] + 0.06770121895926724 * src[(i + 5) | 0]
                        - 0.143279611542716 * src[(i + 4) | 0] + 0.1563022312812121 * src[(i + 3) | 0]
                        - 0.22175469578549828 * src[(i + 2) | 0] + 1.5419345994023825 * src[(i + 1) | 0]
                        - 2.7987820270018395 * src[i] + 1.5852039271109548 * src[(i - 1) | 0]
                        - 0.19815049088886935 * src[(i - 2) | 0] + 0.02516196709699928 * src[(i - 3) | 0]
                        - 0.001769200811507762 * src[(i - 4) | 0]);
            }
            if (x0 <= nx - 7 && nx - 7 < x1) {
                const i = row + nx - 7;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + cx * (-0.015929231342371016 * src[(i + 6) | 0] + 0.11750460878443979 * src[(i + 5) | 0]
                        - 0.37937092486680485 * src[(i + 4) | 0] + 0.7165680376452737 * src[(i + 3) | 0]
                        - 0.9910611454636313 * src[(i + 2) | 0] + 2.185128799543528 * src[(i + 1) | 0] - 3.1274188509462424 * src[i]
                        + 1.68562141577039 * src[(i - 1) | 0] - 0.21661535522787204 * src[(i - 2) | 0]
                        + 0.027506711774967878 * src[(i - 3) | 0] - 0.001934065671677429 * src[(i - 4) | 0]);
            }
            if (x0 <= nx - 6 && nx - 6 < x1) {
                const i = row + nx - 6;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + cx * (0.033244125439864575 * src[(i + 5) | 0] - 0.2013444667830158 * src[(i + 4) | 0]
                        + 0.5214244967518298 * src[(i + 3) | 0] - 0.8467142789066131 * src[(i + 2) | 0]
                        + 2.0502349094105345 * src[(i + 1) | 0] - 2.978298213712682 * src[i] + 1.5780555554638642 * src[(i - 1) | 0]
                        - 0.17507017232075558 * src[(i - 2) | 0] + 0.019864787530190015 * src[(i - 3) | 0]
                        - 0.0013967428732164855 * src[(i - 4) | 0]);
            }
            if (x0 <= nx - 5 && nx - 5 < x1) {
                const i = row + nx - 5;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + cx * (0.06885441184905793 * src[(i + 4) | 0]
                    - 0.05682897197659992 * src[(i + 3) | 0] - 1.1926289722599008 * src[(i + 2) | 0]
                    + 5.326668514854093 * src[(i + 1) | 0] - 8.658036133958342 * src[i] + 6.351205788124211 * src[(i - 1) | 0]
                    - 2.2171662455300196 * src[(i - 2) | 0] + 0.38225843085345096 * src[(i - 3) | 0]
                    - 0.0043268219559505485 * src[(i - 4) | 0]);
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + cx * (-0.11461882474111332 * src[(i + 3) | 0] + 0.5239525746096008 * src[(i + 2) | 0]
                        + 0.09661320523910878 * src[(i + 1) | 0] - 1.4140291127339217 * src[i]
                        + 1.2225917722915511 * src[(i - 1) | 0] - 0.6020259924428416 * src[(i - 2) | 0]
                        + 0.36794341828136196 * src[(i - 3) | 0] - 0.08042704050374588 * src[(i - 4) | 0]);
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + cx * (0.14865979475052768 * src[(i + 2) | 0]
                    + 0.2067945264072192 * src[(i + 1) | 0] - 0.6126228482043964 * src[i]
                    + 0.6747701953118921 * src[(i - 1) | 0] - 1.9118356436164567 * src[(i - 2) | 0]
                    + 2.589340655152613 * src[(i - 3) | 0] - 1.3605266413784507 * src[(i - 4) | 0]
                    + 0.26541996157705194 * src[(i - 5) | 0]);
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + cx * (0.8545561806165569 * src[(i + 1) | 0]
                    - 1.3856513352195203 * src[i] + 0.03489488503609432 * src[(i - 1) | 0]
                    + 0.6174959481995096 * src[(i - 2) | 0] - 0.015372260348065209 * src[(i - 3) | 0]
                    - 0.16871752316869415 * src[(i - 4) | 0] + 0.07110835640429802 * src[(i - 5) | 0]
                    - 0.00831425152017908 * src[(i - 6) | 0]);
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + cx * (neumann === 0 ? 3.583860114504672 * src[i] - 11.836494020361366 * src[(i - 1) | 0]
                        + 15.341235050903414 * src[(i - 2) | 0] - 9.67720229009344 * src[(i - 3) | 0]
                        + 2.5912350509034137 * src[(i - 4) | 0] + 0.16350597963863447 * src[(i - 5) | 0]
                        - 0.16613988549532796 * src[(i - 6) | 0] : -4.042856498573287 * src[i]
                        + 4.421346940991353 * src[(i - 1) | 0] + 0.12978671400009573 * src[(i - 2) | 0]
                        - 0.6988952037683399 * src[(i - 3) | 0] + 0.09636374723933455 * src[(i - 4) | 0]
                        + 0.14412833844512707 * src[(i - 5) | 0] - 0.0498740383342835 * src[(i - 6) | 0]);
            }
        }
    }
}
/**
 * dest = beta · dest + gamma · base + (cx · Dx + cy · Dy) · src.
 * Per interior point: 18 add, 11 mul.
 */
function laplacian2(dest, base, src, beta, cx, cy, gamma, neumann, nx, ny, sy, sz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    beta = +beta;
    cx = +cx;
    cy = +cy;
    gamma = +gamma;
    neumann = +neumann;
    nx |= 0;
    ny |= 0;
    sy |= 0;
    sz |= 0;
    x0 |= 0;
    x1 |= 0;
    y0 |= 0;
    y1 |= 0;
    z0 |= 0;
    z1 |= 0;
    const k0 = -0.0017857142857142857 * cx;
    const k1 = 0.025396825396825397 * cx;
    const k2 = -0.2 * cx;
    const k3 = 1.6 * cx;
    const k4 = -2.8472222222222223 * cx - 2.8472222222222223 * cy;
    const k5 = -0.0017857142857142857 * cy;
    const k6 = 0.025396825396825397 * cy;
    const k7 = -0.2 * cy;
    const k8 = 1.6 * cy;
    for (let z = z0; z < z1; z++) {
        for (let y = Math.max(y0, 8); y < Math.min(y1, ny - 8); y++) {
            const row = z * sz + y * sy;
            if (x0 <= 0 && 0 < x1) {
                const i = row;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + (cx * (neumann === 0 ? 3.583860114504672 * src[i] - 11.836494020361366 * src[(i + 1) | 0]
                        + 15.341235050903414 * src[(i + 2) | 0] - 9.67720229009344 * src[(i + 3) | 0]
                        + 2.5912350509034137 * src[(i + 4) | 0] + 0.16350597963863447 * src[(i + 5) | 0]
                        - 0.16613988549532796 * src[(i + 6) | 0] : -4.042856498573287 * src[i]
                        + 4.421346940991353 * src[(i + 1) | 0] + 0.12978671400009573 * src[(i + 2) | 0]
                        - 0.6988952037683399 * src[(i + 3) | 0] + 0.09636374723933455 * src[(i + 4) | 0]
                        + 0.14412833844512707 * src[(i + 5) | 0] - 0.0498740383342835 * src[(i + 6) | 0])
                        + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0] + src[(i + 4 * sy) | 0])
                            + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0]) - 0.2 * (src[(i - 2 * sy) | 0]
                            + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.8472222222222223 * src[i]));
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (cx * (0.8545561806165569 * src[(i - 1) | 0]
                    - 1.3856513352195203 * src[i] + 0.03489488503609432 * src[(i + 1) | 0]
                    + 0.6174959481995096 * src[(i + 2) | 0] - 0.015372260348065209 * src[(i + 3) | 0]
                    - 0.16871752316869415 * src[(i + 4) | 0] + 0.07110835640429802 * src[(i + 5) | 0]
                    - 0.00831425152017908 * src[(i + 6) | 0]) + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0]
                    + src[(i + 4 * sy) | 0]) + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                    - 0.2 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                    - 2.8472222222222223 * src[i]));
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + (cx * (0.14865979475052768 * src[(i - 2) | 0] + 0.2067945264072192 * src[(i - 1) | 0]
                        - 0.6126228482043964 * src[i] + 0.6747701953118921 * src[(i + 1) | 0]
                        - 1.9118356436164567 * src[(i + 2) | 0] + 2.589340655152613 * src[(i + 3) | 0]
                        - 1.3605266413784507 * src[(i + 4) | 0] + 0.26541996157705194 * src[(i + 5) | 0])
                        + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0] + src[(i + 4 * sy) | 0])
                            + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0]) - 0.2 * (src[(i - 2 * sy) | 0]
                            + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.8472222222222223 * src[i]));
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + (cx * (-0.11461882474111332 * src[(i - 3) | 0] + 0.5239525746096008 * src[(i - 2) | 0]
                        + 0.09661320523910878 * src[(i - 1) | 0] - 1.4140291127339217 * src[i]
                        + 1.2225917722915511 * src[(i + 1) | 0] - 0.6020259924428416 * src[(i + 2) | 0]
                        + 0.36794341828136196 * src[(i + 3) | 0] - 0.08042704050374588 * src[(i + 4) | 0])
                        + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0] + src[(i + 4 * sy) | 0])
                            + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0]) - 0.2 * (src[(i - 2 * sy) | 0]
                            + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.8472222222222223 * src[i]));
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + (cx * (0.06885441184905793 * src[(i - 4) | 0] - 0.05682897197659992 * src[(i - 3) | 0]
                        - 1.1926289722599008 * src[(i - 2) | 0] + 5.326668514854093 * src[(i - 1) | 0] - 8.658036133958342 * src[i]
                        + 6.351205788124211 * src[(i + 1) | 0] - 2.2171662455300196 * src[(i + 2) | 0]
                        + 0.38225843085345096 * src[(i + 3) | 0] - 0.0043268219559505485 * src[(i + 4) | 0])
                        + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0] + src[(i + 4 * sy) | 0])
                            + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0]) - 0.2 * (src[(i - 2 * sy) | 0]
                            + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.8472222222222223 * src[i]));
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + (cx * (0.033244125439864575 * src[(i - 5) | 0] - 0.2013444667830158 * src[(i - 4) | 0]
                        + 0.5214244967518298 * src[(i - 3) | 0] - 0.8467142789066131 * src[(i - 2) | 0]
                        + 2.0502349094105345 * src[(i - 1) | 0] - 2.978298213712682 * src[i] + 1.5780555554638642 * src[(i + 1) | 0]
                        - 0.17507017232075558 * src[(i + 2) | 0] + 0.019864787530190015 * src[(i + 3) | 0]
                        - 0.0013967428732164855 * src[(i + 4) | 0]) + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0]
                        + src[(i + 4 * sy) | 0]) + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                        - 0.2 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                        - 2.8472222222222223 * src[i]));
            }
            if (x0 <= 6 && 6 < x1) {
                const i = row + 6;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + (cx * (-0.015929231342371016 * src[(i - 6) | 0] + 0.11750460878443979 * src[(i - 5) | 0]
                        - 0.37937092486680485 * src[(i - 4) | 0] + 0.7165680376452737 * src[(i - 3) | 0]
                        - 0.9910611454636313 * src[(i - 2) | 0] + 2.185128799543528 * src[(i - 1) | 0] - 3.1274188509462424 * src[i]
                        + 1.68562141577039 * src[(i + 1) | 0] - 0.21661535522787204 * src[(i + 2) | 0]
                        + 0.027506711774967878 * src[(i + 3) | 0] - 0.001934065671677429 * src[(i + 4) | 0])
                        + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0] + src[(i + 4 * sy) | 0])
                            + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0]) - 0.2 * (src[(i - 2 * sy) | 0]
                            + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.8472222222222223 * src[i]));
            }
            if (x0 <= 7 && 7 < x1) {
                const i = row + 7;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + (cx * (-0.012567917820385273 * src[(i - 6) | 0] + 0.06770121895926724 * src[(i - 5) | 0]
                        - 0.143279611542716 * src[(i - 4) | 0] + 0.1563022312812121 * src[(i - 3) | 0]
                        - 0.22175469578549828 * src[(i - 2) | 0] + 1.5419345994023825 * src[(i - 1) | 0]
                        - 2.7987820270018395 * src[i] + 1.5852039271109548 * src[(i + 1) | 0]
                        - 0.19815049088886935 * src[(i + 2) | 0] + 0.02516196709699928 * src[(i + 3) | 0]
                        - 0.001769200811507762 * src[(i + 4) | 0]) + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0]
                        + src[(i + 4 * sy) | 0]) + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                        - 0.2 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                        - 2.8472222222222223 * src[i]));
            }
            if (row + Math.max(x0, 8) < row + Math.min(x1, nx - 8)) {
                const end = row + Math.min(x1, nx - 8);
                let i = row + Math.max(x0, 8), u0 = src[(i - 4) | 0], u1 = src[(i - 3) | 0], u2 = src[(i - 2) | 0], u3 = src[(i - 1) | 0], u4 = src[i], u5 = src[(i + 1) | 0], u6 = src[(i + 2) | 0], u7 = src[(i + 3) | 0];
                for (; i < end - 3; i += 4) {
                    const u8 = src[(i + 4) | 0], u9 = src[(i + 5) | 0], u10 = src[(i + 6) | 0], u11 = src[(i + 7) | 0];
                    dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (k0 * (u0 + u8) + k1 * (u1 + u7)
                        + k2 * (u2 + u6) + k3 * (u3 + u5) + k4 * u4 + k5 * (src[(i - 4 * sy) | 0] + src[(i + 4 * sy) | 0])
                        + k6 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0]) + k7 * (src[(i - 2 * sy) | 0]
                        + src[(i + 2 * sy) | 0]) + k8 * (src[(i - sy) | 0] + src[(i + sy) | 0]));
                    dest[(i + 1) | 0] = ((beta === 0 ? 0 : beta * dest[(i + 1) | 0]) + gamma * base[(i + 1) | 0]) + (k0 * (u1
                        + u9) + k1 * (u2 + u8) + k2 * (u3 + u7) + k3 * (u4 + u6) + k4 * u5 + k5 * (src[(i - 4 * sy + 1) | 0]
                        + src[(i + 4 * sy + 1) | 0]) + k6 * (src[(i - 3 * sy + 1) | 0] + src[(i + 3 * sy + 1) | 0])
                        + k7 * (src[(i - 2 * sy + 1) | 0] + src[(i + 2 * sy + 1) | 0]) + k8 * (src[(i - sy + 1) | 0]
                        + src[(i + sy + 1) | 0]));
                    dest[(i + 2) | 0] = ((beta === 0 ? 0 : beta * dest[(i + 2) | 0]) + gamma * base[(i + 2) | 0]) + (k0 * (u2
                        + u10) + k1 * (u3 + u9) + k2 * (u4 + u8) + k3 * (u5 + u7) + k4 * u6 + k5 * (src[(i - 4 * sy + 2) | 0]
                        + src[(i + 4 * sy + 2) | 0]) + k6 * (src[(i - 3 * sy + 2) | 0] + src[(i + 3 * sy + 2) | 0])
                        + k7 * (src[(i - 2 * sy + 2) | 0] + src[(i + 2 * sy + 2) | 0]) + k8 * (src[(i - sy + 2) | 0]
                        + src[(i + sy + 2) | 0]));
                    dest[(i + 3) | 0] = ((beta === 0 ? 0 : beta * dest[(i + 3) | 0]) + gamma * base[(i + 3) | 0]) + (k0 * (u3
                        + u11) + k1 * (u4 + u10) + k2 * (u5 + u9) + k3 * (u6 + u8) + k4 * u7 + k5 * (src[(i - 4 * sy + 3) | 0]
                        + src[(i + 4 * sy + 3) | 0]) + k6 * (src[(i - 3 * sy + 3) | 0] + src[(i + 3 * sy + 3) | 0])
                        + k7 * (src[(i - 2 * sy + 3) | 0] + src[(i + 2 * sy + 3) | 0]) + k8 * (src[(i - sy + 3) | 0]
                        + src[(i + sy + 3) | 0]));
                    u0 = u4;
                    u1 = u5;
                    u2 = u6;
                    u3 = u7;
                    u4 = u8;
                    u5 = u9;
                    u6 = u10;
                    u7 = u11;
                }
                for (; i < end; i++) {
                    const u8 = src[(i + 4) | 0];
                    dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (k0 * (u0 + u8) + k1 * (u1 + u7)
                        + k2 * (u2 + u6) + k3 * (u3 + u5) + k4 * u4 + k5 * (src[(i - 4 * sy) | 0] + src[(i + 4 * sy) | 0])
                        + k6 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0]) + k7 * (src[(i - 2 * sy) | 0]
                        + src[(i + 2 * sy) | 0]) + k8 * (src[(i - sy) | 0] + src[(i + sy) | 0]));
                    u0 = u1;
                    u1 = u2;
                    u2 = u3;
                    u3 = u4;
                    u4 = u5;
                    u5 = u6;
                    u6 = u7;
                    u7 = u8;
                }
            }
            if (x0 <= nx - 8 && nx - 8 < x1) {
                const i = row + nx - 8;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + (cx * (-0.012567917820385273 * src[(i + 6) | 0] + 0.06770121895926724 * src[(i + 5) | 0]
                        - 0.143279611542716 * src[(i + 4) | 0] + 0.1563022312812121 * src[(i + 3) | 0]
                        - 0.22175469578549828 * src[(i + 2) | 0] + 1.5419345994023825 * src[(i + 1) | 0]
                        - 2.7987820270018395 * src[i] + 1.5852039271109548 * src[(i - 1) | 0]
                        - 0.19815049088886935 * src[(i - 2) | 0] + 0.02516196709699928 * src[(i - 3) | 0]
                        - 0.001769200811507762 * src[(i - 4) | 0]) + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0]
                        + src[(i + 4 * sy) | 0]) + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                        - 0.2 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                        - 2.8472222222222223 * src[i]));
            }
            if (x0 <= nx - 7 && nx - 7 < x1) {
                const i = row + nx - 7;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + (cx * (-0.015929231342371016 * src[(i + 6) | 0] + 0.11750460878443979 * src[(i + 5) | 0]
                        - 0.37937092486680485 * src[(i + 4) | 0] + 0.7165680376452737 * src[(i + 3) | 0]
                        - 0.9910611454636313 * src[(i + 2) | 0] + 2.185128799543528 * src[(i + 1) | 0] - 3.1274188509462424 * src[i]
                        + 1.68562141577039 * src[(i - 1) | 0] - 0.21661535522787204 * src[(i - 2) | 0]
                        + 0.027506711774967878 * src[(i - 3) | 0] - 0.001934065671677429 * src[(i - 4) | 0])
                        + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0] + src[(i + 4 * sy) | 0])
                            + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0]) - 0.2 * (src[(i - 2 * sy) | 0]
                            + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.8472222222222223 * src[i]));
            }
            if (x0 <= nx - 6 && nx - 6 < x1) {
                const i = row + nx - 6;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + (cx * (0.033244125439864575 * src[(i + 5) | 0] - 0.2013444667830158 * src[(i + 4) | 0]
                        + 0.5214244967518298 * src[(i + 3) | 0] - 0.8467142789066131 * src[(i + 2) | 0]
                        + 2.0502349094105345 * src[(i + 1) | 0] - 2.978298213712682 * src[i] + 1.5780555554638642 * src[(i - 1) | 0]
                        - 0.17507017232075558 * src[(i - 2) | 0] + 0.019864787530190015 * src[(i - 3) | 0]
                        - 0.0013967428732164855 * src[(i - 4) | 0]) + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0]
                        + src[(i + 4 * sy) | 0]) + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                        - 0.2 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                        - 2.8472222222222223 * src[i]));
            }
            if (x0 <= nx - 5 && nx - 5 < x1) {
                const i = row + nx - 5;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + (cx * (0.06885441184905793 * src[(i + 4) | 0] - 0.05682897197659992 * src[(i + 3) | 0]
                        - 1.1926289722599008 * src[(i + 2) | 0] + 5.326668514854093 * src[(i + 1) | 0] - 8.658036133958342 * src[i]
                        + 6.351205788124211 * src[(i - 1) | 0] - 2.2171662455300196 * src[(i - 2) | 0]
                        + 0.38225843085345096 * src[(i - 3) | 0] - 0.0043268219559505485 * src[(i - 4) | 0])
                        + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0] + src[(i + 4 * sy) | 0])
                            + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0]) - 0.2 * (src[(i - 2 * sy) | 0]
                            + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.8472222222222223 * src[i]));
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + (cx * (-0.11461882474111332 * src[(i + 3) | 0] + 0.5239525746096008 * src[(i + 2) | 0]
                        + 0.09661320523910878 * src[(i + 1) | 0] - 1.4140291127339217 * src[i]
                        + 1.2225917722915511 * src[(i - 1) | 0] - 0.6020259924428416 * src[(i - 2) | 0]
                        + 0.36794341828136196 * src[(i - 3) | 0] - 0.08042704050374588 * src[(i - 4) | 0])
                        + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0] + src[(i + 4 * sy) | 0])
                            + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0]) - 0.2 * (src[(i - 2 * sy) | 0]
                            + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.8472222222222223 * src[i]));
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + (cx * (0.14865979475052768 * src[(i + 2) | 0] + 0.2067945264072192 * src[(i + 1) | 0]
                        - 0.6126228482043964 * src[i] + 0.6747701953118921 * src[(i - 1) | 0]
                        - 1.9118356436164567 * src[(i - 2) | 0] + 2.589340655152613 * src[(i - 3) | 0]
                        - 1.3605266413784507 * src[(i - 4) | 0] + 0.26541996157705194 * src[(i - 5) | 0])
                        + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0] + src[(i + 4 * sy) | 0])
                            + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0]) - 0.2 * (src[(i - 2 * sy) | 0]
                            + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.8472222222222223 * src[i]));
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (cx * (0.8545561806165569 * src[(i + 1) | 0]
                    - 1.3856513352195203 * src[i] + 0.03489488503609432 * src[(i - 1) | 0]
                    + 0.6174959481995096 * src[(i - 2) | 0] - 0.015372260348065209 * src[(i - 3) | 0]
                    - 0.16871752316869415 * src[(i - 4) | 0] + 0.07110835640429802 * src[(i - 5) | 0]
                    - 0.00831425152017908 * src[(i - 6) | 0]) + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0]
                    + src[(i + 4 * sy) | 0]) + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                    - 0.2 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                    - 2.8472222222222223 * src[i]));
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + (cx * (neumann === 0 ? 3.583860114504672 * src[i] - 11.836494020361366 * src[(i - 1) | 0]
                        + 15.341235050903414 * src[(i - 2) | 0] - 9.67720229009344 * src[(i - 3) | 0]
                        + 2.5912350509034137 * src[(i - 4) | 0] + 0.16350597963863447 * src[(i - 5) | 0]
                        - 0.16613988549532796 * src[(i - 6) | 0] : -4.042856498573287 * src[i]
                        + 4.421346940991353 * src[(i - 1) | 0] + 0.12978671400009573 * src[(i - 2) | 0]
                        - 0.6988952037683399 * src[(i - 3) | 0] + 0.09636374723933455 * src[(i - 4) | 0]
                        + 0.14412833844512707 * src[(i - 5) | 0] - 0.0498740383342835 * src[(i - 6) | 0])
                        + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0] + src[(i + 4 * sy) | 0])
                            + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0]) - 0.2 * (src[(i - 2 * sy) | 0]
                            + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.8472222222222223 * src[i]));
            }
        }
    }
}
/**
 * dest = beta · dest + gamma · base + (cx · Dx + cy · Dy + cz · Dz) · src.
 * Per interior point: 26 add, 15 mul.
 */
function laplacian3(dest, base, src, beta, cx, cy, cz, gamma, neumann, nx, ny, nz, sy, sz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    beta = +beta;
    cx = +cx;
    cy = +cy;
    cz = +cz;
    gamma = +gamma;
    neumann = +neumann;
    nx |= 0;
    ny |= 0;
    nz |= 0;
    sy |= 0;
    sz |= 0;
    x0 |= 0;
    x1 |= 0;
    y0 |= 0;
    y1 |= 0;
    z0 |= 0;
    z1 |= 0;
    const k0 = -0.0017857142857142857 * cx;
    const k1 = 0.025396825396825397 * cx;
    const k2 = -0.2 * cx;
    const k3 = 1.6 * cx;
    const k4 = -2.8472222222222223 * cx - 2.8472222222222223 * cy - 2.8472222222222223 * cz;
    const k5 = -0.0017857142857142857 * cy;
    const k6 = 0.025396825396825397 * cy;
    const k7 = -0.2 * cy;
    const k8 = 1.6 * cy;
    const k9 = -0.0017857142857142857 * cz;
    const k10 = 0.025396825396825397 * cz;
    const k11 = -0.2 * cz;
    const k12 = 1.6 * cz;
    for (let z = Math.max(z0, 8); z < Math.min(z1, nz - 8); z++) {
        for (let y = Math.max(y0, 8); y < Math.min(y1, ny - 8); y++) {
            const row = z * sz + y * sy;
            if (x0 <= 0 && 0 < x1) {
                const i = row;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + (cx * (neumann === 0 ? 3.583860114504672 * src[i] - 11.836494020361366 * src[(i + 1) | 0]
                        + 15.341235050903414 * src[(i + 2) | 0] - 9.67720229009344 * src[(i + 3) | 0]
                        + 2.5912350509034137 * src[(i + 4) | 0] + 0.16350597963863447 * src[(i + 5) | 0]
                        - 0.16613988549532796 * src[(i + 6) | 0] : -4.042856498573287 * src[i]
                        + 4.421346940991353 * src[(i + 1) | 0] + 0.12978671400009573 * src[(i + 2) | 0]
                        - 0.6988952037683399 * src[(i + 3) | 0] + 0.09636374723933455 * src[(i + 4) | 0]
                        + 0.14412833844512707 * src[(i + 5) | 0] - 0.0498740383342835 * src[(i + 6) | 0])
                        + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0] + src[(i + 4 * sy) | 0])
                            + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0]) - 0.2 * (src[(i - 2 * sy) | 0]
                            + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.8472222222222223 * src[i])
                        + cz * (-0.0017857142857142857 * (src[(i - 4 * sz) | 0] + src[(i + 4 * sz) | 0])
                            + 0.025396825396825397 * (src[(i - 3 * sz) | 0] + src[(i + 3 * sz) | 0]) - 0.2 * (src[(i - 2 * sz) | 0]
                            + src[(i + 2 * sz) | 0]) + 1.6 * (src[(i - sz) | 0] + src[(i + sz) | 0]) - 2.8472222222222223 * src[i]));
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (cx * (0.8545561806165569 * src[(i - 1) | 0]
                    - 1.3856513352195203 * src[i] + 0.03489488503609432 * src[(i + 1) | 0]
                    + 0.6174959481995096 * src[(i + 2) | 0] - 0.015372260348065209 * src[(i + 3) | 0]
                    - 0.16871752316869415 * src[(i + 4) | 0] + 0.07110835640429802 * src[(i + 5) | 0]
                    - 0.00831425152017908 * src[(i + 6) | 0]) + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0]
                    + src[(i + 4 * sy) | 0]) + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                    - 0.2 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                    - 2.8472222222222223 * src[i]) + cz * (-0.0017857142857142857 * (src[(i - 4 * sz) | 0]
                    + src[(i + 4 * sz) | 0]) + 0.025396825396825397 * (src[(i - 3 * sz) | 0] + src[(i + 3 * sz) | 0])
                    - 0.2 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0]) + 1.6 * (src[(i - sz) | 0] + src[(i + sz) | 0])
                    - 2.8472222222222223 * src[i]));
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + (cx * (0.14865979475052768 * src[(i - 2) | 0] + 0.2067945264072192 * src[(i - 1) | 0]
                        - 0.6126228482043964 * src[i] + 0.6747701953118921 * src[(i + 1) | 0]
                        - 1.9118356436164567 * src[(i + 2) | 0] + 2.589340655152613 * src[(i + 3) | 0]
                        - 1.3605266413784507 * src[(i + 4) | 0] + 0.26541996157705194 * src[(i + 5) | 0])
                        + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0] + src[(i + 4 * sy) | 0])
                            + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0]) - 0.2 * (src[(i - 2 * sy) | 0]
                            + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.8472222222222223 * src[i])
                        + cz * (-0.0017857142857142857 * (src[(i - 4 * sz) | 0] + src[(i + 4 * sz) | 0])
                            + 0.025396825396825397 * (src[(i - 3 * sz) | 0] + src[(i + 3 * sz) | 0]) - 0.2 * (src[(i - 2 * sz) | 0]
                            + src[(i + 2 * sz) | 0]) + 1.6 * (src[(i - sz) | 0] + src[(i + sz) | 0]) - 2.8472222222222223 * src[i]));
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + (cx * (-0.11461882474111332 * src[(i - 3) | 0] + 0.5239525746096008 * src[(i - 2) | 0]
                        + 0.09661320523910878 * src[(i - 1) | 0] - 1.4140291127339217 * src[i]
                        + 1.2225917722915511 * src[(i + 1) | 0] - 0.6020259924428416 * src[(i + 2) | 0]
                        + 0.36794341828136196 * src[(i + 3) | 0] - 0.08042704050374588 * src[(i + 4) | 0])
                        + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0] + src[(i + 4 * sy) | 0])
                            + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0]) - 0.2 * (src[(i - 2 * sy) | 0]
                            + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.8472222222222223 * src[i])
                        + cz * (-0.0017857142857142857 * (src[(i - 4 * sz) | 0] + src[(i + 4 * sz) | 0])
                            + 0.025396825396825397 * (src[(i - 3 * sz) | 0] + src[(i + 3 * sz) | 0]) - 0.2 * (src[(i - 2 * sz) | 0]
                            + src[(i + 2 * sz) | 0]) + 1.6 * (src[(i - sz) | 0] + src[(i + sz) | 0]) - 2.8472222222222223 * src[i]));
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + (cx * (0.06885441184905793 * src[(i - 4) | 0] - 0.05682897197659992 * src[(i - 3) | 0]
                        - 1.1926289722599008 * src[(i - 2) | 0] + 5.326668514854093 * src[(i - 1) | 0] - 8.658036133958342 * src[i]
                        + 6.351205788124211 * src[(i + 1) | 0] - 2.2171662455300196 * src[(i + 2) | 0]
                        + 0.38225843085345096 * src[(i + 3) | 0] - 0.0043268219559505485 * src[(i + 4) | 0])
                        + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0] + src[(i + 4 * sy) | 0])
                            + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0]) - 0.2 * (src[(i - 2 * sy) | 0]
                            + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.8472222222222223 * src[i])
                        + cz * (-0.0017857142857142857 * (src[(i - 4 * sz) | 0] + src[(i + 4 * sz) | 0])
                            + 0.025396825396825397 * (src[(i - 3 * sz) | 0] + src[(i + 3 * sz) | 0]) - 0.2 * (src[(i - 2 * sz) | 0]
                            + src[(i + 2 * sz) | 0]) + 1.6 * (src[(i - sz) | 0] + src[(i + sz) | 0]) - 2.8472222222222223 * src[i]));
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + (cx * (0.033244125439864575 * src[(i - 5) | 0] - 0.2013444667830158 * src[(i - 4) | 0]
                        + 0.5214244967518298 * src[(i - 3) | 0] - 0.8467142789066131 * src[(i - 2) | 0]
                        + 2.0502349094105345 * src[(i - 1) | 0] - 2.978298213712682 * src[i] + 1.5780555554638642 * src[(i + 1) | 0]
                        - 0.17507017232075558 * src[(i + 2) | 0] + 0.019864787530190015 * src[(i + 3) | 0]
                        - 0.0013967428732164855 * src[(i + 4) | 0]) + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0]
                        + src[(i + 4 * sy) | 0]) + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                        - 0.2 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                        - 2.8472222222222223 * src[i]) + cz * (-0.0017857142857142857 * (src[(i - 4 * sz) | 0]
                        + src[(i + 4 * sz) | 0]) + 0.025396825396825397 * (src[(i - 3 * sz) | 0] + src[(i + 3 * sz) | 0])
                        - 0.2 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0]) + 1.6 * (src[(i - sz) | 0] + src[(i + sz) | 0])
                        - 2.8472222222222223 * src[i]));
            }
            if (x0 <= 6 && 6 < x1) {
                const i = row + 6;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + (cx * (-0.015929231342371016 * src[(i - 6) | 0] + 0.11750460878443979 * src[(i - 5) | 0]
                        - 0.37937092486680485 * src[(i - 4) | 0] + 0.7165680376452737 * src[(i - 3) | 0]
                        - 0.9910611454636313 * src[(i - 2) | 0] + 2.185128799543528 * src[(i - 1) | 0] - 3.1274188509462424 * src[i]
                        + 1.68562141577039 * src[(i + 1) | 0] - 0.21661535522787204 * src[(i + 2) | 0]
                        + 0.027506711774967878 * src[(i + 3) | 0] - 0.001934065671677429 * src[(i + 4) | 0])
                        + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0] + src[(i + 4 * sy) | 0])
                            + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0]) - 0.2 * (src[(i - 2 * sy) | 0]
                            + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.8472222222222223 * src[i])
                        + cz * (-0.0017857142857142857 * (src[(i - 4 * sz) | 0] + src[(i + 4 * sz) | 0])
                            + 0.025396825396825397 * (src[(i - 3 * sz) | 0] + src[(i + 3 * sz) | 0]) - 0.2 * (src[(i - 2 * sz) | 0]
                            + src[(i + 2 * sz) | 0]) + 1.6 * (src[(i - sz) | 0] + src[(i + sz) | 0]) - 2.8472222222222223 * src[i]));
            }
            if (x0 <= 7 && 7 < x1) {
                const i = row + 7;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + (cx * (-0.012567917820385273 * src[(i - 6) | 0] + 0.06770121895926724 * src[(i - 5) | 0]
                        - 0.143279611542716 * src[(i - 4) | 0] + 0.1563022312812121 * src[(i - 3) | 0]
                        - 0.22175469578549828 * src[(i - 2) | 0] + 1.5419345994023825 * src[(i - 1) | 0]
                        - 2.7987820270018395 * src[i] + 1.5852039271109548 * src[(i + 1) | 0]
                        - 0.19815049088886935 * src[(i + 2) | 0] + 0.02516196709699928 * src[(i + 3) | 0]
                        - 0.001769200811507762 * src[(i + 4) | 0]) + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0]
                        + src[(i + 4 * sy) | 0]) + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                        - 0.2 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                        - 2.8472222222222223 * src[i]) + cz * (-0.0017857142857142857 * (src[(i - 4 * sz) | 0]
                        + src[(i + 4 * sz) | 0]) + 0.025396825396825397 * (src[(i - 3 * sz) | 0] + src[(i + 3 * sz) | 0])
                        - 0.2 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0]) + 1.6 * (src[(i - sz) | 0] + src[(i + sz) | 0])
                        - 2.8472222222222223 * src[i]));
            }
            if (row + Math.max(x0, 8) < row + Math.min(x1, nx - 8)) {
                const end = row + Math.min(x1, nx - 8);
                let i = row + Math.max(x0, 8), u0 = src[(i - 4) | 0], u1 = src[(i - 3) | 0], u2 = src[(i - 2) | 0], u3 = src[(i - 1) | 0], u4 = src[i], u5 = src[(i + 1) | 0], u6 = src[(i + 2) | 0], u7 = src[(i + 3) | 0];
                for (; i < end - 3; i += 4) {
                    const u8 = src[(i + 4) | 0], u9 = src[(i + 5) | 0], u10 = src[(i + 6) | 0], u11 = src[(i + 7) | 0];
                    dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (k0 * (u0 + u8) + k1 * (u1 + u7)
                        + k2 * (u2 + u6) + k3 * (u3 + u5) + k4 * u4 + k5 * (src[(i - 4 * sy) | 0] + src[(i + 4 * sy) | 0])
                        + k6 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0]) + k7 * (src[(i - 2 * sy) | 0]
                        + src[(i + 2 * sy) | 0]) + k8 * (src[(i - sy) | 0] + src[(i + sy) | 0]) + k9 * (src[(i - 4 * sz) | 0]
                        + src[(i + 4 * sz) | 0]) + k10 * (src[(i - 3 * sz) | 0] + src[(i + 3 * sz) | 0])
                        + k11 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0]) + k12 * (src[(i - sz) | 0] + src[(i + sz) | 0]));
                    dest[(i + 1) | 0] = ((beta === 0 ? 0 : beta * dest[(i + 1) | 0]) + gamma * base[(i + 1) | 0]) + (k0 * (u1
                        + u9) + k1 * (u2 + u8) + k2 * (u3 + u7) + k3 * (u4 + u6) + k4 * u5 + k5 * (src[(i - 4 * sy + 1) | 0]
                        + src[(i + 4 * sy + 1) | 0]) + k6 * (src[(i - 3 * sy + 1) | 0] + src[(i + 3 * sy + 1) | 0])
                        + k7 * (src[(i - 2 * sy + 1) | 0] + src[(i + 2 * sy + 1) | 0]) + k8 * (src[(i - sy + 1) | 0]
                        + src[(i + sy + 1) | 0]) + k9 * (src[(i - 4 * sz + 1) | 0] + src[(i + 4 * sz + 1) | 0])
                        + k10 * (src[(i - 3 * sz + 1) | 0] + src[(i + 3 * sz + 1) | 0]) + k11 * (src[(i - 2 * sz + 1) | 0]
                        + src[(i + 2 * sz + 1) | 0]) + k12 * (src[(i - sz + 1) | 0] + src[(i + sz + 1) | 0]));
                    dest[(i + 2) | 0] = ((beta === 0 ? 0 : beta * dest[(i + 2) | 0]) + gamma * base[(i + 2) | 0]) + (k0 * (u2
                        + u10) + k1 * (u3 + u9) + k2 * (u4 + u8) + k3 * (u5 + u7) + k4 * u6 + k5 * (src[(i - 4 * sy + 2) | 0]
                        + src[(i + 4 * sy + 2) | 0]) + k6 * (src[(i - 3 * sy + 2) | 0] + src[(i + 3 * sy + 2) | 0])
                        + k7 * (src[(i - 2 * sy + 2) | 0] + src[(i + 2 * sy + 2) | 0]) + k8 * (src[(i - sy + 2) | 0]
                        + src[(i + sy + 2) | 0]) + k9 * (src[(i - 4 * sz + 2) | 0] + src[(i + 4 * sz + 2) | 0])
                        + k10 * (src[(i - 3 * sz + 2) | 0] + src[(i + 3 * sz + 2) | 0]) + k11 * (src[(i - 2 * sz + 2) | 0]
                        + src[(i + 2 * sz + 2) | 0]) + k12 * (src[(i - sz + 2) | 0] + src[(i + sz + 2) | 0]));
                    dest[(i + 3) | 0] = ((beta === 0 ? 0 : beta * dest[(i + 3) | 0]) + gamma * base[(i + 3) | 0]) + (k0 * (u3
                        + u11) + k1 * (u4 + u10) + k2 * (u5 + u9) + k3 * (u6 + u8) + k4 * u7 + k5 * (src[(i - 4 * sy + 3) | 0]
                        + src[(i + 4 * sy + 3) | 0]) + k6 * (src[(i - 3 * sy + 3) | 0] + src[(i + 3 * sy + 3) | 0])
                        + k7 * (src[(i - 2 * sy + 3) | 0] + src[(i + 2 * sy + 3) | 0]) + k8 * (src[(i - sy + 3) | 0]
                        + src[(i + sy + 3) | 0]) + k9 * (src[(i - 4 * sz + 3) | 0] + src[(i + 4 * sz + 3) | 0])
                        + k10 * (src[(i - 3 * sz + 3) | 0] + src[(i + 3 * sz + 3) | 0]) + k11 * (src[(i - 2 * sz + 3) | 0]
                        + src[(i + 2 * sz + 3) | 0]) + k12 * (src[(i - sz + 3) | 0] + src[(i + sz + 3) | 0]));
                    u0 = u4;
                    u1 = u5;
                    u2 = u6;
                    u3 = u7;
                    u4 = u8;
                    u5 = u9;
                    u6 = u10;
                    u7 = u11;
                }
                for (; i < end; i++) {
                    const u8 = src[(i + 4) | 0];
                    dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (k0 * (u0 + u8) + k1 * (u1 + u7)
                        + k2 * (u2 + u6) + k3 * (u3 + u5) + k4 * u4 + k5 * (src[(i - 4 * sy) | 0] + src[(i + 4 * sy) | 0])
                        + k6 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0]) + k7 * (src[(i - 2 * sy) | 0]
                        + src[(i + 2 * sy) | 0]) + k8 * (src[(i - sy) | 0] + src[(i + sy) | 0]) + k9 * (src[(i - 4 * sz) | 0]
                        + src[(i + 4 * sz) | 0]) + k10 * (src[(i - 3 * sz) | 0] + src[(i + 3 * sz) | 0])
                        + k11 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0]) + k12 * (src[(i - sz) | 0] + src[(i + sz) | 0]));
                    u0 = u1;
                    u1 = u2;
                    u2 = u3;
                    u3 = u4;
                    u4 = u5;
                    u5 = u6;
                    u6 = u7;
                    u7 = u8;
                }
            }
            if (x0 <= nx - 8 && nx - 8 < x1) {
                const i = row + nx - 8;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + (cx * (-0.012567917820385273 * src[(i + 6) | 0] + 0.06770121895926724 * src[(i + 5) | 0]
                        - 0.143279611542716 * src[(i + 4) | 0] + 0.1563022312812121 * src[(i + 3) | 0]
                        - 0.22175469578549828 * src[(i + 2) | 0] + 1.5419345994023825 * src[(i + 1) | 0]
                        - 2.7987820270018395 * src[i] + 1.5852039271109548 * src[(i - 1) | 0]
                        - 0.19815049088886935 * src[(i - 2) | 0] + 0.02516196709699928 * src[(i - 3) | 0]
                        - 0.001769200811507762 * src[(i - 4) | 0]) + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0]
                        + src[(i + 4 * sy) | 0]) + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                        - 0.2 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                        - 2.8472222222222223 * src[i]) + cz * (-0.0017857142857142857 * (src[(i - 4 * sz) | 0]
                        + src[(i + 4 * sz) | 0]) + 0.025396825396825397 * (src[(i - 3 * sz) | 0] + src[(i + 3 * sz) | 0])
                        - 0.2 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0]) + 1.6 * (src[(i - sz) | 0] + src[(i + sz) | 0])
                        - 2.8472222222222223 * src[i]));
            }
            if (x0 <= nx - 7 && nx - 7 < x1) {
                const i = row + nx - 7;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + (cx * (-0.015929231342371016 * src[(i + 6) | 0] + 0.11750460878443979 * src[(i + 5) | 0]
                        - 0.37937092486680485 * src[(i + 4) | 0] + 0.7165680376452737 * src[(i + 3) | 0]
                        - 0.9910611454636313 * src[(i + 2) | 0] + 2.185128799543528 * src[(i + 1) | 0] - 3.1274188509462424 * src[i]
                        + 1.68562141577039 * src[(i - 1) | 0] - 0.21661535522787204 * src[(i - 2) | 0]
                        + 0.027506711774967878 * src[(i - 3) | 0] - 0.001934065671677429 * src[(i - 4) | 0])
                        + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0] + src[(i + 4 * sy) | 0])
                            + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0]) - 0.2 * (src[(i - 2 * sy) | 0]
                            + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.8472222222222223 * src[i])
                        + cz * (-0.0017857142857142857 * (src[(i - 4 * sz) | 0] + src[(i + 4 * sz) | 0])
                            + 0.025396825396825397 * (src[(i - 3 * sz) | 0] + src[(i + 3 * sz) | 0]) - 0.2 * (src[(i - 2 * sz) | 0]
                            + src[(i + 2 * sz) | 0]) + 1.6 * (src[(i - sz) | 0] + src[(i + sz) | 0]) - 2.8472222222222223 * src[i]));
            }
            if (x0 <= nx - 6 && nx - 6 < x1) {
                const i = row + nx - 6;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + (cx * (0.033244125439864575 * src[(i + 5) | 0] - 0.2013444667830158 * src[(i + 4) | 0]
                        + 0.5214244967518298 * src[(i + 3) | 0] - 0.8467142789066131 * src[(i + 2) | 0]
                        + 2.0502349094105345 * src[(i + 1) | 0] - 2.978298213712682 * src[i] + 1.5780555554638642 * src[(i - 1) | 0]
                        - 0.17507017232075558 * src[(i - 2) | 0] + 0.019864787530190015 * src[(i - 3) | 0]
                        - 0.0013967428732164855 * src[(i - 4) | 0]) + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0]
                        + src[(i + 4 * sy) | 0]) + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                        - 0.2 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                        - 2.8472222222222223 * src[i]) + cz * (-0.0017857142857142857 * (src[(i - 4 * sz) | 0]
                        + src[(i + 4 * sz) | 0]) + 0.025396825396825397 * (src[(i - 3 * sz) | 0] + src[(i + 3 * sz) | 0])
                        - 0.2 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0]) + 1.6 * (src[(i - sz) | 0] + src[(i + sz) | 0])
                        - 2.8472222222222223 * src[i]));
            }
            if (x0 <= nx - 5 && nx - 5 < x1) {
                const i = row + nx - 5;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + (cx * (0.06885441184905793 * src[(i + 4) | 0] - 0.05682897197659992 * src[(i + 3) | 0]
                        - 1.1926289722599008 * src[(i + 2) | 0] + 5.326668514854093 * src[(i + 1) | 0] - 8.658036133958342 * src[i]
                        + 6.351205788124211 * src[(i - 1) | 0] - 2.2171662455300196 * src[(i - 2) | 0]
                        + 0.38225843085345096 * src[(i - 3) | 0] - 0.0043268219559505485 * src[(i - 4) | 0])
                        + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0] + src[(i + 4 * sy) | 0])
                            + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0]) - 0.2 * (src[(i - 2 * sy) | 0]
                            + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.8472222222222223 * src[i])
                        + cz * (-0.0017857142857142857 * (src[(i - 4 * sz) | 0] + src[(i + 4 * sz) | 0])
                            + 0.025396825396825397 * (src[(i - 3 * sz) | 0] + src[(i + 3 * sz) | 0]) - 0.2 * (src[(i - 2 * sz) | 0]
                            + src[(i + 2 * sz) | 0]) + 1.6 * (src[(i - sz) | 0] + src[(i + sz) | 0]) - 2.8472222222222223 * src[i]));
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + (cx * (-0.11461882474111332 * src[(i + 3) | 0] + 0.5239525746096008 * src[(i + 2) | 0]
                        + 0.09661320523910878 * src[(i + 1) | 0] - 1.4140291127339217 * src[i]
                        + 1.2225917722915511 * src[(i - 1) | 0] - 0.6020259924428416 * src[(i - 2) | 0]
                        + 0.36794341828136196 * src[(i - 3) | 0] - 0.08042704050374588 * src[(i - 4) | 0])
                        + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0] + src[(i + 4 * sy) | 0])
                            + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0]) - 0.2 * (src[(i - 2 * sy) | 0]
                            + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.8472222222222223 * src[i])
                        + cz * (-0.0017857142857142857 * (src[(i - 4 * sz) | 0] + src[(i + 4 * sz) | 0])
                            + 0.025396825396825397 * (src[(i - 3 * sz) | 0] + src[(i + 3 * sz) | 0]) - 0.2 * (src[(i - 2 * sz) | 0]
                            + src[(i + 2 * sz) | 0]) + 1.6 * (src[(i - sz) | 0] + src[(i + sz) | 0]) - 2.8472222222222223 * src[i]));
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + (cx * (0.14865979475052768 * src[(i + 2) | 0] + 0.2067945264072192 * src[(i + 1) | 0]
                        - 0.6126228482043964 * src[i] + 0.6747701953118921 * src[(i - 1) | 0]
                        - 1.9118356436164567 * src[(i - 2) | 0] + 2.589340655152613 * src[(i - 3) | 0]
                        - 1.3605266413784507 * src[(i - 4) | 0] + 0.26541996157705194 * src[(i - 5) | 0])
                        + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0] + src[(i + 4 * sy) | 0])
                            + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0]) - 0.2 * (src[(i - 2 * sy) | 0]
                            + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.8472222222222223 * src[i])
                        + cz * (-0.0017857142857142857 * (src[(i - 4 * sz) | 0] + src[(i + 4 * sz) | 0])
                            + 0.025396825396825397 * (src[(i - 3 * sz) | 0] + src[(i + 3 * sz) | 0]) - 0.2 * (src[(i - 2 * sz) | 0]
                            + src[(i + 2 * sz) | 0]) + 1.6 * (src[(i - sz) | 0] + src[(i + sz) | 0]) - 2.8472222222222223 * src[i]));
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (cx * (0.8545561806165569 * src[(i + 1) | 0]
                    - 1.3856513352195203 * src[i] + 0.03489488503609432 * src[(i - 1) | 0]
                    + 0.6174959481995096 * src[(i - 2) | 0] - 0.015372260348065209 * src[(i - 3) | 0]
                    - 0.16871752316869415 * src[(i - 4) | 0] + 0.07110835640429802 * src[(i - 5) | 0]
                    - 0.00831425152017908 * src[(i - 6) | 0]) + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0]
                    + src[(i + 4 * sy) | 0]) + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                    - 0.2 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                    - 2.8472222222222223 * src[i]) + cz * (-0.0017857142857142857 * (src[(i - 4 * sz) | 0]
                    + src[(i + 4 * sz) | 0]) + 0.025396825396825397 * (src[(i - 3 * sz) | 0] + src[(i + 3 * sz) | 0])
                    - 0.2 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0]) + 1.6 * (src[(i - sz) | 0] + src[(i + sz) | 0])
                    - 2.8472222222222223 * src[i]));
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + (cx * (neumann === 0 ? 3.583860114504672 * src[i] - 11.836494020361366 * src[(i - 1) | 0]
                        + 15.341235050903414 * src[(i - 2) | 0] - 9.67720229009344 * src[(i - 3) | 0]
                        + 2.5912350509034137 * src[(i - 4) | 0] + 0.16350597963863447 * src[(i - 5) | 0]
                        - 0.16613988549532796 * src[(i - 6) | 0] : -4.042856498573287 * src[i]
                        + 4.421346940991353 * src[(i - 1) | 0] + 0.12978671400009573 * src[(i - 2) | 0]
                        - 0.6988952037683399 * src[(i - 3) | 0] + 0.09636374723933455 * src[(i - 4) | 0]
                        + 0.14412833844512707 * src[(i - 5) | 0] - 0.0498740383342835 * src[(i - 6) | 0])
                        + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0] + src[(i + 4 * sy) | 0])
                            + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0]) - 0.2 * (src[(i - 2 * sy) | 0]
                            + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.8472222222222223 * src[i])
                        + cz * (-0.0017857142857142857 * (src[(i - 4 * sz) | 0] + src[(i + 4 * sz) | 0])
                            + 0.025396825396825397 * (src[(i - 3 * sz) | 0] + src[(i + 3 * sz) | 0]) - 0.2 * (src[(i - 2 * sz) | 0]
                            + src[(i + 2 * sz) | 0]) + 1.6 * (src[(i - sz) | 0] + src[(i + sz) | 0]) - 2.8472222222222223 * src[i]));
            }
        }
    }
}
/**
 * dest = 2 · src − dest + (cx · Dx) · src.
 * Per interior point: 10 add, 7 mul.
 */
function leapfrog1(dest, src, cx, neumann, nx, sy, sz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    cx = +cx;
    neumann = +neumann;
    nx |= 0;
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
                dest[i] = (2 * src[i] - dest[i]) + cx * (neumann === 0 ? 3.583860114504672 * src[i]
                    - 11.836494020361366 * src[(i + 1) | 0] + 15.341235050903414 * src[(i + 2) | 0]
                    - 9.67720229009344 * src[(i + 3) | 0] + 2.5912350509034137 * src[(i + 4) | 0]
                    + 0.16350597963863447 * src[(i + 5) | 0] - 0.16613988549532796 * src[(i + 6) | 0]
                    : -4.042856498573287 * src[i] + 4.421346940991353 * src[(i + 1) | 0]
                        + 0.12978671400009573 * src[(i + 2) | 0] - 0.6988952037683399 * src[(i + 3) | 0]
                        + 0.09636374723933455 * src[(i + 4) | 0] + 0.14412833844512707 * src[(i + 5) | 0]
                        - 0.0498740383342835 * src[(i + 6) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (2 * src[i] - dest[i]) + cx * (0.8545561806165569 * src[(i - 1) | 0] - 1.3856513352195203 * src[i]
                    + 0.03489488503609432 * src[(i + 1) | 0] + 0.6174959481995096 * src[(i + 2) | 0]
                    - 0.015372260348065209 * src[(i + 3) | 0] - 0.16871752316869415 * src[(i + 4) | 0]
                    + 0.07110835640429802 * src[(i + 5) | 0] - 0.00831425152017908 * src[(i + 6) | 0]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (2 * src[i] - dest[i]) + cx * (0.14865979475052768 * src[(i - 2) | 0]
                    + 0.2067945264072192 * src[(i - 1) | 0] - 0.6126228482043964 * src[i]
                    + 0.6747701953118921 * src[(i + 1) | 0] - 1.9118356436164567 * src[(i + 2) | 0]
                    + 2.589340655152613 * src[(i + 3) | 0] - 1.3605266413784507 * src[(i + 4) | 0]
                    + 0.26541996157705194 * src[(i + 5) | 0]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (2 * src[i] - dest[i]) + cx * (-0.11461882474111332 * src[(i - 3) | 0]
                    + 0.5239525746096008 * src[(i - 2) | 0] + 0.09661320523910878 * src[(i - 1) | 0]
                    - 1.4140291127339217 * src[i] + 1.2225917722915511 * src[(i + 1) | 0]
                    - 0.6020259924428416 * src[(i + 2) | 0] + 0.36794341828136196 * src[(i + 3) | 0]
                    - 0.08042704050374588 * src[(i + 4) | 0]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = (2 * src[i] - dest[i]) + cx * (0.06885441184905793 * src[(i - 4) | 0]
                    - 0.05682897197659992 * src[(i - 3) | 0] - 1.1926289722599008 * src[(i - 2) | 0]
                    + 5.326668514854093 * src[(i - 1) | 0] - 8.658036133958342 * src[i] + 6.351205788124211 * src[(i + 1) | 0]
                    - 2.2171662455300196 * src[(i + 2) | 0] + 0.38225843085345096 * src[(i + 3) | 0]
                    - 0.0043268219559505485 * src[(i + 4) | 0]);
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = (2 * src[i] - dest[i]) + cx * (0.033244125439864575 * src[(i - 5) | 0]
                    - 0.2013444667830158 * src[(i - 4) | 0] + 0.5214244967518298 * src[(i - 3) | 0]
                    - 0.8467142789066131 * src[(i - 2) | 0] + 2.0502349094105345 * src[(i - 1) | 0] - 2.978298213712682 * src[i]
                    + 1.5780555554638642 * src[(i + 1) | 0] - 0.17507017232075558 * src[(i + 2) | 0]
                    + 0.019864787530190015 * src[(i + 3) | 0] - 0.0013967428732164855 * src[(i + 4) | 0]);
            }
            if (x0 <= 6 && 6 < x1) {
                const i = row + 6;
                dest[i] = (2 * src[i] - dest[i]) + cx * (-0.015929231342371016 * src[(i - 6) | 0]
                    + 0.11750460878443979 * src[(i - 5) | 0] - 0.37937092486680485 * src[(i - 4) | 0]
                    + 0.7165680376452737 * src[(i - 3) | 0] - 0.9910611454636313 * src[(i - 2) | 0]
                    + 2.185128799543528 * src[(i - 1) | 0] - 3.1274188509462424 * src[i] + 1.68562141577039 * src[(i + 1) | 0]
                    - 0.21661535522787204 * src[(i + 2) | 0] + 0.027506711774967878 * src[(i + 3) | 0]
                    - 0.001934065671677429 * src[(i + 4) | 0]);
            }
            if (x0 <= 7 && 7 < x1) {
                const i = row + 7;
                dest[i] = (2 * src[i] - dest[i]) + cx * (-0.012567917820385273 * src[(i - 6) | 0]
                    + 0.06770121895926724 * src[(i - 5) | 0] - 0.143279611542716 * src[(i - 4) | 0]
                    + 0.1563022312812121 * src[(i - 3) | 0] - 0.22175469578549828 * src[(i - 2) | 0]
                    + 1.5419345994023825 * src[(i - 1) | 0] - 2.7987820270018395 * src[i]
                    + 1.5852039271109548 * src[(i + 1) | 0] - 0.19815049088886935 * src[(i + 2) | 0]
                    + 0.02516196709699928 * src[(i + 3) | 0] - 0.001769200811507762 * src[(i + 4) | 0]);
            }
            if (row + Math.max(x0, 8) < row + Math.min(x1, nx - 8)) {
                const end = row + Math.min(x1, nx - 8);
                let i = row + Math.max(x0, 8), u0 = src[(i - 4) | 0], u1 = src[(i - 3) | 0], u2 = src[(i - 2) | 0], u3 = src[(i - 1) | 0], u4 = src[i], u5 = src[(i + 1) | 0], u6 = src[(i + 2) | 0], u7 = src[(i + 3) | 0];
                for (; i < end - 3; i += 4) {
                    const u8 = src[(i + 4) | 0], u9 = src[(i + 5) | 0], u10 = src[(i + 6) | 0], u11 = src[(i + 7) | 0];
                    dest[i] = (2 * u4 - dest[i]) + cx * (-0.0017857142857142857 * (u0 + u8) + 0.025396825396825397 * (u1 + u7)
                        - 0.2 * (u2 + u6) + 1.6 * (u3 + u5) - 2.8472222222222223 * u4);
                    dest[(i + 1) | 0] = (2 * u5 - dest[(i + 1) | 0]) + cx * (-0.0017857142857142857 * (u1 + u9)
                        + 0.025396825396825397 * (u2 + u8) - 0.2 * (u3 + u7) + 1.6 * (u4 + u6) - 2.8472222222222223 * u5);
                    dest[(i + 2) | 0] = (2 * u6 - dest[(i + 2) | 0]) + cx * (-0.0017857142857142857 * (u2 + u10)
                        + 0.025396825396825397 * (u3 + u9) - 0.2 * (u4 + u8) + 1.6 * (u5 + u7) - 2.8472222222222223 * u6);
                    dest[(i + 3) | 0] = (2 * u7 - dest[(i + 3) | 0]) + cx * (-0.0017857142857142857 * (u3 + u11)
                        + 0.025396825396825397 * (u4 + u10) - 0.2 * (u5 + u9) + 1.6 * (u6 + u8) - 2.8472222222222223 * u7);
                    u0 = u4;
                    u1 = u5;
                    u2 = u6;
                    u3 = u7;
                    u4 = u8;
                    u5 = u9;
                    u6 = u10;
                    u7 = u11;
                }
                for (; i < end; i++) {
                    const u8 = src[(i + 4) | 0];
                    dest[i] = (2 * u4 - dest[i]) + cx * (-0.0017857142857142857 * (u0 + u8) + 0.025396825396825397 * (u1 + u7)
                        - 0.2 * (u2 + u6) + 1.6 * (u3 + u5) - 2.8472222222222223 * u4);
                    u0 = u1;
                    u1 = u2;
                    u2 = u3;
                    u3 = u4;
                    u4 = u5;
                    u5 = u6;
                    u6 = u7;
                    u7 = u8;
                }
            }
            if (x0 <= nx - 8 && nx - 8 < x1) {
                const i = row + nx - 8;
                dest[i] = (2 * src[i] - dest[i]) + cx * (-0.012567917820385273 * src[(i + 6) | 0]
                    + 0.06770121895926724 * src[(i + 5) | 0] - 0.143279611542716 * src[(i + 4) | 0]
                    + 0.1563022312812121 * src[(i + 3) | 0] - 0.22175469578549828 * src[(i + 2) | 0]
                    + 1.5419345994023825 * src[(i + 1) | 0] - 2.7987820270018395 * src[i]
                    + 1.5852039271109548 * src[(i - 1) | 0] - 0.19815049088886935 * src[(i - 2) | 0]
                    + 0.02516196709699928 * src[(i - 3) | 0] - 0.001769200811507762 * src[(i - 4) | 0]);
            }
            if (x0 <= nx - 7 && nx - 7 < x1) {
                const i = row + nx - 7;
                dest[i] = (2 * src[i] - dest[i]) + cx * (-0.015929231342371016 * src[(i + 6) | 0]
                    + 0.11750460878443979 * src[(i + 5) | 0] - 0.37937092486680485 * src[(i + 4) | 0]
                    + 0.7165680376452737 * src[(i + 3) | 0] - 0.9910611454636313 * src[(i + 2) | 0]
                    + 2.185128799543528 * src[(i + 1) | 0] - 3.1274188509462424 * src[i] + 1.68562141577039 * src[(i - 1) | 0]
                    - 0.21661535522787204 * src[(i - 2) | 0] + 0.027506711774967878 * src[(i - 3) | 0]
                    - 0.001934065671677429 * src[(i - 4) | 0]);
            }
            if (x0 <= nx - 6 && nx - 6 < x1) {
                const i = row + nx - 6;
                dest[i] = (2 * src[i] - dest[i]) + cx * (0.033244125439864575 * src[(i + 5) | 0]
                    - 0.2013444667830158 * src[(i + 4) | 0] + 0.5214244967518298 * src[(i + 3) | 0]
                    - 0.8467142789066131 * src[(i + 2) | 0] + 2.0502349094105345 * src[(i + 1) | 0] - 2.978298213712682 * src[i]
                    + 1.5780555554638642 * src[(i - 1) | 0] - 0.17507017232075558 * src[(i - 2) | 0]
                    + 0.019864787530190015 * src[(i - 3) | 0] - 0.0013967428732164855 * src[(i - 4) | 0]);
            }
            if (x0 <= nx - 5 && nx - 5 < x1) {
                const i = row + nx - 5;
                dest[i] = (2 * src[i] - dest[i]) + cx * (0.06885441184905793 * src[(i + 4) | 0]
                    - 0.05682897197659992 * src[(i + 3) | 0] - 1.1926289722599008 * src[(i + 2) | 0]
                    + 5.326668514854093 * src[(i + 1) | 0] - 8.658036133958342 * src[i] + 6.351205788124211 * src[(i - 1) | 0]
                    - 2.2171662455300196 * src[(i - 2) | 0] + 0.38225843085345096 * src[(i - 3) | 0]
                    - 0.0043268219559505485 * src[(i - 4) | 0]);
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4;
                dest[i] = (2 * src[i] - dest[i]) + cx * (-0.11461882474111332 * src[(i + 3) | 0]
                    + 0.5239525746096008 * src[(i + 2) | 0] + 0.09661320523910878 * src[(i + 1) | 0]
                    - 1.4140291127339217 * src[i] + 1.2225917722915511 * src[(i - 1) | 0]
                    - 0.6020259924428416 * src[(i - 2) | 0] + 0.36794341828136196 * src[(i - 3) | 0]
                    - 0.08042704050374588 * src[(i - 4) | 0]);
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3;
                dest[i] = (2 * src[i] - dest[i]) + cx * (0.14865979475052768 * src[(i + 2) | 0]
                    + 0.2067945264072192 * src[(i + 1) | 0] - 0.6126228482043964 * src[i]
                    + 0.6747701953118921 * src[(i - 1) | 0] - 1.9118356436164567 * src[(i - 2) | 0]
                    + 2.589340655152613 * src[(i - 3) | 0] - 1.3605266413784507 * src[(i - 4) | 0]
                    + 0.26541996157705194 * src[(i - 5) | 0]);
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = (2 * src[i] - dest[i]) + cx * (0.8545561806165569 * src[(i + 1) | 0] - 1.3856513352195203 * src[i]
                    + 0.03489488503609432 * src[(i - 1) | 0] + 0.6174959481995096 * src[(i - 2) | 0]
                    - 0.015372260348065209 * src[(i - 3) | 0] - 0.16871752316869415 * src[(i - 4) | 0]
                    + 0.07110835640429802 * src[(i - 5) | 0] - 0.00831425152017908 * src[(i - 6) | 0]);
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = (2 * src[i] - dest[i]) + cx * (neumann === 0 ? 3.583860114504672 * src[i]
                    - 11.836494020361366 * src[(i - 1) | 0] + 15.341235050903414 * src[(i - 2) | 0]
                    - 9.67720229009344 * src[(i - 3) | 0] + 2.5912350509034137 * src[(i - 4) | 0]
                    + 0.16350597963863447 * src[(i - 5) | 0] - 0.16613988549532796 * src[(i - 6) | 0]
                    : -4.042856498573287 * src[i] + 4.421346940991353 * src[(i - 1) | 0]
                        + 0.12978671400009573 * src[(i - 2) | 0] - 0.6988952037683399 * src[(i - 3) | 0]
                        + 0.09636374723933455 * src[(i - 4) | 0] + 0.14412833844512707 * src[(i - 5) | 0]
                        - 0.0498740383342835 * src[(i - 6) | 0]);
            }
        }
    }
}
/**
 * dest = 2 · src − dest + (cx · Dx + cy · Dy) · src.
 * Per interior point: 18 add, 10 mul.
 */
function leapfrog2(dest, src, cx, cy, neumann, nx, ny, sy, sz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    cx = +cx;
    cy = +cy;
    neumann = +neumann;
    nx |= 0;
    ny |= 0;
    sy |= 0;
    sz |= 0;
    x0 |= 0;
    x1 |= 0;
    y0 |= 0;
    y1 |= 0;
    z0 |= 0;
    z1 |= 0;
    const k0 = -0.0017857142857142857 * cx;
    const k1 = 0.025396825396825397 * cx;
    const k2 = -0.2 * cx;
    const k3 = 1.6 * cx;
    const k4 = -2.8472222222222223 * cx - 2.8472222222222223 * cy;
    const k5 = -0.0017857142857142857 * cy;
    const k6 = 0.025396825396825397 * cy;
    const k7 = -0.2 * cy;
    const k8 = 1.6 * cy;
    for (let z = z0; z < z1; z++) {
        for (let y = Math.max(y0, 8); y < Math.min(y1, ny - 8); y++) {
            const row = z * sz + y * sy;
            if (x0 <= 0 && 0 < x1) {
                const i = row;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (neumann === 0 ? 3.583860114504672 * src[i]
                    - 11.836494020361366 * src[(i + 1) | 0] + 15.341235050903414 * src[(i + 2) | 0]
                    - 9.67720229009344 * src[(i + 3) | 0] + 2.5912350509034137 * src[(i + 4) | 0]
                    + 0.16350597963863447 * src[(i + 5) | 0] - 0.16613988549532796 * src[(i + 6) | 0]
                    : -4.042856498573287 * src[i] + 4.421346940991353 * src[(i + 1) | 0]
                        + 0.12978671400009573 * src[(i + 2) | 0] - 0.6988952037683399 * src[(i + 3) | 0]
                        + 0.09636374723933455 * src[(i + 4) | 0] + 0.14412833844512707 * src[(i + 5) | 0]
                        - 0.0498740383342835 * src[(i + 6) | 0]) + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0]
                    + src[(i + 4 * sy) | 0]) + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                    - 0.2 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                    - 2.8472222222222223 * src[i]));
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (0.8545561806165569 * src[(i - 1) | 0] - 1.3856513352195203 * src[i]
                    + 0.03489488503609432 * src[(i + 1) | 0] + 0.6174959481995096 * src[(i + 2) | 0]
                    - 0.015372260348065209 * src[(i + 3) | 0] - 0.16871752316869415 * src[(i + 4) | 0]
                    + 0.07110835640429802 * src[(i + 5) | 0] - 0.00831425152017908 * src[(i + 6) | 0])
                    + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0] + src[(i + 4 * sy) | 0])
                        + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0]) - 0.2 * (src[(i - 2 * sy) | 0]
                        + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.8472222222222223 * src[i]));
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (0.14865979475052768 * src[(i - 2) | 0]
                    + 0.2067945264072192 * src[(i - 1) | 0] - 0.6126228482043964 * src[i]
                    + 0.6747701953118921 * src[(i + 1) | 0] - 1.9118356436164567 * src[(i + 2) | 0]
                    + 2.589340655152613 * src[(i + 3) | 0] - 1.3605266413784507 * src[(i + 4) | 0]
                    + 0.26541996157705194 * src[(i + 5) | 0]) + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0]
                    + src[(i + 4 * sy) | 0]) + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                    - 0.2 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                    - 2.8472222222222223 * src[i]));
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (-0.11461882474111332 * src[(i - 3) | 0]
                    + 0.5239525746096008 * src[(i - 2) | 0] + 0.09661320523910878 * src[(i - 1) | 0]
                    - 1.4140291127339217 * src[i] + 1.2225917722915511 * src[(i + 1) | 0]
                    - 0.6020259924428416 * src[(i + 2) | 0] + 0.36794341828136196 * src[(i + 3) | 0]
                    - 0.08042704050374588 * src[(i + 4) | 0]) + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0]
                    + src[(i + 4 * sy) | 0]) + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                    - 0.2 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                    - 2.8472222222222223 * src[i]));
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (0.06885441184905793 * src[(i - 4) | 0]
                    - 0.05682897197659992 * src[(i - 3) | 0] - 1.1926289722599008 * src[(i - 2) | 0]
                    + 5.326668514854093 * src[(i - 1) | 0] - 8.658036133958342 * src[i] + 6.351205788124211 * src[(i + 1) | 0]
                    - 2.2171662455300196 * src[(i + 2) | 0] + 0.38225843085345096 * src[(i + 3) | 0]
                    - 0.0043268219559505485 * src[(i + 4) | 0]) + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0]
                    + src[(i + 4 * sy) | 0]) + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                    - 0.2 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                    - 2.8472222222222223 * src[i]));
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (0.033244125439864575 * src[(i - 5) | 0]
                    - 0.2013444667830158 * src[(i - 4) | 0] + 0.5214244967518298 * src[(i - 3) | 0]
                    - 0.8467142789066131 * src[(i - 2) | 0] + 2.0502349094105345 * src[(i - 1) | 0] - 2.978298213712682 * src[i]
                    + 1.5780555554638642 * src[(i + 1) | 0] - 0.17507017232075558 * src[(i + 2) | 0]
                    + 0.019864787530190015 * src[(i + 3) | 0] - 0.0013967428732164855 * src[(i + 4) | 0])
                    + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0] + src[(i + 4 * sy) | 0])
                        + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0]) - 0.2 * (src[(i - 2 * sy) | 0]
                        + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.8472222222222223 * src[i]));
            }
            if (x0 <= 6 && 6 < x1) {
                const i = row + 6;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (-0.015929231342371016 * src[(i - 6) | 0]
                    + 0.11750460878443979 * src[(i - 5) | 0] - 0.37937092486680485 * src[(i - 4) | 0]
                    + 0.7165680376452737 * src[(i - 3) | 0] - 0.9910611454636313 * src[(i - 2) | 0]
                    + 2.185128799543528 * src[(i - 1) | 0] - 3.1274188509462424 * src[i] + 1.68562141577039 * src[(i + 1) | 0]
                    - 0.21661535522787204 * src[(i + 2) | 0] + 0.027506711774967878 * src[(i + 3) | 0]
                    - 0.001934065671677429 * src[(i + 4) | 0]) + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0]
                    + src[(i + 4 * sy) | 0]) + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                    - 0.2 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                    - 2.8472222222222223 * src[i]));
            }
            if (x0 <= 7 && 7 < x1) {
                const i = row + 7;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (-0.012567917820385273 * src[(i - 6) | 0]
                    + 0.06770121895926724 * src[(i - 5) | 0] - 0.143279611542716 * src[(i - 4) | 0]
                    + 0.1563022312812121 * src[(i - 3) | 0] - 0.22175469578549828 * src[(i - 2) | 0]
                    + 1.5419345994023825 * src[(i - 1) | 0] - 2.7987820270018395 * src[i]
                    + 1.5852039271109548 * src[(i + 1) | 0] - 0.19815049088886935 * src[(i + 2) | 0]
                    + 0.02516196709699928 * src[(i + 3) | 0] - 0.001769200811507762 * src[(i + 4) | 0])
                    + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0] + src[(i + 4 * sy) | 0])
                        + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0]) - 0.2 * (src[(i - 2 * sy) | 0]
                        + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.8472222222222223 * src[i]));
            }
            if (row + Math.max(x0, 8) < row + Math.min(x1, nx - 8)) {
                const end = row + Math.min(x1, nx - 8);
                let i = row + Math.max(x0, 8), u0 = src[(i - 4) | 0], u1 = src[(i - 3) | 0], u2 = src[(i - 2) | 0], u3 = src[(i - 1) | 0], u4 = src[i], u5 = src[(i + 1) | 0], u6 = src[(i + 2) | 0], u7 = src[(i + 3) | 0];
                for (; i < end - 3; i += 4) {
                    const u8 = src[(i + 4) | 0], u9 = src[(i + 5) | 0], u10 = src[(i + 6) | 0], u11 = src[(i + 7) | 0];
                    dest[i] = (2 * u4 - dest[i]) + (k0 * (u0 + u8) + k1 * (u1 + u7) + k2 * (u2 + u6) + k3 * (u3 + u5) + k4 * u4
                        + k5 * (src[(i - 4 * sy) | 0] + src[(i + 4 * sy) | 0]) + k6 * (src[(i - 3 * sy) | 0]
                        + src[(i + 3 * sy) | 0]) + k7 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + k8 * (src[(i - sy) | 0]
                        + src[(i + sy) | 0]));
                    dest[(i + 1) | 0] = (2 * u5 - dest[(i + 1) | 0]) + (k0 * (u1 + u9) + k1 * (u2 + u8) + k2 * (u3 + u7)
                        + k3 * (u4 + u6) + k4 * u5 + k5 * (src[(i - 4 * sy + 1) | 0] + src[(i + 4 * sy + 1) | 0])
                        + k6 * (src[(i - 3 * sy + 1) | 0] + src[(i + 3 * sy + 1) | 0]) + k7 * (src[(i - 2 * sy + 1) | 0]
                        + src[(i + 2 * sy + 1) | 0]) + k8 * (src[(i - sy + 1) | 0] + src[(i + sy + 1) | 0]));
                    dest[(i + 2) | 0] = (2 * u6 - dest[(i + 2) | 0]) + (k0 * (u2 + u10) + k1 * (u3 + u9) + k2 * (u4 + u8)
                        + k3 * (u5 + u7) + k4 * u6 + k5 * (src[(i - 4 * sy + 2) | 0] + src[(i + 4 * sy + 2) | 0])
                        + k6 * (src[(i - 3 * sy + 2) | 0] + src[(i + 3 * sy + 2) | 0]) + k7 * (src[(i - 2 * sy + 2) | 0]
                        + src[(i + 2 * sy + 2) | 0]) + k8 * (src[(i - sy + 2) | 0] + src[(i + sy + 2) | 0]));
                    dest[(i + 3) | 0] = (2 * u7 - dest[(i + 3) | 0]) + (k0 * (u3 + u11) + k1 * (u4 + u10) + k2 * (u5 + u9)
                        + k3 * (u6 + u8) + k4 * u7 + k5 * (src[(i - 4 * sy + 3) | 0] + src[(i + 4 * sy + 3) | 0])
                        + k6 * (src[(i - 3 * sy + 3) | 0] + src[(i + 3 * sy + 3) | 0]) + k7 * (src[(i - 2 * sy + 3) | 0]
                        + src[(i + 2 * sy + 3) | 0]) + k8 * (src[(i - sy + 3) | 0] + src[(i + sy + 3) | 0]));
                    u0 = u4;
                    u1 = u5;
                    u2 = u6;
                    u3 = u7;
                    u4 = u8;
                    u5 = u9;
                    u6 = u10;
                    u7 = u11;
                }
                for (; i < end; i++) {
                    const u8 = src[(i + 4) | 0];
                    dest[i] = (2 * u4 - dest[i]) + (k0 * (u0 + u8) + k1 * (u1 + u7) + k2 * (u2 + u6) + k3 * (u3 + u5) + k4 * u4
                        + k5 * (src[(i - 4 * sy) | 0] + src[(i + 4 * sy) | 0]) + k6 * (src[(i - 3 * sy) | 0]
                        + src[(i + 3 * sy) | 0]) + k7 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + k8 * (src[(i - sy) | 0]
                        + src[(i + sy) | 0]));
                    u0 = u1;
                    u1 = u2;
                    u2 = u3;
                    u3 = u4;
                    u4 = u5;
                    u5 = u6;
                    u6 = u7;
                    u7 = u8;
                }
            }
            if (x0 <= nx - 8 && nx - 8 < x1) {
                const i = row + nx - 8;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (-0.012567917820385273 * src[(i + 6) | 0]
                    + 0.06770121895926724 * src[(i + 5) | 0] - 0.143279611542716 * src[(i + 4) | 0]
                    + 0.1563022312812121 * src[(i + 3) | 0] - 0.22175469578549828 * src[(i + 2) | 0]
                    + 1.5419345994023825 * src[(i + 1) | 0] - 2.7987820270018395 * src[i]
                    + 1.5852039271109548 * src[(i - 1) | 0] - 0.19815049088886935 * src[(i - 2) | 0]
                    + 0.02516196709699928 * src[(i - 3) | 0] - 0.001769200811507762 * src[(i - 4) | 0])
                    + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0] + src[(i + 4 * sy) | 0])
                        + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0]) - 0.2 * (src[(i - 2 * sy) | 0]
                        + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.8472222222222223 * src[i]));
            }
            if (x0 <= nx - 7 && nx - 7 < x1) {
                const i = row + nx - 7;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (-0.015929231342371016 * src[(i + 6) | 0]
                    + 0.11750460878443979 * src[(i + 5) | 0] - 0.37937092486680485 * src[(i + 4) | 0]
                    + 0.7165680376452737 * src[(i + 3) | 0] - 0.9910611454636313 * src[(i + 2) | 0]
                    + 2.185128799543528 * src[(i + 1) | 0] - 3.1274188509462424 * src[i] + 1.68562141577039 * src[(i - 1) | 0]
                    - 0.21661535522787204 * src[(i - 2) | 0] + 0.027506711774967878 * src[(i - 3) | 0]
                    - 0.001934065671677429 * src[(i - 4) | 0]) + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0]
                    + src[(i + 4 * sy) | 0]) + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                    - 0.2 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                    - 2.8472222222222223 * src[i]));
            }
            if (x0 <= nx - 6 && nx - 6 < x1) {
                const i = row + nx - 6;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (0.033244125439864575 * src[(i + 5) | 0]
                    - 0.2013444667830158 * src[(i + 4) | 0] + 0.5214244967518298 * src[(i + 3) | 0]
                    - 0.8467142789066131 * src[(i + 2) | 0] + 2.0502349094105345 * src[(i + 1) | 0] - 2.978298213712682 * src[i]
                    + 1.5780555554638642 * src[(i - 1) | 0] - 0.17507017232075558 * src[(i - 2) | 0]
                    + 0.019864787530190015 * src[(i - 3) | 0] - 0.0013967428732164855 * src[(i - 4) | 0])
                    + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0] + src[(i + 4 * sy) | 0])
                        + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0]) - 0.2 * (src[(i - 2 * sy) | 0]
                        + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.8472222222222223 * src[i]));
            }
            if (x0 <= nx - 5 && nx - 5 < x1) {
                const i = row + nx - 5;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (0.06885441184905793 * src[(i + 4) | 0]
                    - 0.05682897197659992 * src[(i + 3) | 0] - 1.1926289722599008 * src[(i + 2) | 0]
                    + 5.326668514854093 * src[(i + 1) | 0] - 8.658036133958342 * src[i] + 6.351205788124211 * src[(i - 1) | 0]
                    - 2.2171662455300196 * src[(i - 2) | 0] + 0.38225843085345096 * src[(i - 3) | 0]
                    - 0.0043268219559505485 * src[(i - 4) | 0]) + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0]
                    + src[(i + 4 * sy) | 0]) + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                    - 0.2 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                    - 2.8472222222222223 * src[i]));
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (-0.11461882474111332 * src[(i + 3) | 0]
                    + 0.5239525746096008 * src[(i + 2) | 0] + 0.09661320523910878 * src[(i + 1) | 0]
                    - 1.4140291127339217 * src[i] + 1.2225917722915511 * src[(i - 1) | 0]
                    - 0.6020259924428416 * src[(i - 2) | 0] + 0.36794341828136196 * src[(i - 3) | 0]
                    - 0.08042704050374588 * src[(i - 4) | 0]) + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0]
                    + src[(i + 4 * sy) | 0]) + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                    - 0.2 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                    - 2.8472222222222223 * src[i]));
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (0.14865979475052768 * src[(i + 2) | 0]
                    + 0.2067945264072192 * src[(i + 1) | 0] - 0.6126228482043964 * src[i]
                    + 0.6747701953118921 * src[(i - 1) | 0] - 1.9118356436164567 * src[(i - 2) | 0]
                    + 2.589340655152613 * src[(i - 3) | 0] - 1.3605266413784507 * src[(i - 4) | 0]
                    + 0.26541996157705194 * src[(i - 5) | 0]) + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0]
                    + src[(i + 4 * sy) | 0]) + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                    - 0.2 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                    - 2.8472222222222223 * src[i]));
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (0.8545561806165569 * src[(i + 1) | 0] - 1.3856513352195203 * src[i]
                    + 0.03489488503609432 * src[(i - 1) | 0] + 0.6174959481995096 * src[(i - 2) | 0]
                    - 0.015372260348065209 * src[(i - 3) | 0] - 0.16871752316869415 * src[(i - 4) | 0]
                    + 0.07110835640429802 * src[(i - 5) | 0] - 0.00831425152017908 * src[(i - 6) | 0])
                    + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0] + src[(i + 4 * sy) | 0])
                        + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0]) - 0.2 * (src[(i - 2 * sy) | 0]
                        + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.8472222222222223 * src[i]));
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (neumann === 0 ? 3.583860114504672 * src[i]
                    - 11.836494020361366 * src[(i - 1) | 0] + 15.341235050903414 * src[(i - 2) | 0]
                    - 9.67720229009344 * src[(i - 3) | 0] + 2.5912350509034137 * src[(i - 4) | 0]
                    + 0.16350597963863447 * src[(i - 5) | 0] - 0.16613988549532796 * src[(i - 6) | 0]
                    : -4.042856498573287 * src[i] + 4.421346940991353 * src[(i - 1) | 0]
                        + 0.12978671400009573 * src[(i - 2) | 0] - 0.6988952037683399 * src[(i - 3) | 0]
                        + 0.09636374723933455 * src[(i - 4) | 0] + 0.14412833844512707 * src[(i - 5) | 0]
                        - 0.0498740383342835 * src[(i - 6) | 0]) + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0]
                    + src[(i + 4 * sy) | 0]) + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                    - 0.2 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                    - 2.8472222222222223 * src[i]));
            }
        }
    }
}
/**
 * dest = 2 · src − dest + (cx · Dx + cy · Dy + cz · Dz) · src.
 * Per interior point: 26 add, 14 mul.
 */
function leapfrog3(dest, src, cx, cy, cz, neumann, nx, ny, nz, sy, sz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    cx = +cx;
    cy = +cy;
    cz = +cz;
    neumann = +neumann;
    nx |= 0;
    ny |= 0;
    nz |= 0;
    sy |= 0;
    sz |= 0;
    x0 |= 0;
    x1 |= 0;
    y0 |= 0;
    y1 |= 0;
    z0 |= 0;
    z1 |= 0;
    const k0 = -0.0017857142857142857 * cx;
    const k1 = 0.025396825396825397 * cx;
    const k2 = -0.2 * cx;
    const k3 = 1.6 * cx;
    const k4 = -2.8472222222222223 * cx - 2.8472222222222223 * cy - 2.8472222222222223 * cz;
    const k5 = -0.0017857142857142857 * cy;
    const k6 = 0.025396825396825397 * cy;
    const k7 = -0.2 * cy;
    const k8 = 1.6 * cy;
    const k9 = -0.0017857142857142857 * cz;
    const k10 = 0.025396825396825397 * cz;
    const k11 = -0.2 * cz;
    const k12 = 1.6 * cz;
    for (let z = Math.max(z0, 8); z < Math.min(z1, nz - 8); z++) {
        for (let y = Math.max(y0, 8); y < Math.min(y1, ny - 8); y++) {
            const row = z * sz + y * sy;
            if (x0 <= 0 && 0 < x1) {
                const i = row;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (neumann === 0 ? 3.583860114504672 * src[i]
                    - 11.836494020361366 * src[(i + 1) | 0] + 15.341235050903414 * src[(i + 2) | 0]
                    - 9.67720229009344 * src[(i + 3) | 0] + 2.5912350509034137 * src[(i + 4) | 0]
                    + 0.16350597963863447 * src[(i + 5) | 0] - 0.16613988549532796 * src[(i + 6) | 0]
                    : -4.042856498573287 * src[i] + 4.421346940991353 * src[(i + 1) | 0]
                        + 0.12978671400009573 * src[(i + 2) | 0] - 0.6988952037683399 * src[(i + 3) | 0]
                        + 0.09636374723933455 * src[(i + 4) | 0] + 0.14412833844512707 * src[(i + 5) | 0]
                        - 0.0498740383342835 * src[(i + 6) | 0]) + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0]
                    + src[(i + 4 * sy) | 0]) + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                    - 0.2 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                    - 2.8472222222222223 * src[i]) + cz * (-0.0017857142857142857 * (src[(i - 4 * sz) | 0]
                    + src[(i + 4 * sz) | 0]) + 0.025396825396825397 * (src[(i - 3 * sz) | 0] + src[(i + 3 * sz) | 0])
                    - 0.2 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0]) + 1.6 * (src[(i - sz) | 0] + src[(i + sz) | 0])
                    - 2.8472222222222223 * src[i]));
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (0.8545561806165569 * src[(i - 1) | 0] - 1.3856513352195203 * src[i]
                    + 0.03489488503609432 * src[(i + 1) | 0] + 0.6174959481995096 * src[(i + 2) | 0]
                    - 0.015372260348065209 * src[(i + 3) | 0] - 0.16871752316869415 * src[(i + 4) | 0]
                    + 0.07110835640429802 * src[(i + 5) | 0] - 0.00831425152017908 * src[(i + 6) | 0])
                    + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0] + src[(i + 4 * sy) | 0])
                        + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0]) - 0.2 * (src[(i - 2 * sy) | 0]
                        + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.8472222222222223 * src[i])
                    + cz * (-0.0017857142857142857 * (src[(i - 4 * sz) | 0] + src[(i + 4 * sz) | 0])
                        + 0.025396825396825397 * (src[(i - 3 * sz) | 0] + src[(i + 3 * sz) | 0]) - 0.2 * (src[(i - 2 * sz) | 0]
                        + src[(i + 2 * sz) | 0]) + 1.6 * (src[(i - sz) | 0] + src[(i + sz) | 0]) - 2.8472222222222223 * src[i]));
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (0.14865979475052768 * src[(i - 2) | 0]
                    + 0.2067945264072192 * src[(i - 1) | 0] - 0.6126228482043964 * src[i]
                    + 0.6747701953118921 * src[(i + 1) | 0] - 1.9118356436164567 * src[(i + 2) | 0]
                    + 2.589340655152613 * src[(i + 3) | 0] - 1.3605266413784507 * src[(i + 4) | 0]
                    + 0.26541996157705194 * src[(i + 5) | 0]) + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0]
                    + src[(i + 4 * sy) | 0]) + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                    - 0.2 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                    - 2.8472222222222223 * src[i]) + cz * (-0.0017857142857142857 * (src[(i - 4 * sz) | 0]
                    + src[(i + 4 * sz) | 0]) + 0.025396825396825397 * (src[(i - 3 * sz) | 0] + src[(i + 3 * sz) | 0])
                    - 0.2 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0]) + 1.6 * (src[(i - sz) | 0] + src[(i + sz) | 0])
                    - 2.8472222222222223 * src[i]));
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (-0.11461882474111332 * src[(i - 3) | 0]
                    + 0.5239525746096008 * src[(i - 2) | 0] + 0.09661320523910878 * src[(i - 1) | 0]
                    - 1.4140291127339217 * src[i] + 1.2225917722915511 * src[(i + 1) | 0]
                    - 0.6020259924428416 * src[(i + 2) | 0] + 0.36794341828136196 * src[(i + 3) | 0]
                    - 0.08042704050374588 * src[(i + 4) | 0]) + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0]
                    + src[(i + 4 * sy) | 0]) + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                    - 0.2 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                    - 2.8472222222222223 * src[i]) + cz * (-0.0017857142857142857 * (src[(i - 4 * sz) | 0]
                    + src[(i + 4 * sz) | 0]) + 0.025396825396825397 * (src[(i - 3 * sz) | 0] + src[(i + 3 * sz) | 0])
                    - 0.2 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0]) + 1.6 * (src[(i - sz) | 0] + src[(i + sz) | 0])
                    - 2.8472222222222223 * src[i]));
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (0.06885441184905793 * src[(i - 4) | 0]
                    - 0.05682897197659992 * src[(i - 3) | 0] - 1.1926289722599008 * src[(i - 2) | 0]
                    + 5.326668514854093 * src[(i - 1) | 0] - 8.658036133958342 * src[i] + 6.351205788124211 * src[(i + 1) | 0]
                    - 2.2171662455300196 * src[(i + 2) | 0] + 0.38225843085345096 * src[(i + 3) | 0]
                    - 0.0043268219559505485 * src[(i + 4) | 0]) + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0]
                    + src[(i + 4 * sy) | 0]) + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                    - 0.2 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                    - 2.8472222222222223 * src[i]) + cz * (-0.0017857142857142857 * (src[(i - 4 * sz) | 0]
                    + src[(i + 4 * sz) | 0]) + 0.025396825396825397 * (src[(i - 3 * sz) | 0] + src[(i + 3 * sz) | 0])
                    - 0.2 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0]) + 1.6 * (src[(i - sz) | 0] + src[(i + sz) | 0])
                    - 2.8472222222222223 * src[i]));
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (0.033244125439864575 * src[(i - 5) | 0]
                    - 0.2013444667830158 * src[(i - 4) | 0] + 0.5214244967518298 * src[(i - 3) | 0]
                    - 0.8467142789066131 * src[(i - 2) | 0] + 2.0502349094105345 * src[(i - 1) | 0] - 2.978298213712682 * src[i]
                    + 1.5780555554638642 * src[(i + 1) | 0] - 0.17507017232075558 * src[(i + 2) | 0]
                    + 0.019864787530190015 * src[(i + 3) | 0] - 0.0013967428732164855 * src[(i + 4) | 0])
                    + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0] + src[(i + 4 * sy) | 0])
                        + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0]) - 0.2 * (src[(i - 2 * sy) | 0]
                        + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.8472222222222223 * src[i])
                    + cz * (-0.0017857142857142857 * (src[(i - 4 * sz) | 0] + src[(i + 4 * sz) | 0])
                        + 0.025396825396825397 * (src[(i - 3 * sz) | 0] + src[(i + 3 * sz) | 0]) - 0.2 * (src[(i - 2 * sz) | 0]
                        + src[(i + 2 * sz) | 0]) + 1.6 * (src[(i - sz) | 0] + src[(i + sz) | 0]) - 2.8472222222222223 * src[i]));
            }
            if (x0 <= 6 && 6 < x1) {
                const i = row + 6;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (-0.015929231342371016 * src[(i - 6) | 0]
                    + 0.11750460878443979 * src[(i - 5) | 0] - 0.37937092486680485 * src[(i - 4) | 0]
                    + 0.7165680376452737 * src[(i - 3) | 0] - 0.9910611454636313 * src[(i - 2) | 0]
                    + 2.185128799543528 * src[(i - 1) | 0] - 3.1274188509462424 * src[i] + 1.68562141577039 * src[(i + 1) | 0]
                    - 0.21661535522787204 * src[(i + 2) | 0] + 0.027506711774967878 * src[(i + 3) | 0]
                    - 0.001934065671677429 * src[(i + 4) | 0]) + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0]
                    + src[(i + 4 * sy) | 0]) + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                    - 0.2 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                    - 2.8472222222222223 * src[i]) + cz * (-0.0017857142857142857 * (src[(i - 4 * sz) | 0]
                    + src[(i + 4 * sz) | 0]) + 0.025396825396825397 * (src[(i - 3 * sz) | 0] + src[(i + 3 * sz) | 0])
                    - 0.2 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0]) + 1.6 * (src[(i - sz) | 0] + src[(i + sz) | 0])
                    - 2.8472222222222223 * src[i]));
            }
            if (x0 <= 7 && 7 < x1) {
                const i = row + 7;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (-0.012567917820385273 * src[(i - 6) | 0]
                    + 0.06770121895926724 * src[(i - 5) | 0] - 0.143279611542716 * src[(i - 4) | 0]
                    + 0.1563022312812121 * src[(i - 3) | 0] - 0.22175469578549828 * src[(i - 2) | 0]
                    + 1.5419345994023825 * src[(i - 1) | 0] - 2.7987820270018395 * src[i]
                    + 1.5852039271109548 * src[(i + 1) | 0] - 0.19815049088886935 * src[(i + 2) | 0]
                    + 0.02516196709699928 * src[(i + 3) | 0] - 0.001769200811507762 * src[(i + 4) | 0])
                    + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0] + src[(i + 4 * sy) | 0])
                        + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0]) - 0.2 * (src[(i - 2 * sy) | 0]
                        + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.8472222222222223 * src[i])
                    + cz * (-0.0017857142857142857 * (src[(i - 4 * sz) | 0] + src[(i + 4 * sz) | 0])
                        + 0.025396825396825397 * (src[(i - 3 * sz) | 0] + src[(i + 3 * sz) | 0]) - 0.2 * (src[(i - 2 * sz) | 0]
                        + src[(i + 2 * sz) | 0]) + 1.6 * (src[(i - sz) | 0] + src[(i + sz) | 0]) - 2.8472222222222223 * src[i]));
            }
            if (row + Math.max(x0, 8) < row + Math.min(x1, nx - 8)) {
                const end = row + Math.min(x1, nx - 8);
                let i = row + Math.max(x0, 8), u0 = src[(i - 4) | 0], u1 = src[(i - 3) | 0], u2 = src[(i - 2) | 0], u3 = src[(i - 1) | 0], u4 = src[i], u5 = src[(i + 1) | 0], u6 = src[(i + 2) | 0], u7 = src[(i + 3) | 0];
                for (; i < end - 3; i += 4) {
                    const u8 = src[(i + 4) | 0], u9 = src[(i + 5) | 0], u10 = src[(i + 6) | 0], u11 = src[(i + 7) | 0];
                    dest[i] = (2 * u4 - dest[i]) + (k0 * (u0 + u8) + k1 * (u1 + u7) + k2 * (u2 + u6) + k3 * (u3 + u5) + k4 * u4
                        + k5 * (src[(i - 4 * sy) | 0] + src[(i + 4 * sy) | 0]) + k6 * (src[(i - 3 * sy) | 0]
                        + src[(i + 3 * sy) | 0]) + k7 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + k8 * (src[(i - sy) | 0]
                        + src[(i + sy) | 0]) + k9 * (src[(i - 4 * sz) | 0] + src[(i + 4 * sz) | 0]) + k10 * (src[(i - 3 * sz) | 0]
                        + src[(i + 3 * sz) | 0]) + k11 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0])
                        + k12 * (src[(i - sz) | 0] + src[(i + sz) | 0]));
                    dest[(i + 1) | 0] = (2 * u5 - dest[(i + 1) | 0]) + (k0 * (u1 + u9) + k1 * (u2 + u8) + k2 * (u3 + u7)
                        + k3 * (u4 + u6) + k4 * u5 + k5 * (src[(i - 4 * sy + 1) | 0] + src[(i + 4 * sy + 1) | 0])
                        + k6 * (src[(i - 3 * sy + 1) | 0] + src[(i + 3 * sy + 1) | 0]) + k7 * (src[(i - 2 * sy + 1) | 0]
                        + src[(i + 2 * sy + 1) | 0]) + k8 * (src[(i - sy + 1) | 0] + src[(i + sy + 1) | 0])
                        + k9 * (src[(i - 4 * sz + 1) | 0] + src[(i + 4 * sz + 1) | 0]) + k10 * (src[(i - 3 * sz + 1) | 0]
                        + src[(i + 3 * sz + 1) | 0]) + k11 * (src[(i - 2 * sz + 1) | 0] + src[(i + 2 * sz + 1) | 0])
                        + k12 * (src[(i - sz + 1) | 0] + src[(i + sz + 1) | 0]));
                    dest[(i + 2) | 0] = (2 * u6 - dest[(i + 2) | 0]) + (k0 * (u2 + u10) + k1 * (u3 + u9) + k2 * (u4 + u8)
                        + k3 * (u5 + u7) + k4 * u6 + k5 * (src[(i - 4 * sy + 2) | 0] + src[(i + 4 * sy + 2) | 0])
                        + k6 * (src[(i - 3 * sy + 2) | 0] + src[(i + 3 * sy + 2) | 0]) + k7 * (src[(i - 2 * sy + 2) | 0]
                        + src[(i + 2 * sy + 2) | 0]) + k8 * (src[(i - sy + 2) | 0] + src[(i + sy + 2) | 0])
                        + k9 * (src[(i - 4 * sz + 2) | 0] + src[(i + 4 * sz + 2) | 0]) + k10 * (src[(i - 3 * sz + 2) | 0]
                        + src[(i + 3 * sz + 2) | 0]) + k11 * (src[(i - 2 * sz + 2) | 0] + src[(i + 2 * sz + 2) | 0])
                        + k12 * (src[(i - sz + 2) | 0] + src[(i + sz + 2) | 0]));
                    dest[(i + 3) | 0] = (2 * u7 - dest[(i + 3) | 0]) + (k0 * (u3 + u11) + k1 * (u4 + u10) + k2 * (u5 + u9)
                        + k3 * (u6 + u8) + k4 * u7 + k5 * (src[(i - 4 * sy + 3) | 0] + src[(i + 4 * sy + 3) | 0])
                        + k6 * (src[(i - 3 * sy + 3) | 0] + src[(i + 3 * sy + 3) | 0]) + k7 * (src[(i - 2 * sy + 3) | 0]
                        + src[(i + 2 * sy + 3) | 0]) + k8 * (src[(i - sy + 3) | 0] + src[(i + sy + 3) | 0])
                        + k9 * (src[(i - 4 * sz + 3) | 0] + src[(i + 4 * sz + 3) | 0]) + k10 * (src[(i - 3 * sz + 3) | 0]
                        + src[(i + 3 * sz + 3) | 0]) + k11 * (src[(i - 2 * sz + 3) | 0] + src[(i + 2 * sz + 3) | 0])
                        + k12 * (src[(i - sz + 3) | 0] + src[(i + sz + 3) | 0]));
                    u0 = u4;
                    u1 = u5;
                    u2 = u6;
                    u3 = u7;
                    u4 = u8;
                    u5 = u9;
                    u6 = u10;
                    u7 = u11;
                }
                for (; i < end; i++) {
                    const u8 = src[(i + 4) | 0];
                    dest[i] = (2 * u4 - dest[i]) + (k0 * (u0 + u8) + k1 * (u1 + u7) + k2 * (u2 + u6) + k3 * (u3 + u5) + k4 * u4
                        + k5 * (src[(i - 4 * sy) | 0] + src[(i + 4 * sy) | 0]) + k6 * (src[(i - 3 * sy) | 0]
                        + src[(i + 3 * sy) | 0]) + k7 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + k8 * (src[(i - sy) | 0]
                        + src[(i + sy) | 0]) + k9 * (src[(i - 4 * sz) | 0] + src[(i + 4 * sz) | 0]) + k10 * (src[(i - 3 * sz) | 0]
                        + src[(i + 3 * sz) | 0]) + k11 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0])
                        + k12 * (src[(i - sz) | 0] + src[(i + sz) | 0]));
                    u0 = u1;
                    u1 = u2;
                    u2 = u3;
                    u3 = u4;
                    u4 = u5;
                    u5 = u6;
                    u6 = u7;
                    u7 = u8;
                }
            }
            if (x0 <= nx - 8 && nx - 8 < x1) {
                const i = row + nx - 8;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (-0.012567917820385273 * src[(i + 6) | 0]
                    + 0.06770121895926724 * src[(i + 5) | 0] - 0.143279611542716 * src[(i + 4) | 0]
                    + 0.1563022312812121 * src[(i + 3) | 0] - 0.22175469578549828 * src[(i + 2) | 0]
                    + 1.5419345994023825 * src[(i + 1) | 0] - 2.7987820270018395 * src[i]
                    + 1.5852039271109548 * src[(i - 1) | 0] - 0.19815049088886935 * src[(i - 2) | 0]
                    + 0.02516196709699928 * src[(i - 3) | 0] - 0.001769200811507762 * src[(i - 4) | 0])
                    + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0] + src[(i + 4 * sy) | 0])
                        + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0]) - 0.2 * (src[(i - 2 * sy) | 0]
                        + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.8472222222222223 * src[i])
                    + cz * (-0.0017857142857142857 * (src[(i - 4 * sz) | 0] + src[(i + 4 * sz) | 0])
                        + 0.025396825396825397 * (src[(i - 3 * sz) | 0] + src[(i + 3 * sz) | 0]) - 0.2 * (src[(i - 2 * sz) | 0]
                        + src[(i + 2 * sz) | 0]) + 1.6 * (src[(i - sz) | 0] + src[(i + sz) | 0]) - 2.8472222222222223 * src[i]));
            }
            if (x0 <= nx - 7 && nx - 7 < x1) {
                const i = row + nx - 7;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (-0.015929231342371016 * src[(i + 6) | 0]
                    + 0.11750460878443979 * src[(i + 5) | 0] - 0.37937092486680485 * src[(i + 4) | 0]
                    + 0.7165680376452737 * src[(i + 3) | 0] - 0.9910611454636313 * src[(i + 2) | 0]
                    + 2.185128799543528 * src[(i + 1) | 0] - 3.1274188509462424 * src[i] + 1.68562141577039 * src[(i - 1) | 0]
                    - 0.21661535522787204 * src[(i - 2) | 0] + 0.027506711774967878 * src[(i - 3) | 0]
                    - 0.001934065671677429 * src[(i - 4) | 0]) + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0]
                    + src[(i + 4 * sy) | 0]) + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                    - 0.2 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                    - 2.8472222222222223 * src[i]) + cz * (-0.0017857142857142857 * (src[(i - 4 * sz) | 0]
                    + src[(i + 4 * sz) | 0]) + 0.025396825396825397 * (src[(i - 3 * sz) | 0] + src[(i + 3 * sz) | 0])
                    - 0.2 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0]) + 1.6 * (src[(i - sz) | 0] + src[(i + sz) | 0])
                    - 2.8472222222222223 * src[i]));
            }
            if (x0 <= nx - 6 && nx - 6 < x1) {
                const i = row + nx - 6;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (0.033244125439864575 * src[(i + 5) | 0]
                    - 0.2013444667830158 * src[(i + 4) | 0] + 0.5214244967518298 * src[(i + 3) | 0]
                    - 0.8467142789066131 * src[(i + 2) | 0] + 2.0502349094105345 * src[(i + 1) | 0] - 2.978298213712682 * src[i]
                    + 1.5780555554638642 * src[(i - 1) | 0] - 0.17507017232075558 * src[(i - 2) | 0]
                    + 0.019864787530190015 * src[(i - 3) | 0] - 0.0013967428732164855 * src[(i - 4) | 0])
                    + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0] + src[(i + 4 * sy) | 0])
                        + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0]) - 0.2 * (src[(i - 2 * sy) | 0]
                        + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.8472222222222223 * src[i])
                    + cz * (-0.0017857142857142857 * (src[(i - 4 * sz) | 0] + src[(i + 4 * sz) | 0])
                        + 0.025396825396825397 * (src[(i - 3 * sz) | 0] + src[(i + 3 * sz) | 0]) - 0.2 * (src[(i - 2 * sz) | 0]
                        + src[(i + 2 * sz) | 0]) + 1.6 * (src[(i - sz) | 0] + src[(i + sz) | 0]) - 2.8472222222222223 * src[i]));
            }
            if (x0 <= nx - 5 && nx - 5 < x1) {
                const i = row + nx - 5;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (0.06885441184905793 * src[(i + 4) | 0]
                    - 0.05682897197659992 * src[(i + 3) | 0] - 1.1926289722599008 * src[(i + 2) | 0]
                    + 5.326668514854093 * src[(i + 1) | 0] - 8.658036133958342 * src[i] + 6.351205788124211 * src[(i - 1) | 0]
                    - 2.2171662455300196 * src[(i - 2) | 0] + 0.38225843085345096 * src[(i - 3) | 0]
                    - 0.0043268219559505485 * src[(i - 4) | 0]) + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0]
                    + src[(i + 4 * sy) | 0]) + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                    - 0.2 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                    - 2.8472222222222223 * src[i]) + cz * (-0.0017857142857142857 * (src[(i - 4 * sz) | 0]
                    + src[(i + 4 * sz) | 0]) + 0.025396825396825397 * (src[(i - 3 * sz) | 0] + src[(i + 3 * sz) | 0])
                    - 0.2 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0]) + 1.6 * (src[(i - sz) | 0] + src[(i + sz) | 0])
                    - 2.8472222222222223 * src[i]));
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (-0.11461882474111332 * src[(i + 3) | 0]
                    + 0.5239525746096008 * src[(i + 2) | 0] + 0.09661320523910878 * src[(i + 1) | 0]
                    - 1.4140291127339217 * src[i] + 1.2225917722915511 * src[(i - 1) | 0]
                    - 0.6020259924428416 * src[(i - 2) | 0] + 0.36794341828136196 * src[(i - 3) | 0]
                    - 0.08042704050374588 * src[(i - 4) | 0]) + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0]
                    + src[(i + 4 * sy) | 0]) + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                    - 0.2 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                    - 2.8472222222222223 * src[i]) + cz * (-0.0017857142857142857 * (src[(i - 4 * sz) | 0]
                    + src[(i + 4 * sz) | 0]) + 0.025396825396825397 * (src[(i - 3 * sz) | 0] + src[(i + 3 * sz) | 0])
                    - 0.2 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0]) + 1.6 * (src[(i - sz) | 0] + src[(i + sz) | 0])
                    - 2.8472222222222223 * src[i]));
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (0.14865979475052768 * src[(i + 2) | 0]
                    + 0.2067945264072192 * src[(i + 1) | 0] - 0.6126228482043964 * src[i]
                    + 0.6747701953118921 * src[(i - 1) | 0] - 1.9118356436164567 * src[(i - 2) | 0]
                    + 2.589340655152613 * src[(i - 3) | 0] - 1.3605266413784507 * src[(i - 4) | 0]
                    + 0.26541996157705194 * src[(i - 5) | 0]) + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0]
                    + src[(i + 4 * sy) | 0]) + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                    - 0.2 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                    - 2.8472222222222223 * src[i]) + cz * (-0.0017857142857142857 * (src[(i - 4 * sz) | 0]
                    + src[(i + 4 * sz) | 0]) + 0.025396825396825397 * (src[(i - 3 * sz) | 0] + src[(i + 3 * sz) | 0])
                    - 0.2 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0]) + 1.6 * (src[(i - sz) | 0] + src[(i + sz) | 0])
                    - 2.8472222222222223 * src[i]));
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (0.8545561806165569 * src[(i + 1) | 0] - 1.3856513352195203 * src[i]
                    + 0.03489488503609432 * src[(i - 1) | 0] + 0.6174959481995096 * src[(i - 2) | 0]
                    - 0.015372260348065209 * src[(i - 3) | 0] - 0.16871752316869415 * src[(i - 4) | 0]
                    + 0.07110835640429802 * src[(i - 5) | 0] - 0.00831425152017908 * src[(i - 6) | 0])
                    + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0] + src[(i + 4 * sy) | 0])
                        + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0]) - 0.2 * (src[(i - 2 * sy) | 0]
                        + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 2.8472222222222223 * src[i])
                    + cz * (-0.0017857142857142857 * (src[(i - 4 * sz) | 0] + src[(i + 4 * sz) | 0])
                        + 0.025396825396825397 * (src[(i - 3 * sz) | 0] + src[(i + 3 * sz) | 0]) - 0.2 * (src[(i - 2 * sz) | 0]
                        + src[(i + 2 * sz) | 0]) + 1.6 * (src[(i - sz) | 0] + src[(i + sz) | 0]) - 2.8472222222222223 * src[i]));
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (neumann === 0 ? 3.583860114504672 * src[i]
                    - 11.836494020361366 * src[(i - 1) | 0] + 15.341235050903414 * src[(i - 2) | 0]
                    - 9.67720229009344 * src[(i - 3) | 0] + 2.5912350509034137 * src[(i - 4) | 0]
                    + 0.16350597963863447 * src[(i - 5) | 0] - 0.16613988549532796 * src[(i - 6) | 0]
                    : -4.042856498573287 * src[i] + 4.421346940991353 * src[(i - 1) | 0]
                        + 0.12978671400009573 * src[(i - 2) | 0] - 0.6988952037683399 * src[(i - 3) | 0]
                        + 0.09636374723933455 * src[(i - 4) | 0] + 0.14412833844512707 * src[(i - 5) | 0]
                        - 0.0498740383342835 * src[(i - 6) | 0]) + cy * (-0.0017857142857142857 * (src[(i - 4 * sy) | 0]
                    + src[(i + 4 * sy) | 0]) + 0.025396825396825397 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                    - 0.2 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.6 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                    - 2.8472222222222223 * src[i]) + cz * (-0.0017857142857142857 * (src[(i - 4 * sz) | 0]
                    + src[(i + 4 * sz) | 0]) + 0.025396825396825397 * (src[(i - 3 * sz) | 0] + src[(i + 3 * sz) | 0])
                    - 0.2 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0]) + 1.6 * (src[(i - sz) | 0] + src[(i + sz) | 0])
                    - 2.8472222222222223 * src[i]));
            }
        }
    }
}
export const classic8D2 = {
    abi: 1,
    kind: "d2",
    order: 8,
    minPoints: 21,
    source: "Mattsson and Nordström 2004",
    exactDegree: { "boundaryRows": 5, "interior": 9, "boundaryDerivative": 5 },
    norm: [0.29489067617787856, 1.5257206238977072, 0.257452876984127, 1.7981137014991182, 0.4127080577601411, 1.278484623015873, 0.9232955798059965, 1.0093338608591584],
    boundaryRows: [
        [3.583860114504672, -11.836494020361366, 15.341235050903414, -9.67720229009344, 2.5912350509034137, 0.16350597963863447, -0.16613988549532796],
        [0.8545561806165569, -1.3856513352195203, 0.03489488503609432, 0.6174959481995096, -0.015372260348065209, -0.16871752316869415, 0.07110835640429802, -0.00831425152017908],
        [0.14865979475052768, 0.2067945264072192, -0.6126228482043964, 0.6747701953118921, -1.9118356436164567, 2.589340655152613, -1.3605266413784507, 0.26541996157705194],
        [-0.11461882474111332, 0.5239525746096008, 0.09661320523910878, -1.4140291127339217, 1.2225917722915511, -0.6020259924428416, 0.36794341828136196, -0.08042704050374588],
        [0.06885441184905793, -0.05682897197659992, -1.1926289722599008, 5.326668514854093, -8.658036133958342, 6.351205788124211, -2.2171662455300196, 0.38225843085345096, -0.0043268219559505485],
        [0.033244125439864575, -0.2013444667830158, 0.5214244967518298, -0.8467142789066131, 2.0502349094105345, -2.978298213712682, 1.5780555554638642, -0.17507017232075558, 0.019864787530190015, -0.0013967428732164855],
        [-0.015929231342371016, 0.11750460878443979, -0.37937092486680485, 0.7165680376452737, -0.9910611454636313, 2.185128799543528, -3.1274188509462424, 1.68562141577039, -0.21661535522787204, 0.027506711774967878, -0.001934065671677429],
        [0, -0.012567917820385273, 0.06770121895926724, -0.143279611542716, 0.1563022312812121, -0.22175469578549828, 1.5419345994023825, -2.7987820270018395, 1.5852039271109548, -0.19815049088886935, 0.02516196709699928, -0.001769200811507762]
    ],
    interior: [-0.0017857142857142857, 0.025396825396825397, -0.2, 1.6, -2.8472222222222223, 1.6, -0.2, 0.025396825396825397, -0.0017857142857142857],
    boundaryDerivative: [-2.249047619047619, 4.7942857142857145, -4.485714285714286, 2.6476190476190475, -0.7357142857142858, -0.005714285714285714, 0.03428571428571429],
    borrowing: { "alpha": 0.0015782259 },
    kernels: {
        applyX: { parameters: ["dest", "src", "alpha", "beta", "neumann", "nx", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: applyX },
        applyY: { parameters: ["dest", "src", "alpha", "beta", "neumann", "ny", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: applyY },
        normX: { parameters: ["dest", "src", "alpha", "beta", "nx", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: normX },
        normY: { parameters: ["dest", "src", "alpha", "beta", "ny", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: normY },
        inverseNormX: { parameters: ["dest", "src", "alpha", "beta", "nx", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: inverseNormX },
        inverseNormY: { parameters: ["dest", "src", "alpha", "beta", "ny", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: inverseNormY },
        leftDerivativeX: { parameters: ["dest", "src", "alpha", "beta", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: leftDerivativeX },
        leftDerivativeY: { parameters: ["dest", "src", "alpha", "beta", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: leftDerivativeY },
        rightDerivativeX: { parameters: ["dest", "src", "alpha", "beta", "ns", "nx", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: rightDerivativeX },
        rightDerivativeY: { parameters: ["dest", "src", "alpha", "beta", "ns", "ny", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: rightDerivativeY },
        laplacian1: { parameters: ["dest", "base", "src", "beta", "cx", "gamma", "neumann", "nx", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: laplacian1 },
        laplacian2: { parameters: ["dest", "base", "src", "beta", "cx", "cy", "gamma", "neumann", "nx", "ny", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: laplacian2 },
        laplacian3: { parameters: ["dest", "base", "src", "beta", "cx", "cy", "cz", "gamma", "neumann", "nx", "ny", "nz", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: laplacian3 },
        leapfrog1: { parameters: ["dest", "src", "cx", "neumann", "nx", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: leapfrog1 },
        leapfrog2: { parameters: ["dest", "src", "cx", "cy", "neumann", "nx", "ny", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: leapfrog2 },
        leapfrog3: { parameters: ["dest", "src", "cx", "cy", "cz", "neumann", "nx", "ny", "nz", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: leapfrog3 },
    },
    wasm: "AGFzbQEAAAABqwEJYA5/f3x8fH9/f39/f39/fwBgDX9/fHx/f39/f39/f38AYA5/f3x8f39/f39/f39/fwBgEH9/fHx/f39/f39/f39/f38AYBB/f398fHx8f39/f39/f39/AGASf39/fHx8fHx/f39/f39/f39/AGAUf39/fHx8fHx8f39/f39/f39/f38AYA9/f3x8fH9/f39/f39/f38AYBF/f3x8fHx/f39/f39/f39/fwACFgEHYnlwYXJ0cwZtZW1vcnkCAwCAgAQDERAAAAEBAQECAQMDBAUGAQcIB9YBEAZhcHBseVgAAAZhcHBseVkAAQVub3JtWAACBW5vcm1ZAAMMaW52ZXJzZU5vcm1YAAQMaW52ZXJzZU5vcm1ZAAUPbGVmdERlcml2YXRpdmVYAAYPbGVmdERlcml2YXRpdmVZAAcQcmlnaHREZXJpdmF0aXZlWAAIEHJpZ2h0RGVyaXZhdGl2ZVkACQpsYXBsYWNpYW4xAAoKbGFwbGFjaWFuMgALCmxhcGxhY2lhbjMADAlsZWFwZnJvZzEADQlsZWFwZnJvZzIADglsZWFwZnJvZzMADwqW/wUQiyUEAn8BewV/A3sgAv0UIRYgA/0UIRcgBP0UIRggDCERIBEgDUgEQANAIAohEiASIAtIBEADQCARIAdsIBIgBmxqIRNBACAJSEEAIAhISwRAIAEgE0EIbGohFCAAIBNBCGxqIRUgFSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBUrAwCiCyACIAREAAAAAAAAAABhBHxEHOQJ2r6rDEAgFCsDAKJE1YC58UisJ0AgFCsDCKKhRBTCT1y2ri5AIBQrAxCioESMdDFCulojQCAUKwMYoqFETwg/cdm6BEAgFCsDIKKgRNHKn5HD7cQ/IBQrAyiioEQ/vmFfEkTFPyAUKwMwoqEFRGEs75LiKxBAIBQrAwCimkRdT4+Sda8RQCAUKwMIoqBEwvgK3tmcwD8gFCsDEKKgRFWFcHlZXeY/IBQrAxiioUQ8t+lmS6u4PyAUKwMgoqBE2DkGIsxywj8gFCsDKKKgRKBhIQcXiak/IBQrAzCioQuioDkDAAtBASAJSEEBIAhISwRAIAEgE0EBakEBa0EIbGohFCAAIBNBAWpBCGxqIRUgFSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBUrAwCiCyACRBD4CjSGWOs/IBQrAwCiRD7TBrygK/Y/IBQrAwiioURWLw4Mvt2hPyAUKwMQoqBErb3d3IbC4z8gFCsDGKKgRF0ur9t9e48/IBQrAyCioUTgxSIqiZjFPyAUKwMooqFE0JA6QSg0sj8gFCsDMKKgRIuH9fIPB4E/IBQrAziioaKgOQMAC0ECIAlIQQIgCEhLBEAgASATQQJqQQJrQQhsaiEUIAAgE0ECakEIbGohFSAVIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFSsDAKILIAJE139XvkgHwz8gFCsDAKJElZX0Nz54yj8gFCsDCKKgRIc/OjubmuM/IBQrAxCioUR0wyWqt5flPyAUKwMYoqBEg47K+OCW/j8gFCsDIKKhRGSrwDv4tgRAIBQrAyiioEQn6mCVt8T1PyAUKwMwoqFE+nSrAaT80D8gFCsDOKKgoqA5AwALQQMgCUhBAyAISEsEQCABIBNBA2pBA2tBCGxqIRQgACATQQNqQQhsaiEVIBUgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAVKwMAogsgAkSi38THqFe9PyAUKwMAoppEtE2TMDjE4D8gFCsDCKKgRPkb3Zyku7g/IBQrAxCioESji6z93J/2PyAUKwMYoqFEQJ3lY7yP8z8gFCsDIKKgRE1JnAPMQ+M/IBQrAyiioURhABONYozXPyAUKwMwoqBE3Hqt1N2WtD8gFCsDOKKhoqA5AwALQQQgCUhBBCAISEsEQCABIBNBBGpBBGtBCGxqIRQgACATQQRqQQhsaiEVIBUgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAVKwMAogsgAkR/txNXcaCxPyAUKwMAokT4pzXgrxitPyAUKwMIoqFE0+QBHgIV8z8gFCsDEKKhRJK57zCCThVAIBQrAxiioETt37Uc6lAhQCAUKwMgoqFEOKN4faJnGUAgFCsDKKKgRLfFEqjBvAFAIBQrAzCioUTBscgQ7HbYPyAUKwM4oqBEXyW+bAC5cT8gFCsDQKKhoqA5AwALQQUgCUhBBSAISEsEQCABIBNBBWpBBWtBCGxqIRQgACATQQVqQQhsaiEVIBUgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAVKwMAogsgAkQEwBi/XwWhPyAUKwMAokRpJAjOp8XJPyAUKwMIoqFEWjwcbYKv4D8gFCsDEKKgRFq5HotIGOs/IBQrAxiioURBSWiP4WYAQCAUKwMgoqBErAyNA47TB0AgFCsDKKKhRIjQny63P/k/IBQrAzCioESbtU8Ms2jGPyAUKwM4oqFEdfkiU29XlD8gFCsDQKKgRKRYhz1d4lY/IBQrA0iioaKgOQMAC0EGIAlIQQYgCEhLBEAgASATQQZqQQZrQQhsaiEUIAAgE0EGakEIbGohFSAVIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFSsDAKILIAJEIuKpnsBPkD8gFCsDAKKaRO/C2zPIFL4/IBQrAwiioET7y9b8nEfYPyAUKwMQoqFEfHPhFyDu5j8gFCsDGKKgRHZIA93Ftu8/IBQrAyCioUSSstzOJHsBQCAUKwMooqBEAaqtLPQECUAgFCsDMKKhRJi8YilO+Po/IBQrAziioETh70FNDbrLPyAUKwNAoqFEPtf5LbgqnD8gFCsDSKKgRCYSuTMPsF8/IBQrA1CioaKgOQMAC0EHIAlIQQcgCEhLBEAgASATQQdqQQZrQQhsaiEUIAAgE0EHakEIbGohFSAVIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFSsDAKILIAJEEZMjYDW9iT8gFCsDAKKaRMVSVPndVLE/IBQrAwiioETqOOF+/FbCPyAUKwMQoqFEX4PSJbYBxD8gFCsDGKKgRN4KETd1Ysw/IBQrAyCioUTFEFCdw6v4PyAUKwMooqBEC9jU1OdjBkAgFCsDMKKhRMfqBsv+XPk/IBQrAziioETH6gbL/lzJPyAUKwNAoqFEqXgjBw/EmT8gFCsDSKKgRL/nB+iQ/Fw/IBQrA1CioaKgOQMACyABIBNBCCAIIAhBCEgbakEEa0EIbGohFCAAIBNBCCAIIAhBCEgbakEIbGohFUEAIQ5BACATIAkgBUEIayAJIAVBCGtIG2ogE0EIIAggCEEISBtqa0EBbSATIAkgBUEIayAJIAVBCGtIG2ogE0EIIAggCEEISBtqa0EBbUEASBtBCGwhDyAPIA5rQRBPBEADQCAVIA5qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBcgFSAOav0ABAD98gELIBb9DB3UQR3UQV0/HdRBHdRBXT8gFCAOav0ABAAgFCAOav0ABED98AH98gH97QH9DBqgARqgAZo/GqABGqABmj8gFCAOav0ABAggFCAOav0ABDj98AH98gH98AH9DJqZmZmZmck/mpmZmZmZyT8gFCAOav0ABBAgFCAOav0ABDD98AH98gH98QH9DJqZmZmZmfk/mpmZmZmZ+T8gFCAOav0ABBggFCAOav0ABCj98AH98gH98AH9DHIcx3EcxwZAchzHcRzHBkAgFCAOav0ABCD98gH98QH98gH98AH9CwQAIA5BEGohDiAPIA5rQRBPDQALCyAPIA5rQQhPBEADQCAVIA5qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFSAOaisDAKILIAJEHdRBHdRBXT8gFCAOaisDACAUIA5qKwNAoKKaRBqgARqgAZo/IBQgDmorAwggFCAOaisDOKCioESamZmZmZnJPyAUIA5qKwMQIBQgDmorAzCgoqFEmpmZmZmZ+T8gFCAOaisDGCAUIA5qKwMooKKgRHIcx3EcxwZAIBQgDmorAyCioaKgOQMAIA5BCGohDiAPIA5rQQhPDQALCyAFQQhrIAlIIAVBCGsgCEhLBEAgASATIAVBCGtqQQRrQQhsaiEUIAAgEyAFQQhrakEIbGohFSAVIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFSsDAKILIAJEEZMjYDW9iT8gFCsDUKKaRMVSVPndVLE/IBQrA0iioETqOOF+/FbCPyAUKwNAoqFEX4PSJbYBxD8gFCsDOKKgRN4KETd1Ysw/IBQrAzCioUTFEFCdw6v4PyAUKwMooqBEC9jU1OdjBkAgFCsDIKKhRMfqBsv+XPk/IBQrAxiioETH6gbL/lzJPyAUKwMQoqFEqXgjBw/EmT8gFCsDCKKgRL/nB+iQ/Fw/IBQrAwCioaKgOQMACyAFQQdrIAlIIAVBB2sgCEhLBEAgASATIAVBB2tqQQRrQQhsaiEUIAAgEyAFQQdrakEIbGohFSAVIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFSsDAKILIAJEIuKpnsBPkD8gFCsDUKKaRO/C2zPIFL4/IBQrA0iioET7y9b8nEfYPyAUKwNAoqFEfHPhFyDu5j8gFCsDOKKgRHZIA93Ftu8/IBQrAzCioUSSstzOJHsBQCAUKwMooqBEAaqtLPQECUAgFCsDIKKhRJi8YilO+Po/IBQrAxiioETh70FNDbrLPyAUKwMQoqFEPtf5LbgqnD8gFCsDCKKgRCYSuTMPsF8/IBQrAwCioaKgOQMACyAFQQZrIAlIIAVBBmsgCEhLBEAgASATIAVBBmtqQQRrQQhsaiEUIAAgEyAFQQZrakEIbGohFSAVIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFSsDAKILIAJEBMAYv18FoT8gFCsDSKJEaSQIzqfFyT8gFCsDQKKhRFo8HG2Cr+A/IBQrAziioERauR6LSBjrPyAUKwMwoqFEQUloj+FmAEAgFCsDKKKgRKwMjQOO0wdAIBQrAyCioUSI0J8utz/5PyAUKwMYoqBEm7VPDLNoxj8gFCsDEKKhRHX5IlNvV5Q/IBQrAwiioESkWIc9XeJWPyAUKwMAoqGioDkDAAsgBUEFayAJSCAFQQVrIAhISwRAIAEgEyAFQQVrakEEa0EIbGohFCAAIBMgBUEFa2pBCGxqIRUgFSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBUrAwCiCyACRH+3E1dxoLE/IBQrA0CiRPinNeCvGK0/IBQrAziioUTT5AEeAhXzPyAUKwMwoqFEkrnvMIJOFUAgFCsDKKKgRO3ftRzqUCFAIBQrAyCioUQ4o3h9omcZQCAUKwMYoqBEt8USqMG8AUAgFCsDEKKhRMGxyBDsdtg/IBQrAwiioERfJb5sALlxPyAUKwMAoqGioDkDAAsgBUEEayAJSCAFQQRrIAhISwRAIAEgEyAFQQRrakEEa0EIbGohFCAAIBMgBUEEa2pBCGxqIRUgFSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBUrAwCiCyACRKLfxMeoV70/IBQrAziimkS0TZMwOMTgPyAUKwMwoqBE+RvdnKS7uD8gFCsDKKKgRKOLrP3cn/Y/IBQrAyCioURAneVjvI/zPyAUKwMYoqBETUmcA8xD4z8gFCsDEKKhRGEAE41ijNc/IBQrAwiioETceq3U3Za0PyAUKwMAoqGioDkDAAsgBUEDayAJSCAFQQNrIAhISwRAIAEgEyAFQQNrakEFa0EIbGohFCAAIBMgBUEDa2pBCGxqIRUgFSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBUrAwCiCyACRNd/V75IB8M/IBQrAziiRJWV9Dc+eMo/IBQrAzCioESHPzo7m5rjPyAUKwMooqFEdMMlqreX5T8gFCsDIKKgRIOOyvjglv4/IBQrAxiioURkq8A7+LYEQCAUKwMQoqBEJ+pglbfE9T8gFCsDCKKhRPp0qwGk/NA/IBQrAwCioKKgOQMACyAFQQJrIAlIIAVBAmsgCEhLBEAgASATIAVBAmtqQQZrQQhsaiEUIAAgEyAFQQJrakEIbGohFSAVIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFSsDAKILIAJEEPgKNIZY6z8gFCsDOKJEPtMGvKAr9j8gFCsDMKKhRFYvDgy+3aE/IBQrAyiioEStvd3chsLjPyAUKwMgoqBEXS6v2317jz8gFCsDGKKhRODFIiqJmMU/IBQrAxCioUTQkDpBKDSyPyAUKwMIoqBEi4f18g8HgT8gFCsDAKKhoqA5AwALIAVBAWsgCUggBUEBayAISEsEQCAAIBMgBUEBa2pBCGxqIRQgASATIAVBAWtqQQZrQQhsaiEVIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAiAERAAAAAAAAAAAYQR8RBzkCdq+qwxAIBUrAzCiRNWAufFIrCdAIBUrAyiioUQUwk9ctq4uQCAVKwMgoqBEjHQxQrpaI0AgFSsDGKKhRE8IP3HZugRAIBUrAxCioETRyp+Rw+3EPyAVKwMIoqBEP75hXxJExT8gFSsDAKKhBURhLO+S4isQQCAVKwMwoppEXU+PknWvEUAgFSsDKKKgRML4Ct7ZnMA/IBUrAyCioERVhXB5WV3mPyAVKwMYoqFEPLfpZkuruD8gFSsDEKKgRNg5BiLMcsI/IBUrAwiioESgYSEHF4mpPyAVKwMAoqELoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsLmnwEAn8Bew9/A3sgAv0UISAgA/0UISEgBP0UISIgDCERIBEgDUgEQANAQQAgC0hBACAKSEsEQCARIAdsIRIgACASIAhqQQhsaiEUIAEgEiAIakEIbGohFSABIBIgCGogBmpBCGxqIRYgASASIAhqQQIgBmxqQQhsaiEXIAEgEiAIakEDIAZsakEIbGohGCABIBIgCGpBBCAGbGpBCGxqIRkgASASIAhqQQUgBmxqQQhsaiEaIAEgEiAIakEGIAZsakEIbGohG0EAIQ5BACASIAlqIBIgCGprQQFtIBIgCWogEiAIamtBAW1BAEgbQQhsIQ8gDyAOa0EQTwRAA0AgFCAOaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBQgDmr9AAQA/fIBCyAgIAREAAAAAAAAAABhBHv9DBzkCdq+qwxAHOQJ2r6rDEAgFSAOav0ABAD98gH9DNWAufFIrCdA1YC58UisJ0AgFiAOav0ABAD98gH98QH9DBTCT1y2ri5AFMJPXLauLkAgFyAOav0ABAD98gH98AH9DIx0MUK6WiNAjHQxQrpaI0AgGCAOav0ABAD98gH98QH9DE8IP3HZugRATwg/cdm6BEAgGSAOav0ABAD98gH98AH9DNHKn5HD7cQ/0cqfkcPtxD8gGiAOav0ABAD98gH98AH9DD++YV8SRMU/P75hXxJExT8gGyAOav0ABAD98gH98QEF/QxhLO+S4isQQGEs75LiKxBAIBUgDmr9AAQA/fIB/e0B/QxdT4+Sda8RQF1Pj5J1rxFAIBYgDmr9AAQA/fIB/fAB/QzC+Are2ZzAP8L4Ct7ZnMA/IBcgDmr9AAQA/fIB/fAB/QxVhXB5WV3mP1WFcHlZXeY/IBggDmr9AAQA/fIB/fEB/Qw8t+lmS6u4Pzy36WZLq7g/IBkgDmr9AAQA/fIB/fAB/QzYOQYizHLCP9g5BiLMcsI/IBogDmr9AAQA/fIB/fAB/QygYSEHF4mpP6BhIQcXiak/IBsgDmr9AAQA/fIB/fEBC/3yAf3wAf0LBAAgDkEQaiEOIA8gDmtBEE8NAAsLIA8gDmtBCE8EQANAIBQgDmogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUIA5qKwMAogsgAiAERAAAAAAAAAAAYQR8RBzkCdq+qwxAIBUgDmorAwCiRNWAufFIrCdAIBYgDmorAwCioUQUwk9ctq4uQCAXIA5qKwMAoqBEjHQxQrpaI0AgGCAOaisDAKKhRE8IP3HZugRAIBkgDmorAwCioETRyp+Rw+3EPyAaIA5qKwMAoqBEP75hXxJExT8gGyAOaisDAKKhBURhLO+S4isQQCAVIA5qKwMAoppEXU+PknWvEUAgFiAOaisDAKKgRML4Ct7ZnMA/IBcgDmorAwCioERVhXB5WV3mPyAYIA5qKwMAoqFEPLfpZkuruD8gGSAOaisDAKKgRNg5BiLMcsI/IBogDmorAwCioESgYSEHF4mpPyAbIA5qKwMAoqELoqA5AwAgDkEIaiEOIA8gDmtBCE8NAAsLC0EBIAtIQQEgCkhLBEAgESAHbCAGaiESIAAgEiAIakEIbGohFCABIBIgCGpBfyAGbGpBCGxqIRUgASASIAhqQQhsaiEWIAEgEiAIaiAGakEIbGohFyABIBIgCGpBAiAGbGpBCGxqIRggASASIAhqQQMgBmxqQQhsaiEZIAEgEiAIakEEIAZsakEIbGohGiABIBIgCGpBBSAGbGpBCGxqIRsgASASIAhqQQYgBmxqQQhsaiEcQQAhDkEAIBIgCWogEiAIamtBAW0gEiAJaiASIAhqa0EBbUEASBtBCGwhDyAPIA5rQRBPBEADQCAUIA5qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFCAOav0ABAD98gELICD9DBD4CjSGWOs/EPgKNIZY6z8gFSAOav0ABAD98gH9DD7TBrygK/Y/PtMGvKAr9j8gFiAOav0ABAD98gH98QH9DFYvDgy+3aE/Vi8ODL7doT8gFyAOav0ABAD98gH98AH9DK293dyGwuM/rb3d3IbC4z8gGCAOav0ABAD98gH98AH9DF0ur9t9e48/XS6v2317jz8gGSAOav0ABAD98gH98QH9DODFIiqJmMU/4MUiKomYxT8gGiAOav0ABAD98gH98QH9DNCQOkEoNLI/0JA6QSg0sj8gGyAOav0ABAD98gH98AH9DIuH9fIPB4E/i4f18g8HgT8gHCAOav0ABAD98gH98QH98gH98AH9CwQAIA5BEGohDiAPIA5rQRBPDQALCyAPIA5rQQhPBEADQCAUIA5qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCAOaisDAKILIAJEEPgKNIZY6z8gFSAOaisDAKJEPtMGvKAr9j8gFiAOaisDAKKhRFYvDgy+3aE/IBcgDmorAwCioEStvd3chsLjPyAYIA5qKwMAoqBEXS6v2317jz8gGSAOaisDAKKhRODFIiqJmMU/IBogDmorAwCioUTQkDpBKDSyPyAbIA5qKwMAoqBEi4f18g8HgT8gHCAOaisDAKKhoqA5AwAgDkEIaiEOIA8gDmtBCE8NAAsLC0ECIAtIQQIgCkhLBEAgESAHbEECIAZsaiESIAAgEiAIakEIbGohFCABIBIgCGpBfiAGbGpBCGxqIRUgASASIAhqQX8gBmxqQQhsaiEWIAEgEiAIakEIbGohFyABIBIgCGogBmpBCGxqIRggASASIAhqQQIgBmxqQQhsaiEZIAEgEiAIakEDIAZsakEIbGohGiABIBIgCGpBBCAGbGpBCGxqIRsgASASIAhqQQUgBmxqQQhsaiEcQQAhDkEAIBIgCWogEiAIamtBAW0gEiAJaiASIAhqa0EBbUEASBtBCGwhDyAPIA5rQRBPBEADQCAUIA5qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFCAOav0ABAD98gELICD9DNd/V75IB8M/139XvkgHwz8gFSAOav0ABAD98gH9DJWV9Dc+eMo/lZX0Nz54yj8gFiAOav0ABAD98gH98AH9DIc/OjubmuM/hz86O5ua4z8gFyAOav0ABAD98gH98QH9DHTDJaq3l+U/dMMlqreX5T8gGCAOav0ABAD98gH98AH9DIOOyvjglv4/g47K+OCW/j8gGSAOav0ABAD98gH98QH9DGSrwDv4tgRAZKvAO/i2BEAgGiAOav0ABAD98gH98AH9DCfqYJW3xPU/J+pglbfE9T8gGyAOav0ABAD98gH98QH9DPp0qwGk/NA/+nSrAaT80D8gHCAOav0ABAD98gH98AH98gH98AH9CwQAIA5BEGohDiAPIA5rQRBPDQALCyAPIA5rQQhPBEADQCAUIA5qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCAOaisDAKILIAJE139XvkgHwz8gFSAOaisDAKJElZX0Nz54yj8gFiAOaisDAKKgRIc/OjubmuM/IBcgDmorAwCioUR0wyWqt5flPyAYIA5qKwMAoqBEg47K+OCW/j8gGSAOaisDAKKhRGSrwDv4tgRAIBogDmorAwCioEQn6mCVt8T1PyAbIA5qKwMAoqFE+nSrAaT80D8gHCAOaisDAKKgoqA5AwAgDkEIaiEOIA8gDmtBCE8NAAsLC0EDIAtIQQMgCkhLBEAgESAHbEEDIAZsaiESIAAgEiAIakEIbGohFCABIBIgCGpBfSAGbGpBCGxqIRUgASASIAhqQX4gBmxqQQhsaiEWIAEgEiAIakF/IAZsakEIbGohFyABIBIgCGpBCGxqIRggASASIAhqIAZqQQhsaiEZIAEgEiAIakECIAZsakEIbGohGiABIBIgCGpBAyAGbGpBCGxqIRsgASASIAhqQQQgBmxqQQhsaiEcQQAhDkEAIBIgCWogEiAIamtBAW0gEiAJaiASIAhqa0EBbUEASBtBCGwhDyAPIA5rQRBPBEADQCAUIA5qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFCAOav0ABAD98gELICD9DKLfxMeoV70/ot/Ex6hXvT8gFSAOav0ABAD98gH97QH9DLRNkzA4xOA/tE2TMDjE4D8gFiAOav0ABAD98gH98AH9DPkb3Zyku7g/+RvdnKS7uD8gFyAOav0ABAD98gH98AH9DKOLrP3cn/Y/o4us/dyf9j8gGCAOav0ABAD98gH98QH9DECd5WO8j/M/QJ3lY7yP8z8gGSAOav0ABAD98gH98AH9DE1JnAPMQ+M/TUmcA8xD4z8gGiAOav0ABAD98gH98QH9DGEAE41ijNc/YQATjWKM1z8gGyAOav0ABAD98gH98AH9DNx6rdTdlrQ/3Hqt1N2WtD8gHCAOav0ABAD98gH98QH98gH98AH9CwQAIA5BEGohDiAPIA5rQRBPDQALCyAPIA5rQQhPBEADQCAUIA5qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCAOaisDAKILIAJEot/Ex6hXvT8gFSAOaisDAKKaRLRNkzA4xOA/IBYgDmorAwCioET5G92cpLu4PyAXIA5qKwMAoqBEo4us/dyf9j8gGCAOaisDAKKhRECd5WO8j/M/IBkgDmorAwCioERNSZwDzEPjPyAaIA5qKwMAoqFEYQATjWKM1z8gGyAOaisDAKKgRNx6rdTdlrQ/IBwgDmorAwCioaKgOQMAIA5BCGohDiAPIA5rQQhPDQALCwtBBCALSEEEIApISwRAIBEgB2xBBCAGbGohEiAAIBIgCGpBCGxqIRQgASASIAhqQXwgBmxqQQhsaiEVIAEgEiAIakF9IAZsakEIbGohFiABIBIgCGpBfiAGbGpBCGxqIRcgASASIAhqQX8gBmxqQQhsaiEYIAEgEiAIakEIbGohGSABIBIgCGogBmpBCGxqIRogASASIAhqQQIgBmxqQQhsaiEbIAEgEiAIakEDIAZsakEIbGohHCABIBIgCGpBBCAGbGpBCGxqIR1BACEOQQAgEiAJaiASIAhqa0EBbSASIAlqIBIgCGprQQFtQQBIG0EIbCEPIA8gDmtBEE8EQANAIBQgDmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAUIA5q/QAEAP3yAQsgIP0Mf7cTV3GgsT9/txNXcaCxPyAVIA5q/QAEAP3yAf0M+Kc14K8YrT/4pzXgrxitPyAWIA5q/QAEAP3yAf3xAf0M0+QBHgIV8z/T5AEeAhXzPyAXIA5q/QAEAP3yAf3xAf0MkrnvMIJOFUCSue8wgk4VQCAYIA5q/QAEAP3yAf3wAf0M7d+1HOpQIUDt37Uc6lAhQCAZIA5q/QAEAP3yAf3xAf0MOKN4faJnGUA4o3h9omcZQCAaIA5q/QAEAP3yAf3wAf0Mt8USqMG8AUC3xRKowbwBQCAbIA5q/QAEAP3yAf3xAf0MwbHIEOx22D/BscgQ7HbYPyAcIA5q/QAEAP3yAf3wAf0MXyW+bAC5cT9fJb5sALlxPyAdIA5q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDkEQaiEOIA8gDmtBEE8NAAsLIA8gDmtBCE8EQANAIBQgDmogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUIA5qKwMAogsgAkR/txNXcaCxPyAVIA5qKwMAokT4pzXgrxitPyAWIA5qKwMAoqFE0+QBHgIV8z8gFyAOaisDAKKhRJK57zCCThVAIBggDmorAwCioETt37Uc6lAhQCAZIA5qKwMAoqFEOKN4faJnGUAgGiAOaisDAKKgRLfFEqjBvAFAIBsgDmorAwCioUTBscgQ7HbYPyAcIA5qKwMAoqBEXyW+bAC5cT8gHSAOaisDAKKhoqA5AwAgDkEIaiEOIA8gDmtBCE8NAAsLC0EFIAtIQQUgCkhLBEAgESAHbEEFIAZsaiESIAAgEiAIakEIbGohFCABIBIgCGpBeyAGbGpBCGxqIRUgASASIAhqQXwgBmxqQQhsaiEWIAEgEiAIakF9IAZsakEIbGohFyABIBIgCGpBfiAGbGpBCGxqIRggASASIAhqQX8gBmxqQQhsaiEZIAEgEiAIakEIbGohGiABIBIgCGogBmpBCGxqIRsgASASIAhqQQIgBmxqQQhsaiEcIAEgEiAIakEDIAZsakEIbGohHSABIBIgCGpBBCAGbGpBCGxqIR5BACEOQQAgEiAJaiASIAhqa0EBbSASIAlqIBIgCGprQQFtQQBIG0EIbCEPIA8gDmtBEE8EQANAIBQgDmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAUIA5q/QAEAP3yAQsgIP0MBMAYv18FoT8EwBi/XwWhPyAVIA5q/QAEAP3yAf0MaSQIzqfFyT9pJAjOp8XJPyAWIA5q/QAEAP3yAf3xAf0MWjwcbYKv4D9aPBxtgq/gPyAXIA5q/QAEAP3yAf3wAf0MWrkei0gY6z9auR6LSBjrPyAYIA5q/QAEAP3yAf3xAf0MQUloj+FmAEBBSWiP4WYAQCAZIA5q/QAEAP3yAf3wAf0MrAyNA47TB0CsDI0DjtMHQCAaIA5q/QAEAP3yAf3xAf0MiNCfLrc/+T+I0J8utz/5PyAbIA5q/QAEAP3yAf3wAf0Mm7VPDLNoxj+btU8Ms2jGPyAcIA5q/QAEAP3yAf3xAf0MdfkiU29XlD91+SJTb1eUPyAdIA5q/QAEAP3yAf3wAf0MpFiHPV3iVj+kWIc9XeJWPyAeIA5q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDkEQaiEOIA8gDmtBEE8NAAsLIA8gDmtBCE8EQANAIBQgDmogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUIA5qKwMAogsgAkQEwBi/XwWhPyAVIA5qKwMAokRpJAjOp8XJPyAWIA5qKwMAoqFEWjwcbYKv4D8gFyAOaisDAKKgRFq5HotIGOs/IBggDmorAwCioURBSWiP4WYAQCAZIA5qKwMAoqBErAyNA47TB0AgGiAOaisDAKKhRIjQny63P/k/IBsgDmorAwCioESbtU8Ms2jGPyAcIA5qKwMAoqFEdfkiU29XlD8gHSAOaisDAKKgRKRYhz1d4lY/IB4gDmorAwCioaKgOQMAIA5BCGohDiAPIA5rQQhPDQALCwtBBiALSEEGIApISwRAIBEgB2xBBiAGbGohEiAAIBIgCGpBCGxqIRQgASASIAhqQXogBmxqQQhsaiEVIAEgEiAIakF7IAZsakEIbGohFiABIBIgCGpBfCAGbGpBCGxqIRcgASASIAhqQX0gBmxqQQhsaiEYIAEgEiAIakF+IAZsakEIbGohGSABIBIgCGpBfyAGbGpBCGxqIRogASASIAhqQQhsaiEbIAEgEiAIaiAGakEIbGohHCABIBIgCGpBAiAGbGpBCGxqIR0gASASIAhqQQMgBmxqQQhsaiEeIAEgEiAIakEEIAZsakEIbGohH0EAIQ5BACASIAlqIBIgCGprQQFtIBIgCWogEiAIamtBAW1BAEgbQQhsIQ8gDyAOa0EQTwRAA0AgFCAOaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBQgDmr9AAQA/fIBCyAg/Qwi4qmewE+QPyLiqZ7AT5A/IBUgDmr9AAQA/fIB/e0B/QzvwtszyBS+P+/C2zPIFL4/IBYgDmr9AAQA/fIB/fAB/Qz7y9b8nEfYP/vL1vycR9g/IBcgDmr9AAQA/fIB/fEB/Qx8c+EXIO7mP3xz4Rcg7uY/IBggDmr9AAQA/fIB/fAB/Qx2SAPdxbbvP3ZIA93Ftu8/IBkgDmr9AAQA/fIB/fEB/QySstzOJHsBQJKy3M4kewFAIBogDmr9AAQA/fIB/fAB/QwBqq0s9AQJQAGqrSz0BAlAIBsgDmr9AAQA/fIB/fEB/QyYvGIpTvj6P5i8YilO+Po/IBwgDmr9AAQA/fIB/fAB/Qzh70FNDbrLP+HvQU0Nuss/IB0gDmr9AAQA/fIB/fEB/Qw+1/ktuCqcPz7X+S24Kpw/IB4gDmr9AAQA/fIB/fAB/QwmErkzD7BfPyYSuTMPsF8/IB8gDmr9AAQA/fIB/fEB/fIB/fAB/QsEACAOQRBqIQ4gDyAOa0EQTw0ACwsgDyAOa0EITwRAA0AgFCAOaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQgDmorAwCiCyACRCLiqZ7AT5A/IBUgDmorAwCimkTvwtszyBS+PyAWIA5qKwMAoqBE+8vW/JxH2D8gFyAOaisDAKKhRHxz4Rcg7uY/IBggDmorAwCioER2SAPdxbbvPyAZIA5qKwMAoqFEkrLcziR7AUAgGiAOaisDAKKgRAGqrSz0BAlAIBsgDmorAwCioUSYvGIpTvj6PyAcIA5qKwMAoqBE4e9BTQ26yz8gHSAOaisDAKKhRD7X+S24Kpw/IB4gDmorAwCioEQmErkzD7BfPyAfIA5qKwMAoqGioDkDACAOQQhqIQ4gDyAOa0EITw0ACwsLQQcgC0hBByAKSEsEQCARIAdsQQcgBmxqIRIgACASIAhqQQhsaiEUIAEgEiAIakF6IAZsakEIbGohFSABIBIgCGpBeyAGbGpBCGxqIRYgASASIAhqQXwgBmxqQQhsaiEXIAEgEiAIakF9IAZsakEIbGohGCABIBIgCGpBfiAGbGpBCGxqIRkgASASIAhqQX8gBmxqQQhsaiEaIAEgEiAIakEIbGohGyABIBIgCGogBmpBCGxqIRwgASASIAhqQQIgBmxqQQhsaiEdIAEgEiAIakEDIAZsakEIbGohHiABIBIgCGpBBCAGbGpBCGxqIR9BACEOQQAgEiAJaiASIAhqa0EBbSASIAlqIBIgCGprQQFtQQBIG0EIbCEPIA8gDmtBEE8EQANAIBQgDmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAUIA5q/QAEAP3yAQsgIP0MEZMjYDW9iT8RkyNgNb2JPyAVIA5q/QAEAP3yAf3tAf0MxVJU+d1UsT/FUlT53VSxPyAWIA5q/QAEAP3yAf3wAf0M6jjhfvxWwj/qOOF+/FbCPyAXIA5q/QAEAP3yAf3xAf0MX4PSJbYBxD9fg9IltgHEPyAYIA5q/QAEAP3yAf3wAf0M3goRN3VizD/eChE3dWLMPyAZIA5q/QAEAP3yAf3xAf0MxRBQncOr+D/FEFCdw6v4PyAaIA5q/QAEAP3yAf3wAf0MC9jU1OdjBkAL2NTU52MGQCAbIA5q/QAEAP3yAf3xAf0Mx+oGy/5c+T/H6gbL/lz5PyAcIA5q/QAEAP3yAf3wAf0Mx+oGy/5cyT/H6gbL/lzJPyAdIA5q/QAEAP3yAf3xAf0MqXgjBw/EmT+peCMHD8SZPyAeIA5q/QAEAP3yAf3wAf0Mv+cH6JD8XD+/5wfokPxcPyAfIA5q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDkEQaiEOIA8gDmtBEE8NAAsLIA8gDmtBCE8EQANAIBQgDmogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUIA5qKwMAogsgAkQRkyNgNb2JPyAVIA5qKwMAoppExVJU+d1UsT8gFiAOaisDAKKgROo44X78VsI/IBcgDmorAwCioURfg9IltgHEPyAYIA5qKwMAoqBE3goRN3VizD8gGSAOaisDAKKhRMUQUJ3Dq/g/IBogDmorAwCioEQL2NTU52MGQCAbIA5qKwMAoqFEx+oGy/5c+T8gHCAOaisDAKKgRMfqBsv+XMk/IB0gDmorAwCioUSpeCMHD8SZPyAeIA5qKwMAoqBEv+cH6JD8XD8gHyAOaisDAKKhoqA5AwAgDkEIaiEOIA8gDmtBCE8NAAsLC0EIIAogCkEISBshEyATIAsgBUEIayALIAVBCGtIG0gEQANAIBEgB2wgEyAGbGohEiAAIBIgCGpBCGxqIRQgASASIAhqQXwgBmxqQQhsaiEVIAEgEiAIakEEIAZsakEIbGohFiABIBIgCGpBfSAGbGpBCGxqIRcgASASIAhqQQMgBmxqQQhsaiEYIAEgEiAIakF+IAZsakEIbGohGSABIBIgCGpBAiAGbGpBCGxqIRogASASIAhqQX8gBmxqQQhsaiEbIAEgEiAIaiAGakEIbGohHCABIBIgCGpBCGxqIR1BACEOQQAgEiAJaiASIAhqa0EBbSASIAlqIBIgCGprQQFtQQBIG0EIbCEPIA8gDmtBEE8EQANAIBQgDmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAUIA5q/QAEAP3yAQsgIP0MHdRBHdRBXT8d1EEd1EFdPyAVIA5q/QAEACAWIA5q/QAEAP3wAf3yAf3tAf0MGqABGqABmj8aoAEaoAGaPyAXIA5q/QAEACAYIA5q/QAEAP3wAf3yAf3wAf0MmpmZmZmZyT+amZmZmZnJPyAZIA5q/QAEACAaIA5q/QAEAP3wAf3yAf3xAf0MmpmZmZmZ+T+amZmZmZn5PyAbIA5q/QAEACAcIA5q/QAEAP3wAf3yAf3wAf0MchzHcRzHBkByHMdxHMcGQCAdIA5q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDkEQaiEOIA8gDmtBEE8NAAsLIA8gDmtBCE8EQANAIBQgDmogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUIA5qKwMAogsgAkQd1EEd1EFdPyAVIA5qKwMAIBYgDmorAwCgoppEGqABGqABmj8gFyAOaisDACAYIA5qKwMAoKKgRJqZmZmZmck/IBkgDmorAwAgGiAOaisDAKCioUSamZmZmZn5PyAbIA5qKwMAIBwgDmorAwCgoqBEchzHcRzHBkAgHSAOaisDAKKhoqA5AwAgDkEIaiEOIA8gDmtBCE8NAAsLIBNBAWohEyATIAsgBUEIayALIAVBCGtIG0gNAAsLIAVBCGsgC0ggBUEIayAKSEsEQCARIAdsIAVBCGsgBmxqIRIgACASIAhqQQhsaiEUIAEgEiAIakEGIAZsakEIbGohFSABIBIgCGpBBSAGbGpBCGxqIRYgASASIAhqQQQgBmxqQQhsaiEXIAEgEiAIakEDIAZsakEIbGohGCABIBIgCGpBAiAGbGpBCGxqIRkgASASIAhqIAZqQQhsaiEaIAEgEiAIakEIbGohGyABIBIgCGpBfyAGbGpBCGxqIRwgASASIAhqQX4gBmxqQQhsaiEdIAEgEiAIakF9IAZsakEIbGohHiABIBIgCGpBfCAGbGpBCGxqIR9BACEOQQAgEiAJaiASIAhqa0EBbSASIAlqIBIgCGprQQFtQQBIG0EIbCEPIA8gDmtBEE8EQANAIBQgDmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAUIA5q/QAEAP3yAQsgIP0MEZMjYDW9iT8RkyNgNb2JPyAVIA5q/QAEAP3yAf3tAf0MxVJU+d1UsT/FUlT53VSxPyAWIA5q/QAEAP3yAf3wAf0M6jjhfvxWwj/qOOF+/FbCPyAXIA5q/QAEAP3yAf3xAf0MX4PSJbYBxD9fg9IltgHEPyAYIA5q/QAEAP3yAf3wAf0M3goRN3VizD/eChE3dWLMPyAZIA5q/QAEAP3yAf3xAf0MxRBQncOr+D/FEFCdw6v4PyAaIA5q/QAEAP3yAf3wAf0MC9jU1OdjBkAL2NTU52MGQCAbIA5q/QAEAP3yAf3xAf0Mx+oGy/5c+T/H6gbL/lz5PyAcIA5q/QAEAP3yAf3wAf0Mx+oGy/5cyT/H6gbL/lzJPyAdIA5q/QAEAP3yAf3xAf0MqXgjBw/EmT+peCMHD8SZPyAeIA5q/QAEAP3yAf3wAf0Mv+cH6JD8XD+/5wfokPxcPyAfIA5q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDkEQaiEOIA8gDmtBEE8NAAsLIA8gDmtBCE8EQANAIBQgDmogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUIA5qKwMAogsgAkQRkyNgNb2JPyAVIA5qKwMAoppExVJU+d1UsT8gFiAOaisDAKKgROo44X78VsI/IBcgDmorAwCioURfg9IltgHEPyAYIA5qKwMAoqBE3goRN3VizD8gGSAOaisDAKKhRMUQUJ3Dq/g/IBogDmorAwCioEQL2NTU52MGQCAbIA5qKwMAoqFEx+oGy/5c+T8gHCAOaisDAKKgRMfqBsv+XMk/IB0gDmorAwCioUSpeCMHD8SZPyAeIA5qKwMAoqBEv+cH6JD8XD8gHyAOaisDAKKhoqA5AwAgDkEIaiEOIA8gDmtBCE8NAAsLCyAFQQdrIAtIIAVBB2sgCkhLBEAgESAHbCAFQQdrIAZsaiESIAAgEiAIakEIbGohFCABIBIgCGpBBiAGbGpBCGxqIRUgASASIAhqQQUgBmxqQQhsaiEWIAEgEiAIakEEIAZsakEIbGohFyABIBIgCGpBAyAGbGpBCGxqIRggASASIAhqQQIgBmxqQQhsaiEZIAEgEiAIaiAGakEIbGohGiABIBIgCGpBCGxqIRsgASASIAhqQX8gBmxqQQhsaiEcIAEgEiAIakF+IAZsakEIbGohHSABIBIgCGpBfSAGbGpBCGxqIR4gASASIAhqQXwgBmxqQQhsaiEfQQAhDkEAIBIgCWogEiAIamtBAW0gEiAJaiASIAhqa0EBbUEASBtBCGwhDyAPIA5rQRBPBEADQCAUIA5qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFCAOav0ABAD98gELICD9DCLiqZ7AT5A/IuKpnsBPkD8gFSAOav0ABAD98gH97QH9DO/C2zPIFL4/78LbM8gUvj8gFiAOav0ABAD98gH98AH9DPvL1vycR9g/+8vW/JxH2D8gFyAOav0ABAD98gH98QH9DHxz4Rcg7uY/fHPhFyDu5j8gGCAOav0ABAD98gH98AH9DHZIA93Ftu8/dkgD3cW27z8gGSAOav0ABAD98gH98QH9DJKy3M4kewFAkrLcziR7AUAgGiAOav0ABAD98gH98AH9DAGqrSz0BAlAAaqtLPQECUAgGyAOav0ABAD98gH98QH9DJi8YilO+Po/mLxiKU74+j8gHCAOav0ABAD98gH98AH9DOHvQU0Nuss/4e9BTQ26yz8gHSAOav0ABAD98gH98QH9DD7X+S24Kpw/Ptf5LbgqnD8gHiAOav0ABAD98gH98AH9DCYSuTMPsF8/JhK5Mw+wXz8gHyAOav0ABAD98gH98QH98gH98AH9CwQAIA5BEGohDiAPIA5rQRBPDQALCyAPIA5rQQhPBEADQCAUIA5qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCAOaisDAKILIAJEIuKpnsBPkD8gFSAOaisDAKKaRO/C2zPIFL4/IBYgDmorAwCioET7y9b8nEfYPyAXIA5qKwMAoqFEfHPhFyDu5j8gGCAOaisDAKKgRHZIA93Ftu8/IBkgDmorAwCioUSSstzOJHsBQCAaIA5qKwMAoqBEAaqtLPQECUAgGyAOaisDAKKhRJi8YilO+Po/IBwgDmorAwCioETh70FNDbrLPyAdIA5qKwMAoqFEPtf5LbgqnD8gHiAOaisDAKKgRCYSuTMPsF8/IB8gDmorAwCioaKgOQMAIA5BCGohDiAPIA5rQQhPDQALCwsgBUEGayALSCAFQQZrIApISwRAIBEgB2wgBUEGayAGbGohEiAAIBIgCGpBCGxqIRQgASASIAhqQQUgBmxqQQhsaiEVIAEgEiAIakEEIAZsakEIbGohFiABIBIgCGpBAyAGbGpBCGxqIRcgASASIAhqQQIgBmxqQQhsaiEYIAEgEiAIaiAGakEIbGohGSABIBIgCGpBCGxqIRogASASIAhqQX8gBmxqQQhsaiEbIAEgEiAIakF+IAZsakEIbGohHCABIBIgCGpBfSAGbGpBCGxqIR0gASASIAhqQXwgBmxqQQhsaiEeQQAhDkEAIBIgCWogEiAIamtBAW0gEiAJaiASIAhqa0EBbUEASBtBCGwhDyAPIA5rQRBPBEADQCAUIA5qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFCAOav0ABAD98gELICD9DATAGL9fBaE/BMAYv18FoT8gFSAOav0ABAD98gH9DGkkCM6nxck/aSQIzqfFyT8gFiAOav0ABAD98gH98QH9DFo8HG2Cr+A/WjwcbYKv4D8gFyAOav0ABAD98gH98AH9DFq5HotIGOs/Wrkei0gY6z8gGCAOav0ABAD98gH98QH9DEFJaI/hZgBAQUloj+FmAEAgGSAOav0ABAD98gH98AH9DKwMjQOO0wdArAyNA47TB0AgGiAOav0ABAD98gH98QH9DIjQny63P/k/iNCfLrc/+T8gGyAOav0ABAD98gH98AH9DJu1TwyzaMY/m7VPDLNoxj8gHCAOav0ABAD98gH98QH9DHX5IlNvV5Q/dfkiU29XlD8gHSAOav0ABAD98gH98AH9DKRYhz1d4lY/pFiHPV3iVj8gHiAOav0ABAD98gH98QH98gH98AH9CwQAIA5BEGohDiAPIA5rQRBPDQALCyAPIA5rQQhPBEADQCAUIA5qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCAOaisDAKILIAJEBMAYv18FoT8gFSAOaisDAKJEaSQIzqfFyT8gFiAOaisDAKKhRFo8HG2Cr+A/IBcgDmorAwCioERauR6LSBjrPyAYIA5qKwMAoqFEQUloj+FmAEAgGSAOaisDAKKgRKwMjQOO0wdAIBogDmorAwCioUSI0J8utz/5PyAbIA5qKwMAoqBEm7VPDLNoxj8gHCAOaisDAKKhRHX5IlNvV5Q/IB0gDmorAwCioESkWIc9XeJWPyAeIA5qKwMAoqGioDkDACAOQQhqIQ4gDyAOa0EITw0ACwsLIAVBBWsgC0ggBUEFayAKSEsEQCARIAdsIAVBBWsgBmxqIRIgACASIAhqQQhsaiEUIAEgEiAIakEEIAZsakEIbGohFSABIBIgCGpBAyAGbGpBCGxqIRYgASASIAhqQQIgBmxqQQhsaiEXIAEgEiAIaiAGakEIbGohGCABIBIgCGpBCGxqIRkgASASIAhqQX8gBmxqQQhsaiEaIAEgEiAIakF+IAZsakEIbGohGyABIBIgCGpBfSAGbGpBCGxqIRwgASASIAhqQXwgBmxqQQhsaiEdQQAhDkEAIBIgCWogEiAIamtBAW0gEiAJaiASIAhqa0EBbUEASBtBCGwhDyAPIA5rQRBPBEADQCAUIA5qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFCAOav0ABAD98gELICD9DH+3E1dxoLE/f7cTV3GgsT8gFSAOav0ABAD98gH9DPinNeCvGK0/+Kc14K8YrT8gFiAOav0ABAD98gH98QH9DNPkAR4CFfM/0+QBHgIV8z8gFyAOav0ABAD98gH98QH9DJK57zCCThVAkrnvMIJOFUAgGCAOav0ABAD98gH98AH9DO3ftRzqUCFA7d+1HOpQIUAgGSAOav0ABAD98gH98QH9DDijeH2iZxlAOKN4faJnGUAgGiAOav0ABAD98gH98AH9DLfFEqjBvAFAt8USqMG8AUAgGyAOav0ABAD98gH98QH9DMGxyBDsdtg/wbHIEOx22D8gHCAOav0ABAD98gH98AH9DF8lvmwAuXE/XyW+bAC5cT8gHSAOav0ABAD98gH98QH98gH98AH9CwQAIA5BEGohDiAPIA5rQRBPDQALCyAPIA5rQQhPBEADQCAUIA5qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCAOaisDAKILIAJEf7cTV3GgsT8gFSAOaisDAKJE+Kc14K8YrT8gFiAOaisDAKKhRNPkAR4CFfM/IBcgDmorAwCioUSSue8wgk4VQCAYIA5qKwMAoqBE7d+1HOpQIUAgGSAOaisDAKKhRDijeH2iZxlAIBogDmorAwCioES3xRKowbwBQCAbIA5qKwMAoqFEwbHIEOx22D8gHCAOaisDAKKgRF8lvmwAuXE/IB0gDmorAwCioaKgOQMAIA5BCGohDiAPIA5rQQhPDQALCwsgBUEEayALSCAFQQRrIApISwRAIBEgB2wgBUEEayAGbGohEiAAIBIgCGpBCGxqIRQgASASIAhqQQMgBmxqQQhsaiEVIAEgEiAIakECIAZsakEIbGohFiABIBIgCGogBmpBCGxqIRcgASASIAhqQQhsaiEYIAEgEiAIakF/IAZsakEIbGohGSABIBIgCGpBfiAGbGpBCGxqIRogASASIAhqQX0gBmxqQQhsaiEbIAEgEiAIakF8IAZsakEIbGohHEEAIQ5BACASIAlqIBIgCGprQQFtIBIgCWogEiAIamtBAW1BAEgbQQhsIQ8gDyAOa0EQTwRAA0AgFCAOaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBQgDmr9AAQA/fIBCyAg/Qyi38THqFe9P6LfxMeoV70/IBUgDmr9AAQA/fIB/e0B/Qy0TZMwOMTgP7RNkzA4xOA/IBYgDmr9AAQA/fIB/fAB/Qz5G92cpLu4P/kb3Zyku7g/IBcgDmr9AAQA/fIB/fAB/Qyji6z93J/2P6OLrP3cn/Y/IBggDmr9AAQA/fIB/fEB/QxAneVjvI/zP0Cd5WO8j/M/IBkgDmr9AAQA/fIB/fAB/QxNSZwDzEPjP01JnAPMQ+M/IBogDmr9AAQA/fIB/fEB/QxhABONYozXP2EAE41ijNc/IBsgDmr9AAQA/fIB/fAB/Qzceq3U3Za0P9x6rdTdlrQ/IBwgDmr9AAQA/fIB/fEB/fIB/fAB/QsEACAOQRBqIQ4gDyAOa0EQTw0ACwsgDyAOa0EITwRAA0AgFCAOaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQgDmorAwCiCyACRKLfxMeoV70/IBUgDmorAwCimkS0TZMwOMTgPyAWIA5qKwMAoqBE+RvdnKS7uD8gFyAOaisDAKKgRKOLrP3cn/Y/IBggDmorAwCioURAneVjvI/zPyAZIA5qKwMAoqBETUmcA8xD4z8gGiAOaisDAKKhRGEAE41ijNc/IBsgDmorAwCioETceq3U3Za0PyAcIA5qKwMAoqGioDkDACAOQQhqIQ4gDyAOa0EITw0ACwsLIAVBA2sgC0ggBUEDayAKSEsEQCARIAdsIAVBA2sgBmxqIRIgACASIAhqQQhsaiEUIAEgEiAIakECIAZsakEIbGohFSABIBIgCGogBmpBCGxqIRYgASASIAhqQQhsaiEXIAEgEiAIakF/IAZsakEIbGohGCABIBIgCGpBfiAGbGpBCGxqIRkgASASIAhqQX0gBmxqQQhsaiEaIAEgEiAIakF8IAZsakEIbGohGyABIBIgCGpBeyAGbGpBCGxqIRxBACEOQQAgEiAJaiASIAhqa0EBbSASIAlqIBIgCGprQQFtQQBIG0EIbCEPIA8gDmtBEE8EQANAIBQgDmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAUIA5q/QAEAP3yAQsgIP0M139XvkgHwz/Xf1e+SAfDPyAVIA5q/QAEAP3yAf0MlZX0Nz54yj+VlfQ3PnjKPyAWIA5q/QAEAP3yAf3wAf0Mhz86O5ua4z+HPzo7m5rjPyAXIA5q/QAEAP3yAf3xAf0MdMMlqreX5T90wyWqt5flPyAYIA5q/QAEAP3yAf3wAf0Mg47K+OCW/j+Djsr44Jb+PyAZIA5q/QAEAP3yAf3xAf0MZKvAO/i2BEBkq8A7+LYEQCAaIA5q/QAEAP3yAf3wAf0MJ+pglbfE9T8n6mCVt8T1PyAbIA5q/QAEAP3yAf3xAf0M+nSrAaT80D/6dKsBpPzQPyAcIA5q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDkEQaiEOIA8gDmtBEE8NAAsLIA8gDmtBCE8EQANAIBQgDmogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUIA5qKwMAogsgAkTXf1e+SAfDPyAVIA5qKwMAokSVlfQ3PnjKPyAWIA5qKwMAoqBEhz86O5ua4z8gFyAOaisDAKKhRHTDJaq3l+U/IBggDmorAwCioESDjsr44Jb+PyAZIA5qKwMAoqFEZKvAO/i2BEAgGiAOaisDAKKgRCfqYJW3xPU/IBsgDmorAwCioUT6dKsBpPzQPyAcIA5qKwMAoqCioDkDACAOQQhqIQ4gDyAOa0EITw0ACwsLIAVBAmsgC0ggBUECayAKSEsEQCARIAdsIAVBAmsgBmxqIRIgACASIAhqQQhsaiEUIAEgEiAIaiAGakEIbGohFSABIBIgCGpBCGxqIRYgASASIAhqQX8gBmxqQQhsaiEXIAEgEiAIakF+IAZsakEIbGohGCABIBIgCGpBfSAGbGpBCGxqIRkgASASIAhqQXwgBmxqQQhsaiEaIAEgEiAIakF7IAZsakEIbGohGyABIBIgCGpBeiAGbGpBCGxqIRxBACEOQQAgEiAJaiASIAhqa0EBbSASIAlqIBIgCGprQQFtQQBIG0EIbCEPIA8gDmtBEE8EQANAIBQgDmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAUIA5q/QAEAP3yAQsgIP0MEPgKNIZY6z8Q+Ao0hljrPyAVIA5q/QAEAP3yAf0MPtMGvKAr9j8+0wa8oCv2PyAWIA5q/QAEAP3yAf3xAf0MVi8ODL7doT9WLw4Mvt2hPyAXIA5q/QAEAP3yAf3wAf0Mrb3d3IbC4z+tvd3chsLjPyAYIA5q/QAEAP3yAf3wAf0MXS6v2317jz9dLq/bfXuPPyAZIA5q/QAEAP3yAf3xAf0M4MUiKomYxT/gxSIqiZjFPyAaIA5q/QAEAP3yAf3xAf0M0JA6QSg0sj/QkDpBKDSyPyAbIA5q/QAEAP3yAf3wAf0Mi4f18g8HgT+Lh/XyDweBPyAcIA5q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDkEQaiEOIA8gDmtBEE8NAAsLIA8gDmtBCE8EQANAIBQgDmogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUIA5qKwMAogsgAkQQ+Ao0hljrPyAVIA5qKwMAokQ+0wa8oCv2PyAWIA5qKwMAoqFEVi8ODL7doT8gFyAOaisDAKKgRK293dyGwuM/IBggDmorAwCioERdLq/bfXuPPyAZIA5qKwMAoqFE4MUiKomYxT8gGiAOaisDAKKhRNCQOkEoNLI/IBsgDmorAwCioESLh/XyDweBPyAcIA5qKwMAoqGioDkDACAOQQhqIQ4gDyAOa0EITw0ACwsLIAVBAWsgC0ggBUEBayAKSEsEQCARIAdsIAVBAWsgBmxqIRIgACASIAhqQQhsaiEUIAEgEiAIakEIbGohFSABIBIgCGpBfyAGbGpBCGxqIRYgASASIAhqQX4gBmxqQQhsaiEXIAEgEiAIakF9IAZsakEIbGohGCABIBIgCGpBfCAGbGpBCGxqIRkgASASIAhqQXsgBmxqQQhsaiEaIAEgEiAIakF6IAZsakEIbGohG0EAIQ5BACASIAlqIBIgCGprQQFtIBIgCWogEiAIamtBAW1BAEgbQQhsIQ8gDyAOa0EQTwRAA0AgFCAOaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBQgDmr9AAQA/fIBCyAgIAREAAAAAAAAAABhBHv9DBzkCdq+qwxAHOQJ2r6rDEAgFSAOav0ABAD98gH9DNWAufFIrCdA1YC58UisJ0AgFiAOav0ABAD98gH98QH9DBTCT1y2ri5AFMJPXLauLkAgFyAOav0ABAD98gH98AH9DIx0MUK6WiNAjHQxQrpaI0AgGCAOav0ABAD98gH98QH9DE8IP3HZugRATwg/cdm6BEAgGSAOav0ABAD98gH98AH9DNHKn5HD7cQ/0cqfkcPtxD8gGiAOav0ABAD98gH98AH9DD++YV8SRMU/P75hXxJExT8gGyAOav0ABAD98gH98QEF/QxhLO+S4isQQGEs75LiKxBAIBUgDmr9AAQA/fIB/e0B/QxdT4+Sda8RQF1Pj5J1rxFAIBYgDmr9AAQA/fIB/fAB/QzC+Are2ZzAP8L4Ct7ZnMA/IBcgDmr9AAQA/fIB/fAB/QxVhXB5WV3mP1WFcHlZXeY/IBggDmr9AAQA/fIB/fEB/Qw8t+lmS6u4Pzy36WZLq7g/IBkgDmr9AAQA/fIB/fAB/QzYOQYizHLCP9g5BiLMcsI/IBogDmr9AAQA/fIB/fAB/QygYSEHF4mpP6BhIQcXiak/IBsgDmr9AAQA/fIB/fEBC/3yAf3wAf0LBAAgDkEQaiEOIA8gDmtBEE8NAAsLIA8gDmtBCE8EQANAIBQgDmogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUIA5qKwMAogsgAiAERAAAAAAAAAAAYQR8RBzkCdq+qwxAIBUgDmorAwCiRNWAufFIrCdAIBYgDmorAwCioUQUwk9ctq4uQCAXIA5qKwMAoqBEjHQxQrpaI0AgGCAOaisDAKKhRE8IP3HZugRAIBkgDmorAwCioETRyp+Rw+3EPyAaIA5qKwMAoqBEP75hXxJExT8gGyAOaisDAKKhBURhLO+S4isQQCAVIA5qKwMAoppEXU+PknWvEUAgFiAOaisDAKKgRML4Ct7ZnMA/IBcgDmorAwCioERVhXB5WV3mPyAYIA5qKwMAoqFEPLfpZkuruD8gGSAOaisDAKKgRNg5BiLMcsI/IBogDmorAwCioESgYSEHF4mpPyAbIA5qKwMAoqELoqA5AwAgDkEIaiEOIA8gDmtBCE8NAAsLCyARQQFqIREgESANSA0ACwsLiBAEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAIAkhESARIApIBEADQCAQIAZsIBEgBWxqIRJBACAISEEAIAdISwRAIAAgEkEIbGohEyABIBJBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRH4ThSR939I/IBQrAwCioqA5AwALQQEgCEhBASAHSEsEQCAAIBJBAWpBCGxqIRMgASASQQFqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTrkmcHWmn4PyAUKwMAoqKgOQMAC0ECIAhIQQIgB0hLBEAgACASQQJqQQhsaiETIAEgEkECakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEohu6oRt60D8gFCsDAKKioDkDAAtBAyAISEEDIAdISwRAIAAgEkEDakEIbGohEyABIBJBA2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRPzZZt8Sxfw/IBQrAwCioqA5AwALQQQgCEhBBCAHSEsEQCAAIBJBBGpBCGxqIRMgASASQQRqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTyB7gOz2naPyAUKwMAoqKgOQMAC0EFIAhIQQUgB0hLBEAgACASQQVqQQhsaiETIAEgEkEFakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJES6zESqx09D8gFCsDAKKioDkDAAtBBiAISEEGIAdISwRAIAAgEkEGakEIbGohEyABIBJBBmpBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRBDc+Suji+0/IBQrAwCioqA5AwALQQcgCEhBByAHSEsEQCAAIBJBB2pBCGxqIRMgASASQQdqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQCKzJDOybwPyAUKwMAoqKgOQMACyAAIBJBCCAHIAdBCEgbakEIbGohEyABIBJBCCAHIAdBCEgbakEIbGohFEEAIQ1BACASIAggBEEIayAIIARBCGtIG2ogEkEIIAcgB0EISBtqa0EBbSASIAggBEEIayAIIARBCGtIG2ogEkEIIAcgB0EISBtqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBUgFCANav0ABAD98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAIgFCANaisDAKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCyAEQQhrIAhIIARBCGsgB0hLBEAgACASIARBCGtqQQhsaiETIAEgEiAEQQhrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEAisyQzsm8D8gFCsDAKKioDkDAAsgBEEHayAISCAEQQdrIAdISwRAIAAgEiAEQQdrakEIbGohEyABIBIgBEEHa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRBDc+Suji+0/IBQrAwCioqA5AwALIARBBmsgCEggBEEGayAHSEsEQCAAIBIgBEEGa2pBCGxqIRMgASASIARBBmtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkRLrMRKrHT0PyAUKwMAoqKgOQMACyAEQQVrIAhIIARBBWsgB0hLBEAgACASIARBBWtqQQhsaiETIAEgEiAEQQVrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJE8ge4Ds9p2j8gFCsDAKKioDkDAAsgBEEEayAISCAEQQRrIAdISwRAIAAgEiAEQQRrakEIbGohEyABIBIgBEEEa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRPzZZt8Sxfw/IBQrAwCioqA5AwALIARBA2sgCEggBEEDayAHSEsEQCAAIBIgBEEDa2pBCGxqIRMgASASIARBA2tqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSiG7qhG3rQPyAUKwMAoqKgOQMACyAEQQJrIAhIIARBAmsgB0hLBEAgACASIARBAmtqQQhsaiETIAEgEiAEQQJrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJE65JnB1pp+D8gFCsDAKKioDkDAAsgBEEBayAISCAEQQFrIAdISwRAIAAgEiAEQQFrakEIbGohEyABIBIgBEEBa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRH4ThSR939I/IBQrAwCioqA5AwALIBFBAWohESARIApIDQALCyAQQQFqIRAgECAMSA0ACwsLtSsEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIAZsIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/Qx+E4Ukfd/SP34ThSR939I/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRH4ThSR939I/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EBIApIQQEgCUhLBEAgECAGbCAFaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0M65JnB1pp+D/rkmcHWmn4PyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTrkmcHWmn4PyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBAiAKSEECIAlISwRAIBAgBmxBAiAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DKIbuqEbetA/ohu6oRt60D8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEohu6oRt60D8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQMgCkhBAyAJSEsEQCAQIAZsQQMgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/Qz82WbfEsX8P/zZZt8Sxfw/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRPzZZt8Sxfw/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EEIApIQQQgCUhLBEAgECAGbEEEIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0M8ge4Ds9p2j/yB7gOz2naPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTyB7gOz2naPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBBSAKSEEFIAlISwRAIBAgBmxBBSAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DEusxEqsdPQ/S6zESqx09D8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJES6zESqx09D8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQYgCkhBBiAJSEsEQCAQIAZsQQYgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QwQ3Pkro4vtPxDc+Suji+0/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRBDc+Suji+0/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EHIApIQQcgCUhLBEAgECAGbEEHIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MAisyQzsm8D8CKzJDOybwPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQCKzJDOybwPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBCCAJIAlBCEgbIRIgEiAKIARBCGsgCiAEQQhrSBtIBEADQCAQIAZsIBIgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAVIBQgDWr9AAQA/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACIBQgDWorAwCioDkDACANQQhqIQ0gDiANa0EITw0ACwsgEkEBaiESIBIgCiAEQQhrIAogBEEIa0gbSA0ACwsgBEEIayAKSCAEQQhrIAlISwRAIBAgBmwgBEEIayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DAIrMkM7JvA/AisyQzsm8D8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEAisyQzsm8D8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBB2sgCkggBEEHayAJSEsEQCAQIAZsIARBB2sgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QwQ3Pkro4vtPxDc+Suji+0/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRBDc+Suji+0/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQZrIApIIARBBmsgCUhLBEAgECAGbCAEQQZrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MS6zESqx09D9LrMRKrHT0PyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkRLrMRKrHT0PyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEEFayAKSCAEQQVrIAlISwRAIBAgBmwgBEEFayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DPIHuA7Pado/8ge4Ds9p2j8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJE8ge4Ds9p2j8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBBGsgCkggBEEEayAJSEsEQCAQIAZsIARBBGsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/Qz82WbfEsX8P/zZZt8Sxfw/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRPzZZt8Sxfw/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQNrIApIIARBA2sgCUhLBEAgECAGbCAEQQNrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0Mohu6oRt60D+iG7qhG3rQPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSiG7qhG3rQPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEECayAKSCAEQQJrIAlISwRAIBAgBmwgBEECayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DOuSZwdaafg/65JnB1pp+D8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJE65JnB1pp+D8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBAWsgCkggBEEBayAJSEsEQCAQIAZsIARBAWsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/Qx+E4Ukfd/SP34ThSR939I/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRH4ThSR939I/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsLiBAEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAIAkhESARIApIBEADQCAQIAZsIBEgBWxqIRJBACAISEEAIAdISwRAIAAgEkEIbGohEyABIBJBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRKahn1TyIAtAIBQrAwCioqA5AwALQQEgCEhBASAHSEsEQCAAIBJBAWpBCGxqIRMgASASQQFqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSHpxkeRPnkPyAUKwMAoqKgOQMAC0ECIAhIQQIgB0hLBEAgACASQQJqQQhsaiETIAEgEkECakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJE5Kxzk9oSD0AgFCsDAKKioDkDAAtBAyAISEEDIAdISwRAIAAgEkEDakEIbGohEyABIBJBA2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRIBmBqviy+E/IBQrAwCioqA5AwALQQQgCEhBBCAHSEsEQCAAIBJBBGpBCGxqIRMgASASQQRqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTg+O92WGIDQCAUKwMAoqKgOQMAC0EFIAhIQQUgB0hLBEAgACASQQVqQQhsaiETIAEgEkEFakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJE8whM+5UH6T8gFCsDAKKioDkDAAtBBiAISEEGIAdISwRAIAAgEkEGakEIbGohEyABIBJBBmpBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRO01SVBIVPE/IBQrAwCioqA5AwALQQcgCEhBByAHSEsEQCAAIBJBB2pBCGxqIRMgASASQQdqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkR4pch9PrTvPyAUKwMAoqKgOQMACyAAIBJBCCAHIAdBCEgbakEIbGohEyABIBJBCCAHIAdBCEgbakEIbGohFEEAIQ1BACASIAggBEEIayAIIARBCGtIG2ogEkEIIAcgB0EISBtqa0EBbSASIAggBEEIayAIIARBCGtIG2ogEkEIIAcgB0EISBtqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBUgFCANav0ABAD98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAIgFCANaisDAKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCyAEQQhrIAhIIARBCGsgB0hLBEAgACASIARBCGtqQQhsaiETIAEgEiAEQQhrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEeKXIfT607z8gFCsDAKKioDkDAAsgBEEHayAISCAEQQdrIAdISwRAIAAgEiAEQQdrakEIbGohEyABIBIgBEEHa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRO01SVBIVPE/IBQrAwCioqA5AwALIARBBmsgCEggBEEGayAHSEsEQCAAIBIgBEEGa2pBCGxqIRMgASASIARBBmtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTzCEz7lQfpPyAUKwMAoqKgOQMACyAEQQVrIAhIIARBBWsgB0hLBEAgACASIARBBWtqQQhsaiETIAEgEiAEQQVrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJE4PjvdlhiA0AgFCsDAKKioDkDAAsgBEEEayAISCAEQQRrIAdISwRAIAAgEiAEQQRrakEIbGohEyABIBIgBEEEa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRIBmBqviy+E/IBQrAwCioqA5AwALIARBA2sgCEggBEEDayAHSEsEQCAAIBIgBEEDa2pBCGxqIRMgASASIARBA2tqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTkrHOT2hIPQCAUKwMAoqKgOQMACyAEQQJrIAhIIARBAmsgB0hLBEAgACASIARBAmtqQQhsaiETIAEgEiAEQQJrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEh6cZHkT55D8gFCsDAKKioDkDAAsgBEEBayAISCAEQQFrIAdISwRAIAAgEiAEQQFrakEIbGohEyABIBIgBEEBa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRKahn1TyIAtAIBQrAwCioqA5AwALIBFBAWohESARIApIDQALCyAQQQFqIRAgECAMSA0ACwsLtSsEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIAZsIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QymoZ9U8iALQKahn1TyIAtAIBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRKahn1TyIAtAIBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EBIApIQQEgCUhLBEAgECAGbCAFaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0Mh6cZHkT55D+HpxkeRPnkPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSHpxkeRPnkPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBAiAKSEECIAlISwRAIBAgBmxBAiAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DOSsc5PaEg9A5Kxzk9oSD0AgFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJE5Kxzk9oSD0AgFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQMgCkhBAyAJSEsEQCAQIAZsQQMgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QyAZgar4svhP4BmBqviy+E/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRIBmBqviy+E/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EEIApIQQQgCUhLBEAgECAGbEEEIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0M4PjvdlhiA0Dg+O92WGIDQCAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTg+O92WGIDQCAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBBSAKSEEFIAlISwRAIBAgBmxBBSAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DPMITPuVB+k/8whM+5UH6T8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJE8whM+5UH6T8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQYgCkhBBiAJSEsEQCAQIAZsQQYgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QztNUlQSFTxP+01SVBIVPE/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRO01SVBIVPE/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EHIApIQQcgCUhLBEAgECAGbEEHIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MeKXIfT607z94pch9PrTvPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkR4pch9PrTvPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBCCAJIAlBCEgbIRIgEiAKIARBCGsgCiAEQQhrSBtIBEADQCAQIAZsIBIgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAVIBQgDWr9AAQA/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACIBQgDWorAwCioDkDACANQQhqIQ0gDiANa0EITw0ACwsgEkEBaiESIBIgCiAEQQhrIAogBEEIa0gbSA0ACwsgBEEIayAKSCAEQQhrIAlISwRAIBAgBmwgBEEIayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DHilyH0+tO8/eKXIfT607z8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEeKXIfT607z8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBB2sgCkggBEEHayAJSEsEQCAQIAZsIARBB2sgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QztNUlQSFTxP+01SVBIVPE/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRO01SVBIVPE/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQZrIApIIARBBmsgCUhLBEAgECAGbCAEQQZrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0M8whM+5UH6T/zCEz7lQfpPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTzCEz7lQfpPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEEFayAKSCAEQQVrIAlISwRAIBAgBmwgBEEFayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DOD473ZYYgNA4PjvdlhiA0AgFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJE4PjvdlhiA0AgFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBBGsgCkggBEEEayAJSEsEQCAQIAZsIARBBGsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QyAZgar4svhP4BmBqviy+E/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRIBmBqviy+E/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQNrIApIIARBA2sgCUhLBEAgECAGbCAEQQNrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0M5Kxzk9oSD0DkrHOT2hIPQCAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTkrHOT2hIPQCAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEECayAKSCAEQQJrIAlISwRAIBAgBmwgBEECayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DIenGR5E+eQ/h6cZHkT55D8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEh6cZHkT55D8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBAWsgCkggBEEBayAJSEsEQCAQIAZsIARBAWsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QymoZ9U8iALQKahn1TyIAtAIBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRKahn1TyIAtAIBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsLpgIEAn8BewZ/AnsgAv0UIRcgA/0UIRggDCERIBEgDUgEQANAIAohEiASIAtIBEADQCARIAVsIBIgBGxqIRMgESAHbCASIAZsaiEUQQAgCUhBACAISEsEQCABIBRBCGxqIRUgACATQQhsaiEWIBYgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAWKwMAogsgAkRHppetDP4BQCAVKwMAoppECSb6O1ktE0AgFSsDCKKgRBZf8RVf8RFAIBUrAxCioUTlUi7lUi4FQCAVKwMYoqBEsPiKr/iK5z8gFSsDIKKhRLGpNOTcZ3c/IBUrAyiioURFfyer5Y2hPyAVKwMwoqCioDkDAAsgEkEBaiESIBIgC0gNAAsLIBFBAWohESARIA1IDQALCwueBgQCfwF7C38CeyAC/RQhGyAD/RQhHCALIRAgECAMSARAA0BBACAKSEEAIAlISwRAIBAgBGwhESAQIAZsIRIgACARIAdqQQhsaiETIAEgEiAHakEIbGohFCABIBIgB2ogBWpBCGxqIRUgASASIAdqQQIgBWxqQQhsaiEWIAEgEiAHakEDIAVsakEIbGohFyABIBIgB2pBBCAFbGpBCGxqIRggASASIAdqQQUgBWxqQQhsaiEZIAEgEiAHakEGIAVsakEIbGohGkEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAcIBMgDWr9AAQA/fIBCyAb/QxHppetDP4BQEeml60M/gFAIBQgDWr9AAQA/fIB/e0B/QwJJvo7WS0TQAkm+jtZLRNAIBUgDWr9AAQA/fIB/fAB/QwWX/EVX/ERQBZf8RVf8RFAIBYgDWr9AAQA/fIB/fEB/QzlUi7lUi4FQOVSLuVSLgVAIBcgDWr9AAQA/fIB/fAB/Qyw+Iqv+IrnP7D4iq/4iuc/IBggDWr9AAQA/fIB/fEB/QyxqTTk3Gd3P7GpNOTcZ3c/IBkgDWr9AAQA/fIB/fEB/QxFfyer5Y2hP0V/J6vljaE/IBogDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACREeml60M/gFAIBQgDWorAwCimkQJJvo7WS0TQCAVIA1qKwMAoqBEFl/xFV/xEUAgFiANaisDAKKhROVSLuVSLgVAIBcgDWorAwCioESw+Iqv+IrnPyAYIA1qKwMAoqFEsak05Nxndz8gGSANaisDAKKhREV/J6vljaE/IBogDWorAwCioKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLC7oCBAJ/AXsGfwJ7IAL9FCEZIAP9FCEaIA4hEyATIA9IBEADQCAMIRQgFCANSARAA0AgEyAHbCAUIAZsaiEVIBMgCWwgFCAIbGohFiAFQQFrIAtIIAVBAWsgCkhLBEAgACAVIAVBAWtqQQhsaiEXIAEgFiAEQQFrakEGa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJER6aXrQz+AUAgGCsDMKJECSb6O1ktE0AgGCsDKKKhRBZf8RVf8RFAIBgrAyCioETlUi7lUi4FQCAYKwMYoqFEsPiKr/iK5z8gGCsDEKKgRLGpNOTcZ3c/IBgrAwiioERFfyer5Y2hPyAYKwMAoqGioDkDAAsgFEEBaiEUIBQgDUgNAAsLIBNBAWohEyATIA9IDQALCwu1BgQCfwF7C38CeyAC/RQhHiAD/RQhHyAOIRMgEyAPSARAA0AgBUEBayANSCAFQQFrIAxISwRAIBMgB2wgBUEBayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEWIAEgFSAKakEIbGohFyABIBUgCmpBfyAIbGpBCGxqIRggASAVIApqQX4gCGxqQQhsaiEZIAEgFSAKakF9IAhsakEIbGohGiABIBUgCmpBfCAIbGpBCGxqIRsgASAVIApqQXsgCGxqQQhsaiEcIAEgFSAKakF6IAhsakEIbGohHUEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFiAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAfIBYgEGr9AAQA/fIBCyAe/QxHppetDP4BQEeml60M/gFAIBcgEGr9AAQA/fIB/QwJJvo7WS0TQAkm+jtZLRNAIBggEGr9AAQA/fIB/fEB/QwWX/EVX/ERQBZf8RVf8RFAIBkgEGr9AAQA/fIB/fAB/QzlUi7lUi4FQOVSLuVSLgVAIBogEGr9AAQA/fIB/fEB/Qyw+Iqv+IrnP7D4iq/4iuc/IBsgEGr9AAQA/fIB/fAB/QyxqTTk3Gd3P7GpNOTcZ3c/IBwgEGr9AAQA/fIB/fAB/QxFfyer5Y2hP0V/J6vljaE/IB0gEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFiAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBYgEGorAwCiCyACREeml60M/gFAIBcgEGorAwCiRAkm+jtZLRNAIBggEGorAwCioUQWX/EVX/ERQCAZIBBqKwMAoqBE5VIu5VIuBUAgGiAQaisDAKKhRLD4iq/4iuc/IBsgEGorAwCioESxqTTk3Gd3PyAcIBBqKwMAoqBERX8nq+WNoT8gHSAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyATQQFqIRMgEyAPSA0ACwsL3yoEAn8BewZ/BHsgA/0UIRkgBP0UIRogBf0UIRsgBv0UIRwgDiETIBMgD0gEQANAIAwhFCAUIA1IBEADQCATIAlsIBQgCGxqIRVBACALSEEAIApISwRAIAIgFUEIbGohFiAAIBVBCGxqIRcgASAVQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgBSAYKwMAoqAgBCAGRAAAAAAAAAAAYQR8RBzkCdq+qwxAIBYrAwCiRNWAufFIrCdAIBYrAwiioUQUwk9ctq4uQCAWKwMQoqBEjHQxQrpaI0AgFisDGKKhRE8IP3HZugRAIBYrAyCioETRyp+Rw+3EPyAWKwMooqBEP75hXxJExT8gFisDMKKhBURhLO+S4isQQCAWKwMAoppEXU+PknWvEUAgFisDCKKgRML4Ct7ZnMA/IBYrAxCioERVhXB5WV3mPyAWKwMYoqFEPLfpZkuruD8gFisDIKKgRNg5BiLMcsI/IBYrAyiioESgYSEHF4mpPyAWKwMwoqELoqA5AwALQQEgC0hBASAKSEsEQCACIBVBAWpBAWtBCGxqIRYgACAVQQFqQQhsaiEXIAEgFUEBakEIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAUgGCsDAKKgIAREEPgKNIZY6z8gFisDAKJEPtMGvKAr9j8gFisDCKKhRFYvDgy+3aE/IBYrAxCioEStvd3chsLjPyAWKwMYoqBEXS6v2317jz8gFisDIKKhRODFIiqJmMU/IBYrAyiioUTQkDpBKDSyPyAWKwMwoqBEi4f18g8HgT8gFisDOKKhoqA5AwALQQIgC0hBAiAKSEsEQCACIBVBAmpBAmtBCGxqIRYgACAVQQJqQQhsaiEXIAEgFUECakEIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAUgGCsDAKKgIARE139XvkgHwz8gFisDAKJElZX0Nz54yj8gFisDCKKgRIc/OjubmuM/IBYrAxCioUR0wyWqt5flPyAWKwMYoqBEg47K+OCW/j8gFisDIKKhRGSrwDv4tgRAIBYrAyiioEQn6mCVt8T1PyAWKwMwoqFE+nSrAaT80D8gFisDOKKgoqA5AwALQQMgC0hBAyAKSEsEQCACIBVBA2pBA2tBCGxqIRYgACAVQQNqQQhsaiEXIAEgFUEDakEIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAUgGCsDAKKgIAREot/Ex6hXvT8gFisDAKKaRLRNkzA4xOA/IBYrAwiioET5G92cpLu4PyAWKwMQoqBEo4us/dyf9j8gFisDGKKhRECd5WO8j/M/IBYrAyCioERNSZwDzEPjPyAWKwMooqFEYQATjWKM1z8gFisDMKKgRNx6rdTdlrQ/IBYrAziioaKgOQMAC0EEIAtIQQQgCkhLBEAgAiAVQQRqQQRrQQhsaiEWIAAgFUEEakEIbGohFyABIBVBBGpBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyAFIBgrAwCioCAERH+3E1dxoLE/IBYrAwCiRPinNeCvGK0/IBYrAwiioUTT5AEeAhXzPyAWKwMQoqFEkrnvMIJOFUAgFisDGKKgRO3ftRzqUCFAIBYrAyCioUQ4o3h9omcZQCAWKwMooqBEt8USqMG8AUAgFisDMKKhRMGxyBDsdtg/IBYrAziioERfJb5sALlxPyAWKwNAoqGioDkDAAtBBSALSEEFIApISwRAIAIgFUEFakEFa0EIbGohFiAAIBVBBWpBCGxqIRcgASAVQQVqQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgBSAYKwMAoqAgBEQEwBi/XwWhPyAWKwMAokRpJAjOp8XJPyAWKwMIoqFEWjwcbYKv4D8gFisDEKKgRFq5HotIGOs/IBYrAxiioURBSWiP4WYAQCAWKwMgoqBErAyNA47TB0AgFisDKKKhRIjQny63P/k/IBYrAzCioESbtU8Ms2jGPyAWKwM4oqFEdfkiU29XlD8gFisDQKKgRKRYhz1d4lY/IBYrA0iioaKgOQMAC0EGIAtIQQYgCkhLBEAgAiAVQQZqQQZrQQhsaiEWIAAgFUEGakEIbGohFyABIBVBBmpBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyAFIBgrAwCioCAERCLiqZ7AT5A/IBYrAwCimkTvwtszyBS+PyAWKwMIoqBE+8vW/JxH2D8gFisDEKKhRHxz4Rcg7uY/IBYrAxiioER2SAPdxbbvPyAWKwMgoqFEkrLcziR7AUAgFisDKKKgRAGqrSz0BAlAIBYrAzCioUSYvGIpTvj6PyAWKwM4oqBE4e9BTQ26yz8gFisDQKKhRD7X+S24Kpw/IBYrA0iioEQmErkzD7BfPyAWKwNQoqGioDkDAAtBByALSEEHIApISwRAIAIgFUEHakEGa0EIbGohFiAAIBVBB2pBCGxqIRcgASAVQQdqQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgBSAYKwMAoqAgBEQRkyNgNb2JPyAWKwMAoppExVJU+d1UsT8gFisDCKKgROo44X78VsI/IBYrAxCioURfg9IltgHEPyAWKwMYoqBE3goRN3VizD8gFisDIKKhRMUQUJ3Dq/g/IBYrAyiioEQL2NTU52MGQCAWKwMwoqFEx+oGy/5c+T8gFisDOKKgRMfqBsv+XMk/IBYrA0CioUSpeCMHD8SZPyAWKwNIoqBEv+cH6JD8XD8gFisDUKKhoqA5AwALIAIgFUEIIAogCkEISBtqQQRrQQhsaiEWIAAgFUEIIAogCkEISBtqQQhsaiEXIAEgFUEIIAogCkEISBtqQQhsaiEYQQAhEEEAIBUgCyAHQQhrIAsgB0EIa0gbaiAVQQggCiAKQQhIG2prQQFtIBUgCyAHQQhrIAsgB0EIa0gbaiAVQQggCiAKQQhIG2prQQFtQQBIG0EIbCERIBEgEGtBIE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGSAXIBBq/QAEAP3yAQsgGyAYIBBq/QAEAP3yAf3wASAa/Qwd1EEd1EFdPx3UQR3UQV0/IBYgEGr9AAQAIBYgEGr9AARA/fAB/fIB/e0B/QwaoAEaoAGaPxqgARqgAZo/IBYgEGr9AAQIIBYgEGr9AAQ4/fAB/fIB/fAB/QyamZmZmZnJP5qZmZmZmck/IBYgEGr9AAQQIBYgEGr9AAQw/fAB/fIB/fEB/QyamZmZmZn5P5qZmZmZmfk/IBYgEGr9AAQYIBYgEGr9AAQo/fAB/fIB/fAB/QxyHMdxHMcGQHIcx3EcxwZAIBYgEGr9AAQg/fIB/fEB/fIB/fAB/QsEACAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBkgFyAQav0ABBD98gELIBsgGCAQav0ABBD98gH98AEgGv0MHdRBHdRBXT8d1EEd1EFdPyAWIBBq/QAEECAWIBBq/QAEUP3wAf3yAf3tAf0MGqABGqABmj8aoAEaoAGaPyAWIBBq/QAEGCAWIBBq/QAESP3wAf3yAf3wAf0MmpmZmZmZyT+amZmZmZnJPyAWIBBq/QAEICAWIBBq/QAEQP3wAf3yAf3xAf0MmpmZmZmZ+T+amZmZmZn5PyAWIBBq/QAEKCAWIBBq/QAEOP3wAf3yAf3wAf0MchzHcRzHBkByHMdxHMcGQCAWIBBq/QAEMP3yAf3xAf3yAf3wAf0LBBAgEEEgaiEQIBEgEGtBIE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgBSAYIBBqKwMAoqAgBEQd1EEd1EFdPyAWIBBqKwMAIBYgEGorA0CgoppEGqABGqABmj8gFiAQaisDCCAWIBBqKwM4oKKgRJqZmZmZmck/IBYgEGorAxAgFiAQaisDMKCioUSamZmZmZn5PyAWIBBqKwMYIBYgEGorAyigoqBEchzHcRzHBkAgFiAQaisDIKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLIAdBCGsgC0ggB0EIayAKSEsEQCACIBUgB0EIa2pBBGtBCGxqIRYgACAVIAdBCGtqQQhsaiEXIAEgFSAHQQhrakEIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAUgGCsDAKKgIAREEZMjYDW9iT8gFisDUKKaRMVSVPndVLE/IBYrA0iioETqOOF+/FbCPyAWKwNAoqFEX4PSJbYBxD8gFisDOKKgRN4KETd1Ysw/IBYrAzCioUTFEFCdw6v4PyAWKwMooqBEC9jU1OdjBkAgFisDIKKhRMfqBsv+XPk/IBYrAxiioETH6gbL/lzJPyAWKwMQoqFEqXgjBw/EmT8gFisDCKKgRL/nB+iQ/Fw/IBYrAwCioaKgOQMACyAHQQdrIAtIIAdBB2sgCkhLBEAgAiAVIAdBB2tqQQRrQQhsaiEWIAAgFSAHQQdrakEIbGohFyABIBUgB0EHa2pBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyAFIBgrAwCioCAERCLiqZ7AT5A/IBYrA1CimkTvwtszyBS+PyAWKwNIoqBE+8vW/JxH2D8gFisDQKKhRHxz4Rcg7uY/IBYrAziioER2SAPdxbbvPyAWKwMwoqFEkrLcziR7AUAgFisDKKKgRAGqrSz0BAlAIBYrAyCioUSYvGIpTvj6PyAWKwMYoqBE4e9BTQ26yz8gFisDEKKhRD7X+S24Kpw/IBYrAwiioEQmErkzD7BfPyAWKwMAoqGioDkDAAsgB0EGayALSCAHQQZrIApISwRAIAIgFSAHQQZrakEEa0EIbGohFiAAIBUgB0EGa2pBCGxqIRcgASAVIAdBBmtqQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgBSAYKwMAoqAgBEQEwBi/XwWhPyAWKwNIokRpJAjOp8XJPyAWKwNAoqFEWjwcbYKv4D8gFisDOKKgRFq5HotIGOs/IBYrAzCioURBSWiP4WYAQCAWKwMooqBErAyNA47TB0AgFisDIKKhRIjQny63P/k/IBYrAxiioESbtU8Ms2jGPyAWKwMQoqFEdfkiU29XlD8gFisDCKKgRKRYhz1d4lY/IBYrAwCioaKgOQMACyAHQQVrIAtIIAdBBWsgCkhLBEAgAiAVIAdBBWtqQQRrQQhsaiEWIAAgFSAHQQVrakEIbGohFyABIBUgB0EFa2pBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyAFIBgrAwCioCAERH+3E1dxoLE/IBYrA0CiRPinNeCvGK0/IBYrAziioUTT5AEeAhXzPyAWKwMwoqFEkrnvMIJOFUAgFisDKKKgRO3ftRzqUCFAIBYrAyCioUQ4o3h9omcZQCAWKwMYoqBEt8USqMG8AUAgFisDEKKhRMGxyBDsdtg/IBYrAwiioERfJb5sALlxPyAWKwMAoqGioDkDAAsgB0EEayALSCAHQQRrIApISwRAIAIgFSAHQQRrakEEa0EIbGohFiAAIBUgB0EEa2pBCGxqIRcgASAVIAdBBGtqQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgBSAYKwMAoqAgBESi38THqFe9PyAWKwM4oppEtE2TMDjE4D8gFisDMKKgRPkb3Zyku7g/IBYrAyiioESji6z93J/2PyAWKwMgoqFEQJ3lY7yP8z8gFisDGKKgRE1JnAPMQ+M/IBYrAxCioURhABONYozXPyAWKwMIoqBE3Hqt1N2WtD8gFisDAKKhoqA5AwALIAdBA2sgC0ggB0EDayAKSEsEQCACIBUgB0EDa2pBBWtBCGxqIRYgACAVIAdBA2tqQQhsaiEXIAEgFSAHQQNrakEIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAUgGCsDAKKgIARE139XvkgHwz8gFisDOKJElZX0Nz54yj8gFisDMKKgRIc/OjubmuM/IBYrAyiioUR0wyWqt5flPyAWKwMgoqBEg47K+OCW/j8gFisDGKKhRGSrwDv4tgRAIBYrAxCioEQn6mCVt8T1PyAWKwMIoqFE+nSrAaT80D8gFisDAKKgoqA5AwALIAdBAmsgC0ggB0ECayAKSEsEQCACIBUgB0ECa2pBBmtBCGxqIRYgACAVIAdBAmtqQQhsaiEXIAEgFSAHQQJrakEIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAUgGCsDAKKgIAREEPgKNIZY6z8gFisDOKJEPtMGvKAr9j8gFisDMKKhRFYvDgy+3aE/IBYrAyiioEStvd3chsLjPyAWKwMgoqBEXS6v2317jz8gFisDGKKhRODFIiqJmMU/IBYrAxCioUTQkDpBKDSyPyAWKwMIoqBEi4f18g8HgT8gFisDAKKhoqA5AwALIAdBAWsgC0ggB0EBayAKSEsEQCAAIBUgB0EBa2pBCGxqIRYgASAVIAdBAWtqQQhsaiEXIAIgFSAHQQFrakEGa0EIbGohGCAWIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFisDAKILIAUgFysDAKKgIAQgBkQAAAAAAAAAAGEEfEQc5AnavqsMQCAYKwMwokTVgLnxSKwnQCAYKwMooqFEFMJPXLauLkAgGCsDIKKgRIx0MUK6WiNAIBgrAxiioURPCD9x2boEQCAYKwMQoqBE0cqfkcPtxD8gGCsDCKKgRD++YV8SRMU/IBgrAwCioQVEYSzvkuIrEEAgGCsDMKKaRF1Pj5J1rxFAIBgrAyiioETC+Are2ZzAPyAYKwMgoqBEVYVweVld5j8gGCsDGKKhRDy36WZLq7g/IBgrAxCioETYOQYizHLCPyAYKwMIoqBEoGEhBxeJqT8gGCsDAKKhC6KgOQMACyAUQQFqIRQgFCANSA0ACwsgE0EBaiETIBMgD0gNAAsLC8NQBQJ/AXsOfwl8DntEHdRBHdRBXT8gBKKaISNEGqABGqABmj8gBKIhJESamZmZmZnJPyAEopohJUSamZmZmZn5PyAEoiEmRHIcx3EcxwZAIASimkRyHMdxHMcGQCAFoqEhJ0Qd1EEd1EFdPyAFopohKEQaoAEaoAGaPyAFoiEpRJqZmZmZmck/IAWimiEqRJqZmZmZmfk/IAWiISsgA/0UISwgBP0UIS0gBf0UIS4gBv0UIS8gB/0UITAgI/0UITEgJP0UITIgJf0UITMgJv0UITQgJ/0UITUgKP0UITYgKf0UITcgKv0UITggK/0UITkgECEVIBUgEUgEQANAQQggDiAOQQhIGyEWIBYgDyAJQQhrIA8gCUEIa0gbSARAA0AgFSALbCAWIApsaiEXQQAgDUhBACAMSEsEQCACIBdBCGxqIRggACAXQQhsaiEZIAEgF0EIbGohGiACIBdBfCAKbGpBCGxqIRsgAiAXQQQgCmxqQQhsaiEcIAIgF0F9IApsakEIbGohHSACIBdBAyAKbGpBCGxqIR4gAiAXQX4gCmxqQQhsaiEfIAIgF0ECIApsakEIbGohICACIBdBfyAKbGpBCGxqISEgAiAXIApqQQhsaiEiIBkgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAZKwMAogsgBiAaKwMAoqAgBCAHRAAAAAAAAAAAYQR8RBzkCdq+qwxAIBgrAwCiRNWAufFIrCdAIBgrAwiioUQUwk9ctq4uQCAYKwMQoqBEjHQxQrpaI0AgGCsDGKKhRE8IP3HZugRAIBgrAyCioETRyp+Rw+3EPyAYKwMooqBEP75hXxJExT8gGCsDMKKhBURhLO+S4isQQCAYKwMAoppEXU+PknWvEUAgGCsDCKKgRML4Ct7ZnMA/IBgrAxCioERVhXB5WV3mPyAYKwMYoqFEPLfpZkuruD8gGCsDIKKgRNg5BiLMcsI/IBgrAyiioESgYSEHF4mpPyAYKwMwoqELoiAFRB3UQR3UQV0/IBsrAwAgHCsDAKCimkQaoAEaoAGaPyAdKwMAIB4rAwCgoqBEmpmZmZmZyT8gHysDACAgKwMAoKKhRJqZmZmZmfk/ICErAwAgIisDAKCioERyHMdxHMcGQCAYKwMAoqGioKA5AwALQQEgDUhBASAMSEsEQCACIBdBAWpBAWtBCGxqIRggACAXQQFqQQhsaiEZIAEgF0EBakEIbGohGiACIBdBAWpBfCAKbGpBCGxqIRsgAiAXQQFqQQQgCmxqQQhsaiEcIAIgF0EBakF9IApsakEIbGohHSACIBdBAWpBAyAKbGpBCGxqIR4gAiAXQQFqQX4gCmxqQQhsaiEfIAIgF0EBakECIApsakEIbGohICACIBdBAWpBfyAKbGpBCGxqISEgAiAXQQFqIApqQQhsaiEiIBkgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAZKwMAogsgBiAaKwMAoqAgBEQQ+Ao0hljrPyAYKwMAokQ+0wa8oCv2PyAYKwMIoqFEVi8ODL7doT8gGCsDEKKgRK293dyGwuM/IBgrAxiioERdLq/bfXuPPyAYKwMgoqFE4MUiKomYxT8gGCsDKKKhRNCQOkEoNLI/IBgrAzCioESLh/XyDweBPyAYKwM4oqGiIAVEHdRBHdRBXT8gGysDACAcKwMAoKKaRBqgARqgAZo/IB0rAwAgHisDAKCioESamZmZmZnJPyAfKwMAICArAwCgoqFEmpmZmZmZ+T8gISsDACAiKwMAoKKgRHIcx3EcxwZAIBgrAwiioaKgoDkDAAtBAiANSEECIAxISwRAIAIgF0ECakECa0EIbGohGCAAIBdBAmpBCGxqIRkgASAXQQJqQQhsaiEaIAIgF0ECakF8IApsakEIbGohGyACIBdBAmpBBCAKbGpBCGxqIRwgAiAXQQJqQX0gCmxqQQhsaiEdIAIgF0ECakEDIApsakEIbGohHiACIBdBAmpBfiAKbGpBCGxqIR8gAiAXQQJqQQIgCmxqQQhsaiEgIAIgF0ECakF/IApsakEIbGohISACIBdBAmogCmpBCGxqISIgGSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBkrAwCiCyAGIBorAwCioCAERNd/V75IB8M/IBgrAwCiRJWV9Dc+eMo/IBgrAwiioESHPzo7m5rjPyAYKwMQoqFEdMMlqreX5T8gGCsDGKKgRIOOyvjglv4/IBgrAyCioURkq8A7+LYEQCAYKwMooqBEJ+pglbfE9T8gGCsDMKKhRPp0qwGk/NA/IBgrAziioKIgBUQd1EEd1EFdPyAbKwMAIBwrAwCgoppEGqABGqABmj8gHSsDACAeKwMAoKKgRJqZmZmZmck/IB8rAwAgICsDAKCioUSamZmZmZn5PyAhKwMAICIrAwCgoqBEchzHcRzHBkAgGCsDEKKhoqCgOQMAC0EDIA1IQQMgDEhLBEAgAiAXQQNqQQNrQQhsaiEYIAAgF0EDakEIbGohGSABIBdBA2pBCGxqIRogAiAXQQNqQXwgCmxqQQhsaiEbIAIgF0EDakEEIApsakEIbGohHCACIBdBA2pBfSAKbGpBCGxqIR0gAiAXQQNqQQMgCmxqQQhsaiEeIAIgF0EDakF+IApsakEIbGohHyACIBdBA2pBAiAKbGpBCGxqISAgAiAXQQNqQX8gCmxqQQhsaiEhIAIgF0EDaiAKakEIbGohIiAZIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGSsDAKILIAYgGisDAKKgIAREot/Ex6hXvT8gGCsDAKKaRLRNkzA4xOA/IBgrAwiioET5G92cpLu4PyAYKwMQoqBEo4us/dyf9j8gGCsDGKKhRECd5WO8j/M/IBgrAyCioERNSZwDzEPjPyAYKwMooqFEYQATjWKM1z8gGCsDMKKgRNx6rdTdlrQ/IBgrAziioaIgBUQd1EEd1EFdPyAbKwMAIBwrAwCgoppEGqABGqABmj8gHSsDACAeKwMAoKKgRJqZmZmZmck/IB8rAwAgICsDAKCioUSamZmZmZn5PyAhKwMAICIrAwCgoqBEchzHcRzHBkAgGCsDGKKhoqCgOQMAC0EEIA1IQQQgDEhLBEAgAiAXQQRqQQRrQQhsaiEYIAAgF0EEakEIbGohGSABIBdBBGpBCGxqIRogAiAXQQRqQXwgCmxqQQhsaiEbIAIgF0EEakEEIApsakEIbGohHCACIBdBBGpBfSAKbGpBCGxqIR0gAiAXQQRqQQMgCmxqQQhsaiEeIAIgF0EEakF+IApsakEIbGohHyACIBdBBGpBAiAKbGpBCGxqISAgAiAXQQRqQX8gCmxqQQhsaiEhIAIgF0EEaiAKakEIbGohIiAZIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGSsDAKILIAYgGisDAKKgIAREf7cTV3GgsT8gGCsDAKJE+Kc14K8YrT8gGCsDCKKhRNPkAR4CFfM/IBgrAxCioUSSue8wgk4VQCAYKwMYoqBE7d+1HOpQIUAgGCsDIKKhRDijeH2iZxlAIBgrAyiioES3xRKowbwBQCAYKwMwoqFEwbHIEOx22D8gGCsDOKKgRF8lvmwAuXE/IBgrA0CioaIgBUQd1EEd1EFdPyAbKwMAIBwrAwCgoppEGqABGqABmj8gHSsDACAeKwMAoKKgRJqZmZmZmck/IB8rAwAgICsDAKCioUSamZmZmZn5PyAhKwMAICIrAwCgoqBEchzHcRzHBkAgGCsDIKKhoqCgOQMAC0EFIA1IQQUgDEhLBEAgAiAXQQVqQQVrQQhsaiEYIAAgF0EFakEIbGohGSABIBdBBWpBCGxqIRogAiAXQQVqQXwgCmxqQQhsaiEbIAIgF0EFakEEIApsakEIbGohHCACIBdBBWpBfSAKbGpBCGxqIR0gAiAXQQVqQQMgCmxqQQhsaiEeIAIgF0EFakF+IApsakEIbGohHyACIBdBBWpBAiAKbGpBCGxqISAgAiAXQQVqQX8gCmxqQQhsaiEhIAIgF0EFaiAKakEIbGohIiAZIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGSsDAKILIAYgGisDAKKgIAREBMAYv18FoT8gGCsDAKJEaSQIzqfFyT8gGCsDCKKhRFo8HG2Cr+A/IBgrAxCioERauR6LSBjrPyAYKwMYoqFEQUloj+FmAEAgGCsDIKKgRKwMjQOO0wdAIBgrAyiioUSI0J8utz/5PyAYKwMwoqBEm7VPDLNoxj8gGCsDOKKhRHX5IlNvV5Q/IBgrA0CioESkWIc9XeJWPyAYKwNIoqGiIAVEHdRBHdRBXT8gGysDACAcKwMAoKKaRBqgARqgAZo/IB0rAwAgHisDAKCioESamZmZmZnJPyAfKwMAICArAwCgoqFEmpmZmZmZ+T8gISsDACAiKwMAoKKgRHIcx3EcxwZAIBgrAyiioaKgoDkDAAtBBiANSEEGIAxISwRAIAIgF0EGakEGa0EIbGohGCAAIBdBBmpBCGxqIRkgASAXQQZqQQhsaiEaIAIgF0EGakF8IApsakEIbGohGyACIBdBBmpBBCAKbGpBCGxqIRwgAiAXQQZqQX0gCmxqQQhsaiEdIAIgF0EGakEDIApsakEIbGohHiACIBdBBmpBfiAKbGpBCGxqIR8gAiAXQQZqQQIgCmxqQQhsaiEgIAIgF0EGakF/IApsakEIbGohISACIBdBBmogCmpBCGxqISIgGSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBkrAwCiCyAGIBorAwCioCAERCLiqZ7AT5A/IBgrAwCimkTvwtszyBS+PyAYKwMIoqBE+8vW/JxH2D8gGCsDEKKhRHxz4Rcg7uY/IBgrAxiioER2SAPdxbbvPyAYKwMgoqFEkrLcziR7AUAgGCsDKKKgRAGqrSz0BAlAIBgrAzCioUSYvGIpTvj6PyAYKwM4oqBE4e9BTQ26yz8gGCsDQKKhRD7X+S24Kpw/IBgrA0iioEQmErkzD7BfPyAYKwNQoqGiIAVEHdRBHdRBXT8gGysDACAcKwMAoKKaRBqgARqgAZo/IB0rAwAgHisDAKCioESamZmZmZnJPyAfKwMAICArAwCgoqFEmpmZmZmZ+T8gISsDACAiKwMAoKKgRHIcx3EcxwZAIBgrAzCioaKgoDkDAAtBByANSEEHIAxISwRAIAIgF0EHakEGa0EIbGohGCAAIBdBB2pBCGxqIRkgASAXQQdqQQhsaiEaIAIgF0EHakF8IApsakEIbGohGyACIBdBB2pBBCAKbGpBCGxqIRwgAiAXQQdqQX0gCmxqQQhsaiEdIAIgF0EHakEDIApsakEIbGohHiACIBdBB2pBfiAKbGpBCGxqIR8gAiAXQQdqQQIgCmxqQQhsaiEgIAIgF0EHakF/IApsakEIbGohISACIBdBB2ogCmpBCGxqISIgGSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBkrAwCiCyAGIBorAwCioCAERBGTI2A1vYk/IBgrAwCimkTFUlT53VSxPyAYKwMIoqBE6jjhfvxWwj8gGCsDEKKhRF+D0iW2AcQ/IBgrAxiioETeChE3dWLMPyAYKwMgoqFExRBQncOr+D8gGCsDKKKgRAvY1NTnYwZAIBgrAzCioUTH6gbL/lz5PyAYKwM4oqBEx+oGy/5cyT8gGCsDQKKhRKl4IwcPxJk/IBgrA0iioES/5wfokPxcPyAYKwNQoqGiIAVEHdRBHdRBXT8gGysDACAcKwMAoKKaRBqgARqgAZo/IB0rAwAgHisDAKCioESamZmZmZnJPyAfKwMAICArAwCgoqFEmpmZmZmZ+T8gISsDACAiKwMAoKKgRHIcx3EcxwZAIBgrAzCioaKgoDkDAAsgAiAXQQggDCAMQQhIG2pBBGtBCGxqIRggACAXQQggDCAMQQhIG2pBCGxqIRkgASAXQQggDCAMQQhIG2pBCGxqIRogAiAXQQggDCAMQQhIG2pBfCAKbGpBCGxqIRsgAiAXQQggDCAMQQhIG2pBBCAKbGpBCGxqIRwgAiAXQQggDCAMQQhIG2pBfSAKbGpBCGxqIR0gAiAXQQggDCAMQQhIG2pBAyAKbGpBCGxqIR4gAiAXQQggDCAMQQhIG2pBfiAKbGpBCGxqIR8gAiAXQQggDCAMQQhIG2pBAiAKbGpBCGxqISAgAiAXQQggDCAMQQhIG2pBfyAKbGpBCGxqISEgAiAXQQggDCAMQQhIG2ogCmpBCGxqISJBACESQQAgFyANIAhBCGsgDSAIQQhrSBtqIBdBCCAMIAxBCEgbamtBAW0gFyANIAhBCGsgDSAIQQhrSBtqIBdBCCAMIAxBCEgbamtBAW1BAEgbQQhsIRMgEyASa0EgTwRAA0AgGSASaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAsIBkgEmr9AAQA/fIBCyAvIBogEmr9AAQA/fIB/fABIDEgGCASav0ABAAgGCASav0ABED98AH98gEgMiAYIBJq/QAECCAYIBJq/QAEOP3wAf3yAf3wASAzIBggEmr9AAQQIBggEmr9AAQw/fAB/fIB/fABIDQgGCASav0ABBggGCASav0ABCj98AH98gH98AEgNSAYIBJq/QAEIP3yAf3wASA2IBsgEmr9AAQAIBwgEmr9AAQA/fAB/fIB/fABIDcgHSASav0ABAAgHiASav0ABAD98AH98gH98AEgOCAfIBJq/QAEACAgIBJq/QAEAP3wAf3yAf3wASA5ICEgEmr9AAQAICIgEmr9AAQA/fAB/fIB/fAB/fAB/QsEACAZIBJqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICwgGSASav0ABBD98gELIC8gGiASav0ABBD98gH98AEgMSAYIBJq/QAEECAYIBJq/QAEUP3wAf3yASAyIBggEmr9AAQYIBggEmr9AARI/fAB/fIB/fABIDMgGCASav0ABCAgGCASav0ABED98AH98gH98AEgNCAYIBJq/QAEKCAYIBJq/QAEOP3wAf3yAf3wASA1IBggEmr9AAQw/fIB/fABIDYgGyASav0ABBAgHCASav0ABBD98AH98gH98AEgNyAdIBJq/QAEECAeIBJq/QAEEP3wAf3yAf3wASA4IB8gEmr9AAQQICAgEmr9AAQQ/fAB/fIB/fABIDkgISASav0ABBAgIiASav0ABBD98AH98gH98AH98AH9CwQQIBJBIGohEiATIBJrQSBPDQALCyATIBJrQQhPBEADQCAZIBJqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGSASaisDAKILIAYgGiASaisDAKKgICMgGCASaisDACAYIBJqKwNAoKIgJCAYIBJqKwMIIBggEmorAzigoqAgJSAYIBJqKwMQIBggEmorAzCgoqAgJiAYIBJqKwMYIBggEmorAyigoqAgJyAYIBJqKwMgoqAgKCAbIBJqKwMAIBwgEmorAwCgoqAgKSAdIBJqKwMAIB4gEmorAwCgoqAgKiAfIBJqKwMAICAgEmorAwCgoqAgKyAhIBJqKwMAICIgEmorAwCgoqCgOQMAIBJBCGohEiATIBJrQQhPDQALCyAIQQhrIA1IIAhBCGsgDEhLBEAgAiAXIAhBCGtqQQRrQQhsaiEYIAAgFyAIQQhrakEIbGohGSABIBcgCEEIa2pBCGxqIRogAiAXIAhBCGtqQXwgCmxqQQhsaiEbIAIgFyAIQQhrakEEIApsakEIbGohHCACIBcgCEEIa2pBfSAKbGpBCGxqIR0gAiAXIAhBCGtqQQMgCmxqQQhsaiEeIAIgFyAIQQhrakF+IApsakEIbGohHyACIBcgCEEIa2pBAiAKbGpBCGxqISAgAiAXIAhBCGtqQX8gCmxqQQhsaiEhIAIgFyAIQQhraiAKakEIbGohIiAZIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGSsDAKILIAYgGisDAKKgIAREEZMjYDW9iT8gGCsDUKKaRMVSVPndVLE/IBgrA0iioETqOOF+/FbCPyAYKwNAoqFEX4PSJbYBxD8gGCsDOKKgRN4KETd1Ysw/IBgrAzCioUTFEFCdw6v4PyAYKwMooqBEC9jU1OdjBkAgGCsDIKKhRMfqBsv+XPk/IBgrAxiioETH6gbL/lzJPyAYKwMQoqFEqXgjBw/EmT8gGCsDCKKgRL/nB+iQ/Fw/IBgrAwCioaIgBUQd1EEd1EFdPyAbKwMAIBwrAwCgoppEGqABGqABmj8gHSsDACAeKwMAoKKgRJqZmZmZmck/IB8rAwAgICsDAKCioUSamZmZmZn5PyAhKwMAICIrAwCgoqBEchzHcRzHBkAgGCsDIKKhoqCgOQMACyAIQQdrIA1IIAhBB2sgDEhLBEAgAiAXIAhBB2tqQQRrQQhsaiEYIAAgFyAIQQdrakEIbGohGSABIBcgCEEHa2pBCGxqIRogAiAXIAhBB2tqQXwgCmxqQQhsaiEbIAIgFyAIQQdrakEEIApsakEIbGohHCACIBcgCEEHa2pBfSAKbGpBCGxqIR0gAiAXIAhBB2tqQQMgCmxqQQhsaiEeIAIgFyAIQQdrakF+IApsakEIbGohHyACIBcgCEEHa2pBAiAKbGpBCGxqISAgAiAXIAhBB2tqQX8gCmxqQQhsaiEhIAIgFyAIQQdraiAKakEIbGohIiAZIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGSsDAKILIAYgGisDAKKgIAREIuKpnsBPkD8gGCsDUKKaRO/C2zPIFL4/IBgrA0iioET7y9b8nEfYPyAYKwNAoqFEfHPhFyDu5j8gGCsDOKKgRHZIA93Ftu8/IBgrAzCioUSSstzOJHsBQCAYKwMooqBEAaqtLPQECUAgGCsDIKKhRJi8YilO+Po/IBgrAxiioETh70FNDbrLPyAYKwMQoqFEPtf5LbgqnD8gGCsDCKKgRCYSuTMPsF8/IBgrAwCioaIgBUQd1EEd1EFdPyAbKwMAIBwrAwCgoppEGqABGqABmj8gHSsDACAeKwMAoKKgRJqZmZmZmck/IB8rAwAgICsDAKCioUSamZmZmZn5PyAhKwMAICIrAwCgoqBEchzHcRzHBkAgGCsDIKKhoqCgOQMACyAIQQZrIA1IIAhBBmsgDEhLBEAgAiAXIAhBBmtqQQRrQQhsaiEYIAAgFyAIQQZrakEIbGohGSABIBcgCEEGa2pBCGxqIRogAiAXIAhBBmtqQXwgCmxqQQhsaiEbIAIgFyAIQQZrakEEIApsakEIbGohHCACIBcgCEEGa2pBfSAKbGpBCGxqIR0gAiAXIAhBBmtqQQMgCmxqQQhsaiEeIAIgFyAIQQZrakF+IApsakEIbGohHyACIBcgCEEGa2pBAiAKbGpBCGxqISAgAiAXIAhBBmtqQX8gCmxqQQhsaiEhIAIgFyAIQQZraiAKakEIbGohIiAZIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGSsDAKILIAYgGisDAKKgIAREBMAYv18FoT8gGCsDSKJEaSQIzqfFyT8gGCsDQKKhRFo8HG2Cr+A/IBgrAziioERauR6LSBjrPyAYKwMwoqFEQUloj+FmAEAgGCsDKKKgRKwMjQOO0wdAIBgrAyCioUSI0J8utz/5PyAYKwMYoqBEm7VPDLNoxj8gGCsDEKKhRHX5IlNvV5Q/IBgrAwiioESkWIc9XeJWPyAYKwMAoqGiIAVEHdRBHdRBXT8gGysDACAcKwMAoKKaRBqgARqgAZo/IB0rAwAgHisDAKCioESamZmZmZnJPyAfKwMAICArAwCgoqFEmpmZmZmZ+T8gISsDACAiKwMAoKKgRHIcx3EcxwZAIBgrAyCioaKgoDkDAAsgCEEFayANSCAIQQVrIAxISwRAIAIgFyAIQQVrakEEa0EIbGohGCAAIBcgCEEFa2pBCGxqIRkgASAXIAhBBWtqQQhsaiEaIAIgFyAIQQVrakF8IApsakEIbGohGyACIBcgCEEFa2pBBCAKbGpBCGxqIRwgAiAXIAhBBWtqQX0gCmxqQQhsaiEdIAIgFyAIQQVrakEDIApsakEIbGohHiACIBcgCEEFa2pBfiAKbGpBCGxqIR8gAiAXIAhBBWtqQQIgCmxqQQhsaiEgIAIgFyAIQQVrakF/IApsakEIbGohISACIBcgCEEFa2ogCmpBCGxqISIgGSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBkrAwCiCyAGIBorAwCioCAERH+3E1dxoLE/IBgrA0CiRPinNeCvGK0/IBgrAziioUTT5AEeAhXzPyAYKwMwoqFEkrnvMIJOFUAgGCsDKKKgRO3ftRzqUCFAIBgrAyCioUQ4o3h9omcZQCAYKwMYoqBEt8USqMG8AUAgGCsDEKKhRMGxyBDsdtg/IBgrAwiioERfJb5sALlxPyAYKwMAoqGiIAVEHdRBHdRBXT8gGysDACAcKwMAoKKaRBqgARqgAZo/IB0rAwAgHisDAKCioESamZmZmZnJPyAfKwMAICArAwCgoqFEmpmZmZmZ+T8gISsDACAiKwMAoKKgRHIcx3EcxwZAIBgrAyCioaKgoDkDAAsgCEEEayANSCAIQQRrIAxISwRAIAIgFyAIQQRrakEEa0EIbGohGCAAIBcgCEEEa2pBCGxqIRkgASAXIAhBBGtqQQhsaiEaIAIgFyAIQQRrakF8IApsakEIbGohGyACIBcgCEEEa2pBBCAKbGpBCGxqIRwgAiAXIAhBBGtqQX0gCmxqQQhsaiEdIAIgFyAIQQRrakEDIApsakEIbGohHiACIBcgCEEEa2pBfiAKbGpBCGxqIR8gAiAXIAhBBGtqQQIgCmxqQQhsaiEgIAIgFyAIQQRrakF/IApsakEIbGohISACIBcgCEEEa2ogCmpBCGxqISIgGSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBkrAwCiCyAGIBorAwCioCAERKLfxMeoV70/IBgrAziimkS0TZMwOMTgPyAYKwMwoqBE+RvdnKS7uD8gGCsDKKKgRKOLrP3cn/Y/IBgrAyCioURAneVjvI/zPyAYKwMYoqBETUmcA8xD4z8gGCsDEKKhRGEAE41ijNc/IBgrAwiioETceq3U3Za0PyAYKwMAoqGiIAVEHdRBHdRBXT8gGysDACAcKwMAoKKaRBqgARqgAZo/IB0rAwAgHisDAKCioESamZmZmZnJPyAfKwMAICArAwCgoqFEmpmZmZmZ+T8gISsDACAiKwMAoKKgRHIcx3EcxwZAIBgrAyCioaKgoDkDAAsgCEEDayANSCAIQQNrIAxISwRAIAIgFyAIQQNrakEFa0EIbGohGCAAIBcgCEEDa2pBCGxqIRkgASAXIAhBA2tqQQhsaiEaIAIgFyAIQQNrakF8IApsakEIbGohGyACIBcgCEEDa2pBBCAKbGpBCGxqIRwgAiAXIAhBA2tqQX0gCmxqQQhsaiEdIAIgFyAIQQNrakEDIApsakEIbGohHiACIBcgCEEDa2pBfiAKbGpBCGxqIR8gAiAXIAhBA2tqQQIgCmxqQQhsaiEgIAIgFyAIQQNrakF/IApsakEIbGohISACIBcgCEEDa2ogCmpBCGxqISIgGSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBkrAwCiCyAGIBorAwCioCAERNd/V75IB8M/IBgrAziiRJWV9Dc+eMo/IBgrAzCioESHPzo7m5rjPyAYKwMooqFEdMMlqreX5T8gGCsDIKKgRIOOyvjglv4/IBgrAxiioURkq8A7+LYEQCAYKwMQoqBEJ+pglbfE9T8gGCsDCKKhRPp0qwGk/NA/IBgrAwCioKIgBUQd1EEd1EFdPyAbKwMAIBwrAwCgoppEGqABGqABmj8gHSsDACAeKwMAoKKgRJqZmZmZmck/IB8rAwAgICsDAKCioUSamZmZmZn5PyAhKwMAICIrAwCgoqBEchzHcRzHBkAgGCsDKKKhoqCgOQMACyAIQQJrIA1IIAhBAmsgDEhLBEAgAiAXIAhBAmtqQQZrQQhsaiEYIAAgFyAIQQJrakEIbGohGSABIBcgCEECa2pBCGxqIRogAiAXIAhBAmtqQXwgCmxqQQhsaiEbIAIgFyAIQQJrakEEIApsakEIbGohHCACIBcgCEECa2pBfSAKbGpBCGxqIR0gAiAXIAhBAmtqQQMgCmxqQQhsaiEeIAIgFyAIQQJrakF+IApsakEIbGohHyACIBcgCEECa2pBAiAKbGpBCGxqISAgAiAXIAhBAmtqQX8gCmxqQQhsaiEhIAIgFyAIQQJraiAKakEIbGohIiAZIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGSsDAKILIAYgGisDAKKgIAREEPgKNIZY6z8gGCsDOKJEPtMGvKAr9j8gGCsDMKKhRFYvDgy+3aE/IBgrAyiioEStvd3chsLjPyAYKwMgoqBEXS6v2317jz8gGCsDGKKhRODFIiqJmMU/IBgrAxCioUTQkDpBKDSyPyAYKwMIoqBEi4f18g8HgT8gGCsDAKKhoiAFRB3UQR3UQV0/IBsrAwAgHCsDAKCimkQaoAEaoAGaPyAdKwMAIB4rAwCgoqBEmpmZmZmZyT8gHysDACAgKwMAoKKhRJqZmZmZmfk/ICErAwAgIisDAKCioERyHMdxHMcGQCAYKwMwoqGioKA5AwALIAhBAWsgDUggCEEBayAMSEsEQCAAIBcgCEEBa2pBCGxqIRggASAXIAhBAWtqQQhsaiEZIAIgFyAIQQFrakEGa0EIbGohGiACIBcgCEEBa2pBfCAKbGpBCGxqIRsgAiAXIAhBAWtqQQQgCmxqQQhsaiEcIAIgFyAIQQFrakF9IApsakEIbGohHSACIBcgCEEBa2pBAyAKbGpBCGxqIR4gAiAXIAhBAWtqQX4gCmxqQQhsaiEfIAIgFyAIQQFrakECIApsakEIbGohICACIBcgCEEBa2pBfyAKbGpBCGxqISEgAiAXIAhBAWtqIApqQQhsaiEiIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgBiAZKwMAoqAgBCAHRAAAAAAAAAAAYQR8RBzkCdq+qwxAIBorAzCiRNWAufFIrCdAIBorAyiioUQUwk9ctq4uQCAaKwMgoqBEjHQxQrpaI0AgGisDGKKhRE8IP3HZugRAIBorAxCioETRyp+Rw+3EPyAaKwMIoqBEP75hXxJExT8gGisDAKKhBURhLO+S4isQQCAaKwMwoppEXU+PknWvEUAgGisDKKKgRML4Ct7ZnMA/IBorAyCioERVhXB5WV3mPyAaKwMYoqFEPLfpZkuruD8gGisDEKKgRNg5BiLMcsI/IBorAwiioESgYSEHF4mpPyAaKwMAoqELoiAFRB3UQR3UQV0/IBsrAwAgHCsDAKCimkQaoAEaoAGaPyAdKwMAIB4rAwCgoqBEmpmZmZmZyT8gHysDACAgKwMAoKKhRJqZmZmZmfk/ICErAwAgIisDAKCioERyHMdxHMcGQCAaKwMwoqGioKA5AwALIBZBAWohFiAWIA8gCUEIayAPIAlBCGtIG0gNAAsLIBVBAWohFSAVIBFIDQALCwuVdwUCfwF7Fn8NfBN7RB3UQR3UQV0/IASimiEtRBqgARqgAZo/IASiIS5EmpmZmZmZyT8gBKKaIS9EmpmZmZmZ+T8gBKIhMERyHMdxHMcGQCAEoppEchzHcRzHBkAgBaKhRHIcx3EcxwZAIAaioSExRB3UQR3UQV0/IAWimiEyRBqgARqgAZo/IAWiITNEmpmZmZmZyT8gBaKaITREmpmZmZmZ+T8gBaIhNUQd1EEd1EFdPyAGopohNkQaoAEaoAGaPyAGoiE3RJqZmZmZmck/IAaimiE4RJqZmZmZmfk/IAaiITkgA/0UITogBP0UITsgBf0UITwgBv0UIT0gB/0UIT4gCP0UIT8gLf0UIUAgLv0UIUEgL/0UIUIgMP0UIUMgMf0UIUQgMv0UIUUgM/0UIUYgNP0UIUcgNf0UIUggNv0UIUkgN/0UIUogOP0UIUsgOf0UIUxBCCASIBJBCEgbIRcgFyATIAtBCGsgEyALQQhrSBtIBEADQEEIIBAgEEEISBshGCAYIBEgCkEIayARIApBCGtIG0gEQANAIBcgDWwgGCAMbGohGUEAIA9IQQAgDkhLBEAgAiAZQQhsaiEaIAAgGUEIbGohGyABIBlBCGxqIRwgAiAZQXwgDGxqQQhsaiEdIAIgGUEEIAxsakEIbGohHiACIBlBfSAMbGpBCGxqIR8gAiAZQQMgDGxqQQhsaiEgIAIgGUF+IAxsakEIbGohISACIBlBAiAMbGpBCGxqISIgAiAZQX8gDGxqQQhsaiEjIAIgGSAMakEIbGohJCACIBlBfCANbGpBCGxqISUgAiAZQQQgDWxqQQhsaiEmIAIgGUF9IA1sakEIbGohJyACIBlBAyANbGpBCGxqISggAiAZQX4gDWxqQQhsaiEpIAIgGUECIA1sakEIbGohKiACIBlBfyANbGpBCGxqISsgAiAZIA1qQQhsaiEsIBsgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAbKwMAogsgByAcKwMAoqAgBCAIRAAAAAAAAAAAYQR8RBzkCdq+qwxAIBorAwCiRNWAufFIrCdAIBorAwiioUQUwk9ctq4uQCAaKwMQoqBEjHQxQrpaI0AgGisDGKKhRE8IP3HZugRAIBorAyCioETRyp+Rw+3EPyAaKwMooqBEP75hXxJExT8gGisDMKKhBURhLO+S4isQQCAaKwMAoppEXU+PknWvEUAgGisDCKKgRML4Ct7ZnMA/IBorAxCioERVhXB5WV3mPyAaKwMYoqFEPLfpZkuruD8gGisDIKKgRNg5BiLMcsI/IBorAyiioESgYSEHF4mpPyAaKwMwoqELoiAFRB3UQR3UQV0/IB0rAwAgHisDAKCimkQaoAEaoAGaPyAfKwMAICArAwCgoqBEmpmZmZmZyT8gISsDACAiKwMAoKKhRJqZmZmZmfk/ICMrAwAgJCsDAKCioERyHMdxHMcGQCAaKwMAoqGioCAGRB3UQR3UQV0/ICUrAwAgJisDAKCimkQaoAEaoAGaPyAnKwMAICgrAwCgoqBEmpmZmZmZyT8gKSsDACAqKwMAoKKhRJqZmZmZmfk/ICsrAwAgLCsDAKCioERyHMdxHMcGQCAaKwMAoqGioKA5AwALQQEgD0hBASAOSEsEQCACIBlBAWpBAWtBCGxqIRogACAZQQFqQQhsaiEbIAEgGUEBakEIbGohHCACIBlBAWpBfCAMbGpBCGxqIR0gAiAZQQFqQQQgDGxqQQhsaiEeIAIgGUEBakF9IAxsakEIbGohHyACIBlBAWpBAyAMbGpBCGxqISAgAiAZQQFqQX4gDGxqQQhsaiEhIAIgGUEBakECIAxsakEIbGohIiACIBlBAWpBfyAMbGpBCGxqISMgAiAZQQFqIAxqQQhsaiEkIAIgGUEBakF8IA1sakEIbGohJSACIBlBAWpBBCANbGpBCGxqISYgAiAZQQFqQX0gDWxqQQhsaiEnIAIgGUEBakEDIA1sakEIbGohKCACIBlBAWpBfiANbGpBCGxqISkgAiAZQQFqQQIgDWxqQQhsaiEqIAIgGUEBakF/IA1sakEIbGohKyACIBlBAWogDWpBCGxqISwgGyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBsrAwCiCyAHIBwrAwCioCAERBD4CjSGWOs/IBorAwCiRD7TBrygK/Y/IBorAwiioURWLw4Mvt2hPyAaKwMQoqBErb3d3IbC4z8gGisDGKKgRF0ur9t9e48/IBorAyCioUTgxSIqiZjFPyAaKwMooqFE0JA6QSg0sj8gGisDMKKgRIuH9fIPB4E/IBorAziioaIgBUQd1EEd1EFdPyAdKwMAIB4rAwCgoppEGqABGqABmj8gHysDACAgKwMAoKKgRJqZmZmZmck/ICErAwAgIisDAKCioUSamZmZmZn5PyAjKwMAICQrAwCgoqBEchzHcRzHBkAgGisDCKKhoqAgBkQd1EEd1EFdPyAlKwMAICYrAwCgoppEGqABGqABmj8gJysDACAoKwMAoKKgRJqZmZmZmck/ICkrAwAgKisDAKCioUSamZmZmZn5PyArKwMAICwrAwCgoqBEchzHcRzHBkAgGisDCKKhoqCgOQMAC0ECIA9IQQIgDkhLBEAgAiAZQQJqQQJrQQhsaiEaIAAgGUECakEIbGohGyABIBlBAmpBCGxqIRwgAiAZQQJqQXwgDGxqQQhsaiEdIAIgGUECakEEIAxsakEIbGohHiACIBlBAmpBfSAMbGpBCGxqIR8gAiAZQQJqQQMgDGxqQQhsaiEgIAIgGUECakF+IAxsakEIbGohISACIBlBAmpBAiAMbGpBCGxqISIgAiAZQQJqQX8gDGxqQQhsaiEjIAIgGUECaiAMakEIbGohJCACIBlBAmpBfCANbGpBCGxqISUgAiAZQQJqQQQgDWxqQQhsaiEmIAIgGUECakF9IA1sakEIbGohJyACIBlBAmpBAyANbGpBCGxqISggAiAZQQJqQX4gDWxqQQhsaiEpIAIgGUECakECIA1sakEIbGohKiACIBlBAmpBfyANbGpBCGxqISsgAiAZQQJqIA1qQQhsaiEsIBsgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAbKwMAogsgByAcKwMAoqAgBETXf1e+SAfDPyAaKwMAokSVlfQ3PnjKPyAaKwMIoqBEhz86O5ua4z8gGisDEKKhRHTDJaq3l+U/IBorAxiioESDjsr44Jb+PyAaKwMgoqFEZKvAO/i2BEAgGisDKKKgRCfqYJW3xPU/IBorAzCioUT6dKsBpPzQPyAaKwM4oqCiIAVEHdRBHdRBXT8gHSsDACAeKwMAoKKaRBqgARqgAZo/IB8rAwAgICsDAKCioESamZmZmZnJPyAhKwMAICIrAwCgoqFEmpmZmZmZ+T8gIysDACAkKwMAoKKgRHIcx3EcxwZAIBorAxCioaKgIAZEHdRBHdRBXT8gJSsDACAmKwMAoKKaRBqgARqgAZo/ICcrAwAgKCsDAKCioESamZmZmZnJPyApKwMAICorAwCgoqFEmpmZmZmZ+T8gKysDACAsKwMAoKKgRHIcx3EcxwZAIBorAxCioaKgoDkDAAtBAyAPSEEDIA5ISwRAIAIgGUEDakEDa0EIbGohGiAAIBlBA2pBCGxqIRsgASAZQQNqQQhsaiEcIAIgGUEDakF8IAxsakEIbGohHSACIBlBA2pBBCAMbGpBCGxqIR4gAiAZQQNqQX0gDGxqQQhsaiEfIAIgGUEDakEDIAxsakEIbGohICACIBlBA2pBfiAMbGpBCGxqISEgAiAZQQNqQQIgDGxqQQhsaiEiIAIgGUEDakF/IAxsakEIbGohIyACIBlBA2ogDGpBCGxqISQgAiAZQQNqQXwgDWxqQQhsaiElIAIgGUEDakEEIA1sakEIbGohJiACIBlBA2pBfSANbGpBCGxqIScgAiAZQQNqQQMgDWxqQQhsaiEoIAIgGUEDakF+IA1sakEIbGohKSACIBlBA2pBAiANbGpBCGxqISogAiAZQQNqQX8gDWxqQQhsaiErIAIgGUEDaiANakEIbGohLCAbIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGysDAKILIAcgHCsDAKKgIAREot/Ex6hXvT8gGisDAKKaRLRNkzA4xOA/IBorAwiioET5G92cpLu4PyAaKwMQoqBEo4us/dyf9j8gGisDGKKhRECd5WO8j/M/IBorAyCioERNSZwDzEPjPyAaKwMooqFEYQATjWKM1z8gGisDMKKgRNx6rdTdlrQ/IBorAziioaIgBUQd1EEd1EFdPyAdKwMAIB4rAwCgoppEGqABGqABmj8gHysDACAgKwMAoKKgRJqZmZmZmck/ICErAwAgIisDAKCioUSamZmZmZn5PyAjKwMAICQrAwCgoqBEchzHcRzHBkAgGisDGKKhoqAgBkQd1EEd1EFdPyAlKwMAICYrAwCgoppEGqABGqABmj8gJysDACAoKwMAoKKgRJqZmZmZmck/ICkrAwAgKisDAKCioUSamZmZmZn5PyArKwMAICwrAwCgoqBEchzHcRzHBkAgGisDGKKhoqCgOQMAC0EEIA9IQQQgDkhLBEAgAiAZQQRqQQRrQQhsaiEaIAAgGUEEakEIbGohGyABIBlBBGpBCGxqIRwgAiAZQQRqQXwgDGxqQQhsaiEdIAIgGUEEakEEIAxsakEIbGohHiACIBlBBGpBfSAMbGpBCGxqIR8gAiAZQQRqQQMgDGxqQQhsaiEgIAIgGUEEakF+IAxsakEIbGohISACIBlBBGpBAiAMbGpBCGxqISIgAiAZQQRqQX8gDGxqQQhsaiEjIAIgGUEEaiAMakEIbGohJCACIBlBBGpBfCANbGpBCGxqISUgAiAZQQRqQQQgDWxqQQhsaiEmIAIgGUEEakF9IA1sakEIbGohJyACIBlBBGpBAyANbGpBCGxqISggAiAZQQRqQX4gDWxqQQhsaiEpIAIgGUEEakECIA1sakEIbGohKiACIBlBBGpBfyANbGpBCGxqISsgAiAZQQRqIA1qQQhsaiEsIBsgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAbKwMAogsgByAcKwMAoqAgBER/txNXcaCxPyAaKwMAokT4pzXgrxitPyAaKwMIoqFE0+QBHgIV8z8gGisDEKKhRJK57zCCThVAIBorAxiioETt37Uc6lAhQCAaKwMgoqFEOKN4faJnGUAgGisDKKKgRLfFEqjBvAFAIBorAzCioUTBscgQ7HbYPyAaKwM4oqBEXyW+bAC5cT8gGisDQKKhoiAFRB3UQR3UQV0/IB0rAwAgHisDAKCimkQaoAEaoAGaPyAfKwMAICArAwCgoqBEmpmZmZmZyT8gISsDACAiKwMAoKKhRJqZmZmZmfk/ICMrAwAgJCsDAKCioERyHMdxHMcGQCAaKwMgoqGioCAGRB3UQR3UQV0/ICUrAwAgJisDAKCimkQaoAEaoAGaPyAnKwMAICgrAwCgoqBEmpmZmZmZyT8gKSsDACAqKwMAoKKhRJqZmZmZmfk/ICsrAwAgLCsDAKCioERyHMdxHMcGQCAaKwMgoqGioKA5AwALQQUgD0hBBSAOSEsEQCACIBlBBWpBBWtBCGxqIRogACAZQQVqQQhsaiEbIAEgGUEFakEIbGohHCACIBlBBWpBfCAMbGpBCGxqIR0gAiAZQQVqQQQgDGxqQQhsaiEeIAIgGUEFakF9IAxsakEIbGohHyACIBlBBWpBAyAMbGpBCGxqISAgAiAZQQVqQX4gDGxqQQhsaiEhIAIgGUEFakECIAxsakEIbGohIiACIBlBBWpBfyAMbGpBCGxqISMgAiAZQQVqIAxqQQhsaiEkIAIgGUEFakF8IA1sakEIbGohJSACIBlBBWpBBCANbGpBCGxqISYgAiAZQQVqQX0gDWxqQQhsaiEnIAIgGUEFakEDIA1sakEIbGohKCACIBlBBWpBfiANbGpBCGxqISkgAiAZQQVqQQIgDWxqQQhsaiEqIAIgGUEFakF/IA1sakEIbGohKyACIBlBBWogDWpBCGxqISwgGyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBsrAwCiCyAHIBwrAwCioCAERATAGL9fBaE/IBorAwCiRGkkCM6nxck/IBorAwiioURaPBxtgq/gPyAaKwMQoqBEWrkei0gY6z8gGisDGKKhREFJaI/hZgBAIBorAyCioESsDI0DjtMHQCAaKwMooqFEiNCfLrc/+T8gGisDMKKgRJu1TwyzaMY/IBorAziioUR1+SJTb1eUPyAaKwNAoqBEpFiHPV3iVj8gGisDSKKhoiAFRB3UQR3UQV0/IB0rAwAgHisDAKCimkQaoAEaoAGaPyAfKwMAICArAwCgoqBEmpmZmZmZyT8gISsDACAiKwMAoKKhRJqZmZmZmfk/ICMrAwAgJCsDAKCioERyHMdxHMcGQCAaKwMooqGioCAGRB3UQR3UQV0/ICUrAwAgJisDAKCimkQaoAEaoAGaPyAnKwMAICgrAwCgoqBEmpmZmZmZyT8gKSsDACAqKwMAoKKhRJqZmZmZmfk/ICsrAwAgLCsDAKCioERyHMdxHMcGQCAaKwMooqGioKA5AwALQQYgD0hBBiAOSEsEQCACIBlBBmpBBmtBCGxqIRogACAZQQZqQQhsaiEbIAEgGUEGakEIbGohHCACIBlBBmpBfCAMbGpBCGxqIR0gAiAZQQZqQQQgDGxqQQhsaiEeIAIgGUEGakF9IAxsakEIbGohHyACIBlBBmpBAyAMbGpBCGxqISAgAiAZQQZqQX4gDGxqQQhsaiEhIAIgGUEGakECIAxsakEIbGohIiACIBlBBmpBfyAMbGpBCGxqISMgAiAZQQZqIAxqQQhsaiEkIAIgGUEGakF8IA1sakEIbGohJSACIBlBBmpBBCANbGpBCGxqISYgAiAZQQZqQX0gDWxqQQhsaiEnIAIgGUEGakEDIA1sakEIbGohKCACIBlBBmpBfiANbGpBCGxqISkgAiAZQQZqQQIgDWxqQQhsaiEqIAIgGUEGakF/IA1sakEIbGohKyACIBlBBmogDWpBCGxqISwgGyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBsrAwCiCyAHIBwrAwCioCAERCLiqZ7AT5A/IBorAwCimkTvwtszyBS+PyAaKwMIoqBE+8vW/JxH2D8gGisDEKKhRHxz4Rcg7uY/IBorAxiioER2SAPdxbbvPyAaKwMgoqFEkrLcziR7AUAgGisDKKKgRAGqrSz0BAlAIBorAzCioUSYvGIpTvj6PyAaKwM4oqBE4e9BTQ26yz8gGisDQKKhRD7X+S24Kpw/IBorA0iioEQmErkzD7BfPyAaKwNQoqGiIAVEHdRBHdRBXT8gHSsDACAeKwMAoKKaRBqgARqgAZo/IB8rAwAgICsDAKCioESamZmZmZnJPyAhKwMAICIrAwCgoqFEmpmZmZmZ+T8gIysDACAkKwMAoKKgRHIcx3EcxwZAIBorAzCioaKgIAZEHdRBHdRBXT8gJSsDACAmKwMAoKKaRBqgARqgAZo/ICcrAwAgKCsDAKCioESamZmZmZnJPyApKwMAICorAwCgoqFEmpmZmZmZ+T8gKysDACAsKwMAoKKgRHIcx3EcxwZAIBorAzCioaKgoDkDAAtBByAPSEEHIA5ISwRAIAIgGUEHakEGa0EIbGohGiAAIBlBB2pBCGxqIRsgASAZQQdqQQhsaiEcIAIgGUEHakF8IAxsakEIbGohHSACIBlBB2pBBCAMbGpBCGxqIR4gAiAZQQdqQX0gDGxqQQhsaiEfIAIgGUEHakEDIAxsakEIbGohICACIBlBB2pBfiAMbGpBCGxqISEgAiAZQQdqQQIgDGxqQQhsaiEiIAIgGUEHakF/IAxsakEIbGohIyACIBlBB2ogDGpBCGxqISQgAiAZQQdqQXwgDWxqQQhsaiElIAIgGUEHakEEIA1sakEIbGohJiACIBlBB2pBfSANbGpBCGxqIScgAiAZQQdqQQMgDWxqQQhsaiEoIAIgGUEHakF+IA1sakEIbGohKSACIBlBB2pBAiANbGpBCGxqISogAiAZQQdqQX8gDWxqQQhsaiErIAIgGUEHaiANakEIbGohLCAbIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGysDAKILIAcgHCsDAKKgIAREEZMjYDW9iT8gGisDAKKaRMVSVPndVLE/IBorAwiioETqOOF+/FbCPyAaKwMQoqFEX4PSJbYBxD8gGisDGKKgRN4KETd1Ysw/IBorAyCioUTFEFCdw6v4PyAaKwMooqBEC9jU1OdjBkAgGisDMKKhRMfqBsv+XPk/IBorAziioETH6gbL/lzJPyAaKwNAoqFEqXgjBw/EmT8gGisDSKKgRL/nB+iQ/Fw/IBorA1CioaIgBUQd1EEd1EFdPyAdKwMAIB4rAwCgoppEGqABGqABmj8gHysDACAgKwMAoKKgRJqZmZmZmck/ICErAwAgIisDAKCioUSamZmZmZn5PyAjKwMAICQrAwCgoqBEchzHcRzHBkAgGisDMKKhoqAgBkQd1EEd1EFdPyAlKwMAICYrAwCgoppEGqABGqABmj8gJysDACAoKwMAoKKgRJqZmZmZmck/ICkrAwAgKisDAKCioUSamZmZmZn5PyArKwMAICwrAwCgoqBEchzHcRzHBkAgGisDMKKhoqCgOQMACyACIBlBCCAOIA5BCEgbakEEa0EIbGohGiAAIBlBCCAOIA5BCEgbakEIbGohGyABIBlBCCAOIA5BCEgbakEIbGohHCACIBlBCCAOIA5BCEgbakF8IAxsakEIbGohHSACIBlBCCAOIA5BCEgbakEEIAxsakEIbGohHiACIBlBCCAOIA5BCEgbakF9IAxsakEIbGohHyACIBlBCCAOIA5BCEgbakEDIAxsakEIbGohICACIBlBCCAOIA5BCEgbakF+IAxsakEIbGohISACIBlBCCAOIA5BCEgbakECIAxsakEIbGohIiACIBlBCCAOIA5BCEgbakF/IAxsakEIbGohIyACIBlBCCAOIA5BCEgbaiAMakEIbGohJCACIBlBCCAOIA5BCEgbakF8IA1sakEIbGohJSACIBlBCCAOIA5BCEgbakEEIA1sakEIbGohJiACIBlBCCAOIA5BCEgbakF9IA1sakEIbGohJyACIBlBCCAOIA5BCEgbakEDIA1sakEIbGohKCACIBlBCCAOIA5BCEgbakF+IA1sakEIbGohKSACIBlBCCAOIA5BCEgbakECIA1sakEIbGohKiACIBlBCCAOIA5BCEgbakF/IA1sakEIbGohKyACIBlBCCAOIA5BCEgbaiANakEIbGohLEEAIRRBACAZIA8gCUEIayAPIAlBCGtIG2ogGUEIIA4gDkEISBtqa0EBbSAZIA8gCUEIayAPIAlBCGtIG2ogGUEIIA4gDkEISBtqa0EBbUEASBtBCGwhFSAVIBRrQSBPBEADQCAbIBRqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIDogGyAUav0ABAD98gELID4gHCAUav0ABAD98gH98AEgQCAaIBRq/QAEACAaIBRq/QAEQP3wAf3yASBBIBogFGr9AAQIIBogFGr9AAQ4/fAB/fIB/fABIEIgGiAUav0ABBAgGiAUav0ABDD98AH98gH98AEgQyAaIBRq/QAEGCAaIBRq/QAEKP3wAf3yAf3wASBEIBogFGr9AAQg/fIB/fABIEUgHSAUav0ABAAgHiAUav0ABAD98AH98gH98AEgRiAfIBRq/QAEACAgIBRq/QAEAP3wAf3yAf3wASBHICEgFGr9AAQAICIgFGr9AAQA/fAB/fIB/fABIEggIyAUav0ABAAgJCAUav0ABAD98AH98gH98AEgSSAlIBRq/QAEACAmIBRq/QAEAP3wAf3yAf3wASBKICcgFGr9AAQAICggFGr9AAQA/fAB/fIB/fABIEsgKSAUav0ABAAgKiAUav0ABAD98AH98gH98AEgTCArIBRq/QAEACAsIBRq/QAEAP3wAf3yAf3wAf3wAf0LBAAgGyAUaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSA6IBsgFGr9AAQQ/fIBCyA+IBwgFGr9AAQQ/fIB/fABIEAgGiAUav0ABBAgGiAUav0ABFD98AH98gEgQSAaIBRq/QAEGCAaIBRq/QAESP3wAf3yAf3wASBCIBogFGr9AAQgIBogFGr9AARA/fAB/fIB/fABIEMgGiAUav0ABCggGiAUav0ABDj98AH98gH98AEgRCAaIBRq/QAEMP3yAf3wASBFIB0gFGr9AAQQIB4gFGr9AAQQ/fAB/fIB/fABIEYgHyAUav0ABBAgICAUav0ABBD98AH98gH98AEgRyAhIBRq/QAEECAiIBRq/QAEEP3wAf3yAf3wASBIICMgFGr9AAQQICQgFGr9AAQQ/fAB/fIB/fABIEkgJSAUav0ABBAgJiAUav0ABBD98AH98gH98AEgSiAnIBRq/QAEECAoIBRq/QAEEP3wAf3yAf3wASBLICkgFGr9AAQQICogFGr9AAQQ/fAB/fIB/fABIEwgKyAUav0ABBAgLCAUav0ABBD98AH98gH98AH98AH9CwQQIBRBIGohFCAVIBRrQSBPDQALCyAVIBRrQQhPBEADQCAbIBRqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGyAUaisDAKILIAcgHCAUaisDAKKgIC0gGiAUaisDACAaIBRqKwNAoKIgLiAaIBRqKwMIIBogFGorAzigoqAgLyAaIBRqKwMQIBogFGorAzCgoqAgMCAaIBRqKwMYIBogFGorAyigoqAgMSAaIBRqKwMgoqAgMiAdIBRqKwMAIB4gFGorAwCgoqAgMyAfIBRqKwMAICAgFGorAwCgoqAgNCAhIBRqKwMAICIgFGorAwCgoqAgNSAjIBRqKwMAICQgFGorAwCgoqAgNiAlIBRqKwMAICYgFGorAwCgoqAgNyAnIBRqKwMAICggFGorAwCgoqAgOCApIBRqKwMAICogFGorAwCgoqAgOSArIBRqKwMAICwgFGorAwCgoqCgOQMAIBRBCGohFCAVIBRrQQhPDQALCyAJQQhrIA9IIAlBCGsgDkhLBEAgAiAZIAlBCGtqQQRrQQhsaiEaIAAgGSAJQQhrakEIbGohGyABIBkgCUEIa2pBCGxqIRwgAiAZIAlBCGtqQXwgDGxqQQhsaiEdIAIgGSAJQQhrakEEIAxsakEIbGohHiACIBkgCUEIa2pBfSAMbGpBCGxqIR8gAiAZIAlBCGtqQQMgDGxqQQhsaiEgIAIgGSAJQQhrakF+IAxsakEIbGohISACIBkgCUEIa2pBAiAMbGpBCGxqISIgAiAZIAlBCGtqQX8gDGxqQQhsaiEjIAIgGSAJQQhraiAMakEIbGohJCACIBkgCUEIa2pBfCANbGpBCGxqISUgAiAZIAlBCGtqQQQgDWxqQQhsaiEmIAIgGSAJQQhrakF9IA1sakEIbGohJyACIBkgCUEIa2pBAyANbGpBCGxqISggAiAZIAlBCGtqQX4gDWxqQQhsaiEpIAIgGSAJQQhrakECIA1sakEIbGohKiACIBkgCUEIa2pBfyANbGpBCGxqISsgAiAZIAlBCGtqIA1qQQhsaiEsIBsgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAbKwMAogsgByAcKwMAoqAgBEQRkyNgNb2JPyAaKwNQoppExVJU+d1UsT8gGisDSKKgROo44X78VsI/IBorA0CioURfg9IltgHEPyAaKwM4oqBE3goRN3VizD8gGisDMKKhRMUQUJ3Dq/g/IBorAyiioEQL2NTU52MGQCAaKwMgoqFEx+oGy/5c+T8gGisDGKKgRMfqBsv+XMk/IBorAxCioUSpeCMHD8SZPyAaKwMIoqBEv+cH6JD8XD8gGisDAKKhoiAFRB3UQR3UQV0/IB0rAwAgHisDAKCimkQaoAEaoAGaPyAfKwMAICArAwCgoqBEmpmZmZmZyT8gISsDACAiKwMAoKKhRJqZmZmZmfk/ICMrAwAgJCsDAKCioERyHMdxHMcGQCAaKwMgoqGioCAGRB3UQR3UQV0/ICUrAwAgJisDAKCimkQaoAEaoAGaPyAnKwMAICgrAwCgoqBEmpmZmZmZyT8gKSsDACAqKwMAoKKhRJqZmZmZmfk/ICsrAwAgLCsDAKCioERyHMdxHMcGQCAaKwMgoqGioKA5AwALIAlBB2sgD0ggCUEHayAOSEsEQCACIBkgCUEHa2pBBGtBCGxqIRogACAZIAlBB2tqQQhsaiEbIAEgGSAJQQdrakEIbGohHCACIBkgCUEHa2pBfCAMbGpBCGxqIR0gAiAZIAlBB2tqQQQgDGxqQQhsaiEeIAIgGSAJQQdrakF9IAxsakEIbGohHyACIBkgCUEHa2pBAyAMbGpBCGxqISAgAiAZIAlBB2tqQX4gDGxqQQhsaiEhIAIgGSAJQQdrakECIAxsakEIbGohIiACIBkgCUEHa2pBfyAMbGpBCGxqISMgAiAZIAlBB2tqIAxqQQhsaiEkIAIgGSAJQQdrakF8IA1sakEIbGohJSACIBkgCUEHa2pBBCANbGpBCGxqISYgAiAZIAlBB2tqQX0gDWxqQQhsaiEnIAIgGSAJQQdrakEDIA1sakEIbGohKCACIBkgCUEHa2pBfiANbGpBCGxqISkgAiAZIAlBB2tqQQIgDWxqQQhsaiEqIAIgGSAJQQdrakF/IA1sakEIbGohKyACIBkgCUEHa2ogDWpBCGxqISwgGyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBsrAwCiCyAHIBwrAwCioCAERCLiqZ7AT5A/IBorA1CimkTvwtszyBS+PyAaKwNIoqBE+8vW/JxH2D8gGisDQKKhRHxz4Rcg7uY/IBorAziioER2SAPdxbbvPyAaKwMwoqFEkrLcziR7AUAgGisDKKKgRAGqrSz0BAlAIBorAyCioUSYvGIpTvj6PyAaKwMYoqBE4e9BTQ26yz8gGisDEKKhRD7X+S24Kpw/IBorAwiioEQmErkzD7BfPyAaKwMAoqGiIAVEHdRBHdRBXT8gHSsDACAeKwMAoKKaRBqgARqgAZo/IB8rAwAgICsDAKCioESamZmZmZnJPyAhKwMAICIrAwCgoqFEmpmZmZmZ+T8gIysDACAkKwMAoKKgRHIcx3EcxwZAIBorAyCioaKgIAZEHdRBHdRBXT8gJSsDACAmKwMAoKKaRBqgARqgAZo/ICcrAwAgKCsDAKCioESamZmZmZnJPyApKwMAICorAwCgoqFEmpmZmZmZ+T8gKysDACAsKwMAoKKgRHIcx3EcxwZAIBorAyCioaKgoDkDAAsgCUEGayAPSCAJQQZrIA5ISwRAIAIgGSAJQQZrakEEa0EIbGohGiAAIBkgCUEGa2pBCGxqIRsgASAZIAlBBmtqQQhsaiEcIAIgGSAJQQZrakF8IAxsakEIbGohHSACIBkgCUEGa2pBBCAMbGpBCGxqIR4gAiAZIAlBBmtqQX0gDGxqQQhsaiEfIAIgGSAJQQZrakEDIAxsakEIbGohICACIBkgCUEGa2pBfiAMbGpBCGxqISEgAiAZIAlBBmtqQQIgDGxqQQhsaiEiIAIgGSAJQQZrakF/IAxsakEIbGohIyACIBkgCUEGa2ogDGpBCGxqISQgAiAZIAlBBmtqQXwgDWxqQQhsaiElIAIgGSAJQQZrakEEIA1sakEIbGohJiACIBkgCUEGa2pBfSANbGpBCGxqIScgAiAZIAlBBmtqQQMgDWxqQQhsaiEoIAIgGSAJQQZrakF+IA1sakEIbGohKSACIBkgCUEGa2pBAiANbGpBCGxqISogAiAZIAlBBmtqQX8gDWxqQQhsaiErIAIgGSAJQQZraiANakEIbGohLCAbIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGysDAKILIAcgHCsDAKKgIAREBMAYv18FoT8gGisDSKJEaSQIzqfFyT8gGisDQKKhRFo8HG2Cr+A/IBorAziioERauR6LSBjrPyAaKwMwoqFEQUloj+FmAEAgGisDKKKgRKwMjQOO0wdAIBorAyCioUSI0J8utz/5PyAaKwMYoqBEm7VPDLNoxj8gGisDEKKhRHX5IlNvV5Q/IBorAwiioESkWIc9XeJWPyAaKwMAoqGiIAVEHdRBHdRBXT8gHSsDACAeKwMAoKKaRBqgARqgAZo/IB8rAwAgICsDAKCioESamZmZmZnJPyAhKwMAICIrAwCgoqFEmpmZmZmZ+T8gIysDACAkKwMAoKKgRHIcx3EcxwZAIBorAyCioaKgIAZEHdRBHdRBXT8gJSsDACAmKwMAoKKaRBqgARqgAZo/ICcrAwAgKCsDAKCioESamZmZmZnJPyApKwMAICorAwCgoqFEmpmZmZmZ+T8gKysDACAsKwMAoKKgRHIcx3EcxwZAIBorAyCioaKgoDkDAAsgCUEFayAPSCAJQQVrIA5ISwRAIAIgGSAJQQVrakEEa0EIbGohGiAAIBkgCUEFa2pBCGxqIRsgASAZIAlBBWtqQQhsaiEcIAIgGSAJQQVrakF8IAxsakEIbGohHSACIBkgCUEFa2pBBCAMbGpBCGxqIR4gAiAZIAlBBWtqQX0gDGxqQQhsaiEfIAIgGSAJQQVrakEDIAxsakEIbGohICACIBkgCUEFa2pBfiAMbGpBCGxqISEgAiAZIAlBBWtqQQIgDGxqQQhsaiEiIAIgGSAJQQVrakF/IAxsakEIbGohIyACIBkgCUEFa2ogDGpBCGxqISQgAiAZIAlBBWtqQXwgDWxqQQhsaiElIAIgGSAJQQVrakEEIA1sakEIbGohJiACIBkgCUEFa2pBfSANbGpBCGxqIScgAiAZIAlBBWtqQQMgDWxqQQhsaiEoIAIgGSAJQQVrakF+IA1sakEIbGohKSACIBkgCUEFa2pBAiANbGpBCGxqISogAiAZIAlBBWtqQX8gDWxqQQhsaiErIAIgGSAJQQVraiANakEIbGohLCAbIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGysDAKILIAcgHCsDAKKgIAREf7cTV3GgsT8gGisDQKJE+Kc14K8YrT8gGisDOKKhRNPkAR4CFfM/IBorAzCioUSSue8wgk4VQCAaKwMooqBE7d+1HOpQIUAgGisDIKKhRDijeH2iZxlAIBorAxiioES3xRKowbwBQCAaKwMQoqFEwbHIEOx22D8gGisDCKKgRF8lvmwAuXE/IBorAwCioaIgBUQd1EEd1EFdPyAdKwMAIB4rAwCgoppEGqABGqABmj8gHysDACAgKwMAoKKgRJqZmZmZmck/ICErAwAgIisDAKCioUSamZmZmZn5PyAjKwMAICQrAwCgoqBEchzHcRzHBkAgGisDIKKhoqAgBkQd1EEd1EFdPyAlKwMAICYrAwCgoppEGqABGqABmj8gJysDACAoKwMAoKKgRJqZmZmZmck/ICkrAwAgKisDAKCioUSamZmZmZn5PyArKwMAICwrAwCgoqBEchzHcRzHBkAgGisDIKKhoqCgOQMACyAJQQRrIA9IIAlBBGsgDkhLBEAgAiAZIAlBBGtqQQRrQQhsaiEaIAAgGSAJQQRrakEIbGohGyABIBkgCUEEa2pBCGxqIRwgAiAZIAlBBGtqQXwgDGxqQQhsaiEdIAIgGSAJQQRrakEEIAxsakEIbGohHiACIBkgCUEEa2pBfSAMbGpBCGxqIR8gAiAZIAlBBGtqQQMgDGxqQQhsaiEgIAIgGSAJQQRrakF+IAxsakEIbGohISACIBkgCUEEa2pBAiAMbGpBCGxqISIgAiAZIAlBBGtqQX8gDGxqQQhsaiEjIAIgGSAJQQRraiAMakEIbGohJCACIBkgCUEEa2pBfCANbGpBCGxqISUgAiAZIAlBBGtqQQQgDWxqQQhsaiEmIAIgGSAJQQRrakF9IA1sakEIbGohJyACIBkgCUEEa2pBAyANbGpBCGxqISggAiAZIAlBBGtqQX4gDWxqQQhsaiEpIAIgGSAJQQRrakECIA1sakEIbGohKiACIBkgCUEEa2pBfyANbGpBCGxqISsgAiAZIAlBBGtqIA1qQQhsaiEsIBsgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAbKwMAogsgByAcKwMAoqAgBESi38THqFe9PyAaKwM4oppEtE2TMDjE4D8gGisDMKKgRPkb3Zyku7g/IBorAyiioESji6z93J/2PyAaKwMgoqFEQJ3lY7yP8z8gGisDGKKgRE1JnAPMQ+M/IBorAxCioURhABONYozXPyAaKwMIoqBE3Hqt1N2WtD8gGisDAKKhoiAFRB3UQR3UQV0/IB0rAwAgHisDAKCimkQaoAEaoAGaPyAfKwMAICArAwCgoqBEmpmZmZmZyT8gISsDACAiKwMAoKKhRJqZmZmZmfk/ICMrAwAgJCsDAKCioERyHMdxHMcGQCAaKwMgoqGioCAGRB3UQR3UQV0/ICUrAwAgJisDAKCimkQaoAEaoAGaPyAnKwMAICgrAwCgoqBEmpmZmZmZyT8gKSsDACAqKwMAoKKhRJqZmZmZmfk/ICsrAwAgLCsDAKCioERyHMdxHMcGQCAaKwMgoqGioKA5AwALIAlBA2sgD0ggCUEDayAOSEsEQCACIBkgCUEDa2pBBWtBCGxqIRogACAZIAlBA2tqQQhsaiEbIAEgGSAJQQNrakEIbGohHCACIBkgCUEDa2pBfCAMbGpBCGxqIR0gAiAZIAlBA2tqQQQgDGxqQQhsaiEeIAIgGSAJQQNrakF9IAxsakEIbGohHyACIBkgCUEDa2pBAyAMbGpBCGxqISAgAiAZIAlBA2tqQX4gDGxqQQhsaiEhIAIgGSAJQQNrakECIAxsakEIbGohIiACIBkgCUEDa2pBfyAMbGpBCGxqISMgAiAZIAlBA2tqIAxqQQhsaiEkIAIgGSAJQQNrakF8IA1sakEIbGohJSACIBkgCUEDa2pBBCANbGpBCGxqISYgAiAZIAlBA2tqQX0gDWxqQQhsaiEnIAIgGSAJQQNrakEDIA1sakEIbGohKCACIBkgCUEDa2pBfiANbGpBCGxqISkgAiAZIAlBA2tqQQIgDWxqQQhsaiEqIAIgGSAJQQNrakF/IA1sakEIbGohKyACIBkgCUEDa2ogDWpBCGxqISwgGyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBsrAwCiCyAHIBwrAwCioCAERNd/V75IB8M/IBorAziiRJWV9Dc+eMo/IBorAzCioESHPzo7m5rjPyAaKwMooqFEdMMlqreX5T8gGisDIKKgRIOOyvjglv4/IBorAxiioURkq8A7+LYEQCAaKwMQoqBEJ+pglbfE9T8gGisDCKKhRPp0qwGk/NA/IBorAwCioKIgBUQd1EEd1EFdPyAdKwMAIB4rAwCgoppEGqABGqABmj8gHysDACAgKwMAoKKgRJqZmZmZmck/ICErAwAgIisDAKCioUSamZmZmZn5PyAjKwMAICQrAwCgoqBEchzHcRzHBkAgGisDKKKhoqAgBkQd1EEd1EFdPyAlKwMAICYrAwCgoppEGqABGqABmj8gJysDACAoKwMAoKKgRJqZmZmZmck/ICkrAwAgKisDAKCioUSamZmZmZn5PyArKwMAICwrAwCgoqBEchzHcRzHBkAgGisDKKKhoqCgOQMACyAJQQJrIA9IIAlBAmsgDkhLBEAgAiAZIAlBAmtqQQZrQQhsaiEaIAAgGSAJQQJrakEIbGohGyABIBkgCUECa2pBCGxqIRwgAiAZIAlBAmtqQXwgDGxqQQhsaiEdIAIgGSAJQQJrakEEIAxsakEIbGohHiACIBkgCUECa2pBfSAMbGpBCGxqIR8gAiAZIAlBAmtqQQMgDGxqQQhsaiEgIAIgGSAJQQJrakF+IAxsakEIbGohISACIBkgCUECa2pBAiAMbGpBCGxqISIgAiAZIAlBAmtqQX8gDGxqQQhsaiEjIAIgGSAJQQJraiAMakEIbGohJCACIBkgCUECa2pBfCANbGpBCGxqISUgAiAZIAlBAmtqQQQgDWxqQQhsaiEmIAIgGSAJQQJrakF9IA1sakEIbGohJyACIBkgCUECa2pBAyANbGpBCGxqISggAiAZIAlBAmtqQX4gDWxqQQhsaiEpIAIgGSAJQQJrakECIA1sakEIbGohKiACIBkgCUECa2pBfyANbGpBCGxqISsgAiAZIAlBAmtqIA1qQQhsaiEsIBsgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAbKwMAogsgByAcKwMAoqAgBEQQ+Ao0hljrPyAaKwM4okQ+0wa8oCv2PyAaKwMwoqFEVi8ODL7doT8gGisDKKKgRK293dyGwuM/IBorAyCioERdLq/bfXuPPyAaKwMYoqFE4MUiKomYxT8gGisDEKKhRNCQOkEoNLI/IBorAwiioESLh/XyDweBPyAaKwMAoqGiIAVEHdRBHdRBXT8gHSsDACAeKwMAoKKaRBqgARqgAZo/IB8rAwAgICsDAKCioESamZmZmZnJPyAhKwMAICIrAwCgoqFEmpmZmZmZ+T8gIysDACAkKwMAoKKgRHIcx3EcxwZAIBorAzCioaKgIAZEHdRBHdRBXT8gJSsDACAmKwMAoKKaRBqgARqgAZo/ICcrAwAgKCsDAKCioESamZmZmZnJPyApKwMAICorAwCgoqFEmpmZmZmZ+T8gKysDACAsKwMAoKKgRHIcx3EcxwZAIBorAzCioaKgoDkDAAsgCUEBayAPSCAJQQFrIA5ISwRAIAAgGSAJQQFrakEIbGohGiABIBkgCUEBa2pBCGxqIRsgAiAZIAlBAWtqQQZrQQhsaiEcIAIgGSAJQQFrakF8IAxsakEIbGohHSACIBkgCUEBa2pBBCAMbGpBCGxqIR4gAiAZIAlBAWtqQX0gDGxqQQhsaiEfIAIgGSAJQQFrakEDIAxsakEIbGohICACIBkgCUEBa2pBfiAMbGpBCGxqISEgAiAZIAlBAWtqQQIgDGxqQQhsaiEiIAIgGSAJQQFrakF/IAxsakEIbGohIyACIBkgCUEBa2ogDGpBCGxqISQgAiAZIAlBAWtqQXwgDWxqQQhsaiElIAIgGSAJQQFrakEEIA1sakEIbGohJiACIBkgCUEBa2pBfSANbGpBCGxqIScgAiAZIAlBAWtqQQMgDWxqQQhsaiEoIAIgGSAJQQFrakF+IA1sakEIbGohKSACIBkgCUEBa2pBAiANbGpBCGxqISogAiAZIAlBAWtqQX8gDWxqQQhsaiErIAIgGSAJQQFraiANakEIbGohLCAaIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGisDAKILIAcgGysDAKKgIAQgCEQAAAAAAAAAAGEEfEQc5AnavqsMQCAcKwMwokTVgLnxSKwnQCAcKwMooqFEFMJPXLauLkAgHCsDIKKgRIx0MUK6WiNAIBwrAxiioURPCD9x2boEQCAcKwMQoqBE0cqfkcPtxD8gHCsDCKKgRD++YV8SRMU/IBwrAwCioQVEYSzvkuIrEEAgHCsDMKKaRF1Pj5J1rxFAIBwrAyiioETC+Are2ZzAPyAcKwMgoqBEVYVweVld5j8gHCsDGKKhRDy36WZLq7g/IBwrAxCioETYOQYizHLCPyAcKwMIoqBEoGEhBxeJqT8gHCsDAKKhC6IgBUQd1EEd1EFdPyAdKwMAIB4rAwCgoppEGqABGqABmj8gHysDACAgKwMAoKKgRJqZmZmZmck/ICErAwAgIisDAKCioUSamZmZmZn5PyAjKwMAICQrAwCgoqBEchzHcRzHBkAgHCsDMKKhoqAgBkQd1EEd1EFdPyAlKwMAICYrAwCgoppEGqABGqABmj8gJysDACAoKwMAoKKgRJqZmZmZmck/ICkrAwAgKisDAKCioUSamZmZmZn5PyArKwMAICwrAwCgoqBEchzHcRzHBkAgHCsDMKKhoqCgOQMACyAYQQFqIRggGCARIApBCGsgESAKQQhrSBtIDQALCyAXQQFqIRcgFyATIAtBCGsgEyALQQhrSBtIDQALCwvGJQQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0AgCSERIBEgCkgEQANAIBAgBmwgESAFbGohEkEAIAhIQQAgB0hLBEAgASASQQhsaiETIAAgEkEIbGohFCAURAAAAAAAAABAIBMrAwCiIBQrAwChIAIgA0QAAAAAAAAAAGEEfEQc5AnavqsMQCATKwMAokTVgLnxSKwnQCATKwMIoqFEFMJPXLauLkAgEysDEKKgRIx0MUK6WiNAIBMrAxiioURPCD9x2boEQCATKwMgoqBE0cqfkcPtxD8gEysDKKKgRD++YV8SRMU/IBMrAzCioQVEYSzvkuIrEEAgEysDAKKaRF1Pj5J1rxFAIBMrAwiioETC+Are2ZzAPyATKwMQoqBEVYVweVld5j8gEysDGKKhRDy36WZLq7g/IBMrAyCioETYOQYizHLCPyATKwMooqBEoGEhBxeJqT8gEysDMKKhC6KgOQMAC0EBIAhIQQEgB0hLBEAgASASQQFqQQFrQQhsaiETIAAgEkEBakEIbGohFCAURAAAAAAAAABAIBMrAwiiIBQrAwChIAJEEPgKNIZY6z8gEysDAKJEPtMGvKAr9j8gEysDCKKhRFYvDgy+3aE/IBMrAxCioEStvd3chsLjPyATKwMYoqBEXS6v2317jz8gEysDIKKhRODFIiqJmMU/IBMrAyiioUTQkDpBKDSyPyATKwMwoqBEi4f18g8HgT8gEysDOKKhoqA5AwALQQIgCEhBAiAHSEsEQCABIBJBAmpBAmtBCGxqIRMgACASQQJqQQhsaiEUIBREAAAAAAAAAEAgEysDEKIgFCsDAKEgAkTXf1e+SAfDPyATKwMAokSVlfQ3PnjKPyATKwMIoqBEhz86O5ua4z8gEysDEKKhRHTDJaq3l+U/IBMrAxiioESDjsr44Jb+PyATKwMgoqFEZKvAO/i2BEAgEysDKKKgRCfqYJW3xPU/IBMrAzCioUT6dKsBpPzQPyATKwM4oqCioDkDAAtBAyAISEEDIAdISwRAIAEgEkEDakEDa0EIbGohEyAAIBJBA2pBCGxqIRQgFEQAAAAAAAAAQCATKwMYoiAUKwMAoSACRKLfxMeoV70/IBMrAwCimkS0TZMwOMTgPyATKwMIoqBE+RvdnKS7uD8gEysDEKKgRKOLrP3cn/Y/IBMrAxiioURAneVjvI/zPyATKwMgoqBETUmcA8xD4z8gEysDKKKhRGEAE41ijNc/IBMrAzCioETceq3U3Za0PyATKwM4oqGioDkDAAtBBCAISEEEIAdISwRAIAEgEkEEakEEa0EIbGohEyAAIBJBBGpBCGxqIRQgFEQAAAAAAAAAQCATKwMgoiAUKwMAoSACRH+3E1dxoLE/IBMrAwCiRPinNeCvGK0/IBMrAwiioUTT5AEeAhXzPyATKwMQoqFEkrnvMIJOFUAgEysDGKKgRO3ftRzqUCFAIBMrAyCioUQ4o3h9omcZQCATKwMooqBEt8USqMG8AUAgEysDMKKhRMGxyBDsdtg/IBMrAziioERfJb5sALlxPyATKwNAoqGioDkDAAtBBSAISEEFIAdISwRAIAEgEkEFakEFa0EIbGohEyAAIBJBBWpBCGxqIRQgFEQAAAAAAAAAQCATKwMooiAUKwMAoSACRATAGL9fBaE/IBMrAwCiRGkkCM6nxck/IBMrAwiioURaPBxtgq/gPyATKwMQoqBEWrkei0gY6z8gEysDGKKhREFJaI/hZgBAIBMrAyCioESsDI0DjtMHQCATKwMooqFEiNCfLrc/+T8gEysDMKKgRJu1TwyzaMY/IBMrAziioUR1+SJTb1eUPyATKwNAoqBEpFiHPV3iVj8gEysDSKKhoqA5AwALQQYgCEhBBiAHSEsEQCABIBJBBmpBBmtBCGxqIRMgACASQQZqQQhsaiEUIBREAAAAAAAAAEAgEysDMKIgFCsDAKEgAkQi4qmewE+QPyATKwMAoppE78LbM8gUvj8gEysDCKKgRPvL1vycR9g/IBMrAxCioUR8c+EXIO7mPyATKwMYoqBEdkgD3cW27z8gEysDIKKhRJKy3M4kewFAIBMrAyiioEQBqq0s9AQJQCATKwMwoqFEmLxiKU74+j8gEysDOKKgROHvQU0Nuss/IBMrA0CioUQ+1/ktuCqcPyATKwNIoqBEJhK5Mw+wXz8gEysDUKKhoqA5AwALQQcgCEhBByAHSEsEQCABIBJBB2pBBmtBCGxqIRMgACASQQdqQQhsaiEUIBREAAAAAAAAAEAgEysDMKIgFCsDAKEgAkQRkyNgNb2JPyATKwMAoppExVJU+d1UsT8gEysDCKKgROo44X78VsI/IBMrAxCioURfg9IltgHEPyATKwMYoqBE3goRN3VizD8gEysDIKKhRMUQUJ3Dq/g/IBMrAyiioEQL2NTU52MGQCATKwMwoqFEx+oGy/5c+T8gEysDOKKgRMfqBsv+XMk/IBMrA0CioUSpeCMHD8SZPyATKwNIoqBEv+cH6JD8XD8gEysDUKKhoqA5AwALIAEgEkEIIAcgB0EISBtqQQRrQQhsaiETIAAgEkEIIAcgB0EISBtqQQhsaiEUQQAhDUEAIBIgCCAEQQhrIAggBEEIa0gbaiASQQggByAHQQhIG2prQQFtIBIgCCAEQQhrIAggBEEIa0gbaiASQQggByAHQQhIG2prQQFtQQBIG0EIbCEOIA4gDWtBIE8EQANAIBQgDWr9DAAAAAAAAABAAAAAAAAAAEAgEyANav0ABCD98gEgFCANav0ABAD98QEgFf0MHdRBHdRBXT8d1EEd1EFdPyATIA1q/QAEACATIA1q/QAEQP3wAf3yAf3tAf0MGqABGqABmj8aoAEaoAGaPyATIA1q/QAECCATIA1q/QAEOP3wAf3yAf3wAf0MmpmZmZmZyT+amZmZmZnJPyATIA1q/QAEECATIA1q/QAEMP3wAf3yAf3xAf0MmpmZmZmZ+T+amZmZmZn5PyATIA1q/QAEGCATIA1q/QAEKP3wAf3yAf3wAf0MchzHcRzHBkByHMdxHMcGQCATIA1q/QAEIP3yAf3xAf3yAf3wAf0LBAAgFCANav0MAAAAAAAAAEAAAAAAAAAAQCATIA1q/QAEMP3yASAUIA1q/QAEEP3xASAV/Qwd1EEd1EFdPx3UQR3UQV0/IBMgDWr9AAQQIBMgDWr9AARQ/fAB/fIB/e0B/QwaoAEaoAGaPxqgARqgAZo/IBMgDWr9AAQYIBMgDWr9AARI/fAB/fIB/fAB/QyamZmZmZnJP5qZmZmZmck/IBMgDWr9AAQgIBMgDWr9AARA/fAB/fIB/fEB/QyamZmZmZn5P5qZmZmZmfk/IBMgDWr9AAQoIBMgDWr9AAQ4/fAB/fIB/fAB/QxyHMdxHMcGQHIcx3EcxwZAIBMgDWr9AAQw/fIB/fEB/fIB/fAB/QsEECANQSBqIQ0gDiANa0EgTw0ACwsgDiANa0EITwRAA0AgFCANakQAAAAAAAAAQCATIA1qKwMgoiAUIA1qKwMAoSACRB3UQR3UQV0/IBMgDWorAwAgEyANaisDQKCimkQaoAEaoAGaPyATIA1qKwMIIBMgDWorAzigoqBEmpmZmZmZyT8gEyANaisDECATIA1qKwMwoKKhRJqZmZmZmfk/IBMgDWorAxggEyANaisDKKCioERyHMdxHMcGQCATIA1qKwMgoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsgBEEIayAISCAEQQhrIAdISwRAIAEgEiAEQQhrakEEa0EIbGohEyAAIBIgBEEIa2pBCGxqIRQgFEQAAAAAAAAAQCATKwMgoiAUKwMAoSACRBGTI2A1vYk/IBMrA1CimkTFUlT53VSxPyATKwNIoqBE6jjhfvxWwj8gEysDQKKhRF+D0iW2AcQ/IBMrAziioETeChE3dWLMPyATKwMwoqFExRBQncOr+D8gEysDKKKgRAvY1NTnYwZAIBMrAyCioUTH6gbL/lz5PyATKwMYoqBEx+oGy/5cyT8gEysDEKKhRKl4IwcPxJk/IBMrAwiioES/5wfokPxcPyATKwMAoqGioDkDAAsgBEEHayAISCAEQQdrIAdISwRAIAEgEiAEQQdrakEEa0EIbGohEyAAIBIgBEEHa2pBCGxqIRQgFEQAAAAAAAAAQCATKwMgoiAUKwMAoSACRCLiqZ7AT5A/IBMrA1CimkTvwtszyBS+PyATKwNIoqBE+8vW/JxH2D8gEysDQKKhRHxz4Rcg7uY/IBMrAziioER2SAPdxbbvPyATKwMwoqFEkrLcziR7AUAgEysDKKKgRAGqrSz0BAlAIBMrAyCioUSYvGIpTvj6PyATKwMYoqBE4e9BTQ26yz8gEysDEKKhRD7X+S24Kpw/IBMrAwiioEQmErkzD7BfPyATKwMAoqGioDkDAAsgBEEGayAISCAEQQZrIAdISwRAIAEgEiAEQQZrakEEa0EIbGohEyAAIBIgBEEGa2pBCGxqIRQgFEQAAAAAAAAAQCATKwMgoiAUKwMAoSACRATAGL9fBaE/IBMrA0iiRGkkCM6nxck/IBMrA0CioURaPBxtgq/gPyATKwM4oqBEWrkei0gY6z8gEysDMKKhREFJaI/hZgBAIBMrAyiioESsDI0DjtMHQCATKwMgoqFEiNCfLrc/+T8gEysDGKKgRJu1TwyzaMY/IBMrAxCioUR1+SJTb1eUPyATKwMIoqBEpFiHPV3iVj8gEysDAKKhoqA5AwALIARBBWsgCEggBEEFayAHSEsEQCABIBIgBEEFa2pBBGtBCGxqIRMgACASIARBBWtqQQhsaiEUIBREAAAAAAAAAEAgEysDIKIgFCsDAKEgAkR/txNXcaCxPyATKwNAokT4pzXgrxitPyATKwM4oqFE0+QBHgIV8z8gEysDMKKhRJK57zCCThVAIBMrAyiioETt37Uc6lAhQCATKwMgoqFEOKN4faJnGUAgEysDGKKgRLfFEqjBvAFAIBMrAxCioUTBscgQ7HbYPyATKwMIoqBEXyW+bAC5cT8gEysDAKKhoqA5AwALIARBBGsgCEggBEEEayAHSEsEQCABIBIgBEEEa2pBBGtBCGxqIRMgACASIARBBGtqQQhsaiEUIBREAAAAAAAAAEAgEysDIKIgFCsDAKEgAkSi38THqFe9PyATKwM4oppEtE2TMDjE4D8gEysDMKKgRPkb3Zyku7g/IBMrAyiioESji6z93J/2PyATKwMgoqFEQJ3lY7yP8z8gEysDGKKgRE1JnAPMQ+M/IBMrAxCioURhABONYozXPyATKwMIoqBE3Hqt1N2WtD8gEysDAKKhoqA5AwALIARBA2sgCEggBEEDayAHSEsEQCABIBIgBEEDa2pBBWtBCGxqIRMgACASIARBA2tqQQhsaiEUIBREAAAAAAAAAEAgEysDKKIgFCsDAKEgAkTXf1e+SAfDPyATKwM4okSVlfQ3PnjKPyATKwMwoqBEhz86O5ua4z8gEysDKKKhRHTDJaq3l+U/IBMrAyCioESDjsr44Jb+PyATKwMYoqFEZKvAO/i2BEAgEysDEKKgRCfqYJW3xPU/IBMrAwiioUT6dKsBpPzQPyATKwMAoqCioDkDAAsgBEECayAISCAEQQJrIAdISwRAIAEgEiAEQQJrakEGa0EIbGohEyAAIBIgBEECa2pBCGxqIRQgFEQAAAAAAAAAQCATKwMwoiAUKwMAoSACRBD4CjSGWOs/IBMrAziiRD7TBrygK/Y/IBMrAzCioURWLw4Mvt2hPyATKwMooqBErb3d3IbC4z8gEysDIKKgRF0ur9t9e48/IBMrAxiioUTgxSIqiZjFPyATKwMQoqFE0JA6QSg0sj8gEysDCKKgRIuH9fIPB4E/IBMrAwCioaKgOQMACyAEQQFrIAhIIARBAWsgB0hLBEAgACASIARBAWtqQQhsaiETIAEgEiAEQQFrakEGa0EIbGohFCATRAAAAAAAAABAIBQrAzCiIBMrAwChIAIgA0QAAAAAAAAAAGEEfEQc5AnavqsMQCAUKwMwokTVgLnxSKwnQCAUKwMooqFEFMJPXLauLkAgFCsDIKKgRIx0MUK6WiNAIBQrAxiioURPCD9x2boEQCAUKwMQoqBE0cqfkcPtxD8gFCsDCKKgRD++YV8SRMU/IBQrAwCioQVEYSzvkuIrEEAgFCsDMKKaRF1Pj5J1rxFAIBQrAyiioETC+Are2ZzAPyAUKwMgoqBEVYVweVld5j8gFCsDGKKhRDy36WZLq7g/IBQrAxCioETYOQYizHLCPyAUKwMIoqBEoGEhBxeJqT8gFCsDAKKhC6KgOQMACyARQQFqIREgESAKSA0ACwsgEEEBaiEQIBAgDEgNAAsLC6pLBQJ/AXsNfwl8DHtEHdRBHdRBXT8gAqKaIR9EGqABGqABmj8gAqIhIESamZmZmZnJPyACopohIUSamZmZmZn5PyACoiEiRHIcx3EcxwZAIAKimkRyHMdxHMcGQCADoqEhI0Qd1EEd1EFdPyADopohJEQaoAEaoAGaPyADoiElRJqZmZmZmck/IAOimiEmRJqZmZmZmfk/IAOiIScgAv0UISggA/0UISkgBP0UISogH/0UISsgIP0UISwgIf0UIS0gIv0UIS4gI/0UIS8gJP0UITAgJf0UITEgJv0UITIgJ/0UITMgDSESIBIgDkgEQANAQQggCyALQQhIGyETIBMgDCAGQQhrIAwgBkEIa0gbSARAA0AgEiAIbCATIAdsaiEUQQAgCkhBACAJSEsEQCABIBRBCGxqIRUgACAUQQhsaiEWIAEgFEF8IAdsakEIbGohFyABIBRBBCAHbGpBCGxqIRggASAUQX0gB2xqQQhsaiEZIAEgFEEDIAdsakEIbGohGiABIBRBfiAHbGpBCGxqIRsgASAUQQIgB2xqQQhsaiEcIAEgFEF/IAdsakEIbGohHSABIBQgB2pBCGxqIR4gFkQAAAAAAAAAQCAVKwMAoiAWKwMAoSACIAREAAAAAAAAAABhBHxEHOQJ2r6rDEAgFSsDAKJE1YC58UisJ0AgFSsDCKKhRBTCT1y2ri5AIBUrAxCioESMdDFCulojQCAVKwMYoqFETwg/cdm6BEAgFSsDIKKgRNHKn5HD7cQ/IBUrAyiioEQ/vmFfEkTFPyAVKwMwoqEFRGEs75LiKxBAIBUrAwCimkRdT4+Sda8RQCAVKwMIoqBEwvgK3tmcwD8gFSsDEKKgRFWFcHlZXeY/IBUrAxiioUQ8t+lmS6u4PyAVKwMgoqBE2DkGIsxywj8gFSsDKKKgRKBhIQcXiak/IBUrAzCioQuiIANEHdRBHdRBXT8gFysDACAYKwMAoKKaRBqgARqgAZo/IBkrAwAgGisDAKCioESamZmZmZnJPyAbKwMAIBwrAwCgoqFEmpmZmZmZ+T8gHSsDACAeKwMAoKKgRHIcx3EcxwZAIBUrAwCioaKgoDkDAAtBASAKSEEBIAlISwRAIAEgFEEBakEBa0EIbGohFSAAIBRBAWpBCGxqIRYgASAUQQFqQXwgB2xqQQhsaiEXIAEgFEEBakEEIAdsakEIbGohGCABIBRBAWpBfSAHbGpBCGxqIRkgASAUQQFqQQMgB2xqQQhsaiEaIAEgFEEBakF+IAdsakEIbGohGyABIBRBAWpBAiAHbGpBCGxqIRwgASAUQQFqQX8gB2xqQQhsaiEdIAEgFEEBaiAHakEIbGohHiAWRAAAAAAAAABAIBUrAwiiIBYrAwChIAJEEPgKNIZY6z8gFSsDAKJEPtMGvKAr9j8gFSsDCKKhRFYvDgy+3aE/IBUrAxCioEStvd3chsLjPyAVKwMYoqBEXS6v2317jz8gFSsDIKKhRODFIiqJmMU/IBUrAyiioUTQkDpBKDSyPyAVKwMwoqBEi4f18g8HgT8gFSsDOKKhoiADRB3UQR3UQV0/IBcrAwAgGCsDAKCimkQaoAEaoAGaPyAZKwMAIBorAwCgoqBEmpmZmZmZyT8gGysDACAcKwMAoKKhRJqZmZmZmfk/IB0rAwAgHisDAKCioERyHMdxHMcGQCAVKwMIoqGioKA5AwALQQIgCkhBAiAJSEsEQCABIBRBAmpBAmtBCGxqIRUgACAUQQJqQQhsaiEWIAEgFEECakF8IAdsakEIbGohFyABIBRBAmpBBCAHbGpBCGxqIRggASAUQQJqQX0gB2xqQQhsaiEZIAEgFEECakEDIAdsakEIbGohGiABIBRBAmpBfiAHbGpBCGxqIRsgASAUQQJqQQIgB2xqQQhsaiEcIAEgFEECakF/IAdsakEIbGohHSABIBRBAmogB2pBCGxqIR4gFkQAAAAAAAAAQCAVKwMQoiAWKwMAoSACRNd/V75IB8M/IBUrAwCiRJWV9Dc+eMo/IBUrAwiioESHPzo7m5rjPyAVKwMQoqFEdMMlqreX5T8gFSsDGKKgRIOOyvjglv4/IBUrAyCioURkq8A7+LYEQCAVKwMooqBEJ+pglbfE9T8gFSsDMKKhRPp0qwGk/NA/IBUrAziioKIgA0Qd1EEd1EFdPyAXKwMAIBgrAwCgoppEGqABGqABmj8gGSsDACAaKwMAoKKgRJqZmZmZmck/IBsrAwAgHCsDAKCioUSamZmZmZn5PyAdKwMAIB4rAwCgoqBEchzHcRzHBkAgFSsDEKKhoqCgOQMAC0EDIApIQQMgCUhLBEAgASAUQQNqQQNrQQhsaiEVIAAgFEEDakEIbGohFiABIBRBA2pBfCAHbGpBCGxqIRcgASAUQQNqQQQgB2xqQQhsaiEYIAEgFEEDakF9IAdsakEIbGohGSABIBRBA2pBAyAHbGpBCGxqIRogASAUQQNqQX4gB2xqQQhsaiEbIAEgFEEDakECIAdsakEIbGohHCABIBRBA2pBfyAHbGpBCGxqIR0gASAUQQNqIAdqQQhsaiEeIBZEAAAAAAAAAEAgFSsDGKIgFisDAKEgAkSi38THqFe9PyAVKwMAoppEtE2TMDjE4D8gFSsDCKKgRPkb3Zyku7g/IBUrAxCioESji6z93J/2PyAVKwMYoqFEQJ3lY7yP8z8gFSsDIKKgRE1JnAPMQ+M/IBUrAyiioURhABONYozXPyAVKwMwoqBE3Hqt1N2WtD8gFSsDOKKhoiADRB3UQR3UQV0/IBcrAwAgGCsDAKCimkQaoAEaoAGaPyAZKwMAIBorAwCgoqBEmpmZmZmZyT8gGysDACAcKwMAoKKhRJqZmZmZmfk/IB0rAwAgHisDAKCioERyHMdxHMcGQCAVKwMYoqGioKA5AwALQQQgCkhBBCAJSEsEQCABIBRBBGpBBGtBCGxqIRUgACAUQQRqQQhsaiEWIAEgFEEEakF8IAdsakEIbGohFyABIBRBBGpBBCAHbGpBCGxqIRggASAUQQRqQX0gB2xqQQhsaiEZIAEgFEEEakEDIAdsakEIbGohGiABIBRBBGpBfiAHbGpBCGxqIRsgASAUQQRqQQIgB2xqQQhsaiEcIAEgFEEEakF/IAdsakEIbGohHSABIBRBBGogB2pBCGxqIR4gFkQAAAAAAAAAQCAVKwMgoiAWKwMAoSACRH+3E1dxoLE/IBUrAwCiRPinNeCvGK0/IBUrAwiioUTT5AEeAhXzPyAVKwMQoqFEkrnvMIJOFUAgFSsDGKKgRO3ftRzqUCFAIBUrAyCioUQ4o3h9omcZQCAVKwMooqBEt8USqMG8AUAgFSsDMKKhRMGxyBDsdtg/IBUrAziioERfJb5sALlxPyAVKwNAoqGiIANEHdRBHdRBXT8gFysDACAYKwMAoKKaRBqgARqgAZo/IBkrAwAgGisDAKCioESamZmZmZnJPyAbKwMAIBwrAwCgoqFEmpmZmZmZ+T8gHSsDACAeKwMAoKKgRHIcx3EcxwZAIBUrAyCioaKgoDkDAAtBBSAKSEEFIAlISwRAIAEgFEEFakEFa0EIbGohFSAAIBRBBWpBCGxqIRYgASAUQQVqQXwgB2xqQQhsaiEXIAEgFEEFakEEIAdsakEIbGohGCABIBRBBWpBfSAHbGpBCGxqIRkgASAUQQVqQQMgB2xqQQhsaiEaIAEgFEEFakF+IAdsakEIbGohGyABIBRBBWpBAiAHbGpBCGxqIRwgASAUQQVqQX8gB2xqQQhsaiEdIAEgFEEFaiAHakEIbGohHiAWRAAAAAAAAABAIBUrAyiiIBYrAwChIAJEBMAYv18FoT8gFSsDAKJEaSQIzqfFyT8gFSsDCKKhRFo8HG2Cr+A/IBUrAxCioERauR6LSBjrPyAVKwMYoqFEQUloj+FmAEAgFSsDIKKgRKwMjQOO0wdAIBUrAyiioUSI0J8utz/5PyAVKwMwoqBEm7VPDLNoxj8gFSsDOKKhRHX5IlNvV5Q/IBUrA0CioESkWIc9XeJWPyAVKwNIoqGiIANEHdRBHdRBXT8gFysDACAYKwMAoKKaRBqgARqgAZo/IBkrAwAgGisDAKCioESamZmZmZnJPyAbKwMAIBwrAwCgoqFEmpmZmZmZ+T8gHSsDACAeKwMAoKKgRHIcx3EcxwZAIBUrAyiioaKgoDkDAAtBBiAKSEEGIAlISwRAIAEgFEEGakEGa0EIbGohFSAAIBRBBmpBCGxqIRYgASAUQQZqQXwgB2xqQQhsaiEXIAEgFEEGakEEIAdsakEIbGohGCABIBRBBmpBfSAHbGpBCGxqIRkgASAUQQZqQQMgB2xqQQhsaiEaIAEgFEEGakF+IAdsakEIbGohGyABIBRBBmpBAiAHbGpBCGxqIRwgASAUQQZqQX8gB2xqQQhsaiEdIAEgFEEGaiAHakEIbGohHiAWRAAAAAAAAABAIBUrAzCiIBYrAwChIAJEIuKpnsBPkD8gFSsDAKKaRO/C2zPIFL4/IBUrAwiioET7y9b8nEfYPyAVKwMQoqFEfHPhFyDu5j8gFSsDGKKgRHZIA93Ftu8/IBUrAyCioUSSstzOJHsBQCAVKwMooqBEAaqtLPQECUAgFSsDMKKhRJi8YilO+Po/IBUrAziioETh70FNDbrLPyAVKwNAoqFEPtf5LbgqnD8gFSsDSKKgRCYSuTMPsF8/IBUrA1CioaIgA0Qd1EEd1EFdPyAXKwMAIBgrAwCgoppEGqABGqABmj8gGSsDACAaKwMAoKKgRJqZmZmZmck/IBsrAwAgHCsDAKCioUSamZmZmZn5PyAdKwMAIB4rAwCgoqBEchzHcRzHBkAgFSsDMKKhoqCgOQMAC0EHIApIQQcgCUhLBEAgASAUQQdqQQZrQQhsaiEVIAAgFEEHakEIbGohFiABIBRBB2pBfCAHbGpBCGxqIRcgASAUQQdqQQQgB2xqQQhsaiEYIAEgFEEHakF9IAdsakEIbGohGSABIBRBB2pBAyAHbGpBCGxqIRogASAUQQdqQX4gB2xqQQhsaiEbIAEgFEEHakECIAdsakEIbGohHCABIBRBB2pBfyAHbGpBCGxqIR0gASAUQQdqIAdqQQhsaiEeIBZEAAAAAAAAAEAgFSsDMKIgFisDAKEgAkQRkyNgNb2JPyAVKwMAoppExVJU+d1UsT8gFSsDCKKgROo44X78VsI/IBUrAxCioURfg9IltgHEPyAVKwMYoqBE3goRN3VizD8gFSsDIKKhRMUQUJ3Dq/g/IBUrAyiioEQL2NTU52MGQCAVKwMwoqFEx+oGy/5c+T8gFSsDOKKgRMfqBsv+XMk/IBUrA0CioUSpeCMHD8SZPyAVKwNIoqBEv+cH6JD8XD8gFSsDUKKhoiADRB3UQR3UQV0/IBcrAwAgGCsDAKCimkQaoAEaoAGaPyAZKwMAIBorAwCgoqBEmpmZmZmZyT8gGysDACAcKwMAoKKhRJqZmZmZmfk/IB0rAwAgHisDAKCioERyHMdxHMcGQCAVKwMwoqGioKA5AwALIAEgFEEIIAkgCUEISBtqQQRrQQhsaiEVIAAgFEEIIAkgCUEISBtqQQhsaiEWIAEgFEEIIAkgCUEISBtqQXwgB2xqQQhsaiEXIAEgFEEIIAkgCUEISBtqQQQgB2xqQQhsaiEYIAEgFEEIIAkgCUEISBtqQX0gB2xqQQhsaiEZIAEgFEEIIAkgCUEISBtqQQMgB2xqQQhsaiEaIAEgFEEIIAkgCUEISBtqQX4gB2xqQQhsaiEbIAEgFEEIIAkgCUEISBtqQQIgB2xqQQhsaiEcIAEgFEEIIAkgCUEISBtqQX8gB2xqQQhsaiEdIAEgFEEIIAkgCUEISBtqIAdqQQhsaiEeQQAhD0EAIBQgCiAFQQhrIAogBUEIa0gbaiAUQQggCSAJQQhIG2prQQFtIBQgCiAFQQhrIAogBUEIa0gbaiAUQQggCSAJQQhIG2prQQFtQQBIG0EIbCEQIBAgD2tBIE8EQANAIBYgD2r9DAAAAAAAAABAAAAAAAAAAEAgFSAPav0ABCD98gEgFiAPav0ABAD98QEgKyAVIA9q/QAEACAVIA9q/QAEQP3wAf3yASAsIBUgD2r9AAQIIBUgD2r9AAQ4/fAB/fIB/fABIC0gFSAPav0ABBAgFSAPav0ABDD98AH98gH98AEgLiAVIA9q/QAEGCAVIA9q/QAEKP3wAf3yAf3wASAvIBUgD2r9AAQg/fIB/fABIDAgFyAPav0ABAAgGCAPav0ABAD98AH98gH98AEgMSAZIA9q/QAEACAaIA9q/QAEAP3wAf3yAf3wASAyIBsgD2r9AAQAIBwgD2r9AAQA/fAB/fIB/fABIDMgHSAPav0ABAAgHiAPav0ABAD98AH98gH98AH98AH9CwQAIBYgD2r9DAAAAAAAAABAAAAAAAAAAEAgFSAPav0ABDD98gEgFiAPav0ABBD98QEgKyAVIA9q/QAEECAVIA9q/QAEUP3wAf3yASAsIBUgD2r9AAQYIBUgD2r9AARI/fAB/fIB/fABIC0gFSAPav0ABCAgFSAPav0ABED98AH98gH98AEgLiAVIA9q/QAEKCAVIA9q/QAEOP3wAf3yAf3wASAvIBUgD2r9AAQw/fIB/fABIDAgFyAPav0ABBAgGCAPav0ABBD98AH98gH98AEgMSAZIA9q/QAEECAaIA9q/QAEEP3wAf3yAf3wASAyIBsgD2r9AAQQIBwgD2r9AAQQ/fAB/fIB/fABIDMgHSAPav0ABBAgHiAPav0ABBD98AH98gH98AH98AH9CwQQIA9BIGohDyAQIA9rQSBPDQALCyAQIA9rQQhPBEADQCAWIA9qRAAAAAAAAABAIBUgD2orAyCiIBYgD2orAwChIB8gFSAPaisDACAVIA9qKwNAoKIgICAVIA9qKwMIIBUgD2orAzigoqAgISAVIA9qKwMQIBUgD2orAzCgoqAgIiAVIA9qKwMYIBUgD2orAyigoqAgIyAVIA9qKwMgoqAgJCAXIA9qKwMAIBggD2orAwCgoqAgJSAZIA9qKwMAIBogD2orAwCgoqAgJiAbIA9qKwMAIBwgD2orAwCgoqAgJyAdIA9qKwMAIB4gD2orAwCgoqCgOQMAIA9BCGohDyAQIA9rQQhPDQALCyAFQQhrIApIIAVBCGsgCUhLBEAgASAUIAVBCGtqQQRrQQhsaiEVIAAgFCAFQQhrakEIbGohFiABIBQgBUEIa2pBfCAHbGpBCGxqIRcgASAUIAVBCGtqQQQgB2xqQQhsaiEYIAEgFCAFQQhrakF9IAdsakEIbGohGSABIBQgBUEIa2pBAyAHbGpBCGxqIRogASAUIAVBCGtqQX4gB2xqQQhsaiEbIAEgFCAFQQhrakECIAdsakEIbGohHCABIBQgBUEIa2pBfyAHbGpBCGxqIR0gASAUIAVBCGtqIAdqQQhsaiEeIBZEAAAAAAAAAEAgFSsDIKIgFisDAKEgAkQRkyNgNb2JPyAVKwNQoppExVJU+d1UsT8gFSsDSKKgROo44X78VsI/IBUrA0CioURfg9IltgHEPyAVKwM4oqBE3goRN3VizD8gFSsDMKKhRMUQUJ3Dq/g/IBUrAyiioEQL2NTU52MGQCAVKwMgoqFEx+oGy/5c+T8gFSsDGKKgRMfqBsv+XMk/IBUrAxCioUSpeCMHD8SZPyAVKwMIoqBEv+cH6JD8XD8gFSsDAKKhoiADRB3UQR3UQV0/IBcrAwAgGCsDAKCimkQaoAEaoAGaPyAZKwMAIBorAwCgoqBEmpmZmZmZyT8gGysDACAcKwMAoKKhRJqZmZmZmfk/IB0rAwAgHisDAKCioERyHMdxHMcGQCAVKwMgoqGioKA5AwALIAVBB2sgCkggBUEHayAJSEsEQCABIBQgBUEHa2pBBGtBCGxqIRUgACAUIAVBB2tqQQhsaiEWIAEgFCAFQQdrakF8IAdsakEIbGohFyABIBQgBUEHa2pBBCAHbGpBCGxqIRggASAUIAVBB2tqQX0gB2xqQQhsaiEZIAEgFCAFQQdrakEDIAdsakEIbGohGiABIBQgBUEHa2pBfiAHbGpBCGxqIRsgASAUIAVBB2tqQQIgB2xqQQhsaiEcIAEgFCAFQQdrakF/IAdsakEIbGohHSABIBQgBUEHa2ogB2pBCGxqIR4gFkQAAAAAAAAAQCAVKwMgoiAWKwMAoSACRCLiqZ7AT5A/IBUrA1CimkTvwtszyBS+PyAVKwNIoqBE+8vW/JxH2D8gFSsDQKKhRHxz4Rcg7uY/IBUrAziioER2SAPdxbbvPyAVKwMwoqFEkrLcziR7AUAgFSsDKKKgRAGqrSz0BAlAIBUrAyCioUSYvGIpTvj6PyAVKwMYoqBE4e9BTQ26yz8gFSsDEKKhRD7X+S24Kpw/IBUrAwiioEQmErkzD7BfPyAVKwMAoqGiIANEHdRBHdRBXT8gFysDACAYKwMAoKKaRBqgARqgAZo/IBkrAwAgGisDAKCioESamZmZmZnJPyAbKwMAIBwrAwCgoqFEmpmZmZmZ+T8gHSsDACAeKwMAoKKgRHIcx3EcxwZAIBUrAyCioaKgoDkDAAsgBUEGayAKSCAFQQZrIAlISwRAIAEgFCAFQQZrakEEa0EIbGohFSAAIBQgBUEGa2pBCGxqIRYgASAUIAVBBmtqQXwgB2xqQQhsaiEXIAEgFCAFQQZrakEEIAdsakEIbGohGCABIBQgBUEGa2pBfSAHbGpBCGxqIRkgASAUIAVBBmtqQQMgB2xqQQhsaiEaIAEgFCAFQQZrakF+IAdsakEIbGohGyABIBQgBUEGa2pBAiAHbGpBCGxqIRwgASAUIAVBBmtqQX8gB2xqQQhsaiEdIAEgFCAFQQZraiAHakEIbGohHiAWRAAAAAAAAABAIBUrAyCiIBYrAwChIAJEBMAYv18FoT8gFSsDSKJEaSQIzqfFyT8gFSsDQKKhRFo8HG2Cr+A/IBUrAziioERauR6LSBjrPyAVKwMwoqFEQUloj+FmAEAgFSsDKKKgRKwMjQOO0wdAIBUrAyCioUSI0J8utz/5PyAVKwMYoqBEm7VPDLNoxj8gFSsDEKKhRHX5IlNvV5Q/IBUrAwiioESkWIc9XeJWPyAVKwMAoqGiIANEHdRBHdRBXT8gFysDACAYKwMAoKKaRBqgARqgAZo/IBkrAwAgGisDAKCioESamZmZmZnJPyAbKwMAIBwrAwCgoqFEmpmZmZmZ+T8gHSsDACAeKwMAoKKgRHIcx3EcxwZAIBUrAyCioaKgoDkDAAsgBUEFayAKSCAFQQVrIAlISwRAIAEgFCAFQQVrakEEa0EIbGohFSAAIBQgBUEFa2pBCGxqIRYgASAUIAVBBWtqQXwgB2xqQQhsaiEXIAEgFCAFQQVrakEEIAdsakEIbGohGCABIBQgBUEFa2pBfSAHbGpBCGxqIRkgASAUIAVBBWtqQQMgB2xqQQhsaiEaIAEgFCAFQQVrakF+IAdsakEIbGohGyABIBQgBUEFa2pBAiAHbGpBCGxqIRwgASAUIAVBBWtqQX8gB2xqQQhsaiEdIAEgFCAFQQVraiAHakEIbGohHiAWRAAAAAAAAABAIBUrAyCiIBYrAwChIAJEf7cTV3GgsT8gFSsDQKJE+Kc14K8YrT8gFSsDOKKhRNPkAR4CFfM/IBUrAzCioUSSue8wgk4VQCAVKwMooqBE7d+1HOpQIUAgFSsDIKKhRDijeH2iZxlAIBUrAxiioES3xRKowbwBQCAVKwMQoqFEwbHIEOx22D8gFSsDCKKgRF8lvmwAuXE/IBUrAwCioaIgA0Qd1EEd1EFdPyAXKwMAIBgrAwCgoppEGqABGqABmj8gGSsDACAaKwMAoKKgRJqZmZmZmck/IBsrAwAgHCsDAKCioUSamZmZmZn5PyAdKwMAIB4rAwCgoqBEchzHcRzHBkAgFSsDIKKhoqCgOQMACyAFQQRrIApIIAVBBGsgCUhLBEAgASAUIAVBBGtqQQRrQQhsaiEVIAAgFCAFQQRrakEIbGohFiABIBQgBUEEa2pBfCAHbGpBCGxqIRcgASAUIAVBBGtqQQQgB2xqQQhsaiEYIAEgFCAFQQRrakF9IAdsakEIbGohGSABIBQgBUEEa2pBAyAHbGpBCGxqIRogASAUIAVBBGtqQX4gB2xqQQhsaiEbIAEgFCAFQQRrakECIAdsakEIbGohHCABIBQgBUEEa2pBfyAHbGpBCGxqIR0gASAUIAVBBGtqIAdqQQhsaiEeIBZEAAAAAAAAAEAgFSsDIKIgFisDAKEgAkSi38THqFe9PyAVKwM4oppEtE2TMDjE4D8gFSsDMKKgRPkb3Zyku7g/IBUrAyiioESji6z93J/2PyAVKwMgoqFEQJ3lY7yP8z8gFSsDGKKgRE1JnAPMQ+M/IBUrAxCioURhABONYozXPyAVKwMIoqBE3Hqt1N2WtD8gFSsDAKKhoiADRB3UQR3UQV0/IBcrAwAgGCsDAKCimkQaoAEaoAGaPyAZKwMAIBorAwCgoqBEmpmZmZmZyT8gGysDACAcKwMAoKKhRJqZmZmZmfk/IB0rAwAgHisDAKCioERyHMdxHMcGQCAVKwMgoqGioKA5AwALIAVBA2sgCkggBUEDayAJSEsEQCABIBQgBUEDa2pBBWtBCGxqIRUgACAUIAVBA2tqQQhsaiEWIAEgFCAFQQNrakF8IAdsakEIbGohFyABIBQgBUEDa2pBBCAHbGpBCGxqIRggASAUIAVBA2tqQX0gB2xqQQhsaiEZIAEgFCAFQQNrakEDIAdsakEIbGohGiABIBQgBUEDa2pBfiAHbGpBCGxqIRsgASAUIAVBA2tqQQIgB2xqQQhsaiEcIAEgFCAFQQNrakF/IAdsakEIbGohHSABIBQgBUEDa2ogB2pBCGxqIR4gFkQAAAAAAAAAQCAVKwMooiAWKwMAoSACRNd/V75IB8M/IBUrAziiRJWV9Dc+eMo/IBUrAzCioESHPzo7m5rjPyAVKwMooqFEdMMlqreX5T8gFSsDIKKgRIOOyvjglv4/IBUrAxiioURkq8A7+LYEQCAVKwMQoqBEJ+pglbfE9T8gFSsDCKKhRPp0qwGk/NA/IBUrAwCioKIgA0Qd1EEd1EFdPyAXKwMAIBgrAwCgoppEGqABGqABmj8gGSsDACAaKwMAoKKgRJqZmZmZmck/IBsrAwAgHCsDAKCioUSamZmZmZn5PyAdKwMAIB4rAwCgoqBEchzHcRzHBkAgFSsDKKKhoqCgOQMACyAFQQJrIApIIAVBAmsgCUhLBEAgASAUIAVBAmtqQQZrQQhsaiEVIAAgFCAFQQJrakEIbGohFiABIBQgBUECa2pBfCAHbGpBCGxqIRcgASAUIAVBAmtqQQQgB2xqQQhsaiEYIAEgFCAFQQJrakF9IAdsakEIbGohGSABIBQgBUECa2pBAyAHbGpBCGxqIRogASAUIAVBAmtqQX4gB2xqQQhsaiEbIAEgFCAFQQJrakECIAdsakEIbGohHCABIBQgBUECa2pBfyAHbGpBCGxqIR0gASAUIAVBAmtqIAdqQQhsaiEeIBZEAAAAAAAAAEAgFSsDMKIgFisDAKEgAkQQ+Ao0hljrPyAVKwM4okQ+0wa8oCv2PyAVKwMwoqFEVi8ODL7doT8gFSsDKKKgRK293dyGwuM/IBUrAyCioERdLq/bfXuPPyAVKwMYoqFE4MUiKomYxT8gFSsDEKKhRNCQOkEoNLI/IBUrAwiioESLh/XyDweBPyAVKwMAoqGiIANEHdRBHdRBXT8gFysDACAYKwMAoKKaRBqgARqgAZo/IBkrAwAgGisDAKCioESamZmZmZnJPyAbKwMAIBwrAwCgoqFEmpmZmZmZ+T8gHSsDACAeKwMAoKKgRHIcx3EcxwZAIBUrAzCioaKgoDkDAAsgBUEBayAKSCAFQQFrIAlISwRAIAAgFCAFQQFrakEIbGohFSABIBQgBUEBa2pBBmtBCGxqIRYgASAUIAVBAWtqQXwgB2xqQQhsaiEXIAEgFCAFQQFrakEEIAdsakEIbGohGCABIBQgBUEBa2pBfSAHbGpBCGxqIRkgASAUIAVBAWtqQQMgB2xqQQhsaiEaIAEgFCAFQQFrakF+IAdsakEIbGohGyABIBQgBUEBa2pBAiAHbGpBCGxqIRwgASAUIAVBAWtqQX8gB2xqQQhsaiEdIAEgFCAFQQFraiAHakEIbGohHiAVRAAAAAAAAABAIBYrAzCiIBUrAwChIAIgBEQAAAAAAAAAAGEEfEQc5AnavqsMQCAWKwMwokTVgLnxSKwnQCAWKwMooqFEFMJPXLauLkAgFisDIKKgRIx0MUK6WiNAIBYrAxiioURPCD9x2boEQCAWKwMQoqBE0cqfkcPtxD8gFisDCKKgRD++YV8SRMU/IBYrAwCioQVEYSzvkuIrEEAgFisDMKKaRF1Pj5J1rxFAIBYrAyiioETC+Are2ZzAPyAWKwMgoqBEVYVweVld5j8gFisDGKKhRDy36WZLq7g/IBYrAxCioETYOQYizHLCPyAWKwMIoqBEoGEhBxeJqT8gFisDAKKhC6IgA0Qd1EEd1EFdPyAXKwMAIBgrAwCgoppEGqABGqABmj8gGSsDACAaKwMAoKKgRJqZmZmZmck/IBsrAwAgHCsDAKCioUSamZmZmZn5PyAdKwMAIB4rAwCgoqBEchzHcRzHBkAgFisDMKKhoqCgOQMACyATQQFqIRMgEyAMIAZBCGsgDCAGQQhrSBtIDQALCyASQQFqIRIgEiAOSA0ACwsL/HEFAn8BexV/DXwRe0Qd1EEd1EFdPyACopohKUQaoAEaoAGaPyACoiEqRJqZmZmZmck/IAKimiErRJqZmZmZmfk/IAKiISxEchzHcRzHBkAgAqKaRHIcx3EcxwZAIAOioURyHMdxHMcGQCAEoqEhLUQd1EEd1EFdPyADopohLkQaoAEaoAGaPyADoiEvRJqZmZmZmck/IAOimiEwRJqZmZmZmfk/IAOiITFEHdRBHdRBXT8gBKKaITJEGqABGqABmj8gBKIhM0SamZmZmZnJPyAEopohNESamZmZmZn5PyAEoiE1IAL9FCE2IAP9FCE3IAT9FCE4IAX9FCE5ICn9FCE6ICr9FCE7ICv9FCE8ICz9FCE9IC39FCE+IC79FCE/IC/9FCFAIDD9FCFBIDH9FCFCIDL9FCFDIDP9FCFEIDT9FCFFIDX9FCFGQQggDyAPQQhIGyEUIBQgECAIQQhrIBAgCEEIa0gbSARAA0BBCCANIA1BCEgbIRUgFSAOIAdBCGsgDiAHQQhrSBtIBEADQCAUIApsIBUgCWxqIRZBACAMSEEAIAtISwRAIAEgFkEIbGohFyAAIBZBCGxqIRggASAWQXwgCWxqQQhsaiEZIAEgFkEEIAlsakEIbGohGiABIBZBfSAJbGpBCGxqIRsgASAWQQMgCWxqQQhsaiEcIAEgFkF+IAlsakEIbGohHSABIBZBAiAJbGpBCGxqIR4gASAWQX8gCWxqQQhsaiEfIAEgFiAJakEIbGohICABIBZBfCAKbGpBCGxqISEgASAWQQQgCmxqQQhsaiEiIAEgFkF9IApsakEIbGohIyABIBZBAyAKbGpBCGxqISQgASAWQX4gCmxqQQhsaiElIAEgFkECIApsakEIbGohJiABIBZBfyAKbGpBCGxqIScgASAWIApqQQhsaiEoIBhEAAAAAAAAAEAgFysDAKIgGCsDAKEgAiAFRAAAAAAAAAAAYQR8RBzkCdq+qwxAIBcrAwCiRNWAufFIrCdAIBcrAwiioUQUwk9ctq4uQCAXKwMQoqBEjHQxQrpaI0AgFysDGKKhRE8IP3HZugRAIBcrAyCioETRyp+Rw+3EPyAXKwMooqBEP75hXxJExT8gFysDMKKhBURhLO+S4isQQCAXKwMAoppEXU+PknWvEUAgFysDCKKgRML4Ct7ZnMA/IBcrAxCioERVhXB5WV3mPyAXKwMYoqFEPLfpZkuruD8gFysDIKKgRNg5BiLMcsI/IBcrAyiioESgYSEHF4mpPyAXKwMwoqELoiADRB3UQR3UQV0/IBkrAwAgGisDAKCimkQaoAEaoAGaPyAbKwMAIBwrAwCgoqBEmpmZmZmZyT8gHSsDACAeKwMAoKKhRJqZmZmZmfk/IB8rAwAgICsDAKCioERyHMdxHMcGQCAXKwMAoqGioCAERB3UQR3UQV0/ICErAwAgIisDAKCimkQaoAEaoAGaPyAjKwMAICQrAwCgoqBEmpmZmZmZyT8gJSsDACAmKwMAoKKhRJqZmZmZmfk/ICcrAwAgKCsDAKCioERyHMdxHMcGQCAXKwMAoqGioKA5AwALQQEgDEhBASALSEsEQCABIBZBAWpBAWtBCGxqIRcgACAWQQFqQQhsaiEYIAEgFkEBakF8IAlsakEIbGohGSABIBZBAWpBBCAJbGpBCGxqIRogASAWQQFqQX0gCWxqQQhsaiEbIAEgFkEBakEDIAlsakEIbGohHCABIBZBAWpBfiAJbGpBCGxqIR0gASAWQQFqQQIgCWxqQQhsaiEeIAEgFkEBakF/IAlsakEIbGohHyABIBZBAWogCWpBCGxqISAgASAWQQFqQXwgCmxqQQhsaiEhIAEgFkEBakEEIApsakEIbGohIiABIBZBAWpBfSAKbGpBCGxqISMgASAWQQFqQQMgCmxqQQhsaiEkIAEgFkEBakF+IApsakEIbGohJSABIBZBAWpBAiAKbGpBCGxqISYgASAWQQFqQX8gCmxqQQhsaiEnIAEgFkEBaiAKakEIbGohKCAYRAAAAAAAAABAIBcrAwiiIBgrAwChIAJEEPgKNIZY6z8gFysDAKJEPtMGvKAr9j8gFysDCKKhRFYvDgy+3aE/IBcrAxCioEStvd3chsLjPyAXKwMYoqBEXS6v2317jz8gFysDIKKhRODFIiqJmMU/IBcrAyiioUTQkDpBKDSyPyAXKwMwoqBEi4f18g8HgT8gFysDOKKhoiADRB3UQR3UQV0/IBkrAwAgGisDAKCimkQaoAEaoAGaPyAbKwMAIBwrAwCgoqBEmpmZmZmZyT8gHSsDACAeKwMAoKKhRJqZmZmZmfk/IB8rAwAgICsDAKCioERyHMdxHMcGQCAXKwMIoqGioCAERB3UQR3UQV0/ICErAwAgIisDAKCimkQaoAEaoAGaPyAjKwMAICQrAwCgoqBEmpmZmZmZyT8gJSsDACAmKwMAoKKhRJqZmZmZmfk/ICcrAwAgKCsDAKCioERyHMdxHMcGQCAXKwMIoqGioKA5AwALQQIgDEhBAiALSEsEQCABIBZBAmpBAmtBCGxqIRcgACAWQQJqQQhsaiEYIAEgFkECakF8IAlsakEIbGohGSABIBZBAmpBBCAJbGpBCGxqIRogASAWQQJqQX0gCWxqQQhsaiEbIAEgFkECakEDIAlsakEIbGohHCABIBZBAmpBfiAJbGpBCGxqIR0gASAWQQJqQQIgCWxqQQhsaiEeIAEgFkECakF/IAlsakEIbGohHyABIBZBAmogCWpBCGxqISAgASAWQQJqQXwgCmxqQQhsaiEhIAEgFkECakEEIApsakEIbGohIiABIBZBAmpBfSAKbGpBCGxqISMgASAWQQJqQQMgCmxqQQhsaiEkIAEgFkECakF+IApsakEIbGohJSABIBZBAmpBAiAKbGpBCGxqISYgASAWQQJqQX8gCmxqQQhsaiEnIAEgFkECaiAKakEIbGohKCAYRAAAAAAAAABAIBcrAxCiIBgrAwChIAJE139XvkgHwz8gFysDAKJElZX0Nz54yj8gFysDCKKgRIc/OjubmuM/IBcrAxCioUR0wyWqt5flPyAXKwMYoqBEg47K+OCW/j8gFysDIKKhRGSrwDv4tgRAIBcrAyiioEQn6mCVt8T1PyAXKwMwoqFE+nSrAaT80D8gFysDOKKgoiADRB3UQR3UQV0/IBkrAwAgGisDAKCimkQaoAEaoAGaPyAbKwMAIBwrAwCgoqBEmpmZmZmZyT8gHSsDACAeKwMAoKKhRJqZmZmZmfk/IB8rAwAgICsDAKCioERyHMdxHMcGQCAXKwMQoqGioCAERB3UQR3UQV0/ICErAwAgIisDAKCimkQaoAEaoAGaPyAjKwMAICQrAwCgoqBEmpmZmZmZyT8gJSsDACAmKwMAoKKhRJqZmZmZmfk/ICcrAwAgKCsDAKCioERyHMdxHMcGQCAXKwMQoqGioKA5AwALQQMgDEhBAyALSEsEQCABIBZBA2pBA2tBCGxqIRcgACAWQQNqQQhsaiEYIAEgFkEDakF8IAlsakEIbGohGSABIBZBA2pBBCAJbGpBCGxqIRogASAWQQNqQX0gCWxqQQhsaiEbIAEgFkEDakEDIAlsakEIbGohHCABIBZBA2pBfiAJbGpBCGxqIR0gASAWQQNqQQIgCWxqQQhsaiEeIAEgFkEDakF/IAlsakEIbGohHyABIBZBA2ogCWpBCGxqISAgASAWQQNqQXwgCmxqQQhsaiEhIAEgFkEDakEEIApsakEIbGohIiABIBZBA2pBfSAKbGpBCGxqISMgASAWQQNqQQMgCmxqQQhsaiEkIAEgFkEDakF+IApsakEIbGohJSABIBZBA2pBAiAKbGpBCGxqISYgASAWQQNqQX8gCmxqQQhsaiEnIAEgFkEDaiAKakEIbGohKCAYRAAAAAAAAABAIBcrAxiiIBgrAwChIAJEot/Ex6hXvT8gFysDAKKaRLRNkzA4xOA/IBcrAwiioET5G92cpLu4PyAXKwMQoqBEo4us/dyf9j8gFysDGKKhRECd5WO8j/M/IBcrAyCioERNSZwDzEPjPyAXKwMooqFEYQATjWKM1z8gFysDMKKgRNx6rdTdlrQ/IBcrAziioaIgA0Qd1EEd1EFdPyAZKwMAIBorAwCgoppEGqABGqABmj8gGysDACAcKwMAoKKgRJqZmZmZmck/IB0rAwAgHisDAKCioUSamZmZmZn5PyAfKwMAICArAwCgoqBEchzHcRzHBkAgFysDGKKhoqAgBEQd1EEd1EFdPyAhKwMAICIrAwCgoppEGqABGqABmj8gIysDACAkKwMAoKKgRJqZmZmZmck/ICUrAwAgJisDAKCioUSamZmZmZn5PyAnKwMAICgrAwCgoqBEchzHcRzHBkAgFysDGKKhoqCgOQMAC0EEIAxIQQQgC0hLBEAgASAWQQRqQQRrQQhsaiEXIAAgFkEEakEIbGohGCABIBZBBGpBfCAJbGpBCGxqIRkgASAWQQRqQQQgCWxqQQhsaiEaIAEgFkEEakF9IAlsakEIbGohGyABIBZBBGpBAyAJbGpBCGxqIRwgASAWQQRqQX4gCWxqQQhsaiEdIAEgFkEEakECIAlsakEIbGohHiABIBZBBGpBfyAJbGpBCGxqIR8gASAWQQRqIAlqQQhsaiEgIAEgFkEEakF8IApsakEIbGohISABIBZBBGpBBCAKbGpBCGxqISIgASAWQQRqQX0gCmxqQQhsaiEjIAEgFkEEakEDIApsakEIbGohJCABIBZBBGpBfiAKbGpBCGxqISUgASAWQQRqQQIgCmxqQQhsaiEmIAEgFkEEakF/IApsakEIbGohJyABIBZBBGogCmpBCGxqISggGEQAAAAAAAAAQCAXKwMgoiAYKwMAoSACRH+3E1dxoLE/IBcrAwCiRPinNeCvGK0/IBcrAwiioUTT5AEeAhXzPyAXKwMQoqFEkrnvMIJOFUAgFysDGKKgRO3ftRzqUCFAIBcrAyCioUQ4o3h9omcZQCAXKwMooqBEt8USqMG8AUAgFysDMKKhRMGxyBDsdtg/IBcrAziioERfJb5sALlxPyAXKwNAoqGiIANEHdRBHdRBXT8gGSsDACAaKwMAoKKaRBqgARqgAZo/IBsrAwAgHCsDAKCioESamZmZmZnJPyAdKwMAIB4rAwCgoqFEmpmZmZmZ+T8gHysDACAgKwMAoKKgRHIcx3EcxwZAIBcrAyCioaKgIAREHdRBHdRBXT8gISsDACAiKwMAoKKaRBqgARqgAZo/ICMrAwAgJCsDAKCioESamZmZmZnJPyAlKwMAICYrAwCgoqFEmpmZmZmZ+T8gJysDACAoKwMAoKKgRHIcx3EcxwZAIBcrAyCioaKgoDkDAAtBBSAMSEEFIAtISwRAIAEgFkEFakEFa0EIbGohFyAAIBZBBWpBCGxqIRggASAWQQVqQXwgCWxqQQhsaiEZIAEgFkEFakEEIAlsakEIbGohGiABIBZBBWpBfSAJbGpBCGxqIRsgASAWQQVqQQMgCWxqQQhsaiEcIAEgFkEFakF+IAlsakEIbGohHSABIBZBBWpBAiAJbGpBCGxqIR4gASAWQQVqQX8gCWxqQQhsaiEfIAEgFkEFaiAJakEIbGohICABIBZBBWpBfCAKbGpBCGxqISEgASAWQQVqQQQgCmxqQQhsaiEiIAEgFkEFakF9IApsakEIbGohIyABIBZBBWpBAyAKbGpBCGxqISQgASAWQQVqQX4gCmxqQQhsaiElIAEgFkEFakECIApsakEIbGohJiABIBZBBWpBfyAKbGpBCGxqIScgASAWQQVqIApqQQhsaiEoIBhEAAAAAAAAAEAgFysDKKIgGCsDAKEgAkQEwBi/XwWhPyAXKwMAokRpJAjOp8XJPyAXKwMIoqFEWjwcbYKv4D8gFysDEKKgRFq5HotIGOs/IBcrAxiioURBSWiP4WYAQCAXKwMgoqBErAyNA47TB0AgFysDKKKhRIjQny63P/k/IBcrAzCioESbtU8Ms2jGPyAXKwM4oqFEdfkiU29XlD8gFysDQKKgRKRYhz1d4lY/IBcrA0iioaIgA0Qd1EEd1EFdPyAZKwMAIBorAwCgoppEGqABGqABmj8gGysDACAcKwMAoKKgRJqZmZmZmck/IB0rAwAgHisDAKCioUSamZmZmZn5PyAfKwMAICArAwCgoqBEchzHcRzHBkAgFysDKKKhoqAgBEQd1EEd1EFdPyAhKwMAICIrAwCgoppEGqABGqABmj8gIysDACAkKwMAoKKgRJqZmZmZmck/ICUrAwAgJisDAKCioUSamZmZmZn5PyAnKwMAICgrAwCgoqBEchzHcRzHBkAgFysDKKKhoqCgOQMAC0EGIAxIQQYgC0hLBEAgASAWQQZqQQZrQQhsaiEXIAAgFkEGakEIbGohGCABIBZBBmpBfCAJbGpBCGxqIRkgASAWQQZqQQQgCWxqQQhsaiEaIAEgFkEGakF9IAlsakEIbGohGyABIBZBBmpBAyAJbGpBCGxqIRwgASAWQQZqQX4gCWxqQQhsaiEdIAEgFkEGakECIAlsakEIbGohHiABIBZBBmpBfyAJbGpBCGxqIR8gASAWQQZqIAlqQQhsaiEgIAEgFkEGakF8IApsakEIbGohISABIBZBBmpBBCAKbGpBCGxqISIgASAWQQZqQX0gCmxqQQhsaiEjIAEgFkEGakEDIApsakEIbGohJCABIBZBBmpBfiAKbGpBCGxqISUgASAWQQZqQQIgCmxqQQhsaiEmIAEgFkEGakF/IApsakEIbGohJyABIBZBBmogCmpBCGxqISggGEQAAAAAAAAAQCAXKwMwoiAYKwMAoSACRCLiqZ7AT5A/IBcrAwCimkTvwtszyBS+PyAXKwMIoqBE+8vW/JxH2D8gFysDEKKhRHxz4Rcg7uY/IBcrAxiioER2SAPdxbbvPyAXKwMgoqFEkrLcziR7AUAgFysDKKKgRAGqrSz0BAlAIBcrAzCioUSYvGIpTvj6PyAXKwM4oqBE4e9BTQ26yz8gFysDQKKhRD7X+S24Kpw/IBcrA0iioEQmErkzD7BfPyAXKwNQoqGiIANEHdRBHdRBXT8gGSsDACAaKwMAoKKaRBqgARqgAZo/IBsrAwAgHCsDAKCioESamZmZmZnJPyAdKwMAIB4rAwCgoqFEmpmZmZmZ+T8gHysDACAgKwMAoKKgRHIcx3EcxwZAIBcrAzCioaKgIAREHdRBHdRBXT8gISsDACAiKwMAoKKaRBqgARqgAZo/ICMrAwAgJCsDAKCioESamZmZmZnJPyAlKwMAICYrAwCgoqFEmpmZmZmZ+T8gJysDACAoKwMAoKKgRHIcx3EcxwZAIBcrAzCioaKgoDkDAAtBByAMSEEHIAtISwRAIAEgFkEHakEGa0EIbGohFyAAIBZBB2pBCGxqIRggASAWQQdqQXwgCWxqQQhsaiEZIAEgFkEHakEEIAlsakEIbGohGiABIBZBB2pBfSAJbGpBCGxqIRsgASAWQQdqQQMgCWxqQQhsaiEcIAEgFkEHakF+IAlsakEIbGohHSABIBZBB2pBAiAJbGpBCGxqIR4gASAWQQdqQX8gCWxqQQhsaiEfIAEgFkEHaiAJakEIbGohICABIBZBB2pBfCAKbGpBCGxqISEgASAWQQdqQQQgCmxqQQhsaiEiIAEgFkEHakF9IApsakEIbGohIyABIBZBB2pBAyAKbGpBCGxqISQgASAWQQdqQX4gCmxqQQhsaiElIAEgFkEHakECIApsakEIbGohJiABIBZBB2pBfyAKbGpBCGxqIScgASAWQQdqIApqQQhsaiEoIBhEAAAAAAAAAEAgFysDMKIgGCsDAKEgAkQRkyNgNb2JPyAXKwMAoppExVJU+d1UsT8gFysDCKKgROo44X78VsI/IBcrAxCioURfg9IltgHEPyAXKwMYoqBE3goRN3VizD8gFysDIKKhRMUQUJ3Dq/g/IBcrAyiioEQL2NTU52MGQCAXKwMwoqFEx+oGy/5c+T8gFysDOKKgRMfqBsv+XMk/IBcrA0CioUSpeCMHD8SZPyAXKwNIoqBEv+cH6JD8XD8gFysDUKKhoiADRB3UQR3UQV0/IBkrAwAgGisDAKCimkQaoAEaoAGaPyAbKwMAIBwrAwCgoqBEmpmZmZmZyT8gHSsDACAeKwMAoKKhRJqZmZmZmfk/IB8rAwAgICsDAKCioERyHMdxHMcGQCAXKwMwoqGioCAERB3UQR3UQV0/ICErAwAgIisDAKCimkQaoAEaoAGaPyAjKwMAICQrAwCgoqBEmpmZmZmZyT8gJSsDACAmKwMAoKKhRJqZmZmZmfk/ICcrAwAgKCsDAKCioERyHMdxHMcGQCAXKwMwoqGioKA5AwALIAEgFkEIIAsgC0EISBtqQQRrQQhsaiEXIAAgFkEIIAsgC0EISBtqQQhsaiEYIAEgFkEIIAsgC0EISBtqQXwgCWxqQQhsaiEZIAEgFkEIIAsgC0EISBtqQQQgCWxqQQhsaiEaIAEgFkEIIAsgC0EISBtqQX0gCWxqQQhsaiEbIAEgFkEIIAsgC0EISBtqQQMgCWxqQQhsaiEcIAEgFkEIIAsgC0EISBtqQX4gCWxqQQhsaiEdIAEgFkEIIAsgC0EISBtqQQIgCWxqQQhsaiEeIAEgFkEIIAsgC0EISBtqQX8gCWxqQQhsaiEfIAEgFkEIIAsgC0EISBtqIAlqQQhsaiEgIAEgFkEIIAsgC0EISBtqQXwgCmxqQQhsaiEhIAEgFkEIIAsgC0EISBtqQQQgCmxqQQhsaiEiIAEgFkEIIAsgC0EISBtqQX0gCmxqQQhsaiEjIAEgFkEIIAsgC0EISBtqQQMgCmxqQQhsaiEkIAEgFkEIIAsgC0EISBtqQX4gCmxqQQhsaiElIAEgFkEIIAsgC0EISBtqQQIgCmxqQQhsaiEmIAEgFkEIIAsgC0EISBtqQX8gCmxqQQhsaiEnIAEgFkEIIAsgC0EISBtqIApqQQhsaiEoQQAhEUEAIBYgDCAGQQhrIAwgBkEIa0gbaiAWQQggCyALQQhIG2prQQFtIBYgDCAGQQhrIAwgBkEIa0gbaiAWQQggCyALQQhIG2prQQFtQQBIG0EIbCESIBIgEWtBIE8EQANAIBggEWr9DAAAAAAAAABAAAAAAAAAAEAgFyARav0ABCD98gEgGCARav0ABAD98QEgOiAXIBFq/QAEACAXIBFq/QAEQP3wAf3yASA7IBcgEWr9AAQIIBcgEWr9AAQ4/fAB/fIB/fABIDwgFyARav0ABBAgFyARav0ABDD98AH98gH98AEgPSAXIBFq/QAEGCAXIBFq/QAEKP3wAf3yAf3wASA+IBcgEWr9AAQg/fIB/fABID8gGSARav0ABAAgGiARav0ABAD98AH98gH98AEgQCAbIBFq/QAEACAcIBFq/QAEAP3wAf3yAf3wASBBIB0gEWr9AAQAIB4gEWr9AAQA/fAB/fIB/fABIEIgHyARav0ABAAgICARav0ABAD98AH98gH98AEgQyAhIBFq/QAEACAiIBFq/QAEAP3wAf3yAf3wASBEICMgEWr9AAQAICQgEWr9AAQA/fAB/fIB/fABIEUgJSARav0ABAAgJiARav0ABAD98AH98gH98AEgRiAnIBFq/QAEACAoIBFq/QAEAP3wAf3yAf3wAf3wAf0LBAAgGCARav0MAAAAAAAAAEAAAAAAAAAAQCAXIBFq/QAEMP3yASAYIBFq/QAEEP3xASA6IBcgEWr9AAQQIBcgEWr9AARQ/fAB/fIBIDsgFyARav0ABBggFyARav0ABEj98AH98gH98AEgPCAXIBFq/QAEICAXIBFq/QAEQP3wAf3yAf3wASA9IBcgEWr9AAQoIBcgEWr9AAQ4/fAB/fIB/fABID4gFyARav0ABDD98gH98AEgPyAZIBFq/QAEECAaIBFq/QAEEP3wAf3yAf3wASBAIBsgEWr9AAQQIBwgEWr9AAQQ/fAB/fIB/fABIEEgHSARav0ABBAgHiARav0ABBD98AH98gH98AEgQiAfIBFq/QAEECAgIBFq/QAEEP3wAf3yAf3wASBDICEgEWr9AAQQICIgEWr9AAQQ/fAB/fIB/fABIEQgIyARav0ABBAgJCARav0ABBD98AH98gH98AEgRSAlIBFq/QAEECAmIBFq/QAEEP3wAf3yAf3wASBGICcgEWr9AAQQICggEWr9AAQQ/fAB/fIB/fAB/fAB/QsEECARQSBqIREgEiARa0EgTw0ACwsgEiARa0EITwRAA0AgGCARakQAAAAAAAAAQCAXIBFqKwMgoiAYIBFqKwMAoSApIBcgEWorAwAgFyARaisDQKCiICogFyARaisDCCAXIBFqKwM4oKKgICsgFyARaisDECAXIBFqKwMwoKKgICwgFyARaisDGCAXIBFqKwMooKKgIC0gFyARaisDIKKgIC4gGSARaisDACAaIBFqKwMAoKKgIC8gGyARaisDACAcIBFqKwMAoKKgIDAgHSARaisDACAeIBFqKwMAoKKgIDEgHyARaisDACAgIBFqKwMAoKKgIDIgISARaisDACAiIBFqKwMAoKKgIDMgIyARaisDACAkIBFqKwMAoKKgIDQgJSARaisDACAmIBFqKwMAoKKgIDUgJyARaisDACAoIBFqKwMAoKKgoDkDACARQQhqIREgEiARa0EITw0ACwsgBkEIayAMSCAGQQhrIAtISwRAIAEgFiAGQQhrakEEa0EIbGohFyAAIBYgBkEIa2pBCGxqIRggASAWIAZBCGtqQXwgCWxqQQhsaiEZIAEgFiAGQQhrakEEIAlsakEIbGohGiABIBYgBkEIa2pBfSAJbGpBCGxqIRsgASAWIAZBCGtqQQMgCWxqQQhsaiEcIAEgFiAGQQhrakF+IAlsakEIbGohHSABIBYgBkEIa2pBAiAJbGpBCGxqIR4gASAWIAZBCGtqQX8gCWxqQQhsaiEfIAEgFiAGQQhraiAJakEIbGohICABIBYgBkEIa2pBfCAKbGpBCGxqISEgASAWIAZBCGtqQQQgCmxqQQhsaiEiIAEgFiAGQQhrakF9IApsakEIbGohIyABIBYgBkEIa2pBAyAKbGpBCGxqISQgASAWIAZBCGtqQX4gCmxqQQhsaiElIAEgFiAGQQhrakECIApsakEIbGohJiABIBYgBkEIa2pBfyAKbGpBCGxqIScgASAWIAZBCGtqIApqQQhsaiEoIBhEAAAAAAAAAEAgFysDIKIgGCsDAKEgAkQRkyNgNb2JPyAXKwNQoppExVJU+d1UsT8gFysDSKKgROo44X78VsI/IBcrA0CioURfg9IltgHEPyAXKwM4oqBE3goRN3VizD8gFysDMKKhRMUQUJ3Dq/g/IBcrAyiioEQL2NTU52MGQCAXKwMgoqFEx+oGy/5c+T8gFysDGKKgRMfqBsv+XMk/IBcrAxCioUSpeCMHD8SZPyAXKwMIoqBEv+cH6JD8XD8gFysDAKKhoiADRB3UQR3UQV0/IBkrAwAgGisDAKCimkQaoAEaoAGaPyAbKwMAIBwrAwCgoqBEmpmZmZmZyT8gHSsDACAeKwMAoKKhRJqZmZmZmfk/IB8rAwAgICsDAKCioERyHMdxHMcGQCAXKwMgoqGioCAERB3UQR3UQV0/ICErAwAgIisDAKCimkQaoAEaoAGaPyAjKwMAICQrAwCgoqBEmpmZmZmZyT8gJSsDACAmKwMAoKKhRJqZmZmZmfk/ICcrAwAgKCsDAKCioERyHMdxHMcGQCAXKwMgoqGioKA5AwALIAZBB2sgDEggBkEHayALSEsEQCABIBYgBkEHa2pBBGtBCGxqIRcgACAWIAZBB2tqQQhsaiEYIAEgFiAGQQdrakF8IAlsakEIbGohGSABIBYgBkEHa2pBBCAJbGpBCGxqIRogASAWIAZBB2tqQX0gCWxqQQhsaiEbIAEgFiAGQQdrakEDIAlsakEIbGohHCABIBYgBkEHa2pBfiAJbGpBCGxqIR0gASAWIAZBB2tqQQIgCWxqQQhsaiEeIAEgFiAGQQdrakF/IAlsakEIbGohHyABIBYgBkEHa2ogCWpBCGxqISAgASAWIAZBB2tqQXwgCmxqQQhsaiEhIAEgFiAGQQdrakEEIApsakEIbGohIiABIBYgBkEHa2pBfSAKbGpBCGxqISMgASAWIAZBB2tqQQMgCmxqQQhsaiEkIAEgFiAGQQdrakF+IApsakEIbGohJSABIBYgBkEHa2pBAiAKbGpBCGxqISYgASAWIAZBB2tqQX8gCmxqQQhsaiEnIAEgFiAGQQdraiAKakEIbGohKCAYRAAAAAAAAABAIBcrAyCiIBgrAwChIAJEIuKpnsBPkD8gFysDUKKaRO/C2zPIFL4/IBcrA0iioET7y9b8nEfYPyAXKwNAoqFEfHPhFyDu5j8gFysDOKKgRHZIA93Ftu8/IBcrAzCioUSSstzOJHsBQCAXKwMooqBEAaqtLPQECUAgFysDIKKhRJi8YilO+Po/IBcrAxiioETh70FNDbrLPyAXKwMQoqFEPtf5LbgqnD8gFysDCKKgRCYSuTMPsF8/IBcrAwCioaIgA0Qd1EEd1EFdPyAZKwMAIBorAwCgoppEGqABGqABmj8gGysDACAcKwMAoKKgRJqZmZmZmck/IB0rAwAgHisDAKCioUSamZmZmZn5PyAfKwMAICArAwCgoqBEchzHcRzHBkAgFysDIKKhoqAgBEQd1EEd1EFdPyAhKwMAICIrAwCgoppEGqABGqABmj8gIysDACAkKwMAoKKgRJqZmZmZmck/ICUrAwAgJisDAKCioUSamZmZmZn5PyAnKwMAICgrAwCgoqBEchzHcRzHBkAgFysDIKKhoqCgOQMACyAGQQZrIAxIIAZBBmsgC0hLBEAgASAWIAZBBmtqQQRrQQhsaiEXIAAgFiAGQQZrakEIbGohGCABIBYgBkEGa2pBfCAJbGpBCGxqIRkgASAWIAZBBmtqQQQgCWxqQQhsaiEaIAEgFiAGQQZrakF9IAlsakEIbGohGyABIBYgBkEGa2pBAyAJbGpBCGxqIRwgASAWIAZBBmtqQX4gCWxqQQhsaiEdIAEgFiAGQQZrakECIAlsakEIbGohHiABIBYgBkEGa2pBfyAJbGpBCGxqIR8gASAWIAZBBmtqIAlqQQhsaiEgIAEgFiAGQQZrakF8IApsakEIbGohISABIBYgBkEGa2pBBCAKbGpBCGxqISIgASAWIAZBBmtqQX0gCmxqQQhsaiEjIAEgFiAGQQZrakEDIApsakEIbGohJCABIBYgBkEGa2pBfiAKbGpBCGxqISUgASAWIAZBBmtqQQIgCmxqQQhsaiEmIAEgFiAGQQZrakF/IApsakEIbGohJyABIBYgBkEGa2ogCmpBCGxqISggGEQAAAAAAAAAQCAXKwMgoiAYKwMAoSACRATAGL9fBaE/IBcrA0iiRGkkCM6nxck/IBcrA0CioURaPBxtgq/gPyAXKwM4oqBEWrkei0gY6z8gFysDMKKhREFJaI/hZgBAIBcrAyiioESsDI0DjtMHQCAXKwMgoqFEiNCfLrc/+T8gFysDGKKgRJu1TwyzaMY/IBcrAxCioUR1+SJTb1eUPyAXKwMIoqBEpFiHPV3iVj8gFysDAKKhoiADRB3UQR3UQV0/IBkrAwAgGisDAKCimkQaoAEaoAGaPyAbKwMAIBwrAwCgoqBEmpmZmZmZyT8gHSsDACAeKwMAoKKhRJqZmZmZmfk/IB8rAwAgICsDAKCioERyHMdxHMcGQCAXKwMgoqGioCAERB3UQR3UQV0/ICErAwAgIisDAKCimkQaoAEaoAGaPyAjKwMAICQrAwCgoqBEmpmZmZmZyT8gJSsDACAmKwMAoKKhRJqZmZmZmfk/ICcrAwAgKCsDAKCioERyHMdxHMcGQCAXKwMgoqGioKA5AwALIAZBBWsgDEggBkEFayALSEsEQCABIBYgBkEFa2pBBGtBCGxqIRcgACAWIAZBBWtqQQhsaiEYIAEgFiAGQQVrakF8IAlsakEIbGohGSABIBYgBkEFa2pBBCAJbGpBCGxqIRogASAWIAZBBWtqQX0gCWxqQQhsaiEbIAEgFiAGQQVrakEDIAlsakEIbGohHCABIBYgBkEFa2pBfiAJbGpBCGxqIR0gASAWIAZBBWtqQQIgCWxqQQhsaiEeIAEgFiAGQQVrakF/IAlsakEIbGohHyABIBYgBkEFa2ogCWpBCGxqISAgASAWIAZBBWtqQXwgCmxqQQhsaiEhIAEgFiAGQQVrakEEIApsakEIbGohIiABIBYgBkEFa2pBfSAKbGpBCGxqISMgASAWIAZBBWtqQQMgCmxqQQhsaiEkIAEgFiAGQQVrakF+IApsakEIbGohJSABIBYgBkEFa2pBAiAKbGpBCGxqISYgASAWIAZBBWtqQX8gCmxqQQhsaiEnIAEgFiAGQQVraiAKakEIbGohKCAYRAAAAAAAAABAIBcrAyCiIBgrAwChIAJEf7cTV3GgsT8gFysDQKJE+Kc14K8YrT8gFysDOKKhRNPkAR4CFfM/IBcrAzCioUSSue8wgk4VQCAXKwMooqBE7d+1HOpQIUAgFysDIKKhRDijeH2iZxlAIBcrAxiioES3xRKowbwBQCAXKwMQoqFEwbHIEOx22D8gFysDCKKgRF8lvmwAuXE/IBcrAwCioaIgA0Qd1EEd1EFdPyAZKwMAIBorAwCgoppEGqABGqABmj8gGysDACAcKwMAoKKgRJqZmZmZmck/IB0rAwAgHisDAKCioUSamZmZmZn5PyAfKwMAICArAwCgoqBEchzHcRzHBkAgFysDIKKhoqAgBEQd1EEd1EFdPyAhKwMAICIrAwCgoppEGqABGqABmj8gIysDACAkKwMAoKKgRJqZmZmZmck/ICUrAwAgJisDAKCioUSamZmZmZn5PyAnKwMAICgrAwCgoqBEchzHcRzHBkAgFysDIKKhoqCgOQMACyAGQQRrIAxIIAZBBGsgC0hLBEAgASAWIAZBBGtqQQRrQQhsaiEXIAAgFiAGQQRrakEIbGohGCABIBYgBkEEa2pBfCAJbGpBCGxqIRkgASAWIAZBBGtqQQQgCWxqQQhsaiEaIAEgFiAGQQRrakF9IAlsakEIbGohGyABIBYgBkEEa2pBAyAJbGpBCGxqIRwgASAWIAZBBGtqQX4gCWxqQQhsaiEdIAEgFiAGQQRrakECIAlsakEIbGohHiABIBYgBkEEa2pBfyAJbGpBCGxqIR8gASAWIAZBBGtqIAlqQQhsaiEgIAEgFiAGQQRrakF8IApsakEIbGohISABIBYgBkEEa2pBBCAKbGpBCGxqISIgASAWIAZBBGtqQX0gCmxqQQhsaiEjIAEgFiAGQQRrakEDIApsakEIbGohJCABIBYgBkEEa2pBfiAKbGpBCGxqISUgASAWIAZBBGtqQQIgCmxqQQhsaiEmIAEgFiAGQQRrakF/IApsakEIbGohJyABIBYgBkEEa2ogCmpBCGxqISggGEQAAAAAAAAAQCAXKwMgoiAYKwMAoSACRKLfxMeoV70/IBcrAziimkS0TZMwOMTgPyAXKwMwoqBE+RvdnKS7uD8gFysDKKKgRKOLrP3cn/Y/IBcrAyCioURAneVjvI/zPyAXKwMYoqBETUmcA8xD4z8gFysDEKKhRGEAE41ijNc/IBcrAwiioETceq3U3Za0PyAXKwMAoqGiIANEHdRBHdRBXT8gGSsDACAaKwMAoKKaRBqgARqgAZo/IBsrAwAgHCsDAKCioESamZmZmZnJPyAdKwMAIB4rAwCgoqFEmpmZmZmZ+T8gHysDACAgKwMAoKKgRHIcx3EcxwZAIBcrAyCioaKgIAREHdRBHdRBXT8gISsDACAiKwMAoKKaRBqgARqgAZo/ICMrAwAgJCsDAKCioESamZmZmZnJPyAlKwMAICYrAwCgoqFEmpmZmZmZ+T8gJysDACAoKwMAoKKgRHIcx3EcxwZAIBcrAyCioaKgoDkDAAsgBkEDayAMSCAGQQNrIAtISwRAIAEgFiAGQQNrakEFa0EIbGohFyAAIBYgBkEDa2pBCGxqIRggASAWIAZBA2tqQXwgCWxqQQhsaiEZIAEgFiAGQQNrakEEIAlsakEIbGohGiABIBYgBkEDa2pBfSAJbGpBCGxqIRsgASAWIAZBA2tqQQMgCWxqQQhsaiEcIAEgFiAGQQNrakF+IAlsakEIbGohHSABIBYgBkEDa2pBAiAJbGpBCGxqIR4gASAWIAZBA2tqQX8gCWxqQQhsaiEfIAEgFiAGQQNraiAJakEIbGohICABIBYgBkEDa2pBfCAKbGpBCGxqISEgASAWIAZBA2tqQQQgCmxqQQhsaiEiIAEgFiAGQQNrakF9IApsakEIbGohIyABIBYgBkEDa2pBAyAKbGpBCGxqISQgASAWIAZBA2tqQX4gCmxqQQhsaiElIAEgFiAGQQNrakECIApsakEIbGohJiABIBYgBkEDa2pBfyAKbGpBCGxqIScgASAWIAZBA2tqIApqQQhsaiEoIBhEAAAAAAAAAEAgFysDKKIgGCsDAKEgAkTXf1e+SAfDPyAXKwM4okSVlfQ3PnjKPyAXKwMwoqBEhz86O5ua4z8gFysDKKKhRHTDJaq3l+U/IBcrAyCioESDjsr44Jb+PyAXKwMYoqFEZKvAO/i2BEAgFysDEKKgRCfqYJW3xPU/IBcrAwiioUT6dKsBpPzQPyAXKwMAoqCiIANEHdRBHdRBXT8gGSsDACAaKwMAoKKaRBqgARqgAZo/IBsrAwAgHCsDAKCioESamZmZmZnJPyAdKwMAIB4rAwCgoqFEmpmZmZmZ+T8gHysDACAgKwMAoKKgRHIcx3EcxwZAIBcrAyiioaKgIAREHdRBHdRBXT8gISsDACAiKwMAoKKaRBqgARqgAZo/ICMrAwAgJCsDAKCioESamZmZmZnJPyAlKwMAICYrAwCgoqFEmpmZmZmZ+T8gJysDACAoKwMAoKKgRHIcx3EcxwZAIBcrAyiioaKgoDkDAAsgBkECayAMSCAGQQJrIAtISwRAIAEgFiAGQQJrakEGa0EIbGohFyAAIBYgBkECa2pBCGxqIRggASAWIAZBAmtqQXwgCWxqQQhsaiEZIAEgFiAGQQJrakEEIAlsakEIbGohGiABIBYgBkECa2pBfSAJbGpBCGxqIRsgASAWIAZBAmtqQQMgCWxqQQhsaiEcIAEgFiAGQQJrakF+IAlsakEIbGohHSABIBYgBkECa2pBAiAJbGpBCGxqIR4gASAWIAZBAmtqQX8gCWxqQQhsaiEfIAEgFiAGQQJraiAJakEIbGohICABIBYgBkECa2pBfCAKbGpBCGxqISEgASAWIAZBAmtqQQQgCmxqQQhsaiEiIAEgFiAGQQJrakF9IApsakEIbGohIyABIBYgBkECa2pBAyAKbGpBCGxqISQgASAWIAZBAmtqQX4gCmxqQQhsaiElIAEgFiAGQQJrakECIApsakEIbGohJiABIBYgBkECa2pBfyAKbGpBCGxqIScgASAWIAZBAmtqIApqQQhsaiEoIBhEAAAAAAAAAEAgFysDMKIgGCsDAKEgAkQQ+Ao0hljrPyAXKwM4okQ+0wa8oCv2PyAXKwMwoqFEVi8ODL7doT8gFysDKKKgRK293dyGwuM/IBcrAyCioERdLq/bfXuPPyAXKwMYoqFE4MUiKomYxT8gFysDEKKhRNCQOkEoNLI/IBcrAwiioESLh/XyDweBPyAXKwMAoqGiIANEHdRBHdRBXT8gGSsDACAaKwMAoKKaRBqgARqgAZo/IBsrAwAgHCsDAKCioESamZmZmZnJPyAdKwMAIB4rAwCgoqFEmpmZmZmZ+T8gHysDACAgKwMAoKKgRHIcx3EcxwZAIBcrAzCioaKgIAREHdRBHdRBXT8gISsDACAiKwMAoKKaRBqgARqgAZo/ICMrAwAgJCsDAKCioESamZmZmZnJPyAlKwMAICYrAwCgoqFEmpmZmZmZ+T8gJysDACAoKwMAoKKgRHIcx3EcxwZAIBcrAzCioaKgoDkDAAsgBkEBayAMSCAGQQFrIAtISwRAIAAgFiAGQQFrakEIbGohFyABIBYgBkEBa2pBBmtBCGxqIRggASAWIAZBAWtqQXwgCWxqQQhsaiEZIAEgFiAGQQFrakEEIAlsakEIbGohGiABIBYgBkEBa2pBfSAJbGpBCGxqIRsgASAWIAZBAWtqQQMgCWxqQQhsaiEcIAEgFiAGQQFrakF+IAlsakEIbGohHSABIBYgBkEBa2pBAiAJbGpBCGxqIR4gASAWIAZBAWtqQX8gCWxqQQhsaiEfIAEgFiAGQQFraiAJakEIbGohICABIBYgBkEBa2pBfCAKbGpBCGxqISEgASAWIAZBAWtqQQQgCmxqQQhsaiEiIAEgFiAGQQFrakF9IApsakEIbGohIyABIBYgBkEBa2pBAyAKbGpBCGxqISQgASAWIAZBAWtqQX4gCmxqQQhsaiElIAEgFiAGQQFrakECIApsakEIbGohJiABIBYgBkEBa2pBfyAKbGpBCGxqIScgASAWIAZBAWtqIApqQQhsaiEoIBdEAAAAAAAAAEAgGCsDMKIgFysDAKEgAiAFRAAAAAAAAAAAYQR8RBzkCdq+qwxAIBgrAzCiRNWAufFIrCdAIBgrAyiioUQUwk9ctq4uQCAYKwMgoqBEjHQxQrpaI0AgGCsDGKKhRE8IP3HZugRAIBgrAxCioETRyp+Rw+3EPyAYKwMIoqBEP75hXxJExT8gGCsDAKKhBURhLO+S4isQQCAYKwMwoppEXU+PknWvEUAgGCsDKKKgRML4Ct7ZnMA/IBgrAyCioERVhXB5WV3mPyAYKwMYoqFEPLfpZkuruD8gGCsDEKKgRNg5BiLMcsI/IBgrAwiioESgYSEHF4mpPyAYKwMAoqELoiADRB3UQR3UQV0/IBkrAwAgGisDAKCimkQaoAEaoAGaPyAbKwMAIBwrAwCgoqBEmpmZmZmZyT8gHSsDACAeKwMAoKKhRJqZmZmZmfk/IB8rAwAgICsDAKCioERyHMdxHMcGQCAYKwMwoqGioCAERB3UQR3UQV0/ICErAwAgIisDAKCimkQaoAEaoAGaPyAjKwMAICQrAwCgoqBEmpmZmZmZyT8gJSsDACAmKwMAoKKhRJqZmZmZmfk/ICcrAwAgKCsDAKCioERyHMdxHMcGQCAYKwMwoqGioKA5AwALIBVBAWohFSAVIA4gB0EIayAOIAdBCGtIG0gNAAsLIBRBAWohFCAUIBAgCEEIayAQIAhBCGtIG0gNAAsLCw==",
};
