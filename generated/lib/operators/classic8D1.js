/**
 * dest = alpha · D · src + beta · dest, along the contiguous axis.
 * Per interior point: 8 add, 6 mul.
 */
function applyX(dest, src, alpha, beta, nx, sy, sz, x0, x1, y0, y1, z0, z1) {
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-1.6955436044318986 * src[i]
                    + 2.247412463413819 * src[(i + 1) | 0] - 0.03389319225912598 * src[(i + 2) | 0]
                    - 0.7810281681285447 * src[(i + 3) | 0] + 0.025488148612167635 * src[(i + 4) | 0]
                    + 0.3438652273886047 * src[(i + 5) | 0] - 0.08628581626352967 * src[(i + 6) | 0]
                    - 0.020015058331492745 * src[(i + 7) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.43437898826694155 * src[(i - 1) | 0]
                    + 0.09185119250673267 * src[(i + 1) | 0] + 0.4940086268092912 * src[(i + 2) | 0]
                    - 0.02461517629487022 * src[(i + 3) | 0] - 0.1867594034326904 * src[(i + 4) | 0]
                    + 0.0527267838477543 * src[(i + 5) | 0] + 0.007166964830724033 * src[(i + 6) | 0]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.038821808869266276 * src[(i - 2) | 0]
                    - 0.5443297444516836 * src[(i - 1) | 0] + 0.389516189684268 * src[(i + 1) | 0]
                    + 0.13643348653894743 * src[(i + 2) | 0] + 0.10329058279821224 * src[(i + 3) | 0]
                    - 0.17972057932510097 * src[(i + 4) | 0] + 0.05598825588609064 * src[(i + 5) | 0]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.12808863222685882 * src[(i - 3) | 0]
                    - 0.4191721300371232 * src[(i - 2) | 0] - 0.05577070214330876 * src[(i - 1) | 0]
                    + 0.12471416090216 * src[(i + 1) | 0] + 0.2812852125194208 * src[(i + 2) | 0]
                    - 0.0394470423940501 * src[(i + 3) | 0] - 0.019698131073957497 * src[(i + 4) | 0]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.018211947252875466 * src[(i - 4) | 0]
                    + 0.09099866461969659 * src[(i - 3) | 0] - 0.08510905703431006 * src[(i - 2) | 0]
                    - 0.5433628863613561 * src[(i - 1) | 0] + 0.637392455438074 * src[(i + 1) | 0]
                    - 0.10295008111912589 * src[(i + 2) | 0] + 0.029896495621797952 * src[(i + 3) | 0]
                    - 0.008653643911901097 * src[(i + 4) | 0]);
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.07931471962445859 * src[(i - 5) | 0]
                    + 0.22287532317121211 * src[(i - 4) | 0] - 0.020799982438612998 * src[(i - 3) | 0]
                    - 0.39561116774885313 * src[(i - 2) | 0] - 0.20575687621042965 * src[(i - 1) | 0]
                    + 0.5458765199661229 * src[(i + 1) | 0] - 0.09427279266383268 * src[(i + 2) | 0]
                    + 0.029797181295285025 * src[(i + 3) | 0] - 0.002793485746432971 * src[(i + 4) | 0]);
            }
            if (x0 <= 6 && 6 < x1) {
                const i = row + 6;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.02755876152668136 * src[(i - 6) | 0]
                    - 0.08712956425635512 * src[(i - 5) | 0] + 0.05011350775688047 * src[(i - 4) | 0]
                    + 0.07682292535967948 * src[(i - 3) | 0] + 0.046018121340785687 * src[(i - 2) | 0]
                    - 0.7558735816635745 * src[(i - 1) | 0] + 0.8217132488446778 * src[(i + 1) | 0]
                    - 0.21661535522787204 * src[(i + 2) | 0] + 0.04126006766245181 * src[(i + 3) | 0]
                    - 0.003868131343354858 * src[(i + 4) | 0]);
            }
            if (x0 <= 7 && 7 < x1) {
                const i = row + 7;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.005847672721580449 * src[(i - 7) | 0]
                    - 0.010833666120818894 * src[(i - 6) | 0] - 0.014281040312001265 * src[(i - 5) | 0]
                    + 0.03509193612890286 * src[(i - 4) | 0] - 0.012224423573191211 * src[(i - 3) | 0]
                    + 0.11941174319355548 * src[(i - 2) | 0] - 0.7516682437271188 * src[(i - 1) | 0]
                    + 0.7926019635554774 * src[(i + 1) | 0] - 0.19815049088886935 * src[(i + 2) | 0]
                    + 0.03774295064549892 * src[(i + 3) | 0] - 0.003538401623015524 * src[(i + 4) | 0]);
            }
            if (row + Math.max(x0, 8) < row + Math.min(x1, nx - 8)) {
                const end = row + Math.min(x1, nx - 8);
                let i = row + Math.max(x0, 8), u0 = src[(i - 4) | 0], u1 = src[(i - 3) | 0], u2 = src[(i - 2) | 0], u3 = src[(i - 1) | 0], u4 = src[i], u5 = src[(i + 1) | 0], u6 = src[(i + 2) | 0], u7 = src[(i + 3) | 0];
                for (; i < end; i++) {
                    const u8 = src[(i + 4) | 0];
                    dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.0035714285714285713 * (u0 - u8)
                        - 0.0380952380952381 * (u1 - u7) + 0.2 * (u2 - u6) - 0.8 * (u3 - u5));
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.005847672721580449 * src[(i + 7) | 0]
                    + 0.010833666120818894 * src[(i + 6) | 0] + 0.014281040312001265 * src[(i + 5) | 0]
                    - 0.03509193612890286 * src[(i + 4) | 0] + 0.012224423573191211 * src[(i + 3) | 0]
                    - 0.11941174319355548 * src[(i + 2) | 0] + 0.7516682437271188 * src[(i + 1) | 0]
                    - 0.7926019635554774 * src[(i - 1) | 0] + 0.19815049088886935 * src[(i - 2) | 0]
                    - 0.03774295064549892 * src[(i - 3) | 0] + 0.003538401623015524 * src[(i - 4) | 0]);
            }
            if (x0 <= nx - 7 && nx - 7 < x1) {
                const i = row + nx - 7;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.02755876152668136 * src[(i + 6) | 0]
                    + 0.08712956425635512 * src[(i + 5) | 0] - 0.05011350775688047 * src[(i + 4) | 0]
                    - 0.07682292535967948 * src[(i + 3) | 0] - 0.046018121340785687 * src[(i + 2) | 0]
                    + 0.7558735816635745 * src[(i + 1) | 0] - 0.8217132488446778 * src[(i - 1) | 0]
                    + 0.21661535522787204 * src[(i - 2) | 0] - 0.04126006766245181 * src[(i - 3) | 0]
                    + 0.003868131343354858 * src[(i - 4) | 0]);
            }
            if (x0 <= nx - 6 && nx - 6 < x1) {
                const i = row + nx - 6;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.07931471962445859 * src[(i + 5) | 0]
                    - 0.22287532317121211 * src[(i + 4) | 0] + 0.020799982438612998 * src[(i + 3) | 0]
                    + 0.39561116774885313 * src[(i + 2) | 0] + 0.20575687621042965 * src[(i + 1) | 0]
                    - 0.5458765199661229 * src[(i - 1) | 0] + 0.09427279266383268 * src[(i - 2) | 0]
                    - 0.029797181295285025 * src[(i - 3) | 0] + 0.002793485746432971 * src[(i - 4) | 0]);
            }
            if (x0 <= nx - 5 && nx - 5 < x1) {
                const i = row + nx - 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.018211947252875466 * src[(i + 4) | 0]
                    - 0.09099866461969659 * src[(i + 3) | 0] + 0.08510905703431006 * src[(i + 2) | 0]
                    + 0.5433628863613561 * src[(i + 1) | 0] - 0.637392455438074 * src[(i - 1) | 0]
                    + 0.10295008111912589 * src[(i - 2) | 0] - 0.029896495621797952 * src[(i - 3) | 0]
                    + 0.008653643911901097 * src[(i - 4) | 0]);
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.12808863222685882 * src[(i + 3) | 0]
                    + 0.4191721300371232 * src[(i + 2) | 0] + 0.05577070214330876 * src[(i + 1) | 0]
                    - 0.12471416090216 * src[(i - 1) | 0] - 0.2812852125194208 * src[(i - 2) | 0]
                    + 0.0394470423940501 * src[(i - 3) | 0] + 0.019698131073957497 * src[(i - 4) | 0]);
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.038821808869266276 * src[(i + 2) | 0]
                    + 0.5443297444516836 * src[(i + 1) | 0] - 0.389516189684268 * src[(i - 1) | 0]
                    - 0.13643348653894743 * src[(i - 2) | 0] - 0.10329058279821224 * src[(i - 3) | 0]
                    + 0.17972057932510097 * src[(i - 4) | 0] - 0.05598825588609064 * src[(i - 5) | 0]);
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.43437898826694155 * src[(i + 1) | 0]
                    - 0.09185119250673267 * src[(i - 1) | 0] - 0.4940086268092912 * src[(i - 2) | 0]
                    + 0.02461517629487022 * src[(i - 3) | 0] + 0.1867594034326904 * src[(i - 4) | 0]
                    - 0.0527267838477543 * src[(i - 5) | 0] - 0.007166964830724033 * src[(i - 6) | 0]);
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.6955436044318986 * src[i]
                    - 2.247412463413819 * src[(i - 1) | 0] + 0.03389319225912598 * src[(i - 2) | 0]
                    + 0.7810281681285447 * src[(i - 3) | 0] - 0.025488148612167635 * src[(i - 4) | 0]
                    - 0.3438652273886047 * src[(i - 5) | 0] + 0.08628581626352967 * src[(i - 6) | 0]
                    + 0.020015058331492745 * src[(i - 7) | 0]);
            }
        }
    }
}
/**
 * dest = alpha · D · src + beta · dest, along a strided axis.
 * Per interior point: 8 add, 6 mul.
 */
function applyY(dest, src, alpha, beta, ny, sy, sz, x0, x1, y0, y1, z0, z1) {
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-1.6955436044318986 * src[i]
                    + 2.247412463413819 * src[(i + sy) | 0] - 0.03389319225912598 * src[(i + 2 * sy) | 0]
                    - 0.7810281681285447 * src[(i + 3 * sy) | 0] + 0.025488148612167635 * src[(i + 4 * sy) | 0]
                    + 0.3438652273886047 * src[(i + 5 * sy) | 0] - 0.08628581626352967 * src[(i + 6 * sy) | 0]
                    - 0.020015058331492745 * src[(i + 7 * sy) | 0]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.43437898826694155 * src[(i - sy) | 0]
                    + 0.09185119250673267 * src[(i + sy) | 0] + 0.4940086268092912 * src[(i + 2 * sy) | 0]
                    - 0.02461517629487022 * src[(i + 3 * sy) | 0] - 0.1867594034326904 * src[(i + 4 * sy) | 0]
                    + 0.0527267838477543 * src[(i + 5 * sy) | 0] + 0.007166964830724033 * src[(i + 6 * sy) | 0]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.038821808869266276 * src[(i - 2 * sy) | 0]
                    - 0.5443297444516836 * src[(i - sy) | 0] + 0.389516189684268 * src[(i + sy) | 0]
                    + 0.13643348653894743 * src[(i + 2 * sy) | 0] + 0.10329058279821224 * src[(i + 3 * sy) | 0]
                    - 0.17972057932510097 * src[(i + 4 * sy) | 0] + 0.05598825588609064 * src[(i + 5 * sy) | 0]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.12808863222685882 * src[(i - 3 * sy) | 0]
                    - 0.4191721300371232 * src[(i - 2 * sy) | 0] - 0.05577070214330876 * src[(i - sy) | 0]
                    + 0.12471416090216 * src[(i + sy) | 0] + 0.2812852125194208 * src[(i + 2 * sy) | 0]
                    - 0.0394470423940501 * src[(i + 3 * sy) | 0] - 0.019698131073957497 * src[(i + 4 * sy) | 0]);
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.018211947252875466 * src[(i - 4 * sy) | 0]
                    + 0.09099866461969659 * src[(i - 3 * sy) | 0] - 0.08510905703431006 * src[(i - 2 * sy) | 0]
                    - 0.5433628863613561 * src[(i - sy) | 0] + 0.637392455438074 * src[(i + sy) | 0]
                    - 0.10295008111912589 * src[(i + 2 * sy) | 0] + 0.029896495621797952 * src[(i + 3 * sy) | 0]
                    - 0.008653643911901097 * src[(i + 4 * sy) | 0]);
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.07931471962445859 * src[(i - 5 * sy) | 0]
                    + 0.22287532317121211 * src[(i - 4 * sy) | 0] - 0.020799982438612998 * src[(i - 3 * sy) | 0]
                    - 0.39561116774885313 * src[(i - 2 * sy) | 0] - 0.20575687621042965 * src[(i - sy) | 0]
                    + 0.5458765199661229 * src[(i + sy) | 0] - 0.09427279266383268 * src[(i + 2 * sy) | 0]
                    + 0.029797181295285025 * src[(i + 3 * sy) | 0] - 0.002793485746432971 * src[(i + 4 * sy) | 0]);
            }
        }
        if (y0 <= 6 && 6 < y1) {
            const row = z * sz + 6 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.02755876152668136 * src[(i - 6 * sy) | 0]
                    - 0.08712956425635512 * src[(i - 5 * sy) | 0] + 0.05011350775688047 * src[(i - 4 * sy) | 0]
                    + 0.07682292535967948 * src[(i - 3 * sy) | 0] + 0.046018121340785687 * src[(i - 2 * sy) | 0]
                    - 0.7558735816635745 * src[(i - sy) | 0] + 0.8217132488446778 * src[(i + sy) | 0]
                    - 0.21661535522787204 * src[(i + 2 * sy) | 0] + 0.04126006766245181 * src[(i + 3 * sy) | 0]
                    - 0.003868131343354858 * src[(i + 4 * sy) | 0]);
            }
        }
        if (y0 <= 7 && 7 < y1) {
            const row = z * sz + 7 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.005847672721580449 * src[(i - 7 * sy) | 0]
                    - 0.010833666120818894 * src[(i - 6 * sy) | 0] - 0.014281040312001265 * src[(i - 5 * sy) | 0]
                    + 0.03509193612890286 * src[(i - 4 * sy) | 0] - 0.012224423573191211 * src[(i - 3 * sy) | 0]
                    + 0.11941174319355548 * src[(i - 2 * sy) | 0] - 0.7516682437271188 * src[(i - sy) | 0]
                    + 0.7926019635554774 * src[(i + sy) | 0] - 0.19815049088886935 * src[(i + 2 * sy) | 0]
                    + 0.03774295064549892 * src[(i + 3 * sy) | 0] - 0.003538401623015524 * src[(i + 4 * sy) | 0]);
            }
        }
        for (let y = Math.max(y0, 8); y < Math.min(y1, ny - 8); y++) {
            const row = z * sz + y * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.0035714285714285713 * (src[(i - 4 * sy) | 0]
                    - src[(i + 4 * sy) | 0]) - 0.0380952380952381 * (src[(i - 3 * sy) | 0] - src[(i + 3 * sy) | 0])
                    + 0.2 * (src[(i - 2 * sy) | 0] - src[(i + 2 * sy) | 0]) - 0.8 * (src[(i - sy) | 0] - src[(i + sy) | 0]));
            }
        }
        if (y0 <= ny - 8 && ny - 8 < y1) {
            const row = z * sz + (ny - 8) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.005847672721580449 * src[(i + 7 * sy) | 0]
                    + 0.010833666120818894 * src[(i + 6 * sy) | 0] + 0.014281040312001265 * src[(i + 5 * sy) | 0]
                    - 0.03509193612890286 * src[(i + 4 * sy) | 0] + 0.012224423573191211 * src[(i + 3 * sy) | 0]
                    - 0.11941174319355548 * src[(i + 2 * sy) | 0] + 0.7516682437271188 * src[(i + sy) | 0]
                    - 0.7926019635554774 * src[(i - sy) | 0] + 0.19815049088886935 * src[(i - 2 * sy) | 0]
                    - 0.03774295064549892 * src[(i - 3 * sy) | 0] + 0.003538401623015524 * src[(i - 4 * sy) | 0]);
            }
        }
        if (y0 <= ny - 7 && ny - 7 < y1) {
            const row = z * sz + (ny - 7) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.02755876152668136 * src[(i + 6 * sy) | 0]
                    + 0.08712956425635512 * src[(i + 5 * sy) | 0] - 0.05011350775688047 * src[(i + 4 * sy) | 0]
                    - 0.07682292535967948 * src[(i + 3 * sy) | 0] - 0.046018121340785687 * src[(i + 2 * sy) | 0]
                    + 0.7558735816635745 * src[(i + sy) | 0] - 0.8217132488446778 * src[(i - sy) | 0]
                    + 0.21661535522787204 * src[(i - 2 * sy) | 0] - 0.04126006766245181 * src[(i - 3 * sy) | 0]
                    + 0.003868131343354858 * src[(i - 4 * sy) | 0]);
            }
        }
        if (y0 <= ny - 6 && ny - 6 < y1) {
            const row = z * sz + (ny - 6) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.07931471962445859 * src[(i + 5 * sy) | 0]
                    - 0.22287532317121211 * src[(i + 4 * sy) | 0] + 0.020799982438612998 * src[(i + 3 * sy) | 0]
                    + 0.39561116774885313 * src[(i + 2 * sy) | 0] + 0.20575687621042965 * src[(i + sy) | 0]
                    - 0.5458765199661229 * src[(i - sy) | 0] + 0.09427279266383268 * src[(i - 2 * sy) | 0]
                    - 0.029797181295285025 * src[(i - 3 * sy) | 0] + 0.002793485746432971 * src[(i - 4 * sy) | 0]);
            }
        }
        if (y0 <= ny - 5 && ny - 5 < y1) {
            const row = z * sz + (ny - 5) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.018211947252875466 * src[(i + 4 * sy) | 0]
                    - 0.09099866461969659 * src[(i + 3 * sy) | 0] + 0.08510905703431006 * src[(i + 2 * sy) | 0]
                    + 0.5433628863613561 * src[(i + sy) | 0] - 0.637392455438074 * src[(i - sy) | 0]
                    + 0.10295008111912589 * src[(i - 2 * sy) | 0] - 0.029896495621797952 * src[(i - 3 * sy) | 0]
                    + 0.008653643911901097 * src[(i - 4 * sy) | 0]);
            }
        }
        if (y0 <= ny - 4 && ny - 4 < y1) {
            const row = z * sz + (ny - 4) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.12808863222685882 * src[(i + 3 * sy) | 0]
                    + 0.4191721300371232 * src[(i + 2 * sy) | 0] + 0.05577070214330876 * src[(i + sy) | 0]
                    - 0.12471416090216 * src[(i - sy) | 0] - 0.2812852125194208 * src[(i - 2 * sy) | 0]
                    + 0.0394470423940501 * src[(i - 3 * sy) | 0] + 0.019698131073957497 * src[(i - 4 * sy) | 0]);
            }
        }
        if (y0 <= ny - 3 && ny - 3 < y1) {
            const row = z * sz + (ny - 3) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.038821808869266276 * src[(i + 2 * sy) | 0]
                    + 0.5443297444516836 * src[(i + sy) | 0] - 0.389516189684268 * src[(i - sy) | 0]
                    - 0.13643348653894743 * src[(i - 2 * sy) | 0] - 0.10329058279821224 * src[(i - 3 * sy) | 0]
                    + 0.17972057932510097 * src[(i - 4 * sy) | 0] - 0.05598825588609064 * src[(i - 5 * sy) | 0]);
            }
        }
        if (y0 <= ny - 2 && ny - 2 < y1) {
            const row = z * sz + (ny - 2) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.43437898826694155 * src[(i + sy) | 0]
                    - 0.09185119250673267 * src[(i - sy) | 0] - 0.4940086268092912 * src[(i - 2 * sy) | 0]
                    + 0.02461517629487022 * src[(i - 3 * sy) | 0] + 0.1867594034326904 * src[(i - 4 * sy) | 0]
                    - 0.0527267838477543 * src[(i - 5 * sy) | 0] - 0.007166964830724033 * src[(i - 6 * sy) | 0]);
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.6955436044318986 * src[i]
                    - 2.247412463413819 * src[(i - sy) | 0] + 0.03389319225912598 * src[(i - 2 * sy) | 0]
                    + 0.7810281681285447 * src[(i - 3 * sy) | 0] - 0.025488148612167635 * src[(i - 4 * sy) | 0]
                    - 0.3438652273886047 * src[(i - 5 * sy) | 0] + 0.08628581626352967 * src[(i - 6 * sy) | 0]
                    + 0.020015058331492745 * src[(i - 7 * sy) | 0]);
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
export const classic8D1 = {
    abi: 1,
    minPoints: 16,
    source: "Strand 1994, with the parameters of the sbplib library",
    exactDegree: { "boundaryRows": 4, "interior": 8 },
    kind: "d1",
    order: 8,
    norm: [0.29489067617787856, 1.5257206238977072, 0.257452876984127, 1.7981137014991182, 0.4127080577601411, 1.278484623015873, 0.9232955798059965, 1.0093338608591584],
    boundaryRows: [
        [-1.6955436044318986, 2.247412463413819, -0.03389319225912598, -0.7810281681285447, 0.025488148612167635, 0.3438652273886047, -0.08628581626352967, -0.020015058331492745],
        [-0.43437898826694155, 0, 0.09185119250673267, 0.4940086268092912, -0.02461517629487022, -0.1867594034326904, 0.0527267838477543, 0.007166964830724033],
        [0.038821808869266276, -0.5443297444516836, 0, 0.389516189684268, 0.13643348653894743, 0.10329058279821224, -0.17972057932510097, 0.05598825588609064],
        [0.12808863222685882, -0.4191721300371232, -0.05577070214330876, 0, 0.12471416090216, 0.2812852125194208, -0.0394470423940501, -0.019698131073957497],
        [-0.018211947252875466, 0.09099866461969659, -0.08510905703431006, -0.5433628863613561, 0, 0.637392455438074, -0.10295008111912589, 0.029896495621797952, -0.008653643911901097],
        [-0.07931471962445859, 0.22287532317121211, -0.020799982438612998, -0.39561116774885313, -0.20575687621042965, 0, 0.5458765199661229, -0.09427279266383268, 0.029797181295285025, -0.002793485746432971],
        [0.02755876152668136, -0.08712956425635512, 0.05011350775688047, 0.07682292535967948, 0.046018121340785687, -0.7558735816635745, 0, 0.8217132488446778, -0.21661535522787204, 0.04126006766245181, -0.003868131343354858],
        [0.005847672721580449, -0.010833666120818894, -0.014281040312001265, 0.03509193612890286, -0.012224423573191211, 0.11941174319355548, -0.7516682437271188, 0, 0.7926019635554774, -0.19815049088886935, 0.03774295064549892, -0.003538401623015524]
    ],
    interior: [0.0035714285714285713, -0.0380952380952381, 0.2, -0.8, 0, 0.8, -0.2, 0.0380952380952381, -0.0035714285714285713],
    kernels: {
        applyX: { parameters: ["dest", "src", "alpha", "beta", "nx", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: applyX },
        applyY: { parameters: ["dest", "src", "alpha", "beta", "ny", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: applyY },
        normX: { parameters: ["dest", "src", "alpha", "beta", "nx", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: normX },
        normY: { parameters: ["dest", "src", "alpha", "beta", "ny", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: normY },
        inverseNormX: { parameters: ["dest", "src", "alpha", "beta", "nx", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: inverseNormX },
        inverseNormY: { parameters: ["dest", "src", "alpha", "beta", "ny", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: inverseNormY },
    },
    wasm: "AGFzbQEAAAABEQFgDX9/fHx/f39/f39/f38AAhYBB2J5cGFydHMGbWVtb3J5AgMAgIAEAwcGAAAAAAAAB0EGBmFwcGx5WAAABmFwcGx5WQABBW5vcm1YAAIFbm9ybVkAAwxpbnZlcnNlTm9ybVgABAxpbnZlcnNlTm9ybVkABQqDiQIGryEEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAIAkhESARIApIBEADQCAQIAZsIBEgBWxqIRJBACAISEEAIAdISwRAIAEgEkEIbGohEyAAIBJBCGxqIRQgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACRKahn1TyIPs/IBMrAwCimkSW4bdis/oBQCATKwMIoqBEi7ae0HJaoT8gEysDEKKhRI6968gu/ug/IBMrAxiioUR/PuaykBmaPyATKwMgoqBE/GZ3TOMB1j8gEysDKKKgRPXk9cbTFrY/IBMrAzCioUReXdjT036UPyATKwM4oqGioDkDAAtBASAISEEBIAdISwRAIAEgEkEBakEBa0EIbGohEyAAIBJBAWpBCGxqIRQgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACROxEK4fdzNs/IBMrAwCimkSPPupLj4O3PyATKwMQoqBEGZ4FXNad3z8gEysDGKKgRCbdr4S4NJk/IBMrAyCioURFYPtsu+fHPyATKwMooqFE3qx/SAH/qj8gEysDMKKgRDTi83gbW30/IBMrAziioKKgOQMAC0ECIAhIQQIgB0hLBEAgASASQQJqQQJrQQhsaiETIAAgEkECakEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJEhxzuvnPgoz8gEysDAKJE3x5VNiZr4T8gEysDCKKhRLM2/U/V7dg/IBMrAxiioETqy2EJp3bBPyATKwMgoqBE4GQaa0Bxuj8gEysDKKKgRDNLT30VAcc/IBMrAzCioUQ5T/sffqqsPyATKwM4oqCioDkDAAtBAyAISEEDIAdISwRAIAEgEkEDakEDa0EIbGohEyAAIBJBA2pBCGxqIRQgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACRG+tM1M1ZcA/IBMrAwCiRNXceVe309o/IBMrAwiioUSImY87+o2sPyATKwMQoqFEfkBsakTtvz8gEysDIKKgRPmiJ7GTANI/IBMrAyiioEQGQwMaZzKkPyATKwMwoqFEixYFM78rlD8gEysDOKKhoqA5AwALQQQgCEhBBCAHSEsEQCABIBJBBGpBBGtBCGxqIRMgACASQQRqQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAkRF62MXJ6aSPyATKwMAoppE5XGFQLBLtz8gEysDCKKgRFFGjgi1ybU/IBMrAxCioUSxB1mQOmPhPyATKwMYoqFEd1va3IRl5D8gEysDKKKgRBv2hr/vWro/IBMrAzCioUQ7r9fbL52ePyATKwM4oqBEXyW+bAC5gT8gEysDQKKhoqA5AwALQQUgCEhBBSAHSEsEQCABIBJBBWpBBWtBCGxqIRMgACASQQVqQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAkSx4uAu+E20PyATKwMAoppEbooNuC2HzD8gEysDCKKgRJcqUzGXTJU/IBMrAxCioUT3edqAsVHZPyATKwMYoqFEAh4gxz1Wyj8gEysDIKKhRMwUHQnSd+E/IBMrAzCioETOzGQBQyK4PyATKwM4oqFEMHa0/CaDnj8gEysDQKKgRKRYhz1d4mY/IBMrA0iioaKgOQMAC0EGIAhIQQYgB0hLBEAgASASQQZqQQZrQQhsaiETIAAgEkEGakEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJEosTmLV04nD8gEysDAKJEKuv+hB9Otj8gEysDCKKhRGuqzkl6qKk/IBMrAxCioEQ/vADQqqqzPyATKwMYoqBEljNd7K+Ppz8gEysDIKKgRFn5JMsdMOg/IBMrAyiioUQlSk+VeUvqPyATKwM4oqBE4e9BTQ26yz8gEysDQKKhRG5heyIKIKU/IBMrA0iioEQmErkzD7BvPyATKwNQoqGioDkDAAtBByAISEEHIAdISwRAIAEgEkEHakEHa0EIbGohEyAAIBJBB2pBCGxqIRQgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACRFPmjLG683c/IBMrAwCiRCtEeg32L4Y/IBMrAwiioUT3Q77IYD+NPyATKwMQoqFEhc0N/JH3oT8gEysDGKKgRIaprFseCYk/IBMrAyCioUTdUMabxJG+PyATKwMooqBEz/2Hj6oN6D8gEysDMKKhRMfqBsv+XOk/IBMrA0CioETH6gbL/lzJPyATKwNIoqFEf5paRQtToz8gEysDUKKgRL/nB+iQ/Gw/IBMrA1iioaKgOQMACyABIBJBCCAHIAdBCEgbakEEa0EIbGohEyAAIBJBCCAHIAdBCEgbakEIbGohFEEAIQ1BACASIAggBEEIayAIIARBCGtIG2ogEkEIIAcgB0EISBtqa0EBbSASIAggBEEIayAIIARBCGtIG2ogEkEIIAcgB0EISBtqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCAUIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgFCANav0ABAD98gELIBX9DB3UQR3UQW0/HdRBHdRBbT8gEyANav0ABAAgEyANav0ABED98QH98gH9DBQ4gRM4gaM/FDiBEziBoz8gEyANav0ABAggEyANav0ABDj98QH98gH98QH9DJqZmZmZmck/mpmZmZmZyT8gEyANav0ABBAgEyANav0ABDD98QH98gH98AH9DJqZmZmZmek/mpmZmZmZ6T8gEyANav0ABBggEyANav0ABCj98QH98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCAUIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCANaisDAKILIAJEHdRBHdRBbT8gEyANaisDACATIA1qKwNAoaJEFDiBEziBoz8gEyANaisDCCATIA1qKwM4oaKhRJqZmZmZmck/IBMgDWorAxAgEyANaisDMKGioESamZmZmZnpPyATIA1qKwMYIBMgDWorAyihoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsgBEEIayAISCAEQQhrIAdISwRAIAEgEiAEQQhrakEEa0EIbGohEyAAIBIgBEEIa2pBCGxqIRQgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACRFPmjLG683c/IBMrA1iimkQrRHoN9i+GPyATKwNQoqBE90O+yGA/jT8gEysDSKKgRIXNDfyR96E/IBMrA0CioUSGqaxbHgmJPyATKwM4oqBE3VDGm8SRvj8gEysDMKKhRM/9h4+qDeg/IBMrAyiioETH6gbL/lzpPyATKwMYoqFEx+oGy/5cyT8gEysDEKKgRH+aWkULU6M/IBMrAwiioUS/5wfokPxsPyATKwMAoqCioDkDAAsgBEEHayAISCAEQQdrIAdISwRAIAEgEiAEQQdrakEEa0EIbGohEyAAIBIgBEEHa2pBCGxqIRQgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACRKLE5i1dOJw/IBMrA1CimkQq6/6EH062PyATKwNIoqBEa6rOSXqoqT8gEysDQKKhRD+8ANCqqrM/IBMrAziioUSWM13sr4+nPyATKwMwoqFEWfkkyx0w6D8gEysDKKKgRCVKT5V5S+o/IBMrAxiioUTh70FNDbrLPyATKwMQoqBEbmF7IgogpT8gEysDCKKhRCYSuTMPsG8/IBMrAwCioKKgOQMACyAEQQZrIAhIIARBBmsgB0hLBEAgASASIARBBmtqQQRrQQhsaiETIAAgEiAEQQZrakEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJEseLgLvhNtD8gEysDSKJEbooNuC2HzD8gEysDQKKhRJcqUzGXTJU/IBMrAziioET3edqAsVHZPyATKwMwoqBEAh4gxz1Wyj8gEysDKKKgRMwUHQnSd+E/IBMrAxiioUTOzGQBQyK4PyATKwMQoqBEMHa0/CaDnj8gEysDCKKhRKRYhz1d4mY/IBMrAwCioKKgOQMACyAEQQVrIAhIIARBBWsgB0hLBEAgASASIARBBWtqQQRrQQhsaiETIAAgEiAEQQVrakEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJERetjFyemkj8gEysDQKJE5XGFQLBLtz8gEysDOKKhRFFGjgi1ybU/IBMrAzCioESxB1mQOmPhPyATKwMooqBEd1va3IRl5D8gEysDGKKhRBv2hr/vWro/IBMrAxCioEQ7r9fbL52ePyATKwMIoqFEXyW+bAC5gT8gEysDAKKgoqA5AwALIARBBGsgCEggBEEEayAHSEsEQCABIBIgBEEEa2pBBGtBCGxqIRMgACASIARBBGtqQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAkRvrTNTNWXAPyATKwM4oppE1dx5V7fT2j8gEysDMKKgRIiZjzv6jaw/IBMrAyiioER+QGxqRO2/PyATKwMYoqFE+aInsZMA0j8gEysDEKKhRAZDAxpnMqQ/IBMrAwiioESLFgUzvyuUPyATKwMAoqCioDkDAAsgBEEDayAISCAEQQNrIAdISwRAIAEgEiAEQQNrakEFa0EIbGohEyAAIBIgBEEDa2pBCGxqIRQgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACRIcc7r5z4KM/IBMrAziimkTfHlU2JmvhPyATKwMwoqBEszb9T9Xt2D8gEysDIKKhROrLYQmndsE/IBMrAxiioUTgZBprQHG6PyATKwMQoqFEM0tPfRUBxz8gEysDCKKgRDlP+x9+qqw/IBMrAwCioaKgOQMACyAEQQJrIAhIIARBAmsgB0hLBEAgASASIARBAmtqQQZrQQhsaiETIAAgEiAEQQJrakEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJE7EQrh93M2z8gEysDOKJEjz7qS4+Dtz8gEysDKKKhRBmeBVzWnd8/IBMrAyCioUQm3a+EuDSZPyATKwMYoqBERWD7bLvnxz8gEysDEKKgRN6sf0gB/6o/IBMrAwiioUQ04vN4G1t9PyATKwMAoqGioDkDAAsgBEEBayAISCAEQQFrIAdISwRAIAAgEiAEQQFrakEIbGohEyABIBIgBEEBa2pBB2tBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRKahn1TyIPs/IBQrAziiRJbht2Kz+gFAIBQrAzCioUSLtp7QclqhPyAUKwMooqBEjr3ryC7+6D8gFCsDIKKgRH8+5rKQGZo/IBQrAxiioUT8ZndM4wHWPyAUKwMQoqFE9eT1xtMWtj8gFCsDCKKgRF5d2NPTfpQ/IBQrAwCioKKgOQMACyARQQFqIREgESAKSA0ACwsgEEEBaiEQIBAgDEgNAAsLC81wBAJ/AXsPfwJ7IAL9FCEfIAP9FCEgIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAGbCERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRQgASARIAdqIAVqQQhsaiEVIAEgESAHakECIAVsakEIbGohFiABIBEgB2pBAyAFbGpBCGxqIRcgASARIAdqQQQgBWxqQQhsaiEYIAEgESAHakEFIAVsakEIbGohGSABIBEgB2pBBiAFbGpBCGxqIRogASARIAdqQQcgBWxqQQhsaiEbQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICAgEyANav0ABAD98gELIB/9DKahn1TyIPs/pqGfVPIg+z8gFCANav0ABAD98gH97QH9DJbht2Kz+gFAluG3YrP6AUAgFSANav0ABAD98gH98AH9DIu2ntByWqE/i7ae0HJaoT8gFiANav0ABAD98gH98QH9DI6968gu/ug/jr3ryC7+6D8gFyANav0ABAD98gH98QH9DH8+5rKQGZo/fz7mspAZmj8gGCANav0ABAD98gH98AH9DPxmd0zjAdY//GZ3TOMB1j8gGSANav0ABAD98gH98AH9DPXk9cbTFrY/9eT1xtMWtj8gGiANav0ABAD98gH98QH9DF5d2NPTfpQ/Xl3Y09N+lD8gGyANav0ABAD98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEpqGfVPIg+z8gFCANaisDAKKaRJbht2Kz+gFAIBUgDWorAwCioESLtp7QclqhPyAWIA1qKwMAoqFEjr3ryC7+6D8gFyANaisDAKKhRH8+5rKQGZo/IBggDWorAwCioET8ZndM4wHWPyAZIA1qKwMAoqBE9eT1xtMWtj8gGiANaisDAKKhRF5d2NPTfpQ/IBsgDWorAwCioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBASAKSEEBIAlISwRAIBAgBmwgBWohESAAIBEgB2pBCGxqIRMgASARIAdqQX8gBWxqQQhsaiEUIAEgESAHaiAFakEIbGohFSABIBEgB2pBAiAFbGpBCGxqIRYgASARIAdqQQMgBWxqQQhsaiEXIAEgESAHakEEIAVsakEIbGohGCABIBEgB2pBBSAFbGpBCGxqIRkgASARIAdqQQYgBWxqQQhsaiEaQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICAgEyANav0ABAD98gELIB/9DOxEK4fdzNs/7EQrh93M2z8gFCANav0ABAD98gH97QH9DI8+6kuPg7c/jz7qS4+Dtz8gFSANav0ABAD98gH98AH9DBmeBVzWnd8/GZ4FXNad3z8gFiANav0ABAD98gH98AH9DCbdr4S4NJk/Jt2vhLg0mT8gFyANav0ABAD98gH98QH9DEVg+2y758c/RWD7bLvnxz8gGCANav0ABAD98gH98QH9DN6sf0gB/6o/3qx/SAH/qj8gGSANav0ABAD98gH98AH9DDTi83gbW30/NOLzeBtbfT8gGiANav0ABAD98gH98AH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJE7EQrh93M2z8gFCANaisDAKKaRI8+6kuPg7c/IBUgDWorAwCioEQZngVc1p3fPyAWIA1qKwMAoqBEJt2vhLg0mT8gFyANaisDAKKhREVg+2y758c/IBggDWorAwCioUTerH9IAf+qPyAZIA1qKwMAoqBENOLzeBtbfT8gGiANaisDAKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0ECIApIQQIgCUhLBEAgECAGbEECIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBfiAFbGpBCGxqIRQgASARIAdqQX8gBWxqQQhsaiEVIAEgESAHaiAFakEIbGohFiABIBEgB2pBAiAFbGpBCGxqIRcgASARIAdqQQMgBWxqQQhsaiEYIAEgESAHakEEIAVsakEIbGohGSABIBEgB2pBBSAFbGpBCGxqIRpBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgICATIA1q/QAEAP3yAQsgH/0MhxzuvnPgoz+HHO6+c+CjPyAUIA1q/QAEAP3yAf0M3x5VNiZr4T/fHlU2JmvhPyAVIA1q/QAEAP3yAf3xAf0Mszb9T9Xt2D+zNv1P1e3YPyAWIA1q/QAEAP3yAf3wAf0M6sthCad2wT/qy2EJp3bBPyAXIA1q/QAEAP3yAf3wAf0M4GQaa0Bxuj/gZBprQHG6PyAYIA1q/QAEAP3yAf3wAf0MM0tPfRUBxz8zS099FQHHPyAZIA1q/QAEAP3yAf3xAf0MOU/7H36qrD85T/sffqqsPyAaIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSHHO6+c+CjPyAUIA1qKwMAokTfHlU2JmvhPyAVIA1qKwMAoqFEszb9T9Xt2D8gFiANaisDAKKgROrLYQmndsE/IBcgDWorAwCioETgZBprQHG6PyAYIA1qKwMAoqBEM0tPfRUBxz8gGSANaisDAKKhRDlP+x9+qqw/IBogDWorAwCioKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBAyAKSEEDIAlISwRAIBAgBmxBAyAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQX0gBWxqQQhsaiEUIAEgESAHakF+IAVsakEIbGohFSABIBEgB2pBfyAFbGpBCGxqIRYgASARIAdqIAVqQQhsaiEXIAEgESAHakECIAVsakEIbGohGCABIBEgB2pBAyAFbGpBCGxqIRkgASARIAdqQQQgBWxqQQhsaiEaQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICAgEyANav0ABAD98gELIB/9DG+tM1M1ZcA/b60zUzVlwD8gFCANav0ABAD98gH9DNXceVe309o/1dx5V7fT2j8gFSANav0ABAD98gH98QH9DIiZjzv6jaw/iJmPO/qNrD8gFiANav0ABAD98gH98QH9DH5AbGpE7b8/fkBsakTtvz8gFyANav0ABAD98gH98AH9DPmiJ7GTANI/+aInsZMA0j8gGCANav0ABAD98gH98AH9DAZDAxpnMqQ/BkMDGmcypD8gGSANav0ABAD98gH98QH9DIsWBTO/K5Q/ixYFM78rlD8gGiANav0ABAD98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEb60zUzVlwD8gFCANaisDAKJE1dx5V7fT2j8gFSANaisDAKKhRIiZjzv6jaw/IBYgDWorAwCioUR+QGxqRO2/PyAXIA1qKwMAoqBE+aInsZMA0j8gGCANaisDAKKgRAZDAxpnMqQ/IBkgDWorAwCioUSLFgUzvyuUPyAaIA1qKwMAoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQQgCkhBBCAJSEsEQCAQIAZsQQQgBWxqIREgACARIAdqQQhsaiETIAEgESAHakF8IAVsakEIbGohFCABIBEgB2pBfSAFbGpBCGxqIRUgASARIAdqQX4gBWxqQQhsaiEWIAEgESAHakF/IAVsakEIbGohFyABIBEgB2ogBWpBCGxqIRggASARIAdqQQIgBWxqQQhsaiEZIAEgESAHakEDIAVsakEIbGohGiABIBEgB2pBBCAFbGpBCGxqIRtBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgICATIA1q/QAEAP3yAQsgH/0MRetjFyemkj9F62MXJ6aSPyAUIA1q/QAEAP3yAf3tAf0M5XGFQLBLtz/lcYVAsEu3PyAVIA1q/QAEAP3yAf3wAf0MUUaOCLXJtT9RRo4Itcm1PyAWIA1q/QAEAP3yAf3xAf0MsQdZkDpj4T+xB1mQOmPhPyAXIA1q/QAEAP3yAf3xAf0Md1va3IRl5D93W9rchGXkPyAYIA1q/QAEAP3yAf3wAf0MG/aGv+9auj8b9oa/71q6PyAZIA1q/QAEAP3yAf3xAf0MO6/X2y+dnj87r9fbL52ePyAaIA1q/QAEAP3yAf3wAf0MXyW+bAC5gT9fJb5sALmBPyAbIA1q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkRF62MXJ6aSPyAUIA1qKwMAoppE5XGFQLBLtz8gFSANaisDAKKgRFFGjgi1ybU/IBYgDWorAwCioUSxB1mQOmPhPyAXIA1qKwMAoqFEd1va3IRl5D8gGCANaisDAKKgRBv2hr/vWro/IBkgDWorAwCioUQ7r9fbL52ePyAaIA1qKwMAoqBEXyW+bAC5gT8gGyANaisDAKKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EFIApIQQUgCUhLBEAgECAGbEEFIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBeyAFbGpBCGxqIRQgASARIAdqQXwgBWxqQQhsaiEVIAEgESAHakF9IAVsakEIbGohFiABIBEgB2pBfiAFbGpBCGxqIRcgASARIAdqQX8gBWxqQQhsaiEYIAEgESAHaiAFakEIbGohGSABIBEgB2pBAiAFbGpBCGxqIRogASARIAdqQQMgBWxqQQhsaiEbIAEgESAHakEEIAVsakEIbGohHEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAgIBMgDWr9AAQA/fIBCyAf/Qyx4uAu+E20P7Hi4C74TbQ/IBQgDWr9AAQA/fIB/e0B/Qxuig24LYfMP26KDbgth8w/IBUgDWr9AAQA/fIB/fAB/QyXKlMxl0yVP5cqUzGXTJU/IBYgDWr9AAQA/fIB/fEB/Qz3edqAsVHZP/d52oCxUdk/IBcgDWr9AAQA/fIB/fEB/QwCHiDHPVbKPwIeIMc9Vso/IBggDWr9AAQA/fIB/fEB/QzMFB0J0nfhP8wUHQnSd+E/IBkgDWr9AAQA/fIB/fAB/QzOzGQBQyK4P87MZAFDIrg/IBogDWr9AAQA/fIB/fEB/QwwdrT8JoOePzB2tPwmg54/IBsgDWr9AAQA/fIB/fAB/QykWIc9XeJmP6RYhz1d4mY/IBwgDWr9AAQA/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRLHi4C74TbQ/IBQgDWorAwCimkRuig24LYfMPyAVIA1qKwMAoqBElypTMZdMlT8gFiANaisDAKKhRPd52oCxUdk/IBcgDWorAwCioUQCHiDHPVbKPyAYIA1qKwMAoqFEzBQdCdJ34T8gGSANaisDAKKgRM7MZAFDIrg/IBogDWorAwCioUQwdrT8JoOePyAbIA1qKwMAoqBEpFiHPV3iZj8gHCANaisDAKKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EGIApIQQYgCUhLBEAgECAGbEEGIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBeiAFbGpBCGxqIRQgASARIAdqQXsgBWxqQQhsaiEVIAEgESAHakF8IAVsakEIbGohFiABIBEgB2pBfSAFbGpBCGxqIRcgASARIAdqQX4gBWxqQQhsaiEYIAEgESAHakF/IAVsakEIbGohGSABIBEgB2ogBWpBCGxqIRogASARIAdqQQIgBWxqQQhsaiEbIAEgESAHakEDIAVsakEIbGohHCABIBEgB2pBBCAFbGpBCGxqIR1BACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgICATIA1q/QAEAP3yAQsgH/0MosTmLV04nD+ixOYtXTicPyAUIA1q/QAEAP3yAf0MKuv+hB9Otj8q6/6EH062PyAVIA1q/QAEAP3yAf3xAf0Ma6rOSXqoqT9rqs5JeqipPyAWIA1q/QAEAP3yAf3wAf0MP7wA0Kqqsz8/vADQqqqzPyAXIA1q/QAEAP3yAf3wAf0MljNd7K+Ppz+WM13sr4+nPyAYIA1q/QAEAP3yAf3wAf0MWfkkyx0w6D9Z+STLHTDoPyAZIA1q/QAEAP3yAf3xAf0MJUpPlXlL6j8lSk+VeUvqPyAaIA1q/QAEAP3yAf3wAf0M4e9BTQ26yz/h70FNDbrLPyAbIA1q/QAEAP3yAf3xAf0MbmF7IgogpT9uYXsiCiClPyAcIA1q/QAEAP3yAf3wAf0MJhK5Mw+wbz8mErkzD7BvPyAdIA1q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSixOYtXTicPyAUIA1qKwMAokQq6/6EH062PyAVIA1qKwMAoqFEa6rOSXqoqT8gFiANaisDAKKgRD+8ANCqqrM/IBcgDWorAwCioESWM13sr4+nPyAYIA1qKwMAoqBEWfkkyx0w6D8gGSANaisDAKKhRCVKT5V5S+o/IBogDWorAwCioETh70FNDbrLPyAbIA1qKwMAoqFEbmF7IgogpT8gHCANaisDAKKgRCYSuTMPsG8/IB0gDWorAwCioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBByAKSEEHIAlISwRAIBAgBmxBByAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQXkgBWxqQQhsaiEUIAEgESAHakF6IAVsakEIbGohFSABIBEgB2pBeyAFbGpBCGxqIRYgASARIAdqQXwgBWxqQQhsaiEXIAEgESAHakF9IAVsakEIbGohGCABIBEgB2pBfiAFbGpBCGxqIRkgASARIAdqQX8gBWxqQQhsaiEaIAEgESAHaiAFakEIbGohGyABIBEgB2pBAiAFbGpBCGxqIRwgASARIAdqQQMgBWxqQQhsaiEdIAEgESAHakEEIAVsakEIbGohHkEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAgIBMgDWr9AAQA/fIBCyAf/QxT5oyxuvN3P1PmjLG683c/IBQgDWr9AAQA/fIB/QwrRHoN9i+GPytEeg32L4Y/IBUgDWr9AAQA/fIB/fEB/Qz3Q77IYD+NP/dDvshgP40/IBYgDWr9AAQA/fIB/fEB/QyFzQ38kfehP4XNDfyR96E/IBcgDWr9AAQA/fIB/fAB/QyGqaxbHgmJP4aprFseCYk/IBggDWr9AAQA/fIB/fEB/QzdUMabxJG+P91QxpvEkb4/IBkgDWr9AAQA/fIB/fAB/QzP/YePqg3oP8/9h4+qDeg/IBogDWr9AAQA/fIB/fEB/QzH6gbL/lzpP8fqBsv+XOk/IBsgDWr9AAQA/fIB/fAB/QzH6gbL/lzJP8fqBsv+XMk/IBwgDWr9AAQA/fIB/fEB/Qx/mlpFC1OjP3+aWkULU6M/IB0gDWr9AAQA/fIB/fAB/Qy/5wfokPxsP7/nB+iQ/Gw/IB4gDWr9AAQA/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRFPmjLG683c/IBQgDWorAwCiRCtEeg32L4Y/IBUgDWorAwCioUT3Q77IYD+NPyAWIA1qKwMAoqFEhc0N/JH3oT8gFyANaisDAKKgRIaprFseCYk/IBggDWorAwCioUTdUMabxJG+PyAZIA1qKwMAoqBEz/2Hj6oN6D8gGiANaisDAKKhRMfqBsv+XOk/IBsgDWorAwCioETH6gbL/lzJPyAcIA1qKwMAoqFEf5paRQtToz8gHSANaisDAKKgRL/nB+iQ/Gw/IB4gDWorAwCioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBCCAJIAlBCEgbIRIgEiAKIARBCGsgCiAEQQhrSBtIBEADQCAQIAZsIBIgBWxqIREgACARIAdqQQhsaiETIAEgESAHakF8IAVsakEIbGohFCABIBEgB2pBBCAFbGpBCGxqIRUgASARIAdqQX0gBWxqQQhsaiEWIAEgESAHakEDIAVsakEIbGohFyABIBEgB2pBfiAFbGpBCGxqIRggASARIAdqQQIgBWxqQQhsaiEZIAEgESAHakF/IAVsakEIbGohGiABIBEgB2ogBWpBCGxqIRtBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgICATIA1q/QAEAP3yAQsgH/0MHdRBHdRBbT8d1EEd1EFtPyAUIA1q/QAEACAVIA1q/QAEAP3xAf3yAf0MFDiBEziBoz8UOIETOIGjPyAWIA1q/QAEACAXIA1q/QAEAP3xAf3yAf3xAf0MmpmZmZmZyT+amZmZmZnJPyAYIA1q/QAEACAZIA1q/QAEAP3xAf3yAf3wAf0MmpmZmZmZ6T+amZmZmZnpPyAaIA1q/QAEACAbIA1q/QAEAP3xAf3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQd1EEd1EFtPyAUIA1qKwMAIBUgDWorAwChokQUOIETOIGjPyAWIA1qKwMAIBcgDWorAwChoqFEmpmZmZmZyT8gGCANaisDACAZIA1qKwMAoaKgRJqZmZmZmek/IBogDWorAwAgGyANaisDAKGioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCyASQQFqIRIgEiAKIARBCGsgCiAEQQhrSBtIDQALCyAEQQhrIApIIARBCGsgCUhLBEAgECAGbCAEQQhrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBByAFbGpBCGxqIRQgASARIAdqQQYgBWxqQQhsaiEVIAEgESAHakEFIAVsakEIbGohFiABIBEgB2pBBCAFbGpBCGxqIRcgASARIAdqQQMgBWxqQQhsaiEYIAEgESAHakECIAVsakEIbGohGSABIBEgB2ogBWpBCGxqIRogASARIAdqQX8gBWxqQQhsaiEbIAEgESAHakF+IAVsakEIbGohHCABIBEgB2pBfSAFbGpBCGxqIR0gASARIAdqQXwgBWxqQQhsaiEeQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICAgEyANav0ABAD98gELIB/9DFPmjLG683c/U+aMsbrzdz8gFCANav0ABAD98gH97QH9DCtEeg32L4Y/K0R6DfYvhj8gFSANav0ABAD98gH98AH9DPdDvshgP40/90O+yGA/jT8gFiANav0ABAD98gH98AH9DIXNDfyR96E/hc0N/JH3oT8gFyANav0ABAD98gH98QH9DIaprFseCYk/hqmsWx4JiT8gGCANav0ABAD98gH98AH9DN1QxpvEkb4/3VDGm8SRvj8gGSANav0ABAD98gH98QH9DM/9h4+qDeg/z/2Hj6oN6D8gGiANav0ABAD98gH98AH9DMfqBsv+XOk/x+oGy/5c6T8gGyANav0ABAD98gH98QH9DMfqBsv+XMk/x+oGy/5cyT8gHCANav0ABAD98gH98AH9DH+aWkULU6M/f5paRQtToz8gHSANav0ABAD98gH98QH9DL/nB+iQ/Gw/v+cH6JD8bD8gHiANav0ABAD98gH98AH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEU+aMsbrzdz8gFCANaisDAKKaRCtEeg32L4Y/IBUgDWorAwCioET3Q77IYD+NPyAWIA1qKwMAoqBEhc0N/JH3oT8gFyANaisDAKKhRIaprFseCYk/IBggDWorAwCioETdUMabxJG+PyAZIA1qKwMAoqFEz/2Hj6oN6D8gGiANaisDAKKgRMfqBsv+XOk/IBsgDWorAwCioUTH6gbL/lzJPyAcIA1qKwMAoqBEf5paRQtToz8gHSANaisDAKKhRL/nB+iQ/Gw/IB4gDWorAwCioKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEEHayAKSCAEQQdrIAlISwRAIBAgBmwgBEEHayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQYgBWxqQQhsaiEUIAEgESAHakEFIAVsakEIbGohFSABIBEgB2pBBCAFbGpBCGxqIRYgASARIAdqQQMgBWxqQQhsaiEXIAEgESAHakECIAVsakEIbGohGCABIBEgB2ogBWpBCGxqIRkgASARIAdqQX8gBWxqQQhsaiEaIAEgESAHakF+IAVsakEIbGohGyABIBEgB2pBfSAFbGpBCGxqIRwgASARIAdqQXwgBWxqQQhsaiEdQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICAgEyANav0ABAD98gELIB/9DKLE5i1dOJw/osTmLV04nD8gFCANav0ABAD98gH97QH9DCrr/oQfTrY/Kuv+hB9Otj8gFSANav0ABAD98gH98AH9DGuqzkl6qKk/a6rOSXqoqT8gFiANav0ABAD98gH98QH9DD+8ANCqqrM/P7wA0Kqqsz8gFyANav0ABAD98gH98QH9DJYzXeyvj6c/ljNd7K+Ppz8gGCANav0ABAD98gH98QH9DFn5JMsdMOg/Wfkkyx0w6D8gGSANav0ABAD98gH98AH9DCVKT5V5S+o/JUpPlXlL6j8gGiANav0ABAD98gH98QH9DOHvQU0Nuss/4e9BTQ26yz8gGyANav0ABAD98gH98AH9DG5heyIKIKU/bmF7IgogpT8gHCANav0ABAD98gH98QH9DCYSuTMPsG8/JhK5Mw+wbz8gHSANav0ABAD98gH98AH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEosTmLV04nD8gFCANaisDAKKaRCrr/oQfTrY/IBUgDWorAwCioERrqs5JeqipPyAWIA1qKwMAoqFEP7wA0Kqqsz8gFyANaisDAKKhRJYzXeyvj6c/IBggDWorAwCioURZ+STLHTDoPyAZIA1qKwMAoqBEJUpPlXlL6j8gGiANaisDAKKhROHvQU0Nuss/IBsgDWorAwCioERuYXsiCiClPyAcIA1qKwMAoqFEJhK5Mw+wbz8gHSANaisDAKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQZrIApIIARBBmsgCUhLBEAgECAGbCAEQQZrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBBSAFbGpBCGxqIRQgASARIAdqQQQgBWxqQQhsaiEVIAEgESAHakEDIAVsakEIbGohFiABIBEgB2pBAiAFbGpBCGxqIRcgASARIAdqIAVqQQhsaiEYIAEgESAHakF/IAVsakEIbGohGSABIBEgB2pBfiAFbGpBCGxqIRogASARIAdqQX0gBWxqQQhsaiEbIAEgESAHakF8IAVsakEIbGohHEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAgIBMgDWr9AAQA/fIBCyAf/Qyx4uAu+E20P7Hi4C74TbQ/IBQgDWr9AAQA/fIB/Qxuig24LYfMP26KDbgth8w/IBUgDWr9AAQA/fIB/fEB/QyXKlMxl0yVP5cqUzGXTJU/IBYgDWr9AAQA/fIB/fAB/Qz3edqAsVHZP/d52oCxUdk/IBcgDWr9AAQA/fIB/fAB/QwCHiDHPVbKPwIeIMc9Vso/IBggDWr9AAQA/fIB/fAB/QzMFB0J0nfhP8wUHQnSd+E/IBkgDWr9AAQA/fIB/fEB/QzOzGQBQyK4P87MZAFDIrg/IBogDWr9AAQA/fIB/fAB/QwwdrT8JoOePzB2tPwmg54/IBsgDWr9AAQA/fIB/fEB/QykWIc9XeJmP6RYhz1d4mY/IBwgDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRLHi4C74TbQ/IBQgDWorAwCiRG6KDbgth8w/IBUgDWorAwCioUSXKlMxl0yVPyAWIA1qKwMAoqBE93nagLFR2T8gFyANaisDAKKgRAIeIMc9Vso/IBggDWorAwCioETMFB0J0nfhPyAZIA1qKwMAoqFEzsxkAUMiuD8gGiANaisDAKKgRDB2tPwmg54/IBsgDWorAwCioUSkWIc9XeJmPyAcIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBBWsgCkggBEEFayAJSEsEQCAQIAZsIARBBWsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEEIAVsakEIbGohFCABIBEgB2pBAyAFbGpBCGxqIRUgASARIAdqQQIgBWxqQQhsaiEWIAEgESAHaiAFakEIbGohFyABIBEgB2pBfyAFbGpBCGxqIRggASARIAdqQX4gBWxqQQhsaiEZIAEgESAHakF9IAVsakEIbGohGiABIBEgB2pBfCAFbGpBCGxqIRtBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgICATIA1q/QAEAP3yAQsgH/0MRetjFyemkj9F62MXJ6aSPyAUIA1q/QAEAP3yAf0M5XGFQLBLtz/lcYVAsEu3PyAVIA1q/QAEAP3yAf3xAf0MUUaOCLXJtT9RRo4Itcm1PyAWIA1q/QAEAP3yAf3wAf0MsQdZkDpj4T+xB1mQOmPhPyAXIA1q/QAEAP3yAf3wAf0Md1va3IRl5D93W9rchGXkPyAYIA1q/QAEAP3yAf3xAf0MG/aGv+9auj8b9oa/71q6PyAZIA1q/QAEAP3yAf3wAf0MO6/X2y+dnj87r9fbL52ePyAaIA1q/QAEAP3yAf3xAf0MXyW+bAC5gT9fJb5sALmBPyAbIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkRF62MXJ6aSPyAUIA1qKwMAokTlcYVAsEu3PyAVIA1qKwMAoqFEUUaOCLXJtT8gFiANaisDAKKgRLEHWZA6Y+E/IBcgDWorAwCioER3W9rchGXkPyAYIA1qKwMAoqFEG/aGv+9auj8gGSANaisDAKKgRDuv19svnZ4/IBogDWorAwCioURfJb5sALmBPyAbIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBBGsgCkggBEEEayAJSEsEQCAQIAZsIARBBGsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEDIAVsakEIbGohFCABIBEgB2pBAiAFbGpBCGxqIRUgASARIAdqIAVqQQhsaiEWIAEgESAHakF/IAVsakEIbGohFyABIBEgB2pBfiAFbGpBCGxqIRggASARIAdqQX0gBWxqQQhsaiEZIAEgESAHakF8IAVsakEIbGohGkEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAgIBMgDWr9AAQA/fIBCyAf/QxvrTNTNWXAP2+tM1M1ZcA/IBQgDWr9AAQA/fIB/e0B/QzV3HlXt9PaP9XceVe309o/IBUgDWr9AAQA/fIB/fAB/QyImY87+o2sP4iZjzv6jaw/IBYgDWr9AAQA/fIB/fAB/Qx+QGxqRO2/P35AbGpE7b8/IBcgDWr9AAQA/fIB/fEB/Qz5oiexkwDSP/miJ7GTANI/IBggDWr9AAQA/fIB/fEB/QwGQwMaZzKkPwZDAxpnMqQ/IBkgDWr9AAQA/fIB/fAB/QyLFgUzvyuUP4sWBTO/K5Q/IBogDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRG+tM1M1ZcA/IBQgDWorAwCimkTV3HlXt9PaPyAVIA1qKwMAoqBEiJmPO/qNrD8gFiANaisDAKKgRH5AbGpE7b8/IBcgDWorAwCioUT5oiexkwDSPyAYIA1qKwMAoqFEBkMDGmcypD8gGSANaisDAKKgRIsWBTO/K5Q/IBogDWorAwCioKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEEDayAKSCAEQQNrIAlISwRAIBAgBmwgBEEDayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQIgBWxqQQhsaiEUIAEgESAHaiAFakEIbGohFSABIBEgB2pBfyAFbGpBCGxqIRYgASARIAdqQX4gBWxqQQhsaiEXIAEgESAHakF9IAVsakEIbGohGCABIBEgB2pBfCAFbGpBCGxqIRkgASARIAdqQXsgBWxqQQhsaiEaQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICAgEyANav0ABAD98gELIB/9DIcc7r5z4KM/hxzuvnPgoz8gFCANav0ABAD98gH97QH9DN8eVTYma+E/3x5VNiZr4T8gFSANav0ABAD98gH98AH9DLM2/U/V7dg/szb9T9Xt2D8gFiANav0ABAD98gH98QH9DOrLYQmndsE/6sthCad2wT8gFyANav0ABAD98gH98QH9DOBkGmtAcbo/4GQaa0Bxuj8gGCANav0ABAD98gH98QH9DDNLT30VAcc/M0tPfRUBxz8gGSANav0ABAD98gH98AH9DDlP+x9+qqw/OU/7H36qrD8gGiANav0ABAD98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEhxzuvnPgoz8gFCANaisDAKKaRN8eVTYma+E/IBUgDWorAwCioESzNv1P1e3YPyAWIA1qKwMAoqFE6sthCad2wT8gFyANaisDAKKhROBkGmtAcbo/IBggDWorAwCioUQzS099FQHHPyAZIA1qKwMAoqBEOU/7H36qrD8gGiANaisDAKKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQJrIApIIARBAmsgCUhLBEAgECAGbCAEQQJrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2ogBWpBCGxqIRQgASARIAdqQX8gBWxqQQhsaiEVIAEgESAHakF+IAVsakEIbGohFiABIBEgB2pBfSAFbGpBCGxqIRcgASARIAdqQXwgBWxqQQhsaiEYIAEgESAHakF7IAVsakEIbGohGSABIBEgB2pBeiAFbGpBCGxqIRpBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgICATIA1q/QAEAP3yAQsgH/0M7EQrh93M2z/sRCuH3czbPyAUIA1q/QAEAP3yAf0Mjz7qS4+Dtz+PPupLj4O3PyAVIA1q/QAEAP3yAf3xAf0MGZ4FXNad3z8ZngVc1p3fPyAWIA1q/QAEAP3yAf3xAf0MJt2vhLg0mT8m3a+EuDSZPyAXIA1q/QAEAP3yAf3wAf0MRWD7bLvnxz9FYPtsu+fHPyAYIA1q/QAEAP3yAf3wAf0M3qx/SAH/qj/erH9IAf+qPyAZIA1q/QAEAP3yAf3xAf0MNOLzeBtbfT804vN4G1t9PyAaIA1q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTsRCuH3czbPyAUIA1qKwMAokSPPupLj4O3PyAVIA1qKwMAoqFEGZ4FXNad3z8gFiANaisDAKKhRCbdr4S4NJk/IBcgDWorAwCioERFYPtsu+fHPyAYIA1qKwMAoqBE3qx/SAH/qj8gGSANaisDAKKhRDTi83gbW30/IBogDWorAwCioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEEBayAKSCAEQQFrIAlISwRAIBAgBmwgBEEBayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUIAEgESAHakF/IAVsakEIbGohFSABIBEgB2pBfiAFbGpBCGxqIRYgASARIAdqQX0gBWxqQQhsaiEXIAEgESAHakF8IAVsakEIbGohGCABIBEgB2pBeyAFbGpBCGxqIRkgASARIAdqQXogBWxqQQhsaiEaIAEgESAHakF5IAVsakEIbGohG0EAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAgIBMgDWr9AAQA/fIBCyAf/QymoZ9U8iD7P6ahn1TyIPs/IBQgDWr9AAQA/fIB/QyW4bdis/oBQJbht2Kz+gFAIBUgDWr9AAQA/fIB/fEB/QyLtp7QclqhP4u2ntByWqE/IBYgDWr9AAQA/fIB/fAB/QyOvevILv7oP46968gu/ug/IBcgDWr9AAQA/fIB/fAB/Qx/PuaykBmaP38+5rKQGZo/IBggDWr9AAQA/fIB/fEB/Qz8ZndM4wHWP/xmd0zjAdY/IBkgDWr9AAQA/fIB/fEB/Qz15PXG0xa2P/Xk9cbTFrY/IBogDWr9AAQA/fIB/fAB/QxeXdjT036UP15d2NPTfpQ/IBsgDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRKahn1TyIPs/IBQgDWorAwCiRJbht2Kz+gFAIBUgDWorAwCioUSLtp7QclqhPyAWIA1qKwMAoqBEjr3ryC7+6D8gFyANaisDAKKgRH8+5rKQGZo/IBggDWorAwCioUT8ZndM4wHWPyAZIA1qKwMAoqFE9eT1xtMWtj8gGiANaisDAKKgRF5d2NPTfpQ/IBsgDWorAwCioKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLC4gQBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQCAJIREgESAKSARAA0AgECAGbCARIAVsaiESQQAgCEhBACAHSEsEQCAAIBJBCGxqIRMgASASQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkR+E4Ukfd/SPyAUKwMAoqKgOQMAC0EBIAhIQQEgB0hLBEAgACASQQFqQQhsaiETIAEgEkEBakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJE65JnB1pp+D8gFCsDAKKioDkDAAtBAiAISEECIAdISwRAIAAgEkECakEIbGohEyABIBJBAmpBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRKIbuqEbetA/IBQrAwCioqA5AwALQQMgCEhBAyAHSEsEQCAAIBJBA2pBCGxqIRMgASASQQNqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkT82WbfEsX8PyAUKwMAoqKgOQMAC0EEIAhIQQQgB0hLBEAgACASQQRqQQhsaiETIAEgEkEEakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJE8ge4Ds9p2j8gFCsDAKKioDkDAAtBBSAISEEFIAdISwRAIAAgEkEFakEIbGohEyABIBJBBWpBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACREusxEqsdPQ/IBQrAwCioqA5AwALQQYgCEhBBiAHSEsEQCAAIBJBBmpBCGxqIRMgASASQQZqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQQ3Pkro4vtPyAUKwMAoqKgOQMAC0EHIAhIQQcgB0hLBEAgACASQQdqQQhsaiETIAEgEkEHakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEAisyQzsm8D8gFCsDAKKioDkDAAsgACASQQggByAHQQhIG2pBCGxqIRMgASASQQggByAHQQhIG2pBCGxqIRRBACENQQAgEiAIIARBCGsgCCAEQQhrSBtqIBJBCCAHIAdBCEgbamtBAW0gEiAIIARBCGsgCCAEQQhrSBtqIBJBCCAHIAdBCEgbamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAVIBQgDWr9AAQA/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACIBQgDWorAwCioDkDACANQQhqIQ0gDiANa0EITw0ACwsgBEEIayAISCAEQQhrIAdISwRAIAAgEiAEQQhrakEIbGohEyABIBIgBEEIa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRAIrMkM7JvA/IBQrAwCioqA5AwALIARBB2sgCEggBEEHayAHSEsEQCAAIBIgBEEHa2pBCGxqIRMgASASIARBB2tqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQQ3Pkro4vtPyAUKwMAoqKgOQMACyAEQQZrIAhIIARBBmsgB0hLBEAgACASIARBBmtqQQhsaiETIAEgEiAEQQZrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJES6zESqx09D8gFCsDAKKioDkDAAsgBEEFayAISCAEQQVrIAdISwRAIAAgEiAEQQVrakEIbGohEyABIBIgBEEFa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRPIHuA7Pado/IBQrAwCioqA5AwALIARBBGsgCEggBEEEayAHSEsEQCAAIBIgBEEEa2pBCGxqIRMgASASIARBBGtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkT82WbfEsX8PyAUKwMAoqKgOQMACyAEQQNrIAhIIARBA2sgB0hLBEAgACASIARBA2tqQQhsaiETIAEgEiAEQQNrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEohu6oRt60D8gFCsDAKKioDkDAAsgBEECayAISCAEQQJrIAdISwRAIAAgEiAEQQJrakEIbGohEyABIBIgBEECa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACROuSZwdaafg/IBQrAwCioqA5AwALIARBAWsgCEggBEEBayAHSEsEQCAAIBIgBEEBa2pBCGxqIRMgASASIARBAWtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkR+E4Ukfd/SPyAUKwMAoqKgOQMACyARQQFqIREgESAKSA0ACwsgEEEBaiEQIBAgDEgNAAsLC7UrBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAGbCERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MfhOFJH3f0j9+E4Ukfd/SPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkR+E4Ukfd/SPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBASAKSEEBIAlISwRAIBAgBmwgBWohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DOuSZwdaafg/65JnB1pp+D8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJE65JnB1pp+D8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQIgCkhBAiAJSEsEQCAQIAZsQQIgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QyiG7qhG3rQP6IbuqEbetA/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRKIbuqEbetA/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EDIApIQQMgCUhLBEAgECAGbEEDIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0M/Nlm3xLF/D/82WbfEsX8PyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkT82WbfEsX8PyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBBCAKSEEEIAlISwRAIBAgBmxBBCAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DPIHuA7Pado/8ge4Ds9p2j8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJE8ge4Ds9p2j8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQUgCkhBBSAJSEsEQCAQIAZsQQUgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QxLrMRKrHT0P0usxEqsdPQ/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACREusxEqsdPQ/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EGIApIQQYgCUhLBEAgECAGbEEGIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MENz5K6OL7T8Q3Pkro4vtPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQQ3Pkro4vtPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBByAKSEEHIAlISwRAIBAgBmxBByAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DAIrMkM7JvA/AisyQzsm8D8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEAisyQzsm8D8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQggCSAJQQhIGyESIBIgCiAEQQhrIAogBEEIa0gbSARAA0AgECAGbCASIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFSAUIA1q/QAEAP3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAiAUIA1qKwMAoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLIBJBAWohEiASIAogBEEIayAKIARBCGtIG0gNAAsLIARBCGsgCkggBEEIayAJSEsEQCAQIAZsIARBCGsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QwCKzJDOybwPwIrMkM7JvA/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRAIrMkM7JvA/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQdrIApIIARBB2sgCUhLBEAgECAGbCAEQQdrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MENz5K6OL7T8Q3Pkro4vtPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQQ3Pkro4vtPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEEGayAKSCAEQQZrIAlISwRAIBAgBmwgBEEGayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DEusxEqsdPQ/S6zESqx09D8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJES6zESqx09D8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBBWsgCkggBEEFayAJSEsEQCAQIAZsIARBBWsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QzyB7gOz2naP/IHuA7Pado/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRPIHuA7Pado/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQRrIApIIARBBGsgCUhLBEAgECAGbCAEQQRrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0M/Nlm3xLF/D/82WbfEsX8PyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkT82WbfEsX8PyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEEDayAKSCAEQQNrIAlISwRAIBAgBmwgBEEDayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DKIbuqEbetA/ohu6oRt60D8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEohu6oRt60D8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBAmsgCkggBEECayAJSEsEQCAQIAZsIARBAmsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QzrkmcHWmn4P+uSZwdaafg/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACROuSZwdaafg/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQFrIApIIARBAWsgCUhLBEAgECAGbCAEQQFrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MfhOFJH3f0j9+E4Ukfd/SPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkR+E4Ukfd/SPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLC4gQBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQCAJIREgESAKSARAA0AgECAGbCARIAVsaiESQQAgCEhBACAHSEsEQCAAIBJBCGxqIRMgASASQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSmoZ9U8iALQCAUKwMAoqKgOQMAC0EBIAhIQQEgB0hLBEAgACASQQFqQQhsaiETIAEgEkEBakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEh6cZHkT55D8gFCsDAKKioDkDAAtBAiAISEECIAdISwRAIAAgEkECakEIbGohEyABIBJBAmpBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACROSsc5PaEg9AIBQrAwCioqA5AwALQQMgCEhBAyAHSEsEQCAAIBJBA2pBCGxqIRMgASASQQNqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSAZgar4svhPyAUKwMAoqKgOQMAC0EEIAhIQQQgB0hLBEAgACASQQRqQQhsaiETIAEgEkEEakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJE4PjvdlhiA0AgFCsDAKKioDkDAAtBBSAISEEFIAdISwRAIAAgEkEFakEIbGohEyABIBJBBWpBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRPMITPuVB+k/IBQrAwCioqA5AwALQQYgCEhBBiAHSEsEQCAAIBJBBmpBCGxqIRMgASASQQZqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTtNUlQSFTxPyAUKwMAoqKgOQMAC0EHIAhIQQcgB0hLBEAgACASQQdqQQhsaiETIAEgEkEHakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEeKXIfT607z8gFCsDAKKioDkDAAsgACASQQggByAHQQhIG2pBCGxqIRMgASASQQggByAHQQhIG2pBCGxqIRRBACENQQAgEiAIIARBCGsgCCAEQQhrSBtqIBJBCCAHIAdBCEgbamtBAW0gEiAIIARBCGsgCCAEQQhrSBtqIBJBCCAHIAdBCEgbamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAVIBQgDWr9AAQA/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACIBQgDWorAwCioDkDACANQQhqIQ0gDiANa0EITw0ACwsgBEEIayAISCAEQQhrIAdISwRAIAAgEiAEQQhrakEIbGohEyABIBIgBEEIa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRHilyH0+tO8/IBQrAwCioqA5AwALIARBB2sgCEggBEEHayAHSEsEQCAAIBIgBEEHa2pBCGxqIRMgASASIARBB2tqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTtNUlQSFTxPyAUKwMAoqKgOQMACyAEQQZrIAhIIARBBmsgB0hLBEAgACASIARBBmtqQQhsaiETIAEgEiAEQQZrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJE8whM+5UH6T8gFCsDAKKioDkDAAsgBEEFayAISCAEQQVrIAdISwRAIAAgEiAEQQVrakEIbGohEyABIBIgBEEFa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACROD473ZYYgNAIBQrAwCioqA5AwALIARBBGsgCEggBEEEayAHSEsEQCAAIBIgBEEEa2pBCGxqIRMgASASIARBBGtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSAZgar4svhPyAUKwMAoqKgOQMACyAEQQNrIAhIIARBA2sgB0hLBEAgACASIARBA2tqQQhsaiETIAEgEiAEQQNrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJE5Kxzk9oSD0AgFCsDAKKioDkDAAsgBEECayAISCAEQQJrIAdISwRAIAAgEiAEQQJrakEIbGohEyABIBIgBEECa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRIenGR5E+eQ/IBQrAwCioqA5AwALIARBAWsgCEggBEEBayAHSEsEQCAAIBIgBEEBa2pBCGxqIRMgASASIARBAWtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSmoZ9U8iALQCAUKwMAoqKgOQMACyARQQFqIREgESAKSA0ACwsgEEEBaiEQIBAgDEgNAAsLC7UrBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAGbCERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MpqGfVPIgC0CmoZ9U8iALQCAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSmoZ9U8iALQCAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBASAKSEEBIAlISwRAIBAgBmwgBWohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DIenGR5E+eQ/h6cZHkT55D8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEh6cZHkT55D8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQIgCkhBAiAJSEsEQCAQIAZsQQIgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QzkrHOT2hIPQOSsc5PaEg9AIBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACROSsc5PaEg9AIBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EDIApIQQMgCUhLBEAgECAGbEEDIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MgGYGq+LL4T+AZgar4svhPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSAZgar4svhPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBBCAKSEEEIAlISwRAIBAgBmxBBCAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DOD473ZYYgNA4PjvdlhiA0AgFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJE4PjvdlhiA0AgFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQUgCkhBBSAJSEsEQCAQIAZsQQUgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QzzCEz7lQfpP/MITPuVB+k/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRPMITPuVB+k/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EGIApIQQYgCUhLBEAgECAGbEEGIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0M7TVJUEhU8T/tNUlQSFTxPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTtNUlQSFTxPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBByAKSEEHIAlISwRAIBAgBmxBByAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DHilyH0+tO8/eKXIfT607z8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEeKXIfT607z8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQggCSAJQQhIGyESIBIgCiAEQQhrIAogBEEIa0gbSARAA0AgECAGbCASIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFSAUIA1q/QAEAP3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAiAUIA1qKwMAoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLIBJBAWohEiASIAogBEEIayAKIARBCGtIG0gNAAsLIARBCGsgCkggBEEIayAJSEsEQCAQIAZsIARBCGsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/Qx4pch9PrTvP3ilyH0+tO8/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRHilyH0+tO8/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQdrIApIIARBB2sgCUhLBEAgECAGbCAEQQdrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0M7TVJUEhU8T/tNUlQSFTxPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTtNUlQSFTxPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEEGayAKSCAEQQZrIAlISwRAIBAgBmwgBEEGayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DPMITPuVB+k/8whM+5UH6T8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJE8whM+5UH6T8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBBWsgCkggBEEFayAJSEsEQCAQIAZsIARBBWsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/Qzg+O92WGIDQOD473ZYYgNAIBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACROD473ZYYgNAIBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQRrIApIIARBBGsgCUhLBEAgECAGbCAEQQRrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MgGYGq+LL4T+AZgar4svhPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSAZgar4svhPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEEDayAKSCAEQQNrIAlISwRAIBAgBmwgBEEDayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DOSsc5PaEg9A5Kxzk9oSD0AgFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJE5Kxzk9oSD0AgFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBAmsgCkggBEECayAJSEsEQCAQIAZsIARBAmsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QyHpxkeRPnkP4enGR5E+eQ/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRIenGR5E+eQ/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQFrIApIIARBAWsgCUhLBEAgECAGbCAEQQFrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MpqGfVPIgC0CmoZ9U8iALQCAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSmoZ9U8iALQCAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLCw==",
};
