/**
 * dest = alpha · D₊ · src + beta · dest, along the contiguous axis.
 * Per interior point: 8 add, 9 mul.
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-1.5871208469700382 * src[i]
                    + 2.0687590977455677 * src[(i + 1) | 0] - 0.23716125461522142 * src[(i + 2) | 0]
                    - 0.3298623529273592 * src[(i + 3) | 0] + 0.03177631356830328 * src[(i + 4) | 0]
                    + 0.053609043198747944 * src[(i + 5) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.463702498357543 * src[(i - 1) | 0]
                    - 0.012686575154571448 * src[i] + 0.35443795086038254 * src[(i + 1) | 0]
                    + 0.14983058192171117 * src[(i + 2) | 0] + 0.006283775981430893 * src[(i + 3) | 0]
                    - 0.03416323525141014 * src[(i + 4) | 0]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.10127023242703886 * src[(i - 2) | 0]
                    - 0.681777727691031 * src[(i - 1) | 0] - 0.13037209434079042 * src[i] + 0.980527672399361 * src[(i + 1) | 0]
                    - 0.3606266606486136 * src[(i + 2) | 0] + 0.10242592535522753 * src[(i + 3) | 0]
                    - 0.011447347501192431 * src[(i + 4) | 0]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.09063778105867745 * src[(i - 3) | 0]
                    - 0.22024379568918365 * src[(i - 2) | 0] - 0.3281147655545378 * src[(i - 1) | 0]
                    - 0.13693340957355146 * src[i] + 0.7281015372362124 * src[(i + 1) | 0]
                    - 0.18129296561642239 * src[(i + 2) | 0] + 0.05358709231546211 * src[(i + 3) | 0]
                    - 0.0057414741766566545 * src[(i + 4) | 0]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.014132384863370432 * src[(i - 4) | 0]
                    + 0.024889867269616867 * src[(i - 3) | 0] + 0.09329594055418897 * src[(i - 2) | 0]
                    - 0.630900759826953 * src[(i - 1) | 0] - 0.2537036955827637 * src[i] + 1.044838434095626 * src[(i + 1) | 0]
                    - 0.3297050753211826 * src[(i + 2) | 0] + 0.07326779451581836 * src[(i + 3) | 0]
                    - 0.007850120840980539 * src[(i + 4) | 0]);
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.01641788658866666 * src[(i - 5) | 0]
                    + 0.04095967461496027 * src[(i - 4) | 0] - 0.013739135291767755 * src[(i - 3) | 0]
                    + 0.037096124729169906 * src[(i - 2) | 0] - 0.5513346433088265 * src[(i - 1) | 0]
                    - 0.24540263243503155 * src[i] + 0.9859315651337561 * src[(i + 1) | 0]
                    - 0.29577946954012685 * src[(i + 2) | 0] + 0.06572877100891707 * src[(i + 3) | 0]
                    - 0.007042368322383972 * src[(i + 4) | 0]);
            }
            if (row + Math.max(x0, 6) < row + Math.min(x1, nx - 6)) {
                const end = row + Math.min(x1, nx - 6);
                let i = row + Math.max(x0, 6), u0 = src[(i - 3) | 0], u1 = src[(i - 2) | 0], u2 = src[(i - 1) | 0], u3 = src[i], u4 = src[(i + 1) | 0], u5 = src[(i + 2) | 0], u6 = src[(i + 3) | 0];
                for (; i < end; i++) {
                    const u7 = src[(i + 4) | 0];
                    dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.009523809523809525 * u0 + 0.1 * u1 - 0.6 * u2
                        - 0.25 * u3 + u4 - 0.3 * u5 + 0.06666666666666667 * u6 - 0.007142857142857143 * u7);
                    u0 = u1;
                    u1 = u2;
                    u2 = u3;
                    u3 = u4;
                    u4 = u5;
                    u5 = u6;
                    u6 = u7;
                }
            }
            if (x0 <= nx - 6 && nx - 6 < x1) {
                const i = row + nx - 6;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.016680563512291576 * src[(i + 5) | 0]
                    - 0.04689223293502898 * src[(i + 4) | 0] + 0.06301207262532932 * src[(i + 3) | 0]
                    - 0.22237003926953122 * src[(i + 2) | 0] + 0.9373278754986942 * src[(i + 1) | 0]
                    - 0.24540263243503155 * src[i] - 0.5915589390802537 * src[(i - 1) | 0]
                    + 0.09859315651337561 * src[(i - 2) | 0] - 0.009389824429845296 * src[(i - 3) | 0]);
            }
            if (x0 <= nx - 5 && nx - 5 < x1) {
                const i = row + nx - 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.011021324291366768 * src[(i + 4) | 0]
                    + 0.00961435652378659 * src[(i + 3) | 0] - 0.24730295505364938 * src[(i + 2) | 0]
                    + 0.9955082746947556 * src[(i + 1) | 0] - 0.2537036955827637 * src[i]
                    - 0.6145721688592493 * src[(i - 1) | 0] + 0.10990169177372754 * src[(i - 2) | 0]
                    - 0.01046682778797405 * src[(i - 3) | 0]);
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.0836777694681761 * src[(i + 3) | 0]
                    + 0.1676667973635225 * src[(i + 2) | 0] + 0.49178853965879543 * src[(i + 1) | 0]
                    - 0.13693340957355146 * src[i] - 0.46143244084470175 * src[(i - 1) | 0]
                    + 0.03024358176632027 * src[(i - 2) | 0] - 0.007655298902208872 * src[(i - 3) | 0]);
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.11995062978538161 * src[(i + 2) | 0]
                    + 0.790802931381985 * src[(i + 1) | 0] - 0.13037209434079042 * src[i]
                    - 0.6541950074157225 * src[(i - 1) | 0] + 0.13604772125278428 * src[(i - 2) | 0]
                    - 0.022332921092874804 * src[(i - 3) | 0]);
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.4689652477899934 * src[(i + 1) | 0]
                    - 0.012686575154571448 * src[i] - 0.30557284394831447 * src[(i - 1) | 0]
                    - 0.19681449512756155 * src[(i - 2) | 0] + 0.01626758376838544 * src[(i - 3) | 0]
                    + 0.029841082672068645 * src[(i - 4) | 0]);
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.5815279715975732 * src[i]
                    - 2.0455433886523164 * src[(i - 1) | 0] + 0.20022717196686712 * src[(i - 2) | 0]
                    + 0.35729910003756526 * src[(i - 3) | 0] - 0.040746019354332176 * src[(i - 4) | 0]
                    - 0.05276483559535699 * src[(i - 5) | 0]);
            }
        }
    }
}
/**
 * dest = alpha · D₊ · src + beta · dest, along a strided axis.
 * Per interior point: 8 add, 9 mul.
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-1.5871208469700382 * src[i]
                    + 2.0687590977455677 * src[(i + sy) | 0] - 0.23716125461522142 * src[(i + 2 * sy) | 0]
                    - 0.3298623529273592 * src[(i + 3 * sy) | 0] + 0.03177631356830328 * src[(i + 4 * sy) | 0]
                    + 0.053609043198747944 * src[(i + 5 * sy) | 0]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.463702498357543 * src[(i - sy) | 0]
                    - 0.012686575154571448 * src[i] + 0.35443795086038254 * src[(i + sy) | 0]
                    + 0.14983058192171117 * src[(i + 2 * sy) | 0] + 0.006283775981430893 * src[(i + 3 * sy) | 0]
                    - 0.03416323525141014 * src[(i + 4 * sy) | 0]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.10127023242703886 * src[(i - 2 * sy) | 0]
                    - 0.681777727691031 * src[(i - sy) | 0] - 0.13037209434079042 * src[i]
                    + 0.980527672399361 * src[(i + sy) | 0] - 0.3606266606486136 * src[(i + 2 * sy) | 0]
                    + 0.10242592535522753 * src[(i + 3 * sy) | 0] - 0.011447347501192431 * src[(i + 4 * sy) | 0]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.09063778105867745 * src[(i - 3 * sy) | 0]
                    - 0.22024379568918365 * src[(i - 2 * sy) | 0] - 0.3281147655545378 * src[(i - sy) | 0]
                    - 0.13693340957355146 * src[i] + 0.7281015372362124 * src[(i + sy) | 0]
                    - 0.18129296561642239 * src[(i + 2 * sy) | 0] + 0.05358709231546211 * src[(i + 3 * sy) | 0]
                    - 0.0057414741766566545 * src[(i + 4 * sy) | 0]);
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.014132384863370432 * src[(i - 4 * sy) | 0]
                    + 0.024889867269616867 * src[(i - 3 * sy) | 0] + 0.09329594055418897 * src[(i - 2 * sy) | 0]
                    - 0.630900759826953 * src[(i - sy) | 0] - 0.2537036955827637 * src[i]
                    + 1.044838434095626 * src[(i + sy) | 0] - 0.3297050753211826 * src[(i + 2 * sy) | 0]
                    + 0.07326779451581836 * src[(i + 3 * sy) | 0] - 0.007850120840980539 * src[(i + 4 * sy) | 0]);
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.01641788658866666 * src[(i - 5 * sy) | 0]
                    + 0.04095967461496027 * src[(i - 4 * sy) | 0] - 0.013739135291767755 * src[(i - 3 * sy) | 0]
                    + 0.037096124729169906 * src[(i - 2 * sy) | 0] - 0.5513346433088265 * src[(i - sy) | 0]
                    - 0.24540263243503155 * src[i] + 0.9859315651337561 * src[(i + sy) | 0]
                    - 0.29577946954012685 * src[(i + 2 * sy) | 0] + 0.06572877100891707 * src[(i + 3 * sy) | 0]
                    - 0.007042368322383972 * src[(i + 4 * sy) | 0]);
            }
        }
        for (let y = Math.max(y0, 6); y < Math.min(y1, ny - 6); y++) {
            const row = z * sz + y * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.009523809523809525 * src[(i - 3 * sy) | 0]
                    + 0.1 * src[(i - 2 * sy) | 0] - 0.6 * src[(i - sy) | 0] - 0.25 * src[i] + src[(i + sy) | 0]
                    - 0.3 * src[(i + 2 * sy) | 0] + 0.06666666666666667 * src[(i + 3 * sy) | 0]
                    - 0.007142857142857143 * src[(i + 4 * sy) | 0]);
            }
        }
        if (y0 <= ny - 6 && ny - 6 < y1) {
            const row = z * sz + (ny - 6) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.016680563512291576 * src[(i + 5 * sy) | 0]
                    - 0.04689223293502898 * src[(i + 4 * sy) | 0] + 0.06301207262532932 * src[(i + 3 * sy) | 0]
                    - 0.22237003926953122 * src[(i + 2 * sy) | 0] + 0.9373278754986942 * src[(i + sy) | 0]
                    - 0.24540263243503155 * src[i] - 0.5915589390802537 * src[(i - sy) | 0]
                    + 0.09859315651337561 * src[(i - 2 * sy) | 0] - 0.009389824429845296 * src[(i - 3 * sy) | 0]);
            }
        }
        if (y0 <= ny - 5 && ny - 5 < y1) {
            const row = z * sz + (ny - 5) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.011021324291366768 * src[(i + 4 * sy) | 0]
                    + 0.00961435652378659 * src[(i + 3 * sy) | 0] - 0.24730295505364938 * src[(i + 2 * sy) | 0]
                    + 0.9955082746947556 * src[(i + sy) | 0] - 0.2537036955827637 * src[i]
                    - 0.6145721688592493 * src[(i - sy) | 0] + 0.10990169177372754 * src[(i - 2 * sy) | 0]
                    - 0.01046682778797405 * src[(i - 3 * sy) | 0]);
            }
        }
        if (y0 <= ny - 4 && ny - 4 < y1) {
            const row = z * sz + (ny - 4) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.0836777694681761 * src[(i + 3 * sy) | 0]
                    + 0.1676667973635225 * src[(i + 2 * sy) | 0] + 0.49178853965879543 * src[(i + sy) | 0]
                    - 0.13693340957355146 * src[i] - 0.46143244084470175 * src[(i - sy) | 0]
                    + 0.03024358176632027 * src[(i - 2 * sy) | 0] - 0.007655298902208872 * src[(i - 3 * sy) | 0]);
            }
        }
        if (y0 <= ny - 3 && ny - 3 < y1) {
            const row = z * sz + (ny - 3) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.11995062978538161 * src[(i + 2 * sy) | 0]
                    + 0.790802931381985 * src[(i + sy) | 0] - 0.13037209434079042 * src[i]
                    - 0.6541950074157225 * src[(i - sy) | 0] + 0.13604772125278428 * src[(i - 2 * sy) | 0]
                    - 0.022332921092874804 * src[(i - 3 * sy) | 0]);
            }
        }
        if (y0 <= ny - 2 && ny - 2 < y1) {
            const row = z * sz + (ny - 2) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.4689652477899934 * src[(i + sy) | 0]
                    - 0.012686575154571448 * src[i] - 0.30557284394831447 * src[(i - sy) | 0]
                    - 0.19681449512756155 * src[(i - 2 * sy) | 0] + 0.01626758376838544 * src[(i - 3 * sy) | 0]
                    + 0.029841082672068645 * src[(i - 4 * sy) | 0]);
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.5815279715975732 * src[i]
                    - 2.0455433886523164 * src[(i - sy) | 0] + 0.20022717196686712 * src[(i - 2 * sy) | 0]
                    + 0.35729910003756526 * src[(i - 3 * sy) | 0] - 0.040746019354332176 * src[(i - 4 * sy) | 0]
                    - 0.05276483559535699 * src[(i - 5 * sy) | 0]);
            }
        }
    }
}
/**
 * dest = alpha · D₋ · src + beta · dest, along the contiguous axis.
 * Per interior point: 8 add, 9 mul.
 */
function minusX(dest, src, alpha, beta, nx, sy, sz, x0, x1, y0, y1, z0, z1) {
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-1.5815279715975732 * src[i]
                    + 2.0455433886523164 * src[(i + 1) | 0] - 0.20022717196686712 * src[(i + 2) | 0]
                    - 0.35729910003756526 * src[(i + 3) | 0] + 0.040746019354332176 * src[(i + 4) | 0]
                    + 0.05276483559535699 * src[(i + 5) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.4689652477899934 * src[(i - 1) | 0]
                    + 0.012686575154571448 * src[i] + 0.30557284394831447 * src[(i + 1) | 0]
                    + 0.19681449512756155 * src[(i + 2) | 0] - 0.01626758376838544 * src[(i + 3) | 0]
                    - 0.029841082672068645 * src[(i + 4) | 0]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.11995062978538161 * src[(i - 2) | 0]
                    - 0.790802931381985 * src[(i - 1) | 0] + 0.13037209434079042 * src[i]
                    + 0.6541950074157225 * src[(i + 1) | 0] - 0.13604772125278428 * src[(i + 2) | 0]
                    + 0.022332921092874804 * src[(i + 3) | 0]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.0836777694681761 * src[(i - 3) | 0]
                    - 0.1676667973635225 * src[(i - 2) | 0] - 0.49178853965879543 * src[(i - 1) | 0]
                    + 0.13693340957355146 * src[i] + 0.46143244084470175 * src[(i + 1) | 0]
                    - 0.03024358176632027 * src[(i + 2) | 0] + 0.007655298902208872 * src[(i + 3) | 0]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.011021324291366768 * src[(i - 4) | 0]
                    - 0.00961435652378659 * src[(i - 3) | 0] + 0.24730295505364938 * src[(i - 2) | 0]
                    - 0.9955082746947556 * src[(i - 1) | 0] + 0.2537036955827637 * src[i]
                    + 0.6145721688592493 * src[(i + 1) | 0] - 0.10990169177372754 * src[(i + 2) | 0]
                    + 0.01046682778797405 * src[(i + 3) | 0]);
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.016680563512291576 * src[(i - 5) | 0]
                    + 0.04689223293502898 * src[(i - 4) | 0] - 0.06301207262532932 * src[(i - 3) | 0]
                    + 0.22237003926953122 * src[(i - 2) | 0] - 0.9373278754986942 * src[(i - 1) | 0]
                    + 0.24540263243503155 * src[i] + 0.5915589390802537 * src[(i + 1) | 0]
                    - 0.09859315651337561 * src[(i + 2) | 0] + 0.009389824429845296 * src[(i + 3) | 0]);
            }
            if (row + Math.max(x0, 6) < row + Math.min(x1, nx - 6)) {
                const end = row + Math.min(x1, nx - 6);
                let i = row + Math.max(x0, 6), u0 = src[(i - 4) | 0], u1 = src[(i - 3) | 0], u2 = src[(i - 2) | 0], u3 = src[(i - 1) | 0], u4 = src[i], u5 = src[(i + 1) | 0], u6 = src[(i + 2) | 0];
                for (; i < end; i++) {
                    const u7 = src[(i + 3) | 0];
                    dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.007142857142857143 * u0 - 0.06666666666666667 * u1
                        + 0.3 * u2 - u3 + 0.25 * u4 + 0.6 * u5 - 0.1 * u6 + 0.009523809523809525 * u7);
                    u0 = u1;
                    u1 = u2;
                    u2 = u3;
                    u3 = u4;
                    u4 = u5;
                    u5 = u6;
                    u6 = u7;
                }
            }
            if (x0 <= nx - 6 && nx - 6 < x1) {
                const i = row + nx - 6;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.01641788658866666 * src[(i + 5) | 0]
                    - 0.04095967461496027 * src[(i + 4) | 0] + 0.013739135291767755 * src[(i + 3) | 0]
                    - 0.037096124729169906 * src[(i + 2) | 0] + 0.5513346433088265 * src[(i + 1) | 0]
                    + 0.24540263243503155 * src[i] - 0.9859315651337561 * src[(i - 1) | 0]
                    + 0.29577946954012685 * src[(i - 2) | 0] - 0.06572877100891707 * src[(i - 3) | 0]
                    + 0.007042368322383972 * src[(i - 4) | 0]);
            }
            if (x0 <= nx - 5 && nx - 5 < x1) {
                const i = row + nx - 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.014132384863370432 * src[(i + 4) | 0]
                    - 0.024889867269616867 * src[(i + 3) | 0] - 0.09329594055418897 * src[(i + 2) | 0]
                    + 0.630900759826953 * src[(i + 1) | 0] + 0.2537036955827637 * src[i] - 1.044838434095626 * src[(i - 1) | 0]
                    + 0.3297050753211826 * src[(i - 2) | 0] - 0.07326779451581836 * src[(i - 3) | 0]
                    + 0.007850120840980539 * src[(i - 4) | 0]);
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.09063778105867745 * src[(i + 3) | 0]
                    + 0.22024379568918365 * src[(i + 2) | 0] + 0.3281147655545378 * src[(i + 1) | 0]
                    + 0.13693340957355146 * src[i] - 0.7281015372362124 * src[(i - 1) | 0]
                    + 0.18129296561642239 * src[(i - 2) | 0] - 0.05358709231546211 * src[(i - 3) | 0]
                    + 0.0057414741766566545 * src[(i - 4) | 0]);
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.10127023242703886 * src[(i + 2) | 0]
                    + 0.681777727691031 * src[(i + 1) | 0] + 0.13037209434079042 * src[i] - 0.980527672399361 * src[(i - 1) | 0]
                    + 0.3606266606486136 * src[(i - 2) | 0] - 0.10242592535522753 * src[(i - 3) | 0]
                    + 0.011447347501192431 * src[(i - 4) | 0]);
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.463702498357543 * src[(i + 1) | 0]
                    + 0.012686575154571448 * src[i] - 0.35443795086038254 * src[(i - 1) | 0]
                    - 0.14983058192171117 * src[(i - 2) | 0] - 0.006283775981430893 * src[(i - 3) | 0]
                    + 0.03416323525141014 * src[(i - 4) | 0]);
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.5871208469700382 * src[i]
                    - 2.0687590977455677 * src[(i - 1) | 0] + 0.23716125461522142 * src[(i - 2) | 0]
                    + 0.3298623529273592 * src[(i - 3) | 0] - 0.03177631356830328 * src[(i - 4) | 0]
                    - 0.053609043198747944 * src[(i - 5) | 0]);
            }
        }
    }
}
/**
 * dest = alpha · D₋ · src + beta · dest, along a strided axis.
 * Per interior point: 8 add, 9 mul.
 */
function minusY(dest, src, alpha, beta, ny, sy, sz, x0, x1, y0, y1, z0, z1) {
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-1.5815279715975732 * src[i]
                    + 2.0455433886523164 * src[(i + sy) | 0] - 0.20022717196686712 * src[(i + 2 * sy) | 0]
                    - 0.35729910003756526 * src[(i + 3 * sy) | 0] + 0.040746019354332176 * src[(i + 4 * sy) | 0]
                    + 0.05276483559535699 * src[(i + 5 * sy) | 0]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.4689652477899934 * src[(i - sy) | 0]
                    + 0.012686575154571448 * src[i] + 0.30557284394831447 * src[(i + sy) | 0]
                    + 0.19681449512756155 * src[(i + 2 * sy) | 0] - 0.01626758376838544 * src[(i + 3 * sy) | 0]
                    - 0.029841082672068645 * src[(i + 4 * sy) | 0]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.11995062978538161 * src[(i - 2 * sy) | 0]
                    - 0.790802931381985 * src[(i - sy) | 0] + 0.13037209434079042 * src[i]
                    + 0.6541950074157225 * src[(i + sy) | 0] - 0.13604772125278428 * src[(i + 2 * sy) | 0]
                    + 0.022332921092874804 * src[(i + 3 * sy) | 0]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.0836777694681761 * src[(i - 3 * sy) | 0]
                    - 0.1676667973635225 * src[(i - 2 * sy) | 0] - 0.49178853965879543 * src[(i - sy) | 0]
                    + 0.13693340957355146 * src[i] + 0.46143244084470175 * src[(i + sy) | 0]
                    - 0.03024358176632027 * src[(i + 2 * sy) | 0] + 0.007655298902208872 * src[(i + 3 * sy) | 0]);
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.011021324291366768 * src[(i - 4 * sy) | 0]
                    - 0.00961435652378659 * src[(i - 3 * sy) | 0] + 0.24730295505364938 * src[(i - 2 * sy) | 0]
                    - 0.9955082746947556 * src[(i - sy) | 0] + 0.2537036955827637 * src[i]
                    + 0.6145721688592493 * src[(i + sy) | 0] - 0.10990169177372754 * src[(i + 2 * sy) | 0]
                    + 0.01046682778797405 * src[(i + 3 * sy) | 0]);
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.016680563512291576 * src[(i - 5 * sy) | 0]
                    + 0.04689223293502898 * src[(i - 4 * sy) | 0] - 0.06301207262532932 * src[(i - 3 * sy) | 0]
                    + 0.22237003926953122 * src[(i - 2 * sy) | 0] - 0.9373278754986942 * src[(i - sy) | 0]
                    + 0.24540263243503155 * src[i] + 0.5915589390802537 * src[(i + sy) | 0]
                    - 0.09859315651337561 * src[(i + 2 * sy) | 0] + 0.009389824429845296 * src[(i + 3 * sy) | 0]);
            }
        }
        for (let y = Math.max(y0, 6); y < Math.min(y1, ny - 6); y++) {
            const row = z * sz + y * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.007142857142857143 * src[(i - 4 * sy) | 0]
                    - 0.06666666666666667 * src[(i - 3 * sy) | 0] + 0.3 * src[(i - 2 * sy) | 0] - src[(i - sy) | 0]
                    + 0.25 * src[i] + 0.6 * src[(i + sy) | 0] - 0.1 * src[(i + 2 * sy) | 0]
                    + 0.009523809523809525 * src[(i + 3 * sy) | 0]);
            }
        }
        if (y0 <= ny - 6 && ny - 6 < y1) {
            const row = z * sz + (ny - 6) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.01641788658866666 * src[(i + 5 * sy) | 0]
                    - 0.04095967461496027 * src[(i + 4 * sy) | 0] + 0.013739135291767755 * src[(i + 3 * sy) | 0]
                    - 0.037096124729169906 * src[(i + 2 * sy) | 0] + 0.5513346433088265 * src[(i + sy) | 0]
                    + 0.24540263243503155 * src[i] - 0.9859315651337561 * src[(i - sy) | 0]
                    + 0.29577946954012685 * src[(i - 2 * sy) | 0] - 0.06572877100891707 * src[(i - 3 * sy) | 0]
                    + 0.007042368322383972 * src[(i - 4 * sy) | 0]);
            }
        }
        if (y0 <= ny - 5 && ny - 5 < y1) {
            const row = z * sz + (ny - 5) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.014132384863370432 * src[(i + 4 * sy) | 0]
                    - 0.024889867269616867 * src[(i + 3 * sy) | 0] - 0.09329594055418897 * src[(i + 2 * sy) | 0]
                    + 0.630900759826953 * src[(i + sy) | 0] + 0.2537036955827637 * src[i]
                    - 1.044838434095626 * src[(i - sy) | 0] + 0.3297050753211826 * src[(i - 2 * sy) | 0]
                    - 0.07326779451581836 * src[(i - 3 * sy) | 0] + 0.007850120840980539 * src[(i - 4 * sy) | 0]);
            }
        }
        if (y0 <= ny - 4 && ny - 4 < y1) {
            const row = z * sz + (ny - 4) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.09063778105867745 * src[(i + 3 * sy) | 0]
                    + 0.22024379568918365 * src[(i + 2 * sy) | 0] + 0.3281147655545378 * src[(i + sy) | 0]
                    + 0.13693340957355146 * src[i] - 0.7281015372362124 * src[(i - sy) | 0]
                    + 0.18129296561642239 * src[(i - 2 * sy) | 0] - 0.05358709231546211 * src[(i - 3 * sy) | 0]
                    + 0.0057414741766566545 * src[(i - 4 * sy) | 0]);
            }
        }
        if (y0 <= ny - 3 && ny - 3 < y1) {
            const row = z * sz + (ny - 3) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.10127023242703886 * src[(i + 2 * sy) | 0]
                    + 0.681777727691031 * src[(i + sy) | 0] + 0.13037209434079042 * src[i]
                    - 0.980527672399361 * src[(i - sy) | 0] + 0.3606266606486136 * src[(i - 2 * sy) | 0]
                    - 0.10242592535522753 * src[(i - 3 * sy) | 0] + 0.011447347501192431 * src[(i - 4 * sy) | 0]);
            }
        }
        if (y0 <= ny - 2 && ny - 2 < y1) {
            const row = z * sz + (ny - 2) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.463702498357543 * src[(i + sy) | 0]
                    + 0.012686575154571448 * src[i] - 0.35443795086038254 * src[(i - sy) | 0]
                    - 0.14983058192171117 * src[(i - 2 * sy) | 0] - 0.006283775981430893 * src[(i - 3 * sy) | 0]
                    + 0.03416323525141014 * src[(i - 4 * sy) | 0]);
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.5871208469700382 * src[i]
                    - 2.0687590977455677 * src[(i - sy) | 0] + 0.23716125461522142 * src[(i - 2 * sy) | 0]
                    + 0.3298623529273592 * src[(i - 3 * sy) | 0] - 0.03177631356830328 * src[(i - 4 * sy) | 0]
                    - 0.053609043198747944 * src[(i - 5 * sy) | 0]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.31559193121693124 * src[i]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.3921792328042328 * src[i]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.6239748677248678 * src[i]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.2440806878306878 * src[i]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.9099041005291005 * src[i]);
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.0142691798941799 * src[i]);
            }
            for (let i = row + Math.max(x0, 6), end = row + Math.min(x1, nx - 6); i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[i];
            }
            if (x0 <= nx - 6 && nx - 6 < x1) {
                const i = row + nx - 6;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.0142691798941799 * src[i]);
            }
            if (x0 <= nx - 5 && nx - 5 < x1) {
                const i = row + nx - 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.9099041005291005 * src[i]);
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.2440806878306878 * src[i]);
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.6239748677248678 * src[i]);
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.3921792328042328 * src[i]);
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.31559193121693124 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.31559193121693124 * src[i]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.3921792328042328 * src[i]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.6239748677248678 * src[i]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.2440806878306878 * src[i]);
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.9099041005291005 * src[i]);
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.0142691798941799 * src[i]);
            }
        }
        for (let y = Math.max(y0, 6); y < Math.min(y1, ny - 6); y++) {
            const row = z * sz + y * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[i];
            }
        }
        if (y0 <= ny - 6 && ny - 6 < y1) {
            const row = z * sz + (ny - 6) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.0142691798941799 * src[i]);
            }
        }
        if (y0 <= ny - 5 && ny - 5 < y1) {
            const row = z * sz + (ny - 5) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.9099041005291005 * src[i]);
            }
        }
        if (y0 <= ny - 4 && ny - 4 < y1) {
            const row = z * sz + (ny - 4) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.2440806878306878 * src[i]);
            }
        }
        if (y0 <= ny - 3 && ny - 3 < y1) {
            const row = z * sz + (ny - 3) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.6239748677248678 * src[i]);
            }
        }
        if (y0 <= ny - 2 && ny - 2 < y1) {
            const row = z * sz + (ny - 2) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.3921792328042328 * src[i]);
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.31559193121693124 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (3.1686488185676116 * src[i]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.7182983170821506 * src[i]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.6026286501669404 * src[i]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.8038063847319317 * src[i]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.0990169177372753 * src[i]);
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.9859315651337561 * src[i]);
            }
            for (let i = row + Math.max(x0, 6), end = row + Math.min(x1, nx - 6); i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[i];
            }
            if (x0 <= nx - 6 && nx - 6 < x1) {
                const i = row + nx - 6;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.9859315651337561 * src[i]);
            }
            if (x0 <= nx - 5 && nx - 5 < x1) {
                const i = row + nx - 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.0990169177372753 * src[i]);
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.8038063847319317 * src[i]);
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.6026286501669404 * src[i]);
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.7182983170821506 * src[i]);
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (3.1686488185676116 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (3.1686488185676116 * src[i]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.7182983170821506 * src[i]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.6026286501669404 * src[i]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.8038063847319317 * src[i]);
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.0990169177372753 * src[i]);
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.9859315651337561 * src[i]);
            }
        }
        for (let y = Math.max(y0, 6); y < Math.min(y1, ny - 6); y++) {
            const row = z * sz + y * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[i];
            }
        }
        if (y0 <= ny - 6 && ny - 6 < y1) {
            const row = z * sz + (ny - 6) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.9859315651337561 * src[i]);
            }
        }
        if (y0 <= ny - 5 && ny - 5 < y1) {
            const row = z * sz + (ny - 5) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.0990169177372753 * src[i]);
            }
        }
        if (y0 <= ny - 4 && ny - 4 < y1) {
            const row = z * sz + (ny - 4) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.8038063847319317 * src[i]);
            }
        }
        if (y0 <= ny - 3 && ny - 3 < y1) {
            const row = z * sz + (ny - 3) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.6026286501669404 * src[i]);
            }
        }
        if (y0 <= ny - 2 && ny - 2 < y1) {
            const row = z * sz + (ny - 2) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.7182983170821506 * src[i]);
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (3.1686488185676116 * src[i]);
            }
        }
    }
}
export const upwind7 = {
    abi: 1,
    minPoints: 12,
    source: "Mattsson 2017",
    exactDegree: { "boundaryRows": 3, "boundaryRowsMinus": 3, "interior": 7 },
    kind: "upwind",
    order: 7,
    norm: [0.31559193121693124, 1.3921792328042328, 0.6239748677248678, 1.2440806878306878, 0.9099041005291005, 1.0142691798941799],
    boundaryRows: [
        [-1.5871208469700382, 2.0687590977455677, -0.23716125461522142, -0.3298623529273592, 0.03177631356830328, 0.053609043198747944],
        [-0.463702498357543, -0.012686575154571448, 0.35443795086038254, 0.14983058192171117, 0.006283775981430893, -0.03416323525141014],
        [0.10127023242703886, -0.681777727691031, -0.13037209434079042, 0.980527672399361, -0.3606266606486136, 0.10242592535522753, -0.011447347501192431],
        [0.09063778105867745, -0.22024379568918365, -0.3281147655545378, -0.13693340957355146, 0.7281015372362124, -0.18129296561642239, 0.05358709231546211, -0.0057414741766566545],
        [-0.014132384863370432, 0.024889867269616867, 0.09329594055418897, -0.630900759826953, -0.2537036955827637, 1.044838434095626, -0.3297050753211826, 0.07326779451581836, -0.007850120840980539],
        [-0.01641788658866666, 0.04095967461496027, -0.013739135291767755, 0.037096124729169906, -0.5513346433088265, -0.24540263243503155, 0.9859315651337561, -0.29577946954012685, 0.06572877100891707, -0.007042368322383972]
    ],
    boundaryRowsMinus: [
        [-1.5815279715975732, 2.0455433886523164, -0.20022717196686712, -0.35729910003756526, 0.040746019354332176, 0.05276483559535699],
        [-0.4689652477899934, 0.012686575154571448, 0.30557284394831447, 0.19681449512756155, -0.01626758376838544, -0.029841082672068645],
        [0.11995062978538161, -0.790802931381985, 0.13037209434079042, 0.6541950074157225, -0.13604772125278428, 0.022332921092874804],
        [0.0836777694681761, -0.1676667973635225, -0.49178853965879543, 0.13693340957355146, 0.46143244084470175, -0.03024358176632027, 0.007655298902208872],
        [-0.011021324291366768, -0.00961435652378659, 0.24730295505364938, -0.9955082746947556, 0.2537036955827637, 0.6145721688592493, -0.10990169177372754, 0.01046682778797405],
        [-0.016680563512291576, 0.04689223293502898, -0.06301207262532932, 0.22237003926953122, -0.9373278754986942, 0.24540263243503155, 0.5915589390802537, -0.09859315651337561, 0.009389824429845296]
    ],
    interior: [0, -0.009523809523809525, 0.1, -0.6, -0.25, 1, -0.3, 0.06666666666666667, -0.007142857142857143],
    kernels: {
        applyX: { parameters: ["dest", "src", "alpha", "beta", "nx", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: applyX },
        applyY: { parameters: ["dest", "src", "alpha", "beta", "ny", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: applyY },
        minusX: { parameters: ["dest", "src", "alpha", "beta", "nx", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: minusX },
        minusY: { parameters: ["dest", "src", "alpha", "beta", "ny", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: minusY },
        normX: { parameters: ["dest", "src", "alpha", "beta", "nx", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: normX },
        normY: { parameters: ["dest", "src", "alpha", "beta", "ny", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: normY },
        inverseNormX: { parameters: ["dest", "src", "alpha", "beta", "nx", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: inverseNormX },
        inverseNormY: { parameters: ["dest", "src", "alpha", "beta", "ny", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: inverseNormY },
    },
    wasm: "AGFzbQEAAAABEQFgDX9/fHx/f39/f39/f38AAhYBB2J5cGFydHMGbWVtb3J5AgMAgIAEAwkIAAAAAAAAAAAHUwgGYXBwbHlYAAAGYXBwbHlZAAEGbWludXNYAAIGbWludXNZAAMFbm9ybVgABAVub3JtWQAFDGludmVyc2VOb3JtWAAGDGludmVyc2VOb3JtWQAHCr+tAgi8GQQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0AgCSERIBEgCkgEQANAIBAgBmwgESAFbGohEkEAIAhIQQAgB0hLBEAgASASQQhsaiETIAAgEkEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJEApRI1Nhk+b8gEysDAKJEG/XgkdGMAEAgEysDCKKgRLSwOcxMW84/IBMrAxCioUSoS4D8dhzVPyATKwMYoqFEVmkgJ/xEoD8gEysDIKKgRELwnf6kcqs/IBMrAyiioKKgOQMAC0EBIAhIQQEgB0hLBEAgASASQQFqQQFrQQhsaiETIAAgEkEBakEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJEmzlhPk2t3b8gEysDAKJE4tcYS2v7iT8gEysDCKKhRLQF2oMcr9Y/IBMrAxCioETYrqUEpi3DPyATKwMYoqBE2MNeRQS9eT8gEysDIKKgRKq+QvTXfaE/IBMrAyiioaKgOQMAC0ECIAhIQQIgB0hLBEAgASASQQJqQQJrQQhsaiETIAAgEkECakEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJEfBtVkNjsuT8gEysDAKJEnV9yhh/R5T8gEysDCKKhRLeawGQIsMA/IBMrAxCioUR857iRe2DvPyATKwMYoqBEiktj2IEU1z8gEysDIKKhRA/Kqd+VOLo/IBMrAyiioERoByb5tHGHPyATKwMwoqGioDkDAAtBAyAISEEDIAdISwRAIAEgEkEDakEDa0EIbGohEyAAIBJBA2pBCGxqIRQgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACRMbUbaEJNLc/IBMrAwCiRLnj0N3yMMw/IBMrAwiioUR4DdkS1f/UPyATKwMQoqFED5HssQiHwT8gEysDGKKhRHcZU5ibTOc/IBMrAyCioEQgoCifmzTHPyATKwMooqFE8Rz3ccRvqz8gEysDMKKgRDz0HD1fhHc/IBMrAziioaKgOQMAC0EEIAhIQQQgB0hLBEAgASASQQRqQQRrQQhsaiETIAAgEkEEakEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJEwtlrlnDxjL8gEysDAKJE6Pqyt7p8mT8gEysDCKKgRBahhyU+4rc/IBMrAxCioERZTk/KVjDkPyATKwMYoqFEcb/ZbK480D8gEysDIKKhRIq2gIGot/A/IBMrAyiioES9GfVQ4xnVPyATKwMwoqFEGqVLna3Bsj8gEysDOKKgRKnWQGK5E4A/IBMrA0CioaKgOQMAC0EFIAhIQQUgB0hLBEAgASASQQVqQQVrQQhsaiETIAAgEkEFakEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJEj/zet9nPkL8gEysDAKJE+yPanar4pD8gEysDCKKgRAwXB4ZDI4w/IBMrAxCioURhTQplQ/6iPyATKwMYoqBEOTnFjIik4T8gEysDIKKhRBeUVHxaac8/IBMrAyiioUSU/opawIzvPyATKwMwoqBEWTIgAw3u0j8gEysDOKKhRPm648mZ07A/IBMrA0CioEQ+rhhaddh8PyATKwNIoqGioDkDAAsgASASQQYgByAHQQZIG2pBA2tBCGxqIRMgACASQQYgByAHQQZIG2pBCGxqIRRBACENQQAgEiAIIARBBmsgCCAEQQZrSBtqIBJBBiAHIAdBBkgbamtBAW0gEiAIIARBBmsgCCAEQQZrSBtqIBJBBiAHIAdBBkgbamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgFCANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBQgDWr9AAQA/fIBCyAV/QwUOIETOIGDvxQ4gRM4gYO/IBMgDWr9AAQA/fIB/QyamZmZmZm5P5qZmZmZmbk/IBMgDWr9AAQI/fIB/fAB/QwzMzMzMzPjPzMzMzMzM+M/IBMgDWr9AAQQ/fIB/fEB/QwAAAAAAADQPwAAAAAAANA/IBMgDWr9AAQY/fIB/fEBIBMgDWr9AAQg/fAB/QwzMzMzMzPTPzMzMzMzM9M/IBMgDWr9AAQo/fIB/fEB/QwRERERERGxPxEREREREbE/IBMgDWr9AAQw/fIB/fAB/Qwd1EEd1EF9Px3UQR3UQX0/IBMgDWr9AAQ4/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgFCANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQgDWorAwCiCyACRBQ4gRM4gYO/IBMgDWorAwCiRJqZmZmZmbk/IBMgDWorAwiioEQzMzMzMzPjPyATIA1qKwMQoqFEAAAAAAAA0D8gEyANaisDGKKhIBMgDWorAyCgRDMzMzMzM9M/IBMgDWorAyiioUQRERERERGxPyATIA1qKwMwoqBEHdRBHdRBfT8gEyANaisDOKKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLIARBBmsgCEggBEEGayAHSEsEQCABIBIgBEEGa2pBA2tBCGxqIRMgACASIARBBmtqQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAkSPew6rtRSRPyATKwNAokTg48g9QgKoPyATKwM4oqFEvNAtJ48hsD8gEysDMKKgRHvtIhefdsw/IBMrAyiioUR0rFwHl/7tPyATKwMgoqBEF5RUfFppzz8gEysDGKKhRFkyIAMN7uI/IBMrAxCioUR2mNWuZj25PyATKwMIoqBE1B675vg6gz8gEysDAKKhoqA5AwALIARBBWsgCEggBEEFayAHSEsEQCABIBIgBEEFa2pBA2tBCGxqIRMgACASIARBBWtqQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAkRjyB4bWZKGPyATKwM4okQx5rsWsbCDPyATKwMwoqBEL20UjJ+nzz8gEysDKKKhRHXDVis02+8/IBMrAyCioERxv9lsrjzQPyATKwMYoqFEUQjJQJOq4z8gEysDEKKhRKd38WuEIrw/IBMrAwiioESLc1bYoW+FPyATKwMAoqGioDkDAAsgBEEEayAISCAEQQRrIAdISwRAIAEgEiAEQQRrakEDa0EIbGohEyAAIBIgBEEEa2pBCGxqIRQgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACRIKeRAPoa7W/IBMrAzCiROOTpgkbdsU/IBMrAyiioES+dJijdnnfPyATKwMgoqBED5HssQiHwT8gEysDGKKhROVzr+4biN0/IBMrAxCioURGp2ZqLPiePyATKwMIoqBEpUXRpilbfz8gEysDAKKhoqA5AwALIARBA2sgCEggBEEDayAHSEsEQCABIBIgBEEDa2pBA2tBCGxqIRMgACASIARBA2tqQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAkTPFBCgFbW+vyATKwMookTXuvvyQU7pPyATKwMgoqBEt5rAZAiwwD8gEysDGKKhRP3SQV4q7+Q/IBMrAxCioUSj7rwAA2rBPyATKwMIoqBEakff9nDelj8gEysDAKKhoqA5AwALIARBAmsgCEggBEECayAHSEsEQCABIBIgBEECa2pBBGtBCGxqIRMgACASIARBAmtqQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAkTa/I3QhgPePyATKwMookTi1xhLa/uJPyATKwMgoqFEL3DTZoGO0z8gEysDGKKhRPTO+aU3Mck/IBMrAxCioUTAoxQRc6iQPyATKwMIoqBEIXWdKKmOnj8gEysDAKKgoqA5AwALIARBAWsgCEggBEEBayAHSEsEQCAAIBIgBEEBa2pBCGxqIRMgASASIARBAWtqQQVrQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkRfiDtG8E35PyAUKwMookRZfCbaRV0AQCAUKwMgoqFEOCOvQQuhyT8gFCsDGKKgRAJNYwv93dY/IBQrAxCioEQtWSOJqdykPyAUKwMIoqFEZ5GFFv4Dqz8gFCsDAKKhoqA5AwALIBFBAWohESARIApIDQALCyAQQQFqIRAgECAMSA0ACwsLiE8EAn8Bew5/AnsgAv0UIR4gA/0UIR8gCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIAZsIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFCABIBEgB2ogBWpBCGxqIRUgASARIAdqQQIgBWxqQQhsaiEWIAEgESAHakEDIAVsakEIbGohFyABIBEgB2pBBCAFbGpBCGxqIRggASARIAdqQQUgBWxqQQhsaiEZQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB8gEyANav0ABAD98gELIB79DAKUSNTYZPm/ApRI1Nhk+b8gFCANav0ABAD98gH9DBv14JHRjABAG/XgkdGMAEAgFSANav0ABAD98gH98AH9DLSwOcxMW84/tLA5zExbzj8gFiANav0ABAD98gH98QH9DKhLgPx2HNU/qEuA/HYc1T8gFyANav0ABAD98gH98QH9DFZpICf8RKA/VmkgJ/xEoD8gGCANav0ABAD98gH98AH9DELwnf6kcqs/QvCd/qRyqz8gGSANav0ABAD98gH98AH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEApRI1Nhk+b8gFCANaisDAKJEG/XgkdGMAEAgFSANaisDAKKgRLSwOcxMW84/IBYgDWorAwCioUSoS4D8dhzVPyAXIA1qKwMAoqFEVmkgJ/xEoD8gGCANaisDAKKgRELwnf6kcqs/IBkgDWorAwCioKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBASAKSEEBIAlISwRAIBAgBmwgBWohESAAIBEgB2pBCGxqIRMgASARIAdqQX8gBWxqQQhsaiEUIAEgESAHakEIbGohFSABIBEgB2ogBWpBCGxqIRYgASARIAdqQQIgBWxqQQhsaiEXIAEgESAHakEDIAVsakEIbGohGCABIBEgB2pBBCAFbGpBCGxqIRlBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHyATIA1q/QAEAP3yAQsgHv0MmzlhPk2t3b+bOWE+Ta3dvyAUIA1q/QAEAP3yAf0M4tcYS2v7iT/i1xhLa/uJPyAVIA1q/QAEAP3yAf3xAf0MtAXagxyv1j+0BdqDHK/WPyAWIA1q/QAEAP3yAf3wAf0M2K6lBKYtwz/YrqUEpi3DPyAXIA1q/QAEAP3yAf3wAf0M2MNeRQS9eT/Yw15FBL15PyAYIA1q/QAEAP3yAf3wAf0Mqr5C9Nd9oT+qvkL0132hPyAZIA1q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSbOWE+Ta3dvyAUIA1qKwMAokTi1xhLa/uJPyAVIA1qKwMAoqFEtAXagxyv1j8gFiANaisDAKKgRNiupQSmLcM/IBcgDWorAwCioETYw15FBL15PyAYIA1qKwMAoqBEqr5C9Nd9oT8gGSANaisDAKKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0ECIApIQQIgCUhLBEAgECAGbEECIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBfiAFbGpBCGxqIRQgASARIAdqQX8gBWxqQQhsaiEVIAEgESAHakEIbGohFiABIBEgB2ogBWpBCGxqIRcgASARIAdqQQIgBWxqQQhsaiEYIAEgESAHakEDIAVsakEIbGohGSABIBEgB2pBBCAFbGpBCGxqIRpBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHyATIA1q/QAEAP3yAQsgHv0MfBtVkNjsuT98G1WQ2Oy5PyAUIA1q/QAEAP3yAf0MnV9yhh/R5T+dX3KGH9HlPyAVIA1q/QAEAP3yAf3xAf0Mt5rAZAiwwD+3msBkCLDAPyAWIA1q/QAEAP3yAf3xAf0MfOe4kXtg7z9857iRe2DvPyAXIA1q/QAEAP3yAf3wAf0Miktj2IEU1z+KS2PYgRTXPyAYIA1q/QAEAP3yAf3xAf0MD8qp35U4uj8PyqnflTi6PyAZIA1q/QAEAP3yAf3wAf0MaAcm+bRxhz9oByb5tHGHPyAaIA1q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkR8G1WQ2Oy5PyAUIA1qKwMAokSdX3KGH9HlPyAVIA1qKwMAoqFEt5rAZAiwwD8gFiANaisDAKKhRHznuJF7YO8/IBcgDWorAwCioESKS2PYgRTXPyAYIA1qKwMAoqFED8qp35U4uj8gGSANaisDAKKgRGgHJvm0cYc/IBogDWorAwCioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBAyAKSEEDIAlISwRAIBAgBmxBAyAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQX0gBWxqQQhsaiEUIAEgESAHakF+IAVsakEIbGohFSABIBEgB2pBfyAFbGpBCGxqIRYgASARIAdqQQhsaiEXIAEgESAHaiAFakEIbGohGCABIBEgB2pBAiAFbGpBCGxqIRkgASARIAdqQQMgBWxqQQhsaiEaIAEgESAHakEEIAVsakEIbGohG0EAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAfIBMgDWr9AAQA/fIBCyAe/QzG1G2hCTS3P8bUbaEJNLc/IBQgDWr9AAQA/fIB/Qy549Dd8jDMP7nj0N3yMMw/IBUgDWr9AAQA/fIB/fEB/Qx4DdkS1f/UP3gN2RLV/9Q/IBYgDWr9AAQA/fIB/fEB/QwPkeyxCIfBPw+R7LEIh8E/IBcgDWr9AAQA/fIB/fEB/Qx3GVOYm0znP3cZU5ibTOc/IBggDWr9AAQA/fIB/fAB/QwgoCifmzTHPyCgKJ+bNMc/IBkgDWr9AAQA/fIB/fEB/QzxHPdxxG+rP/Ec93HEb6s/IBogDWr9AAQA/fIB/fAB/Qw89Bw9X4R3Pzz0HD1fhHc/IBsgDWr9AAQA/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRMbUbaEJNLc/IBQgDWorAwCiRLnj0N3yMMw/IBUgDWorAwCioUR4DdkS1f/UPyAWIA1qKwMAoqFED5HssQiHwT8gFyANaisDAKKhRHcZU5ibTOc/IBggDWorAwCioEQgoCifmzTHPyAZIA1qKwMAoqFE8Rz3ccRvqz8gGiANaisDAKKgRDz0HD1fhHc/IBsgDWorAwCioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBBCAKSEEEIAlISwRAIBAgBmxBBCAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQXwgBWxqQQhsaiEUIAEgESAHakF9IAVsakEIbGohFSABIBEgB2pBfiAFbGpBCGxqIRYgASARIAdqQX8gBWxqQQhsaiEXIAEgESAHakEIbGohGCABIBEgB2ogBWpBCGxqIRkgASARIAdqQQIgBWxqQQhsaiEaIAEgESAHakEDIAVsakEIbGohGyABIBEgB2pBBCAFbGpBCGxqIRxBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHyATIA1q/QAEAP3yAQsgHv0MwtlrlnDxjL/C2WuWcPGMvyAUIA1q/QAEAP3yAf0M6Pqyt7p8mT/o+rK3unyZPyAVIA1q/QAEAP3yAf3wAf0MFqGHJT7itz8WoYclPuK3PyAWIA1q/QAEAP3yAf3wAf0MWU5PylYw5D9ZTk/KVjDkPyAXIA1q/QAEAP3yAf3xAf0Mcb/ZbK480D9xv9lsrjzQPyAYIA1q/QAEAP3yAf3xAf0MiraAgai38D+KtoCBqLfwPyAZIA1q/QAEAP3yAf3wAf0MvRn1UOMZ1T+9GfVQ4xnVPyAaIA1q/QAEAP3yAf3xAf0MGqVLna3Bsj8apUudrcGyPyAbIA1q/QAEAP3yAf3wAf0MqdZAYrkTgD+p1kBiuROAPyAcIA1q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTC2WuWcPGMvyAUIA1qKwMAokTo+rK3unyZPyAVIA1qKwMAoqBEFqGHJT7itz8gFiANaisDAKKgRFlOT8pWMOQ/IBcgDWorAwCioURxv9lsrjzQPyAYIA1qKwMAoqFEiraAgai38D8gGSANaisDAKKgRL0Z9VDjGdU/IBogDWorAwCioUQapUudrcGyPyAbIA1qKwMAoqBEqdZAYrkTgD8gHCANaisDAKKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EFIApIQQUgCUhLBEAgECAGbEEFIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBeyAFbGpBCGxqIRQgASARIAdqQXwgBWxqQQhsaiEVIAEgESAHakF9IAVsakEIbGohFiABIBEgB2pBfiAFbGpBCGxqIRcgASARIAdqQX8gBWxqQQhsaiEYIAEgESAHakEIbGohGSABIBEgB2ogBWpBCGxqIRogASARIAdqQQIgBWxqQQhsaiEbIAEgESAHakEDIAVsakEIbGohHCABIBEgB2pBBCAFbGpBCGxqIR1BACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHyATIA1q/QAEAP3yAQsgHv0Mj/zet9nPkL+P/N632c+QvyAUIA1q/QAEAP3yAf0M+yPanar4pD/7I9qdqvikPyAVIA1q/QAEAP3yAf3wAf0MDBcHhkMjjD8MFweGQyOMPyAWIA1q/QAEAP3yAf3xAf0MYU0KZUP+oj9hTQplQ/6iPyAXIA1q/QAEAP3yAf3wAf0MOTnFjIik4T85OcWMiKThPyAYIA1q/QAEAP3yAf3xAf0MF5RUfFppzz8XlFR8WmnPPyAZIA1q/QAEAP3yAf3xAf0MlP6KWsCM7z+U/opawIzvPyAaIA1q/QAEAP3yAf3wAf0MWTIgAw3u0j9ZMiADDe7SPyAbIA1q/QAEAP3yAf3xAf0M+brjyZnTsD/5uuPJmdOwPyAcIA1q/QAEAP3yAf3wAf0MPq4YWnXYfD8+rhhaddh8PyAdIA1q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSP/N632c+QvyAUIA1qKwMAokT7I9qdqvikPyAVIA1qKwMAoqBEDBcHhkMjjD8gFiANaisDAKKhRGFNCmVD/qI/IBcgDWorAwCioEQ5OcWMiKThPyAYIA1qKwMAoqFEF5RUfFppzz8gGSANaisDAKKhRJT+ilrAjO8/IBogDWorAwCioERZMiADDe7SPyAbIA1qKwMAoqFE+brjyZnTsD8gHCANaisDAKKgRD6uGFp12Hw/IB0gDWorAwCioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBBiAJIAlBBkgbIRIgEiAKIARBBmsgCiAEQQZrSBtIBEADQCAQIAZsIBIgBWxqIREgACARIAdqQQhsaiETIAEgESAHakF9IAVsakEIbGohFCABIBEgB2pBfiAFbGpBCGxqIRUgASARIAdqQX8gBWxqQQhsaiEWIAEgESAHakEIbGohFyABIBEgB2ogBWpBCGxqIRggASARIAdqQQIgBWxqQQhsaiEZIAEgESAHakEDIAVsakEIbGohGiABIBEgB2pBBCAFbGpBCGxqIRtBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHyATIA1q/QAEAP3yAQsgHv0MFDiBEziBg78UOIETOIGDvyAUIA1q/QAEAP3yAf0MmpmZmZmZuT+amZmZmZm5PyAVIA1q/QAEAP3yAf3wAf0MMzMzMzMz4z8zMzMzMzPjPyAWIA1q/QAEAP3yAf3xAf0MAAAAAAAA0D8AAAAAAADQPyAXIA1q/QAEAP3yAf3xASAYIA1q/QAEAP3wAf0MMzMzMzMz0z8zMzMzMzPTPyAZIA1q/QAEAP3yAf3xAf0MERERERERsT8RERERERGxPyAaIA1q/QAEAP3yAf3wAf0MHdRBHdRBfT8d1EEd1EF9PyAbIA1q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQUOIETOIGDvyAUIA1qKwMAokSamZmZmZm5PyAVIA1qKwMAoqBEMzMzMzMz4z8gFiANaisDAKKhRAAAAAAAANA/IBcgDWorAwCioSAYIA1qKwMAoEQzMzMzMzPTPyAZIA1qKwMAoqFEERERERERsT8gGiANaisDAKKgRB3UQR3UQX0/IBsgDWorAwCioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCyASQQFqIRIgEiAKIARBBmsgCiAEQQZrSBtIDQALCyAEQQZrIApIIARBBmsgCUhLBEAgECAGbCAEQQZrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBBSAFbGpBCGxqIRQgASARIAdqQQQgBWxqQQhsaiEVIAEgESAHakEDIAVsakEIbGohFiABIBEgB2pBAiAFbGpBCGxqIRcgASARIAdqIAVqQQhsaiEYIAEgESAHakEIbGohGSABIBEgB2pBfyAFbGpBCGxqIRogASARIAdqQX4gBWxqQQhsaiEbIAEgESAHakF9IAVsakEIbGohHEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAfIBMgDWr9AAQA/fIBCyAe/QyPew6rtRSRP497Dqu1FJE/IBQgDWr9AAQA/fIB/Qzg48g9QgKoP+DjyD1CAqg/IBUgDWr9AAQA/fIB/fEB/Qy80C0njyGwP7zQLSePIbA/IBYgDWr9AAQA/fIB/fAB/Qx77SIXn3bMP3vtIhefdsw/IBcgDWr9AAQA/fIB/fEB/Qx0rFwHl/7tP3SsXAeX/u0/IBggDWr9AAQA/fIB/fAB/QwXlFR8WmnPPxeUVHxaac8/IBkgDWr9AAQA/fIB/fEB/QxZMiADDe7iP1kyIAMN7uI/IBogDWr9AAQA/fIB/fEB/Qx2mNWuZj25P3aY1a5mPbk/IBsgDWr9AAQA/fIB/fAB/QzUHrvm+DqDP9Qeu+b4OoM/IBwgDWr9AAQA/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRI97Dqu1FJE/IBQgDWorAwCiRODjyD1CAqg/IBUgDWorAwCioUS80C0njyGwPyAWIA1qKwMAoqBEe+0iF592zD8gFyANaisDAKKhRHSsXAeX/u0/IBggDWorAwCioEQXlFR8WmnPPyAZIA1qKwMAoqFEWTIgAw3u4j8gGiANaisDAKKhRHaY1a5mPbk/IBsgDWorAwCioETUHrvm+DqDPyAcIA1qKwMAoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBBWsgCkggBEEFayAJSEsEQCAQIAZsIARBBWsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEEIAVsakEIbGohFCABIBEgB2pBAyAFbGpBCGxqIRUgASARIAdqQQIgBWxqQQhsaiEWIAEgESAHaiAFakEIbGohFyABIBEgB2pBCGxqIRggASARIAdqQX8gBWxqQQhsaiEZIAEgESAHakF+IAVsakEIbGohGiABIBEgB2pBfSAFbGpBCGxqIRtBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHyATIA1q/QAEAP3yAQsgHv0MY8geG1mShj9jyB4bWZKGPyAUIA1q/QAEAP3yAf0MMea7FrGwgz8x5rsWsbCDPyAVIA1q/QAEAP3yAf3wAf0ML20UjJ+nzz8vbRSMn6fPPyAWIA1q/QAEAP3yAf3xAf0MdcNWKzTb7z91w1YrNNvvPyAXIA1q/QAEAP3yAf3wAf0Mcb/ZbK480D9xv9lsrjzQPyAYIA1q/QAEAP3yAf3xAf0MUQjJQJOq4z9RCMlAk6rjPyAZIA1q/QAEAP3yAf3xAf0Mp3fxa4QivD+nd/FrhCK8PyAaIA1q/QAEAP3yAf3wAf0Mi3NW2KFvhT+Lc1bYoW+FPyAbIA1q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkRjyB4bWZKGPyAUIA1qKwMAokQx5rsWsbCDPyAVIA1qKwMAoqBEL20UjJ+nzz8gFiANaisDAKKhRHXDVis02+8/IBcgDWorAwCioERxv9lsrjzQPyAYIA1qKwMAoqFEUQjJQJOq4z8gGSANaisDAKKhRKd38WuEIrw/IBogDWorAwCioESLc1bYoW+FPyAbIA1qKwMAoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBBGsgCkggBEEEayAJSEsEQCAQIAZsIARBBGsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEDIAVsakEIbGohFCABIBEgB2pBAiAFbGpBCGxqIRUgASARIAdqIAVqQQhsaiEWIAEgESAHakEIbGohFyABIBEgB2pBfyAFbGpBCGxqIRggASARIAdqQX4gBWxqQQhsaiEZIAEgESAHakF9IAVsakEIbGohGkEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAfIBMgDWr9AAQA/fIBCyAe/QyCnkQD6Gu1v4KeRAPoa7W/IBQgDWr9AAQA/fIB/Qzjk6YJG3bFP+OTpgkbdsU/IBUgDWr9AAQA/fIB/fAB/Qy+dJijdnnfP750mKN2ed8/IBYgDWr9AAQA/fIB/fAB/QwPkeyxCIfBPw+R7LEIh8E/IBcgDWr9AAQA/fIB/fEB/Qzlc6/uG4jdP+Vzr+4biN0/IBggDWr9AAQA/fIB/fEB/QxGp2ZqLPieP0anZmos+J4/IBkgDWr9AAQA/fIB/fAB/QylRdGmKVt/P6VF0aYpW38/IBogDWr9AAQA/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRIKeRAPoa7W/IBQgDWorAwCiROOTpgkbdsU/IBUgDWorAwCioES+dJijdnnfPyAWIA1qKwMAoqBED5HssQiHwT8gFyANaisDAKKhROVzr+4biN0/IBggDWorAwCioURGp2ZqLPiePyAZIA1qKwMAoqBEpUXRpilbfz8gGiANaisDAKKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQNrIApIIARBA2sgCUhLBEAgECAGbCAEQQNrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBAiAFbGpBCGxqIRQgASARIAdqIAVqQQhsaiEVIAEgESAHakEIbGohFiABIBEgB2pBfyAFbGpBCGxqIRcgASARIAdqQX4gBWxqQQhsaiEYIAEgESAHakF9IAVsakEIbGohGUEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAfIBMgDWr9AAQA/fIBCyAe/QzPFBCgFbW+v88UEKAVtb6/IBQgDWr9AAQA/fIB/QzXuvvyQU7pP9e6+/JBTuk/IBUgDWr9AAQA/fIB/fAB/Qy3msBkCLDAP7eawGQIsMA/IBYgDWr9AAQA/fIB/fEB/Qz90kFeKu/kP/3SQV4q7+Q/IBcgDWr9AAQA/fIB/fEB/Qyj7rwAA2rBP6PuvAADasE/IBggDWr9AAQA/fIB/fAB/QxqR9/2cN6WP2pH3/Zw3pY/IBkgDWr9AAQA/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRM8UEKAVtb6/IBQgDWorAwCiRNe6+/JBTuk/IBUgDWorAwCioES3msBkCLDAPyAWIA1qKwMAoqFE/dJBXirv5D8gFyANaisDAKKhRKPuvAADasE/IBggDWorAwCioERqR9/2cN6WPyAZIA1qKwMAoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBAmsgCkggBEECayAJSEsEQCAQIAZsIARBAmsgBWxqIREgACARIAdqQQhsaiETIAEgESAHaiAFakEIbGohFCABIBEgB2pBCGxqIRUgASARIAdqQX8gBWxqQQhsaiEWIAEgESAHakF+IAVsakEIbGohFyABIBEgB2pBfSAFbGpBCGxqIRggASARIAdqQXwgBWxqQQhsaiEZQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB8gEyANav0ABAD98gELIB79DNr8jdCGA94/2vyN0IYD3j8gFCANav0ABAD98gH9DOLXGEtr+4k/4tcYS2v7iT8gFSANav0ABAD98gH98QH9DC9w02aBjtM/L3DTZoGO0z8gFiANav0ABAD98gH98QH9DPTO+aU3Mck/9M75pTcxyT8gFyANav0ABAD98gH98QH9DMCjFBFzqJA/wKMUEXOokD8gGCANav0ABAD98gH98AH9DCF1nSipjp4/IXWdKKmOnj8gGSANav0ABAD98gH98AH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJE2vyN0IYD3j8gFCANaisDAKJE4tcYS2v7iT8gFSANaisDAKKhRC9w02aBjtM/IBYgDWorAwCioUT0zvmlNzHJPyAXIA1qKwMAoqFEwKMUEXOokD8gGCANaisDAKKgRCF1nSipjp4/IBkgDWorAwCioKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEEBayAKSCAEQQFrIAlISwRAIBAgBmwgBEEBayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUIAEgESAHakF/IAVsakEIbGohFSABIBEgB2pBfiAFbGpBCGxqIRYgASARIAdqQX0gBWxqQQhsaiEXIAEgESAHakF8IAVsakEIbGohGCABIBEgB2pBeyAFbGpBCGxqIRlBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHyATIA1q/QAEAP3yAQsgHv0MX4g7RvBN+T9fiDtG8E35PyAUIA1q/QAEAP3yAf0MWXwm2kVdAEBZfCbaRV0AQCAVIA1q/QAEAP3yAf3xAf0MOCOvQQuhyT84I69BC6HJPyAWIA1q/QAEAP3yAf3wAf0MAk1jC/3d1j8CTWML/d3WPyAXIA1q/QAEAP3yAf3wAf0MLVkjiancpD8tWSOJqdykPyAYIA1q/QAEAP3yAf3xAf0MZ5GFFv4Dqz9nkYUW/gOrPyAZIA1q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkRfiDtG8E35PyAUIA1qKwMAokRZfCbaRV0AQCAVIA1qKwMAoqFEOCOvQQuhyT8gFiANaisDAKKgRAJNYwv93dY/IBcgDWorAwCioEQtWSOJqdykPyAYIA1qKwMAoqFEZ5GFFv4Dqz8gGSANaisDAKKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsLvBkEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAIAkhESARIApIBEADQCAQIAZsIBEgBWxqIRJBACAISEEAIAdISwRAIAEgEkEIbGohEyAAIBJBCGxqIRQgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACRF+IO0bwTfm/IBMrAwCiRFl8JtpFXQBAIBMrAwiioEQ4I69BC6HJPyATKwMQoqFEAk1jC/3d1j8gEysDGKKhRC1ZI4mp3KQ/IBMrAyCioERnkYUW/gOrPyATKwMooqCioDkDAAtBASAISEEBIAdISwRAIAEgEkEBakEBa0EIbGohEyAAIBJBAWpBCGxqIRQgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACRNr8jdCGA96/IBMrAwCiROLXGEtr+4k/IBMrAwiioEQvcNNmgY7TPyATKwMQoqBE9M75pTcxyT8gEysDGKKgRMCjFBFzqJA/IBMrAyCioUQhdZ0oqY6ePyATKwMooqGioDkDAAtBAiAISEECIAdISwRAIAEgEkECakECa0EIbGohEyAAIBJBAmpBCGxqIRQgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACRM8UEKAVtb4/IBMrAwCiRNe6+/JBTuk/IBMrAwiioUS3msBkCLDAPyATKwMQoqBE/dJBXirv5D8gEysDGKKgRKPuvAADasE/IBMrAyCioURqR9/2cN6WPyATKwMooqCioDkDAAtBAyAISEEDIAdISwRAIAEgEkEDakEDa0EIbGohEyAAIBJBA2pBCGxqIRQgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACRIKeRAPoa7U/IBMrAwCiROOTpgkbdsU/IBMrAwiioUS+dJijdnnfPyATKwMQoqFED5HssQiHwT8gEysDGKKgROVzr+4biN0/IBMrAyCioERGp2ZqLPiePyATKwMooqFEpUXRpilbfz8gEysDMKKgoqA5AwALQQQgCEhBBCAHSEsEQCABIBJBBGpBBGtBCGxqIRMgACASQQRqQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAkRjyB4bWZKGvyATKwMAokQx5rsWsbCDPyATKwMIoqFEL20UjJ+nzz8gEysDEKKgRHXDVis02+8/IBMrAxiioURxv9lsrjzQPyATKwMgoqBEUQjJQJOq4z8gEysDKKKgRKd38WuEIrw/IBMrAzCioUSLc1bYoW+FPyATKwM4oqCioDkDAAtBBSAISEEFIAdISwRAIAEgEkEFakEFa0EIbGohEyAAIBJBBWpBCGxqIRQgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACRI97Dqu1FJG/IBMrAwCiRODjyD1CAqg/IBMrAwiioES80C0njyGwPyATKwMQoqFEe+0iF592zD8gEysDGKKgRHSsXAeX/u0/IBMrAyCioUQXlFR8WmnPPyATKwMooqBEWTIgAw3u4j8gEysDMKKgRHaY1a5mPbk/IBMrAziioUTUHrvm+DqDPyATKwNAoqCioDkDAAsgASASQQYgByAHQQZIG2pBBGtBCGxqIRMgACASQQYgByAHQQZIG2pBCGxqIRRBACENQQAgEiAIIARBBmsgCCAEQQZrSBtqIBJBBiAHIAdBBkgbamtBAW0gEiAIIARBBmsgCCAEQQZrSBtqIBJBBiAHIAdBBkgbamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgFCANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBQgDWr9AAQA/fIBCyAV/Qwd1EEd1EF9Px3UQR3UQX0/IBMgDWr9AAQA/fIB/QwRERERERGxPxEREREREbE/IBMgDWr9AAQI/fIB/fEB/QwzMzMzMzPTPzMzMzMzM9M/IBMgDWr9AAQQ/fIB/fABIBMgDWr9AAQY/fEB/QwAAAAAAADQPwAAAAAAANA/IBMgDWr9AAQg/fIB/fAB/QwzMzMzMzPjPzMzMzMzM+M/IBMgDWr9AAQo/fIB/fAB/QyamZmZmZm5P5qZmZmZmbk/IBMgDWr9AAQw/fIB/fEB/QwUOIETOIGDPxQ4gRM4gYM/IBMgDWr9AAQ4/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgFCANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQgDWorAwCiCyACRB3UQR3UQX0/IBMgDWorAwCiRBEREREREbE/IBMgDWorAwiioUQzMzMzMzPTPyATIA1qKwMQoqAgEyANaisDGKFEAAAAAAAA0D8gEyANaisDIKKgRDMzMzMzM+M/IBMgDWorAyiioESamZmZmZm5PyATIA1qKwMwoqFEFDiBEziBgz8gEyANaisDOKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLIARBBmsgCEggBEEGayAHSEsEQCABIBIgBEEGa2pBBGtBCGxqIRMgACASIARBBmtqQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAkSP/N632c+QPyATKwNIokT7I9qdqvikPyATKwNAoqFEDBcHhkMjjD8gEysDOKKgRGFNCmVD/qI/IBMrAzCioUQ5OcWMiKThPyATKwMooqBEF5RUfFppzz8gEysDIKKgRJT+ilrAjO8/IBMrAxiioURZMiADDe7SPyATKwMQoqBE+brjyZnTsD8gEysDCKKhRD6uGFp12Hw/IBMrAwCioKKgOQMACyAEQQVrIAhIIARBBWsgB0hLBEAgASASIARBBWtqQQRrQQhsaiETIAAgEiAEQQVrakEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJEwtlrlnDxjD8gEysDQKJE6Pqyt7p8mT8gEysDOKKhRBahhyU+4rc/IBMrAzCioURZTk/KVjDkPyATKwMooqBEcb/ZbK480D8gEysDIKKgRIq2gIGot/A/IBMrAxiioUS9GfVQ4xnVPyATKwMQoqBEGqVLna3Bsj8gEysDCKKhRKnWQGK5E4A/IBMrAwCioKKgOQMACyAEQQRrIAhIIARBBGsgB0hLBEAgASASIARBBGtqQQRrQQhsaiETIAAgEiAEQQRrakEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJExtRtoQk0t78gEysDOKJEuePQ3fIwzD8gEysDMKKgRHgN2RLV/9Q/IBMrAyiioEQPkeyxCIfBPyATKwMgoqBEdxlTmJtM5z8gEysDGKKhRCCgKJ+bNMc/IBMrAxCioETxHPdxxG+rPyATKwMIoqFEPPQcPV+Edz8gEysDAKKgoqA5AwALIARBA2sgCEggBEEDayAHSEsEQCABIBIgBEEDa2pBBGtBCGxqIRMgACASIARBA2tqQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAkR8G1WQ2Oy5vyATKwMwokSdX3KGH9HlPyATKwMooqBEt5rAZAiwwD8gEysDIKKgRHznuJF7YO8/IBMrAxiioUSKS2PYgRTXPyATKwMQoqBED8qp35U4uj8gEysDCKKhRGgHJvm0cYc/IBMrAwCioKKgOQMACyAEQQJrIAhIIARBAmsgB0hLBEAgASASIARBAmtqQQRrQQhsaiETIAAgEiAEQQJrakEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJEmzlhPk2t3T8gEysDKKJE4tcYS2v7iT8gEysDIKKgRLQF2oMcr9Y/IBMrAxiioUTYrqUEpi3DPyATKwMQoqFE2MNeRQS9eT8gEysDCKKhRKq+QvTXfaE/IBMrAwCioKKgOQMACyAEQQFrIAhIIARBAWsgB0hLBEAgACASIARBAWtqQQhsaiETIAEgEiAEQQFrakEFa0EIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEApRI1Nhk+T8gFCsDKKJEG/XgkdGMAEAgFCsDIKKhRLSwOcxMW84/IBQrAxiioESoS4D8dhzVPyAUKwMQoqBEVmkgJ/xEoD8gFCsDCKKhRELwnf6kcqs/IBQrAwCioaKgOQMACyARQQFqIREgESAKSA0ACwsgEEEBaiEQIBAgDEgNAAsLC4hPBAJ/AXsOfwJ7IAL9FCEeIAP9FCEfIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAGbCERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRQgASARIAdqIAVqQQhsaiEVIAEgESAHakECIAVsakEIbGohFiABIBEgB2pBAyAFbGpBCGxqIRcgASARIAdqQQQgBWxqQQhsaiEYIAEgESAHakEFIAVsakEIbGohGUEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAfIBMgDWr9AAQA/fIBCyAe/QxfiDtG8E35v1+IO0bwTfm/IBQgDWr9AAQA/fIB/QxZfCbaRV0AQFl8JtpFXQBAIBUgDWr9AAQA/fIB/fAB/Qw4I69BC6HJPzgjr0ELock/IBYgDWr9AAQA/fIB/fEB/QwCTWML/d3WPwJNYwv93dY/IBcgDWr9AAQA/fIB/fEB/QwtWSOJqdykPy1ZI4mp3KQ/IBggDWr9AAQA/fIB/fAB/QxnkYUW/gOrP2eRhRb+A6s/IBkgDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRF+IO0bwTfm/IBQgDWorAwCiRFl8JtpFXQBAIBUgDWorAwCioEQ4I69BC6HJPyAWIA1qKwMAoqFEAk1jC/3d1j8gFyANaisDAKKhRC1ZI4mp3KQ/IBggDWorAwCioERnkYUW/gOrPyAZIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQEgCkhBASAJSEsEQCAQIAZsIAVqIREgACARIAdqQQhsaiETIAEgESAHakF/IAVsakEIbGohFCABIBEgB2pBCGxqIRUgASARIAdqIAVqQQhsaiEWIAEgESAHakECIAVsakEIbGohFyABIBEgB2pBAyAFbGpBCGxqIRggASARIAdqQQQgBWxqQQhsaiEZQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB8gEyANav0ABAD98gELIB79DNr8jdCGA96/2vyN0IYD3r8gFCANav0ABAD98gH9DOLXGEtr+4k/4tcYS2v7iT8gFSANav0ABAD98gH98AH9DC9w02aBjtM/L3DTZoGO0z8gFiANav0ABAD98gH98AH9DPTO+aU3Mck/9M75pTcxyT8gFyANav0ABAD98gH98AH9DMCjFBFzqJA/wKMUEXOokD8gGCANav0ABAD98gH98QH9DCF1nSipjp4/IXWdKKmOnj8gGSANav0ABAD98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJE2vyN0IYD3r8gFCANaisDAKJE4tcYS2v7iT8gFSANaisDAKKgRC9w02aBjtM/IBYgDWorAwCioET0zvmlNzHJPyAXIA1qKwMAoqBEwKMUEXOokD8gGCANaisDAKKhRCF1nSipjp4/IBkgDWorAwCioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBAiAKSEECIAlISwRAIBAgBmxBAiAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQX4gBWxqQQhsaiEUIAEgESAHakF/IAVsakEIbGohFSABIBEgB2pBCGxqIRYgASARIAdqIAVqQQhsaiEXIAEgESAHakECIAVsakEIbGohGCABIBEgB2pBAyAFbGpBCGxqIRlBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHyATIA1q/QAEAP3yAQsgHv0MzxQQoBW1vj/PFBCgFbW+PyAUIA1q/QAEAP3yAf0M17r78kFO6T/XuvvyQU7pPyAVIA1q/QAEAP3yAf3xAf0Mt5rAZAiwwD+3msBkCLDAPyAWIA1q/QAEAP3yAf3wAf0M/dJBXirv5D/90kFeKu/kPyAXIA1q/QAEAP3yAf3wAf0Mo+68AANqwT+j7rwAA2rBPyAYIA1q/QAEAP3yAf3xAf0Makff9nDelj9qR9/2cN6WPyAZIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTPFBCgFbW+PyAUIA1qKwMAokTXuvvyQU7pPyAVIA1qKwMAoqFEt5rAZAiwwD8gFiANaisDAKKgRP3SQV4q7+Q/IBcgDWorAwCioESj7rwAA2rBPyAYIA1qKwMAoqFEakff9nDelj8gGSANaisDAKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EDIApIQQMgCUhLBEAgECAGbEEDIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBfSAFbGpBCGxqIRQgASARIAdqQX4gBWxqQQhsaiEVIAEgESAHakF/IAVsakEIbGohFiABIBEgB2pBCGxqIRcgASARIAdqIAVqQQhsaiEYIAEgESAHakECIAVsakEIbGohGSABIBEgB2pBAyAFbGpBCGxqIRpBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHyATIA1q/QAEAP3yAQsgHv0Mgp5EA+hrtT+CnkQD6Gu1PyAUIA1q/QAEAP3yAf0M45OmCRt2xT/jk6YJG3bFPyAVIA1q/QAEAP3yAf3xAf0MvnSYo3Z53z++dJijdnnfPyAWIA1q/QAEAP3yAf3xAf0MD5HssQiHwT8PkeyxCIfBPyAXIA1q/QAEAP3yAf3wAf0M5XOv7huI3T/lc6/uG4jdPyAYIA1q/QAEAP3yAf3wAf0MRqdmaiz4nj9Gp2ZqLPiePyAZIA1q/QAEAP3yAf3xAf0MpUXRpilbfz+lRdGmKVt/PyAaIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSCnkQD6Gu1PyAUIA1qKwMAokTjk6YJG3bFPyAVIA1qKwMAoqFEvnSYo3Z53z8gFiANaisDAKKhRA+R7LEIh8E/IBcgDWorAwCioETlc6/uG4jdPyAYIA1qKwMAoqBERqdmaiz4nj8gGSANaisDAKKhRKVF0aYpW38/IBogDWorAwCioKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBBCAKSEEEIAlISwRAIBAgBmxBBCAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQXwgBWxqQQhsaiEUIAEgESAHakF9IAVsakEIbGohFSABIBEgB2pBfiAFbGpBCGxqIRYgASARIAdqQX8gBWxqQQhsaiEXIAEgESAHakEIbGohGCABIBEgB2ogBWpBCGxqIRkgASARIAdqQQIgBWxqQQhsaiEaIAEgESAHakEDIAVsakEIbGohG0EAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAfIBMgDWr9AAQA/fIBCyAe/QxjyB4bWZKGv2PIHhtZkoa/IBQgDWr9AAQA/fIB/Qwx5rsWsbCDPzHmuxaxsIM/IBUgDWr9AAQA/fIB/fEB/QwvbRSMn6fPPy9tFIyfp88/IBYgDWr9AAQA/fIB/fAB/Qx1w1YrNNvvP3XDVis02+8/IBcgDWr9AAQA/fIB/fEB/Qxxv9lsrjzQP3G/2WyuPNA/IBggDWr9AAQA/fIB/fAB/QxRCMlAk6rjP1EIyUCTquM/IBkgDWr9AAQA/fIB/fAB/Qynd/FrhCK8P6d38WuEIrw/IBogDWr9AAQA/fIB/fEB/QyLc1bYoW+FP4tzVtihb4U/IBsgDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRGPIHhtZkoa/IBQgDWorAwCiRDHmuxaxsIM/IBUgDWorAwCioUQvbRSMn6fPPyAWIA1qKwMAoqBEdcNWKzTb7z8gFyANaisDAKKhRHG/2WyuPNA/IBggDWorAwCioERRCMlAk6rjPyAZIA1qKwMAoqBEp3fxa4QivD8gGiANaisDAKKhRItzVtihb4U/IBsgDWorAwCioKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBBSAKSEEFIAlISwRAIBAgBmxBBSAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQXsgBWxqQQhsaiEUIAEgESAHakF8IAVsakEIbGohFSABIBEgB2pBfSAFbGpBCGxqIRYgASARIAdqQX4gBWxqQQhsaiEXIAEgESAHakF/IAVsakEIbGohGCABIBEgB2pBCGxqIRkgASARIAdqIAVqQQhsaiEaIAEgESAHakECIAVsakEIbGohGyABIBEgB2pBAyAFbGpBCGxqIRxBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHyATIA1q/QAEAP3yAQsgHv0Mj3sOq7UUkb+Pew6rtRSRvyAUIA1q/QAEAP3yAf0M4OPIPUICqD/g48g9QgKoPyAVIA1q/QAEAP3yAf3wAf0MvNAtJ48hsD+80C0njyGwPyAWIA1q/QAEAP3yAf3xAf0Me+0iF592zD977SIXn3bMPyAXIA1q/QAEAP3yAf3wAf0MdKxcB5f+7T90rFwHl/7tPyAYIA1q/QAEAP3yAf3xAf0MF5RUfFppzz8XlFR8WmnPPyAZIA1q/QAEAP3yAf3wAf0MWTIgAw3u4j9ZMiADDe7iPyAaIA1q/QAEAP3yAf3wAf0MdpjVrmY9uT92mNWuZj25PyAbIA1q/QAEAP3yAf3xAf0M1B675vg6gz/UHrvm+DqDPyAcIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSPew6rtRSRvyAUIA1qKwMAokTg48g9QgKoPyAVIA1qKwMAoqBEvNAtJ48hsD8gFiANaisDAKKhRHvtIhefdsw/IBcgDWorAwCioER0rFwHl/7tPyAYIA1qKwMAoqFEF5RUfFppzz8gGSANaisDAKKgRFkyIAMN7uI/IBogDWorAwCioER2mNWuZj25PyAbIA1qKwMAoqFE1B675vg6gz8gHCANaisDAKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EGIAkgCUEGSBshEiASIAogBEEGayAKIARBBmtIG0gEQANAIBAgBmwgEiAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQXwgBWxqQQhsaiEUIAEgESAHakF9IAVsakEIbGohFSABIBEgB2pBfiAFbGpBCGxqIRYgASARIAdqQX8gBWxqQQhsaiEXIAEgESAHakEIbGohGCABIBEgB2ogBWpBCGxqIRkgASARIAdqQQIgBWxqQQhsaiEaIAEgESAHakEDIAVsakEIbGohG0EAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAfIBMgDWr9AAQA/fIBCyAe/Qwd1EEd1EF9Px3UQR3UQX0/IBQgDWr9AAQA/fIB/QwRERERERGxPxEREREREbE/IBUgDWr9AAQA/fIB/fEB/QwzMzMzMzPTPzMzMzMzM9M/IBYgDWr9AAQA/fIB/fABIBcgDWr9AAQA/fEB/QwAAAAAAADQPwAAAAAAANA/IBggDWr9AAQA/fIB/fAB/QwzMzMzMzPjPzMzMzMzM+M/IBkgDWr9AAQA/fIB/fAB/QyamZmZmZm5P5qZmZmZmbk/IBogDWr9AAQA/fIB/fEB/QwUOIETOIGDPxQ4gRM4gYM/IBsgDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRB3UQR3UQX0/IBQgDWorAwCiRBEREREREbE/IBUgDWorAwCioUQzMzMzMzPTPyAWIA1qKwMAoqAgFyANaisDAKFEAAAAAAAA0D8gGCANaisDAKKgRDMzMzMzM+M/IBkgDWorAwCioESamZmZmZm5PyAaIA1qKwMAoqFEFDiBEziBgz8gGyANaisDAKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLIBJBAWohEiASIAogBEEGayAKIARBBmtIG0gNAAsLIARBBmsgCkggBEEGayAJSEsEQCAQIAZsIARBBmsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEFIAVsakEIbGohFCABIBEgB2pBBCAFbGpBCGxqIRUgASARIAdqQQMgBWxqQQhsaiEWIAEgESAHakECIAVsakEIbGohFyABIBEgB2ogBWpBCGxqIRggASARIAdqQQhsaiEZIAEgESAHakF/IAVsakEIbGohGiABIBEgB2pBfiAFbGpBCGxqIRsgASARIAdqQX0gBWxqQQhsaiEcIAEgESAHakF8IAVsakEIbGohHUEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAfIBMgDWr9AAQA/fIBCyAe/QyP/N632c+QP4/83rfZz5A/IBQgDWr9AAQA/fIB/Qz7I9qdqvikP/sj2p2q+KQ/IBUgDWr9AAQA/fIB/fEB/QwMFweGQyOMPwwXB4ZDI4w/IBYgDWr9AAQA/fIB/fAB/QxhTQplQ/6iP2FNCmVD/qI/IBcgDWr9AAQA/fIB/fEB/Qw5OcWMiKThPzk5xYyIpOE/IBggDWr9AAQA/fIB/fAB/QwXlFR8WmnPPxeUVHxaac8/IBkgDWr9AAQA/fIB/fAB/QyU/opawIzvP5T+ilrAjO8/IBogDWr9AAQA/fIB/fEB/QxZMiADDe7SP1kyIAMN7tI/IBsgDWr9AAQA/fIB/fAB/Qz5uuPJmdOwP/m648mZ07A/IBwgDWr9AAQA/fIB/fEB/Qw+rhhaddh8Pz6uGFp12Hw/IB0gDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRI/83rfZz5A/IBQgDWorAwCiRPsj2p2q+KQ/IBUgDWorAwCioUQMFweGQyOMPyAWIA1qKwMAoqBEYU0KZUP+oj8gFyANaisDAKKhRDk5xYyIpOE/IBggDWorAwCioEQXlFR8WmnPPyAZIA1qKwMAoqBElP6KWsCM7z8gGiANaisDAKKhRFkyIAMN7tI/IBsgDWorAwCioET5uuPJmdOwPyAcIA1qKwMAoqFEPq4YWnXYfD8gHSANaisDAKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQVrIApIIARBBWsgCUhLBEAgECAGbCAEQQVrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBBCAFbGpBCGxqIRQgASARIAdqQQMgBWxqQQhsaiEVIAEgESAHakECIAVsakEIbGohFiABIBEgB2ogBWpBCGxqIRcgASARIAdqQQhsaiEYIAEgESAHakF/IAVsakEIbGohGSABIBEgB2pBfiAFbGpBCGxqIRogASARIAdqQX0gBWxqQQhsaiEbIAEgESAHakF8IAVsakEIbGohHEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAfIBMgDWr9AAQA/fIBCyAe/QzC2WuWcPGMP8LZa5Zw8Yw/IBQgDWr9AAQA/fIB/Qzo+rK3unyZP+j6sre6fJk/IBUgDWr9AAQA/fIB/fEB/QwWoYclPuK3PxahhyU+4rc/IBYgDWr9AAQA/fIB/fEB/QxZTk/KVjDkP1lOT8pWMOQ/IBcgDWr9AAQA/fIB/fAB/Qxxv9lsrjzQP3G/2WyuPNA/IBggDWr9AAQA/fIB/fAB/QyKtoCBqLfwP4q2gIGot/A/IBkgDWr9AAQA/fIB/fEB/Qy9GfVQ4xnVP70Z9VDjGdU/IBogDWr9AAQA/fIB/fAB/QwapUudrcGyPxqlS52twbI/IBsgDWr9AAQA/fIB/fEB/Qyp1kBiuROAP6nWQGK5E4A/IBwgDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRMLZa5Zw8Yw/IBQgDWorAwCiROj6sre6fJk/IBUgDWorAwCioUQWoYclPuK3PyAWIA1qKwMAoqFEWU5PylYw5D8gFyANaisDAKKgRHG/2WyuPNA/IBggDWorAwCioESKtoCBqLfwPyAZIA1qKwMAoqFEvRn1UOMZ1T8gGiANaisDAKKgRBqlS52twbI/IBsgDWorAwCioUSp1kBiuROAPyAcIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBBGsgCkggBEEEayAJSEsEQCAQIAZsIARBBGsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEDIAVsakEIbGohFCABIBEgB2pBAiAFbGpBCGxqIRUgASARIAdqIAVqQQhsaiEWIAEgESAHakEIbGohFyABIBEgB2pBfyAFbGpBCGxqIRggASARIAdqQX4gBWxqQQhsaiEZIAEgESAHakF9IAVsakEIbGohGiABIBEgB2pBfCAFbGpBCGxqIRtBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHyATIA1q/QAEAP3yAQsgHv0MxtRtoQk0t7/G1G2hCTS3vyAUIA1q/QAEAP3yAf0MuePQ3fIwzD+549Dd8jDMPyAVIA1q/QAEAP3yAf3wAf0MeA3ZEtX/1D94DdkS1f/UPyAWIA1q/QAEAP3yAf3wAf0MD5HssQiHwT8PkeyxCIfBPyAXIA1q/QAEAP3yAf3wAf0MdxlTmJtM5z93GVOYm0znPyAYIA1q/QAEAP3yAf3xAf0MIKAon5s0xz8goCifmzTHPyAZIA1q/QAEAP3yAf3wAf0M8Rz3ccRvqz/xHPdxxG+rPyAaIA1q/QAEAP3yAf3xAf0MPPQcPV+Edz889Bw9X4R3PyAbIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTG1G2hCTS3vyAUIA1qKwMAokS549Dd8jDMPyAVIA1qKwMAoqBEeA3ZEtX/1D8gFiANaisDAKKgRA+R7LEIh8E/IBcgDWorAwCioER3GVOYm0znPyAYIA1qKwMAoqFEIKAon5s0xz8gGSANaisDAKKgRPEc93HEb6s/IBogDWorAwCioUQ89Bw9X4R3PyAbIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBA2sgCkggBEEDayAJSEsEQCAQIAZsIARBA2sgBWxqIREgACARIAdqQQhsaiETIAEgESAHakECIAVsakEIbGohFCABIBEgB2ogBWpBCGxqIRUgASARIAdqQQhsaiEWIAEgESAHakF/IAVsakEIbGohFyABIBEgB2pBfiAFbGpBCGxqIRggASARIAdqQX0gBWxqQQhsaiEZIAEgESAHakF8IAVsakEIbGohGkEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAfIBMgDWr9AAQA/fIBCyAe/Qx8G1WQ2Oy5v3wbVZDY7Lm/IBQgDWr9AAQA/fIB/QydX3KGH9HlP51fcoYf0eU/IBUgDWr9AAQA/fIB/fAB/Qy3msBkCLDAP7eawGQIsMA/IBYgDWr9AAQA/fIB/fAB/Qx857iRe2DvP3znuJF7YO8/IBcgDWr9AAQA/fIB/fEB/QyKS2PYgRTXP4pLY9iBFNc/IBggDWr9AAQA/fIB/fAB/QwPyqnflTi6Pw/Kqd+VOLo/IBkgDWr9AAQA/fIB/fEB/QxoByb5tHGHP2gHJvm0cYc/IBogDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRHwbVZDY7Lm/IBQgDWorAwCiRJ1fcoYf0eU/IBUgDWorAwCioES3msBkCLDAPyAWIA1qKwMAoqBEfOe4kXtg7z8gFyANaisDAKKhRIpLY9iBFNc/IBggDWorAwCioEQPyqnflTi6PyAZIA1qKwMAoqFEaAcm+bRxhz8gGiANaisDAKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQJrIApIIARBAmsgCUhLBEAgECAGbCAEQQJrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2ogBWpBCGxqIRQgASARIAdqQQhsaiEVIAEgESAHakF/IAVsakEIbGohFiABIBEgB2pBfiAFbGpBCGxqIRcgASARIAdqQX0gBWxqQQhsaiEYIAEgESAHakF8IAVsakEIbGohGUEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAfIBMgDWr9AAQA/fIBCyAe/QybOWE+Ta3dP5s5YT5Nrd0/IBQgDWr9AAQA/fIB/Qzi1xhLa/uJP+LXGEtr+4k/IBUgDWr9AAQA/fIB/fAB/Qy0BdqDHK/WP7QF2oMcr9Y/IBYgDWr9AAQA/fIB/fEB/QzYrqUEpi3DP9iupQSmLcM/IBcgDWr9AAQA/fIB/fEB/QzYw15FBL15P9jDXkUEvXk/IBggDWr9AAQA/fIB/fEB/QyqvkL0132hP6q+QvTXfaE/IBkgDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRJs5YT5Nrd0/IBQgDWorAwCiROLXGEtr+4k/IBUgDWorAwCioES0BdqDHK/WPyAWIA1qKwMAoqFE2K6lBKYtwz8gFyANaisDAKKhRNjDXkUEvXk/IBggDWorAwCioUSqvkL0132hPyAZIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBAWsgCkggBEEBayAJSEsEQCAQIAZsIARBAWsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFCABIBEgB2pBfyAFbGpBCGxqIRUgASARIAdqQX4gBWxqQQhsaiEWIAEgESAHakF9IAVsakEIbGohFyABIBEgB2pBfCAFbGpBCGxqIRggASARIAdqQXsgBWxqQQhsaiEZQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB8gEyANav0ABAD98gELIB79DAKUSNTYZPk/ApRI1Nhk+T8gFCANav0ABAD98gH9DBv14JHRjABAG/XgkdGMAEAgFSANav0ABAD98gH98QH9DLSwOcxMW84/tLA5zExbzj8gFiANav0ABAD98gH98AH9DKhLgPx2HNU/qEuA/HYc1T8gFyANav0ABAD98gH98AH9DFZpICf8RKA/VmkgJ/xEoD8gGCANav0ABAD98gH98QH9DELwnf6kcqs/QvCd/qRyqz8gGSANav0ABAD98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEApRI1Nhk+T8gFCANaisDAKJEG/XgkdGMAEAgFSANaisDAKKhRLSwOcxMW84/IBYgDWorAwCioESoS4D8dhzVPyAXIA1qKwMAoqBEVmkgJ/xEoD8gGCANaisDAKKhRELwnf6kcqs/IBkgDWorAwCioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLC+wMBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQCAJIREgESAKSARAA0AgECAGbCARIAVsaiESQQAgCEhBACAHSEsEQCAAIBJBCGxqIRMgASASQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQrU91/qDLUPyAUKwMAoqKgOQMAC0EBIAhIQQEgB0hLBEAgACASQQFqQQhsaiETIAEgEkEBakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEZggxu11G9j8gFCsDAKKioDkDAAtBAiAISEECIAdISwRAIAAgEkECakEIbGohEyABIBJBAmpBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRHrvTCSa9+M/IBQrAwCioqA5AwALQQMgCEhBAyAHSEsEQCAAIBJBA2pBCGxqIRMgASASQQNqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkR8Fr0mwefzPyAUKwMAoqKgOQMAC0EEIAhIQQQgB0hLBEAgACASQQRqQQhsaiETIAEgEkEEakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJE35lINO8d7T8gFCsDAKKioDkDAAtBBSAISEEFIAdISwRAIAAgEkEFakEIbGohEyABIBJBBWpBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRKfHz1FyOvA/IBQrAwCioqA5AwALIAAgEkEGIAcgB0EGSBtqQQhsaiETIAEgEkEGIAcgB0EGSBtqQQhsaiEUQQAhDUEAIBIgCCAEQQZrIAggBEEGa0gbaiASQQYgByAHQQZIG2prQQFtIBIgCCAEQQZrIAggBEEGa0gbaiASQQYgByAHQQZIG2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFSAUIA1q/QAEAP3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAiAUIA1qKwMAoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLIARBBmsgCEggBEEGayAHSEsEQCAAIBIgBEEGa2pBCGxqIRMgASASIARBBmtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSnx89RcjrwPyAUKwMAoqKgOQMACyAEQQVrIAhIIARBBWsgB0hLBEAgACASIARBBWtqQQhsaiETIAEgEiAEQQVrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJE35lINO8d7T8gFCsDAKKioDkDAAsgBEEEayAISCAEQQRrIAdISwRAIAAgEiAEQQRrakEIbGohEyABIBIgBEEEa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRHwWvSbB5/M/IBQrAwCioqA5AwALIARBA2sgCEggBEEDayAHSEsEQCAAIBIgBEEDa2pBCGxqIRMgASASIARBA2tqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkR670wkmvfjPyAUKwMAoqKgOQMACyAEQQJrIAhIIARBAmsgB0hLBEAgACASIARBAmtqQQhsaiETIAEgEiAEQQJrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEZggxu11G9j8gFCsDAKKioDkDAAsgBEEBayAISCAEQQFrIAdISwRAIAAgEiAEQQFrakEIbGohEyABIBIgBEEBa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRCtT3X+oMtQ/IBQrAwCioqA5AwALIBFBAWohESARIApIDQALCyAQQQFqIRAgECAMSA0ACwsLpyEEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIAZsIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QwrU91/qDLUPytT3X+oMtQ/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRCtT3X+oMtQ/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EBIApIQQEgCUhLBEAgECAGbCAFaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MZggxu11G9j9mCDG7XUb2PyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkRmCDG7XUb2PyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBAiAKSEECIAlISwRAIBAgBmxBAiAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DHrvTCSa9+M/eu9MJJr34z8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEeu9MJJr34z8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQMgCkhBAyAJSEsEQCAQIAZsQQMgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/Qx8Fr0mwefzP3wWvSbB5/M/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRHwWvSbB5/M/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EEIApIQQQgCUhLBEAgECAGbEEEIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0M35lINO8d7T/fmUg07x3tPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTfmUg07x3tPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBBSAKSEEFIAlISwRAIBAgBmxBBSAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DKfHz1FyOvA/p8fPUXI68D8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEp8fPUXI68D8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQYgCSAJQQZIGyESIBIgCiAEQQZrIAogBEEGa0gbSARAA0AgECAGbCASIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFSAUIA1q/QAEAP3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAiAUIA1qKwMAoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLIBJBAWohEiASIAogBEEGayAKIARBBmtIG0gNAAsLIARBBmsgCkggBEEGayAJSEsEQCAQIAZsIARBBmsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/Qynx89RcjrwP6fHz1FyOvA/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRKfHz1FyOvA/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQVrIApIIARBBWsgCUhLBEAgECAGbCAEQQVrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0M35lINO8d7T/fmUg07x3tPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTfmUg07x3tPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEEEayAKSCAEQQRrIAlISwRAIBAgBmwgBEEEayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DHwWvSbB5/M/fBa9JsHn8z8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEfBa9JsHn8z8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBA2sgCkggBEEDayAJSEsEQCAQIAZsIARBA2sgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/Qx670wkmvfjP3rvTCSa9+M/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRHrvTCSa9+M/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQJrIApIIARBAmsgCUhLBEAgECAGbCAEQQJrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MZggxu11G9j9mCDG7XUb2PyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkRmCDG7XUb2PyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEEBayAKSCAEQQFrIAlISwRAIBAgBmwgBEEBayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DCtT3X+oMtQ/K1Pdf6gy1D8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEK1Pdf6gy1D8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCwvsDAQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0AgCSERIBEgCkgEQANAIBAgBmwgESAFbGohEkEAIAhIQQAgB0hLBEAgACASQQhsaiETIAEgEkEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEMQ5CjWRZCUAgFCsDAKKioDkDAAtBASAISEEBIAdISwRAIAAgEkEBakEIbGohEyABIBJBAWpBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRDh4lMBM/OY/IBQrAwCioqA5AwALQQIgCEhBAiAHSEsEQCAAIBJBAmpBCGxqIRMgASASQQJqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQamIHwXaT5PyAUKwMAoqKgOQMAC0EDIAhIQQMgB0hLBEAgACASQQNqQQhsaiETIAEgEkEDakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEIqvXKsi46T8gFCsDAKKioDkDAAtBBCAISEEEIAdISwRAIAAgEkEEakEIbGohEyABIBJBBGpBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRMjqdsOSlfE/IBQrAwCioqA5AwALQQUgCEhBBSAHSEsEQCAAIBJBBWpBCGxqIRMgASASQQVqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSU/opawIzvPyAUKwMAoqKgOQMACyAAIBJBBiAHIAdBBkgbakEIbGohEyABIBJBBiAHIAdBBkgbakEIbGohFEEAIQ1BACASIAggBEEGayAIIARBBmtIG2ogEkEGIAcgB0EGSBtqa0EBbSASIAggBEEGayAIIARBBmtIG2ogEkEGIAcgB0EGSBtqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBUgFCANav0ABAD98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAIgFCANaisDAKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCyAEQQZrIAhIIARBBmsgB0hLBEAgACASIARBBmtqQQhsaiETIAEgEiAEQQZrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJElP6KWsCM7z8gFCsDAKKioDkDAAsgBEEFayAISCAEQQVrIAdISwRAIAAgEiAEQQVrakEIbGohEyABIBIgBEEFa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRMjqdsOSlfE/IBQrAwCioqA5AwALIARBBGsgCEggBEEEayAHSEsEQCAAIBIgBEEEa2pBCGxqIRMgASASIARBBGtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQiq9cqyLjpPyAUKwMAoqKgOQMACyAEQQNrIAhIIARBA2sgB0hLBEAgACASIARBA2tqQQhsaiETIAEgEiAEQQNrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEGpiB8F2k+T8gFCsDAKKioDkDAAsgBEECayAISCAEQQJrIAdISwRAIAAgEiAEQQJrakEIbGohEyABIBIgBEECa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRDh4lMBM/OY/IBQrAwCioqA5AwALIARBAWsgCEggBEEBayAHSEsEQCAAIBIgBEEBa2pBCGxqIRMgASASIARBAWtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQxDkKNZFkJQCAUKwMAoqKgOQMACyARQQFqIREgESAKSA0ACwsgEEEBaiEQIBAgDEgNAAsLC6chBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAGbCERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MMQ5CjWRZCUAxDkKNZFkJQCAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQxDkKNZFkJQCAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBASAKSEEBIAlISwRAIBAgBmwgBWohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DDh4lMBM/OY/OHiUwEz85j8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEOHiUwEz85j8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQIgCkhBAiAJSEsEQCAQIAZsQQIgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QwamIHwXaT5PxqYgfBdpPk/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRBqYgfBdpPk/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EDIApIQQMgCUhLBEAgECAGbEEDIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MIqvXKsi46T8iq9cqyLjpPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQiq9cqyLjpPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBBCAKSEEEIAlISwRAIBAgBmxBBCAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DMjqdsOSlfE/yOp2w5KV8T8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEyOp2w5KV8T8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQUgCkhBBSAJSEsEQCAQIAZsQQUgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QyU/opawIzvP5T+ilrAjO8/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRJT+ilrAjO8/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EGIAkgCUEGSBshEiASIAogBEEGayAKIARBBmtIG0gEQANAIBAgBmwgEiAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBUgFCANav0ABAD98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAIgFCANaisDAKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCyASQQFqIRIgEiAKIARBBmsgCiAEQQZrSBtIDQALCyAEQQZrIApIIARBBmsgCUhLBEAgECAGbCAEQQZrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MlP6KWsCM7z+U/opawIzvPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSU/opawIzvPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEEFayAKSCAEQQVrIAlISwRAIBAgBmwgBEEFayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DMjqdsOSlfE/yOp2w5KV8T8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEyOp2w5KV8T8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBBGsgCkggBEEEayAJSEsEQCAQIAZsIARBBGsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/Qwiq9cqyLjpPyKr1yrIuOk/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRCKr1yrIuOk/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQNrIApIIARBA2sgCUhLBEAgECAGbCAEQQNrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MGpiB8F2k+T8amIHwXaT5PyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQamIHwXaT5PyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEECayAKSCAEQQJrIAlISwRAIBAgBmwgBEECayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DDh4lMBM/OY/OHiUwEz85j8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEOHiUwEz85j8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBAWsgCkggBEEBayAJSEsEQCAQIAZsIARBAWsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QwxDkKNZFkJQDEOQo1kWQlAIBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRDEOQo1kWQlAIBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsL",
    c: "7V3rcuS2sX4V1J46qZFWKxO8cy8+pezKlyqfPafsdWKXNzWhZqgVy7MzylwszTr7I/mZPFAqlX95lDxJvgZIDQmABGckS5qJtpIRLyAANj586EZ30z8/OsvSYTZ99PTRJ/vs68V4xtLRZPyOzc8yNpiM5/m7xWSBi5f57IDlY3H9p2wwn0xZdjnPxrN8MmaTU/b5y5csHQ/Zy1E6fnfIjthP6WiRsXzGLqb5HAXZZDzIDthFPj9jR2/YKSrI57O3Y7bPRpN0iNrp8Xn6YzYTjVzkQ5REzXQyX55n7PeoOpv9nl2cZVPUPKfKs8tzPJYND9n+J2/H/5WPB6PFMGPPZ/PhMDs9PPtUuZiP5+IiXT5lKJKPs2Gv3z/6zXcBdz/r9/dwR15mvzl++eb/vu7/+vs3x9+w0MeNbKQ+1PyA54oHZlnDfR7S/fEwPxW9qRXpDSaL8XyP9fvpfD7NTxbzrN/v9aTc+7P8Q9Yri+wzOp2c9qZZOtrbgxRH+TvqnnL5fbrs41Y620OH345JoGiSDSeLk1HGqNSz1VU6LUe56FGt75/UG1WfFOOEi6vX+u2Xr958wXq98/kUL3zan++1VliR6f9++bqXHrCTPTyd7rHnrIfD/2F0/JSOq0WPvqsW/bSl6NGb3mmejYYE6WF2iSf2e6LXbH+vJ2/tscesJ+9KkWF+KI+hxDhLp5AuoTllM8B8kI+A2HSOcZhNJLKLwgTv8rHTdEpz5H0+K4ZLlCS0hz47Wc7RkXR0kS7l/JjNp+lwOKKJcTFhg3SAGTHCa2DOoA05Ef6wyAc/ZlM2n7DZ2eL0FIOKG/PJuwzzZ8pOp5P36Ndkhrl0MSlny2kdki9eUPO/+hXrrTA+oPkMlLM//hFw/Pz1ty/7ffbpC8bdiji/Onp9LOQHSUAekD+dYAheMEfUJ0+fs5jGQ548xQkkLE+esB49WKnymy++/eyzr45f9SYX4wM2oZc4ENIum5Dw3Ov3Txb5aJ6P+8Vry+sYzwK/GFBUgTGqXaH6cO3tWwgY/8QLrGo/WF1AH7npomu66JUXtXpx0zc9EZguhqaLkbxYEdGvj9/89vj4dQ2SNRmtZDM4m2Do+2DLaUkMAu57csxXHb4SuzYJDjBEyiU6kh2tim41SSrFxDwRna9TovUdWmqr8icm5xvMiln6HsuTXHnGDFiYLgUbHbJvFieYRQMI4x37kE0n7McsO5crzQwzkKZeKm4Uc6OE4f9/fXz0qieqJFwXB8CrlN/PzseSHIbZbP5Dju7Rnd+xF7IfP4gzyRBiEj5/IQpgMszVtjATj/s05t/0cjyB0gcodCAr2mM/X40SFubZXNIseGKEtmr9fKYUvGJdnGPRQPE6Bursu3oa/AAGKDEE8GD+ABjoF+ZyMbVljTjrzScYfL4nhoxkgdEEvKh/qxpp8IUoViuBlMYLwd7ylR10oRARsT9JQC528vLjx3u6rNGKlHTZ1sfaqFwNhxyI2Tydik7naAMYOhTgGaWQVcERE0BnlBYAmaAvJxkeJE5d6TZYUmm9G4o2GCgf+gwD1wjOPp9A1RD8nIGvy2pB1DP8Bd9PxqOlUIlEC2PoUuwsnaEZaEqDyftzLPmlUlPA4+tvXxMsRN8PqNeNwFjJ9jSf4hyDI57C+KD1czrH4zgTbww00MUncpGuj74o8FxWU22HqYOYoxpR6pmQKdWIo9VQXQ3Aqv6PEg3VSkstopCW1CMq9yXiz0AHqO4KZrJ31XJNnTtg56MUIi/7Sp0F8gAywpJ4fykUoLjar/qME4PVOOXo31XXRHM0C6jP9TLFW1Blq27l9TI0BOghMQbJ/wRo+7Fa4mPl+KpNWVZtsixazosrtgRPksIPHWEwGRbzgyA5JVtAaDKkk0stPH+fPRWEIwcIcF3gNu5InAkFvpxIKWZLodzUcXz01Zefvz5+1b9tPBvBugbYf1FkV/FFFlkbvqj71Nem5+cpdFDL81KQBeZpOato5r0FqAvndCyoDfqqlMl/1/VF1QwwS0x2FRPshWxNXSAa+6lMcAHptDaLNMzTqxsx/+jg0WyymA6y2aOnPz9Kz89Hy++kzSvekBaQ87OU/fNv7NW//vwX+jubDvDiJ9lcXJXNNJrGEuEA5TwfsJ8m+ZDJJoRk2L58Wo6RvILaD+ShaLg4ptZABldAHUMXWp3NlrWzD9WzS6d2BpV1dbas3VvW7n2o3fvAgXuSmEKgHyCgD84z/H2OMvhL8BcFtaJLFF2i6BJFlyi6rBTV5/N0ckFVk43zAdJe0sESluOK/i4doNNBZcIwoYNLTlcqla5m18r6LM1Wn4zTOonXeQA90ErIGi4cIpZCzXvCD4M44q4T+2ESOY4XwwB44hz6oRc5rp/EXhAFPvR/55A73MU1z/Xxx4tjaPPOoZM4KBnF3AniMIr84CO96nQA/mhqnleadw+dMI6CxEno2QA1iNbRUhiHaJkHfhBx34/F5TDmEf65UZhwx8N445rroptelARhnPDYC1cdIAunsRNuVQaoxYt4yN3AD3ngutyHEJxDL/BFzU4cklwCmBMoyj3Hi1wn8T3fiRKHiuKq58ac+1EYBOixF8XVXriNvfDqvfDcJA5dL3ATN/KCRHSC0xhAuDxxecQ5h4CcwyR2Akghcr0k8UIpCO6FiYc+JQGeDbgfVrvgNXbBr3QBgvcg4dDjHsSJ93Qhd1x0QjfGIAdJzH3PiRPAgXob4noY4tePQ7RORSOIweEQgOuFLnf9ah/8xj4E9T4EqBmC9XgSR36U+FLujufz0CPp4OXQCK4SJoFGSCrAK7tuFMie8ZhDhEkYhDz0XQip2o2gsRthtRuovYAi4Bd5fhTgKAHUIG3RR0wbJ3E9IBRvyqsthI0tRFoLRSNOEPmAj8+jEL0OgaFqhVG1QsWakjyCv4I9YE0KZodq5WBLoliC5DoGanlaXhGFxL5PuWBBM3xcLBb7rAeOeEwzFT8u/Xj049NPQD8h/URkqco+YSFSmM0Hobk1ZvM7MpvbgdkITZ3YjcbP50BNDIx6oDTfk/PVATJ4BBIL8H/6t5I3utqJu1CJ68cxpmzkhgmghgOBDZqDSRiBS/wkdNyoWnXzRKwyEvEqyCBIfAd8wtFIyYte5CWYnW4CpGBGVmDypDvPhB7ml0PzGR2nOUOzC2gGA/oRqg4TsHq15mYerdIH8SimvgMiCoIY/OTJXoONQEyh74E70GKHJaJKCBwC9WMMoOA2MI6kfT/wHRd84HsBSKsqiDbar05xSbiRE0ASHqYwuia5NUhQYUidjsAg3Zi8NrMPnchzMTyJjwUsplVJ9hnUjGuQji8WuFqfm4ERK4B2ohhcRCu2Q+uAl4jxw2rpxlHEHfAzj5wK6NqYN6kTkqwea5oH+gdxxl4SuY3kaWIisLKc7bfKRPRDu64XiYGTFLtM0gftypBuGcK6Kq7AWib9cnyJ7tPlm+n/k+IRCDYJINHVbyAfExqzoAaxBViU5rhZ7iHKEhgdoi6UglVTlApNpUgdqJWqt0StqM/gEdDz6gnPUC8aR5lVDx1Bm6t/keEZUEutXoALulVMKp38pYZWMgBSxV6qspb0iiHRlOXyxg3qzOT6EJV2WV7EMhJiDoYenGwgziCSSjGHXoJVx8clD5IJpfrqgAigvoagACiypdrGE2iYIYgoDrwYSmg3XaW6EFHVqDLBhHUT0KGLNUnqbWB08GMIxEVY6QRRcHQHXUoiD512XezTQ2tLnNjBoxwdAP11ow5lvcKaAk7CSoglAFXJVRbLiYeKg4B0Oj/xRLd88FOMl4V+FkO7JuPCpFZ3I0dlZXMhA7JiErGwYUwEo1MHsB6BeaHGBZKMNXVZWhhYbTEcDjQx8KlbE0Uz+dd16ARrtBvBqoHmjhYLSZgWRtIQgBIfVO5HDo/EYKBjjg8jB9YIasE86bayVZdM0/ooX4/DnHKhqWCNg3FXrPxkQGGZAi48GFOFpgFBYhxdDh0XWnjsrFT5rotrgPkQwFgQ4MLrS30dqgX0C1gZGG2IqFxzYDjB+EnQLHSEiIatm/6hrLvq4l1oTZgeIeSOQUkiqFRS8+6mOmmrL1AMvcnH3I599JkmvF5fDbCmdbKkrmK5XJ3e9qrZpsTLXrlEvHVdvrxxsyq9rLQb8RLfgdcwUeIENjBwRBsZMN4xwjxIIszqGoM0I0hlUtPWA7YpsDsBBZYMBth8YYfZoOwwwIYnDc33EiizZFLSdHAdAD6CXZ8AnyG2YbqBXiE9PA3D3E+wBhHmaa7T5gU0eWyTgAxxMXBr+nxXKsNUhR4bwPiHPhhjO0TOJzC0Hzocaw1Egm2JWt3NXK2Y+TSBOHgZ5hM2gUJfUpTY2ICIggAEHsASaTTMmqeVW59WdPqLTyttHok/+CkdE0dlTMrZZITYiXS8ZAh+mGYz+NbgQBMBFNklPLmjpb7ruhifpwiDGCI6hgRa1LQ/ysWOPrVU7MsWG7N7lb1uKvSDA1dt0z2Oe+LALQ+88sAvD4LyICwPovIgLg+S8oBTa/Loqm7u/o5YQEij6H42nk+XPXo/8kpMs/liOmaVzpUv/azY6Bav+P2mu9sUxjLNEVLVtrH9/XU3tutb2fdyY5vofQkqLxzdROrLshrbXvbV9KsZU/QuxRH6eqN2k749rdoyspy+kaxYFrNlzSRS93uV0nRef0Ldm1UeIEOGHqjYR+pWqmrq6E9oG5/KI2TH4ZGSagqiWY0np/Hk64ynEMytD6rmXlDe8wlZv3Xx68uyGQeGXXsDECp2trq93gCEyihpu+ENUKh0Xt26NkOhcVyF8uWuOa6y57c3tlcSVd1E6uDqc0vx69jRoBmLTWBQHCWtnKD6M6xI0JwPdiBozoQ1keARErw1kSD7cftI0HyD6sDqAtK8eXbwqJ63LuhRTP8m9KjerFb4aE4nO5OoTiQ7fnQ/0ZoAEhto5JxZB0Cy0jtYJnTnjTq6hlVUc8o0wa7yjOpt6cBZdR+KHXXqDpAZdJq3o52yFP+FHXKqY6ID5FR3w5qICwhxwZqIk5rOnSBO8QuqA1voYFWZqv6+JoxW1wHVj9cBo5qHzg5S1fPWAaXqvmHzylrfaWtXt1XPlx2oqj+rC1AVx1UnoBrCfMg3RCZYiKgtCvchzxAZYbDYaY/uerE/Rm/ULwvpdseTEWyaDmYgwC6Up6Knhco6QEJ3OFkhYXE3WbhLjjgRWHG0Hov1CsTclf6lOafM9mRVYqofyW60qo4f66hoPhrryKselXauaWewCjkq/okmPFfVhHbSM8wS3V/QMPnaMSgW0eJoEwwGd4dB1RVqR5TqtrQjSnUz2hGluATbEdWquVUYUfGu2QGlucM6AEp1Zm2EJ2EGFEeb4Ale/btS0BQnunUfTnV4W7Gh+afbzb52Y3JVUHP2duAb1TXbhW9UV+pG+BD7DMXRJvhA/Mkd4UOLp7COtxL9YBnt1o2nChcogQQduED1+3cYbM1Jv9Fgi+3F4miTwYaD+G4WF9UJ3Dp0th3kiiqqumo7bCmpLtimwatMbtW32sEE1FymDaZm+3gLN0FxtMl444G7GG/dwW8eQN1Zb598miPePn6ag92+u6k7zjtsFaj+8IYNidqQ37Lb+fuddju/z8eLWXNS1V9vIKlKNvGQVLVLSVV1qiri/dSgJYO+ImLyFCV37aQqhQBlUKoxp0rRfmRspKIyb5ZSpVKqiEoyRUGZM6o0NXyzlCqVpUWDpoApVWMrYjFvIKdKY/0yA8UQW6VpgSJiVjUdNkurUhaSIs5Tj8IyKZZFCpZij2yaV0X/M5gqjUlU9yLnaUvSncyh59pW4Pr5TjL6VY8o1/YMN8l3MkSKU3vq5uJG6U56/LdhE3L9dKeGoG51s3K9bCdzjPbNZDsZgq/1XdCN0p30AGsavLZMqm7pTgVPqFuojfR3zzKS7l0yUkfHiGCvignSIdPnCWVx1PKDTDlEIoNJ1G3MWqo9rzuP2rKe8Hgt58mUP4XGazlWVseYt33ZSHXntdT7zAmwanCOVD/U4K0Ns5EUj3ihapiyZbWIH6GL1QPCNkpI0lzsxWtrebV6CJFRKd0oH0l32ovX0/NvzelISvjaJtlIagiAkLlp3VKDnYRglJC49VORzJlIhpxeQwBVgUglyG7tPCQ9J8iU+CtSD5R4rCKXTwnZ2yQxSQuAkA3qacLGGK+Nk5XUIIpC7dbzh9vSl5oThg0xF8ZsqI5pG/cgG4p+TDnE25ESpXyyRY+dXz8jqjkhSgm3Xz8hSv+6iiEuf7OEKNM3U9QA/vXzoYQBZPwUihbrv1FClP6BE0lKSlLAQ0JUp53pYk9153emmxOiLDvTtoQoWftDQtT9S4hq84JVEqLavWBKjIvFAWaIu7f4vwzuS5v7y5QS1e792qWMqFZftik6pHtKlMWhrQQiWHzZppikdle2wRNq82TvVkqUJSbFENrRHpRiDB/pmBJliUzRoptag1IMYQ22mBRbSMp2pTi1R6MZYgAs4WgGKNji0cyxRN0ynGxBaWoeY3s8milZ0hKOZkPDtuUrWaJdTQEelnBXQxyQLd7VACJLwKspJKZTvpI16lVBvyXg1RQm1R7vagPQ1qUftYfsG/OP2mP2TZizBO2bMGeJ2jdhrj1s34S5rtlHlth95W0tYfsm2rJE7ZtRt7O5RJ0TaoxYa0/bMWBNq3WFLStptTmNWnipCyQszqJdzyVqzYs0pRK1p0UajD1bVqTpywqWpEh9IC05kWsRUoXrLJlBBqhaciJN8d6WpEhTyLAtK7JbyPAW5x9ZMsgNhGVLIDfA0JI/rqOwPX18HU2s7IUtc9wAQUv6uAmBlvxxMwLbE8i7IXCLM5Ysn8Ew6VrtX8EwBKO3fwRjLeuwsgnR/v0Lk+Fp+QiGCVKWr2AYIWX7DEY3TG1xlpPlIzsGwmn9xs5ae0nVVa/t8zomxmn/xo4BHraP7JjgYfvKTjd0bHFaVNvHtdbbRK7u97d/V8uUFWX5uJYxf9HydS3jlzHaP6+181lRbR/Iq2RFtX8gz6SiWr6SZ8qKav9MnikpyvKdPGNOlOVDeXecFFV4TnfZ9TyeTN835ER9cQMJUaL6h3yoHcmHAi3AdE7g+OXYKKZfCvZR4sS6hSNRVBP2IHkEfdGFc4l+1YCzrklKZSIK+Ao7y6Sbw/ILRfjn+rlGV4ktHJsG8KcQ24LP6LcxcvRu0lrufx4LFEvyE2Ath3pJIQa1CMjuQIEqAOsaWIkTmArVT0krELnNvIH7lhSw0hW2KNZdH9vNCcWItmsQik4A1yMUnaDWIpTbjq3dyuhZ46KyAZK0dW4tyrmdYM27DsyUut2uK8cNYZkW5dgWkylqfgjJvCchmVdGrzrr68vq1gYnljsMKjd2e72tCtFTl9hur7hFsWq6VtLtFbciAOtqP1pR5Lq94laECF05+RS9t+0VdzUeRTNZdirYYr0x3hVH/WZTdztdw9dj5O10XV5vod1mh9ym+tM2e6XW0olv1/Tcbb9MPv4pm86y1y3umX/96R///PsN+GiqTT24anbEVeMhQQXpWDGCu+AjDjk3/PdNu2+HRYgqQwgAQhVjlyMD6robqwgjRXhAiLiOEAHl9FWy622sxvCXIzgrRrQIUVXt40cPnppu+/D1hA76mMkmO/Atn4p68NRss6fG+P2VjV2/BrRdy/WrEsB1Xb8qQT14am7+OyeGRWVtJOnL3IOjRtOWawref4jS3OS26aA023w31VYeXDj3yoWj08FOeXB0ztw5D46+9O6cB0fXVnbOg6MreDvnwWlPFXzw4OyCB2e9Md4ND86mU3ebPTibMvI2e3A2XWi32YOzqf60zR6cdVTiOzFJd9mP8/HjvwE=",
};
