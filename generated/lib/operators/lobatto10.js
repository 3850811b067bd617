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
/** dest = alpha · coefficient · D1 · src + beta · dest, along the contiguous axis. */
function fluxX(dest, coefficient, src, alpha, beta, sy, sz, x0, x1, y0, y1, z0, z1) {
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (-22.5 * src[i]
                    + 30.43814502928192 * src[(i + 1) | 0] - 12.17794670742982 * src[(i + 2) | 0]
                    + 6.943788485133954 * src[(i + 3) | 0] - 4.5993547611031325 * src[(i + 4) | 0]
                    + 3.294643033749184 * src[(i + 5) | 0] - 2.452884175442687 * src[(i + 6) | 0]
                    + 1.8295639319032462 * src[(i + 7) | 0] - 1.2759548360926636 * src[(i + 8) | 0] + 0.5 * src[(i + 9) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (-5.074064702978063 * src[(i - 1) | 0]
                    + 7.185502869705825 * src[(i + 1) | 0] - 3.3516638627467734 * src[(i + 2) | 0]
                    + 2.078207994036417 * src[(i + 3) | 0] - 1.4449484487514552 * src[(i + 4) | 0]
                    + 1.0591544636454413 * src[(i + 5) | 0] - 0.7832392931379083 * src[(i + 6) | 0]
                    + 0.5437537382357056 * src[(i + 7) | 0] - 0.2127027580091888 * src[(i + 8) | 0]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (1.203351992852207 * src[(i - 2) | 0]
                    - 4.259297354965219 * src[(i - 1) | 0] + 4.368674557010185 * src[(i + 1) | 0]
                    - 2.104350179413156 * src[(i + 2) | 0] + 1.3349154838782515 * src[(i + 3) | 0]
                    - 0.9366032131394474 * src[(i + 4) | 0] + 0.676797087196086 * src[(i + 5) | 0]
                    - 0.46427495890815756 * src[(i + 6) | 0] + 0.18078658548924992 * src[(i + 7) | 0]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (-0.5283693768202727 * src[(i - 3) | 0]
                    + 1.5299026381816034 * src[(i - 2) | 0] - 3.3641258682978177 * src[(i - 1) | 0]
                    + 3.3873181012024447 * src[(i + 1) | 0] - 1.6464940839870597 * src[(i + 2) | 0]
                    + 1.0461893655024936 * src[(i + 3) | 0] - 0.7212373127216039 * src[(i + 4) | 0]
                    + 0.48346232633394814 * src[(i + 5) | 0] - 0.18664578939373597 * src[(i + 6) | 0]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (0.31204725560841123 * src[(i - 4) | 0]
                    - 0.8458135734064249 * src[(i - 3) | 0] + 1.4448503156016608 * src[(i - 2) | 0]
                    - 3.020217958199347 * src[(i - 1) | 0] + 3.025188487751975 * src[(i + 1) | 0]
                    - 1.4680555093899939 * src[(i + 2) | 0] + 0.9165551803364352 * src[(i + 3) | 0]
                    - 0.5880821430451695 * src[(i + 4) | 0] + 0.22352794474245385 * src[(i + 5) | 0]);
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (-0.22352794474245385 * src[(i - 5) | 0] + 0.5880821430451695 * src[(i - 4) | 0]
                        - 0.9165551803364352 * src[(i - 3) | 0] + 1.4680555093899939 * src[(i - 2) | 0]
                        - 3.025188487751975 * src[(i - 1) | 0] + 3.020217958199347 * src[(i + 1) | 0]
                        - 1.4448503156016608 * src[(i + 2) | 0] + 0.8458135734064249 * src[(i + 3) | 0]
                        - 0.31204725560841123 * src[(i + 4) | 0]);
            }
            if (x0 <= 6 && 6 < x1) {
                const i = row + 6;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (0.18664578939373597 * src[(i - 6) | 0]
                    - 0.48346232633394814 * src[(i - 5) | 0] + 0.7212373127216039 * src[(i - 4) | 0]
                    - 1.0461893655024936 * src[(i - 3) | 0] + 1.6464940839870597 * src[(i - 2) | 0]
                    - 3.3873181012024447 * src[(i - 1) | 0] + 3.3641258682978177 * src[(i + 1) | 0]
                    - 1.5299026381816034 * src[(i + 2) | 0] + 0.5283693768202727 * src[(i + 3) | 0]);
            }
            if (x0 <= 7 && 7 < x1) {
                const i = row + 7;
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (-0.18078658548924992 * src[(i - 7) | 0] + 0.46427495890815756 * src[(i - 6) | 0]
                        - 0.676797087196086 * src[(i - 5) | 0] + 0.9366032131394474 * src[(i - 4) | 0]
                        - 1.3349154838782515 * src[(i - 3) | 0] + 2.104350179413156 * src[(i - 2) | 0]
                        - 4.368674557010185 * src[(i - 1) | 0] + 4.259297354965219 * src[(i + 1) | 0]
                        - 1.203351992852207 * src[(i + 2) | 0]);
            }
            if (x0 <= 8 && 8 < x1) {
                const i = row + 8;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (0.2127027580091888 * src[(i - 8) | 0]
                    - 0.5437537382357056 * src[(i - 7) | 0] + 0.7832392931379083 * src[(i - 6) | 0]
                    - 1.0591544636454413 * src[(i - 5) | 0] + 1.4449484487514552 * src[(i - 4) | 0]
                    - 2.078207994036417 * src[(i - 3) | 0] + 3.3516638627467734 * src[(i - 2) | 0]
                    - 7.185502869705825 * src[(i - 1) | 0] + 5.074064702978063 * src[(i + 1) | 0]);
            }
            if (x0 <= 9 && 9 < x1) {
                const i = row + 9;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (-0.5 * src[(i - 9) | 0]
                    + 1.2759548360926636 * src[(i - 8) | 0] - 1.8295639319032462 * src[(i - 7) | 0]
                    + 2.452884175442687 * src[(i - 6) | 0] - 3.294643033749184 * src[(i - 5) | 0]
                    + 4.5993547611031325 * src[(i - 4) | 0] - 6.943788485133954 * src[(i - 3) | 0]
                    + 12.17794670742982 * src[(i - 2) | 0] - 30.43814502928192 * src[(i - 1) | 0] + 22.5 * src[i]);
            }
        }
    }
}
/** dest = alpha · coefficient · D1 · src + beta · dest, along a strided axis. */
function fluxY(dest, coefficient, src, alpha, beta, sy, sz, x0, x1, y0, y1, z0, z1) {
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (-22.5 * src[i]
                    + 30.43814502928192 * src[(i + sy) | 0] - 12.17794670742982 * src[(i + 2 * sy) | 0]
                    + 6.943788485133954 * src[(i + 3 * sy) | 0] - 4.5993547611031325 * src[(i + 4 * sy) | 0]
                    + 3.294643033749184 * src[(i + 5 * sy) | 0] - 2.452884175442687 * src[(i + 6 * sy) | 0]
                    + 1.8295639319032462 * src[(i + 7 * sy) | 0] - 1.2759548360926636 * src[(i + 8 * sy) | 0]
                    + 0.5 * src[(i + 9 * sy) | 0]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (-5.074064702978063 * src[(i - sy) | 0]
                    + 7.185502869705825 * src[(i + sy) | 0] - 3.3516638627467734 * src[(i + 2 * sy) | 0]
                    + 2.078207994036417 * src[(i + 3 * sy) | 0] - 1.4449484487514552 * src[(i + 4 * sy) | 0]
                    + 1.0591544636454413 * src[(i + 5 * sy) | 0] - 0.7832392931379083 * src[(i + 6 * sy) | 0]
                    + 0.5437537382357056 * src[(i + 7 * sy) | 0] - 0.2127027580091888 * src[(i + 8 * sy) | 0]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (1.203351992852207 * src[(i - 2 * sy) | 0]
                        - 4.259297354965219 * src[(i - sy) | 0] + 4.368674557010185 * src[(i + sy) | 0]
                        - 2.104350179413156 * src[(i + 2 * sy) | 0] + 1.3349154838782515 * src[(i + 3 * sy) | 0]
                        - 0.9366032131394474 * src[(i + 4 * sy) | 0] + 0.676797087196086 * src[(i + 5 * sy) | 0]
                        - 0.46427495890815756 * src[(i + 6 * sy) | 0] + 0.18078658548924992 * src[(i + 7 * sy) | 0]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (-0.5283693768202727 * src[(i - 3 * sy) | 0]
                        + 1.5299026381816034 * src[(i - 2 * sy) | 0] - 3.3641258682978177 * src[(i - sy) | 0]
                        + 3.3873181012024447 * src[(i + sy) | 0] - 1.6464940839870597 * src[(i + 2 * sy) | 0]
                        + 1.0461893655024936 * src[(i + 3 * sy) | 0] - 0.7212373127216039 * src[(i + 4 * sy) | 0]
                        + 0.48346232633394814 * src[(i + 5 * sy) | 0] - 0.18664578939373597 * src[(i + 6 * sy) | 0]);
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (0.31204725560841123 * src[(i - 4 * sy) | 0]
                        - 0.8458135734064249 * src[(i - 3 * sy) | 0] + 1.4448503156016608 * src[(i - 2 * sy) | 0]
                        - 3.020217958199347 * src[(i - sy) | 0] + 3.025188487751975 * src[(i + sy) | 0]
                        - 1.4680555093899939 * src[(i + 2 * sy) | 0] + 0.9165551803364352 * src[(i + 3 * sy) | 0]
                        - 0.5880821430451695 * src[(i + 4 * sy) | 0] + 0.22352794474245385 * src[(i + 5 * sy) | 0]);
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (-0.22352794474245385 * src[(i - 5 * sy) | 0]
                        + 0.5880821430451695 * src[(i - 4 * sy) | 0] - 0.9165551803364352 * src[(i - 3 * sy) | 0]
                        + 1.4680555093899939 * src[(i - 2 * sy) | 0] - 3.025188487751975 * src[(i - sy) | 0]
                        + 3.020217958199347 * src[(i + sy) | 0] - 1.4448503156016608 * src[(i + 2 * sy) | 0]
                        + 0.8458135734064249 * src[(i + 3 * sy) | 0] - 0.31204725560841123 * src[(i + 4 * sy) | 0]);
            }
        }
        if (y0 <= 6 && 6 < y1) {
            const row = z * sz + 6 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (0.18664578939373597 * src[(i - 6 * sy) | 0]
                        - 0.48346232633394814 * src[(i - 5 * sy) | 0] + 0.7212373127216039 * src[(i - 4 * sy) | 0]
                        - 1.0461893655024936 * src[(i - 3 * sy) | 0] + 1.6464940839870597 * src[(i - 2 * sy) | 0]
                        - 3.3873181012024447 * src[(i - sy) | 0] + 3.3641258682978177 * src[(i + sy) | 0]
                        - 1.5299026381816034 * src[(i + 2 * sy) | 0] + 0.5283693768202727 * src[(i + 3 * sy) | 0]);
            }
        }
        if (y0 <= 7 && 7 < y1) {
            const row = z * sz + 7 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (-0.18078658548924992 * src[(i - 7 * sy) | 0]
                        + 0.46427495890815756 * src[(i - 6 * sy) | 0] - 0.676797087196086 * src[(i - 5 * sy) | 0]
                        + 0.9366032131394474 * src[(i - 4 * sy) | 0] - 1.3349154838782515 * src[(i - 3 * sy) | 0]
                        + 2.104350179413156 * src[(i - 2 * sy) | 0] - 4.368674557010185 * src[(i - sy) | 0]
                        + 4.259297354965219 * src[(i + sy) | 0] - 1.203351992852207 * src[(i + 2 * sy) | 0]);
            }
        }
        if (y0 <= 8 && 8 < y1) {
            const row = z * sz + 8 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (0.2127027580091888 * src[(i - 8 * sy) | 0]
                        - 0.5437537382357056 * src[(i - 7 * sy) | 0] + 0.7832392931379083 * src[(i - 6 * sy) | 0]
                        - 1.0591544636454413 * src[(i - 5 * sy) | 0] + 1.4449484487514552 * src[(i - 4 * sy) | 0]
                        - 2.078207994036417 * src[(i - 3 * sy) | 0] + 3.3516638627467734 * src[(i - 2 * sy) | 0]
                        - 7.185502869705825 * src[(i - sy) | 0] + 5.074064702978063 * src[(i + sy) | 0]);
            }
        }
        if (y0 <= 9 && 9 < y1) {
            const row = z * sz + 9 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (-0.5 * src[(i - 9 * sy) | 0]
                    + 1.2759548360926636 * src[(i - 8 * sy) | 0] - 1.8295639319032462 * src[(i - 7 * sy) | 0]
                    + 2.452884175442687 * src[(i - 6 * sy) | 0] - 3.294643033749184 * src[(i - 5 * sy) | 0]
                    + 4.5993547611031325 * src[(i - 4 * sy) | 0] - 6.943788485133954 * src[(i - 3 * sy) | 0]
                    + 12.17794670742982 * src[(i - 2 * sy) | 0] - 30.43814502928192 * src[(i - sy) | 0] + 22.5 * src[i]);
            }
        }
    }
}
/** dest = alpha · scale · (D(coefficient) · src + D1 · flux) + beta · dest + gamma · base, along the contiguous axis. */
function divergenceX(dest, base, flux, scale, alpha, beta, gamma, scaled, sy, sz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    beta = +beta;
    gamma = +gamma;
    scaled = +scaled;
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
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (22.5 * flux[i] + 30.43814502928192 * flux[(i + 1) | 0]
                    - 12.17794670742982 * flux[(i + 2) | 0] + 6.943788485133954 * flux[(i + 3) | 0]
                    - 4.5993547611031325 * flux[(i + 4) | 0] + 3.294643033749184 * flux[(i + 5) | 0]
                    - 2.452884175442687 * flux[(i + 6) | 0] + 1.8295639319032462 * flux[(i + 7) | 0]
                    - 1.2759548360926636 * flux[(i + 8) | 0] + 0.5 * flux[(i + 9) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (-5.074064702978063 * flux[(i - 1) | 0] + 7.185502869705825 * flux[(i + 1) | 0]
                    - 3.3516638627467734 * flux[(i + 2) | 0] + 2.078207994036417 * flux[(i + 3) | 0]
                    - 1.4449484487514552 * flux[(i + 4) | 0] + 1.0591544636454413 * flux[(i + 5) | 0]
                    - 0.7832392931379083 * flux[(i + 6) | 0] + 0.5437537382357056 * flux[(i + 7) | 0]
                    - 0.2127027580091888 * flux[(i + 8) | 0]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (1.203351992852207 * flux[(i - 2) | 0] - 4.259297354965219 * flux[(i - 1) | 0]
                    + 4.368674557010185 * flux[(i + 1) | 0] - 2.104350179413156 * flux[(i + 2) | 0]
                    + 1.3349154838782515 * flux[(i + 3) | 0] - 0.9366032131394474 * flux[(i + 4) | 0]
                    + 0.676797087196086 * flux[(i + 5) | 0] - 0.46427495890815756 * flux[(i + 6) | 0]
                    + 0.18078658548924992 * flux[(i + 7) | 0]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (-0.5283693768202727 * flux[(i - 3) | 0] + 1.5299026381816034 * flux[(i - 2) | 0]
                    - 3.3641258682978177 * flux[(i - 1) | 0] + 3.3873181012024447 * flux[(i + 1) | 0]
                    - 1.6464940839870597 * flux[(i + 2) | 0] + 1.0461893655024936 * flux[(i + 3) | 0]
                    - 0.7212373127216039 * flux[(i + 4) | 0] + 0.48346232633394814 * flux[(i + 5) | 0]
                    - 0.18664578939373597 * flux[(i + 6) | 0]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (0.31204725560841123 * flux[(i - 4) | 0] - 0.8458135734064249 * flux[(i - 3) | 0]
                    + 1.4448503156016608 * flux[(i - 2) | 0] - 3.020217958199347 * flux[(i - 1) | 0]
                    + 3.025188487751975 * flux[(i + 1) | 0] - 1.4680555093899939 * flux[(i + 2) | 0]
                    + 0.9165551803364352 * flux[(i + 3) | 0] - 0.5880821430451695 * flux[(i + 4) | 0]
                    + 0.22352794474245385 * flux[(i + 5) | 0]);
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (-0.22352794474245385 * flux[(i - 5) | 0] + 0.5880821430451695 * flux[(i - 4) | 0]
                    - 0.9165551803364352 * flux[(i - 3) | 0] + 1.4680555093899939 * flux[(i - 2) | 0]
                    - 3.025188487751975 * flux[(i - 1) | 0] + 3.020217958199347 * flux[(i + 1) | 0]
                    - 1.4448503156016608 * flux[(i + 2) | 0] + 0.8458135734064249 * flux[(i + 3) | 0]
                    - 0.31204725560841123 * flux[(i + 4) | 0]);
            }
            if (x0 <= 6 && 6 < x1) {
                const i = row + 6;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (0.18664578939373597 * flux[(i - 6) | 0] - 0.48346232633394814 * flux[(i - 5) | 0]
                    + 0.7212373127216039 * flux[(i - 4) | 0] - 1.0461893655024936 * flux[(i - 3) | 0]
                    + 1.6464940839870597 * flux[(i - 2) | 0] - 3.3873181012024447 * flux[(i - 1) | 0]
                    + 3.3641258682978177 * flux[(i + 1) | 0] - 1.5299026381816034 * flux[(i + 2) | 0]
                    + 0.5283693768202727 * flux[(i + 3) | 0]);
            }
            if (x0 <= 7 && 7 < x1) {
                const i = row + 7;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (-0.18078658548924992 * flux[(i - 7) | 0] + 0.46427495890815756 * flux[(i - 6) | 0]
                    - 0.676797087196086 * flux[(i - 5) | 0] + 0.9366032131394474 * flux[(i - 4) | 0]
                    - 1.3349154838782515 * flux[(i - 3) | 0] + 2.104350179413156 * flux[(i - 2) | 0]
                    - 4.368674557010185 * flux[(i - 1) | 0] + 4.259297354965219 * flux[(i + 1) | 0]
                    - 1.203351992852207 * flux[(i + 2) | 0]);
            }
            if (x0 <= 8 && 8 < x1) {
                const i = row + 8;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (0.2127027580091888 * flux[(i - 8) | 0] - 0.5437537382357056 * flux[(i - 7) | 0]
                    + 0.7832392931379083 * flux[(i - 6) | 0] - 1.0591544636454413 * flux[(i - 5) | 0]
                    + 1.4449484487514552 * flux[(i - 4) | 0] - 2.078207994036417 * flux[(i - 3) | 0]
                    + 3.3516638627467734 * flux[(i - 2) | 0] - 7.185502869705825 * flux[(i - 1) | 0]
                    + 5.074064702978063 * flux[(i + 1) | 0]);
            }
            if (x0 <= 9 && 9 < x1) {
                const i = row + 9;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (-0.5 * flux[(i - 9) | 0] + 1.2759548360926636 * flux[(i - 8) | 0]
                    - 1.8295639319032462 * flux[(i - 7) | 0] + 2.452884175442687 * flux[(i - 6) | 0]
                    - 3.294643033749184 * flux[(i - 5) | 0] + 4.5993547611031325 * flux[(i - 4) | 0]
                    - 6.943788485133954 * flux[(i - 3) | 0] + 12.17794670742982 * flux[(i - 2) | 0]
                    - 30.43814502928192 * flux[(i - 1) | 0] - 22.5 * flux[i]);
            }
        }
    }
}
/** dest += alpha · scale · (D(coefficient) · src + D1 · flux), along a strided axis. */
function divergenceY(dest, flux, scale, alpha, scaled, sy, sz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    scaled = +scaled;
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
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * (22.5 * flux[i]
                    + 30.43814502928192 * flux[(i + sy) | 0] - 12.17794670742982 * flux[(i + 2 * sy) | 0]
                    + 6.943788485133954 * flux[(i + 3 * sy) | 0] - 4.5993547611031325 * flux[(i + 4 * sy) | 0]
                    + 3.294643033749184 * flux[(i + 5 * sy) | 0] - 2.452884175442687 * flux[(i + 6 * sy) | 0]
                    + 1.8295639319032462 * flux[(i + 7 * sy) | 0] - 1.2759548360926636 * flux[(i + 8 * sy) | 0]
                    + 0.5 * flux[(i + 9 * sy) | 0]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * (-5.074064702978063 * flux[(i - sy) | 0]
                    + 7.185502869705825 * flux[(i + sy) | 0] - 3.3516638627467734 * flux[(i + 2 * sy) | 0]
                    + 2.078207994036417 * flux[(i + 3 * sy) | 0] - 1.4449484487514552 * flux[(i + 4 * sy) | 0]
                    + 1.0591544636454413 * flux[(i + 5 * sy) | 0] - 0.7832392931379083 * flux[(i + 6 * sy) | 0]
                    + 0.5437537382357056 * flux[(i + 7 * sy) | 0] - 0.2127027580091888 * flux[(i + 8 * sy) | 0]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * (1.203351992852207 * flux[(i - 2 * sy) | 0]
                    - 4.259297354965219 * flux[(i - sy) | 0] + 4.368674557010185 * flux[(i + sy) | 0]
                    - 2.104350179413156 * flux[(i + 2 * sy) | 0] + 1.3349154838782515 * flux[(i + 3 * sy) | 0]
                    - 0.9366032131394474 * flux[(i + 4 * sy) | 0] + 0.676797087196086 * flux[(i + 5 * sy) | 0]
                    - 0.46427495890815756 * flux[(i + 6 * sy) | 0] + 0.18078658548924992 * flux[(i + 7 * sy) | 0]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * (-0.5283693768202727 * flux[(i - 3 * sy) | 0]
                    + 1.5299026381816034 * flux[(i - 2 * sy) | 0] - 3.3641258682978177 * flux[(i - sy) | 0]
                    + 3.3873181012024447 * flux[(i + sy) | 0] - 1.6464940839870597 * flux[(i + 2 * sy) | 0]
                    + 1.0461893655024936 * flux[(i + 3 * sy) | 0] - 0.7212373127216039 * flux[(i + 4 * sy) | 0]
                    + 0.48346232633394814 * flux[(i + 5 * sy) | 0] - 0.18664578939373597 * flux[(i + 6 * sy) | 0]);
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * (0.31204725560841123 * flux[(i - 4 * sy) | 0]
                    - 0.8458135734064249 * flux[(i - 3 * sy) | 0] + 1.4448503156016608 * flux[(i - 2 * sy) | 0]
                    - 3.020217958199347 * flux[(i - sy) | 0] + 3.025188487751975 * flux[(i + sy) | 0]
                    - 1.4680555093899939 * flux[(i + 2 * sy) | 0] + 0.9165551803364352 * flux[(i + 3 * sy) | 0]
                    - 0.5880821430451695 * flux[(i + 4 * sy) | 0] + 0.22352794474245385 * flux[(i + 5 * sy) | 0]);
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * (-0.22352794474245385 * flux[(i - 5 * sy) | 0]
                    + 0.5880821430451695 * flux[(i - 4 * sy) | 0] - 0.9165551803364352 * flux[(i - 3 * sy) | 0]
                    + 1.4680555093899939 * flux[(i - 2 * sy) | 0] - 3.025188487751975 * flux[(i - sy) | 0]
                    + 3.020217958199347 * flux[(i + sy) | 0] - 1.4448503156016608 * flux[(i + 2 * sy) | 0]
                    + 0.8458135734064249 * flux[(i + 3 * sy) | 0] - 0.31204725560841123 * flux[(i + 4 * sy) | 0]);
            }
        }
        if (y0 <= 6 && 6 < y1) {
            const row = z * sz + 6 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * (0.18664578939373597 * flux[(i - 6 * sy) | 0]
                    - 0.48346232633394814 * flux[(i - 5 * sy) | 0] + 0.7212373127216039 * flux[(i - 4 * sy) | 0]
                    - 1.0461893655024936 * flux[(i - 3 * sy) | 0] + 1.6464940839870597 * flux[(i - 2 * sy) | 0]
                    - 3.3873181012024447 * flux[(i - sy) | 0] + 3.3641258682978177 * flux[(i + sy) | 0]
                    - 1.5299026381816034 * flux[(i + 2 * sy) | 0] + 0.5283693768202727 * flux[(i + 3 * sy) | 0]);
            }
        }
        if (y0 <= 7 && 7 < y1) {
            const row = z * sz + 7 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * (-0.18078658548924992 * flux[(i - 7 * sy) | 0]
                    + 0.46427495890815756 * flux[(i - 6 * sy) | 0] - 0.676797087196086 * flux[(i - 5 * sy) | 0]
                    + 0.9366032131394474 * flux[(i - 4 * sy) | 0] - 1.3349154838782515 * flux[(i - 3 * sy) | 0]
                    + 2.104350179413156 * flux[(i - 2 * sy) | 0] - 4.368674557010185 * flux[(i - sy) | 0]
                    + 4.259297354965219 * flux[(i + sy) | 0] - 1.203351992852207 * flux[(i + 2 * sy) | 0]);
            }
        }
        if (y0 <= 8 && 8 < y1) {
            const row = z * sz + 8 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * (0.2127027580091888 * flux[(i - 8 * sy) | 0]
                    - 0.5437537382357056 * flux[(i - 7 * sy) | 0] + 0.7832392931379083 * flux[(i - 6 * sy) | 0]
                    - 1.0591544636454413 * flux[(i - 5 * sy) | 0] + 1.4449484487514552 * flux[(i - 4 * sy) | 0]
                    - 2.078207994036417 * flux[(i - 3 * sy) | 0] + 3.3516638627467734 * flux[(i - 2 * sy) | 0]
                    - 7.185502869705825 * flux[(i - sy) | 0] + 5.074064702978063 * flux[(i + sy) | 0]);
            }
        }
        if (y0 <= 9 && 9 < y1) {
            const row = z * sz + 9 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * (-0.5 * flux[(i - 9 * sy) | 0]
                    + 1.2759548360926636 * flux[(i - 8 * sy) | 0] - 1.8295639319032462 * flux[(i - 7 * sy) | 0]
                    + 2.452884175442687 * flux[(i - 6 * sy) | 0] - 3.294643033749184 * flux[(i - 5 * sy) | 0]
                    + 4.5993547611031325 * flux[(i - 4 * sy) | 0] - 6.943788485133954 * flux[(i - 3 * sy) | 0]
                    + 12.17794670742982 * flux[(i - 2 * sy) | 0] - 30.43814502928192 * flux[(i - sy) | 0] - 22.5 * flux[i]);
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
        fluxX: { parameters: ["dest", "coefficient", "src", "alpha", "beta", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: fluxX },
        fluxY: { parameters: ["dest", "coefficient", "src", "alpha", "beta", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: fluxY },
        divergenceX: { parameters: ["dest", "base", "flux", "scale", "alpha", "beta", "gamma", "scaled", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: divergenceX },
        divergenceY: { parameters: ["dest", "flux", "scale", "alpha", "scaled", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: divergenceY },
    },
    wasm: "AGFzbQEAAAABVAVgDH9/fHx/f39/f39/fwBgDn9/fHx/f39/f39/f39/AGANf398fH9/f39/f39/fwBgDX9/f3x8f39/f39/f38AYBB/f39/fHx8fH9/f39/f39/AAIWAQdieXBhcnRzBm1lbW9yeQIDAICABAMVFAAAAAAAAAAAAQABAgECAQIDAwQDB4ECFAZhcHBseVgAAAZhcHBseVkAAQdzZWNvbmRYAAIHc2Vjb25kWQADBW5vcm1YAAQFbm9ybVkABQxpbnZlcnNlTm9ybVgABgxpbnZlcnNlTm9ybVkABwpsZWZ0VmFsdWVYAAgKbGVmdFZhbHVlWQAJC3JpZ2h0VmFsdWVYAAoLcmlnaHRWYWx1ZVkACw9sZWZ0RGVyaXZhdGl2ZVgADA9sZWZ0RGVyaXZhdGl2ZVkADRByaWdodERlcml2YXRpdmVYAA4QcmlnaHREZXJpdmF0aXZlWQAPBWZsdXhYABAFZmx1eFkAEQtkaXZlcmdlbmNlWAASC2RpdmVyZ2VuY2VZABMKl9YDFOISBAJ/AXsFfwJ7IAL9FCEUIAP9FCEVIAohDyAPIAtIBEADQCAIIRAgECAJSARAA0AgDyAFbCAQIARsaiERQQAgB0hBACAGSEsEQCABIBFBCGxqIRIgACARQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQAAAAAAIA2QCASKwMAoppEuqvLRSpwPkAgEisDCKKgRBWvsdQbWyhAIBIrAxCioUSE9xd9cMYbQCASKwMYoqBENI8mQb1lEkAgEisDIKKhRGWTj85tWwpAIBIrAyiioETYNxO9gZ8DQCASKwMwoqFEJ3NX1ORF/T8gEisDOKKgRHYOQ55PavQ/IBIrA0CioUQAAAAAAADgPyASKwNIoqCioDkDAAtBASAHSEEBIAZISwRAIAEgEUEBakEBa0EIbGohEiAAIBFBAWpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRKBQFJ7XSxRAIBIrAwCimkR8zdp29L0cQCASKwMQoqBEm3WtJDXQCkAgEisDGKKhRJ1gRYMroABAIBIrAyCioETmsbxDgh73PyASKwMooqFEP1Bs80vy8D8gEisDMKKgRO0Fn9lLEOk/IBIrAziioURsmlk9bmbhPyASKwNAoqBEXJC1Dtg5yz8gEisDSKKhoqA5AwALQQIgB0hBAiAGSEsEQCABIBFBAmpBAmtBCGxqIRIgACARQQJqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTHBu4E7kDzPyASKwMAokRHD+4+hQkRQCASKwMIoqFEdee00oV5EUAgEisDGKKgRDdK/4u11QBAIBIrAyCioUTP5aJW0Fv1PyASKwMooqBE8WU4Taf47T8gEisDMKKhRMQgcV1SqOU/IBIrAziioESbLzdRrrbdPyASKwNAoqFE0qwdzAMkxz8gEisDSKKgoqA5AwALQQMgB0hBAyAGSEsEQCABIBFBA2pBA2tBCGxqIRIgACARQQNqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTD1DTlZujgPyASKwMAoppEoN1QMHt6+D8gEisDCKKgRN27v9K66QpAIBIrAxCioUStgY47OhkLQCASKwMgoqBEqII8LgpY+j8gEisDKKKhRGYZZA8xvfA/IBIrAzCioEQyatlFYBTnPyASKwM4oqFE6PMc+Avx3j8gEisDQKKgROvrsFwC5Mc/IBIrA0iioaKgOQMAC0EEIAdIQQQgBkhLBEAgASARQQRqQQRrQQhsaiESIAAgEUEEakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEa0JpDZX40z8gEisDAKJERmSJoOcQ6z8gEisDCKKhRJf9UV0bHvc/IBIrAxCioESSEGoIaCkIQCASKwMYoqFEHguZBZYzCEAgEisDKKKgRKyuGMYnffc/IBIrAzCioUSnx5CHa1TtPyASKwM4oqBE+LJ3pJHR4j8gEisDQKKhRICZNE6QnMw/IBIrA0iioKKgOQMAC0EFIAdIQQUgBkhLBEAgASARQQVqQQVrQQhsaiESIAAgEUEFakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEgJk0TpCczD8gEisDAKKaRPiyd6SR0eI/IBIrAwiioESnx5CHa1TtPyASKwMQoqFErK4Yxid99z8gEisDGKKgRB4LmQWWMwhAIBIrAyCioUSSEGoIaCkIQCASKwMwoqBEl/1RXRse9z8gEisDOKKhREZkiaDnEOs/IBIrA0CioERrQmkNlfjTPyASKwNIoqGioDkDAAtBBiAHSEEGIAZISwRAIAEgEUEGakEGa0EIbGohEiAAIBFBBmpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACROvrsFwC5Mc/IBIrAwCiROjzHPgL8d4/IBIrAwiioUQyatlFYBTnPyASKwMQoqBEZhlkDzG98D8gEisDGKKhRKiCPC4KWPo/IBIrAyCioEStgY47OhkLQCASKwMooqFE3bu/0rrpCkAgEisDOKKgRKDdUDB7evg/IBIrA0CioUTD1DTlZujgPyASKwNIoqCioDkDAAtBByAHSEEHIAZISwRAIAEgEUEHakEHa0EIbGohEiAAIBFBB2pBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRNKsHcwDJMc/IBIrAwCimkSbLzdRrrbdPyASKwMIoqBExCBxXVKo5T8gEisDEKKhRPFlOE2n+O0/IBIrAxiioETP5aJW0Fv1PyASKwMgoqFEN0r/i7XVAEAgEisDKKKgRHXntNKFeRFAIBIrAzCioURHD+4+hQkRQCASKwNAoqBExwbuBO5A8z8gEisDSKKhoqA5AwALQQggB0hBCCAGSEsEQCABIBFBCGpBCGtBCGxqIRIgACARQQhqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkRckLUO2DnLPyASKwMAokRsmlk9bmbhPyASKwMIoqFE7QWf2UsQ6T8gEisDEKKgRD9QbPNL8vA/IBIrAxiioUTmsbxDgh73PyASKwMgoqBEnWBFgyugAEAgEisDKKKhRJt1rSQ10ApAIBIrAzCioER8zdp29L0cQCASKwM4oqFEoFAUntdLFEAgEisDSKKgoqA5AwALQQkgB0hBCSAGSEsEQCAAIBFBCWpBCGxqIRIgASARQQlqQQlrQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQAAAAAAADgPyATKwMAoppEdg5Dnk9q9D8gEysDCKKgRCdzV9TkRf0/IBMrAxCioUTYNxO9gZ8DQCATKwMYoqBEZZOPzm1bCkAgEysDIKKhRDSPJkG9ZRJAIBMrAyiioESE9xd9cMYbQCATKwMwoqFEFa+x1BtbKEAgEysDOKKgRLqry0UqcD5AIBMrA0CioUQAAAAAAIA2QCATKwNIoqCioDkDAAsgEEEBaiEQIBAgCUgNAAsLIA9BAWohDyAPIAtIDQALCwuLRwQCfwF7DX8CeyAC/RQhHCAD/RQhHSAKIQ8gDyALSARAA0BBACAJSEEAIAhISwRAIA8gBWwhECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESIAEgECAGaiAEakEIbGohEyABIBAgBmpBAiAEbGpBCGxqIRQgASAQIAZqQQMgBGxqQQhsaiEVIAEgECAGakEEIARsakEIbGohFiABIBAgBmpBBSAEbGpBCGxqIRcgASAQIAZqQQYgBGxqQQhsaiEYIAEgECAGakEHIARsakEIbGohGSABIBAgBmpBCCAEbGpBCGxqIRogASAQIAZqQQkgBGxqQQhsaiEbQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gESAMav0ABAD98gELIBz9DAAAAAAAgDZAAAAAAACANkAgEiAMav0ABAD98gH97QH9DLqry0UqcD5AuqvLRSpwPkAgEyAMav0ABAD98gH98AH9DBWvsdQbWyhAFa+x1BtbKEAgFCAMav0ABAD98gH98QH9DIT3F31wxhtAhPcXfXDGG0AgFSAMav0ABAD98gH98AH9DDSPJkG9ZRJANI8mQb1lEkAgFiAMav0ABAD98gH98QH9DGWTj85tWwpAZZOPzm1bCkAgFyAMav0ABAD98gH98AH9DNg3E72BnwNA2DcTvYGfA0AgGCAMav0ABAD98gH98QH9DCdzV9TkRf0/J3NX1ORF/T8gGSAMav0ABAD98gH98AH9DHYOQ55PavQ/dg5Dnk9q9D8gGiAMav0ABAD98gH98QH9DAAAAAAAAOA/AAAAAAAA4D8gGyAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAACANkAgEiAMaisDAKKaRLqry0UqcD5AIBMgDGorAwCioEQVr7HUG1soQCAUIAxqKwMAoqFEhPcXfXDGG0AgFSAMaisDAKKgRDSPJkG9ZRJAIBYgDGorAwCioURlk4/ObVsKQCAXIAxqKwMAoqBE2DcTvYGfA0AgGCAMaisDAKKhRCdzV9TkRf0/IBkgDGorAwCioER2DkOeT2r0PyAaIAxqKwMAoqFEAAAAAAAA4D8gGyAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EBIAlIQQEgCEhLBEAgDyAFbCAEaiEQIAAgECAGakEIbGohESABIBAgBmpBfyAEbGpBCGxqIRIgASAQIAZqIARqQQhsaiETIAEgECAGakECIARsakEIbGohFCABIBAgBmpBAyAEbGpBCGxqIRUgASAQIAZqQQQgBGxqQQhsaiEWIAEgECAGakEFIARsakEIbGohFyABIBAgBmpBBiAEbGpBCGxqIRggASAQIAZqQQcgBGxqQQhsaiEZIAEgECAGakEIIARsakEIbGohGkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBEgDGr9AAQA/fIBCyAc/QygUBSe10sUQKBQFJ7XSxRAIBIgDGr9AAQA/fIB/e0B/Qx8zdp29L0cQHzN2nb0vRxAIBMgDGr9AAQA/fIB/fAB/Qybda0kNdAKQJt1rSQ10ApAIBQgDGr9AAQA/fIB/fEB/QydYEWDK6AAQJ1gRYMroABAIBUgDGr9AAQA/fIB/fAB/QzmsbxDgh73P+axvEOCHvc/IBYgDGr9AAQA/fIB/fEB/Qw/UGzzS/LwPz9QbPNL8vA/IBcgDGr9AAQA/fIB/fAB/QztBZ/ZSxDpP+0Fn9lLEOk/IBggDGr9AAQA/fIB/fEB/Qxsmlk9bmbhP2yaWT1uZuE/IBkgDGr9AAQA/fIB/fAB/QxckLUO2DnLP1yQtQ7YOcs/IBogDGr9AAQA/fIB/fEB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRKBQFJ7XSxRAIBIgDGorAwCimkR8zdp29L0cQCATIAxqKwMAoqBEm3WtJDXQCkAgFCAMaisDAKKhRJ1gRYMroABAIBUgDGorAwCioETmsbxDgh73PyAWIAxqKwMAoqFEP1Bs80vy8D8gFyAMaisDAKKgRO0Fn9lLEOk/IBggDGorAwCioURsmlk9bmbhPyAZIAxqKwMAoqBEXJC1Dtg5yz8gGiAMaisDAKKhoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0ECIAlIQQIgCEhLBEAgDyAFbEECIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBfiAEbGpBCGxqIRIgASAQIAZqQX8gBGxqQQhsaiETIAEgECAGaiAEakEIbGohFCABIBAgBmpBAiAEbGpBCGxqIRUgASAQIAZqQQMgBGxqQQhsaiEWIAEgECAGakEEIARsakEIbGohFyABIBAgBmpBBSAEbGpBCGxqIRggASAQIAZqQQYgBGxqQQhsaiEZIAEgECAGakEHIARsakEIbGohGkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBEgDGr9AAQA/fIBCyAc/QzHBu4E7kDzP8cG7gTuQPM/IBIgDGr9AAQA/fIB/QxHD+4+hQkRQEcP7j6FCRFAIBMgDGr9AAQA/fIB/fEB/Qx157TShXkRQHXntNKFeRFAIBQgDGr9AAQA/fIB/fAB/Qw3Sv+LtdUAQDdK/4u11QBAIBUgDGr9AAQA/fIB/fEB/QzP5aJW0Fv1P8/lolbQW/U/IBYgDGr9AAQA/fIB/fAB/QzxZThNp/jtP/FlOE2n+O0/IBcgDGr9AAQA/fIB/fEB/QzEIHFdUqjlP8QgcV1SqOU/IBggDGr9AAQA/fIB/fAB/QybLzdRrrbdP5svN1Gutt0/IBkgDGr9AAQA/fIB/fEB/QzSrB3MAyTHP9KsHcwDJMc/IBogDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRMcG7gTuQPM/IBIgDGorAwCiREcP7j6FCRFAIBMgDGorAwCioUR157TShXkRQCAUIAxqKwMAoqBEN0r/i7XVAEAgFSAMaisDAKKhRM/lolbQW/U/IBYgDGorAwCioETxZThNp/jtPyAXIAxqKwMAoqFExCBxXVKo5T8gGCAMaisDAKKgRJsvN1Gutt0/IBkgDGorAwCioUTSrB3MAyTHPyAaIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQMgCUhBAyAISEsEQCAPIAVsQQMgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF9IARsakEIbGohEiABIBAgBmpBfiAEbGpBCGxqIRMgASAQIAZqQX8gBGxqQQhsaiEUIAEgECAGaiAEakEIbGohFSABIBAgBmpBAiAEbGpBCGxqIRYgASAQIAZqQQMgBGxqQQhsaiEXIAEgECAGakEEIARsakEIbGohGCABIBAgBmpBBSAEbGpBCGxqIRkgASAQIAZqQQYgBGxqQQhsaiEaQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gESAMav0ABAD98gELIBz9DMPUNOVm6OA/w9Q05Wbo4D8gEiAMav0ABAD98gH97QH9DKDdUDB7evg/oN1QMHt6+D8gEyAMav0ABAD98gH98AH9DN27v9K66QpA3bu/0rrpCkAgFCAMav0ABAD98gH98QH9DK2Bjjs6GQtArYGOOzoZC0AgFSAMav0ABAD98gH98AH9DKiCPC4KWPo/qII8LgpY+j8gFiAMav0ABAD98gH98QH9DGYZZA8xvfA/ZhlkDzG98D8gFyAMav0ABAD98gH98AH9DDJq2UVgFOc/MmrZRWAU5z8gGCAMav0ABAD98gH98QH9DOjzHPgL8d4/6PMc+Avx3j8gGSAMav0ABAD98gH98AH9DOvrsFwC5Mc/6+uwXALkxz8gGiAMav0ABAD98gH98QH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEw9Q05Wbo4D8gEiAMaisDAKKaRKDdUDB7evg/IBMgDGorAwCioETdu7/SuukKQCAUIAxqKwMAoqFErYGOOzoZC0AgFSAMaisDAKKgRKiCPC4KWPo/IBYgDGorAwCioURmGWQPMb3wPyAXIAxqKwMAoqBEMmrZRWAU5z8gGCAMaisDAKKhROjzHPgL8d4/IBkgDGorAwCioETr67BcAuTHPyAaIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQQgCUhBBCAISEsEQCAPIAVsQQQgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF8IARsakEIbGohEiABIBAgBmpBfSAEbGpBCGxqIRMgASAQIAZqQX4gBGxqQQhsaiEUIAEgECAGakF/IARsakEIbGohFSABIBAgBmogBGpBCGxqIRYgASAQIAZqQQIgBGxqQQhsaiEXIAEgECAGakEDIARsakEIbGohGCABIBAgBmpBBCAEbGpBCGxqIRkgASAQIAZqQQUgBGxqQQhsaiEaQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gESAMav0ABAD98gELIBz9DGtCaQ2V+NM/a0JpDZX40z8gEiAMav0ABAD98gH9DEZkiaDnEOs/RmSJoOcQ6z8gEyAMav0ABAD98gH98QH9DJf9UV0bHvc/l/1RXRse9z8gFCAMav0ABAD98gH98AH9DJIQaghoKQhAkhBqCGgpCEAgFSAMav0ABAD98gH98QH9DB4LmQWWMwhAHguZBZYzCEAgFiAMav0ABAD98gH98AH9DKyuGMYnffc/rK4Yxid99z8gFyAMav0ABAD98gH98QH9DKfHkIdrVO0/p8eQh2tU7T8gGCAMav0ABAD98gH98AH9DPiyd6SR0eI/+LJ3pJHR4j8gGSAMav0ABAD98gH98QH9DICZNE6QnMw/gJk0TpCczD8gGiAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEa0JpDZX40z8gEiAMaisDAKJERmSJoOcQ6z8gEyAMaisDAKKhRJf9UV0bHvc/IBQgDGorAwCioESSEGoIaCkIQCAVIAxqKwMAoqFEHguZBZYzCEAgFiAMaisDAKKgRKyuGMYnffc/IBcgDGorAwCioUSnx5CHa1TtPyAYIAxqKwMAoqBE+LJ3pJHR4j8gGSAMaisDAKKhRICZNE6QnMw/IBogDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBSAJSEEFIAhISwRAIA8gBWxBBSAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQXsgBGxqQQhsaiESIAEgECAGakF8IARsakEIbGohEyABIBAgBmpBfSAEbGpBCGxqIRQgASAQIAZqQX4gBGxqQQhsaiEVIAEgECAGakF/IARsakEIbGohFiABIBAgBmogBGpBCGxqIRcgASAQIAZqQQIgBGxqQQhsaiEYIAEgECAGakEDIARsakEIbGohGSABIBAgBmpBBCAEbGpBCGxqIRpBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSARIAxq/QAEAP3yAQsgHP0MgJk0TpCczD+AmTROkJzMPyASIAxq/QAEAP3yAf3tAf0M+LJ3pJHR4j/4snekkdHiPyATIAxq/QAEAP3yAf3wAf0Mp8eQh2tU7T+nx5CHa1TtPyAUIAxq/QAEAP3yAf3xAf0MrK4Yxid99z+srhjGJ333PyAVIAxq/QAEAP3yAf3wAf0MHguZBZYzCEAeC5kFljMIQCAWIAxq/QAEAP3yAf3xAf0MkhBqCGgpCECSEGoIaCkIQCAXIAxq/QAEAP3yAf3wAf0Ml/1RXRse9z+X/VFdGx73PyAYIAxq/QAEAP3yAf3xAf0MRmSJoOcQ6z9GZImg5xDrPyAZIAxq/QAEAP3yAf3wAf0Ma0JpDZX40z9rQmkNlfjTPyAaIAxq/QAEAP3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkSAmTROkJzMPyASIAxqKwMAoppE+LJ3pJHR4j8gEyAMaisDAKKgRKfHkIdrVO0/IBQgDGorAwCioUSsrhjGJ333PyAVIAxqKwMAoqBEHguZBZYzCEAgFiAMaisDAKKhRJIQaghoKQhAIBcgDGorAwCioESX/VFdGx73PyAYIAxqKwMAoqFERmSJoOcQ6z8gGSAMaisDAKKgRGtCaQ2V+NM/IBogDGorAwCioaKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBiAJSEEGIAhISwRAIA8gBWxBBiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQXogBGxqQQhsaiESIAEgECAGakF7IARsakEIbGohEyABIBAgBmpBfCAEbGpBCGxqIRQgASAQIAZqQX0gBGxqQQhsaiEVIAEgECAGakF+IARsakEIbGohFiABIBAgBmpBfyAEbGpBCGxqIRcgASAQIAZqIARqQQhsaiEYIAEgECAGakECIARsakEIbGohGSABIBAgBmpBAyAEbGpBCGxqIRpBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSARIAxq/QAEAP3yAQsgHP0M6+uwXALkxz/r67BcAuTHPyASIAxq/QAEAP3yAf0M6PMc+Avx3j/o8xz4C/HePyATIAxq/QAEAP3yAf3xAf0MMmrZRWAU5z8yatlFYBTnPyAUIAxq/QAEAP3yAf3wAf0MZhlkDzG98D9mGWQPMb3wPyAVIAxq/QAEAP3yAf3xAf0MqII8LgpY+j+ogjwuClj6PyAWIAxq/QAEAP3yAf3wAf0MrYGOOzoZC0CtgY47OhkLQCAXIAxq/QAEAP3yAf3xAf0M3bu/0rrpCkDdu7/SuukKQCAYIAxq/QAEAP3yAf3wAf0MoN1QMHt6+D+g3VAwe3r4PyAZIAxq/QAEAP3yAf3xAf0Mw9Q05Wbo4D/D1DTlZujgPyAaIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkTr67BcAuTHPyASIAxqKwMAokTo8xz4C/HePyATIAxqKwMAoqFEMmrZRWAU5z8gFCAMaisDAKKgRGYZZA8xvfA/IBUgDGorAwCioUSogjwuClj6PyAWIAxqKwMAoqBErYGOOzoZC0AgFyAMaisDAKKhRN27v9K66QpAIBggDGorAwCioESg3VAwe3r4PyAZIAxqKwMAoqFEw9Q05Wbo4D8gGiAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EHIAlIQQcgCEhLBEAgDyAFbEEHIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBeSAEbGpBCGxqIRIgASAQIAZqQXogBGxqQQhsaiETIAEgECAGakF7IARsakEIbGohFCABIBAgBmpBfCAEbGpBCGxqIRUgASAQIAZqQX0gBGxqQQhsaiEWIAEgECAGakF+IARsakEIbGohFyABIBAgBmpBfyAEbGpBCGxqIRggASAQIAZqIARqQQhsaiEZIAEgECAGakECIARsakEIbGohGkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBEgDGr9AAQA/fIBCyAc/QzSrB3MAyTHP9KsHcwDJMc/IBIgDGr9AAQA/fIB/e0B/QybLzdRrrbdP5svN1Gutt0/IBMgDGr9AAQA/fIB/fAB/QzEIHFdUqjlP8QgcV1SqOU/IBQgDGr9AAQA/fIB/fEB/QzxZThNp/jtP/FlOE2n+O0/IBUgDGr9AAQA/fIB/fAB/QzP5aJW0Fv1P8/lolbQW/U/IBYgDGr9AAQA/fIB/fEB/Qw3Sv+LtdUAQDdK/4u11QBAIBcgDGr9AAQA/fIB/fAB/Qx157TShXkRQHXntNKFeRFAIBggDGr9AAQA/fIB/fEB/QxHD+4+hQkRQEcP7j6FCRFAIBkgDGr9AAQA/fIB/fAB/QzHBu4E7kDzP8cG7gTuQPM/IBogDGr9AAQA/fIB/fEB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRNKsHcwDJMc/IBIgDGorAwCimkSbLzdRrrbdPyATIAxqKwMAoqBExCBxXVKo5T8gFCAMaisDAKKhRPFlOE2n+O0/IBUgDGorAwCioETP5aJW0Fv1PyAWIAxqKwMAoqFEN0r/i7XVAEAgFyAMaisDAKKgRHXntNKFeRFAIBggDGorAwCioURHD+4+hQkRQCAZIAxqKwMAoqBExwbuBO5A8z8gGiAMaisDAKKhoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EIIAlIQQggCEhLBEAgDyAFbEEIIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBeCAEbGpBCGxqIRIgASAQIAZqQXkgBGxqQQhsaiETIAEgECAGakF6IARsakEIbGohFCABIBAgBmpBeyAEbGpBCGxqIRUgASAQIAZqQXwgBGxqQQhsaiEWIAEgECAGakF9IARsakEIbGohFyABIBAgBmpBfiAEbGpBCGxqIRggASAQIAZqQX8gBGxqQQhsaiEZIAEgECAGaiAEakEIbGohGkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBEgDGr9AAQA/fIBCyAc/QxckLUO2DnLP1yQtQ7YOcs/IBIgDGr9AAQA/fIB/Qxsmlk9bmbhP2yaWT1uZuE/IBMgDGr9AAQA/fIB/fEB/QztBZ/ZSxDpP+0Fn9lLEOk/IBQgDGr9AAQA/fIB/fAB/Qw/UGzzS/LwPz9QbPNL8vA/IBUgDGr9AAQA/fIB/fEB/QzmsbxDgh73P+axvEOCHvc/IBYgDGr9AAQA/fIB/fAB/QydYEWDK6AAQJ1gRYMroABAIBcgDGr9AAQA/fIB/fEB/Qybda0kNdAKQJt1rSQ10ApAIBggDGr9AAQA/fIB/fAB/Qx8zdp29L0cQHzN2nb0vRxAIBkgDGr9AAQA/fIB/fEB/QygUBSe10sUQKBQFJ7XSxRAIBogDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRFyQtQ7YOcs/IBIgDGorAwCiRGyaWT1uZuE/IBMgDGorAwCioUTtBZ/ZSxDpPyAUIAxqKwMAoqBEP1Bs80vy8D8gFSAMaisDAKKhROaxvEOCHvc/IBYgDGorAwCioESdYEWDK6AAQCAXIAxqKwMAoqFEm3WtJDXQCkAgGCAMaisDAKKgRHzN2nb0vRxAIBkgDGorAwCioUSgUBSe10sUQCAaIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQkgCUhBCSAISEsEQCAPIAVsQQkgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF3IARsakEIbGohEiABIBAgBmpBeCAEbGpBCGxqIRMgASAQIAZqQXkgBGxqQQhsaiEUIAEgECAGakF6IARsakEIbGohFSABIBAgBmpBeyAEbGpBCGxqIRYgASAQIAZqQXwgBGxqQQhsaiEXIAEgECAGakF9IARsakEIbGohGCABIBAgBmpBfiAEbGpBCGxqIRkgASAQIAZqQX8gBGxqQQhsaiEaIAEgECAGakEIbGohG0EAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBEgDGr9AAQA/fIBCyAc/QwAAAAAAADgPwAAAAAAAOA/IBIgDGr9AAQA/fIB/e0B/Qx2DkOeT2r0P3YOQ55PavQ/IBMgDGr9AAQA/fIB/fAB/Qwnc1fU5EX9PydzV9TkRf0/IBQgDGr9AAQA/fIB/fEB/QzYNxO9gZ8DQNg3E72BnwNAIBUgDGr9AAQA/fIB/fAB/Qxlk4/ObVsKQGWTj85tWwpAIBYgDGr9AAQA/fIB/fEB/Qw0jyZBvWUSQDSPJkG9ZRJAIBcgDGr9AAQA/fIB/fAB/QyE9xd9cMYbQIT3F31wxhtAIBggDGr9AAQA/fIB/fEB/QwVr7HUG1soQBWvsdQbWyhAIBkgDGr9AAQA/fIB/fAB/Qy6q8tFKnA+QLqry0UqcD5AIBogDGr9AAQA/fIB/fEB/QwAAAAAAIA2QAAAAAAAgDZAIBsgDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAAOA/IBIgDGorAwCimkR2DkOeT2r0PyATIAxqKwMAoqBEJ3NX1ORF/T8gFCAMaisDAKKhRNg3E72BnwNAIBUgDGorAwCioERlk4/ObVsKQCAWIAxqKwMAoqFENI8mQb1lEkAgFyAMaisDAKKgRIT3F31wxhtAIBggDGorAwCioUQVr7HUG1soQCAZIAxqKwMAoqBEuqvLRSpwPkAgGiAMaisDAKKhRAAAAAAAgDZAIBsgDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwsgD0EBaiEPIA8gC0gNAAsLC+ETBAJ/AXsFfwJ7IAL9FCEUIAP9FCEVIAohDyAPIAtIBEADQCAIIRAgECAJSARAA0AgDyAFbCAQIARsaiERQQAgB0hBACAGSEsEQCABIBFBCGxqIRIgACARQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQAAAAAAKB0QCASKwMAokT6/Bp9XSmDQCASKwMIoqFEojAoIlVsfEAgEisDEKKgRNzx24Hq3XFAIBIrAxiioUTOrXN6bX5oQCASKwMgoqBEqBUoBlbTYUAgEisDKKKhRCKWVwPew1pAIBIrAzCioERf3C/qdQ5UQCASKwM4oqFETwXQy1QLTEAgEisDQKKgRAAAAAAAADZAIBIrA0iioaKgOQMAC0EBIAdIQQEgBkhLBEAgASARQQFqQQFrQQhsaiESIAAgEUEBakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEd2ixV3qHX0AgEisDAKJEe5S2aU5HaEAgEisDCKKhRP3z5Mc04FNAIBIrAxCioESoPhYH0VsuQCASKwMYoqFEci8ENuEKFkAgEisDIKKgRHy1H7DJTwVAIBIrAyiioUQ/bY4b1kD4PyASKwMwoqBECeestV067j8gEisDOKKhRBIr5AI67OI/IBIrA0CioEQtY7JcBF7MPyASKwNIoqGioDkDAAtBAiAHSEECIAZISwRAIAEgEUECakECa0EIbGohEiAAIBFBAmpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACREJ93C8cbSJAIBIrAwCimkQW/HFWMpBHQCASKwMIoqBEILHTDReDUEAgEisDEKKhRL1TWSF3v0BAIBIrAxiioETwUREa0VodQCASKwMgoqFENyB6+xygB0AgEisDKKKgRNUNZrofovg/IBIrAzCioUScPZv4wlDtPyASKwM4oqBESiG0kwPr4T8gEisDQKKhRMv1TZ0Dnso/IBIrA0iioKKgOQMAC0EDIAdIQQMgBkhLBEAgASARQQNqQQNrQQhsaiESIAAgEUEDakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEeNF1A2IxAEAgEisDAKJEke2EhA63G0AgEisDCKKhRAV1oC4uyzlAIBIrAxCioEQTprs7wHBDQCASKwMYoqFEEMuUwjCrNUAgEisDIKKgRGDcIFCJehRAIBIrAyiioUT3PWo2H4MBQCASKwMwoqBE11W2ORL48j8gEisDOKKhRMSnrsktJOY/IBIrA0CioERl0KSgPSrQPyASKwNIoqGioDkDAAtBBCAHSEEEIAZISwRAIAEgEUEEakEEa0EIbGohEiAAIBFBBGpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRLZMTTHm7Oc/IBIrAwCimkSlQcsaNvEBQCASKwMIoqBEiE7/hq8nFEAgEisDEKKhRMyw77IDUjNAIBIrAxiioESES4UDsNc+QCASKwMgoqFE/LxWMbRNMkAgEisDKKKgRD6QgJBgQhJAIBIrAzCioURIa5gApTgAQCASKwM4oqBEgymr7+tY8T8gEisDQKKhRGgz342sjdg/IBIrA0iioKKgOQMAC0EFIAdIQQUgBkhLBEAgASARQQVqQQVrQQhsaiESIAAgEUEFakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEaDPfjayN2D8gEisDAKJEgymr7+tY8T8gEisDCKKhREhrmAClOABAIBIrAxCioEQ+kICQYEISQCASKwMYoqFE/LxWMbRNMkAgEisDIKKgRIRLhQOw1z5AIBIrAyiioUTMsO+yA1IzQCASKwMwoqBEiE7/hq8nFEAgEisDOKKhRKVByxo28QFAIBIrA0CioES2TE0x5uznPyASKwNIoqGioDkDAAtBBiAHSEEGIAZISwRAIAEgEUEGakEGa0EIbGohEiAAIBFBBmpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRGXQpKA9KtA/IBIrAwCimkTEp67JLSTmPyASKwMIoqBE11W2ORL48j8gEisDEKKhRPc9ajYfgwFAIBIrAxiioERg3CBQiXoUQCASKwMgoqFEEMuUwjCrNUAgEisDKKKgRBOmuzvAcENAIBIrAzCioUQFdaAuLss5QCASKwM4oqBEke2EhA63G0AgEisDQKKhRHjRdQNiMQBAIBIrA0iioKKgOQMAC0EHIAdIQQcgBkhLBEAgASARQQdqQQdrQQhsaiESIAAgEUEHakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEy/VNnQOeyj8gEisDAKJESiG0kwPr4T8gEisDCKKhRJw9m/jCUO0/IBIrAxCioETVDWa6H6L4PyASKwMYoqFENyB6+xygB0AgEisDIKKgRPBRERrRWh1AIBIrAyiioUS9U1khd79AQCASKwMwoqBEILHTDReDUEAgEisDOKKhRBb8cVYykEdAIBIrA0CioERCfdwvHG0iQCASKwNIoqGioDkDAAtBCCAHSEEIIAZISwRAIAEgEUEIakEIa0EIbGohEiAAIBFBCGpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRC1jslwEXsw/IBIrAwCimkQSK+QCOuziPyASKwMIoqBECeestV067j8gEisDEKKhRD9tjhvWQPg/IBIrAxiioER8tR+wyU8FQCASKwMgoqFEci8ENuEKFkAgEisDKKKgRKg+FgfRWy5AIBIrAzCioUT98+THNOBTQCASKwM4oqBEe5S2aU5HaEAgEisDQKKhRHdosVd6h19AIBIrA0iioKKgOQMAC0EJIAdIQQkgBkhLBEAgACARQQlqQQhsaiESIAEgEUEJakEJa0EIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEAAAAAAAANkAgEysDAKKaRE8F0MtUC0xAIBMrAwiioERf3C/qdQ5UQCATKwMQoqFEIpZXA97DWkAgEysDGKKgRKgVKAZW02FAIBMrAyCioUTOrXN6bX5oQCATKwMooqBE3PHbgerdcUAgEysDMKKhRKIwKCJVbHxAIBMrAziioET6/Bp9XSmDQCATKwNAoqFEAAAAAACgdEAgEysDSKKgoqA5AwALIBBBAWohECAQIAlIDQALCyAPQQFqIQ8gDyALSA0ACwsLj0sEAn8Bew1/AnsgAv0UIRwgA/0UIR0gCiEPIA8gC0gEQANAQQAgCUhBACAISEsEQCAPIAVsIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEiABIBAgBmogBGpBCGxqIRMgASAQIAZqQQIgBGxqQQhsaiEUIAEgECAGakEDIARsakEIbGohFSABIBAgBmpBBCAEbGpBCGxqIRYgASAQIAZqQQUgBGxqQQhsaiEXIAEgECAGakEGIARsakEIbGohGCABIBAgBmpBByAEbGpBCGxqIRkgASAQIAZqQQggBGxqQQhsaiEaIAEgECAGakEJIARsakEIbGohG0EAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBEgDGr9AAQA/fIBCyAc/QwAAAAAAKB0QAAAAAAAoHRAIBIgDGr9AAQA/fIB/Qz6/Bp9XSmDQPr8Gn1dKYNAIBMgDGr9AAQA/fIB/fEB/QyiMCgiVWx8QKIwKCJVbHxAIBQgDGr9AAQA/fIB/fAB/Qzc8duB6t1xQNzx24Hq3XFAIBUgDGr9AAQA/fIB/fEB/QzOrXN6bX5oQM6tc3ptfmhAIBYgDGr9AAQA/fIB/fAB/QyoFSgGVtNhQKgVKAZW02FAIBcgDGr9AAQA/fIB/fEB/QwillcD3sNaQCKWVwPew1pAIBggDGr9AAQA/fIB/fAB/Qxf3C/qdQ5UQF/cL+p1DlRAIBkgDGr9AAQA/fIB/fEB/QxPBdDLVAtMQE8F0MtUC0xAIBogDGr9AAQA/fIB/fAB/QwAAAAAAAA2QAAAAAAAADZAIBsgDGr9AAQA/fIB/fEB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAoHRAIBIgDGorAwCiRPr8Gn1dKYNAIBMgDGorAwCioUSiMCgiVWx8QCAUIAxqKwMAoqBE3PHbgerdcUAgFSAMaisDAKKhRM6tc3ptfmhAIBYgDGorAwCioESoFSgGVtNhQCAXIAxqKwMAoqFEIpZXA97DWkAgGCAMaisDAKKgRF/cL+p1DlRAIBkgDGorAwCioURPBdDLVAtMQCAaIAxqKwMAoqBEAAAAAAAANkAgGyAMaisDAKKhoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EBIAlIQQEgCEhLBEAgDyAFbCAEaiEQIAAgECAGakEIbGohESABIBAgBmpBfyAEbGpBCGxqIRIgASAQIAZqQQhsaiETIAEgECAGaiAEakEIbGohFCABIBAgBmpBAiAEbGpBCGxqIRUgASAQIAZqQQMgBGxqQQhsaiEWIAEgECAGakEEIARsakEIbGohFyABIBAgBmpBBSAEbGpBCGxqIRggASAQIAZqQQYgBGxqQQhsaiEZIAEgECAGakEHIARsakEIbGohGiABIBAgBmpBCCAEbGpBCGxqIRtBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSARIAxq/QAEAP3yAQsgHP0Md2ixV3qHX0B3aLFXeodfQCASIAxq/QAEAP3yAf0Me5S2aU5HaEB7lLZpTkdoQCATIAxq/QAEAP3yAf3xAf0M/fPkxzTgU0D98+THNOBTQCAUIAxq/QAEAP3yAf3wAf0MqD4WB9FbLkCoPhYH0VsuQCAVIAxq/QAEAP3yAf3xAf0Mci8ENuEKFkByLwQ24QoWQCAWIAxq/QAEAP3yAf3wAf0MfLUfsMlPBUB8tR+wyU8FQCAXIAxq/QAEAP3yAf3xAf0MP22OG9ZA+D8/bY4b1kD4PyAYIAxq/QAEAP3yAf3wAf0MCeestV067j8J56y1XTruPyAZIAxq/QAEAP3yAf3xAf0MEivkAjrs4j8SK+QCOuziPyAaIAxq/QAEAP3yAf3wAf0MLWOyXARezD8tY7JcBF7MPyAbIAxq/QAEAP3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkR3aLFXeodfQCASIAxqKwMAokR7lLZpTkdoQCATIAxqKwMAoqFE/fPkxzTgU0AgFCAMaisDAKKgRKg+FgfRWy5AIBUgDGorAwCioURyLwQ24QoWQCAWIAxqKwMAoqBEfLUfsMlPBUAgFyAMaisDAKKhRD9tjhvWQPg/IBggDGorAwCioEQJ56y1XTruPyAZIAxqKwMAoqFEEivkAjrs4j8gGiAMaisDAKKgRC1jslwEXsw/IBsgDGorAwCioaKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAiAJSEECIAhISwRAIA8gBWxBAiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQX4gBGxqQQhsaiESIAEgECAGakF/IARsakEIbGohEyABIBAgBmpBCGxqIRQgASAQIAZqIARqQQhsaiEVIAEgECAGakECIARsakEIbGohFiABIBAgBmpBAyAEbGpBCGxqIRcgASAQIAZqQQQgBGxqQQhsaiEYIAEgECAGakEFIARsakEIbGohGSABIBAgBmpBBiAEbGpBCGxqIRogASAQIAZqQQcgBGxqQQhsaiEbQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gESAMav0ABAD98gELIBz9DEJ93C8cbSJAQn3cLxxtIkAgEiAMav0ABAD98gH97QH9DBb8cVYykEdAFvxxVjKQR0AgEyAMav0ABAD98gH98AH9DCCx0w0Xg1BAILHTDReDUEAgFCAMav0ABAD98gH98QH9DL1TWSF3v0BAvVNZIXe/QEAgFSAMav0ABAD98gH98AH9DPBRERrRWh1A8FERGtFaHUAgFiAMav0ABAD98gH98QH9DDcgevscoAdANyB6+xygB0AgFyAMav0ABAD98gH98AH9DNUNZrofovg/1Q1muh+i+D8gGCAMav0ABAD98gH98QH9DJw9m/jCUO0/nD2b+MJQ7T8gGSAMav0ABAD98gH98AH9DEohtJMD6+E/SiG0kwPr4T8gGiAMav0ABAD98gH98QH9DMv1TZ0Dnso/y/VNnQOeyj8gGyAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEQn3cLxxtIkAgEiAMaisDAKKaRBb8cVYykEdAIBMgDGorAwCioEQgsdMNF4NQQCAUIAxqKwMAoqFEvVNZIXe/QEAgFSAMaisDAKKgRPBRERrRWh1AIBYgDGorAwCioUQ3IHr7HKAHQCAXIAxqKwMAoqBE1Q1muh+i+D8gGCAMaisDAKKhRJw9m/jCUO0/IBkgDGorAwCioERKIbSTA+vhPyAaIAxqKwMAoqFEy/VNnQOeyj8gGyAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EDIAlIQQMgCEhLBEAgDyAFbEEDIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBfSAEbGpBCGxqIRIgASAQIAZqQX4gBGxqQQhsaiETIAEgECAGakF/IARsakEIbGohFCABIBAgBmpBCGxqIRUgASAQIAZqIARqQQhsaiEWIAEgECAGakECIARsakEIbGohFyABIBAgBmpBAyAEbGpBCGxqIRggASAQIAZqQQQgBGxqQQhsaiEZIAEgECAGakEFIARsakEIbGohGiABIBAgBmpBBiAEbGpBCGxqIRtBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSARIAxq/QAEAP3yAQsgHP0MeNF1A2IxAEB40XUDYjEAQCASIAxq/QAEAP3yAf0Mke2EhA63G0CR7YSEDrcbQCATIAxq/QAEAP3yAf3xAf0MBXWgLi7LOUAFdaAuLss5QCAUIAxq/QAEAP3yAf3wAf0ME6a7O8BwQ0ATprs7wHBDQCAVIAxq/QAEAP3yAf3xAf0MEMuUwjCrNUAQy5TCMKs1QCAWIAxq/QAEAP3yAf3wAf0MYNwgUIl6FEBg3CBQiXoUQCAXIAxq/QAEAP3yAf3xAf0M9z1qNh+DAUD3PWo2H4MBQCAYIAxq/QAEAP3yAf3wAf0M11W2ORL48j/XVbY5EvjyPyAZIAxq/QAEAP3yAf3xAf0MxKeuyS0k5j/Ep67JLSTmPyAaIAxq/QAEAP3yAf3wAf0MZdCkoD0q0D9l0KSgPSrQPyAbIAxq/QAEAP3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkR40XUDYjEAQCASIAxqKwMAokSR7YSEDrcbQCATIAxqKwMAoqFEBXWgLi7LOUAgFCAMaisDAKKgRBOmuzvAcENAIBUgDGorAwCioUQQy5TCMKs1QCAWIAxqKwMAoqBEYNwgUIl6FEAgFyAMaisDAKKhRPc9ajYfgwFAIBggDGorAwCioETXVbY5EvjyPyAZIAxqKwMAoqFExKeuyS0k5j8gGiAMaisDAKKgRGXQpKA9KtA/IBsgDGorAwCioaKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBCAJSEEEIAhISwRAIA8gBWxBBCAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQXwgBGxqQQhsaiESIAEgECAGakF9IARsakEIbGohEyABIBAgBmpBfiAEbGpBCGxqIRQgASAQIAZqQX8gBGxqQQhsaiEVIAEgECAGakEIbGohFiABIBAgBmogBGpBCGxqIRcgASAQIAZqQQIgBGxqQQhsaiEYIAEgECAGakEDIARsakEIbGohGSABIBAgBmpBBCAEbGpBCGxqIRogASAQIAZqQQUgBGxqQQhsaiEbQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gESAMav0ABAD98gELIBz9DLZMTTHm7Oc/tkxNMebs5z8gEiAMav0ABAD98gH97QH9DKVByxo28QFApUHLGjbxAUAgEyAMav0ABAD98gH98AH9DIhO/4avJxRAiE7/hq8nFEAgFCAMav0ABAD98gH98QH9DMyw77IDUjNAzLDvsgNSM0AgFSAMav0ABAD98gH98AH9DIRLhQOw1z5AhEuFA7DXPkAgFiAMav0ABAD98gH98QH9DPy8VjG0TTJA/LxWMbRNMkAgFyAMav0ABAD98gH98AH9DD6QgJBgQhJAPpCAkGBCEkAgGCAMav0ABAD98gH98QH9DEhrmAClOABASGuYAKU4AEAgGSAMav0ABAD98gH98AH9DIMpq+/rWPE/gymr7+tY8T8gGiAMav0ABAD98gH98QH9DGgz342sjdg/aDPfjayN2D8gGyAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEtkxNMebs5z8gEiAMaisDAKKaRKVByxo28QFAIBMgDGorAwCioESITv+GrycUQCAUIAxqKwMAoqFEzLDvsgNSM0AgFSAMaisDAKKgRIRLhQOw1z5AIBYgDGorAwCioUT8vFYxtE0yQCAXIAxqKwMAoqBEPpCAkGBCEkAgGCAMaisDAKKhREhrmAClOABAIBkgDGorAwCioESDKavv61jxPyAaIAxqKwMAoqFEaDPfjayN2D8gGyAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EFIAlIQQUgCEhLBEAgDyAFbEEFIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBeyAEbGpBCGxqIRIgASAQIAZqQXwgBGxqQQhsaiETIAEgECAGakF9IARsakEIbGohFCABIBAgBmpBfiAEbGpBCGxqIRUgASAQIAZqQX8gBGxqQQhsaiEWIAEgECAGakEIbGohFyABIBAgBmogBGpBCGxqIRggASAQIAZqQQIgBGxqQQhsaiEZIAEgECAGakEDIARsakEIbGohGiABIBAgBmpBBCAEbGpBCGxqIRtBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSARIAxq/QAEAP3yAQsgHP0MaDPfjayN2D9oM9+NrI3YPyASIAxq/QAEAP3yAf0Mgymr7+tY8T+DKavv61jxPyATIAxq/QAEAP3yAf3xAf0MSGuYAKU4AEBIa5gApTgAQCAUIAxq/QAEAP3yAf3wAf0MPpCAkGBCEkA+kICQYEISQCAVIAxq/QAEAP3yAf3xAf0M/LxWMbRNMkD8vFYxtE0yQCAWIAxq/QAEAP3yAf3wAf0MhEuFA7DXPkCES4UDsNc+QCAXIAxq/QAEAP3yAf3xAf0MzLDvsgNSM0DMsO+yA1IzQCAYIAxq/QAEAP3yAf3wAf0MiE7/hq8nFECITv+GrycUQCAZIAxq/QAEAP3yAf3xAf0MpUHLGjbxAUClQcsaNvEBQCAaIAxq/QAEAP3yAf3wAf0MtkxNMebs5z+2TE0x5uznPyAbIAxq/QAEAP3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkRoM9+NrI3YPyASIAxqKwMAokSDKavv61jxPyATIAxqKwMAoqFESGuYAKU4AEAgFCAMaisDAKKgRD6QgJBgQhJAIBUgDGorAwCioUT8vFYxtE0yQCAWIAxqKwMAoqBEhEuFA7DXPkAgFyAMaisDAKKhRMyw77IDUjNAIBggDGorAwCioESITv+GrycUQCAZIAxqKwMAoqFEpUHLGjbxAUAgGiAMaisDAKKgRLZMTTHm7Oc/IBsgDGorAwCioaKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBiAJSEEGIAhISwRAIA8gBWxBBiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQXogBGxqQQhsaiESIAEgECAGakF7IARsakEIbGohEyABIBAgBmpBfCAEbGpBCGxqIRQgASAQIAZqQX0gBGxqQQhsaiEVIAEgECAGakF+IARsakEIbGohFiABIBAgBmpBfyAEbGpBCGxqIRcgASAQIAZqQQhsaiEYIAEgECAGaiAEakEIbGohGSABIBAgBmpBAiAEbGpBCGxqIRogASAQIAZqQQMgBGxqQQhsaiEbQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gESAMav0ABAD98gELIBz9DGXQpKA9KtA/ZdCkoD0q0D8gEiAMav0ABAD98gH97QH9DMSnrsktJOY/xKeuyS0k5j8gEyAMav0ABAD98gH98AH9DNdVtjkS+PI/11W2ORL48j8gFCAMav0ABAD98gH98QH9DPc9ajYfgwFA9z1qNh+DAUAgFSAMav0ABAD98gH98AH9DGDcIFCJehRAYNwgUIl6FEAgFiAMav0ABAD98gH98QH9DBDLlMIwqzVAEMuUwjCrNUAgFyAMav0ABAD98gH98AH9DBOmuzvAcENAE6a7O8BwQ0AgGCAMav0ABAD98gH98QH9DAV1oC4uyzlABXWgLi7LOUAgGSAMav0ABAD98gH98AH9DJHthIQOtxtAke2EhA63G0AgGiAMav0ABAD98gH98QH9DHjRdQNiMQBAeNF1A2IxAEAgGyAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEZdCkoD0q0D8gEiAMaisDAKKaRMSnrsktJOY/IBMgDGorAwCioETXVbY5EvjyPyAUIAxqKwMAoqFE9z1qNh+DAUAgFSAMaisDAKKgRGDcIFCJehRAIBYgDGorAwCioUQQy5TCMKs1QCAXIAxqKwMAoqBEE6a7O8BwQ0AgGCAMaisDAKKhRAV1oC4uyzlAIBkgDGorAwCioESR7YSEDrcbQCAaIAxqKwMAoqFEeNF1A2IxAEAgGyAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EHIAlIQQcgCEhLBEAgDyAFbEEHIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBeSAEbGpBCGxqIRIgASAQIAZqQXogBGxqQQhsaiETIAEgECAGakF7IARsakEIbGohFCABIBAgBmpBfCAEbGpBCGxqIRUgASAQIAZqQX0gBGxqQQhsaiEWIAEgECAGakF+IARsakEIbGohFyABIBAgBmpBfyAEbGpBCGxqIRggASAQIAZqQQhsaiEZIAEgECAGaiAEakEIbGohGiABIBAgBmpBAiAEbGpBCGxqIRtBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSARIAxq/QAEAP3yAQsgHP0My/VNnQOeyj/L9U2dA57KPyASIAxq/QAEAP3yAf0MSiG0kwPr4T9KIbSTA+vhPyATIAxq/QAEAP3yAf3xAf0MnD2b+MJQ7T+cPZv4wlDtPyAUIAxq/QAEAP3yAf3wAf0M1Q1muh+i+D/VDWa6H6L4PyAVIAxq/QAEAP3yAf3xAf0MNyB6+xygB0A3IHr7HKAHQCAWIAxq/QAEAP3yAf3wAf0M8FERGtFaHUDwUREa0VodQCAXIAxq/QAEAP3yAf3xAf0MvVNZIXe/QEC9U1khd79AQCAYIAxq/QAEAP3yAf3wAf0MILHTDReDUEAgsdMNF4NQQCAZIAxq/QAEAP3yAf3xAf0MFvxxVjKQR0AW/HFWMpBHQCAaIAxq/QAEAP3yAf3wAf0MQn3cLxxtIkBCfdwvHG0iQCAbIAxq/QAEAP3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkTL9U2dA57KPyASIAxqKwMAokRKIbSTA+vhPyATIAxqKwMAoqFEnD2b+MJQ7T8gFCAMaisDAKKgRNUNZrofovg/IBUgDGorAwCioUQ3IHr7HKAHQCAWIAxqKwMAoqBE8FERGtFaHUAgFyAMaisDAKKhRL1TWSF3v0BAIBggDGorAwCioEQgsdMNF4NQQCAZIAxqKwMAoqFEFvxxVjKQR0AgGiAMaisDAKKgREJ93C8cbSJAIBsgDGorAwCioaKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBCCAJSEEIIAhISwRAIA8gBWxBCCAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQXggBGxqQQhsaiESIAEgECAGakF5IARsakEIbGohEyABIBAgBmpBeiAEbGpBCGxqIRQgASAQIAZqQXsgBGxqQQhsaiEVIAEgECAGakF8IARsakEIbGohFiABIBAgBmpBfSAEbGpBCGxqIRcgASAQIAZqQX4gBGxqQQhsaiEYIAEgECAGakF/IARsakEIbGohGSABIBAgBmpBCGxqIRogASAQIAZqIARqQQhsaiEbQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gESAMav0ABAD98gELIBz9DC1jslwEXsw/LWOyXARezD8gEiAMav0ABAD98gH97QH9DBIr5AI67OI/EivkAjrs4j8gEyAMav0ABAD98gH98AH9DAnnrLVdOu4/CeestV067j8gFCAMav0ABAD98gH98QH9DD9tjhvWQPg/P22OG9ZA+D8gFSAMav0ABAD98gH98AH9DHy1H7DJTwVAfLUfsMlPBUAgFiAMav0ABAD98gH98QH9DHIvBDbhChZAci8ENuEKFkAgFyAMav0ABAD98gH98AH9DKg+FgfRWy5AqD4WB9FbLkAgGCAMav0ABAD98gH98QH9DP3z5Mc04FNA/fPkxzTgU0AgGSAMav0ABAD98gH98AH9DHuUtmlOR2hAe5S2aU5HaEAgGiAMav0ABAD98gH98QH9DHdosVd6h19Ad2ixV3qHX0AgGyAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJELWOyXARezD8gEiAMaisDAKKaRBIr5AI67OI/IBMgDGorAwCioEQJ56y1XTruPyAUIAxqKwMAoqFEP22OG9ZA+D8gFSAMaisDAKKgRHy1H7DJTwVAIBYgDGorAwCioURyLwQ24QoWQCAXIAxqKwMAoqBEqD4WB9FbLkAgGCAMaisDAKKhRP3z5Mc04FNAIBkgDGorAwCioER7lLZpTkdoQCAaIAxqKwMAoqFEd2ixV3qHX0AgGyAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EJIAlIQQkgCEhLBEAgDyAFbEEJIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBdyAEbGpBCGxqIRIgASAQIAZqQXggBGxqQQhsaiETIAEgECAGakF5IARsakEIbGohFCABIBAgBmpBeiAEbGpBCGxqIRUgASAQIAZqQXsgBGxqQQhsaiEWIAEgECAGakF8IARsakEIbGohFyABIBAgBmpBfSAEbGpBCGxqIRggASAQIAZqQX4gBGxqQQhsaiEZIAEgECAGakF/IARsakEIbGohGiABIBAgBmpBCGxqIRtBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSARIAxq/QAEAP3yAQsgHP0MAAAAAAAANkAAAAAAAAA2QCASIAxq/QAEAP3yAf3tAf0MTwXQy1QLTEBPBdDLVAtMQCATIAxq/QAEAP3yAf3wAf0MX9wv6nUOVEBf3C/qdQ5UQCAUIAxq/QAEAP3yAf3xAf0MIpZXA97DWkAillcD3sNaQCAVIAxq/QAEAP3yAf3wAf0MqBUoBlbTYUCoFSgGVtNhQCAWIAxq/QAEAP3yAf3xAf0Mzq1zem1+aEDOrXN6bX5oQCAXIAxq/QAEAP3yAf3wAf0M3PHbgerdcUDc8duB6t1xQCAYIAxq/QAEAP3yAf3xAf0MojAoIlVsfECiMCgiVWx8QCAZIAxq/QAEAP3yAf3wAf0M+vwafV0pg0D6/Bp9XSmDQCAaIAxq/QAEAP3yAf3xAf0MAAAAAACgdEAAAAAAAKB0QCAbIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAAA2QCASIAxqKwMAoppETwXQy1QLTEAgEyAMaisDAKKgRF/cL+p1DlRAIBQgDGorAwCioUQillcD3sNaQCAVIAxqKwMAoqBEqBUoBlbTYUAgFiAMaisDAKKhRM6tc3ptfmhAIBcgDGorAwCioETc8duB6t1xQCAYIAxqKwMAoqFEojAoIlVsfEAgGSAMaisDAKKgRPr8Gn1dKYNAIBogDGorAwCioUQAAAAAAKB0QCAbIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLIA9BAWohDyAPIAtIDQALCwuhCAQCfwF7BX8CeyAC/RQhFCAD/RQhFSAKIQ8gDyALSARAA0AgCCEQIBAgCUgEQANAIA8gBWwgECAEbGohEUEAIAdIQQAgBkhLBEAgACARQQhsaiESIAEgEUEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEF2zBFmzBlj8gEysDAKKioDkDAAtBASAHSEEBIAZISwRAIAAgEUEBakEIbGohEiABIBFBAWpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRPF5iLMrEME/IBMrAwCioqA5AwALQQIgB0hBAiAGSEsEQCAAIBFBAmpBCGxqIRIgASARQQJqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkSiprCILMnMPyATKwMAoqKgOQMAC0EDIAdIQQMgBkhLBEAgACARQQNqQQhsaiESIAEgEUEDakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEHi7cy9Ow0j8gEysDAKKioDkDAAtBBCAHSEEEIAZISwRAIAAgEUEEakEIbGohEiABIBFBBGpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRNcqm1Rp9tQ/IBMrAwCioqA5AwALQQUgB0hBBSAGSEsEQCAAIBFBBWpBCGxqIRIgASARQQVqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkTXKptUafbUPyATKwMAoqKgOQMAC0EGIAdIQQYgBkhLBEAgACARQQZqQQhsaiESIAEgEUEGakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEHi7cy9Ow0j8gEysDAKKioDkDAAtBByAHSEEHIAZISwRAIAAgEUEHakEIbGohEiABIBFBB2pBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRKKmsIgsycw/IBMrAwCioqA5AwALQQggB0hBCCAGSEsEQCAAIBFBCGpBCGxqIRIgASARQQhqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkTxeYizKxDBPyATKwMAoqKgOQMAC0EJIAdIQQkgBkhLBEAgACARQQlqQQhsaiESIAEgEUEJakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEF2zBFmzBlj8gEysDAKKioDkDAAsgEEEBaiEQIBAgCUgNAAsLIA9BAWohDyAPIAtIDQALCwugGQQCfwF7BH8CeyAC/RQhEyAD/RQhFCAKIQ8gDyALSARAA0BBACAJSEEAIAhISwRAIA8gBWwhECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DBdswRZswZY/F2zBFmzBlj8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEF2zBFmzBlj8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQEgCUhBASAISEsEQCAPIAVsIARqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QzxeYizKxDBP/F5iLMrEME/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRPF5iLMrEME/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0ECIAlIQQIgCEhLBEAgDyAFbEECIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MoqawiCzJzD+iprCILMnMPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkSiprCILMnMPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAyAJSEEDIAhISwRAIA8gBWxBAyAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DB4u3MvTsNI/Hi7cy9Ow0j8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEHi7cy9Ow0j8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQQgCUhBBCAISEsEQCAPIAVsQQQgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QzXKptUafbUP9cqm1Rp9tQ/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRNcqm1Rp9tQ/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EFIAlIQQUgCEhLBEAgDyAFbEEFIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0M1yqbVGn21D/XKptUafbUPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkTXKptUafbUPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBiAJSEEGIAhISwRAIA8gBWxBBiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DB4u3MvTsNI/Hi7cy9Ow0j8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEHi7cy9Ow0j8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQcgCUhBByAISEsEQCAPIAVsQQcgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QyiprCILMnMP6KmsIgsycw/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRKKmsIgsycw/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EIIAlIQQggCEhLBEAgDyAFbEEIIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0M8XmIsysQwT/xeYizKxDBPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkTxeYizKxDBPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBCSAJSEEJIAhISwRAIA8gBWxBCSAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DBdswRZswZY/F2zBFmzBlj8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEF2zBFmzBlj8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLIA9BAWohDyAPIAtIDQALCwuhCAQCfwF7BX8CeyAC/RQhFCAD/RQhFSAKIQ8gDyALSARAA0AgCCEQIBAgCUgEQANAIA8gBWwgECAEbGohEUEAIAdIQQAgBkhLBEAgACARQQhsaiESIAEgEUEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEAAAAAACARkAgEysDAKKioDkDAAtBASAHSEEBIAZISwRAIAAgEUEBakEIbGohEiABIBFBAWpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRJW3lUOTAR5AIBMrAwCioqA5AwALQQIgB0hBAiAGSEsEQCAAIBFBAmpBCGxqIRIgASARQQJqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkSh4Om6WckRQCATKwMAoqKgOQMAC0EDIAdIQQMgBkhLBEAgACARQQNqQQhsaiESIAEgEUEDakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEqZgHbaxkC0AgEysDAKKioDkDAAtBBCAHSEEEIAZISwRAIAAgEUEEakEIbGohEiABIBFBBGpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRKVbkw2tbAhAIBMrAwCioqA5AwALQQUgB0hBBSAGSEsEQCAAIBFBBWpBCGxqIRIgASARQQVqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkSlW5MNrWwIQCATKwMAoqKgOQMAC0EGIAdIQQYgBkhLBEAgACARQQZqQQhsaiESIAEgEUEGakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEqZgHbaxkC0AgEysDAKKioDkDAAtBByAHSEEHIAZISwRAIAAgEUEHakEIbGohEiABIBFBB2pBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRKHg6bpZyRFAIBMrAwCioqA5AwALQQggB0hBCCAGSEsEQCAAIBFBCGpBCGxqIRIgASARQQhqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkSVt5VDkwEeQCATKwMAoqKgOQMAC0EJIAdIQQkgBkhLBEAgACARQQlqQQhsaiESIAEgEUEJakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEAAAAAACARkAgEysDAKKioDkDAAsgEEEBaiEQIBAgCUgNAAsLIA9BAWohDyAPIAtIDQALCwugGQQCfwF7BH8CeyAC/RQhEyAD/RQhFCAKIQ8gDyALSARAA0BBACAJSEEAIAhISwRAIA8gBWwhECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DAAAAAAAgEZAAAAAAACARkAgEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAACARkAgEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQEgCUhBASAISEsEQCAPIAVsIARqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QyVt5VDkwEeQJW3lUOTAR5AIBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRJW3lUOTAR5AIBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0ECIAlIQQIgCEhLBEAgDyAFbEECIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MoeDpulnJEUCh4Om6WckRQCASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkSh4Om6WckRQCASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAyAJSEEDIAhISwRAIA8gBWxBAyAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DKmYB22sZAtAqZgHbaxkC0AgEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEqZgHbaxkC0AgEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQQgCUhBBCAISEsEQCAPIAVsQQQgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QylW5MNrWwIQKVbkw2tbAhAIBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRKVbkw2tbAhAIBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EFIAlIQQUgCEhLBEAgDyAFbEEFIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MpVuTDa1sCEClW5MNrWwIQCASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkSlW5MNrWwIQCASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBiAJSEEGIAhISwRAIA8gBWxBBiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DKmYB22sZAtAqZgHbaxkC0AgEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEqZgHbaxkC0AgEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQcgCUhBByAISEsEQCAPIAVsQQcgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/Qyh4Om6WckRQKHg6bpZyRFAIBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRKHg6bpZyRFAIBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EIIAlIQQggCEhLBEAgDyAFbEEIIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MlbeVQ5MBHkCVt5VDkwEeQCASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkSVt5VDkwEeQCASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBCSAJSEEJIAhISwRAIA8gBWxBCSAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DAAAAAAAgEZAAAAAAACARkAgEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAACARkAgEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLIA9BAWohDyAPIAtIDQALCwu7AQQCfwF7Bn8CeyAC/RQhFyAD/RQhGCAMIREgESANSARAA0AgCiESIBIgC0gEQANAIBEgBWwgEiAEbGohEyARIAdsIBIgBmxqIRRBACAJSEEAIAhISwRAIAAgE0EIbGohFSABIBRBCGxqIRYgFSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBUrAwCiCyACIBYrAwCioDkDAAsgEkEBaiESIBIgC0gNAAsLIBFBAWohESARIA1IDQALCwvUAgQCfwF7BX8CeyAC/RQhFCAD/RQhFSAKIQ8gDyALSARAA0BBACAJSEEAIAhISwRAIA8gBGwhECAPIAVsIREgACAQIAZqQQhsaiESIAEgESAGakEIbGohE0EAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgEiAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAVIBIgDGr9AAQA/fIBCyAUIBMgDGr9AAQA/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgEiAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIgDGorAwCiCyACIBMgDGorAwCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLIA9BAWohDyAPIAtIDQALCwu+AQQCfwF7Bn8CeyAC/RQhFyAD/RQhGCAMIREgESANSARAA0AgCiESIBIgC0gEQANAIBEgBWwgEiAEbGohEyARIAdsIBIgBmxqIRRBACAJSEEAIAhISwRAIAEgFEEJakEIbGohFSAAIBNBCGxqIRYgFiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBYrAwCiCyACIBUrAwCioDkDAAsgEkEBaiESIBIgC0gNAAsLIBFBAWohESARIA1IDQALCwvaAgQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0BBACAKSEEAIAlISwRAIBAgBGwhESAQIAZsIRIgACARIAdqQQhsaiETIAEgEiAHakEJIAVsakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAVIBQgDWr9AAQA/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACIBQgDWorAwCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCwvWAgQCfwF7Bn8CeyAC/RQhFyAD/RQhGCAMIREgESANSARAA0AgCiESIBIgC0gEQANAIBEgBWwgEiAEbGohEyARIAdsIBIgBmxqIRRBACAJSEEAIAhISwRAIAEgFEEIbGohFSAAIBNBCGxqIRYgFiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBYrAwCiCyACRAAAAAAAgDZAIBUrAwCimkS6q8tFKnA+QCAVKwMIoqBEFa+x1BtbKEAgFSsDEKKhRIT3F31wxhtAIBUrAxiioEQ0jyZBvWUSQCAVKwMgoqFEZZOPzm1bCkAgFSsDKKKgRNg3E72BnwNAIBUrAzCioUQnc1fU5EX9PyAVKwM4oqBEdg5Dnk9q9D8gFSsDQKKhRAAAAAAAAOA/IBUrA0iioKKgOQMACyASQQFqIRIgEiALSA0ACwsgEUEBaiERIBEgDUgNAAsLC/MHBAJ/AXsOfwJ7IAL9FCEeIAP9FCEfIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAEbCERIBAgBmwhEiAAIBEgB2pBCGxqIRMgASASIAdqQQhsaiEUIAEgEiAHaiAFakEIbGohFSABIBIgB2pBAiAFbGpBCGxqIRYgASASIAdqQQMgBWxqQQhsaiEXIAEgEiAHakEEIAVsakEIbGohGCABIBIgB2pBBSAFbGpBCGxqIRkgASASIAdqQQYgBWxqQQhsaiEaIAEgEiAHakEHIAVsakEIbGohGyABIBIgB2pBCCAFbGpBCGxqIRwgASASIAdqQQkgBWxqQQhsaiEdQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB8gEyANav0ABAD98gELIB79DAAAAAAAgDZAAAAAAACANkAgFCANav0ABAD98gH97QH9DLqry0UqcD5AuqvLRSpwPkAgFSANav0ABAD98gH98AH9DBWvsdQbWyhAFa+x1BtbKEAgFiANav0ABAD98gH98QH9DIT3F31wxhtAhPcXfXDGG0AgFyANav0ABAD98gH98AH9DDSPJkG9ZRJANI8mQb1lEkAgGCANav0ABAD98gH98QH9DGWTj85tWwpAZZOPzm1bCkAgGSANav0ABAD98gH98AH9DNg3E72BnwNA2DcTvYGfA0AgGiANav0ABAD98gH98QH9DCdzV9TkRf0/J3NX1ORF/T8gGyANav0ABAD98gH98AH9DHYOQ55PavQ/dg5Dnk9q9D8gHCANav0ABAD98gH98QH9DAAAAAAAAOA/AAAAAAAA4D8gHSANav0ABAD98gH98AH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEAAAAAACANkAgFCANaisDAKKaRLqry0UqcD5AIBUgDWorAwCioEQVr7HUG1soQCAWIA1qKwMAoqFEhPcXfXDGG0AgFyANaisDAKKgRDSPJkG9ZRJAIBggDWorAwCioURlk4/ObVsKQCAZIA1qKwMAoqBE2DcTvYGfA0AgGiANaisDAKKhRCdzV9TkRf0/IBsgDWorAwCioER2DkOeT2r0PyAcIA1qKwMAoqFEAAAAAAAA4D8gHSANaisDAKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsL1gIEAn8BewZ/AnsgAv0UIRcgA/0UIRggDCERIBEgDUgEQANAIAohEiASIAtIBEADQCARIAVsIBIgBGxqIRMgESAHbCASIAZsaiEUQQAgCUhBACAISEsEQCABIBRBCGxqIRUgACATQQhsaiEWIBYgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAWKwMAogsgAkQAAAAAAADgPyAVKwMAoppEdg5Dnk9q9D8gFSsDCKKgRCdzV9TkRf0/IBUrAxCioUTYNxO9gZ8DQCAVKwMYoqBEZZOPzm1bCkAgFSsDIKKhRDSPJkG9ZRJAIBUrAyiioESE9xd9cMYbQCAVKwMwoqFEFa+x1BtbKEAgFSsDOKKgRLqry0UqcD5AIBUrA0CioUQAAAAAAIA2QCAVKwNIoqCioDkDAAsgEkEBaiESIBIgC0gNAAsLIBFBAWohESARIA1IDQALCwvzBwQCfwF7Dn8CeyAC/RQhHiAD/RQhHyALIRAgECAMSARAA0BBACAKSEEAIAlISwRAIBAgBGwhESAQIAZsIRIgACARIAdqQQhsaiETIAEgEiAHakEIbGohFCABIBIgB2ogBWpBCGxqIRUgASASIAdqQQIgBWxqQQhsaiEWIAEgEiAHakEDIAVsakEIbGohFyABIBIgB2pBBCAFbGpBCGxqIRggASASIAdqQQUgBWxqQQhsaiEZIAEgEiAHakEGIAVsakEIbGohGiABIBIgB2pBByAFbGpBCGxqIRsgASASIAdqQQggBWxqQQhsaiEcIAEgEiAHakEJIAVsakEIbGohHUEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAfIBMgDWr9AAQA/fIBCyAe/QwAAAAAAADgPwAAAAAAAOA/IBQgDWr9AAQA/fIB/e0B/Qx2DkOeT2r0P3YOQ55PavQ/IBUgDWr9AAQA/fIB/fAB/Qwnc1fU5EX9PydzV9TkRf0/IBYgDWr9AAQA/fIB/fEB/QzYNxO9gZ8DQNg3E72BnwNAIBcgDWr9AAQA/fIB/fAB/Qxlk4/ObVsKQGWTj85tWwpAIBggDWr9AAQA/fIB/fEB/Qw0jyZBvWUSQDSPJkG9ZRJAIBkgDWr9AAQA/fIB/fAB/QyE9xd9cMYbQIT3F31wxhtAIBogDWr9AAQA/fIB/fEB/QwVr7HUG1soQBWvsdQbWyhAIBsgDWr9AAQA/fIB/fAB/Qy6q8tFKnA+QLqry0UqcD5AIBwgDWr9AAQA/fIB/fEB/QwAAAAAAIA2QAAAAAAAgDZAIB0gDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRAAAAAAAAOA/IBQgDWorAwCimkR2DkOeT2r0PyAVIA1qKwMAoqBEJ3NX1ORF/T8gFiANaisDAKKhRNg3E72BnwNAIBcgDWorAwCioERlk4/ObVsKQCAYIA1qKwMAoqFENI8mQb1lEkAgGSANaisDAKKgRIT3F31wxhtAIBogDWorAwCioUQVr7HUG1soQCAbIA1qKwMAoqBEuqvLRSpwPkAgHCANaisDAKKhRAAAAAAAgDZAIB0gDWorAwCioKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLC50UBAJ/AXsGfwJ7IAP9FCEWIAT9FCEXIAshECAQIAxIBEADQCAJIREgESAKSARAA0AgECAGbCARIAVsaiESQQAgCEhBACAHSEsEQCACIBJBCGxqIRMgACASQQhsaiEUIAEgEkEIbGohFSAUIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFCsDAKILIAMgFSsDAKJEAAAAAACANkAgEysDAKKaRLqry0UqcD5AIBMrAwiioEQVr7HUG1soQCATKwMQoqFEhPcXfXDGG0AgEysDGKKgRDSPJkG9ZRJAIBMrAyCioURlk4/ObVsKQCATKwMooqBE2DcTvYGfA0AgEysDMKKhRCdzV9TkRf0/IBMrAziioER2DkOeT2r0PyATKwNAoqFEAAAAAAAA4D8gEysDSKKgoqA5AwALQQEgCEhBASAHSEsEQCACIBJBAWpBAWtBCGxqIRMgACASQQFqQQhsaiEUIAEgEkEBakEIbGohFSAUIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFCsDAKILIAMgFSsDAKJEoFAUntdLFEAgEysDAKKaRHzN2nb0vRxAIBMrAxCioESbda0kNdAKQCATKwMYoqFEnWBFgyugAEAgEysDIKKgROaxvEOCHvc/IBMrAyiioUQ/UGzzS/LwPyATKwMwoqBE7QWf2UsQ6T8gEysDOKKhRGyaWT1uZuE/IBMrA0CioERckLUO2DnLPyATKwNIoqGioDkDAAtBAiAISEECIAdISwRAIAIgEkECakECa0EIbGohEyAAIBJBAmpBCGxqIRQgASASQQJqQQhsaiEVIBQgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAUKwMAogsgAyAVKwMAokTHBu4E7kDzPyATKwMAokRHD+4+hQkRQCATKwMIoqFEdee00oV5EUAgEysDGKKgRDdK/4u11QBAIBMrAyCioUTP5aJW0Fv1PyATKwMooqBE8WU4Taf47T8gEysDMKKhRMQgcV1SqOU/IBMrAziioESbLzdRrrbdPyATKwNAoqFE0qwdzAMkxz8gEysDSKKgoqA5AwALQQMgCEhBAyAHSEsEQCACIBJBA2pBA2tBCGxqIRMgACASQQNqQQhsaiEUIAEgEkEDakEIbGohFSAUIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFCsDAKILIAMgFSsDAKJEw9Q05Wbo4D8gEysDAKKaRKDdUDB7evg/IBMrAwiioETdu7/SuukKQCATKwMQoqFErYGOOzoZC0AgEysDIKKgRKiCPC4KWPo/IBMrAyiioURmGWQPMb3wPyATKwMwoqBEMmrZRWAU5z8gEysDOKKhROjzHPgL8d4/IBMrA0CioETr67BcAuTHPyATKwNIoqGioDkDAAtBBCAISEEEIAdISwRAIAIgEkEEakEEa0EIbGohEyAAIBJBBGpBCGxqIRQgASASQQRqQQhsaiEVIBQgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAUKwMAogsgAyAVKwMAokRrQmkNlfjTPyATKwMAokRGZImg5xDrPyATKwMIoqFEl/1RXRse9z8gEysDEKKgRJIQaghoKQhAIBMrAxiioUQeC5kFljMIQCATKwMooqBErK4Yxid99z8gEysDMKKhRKfHkIdrVO0/IBMrAziioET4snekkdHiPyATKwNAoqFEgJk0TpCczD8gEysDSKKgoqA5AwALQQUgCEhBBSAHSEsEQCACIBJBBWpBBWtBCGxqIRMgACASQQVqQQhsaiEUIAEgEkEFakEIbGohFSAUIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFCsDAKILIAMgFSsDAKJEgJk0TpCczD8gEysDAKKaRPiyd6SR0eI/IBMrAwiioESnx5CHa1TtPyATKwMQoqFErK4Yxid99z8gEysDGKKgRB4LmQWWMwhAIBMrAyCioUSSEGoIaCkIQCATKwMwoqBEl/1RXRse9z8gEysDOKKhREZkiaDnEOs/IBMrA0CioERrQmkNlfjTPyATKwNIoqGioDkDAAtBBiAISEEGIAdISwRAIAIgEkEGakEGa0EIbGohEyAAIBJBBmpBCGxqIRQgASASQQZqQQhsaiEVIBQgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAUKwMAogsgAyAVKwMAokTr67BcAuTHPyATKwMAokTo8xz4C/HePyATKwMIoqFEMmrZRWAU5z8gEysDEKKgRGYZZA8xvfA/IBMrAxiioUSogjwuClj6PyATKwMgoqBErYGOOzoZC0AgEysDKKKhRN27v9K66QpAIBMrAziioESg3VAwe3r4PyATKwNAoqFEw9Q05Wbo4D8gEysDSKKgoqA5AwALQQcgCEhBByAHSEsEQCACIBJBB2pBB2tBCGxqIRMgACASQQdqQQhsaiEUIAEgEkEHakEIbGohFSAUIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFCsDAKILIAMgFSsDAKJE0qwdzAMkxz8gEysDAKKaRJsvN1Gutt0/IBMrAwiioETEIHFdUqjlPyATKwMQoqFE8WU4Taf47T8gEysDGKKgRM/lolbQW/U/IBMrAyCioUQ3Sv+LtdUAQCATKwMooqBEdee00oV5EUAgEysDMKKhREcP7j6FCRFAIBMrA0CioETHBu4E7kDzPyATKwNIoqGioDkDAAtBCCAISEEIIAdISwRAIAIgEkEIakEIa0EIbGohEyAAIBJBCGpBCGxqIRQgASASQQhqQQhsaiEVIBQgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAUKwMAogsgAyAVKwMAokRckLUO2DnLPyATKwMAokRsmlk9bmbhPyATKwMIoqFE7QWf2UsQ6T8gEysDEKKgRD9QbPNL8vA/IBMrAxiioUTmsbxDgh73PyATKwMgoqBEnWBFgyugAEAgEysDKKKhRJt1rSQ10ApAIBMrAzCioER8zdp29L0cQCATKwM4oqFEoFAUntdLFEAgEysDSKKgoqA5AwALQQkgCEhBCSAHSEsEQCAAIBJBCWpBCGxqIRMgASASQQlqQQhsaiEUIAIgEkEJakEJa0EIbGohFSATIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgEysDAKILIAMgFCsDAKJEAAAAAAAA4D8gFSsDAKKaRHYOQ55PavQ/IBUrAwiioEQnc1fU5EX9PyAVKwMQoqFE2DcTvYGfA0AgFSsDGKKgRGWTj85tWwpAIBUrAyCioUQ0jyZBvWUSQCAVKwMooqBEhPcXfXDGG0AgFSsDMKKhRBWvsdQbWyhAIBUrAziioES6q8tFKnA+QCAVKwNAoqFEAAAAAACANkAgFSsDSKKgoqA5AwALIBFBAWohESARIApIDQALCyAQQQFqIRAgECAMSA0ACwsL30kEAn8Bew5/AnsgA/0UIR4gBP0UIR8gCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIAZsIREgACARIAdqQQhsaiESIAEgESAHakEIbGohEyACIBEgB2pBCGxqIRQgAiARIAdqIAVqQQhsaiEVIAIgESAHakECIAVsakEIbGohFiACIBEgB2pBAyAFbGpBCGxqIRcgAiARIAdqQQQgBWxqQQhsaiEYIAIgESAHakEFIAVsakEIbGohGSACIBEgB2pBBiAFbGpBCGxqIRogAiARIAdqQQcgBWxqQQhsaiEbIAIgESAHakEIIAVsakEIbGohHCACIBEgB2pBCSAFbGpBCGxqIR1BACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBIgDWogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHyASIA1q/QAEAP3yAQsgHiATIA1q/QAEAP3yAf0MAAAAAACANkAAAAAAAIA2QCAUIA1q/QAEAP3yAf3tAf0MuqvLRSpwPkC6q8tFKnA+QCAVIA1q/QAEAP3yAf3wAf0MFa+x1BtbKEAVr7HUG1soQCAWIA1q/QAEAP3yAf3xAf0MhPcXfXDGG0CE9xd9cMYbQCAXIA1q/QAEAP3yAf3wAf0MNI8mQb1lEkA0jyZBvWUSQCAYIA1q/QAEAP3yAf3xAf0MZZOPzm1bCkBlk4/ObVsKQCAZIA1q/QAEAP3yAf3wAf0M2DcTvYGfA0DYNxO9gZ8DQCAaIA1q/QAEAP3yAf3xAf0MJ3NX1ORF/T8nc1fU5EX9PyAbIA1q/QAEAP3yAf3wAf0Mdg5Dnk9q9D92DkOeT2r0PyAcIA1q/QAEAP3yAf3xAf0MAAAAAAAA4D8AAAAAAADgPyAdIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBIgDWogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCASIA1qKwMAogsgAyATIA1qKwMAokQAAAAAAIA2QCAUIA1qKwMAoppEuqvLRSpwPkAgFSANaisDAKKgRBWvsdQbWyhAIBYgDWorAwCioUSE9xd9cMYbQCAXIA1qKwMAoqBENI8mQb1lEkAgGCANaisDAKKhRGWTj85tWwpAIBkgDWorAwCioETYNxO9gZ8DQCAaIA1qKwMAoqFEJ3NX1ORF/T8gGyANaisDAKKgRHYOQ55PavQ/IBwgDWorAwCioUQAAAAAAADgPyAdIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQEgCkhBASAJSEsEQCAQIAZsIAVqIREgACARIAdqQQhsaiESIAEgESAHakEIbGohEyACIBEgB2pBfyAFbGpBCGxqIRQgAiARIAdqIAVqQQhsaiEVIAIgESAHakECIAVsakEIbGohFiACIBEgB2pBAyAFbGpBCGxqIRcgAiARIAdqQQQgBWxqQQhsaiEYIAIgESAHakEFIAVsakEIbGohGSACIBEgB2pBBiAFbGpBCGxqIRogAiARIAdqQQcgBWxqQQhsaiEbIAIgESAHakEIIAVsakEIbGohHEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEiANaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAfIBIgDWr9AAQA/fIBCyAeIBMgDWr9AAQA/fIB/QygUBSe10sUQKBQFJ7XSxRAIBQgDWr9AAQA/fIB/e0B/Qx8zdp29L0cQHzN2nb0vRxAIBUgDWr9AAQA/fIB/fAB/Qybda0kNdAKQJt1rSQ10ApAIBYgDWr9AAQA/fIB/fEB/QydYEWDK6AAQJ1gRYMroABAIBcgDWr9AAQA/fIB/fAB/QzmsbxDgh73P+axvEOCHvc/IBggDWr9AAQA/fIB/fEB/Qw/UGzzS/LwPz9QbPNL8vA/IBkgDWr9AAQA/fIB/fAB/QztBZ/ZSxDpP+0Fn9lLEOk/IBogDWr9AAQA/fIB/fEB/Qxsmlk9bmbhP2yaWT1uZuE/IBsgDWr9AAQA/fIB/fAB/QxckLUO2DnLP1yQtQ7YOcs/IBwgDWr9AAQA/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEiANaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBIgDWorAwCiCyADIBMgDWorAwCiRKBQFJ7XSxRAIBQgDWorAwCimkR8zdp29L0cQCAVIA1qKwMAoqBEm3WtJDXQCkAgFiANaisDAKKhRJ1gRYMroABAIBcgDWorAwCioETmsbxDgh73PyAYIA1qKwMAoqFEP1Bs80vy8D8gGSANaisDAKKgRO0Fn9lLEOk/IBogDWorAwCioURsmlk9bmbhPyAbIA1qKwMAoqBEXJC1Dtg5yz8gHCANaisDAKKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0ECIApIQQIgCUhLBEAgECAGbEECIAVsaiERIAAgESAHakEIbGohEiABIBEgB2pBCGxqIRMgAiARIAdqQX4gBWxqQQhsaiEUIAIgESAHakF/IAVsakEIbGohFSACIBEgB2ogBWpBCGxqIRYgAiARIAdqQQIgBWxqQQhsaiEXIAIgESAHakEDIAVsakEIbGohGCACIBEgB2pBBCAFbGpBCGxqIRkgAiARIAdqQQUgBWxqQQhsaiEaIAIgESAHakEGIAVsakEIbGohGyACIBEgB2pBByAFbGpBCGxqIRxBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBIgDWogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHyASIA1q/QAEAP3yAQsgHiATIA1q/QAEAP3yAf0MxwbuBO5A8z/HBu4E7kDzPyAUIA1q/QAEAP3yAf0MRw/uPoUJEUBHD+4+hQkRQCAVIA1q/QAEAP3yAf3xAf0Mdee00oV5EUB157TShXkRQCAWIA1q/QAEAP3yAf3wAf0MN0r/i7XVAEA3Sv+LtdUAQCAXIA1q/QAEAP3yAf3xAf0Mz+WiVtBb9T/P5aJW0Fv1PyAYIA1q/QAEAP3yAf3wAf0M8WU4Taf47T/xZThNp/jtPyAZIA1q/QAEAP3yAf3xAf0MxCBxXVKo5T/EIHFdUqjlPyAaIA1q/QAEAP3yAf3wAf0Mmy83Ua623T+bLzdRrrbdPyAbIA1q/QAEAP3yAf3xAf0M0qwdzAMkxz/SrB3MAyTHPyAcIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBIgDWogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCASIA1qKwMAogsgAyATIA1qKwMAokTHBu4E7kDzPyAUIA1qKwMAokRHD+4+hQkRQCAVIA1qKwMAoqFEdee00oV5EUAgFiANaisDAKKgRDdK/4u11QBAIBcgDWorAwCioUTP5aJW0Fv1PyAYIA1qKwMAoqBE8WU4Taf47T8gGSANaisDAKKhRMQgcV1SqOU/IBogDWorAwCioESbLzdRrrbdPyAbIA1qKwMAoqFE0qwdzAMkxz8gHCANaisDAKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EDIApIQQMgCUhLBEAgECAGbEEDIAVsaiERIAAgESAHakEIbGohEiABIBEgB2pBCGxqIRMgAiARIAdqQX0gBWxqQQhsaiEUIAIgESAHakF+IAVsakEIbGohFSACIBEgB2pBfyAFbGpBCGxqIRYgAiARIAdqIAVqQQhsaiEXIAIgESAHakECIAVsakEIbGohGCACIBEgB2pBAyAFbGpBCGxqIRkgAiARIAdqQQQgBWxqQQhsaiEaIAIgESAHakEFIAVsakEIbGohGyACIBEgB2pBBiAFbGpBCGxqIRxBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBIgDWogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHyASIA1q/QAEAP3yAQsgHiATIA1q/QAEAP3yAf0Mw9Q05Wbo4D/D1DTlZujgPyAUIA1q/QAEAP3yAf3tAf0MoN1QMHt6+D+g3VAwe3r4PyAVIA1q/QAEAP3yAf3wAf0M3bu/0rrpCkDdu7/SuukKQCAWIA1q/QAEAP3yAf3xAf0MrYGOOzoZC0CtgY47OhkLQCAXIA1q/QAEAP3yAf3wAf0MqII8LgpY+j+ogjwuClj6PyAYIA1q/QAEAP3yAf3xAf0MZhlkDzG98D9mGWQPMb3wPyAZIA1q/QAEAP3yAf3wAf0MMmrZRWAU5z8yatlFYBTnPyAaIA1q/QAEAP3yAf3xAf0M6PMc+Avx3j/o8xz4C/HePyAbIA1q/QAEAP3yAf3wAf0M6+uwXALkxz/r67BcAuTHPyAcIA1q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBIgDWogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCASIA1qKwMAogsgAyATIA1qKwMAokTD1DTlZujgPyAUIA1qKwMAoppEoN1QMHt6+D8gFSANaisDAKKgRN27v9K66QpAIBYgDWorAwCioUStgY47OhkLQCAXIA1qKwMAoqBEqII8LgpY+j8gGCANaisDAKKhRGYZZA8xvfA/IBkgDWorAwCioEQyatlFYBTnPyAaIA1qKwMAoqFE6PMc+Avx3j8gGyANaisDAKKgROvrsFwC5Mc/IBwgDWorAwCioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBBCAKSEEEIAlISwRAIBAgBmxBBCAFbGohESAAIBEgB2pBCGxqIRIgASARIAdqQQhsaiETIAIgESAHakF8IAVsakEIbGohFCACIBEgB2pBfSAFbGpBCGxqIRUgAiARIAdqQX4gBWxqQQhsaiEWIAIgESAHakF/IAVsakEIbGohFyACIBEgB2ogBWpBCGxqIRggAiARIAdqQQIgBWxqQQhsaiEZIAIgESAHakEDIAVsakEIbGohGiACIBEgB2pBBCAFbGpBCGxqIRsgAiARIAdqQQUgBWxqQQhsaiEcQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCASIA1qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB8gEiANav0ABAD98gELIB4gEyANav0ABAD98gH9DGtCaQ2V+NM/a0JpDZX40z8gFCANav0ABAD98gH9DEZkiaDnEOs/RmSJoOcQ6z8gFSANav0ABAD98gH98QH9DJf9UV0bHvc/l/1RXRse9z8gFiANav0ABAD98gH98AH9DJIQaghoKQhAkhBqCGgpCEAgFyANav0ABAD98gH98QH9DB4LmQWWMwhAHguZBZYzCEAgGCANav0ABAD98gH98AH9DKyuGMYnffc/rK4Yxid99z8gGSANav0ABAD98gH98QH9DKfHkIdrVO0/p8eQh2tU7T8gGiANav0ABAD98gH98AH9DPiyd6SR0eI/+LJ3pJHR4j8gGyANav0ABAD98gH98QH9DICZNE6QnMw/gJk0TpCczD8gHCANav0ABAD98gH98AH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCASIA1qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgEiANaisDAKILIAMgEyANaisDAKJEa0JpDZX40z8gFCANaisDAKJERmSJoOcQ6z8gFSANaisDAKKhRJf9UV0bHvc/IBYgDWorAwCioESSEGoIaCkIQCAXIA1qKwMAoqFEHguZBZYzCEAgGCANaisDAKKgRKyuGMYnffc/IBkgDWorAwCioUSnx5CHa1TtPyAaIA1qKwMAoqBE+LJ3pJHR4j8gGyANaisDAKKhRICZNE6QnMw/IBwgDWorAwCioKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBBSAKSEEFIAlISwRAIBAgBmxBBSAFbGohESAAIBEgB2pBCGxqIRIgASARIAdqQQhsaiETIAIgESAHakF7IAVsakEIbGohFCACIBEgB2pBfCAFbGpBCGxqIRUgAiARIAdqQX0gBWxqQQhsaiEWIAIgESAHakF+IAVsakEIbGohFyACIBEgB2pBfyAFbGpBCGxqIRggAiARIAdqIAVqQQhsaiEZIAIgESAHakECIAVsakEIbGohGiACIBEgB2pBAyAFbGpBCGxqIRsgAiARIAdqQQQgBWxqQQhsaiEcQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCASIA1qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB8gEiANav0ABAD98gELIB4gEyANav0ABAD98gH9DICZNE6QnMw/gJk0TpCczD8gFCANav0ABAD98gH97QH9DPiyd6SR0eI/+LJ3pJHR4j8gFSANav0ABAD98gH98AH9DKfHkIdrVO0/p8eQh2tU7T8gFiANav0ABAD98gH98QH9DKyuGMYnffc/rK4Yxid99z8gFyANav0ABAD98gH98AH9DB4LmQWWMwhAHguZBZYzCEAgGCANav0ABAD98gH98QH9DJIQaghoKQhAkhBqCGgpCEAgGSANav0ABAD98gH98AH9DJf9UV0bHvc/l/1RXRse9z8gGiANav0ABAD98gH98QH9DEZkiaDnEOs/RmSJoOcQ6z8gGyANav0ABAD98gH98AH9DGtCaQ2V+NM/a0JpDZX40z8gHCANav0ABAD98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCASIA1qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgEiANaisDAKILIAMgEyANaisDAKJEgJk0TpCczD8gFCANaisDAKKaRPiyd6SR0eI/IBUgDWorAwCioESnx5CHa1TtPyAWIA1qKwMAoqFErK4Yxid99z8gFyANaisDAKKgRB4LmQWWMwhAIBggDWorAwCioUSSEGoIaCkIQCAZIA1qKwMAoqBEl/1RXRse9z8gGiANaisDAKKhREZkiaDnEOs/IBsgDWorAwCioERrQmkNlfjTPyAcIA1qKwMAoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQYgCkhBBiAJSEsEQCAQIAZsQQYgBWxqIREgACARIAdqQQhsaiESIAEgESAHakEIbGohEyACIBEgB2pBeiAFbGpBCGxqIRQgAiARIAdqQXsgBWxqQQhsaiEVIAIgESAHakF8IAVsakEIbGohFiACIBEgB2pBfSAFbGpBCGxqIRcgAiARIAdqQX4gBWxqQQhsaiEYIAIgESAHakF/IAVsakEIbGohGSACIBEgB2ogBWpBCGxqIRogAiARIAdqQQIgBWxqQQhsaiEbIAIgESAHakEDIAVsakEIbGohHEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEiANaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAfIBIgDWr9AAQA/fIBCyAeIBMgDWr9AAQA/fIB/Qzr67BcAuTHP+vrsFwC5Mc/IBQgDWr9AAQA/fIB/Qzo8xz4C/HeP+jzHPgL8d4/IBUgDWr9AAQA/fIB/fEB/QwyatlFYBTnPzJq2UVgFOc/IBYgDWr9AAQA/fIB/fAB/QxmGWQPMb3wP2YZZA8xvfA/IBcgDWr9AAQA/fIB/fEB/QyogjwuClj6P6iCPC4KWPo/IBggDWr9AAQA/fIB/fAB/QytgY47OhkLQK2Bjjs6GQtAIBkgDWr9AAQA/fIB/fEB/Qzdu7/SuukKQN27v9K66QpAIBogDWr9AAQA/fIB/fAB/Qyg3VAwe3r4P6DdUDB7evg/IBsgDWr9AAQA/fIB/fEB/QzD1DTlZujgP8PUNOVm6OA/IBwgDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEiANaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBIgDWorAwCiCyADIBMgDWorAwCiROvrsFwC5Mc/IBQgDWorAwCiROjzHPgL8d4/IBUgDWorAwCioUQyatlFYBTnPyAWIA1qKwMAoqBEZhlkDzG98D8gFyANaisDAKKhRKiCPC4KWPo/IBggDWorAwCioEStgY47OhkLQCAZIA1qKwMAoqFE3bu/0rrpCkAgGiANaisDAKKgRKDdUDB7evg/IBsgDWorAwCioUTD1DTlZujgPyAcIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQcgCkhBByAJSEsEQCAQIAZsQQcgBWxqIREgACARIAdqQQhsaiESIAEgESAHakEIbGohEyACIBEgB2pBeSAFbGpBCGxqIRQgAiARIAdqQXogBWxqQQhsaiEVIAIgESAHakF7IAVsakEIbGohFiACIBEgB2pBfCAFbGpBCGxqIRcgAiARIAdqQX0gBWxqQQhsaiEYIAIgESAHakF+IAVsakEIbGohGSACIBEgB2pBfyAFbGpBCGxqIRogAiARIAdqIAVqQQhsaiEbIAIgESAHakECIAVsakEIbGohHEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEiANaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAfIBIgDWr9AAQA/fIBCyAeIBMgDWr9AAQA/fIB/QzSrB3MAyTHP9KsHcwDJMc/IBQgDWr9AAQA/fIB/e0B/QybLzdRrrbdP5svN1Gutt0/IBUgDWr9AAQA/fIB/fAB/QzEIHFdUqjlP8QgcV1SqOU/IBYgDWr9AAQA/fIB/fEB/QzxZThNp/jtP/FlOE2n+O0/IBcgDWr9AAQA/fIB/fAB/QzP5aJW0Fv1P8/lolbQW/U/IBggDWr9AAQA/fIB/fEB/Qw3Sv+LtdUAQDdK/4u11QBAIBkgDWr9AAQA/fIB/fAB/Qx157TShXkRQHXntNKFeRFAIBogDWr9AAQA/fIB/fEB/QxHD+4+hQkRQEcP7j6FCRFAIBsgDWr9AAQA/fIB/fAB/QzHBu4E7kDzP8cG7gTuQPM/IBwgDWr9AAQA/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEiANaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBIgDWorAwCiCyADIBMgDWorAwCiRNKsHcwDJMc/IBQgDWorAwCimkSbLzdRrrbdPyAVIA1qKwMAoqBExCBxXVKo5T8gFiANaisDAKKhRPFlOE2n+O0/IBcgDWorAwCioETP5aJW0Fv1PyAYIA1qKwMAoqFEN0r/i7XVAEAgGSANaisDAKKgRHXntNKFeRFAIBogDWorAwCioURHD+4+hQkRQCAbIA1qKwMAoqBExwbuBO5A8z8gHCANaisDAKKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EIIApIQQggCUhLBEAgECAGbEEIIAVsaiERIAAgESAHakEIbGohEiABIBEgB2pBCGxqIRMgAiARIAdqQXggBWxqQQhsaiEUIAIgESAHakF5IAVsakEIbGohFSACIBEgB2pBeiAFbGpBCGxqIRYgAiARIAdqQXsgBWxqQQhsaiEXIAIgESAHakF8IAVsakEIbGohGCACIBEgB2pBfSAFbGpBCGxqIRkgAiARIAdqQX4gBWxqQQhsaiEaIAIgESAHakF/IAVsakEIbGohGyACIBEgB2ogBWpBCGxqIRxBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBIgDWogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHyASIA1q/QAEAP3yAQsgHiATIA1q/QAEAP3yAf0MXJC1Dtg5yz9ckLUO2DnLPyAUIA1q/QAEAP3yAf0MbJpZPW5m4T9smlk9bmbhPyAVIA1q/QAEAP3yAf3xAf0M7QWf2UsQ6T/tBZ/ZSxDpPyAWIA1q/QAEAP3yAf3wAf0MP1Bs80vy8D8/UGzzS/LwPyAXIA1q/QAEAP3yAf3xAf0M5rG8Q4Ie9z/msbxDgh73PyAYIA1q/QAEAP3yAf3wAf0MnWBFgyugAECdYEWDK6AAQCAZIA1q/QAEAP3yAf3xAf0Mm3WtJDXQCkCbda0kNdAKQCAaIA1q/QAEAP3yAf3wAf0MfM3advS9HEB8zdp29L0cQCAbIA1q/QAEAP3yAf3xAf0MoFAUntdLFECgUBSe10sUQCAcIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBIgDWogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCASIA1qKwMAogsgAyATIA1qKwMAokRckLUO2DnLPyAUIA1qKwMAokRsmlk9bmbhPyAVIA1qKwMAoqFE7QWf2UsQ6T8gFiANaisDAKKgRD9QbPNL8vA/IBcgDWorAwCioUTmsbxDgh73PyAYIA1qKwMAoqBEnWBFgyugAEAgGSANaisDAKKhRJt1rSQ10ApAIBogDWorAwCioER8zdp29L0cQCAbIA1qKwMAoqFEoFAUntdLFEAgHCANaisDAKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EJIApIQQkgCUhLBEAgECAGbEEJIAVsaiERIAAgESAHakEIbGohEiABIBEgB2pBCGxqIRMgAiARIAdqQXcgBWxqQQhsaiEUIAIgESAHakF4IAVsakEIbGohFSACIBEgB2pBeSAFbGpBCGxqIRYgAiARIAdqQXogBWxqQQhsaiEXIAIgESAHakF7IAVsakEIbGohGCACIBEgB2pBfCAFbGpBCGxqIRkgAiARIAdqQX0gBWxqQQhsaiEaIAIgESAHakF+IAVsakEIbGohGyACIBEgB2pBfyAFbGpBCGxqIRwgAiARIAdqQQhsaiEdQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCASIA1qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB8gEiANav0ABAD98gELIB4gEyANav0ABAD98gH9DAAAAAAAAOA/AAAAAAAA4D8gFCANav0ABAD98gH97QH9DHYOQ55PavQ/dg5Dnk9q9D8gFSANav0ABAD98gH98AH9DCdzV9TkRf0/J3NX1ORF/T8gFiANav0ABAD98gH98QH9DNg3E72BnwNA2DcTvYGfA0AgFyANav0ABAD98gH98AH9DGWTj85tWwpAZZOPzm1bCkAgGCANav0ABAD98gH98QH9DDSPJkG9ZRJANI8mQb1lEkAgGSANav0ABAD98gH98AH9DIT3F31wxhtAhPcXfXDGG0AgGiANav0ABAD98gH98QH9DBWvsdQbWyhAFa+x1BtbKEAgGyANav0ABAD98gH98AH9DLqry0UqcD5AuqvLRSpwPkAgHCANav0ABAD98gH98QH9DAAAAAAAgDZAAAAAAACANkAgHSANav0ABAD98gH98AH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCASIA1qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgEiANaisDAKILIAMgEyANaisDAKJEAAAAAAAA4D8gFCANaisDAKKaRHYOQ55PavQ/IBUgDWorAwCioEQnc1fU5EX9PyAWIA1qKwMAoqFE2DcTvYGfA0AgFyANaisDAKKgRGWTj85tWwpAIBggDWorAwCioUQ0jyZBvWUSQCAZIA1qKwMAoqBEhPcXfXDGG0AgGiANaisDAKKhRBWvsdQbWyhAIBsgDWorAwCioES6q8tFKnA+QCAcIA1qKwMAoqFEAAAAAACANkAgHSANaisDAKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsLtRcEAn8Bewd/BHsgBP0UIRogBf0UIRsgBv0UIRwgB/0UIR0gDiETIBMgD0gEQANAIAwhFCAUIA1IBEADQCATIAlsIBQgCGxqIRVBACALSEEAIApISwRAIAIgFUEIbGohFiAAIBVBCGxqIRcgASAVQQhsaiEYIAMgFUEIbGohGSAXIAVEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAUgFysDAKILIAYgGCsDAKKgIAdEAAAAAAAAAABhBHwgBAUgBCAZKwMAogtEAAAAAACANkAgFisDAKJEuqvLRSpwPkAgFisDCKKgRBWvsdQbWyhAIBYrAxCioUSE9xd9cMYbQCAWKwMYoqBENI8mQb1lEkAgFisDIKKhRGWTj85tWwpAIBYrAyiioETYNxO9gZ8DQCAWKwMwoqFEJ3NX1ORF/T8gFisDOKKgRHYOQ55PavQ/IBYrA0CioUQAAAAAAADgPyAWKwNIoqCioDkDAAtBASALSEEBIApISwRAIAIgFUEBakEBa0EIbGohFiAAIBVBAWpBCGxqIRcgASAVQQFqQQhsaiEYIAMgFUEBakEIbGohGSAXIAVEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAUgFysDAKILIAYgGCsDAKKgIAdEAAAAAAAAAABhBHwgBAUgBCAZKwMAogtEoFAUntdLFEAgFisDAKKaRHzN2nb0vRxAIBYrAxCioESbda0kNdAKQCAWKwMYoqFEnWBFgyugAEAgFisDIKKgROaxvEOCHvc/IBYrAyiioUQ/UGzzS/LwPyAWKwMwoqBE7QWf2UsQ6T8gFisDOKKhRGyaWT1uZuE/IBYrA0CioERckLUO2DnLPyAWKwNIoqGioDkDAAtBAiALSEECIApISwRAIAIgFUECakECa0EIbGohFiAAIBVBAmpBCGxqIRcgASAVQQJqQQhsaiEYIAMgFUECakEIbGohGSAXIAVEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAUgFysDAKILIAYgGCsDAKKgIAdEAAAAAAAAAABhBHwgBAUgBCAZKwMAogtExwbuBO5A8z8gFisDAKJERw/uPoUJEUAgFisDCKKhRHXntNKFeRFAIBYrAxiioEQ3Sv+LtdUAQCAWKwMgoqFEz+WiVtBb9T8gFisDKKKgRPFlOE2n+O0/IBYrAzCioUTEIHFdUqjlPyAWKwM4oqBEmy83Ua623T8gFisDQKKhRNKsHcwDJMc/IBYrA0iioKKgOQMAC0EDIAtIQQMgCkhLBEAgAiAVQQNqQQNrQQhsaiEWIAAgFUEDakEIbGohFyABIBVBA2pBCGxqIRggAyAVQQNqQQhsaiEZIBcgBUQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBSAXKwMAogsgBiAYKwMAoqAgB0QAAAAAAAAAAGEEfCAEBSAEIBkrAwCiC0TD1DTlZujgPyAWKwMAoppEoN1QMHt6+D8gFisDCKKgRN27v9K66QpAIBYrAxCioUStgY47OhkLQCAWKwMgoqBEqII8LgpY+j8gFisDKKKhRGYZZA8xvfA/IBYrAzCioEQyatlFYBTnPyAWKwM4oqFE6PMc+Avx3j8gFisDQKKgROvrsFwC5Mc/IBYrA0iioaKgOQMAC0EEIAtIQQQgCkhLBEAgAiAVQQRqQQRrQQhsaiEWIAAgFUEEakEIbGohFyABIBVBBGpBCGxqIRggAyAVQQRqQQhsaiEZIBcgBUQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBSAXKwMAogsgBiAYKwMAoqAgB0QAAAAAAAAAAGEEfCAEBSAEIBkrAwCiC0RrQmkNlfjTPyAWKwMAokRGZImg5xDrPyAWKwMIoqFEl/1RXRse9z8gFisDEKKgRJIQaghoKQhAIBYrAxiioUQeC5kFljMIQCAWKwMooqBErK4Yxid99z8gFisDMKKhRKfHkIdrVO0/IBYrAziioET4snekkdHiPyAWKwNAoqFEgJk0TpCczD8gFisDSKKgoqA5AwALQQUgC0hBBSAKSEsEQCACIBVBBWpBBWtBCGxqIRYgACAVQQVqQQhsaiEXIAEgFUEFakEIbGohGCADIBVBBWpBCGxqIRkgFyAFRAAAAAAAAAAAYQR8RAAAAAAAAAAABSAFIBcrAwCiCyAGIBgrAwCioCAHRAAAAAAAAAAAYQR8IAQFIAQgGSsDAKILRICZNE6QnMw/IBYrAwCimkT4snekkdHiPyAWKwMIoqBEp8eQh2tU7T8gFisDEKKhRKyuGMYnffc/IBYrAxiioEQeC5kFljMIQCAWKwMgoqFEkhBqCGgpCEAgFisDMKKgRJf9UV0bHvc/IBYrAziioURGZImg5xDrPyAWKwNAoqBEa0JpDZX40z8gFisDSKKhoqA5AwALQQYgC0hBBiAKSEsEQCACIBVBBmpBBmtBCGxqIRYgACAVQQZqQQhsaiEXIAEgFUEGakEIbGohGCADIBVBBmpBCGxqIRkgFyAFRAAAAAAAAAAAYQR8RAAAAAAAAAAABSAFIBcrAwCiCyAGIBgrAwCioCAHRAAAAAAAAAAAYQR8IAQFIAQgGSsDAKILROvrsFwC5Mc/IBYrAwCiROjzHPgL8d4/IBYrAwiioUQyatlFYBTnPyAWKwMQoqBEZhlkDzG98D8gFisDGKKhRKiCPC4KWPo/IBYrAyCioEStgY47OhkLQCAWKwMooqFE3bu/0rrpCkAgFisDOKKgRKDdUDB7evg/IBYrA0CioUTD1DTlZujgPyAWKwNIoqCioDkDAAtBByALSEEHIApISwRAIAIgFUEHakEHa0EIbGohFiAAIBVBB2pBCGxqIRcgASAVQQdqQQhsaiEYIAMgFUEHakEIbGohGSAXIAVEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAUgFysDAKILIAYgGCsDAKKgIAdEAAAAAAAAAABhBHwgBAUgBCAZKwMAogtE0qwdzAMkxz8gFisDAKKaRJsvN1Gutt0/IBYrAwiioETEIHFdUqjlPyAWKwMQoqFE8WU4Taf47T8gFisDGKKgRM/lolbQW/U/IBYrAyCioUQ3Sv+LtdUAQCAWKwMooqBEdee00oV5EUAgFisDMKKhREcP7j6FCRFAIBYrA0CioETHBu4E7kDzPyAWKwNIoqGioDkDAAtBCCALSEEIIApISwRAIAIgFUEIakEIa0EIbGohFiAAIBVBCGpBCGxqIRcgASAVQQhqQQhsaiEYIAMgFUEIakEIbGohGSAXIAVEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAUgFysDAKILIAYgGCsDAKKgIAdEAAAAAAAAAABhBHwgBAUgBCAZKwMAogtEXJC1Dtg5yz8gFisDAKJEbJpZPW5m4T8gFisDCKKhRO0Fn9lLEOk/IBYrAxCioEQ/UGzzS/LwPyAWKwMYoqFE5rG8Q4Ie9z8gFisDIKKgRJ1gRYMroABAIBYrAyiioUSbda0kNdAKQCAWKwMwoqBEfM3advS9HEAgFisDOKKhRKBQFJ7XSxRAIBYrA0iioKKgOQMAC0EJIAtIQQkgCkhLBEAgACAVQQlqQQhsaiEWIAEgFUEJakEIbGohFyADIBVBCWpBCGxqIRggAiAVQQlqQQlrQQhsaiEZIBYgBUQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBSAWKwMAogsgBiAXKwMAoqAgB0QAAAAAAAAAAGEEfCAEBSAEIBgrAwCiC0QAAAAAAADgPyAZKwMAoppEdg5Dnk9q9D8gGSsDCKKgRCdzV9TkRf0/IBkrAxCioUTYNxO9gZ8DQCAZKwMYoqBEZZOPzm1bCkAgGSsDIKKhRDSPJkG9ZRJAIBkrAyiioESE9xd9cMYbQCAZKwMwoqFEFa+x1BtbKEAgGSsDOKKgRLqry0UqcD5AIBkrA0CioUQAAAAAAIA2QCAZKwNIoqGioDkDAAsgFEEBaiEUIBQgDUgNAAsLIBNBAWohEyATIA9IDQALCwulRwQCfwF7Dn8CeyAD/RQhHiAE/RQhHyALIRAgECAMSARAA0BBACAKSEEAIAlISwRAIBAgBmwhESAAIBEgB2pBCGxqIRIgAiARIAdqQQhsaiETIAEgESAHakEIbGohFCABIBEgB2ogBWpBCGxqIRUgASARIAdqQQIgBWxqQQhsaiEWIAEgESAHakEDIAVsakEIbGohFyABIBEgB2pBBCAFbGpBCGxqIRggASARIAdqQQUgBWxqQQhsaiEZIAEgESAHakEGIAVsakEIbGohGiABIBEgB2pBByAFbGpBCGxqIRsgASARIAdqQQggBWxqQQhsaiEcIAEgESAHakEJIAVsakEIbGohHUEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEiANaiASIA1q/QAEACAERAAAAAAAAAAAYQR7IB4FIB4gEyANav0ABAD98gEL/QwAAAAAAIA2QAAAAAAAgDZAIBQgDWr9AAQA/fIB/Qy6q8tFKnA+QLqry0UqcD5AIBUgDWr9AAQA/fIB/fAB/QwVr7HUG1soQBWvsdQbWyhAIBYgDWr9AAQA/fIB/fEB/QyE9xd9cMYbQIT3F31wxhtAIBcgDWr9AAQA/fIB/fAB/Qw0jyZBvWUSQDSPJkG9ZRJAIBggDWr9AAQA/fIB/fEB/Qxlk4/ObVsKQGWTj85tWwpAIBkgDWr9AAQA/fIB/fAB/QzYNxO9gZ8DQNg3E72BnwNAIBogDWr9AAQA/fIB/fEB/Qwnc1fU5EX9PydzV9TkRf0/IBsgDWr9AAQA/fIB/fAB/Qx2DkOeT2r0P3YOQ55PavQ/IBwgDWr9AAQA/fIB/fEB/QwAAAAAAADgPwAAAAAAAOA/IB0gDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEiANaiASIA1qKwMAIAREAAAAAAAAAABhBHwgAwUgAyATIA1qKwMAogtEAAAAAACANkAgFCANaisDAKJEuqvLRSpwPkAgFSANaisDAKKgRBWvsdQbWyhAIBYgDWorAwCioUSE9xd9cMYbQCAXIA1qKwMAoqBENI8mQb1lEkAgGCANaisDAKKhRGWTj85tWwpAIBkgDWorAwCioETYNxO9gZ8DQCAaIA1qKwMAoqFEJ3NX1ORF/T8gGyANaisDAKKgRHYOQ55PavQ/IBwgDWorAwCioUQAAAAAAADgPyAdIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQEgCkhBASAJSEsEQCAQIAZsIAVqIREgACARIAdqQQhsaiESIAIgESAHakEIbGohEyABIBEgB2pBfyAFbGpBCGxqIRQgASARIAdqIAVqQQhsaiEVIAEgESAHakECIAVsakEIbGohFiABIBEgB2pBAyAFbGpBCGxqIRcgASARIAdqQQQgBWxqQQhsaiEYIAEgESAHakEFIAVsakEIbGohGSABIBEgB2pBBiAFbGpBCGxqIRogASARIAdqQQcgBWxqQQhsaiEbIAEgESAHakEIIAVsakEIbGohHEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEiANaiASIA1q/QAEACAERAAAAAAAAAAAYQR7IB4FIB4gEyANav0ABAD98gEL/QygUBSe10sUQKBQFJ7XSxRAIBQgDWr9AAQA/fIB/e0B/Qx8zdp29L0cQHzN2nb0vRxAIBUgDWr9AAQA/fIB/fAB/Qybda0kNdAKQJt1rSQ10ApAIBYgDWr9AAQA/fIB/fEB/QydYEWDK6AAQJ1gRYMroABAIBcgDWr9AAQA/fIB/fAB/QzmsbxDgh73P+axvEOCHvc/IBggDWr9AAQA/fIB/fEB/Qw/UGzzS/LwPz9QbPNL8vA/IBkgDWr9AAQA/fIB/fAB/QztBZ/ZSxDpP+0Fn9lLEOk/IBogDWr9AAQA/fIB/fEB/Qxsmlk9bmbhP2yaWT1uZuE/IBsgDWr9AAQA/fIB/fAB/QxckLUO2DnLP1yQtQ7YOcs/IBwgDWr9AAQA/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEiANaiASIA1qKwMAIAREAAAAAAAAAABhBHwgAwUgAyATIA1qKwMAogtEoFAUntdLFEAgFCANaisDAKKaRHzN2nb0vRxAIBUgDWorAwCioESbda0kNdAKQCAWIA1qKwMAoqFEnWBFgyugAEAgFyANaisDAKKgROaxvEOCHvc/IBggDWorAwCioUQ/UGzzS/LwPyAZIA1qKwMAoqBE7QWf2UsQ6T8gGiANaisDAKKhRGyaWT1uZuE/IBsgDWorAwCioERckLUO2DnLPyAcIA1qKwMAoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQIgCkhBAiAJSEsEQCAQIAZsQQIgBWxqIREgACARIAdqQQhsaiESIAIgESAHakEIbGohEyABIBEgB2pBfiAFbGpBCGxqIRQgASARIAdqQX8gBWxqQQhsaiEVIAEgESAHaiAFakEIbGohFiABIBEgB2pBAiAFbGpBCGxqIRcgASARIAdqQQMgBWxqQQhsaiEYIAEgESAHakEEIAVsakEIbGohGSABIBEgB2pBBSAFbGpBCGxqIRogASARIAdqQQYgBWxqQQhsaiEbIAEgESAHakEHIAVsakEIbGohHEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEiANaiASIA1q/QAEACAERAAAAAAAAAAAYQR7IB4FIB4gEyANav0ABAD98gEL/QzHBu4E7kDzP8cG7gTuQPM/IBQgDWr9AAQA/fIB/QxHD+4+hQkRQEcP7j6FCRFAIBUgDWr9AAQA/fIB/fEB/Qx157TShXkRQHXntNKFeRFAIBYgDWr9AAQA/fIB/fAB/Qw3Sv+LtdUAQDdK/4u11QBAIBcgDWr9AAQA/fIB/fEB/QzP5aJW0Fv1P8/lolbQW/U/IBggDWr9AAQA/fIB/fAB/QzxZThNp/jtP/FlOE2n+O0/IBkgDWr9AAQA/fIB/fEB/QzEIHFdUqjlP8QgcV1SqOU/IBogDWr9AAQA/fIB/fAB/QybLzdRrrbdP5svN1Gutt0/IBsgDWr9AAQA/fIB/fEB/QzSrB3MAyTHP9KsHcwDJMc/IBwgDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEiANaiASIA1qKwMAIAREAAAAAAAAAABhBHwgAwUgAyATIA1qKwMAogtExwbuBO5A8z8gFCANaisDAKJERw/uPoUJEUAgFSANaisDAKKhRHXntNKFeRFAIBYgDWorAwCioEQ3Sv+LtdUAQCAXIA1qKwMAoqFEz+WiVtBb9T8gGCANaisDAKKgRPFlOE2n+O0/IBkgDWorAwCioUTEIHFdUqjlPyAaIA1qKwMAoqBEmy83Ua623T8gGyANaisDAKKhRNKsHcwDJMc/IBwgDWorAwCioKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBAyAKSEEDIAlISwRAIBAgBmxBAyAFbGohESAAIBEgB2pBCGxqIRIgAiARIAdqQQhsaiETIAEgESAHakF9IAVsakEIbGohFCABIBEgB2pBfiAFbGpBCGxqIRUgASARIAdqQX8gBWxqQQhsaiEWIAEgESAHaiAFakEIbGohFyABIBEgB2pBAiAFbGpBCGxqIRggASARIAdqQQMgBWxqQQhsaiEZIAEgESAHakEEIAVsakEIbGohGiABIBEgB2pBBSAFbGpBCGxqIRsgASARIAdqQQYgBWxqQQhsaiEcQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCASIA1qIBIgDWr9AAQAIAREAAAAAAAAAABhBHsgHgUgHiATIA1q/QAEAP3yAQv9DMPUNOVm6OA/w9Q05Wbo4D8gFCANav0ABAD98gH97QH9DKDdUDB7evg/oN1QMHt6+D8gFSANav0ABAD98gH98AH9DN27v9K66QpA3bu/0rrpCkAgFiANav0ABAD98gH98QH9DK2Bjjs6GQtArYGOOzoZC0AgFyANav0ABAD98gH98AH9DKiCPC4KWPo/qII8LgpY+j8gGCANav0ABAD98gH98QH9DGYZZA8xvfA/ZhlkDzG98D8gGSANav0ABAD98gH98AH9DDJq2UVgFOc/MmrZRWAU5z8gGiANav0ABAD98gH98QH9DOjzHPgL8d4/6PMc+Avx3j8gGyANav0ABAD98gH98AH9DOvrsFwC5Mc/6+uwXALkxz8gHCANav0ABAD98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCASIA1qIBIgDWorAwAgBEQAAAAAAAAAAGEEfCADBSADIBMgDWorAwCiC0TD1DTlZujgPyAUIA1qKwMAoppEoN1QMHt6+D8gFSANaisDAKKgRN27v9K66QpAIBYgDWorAwCioUStgY47OhkLQCAXIA1qKwMAoqBEqII8LgpY+j8gGCANaisDAKKhRGYZZA8xvfA/IBkgDWorAwCioEQyatlFYBTnPyAaIA1qKwMAoqFE6PMc+Avx3j8gGyANaisDAKKgROvrsFwC5Mc/IBwgDWorAwCioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBBCAKSEEEIAlISwRAIBAgBmxBBCAFbGohESAAIBEgB2pBCGxqIRIgAiARIAdqQQhsaiETIAEgESAHakF8IAVsakEIbGohFCABIBEgB2pBfSAFbGpBCGxqIRUgASARIAdqQX4gBWxqQQhsaiEWIAEgESAHakF/IAVsakEIbGohFyABIBEgB2ogBWpBCGxqIRggASARIAdqQQIgBWxqQQhsaiEZIAEgESAHakEDIAVsakEIbGohGiABIBEgB2pBBCAFbGpBCGxqIRsgASARIAdqQQUgBWxqQQhsaiEcQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCASIA1qIBIgDWr9AAQAIAREAAAAAAAAAABhBHsgHgUgHiATIA1q/QAEAP3yAQv9DGtCaQ2V+NM/a0JpDZX40z8gFCANav0ABAD98gH9DEZkiaDnEOs/RmSJoOcQ6z8gFSANav0ABAD98gH98QH9DJf9UV0bHvc/l/1RXRse9z8gFiANav0ABAD98gH98AH9DJIQaghoKQhAkhBqCGgpCEAgFyANav0ABAD98gH98QH9DB4LmQWWMwhAHguZBZYzCEAgGCANav0ABAD98gH98AH9DKyuGMYnffc/rK4Yxid99z8gGSANav0ABAD98gH98QH9DKfHkIdrVO0/p8eQh2tU7T8gGiANav0ABAD98gH98AH9DPiyd6SR0eI/+LJ3pJHR4j8gGyANav0ABAD98gH98QH9DICZNE6QnMw/gJk0TpCczD8gHCANav0ABAD98gH98AH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCASIA1qIBIgDWorAwAgBEQAAAAAAAAAAGEEfCADBSADIBMgDWorAwCiC0RrQmkNlfjTPyAUIA1qKwMAokRGZImg5xDrPyAVIA1qKwMAoqFEl/1RXRse9z8gFiANaisDAKKgRJIQaghoKQhAIBcgDWorAwCioUQeC5kFljMIQCAYIA1qKwMAoqBErK4Yxid99z8gGSANaisDAKKhRKfHkIdrVO0/IBogDWorAwCioET4snekkdHiPyAbIA1qKwMAoqFEgJk0TpCczD8gHCANaisDAKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EFIApIQQUgCUhLBEAgECAGbEEFIAVsaiERIAAgESAHakEIbGohEiACIBEgB2pBCGxqIRMgASARIAdqQXsgBWxqQQhsaiEUIAEgESAHakF8IAVsakEIbGohFSABIBEgB2pBfSAFbGpBCGxqIRYgASARIAdqQX4gBWxqQQhsaiEXIAEgESAHakF/IAVsakEIbGohGCABIBEgB2ogBWpBCGxqIRkgASARIAdqQQIgBWxqQQhsaiEaIAEgESAHakEDIAVsakEIbGohGyABIBEgB2pBBCAFbGpBCGxqIRxBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBIgDWogEiANav0ABAAgBEQAAAAAAAAAAGEEeyAeBSAeIBMgDWr9AAQA/fIBC/0MgJk0TpCczD+AmTROkJzMPyAUIA1q/QAEAP3yAf3tAf0M+LJ3pJHR4j/4snekkdHiPyAVIA1q/QAEAP3yAf3wAf0Mp8eQh2tU7T+nx5CHa1TtPyAWIA1q/QAEAP3yAf3xAf0MrK4Yxid99z+srhjGJ333PyAXIA1q/QAEAP3yAf3wAf0MHguZBZYzCEAeC5kFljMIQCAYIA1q/QAEAP3yAf3xAf0MkhBqCGgpCECSEGoIaCkIQCAZIA1q/QAEAP3yAf3wAf0Ml/1RXRse9z+X/VFdGx73PyAaIA1q/QAEAP3yAf3xAf0MRmSJoOcQ6z9GZImg5xDrPyAbIA1q/QAEAP3yAf3wAf0Ma0JpDZX40z9rQmkNlfjTPyAcIA1q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBIgDWogEiANaisDACAERAAAAAAAAAAAYQR8IAMFIAMgEyANaisDAKILRICZNE6QnMw/IBQgDWorAwCimkT4snekkdHiPyAVIA1qKwMAoqBEp8eQh2tU7T8gFiANaisDAKKhRKyuGMYnffc/IBcgDWorAwCioEQeC5kFljMIQCAYIA1qKwMAoqFEkhBqCGgpCEAgGSANaisDAKKgRJf9UV0bHvc/IBogDWorAwCioURGZImg5xDrPyAbIA1qKwMAoqBEa0JpDZX40z8gHCANaisDAKKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EGIApIQQYgCUhLBEAgECAGbEEGIAVsaiERIAAgESAHakEIbGohEiACIBEgB2pBCGxqIRMgASARIAdqQXogBWxqQQhsaiEUIAEgESAHakF7IAVsakEIbGohFSABIBEgB2pBfCAFbGpBCGxqIRYgASARIAdqQX0gBWxqQQhsaiEXIAEgESAHakF+IAVsakEIbGohGCABIBEgB2pBfyAFbGpBCGxqIRkgASARIAdqIAVqQQhsaiEaIAEgESAHakECIAVsakEIbGohGyABIBEgB2pBAyAFbGpBCGxqIRxBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBIgDWogEiANav0ABAAgBEQAAAAAAAAAAGEEeyAeBSAeIBMgDWr9AAQA/fIBC/0M6+uwXALkxz/r67BcAuTHPyAUIA1q/QAEAP3yAf0M6PMc+Avx3j/o8xz4C/HePyAVIA1q/QAEAP3yAf3xAf0MMmrZRWAU5z8yatlFYBTnPyAWIA1q/QAEAP3yAf3wAf0MZhlkDzG98D9mGWQPMb3wPyAXIA1q/QAEAP3yAf3xAf0MqII8LgpY+j+ogjwuClj6PyAYIA1q/QAEAP3yAf3wAf0MrYGOOzoZC0CtgY47OhkLQCAZIA1q/QAEAP3yAf3xAf0M3bu/0rrpCkDdu7/SuukKQCAaIA1q/QAEAP3yAf3wAf0MoN1QMHt6+D+g3VAwe3r4PyAbIA1q/QAEAP3yAf3xAf0Mw9Q05Wbo4D/D1DTlZujgPyAcIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBIgDWogEiANaisDACAERAAAAAAAAAAAYQR8IAMFIAMgEyANaisDAKILROvrsFwC5Mc/IBQgDWorAwCiROjzHPgL8d4/IBUgDWorAwCioUQyatlFYBTnPyAWIA1qKwMAoqBEZhlkDzG98D8gFyANaisDAKKhRKiCPC4KWPo/IBggDWorAwCioEStgY47OhkLQCAZIA1qKwMAoqFE3bu/0rrpCkAgGiANaisDAKKgRKDdUDB7evg/IBsgDWorAwCioUTD1DTlZujgPyAcIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQcgCkhBByAJSEsEQCAQIAZsQQcgBWxqIREgACARIAdqQQhsaiESIAIgESAHakEIbGohEyABIBEgB2pBeSAFbGpBCGxqIRQgASARIAdqQXogBWxqQQhsaiEVIAEgESAHakF7IAVsakEIbGohFiABIBEgB2pBfCAFbGpBCGxqIRcgASARIAdqQX0gBWxqQQhsaiEYIAEgESAHakF+IAVsakEIbGohGSABIBEgB2pBfyAFbGpBCGxqIRogASARIAdqIAVqQQhsaiEbIAEgESAHakECIAVsakEIbGohHEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEiANaiASIA1q/QAEACAERAAAAAAAAAAAYQR7IB4FIB4gEyANav0ABAD98gEL/QzSrB3MAyTHP9KsHcwDJMc/IBQgDWr9AAQA/fIB/e0B/QybLzdRrrbdP5svN1Gutt0/IBUgDWr9AAQA/fIB/fAB/QzEIHFdUqjlP8QgcV1SqOU/IBYgDWr9AAQA/fIB/fEB/QzxZThNp/jtP/FlOE2n+O0/IBcgDWr9AAQA/fIB/fAB/QzP5aJW0Fv1P8/lolbQW/U/IBggDWr9AAQA/fIB/fEB/Qw3Sv+LtdUAQDdK/4u11QBAIBkgDWr9AAQA/fIB/fAB/Qx157TShXkRQHXntNKFeRFAIBogDWr9AAQA/fIB/fEB/QxHD+4+hQkRQEcP7j6FCRFAIBsgDWr9AAQA/fIB/fAB/QzHBu4E7kDzP8cG7gTuQPM/IBwgDWr9AAQA/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEiANaiASIA1qKwMAIAREAAAAAAAAAABhBHwgAwUgAyATIA1qKwMAogtE0qwdzAMkxz8gFCANaisDAKKaRJsvN1Gutt0/IBUgDWorAwCioETEIHFdUqjlPyAWIA1qKwMAoqFE8WU4Taf47T8gFyANaisDAKKgRM/lolbQW/U/IBggDWorAwCioUQ3Sv+LtdUAQCAZIA1qKwMAoqBEdee00oV5EUAgGiANaisDAKKhREcP7j6FCRFAIBsgDWorAwCioETHBu4E7kDzPyAcIA1qKwMAoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQggCkhBCCAJSEsEQCAQIAZsQQggBWxqIREgACARIAdqQQhsaiESIAIgESAHakEIbGohEyABIBEgB2pBeCAFbGpBCGxqIRQgASARIAdqQXkgBWxqQQhsaiEVIAEgESAHakF6IAVsakEIbGohFiABIBEgB2pBeyAFbGpBCGxqIRcgASARIAdqQXwgBWxqQQhsaiEYIAEgESAHakF9IAVsakEIbGohGSABIBEgB2pBfiAFbGpBCGxqIRogASARIAdqQX8gBWxqQQhsaiEbIAEgESAHaiAFakEIbGohHEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEiANaiASIA1q/QAEACAERAAAAAAAAAAAYQR7IB4FIB4gEyANav0ABAD98gEL/QxckLUO2DnLP1yQtQ7YOcs/IBQgDWr9AAQA/fIB/Qxsmlk9bmbhP2yaWT1uZuE/IBUgDWr9AAQA/fIB/fEB/QztBZ/ZSxDpP+0Fn9lLEOk/IBYgDWr9AAQA/fIB/fAB/Qw/UGzzS/LwPz9QbPNL8vA/IBcgDWr9AAQA/fIB/fEB/QzmsbxDgh73P+axvEOCHvc/IBggDWr9AAQA/fIB/fAB/QydYEWDK6AAQJ1gRYMroABAIBkgDWr9AAQA/fIB/fEB/Qybda0kNdAKQJt1rSQ10ApAIBogDWr9AAQA/fIB/fAB/Qx8zdp29L0cQHzN2nb0vRxAIBsgDWr9AAQA/fIB/fEB/QygUBSe10sUQKBQFJ7XSxRAIBwgDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEiANaiASIA1qKwMAIAREAAAAAAAAAABhBHwgAwUgAyATIA1qKwMAogtEXJC1Dtg5yz8gFCANaisDAKJEbJpZPW5m4T8gFSANaisDAKKhRO0Fn9lLEOk/IBYgDWorAwCioEQ/UGzzS/LwPyAXIA1qKwMAoqFE5rG8Q4Ie9z8gGCANaisDAKKgRJ1gRYMroABAIBkgDWorAwCioUSbda0kNdAKQCAaIA1qKwMAoqBEfM3advS9HEAgGyANaisDAKKhRKBQFJ7XSxRAIBwgDWorAwCioKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBCSAKSEEJIAlISwRAIBAgBmxBCSAFbGohESAAIBEgB2pBCGxqIRIgAiARIAdqQQhsaiETIAEgESAHakF3IAVsakEIbGohFCABIBEgB2pBeCAFbGpBCGxqIRUgASARIAdqQXkgBWxqQQhsaiEWIAEgESAHakF6IAVsakEIbGohFyABIBEgB2pBeyAFbGpBCGxqIRggASARIAdqQXwgBWxqQQhsaiEZIAEgESAHakF9IAVsakEIbGohGiABIBEgB2pBfiAFbGpBCGxqIRsgASARIAdqQX8gBWxqQQhsaiEcIAEgESAHakEIbGohHUEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEiANaiASIA1q/QAEACAERAAAAAAAAAAAYQR7IB4FIB4gEyANav0ABAD98gEL/QwAAAAAAADgPwAAAAAAAOA/IBQgDWr9AAQA/fIB/e0B/Qx2DkOeT2r0P3YOQ55PavQ/IBUgDWr9AAQA/fIB/fAB/Qwnc1fU5EX9PydzV9TkRf0/IBYgDWr9AAQA/fIB/fEB/QzYNxO9gZ8DQNg3E72BnwNAIBcgDWr9AAQA/fIB/fAB/Qxlk4/ObVsKQGWTj85tWwpAIBggDWr9AAQA/fIB/fEB/Qw0jyZBvWUSQDSPJkG9ZRJAIBkgDWr9AAQA/fIB/fAB/QyE9xd9cMYbQIT3F31wxhtAIBogDWr9AAQA/fIB/fEB/QwVr7HUG1soQBWvsdQbWyhAIBsgDWr9AAQA/fIB/fAB/Qy6q8tFKnA+QLqry0UqcD5AIBwgDWr9AAQA/fIB/fEB/QwAAAAAAIA2QAAAAAAAgDZAIB0gDWr9AAQA/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEiANaiASIA1qKwMAIAREAAAAAAAAAABhBHwgAwUgAyATIA1qKwMAogtEAAAAAAAA4D8gFCANaisDAKKaRHYOQ55PavQ/IBUgDWorAwCioEQnc1fU5EX9PyAWIA1qKwMAoqFE2DcTvYGfA0AgFyANaisDAKKgRGWTj85tWwpAIBggDWorAwCioUQ0jyZBvWUSQCAZIA1qKwMAoqBEhPcXfXDGG0AgGiANaisDAKKhRBWvsdQbWyhAIBsgDWorAwCioES6q8tFKnA+QCAcIA1qKwMAoqFEAAAAAACANkAgHSANaisDAKKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsL",
};
