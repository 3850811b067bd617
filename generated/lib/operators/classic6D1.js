/**
 * dest = alpha · D · src + beta · dest, along the contiguous axis.
 * Per interior point: 6 additions, 5 multiplications.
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-1.5825335189391163 * src[i]
                    + 1.905066305223826 * src[(i + 1) | 0] + 0.3717366351625272 * src[(i + 2) | 0]
                    - 1.2202725474393727 * src[(i + 3) | 0] + 0.6177375631914426 * src[(i + 4) | 0]
                    - 0.09173443719930642 * src[(i + 5) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.4329018563223175 * src[(i - 1) | 0]
                    - 0.0043147701101584396 * src[(i + 1) | 0] + 0.8419628735536502 * src[(i + 2) | 0]
                    - 0.5064721551652377 * src[(i + 3) | 0] + 0.10172590804406338 * src[(i + 4) | 0]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.1871572605434649 * src[(i - 2) | 0]
                    + 0.009559818025328907 * src[(i - 1) | 0] - 0.6857863027173244 * src[(i + 1) | 0]
                    + 1.2691196360506578 * src[(i + 2) | 0] - 0.40573589081519734 * src[(i + 3) | 0]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.31079492442619894 * src[(i - 3) | 0]
                    - 0.9436928531442433 * src[(i - 2) | 0] + 0.3469241773962804 * src[(i - 1) | 0]
                    + 0.19345960067176712 * src[(i + 1) | 0] + 0.0790788082353673 * src[(i + 2) | 0]
                    + 0.013435342414629596 * src[(i + 3) | 0]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.21407896407261648 * src[(i - 4) | 0]
                    + 0.772407007744065 * src[(i - 3) | 0] - 0.8735770809529855 * src[(i - 2) | 0]
                    - 0.26323473403580044 * src[(i - 1) | 0] + 0.7247323431086286 * src[(i + 1) | 0]
                    - 0.1645296432652025 * src[(i + 2) | 0] + 0.01828107147391139 * src[(i + 3) | 0]);
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.02858572483124434 * src[(i - 5) | 0]
                    - 0.1394983371764724 * src[(i - 4) | 0] + 0.2511244035524303 * src[(i - 3) | 0]
                    - 0.09675197674330115 * src[(i - 2) | 0] - 0.6516651065805195 * src[(i - 1) | 0]
                    + 0.7397091390607521 * src[(i + 1) | 0] - 0.1479418278121504 * src[(i + 2) | 0]
                    + 0.016437980868016712 * src[(i + 3) | 0]);
            }
            if (row + Math.max(x0, 6) < row + Math.min(x1, nx - 6)) {
                let i = row + Math.max(x0, 6);
                let u0 = src[(i - 3) | 0], u1 = src[(i - 2) | 0], u2 = src[(i - 1) | 0], u3 = src[i], u4 = src[(i + 1) | 0], u5 = src[(i + 2) | 0];
                for (const end = row + Math.min(x1, nx - 6); i < end; i++) {
                    const u6 = src[(i + 3) | 0];
                    dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.016666666666666666 * (u0 - u6) + 0.15 * (u1 - u5)
                        - 0.75 * (u2 - u4));
                    u0 = u1;
                    u1 = u2;
                    u2 = u3;
                    u3 = u4;
                    u4 = u5;
                    u5 = u6;
                }
            }
            if (x0 <= nx - 6 && nx - 6 < x1) {
                const i = row + nx - 6;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.02858572483124434 * src[(i + 5) | 0]
                    + 0.1394983371764724 * src[(i + 4) | 0] - 0.2511244035524303 * src[(i + 3) | 0]
                    + 0.09675197674330115 * src[(i + 2) | 0] + 0.6516651065805195 * src[(i + 1) | 0]
                    - 0.7397091390607521 * src[(i - 1) | 0] + 0.1479418278121504 * src[(i - 2) | 0]
                    - 0.016437980868016712 * src[(i - 3) | 0]);
            }
            if (x0 <= nx - 5 && nx - 5 < x1) {
                const i = row + nx - 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.21407896407261648 * src[(i + 4) | 0]
                    - 0.772407007744065 * src[(i + 3) | 0] + 0.8735770809529855 * src[(i + 2) | 0]
                    + 0.26323473403580044 * src[(i + 1) | 0] - 0.7247323431086286 * src[(i - 1) | 0]
                    + 0.1645296432652025 * src[(i - 2) | 0] - 0.01828107147391139 * src[(i - 3) | 0]);
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.31079492442619894 * src[(i + 3) | 0]
                    + 0.9436928531442433 * src[(i + 2) | 0] - 0.3469241773962804 * src[(i + 1) | 0]
                    - 0.19345960067176712 * src[(i - 1) | 0] - 0.0790788082353673 * src[(i - 2) | 0]
                    - 0.013435342414629596 * src[(i - 3) | 0]);
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.1871572605434649 * src[(i + 2) | 0]
                    - 0.009559818025328907 * src[(i + 1) | 0] + 0.6857863027173244 * src[(i - 1) | 0]
                    - 1.2691196360506578 * src[(i - 2) | 0] + 0.40573589081519734 * src[(i - 3) | 0]);
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.4329018563223175 * src[(i + 1) | 0]
                    + 0.0043147701101584396 * src[(i - 1) | 0] - 0.8419628735536502 * src[(i - 2) | 0]
                    + 0.5064721551652377 * src[(i - 3) | 0] - 0.10172590804406338 * src[(i - 4) | 0]);
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.5825335189391163 * src[i]
                    - 1.905066305223826 * src[(i - 1) | 0] - 0.3717366351625272 * src[(i - 2) | 0]
                    + 1.2202725474393727 * src[(i - 3) | 0] - 0.6177375631914426 * src[(i - 4) | 0]
                    + 0.09173443719930642 * src[(i - 5) | 0]);
            }
        }
    }
}
/**
 * dest = alpha · D · src + beta · dest, along a strided axis.
 * Per interior point: 6 additions, 5 multiplications.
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-1.5825335189391163 * src[i]
                    + 1.905066305223826 * src[(i + sy) | 0] + 0.3717366351625272 * src[(i + 2 * sy) | 0]
                    - 1.2202725474393727 * src[(i + 3 * sy) | 0] + 0.6177375631914426 * src[(i + 4 * sy) | 0]
                    - 0.09173443719930642 * src[(i + 5 * sy) | 0]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.4329018563223175 * src[(i - sy) | 0]
                    - 0.0043147701101584396 * src[(i + sy) | 0] + 0.8419628735536502 * src[(i + 2 * sy) | 0]
                    - 0.5064721551652377 * src[(i + 3 * sy) | 0] + 0.10172590804406338 * src[(i + 4 * sy) | 0]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.1871572605434649 * src[(i - 2 * sy) | 0]
                    + 0.009559818025328907 * src[(i - sy) | 0] - 0.6857863027173244 * src[(i + sy) | 0]
                    + 1.2691196360506578 * src[(i + 2 * sy) | 0] - 0.40573589081519734 * src[(i + 3 * sy) | 0]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.31079492442619894 * src[(i - 3 * sy) | 0]
                    - 0.9436928531442433 * src[(i - 2 * sy) | 0] + 0.3469241773962804 * src[(i - sy) | 0]
                    + 0.19345960067176712 * src[(i + sy) | 0] + 0.0790788082353673 * src[(i + 2 * sy) | 0]
                    + 0.013435342414629596 * src[(i + 3 * sy) | 0]);
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.21407896407261648 * src[(i - 4 * sy) | 0]
                    + 0.772407007744065 * src[(i - 3 * sy) | 0] - 0.8735770809529855 * src[(i - 2 * sy) | 0]
                    - 0.26323473403580044 * src[(i - sy) | 0] + 0.7247323431086286 * src[(i + sy) | 0]
                    - 0.1645296432652025 * src[(i + 2 * sy) | 0] + 0.01828107147391139 * src[(i + 3 * sy) | 0]);
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.02858572483124434 * src[(i - 5 * sy) | 0]
                    - 0.1394983371764724 * src[(i - 4 * sy) | 0] + 0.2511244035524303 * src[(i - 3 * sy) | 0]
                    - 0.09675197674330115 * src[(i - 2 * sy) | 0] - 0.6516651065805195 * src[(i - sy) | 0]
                    + 0.7397091390607521 * src[(i + sy) | 0] - 0.1479418278121504 * src[(i + 2 * sy) | 0]
                    + 0.016437980868016712 * src[(i + 3 * sy) | 0]);
            }
        }
        for (let y = Math.max(y0, 6); y < Math.min(y1, ny - 6); y++) {
            const row = z * sz + y * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.016666666666666666 * (src[(i - 3 * sy) | 0]
                    - src[(i + 3 * sy) | 0]) + 0.15 * (src[(i - 2 * sy) | 0] - src[(i + 2 * sy) | 0])
                    - 0.75 * (src[(i - sy) | 0] - src[(i + sy) | 0]));
            }
        }
        if (y0 <= ny - 6 && ny - 6 < y1) {
            const row = z * sz + (ny - 6) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.02858572483124434 * src[(i + 5 * sy) | 0]
                    + 0.1394983371764724 * src[(i + 4 * sy) | 0] - 0.2511244035524303 * src[(i + 3 * sy) | 0]
                    + 0.09675197674330115 * src[(i + 2 * sy) | 0] + 0.6516651065805195 * src[(i + sy) | 0]
                    - 0.7397091390607521 * src[(i - sy) | 0] + 0.1479418278121504 * src[(i - 2 * sy) | 0]
                    - 0.016437980868016712 * src[(i - 3 * sy) | 0]);
            }
        }
        if (y0 <= ny - 5 && ny - 5 < y1) {
            const row = z * sz + (ny - 5) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.21407896407261648 * src[(i + 4 * sy) | 0]
                    - 0.772407007744065 * src[(i + 3 * sy) | 0] + 0.8735770809529855 * src[(i + 2 * sy) | 0]
                    + 0.26323473403580044 * src[(i + sy) | 0] - 0.7247323431086286 * src[(i - sy) | 0]
                    + 0.1645296432652025 * src[(i - 2 * sy) | 0] - 0.01828107147391139 * src[(i - 3 * sy) | 0]);
            }
        }
        if (y0 <= ny - 4 && ny - 4 < y1) {
            const row = z * sz + (ny - 4) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.31079492442619894 * src[(i + 3 * sy) | 0]
                    + 0.9436928531442433 * src[(i + 2 * sy) | 0] - 0.3469241773962804 * src[(i + sy) | 0]
                    - 0.19345960067176712 * src[(i - sy) | 0] - 0.0790788082353673 * src[(i - 2 * sy) | 0]
                    - 0.013435342414629596 * src[(i - 3 * sy) | 0]);
            }
        }
        if (y0 <= ny - 3 && ny - 3 < y1) {
            const row = z * sz + (ny - 3) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.1871572605434649 * src[(i + 2 * sy) | 0]
                    - 0.009559818025328907 * src[(i + sy) | 0] + 0.6857863027173244 * src[(i - sy) | 0]
                    - 1.2691196360506578 * src[(i - 2 * sy) | 0] + 0.40573589081519734 * src[(i - 3 * sy) | 0]);
            }
        }
        if (y0 <= ny - 2 && ny - 2 < y1) {
            const row = z * sz + (ny - 2) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.4329018563223175 * src[(i + sy) | 0]
                    + 0.0043147701101584396 * src[(i - sy) | 0] - 0.8419628735536502 * src[(i - 2 * sy) | 0]
                    + 0.5064721551652377 * src[(i - 3 * sy) | 0] - 0.10172590804406338 * src[(i - 4 * sy) | 0]);
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.5825335189391163 * src[i]
                    - 1.905066305223826 * src[(i - sy) | 0] - 0.3717366351625272 * src[(i - 2 * sy) | 0]
                    + 1.2202725474393727 * src[(i - 3 * sy) | 0] - 0.6177375631914426 * src[(i - 4 * sy) | 0]
                    + 0.09173443719930642 * src[(i - 5 * sy) | 0]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.3159490740740741 * src[i]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.3903935185185186 * src[i]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.6275462962962963 * src[i]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.2405092592592593 * src[i]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.9116898148148148 * src[i]);
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.0139120370370371 * src[i]);
            }
            for (let i = row + Math.max(x0, 6), end = row + Math.min(x1, nx - 6); i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[i];
            }
            if (x0 <= nx - 6 && nx - 6 < x1) {
                const i = row + nx - 6;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.0139120370370371 * src[i]);
            }
            if (x0 <= nx - 5 && nx - 5 < x1) {
                const i = row + nx - 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.9116898148148148 * src[i]);
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.2405092592592593 * src[i]);
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.6275462962962963 * src[i]);
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.3903935185185186 * src[i]);
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.3159490740740741 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.3159490740740741 * src[i]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.3903935185185186 * src[i]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.6275462962962963 * src[i]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.2405092592592593 * src[i]);
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.9116898148148148 * src[i]);
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.0139120370370371 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.0139120370370371 * src[i]);
            }
        }
        if (y0 <= ny - 5 && ny - 5 < y1) {
            const row = z * sz + (ny - 5) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.9116898148148148 * src[i]);
            }
        }
        if (y0 <= ny - 4 && ny - 4 < y1) {
            const row = z * sz + (ny - 4) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.2405092592592593 * src[i]);
            }
        }
        if (y0 <= ny - 3 && ny - 3 < y1) {
            const row = z * sz + (ny - 3) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.6275462962962963 * src[i]);
            }
        }
        if (y0 <= ny - 2 && ny - 2 < y1) {
            const row = z * sz + (ny - 2) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.3903935185185186 * src[i]);
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.3159490740740741 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (3.1650670378782326 * src[i]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.719220844085574 * src[i]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.5935079306528956 * src[i]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.8061205448777757 * src[i]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.0968642884346833 * src[i]);
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.9862788520810027 * src[i]);
            }
            for (let i = row + Math.max(x0, 6), end = row + Math.min(x1, nx - 6); i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[i];
            }
            if (x0 <= nx - 6 && nx - 6 < x1) {
                const i = row + nx - 6;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.9862788520810027 * src[i]);
            }
            if (x0 <= nx - 5 && nx - 5 < x1) {
                const i = row + nx - 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.0968642884346833 * src[i]);
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.8061205448777757 * src[i]);
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.5935079306528956 * src[i]);
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.719220844085574 * src[i]);
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (3.1650670378782326 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (3.1650670378782326 * src[i]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.719220844085574 * src[i]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.5935079306528956 * src[i]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.8061205448777757 * src[i]);
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.0968642884346833 * src[i]);
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.9862788520810027 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.9862788520810027 * src[i]);
            }
        }
        if (y0 <= ny - 5 && ny - 5 < y1) {
            const row = z * sz + (ny - 5) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.0968642884346833 * src[i]);
            }
        }
        if (y0 <= ny - 4 && ny - 4 < y1) {
            const row = z * sz + (ny - 4) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.8061205448777757 * src[i]);
            }
        }
        if (y0 <= ny - 3 && ny - 3 < y1) {
            const row = z * sz + (ny - 3) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.5935079306528956 * src[i]);
            }
        }
        if (y0 <= ny - 2 && ny - 2 < y1) {
            const row = z * sz + (ny - 2) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.719220844085574 * src[i]);
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (3.1650670378782326 * src[i]);
            }
        }
    }
}
export const classic6D1 = {
    abi: 1,
    kind: "d1",
    order: 6,
    minPoints: 12,
    source: "Mattsson and Nordström 2004",
    exactDegree: { "boundaryRows": 3, "interior": 6 },
    norm: [0.3159490740740741, 1.3903935185185186, 0.6275462962962963, 1.2405092592592593, 0.9116898148148148, 1.0139120370370371],
    boundaryRows: [
        [-1.5825335189391163, 1.905066305223826, 0.3717366351625272, -1.2202725474393727, 0.6177375631914426, -0.09173443719930642],
        [-0.4329018563223175, 0, -0.0043147701101584396, 0.8419628735536502, -0.5064721551652377, 0.10172590804406338],
        [-0.1871572605434649, 0.009559818025328907, 0, -0.6857863027173244, 1.2691196360506578, -0.40573589081519734],
        [0.31079492442619894, -0.9436928531442433, 0.3469241773962804, 0, 0.19345960067176712, 0.0790788082353673, 0.013435342414629596],
        [-0.21407896407261648, 0.772407007744065, -0.8735770809529855, -0.26323473403580044, 0, 0.7247323431086286, -0.1645296432652025, 0.01828107147391139],
        [0.02858572483124434, -0.1394983371764724, 0.2511244035524303, -0.09675197674330115, -0.6516651065805195, 0, 0.7397091390607521, -0.1479418278121504, 0.016437980868016712]
    ],
    interior: [-0.016666666666666666, 0.15, -0.75, 0, 0.75, -0.15, 0.016666666666666666],
    kernels: {
        applyX: { parameters: ["dest", "src", "alpha", "beta", "nx", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: applyX },
        applyY: { parameters: ["dest", "src", "alpha", "beta", "ny", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: applyY },
        normX: { parameters: ["dest", "src", "alpha", "beta", "nx", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: normX },
        normY: { parameters: ["dest", "src", "alpha", "beta", "ny", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: normY },
        inverseNormX: { parameters: ["dest", "src", "alpha", "beta", "nx", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: inverseNormX },
        inverseNormY: { parameters: ["dest", "src", "alpha", "beta", "ny", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: inverseNormY },
    },
    wasm: "AGFzbQEAAAABEQFgDX9/fHx/f39/f39/f38AAhYBB2J5cGFydHMGbWVtb3J5AgMAgIAEAwcGAAAAAAAAB0EGBmFwcGx5WAAABmFwcGx5WQABBW5vcm1YAAIFbm9ybVkAAwxpbnZlcnNlTm9ybVgABAxpbnZlcnNlTm9ybVkABQrdqQEG/BUEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAIAkhESARIApIBEADQCAQIAZsIBEgBWxqIRJBACAISEEAIAdISwRAIAEgEkEIbGohEyAAIBJBCGxqIRQgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACREStyqoOUvk/IBMrAwCimkS+XVrOJnv+PyATKwMIoqBEfuGvdIjK1z8gEysDEKKgROVWt4E8hvM/IBMrAxiioUQWYO2QgcTjPyATKwMgoqBE6R+wd+h7tz8gEysDKKKhoqA5AwALQQEgCEhBASAHSEsEQCABIBJBAWpBAWtBCGxqIRMgACASQQFqQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAkQEDdL8qbTbPyATKwMAoppE58o0SF2scT8gEysDEKKhRNZ9yx9c8eo/IBMrAxiioERhntgXBTXgPyATKwMgoqFEE4U0iLUKuj8gEysDKKKgoqA5AwALQQIgCEhBAiAHSEsEQCABIBJBAmpBAmtBCGxqIRMgACASQQJqQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAkT7Hp/kxPTHPyATKwMAoppEgiwyDhmUgz8gEysDCKKgRLnmxh328eU/IBMrAxiioUSyyDhkUE70PyATKwMgoqBEPFd3q5P32T8gEysDKKKhoqA5AwALQQMgCEhBAyAHSEsEQCABIBJBA2pBA2tBCGxqIRMgACASQQNqQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAkScFwtlEOTTPyATKwMAokSNJrdauzLuPyATKwMIoqFEYfUGdwE01j8gEysDEKKgRDvB/cBIw8g/IBMrAyCioERxdC0/gj60PyATKwMooqBEb0xAIv2Diz8gEysDMKKgoqA5AwALQQQgCEhBBCAHSEsEQCABIBJBBGpBBGtBCGxqIRMgACASQQRqQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAkSLCrqC8GbLPyATKwMAoppEhsiu5o636D8gEysDCKKgRI5NJ+xX9Os/IBMrAxCioUSquHZ/1tjQPyATKwMYoqFEDCkA4gEx5z8gEysDKKKgRLX2ha5OD8U/IBMrAzCioUQvFHfwRbiSPyATKwM4oqCioDkDAAtBBSAISEEFIAdISwRAIAEgEkEFakEFa0EIbGohEyAAIBJBBWpBCGxqIRQgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACRONuIYWTRZ0/IBMrAwCiRGd5At4U28E/IBMrAwiioURtDR8XbBLQPyATKwMQoqBEn5Lvz7zEuD8gEysDGKKhRFylFshw2uQ/IBMrAyCioUQTLxqAsqvnPyATKwMwoqBEdfIUAMLvwj8gEysDOKKhRNos9jge1ZA/IBMrA0CioKKgOQMACyABIBJBBiAHIAdBBkgbakEDa0EIbGohEyAAIBJBBiAHIAdBBkgbakEIbGohFEEAIQ0gEiAIIARBBmsgCCAEQQZrSBtqIBJBBiAHIAdBBkgbamtBAW1BAWtBCGwhDiANIA5IBEADQCAUIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgFCANav0ABAD98gELIBX9DBEREREREZE/ERERERERkT8gEyANav0ABAAgEyANav0ABDD98QH98gH97QH9DDMzMzMzM8M/MzMzMzMzwz8gEyANav0ABAggEyANav0ABCj98QH98gH98AH9DAAAAAAAAOg/AAAAAAAA6D8gEyANav0ABBAgEyANav0ABCD98QH98gH98QH98gH98AH9CwQAIA1BEGohDSANIA5IDQALCyANIA5GBEAgFCANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQgDWorAwCiCyACRBEREREREZE/IBMgDWorAwAgEyANaisDMKGimkQzMzMzMzPDPyATIA1qKwMIIBMgDWorAyihoqBEAAAAAAAA6D8gEyANaisDECATIA1qKwMgoaKhoqA5AwALIARBBmsgCEggBEEGayAHSEsEQCABIBIgBEEGa2pBA2tBCGxqIRMgACASIARBBmtqQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAkTjbiGFk0WdPyATKwNAoppEZ3kC3hTbwT8gEysDOKKgRG0NHxdsEtA/IBMrAzCioUSfku/PvMS4PyATKwMooqBEXKUWyHDa5D8gEysDIKKgRBMvGoCyq+c/IBMrAxCioUR18hQAwu/CPyATKwMIoqBE2iz2OB7VkD8gEysDAKKhoqA5AwALIARBBWsgCEggBEEFayAHSEsEQCABIBIgBEEFa2pBA2tBCGxqIRMgACASIARBBWtqQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAkSLCrqC8GbLPyATKwM4okSGyK7mjrfoPyATKwMwoqFEjk0n7Ff06z8gEysDKKKgRKq4dn/W2NA/IBMrAyCioEQMKQDiATHnPyATKwMQoqFEtfaFrk4PxT8gEysDCKKgRC8Ud/BFuJI/IBMrAwCioaKgOQMACyAEQQRrIAhIIARBBGsgB0hLBEAgASASIARBBGtqQQNrQQhsaiETIAAgEiAEQQRrakEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJEnBcLZRDk0z8gEysDMKKaRI0mt1q7Mu4/IBMrAyiioERh9QZ3ATTWPyATKwMgoqFEO8H9wEjDyD8gEysDEKKhRHF0LT+CPrQ/IBMrAwiioURvTEAi/YOLPyATKwMAoqGioDkDAAsgBEEDayAISCAEQQNrIAdISwRAIAEgEiAEQQNrakEDa0EIbGohEyAAIBIgBEEDa2pBCGxqIRQgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACRPsen+TE9Mc/IBMrAyiiRIIsMg4ZlIM/IBMrAyCioUS55sYd9vHlPyATKwMQoqBEssg4ZFBO9D8gEysDCKKhRDxXd6uT99k/IBMrAwCioKKgOQMACyAEQQJrIAhIIARBAmsgB0hLBEAgASASIARBAmtqQQRrQQhsaiETIAAgEiAEQQJrakEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJEBA3S/Km02z8gEysDKKJE58o0SF2scT8gEysDGKKgRNZ9yx9c8eo/IBMrAxCioURhntgXBTXgPyATKwMIoqBEE4U0iLUKuj8gEysDAKKhoqA5AwALIARBAWsgCEggBEEBayAHSEsEQCAAIBIgBEEBa2pBCGxqIRMgASASIARBAWtqQQVrQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkRErcqqDlL5PyAUKwMookS+XVrOJnv+PyAUKwMgoqFEfuGvdIjK1z8gFCsDGKKhROVWt4E8hvM/IBQrAxCioEQWYO2QgcTjPyAUKwMIoqFE6R+wd+h7tz8gFCsDAKKgoqA5AwALIBFBAWohESARIApIDQALCyAQQQFqIRAgECAMSA0ACwsL4kEEAn8Bewx/AnsgAv0UIRwgA/0UIR0gCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIAZsIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFCABIBEgB2ogBWpBCGxqIRUgASARIAdqQQIgBWxqQQhsaiEWIAEgESAHakEDIAVsakEIbGohFyABIBEgB2pBBCAFbGpBCGxqIRggASARIAdqQQUgBWxqQQhsaiEZQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBMgDWr9AAQA/fIBCyAc/QxErcqqDlL5P0StyqoOUvk/IBQgDWr9AAQA/fIB/e0B/Qy+XVrOJnv+P75dWs4me/4/IBUgDWr9AAQA/fIB/fAB/Qx+4a90iMrXP37hr3SIytc/IBYgDWr9AAQA/fIB/fAB/QzlVreBPIbzP+VWt4E8hvM/IBcgDWr9AAQA/fIB/fEB/QwWYO2QgcTjPxZg7ZCBxOM/IBggDWr9AAQA/fIB/fAB/QzpH7B36Hu3P+kfsHfoe7c/IBkgDWr9AAQA/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkRErcqqDlL5PyAUIA1qKwMAoppEvl1aziZ7/j8gFSANaisDAKKgRH7hr3SIytc/IBYgDWorAwCioETlVreBPIbzPyAXIA1qKwMAoqFEFmDtkIHE4z8gGCANaisDAKKgROkfsHfoe7c/IBkgDWorAwCioaKgOQMACwtBASAKSEEBIAlISwRAIBAgBmwgBWohESAAIBEgB2pBCGxqIRMgASARIAdqQX8gBWxqQQhsaiEUIAEgESAHaiAFakEIbGohFSABIBEgB2pBAiAFbGpBCGxqIRYgASARIAdqQQMgBWxqQQhsaiEXIAEgESAHakEEIAVsakEIbGohGEEAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSATIA1q/QAEAP3yAQsgHP0MBA3S/Km02z8EDdL8qbTbPyAUIA1q/QAEAP3yAf3tAf0M58o0SF2scT/nyjRIXaxxPyAVIA1q/QAEAP3yAf3xAf0M1n3LH1zx6j/WfcsfXPHqPyAWIA1q/QAEAP3yAf3wAf0MYZ7YFwU14D9hntgXBTXgPyAXIA1q/QAEAP3yAf3xAf0ME4U0iLUKuj8ThTSItQq6PyAYIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEBA3S/Km02z8gFCANaisDAKKaROfKNEhdrHE/IBUgDWorAwCioUTWfcsfXPHqPyAWIA1qKwMAoqBEYZ7YFwU14D8gFyANaisDAKKhRBOFNIi1Cro/IBggDWorAwCioKKgOQMACwtBAiAKSEECIAlISwRAIBAgBmxBAiAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQX4gBWxqQQhsaiEUIAEgESAHakF/IAVsakEIbGohFSABIBEgB2ogBWpBCGxqIRYgASARIAdqQQIgBWxqQQhsaiEXIAEgESAHakEDIAVsakEIbGohGEEAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSATIA1q/QAEAP3yAQsgHP0M+x6f5MT0xz/7Hp/kxPTHPyAUIA1q/QAEAP3yAf3tAf0MgiwyDhmUgz+CLDIOGZSDPyAVIA1q/QAEAP3yAf3wAf0MuebGHfbx5T+55sYd9vHlPyAWIA1q/QAEAP3yAf3xAf0Mssg4ZFBO9D+yyDhkUE70PyAXIA1q/QAEAP3yAf3wAf0MPFd3q5P32T88V3erk/fZPyAYIA1q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJE+x6f5MT0xz8gFCANaisDAKKaRIIsMg4ZlIM/IBUgDWorAwCioES55sYd9vHlPyAWIA1qKwMAoqFEssg4ZFBO9D8gFyANaisDAKKgRDxXd6uT99k/IBggDWorAwCioaKgOQMACwtBAyAKSEEDIAlISwRAIBAgBmxBAyAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQX0gBWxqQQhsaiEUIAEgESAHakF+IAVsakEIbGohFSABIBEgB2pBfyAFbGpBCGxqIRYgASARIAdqIAVqQQhsaiEXIAEgESAHakECIAVsakEIbGohGCABIBEgB2pBAyAFbGpBCGxqIRlBACENIBEgCGogESAHamtBAW1BAWtBCGwhDiANIA5IBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gEyANav0ABAD98gELIBz9DJwXC2UQ5NM/nBcLZRDk0z8gFCANav0ABAD98gH9DI0mt1q7Mu4/jSa3Wrsy7j8gFSANav0ABAD98gH98QH9DGH1BncBNNY/YfUGdwE01j8gFiANav0ABAD98gH98AH9DDvB/cBIw8g/O8H9wEjDyD8gFyANav0ABAD98gH98AH9DHF0LT+CPrQ/cXQtP4I+tD8gGCANav0ABAD98gH98AH9DG9MQCL9g4s/b0xAIv2Diz8gGSANav0ABAD98gH98AH98gH98AH9CwQAIA1BEGohDSANIA5IDQALCyANIA5GBEAgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRJwXC2UQ5NM/IBQgDWorAwCiRI0mt1q7Mu4/IBUgDWorAwCioURh9QZ3ATTWPyAWIA1qKwMAoqBEO8H9wEjDyD8gFyANaisDAKKgRHF0LT+CPrQ/IBggDWorAwCioERvTEAi/YOLPyAZIA1qKwMAoqCioDkDAAsLQQQgCkhBBCAJSEsEQCAQIAZsQQQgBWxqIREgACARIAdqQQhsaiETIAEgESAHakF8IAVsakEIbGohFCABIBEgB2pBfSAFbGpBCGxqIRUgASARIAdqQX4gBWxqQQhsaiEWIAEgESAHakF/IAVsakEIbGohFyABIBEgB2ogBWpBCGxqIRggASARIAdqQQIgBWxqQQhsaiEZIAEgESAHakEDIAVsakEIbGohGkEAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSATIA1q/QAEAP3yAQsgHP0Miwq6gvBmyz+LCrqC8GbLPyAUIA1q/QAEAP3yAf3tAf0Mhsiu5o636D+GyK7mjrfoPyAVIA1q/QAEAP3yAf3wAf0Mjk0n7Ff06z+OTSfsV/TrPyAWIA1q/QAEAP3yAf3xAf0Mqrh2f9bY0D+quHZ/1tjQPyAXIA1q/QAEAP3yAf3xAf0MDCkA4gEx5z8MKQDiATHnPyAYIA1q/QAEAP3yAf3wAf0MtfaFrk4PxT+19oWuTg/FPyAZIA1q/QAEAP3yAf3xAf0MLxR38EW4kj8vFHfwRbiSPyAaIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEiwq6gvBmyz8gFCANaisDAKKaRIbIruaOt+g/IBUgDWorAwCioESOTSfsV/TrPyAWIA1qKwMAoqFEqrh2f9bY0D8gFyANaisDAKKhRAwpAOIBMec/IBggDWorAwCioES19oWuTg/FPyAZIA1qKwMAoqFELxR38EW4kj8gGiANaisDAKKgoqA5AwALC0EFIApIQQUgCUhLBEAgECAGbEEFIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBeyAFbGpBCGxqIRQgASARIAdqQXwgBWxqQQhsaiEVIAEgESAHakF9IAVsakEIbGohFiABIBEgB2pBfiAFbGpBCGxqIRcgASARIAdqQX8gBWxqQQhsaiEYIAEgESAHaiAFakEIbGohGSABIBEgB2pBAiAFbGpBCGxqIRogASARIAdqQQMgBWxqQQhsaiEbQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBMgDWr9AAQA/fIBCyAc/QzjbiGFk0WdP+NuIYWTRZ0/IBQgDWr9AAQA/fIB/QxneQLeFNvBP2d5At4U28E/IBUgDWr9AAQA/fIB/fEB/QxtDR8XbBLQP20NHxdsEtA/IBYgDWr9AAQA/fIB/fAB/Qyfku/PvMS4P5+S78+8xLg/IBcgDWr9AAQA/fIB/fEB/QxcpRbIcNrkP1ylFshw2uQ/IBggDWr9AAQA/fIB/fEB/QwTLxqAsqvnPxMvGoCyq+c/IBkgDWr9AAQA/fIB/fAB/Qx18hQAwu/CP3XyFADC78I/IBogDWr9AAQA/fIB/fEB/QzaLPY4HtWQP9os9jge1ZA/IBsgDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTjbiGFk0WdPyAUIA1qKwMAokRneQLeFNvBPyAVIA1qKwMAoqFEbQ0fF2wS0D8gFiANaisDAKKgRJ+S78+8xLg/IBcgDWorAwCioURcpRbIcNrkPyAYIA1qKwMAoqFEEy8agLKr5z8gGSANaisDAKKgRHXyFADC78I/IBogDWorAwCioUTaLPY4HtWQPyAbIA1qKwMAoqCioDkDAAsLQQYgCSAJQQZIGyESIBIgCiAEQQZrIAogBEEGa0gbSARAA0AgECAGbCASIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBfSAFbGpBCGxqIRQgASARIAdqQQMgBWxqQQhsaiEVIAEgESAHakF+IAVsakEIbGohFiABIBEgB2pBAiAFbGpBCGxqIRcgASARIAdqQX8gBWxqQQhsaiEYIAEgESAHaiAFakEIbGohGUEAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSATIA1q/QAEAP3yAQsgHP0MERERERERkT8RERERERGRPyAUIA1q/QAEACAVIA1q/QAEAP3xAf3yAf3tAf0MMzMzMzMzwz8zMzMzMzPDPyAWIA1q/QAEACAXIA1q/QAEAP3xAf3yAf3wAf0MAAAAAAAA6D8AAAAAAADoPyAYIA1q/QAEACAZIA1q/QAEAP3xAf3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEERERERERkT8gFCANaisDACAVIA1qKwMAoaKaRDMzMzMzM8M/IBYgDWorAwAgFyANaisDAKGioEQAAAAAAADoPyAYIA1qKwMAIBkgDWorAwChoqGioDkDAAsgEkEBaiESIBIgCiAEQQZrIAogBEEGa0gbSA0ACwsgBEEGayAKSCAEQQZrIAlISwRAIBAgBmwgBEEGayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQUgBWxqQQhsaiEUIAEgESAHakEEIAVsakEIbGohFSABIBEgB2pBAyAFbGpBCGxqIRYgASARIAdqQQIgBWxqQQhsaiEXIAEgESAHaiAFakEIbGohGCABIBEgB2pBfyAFbGpBCGxqIRkgASARIAdqQX4gBWxqQQhsaiEaIAEgESAHakF9IAVsakEIbGohG0EAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSATIA1q/QAEAP3yAQsgHP0M424hhZNFnT/jbiGFk0WdPyAUIA1q/QAEAP3yAf3tAf0MZ3kC3hTbwT9neQLeFNvBPyAVIA1q/QAEAP3yAf3wAf0MbQ0fF2wS0D9tDR8XbBLQPyAWIA1q/QAEAP3yAf3xAf0Mn5Lvz7zEuD+fku/PvMS4PyAXIA1q/QAEAP3yAf3wAf0MXKUWyHDa5D9cpRbIcNrkPyAYIA1q/QAEAP3yAf3wAf0MEy8agLKr5z8TLxqAsqvnPyAZIA1q/QAEAP3yAf3xAf0MdfIUAMLvwj918hQAwu/CPyAaIA1q/QAEAP3yAf3wAf0M2iz2OB7VkD/aLPY4HtWQPyAbIA1q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJE424hhZNFnT8gFCANaisDAKKaRGd5At4U28E/IBUgDWorAwCioERtDR8XbBLQPyAWIA1qKwMAoqFEn5Lvz7zEuD8gFyANaisDAKKgRFylFshw2uQ/IBggDWorAwCioEQTLxqAsqvnPyAZIA1qKwMAoqFEdfIUAMLvwj8gGiANaisDAKKgRNos9jge1ZA/IBsgDWorAwCioaKgOQMACwsgBEEFayAKSCAEQQVrIAlISwRAIBAgBmwgBEEFayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQQgBWxqQQhsaiEUIAEgESAHakEDIAVsakEIbGohFSABIBEgB2pBAiAFbGpBCGxqIRYgASARIAdqIAVqQQhsaiEXIAEgESAHakF/IAVsakEIbGohGCABIBEgB2pBfiAFbGpBCGxqIRkgASARIAdqQX0gBWxqQQhsaiEaQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBMgDWr9AAQA/fIBCyAc/QyLCrqC8GbLP4sKuoLwZss/IBQgDWr9AAQA/fIB/QyGyK7mjrfoP4bIruaOt+g/IBUgDWr9AAQA/fIB/fEB/QyOTSfsV/TrP45NJ+xX9Os/IBYgDWr9AAQA/fIB/fAB/QyquHZ/1tjQP6q4dn/W2NA/IBcgDWr9AAQA/fIB/fAB/QwMKQDiATHnPwwpAOIBMec/IBggDWr9AAQA/fIB/fEB/Qy19oWuTg/FP7X2ha5OD8U/IBkgDWr9AAQA/fIB/fAB/QwvFHfwRbiSPy8Ud/BFuJI/IBogDWr9AAQA/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSLCrqC8GbLPyAUIA1qKwMAokSGyK7mjrfoPyAVIA1qKwMAoqFEjk0n7Ff06z8gFiANaisDAKKgRKq4dn/W2NA/IBcgDWorAwCioEQMKQDiATHnPyAYIA1qKwMAoqFEtfaFrk4PxT8gGSANaisDAKKgRC8Ud/BFuJI/IBogDWorAwCioaKgOQMACwsgBEEEayAKSCAEQQRrIAlISwRAIBAgBmwgBEEEayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQMgBWxqQQhsaiEUIAEgESAHakECIAVsakEIbGohFSABIBEgB2ogBWpBCGxqIRYgASARIAdqQX8gBWxqQQhsaiEXIAEgESAHakF+IAVsakEIbGohGCABIBEgB2pBfSAFbGpBCGxqIRlBACENIBEgCGogESAHamtBAW1BAWtBCGwhDiANIA5IBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gEyANav0ABAD98gELIBz9DJwXC2UQ5NM/nBcLZRDk0z8gFCANav0ABAD98gH97QH9DI0mt1q7Mu4/jSa3Wrsy7j8gFSANav0ABAD98gH98AH9DGH1BncBNNY/YfUGdwE01j8gFiANav0ABAD98gH98QH9DDvB/cBIw8g/O8H9wEjDyD8gFyANav0ABAD98gH98QH9DHF0LT+CPrQ/cXQtP4I+tD8gGCANav0ABAD98gH98QH9DG9MQCL9g4s/b0xAIv2Diz8gGSANav0ABAD98gH98QH98gH98AH9CwQAIA1BEGohDSANIA5IDQALCyANIA5GBEAgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRJwXC2UQ5NM/IBQgDWorAwCimkSNJrdauzLuPyAVIA1qKwMAoqBEYfUGdwE01j8gFiANaisDAKKhRDvB/cBIw8g/IBcgDWorAwCioURxdC0/gj60PyAYIA1qKwMAoqFEb0xAIv2Diz8gGSANaisDAKKhoqA5AwALCyAEQQNrIApIIARBA2sgCUhLBEAgECAGbCAEQQNrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBAiAFbGpBCGxqIRQgASARIAdqIAVqQQhsaiEVIAEgESAHakF/IAVsakEIbGohFiABIBEgB2pBfiAFbGpBCGxqIRcgASARIAdqQX0gBWxqQQhsaiEYQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBMgDWr9AAQA/fIBCyAc/Qz7Hp/kxPTHP/sen+TE9Mc/IBQgDWr9AAQA/fIB/QyCLDIOGZSDP4IsMg4ZlIM/IBUgDWr9AAQA/fIB/fEB/Qy55sYd9vHlP7nmxh328eU/IBYgDWr9AAQA/fIB/fAB/QyyyDhkUE70P7LIOGRQTvQ/IBcgDWr9AAQA/fIB/fEB/Qw8V3erk/fZPzxXd6uT99k/IBggDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkT7Hp/kxPTHPyAUIA1qKwMAokSCLDIOGZSDPyAVIA1qKwMAoqFEuebGHfbx5T8gFiANaisDAKKgRLLIOGRQTvQ/IBcgDWorAwCioUQ8V3erk/fZPyAYIA1qKwMAoqCioDkDAAsLIARBAmsgCkggBEECayAJSEsEQCAQIAZsIARBAmsgBWxqIREgACARIAdqQQhsaiETIAEgESAHaiAFakEIbGohFCABIBEgB2pBfyAFbGpBCGxqIRUgASARIAdqQX4gBWxqQQhsaiEWIAEgESAHakF9IAVsakEIbGohFyABIBEgB2pBfCAFbGpBCGxqIRhBACENIBEgCGogESAHamtBAW1BAWtBCGwhDiANIA5IBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gEyANav0ABAD98gELIBz9DAQN0vyptNs/BA3S/Km02z8gFCANav0ABAD98gH9DOfKNEhdrHE/58o0SF2scT8gFSANav0ABAD98gH98AH9DNZ9yx9c8eo/1n3LH1zx6j8gFiANav0ABAD98gH98QH9DGGe2BcFNeA/YZ7YFwU14D8gFyANav0ABAD98gH98AH9DBOFNIi1Cro/E4U0iLUKuj8gGCANav0ABAD98gH98QH98gH98AH9CwQAIA1BEGohDSANIA5IDQALCyANIA5GBEAgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRAQN0vyptNs/IBQgDWorAwCiROfKNEhdrHE/IBUgDWorAwCioETWfcsfXPHqPyAWIA1qKwMAoqFEYZ7YFwU14D8gFyANaisDAKKgRBOFNIi1Cro/IBggDWorAwCioaKgOQMACwsgBEEBayAKSCAEQQFrIAlISwRAIBAgBmwgBEEBayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUIAEgESAHakF/IAVsakEIbGohFSABIBEgB2pBfiAFbGpBCGxqIRYgASARIAdqQX0gBWxqQQhsaiEXIAEgESAHakF8IAVsakEIbGohGCABIBEgB2pBeyAFbGpBCGxqIRlBACENIBEgCGogESAHamtBAW1BAWtBCGwhDiANIA5IBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gEyANav0ABAD98gELIBz9DEStyqoOUvk/RK3Kqg5S+T8gFCANav0ABAD98gH9DL5dWs4me/4/vl1aziZ7/j8gFSANav0ABAD98gH98QH9DH7hr3SIytc/fuGvdIjK1z8gFiANav0ABAD98gH98QH9DOVWt4E8hvM/5Va3gTyG8z8gFyANav0ABAD98gH98AH9DBZg7ZCBxOM/FmDtkIHE4z8gGCANav0ABAD98gH98QH9DOkfsHfoe7c/6R+wd+h7tz8gGSANav0ABAD98gH98AH98gH98AH9CwQAIA1BEGohDSANIA5IDQALCyANIA5GBEAgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACREStyqoOUvk/IBQgDWorAwCiRL5dWs4me/4/IBUgDWorAwCioUR+4a90iMrXPyAWIA1qKwMAoqFE5Va3gTyG8z8gFyANaisDAKKgRBZg7ZCBxOM/IBggDWorAwCioUTpH7B36Hu3PyAZIA1qKwMAoqCioDkDAAsLIBBBAWohECAQIAxIDQALCwuoDAQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0AgCSERIBEgCkgEQANAIBAgBmwgESAFbGohEkEAIAhIQQAgB0hLBEAgACASQQhsaiETIAEgEkEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEVWAWd4I41D8gFCsDAKKioDkDAAtBASAISEEBIAdISwRAIAAgEkEBakEIbGohEyABIBJBAWpBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRPG3KUYNP/Y/IBQrAwCioqA5AwALQQIgCEhBAiAHSEsEQCAAIBJBAmpBCGxqIRMgASASQQJqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkROMWr42xTkPyAUKwMAoqKgOQMAC0EDIAhIQQMgB0hLBEAgACASQQNqQQhsaiETIAEgEkEDakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEknWuPCDZ8z8gFCsDAKKioDkDAAtBBCAISEEEIAdISwRAIAAgEkEEakEIbGohEyABIBJBBGpBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRMk6Vx6QLO0/IBQrAwCioqA5AwALQQUgCEhBBSAHSEsEQCAAIBJBBWpBCGxqIRMgASASQQVqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkRdhAHU+zjwPyAUKwMAoqKgOQMACyAAIBJBBiAHIAdBBkgbakEIbGohEyABIBJBBiAHIAdBBkgbakEIbGohFEEAIQ0gEiAIIARBBmsgCCAEQQZrSBtqIBJBBiAHIAdBBkgbamtBAW1BAWtBCGwhDiANIA5IBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBUgFCANav0ABAD98gH98AH9CwQAIA1BEGohDSANIA5IDQALCyANIA5GBEAgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACIBQgDWorAwCioDkDAAsgBEEGayAISCAEQQZrIAdISwRAIAAgEiAEQQZrakEIbGohEyABIBIgBEEGa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRF2EAdT7OPA/IBQrAwCioqA5AwALIARBBWsgCEggBEEFayAHSEsEQCAAIBIgBEEFa2pBCGxqIRMgASASIARBBWtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTJOlcekCztPyAUKwMAoqKgOQMACyAEQQRrIAhIIARBBGsgB0hLBEAgACASIARBBGtqQQhsaiETIAEgEiAEQQRrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEknWuPCDZ8z8gFCsDAKKioDkDAAsgBEEDayAISCAEQQNrIAdISwRAIAAgEiAEQQNrakEIbGohEyABIBIgBEEDa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRE4xavjbFOQ/IBQrAwCioqA5AwALIARBAmsgCEggBEECayAHSEsEQCAAIBIgBEECa2pBCGxqIRMgASASIARBAmtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTxtylGDT/2PyAUKwMAoqKgOQMACyAEQQFrIAhIIARBAWsgB0hLBEAgACASIARBAWtqQQhsaiETIAEgEiAEQQFrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEVWAWd4I41D8gFCsDAKKioDkDAAsgEUEBaiERIBEgCkgNAAsLIBBBAWohECAQIAxIDQALCwvRHAQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0BBACAKSEEAIAlISwRAIBAgBmwhESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QxVYBZ3gjjUP1VgFneCONQ/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkRVYBZ3gjjUPyAUIA1qKwMAoqKgOQMACwtBASAKSEEBIAlISwRAIBAgBmwgBWohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QzxtylGDT/2P/G3KUYNP/Y/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTxtylGDT/2PyAUIA1qKwMAoqKgOQMACwtBAiAKSEECIAlISwRAIBAgBmxBAiAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QxOMWr42xTkP04xavjbFOQ/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkROMWr42xTkPyAUIA1qKwMAoqKgOQMACwtBAyAKSEEDIAlISwRAIBAgBmxBAyAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QySda48INnzP5J1rjwg2fM/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSSda48INnzPyAUIA1qKwMAoqKgOQMACwtBBCAKSEEEIAlISwRAIBAgBmxBBCAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QzJOlcekCztP8k6Vx6QLO0/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTJOlcekCztPyAUIA1qKwMAoqKgOQMACwtBBSAKSEEFIAlISwRAIBAgBmxBBSAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QxdhAHU+zjwP12EAdT7OPA/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkRdhAHU+zjwPyAUIA1qKwMAoqKgOQMACwtBBiAJIAlBBkgbIRIgEiAKIARBBmsgCiAEQQZrSBtIBEADQCAQIAZsIBIgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFSAUIA1q/QAEAP3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAIgFCANaisDAKKgOQMACyASQQFqIRIgEiAKIARBBmsgCiAEQQZrSBtIDQALCyAEQQZrIApIIARBBmsgCUhLBEAgECAGbCAEQQZrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENIBEgCGogESAHamtBAW1BAWtBCGwhDiANIA5IBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DF2EAdT7OPA/XYQB1Ps48D8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSANIA5IDQALCyANIA5GBEAgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRF2EAdT7OPA/IBQgDWorAwCioqA5AwALCyAEQQVrIApIIARBBWsgCUhLBEAgECAGbCAEQQVrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENIBEgCGogESAHamtBAW1BAWtBCGwhDiANIA5IBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DMk6Vx6QLO0/yTpXHpAs7T8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSANIA5IDQALCyANIA5GBEAgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRMk6Vx6QLO0/IBQgDWorAwCioqA5AwALCyAEQQRrIApIIARBBGsgCUhLBEAgECAGbCAEQQRrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENIBEgCGogESAHamtBAW1BAWtBCGwhDiANIA5IBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DJJ1rjwg2fM/knWuPCDZ8z8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSANIA5IDQALCyANIA5GBEAgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRJJ1rjwg2fM/IBQgDWorAwCioqA5AwALCyAEQQNrIApIIARBA2sgCUhLBEAgECAGbCAEQQNrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENIBEgCGogESAHamtBAW1BAWtBCGwhDiANIA5IBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DE4xavjbFOQ/TjFq+NsU5D8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSANIA5IDQALCyANIA5GBEAgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRE4xavjbFOQ/IBQgDWorAwCioqA5AwALCyAEQQJrIApIIARBAmsgCUhLBEAgECAGbCAEQQJrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENIBEgCGogESAHamtBAW1BAWtBCGwhDiANIA5IBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DPG3KUYNP/Y/8bcpRg0/9j8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSANIA5IDQALCyANIA5GBEAgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRPG3KUYNP/Y/IBQgDWorAwCioqA5AwALCyAEQQFrIApIIARBAWsgCUhLBEAgECAGbCAEQQFrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENIBEgCGogESAHamtBAW1BAWtBCGwhDiANIA5IBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DFVgFneCONQ/VWAWd4I41D8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSANIA5IDQALCyANIA5GBEAgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRFVgFneCONQ/IBQgDWorAwCioqA5AwALCyAQQQFqIRAgECAMSA0ACwsLqAwEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAIAkhESARIApIBEADQCAQIAZsIBEgBWxqIRJBACAISEEAIAdISwRAIAAgEkEIbGohEyABIBJBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACREStyqoOUglAIBQrAwCioqA5AwALQQEgCEhBASAHSEsEQCAAIBJBAWpBCGxqIRMgASASQQFqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSpXn5u2wPnPyAUKwMAoqKgOQMAC0ECIAhIQQIgB0hLBEAgACASQQJqQQhsaiETIAEgEkECakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEFyIBLAJ/+T8gFCsDAKKioDkDAAtBAyAISEEDIAdISwRAIAAgEkEDakEIbGohEyABIBJBA2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRKhHHFC9y+k/IBQrAwCioqA5AwALQQQgCEhBBCAHSEsEQCAAIBJBBGpBCGxqIRMgASASQQRqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTsom+RwYzxPyAUKwMAoqKgOQMAC0EFIAhIQQUgB0hLBEAgACASQQVqQQhsaiETIAEgEkEFakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEGZTNqpiP7z8gFCsDAKKioDkDAAsgACASQQYgByAHQQZIG2pBCGxqIRMgASASQQYgByAHQQZIG2pBCGxqIRRBACENIBIgCCAEQQZrIAggBEEGa0gbaiASQQYgByAHQQZIG2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAVIBQgDWr9AAQA/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAiAUIA1qKwMAoqA5AwALIARBBmsgCEggBEEGayAHSEsEQCAAIBIgBEEGa2pBCGxqIRMgASASIARBBmtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQZlM2qmI/vPyAUKwMAoqKgOQMACyAEQQVrIAhIIARBBWsgB0hLBEAgACASIARBBWtqQQhsaiETIAEgEiAEQQVrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJE7KJvkcGM8T8gFCsDAKKioDkDAAsgBEEEayAISCAEQQRrIAdISwRAIAAgEiAEQQRrakEIbGohEyABIBIgBEEEa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRKhHHFC9y+k/IBQrAwCioqA5AwALIARBA2sgCEggBEEDayAHSEsEQCAAIBIgBEEDa2pBCGxqIRMgASASIARBA2tqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQXIgEsAn/5PyAUKwMAoqKgOQMACyAEQQJrIAhIIARBAmsgB0hLBEAgACASIARBAmtqQQhsaiETIAEgEiAEQQJrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEqV5+btsD5z8gFCsDAKKioDkDAAsgBEEBayAISCAEQQFrIAdISwRAIAAgEiAEQQFrakEIbGohEyABIBIgBEEBa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACREStyqoOUglAIBQrAwCioqA5AwALIBFBAWohESARIApIDQALCyAQQQFqIRAgECAMSA0ACwsL0RwEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIAZsIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MRK3Kqg5SCUBErcqqDlIJQCAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJERK3Kqg5SCUAgFCANaisDAKKioDkDAAsLQQEgCkhBASAJSEsEQCAQIAZsIAVqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MqV5+btsD5z+pXn5u2wPnPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEqV5+btsD5z8gFCANaisDAKKioDkDAAsLQQIgCkhBAiAJSEsEQCAQIAZsQQIgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MFyIBLAJ/+T8XIgEsAn/5PyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEFyIBLAJ/+T8gFCANaisDAKKioDkDAAsLQQMgCkhBAyAJSEsEQCAQIAZsQQMgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MqEccUL3L6T+oRxxQvcvpPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEqEccUL3L6T8gFCANaisDAKKioDkDAAsLQQQgCkhBBCAJSEsEQCAQIAZsQQQgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0M7KJvkcGM8T/som+RwYzxPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJE7KJvkcGM8T8gFCANaisDAKKioDkDAAsLQQUgCkhBBSAJSEsEQCAQIAZsQQUgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MGZTNqpiP7z8ZlM2qmI/vPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEGZTNqpiP7z8gFCANaisDAKKioDkDAAsLQQYgCSAJQQZIGyESIBIgCiAEQQZrIAogBEEGa0gbSARAA0AgECAGbCASIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENIBEgCGogESAHamtBAW1BAWtBCGwhDiANIA5IBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBUgFCANav0ABAD98gH98AH9CwQAIA1BEGohDSANIA5IDQALCyANIA5GBEAgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACIBQgDWorAwCioDkDAAsgEkEBaiESIBIgCiAEQQZrIAogBEEGa0gbSA0ACwsgBEEGayAKSCAEQQZrIAlISwRAIBAgBmwgBEEGayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QwZlM2qmI/vPxmUzaqYj+8/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQZlM2qmI/vPyAUIA1qKwMAoqKgOQMACwsgBEEFayAKSCAEQQVrIAlISwRAIBAgBmwgBEEFayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/Qzsom+RwYzxP+yib5HBjPE/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTsom+RwYzxPyAUIA1qKwMAoqKgOQMACwsgBEEEayAKSCAEQQRrIAlISwRAIBAgBmwgBEEEayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QyoRxxQvcvpP6hHHFC9y+k/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSoRxxQvcvpPyAUIA1qKwMAoqKgOQMACwsgBEEDayAKSCAEQQNrIAlISwRAIBAgBmwgBEEDayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QwXIgEsAn/5PxciASwCf/k/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQXIgEsAn/5PyAUIA1qKwMAoqKgOQMACwsgBEECayAKSCAEQQJrIAlISwRAIBAgBmwgBEECayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QypXn5u2wPnP6lefm7bA+c/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSpXn5u2wPnPyAUIA1qKwMAoqKgOQMACwsgBEEBayAKSCAEQQFrIAlISwRAIBAgBmwgBEEBayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QxErcqqDlIJQEStyqoOUglAIBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkRErcqqDlIJQCAUIA1qKwMAoqKgOQMACwsgEEEBaiEQIBAgDEgNAAsLCw==",
};
