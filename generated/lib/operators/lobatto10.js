/** dest = alpha · D1 · src + beta · dest, along the contiguous axis. */
function applyX(dest, src, alpha, beta, sy, sz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    beta = +beta;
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-22.5 * src[i] + 30.43814502928192 * src[(i + 1) | 0]
                    - 12.17794670742982 * src[(i + 2) | 0] + 6.943788485133954 * src[(i + 3) | 0]
                    - 4.5993547611031325 * src[(i + 4) | 0] + 3.294643033749184 * src[(i + 5) | 0]
                    - 2.452884175442687 * src[(i + 6) | 0] + 1.8295639319032462 * src[(i + 7) | 0]
                    - 1.2759548360926636 * src[(i + 8) | 0] + 0.5 * src[(i + 9) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-5.074064702978063 * src[(i - 1) | 0]
                    + 7.185502869705825 * src[(i + 1) | 0] - 3.3516638627467734 * src[(i + 2) | 0]
                    + 2.078207994036417 * src[(i + 3) | 0] - 1.4449484487514552 * src[(i + 4) | 0]
                    + 1.0591544636454413 * src[(i + 5) | 0] - 0.7832392931379083 * src[(i + 6) | 0]
                    + 0.5437537382357056 * src[(i + 7) | 0] - 0.2127027580091888 * src[(i + 8) | 0]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.203351992852207 * src[(i - 2) | 0]
                    - 4.259297354965219 * src[(i - 1) | 0] + 4.368674557010185 * src[(i + 1) | 0]
                    - 2.104350179413156 * src[(i + 2) | 0] + 1.3349154838782515 * src[(i + 3) | 0]
                    - 0.9366032131394474 * src[(i + 4) | 0] + 0.676797087196086 * src[(i + 5) | 0]
                    - 0.46427495890815756 * src[(i + 6) | 0] + 0.18078658548924992 * src[(i + 7) | 0]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.5283693768202727 * src[(i - 3) | 0]
                    + 1.5299026381816034 * src[(i - 2) | 0] - 3.3641258682978177 * src[(i - 1) | 0]
                    + 3.3873181012024447 * src[(i + 1) | 0] - 1.6464940839870597 * src[(i + 2) | 0]
                    + 1.0461893655024936 * src[(i + 3) | 0] - 0.7212373127216039 * src[(i + 4) | 0]
                    + 0.48346232633394814 * src[(i + 5) | 0] - 0.18664578939373597 * src[(i + 6) | 0]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.31204725560841123 * src[(i - 4) | 0]
                    - 0.8458135734064249 * src[(i - 3) | 0] + 1.4448503156016608 * src[(i - 2) | 0]
                    - 3.020217958199347 * src[(i - 1) | 0] + 3.025188487751975 * src[(i + 1) | 0]
                    - 1.4680555093899939 * src[(i + 2) | 0] + 0.9165551803364352 * src[(i + 3) | 0]
                    - 0.5880821430451695 * src[(i + 4) | 0] + 0.22352794474245385 * src[(i + 5) | 0]);
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.22352794474245385 * src[(i - 5) | 0]
                    + 0.5880821430451695 * src[(i - 4) | 0] - 0.9165551803364352 * src[(i - 3) | 0]
                    + 1.4680555093899939 * src[(i - 2) | 0] - 3.025188487751975 * src[(i - 1) | 0]
                    + 3.020217958199347 * src[(i + 1) | 0] - 1.4448503156016608 * src[(i + 2) | 0]
                    + 0.8458135734064249 * src[(i + 3) | 0] - 0.31204725560841123 * src[(i + 4) | 0]);
            }
            if (x0 <= 6 && 6 < x1) {
                const i = row + 6;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.18664578939373597 * src[(i - 6) | 0]
                    - 0.48346232633394814 * src[(i - 5) | 0] + 0.7212373127216039 * src[(i - 4) | 0]
                    - 1.0461893655024936 * src[(i - 3) | 0] + 1.6464940839870597 * src[(i - 2) | 0]
                    - 3.3873181012024447 * src[(i - 1) | 0] + 3.3641258682978177 * src[(i + 1) | 0]
                    - 1.5299026381816034 * src[(i + 2) | 0] + 0.5283693768202727 * src[(i + 3) | 0]);
            }
            if (x0 <= 7 && 7 < x1) {
                const i = row + 7;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.18078658548924992 * src[(i - 7) | 0]
                    + 0.46427495890815756 * src[(i - 6) | 0] - 0.676797087196086 * src[(i - 5) | 0]
                    + 0.9366032131394474 * src[(i - 4) | 0] - 1.3349154838782515 * src[(i - 3) | 0]
                    + 2.104350179413156 * src[(i - 2) | 0] - 4.368674557010185 * src[(i - 1) | 0]
                    + 4.259297354965219 * src[(i + 1) | 0] - 1.203351992852207 * src[(i + 2) | 0]);
            }
            if (x0 <= 8 && 8 < x1) {
                const i = row + 8;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.2127027580091888 * src[(i - 8) | 0]
                    - 0.5437537382357056 * src[(i - 7) | 0] + 0.7832392931379083 * src[(i - 6) | 0]
                    - 1.0591544636454413 * src[(i - 5) | 0] + 1.4449484487514552 * src[(i - 4) | 0]
                    - 2.078207994036417 * src[(i - 3) | 0] + 3.3516638627467734 * src[(i - 2) | 0]
                    - 7.185502869705825 * src[(i - 1) | 0] + 5.074064702978063 * src[(i + 1) | 0]);
            }
            if (x0 <= 9 && 9 < x1) {
                const i = row + 9;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.5 * src[(i - 9) | 0]
                    + 1.2759548360926636 * src[(i - 8) | 0] - 1.8295639319032462 * src[(i - 7) | 0]
                    + 2.452884175442687 * src[(i - 6) | 0] - 3.294643033749184 * src[(i - 5) | 0]
                    + 4.5993547611031325 * src[(i - 4) | 0] - 6.943788485133954 * src[(i - 3) | 0]
                    + 12.17794670742982 * src[(i - 2) | 0] - 30.43814502928192 * src[(i - 1) | 0] + 22.5 * src[i]);
            }
        }
    }
}
/** dest = alpha · D1 · src + beta · dest, along a strided axis. */
function applyY(dest, src, alpha, beta, sy, sz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    beta = +beta;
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-22.5 * src[i] + 30.43814502928192 * src[(i + sy) | 0]
                    - 12.17794670742982 * src[(i + 2 * sy) | 0] + 6.943788485133954 * src[(i + 3 * sy) | 0]
                    - 4.5993547611031325 * src[(i + 4 * sy) | 0] + 3.294643033749184 * src[(i + 5 * sy) | 0]
                    - 2.452884175442687 * src[(i + 6 * sy) | 0] + 1.8295639319032462 * src[(i + 7 * sy) | 0]
                    - 1.2759548360926636 * src[(i + 8 * sy) | 0] + 0.5 * src[(i + 9 * sy) | 0]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-5.074064702978063 * src[(i - sy) | 0]
                    + 7.185502869705825 * src[(i + sy) | 0] - 3.3516638627467734 * src[(i + 2 * sy) | 0]
                    + 2.078207994036417 * src[(i + 3 * sy) | 0] - 1.4449484487514552 * src[(i + 4 * sy) | 0]
                    + 1.0591544636454413 * src[(i + 5 * sy) | 0] - 0.7832392931379083 * src[(i + 6 * sy) | 0]
                    + 0.5437537382357056 * src[(i + 7 * sy) | 0] - 0.2127027580091888 * src[(i + 8 * sy) | 0]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.203351992852207 * src[(i - 2 * sy) | 0]
                    - 4.259297354965219 * src[(i - sy) | 0] + 4.368674557010185 * src[(i + sy) | 0]
                    - 2.104350179413156 * src[(i + 2 * sy) | 0] + 1.3349154838782515 * src[(i + 3 * sy) | 0]
                    - 0.9366032131394474 * src[(i + 4 * sy) | 0] + 0.676797087196086 * src[(i + 5 * sy) | 0]
                    - 0.46427495890815756 * src[(i + 6 * sy) | 0] + 0.18078658548924992 * src[(i + 7 * sy) | 0]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.5283693768202727 * src[(i - 3 * sy) | 0]
                    + 1.5299026381816034 * src[(i - 2 * sy) | 0] - 3.3641258682978177 * src[(i - sy) | 0]
                    + 3.3873181012024447 * src[(i + sy) | 0] - 1.6464940839870597 * src[(i + 2 * sy) | 0]
                    + 1.0461893655024936 * src[(i + 3 * sy) | 0] - 0.7212373127216039 * src[(i + 4 * sy) | 0]
                    + 0.48346232633394814 * src[(i + 5 * sy) | 0] - 0.18664578939373597 * src[(i + 6 * sy) | 0]);
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.31204725560841123 * src[(i - 4 * sy) | 0]
                    - 0.8458135734064249 * src[(i - 3 * sy) | 0] + 1.4448503156016608 * src[(i - 2 * sy) | 0]
                    - 3.020217958199347 * src[(i - sy) | 0] + 3.025188487751975 * src[(i + sy) | 0]
                    - 1.4680555093899939 * src[(i + 2 * sy) | 0] + 0.9165551803364352 * src[(i + 3 * sy) | 0]
                    - 0.5880821430451695 * src[(i + 4 * sy) | 0] + 0.22352794474245385 * src[(i + 5 * sy) | 0]);
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.22352794474245385 * src[(i - 5 * sy) | 0]
                    + 0.5880821430451695 * src[(i - 4 * sy) | 0] - 0.9165551803364352 * src[(i - 3 * sy) | 0]
                    + 1.4680555093899939 * src[(i - 2 * sy) | 0] - 3.025188487751975 * src[(i - sy) | 0]
                    + 3.020217958199347 * src[(i + sy) | 0] - 1.4448503156016608 * src[(i + 2 * sy) | 0]
                    + 0.8458135734064249 * src[(i + 3 * sy) | 0] - 0.31204725560841123 * src[(i + 4 * sy) | 0]);
            }
        }
        if (y0 <= 6 && 6 < y1) {
            const row = z * sz + 6 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.18664578939373597 * src[(i - 6 * sy) | 0]
                    - 0.48346232633394814 * src[(i - 5 * sy) | 0] + 0.7212373127216039 * src[(i - 4 * sy) | 0]
                    - 1.0461893655024936 * src[(i - 3 * sy) | 0] + 1.6464940839870597 * src[(i - 2 * sy) | 0]
                    - 3.3873181012024447 * src[(i - sy) | 0] + 3.3641258682978177 * src[(i + sy) | 0]
                    - 1.5299026381816034 * src[(i + 2 * sy) | 0] + 0.5283693768202727 * src[(i + 3 * sy) | 0]);
            }
        }
        if (y0 <= 7 && 7 < y1) {
            const row = z * sz + 7 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.18078658548924992 * src[(i - 7 * sy) | 0]
                    + 0.46427495890815756 * src[(i - 6 * sy) | 0] - 0.676797087196086 * src[(i - 5 * sy) | 0]
                    + 0.9366032131394474 * src[(i - 4 * sy) | 0] - 1.3349154838782515 * src[(i - 3 * sy) | 0]
                    + 2.104350179413156 * src[(i - 2 * sy) | 0] - 4.368674557010185 * src[(i - sy) | 0]
                    + 4.259297354965219 * src[(i + sy) | 0] - 1.203351992852207 * src[(i + 2 * sy) | 0]);
            }
        }
        if (y0 <= 8 && 8 < y1) {
            const row = z * sz + 8 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.2127027580091888 * src[(i - 8 * sy) | 0]
                    - 0.5437537382357056 * src[(i - 7 * sy) | 0] + 0.7832392931379083 * src[(i - 6 * sy) | 0]
                    - 1.0591544636454413 * src[(i - 5 * sy) | 0] + 1.4449484487514552 * src[(i - 4 * sy) | 0]
                    - 2.078207994036417 * src[(i - 3 * sy) | 0] + 3.3516638627467734 * src[(i - 2 * sy) | 0]
                    - 7.185502869705825 * src[(i - sy) | 0] + 5.074064702978063 * src[(i + sy) | 0]);
            }
        }
        if (y0 <= 9 && 9 < y1) {
            const row = z * sz + 9 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.5 * src[(i - 9 * sy) | 0]
                    + 1.2759548360926636 * src[(i - 8 * sy) | 0] - 1.8295639319032462 * src[(i - 7 * sy) | 0]
                    + 2.452884175442687 * src[(i - 6 * sy) | 0] - 3.294643033749184 * src[(i - 5 * sy) | 0]
                    + 4.5993547611031325 * src[(i - 4 * sy) | 0] - 6.943788485133954 * src[(i - 3 * sy) | 0]
                    + 12.17794670742982 * src[(i - 2 * sy) | 0] - 30.43814502928192 * src[(i - sy) | 0] + 22.5 * src[i]);
            }
        }
    }
}
/** dest = alpha · D2 · src + beta · dest, along the contiguous axis. */
function secondX(dest, src, alpha, beta, sy, sz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    beta = +beta;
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (330 * src[i] - 613.1706487759068 * src[(i + 1) | 0]
                    + 454.77078452777107 * src[(i + 2) | 0] - 285.8697527495949 * src[(i + 3) | 0]
                    + 195.9508640536646 * src[(i + 4) | 0] - 142.60425098256133 * src[(i + 5) | 0]
                    + 107.06042560151448 * src[(i + 6) | 0] - 80.22594694780263 * src[(i + 7) | 0]
                    + 56.08852527291548 * src[(i + 8) | 0] - 22 * src[(i + 9) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (126.11684219670302 * src[(i - 1) | 0]
                    - 194.22832189235837 * src[i] + 79.50322148665141 * src[(i + 1) | 0] - 15.179329129662918 * src[(i + 2) | 0]
                    + 5.5106247367910886 * src[(i + 3) | 0] - 2.6639589080502315 * src[(i + 4) | 0]
                    + 1.5158291889591309 * src[(i + 5) | 0] - 0.944624762377516 * src[(i + 6) | 0]
                    + 0.5913362556906085 * src[(i + 7) | 0] - 0.22161917234623144 * src[(i + 8) | 0]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-9.213105674424359 * src[(i - 2) | 0]
                    + 47.12653618398342 * src[(i - 1) | 0] - 66.04828210518872 * src[i] + 33.495823067299604 * src[(i + 1) | 0]
                    - 7.338688285166867 * src[(i + 2) | 0] + 2.9531802794117783 * src[(i + 3) | 0]
                    - 1.5395810395428857 * src[(i + 4) | 0] + 0.9161085944742129 * src[(i + 5) | 0]
                    - 0.55993822906843 * src[(i + 6) | 0] + 0.2079472082222494 * src[(i + 7) | 0]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2.0241127271967194 * src[(i - 3) | 0]
                    - 6.928766317952424 * src[(i - 2) | 0] + 25.793673433469866 * src[(i - 1) | 0] - 38.88086649572883 * src[i]
                    + 21.668712769819706 * src[(i + 1) | 0] - 5.119664432531039 * src[(i + 2) | 0]
                    + 2.18902437698102 * src[(i + 3) | 0] - 1.1855642561325703 * src[(i + 4) | 0]
                    + 0.691916364584579 * src[(i + 5) | 0] - 0.2525781697070271 * src[(i + 6) | 0]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.747668358128428 * src[(i - 4) | 0]
                    + 2.242778977706808 * src[(i - 3) | 0] - 5.038755521137894 * src[(i - 2) | 0]
                    + 19.320368941801277 * src[(i - 1) | 0] - 30.84252950672409 * src[i] + 18.30353077285416 * src[(i + 1) | 0]
                    - 4.564821489188089 * src[(i + 2) | 0] + 2.0276584669603928 * src[(i + 3) | 0]
                    - 1.084209381299474 * src[(i + 4) | 0] + 0.3836470971553383 * src[(i + 5) | 0]);
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.3836470971553383 * src[(i - 5) | 0]
                    - 1.084209381299474 * src[(i - 4) | 0] + 2.0276584669603928 * src[(i - 3) | 0]
                    - 4.564821489188089 * src[(i - 2) | 0] + 18.30353077285416 * src[(i - 1) | 0] - 30.84252950672409 * src[i]
                    + 19.320368941801277 * src[(i + 1) | 0] - 5.038755521137894 * src[(i + 2) | 0]
                    + 2.242778977706808 * src[(i + 3) | 0] - 0.747668358128428 * src[(i + 4) | 0]);
            }
            if (x0 <= 6 && 6 < x1) {
                const i = row + 6;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.2525781697070271 * src[(i - 6) | 0]
                    + 0.691916364584579 * src[(i - 5) | 0] - 1.1855642561325703 * src[(i - 4) | 0]
                    + 2.18902437698102 * src[(i - 3) | 0] - 5.119664432531039 * src[(i - 2) | 0]
                    + 21.668712769819706 * src[(i - 1) | 0] - 38.88086649572883 * src[i] + 25.793673433469866 * src[(i + 1) | 0]
                    - 6.928766317952424 * src[(i + 2) | 0] + 2.0241127271967194 * src[(i + 3) | 0]);
            }
            if (x0 <= 7 && 7 < x1) {
                const i = row + 7;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.2079472082222494 * src[(i - 7) | 0]
                    - 0.55993822906843 * src[(i - 6) | 0] + 0.9161085944742129 * src[(i - 5) | 0]
                    - 1.5395810395428857 * src[(i - 4) | 0] + 2.9531802794117783 * src[(i - 3) | 0]
                    - 7.338688285166867 * src[(i - 2) | 0] + 33.495823067299604 * src[(i - 1) | 0] - 66.04828210518872 * src[i]
                    + 47.12653618398342 * src[(i + 1) | 0] - 9.213105674424359 * src[(i + 2) | 0]);
            }
            if (x0 <= 8 && 8 < x1) {
                const i = row + 8;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.22161917234623144 * src[(i - 8) | 0]
                    + 0.5913362556906085 * src[(i - 7) | 0] - 0.944624762377516 * src[(i - 6) | 0]
                    + 1.5158291889591309 * src[(i - 5) | 0] - 2.6639589080502315 * src[(i - 4) | 0]
                    + 5.5106247367910886 * src[(i - 3) | 0] - 15.179329129662918 * src[(i - 2) | 0]
                    + 79.50322148665141 * src[(i - 1) | 0] - 194.22832189235837 * src[i]
                    + 126.11684219670302 * src[(i + 1) | 0]);
            }
            if (x0 <= 9 && 9 < x1) {
                const i = row + 9;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-22 * src[(i - 9) | 0]
                    + 56.08852527291548 * src[(i - 8) | 0] - 80.22594694780263 * src[(i - 7) | 0]
                    + 107.06042560151448 * src[(i - 6) | 0] - 142.60425098256133 * src[(i - 5) | 0]
                    + 195.9508640536646 * src[(i - 4) | 0] - 285.8697527495949 * src[(i - 3) | 0]
                    + 454.77078452777107 * src[(i - 2) | 0] - 613.1706487759068 * src[(i - 1) | 0] + 330 * src[i]);
            }
        }
    }
}
/** dest = alpha · D2 · src + beta · dest, along a strided axis. */
function secondY(dest, src, alpha, beta, sy, sz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    beta = +beta;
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (330 * src[i] - 613.1706487759068 * src[(i + sy) | 0]
                    + 454.77078452777107 * src[(i + 2 * sy) | 0] - 285.8697527495949 * src[(i + 3 * sy) | 0]
                    + 195.9508640536646 * src[(i + 4 * sy) | 0] - 142.60425098256133 * src[(i + 5 * sy) | 0]
                    + 107.06042560151448 * src[(i + 6 * sy) | 0] - 80.22594694780263 * src[(i + 7 * sy) | 0]
                    + 56.08852527291548 * src[(i + 8 * sy) | 0] - 22 * src[(i + 9 * sy) | 0]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (126.11684219670302 * src[(i - sy) | 0]
                    - 194.22832189235837 * src[i] + 79.50322148665141 * src[(i + sy) | 0]
                    - 15.179329129662918 * src[(i + 2 * sy) | 0] + 5.5106247367910886 * src[(i + 3 * sy) | 0]
                    - 2.6639589080502315 * src[(i + 4 * sy) | 0] + 1.5158291889591309 * src[(i + 5 * sy) | 0]
                    - 0.944624762377516 * src[(i + 6 * sy) | 0] + 0.5913362556906085 * src[(i + 7 * sy) | 0]
                    - 0.22161917234623144 * src[(i + 8 * sy) | 0]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-9.213105674424359 * src[(i - 2 * sy) | 0]
                    + 47.12653618398342 * src[(i - sy) | 0] - 66.04828210518872 * src[i]
                    + 33.495823067299604 * src[(i + sy) | 0] - 7.338688285166867 * src[(i + 2 * sy) | 0]
                    + 2.9531802794117783 * src[(i + 3 * sy) | 0] - 1.5395810395428857 * src[(i + 4 * sy) | 0]
                    + 0.9161085944742129 * src[(i + 5 * sy) | 0] - 0.55993822906843 * src[(i + 6 * sy) | 0]
                    + 0.2079472082222494 * src[(i + 7 * sy) | 0]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2.0241127271967194 * src[(i - 3 * sy) | 0]
                    - 6.928766317952424 * src[(i - 2 * sy) | 0] + 25.793673433469866 * src[(i - sy) | 0]
                    - 38.88086649572883 * src[i] + 21.668712769819706 * src[(i + sy) | 0]
                    - 5.119664432531039 * src[(i + 2 * sy) | 0] + 2.18902437698102 * src[(i + 3 * sy) | 0]
                    - 1.1855642561325703 * src[(i + 4 * sy) | 0] + 0.691916364584579 * src[(i + 5 * sy) | 0]
                    - 0.2525781697070271 * src[(i + 6 * sy) | 0]);
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.747668358128428 * src[(i - 4 * sy) | 0]
                    + 2.242778977706808 * src[(i - 3 * sy) | 0] - 5.038755521137894 * src[(i - 2 * sy) | 0]
                    + 19.320368941801277 * src[(i - sy) | 0] - 30.84252950672409 * src[i]
                    + 18.30353077285416 * src[(i + sy) | 0] - 4.564821489188089 * src[(i + 2 * sy) | 0]
                    + 2.0276584669603928 * src[(i + 3 * sy) | 0] - 1.084209381299474 * src[(i + 4 * sy) | 0]
                    + 0.3836470971553383 * src[(i + 5 * sy) | 0]);
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.3836470971553383 * src[(i - 5 * sy) | 0]
                    - 1.084209381299474 * src[(i - 4 * sy) | 0] + 2.0276584669603928 * src[(i - 3 * sy) | 0]
                    - 4.564821489188089 * src[(i - 2 * sy) | 0] + 18.30353077285416 * src[(i - sy) | 0]
                    - 30.84252950672409 * src[i] + 19.320368941801277 * src[(i + sy) | 0]
                    - 5.038755521137894 * src[(i + 2 * sy) | 0] + 2.242778977706808 * src[(i + 3 * sy) | 0]
                    - 0.747668358128428 * src[(i + 4 * sy) | 0]);
            }
        }
        if (y0 <= 6 && 6 < y1) {
            const row = z * sz + 6 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.2525781697070271 * src[(i - 6 * sy) | 0]
                    + 0.691916364584579 * src[(i - 5 * sy) | 0] - 1.1855642561325703 * src[(i - 4 * sy) | 0]
                    + 2.18902437698102 * src[(i - 3 * sy) | 0] - 5.119664432531039 * src[(i - 2 * sy) | 0]
                    + 21.668712769819706 * src[(i - sy) | 0] - 38.88086649572883 * src[i]
                    + 25.793673433469866 * src[(i + sy) | 0] - 6.928766317952424 * src[(i + 2 * sy) | 0]
                    + 2.0241127271967194 * src[(i + 3 * sy) | 0]);
            }
        }
        if (y0 <= 7 && 7 < y1) {
            const row = z * sz + 7 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.2079472082222494 * src[(i - 7 * sy) | 0]
                    - 0.55993822906843 * src[(i - 6 * sy) | 0] + 0.9161085944742129 * src[(i - 5 * sy) | 0]
                    - 1.5395810395428857 * src[(i - 4 * sy) | 0] + 2.9531802794117783 * src[(i - 3 * sy) | 0]
                    - 7.338688285166867 * src[(i - 2 * sy) | 0] + 33.495823067299604 * src[(i - sy) | 0]
                    - 66.04828210518872 * src[i] + 47.12653618398342 * src[(i + sy) | 0]
                    - 9.213105674424359 * src[(i + 2 * sy) | 0]);
            }
        }
        if (y0 <= 8 && 8 < y1) {
            const row = z * sz + 8 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.22161917234623144 * src[(i - 8 * sy) | 0]
                    + 0.5913362556906085 * src[(i - 7 * sy) | 0] - 0.944624762377516 * src[(i - 6 * sy) | 0]
                    + 1.5158291889591309 * src[(i - 5 * sy) | 0] - 2.6639589080502315 * src[(i - 4 * sy) | 0]
                    + 5.5106247367910886 * src[(i - 3 * sy) | 0] - 15.179329129662918 * src[(i - 2 * sy) | 0]
                    + 79.50322148665141 * src[(i - sy) | 0] - 194.22832189235837 * src[i]
                    + 126.11684219670302 * src[(i + sy) | 0]);
            }
        }
        if (y0 <= 9 && 9 < y1) {
            const row = z * sz + 9 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-22 * src[(i - 9 * sy) | 0]
                    + 56.08852527291548 * src[(i - 8 * sy) | 0] - 80.22594694780263 * src[(i - 7 * sy) | 0]
                    + 107.06042560151448 * src[(i - 6 * sy) | 0] - 142.60425098256133 * src[(i - 5 * sy) | 0]
                    + 195.9508640536646 * src[(i - 4 * sy) | 0] - 285.8697527495949 * src[(i - 3 * sy) | 0]
                    + 454.77078452777107 * src[(i - 2 * sy) | 0] - 613.1706487759068 * src[(i - sy) | 0] + 330 * src[i]);
            }
        }
    }
}
/** dest = alpha · H · src + beta · dest, along the contiguous axis. */
function normX(dest, src, alpha, beta, sy, sz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    beta = +beta;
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.022222222222222223 * src[i]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.13330599085107012 * src[i]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.22488934206312644 * src[i]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.2920426836796838 * src[i]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.32753976118389744 * src[i]);
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.32753976118389744 * src[i]);
            }
            if (x0 <= 6 && 6 < x1) {
                const i = row + 6;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.2920426836796838 * src[i]);
            }
            if (x0 <= 7 && 7 < x1) {
                const i = row + 7;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.22488934206312644 * src[i]);
            }
            if (x0 <= 8 && 8 < x1) {
                const i = row + 8;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.13330599085107012 * src[i]);
            }
            if (x0 <= 9 && 9 < x1) {
                const i = row + 9;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.022222222222222223 * src[i]);
            }
        }
    }
}
/** dest = alpha · H · src + beta · dest, along a strided axis. */
function normY(dest, src, alpha, beta, sy, sz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    beta = +beta;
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.022222222222222223 * src[i]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.13330599085107012 * src[i]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.22488934206312644 * src[i]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.2920426836796838 * src[i]);
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.32753976118389744 * src[i]);
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.32753976118389744 * src[i]);
            }
        }
        if (y0 <= 6 && 6 < y1) {
            const row = z * sz + 6 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.2920426836796838 * src[i]);
            }
        }
        if (y0 <= 7 && 7 < y1) {
            const row = z * sz + 7 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.22488934206312644 * src[i]);
            }
        }
        if (y0 <= 8 && 8 < y1) {
            const row = z * sz + 8 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.13330599085107012 * src[i]);
            }
        }
        if (y0 <= 9 && 9 < y1) {
            const row = z * sz + 9 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.022222222222222223 * src[i]);
            }
        }
    }
}
/** dest = alpha · H⁻¹ · src + beta · dest, along the contiguous axis. */
function inverseNormX(dest, src, alpha, beta, sy, sz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    beta = +beta;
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (45 * src[i]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (7.50153833009053 * src[i]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (4.446631355786082 * src[i]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (3.424157001299211 * src[i]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (3.053064447459706 * src[i]);
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (3.053064447459706 * src[i]);
            }
            if (x0 <= 6 && 6 < x1) {
                const i = row + 6;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (3.424157001299211 * src[i]);
            }
            if (x0 <= 7 && 7 < x1) {
                const i = row + 7;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (4.446631355786082 * src[i]);
            }
            if (x0 <= 8 && 8 < x1) {
                const i = row + 8;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (7.50153833009053 * src[i]);
            }
            if (x0 <= 9 && 9 < x1) {
                const i = row + 9;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (45 * src[i]);
            }
        }
    }
}
/** dest = alpha · H⁻¹ · src + beta · dest, along a strided axis. */
function inverseNormY(dest, src, alpha, beta, sy, sz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    beta = +beta;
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (45 * src[i]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (7.50153833009053 * src[i]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (4.446631355786082 * src[i]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (3.424157001299211 * src[i]);
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (3.053064447459706 * src[i]);
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (3.053064447459706 * src[i]);
            }
        }
        if (y0 <= 6 && 6 < y1) {
            const row = z * sz + 6 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (3.424157001299211 * src[i]);
            }
        }
        if (y0 <= 7 && 7 < y1) {
            const row = z * sz + 7 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (4.446631355786082 * src[i]);
            }
        }
        if (y0 <= 8 && 8 < y1) {
            const row = z * sz + 8 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (7.50153833009053 * src[i]);
            }
        }
        if (y0 <= 9 && 9 < y1) {
            const row = z * sz + 9 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (45 * src[i]);
            }
        }
    }
}
/** dest = alpha · t(left)ᵀ · src + beta · dest, along the contiguous axis. */
function leftValueX(dest, src, alpha, beta, sy, sz, ty, tz, x0, x1, y0, y1, z0, z1) {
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[j];
            }
        }
    }
}
/** dest = alpha · t(left)ᵀ · src + beta · dest, along a strided axis. */
function leftValueY(dest, src, alpha, beta, sz, tz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    beta = +beta;
    sz |= 0;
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[j];
            }
        }
    }
}
/** dest = alpha · t(right)ᵀ · src + beta · dest, along the contiguous axis. */
function rightValueX(dest, src, alpha, beta, sy, sz, ty, tz, x0, x1, y0, y1, z0, z1) {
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[(j + 9) | 0];
            }
        }
    }
}
/** dest = alpha · t(right)ᵀ · src + beta · dest, along a strided axis. */
function rightValueY(dest, src, alpha, beta, sz, ty, tz, x0, x1, y0, y1, z0, z1) {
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[(j + 9 * ty) | 0];
            }
        }
    }
}
/** dest = alpha · s(left)ᵀ · src + beta · dest, along the contiguous axis. */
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-22.5 * src[j] + 30.43814502928192 * src[(j + 1) | 0]
                    - 12.17794670742982 * src[(j + 2) | 0] + 6.943788485133954 * src[(j + 3) | 0]
                    - 4.5993547611031325 * src[(j + 4) | 0] + 3.294643033749184 * src[(j + 5) | 0]
                    - 2.452884175442687 * src[(j + 6) | 0] + 1.8295639319032462 * src[(j + 7) | 0]
                    - 1.2759548360926636 * src[(j + 8) | 0] + 0.5 * src[(j + 9) | 0]);
            }
        }
    }
}
/** dest = alpha · s(left)ᵀ · src + beta · dest, along a strided axis. */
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-22.5 * src[j] + 30.43814502928192 * src[(j + ty) | 0]
                    - 12.17794670742982 * src[(j + 2 * ty) | 0] + 6.943788485133954 * src[(j + 3 * ty) | 0]
                    - 4.5993547611031325 * src[(j + 4 * ty) | 0] + 3.294643033749184 * src[(j + 5 * ty) | 0]
                    - 2.452884175442687 * src[(j + 6 * ty) | 0] + 1.8295639319032462 * src[(j + 7 * ty) | 0]
                    - 1.2759548360926636 * src[(j + 8 * ty) | 0] + 0.5 * src[(j + 9 * ty) | 0]);
            }
        }
    }
}
/** dest = alpha · s(right)ᵀ · src + beta · dest, along the contiguous axis. */
function rightDerivativeX(dest, src, alpha, beta, sy, sz, ty, tz, x0, x1, y0, y1, z0, z1) {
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.5 * src[j] + 1.2759548360926636 * src[(j + 1) | 0]
                    - 1.8295639319032462 * src[(j + 2) | 0] + 2.452884175442687 * src[(j + 3) | 0]
                    - 3.294643033749184 * src[(j + 4) | 0] + 4.5993547611031325 * src[(j + 5) | 0]
                    - 6.943788485133954 * src[(j + 6) | 0] + 12.17794670742982 * src[(j + 7) | 0]
                    - 30.43814502928192 * src[(j + 8) | 0] + 22.5 * src[(j + 9) | 0]);
            }
        }
    }
}
/** dest = alpha · s(right)ᵀ · src + beta · dest, along a strided axis. */
function rightDerivativeY(dest, src, alpha, beta, sz, ty, tz, x0, x1, y0, y1, z0, z1) {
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.5 * src[j] + 1.2759548360926636 * src[(j + ty) | 0]
                    - 1.8295639319032462 * src[(j + 2 * ty) | 0] + 2.452884175442687 * src[(j + 3 * ty) | 0]
                    - 3.294643033749184 * src[(j + 4 * ty) | 0] + 4.5993547611031325 * src[(j + 5 * ty) | 0]
                    - 6.943788485133954 * src[(j + 6 * ty) | 0] + 12.17794670742982 * src[(j + 7 * ty) | 0]
                    - 30.43814502928192 * src[(j + 8 * ty) | 0] + 22.5 * src[(j + 9 * ty) | 0]);
            }
        }
    }
}
export const lobatto10 = {
    abi: 1,
    minPoints: 10,
    source: "Derived by byparts",
    exactDegree: {
        "d1": 9,
        "d2": 9,
        "ends": 1,
        "endDerivatives": 9
    },
    borrowing: { "alpha": 0.0222222222 },
    kind: "element",
    interval: [-1, 1],
    nodes: [-1, -0.9195339081664589, -0.738773865105505, -0.4779249498104445, -0.16527895766638703, 0.16527895766638703, 0.4779249498104445, 0.738773865105505, 0.9195339081664589, 1],
    norm: [0.022222222222222223, 0.13330599085107012, 0.22488934206312644, 0.2920426836796838, 0.32753976118389744, 0.32753976118389744, 0.2920426836796838, 0.22488934206312644, 0.13330599085107012, 0.022222222222222223],
    d1: [
        [-22.5, 30.43814502928192, -12.17794670742982, 6.943788485133954, -4.5993547611031325, 3.294643033749184, -2.452884175442687, 1.8295639319032462, -1.2759548360926636, 0.5],
        [-5.074064702978063, 0, 7.185502869705825, -3.3516638627467734, 2.078207994036417, -1.4449484487514552, 1.0591544636454413, -0.7832392931379083, 0.5437537382357056, -0.2127027580091888],
        [1.203351992852207, -4.259297354965219, 0, 4.368674557010185, -2.104350179413156, 1.3349154838782515, -0.9366032131394474, 0.676797087196086, -0.46427495890815756, 0.18078658548924992],
        [-0.5283693768202727, 1.5299026381816034, -3.3641258682978177, 0, 3.3873181012024447, -1.6464940839870597, 1.0461893655024936, -0.7212373127216039, 0.48346232633394814, -0.18664578939373597],
        [0.31204725560841123, -0.8458135734064249, 1.4448503156016608, -3.020217958199347, 0, 3.025188487751975, -1.4680555093899939, 0.9165551803364352, -0.5880821430451695, 0.22352794474245385],
        [-0.22352794474245385, 0.5880821430451695, -0.9165551803364352, 1.4680555093899939, -3.025188487751975, 0, 3.020217958199347, -1.4448503156016608, 0.8458135734064249, -0.31204725560841123],
        [0.18664578939373597, -0.48346232633394814, 0.7212373127216039, -1.0461893655024936, 1.6464940839870597, -3.3873181012024447, 0, 3.3641258682978177, -1.5299026381816034, 0.5283693768202727],
        [-0.18078658548924992, 0.46427495890815756, -0.676797087196086, 0.9366032131394474, -1.3349154838782515, 2.104350179413156, -4.368674557010185, 0, 4.259297354965219, -1.203351992852207],
        [0.2127027580091888, -0.5437537382357056, 0.7832392931379083, -1.0591544636454413, 1.4449484487514552, -2.078207994036417, 3.3516638627467734, -7.185502869705825, 0, 5.074064702978063],
        [-0.5, 1.2759548360926636, -1.8295639319032462, 2.452884175442687, -3.294643033749184, 4.5993547611031325, -6.943788485133954, 12.17794670742982, -30.43814502928192, 22.5]
    ],
    left: [1, 0, 0, 0, 0, 0, 0, 0, 0, 0],
    right: [0, 0, 0, 0, 0, 0, 0, 0, 0, 1],
    order: 9,
    d2: [
        [330, -613.1706487759068, 454.77078452777107, -285.8697527495949, 195.9508640536646, -142.60425098256133, 107.06042560151448, -80.22594694780263, 56.08852527291548, -22],
        [126.11684219670302, -194.22832189235837, 79.50322148665141, -15.179329129662918, 5.5106247367910886, -2.6639589080502315, 1.5158291889591309, -0.944624762377516, 0.5913362556906085, -0.22161917234623144],
        [-9.213105674424359, 47.12653618398342, -66.04828210518872, 33.495823067299604, -7.338688285166867, 2.9531802794117783, -1.5395810395428857, 0.9161085944742129, -0.55993822906843, 0.2079472082222494],
        [2.0241127271967194, -6.928766317952424, 25.793673433469866, -38.88086649572883, 21.668712769819706, -5.119664432531039, 2.18902437698102, -1.1855642561325703, 0.691916364584579, -0.2525781697070271],
        [-0.747668358128428, 2.242778977706808, -5.038755521137894, 19.320368941801277, -30.84252950672409, 18.30353077285416, -4.564821489188089, 2.0276584669603928, -1.084209381299474, 0.3836470971553383],
        [0.3836470971553383, -1.084209381299474, 2.0276584669603928, -4.564821489188089, 18.30353077285416, -30.84252950672409, 19.320368941801277, -5.038755521137894, 2.242778977706808, -0.747668358128428],
        [-0.2525781697070271, 0.691916364584579, -1.1855642561325703, 2.18902437698102, -5.119664432531039, 21.668712769819706, -38.88086649572883, 25.793673433469866, -6.928766317952424, 2.0241127271967194],
        [0.2079472082222494, -0.55993822906843, 0.9161085944742129, -1.5395810395428857, 2.9531802794117783, -7.338688285166867, 33.495823067299604, -66.04828210518872, 47.12653618398342, -9.213105674424359],
        [-0.22161917234623144, 0.5913362556906085, -0.944624762377516, 1.5158291889591309, -2.6639589080502315, 5.5106247367910886, -15.179329129662918, 79.50322148665141, -194.22832189235837, 126.11684219670302],
        [-22, 56.08852527291548, -80.22594694780263, 107.06042560151448, -142.60425098256133, 195.9508640536646, -285.8697527495949, 454.77078452777107, -613.1706487759068, 330]
    ],
    leftDerivative: [-22.5, 30.43814502928192, -12.17794670742982, 6.943788485133954, -4.5993547611031325, 3.294643033749184, -2.452884175442687, 1.8295639319032462, -1.2759548360926636, 0.5],
    rightDerivative: [-0.5, 1.2759548360926636, -1.8295639319032462, 2.452884175442687, -3.294643033749184, 4.5993547611031325, -6.943788485133954, 12.17794670742982, -30.43814502928192, 22.5],
    digits: 50,
    kernels: {
        applyX: { parameters: ["dest", "src", "alpha", "beta", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: applyX },
        applyY: { parameters: ["dest", "src", "alpha", "beta", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: applyY },
        secondX: { parameters: ["dest", "src", "alpha", "beta", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: secondX },
        secondY: { parameters: ["dest", "src", "alpha", "beta", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: secondY },
        normX: { parameters: ["dest", "src", "alpha", "beta", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: normX },
        normY: { parameters: ["dest", "src", "alpha", "beta", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: normY },
        inverseNormX: { parameters: ["dest", "src", "alpha", "beta", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: inverseNormX },
        inverseNormY: { parameters: ["dest", "src", "alpha", "beta", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: inverseNormY },
        leftValueX: { parameters: ["dest", "src", "alpha", "beta", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: leftValueX },
        leftValueY: { parameters: ["dest", "src", "alpha", "beta", "sz", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: leftValueY },
        rightValueX: { parameters: ["dest", "src", "alpha", "beta", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: rightValueX },
        rightValueY: { parameters: ["dest", "src", "alpha", "beta", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: rightValueY },
        leftDerivativeX: { parameters: ["dest", "src", "alpha", "beta", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: leftDerivativeX },
        leftDerivativeY: { parameters: ["dest", "src", "alpha", "beta", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: leftDerivativeY },
        rightDerivativeX: { parameters: ["dest", "src", "alpha", "beta", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: rightDerivativeX },
        rightDerivativeY: { parameters: ["dest", "src", "alpha", "beta", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: rightDerivativeY },
    },
    wasm: "AGFzbQEAAAABMQNgDH9/fHx/f39/f39/fwBgDn9/fHx/f39/f39/f39/AGANf398fH9/f39/f39/fwACFgEHYnlwYXJ0cwZtZW1vcnkCAwCAgAQDERAAAAAAAAAAAAEAAQIBAgECB9UBEAZhcHBseVgAAAZhcHBseVkAAQdzZWNvbmRYAAIHc2Vjb25kWQADBW5vcm1YAAQFbm9ybVkABQxpbnZlcnNlTm9ybVgABgxpbnZlcnNlTm9ybVkABwpsZWZ0VmFsdWVYAAgKbGVmdFZhbHVlWQAJC3JpZ2h0VmFsdWVYAAoLcmlnaHRWYWx1ZVkACw9sZWZ0RGVyaXZhdGl2ZVgADA9sZWZ0RGVyaXZhdGl2ZVkADRByaWdodERlcml2YXRpdmVYAA4QcmlnaHREZXJpdmF0aXZlWQAPCrmZAhDiEgQCfwF7BX8CeyAC/RQhFCAD/RQhFSAKIQ8gDyALSARAA0AgCCEQIBAgCUgEQANAIA8gBWwgECAEbGohEUEAIAdIQQAgBkhLBEAgASARQQhsaiESIAAgEUEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEAAAAAACANkAgEisDAKKaRLqry0UqcD5AIBIrAwiioEQVr7HUG1soQCASKwMQoqFEhPcXfXDGG0AgEisDGKKgRDSPJkG9ZRJAIBIrAyCioURlk4/ObVsKQCASKwMooqBE2DcTvYGfA0AgEisDMKKhRCdzV9TkRf0/IBIrAziioER2DkOeT2r0PyASKwNAoqFEAAAAAAAA4D8gEisDSKKgoqA5AwALQQEgB0hBASAGSEsEQCABIBFBAWpBAWtBCGxqIRIgACARQQFqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSgUBSe10sUQCASKwMAoppEfM3advS9HEAgEisDEKKgRJt1rSQ10ApAIBIrAxiioUSdYEWDK6AAQCASKwMgoqBE5rG8Q4Ie9z8gEisDKKKhRD9QbPNL8vA/IBIrAzCioETtBZ/ZSxDpPyASKwM4oqFEbJpZPW5m4T8gEisDQKKgRFyQtQ7YOcs/IBIrA0iioaKgOQMAC0ECIAdIQQIgBkhLBEAgASARQQJqQQJrQQhsaiESIAAgEUECakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJExwbuBO5A8z8gEisDAKJERw/uPoUJEUAgEisDCKKhRHXntNKFeRFAIBIrAxiioEQ3Sv+LtdUAQCASKwMgoqFEz+WiVtBb9T8gEisDKKKgRPFlOE2n+O0/IBIrAzCioUTEIHFdUqjlPyASKwM4oqBEmy83Ua623T8gEisDQKKhRNKsHcwDJMc/IBIrA0iioKKgOQMAC0EDIAdIQQMgBkhLBEAgASARQQNqQQNrQQhsaiESIAAgEUEDakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEw9Q05Wbo4D8gEisDAKKaRKDdUDB7evg/IBIrAwiioETdu7/SuukKQCASKwMQoqFErYGOOzoZC0AgEisDIKKgRKiCPC4KWPo/IBIrAyiioURmGWQPMb3wPyASKwMwoqBEMmrZRWAU5z8gEisDOKKhROjzHPgL8d4/IBIrA0CioETr67BcAuTHPyASKwNIoqGioDkDAAtBBCAHSEEEIAZISwRAIAEgEUEEakEEa0EIbGohEiAAIBFBBGpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRGtCaQ2V+NM/IBIrAwCiREZkiaDnEOs/IBIrAwiioUSX/VFdGx73PyASKwMQoqBEkhBqCGgpCEAgEisDGKKhRB4LmQWWMwhAIBIrAyiioESsrhjGJ333PyASKwMwoqFEp8eQh2tU7T8gEisDOKKgRPiyd6SR0eI/IBIrA0CioUSAmTROkJzMPyASKwNIoqCioDkDAAtBBSAHSEEFIAZISwRAIAEgEUEFakEFa0EIbGohEiAAIBFBBWpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRICZNE6QnMw/IBIrAwCimkT4snekkdHiPyASKwMIoqBEp8eQh2tU7T8gEisDEKKhRKyuGMYnffc/IBIrAxiioEQeC5kFljMIQCASKwMgoqFEkhBqCGgpCEAgEisDMKKgRJf9UV0bHvc/IBIrAziioURGZImg5xDrPyASKwNAoqBEa0JpDZX40z8gEisDSKKhoqA5AwALQQYgB0hBBiAGSEsEQCABIBFBBmpBBmtBCGxqIRIgACARQQZqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTr67BcAuTHPyASKwMAokTo8xz4C/HePyASKwMIoqFEMmrZRWAU5z8gEisDEKKgRGYZZA8xvfA/IBIrAxiioUSogjwuClj6PyASKwMgoqBErYGOOzoZC0AgEisDKKKhRN27v9K66QpAIBIrAziioESg3VAwe3r4PyASKwNAoqFEw9Q05Wbo4D8gEisDSKKgoqA5AwALQQcgB0hBByAGSEsEQCABIBFBB2pBB2tBCGxqIRIgACARQQdqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTSrB3MAyTHPyASKwMAoppEmy83Ua623T8gEisDCKKgRMQgcV1SqOU/IBIrAxCioUTxZThNp/jtPyASKwMYoqBEz+WiVtBb9T8gEisDIKKhRDdK/4u11QBAIBIrAyiioER157TShXkRQCASKwMwoqFERw/uPoUJEUAgEisDQKKgRMcG7gTuQPM/IBIrA0iioaKgOQMAC0EIIAdIQQggBkhLBEAgASARQQhqQQhrQQhsaiESIAAgEUEIakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEXJC1Dtg5yz8gEisDAKJEbJpZPW5m4T8gEisDCKKhRO0Fn9lLEOk/IBIrAxCioEQ/UGzzS/LwPyASKwMYoqFE5rG8Q4Ie9z8gEisDIKKgRJ1gRYMroABAIBIrAyiioUSbda0kNdAKQCASKwMwoqBEfM3advS9HEAgEisDOKKhRKBQFJ7XSxRAIBIrA0iioKKgOQMAC0EJIAdIQQkgBkhLBEAgACARQQlqQQhsaiESIAEgEUEJakEJa0EIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEAAAAAAAA4D8gEysDAKKaRHYOQ55PavQ/IBMrAwiioEQnc1fU5EX9PyATKwMQoqFE2DcTvYGfA0AgEysDGKKgRGWTj85tWwpAIBMrAyCioUQ0jyZBvWUSQCATKwMooqBEhPcXfXDGG0AgEysDMKKhRBWvsdQbWyhAIBMrAziioES6q8tFKnA+QCATKwNAoqFEAAAAAACANkAgEysDSKKgoqA5AwALIBBBAWohECAQIAlIDQALCyAPQQFqIQ8gDyALSA0ACwsLi0cEAn8Bew1/AnsgAv0UIRwgA/0UIR0gCiEPIA8gC0gEQANAQQAgCUhBACAISEsEQCAPIAVsIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEiABIBAgBmogBGpBCGxqIRMgASAQIAZqQQIgBGxqQQhsaiEUIAEgECAGakEDIARsakEIbGohFSABIBAgBmpBBCAEbGpBCGxqIRYgASAQIAZqQQUgBGxqQQhsaiEXIAEgECAGakEGIARsakEIbGohGCABIBAgBmpBByAEbGpBCGxqIRkgASAQIAZqQQggBGxqQQhsaiEaIAEgECAGakEJIARsakEIbGohG0EAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBEgDGr9AAQA/fIBCyAc/QwAAAAAAIA2QAAAAAAAgDZAIBIgDGr9AAQA/fIB/e0B/Qy6q8tFKnA+QLqry0UqcD5AIBMgDGr9AAQA/fIB/fAB/QwVr7HUG1soQBWvsdQbWyhAIBQgDGr9AAQA/fIB/fEB/QyE9xd9cMYbQIT3F31wxhtAIBUgDGr9AAQA/fIB/fAB/Qw0jyZBvWUSQDSPJkG9ZRJAIBYgDGr9AAQA/fIB/fEB/Qxlk4/ObVsKQGWTj85tWwpAIBcgDGr9AAQA/fIB/fAB/QzYNxO9gZ8DQNg3E72BnwNAIBggDGr9AAQA/fIB/fEB/Qwnc1fU5EX9PydzV9TkRf0/IBkgDGr9AAQA/fIB/fAB/Qx2DkOeT2r0P3YOQ55PavQ/IBogDGr9AAQA/fIB/fEB/QwAAAAAAADgPwAAAAAAAOA/IBsgDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAgDZAIBIgDGorAwCimkS6q8tFKnA+QCATIAxqKwMAoqBEFa+x1BtbKEAgFCAMaisDAKKhRIT3F31wxhtAIBUgDGorAwCioEQ0jyZBvWUSQCAWIAxqKwMAoqFEZZOPzm1bCkAgFyAMaisDAKKgRNg3E72BnwNAIBggDGorAwCioUQnc1fU5EX9PyAZIAxqKwMAoqBEdg5Dnk9q9D8gGiAMaisDAKKhRAAAAAAAAOA/IBsgDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBASAJSEEBIAhISwRAIA8gBWwgBGohECAAIBAgBmpBCGxqIREgASAQIAZqQX8gBGxqQQhsaiESIAEgECAGaiAEakEIbGohEyABIBAgBmpBAiAEbGpBCGxqIRQgASAQIAZqQQMgBGxqQQhsaiEVIAEgECAGakEEIARsakEIbGohFiABIBAgBmpBBSAEbGpBCGxqIRcgASAQIAZqQQYgBGxqQQhsaiEYIAEgECAGakEHIARsakEIbGohGSABIBAgBmpBCCAEbGpBCGxqIRpBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSARIAxq/QAEAP3yAQsgHP0MoFAUntdLFECgUBSe10sUQCASIAxq/QAEAP3yAf3tAf0MfM3advS9HEB8zdp29L0cQCATIAxq/QAEAP3yAf3wAf0Mm3WtJDXQCkCbda0kNdAKQCAUIAxq/QAEAP3yAf3xAf0MnWBFgyugAECdYEWDK6AAQCAVIAxq/QAEAP3yAf3wAf0M5rG8Q4Ie9z/msbxDgh73PyAWIAxq/QAEAP3yAf3xAf0MP1Bs80vy8D8/UGzzS/LwPyAXIAxq/QAEAP3yAf3wAf0M7QWf2UsQ6T/tBZ/ZSxDpPyAYIAxq/QAEAP3yAf3xAf0MbJpZPW5m4T9smlk9bmbhPyAZIAxq/QAEAP3yAf3wAf0MXJC1Dtg5yz9ckLUO2DnLPyAaIAxq/QAEAP3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkSgUBSe10sUQCASIAxqKwMAoppEfM3advS9HEAgEyAMaisDAKKgRJt1rSQ10ApAIBQgDGorAwCioUSdYEWDK6AAQCAVIAxqKwMAoqBE5rG8Q4Ie9z8gFiAMaisDAKKhRD9QbPNL8vA/IBcgDGorAwCioETtBZ/ZSxDpPyAYIAxqKwMAoqFEbJpZPW5m4T8gGSAMaisDAKKgRFyQtQ7YOcs/IBogDGorAwCioaKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAiAJSEECIAhISwRAIA8gBWxBAiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQX4gBGxqQQhsaiESIAEgECAGakF/IARsakEIbGohEyABIBAgBmogBGpBCGxqIRQgASAQIAZqQQIgBGxqQQhsaiEVIAEgECAGakEDIARsakEIbGohFiABIBAgBmpBBCAEbGpBCGxqIRcgASAQIAZqQQUgBGxqQQhsaiEYIAEgECAGakEGIARsakEIbGohGSABIBAgBmpBByAEbGpBCGxqIRpBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSARIAxq/QAEAP3yAQsgHP0MxwbuBO5A8z/HBu4E7kDzPyASIAxq/QAEAP3yAf0MRw/uPoUJEUBHD+4+hQkRQCATIAxq/QAEAP3yAf3xAf0Mdee00oV5EUB157TShXkRQCAUIAxq/QAEAP3yAf3wAf0MN0r/i7XVAEA3Sv+LtdUAQCAVIAxq/QAEAP3yAf3xAf0Mz+WiVtBb9T/P5aJW0Fv1PyAWIAxq/QAEAP3yAf3wAf0M8WU4Taf47T/xZThNp/jtPyAXIAxq/QAEAP3yAf3xAf0MxCBxXVKo5T/EIHFdUqjlPyAYIAxq/QAEAP3yAf3wAf0Mmy83Ua623T+bLzdRrrbdPyAZIAxq/QAEAP3yAf3xAf0M0qwdzAMkxz/SrB3MAyTHPyAaIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkTHBu4E7kDzPyASIAxqKwMAokRHD+4+hQkRQCATIAxqKwMAoqFEdee00oV5EUAgFCAMaisDAKKgRDdK/4u11QBAIBUgDGorAwCioUTP5aJW0Fv1PyAWIAxqKwMAoqBE8WU4Taf47T8gFyAMaisDAKKhRMQgcV1SqOU/IBggDGorAwCioESbLzdRrrbdPyAZIAxqKwMAoqFE0qwdzAMkxz8gGiAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EDIAlIQQMgCEhLBEAgDyAFbEEDIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBfSAEbGpBCGxqIRIgASAQIAZqQX4gBGxqQQhsaiETIAEgECAGakF/IARsakEIbGohFCABIBAgBmogBGpBCGxqIRUgASAQIAZqQQIgBGxqQQhsaiEWIAEgECAGakEDIARsakEIbGohFyABIBAgBmpBBCAEbGpBCGxqIRggASAQIAZqQQUgBGxqQQhsaiEZIAEgECAGakEGIARsakEIbGohGkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBEgDGr9AAQA/fIBCyAc/QzD1DTlZujgP8PUNOVm6OA/IBIgDGr9AAQA/fIB/e0B/Qyg3VAwe3r4P6DdUDB7evg/IBMgDGr9AAQA/fIB/fAB/Qzdu7/SuukKQN27v9K66QpAIBQgDGr9AAQA/fIB/fEB/QytgY47OhkLQK2Bjjs6GQtAIBUgDGr9AAQA/fIB/fAB/QyogjwuClj6P6iCPC4KWPo/IBYgDGr9AAQA/fIB/fEB/QxmGWQPMb3wP2YZZA8xvfA/IBcgDGr9AAQA/fIB/fAB/QwyatlFYBTnPzJq2UVgFOc/IBggDGr9AAQA/fIB/fEB/Qzo8xz4C/HeP+jzHPgL8d4/IBkgDGr9AAQA/fIB/fAB/Qzr67BcAuTHP+vrsFwC5Mc/IBogDGr9AAQA/fIB/fEB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRMPUNOVm6OA/IBIgDGorAwCimkSg3VAwe3r4PyATIAxqKwMAoqBE3bu/0rrpCkAgFCAMaisDAKKhRK2Bjjs6GQtAIBUgDGorAwCioESogjwuClj6PyAWIAxqKwMAoqFEZhlkDzG98D8gFyAMaisDAKKgRDJq2UVgFOc/IBggDGorAwCioUTo8xz4C/HePyAZIAxqKwMAoqBE6+uwXALkxz8gGiAMaisDAKKhoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EEIAlIQQQgCEhLBEAgDyAFbEEEIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBfCAEbGpBCGxqIRIgASAQIAZqQX0gBGxqQQhsaiETIAEgECAGakF+IARsakEIbGohFCABIBAgBmpBfyAEbGpBCGxqIRUgASAQIAZqIARqQQhsaiEWIAEgECAGakECIARsakEIbGohFyABIBAgBmpBAyAEbGpBCGxqIRggASAQIAZqQQQgBGxqQQhsaiEZIAEgECAGakEFIARsakEIbGohGkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBEgDGr9AAQA/fIBCyAc/QxrQmkNlfjTP2tCaQ2V+NM/IBIgDGr9AAQA/fIB/QxGZImg5xDrP0ZkiaDnEOs/IBMgDGr9AAQA/fIB/fEB/QyX/VFdGx73P5f9UV0bHvc/IBQgDGr9AAQA/fIB/fAB/QySEGoIaCkIQJIQaghoKQhAIBUgDGr9AAQA/fIB/fEB/QweC5kFljMIQB4LmQWWMwhAIBYgDGr9AAQA/fIB/fAB/QysrhjGJ333P6yuGMYnffc/IBcgDGr9AAQA/fIB/fEB/Qynx5CHa1TtP6fHkIdrVO0/IBggDGr9AAQA/fIB/fAB/Qz4snekkdHiP/iyd6SR0eI/IBkgDGr9AAQA/fIB/fEB/QyAmTROkJzMP4CZNE6QnMw/IBogDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRGtCaQ2V+NM/IBIgDGorAwCiREZkiaDnEOs/IBMgDGorAwCioUSX/VFdGx73PyAUIAxqKwMAoqBEkhBqCGgpCEAgFSAMaisDAKKhRB4LmQWWMwhAIBYgDGorAwCioESsrhjGJ333PyAXIAxqKwMAoqFEp8eQh2tU7T8gGCAMaisDAKKgRPiyd6SR0eI/IBkgDGorAwCioUSAmTROkJzMPyAaIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQUgCUhBBSAISEsEQCAPIAVsQQUgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF7IARsakEIbGohEiABIBAgBmpBfCAEbGpBCGxqIRMgASAQIAZqQX0gBGxqQQhsaiEUIAEgECAGakF+IARsakEIbGohFSABIBAgBmpBfyAEbGpBCGxqIRYgASAQIAZqIARqQQhsaiEXIAEgECAGakECIARsakEIbGohGCABIBAgBmpBAyAEbGpBCGxqIRkgASAQIAZqQQQgBGxqQQhsaiEaQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gESAMav0ABAD98gELIBz9DICZNE6QnMw/gJk0TpCczD8gEiAMav0ABAD98gH97QH9DPiyd6SR0eI/+LJ3pJHR4j8gEyAMav0ABAD98gH98AH9DKfHkIdrVO0/p8eQh2tU7T8gFCAMav0ABAD98gH98QH9DKyuGMYnffc/rK4Yxid99z8gFSAMav0ABAD98gH98AH9DB4LmQWWMwhAHguZBZYzCEAgFiAMav0ABAD98gH98QH9DJIQaghoKQhAkhBqCGgpCEAgFyAMav0ABAD98gH98AH9DJf9UV0bHvc/l/1RXRse9z8gGCAMav0ABAD98gH98QH9DEZkiaDnEOs/RmSJoOcQ6z8gGSAMav0ABAD98gH98AH9DGtCaQ2V+NM/a0JpDZX40z8gGiAMav0ABAD98gH98QH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEgJk0TpCczD8gEiAMaisDAKKaRPiyd6SR0eI/IBMgDGorAwCioESnx5CHa1TtPyAUIAxqKwMAoqFErK4Yxid99z8gFSAMaisDAKKgRB4LmQWWMwhAIBYgDGorAwCioUSSEGoIaCkIQCAXIAxqKwMAoqBEl/1RXRse9z8gGCAMaisDAKKhREZkiaDnEOs/IBkgDGorAwCioERrQmkNlfjTPyAaIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQYgCUhBBiAISEsEQCAPIAVsQQYgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF6IARsakEIbGohEiABIBAgBmpBeyAEbGpBCGxqIRMgASAQIAZqQXwgBGxqQQhsaiEUIAEgECAGakF9IARsakEIbGohFSABIBAgBmpBfiAEbGpBCGxqIRYgASAQIAZqQX8gBGxqQQhsaiEXIAEgECAGaiAEakEIbGohGCABIBAgBmpBAiAEbGpBCGxqIRkgASAQIAZqQQMgBGxqQQhsaiEaQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gESAMav0ABAD98gELIBz9DOvrsFwC5Mc/6+uwXALkxz8gEiAMav0ABAD98gH9DOjzHPgL8d4/6PMc+Avx3j8gEyAMav0ABAD98gH98QH9DDJq2UVgFOc/MmrZRWAU5z8gFCAMav0ABAD98gH98AH9DGYZZA8xvfA/ZhlkDzG98D8gFSAMav0ABAD98gH98QH9DKiCPC4KWPo/qII8LgpY+j8gFiAMav0ABAD98gH98AH9DK2Bjjs6GQtArYGOOzoZC0AgFyAMav0ABAD98gH98QH9DN27v9K66QpA3bu/0rrpCkAgGCAMav0ABAD98gH98AH9DKDdUDB7evg/oN1QMHt6+D8gGSAMav0ABAD98gH98QH9DMPUNOVm6OA/w9Q05Wbo4D8gGiAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJE6+uwXALkxz8gEiAMaisDAKJE6PMc+Avx3j8gEyAMaisDAKKhRDJq2UVgFOc/IBQgDGorAwCioERmGWQPMb3wPyAVIAxqKwMAoqFEqII8LgpY+j8gFiAMaisDAKKgRK2Bjjs6GQtAIBcgDGorAwCioUTdu7/SuukKQCAYIAxqKwMAoqBEoN1QMHt6+D8gGSAMaisDAKKhRMPUNOVm6OA/IBogDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBByAJSEEHIAhISwRAIA8gBWxBByAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQXkgBGxqQQhsaiESIAEgECAGakF6IARsakEIbGohEyABIBAgBmpBeyAEbGpBCGxqIRQgASAQIAZqQXwgBGxqQQhsaiEVIAEgECAGakF9IARsakEIbGohFiABIBAgBmpBfiAEbGpBCGxqIRcgASAQIAZqQX8gBGxqQQhsaiEYIAEgECAGaiAEakEIbGohGSABIBAgBmpBAiAEbGpBCGxqIRpBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSARIAxq/QAEAP3yAQsgHP0M0qwdzAMkxz/SrB3MAyTHPyASIAxq/QAEAP3yAf3tAf0Mmy83Ua623T+bLzdRrrbdPyATIAxq/QAEAP3yAf3wAf0MxCBxXVKo5T/EIHFdUqjlPyAUIAxq/QAEAP3yAf3xAf0M8WU4Taf47T/xZThNp/jtPyAVIAxq/QAEAP3yAf3wAf0Mz+WiVtBb9T/P5aJW0Fv1PyAWIAxq/QAEAP3yAf3xAf0MN0r/i7XVAEA3Sv+LtdUAQCAXIAxq/QAEAP3yAf3wAf0Mdee00oV5EUB157TShXkRQCAYIAxq/QAEAP3yAf3xAf0MRw/uPoUJEUBHD+4+hQkRQCAZIAxq/QAEAP3yAf3wAf0MxwbuBO5A8z/HBu4E7kDzPyAaIAxq/QAEAP3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkTSrB3MAyTHPyASIAxqKwMAoppEmy83Ua623T8gEyAMaisDAKKgRMQgcV1SqOU/IBQgDGorAwCioUTxZThNp/jtPyAVIAxqKwMAoqBEz+WiVtBb9T8gFiAMaisDAKKhRDdK/4u11QBAIBcgDGorAwCioER157TShXkRQCAYIAxqKwMAoqFERw/uPoUJEUAgGSAMaisDAKKgRMcG7gTuQPM/IBogDGorAwCioaKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBCCAJSEEIIAhISwRAIA8gBWxBCCAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQXggBGxqQQhsaiESIAEgECAGakF5IARsakEIbGohEyABIBAgBmpBeiAEbGpBCGxqIRQgASAQIAZqQXsgBGxqQQhsaiEVIAEgECAGakF8IARsakEIbGohFiABIBAgBmpBfSAEbGpBCGxqIRcgASAQIAZqQX4gBGxqQQhsaiEYIAEgECAGakF/IARsakEIbGohGSABIBAgBmogBGpBCGxqIRpBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSARIAxq/QAEAP3yAQsgHP0MXJC1Dtg5yz9ckLUO2DnLPyASIAxq/QAEAP3yAf0MbJpZPW5m4T9smlk9bmbhPyATIAxq/QAEAP3yAf3xAf0M7QWf2UsQ6T/tBZ/ZSxDpPyAUIAxq/QAEAP3yAf3wAf0MP1Bs80vy8D8/UGzzS/LwPyAVIAxq/QAEAP3yAf3xAf0M5rG8Q4Ie9z/msbxDgh73PyAWIAxq/QAEAP3yAf3wAf0MnWBFgyugAECdYEWDK6AAQCAXIAxq/QAEAP3yAf3xAf0Mm3WtJDXQCkCbda0kNdAKQCAYIAxq/QAEAP3yAf3wAf0MfM3advS9HEB8zdp29L0cQCAZIAxq/QAEAP3yAf3xAf0MoFAUntdLFECgUBSe10sUQCAaIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkRckLUO2DnLPyASIAxqKwMAokRsmlk9bmbhPyATIAxqKwMAoqFE7QWf2UsQ6T8gFCAMaisDAKKgRD9QbPNL8vA/IBUgDGorAwCioUTmsbxDgh73PyAWIAxqKwMAoqBEnWBFgyugAEAgFyAMaisDAKKhRJt1rSQ10ApAIBggDGorAwCioER8zdp29L0cQCAZIAxqKwMAoqFEoFAUntdLFEAgGiAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EJIAlIQQkgCEhLBEAgDyAFbEEJIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBdyAEbGpBCGxqIRIgASAQIAZqQXggBGxqQQhsaiETIAEgECAGakF5IARsakEIbGohFCABIBAgBmpBeiAEbGpBCGxqIRUgASAQIAZqQXsgBGxqQQhsaiEWIAEgECAGakF8IARsakEIbGohFyABIBAgBmpBfSAEbGpBCGxqIRggASAQIAZqQX4gBGxqQQhsaiEZIAEgECAGakF/IARsakEIbGohGiABIBAgBmpBCGxqIRtBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSARIAxq/QAEAP3yAQsgHP0MAAAAAAAA4D8AAAAAAADgPyASIAxq/QAEAP3yAf3tAf0Mdg5Dnk9q9D92DkOeT2r0PyATIAxq/QAEAP3yAf3wAf0MJ3NX1ORF/T8nc1fU5EX9PyAUIAxq/QAEAP3yAf3xAf0M2DcTvYGfA0DYNxO9gZ8DQCAVIAxq/QAEAP3yAf3wAf0MZZOPzm1bCkBlk4/ObVsKQCAWIAxq/QAEAP3yAf3xAf0MNI8mQb1lEkA0jyZBvWUSQCAXIAxq/QAEAP3yAf3wAf0MhPcXfXDGG0CE9xd9cMYbQCAYIAxq/QAEAP3yAf3xAf0MFa+x1BtbKEAVr7HUG1soQCAZIAxq/QAEAP3yAf3wAf0MuqvLRSpwPkC6q8tFKnA+QCAaIAxq/QAEAP3yAf3xAf0MAAAAAACANkAAAAAAAIA2QCAbIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAADgPyASIAxqKwMAoppEdg5Dnk9q9D8gEyAMaisDAKKgRCdzV9TkRf0/IBQgDGorAwCioUTYNxO9gZ8DQCAVIAxqKwMAoqBEZZOPzm1bCkAgFiAMaisDAKKhRDSPJkG9ZRJAIBcgDGorAwCioESE9xd9cMYbQCAYIAxqKwMAoqFEFa+x1BtbKEAgGSAMaisDAKKgRLqry0UqcD5AIBogDGorAwCioUQAAAAAAIA2QCAbIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLIA9BAWohDyAPIAtIDQALCwvhEwQCfwF7BX8CeyAC/RQhFCAD/RQhFSAKIQ8gDyALSARAA0AgCCEQIBAgCUgEQANAIA8gBWwgECAEbGohEUEAIAdIQQAgBkhLBEAgASARQQhsaiESIAAgEUEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEAAAAAACgdEAgEisDAKJE+vwafV0pg0AgEisDCKKhRKIwKCJVbHxAIBIrAxCioETc8duB6t1xQCASKwMYoqFEzq1zem1+aEAgEisDIKKgRKgVKAZW02FAIBIrAyiioUQillcD3sNaQCASKwMwoqBEX9wv6nUOVEAgEisDOKKhRE8F0MtUC0xAIBIrA0CioEQAAAAAAAA2QCASKwNIoqGioDkDAAtBASAHSEEBIAZISwRAIAEgEUEBakEBa0EIbGohEiAAIBFBAWpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRHdosVd6h19AIBIrAwCiRHuUtmlOR2hAIBIrAwiioUT98+THNOBTQCASKwMQoqBEqD4WB9FbLkAgEisDGKKhRHIvBDbhChZAIBIrAyCioER8tR+wyU8FQCASKwMooqFEP22OG9ZA+D8gEisDMKKgRAnnrLVdOu4/IBIrAziioUQSK+QCOuziPyASKwNAoqBELWOyXARezD8gEisDSKKhoqA5AwALQQIgB0hBAiAGSEsEQCABIBFBAmpBAmtBCGxqIRIgACARQQJqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkRCfdwvHG0iQCASKwMAoppEFvxxVjKQR0AgEisDCKKgRCCx0w0Xg1BAIBIrAxCioUS9U1khd79AQCASKwMYoqBE8FERGtFaHUAgEisDIKKhRDcgevscoAdAIBIrAyiioETVDWa6H6L4PyASKwMwoqFEnD2b+MJQ7T8gEisDOKKgREohtJMD6+E/IBIrA0CioUTL9U2dA57KPyASKwNIoqCioDkDAAtBAyAHSEEDIAZISwRAIAEgEUEDakEDa0EIbGohEiAAIBFBA2pBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRHjRdQNiMQBAIBIrAwCiRJHthIQOtxtAIBIrAwiioUQFdaAuLss5QCASKwMQoqBEE6a7O8BwQ0AgEisDGKKhRBDLlMIwqzVAIBIrAyCioERg3CBQiXoUQCASKwMooqFE9z1qNh+DAUAgEisDMKKgRNdVtjkS+PI/IBIrAziioUTEp67JLSTmPyASKwNAoqBEZdCkoD0q0D8gEisDSKKhoqA5AwALQQQgB0hBBCAGSEsEQCABIBFBBGpBBGtBCGxqIRIgACARQQRqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkS2TE0x5uznPyASKwMAoppEpUHLGjbxAUAgEisDCKKgRIhO/4avJxRAIBIrAxCioUTMsO+yA1IzQCASKwMYoqBEhEuFA7DXPkAgEisDIKKhRPy8VjG0TTJAIBIrAyiioEQ+kICQYEISQCASKwMwoqFESGuYAKU4AEAgEisDOKKgRIMpq+/rWPE/IBIrA0CioURoM9+NrI3YPyASKwNIoqCioDkDAAtBBSAHSEEFIAZISwRAIAEgEUEFakEFa0EIbGohEiAAIBFBBWpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRGgz342sjdg/IBIrAwCiRIMpq+/rWPE/IBIrAwiioURIa5gApTgAQCASKwMQoqBEPpCAkGBCEkAgEisDGKKhRPy8VjG0TTJAIBIrAyCioESES4UDsNc+QCASKwMooqFEzLDvsgNSM0AgEisDMKKgRIhO/4avJxRAIBIrAziioUSlQcsaNvEBQCASKwNAoqBEtkxNMebs5z8gEisDSKKhoqA5AwALQQYgB0hBBiAGSEsEQCABIBFBBmpBBmtBCGxqIRIgACARQQZqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkRl0KSgPSrQPyASKwMAoppExKeuyS0k5j8gEisDCKKgRNdVtjkS+PI/IBIrAxCioUT3PWo2H4MBQCASKwMYoqBEYNwgUIl6FEAgEisDIKKhRBDLlMIwqzVAIBIrAyiioEQTprs7wHBDQCASKwMwoqFEBXWgLi7LOUAgEisDOKKgRJHthIQOtxtAIBIrA0CioUR40XUDYjEAQCASKwNIoqCioDkDAAtBByAHSEEHIAZISwRAIAEgEUEHakEHa0EIbGohEiAAIBFBB2pBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRMv1TZ0Dnso/IBIrAwCiREohtJMD6+E/IBIrAwiioUScPZv4wlDtPyASKwMQoqBE1Q1muh+i+D8gEisDGKKhRDcgevscoAdAIBIrAyCioETwUREa0VodQCASKwMooqFEvVNZIXe/QEAgEisDMKKgRCCx0w0Xg1BAIBIrAziioUQW/HFWMpBHQCASKwNAoqBEQn3cLxxtIkAgEisDSKKhoqA5AwALQQggB0hBCCAGSEsEQCABIBFBCGpBCGtBCGxqIRIgACARQQhqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQtY7JcBF7MPyASKwMAoppEEivkAjrs4j8gEisDCKKgRAnnrLVdOu4/IBIrAxCioUQ/bY4b1kD4PyASKwMYoqBEfLUfsMlPBUAgEisDIKKhRHIvBDbhChZAIBIrAyiioESoPhYH0VsuQCASKwMwoqFE/fPkxzTgU0AgEisDOKKgRHuUtmlOR2hAIBIrA0CioUR3aLFXeodfQCASKwNIoqCioDkDAAtBCSAHSEEJIAZISwRAIAAgEUEJakEIbGohEiABIBFBCWpBCWtBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRAAAAAAAADZAIBMrAwCimkRPBdDLVAtMQCATKwMIoqBEX9wv6nUOVEAgEysDEKKhRCKWVwPew1pAIBMrAxiioESoFSgGVtNhQCATKwMgoqFEzq1zem1+aEAgEysDKKKgRNzx24Hq3XFAIBMrAzCioUSiMCgiVWx8QCATKwM4oqBE+vwafV0pg0AgEysDQKKhRAAAAAAAoHRAIBMrA0iioKKgOQMACyAQQQFqIRAgECAJSA0ACwsgD0EBaiEPIA8gC0gNAAsLC49LBAJ/AXsNfwJ7IAL9FCEcIAP9FCEdIAohDyAPIAtIBEADQEEAIAlIQQAgCEhLBEAgDyAFbCEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRIgASAQIAZqIARqQQhsaiETIAEgECAGakECIARsakEIbGohFCABIBAgBmpBAyAEbGpBCGxqIRUgASAQIAZqQQQgBGxqQQhsaiEWIAEgECAGakEFIARsakEIbGohFyABIBAgBmpBBiAEbGpBCGxqIRggASAQIAZqQQcgBGxqQQhsaiEZIAEgECAGakEIIARsakEIbGohGiABIBAgBmpBCSAEbGpBCGxqIRtBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSARIAxq/QAEAP3yAQsgHP0MAAAAAACgdEAAAAAAAKB0QCASIAxq/QAEAP3yAf0M+vwafV0pg0D6/Bp9XSmDQCATIAxq/QAEAP3yAf3xAf0MojAoIlVsfECiMCgiVWx8QCAUIAxq/QAEAP3yAf3wAf0M3PHbgerdcUDc8duB6t1xQCAVIAxq/QAEAP3yAf3xAf0Mzq1zem1+aEDOrXN6bX5oQCAWIAxq/QAEAP3yAf3wAf0MqBUoBlbTYUCoFSgGVtNhQCAXIAxq/QAEAP3yAf3xAf0MIpZXA97DWkAillcD3sNaQCAYIAxq/QAEAP3yAf3wAf0MX9wv6nUOVEBf3C/qdQ5UQCAZIAxq/QAEAP3yAf3xAf0MTwXQy1QLTEBPBdDLVAtMQCAaIAxq/QAEAP3yAf3wAf0MAAAAAAAANkAAAAAAAAA2QCAbIAxq/QAEAP3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAKB0QCASIAxqKwMAokT6/Bp9XSmDQCATIAxqKwMAoqFEojAoIlVsfEAgFCAMaisDAKKgRNzx24Hq3XFAIBUgDGorAwCioUTOrXN6bX5oQCAWIAxqKwMAoqBEqBUoBlbTYUAgFyAMaisDAKKhRCKWVwPew1pAIBggDGorAwCioERf3C/qdQ5UQCAZIAxqKwMAoqFETwXQy1QLTEAgGiAMaisDAKKgRAAAAAAAADZAIBsgDGorAwCioaKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBASAJSEEBIAhISwRAIA8gBWwgBGohECAAIBAgBmpBCGxqIREgASAQIAZqQX8gBGxqQQhsaiESIAEgECAGakEIbGohEyABIBAgBmogBGpBCGxqIRQgASAQIAZqQQIgBGxqQQhsaiEVIAEgECAGakEDIARsakEIbGohFiABIBAgBmpBBCAEbGpBCGxqIRcgASAQIAZqQQUgBGxqQQhsaiEYIAEgECAGakEGIARsakEIbGohGSABIBAgBmpBByAEbGpBCGxqIRogASAQIAZqQQggBGxqQQhsaiEbQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gESAMav0ABAD98gELIBz9DHdosVd6h19Ad2ixV3qHX0AgEiAMav0ABAD98gH9DHuUtmlOR2hAe5S2aU5HaEAgEyAMav0ABAD98gH98QH9DP3z5Mc04FNA/fPkxzTgU0AgFCAMav0ABAD98gH98AH9DKg+FgfRWy5AqD4WB9FbLkAgFSAMav0ABAD98gH98QH9DHIvBDbhChZAci8ENuEKFkAgFiAMav0ABAD98gH98AH9DHy1H7DJTwVAfLUfsMlPBUAgFyAMav0ABAD98gH98QH9DD9tjhvWQPg/P22OG9ZA+D8gGCAMav0ABAD98gH98AH9DAnnrLVdOu4/CeestV067j8gGSAMav0ABAD98gH98QH9DBIr5AI67OI/EivkAjrs4j8gGiAMav0ABAD98gH98AH9DC1jslwEXsw/LWOyXARezD8gGyAMav0ABAD98gH98QH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEd2ixV3qHX0AgEiAMaisDAKJEe5S2aU5HaEAgEyAMaisDAKKhRP3z5Mc04FNAIBQgDGorAwCioESoPhYH0VsuQCAVIAxqKwMAoqFEci8ENuEKFkAgFiAMaisDAKKgRHy1H7DJTwVAIBcgDGorAwCioUQ/bY4b1kD4PyAYIAxqKwMAoqBECeestV067j8gGSAMaisDAKKhRBIr5AI67OI/IBogDGorAwCioEQtY7JcBF7MPyAbIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQIgCUhBAiAISEsEQCAPIAVsQQIgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF+IARsakEIbGohEiABIBAgBmpBfyAEbGpBCGxqIRMgASAQIAZqQQhsaiEUIAEgECAGaiAEakEIbGohFSABIBAgBmpBAiAEbGpBCGxqIRYgASAQIAZqQQMgBGxqQQhsaiEXIAEgECAGakEEIARsakEIbGohGCABIBAgBmpBBSAEbGpBCGxqIRkgASAQIAZqQQYgBGxqQQhsaiEaIAEgECAGakEHIARsakEIbGohG0EAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBEgDGr9AAQA/fIBCyAc/QxCfdwvHG0iQEJ93C8cbSJAIBIgDGr9AAQA/fIB/e0B/QwW/HFWMpBHQBb8cVYykEdAIBMgDGr9AAQA/fIB/fAB/QwgsdMNF4NQQCCx0w0Xg1BAIBQgDGr9AAQA/fIB/fEB/Qy9U1khd79AQL1TWSF3v0BAIBUgDGr9AAQA/fIB/fAB/QzwUREa0VodQPBRERrRWh1AIBYgDGr9AAQA/fIB/fEB/Qw3IHr7HKAHQDcgevscoAdAIBcgDGr9AAQA/fIB/fAB/QzVDWa6H6L4P9UNZrofovg/IBggDGr9AAQA/fIB/fEB/QycPZv4wlDtP5w9m/jCUO0/IBkgDGr9AAQA/fIB/fAB/QxKIbSTA+vhP0ohtJMD6+E/IBogDGr9AAQA/fIB/fEB/QzL9U2dA57KP8v1TZ0Dnso/IBsgDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACREJ93C8cbSJAIBIgDGorAwCimkQW/HFWMpBHQCATIAxqKwMAoqBEILHTDReDUEAgFCAMaisDAKKhRL1TWSF3v0BAIBUgDGorAwCioETwUREa0VodQCAWIAxqKwMAoqFENyB6+xygB0AgFyAMaisDAKKgRNUNZrofovg/IBggDGorAwCioUScPZv4wlDtPyAZIAxqKwMAoqBESiG0kwPr4T8gGiAMaisDAKKhRMv1TZ0Dnso/IBsgDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAyAJSEEDIAhISwRAIA8gBWxBAyAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQX0gBGxqQQhsaiESIAEgECAGakF+IARsakEIbGohEyABIBAgBmpBfyAEbGpBCGxqIRQgASAQIAZqQQhsaiEVIAEgECAGaiAEakEIbGohFiABIBAgBmpBAiAEbGpBCGxqIRcgASAQIAZqQQMgBGxqQQhsaiEYIAEgECAGakEEIARsakEIbGohGSABIBAgBmpBBSAEbGpBCGxqIRogASAQIAZqQQYgBGxqQQhsaiEbQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gESAMav0ABAD98gELIBz9DHjRdQNiMQBAeNF1A2IxAEAgEiAMav0ABAD98gH9DJHthIQOtxtAke2EhA63G0AgEyAMav0ABAD98gH98QH9DAV1oC4uyzlABXWgLi7LOUAgFCAMav0ABAD98gH98AH9DBOmuzvAcENAE6a7O8BwQ0AgFSAMav0ABAD98gH98QH9DBDLlMIwqzVAEMuUwjCrNUAgFiAMav0ABAD98gH98AH9DGDcIFCJehRAYNwgUIl6FEAgFyAMav0ABAD98gH98QH9DPc9ajYfgwFA9z1qNh+DAUAgGCAMav0ABAD98gH98AH9DNdVtjkS+PI/11W2ORL48j8gGSAMav0ABAD98gH98QH9DMSnrsktJOY/xKeuyS0k5j8gGiAMav0ABAD98gH98AH9DGXQpKA9KtA/ZdCkoD0q0D8gGyAMav0ABAD98gH98QH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEeNF1A2IxAEAgEiAMaisDAKJEke2EhA63G0AgEyAMaisDAKKhRAV1oC4uyzlAIBQgDGorAwCioEQTprs7wHBDQCAVIAxqKwMAoqFEEMuUwjCrNUAgFiAMaisDAKKgRGDcIFCJehRAIBcgDGorAwCioUT3PWo2H4MBQCAYIAxqKwMAoqBE11W2ORL48j8gGSAMaisDAKKhRMSnrsktJOY/IBogDGorAwCioERl0KSgPSrQPyAbIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQQgCUhBBCAISEsEQCAPIAVsQQQgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF8IARsakEIbGohEiABIBAgBmpBfSAEbGpBCGxqIRMgASAQIAZqQX4gBGxqQQhsaiEUIAEgECAGakF/IARsakEIbGohFSABIBAgBmpBCGxqIRYgASAQIAZqIARqQQhsaiEXIAEgECAGakECIARsakEIbGohGCABIBAgBmpBAyAEbGpBCGxqIRkgASAQIAZqQQQgBGxqQQhsaiEaIAEgECAGakEFIARsakEIbGohG0EAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBEgDGr9AAQA/fIBCyAc/Qy2TE0x5uznP7ZMTTHm7Oc/IBIgDGr9AAQA/fIB/e0B/QylQcsaNvEBQKVByxo28QFAIBMgDGr9AAQA/fIB/fAB/QyITv+GrycUQIhO/4avJxRAIBQgDGr9AAQA/fIB/fEB/QzMsO+yA1IzQMyw77IDUjNAIBUgDGr9AAQA/fIB/fAB/QyES4UDsNc+QIRLhQOw1z5AIBYgDGr9AAQA/fIB/fEB/Qz8vFYxtE0yQPy8VjG0TTJAIBcgDGr9AAQA/fIB/fAB/Qw+kICQYEISQD6QgJBgQhJAIBggDGr9AAQA/fIB/fEB/QxIa5gApTgAQEhrmAClOABAIBkgDGr9AAQA/fIB/fAB/QyDKavv61jxP4Mpq+/rWPE/IBogDGr9AAQA/fIB/fEB/QxoM9+NrI3YP2gz342sjdg/IBsgDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRLZMTTHm7Oc/IBIgDGorAwCimkSlQcsaNvEBQCATIAxqKwMAoqBEiE7/hq8nFEAgFCAMaisDAKKhRMyw77IDUjNAIBUgDGorAwCioESES4UDsNc+QCAWIAxqKwMAoqFE/LxWMbRNMkAgFyAMaisDAKKgRD6QgJBgQhJAIBggDGorAwCioURIa5gApTgAQCAZIAxqKwMAoqBEgymr7+tY8T8gGiAMaisDAKKhRGgz342sjdg/IBsgDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBSAJSEEFIAhISwRAIA8gBWxBBSAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQXsgBGxqQQhsaiESIAEgECAGakF8IARsakEIbGohEyABIBAgBmpBfSAEbGpBCGxqIRQgASAQIAZqQX4gBGxqQQhsaiEVIAEgECAGakF/IARsakEIbGohFiABIBAgBmpBCGxqIRcgASAQIAZqIARqQQhsaiEYIAEgECAGakECIARsakEIbGohGSABIBAgBmpBAyAEbGpBCGxqIRogASAQIAZqQQQgBGxqQQhsaiEbQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gESAMav0ABAD98gELIBz9DGgz342sjdg/aDPfjayN2D8gEiAMav0ABAD98gH9DIMpq+/rWPE/gymr7+tY8T8gEyAMav0ABAD98gH98QH9DEhrmAClOABASGuYAKU4AEAgFCAMav0ABAD98gH98AH9DD6QgJBgQhJAPpCAkGBCEkAgFSAMav0ABAD98gH98QH9DPy8VjG0TTJA/LxWMbRNMkAgFiAMav0ABAD98gH98AH9DIRLhQOw1z5AhEuFA7DXPkAgFyAMav0ABAD98gH98QH9DMyw77IDUjNAzLDvsgNSM0AgGCAMav0ABAD98gH98AH9DIhO/4avJxRAiE7/hq8nFEAgGSAMav0ABAD98gH98QH9DKVByxo28QFApUHLGjbxAUAgGiAMav0ABAD98gH98AH9DLZMTTHm7Oc/tkxNMebs5z8gGyAMav0ABAD98gH98QH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEaDPfjayN2D8gEiAMaisDAKJEgymr7+tY8T8gEyAMaisDAKKhREhrmAClOABAIBQgDGorAwCioEQ+kICQYEISQCAVIAxqKwMAoqFE/LxWMbRNMkAgFiAMaisDAKKgRIRLhQOw1z5AIBcgDGorAwCioUTMsO+yA1IzQCAYIAxqKwMAoqBEiE7/hq8nFEAgGSAMaisDAKKhRKVByxo28QFAIBogDGorAwCioES2TE0x5uznPyAbIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQYgCUhBBiAISEsEQCAPIAVsQQYgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF6IARsakEIbGohEiABIBAgBmpBeyAEbGpBCGxqIRMgASAQIAZqQXwgBGxqQQhsaiEUIAEgECAGakF9IARsakEIbGohFSABIBAgBmpBfiAEbGpBCGxqIRYgASAQIAZqQX8gBGxqQQhsaiEXIAEgECAGakEIbGohGCABIBAgBmogBGpBCGxqIRkgASAQIAZqQQIgBGxqQQhsaiEaIAEgECAGakEDIARsakEIbGohG0EAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBEgDGr9AAQA/fIBCyAc/Qxl0KSgPSrQP2XQpKA9KtA/IBIgDGr9AAQA/fIB/e0B/QzEp67JLSTmP8SnrsktJOY/IBMgDGr9AAQA/fIB/fAB/QzXVbY5EvjyP9dVtjkS+PI/IBQgDGr9AAQA/fIB/fEB/Qz3PWo2H4MBQPc9ajYfgwFAIBUgDGr9AAQA/fIB/fAB/Qxg3CBQiXoUQGDcIFCJehRAIBYgDGr9AAQA/fIB/fEB/QwQy5TCMKs1QBDLlMIwqzVAIBcgDGr9AAQA/fIB/fAB/QwTprs7wHBDQBOmuzvAcENAIBggDGr9AAQA/fIB/fEB/QwFdaAuLss5QAV1oC4uyzlAIBkgDGr9AAQA/fIB/fAB/QyR7YSEDrcbQJHthIQOtxtAIBogDGr9AAQA/fIB/fEB/Qx40XUDYjEAQHjRdQNiMQBAIBsgDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRGXQpKA9KtA/IBIgDGorAwCimkTEp67JLSTmPyATIAxqKwMAoqBE11W2ORL48j8gFCAMaisDAKKhRPc9ajYfgwFAIBUgDGorAwCioERg3CBQiXoUQCAWIAxqKwMAoqFEEMuUwjCrNUAgFyAMaisDAKKgRBOmuzvAcENAIBggDGorAwCioUQFdaAuLss5QCAZIAxqKwMAoqBEke2EhA63G0AgGiAMaisDAKKhRHjRdQNiMQBAIBsgDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBByAJSEEHIAhISwRAIA8gBWxBByAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQXkgBGxqQQhsaiESIAEgECAGakF6IARsakEIbGohEyABIBAgBmpBeyAEbGpBCGxqIRQgASAQIAZqQXwgBGxqQQhsaiEVIAEgECAGakF9IARsakEIbGohFiABIBAgBmpBfiAEbGpBCGxqIRcgASAQIAZqQX8gBGxqQQhsaiEYIAEgECAGakEIbGohGSABIBAgBmogBGpBCGxqIRogASAQIAZqQQIgBGxqQQhsaiEbQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gESAMav0ABAD98gELIBz9DMv1TZ0Dnso/y/VNnQOeyj8gEiAMav0ABAD98gH9DEohtJMD6+E/SiG0kwPr4T8gEyAMav0ABAD98gH98QH9DJw9m/jCUO0/nD2b+MJQ7T8gFCAMav0ABAD98gH98AH9DNUNZrofovg/1Q1muh+i+D8gFSAMav0ABAD98gH98QH9DDcgevscoAdANyB6+xygB0AgFiAMav0ABAD98gH98AH9DPBRERrRWh1A8FERGtFaHUAgFyAMav0ABAD98gH98QH9DL1TWSF3v0BAvVNZIXe/QEAgGCAMav0ABAD98gH98AH9DCCx0w0Xg1BAILHTDReDUEAgGSAMav0ABAD98gH98QH9DBb8cVYykEdAFvxxVjKQR0AgGiAMav0ABAD98gH98AH9DEJ93C8cbSJAQn3cLxxtIkAgGyAMav0ABAD98gH98QH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEy/VNnQOeyj8gEiAMaisDAKJESiG0kwPr4T8gEyAMaisDAKKhRJw9m/jCUO0/IBQgDGorAwCioETVDWa6H6L4PyAVIAxqKwMAoqFENyB6+xygB0AgFiAMaisDAKKgRPBRERrRWh1AIBcgDGorAwCioUS9U1khd79AQCAYIAxqKwMAoqBEILHTDReDUEAgGSAMaisDAKKhRBb8cVYykEdAIBogDGorAwCioERCfdwvHG0iQCAbIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQggCUhBCCAISEsEQCAPIAVsQQggBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF4IARsakEIbGohEiABIBAgBmpBeSAEbGpBCGxqIRMgASAQIAZqQXogBGxqQQhsaiEUIAEgECAGakF7IARsakEIbGohFSABIBAgBmpBfCAEbGpBCGxqIRYgASAQIAZqQX0gBGxqQQhsaiEXIAEgECAGakF+IARsakEIbGohGCABIBAgBmpBfyAEbGpBCGxqIRkgASAQIAZqQQhsaiEaIAEgECAGaiAEakEIbGohG0EAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBEgDGr9AAQA/fIBCyAc/QwtY7JcBF7MPy1jslwEXsw/IBIgDGr9AAQA/fIB/e0B/QwSK+QCOuziPxIr5AI67OI/IBMgDGr9AAQA/fIB/fAB/QwJ56y1XTruPwnnrLVdOu4/IBQgDGr9AAQA/fIB/fEB/Qw/bY4b1kD4Pz9tjhvWQPg/IBUgDGr9AAQA/fIB/fAB/Qx8tR+wyU8FQHy1H7DJTwVAIBYgDGr9AAQA/fIB/fEB/QxyLwQ24QoWQHIvBDbhChZAIBcgDGr9AAQA/fIB/fAB/QyoPhYH0VsuQKg+FgfRWy5AIBggDGr9AAQA/fIB/fEB/Qz98+THNOBTQP3z5Mc04FNAIBkgDGr9AAQA/fIB/fAB/Qx7lLZpTkdoQHuUtmlOR2hAIBogDGr9AAQA/fIB/fEB/Qx3aLFXeodfQHdosVd6h19AIBsgDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRC1jslwEXsw/IBIgDGorAwCimkQSK+QCOuziPyATIAxqKwMAoqBECeestV067j8gFCAMaisDAKKhRD9tjhvWQPg/IBUgDGorAwCioER8tR+wyU8FQCAWIAxqKwMAoqFEci8ENuEKFkAgFyAMaisDAKKgRKg+FgfRWy5AIBggDGorAwCioUT98+THNOBTQCAZIAxqKwMAoqBEe5S2aU5HaEAgGiAMaisDAKKhRHdosVd6h19AIBsgDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBCSAJSEEJIAhISwRAIA8gBWxBCSAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQXcgBGxqQQhsaiESIAEgECAGakF4IARsakEIbGohEyABIBAgBmpBeSAEbGpBCGxqIRQgASAQIAZqQXogBGxqQQhsaiEVIAEgECAGakF7IARsakEIbGohFiABIBAgBmpBfCAEbGpBCGxqIRcgASAQIAZqQX0gBGxqQQhsaiEYIAEgECAGakF+IARsakEIbGohGSABIBAgBmpBfyAEbGpBCGxqIRogASAQIAZqQQhsaiEbQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gESAMav0ABAD98gELIBz9DAAAAAAAADZAAAAAAAAANkAgEiAMav0ABAD98gH97QH9DE8F0MtUC0xATwXQy1QLTEAgEyAMav0ABAD98gH98AH9DF/cL+p1DlRAX9wv6nUOVEAgFCAMav0ABAD98gH98QH9DCKWVwPew1pAIpZXA97DWkAgFSAMav0ABAD98gH98AH9DKgVKAZW02FAqBUoBlbTYUAgFiAMav0ABAD98gH98QH9DM6tc3ptfmhAzq1zem1+aEAgFyAMav0ABAD98gH98AH9DNzx24Hq3XFA3PHbgerdcUAgGCAMav0ABAD98gH98QH9DKIwKCJVbHxAojAoIlVsfEAgGSAMav0ABAD98gH98AH9DPr8Gn1dKYNA+vwafV0pg0AgGiAMav0ABAD98gH98QH9DAAAAAAAoHRAAAAAAACgdEAgGyAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAAAANkAgEiAMaisDAKKaRE8F0MtUC0xAIBMgDGorAwCioERf3C/qdQ5UQCAUIAxqKwMAoqFEIpZXA97DWkAgFSAMaisDAKKgRKgVKAZW02FAIBYgDGorAwCioUTOrXN6bX5oQCAXIAxqKwMAoqBE3PHbgerdcUAgGCAMaisDAKKhRKIwKCJVbHxAIBkgDGorAwCioET6/Bp9XSmDQCAaIAxqKwMAoqFEAAAAAACgdEAgGyAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLCyAPQQFqIQ8gDyALSA0ACwsLoQgEAn8BewV/AnsgAv0UIRQgA/0UIRUgCiEPIA8gC0gEQANAIAghECAQIAlIBEADQCAPIAVsIBAgBGxqIRFBACAHSEEAIAZISwRAIAAgEUEIbGohEiABIBFBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRBdswRZswZY/IBMrAwCioqA5AwALQQEgB0hBASAGSEsEQCAAIBFBAWpBCGxqIRIgASARQQFqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkTxeYizKxDBPyATKwMAoqKgOQMAC0ECIAdIQQIgBkhLBEAgACARQQJqQQhsaiESIAEgEUECakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEoqawiCzJzD8gEysDAKKioDkDAAtBAyAHSEEDIAZISwRAIAAgEUEDakEIbGohEiABIBFBA2pBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRB4u3MvTsNI/IBMrAwCioqA5AwALQQQgB0hBBCAGSEsEQCAAIBFBBGpBCGxqIRIgASARQQRqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkTXKptUafbUPyATKwMAoqKgOQMAC0EFIAdIQQUgBkhLBEAgACARQQVqQQhsaiESIAEgEUEFakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJE1yqbVGn21D8gEysDAKKioDkDAAtBBiAHSEEGIAZISwRAIAAgEUEGakEIbGohEiABIBFBBmpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRB4u3MvTsNI/IBMrAwCioqA5AwALQQcgB0hBByAGSEsEQCAAIBFBB2pBCGxqIRIgASARQQdqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkSiprCILMnMPyATKwMAoqKgOQMAC0EIIAdIQQggBkhLBEAgACARQQhqQQhsaiESIAEgEUEIakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJE8XmIsysQwT8gEysDAKKioDkDAAtBCSAHSEEJIAZISwRAIAAgEUEJakEIbGohEiABIBFBCWpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRBdswRZswZY/IBMrAwCioqA5AwALIBBBAWohECAQIAlIDQALCyAPQQFqIQ8gDyALSA0ACwsLoBkEAn8BewR/AnsgAv0UIRMgA/0UIRQgCiEPIA8gC0gEQANAQQAgCUhBACAISEsEQCAPIAVsIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QwXbMEWbMGWPxdswRZswZY/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRBdswRZswZY/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EBIAlIQQEgCEhLBEAgDyAFbCAEaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0M8XmIsysQwT/xeYizKxDBPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkTxeYizKxDBPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAiAJSEECIAhISwRAIA8gBWxBAiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DKKmsIgsycw/oqawiCzJzD8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEoqawiCzJzD8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQMgCUhBAyAISEsEQCAPIAVsQQMgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QweLtzL07DSPx4u3MvTsNI/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRB4u3MvTsNI/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EEIAlIQQQgCEhLBEAgDyAFbEEEIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0M1yqbVGn21D/XKptUafbUPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkTXKptUafbUPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBSAJSEEFIAhISwRAIA8gBWxBBSAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DNcqm1Rp9tQ/1yqbVGn21D8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJE1yqbVGn21D8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQYgCUhBBiAISEsEQCAPIAVsQQYgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QweLtzL07DSPx4u3MvTsNI/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRB4u3MvTsNI/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EHIAlIQQcgCEhLBEAgDyAFbEEHIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MoqawiCzJzD+iprCILMnMPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkSiprCILMnMPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBCCAJSEEIIAhISwRAIA8gBWxBCCAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DPF5iLMrEME/8XmIsysQwT8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJE8XmIsysQwT8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQkgCUhBCSAISEsEQCAPIAVsQQkgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QwXbMEWbMGWPxdswRZswZY/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRBdswRZswZY/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLCyAPQQFqIQ8gDyALSA0ACwsLoQgEAn8BewV/AnsgAv0UIRQgA/0UIRUgCiEPIA8gC0gEQANAIAghECAQIAlIBEADQCAPIAVsIBAgBGxqIRFBACAHSEEAIAZISwRAIAAgEUEIbGohEiABIBFBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRAAAAAAAgEZAIBMrAwCioqA5AwALQQEgB0hBASAGSEsEQCAAIBFBAWpBCGxqIRIgASARQQFqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkSVt5VDkwEeQCATKwMAoqKgOQMAC0ECIAdIQQIgBkhLBEAgACARQQJqQQhsaiESIAEgEUECakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEoeDpulnJEUAgEysDAKKioDkDAAtBAyAHSEEDIAZISwRAIAAgEUEDakEIbGohEiABIBFBA2pBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRKmYB22sZAtAIBMrAwCioqA5AwALQQQgB0hBBCAGSEsEQCAAIBFBBGpBCGxqIRIgASARQQRqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkSlW5MNrWwIQCATKwMAoqKgOQMAC0EFIAdIQQUgBkhLBEAgACARQQVqQQhsaiESIAEgEUEFakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEpVuTDa1sCEAgEysDAKKioDkDAAtBBiAHSEEGIAZISwRAIAAgEUEGakEIbGohEiABIBFBBmpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRKmYB22sZAtAIBMrAwCioqA5AwALQQcgB0hBByAGSEsEQCAAIBFBB2pBCGxqIRIgASARQQdqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkSh4Om6WckRQCATKwMAoqKgOQMAC0EIIAdIQQggBkhLBEAgACARQQhqQQhsaiESIAEgEUEIakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJElbeVQ5MBHkAgEysDAKKioDkDAAtBCSAHSEEJIAZISwRAIAAgEUEJakEIbGohEiABIBFBCWpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRAAAAAAAgEZAIBMrAwCioqA5AwALIBBBAWohECAQIAlIDQALCyAPQQFqIQ8gDyALSA0ACwsLoBkEAn8BewR/AnsgAv0UIRMgA/0UIRQgCiEPIA8gC0gEQANAQQAgCUhBACAISEsEQCAPIAVsIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QwAAAAAAIBGQAAAAAAAgEZAIBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAgEZAIBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EBIAlIQQEgCEhLBEAgDyAFbCAEaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MlbeVQ5MBHkCVt5VDkwEeQCASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkSVt5VDkwEeQCASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAiAJSEECIAhISwRAIA8gBWxBAiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DKHg6bpZyRFAoeDpulnJEUAgEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEoeDpulnJEUAgEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQMgCUhBAyAISEsEQCAPIAVsQQMgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QypmAdtrGQLQKmYB22sZAtAIBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRKmYB22sZAtAIBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EEIAlIQQQgCEhLBEAgDyAFbEEEIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MpVuTDa1sCEClW5MNrWwIQCASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkSlW5MNrWwIQCASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBSAJSEEFIAhISwRAIA8gBWxBBSAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DKVbkw2tbAhApVuTDa1sCEAgEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEpVuTDa1sCEAgEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQYgCUhBBiAISEsEQCAPIAVsQQYgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QypmAdtrGQLQKmYB22sZAtAIBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRKmYB22sZAtAIBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EHIAlIQQcgCEhLBEAgDyAFbEEHIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MoeDpulnJEUCh4Om6WckRQCASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkSh4Om6WckRQCASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBCCAJSEEIIAhISwRAIA8gBWxBCCAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DJW3lUOTAR5AlbeVQ5MBHkAgEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJElbeVQ5MBHkAgEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQkgCUhBCSAISEsEQCAPIAVsQQkgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QwAAAAAAIBGQAAAAAAAgEZAIBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAgEZAIBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLCyAPQQFqIQ8gDyALSA0ACwsLuwEEAn8BewZ/AnsgAv0UIRcgA/0UIRggDCERIBEgDUgEQANAIAohEiASIAtIBEADQCARIAVsIBIgBGxqIRMgESAHbCASIAZsaiEUQQAgCUhBACAISEsEQCAAIBNBCGxqIRUgASAUQQhsaiEWIBUgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAVKwMAogsgAiAWKwMAoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsL1AIEAn8BewV/AnsgAv0UIRQgA/0UIRUgCiEPIA8gC0gEQANAQQAgCUhBACAISEsEQCAPIARsIRAgDyAFbCERIAAgECAGakEIbGohEiABIBEgBmpBCGxqIRNBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBIgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFSASIAxq/QAEAP3yAQsgFCATIAxq/QAEAP3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBIgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASIAxqKwMAogsgAiATIAxqKwMAoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLCyAPQQFqIQ8gDyALSA0ACwsLvgEEAn8BewZ/AnsgAv0UIRcgA/0UIRggDCERIBEgDUgEQANAIAohEiASIAtIBEADQCARIAVsIBIgBGxqIRMgESAHbCASIAZsaiEUQQAgCUhBACAISEsEQCABIBRBCWpBCGxqIRUgACATQQhsaiEWIBYgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAWKwMAogsgAiAVKwMAoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsL2gIEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIARsIREgECAGbCESIAAgESAHakEIbGohEyABIBIgB2pBCSAFbGpBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFSAUIA1q/QAEAP3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAiAUIA1qKwMAoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsL1gIEAn8BewZ/AnsgAv0UIRcgA/0UIRggDCERIBEgDUgEQANAIAohEiASIAtIBEADQCARIAVsIBIgBGxqIRMgESAHbCASIAZsaiEUQQAgCUhBACAISEsEQCABIBRBCGxqIRUgACATQQhsaiEWIBYgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAWKwMAogsgAkQAAAAAAIA2QCAVKwMAoppEuqvLRSpwPkAgFSsDCKKgRBWvsdQbWyhAIBUrAxCioUSE9xd9cMYbQCAVKwMYoqBENI8mQb1lEkAgFSsDIKKhRGWTj85tWwpAIBUrAyiioETYNxO9gZ8DQCAVKwMwoqFEJ3NX1ORF/T8gFSsDOKKgRHYOQ55PavQ/IBUrA0CioUQAAAAAAADgPyAVKwNIoqCioDkDAAsgEkEBaiESIBIgC0gNAAsLIBFBAWohESARIA1IDQALCwvzBwQCfwF7Dn8CeyAC/RQhHiAD/RQhHyALIRAgECAMSARAA0BBACAKSEEAIAlISwRAIBAgBGwhESAQIAZsIRIgACARIAdqQQhsaiETIAEgEiAHakEIbGohFCABIBIgB2ogBWpBCGxqIRUgASASIAdqQQIgBWxqQQhsaiEWIAEgEiAHakEDIAVsakEIbGohFyABIBIgB2pBBCAFbGpBCGxqIRggASASIAdqQQUgBWxqQQhsaiEZIAEgEiAHakEGIAVsakEIbGohGiABIBIgB2pBByAFbGpBCGxqIRsgASASIAdqQQggBWxqQQhsaiEcIAEgEiAHakEJIAVsakEIbGohHUEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAfIBMgDWr9AAQA/fIBCyAe/QwAAAAAAIA2QAAAAAAAgDZAIBQgDWr9AAQA/fIB/e0B/Qy6q8tFKnA+QLqry0UqcD5AIBUgDWr9AAQA/fIB/fAB/QwVr7HUG1soQBWvsdQbWyhAIBYgDWr9AAQA/fIB/fEB/QyE9xd9cMYbQIT3F31wxhtAIBcgDWr9AAQA/fIB/fAB/Qw0jyZBvWUSQDSPJkG9ZRJAIBggDWr9AAQA/fIB/fEB/Qxlk4/ObVsKQGWTj85tWwpAIBkgDWr9AAQA/fIB/fAB/QzYNxO9gZ8DQNg3E72BnwNAIBogDWr9AAQA/fIB/fEB/Qwnc1fU5EX9PydzV9TkRf0/IBsgDWr9AAQA/fIB/fAB/Qx2DkOeT2r0P3YOQ55PavQ/IBwgDWr9AAQA/fIB/fEB/QwAAAAAAADgPwAAAAAAAOA/IB0gDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRAAAAAAAgDZAIBQgDWorAwCimkS6q8tFKnA+QCAVIA1qKwMAoqBEFa+x1BtbKEAgFiANaisDAKKhRIT3F31wxhtAIBcgDWorAwCioEQ0jyZBvWUSQCAYIA1qKwMAoqFEZZOPzm1bCkAgGSANaisDAKKgRNg3E72BnwNAIBogDWorAwCioUQnc1fU5EX9PyAbIA1qKwMAoqBEdg5Dnk9q9D8gHCANaisDAKKhRAAAAAAAAOA/IB0gDWorAwCioKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLC9YCBAJ/AXsGfwJ7IAL9FCEXIAP9FCEYIAwhESARIA1IBEADQCAKIRIgEiALSARAA0AgESAFbCASIARsaiETIBEgB2wgEiAGbGohFEEAIAlIQQAgCEhLBEAgASAUQQhsaiEVIAAgE0EIbGohFiAWIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFisDAKILIAJEAAAAAAAA4D8gFSsDAKKaRHYOQ55PavQ/IBUrAwiioEQnc1fU5EX9PyAVKwMQoqFE2DcTvYGfA0AgFSsDGKKgRGWTj85tWwpAIBUrAyCioUQ0jyZBvWUSQCAVKwMooqBEhPcXfXDGG0AgFSsDMKKhRBWvsdQbWyhAIBUrAziioES6q8tFKnA+QCAVKwNAoqFEAAAAAACANkAgFSsDSKKgoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsL8wcEAn8Bew5/AnsgAv0UIR4gA/0UIR8gCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIARsIREgECAGbCESIAAgESAHakEIbGohEyABIBIgB2pBCGxqIRQgASASIAdqIAVqQQhsaiEVIAEgEiAHakECIAVsakEIbGohFiABIBIgB2pBAyAFbGpBCGxqIRcgASASIAdqQQQgBWxqQQhsaiEYIAEgEiAHakEFIAVsakEIbGohGSABIBIgB2pBBiAFbGpBCGxqIRogASASIAdqQQcgBWxqQQhsaiEbIAEgEiAHakEIIAVsakEIbGohHCABIBIgB2pBCSAFbGpBCGxqIR1BACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHyATIA1q/QAEAP3yAQsgHv0MAAAAAAAA4D8AAAAAAADgPyAUIA1q/QAEAP3yAf3tAf0Mdg5Dnk9q9D92DkOeT2r0PyAVIA1q/QAEAP3yAf3wAf0MJ3NX1ORF/T8nc1fU5EX9PyAWIA1q/QAEAP3yAf3xAf0M2DcTvYGfA0DYNxO9gZ8DQCAXIA1q/QAEAP3yAf3wAf0MZZOPzm1bCkBlk4/ObVsKQCAYIA1q/QAEAP3yAf3xAf0MNI8mQb1lEkA0jyZBvWUSQCAZIA1q/QAEAP3yAf3wAf0MhPcXfXDGG0CE9xd9cMYbQCAaIA1q/QAEAP3yAf3xAf0MFa+x1BtbKEAVr7HUG1soQCAbIA1q/QAEAP3yAf3wAf0MuqvLRSpwPkC6q8tFKnA+QCAcIA1q/QAEAP3yAf3xAf0MAAAAAACANkAAAAAAAIA2QCAdIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQAAAAAAADgPyAUIA1qKwMAoppEdg5Dnk9q9D8gFSANaisDAKKgRCdzV9TkRf0/IBYgDWorAwCioUTYNxO9gZ8DQCAXIA1qKwMAoqBEZZOPzm1bCkAgGCANaisDAKKhRDSPJkG9ZRJAIBkgDWorAwCioESE9xd9cMYbQCAaIA1qKwMAoqFEFa+x1BtbKEAgGyANaisDAKKgRLqry0UqcD5AIBwgDWorAwCioUQAAAAAAIA2QCAdIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCws=",
};
