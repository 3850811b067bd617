/**
 * dest = alpha · D · src + beta · dest, along the contiguous axis.
 * Per interior point: 9 additions, 7 multiplications.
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
                let i = row + Math.max(x0, 8);
                let u0 = src[(i - 4) | 0], u1 = src[(i - 3) | 0], u2 = src[(i - 2) | 0], u3 = src[(i - 1) | 0], u4 = src[i], u5 = src[(i + 1) | 0], u6 = src[(i + 2) | 0], u7 = src[(i + 3) | 0];
                for (const end = row + Math.min(x1, nx - 8); i < end; i++) {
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
 * Per interior point: 9 additions, 7 multiplications.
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
 * Per interior point: 1 additions, 2 multiplications.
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
 * Per interior point: 1 additions, 2 multiplications.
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
 * Per interior point: 1 additions, 2 multiplications.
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
 * Per interior point: 1 additions, 2 multiplications.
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
 * Per interior point: 10 additions, 8 multiplications.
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
                let i = row + Math.max(x0, 8);
                let u0 = src[(i - 4) | 0], u1 = src[(i - 3) | 0], u2 = src[(i - 2) | 0], u3 = src[(i - 1) | 0], u4 = src[i], u5 = src[(i + 1) | 0], u6 = src[(i + 2) | 0], u7 = src[(i + 3) | 0];
                for (const end = row + Math.min(x1, nx - 8); i < end; i++) {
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
 * Per interior point: 18 additions, 11 multiplications.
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
                let i = row + Math.max(x0, 8);
                let u0 = src[(i - 4) | 0], u1 = src[(i - 3) | 0], u2 = src[(i - 2) | 0], u3 = src[(i - 1) | 0], u4 = src[i], u5 = src[(i + 1) | 0], u6 = src[(i + 2) | 0], u7 = src[(i + 3) | 0];
                for (const end = row + Math.min(x1, nx - 8); i < end; i++) {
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
 * Per interior point: 26 additions, 15 multiplications.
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
                let i = row + Math.max(x0, 8);
                let u0 = src[(i - 4) | 0], u1 = src[(i - 3) | 0], u2 = src[(i - 2) | 0], u3 = src[(i - 1) | 0], u4 = src[i], u5 = src[(i + 1) | 0], u6 = src[(i + 2) | 0], u7 = src[(i + 3) | 0];
                for (const end = row + Math.min(x1, nx - 8); i < end; i++) {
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
 * Per interior point: 10 additions, 7 multiplications.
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
                let i = row + Math.max(x0, 8);
                let u0 = src[(i - 4) | 0], u1 = src[(i - 3) | 0], u2 = src[(i - 2) | 0], u3 = src[(i - 1) | 0], u4 = src[i], u5 = src[(i + 1) | 0], u6 = src[(i + 2) | 0], u7 = src[(i + 3) | 0];
                for (const end = row + Math.min(x1, nx - 8); i < end; i++) {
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
 * Per interior point: 18 additions, 10 multiplications.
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
                let i = row + Math.max(x0, 8);
                let u0 = src[(i - 4) | 0], u1 = src[(i - 3) | 0], u2 = src[(i - 2) | 0], u3 = src[(i - 1) | 0], u4 = src[i], u5 = src[(i + 1) | 0], u6 = src[(i + 2) | 0], u7 = src[(i + 3) | 0];
                for (const end = row + Math.min(x1, nx - 8); i < end; i++) {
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
 * Per interior point: 26 additions, 14 multiplications.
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
                let i = row + Math.max(x0, 8);
                let u0 = src[(i - 4) | 0], u1 = src[(i - 3) | 0], u2 = src[(i - 2) | 0], u3 = src[(i - 1) | 0], u4 = src[i], u5 = src[(i + 1) | 0], u6 = src[(i + 2) | 0], u7 = src[(i + 3) | 0];
                for (const end = row + Math.min(x1, nx - 8); i < end; i++) {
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
    wasm: "AGFzbQEAAAABqwEJYA5/f3x8fH9/f39/f39/fwBgDX9/fHx/f39/f39/f38AYA5/f3x8f39/f39/f39/fwBgEH9/fHx/f39/f39/f39/f38AYBB/f398fHx8f39/f39/f39/AGASf39/fHx8fHx/f39/f39/f39/AGAUf39/fHx8fHx8f39/f39/f39/f38AYA9/f3x8fH9/f39/f39/f38AYBF/f3x8fHx/f39/f39/f39/fwACFgEHYnlwYXJ0cwZtZW1vcnkCAwCAgAQDERAAAAEBAQECAQMDBAUGAQcIB9YBEAZhcHBseVgAAAZhcHBseVkAAQVub3JtWAACBW5vcm1ZAAMMaW52ZXJzZU5vcm1YAAQMaW52ZXJzZU5vcm1ZAAUPbGVmdERlcml2YXRpdmVYAAYPbGVmdERlcml2YXRpdmVZAAcQcmlnaHREZXJpdmF0aXZlWAAIEHJpZ2h0RGVyaXZhdGl2ZVkACQpsYXBsYWNpYW4xAAoKbGFwbGFjaWFuMgALCmxhcGxhY2lhbjMADAlsZWFwZnJvZzEADQlsZWFwZnJvZzIADglsZWFwZnJvZzMADwqv1wUQxyQEAn8BewV/A3sgAv0UIRYgA/0UIRcgBP0UIRggDCERIBEgDUgEQANAIAohEiASIAtIBEADQCARIAdsIBIgBmxqIRNBACAJSEEAIAhISwRAIAEgE0EIbGohFCAAIBNBCGxqIRUgFSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBUrAwCiCyACIAREAAAAAAAAAABhBHxEHOQJ2r6rDEAgFCsDAKJE1YC58UisJ0AgFCsDCKKhRBTCT1y2ri5AIBQrAxCioESMdDFCulojQCAUKwMYoqFETwg/cdm6BEAgFCsDIKKgRNHKn5HD7cQ/IBQrAyiioEQ/vmFfEkTFPyAUKwMwoqEFRGEs75LiKxBAIBQrAwCimkRdT4+Sda8RQCAUKwMIoqBEwvgK3tmcwD8gFCsDEKKgRFWFcHlZXeY/IBQrAxiioUQ8t+lmS6u4PyAUKwMgoqBE2DkGIsxywj8gFCsDKKKgRKBhIQcXiak/IBQrAzCioQuioDkDAAtBASAJSEEBIAhISwRAIAEgE0EBakEBa0EIbGohFCAAIBNBAWpBCGxqIRUgFSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBUrAwCiCyACRBD4CjSGWOs/IBQrAwCiRD7TBrygK/Y/IBQrAwiioURWLw4Mvt2hPyAUKwMQoqBErb3d3IbC4z8gFCsDGKKgRF0ur9t9e48/IBQrAyCioUTgxSIqiZjFPyAUKwMooqFE0JA6QSg0sj8gFCsDMKKgRIuH9fIPB4E/IBQrAziioaKgOQMAC0ECIAlIQQIgCEhLBEAgASATQQJqQQJrQQhsaiEUIAAgE0ECakEIbGohFSAVIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFSsDAKILIAJE139XvkgHwz8gFCsDAKJElZX0Nz54yj8gFCsDCKKgRIc/OjubmuM/IBQrAxCioUR0wyWqt5flPyAUKwMYoqBEg47K+OCW/j8gFCsDIKKhRGSrwDv4tgRAIBQrAyiioEQn6mCVt8T1PyAUKwMwoqFE+nSrAaT80D8gFCsDOKKgoqA5AwALQQMgCUhBAyAISEsEQCABIBNBA2pBA2tBCGxqIRQgACATQQNqQQhsaiEVIBUgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAVKwMAogsgAkSi38THqFe9PyAUKwMAoppEtE2TMDjE4D8gFCsDCKKgRPkb3Zyku7g/IBQrAxCioESji6z93J/2PyAUKwMYoqFEQJ3lY7yP8z8gFCsDIKKgRE1JnAPMQ+M/IBQrAyiioURhABONYozXPyAUKwMwoqBE3Hqt1N2WtD8gFCsDOKKhoqA5AwALQQQgCUhBBCAISEsEQCABIBNBBGpBBGtBCGxqIRQgACATQQRqQQhsaiEVIBUgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAVKwMAogsgAkR/txNXcaCxPyAUKwMAokT4pzXgrxitPyAUKwMIoqFE0+QBHgIV8z8gFCsDEKKhRJK57zCCThVAIBQrAxiioETt37Uc6lAhQCAUKwMgoqFEOKN4faJnGUAgFCsDKKKgRLfFEqjBvAFAIBQrAzCioUTBscgQ7HbYPyAUKwM4oqBEXyW+bAC5cT8gFCsDQKKhoqA5AwALQQUgCUhBBSAISEsEQCABIBNBBWpBBWtBCGxqIRQgACATQQVqQQhsaiEVIBUgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAVKwMAogsgAkQEwBi/XwWhPyAUKwMAokRpJAjOp8XJPyAUKwMIoqFEWjwcbYKv4D8gFCsDEKKgRFq5HotIGOs/IBQrAxiioURBSWiP4WYAQCAUKwMgoqBErAyNA47TB0AgFCsDKKKhRIjQny63P/k/IBQrAzCioESbtU8Ms2jGPyAUKwM4oqFEdfkiU29XlD8gFCsDQKKgRKRYhz1d4lY/IBQrA0iioaKgOQMAC0EGIAlIQQYgCEhLBEAgASATQQZqQQZrQQhsaiEUIAAgE0EGakEIbGohFSAVIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFSsDAKILIAJEIuKpnsBPkD8gFCsDAKKaRO/C2zPIFL4/IBQrAwiioET7y9b8nEfYPyAUKwMQoqFEfHPhFyDu5j8gFCsDGKKgRHZIA93Ftu8/IBQrAyCioUSSstzOJHsBQCAUKwMooqBEAaqtLPQECUAgFCsDMKKhRJi8YilO+Po/IBQrAziioETh70FNDbrLPyAUKwNAoqFEPtf5LbgqnD8gFCsDSKKgRCYSuTMPsF8/IBQrA1CioaKgOQMAC0EHIAlIQQcgCEhLBEAgASATQQdqQQZrQQhsaiEUIAAgE0EHakEIbGohFSAVIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFSsDAKILIAJEEZMjYDW9iT8gFCsDAKKaRMVSVPndVLE/IBQrAwiioETqOOF+/FbCPyAUKwMQoqFEX4PSJbYBxD8gFCsDGKKgRN4KETd1Ysw/IBQrAyCioUTFEFCdw6v4PyAUKwMooqBEC9jU1OdjBkAgFCsDMKKhRMfqBsv+XPk/IBQrAziioETH6gbL/lzJPyAUKwNAoqFEqXgjBw/EmT8gFCsDSKKgRL/nB+iQ/Fw/IBQrA1CioaKgOQMACyABIBNBCCAIIAhBCEgbakEEa0EIbGohFCAAIBNBCCAIIAhBCEgbakEIbGohFUEAIQ4gEyAJIAVBCGsgCSAFQQhrSBtqIBNBCCAIIAhBCEgbamtBAW1BAWtBCGwhDyAOIA9IBEADQCAVIA5qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBcgFSAOav0ABAD98gELIBb9DB3UQR3UQV0/HdRBHdRBXT8gFCAOav0ABAAgFCAOav0ABED98AH98gH97QH9DBqgARqgAZo/GqABGqABmj8gFCAOav0ABAggFCAOav0ABDj98AH98gH98AH9DJqZmZmZmck/mpmZmZmZyT8gFCAOav0ABBAgFCAOav0ABDD98AH98gH98QH9DJqZmZmZmfk/mpmZmZmZ+T8gFCAOav0ABBggFCAOav0ABCj98AH98gH98AH9DHIcx3EcxwZAchzHcRzHBkAgFCAOav0ABCD98gH98QH98gH98AH9CwQAIA5BEGohDiAOIA9IDQALCyAOIA9GBEAgFSAOaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBUgDmorAwCiCyACRB3UQR3UQV0/IBQgDmorAwAgFCAOaisDQKCimkQaoAEaoAGaPyAUIA5qKwMIIBQgDmorAzigoqBEmpmZmZmZyT8gFCAOaisDECAUIA5qKwMwoKKhRJqZmZmZmfk/IBQgDmorAxggFCAOaisDKKCioERyHMdxHMcGQCAUIA5qKwMgoqGioDkDAAsgBUEIayAJSCAFQQhrIAhISwRAIAEgEyAFQQhrakEEa0EIbGohFCAAIBMgBUEIa2pBCGxqIRUgFSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBUrAwCiCyACRBGTI2A1vYk/IBQrA1CimkTFUlT53VSxPyAUKwNIoqBE6jjhfvxWwj8gFCsDQKKhRF+D0iW2AcQ/IBQrAziioETeChE3dWLMPyAUKwMwoqFExRBQncOr+D8gFCsDKKKgRAvY1NTnYwZAIBQrAyCioUTH6gbL/lz5PyAUKwMYoqBEx+oGy/5cyT8gFCsDEKKhRKl4IwcPxJk/IBQrAwiioES/5wfokPxcPyAUKwMAoqGioDkDAAsgBUEHayAJSCAFQQdrIAhISwRAIAEgEyAFQQdrakEEa0EIbGohFCAAIBMgBUEHa2pBCGxqIRUgFSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBUrAwCiCyACRCLiqZ7AT5A/IBQrA1CimkTvwtszyBS+PyAUKwNIoqBE+8vW/JxH2D8gFCsDQKKhRHxz4Rcg7uY/IBQrAziioER2SAPdxbbvPyAUKwMwoqFEkrLcziR7AUAgFCsDKKKgRAGqrSz0BAlAIBQrAyCioUSYvGIpTvj6PyAUKwMYoqBE4e9BTQ26yz8gFCsDEKKhRD7X+S24Kpw/IBQrAwiioEQmErkzD7BfPyAUKwMAoqGioDkDAAsgBUEGayAJSCAFQQZrIAhISwRAIAEgEyAFQQZrakEEa0EIbGohFCAAIBMgBUEGa2pBCGxqIRUgFSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBUrAwCiCyACRATAGL9fBaE/IBQrA0iiRGkkCM6nxck/IBQrA0CioURaPBxtgq/gPyAUKwM4oqBEWrkei0gY6z8gFCsDMKKhREFJaI/hZgBAIBQrAyiioESsDI0DjtMHQCAUKwMgoqFEiNCfLrc/+T8gFCsDGKKgRJu1TwyzaMY/IBQrAxCioUR1+SJTb1eUPyAUKwMIoqBEpFiHPV3iVj8gFCsDAKKhoqA5AwALIAVBBWsgCUggBUEFayAISEsEQCABIBMgBUEFa2pBBGtBCGxqIRQgACATIAVBBWtqQQhsaiEVIBUgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAVKwMAogsgAkR/txNXcaCxPyAUKwNAokT4pzXgrxitPyAUKwM4oqFE0+QBHgIV8z8gFCsDMKKhRJK57zCCThVAIBQrAyiioETt37Uc6lAhQCAUKwMgoqFEOKN4faJnGUAgFCsDGKKgRLfFEqjBvAFAIBQrAxCioUTBscgQ7HbYPyAUKwMIoqBEXyW+bAC5cT8gFCsDAKKhoqA5AwALIAVBBGsgCUggBUEEayAISEsEQCABIBMgBUEEa2pBBGtBCGxqIRQgACATIAVBBGtqQQhsaiEVIBUgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAVKwMAogsgAkSi38THqFe9PyAUKwM4oppEtE2TMDjE4D8gFCsDMKKgRPkb3Zyku7g/IBQrAyiioESji6z93J/2PyAUKwMgoqFEQJ3lY7yP8z8gFCsDGKKgRE1JnAPMQ+M/IBQrAxCioURhABONYozXPyAUKwMIoqBE3Hqt1N2WtD8gFCsDAKKhoqA5AwALIAVBA2sgCUggBUEDayAISEsEQCABIBMgBUEDa2pBBWtBCGxqIRQgACATIAVBA2tqQQhsaiEVIBUgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAVKwMAogsgAkTXf1e+SAfDPyAUKwM4okSVlfQ3PnjKPyAUKwMwoqBEhz86O5ua4z8gFCsDKKKhRHTDJaq3l+U/IBQrAyCioESDjsr44Jb+PyAUKwMYoqFEZKvAO/i2BEAgFCsDEKKgRCfqYJW3xPU/IBQrAwiioUT6dKsBpPzQPyAUKwMAoqCioDkDAAsgBUECayAJSCAFQQJrIAhISwRAIAEgEyAFQQJrakEGa0EIbGohFCAAIBMgBUECa2pBCGxqIRUgFSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBUrAwCiCyACRBD4CjSGWOs/IBQrAziiRD7TBrygK/Y/IBQrAzCioURWLw4Mvt2hPyAUKwMooqBErb3d3IbC4z8gFCsDIKKgRF0ur9t9e48/IBQrAxiioUTgxSIqiZjFPyAUKwMQoqFE0JA6QSg0sj8gFCsDCKKgRIuH9fIPB4E/IBQrAwCioaKgOQMACyAFQQFrIAlIIAVBAWsgCEhLBEAgACATIAVBAWtqQQhsaiEUIAEgEyAFQQFrakEGa0EIbGohFSAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAIgBEQAAAAAAAAAAGEEfEQc5AnavqsMQCAVKwMwokTVgLnxSKwnQCAVKwMooqFEFMJPXLauLkAgFSsDIKKgRIx0MUK6WiNAIBUrAxiioURPCD9x2boEQCAVKwMQoqBE0cqfkcPtxD8gFSsDCKKgRD++YV8SRMU/IBUrAwCioQVEYSzvkuIrEEAgFSsDMKKaRF1Pj5J1rxFAIBUrAyiioETC+Are2ZzAPyAVKwMgoqBEVYVweVld5j8gFSsDGKKhRDy36WZLq7g/IBUrAxCioETYOQYizHLCPyAVKwMIoqBEoGEhBxeJqT8gFSsDAKKhC6KgOQMACyASQQFqIRIgEiALSA0ACwsgEUEBaiERIBEgDUgNAAsLC4x2BAJ/AXsPfwN7IAL9FCEgIAP9FCEhIAT9FCEiIAwhESARIA1IBEADQEEAIAtIQQAgCkhLBEAgESAHbCESIAAgEiAIakEIbGohFCABIBIgCGpBCGxqIRUgASASIAhqIAZqQQhsaiEWIAEgEiAIakECIAZsakEIbGohFyABIBIgCGpBAyAGbGpBCGxqIRggASASIAhqQQQgBmxqQQhsaiEZIAEgEiAIakEFIAZsakEIbGohGiABIBIgCGpBBiAGbGpBCGxqIRtBACEOIBIgCWogEiAIamtBAW1BAWtBCGwhDyAOIA9IBEADQCAUIA5qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFCAOav0ABAD98gELICAgBEQAAAAAAAAAAGEEe/0MHOQJ2r6rDEAc5AnavqsMQCAVIA5q/QAEAP3yAf0M1YC58UisJ0DVgLnxSKwnQCAWIA5q/QAEAP3yAf3xAf0MFMJPXLauLkAUwk9ctq4uQCAXIA5q/QAEAP3yAf3wAf0MjHQxQrpaI0CMdDFCulojQCAYIA5q/QAEAP3yAf3xAf0MTwg/cdm6BEBPCD9x2boEQCAZIA5q/QAEAP3yAf3wAf0M0cqfkcPtxD/Ryp+Rw+3EPyAaIA5q/QAEAP3yAf3wAf0MP75hXxJExT8/vmFfEkTFPyAbIA5q/QAEAP3yAf3xAQX9DGEs75LiKxBAYSzvkuIrEEAgFSAOav0ABAD98gH97QH9DF1Pj5J1rxFAXU+PknWvEUAgFiAOav0ABAD98gH98AH9DML4Ct7ZnMA/wvgK3tmcwD8gFyAOav0ABAD98gH98AH9DFWFcHlZXeY/VYVweVld5j8gGCAOav0ABAD98gH98QH9DDy36WZLq7g/PLfpZkuruD8gGSAOav0ABAD98gH98AH9DNg5BiLMcsI/2DkGIsxywj8gGiAOav0ABAD98gH98AH9DKBhIQcXiak/oGEhBxeJqT8gGyAOav0ABAD98gH98QEL/fIB/fAB/QsEACAOQRBqIQ4gDiAPSA0ACwsgDiAPRgRAIBQgDmogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUIA5qKwMAogsgAiAERAAAAAAAAAAAYQR8RBzkCdq+qwxAIBUgDmorAwCiRNWAufFIrCdAIBYgDmorAwCioUQUwk9ctq4uQCAXIA5qKwMAoqBEjHQxQrpaI0AgGCAOaisDAKKhRE8IP3HZugRAIBkgDmorAwCioETRyp+Rw+3EPyAaIA5qKwMAoqBEP75hXxJExT8gGyAOaisDAKKhBURhLO+S4isQQCAVIA5qKwMAoppEXU+PknWvEUAgFiAOaisDAKKgRML4Ct7ZnMA/IBcgDmorAwCioERVhXB5WV3mPyAYIA5qKwMAoqFEPLfpZkuruD8gGSAOaisDAKKgRNg5BiLMcsI/IBogDmorAwCioESgYSEHF4mpPyAbIA5qKwMAoqELoqA5AwALC0EBIAtIQQEgCkhLBEAgESAHbCAGaiESIAAgEiAIakEIbGohFCABIBIgCGpBfyAGbGpBCGxqIRUgASASIAhqQQhsaiEWIAEgEiAIaiAGakEIbGohFyABIBIgCGpBAiAGbGpBCGxqIRggASASIAhqQQMgBmxqQQhsaiEZIAEgEiAIakEEIAZsakEIbGohGiABIBIgCGpBBSAGbGpBCGxqIRsgASASIAhqQQYgBmxqQQhsaiEcQQAhDiASIAlqIBIgCGprQQFtQQFrQQhsIQ8gDiAPSARAA0AgFCAOaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBQgDmr9AAQA/fIBCyAg/QwQ+Ao0hljrPxD4CjSGWOs/IBUgDmr9AAQA/fIB/Qw+0wa8oCv2Pz7TBrygK/Y/IBYgDmr9AAQA/fIB/fEB/QxWLw4Mvt2hP1YvDgy+3aE/IBcgDmr9AAQA/fIB/fAB/Qytvd3chsLjP6293dyGwuM/IBggDmr9AAQA/fIB/fAB/QxdLq/bfXuPP10ur9t9e48/IBkgDmr9AAQA/fIB/fEB/QzgxSIqiZjFP+DFIiqJmMU/IBogDmr9AAQA/fIB/fEB/QzQkDpBKDSyP9CQOkEoNLI/IBsgDmr9AAQA/fIB/fAB/QyLh/XyDweBP4uH9fIPB4E/IBwgDmr9AAQA/fIB/fEB/fIB/fAB/QsEACAOQRBqIQ4gDiAPSA0ACwsgDiAPRgRAIBQgDmogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUIA5qKwMAogsgAkQQ+Ao0hljrPyAVIA5qKwMAokQ+0wa8oCv2PyAWIA5qKwMAoqFEVi8ODL7doT8gFyAOaisDAKKgRK293dyGwuM/IBggDmorAwCioERdLq/bfXuPPyAZIA5qKwMAoqFE4MUiKomYxT8gGiAOaisDAKKhRNCQOkEoNLI/IBsgDmorAwCioESLh/XyDweBPyAcIA5qKwMAoqGioDkDAAsLQQIgC0hBAiAKSEsEQCARIAdsQQIgBmxqIRIgACASIAhqQQhsaiEUIAEgEiAIakF+IAZsakEIbGohFSABIBIgCGpBfyAGbGpBCGxqIRYgASASIAhqQQhsaiEXIAEgEiAIaiAGakEIbGohGCABIBIgCGpBAiAGbGpBCGxqIRkgASASIAhqQQMgBmxqQQhsaiEaIAEgEiAIakEEIAZsakEIbGohGyABIBIgCGpBBSAGbGpBCGxqIRxBACEOIBIgCWogEiAIamtBAW1BAWtBCGwhDyAOIA9IBEADQCAUIA5qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFCAOav0ABAD98gELICD9DNd/V75IB8M/139XvkgHwz8gFSAOav0ABAD98gH9DJWV9Dc+eMo/lZX0Nz54yj8gFiAOav0ABAD98gH98AH9DIc/OjubmuM/hz86O5ua4z8gFyAOav0ABAD98gH98QH9DHTDJaq3l+U/dMMlqreX5T8gGCAOav0ABAD98gH98AH9DIOOyvjglv4/g47K+OCW/j8gGSAOav0ABAD98gH98QH9DGSrwDv4tgRAZKvAO/i2BEAgGiAOav0ABAD98gH98AH9DCfqYJW3xPU/J+pglbfE9T8gGyAOav0ABAD98gH98QH9DPp0qwGk/NA/+nSrAaT80D8gHCAOav0ABAD98gH98AH98gH98AH9CwQAIA5BEGohDiAOIA9IDQALCyAOIA9GBEAgFCAOaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQgDmorAwCiCyACRNd/V75IB8M/IBUgDmorAwCiRJWV9Dc+eMo/IBYgDmorAwCioESHPzo7m5rjPyAXIA5qKwMAoqFEdMMlqreX5T8gGCAOaisDAKKgRIOOyvjglv4/IBkgDmorAwCioURkq8A7+LYEQCAaIA5qKwMAoqBEJ+pglbfE9T8gGyAOaisDAKKhRPp0qwGk/NA/IBwgDmorAwCioKKgOQMACwtBAyALSEEDIApISwRAIBEgB2xBAyAGbGohEiAAIBIgCGpBCGxqIRQgASASIAhqQX0gBmxqQQhsaiEVIAEgEiAIakF+IAZsakEIbGohFiABIBIgCGpBfyAGbGpBCGxqIRcgASASIAhqQQhsaiEYIAEgEiAIaiAGakEIbGohGSABIBIgCGpBAiAGbGpBCGxqIRogASASIAhqQQMgBmxqQQhsaiEbIAEgEiAIakEEIAZsakEIbGohHEEAIQ4gEiAJaiASIAhqa0EBbUEBa0EIbCEPIA4gD0gEQANAIBQgDmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAUIA5q/QAEAP3yAQsgIP0Mot/Ex6hXvT+i38THqFe9PyAVIA5q/QAEAP3yAf3tAf0MtE2TMDjE4D+0TZMwOMTgPyAWIA5q/QAEAP3yAf3wAf0M+RvdnKS7uD/5G92cpLu4PyAXIA5q/QAEAP3yAf3wAf0Mo4us/dyf9j+ji6z93J/2PyAYIA5q/QAEAP3yAf3xAf0MQJ3lY7yP8z9AneVjvI/zPyAZIA5q/QAEAP3yAf3wAf0MTUmcA8xD4z9NSZwDzEPjPyAaIA5q/QAEAP3yAf3xAf0MYQATjWKM1z9hABONYozXPyAbIA5q/QAEAP3yAf3wAf0M3Hqt1N2WtD/ceq3U3Za0PyAcIA5q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDkEQaiEOIA4gD0gNAAsLIA4gD0YEQCAUIA5qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCAOaisDAKILIAJEot/Ex6hXvT8gFSAOaisDAKKaRLRNkzA4xOA/IBYgDmorAwCioET5G92cpLu4PyAXIA5qKwMAoqBEo4us/dyf9j8gGCAOaisDAKKhRECd5WO8j/M/IBkgDmorAwCioERNSZwDzEPjPyAaIA5qKwMAoqFEYQATjWKM1z8gGyAOaisDAKKgRNx6rdTdlrQ/IBwgDmorAwCioaKgOQMACwtBBCALSEEEIApISwRAIBEgB2xBBCAGbGohEiAAIBIgCGpBCGxqIRQgASASIAhqQXwgBmxqQQhsaiEVIAEgEiAIakF9IAZsakEIbGohFiABIBIgCGpBfiAGbGpBCGxqIRcgASASIAhqQX8gBmxqQQhsaiEYIAEgEiAIakEIbGohGSABIBIgCGogBmpBCGxqIRogASASIAhqQQIgBmxqQQhsaiEbIAEgEiAIakEDIAZsakEIbGohHCABIBIgCGpBBCAGbGpBCGxqIR1BACEOIBIgCWogEiAIamtBAW1BAWtBCGwhDyAOIA9IBEADQCAUIA5qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFCAOav0ABAD98gELICD9DH+3E1dxoLE/f7cTV3GgsT8gFSAOav0ABAD98gH9DPinNeCvGK0/+Kc14K8YrT8gFiAOav0ABAD98gH98QH9DNPkAR4CFfM/0+QBHgIV8z8gFyAOav0ABAD98gH98QH9DJK57zCCThVAkrnvMIJOFUAgGCAOav0ABAD98gH98AH9DO3ftRzqUCFA7d+1HOpQIUAgGSAOav0ABAD98gH98QH9DDijeH2iZxlAOKN4faJnGUAgGiAOav0ABAD98gH98AH9DLfFEqjBvAFAt8USqMG8AUAgGyAOav0ABAD98gH98QH9DMGxyBDsdtg/wbHIEOx22D8gHCAOav0ABAD98gH98AH9DF8lvmwAuXE/XyW+bAC5cT8gHSAOav0ABAD98gH98QH98gH98AH9CwQAIA5BEGohDiAOIA9IDQALCyAOIA9GBEAgFCAOaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQgDmorAwCiCyACRH+3E1dxoLE/IBUgDmorAwCiRPinNeCvGK0/IBYgDmorAwCioUTT5AEeAhXzPyAXIA5qKwMAoqFEkrnvMIJOFUAgGCAOaisDAKKgRO3ftRzqUCFAIBkgDmorAwCioUQ4o3h9omcZQCAaIA5qKwMAoqBEt8USqMG8AUAgGyAOaisDAKKhRMGxyBDsdtg/IBwgDmorAwCioERfJb5sALlxPyAdIA5qKwMAoqGioDkDAAsLQQUgC0hBBSAKSEsEQCARIAdsQQUgBmxqIRIgACASIAhqQQhsaiEUIAEgEiAIakF7IAZsakEIbGohFSABIBIgCGpBfCAGbGpBCGxqIRYgASASIAhqQX0gBmxqQQhsaiEXIAEgEiAIakF+IAZsakEIbGohGCABIBIgCGpBfyAGbGpBCGxqIRkgASASIAhqQQhsaiEaIAEgEiAIaiAGakEIbGohGyABIBIgCGpBAiAGbGpBCGxqIRwgASASIAhqQQMgBmxqQQhsaiEdIAEgEiAIakEEIAZsakEIbGohHkEAIQ4gEiAJaiASIAhqa0EBbUEBa0EIbCEPIA4gD0gEQANAIBQgDmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAUIA5q/QAEAP3yAQsgIP0MBMAYv18FoT8EwBi/XwWhPyAVIA5q/QAEAP3yAf0MaSQIzqfFyT9pJAjOp8XJPyAWIA5q/QAEAP3yAf3xAf0MWjwcbYKv4D9aPBxtgq/gPyAXIA5q/QAEAP3yAf3wAf0MWrkei0gY6z9auR6LSBjrPyAYIA5q/QAEAP3yAf3xAf0MQUloj+FmAEBBSWiP4WYAQCAZIA5q/QAEAP3yAf3wAf0MrAyNA47TB0CsDI0DjtMHQCAaIA5q/QAEAP3yAf3xAf0MiNCfLrc/+T+I0J8utz/5PyAbIA5q/QAEAP3yAf3wAf0Mm7VPDLNoxj+btU8Ms2jGPyAcIA5q/QAEAP3yAf3xAf0MdfkiU29XlD91+SJTb1eUPyAdIA5q/QAEAP3yAf3wAf0MpFiHPV3iVj+kWIc9XeJWPyAeIA5q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDkEQaiEOIA4gD0gNAAsLIA4gD0YEQCAUIA5qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCAOaisDAKILIAJEBMAYv18FoT8gFSAOaisDAKJEaSQIzqfFyT8gFiAOaisDAKKhRFo8HG2Cr+A/IBcgDmorAwCioERauR6LSBjrPyAYIA5qKwMAoqFEQUloj+FmAEAgGSAOaisDAKKgRKwMjQOO0wdAIBogDmorAwCioUSI0J8utz/5PyAbIA5qKwMAoqBEm7VPDLNoxj8gHCAOaisDAKKhRHX5IlNvV5Q/IB0gDmorAwCioESkWIc9XeJWPyAeIA5qKwMAoqGioDkDAAsLQQYgC0hBBiAKSEsEQCARIAdsQQYgBmxqIRIgACASIAhqQQhsaiEUIAEgEiAIakF6IAZsakEIbGohFSABIBIgCGpBeyAGbGpBCGxqIRYgASASIAhqQXwgBmxqQQhsaiEXIAEgEiAIakF9IAZsakEIbGohGCABIBIgCGpBfiAGbGpBCGxqIRkgASASIAhqQX8gBmxqQQhsaiEaIAEgEiAIakEIbGohGyABIBIgCGogBmpBCGxqIRwgASASIAhqQQIgBmxqQQhsaiEdIAEgEiAIakEDIAZsakEIbGohHiABIBIgCGpBBCAGbGpBCGxqIR9BACEOIBIgCWogEiAIamtBAW1BAWtBCGwhDyAOIA9IBEADQCAUIA5qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFCAOav0ABAD98gELICD9DCLiqZ7AT5A/IuKpnsBPkD8gFSAOav0ABAD98gH97QH9DO/C2zPIFL4/78LbM8gUvj8gFiAOav0ABAD98gH98AH9DPvL1vycR9g/+8vW/JxH2D8gFyAOav0ABAD98gH98QH9DHxz4Rcg7uY/fHPhFyDu5j8gGCAOav0ABAD98gH98AH9DHZIA93Ftu8/dkgD3cW27z8gGSAOav0ABAD98gH98QH9DJKy3M4kewFAkrLcziR7AUAgGiAOav0ABAD98gH98AH9DAGqrSz0BAlAAaqtLPQECUAgGyAOav0ABAD98gH98QH9DJi8YilO+Po/mLxiKU74+j8gHCAOav0ABAD98gH98AH9DOHvQU0Nuss/4e9BTQ26yz8gHSAOav0ABAD98gH98QH9DD7X+S24Kpw/Ptf5LbgqnD8gHiAOav0ABAD98gH98AH9DCYSuTMPsF8/JhK5Mw+wXz8gHyAOav0ABAD98gH98QH98gH98AH9CwQAIA5BEGohDiAOIA9IDQALCyAOIA9GBEAgFCAOaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQgDmorAwCiCyACRCLiqZ7AT5A/IBUgDmorAwCimkTvwtszyBS+PyAWIA5qKwMAoqBE+8vW/JxH2D8gFyAOaisDAKKhRHxz4Rcg7uY/IBggDmorAwCioER2SAPdxbbvPyAZIA5qKwMAoqFEkrLcziR7AUAgGiAOaisDAKKgRAGqrSz0BAlAIBsgDmorAwCioUSYvGIpTvj6PyAcIA5qKwMAoqBE4e9BTQ26yz8gHSAOaisDAKKhRD7X+S24Kpw/IB4gDmorAwCioEQmErkzD7BfPyAfIA5qKwMAoqGioDkDAAsLQQcgC0hBByAKSEsEQCARIAdsQQcgBmxqIRIgACASIAhqQQhsaiEUIAEgEiAIakF6IAZsakEIbGohFSABIBIgCGpBeyAGbGpBCGxqIRYgASASIAhqQXwgBmxqQQhsaiEXIAEgEiAIakF9IAZsakEIbGohGCABIBIgCGpBfiAGbGpBCGxqIRkgASASIAhqQX8gBmxqQQhsaiEaIAEgEiAIakEIbGohGyABIBIgCGogBmpBCGxqIRwgASASIAhqQQIgBmxqQQhsaiEdIAEgEiAIakEDIAZsakEIbGohHiABIBIgCGpBBCAGbGpBCGxqIR9BACEOIBIgCWogEiAIamtBAW1BAWtBCGwhDyAOIA9IBEADQCAUIA5qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFCAOav0ABAD98gELICD9DBGTI2A1vYk/EZMjYDW9iT8gFSAOav0ABAD98gH97QH9DMVSVPndVLE/xVJU+d1UsT8gFiAOav0ABAD98gH98AH9DOo44X78VsI/6jjhfvxWwj8gFyAOav0ABAD98gH98QH9DF+D0iW2AcQ/X4PSJbYBxD8gGCAOav0ABAD98gH98AH9DN4KETd1Ysw/3goRN3VizD8gGSAOav0ABAD98gH98QH9DMUQUJ3Dq/g/xRBQncOr+D8gGiAOav0ABAD98gH98AH9DAvY1NTnYwZAC9jU1OdjBkAgGyAOav0ABAD98gH98QH9DMfqBsv+XPk/x+oGy/5c+T8gHCAOav0ABAD98gH98AH9DMfqBsv+XMk/x+oGy/5cyT8gHSAOav0ABAD98gH98QH9DKl4IwcPxJk/qXgjBw/EmT8gHiAOav0ABAD98gH98AH9DL/nB+iQ/Fw/v+cH6JD8XD8gHyAOav0ABAD98gH98QH98gH98AH9CwQAIA5BEGohDiAOIA9IDQALCyAOIA9GBEAgFCAOaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQgDmorAwCiCyACRBGTI2A1vYk/IBUgDmorAwCimkTFUlT53VSxPyAWIA5qKwMAoqBE6jjhfvxWwj8gFyAOaisDAKKhRF+D0iW2AcQ/IBggDmorAwCioETeChE3dWLMPyAZIA5qKwMAoqFExRBQncOr+D8gGiAOaisDAKKgRAvY1NTnYwZAIBsgDmorAwCioUTH6gbL/lz5PyAcIA5qKwMAoqBEx+oGy/5cyT8gHSAOaisDAKKhRKl4IwcPxJk/IB4gDmorAwCioES/5wfokPxcPyAfIA5qKwMAoqGioDkDAAsLQQggCiAKQQhIGyETIBMgCyAFQQhrIAsgBUEIa0gbSARAA0AgESAHbCATIAZsaiESIAAgEiAIakEIbGohFCABIBIgCGpBfCAGbGpBCGxqIRUgASASIAhqQQQgBmxqQQhsaiEWIAEgEiAIakF9IAZsakEIbGohFyABIBIgCGpBAyAGbGpBCGxqIRggASASIAhqQX4gBmxqQQhsaiEZIAEgEiAIakECIAZsakEIbGohGiABIBIgCGpBfyAGbGpBCGxqIRsgASASIAhqIAZqQQhsaiEcIAEgEiAIakEIbGohHUEAIQ4gEiAJaiASIAhqa0EBbUEBa0EIbCEPIA4gD0gEQANAIBQgDmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAUIA5q/QAEAP3yAQsgIP0MHdRBHdRBXT8d1EEd1EFdPyAVIA5q/QAEACAWIA5q/QAEAP3wAf3yAf3tAf0MGqABGqABmj8aoAEaoAGaPyAXIA5q/QAEACAYIA5q/QAEAP3wAf3yAf3wAf0MmpmZmZmZyT+amZmZmZnJPyAZIA5q/QAEACAaIA5q/QAEAP3wAf3yAf3xAf0MmpmZmZmZ+T+amZmZmZn5PyAbIA5q/QAEACAcIA5q/QAEAP3wAf3yAf3wAf0MchzHcRzHBkByHMdxHMcGQCAdIA5q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDkEQaiEOIA4gD0gNAAsLIA4gD0YEQCAUIA5qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCAOaisDAKILIAJEHdRBHdRBXT8gFSAOaisDACAWIA5qKwMAoKKaRBqgARqgAZo/IBcgDmorAwAgGCAOaisDAKCioESamZmZmZnJPyAZIA5qKwMAIBogDmorAwCgoqFEmpmZmZmZ+T8gGyAOaisDACAcIA5qKwMAoKKgRHIcx3EcxwZAIB0gDmorAwCioaKgOQMACyATQQFqIRMgEyALIAVBCGsgCyAFQQhrSBtIDQALCyAFQQhrIAtIIAVBCGsgCkhLBEAgESAHbCAFQQhrIAZsaiESIAAgEiAIakEIbGohFCABIBIgCGpBBiAGbGpBCGxqIRUgASASIAhqQQUgBmxqQQhsaiEWIAEgEiAIakEEIAZsakEIbGohFyABIBIgCGpBAyAGbGpBCGxqIRggASASIAhqQQIgBmxqQQhsaiEZIAEgEiAIaiAGakEIbGohGiABIBIgCGpBCGxqIRsgASASIAhqQX8gBmxqQQhsaiEcIAEgEiAIakF+IAZsakEIbGohHSABIBIgCGpBfSAGbGpBCGxqIR4gASASIAhqQXwgBmxqQQhsaiEfQQAhDiASIAlqIBIgCGprQQFtQQFrQQhsIQ8gDiAPSARAA0AgFCAOaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBQgDmr9AAQA/fIBCyAg/QwRkyNgNb2JPxGTI2A1vYk/IBUgDmr9AAQA/fIB/e0B/QzFUlT53VSxP8VSVPndVLE/IBYgDmr9AAQA/fIB/fAB/QzqOOF+/FbCP+o44X78VsI/IBcgDmr9AAQA/fIB/fEB/Qxfg9IltgHEP1+D0iW2AcQ/IBggDmr9AAQA/fIB/fAB/QzeChE3dWLMP94KETd1Ysw/IBkgDmr9AAQA/fIB/fEB/QzFEFCdw6v4P8UQUJ3Dq/g/IBogDmr9AAQA/fIB/fAB/QwL2NTU52MGQAvY1NTnYwZAIBsgDmr9AAQA/fIB/fEB/QzH6gbL/lz5P8fqBsv+XPk/IBwgDmr9AAQA/fIB/fAB/QzH6gbL/lzJP8fqBsv+XMk/IB0gDmr9AAQA/fIB/fEB/QypeCMHD8SZP6l4IwcPxJk/IB4gDmr9AAQA/fIB/fAB/Qy/5wfokPxcP7/nB+iQ/Fw/IB8gDmr9AAQA/fIB/fEB/fIB/fAB/QsEACAOQRBqIQ4gDiAPSA0ACwsgDiAPRgRAIBQgDmogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUIA5qKwMAogsgAkQRkyNgNb2JPyAVIA5qKwMAoppExVJU+d1UsT8gFiAOaisDAKKgROo44X78VsI/IBcgDmorAwCioURfg9IltgHEPyAYIA5qKwMAoqBE3goRN3VizD8gGSAOaisDAKKhRMUQUJ3Dq/g/IBogDmorAwCioEQL2NTU52MGQCAbIA5qKwMAoqFEx+oGy/5c+T8gHCAOaisDAKKgRMfqBsv+XMk/IB0gDmorAwCioUSpeCMHD8SZPyAeIA5qKwMAoqBEv+cH6JD8XD8gHyAOaisDAKKhoqA5AwALCyAFQQdrIAtIIAVBB2sgCkhLBEAgESAHbCAFQQdrIAZsaiESIAAgEiAIakEIbGohFCABIBIgCGpBBiAGbGpBCGxqIRUgASASIAhqQQUgBmxqQQhsaiEWIAEgEiAIakEEIAZsakEIbGohFyABIBIgCGpBAyAGbGpBCGxqIRggASASIAhqQQIgBmxqQQhsaiEZIAEgEiAIaiAGakEIbGohGiABIBIgCGpBCGxqIRsgASASIAhqQX8gBmxqQQhsaiEcIAEgEiAIakF+IAZsakEIbGohHSABIBIgCGpBfSAGbGpBCGxqIR4gASASIAhqQXwgBmxqQQhsaiEfQQAhDiASIAlqIBIgCGprQQFtQQFrQQhsIQ8gDiAPSARAA0AgFCAOaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBQgDmr9AAQA/fIBCyAg/Qwi4qmewE+QPyLiqZ7AT5A/IBUgDmr9AAQA/fIB/e0B/QzvwtszyBS+P+/C2zPIFL4/IBYgDmr9AAQA/fIB/fAB/Qz7y9b8nEfYP/vL1vycR9g/IBcgDmr9AAQA/fIB/fEB/Qx8c+EXIO7mP3xz4Rcg7uY/IBggDmr9AAQA/fIB/fAB/Qx2SAPdxbbvP3ZIA93Ftu8/IBkgDmr9AAQA/fIB/fEB/QySstzOJHsBQJKy3M4kewFAIBogDmr9AAQA/fIB/fAB/QwBqq0s9AQJQAGqrSz0BAlAIBsgDmr9AAQA/fIB/fEB/QyYvGIpTvj6P5i8YilO+Po/IBwgDmr9AAQA/fIB/fAB/Qzh70FNDbrLP+HvQU0Nuss/IB0gDmr9AAQA/fIB/fEB/Qw+1/ktuCqcPz7X+S24Kpw/IB4gDmr9AAQA/fIB/fAB/QwmErkzD7BfPyYSuTMPsF8/IB8gDmr9AAQA/fIB/fEB/fIB/fAB/QsEACAOQRBqIQ4gDiAPSA0ACwsgDiAPRgRAIBQgDmogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUIA5qKwMAogsgAkQi4qmewE+QPyAVIA5qKwMAoppE78LbM8gUvj8gFiAOaisDAKKgRPvL1vycR9g/IBcgDmorAwCioUR8c+EXIO7mPyAYIA5qKwMAoqBEdkgD3cW27z8gGSAOaisDAKKhRJKy3M4kewFAIBogDmorAwCioEQBqq0s9AQJQCAbIA5qKwMAoqFEmLxiKU74+j8gHCAOaisDAKKgROHvQU0Nuss/IB0gDmorAwCioUQ+1/ktuCqcPyAeIA5qKwMAoqBEJhK5Mw+wXz8gHyAOaisDAKKhoqA5AwALCyAFQQZrIAtIIAVBBmsgCkhLBEAgESAHbCAFQQZrIAZsaiESIAAgEiAIakEIbGohFCABIBIgCGpBBSAGbGpBCGxqIRUgASASIAhqQQQgBmxqQQhsaiEWIAEgEiAIakEDIAZsakEIbGohFyABIBIgCGpBAiAGbGpBCGxqIRggASASIAhqIAZqQQhsaiEZIAEgEiAIakEIbGohGiABIBIgCGpBfyAGbGpBCGxqIRsgASASIAhqQX4gBmxqQQhsaiEcIAEgEiAIakF9IAZsakEIbGohHSABIBIgCGpBfCAGbGpBCGxqIR5BACEOIBIgCWogEiAIamtBAW1BAWtBCGwhDyAOIA9IBEADQCAUIA5qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFCAOav0ABAD98gELICD9DATAGL9fBaE/BMAYv18FoT8gFSAOav0ABAD98gH9DGkkCM6nxck/aSQIzqfFyT8gFiAOav0ABAD98gH98QH9DFo8HG2Cr+A/WjwcbYKv4D8gFyAOav0ABAD98gH98AH9DFq5HotIGOs/Wrkei0gY6z8gGCAOav0ABAD98gH98QH9DEFJaI/hZgBAQUloj+FmAEAgGSAOav0ABAD98gH98AH9DKwMjQOO0wdArAyNA47TB0AgGiAOav0ABAD98gH98QH9DIjQny63P/k/iNCfLrc/+T8gGyAOav0ABAD98gH98AH9DJu1TwyzaMY/m7VPDLNoxj8gHCAOav0ABAD98gH98QH9DHX5IlNvV5Q/dfkiU29XlD8gHSAOav0ABAD98gH98AH9DKRYhz1d4lY/pFiHPV3iVj8gHiAOav0ABAD98gH98QH98gH98AH9CwQAIA5BEGohDiAOIA9IDQALCyAOIA9GBEAgFCAOaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQgDmorAwCiCyACRATAGL9fBaE/IBUgDmorAwCiRGkkCM6nxck/IBYgDmorAwCioURaPBxtgq/gPyAXIA5qKwMAoqBEWrkei0gY6z8gGCAOaisDAKKhREFJaI/hZgBAIBkgDmorAwCioESsDI0DjtMHQCAaIA5qKwMAoqFEiNCfLrc/+T8gGyAOaisDAKKgRJu1TwyzaMY/IBwgDmorAwCioUR1+SJTb1eUPyAdIA5qKwMAoqBEpFiHPV3iVj8gHiAOaisDAKKhoqA5AwALCyAFQQVrIAtIIAVBBWsgCkhLBEAgESAHbCAFQQVrIAZsaiESIAAgEiAIakEIbGohFCABIBIgCGpBBCAGbGpBCGxqIRUgASASIAhqQQMgBmxqQQhsaiEWIAEgEiAIakECIAZsakEIbGohFyABIBIgCGogBmpBCGxqIRggASASIAhqQQhsaiEZIAEgEiAIakF/IAZsakEIbGohGiABIBIgCGpBfiAGbGpBCGxqIRsgASASIAhqQX0gBmxqQQhsaiEcIAEgEiAIakF8IAZsakEIbGohHUEAIQ4gEiAJaiASIAhqa0EBbUEBa0EIbCEPIA4gD0gEQANAIBQgDmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAUIA5q/QAEAP3yAQsgIP0Mf7cTV3GgsT9/txNXcaCxPyAVIA5q/QAEAP3yAf0M+Kc14K8YrT/4pzXgrxitPyAWIA5q/QAEAP3yAf3xAf0M0+QBHgIV8z/T5AEeAhXzPyAXIA5q/QAEAP3yAf3xAf0MkrnvMIJOFUCSue8wgk4VQCAYIA5q/QAEAP3yAf3wAf0M7d+1HOpQIUDt37Uc6lAhQCAZIA5q/QAEAP3yAf3xAf0MOKN4faJnGUA4o3h9omcZQCAaIA5q/QAEAP3yAf3wAf0Mt8USqMG8AUC3xRKowbwBQCAbIA5q/QAEAP3yAf3xAf0MwbHIEOx22D/BscgQ7HbYPyAcIA5q/QAEAP3yAf3wAf0MXyW+bAC5cT9fJb5sALlxPyAdIA5q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDkEQaiEOIA4gD0gNAAsLIA4gD0YEQCAUIA5qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCAOaisDAKILIAJEf7cTV3GgsT8gFSAOaisDAKJE+Kc14K8YrT8gFiAOaisDAKKhRNPkAR4CFfM/IBcgDmorAwCioUSSue8wgk4VQCAYIA5qKwMAoqBE7d+1HOpQIUAgGSAOaisDAKKhRDijeH2iZxlAIBogDmorAwCioES3xRKowbwBQCAbIA5qKwMAoqFEwbHIEOx22D8gHCAOaisDAKKgRF8lvmwAuXE/IB0gDmorAwCioaKgOQMACwsgBUEEayALSCAFQQRrIApISwRAIBEgB2wgBUEEayAGbGohEiAAIBIgCGpBCGxqIRQgASASIAhqQQMgBmxqQQhsaiEVIAEgEiAIakECIAZsakEIbGohFiABIBIgCGogBmpBCGxqIRcgASASIAhqQQhsaiEYIAEgEiAIakF/IAZsakEIbGohGSABIBIgCGpBfiAGbGpBCGxqIRogASASIAhqQX0gBmxqQQhsaiEbIAEgEiAIakF8IAZsakEIbGohHEEAIQ4gEiAJaiASIAhqa0EBbUEBa0EIbCEPIA4gD0gEQANAIBQgDmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAUIA5q/QAEAP3yAQsgIP0Mot/Ex6hXvT+i38THqFe9PyAVIA5q/QAEAP3yAf3tAf0MtE2TMDjE4D+0TZMwOMTgPyAWIA5q/QAEAP3yAf3wAf0M+RvdnKS7uD/5G92cpLu4PyAXIA5q/QAEAP3yAf3wAf0Mo4us/dyf9j+ji6z93J/2PyAYIA5q/QAEAP3yAf3xAf0MQJ3lY7yP8z9AneVjvI/zPyAZIA5q/QAEAP3yAf3wAf0MTUmcA8xD4z9NSZwDzEPjPyAaIA5q/QAEAP3yAf3xAf0MYQATjWKM1z9hABONYozXPyAbIA5q/QAEAP3yAf3wAf0M3Hqt1N2WtD/ceq3U3Za0PyAcIA5q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDkEQaiEOIA4gD0gNAAsLIA4gD0YEQCAUIA5qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCAOaisDAKILIAJEot/Ex6hXvT8gFSAOaisDAKKaRLRNkzA4xOA/IBYgDmorAwCioET5G92cpLu4PyAXIA5qKwMAoqBEo4us/dyf9j8gGCAOaisDAKKhRECd5WO8j/M/IBkgDmorAwCioERNSZwDzEPjPyAaIA5qKwMAoqFEYQATjWKM1z8gGyAOaisDAKKgRNx6rdTdlrQ/IBwgDmorAwCioaKgOQMACwsgBUEDayALSCAFQQNrIApISwRAIBEgB2wgBUEDayAGbGohEiAAIBIgCGpBCGxqIRQgASASIAhqQQIgBmxqQQhsaiEVIAEgEiAIaiAGakEIbGohFiABIBIgCGpBCGxqIRcgASASIAhqQX8gBmxqQQhsaiEYIAEgEiAIakF+IAZsakEIbGohGSABIBIgCGpBfSAGbGpBCGxqIRogASASIAhqQXwgBmxqQQhsaiEbIAEgEiAIakF7IAZsakEIbGohHEEAIQ4gEiAJaiASIAhqa0EBbUEBa0EIbCEPIA4gD0gEQANAIBQgDmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAUIA5q/QAEAP3yAQsgIP0M139XvkgHwz/Xf1e+SAfDPyAVIA5q/QAEAP3yAf0MlZX0Nz54yj+VlfQ3PnjKPyAWIA5q/QAEAP3yAf3wAf0Mhz86O5ua4z+HPzo7m5rjPyAXIA5q/QAEAP3yAf3xAf0MdMMlqreX5T90wyWqt5flPyAYIA5q/QAEAP3yAf3wAf0Mg47K+OCW/j+Djsr44Jb+PyAZIA5q/QAEAP3yAf3xAf0MZKvAO/i2BEBkq8A7+LYEQCAaIA5q/QAEAP3yAf3wAf0MJ+pglbfE9T8n6mCVt8T1PyAbIA5q/QAEAP3yAf3xAf0M+nSrAaT80D/6dKsBpPzQPyAcIA5q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDkEQaiEOIA4gD0gNAAsLIA4gD0YEQCAUIA5qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCAOaisDAKILIAJE139XvkgHwz8gFSAOaisDAKJElZX0Nz54yj8gFiAOaisDAKKgRIc/OjubmuM/IBcgDmorAwCioUR0wyWqt5flPyAYIA5qKwMAoqBEg47K+OCW/j8gGSAOaisDAKKhRGSrwDv4tgRAIBogDmorAwCioEQn6mCVt8T1PyAbIA5qKwMAoqFE+nSrAaT80D8gHCAOaisDAKKgoqA5AwALCyAFQQJrIAtIIAVBAmsgCkhLBEAgESAHbCAFQQJrIAZsaiESIAAgEiAIakEIbGohFCABIBIgCGogBmpBCGxqIRUgASASIAhqQQhsaiEWIAEgEiAIakF/IAZsakEIbGohFyABIBIgCGpBfiAGbGpBCGxqIRggASASIAhqQX0gBmxqQQhsaiEZIAEgEiAIakF8IAZsakEIbGohGiABIBIgCGpBeyAGbGpBCGxqIRsgASASIAhqQXogBmxqQQhsaiEcQQAhDiASIAlqIBIgCGprQQFtQQFrQQhsIQ8gDiAPSARAA0AgFCAOaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBQgDmr9AAQA/fIBCyAg/QwQ+Ao0hljrPxD4CjSGWOs/IBUgDmr9AAQA/fIB/Qw+0wa8oCv2Pz7TBrygK/Y/IBYgDmr9AAQA/fIB/fEB/QxWLw4Mvt2hP1YvDgy+3aE/IBcgDmr9AAQA/fIB/fAB/Qytvd3chsLjP6293dyGwuM/IBggDmr9AAQA/fIB/fAB/QxdLq/bfXuPP10ur9t9e48/IBkgDmr9AAQA/fIB/fEB/QzgxSIqiZjFP+DFIiqJmMU/IBogDmr9AAQA/fIB/fEB/QzQkDpBKDSyP9CQOkEoNLI/IBsgDmr9AAQA/fIB/fAB/QyLh/XyDweBP4uH9fIPB4E/IBwgDmr9AAQA/fIB/fEB/fIB/fAB/QsEACAOQRBqIQ4gDiAPSA0ACwsgDiAPRgRAIBQgDmogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUIA5qKwMAogsgAkQQ+Ao0hljrPyAVIA5qKwMAokQ+0wa8oCv2PyAWIA5qKwMAoqFEVi8ODL7doT8gFyAOaisDAKKgRK293dyGwuM/IBggDmorAwCioERdLq/bfXuPPyAZIA5qKwMAoqFE4MUiKomYxT8gGiAOaisDAKKhRNCQOkEoNLI/IBsgDmorAwCioESLh/XyDweBPyAcIA5qKwMAoqGioDkDAAsLIAVBAWsgC0ggBUEBayAKSEsEQCARIAdsIAVBAWsgBmxqIRIgACASIAhqQQhsaiEUIAEgEiAIakEIbGohFSABIBIgCGpBfyAGbGpBCGxqIRYgASASIAhqQX4gBmxqQQhsaiEXIAEgEiAIakF9IAZsakEIbGohGCABIBIgCGpBfCAGbGpBCGxqIRkgASASIAhqQXsgBmxqQQhsaiEaIAEgEiAIakF6IAZsakEIbGohG0EAIQ4gEiAJaiASIAhqa0EBbUEBa0EIbCEPIA4gD0gEQANAIBQgDmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAUIA5q/QAEAP3yAQsgICAERAAAAAAAAAAAYQR7/Qwc5AnavqsMQBzkCdq+qwxAIBUgDmr9AAQA/fIB/QzVgLnxSKwnQNWAufFIrCdAIBYgDmr9AAQA/fIB/fEB/QwUwk9ctq4uQBTCT1y2ri5AIBcgDmr9AAQA/fIB/fAB/QyMdDFCulojQIx0MUK6WiNAIBggDmr9AAQA/fIB/fEB/QxPCD9x2boEQE8IP3HZugRAIBkgDmr9AAQA/fIB/fAB/QzRyp+Rw+3EP9HKn5HD7cQ/IBogDmr9AAQA/fIB/fAB/Qw/vmFfEkTFPz++YV8SRMU/IBsgDmr9AAQA/fIB/fEBBf0MYSzvkuIrEEBhLO+S4isQQCAVIA5q/QAEAP3yAf3tAf0MXU+PknWvEUBdT4+Sda8RQCAWIA5q/QAEAP3yAf3wAf0MwvgK3tmcwD/C+Are2ZzAPyAXIA5q/QAEAP3yAf3wAf0MVYVweVld5j9VhXB5WV3mPyAYIA5q/QAEAP3yAf3xAf0MPLfpZkuruD88t+lmS6u4PyAZIA5q/QAEAP3yAf3wAf0M2DkGIsxywj/YOQYizHLCPyAaIA5q/QAEAP3yAf3wAf0MoGEhBxeJqT+gYSEHF4mpPyAbIA5q/QAEAP3yAf3xAQv98gH98AH9CwQAIA5BEGohDiAOIA9IDQALCyAOIA9GBEAgFCAOaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQgDmorAwCiCyACIAREAAAAAAAAAABhBHxEHOQJ2r6rDEAgFSAOaisDAKJE1YC58UisJ0AgFiAOaisDAKKhRBTCT1y2ri5AIBcgDmorAwCioESMdDFCulojQCAYIA5qKwMAoqFETwg/cdm6BEAgGSAOaisDAKKgRNHKn5HD7cQ/IBogDmorAwCioEQ/vmFfEkTFPyAbIA5qKwMAoqEFRGEs75LiKxBAIBUgDmorAwCimkRdT4+Sda8RQCAWIA5qKwMAoqBEwvgK3tmcwD8gFyAOaisDAKKgRFWFcHlZXeY/IBggDmorAwCioUQ8t+lmS6u4PyAZIA5qKwMAoqBE2DkGIsxywj8gGiAOaisDAKKgRKBhIQcXiak/IBsgDmorAwCioQuioDkDAAsLIBFBAWohESARIA1IDQALCwvEDwQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0AgCSERIBEgCkgEQANAIBAgBmwgESAFbGohEkEAIAhIQQAgB0hLBEAgACASQQhsaiETIAEgEkEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEfhOFJH3f0j8gFCsDAKKioDkDAAtBASAISEEBIAdISwRAIAAgEkEBakEIbGohEyABIBJBAWpBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACROuSZwdaafg/IBQrAwCioqA5AwALQQIgCEhBAiAHSEsEQCAAIBJBAmpBCGxqIRMgASASQQJqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSiG7qhG3rQPyAUKwMAoqKgOQMAC0EDIAhIQQMgB0hLBEAgACASQQNqQQhsaiETIAEgEkEDakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJE/Nlm3xLF/D8gFCsDAKKioDkDAAtBBCAISEEEIAdISwRAIAAgEkEEakEIbGohEyABIBJBBGpBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRPIHuA7Pado/IBQrAwCioqA5AwALQQUgCEhBBSAHSEsEQCAAIBJBBWpBCGxqIRMgASASQQVqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkRLrMRKrHT0PyAUKwMAoqKgOQMAC0EGIAhIQQYgB0hLBEAgACASQQZqQQhsaiETIAEgEkEGakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEENz5K6OL7T8gFCsDAKKioDkDAAtBByAISEEHIAdISwRAIAAgEkEHakEIbGohEyABIBJBB2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRAIrMkM7JvA/IBQrAwCioqA5AwALIAAgEkEIIAcgB0EISBtqQQhsaiETIAEgEkEIIAcgB0EISBtqQQhsaiEUQQAhDSASIAggBEEIayAIIARBCGtIG2ogEkEIIAcgB0EISBtqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFSAUIA1q/QAEAP3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAIgFCANaisDAKKgOQMACyAEQQhrIAhIIARBCGsgB0hLBEAgACASIARBCGtqQQhsaiETIAEgEiAEQQhrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEAisyQzsm8D8gFCsDAKKioDkDAAsgBEEHayAISCAEQQdrIAdISwRAIAAgEiAEQQdrakEIbGohEyABIBIgBEEHa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRBDc+Suji+0/IBQrAwCioqA5AwALIARBBmsgCEggBEEGayAHSEsEQCAAIBIgBEEGa2pBCGxqIRMgASASIARBBmtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkRLrMRKrHT0PyAUKwMAoqKgOQMACyAEQQVrIAhIIARBBWsgB0hLBEAgACASIARBBWtqQQhsaiETIAEgEiAEQQVrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJE8ge4Ds9p2j8gFCsDAKKioDkDAAsgBEEEayAISCAEQQRrIAdISwRAIAAgEiAEQQRrakEIbGohEyABIBIgBEEEa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRPzZZt8Sxfw/IBQrAwCioqA5AwALIARBA2sgCEggBEEDayAHSEsEQCAAIBIgBEEDa2pBCGxqIRMgASASIARBA2tqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSiG7qhG3rQPyAUKwMAoqKgOQMACyAEQQJrIAhIIARBAmsgB0hLBEAgACASIARBAmtqQQhsaiETIAEgEiAEQQJrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJE65JnB1pp+D8gFCsDAKKioDkDAAsgBEEBayAISCAEQQFrIAdISwRAIAAgEiAEQQFrakEIbGohEyABIBIgBEEBa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRH4ThSR939I/IBQrAwCioqA5AwALIBFBAWohESARIApIDQALCyAQQQFqIRAgECAMSA0ACwsLpyUEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIAZsIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MfhOFJH3f0j9+E4Ukfd/SPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEfhOFJH3f0j8gFCANaisDAKKioDkDAAsLQQEgCkhBASAJSEsEQCAQIAZsIAVqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0M65JnB1pp+D/rkmcHWmn4PyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJE65JnB1pp+D8gFCANaisDAKKioDkDAAsLQQIgCkhBAiAJSEsEQCAQIAZsQQIgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0Mohu6oRt60D+iG7qhG3rQPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEohu6oRt60D8gFCANaisDAKKioDkDAAsLQQMgCkhBAyAJSEsEQCAQIAZsQQMgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0M/Nlm3xLF/D/82WbfEsX8PyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJE/Nlm3xLF/D8gFCANaisDAKKioDkDAAsLQQQgCkhBBCAJSEsEQCAQIAZsQQQgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0M8ge4Ds9p2j/yB7gOz2naPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJE8ge4Ds9p2j8gFCANaisDAKKioDkDAAsLQQUgCkhBBSAJSEsEQCAQIAZsQQUgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MS6zESqx09D9LrMRKrHT0PyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJES6zESqx09D8gFCANaisDAKKioDkDAAsLQQYgCkhBBiAJSEsEQCAQIAZsQQYgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MENz5K6OL7T8Q3Pkro4vtPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEENz5K6OL7T8gFCANaisDAKKioDkDAAsLQQcgCkhBByAJSEsEQCAQIAZsQQcgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MAisyQzsm8D8CKzJDOybwPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEAisyQzsm8D8gFCANaisDAKKioDkDAAsLQQggCSAJQQhIGyESIBIgCiAEQQhrIAogBEEIa0gbSARAA0AgECAGbCASIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENIBEgCGogESAHamtBAW1BAWtBCGwhDiANIA5IBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBUgFCANav0ABAD98gH98AH9CwQAIA1BEGohDSANIA5IDQALCyANIA5GBEAgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACIBQgDWorAwCioDkDAAsgEkEBaiESIBIgCiAEQQhrIAogBEEIa0gbSA0ACwsgBEEIayAKSCAEQQhrIAlISwRAIBAgBmwgBEEIayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QwCKzJDOybwPwIrMkM7JvA/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQCKzJDOybwPyAUIA1qKwMAoqKgOQMACwsgBEEHayAKSCAEQQdrIAlISwRAIBAgBmwgBEEHayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QwQ3Pkro4vtPxDc+Suji+0/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQQ3Pkro4vtPyAUIA1qKwMAoqKgOQMACwsgBEEGayAKSCAEQQZrIAlISwRAIBAgBmwgBEEGayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QxLrMRKrHT0P0usxEqsdPQ/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkRLrMRKrHT0PyAUIA1qKwMAoqKgOQMACwsgBEEFayAKSCAEQQVrIAlISwRAIBAgBmwgBEEFayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QzyB7gOz2naP/IHuA7Pado/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTyB7gOz2naPyAUIA1qKwMAoqKgOQMACwsgBEEEayAKSCAEQQRrIAlISwRAIBAgBmwgBEEEayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/Qz82WbfEsX8P/zZZt8Sxfw/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkT82WbfEsX8PyAUIA1qKwMAoqKgOQMACwsgBEEDayAKSCAEQQNrIAlISwRAIBAgBmwgBEEDayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QyiG7qhG3rQP6IbuqEbetA/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSiG7qhG3rQPyAUIA1qKwMAoqKgOQMACwsgBEECayAKSCAEQQJrIAlISwRAIBAgBmwgBEECayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QzrkmcHWmn4P+uSZwdaafg/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTrkmcHWmn4PyAUIA1qKwMAoqKgOQMACwsgBEEBayAKSCAEQQFrIAlISwRAIBAgBmwgBEEBayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/Qx+E4Ukfd/SP34ThSR939I/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkR+E4Ukfd/SPyAUIA1qKwMAoqKgOQMACwsgEEEBaiEQIBAgDEgNAAsLC8QPBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQCAJIREgESAKSARAA0AgECAGbCARIAVsaiESQQAgCEhBACAHSEsEQCAAIBJBCGxqIRMgASASQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSmoZ9U8iALQCAUKwMAoqKgOQMAC0EBIAhIQQEgB0hLBEAgACASQQFqQQhsaiETIAEgEkEBakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEh6cZHkT55D8gFCsDAKKioDkDAAtBAiAISEECIAdISwRAIAAgEkECakEIbGohEyABIBJBAmpBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACROSsc5PaEg9AIBQrAwCioqA5AwALQQMgCEhBAyAHSEsEQCAAIBJBA2pBCGxqIRMgASASQQNqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSAZgar4svhPyAUKwMAoqKgOQMAC0EEIAhIQQQgB0hLBEAgACASQQRqQQhsaiETIAEgEkEEakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJE4PjvdlhiA0AgFCsDAKKioDkDAAtBBSAISEEFIAdISwRAIAAgEkEFakEIbGohEyABIBJBBWpBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRPMITPuVB+k/IBQrAwCioqA5AwALQQYgCEhBBiAHSEsEQCAAIBJBBmpBCGxqIRMgASASQQZqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTtNUlQSFTxPyAUKwMAoqKgOQMAC0EHIAhIQQcgB0hLBEAgACASQQdqQQhsaiETIAEgEkEHakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEeKXIfT607z8gFCsDAKKioDkDAAsgACASQQggByAHQQhIG2pBCGxqIRMgASASQQggByAHQQhIG2pBCGxqIRRBACENIBIgCCAEQQhrIAggBEEIa0gbaiASQQggByAHQQhIG2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAVIBQgDWr9AAQA/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAiAUIA1qKwMAoqA5AwALIARBCGsgCEggBEEIayAHSEsEQCAAIBIgBEEIa2pBCGxqIRMgASASIARBCGtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkR4pch9PrTvPyAUKwMAoqKgOQMACyAEQQdrIAhIIARBB2sgB0hLBEAgACASIARBB2tqQQhsaiETIAEgEiAEQQdrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJE7TVJUEhU8T8gFCsDAKKioDkDAAsgBEEGayAISCAEQQZrIAdISwRAIAAgEiAEQQZrakEIbGohEyABIBIgBEEGa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRPMITPuVB+k/IBQrAwCioqA5AwALIARBBWsgCEggBEEFayAHSEsEQCAAIBIgBEEFa2pBCGxqIRMgASASIARBBWtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTg+O92WGIDQCAUKwMAoqKgOQMACyAEQQRrIAhIIARBBGsgB0hLBEAgACASIARBBGtqQQhsaiETIAEgEiAEQQRrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEgGYGq+LL4T8gFCsDAKKioDkDAAsgBEEDayAISCAEQQNrIAdISwRAIAAgEiAEQQNrakEIbGohEyABIBIgBEEDa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACROSsc5PaEg9AIBQrAwCioqA5AwALIARBAmsgCEggBEECayAHSEsEQCAAIBIgBEECa2pBCGxqIRMgASASIARBAmtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSHpxkeRPnkPyAUKwMAoqKgOQMACyAEQQFrIAhIIARBAWsgB0hLBEAgACASIARBAWtqQQhsaiETIAEgEiAEQQFrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEpqGfVPIgC0AgFCsDAKKioDkDAAsgEUEBaiERIBEgCkgNAAsLIBBBAWohECAQIAxIDQALCwunJQQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0BBACAKSEEAIAlISwRAIBAgBmwhESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QymoZ9U8iALQKahn1TyIAtAIBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSmoZ9U8iALQCAUIA1qKwMAoqKgOQMACwtBASAKSEEBIAlISwRAIBAgBmwgBWohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QyHpxkeRPnkP4enGR5E+eQ/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSHpxkeRPnkPyAUIA1qKwMAoqKgOQMACwtBAiAKSEECIAlISwRAIBAgBmxBAiAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QzkrHOT2hIPQOSsc5PaEg9AIBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTkrHOT2hIPQCAUIA1qKwMAoqKgOQMACwtBAyAKSEEDIAlISwRAIBAgBmxBAyAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QyAZgar4svhP4BmBqviy+E/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSAZgar4svhPyAUIA1qKwMAoqKgOQMACwtBBCAKSEEEIAlISwRAIBAgBmxBBCAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/Qzg+O92WGIDQOD473ZYYgNAIBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTg+O92WGIDQCAUIA1qKwMAoqKgOQMACwtBBSAKSEEFIAlISwRAIBAgBmxBBSAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QzzCEz7lQfpP/MITPuVB+k/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTzCEz7lQfpPyAUIA1qKwMAoqKgOQMACwtBBiAKSEEGIAlISwRAIBAgBmxBBiAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QztNUlQSFTxP+01SVBIVPE/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTtNUlQSFTxPyAUIA1qKwMAoqKgOQMACwtBByAKSEEHIAlISwRAIBAgBmxBByAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/Qx4pch9PrTvP3ilyH0+tO8/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkR4pch9PrTvPyAUIA1qKwMAoqKgOQMACwtBCCAJIAlBCEgbIRIgEiAKIARBCGsgCiAEQQhrSBtIBEADQCAQIAZsIBIgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFSAUIA1q/QAEAP3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAIgFCANaisDAKKgOQMACyASQQFqIRIgEiAKIARBCGsgCiAEQQhrSBtIDQALCyAEQQhrIApIIARBCGsgCUhLBEAgECAGbCAEQQhrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENIBEgCGogESAHamtBAW1BAWtBCGwhDiANIA5IBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DHilyH0+tO8/eKXIfT607z8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSANIA5IDQALCyANIA5GBEAgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRHilyH0+tO8/IBQgDWorAwCioqA5AwALCyAEQQdrIApIIARBB2sgCUhLBEAgECAGbCAEQQdrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENIBEgCGogESAHamtBAW1BAWtBCGwhDiANIA5IBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DO01SVBIVPE/7TVJUEhU8T8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSANIA5IDQALCyANIA5GBEAgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRO01SVBIVPE/IBQgDWorAwCioqA5AwALCyAEQQZrIApIIARBBmsgCUhLBEAgECAGbCAEQQZrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENIBEgCGogESAHamtBAW1BAWtBCGwhDiANIA5IBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DPMITPuVB+k/8whM+5UH6T8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSANIA5IDQALCyANIA5GBEAgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRPMITPuVB+k/IBQgDWorAwCioqA5AwALCyAEQQVrIApIIARBBWsgCUhLBEAgECAGbCAEQQVrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENIBEgCGogESAHamtBAW1BAWtBCGwhDiANIA5IBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DOD473ZYYgNA4PjvdlhiA0AgFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSANIA5IDQALCyANIA5GBEAgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACROD473ZYYgNAIBQgDWorAwCioqA5AwALCyAEQQRrIApIIARBBGsgCUhLBEAgECAGbCAEQQRrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENIBEgCGogESAHamtBAW1BAWtBCGwhDiANIA5IBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DIBmBqviy+E/gGYGq+LL4T8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSANIA5IDQALCyANIA5GBEAgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRIBmBqviy+E/IBQgDWorAwCioqA5AwALCyAEQQNrIApIIARBA2sgCUhLBEAgECAGbCAEQQNrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENIBEgCGogESAHamtBAW1BAWtBCGwhDiANIA5IBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DOSsc5PaEg9A5Kxzk9oSD0AgFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSANIA5IDQALCyANIA5GBEAgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACROSsc5PaEg9AIBQgDWorAwCioqA5AwALCyAEQQJrIApIIARBAmsgCUhLBEAgECAGbCAEQQJrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENIBEgCGogESAHamtBAW1BAWtBCGwhDiANIA5IBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DIenGR5E+eQ/h6cZHkT55D8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSANIA5IDQALCyANIA5GBEAgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRIenGR5E+eQ/IBQgDWorAwCioqA5AwALCyAEQQFrIApIIARBAWsgCUhLBEAgECAGbCAEQQFrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENIBEgCGogESAHamtBAW1BAWtBCGwhDiANIA5IBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DKahn1TyIAtApqGfVPIgC0AgFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSANIA5IDQALCyANIA5GBEAgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRKahn1TyIAtAIBQgDWorAwCioqA5AwALCyAQQQFqIRAgECAMSA0ACwsLpgIEAn8BewZ/AnsgAv0UIRcgA/0UIRggDCERIBEgDUgEQANAIAohEiASIAtIBEADQCARIAVsIBIgBGxqIRMgESAHbCASIAZsaiEUQQAgCUhBACAISEsEQCABIBRBCGxqIRUgACATQQhsaiEWIBYgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAWKwMAogsgAkRHppetDP4BQCAVKwMAoppECSb6O1ktE0AgFSsDCKKgRBZf8RVf8RFAIBUrAxCioUTlUi7lUi4FQCAVKwMYoqBEsPiKr/iK5z8gFSsDIKKhRLGpNOTcZ3c/IBUrAyiioURFfyer5Y2hPyAVKwMwoqCioDkDAAsgEkEBaiESIBIgC0gNAAsLIBFBAWohESARIA1IDQALCwvwBQQCfwF7C38CeyAC/RQhGyAD/RQhHCALIRAgECAMSARAA0BBACAKSEEAIAlISwRAIBAgBGwhESAQIAZsIRIgACARIAdqQQhsaiETIAEgEiAHakEIbGohFCABIBIgB2ogBWpBCGxqIRUgASASIAdqQQIgBWxqQQhsaiEWIAEgEiAHakEDIAVsakEIbGohFyABIBIgB2pBBCAFbGpBCGxqIRggASASIAdqQQUgBWxqQQhsaiEZIAEgEiAHakEGIAVsakEIbGohGkEAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHCATIA1q/QAEAP3yAQsgG/0MR6aXrQz+AUBHppetDP4BQCAUIA1q/QAEAP3yAf3tAf0MCSb6O1ktE0AJJvo7WS0TQCAVIA1q/QAEAP3yAf3wAf0MFl/xFV/xEUAWX/EVX/ERQCAWIA1q/QAEAP3yAf3xAf0M5VIu5VIuBUDlUi7lUi4FQCAXIA1q/QAEAP3yAf3wAf0MsPiKr/iK5z+w+Iqv+IrnPyAYIA1q/QAEAP3yAf3xAf0Msak05Nxndz+xqTTk3Gd3PyAZIA1q/QAEAP3yAf3xAf0MRX8nq+WNoT9Ffyer5Y2hPyAaIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJER6aXrQz+AUAgFCANaisDAKKaRAkm+jtZLRNAIBUgDWorAwCioEQWX/EVX/ERQCAWIA1qKwMAoqFE5VIu5VIuBUAgFyANaisDAKKgRLD4iq/4iuc/IBggDWorAwCioUSxqTTk3Gd3PyAZIA1qKwMAoqFERX8nq+WNoT8gGiANaisDAKKgoqA5AwALCyAQQQFqIRAgECAMSA0ACwsLugIEAn8BewZ/AnsgAv0UIRkgA/0UIRogDiETIBMgD0gEQANAIAwhFCAUIA1IBEADQCATIAdsIBQgBmxqIRUgEyAJbCAUIAhsaiEWIAVBAWsgC0ggBUEBayAKSEsEQCAAIBUgBUEBa2pBCGxqIRcgASAWIARBAWtqQQZrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkRHppetDP4BQCAYKwMwokQJJvo7WS0TQCAYKwMooqFEFl/xFV/xEUAgGCsDIKKgROVSLuVSLgVAIBgrAxiioUSw+Iqv+IrnPyAYKwMQoqBEsak05Nxndz8gGCsDCKKgREV/J6vljaE/IBgrAwCioaKgOQMACyAUQQFqIRQgFCANSA0ACwsgE0EBaiETIBMgD0gNAAsLC4cGBAJ/AXsLfwJ7IAL9FCEeIAP9FCEfIA4hEyATIA9IBEADQCAFQQFrIA1IIAVBAWsgDEhLBEAgEyAHbCAFQQFrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRYgASAVIApqQQhsaiEXIAEgFSAKakF/IAhsakEIbGohGCABIBUgCmpBfiAIbGpBCGxqIRkgASAVIApqQX0gCGxqQQhsaiEaIAEgFSAKakF8IAhsakEIbGohGyABIBUgCmpBeyAIbGpBCGxqIRwgASAVIApqQXogCGxqQQhsaiEdQQAhECAUIAtqIBQgCmprQQFtQQFrQQhsIREgECARSARAA0AgFiAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAfIBYgEGr9AAQA/fIBCyAe/QxHppetDP4BQEeml60M/gFAIBcgEGr9AAQA/fIB/QwJJvo7WS0TQAkm+jtZLRNAIBggEGr9AAQA/fIB/fEB/QwWX/EVX/ERQBZf8RVf8RFAIBkgEGr9AAQA/fIB/fAB/QzlUi7lUi4FQOVSLuVSLgVAIBogEGr9AAQA/fIB/fEB/Qyw+Iqv+IrnP7D4iq/4iuc/IBsgEGr9AAQA/fIB/fAB/QyxqTTk3Gd3P7GpNOTcZ3c/IBwgEGr9AAQA/fIB/fAB/QxFfyer5Y2hP0V/J6vljaE/IB0gEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgECARSA0ACwsgECARRgRAIBYgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAWIBBqKwMAogsgAkRHppetDP4BQCAXIBBqKwMAokQJJvo7WS0TQCAYIBBqKwMAoqFEFl/xFV/xEUAgGSAQaisDAKKgROVSLuVSLgVAIBogEGorAwCioUSw+Iqv+IrnPyAbIBBqKwMAoqBEsak05Nxndz8gHCAQaisDAKKgREV/J6vljaE/IB0gEGorAwCioaKgOQMACwsgE0EBaiETIBMgD0gNAAsLC/QnBAJ/AXsGfwR7IAP9FCEZIAT9FCEaIAX9FCEbIAb9FCEcIA4hEyATIA9IBEADQCAMIRQgFCANSARAA0AgEyAJbCAUIAhsaiEVQQAgC0hBACAKSEsEQCACIBVBCGxqIRYgACAVQQhsaiEXIAEgFUEIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAUgGCsDAKKgIAQgBkQAAAAAAAAAAGEEfEQc5AnavqsMQCAWKwMAokTVgLnxSKwnQCAWKwMIoqFEFMJPXLauLkAgFisDEKKgRIx0MUK6WiNAIBYrAxiioURPCD9x2boEQCAWKwMgoqBE0cqfkcPtxD8gFisDKKKgRD++YV8SRMU/IBYrAzCioQVEYSzvkuIrEEAgFisDAKKaRF1Pj5J1rxFAIBYrAwiioETC+Are2ZzAPyAWKwMQoqBEVYVweVld5j8gFisDGKKhRDy36WZLq7g/IBYrAyCioETYOQYizHLCPyAWKwMooqBEoGEhBxeJqT8gFisDMKKhC6KgOQMAC0EBIAtIQQEgCkhLBEAgAiAVQQFqQQFrQQhsaiEWIAAgFUEBakEIbGohFyABIBVBAWpBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyAFIBgrAwCioCAERBD4CjSGWOs/IBYrAwCiRD7TBrygK/Y/IBYrAwiioURWLw4Mvt2hPyAWKwMQoqBErb3d3IbC4z8gFisDGKKgRF0ur9t9e48/IBYrAyCioUTgxSIqiZjFPyAWKwMooqFE0JA6QSg0sj8gFisDMKKgRIuH9fIPB4E/IBYrAziioaKgOQMAC0ECIAtIQQIgCkhLBEAgAiAVQQJqQQJrQQhsaiEWIAAgFUECakEIbGohFyABIBVBAmpBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyAFIBgrAwCioCAERNd/V75IB8M/IBYrAwCiRJWV9Dc+eMo/IBYrAwiioESHPzo7m5rjPyAWKwMQoqFEdMMlqreX5T8gFisDGKKgRIOOyvjglv4/IBYrAyCioURkq8A7+LYEQCAWKwMooqBEJ+pglbfE9T8gFisDMKKhRPp0qwGk/NA/IBYrAziioKKgOQMAC0EDIAtIQQMgCkhLBEAgAiAVQQNqQQNrQQhsaiEWIAAgFUEDakEIbGohFyABIBVBA2pBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyAFIBgrAwCioCAERKLfxMeoV70/IBYrAwCimkS0TZMwOMTgPyAWKwMIoqBE+RvdnKS7uD8gFisDEKKgRKOLrP3cn/Y/IBYrAxiioURAneVjvI/zPyAWKwMgoqBETUmcA8xD4z8gFisDKKKhRGEAE41ijNc/IBYrAzCioETceq3U3Za0PyAWKwM4oqGioDkDAAtBBCALSEEEIApISwRAIAIgFUEEakEEa0EIbGohFiAAIBVBBGpBCGxqIRcgASAVQQRqQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgBSAYKwMAoqAgBER/txNXcaCxPyAWKwMAokT4pzXgrxitPyAWKwMIoqFE0+QBHgIV8z8gFisDEKKhRJK57zCCThVAIBYrAxiioETt37Uc6lAhQCAWKwMgoqFEOKN4faJnGUAgFisDKKKgRLfFEqjBvAFAIBYrAzCioUTBscgQ7HbYPyAWKwM4oqBEXyW+bAC5cT8gFisDQKKhoqA5AwALQQUgC0hBBSAKSEsEQCACIBVBBWpBBWtBCGxqIRYgACAVQQVqQQhsaiEXIAEgFUEFakEIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAUgGCsDAKKgIAREBMAYv18FoT8gFisDAKJEaSQIzqfFyT8gFisDCKKhRFo8HG2Cr+A/IBYrAxCioERauR6LSBjrPyAWKwMYoqFEQUloj+FmAEAgFisDIKKgRKwMjQOO0wdAIBYrAyiioUSI0J8utz/5PyAWKwMwoqBEm7VPDLNoxj8gFisDOKKhRHX5IlNvV5Q/IBYrA0CioESkWIc9XeJWPyAWKwNIoqGioDkDAAtBBiALSEEGIApISwRAIAIgFUEGakEGa0EIbGohFiAAIBVBBmpBCGxqIRcgASAVQQZqQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgBSAYKwMAoqAgBEQi4qmewE+QPyAWKwMAoppE78LbM8gUvj8gFisDCKKgRPvL1vycR9g/IBYrAxCioUR8c+EXIO7mPyAWKwMYoqBEdkgD3cW27z8gFisDIKKhRJKy3M4kewFAIBYrAyiioEQBqq0s9AQJQCAWKwMwoqFEmLxiKU74+j8gFisDOKKgROHvQU0Nuss/IBYrA0CioUQ+1/ktuCqcPyAWKwNIoqBEJhK5Mw+wXz8gFisDUKKhoqA5AwALQQcgC0hBByAKSEsEQCACIBVBB2pBBmtBCGxqIRYgACAVQQdqQQhsaiEXIAEgFUEHakEIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAUgGCsDAKKgIAREEZMjYDW9iT8gFisDAKKaRMVSVPndVLE/IBYrAwiioETqOOF+/FbCPyAWKwMQoqFEX4PSJbYBxD8gFisDGKKgRN4KETd1Ysw/IBYrAyCioUTFEFCdw6v4PyAWKwMooqBEC9jU1OdjBkAgFisDMKKhRMfqBsv+XPk/IBYrAziioETH6gbL/lzJPyAWKwNAoqFEqXgjBw/EmT8gFisDSKKgRL/nB+iQ/Fw/IBYrA1CioaKgOQMACyACIBVBCCAKIApBCEgbakEEa0EIbGohFiAAIBVBCCAKIApBCEgbakEIbGohFyABIBVBCCAKIApBCEgbakEIbGohGEEAIRAgFSALIAdBCGsgCyAHQQhrSBtqIBVBCCAKIApBCEgbamtBAW1BAWtBCGwhESAQIBFIBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBkgFyAQav0ABAD98gELIBsgGCAQav0ABAD98gH98AEgGv0MHdRBHdRBXT8d1EEd1EFdPyAWIBBq/QAEACAWIBBq/QAEQP3wAf3yAf3tAf0MGqABGqABmj8aoAEaoAGaPyAWIBBq/QAECCAWIBBq/QAEOP3wAf3yAf3wAf0MmpmZmZmZyT+amZmZmZnJPyAWIBBq/QAEECAWIBBq/QAEMP3wAf3yAf3xAf0MmpmZmZmZ+T+amZmZmZn5PyAWIBBq/QAEGCAWIBBq/QAEKP3wAf3yAf3wAf0MchzHcRzHBkByHMdxHMcGQCAWIBBq/QAEIP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBAgEUgNAAsLIBAgEUYEQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAUgGCAQaisDAKKgIAREHdRBHdRBXT8gFiAQaisDACAWIBBqKwNAoKKaRBqgARqgAZo/IBYgEGorAwggFiAQaisDOKCioESamZmZmZnJPyAWIBBqKwMQIBYgEGorAzCgoqFEmpmZmZmZ+T8gFiAQaisDGCAWIBBqKwMooKKgRHIcx3EcxwZAIBYgEGorAyCioaKgOQMACyAHQQhrIAtIIAdBCGsgCkhLBEAgAiAVIAdBCGtqQQRrQQhsaiEWIAAgFSAHQQhrakEIbGohFyABIBUgB0EIa2pBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyAFIBgrAwCioCAERBGTI2A1vYk/IBYrA1CimkTFUlT53VSxPyAWKwNIoqBE6jjhfvxWwj8gFisDQKKhRF+D0iW2AcQ/IBYrAziioETeChE3dWLMPyAWKwMwoqFExRBQncOr+D8gFisDKKKgRAvY1NTnYwZAIBYrAyCioUTH6gbL/lz5PyAWKwMYoqBEx+oGy/5cyT8gFisDEKKhRKl4IwcPxJk/IBYrAwiioES/5wfokPxcPyAWKwMAoqGioDkDAAsgB0EHayALSCAHQQdrIApISwRAIAIgFSAHQQdrakEEa0EIbGohFiAAIBUgB0EHa2pBCGxqIRcgASAVIAdBB2tqQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgBSAYKwMAoqAgBEQi4qmewE+QPyAWKwNQoppE78LbM8gUvj8gFisDSKKgRPvL1vycR9g/IBYrA0CioUR8c+EXIO7mPyAWKwM4oqBEdkgD3cW27z8gFisDMKKhRJKy3M4kewFAIBYrAyiioEQBqq0s9AQJQCAWKwMgoqFEmLxiKU74+j8gFisDGKKgROHvQU0Nuss/IBYrAxCioUQ+1/ktuCqcPyAWKwMIoqBEJhK5Mw+wXz8gFisDAKKhoqA5AwALIAdBBmsgC0ggB0EGayAKSEsEQCACIBUgB0EGa2pBBGtBCGxqIRYgACAVIAdBBmtqQQhsaiEXIAEgFSAHQQZrakEIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAUgGCsDAKKgIAREBMAYv18FoT8gFisDSKJEaSQIzqfFyT8gFisDQKKhRFo8HG2Cr+A/IBYrAziioERauR6LSBjrPyAWKwMwoqFEQUloj+FmAEAgFisDKKKgRKwMjQOO0wdAIBYrAyCioUSI0J8utz/5PyAWKwMYoqBEm7VPDLNoxj8gFisDEKKhRHX5IlNvV5Q/IBYrAwiioESkWIc9XeJWPyAWKwMAoqGioDkDAAsgB0EFayALSCAHQQVrIApISwRAIAIgFSAHQQVrakEEa0EIbGohFiAAIBUgB0EFa2pBCGxqIRcgASAVIAdBBWtqQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgBSAYKwMAoqAgBER/txNXcaCxPyAWKwNAokT4pzXgrxitPyAWKwM4oqFE0+QBHgIV8z8gFisDMKKhRJK57zCCThVAIBYrAyiioETt37Uc6lAhQCAWKwMgoqFEOKN4faJnGUAgFisDGKKgRLfFEqjBvAFAIBYrAxCioUTBscgQ7HbYPyAWKwMIoqBEXyW+bAC5cT8gFisDAKKhoqA5AwALIAdBBGsgC0ggB0EEayAKSEsEQCACIBUgB0EEa2pBBGtBCGxqIRYgACAVIAdBBGtqQQhsaiEXIAEgFSAHQQRrakEIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAUgGCsDAKKgIAREot/Ex6hXvT8gFisDOKKaRLRNkzA4xOA/IBYrAzCioET5G92cpLu4PyAWKwMooqBEo4us/dyf9j8gFisDIKKhRECd5WO8j/M/IBYrAxiioERNSZwDzEPjPyAWKwMQoqFEYQATjWKM1z8gFisDCKKgRNx6rdTdlrQ/IBYrAwCioaKgOQMACyAHQQNrIAtIIAdBA2sgCkhLBEAgAiAVIAdBA2tqQQVrQQhsaiEWIAAgFSAHQQNrakEIbGohFyABIBUgB0EDa2pBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyAFIBgrAwCioCAERNd/V75IB8M/IBYrAziiRJWV9Dc+eMo/IBYrAzCioESHPzo7m5rjPyAWKwMooqFEdMMlqreX5T8gFisDIKKgRIOOyvjglv4/IBYrAxiioURkq8A7+LYEQCAWKwMQoqBEJ+pglbfE9T8gFisDCKKhRPp0qwGk/NA/IBYrAwCioKKgOQMACyAHQQJrIAtIIAdBAmsgCkhLBEAgAiAVIAdBAmtqQQZrQQhsaiEWIAAgFSAHQQJrakEIbGohFyABIBUgB0ECa2pBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyAFIBgrAwCioCAERBD4CjSGWOs/IBYrAziiRD7TBrygK/Y/IBYrAzCioURWLw4Mvt2hPyAWKwMooqBErb3d3IbC4z8gFisDIKKgRF0ur9t9e48/IBYrAxiioUTgxSIqiZjFPyAWKwMQoqFE0JA6QSg0sj8gFisDCKKgRIuH9fIPB4E/IBYrAwCioaKgOQMACyAHQQFrIAtIIAdBAWsgCkhLBEAgACAVIAdBAWtqQQhsaiEWIAEgFSAHQQFrakEIbGohFyACIBUgB0EBa2pBBmtBCGxqIRggFiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBYrAwCiCyAFIBcrAwCioCAEIAZEAAAAAAAAAABhBHxEHOQJ2r6rDEAgGCsDMKJE1YC58UisJ0AgGCsDKKKhRBTCT1y2ri5AIBgrAyCioESMdDFCulojQCAYKwMYoqFETwg/cdm6BEAgGCsDEKKgRNHKn5HD7cQ/IBgrAwiioEQ/vmFfEkTFPyAYKwMAoqEFRGEs75LiKxBAIBgrAzCimkRdT4+Sda8RQCAYKwMooqBEwvgK3tmcwD8gGCsDIKKgRFWFcHlZXeY/IBgrAxiioUQ8t+lmS6u4PyAYKwMQoqBE2DkGIsxywj8gGCsDCKKgRKBhIQcXiak/IBgrAwCioQuioDkDAAsgFEEBaiEUIBQgDUgNAAsLIBNBAWohEyATIA9IDQALCwu8TQUCfwF7Dn8JfA57RB3UQR3UQV0/IASimiEjRBqgARqgAZo/IASiISREmpmZmZmZyT8gBKKaISVEmpmZmZmZ+T8gBKIhJkRyHMdxHMcGQCAEoppEchzHcRzHBkAgBaKhISdEHdRBHdRBXT8gBaKaIShEGqABGqABmj8gBaIhKUSamZmZmZnJPyAFopohKkSamZmZmZn5PyAFoiErIAP9FCEsIAT9FCEtIAX9FCEuIAb9FCEvIAf9FCEwICP9FCExICT9FCEyICX9FCEzICb9FCE0ICf9FCE1ICj9FCE2ICn9FCE3ICr9FCE4ICv9FCE5IBAhFSAVIBFIBEADQEEIIA4gDkEISBshFiAWIA8gCUEIayAPIAlBCGtIG0gEQANAIBUgC2wgFiAKbGohF0EAIA1IQQAgDEhLBEAgAiAXQQhsaiEYIAAgF0EIbGohGSABIBdBCGxqIRogAiAXQXwgCmxqQQhsaiEbIAIgF0EEIApsakEIbGohHCACIBdBfSAKbGpBCGxqIR0gAiAXQQMgCmxqQQhsaiEeIAIgF0F+IApsakEIbGohHyACIBdBAiAKbGpBCGxqISAgAiAXQX8gCmxqQQhsaiEhIAIgFyAKakEIbGohIiAZIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGSsDAKILIAYgGisDAKKgIAQgB0QAAAAAAAAAAGEEfEQc5AnavqsMQCAYKwMAokTVgLnxSKwnQCAYKwMIoqFEFMJPXLauLkAgGCsDEKKgRIx0MUK6WiNAIBgrAxiioURPCD9x2boEQCAYKwMgoqBE0cqfkcPtxD8gGCsDKKKgRD++YV8SRMU/IBgrAzCioQVEYSzvkuIrEEAgGCsDAKKaRF1Pj5J1rxFAIBgrAwiioETC+Are2ZzAPyAYKwMQoqBEVYVweVld5j8gGCsDGKKhRDy36WZLq7g/IBgrAyCioETYOQYizHLCPyAYKwMooqBEoGEhBxeJqT8gGCsDMKKhC6IgBUQd1EEd1EFdPyAbKwMAIBwrAwCgoppEGqABGqABmj8gHSsDACAeKwMAoKKgRJqZmZmZmck/IB8rAwAgICsDAKCioUSamZmZmZn5PyAhKwMAICIrAwCgoqBEchzHcRzHBkAgGCsDAKKhoqCgOQMAC0EBIA1IQQEgDEhLBEAgAiAXQQFqQQFrQQhsaiEYIAAgF0EBakEIbGohGSABIBdBAWpBCGxqIRogAiAXQQFqQXwgCmxqQQhsaiEbIAIgF0EBakEEIApsakEIbGohHCACIBdBAWpBfSAKbGpBCGxqIR0gAiAXQQFqQQMgCmxqQQhsaiEeIAIgF0EBakF+IApsakEIbGohHyACIBdBAWpBAiAKbGpBCGxqISAgAiAXQQFqQX8gCmxqQQhsaiEhIAIgF0EBaiAKakEIbGohIiAZIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGSsDAKILIAYgGisDAKKgIAREEPgKNIZY6z8gGCsDAKJEPtMGvKAr9j8gGCsDCKKhRFYvDgy+3aE/IBgrAxCioEStvd3chsLjPyAYKwMYoqBEXS6v2317jz8gGCsDIKKhRODFIiqJmMU/IBgrAyiioUTQkDpBKDSyPyAYKwMwoqBEi4f18g8HgT8gGCsDOKKhoiAFRB3UQR3UQV0/IBsrAwAgHCsDAKCimkQaoAEaoAGaPyAdKwMAIB4rAwCgoqBEmpmZmZmZyT8gHysDACAgKwMAoKKhRJqZmZmZmfk/ICErAwAgIisDAKCioERyHMdxHMcGQCAYKwMIoqGioKA5AwALQQIgDUhBAiAMSEsEQCACIBdBAmpBAmtBCGxqIRggACAXQQJqQQhsaiEZIAEgF0ECakEIbGohGiACIBdBAmpBfCAKbGpBCGxqIRsgAiAXQQJqQQQgCmxqQQhsaiEcIAIgF0ECakF9IApsakEIbGohHSACIBdBAmpBAyAKbGpBCGxqIR4gAiAXQQJqQX4gCmxqQQhsaiEfIAIgF0ECakECIApsakEIbGohICACIBdBAmpBfyAKbGpBCGxqISEgAiAXQQJqIApqQQhsaiEiIBkgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAZKwMAogsgBiAaKwMAoqAgBETXf1e+SAfDPyAYKwMAokSVlfQ3PnjKPyAYKwMIoqBEhz86O5ua4z8gGCsDEKKhRHTDJaq3l+U/IBgrAxiioESDjsr44Jb+PyAYKwMgoqFEZKvAO/i2BEAgGCsDKKKgRCfqYJW3xPU/IBgrAzCioUT6dKsBpPzQPyAYKwM4oqCiIAVEHdRBHdRBXT8gGysDACAcKwMAoKKaRBqgARqgAZo/IB0rAwAgHisDAKCioESamZmZmZnJPyAfKwMAICArAwCgoqFEmpmZmZmZ+T8gISsDACAiKwMAoKKgRHIcx3EcxwZAIBgrAxCioaKgoDkDAAtBAyANSEEDIAxISwRAIAIgF0EDakEDa0EIbGohGCAAIBdBA2pBCGxqIRkgASAXQQNqQQhsaiEaIAIgF0EDakF8IApsakEIbGohGyACIBdBA2pBBCAKbGpBCGxqIRwgAiAXQQNqQX0gCmxqQQhsaiEdIAIgF0EDakEDIApsakEIbGohHiACIBdBA2pBfiAKbGpBCGxqIR8gAiAXQQNqQQIgCmxqQQhsaiEgIAIgF0EDakF/IApsakEIbGohISACIBdBA2ogCmpBCGxqISIgGSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBkrAwCiCyAGIBorAwCioCAERKLfxMeoV70/IBgrAwCimkS0TZMwOMTgPyAYKwMIoqBE+RvdnKS7uD8gGCsDEKKgRKOLrP3cn/Y/IBgrAxiioURAneVjvI/zPyAYKwMgoqBETUmcA8xD4z8gGCsDKKKhRGEAE41ijNc/IBgrAzCioETceq3U3Za0PyAYKwM4oqGiIAVEHdRBHdRBXT8gGysDACAcKwMAoKKaRBqgARqgAZo/IB0rAwAgHisDAKCioESamZmZmZnJPyAfKwMAICArAwCgoqFEmpmZmZmZ+T8gISsDACAiKwMAoKKgRHIcx3EcxwZAIBgrAxiioaKgoDkDAAtBBCANSEEEIAxISwRAIAIgF0EEakEEa0EIbGohGCAAIBdBBGpBCGxqIRkgASAXQQRqQQhsaiEaIAIgF0EEakF8IApsakEIbGohGyACIBdBBGpBBCAKbGpBCGxqIRwgAiAXQQRqQX0gCmxqQQhsaiEdIAIgF0EEakEDIApsakEIbGohHiACIBdBBGpBfiAKbGpBCGxqIR8gAiAXQQRqQQIgCmxqQQhsaiEgIAIgF0EEakF/IApsakEIbGohISACIBdBBGogCmpBCGxqISIgGSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBkrAwCiCyAGIBorAwCioCAERH+3E1dxoLE/IBgrAwCiRPinNeCvGK0/IBgrAwiioUTT5AEeAhXzPyAYKwMQoqFEkrnvMIJOFUAgGCsDGKKgRO3ftRzqUCFAIBgrAyCioUQ4o3h9omcZQCAYKwMooqBEt8USqMG8AUAgGCsDMKKhRMGxyBDsdtg/IBgrAziioERfJb5sALlxPyAYKwNAoqGiIAVEHdRBHdRBXT8gGysDACAcKwMAoKKaRBqgARqgAZo/IB0rAwAgHisDAKCioESamZmZmZnJPyAfKwMAICArAwCgoqFEmpmZmZmZ+T8gISsDACAiKwMAoKKgRHIcx3EcxwZAIBgrAyCioaKgoDkDAAtBBSANSEEFIAxISwRAIAIgF0EFakEFa0EIbGohGCAAIBdBBWpBCGxqIRkgASAXQQVqQQhsaiEaIAIgF0EFakF8IApsakEIbGohGyACIBdBBWpBBCAKbGpBCGxqIRwgAiAXQQVqQX0gCmxqQQhsaiEdIAIgF0EFakEDIApsakEIbGohHiACIBdBBWpBfiAKbGpBCGxqIR8gAiAXQQVqQQIgCmxqQQhsaiEgIAIgF0EFakF/IApsakEIbGohISACIBdBBWogCmpBCGxqISIgGSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBkrAwCiCyAGIBorAwCioCAERATAGL9fBaE/IBgrAwCiRGkkCM6nxck/IBgrAwiioURaPBxtgq/gPyAYKwMQoqBEWrkei0gY6z8gGCsDGKKhREFJaI/hZgBAIBgrAyCioESsDI0DjtMHQCAYKwMooqFEiNCfLrc/+T8gGCsDMKKgRJu1TwyzaMY/IBgrAziioUR1+SJTb1eUPyAYKwNAoqBEpFiHPV3iVj8gGCsDSKKhoiAFRB3UQR3UQV0/IBsrAwAgHCsDAKCimkQaoAEaoAGaPyAdKwMAIB4rAwCgoqBEmpmZmZmZyT8gHysDACAgKwMAoKKhRJqZmZmZmfk/ICErAwAgIisDAKCioERyHMdxHMcGQCAYKwMooqGioKA5AwALQQYgDUhBBiAMSEsEQCACIBdBBmpBBmtBCGxqIRggACAXQQZqQQhsaiEZIAEgF0EGakEIbGohGiACIBdBBmpBfCAKbGpBCGxqIRsgAiAXQQZqQQQgCmxqQQhsaiEcIAIgF0EGakF9IApsakEIbGohHSACIBdBBmpBAyAKbGpBCGxqIR4gAiAXQQZqQX4gCmxqQQhsaiEfIAIgF0EGakECIApsakEIbGohICACIBdBBmpBfyAKbGpBCGxqISEgAiAXQQZqIApqQQhsaiEiIBkgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAZKwMAogsgBiAaKwMAoqAgBEQi4qmewE+QPyAYKwMAoppE78LbM8gUvj8gGCsDCKKgRPvL1vycR9g/IBgrAxCioUR8c+EXIO7mPyAYKwMYoqBEdkgD3cW27z8gGCsDIKKhRJKy3M4kewFAIBgrAyiioEQBqq0s9AQJQCAYKwMwoqFEmLxiKU74+j8gGCsDOKKgROHvQU0Nuss/IBgrA0CioUQ+1/ktuCqcPyAYKwNIoqBEJhK5Mw+wXz8gGCsDUKKhoiAFRB3UQR3UQV0/IBsrAwAgHCsDAKCimkQaoAEaoAGaPyAdKwMAIB4rAwCgoqBEmpmZmZmZyT8gHysDACAgKwMAoKKhRJqZmZmZmfk/ICErAwAgIisDAKCioERyHMdxHMcGQCAYKwMwoqGioKA5AwALQQcgDUhBByAMSEsEQCACIBdBB2pBBmtBCGxqIRggACAXQQdqQQhsaiEZIAEgF0EHakEIbGohGiACIBdBB2pBfCAKbGpBCGxqIRsgAiAXQQdqQQQgCmxqQQhsaiEcIAIgF0EHakF9IApsakEIbGohHSACIBdBB2pBAyAKbGpBCGxqIR4gAiAXQQdqQX4gCmxqQQhsaiEfIAIgF0EHakECIApsakEIbGohICACIBdBB2pBfyAKbGpBCGxqISEgAiAXQQdqIApqQQhsaiEiIBkgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAZKwMAogsgBiAaKwMAoqAgBEQRkyNgNb2JPyAYKwMAoppExVJU+d1UsT8gGCsDCKKgROo44X78VsI/IBgrAxCioURfg9IltgHEPyAYKwMYoqBE3goRN3VizD8gGCsDIKKhRMUQUJ3Dq/g/IBgrAyiioEQL2NTU52MGQCAYKwMwoqFEx+oGy/5c+T8gGCsDOKKgRMfqBsv+XMk/IBgrA0CioUSpeCMHD8SZPyAYKwNIoqBEv+cH6JD8XD8gGCsDUKKhoiAFRB3UQR3UQV0/IBsrAwAgHCsDAKCimkQaoAEaoAGaPyAdKwMAIB4rAwCgoqBEmpmZmZmZyT8gHysDACAgKwMAoKKhRJqZmZmZmfk/ICErAwAgIisDAKCioERyHMdxHMcGQCAYKwMwoqGioKA5AwALIAIgF0EIIAwgDEEISBtqQQRrQQhsaiEYIAAgF0EIIAwgDEEISBtqQQhsaiEZIAEgF0EIIAwgDEEISBtqQQhsaiEaIAIgF0EIIAwgDEEISBtqQXwgCmxqQQhsaiEbIAIgF0EIIAwgDEEISBtqQQQgCmxqQQhsaiEcIAIgF0EIIAwgDEEISBtqQX0gCmxqQQhsaiEdIAIgF0EIIAwgDEEISBtqQQMgCmxqQQhsaiEeIAIgF0EIIAwgDEEISBtqQX4gCmxqQQhsaiEfIAIgF0EIIAwgDEEISBtqQQIgCmxqQQhsaiEgIAIgF0EIIAwgDEEISBtqQX8gCmxqQQhsaiEhIAIgF0EIIAwgDEEISBtqIApqQQhsaiEiQQAhEiAXIA0gCEEIayANIAhBCGtIG2ogF0EIIAwgDEEISBtqa0EBbUEBa0EIbCETIBIgE0gEQANAIBkgEmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgLCAZIBJq/QAEAP3yAQsgLyAaIBJq/QAEAP3yAf3wASAxIBggEmr9AAQAIBggEmr9AARA/fAB/fIBIDIgGCASav0ABAggGCASav0ABDj98AH98gH98AEgMyAYIBJq/QAEECAYIBJq/QAEMP3wAf3yAf3wASA0IBggEmr9AAQYIBggEmr9AAQo/fAB/fIB/fABIDUgGCASav0ABCD98gH98AEgNiAbIBJq/QAEACAcIBJq/QAEAP3wAf3yAf3wASA3IB0gEmr9AAQAIB4gEmr9AAQA/fAB/fIB/fABIDggHyASav0ABAAgICASav0ABAD98AH98gH98AEgOSAhIBJq/QAEACAiIBJq/QAEAP3wAf3yAf3wAf3wAf0LBAAgEkEQaiESIBIgE0gNAAsLIBIgE0YEQCAZIBJqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGSASaisDAKILIAYgGiASaisDAKKgICMgGCASaisDACAYIBJqKwNAoKIgJCAYIBJqKwMIIBggEmorAzigoqAgJSAYIBJqKwMQIBggEmorAzCgoqAgJiAYIBJqKwMYIBggEmorAyigoqAgJyAYIBJqKwMgoqAgKCAbIBJqKwMAIBwgEmorAwCgoqAgKSAdIBJqKwMAIB4gEmorAwCgoqAgKiAfIBJqKwMAICAgEmorAwCgoqAgKyAhIBJqKwMAICIgEmorAwCgoqCgOQMACyAIQQhrIA1IIAhBCGsgDEhLBEAgAiAXIAhBCGtqQQRrQQhsaiEYIAAgFyAIQQhrakEIbGohGSABIBcgCEEIa2pBCGxqIRogAiAXIAhBCGtqQXwgCmxqQQhsaiEbIAIgFyAIQQhrakEEIApsakEIbGohHCACIBcgCEEIa2pBfSAKbGpBCGxqIR0gAiAXIAhBCGtqQQMgCmxqQQhsaiEeIAIgFyAIQQhrakF+IApsakEIbGohHyACIBcgCEEIa2pBAiAKbGpBCGxqISAgAiAXIAhBCGtqQX8gCmxqQQhsaiEhIAIgFyAIQQhraiAKakEIbGohIiAZIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGSsDAKILIAYgGisDAKKgIAREEZMjYDW9iT8gGCsDUKKaRMVSVPndVLE/IBgrA0iioETqOOF+/FbCPyAYKwNAoqFEX4PSJbYBxD8gGCsDOKKgRN4KETd1Ysw/IBgrAzCioUTFEFCdw6v4PyAYKwMooqBEC9jU1OdjBkAgGCsDIKKhRMfqBsv+XPk/IBgrAxiioETH6gbL/lzJPyAYKwMQoqFEqXgjBw/EmT8gGCsDCKKgRL/nB+iQ/Fw/IBgrAwCioaIgBUQd1EEd1EFdPyAbKwMAIBwrAwCgoppEGqABGqABmj8gHSsDACAeKwMAoKKgRJqZmZmZmck/IB8rAwAgICsDAKCioUSamZmZmZn5PyAhKwMAICIrAwCgoqBEchzHcRzHBkAgGCsDIKKhoqCgOQMACyAIQQdrIA1IIAhBB2sgDEhLBEAgAiAXIAhBB2tqQQRrQQhsaiEYIAAgFyAIQQdrakEIbGohGSABIBcgCEEHa2pBCGxqIRogAiAXIAhBB2tqQXwgCmxqQQhsaiEbIAIgFyAIQQdrakEEIApsakEIbGohHCACIBcgCEEHa2pBfSAKbGpBCGxqIR0gAiAXIAhBB2tqQQMgCmxqQQhsaiEeIAIgFyAIQQdrakF+IApsakEIbGohHyACIBcgCEEHa2pBAiAKbGpBCGxqISAgAiAXIAhBB2tqQX8gCmxqQQhsaiEhIAIgFyAIQQdraiAKakEIbGohIiAZIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGSsDAKILIAYgGisDAKKgIAREIuKpnsBPkD8gGCsDUKKaRO/C2zPIFL4/IBgrA0iioET7y9b8nEfYPyAYKwNAoqFEfHPhFyDu5j8gGCsDOKKgRHZIA93Ftu8/IBgrAzCioUSSstzOJHsBQCAYKwMooqBEAaqtLPQECUAgGCsDIKKhRJi8YilO+Po/IBgrAxiioETh70FNDbrLPyAYKwMQoqFEPtf5LbgqnD8gGCsDCKKgRCYSuTMPsF8/IBgrAwCioaIgBUQd1EEd1EFdPyAbKwMAIBwrAwCgoppEGqABGqABmj8gHSsDACAeKwMAoKKgRJqZmZmZmck/IB8rAwAgICsDAKCioUSamZmZmZn5PyAhKwMAICIrAwCgoqBEchzHcRzHBkAgGCsDIKKhoqCgOQMACyAIQQZrIA1IIAhBBmsgDEhLBEAgAiAXIAhBBmtqQQRrQQhsaiEYIAAgFyAIQQZrakEIbGohGSABIBcgCEEGa2pBCGxqIRogAiAXIAhBBmtqQXwgCmxqQQhsaiEbIAIgFyAIQQZrakEEIApsakEIbGohHCACIBcgCEEGa2pBfSAKbGpBCGxqIR0gAiAXIAhBBmtqQQMgCmxqQQhsaiEeIAIgFyAIQQZrakF+IApsakEIbGohHyACIBcgCEEGa2pBAiAKbGpBCGxqISAgAiAXIAhBBmtqQX8gCmxqQQhsaiEhIAIgFyAIQQZraiAKakEIbGohIiAZIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGSsDAKILIAYgGisDAKKgIAREBMAYv18FoT8gGCsDSKJEaSQIzqfFyT8gGCsDQKKhRFo8HG2Cr+A/IBgrAziioERauR6LSBjrPyAYKwMwoqFEQUloj+FmAEAgGCsDKKKgRKwMjQOO0wdAIBgrAyCioUSI0J8utz/5PyAYKwMYoqBEm7VPDLNoxj8gGCsDEKKhRHX5IlNvV5Q/IBgrAwiioESkWIc9XeJWPyAYKwMAoqGiIAVEHdRBHdRBXT8gGysDACAcKwMAoKKaRBqgARqgAZo/IB0rAwAgHisDAKCioESamZmZmZnJPyAfKwMAICArAwCgoqFEmpmZmZmZ+T8gISsDACAiKwMAoKKgRHIcx3EcxwZAIBgrAyCioaKgoDkDAAsgCEEFayANSCAIQQVrIAxISwRAIAIgFyAIQQVrakEEa0EIbGohGCAAIBcgCEEFa2pBCGxqIRkgASAXIAhBBWtqQQhsaiEaIAIgFyAIQQVrakF8IApsakEIbGohGyACIBcgCEEFa2pBBCAKbGpBCGxqIRwgAiAXIAhBBWtqQX0gCmxqQQhsaiEdIAIgFyAIQQVrakEDIApsakEIbGohHiACIBcgCEEFa2pBfiAKbGpBCGxqIR8gAiAXIAhBBWtqQQIgCmxqQQhsaiEgIAIgFyAIQQVrakF/IApsakEIbGohISACIBcgCEEFa2ogCmpBCGxqISIgGSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBkrAwCiCyAGIBorAwCioCAERH+3E1dxoLE/IBgrA0CiRPinNeCvGK0/IBgrAziioUTT5AEeAhXzPyAYKwMwoqFEkrnvMIJOFUAgGCsDKKKgRO3ftRzqUCFAIBgrAyCioUQ4o3h9omcZQCAYKwMYoqBEt8USqMG8AUAgGCsDEKKhRMGxyBDsdtg/IBgrAwiioERfJb5sALlxPyAYKwMAoqGiIAVEHdRBHdRBXT8gGysDACAcKwMAoKKaRBqgARqgAZo/IB0rAwAgHisDAKCioESamZmZmZnJPyAfKwMAICArAwCgoqFEmpmZmZmZ+T8gISsDACAiKwMAoKKgRHIcx3EcxwZAIBgrAyCioaKgoDkDAAsgCEEEayANSCAIQQRrIAxISwRAIAIgFyAIQQRrakEEa0EIbGohGCAAIBcgCEEEa2pBCGxqIRkgASAXIAhBBGtqQQhsaiEaIAIgFyAIQQRrakF8IApsakEIbGohGyACIBcgCEEEa2pBBCAKbGpBCGxqIRwgAiAXIAhBBGtqQX0gCmxqQQhsaiEdIAIgFyAIQQRrakEDIApsakEIbGohHiACIBcgCEEEa2pBfiAKbGpBCGxqIR8gAiAXIAhBBGtqQQIgCmxqQQhsaiEgIAIgFyAIQQRrakF/IApsakEIbGohISACIBcgCEEEa2ogCmpBCGxqISIgGSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBkrAwCiCyAGIBorAwCioCAERKLfxMeoV70/IBgrAziimkS0TZMwOMTgPyAYKwMwoqBE+RvdnKS7uD8gGCsDKKKgRKOLrP3cn/Y/IBgrAyCioURAneVjvI/zPyAYKwMYoqBETUmcA8xD4z8gGCsDEKKhRGEAE41ijNc/IBgrAwiioETceq3U3Za0PyAYKwMAoqGiIAVEHdRBHdRBXT8gGysDACAcKwMAoKKaRBqgARqgAZo/IB0rAwAgHisDAKCioESamZmZmZnJPyAfKwMAICArAwCgoqFEmpmZmZmZ+T8gISsDACAiKwMAoKKgRHIcx3EcxwZAIBgrAyCioaKgoDkDAAsgCEEDayANSCAIQQNrIAxISwRAIAIgFyAIQQNrakEFa0EIbGohGCAAIBcgCEEDa2pBCGxqIRkgASAXIAhBA2tqQQhsaiEaIAIgFyAIQQNrakF8IApsakEIbGohGyACIBcgCEEDa2pBBCAKbGpBCGxqIRwgAiAXIAhBA2tqQX0gCmxqQQhsaiEdIAIgFyAIQQNrakEDIApsakEIbGohHiACIBcgCEEDa2pBfiAKbGpBCGxqIR8gAiAXIAhBA2tqQQIgCmxqQQhsaiEgIAIgFyAIQQNrakF/IApsakEIbGohISACIBcgCEEDa2ogCmpBCGxqISIgGSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBkrAwCiCyAGIBorAwCioCAERNd/V75IB8M/IBgrAziiRJWV9Dc+eMo/IBgrAzCioESHPzo7m5rjPyAYKwMooqFEdMMlqreX5T8gGCsDIKKgRIOOyvjglv4/IBgrAxiioURkq8A7+LYEQCAYKwMQoqBEJ+pglbfE9T8gGCsDCKKhRPp0qwGk/NA/IBgrAwCioKIgBUQd1EEd1EFdPyAbKwMAIBwrAwCgoppEGqABGqABmj8gHSsDACAeKwMAoKKgRJqZmZmZmck/IB8rAwAgICsDAKCioUSamZmZmZn5PyAhKwMAICIrAwCgoqBEchzHcRzHBkAgGCsDKKKhoqCgOQMACyAIQQJrIA1IIAhBAmsgDEhLBEAgAiAXIAhBAmtqQQZrQQhsaiEYIAAgFyAIQQJrakEIbGohGSABIBcgCEECa2pBCGxqIRogAiAXIAhBAmtqQXwgCmxqQQhsaiEbIAIgFyAIQQJrakEEIApsakEIbGohHCACIBcgCEECa2pBfSAKbGpBCGxqIR0gAiAXIAhBAmtqQQMgCmxqQQhsaiEeIAIgFyAIQQJrakF+IApsakEIbGohHyACIBcgCEECa2pBAiAKbGpBCGxqISAgAiAXIAhBAmtqQX8gCmxqQQhsaiEhIAIgFyAIQQJraiAKakEIbGohIiAZIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGSsDAKILIAYgGisDAKKgIAREEPgKNIZY6z8gGCsDOKJEPtMGvKAr9j8gGCsDMKKhRFYvDgy+3aE/IBgrAyiioEStvd3chsLjPyAYKwMgoqBEXS6v2317jz8gGCsDGKKhRODFIiqJmMU/IBgrAxCioUTQkDpBKDSyPyAYKwMIoqBEi4f18g8HgT8gGCsDAKKhoiAFRB3UQR3UQV0/IBsrAwAgHCsDAKCimkQaoAEaoAGaPyAdKwMAIB4rAwCgoqBEmpmZmZmZyT8gHysDACAgKwMAoKKhRJqZmZmZmfk/ICErAwAgIisDAKCioERyHMdxHMcGQCAYKwMwoqGioKA5AwALIAhBAWsgDUggCEEBayAMSEsEQCAAIBcgCEEBa2pBCGxqIRggASAXIAhBAWtqQQhsaiEZIAIgFyAIQQFrakEGa0EIbGohGiACIBcgCEEBa2pBfCAKbGpBCGxqIRsgAiAXIAhBAWtqQQQgCmxqQQhsaiEcIAIgFyAIQQFrakF9IApsakEIbGohHSACIBcgCEEBa2pBAyAKbGpBCGxqIR4gAiAXIAhBAWtqQX4gCmxqQQhsaiEfIAIgFyAIQQFrakECIApsakEIbGohICACIBcgCEEBa2pBfyAKbGpBCGxqISEgAiAXIAhBAWtqIApqQQhsaiEiIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgBiAZKwMAoqAgBCAHRAAAAAAAAAAAYQR8RBzkCdq+qwxAIBorAzCiRNWAufFIrCdAIBorAyiioUQUwk9ctq4uQCAaKwMgoqBEjHQxQrpaI0AgGisDGKKhRE8IP3HZugRAIBorAxCioETRyp+Rw+3EPyAaKwMIoqBEP75hXxJExT8gGisDAKKhBURhLO+S4isQQCAaKwMwoppEXU+PknWvEUAgGisDKKKgRML4Ct7ZnMA/IBorAyCioERVhXB5WV3mPyAaKwMYoqFEPLfpZkuruD8gGisDEKKgRNg5BiLMcsI/IBorAwiioESgYSEHF4mpPyAaKwMAoqELoiAFRB3UQR3UQV0/IBsrAwAgHCsDAKCimkQaoAEaoAGaPyAdKwMAIB4rAwCgoqBEmpmZmZmZyT8gHysDACAgKwMAoKKhRJqZmZmZmfk/ICErAwAgIisDAKCioERyHMdxHMcGQCAaKwMwoqGioKA5AwALIBZBAWohFiAWIA8gCUEIayAPIAlBCGtIG0gNAAsLIBVBAWohFSAVIBFIDQALCwuacwUCfwF7Fn8NfBN7RB3UQR3UQV0/IASimiEtRBqgARqgAZo/IASiIS5EmpmZmZmZyT8gBKKaIS9EmpmZmZmZ+T8gBKIhMERyHMdxHMcGQCAEoppEchzHcRzHBkAgBaKhRHIcx3EcxwZAIAaioSExRB3UQR3UQV0/IAWimiEyRBqgARqgAZo/IAWiITNEmpmZmZmZyT8gBaKaITREmpmZmZmZ+T8gBaIhNUQd1EEd1EFdPyAGopohNkQaoAEaoAGaPyAGoiE3RJqZmZmZmck/IAaimiE4RJqZmZmZmfk/IAaiITkgA/0UITogBP0UITsgBf0UITwgBv0UIT0gB/0UIT4gCP0UIT8gLf0UIUAgLv0UIUEgL/0UIUIgMP0UIUMgMf0UIUQgMv0UIUUgM/0UIUYgNP0UIUcgNf0UIUggNv0UIUkgN/0UIUogOP0UIUsgOf0UIUxBCCASIBJBCEgbIRcgFyATIAtBCGsgEyALQQhrSBtIBEADQEEIIBAgEEEISBshGCAYIBEgCkEIayARIApBCGtIG0gEQANAIBcgDWwgGCAMbGohGUEAIA9IQQAgDkhLBEAgAiAZQQhsaiEaIAAgGUEIbGohGyABIBlBCGxqIRwgAiAZQXwgDGxqQQhsaiEdIAIgGUEEIAxsakEIbGohHiACIBlBfSAMbGpBCGxqIR8gAiAZQQMgDGxqQQhsaiEgIAIgGUF+IAxsakEIbGohISACIBlBAiAMbGpBCGxqISIgAiAZQX8gDGxqQQhsaiEjIAIgGSAMakEIbGohJCACIBlBfCANbGpBCGxqISUgAiAZQQQgDWxqQQhsaiEmIAIgGUF9IA1sakEIbGohJyACIBlBAyANbGpBCGxqISggAiAZQX4gDWxqQQhsaiEpIAIgGUECIA1sakEIbGohKiACIBlBfyANbGpBCGxqISsgAiAZIA1qQQhsaiEsIBsgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAbKwMAogsgByAcKwMAoqAgBCAIRAAAAAAAAAAAYQR8RBzkCdq+qwxAIBorAwCiRNWAufFIrCdAIBorAwiioUQUwk9ctq4uQCAaKwMQoqBEjHQxQrpaI0AgGisDGKKhRE8IP3HZugRAIBorAyCioETRyp+Rw+3EPyAaKwMooqBEP75hXxJExT8gGisDMKKhBURhLO+S4isQQCAaKwMAoppEXU+PknWvEUAgGisDCKKgRML4Ct7ZnMA/IBorAxCioERVhXB5WV3mPyAaKwMYoqFEPLfpZkuruD8gGisDIKKgRNg5BiLMcsI/IBorAyiioESgYSEHF4mpPyAaKwMwoqELoiAFRB3UQR3UQV0/IB0rAwAgHisDAKCimkQaoAEaoAGaPyAfKwMAICArAwCgoqBEmpmZmZmZyT8gISsDACAiKwMAoKKhRJqZmZmZmfk/ICMrAwAgJCsDAKCioERyHMdxHMcGQCAaKwMAoqGioCAGRB3UQR3UQV0/ICUrAwAgJisDAKCimkQaoAEaoAGaPyAnKwMAICgrAwCgoqBEmpmZmZmZyT8gKSsDACAqKwMAoKKhRJqZmZmZmfk/ICsrAwAgLCsDAKCioERyHMdxHMcGQCAaKwMAoqGioKA5AwALQQEgD0hBASAOSEsEQCACIBlBAWpBAWtBCGxqIRogACAZQQFqQQhsaiEbIAEgGUEBakEIbGohHCACIBlBAWpBfCAMbGpBCGxqIR0gAiAZQQFqQQQgDGxqQQhsaiEeIAIgGUEBakF9IAxsakEIbGohHyACIBlBAWpBAyAMbGpBCGxqISAgAiAZQQFqQX4gDGxqQQhsaiEhIAIgGUEBakECIAxsakEIbGohIiACIBlBAWpBfyAMbGpBCGxqISMgAiAZQQFqIAxqQQhsaiEkIAIgGUEBakF8IA1sakEIbGohJSACIBlBAWpBBCANbGpBCGxqISYgAiAZQQFqQX0gDWxqQQhsaiEnIAIgGUEBakEDIA1sakEIbGohKCACIBlBAWpBfiANbGpBCGxqISkgAiAZQQFqQQIgDWxqQQhsaiEqIAIgGUEBakF/IA1sakEIbGohKyACIBlBAWogDWpBCGxqISwgGyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBsrAwCiCyAHIBwrAwCioCAERBD4CjSGWOs/IBorAwCiRD7TBrygK/Y/IBorAwiioURWLw4Mvt2hPyAaKwMQoqBErb3d3IbC4z8gGisDGKKgRF0ur9t9e48/IBorAyCioUTgxSIqiZjFPyAaKwMooqFE0JA6QSg0sj8gGisDMKKgRIuH9fIPB4E/IBorAziioaIgBUQd1EEd1EFdPyAdKwMAIB4rAwCgoppEGqABGqABmj8gHysDACAgKwMAoKKgRJqZmZmZmck/ICErAwAgIisDAKCioUSamZmZmZn5PyAjKwMAICQrAwCgoqBEchzHcRzHBkAgGisDCKKhoqAgBkQd1EEd1EFdPyAlKwMAICYrAwCgoppEGqABGqABmj8gJysDACAoKwMAoKKgRJqZmZmZmck/ICkrAwAgKisDAKCioUSamZmZmZn5PyArKwMAICwrAwCgoqBEchzHcRzHBkAgGisDCKKhoqCgOQMAC0ECIA9IQQIgDkhLBEAgAiAZQQJqQQJrQQhsaiEaIAAgGUECakEIbGohGyABIBlBAmpBCGxqIRwgAiAZQQJqQXwgDGxqQQhsaiEdIAIgGUECakEEIAxsakEIbGohHiACIBlBAmpBfSAMbGpBCGxqIR8gAiAZQQJqQQMgDGxqQQhsaiEgIAIgGUECakF+IAxsakEIbGohISACIBlBAmpBAiAMbGpBCGxqISIgAiAZQQJqQX8gDGxqQQhsaiEjIAIgGUECaiAMakEIbGohJCACIBlBAmpBfCANbGpBCGxqISUgAiAZQQJqQQQgDWxqQQhsaiEmIAIgGUECakF9IA1sakEIbGohJyACIBlBAmpBAyANbGpBCGxqISggAiAZQQJqQX4gDWxqQQhsaiEpIAIgGUECakECIA1sakEIbGohKiACIBlBAmpBfyANbGpBCGxqISsgAiAZQQJqIA1qQQhsaiEsIBsgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAbKwMAogsgByAcKwMAoqAgBETXf1e+SAfDPyAaKwMAokSVlfQ3PnjKPyAaKwMIoqBEhz86O5ua4z8gGisDEKKhRHTDJaq3l+U/IBorAxiioESDjsr44Jb+PyAaKwMgoqFEZKvAO/i2BEAgGisDKKKgRCfqYJW3xPU/IBorAzCioUT6dKsBpPzQPyAaKwM4oqCiIAVEHdRBHdRBXT8gHSsDACAeKwMAoKKaRBqgARqgAZo/IB8rAwAgICsDAKCioESamZmZmZnJPyAhKwMAICIrAwCgoqFEmpmZmZmZ+T8gIysDACAkKwMAoKKgRHIcx3EcxwZAIBorAxCioaKgIAZEHdRBHdRBXT8gJSsDACAmKwMAoKKaRBqgARqgAZo/ICcrAwAgKCsDAKCioESamZmZmZnJPyApKwMAICorAwCgoqFEmpmZmZmZ+T8gKysDACAsKwMAoKKgRHIcx3EcxwZAIBorAxCioaKgoDkDAAtBAyAPSEEDIA5ISwRAIAIgGUEDakEDa0EIbGohGiAAIBlBA2pBCGxqIRsgASAZQQNqQQhsaiEcIAIgGUEDakF8IAxsakEIbGohHSACIBlBA2pBBCAMbGpBCGxqIR4gAiAZQQNqQX0gDGxqQQhsaiEfIAIgGUEDakEDIAxsakEIbGohICACIBlBA2pBfiAMbGpBCGxqISEgAiAZQQNqQQIgDGxqQQhsaiEiIAIgGUEDakF/IAxsakEIbGohIyACIBlBA2ogDGpBCGxqISQgAiAZQQNqQXwgDWxqQQhsaiElIAIgGUEDakEEIA1sakEIbGohJiACIBlBA2pBfSANbGpBCGxqIScgAiAZQQNqQQMgDWxqQQhsaiEoIAIgGUEDakF+IA1sakEIbGohKSACIBlBA2pBAiANbGpBCGxqISogAiAZQQNqQX8gDWxqQQhsaiErIAIgGUEDaiANakEIbGohLCAbIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGysDAKILIAcgHCsDAKKgIAREot/Ex6hXvT8gGisDAKKaRLRNkzA4xOA/IBorAwiioET5G92cpLu4PyAaKwMQoqBEo4us/dyf9j8gGisDGKKhRECd5WO8j/M/IBorAyCioERNSZwDzEPjPyAaKwMooqFEYQATjWKM1z8gGisDMKKgRNx6rdTdlrQ/IBorAziioaIgBUQd1EEd1EFdPyAdKwMAIB4rAwCgoppEGqABGqABmj8gHysDACAgKwMAoKKgRJqZmZmZmck/ICErAwAgIisDAKCioUSamZmZmZn5PyAjKwMAICQrAwCgoqBEchzHcRzHBkAgGisDGKKhoqAgBkQd1EEd1EFdPyAlKwMAICYrAwCgoppEGqABGqABmj8gJysDACAoKwMAoKKgRJqZmZmZmck/ICkrAwAgKisDAKCioUSamZmZmZn5PyArKwMAICwrAwCgoqBEchzHcRzHBkAgGisDGKKhoqCgOQMAC0EEIA9IQQQgDkhLBEAgAiAZQQRqQQRrQQhsaiEaIAAgGUEEakEIbGohGyABIBlBBGpBCGxqIRwgAiAZQQRqQXwgDGxqQQhsaiEdIAIgGUEEakEEIAxsakEIbGohHiACIBlBBGpBfSAMbGpBCGxqIR8gAiAZQQRqQQMgDGxqQQhsaiEgIAIgGUEEakF+IAxsakEIbGohISACIBlBBGpBAiAMbGpBCGxqISIgAiAZQQRqQX8gDGxqQQhsaiEjIAIgGUEEaiAMakEIbGohJCACIBlBBGpBfCANbGpBCGxqISUgAiAZQQRqQQQgDWxqQQhsaiEmIAIgGUEEakF9IA1sakEIbGohJyACIBlBBGpBAyANbGpBCGxqISggAiAZQQRqQX4gDWxqQQhsaiEpIAIgGUEEakECIA1sakEIbGohKiACIBlBBGpBfyANbGpBCGxqISsgAiAZQQRqIA1qQQhsaiEsIBsgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAbKwMAogsgByAcKwMAoqAgBER/txNXcaCxPyAaKwMAokT4pzXgrxitPyAaKwMIoqFE0+QBHgIV8z8gGisDEKKhRJK57zCCThVAIBorAxiioETt37Uc6lAhQCAaKwMgoqFEOKN4faJnGUAgGisDKKKgRLfFEqjBvAFAIBorAzCioUTBscgQ7HbYPyAaKwM4oqBEXyW+bAC5cT8gGisDQKKhoiAFRB3UQR3UQV0/IB0rAwAgHisDAKCimkQaoAEaoAGaPyAfKwMAICArAwCgoqBEmpmZmZmZyT8gISsDACAiKwMAoKKhRJqZmZmZmfk/ICMrAwAgJCsDAKCioERyHMdxHMcGQCAaKwMgoqGioCAGRB3UQR3UQV0/ICUrAwAgJisDAKCimkQaoAEaoAGaPyAnKwMAICgrAwCgoqBEmpmZmZmZyT8gKSsDACAqKwMAoKKhRJqZmZmZmfk/ICsrAwAgLCsDAKCioERyHMdxHMcGQCAaKwMgoqGioKA5AwALQQUgD0hBBSAOSEsEQCACIBlBBWpBBWtBCGxqIRogACAZQQVqQQhsaiEbIAEgGUEFakEIbGohHCACIBlBBWpBfCAMbGpBCGxqIR0gAiAZQQVqQQQgDGxqQQhsaiEeIAIgGUEFakF9IAxsakEIbGohHyACIBlBBWpBAyAMbGpBCGxqISAgAiAZQQVqQX4gDGxqQQhsaiEhIAIgGUEFakECIAxsakEIbGohIiACIBlBBWpBfyAMbGpBCGxqISMgAiAZQQVqIAxqQQhsaiEkIAIgGUEFakF8IA1sakEIbGohJSACIBlBBWpBBCANbGpBCGxqISYgAiAZQQVqQX0gDWxqQQhsaiEnIAIgGUEFakEDIA1sakEIbGohKCACIBlBBWpBfiANbGpBCGxqISkgAiAZQQVqQQIgDWxqQQhsaiEqIAIgGUEFakF/IA1sakEIbGohKyACIBlBBWogDWpBCGxqISwgGyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBsrAwCiCyAHIBwrAwCioCAERATAGL9fBaE/IBorAwCiRGkkCM6nxck/IBorAwiioURaPBxtgq/gPyAaKwMQoqBEWrkei0gY6z8gGisDGKKhREFJaI/hZgBAIBorAyCioESsDI0DjtMHQCAaKwMooqFEiNCfLrc/+T8gGisDMKKgRJu1TwyzaMY/IBorAziioUR1+SJTb1eUPyAaKwNAoqBEpFiHPV3iVj8gGisDSKKhoiAFRB3UQR3UQV0/IB0rAwAgHisDAKCimkQaoAEaoAGaPyAfKwMAICArAwCgoqBEmpmZmZmZyT8gISsDACAiKwMAoKKhRJqZmZmZmfk/ICMrAwAgJCsDAKCioERyHMdxHMcGQCAaKwMooqGioCAGRB3UQR3UQV0/ICUrAwAgJisDAKCimkQaoAEaoAGaPyAnKwMAICgrAwCgoqBEmpmZmZmZyT8gKSsDACAqKwMAoKKhRJqZmZmZmfk/ICsrAwAgLCsDAKCioERyHMdxHMcGQCAaKwMooqGioKA5AwALQQYgD0hBBiAOSEsEQCACIBlBBmpBBmtBCGxqIRogACAZQQZqQQhsaiEbIAEgGUEGakEIbGohHCACIBlBBmpBfCAMbGpBCGxqIR0gAiAZQQZqQQQgDGxqQQhsaiEeIAIgGUEGakF9IAxsakEIbGohHyACIBlBBmpBAyAMbGpBCGxqISAgAiAZQQZqQX4gDGxqQQhsaiEhIAIgGUEGakECIAxsakEIbGohIiACIBlBBmpBfyAMbGpBCGxqISMgAiAZQQZqIAxqQQhsaiEkIAIgGUEGakF8IA1sakEIbGohJSACIBlBBmpBBCANbGpBCGxqISYgAiAZQQZqQX0gDWxqQQhsaiEnIAIgGUEGakEDIA1sakEIbGohKCACIBlBBmpBfiANbGpBCGxqISkgAiAZQQZqQQIgDWxqQQhsaiEqIAIgGUEGakF/IA1sakEIbGohKyACIBlBBmogDWpBCGxqISwgGyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBsrAwCiCyAHIBwrAwCioCAERCLiqZ7AT5A/IBorAwCimkTvwtszyBS+PyAaKwMIoqBE+8vW/JxH2D8gGisDEKKhRHxz4Rcg7uY/IBorAxiioER2SAPdxbbvPyAaKwMgoqFEkrLcziR7AUAgGisDKKKgRAGqrSz0BAlAIBorAzCioUSYvGIpTvj6PyAaKwM4oqBE4e9BTQ26yz8gGisDQKKhRD7X+S24Kpw/IBorA0iioEQmErkzD7BfPyAaKwNQoqGiIAVEHdRBHdRBXT8gHSsDACAeKwMAoKKaRBqgARqgAZo/IB8rAwAgICsDAKCioESamZmZmZnJPyAhKwMAICIrAwCgoqFEmpmZmZmZ+T8gIysDACAkKwMAoKKgRHIcx3EcxwZAIBorAzCioaKgIAZEHdRBHdRBXT8gJSsDACAmKwMAoKKaRBqgARqgAZo/ICcrAwAgKCsDAKCioESamZmZmZnJPyApKwMAICorAwCgoqFEmpmZmZmZ+T8gKysDACAsKwMAoKKgRHIcx3EcxwZAIBorAzCioaKgoDkDAAtBByAPSEEHIA5ISwRAIAIgGUEHakEGa0EIbGohGiAAIBlBB2pBCGxqIRsgASAZQQdqQQhsaiEcIAIgGUEHakF8IAxsakEIbGohHSACIBlBB2pBBCAMbGpBCGxqIR4gAiAZQQdqQX0gDGxqQQhsaiEfIAIgGUEHakEDIAxsakEIbGohICACIBlBB2pBfiAMbGpBCGxqISEgAiAZQQdqQQIgDGxqQQhsaiEiIAIgGUEHakF/IAxsakEIbGohIyACIBlBB2ogDGpBCGxqISQgAiAZQQdqQXwgDWxqQQhsaiElIAIgGUEHakEEIA1sakEIbGohJiACIBlBB2pBfSANbGpBCGxqIScgAiAZQQdqQQMgDWxqQQhsaiEoIAIgGUEHakF+IA1sakEIbGohKSACIBlBB2pBAiANbGpBCGxqISogAiAZQQdqQX8gDWxqQQhsaiErIAIgGUEHaiANakEIbGohLCAbIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGysDAKILIAcgHCsDAKKgIAREEZMjYDW9iT8gGisDAKKaRMVSVPndVLE/IBorAwiioETqOOF+/FbCPyAaKwMQoqFEX4PSJbYBxD8gGisDGKKgRN4KETd1Ysw/IBorAyCioUTFEFCdw6v4PyAaKwMooqBEC9jU1OdjBkAgGisDMKKhRMfqBsv+XPk/IBorAziioETH6gbL/lzJPyAaKwNAoqFEqXgjBw/EmT8gGisDSKKgRL/nB+iQ/Fw/IBorA1CioaIgBUQd1EEd1EFdPyAdKwMAIB4rAwCgoppEGqABGqABmj8gHysDACAgKwMAoKKgRJqZmZmZmck/ICErAwAgIisDAKCioUSamZmZmZn5PyAjKwMAICQrAwCgoqBEchzHcRzHBkAgGisDMKKhoqAgBkQd1EEd1EFdPyAlKwMAICYrAwCgoppEGqABGqABmj8gJysDACAoKwMAoKKgRJqZmZmZmck/ICkrAwAgKisDAKCioUSamZmZmZn5PyArKwMAICwrAwCgoqBEchzHcRzHBkAgGisDMKKhoqCgOQMACyACIBlBCCAOIA5BCEgbakEEa0EIbGohGiAAIBlBCCAOIA5BCEgbakEIbGohGyABIBlBCCAOIA5BCEgbakEIbGohHCACIBlBCCAOIA5BCEgbakF8IAxsakEIbGohHSACIBlBCCAOIA5BCEgbakEEIAxsakEIbGohHiACIBlBCCAOIA5BCEgbakF9IAxsakEIbGohHyACIBlBCCAOIA5BCEgbakEDIAxsakEIbGohICACIBlBCCAOIA5BCEgbakF+IAxsakEIbGohISACIBlBCCAOIA5BCEgbakECIAxsakEIbGohIiACIBlBCCAOIA5BCEgbakF/IAxsakEIbGohIyACIBlBCCAOIA5BCEgbaiAMakEIbGohJCACIBlBCCAOIA5BCEgbakF8IA1sakEIbGohJSACIBlBCCAOIA5BCEgbakEEIA1sakEIbGohJiACIBlBCCAOIA5BCEgbakF9IA1sakEIbGohJyACIBlBCCAOIA5BCEgbakEDIA1sakEIbGohKCACIBlBCCAOIA5BCEgbakF+IA1sakEIbGohKSACIBlBCCAOIA5BCEgbakECIA1sakEIbGohKiACIBlBCCAOIA5BCEgbakF/IA1sakEIbGohKyACIBlBCCAOIA5BCEgbaiANakEIbGohLEEAIRQgGSAPIAlBCGsgDyAJQQhrSBtqIBlBCCAOIA5BCEgbamtBAW1BAWtBCGwhFSAUIBVIBEADQCAbIBRqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIDogGyAUav0ABAD98gELID4gHCAUav0ABAD98gH98AEgQCAaIBRq/QAEACAaIBRq/QAEQP3wAf3yASBBIBogFGr9AAQIIBogFGr9AAQ4/fAB/fIB/fABIEIgGiAUav0ABBAgGiAUav0ABDD98AH98gH98AEgQyAaIBRq/QAEGCAaIBRq/QAEKP3wAf3yAf3wASBEIBogFGr9AAQg/fIB/fABIEUgHSAUav0ABAAgHiAUav0ABAD98AH98gH98AEgRiAfIBRq/QAEACAgIBRq/QAEAP3wAf3yAf3wASBHICEgFGr9AAQAICIgFGr9AAQA/fAB/fIB/fABIEggIyAUav0ABAAgJCAUav0ABAD98AH98gH98AEgSSAlIBRq/QAEACAmIBRq/QAEAP3wAf3yAf3wASBKICcgFGr9AAQAICggFGr9AAQA/fAB/fIB/fABIEsgKSAUav0ABAAgKiAUav0ABAD98AH98gH98AEgTCArIBRq/QAEACAsIBRq/QAEAP3wAf3yAf3wAf3wAf0LBAAgFEEQaiEUIBQgFUgNAAsLIBQgFUYEQCAbIBRqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGyAUaisDAKILIAcgHCAUaisDAKKgIC0gGiAUaisDACAaIBRqKwNAoKIgLiAaIBRqKwMIIBogFGorAzigoqAgLyAaIBRqKwMQIBogFGorAzCgoqAgMCAaIBRqKwMYIBogFGorAyigoqAgMSAaIBRqKwMgoqAgMiAdIBRqKwMAIB4gFGorAwCgoqAgMyAfIBRqKwMAICAgFGorAwCgoqAgNCAhIBRqKwMAICIgFGorAwCgoqAgNSAjIBRqKwMAICQgFGorAwCgoqAgNiAlIBRqKwMAICYgFGorAwCgoqAgNyAnIBRqKwMAICggFGorAwCgoqAgOCApIBRqKwMAICogFGorAwCgoqAgOSArIBRqKwMAICwgFGorAwCgoqCgOQMACyAJQQhrIA9IIAlBCGsgDkhLBEAgAiAZIAlBCGtqQQRrQQhsaiEaIAAgGSAJQQhrakEIbGohGyABIBkgCUEIa2pBCGxqIRwgAiAZIAlBCGtqQXwgDGxqQQhsaiEdIAIgGSAJQQhrakEEIAxsakEIbGohHiACIBkgCUEIa2pBfSAMbGpBCGxqIR8gAiAZIAlBCGtqQQMgDGxqQQhsaiEgIAIgGSAJQQhrakF+IAxsakEIbGohISACIBkgCUEIa2pBAiAMbGpBCGxqISIgAiAZIAlBCGtqQX8gDGxqQQhsaiEjIAIgGSAJQQhraiAMakEIbGohJCACIBkgCUEIa2pBfCANbGpBCGxqISUgAiAZIAlBCGtqQQQgDWxqQQhsaiEmIAIgGSAJQQhrakF9IA1sakEIbGohJyACIBkgCUEIa2pBAyANbGpBCGxqISggAiAZIAlBCGtqQX4gDWxqQQhsaiEpIAIgGSAJQQhrakECIA1sakEIbGohKiACIBkgCUEIa2pBfyANbGpBCGxqISsgAiAZIAlBCGtqIA1qQQhsaiEsIBsgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAbKwMAogsgByAcKwMAoqAgBEQRkyNgNb2JPyAaKwNQoppExVJU+d1UsT8gGisDSKKgROo44X78VsI/IBorA0CioURfg9IltgHEPyAaKwM4oqBE3goRN3VizD8gGisDMKKhRMUQUJ3Dq/g/IBorAyiioEQL2NTU52MGQCAaKwMgoqFEx+oGy/5c+T8gGisDGKKgRMfqBsv+XMk/IBorAxCioUSpeCMHD8SZPyAaKwMIoqBEv+cH6JD8XD8gGisDAKKhoiAFRB3UQR3UQV0/IB0rAwAgHisDAKCimkQaoAEaoAGaPyAfKwMAICArAwCgoqBEmpmZmZmZyT8gISsDACAiKwMAoKKhRJqZmZmZmfk/ICMrAwAgJCsDAKCioERyHMdxHMcGQCAaKwMgoqGioCAGRB3UQR3UQV0/ICUrAwAgJisDAKCimkQaoAEaoAGaPyAnKwMAICgrAwCgoqBEmpmZmZmZyT8gKSsDACAqKwMAoKKhRJqZmZmZmfk/ICsrAwAgLCsDAKCioERyHMdxHMcGQCAaKwMgoqGioKA5AwALIAlBB2sgD0ggCUEHayAOSEsEQCACIBkgCUEHa2pBBGtBCGxqIRogACAZIAlBB2tqQQhsaiEbIAEgGSAJQQdrakEIbGohHCACIBkgCUEHa2pBfCAMbGpBCGxqIR0gAiAZIAlBB2tqQQQgDGxqQQhsaiEeIAIgGSAJQQdrakF9IAxsakEIbGohHyACIBkgCUEHa2pBAyAMbGpBCGxqISAgAiAZIAlBB2tqQX4gDGxqQQhsaiEhIAIgGSAJQQdrakECIAxsakEIbGohIiACIBkgCUEHa2pBfyAMbGpBCGxqISMgAiAZIAlBB2tqIAxqQQhsaiEkIAIgGSAJQQdrakF8IA1sakEIbGohJSACIBkgCUEHa2pBBCANbGpBCGxqISYgAiAZIAlBB2tqQX0gDWxqQQhsaiEnIAIgGSAJQQdrakEDIA1sakEIbGohKCACIBkgCUEHa2pBfiANbGpBCGxqISkgAiAZIAlBB2tqQQIgDWxqQQhsaiEqIAIgGSAJQQdrakF/IA1sakEIbGohKyACIBkgCUEHa2ogDWpBCGxqISwgGyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBsrAwCiCyAHIBwrAwCioCAERCLiqZ7AT5A/IBorA1CimkTvwtszyBS+PyAaKwNIoqBE+8vW/JxH2D8gGisDQKKhRHxz4Rcg7uY/IBorAziioER2SAPdxbbvPyAaKwMwoqFEkrLcziR7AUAgGisDKKKgRAGqrSz0BAlAIBorAyCioUSYvGIpTvj6PyAaKwMYoqBE4e9BTQ26yz8gGisDEKKhRD7X+S24Kpw/IBorAwiioEQmErkzD7BfPyAaKwMAoqGiIAVEHdRBHdRBXT8gHSsDACAeKwMAoKKaRBqgARqgAZo/IB8rAwAgICsDAKCioESamZmZmZnJPyAhKwMAICIrAwCgoqFEmpmZmZmZ+T8gIysDACAkKwMAoKKgRHIcx3EcxwZAIBorAyCioaKgIAZEHdRBHdRBXT8gJSsDACAmKwMAoKKaRBqgARqgAZo/ICcrAwAgKCsDAKCioESamZmZmZnJPyApKwMAICorAwCgoqFEmpmZmZmZ+T8gKysDACAsKwMAoKKgRHIcx3EcxwZAIBorAyCioaKgoDkDAAsgCUEGayAPSCAJQQZrIA5ISwRAIAIgGSAJQQZrakEEa0EIbGohGiAAIBkgCUEGa2pBCGxqIRsgASAZIAlBBmtqQQhsaiEcIAIgGSAJQQZrakF8IAxsakEIbGohHSACIBkgCUEGa2pBBCAMbGpBCGxqIR4gAiAZIAlBBmtqQX0gDGxqQQhsaiEfIAIgGSAJQQZrakEDIAxsakEIbGohICACIBkgCUEGa2pBfiAMbGpBCGxqISEgAiAZIAlBBmtqQQIgDGxqQQhsaiEiIAIgGSAJQQZrakF/IAxsakEIbGohIyACIBkgCUEGa2ogDGpBCGxqISQgAiAZIAlBBmtqQXwgDWxqQQhsaiElIAIgGSAJQQZrakEEIA1sakEIbGohJiACIBkgCUEGa2pBfSANbGpBCGxqIScgAiAZIAlBBmtqQQMgDWxqQQhsaiEoIAIgGSAJQQZrakF+IA1sakEIbGohKSACIBkgCUEGa2pBAiANbGpBCGxqISogAiAZIAlBBmtqQX8gDWxqQQhsaiErIAIgGSAJQQZraiANakEIbGohLCAbIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGysDAKILIAcgHCsDAKKgIAREBMAYv18FoT8gGisDSKJEaSQIzqfFyT8gGisDQKKhRFo8HG2Cr+A/IBorAziioERauR6LSBjrPyAaKwMwoqFEQUloj+FmAEAgGisDKKKgRKwMjQOO0wdAIBorAyCioUSI0J8utz/5PyAaKwMYoqBEm7VPDLNoxj8gGisDEKKhRHX5IlNvV5Q/IBorAwiioESkWIc9XeJWPyAaKwMAoqGiIAVEHdRBHdRBXT8gHSsDACAeKwMAoKKaRBqgARqgAZo/IB8rAwAgICsDAKCioESamZmZmZnJPyAhKwMAICIrAwCgoqFEmpmZmZmZ+T8gIysDACAkKwMAoKKgRHIcx3EcxwZAIBorAyCioaKgIAZEHdRBHdRBXT8gJSsDACAmKwMAoKKaRBqgARqgAZo/ICcrAwAgKCsDAKCioESamZmZmZnJPyApKwMAICorAwCgoqFEmpmZmZmZ+T8gKysDACAsKwMAoKKgRHIcx3EcxwZAIBorAyCioaKgoDkDAAsgCUEFayAPSCAJQQVrIA5ISwRAIAIgGSAJQQVrakEEa0EIbGohGiAAIBkgCUEFa2pBCGxqIRsgASAZIAlBBWtqQQhsaiEcIAIgGSAJQQVrakF8IAxsakEIbGohHSACIBkgCUEFa2pBBCAMbGpBCGxqIR4gAiAZIAlBBWtqQX0gDGxqQQhsaiEfIAIgGSAJQQVrakEDIAxsakEIbGohICACIBkgCUEFa2pBfiAMbGpBCGxqISEgAiAZIAlBBWtqQQIgDGxqQQhsaiEiIAIgGSAJQQVrakF/IAxsakEIbGohIyACIBkgCUEFa2ogDGpBCGxqISQgAiAZIAlBBWtqQXwgDWxqQQhsaiElIAIgGSAJQQVrakEEIA1sakEIbGohJiACIBkgCUEFa2pBfSANbGpBCGxqIScgAiAZIAlBBWtqQQMgDWxqQQhsaiEoIAIgGSAJQQVrakF+IA1sakEIbGohKSACIBkgCUEFa2pBAiANbGpBCGxqISogAiAZIAlBBWtqQX8gDWxqQQhsaiErIAIgGSAJQQVraiANakEIbGohLCAbIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGysDAKILIAcgHCsDAKKgIAREf7cTV3GgsT8gGisDQKJE+Kc14K8YrT8gGisDOKKhRNPkAR4CFfM/IBorAzCioUSSue8wgk4VQCAaKwMooqBE7d+1HOpQIUAgGisDIKKhRDijeH2iZxlAIBorAxiioES3xRKowbwBQCAaKwMQoqFEwbHIEOx22D8gGisDCKKgRF8lvmwAuXE/IBorAwCioaIgBUQd1EEd1EFdPyAdKwMAIB4rAwCgoppEGqABGqABmj8gHysDACAgKwMAoKKgRJqZmZmZmck/ICErAwAgIisDAKCioUSamZmZmZn5PyAjKwMAICQrAwCgoqBEchzHcRzHBkAgGisDIKKhoqAgBkQd1EEd1EFdPyAlKwMAICYrAwCgoppEGqABGqABmj8gJysDACAoKwMAoKKgRJqZmZmZmck/ICkrAwAgKisDAKCioUSamZmZmZn5PyArKwMAICwrAwCgoqBEchzHcRzHBkAgGisDIKKhoqCgOQMACyAJQQRrIA9IIAlBBGsgDkhLBEAgAiAZIAlBBGtqQQRrQQhsaiEaIAAgGSAJQQRrakEIbGohGyABIBkgCUEEa2pBCGxqIRwgAiAZIAlBBGtqQXwgDGxqQQhsaiEdIAIgGSAJQQRrakEEIAxsakEIbGohHiACIBkgCUEEa2pBfSAMbGpBCGxqIR8gAiAZIAlBBGtqQQMgDGxqQQhsaiEgIAIgGSAJQQRrakF+IAxsakEIbGohISACIBkgCUEEa2pBAiAMbGpBCGxqISIgAiAZIAlBBGtqQX8gDGxqQQhsaiEjIAIgGSAJQQRraiAMakEIbGohJCACIBkgCUEEa2pBfCANbGpBCGxqISUgAiAZIAlBBGtqQQQgDWxqQQhsaiEmIAIgGSAJQQRrakF9IA1sakEIbGohJyACIBkgCUEEa2pBAyANbGpBCGxqISggAiAZIAlBBGtqQX4gDWxqQQhsaiEpIAIgGSAJQQRrakECIA1sakEIbGohKiACIBkgCUEEa2pBfyANbGpBCGxqISsgAiAZIAlBBGtqIA1qQQhsaiEsIBsgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAbKwMAogsgByAcKwMAoqAgBESi38THqFe9PyAaKwM4oppEtE2TMDjE4D8gGisDMKKgRPkb3Zyku7g/IBorAyiioESji6z93J/2PyAaKwMgoqFEQJ3lY7yP8z8gGisDGKKgRE1JnAPMQ+M/IBorAxCioURhABONYozXPyAaKwMIoqBE3Hqt1N2WtD8gGisDAKKhoiAFRB3UQR3UQV0/IB0rAwAgHisDAKCimkQaoAEaoAGaPyAfKwMAICArAwCgoqBEmpmZmZmZyT8gISsDACAiKwMAoKKhRJqZmZmZmfk/ICMrAwAgJCsDAKCioERyHMdxHMcGQCAaKwMgoqGioCAGRB3UQR3UQV0/ICUrAwAgJisDAKCimkQaoAEaoAGaPyAnKwMAICgrAwCgoqBEmpmZmZmZyT8gKSsDACAqKwMAoKKhRJqZmZmZmfk/ICsrAwAgLCsDAKCioERyHMdxHMcGQCAaKwMgoqGioKA5AwALIAlBA2sgD0ggCUEDayAOSEsEQCACIBkgCUEDa2pBBWtBCGxqIRogACAZIAlBA2tqQQhsaiEbIAEgGSAJQQNrakEIbGohHCACIBkgCUEDa2pBfCAMbGpBCGxqIR0gAiAZIAlBA2tqQQQgDGxqQQhsaiEeIAIgGSAJQQNrakF9IAxsakEIbGohHyACIBkgCUEDa2pBAyAMbGpBCGxqISAgAiAZIAlBA2tqQX4gDGxqQQhsaiEhIAIgGSAJQQNrakECIAxsakEIbGohIiACIBkgCUEDa2pBfyAMbGpBCGxqISMgAiAZIAlBA2tqIAxqQQhsaiEkIAIgGSAJQQNrakF8IA1sakEIbGohJSACIBkgCUEDa2pBBCANbGpBCGxqISYgAiAZIAlBA2tqQX0gDWxqQQhsaiEnIAIgGSAJQQNrakEDIA1sakEIbGohKCACIBkgCUEDa2pBfiANbGpBCGxqISkgAiAZIAlBA2tqQQIgDWxqQQhsaiEqIAIgGSAJQQNrakF/IA1sakEIbGohKyACIBkgCUEDa2ogDWpBCGxqISwgGyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBsrAwCiCyAHIBwrAwCioCAERNd/V75IB8M/IBorAziiRJWV9Dc+eMo/IBorAzCioESHPzo7m5rjPyAaKwMooqFEdMMlqreX5T8gGisDIKKgRIOOyvjglv4/IBorAxiioURkq8A7+LYEQCAaKwMQoqBEJ+pglbfE9T8gGisDCKKhRPp0qwGk/NA/IBorAwCioKIgBUQd1EEd1EFdPyAdKwMAIB4rAwCgoppEGqABGqABmj8gHysDACAgKwMAoKKgRJqZmZmZmck/ICErAwAgIisDAKCioUSamZmZmZn5PyAjKwMAICQrAwCgoqBEchzHcRzHBkAgGisDKKKhoqAgBkQd1EEd1EFdPyAlKwMAICYrAwCgoppEGqABGqABmj8gJysDACAoKwMAoKKgRJqZmZmZmck/ICkrAwAgKisDAKCioUSamZmZmZn5PyArKwMAICwrAwCgoqBEchzHcRzHBkAgGisDKKKhoqCgOQMACyAJQQJrIA9IIAlBAmsgDkhLBEAgAiAZIAlBAmtqQQZrQQhsaiEaIAAgGSAJQQJrakEIbGohGyABIBkgCUECa2pBCGxqIRwgAiAZIAlBAmtqQXwgDGxqQQhsaiEdIAIgGSAJQQJrakEEIAxsakEIbGohHiACIBkgCUECa2pBfSAMbGpBCGxqIR8gAiAZIAlBAmtqQQMgDGxqQQhsaiEgIAIgGSAJQQJrakF+IAxsakEIbGohISACIBkgCUECa2pBAiAMbGpBCGxqISIgAiAZIAlBAmtqQX8gDGxqQQhsaiEjIAIgGSAJQQJraiAMakEIbGohJCACIBkgCUECa2pBfCANbGpBCGxqISUgAiAZIAlBAmtqQQQgDWxqQQhsaiEmIAIgGSAJQQJrakF9IA1sakEIbGohJyACIBkgCUECa2pBAyANbGpBCGxqISggAiAZIAlBAmtqQX4gDWxqQQhsaiEpIAIgGSAJQQJrakECIA1sakEIbGohKiACIBkgCUECa2pBfyANbGpBCGxqISsgAiAZIAlBAmtqIA1qQQhsaiEsIBsgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAbKwMAogsgByAcKwMAoqAgBEQQ+Ao0hljrPyAaKwM4okQ+0wa8oCv2PyAaKwMwoqFEVi8ODL7doT8gGisDKKKgRK293dyGwuM/IBorAyCioERdLq/bfXuPPyAaKwMYoqFE4MUiKomYxT8gGisDEKKhRNCQOkEoNLI/IBorAwiioESLh/XyDweBPyAaKwMAoqGiIAVEHdRBHdRBXT8gHSsDACAeKwMAoKKaRBqgARqgAZo/IB8rAwAgICsDAKCioESamZmZmZnJPyAhKwMAICIrAwCgoqFEmpmZmZmZ+T8gIysDACAkKwMAoKKgRHIcx3EcxwZAIBorAzCioaKgIAZEHdRBHdRBXT8gJSsDACAmKwMAoKKaRBqgARqgAZo/ICcrAwAgKCsDAKCioESamZmZmZnJPyApKwMAICorAwCgoqFEmpmZmZmZ+T8gKysDACAsKwMAoKKgRHIcx3EcxwZAIBorAzCioaKgoDkDAAsgCUEBayAPSCAJQQFrIA5ISwRAIAAgGSAJQQFrakEIbGohGiABIBkgCUEBa2pBCGxqIRsgAiAZIAlBAWtqQQZrQQhsaiEcIAIgGSAJQQFrakF8IAxsakEIbGohHSACIBkgCUEBa2pBBCAMbGpBCGxqIR4gAiAZIAlBAWtqQX0gDGxqQQhsaiEfIAIgGSAJQQFrakEDIAxsakEIbGohICACIBkgCUEBa2pBfiAMbGpBCGxqISEgAiAZIAlBAWtqQQIgDGxqQQhsaiEiIAIgGSAJQQFrakF/IAxsakEIbGohIyACIBkgCUEBa2ogDGpBCGxqISQgAiAZIAlBAWtqQXwgDWxqQQhsaiElIAIgGSAJQQFrakEEIA1sakEIbGohJiACIBkgCUEBa2pBfSANbGpBCGxqIScgAiAZIAlBAWtqQQMgDWxqQQhsaiEoIAIgGSAJQQFrakF+IA1sakEIbGohKSACIBkgCUEBa2pBAiANbGpBCGxqISogAiAZIAlBAWtqQX8gDWxqQQhsaiErIAIgGSAJQQFraiANakEIbGohLCAaIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGisDAKILIAcgGysDAKKgIAQgCEQAAAAAAAAAAGEEfEQc5AnavqsMQCAcKwMwokTVgLnxSKwnQCAcKwMooqFEFMJPXLauLkAgHCsDIKKgRIx0MUK6WiNAIBwrAxiioURPCD9x2boEQCAcKwMQoqBE0cqfkcPtxD8gHCsDCKKgRD++YV8SRMU/IBwrAwCioQVEYSzvkuIrEEAgHCsDMKKaRF1Pj5J1rxFAIBwrAyiioETC+Are2ZzAPyAcKwMgoqBEVYVweVld5j8gHCsDGKKhRDy36WZLq7g/IBwrAxCioETYOQYizHLCPyAcKwMIoqBEoGEhBxeJqT8gHCsDAKKhC6IgBUQd1EEd1EFdPyAdKwMAIB4rAwCgoppEGqABGqABmj8gHysDACAgKwMAoKKgRJqZmZmZmck/ICErAwAgIisDAKCioUSamZmZmZn5PyAjKwMAICQrAwCgoqBEchzHcRzHBkAgHCsDMKKhoqAgBkQd1EEd1EFdPyAlKwMAICYrAwCgoppEGqABGqABmj8gJysDACAoKwMAoKKgRJqZmZmZmck/ICkrAwAgKisDAKCioUSamZmZmZn5PyArKwMAICwrAwCgoqBEchzHcRzHBkAgHCsDMKKhoqCgOQMACyAYQQFqIRggGCARIApBCGsgESAKQQhrSBtIDQALCyAXQQFqIRcgFyATIAtBCGsgEyALQQhrSBtIDQALCwvyIgQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0AgCSERIBEgCkgEQANAIBAgBmwgESAFbGohEkEAIAhIQQAgB0hLBEAgASASQQhsaiETIAAgEkEIbGohFCAURAAAAAAAAABAIBMrAwCiIBQrAwChIAIgA0QAAAAAAAAAAGEEfEQc5AnavqsMQCATKwMAokTVgLnxSKwnQCATKwMIoqFEFMJPXLauLkAgEysDEKKgRIx0MUK6WiNAIBMrAxiioURPCD9x2boEQCATKwMgoqBE0cqfkcPtxD8gEysDKKKgRD++YV8SRMU/IBMrAzCioQVEYSzvkuIrEEAgEysDAKKaRF1Pj5J1rxFAIBMrAwiioETC+Are2ZzAPyATKwMQoqBEVYVweVld5j8gEysDGKKhRDy36WZLq7g/IBMrAyCioETYOQYizHLCPyATKwMooqBEoGEhBxeJqT8gEysDMKKhC6KgOQMAC0EBIAhIQQEgB0hLBEAgASASQQFqQQFrQQhsaiETIAAgEkEBakEIbGohFCAURAAAAAAAAABAIBMrAwiiIBQrAwChIAJEEPgKNIZY6z8gEysDAKJEPtMGvKAr9j8gEysDCKKhRFYvDgy+3aE/IBMrAxCioEStvd3chsLjPyATKwMYoqBEXS6v2317jz8gEysDIKKhRODFIiqJmMU/IBMrAyiioUTQkDpBKDSyPyATKwMwoqBEi4f18g8HgT8gEysDOKKhoqA5AwALQQIgCEhBAiAHSEsEQCABIBJBAmpBAmtBCGxqIRMgACASQQJqQQhsaiEUIBREAAAAAAAAAEAgEysDEKIgFCsDAKEgAkTXf1e+SAfDPyATKwMAokSVlfQ3PnjKPyATKwMIoqBEhz86O5ua4z8gEysDEKKhRHTDJaq3l+U/IBMrAxiioESDjsr44Jb+PyATKwMgoqFEZKvAO/i2BEAgEysDKKKgRCfqYJW3xPU/IBMrAzCioUT6dKsBpPzQPyATKwM4oqCioDkDAAtBAyAISEEDIAdISwRAIAEgEkEDakEDa0EIbGohEyAAIBJBA2pBCGxqIRQgFEQAAAAAAAAAQCATKwMYoiAUKwMAoSACRKLfxMeoV70/IBMrAwCimkS0TZMwOMTgPyATKwMIoqBE+RvdnKS7uD8gEysDEKKgRKOLrP3cn/Y/IBMrAxiioURAneVjvI/zPyATKwMgoqBETUmcA8xD4z8gEysDKKKhRGEAE41ijNc/IBMrAzCioETceq3U3Za0PyATKwM4oqGioDkDAAtBBCAISEEEIAdISwRAIAEgEkEEakEEa0EIbGohEyAAIBJBBGpBCGxqIRQgFEQAAAAAAAAAQCATKwMgoiAUKwMAoSACRH+3E1dxoLE/IBMrAwCiRPinNeCvGK0/IBMrAwiioUTT5AEeAhXzPyATKwMQoqFEkrnvMIJOFUAgEysDGKKgRO3ftRzqUCFAIBMrAyCioUQ4o3h9omcZQCATKwMooqBEt8USqMG8AUAgEysDMKKhRMGxyBDsdtg/IBMrAziioERfJb5sALlxPyATKwNAoqGioDkDAAtBBSAISEEFIAdISwRAIAEgEkEFakEFa0EIbGohEyAAIBJBBWpBCGxqIRQgFEQAAAAAAAAAQCATKwMooiAUKwMAoSACRATAGL9fBaE/IBMrAwCiRGkkCM6nxck/IBMrAwiioURaPBxtgq/gPyATKwMQoqBEWrkei0gY6z8gEysDGKKhREFJaI/hZgBAIBMrAyCioESsDI0DjtMHQCATKwMooqFEiNCfLrc/+T8gEysDMKKgRJu1TwyzaMY/IBMrAziioUR1+SJTb1eUPyATKwNAoqBEpFiHPV3iVj8gEysDSKKhoqA5AwALQQYgCEhBBiAHSEsEQCABIBJBBmpBBmtBCGxqIRMgACASQQZqQQhsaiEUIBREAAAAAAAAAEAgEysDMKIgFCsDAKEgAkQi4qmewE+QPyATKwMAoppE78LbM8gUvj8gEysDCKKgRPvL1vycR9g/IBMrAxCioUR8c+EXIO7mPyATKwMYoqBEdkgD3cW27z8gEysDIKKhRJKy3M4kewFAIBMrAyiioEQBqq0s9AQJQCATKwMwoqFEmLxiKU74+j8gEysDOKKgROHvQU0Nuss/IBMrA0CioUQ+1/ktuCqcPyATKwNIoqBEJhK5Mw+wXz8gEysDUKKhoqA5AwALQQcgCEhBByAHSEsEQCABIBJBB2pBBmtBCGxqIRMgACASQQdqQQhsaiEUIBREAAAAAAAAAEAgEysDMKIgFCsDAKEgAkQRkyNgNb2JPyATKwMAoppExVJU+d1UsT8gEysDCKKgROo44X78VsI/IBMrAxCioURfg9IltgHEPyATKwMYoqBE3goRN3VizD8gEysDIKKhRMUQUJ3Dq/g/IBMrAyiioEQL2NTU52MGQCATKwMwoqFEx+oGy/5c+T8gEysDOKKgRMfqBsv+XMk/IBMrA0CioUSpeCMHD8SZPyATKwNIoqBEv+cH6JD8XD8gEysDUKKhoqA5AwALIAEgEkEIIAcgB0EISBtqQQRrQQhsaiETIAAgEkEIIAcgB0EISBtqQQhsaiEUQQAhDSASIAggBEEIayAIIARBCGtIG2ogEkEIIAcgB0EISBtqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBQgDWr9DAAAAAAAAABAAAAAAAAAAEAgEyANav0ABCD98gEgFCANav0ABAD98QEgFf0MHdRBHdRBXT8d1EEd1EFdPyATIA1q/QAEACATIA1q/QAEQP3wAf3yAf3tAf0MGqABGqABmj8aoAEaoAGaPyATIA1q/QAECCATIA1q/QAEOP3wAf3yAf3wAf0MmpmZmZmZyT+amZmZmZnJPyATIA1q/QAEECATIA1q/QAEMP3wAf3yAf3xAf0MmpmZmZmZ+T+amZmZmZn5PyATIA1q/QAEGCATIA1q/QAEKP3wAf3yAf3wAf0MchzHcRzHBkByHMdxHMcGQCATIA1q/QAEIP3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCAUIA1qRAAAAAAAAABAIBMgDWorAyCiIBQgDWorAwChIAJEHdRBHdRBXT8gEyANaisDACATIA1qKwNAoKKaRBqgARqgAZo/IBMgDWorAwggEyANaisDOKCioESamZmZmZnJPyATIA1qKwMQIBMgDWorAzCgoqFEmpmZmZmZ+T8gEyANaisDGCATIA1qKwMooKKgRHIcx3EcxwZAIBMgDWorAyCioaKgOQMACyAEQQhrIAhIIARBCGsgB0hLBEAgASASIARBCGtqQQRrQQhsaiETIAAgEiAEQQhrakEIbGohFCAURAAAAAAAAABAIBMrAyCiIBQrAwChIAJEEZMjYDW9iT8gEysDUKKaRMVSVPndVLE/IBMrA0iioETqOOF+/FbCPyATKwNAoqFEX4PSJbYBxD8gEysDOKKgRN4KETd1Ysw/IBMrAzCioUTFEFCdw6v4PyATKwMooqBEC9jU1OdjBkAgEysDIKKhRMfqBsv+XPk/IBMrAxiioETH6gbL/lzJPyATKwMQoqFEqXgjBw/EmT8gEysDCKKgRL/nB+iQ/Fw/IBMrAwCioaKgOQMACyAEQQdrIAhIIARBB2sgB0hLBEAgASASIARBB2tqQQRrQQhsaiETIAAgEiAEQQdrakEIbGohFCAURAAAAAAAAABAIBMrAyCiIBQrAwChIAJEIuKpnsBPkD8gEysDUKKaRO/C2zPIFL4/IBMrA0iioET7y9b8nEfYPyATKwNAoqFEfHPhFyDu5j8gEysDOKKgRHZIA93Ftu8/IBMrAzCioUSSstzOJHsBQCATKwMooqBEAaqtLPQECUAgEysDIKKhRJi8YilO+Po/IBMrAxiioETh70FNDbrLPyATKwMQoqFEPtf5LbgqnD8gEysDCKKgRCYSuTMPsF8/IBMrAwCioaKgOQMACyAEQQZrIAhIIARBBmsgB0hLBEAgASASIARBBmtqQQRrQQhsaiETIAAgEiAEQQZrakEIbGohFCAURAAAAAAAAABAIBMrAyCiIBQrAwChIAJEBMAYv18FoT8gEysDSKJEaSQIzqfFyT8gEysDQKKhRFo8HG2Cr+A/IBMrAziioERauR6LSBjrPyATKwMwoqFEQUloj+FmAEAgEysDKKKgRKwMjQOO0wdAIBMrAyCioUSI0J8utz/5PyATKwMYoqBEm7VPDLNoxj8gEysDEKKhRHX5IlNvV5Q/IBMrAwiioESkWIc9XeJWPyATKwMAoqGioDkDAAsgBEEFayAISCAEQQVrIAdISwRAIAEgEiAEQQVrakEEa0EIbGohEyAAIBIgBEEFa2pBCGxqIRQgFEQAAAAAAAAAQCATKwMgoiAUKwMAoSACRH+3E1dxoLE/IBMrA0CiRPinNeCvGK0/IBMrAziioUTT5AEeAhXzPyATKwMwoqFEkrnvMIJOFUAgEysDKKKgRO3ftRzqUCFAIBMrAyCioUQ4o3h9omcZQCATKwMYoqBEt8USqMG8AUAgEysDEKKhRMGxyBDsdtg/IBMrAwiioERfJb5sALlxPyATKwMAoqGioDkDAAsgBEEEayAISCAEQQRrIAdISwRAIAEgEiAEQQRrakEEa0EIbGohEyAAIBIgBEEEa2pBCGxqIRQgFEQAAAAAAAAAQCATKwMgoiAUKwMAoSACRKLfxMeoV70/IBMrAziimkS0TZMwOMTgPyATKwMwoqBE+RvdnKS7uD8gEysDKKKgRKOLrP3cn/Y/IBMrAyCioURAneVjvI/zPyATKwMYoqBETUmcA8xD4z8gEysDEKKhRGEAE41ijNc/IBMrAwiioETceq3U3Za0PyATKwMAoqGioDkDAAsgBEEDayAISCAEQQNrIAdISwRAIAEgEiAEQQNrakEFa0EIbGohEyAAIBIgBEEDa2pBCGxqIRQgFEQAAAAAAAAAQCATKwMooiAUKwMAoSACRNd/V75IB8M/IBMrAziiRJWV9Dc+eMo/IBMrAzCioESHPzo7m5rjPyATKwMooqFEdMMlqreX5T8gEysDIKKgRIOOyvjglv4/IBMrAxiioURkq8A7+LYEQCATKwMQoqBEJ+pglbfE9T8gEysDCKKhRPp0qwGk/NA/IBMrAwCioKKgOQMACyAEQQJrIAhIIARBAmsgB0hLBEAgASASIARBAmtqQQZrQQhsaiETIAAgEiAEQQJrakEIbGohFCAURAAAAAAAAABAIBMrAzCiIBQrAwChIAJEEPgKNIZY6z8gEysDOKJEPtMGvKAr9j8gEysDMKKhRFYvDgy+3aE/IBMrAyiioEStvd3chsLjPyATKwMgoqBEXS6v2317jz8gEysDGKKhRODFIiqJmMU/IBMrAxCioUTQkDpBKDSyPyATKwMIoqBEi4f18g8HgT8gEysDAKKhoqA5AwALIARBAWsgCEggBEEBayAHSEsEQCAAIBIgBEEBa2pBCGxqIRMgASASIARBAWtqQQZrQQhsaiEUIBNEAAAAAAAAAEAgFCsDMKIgEysDAKEgAiADRAAAAAAAAAAAYQR8RBzkCdq+qwxAIBQrAzCiRNWAufFIrCdAIBQrAyiioUQUwk9ctq4uQCAUKwMgoqBEjHQxQrpaI0AgFCsDGKKhRE8IP3HZugRAIBQrAxCioETRyp+Rw+3EPyAUKwMIoqBEP75hXxJExT8gFCsDAKKhBURhLO+S4isQQCAUKwMwoppEXU+PknWvEUAgFCsDKKKgRML4Ct7ZnMA/IBQrAyCioERVhXB5WV3mPyAUKwMYoqFEPLfpZkuruD8gFCsDEKKgRNg5BiLMcsI/IBQrAwiioESgYSEHF4mpPyAUKwMAoqELoqA5AwALIBFBAWohESARIApIDQALCyAQQQFqIRAgECAMSA0ACwsLukgFAn8Bew1/CXwMe0Qd1EEd1EFdPyACopohH0QaoAEaoAGaPyACoiEgRJqZmZmZmck/IAKimiEhRJqZmZmZmfk/IAKiISJEchzHcRzHBkAgAqKaRHIcx3EcxwZAIAOioSEjRB3UQR3UQV0/IAOimiEkRBqgARqgAZo/IAOiISVEmpmZmZmZyT8gA6KaISZEmpmZmZmZ+T8gA6IhJyAC/RQhKCAD/RQhKSAE/RQhKiAf/RQhKyAg/RQhLCAh/RQhLSAi/RQhLiAj/RQhLyAk/RQhMCAl/RQhMSAm/RQhMiAn/RQhMyANIRIgEiAOSARAA0BBCCALIAtBCEgbIRMgEyAMIAZBCGsgDCAGQQhrSBtIBEADQCASIAhsIBMgB2xqIRRBACAKSEEAIAlISwRAIAEgFEEIbGohFSAAIBRBCGxqIRYgASAUQXwgB2xqQQhsaiEXIAEgFEEEIAdsakEIbGohGCABIBRBfSAHbGpBCGxqIRkgASAUQQMgB2xqQQhsaiEaIAEgFEF+IAdsakEIbGohGyABIBRBAiAHbGpBCGxqIRwgASAUQX8gB2xqQQhsaiEdIAEgFCAHakEIbGohHiAWRAAAAAAAAABAIBUrAwCiIBYrAwChIAIgBEQAAAAAAAAAAGEEfEQc5AnavqsMQCAVKwMAokTVgLnxSKwnQCAVKwMIoqFEFMJPXLauLkAgFSsDEKKgRIx0MUK6WiNAIBUrAxiioURPCD9x2boEQCAVKwMgoqBE0cqfkcPtxD8gFSsDKKKgRD++YV8SRMU/IBUrAzCioQVEYSzvkuIrEEAgFSsDAKKaRF1Pj5J1rxFAIBUrAwiioETC+Are2ZzAPyAVKwMQoqBEVYVweVld5j8gFSsDGKKhRDy36WZLq7g/IBUrAyCioETYOQYizHLCPyAVKwMooqBEoGEhBxeJqT8gFSsDMKKhC6IgA0Qd1EEd1EFdPyAXKwMAIBgrAwCgoppEGqABGqABmj8gGSsDACAaKwMAoKKgRJqZmZmZmck/IBsrAwAgHCsDAKCioUSamZmZmZn5PyAdKwMAIB4rAwCgoqBEchzHcRzHBkAgFSsDAKKhoqCgOQMAC0EBIApIQQEgCUhLBEAgASAUQQFqQQFrQQhsaiEVIAAgFEEBakEIbGohFiABIBRBAWpBfCAHbGpBCGxqIRcgASAUQQFqQQQgB2xqQQhsaiEYIAEgFEEBakF9IAdsakEIbGohGSABIBRBAWpBAyAHbGpBCGxqIRogASAUQQFqQX4gB2xqQQhsaiEbIAEgFEEBakECIAdsakEIbGohHCABIBRBAWpBfyAHbGpBCGxqIR0gASAUQQFqIAdqQQhsaiEeIBZEAAAAAAAAAEAgFSsDCKIgFisDAKEgAkQQ+Ao0hljrPyAVKwMAokQ+0wa8oCv2PyAVKwMIoqFEVi8ODL7doT8gFSsDEKKgRK293dyGwuM/IBUrAxiioERdLq/bfXuPPyAVKwMgoqFE4MUiKomYxT8gFSsDKKKhRNCQOkEoNLI/IBUrAzCioESLh/XyDweBPyAVKwM4oqGiIANEHdRBHdRBXT8gFysDACAYKwMAoKKaRBqgARqgAZo/IBkrAwAgGisDAKCioESamZmZmZnJPyAbKwMAIBwrAwCgoqFEmpmZmZmZ+T8gHSsDACAeKwMAoKKgRHIcx3EcxwZAIBUrAwiioaKgoDkDAAtBAiAKSEECIAlISwRAIAEgFEECakECa0EIbGohFSAAIBRBAmpBCGxqIRYgASAUQQJqQXwgB2xqQQhsaiEXIAEgFEECakEEIAdsakEIbGohGCABIBRBAmpBfSAHbGpBCGxqIRkgASAUQQJqQQMgB2xqQQhsaiEaIAEgFEECakF+IAdsakEIbGohGyABIBRBAmpBAiAHbGpBCGxqIRwgASAUQQJqQX8gB2xqQQhsaiEdIAEgFEECaiAHakEIbGohHiAWRAAAAAAAAABAIBUrAxCiIBYrAwChIAJE139XvkgHwz8gFSsDAKJElZX0Nz54yj8gFSsDCKKgRIc/OjubmuM/IBUrAxCioUR0wyWqt5flPyAVKwMYoqBEg47K+OCW/j8gFSsDIKKhRGSrwDv4tgRAIBUrAyiioEQn6mCVt8T1PyAVKwMwoqFE+nSrAaT80D8gFSsDOKKgoiADRB3UQR3UQV0/IBcrAwAgGCsDAKCimkQaoAEaoAGaPyAZKwMAIBorAwCgoqBEmpmZmZmZyT8gGysDACAcKwMAoKKhRJqZmZmZmfk/IB0rAwAgHisDAKCioERyHMdxHMcGQCAVKwMQoqGioKA5AwALQQMgCkhBAyAJSEsEQCABIBRBA2pBA2tBCGxqIRUgACAUQQNqQQhsaiEWIAEgFEEDakF8IAdsakEIbGohFyABIBRBA2pBBCAHbGpBCGxqIRggASAUQQNqQX0gB2xqQQhsaiEZIAEgFEEDakEDIAdsakEIbGohGiABIBRBA2pBfiAHbGpBCGxqIRsgASAUQQNqQQIgB2xqQQhsaiEcIAEgFEEDakF/IAdsakEIbGohHSABIBRBA2ogB2pBCGxqIR4gFkQAAAAAAAAAQCAVKwMYoiAWKwMAoSACRKLfxMeoV70/IBUrAwCimkS0TZMwOMTgPyAVKwMIoqBE+RvdnKS7uD8gFSsDEKKgRKOLrP3cn/Y/IBUrAxiioURAneVjvI/zPyAVKwMgoqBETUmcA8xD4z8gFSsDKKKhRGEAE41ijNc/IBUrAzCioETceq3U3Za0PyAVKwM4oqGiIANEHdRBHdRBXT8gFysDACAYKwMAoKKaRBqgARqgAZo/IBkrAwAgGisDAKCioESamZmZmZnJPyAbKwMAIBwrAwCgoqFEmpmZmZmZ+T8gHSsDACAeKwMAoKKgRHIcx3EcxwZAIBUrAxiioaKgoDkDAAtBBCAKSEEEIAlISwRAIAEgFEEEakEEa0EIbGohFSAAIBRBBGpBCGxqIRYgASAUQQRqQXwgB2xqQQhsaiEXIAEgFEEEakEEIAdsakEIbGohGCABIBRBBGpBfSAHbGpBCGxqIRkgASAUQQRqQQMgB2xqQQhsaiEaIAEgFEEEakF+IAdsakEIbGohGyABIBRBBGpBAiAHbGpBCGxqIRwgASAUQQRqQX8gB2xqQQhsaiEdIAEgFEEEaiAHakEIbGohHiAWRAAAAAAAAABAIBUrAyCiIBYrAwChIAJEf7cTV3GgsT8gFSsDAKJE+Kc14K8YrT8gFSsDCKKhRNPkAR4CFfM/IBUrAxCioUSSue8wgk4VQCAVKwMYoqBE7d+1HOpQIUAgFSsDIKKhRDijeH2iZxlAIBUrAyiioES3xRKowbwBQCAVKwMwoqFEwbHIEOx22D8gFSsDOKKgRF8lvmwAuXE/IBUrA0CioaIgA0Qd1EEd1EFdPyAXKwMAIBgrAwCgoppEGqABGqABmj8gGSsDACAaKwMAoKKgRJqZmZmZmck/IBsrAwAgHCsDAKCioUSamZmZmZn5PyAdKwMAIB4rAwCgoqBEchzHcRzHBkAgFSsDIKKhoqCgOQMAC0EFIApIQQUgCUhLBEAgASAUQQVqQQVrQQhsaiEVIAAgFEEFakEIbGohFiABIBRBBWpBfCAHbGpBCGxqIRcgASAUQQVqQQQgB2xqQQhsaiEYIAEgFEEFakF9IAdsakEIbGohGSABIBRBBWpBAyAHbGpBCGxqIRogASAUQQVqQX4gB2xqQQhsaiEbIAEgFEEFakECIAdsakEIbGohHCABIBRBBWpBfyAHbGpBCGxqIR0gASAUQQVqIAdqQQhsaiEeIBZEAAAAAAAAAEAgFSsDKKIgFisDAKEgAkQEwBi/XwWhPyAVKwMAokRpJAjOp8XJPyAVKwMIoqFEWjwcbYKv4D8gFSsDEKKgRFq5HotIGOs/IBUrAxiioURBSWiP4WYAQCAVKwMgoqBErAyNA47TB0AgFSsDKKKhRIjQny63P/k/IBUrAzCioESbtU8Ms2jGPyAVKwM4oqFEdfkiU29XlD8gFSsDQKKgRKRYhz1d4lY/IBUrA0iioaIgA0Qd1EEd1EFdPyAXKwMAIBgrAwCgoppEGqABGqABmj8gGSsDACAaKwMAoKKgRJqZmZmZmck/IBsrAwAgHCsDAKCioUSamZmZmZn5PyAdKwMAIB4rAwCgoqBEchzHcRzHBkAgFSsDKKKhoqCgOQMAC0EGIApIQQYgCUhLBEAgASAUQQZqQQZrQQhsaiEVIAAgFEEGakEIbGohFiABIBRBBmpBfCAHbGpBCGxqIRcgASAUQQZqQQQgB2xqQQhsaiEYIAEgFEEGakF9IAdsakEIbGohGSABIBRBBmpBAyAHbGpBCGxqIRogASAUQQZqQX4gB2xqQQhsaiEbIAEgFEEGakECIAdsakEIbGohHCABIBRBBmpBfyAHbGpBCGxqIR0gASAUQQZqIAdqQQhsaiEeIBZEAAAAAAAAAEAgFSsDMKIgFisDAKEgAkQi4qmewE+QPyAVKwMAoppE78LbM8gUvj8gFSsDCKKgRPvL1vycR9g/IBUrAxCioUR8c+EXIO7mPyAVKwMYoqBEdkgD3cW27z8gFSsDIKKhRJKy3M4kewFAIBUrAyiioEQBqq0s9AQJQCAVKwMwoqFEmLxiKU74+j8gFSsDOKKgROHvQU0Nuss/IBUrA0CioUQ+1/ktuCqcPyAVKwNIoqBEJhK5Mw+wXz8gFSsDUKKhoiADRB3UQR3UQV0/IBcrAwAgGCsDAKCimkQaoAEaoAGaPyAZKwMAIBorAwCgoqBEmpmZmZmZyT8gGysDACAcKwMAoKKhRJqZmZmZmfk/IB0rAwAgHisDAKCioERyHMdxHMcGQCAVKwMwoqGioKA5AwALQQcgCkhBByAJSEsEQCABIBRBB2pBBmtBCGxqIRUgACAUQQdqQQhsaiEWIAEgFEEHakF8IAdsakEIbGohFyABIBRBB2pBBCAHbGpBCGxqIRggASAUQQdqQX0gB2xqQQhsaiEZIAEgFEEHakEDIAdsakEIbGohGiABIBRBB2pBfiAHbGpBCGxqIRsgASAUQQdqQQIgB2xqQQhsaiEcIAEgFEEHakF/IAdsakEIbGohHSABIBRBB2ogB2pBCGxqIR4gFkQAAAAAAAAAQCAVKwMwoiAWKwMAoSACRBGTI2A1vYk/IBUrAwCimkTFUlT53VSxPyAVKwMIoqBE6jjhfvxWwj8gFSsDEKKhRF+D0iW2AcQ/IBUrAxiioETeChE3dWLMPyAVKwMgoqFExRBQncOr+D8gFSsDKKKgRAvY1NTnYwZAIBUrAzCioUTH6gbL/lz5PyAVKwM4oqBEx+oGy/5cyT8gFSsDQKKhRKl4IwcPxJk/IBUrA0iioES/5wfokPxcPyAVKwNQoqGiIANEHdRBHdRBXT8gFysDACAYKwMAoKKaRBqgARqgAZo/IBkrAwAgGisDAKCioESamZmZmZnJPyAbKwMAIBwrAwCgoqFEmpmZmZmZ+T8gHSsDACAeKwMAoKKgRHIcx3EcxwZAIBUrAzCioaKgoDkDAAsgASAUQQggCSAJQQhIG2pBBGtBCGxqIRUgACAUQQggCSAJQQhIG2pBCGxqIRYgASAUQQggCSAJQQhIG2pBfCAHbGpBCGxqIRcgASAUQQggCSAJQQhIG2pBBCAHbGpBCGxqIRggASAUQQggCSAJQQhIG2pBfSAHbGpBCGxqIRkgASAUQQggCSAJQQhIG2pBAyAHbGpBCGxqIRogASAUQQggCSAJQQhIG2pBfiAHbGpBCGxqIRsgASAUQQggCSAJQQhIG2pBAiAHbGpBCGxqIRwgASAUQQggCSAJQQhIG2pBfyAHbGpBCGxqIR0gASAUQQggCSAJQQhIG2ogB2pBCGxqIR5BACEPIBQgCiAFQQhrIAogBUEIa0gbaiAUQQggCSAJQQhIG2prQQFtQQFrQQhsIRAgDyAQSARAA0AgFiAPav0MAAAAAAAAAEAAAAAAAAAAQCAVIA9q/QAEIP3yASAWIA9q/QAEAP3xASArIBUgD2r9AAQAIBUgD2r9AARA/fAB/fIBICwgFSAPav0ABAggFSAPav0ABDj98AH98gH98AEgLSAVIA9q/QAEECAVIA9q/QAEMP3wAf3yAf3wASAuIBUgD2r9AAQYIBUgD2r9AAQo/fAB/fIB/fABIC8gFSAPav0ABCD98gH98AEgMCAXIA9q/QAEACAYIA9q/QAEAP3wAf3yAf3wASAxIBkgD2r9AAQAIBogD2r9AAQA/fAB/fIB/fABIDIgGyAPav0ABAAgHCAPav0ABAD98AH98gH98AEgMyAdIA9q/QAEACAeIA9q/QAEAP3wAf3yAf3wAf3wAf0LBAAgD0EQaiEPIA8gEEgNAAsLIA8gEEYEQCAWIA9qRAAAAAAAAABAIBUgD2orAyCiIBYgD2orAwChIB8gFSAPaisDACAVIA9qKwNAoKIgICAVIA9qKwMIIBUgD2orAzigoqAgISAVIA9qKwMQIBUgD2orAzCgoqAgIiAVIA9qKwMYIBUgD2orAyigoqAgIyAVIA9qKwMgoqAgJCAXIA9qKwMAIBggD2orAwCgoqAgJSAZIA9qKwMAIBogD2orAwCgoqAgJiAbIA9qKwMAIBwgD2orAwCgoqAgJyAdIA9qKwMAIB4gD2orAwCgoqCgOQMACyAFQQhrIApIIAVBCGsgCUhLBEAgASAUIAVBCGtqQQRrQQhsaiEVIAAgFCAFQQhrakEIbGohFiABIBQgBUEIa2pBfCAHbGpBCGxqIRcgASAUIAVBCGtqQQQgB2xqQQhsaiEYIAEgFCAFQQhrakF9IAdsakEIbGohGSABIBQgBUEIa2pBAyAHbGpBCGxqIRogASAUIAVBCGtqQX4gB2xqQQhsaiEbIAEgFCAFQQhrakECIAdsakEIbGohHCABIBQgBUEIa2pBfyAHbGpBCGxqIR0gASAUIAVBCGtqIAdqQQhsaiEeIBZEAAAAAAAAAEAgFSsDIKIgFisDAKEgAkQRkyNgNb2JPyAVKwNQoppExVJU+d1UsT8gFSsDSKKgROo44X78VsI/IBUrA0CioURfg9IltgHEPyAVKwM4oqBE3goRN3VizD8gFSsDMKKhRMUQUJ3Dq/g/IBUrAyiioEQL2NTU52MGQCAVKwMgoqFEx+oGy/5c+T8gFSsDGKKgRMfqBsv+XMk/IBUrAxCioUSpeCMHD8SZPyAVKwMIoqBEv+cH6JD8XD8gFSsDAKKhoiADRB3UQR3UQV0/IBcrAwAgGCsDAKCimkQaoAEaoAGaPyAZKwMAIBorAwCgoqBEmpmZmZmZyT8gGysDACAcKwMAoKKhRJqZmZmZmfk/IB0rAwAgHisDAKCioERyHMdxHMcGQCAVKwMgoqGioKA5AwALIAVBB2sgCkggBUEHayAJSEsEQCABIBQgBUEHa2pBBGtBCGxqIRUgACAUIAVBB2tqQQhsaiEWIAEgFCAFQQdrakF8IAdsakEIbGohFyABIBQgBUEHa2pBBCAHbGpBCGxqIRggASAUIAVBB2tqQX0gB2xqQQhsaiEZIAEgFCAFQQdrakEDIAdsakEIbGohGiABIBQgBUEHa2pBfiAHbGpBCGxqIRsgASAUIAVBB2tqQQIgB2xqQQhsaiEcIAEgFCAFQQdrakF/IAdsakEIbGohHSABIBQgBUEHa2ogB2pBCGxqIR4gFkQAAAAAAAAAQCAVKwMgoiAWKwMAoSACRCLiqZ7AT5A/IBUrA1CimkTvwtszyBS+PyAVKwNIoqBE+8vW/JxH2D8gFSsDQKKhRHxz4Rcg7uY/IBUrAziioER2SAPdxbbvPyAVKwMwoqFEkrLcziR7AUAgFSsDKKKgRAGqrSz0BAlAIBUrAyCioUSYvGIpTvj6PyAVKwMYoqBE4e9BTQ26yz8gFSsDEKKhRD7X+S24Kpw/IBUrAwiioEQmErkzD7BfPyAVKwMAoqGiIANEHdRBHdRBXT8gFysDACAYKwMAoKKaRBqgARqgAZo/IBkrAwAgGisDAKCioESamZmZmZnJPyAbKwMAIBwrAwCgoqFEmpmZmZmZ+T8gHSsDACAeKwMAoKKgRHIcx3EcxwZAIBUrAyCioaKgoDkDAAsgBUEGayAKSCAFQQZrIAlISwRAIAEgFCAFQQZrakEEa0EIbGohFSAAIBQgBUEGa2pBCGxqIRYgASAUIAVBBmtqQXwgB2xqQQhsaiEXIAEgFCAFQQZrakEEIAdsakEIbGohGCABIBQgBUEGa2pBfSAHbGpBCGxqIRkgASAUIAVBBmtqQQMgB2xqQQhsaiEaIAEgFCAFQQZrakF+IAdsakEIbGohGyABIBQgBUEGa2pBAiAHbGpBCGxqIRwgASAUIAVBBmtqQX8gB2xqQQhsaiEdIAEgFCAFQQZraiAHakEIbGohHiAWRAAAAAAAAABAIBUrAyCiIBYrAwChIAJEBMAYv18FoT8gFSsDSKJEaSQIzqfFyT8gFSsDQKKhRFo8HG2Cr+A/IBUrAziioERauR6LSBjrPyAVKwMwoqFEQUloj+FmAEAgFSsDKKKgRKwMjQOO0wdAIBUrAyCioUSI0J8utz/5PyAVKwMYoqBEm7VPDLNoxj8gFSsDEKKhRHX5IlNvV5Q/IBUrAwiioESkWIc9XeJWPyAVKwMAoqGiIANEHdRBHdRBXT8gFysDACAYKwMAoKKaRBqgARqgAZo/IBkrAwAgGisDAKCioESamZmZmZnJPyAbKwMAIBwrAwCgoqFEmpmZmZmZ+T8gHSsDACAeKwMAoKKgRHIcx3EcxwZAIBUrAyCioaKgoDkDAAsgBUEFayAKSCAFQQVrIAlISwRAIAEgFCAFQQVrakEEa0EIbGohFSAAIBQgBUEFa2pBCGxqIRYgASAUIAVBBWtqQXwgB2xqQQhsaiEXIAEgFCAFQQVrakEEIAdsakEIbGohGCABIBQgBUEFa2pBfSAHbGpBCGxqIRkgASAUIAVBBWtqQQMgB2xqQQhsaiEaIAEgFCAFQQVrakF+IAdsakEIbGohGyABIBQgBUEFa2pBAiAHbGpBCGxqIRwgASAUIAVBBWtqQX8gB2xqQQhsaiEdIAEgFCAFQQVraiAHakEIbGohHiAWRAAAAAAAAABAIBUrAyCiIBYrAwChIAJEf7cTV3GgsT8gFSsDQKJE+Kc14K8YrT8gFSsDOKKhRNPkAR4CFfM/IBUrAzCioUSSue8wgk4VQCAVKwMooqBE7d+1HOpQIUAgFSsDIKKhRDijeH2iZxlAIBUrAxiioES3xRKowbwBQCAVKwMQoqFEwbHIEOx22D8gFSsDCKKgRF8lvmwAuXE/IBUrAwCioaIgA0Qd1EEd1EFdPyAXKwMAIBgrAwCgoppEGqABGqABmj8gGSsDACAaKwMAoKKgRJqZmZmZmck/IBsrAwAgHCsDAKCioUSamZmZmZn5PyAdKwMAIB4rAwCgoqBEchzHcRzHBkAgFSsDIKKhoqCgOQMACyAFQQRrIApIIAVBBGsgCUhLBEAgASAUIAVBBGtqQQRrQQhsaiEVIAAgFCAFQQRrakEIbGohFiABIBQgBUEEa2pBfCAHbGpBCGxqIRcgASAUIAVBBGtqQQQgB2xqQQhsaiEYIAEgFCAFQQRrakF9IAdsakEIbGohGSABIBQgBUEEa2pBAyAHbGpBCGxqIRogASAUIAVBBGtqQX4gB2xqQQhsaiEbIAEgFCAFQQRrakECIAdsakEIbGohHCABIBQgBUEEa2pBfyAHbGpBCGxqIR0gASAUIAVBBGtqIAdqQQhsaiEeIBZEAAAAAAAAAEAgFSsDIKIgFisDAKEgAkSi38THqFe9PyAVKwM4oppEtE2TMDjE4D8gFSsDMKKgRPkb3Zyku7g/IBUrAyiioESji6z93J/2PyAVKwMgoqFEQJ3lY7yP8z8gFSsDGKKgRE1JnAPMQ+M/IBUrAxCioURhABONYozXPyAVKwMIoqBE3Hqt1N2WtD8gFSsDAKKhoiADRB3UQR3UQV0/IBcrAwAgGCsDAKCimkQaoAEaoAGaPyAZKwMAIBorAwCgoqBEmpmZmZmZyT8gGysDACAcKwMAoKKhRJqZmZmZmfk/IB0rAwAgHisDAKCioERyHMdxHMcGQCAVKwMgoqGioKA5AwALIAVBA2sgCkggBUEDayAJSEsEQCABIBQgBUEDa2pBBWtBCGxqIRUgACAUIAVBA2tqQQhsaiEWIAEgFCAFQQNrakF8IAdsakEIbGohFyABIBQgBUEDa2pBBCAHbGpBCGxqIRggASAUIAVBA2tqQX0gB2xqQQhsaiEZIAEgFCAFQQNrakEDIAdsakEIbGohGiABIBQgBUEDa2pBfiAHbGpBCGxqIRsgASAUIAVBA2tqQQIgB2xqQQhsaiEcIAEgFCAFQQNrakF/IAdsakEIbGohHSABIBQgBUEDa2ogB2pBCGxqIR4gFkQAAAAAAAAAQCAVKwMooiAWKwMAoSACRNd/V75IB8M/IBUrAziiRJWV9Dc+eMo/IBUrAzCioESHPzo7m5rjPyAVKwMooqFEdMMlqreX5T8gFSsDIKKgRIOOyvjglv4/IBUrAxiioURkq8A7+LYEQCAVKwMQoqBEJ+pglbfE9T8gFSsDCKKhRPp0qwGk/NA/IBUrAwCioKIgA0Qd1EEd1EFdPyAXKwMAIBgrAwCgoppEGqABGqABmj8gGSsDACAaKwMAoKKgRJqZmZmZmck/IBsrAwAgHCsDAKCioUSamZmZmZn5PyAdKwMAIB4rAwCgoqBEchzHcRzHBkAgFSsDKKKhoqCgOQMACyAFQQJrIApIIAVBAmsgCUhLBEAgASAUIAVBAmtqQQZrQQhsaiEVIAAgFCAFQQJrakEIbGohFiABIBQgBUECa2pBfCAHbGpBCGxqIRcgASAUIAVBAmtqQQQgB2xqQQhsaiEYIAEgFCAFQQJrakF9IAdsakEIbGohGSABIBQgBUECa2pBAyAHbGpBCGxqIRogASAUIAVBAmtqQX4gB2xqQQhsaiEbIAEgFCAFQQJrakECIAdsakEIbGohHCABIBQgBUECa2pBfyAHbGpBCGxqIR0gASAUIAVBAmtqIAdqQQhsaiEeIBZEAAAAAAAAAEAgFSsDMKIgFisDAKEgAkQQ+Ao0hljrPyAVKwM4okQ+0wa8oCv2PyAVKwMwoqFEVi8ODL7doT8gFSsDKKKgRK293dyGwuM/IBUrAyCioERdLq/bfXuPPyAVKwMYoqFE4MUiKomYxT8gFSsDEKKhRNCQOkEoNLI/IBUrAwiioESLh/XyDweBPyAVKwMAoqGiIANEHdRBHdRBXT8gFysDACAYKwMAoKKaRBqgARqgAZo/IBkrAwAgGisDAKCioESamZmZmZnJPyAbKwMAIBwrAwCgoqFEmpmZmZmZ+T8gHSsDACAeKwMAoKKgRHIcx3EcxwZAIBUrAzCioaKgoDkDAAsgBUEBayAKSCAFQQFrIAlISwRAIAAgFCAFQQFrakEIbGohFSABIBQgBUEBa2pBBmtBCGxqIRYgASAUIAVBAWtqQXwgB2xqQQhsaiEXIAEgFCAFQQFrakEEIAdsakEIbGohGCABIBQgBUEBa2pBfSAHbGpBCGxqIRkgASAUIAVBAWtqQQMgB2xqQQhsaiEaIAEgFCAFQQFrakF+IAdsakEIbGohGyABIBQgBUEBa2pBAiAHbGpBCGxqIRwgASAUIAVBAWtqQX8gB2xqQQhsaiEdIAEgFCAFQQFraiAHakEIbGohHiAVRAAAAAAAAABAIBYrAzCiIBUrAwChIAIgBEQAAAAAAAAAAGEEfEQc5AnavqsMQCAWKwMwokTVgLnxSKwnQCAWKwMooqFEFMJPXLauLkAgFisDIKKgRIx0MUK6WiNAIBYrAxiioURPCD9x2boEQCAWKwMQoqBE0cqfkcPtxD8gFisDCKKgRD++YV8SRMU/IBYrAwCioQVEYSzvkuIrEEAgFisDMKKaRF1Pj5J1rxFAIBYrAyiioETC+Are2ZzAPyAWKwMgoqBEVYVweVld5j8gFisDGKKhRDy36WZLq7g/IBYrAxCioETYOQYizHLCPyAWKwMIoqBEoGEhBxeJqT8gFisDAKKhC6IgA0Qd1EEd1EFdPyAXKwMAIBgrAwCgoppEGqABGqABmj8gGSsDACAaKwMAoKKgRJqZmZmZmck/IBsrAwAgHCsDAKCioUSamZmZmZn5PyAdKwMAIB4rAwCgoqBEchzHcRzHBkAgFisDMKKhoqCgOQMACyATQQFqIRMgEyAMIAZBCGsgDCAGQQhrSBtIDQALCyASQQFqIRIgEiAOSA0ACwsLmG4FAn8BexV/DXwRe0Qd1EEd1EFdPyACopohKUQaoAEaoAGaPyACoiEqRJqZmZmZmck/IAKimiErRJqZmZmZmfk/IAKiISxEchzHcRzHBkAgAqKaRHIcx3EcxwZAIAOioURyHMdxHMcGQCAEoqEhLUQd1EEd1EFdPyADopohLkQaoAEaoAGaPyADoiEvRJqZmZmZmck/IAOimiEwRJqZmZmZmfk/IAOiITFEHdRBHdRBXT8gBKKaITJEGqABGqABmj8gBKIhM0SamZmZmZnJPyAEopohNESamZmZmZn5PyAEoiE1IAL9FCE2IAP9FCE3IAT9FCE4IAX9FCE5ICn9FCE6ICr9FCE7ICv9FCE8ICz9FCE9IC39FCE+IC79FCE/IC/9FCFAIDD9FCFBIDH9FCFCIDL9FCFDIDP9FCFEIDT9FCFFIDX9FCFGQQggDyAPQQhIGyEUIBQgECAIQQhrIBAgCEEIa0gbSARAA0BBCCANIA1BCEgbIRUgFSAOIAdBCGsgDiAHQQhrSBtIBEADQCAUIApsIBUgCWxqIRZBACAMSEEAIAtISwRAIAEgFkEIbGohFyAAIBZBCGxqIRggASAWQXwgCWxqQQhsaiEZIAEgFkEEIAlsakEIbGohGiABIBZBfSAJbGpBCGxqIRsgASAWQQMgCWxqQQhsaiEcIAEgFkF+IAlsakEIbGohHSABIBZBAiAJbGpBCGxqIR4gASAWQX8gCWxqQQhsaiEfIAEgFiAJakEIbGohICABIBZBfCAKbGpBCGxqISEgASAWQQQgCmxqQQhsaiEiIAEgFkF9IApsakEIbGohIyABIBZBAyAKbGpBCGxqISQgASAWQX4gCmxqQQhsaiElIAEgFkECIApsakEIbGohJiABIBZBfyAKbGpBCGxqIScgASAWIApqQQhsaiEoIBhEAAAAAAAAAEAgFysDAKIgGCsDAKEgAiAFRAAAAAAAAAAAYQR8RBzkCdq+qwxAIBcrAwCiRNWAufFIrCdAIBcrAwiioUQUwk9ctq4uQCAXKwMQoqBEjHQxQrpaI0AgFysDGKKhRE8IP3HZugRAIBcrAyCioETRyp+Rw+3EPyAXKwMooqBEP75hXxJExT8gFysDMKKhBURhLO+S4isQQCAXKwMAoppEXU+PknWvEUAgFysDCKKgRML4Ct7ZnMA/IBcrAxCioERVhXB5WV3mPyAXKwMYoqFEPLfpZkuruD8gFysDIKKgRNg5BiLMcsI/IBcrAyiioESgYSEHF4mpPyAXKwMwoqELoiADRB3UQR3UQV0/IBkrAwAgGisDAKCimkQaoAEaoAGaPyAbKwMAIBwrAwCgoqBEmpmZmZmZyT8gHSsDACAeKwMAoKKhRJqZmZmZmfk/IB8rAwAgICsDAKCioERyHMdxHMcGQCAXKwMAoqGioCAERB3UQR3UQV0/ICErAwAgIisDAKCimkQaoAEaoAGaPyAjKwMAICQrAwCgoqBEmpmZmZmZyT8gJSsDACAmKwMAoKKhRJqZmZmZmfk/ICcrAwAgKCsDAKCioERyHMdxHMcGQCAXKwMAoqGioKA5AwALQQEgDEhBASALSEsEQCABIBZBAWpBAWtBCGxqIRcgACAWQQFqQQhsaiEYIAEgFkEBakF8IAlsakEIbGohGSABIBZBAWpBBCAJbGpBCGxqIRogASAWQQFqQX0gCWxqQQhsaiEbIAEgFkEBakEDIAlsakEIbGohHCABIBZBAWpBfiAJbGpBCGxqIR0gASAWQQFqQQIgCWxqQQhsaiEeIAEgFkEBakF/IAlsakEIbGohHyABIBZBAWogCWpBCGxqISAgASAWQQFqQXwgCmxqQQhsaiEhIAEgFkEBakEEIApsakEIbGohIiABIBZBAWpBfSAKbGpBCGxqISMgASAWQQFqQQMgCmxqQQhsaiEkIAEgFkEBakF+IApsakEIbGohJSABIBZBAWpBAiAKbGpBCGxqISYgASAWQQFqQX8gCmxqQQhsaiEnIAEgFkEBaiAKakEIbGohKCAYRAAAAAAAAABAIBcrAwiiIBgrAwChIAJEEPgKNIZY6z8gFysDAKJEPtMGvKAr9j8gFysDCKKhRFYvDgy+3aE/IBcrAxCioEStvd3chsLjPyAXKwMYoqBEXS6v2317jz8gFysDIKKhRODFIiqJmMU/IBcrAyiioUTQkDpBKDSyPyAXKwMwoqBEi4f18g8HgT8gFysDOKKhoiADRB3UQR3UQV0/IBkrAwAgGisDAKCimkQaoAEaoAGaPyAbKwMAIBwrAwCgoqBEmpmZmZmZyT8gHSsDACAeKwMAoKKhRJqZmZmZmfk/IB8rAwAgICsDAKCioERyHMdxHMcGQCAXKwMIoqGioCAERB3UQR3UQV0/ICErAwAgIisDAKCimkQaoAEaoAGaPyAjKwMAICQrAwCgoqBEmpmZmZmZyT8gJSsDACAmKwMAoKKhRJqZmZmZmfk/ICcrAwAgKCsDAKCioERyHMdxHMcGQCAXKwMIoqGioKA5AwALQQIgDEhBAiALSEsEQCABIBZBAmpBAmtBCGxqIRcgACAWQQJqQQhsaiEYIAEgFkECakF8IAlsakEIbGohGSABIBZBAmpBBCAJbGpBCGxqIRogASAWQQJqQX0gCWxqQQhsaiEbIAEgFkECakEDIAlsakEIbGohHCABIBZBAmpBfiAJbGpBCGxqIR0gASAWQQJqQQIgCWxqQQhsaiEeIAEgFkECakF/IAlsakEIbGohHyABIBZBAmogCWpBCGxqISAgASAWQQJqQXwgCmxqQQhsaiEhIAEgFkECakEEIApsakEIbGohIiABIBZBAmpBfSAKbGpBCGxqISMgASAWQQJqQQMgCmxqQQhsaiEkIAEgFkECakF+IApsakEIbGohJSABIBZBAmpBAiAKbGpBCGxqISYgASAWQQJqQX8gCmxqQQhsaiEnIAEgFkECaiAKakEIbGohKCAYRAAAAAAAAABAIBcrAxCiIBgrAwChIAJE139XvkgHwz8gFysDAKJElZX0Nz54yj8gFysDCKKgRIc/OjubmuM/IBcrAxCioUR0wyWqt5flPyAXKwMYoqBEg47K+OCW/j8gFysDIKKhRGSrwDv4tgRAIBcrAyiioEQn6mCVt8T1PyAXKwMwoqFE+nSrAaT80D8gFysDOKKgoiADRB3UQR3UQV0/IBkrAwAgGisDAKCimkQaoAEaoAGaPyAbKwMAIBwrAwCgoqBEmpmZmZmZyT8gHSsDACAeKwMAoKKhRJqZmZmZmfk/IB8rAwAgICsDAKCioERyHMdxHMcGQCAXKwMQoqGioCAERB3UQR3UQV0/ICErAwAgIisDAKCimkQaoAEaoAGaPyAjKwMAICQrAwCgoqBEmpmZmZmZyT8gJSsDACAmKwMAoKKhRJqZmZmZmfk/ICcrAwAgKCsDAKCioERyHMdxHMcGQCAXKwMQoqGioKA5AwALQQMgDEhBAyALSEsEQCABIBZBA2pBA2tBCGxqIRcgACAWQQNqQQhsaiEYIAEgFkEDakF8IAlsakEIbGohGSABIBZBA2pBBCAJbGpBCGxqIRogASAWQQNqQX0gCWxqQQhsaiEbIAEgFkEDakEDIAlsakEIbGohHCABIBZBA2pBfiAJbGpBCGxqIR0gASAWQQNqQQIgCWxqQQhsaiEeIAEgFkEDakF/IAlsakEIbGohHyABIBZBA2ogCWpBCGxqISAgASAWQQNqQXwgCmxqQQhsaiEhIAEgFkEDakEEIApsakEIbGohIiABIBZBA2pBfSAKbGpBCGxqISMgASAWQQNqQQMgCmxqQQhsaiEkIAEgFkEDakF+IApsakEIbGohJSABIBZBA2pBAiAKbGpBCGxqISYgASAWQQNqQX8gCmxqQQhsaiEnIAEgFkEDaiAKakEIbGohKCAYRAAAAAAAAABAIBcrAxiiIBgrAwChIAJEot/Ex6hXvT8gFysDAKKaRLRNkzA4xOA/IBcrAwiioET5G92cpLu4PyAXKwMQoqBEo4us/dyf9j8gFysDGKKhRECd5WO8j/M/IBcrAyCioERNSZwDzEPjPyAXKwMooqFEYQATjWKM1z8gFysDMKKgRNx6rdTdlrQ/IBcrAziioaIgA0Qd1EEd1EFdPyAZKwMAIBorAwCgoppEGqABGqABmj8gGysDACAcKwMAoKKgRJqZmZmZmck/IB0rAwAgHisDAKCioUSamZmZmZn5PyAfKwMAICArAwCgoqBEchzHcRzHBkAgFysDGKKhoqAgBEQd1EEd1EFdPyAhKwMAICIrAwCgoppEGqABGqABmj8gIysDACAkKwMAoKKgRJqZmZmZmck/ICUrAwAgJisDAKCioUSamZmZmZn5PyAnKwMAICgrAwCgoqBEchzHcRzHBkAgFysDGKKhoqCgOQMAC0EEIAxIQQQgC0hLBEAgASAWQQRqQQRrQQhsaiEXIAAgFkEEakEIbGohGCABIBZBBGpBfCAJbGpBCGxqIRkgASAWQQRqQQQgCWxqQQhsaiEaIAEgFkEEakF9IAlsakEIbGohGyABIBZBBGpBAyAJbGpBCGxqIRwgASAWQQRqQX4gCWxqQQhsaiEdIAEgFkEEakECIAlsakEIbGohHiABIBZBBGpBfyAJbGpBCGxqIR8gASAWQQRqIAlqQQhsaiEgIAEgFkEEakF8IApsakEIbGohISABIBZBBGpBBCAKbGpBCGxqISIgASAWQQRqQX0gCmxqQQhsaiEjIAEgFkEEakEDIApsakEIbGohJCABIBZBBGpBfiAKbGpBCGxqISUgASAWQQRqQQIgCmxqQQhsaiEmIAEgFkEEakF/IApsakEIbGohJyABIBZBBGogCmpBCGxqISggGEQAAAAAAAAAQCAXKwMgoiAYKwMAoSACRH+3E1dxoLE/IBcrAwCiRPinNeCvGK0/IBcrAwiioUTT5AEeAhXzPyAXKwMQoqFEkrnvMIJOFUAgFysDGKKgRO3ftRzqUCFAIBcrAyCioUQ4o3h9omcZQCAXKwMooqBEt8USqMG8AUAgFysDMKKhRMGxyBDsdtg/IBcrAziioERfJb5sALlxPyAXKwNAoqGiIANEHdRBHdRBXT8gGSsDACAaKwMAoKKaRBqgARqgAZo/IBsrAwAgHCsDAKCioESamZmZmZnJPyAdKwMAIB4rAwCgoqFEmpmZmZmZ+T8gHysDACAgKwMAoKKgRHIcx3EcxwZAIBcrAyCioaKgIAREHdRBHdRBXT8gISsDACAiKwMAoKKaRBqgARqgAZo/ICMrAwAgJCsDAKCioESamZmZmZnJPyAlKwMAICYrAwCgoqFEmpmZmZmZ+T8gJysDACAoKwMAoKKgRHIcx3EcxwZAIBcrAyCioaKgoDkDAAtBBSAMSEEFIAtISwRAIAEgFkEFakEFa0EIbGohFyAAIBZBBWpBCGxqIRggASAWQQVqQXwgCWxqQQhsaiEZIAEgFkEFakEEIAlsakEIbGohGiABIBZBBWpBfSAJbGpBCGxqIRsgASAWQQVqQQMgCWxqQQhsaiEcIAEgFkEFakF+IAlsakEIbGohHSABIBZBBWpBAiAJbGpBCGxqIR4gASAWQQVqQX8gCWxqQQhsaiEfIAEgFkEFaiAJakEIbGohICABIBZBBWpBfCAKbGpBCGxqISEgASAWQQVqQQQgCmxqQQhsaiEiIAEgFkEFakF9IApsakEIbGohIyABIBZBBWpBAyAKbGpBCGxqISQgASAWQQVqQX4gCmxqQQhsaiElIAEgFkEFakECIApsakEIbGohJiABIBZBBWpBfyAKbGpBCGxqIScgASAWQQVqIApqQQhsaiEoIBhEAAAAAAAAAEAgFysDKKIgGCsDAKEgAkQEwBi/XwWhPyAXKwMAokRpJAjOp8XJPyAXKwMIoqFEWjwcbYKv4D8gFysDEKKgRFq5HotIGOs/IBcrAxiioURBSWiP4WYAQCAXKwMgoqBErAyNA47TB0AgFysDKKKhRIjQny63P/k/IBcrAzCioESbtU8Ms2jGPyAXKwM4oqFEdfkiU29XlD8gFysDQKKgRKRYhz1d4lY/IBcrA0iioaIgA0Qd1EEd1EFdPyAZKwMAIBorAwCgoppEGqABGqABmj8gGysDACAcKwMAoKKgRJqZmZmZmck/IB0rAwAgHisDAKCioUSamZmZmZn5PyAfKwMAICArAwCgoqBEchzHcRzHBkAgFysDKKKhoqAgBEQd1EEd1EFdPyAhKwMAICIrAwCgoppEGqABGqABmj8gIysDACAkKwMAoKKgRJqZmZmZmck/ICUrAwAgJisDAKCioUSamZmZmZn5PyAnKwMAICgrAwCgoqBEchzHcRzHBkAgFysDKKKhoqCgOQMAC0EGIAxIQQYgC0hLBEAgASAWQQZqQQZrQQhsaiEXIAAgFkEGakEIbGohGCABIBZBBmpBfCAJbGpBCGxqIRkgASAWQQZqQQQgCWxqQQhsaiEaIAEgFkEGakF9IAlsakEIbGohGyABIBZBBmpBAyAJbGpBCGxqIRwgASAWQQZqQX4gCWxqQQhsaiEdIAEgFkEGakECIAlsakEIbGohHiABIBZBBmpBfyAJbGpBCGxqIR8gASAWQQZqIAlqQQhsaiEgIAEgFkEGakF8IApsakEIbGohISABIBZBBmpBBCAKbGpBCGxqISIgASAWQQZqQX0gCmxqQQhsaiEjIAEgFkEGakEDIApsakEIbGohJCABIBZBBmpBfiAKbGpBCGxqISUgASAWQQZqQQIgCmxqQQhsaiEmIAEgFkEGakF/IApsakEIbGohJyABIBZBBmogCmpBCGxqISggGEQAAAAAAAAAQCAXKwMwoiAYKwMAoSACRCLiqZ7AT5A/IBcrAwCimkTvwtszyBS+PyAXKwMIoqBE+8vW/JxH2D8gFysDEKKhRHxz4Rcg7uY/IBcrAxiioER2SAPdxbbvPyAXKwMgoqFEkrLcziR7AUAgFysDKKKgRAGqrSz0BAlAIBcrAzCioUSYvGIpTvj6PyAXKwM4oqBE4e9BTQ26yz8gFysDQKKhRD7X+S24Kpw/IBcrA0iioEQmErkzD7BfPyAXKwNQoqGiIANEHdRBHdRBXT8gGSsDACAaKwMAoKKaRBqgARqgAZo/IBsrAwAgHCsDAKCioESamZmZmZnJPyAdKwMAIB4rAwCgoqFEmpmZmZmZ+T8gHysDACAgKwMAoKKgRHIcx3EcxwZAIBcrAzCioaKgIAREHdRBHdRBXT8gISsDACAiKwMAoKKaRBqgARqgAZo/ICMrAwAgJCsDAKCioESamZmZmZnJPyAlKwMAICYrAwCgoqFEmpmZmZmZ+T8gJysDACAoKwMAoKKgRHIcx3EcxwZAIBcrAzCioaKgoDkDAAtBByAMSEEHIAtISwRAIAEgFkEHakEGa0EIbGohFyAAIBZBB2pBCGxqIRggASAWQQdqQXwgCWxqQQhsaiEZIAEgFkEHakEEIAlsakEIbGohGiABIBZBB2pBfSAJbGpBCGxqIRsgASAWQQdqQQMgCWxqQQhsaiEcIAEgFkEHakF+IAlsakEIbGohHSABIBZBB2pBAiAJbGpBCGxqIR4gASAWQQdqQX8gCWxqQQhsaiEfIAEgFkEHaiAJakEIbGohICABIBZBB2pBfCAKbGpBCGxqISEgASAWQQdqQQQgCmxqQQhsaiEiIAEgFkEHakF9IApsakEIbGohIyABIBZBB2pBAyAKbGpBCGxqISQgASAWQQdqQX4gCmxqQQhsaiElIAEgFkEHakECIApsakEIbGohJiABIBZBB2pBfyAKbGpBCGxqIScgASAWQQdqIApqQQhsaiEoIBhEAAAAAAAAAEAgFysDMKIgGCsDAKEgAkQRkyNgNb2JPyAXKwMAoppExVJU+d1UsT8gFysDCKKgROo44X78VsI/IBcrAxCioURfg9IltgHEPyAXKwMYoqBE3goRN3VizD8gFysDIKKhRMUQUJ3Dq/g/IBcrAyiioEQL2NTU52MGQCAXKwMwoqFEx+oGy/5c+T8gFysDOKKgRMfqBsv+XMk/IBcrA0CioUSpeCMHD8SZPyAXKwNIoqBEv+cH6JD8XD8gFysDUKKhoiADRB3UQR3UQV0/IBkrAwAgGisDAKCimkQaoAEaoAGaPyAbKwMAIBwrAwCgoqBEmpmZmZmZyT8gHSsDACAeKwMAoKKhRJqZmZmZmfk/IB8rAwAgICsDAKCioERyHMdxHMcGQCAXKwMwoqGioCAERB3UQR3UQV0/ICErAwAgIisDAKCimkQaoAEaoAGaPyAjKwMAICQrAwCgoqBEmpmZmZmZyT8gJSsDACAmKwMAoKKhRJqZmZmZmfk/ICcrAwAgKCsDAKCioERyHMdxHMcGQCAXKwMwoqGioKA5AwALIAEgFkEIIAsgC0EISBtqQQRrQQhsaiEXIAAgFkEIIAsgC0EISBtqQQhsaiEYIAEgFkEIIAsgC0EISBtqQXwgCWxqQQhsaiEZIAEgFkEIIAsgC0EISBtqQQQgCWxqQQhsaiEaIAEgFkEIIAsgC0EISBtqQX0gCWxqQQhsaiEbIAEgFkEIIAsgC0EISBtqQQMgCWxqQQhsaiEcIAEgFkEIIAsgC0EISBtqQX4gCWxqQQhsaiEdIAEgFkEIIAsgC0EISBtqQQIgCWxqQQhsaiEeIAEgFkEIIAsgC0EISBtqQX8gCWxqQQhsaiEfIAEgFkEIIAsgC0EISBtqIAlqQQhsaiEgIAEgFkEIIAsgC0EISBtqQXwgCmxqQQhsaiEhIAEgFkEIIAsgC0EISBtqQQQgCmxqQQhsaiEiIAEgFkEIIAsgC0EISBtqQX0gCmxqQQhsaiEjIAEgFkEIIAsgC0EISBtqQQMgCmxqQQhsaiEkIAEgFkEIIAsgC0EISBtqQX4gCmxqQQhsaiElIAEgFkEIIAsgC0EISBtqQQIgCmxqQQhsaiEmIAEgFkEIIAsgC0EISBtqQX8gCmxqQQhsaiEnIAEgFkEIIAsgC0EISBtqIApqQQhsaiEoQQAhESAWIAwgBkEIayAMIAZBCGtIG2ogFkEIIAsgC0EISBtqa0EBbUEBa0EIbCESIBEgEkgEQANAIBggEWr9DAAAAAAAAABAAAAAAAAAAEAgFyARav0ABCD98gEgGCARav0ABAD98QEgOiAXIBFq/QAEACAXIBFq/QAEQP3wAf3yASA7IBcgEWr9AAQIIBcgEWr9AAQ4/fAB/fIB/fABIDwgFyARav0ABBAgFyARav0ABDD98AH98gH98AEgPSAXIBFq/QAEGCAXIBFq/QAEKP3wAf3yAf3wASA+IBcgEWr9AAQg/fIB/fABID8gGSARav0ABAAgGiARav0ABAD98AH98gH98AEgQCAbIBFq/QAEACAcIBFq/QAEAP3wAf3yAf3wASBBIB0gEWr9AAQAIB4gEWr9AAQA/fAB/fIB/fABIEIgHyARav0ABAAgICARav0ABAD98AH98gH98AEgQyAhIBFq/QAEACAiIBFq/QAEAP3wAf3yAf3wASBEICMgEWr9AAQAICQgEWr9AAQA/fAB/fIB/fABIEUgJSARav0ABAAgJiARav0ABAD98AH98gH98AEgRiAnIBFq/QAEACAoIBFq/QAEAP3wAf3yAf3wAf3wAf0LBAAgEUEQaiERIBEgEkgNAAsLIBEgEkYEQCAYIBFqRAAAAAAAAABAIBcgEWorAyCiIBggEWorAwChICkgFyARaisDACAXIBFqKwNAoKIgKiAXIBFqKwMIIBcgEWorAzigoqAgKyAXIBFqKwMQIBcgEWorAzCgoqAgLCAXIBFqKwMYIBcgEWorAyigoqAgLSAXIBFqKwMgoqAgLiAZIBFqKwMAIBogEWorAwCgoqAgLyAbIBFqKwMAIBwgEWorAwCgoqAgMCAdIBFqKwMAIB4gEWorAwCgoqAgMSAfIBFqKwMAICAgEWorAwCgoqAgMiAhIBFqKwMAICIgEWorAwCgoqAgMyAjIBFqKwMAICQgEWorAwCgoqAgNCAlIBFqKwMAICYgEWorAwCgoqAgNSAnIBFqKwMAICggEWorAwCgoqCgOQMACyAGQQhrIAxIIAZBCGsgC0hLBEAgASAWIAZBCGtqQQRrQQhsaiEXIAAgFiAGQQhrakEIbGohGCABIBYgBkEIa2pBfCAJbGpBCGxqIRkgASAWIAZBCGtqQQQgCWxqQQhsaiEaIAEgFiAGQQhrakF9IAlsakEIbGohGyABIBYgBkEIa2pBAyAJbGpBCGxqIRwgASAWIAZBCGtqQX4gCWxqQQhsaiEdIAEgFiAGQQhrakECIAlsakEIbGohHiABIBYgBkEIa2pBfyAJbGpBCGxqIR8gASAWIAZBCGtqIAlqQQhsaiEgIAEgFiAGQQhrakF8IApsakEIbGohISABIBYgBkEIa2pBBCAKbGpBCGxqISIgASAWIAZBCGtqQX0gCmxqQQhsaiEjIAEgFiAGQQhrakEDIApsakEIbGohJCABIBYgBkEIa2pBfiAKbGpBCGxqISUgASAWIAZBCGtqQQIgCmxqQQhsaiEmIAEgFiAGQQhrakF/IApsakEIbGohJyABIBYgBkEIa2ogCmpBCGxqISggGEQAAAAAAAAAQCAXKwMgoiAYKwMAoSACRBGTI2A1vYk/IBcrA1CimkTFUlT53VSxPyAXKwNIoqBE6jjhfvxWwj8gFysDQKKhRF+D0iW2AcQ/IBcrAziioETeChE3dWLMPyAXKwMwoqFExRBQncOr+D8gFysDKKKgRAvY1NTnYwZAIBcrAyCioUTH6gbL/lz5PyAXKwMYoqBEx+oGy/5cyT8gFysDEKKhRKl4IwcPxJk/IBcrAwiioES/5wfokPxcPyAXKwMAoqGiIANEHdRBHdRBXT8gGSsDACAaKwMAoKKaRBqgARqgAZo/IBsrAwAgHCsDAKCioESamZmZmZnJPyAdKwMAIB4rAwCgoqFEmpmZmZmZ+T8gHysDACAgKwMAoKKgRHIcx3EcxwZAIBcrAyCioaKgIAREHdRBHdRBXT8gISsDACAiKwMAoKKaRBqgARqgAZo/ICMrAwAgJCsDAKCioESamZmZmZnJPyAlKwMAICYrAwCgoqFEmpmZmZmZ+T8gJysDACAoKwMAoKKgRHIcx3EcxwZAIBcrAyCioaKgoDkDAAsgBkEHayAMSCAGQQdrIAtISwRAIAEgFiAGQQdrakEEa0EIbGohFyAAIBYgBkEHa2pBCGxqIRggASAWIAZBB2tqQXwgCWxqQQhsaiEZIAEgFiAGQQdrakEEIAlsakEIbGohGiABIBYgBkEHa2pBfSAJbGpBCGxqIRsgASAWIAZBB2tqQQMgCWxqQQhsaiEcIAEgFiAGQQdrakF+IAlsakEIbGohHSABIBYgBkEHa2pBAiAJbGpBCGxqIR4gASAWIAZBB2tqQX8gCWxqQQhsaiEfIAEgFiAGQQdraiAJakEIbGohICABIBYgBkEHa2pBfCAKbGpBCGxqISEgASAWIAZBB2tqQQQgCmxqQQhsaiEiIAEgFiAGQQdrakF9IApsakEIbGohIyABIBYgBkEHa2pBAyAKbGpBCGxqISQgASAWIAZBB2tqQX4gCmxqQQhsaiElIAEgFiAGQQdrakECIApsakEIbGohJiABIBYgBkEHa2pBfyAKbGpBCGxqIScgASAWIAZBB2tqIApqQQhsaiEoIBhEAAAAAAAAAEAgFysDIKIgGCsDAKEgAkQi4qmewE+QPyAXKwNQoppE78LbM8gUvj8gFysDSKKgRPvL1vycR9g/IBcrA0CioUR8c+EXIO7mPyAXKwM4oqBEdkgD3cW27z8gFysDMKKhRJKy3M4kewFAIBcrAyiioEQBqq0s9AQJQCAXKwMgoqFEmLxiKU74+j8gFysDGKKgROHvQU0Nuss/IBcrAxCioUQ+1/ktuCqcPyAXKwMIoqBEJhK5Mw+wXz8gFysDAKKhoiADRB3UQR3UQV0/IBkrAwAgGisDAKCimkQaoAEaoAGaPyAbKwMAIBwrAwCgoqBEmpmZmZmZyT8gHSsDACAeKwMAoKKhRJqZmZmZmfk/IB8rAwAgICsDAKCioERyHMdxHMcGQCAXKwMgoqGioCAERB3UQR3UQV0/ICErAwAgIisDAKCimkQaoAEaoAGaPyAjKwMAICQrAwCgoqBEmpmZmZmZyT8gJSsDACAmKwMAoKKhRJqZmZmZmfk/ICcrAwAgKCsDAKCioERyHMdxHMcGQCAXKwMgoqGioKA5AwALIAZBBmsgDEggBkEGayALSEsEQCABIBYgBkEGa2pBBGtBCGxqIRcgACAWIAZBBmtqQQhsaiEYIAEgFiAGQQZrakF8IAlsakEIbGohGSABIBYgBkEGa2pBBCAJbGpBCGxqIRogASAWIAZBBmtqQX0gCWxqQQhsaiEbIAEgFiAGQQZrakEDIAlsakEIbGohHCABIBYgBkEGa2pBfiAJbGpBCGxqIR0gASAWIAZBBmtqQQIgCWxqQQhsaiEeIAEgFiAGQQZrakF/IAlsakEIbGohHyABIBYgBkEGa2ogCWpBCGxqISAgASAWIAZBBmtqQXwgCmxqQQhsaiEhIAEgFiAGQQZrakEEIApsakEIbGohIiABIBYgBkEGa2pBfSAKbGpBCGxqISMgASAWIAZBBmtqQQMgCmxqQQhsaiEkIAEgFiAGQQZrakF+IApsakEIbGohJSABIBYgBkEGa2pBAiAKbGpBCGxqISYgASAWIAZBBmtqQX8gCmxqQQhsaiEnIAEgFiAGQQZraiAKakEIbGohKCAYRAAAAAAAAABAIBcrAyCiIBgrAwChIAJEBMAYv18FoT8gFysDSKJEaSQIzqfFyT8gFysDQKKhRFo8HG2Cr+A/IBcrAziioERauR6LSBjrPyAXKwMwoqFEQUloj+FmAEAgFysDKKKgRKwMjQOO0wdAIBcrAyCioUSI0J8utz/5PyAXKwMYoqBEm7VPDLNoxj8gFysDEKKhRHX5IlNvV5Q/IBcrAwiioESkWIc9XeJWPyAXKwMAoqGiIANEHdRBHdRBXT8gGSsDACAaKwMAoKKaRBqgARqgAZo/IBsrAwAgHCsDAKCioESamZmZmZnJPyAdKwMAIB4rAwCgoqFEmpmZmZmZ+T8gHysDACAgKwMAoKKgRHIcx3EcxwZAIBcrAyCioaKgIAREHdRBHdRBXT8gISsDACAiKwMAoKKaRBqgARqgAZo/ICMrAwAgJCsDAKCioESamZmZmZnJPyAlKwMAICYrAwCgoqFEmpmZmZmZ+T8gJysDACAoKwMAoKKgRHIcx3EcxwZAIBcrAyCioaKgoDkDAAsgBkEFayAMSCAGQQVrIAtISwRAIAEgFiAGQQVrakEEa0EIbGohFyAAIBYgBkEFa2pBCGxqIRggASAWIAZBBWtqQXwgCWxqQQhsaiEZIAEgFiAGQQVrakEEIAlsakEIbGohGiABIBYgBkEFa2pBfSAJbGpBCGxqIRsgASAWIAZBBWtqQQMgCWxqQQhsaiEcIAEgFiAGQQVrakF+IAlsakEIbGohHSABIBYgBkEFa2pBAiAJbGpBCGxqIR4gASAWIAZBBWtqQX8gCWxqQQhsaiEfIAEgFiAGQQVraiAJakEIbGohICABIBYgBkEFa2pBfCAKbGpBCGxqISEgASAWIAZBBWtqQQQgCmxqQQhsaiEiIAEgFiAGQQVrakF9IApsakEIbGohIyABIBYgBkEFa2pBAyAKbGpBCGxqISQgASAWIAZBBWtqQX4gCmxqQQhsaiElIAEgFiAGQQVrakECIApsakEIbGohJiABIBYgBkEFa2pBfyAKbGpBCGxqIScgASAWIAZBBWtqIApqQQhsaiEoIBhEAAAAAAAAAEAgFysDIKIgGCsDAKEgAkR/txNXcaCxPyAXKwNAokT4pzXgrxitPyAXKwM4oqFE0+QBHgIV8z8gFysDMKKhRJK57zCCThVAIBcrAyiioETt37Uc6lAhQCAXKwMgoqFEOKN4faJnGUAgFysDGKKgRLfFEqjBvAFAIBcrAxCioUTBscgQ7HbYPyAXKwMIoqBEXyW+bAC5cT8gFysDAKKhoiADRB3UQR3UQV0/IBkrAwAgGisDAKCimkQaoAEaoAGaPyAbKwMAIBwrAwCgoqBEmpmZmZmZyT8gHSsDACAeKwMAoKKhRJqZmZmZmfk/IB8rAwAgICsDAKCioERyHMdxHMcGQCAXKwMgoqGioCAERB3UQR3UQV0/ICErAwAgIisDAKCimkQaoAEaoAGaPyAjKwMAICQrAwCgoqBEmpmZmZmZyT8gJSsDACAmKwMAoKKhRJqZmZmZmfk/ICcrAwAgKCsDAKCioERyHMdxHMcGQCAXKwMgoqGioKA5AwALIAZBBGsgDEggBkEEayALSEsEQCABIBYgBkEEa2pBBGtBCGxqIRcgACAWIAZBBGtqQQhsaiEYIAEgFiAGQQRrakF8IAlsakEIbGohGSABIBYgBkEEa2pBBCAJbGpBCGxqIRogASAWIAZBBGtqQX0gCWxqQQhsaiEbIAEgFiAGQQRrakEDIAlsakEIbGohHCABIBYgBkEEa2pBfiAJbGpBCGxqIR0gASAWIAZBBGtqQQIgCWxqQQhsaiEeIAEgFiAGQQRrakF/IAlsakEIbGohHyABIBYgBkEEa2ogCWpBCGxqISAgASAWIAZBBGtqQXwgCmxqQQhsaiEhIAEgFiAGQQRrakEEIApsakEIbGohIiABIBYgBkEEa2pBfSAKbGpBCGxqISMgASAWIAZBBGtqQQMgCmxqQQhsaiEkIAEgFiAGQQRrakF+IApsakEIbGohJSABIBYgBkEEa2pBAiAKbGpBCGxqISYgASAWIAZBBGtqQX8gCmxqQQhsaiEnIAEgFiAGQQRraiAKakEIbGohKCAYRAAAAAAAAABAIBcrAyCiIBgrAwChIAJEot/Ex6hXvT8gFysDOKKaRLRNkzA4xOA/IBcrAzCioET5G92cpLu4PyAXKwMooqBEo4us/dyf9j8gFysDIKKhRECd5WO8j/M/IBcrAxiioERNSZwDzEPjPyAXKwMQoqFEYQATjWKM1z8gFysDCKKgRNx6rdTdlrQ/IBcrAwCioaIgA0Qd1EEd1EFdPyAZKwMAIBorAwCgoppEGqABGqABmj8gGysDACAcKwMAoKKgRJqZmZmZmck/IB0rAwAgHisDAKCioUSamZmZmZn5PyAfKwMAICArAwCgoqBEchzHcRzHBkAgFysDIKKhoqAgBEQd1EEd1EFdPyAhKwMAICIrAwCgoppEGqABGqABmj8gIysDACAkKwMAoKKgRJqZmZmZmck/ICUrAwAgJisDAKCioUSamZmZmZn5PyAnKwMAICgrAwCgoqBEchzHcRzHBkAgFysDIKKhoqCgOQMACyAGQQNrIAxIIAZBA2sgC0hLBEAgASAWIAZBA2tqQQVrQQhsaiEXIAAgFiAGQQNrakEIbGohGCABIBYgBkEDa2pBfCAJbGpBCGxqIRkgASAWIAZBA2tqQQQgCWxqQQhsaiEaIAEgFiAGQQNrakF9IAlsakEIbGohGyABIBYgBkEDa2pBAyAJbGpBCGxqIRwgASAWIAZBA2tqQX4gCWxqQQhsaiEdIAEgFiAGQQNrakECIAlsakEIbGohHiABIBYgBkEDa2pBfyAJbGpBCGxqIR8gASAWIAZBA2tqIAlqQQhsaiEgIAEgFiAGQQNrakF8IApsakEIbGohISABIBYgBkEDa2pBBCAKbGpBCGxqISIgASAWIAZBA2tqQX0gCmxqQQhsaiEjIAEgFiAGQQNrakEDIApsakEIbGohJCABIBYgBkEDa2pBfiAKbGpBCGxqISUgASAWIAZBA2tqQQIgCmxqQQhsaiEmIAEgFiAGQQNrakF/IApsakEIbGohJyABIBYgBkEDa2ogCmpBCGxqISggGEQAAAAAAAAAQCAXKwMooiAYKwMAoSACRNd/V75IB8M/IBcrAziiRJWV9Dc+eMo/IBcrAzCioESHPzo7m5rjPyAXKwMooqFEdMMlqreX5T8gFysDIKKgRIOOyvjglv4/IBcrAxiioURkq8A7+LYEQCAXKwMQoqBEJ+pglbfE9T8gFysDCKKhRPp0qwGk/NA/IBcrAwCioKIgA0Qd1EEd1EFdPyAZKwMAIBorAwCgoppEGqABGqABmj8gGysDACAcKwMAoKKgRJqZmZmZmck/IB0rAwAgHisDAKCioUSamZmZmZn5PyAfKwMAICArAwCgoqBEchzHcRzHBkAgFysDKKKhoqAgBEQd1EEd1EFdPyAhKwMAICIrAwCgoppEGqABGqABmj8gIysDACAkKwMAoKKgRJqZmZmZmck/ICUrAwAgJisDAKCioUSamZmZmZn5PyAnKwMAICgrAwCgoqBEchzHcRzHBkAgFysDKKKhoqCgOQMACyAGQQJrIAxIIAZBAmsgC0hLBEAgASAWIAZBAmtqQQZrQQhsaiEXIAAgFiAGQQJrakEIbGohGCABIBYgBkECa2pBfCAJbGpBCGxqIRkgASAWIAZBAmtqQQQgCWxqQQhsaiEaIAEgFiAGQQJrakF9IAlsakEIbGohGyABIBYgBkECa2pBAyAJbGpBCGxqIRwgASAWIAZBAmtqQX4gCWxqQQhsaiEdIAEgFiAGQQJrakECIAlsakEIbGohHiABIBYgBkECa2pBfyAJbGpBCGxqIR8gASAWIAZBAmtqIAlqQQhsaiEgIAEgFiAGQQJrakF8IApsakEIbGohISABIBYgBkECa2pBBCAKbGpBCGxqISIgASAWIAZBAmtqQX0gCmxqQQhsaiEjIAEgFiAGQQJrakEDIApsakEIbGohJCABIBYgBkECa2pBfiAKbGpBCGxqISUgASAWIAZBAmtqQQIgCmxqQQhsaiEmIAEgFiAGQQJrakF/IApsakEIbGohJyABIBYgBkECa2ogCmpBCGxqISggGEQAAAAAAAAAQCAXKwMwoiAYKwMAoSACRBD4CjSGWOs/IBcrAziiRD7TBrygK/Y/IBcrAzCioURWLw4Mvt2hPyAXKwMooqBErb3d3IbC4z8gFysDIKKgRF0ur9t9e48/IBcrAxiioUTgxSIqiZjFPyAXKwMQoqFE0JA6QSg0sj8gFysDCKKgRIuH9fIPB4E/IBcrAwCioaIgA0Qd1EEd1EFdPyAZKwMAIBorAwCgoppEGqABGqABmj8gGysDACAcKwMAoKKgRJqZmZmZmck/IB0rAwAgHisDAKCioUSamZmZmZn5PyAfKwMAICArAwCgoqBEchzHcRzHBkAgFysDMKKhoqAgBEQd1EEd1EFdPyAhKwMAICIrAwCgoppEGqABGqABmj8gIysDACAkKwMAoKKgRJqZmZmZmck/ICUrAwAgJisDAKCioUSamZmZmZn5PyAnKwMAICgrAwCgoqBEchzHcRzHBkAgFysDMKKhoqCgOQMACyAGQQFrIAxIIAZBAWsgC0hLBEAgACAWIAZBAWtqQQhsaiEXIAEgFiAGQQFrakEGa0EIbGohGCABIBYgBkEBa2pBfCAJbGpBCGxqIRkgASAWIAZBAWtqQQQgCWxqQQhsaiEaIAEgFiAGQQFrakF9IAlsakEIbGohGyABIBYgBkEBa2pBAyAJbGpBCGxqIRwgASAWIAZBAWtqQX4gCWxqQQhsaiEdIAEgFiAGQQFrakECIAlsakEIbGohHiABIBYgBkEBa2pBfyAJbGpBCGxqIR8gASAWIAZBAWtqIAlqQQhsaiEgIAEgFiAGQQFrakF8IApsakEIbGohISABIBYgBkEBa2pBBCAKbGpBCGxqISIgASAWIAZBAWtqQX0gCmxqQQhsaiEjIAEgFiAGQQFrakEDIApsakEIbGohJCABIBYgBkEBa2pBfiAKbGpBCGxqISUgASAWIAZBAWtqQQIgCmxqQQhsaiEmIAEgFiAGQQFrakF/IApsakEIbGohJyABIBYgBkEBa2ogCmpBCGxqISggF0QAAAAAAAAAQCAYKwMwoiAXKwMAoSACIAVEAAAAAAAAAABhBHxEHOQJ2r6rDEAgGCsDMKJE1YC58UisJ0AgGCsDKKKhRBTCT1y2ri5AIBgrAyCioESMdDFCulojQCAYKwMYoqFETwg/cdm6BEAgGCsDEKKgRNHKn5HD7cQ/IBgrAwiioEQ/vmFfEkTFPyAYKwMAoqEFRGEs75LiKxBAIBgrAzCimkRdT4+Sda8RQCAYKwMooqBEwvgK3tmcwD8gGCsDIKKgRFWFcHlZXeY/IBgrAxiioUQ8t+lmS6u4PyAYKwMQoqBE2DkGIsxywj8gGCsDCKKgRKBhIQcXiak/IBgrAwCioQuiIANEHdRBHdRBXT8gGSsDACAaKwMAoKKaRBqgARqgAZo/IBsrAwAgHCsDAKCioESamZmZmZnJPyAdKwMAIB4rAwCgoqFEmpmZmZmZ+T8gHysDACAgKwMAoKKgRHIcx3EcxwZAIBgrAzCioaKgIAREHdRBHdRBXT8gISsDACAiKwMAoKKaRBqgARqgAZo/ICMrAwAgJCsDAKCioESamZmZmZnJPyAlKwMAICYrAwCgoqFEmpmZmZmZ+T8gJysDACAoKwMAoKKgRHIcx3EcxwZAIBgrAzCioaKgoDkDAAsgFUEBaiEVIBUgDiAHQQhrIA4gB0EIa0gbSA0ACwsgFEEBaiEUIBQgECAIQQhrIBAgCEEIa0gbSA0ACwsL",
};
