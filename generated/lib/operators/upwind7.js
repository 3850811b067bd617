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
    wasm: "AGFzbQEAAAABEQFgDX9/fHx/f39/f39/f38AAhYBB2J5cGFydHMGbWVtb3J5AgMAgIAEAwkIAAAAAAAAAAAHUwgGYXBwbHlYAAAGYXBwbHlZAAEGbWludXNYAAIGbWludXNZAAMFbm9ybVgABAVub3JtWQAFDGludmVyc2VOb3JtWAAGDGludmVyc2VOb3JtWQAHCoOuAgjGGQQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0AgCSERIBEgCkgEQANAIBAgBmwgESAFbGohEkEAIAhIQQAgB0hLBEAgASASQQhsaiETIAAgEkEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJEApRI1Nhk+T8gEysDAKKaRBv14JHRjABAIBMrAwiioES0sDnMTFvOPyATKwMQoqFEqEuA/HYc1T8gEysDGKKhRFZpICf8RKA/IBMrAyCioERC8J3+pHKrPyATKwMooqCioDkDAAtBASAISEEBIAdISwRAIAEgEkEBakEBa0EIbGohEyAAIBJBAWpBCGxqIRQgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACRJs5YT5Nrd0/IBMrAwCimkTi1xhLa/uJPyATKwMIoqFEtAXagxyv1j8gEysDEKKgRNiupQSmLcM/IBMrAxiioETYw15FBL15PyATKwMgoqBEqr5C9Nd9oT8gEysDKKKhoqA5AwALQQIgCEhBAiAHSEsEQCABIBJBAmpBAmtBCGxqIRMgACASQQJqQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAkR8G1WQ2Oy5PyATKwMAokSdX3KGH9HlPyATKwMIoqFEt5rAZAiwwD8gEysDEKKhRHznuJF7YO8/IBMrAxiioESKS2PYgRTXPyATKwMgoqFED8qp35U4uj8gEysDKKKgRGgHJvm0cYc/IBMrAzCioaKgOQMAC0EDIAhIQQMgB0hLBEAgASASQQNqQQNrQQhsaiETIAAgEkEDakEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJExtRtoQk0tz8gEysDAKJEuePQ3fIwzD8gEysDCKKhRHgN2RLV/9Q/IBMrAxCioUQPkeyxCIfBPyATKwMYoqFEdxlTmJtM5z8gEysDIKKgRCCgKJ+bNMc/IBMrAyiioUTxHPdxxG+rPyATKwMwoqBEPPQcPV+Edz8gEysDOKKhoqA5AwALQQQgCEhBBCAHSEsEQCABIBJBBGpBBGtBCGxqIRMgACASQQRqQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAkTC2WuWcPGMPyATKwMAoppE6Pqyt7p8mT8gEysDCKKgRBahhyU+4rc/IBMrAxCioERZTk/KVjDkPyATKwMYoqFEcb/ZbK480D8gEysDIKKhRIq2gIGot/A/IBMrAyiioES9GfVQ4xnVPyATKwMwoqFEGqVLna3Bsj8gEysDOKKgRKnWQGK5E4A/IBMrA0CioaKgOQMAC0EFIAhIQQUgB0hLBEAgASASQQVqQQVrQQhsaiETIAAgEkEFakEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJEj/zet9nPkD8gEysDAKKaRPsj2p2q+KQ/IBMrAwiioEQMFweGQyOMPyATKwMQoqFEYU0KZUP+oj8gEysDGKKgRDk5xYyIpOE/IBMrAyCioUQXlFR8WmnPPyATKwMooqFElP6KWsCM7z8gEysDMKKgRFkyIAMN7tI/IBMrAziioUT5uuPJmdOwPyATKwNAoqBEPq4YWnXYfD8gEysDSKKhoqA5AwALIAEgEkEGIAcgB0EGSBtqQQNrQQhsaiETIAAgEkEGIAcgB0EGSBtqQQhsaiEUQQAhDUEAIBIgCCAEQQZrIAggBEEGa0gbaiASQQYgByAHQQZIG2prQQFtIBIgCCAEQQZrIAggBEEGa0gbaiASQQYgByAHQQZIG2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBQgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiAUIA1q/QAEAP3yAQsgFf0MFDiBEziBgz8UOIETOIGDPyATIA1q/QAEAP3yAf3tAf0MmpmZmZmZuT+amZmZmZm5PyATIA1q/QAECP3yAf3wAf0MMzMzMzMz4z8zMzMzMzPjPyATIA1q/QAEEP3yAf3xAf0MAAAAAAAA0D8AAAAAAADQPyATIA1q/QAEGP3yAf3xASATIA1q/QAEIP3wAf0MMzMzMzMz0z8zMzMzMzPTPyATIA1q/QAEKP3yAf3xAf0MERERERERsT8RERERERGxPyATIA1q/QAEMP3yAf3wAf0MHdRBHdRBfT8d1EEd1EF9PyATIA1q/QAEOP3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBQgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUIA1qKwMAogsgAkQUOIETOIGDPyATIA1qKwMAoppEmpmZmZmZuT8gEyANaisDCKKgRDMzMzMzM+M/IBMgDWorAxCioUQAAAAAAADQPyATIA1qKwMYoqEgEyANaisDIKBEMzMzMzMz0z8gEyANaisDKKKhRBEREREREbE/IBMgDWorAzCioEQd1EEd1EF9PyATIA1qKwM4oqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsgBEEGayAISCAEQQZrIAdISwRAIAEgEiAEQQZrakEDa0EIbGohEyAAIBIgBEEGa2pBCGxqIRQgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACRI97Dqu1FJE/IBMrA0CiRODjyD1CAqg/IBMrAziioUS80C0njyGwPyATKwMwoqBEe+0iF592zD8gEysDKKKhRHSsXAeX/u0/IBMrAyCioEQXlFR8WmnPPyATKwMYoqFEWTIgAw3u4j8gEysDEKKhRHaY1a5mPbk/IBMrAwiioETUHrvm+DqDPyATKwMAoqGioDkDAAsgBEEFayAISCAEQQVrIAdISwRAIAEgEiAEQQVrakEDa0EIbGohEyAAIBIgBEEFa2pBCGxqIRQgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACRGPIHhtZkoY/IBMrAziiRDHmuxaxsIM/IBMrAzCioEQvbRSMn6fPPyATKwMooqFEdcNWKzTb7z8gEysDIKKgRHG/2WyuPNA/IBMrAxiioURRCMlAk6rjPyATKwMQoqFEp3fxa4QivD8gEysDCKKgRItzVtihb4U/IBMrAwCioaKgOQMACyAEQQRrIAhIIARBBGsgB0hLBEAgASASIARBBGtqQQNrQQhsaiETIAAgEiAEQQRrakEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJEgp5EA+hrtT8gEysDMKKaROOTpgkbdsU/IBMrAyiioES+dJijdnnfPyATKwMgoqBED5HssQiHwT8gEysDGKKhROVzr+4biN0/IBMrAxCioURGp2ZqLPiePyATKwMIoqBEpUXRpilbfz8gEysDAKKhoqA5AwALIARBA2sgCEggBEEDayAHSEsEQCABIBIgBEEDa2pBA2tBCGxqIRMgACASIARBA2tqQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAkTPFBCgFbW+PyATKwMooppE17r78kFO6T8gEysDIKKgRLeawGQIsMA/IBMrAxiioUT90kFeKu/kPyATKwMQoqFEo+68AANqwT8gEysDCKKgRGpH3/Zw3pY/IBMrAwCioaKgOQMACyAEQQJrIAhIIARBAmsgB0hLBEAgASASIARBAmtqQQRrQQhsaiETIAAgEiAEQQJrakEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJE2vyN0IYD3j8gEysDKKJE4tcYS2v7iT8gEysDIKKhRC9w02aBjtM/IBMrAxiioUT0zvmlNzHJPyATKwMQoqFEwKMUEXOokD8gEysDCKKgRCF1nSipjp4/IBMrAwCioKKgOQMACyAEQQFrIAhIIARBAWsgB0hLBEAgACASIARBAWtqQQhsaiETIAEgEiAEQQFrakEFa0EIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEX4g7RvBN+T8gFCsDKKJEWXwm2kVdAEAgFCsDIKKhRDgjr0ELock/IBQrAxiioEQCTWML/d3WPyAUKwMQoqBELVkjiancpD8gFCsDCKKhRGeRhRb+A6s/IBQrAwCioaKgOQMACyARQQFqIREgESAKSA0ACwsgEEEBaiEQIBAgDEgNAAsLC6RPBAJ/AXsOfwJ7IAL9FCEeIAP9FCEfIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAGbCERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRQgASARIAdqIAVqQQhsaiEVIAEgESAHakECIAVsakEIbGohFiABIBEgB2pBAyAFbGpBCGxqIRcgASARIAdqQQQgBWxqQQhsaiEYIAEgESAHakEFIAVsakEIbGohGUEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAfIBMgDWr9AAQA/fIBCyAe/QwClEjU2GT5PwKUSNTYZPk/IBQgDWr9AAQA/fIB/e0B/Qwb9eCR0YwAQBv14JHRjABAIBUgDWr9AAQA/fIB/fAB/Qy0sDnMTFvOP7SwOcxMW84/IBYgDWr9AAQA/fIB/fEB/QyoS4D8dhzVP6hLgPx2HNU/IBcgDWr9AAQA/fIB/fEB/QxWaSAn/ESgP1ZpICf8RKA/IBggDWr9AAQA/fIB/fAB/QxC8J3+pHKrP0Lwnf6kcqs/IBkgDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRAKUSNTYZPk/IBQgDWorAwCimkQb9eCR0YwAQCAVIA1qKwMAoqBEtLA5zExbzj8gFiANaisDAKKhRKhLgPx2HNU/IBcgDWorAwCioURWaSAn/ESgPyAYIA1qKwMAoqBEQvCd/qRyqz8gGSANaisDAKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EBIApIQQEgCUhLBEAgECAGbCAFaiERIAAgESAHakEIbGohEyABIBEgB2pBfyAFbGpBCGxqIRQgASARIAdqQQhsaiEVIAEgESAHaiAFakEIbGohFiABIBEgB2pBAiAFbGpBCGxqIRcgASARIAdqQQMgBWxqQQhsaiEYIAEgESAHakEEIAVsakEIbGohGUEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAfIBMgDWr9AAQA/fIBCyAe/QybOWE+Ta3dP5s5YT5Nrd0/IBQgDWr9AAQA/fIB/e0B/Qzi1xhLa/uJP+LXGEtr+4k/IBUgDWr9AAQA/fIB/fEB/Qy0BdqDHK/WP7QF2oMcr9Y/IBYgDWr9AAQA/fIB/fAB/QzYrqUEpi3DP9iupQSmLcM/IBcgDWr9AAQA/fIB/fAB/QzYw15FBL15P9jDXkUEvXk/IBggDWr9AAQA/fIB/fAB/QyqvkL0132hP6q+QvTXfaE/IBkgDWr9AAQA/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRJs5YT5Nrd0/IBQgDWorAwCimkTi1xhLa/uJPyAVIA1qKwMAoqFEtAXagxyv1j8gFiANaisDAKKgRNiupQSmLcM/IBcgDWorAwCioETYw15FBL15PyAYIA1qKwMAoqBEqr5C9Nd9oT8gGSANaisDAKKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0ECIApIQQIgCUhLBEAgECAGbEECIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBfiAFbGpBCGxqIRQgASARIAdqQX8gBWxqQQhsaiEVIAEgESAHakEIbGohFiABIBEgB2ogBWpBCGxqIRcgASARIAdqQQIgBWxqQQhsaiEYIAEgESAHakEDIAVsakEIbGohGSABIBEgB2pBBCAFbGpBCGxqIRpBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHyATIA1q/QAEAP3yAQsgHv0MfBtVkNjsuT98G1WQ2Oy5PyAUIA1q/QAEAP3yAf0MnV9yhh/R5T+dX3KGH9HlPyAVIA1q/QAEAP3yAf3xAf0Mt5rAZAiwwD+3msBkCLDAPyAWIA1q/QAEAP3yAf3xAf0MfOe4kXtg7z9857iRe2DvPyAXIA1q/QAEAP3yAf3wAf0Miktj2IEU1z+KS2PYgRTXPyAYIA1q/QAEAP3yAf3xAf0MD8qp35U4uj8PyqnflTi6PyAZIA1q/QAEAP3yAf3wAf0MaAcm+bRxhz9oByb5tHGHPyAaIA1q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkR8G1WQ2Oy5PyAUIA1qKwMAokSdX3KGH9HlPyAVIA1qKwMAoqFEt5rAZAiwwD8gFiANaisDAKKhRHznuJF7YO8/IBcgDWorAwCioESKS2PYgRTXPyAYIA1qKwMAoqFED8qp35U4uj8gGSANaisDAKKgRGgHJvm0cYc/IBogDWorAwCioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBAyAKSEEDIAlISwRAIBAgBmxBAyAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQX0gBWxqQQhsaiEUIAEgESAHakF+IAVsakEIbGohFSABIBEgB2pBfyAFbGpBCGxqIRYgASARIAdqQQhsaiEXIAEgESAHaiAFakEIbGohGCABIBEgB2pBAiAFbGpBCGxqIRkgASARIAdqQQMgBWxqQQhsaiEaIAEgESAHakEEIAVsakEIbGohG0EAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAfIBMgDWr9AAQA/fIBCyAe/QzG1G2hCTS3P8bUbaEJNLc/IBQgDWr9AAQA/fIB/Qy549Dd8jDMP7nj0N3yMMw/IBUgDWr9AAQA/fIB/fEB/Qx4DdkS1f/UP3gN2RLV/9Q/IBYgDWr9AAQA/fIB/fEB/QwPkeyxCIfBPw+R7LEIh8E/IBcgDWr9AAQA/fIB/fEB/Qx3GVOYm0znP3cZU5ibTOc/IBggDWr9AAQA/fIB/fAB/QwgoCifmzTHPyCgKJ+bNMc/IBkgDWr9AAQA/fIB/fEB/QzxHPdxxG+rP/Ec93HEb6s/IBogDWr9AAQA/fIB/fAB/Qw89Bw9X4R3Pzz0HD1fhHc/IBsgDWr9AAQA/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRMbUbaEJNLc/IBQgDWorAwCiRLnj0N3yMMw/IBUgDWorAwCioUR4DdkS1f/UPyAWIA1qKwMAoqFED5HssQiHwT8gFyANaisDAKKhRHcZU5ibTOc/IBggDWorAwCioEQgoCifmzTHPyAZIA1qKwMAoqFE8Rz3ccRvqz8gGiANaisDAKKgRDz0HD1fhHc/IBsgDWorAwCioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBBCAKSEEEIAlISwRAIBAgBmxBBCAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQXwgBWxqQQhsaiEUIAEgESAHakF9IAVsakEIbGohFSABIBEgB2pBfiAFbGpBCGxqIRYgASARIAdqQX8gBWxqQQhsaiEXIAEgESAHakEIbGohGCABIBEgB2ogBWpBCGxqIRkgASARIAdqQQIgBWxqQQhsaiEaIAEgESAHakEDIAVsakEIbGohGyABIBEgB2pBBCAFbGpBCGxqIRxBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHyATIA1q/QAEAP3yAQsgHv0MwtlrlnDxjD/C2WuWcPGMPyAUIA1q/QAEAP3yAf3tAf0M6Pqyt7p8mT/o+rK3unyZPyAVIA1q/QAEAP3yAf3wAf0MFqGHJT7itz8WoYclPuK3PyAWIA1q/QAEAP3yAf3wAf0MWU5PylYw5D9ZTk/KVjDkPyAXIA1q/QAEAP3yAf3xAf0Mcb/ZbK480D9xv9lsrjzQPyAYIA1q/QAEAP3yAf3xAf0MiraAgai38D+KtoCBqLfwPyAZIA1q/QAEAP3yAf3wAf0MvRn1UOMZ1T+9GfVQ4xnVPyAaIA1q/QAEAP3yAf3xAf0MGqVLna3Bsj8apUudrcGyPyAbIA1q/QAEAP3yAf3wAf0MqdZAYrkTgD+p1kBiuROAPyAcIA1q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTC2WuWcPGMPyAUIA1qKwMAoppE6Pqyt7p8mT8gFSANaisDAKKgRBahhyU+4rc/IBYgDWorAwCioERZTk/KVjDkPyAXIA1qKwMAoqFEcb/ZbK480D8gGCANaisDAKKhRIq2gIGot/A/IBkgDWorAwCioES9GfVQ4xnVPyAaIA1qKwMAoqFEGqVLna3Bsj8gGyANaisDAKKgRKnWQGK5E4A/IBwgDWorAwCioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBBSAKSEEFIAlISwRAIBAgBmxBBSAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQXsgBWxqQQhsaiEUIAEgESAHakF8IAVsakEIbGohFSABIBEgB2pBfSAFbGpBCGxqIRYgASARIAdqQX4gBWxqQQhsaiEXIAEgESAHakF/IAVsakEIbGohGCABIBEgB2pBCGxqIRkgASARIAdqIAVqQQhsaiEaIAEgESAHakECIAVsakEIbGohGyABIBEgB2pBAyAFbGpBCGxqIRwgASARIAdqQQQgBWxqQQhsaiEdQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB8gEyANav0ABAD98gELIB79DI/83rfZz5A/j/zet9nPkD8gFCANav0ABAD98gH97QH9DPsj2p2q+KQ/+yPanar4pD8gFSANav0ABAD98gH98AH9DAwXB4ZDI4w/DBcHhkMjjD8gFiANav0ABAD98gH98QH9DGFNCmVD/qI/YU0KZUP+oj8gFyANav0ABAD98gH98AH9DDk5xYyIpOE/OTnFjIik4T8gGCANav0ABAD98gH98QH9DBeUVHxaac8/F5RUfFppzz8gGSANav0ABAD98gH98QH9DJT+ilrAjO8/lP6KWsCM7z8gGiANav0ABAD98gH98AH9DFkyIAMN7tI/WTIgAw3u0j8gGyANav0ABAD98gH98QH9DPm648mZ07A/+brjyZnTsD8gHCANav0ABAD98gH98AH9DD6uGFp12Hw/Pq4YWnXYfD8gHSANav0ABAD98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEj/zet9nPkD8gFCANaisDAKKaRPsj2p2q+KQ/IBUgDWorAwCioEQMFweGQyOMPyAWIA1qKwMAoqFEYU0KZUP+oj8gFyANaisDAKKgRDk5xYyIpOE/IBggDWorAwCioUQXlFR8WmnPPyAZIA1qKwMAoqFElP6KWsCM7z8gGiANaisDAKKgRFkyIAMN7tI/IBsgDWorAwCioUT5uuPJmdOwPyAcIA1qKwMAoqBEPq4YWnXYfD8gHSANaisDAKKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EGIAkgCUEGSBshEiASIAogBEEGayAKIARBBmtIG0gEQANAIBAgBmwgEiAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQX0gBWxqQQhsaiEUIAEgESAHakF+IAVsakEIbGohFSABIBEgB2pBfyAFbGpBCGxqIRYgASARIAdqQQhsaiEXIAEgESAHaiAFakEIbGohGCABIBEgB2pBAiAFbGpBCGxqIRkgASARIAdqQQMgBWxqQQhsaiEaIAEgESAHakEEIAVsakEIbGohG0EAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAfIBMgDWr9AAQA/fIBCyAe/QwUOIETOIGDPxQ4gRM4gYM/IBQgDWr9AAQA/fIB/e0B/QyamZmZmZm5P5qZmZmZmbk/IBUgDWr9AAQA/fIB/fAB/QwzMzMzMzPjPzMzMzMzM+M/IBYgDWr9AAQA/fIB/fEB/QwAAAAAAADQPwAAAAAAANA/IBcgDWr9AAQA/fIB/fEBIBggDWr9AAQA/fAB/QwzMzMzMzPTPzMzMzMzM9M/IBkgDWr9AAQA/fIB/fEB/QwRERERERGxPxEREREREbE/IBogDWr9AAQA/fIB/fAB/Qwd1EEd1EF9Px3UQR3UQX0/IBsgDWr9AAQA/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRBQ4gRM4gYM/IBQgDWorAwCimkSamZmZmZm5PyAVIA1qKwMAoqBEMzMzMzMz4z8gFiANaisDAKKhRAAAAAAAANA/IBcgDWorAwCioSAYIA1qKwMAoEQzMzMzMzPTPyAZIA1qKwMAoqFEERERERERsT8gGiANaisDAKKgRB3UQR3UQX0/IBsgDWorAwCioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCyASQQFqIRIgEiAKIARBBmsgCiAEQQZrSBtIDQALCyAEQQZrIApIIARBBmsgCUhLBEAgECAGbCAEQQZrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBBSAFbGpBCGxqIRQgASARIAdqQQQgBWxqQQhsaiEVIAEgESAHakEDIAVsakEIbGohFiABIBEgB2pBAiAFbGpBCGxqIRcgASARIAdqIAVqQQhsaiEYIAEgESAHakEIbGohGSABIBEgB2pBfyAFbGpBCGxqIRogASARIAdqQX4gBWxqQQhsaiEbIAEgESAHakF9IAVsakEIbGohHEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAfIBMgDWr9AAQA/fIBCyAe/QyPew6rtRSRP497Dqu1FJE/IBQgDWr9AAQA/fIB/Qzg48g9QgKoP+DjyD1CAqg/IBUgDWr9AAQA/fIB/fEB/Qy80C0njyGwP7zQLSePIbA/IBYgDWr9AAQA/fIB/fAB/Qx77SIXn3bMP3vtIhefdsw/IBcgDWr9AAQA/fIB/fEB/Qx0rFwHl/7tP3SsXAeX/u0/IBggDWr9AAQA/fIB/fAB/QwXlFR8WmnPPxeUVHxaac8/IBkgDWr9AAQA/fIB/fEB/QxZMiADDe7iP1kyIAMN7uI/IBogDWr9AAQA/fIB/fEB/Qx2mNWuZj25P3aY1a5mPbk/IBsgDWr9AAQA/fIB/fAB/QzUHrvm+DqDP9Qeu+b4OoM/IBwgDWr9AAQA/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRI97Dqu1FJE/IBQgDWorAwCiRODjyD1CAqg/IBUgDWorAwCioUS80C0njyGwPyAWIA1qKwMAoqBEe+0iF592zD8gFyANaisDAKKhRHSsXAeX/u0/IBggDWorAwCioEQXlFR8WmnPPyAZIA1qKwMAoqFEWTIgAw3u4j8gGiANaisDAKKhRHaY1a5mPbk/IBsgDWorAwCioETUHrvm+DqDPyAcIA1qKwMAoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBBWsgCkggBEEFayAJSEsEQCAQIAZsIARBBWsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEEIAVsakEIbGohFCABIBEgB2pBAyAFbGpBCGxqIRUgASARIAdqQQIgBWxqQQhsaiEWIAEgESAHaiAFakEIbGohFyABIBEgB2pBCGxqIRggASARIAdqQX8gBWxqQQhsaiEZIAEgESAHakF+IAVsakEIbGohGiABIBEgB2pBfSAFbGpBCGxqIRtBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHyATIA1q/QAEAP3yAQsgHv0MY8geG1mShj9jyB4bWZKGPyAUIA1q/QAEAP3yAf0MMea7FrGwgz8x5rsWsbCDPyAVIA1q/QAEAP3yAf3wAf0ML20UjJ+nzz8vbRSMn6fPPyAWIA1q/QAEAP3yAf3xAf0MdcNWKzTb7z91w1YrNNvvPyAXIA1q/QAEAP3yAf3wAf0Mcb/ZbK480D9xv9lsrjzQPyAYIA1q/QAEAP3yAf3xAf0MUQjJQJOq4z9RCMlAk6rjPyAZIA1q/QAEAP3yAf3xAf0Mp3fxa4QivD+nd/FrhCK8PyAaIA1q/QAEAP3yAf3wAf0Mi3NW2KFvhT+Lc1bYoW+FPyAbIA1q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkRjyB4bWZKGPyAUIA1qKwMAokQx5rsWsbCDPyAVIA1qKwMAoqBEL20UjJ+nzz8gFiANaisDAKKhRHXDVis02+8/IBcgDWorAwCioERxv9lsrjzQPyAYIA1qKwMAoqFEUQjJQJOq4z8gGSANaisDAKKhRKd38WuEIrw/IBogDWorAwCioESLc1bYoW+FPyAbIA1qKwMAoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBBGsgCkggBEEEayAJSEsEQCAQIAZsIARBBGsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEDIAVsakEIbGohFCABIBEgB2pBAiAFbGpBCGxqIRUgASARIAdqIAVqQQhsaiEWIAEgESAHakEIbGohFyABIBEgB2pBfyAFbGpBCGxqIRggASARIAdqQX4gBWxqQQhsaiEZIAEgESAHakF9IAVsakEIbGohGkEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAfIBMgDWr9AAQA/fIBCyAe/QyCnkQD6Gu1P4KeRAPoa7U/IBQgDWr9AAQA/fIB/e0B/Qzjk6YJG3bFP+OTpgkbdsU/IBUgDWr9AAQA/fIB/fAB/Qy+dJijdnnfP750mKN2ed8/IBYgDWr9AAQA/fIB/fAB/QwPkeyxCIfBPw+R7LEIh8E/IBcgDWr9AAQA/fIB/fEB/Qzlc6/uG4jdP+Vzr+4biN0/IBggDWr9AAQA/fIB/fEB/QxGp2ZqLPieP0anZmos+J4/IBkgDWr9AAQA/fIB/fAB/QylRdGmKVt/P6VF0aYpW38/IBogDWr9AAQA/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRIKeRAPoa7U/IBQgDWorAwCimkTjk6YJG3bFPyAVIA1qKwMAoqBEvnSYo3Z53z8gFiANaisDAKKgRA+R7LEIh8E/IBcgDWorAwCioUTlc6/uG4jdPyAYIA1qKwMAoqFERqdmaiz4nj8gGSANaisDAKKgRKVF0aYpW38/IBogDWorAwCioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEEDayAKSCAEQQNrIAlISwRAIBAgBmwgBEEDayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQIgBWxqQQhsaiEUIAEgESAHaiAFakEIbGohFSABIBEgB2pBCGxqIRYgASARIAdqQX8gBWxqQQhsaiEXIAEgESAHakF+IAVsakEIbGohGCABIBEgB2pBfSAFbGpBCGxqIRlBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHyATIA1q/QAEAP3yAQsgHv0MzxQQoBW1vj/PFBCgFbW+PyAUIA1q/QAEAP3yAf3tAf0M17r78kFO6T/XuvvyQU7pPyAVIA1q/QAEAP3yAf3wAf0Mt5rAZAiwwD+3msBkCLDAPyAWIA1q/QAEAP3yAf3xAf0M/dJBXirv5D/90kFeKu/kPyAXIA1q/QAEAP3yAf3xAf0Mo+68AANqwT+j7rwAA2rBPyAYIA1q/QAEAP3yAf3wAf0Makff9nDelj9qR9/2cN6WPyAZIA1q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTPFBCgFbW+PyAUIA1qKwMAoppE17r78kFO6T8gFSANaisDAKKgRLeawGQIsMA/IBYgDWorAwCioUT90kFeKu/kPyAXIA1qKwMAoqFEo+68AANqwT8gGCANaisDAKKgRGpH3/Zw3pY/IBkgDWorAwCioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEECayAKSCAEQQJrIAlISwRAIBAgBmwgBEECayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqIAVqQQhsaiEUIAEgESAHakEIbGohFSABIBEgB2pBfyAFbGpBCGxqIRYgASARIAdqQX4gBWxqQQhsaiEXIAEgESAHakF9IAVsakEIbGohGCABIBEgB2pBfCAFbGpBCGxqIRlBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHyATIA1q/QAEAP3yAQsgHv0M2vyN0IYD3j/a/I3QhgPePyAUIA1q/QAEAP3yAf0M4tcYS2v7iT/i1xhLa/uJPyAVIA1q/QAEAP3yAf3xAf0ML3DTZoGO0z8vcNNmgY7TPyAWIA1q/QAEAP3yAf3xAf0M9M75pTcxyT/0zvmlNzHJPyAXIA1q/QAEAP3yAf3xAf0MwKMUEXOokD/AoxQRc6iQPyAYIA1q/QAEAP3yAf3wAf0MIXWdKKmOnj8hdZ0oqY6ePyAZIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTa/I3QhgPePyAUIA1qKwMAokTi1xhLa/uJPyAVIA1qKwMAoqFEL3DTZoGO0z8gFiANaisDAKKhRPTO+aU3Mck/IBcgDWorAwCioUTAoxQRc6iQPyAYIA1qKwMAoqBEIXWdKKmOnj8gGSANaisDAKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQFrIApIIARBAWsgCUhLBEAgECAGbCAEQQFrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRQgASARIAdqQX8gBWxqQQhsaiEVIAEgESAHakF+IAVsakEIbGohFiABIBEgB2pBfSAFbGpBCGxqIRcgASARIAdqQXwgBWxqQQhsaiEYIAEgESAHakF7IAVsakEIbGohGUEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAfIBMgDWr9AAQA/fIBCyAe/QxfiDtG8E35P1+IO0bwTfk/IBQgDWr9AAQA/fIB/QxZfCbaRV0AQFl8JtpFXQBAIBUgDWr9AAQA/fIB/fEB/Qw4I69BC6HJPzgjr0ELock/IBYgDWr9AAQA/fIB/fAB/QwCTWML/d3WPwJNYwv93dY/IBcgDWr9AAQA/fIB/fAB/QwtWSOJqdykPy1ZI4mp3KQ/IBggDWr9AAQA/fIB/fEB/QxnkYUW/gOrP2eRhRb+A6s/IBkgDWr9AAQA/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRF+IO0bwTfk/IBQgDWorAwCiRFl8JtpFXQBAIBUgDWorAwCioUQ4I69BC6HJPyAWIA1qKwMAoqBEAk1jC/3d1j8gFyANaisDAKKgRC1ZI4mp3KQ/IBggDWorAwCioURnkYUW/gOrPyAZIA1qKwMAoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCwvCGQQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0AgCSERIBEgCkgEQANAIBAgBmwgESAFbGohEkEAIAhIQQAgB0hLBEAgASASQQhsaiETIAAgEkEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJEX4g7RvBN+T8gEysDAKKaRFl8JtpFXQBAIBMrAwiioEQ4I69BC6HJPyATKwMQoqFEAk1jC/3d1j8gEysDGKKhRC1ZI4mp3KQ/IBMrAyCioERnkYUW/gOrPyATKwMooqCioDkDAAtBASAISEEBIAdISwRAIAEgEkEBakEBa0EIbGohEyAAIBJBAWpBCGxqIRQgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACRNr8jdCGA94/IBMrAwCimkTi1xhLa/uJPyATKwMIoqBEL3DTZoGO0z8gEysDEKKgRPTO+aU3Mck/IBMrAxiioETAoxQRc6iQPyATKwMgoqFEIXWdKKmOnj8gEysDKKKhoqA5AwALQQIgCEhBAiAHSEsEQCABIBJBAmpBAmtBCGxqIRMgACASQQJqQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAkTPFBCgFbW+PyATKwMAokTXuvvyQU7pPyATKwMIoqFEt5rAZAiwwD8gEysDEKKgRP3SQV4q7+Q/IBMrAxiioESj7rwAA2rBPyATKwMgoqFEakff9nDelj8gEysDKKKgoqA5AwALQQMgCEhBAyAHSEsEQCABIBJBA2pBA2tBCGxqIRMgACASQQNqQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAkSCnkQD6Gu1PyATKwMAokTjk6YJG3bFPyATKwMIoqFEvnSYo3Z53z8gEysDEKKhRA+R7LEIh8E/IBMrAxiioETlc6/uG4jdPyATKwMgoqBERqdmaiz4nj8gEysDKKKhRKVF0aYpW38/IBMrAzCioKKgOQMAC0EEIAhIQQQgB0hLBEAgASASQQRqQQRrQQhsaiETIAAgEkEEakEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJEY8geG1mShj8gEysDAKKaRDHmuxaxsIM/IBMrAwiioUQvbRSMn6fPPyATKwMQoqBEdcNWKzTb7z8gEysDGKKhRHG/2WyuPNA/IBMrAyCioERRCMlAk6rjPyATKwMooqBEp3fxa4QivD8gEysDMKKhRItzVtihb4U/IBMrAziioKKgOQMAC0EFIAhIQQUgB0hLBEAgASASQQVqQQVrQQhsaiETIAAgEkEFakEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJEj3sOq7UUkT8gEysDAKKaRODjyD1CAqg/IBMrAwiioES80C0njyGwPyATKwMQoqFEe+0iF592zD8gEysDGKKgRHSsXAeX/u0/IBMrAyCioUQXlFR8WmnPPyATKwMooqBEWTIgAw3u4j8gEysDMKKgRHaY1a5mPbk/IBMrAziioUTUHrvm+DqDPyATKwNAoqCioDkDAAsgASASQQYgByAHQQZIG2pBBGtBCGxqIRMgACASQQYgByAHQQZIG2pBCGxqIRRBACENQQAgEiAIIARBBmsgCCAEQQZrSBtqIBJBBiAHIAdBBkgbamtBAW0gEiAIIARBBmsgCCAEQQZrSBtqIBJBBiAHIAdBBkgbamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgFCANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBQgDWr9AAQA/fIBCyAV/Qwd1EEd1EF9Px3UQR3UQX0/IBMgDWr9AAQA/fIB/QwRERERERGxPxEREREREbE/IBMgDWr9AAQI/fIB/fEB/QwzMzMzMzPTPzMzMzMzM9M/IBMgDWr9AAQQ/fIB/fABIBMgDWr9AAQY/fEB/QwAAAAAAADQPwAAAAAAANA/IBMgDWr9AAQg/fIB/fAB/QwzMzMzMzPjPzMzMzMzM+M/IBMgDWr9AAQo/fIB/fAB/QyamZmZmZm5P5qZmZmZmbk/IBMgDWr9AAQw/fIB/fEB/QwUOIETOIGDPxQ4gRM4gYM/IBMgDWr9AAQ4/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgFCANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQgDWorAwCiCyACRB3UQR3UQX0/IBMgDWorAwCiRBEREREREbE/IBMgDWorAwiioUQzMzMzMzPTPyATIA1qKwMQoqAgEyANaisDGKFEAAAAAAAA0D8gEyANaisDIKKgRDMzMzMzM+M/IBMgDWorAyiioESamZmZmZm5PyATIA1qKwMwoqFEFDiBEziBgz8gEyANaisDOKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLIARBBmsgCEggBEEGayAHSEsEQCABIBIgBEEGa2pBBGtBCGxqIRMgACASIARBBmtqQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAkSP/N632c+QPyATKwNIokT7I9qdqvikPyATKwNAoqFEDBcHhkMjjD8gEysDOKKgRGFNCmVD/qI/IBMrAzCioUQ5OcWMiKThPyATKwMooqBEF5RUfFppzz8gEysDIKKgRJT+ilrAjO8/IBMrAxiioURZMiADDe7SPyATKwMQoqBE+brjyZnTsD8gEysDCKKhRD6uGFp12Hw/IBMrAwCioKKgOQMACyAEQQVrIAhIIARBBWsgB0hLBEAgASASIARBBWtqQQRrQQhsaiETIAAgEiAEQQVrakEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJEwtlrlnDxjD8gEysDQKJE6Pqyt7p8mT8gEysDOKKhRBahhyU+4rc/IBMrAzCioURZTk/KVjDkPyATKwMooqBEcb/ZbK480D8gEysDIKKgRIq2gIGot/A/IBMrAxiioUS9GfVQ4xnVPyATKwMQoqBEGqVLna3Bsj8gEysDCKKhRKnWQGK5E4A/IBMrAwCioKKgOQMACyAEQQRrIAhIIARBBGsgB0hLBEAgASASIARBBGtqQQRrQQhsaiETIAAgEiAEQQRrakEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJExtRtoQk0tz8gEysDOKKaRLnj0N3yMMw/IBMrAzCioER4DdkS1f/UPyATKwMooqBED5HssQiHwT8gEysDIKKgRHcZU5ibTOc/IBMrAxiioUQgoCifmzTHPyATKwMQoqBE8Rz3ccRvqz8gEysDCKKhRDz0HD1fhHc/IBMrAwCioKKgOQMACyAEQQNrIAhIIARBA2sgB0hLBEAgASASIARBA2tqQQRrQQhsaiETIAAgEiAEQQNrakEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJEfBtVkNjsuT8gEysDMKKaRJ1fcoYf0eU/IBMrAyiioES3msBkCLDAPyATKwMgoqBEfOe4kXtg7z8gEysDGKKhRIpLY9iBFNc/IBMrAxCioEQPyqnflTi6PyATKwMIoqFEaAcm+bRxhz8gEysDAKKgoqA5AwALIARBAmsgCEggBEECayAHSEsEQCABIBIgBEECa2pBBGtBCGxqIRMgACASIARBAmtqQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAkSbOWE+Ta3dPyATKwMookTi1xhLa/uJPyATKwMgoqBEtAXagxyv1j8gEysDGKKhRNiupQSmLcM/IBMrAxCioUTYw15FBL15PyATKwMIoqFEqr5C9Nd9oT8gEysDAKKgoqA5AwALIARBAWsgCEggBEEBayAHSEsEQCAAIBIgBEEBa2pBCGxqIRMgASASIARBAWtqQQVrQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQClEjU2GT5PyAUKwMookQb9eCR0YwAQCAUKwMgoqFEtLA5zExbzj8gFCsDGKKgRKhLgPx2HNU/IBQrAxCioERWaSAn/ESgPyAUKwMIoqFEQvCd/qRyqz8gFCsDAKKhoqA5AwALIBFBAWohESARIApIDQALCyAQQQFqIRAgECAMSA0ACwsLoE8EAn8Bew5/AnsgAv0UIR4gA/0UIR8gCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIAZsIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFCABIBEgB2ogBWpBCGxqIRUgASARIAdqQQIgBWxqQQhsaiEWIAEgESAHakEDIAVsakEIbGohFyABIBEgB2pBBCAFbGpBCGxqIRggASARIAdqQQUgBWxqQQhsaiEZQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB8gEyANav0ABAD98gELIB79DF+IO0bwTfk/X4g7RvBN+T8gFCANav0ABAD98gH97QH9DFl8JtpFXQBAWXwm2kVdAEAgFSANav0ABAD98gH98AH9DDgjr0ELock/OCOvQQuhyT8gFiANav0ABAD98gH98QH9DAJNYwv93dY/Ak1jC/3d1j8gFyANav0ABAD98gH98QH9DC1ZI4mp3KQ/LVkjiancpD8gGCANav0ABAD98gH98AH9DGeRhRb+A6s/Z5GFFv4Dqz8gGSANav0ABAD98gH98AH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEX4g7RvBN+T8gFCANaisDAKKaRFl8JtpFXQBAIBUgDWorAwCioEQ4I69BC6HJPyAWIA1qKwMAoqFEAk1jC/3d1j8gFyANaisDAKKhRC1ZI4mp3KQ/IBggDWorAwCioERnkYUW/gOrPyAZIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQEgCkhBASAJSEsEQCAQIAZsIAVqIREgACARIAdqQQhsaiETIAEgESAHakF/IAVsakEIbGohFCABIBEgB2pBCGxqIRUgASARIAdqIAVqQQhsaiEWIAEgESAHakECIAVsakEIbGohFyABIBEgB2pBAyAFbGpBCGxqIRggASARIAdqQQQgBWxqQQhsaiEZQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB8gEyANav0ABAD98gELIB79DNr8jdCGA94/2vyN0IYD3j8gFCANav0ABAD98gH97QH9DOLXGEtr+4k/4tcYS2v7iT8gFSANav0ABAD98gH98AH9DC9w02aBjtM/L3DTZoGO0z8gFiANav0ABAD98gH98AH9DPTO+aU3Mck/9M75pTcxyT8gFyANav0ABAD98gH98AH9DMCjFBFzqJA/wKMUEXOokD8gGCANav0ABAD98gH98QH9DCF1nSipjp4/IXWdKKmOnj8gGSANav0ABAD98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJE2vyN0IYD3j8gFCANaisDAKKaROLXGEtr+4k/IBUgDWorAwCioEQvcNNmgY7TPyAWIA1qKwMAoqBE9M75pTcxyT8gFyANaisDAKKgRMCjFBFzqJA/IBggDWorAwCioUQhdZ0oqY6ePyAZIA1qKwMAoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQIgCkhBAiAJSEsEQCAQIAZsQQIgBWxqIREgACARIAdqQQhsaiETIAEgESAHakF+IAVsakEIbGohFCABIBEgB2pBfyAFbGpBCGxqIRUgASARIAdqQQhsaiEWIAEgESAHaiAFakEIbGohFyABIBEgB2pBAiAFbGpBCGxqIRggASARIAdqQQMgBWxqQQhsaiEZQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB8gEyANav0ABAD98gELIB79DM8UEKAVtb4/zxQQoBW1vj8gFCANav0ABAD98gH9DNe6+/JBTuk/17r78kFO6T8gFSANav0ABAD98gH98QH9DLeawGQIsMA/t5rAZAiwwD8gFiANav0ABAD98gH98AH9DP3SQV4q7+Q//dJBXirv5D8gFyANav0ABAD98gH98AH9DKPuvAADasE/o+68AANqwT8gGCANav0ABAD98gH98QH9DGpH3/Zw3pY/akff9nDelj8gGSANav0ABAD98gH98AH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEzxQQoBW1vj8gFCANaisDAKJE17r78kFO6T8gFSANaisDAKKhRLeawGQIsMA/IBYgDWorAwCioET90kFeKu/kPyAXIA1qKwMAoqBEo+68AANqwT8gGCANaisDAKKhRGpH3/Zw3pY/IBkgDWorAwCioKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBAyAKSEEDIAlISwRAIBAgBmxBAyAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQX0gBWxqQQhsaiEUIAEgESAHakF+IAVsakEIbGohFSABIBEgB2pBfyAFbGpBCGxqIRYgASARIAdqQQhsaiEXIAEgESAHaiAFakEIbGohGCABIBEgB2pBAiAFbGpBCGxqIRkgASARIAdqQQMgBWxqQQhsaiEaQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB8gEyANav0ABAD98gELIB79DIKeRAPoa7U/gp5EA+hrtT8gFCANav0ABAD98gH9DOOTpgkbdsU/45OmCRt2xT8gFSANav0ABAD98gH98QH9DL50mKN2ed8/vnSYo3Z53z8gFiANav0ABAD98gH98QH9DA+R7LEIh8E/D5HssQiHwT8gFyANav0ABAD98gH98AH9DOVzr+4biN0/5XOv7huI3T8gGCANav0ABAD98gH98AH9DEanZmos+J4/Rqdmaiz4nj8gGSANav0ABAD98gH98QH9DKVF0aYpW38/pUXRpilbfz8gGiANav0ABAD98gH98AH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEgp5EA+hrtT8gFCANaisDAKJE45OmCRt2xT8gFSANaisDAKKhRL50mKN2ed8/IBYgDWorAwCioUQPkeyxCIfBPyAXIA1qKwMAoqBE5XOv7huI3T8gGCANaisDAKKgREanZmos+J4/IBkgDWorAwCioUSlRdGmKVt/PyAaIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQQgCkhBBCAJSEsEQCAQIAZsQQQgBWxqIREgACARIAdqQQhsaiETIAEgESAHakF8IAVsakEIbGohFCABIBEgB2pBfSAFbGpBCGxqIRUgASARIAdqQX4gBWxqQQhsaiEWIAEgESAHakF/IAVsakEIbGohFyABIBEgB2pBCGxqIRggASARIAdqIAVqQQhsaiEZIAEgESAHakECIAVsakEIbGohGiABIBEgB2pBAyAFbGpBCGxqIRtBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHyATIA1q/QAEAP3yAQsgHv0MY8geG1mShj9jyB4bWZKGPyAUIA1q/QAEAP3yAf3tAf0MMea7FrGwgz8x5rsWsbCDPyAVIA1q/QAEAP3yAf3xAf0ML20UjJ+nzz8vbRSMn6fPPyAWIA1q/QAEAP3yAf3wAf0MdcNWKzTb7z91w1YrNNvvPyAXIA1q/QAEAP3yAf3xAf0Mcb/ZbK480D9xv9lsrjzQPyAYIA1q/QAEAP3yAf3wAf0MUQjJQJOq4z9RCMlAk6rjPyAZIA1q/QAEAP3yAf3wAf0Mp3fxa4QivD+nd/FrhCK8PyAaIA1q/QAEAP3yAf3xAf0Mi3NW2KFvhT+Lc1bYoW+FPyAbIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkRjyB4bWZKGPyAUIA1qKwMAoppEMea7FrGwgz8gFSANaisDAKKhRC9tFIyfp88/IBYgDWorAwCioER1w1YrNNvvPyAXIA1qKwMAoqFEcb/ZbK480D8gGCANaisDAKKgRFEIyUCTquM/IBkgDWorAwCioESnd/FrhCK8PyAaIA1qKwMAoqFEi3NW2KFvhT8gGyANaisDAKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EFIApIQQUgCUhLBEAgECAGbEEFIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBeyAFbGpBCGxqIRQgASARIAdqQXwgBWxqQQhsaiEVIAEgESAHakF9IAVsakEIbGohFiABIBEgB2pBfiAFbGpBCGxqIRcgASARIAdqQX8gBWxqQQhsaiEYIAEgESAHakEIbGohGSABIBEgB2ogBWpBCGxqIRogASARIAdqQQIgBWxqQQhsaiEbIAEgESAHakEDIAVsakEIbGohHEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAfIBMgDWr9AAQA/fIBCyAe/QyPew6rtRSRP497Dqu1FJE/IBQgDWr9AAQA/fIB/e0B/Qzg48g9QgKoP+DjyD1CAqg/IBUgDWr9AAQA/fIB/fAB/Qy80C0njyGwP7zQLSePIbA/IBYgDWr9AAQA/fIB/fEB/Qx77SIXn3bMP3vtIhefdsw/IBcgDWr9AAQA/fIB/fAB/Qx0rFwHl/7tP3SsXAeX/u0/IBggDWr9AAQA/fIB/fEB/QwXlFR8WmnPPxeUVHxaac8/IBkgDWr9AAQA/fIB/fAB/QxZMiADDe7iP1kyIAMN7uI/IBogDWr9AAQA/fIB/fAB/Qx2mNWuZj25P3aY1a5mPbk/IBsgDWr9AAQA/fIB/fEB/QzUHrvm+DqDP9Qeu+b4OoM/IBwgDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRI97Dqu1FJE/IBQgDWorAwCimkTg48g9QgKoPyAVIA1qKwMAoqBEvNAtJ48hsD8gFiANaisDAKKhRHvtIhefdsw/IBcgDWorAwCioER0rFwHl/7tPyAYIA1qKwMAoqFEF5RUfFppzz8gGSANaisDAKKgRFkyIAMN7uI/IBogDWorAwCioER2mNWuZj25PyAbIA1qKwMAoqFE1B675vg6gz8gHCANaisDAKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EGIAkgCUEGSBshEiASIAogBEEGayAKIARBBmtIG0gEQANAIBAgBmwgEiAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQXwgBWxqQQhsaiEUIAEgESAHakF9IAVsakEIbGohFSABIBEgB2pBfiAFbGpBCGxqIRYgASARIAdqQX8gBWxqQQhsaiEXIAEgESAHakEIbGohGCABIBEgB2ogBWpBCGxqIRkgASARIAdqQQIgBWxqQQhsaiEaIAEgESAHakEDIAVsakEIbGohG0EAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAfIBMgDWr9AAQA/fIBCyAe/Qwd1EEd1EF9Px3UQR3UQX0/IBQgDWr9AAQA/fIB/QwRERERERGxPxEREREREbE/IBUgDWr9AAQA/fIB/fEB/QwzMzMzMzPTPzMzMzMzM9M/IBYgDWr9AAQA/fIB/fABIBcgDWr9AAQA/fEB/QwAAAAAAADQPwAAAAAAANA/IBggDWr9AAQA/fIB/fAB/QwzMzMzMzPjPzMzMzMzM+M/IBkgDWr9AAQA/fIB/fAB/QyamZmZmZm5P5qZmZmZmbk/IBogDWr9AAQA/fIB/fEB/QwUOIETOIGDPxQ4gRM4gYM/IBsgDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRB3UQR3UQX0/IBQgDWorAwCiRBEREREREbE/IBUgDWorAwCioUQzMzMzMzPTPyAWIA1qKwMAoqAgFyANaisDAKFEAAAAAAAA0D8gGCANaisDAKKgRDMzMzMzM+M/IBkgDWorAwCioESamZmZmZm5PyAaIA1qKwMAoqFEFDiBEziBgz8gGyANaisDAKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLIBJBAWohEiASIAogBEEGayAKIARBBmtIG0gNAAsLIARBBmsgCkggBEEGayAJSEsEQCAQIAZsIARBBmsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEFIAVsakEIbGohFCABIBEgB2pBBCAFbGpBCGxqIRUgASARIAdqQQMgBWxqQQhsaiEWIAEgESAHakECIAVsakEIbGohFyABIBEgB2ogBWpBCGxqIRggASARIAdqQQhsaiEZIAEgESAHakF/IAVsakEIbGohGiABIBEgB2pBfiAFbGpBCGxqIRsgASARIAdqQX0gBWxqQQhsaiEcIAEgESAHakF8IAVsakEIbGohHUEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAfIBMgDWr9AAQA/fIBCyAe/QyP/N632c+QP4/83rfZz5A/IBQgDWr9AAQA/fIB/Qz7I9qdqvikP/sj2p2q+KQ/IBUgDWr9AAQA/fIB/fEB/QwMFweGQyOMPwwXB4ZDI4w/IBYgDWr9AAQA/fIB/fAB/QxhTQplQ/6iP2FNCmVD/qI/IBcgDWr9AAQA/fIB/fEB/Qw5OcWMiKThPzk5xYyIpOE/IBggDWr9AAQA/fIB/fAB/QwXlFR8WmnPPxeUVHxaac8/IBkgDWr9AAQA/fIB/fAB/QyU/opawIzvP5T+ilrAjO8/IBogDWr9AAQA/fIB/fEB/QxZMiADDe7SP1kyIAMN7tI/IBsgDWr9AAQA/fIB/fAB/Qz5uuPJmdOwP/m648mZ07A/IBwgDWr9AAQA/fIB/fEB/Qw+rhhaddh8Pz6uGFp12Hw/IB0gDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRI/83rfZz5A/IBQgDWorAwCiRPsj2p2q+KQ/IBUgDWorAwCioUQMFweGQyOMPyAWIA1qKwMAoqBEYU0KZUP+oj8gFyANaisDAKKhRDk5xYyIpOE/IBggDWorAwCioEQXlFR8WmnPPyAZIA1qKwMAoqBElP6KWsCM7z8gGiANaisDAKKhRFkyIAMN7tI/IBsgDWorAwCioET5uuPJmdOwPyAcIA1qKwMAoqFEPq4YWnXYfD8gHSANaisDAKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQVrIApIIARBBWsgCUhLBEAgECAGbCAEQQVrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBBCAFbGpBCGxqIRQgASARIAdqQQMgBWxqQQhsaiEVIAEgESAHakECIAVsakEIbGohFiABIBEgB2ogBWpBCGxqIRcgASARIAdqQQhsaiEYIAEgESAHakF/IAVsakEIbGohGSABIBEgB2pBfiAFbGpBCGxqIRogASARIAdqQX0gBWxqQQhsaiEbIAEgESAHakF8IAVsakEIbGohHEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAfIBMgDWr9AAQA/fIBCyAe/QzC2WuWcPGMP8LZa5Zw8Yw/IBQgDWr9AAQA/fIB/Qzo+rK3unyZP+j6sre6fJk/IBUgDWr9AAQA/fIB/fEB/QwWoYclPuK3PxahhyU+4rc/IBYgDWr9AAQA/fIB/fEB/QxZTk/KVjDkP1lOT8pWMOQ/IBcgDWr9AAQA/fIB/fAB/Qxxv9lsrjzQP3G/2WyuPNA/IBggDWr9AAQA/fIB/fAB/QyKtoCBqLfwP4q2gIGot/A/IBkgDWr9AAQA/fIB/fEB/Qy9GfVQ4xnVP70Z9VDjGdU/IBogDWr9AAQA/fIB/fAB/QwapUudrcGyPxqlS52twbI/IBsgDWr9AAQA/fIB/fEB/Qyp1kBiuROAP6nWQGK5E4A/IBwgDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRMLZa5Zw8Yw/IBQgDWorAwCiROj6sre6fJk/IBUgDWorAwCioUQWoYclPuK3PyAWIA1qKwMAoqFEWU5PylYw5D8gFyANaisDAKKgRHG/2WyuPNA/IBggDWorAwCioESKtoCBqLfwPyAZIA1qKwMAoqFEvRn1UOMZ1T8gGiANaisDAKKgRBqlS52twbI/IBsgDWorAwCioUSp1kBiuROAPyAcIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBBGsgCkggBEEEayAJSEsEQCAQIAZsIARBBGsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEDIAVsakEIbGohFCABIBEgB2pBAiAFbGpBCGxqIRUgASARIAdqIAVqQQhsaiEWIAEgESAHakEIbGohFyABIBEgB2pBfyAFbGpBCGxqIRggASARIAdqQX4gBWxqQQhsaiEZIAEgESAHakF9IAVsakEIbGohGiABIBEgB2pBfCAFbGpBCGxqIRtBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHyATIA1q/QAEAP3yAQsgHv0MxtRtoQk0tz/G1G2hCTS3PyAUIA1q/QAEAP3yAf3tAf0MuePQ3fIwzD+549Dd8jDMPyAVIA1q/QAEAP3yAf3wAf0MeA3ZEtX/1D94DdkS1f/UPyAWIA1q/QAEAP3yAf3wAf0MD5HssQiHwT8PkeyxCIfBPyAXIA1q/QAEAP3yAf3wAf0MdxlTmJtM5z93GVOYm0znPyAYIA1q/QAEAP3yAf3xAf0MIKAon5s0xz8goCifmzTHPyAZIA1q/QAEAP3yAf3wAf0M8Rz3ccRvqz/xHPdxxG+rPyAaIA1q/QAEAP3yAf3xAf0MPPQcPV+Edz889Bw9X4R3PyAbIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTG1G2hCTS3PyAUIA1qKwMAoppEuePQ3fIwzD8gFSANaisDAKKgRHgN2RLV/9Q/IBYgDWorAwCioEQPkeyxCIfBPyAXIA1qKwMAoqBEdxlTmJtM5z8gGCANaisDAKKhRCCgKJ+bNMc/IBkgDWorAwCioETxHPdxxG+rPyAaIA1qKwMAoqFEPPQcPV+Edz8gGyANaisDAKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQNrIApIIARBA2sgCUhLBEAgECAGbCAEQQNrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBAiAFbGpBCGxqIRQgASARIAdqIAVqQQhsaiEVIAEgESAHakEIbGohFiABIBEgB2pBfyAFbGpBCGxqIRcgASARIAdqQX4gBWxqQQhsaiEYIAEgESAHakF9IAVsakEIbGohGSABIBEgB2pBfCAFbGpBCGxqIRpBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHyATIA1q/QAEAP3yAQsgHv0MfBtVkNjsuT98G1WQ2Oy5PyAUIA1q/QAEAP3yAf3tAf0MnV9yhh/R5T+dX3KGH9HlPyAVIA1q/QAEAP3yAf3wAf0Mt5rAZAiwwD+3msBkCLDAPyAWIA1q/QAEAP3yAf3wAf0MfOe4kXtg7z9857iRe2DvPyAXIA1q/QAEAP3yAf3xAf0Miktj2IEU1z+KS2PYgRTXPyAYIA1q/QAEAP3yAf3wAf0MD8qp35U4uj8PyqnflTi6PyAZIA1q/QAEAP3yAf3xAf0MaAcm+bRxhz9oByb5tHGHPyAaIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkR8G1WQ2Oy5PyAUIA1qKwMAoppEnV9yhh/R5T8gFSANaisDAKKgRLeawGQIsMA/IBYgDWorAwCioER857iRe2DvPyAXIA1qKwMAoqFEiktj2IEU1z8gGCANaisDAKKgRA/Kqd+VOLo/IBkgDWorAwCioURoByb5tHGHPyAaIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBAmsgCkggBEECayAJSEsEQCAQIAZsIARBAmsgBWxqIREgACARIAdqQQhsaiETIAEgESAHaiAFakEIbGohFCABIBEgB2pBCGxqIRUgASARIAdqQX8gBWxqQQhsaiEWIAEgESAHakF+IAVsakEIbGohFyABIBEgB2pBfSAFbGpBCGxqIRggASARIAdqQXwgBWxqQQhsaiEZQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB8gEyANav0ABAD98gELIB79DJs5YT5Nrd0/mzlhPk2t3T8gFCANav0ABAD98gH9DOLXGEtr+4k/4tcYS2v7iT8gFSANav0ABAD98gH98AH9DLQF2oMcr9Y/tAXagxyv1j8gFiANav0ABAD98gH98QH9DNiupQSmLcM/2K6lBKYtwz8gFyANav0ABAD98gH98QH9DNjDXkUEvXk/2MNeRQS9eT8gGCANav0ABAD98gH98QH9DKq+QvTXfaE/qr5C9Nd9oT8gGSANav0ABAD98gH98AH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEmzlhPk2t3T8gFCANaisDAKJE4tcYS2v7iT8gFSANaisDAKKgRLQF2oMcr9Y/IBYgDWorAwCioUTYrqUEpi3DPyAXIA1qKwMAoqFE2MNeRQS9eT8gGCANaisDAKKhRKq+QvTXfaE/IBkgDWorAwCioKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEEBayAKSCAEQQFrIAlISwRAIBAgBmwgBEEBayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUIAEgESAHakF/IAVsakEIbGohFSABIBEgB2pBfiAFbGpBCGxqIRYgASARIAdqQX0gBWxqQQhsaiEXIAEgESAHakF8IAVsakEIbGohGCABIBEgB2pBeyAFbGpBCGxqIRlBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHyATIA1q/QAEAP3yAQsgHv0MApRI1Nhk+T8ClEjU2GT5PyAUIA1q/QAEAP3yAf0MG/XgkdGMAEAb9eCR0YwAQCAVIA1q/QAEAP3yAf3xAf0MtLA5zExbzj+0sDnMTFvOPyAWIA1q/QAEAP3yAf3wAf0MqEuA/HYc1T+oS4D8dhzVPyAXIA1q/QAEAP3yAf3wAf0MVmkgJ/xEoD9WaSAn/ESgPyAYIA1q/QAEAP3yAf3xAf0MQvCd/qRyqz9C8J3+pHKrPyAZIA1q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQClEjU2GT5PyAUIA1qKwMAokQb9eCR0YwAQCAVIA1qKwMAoqFEtLA5zExbzj8gFiANaisDAKKgRKhLgPx2HNU/IBcgDWorAwCioERWaSAn/ESgPyAYIA1qKwMAoqFEQvCd/qRyqz8gGSANaisDAKKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsL7AwEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAIAkhESARIApIBEADQCAQIAZsIBEgBWxqIRJBACAISEEAIAdISwRAIAAgEkEIbGohEyABIBJBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRCtT3X+oMtQ/IBQrAwCioqA5AwALQQEgCEhBASAHSEsEQCAAIBJBAWpBCGxqIRMgASASQQFqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkRmCDG7XUb2PyAUKwMAoqKgOQMAC0ECIAhIQQIgB0hLBEAgACASQQJqQQhsaiETIAEgEkECakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEeu9MJJr34z8gFCsDAKKioDkDAAtBAyAISEEDIAdISwRAIAAgEkEDakEIbGohEyABIBJBA2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRHwWvSbB5/M/IBQrAwCioqA5AwALQQQgCEhBBCAHSEsEQCAAIBJBBGpBCGxqIRMgASASQQRqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTfmUg07x3tPyAUKwMAoqKgOQMAC0EFIAhIQQUgB0hLBEAgACASQQVqQQhsaiETIAEgEkEFakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEp8fPUXI68D8gFCsDAKKioDkDAAsgACASQQYgByAHQQZIG2pBCGxqIRMgASASQQYgByAHQQZIG2pBCGxqIRRBACENQQAgEiAIIARBBmsgCCAEQQZrSBtqIBJBBiAHIAdBBkgbamtBAW0gEiAIIARBBmsgCCAEQQZrSBtqIBJBBiAHIAdBBkgbamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAVIBQgDWr9AAQA/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACIBQgDWorAwCioDkDACANQQhqIQ0gDiANa0EITw0ACwsgBEEGayAISCAEQQZrIAdISwRAIAAgEiAEQQZrakEIbGohEyABIBIgBEEGa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRKfHz1FyOvA/IBQrAwCioqA5AwALIARBBWsgCEggBEEFayAHSEsEQCAAIBIgBEEFa2pBCGxqIRMgASASIARBBWtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTfmUg07x3tPyAUKwMAoqKgOQMACyAEQQRrIAhIIARBBGsgB0hLBEAgACASIARBBGtqQQhsaiETIAEgEiAEQQRrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEfBa9JsHn8z8gFCsDAKKioDkDAAsgBEEDayAISCAEQQNrIAdISwRAIAAgEiAEQQNrakEIbGohEyABIBIgBEEDa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRHrvTCSa9+M/IBQrAwCioqA5AwALIARBAmsgCEggBEECayAHSEsEQCAAIBIgBEECa2pBCGxqIRMgASASIARBAmtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkRmCDG7XUb2PyAUKwMAoqKgOQMACyAEQQFrIAhIIARBAWsgB0hLBEAgACASIARBAWtqQQhsaiETIAEgEiAEQQFrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEK1Pdf6gy1D8gFCsDAKKioDkDAAsgEUEBaiERIBEgCkgNAAsLIBBBAWohECAQIAxIDQALCwunIQQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0BBACAKSEEAIAlISwRAIBAgBmwhESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DCtT3X+oMtQ/K1Pdf6gy1D8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEK1Pdf6gy1D8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQEgCkhBASAJSEsEQCAQIAZsIAVqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QxmCDG7XUb2P2YIMbtdRvY/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRGYIMbtdRvY/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0ECIApIQQIgCUhLBEAgECAGbEECIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0Meu9MJJr34z9670wkmvfjPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkR670wkmvfjPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBAyAKSEEDIAlISwRAIBAgBmxBAyAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DHwWvSbB5/M/fBa9JsHn8z8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEfBa9JsHn8z8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQQgCkhBBCAJSEsEQCAQIAZsQQQgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QzfmUg07x3tP9+ZSDTvHe0/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRN+ZSDTvHe0/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EFIApIQQUgCUhLBEAgECAGbEEFIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0Mp8fPUXI68D+nx89RcjrwPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSnx89RcjrwPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBBiAJIAlBBkgbIRIgEiAKIARBBmsgCiAEQQZrSBtIBEADQCAQIAZsIBIgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAVIBQgDWr9AAQA/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACIBQgDWorAwCioDkDACANQQhqIQ0gDiANa0EITw0ACwsgEkEBaiESIBIgCiAEQQZrIAogBEEGa0gbSA0ACwsgBEEGayAKSCAEQQZrIAlISwRAIBAgBmwgBEEGayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DKfHz1FyOvA/p8fPUXI68D8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEp8fPUXI68D8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBBWsgCkggBEEFayAJSEsEQCAQIAZsIARBBWsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QzfmUg07x3tP9+ZSDTvHe0/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRN+ZSDTvHe0/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQRrIApIIARBBGsgCUhLBEAgECAGbCAEQQRrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MfBa9JsHn8z98Fr0mwefzPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkR8Fr0mwefzPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEEDayAKSCAEQQNrIAlISwRAIBAgBmwgBEEDayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DHrvTCSa9+M/eu9MJJr34z8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEeu9MJJr34z8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBAmsgCkggBEECayAJSEsEQCAQIAZsIARBAmsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QxmCDG7XUb2P2YIMbtdRvY/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRGYIMbtdRvY/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQFrIApIIARBAWsgCUhLBEAgECAGbCAEQQFrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MK1Pdf6gy1D8rU91/qDLUPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQrU91/qDLUPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLC+wMBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQCAJIREgESAKSARAA0AgECAGbCARIAVsaiESQQAgCEhBACAHSEsEQCAAIBJBCGxqIRMgASASQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQxDkKNZFkJQCAUKwMAoqKgOQMAC0EBIAhIQQEgB0hLBEAgACASQQFqQQhsaiETIAEgEkEBakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEOHiUwEz85j8gFCsDAKKioDkDAAtBAiAISEECIAdISwRAIAAgEkECakEIbGohEyABIBJBAmpBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRBqYgfBdpPk/IBQrAwCioqA5AwALQQMgCEhBAyAHSEsEQCAAIBJBA2pBCGxqIRMgASASQQNqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQiq9cqyLjpPyAUKwMAoqKgOQMAC0EEIAhIQQQgB0hLBEAgACASQQRqQQhsaiETIAEgEkEEakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEyOp2w5KV8T8gFCsDAKKioDkDAAtBBSAISEEFIAdISwRAIAAgEkEFakEIbGohEyABIBJBBWpBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRJT+ilrAjO8/IBQrAwCioqA5AwALIAAgEkEGIAcgB0EGSBtqQQhsaiETIAEgEkEGIAcgB0EGSBtqQQhsaiEUQQAhDUEAIBIgCCAEQQZrIAggBEEGa0gbaiASQQYgByAHQQZIG2prQQFtIBIgCCAEQQZrIAggBEEGa0gbaiASQQYgByAHQQZIG2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFSAUIA1q/QAEAP3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAiAUIA1qKwMAoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLIARBBmsgCEggBEEGayAHSEsEQCAAIBIgBEEGa2pBCGxqIRMgASASIARBBmtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSU/opawIzvPyAUKwMAoqKgOQMACyAEQQVrIAhIIARBBWsgB0hLBEAgACASIARBBWtqQQhsaiETIAEgEiAEQQVrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEyOp2w5KV8T8gFCsDAKKioDkDAAsgBEEEayAISCAEQQRrIAdISwRAIAAgEiAEQQRrakEIbGohEyABIBIgBEEEa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRCKr1yrIuOk/IBQrAwCioqA5AwALIARBA2sgCEggBEEDayAHSEsEQCAAIBIgBEEDa2pBCGxqIRMgASASIARBA2tqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQamIHwXaT5PyAUKwMAoqKgOQMACyAEQQJrIAhIIARBAmsgB0hLBEAgACASIARBAmtqQQhsaiETIAEgEiAEQQJrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEOHiUwEz85j8gFCsDAKKioDkDAAsgBEEBayAISCAEQQFrIAdISwRAIAAgEiAEQQFrakEIbGohEyABIBIgBEEBa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRDEOQo1kWQlAIBQrAwCioqA5AwALIBFBAWohESARIApIDQALCyAQQQFqIRAgECAMSA0ACwsLpyEEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIAZsIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QwxDkKNZFkJQDEOQo1kWQlAIBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRDEOQo1kWQlAIBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EBIApIQQEgCUhLBEAgECAGbCAFaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MOHiUwEz85j84eJTATPzmPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQ4eJTATPzmPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBAiAKSEECIAlISwRAIBAgBmxBAiAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DBqYgfBdpPk/GpiB8F2k+T8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEGpiB8F2k+T8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQMgCkhBAyAJSEsEQCAQIAZsQQMgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/Qwiq9cqyLjpPyKr1yrIuOk/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRCKr1yrIuOk/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EEIApIQQQgCUhLBEAgECAGbEEEIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MyOp2w5KV8T/I6nbDkpXxPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTI6nbDkpXxPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBBSAKSEEFIAlISwRAIBAgBmxBBSAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DJT+ilrAjO8/lP6KWsCM7z8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJElP6KWsCM7z8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQYgCSAJQQZIGyESIBIgCiAEQQZrIAogBEEGa0gbSARAA0AgECAGbCASIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFSAUIA1q/QAEAP3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAiAUIA1qKwMAoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLIBJBAWohEiASIAogBEEGayAKIARBBmtIG0gNAAsLIARBBmsgCkggBEEGayAJSEsEQCAQIAZsIARBBmsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QyU/opawIzvP5T+ilrAjO8/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRJT+ilrAjO8/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQVrIApIIARBBWsgCUhLBEAgECAGbCAEQQVrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MyOp2w5KV8T/I6nbDkpXxPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTI6nbDkpXxPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEEEayAKSCAEQQRrIAlISwRAIBAgBmwgBEEEayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DCKr1yrIuOk/IqvXKsi46T8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEIqvXKsi46T8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBA2sgCkggBEEDayAJSEsEQCAQIAZsIARBA2sgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QwamIHwXaT5PxqYgfBdpPk/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRBqYgfBdpPk/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQJrIApIIARBAmsgCUhLBEAgECAGbCAEQQJrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MOHiUwEz85j84eJTATPzmPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQ4eJTATPzmPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEEBayAKSCAEQQFrIAlISwRAIBAgBmwgBEEBayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DDEOQo1kWQlAMQ5CjWRZCUAgFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEMQ5CjWRZCUAgFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCws=",
};
