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
/** dest = D1 · src, along axis 0 of each element. */
function gradientX(dest, src, length) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    length |= 0;
    for (let i = 0, end = length; i < end; i += 10) {
        dest[i] = -22.5 * src[i] + 30.43814502928192 * src[(i + 1) | 0] - 12.17794670742982 * src[(i + 2) | 0]
            + 6.943788485133954 * src[(i + 3) | 0] - 4.5993547611031325 * src[(i + 4) | 0]
            + 3.294643033749184 * src[(i + 5) | 0] - 2.452884175442687 * src[(i + 6) | 0]
            + 1.8295639319032462 * src[(i + 7) | 0] - 1.2759548360926636 * src[(i + 8) | 0] + 0.5 * src[(i + 9) | 0];
    }
    for (let i = 1, end = length; i < end; i += 10) {
        dest[i] = -5.074064702978063 * src[(i - 1) | 0] + 7.185502869705825 * src[(i + 1) | 0]
            - 3.3516638627467734 * src[(i + 2) | 0] + 2.078207994036417 * src[(i + 3) | 0]
            - 1.4449484487514552 * src[(i + 4) | 0] + 1.0591544636454413 * src[(i + 5) | 0]
            - 0.7832392931379083 * src[(i + 6) | 0] + 0.5437537382357056 * src[(i + 7) | 0]
            - 0.2127027580091888 * src[(i + 8) | 0];
    }
    for (let i = 2, end = length; i < end; i += 10) {
        dest[i] = 1.203351992852207 * src[(i - 2) | 0] - 4.259297354965219 * src[(i - 1) | 0]
            + 4.368674557010185 * src[(i + 1) | 0] - 2.104350179413156 * src[(i + 2) | 0]
            + 1.3349154838782515 * src[(i + 3) | 0] - 0.9366032131394474 * src[(i + 4) | 0]
            + 0.676797087196086 * src[(i + 5) | 0] - 0.46427495890815756 * src[(i + 6) | 0]
            + 0.18078658548924992 * src[(i + 7) | 0];
    }
    for (let i = 3, end = length; i < end; i += 10) {
        dest[i] = -0.5283693768202727 * src[(i - 3) | 0] + 1.5299026381816034 * src[(i - 2) | 0]
            - 3.3641258682978177 * src[(i - 1) | 0] + 3.3873181012024447 * src[(i + 1) | 0]
            - 1.6464940839870597 * src[(i + 2) | 0] + 1.0461893655024936 * src[(i + 3) | 0]
            - 0.7212373127216039 * src[(i + 4) | 0] + 0.48346232633394814 * src[(i + 5) | 0]
            - 0.18664578939373597 * src[(i + 6) | 0];
    }
    for (let i = 4, end = length; i < end; i += 10) {
        dest[i] = 0.31204725560841123 * src[(i - 4) | 0] - 0.8458135734064249 * src[(i - 3) | 0]
            + 1.4448503156016608 * src[(i - 2) | 0] - 3.020217958199347 * src[(i - 1) | 0]
            + 3.025188487751975 * src[(i + 1) | 0] - 1.4680555093899939 * src[(i + 2) | 0]
            + 0.9165551803364352 * src[(i + 3) | 0] - 0.5880821430451695 * src[(i + 4) | 0]
            + 0.22352794474245385 * src[(i + 5) | 0];
    }
    for (let i = 5, end = length; i < end; i += 10) {
        dest[i] = -0.22352794474245385 * src[(i - 5) | 0] + 0.5880821430451695 * src[(i - 4) | 0]
            - 0.9165551803364352 * src[(i - 3) | 0] + 1.4680555093899939 * src[(i - 2) | 0]
            - 3.025188487751975 * src[(i - 1) | 0] + 3.020217958199347 * src[(i + 1) | 0]
            - 1.4448503156016608 * src[(i + 2) | 0] + 0.8458135734064249 * src[(i + 3) | 0]
            - 0.31204725560841123 * src[(i + 4) | 0];
    }
    for (let i = 6, end = length; i < end; i += 10) {
        dest[i] = 0.18664578939373597 * src[(i - 6) | 0] - 0.48346232633394814 * src[(i - 5) | 0]
            + 0.7212373127216039 * src[(i - 4) | 0] - 1.0461893655024936 * src[(i - 3) | 0]
            + 1.6464940839870597 * src[(i - 2) | 0] - 3.3873181012024447 * src[(i - 1) | 0]
            + 3.3641258682978177 * src[(i + 1) | 0] - 1.5299026381816034 * src[(i + 2) | 0]
            + 0.5283693768202727 * src[(i + 3) | 0];
    }
    for (let i = 7, end = length; i < end; i += 10) {
        dest[i] = -0.18078658548924992 * src[(i - 7) | 0] + 0.46427495890815756 * src[(i - 6) | 0]
            - 0.676797087196086 * src[(i - 5) | 0] + 0.9366032131394474 * src[(i - 4) | 0]
            - 1.3349154838782515 * src[(i - 3) | 0] + 2.104350179413156 * src[(i - 2) | 0]
            - 4.368674557010185 * src[(i - 1) | 0] + 4.259297354965219 * src[(i + 1) | 0]
            - 1.203351992852207 * src[(i + 2) | 0];
    }
    for (let i = 8, end = length; i < end; i += 10) {
        dest[i] = 0.2127027580091888 * src[(i - 8) | 0] - 0.5437537382357056 * src[(i - 7) | 0]
            + 0.7832392931379083 * src[(i - 6) | 0] - 1.0591544636454413 * src[(i - 5) | 0]
            + 1.4449484487514552 * src[(i - 4) | 0] - 2.078207994036417 * src[(i - 3) | 0]
            + 3.3516638627467734 * src[(i - 2) | 0] - 7.185502869705825 * src[(i - 1) | 0]
            + 5.074064702978063 * src[(i + 1) | 0];
    }
    for (let i = 9, end = length; i < end; i += 10) {
        dest[i] = -0.5 * src[(i - 9) | 0] + 1.2759548360926636 * src[(i - 8) | 0] - 1.8295639319032462 * src[(i - 7) | 0]
            + 2.452884175442687 * src[(i - 6) | 0] - 3.294643033749184 * src[(i - 5) | 0]
            + 4.5993547611031325 * src[(i - 4) | 0] - 6.943788485133954 * src[(i - 3) | 0]
            + 12.17794670742982 * src[(i - 2) | 0] - 30.43814502928192 * src[(i - 1) | 0] + 22.5 * src[i];
    }
}
/** dest = Σ cⱼ · aⱼ · gⱼ, over 1 axes. */
function flux1(dest, a0, g0, c0, length) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    c0 = +c0;
    length |= 0;
    for (let i = 0, end = length; i < end; i++) {
        dest[i] = c0 * a0[i] * g0[i];
    }
}
/** dest = beta · dest + gamma · base − scale · H⁻¹D1ᵀH · src, along axis 0 of each element. */
function divergenceX(dest, base, scale, src, beta, gamma, length) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    beta = +beta;
    gamma = +gamma;
    length |= 0;
    for (let i = 0, end = length; i < end; i += 10) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + scale[i] * (22.5 * src[i]
            + 30.43814502928192 * src[(i + 1) | 0] - 12.17794670742982 * src[(i + 2) | 0]
            + 6.943788485133954 * src[(i + 3) | 0] - 4.5993547611031325 * src[(i + 4) | 0]
            + 3.294643033749184 * src[(i + 5) | 0] - 2.452884175442687 * src[(i + 6) | 0]
            + 1.8295639319032462 * src[(i + 7) | 0] - 1.2759548360926636 * src[(i + 8) | 0] + 0.5 * src[(i + 9) | 0]);
    }
    for (let i = 1, end = length; i < end; i += 10) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
            + scale[i] * (-5.074064702978063 * src[(i - 1) | 0] + 7.185502869705825 * src[(i + 1) | 0]
                - 3.3516638627467734 * src[(i + 2) | 0] + 2.078207994036417 * src[(i + 3) | 0]
                - 1.4449484487514552 * src[(i + 4) | 0] + 1.0591544636454413 * src[(i + 5) | 0]
                - 0.7832392931379083 * src[(i + 6) | 0] + 0.5437537382357056 * src[(i + 7) | 0]
                - 0.2127027580091888 * src[(i + 8) | 0]);
    }
    for (let i = 2, end = length; i < end; i += 10) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + scale[i] * (1.203351992852207 * src[(i - 2) | 0]
            - 4.259297354965219 * src[(i - 1) | 0] + 4.368674557010185 * src[(i + 1) | 0]
            - 2.104350179413156 * src[(i + 2) | 0] + 1.3349154838782515 * src[(i + 3) | 0]
            - 0.9366032131394474 * src[(i + 4) | 0] + 0.676797087196086 * src[(i + 5) | 0]
            - 0.46427495890815756 * src[(i + 6) | 0] + 0.18078658548924992 * src[(i + 7) | 0]);
    }
    for (let i = 3, end = length; i < end; i += 10) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
            + scale[i] * (-0.5283693768202727 * src[(i - 3) | 0] + 1.5299026381816034 * src[(i - 2) | 0]
                - 3.3641258682978177 * src[(i - 1) | 0] + 3.3873181012024447 * src[(i + 1) | 0]
                - 1.6464940839870597 * src[(i + 2) | 0] + 1.0461893655024936 * src[(i + 3) | 0]
                - 0.7212373127216039 * src[(i + 4) | 0] + 0.48346232633394814 * src[(i + 5) | 0]
                - 0.18664578939373597 * src[(i + 6) | 0]);
    }
    for (let i = 4, end = length; i < end; i += 10) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
            + scale[i] * (0.31204725560841123 * src[(i - 4) | 0] - 0.8458135734064249 * src[(i - 3) | 0]
                + 1.4448503156016608 * src[(i - 2) | 0] - 3.020217958199347 * src[(i - 1) | 0]
                + 3.025188487751975 * src[(i + 1) | 0] - 1.4680555093899939 * src[(i + 2) | 0]
                + 0.9165551803364352 * src[(i + 3) | 0] - 0.5880821430451695 * src[(i + 4) | 0]
                + 0.22352794474245385 * src[(i + 5) | 0]);
    }
    for (let i = 5, end = length; i < end; i += 10) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
            + scale[i] * (-0.22352794474245385 * src[(i - 5) | 0] + 0.5880821430451695 * src[(i - 4) | 0]
                - 0.9165551803364352 * src[(i - 3) | 0] + 1.4680555093899939 * src[(i - 2) | 0]
                - 3.025188487751975 * src[(i - 1) | 0] + 3.020217958199347 * src[(i + 1) | 0]
                - 1.4448503156016608 * src[(i + 2) | 0] + 0.8458135734064249 * src[(i + 3) | 0]
                - 0.31204725560841123 * src[(i + 4) | 0]);
    }
    for (let i = 6, end = length; i < end; i += 10) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
            + scale[i] * (0.18664578939373597 * src[(i - 6) | 0] - 0.48346232633394814 * src[(i - 5) | 0]
                + 0.7212373127216039 * src[(i - 4) | 0] - 1.0461893655024936 * src[(i - 3) | 0]
                + 1.6464940839870597 * src[(i - 2) | 0] - 3.3873181012024447 * src[(i - 1) | 0]
                + 3.3641258682978177 * src[(i + 1) | 0] - 1.5299026381816034 * src[(i + 2) | 0]
                + 0.5283693768202727 * src[(i + 3) | 0]);
    }
    for (let i = 7, end = length; i < end; i += 10) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
            + scale[i] * (-0.18078658548924992 * src[(i - 7) | 0] + 0.46427495890815756 * src[(i - 6) | 0]
                - 0.676797087196086 * src[(i - 5) | 0] + 0.9366032131394474 * src[(i - 4) | 0]
                - 1.3349154838782515 * src[(i - 3) | 0] + 2.104350179413156 * src[(i - 2) | 0]
                - 4.368674557010185 * src[(i - 1) | 0] + 4.259297354965219 * src[(i + 1) | 0]
                - 1.203351992852207 * src[(i + 2) | 0]);
    }
    for (let i = 8, end = length; i < end; i += 10) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
            + scale[i] * (0.2127027580091888 * src[(i - 8) | 0] - 0.5437537382357056 * src[(i - 7) | 0]
                + 0.7832392931379083 * src[(i - 6) | 0] - 1.0591544636454413 * src[(i - 5) | 0]
                + 1.4449484487514552 * src[(i - 4) | 0] - 2.078207994036417 * src[(i - 3) | 0]
                + 3.3516638627467734 * src[(i - 2) | 0] - 7.185502869705825 * src[(i - 1) | 0]
                + 5.074064702978063 * src[(i + 1) | 0]);
    }
    for (let i = 9, end = length; i < end; i += 10) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + scale[i] * (-0.5 * src[(i - 9) | 0]
            + 1.2759548360926636 * src[(i - 8) | 0] - 1.8295639319032462 * src[(i - 7) | 0]
            + 2.452884175442687 * src[(i - 6) | 0] - 3.294643033749184 * src[(i - 5) | 0]
            + 4.5993547611031325 * src[(i - 4) | 0] - 6.943788485133954 * src[(i - 3) | 0]
            + 12.17794670742982 * src[(i - 2) | 0] - 30.43814502928192 * src[(i - 1) | 0] - 22.5 * src[i]);
    }
}
/** dest = D1 · src, along axis 1 of each element. */
function gradientY(dest, src, length) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    length |= 0;
    for (let slab = 0; slab < Math.floor(length / 100); slab++) {
        for (let i = slab * 100, end = slab * 100 + 10; i < end; i++) {
            dest[i] = -22.5 * src[i] + 30.43814502928192 * src[(i + 10) | 0] - 12.17794670742982 * src[(i + 20) | 0]
                + 6.943788485133954 * src[(i + 30) | 0] - 4.5993547611031325 * src[(i + 40) | 0]
                + 3.294643033749184 * src[(i + 50) | 0] - 2.452884175442687 * src[(i + 60) | 0]
                + 1.8295639319032462 * src[(i + 70) | 0] - 1.2759548360926636 * src[(i + 80) | 0] + 0.5 * src[(i + 90) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 100); slab++) {
        for (let i = slab * 100 + 10, end = slab * 100 + 10 + 10; i < end; i++) {
            dest[i] = -5.074064702978063 * src[(i - 10) | 0] + 7.185502869705825 * src[(i + 10) | 0]
                - 3.3516638627467734 * src[(i + 20) | 0] + 2.078207994036417 * src[(i + 30) | 0]
                - 1.4449484487514552 * src[(i + 40) | 0] + 1.0591544636454413 * src[(i + 50) | 0]
                - 0.7832392931379083 * src[(i + 60) | 0] + 0.5437537382357056 * src[(i + 70) | 0]
                - 0.2127027580091888 * src[(i + 80) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 100); slab++) {
        for (let i = slab * 100 + 20, end = slab * 100 + 20 + 10; i < end; i++) {
            dest[i] = 1.203351992852207 * src[(i - 20) | 0] - 4.259297354965219 * src[(i - 10) | 0]
                + 4.368674557010185 * src[(i + 10) | 0] - 2.104350179413156 * src[(i + 20) | 0]
                + 1.3349154838782515 * src[(i + 30) | 0] - 0.9366032131394474 * src[(i + 40) | 0]
                + 0.676797087196086 * src[(i + 50) | 0] - 0.46427495890815756 * src[(i + 60) | 0]
                + 0.18078658548924992 * src[(i + 70) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 100); slab++) {
        for (let i = slab * 100 + 30, end = slab * 100 + 30 + 10; i < end; i++) {
            dest[i] = -0.5283693768202727 * src[(i - 30) | 0] + 1.5299026381816034 * src[(i - 20) | 0]
                - 3.3641258682978177 * src[(i - 10) | 0] + 3.3873181012024447 * src[(i + 10) | 0]
                - 1.6464940839870597 * src[(i + 20) | 0] + 1.0461893655024936 * src[(i + 30) | 0]
                - 0.7212373127216039 * src[(i + 40) | 0] + 0.48346232633394814 * src[(i + 50) | 0]
                - 0.18664578939373597 * src[(i + 60) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 100); slab++) {
        for (let i = slab * 100 + 40, end = slab * 100 + 40 + 10; i < end; i++) {
            dest[i] = 0.31204725560841123 * src[(i - 40) | 0] - 0.8458135734064249 * src[(i - 30) | 0]
                + 1.4448503156016608 * src[(i - 20) | 0] - 3.020217958199347 * src[(i - 10) | 0]
                + 3.025188487751975 * src[(i + 10) | 0] - 1.4680555093899939 * src[(i + 20) | 0]
                + 0.9165551803364352 * src[(i + 30) | 0] - 0.5880821430451695 * src[(i + 40) | 0]
                + 0.22352794474245385 * src[(i + 50) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 100); slab++) {
        for (let i = slab * 100 + 50, end = slab * 100 + 50 + 10; i < end; i++) {
            dest[i] = -0.22352794474245385 * src[(i - 50) | 0] + 0.5880821430451695 * src[(i - 40) | 0]
                - 0.9165551803364352 * src[(i - 30) | 0] + 1.4680555093899939 * src[(i - 20) | 0]
                - 3.025188487751975 * src[(i - 10) | 0] + 3.020217958199347 * src[(i + 10) | 0]
                - 1.4448503156016608 * src[(i + 20) | 0] + 0.8458135734064249 * src[(i + 30) | 0]
                - 0.31204725560841123 * src[(i + 40) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 100); slab++) {
        for (let i = slab * 100 + 60, end = slab * 100 + 60 + 10; i < end; i++) {
            dest[i] = 0.18664578939373597 * src[(i - 60) | 0] - 0.48346232633394814 * src[(i - 50) | 0]
                + 0.7212373127216039 * src[(i - 40) | 0] - 1.0461893655024936 * src[(i - 30) | 0]
                + 1.6464940839870597 * src[(i - 20) | 0] - 3.3873181012024447 * src[(i - 10) | 0]
                + 3.3641258682978177 * src[(i + 10) | 0] - 1.5299026381816034 * src[(i + 20) | 0]
                + 0.5283693768202727 * src[(i + 30) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 100); slab++) {
        for (let i = slab * 100 + 70, end = slab * 100 + 70 + 10; i < end; i++) {
            dest[i] = -0.18078658548924992 * src[(i - 70) | 0] + 0.46427495890815756 * src[(i - 60) | 0]
                - 0.676797087196086 * src[(i - 50) | 0] + 0.9366032131394474 * src[(i - 40) | 0]
                - 1.3349154838782515 * src[(i - 30) | 0] + 2.104350179413156 * src[(i - 20) | 0]
                - 4.368674557010185 * src[(i - 10) | 0] + 4.259297354965219 * src[(i + 10) | 0]
                - 1.203351992852207 * src[(i + 20) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 100); slab++) {
        for (let i = slab * 100 + 80, end = slab * 100 + 80 + 10; i < end; i++) {
            dest[i] = 0.2127027580091888 * src[(i - 80) | 0] - 0.5437537382357056 * src[(i - 70) | 0]
                + 0.7832392931379083 * src[(i - 60) | 0] - 1.0591544636454413 * src[(i - 50) | 0]
                + 1.4449484487514552 * src[(i - 40) | 0] - 2.078207994036417 * src[(i - 30) | 0]
                + 3.3516638627467734 * src[(i - 20) | 0] - 7.185502869705825 * src[(i - 10) | 0]
                + 5.074064702978063 * src[(i + 10) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 100); slab++) {
        for (let i = slab * 100 + 90, end = slab * 100 + 90 + 10; i < end; i++) {
            dest[i] = -0.5 * src[(i - 90) | 0] + 1.2759548360926636 * src[(i - 80) | 0]
                - 1.8295639319032462 * src[(i - 70) | 0] + 2.452884175442687 * src[(i - 60) | 0]
                - 3.294643033749184 * src[(i - 50) | 0] + 4.5993547611031325 * src[(i - 40) | 0]
                - 6.943788485133954 * src[(i - 30) | 0] + 12.17794670742982 * src[(i - 20) | 0]
                - 30.43814502928192 * src[(i - 10) | 0] + 22.5 * src[i];
        }
    }
}
/** dest = Σ cⱼ · aⱼ · gⱼ, over 2 axes. */
function flux2(dest, a0, a1, g0, g1, c0, c1, length) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    c0 = +c0;
    c1 = +c1;
    length |= 0;
    for (let i = 0, end = length; i < end; i++) {
        dest[i] = c0 * a0[i] * g0[i] + c1 * a1[i] * g1[i];
    }
}
/** dest = dest − scale · H⁻¹D1ᵀH · src, along axis 1 of each element. */
function divergenceY(dest, scale, src, length) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    length |= 0;
    for (let slab = 0; slab < Math.floor(length / 100); slab++) {
        for (let i = slab * 100, end = slab * 100 + 10; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (22.5 * src[i] + 30.43814502928192 * src[(i + 10) | 0]
                - 12.17794670742982 * src[(i + 20) | 0] + 6.943788485133954 * src[(i + 30) | 0]
                - 4.5993547611031325 * src[(i + 40) | 0] + 3.294643033749184 * src[(i + 50) | 0]
                - 2.452884175442687 * src[(i + 60) | 0] + 1.8295639319032462 * src[(i + 70) | 0]
                - 1.2759548360926636 * src[(i + 80) | 0] + 0.5 * src[(i + 90) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 100); slab++) {
        for (let i = slab * 100 + 10, end = slab * 100 + 10 + 10; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (-5.074064702978063 * src[(i - 10) | 0] + 7.185502869705825 * src[(i + 10) | 0]
                - 3.3516638627467734 * src[(i + 20) | 0] + 2.078207994036417 * src[(i + 30) | 0]
                - 1.4449484487514552 * src[(i + 40) | 0] + 1.0591544636454413 * src[(i + 50) | 0]
                - 0.7832392931379083 * src[(i + 60) | 0] + 0.5437537382357056 * src[(i + 70) | 0]
                - 0.2127027580091888 * src[(i + 80) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 100); slab++) {
        for (let i = slab * 100 + 20, end = slab * 100 + 20 + 10; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (1.203351992852207 * src[(i - 20) | 0] - 4.259297354965219 * src[(i - 10) | 0]
                + 4.368674557010185 * src[(i + 10) | 0] - 2.104350179413156 * src[(i + 20) | 0]
                + 1.3349154838782515 * src[(i + 30) | 0] - 0.9366032131394474 * src[(i + 40) | 0]
                + 0.676797087196086 * src[(i + 50) | 0] - 0.46427495890815756 * src[(i + 60) | 0]
                + 0.18078658548924992 * src[(i + 70) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 100); slab++) {
        for (let i = slab * 100 + 30, end = slab * 100 + 30 + 10; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (-0.5283693768202727 * src[(i - 30) | 0] + 1.5299026381816034 * src[(i - 20) | 0]
                - 3.3641258682978177 * src[(i - 10) | 0] + 3.3873181012024447 * src[(i + 10) | 0]
                - 1.6464940839870597 * src[(i + 20) | 0] + 1.0461893655024936 * src[(i + 30) | 0]
                - 0.7212373127216039 * src[(i + 40) | 0] + 0.48346232633394814 * src[(i + 50) | 0]
                - 0.18664578939373597 * src[(i + 60) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 100); slab++) {
        for (let i = slab * 100 + 40, end = slab * 100 + 40 + 10; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (0.31204725560841123 * src[(i - 40) | 0] - 0.8458135734064249 * src[(i - 30) | 0]
                + 1.4448503156016608 * src[(i - 20) | 0] - 3.020217958199347 * src[(i - 10) | 0]
                + 3.025188487751975 * src[(i + 10) | 0] - 1.4680555093899939 * src[(i + 20) | 0]
                + 0.9165551803364352 * src[(i + 30) | 0] - 0.5880821430451695 * src[(i + 40) | 0]
                + 0.22352794474245385 * src[(i + 50) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 100); slab++) {
        for (let i = slab * 100 + 50, end = slab * 100 + 50 + 10; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (-0.22352794474245385 * src[(i - 50) | 0]
                + 0.5880821430451695 * src[(i - 40) | 0] - 0.9165551803364352 * src[(i - 30) | 0]
                + 1.4680555093899939 * src[(i - 20) | 0] - 3.025188487751975 * src[(i - 10) | 0]
                + 3.020217958199347 * src[(i + 10) | 0] - 1.4448503156016608 * src[(i + 20) | 0]
                + 0.8458135734064249 * src[(i + 30) | 0] - 0.31204725560841123 * src[(i + 40) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 100); slab++) {
        for (let i = slab * 100 + 60, end = slab * 100 + 60 + 10; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (0.18664578939373597 * src[(i - 60) | 0]
                - 0.48346232633394814 * src[(i - 50) | 0] + 0.7212373127216039 * src[(i - 40) | 0]
                - 1.0461893655024936 * src[(i - 30) | 0] + 1.6464940839870597 * src[(i - 20) | 0]
                - 3.3873181012024447 * src[(i - 10) | 0] + 3.3641258682978177 * src[(i + 10) | 0]
                - 1.5299026381816034 * src[(i + 20) | 0] + 0.5283693768202727 * src[(i + 30) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 100); slab++) {
        for (let i = slab * 100 + 70, end = slab * 100 + 70 + 10; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (-0.18078658548924992 * src[(i - 70) | 0]
                + 0.46427495890815756 * src[(i - 60) | 0] - 0.676797087196086 * src[(i - 50) | 0]
                + 0.9366032131394474 * src[(i - 40) | 0] - 1.3349154838782515 * src[(i - 30) | 0]
                + 2.104350179413156 * src[(i - 20) | 0] - 4.368674557010185 * src[(i - 10) | 0]
                + 4.259297354965219 * src[(i + 10) | 0] - 1.203351992852207 * src[(i + 20) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 100); slab++) {
        for (let i = slab * 100 + 80, end = slab * 100 + 80 + 10; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (0.2127027580091888 * src[(i - 80) | 0] - 0.5437537382357056 * src[(i - 70) | 0]
                + 0.7832392931379083 * src[(i - 60) | 0] - 1.0591544636454413 * src[(i - 50) | 0]
                + 1.4449484487514552 * src[(i - 40) | 0] - 2.078207994036417 * src[(i - 30) | 0]
                + 3.3516638627467734 * src[(i - 20) | 0] - 7.185502869705825 * src[(i - 10) | 0]
                + 5.074064702978063 * src[(i + 10) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 100); slab++) {
        for (let i = slab * 100 + 90, end = slab * 100 + 90 + 10; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (-0.5 * src[(i - 90) | 0] + 1.2759548360926636 * src[(i - 80) | 0]
                - 1.8295639319032462 * src[(i - 70) | 0] + 2.452884175442687 * src[(i - 60) | 0]
                - 3.294643033749184 * src[(i - 50) | 0] + 4.5993547611031325 * src[(i - 40) | 0]
                - 6.943788485133954 * src[(i - 30) | 0] + 12.17794670742982 * src[(i - 20) | 0]
                - 30.43814502928192 * src[(i - 10) | 0] - 22.5 * src[i]);
        }
    }
}
/** dest = D1 · src, along axis 2 of each element. */
function gradientZ(dest, src, length) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    length |= 0;
    for (let slab = 0; slab < Math.floor(length / 1000); slab++) {
        for (let i = slab * 1000, end = slab * 1000 + 100; i < end; i++) {
            dest[i] = -22.5 * src[i] + 30.43814502928192 * src[(i + 100) | 0] - 12.17794670742982 * src[(i + 200) | 0]
                + 6.943788485133954 * src[(i + 300) | 0] - 4.5993547611031325 * src[(i + 400) | 0]
                + 3.294643033749184 * src[(i + 500) | 0] - 2.452884175442687 * src[(i + 600) | 0]
                + 1.8295639319032462 * src[(i + 700) | 0] - 1.2759548360926636 * src[(i + 800) | 0]
                + 0.5 * src[(i + 900) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 1000); slab++) {
        for (let i = slab * 1000 + 100, end = slab * 1000 + 100 + 100; i < end; i++) {
            dest[i] = -5.074064702978063 * src[(i - 100) | 0] + 7.185502869705825 * src[(i + 100) | 0]
                - 3.3516638627467734 * src[(i + 200) | 0] + 2.078207994036417 * src[(i + 300) | 0]
                - 1.4449484487514552 * src[(i + 400) | 0] + 1.0591544636454413 * src[(i + 500) | 0]
                - 0.7832392931379083 * src[(i + 600) | 0] + 0.5437537382357056 * src[(i + 700) | 0]
                - 0.2127027580091888 * src[(i + 800) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 1000); slab++) {
        for (let i = slab * 1000 + 200, end = slab * 1000 + 200 + 100; i < end; i++) {
            dest[i] = 1.203351992852207 * src[(i - 200) | 0] - 4.259297354965219 * src[(i - 100) | 0]
                + 4.368674557010185 * src[(i + 100) | 0] - 2.104350179413156 * src[(i + 200) | 0]
                + 1.3349154838782515 * src[(i + 300) | 0] - 0.9366032131394474 * src[(i + 400) | 0]
                + 0.676797087196086 * src[(i + 500) | 0] - 0.46427495890815756 * src[(i + 600) | 0]
                + 0.18078658548924992 * src[(i + 700) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 1000); slab++) {
        for (let i = slab * 1000 + 300, end = slab * 1000 + 300 + 100; i < end; i++) {
            dest[i] = -0.5283693768202727 * src[(i - 300) | 0] + 1.5299026381816034 * src[(i - 200) | 0]
                - 3.3641258682978177 * src[(i - 100) | 0] + 3.3873181012024447 * src[(i + 100) | 0]
                - 1.6464940839870597 * src[(i + 200) | 0] + 1.0461893655024936 * src[(i + 300) | 0]
                - 0.7212373127216039 * src[(i + 400) | 0] + 0.48346232633394814 * src[(i + 500) | 0]
                - 0.18664578939373597 * src[(i + 600) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 1000); slab++) {
        for (let i = slab * 1000 + 400, end = slab * 1000 + 400 + 100; i < end; i++) {
            dest[i] = 0.31204725560841123 * src[(i - 400) | 0] - 0.8458135734064249 * src[(i - 300) | 0]
                + 1.4448503156016608 * src[(i - 200) | 0] - 3.020217958199347 * src[(i - 100) | 0]
                + 3.025188487751975 * src[(i + 100) | 0] - 1.4680555093899939 * src[(i + 200) | 0]
                + 0.9165551803364352 * src[(i + 300) | 0] - 0.5880821430451695 * src[(i + 400) | 0]
                + 0.22352794474245385 * src[(i + 500) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 1000); slab++) {
        for (let i = slab * 1000 + 500, end = slab * 1000 + 500 + 100; i < end; i++) {
            dest[i] = -0.22352794474245385 * src[(i - 500) | 0] + 0.5880821430451695 * src[(i - 400) | 0]
                - 0.9165551803364352 * src[(i - 300) | 0] + 1.4680555093899939 * src[(i - 200) | 0]
                - 3.025188487751975 * src[(i - 100) | 0] + 3.020217958199347 * src[(i + 100) | 0]
                - 1.4448503156016608 * src[(i + 200) | 0] + 0.8458135734064249 * src[(i + 300) | 0]
                - 0.31204725560841123 * src[(i + 400) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 1000); slab++) {
        for (let i = slab * 1000 + 600, end = slab * 1000 + 600 + 100; i < end; i++) {
            dest[i] = 0.18664578939373597 * src[(i - 600) | 0] - 0.48346232633394814 * src[(i - 500) | 0]
                + 0.7212373127216039 * src[(i - 400) | 0] - 1.0461893655024936 * src[(i - 300) | 0]
                + 1.6464940839870597 * src[(i - 200) | 0] - 3.3873181012024447 * src[(i - 100) | 0]
                + 3.3641258682978177 * src[(i + 100) | 0] - 1.5299026381816034 * src[(i + 200) | 0]
                + 0.5283693768202727 * src[(i + 300) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 1000); slab++) {
        for (let i = slab * 1000 + 700, end = slab * 1000 + 700 + 100; i < end; i++) {
            dest[i] = -0.18078658548924992 * src[(i - 700) | 0] + 0.46427495890815756 * src[(i - 600) | 0]
                - 0.676797087196086 * src[(i - 500) | 0] + 0.9366032131394474 * src[(i - 400) | 0]
                - 1.3349154838782515 * src[(i - 300) | 0] + 2.104350179413156 * src[(i - 200) | 0]
                - 4.368674557010185 * src[(i - 100) | 0] + 4.259297354965219 * src[(i + 100) | 0]
                - 1.203351992852207 * src[(i + 200) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 1000); slab++) {
        for (let i = slab * 1000 + 800, end = slab * 1000 + 800 + 100; i < end; i++) {
            dest[i] = 0.2127027580091888 * src[(i - 800) | 0] - 0.5437537382357056 * src[(i - 700) | 0]
                + 0.7832392931379083 * src[(i - 600) | 0] - 1.0591544636454413 * src[(i - 500) | 0]
                + 1.4449484487514552 * src[(i - 400) | 0] - 2.078207994036417 * src[(i - 300) | 0]
                + 3.3516638627467734 * src[(i - 200) | 0] - 7.185502869705825 * src[(i - 100) | 0]
                + 5.074064702978063 * src[(i + 100) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 1000); slab++) {
        for (let i = slab * 1000 + 900, end = slab * 1000 + 900 + 100; i < end; i++) {
            dest[i] = -0.5 * src[(i - 900) | 0] + 1.2759548360926636 * src[(i - 800) | 0]
                - 1.8295639319032462 * src[(i - 700) | 0] + 2.452884175442687 * src[(i - 600) | 0]
                - 3.294643033749184 * src[(i - 500) | 0] + 4.5993547611031325 * src[(i - 400) | 0]
                - 6.943788485133954 * src[(i - 300) | 0] + 12.17794670742982 * src[(i - 200) | 0]
                - 30.43814502928192 * src[(i - 100) | 0] + 22.5 * src[i];
        }
    }
}
/** dest = Σ cⱼ · aⱼ · gⱼ, over 3 axes. */
function flux3(dest, a0, a1, a2, g0, g1, g2, c0, c1, c2, length) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    c0 = +c0;
    c1 = +c1;
    c2 = +c2;
    length |= 0;
    for (let i = 0, end = length; i < end; i++) {
        dest[i] = c0 * a0[i] * g0[i] + c1 * a1[i] * g1[i] + c2 * a2[i] * g2[i];
    }
}
/** dest = dest − scale · H⁻¹D1ᵀH · src, along axis 2 of each element. */
function divergenceZ(dest, scale, src, length) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    length |= 0;
    for (let slab = 0; slab < Math.floor(length / 1000); slab++) {
        for (let i = slab * 1000, end = slab * 1000 + 100; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (22.5 * src[i] + 30.43814502928192 * src[(i + 100) | 0]
                - 12.17794670742982 * src[(i + 200) | 0] + 6.943788485133954 * src[(i + 300) | 0]
                - 4.5993547611031325 * src[(i + 400) | 0] + 3.294643033749184 * src[(i + 500) | 0]
                - 2.452884175442687 * src[(i + 600) | 0] + 1.8295639319032462 * src[(i + 700) | 0]
                - 1.2759548360926636 * src[(i + 800) | 0] + 0.5 * src[(i + 900) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 1000); slab++) {
        for (let i = slab * 1000 + 100, end = slab * 1000 + 100 + 100; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (-5.074064702978063 * src[(i - 100) | 0] + 7.185502869705825 * src[(i + 100) | 0]
                - 3.3516638627467734 * src[(i + 200) | 0] + 2.078207994036417 * src[(i + 300) | 0]
                - 1.4449484487514552 * src[(i + 400) | 0] + 1.0591544636454413 * src[(i + 500) | 0]
                - 0.7832392931379083 * src[(i + 600) | 0] + 0.5437537382357056 * src[(i + 700) | 0]
                - 0.2127027580091888 * src[(i + 800) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 1000); slab++) {
        for (let i = slab * 1000 + 200, end = slab * 1000 + 200 + 100; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (1.203351992852207 * src[(i - 200) | 0] - 4.259297354965219 * src[(i - 100) | 0]
                + 4.368674557010185 * src[(i + 100) | 0] - 2.104350179413156 * src[(i + 200) | 0]
                + 1.3349154838782515 * src[(i + 300) | 0] - 0.9366032131394474 * src[(i + 400) | 0]
                + 0.676797087196086 * src[(i + 500) | 0] - 0.46427495890815756 * src[(i + 600) | 0]
                + 0.18078658548924992 * src[(i + 700) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 1000); slab++) {
        for (let i = slab * 1000 + 300, end = slab * 1000 + 300 + 100; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (-0.5283693768202727 * src[(i - 300) | 0]
                + 1.5299026381816034 * src[(i - 200) | 0] - 3.3641258682978177 * src[(i - 100) | 0]
                + 3.3873181012024447 * src[(i + 100) | 0] - 1.6464940839870597 * src[(i + 200) | 0]
                + 1.0461893655024936 * src[(i + 300) | 0] - 0.7212373127216039 * src[(i + 400) | 0]
                + 0.48346232633394814 * src[(i + 500) | 0] - 0.18664578939373597 * src[(i + 600) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 1000); slab++) {
        for (let i = slab * 1000 + 400, end = slab * 1000 + 400 + 100; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (0.31204725560841123 * src[(i - 400) | 0]
                - 0.8458135734064249 * src[(i - 300) | 0] + 1.4448503156016608 * src[(i - 200) | 0]
                - 3.020217958199347 * src[(i - 100) | 0] + 3.025188487751975 * src[(i + 100) | 0]
                - 1.4680555093899939 * src[(i + 200) | 0] + 0.9165551803364352 * src[(i + 300) | 0]
                - 0.5880821430451695 * src[(i + 400) | 0] + 0.22352794474245385 * src[(i + 500) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 1000); slab++) {
        for (let i = slab * 1000 + 500, end = slab * 1000 + 500 + 100; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (-0.22352794474245385 * src[(i - 500) | 0]
                + 0.5880821430451695 * src[(i - 400) | 0] - 0.9165551803364352 * src[(i - 300) | 0]
                + 1.4680555093899939 * src[(i - 200) | 0] - 3.025188487751975 * src[(i - 100) | 0]
                + 3.020217958199347 * src[(i + 100) | 0] - 1.4448503156016608 * src[(i + 200) | 0]
                + 0.8458135734064249 * src[(i + 300) | 0] - 0.31204725560841123 * src[(i + 400) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 1000); slab++) {
        for (let i = slab * 1000 + 600, end = slab * 1000 + 600 + 100; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (0.18664578939373597 * src[(i - 600) | 0]
                - 0.48346232633394814 * src[(i - 500) | 0] + 0.7212373127216039 * src[(i - 400) | 0]
                - 1.0461893655024936 * src[(i - 300) | 0] + 1.6464940839870597 * src[(i - 200) | 0]
                - 3.3873181012024447 * src[(i - 100) | 0] + 3.3641258682978177 * src[(i + 100) | 0]
                - 1.5299026381816034 * src[(i + 200) | 0] + 0.5283693768202727 * src[(i + 300) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 1000); slab++) {
        for (let i = slab * 1000 + 700, end = slab * 1000 + 700 + 100; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (-0.18078658548924992 * src[(i - 700) | 0]
                + 0.46427495890815756 * src[(i - 600) | 0] - 0.676797087196086 * src[(i - 500) | 0]
                + 0.9366032131394474 * src[(i - 400) | 0] - 1.3349154838782515 * src[(i - 300) | 0]
                + 2.104350179413156 * src[(i - 200) | 0] - 4.368674557010185 * src[(i - 100) | 0]
                + 4.259297354965219 * src[(i + 100) | 0] - 1.203351992852207 * src[(i + 200) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 1000); slab++) {
        for (let i = slab * 1000 + 800, end = slab * 1000 + 800 + 100; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (0.2127027580091888 * src[(i - 800) | 0]
                - 0.5437537382357056 * src[(i - 700) | 0] + 0.7832392931379083 * src[(i - 600) | 0]
                - 1.0591544636454413 * src[(i - 500) | 0] + 1.4449484487514552 * src[(i - 400) | 0]
                - 2.078207994036417 * src[(i - 300) | 0] + 3.3516638627467734 * src[(i - 200) | 0]
                - 7.185502869705825 * src[(i - 100) | 0] + 5.074064702978063 * src[(i + 100) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 1000); slab++) {
        for (let i = slab * 1000 + 900, end = slab * 1000 + 900 + 100; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (-0.5 * src[(i - 900) | 0] + 1.2759548360926636 * src[(i - 800) | 0]
                - 1.8295639319032462 * src[(i - 700) | 0] + 2.452884175442687 * src[(i - 600) | 0]
                - 3.294643033749184 * src[(i - 500) | 0] + 4.5993547611031325 * src[(i - 400) | 0]
                - 6.943788485133954 * src[(i - 300) | 0] + 12.17794670742982 * src[(i - 200) | 0]
                - 30.43814502928192 * src[(i - 100) | 0] - 22.5 * src[i]);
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
        gradientX: { parameters: ["dest", "src", "length"], run: gradientX },
        flux1: { parameters: ["dest", "a0", "g0", "c0", "length"], run: flux1 },
        divergenceX: { parameters: ["dest", "base", "scale", "src", "beta", "gamma", "length"], run: divergenceX },
        gradientY: { parameters: ["dest", "src", "length"], run: gradientY },
        flux2: { parameters: ["dest", "a0", "a1", "g0", "g1", "c0", "c1", "length"], run: flux2 },
        divergenceY: { parameters: ["dest", "scale", "src", "length"], run: divergenceY },
        gradientZ: { parameters: ["dest", "src", "length"], run: gradientZ },
        flux3: { parameters: ["dest", "a0", "a1", "a2", "g0", "g1", "g2", "c0", "c1", "c2", "length"], run: flux3 },
        divergenceZ: { parameters: ["dest", "scale", "src", "length"], run: divergenceZ },
    },
    wasm: "AGFzbQEAAAABaQlgDH9/fHx/f39/f39/fwBgDn9/fHx/f39/f39/f39/AGANf398fH9/f39/f39/fwBgA39/fwBgBX9/f3x/AGAHf39/f3x8fwBgCH9/f39/fHx/AGAEf39/fwBgC39/f39/f398fHx/AAIWAQdieXBhcnRzBm1lbW9yeQIDAICABAMaGQAAAAAAAAAAAQABAgECAQIDBAUDBgcDCAcHuwIZBmFwcGx5WAAABmFwcGx5WQABB3NlY29uZFgAAgdzZWNvbmRZAAMFbm9ybVgABAVub3JtWQAFDGludmVyc2VOb3JtWAAGDGludmVyc2VOb3JtWQAHCmxlZnRWYWx1ZVgACApsZWZ0VmFsdWVZAAkLcmlnaHRWYWx1ZVgACgtyaWdodFZhbHVlWQALD2xlZnREZXJpdmF0aXZlWAAMD2xlZnREZXJpdmF0aXZlWQANEHJpZ2h0RGVyaXZhdGl2ZVgADhByaWdodERlcml2YXRpdmVZAA8JZ3JhZGllbnRYABAFZmx1eDEAEQtkaXZlcmdlbmNlWAASCWdyYWRpZW50WQATBWZsdXgyABQLZGl2ZXJnZW5jZVkAFQlncmFkaWVudFoAFgVmbHV4MwAXC2RpdmVyZ2VuY2VaABgKo5cFGeISBAJ/AXsFfwJ7IAL9FCEUIAP9FCEVIAohDyAPIAtIBEADQCAIIRAgECAJSARAA0AgDyAFbCAQIARsaiERQQAgB0hBACAGSEsEQCABIBFBCGxqIRIgACARQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQAAAAAAIA2QCASKwMAoppEuqvLRSpwPkAgEisDCKKgRBWvsdQbWyhAIBIrAxCioUSE9xd9cMYbQCASKwMYoqBENI8mQb1lEkAgEisDIKKhRGWTj85tWwpAIBIrAyiioETYNxO9gZ8DQCASKwMwoqFEJ3NX1ORF/T8gEisDOKKgRHYOQ55PavQ/IBIrA0CioUQAAAAAAADgPyASKwNIoqCioDkDAAtBASAHSEEBIAZISwRAIAEgEUEBakEBa0EIbGohEiAAIBFBAWpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRKBQFJ7XSxRAIBIrAwCimkR8zdp29L0cQCASKwMQoqBEm3WtJDXQCkAgEisDGKKhRJ1gRYMroABAIBIrAyCioETmsbxDgh73PyASKwMooqFEP1Bs80vy8D8gEisDMKKgRO0Fn9lLEOk/IBIrAziioURsmlk9bmbhPyASKwNAoqBEXJC1Dtg5yz8gEisDSKKhoqA5AwALQQIgB0hBAiAGSEsEQCABIBFBAmpBAmtBCGxqIRIgACARQQJqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTHBu4E7kDzPyASKwMAokRHD+4+hQkRQCASKwMIoqFEdee00oV5EUAgEisDGKKgRDdK/4u11QBAIBIrAyCioUTP5aJW0Fv1PyASKwMooqBE8WU4Taf47T8gEisDMKKhRMQgcV1SqOU/IBIrAziioESbLzdRrrbdPyASKwNAoqFE0qwdzAMkxz8gEisDSKKgoqA5AwALQQMgB0hBAyAGSEsEQCABIBFBA2pBA2tBCGxqIRIgACARQQNqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTD1DTlZujgPyASKwMAoppEoN1QMHt6+D8gEisDCKKgRN27v9K66QpAIBIrAxCioUStgY47OhkLQCASKwMgoqBEqII8LgpY+j8gEisDKKKhRGYZZA8xvfA/IBIrAzCioEQyatlFYBTnPyASKwM4oqFE6PMc+Avx3j8gEisDQKKgROvrsFwC5Mc/IBIrA0iioaKgOQMAC0EEIAdIQQQgBkhLBEAgASARQQRqQQRrQQhsaiESIAAgEUEEakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEa0JpDZX40z8gEisDAKJERmSJoOcQ6z8gEisDCKKhRJf9UV0bHvc/IBIrAxCioESSEGoIaCkIQCASKwMYoqFEHguZBZYzCEAgEisDKKKgRKyuGMYnffc/IBIrAzCioUSnx5CHa1TtPyASKwM4oqBE+LJ3pJHR4j8gEisDQKKhRICZNE6QnMw/IBIrA0iioKKgOQMAC0EFIAdIQQUgBkhLBEAgASARQQVqQQVrQQhsaiESIAAgEUEFakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEgJk0TpCczD8gEisDAKKaRPiyd6SR0eI/IBIrAwiioESnx5CHa1TtPyASKwMQoqFErK4Yxid99z8gEisDGKKgRB4LmQWWMwhAIBIrAyCioUSSEGoIaCkIQCASKwMwoqBEl/1RXRse9z8gEisDOKKhREZkiaDnEOs/IBIrA0CioERrQmkNlfjTPyASKwNIoqGioDkDAAtBBiAHSEEGIAZISwRAIAEgEUEGakEGa0EIbGohEiAAIBFBBmpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACROvrsFwC5Mc/IBIrAwCiROjzHPgL8d4/IBIrAwiioUQyatlFYBTnPyASKwMQoqBEZhlkDzG98D8gEisDGKKhRKiCPC4KWPo/IBIrAyCioEStgY47OhkLQCASKwMooqFE3bu/0rrpCkAgEisDOKKgRKDdUDB7evg/IBIrA0CioUTD1DTlZujgPyASKwNIoqCioDkDAAtBByAHSEEHIAZISwRAIAEgEUEHakEHa0EIbGohEiAAIBFBB2pBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRNKsHcwDJMc/IBIrAwCimkSbLzdRrrbdPyASKwMIoqBExCBxXVKo5T8gEisDEKKhRPFlOE2n+O0/IBIrAxiioETP5aJW0Fv1PyASKwMgoqFEN0r/i7XVAEAgEisDKKKgRHXntNKFeRFAIBIrAzCioURHD+4+hQkRQCASKwNAoqBExwbuBO5A8z8gEisDSKKhoqA5AwALQQggB0hBCCAGSEsEQCABIBFBCGpBCGtBCGxqIRIgACARQQhqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkRckLUO2DnLPyASKwMAokRsmlk9bmbhPyASKwMIoqFE7QWf2UsQ6T8gEisDEKKgRD9QbPNL8vA/IBIrAxiioUTmsbxDgh73PyASKwMgoqBEnWBFgyugAEAgEisDKKKhRJt1rSQ10ApAIBIrAzCioER8zdp29L0cQCASKwM4oqFEoFAUntdLFEAgEisDSKKgoqA5AwALQQkgB0hBCSAGSEsEQCAAIBFBCWpBCGxqIRIgASARQQlqQQlrQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQAAAAAAADgPyATKwMAoppEdg5Dnk9q9D8gEysDCKKgRCdzV9TkRf0/IBMrAxCioUTYNxO9gZ8DQCATKwMYoqBEZZOPzm1bCkAgEysDIKKhRDSPJkG9ZRJAIBMrAyiioESE9xd9cMYbQCATKwMwoqFEFa+x1BtbKEAgEysDOKKgRLqry0UqcD5AIBMrA0CioUQAAAAAAIA2QCATKwNIoqCioDkDAAsgEEEBaiEQIBAgCUgNAAsLIA9BAWohDyAPIAtIDQALCwuLRwQCfwF7DX8CeyAC/RQhHCAD/RQhHSAKIQ8gDyALSARAA0BBACAJSEEAIAhISwRAIA8gBWwhECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESIAEgECAGaiAEakEIbGohEyABIBAgBmpBAiAEbGpBCGxqIRQgASAQIAZqQQMgBGxqQQhsaiEVIAEgECAGakEEIARsakEIbGohFiABIBAgBmpBBSAEbGpBCGxqIRcgASAQIAZqQQYgBGxqQQhsaiEYIAEgECAGakEHIARsakEIbGohGSABIBAgBmpBCCAEbGpBCGxqIRogASAQIAZqQQkgBGxqQQhsaiEbQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gESAMav0ABAD98gELIBz9DAAAAAAAgDZAAAAAAACANkAgEiAMav0ABAD98gH97QH9DLqry0UqcD5AuqvLRSpwPkAgEyAMav0ABAD98gH98AH9DBWvsdQbWyhAFa+x1BtbKEAgFCAMav0ABAD98gH98QH9DIT3F31wxhtAhPcXfXDGG0AgFSAMav0ABAD98gH98AH9DDSPJkG9ZRJANI8mQb1lEkAgFiAMav0ABAD98gH98QH9DGWTj85tWwpAZZOPzm1bCkAgFyAMav0ABAD98gH98AH9DNg3E72BnwNA2DcTvYGfA0AgGCAMav0ABAD98gH98QH9DCdzV9TkRf0/J3NX1ORF/T8gGSAMav0ABAD98gH98AH9DHYOQ55PavQ/dg5Dnk9q9D8gGiAMav0ABAD98gH98QH9DAAAAAAAAOA/AAAAAAAA4D8gGyAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAACANkAgEiAMaisDAKKaRLqry0UqcD5AIBMgDGorAwCioEQVr7HUG1soQCAUIAxqKwMAoqFEhPcXfXDGG0AgFSAMaisDAKKgRDSPJkG9ZRJAIBYgDGorAwCioURlk4/ObVsKQCAXIAxqKwMAoqBE2DcTvYGfA0AgGCAMaisDAKKhRCdzV9TkRf0/IBkgDGorAwCioER2DkOeT2r0PyAaIAxqKwMAoqFEAAAAAAAA4D8gGyAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EBIAlIQQEgCEhLBEAgDyAFbCAEaiEQIAAgECAGakEIbGohESABIBAgBmpBfyAEbGpBCGxqIRIgASAQIAZqIARqQQhsaiETIAEgECAGakECIARsakEIbGohFCABIBAgBmpBAyAEbGpBCGxqIRUgASAQIAZqQQQgBGxqQQhsaiEWIAEgECAGakEFIARsakEIbGohFyABIBAgBmpBBiAEbGpBCGxqIRggASAQIAZqQQcgBGxqQQhsaiEZIAEgECAGakEIIARsakEIbGohGkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBEgDGr9AAQA/fIBCyAc/QygUBSe10sUQKBQFJ7XSxRAIBIgDGr9AAQA/fIB/e0B/Qx8zdp29L0cQHzN2nb0vRxAIBMgDGr9AAQA/fIB/fAB/Qybda0kNdAKQJt1rSQ10ApAIBQgDGr9AAQA/fIB/fEB/QydYEWDK6AAQJ1gRYMroABAIBUgDGr9AAQA/fIB/fAB/QzmsbxDgh73P+axvEOCHvc/IBYgDGr9AAQA/fIB/fEB/Qw/UGzzS/LwPz9QbPNL8vA/IBcgDGr9AAQA/fIB/fAB/QztBZ/ZSxDpP+0Fn9lLEOk/IBggDGr9AAQA/fIB/fEB/Qxsmlk9bmbhP2yaWT1uZuE/IBkgDGr9AAQA/fIB/fAB/QxckLUO2DnLP1yQtQ7YOcs/IBogDGr9AAQA/fIB/fEB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRKBQFJ7XSxRAIBIgDGorAwCimkR8zdp29L0cQCATIAxqKwMAoqBEm3WtJDXQCkAgFCAMaisDAKKhRJ1gRYMroABAIBUgDGorAwCioETmsbxDgh73PyAWIAxqKwMAoqFEP1Bs80vy8D8gFyAMaisDAKKgRO0Fn9lLEOk/IBggDGorAwCioURsmlk9bmbhPyAZIAxqKwMAoqBEXJC1Dtg5yz8gGiAMaisDAKKhoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0ECIAlIQQIgCEhLBEAgDyAFbEECIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBfiAEbGpBCGxqIRIgASAQIAZqQX8gBGxqQQhsaiETIAEgECAGaiAEakEIbGohFCABIBAgBmpBAiAEbGpBCGxqIRUgASAQIAZqQQMgBGxqQQhsaiEWIAEgECAGakEEIARsakEIbGohFyABIBAgBmpBBSAEbGpBCGxqIRggASAQIAZqQQYgBGxqQQhsaiEZIAEgECAGakEHIARsakEIbGohGkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBEgDGr9AAQA/fIBCyAc/QzHBu4E7kDzP8cG7gTuQPM/IBIgDGr9AAQA/fIB/QxHD+4+hQkRQEcP7j6FCRFAIBMgDGr9AAQA/fIB/fEB/Qx157TShXkRQHXntNKFeRFAIBQgDGr9AAQA/fIB/fAB/Qw3Sv+LtdUAQDdK/4u11QBAIBUgDGr9AAQA/fIB/fEB/QzP5aJW0Fv1P8/lolbQW/U/IBYgDGr9AAQA/fIB/fAB/QzxZThNp/jtP/FlOE2n+O0/IBcgDGr9AAQA/fIB/fEB/QzEIHFdUqjlP8QgcV1SqOU/IBggDGr9AAQA/fIB/fAB/QybLzdRrrbdP5svN1Gutt0/IBkgDGr9AAQA/fIB/fEB/QzSrB3MAyTHP9KsHcwDJMc/IBogDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRMcG7gTuQPM/IBIgDGorAwCiREcP7j6FCRFAIBMgDGorAwCioUR157TShXkRQCAUIAxqKwMAoqBEN0r/i7XVAEAgFSAMaisDAKKhRM/lolbQW/U/IBYgDGorAwCioETxZThNp/jtPyAXIAxqKwMAoqFExCBxXVKo5T8gGCAMaisDAKKgRJsvN1Gutt0/IBkgDGorAwCioUTSrB3MAyTHPyAaIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQMgCUhBAyAISEsEQCAPIAVsQQMgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF9IARsakEIbGohEiABIBAgBmpBfiAEbGpBCGxqIRMgASAQIAZqQX8gBGxqQQhsaiEUIAEgECAGaiAEakEIbGohFSABIBAgBmpBAiAEbGpBCGxqIRYgASAQIAZqQQMgBGxqQQhsaiEXIAEgECAGakEEIARsakEIbGohGCABIBAgBmpBBSAEbGpBCGxqIRkgASAQIAZqQQYgBGxqQQhsaiEaQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gESAMav0ABAD98gELIBz9DMPUNOVm6OA/w9Q05Wbo4D8gEiAMav0ABAD98gH97QH9DKDdUDB7evg/oN1QMHt6+D8gEyAMav0ABAD98gH98AH9DN27v9K66QpA3bu/0rrpCkAgFCAMav0ABAD98gH98QH9DK2Bjjs6GQtArYGOOzoZC0AgFSAMav0ABAD98gH98AH9DKiCPC4KWPo/qII8LgpY+j8gFiAMav0ABAD98gH98QH9DGYZZA8xvfA/ZhlkDzG98D8gFyAMav0ABAD98gH98AH9DDJq2UVgFOc/MmrZRWAU5z8gGCAMav0ABAD98gH98QH9DOjzHPgL8d4/6PMc+Avx3j8gGSAMav0ABAD98gH98AH9DOvrsFwC5Mc/6+uwXALkxz8gGiAMav0ABAD98gH98QH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEw9Q05Wbo4D8gEiAMaisDAKKaRKDdUDB7evg/IBMgDGorAwCioETdu7/SuukKQCAUIAxqKwMAoqFErYGOOzoZC0AgFSAMaisDAKKgRKiCPC4KWPo/IBYgDGorAwCioURmGWQPMb3wPyAXIAxqKwMAoqBEMmrZRWAU5z8gGCAMaisDAKKhROjzHPgL8d4/IBkgDGorAwCioETr67BcAuTHPyAaIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQQgCUhBBCAISEsEQCAPIAVsQQQgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF8IARsakEIbGohEiABIBAgBmpBfSAEbGpBCGxqIRMgASAQIAZqQX4gBGxqQQhsaiEUIAEgECAGakF/IARsakEIbGohFSABIBAgBmogBGpBCGxqIRYgASAQIAZqQQIgBGxqQQhsaiEXIAEgECAGakEDIARsakEIbGohGCABIBAgBmpBBCAEbGpBCGxqIRkgASAQIAZqQQUgBGxqQQhsaiEaQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gESAMav0ABAD98gELIBz9DGtCaQ2V+NM/a0JpDZX40z8gEiAMav0ABAD98gH9DEZkiaDnEOs/RmSJoOcQ6z8gEyAMav0ABAD98gH98QH9DJf9UV0bHvc/l/1RXRse9z8gFCAMav0ABAD98gH98AH9DJIQaghoKQhAkhBqCGgpCEAgFSAMav0ABAD98gH98QH9DB4LmQWWMwhAHguZBZYzCEAgFiAMav0ABAD98gH98AH9DKyuGMYnffc/rK4Yxid99z8gFyAMav0ABAD98gH98QH9DKfHkIdrVO0/p8eQh2tU7T8gGCAMav0ABAD98gH98AH9DPiyd6SR0eI/+LJ3pJHR4j8gGSAMav0ABAD98gH98QH9DICZNE6QnMw/gJk0TpCczD8gGiAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEa0JpDZX40z8gEiAMaisDAKJERmSJoOcQ6z8gEyAMaisDAKKhRJf9UV0bHvc/IBQgDGorAwCioESSEGoIaCkIQCAVIAxqKwMAoqFEHguZBZYzCEAgFiAMaisDAKKgRKyuGMYnffc/IBcgDGorAwCioUSnx5CHa1TtPyAYIAxqKwMAoqBE+LJ3pJHR4j8gGSAMaisDAKKhRICZNE6QnMw/IBogDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBSAJSEEFIAhISwRAIA8gBWxBBSAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQXsgBGxqQQhsaiESIAEgECAGakF8IARsakEIbGohEyABIBAgBmpBfSAEbGpBCGxqIRQgASAQIAZqQX4gBGxqQQhsaiEVIAEgECAGakF/IARsakEIbGohFiABIBAgBmogBGpBCGxqIRcgASAQIAZqQQIgBGxqQQhsaiEYIAEgECAGakEDIARsakEIbGohGSABIBAgBmpBBCAEbGpBCGxqIRpBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSARIAxq/QAEAP3yAQsgHP0MgJk0TpCczD+AmTROkJzMPyASIAxq/QAEAP3yAf3tAf0M+LJ3pJHR4j/4snekkdHiPyATIAxq/QAEAP3yAf3wAf0Mp8eQh2tU7T+nx5CHa1TtPyAUIAxq/QAEAP3yAf3xAf0MrK4Yxid99z+srhjGJ333PyAVIAxq/QAEAP3yAf3wAf0MHguZBZYzCEAeC5kFljMIQCAWIAxq/QAEAP3yAf3xAf0MkhBqCGgpCECSEGoIaCkIQCAXIAxq/QAEAP3yAf3wAf0Ml/1RXRse9z+X/VFdGx73PyAYIAxq/QAEAP3yAf3xAf0MRmSJoOcQ6z9GZImg5xDrPyAZIAxq/QAEAP3yAf3wAf0Ma0JpDZX40z9rQmkNlfjTPyAaIAxq/QAEAP3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkSAmTROkJzMPyASIAxqKwMAoppE+LJ3pJHR4j8gEyAMaisDAKKgRKfHkIdrVO0/IBQgDGorAwCioUSsrhjGJ333PyAVIAxqKwMAoqBEHguZBZYzCEAgFiAMaisDAKKhRJIQaghoKQhAIBcgDGorAwCioESX/VFdGx73PyAYIAxqKwMAoqFERmSJoOcQ6z8gGSAMaisDAKKgRGtCaQ2V+NM/IBogDGorAwCioaKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBiAJSEEGIAhISwRAIA8gBWxBBiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQXogBGxqQQhsaiESIAEgECAGakF7IARsakEIbGohEyABIBAgBmpBfCAEbGpBCGxqIRQgASAQIAZqQX0gBGxqQQhsaiEVIAEgECAGakF+IARsakEIbGohFiABIBAgBmpBfyAEbGpBCGxqIRcgASAQIAZqIARqQQhsaiEYIAEgECAGakECIARsakEIbGohGSABIBAgBmpBAyAEbGpBCGxqIRpBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSARIAxq/QAEAP3yAQsgHP0M6+uwXALkxz/r67BcAuTHPyASIAxq/QAEAP3yAf0M6PMc+Avx3j/o8xz4C/HePyATIAxq/QAEAP3yAf3xAf0MMmrZRWAU5z8yatlFYBTnPyAUIAxq/QAEAP3yAf3wAf0MZhlkDzG98D9mGWQPMb3wPyAVIAxq/QAEAP3yAf3xAf0MqII8LgpY+j+ogjwuClj6PyAWIAxq/QAEAP3yAf3wAf0MrYGOOzoZC0CtgY47OhkLQCAXIAxq/QAEAP3yAf3xAf0M3bu/0rrpCkDdu7/SuukKQCAYIAxq/QAEAP3yAf3wAf0MoN1QMHt6+D+g3VAwe3r4PyAZIAxq/QAEAP3yAf3xAf0Mw9Q05Wbo4D/D1DTlZujgPyAaIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkTr67BcAuTHPyASIAxqKwMAokTo8xz4C/HePyATIAxqKwMAoqFEMmrZRWAU5z8gFCAMaisDAKKgRGYZZA8xvfA/IBUgDGorAwCioUSogjwuClj6PyAWIAxqKwMAoqBErYGOOzoZC0AgFyAMaisDAKKhRN27v9K66QpAIBggDGorAwCioESg3VAwe3r4PyAZIAxqKwMAoqFEw9Q05Wbo4D8gGiAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EHIAlIQQcgCEhLBEAgDyAFbEEHIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBeSAEbGpBCGxqIRIgASAQIAZqQXogBGxqQQhsaiETIAEgECAGakF7IARsakEIbGohFCABIBAgBmpBfCAEbGpBCGxqIRUgASAQIAZqQX0gBGxqQQhsaiEWIAEgECAGakF+IARsakEIbGohFyABIBAgBmpBfyAEbGpBCGxqIRggASAQIAZqIARqQQhsaiEZIAEgECAGakECIARsakEIbGohGkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBEgDGr9AAQA/fIBCyAc/QzSrB3MAyTHP9KsHcwDJMc/IBIgDGr9AAQA/fIB/e0B/QybLzdRrrbdP5svN1Gutt0/IBMgDGr9AAQA/fIB/fAB/QzEIHFdUqjlP8QgcV1SqOU/IBQgDGr9AAQA/fIB/fEB/QzxZThNp/jtP/FlOE2n+O0/IBUgDGr9AAQA/fIB/fAB/QzP5aJW0Fv1P8/lolbQW/U/IBYgDGr9AAQA/fIB/fEB/Qw3Sv+LtdUAQDdK/4u11QBAIBcgDGr9AAQA/fIB/fAB/Qx157TShXkRQHXntNKFeRFAIBggDGr9AAQA/fIB/fEB/QxHD+4+hQkRQEcP7j6FCRFAIBkgDGr9AAQA/fIB/fAB/QzHBu4E7kDzP8cG7gTuQPM/IBogDGr9AAQA/fIB/fEB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRNKsHcwDJMc/IBIgDGorAwCimkSbLzdRrrbdPyATIAxqKwMAoqBExCBxXVKo5T8gFCAMaisDAKKhRPFlOE2n+O0/IBUgDGorAwCioETP5aJW0Fv1PyAWIAxqKwMAoqFEN0r/i7XVAEAgFyAMaisDAKKgRHXntNKFeRFAIBggDGorAwCioURHD+4+hQkRQCAZIAxqKwMAoqBExwbuBO5A8z8gGiAMaisDAKKhoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EIIAlIQQggCEhLBEAgDyAFbEEIIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBeCAEbGpBCGxqIRIgASAQIAZqQXkgBGxqQQhsaiETIAEgECAGakF6IARsakEIbGohFCABIBAgBmpBeyAEbGpBCGxqIRUgASAQIAZqQXwgBGxqQQhsaiEWIAEgECAGakF9IARsakEIbGohFyABIBAgBmpBfiAEbGpBCGxqIRggASAQIAZqQX8gBGxqQQhsaiEZIAEgECAGaiAEakEIbGohGkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBEgDGr9AAQA/fIBCyAc/QxckLUO2DnLP1yQtQ7YOcs/IBIgDGr9AAQA/fIB/Qxsmlk9bmbhP2yaWT1uZuE/IBMgDGr9AAQA/fIB/fEB/QztBZ/ZSxDpP+0Fn9lLEOk/IBQgDGr9AAQA/fIB/fAB/Qw/UGzzS/LwPz9QbPNL8vA/IBUgDGr9AAQA/fIB/fEB/QzmsbxDgh73P+axvEOCHvc/IBYgDGr9AAQA/fIB/fAB/QydYEWDK6AAQJ1gRYMroABAIBcgDGr9AAQA/fIB/fEB/Qybda0kNdAKQJt1rSQ10ApAIBggDGr9AAQA/fIB/fAB/Qx8zdp29L0cQHzN2nb0vRxAIBkgDGr9AAQA/fIB/fEB/QygUBSe10sUQKBQFJ7XSxRAIBogDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRFyQtQ7YOcs/IBIgDGorAwCiRGyaWT1uZuE/IBMgDGorAwCioUTtBZ/ZSxDpPyAUIAxqKwMAoqBEP1Bs80vy8D8gFSAMaisDAKKhROaxvEOCHvc/IBYgDGorAwCioESdYEWDK6AAQCAXIAxqKwMAoqFEm3WtJDXQCkAgGCAMaisDAKKgRHzN2nb0vRxAIBkgDGorAwCioUSgUBSe10sUQCAaIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQkgCUhBCSAISEsEQCAPIAVsQQkgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF3IARsakEIbGohEiABIBAgBmpBeCAEbGpBCGxqIRMgASAQIAZqQXkgBGxqQQhsaiEUIAEgECAGakF6IARsakEIbGohFSABIBAgBmpBeyAEbGpBCGxqIRYgASAQIAZqQXwgBGxqQQhsaiEXIAEgECAGakF9IARsakEIbGohGCABIBAgBmpBfiAEbGpBCGxqIRkgASAQIAZqQX8gBGxqQQhsaiEaIAEgECAGakEIbGohG0EAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBEgDGr9AAQA/fIBCyAc/QwAAAAAAADgPwAAAAAAAOA/IBIgDGr9AAQA/fIB/e0B/Qx2DkOeT2r0P3YOQ55PavQ/IBMgDGr9AAQA/fIB/fAB/Qwnc1fU5EX9PydzV9TkRf0/IBQgDGr9AAQA/fIB/fEB/QzYNxO9gZ8DQNg3E72BnwNAIBUgDGr9AAQA/fIB/fAB/Qxlk4/ObVsKQGWTj85tWwpAIBYgDGr9AAQA/fIB/fEB/Qw0jyZBvWUSQDSPJkG9ZRJAIBcgDGr9AAQA/fIB/fAB/QyE9xd9cMYbQIT3F31wxhtAIBggDGr9AAQA/fIB/fEB/QwVr7HUG1soQBWvsdQbWyhAIBkgDGr9AAQA/fIB/fAB/Qy6q8tFKnA+QLqry0UqcD5AIBogDGr9AAQA/fIB/fEB/QwAAAAAAIA2QAAAAAAAgDZAIBsgDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAAOA/IBIgDGorAwCimkR2DkOeT2r0PyATIAxqKwMAoqBEJ3NX1ORF/T8gFCAMaisDAKKhRNg3E72BnwNAIBUgDGorAwCioERlk4/ObVsKQCAWIAxqKwMAoqFENI8mQb1lEkAgFyAMaisDAKKgRIT3F31wxhtAIBggDGorAwCioUQVr7HUG1soQCAZIAxqKwMAoqBEuqvLRSpwPkAgGiAMaisDAKKhRAAAAAAAgDZAIBsgDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwsgD0EBaiEPIA8gC0gNAAsLC+ETBAJ/AXsFfwJ7IAL9FCEUIAP9FCEVIAohDyAPIAtIBEADQCAIIRAgECAJSARAA0AgDyAFbCAQIARsaiERQQAgB0hBACAGSEsEQCABIBFBCGxqIRIgACARQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQAAAAAAKB0QCASKwMAokT6/Bp9XSmDQCASKwMIoqFEojAoIlVsfEAgEisDEKKgRNzx24Hq3XFAIBIrAxiioUTOrXN6bX5oQCASKwMgoqBEqBUoBlbTYUAgEisDKKKhRCKWVwPew1pAIBIrAzCioERf3C/qdQ5UQCASKwM4oqFETwXQy1QLTEAgEisDQKKgRAAAAAAAADZAIBIrA0iioaKgOQMAC0EBIAdIQQEgBkhLBEAgASARQQFqQQFrQQhsaiESIAAgEUEBakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEd2ixV3qHX0AgEisDAKJEe5S2aU5HaEAgEisDCKKhRP3z5Mc04FNAIBIrAxCioESoPhYH0VsuQCASKwMYoqFEci8ENuEKFkAgEisDIKKgRHy1H7DJTwVAIBIrAyiioUQ/bY4b1kD4PyASKwMwoqBECeestV067j8gEisDOKKhRBIr5AI67OI/IBIrA0CioEQtY7JcBF7MPyASKwNIoqGioDkDAAtBAiAHSEECIAZISwRAIAEgEUECakECa0EIbGohEiAAIBFBAmpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACREJ93C8cbSJAIBIrAwCimkQW/HFWMpBHQCASKwMIoqBEILHTDReDUEAgEisDEKKhRL1TWSF3v0BAIBIrAxiioETwUREa0VodQCASKwMgoqFENyB6+xygB0AgEisDKKKgRNUNZrofovg/IBIrAzCioUScPZv4wlDtPyASKwM4oqBESiG0kwPr4T8gEisDQKKhRMv1TZ0Dnso/IBIrA0iioKKgOQMAC0EDIAdIQQMgBkhLBEAgASARQQNqQQNrQQhsaiESIAAgEUEDakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEeNF1A2IxAEAgEisDAKJEke2EhA63G0AgEisDCKKhRAV1oC4uyzlAIBIrAxCioEQTprs7wHBDQCASKwMYoqFEEMuUwjCrNUAgEisDIKKgRGDcIFCJehRAIBIrAyiioUT3PWo2H4MBQCASKwMwoqBE11W2ORL48j8gEisDOKKhRMSnrsktJOY/IBIrA0CioERl0KSgPSrQPyASKwNIoqGioDkDAAtBBCAHSEEEIAZISwRAIAEgEUEEakEEa0EIbGohEiAAIBFBBGpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRLZMTTHm7Oc/IBIrAwCimkSlQcsaNvEBQCASKwMIoqBEiE7/hq8nFEAgEisDEKKhRMyw77IDUjNAIBIrAxiioESES4UDsNc+QCASKwMgoqFE/LxWMbRNMkAgEisDKKKgRD6QgJBgQhJAIBIrAzCioURIa5gApTgAQCASKwM4oqBEgymr7+tY8T8gEisDQKKhRGgz342sjdg/IBIrA0iioKKgOQMAC0EFIAdIQQUgBkhLBEAgASARQQVqQQVrQQhsaiESIAAgEUEFakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEaDPfjayN2D8gEisDAKJEgymr7+tY8T8gEisDCKKhREhrmAClOABAIBIrAxCioEQ+kICQYEISQCASKwMYoqFE/LxWMbRNMkAgEisDIKKgRIRLhQOw1z5AIBIrAyiioUTMsO+yA1IzQCASKwMwoqBEiE7/hq8nFEAgEisDOKKhRKVByxo28QFAIBIrA0CioES2TE0x5uznPyASKwNIoqGioDkDAAtBBiAHSEEGIAZISwRAIAEgEUEGakEGa0EIbGohEiAAIBFBBmpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRGXQpKA9KtA/IBIrAwCimkTEp67JLSTmPyASKwMIoqBE11W2ORL48j8gEisDEKKhRPc9ajYfgwFAIBIrAxiioERg3CBQiXoUQCASKwMgoqFEEMuUwjCrNUAgEisDKKKgRBOmuzvAcENAIBIrAzCioUQFdaAuLss5QCASKwM4oqBEke2EhA63G0AgEisDQKKhRHjRdQNiMQBAIBIrA0iioKKgOQMAC0EHIAdIQQcgBkhLBEAgASARQQdqQQdrQQhsaiESIAAgEUEHakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEy/VNnQOeyj8gEisDAKJESiG0kwPr4T8gEisDCKKhRJw9m/jCUO0/IBIrAxCioETVDWa6H6L4PyASKwMYoqFENyB6+xygB0AgEisDIKKgRPBRERrRWh1AIBIrAyiioUS9U1khd79AQCASKwMwoqBEILHTDReDUEAgEisDOKKhRBb8cVYykEdAIBIrA0CioERCfdwvHG0iQCASKwNIoqGioDkDAAtBCCAHSEEIIAZISwRAIAEgEUEIakEIa0EIbGohEiAAIBFBCGpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRC1jslwEXsw/IBIrAwCimkQSK+QCOuziPyASKwMIoqBECeestV067j8gEisDEKKhRD9tjhvWQPg/IBIrAxiioER8tR+wyU8FQCASKwMgoqFEci8ENuEKFkAgEisDKKKgRKg+FgfRWy5AIBIrAzCioUT98+THNOBTQCASKwM4oqBEe5S2aU5HaEAgEisDQKKhRHdosVd6h19AIBIrA0iioKKgOQMAC0EJIAdIQQkgBkhLBEAgACARQQlqQQhsaiESIAEgEUEJakEJa0EIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEAAAAAAAANkAgEysDAKKaRE8F0MtUC0xAIBMrAwiioERf3C/qdQ5UQCATKwMQoqFEIpZXA97DWkAgEysDGKKgRKgVKAZW02FAIBMrAyCioUTOrXN6bX5oQCATKwMooqBE3PHbgerdcUAgEysDMKKhRKIwKCJVbHxAIBMrAziioET6/Bp9XSmDQCATKwNAoqFEAAAAAACgdEAgEysDSKKgoqA5AwALIBBBAWohECAQIAlIDQALCyAPQQFqIQ8gDyALSA0ACwsLj0sEAn8Bew1/AnsgAv0UIRwgA/0UIR0gCiEPIA8gC0gEQANAQQAgCUhBACAISEsEQCAPIAVsIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEiABIBAgBmogBGpBCGxqIRMgASAQIAZqQQIgBGxqQQhsaiEUIAEgECAGakEDIARsakEIbGohFSABIBAgBmpBBCAEbGpBCGxqIRYgASAQIAZqQQUgBGxqQQhsaiEXIAEgECAGakEGIARsakEIbGohGCABIBAgBmpBByAEbGpBCGxqIRkgASAQIAZqQQggBGxqQQhsaiEaIAEgECAGakEJIARsakEIbGohG0EAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBEgDGr9AAQA/fIBCyAc/QwAAAAAAKB0QAAAAAAAoHRAIBIgDGr9AAQA/fIB/Qz6/Bp9XSmDQPr8Gn1dKYNAIBMgDGr9AAQA/fIB/fEB/QyiMCgiVWx8QKIwKCJVbHxAIBQgDGr9AAQA/fIB/fAB/Qzc8duB6t1xQNzx24Hq3XFAIBUgDGr9AAQA/fIB/fEB/QzOrXN6bX5oQM6tc3ptfmhAIBYgDGr9AAQA/fIB/fAB/QyoFSgGVtNhQKgVKAZW02FAIBcgDGr9AAQA/fIB/fEB/QwillcD3sNaQCKWVwPew1pAIBggDGr9AAQA/fIB/fAB/Qxf3C/qdQ5UQF/cL+p1DlRAIBkgDGr9AAQA/fIB/fEB/QxPBdDLVAtMQE8F0MtUC0xAIBogDGr9AAQA/fIB/fAB/QwAAAAAAAA2QAAAAAAAADZAIBsgDGr9AAQA/fIB/fEB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAoHRAIBIgDGorAwCiRPr8Gn1dKYNAIBMgDGorAwCioUSiMCgiVWx8QCAUIAxqKwMAoqBE3PHbgerdcUAgFSAMaisDAKKhRM6tc3ptfmhAIBYgDGorAwCioESoFSgGVtNhQCAXIAxqKwMAoqFEIpZXA97DWkAgGCAMaisDAKKgRF/cL+p1DlRAIBkgDGorAwCioURPBdDLVAtMQCAaIAxqKwMAoqBEAAAAAAAANkAgGyAMaisDAKKhoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EBIAlIQQEgCEhLBEAgDyAFbCAEaiEQIAAgECAGakEIbGohESABIBAgBmpBfyAEbGpBCGxqIRIgASAQIAZqQQhsaiETIAEgECAGaiAEakEIbGohFCABIBAgBmpBAiAEbGpBCGxqIRUgASAQIAZqQQMgBGxqQQhsaiEWIAEgECAGakEEIARsakEIbGohFyABIBAgBmpBBSAEbGpBCGxqIRggASAQIAZqQQYgBGxqQQhsaiEZIAEgECAGakEHIARsakEIbGohGiABIBAgBmpBCCAEbGpBCGxqIRtBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSARIAxq/QAEAP3yAQsgHP0Md2ixV3qHX0B3aLFXeodfQCASIAxq/QAEAP3yAf0Me5S2aU5HaEB7lLZpTkdoQCATIAxq/QAEAP3yAf3xAf0M/fPkxzTgU0D98+THNOBTQCAUIAxq/QAEAP3yAf3wAf0MqD4WB9FbLkCoPhYH0VsuQCAVIAxq/QAEAP3yAf3xAf0Mci8ENuEKFkByLwQ24QoWQCAWIAxq/QAEAP3yAf3wAf0MfLUfsMlPBUB8tR+wyU8FQCAXIAxq/QAEAP3yAf3xAf0MP22OG9ZA+D8/bY4b1kD4PyAYIAxq/QAEAP3yAf3wAf0MCeestV067j8J56y1XTruPyAZIAxq/QAEAP3yAf3xAf0MEivkAjrs4j8SK+QCOuziPyAaIAxq/QAEAP3yAf3wAf0MLWOyXARezD8tY7JcBF7MPyAbIAxq/QAEAP3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkR3aLFXeodfQCASIAxqKwMAokR7lLZpTkdoQCATIAxqKwMAoqFE/fPkxzTgU0AgFCAMaisDAKKgRKg+FgfRWy5AIBUgDGorAwCioURyLwQ24QoWQCAWIAxqKwMAoqBEfLUfsMlPBUAgFyAMaisDAKKhRD9tjhvWQPg/IBggDGorAwCioEQJ56y1XTruPyAZIAxqKwMAoqFEEivkAjrs4j8gGiAMaisDAKKgRC1jslwEXsw/IBsgDGorAwCioaKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAiAJSEECIAhISwRAIA8gBWxBAiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQX4gBGxqQQhsaiESIAEgECAGakF/IARsakEIbGohEyABIBAgBmpBCGxqIRQgASAQIAZqIARqQQhsaiEVIAEgECAGakECIARsakEIbGohFiABIBAgBmpBAyAEbGpBCGxqIRcgASAQIAZqQQQgBGxqQQhsaiEYIAEgECAGakEFIARsakEIbGohGSABIBAgBmpBBiAEbGpBCGxqIRogASAQIAZqQQcgBGxqQQhsaiEbQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gESAMav0ABAD98gELIBz9DEJ93C8cbSJAQn3cLxxtIkAgEiAMav0ABAD98gH97QH9DBb8cVYykEdAFvxxVjKQR0AgEyAMav0ABAD98gH98AH9DCCx0w0Xg1BAILHTDReDUEAgFCAMav0ABAD98gH98QH9DL1TWSF3v0BAvVNZIXe/QEAgFSAMav0ABAD98gH98AH9DPBRERrRWh1A8FERGtFaHUAgFiAMav0ABAD98gH98QH9DDcgevscoAdANyB6+xygB0AgFyAMav0ABAD98gH98AH9DNUNZrofovg/1Q1muh+i+D8gGCAMav0ABAD98gH98QH9DJw9m/jCUO0/nD2b+MJQ7T8gGSAMav0ABAD98gH98AH9DEohtJMD6+E/SiG0kwPr4T8gGiAMav0ABAD98gH98QH9DMv1TZ0Dnso/y/VNnQOeyj8gGyAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEQn3cLxxtIkAgEiAMaisDAKKaRBb8cVYykEdAIBMgDGorAwCioEQgsdMNF4NQQCAUIAxqKwMAoqFEvVNZIXe/QEAgFSAMaisDAKKgRPBRERrRWh1AIBYgDGorAwCioUQ3IHr7HKAHQCAXIAxqKwMAoqBE1Q1muh+i+D8gGCAMaisDAKKhRJw9m/jCUO0/IBkgDGorAwCioERKIbSTA+vhPyAaIAxqKwMAoqFEy/VNnQOeyj8gGyAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EDIAlIQQMgCEhLBEAgDyAFbEEDIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBfSAEbGpBCGxqIRIgASAQIAZqQX4gBGxqQQhsaiETIAEgECAGakF/IARsakEIbGohFCABIBAgBmpBCGxqIRUgASAQIAZqIARqQQhsaiEWIAEgECAGakECIARsakEIbGohFyABIBAgBmpBAyAEbGpBCGxqIRggASAQIAZqQQQgBGxqQQhsaiEZIAEgECAGakEFIARsakEIbGohGiABIBAgBmpBBiAEbGpBCGxqIRtBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSARIAxq/QAEAP3yAQsgHP0MeNF1A2IxAEB40XUDYjEAQCASIAxq/QAEAP3yAf0Mke2EhA63G0CR7YSEDrcbQCATIAxq/QAEAP3yAf3xAf0MBXWgLi7LOUAFdaAuLss5QCAUIAxq/QAEAP3yAf3wAf0ME6a7O8BwQ0ATprs7wHBDQCAVIAxq/QAEAP3yAf3xAf0MEMuUwjCrNUAQy5TCMKs1QCAWIAxq/QAEAP3yAf3wAf0MYNwgUIl6FEBg3CBQiXoUQCAXIAxq/QAEAP3yAf3xAf0M9z1qNh+DAUD3PWo2H4MBQCAYIAxq/QAEAP3yAf3wAf0M11W2ORL48j/XVbY5EvjyPyAZIAxq/QAEAP3yAf3xAf0MxKeuyS0k5j/Ep67JLSTmPyAaIAxq/QAEAP3yAf3wAf0MZdCkoD0q0D9l0KSgPSrQPyAbIAxq/QAEAP3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkR40XUDYjEAQCASIAxqKwMAokSR7YSEDrcbQCATIAxqKwMAoqFEBXWgLi7LOUAgFCAMaisDAKKgRBOmuzvAcENAIBUgDGorAwCioUQQy5TCMKs1QCAWIAxqKwMAoqBEYNwgUIl6FEAgFyAMaisDAKKhRPc9ajYfgwFAIBggDGorAwCioETXVbY5EvjyPyAZIAxqKwMAoqFExKeuyS0k5j8gGiAMaisDAKKgRGXQpKA9KtA/IBsgDGorAwCioaKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBCAJSEEEIAhISwRAIA8gBWxBBCAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQXwgBGxqQQhsaiESIAEgECAGakF9IARsakEIbGohEyABIBAgBmpBfiAEbGpBCGxqIRQgASAQIAZqQX8gBGxqQQhsaiEVIAEgECAGakEIbGohFiABIBAgBmogBGpBCGxqIRcgASAQIAZqQQIgBGxqQQhsaiEYIAEgECAGakEDIARsakEIbGohGSABIBAgBmpBBCAEbGpBCGxqIRogASAQIAZqQQUgBGxqQQhsaiEbQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gESAMav0ABAD98gELIBz9DLZMTTHm7Oc/tkxNMebs5z8gEiAMav0ABAD98gH97QH9DKVByxo28QFApUHLGjbxAUAgEyAMav0ABAD98gH98AH9DIhO/4avJxRAiE7/hq8nFEAgFCAMav0ABAD98gH98QH9DMyw77IDUjNAzLDvsgNSM0AgFSAMav0ABAD98gH98AH9DIRLhQOw1z5AhEuFA7DXPkAgFiAMav0ABAD98gH98QH9DPy8VjG0TTJA/LxWMbRNMkAgFyAMav0ABAD98gH98AH9DD6QgJBgQhJAPpCAkGBCEkAgGCAMav0ABAD98gH98QH9DEhrmAClOABASGuYAKU4AEAgGSAMav0ABAD98gH98AH9DIMpq+/rWPE/gymr7+tY8T8gGiAMav0ABAD98gH98QH9DGgz342sjdg/aDPfjayN2D8gGyAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEtkxNMebs5z8gEiAMaisDAKKaRKVByxo28QFAIBMgDGorAwCioESITv+GrycUQCAUIAxqKwMAoqFEzLDvsgNSM0AgFSAMaisDAKKgRIRLhQOw1z5AIBYgDGorAwCioUT8vFYxtE0yQCAXIAxqKwMAoqBEPpCAkGBCEkAgGCAMaisDAKKhREhrmAClOABAIBkgDGorAwCioESDKavv61jxPyAaIAxqKwMAoqFEaDPfjayN2D8gGyAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EFIAlIQQUgCEhLBEAgDyAFbEEFIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBeyAEbGpBCGxqIRIgASAQIAZqQXwgBGxqQQhsaiETIAEgECAGakF9IARsakEIbGohFCABIBAgBmpBfiAEbGpBCGxqIRUgASAQIAZqQX8gBGxqQQhsaiEWIAEgECAGakEIbGohFyABIBAgBmogBGpBCGxqIRggASAQIAZqQQIgBGxqQQhsaiEZIAEgECAGakEDIARsakEIbGohGiABIBAgBmpBBCAEbGpBCGxqIRtBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSARIAxq/QAEAP3yAQsgHP0MaDPfjayN2D9oM9+NrI3YPyASIAxq/QAEAP3yAf0Mgymr7+tY8T+DKavv61jxPyATIAxq/QAEAP3yAf3xAf0MSGuYAKU4AEBIa5gApTgAQCAUIAxq/QAEAP3yAf3wAf0MPpCAkGBCEkA+kICQYEISQCAVIAxq/QAEAP3yAf3xAf0M/LxWMbRNMkD8vFYxtE0yQCAWIAxq/QAEAP3yAf3wAf0MhEuFA7DXPkCES4UDsNc+QCAXIAxq/QAEAP3yAf3xAf0MzLDvsgNSM0DMsO+yA1IzQCAYIAxq/QAEAP3yAf3wAf0MiE7/hq8nFECITv+GrycUQCAZIAxq/QAEAP3yAf3xAf0MpUHLGjbxAUClQcsaNvEBQCAaIAxq/QAEAP3yAf3wAf0MtkxNMebs5z+2TE0x5uznPyAbIAxq/QAEAP3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkRoM9+NrI3YPyASIAxqKwMAokSDKavv61jxPyATIAxqKwMAoqFESGuYAKU4AEAgFCAMaisDAKKgRD6QgJBgQhJAIBUgDGorAwCioUT8vFYxtE0yQCAWIAxqKwMAoqBEhEuFA7DXPkAgFyAMaisDAKKhRMyw77IDUjNAIBggDGorAwCioESITv+GrycUQCAZIAxqKwMAoqFEpUHLGjbxAUAgGiAMaisDAKKgRLZMTTHm7Oc/IBsgDGorAwCioaKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBiAJSEEGIAhISwRAIA8gBWxBBiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQXogBGxqQQhsaiESIAEgECAGakF7IARsakEIbGohEyABIBAgBmpBfCAEbGpBCGxqIRQgASAQIAZqQX0gBGxqQQhsaiEVIAEgECAGakF+IARsakEIbGohFiABIBAgBmpBfyAEbGpBCGxqIRcgASAQIAZqQQhsaiEYIAEgECAGaiAEakEIbGohGSABIBAgBmpBAiAEbGpBCGxqIRogASAQIAZqQQMgBGxqQQhsaiEbQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gESAMav0ABAD98gELIBz9DGXQpKA9KtA/ZdCkoD0q0D8gEiAMav0ABAD98gH97QH9DMSnrsktJOY/xKeuyS0k5j8gEyAMav0ABAD98gH98AH9DNdVtjkS+PI/11W2ORL48j8gFCAMav0ABAD98gH98QH9DPc9ajYfgwFA9z1qNh+DAUAgFSAMav0ABAD98gH98AH9DGDcIFCJehRAYNwgUIl6FEAgFiAMav0ABAD98gH98QH9DBDLlMIwqzVAEMuUwjCrNUAgFyAMav0ABAD98gH98AH9DBOmuzvAcENAE6a7O8BwQ0AgGCAMav0ABAD98gH98QH9DAV1oC4uyzlABXWgLi7LOUAgGSAMav0ABAD98gH98AH9DJHthIQOtxtAke2EhA63G0AgGiAMav0ABAD98gH98QH9DHjRdQNiMQBAeNF1A2IxAEAgGyAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEZdCkoD0q0D8gEiAMaisDAKKaRMSnrsktJOY/IBMgDGorAwCioETXVbY5EvjyPyAUIAxqKwMAoqFE9z1qNh+DAUAgFSAMaisDAKKgRGDcIFCJehRAIBYgDGorAwCioUQQy5TCMKs1QCAXIAxqKwMAoqBEE6a7O8BwQ0AgGCAMaisDAKKhRAV1oC4uyzlAIBkgDGorAwCioESR7YSEDrcbQCAaIAxqKwMAoqFEeNF1A2IxAEAgGyAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EHIAlIQQcgCEhLBEAgDyAFbEEHIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBeSAEbGpBCGxqIRIgASAQIAZqQXogBGxqQQhsaiETIAEgECAGakF7IARsakEIbGohFCABIBAgBmpBfCAEbGpBCGxqIRUgASAQIAZqQX0gBGxqQQhsaiEWIAEgECAGakF+IARsakEIbGohFyABIBAgBmpBfyAEbGpBCGxqIRggASAQIAZqQQhsaiEZIAEgECAGaiAEakEIbGohGiABIBAgBmpBAiAEbGpBCGxqIRtBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSARIAxq/QAEAP3yAQsgHP0My/VNnQOeyj/L9U2dA57KPyASIAxq/QAEAP3yAf0MSiG0kwPr4T9KIbSTA+vhPyATIAxq/QAEAP3yAf3xAf0MnD2b+MJQ7T+cPZv4wlDtPyAUIAxq/QAEAP3yAf3wAf0M1Q1muh+i+D/VDWa6H6L4PyAVIAxq/QAEAP3yAf3xAf0MNyB6+xygB0A3IHr7HKAHQCAWIAxq/QAEAP3yAf3wAf0M8FERGtFaHUDwUREa0VodQCAXIAxq/QAEAP3yAf3xAf0MvVNZIXe/QEC9U1khd79AQCAYIAxq/QAEAP3yAf3wAf0MILHTDReDUEAgsdMNF4NQQCAZIAxq/QAEAP3yAf3xAf0MFvxxVjKQR0AW/HFWMpBHQCAaIAxq/QAEAP3yAf3wAf0MQn3cLxxtIkBCfdwvHG0iQCAbIAxq/QAEAP3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkTL9U2dA57KPyASIAxqKwMAokRKIbSTA+vhPyATIAxqKwMAoqFEnD2b+MJQ7T8gFCAMaisDAKKgRNUNZrofovg/IBUgDGorAwCioUQ3IHr7HKAHQCAWIAxqKwMAoqBE8FERGtFaHUAgFyAMaisDAKKhRL1TWSF3v0BAIBggDGorAwCioEQgsdMNF4NQQCAZIAxqKwMAoqFEFvxxVjKQR0AgGiAMaisDAKKgREJ93C8cbSJAIBsgDGorAwCioaKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBCCAJSEEIIAhISwRAIA8gBWxBCCAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQXggBGxqQQhsaiESIAEgECAGakF5IARsakEIbGohEyABIBAgBmpBeiAEbGpBCGxqIRQgASAQIAZqQXsgBGxqQQhsaiEVIAEgECAGakF8IARsakEIbGohFiABIBAgBmpBfSAEbGpBCGxqIRcgASAQIAZqQX4gBGxqQQhsaiEYIAEgECAGakF/IARsakEIbGohGSABIBAgBmpBCGxqIRogASAQIAZqIARqQQhsaiEbQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gESAMav0ABAD98gELIBz9DC1jslwEXsw/LWOyXARezD8gEiAMav0ABAD98gH97QH9DBIr5AI67OI/EivkAjrs4j8gEyAMav0ABAD98gH98AH9DAnnrLVdOu4/CeestV067j8gFCAMav0ABAD98gH98QH9DD9tjhvWQPg/P22OG9ZA+D8gFSAMav0ABAD98gH98AH9DHy1H7DJTwVAfLUfsMlPBUAgFiAMav0ABAD98gH98QH9DHIvBDbhChZAci8ENuEKFkAgFyAMav0ABAD98gH98AH9DKg+FgfRWy5AqD4WB9FbLkAgGCAMav0ABAD98gH98QH9DP3z5Mc04FNA/fPkxzTgU0AgGSAMav0ABAD98gH98AH9DHuUtmlOR2hAe5S2aU5HaEAgGiAMav0ABAD98gH98QH9DHdosVd6h19Ad2ixV3qHX0AgGyAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJELWOyXARezD8gEiAMaisDAKKaRBIr5AI67OI/IBMgDGorAwCioEQJ56y1XTruPyAUIAxqKwMAoqFEP22OG9ZA+D8gFSAMaisDAKKgRHy1H7DJTwVAIBYgDGorAwCioURyLwQ24QoWQCAXIAxqKwMAoqBEqD4WB9FbLkAgGCAMaisDAKKhRP3z5Mc04FNAIBkgDGorAwCioER7lLZpTkdoQCAaIAxqKwMAoqFEd2ixV3qHX0AgGyAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EJIAlIQQkgCEhLBEAgDyAFbEEJIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBdyAEbGpBCGxqIRIgASAQIAZqQXggBGxqQQhsaiETIAEgECAGakF5IARsakEIbGohFCABIBAgBmpBeiAEbGpBCGxqIRUgASAQIAZqQXsgBGxqQQhsaiEWIAEgECAGakF8IARsakEIbGohFyABIBAgBmpBfSAEbGpBCGxqIRggASAQIAZqQX4gBGxqQQhsaiEZIAEgECAGakF/IARsakEIbGohGiABIBAgBmpBCGxqIRtBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSARIAxq/QAEAP3yAQsgHP0MAAAAAAAANkAAAAAAAAA2QCASIAxq/QAEAP3yAf3tAf0MTwXQy1QLTEBPBdDLVAtMQCATIAxq/QAEAP3yAf3wAf0MX9wv6nUOVEBf3C/qdQ5UQCAUIAxq/QAEAP3yAf3xAf0MIpZXA97DWkAillcD3sNaQCAVIAxq/QAEAP3yAf3wAf0MqBUoBlbTYUCoFSgGVtNhQCAWIAxq/QAEAP3yAf3xAf0Mzq1zem1+aEDOrXN6bX5oQCAXIAxq/QAEAP3yAf3wAf0M3PHbgerdcUDc8duB6t1xQCAYIAxq/QAEAP3yAf3xAf0MojAoIlVsfECiMCgiVWx8QCAZIAxq/QAEAP3yAf3wAf0M+vwafV0pg0D6/Bp9XSmDQCAaIAxq/QAEAP3yAf3xAf0MAAAAAACgdEAAAAAAAKB0QCAbIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAAA2QCASIAxqKwMAoppETwXQy1QLTEAgEyAMaisDAKKgRF/cL+p1DlRAIBQgDGorAwCioUQillcD3sNaQCAVIAxqKwMAoqBEqBUoBlbTYUAgFiAMaisDAKKhRM6tc3ptfmhAIBcgDGorAwCioETc8duB6t1xQCAYIAxqKwMAoqFEojAoIlVsfEAgGSAMaisDAKKgRPr8Gn1dKYNAIBogDGorAwCioUQAAAAAAKB0QCAbIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLIA9BAWohDyAPIAtIDQALCwuhCAQCfwF7BX8CeyAC/RQhFCAD/RQhFSAKIQ8gDyALSARAA0AgCCEQIBAgCUgEQANAIA8gBWwgECAEbGohEUEAIAdIQQAgBkhLBEAgACARQQhsaiESIAEgEUEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEF2zBFmzBlj8gEysDAKKioDkDAAtBASAHSEEBIAZISwRAIAAgEUEBakEIbGohEiABIBFBAWpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRPF5iLMrEME/IBMrAwCioqA5AwALQQIgB0hBAiAGSEsEQCAAIBFBAmpBCGxqIRIgASARQQJqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkSiprCILMnMPyATKwMAoqKgOQMAC0EDIAdIQQMgBkhLBEAgACARQQNqQQhsaiESIAEgEUEDakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEHi7cy9Ow0j8gEysDAKKioDkDAAtBBCAHSEEEIAZISwRAIAAgEUEEakEIbGohEiABIBFBBGpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRNcqm1Rp9tQ/IBMrAwCioqA5AwALQQUgB0hBBSAGSEsEQCAAIBFBBWpBCGxqIRIgASARQQVqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkTXKptUafbUPyATKwMAoqKgOQMAC0EGIAdIQQYgBkhLBEAgACARQQZqQQhsaiESIAEgEUEGakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEHi7cy9Ow0j8gEysDAKKioDkDAAtBByAHSEEHIAZISwRAIAAgEUEHakEIbGohEiABIBFBB2pBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRKKmsIgsycw/IBMrAwCioqA5AwALQQggB0hBCCAGSEsEQCAAIBFBCGpBCGxqIRIgASARQQhqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkTxeYizKxDBPyATKwMAoqKgOQMAC0EJIAdIQQkgBkhLBEAgACARQQlqQQhsaiESIAEgEUEJakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEF2zBFmzBlj8gEysDAKKioDkDAAsgEEEBaiEQIBAgCUgNAAsLIA9BAWohDyAPIAtIDQALCwugGQQCfwF7BH8CeyAC/RQhEyAD/RQhFCAKIQ8gDyALSARAA0BBACAJSEEAIAhISwRAIA8gBWwhECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DBdswRZswZY/F2zBFmzBlj8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEF2zBFmzBlj8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQEgCUhBASAISEsEQCAPIAVsIARqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QzxeYizKxDBP/F5iLMrEME/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRPF5iLMrEME/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0ECIAlIQQIgCEhLBEAgDyAFbEECIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MoqawiCzJzD+iprCILMnMPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkSiprCILMnMPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAyAJSEEDIAhISwRAIA8gBWxBAyAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DB4u3MvTsNI/Hi7cy9Ow0j8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEHi7cy9Ow0j8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQQgCUhBBCAISEsEQCAPIAVsQQQgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QzXKptUafbUP9cqm1Rp9tQ/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRNcqm1Rp9tQ/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EFIAlIQQUgCEhLBEAgDyAFbEEFIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0M1yqbVGn21D/XKptUafbUPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkTXKptUafbUPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBiAJSEEGIAhISwRAIA8gBWxBBiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DB4u3MvTsNI/Hi7cy9Ow0j8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEHi7cy9Ow0j8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQcgCUhBByAISEsEQCAPIAVsQQcgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QyiprCILMnMP6KmsIgsycw/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRKKmsIgsycw/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EIIAlIQQggCEhLBEAgDyAFbEEIIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0M8XmIsysQwT/xeYizKxDBPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkTxeYizKxDBPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBCSAJSEEJIAhISwRAIA8gBWxBCSAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DBdswRZswZY/F2zBFmzBlj8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEF2zBFmzBlj8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLIA9BAWohDyAPIAtIDQALCwuhCAQCfwF7BX8CeyAC/RQhFCAD/RQhFSAKIQ8gDyALSARAA0AgCCEQIBAgCUgEQANAIA8gBWwgECAEbGohEUEAIAdIQQAgBkhLBEAgACARQQhsaiESIAEgEUEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEAAAAAACARkAgEysDAKKioDkDAAtBASAHSEEBIAZISwRAIAAgEUEBakEIbGohEiABIBFBAWpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRJW3lUOTAR5AIBMrAwCioqA5AwALQQIgB0hBAiAGSEsEQCAAIBFBAmpBCGxqIRIgASARQQJqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkSh4Om6WckRQCATKwMAoqKgOQMAC0EDIAdIQQMgBkhLBEAgACARQQNqQQhsaiESIAEgEUEDakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEqZgHbaxkC0AgEysDAKKioDkDAAtBBCAHSEEEIAZISwRAIAAgEUEEakEIbGohEiABIBFBBGpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRKVbkw2tbAhAIBMrAwCioqA5AwALQQUgB0hBBSAGSEsEQCAAIBFBBWpBCGxqIRIgASARQQVqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkSlW5MNrWwIQCATKwMAoqKgOQMAC0EGIAdIQQYgBkhLBEAgACARQQZqQQhsaiESIAEgEUEGakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEqZgHbaxkC0AgEysDAKKioDkDAAtBByAHSEEHIAZISwRAIAAgEUEHakEIbGohEiABIBFBB2pBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRKHg6bpZyRFAIBMrAwCioqA5AwALQQggB0hBCCAGSEsEQCAAIBFBCGpBCGxqIRIgASARQQhqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkSVt5VDkwEeQCATKwMAoqKgOQMAC0EJIAdIQQkgBkhLBEAgACARQQlqQQhsaiESIAEgEUEJakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEAAAAAACARkAgEysDAKKioDkDAAsgEEEBaiEQIBAgCUgNAAsLIA9BAWohDyAPIAtIDQALCwugGQQCfwF7BH8CeyAC/RQhEyAD/RQhFCAKIQ8gDyALSARAA0BBACAJSEEAIAhISwRAIA8gBWwhECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DAAAAAAAgEZAAAAAAACARkAgEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAACARkAgEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQEgCUhBASAISEsEQCAPIAVsIARqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QyVt5VDkwEeQJW3lUOTAR5AIBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRJW3lUOTAR5AIBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0ECIAlIQQIgCEhLBEAgDyAFbEECIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MoeDpulnJEUCh4Om6WckRQCASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkSh4Om6WckRQCASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAyAJSEEDIAhISwRAIA8gBWxBAyAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DKmYB22sZAtAqZgHbaxkC0AgEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEqZgHbaxkC0AgEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQQgCUhBBCAISEsEQCAPIAVsQQQgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QylW5MNrWwIQKVbkw2tbAhAIBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRKVbkw2tbAhAIBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EFIAlIQQUgCEhLBEAgDyAFbEEFIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MpVuTDa1sCEClW5MNrWwIQCASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkSlW5MNrWwIQCASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBiAJSEEGIAhISwRAIA8gBWxBBiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DKmYB22sZAtAqZgHbaxkC0AgEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEqZgHbaxkC0AgEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQcgCUhBByAISEsEQCAPIAVsQQcgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/Qyh4Om6WckRQKHg6bpZyRFAIBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRKHg6bpZyRFAIBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EIIAlIQQggCEhLBEAgDyAFbEEIIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MlbeVQ5MBHkCVt5VDkwEeQCASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkSVt5VDkwEeQCASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBCSAJSEEJIAhISwRAIA8gBWxBCSAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DAAAAAAAgEZAAAAAAACARkAgEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAACARkAgEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLIA9BAWohDyAPIAtIDQALCwu7AQQCfwF7Bn8CeyAC/RQhFyAD/RQhGCAMIREgESANSARAA0AgCiESIBIgC0gEQANAIBEgBWwgEiAEbGohEyARIAdsIBIgBmxqIRRBACAJSEEAIAhISwRAIAAgE0EIbGohFSABIBRBCGxqIRYgFSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBUrAwCiCyACIBYrAwCioDkDAAsgEkEBaiESIBIgC0gNAAsLIBFBAWohESARIA1IDQALCwvUAgQCfwF7BX8CeyAC/RQhFCAD/RQhFSAKIQ8gDyALSARAA0BBACAJSEEAIAhISwRAIA8gBGwhECAPIAVsIREgACAQIAZqQQhsaiESIAEgESAGakEIbGohE0EAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgEiAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAVIBIgDGr9AAQA/fIBCyAUIBMgDGr9AAQA/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgEiAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIgDGorAwCiCyACIBMgDGorAwCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLIA9BAWohDyAPIAtIDQALCwu+AQQCfwF7Bn8CeyAC/RQhFyAD/RQhGCAMIREgESANSARAA0AgCiESIBIgC0gEQANAIBEgBWwgEiAEbGohEyARIAdsIBIgBmxqIRRBACAJSEEAIAhISwRAIAEgFEEJakEIbGohFSAAIBNBCGxqIRYgFiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBYrAwCiCyACIBUrAwCioDkDAAsgEkEBaiESIBIgC0gNAAsLIBFBAWohESARIA1IDQALCwvaAgQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0BBACAKSEEAIAlISwRAIBAgBGwhESAQIAZsIRIgACARIAdqQQhsaiETIAEgEiAHakEJIAVsakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAVIBQgDWr9AAQA/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACIBQgDWorAwCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCwvWAgQCfwF7Bn8CeyAC/RQhFyAD/RQhGCAMIREgESANSARAA0AgCiESIBIgC0gEQANAIBEgBWwgEiAEbGohEyARIAdsIBIgBmxqIRRBACAJSEEAIAhISwRAIAEgFEEIbGohFSAAIBNBCGxqIRYgFiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBYrAwCiCyACRAAAAAAAgDZAIBUrAwCimkS6q8tFKnA+QCAVKwMIoqBEFa+x1BtbKEAgFSsDEKKhRIT3F31wxhtAIBUrAxiioEQ0jyZBvWUSQCAVKwMgoqFEZZOPzm1bCkAgFSsDKKKgRNg3E72BnwNAIBUrAzCioUQnc1fU5EX9PyAVKwM4oqBEdg5Dnk9q9D8gFSsDQKKhRAAAAAAAAOA/IBUrA0iioKKgOQMACyASQQFqIRIgEiALSA0ACwsgEUEBaiERIBEgDUgNAAsLC/MHBAJ/AXsOfwJ7IAL9FCEeIAP9FCEfIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAEbCERIBAgBmwhEiAAIBEgB2pBCGxqIRMgASASIAdqQQhsaiEUIAEgEiAHaiAFakEIbGohFSABIBIgB2pBAiAFbGpBCGxqIRYgASASIAdqQQMgBWxqQQhsaiEXIAEgEiAHakEEIAVsakEIbGohGCABIBIgB2pBBSAFbGpBCGxqIRkgASASIAdqQQYgBWxqQQhsaiEaIAEgEiAHakEHIAVsakEIbGohGyABIBIgB2pBCCAFbGpBCGxqIRwgASASIAdqQQkgBWxqQQhsaiEdQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB8gEyANav0ABAD98gELIB79DAAAAAAAgDZAAAAAAACANkAgFCANav0ABAD98gH97QH9DLqry0UqcD5AuqvLRSpwPkAgFSANav0ABAD98gH98AH9DBWvsdQbWyhAFa+x1BtbKEAgFiANav0ABAD98gH98QH9DIT3F31wxhtAhPcXfXDGG0AgFyANav0ABAD98gH98AH9DDSPJkG9ZRJANI8mQb1lEkAgGCANav0ABAD98gH98QH9DGWTj85tWwpAZZOPzm1bCkAgGSANav0ABAD98gH98AH9DNg3E72BnwNA2DcTvYGfA0AgGiANav0ABAD98gH98QH9DCdzV9TkRf0/J3NX1ORF/T8gGyANav0ABAD98gH98AH9DHYOQ55PavQ/dg5Dnk9q9D8gHCANav0ABAD98gH98QH9DAAAAAAAAOA/AAAAAAAA4D8gHSANav0ABAD98gH98AH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEAAAAAACANkAgFCANaisDAKKaRLqry0UqcD5AIBUgDWorAwCioEQVr7HUG1soQCAWIA1qKwMAoqFEhPcXfXDGG0AgFyANaisDAKKgRDSPJkG9ZRJAIBggDWorAwCioURlk4/ObVsKQCAZIA1qKwMAoqBE2DcTvYGfA0AgGiANaisDAKKhRCdzV9TkRf0/IBsgDWorAwCioER2DkOeT2r0PyAcIA1qKwMAoqFEAAAAAAAA4D8gHSANaisDAKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsL1gIEAn8BewZ/AnsgAv0UIRcgA/0UIRggDCERIBEgDUgEQANAIAohEiASIAtIBEADQCARIAVsIBIgBGxqIRMgESAHbCASIAZsaiEUQQAgCUhBACAISEsEQCABIBRBCGxqIRUgACATQQhsaiEWIBYgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAWKwMAogsgAkQAAAAAAADgPyAVKwMAoppEdg5Dnk9q9D8gFSsDCKKgRCdzV9TkRf0/IBUrAxCioUTYNxO9gZ8DQCAVKwMYoqBEZZOPzm1bCkAgFSsDIKKhRDSPJkG9ZRJAIBUrAyiioESE9xd9cMYbQCAVKwMwoqFEFa+x1BtbKEAgFSsDOKKgRLqry0UqcD5AIBUrA0CioUQAAAAAAIA2QCAVKwNIoqCioDkDAAsgEkEBaiESIBIgC0gNAAsLIBFBAWohESARIA1IDQALCwvzBwQCfwF7Dn8CeyAC/RQhHiAD/RQhHyALIRAgECAMSARAA0BBACAKSEEAIAlISwRAIBAgBGwhESAQIAZsIRIgACARIAdqQQhsaiETIAEgEiAHakEIbGohFCABIBIgB2ogBWpBCGxqIRUgASASIAdqQQIgBWxqQQhsaiEWIAEgEiAHakEDIAVsakEIbGohFyABIBIgB2pBBCAFbGpBCGxqIRggASASIAdqQQUgBWxqQQhsaiEZIAEgEiAHakEGIAVsakEIbGohGiABIBIgB2pBByAFbGpBCGxqIRsgASASIAdqQQggBWxqQQhsaiEcIAEgEiAHakEJIAVsakEIbGohHUEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAfIBMgDWr9AAQA/fIBCyAe/QwAAAAAAADgPwAAAAAAAOA/IBQgDWr9AAQA/fIB/e0B/Qx2DkOeT2r0P3YOQ55PavQ/IBUgDWr9AAQA/fIB/fAB/Qwnc1fU5EX9PydzV9TkRf0/IBYgDWr9AAQA/fIB/fEB/QzYNxO9gZ8DQNg3E72BnwNAIBcgDWr9AAQA/fIB/fAB/Qxlk4/ObVsKQGWTj85tWwpAIBggDWr9AAQA/fIB/fEB/Qw0jyZBvWUSQDSPJkG9ZRJAIBkgDWr9AAQA/fIB/fAB/QyE9xd9cMYbQIT3F31wxhtAIBogDWr9AAQA/fIB/fEB/QwVr7HUG1soQBWvsdQbWyhAIBsgDWr9AAQA/fIB/fAB/Qy6q8tFKnA+QLqry0UqcD5AIBwgDWr9AAQA/fIB/fEB/QwAAAAAAIA2QAAAAAAAgDZAIB0gDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRAAAAAAAAOA/IBQgDWorAwCimkR2DkOeT2r0PyAVIA1qKwMAoqBEJ3NX1ORF/T8gFiANaisDAKKhRNg3E72BnwNAIBcgDWorAwCioERlk4/ObVsKQCAYIA1qKwMAoqFENI8mQb1lEkAgGSANaisDAKKgRIT3F31wxhtAIBogDWorAwCioUQVr7HUG1soQCAbIA1qKwMAoqBEuqvLRSpwPkAgHCANaisDAKKhRAAAAAAAgDZAIB0gDWorAwCioKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLC7A/AwJ/AXsCfyABIQYgACEHQQAhA0EAIAJBAGtBCWpBCm0gAkEAa0EJakEKbUEASBtBCGwhBCAEIANrQRBPBEADQP0MAAAAAACANkAAAAAAAIA2QCAGIANBCmxqIAYgA0EKbGr9XQMA/VcDUAH98gH97QH9DLqry0UqcD5AuqvLRSpwPkAgBiADQQpsaiAGIANBCmxq/V0DCP1XA1gB/fIB/fAB/QwVr7HUG1soQBWvsdQbWyhAIAYgA0EKbGogBiADQQpsav1dAxD9VwNgAf3yAf3xAf0MhPcXfXDGG0CE9xd9cMYbQCAGIANBCmxqIAYgA0EKbGr9XQMY/VcDaAH98gH98AH9DDSPJkG9ZRJANI8mQb1lEkAgBiADQQpsaiAGIANBCmxq/V0DIP1XA3AB/fIB/fEB/Qxlk4/ObVsKQGWTj85tWwpAIAYgA0EKbGogBiADQQpsav1dAyj9VwN4Af3yAf3wAf0M2DcTvYGfA0DYNxO9gZ8DQCAGIANBCmxqIAYgA0EKbGr9XQMw/VcDgAEB/fIB/fEB/Qwnc1fU5EX9PydzV9TkRf0/IAYgA0EKbGogBiADQQpsav1dAzj9VwOIAQH98gH98AH9DHYOQ55PavQ/dg5Dnk9q9D8gBiADQQpsaiAGIANBCmxq/V0DQP1XA5ABAf3yAf3xAf0MAAAAAAAA4D8AAAAAAADgPyAGIANBCmxqIAYgA0EKbGr9XQNI/VcDmAEB/fIB/fABIQUgByADQQpsaiAF/VsDAAAgByADQQpsaiAF/VsDUAEgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAcgA0EKbGpEAAAAAACANkAgBiADQQpsaisDAKKaRLqry0UqcD5AIAYgA0EKbGorAwiioEQVr7HUG1soQCAGIANBCmxqKwMQoqFEhPcXfXDGG0AgBiADQQpsaisDGKKgRDSPJkG9ZRJAIAYgA0EKbGorAyCioURlk4/ObVsKQCAGIANBCmxqKwMooqBE2DcTvYGfA0AgBiADQQpsaisDMKKhRCdzV9TkRf0/IAYgA0EKbGorAziioER2DkOeT2r0PyAGIANBCmxqKwNAoqFEAAAAAAAA4D8gBiADQQpsaisDSKKgOQMAIANBCGohAyAEIANrQQhPDQALCyABIQYgAEEIaiEHQQAhA0EAIAJBAWtBCWpBCm0gAkEBa0EJakEKbUEASBtBCGwhBCAEIANrQRBPBEADQP0MoFAUntdLFECgUBSe10sUQCAGIANBCmxqIAYgA0EKbGr9XQMA/VcDUAH98gH97QH9DHzN2nb0vRxAfM3advS9HEAgBiADQQpsaiAGIANBCmxq/V0DEP1XA2AB/fIB/fAB/Qybda0kNdAKQJt1rSQ10ApAIAYgA0EKbGogBiADQQpsav1dAxj9VwNoAf3yAf3xAf0MnWBFgyugAECdYEWDK6AAQCAGIANBCmxqIAYgA0EKbGr9XQMg/VcDcAH98gH98AH9DOaxvEOCHvc/5rG8Q4Ie9z8gBiADQQpsaiAGIANBCmxq/V0DKP1XA3gB/fIB/fEB/Qw/UGzzS/LwPz9QbPNL8vA/IAYgA0EKbGogBiADQQpsav1dAzD9VwOAAQH98gH98AH9DO0Fn9lLEOk/7QWf2UsQ6T8gBiADQQpsaiAGIANBCmxq/V0DOP1XA4gBAf3yAf3xAf0MbJpZPW5m4T9smlk9bmbhPyAGIANBCmxqIAYgA0EKbGr9XQNA/VcDkAEB/fIB/fAB/QxckLUO2DnLP1yQtQ7YOcs/IAYgA0EKbGogBiADQQpsav1dA0j9VwOYAQH98gH98QEhBSAHIANBCmxqIAX9WwMAACAHIANBCmxqIAX9WwNQASADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgByADQQpsakSgUBSe10sUQCAGIANBCmxqKwMAoppEfM3advS9HEAgBiADQQpsaisDEKKgRJt1rSQ10ApAIAYgA0EKbGorAxiioUSdYEWDK6AAQCAGIANBCmxqKwMgoqBE5rG8Q4Ie9z8gBiADQQpsaisDKKKhRD9QbPNL8vA/IAYgA0EKbGorAzCioETtBZ/ZSxDpPyAGIANBCmxqKwM4oqFEbJpZPW5m4T8gBiADQQpsaisDQKKgRFyQtQ7YOcs/IAYgA0EKbGorA0iioTkDACADQQhqIQMgBCADa0EITw0ACwsgASEGIABBAkEIbGohB0EAIQNBACACQQJrQQlqQQptIAJBAmtBCWpBCm1BAEgbQQhsIQQgBCADa0EQTwRAA0D9DMcG7gTuQPM/xwbuBO5A8z8gBiADQQpsaiAGIANBCmxq/V0DAP1XA1AB/fIB/QxHD+4+hQkRQEcP7j6FCRFAIAYgA0EKbGogBiADQQpsav1dAwj9VwNYAf3yAf3xAf0Mdee00oV5EUB157TShXkRQCAGIANBCmxqIAYgA0EKbGr9XQMY/VcDaAH98gH98AH9DDdK/4u11QBAN0r/i7XVAEAgBiADQQpsaiAGIANBCmxq/V0DIP1XA3AB/fIB/fEB/QzP5aJW0Fv1P8/lolbQW/U/IAYgA0EKbGogBiADQQpsav1dAyj9VwN4Af3yAf3wAf0M8WU4Taf47T/xZThNp/jtPyAGIANBCmxqIAYgA0EKbGr9XQMw/VcDgAEB/fIB/fEB/QzEIHFdUqjlP8QgcV1SqOU/IAYgA0EKbGogBiADQQpsav1dAzj9VwOIAQH98gH98AH9DJsvN1Gutt0/my83Ua623T8gBiADQQpsaiAGIANBCmxq/V0DQP1XA5ABAf3yAf3xAf0M0qwdzAMkxz/SrB3MAyTHPyAGIANBCmxqIAYgA0EKbGr9XQNI/VcDmAEB/fIB/fABIQUgByADQQpsaiAF/VsDAAAgByADQQpsaiAF/VsDUAEgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAcgA0EKbGpExwbuBO5A8z8gBiADQQpsaisDAKJERw/uPoUJEUAgBiADQQpsaisDCKKhRHXntNKFeRFAIAYgA0EKbGorAxiioEQ3Sv+LtdUAQCAGIANBCmxqKwMgoqFEz+WiVtBb9T8gBiADQQpsaisDKKKgRPFlOE2n+O0/IAYgA0EKbGorAzCioUTEIHFdUqjlPyAGIANBCmxqKwM4oqBEmy83Ua623T8gBiADQQpsaisDQKKhRNKsHcwDJMc/IAYgA0EKbGorA0iioDkDACADQQhqIQMgBCADa0EITw0ACwsgASEGIABBA0EIbGohB0EAIQNBACACQQNrQQlqQQptIAJBA2tBCWpBCm1BAEgbQQhsIQQgBCADa0EQTwRAA0D9DMPUNOVm6OA/w9Q05Wbo4D8gBiADQQpsaiAGIANBCmxq/V0DAP1XA1AB/fIB/e0B/Qyg3VAwe3r4P6DdUDB7evg/IAYgA0EKbGogBiADQQpsav1dAwj9VwNYAf3yAf3wAf0M3bu/0rrpCkDdu7/SuukKQCAGIANBCmxqIAYgA0EKbGr9XQMQ/VcDYAH98gH98QH9DK2Bjjs6GQtArYGOOzoZC0AgBiADQQpsaiAGIANBCmxq/V0DIP1XA3AB/fIB/fAB/QyogjwuClj6P6iCPC4KWPo/IAYgA0EKbGogBiADQQpsav1dAyj9VwN4Af3yAf3xAf0MZhlkDzG98D9mGWQPMb3wPyAGIANBCmxqIAYgA0EKbGr9XQMw/VcDgAEB/fIB/fAB/QwyatlFYBTnPzJq2UVgFOc/IAYgA0EKbGogBiADQQpsav1dAzj9VwOIAQH98gH98QH9DOjzHPgL8d4/6PMc+Avx3j8gBiADQQpsaiAGIANBCmxq/V0DQP1XA5ABAf3yAf3wAf0M6+uwXALkxz/r67BcAuTHPyAGIANBCmxqIAYgA0EKbGr9XQNI/VcDmAEB/fIB/fEBIQUgByADQQpsaiAF/VsDAAAgByADQQpsaiAF/VsDUAEgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAcgA0EKbGpEw9Q05Wbo4D8gBiADQQpsaisDAKKaRKDdUDB7evg/IAYgA0EKbGorAwiioETdu7/SuukKQCAGIANBCmxqKwMQoqFErYGOOzoZC0AgBiADQQpsaisDIKKgRKiCPC4KWPo/IAYgA0EKbGorAyiioURmGWQPMb3wPyAGIANBCmxqKwMwoqBEMmrZRWAU5z8gBiADQQpsaisDOKKhROjzHPgL8d4/IAYgA0EKbGorA0CioETr67BcAuTHPyAGIANBCmxqKwNIoqE5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAEhBiAAQQRBCGxqIQdBACEDQQAgAkEEa0EJakEKbSACQQRrQQlqQQptQQBIG0EIbCEEIAQgA2tBEE8EQANA/QxrQmkNlfjTP2tCaQ2V+NM/IAYgA0EKbGogBiADQQpsav1dAwD9VwNQAf3yAf0MRmSJoOcQ6z9GZImg5xDrPyAGIANBCmxqIAYgA0EKbGr9XQMI/VcDWAH98gH98QH9DJf9UV0bHvc/l/1RXRse9z8gBiADQQpsaiAGIANBCmxq/V0DEP1XA2AB/fIB/fAB/QySEGoIaCkIQJIQaghoKQhAIAYgA0EKbGogBiADQQpsav1dAxj9VwNoAf3yAf3xAf0MHguZBZYzCEAeC5kFljMIQCAGIANBCmxqIAYgA0EKbGr9XQMo/VcDeAH98gH98AH9DKyuGMYnffc/rK4Yxid99z8gBiADQQpsaiAGIANBCmxq/V0DMP1XA4ABAf3yAf3xAf0Mp8eQh2tU7T+nx5CHa1TtPyAGIANBCmxqIAYgA0EKbGr9XQM4/VcDiAEB/fIB/fAB/Qz4snekkdHiP/iyd6SR0eI/IAYgA0EKbGogBiADQQpsav1dA0D9VwOQAQH98gH98QH9DICZNE6QnMw/gJk0TpCczD8gBiADQQpsaiAGIANBCmxq/V0DSP1XA5gBAf3yAf3wASEFIAcgA0EKbGogBf1bAwAAIAcgA0EKbGogBf1bA1ABIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAHIANBCmxqRGtCaQ2V+NM/IAYgA0EKbGorAwCiREZkiaDnEOs/IAYgA0EKbGorAwiioUSX/VFdGx73PyAGIANBCmxqKwMQoqBEkhBqCGgpCEAgBiADQQpsaisDGKKhRB4LmQWWMwhAIAYgA0EKbGorAyiioESsrhjGJ333PyAGIANBCmxqKwMwoqFEp8eQh2tU7T8gBiADQQpsaisDOKKgRPiyd6SR0eI/IAYgA0EKbGorA0CioUSAmTROkJzMPyAGIANBCmxqKwNIoqA5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAEhBiAAQQVBCGxqIQdBACEDQQAgAkEFa0EJakEKbSACQQVrQQlqQQptQQBIG0EIbCEEIAQgA2tBEE8EQANA/QyAmTROkJzMP4CZNE6QnMw/IAYgA0EKbGogBiADQQpsav1dAwD9VwNQAf3yAf3tAf0M+LJ3pJHR4j/4snekkdHiPyAGIANBCmxqIAYgA0EKbGr9XQMI/VcDWAH98gH98AH9DKfHkIdrVO0/p8eQh2tU7T8gBiADQQpsaiAGIANBCmxq/V0DEP1XA2AB/fIB/fEB/QysrhjGJ333P6yuGMYnffc/IAYgA0EKbGogBiADQQpsav1dAxj9VwNoAf3yAf3wAf0MHguZBZYzCEAeC5kFljMIQCAGIANBCmxqIAYgA0EKbGr9XQMg/VcDcAH98gH98QH9DJIQaghoKQhAkhBqCGgpCEAgBiADQQpsaiAGIANBCmxq/V0DMP1XA4ABAf3yAf3wAf0Ml/1RXRse9z+X/VFdGx73PyAGIANBCmxqIAYgA0EKbGr9XQM4/VcDiAEB/fIB/fEB/QxGZImg5xDrP0ZkiaDnEOs/IAYgA0EKbGogBiADQQpsav1dA0D9VwOQAQH98gH98AH9DGtCaQ2V+NM/a0JpDZX40z8gBiADQQpsaiAGIANBCmxq/V0DSP1XA5gBAf3yAf3xASEFIAcgA0EKbGogBf1bAwAAIAcgA0EKbGogBf1bA1ABIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAHIANBCmxqRICZNE6QnMw/IAYgA0EKbGorAwCimkT4snekkdHiPyAGIANBCmxqKwMIoqBEp8eQh2tU7T8gBiADQQpsaisDEKKhRKyuGMYnffc/IAYgA0EKbGorAxiioEQeC5kFljMIQCAGIANBCmxqKwMgoqFEkhBqCGgpCEAgBiADQQpsaisDMKKgRJf9UV0bHvc/IAYgA0EKbGorAziioURGZImg5xDrPyAGIANBCmxqKwNAoqBEa0JpDZX40z8gBiADQQpsaisDSKKhOQMAIANBCGohAyAEIANrQQhPDQALCyABIQYgAEEGQQhsaiEHQQAhA0EAIAJBBmtBCWpBCm0gAkEGa0EJakEKbUEASBtBCGwhBCAEIANrQRBPBEADQP0M6+uwXALkxz/r67BcAuTHPyAGIANBCmxqIAYgA0EKbGr9XQMA/VcDUAH98gH9DOjzHPgL8d4/6PMc+Avx3j8gBiADQQpsaiAGIANBCmxq/V0DCP1XA1gB/fIB/fEB/QwyatlFYBTnPzJq2UVgFOc/IAYgA0EKbGogBiADQQpsav1dAxD9VwNgAf3yAf3wAf0MZhlkDzG98D9mGWQPMb3wPyAGIANBCmxqIAYgA0EKbGr9XQMY/VcDaAH98gH98QH9DKiCPC4KWPo/qII8LgpY+j8gBiADQQpsaiAGIANBCmxq/V0DIP1XA3AB/fIB/fAB/QytgY47OhkLQK2Bjjs6GQtAIAYgA0EKbGogBiADQQpsav1dAyj9VwN4Af3yAf3xAf0M3bu/0rrpCkDdu7/SuukKQCAGIANBCmxqIAYgA0EKbGr9XQM4/VcDiAEB/fIB/fAB/Qyg3VAwe3r4P6DdUDB7evg/IAYgA0EKbGogBiADQQpsav1dA0D9VwOQAQH98gH98QH9DMPUNOVm6OA/w9Q05Wbo4D8gBiADQQpsaiAGIANBCmxq/V0DSP1XA5gBAf3yAf3wASEFIAcgA0EKbGogBf1bAwAAIAcgA0EKbGogBf1bA1ABIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAHIANBCmxqROvrsFwC5Mc/IAYgA0EKbGorAwCiROjzHPgL8d4/IAYgA0EKbGorAwiioUQyatlFYBTnPyAGIANBCmxqKwMQoqBEZhlkDzG98D8gBiADQQpsaisDGKKhRKiCPC4KWPo/IAYgA0EKbGorAyCioEStgY47OhkLQCAGIANBCmxqKwMooqFE3bu/0rrpCkAgBiADQQpsaisDOKKgRKDdUDB7evg/IAYgA0EKbGorA0CioUTD1DTlZujgPyAGIANBCmxqKwNIoqA5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAEhBiAAQQdBCGxqIQdBACEDQQAgAkEHa0EJakEKbSACQQdrQQlqQQptQQBIG0EIbCEEIAQgA2tBEE8EQANA/QzSrB3MAyTHP9KsHcwDJMc/IAYgA0EKbGogBiADQQpsav1dAwD9VwNQAf3yAf3tAf0Mmy83Ua623T+bLzdRrrbdPyAGIANBCmxqIAYgA0EKbGr9XQMI/VcDWAH98gH98AH9DMQgcV1SqOU/xCBxXVKo5T8gBiADQQpsaiAGIANBCmxq/V0DEP1XA2AB/fIB/fEB/QzxZThNp/jtP/FlOE2n+O0/IAYgA0EKbGogBiADQQpsav1dAxj9VwNoAf3yAf3wAf0Mz+WiVtBb9T/P5aJW0Fv1PyAGIANBCmxqIAYgA0EKbGr9XQMg/VcDcAH98gH98QH9DDdK/4u11QBAN0r/i7XVAEAgBiADQQpsaiAGIANBCmxq/V0DKP1XA3gB/fIB/fAB/Qx157TShXkRQHXntNKFeRFAIAYgA0EKbGogBiADQQpsav1dAzD9VwOAAQH98gH98QH9DEcP7j6FCRFARw/uPoUJEUAgBiADQQpsaiAGIANBCmxq/V0DQP1XA5ABAf3yAf3wAf0MxwbuBO5A8z/HBu4E7kDzPyAGIANBCmxqIAYgA0EKbGr9XQNI/VcDmAEB/fIB/fEBIQUgByADQQpsaiAF/VsDAAAgByADQQpsaiAF/VsDUAEgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAcgA0EKbGpE0qwdzAMkxz8gBiADQQpsaisDAKKaRJsvN1Gutt0/IAYgA0EKbGorAwiioETEIHFdUqjlPyAGIANBCmxqKwMQoqFE8WU4Taf47T8gBiADQQpsaisDGKKgRM/lolbQW/U/IAYgA0EKbGorAyCioUQ3Sv+LtdUAQCAGIANBCmxqKwMooqBEdee00oV5EUAgBiADQQpsaisDMKKhREcP7j6FCRFAIAYgA0EKbGorA0CioETHBu4E7kDzPyAGIANBCmxqKwNIoqE5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAEhBiAAQQhBCGxqIQdBACEDQQAgAkEIa0EJakEKbSACQQhrQQlqQQptQQBIG0EIbCEEIAQgA2tBEE8EQANA/QxckLUO2DnLP1yQtQ7YOcs/IAYgA0EKbGogBiADQQpsav1dAwD9VwNQAf3yAf0MbJpZPW5m4T9smlk9bmbhPyAGIANBCmxqIAYgA0EKbGr9XQMI/VcDWAH98gH98QH9DO0Fn9lLEOk/7QWf2UsQ6T8gBiADQQpsaiAGIANBCmxq/V0DEP1XA2AB/fIB/fAB/Qw/UGzzS/LwPz9QbPNL8vA/IAYgA0EKbGogBiADQQpsav1dAxj9VwNoAf3yAf3xAf0M5rG8Q4Ie9z/msbxDgh73PyAGIANBCmxqIAYgA0EKbGr9XQMg/VcDcAH98gH98AH9DJ1gRYMroABAnWBFgyugAEAgBiADQQpsaiAGIANBCmxq/V0DKP1XA3gB/fIB/fEB/Qybda0kNdAKQJt1rSQ10ApAIAYgA0EKbGogBiADQQpsav1dAzD9VwOAAQH98gH98AH9DHzN2nb0vRxAfM3advS9HEAgBiADQQpsaiAGIANBCmxq/V0DOP1XA4gBAf3yAf3xAf0MoFAUntdLFECgUBSe10sUQCAGIANBCmxqIAYgA0EKbGr9XQNI/VcDmAEB/fIB/fABIQUgByADQQpsaiAF/VsDAAAgByADQQpsaiAF/VsDUAEgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAcgA0EKbGpEXJC1Dtg5yz8gBiADQQpsaisDAKJEbJpZPW5m4T8gBiADQQpsaisDCKKhRO0Fn9lLEOk/IAYgA0EKbGorAxCioEQ/UGzzS/LwPyAGIANBCmxqKwMYoqFE5rG8Q4Ie9z8gBiADQQpsaisDIKKgRJ1gRYMroABAIAYgA0EKbGorAyiioUSbda0kNdAKQCAGIANBCmxqKwMwoqBEfM3advS9HEAgBiADQQpsaisDOKKhRKBQFJ7XSxRAIAYgA0EKbGorA0iioDkDACADQQhqIQMgBCADa0EITw0ACwsgAEEJQQhsaiEGIAEhB0EAIQNBACACQQlrQQlqQQptIAJBCWtBCWpBCm1BAEgbQQhsIQQgBCADa0EQTwRAA0D9DAAAAAAAAOA/AAAAAAAA4D8gByADQQpsaiAHIANBCmxq/V0DAP1XA1AB/fIB/e0B/Qx2DkOeT2r0P3YOQ55PavQ/IAcgA0EKbGogByADQQpsav1dAwj9VwNYAf3yAf3wAf0MJ3NX1ORF/T8nc1fU5EX9PyAHIANBCmxqIAcgA0EKbGr9XQMQ/VcDYAH98gH98QH9DNg3E72BnwNA2DcTvYGfA0AgByADQQpsaiAHIANBCmxq/V0DGP1XA2gB/fIB/fAB/Qxlk4/ObVsKQGWTj85tWwpAIAcgA0EKbGogByADQQpsav1dAyD9VwNwAf3yAf3xAf0MNI8mQb1lEkA0jyZBvWUSQCAHIANBCmxqIAcgA0EKbGr9XQMo/VcDeAH98gH98AH9DIT3F31wxhtAhPcXfXDGG0AgByADQQpsaiAHIANBCmxq/V0DMP1XA4ABAf3yAf3xAf0MFa+x1BtbKEAVr7HUG1soQCAHIANBCmxqIAcgA0EKbGr9XQM4/VcDiAEB/fIB/fAB/Qy6q8tFKnA+QLqry0UqcD5AIAcgA0EKbGogByADQQpsav1dA0D9VwOQAQH98gH98QH9DAAAAAAAgDZAAAAAAACANkAgByADQQpsaiAHIANBCmxq/V0DSP1XA5gBAf3yAf3wASEFIAYgA0EKbGogBf1bAwAAIAYgA0EKbGogBf1bA1ABIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAGIANBCmxqRAAAAAAAAOA/IAcgA0EKbGorAwCimkR2DkOeT2r0PyAHIANBCmxqKwMIoqBEJ3NX1ORF/T8gByADQQpsaisDEKKhRNg3E72BnwNAIAcgA0EKbGorAxiioERlk4/ObVsKQCAHIANBCmxqKwMgoqFENI8mQb1lEkAgByADQQpsaisDKKKgRIT3F31wxhtAIAcgA0EKbGorAzCioUQVr7HUG1soQCAHIANBCmxqKwM4oqBEuqvLRSpwPkAgByADQQpsaisDQKKhRAAAAAAAgDZAIAcgA0EKbGorA0iioDkDACADQQhqIQMgBCADa0EITw0ACwsLuAEEAn8BewN/AXsgA/0UIQsgACEIIAEhCSACIQpBACEFQQAgBEEAa0EBbSAEQQBrQQFtQQBIG0EIbCEGIAYgBWtBEE8EQANAIAggBWogCyAJIAVq/QAEAP3yASAKIAVq/QAEAP3yAf0LBAAgBUEQaiEFIAYgBWtBEE8NAAsLIAYgBWtBCE8EQANAIAggBWogAyAJIAVqKwMAoiAKIAVqKwMAojkDACAFQQhqIQUgBiAFa0EITw0ACwsLjlAEAn8BewR/AnsgBP0UIQ4gBf0UIQ8gAyEKIAAhCyABIQwgAiENQQAhB0EAIAZBAGtBCWpBCm0gBkEAa0EJakEKbUEASBtBCGwhCCAIIAdrQRBPBEADQCAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAOIAsgB0EKbGogCyAHQQpsav1dAwD9VwNQAf3yAQsgDyAMIAdBCmxqIAwgB0EKbGr9XQMA/VcDUAH98gH98AEgDSAHQQpsaiANIAdBCmxq/V0DAP1XA1AB/QwAAAAAAIA2QAAAAAAAgDZAIAogB0EKbGogCiAHQQpsav1dAwD9VwNQAf3yAf0MuqvLRSpwPkC6q8tFKnA+QCAKIAdBCmxqIAogB0EKbGr9XQMI/VcDWAH98gH98AH9DBWvsdQbWyhAFa+x1BtbKEAgCiAHQQpsaiAKIAdBCmxq/V0DEP1XA2AB/fIB/fEB/QyE9xd9cMYbQIT3F31wxhtAIAogB0EKbGogCiAHQQpsav1dAxj9VwNoAf3yAf3wAf0MNI8mQb1lEkA0jyZBvWUSQCAKIAdBCmxqIAogB0EKbGr9XQMg/VcDcAH98gH98QH9DGWTj85tWwpAZZOPzm1bCkAgCiAHQQpsaiAKIAdBCmxq/V0DKP1XA3gB/fIB/fAB/QzYNxO9gZ8DQNg3E72BnwNAIAogB0EKbGogCiAHQQpsav1dAzD9VwOAAQH98gH98QH9DCdzV9TkRf0/J3NX1ORF/T8gCiAHQQpsaiAKIAdBCmxq/V0DOP1XA4gBAf3yAf3wAf0Mdg5Dnk9q9D92DkOeT2r0PyAKIAdBCmxqIAogB0EKbGr9XQNA/VcDkAEB/fIB/fEB/QwAAAAAAADgPwAAAAAAAOA/IAogB0EKbGogCiAHQQpsav1dA0j9VwOYAQH98gH98AH98gH98AEhCSALIAdBCmxqIAn9WwMAACALIAdBCmxqIAn9WwNQASAHQRBqIQcgCCAHa0EQTw0ACwsgCCAHa0EITwRAA0AgCyAHQQpsaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIAsgB0EKbGorAwCiCyAFIAwgB0EKbGorAwCioCANIAdBCmxqKwMARAAAAAAAgDZAIAogB0EKbGorAwCiRLqry0UqcD5AIAogB0EKbGorAwiioEQVr7HUG1soQCAKIAdBCmxqKwMQoqFEhPcXfXDGG0AgCiAHQQpsaisDGKKgRDSPJkG9ZRJAIAogB0EKbGorAyCioURlk4/ObVsKQCAKIAdBCmxqKwMooqBE2DcTvYGfA0AgCiAHQQpsaisDMKKhRCdzV9TkRf0/IAogB0EKbGorAziioER2DkOeT2r0PyAKIAdBCmxqKwNAoqFEAAAAAAAA4D8gCiAHQQpsaisDSKKgoqA5AwAgB0EIaiEHIAggB2tBCE8NAAsLIAMhCiAAQQhqIQsgAUEIaiEMIAJBCGohDUEAIQdBACAGQQFrQQlqQQptIAZBAWtBCWpBCm1BAEgbQQhsIQggCCAHa0EQTwRAA0AgBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgDiALIAdBCmxqIAsgB0EKbGr9XQMA/VcDUAH98gELIA8gDCAHQQpsaiAMIAdBCmxq/V0DAP1XA1AB/fIB/fABIA0gB0EKbGogDSAHQQpsav1dAwD9VwNQAf0MoFAUntdLFECgUBSe10sUQCAKIAdBCmxqIAogB0EKbGr9XQMA/VcDUAH98gH97QH9DHzN2nb0vRxAfM3advS9HEAgCiAHQQpsaiAKIAdBCmxq/V0DEP1XA2AB/fIB/fAB/Qybda0kNdAKQJt1rSQ10ApAIAogB0EKbGogCiAHQQpsav1dAxj9VwNoAf3yAf3xAf0MnWBFgyugAECdYEWDK6AAQCAKIAdBCmxqIAogB0EKbGr9XQMg/VcDcAH98gH98AH9DOaxvEOCHvc/5rG8Q4Ie9z8gCiAHQQpsaiAKIAdBCmxq/V0DKP1XA3gB/fIB/fEB/Qw/UGzzS/LwPz9QbPNL8vA/IAogB0EKbGogCiAHQQpsav1dAzD9VwOAAQH98gH98AH9DO0Fn9lLEOk/7QWf2UsQ6T8gCiAHQQpsaiAKIAdBCmxq/V0DOP1XA4gBAf3yAf3xAf0MbJpZPW5m4T9smlk9bmbhPyAKIAdBCmxqIAogB0EKbGr9XQNA/VcDkAEB/fIB/fAB/QxckLUO2DnLP1yQtQ7YOcs/IAogB0EKbGogCiAHQQpsav1dA0j9VwOYAQH98gH98QH98gH98AEhCSALIAdBCmxqIAn9WwMAACALIAdBCmxqIAn9WwNQASAHQRBqIQcgCCAHa0EQTw0ACwsgCCAHa0EITwRAA0AgCyAHQQpsaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIAsgB0EKbGorAwCiCyAFIAwgB0EKbGorAwCioCANIAdBCmxqKwMARKBQFJ7XSxRAIAogB0EKbGorAwCimkR8zdp29L0cQCAKIAdBCmxqKwMQoqBEm3WtJDXQCkAgCiAHQQpsaisDGKKhRJ1gRYMroABAIAogB0EKbGorAyCioETmsbxDgh73PyAKIAdBCmxqKwMooqFEP1Bs80vy8D8gCiAHQQpsaisDMKKgRO0Fn9lLEOk/IAogB0EKbGorAziioURsmlk9bmbhPyAKIAdBCmxqKwNAoqBEXJC1Dtg5yz8gCiAHQQpsaisDSKKhoqA5AwAgB0EIaiEHIAggB2tBCE8NAAsLIAMhCiAAQQJBCGxqIQsgAUECQQhsaiEMIAJBAkEIbGohDUEAIQdBACAGQQJrQQlqQQptIAZBAmtBCWpBCm1BAEgbQQhsIQggCCAHa0EQTwRAA0AgBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgDiALIAdBCmxqIAsgB0EKbGr9XQMA/VcDUAH98gELIA8gDCAHQQpsaiAMIAdBCmxq/V0DAP1XA1AB/fIB/fABIA0gB0EKbGogDSAHQQpsav1dAwD9VwNQAf0MxwbuBO5A8z/HBu4E7kDzPyAKIAdBCmxqIAogB0EKbGr9XQMA/VcDUAH98gH9DEcP7j6FCRFARw/uPoUJEUAgCiAHQQpsaiAKIAdBCmxq/V0DCP1XA1gB/fIB/fEB/Qx157TShXkRQHXntNKFeRFAIAogB0EKbGogCiAHQQpsav1dAxj9VwNoAf3yAf3wAf0MN0r/i7XVAEA3Sv+LtdUAQCAKIAdBCmxqIAogB0EKbGr9XQMg/VcDcAH98gH98QH9DM/lolbQW/U/z+WiVtBb9T8gCiAHQQpsaiAKIAdBCmxq/V0DKP1XA3gB/fIB/fAB/QzxZThNp/jtP/FlOE2n+O0/IAogB0EKbGogCiAHQQpsav1dAzD9VwOAAQH98gH98QH9DMQgcV1SqOU/xCBxXVKo5T8gCiAHQQpsaiAKIAdBCmxq/V0DOP1XA4gBAf3yAf3wAf0Mmy83Ua623T+bLzdRrrbdPyAKIAdBCmxqIAogB0EKbGr9XQNA/VcDkAEB/fIB/fEB/QzSrB3MAyTHP9KsHcwDJMc/IAogB0EKbGogCiAHQQpsav1dA0j9VwOYAQH98gH98AH98gH98AEhCSALIAdBCmxqIAn9WwMAACALIAdBCmxqIAn9WwNQASAHQRBqIQcgCCAHa0EQTw0ACwsgCCAHa0EITwRAA0AgCyAHQQpsaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIAsgB0EKbGorAwCiCyAFIAwgB0EKbGorAwCioCANIAdBCmxqKwMARMcG7gTuQPM/IAogB0EKbGorAwCiREcP7j6FCRFAIAogB0EKbGorAwiioUR157TShXkRQCAKIAdBCmxqKwMYoqBEN0r/i7XVAEAgCiAHQQpsaisDIKKhRM/lolbQW/U/IAogB0EKbGorAyiioETxZThNp/jtPyAKIAdBCmxqKwMwoqFExCBxXVKo5T8gCiAHQQpsaisDOKKgRJsvN1Gutt0/IAogB0EKbGorA0CioUTSrB3MAyTHPyAKIAdBCmxqKwNIoqCioDkDACAHQQhqIQcgCCAHa0EITw0ACwsgAyEKIABBA0EIbGohCyABQQNBCGxqIQwgAkEDQQhsaiENQQAhB0EAIAZBA2tBCWpBCm0gBkEDa0EJakEKbUEASBtBCGwhCCAIIAdrQRBPBEADQCAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAOIAsgB0EKbGogCyAHQQpsav1dAwD9VwNQAf3yAQsgDyAMIAdBCmxqIAwgB0EKbGr9XQMA/VcDUAH98gH98AEgDSAHQQpsaiANIAdBCmxq/V0DAP1XA1AB/QzD1DTlZujgP8PUNOVm6OA/IAogB0EKbGogCiAHQQpsav1dAwD9VwNQAf3yAf3tAf0MoN1QMHt6+D+g3VAwe3r4PyAKIAdBCmxqIAogB0EKbGr9XQMI/VcDWAH98gH98AH9DN27v9K66QpA3bu/0rrpCkAgCiAHQQpsaiAKIAdBCmxq/V0DEP1XA2AB/fIB/fEB/QytgY47OhkLQK2Bjjs6GQtAIAogB0EKbGogCiAHQQpsav1dAyD9VwNwAf3yAf3wAf0MqII8LgpY+j+ogjwuClj6PyAKIAdBCmxqIAogB0EKbGr9XQMo/VcDeAH98gH98QH9DGYZZA8xvfA/ZhlkDzG98D8gCiAHQQpsaiAKIAdBCmxq/V0DMP1XA4ABAf3yAf3wAf0MMmrZRWAU5z8yatlFYBTnPyAKIAdBCmxqIAogB0EKbGr9XQM4/VcDiAEB/fIB/fEB/Qzo8xz4C/HeP+jzHPgL8d4/IAogB0EKbGogCiAHQQpsav1dA0D9VwOQAQH98gH98AH9DOvrsFwC5Mc/6+uwXALkxz8gCiAHQQpsaiAKIAdBCmxq/V0DSP1XA5gBAf3yAf3xAf3yAf3wASEJIAsgB0EKbGogCf1bAwAAIAsgB0EKbGogCf1bA1ABIAdBEGohByAIIAdrQRBPDQALCyAIIAdrQQhPBEADQCALIAdBCmxqIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgCyAHQQpsaisDAKILIAUgDCAHQQpsaisDAKKgIA0gB0EKbGorAwBEw9Q05Wbo4D8gCiAHQQpsaisDAKKaRKDdUDB7evg/IAogB0EKbGorAwiioETdu7/SuukKQCAKIAdBCmxqKwMQoqFErYGOOzoZC0AgCiAHQQpsaisDIKKgRKiCPC4KWPo/IAogB0EKbGorAyiioURmGWQPMb3wPyAKIAdBCmxqKwMwoqBEMmrZRWAU5z8gCiAHQQpsaisDOKKhROjzHPgL8d4/IAogB0EKbGorA0CioETr67BcAuTHPyAKIAdBCmxqKwNIoqGioDkDACAHQQhqIQcgCCAHa0EITw0ACwsgAyEKIABBBEEIbGohCyABQQRBCGxqIQwgAkEEQQhsaiENQQAhB0EAIAZBBGtBCWpBCm0gBkEEa0EJakEKbUEASBtBCGwhCCAIIAdrQRBPBEADQCAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAOIAsgB0EKbGogCyAHQQpsav1dAwD9VwNQAf3yAQsgDyAMIAdBCmxqIAwgB0EKbGr9XQMA/VcDUAH98gH98AEgDSAHQQpsaiANIAdBCmxq/V0DAP1XA1AB/QxrQmkNlfjTP2tCaQ2V+NM/IAogB0EKbGogCiAHQQpsav1dAwD9VwNQAf3yAf0MRmSJoOcQ6z9GZImg5xDrPyAKIAdBCmxqIAogB0EKbGr9XQMI/VcDWAH98gH98QH9DJf9UV0bHvc/l/1RXRse9z8gCiAHQQpsaiAKIAdBCmxq/V0DEP1XA2AB/fIB/fAB/QySEGoIaCkIQJIQaghoKQhAIAogB0EKbGogCiAHQQpsav1dAxj9VwNoAf3yAf3xAf0MHguZBZYzCEAeC5kFljMIQCAKIAdBCmxqIAogB0EKbGr9XQMo/VcDeAH98gH98AH9DKyuGMYnffc/rK4Yxid99z8gCiAHQQpsaiAKIAdBCmxq/V0DMP1XA4ABAf3yAf3xAf0Mp8eQh2tU7T+nx5CHa1TtPyAKIAdBCmxqIAogB0EKbGr9XQM4/VcDiAEB/fIB/fAB/Qz4snekkdHiP/iyd6SR0eI/IAogB0EKbGogCiAHQQpsav1dA0D9VwOQAQH98gH98QH9DICZNE6QnMw/gJk0TpCczD8gCiAHQQpsaiAKIAdBCmxq/V0DSP1XA5gBAf3yAf3wAf3yAf3wASEJIAsgB0EKbGogCf1bAwAAIAsgB0EKbGogCf1bA1ABIAdBEGohByAIIAdrQRBPDQALCyAIIAdrQQhPBEADQCALIAdBCmxqIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgCyAHQQpsaisDAKILIAUgDCAHQQpsaisDAKKgIA0gB0EKbGorAwBEa0JpDZX40z8gCiAHQQpsaisDAKJERmSJoOcQ6z8gCiAHQQpsaisDCKKhRJf9UV0bHvc/IAogB0EKbGorAxCioESSEGoIaCkIQCAKIAdBCmxqKwMYoqFEHguZBZYzCEAgCiAHQQpsaisDKKKgRKyuGMYnffc/IAogB0EKbGorAzCioUSnx5CHa1TtPyAKIAdBCmxqKwM4oqBE+LJ3pJHR4j8gCiAHQQpsaisDQKKhRICZNE6QnMw/IAogB0EKbGorA0iioKKgOQMAIAdBCGohByAIIAdrQQhPDQALCyADIQogAEEFQQhsaiELIAFBBUEIbGohDCACQQVBCGxqIQ1BACEHQQAgBkEFa0EJakEKbSAGQQVrQQlqQQptQQBIG0EIbCEIIAggB2tBEE8EQANAIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIA4gCyAHQQpsaiALIAdBCmxq/V0DAP1XA1AB/fIBCyAPIAwgB0EKbGogDCAHQQpsav1dAwD9VwNQAf3yAf3wASANIAdBCmxqIA0gB0EKbGr9XQMA/VcDUAH9DICZNE6QnMw/gJk0TpCczD8gCiAHQQpsaiAKIAdBCmxq/V0DAP1XA1AB/fIB/e0B/Qz4snekkdHiP/iyd6SR0eI/IAogB0EKbGogCiAHQQpsav1dAwj9VwNYAf3yAf3wAf0Mp8eQh2tU7T+nx5CHa1TtPyAKIAdBCmxqIAogB0EKbGr9XQMQ/VcDYAH98gH98QH9DKyuGMYnffc/rK4Yxid99z8gCiAHQQpsaiAKIAdBCmxq/V0DGP1XA2gB/fIB/fAB/QweC5kFljMIQB4LmQWWMwhAIAogB0EKbGogCiAHQQpsav1dAyD9VwNwAf3yAf3xAf0MkhBqCGgpCECSEGoIaCkIQCAKIAdBCmxqIAogB0EKbGr9XQMw/VcDgAEB/fIB/fAB/QyX/VFdGx73P5f9UV0bHvc/IAogB0EKbGogCiAHQQpsav1dAzj9VwOIAQH98gH98QH9DEZkiaDnEOs/RmSJoOcQ6z8gCiAHQQpsaiAKIAdBCmxq/V0DQP1XA5ABAf3yAf3wAf0Ma0JpDZX40z9rQmkNlfjTPyAKIAdBCmxqIAogB0EKbGr9XQNI/VcDmAEB/fIB/fEB/fIB/fABIQkgCyAHQQpsaiAJ/VsDAAAgCyAHQQpsaiAJ/VsDUAEgB0EQaiEHIAggB2tBEE8NAAsLIAggB2tBCE8EQANAIAsgB0EKbGogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCALIAdBCmxqKwMAogsgBSAMIAdBCmxqKwMAoqAgDSAHQQpsaisDAESAmTROkJzMPyAKIAdBCmxqKwMAoppE+LJ3pJHR4j8gCiAHQQpsaisDCKKgRKfHkIdrVO0/IAogB0EKbGorAxCioUSsrhjGJ333PyAKIAdBCmxqKwMYoqBEHguZBZYzCEAgCiAHQQpsaisDIKKhRJIQaghoKQhAIAogB0EKbGorAzCioESX/VFdGx73PyAKIAdBCmxqKwM4oqFERmSJoOcQ6z8gCiAHQQpsaisDQKKgRGtCaQ2V+NM/IAogB0EKbGorA0iioaKgOQMAIAdBCGohByAIIAdrQQhPDQALCyADIQogAEEGQQhsaiELIAFBBkEIbGohDCACQQZBCGxqIQ1BACEHQQAgBkEGa0EJakEKbSAGQQZrQQlqQQptQQBIG0EIbCEIIAggB2tBEE8EQANAIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIA4gCyAHQQpsaiALIAdBCmxq/V0DAP1XA1AB/fIBCyAPIAwgB0EKbGogDCAHQQpsav1dAwD9VwNQAf3yAf3wASANIAdBCmxqIA0gB0EKbGr9XQMA/VcDUAH9DOvrsFwC5Mc/6+uwXALkxz8gCiAHQQpsaiAKIAdBCmxq/V0DAP1XA1AB/fIB/Qzo8xz4C/HeP+jzHPgL8d4/IAogB0EKbGogCiAHQQpsav1dAwj9VwNYAf3yAf3xAf0MMmrZRWAU5z8yatlFYBTnPyAKIAdBCmxqIAogB0EKbGr9XQMQ/VcDYAH98gH98AH9DGYZZA8xvfA/ZhlkDzG98D8gCiAHQQpsaiAKIAdBCmxq/V0DGP1XA2gB/fIB/fEB/QyogjwuClj6P6iCPC4KWPo/IAogB0EKbGogCiAHQQpsav1dAyD9VwNwAf3yAf3wAf0MrYGOOzoZC0CtgY47OhkLQCAKIAdBCmxqIAogB0EKbGr9XQMo/VcDeAH98gH98QH9DN27v9K66QpA3bu/0rrpCkAgCiAHQQpsaiAKIAdBCmxq/V0DOP1XA4gBAf3yAf3wAf0MoN1QMHt6+D+g3VAwe3r4PyAKIAdBCmxqIAogB0EKbGr9XQNA/VcDkAEB/fIB/fEB/QzD1DTlZujgP8PUNOVm6OA/IAogB0EKbGogCiAHQQpsav1dA0j9VwOYAQH98gH98AH98gH98AEhCSALIAdBCmxqIAn9WwMAACALIAdBCmxqIAn9WwNQASAHQRBqIQcgCCAHa0EQTw0ACwsgCCAHa0EITwRAA0AgCyAHQQpsaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIAsgB0EKbGorAwCiCyAFIAwgB0EKbGorAwCioCANIAdBCmxqKwMAROvrsFwC5Mc/IAogB0EKbGorAwCiROjzHPgL8d4/IAogB0EKbGorAwiioUQyatlFYBTnPyAKIAdBCmxqKwMQoqBEZhlkDzG98D8gCiAHQQpsaisDGKKhRKiCPC4KWPo/IAogB0EKbGorAyCioEStgY47OhkLQCAKIAdBCmxqKwMooqFE3bu/0rrpCkAgCiAHQQpsaisDOKKgRKDdUDB7evg/IAogB0EKbGorA0CioUTD1DTlZujgPyAKIAdBCmxqKwNIoqCioDkDACAHQQhqIQcgCCAHa0EITw0ACwsgAyEKIABBB0EIbGohCyABQQdBCGxqIQwgAkEHQQhsaiENQQAhB0EAIAZBB2tBCWpBCm0gBkEHa0EJakEKbUEASBtBCGwhCCAIIAdrQRBPBEADQCAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAOIAsgB0EKbGogCyAHQQpsav1dAwD9VwNQAf3yAQsgDyAMIAdBCmxqIAwgB0EKbGr9XQMA/VcDUAH98gH98AEgDSAHQQpsaiANIAdBCmxq/V0DAP1XA1AB/QzSrB3MAyTHP9KsHcwDJMc/IAogB0EKbGogCiAHQQpsav1dAwD9VwNQAf3yAf3tAf0Mmy83Ua623T+bLzdRrrbdPyAKIAdBCmxqIAogB0EKbGr9XQMI/VcDWAH98gH98AH9DMQgcV1SqOU/xCBxXVKo5T8gCiAHQQpsaiAKIAdBCmxq/V0DEP1XA2AB/fIB/fEB/QzxZThNp/jtP/FlOE2n+O0/IAogB0EKbGogCiAHQQpsav1dAxj9VwNoAf3yAf3wAf0Mz+WiVtBb9T/P5aJW0Fv1PyAKIAdBCmxqIAogB0EKbGr9XQMg/VcDcAH98gH98QH9DDdK/4u11QBAN0r/i7XVAEAgCiAHQQpsaiAKIAdBCmxq/V0DKP1XA3gB/fIB/fAB/Qx157TShXkRQHXntNKFeRFAIAogB0EKbGogCiAHQQpsav1dAzD9VwOAAQH98gH98QH9DEcP7j6FCRFARw/uPoUJEUAgCiAHQQpsaiAKIAdBCmxq/V0DQP1XA5ABAf3yAf3wAf0MxwbuBO5A8z/HBu4E7kDzPyAKIAdBCmxqIAogB0EKbGr9XQNI/VcDmAEB/fIB/fEB/fIB/fABIQkgCyAHQQpsaiAJ/VsDAAAgCyAHQQpsaiAJ/VsDUAEgB0EQaiEHIAggB2tBEE8NAAsLIAggB2tBCE8EQANAIAsgB0EKbGogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCALIAdBCmxqKwMAogsgBSAMIAdBCmxqKwMAoqAgDSAHQQpsaisDAETSrB3MAyTHPyAKIAdBCmxqKwMAoppEmy83Ua623T8gCiAHQQpsaisDCKKgRMQgcV1SqOU/IAogB0EKbGorAxCioUTxZThNp/jtPyAKIAdBCmxqKwMYoqBEz+WiVtBb9T8gCiAHQQpsaisDIKKhRDdK/4u11QBAIAogB0EKbGorAyiioER157TShXkRQCAKIAdBCmxqKwMwoqFERw/uPoUJEUAgCiAHQQpsaisDQKKgRMcG7gTuQPM/IAogB0EKbGorA0iioaKgOQMAIAdBCGohByAIIAdrQQhPDQALCyADIQogAEEIQQhsaiELIAFBCEEIbGohDCACQQhBCGxqIQ1BACEHQQAgBkEIa0EJakEKbSAGQQhrQQlqQQptQQBIG0EIbCEIIAggB2tBEE8EQANAIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIA4gCyAHQQpsaiALIAdBCmxq/V0DAP1XA1AB/fIBCyAPIAwgB0EKbGogDCAHQQpsav1dAwD9VwNQAf3yAf3wASANIAdBCmxqIA0gB0EKbGr9XQMA/VcDUAH9DFyQtQ7YOcs/XJC1Dtg5yz8gCiAHQQpsaiAKIAdBCmxq/V0DAP1XA1AB/fIB/Qxsmlk9bmbhP2yaWT1uZuE/IAogB0EKbGogCiAHQQpsav1dAwj9VwNYAf3yAf3xAf0M7QWf2UsQ6T/tBZ/ZSxDpPyAKIAdBCmxqIAogB0EKbGr9XQMQ/VcDYAH98gH98AH9DD9QbPNL8vA/P1Bs80vy8D8gCiAHQQpsaiAKIAdBCmxq/V0DGP1XA2gB/fIB/fEB/QzmsbxDgh73P+axvEOCHvc/IAogB0EKbGogCiAHQQpsav1dAyD9VwNwAf3yAf3wAf0MnWBFgyugAECdYEWDK6AAQCAKIAdBCmxqIAogB0EKbGr9XQMo/VcDeAH98gH98QH9DJt1rSQ10ApAm3WtJDXQCkAgCiAHQQpsaiAKIAdBCmxq/V0DMP1XA4ABAf3yAf3wAf0MfM3advS9HEB8zdp29L0cQCAKIAdBCmxqIAogB0EKbGr9XQM4/VcDiAEB/fIB/fEB/QygUBSe10sUQKBQFJ7XSxRAIAogB0EKbGogCiAHQQpsav1dA0j9VwOYAQH98gH98AH98gH98AEhCSALIAdBCmxqIAn9WwMAACALIAdBCmxqIAn9WwNQASAHQRBqIQcgCCAHa0EQTw0ACwsgCCAHa0EITwRAA0AgCyAHQQpsaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIAsgB0EKbGorAwCiCyAFIAwgB0EKbGorAwCioCANIAdBCmxqKwMARFyQtQ7YOcs/IAogB0EKbGorAwCiRGyaWT1uZuE/IAogB0EKbGorAwiioUTtBZ/ZSxDpPyAKIAdBCmxqKwMQoqBEP1Bs80vy8D8gCiAHQQpsaisDGKKhROaxvEOCHvc/IAogB0EKbGorAyCioESdYEWDK6AAQCAKIAdBCmxqKwMooqFEm3WtJDXQCkAgCiAHQQpsaisDMKKgRHzN2nb0vRxAIAogB0EKbGorAziioUSgUBSe10sUQCAKIAdBCmxqKwNIoqCioDkDACAHQQhqIQcgCCAHa0EITw0ACwsgAEEJQQhsaiEKIAFBCUEIbGohCyACQQlBCGxqIQwgAyENQQAhB0EAIAZBCWtBCWpBCm0gBkEJa0EJakEKbUEASBtBCGwhCCAIIAdrQRBPBEADQCAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAOIAogB0EKbGogCiAHQQpsav1dAwD9VwNQAf3yAQsgDyALIAdBCmxqIAsgB0EKbGr9XQMA/VcDUAH98gH98AEgDCAHQQpsaiAMIAdBCmxq/V0DAP1XA1AB/QwAAAAAAADgPwAAAAAAAOA/IA0gB0EKbGogDSAHQQpsav1dAwD9VwNQAf3yAf3tAf0Mdg5Dnk9q9D92DkOeT2r0PyANIAdBCmxqIA0gB0EKbGr9XQMI/VcDWAH98gH98AH9DCdzV9TkRf0/J3NX1ORF/T8gDSAHQQpsaiANIAdBCmxq/V0DEP1XA2AB/fIB/fEB/QzYNxO9gZ8DQNg3E72BnwNAIA0gB0EKbGogDSAHQQpsav1dAxj9VwNoAf3yAf3wAf0MZZOPzm1bCkBlk4/ObVsKQCANIAdBCmxqIA0gB0EKbGr9XQMg/VcDcAH98gH98QH9DDSPJkG9ZRJANI8mQb1lEkAgDSAHQQpsaiANIAdBCmxq/V0DKP1XA3gB/fIB/fAB/QyE9xd9cMYbQIT3F31wxhtAIA0gB0EKbGogDSAHQQpsav1dAzD9VwOAAQH98gH98QH9DBWvsdQbWyhAFa+x1BtbKEAgDSAHQQpsaiANIAdBCmxq/V0DOP1XA4gBAf3yAf3wAf0MuqvLRSpwPkC6q8tFKnA+QCANIAdBCmxqIA0gB0EKbGr9XQNA/VcDkAEB/fIB/fEB/QwAAAAAAIA2QAAAAAAAgDZAIA0gB0EKbGogDSAHQQpsav1dA0j9VwOYAQH98gH98QH98gH98AEhCSAKIAdBCmxqIAn9WwMAACAKIAdBCmxqIAn9WwNQASAHQRBqIQcgCCAHa0EQTw0ACwsgCCAHa0EITwRAA0AgCiAHQQpsaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIAogB0EKbGorAwCiCyAFIAsgB0EKbGorAwCioCAMIAdBCmxqKwMARAAAAAAAAOA/IA0gB0EKbGorAwCimkR2DkOeT2r0PyANIAdBCmxqKwMIoqBEJ3NX1ORF/T8gDSAHQQpsaisDEKKhRNg3E72BnwNAIA0gB0EKbGorAxiioERlk4/ObVsKQCANIAdBCmxqKwMgoqFENI8mQb1lEkAgDSAHQQpsaisDKKKgRIT3F31wxhtAIA0gB0EKbGorAzCioUQVr7HUG1soQCANIAdBCmxqKwM4oqBEuqvLRSpwPkAgDSAHQQpsaisDQKKhRAAAAAAAgDZAIA0gB0EKbGorA0iioaKgOQMAIAdBCGohByAIIAdrQQhPDQALCwu+NwMCfwF7A39BACEGIAYgAkHkAG1IBEADQCABIAZB5ABsQQhsaiEHIAAgBkHkAGxBCGxqIQhBACEDQQAgBkHkAGxBCmogBkHkAGxrQQFtIAZB5ABsQQpqIAZB5ABsa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAIIANq/QwAAAAAAIA2QAAAAAAAgDZAIAcgA2r9AAQA/fIB/e0B/Qy6q8tFKnA+QLqry0UqcD5AIAcgA2r9AARQ/fIB/fAB/QwVr7HUG1soQBWvsdQbWyhAIAcgA2r9AASgAf3yAf3xAf0MhPcXfXDGG0CE9xd9cMYbQCAHIANq/QAE8AH98gH98AH9DDSPJkG9ZRJANI8mQb1lEkAgByADav0ABMAC/fIB/fEB/Qxlk4/ObVsKQGWTj85tWwpAIAcgA2r9AASQA/3yAf3wAf0M2DcTvYGfA0DYNxO9gZ8DQCAHIANq/QAE4AP98gH98QH9DCdzV9TkRf0/J3NX1ORF/T8gByADav0ABLAE/fIB/fAB/Qx2DkOeT2r0P3YOQ55PavQ/IAcgA2r9AASABf3yAf3xAf0MAAAAAAAA4D8AAAAAAADgPyAHIANq/QAE0AX98gH98AH9CwQAIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAIIANqRAAAAAAAgDZAIAcgA2orAwCimkS6q8tFKnA+QCAHIANqKwNQoqBEFa+x1BtbKEAgByADaisDoAGioUSE9xd9cMYbQCAHIANqKwPwAaKgRDSPJkG9ZRJAIAcgA2orA8ACoqFEZZOPzm1bCkAgByADaisDkAOioETYNxO9gZ8DQCAHIANqKwPgA6KhRCdzV9TkRf0/IAcgA2orA7AEoqBEdg5Dnk9q9D8gByADaisDgAWioUQAAAAAAADgPyAHIANqKwPQBaKgOQMAIANBCGohAyAEIANrQQhPDQALCyAGQQFqIQYgBiACQeQAbUgNAAsLQQAhBiAGIAJB5ABtSARAA0AgASAGQeQAbEEKakEKa0EIbGohByAAIAZB5ABsQQpqQQhsaiEIQQAhA0EAIAZB5ABsQQpqQQpqIAZB5ABsQQpqa0EBbSAGQeQAbEEKakEKaiAGQeQAbEEKamtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgCCADav0MoFAUntdLFECgUBSe10sUQCAHIANq/QAEAP3yAf3tAf0MfM3advS9HEB8zdp29L0cQCAHIANq/QAEoAH98gH98AH9DJt1rSQ10ApAm3WtJDXQCkAgByADav0ABPAB/fIB/fEB/QydYEWDK6AAQJ1gRYMroABAIAcgA2r9AATAAv3yAf3wAf0M5rG8Q4Ie9z/msbxDgh73PyAHIANq/QAEkAP98gH98QH9DD9QbPNL8vA/P1Bs80vy8D8gByADav0ABOAD/fIB/fAB/QztBZ/ZSxDpP+0Fn9lLEOk/IAcgA2r9AASwBP3yAf3xAf0MbJpZPW5m4T9smlk9bmbhPyAHIANq/QAEgAX98gH98AH9DFyQtQ7YOcs/XJC1Dtg5yz8gByADav0ABNAF/fIB/fEB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgCCADakSgUBSe10sUQCAHIANqKwMAoppEfM3advS9HEAgByADaisDoAGioESbda0kNdAKQCAHIANqKwPwAaKhRJ1gRYMroABAIAcgA2orA8ACoqBE5rG8Q4Ie9z8gByADaisDkAOioUQ/UGzzS/LwPyAHIANqKwPgA6KgRO0Fn9lLEOk/IAcgA2orA7AEoqFEbJpZPW5m4T8gByADaisDgAWioERckLUO2DnLPyAHIANqKwPQBaKhOQMAIANBCGohAyAEIANrQQhPDQALCyAGQQFqIQYgBiACQeQAbUgNAAsLQQAhBiAGIAJB5ABtSARAA0AgASAGQeQAbEEUakEUa0EIbGohByAAIAZB5ABsQRRqQQhsaiEIQQAhA0EAIAZB5ABsQRRqQQpqIAZB5ABsQRRqa0EBbSAGQeQAbEEUakEKaiAGQeQAbEEUamtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgCCADav0MxwbuBO5A8z/HBu4E7kDzPyAHIANq/QAEAP3yAf0MRw/uPoUJEUBHD+4+hQkRQCAHIANq/QAEUP3yAf3xAf0Mdee00oV5EUB157TShXkRQCAHIANq/QAE8AH98gH98AH9DDdK/4u11QBAN0r/i7XVAEAgByADav0ABMAC/fIB/fEB/QzP5aJW0Fv1P8/lolbQW/U/IAcgA2r9AASQA/3yAf3wAf0M8WU4Taf47T/xZThNp/jtPyAHIANq/QAE4AP98gH98QH9DMQgcV1SqOU/xCBxXVKo5T8gByADav0ABLAE/fIB/fAB/QybLzdRrrbdP5svN1Gutt0/IAcgA2r9AASABf3yAf3xAf0M0qwdzAMkxz/SrB3MAyTHPyAHIANq/QAE0AX98gH98AH9CwQAIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAIIANqRMcG7gTuQPM/IAcgA2orAwCiREcP7j6FCRFAIAcgA2orA1CioUR157TShXkRQCAHIANqKwPwAaKgRDdK/4u11QBAIAcgA2orA8ACoqFEz+WiVtBb9T8gByADaisDkAOioETxZThNp/jtPyAHIANqKwPgA6KhRMQgcV1SqOU/IAcgA2orA7AEoqBEmy83Ua623T8gByADaisDgAWioUTSrB3MAyTHPyAHIANqKwPQBaKgOQMAIANBCGohAyAEIANrQQhPDQALCyAGQQFqIQYgBiACQeQAbUgNAAsLQQAhBiAGIAJB5ABtSARAA0AgASAGQeQAbEEeakEea0EIbGohByAAIAZB5ABsQR5qQQhsaiEIQQAhA0EAIAZB5ABsQR5qQQpqIAZB5ABsQR5qa0EBbSAGQeQAbEEeakEKaiAGQeQAbEEeamtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgCCADav0Mw9Q05Wbo4D/D1DTlZujgPyAHIANq/QAEAP3yAf3tAf0MoN1QMHt6+D+g3VAwe3r4PyAHIANq/QAEUP3yAf3wAf0M3bu/0rrpCkDdu7/SuukKQCAHIANq/QAEoAH98gH98QH9DK2Bjjs6GQtArYGOOzoZC0AgByADav0ABMAC/fIB/fAB/QyogjwuClj6P6iCPC4KWPo/IAcgA2r9AASQA/3yAf3xAf0MZhlkDzG98D9mGWQPMb3wPyAHIANq/QAE4AP98gH98AH9DDJq2UVgFOc/MmrZRWAU5z8gByADav0ABLAE/fIB/fEB/Qzo8xz4C/HeP+jzHPgL8d4/IAcgA2r9AASABf3yAf3wAf0M6+uwXALkxz/r67BcAuTHPyAHIANq/QAE0AX98gH98QH9CwQAIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAIIANqRMPUNOVm6OA/IAcgA2orAwCimkSg3VAwe3r4PyAHIANqKwNQoqBE3bu/0rrpCkAgByADaisDoAGioUStgY47OhkLQCAHIANqKwPAAqKgRKiCPC4KWPo/IAcgA2orA5ADoqFEZhlkDzG98D8gByADaisD4AOioEQyatlFYBTnPyAHIANqKwOwBKKhROjzHPgL8d4/IAcgA2orA4AFoqBE6+uwXALkxz8gByADaisD0AWioTkDACADQQhqIQMgBCADa0EITw0ACwsgBkEBaiEGIAYgAkHkAG1IDQALC0EAIQYgBiACQeQAbUgEQANAIAEgBkHkAGxBKGpBKGtBCGxqIQcgACAGQeQAbEEoakEIbGohCEEAIQNBACAGQeQAbEEoakEKaiAGQeQAbEEoamtBAW0gBkHkAGxBKGpBCmogBkHkAGxBKGprQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAggA2r9DGtCaQ2V+NM/a0JpDZX40z8gByADav0ABAD98gH9DEZkiaDnEOs/RmSJoOcQ6z8gByADav0ABFD98gH98QH9DJf9UV0bHvc/l/1RXRse9z8gByADav0ABKAB/fIB/fAB/QySEGoIaCkIQJIQaghoKQhAIAcgA2r9AATwAf3yAf3xAf0MHguZBZYzCEAeC5kFljMIQCAHIANq/QAEkAP98gH98AH9DKyuGMYnffc/rK4Yxid99z8gByADav0ABOAD/fIB/fEB/Qynx5CHa1TtP6fHkIdrVO0/IAcgA2r9AASwBP3yAf3wAf0M+LJ3pJHR4j/4snekkdHiPyAHIANq/QAEgAX98gH98QH9DICZNE6QnMw/gJk0TpCczD8gByADav0ABNAF/fIB/fAB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgCCADakRrQmkNlfjTPyAHIANqKwMAokRGZImg5xDrPyAHIANqKwNQoqFEl/1RXRse9z8gByADaisDoAGioESSEGoIaCkIQCAHIANqKwPwAaKhRB4LmQWWMwhAIAcgA2orA5ADoqBErK4Yxid99z8gByADaisD4AOioUSnx5CHa1TtPyAHIANqKwOwBKKgRPiyd6SR0eI/IAcgA2orA4AFoqFEgJk0TpCczD8gByADaisD0AWioDkDACADQQhqIQMgBCADa0EITw0ACwsgBkEBaiEGIAYgAkHkAG1IDQALC0EAIQYgBiACQeQAbUgEQANAIAEgBkHkAGxBMmpBMmtBCGxqIQcgACAGQeQAbEEyakEIbGohCEEAIQNBACAGQeQAbEEyakEKaiAGQeQAbEEyamtBAW0gBkHkAGxBMmpBCmogBkHkAGxBMmprQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAggA2r9DICZNE6QnMw/gJk0TpCczD8gByADav0ABAD98gH97QH9DPiyd6SR0eI/+LJ3pJHR4j8gByADav0ABFD98gH98AH9DKfHkIdrVO0/p8eQh2tU7T8gByADav0ABKAB/fIB/fEB/QysrhjGJ333P6yuGMYnffc/IAcgA2r9AATwAf3yAf3wAf0MHguZBZYzCEAeC5kFljMIQCAHIANq/QAEwAL98gH98QH9DJIQaghoKQhAkhBqCGgpCEAgByADav0ABOAD/fIB/fAB/QyX/VFdGx73P5f9UV0bHvc/IAcgA2r9AASwBP3yAf3xAf0MRmSJoOcQ6z9GZImg5xDrPyAHIANq/QAEgAX98gH98AH9DGtCaQ2V+NM/a0JpDZX40z8gByADav0ABNAF/fIB/fEB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgCCADakSAmTROkJzMPyAHIANqKwMAoppE+LJ3pJHR4j8gByADaisDUKKgRKfHkIdrVO0/IAcgA2orA6ABoqFErK4Yxid99z8gByADaisD8AGioEQeC5kFljMIQCAHIANqKwPAAqKhRJIQaghoKQhAIAcgA2orA+ADoqBEl/1RXRse9z8gByADaisDsASioURGZImg5xDrPyAHIANqKwOABaKgRGtCaQ2V+NM/IAcgA2orA9AFoqE5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJB5ABtSA0ACwtBACEGIAYgAkHkAG1IBEADQCABIAZB5ABsQTxqQTxrQQhsaiEHIAAgBkHkAGxBPGpBCGxqIQhBACEDQQAgBkHkAGxBPGpBCmogBkHkAGxBPGprQQFtIAZB5ABsQTxqQQpqIAZB5ABsQTxqa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAIIANq/Qzr67BcAuTHP+vrsFwC5Mc/IAcgA2r9AAQA/fIB/Qzo8xz4C/HeP+jzHPgL8d4/IAcgA2r9AARQ/fIB/fEB/QwyatlFYBTnPzJq2UVgFOc/IAcgA2r9AASgAf3yAf3wAf0MZhlkDzG98D9mGWQPMb3wPyAHIANq/QAE8AH98gH98QH9DKiCPC4KWPo/qII8LgpY+j8gByADav0ABMAC/fIB/fAB/QytgY47OhkLQK2Bjjs6GQtAIAcgA2r9AASQA/3yAf3xAf0M3bu/0rrpCkDdu7/SuukKQCAHIANq/QAEsAT98gH98AH9DKDdUDB7evg/oN1QMHt6+D8gByADav0ABIAF/fIB/fEB/QzD1DTlZujgP8PUNOVm6OA/IAcgA2r9AATQBf3yAf3wAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAggA2pE6+uwXALkxz8gByADaisDAKJE6PMc+Avx3j8gByADaisDUKKhRDJq2UVgFOc/IAcgA2orA6ABoqBEZhlkDzG98D8gByADaisD8AGioUSogjwuClj6PyAHIANqKwPAAqKgRK2Bjjs6GQtAIAcgA2orA5ADoqFE3bu/0rrpCkAgByADaisDsASioESg3VAwe3r4PyAHIANqKwOABaKhRMPUNOVm6OA/IAcgA2orA9AFoqA5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJB5ABtSA0ACwtBACEGIAYgAkHkAG1IBEADQCABIAZB5ABsQcYAakHGAGtBCGxqIQcgACAGQeQAbEHGAGpBCGxqIQhBACEDQQAgBkHkAGxBxgBqQQpqIAZB5ABsQcYAamtBAW0gBkHkAGxBxgBqQQpqIAZB5ABsQcYAamtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgCCADav0M0qwdzAMkxz/SrB3MAyTHPyAHIANq/QAEAP3yAf3tAf0Mmy83Ua623T+bLzdRrrbdPyAHIANq/QAEUP3yAf3wAf0MxCBxXVKo5T/EIHFdUqjlPyAHIANq/QAEoAH98gH98QH9DPFlOE2n+O0/8WU4Taf47T8gByADav0ABPAB/fIB/fAB/QzP5aJW0Fv1P8/lolbQW/U/IAcgA2r9AATAAv3yAf3xAf0MN0r/i7XVAEA3Sv+LtdUAQCAHIANq/QAEkAP98gH98AH9DHXntNKFeRFAdee00oV5EUAgByADav0ABOAD/fIB/fEB/QxHD+4+hQkRQEcP7j6FCRFAIAcgA2r9AASABf3yAf3wAf0MxwbuBO5A8z/HBu4E7kDzPyAHIANq/QAE0AX98gH98QH9CwQAIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAIIANqRNKsHcwDJMc/IAcgA2orAwCimkSbLzdRrrbdPyAHIANqKwNQoqBExCBxXVKo5T8gByADaisDoAGioUTxZThNp/jtPyAHIANqKwPwAaKgRM/lolbQW/U/IAcgA2orA8ACoqFEN0r/i7XVAEAgByADaisDkAOioER157TShXkRQCAHIANqKwPgA6KhREcP7j6FCRFAIAcgA2orA4AFoqBExwbuBO5A8z8gByADaisD0AWioTkDACADQQhqIQMgBCADa0EITw0ACwsgBkEBaiEGIAYgAkHkAG1IDQALC0EAIQYgBiACQeQAbUgEQANAIAEgBkHkAGxB0ABqQdAAa0EIbGohByAAIAZB5ABsQdAAakEIbGohCEEAIQNBACAGQeQAbEHQAGpBCmogBkHkAGxB0ABqa0EBbSAGQeQAbEHQAGpBCmogBkHkAGxB0ABqa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAIIANq/QxckLUO2DnLP1yQtQ7YOcs/IAcgA2r9AAQA/fIB/Qxsmlk9bmbhP2yaWT1uZuE/IAcgA2r9AARQ/fIB/fEB/QztBZ/ZSxDpP+0Fn9lLEOk/IAcgA2r9AASgAf3yAf3wAf0MP1Bs80vy8D8/UGzzS/LwPyAHIANq/QAE8AH98gH98QH9DOaxvEOCHvc/5rG8Q4Ie9z8gByADav0ABMAC/fIB/fAB/QydYEWDK6AAQJ1gRYMroABAIAcgA2r9AASQA/3yAf3xAf0Mm3WtJDXQCkCbda0kNdAKQCAHIANq/QAE4AP98gH98AH9DHzN2nb0vRxAfM3advS9HEAgByADav0ABLAE/fIB/fEB/QygUBSe10sUQKBQFJ7XSxRAIAcgA2r9AATQBf3yAf3wAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAggA2pEXJC1Dtg5yz8gByADaisDAKJEbJpZPW5m4T8gByADaisDUKKhRO0Fn9lLEOk/IAcgA2orA6ABoqBEP1Bs80vy8D8gByADaisD8AGioUTmsbxDgh73PyAHIANqKwPAAqKgRJ1gRYMroABAIAcgA2orA5ADoqFEm3WtJDXQCkAgByADaisD4AOioER8zdp29L0cQCAHIANqKwOwBKKhRKBQFJ7XSxRAIAcgA2orA9AFoqA5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJB5ABtSA0ACwtBACEGIAYgAkHkAG1IBEADQCAAIAZB5ABsQdoAakEIbGohByABIAZB5ABsQdoAakHaAGtBCGxqIQhBACEDQQAgBkHkAGxB2gBqQQpqIAZB5ABsQdoAamtBAW0gBkHkAGxB2gBqQQpqIAZB5ABsQdoAamtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgByADav0MAAAAAAAA4D8AAAAAAADgPyAIIANq/QAEAP3yAf3tAf0Mdg5Dnk9q9D92DkOeT2r0PyAIIANq/QAEUP3yAf3wAf0MJ3NX1ORF/T8nc1fU5EX9PyAIIANq/QAEoAH98gH98QH9DNg3E72BnwNA2DcTvYGfA0AgCCADav0ABPAB/fIB/fAB/Qxlk4/ObVsKQGWTj85tWwpAIAggA2r9AATAAv3yAf3xAf0MNI8mQb1lEkA0jyZBvWUSQCAIIANq/QAEkAP98gH98AH9DIT3F31wxhtAhPcXfXDGG0AgCCADav0ABOAD/fIB/fEB/QwVr7HUG1soQBWvsdQbWyhAIAggA2r9AASwBP3yAf3wAf0MuqvLRSpwPkC6q8tFKnA+QCAIIANq/QAEgAX98gH98QH9DAAAAAAAgDZAAAAAAACANkAgCCADav0ABNAF/fIB/fAB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgByADakQAAAAAAADgPyAIIANqKwMAoppEdg5Dnk9q9D8gCCADaisDUKKgRCdzV9TkRf0/IAggA2orA6ABoqFE2DcTvYGfA0AgCCADaisD8AGioERlk4/ObVsKQCAIIANqKwPAAqKhRDSPJkG9ZRJAIAggA2orA5ADoqBEhPcXfXDGG0AgCCADaisD4AOioUQVr7HUG1soQCAIIANqKwOwBKKgRLqry0UqcD5AIAggA2orA4AFoqFEAAAAAACANkAgCCADaisD0AWioDkDACADQQhqIQMgBCADa0EITw0ACwsgBkEBaiEGIAYgAkHkAG1IDQALCwv4AQQCfwF7BX8CeyAF/RQhECAG/RQhESAAIQsgASEMIAMhDSACIQ4gBCEPQQAhCEEAIAdBAGtBAW0gB0EAa0EBbUEASBtBCGwhCSAJIAhrQRBPBEADQCALIAhqIBAgDCAIav0ABAD98gEgDSAIav0ABAD98gEgESAOIAhq/QAEAP3yASAPIAhq/QAEAP3yAf3wAf0LBAAgCEEQaiEIIAkgCGtBEE8NAAsLIAkgCGtBCE8EQANAIAsgCGogBSAMIAhqKwMAoiANIAhqKwMAoiAGIA4gCGorAwCiIA8gCGorAwCioDkDACAIQQhqIQggCSAIa0EITw0ACwsLiDwDAn8BewR/QQAhByAHIANB5ABtSARAA0AgAiAHQeQAbEEIbGohCCAAIAdB5ABsQQhsaiEJIAEgB0HkAGxBCGxqIQpBACEEQQAgB0HkAGxBCmogB0HkAGxrQQFtIAdB5ABsQQpqIAdB5ABsa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAJIARqIAkgBGr9AAQAIAogBGr9AAQA/QwAAAAAAIA2QAAAAAAAgDZAIAggBGr9AAQA/fIB/Qy6q8tFKnA+QLqry0UqcD5AIAggBGr9AARQ/fIB/fAB/QwVr7HUG1soQBWvsdQbWyhAIAggBGr9AASgAf3yAf3xAf0MhPcXfXDGG0CE9xd9cMYbQCAIIARq/QAE8AH98gH98AH9DDSPJkG9ZRJANI8mQb1lEkAgCCAEav0ABMAC/fIB/fEB/Qxlk4/ObVsKQGWTj85tWwpAIAggBGr9AASQA/3yAf3wAf0M2DcTvYGfA0DYNxO9gZ8DQCAIIARq/QAE4AP98gH98QH9DCdzV9TkRf0/J3NX1ORF/T8gCCAEav0ABLAE/fIB/fAB/Qx2DkOeT2r0P3YOQ55PavQ/IAggBGr9AASABf3yAf3xAf0MAAAAAAAA4D8AAAAAAADgPyAIIARq/QAE0AX98gH98AH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAJIARqIAkgBGorAwAgCiAEaisDAEQAAAAAAIA2QCAIIARqKwMAokS6q8tFKnA+QCAIIARqKwNQoqBEFa+x1BtbKEAgCCAEaisDoAGioUSE9xd9cMYbQCAIIARqKwPwAaKgRDSPJkG9ZRJAIAggBGorA8ACoqFEZZOPzm1bCkAgCCAEaisDkAOioETYNxO9gZ8DQCAIIARqKwPgA6KhRCdzV9TkRf0/IAggBGorA7AEoqBEdg5Dnk9q9D8gCCAEaisDgAWioUQAAAAAAADgPyAIIARqKwPQBaKgoqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANB5ABtSA0ACwtBACEHIAcgA0HkAG1IBEADQCACIAdB5ABsQQpqQQprQQhsaiEIIAAgB0HkAGxBCmpBCGxqIQkgASAHQeQAbEEKakEIbGohCkEAIQRBACAHQeQAbEEKakEKaiAHQeQAbEEKamtBAW0gB0HkAGxBCmpBCmogB0HkAGxBCmprQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAkgBGogCSAEav0ABAAgCiAEav0ABAD9DKBQFJ7XSxRAoFAUntdLFEAgCCAEav0ABAD98gH97QH9DHzN2nb0vRxAfM3advS9HEAgCCAEav0ABKAB/fIB/fAB/Qybda0kNdAKQJt1rSQ10ApAIAggBGr9AATwAf3yAf3xAf0MnWBFgyugAECdYEWDK6AAQCAIIARq/QAEwAL98gH98AH9DOaxvEOCHvc/5rG8Q4Ie9z8gCCAEav0ABJAD/fIB/fEB/Qw/UGzzS/LwPz9QbPNL8vA/IAggBGr9AATgA/3yAf3wAf0M7QWf2UsQ6T/tBZ/ZSxDpPyAIIARq/QAEsAT98gH98QH9DGyaWT1uZuE/bJpZPW5m4T8gCCAEav0ABIAF/fIB/fAB/QxckLUO2DnLP1yQtQ7YOcs/IAggBGr9AATQBf3yAf3xAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAkgBGogCSAEaisDACAKIARqKwMARKBQFJ7XSxRAIAggBGorAwCimkR8zdp29L0cQCAIIARqKwOgAaKgRJt1rSQ10ApAIAggBGorA/ABoqFEnWBFgyugAEAgCCAEaisDwAKioETmsbxDgh73PyAIIARqKwOQA6KhRD9QbPNL8vA/IAggBGorA+ADoqBE7QWf2UsQ6T8gCCAEaisDsASioURsmlk9bmbhPyAIIARqKwOABaKgRFyQtQ7YOcs/IAggBGorA9AFoqGioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0HkAG1IDQALC0EAIQcgByADQeQAbUgEQANAIAIgB0HkAGxBFGpBFGtBCGxqIQggACAHQeQAbEEUakEIbGohCSABIAdB5ABsQRRqQQhsaiEKQQAhBEEAIAdB5ABsQRRqQQpqIAdB5ABsQRRqa0EBbSAHQeQAbEEUakEKaiAHQeQAbEEUamtBAW1BAEgbQQhsIQUgBSAEa0EQTwRAA0AgCSAEaiAJIARq/QAEACAKIARq/QAEAP0MxwbuBO5A8z/HBu4E7kDzPyAIIARq/QAEAP3yAf0MRw/uPoUJEUBHD+4+hQkRQCAIIARq/QAEUP3yAf3xAf0Mdee00oV5EUB157TShXkRQCAIIARq/QAE8AH98gH98AH9DDdK/4u11QBAN0r/i7XVAEAgCCAEav0ABMAC/fIB/fEB/QzP5aJW0Fv1P8/lolbQW/U/IAggBGr9AASQA/3yAf3wAf0M8WU4Taf47T/xZThNp/jtPyAIIARq/QAE4AP98gH98QH9DMQgcV1SqOU/xCBxXVKo5T8gCCAEav0ABLAE/fIB/fAB/QybLzdRrrbdP5svN1Gutt0/IAggBGr9AASABf3yAf3xAf0M0qwdzAMkxz/SrB3MAyTHPyAIIARq/QAE0AX98gH98AH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAJIARqIAkgBGorAwAgCiAEaisDAETHBu4E7kDzPyAIIARqKwMAokRHD+4+hQkRQCAIIARqKwNQoqFEdee00oV5EUAgCCAEaisD8AGioEQ3Sv+LtdUAQCAIIARqKwPAAqKhRM/lolbQW/U/IAggBGorA5ADoqBE8WU4Taf47T8gCCAEaisD4AOioUTEIHFdUqjlPyAIIARqKwOwBKKgRJsvN1Gutt0/IAggBGorA4AFoqFE0qwdzAMkxz8gCCAEaisD0AWioKKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQeQAbUgNAAsLQQAhByAHIANB5ABtSARAA0AgAiAHQeQAbEEeakEea0EIbGohCCAAIAdB5ABsQR5qQQhsaiEJIAEgB0HkAGxBHmpBCGxqIQpBACEEQQAgB0HkAGxBHmpBCmogB0HkAGxBHmprQQFtIAdB5ABsQR5qQQpqIAdB5ABsQR5qa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAJIARqIAkgBGr9AAQAIAogBGr9AAQA/QzD1DTlZujgP8PUNOVm6OA/IAggBGr9AAQA/fIB/e0B/Qyg3VAwe3r4P6DdUDB7evg/IAggBGr9AARQ/fIB/fAB/Qzdu7/SuukKQN27v9K66QpAIAggBGr9AASgAf3yAf3xAf0MrYGOOzoZC0CtgY47OhkLQCAIIARq/QAEwAL98gH98AH9DKiCPC4KWPo/qII8LgpY+j8gCCAEav0ABJAD/fIB/fEB/QxmGWQPMb3wP2YZZA8xvfA/IAggBGr9AATgA/3yAf3wAf0MMmrZRWAU5z8yatlFYBTnPyAIIARq/QAEsAT98gH98QH9DOjzHPgL8d4/6PMc+Avx3j8gCCAEav0ABIAF/fIB/fAB/Qzr67BcAuTHP+vrsFwC5Mc/IAggBGr9AATQBf3yAf3xAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAkgBGogCSAEaisDACAKIARqKwMARMPUNOVm6OA/IAggBGorAwCimkSg3VAwe3r4PyAIIARqKwNQoqBE3bu/0rrpCkAgCCAEaisDoAGioUStgY47OhkLQCAIIARqKwPAAqKgRKiCPC4KWPo/IAggBGorA5ADoqFEZhlkDzG98D8gCCAEaisD4AOioEQyatlFYBTnPyAIIARqKwOwBKKhROjzHPgL8d4/IAggBGorA4AFoqBE6+uwXALkxz8gCCAEaisD0AWioaKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQeQAbUgNAAsLQQAhByAHIANB5ABtSARAA0AgAiAHQeQAbEEoakEoa0EIbGohCCAAIAdB5ABsQShqQQhsaiEJIAEgB0HkAGxBKGpBCGxqIQpBACEEQQAgB0HkAGxBKGpBCmogB0HkAGxBKGprQQFtIAdB5ABsQShqQQpqIAdB5ABsQShqa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAJIARqIAkgBGr9AAQAIAogBGr9AAQA/QxrQmkNlfjTP2tCaQ2V+NM/IAggBGr9AAQA/fIB/QxGZImg5xDrP0ZkiaDnEOs/IAggBGr9AARQ/fIB/fEB/QyX/VFdGx73P5f9UV0bHvc/IAggBGr9AASgAf3yAf3wAf0MkhBqCGgpCECSEGoIaCkIQCAIIARq/QAE8AH98gH98QH9DB4LmQWWMwhAHguZBZYzCEAgCCAEav0ABJAD/fIB/fAB/QysrhjGJ333P6yuGMYnffc/IAggBGr9AATgA/3yAf3xAf0Mp8eQh2tU7T+nx5CHa1TtPyAIIARq/QAEsAT98gH98AH9DPiyd6SR0eI/+LJ3pJHR4j8gCCAEav0ABIAF/fIB/fEB/QyAmTROkJzMP4CZNE6QnMw/IAggBGr9AATQBf3yAf3wAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAkgBGogCSAEaisDACAKIARqKwMARGtCaQ2V+NM/IAggBGorAwCiREZkiaDnEOs/IAggBGorA1CioUSX/VFdGx73PyAIIARqKwOgAaKgRJIQaghoKQhAIAggBGorA/ABoqFEHguZBZYzCEAgCCAEaisDkAOioESsrhjGJ333PyAIIARqKwPgA6KhRKfHkIdrVO0/IAggBGorA7AEoqBE+LJ3pJHR4j8gCCAEaisDgAWioUSAmTROkJzMPyAIIARqKwPQBaKgoqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANB5ABtSA0ACwtBACEHIAcgA0HkAG1IBEADQCACIAdB5ABsQTJqQTJrQQhsaiEIIAAgB0HkAGxBMmpBCGxqIQkgASAHQeQAbEEyakEIbGohCkEAIQRBACAHQeQAbEEyakEKaiAHQeQAbEEyamtBAW0gB0HkAGxBMmpBCmogB0HkAGxBMmprQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAkgBGogCSAEav0ABAAgCiAEav0ABAD9DICZNE6QnMw/gJk0TpCczD8gCCAEav0ABAD98gH97QH9DPiyd6SR0eI/+LJ3pJHR4j8gCCAEav0ABFD98gH98AH9DKfHkIdrVO0/p8eQh2tU7T8gCCAEav0ABKAB/fIB/fEB/QysrhjGJ333P6yuGMYnffc/IAggBGr9AATwAf3yAf3wAf0MHguZBZYzCEAeC5kFljMIQCAIIARq/QAEwAL98gH98QH9DJIQaghoKQhAkhBqCGgpCEAgCCAEav0ABOAD/fIB/fAB/QyX/VFdGx73P5f9UV0bHvc/IAggBGr9AASwBP3yAf3xAf0MRmSJoOcQ6z9GZImg5xDrPyAIIARq/QAEgAX98gH98AH9DGtCaQ2V+NM/a0JpDZX40z8gCCAEav0ABNAF/fIB/fEB/fIB/fAB/QsEACAEQRBqIQQgBSAEa0EQTw0ACwsgBSAEa0EITwRAA0AgCSAEaiAJIARqKwMAIAogBGorAwBEgJk0TpCczD8gCCAEaisDAKKaRPiyd6SR0eI/IAggBGorA1CioESnx5CHa1TtPyAIIARqKwOgAaKhRKyuGMYnffc/IAggBGorA/ABoqBEHguZBZYzCEAgCCAEaisDwAKioUSSEGoIaCkIQCAIIARqKwPgA6KgRJf9UV0bHvc/IAggBGorA7AEoqFERmSJoOcQ6z8gCCAEaisDgAWioERrQmkNlfjTPyAIIARqKwPQBaKhoqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANB5ABtSA0ACwtBACEHIAcgA0HkAG1IBEADQCACIAdB5ABsQTxqQTxrQQhsaiEIIAAgB0HkAGxBPGpBCGxqIQkgASAHQeQAbEE8akEIbGohCkEAIQRBACAHQeQAbEE8akEKaiAHQeQAbEE8amtBAW0gB0HkAGxBPGpBCmogB0HkAGxBPGprQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAkgBGogCSAEav0ABAAgCiAEav0ABAD9DOvrsFwC5Mc/6+uwXALkxz8gCCAEav0ABAD98gH9DOjzHPgL8d4/6PMc+Avx3j8gCCAEav0ABFD98gH98QH9DDJq2UVgFOc/MmrZRWAU5z8gCCAEav0ABKAB/fIB/fAB/QxmGWQPMb3wP2YZZA8xvfA/IAggBGr9AATwAf3yAf3xAf0MqII8LgpY+j+ogjwuClj6PyAIIARq/QAEwAL98gH98AH9DK2Bjjs6GQtArYGOOzoZC0AgCCAEav0ABJAD/fIB/fEB/Qzdu7/SuukKQN27v9K66QpAIAggBGr9AASwBP3yAf3wAf0MoN1QMHt6+D+g3VAwe3r4PyAIIARq/QAEgAX98gH98QH9DMPUNOVm6OA/w9Q05Wbo4D8gCCAEav0ABNAF/fIB/fAB/fIB/fAB/QsEACAEQRBqIQQgBSAEa0EQTw0ACwsgBSAEa0EITwRAA0AgCSAEaiAJIARqKwMAIAogBGorAwBE6+uwXALkxz8gCCAEaisDAKJE6PMc+Avx3j8gCCAEaisDUKKhRDJq2UVgFOc/IAggBGorA6ABoqBEZhlkDzG98D8gCCAEaisD8AGioUSogjwuClj6PyAIIARqKwPAAqKgRK2Bjjs6GQtAIAggBGorA5ADoqFE3bu/0rrpCkAgCCAEaisDsASioESg3VAwe3r4PyAIIARqKwOABaKhRMPUNOVm6OA/IAggBGorA9AFoqCioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0HkAG1IDQALC0EAIQcgByADQeQAbUgEQANAIAIgB0HkAGxBxgBqQcYAa0EIbGohCCAAIAdB5ABsQcYAakEIbGohCSABIAdB5ABsQcYAakEIbGohCkEAIQRBACAHQeQAbEHGAGpBCmogB0HkAGxBxgBqa0EBbSAHQeQAbEHGAGpBCmogB0HkAGxBxgBqa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAJIARqIAkgBGr9AAQAIAogBGr9AAQA/QzSrB3MAyTHP9KsHcwDJMc/IAggBGr9AAQA/fIB/e0B/QybLzdRrrbdP5svN1Gutt0/IAggBGr9AARQ/fIB/fAB/QzEIHFdUqjlP8QgcV1SqOU/IAggBGr9AASgAf3yAf3xAf0M8WU4Taf47T/xZThNp/jtPyAIIARq/QAE8AH98gH98AH9DM/lolbQW/U/z+WiVtBb9T8gCCAEav0ABMAC/fIB/fEB/Qw3Sv+LtdUAQDdK/4u11QBAIAggBGr9AASQA/3yAf3wAf0Mdee00oV5EUB157TShXkRQCAIIARq/QAE4AP98gH98QH9DEcP7j6FCRFARw/uPoUJEUAgCCAEav0ABIAF/fIB/fAB/QzHBu4E7kDzP8cG7gTuQPM/IAggBGr9AATQBf3yAf3xAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAkgBGogCSAEaisDACAKIARqKwMARNKsHcwDJMc/IAggBGorAwCimkSbLzdRrrbdPyAIIARqKwNQoqBExCBxXVKo5T8gCCAEaisDoAGioUTxZThNp/jtPyAIIARqKwPwAaKgRM/lolbQW/U/IAggBGorA8ACoqFEN0r/i7XVAEAgCCAEaisDkAOioER157TShXkRQCAIIARqKwPgA6KhREcP7j6FCRFAIAggBGorA4AFoqBExwbuBO5A8z8gCCAEaisD0AWioaKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQeQAbUgNAAsLQQAhByAHIANB5ABtSARAA0AgAiAHQeQAbEHQAGpB0ABrQQhsaiEIIAAgB0HkAGxB0ABqQQhsaiEJIAEgB0HkAGxB0ABqQQhsaiEKQQAhBEEAIAdB5ABsQdAAakEKaiAHQeQAbEHQAGprQQFtIAdB5ABsQdAAakEKaiAHQeQAbEHQAGprQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAkgBGogCSAEav0ABAAgCiAEav0ABAD9DFyQtQ7YOcs/XJC1Dtg5yz8gCCAEav0ABAD98gH9DGyaWT1uZuE/bJpZPW5m4T8gCCAEav0ABFD98gH98QH9DO0Fn9lLEOk/7QWf2UsQ6T8gCCAEav0ABKAB/fIB/fAB/Qw/UGzzS/LwPz9QbPNL8vA/IAggBGr9AATwAf3yAf3xAf0M5rG8Q4Ie9z/msbxDgh73PyAIIARq/QAEwAL98gH98AH9DJ1gRYMroABAnWBFgyugAEAgCCAEav0ABJAD/fIB/fEB/Qybda0kNdAKQJt1rSQ10ApAIAggBGr9AATgA/3yAf3wAf0MfM3advS9HEB8zdp29L0cQCAIIARq/QAEsAT98gH98QH9DKBQFJ7XSxRAoFAUntdLFEAgCCAEav0ABNAF/fIB/fAB/fIB/fAB/QsEACAEQRBqIQQgBSAEa0EQTw0ACwsgBSAEa0EITwRAA0AgCSAEaiAJIARqKwMAIAogBGorAwBEXJC1Dtg5yz8gCCAEaisDAKJEbJpZPW5m4T8gCCAEaisDUKKhRO0Fn9lLEOk/IAggBGorA6ABoqBEP1Bs80vy8D8gCCAEaisD8AGioUTmsbxDgh73PyAIIARqKwPAAqKgRJ1gRYMroABAIAggBGorA5ADoqFEm3WtJDXQCkAgCCAEaisD4AOioER8zdp29L0cQCAIIARqKwOwBKKhRKBQFJ7XSxRAIAggBGorA9AFoqCioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0HkAG1IDQALC0EAIQcgByADQeQAbUgEQANAIAAgB0HkAGxB2gBqQQhsaiEIIAEgB0HkAGxB2gBqQQhsaiEJIAIgB0HkAGxB2gBqQdoAa0EIbGohCkEAIQRBACAHQeQAbEHaAGpBCmogB0HkAGxB2gBqa0EBbSAHQeQAbEHaAGpBCmogB0HkAGxB2gBqa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAIIARqIAggBGr9AAQAIAkgBGr9AAQA/QwAAAAAAADgPwAAAAAAAOA/IAogBGr9AAQA/fIB/e0B/Qx2DkOeT2r0P3YOQ55PavQ/IAogBGr9AARQ/fIB/fAB/Qwnc1fU5EX9PydzV9TkRf0/IAogBGr9AASgAf3yAf3xAf0M2DcTvYGfA0DYNxO9gZ8DQCAKIARq/QAE8AH98gH98AH9DGWTj85tWwpAZZOPzm1bCkAgCiAEav0ABMAC/fIB/fEB/Qw0jyZBvWUSQDSPJkG9ZRJAIAogBGr9AASQA/3yAf3wAf0MhPcXfXDGG0CE9xd9cMYbQCAKIARq/QAE4AP98gH98QH9DBWvsdQbWyhAFa+x1BtbKEAgCiAEav0ABLAE/fIB/fAB/Qy6q8tFKnA+QLqry0UqcD5AIAogBGr9AASABf3yAf3xAf0MAAAAAACANkAAAAAAAIA2QCAKIARq/QAE0AX98gH98QH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAIIARqIAggBGorAwAgCSAEaisDAEQAAAAAAADgPyAKIARqKwMAoppEdg5Dnk9q9D8gCiAEaisDUKKgRCdzV9TkRf0/IAogBGorA6ABoqFE2DcTvYGfA0AgCiAEaisD8AGioERlk4/ObVsKQCAKIARqKwPAAqKhRDSPJkG9ZRJAIAogBGorA5ADoqBEhPcXfXDGG0AgCiAEaisD4AOioUQVr7HUG1soQCAKIARqKwOwBKKgRLqry0UqcD5AIAogBGorA4AFoqFEAAAAAACANkAgCiAEaisD0AWioaKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQeQAbUgNAAsLC444AwJ/AXsDf0EAIQYgBiACQegHbUgEQANAIAEgBkHoB2xBCGxqIQcgACAGQegHbEEIbGohCEEAIQNBACAGQegHbEHkAGogBkHoB2xrQQFtIAZB6AdsQeQAaiAGQegHbGtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgCCADav0MAAAAAACANkAAAAAAAIA2QCAHIANq/QAEAP3yAf3tAf0MuqvLRSpwPkC6q8tFKnA+QCAHIANq/QAEoAb98gH98AH9DBWvsdQbWyhAFa+x1BtbKEAgByADav0ABMAM/fIB/fEB/QyE9xd9cMYbQIT3F31wxhtAIAcgA2r9AATgEv3yAf3wAf0MNI8mQb1lEkA0jyZBvWUSQCAHIANq/QAEgBn98gH98QH9DGWTj85tWwpAZZOPzm1bCkAgByADav0ABKAf/fIB/fAB/QzYNxO9gZ8DQNg3E72BnwNAIAcgA2r9AATAJf3yAf3xAf0MJ3NX1ORF/T8nc1fU5EX9PyAHIANq/QAE4Cv98gH98AH9DHYOQ55PavQ/dg5Dnk9q9D8gByADav0ABIAy/fIB/fEB/QwAAAAAAADgPwAAAAAAAOA/IAcgA2r9AASgOP3yAf3wAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAggA2pEAAAAAACANkAgByADaisDAKKaRLqry0UqcD5AIAcgA2orA6AGoqBEFa+x1BtbKEAgByADaisDwAyioUSE9xd9cMYbQCAHIANqKwPgEqKgRDSPJkG9ZRJAIAcgA2orA4AZoqFEZZOPzm1bCkAgByADaisDoB+ioETYNxO9gZ8DQCAHIANqKwPAJaKhRCdzV9TkRf0/IAcgA2orA+AroqBEdg5Dnk9q9D8gByADaisDgDKioUQAAAAAAADgPyAHIANqKwOgOKKgOQMAIANBCGohAyAEIANrQQhPDQALCyAGQQFqIQYgBiACQegHbUgNAAsLQQAhBiAGIAJB6AdtSARAA0AgASAGQegHbEHkAGpB5ABrQQhsaiEHIAAgBkHoB2xB5ABqQQhsaiEIQQAhA0EAIAZB6AdsQeQAakHkAGogBkHoB2xB5ABqa0EBbSAGQegHbEHkAGpB5ABqIAZB6AdsQeQAamtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgCCADav0MoFAUntdLFECgUBSe10sUQCAHIANq/QAEAP3yAf3tAf0MfM3advS9HEB8zdp29L0cQCAHIANq/QAEwAz98gH98AH9DJt1rSQ10ApAm3WtJDXQCkAgByADav0ABOAS/fIB/fEB/QydYEWDK6AAQJ1gRYMroABAIAcgA2r9AASAGf3yAf3wAf0M5rG8Q4Ie9z/msbxDgh73PyAHIANq/QAEoB/98gH98QH9DD9QbPNL8vA/P1Bs80vy8D8gByADav0ABMAl/fIB/fAB/QztBZ/ZSxDpP+0Fn9lLEOk/IAcgA2r9AATgK/3yAf3xAf0MbJpZPW5m4T9smlk9bmbhPyAHIANq/QAEgDL98gH98AH9DFyQtQ7YOcs/XJC1Dtg5yz8gByADav0ABKA4/fIB/fEB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgCCADakSgUBSe10sUQCAHIANqKwMAoppEfM3advS9HEAgByADaisDwAyioESbda0kNdAKQCAHIANqKwPgEqKhRJ1gRYMroABAIAcgA2orA4AZoqBE5rG8Q4Ie9z8gByADaisDoB+ioUQ/UGzzS/LwPyAHIANqKwPAJaKgRO0Fn9lLEOk/IAcgA2orA+AroqFEbJpZPW5m4T8gByADaisDgDKioERckLUO2DnLPyAHIANqKwOgOKKhOQMAIANBCGohAyAEIANrQQhPDQALCyAGQQFqIQYgBiACQegHbUgNAAsLQQAhBiAGIAJB6AdtSARAA0AgASAGQegHbEHIAWpByAFrQQhsaiEHIAAgBkHoB2xByAFqQQhsaiEIQQAhA0EAIAZB6AdsQcgBakHkAGogBkHoB2xByAFqa0EBbSAGQegHbEHIAWpB5ABqIAZB6AdsQcgBamtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgCCADav0MxwbuBO5A8z/HBu4E7kDzPyAHIANq/QAEAP3yAf0MRw/uPoUJEUBHD+4+hQkRQCAHIANq/QAEoAb98gH98QH9DHXntNKFeRFAdee00oV5EUAgByADav0ABOAS/fIB/fAB/Qw3Sv+LtdUAQDdK/4u11QBAIAcgA2r9AASAGf3yAf3xAf0Mz+WiVtBb9T/P5aJW0Fv1PyAHIANq/QAEoB/98gH98AH9DPFlOE2n+O0/8WU4Taf47T8gByADav0ABMAl/fIB/fEB/QzEIHFdUqjlP8QgcV1SqOU/IAcgA2r9AATgK/3yAf3wAf0Mmy83Ua623T+bLzdRrrbdPyAHIANq/QAEgDL98gH98QH9DNKsHcwDJMc/0qwdzAMkxz8gByADav0ABKA4/fIB/fAB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgCCADakTHBu4E7kDzPyAHIANqKwMAokRHD+4+hQkRQCAHIANqKwOgBqKhRHXntNKFeRFAIAcgA2orA+ASoqBEN0r/i7XVAEAgByADaisDgBmioUTP5aJW0Fv1PyAHIANqKwOgH6KgRPFlOE2n+O0/IAcgA2orA8AloqFExCBxXVKo5T8gByADaisD4CuioESbLzdRrrbdPyAHIANqKwOAMqKhRNKsHcwDJMc/IAcgA2orA6A4oqA5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJB6AdtSA0ACwtBACEGIAYgAkHoB21IBEADQCABIAZB6AdsQawCakGsAmtBCGxqIQcgACAGQegHbEGsAmpBCGxqIQhBACEDQQAgBkHoB2xBrAJqQeQAaiAGQegHbEGsAmprQQFtIAZB6AdsQawCakHkAGogBkHoB2xBrAJqa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAIIANq/QzD1DTlZujgP8PUNOVm6OA/IAcgA2r9AAQA/fIB/e0B/Qyg3VAwe3r4P6DdUDB7evg/IAcgA2r9AASgBv3yAf3wAf0M3bu/0rrpCkDdu7/SuukKQCAHIANq/QAEwAz98gH98QH9DK2Bjjs6GQtArYGOOzoZC0AgByADav0ABIAZ/fIB/fAB/QyogjwuClj6P6iCPC4KWPo/IAcgA2r9AASgH/3yAf3xAf0MZhlkDzG98D9mGWQPMb3wPyAHIANq/QAEwCX98gH98AH9DDJq2UVgFOc/MmrZRWAU5z8gByADav0ABOAr/fIB/fEB/Qzo8xz4C/HeP+jzHPgL8d4/IAcgA2r9AASAMv3yAf3wAf0M6+uwXALkxz/r67BcAuTHPyAHIANq/QAEoDj98gH98QH9CwQAIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAIIANqRMPUNOVm6OA/IAcgA2orAwCimkSg3VAwe3r4PyAHIANqKwOgBqKgRN27v9K66QpAIAcgA2orA8AMoqFErYGOOzoZC0AgByADaisDgBmioESogjwuClj6PyAHIANqKwOgH6KhRGYZZA8xvfA/IAcgA2orA8AloqBEMmrZRWAU5z8gByADaisD4CuioUTo8xz4C/HePyAHIANqKwOAMqKgROvrsFwC5Mc/IAcgA2orA6A4oqE5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJB6AdtSA0ACwtBACEGIAYgAkHoB21IBEADQCABIAZB6AdsQZADakGQA2tBCGxqIQcgACAGQegHbEGQA2pBCGxqIQhBACEDQQAgBkHoB2xBkANqQeQAaiAGQegHbEGQA2prQQFtIAZB6AdsQZADakHkAGogBkHoB2xBkANqa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAIIANq/QxrQmkNlfjTP2tCaQ2V+NM/IAcgA2r9AAQA/fIB/QxGZImg5xDrP0ZkiaDnEOs/IAcgA2r9AASgBv3yAf3xAf0Ml/1RXRse9z+X/VFdGx73PyAHIANq/QAEwAz98gH98AH9DJIQaghoKQhAkhBqCGgpCEAgByADav0ABOAS/fIB/fEB/QweC5kFljMIQB4LmQWWMwhAIAcgA2r9AASgH/3yAf3wAf0MrK4Yxid99z+srhjGJ333PyAHIANq/QAEwCX98gH98QH9DKfHkIdrVO0/p8eQh2tU7T8gByADav0ABOAr/fIB/fAB/Qz4snekkdHiP/iyd6SR0eI/IAcgA2r9AASAMv3yAf3xAf0MgJk0TpCczD+AmTROkJzMPyAHIANq/QAEoDj98gH98AH9CwQAIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAIIANqRGtCaQ2V+NM/IAcgA2orAwCiREZkiaDnEOs/IAcgA2orA6AGoqFEl/1RXRse9z8gByADaisDwAyioESSEGoIaCkIQCAHIANqKwPgEqKhRB4LmQWWMwhAIAcgA2orA6AfoqBErK4Yxid99z8gByADaisDwCWioUSnx5CHa1TtPyAHIANqKwPgK6KgRPiyd6SR0eI/IAcgA2orA4AyoqFEgJk0TpCczD8gByADaisDoDiioDkDACADQQhqIQMgBCADa0EITw0ACwsgBkEBaiEGIAYgAkHoB21IDQALC0EAIQYgBiACQegHbUgEQANAIAEgBkHoB2xB9ANqQfQDa0EIbGohByAAIAZB6AdsQfQDakEIbGohCEEAIQNBACAGQegHbEH0A2pB5ABqIAZB6AdsQfQDamtBAW0gBkHoB2xB9ANqQeQAaiAGQegHbEH0A2prQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAggA2r9DICZNE6QnMw/gJk0TpCczD8gByADav0ABAD98gH97QH9DPiyd6SR0eI/+LJ3pJHR4j8gByADav0ABKAG/fIB/fAB/Qynx5CHa1TtP6fHkIdrVO0/IAcgA2r9AATADP3yAf3xAf0MrK4Yxid99z+srhjGJ333PyAHIANq/QAE4BL98gH98AH9DB4LmQWWMwhAHguZBZYzCEAgByADav0ABIAZ/fIB/fEB/QySEGoIaCkIQJIQaghoKQhAIAcgA2r9AATAJf3yAf3wAf0Ml/1RXRse9z+X/VFdGx73PyAHIANq/QAE4Cv98gH98QH9DEZkiaDnEOs/RmSJoOcQ6z8gByADav0ABIAy/fIB/fAB/QxrQmkNlfjTP2tCaQ2V+NM/IAcgA2r9AASgOP3yAf3xAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAggA2pEgJk0TpCczD8gByADaisDAKKaRPiyd6SR0eI/IAcgA2orA6AGoqBEp8eQh2tU7T8gByADaisDwAyioUSsrhjGJ333PyAHIANqKwPgEqKgRB4LmQWWMwhAIAcgA2orA4AZoqFEkhBqCGgpCEAgByADaisDwCWioESX/VFdGx73PyAHIANqKwPgK6KhREZkiaDnEOs/IAcgA2orA4AyoqBEa0JpDZX40z8gByADaisDoDiioTkDACADQQhqIQMgBCADa0EITw0ACwsgBkEBaiEGIAYgAkHoB21IDQALC0EAIQYgBiACQegHbUgEQANAIAEgBkHoB2xB2ARqQdgEa0EIbGohByAAIAZB6AdsQdgEakEIbGohCEEAIQNBACAGQegHbEHYBGpB5ABqIAZB6AdsQdgEamtBAW0gBkHoB2xB2ARqQeQAaiAGQegHbEHYBGprQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAggA2r9DOvrsFwC5Mc/6+uwXALkxz8gByADav0ABAD98gH9DOjzHPgL8d4/6PMc+Avx3j8gByADav0ABKAG/fIB/fEB/QwyatlFYBTnPzJq2UVgFOc/IAcgA2r9AATADP3yAf3wAf0MZhlkDzG98D9mGWQPMb3wPyAHIANq/QAE4BL98gH98QH9DKiCPC4KWPo/qII8LgpY+j8gByADav0ABIAZ/fIB/fAB/QytgY47OhkLQK2Bjjs6GQtAIAcgA2r9AASgH/3yAf3xAf0M3bu/0rrpCkDdu7/SuukKQCAHIANq/QAE4Cv98gH98AH9DKDdUDB7evg/oN1QMHt6+D8gByADav0ABIAy/fIB/fEB/QzD1DTlZujgP8PUNOVm6OA/IAcgA2r9AASgOP3yAf3wAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAggA2pE6+uwXALkxz8gByADaisDAKJE6PMc+Avx3j8gByADaisDoAaioUQyatlFYBTnPyAHIANqKwPADKKgRGYZZA8xvfA/IAcgA2orA+ASoqFEqII8LgpY+j8gByADaisDgBmioEStgY47OhkLQCAHIANqKwOgH6KhRN27v9K66QpAIAcgA2orA+AroqBEoN1QMHt6+D8gByADaisDgDKioUTD1DTlZujgPyAHIANqKwOgOKKgOQMAIANBCGohAyAEIANrQQhPDQALCyAGQQFqIQYgBiACQegHbUgNAAsLQQAhBiAGIAJB6AdtSARAA0AgASAGQegHbEG8BWpBvAVrQQhsaiEHIAAgBkHoB2xBvAVqQQhsaiEIQQAhA0EAIAZB6AdsQbwFakHkAGogBkHoB2xBvAVqa0EBbSAGQegHbEG8BWpB5ABqIAZB6AdsQbwFamtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgCCADav0M0qwdzAMkxz/SrB3MAyTHPyAHIANq/QAEAP3yAf3tAf0Mmy83Ua623T+bLzdRrrbdPyAHIANq/QAEoAb98gH98AH9DMQgcV1SqOU/xCBxXVKo5T8gByADav0ABMAM/fIB/fEB/QzxZThNp/jtP/FlOE2n+O0/IAcgA2r9AATgEv3yAf3wAf0Mz+WiVtBb9T/P5aJW0Fv1PyAHIANq/QAEgBn98gH98QH9DDdK/4u11QBAN0r/i7XVAEAgByADav0ABKAf/fIB/fAB/Qx157TShXkRQHXntNKFeRFAIAcgA2r9AATAJf3yAf3xAf0MRw/uPoUJEUBHD+4+hQkRQCAHIANq/QAEgDL98gH98AH9DMcG7gTuQPM/xwbuBO5A8z8gByADav0ABKA4/fIB/fEB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgCCADakTSrB3MAyTHPyAHIANqKwMAoppEmy83Ua623T8gByADaisDoAaioETEIHFdUqjlPyAHIANqKwPADKKhRPFlOE2n+O0/IAcgA2orA+ASoqBEz+WiVtBb9T8gByADaisDgBmioUQ3Sv+LtdUAQCAHIANqKwOgH6KgRHXntNKFeRFAIAcgA2orA8AloqFERw/uPoUJEUAgByADaisDgDKioETHBu4E7kDzPyAHIANqKwOgOKKhOQMAIANBCGohAyAEIANrQQhPDQALCyAGQQFqIQYgBiACQegHbUgNAAsLQQAhBiAGIAJB6AdtSARAA0AgASAGQegHbEGgBmpBoAZrQQhsaiEHIAAgBkHoB2xBoAZqQQhsaiEIQQAhA0EAIAZB6AdsQaAGakHkAGogBkHoB2xBoAZqa0EBbSAGQegHbEGgBmpB5ABqIAZB6AdsQaAGamtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgCCADav0MXJC1Dtg5yz9ckLUO2DnLPyAHIANq/QAEAP3yAf0MbJpZPW5m4T9smlk9bmbhPyAHIANq/QAEoAb98gH98QH9DO0Fn9lLEOk/7QWf2UsQ6T8gByADav0ABMAM/fIB/fAB/Qw/UGzzS/LwPz9QbPNL8vA/IAcgA2r9AATgEv3yAf3xAf0M5rG8Q4Ie9z/msbxDgh73PyAHIANq/QAEgBn98gH98AH9DJ1gRYMroABAnWBFgyugAEAgByADav0ABKAf/fIB/fEB/Qybda0kNdAKQJt1rSQ10ApAIAcgA2r9AATAJf3yAf3wAf0MfM3advS9HEB8zdp29L0cQCAHIANq/QAE4Cv98gH98QH9DKBQFJ7XSxRAoFAUntdLFEAgByADav0ABKA4/fIB/fAB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgCCADakRckLUO2DnLPyAHIANqKwMAokRsmlk9bmbhPyAHIANqKwOgBqKhRO0Fn9lLEOk/IAcgA2orA8AMoqBEP1Bs80vy8D8gByADaisD4BKioUTmsbxDgh73PyAHIANqKwOAGaKgRJ1gRYMroABAIAcgA2orA6AfoqFEm3WtJDXQCkAgByADaisDwCWioER8zdp29L0cQCAHIANqKwPgK6KhRKBQFJ7XSxRAIAcgA2orA6A4oqA5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJB6AdtSA0ACwtBACEGIAYgAkHoB21IBEADQCAAIAZB6AdsQYQHakEIbGohByABIAZB6AdsQYQHakGEB2tBCGxqIQhBACEDQQAgBkHoB2xBhAdqQeQAaiAGQegHbEGEB2prQQFtIAZB6AdsQYQHakHkAGogBkHoB2xBhAdqa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAHIANq/QwAAAAAAADgPwAAAAAAAOA/IAggA2r9AAQA/fIB/e0B/Qx2DkOeT2r0P3YOQ55PavQ/IAggA2r9AASgBv3yAf3wAf0MJ3NX1ORF/T8nc1fU5EX9PyAIIANq/QAEwAz98gH98QH9DNg3E72BnwNA2DcTvYGfA0AgCCADav0ABOAS/fIB/fAB/Qxlk4/ObVsKQGWTj85tWwpAIAggA2r9AASAGf3yAf3xAf0MNI8mQb1lEkA0jyZBvWUSQCAIIANq/QAEoB/98gH98AH9DIT3F31wxhtAhPcXfXDGG0AgCCADav0ABMAl/fIB/fEB/QwVr7HUG1soQBWvsdQbWyhAIAggA2r9AATgK/3yAf3wAf0MuqvLRSpwPkC6q8tFKnA+QCAIIANq/QAEgDL98gH98QH9DAAAAAAAgDZAAAAAAACANkAgCCADav0ABKA4/fIB/fAB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgByADakQAAAAAAADgPyAIIANqKwMAoppEdg5Dnk9q9D8gCCADaisDoAaioEQnc1fU5EX9PyAIIANqKwPADKKhRNg3E72BnwNAIAggA2orA+ASoqBEZZOPzm1bCkAgCCADaisDgBmioUQ0jyZBvWUSQCAIIANqKwOgH6KgRIT3F31wxhtAIAggA2orA8AloqFEFa+x1BtbKEAgCCADaisD4CuioES6q8tFKnA+QCAIIANqKwOAMqKhRAAAAAAAgDZAIAggA2orA6A4oqA5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJB6AdtSA0ACwsLuAIEAn8Bewd/A3sgB/0UIRUgCP0UIRYgCf0UIRcgACEOIAEhDyAEIRAgAiERIAUhEiADIRMgBiEUQQAhC0EAIApBAGtBAW0gCkEAa0EBbUEASBtBCGwhDCAMIAtrQRBPBEADQCAOIAtqIBUgDyALav0ABAD98gEgECALav0ABAD98gEgFiARIAtq/QAEAP3yASASIAtq/QAEAP3yAf3wASAXIBMgC2r9AAQA/fIBIBQgC2r9AAQA/fIB/fAB/QsEACALQRBqIQsgDCALa0EQTw0ACwsgDCALa0EITwRAA0AgDiALaiAHIA8gC2orAwCiIBAgC2orAwCiIAggESALaisDAKIgEiALaisDAKKgIAkgEyALaisDAKIgFCALaisDAKKgOQMAIAtBCGohCyAMIAtrQQhPDQALCwvePAMCfwF7BH9BACEHIAcgA0HoB21IBEADQCACIAdB6AdsQQhsaiEIIAAgB0HoB2xBCGxqIQkgASAHQegHbEEIbGohCkEAIQRBACAHQegHbEHkAGogB0HoB2xrQQFtIAdB6AdsQeQAaiAHQegHbGtBAW1BAEgbQQhsIQUgBSAEa0EQTwRAA0AgCSAEaiAJIARq/QAEACAKIARq/QAEAP0MAAAAAACANkAAAAAAAIA2QCAIIARq/QAEAP3yAf0MuqvLRSpwPkC6q8tFKnA+QCAIIARq/QAEoAb98gH98AH9DBWvsdQbWyhAFa+x1BtbKEAgCCAEav0ABMAM/fIB/fEB/QyE9xd9cMYbQIT3F31wxhtAIAggBGr9AATgEv3yAf3wAf0MNI8mQb1lEkA0jyZBvWUSQCAIIARq/QAEgBn98gH98QH9DGWTj85tWwpAZZOPzm1bCkAgCCAEav0ABKAf/fIB/fAB/QzYNxO9gZ8DQNg3E72BnwNAIAggBGr9AATAJf3yAf3xAf0MJ3NX1ORF/T8nc1fU5EX9PyAIIARq/QAE4Cv98gH98AH9DHYOQ55PavQ/dg5Dnk9q9D8gCCAEav0ABIAy/fIB/fEB/QwAAAAAAADgPwAAAAAAAOA/IAggBGr9AASgOP3yAf3wAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAkgBGogCSAEaisDACAKIARqKwMARAAAAAAAgDZAIAggBGorAwCiRLqry0UqcD5AIAggBGorA6AGoqBEFa+x1BtbKEAgCCAEaisDwAyioUSE9xd9cMYbQCAIIARqKwPgEqKgRDSPJkG9ZRJAIAggBGorA4AZoqFEZZOPzm1bCkAgCCAEaisDoB+ioETYNxO9gZ8DQCAIIARqKwPAJaKhRCdzV9TkRf0/IAggBGorA+AroqBEdg5Dnk9q9D8gCCAEaisDgDKioUQAAAAAAADgPyAIIARqKwOgOKKgoqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANB6AdtSA0ACwtBACEHIAcgA0HoB21IBEADQCACIAdB6AdsQeQAakHkAGtBCGxqIQggACAHQegHbEHkAGpBCGxqIQkgASAHQegHbEHkAGpBCGxqIQpBACEEQQAgB0HoB2xB5ABqQeQAaiAHQegHbEHkAGprQQFtIAdB6AdsQeQAakHkAGogB0HoB2xB5ABqa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAJIARqIAkgBGr9AAQAIAogBGr9AAQA/QygUBSe10sUQKBQFJ7XSxRAIAggBGr9AAQA/fIB/e0B/Qx8zdp29L0cQHzN2nb0vRxAIAggBGr9AATADP3yAf3wAf0Mm3WtJDXQCkCbda0kNdAKQCAIIARq/QAE4BL98gH98QH9DJ1gRYMroABAnWBFgyugAEAgCCAEav0ABIAZ/fIB/fAB/QzmsbxDgh73P+axvEOCHvc/IAggBGr9AASgH/3yAf3xAf0MP1Bs80vy8D8/UGzzS/LwPyAIIARq/QAEwCX98gH98AH9DO0Fn9lLEOk/7QWf2UsQ6T8gCCAEav0ABOAr/fIB/fEB/Qxsmlk9bmbhP2yaWT1uZuE/IAggBGr9AASAMv3yAf3wAf0MXJC1Dtg5yz9ckLUO2DnLPyAIIARq/QAEoDj98gH98QH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAJIARqIAkgBGorAwAgCiAEaisDAESgUBSe10sUQCAIIARqKwMAoppEfM3advS9HEAgCCAEaisDwAyioESbda0kNdAKQCAIIARqKwPgEqKhRJ1gRYMroABAIAggBGorA4AZoqBE5rG8Q4Ie9z8gCCAEaisDoB+ioUQ/UGzzS/LwPyAIIARqKwPAJaKgRO0Fn9lLEOk/IAggBGorA+AroqFEbJpZPW5m4T8gCCAEaisDgDKioERckLUO2DnLPyAIIARqKwOgOKKhoqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANB6AdtSA0ACwtBACEHIAcgA0HoB21IBEADQCACIAdB6AdsQcgBakHIAWtBCGxqIQggACAHQegHbEHIAWpBCGxqIQkgASAHQegHbEHIAWpBCGxqIQpBACEEQQAgB0HoB2xByAFqQeQAaiAHQegHbEHIAWprQQFtIAdB6AdsQcgBakHkAGogB0HoB2xByAFqa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAJIARqIAkgBGr9AAQAIAogBGr9AAQA/QzHBu4E7kDzP8cG7gTuQPM/IAggBGr9AAQA/fIB/QxHD+4+hQkRQEcP7j6FCRFAIAggBGr9AASgBv3yAf3xAf0Mdee00oV5EUB157TShXkRQCAIIARq/QAE4BL98gH98AH9DDdK/4u11QBAN0r/i7XVAEAgCCAEav0ABIAZ/fIB/fEB/QzP5aJW0Fv1P8/lolbQW/U/IAggBGr9AASgH/3yAf3wAf0M8WU4Taf47T/xZThNp/jtPyAIIARq/QAEwCX98gH98QH9DMQgcV1SqOU/xCBxXVKo5T8gCCAEav0ABOAr/fIB/fAB/QybLzdRrrbdP5svN1Gutt0/IAggBGr9AASAMv3yAf3xAf0M0qwdzAMkxz/SrB3MAyTHPyAIIARq/QAEoDj98gH98AH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAJIARqIAkgBGorAwAgCiAEaisDAETHBu4E7kDzPyAIIARqKwMAokRHD+4+hQkRQCAIIARqKwOgBqKhRHXntNKFeRFAIAggBGorA+ASoqBEN0r/i7XVAEAgCCAEaisDgBmioUTP5aJW0Fv1PyAIIARqKwOgH6KgRPFlOE2n+O0/IAggBGorA8AloqFExCBxXVKo5T8gCCAEaisD4CuioESbLzdRrrbdPyAIIARqKwOAMqKhRNKsHcwDJMc/IAggBGorA6A4oqCioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0HoB21IDQALC0EAIQcgByADQegHbUgEQANAIAIgB0HoB2xBrAJqQawCa0EIbGohCCAAIAdB6AdsQawCakEIbGohCSABIAdB6AdsQawCakEIbGohCkEAIQRBACAHQegHbEGsAmpB5ABqIAdB6AdsQawCamtBAW0gB0HoB2xBrAJqQeQAaiAHQegHbEGsAmprQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAkgBGogCSAEav0ABAAgCiAEav0ABAD9DMPUNOVm6OA/w9Q05Wbo4D8gCCAEav0ABAD98gH97QH9DKDdUDB7evg/oN1QMHt6+D8gCCAEav0ABKAG/fIB/fAB/Qzdu7/SuukKQN27v9K66QpAIAggBGr9AATADP3yAf3xAf0MrYGOOzoZC0CtgY47OhkLQCAIIARq/QAEgBn98gH98AH9DKiCPC4KWPo/qII8LgpY+j8gCCAEav0ABKAf/fIB/fEB/QxmGWQPMb3wP2YZZA8xvfA/IAggBGr9AATAJf3yAf3wAf0MMmrZRWAU5z8yatlFYBTnPyAIIARq/QAE4Cv98gH98QH9DOjzHPgL8d4/6PMc+Avx3j8gCCAEav0ABIAy/fIB/fAB/Qzr67BcAuTHP+vrsFwC5Mc/IAggBGr9AASgOP3yAf3xAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAkgBGogCSAEaisDACAKIARqKwMARMPUNOVm6OA/IAggBGorAwCimkSg3VAwe3r4PyAIIARqKwOgBqKgRN27v9K66QpAIAggBGorA8AMoqFErYGOOzoZC0AgCCAEaisDgBmioESogjwuClj6PyAIIARqKwOgH6KhRGYZZA8xvfA/IAggBGorA8AloqBEMmrZRWAU5z8gCCAEaisD4CuioUTo8xz4C/HePyAIIARqKwOAMqKgROvrsFwC5Mc/IAggBGorA6A4oqGioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0HoB21IDQALC0EAIQcgByADQegHbUgEQANAIAIgB0HoB2xBkANqQZADa0EIbGohCCAAIAdB6AdsQZADakEIbGohCSABIAdB6AdsQZADakEIbGohCkEAIQRBACAHQegHbEGQA2pB5ABqIAdB6AdsQZADamtBAW0gB0HoB2xBkANqQeQAaiAHQegHbEGQA2prQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAkgBGogCSAEav0ABAAgCiAEav0ABAD9DGtCaQ2V+NM/a0JpDZX40z8gCCAEav0ABAD98gH9DEZkiaDnEOs/RmSJoOcQ6z8gCCAEav0ABKAG/fIB/fEB/QyX/VFdGx73P5f9UV0bHvc/IAggBGr9AATADP3yAf3wAf0MkhBqCGgpCECSEGoIaCkIQCAIIARq/QAE4BL98gH98QH9DB4LmQWWMwhAHguZBZYzCEAgCCAEav0ABKAf/fIB/fAB/QysrhjGJ333P6yuGMYnffc/IAggBGr9AATAJf3yAf3xAf0Mp8eQh2tU7T+nx5CHa1TtPyAIIARq/QAE4Cv98gH98AH9DPiyd6SR0eI/+LJ3pJHR4j8gCCAEav0ABIAy/fIB/fEB/QyAmTROkJzMP4CZNE6QnMw/IAggBGr9AASgOP3yAf3wAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAkgBGogCSAEaisDACAKIARqKwMARGtCaQ2V+NM/IAggBGorAwCiREZkiaDnEOs/IAggBGorA6AGoqFEl/1RXRse9z8gCCAEaisDwAyioESSEGoIaCkIQCAIIARqKwPgEqKhRB4LmQWWMwhAIAggBGorA6AfoqBErK4Yxid99z8gCCAEaisDwCWioUSnx5CHa1TtPyAIIARqKwPgK6KgRPiyd6SR0eI/IAggBGorA4AyoqFEgJk0TpCczD8gCCAEaisDoDiioKKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQegHbUgNAAsLQQAhByAHIANB6AdtSARAA0AgAiAHQegHbEH0A2pB9ANrQQhsaiEIIAAgB0HoB2xB9ANqQQhsaiEJIAEgB0HoB2xB9ANqQQhsaiEKQQAhBEEAIAdB6AdsQfQDakHkAGogB0HoB2xB9ANqa0EBbSAHQegHbEH0A2pB5ABqIAdB6AdsQfQDamtBAW1BAEgbQQhsIQUgBSAEa0EQTwRAA0AgCSAEaiAJIARq/QAEACAKIARq/QAEAP0MgJk0TpCczD+AmTROkJzMPyAIIARq/QAEAP3yAf3tAf0M+LJ3pJHR4j/4snekkdHiPyAIIARq/QAEoAb98gH98AH9DKfHkIdrVO0/p8eQh2tU7T8gCCAEav0ABMAM/fIB/fEB/QysrhjGJ333P6yuGMYnffc/IAggBGr9AATgEv3yAf3wAf0MHguZBZYzCEAeC5kFljMIQCAIIARq/QAEgBn98gH98QH9DJIQaghoKQhAkhBqCGgpCEAgCCAEav0ABMAl/fIB/fAB/QyX/VFdGx73P5f9UV0bHvc/IAggBGr9AATgK/3yAf3xAf0MRmSJoOcQ6z9GZImg5xDrPyAIIARq/QAEgDL98gH98AH9DGtCaQ2V+NM/a0JpDZX40z8gCCAEav0ABKA4/fIB/fEB/fIB/fAB/QsEACAEQRBqIQQgBSAEa0EQTw0ACwsgBSAEa0EITwRAA0AgCSAEaiAJIARqKwMAIAogBGorAwBEgJk0TpCczD8gCCAEaisDAKKaRPiyd6SR0eI/IAggBGorA6AGoqBEp8eQh2tU7T8gCCAEaisDwAyioUSsrhjGJ333PyAIIARqKwPgEqKgRB4LmQWWMwhAIAggBGorA4AZoqFEkhBqCGgpCEAgCCAEaisDwCWioESX/VFdGx73PyAIIARqKwPgK6KhREZkiaDnEOs/IAggBGorA4AyoqBEa0JpDZX40z8gCCAEaisDoDiioaKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQegHbUgNAAsLQQAhByAHIANB6AdtSARAA0AgAiAHQegHbEHYBGpB2ARrQQhsaiEIIAAgB0HoB2xB2ARqQQhsaiEJIAEgB0HoB2xB2ARqQQhsaiEKQQAhBEEAIAdB6AdsQdgEakHkAGogB0HoB2xB2ARqa0EBbSAHQegHbEHYBGpB5ABqIAdB6AdsQdgEamtBAW1BAEgbQQhsIQUgBSAEa0EQTwRAA0AgCSAEaiAJIARq/QAEACAKIARq/QAEAP0M6+uwXALkxz/r67BcAuTHPyAIIARq/QAEAP3yAf0M6PMc+Avx3j/o8xz4C/HePyAIIARq/QAEoAb98gH98QH9DDJq2UVgFOc/MmrZRWAU5z8gCCAEav0ABMAM/fIB/fAB/QxmGWQPMb3wP2YZZA8xvfA/IAggBGr9AATgEv3yAf3xAf0MqII8LgpY+j+ogjwuClj6PyAIIARq/QAEgBn98gH98AH9DK2Bjjs6GQtArYGOOzoZC0AgCCAEav0ABKAf/fIB/fEB/Qzdu7/SuukKQN27v9K66QpAIAggBGr9AATgK/3yAf3wAf0MoN1QMHt6+D+g3VAwe3r4PyAIIARq/QAEgDL98gH98QH9DMPUNOVm6OA/w9Q05Wbo4D8gCCAEav0ABKA4/fIB/fAB/fIB/fAB/QsEACAEQRBqIQQgBSAEa0EQTw0ACwsgBSAEa0EITwRAA0AgCSAEaiAJIARqKwMAIAogBGorAwBE6+uwXALkxz8gCCAEaisDAKJE6PMc+Avx3j8gCCAEaisDoAaioUQyatlFYBTnPyAIIARqKwPADKKgRGYZZA8xvfA/IAggBGorA+ASoqFEqII8LgpY+j8gCCAEaisDgBmioEStgY47OhkLQCAIIARqKwOgH6KhRN27v9K66QpAIAggBGorA+AroqBEoN1QMHt6+D8gCCAEaisDgDKioUTD1DTlZujgPyAIIARqKwOgOKKgoqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANB6AdtSA0ACwtBACEHIAcgA0HoB21IBEADQCACIAdB6AdsQbwFakG8BWtBCGxqIQggACAHQegHbEG8BWpBCGxqIQkgASAHQegHbEG8BWpBCGxqIQpBACEEQQAgB0HoB2xBvAVqQeQAaiAHQegHbEG8BWprQQFtIAdB6AdsQbwFakHkAGogB0HoB2xBvAVqa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAJIARqIAkgBGr9AAQAIAogBGr9AAQA/QzSrB3MAyTHP9KsHcwDJMc/IAggBGr9AAQA/fIB/e0B/QybLzdRrrbdP5svN1Gutt0/IAggBGr9AASgBv3yAf3wAf0MxCBxXVKo5T/EIHFdUqjlPyAIIARq/QAEwAz98gH98QH9DPFlOE2n+O0/8WU4Taf47T8gCCAEav0ABOAS/fIB/fAB/QzP5aJW0Fv1P8/lolbQW/U/IAggBGr9AASAGf3yAf3xAf0MN0r/i7XVAEA3Sv+LtdUAQCAIIARq/QAEoB/98gH98AH9DHXntNKFeRFAdee00oV5EUAgCCAEav0ABMAl/fIB/fEB/QxHD+4+hQkRQEcP7j6FCRFAIAggBGr9AASAMv3yAf3wAf0MxwbuBO5A8z/HBu4E7kDzPyAIIARq/QAEoDj98gH98QH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAJIARqIAkgBGorAwAgCiAEaisDAETSrB3MAyTHPyAIIARqKwMAoppEmy83Ua623T8gCCAEaisDoAaioETEIHFdUqjlPyAIIARqKwPADKKhRPFlOE2n+O0/IAggBGorA+ASoqBEz+WiVtBb9T8gCCAEaisDgBmioUQ3Sv+LtdUAQCAIIARqKwOgH6KgRHXntNKFeRFAIAggBGorA8AloqFERw/uPoUJEUAgCCAEaisDgDKioETHBu4E7kDzPyAIIARqKwOgOKKhoqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANB6AdtSA0ACwtBACEHIAcgA0HoB21IBEADQCACIAdB6AdsQaAGakGgBmtBCGxqIQggACAHQegHbEGgBmpBCGxqIQkgASAHQegHbEGgBmpBCGxqIQpBACEEQQAgB0HoB2xBoAZqQeQAaiAHQegHbEGgBmprQQFtIAdB6AdsQaAGakHkAGogB0HoB2xBoAZqa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAJIARqIAkgBGr9AAQAIAogBGr9AAQA/QxckLUO2DnLP1yQtQ7YOcs/IAggBGr9AAQA/fIB/Qxsmlk9bmbhP2yaWT1uZuE/IAggBGr9AASgBv3yAf3xAf0M7QWf2UsQ6T/tBZ/ZSxDpPyAIIARq/QAEwAz98gH98AH9DD9QbPNL8vA/P1Bs80vy8D8gCCAEav0ABOAS/fIB/fEB/QzmsbxDgh73P+axvEOCHvc/IAggBGr9AASAGf3yAf3wAf0MnWBFgyugAECdYEWDK6AAQCAIIARq/QAEoB/98gH98QH9DJt1rSQ10ApAm3WtJDXQCkAgCCAEav0ABMAl/fIB/fAB/Qx8zdp29L0cQHzN2nb0vRxAIAggBGr9AATgK/3yAf3xAf0MoFAUntdLFECgUBSe10sUQCAIIARq/QAEoDj98gH98AH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAJIARqIAkgBGorAwAgCiAEaisDAERckLUO2DnLPyAIIARqKwMAokRsmlk9bmbhPyAIIARqKwOgBqKhRO0Fn9lLEOk/IAggBGorA8AMoqBEP1Bs80vy8D8gCCAEaisD4BKioUTmsbxDgh73PyAIIARqKwOAGaKgRJ1gRYMroABAIAggBGorA6AfoqFEm3WtJDXQCkAgCCAEaisDwCWioER8zdp29L0cQCAIIARqKwPgK6KhRKBQFJ7XSxRAIAggBGorA6A4oqCioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0HoB21IDQALC0EAIQcgByADQegHbUgEQANAIAAgB0HoB2xBhAdqQQhsaiEIIAEgB0HoB2xBhAdqQQhsaiEJIAIgB0HoB2xBhAdqQYQHa0EIbGohCkEAIQRBACAHQegHbEGEB2pB5ABqIAdB6AdsQYQHamtBAW0gB0HoB2xBhAdqQeQAaiAHQegHbEGEB2prQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAggBGogCCAEav0ABAAgCSAEav0ABAD9DAAAAAAAAOA/AAAAAAAA4D8gCiAEav0ABAD98gH97QH9DHYOQ55PavQ/dg5Dnk9q9D8gCiAEav0ABKAG/fIB/fAB/Qwnc1fU5EX9PydzV9TkRf0/IAogBGr9AATADP3yAf3xAf0M2DcTvYGfA0DYNxO9gZ8DQCAKIARq/QAE4BL98gH98AH9DGWTj85tWwpAZZOPzm1bCkAgCiAEav0ABIAZ/fIB/fEB/Qw0jyZBvWUSQDSPJkG9ZRJAIAogBGr9AASgH/3yAf3wAf0MhPcXfXDGG0CE9xd9cMYbQCAKIARq/QAEwCX98gH98QH9DBWvsdQbWyhAFa+x1BtbKEAgCiAEav0ABOAr/fIB/fAB/Qy6q8tFKnA+QLqry0UqcD5AIAogBGr9AASAMv3yAf3xAf0MAAAAAACANkAAAAAAAIA2QCAKIARq/QAEoDj98gH98QH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAIIARqIAggBGorAwAgCSAEaisDAEQAAAAAAADgPyAKIARqKwMAoppEdg5Dnk9q9D8gCiAEaisDoAaioEQnc1fU5EX9PyAKIARqKwPADKKhRNg3E72BnwNAIAogBGorA+ASoqBEZZOPzm1bCkAgCiAEaisDgBmioUQ0jyZBvWUSQCAKIARqKwOgH6KgRIT3F31wxhtAIAogBGorA8AloqFEFa+x1BtbKEAgCiAEaisD4CuioES6q8tFKnA+QCAKIARqKwOAMqKhRAAAAAAAgDZAIAogBGorA6A4oqGioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0HoB21IDQALCws=",
};
