/**
 * dest = alpha · D · src + beta · dest, along the contiguous axis.
 * Per interior point: 6 add, 5 mul.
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
                const end = row + Math.min(x1, nx - 6);
                let i = row + Math.max(x0, 6), u0 = src[(i - 3) | 0], u1 = src[(i - 2) | 0], u2 = src[(i - 1) | 0], u3 = src[i], u4 = src[(i + 1) | 0], u5 = src[(i + 2) | 0];
                for (; i < end; i++) {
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
 * Per interior point: 6 add, 5 mul.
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
    minPoints: 12,
    source: "Mattsson and Nordström 2004",
    exactDegree: { "boundaryRows": 3, "interior": 6 },
    kind: "d1",
    order: 6,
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
    wasm: "AGFzbQEAAAABEQFgDX9/fHx/f39/f39/f38AAhYBB2J5cGFydHMGbWVtb3J5AgMAgIAEAwcGAAAAAAAAB0EGBmFwcGx5WAAABmFwcGx5WQABBW5vcm1YAAIFbm9ybVkAAwxpbnZlcnNlTm9ybVgABAxpbnZlcnNlTm9ybVkABQqruQEGwBYEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAIAkhESARIApIBEADQCAQIAZsIBEgBWxqIRJBACAISEEAIAdISwRAIAEgEkEIbGohEyAAIBJBCGxqIRQgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACREStyqoOUvk/IBMrAwCimkS+XVrOJnv+PyATKwMIoqBEfuGvdIjK1z8gEysDEKKgROVWt4E8hvM/IBMrAxiioUQWYO2QgcTjPyATKwMgoqBE6R+wd+h7tz8gEysDKKKhoqA5AwALQQEgCEhBASAHSEsEQCABIBJBAWpBAWtBCGxqIRMgACASQQFqQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAkQEDdL8qbTbPyATKwMAoppE58o0SF2scT8gEysDEKKhRNZ9yx9c8eo/IBMrAxiioERhntgXBTXgPyATKwMgoqFEE4U0iLUKuj8gEysDKKKgoqA5AwALQQIgCEhBAiAHSEsEQCABIBJBAmpBAmtBCGxqIRMgACASQQJqQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAkT7Hp/kxPTHPyATKwMAoppEgiwyDhmUgz8gEysDCKKgRLnmxh328eU/IBMrAxiioUSyyDhkUE70PyATKwMgoqBEPFd3q5P32T8gEysDKKKhoqA5AwALQQMgCEhBAyAHSEsEQCABIBJBA2pBA2tBCGxqIRMgACASQQNqQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAkScFwtlEOTTPyATKwMAokSNJrdauzLuPyATKwMIoqFEYfUGdwE01j8gEysDEKKgRDvB/cBIw8g/IBMrAyCioERxdC0/gj60PyATKwMooqBEb0xAIv2Diz8gEysDMKKgoqA5AwALQQQgCEhBBCAHSEsEQCABIBJBBGpBBGtBCGxqIRMgACASQQRqQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAkSLCrqC8GbLPyATKwMAoppEhsiu5o636D8gEysDCKKgRI5NJ+xX9Os/IBMrAxCioUSquHZ/1tjQPyATKwMYoqFEDCkA4gEx5z8gEysDKKKgRLX2ha5OD8U/IBMrAzCioUQvFHfwRbiSPyATKwM4oqCioDkDAAtBBSAISEEFIAdISwRAIAEgEkEFakEFa0EIbGohEyAAIBJBBWpBCGxqIRQgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACRONuIYWTRZ0/IBMrAwCiRGd5At4U28E/IBMrAwiioURtDR8XbBLQPyATKwMQoqBEn5Lvz7zEuD8gEysDGKKhRFylFshw2uQ/IBMrAyCioUQTLxqAsqvnPyATKwMwoqBEdfIUAMLvwj8gEysDOKKhRNos9jge1ZA/IBMrA0CioKKgOQMACyABIBJBBiAHIAdBBkgbakEDa0EIbGohEyAAIBJBBiAHIAdBBkgbakEIbGohFEEAIQ1BACASIAggBEEGayAIIARBBmtIG2ogEkEGIAcgB0EGSBtqa0EBbSASIAggBEEGayAIIARBBmtIG2ogEkEGIAcgB0EGSBtqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCAUIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgFCANav0ABAD98gELIBX9DBEREREREZE/ERERERERkT8gEyANav0ABAAgEyANav0ABDD98QH98gH97QH9DDMzMzMzM8M/MzMzMzMzwz8gEyANav0ABAggEyANav0ABCj98QH98gH98AH9DAAAAAAAAOg/AAAAAAAA6D8gEyANav0ABBAgEyANav0ABCD98QH98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCAUIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCANaisDAKILIAJEERERERERkT8gEyANaisDACATIA1qKwMwoaKaRDMzMzMzM8M/IBMgDWorAwggEyANaisDKKGioEQAAAAAAADoPyATIA1qKwMQIBMgDWorAyChoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsgBEEGayAISCAEQQZrIAdISwRAIAEgEiAEQQZrakEDa0EIbGohEyAAIBIgBEEGa2pBCGxqIRQgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACRONuIYWTRZ0/IBMrA0CimkRneQLeFNvBPyATKwM4oqBEbQ0fF2wS0D8gEysDMKKhRJ+S78+8xLg/IBMrAyiioERcpRbIcNrkPyATKwMgoqBEEy8agLKr5z8gEysDEKKhRHXyFADC78I/IBMrAwiioETaLPY4HtWQPyATKwMAoqGioDkDAAsgBEEFayAISCAEQQVrIAdISwRAIAEgEiAEQQVrakEDa0EIbGohEyAAIBIgBEEFa2pBCGxqIRQgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACRIsKuoLwZss/IBMrAziiRIbIruaOt+g/IBMrAzCioUSOTSfsV/TrPyATKwMooqBEqrh2f9bY0D8gEysDIKKgRAwpAOIBMec/IBMrAxCioUS19oWuTg/FPyATKwMIoqBELxR38EW4kj8gEysDAKKhoqA5AwALIARBBGsgCEggBEEEayAHSEsEQCABIBIgBEEEa2pBA2tBCGxqIRMgACASIARBBGtqQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAkScFwtlEOTTPyATKwMwoppEjSa3Wrsy7j8gEysDKKKgRGH1BncBNNY/IBMrAyCioUQ7wf3ASMPIPyATKwMQoqFEcXQtP4I+tD8gEysDCKKhRG9MQCL9g4s/IBMrAwCioaKgOQMACyAEQQNrIAhIIARBA2sgB0hLBEAgASASIARBA2tqQQNrQQhsaiETIAAgEiAEQQNrakEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJE+x6f5MT0xz8gEysDKKJEgiwyDhmUgz8gEysDIKKhRLnmxh328eU/IBMrAxCioESyyDhkUE70PyATKwMIoqFEPFd3q5P32T8gEysDAKKgoqA5AwALIARBAmsgCEggBEECayAHSEsEQCABIBIgBEECa2pBBGtBCGxqIRMgACASIARBAmtqQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAkQEDdL8qbTbPyATKwMookTnyjRIXaxxPyATKwMYoqBE1n3LH1zx6j8gEysDEKKhRGGe2BcFNeA/IBMrAwiioEQThTSItQq6PyATKwMAoqGioDkDAAsgBEEBayAISCAEQQFrIAdISwRAIAAgEiAEQQFrakEIbGohEyABIBIgBEEBa2pBBWtBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACREStyqoOUvk/IBQrAyiiRL5dWs4me/4/IBQrAyCioUR+4a90iMrXPyAUKwMYoqFE5Va3gTyG8z8gFCsDEKKgRBZg7ZCBxOM/IBQrAwiioUTpH7B36Hu3PyAUKwMAoqCioDkDAAsgEUEBaiERIBEgCkgNAAsLIBBBAWohECAQIAxIDQALCwu4RgQCfwF7DH8CeyAC/RQhHCAD/RQhHSALIRAgECAMSARAA0BBACAKSEEAIAlISwRAIBAgBmwhESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUIAEgESAHaiAFakEIbGohFSABIBEgB2pBAiAFbGpBCGxqIRYgASARIAdqQQMgBWxqQQhsaiEXIAEgESAHakEEIAVsakEIbGohGCABIBEgB2pBBSAFbGpBCGxqIRlBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSATIA1q/QAEAP3yAQsgHP0MRK3Kqg5S+T9ErcqqDlL5PyAUIA1q/QAEAP3yAf3tAf0Mvl1aziZ7/j++XVrOJnv+PyAVIA1q/QAEAP3yAf3wAf0MfuGvdIjK1z9+4a90iMrXPyAWIA1q/QAEAP3yAf3wAf0M5Va3gTyG8z/lVreBPIbzPyAXIA1q/QAEAP3yAf3xAf0MFmDtkIHE4z8WYO2QgcTjPyAYIA1q/QAEAP3yAf3wAf0M6R+wd+h7tz/pH7B36Hu3PyAZIA1q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkRErcqqDlL5PyAUIA1qKwMAoppEvl1aziZ7/j8gFSANaisDAKKgRH7hr3SIytc/IBYgDWorAwCioETlVreBPIbzPyAXIA1qKwMAoqFEFmDtkIHE4z8gGCANaisDAKKgROkfsHfoe7c/IBkgDWorAwCioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBASAKSEEBIAlISwRAIBAgBmwgBWohESAAIBEgB2pBCGxqIRMgASARIAdqQX8gBWxqQQhsaiEUIAEgESAHaiAFakEIbGohFSABIBEgB2pBAiAFbGpBCGxqIRYgASARIAdqQQMgBWxqQQhsaiEXIAEgESAHakEEIAVsakEIbGohGEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBMgDWr9AAQA/fIBCyAc/QwEDdL8qbTbPwQN0vyptNs/IBQgDWr9AAQA/fIB/e0B/QznyjRIXaxxP+fKNEhdrHE/IBUgDWr9AAQA/fIB/fEB/QzWfcsfXPHqP9Z9yx9c8eo/IBYgDWr9AAQA/fIB/fAB/QxhntgXBTXgP2Ge2BcFNeA/IBcgDWr9AAQA/fIB/fEB/QwThTSItQq6PxOFNIi1Cro/IBggDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRAQN0vyptNs/IBQgDWorAwCimkTnyjRIXaxxPyAVIA1qKwMAoqFE1n3LH1zx6j8gFiANaisDAKKgRGGe2BcFNeA/IBcgDWorAwCioUQThTSItQq6PyAYIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQIgCkhBAiAJSEsEQCAQIAZsQQIgBWxqIREgACARIAdqQQhsaiETIAEgESAHakF+IAVsakEIbGohFCABIBEgB2pBfyAFbGpBCGxqIRUgASARIAdqIAVqQQhsaiEWIAEgESAHakECIAVsakEIbGohFyABIBEgB2pBAyAFbGpBCGxqIRhBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSATIA1q/QAEAP3yAQsgHP0M+x6f5MT0xz/7Hp/kxPTHPyAUIA1q/QAEAP3yAf3tAf0MgiwyDhmUgz+CLDIOGZSDPyAVIA1q/QAEAP3yAf3wAf0MuebGHfbx5T+55sYd9vHlPyAWIA1q/QAEAP3yAf3xAf0Mssg4ZFBO9D+yyDhkUE70PyAXIA1q/QAEAP3yAf3wAf0MPFd3q5P32T88V3erk/fZPyAYIA1q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkT7Hp/kxPTHPyAUIA1qKwMAoppEgiwyDhmUgz8gFSANaisDAKKgRLnmxh328eU/IBYgDWorAwCioUSyyDhkUE70PyAXIA1qKwMAoqBEPFd3q5P32T8gGCANaisDAKKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EDIApIQQMgCUhLBEAgECAGbEEDIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBfSAFbGpBCGxqIRQgASARIAdqQX4gBWxqQQhsaiEVIAEgESAHakF/IAVsakEIbGohFiABIBEgB2ogBWpBCGxqIRcgASARIAdqQQIgBWxqQQhsaiEYIAEgESAHakEDIAVsakEIbGohGUEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBMgDWr9AAQA/fIBCyAc/QycFwtlEOTTP5wXC2UQ5NM/IBQgDWr9AAQA/fIB/QyNJrdauzLuP40mt1q7Mu4/IBUgDWr9AAQA/fIB/fEB/Qxh9QZ3ATTWP2H1BncBNNY/IBYgDWr9AAQA/fIB/fAB/Qw7wf3ASMPIPzvB/cBIw8g/IBcgDWr9AAQA/fIB/fAB/QxxdC0/gj60P3F0LT+CPrQ/IBggDWr9AAQA/fIB/fAB/QxvTEAi/YOLP29MQCL9g4s/IBkgDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRJwXC2UQ5NM/IBQgDWorAwCiRI0mt1q7Mu4/IBUgDWorAwCioURh9QZ3ATTWPyAWIA1qKwMAoqBEO8H9wEjDyD8gFyANaisDAKKgRHF0LT+CPrQ/IBggDWorAwCioERvTEAi/YOLPyAZIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQQgCkhBBCAJSEsEQCAQIAZsQQQgBWxqIREgACARIAdqQQhsaiETIAEgESAHakF8IAVsakEIbGohFCABIBEgB2pBfSAFbGpBCGxqIRUgASARIAdqQX4gBWxqQQhsaiEWIAEgESAHakF/IAVsakEIbGohFyABIBEgB2ogBWpBCGxqIRggASARIAdqQQIgBWxqQQhsaiEZIAEgESAHakEDIAVsakEIbGohGkEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBMgDWr9AAQA/fIBCyAc/QyLCrqC8GbLP4sKuoLwZss/IBQgDWr9AAQA/fIB/e0B/QyGyK7mjrfoP4bIruaOt+g/IBUgDWr9AAQA/fIB/fAB/QyOTSfsV/TrP45NJ+xX9Os/IBYgDWr9AAQA/fIB/fEB/QyquHZ/1tjQP6q4dn/W2NA/IBcgDWr9AAQA/fIB/fEB/QwMKQDiATHnPwwpAOIBMec/IBggDWr9AAQA/fIB/fAB/Qy19oWuTg/FP7X2ha5OD8U/IBkgDWr9AAQA/fIB/fEB/QwvFHfwRbiSPy8Ud/BFuJI/IBogDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRIsKuoLwZss/IBQgDWorAwCimkSGyK7mjrfoPyAVIA1qKwMAoqBEjk0n7Ff06z8gFiANaisDAKKhRKq4dn/W2NA/IBcgDWorAwCioUQMKQDiATHnPyAYIA1qKwMAoqBEtfaFrk4PxT8gGSANaisDAKKhRC8Ud/BFuJI/IBogDWorAwCioKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBBSAKSEEFIAlISwRAIBAgBmxBBSAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQXsgBWxqQQhsaiEUIAEgESAHakF8IAVsakEIbGohFSABIBEgB2pBfSAFbGpBCGxqIRYgASARIAdqQX4gBWxqQQhsaiEXIAEgESAHakF/IAVsakEIbGohGCABIBEgB2ogBWpBCGxqIRkgASARIAdqQQIgBWxqQQhsaiEaIAEgESAHakEDIAVsakEIbGohG0EAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBMgDWr9AAQA/fIBCyAc/QzjbiGFk0WdP+NuIYWTRZ0/IBQgDWr9AAQA/fIB/QxneQLeFNvBP2d5At4U28E/IBUgDWr9AAQA/fIB/fEB/QxtDR8XbBLQP20NHxdsEtA/IBYgDWr9AAQA/fIB/fAB/Qyfku/PvMS4P5+S78+8xLg/IBcgDWr9AAQA/fIB/fEB/QxcpRbIcNrkP1ylFshw2uQ/IBggDWr9AAQA/fIB/fEB/QwTLxqAsqvnPxMvGoCyq+c/IBkgDWr9AAQA/fIB/fAB/Qx18hQAwu/CP3XyFADC78I/IBogDWr9AAQA/fIB/fEB/QzaLPY4HtWQP9os9jge1ZA/IBsgDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRONuIYWTRZ0/IBQgDWorAwCiRGd5At4U28E/IBUgDWorAwCioURtDR8XbBLQPyAWIA1qKwMAoqBEn5Lvz7zEuD8gFyANaisDAKKhRFylFshw2uQ/IBggDWorAwCioUQTLxqAsqvnPyAZIA1qKwMAoqBEdfIUAMLvwj8gGiANaisDAKKhRNos9jge1ZA/IBsgDWorAwCioKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBBiAJIAlBBkgbIRIgEiAKIARBBmsgCiAEQQZrSBtIBEADQCAQIAZsIBIgBWxqIREgACARIAdqQQhsaiETIAEgESAHakF9IAVsakEIbGohFCABIBEgB2pBAyAFbGpBCGxqIRUgASARIAdqQX4gBWxqQQhsaiEWIAEgESAHakECIAVsakEIbGohFyABIBEgB2pBfyAFbGpBCGxqIRggASARIAdqIAVqQQhsaiEZQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gEyANav0ABAD98gELIBz9DBEREREREZE/ERERERERkT8gFCANav0ABAAgFSANav0ABAD98QH98gH97QH9DDMzMzMzM8M/MzMzMzMzwz8gFiANav0ABAAgFyANav0ABAD98QH98gH98AH9DAAAAAAAAOg/AAAAAAAA6D8gGCANav0ABAAgGSANav0ABAD98QH98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEERERERERkT8gFCANaisDACAVIA1qKwMAoaKaRDMzMzMzM8M/IBYgDWorAwAgFyANaisDAKGioEQAAAAAAADoPyAYIA1qKwMAIBkgDWorAwChoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsgEkEBaiESIBIgCiAEQQZrIAogBEEGa0gbSA0ACwsgBEEGayAKSCAEQQZrIAlISwRAIBAgBmwgBEEGayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQUgBWxqQQhsaiEUIAEgESAHakEEIAVsakEIbGohFSABIBEgB2pBAyAFbGpBCGxqIRYgASARIAdqQQIgBWxqQQhsaiEXIAEgESAHaiAFakEIbGohGCABIBEgB2pBfyAFbGpBCGxqIRkgASARIAdqQX4gBWxqQQhsaiEaIAEgESAHakF9IAVsakEIbGohG0EAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBMgDWr9AAQA/fIBCyAc/QzjbiGFk0WdP+NuIYWTRZ0/IBQgDWr9AAQA/fIB/e0B/QxneQLeFNvBP2d5At4U28E/IBUgDWr9AAQA/fIB/fAB/QxtDR8XbBLQP20NHxdsEtA/IBYgDWr9AAQA/fIB/fEB/Qyfku/PvMS4P5+S78+8xLg/IBcgDWr9AAQA/fIB/fAB/QxcpRbIcNrkP1ylFshw2uQ/IBggDWr9AAQA/fIB/fAB/QwTLxqAsqvnPxMvGoCyq+c/IBkgDWr9AAQA/fIB/fEB/Qx18hQAwu/CP3XyFADC78I/IBogDWr9AAQA/fIB/fAB/QzaLPY4HtWQP9os9jge1ZA/IBsgDWr9AAQA/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRONuIYWTRZ0/IBQgDWorAwCimkRneQLeFNvBPyAVIA1qKwMAoqBEbQ0fF2wS0D8gFiANaisDAKKhRJ+S78+8xLg/IBcgDWorAwCioERcpRbIcNrkPyAYIA1qKwMAoqBEEy8agLKr5z8gGSANaisDAKKhRHXyFADC78I/IBogDWorAwCioETaLPY4HtWQPyAbIA1qKwMAoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBBWsgCkggBEEFayAJSEsEQCAQIAZsIARBBWsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEEIAVsakEIbGohFCABIBEgB2pBAyAFbGpBCGxqIRUgASARIAdqQQIgBWxqQQhsaiEWIAEgESAHaiAFakEIbGohFyABIBEgB2pBfyAFbGpBCGxqIRggASARIAdqQX4gBWxqQQhsaiEZIAEgESAHakF9IAVsakEIbGohGkEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBMgDWr9AAQA/fIBCyAc/QyLCrqC8GbLP4sKuoLwZss/IBQgDWr9AAQA/fIB/QyGyK7mjrfoP4bIruaOt+g/IBUgDWr9AAQA/fIB/fEB/QyOTSfsV/TrP45NJ+xX9Os/IBYgDWr9AAQA/fIB/fAB/QyquHZ/1tjQP6q4dn/W2NA/IBcgDWr9AAQA/fIB/fAB/QwMKQDiATHnPwwpAOIBMec/IBggDWr9AAQA/fIB/fEB/Qy19oWuTg/FP7X2ha5OD8U/IBkgDWr9AAQA/fIB/fAB/QwvFHfwRbiSPy8Ud/BFuJI/IBogDWr9AAQA/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRIsKuoLwZss/IBQgDWorAwCiRIbIruaOt+g/IBUgDWorAwCioUSOTSfsV/TrPyAWIA1qKwMAoqBEqrh2f9bY0D8gFyANaisDAKKgRAwpAOIBMec/IBggDWorAwCioUS19oWuTg/FPyAZIA1qKwMAoqBELxR38EW4kj8gGiANaisDAKKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQRrIApIIARBBGsgCUhLBEAgECAGbCAEQQRrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBAyAFbGpBCGxqIRQgASARIAdqQQIgBWxqQQhsaiEVIAEgESAHaiAFakEIbGohFiABIBEgB2pBfyAFbGpBCGxqIRcgASARIAdqQX4gBWxqQQhsaiEYIAEgESAHakF9IAVsakEIbGohGUEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBMgDWr9AAQA/fIBCyAc/QycFwtlEOTTP5wXC2UQ5NM/IBQgDWr9AAQA/fIB/e0B/QyNJrdauzLuP40mt1q7Mu4/IBUgDWr9AAQA/fIB/fAB/Qxh9QZ3ATTWP2H1BncBNNY/IBYgDWr9AAQA/fIB/fEB/Qw7wf3ASMPIPzvB/cBIw8g/IBcgDWr9AAQA/fIB/fEB/QxxdC0/gj60P3F0LT+CPrQ/IBggDWr9AAQA/fIB/fEB/QxvTEAi/YOLP29MQCL9g4s/IBkgDWr9AAQA/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRJwXC2UQ5NM/IBQgDWorAwCimkSNJrdauzLuPyAVIA1qKwMAoqBEYfUGdwE01j8gFiANaisDAKKhRDvB/cBIw8g/IBcgDWorAwCioURxdC0/gj60PyAYIA1qKwMAoqFEb0xAIv2Diz8gGSANaisDAKKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQNrIApIIARBA2sgCUhLBEAgECAGbCAEQQNrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBAiAFbGpBCGxqIRQgASARIAdqIAVqQQhsaiEVIAEgESAHakF/IAVsakEIbGohFiABIBEgB2pBfiAFbGpBCGxqIRcgASARIAdqQX0gBWxqQQhsaiEYQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gEyANav0ABAD98gELIBz9DPsen+TE9Mc/+x6f5MT0xz8gFCANav0ABAD98gH9DIIsMg4ZlIM/giwyDhmUgz8gFSANav0ABAD98gH98QH9DLnmxh328eU/uebGHfbx5T8gFiANav0ABAD98gH98AH9DLLIOGRQTvQ/ssg4ZFBO9D8gFyANav0ABAD98gH98QH9DDxXd6uT99k/PFd3q5P32T8gGCANav0ABAD98gH98AH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJE+x6f5MT0xz8gFCANaisDAKJEgiwyDhmUgz8gFSANaisDAKKhRLnmxh328eU/IBYgDWorAwCioESyyDhkUE70PyAXIA1qKwMAoqFEPFd3q5P32T8gGCANaisDAKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQJrIApIIARBAmsgCUhLBEAgECAGbCAEQQJrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2ogBWpBCGxqIRQgASARIAdqQX8gBWxqQQhsaiEVIAEgESAHakF+IAVsakEIbGohFiABIBEgB2pBfSAFbGpBCGxqIRcgASARIAdqQXwgBWxqQQhsaiEYQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gEyANav0ABAD98gELIBz9DAQN0vyptNs/BA3S/Km02z8gFCANav0ABAD98gH9DOfKNEhdrHE/58o0SF2scT8gFSANav0ABAD98gH98AH9DNZ9yx9c8eo/1n3LH1zx6j8gFiANav0ABAD98gH98QH9DGGe2BcFNeA/YZ7YFwU14D8gFyANav0ABAD98gH98AH9DBOFNIi1Cro/E4U0iLUKuj8gGCANav0ABAD98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEBA3S/Km02z8gFCANaisDAKJE58o0SF2scT8gFSANaisDAKKgRNZ9yx9c8eo/IBYgDWorAwCioURhntgXBTXgPyAXIA1qKwMAoqBEE4U0iLUKuj8gGCANaisDAKKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQFrIApIIARBAWsgCUhLBEAgECAGbCAEQQFrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRQgASARIAdqQX8gBWxqQQhsaiEVIAEgESAHakF+IAVsakEIbGohFiABIBEgB2pBfSAFbGpBCGxqIRcgASARIAdqQXwgBWxqQQhsaiEYIAEgESAHakF7IAVsakEIbGohGUEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBMgDWr9AAQA/fIBCyAc/QxErcqqDlL5P0StyqoOUvk/IBQgDWr9AAQA/fIB/Qy+XVrOJnv+P75dWs4me/4/IBUgDWr9AAQA/fIB/fEB/Qx+4a90iMrXP37hr3SIytc/IBYgDWr9AAQA/fIB/fEB/QzlVreBPIbzP+VWt4E8hvM/IBcgDWr9AAQA/fIB/fAB/QwWYO2QgcTjPxZg7ZCBxOM/IBggDWr9AAQA/fIB/fEB/QzpH7B36Hu3P+kfsHfoe7c/IBkgDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACREStyqoOUvk/IBQgDWorAwCiRL5dWs4me/4/IBUgDWorAwCioUR+4a90iMrXPyAWIA1qKwMAoqFE5Va3gTyG8z8gFyANaisDAKKgRBZg7ZCBxOM/IBggDWorAwCioUTpH7B36Hu3PyAZIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCwvsDAQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0AgCSERIBEgCkgEQANAIBAgBmwgESAFbGohEkEAIAhIQQAgB0hLBEAgACASQQhsaiETIAEgEkEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEVWAWd4I41D8gFCsDAKKioDkDAAtBASAISEEBIAdISwRAIAAgEkEBakEIbGohEyABIBJBAWpBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRPG3KUYNP/Y/IBQrAwCioqA5AwALQQIgCEhBAiAHSEsEQCAAIBJBAmpBCGxqIRMgASASQQJqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkROMWr42xTkPyAUKwMAoqKgOQMAC0EDIAhIQQMgB0hLBEAgACASQQNqQQhsaiETIAEgEkEDakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEknWuPCDZ8z8gFCsDAKKioDkDAAtBBCAISEEEIAdISwRAIAAgEkEEakEIbGohEyABIBJBBGpBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRMk6Vx6QLO0/IBQrAwCioqA5AwALQQUgCEhBBSAHSEsEQCAAIBJBBWpBCGxqIRMgASASQQVqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkRdhAHU+zjwPyAUKwMAoqKgOQMACyAAIBJBBiAHIAdBBkgbakEIbGohEyABIBJBBiAHIAdBBkgbakEIbGohFEEAIQ1BACASIAggBEEGayAIIARBBmtIG2ogEkEGIAcgB0EGSBtqa0EBbSASIAggBEEGayAIIARBBmtIG2ogEkEGIAcgB0EGSBtqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBUgFCANav0ABAD98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAIgFCANaisDAKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCyAEQQZrIAhIIARBBmsgB0hLBEAgACASIARBBmtqQQhsaiETIAEgEiAEQQZrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEXYQB1Ps48D8gFCsDAKKioDkDAAsgBEEFayAISCAEQQVrIAdISwRAIAAgEiAEQQVrakEIbGohEyABIBIgBEEFa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRMk6Vx6QLO0/IBQrAwCioqA5AwALIARBBGsgCEggBEEEayAHSEsEQCAAIBIgBEEEa2pBCGxqIRMgASASIARBBGtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSSda48INnzPyAUKwMAoqKgOQMACyAEQQNrIAhIIARBA2sgB0hLBEAgACASIARBA2tqQQhsaiETIAEgEiAEQQNrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJETjFq+NsU5D8gFCsDAKKioDkDAAsgBEECayAISCAEQQJrIAdISwRAIAAgEiAEQQJrakEIbGohEyABIBIgBEECa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRPG3KUYNP/Y/IBQrAwCioqA5AwALIARBAWsgCEggBEEBayAHSEsEQCAAIBIgBEEBa2pBCGxqIRMgASASIARBAWtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkRVYBZ3gjjUPyAUKwMAoqKgOQMACyARQQFqIREgESAKSA0ACwsgEEEBaiEQIBAgDEgNAAsLC6chBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAGbCERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MVWAWd4I41D9VYBZ3gjjUPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkRVYBZ3gjjUPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBASAKSEEBIAlISwRAIBAgBmwgBWohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DPG3KUYNP/Y/8bcpRg0/9j8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJE8bcpRg0/9j8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQIgCkhBAiAJSEsEQCAQIAZsQQIgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QxOMWr42xTkP04xavjbFOQ/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRE4xavjbFOQ/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EDIApIQQMgCUhLBEAgECAGbEEDIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MknWuPCDZ8z+Sda48INnzPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSSda48INnzPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBBCAKSEEEIAlISwRAIBAgBmxBBCAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DMk6Vx6QLO0/yTpXHpAs7T8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEyTpXHpAs7T8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQUgCkhBBSAJSEsEQCAQIAZsQQUgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QxdhAHU+zjwP12EAdT7OPA/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRF2EAdT7OPA/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EGIAkgCUEGSBshEiASIAogBEEGayAKIARBBmtIG0gEQANAIBAgBmwgEiAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBUgFCANav0ABAD98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAIgFCANaisDAKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCyASQQFqIRIgEiAKIARBBmsgCiAEQQZrSBtIDQALCyAEQQZrIApIIARBBmsgCUhLBEAgECAGbCAEQQZrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MXYQB1Ps48D9dhAHU+zjwPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkRdhAHU+zjwPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEEFayAKSCAEQQVrIAlISwRAIBAgBmwgBEEFayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DMk6Vx6QLO0/yTpXHpAs7T8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEyTpXHpAs7T8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBBGsgCkggBEEEayAJSEsEQCAQIAZsIARBBGsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QySda48INnzP5J1rjwg2fM/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRJJ1rjwg2fM/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQNrIApIIARBA2sgCUhLBEAgECAGbCAEQQNrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MTjFq+NsU5D9OMWr42xTkPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkROMWr42xTkPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEECayAKSCAEQQJrIAlISwRAIBAgBmwgBEECayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DPG3KUYNP/Y/8bcpRg0/9j8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJE8bcpRg0/9j8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBAWsgCkggBEEBayAJSEsEQCAQIAZsIARBAWsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QxVYBZ3gjjUP1VgFneCONQ/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRFVgFneCONQ/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsL7AwEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAIAkhESARIApIBEADQCAQIAZsIBEgBWxqIRJBACAISEEAIAdISwRAIAAgEkEIbGohEyABIBJBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACREStyqoOUglAIBQrAwCioqA5AwALQQEgCEhBASAHSEsEQCAAIBJBAWpBCGxqIRMgASASQQFqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSpXn5u2wPnPyAUKwMAoqKgOQMAC0ECIAhIQQIgB0hLBEAgACASQQJqQQhsaiETIAEgEkECakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEFyIBLAJ/+T8gFCsDAKKioDkDAAtBAyAISEEDIAdISwRAIAAgEkEDakEIbGohEyABIBJBA2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRKhHHFC9y+k/IBQrAwCioqA5AwALQQQgCEhBBCAHSEsEQCAAIBJBBGpBCGxqIRMgASASQQRqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTsom+RwYzxPyAUKwMAoqKgOQMAC0EFIAhIQQUgB0hLBEAgACASQQVqQQhsaiETIAEgEkEFakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEGZTNqpiP7z8gFCsDAKKioDkDAAsgACASQQYgByAHQQZIG2pBCGxqIRMgASASQQYgByAHQQZIG2pBCGxqIRRBACENQQAgEiAIIARBBmsgCCAEQQZrSBtqIBJBBiAHIAdBBkgbamtBAW0gEiAIIARBBmsgCCAEQQZrSBtqIBJBBiAHIAdBBkgbamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAVIBQgDWr9AAQA/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACIBQgDWorAwCioDkDACANQQhqIQ0gDiANa0EITw0ACwsgBEEGayAISCAEQQZrIAdISwRAIAAgEiAEQQZrakEIbGohEyABIBIgBEEGa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRBmUzaqYj+8/IBQrAwCioqA5AwALIARBBWsgCEggBEEFayAHSEsEQCAAIBIgBEEFa2pBCGxqIRMgASASIARBBWtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTsom+RwYzxPyAUKwMAoqKgOQMACyAEQQRrIAhIIARBBGsgB0hLBEAgACASIARBBGtqQQhsaiETIAEgEiAEQQRrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEqEccUL3L6T8gFCsDAKKioDkDAAsgBEEDayAISCAEQQNrIAdISwRAIAAgEiAEQQNrakEIbGohEyABIBIgBEEDa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRBciASwCf/k/IBQrAwCioqA5AwALIARBAmsgCEggBEECayAHSEsEQCAAIBIgBEECa2pBCGxqIRMgASASIARBAmtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSpXn5u2wPnPyAUKwMAoqKgOQMACyAEQQFrIAhIIARBAWsgB0hLBEAgACASIARBAWtqQQhsaiETIAEgEiAEQQFrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJERK3Kqg5SCUAgFCsDAKKioDkDAAsgEUEBaiERIBEgCkgNAAsLIBBBAWohECAQIAxIDQALCwunIQQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0BBACAKSEEAIAlISwRAIBAgBmwhESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DEStyqoOUglARK3Kqg5SCUAgFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJERK3Kqg5SCUAgFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQEgCkhBASAJSEsEQCAQIAZsIAVqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QypXn5u2wPnP6lefm7bA+c/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRKlefm7bA+c/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0ECIApIQQIgCUhLBEAgECAGbEECIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MFyIBLAJ/+T8XIgEsAn/5PyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQXIgEsAn/5PyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBAyAKSEEDIAlISwRAIBAgBmxBAyAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DKhHHFC9y+k/qEccUL3L6T8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEqEccUL3L6T8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQQgCkhBBCAJSEsEQCAQIAZsQQQgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/Qzsom+RwYzxP+yib5HBjPE/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACROyib5HBjPE/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EFIApIQQUgCUhLBEAgECAGbEEFIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MGZTNqpiP7z8ZlM2qmI/vPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQZlM2qmI/vPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBBiAJIAlBBkgbIRIgEiAKIARBBmsgCiAEQQZrSBtIBEADQCAQIAZsIBIgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAVIBQgDWr9AAQA/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACIBQgDWorAwCioDkDACANQQhqIQ0gDiANa0EITw0ACwsgEkEBaiESIBIgCiAEQQZrIAogBEEGa0gbSA0ACwsgBEEGayAKSCAEQQZrIAlISwRAIBAgBmwgBEEGayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DBmUzaqYj+8/GZTNqpiP7z8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEGZTNqpiP7z8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBBWsgCkggBEEFayAJSEsEQCAQIAZsIARBBWsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/Qzsom+RwYzxP+yib5HBjPE/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACROyib5HBjPE/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQRrIApIIARBBGsgCUhLBEAgECAGbCAEQQRrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MqEccUL3L6T+oRxxQvcvpPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSoRxxQvcvpPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEEDayAKSCAEQQNrIAlISwRAIBAgBmwgBEEDayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DBciASwCf/k/FyIBLAJ/+T8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEFyIBLAJ/+T8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBAmsgCkggBEECayAJSEsEQCAQIAZsIARBAmsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QypXn5u2wPnP6lefm7bA+c/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRKlefm7bA+c/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQFrIApIIARBAWsgCUhLBEAgECAGbCAEQQFrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MRK3Kqg5SCUBErcqqDlIJQCAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkRErcqqDlIJQCAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLCw==",
};
