/**
 * dest = alpha · D · src + beta · dest, along the contiguous axis.
 * Per interior point: 8 additions, 6 multiplications.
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
                let i = row + Math.max(x0, 8);
                let u0 = src[(i - 4) | 0], u1 = src[(i - 3) | 0], u2 = src[(i - 2) | 0], u3 = src[(i - 1) | 0], u4 = src[i], u5 = src[(i + 1) | 0], u6 = src[(i + 2) | 0], u7 = src[(i + 3) | 0];
                for (const end = row + Math.min(x1, nx - 8); i < end; i++) {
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
 * Per interior point: 8 additions, 6 multiplications.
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
export const classic8D1 = {
    abi: 1,
    kind: "d1",
    order: 8,
    minPoints: 16,
    source: "Strand 1994, with the parameters of the sbplib library",
    exactDegree: { "boundaryRows": 4, "interior": 8 },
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
    wasm: "AGFzbQEAAAABEQFgDX9/fHx/f39/f39/f38AAhYBB2J5cGFydHMGbWVtb3J5AgMAgIAEAwcGAAAAAAAAB0EGBmFwcGx5WAAABmFwcGx5WQABBW5vcm1YAAIFbm9ybVkAAwxpbnZlcnNlTm9ybVgABAxpbnZlcnNlTm9ybVkABQqN9QEG6yAEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAIAkhESARIApIBEADQCAQIAZsIBEgBWxqIRJBACAISEEAIAdISwRAIAEgEkEIbGohEyAAIBJBCGxqIRQgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACRKahn1TyIPs/IBMrAwCimkSW4bdis/oBQCATKwMIoqBEi7ae0HJaoT8gEysDEKKhRI6968gu/ug/IBMrAxiioUR/PuaykBmaPyATKwMgoqBE/GZ3TOMB1j8gEysDKKKgRPXk9cbTFrY/IBMrAzCioUReXdjT036UPyATKwM4oqGioDkDAAtBASAISEEBIAdISwRAIAEgEkEBakEBa0EIbGohEyAAIBJBAWpBCGxqIRQgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACROxEK4fdzNs/IBMrAwCimkSPPupLj4O3PyATKwMQoqBEGZ4FXNad3z8gEysDGKKgRCbdr4S4NJk/IBMrAyCioURFYPtsu+fHPyATKwMooqFE3qx/SAH/qj8gEysDMKKgRDTi83gbW30/IBMrAziioKKgOQMAC0ECIAhIQQIgB0hLBEAgASASQQJqQQJrQQhsaiETIAAgEkECakEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJEhxzuvnPgoz8gEysDAKJE3x5VNiZr4T8gEysDCKKhRLM2/U/V7dg/IBMrAxiioETqy2EJp3bBPyATKwMgoqBE4GQaa0Bxuj8gEysDKKKgRDNLT30VAcc/IBMrAzCioUQ5T/sffqqsPyATKwM4oqCioDkDAAtBAyAISEEDIAdISwRAIAEgEkEDakEDa0EIbGohEyAAIBJBA2pBCGxqIRQgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACRG+tM1M1ZcA/IBMrAwCiRNXceVe309o/IBMrAwiioUSImY87+o2sPyATKwMQoqFEfkBsakTtvz8gEysDIKKgRPmiJ7GTANI/IBMrAyiioEQGQwMaZzKkPyATKwMwoqFEixYFM78rlD8gEysDOKKhoqA5AwALQQQgCEhBBCAHSEsEQCABIBJBBGpBBGtBCGxqIRMgACASQQRqQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAkRF62MXJ6aSPyATKwMAoppE5XGFQLBLtz8gEysDCKKgRFFGjgi1ybU/IBMrAxCioUSxB1mQOmPhPyATKwMYoqFEd1va3IRl5D8gEysDKKKgRBv2hr/vWro/IBMrAzCioUQ7r9fbL52ePyATKwM4oqBEXyW+bAC5gT8gEysDQKKhoqA5AwALQQUgCEhBBSAHSEsEQCABIBJBBWpBBWtBCGxqIRMgACASQQVqQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAkSx4uAu+E20PyATKwMAoppEbooNuC2HzD8gEysDCKKgRJcqUzGXTJU/IBMrAxCioUT3edqAsVHZPyATKwMYoqFEAh4gxz1Wyj8gEysDIKKhRMwUHQnSd+E/IBMrAzCioETOzGQBQyK4PyATKwM4oqFEMHa0/CaDnj8gEysDQKKgRKRYhz1d4mY/IBMrA0iioaKgOQMAC0EGIAhIQQYgB0hLBEAgASASQQZqQQZrQQhsaiETIAAgEkEGakEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJEosTmLV04nD8gEysDAKJEKuv+hB9Otj8gEysDCKKhRGuqzkl6qKk/IBMrAxCioEQ/vADQqqqzPyATKwMYoqBEljNd7K+Ppz8gEysDIKKgRFn5JMsdMOg/IBMrAyiioUQlSk+VeUvqPyATKwM4oqBE4e9BTQ26yz8gEysDQKKhRG5heyIKIKU/IBMrA0iioEQmErkzD7BvPyATKwNQoqGioDkDAAtBByAISEEHIAdISwRAIAEgEkEHakEHa0EIbGohEyAAIBJBB2pBCGxqIRQgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACRFPmjLG683c/IBMrAwCiRCtEeg32L4Y/IBMrAwiioUT3Q77IYD+NPyATKwMQoqFEhc0N/JH3oT8gEysDGKKgRIaprFseCYk/IBMrAyCioUTdUMabxJG+PyATKwMooqBEz/2Hj6oN6D8gEysDMKKhRMfqBsv+XOk/IBMrA0CioETH6gbL/lzJPyATKwNIoqFEf5paRQtToz8gEysDUKKgRL/nB+iQ/Gw/IBMrA1iioaKgOQMACyABIBJBCCAHIAdBCEgbakEEa0EIbGohEyAAIBJBCCAHIAdBCEgbakEIbGohFEEAIQ0gEiAIIARBCGsgCCAEQQhrSBtqIBJBCCAHIAdBCEgbamtBAW1BAWtBCGwhDiANIA5IBEADQCAUIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgFCANav0ABAD98gELIBX9DB3UQR3UQW0/HdRBHdRBbT8gEyANav0ABAAgEyANav0ABED98QH98gH9DBQ4gRM4gaM/FDiBEziBoz8gEyANav0ABAggEyANav0ABDj98QH98gH98QH9DJqZmZmZmck/mpmZmZmZyT8gEyANav0ABBAgEyANav0ABDD98QH98gH98AH9DJqZmZmZmek/mpmZmZmZ6T8gEyANav0ABBggEyANav0ABCj98QH98gH98QH98gH98AH9CwQAIA1BEGohDSANIA5IDQALCyANIA5GBEAgFCANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQgDWorAwCiCyACRB3UQR3UQW0/IBMgDWorAwAgEyANaisDQKGiRBQ4gRM4gaM/IBMgDWorAwggEyANaisDOKGioUSamZmZmZnJPyATIA1qKwMQIBMgDWorAzChoqBEmpmZmZmZ6T8gEyANaisDGCATIA1qKwMooaKhoqA5AwALIARBCGsgCEggBEEIayAHSEsEQCABIBIgBEEIa2pBBGtBCGxqIRMgACASIARBCGtqQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAkRT5oyxuvN3PyATKwNYoppEK0R6DfYvhj8gEysDUKKgRPdDvshgP40/IBMrA0iioESFzQ38kfehPyATKwNAoqFEhqmsWx4JiT8gEysDOKKgRN1QxpvEkb4/IBMrAzCioUTP/YePqg3oPyATKwMooqBEx+oGy/5c6T8gEysDGKKhRMfqBsv+XMk/IBMrAxCioER/mlpFC1OjPyATKwMIoqFEv+cH6JD8bD8gEysDAKKgoqA5AwALIARBB2sgCEggBEEHayAHSEsEQCABIBIgBEEHa2pBBGtBCGxqIRMgACASIARBB2tqQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAkSixOYtXTicPyATKwNQoppEKuv+hB9Otj8gEysDSKKgRGuqzkl6qKk/IBMrA0CioUQ/vADQqqqzPyATKwM4oqFEljNd7K+Ppz8gEysDMKKhRFn5JMsdMOg/IBMrAyiioEQlSk+VeUvqPyATKwMYoqFE4e9BTQ26yz8gEysDEKKgRG5heyIKIKU/IBMrAwiioUQmErkzD7BvPyATKwMAoqCioDkDAAsgBEEGayAISCAEQQZrIAdISwRAIAEgEiAEQQZrakEEa0EIbGohEyAAIBIgBEEGa2pBCGxqIRQgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACRLHi4C74TbQ/IBMrA0iiRG6KDbgth8w/IBMrA0CioUSXKlMxl0yVPyATKwM4oqBE93nagLFR2T8gEysDMKKgRAIeIMc9Vso/IBMrAyiioETMFB0J0nfhPyATKwMYoqFEzsxkAUMiuD8gEysDEKKgRDB2tPwmg54/IBMrAwiioUSkWIc9XeJmPyATKwMAoqCioDkDAAsgBEEFayAISCAEQQVrIAdISwRAIAEgEiAEQQVrakEEa0EIbGohEyAAIBIgBEEFa2pBCGxqIRQgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACREXrYxcnppI/IBMrA0CiROVxhUCwS7c/IBMrAziioURRRo4Itcm1PyATKwMwoqBEsQdZkDpj4T8gEysDKKKgRHdb2tyEZeQ/IBMrAxiioUQb9oa/71q6PyATKwMQoqBEO6/X2y+dnj8gEysDCKKhRF8lvmwAuYE/IBMrAwCioKKgOQMACyAEQQRrIAhIIARBBGsgB0hLBEAgASASIARBBGtqQQRrQQhsaiETIAAgEiAEQQRrakEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJEb60zUzVlwD8gEysDOKKaRNXceVe309o/IBMrAzCioESImY87+o2sPyATKwMooqBEfkBsakTtvz8gEysDGKKhRPmiJ7GTANI/IBMrAxCioUQGQwMaZzKkPyATKwMIoqBEixYFM78rlD8gEysDAKKgoqA5AwALIARBA2sgCEggBEEDayAHSEsEQCABIBIgBEEDa2pBBWtBCGxqIRMgACASIARBA2tqQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAkSHHO6+c+CjPyATKwM4oppE3x5VNiZr4T8gEysDMKKgRLM2/U/V7dg/IBMrAyCioUTqy2EJp3bBPyATKwMYoqFE4GQaa0Bxuj8gEysDEKKhRDNLT30VAcc/IBMrAwiioEQ5T/sffqqsPyATKwMAoqGioDkDAAsgBEECayAISCAEQQJrIAdISwRAIAEgEiAEQQJrakEGa0EIbGohEyAAIBIgBEECa2pBCGxqIRQgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACROxEK4fdzNs/IBMrAziiRI8+6kuPg7c/IBMrAyiioUQZngVc1p3fPyATKwMgoqFEJt2vhLg0mT8gEysDGKKgREVg+2y758c/IBMrAxCioETerH9IAf+qPyATKwMIoqFENOLzeBtbfT8gEysDAKKhoqA5AwALIARBAWsgCEggBEEBayAHSEsEQCAAIBIgBEEBa2pBCGxqIRMgASASIARBAWtqQQdrQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSmoZ9U8iD7PyAUKwM4okSW4bdis/oBQCAUKwMwoqFEi7ae0HJaoT8gFCsDKKKgRI6968gu/ug/IBQrAyCioER/PuaykBmaPyAUKwMYoqFE/GZ3TOMB1j8gFCsDEKKhRPXk9cbTFrY/IBQrAwiioEReXdjT036UPyAUKwMAoqCioDkDAAsgEUEBaiERIBEgCkgNAAsLIBBBAWohECAQIAxIDQALCwu/agQCfwF7D38CeyAC/RQhHyAD/RQhICALIRAgECAMSARAA0BBACAKSEEAIAlISwRAIBAgBmwhESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUIAEgESAHaiAFakEIbGohFSABIBEgB2pBAiAFbGpBCGxqIRYgASARIAdqQQMgBWxqQQhsaiEXIAEgESAHakEEIAVsakEIbGohGCABIBEgB2pBBSAFbGpBCGxqIRkgASARIAdqQQYgBWxqQQhsaiEaIAEgESAHakEHIAVsakEIbGohG0EAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgICATIA1q/QAEAP3yAQsgH/0MpqGfVPIg+z+moZ9U8iD7PyAUIA1q/QAEAP3yAf3tAf0MluG3YrP6AUCW4bdis/oBQCAVIA1q/QAEAP3yAf3wAf0Mi7ae0HJaoT+Ltp7QclqhPyAWIA1q/QAEAP3yAf3xAf0Mjr3ryC7+6D+OvevILv7oPyAXIA1q/QAEAP3yAf3xAf0Mfz7mspAZmj9/PuaykBmaPyAYIA1q/QAEAP3yAf3wAf0M/GZ3TOMB1j/8ZndM4wHWPyAZIA1q/QAEAP3yAf3wAf0M9eT1xtMWtj/15PXG0xa2PyAaIA1q/QAEAP3yAf3xAf0MXl3Y09N+lD9eXdjT036UPyAbIA1q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEpqGfVPIg+z8gFCANaisDAKKaRJbht2Kz+gFAIBUgDWorAwCioESLtp7QclqhPyAWIA1qKwMAoqFEjr3ryC7+6D8gFyANaisDAKKhRH8+5rKQGZo/IBggDWorAwCioET8ZndM4wHWPyAZIA1qKwMAoqBE9eT1xtMWtj8gGiANaisDAKKhRF5d2NPTfpQ/IBsgDWorAwCioaKgOQMACwtBASAKSEEBIAlISwRAIBAgBmwgBWohESAAIBEgB2pBCGxqIRMgASARIAdqQX8gBWxqQQhsaiEUIAEgESAHaiAFakEIbGohFSABIBEgB2pBAiAFbGpBCGxqIRYgASARIAdqQQMgBWxqQQhsaiEXIAEgESAHakEEIAVsakEIbGohGCABIBEgB2pBBSAFbGpBCGxqIRkgASARIAdqQQYgBWxqQQhsaiEaQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAgIBMgDWr9AAQA/fIBCyAf/QzsRCuH3czbP+xEK4fdzNs/IBQgDWr9AAQA/fIB/e0B/QyPPupLj4O3P48+6kuPg7c/IBUgDWr9AAQA/fIB/fAB/QwZngVc1p3fPxmeBVzWnd8/IBYgDWr9AAQA/fIB/fAB/Qwm3a+EuDSZPybdr4S4NJk/IBcgDWr9AAQA/fIB/fEB/QxFYPtsu+fHP0Vg+2y758c/IBggDWr9AAQA/fIB/fEB/QzerH9IAf+qP96sf0gB/6o/IBkgDWr9AAQA/fIB/fAB/Qw04vN4G1t9PzTi83gbW30/IBogDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTsRCuH3czbPyAUIA1qKwMAoppEjz7qS4+Dtz8gFSANaisDAKKgRBmeBVzWnd8/IBYgDWorAwCioEQm3a+EuDSZPyAXIA1qKwMAoqFERWD7bLvnxz8gGCANaisDAKKhRN6sf0gB/6o/IBkgDWorAwCioEQ04vN4G1t9PyAaIA1qKwMAoqCioDkDAAsLQQIgCkhBAiAJSEsEQCAQIAZsQQIgBWxqIREgACARIAdqQQhsaiETIAEgESAHakF+IAVsakEIbGohFCABIBEgB2pBfyAFbGpBCGxqIRUgASARIAdqIAVqQQhsaiEWIAEgESAHakECIAVsakEIbGohFyABIBEgB2pBAyAFbGpBCGxqIRggASARIAdqQQQgBWxqQQhsaiEZIAEgESAHakEFIAVsakEIbGohGkEAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgICATIA1q/QAEAP3yAQsgH/0MhxzuvnPgoz+HHO6+c+CjPyAUIA1q/QAEAP3yAf0M3x5VNiZr4T/fHlU2JmvhPyAVIA1q/QAEAP3yAf3xAf0Mszb9T9Xt2D+zNv1P1e3YPyAWIA1q/QAEAP3yAf3wAf0M6sthCad2wT/qy2EJp3bBPyAXIA1q/QAEAP3yAf3wAf0M4GQaa0Bxuj/gZBprQHG6PyAYIA1q/QAEAP3yAf3wAf0MM0tPfRUBxz8zS099FQHHPyAZIA1q/QAEAP3yAf3xAf0MOU/7H36qrD85T/sffqqsPyAaIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEhxzuvnPgoz8gFCANaisDAKJE3x5VNiZr4T8gFSANaisDAKKhRLM2/U/V7dg/IBYgDWorAwCioETqy2EJp3bBPyAXIA1qKwMAoqBE4GQaa0Bxuj8gGCANaisDAKKgRDNLT30VAcc/IBkgDWorAwCioUQ5T/sffqqsPyAaIA1qKwMAoqCioDkDAAsLQQMgCkhBAyAJSEsEQCAQIAZsQQMgBWxqIREgACARIAdqQQhsaiETIAEgESAHakF9IAVsakEIbGohFCABIBEgB2pBfiAFbGpBCGxqIRUgASARIAdqQX8gBWxqQQhsaiEWIAEgESAHaiAFakEIbGohFyABIBEgB2pBAiAFbGpBCGxqIRggASARIAdqQQMgBWxqQQhsaiEZIAEgESAHakEEIAVsakEIbGohGkEAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgICATIA1q/QAEAP3yAQsgH/0Mb60zUzVlwD9vrTNTNWXAPyAUIA1q/QAEAP3yAf0M1dx5V7fT2j/V3HlXt9PaPyAVIA1q/QAEAP3yAf3xAf0MiJmPO/qNrD+ImY87+o2sPyAWIA1q/QAEAP3yAf3xAf0MfkBsakTtvz9+QGxqRO2/PyAXIA1q/QAEAP3yAf3wAf0M+aInsZMA0j/5oiexkwDSPyAYIA1q/QAEAP3yAf3wAf0MBkMDGmcypD8GQwMaZzKkPyAZIA1q/QAEAP3yAf3xAf0MixYFM78rlD+LFgUzvyuUPyAaIA1q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEb60zUzVlwD8gFCANaisDAKJE1dx5V7fT2j8gFSANaisDAKKhRIiZjzv6jaw/IBYgDWorAwCioUR+QGxqRO2/PyAXIA1qKwMAoqBE+aInsZMA0j8gGCANaisDAKKgRAZDAxpnMqQ/IBkgDWorAwCioUSLFgUzvyuUPyAaIA1qKwMAoqGioDkDAAsLQQQgCkhBBCAJSEsEQCAQIAZsQQQgBWxqIREgACARIAdqQQhsaiETIAEgESAHakF8IAVsakEIbGohFCABIBEgB2pBfSAFbGpBCGxqIRUgASARIAdqQX4gBWxqQQhsaiEWIAEgESAHakF/IAVsakEIbGohFyABIBEgB2ogBWpBCGxqIRggASARIAdqQQIgBWxqQQhsaiEZIAEgESAHakEDIAVsakEIbGohGiABIBEgB2pBBCAFbGpBCGxqIRtBACENIBEgCGogESAHamtBAW1BAWtBCGwhDiANIA5IBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICAgEyANav0ABAD98gELIB/9DEXrYxcnppI/RetjFyemkj8gFCANav0ABAD98gH97QH9DOVxhUCwS7c/5XGFQLBLtz8gFSANav0ABAD98gH98AH9DFFGjgi1ybU/UUaOCLXJtT8gFiANav0ABAD98gH98QH9DLEHWZA6Y+E/sQdZkDpj4T8gFyANav0ABAD98gH98QH9DHdb2tyEZeQ/d1va3IRl5D8gGCANav0ABAD98gH98AH9DBv2hr/vWro/G/aGv+9auj8gGSANav0ABAD98gH98QH9DDuv19svnZ4/O6/X2y+dnj8gGiANav0ABAD98gH98AH9DF8lvmwAuYE/XyW+bAC5gT8gGyANav0ABAD98gH98QH98gH98AH9CwQAIA1BEGohDSANIA5IDQALCyANIA5GBEAgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACREXrYxcnppI/IBQgDWorAwCimkTlcYVAsEu3PyAVIA1qKwMAoqBEUUaOCLXJtT8gFiANaisDAKKhRLEHWZA6Y+E/IBcgDWorAwCioUR3W9rchGXkPyAYIA1qKwMAoqBEG/aGv+9auj8gGSANaisDAKKhRDuv19svnZ4/IBogDWorAwCioERfJb5sALmBPyAbIA1qKwMAoqGioDkDAAsLQQUgCkhBBSAJSEsEQCAQIAZsQQUgBWxqIREgACARIAdqQQhsaiETIAEgESAHakF7IAVsakEIbGohFCABIBEgB2pBfCAFbGpBCGxqIRUgASARIAdqQX0gBWxqQQhsaiEWIAEgESAHakF+IAVsakEIbGohFyABIBEgB2pBfyAFbGpBCGxqIRggASARIAdqIAVqQQhsaiEZIAEgESAHakECIAVsakEIbGohGiABIBEgB2pBAyAFbGpBCGxqIRsgASARIAdqQQQgBWxqQQhsaiEcQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAgIBMgDWr9AAQA/fIBCyAf/Qyx4uAu+E20P7Hi4C74TbQ/IBQgDWr9AAQA/fIB/e0B/Qxuig24LYfMP26KDbgth8w/IBUgDWr9AAQA/fIB/fAB/QyXKlMxl0yVP5cqUzGXTJU/IBYgDWr9AAQA/fIB/fEB/Qz3edqAsVHZP/d52oCxUdk/IBcgDWr9AAQA/fIB/fEB/QwCHiDHPVbKPwIeIMc9Vso/IBggDWr9AAQA/fIB/fEB/QzMFB0J0nfhP8wUHQnSd+E/IBkgDWr9AAQA/fIB/fAB/QzOzGQBQyK4P87MZAFDIrg/IBogDWr9AAQA/fIB/fEB/QwwdrT8JoOePzB2tPwmg54/IBsgDWr9AAQA/fIB/fAB/QykWIc9XeJmP6RYhz1d4mY/IBwgDWr9AAQA/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSx4uAu+E20PyAUIA1qKwMAoppEbooNuC2HzD8gFSANaisDAKKgRJcqUzGXTJU/IBYgDWorAwCioUT3edqAsVHZPyAXIA1qKwMAoqFEAh4gxz1Wyj8gGCANaisDAKKhRMwUHQnSd+E/IBkgDWorAwCioETOzGQBQyK4PyAaIA1qKwMAoqFEMHa0/CaDnj8gGyANaisDAKKgRKRYhz1d4mY/IBwgDWorAwCioaKgOQMACwtBBiAKSEEGIAlISwRAIBAgBmxBBiAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQXogBWxqQQhsaiEUIAEgESAHakF7IAVsakEIbGohFSABIBEgB2pBfCAFbGpBCGxqIRYgASARIAdqQX0gBWxqQQhsaiEXIAEgESAHakF+IAVsakEIbGohGCABIBEgB2pBfyAFbGpBCGxqIRkgASARIAdqIAVqQQhsaiEaIAEgESAHakECIAVsakEIbGohGyABIBEgB2pBAyAFbGpBCGxqIRwgASARIAdqQQQgBWxqQQhsaiEdQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAgIBMgDWr9AAQA/fIBCyAf/QyixOYtXTicP6LE5i1dOJw/IBQgDWr9AAQA/fIB/Qwq6/6EH062Pyrr/oQfTrY/IBUgDWr9AAQA/fIB/fEB/Qxrqs5JeqipP2uqzkl6qKk/IBYgDWr9AAQA/fIB/fAB/Qw/vADQqqqzPz+8ANCqqrM/IBcgDWr9AAQA/fIB/fAB/QyWM13sr4+nP5YzXeyvj6c/IBggDWr9AAQA/fIB/fAB/QxZ+STLHTDoP1n5JMsdMOg/IBkgDWr9AAQA/fIB/fEB/QwlSk+VeUvqPyVKT5V5S+o/IBogDWr9AAQA/fIB/fAB/Qzh70FNDbrLP+HvQU0Nuss/IBsgDWr9AAQA/fIB/fEB/QxuYXsiCiClP25heyIKIKU/IBwgDWr9AAQA/fIB/fAB/QwmErkzD7BvPyYSuTMPsG8/IB0gDWr9AAQA/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSixOYtXTicPyAUIA1qKwMAokQq6/6EH062PyAVIA1qKwMAoqFEa6rOSXqoqT8gFiANaisDAKKgRD+8ANCqqrM/IBcgDWorAwCioESWM13sr4+nPyAYIA1qKwMAoqBEWfkkyx0w6D8gGSANaisDAKKhRCVKT5V5S+o/IBogDWorAwCioETh70FNDbrLPyAbIA1qKwMAoqFEbmF7IgogpT8gHCANaisDAKKgRCYSuTMPsG8/IB0gDWorAwCioaKgOQMACwtBByAKSEEHIAlISwRAIBAgBmxBByAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQXkgBWxqQQhsaiEUIAEgESAHakF6IAVsakEIbGohFSABIBEgB2pBeyAFbGpBCGxqIRYgASARIAdqQXwgBWxqQQhsaiEXIAEgESAHakF9IAVsakEIbGohGCABIBEgB2pBfiAFbGpBCGxqIRkgASARIAdqQX8gBWxqQQhsaiEaIAEgESAHaiAFakEIbGohGyABIBEgB2pBAiAFbGpBCGxqIRwgASARIAdqQQMgBWxqQQhsaiEdIAEgESAHakEEIAVsakEIbGohHkEAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgICATIA1q/QAEAP3yAQsgH/0MU+aMsbrzdz9T5oyxuvN3PyAUIA1q/QAEAP3yAf0MK0R6DfYvhj8rRHoN9i+GPyAVIA1q/QAEAP3yAf3xAf0M90O+yGA/jT/3Q77IYD+NPyAWIA1q/QAEAP3yAf3xAf0Mhc0N/JH3oT+FzQ38kfehPyAXIA1q/QAEAP3yAf3wAf0MhqmsWx4JiT+GqaxbHgmJPyAYIA1q/QAEAP3yAf3xAf0M3VDGm8SRvj/dUMabxJG+PyAZIA1q/QAEAP3yAf3wAf0Mz/2Hj6oN6D/P/YePqg3oPyAaIA1q/QAEAP3yAf3xAf0Mx+oGy/5c6T/H6gbL/lzpPyAbIA1q/QAEAP3yAf3wAf0Mx+oGy/5cyT/H6gbL/lzJPyAcIA1q/QAEAP3yAf3xAf0Mf5paRQtToz9/mlpFC1OjPyAdIA1q/QAEAP3yAf3wAf0Mv+cH6JD8bD+/5wfokPxsPyAeIA1q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEU+aMsbrzdz8gFCANaisDAKJEK0R6DfYvhj8gFSANaisDAKKhRPdDvshgP40/IBYgDWorAwCioUSFzQ38kfehPyAXIA1qKwMAoqBEhqmsWx4JiT8gGCANaisDAKKhRN1QxpvEkb4/IBkgDWorAwCioETP/YePqg3oPyAaIA1qKwMAoqFEx+oGy/5c6T8gGyANaisDAKKgRMfqBsv+XMk/IBwgDWorAwCioUR/mlpFC1OjPyAdIA1qKwMAoqBEv+cH6JD8bD8gHiANaisDAKKhoqA5AwALC0EIIAkgCUEISBshEiASIAogBEEIayAKIARBCGtIG0gEQANAIBAgBmwgEiAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQXwgBWxqQQhsaiEUIAEgESAHakEEIAVsakEIbGohFSABIBEgB2pBfSAFbGpBCGxqIRYgASARIAdqQQMgBWxqQQhsaiEXIAEgESAHakF+IAVsakEIbGohGCABIBEgB2pBAiAFbGpBCGxqIRkgASARIAdqQX8gBWxqQQhsaiEaIAEgESAHaiAFakEIbGohG0EAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgICATIA1q/QAEAP3yAQsgH/0MHdRBHdRBbT8d1EEd1EFtPyAUIA1q/QAEACAVIA1q/QAEAP3xAf3yAf0MFDiBEziBoz8UOIETOIGjPyAWIA1q/QAEACAXIA1q/QAEAP3xAf3yAf3xAf0MmpmZmZmZyT+amZmZmZnJPyAYIA1q/QAEACAZIA1q/QAEAP3xAf3yAf3wAf0MmpmZmZmZ6T+amZmZmZnpPyAaIA1q/QAEACAbIA1q/QAEAP3xAf3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEHdRBHdRBbT8gFCANaisDACAVIA1qKwMAoaJEFDiBEziBoz8gFiANaisDACAXIA1qKwMAoaKhRJqZmZmZmck/IBggDWorAwAgGSANaisDAKGioESamZmZmZnpPyAaIA1qKwMAIBsgDWorAwChoqGioDkDAAsgEkEBaiESIBIgCiAEQQhrIAogBEEIa0gbSA0ACwsgBEEIayAKSCAEQQhrIAlISwRAIBAgBmwgBEEIayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQcgBWxqQQhsaiEUIAEgESAHakEGIAVsakEIbGohFSABIBEgB2pBBSAFbGpBCGxqIRYgASARIAdqQQQgBWxqQQhsaiEXIAEgESAHakEDIAVsakEIbGohGCABIBEgB2pBAiAFbGpBCGxqIRkgASARIAdqIAVqQQhsaiEaIAEgESAHakF/IAVsakEIbGohGyABIBEgB2pBfiAFbGpBCGxqIRwgASARIAdqQX0gBWxqQQhsaiEdIAEgESAHakF8IAVsakEIbGohHkEAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgICATIA1q/QAEAP3yAQsgH/0MU+aMsbrzdz9T5oyxuvN3PyAUIA1q/QAEAP3yAf3tAf0MK0R6DfYvhj8rRHoN9i+GPyAVIA1q/QAEAP3yAf3wAf0M90O+yGA/jT/3Q77IYD+NPyAWIA1q/QAEAP3yAf3wAf0Mhc0N/JH3oT+FzQ38kfehPyAXIA1q/QAEAP3yAf3xAf0MhqmsWx4JiT+GqaxbHgmJPyAYIA1q/QAEAP3yAf3wAf0M3VDGm8SRvj/dUMabxJG+PyAZIA1q/QAEAP3yAf3xAf0Mz/2Hj6oN6D/P/YePqg3oPyAaIA1q/QAEAP3yAf3wAf0Mx+oGy/5c6T/H6gbL/lzpPyAbIA1q/QAEAP3yAf3xAf0Mx+oGy/5cyT/H6gbL/lzJPyAcIA1q/QAEAP3yAf3wAf0Mf5paRQtToz9/mlpFC1OjPyAdIA1q/QAEAP3yAf3xAf0Mv+cH6JD8bD+/5wfokPxsPyAeIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEU+aMsbrzdz8gFCANaisDAKKaRCtEeg32L4Y/IBUgDWorAwCioET3Q77IYD+NPyAWIA1qKwMAoqBEhc0N/JH3oT8gFyANaisDAKKhRIaprFseCYk/IBggDWorAwCioETdUMabxJG+PyAZIA1qKwMAoqFEz/2Hj6oN6D8gGiANaisDAKKgRMfqBsv+XOk/IBsgDWorAwCioUTH6gbL/lzJPyAcIA1qKwMAoqBEf5paRQtToz8gHSANaisDAKKhRL/nB+iQ/Gw/IB4gDWorAwCioKKgOQMACwsgBEEHayAKSCAEQQdrIAlISwRAIBAgBmwgBEEHayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQYgBWxqQQhsaiEUIAEgESAHakEFIAVsakEIbGohFSABIBEgB2pBBCAFbGpBCGxqIRYgASARIAdqQQMgBWxqQQhsaiEXIAEgESAHakECIAVsakEIbGohGCABIBEgB2ogBWpBCGxqIRkgASARIAdqQX8gBWxqQQhsaiEaIAEgESAHakF+IAVsakEIbGohGyABIBEgB2pBfSAFbGpBCGxqIRwgASARIAdqQXwgBWxqQQhsaiEdQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAgIBMgDWr9AAQA/fIBCyAf/QyixOYtXTicP6LE5i1dOJw/IBQgDWr9AAQA/fIB/e0B/Qwq6/6EH062Pyrr/oQfTrY/IBUgDWr9AAQA/fIB/fAB/Qxrqs5JeqipP2uqzkl6qKk/IBYgDWr9AAQA/fIB/fEB/Qw/vADQqqqzPz+8ANCqqrM/IBcgDWr9AAQA/fIB/fEB/QyWM13sr4+nP5YzXeyvj6c/IBggDWr9AAQA/fIB/fEB/QxZ+STLHTDoP1n5JMsdMOg/IBkgDWr9AAQA/fIB/fAB/QwlSk+VeUvqPyVKT5V5S+o/IBogDWr9AAQA/fIB/fEB/Qzh70FNDbrLP+HvQU0Nuss/IBsgDWr9AAQA/fIB/fAB/QxuYXsiCiClP25heyIKIKU/IBwgDWr9AAQA/fIB/fEB/QwmErkzD7BvPyYSuTMPsG8/IB0gDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSixOYtXTicPyAUIA1qKwMAoppEKuv+hB9Otj8gFSANaisDAKKgRGuqzkl6qKk/IBYgDWorAwCioUQ/vADQqqqzPyAXIA1qKwMAoqFEljNd7K+Ppz8gGCANaisDAKKhRFn5JMsdMOg/IBkgDWorAwCioEQlSk+VeUvqPyAaIA1qKwMAoqFE4e9BTQ26yz8gGyANaisDAKKgRG5heyIKIKU/IBwgDWorAwCioUQmErkzD7BvPyAdIA1qKwMAoqCioDkDAAsLIARBBmsgCkggBEEGayAJSEsEQCAQIAZsIARBBmsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEFIAVsakEIbGohFCABIBEgB2pBBCAFbGpBCGxqIRUgASARIAdqQQMgBWxqQQhsaiEWIAEgESAHakECIAVsakEIbGohFyABIBEgB2ogBWpBCGxqIRggASARIAdqQX8gBWxqQQhsaiEZIAEgESAHakF+IAVsakEIbGohGiABIBEgB2pBfSAFbGpBCGxqIRsgASARIAdqQXwgBWxqQQhsaiEcQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAgIBMgDWr9AAQA/fIBCyAf/Qyx4uAu+E20P7Hi4C74TbQ/IBQgDWr9AAQA/fIB/Qxuig24LYfMP26KDbgth8w/IBUgDWr9AAQA/fIB/fEB/QyXKlMxl0yVP5cqUzGXTJU/IBYgDWr9AAQA/fIB/fAB/Qz3edqAsVHZP/d52oCxUdk/IBcgDWr9AAQA/fIB/fAB/QwCHiDHPVbKPwIeIMc9Vso/IBggDWr9AAQA/fIB/fAB/QzMFB0J0nfhP8wUHQnSd+E/IBkgDWr9AAQA/fIB/fEB/QzOzGQBQyK4P87MZAFDIrg/IBogDWr9AAQA/fIB/fAB/QwwdrT8JoOePzB2tPwmg54/IBsgDWr9AAQA/fIB/fEB/QykWIc9XeJmP6RYhz1d4mY/IBwgDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSx4uAu+E20PyAUIA1qKwMAokRuig24LYfMPyAVIA1qKwMAoqFElypTMZdMlT8gFiANaisDAKKgRPd52oCxUdk/IBcgDWorAwCioEQCHiDHPVbKPyAYIA1qKwMAoqBEzBQdCdJ34T8gGSANaisDAKKhRM7MZAFDIrg/IBogDWorAwCioEQwdrT8JoOePyAbIA1qKwMAoqFEpFiHPV3iZj8gHCANaisDAKKgoqA5AwALCyAEQQVrIApIIARBBWsgCUhLBEAgECAGbCAEQQVrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBBCAFbGpBCGxqIRQgASARIAdqQQMgBWxqQQhsaiEVIAEgESAHakECIAVsakEIbGohFiABIBEgB2ogBWpBCGxqIRcgASARIAdqQX8gBWxqQQhsaiEYIAEgESAHakF+IAVsakEIbGohGSABIBEgB2pBfSAFbGpBCGxqIRogASARIAdqQXwgBWxqQQhsaiEbQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAgIBMgDWr9AAQA/fIBCyAf/QxF62MXJ6aSP0XrYxcnppI/IBQgDWr9AAQA/fIB/QzlcYVAsEu3P+VxhUCwS7c/IBUgDWr9AAQA/fIB/fEB/QxRRo4Itcm1P1FGjgi1ybU/IBYgDWr9AAQA/fIB/fAB/QyxB1mQOmPhP7EHWZA6Y+E/IBcgDWr9AAQA/fIB/fAB/Qx3W9rchGXkP3db2tyEZeQ/IBggDWr9AAQA/fIB/fEB/Qwb9oa/71q6Pxv2hr/vWro/IBkgDWr9AAQA/fIB/fAB/Qw7r9fbL52ePzuv19svnZ4/IBogDWr9AAQA/fIB/fEB/QxfJb5sALmBP18lvmwAuYE/IBsgDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkRF62MXJ6aSPyAUIA1qKwMAokTlcYVAsEu3PyAVIA1qKwMAoqFEUUaOCLXJtT8gFiANaisDAKKgRLEHWZA6Y+E/IBcgDWorAwCioER3W9rchGXkPyAYIA1qKwMAoqFEG/aGv+9auj8gGSANaisDAKKgRDuv19svnZ4/IBogDWorAwCioURfJb5sALmBPyAbIA1qKwMAoqCioDkDAAsLIARBBGsgCkggBEEEayAJSEsEQCAQIAZsIARBBGsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEDIAVsakEIbGohFCABIBEgB2pBAiAFbGpBCGxqIRUgASARIAdqIAVqQQhsaiEWIAEgESAHakF/IAVsakEIbGohFyABIBEgB2pBfiAFbGpBCGxqIRggASARIAdqQX0gBWxqQQhsaiEZIAEgESAHakF8IAVsakEIbGohGkEAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgICATIA1q/QAEAP3yAQsgH/0Mb60zUzVlwD9vrTNTNWXAPyAUIA1q/QAEAP3yAf3tAf0M1dx5V7fT2j/V3HlXt9PaPyAVIA1q/QAEAP3yAf3wAf0MiJmPO/qNrD+ImY87+o2sPyAWIA1q/QAEAP3yAf3wAf0MfkBsakTtvz9+QGxqRO2/PyAXIA1q/QAEAP3yAf3xAf0M+aInsZMA0j/5oiexkwDSPyAYIA1q/QAEAP3yAf3xAf0MBkMDGmcypD8GQwMaZzKkPyAZIA1q/QAEAP3yAf3wAf0MixYFM78rlD+LFgUzvyuUPyAaIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEb60zUzVlwD8gFCANaisDAKKaRNXceVe309o/IBUgDWorAwCioESImY87+o2sPyAWIA1qKwMAoqBEfkBsakTtvz8gFyANaisDAKKhRPmiJ7GTANI/IBggDWorAwCioUQGQwMaZzKkPyAZIA1qKwMAoqBEixYFM78rlD8gGiANaisDAKKgoqA5AwALCyAEQQNrIApIIARBA2sgCUhLBEAgECAGbCAEQQNrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBAiAFbGpBCGxqIRQgASARIAdqIAVqQQhsaiEVIAEgESAHakF/IAVsakEIbGohFiABIBEgB2pBfiAFbGpBCGxqIRcgASARIAdqQX0gBWxqQQhsaiEYIAEgESAHakF8IAVsakEIbGohGSABIBEgB2pBeyAFbGpBCGxqIRpBACENIBEgCGogESAHamtBAW1BAWtBCGwhDiANIA5IBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICAgEyANav0ABAD98gELIB/9DIcc7r5z4KM/hxzuvnPgoz8gFCANav0ABAD98gH97QH9DN8eVTYma+E/3x5VNiZr4T8gFSANav0ABAD98gH98AH9DLM2/U/V7dg/szb9T9Xt2D8gFiANav0ABAD98gH98QH9DOrLYQmndsE/6sthCad2wT8gFyANav0ABAD98gH98QH9DOBkGmtAcbo/4GQaa0Bxuj8gGCANav0ABAD98gH98QH9DDNLT30VAcc/M0tPfRUBxz8gGSANav0ABAD98gH98AH9DDlP+x9+qqw/OU/7H36qrD8gGiANav0ABAD98gH98QH98gH98AH9CwQAIA1BEGohDSANIA5IDQALCyANIA5GBEAgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRIcc7r5z4KM/IBQgDWorAwCimkTfHlU2JmvhPyAVIA1qKwMAoqBEszb9T9Xt2D8gFiANaisDAKKhROrLYQmndsE/IBcgDWorAwCioUTgZBprQHG6PyAYIA1qKwMAoqFEM0tPfRUBxz8gGSANaisDAKKgRDlP+x9+qqw/IBogDWorAwCioaKgOQMACwsgBEECayAKSCAEQQJrIAlISwRAIBAgBmwgBEECayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqIAVqQQhsaiEUIAEgESAHakF/IAVsakEIbGohFSABIBEgB2pBfiAFbGpBCGxqIRYgASARIAdqQX0gBWxqQQhsaiEXIAEgESAHakF8IAVsakEIbGohGCABIBEgB2pBeyAFbGpBCGxqIRkgASARIAdqQXogBWxqQQhsaiEaQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAgIBMgDWr9AAQA/fIBCyAf/QzsRCuH3czbP+xEK4fdzNs/IBQgDWr9AAQA/fIB/QyPPupLj4O3P48+6kuPg7c/IBUgDWr9AAQA/fIB/fEB/QwZngVc1p3fPxmeBVzWnd8/IBYgDWr9AAQA/fIB/fEB/Qwm3a+EuDSZPybdr4S4NJk/IBcgDWr9AAQA/fIB/fAB/QxFYPtsu+fHP0Vg+2y758c/IBggDWr9AAQA/fIB/fAB/QzerH9IAf+qP96sf0gB/6o/IBkgDWr9AAQA/fIB/fEB/Qw04vN4G1t9PzTi83gbW30/IBogDWr9AAQA/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTsRCuH3czbPyAUIA1qKwMAokSPPupLj4O3PyAVIA1qKwMAoqFEGZ4FXNad3z8gFiANaisDAKKhRCbdr4S4NJk/IBcgDWorAwCioERFYPtsu+fHPyAYIA1qKwMAoqBE3qx/SAH/qj8gGSANaisDAKKhRDTi83gbW30/IBogDWorAwCioaKgOQMACwsgBEEBayAKSCAEQQFrIAlISwRAIBAgBmwgBEEBayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUIAEgESAHakF/IAVsakEIbGohFSABIBEgB2pBfiAFbGpBCGxqIRYgASARIAdqQX0gBWxqQQhsaiEXIAEgESAHakF8IAVsakEIbGohGCABIBEgB2pBeyAFbGpBCGxqIRkgASARIAdqQXogBWxqQQhsaiEaIAEgESAHakF5IAVsakEIbGohG0EAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgICATIA1q/QAEAP3yAQsgH/0MpqGfVPIg+z+moZ9U8iD7PyAUIA1q/QAEAP3yAf0MluG3YrP6AUCW4bdis/oBQCAVIA1q/QAEAP3yAf3xAf0Mi7ae0HJaoT+Ltp7QclqhPyAWIA1q/QAEAP3yAf3wAf0Mjr3ryC7+6D+OvevILv7oPyAXIA1q/QAEAP3yAf3wAf0Mfz7mspAZmj9/PuaykBmaPyAYIA1q/QAEAP3yAf3xAf0M/GZ3TOMB1j/8ZndM4wHWPyAZIA1q/QAEAP3yAf3xAf0M9eT1xtMWtj/15PXG0xa2PyAaIA1q/QAEAP3yAf3wAf0MXl3Y09N+lD9eXdjT036UPyAbIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEpqGfVPIg+z8gFCANaisDAKJEluG3YrP6AUAgFSANaisDAKKhRIu2ntByWqE/IBYgDWorAwCioESOvevILv7oPyAXIA1qKwMAoqBEfz7mspAZmj8gGCANaisDAKKhRPxmd0zjAdY/IBkgDWorAwCioUT15PXG0xa2PyAaIA1qKwMAoqBEXl3Y09N+lD8gGyANaisDAKKgoqA5AwALCyAQQQFqIRAgECAMSA0ACwsLxA8EAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAIAkhESARIApIBEADQCAQIAZsIBEgBWxqIRJBACAISEEAIAdISwRAIAAgEkEIbGohEyABIBJBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRH4ThSR939I/IBQrAwCioqA5AwALQQEgCEhBASAHSEsEQCAAIBJBAWpBCGxqIRMgASASQQFqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTrkmcHWmn4PyAUKwMAoqKgOQMAC0ECIAhIQQIgB0hLBEAgACASQQJqQQhsaiETIAEgEkECakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEohu6oRt60D8gFCsDAKKioDkDAAtBAyAISEEDIAdISwRAIAAgEkEDakEIbGohEyABIBJBA2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRPzZZt8Sxfw/IBQrAwCioqA5AwALQQQgCEhBBCAHSEsEQCAAIBJBBGpBCGxqIRMgASASQQRqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTyB7gOz2naPyAUKwMAoqKgOQMAC0EFIAhIQQUgB0hLBEAgACASQQVqQQhsaiETIAEgEkEFakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJES6zESqx09D8gFCsDAKKioDkDAAtBBiAISEEGIAdISwRAIAAgEkEGakEIbGohEyABIBJBBmpBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRBDc+Suji+0/IBQrAwCioqA5AwALQQcgCEhBByAHSEsEQCAAIBJBB2pBCGxqIRMgASASQQdqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQCKzJDOybwPyAUKwMAoqKgOQMACyAAIBJBCCAHIAdBCEgbakEIbGohEyABIBJBCCAHIAdBCEgbakEIbGohFEEAIQ0gEiAIIARBCGsgCCAEQQhrSBtqIBJBCCAHIAdBCEgbamtBAW1BAWtBCGwhDiANIA5IBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBUgFCANav0ABAD98gH98AH9CwQAIA1BEGohDSANIA5IDQALCyANIA5GBEAgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACIBQgDWorAwCioDkDAAsgBEEIayAISCAEQQhrIAdISwRAIAAgEiAEQQhrakEIbGohEyABIBIgBEEIa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRAIrMkM7JvA/IBQrAwCioqA5AwALIARBB2sgCEggBEEHayAHSEsEQCAAIBIgBEEHa2pBCGxqIRMgASASIARBB2tqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQQ3Pkro4vtPyAUKwMAoqKgOQMACyAEQQZrIAhIIARBBmsgB0hLBEAgACASIARBBmtqQQhsaiETIAEgEiAEQQZrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJES6zESqx09D8gFCsDAKKioDkDAAsgBEEFayAISCAEQQVrIAdISwRAIAAgEiAEQQVrakEIbGohEyABIBIgBEEFa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRPIHuA7Pado/IBQrAwCioqA5AwALIARBBGsgCEggBEEEayAHSEsEQCAAIBIgBEEEa2pBCGxqIRMgASASIARBBGtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkT82WbfEsX8PyAUKwMAoqKgOQMACyAEQQNrIAhIIARBA2sgB0hLBEAgACASIARBA2tqQQhsaiETIAEgEiAEQQNrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEohu6oRt60D8gFCsDAKKioDkDAAsgBEECayAISCAEQQJrIAdISwRAIAAgEiAEQQJrakEIbGohEyABIBIgBEECa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACROuSZwdaafg/IBQrAwCioqA5AwALIARBAWsgCEggBEEBayAHSEsEQCAAIBIgBEEBa2pBCGxqIRMgASASIARBAWtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkR+E4Ukfd/SPyAUKwMAoqKgOQMACyARQQFqIREgESAKSA0ACwsgEEEBaiEQIBAgDEgNAAsLC6clBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAGbCERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENIBEgCGogESAHamtBAW1BAWtBCGwhDiANIA5IBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DH4ThSR939I/fhOFJH3f0j8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSANIA5IDQALCyANIA5GBEAgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRH4ThSR939I/IBQgDWorAwCioqA5AwALC0EBIApIQQEgCUhLBEAgECAGbCAFaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENIBEgCGogESAHamtBAW1BAWtBCGwhDiANIA5IBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DOuSZwdaafg/65JnB1pp+D8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSANIA5IDQALCyANIA5GBEAgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACROuSZwdaafg/IBQgDWorAwCioqA5AwALC0ECIApIQQIgCUhLBEAgECAGbEECIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENIBEgCGogESAHamtBAW1BAWtBCGwhDiANIA5IBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DKIbuqEbetA/ohu6oRt60D8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSANIA5IDQALCyANIA5GBEAgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRKIbuqEbetA/IBQgDWorAwCioqA5AwALC0EDIApIQQMgCUhLBEAgECAGbEEDIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENIBEgCGogESAHamtBAW1BAWtBCGwhDiANIA5IBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DPzZZt8Sxfw//Nlm3xLF/D8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSANIA5IDQALCyANIA5GBEAgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRPzZZt8Sxfw/IBQgDWorAwCioqA5AwALC0EEIApIQQQgCUhLBEAgECAGbEEEIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENIBEgCGogESAHamtBAW1BAWtBCGwhDiANIA5IBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DPIHuA7Pado/8ge4Ds9p2j8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSANIA5IDQALCyANIA5GBEAgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRPIHuA7Pado/IBQgDWorAwCioqA5AwALC0EFIApIQQUgCUhLBEAgECAGbEEFIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENIBEgCGogESAHamtBAW1BAWtBCGwhDiANIA5IBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DEusxEqsdPQ/S6zESqx09D8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSANIA5IDQALCyANIA5GBEAgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACREusxEqsdPQ/IBQgDWorAwCioqA5AwALC0EGIApIQQYgCUhLBEAgECAGbEEGIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENIBEgCGogESAHamtBAW1BAWtBCGwhDiANIA5IBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DBDc+Suji+0/ENz5K6OL7T8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSANIA5IDQALCyANIA5GBEAgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRBDc+Suji+0/IBQgDWorAwCioqA5AwALC0EHIApIQQcgCUhLBEAgECAGbEEHIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENIBEgCGogESAHamtBAW1BAWtBCGwhDiANIA5IBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DAIrMkM7JvA/AisyQzsm8D8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSANIA5IDQALCyANIA5GBEAgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRAIrMkM7JvA/IBQgDWorAwCioqA5AwALC0EIIAkgCUEISBshEiASIAogBEEIayAKIARBCGtIG0gEQANAIBAgBmwgEiAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAVIBQgDWr9AAQA/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAiAUIA1qKwMAoqA5AwALIBJBAWohEiASIAogBEEIayAKIARBCGtIG0gNAAsLIARBCGsgCkggBEEIayAJSEsEQCAQIAZsIARBCGsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MAisyQzsm8D8CKzJDOybwPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEAisyQzsm8D8gFCANaisDAKKioDkDAAsLIARBB2sgCkggBEEHayAJSEsEQCAQIAZsIARBB2sgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MENz5K6OL7T8Q3Pkro4vtPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEENz5K6OL7T8gFCANaisDAKKioDkDAAsLIARBBmsgCkggBEEGayAJSEsEQCAQIAZsIARBBmsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MS6zESqx09D9LrMRKrHT0PyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJES6zESqx09D8gFCANaisDAKKioDkDAAsLIARBBWsgCkggBEEFayAJSEsEQCAQIAZsIARBBWsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0M8ge4Ds9p2j/yB7gOz2naPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJE8ge4Ds9p2j8gFCANaisDAKKioDkDAAsLIARBBGsgCkggBEEEayAJSEsEQCAQIAZsIARBBGsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0M/Nlm3xLF/D/82WbfEsX8PyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJE/Nlm3xLF/D8gFCANaisDAKKioDkDAAsLIARBA2sgCkggBEEDayAJSEsEQCAQIAZsIARBA2sgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0Mohu6oRt60D+iG7qhG3rQPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEohu6oRt60D8gFCANaisDAKKioDkDAAsLIARBAmsgCkggBEECayAJSEsEQCAQIAZsIARBAmsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0M65JnB1pp+D/rkmcHWmn4PyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJE65JnB1pp+D8gFCANaisDAKKioDkDAAsLIARBAWsgCkggBEEBayAJSEsEQCAQIAZsIARBAWsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MfhOFJH3f0j9+E4Ukfd/SPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEfhOFJH3f0j8gFCANaisDAKKioDkDAAsLIBBBAWohECAQIAxIDQALCwvEDwQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0AgCSERIBEgCkgEQANAIBAgBmwgESAFbGohEkEAIAhIQQAgB0hLBEAgACASQQhsaiETIAEgEkEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEpqGfVPIgC0AgFCsDAKKioDkDAAtBASAISEEBIAdISwRAIAAgEkEBakEIbGohEyABIBJBAWpBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRIenGR5E+eQ/IBQrAwCioqA5AwALQQIgCEhBAiAHSEsEQCAAIBJBAmpBCGxqIRMgASASQQJqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTkrHOT2hIPQCAUKwMAoqKgOQMAC0EDIAhIQQMgB0hLBEAgACASQQNqQQhsaiETIAEgEkEDakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEgGYGq+LL4T8gFCsDAKKioDkDAAtBBCAISEEEIAdISwRAIAAgEkEEakEIbGohEyABIBJBBGpBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACROD473ZYYgNAIBQrAwCioqA5AwALQQUgCEhBBSAHSEsEQCAAIBJBBWpBCGxqIRMgASASQQVqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTzCEz7lQfpPyAUKwMAoqKgOQMAC0EGIAhIQQYgB0hLBEAgACASQQZqQQhsaiETIAEgEkEGakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJE7TVJUEhU8T8gFCsDAKKioDkDAAtBByAISEEHIAdISwRAIAAgEkEHakEIbGohEyABIBJBB2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRHilyH0+tO8/IBQrAwCioqA5AwALIAAgEkEIIAcgB0EISBtqQQhsaiETIAEgEkEIIAcgB0EISBtqQQhsaiEUQQAhDSASIAggBEEIayAIIARBCGtIG2ogEkEIIAcgB0EISBtqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFSAUIA1q/QAEAP3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAIgFCANaisDAKKgOQMACyAEQQhrIAhIIARBCGsgB0hLBEAgACASIARBCGtqQQhsaiETIAEgEiAEQQhrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEeKXIfT607z8gFCsDAKKioDkDAAsgBEEHayAISCAEQQdrIAdISwRAIAAgEiAEQQdrakEIbGohEyABIBIgBEEHa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRO01SVBIVPE/IBQrAwCioqA5AwALIARBBmsgCEggBEEGayAHSEsEQCAAIBIgBEEGa2pBCGxqIRMgASASIARBBmtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTzCEz7lQfpPyAUKwMAoqKgOQMACyAEQQVrIAhIIARBBWsgB0hLBEAgACASIARBBWtqQQhsaiETIAEgEiAEQQVrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJE4PjvdlhiA0AgFCsDAKKioDkDAAsgBEEEayAISCAEQQRrIAdISwRAIAAgEiAEQQRrakEIbGohEyABIBIgBEEEa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRIBmBqviy+E/IBQrAwCioqA5AwALIARBA2sgCEggBEEDayAHSEsEQCAAIBIgBEEDa2pBCGxqIRMgASASIARBA2tqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTkrHOT2hIPQCAUKwMAoqKgOQMACyAEQQJrIAhIIARBAmsgB0hLBEAgACASIARBAmtqQQhsaiETIAEgEiAEQQJrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEh6cZHkT55D8gFCsDAKKioDkDAAsgBEEBayAISCAEQQFrIAdISwRAIAAgEiAEQQFrakEIbGohEyABIBIgBEEBa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRKahn1TyIAtAIBQrAwCioqA5AwALIBFBAWohESARIApIDQALCyAQQQFqIRAgECAMSA0ACwsLpyUEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIAZsIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MpqGfVPIgC0CmoZ9U8iALQCAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEpqGfVPIgC0AgFCANaisDAKKioDkDAAsLQQEgCkhBASAJSEsEQCAQIAZsIAVqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0Mh6cZHkT55D+HpxkeRPnkPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEh6cZHkT55D8gFCANaisDAKKioDkDAAsLQQIgCkhBAiAJSEsEQCAQIAZsQQIgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0M5Kxzk9oSD0DkrHOT2hIPQCAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJE5Kxzk9oSD0AgFCANaisDAKKioDkDAAsLQQMgCkhBAyAJSEsEQCAQIAZsQQMgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MgGYGq+LL4T+AZgar4svhPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEgGYGq+LL4T8gFCANaisDAKKioDkDAAsLQQQgCkhBBCAJSEsEQCAQIAZsQQQgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0M4PjvdlhiA0Dg+O92WGIDQCAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJE4PjvdlhiA0AgFCANaisDAKKioDkDAAsLQQUgCkhBBSAJSEsEQCAQIAZsQQUgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0M8whM+5UH6T/zCEz7lQfpPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJE8whM+5UH6T8gFCANaisDAKKioDkDAAsLQQYgCkhBBiAJSEsEQCAQIAZsQQYgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0M7TVJUEhU8T/tNUlQSFTxPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJE7TVJUEhU8T8gFCANaisDAKKioDkDAAsLQQcgCkhBByAJSEsEQCAQIAZsQQcgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MeKXIfT607z94pch9PrTvPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEeKXIfT607z8gFCANaisDAKKioDkDAAsLQQggCSAJQQhIGyESIBIgCiAEQQhrIAogBEEIa0gbSARAA0AgECAGbCASIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENIBEgCGogESAHamtBAW1BAWtBCGwhDiANIA5IBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBUgFCANav0ABAD98gH98AH9CwQAIA1BEGohDSANIA5IDQALCyANIA5GBEAgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACIBQgDWorAwCioDkDAAsgEkEBaiESIBIgCiAEQQhrIAogBEEIa0gbSA0ACwsgBEEIayAKSCAEQQhrIAlISwRAIBAgBmwgBEEIayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/Qx4pch9PrTvP3ilyH0+tO8/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkR4pch9PrTvPyAUIA1qKwMAoqKgOQMACwsgBEEHayAKSCAEQQdrIAlISwRAIBAgBmwgBEEHayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QztNUlQSFTxP+01SVBIVPE/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTtNUlQSFTxPyAUIA1qKwMAoqKgOQMACwsgBEEGayAKSCAEQQZrIAlISwRAIBAgBmwgBEEGayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QzzCEz7lQfpP/MITPuVB+k/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTzCEz7lQfpPyAUIA1qKwMAoqKgOQMACwsgBEEFayAKSCAEQQVrIAlISwRAIBAgBmwgBEEFayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/Qzg+O92WGIDQOD473ZYYgNAIBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTg+O92WGIDQCAUIA1qKwMAoqKgOQMACwsgBEEEayAKSCAEQQRrIAlISwRAIBAgBmwgBEEEayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QyAZgar4svhP4BmBqviy+E/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSAZgar4svhPyAUIA1qKwMAoqKgOQMACwsgBEEDayAKSCAEQQNrIAlISwRAIBAgBmwgBEEDayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QzkrHOT2hIPQOSsc5PaEg9AIBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTkrHOT2hIPQCAUIA1qKwMAoqKgOQMACwsgBEECayAKSCAEQQJrIAlISwRAIBAgBmwgBEECayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QyHpxkeRPnkP4enGR5E+eQ/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSHpxkeRPnkPyAUIA1qKwMAoqKgOQMACwsgBEEBayAKSCAEQQFrIAlISwRAIBAgBmwgBEEBayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QymoZ9U8iALQKahn1TyIAtAIBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSmoZ9U8iALQCAUIA1qKwMAoqKgOQMACwsgEEEBaiEQIBAgDEgNAAsLCw==",
};
