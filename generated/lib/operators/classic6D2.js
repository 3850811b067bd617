/**
 * dest = alpha · D · src + beta · dest, along the contiguous axis.
 * Per interior point: 7 add, 6 mul.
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (neumann === 0 ? 2.7882384545876375 * src[i]
                    - 8.024525606271522 * src[(i + 1) | 0] + 8.215717879209711 * src[(i + 2) | 0]
                    - 3.3823845458763766 * src[(i + 3) | 0] + 0.2745256062715217 * src[(i + 4) | 0]
                    + 0.128428212079029 * src[(i + 5) | 0] : -3.8056512076586806 * src[i] + 4.63574254524141 * src[(i + 1) | 0]
                    - 1.2794832344249885 * src[(i + 2) | 0] + 0.837704837961267 * src[(i + 3) | 0]
                    - 0.5167411531980365 * src[(i + 4) | 0] + 0.128428212079029 * src[(i + 5) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.0534129692832765 * src[(i - 1) | 0]
                    - 2.3503981797497158 * src[i] + 1.8674630261660978 * src[(i + 1) | 0]
                    - 1.0341296928327646 * src[(i + 2) | 0] + 0.6003981797497155 * src[(i + 3) | 0]
                    - 0.13674630261660978 * src[(i + 4) | 0]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.64417804008361 * src[(i - 2) | 0]
                    + 4.137556867084717 * src[(i - 1) | 0] - 8.108447067502766 * src[i] + 6.9417804008361 * src[(i + 1) | 0]
                    - 2.8875568670847165 * src[(i + 2) | 0] + 0.5608447067502766 * src[(i + 3) | 0]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.21335759159047085 * src[(i - 3) | 0]
                    - 1.159078186228774 * src[(i - 2) | 0] + 3.511693723953474 * src[(i - 1) | 0] - 4.7231448653355725 * src[i]
                    + 2.4896902407165515 * src[(i + 1) | 0] - 0.3414753996392362 * src[(i + 2) | 0]
                    + 0.008956894943086397 * src[(i + 3) | 0]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.1790783293131903 * src[(i - 4) | 0]
                    + 0.9156510515847827 * src[(i - 3) | 0] - 1.987601032542 * src[(i - 2) | 0]
                    + 3.3876475815665863 * src[(i - 1) | 0] - 3.7198595065803395 * src[i]
                    + 1.7355824975667555 * src[(i + 1) | 0] - 0.1645296432652025 * src[(i + 2) | 0]
                    + 0.012187380982607592 * src[(i + 3) | 0]);
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.040020014763742076 * src[(i - 5) | 0]
                    - 0.18752235489296287 * src[(i - 4) | 0] + 0.34712677792744456 * src[(i - 3) | 0]
                    - 0.41779107021909695 * src[(i - 2) | 0] + 1.560601736642238 * src[(i - 1) | 0] - 2.68487020844273 * src[i]
                    + 1.4794182781215042 * src[(i + 1) | 0] - 0.1479418278121504 * src[(i + 2) | 0]
                    + 0.01095865391201114 * src[(i + 3) | 0]);
            }
            if (row + Math.max(x0, 6) < row + Math.min(x1, nx - 6)) {
                const end = row + Math.min(x1, nx - 6);
                let i = row + Math.max(x0, 6), u0 = src[(i - 3) | 0], u1 = src[(i - 2) | 0], u2 = src[(i - 1) | 0], u3 = src[i], u4 = src[(i + 1) | 0], u5 = src[(i + 2) | 0];
                for (; i < end; i++) {
                    const u6 = src[(i + 3) | 0];
                    dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.011111111111111112 * (u0 + u6) - 0.15 * (u1 + u5)
                        + 1.5 * (u2 + u4) - 2.7222222222222223 * u3);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.040020014763742076 * src[(i + 5) | 0]
                    - 0.18752235489296287 * src[(i + 4) | 0] + 0.34712677792744456 * src[(i + 3) | 0]
                    - 0.41779107021909695 * src[(i + 2) | 0] + 1.560601736642238 * src[(i + 1) | 0] - 2.68487020844273 * src[i]
                    + 1.4794182781215042 * src[(i - 1) | 0] - 0.1479418278121504 * src[(i - 2) | 0]
                    + 0.01095865391201114 * src[(i - 3) | 0]);
            }
            if (x0 <= nx - 5 && nx - 5 < x1) {
                const i = row + nx - 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.1790783293131903 * src[(i + 4) | 0]
                    + 0.9156510515847827 * src[(i + 3) | 0] - 1.987601032542 * src[(i + 2) | 0]
                    + 3.3876475815665863 * src[(i + 1) | 0] - 3.7198595065803395 * src[i]
                    + 1.7355824975667555 * src[(i - 1) | 0] - 0.1645296432652025 * src[(i - 2) | 0]
                    + 0.012187380982607592 * src[(i - 3) | 0]);
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.21335759159047085 * src[(i + 3) | 0]
                    - 1.159078186228774 * src[(i + 2) | 0] + 3.511693723953474 * src[(i + 1) | 0] - 4.7231448653355725 * src[i]
                    + 2.4896902407165515 * src[(i - 1) | 0] - 0.3414753996392362 * src[(i - 2) | 0]
                    + 0.008956894943086397 * src[(i - 3) | 0]);
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.64417804008361 * src[(i + 2) | 0]
                    + 4.137556867084717 * src[(i + 1) | 0] - 8.108447067502766 * src[i] + 6.9417804008361 * src[(i - 1) | 0]
                    - 2.8875568670847165 * src[(i - 2) | 0] + 0.5608447067502766 * src[(i - 3) | 0]);
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.0534129692832765 * src[(i + 1) | 0]
                    - 2.3503981797497158 * src[i] + 1.8674630261660978 * src[(i - 1) | 0]
                    - 1.0341296928327646 * src[(i - 2) | 0] + 0.6003981797497155 * src[(i - 3) | 0]
                    - 0.13674630261660978 * src[(i - 4) | 0]);
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (neumann === 0 ? 2.7882384545876375 * src[i]
                    - 8.024525606271522 * src[(i - 1) | 0] + 8.215717879209711 * src[(i - 2) | 0]
                    - 3.3823845458763766 * src[(i - 3) | 0] + 0.2745256062715217 * src[(i - 4) | 0]
                    + 0.128428212079029 * src[(i - 5) | 0] : -3.8056512076586806 * src[i] + 4.63574254524141 * src[(i - 1) | 0]
                    - 1.2794832344249885 * src[(i - 2) | 0] + 0.837704837961267 * src[(i - 3) | 0]
                    - 0.5167411531980365 * src[(i - 4) | 0] + 0.128428212079029 * src[(i - 5) | 0]);
            }
        }
    }
}
/**
 * dest = alpha · D · src + beta · dest, along a strided axis.
 * Per interior point: 7 add, 6 mul.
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (neumann === 0 ? 2.7882384545876375 * src[i]
                    - 8.024525606271522 * src[(i + sy) | 0] + 8.215717879209711 * src[(i + 2 * sy) | 0]
                    - 3.3823845458763766 * src[(i + 3 * sy) | 0] + 0.2745256062715217 * src[(i + 4 * sy) | 0]
                    + 0.128428212079029 * src[(i + 5 * sy) | 0] : -3.8056512076586806 * src[i]
                    + 4.63574254524141 * src[(i + sy) | 0] - 1.2794832344249885 * src[(i + 2 * sy) | 0]
                    + 0.837704837961267 * src[(i + 3 * sy) | 0] - 0.5167411531980365 * src[(i + 4 * sy) | 0]
                    + 0.128428212079029 * src[(i + 5 * sy) | 0]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.0534129692832765 * src[(i - sy) | 0]
                    - 2.3503981797497158 * src[i] + 1.8674630261660978 * src[(i + sy) | 0]
                    - 1.0341296928327646 * src[(i + 2 * sy) | 0] + 0.6003981797497155 * src[(i + 3 * sy) | 0]
                    - 0.13674630261660978 * src[(i + 4 * sy) | 0]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.64417804008361 * src[(i - 2 * sy) | 0]
                    + 4.137556867084717 * src[(i - sy) | 0] - 8.108447067502766 * src[i] + 6.9417804008361 * src[(i + sy) | 0]
                    - 2.8875568670847165 * src[(i + 2 * sy) | 0] + 0.5608447067502766 * src[(i + 3 * sy) | 0]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.21335759159047085 * src[(i - 3 * sy) | 0]
                    - 1.159078186228774 * src[(i - 2 * sy) | 0] + 3.511693723953474 * src[(i - sy) | 0]
                    - 4.7231448653355725 * src[i] + 2.4896902407165515 * src[(i + sy) | 0]
                    - 0.3414753996392362 * src[(i + 2 * sy) | 0] + 0.008956894943086397 * src[(i + 3 * sy) | 0]);
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.1790783293131903 * src[(i - 4 * sy) | 0]
                    + 0.9156510515847827 * src[(i - 3 * sy) | 0] - 1.987601032542 * src[(i - 2 * sy) | 0]
                    + 3.3876475815665863 * src[(i - sy) | 0] - 3.7198595065803395 * src[i]
                    + 1.7355824975667555 * src[(i + sy) | 0] - 0.1645296432652025 * src[(i + 2 * sy) | 0]
                    + 0.012187380982607592 * src[(i + 3 * sy) | 0]);
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.040020014763742076 * src[(i - 5 * sy) | 0]
                    - 0.18752235489296287 * src[(i - 4 * sy) | 0] + 0.34712677792744456 * src[(i - 3 * sy) | 0]
                    - 0.41779107021909695 * src[(i - 2 * sy) | 0] + 1.560601736642238 * src[(i - sy) | 0]
                    - 2.68487020844273 * src[i] + 1.4794182781215042 * src[(i + sy) | 0]
                    - 0.1479418278121504 * src[(i + 2 * sy) | 0] + 0.01095865391201114 * src[(i + 3 * sy) | 0]);
            }
        }
        for (let y = Math.max(y0, 6); y < Math.min(y1, ny - 6); y++) {
            const row = z * sz + y * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.011111111111111112 * (src[(i - 3 * sy) | 0]
                    + src[(i + 3 * sy) | 0]) - 0.15 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.5 * (src[(i - sy) | 0]
                    + src[(i + sy) | 0]) - 2.7222222222222223 * src[i]);
            }
        }
        if (y0 <= ny - 6 && ny - 6 < y1) {
            const row = z * sz + (ny - 6) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.040020014763742076 * src[(i + 5 * sy) | 0]
                    - 0.18752235489296287 * src[(i + 4 * sy) | 0] + 0.34712677792744456 * src[(i + 3 * sy) | 0]
                    - 0.41779107021909695 * src[(i + 2 * sy) | 0] + 1.560601736642238 * src[(i + sy) | 0]
                    - 2.68487020844273 * src[i] + 1.4794182781215042 * src[(i - sy) | 0]
                    - 0.1479418278121504 * src[(i - 2 * sy) | 0] + 0.01095865391201114 * src[(i - 3 * sy) | 0]);
            }
        }
        if (y0 <= ny - 5 && ny - 5 < y1) {
            const row = z * sz + (ny - 5) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.1790783293131903 * src[(i + 4 * sy) | 0]
                    + 0.9156510515847827 * src[(i + 3 * sy) | 0] - 1.987601032542 * src[(i + 2 * sy) | 0]
                    + 3.3876475815665863 * src[(i + sy) | 0] - 3.7198595065803395 * src[i]
                    + 1.7355824975667555 * src[(i - sy) | 0] - 0.1645296432652025 * src[(i - 2 * sy) | 0]
                    + 0.012187380982607592 * src[(i - 3 * sy) | 0]);
            }
        }
        if (y0 <= ny - 4 && ny - 4 < y1) {
            const row = z * sz + (ny - 4) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.21335759159047085 * src[(i + 3 * sy) | 0]
                    - 1.159078186228774 * src[(i + 2 * sy) | 0] + 3.511693723953474 * src[(i + sy) | 0]
                    - 4.7231448653355725 * src[i] + 2.4896902407165515 * src[(i - sy) | 0]
                    - 0.3414753996392362 * src[(i - 2 * sy) | 0] + 0.008956894943086397 * src[(i - 3 * sy) | 0]);
            }
        }
        if (y0 <= ny - 3 && ny - 3 < y1) {
            const row = z * sz + (ny - 3) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.64417804008361 * src[(i + 2 * sy) | 0]
                    + 4.137556867084717 * src[(i + sy) | 0] - 8.108447067502766 * src[i] + 6.9417804008361 * src[(i - sy) | 0]
                    - 2.8875568670847165 * src[(i - 2 * sy) | 0] + 0.5608447067502766 * src[(i - 3 * sy) | 0]);
            }
        }
        if (y0 <= ny - 2 && ny - 2 < y1) {
            const row = z * sz + (ny - 2) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.0534129692832765 * src[(i + sy) | 0]
                    - 2.3503981797497158 * src[i] + 1.8674630261660978 * src[(i - sy) | 0]
                    - 1.0341296928327646 * src[(i - 2 * sy) | 0] + 0.6003981797497155 * src[(i - 3 * sy) | 0]
                    - 0.13674630261660978 * src[(i - 4 * sy) | 0]);
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (neumann === 0 ? 2.7882384545876375 * src[i]
                    - 8.024525606271522 * src[(i - sy) | 0] + 8.215717879209711 * src[(i - 2 * sy) | 0]
                    - 3.3823845458763766 * src[(i - 3 * sy) | 0] + 0.2745256062715217 * src[(i - 4 * sy) | 0]
                    + 0.128428212079029 * src[(i - 5 * sy) | 0] : -3.8056512076586806 * src[i]
                    + 4.63574254524141 * src[(i - sy) | 0] - 1.2794832344249885 * src[(i - 2 * sy) | 0]
                    + 0.837704837961267 * src[(i - 3 * sy) | 0] - 0.5167411531980365 * src[(i - 4 * sy) | 0]
                    + 0.128428212079029 * src[(i - 5 * sy) | 0]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-2.0833333333333335 * src[j] + 4 * src[(j + 1) | 0]
                    - 3 * src[(j + 2) | 0] + 1.3333333333333333 * src[(j + 3) | 0] - 0.25 * src[(j + 4) | 0]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-2.0833333333333335 * src[j] + 4 * src[(j + ty) | 0]
                    - 3 * src[(j + 2 * ty) | 0] + 1.3333333333333333 * src[(j + 3 * ty) | 0] - 0.25 * src[(j + 4 * ty) | 0]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2.0833333333333335 * src[j] - 4 * src[(j - 1) | 0]
                    + 3 * src[(j - 2) | 0] - 1.3333333333333333 * src[(j - 3) | 0] + 0.25 * src[(j - 4) | 0]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2.0833333333333335 * src[j] - 4 * src[(j - ty) | 0]
                    + 3 * src[(j - 2 * ty) | 0] - 1.3333333333333333 * src[(j - 3 * ty) | 0] + 0.25 * src[(j - 4 * ty) | 0]);
            }
        }
    }
}
/**
 * dest = beta · dest + gamma · base + (cx · Dx) · src.
 * Per interior point: 8 add, 7 mul.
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
                    + cx * (neumann === 0 ? 2.7882384545876375 * src[i] - 8.024525606271522 * src[(i + 1) | 0]
                        + 8.215717879209711 * src[(i + 2) | 0] - 3.3823845458763766 * src[(i + 3) | 0]
                        + 0.2745256062715217 * src[(i + 4) | 0] + 0.128428212079029 * src[(i + 5) | 0]
                        : -3.8056512076586806 * src[i] + 4.63574254524141 * src[(i + 1) | 0] - 1.2794832344249885 * src[(i + 2) | 0]
                            + 0.837704837961267 * src[(i + 3) | 0] - 0.5167411531980365 * src[(i + 4) | 0]
                            + 0.128428212079029 * src[(i + 5) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + cx * (1.0534129692832765 * src[(i - 1) | 0]
                    - 2.3503981797497158 * src[i] + 1.8674630261660978 * src[(i + 1) | 0]
                    - 1.0341296928327646 * src[(i + 2) | 0] + 0.6003981797497155 * src[(i + 3) | 0]
                    - 0.13674630261660978 * src[(i + 4) | 0]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + cx * (-0.64417804008361 * src[(i - 2) | 0]
                    + 4.137556867084717 * src[(i - 1) | 0] - 8.108447067502766 * src[i] + 6.9417804008361 * src[(i + 1) | 0]
                    - 2.8875568670847165 * src[(i + 2) | 0] + 0.5608447067502766 * src[(i + 3) | 0]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + cx * (0.21335759159047085 * src[(i - 3) | 0]
                    - 1.159078186228774 * src[(i - 2) | 0] + 3.511693723953474 * src[(i - 1) | 0] - 4.7231448653355725 * src[i]
                    + 2.4896902407165515 * src[(i + 1) | 0] - 0.3414753996392362 * src[(i + 2) | 0]
                    + 0.008956894943086397 * src[(i + 3) | 0]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + cx * (-0.1790783293131903 * src[(i - 4) | 0]
                    + 0.9156510515847827 * src[(i - 3) | 0] - 1.987601032542 * src[(i - 2) | 0]
                    + 3.3876475815665863 * src[(i - 1) | 0] - 3.7198595065803395 * src[i]
                    + 1.7355824975667555 * src[(i + 1) | 0] - 0.1645296432652025 * src[(i + 2) | 0]
                    + 0.012187380982607592 * src[(i + 3) | 0]);
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + cx * (0.040020014763742076 * src[(i - 5) | 0] - 0.18752235489296287 * src[(i - 4) | 0]
                        + 0.34712677792744456 * src[(i - 3) | 0] - 0.41779107021909695 * src[(i - 2) | 0]
                        + 1.560601736642238 * src[(i - 1) | 0] - 2.68487020844273 * src[i] + 1.4794182781215042 * src[(i + 1) | 0]
                        - 0.1479418278121504 * src[(i + 2) | 0] + 0.01095865391201114 * src[(i + 3) | 0]);
            }
            if (row + Math.max(x0, 6) < row + Math.min(x1, nx - 6)) {
                const end = row + Math.min(x1, nx - 6);
                let i = row + Math.max(x0, 6), u0 = src[(i - 3) | 0], u1 = src[(i - 2) | 0], u2 = src[(i - 1) | 0], u3 = src[i], u4 = src[(i + 1) | 0], u5 = src[(i + 2) | 0];
                for (; i < end - 3; i += 4) {
                    const u6 = src[(i + 3) | 0], u7 = src[(i + 4) | 0], u8 = src[(i + 5) | 0], u9 = src[(i + 6) | 0];
                    dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + cx * (0.011111111111111112 * (u0 + u6)
                        - 0.15 * (u1 + u5) + 1.5 * (u2 + u4) - 2.7222222222222223 * u3);
                    dest[(i + 1) | 0] = ((beta === 0 ? 0 : beta * dest[(i + 1) | 0]) + gamma * base[(i + 1) | 0])
                        + cx * (0.011111111111111112 * (u1 + u7) - 0.15 * (u2 + u6) + 1.5 * (u3 + u5) - 2.7222222222222223 * u4);
                    dest[(i + 2) | 0] = ((beta === 0 ? 0 : beta * dest[(i + 2) | 0]) + gamma * base[(i + 2) | 0])
                        + cx * (0.011111111111111112 * (u2 + u8) - 0.15 * (u3 + u7) + 1.5 * (u4 + u6) - 2.7222222222222223 * u5);
                    dest[(i + 3) | 0] = ((beta === 0 ? 0 : beta * dest[(i + 3) | 0]) + gamma * base[(i + 3) | 0])
                        + cx * (0.011111111111111112 * (u3 + u9) - 0.15 * (u4 + u8) + 1.5 * (u5 + u7) - 2.7222222222222223 * u6);
                    u0 = u4;
                    u1 = u5;
                    u2 = u6;
                    u3 = u7;
                    u4 = u8;
                    u5 = u9;
                }
                for (; i < end; i++) {
                    const u6 = src[(i + 3) | 0];
                    dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + cx * (0.011111111111111112 * (u0 + u6)
                        - 0.15 * (u1 + u5) + 1.5 * (u2 + u4) - 2.7222222222222223 * u3);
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
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + cx * (0.040020014763742076 * src[(i + 5) | 0] - 0.18752235489296287 * src[(i + 4) | 0]
                        + 0.34712677792744456 * src[(i + 3) | 0] - 0.41779107021909695 * src[(i + 2) | 0]
                        + 1.560601736642238 * src[(i + 1) | 0] - 2.68487020844273 * src[i] + 1.4794182781215042 * src[(i - 1) | 0]
                        - 0.1479418278121504 * src[(i - 2) | 0] + 0.01095865391201114 * src[(i - 3) | 0]);
            }
            if (x0 <= nx - 5 && nx - 5 < x1) {
                const i = row + nx - 5;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + cx * (-0.1790783293131903 * src[(i + 4) | 0]
                    + 0.9156510515847827 * src[(i + 3) | 0] - 1.987601032542 * src[(i + 2) | 0]
                    + 3.3876475815665863 * src[(i + 1) | 0] - 3.7198595065803395 * src[i]
                    + 1.7355824975667555 * src[(i - 1) | 0] - 0.1645296432652025 * src[(i - 2) | 0]
                    + 0.012187380982607592 * src[(i - 3) | 0]);
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + cx * (0.21335759159047085 * src[(i + 3) | 0]
                    - 1.159078186228774 * src[(i + 2) | 0] + 3.511693723953474 * src[(i + 1) | 0] - 4.7231448653355725 * src[i]
                    + 2.4896902407165515 * src[(i - 1) | 0] - 0.3414753996392362 * src[(i - 2) | 0]
                    + 0.008956894943086397 * src[(i - 3) | 0]);
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + cx * (-0.64417804008361 * src[(i + 2) | 0]
                    + 4.137556867084717 * src[(i + 1) | 0] - 8.108447067502766 * src[i] + 6.9417804008361 * src[(i - 1) | 0]
                    - 2.8875568670847165 * src[(i - 2) | 0] + 0.5608447067502766 * src[(i - 3) | 0]);
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + cx * (1.0534129692832765 * src[(i + 1) | 0]
                    - 2.3503981797497158 * src[i] + 1.8674630261660978 * src[(i - 1) | 0]
                    - 1.0341296928327646 * src[(i - 2) | 0] + 0.6003981797497155 * src[(i - 3) | 0]
                    - 0.13674630261660978 * src[(i - 4) | 0]);
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + cx * (neumann === 0 ? 2.7882384545876375 * src[i] - 8.024525606271522 * src[(i - 1) | 0]
                        + 8.215717879209711 * src[(i - 2) | 0] - 3.3823845458763766 * src[(i - 3) | 0]
                        + 0.2745256062715217 * src[(i - 4) | 0] + 0.128428212079029 * src[(i - 5) | 0]
                        : -3.8056512076586806 * src[i] + 4.63574254524141 * src[(i - 1) | 0] - 1.2794832344249885 * src[(i - 2) | 0]
                            + 0.837704837961267 * src[(i - 3) | 0] - 0.5167411531980365 * src[(i - 4) | 0]
                            + 0.128428212079029 * src[(i - 5) | 0]);
            }
        }
    }
}
/**
 * dest = beta · dest + gamma · base + (cx · Dx + cy · Dy) · src.
 * Per interior point: 14 add, 9 mul.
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
    const k0 = 0.011111111111111112 * cx;
    const k1 = -0.15 * cx;
    const k2 = 1.5 * cx;
    const k3 = -2.7222222222222223 * cx - 2.7222222222222223 * cy;
    const k4 = 0.011111111111111112 * cy;
    const k5 = -0.15 * cy;
    const k6 = 1.5 * cy;
    for (let z = z0; z < z1; z++) {
        for (let y = Math.max(y0, 6); y < Math.min(y1, ny - 6); y++) {
            const row = z * sz + y * sy;
            if (x0 <= 0 && 0 < x1) {
                const i = row;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + (cx * (neumann === 0 ? 2.7882384545876375 * src[i] - 8.024525606271522 * src[(i + 1) | 0]
                        + 8.215717879209711 * src[(i + 2) | 0] - 3.3823845458763766 * src[(i + 3) | 0]
                        + 0.2745256062715217 * src[(i + 4) | 0] + 0.128428212079029 * src[(i + 5) | 0]
                        : -3.8056512076586806 * src[i] + 4.63574254524141 * src[(i + 1) | 0] - 1.2794832344249885 * src[(i + 2) | 0]
                            + 0.837704837961267 * src[(i + 3) | 0] - 0.5167411531980365 * src[(i + 4) | 0]
                            + 0.128428212079029 * src[(i + 5) | 0]) + cy * (0.011111111111111112 * (src[(i - 3 * sy) | 0]
                        + src[(i + 3 * sy) | 0]) - 0.15 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.5 * (src[(i - sy) | 0]
                        + src[(i + sy) | 0]) - 2.7222222222222223 * src[i]));
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (cx * (1.0534129692832765 * src[(i - 1) | 0]
                    - 2.3503981797497158 * src[i] + 1.8674630261660978 * src[(i + 1) | 0]
                    - 1.0341296928327646 * src[(i + 2) | 0] + 0.6003981797497155 * src[(i + 3) | 0]
                    - 0.13674630261660978 * src[(i + 4) | 0]) + cy * (0.011111111111111112 * (src[(i - 3 * sy) | 0]
                    + src[(i + 3 * sy) | 0]) - 0.15 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.5 * (src[(i - sy) | 0]
                    + src[(i + sy) | 0]) - 2.7222222222222223 * src[i]));
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (cx * (-0.64417804008361 * src[(i - 2) | 0]
                    + 4.137556867084717 * src[(i - 1) | 0] - 8.108447067502766 * src[i] + 6.9417804008361 * src[(i + 1) | 0]
                    - 2.8875568670847165 * src[(i + 2) | 0] + 0.5608447067502766 * src[(i + 3) | 0])
                    + cy * (0.011111111111111112 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                        - 0.15 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.5 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                        - 2.7222222222222223 * src[i]));
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + (cx * (0.21335759159047085 * src[(i - 3) | 0] - 1.159078186228774 * src[(i - 2) | 0]
                        + 3.511693723953474 * src[(i - 1) | 0] - 4.7231448653355725 * src[i] + 2.4896902407165515 * src[(i + 1) | 0]
                        - 0.3414753996392362 * src[(i + 2) | 0] + 0.008956894943086397 * src[(i + 3) | 0])
                        + cy * (0.011111111111111112 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                            - 0.15 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.5 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                            - 2.7222222222222223 * src[i]));
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + (cx * (-0.1790783293131903 * src[(i - 4) | 0] + 0.9156510515847827 * src[(i - 3) | 0]
                        - 1.987601032542 * src[(i - 2) | 0] + 3.3876475815665863 * src[(i - 1) | 0] - 3.7198595065803395 * src[i]
                        + 1.7355824975667555 * src[(i + 1) | 0] - 0.1645296432652025 * src[(i + 2) | 0]
                        + 0.012187380982607592 * src[(i + 3) | 0]) + cy * (0.011111111111111112 * (src[(i - 3 * sy) | 0]
                        + src[(i + 3 * sy) | 0]) - 0.15 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.5 * (src[(i - sy) | 0]
                        + src[(i + sy) | 0]) - 2.7222222222222223 * src[i]));
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + (cx * (0.040020014763742076 * src[(i - 5) | 0] - 0.18752235489296287 * src[(i - 4) | 0]
                        + 0.34712677792744456 * src[(i - 3) | 0] - 0.41779107021909695 * src[(i - 2) | 0]
                        + 1.560601736642238 * src[(i - 1) | 0] - 2.68487020844273 * src[i] + 1.4794182781215042 * src[(i + 1) | 0]
                        - 0.1479418278121504 * src[(i + 2) | 0] + 0.01095865391201114 * src[(i + 3) | 0])
                        + cy * (0.011111111111111112 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                            - 0.15 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.5 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                            - 2.7222222222222223 * src[i]));
            }
            if (row + Math.max(x0, 6) < row + Math.min(x1, nx - 6)) {
                const end = row + Math.min(x1, nx - 6);
                let i = row + Math.max(x0, 6), u0 = src[(i - 3) | 0], u1 = src[(i - 2) | 0], u2 = src[(i - 1) | 0], u3 = src[i], u4 = src[(i + 1) | 0], u5 = src[(i + 2) | 0];
                for (; i < end - 3; i += 4) {
                    const u6 = src[(i + 3) | 0], u7 = src[(i + 4) | 0], u8 = src[(i + 5) | 0], u9 = src[(i + 6) | 0];
                    dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (k0 * (u0 + u6) + k1 * (u1 + u5)
                        + k2 * (u2 + u4) + k3 * u3 + k4 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                        + k5 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + k6 * (src[(i - sy) | 0] + src[(i + sy) | 0]));
                    dest[(i + 1) | 0] = ((beta === 0 ? 0 : beta * dest[(i + 1) | 0]) + gamma * base[(i + 1) | 0]) + (k0 * (u1
                        + u7) + k1 * (u2 + u6) + k2 * (u3 + u5) + k3 * u4 + k4 * (src[(i - 3 * sy + 1) | 0]
                        + src[(i + 3 * sy + 1) | 0]) + k5 * (src[(i - 2 * sy + 1) | 0] + src[(i + 2 * sy + 1) | 0])
                        + k6 * (src[(i - sy + 1) | 0] + src[(i + sy + 1) | 0]));
                    dest[(i + 2) | 0] = ((beta === 0 ? 0 : beta * dest[(i + 2) | 0]) + gamma * base[(i + 2) | 0]) + (k0 * (u2
                        + u8) + k1 * (u3 + u7) + k2 * (u4 + u6) + k3 * u5 + k4 * (src[(i - 3 * sy + 2) | 0]
                        + src[(i + 3 * sy + 2) | 0]) + k5 * (src[(i - 2 * sy + 2) | 0] + src[(i + 2 * sy + 2) | 0])
                        + k6 * (src[(i - sy + 2) | 0] + src[(i + sy + 2) | 0]));
                    dest[(i + 3) | 0] = ((beta === 0 ? 0 : beta * dest[(i + 3) | 0]) + gamma * base[(i + 3) | 0]) + (k0 * (u3
                        + u9) + k1 * (u4 + u8) + k2 * (u5 + u7) + k3 * u6 + k4 * (src[(i - 3 * sy + 3) | 0]
                        + src[(i + 3 * sy + 3) | 0]) + k5 * (src[(i - 2 * sy + 3) | 0] + src[(i + 2 * sy + 3) | 0])
                        + k6 * (src[(i - sy + 3) | 0] + src[(i + sy + 3) | 0]));
                    u0 = u4;
                    u1 = u5;
                    u2 = u6;
                    u3 = u7;
                    u4 = u8;
                    u5 = u9;
                }
                for (; i < end; i++) {
                    const u6 = src[(i + 3) | 0];
                    dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (k0 * (u0 + u6) + k1 * (u1 + u5)
                        + k2 * (u2 + u4) + k3 * u3 + k4 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                        + k5 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + k6 * (src[(i - sy) | 0] + src[(i + sy) | 0]));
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
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + (cx * (0.040020014763742076 * src[(i + 5) | 0] - 0.18752235489296287 * src[(i + 4) | 0]
                        + 0.34712677792744456 * src[(i + 3) | 0] - 0.41779107021909695 * src[(i + 2) | 0]
                        + 1.560601736642238 * src[(i + 1) | 0] - 2.68487020844273 * src[i] + 1.4794182781215042 * src[(i - 1) | 0]
                        - 0.1479418278121504 * src[(i - 2) | 0] + 0.01095865391201114 * src[(i - 3) | 0])
                        + cy * (0.011111111111111112 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                            - 0.15 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.5 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                            - 2.7222222222222223 * src[i]));
            }
            if (x0 <= nx - 5 && nx - 5 < x1) {
                const i = row + nx - 5;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + (cx * (-0.1790783293131903 * src[(i + 4) | 0] + 0.9156510515847827 * src[(i + 3) | 0]
                        - 1.987601032542 * src[(i + 2) | 0] + 3.3876475815665863 * src[(i + 1) | 0] - 3.7198595065803395 * src[i]
                        + 1.7355824975667555 * src[(i - 1) | 0] - 0.1645296432652025 * src[(i - 2) | 0]
                        + 0.012187380982607592 * src[(i - 3) | 0]) + cy * (0.011111111111111112 * (src[(i - 3 * sy) | 0]
                        + src[(i + 3 * sy) | 0]) - 0.15 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.5 * (src[(i - sy) | 0]
                        + src[(i + sy) | 0]) - 2.7222222222222223 * src[i]));
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + (cx * (0.21335759159047085 * src[(i + 3) | 0] - 1.159078186228774 * src[(i + 2) | 0]
                        + 3.511693723953474 * src[(i + 1) | 0] - 4.7231448653355725 * src[i] + 2.4896902407165515 * src[(i - 1) | 0]
                        - 0.3414753996392362 * src[(i - 2) | 0] + 0.008956894943086397 * src[(i - 3) | 0])
                        + cy * (0.011111111111111112 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                            - 0.15 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.5 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                            - 2.7222222222222223 * src[i]));
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (cx * (-0.64417804008361 * src[(i + 2) | 0]
                    + 4.137556867084717 * src[(i + 1) | 0] - 8.108447067502766 * src[i] + 6.9417804008361 * src[(i - 1) | 0]
                    - 2.8875568670847165 * src[(i - 2) | 0] + 0.5608447067502766 * src[(i - 3) | 0])
                    + cy * (0.011111111111111112 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                        - 0.15 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.5 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                        - 2.7222222222222223 * src[i]));
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (cx * (1.0534129692832765 * src[(i + 1) | 0]
                    - 2.3503981797497158 * src[i] + 1.8674630261660978 * src[(i - 1) | 0]
                    - 1.0341296928327646 * src[(i - 2) | 0] + 0.6003981797497155 * src[(i - 3) | 0]
                    - 0.13674630261660978 * src[(i - 4) | 0]) + cy * (0.011111111111111112 * (src[(i - 3 * sy) | 0]
                    + src[(i + 3 * sy) | 0]) - 0.15 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.5 * (src[(i - sy) | 0]
                    + src[(i + sy) | 0]) - 2.7222222222222223 * src[i]));
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + (cx * (neumann === 0 ? 2.7882384545876375 * src[i] - 8.024525606271522 * src[(i - 1) | 0]
                        + 8.215717879209711 * src[(i - 2) | 0] - 3.3823845458763766 * src[(i - 3) | 0]
                        + 0.2745256062715217 * src[(i - 4) | 0] + 0.128428212079029 * src[(i - 5) | 0]
                        : -3.8056512076586806 * src[i] + 4.63574254524141 * src[(i - 1) | 0] - 1.2794832344249885 * src[(i - 2) | 0]
                            + 0.837704837961267 * src[(i - 3) | 0] - 0.5167411531980365 * src[(i - 4) | 0]
                            + 0.128428212079029 * src[(i - 5) | 0]) + cy * (0.011111111111111112 * (src[(i - 3 * sy) | 0]
                        + src[(i + 3 * sy) | 0]) - 0.15 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.5 * (src[(i - sy) | 0]
                        + src[(i + sy) | 0]) - 2.7222222222222223 * src[i]));
            }
        }
    }
}
/**
 * dest = beta · dest + gamma · base + (cx · Dx + cy · Dy + cz · Dz) · src.
 * Per interior point: 20 add, 12 mul.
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
    const k0 = 0.011111111111111112 * cx;
    const k1 = -0.15 * cx;
    const k2 = 1.5 * cx;
    const k3 = -2.7222222222222223 * cx - 2.7222222222222223 * cy - 2.7222222222222223 * cz;
    const k4 = 0.011111111111111112 * cy;
    const k5 = -0.15 * cy;
    const k6 = 1.5 * cy;
    const k7 = 0.011111111111111112 * cz;
    const k8 = -0.15 * cz;
    const k9 = 1.5 * cz;
    for (let z = Math.max(z0, 6); z < Math.min(z1, nz - 6); z++) {
        for (let y = Math.max(y0, 6); y < Math.min(y1, ny - 6); y++) {
            const row = z * sz + y * sy;
            if (x0 <= 0 && 0 < x1) {
                const i = row;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + (cx * (neumann === 0 ? 2.7882384545876375 * src[i] - 8.024525606271522 * src[(i + 1) | 0]
                        + 8.215717879209711 * src[(i + 2) | 0] - 3.3823845458763766 * src[(i + 3) | 0]
                        + 0.2745256062715217 * src[(i + 4) | 0] + 0.128428212079029 * src[(i + 5) | 0]
                        : -3.8056512076586806 * src[i] + 4.63574254524141 * src[(i + 1) | 0] - 1.2794832344249885 * src[(i + 2) | 0]
                            + 0.837704837961267 * src[(i + 3) | 0] - 0.5167411531980365 * src[(i + 4) | 0]
                            + 0.128428212079029 * src[(i + 5) | 0]) + cy * (0.011111111111111112 * (src[(i - 3 * sy) | 0]
                        + src[(i + 3 * sy) | 0]) - 0.15 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.5 * (src[(i - sy) | 0]
                        + src[(i + sy) | 0]) - 2.7222222222222223 * src[i]) + cz * (0.011111111111111112 * (src[(i - 3 * sz) | 0]
                        + src[(i + 3 * sz) | 0]) - 0.15 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0]) + 1.5 * (src[(i - sz) | 0]
                        + src[(i + sz) | 0]) - 2.7222222222222223 * src[i]));
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (cx * (1.0534129692832765 * src[(i - 1) | 0]
                    - 2.3503981797497158 * src[i] + 1.8674630261660978 * src[(i + 1) | 0]
                    - 1.0341296928327646 * src[(i + 2) | 0] + 0.6003981797497155 * src[(i + 3) | 0]
                    - 0.13674630261660978 * src[(i + 4) | 0]) + cy * (0.011111111111111112 * (src[(i - 3 * sy) | 0]
                    + src[(i + 3 * sy) | 0]) - 0.15 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.5 * (src[(i - sy) | 0]
                    + src[(i + sy) | 0]) - 2.7222222222222223 * src[i]) + cz * (0.011111111111111112 * (src[(i - 3 * sz) | 0]
                    + src[(i + 3 * sz) | 0]) - 0.15 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0]) + 1.5 * (src[(i - sz) | 0]
                    + src[(i + sz) | 0]) - 2.7222222222222223 * src[i]));
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (cx * (-0.64417804008361 * src[(i - 2) | 0]
                    + 4.137556867084717 * src[(i - 1) | 0] - 8.108447067502766 * src[i] + 6.9417804008361 * src[(i + 1) | 0]
                    - 2.8875568670847165 * src[(i + 2) | 0] + 0.5608447067502766 * src[(i + 3) | 0])
                    + cy * (0.011111111111111112 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                        - 0.15 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.5 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                        - 2.7222222222222223 * src[i]) + cz * (0.011111111111111112 * (src[(i - 3 * sz) | 0]
                    + src[(i + 3 * sz) | 0]) - 0.15 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0]) + 1.5 * (src[(i - sz) | 0]
                    + src[(i + sz) | 0]) - 2.7222222222222223 * src[i]));
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + (cx * (0.21335759159047085 * src[(i - 3) | 0] - 1.159078186228774 * src[(i - 2) | 0]
                        + 3.511693723953474 * src[(i - 1) | 0] - 4.7231448653355725 * src[i] + 2.4896902407165515 * src[(i + 1) | 0]
                        - 0.3414753996392362 * src[(i + 2) | 0] + 0.008956894943086397 * src[(i + 3) | 0])
                        + cy * (0.011111111111111112 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                            - 0.15 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.5 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                            - 2.7222222222222223 * src[i]) + cz * (0.011111111111111112 * (src[(i - 3 * sz) | 0]
                        + src[(i + 3 * sz) | 0]) - 0.15 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0]) + 1.5 * (src[(i - sz) | 0]
                        + src[(i + sz) | 0]) - 2.7222222222222223 * src[i]));
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + (cx * (-0.1790783293131903 * src[(i - 4) | 0] + 0.9156510515847827 * src[(i - 3) | 0]
                        - 1.987601032542 * src[(i - 2) | 0] + 3.3876475815665863 * src[(i - 1) | 0] - 3.7198595065803395 * src[i]
                        + 1.7355824975667555 * src[(i + 1) | 0] - 0.1645296432652025 * src[(i + 2) | 0]
                        + 0.012187380982607592 * src[(i + 3) | 0]) + cy * (0.011111111111111112 * (src[(i - 3 * sy) | 0]
                        + src[(i + 3 * sy) | 0]) - 0.15 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.5 * (src[(i - sy) | 0]
                        + src[(i + sy) | 0]) - 2.7222222222222223 * src[i]) + cz * (0.011111111111111112 * (src[(i - 3 * sz) | 0]
                        + src[(i + 3 * sz) | 0]) - 0.15 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0]) + 1.5 * (src[(i - sz) | 0]
                        + src[(i + sz) | 0]) - 2.7222222222222223 * src[i]));
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + (cx * (0.040020014763742076 * src[(i - 5) | 0] - 0.18752235489296287 * src[(i - 4) | 0]
                        + 0.34712677792744456 * src[(i - 3) | 0] - 0.41779107021909695 * src[(i - 2) | 0]
                        + 1.560601736642238 * src[(i - 1) | 0] - 2.68487020844273 * src[i] + 1.4794182781215042 * src[(i + 1) | 0]
                        - 0.1479418278121504 * src[(i + 2) | 0] + 0.01095865391201114 * src[(i + 3) | 0])
                        + cy * (0.011111111111111112 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                            - 0.15 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.5 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                            - 2.7222222222222223 * src[i]) + cz * (0.011111111111111112 * (src[(i - 3 * sz) | 0]
                        + src[(i + 3 * sz) | 0]) - 0.15 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0]) + 1.5 * (src[(i - sz) | 0]
                        + src[(i + sz) | 0]) - 2.7222222222222223 * src[i]));
            }
            if (row + Math.max(x0, 6) < row + Math.min(x1, nx - 6)) {
                const end = row + Math.min(x1, nx - 6);
                let i = row + Math.max(x0, 6), u0 = src[(i - 3) | 0], u1 = src[(i - 2) | 0], u2 = src[(i - 1) | 0], u3 = src[i], u4 = src[(i + 1) | 0], u5 = src[(i + 2) | 0];
                for (; i < end - 3; i += 4) {
                    const u6 = src[(i + 3) | 0], u7 = src[(i + 4) | 0], u8 = src[(i + 5) | 0], u9 = src[(i + 6) | 0];
                    dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (k0 * (u0 + u6) + k1 * (u1 + u5)
                        + k2 * (u2 + u4) + k3 * u3 + k4 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                        + k5 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + k6 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                        + k7 * (src[(i - 3 * sz) | 0] + src[(i + 3 * sz) | 0]) + k8 * (src[(i - 2 * sz) | 0]
                        + src[(i + 2 * sz) | 0]) + k9 * (src[(i - sz) | 0] + src[(i + sz) | 0]));
                    dest[(i + 1) | 0] = ((beta === 0 ? 0 : beta * dest[(i + 1) | 0]) + gamma * base[(i + 1) | 0]) + (k0 * (u1
                        + u7) + k1 * (u2 + u6) + k2 * (u3 + u5) + k3 * u4 + k4 * (src[(i - 3 * sy + 1) | 0]
                        + src[(i + 3 * sy + 1) | 0]) + k5 * (src[(i - 2 * sy + 1) | 0] + src[(i + 2 * sy + 1) | 0])
                        + k6 * (src[(i - sy + 1) | 0] + src[(i + sy + 1) | 0]) + k7 * (src[(i - 3 * sz + 1) | 0]
                        + src[(i + 3 * sz + 1) | 0]) + k8 * (src[(i - 2 * sz + 1) | 0] + src[(i + 2 * sz + 1) | 0])
                        + k9 * (src[(i - sz + 1) | 0] + src[(i + sz + 1) | 0]));
                    dest[(i + 2) | 0] = ((beta === 0 ? 0 : beta * dest[(i + 2) | 0]) + gamma * base[(i + 2) | 0]) + (k0 * (u2
                        + u8) + k1 * (u3 + u7) + k2 * (u4 + u6) + k3 * u5 + k4 * (src[(i - 3 * sy + 2) | 0]
                        + src[(i + 3 * sy + 2) | 0]) + k5 * (src[(i - 2 * sy + 2) | 0] + src[(i + 2 * sy + 2) | 0])
                        + k6 * (src[(i - sy + 2) | 0] + src[(i + sy + 2) | 0]) + k7 * (src[(i - 3 * sz + 2) | 0]
                        + src[(i + 3 * sz + 2) | 0]) + k8 * (src[(i - 2 * sz + 2) | 0] + src[(i + 2 * sz + 2) | 0])
                        + k9 * (src[(i - sz + 2) | 0] + src[(i + sz + 2) | 0]));
                    dest[(i + 3) | 0] = ((beta === 0 ? 0 : beta * dest[(i + 3) | 0]) + gamma * base[(i + 3) | 0]) + (k0 * (u3
                        + u9) + k1 * (u4 + u8) + k2 * (u5 + u7) + k3 * u6 + k4 * (src[(i - 3 * sy + 3) | 0]
                        + src[(i + 3 * sy + 3) | 0]) + k5 * (src[(i - 2 * sy + 3) | 0] + src[(i + 2 * sy + 3) | 0])
                        + k6 * (src[(i - sy + 3) | 0] + src[(i + sy + 3) | 0]) + k7 * (src[(i - 3 * sz + 3) | 0]
                        + src[(i + 3 * sz + 3) | 0]) + k8 * (src[(i - 2 * sz + 3) | 0] + src[(i + 2 * sz + 3) | 0])
                        + k9 * (src[(i - sz + 3) | 0] + src[(i + sz + 3) | 0]));
                    u0 = u4;
                    u1 = u5;
                    u2 = u6;
                    u3 = u7;
                    u4 = u8;
                    u5 = u9;
                }
                for (; i < end; i++) {
                    const u6 = src[(i + 3) | 0];
                    dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (k0 * (u0 + u6) + k1 * (u1 + u5)
                        + k2 * (u2 + u4) + k3 * u3 + k4 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                        + k5 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + k6 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                        + k7 * (src[(i - 3 * sz) | 0] + src[(i + 3 * sz) | 0]) + k8 * (src[(i - 2 * sz) | 0]
                        + src[(i + 2 * sz) | 0]) + k9 * (src[(i - sz) | 0] + src[(i + sz) | 0]));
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
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + (cx * (0.040020014763742076 * src[(i + 5) | 0] - 0.18752235489296287 * src[(i + 4) | 0]
                        + 0.34712677792744456 * src[(i + 3) | 0] - 0.41779107021909695 * src[(i + 2) | 0]
                        + 1.560601736642238 * src[(i + 1) | 0] - 2.68487020844273 * src[i] + 1.4794182781215042 * src[(i - 1) | 0]
                        - 0.1479418278121504 * src[(i - 2) | 0] + 0.01095865391201114 * src[(i - 3) | 0])
                        + cy * (0.011111111111111112 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                            - 0.15 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.5 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                            - 2.7222222222222223 * src[i]) + cz * (0.011111111111111112 * (src[(i - 3 * sz) | 0]
                        + src[(i + 3 * sz) | 0]) - 0.15 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0]) + 1.5 * (src[(i - sz) | 0]
                        + src[(i + sz) | 0]) - 2.7222222222222223 * src[i]));
            }
            if (x0 <= nx - 5 && nx - 5 < x1) {
                const i = row + nx - 5;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + (cx * (-0.1790783293131903 * src[(i + 4) | 0] + 0.9156510515847827 * src[(i + 3) | 0]
                        - 1.987601032542 * src[(i + 2) | 0] + 3.3876475815665863 * src[(i + 1) | 0] - 3.7198595065803395 * src[i]
                        + 1.7355824975667555 * src[(i - 1) | 0] - 0.1645296432652025 * src[(i - 2) | 0]
                        + 0.012187380982607592 * src[(i - 3) | 0]) + cy * (0.011111111111111112 * (src[(i - 3 * sy) | 0]
                        + src[(i + 3 * sy) | 0]) - 0.15 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.5 * (src[(i - sy) | 0]
                        + src[(i + sy) | 0]) - 2.7222222222222223 * src[i]) + cz * (0.011111111111111112 * (src[(i - 3 * sz) | 0]
                        + src[(i + 3 * sz) | 0]) - 0.15 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0]) + 1.5 * (src[(i - sz) | 0]
                        + src[(i + sz) | 0]) - 2.7222222222222223 * src[i]));
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + (cx * (0.21335759159047085 * src[(i + 3) | 0] - 1.159078186228774 * src[(i + 2) | 0]
                        + 3.511693723953474 * src[(i + 1) | 0] - 4.7231448653355725 * src[i] + 2.4896902407165515 * src[(i - 1) | 0]
                        - 0.3414753996392362 * src[(i - 2) | 0] + 0.008956894943086397 * src[(i - 3) | 0])
                        + cy * (0.011111111111111112 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                            - 0.15 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.5 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                            - 2.7222222222222223 * src[i]) + cz * (0.011111111111111112 * (src[(i - 3 * sz) | 0]
                        + src[(i + 3 * sz) | 0]) - 0.15 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0]) + 1.5 * (src[(i - sz) | 0]
                        + src[(i + sz) | 0]) - 2.7222222222222223 * src[i]));
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (cx * (-0.64417804008361 * src[(i + 2) | 0]
                    + 4.137556867084717 * src[(i + 1) | 0] - 8.108447067502766 * src[i] + 6.9417804008361 * src[(i - 1) | 0]
                    - 2.8875568670847165 * src[(i - 2) | 0] + 0.5608447067502766 * src[(i - 3) | 0])
                    + cy * (0.011111111111111112 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                        - 0.15 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.5 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                        - 2.7222222222222223 * src[i]) + cz * (0.011111111111111112 * (src[(i - 3 * sz) | 0]
                    + src[(i + 3 * sz) | 0]) - 0.15 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0]) + 1.5 * (src[(i - sz) | 0]
                    + src[(i + sz) | 0]) - 2.7222222222222223 * src[i]));
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (cx * (1.0534129692832765 * src[(i + 1) | 0]
                    - 2.3503981797497158 * src[i] + 1.8674630261660978 * src[(i - 1) | 0]
                    - 1.0341296928327646 * src[(i - 2) | 0] + 0.6003981797497155 * src[(i - 3) | 0]
                    - 0.13674630261660978 * src[(i - 4) | 0]) + cy * (0.011111111111111112 * (src[(i - 3 * sy) | 0]
                    + src[(i + 3 * sy) | 0]) - 0.15 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.5 * (src[(i - sy) | 0]
                    + src[(i + sy) | 0]) - 2.7222222222222223 * src[i]) + cz * (0.011111111111111112 * (src[(i - 3 * sz) | 0]
                    + src[(i + 3 * sz) | 0]) - 0.15 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0]) + 1.5 * (src[(i - sz) | 0]
                    + src[(i + sz) | 0]) - 2.7222222222222223 * src[i]));
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
                    + (cx * (neumann === 0 ? 2.7882384545876375 * src[i] - 8.024525606271522 * src[(i - 1) | 0]
                        + 8.215717879209711 * src[(i - 2) | 0] - 3.3823845458763766 * src[(i - 3) | 0]
                        + 0.2745256062715217 * src[(i - 4) | 0] + 0.128428212079029 * src[(i - 5) | 0]
                        : -3.8056512076586806 * src[i] + 4.63574254524141 * src[(i - 1) | 0] - 1.2794832344249885 * src[(i - 2) | 0]
                            + 0.837704837961267 * src[(i - 3) | 0] - 0.5167411531980365 * src[(i - 4) | 0]
                            + 0.128428212079029 * src[(i - 5) | 0]) + cy * (0.011111111111111112 * (src[(i - 3 * sy) | 0]
                        + src[(i + 3 * sy) | 0]) - 0.15 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.5 * (src[(i - sy) | 0]
                        + src[(i + sy) | 0]) - 2.7222222222222223 * src[i]) + cz * (0.011111111111111112 * (src[(i - 3 * sz) | 0]
                        + src[(i + 3 * sz) | 0]) - 0.15 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0]) + 1.5 * (src[(i - sz) | 0]
                        + src[(i + sz) | 0]) - 2.7222222222222223 * src[i]));
            }
        }
    }
}
/**
 * dest = 2 · src − dest + (cx · Dx) · src.
 * Per interior point: 8 add, 6 mul.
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
                dest[i] = (2 * src[i] - dest[i]) + cx * (neumann === 0 ? 2.7882384545876375 * src[i]
                    - 8.024525606271522 * src[(i + 1) | 0] + 8.215717879209711 * src[(i + 2) | 0]
                    - 3.3823845458763766 * src[(i + 3) | 0] + 0.2745256062715217 * src[(i + 4) | 0]
                    + 0.128428212079029 * src[(i + 5) | 0] : -3.8056512076586806 * src[i] + 4.63574254524141 * src[(i + 1) | 0]
                    - 1.2794832344249885 * src[(i + 2) | 0] + 0.837704837961267 * src[(i + 3) | 0]
                    - 0.5167411531980365 * src[(i + 4) | 0] + 0.128428212079029 * src[(i + 5) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (2 * src[i] - dest[i]) + cx * (1.0534129692832765 * src[(i - 1) | 0] - 2.3503981797497158 * src[i]
                    + 1.8674630261660978 * src[(i + 1) | 0] - 1.0341296928327646 * src[(i + 2) | 0]
                    + 0.6003981797497155 * src[(i + 3) | 0] - 0.13674630261660978 * src[(i + 4) | 0]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (2 * src[i] - dest[i]) + cx * (-0.64417804008361 * src[(i - 2) | 0]
                    + 4.137556867084717 * src[(i - 1) | 0] - 8.108447067502766 * src[i] + 6.9417804008361 * src[(i + 1) | 0]
                    - 2.8875568670847165 * src[(i + 2) | 0] + 0.5608447067502766 * src[(i + 3) | 0]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (2 * src[i] - dest[i]) + cx * (0.21335759159047085 * src[(i - 3) | 0]
                    - 1.159078186228774 * src[(i - 2) | 0] + 3.511693723953474 * src[(i - 1) | 0] - 4.7231448653355725 * src[i]
                    + 2.4896902407165515 * src[(i + 1) | 0] - 0.3414753996392362 * src[(i + 2) | 0]
                    + 0.008956894943086397 * src[(i + 3) | 0]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = (2 * src[i] - dest[i]) + cx * (-0.1790783293131903 * src[(i - 4) | 0]
                    + 0.9156510515847827 * src[(i - 3) | 0] - 1.987601032542 * src[(i - 2) | 0]
                    + 3.3876475815665863 * src[(i - 1) | 0] - 3.7198595065803395 * src[i]
                    + 1.7355824975667555 * src[(i + 1) | 0] - 0.1645296432652025 * src[(i + 2) | 0]
                    + 0.012187380982607592 * src[(i + 3) | 0]);
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = (2 * src[i] - dest[i]) + cx * (0.040020014763742076 * src[(i - 5) | 0]
                    - 0.18752235489296287 * src[(i - 4) | 0] + 0.34712677792744456 * src[(i - 3) | 0]
                    - 0.41779107021909695 * src[(i - 2) | 0] + 1.560601736642238 * src[(i - 1) | 0] - 2.68487020844273 * src[i]
                    + 1.4794182781215042 * src[(i + 1) | 0] - 0.1479418278121504 * src[(i + 2) | 0]
                    + 0.01095865391201114 * src[(i + 3) | 0]);
            }
            if (row + Math.max(x0, 6) < row + Math.min(x1, nx - 6)) {
                const end = row + Math.min(x1, nx - 6);
                let i = row + Math.max(x0, 6), u0 = src[(i - 3) | 0], u1 = src[(i - 2) | 0], u2 = src[(i - 1) | 0], u3 = src[i], u4 = src[(i + 1) | 0], u5 = src[(i + 2) | 0];
                for (; i < end - 3; i += 4) {
                    const u6 = src[(i + 3) | 0], u7 = src[(i + 4) | 0], u8 = src[(i + 5) | 0], u9 = src[(i + 6) | 0];
                    dest[i] = (2 * u3 - dest[i]) + cx * (0.011111111111111112 * (u0 + u6) - 0.15 * (u1 + u5) + 1.5 * (u2 + u4)
                        - 2.7222222222222223 * u3);
                    dest[(i + 1) | 0] = (2 * u4 - dest[(i + 1) | 0]) + cx * (0.011111111111111112 * (u1 + u7) - 0.15 * (u2 + u6)
                        + 1.5 * (u3 + u5) - 2.7222222222222223 * u4);
                    dest[(i + 2) | 0] = (2 * u5 - dest[(i + 2) | 0]) + cx * (0.011111111111111112 * (u2 + u8) - 0.15 * (u3 + u7)
                        + 1.5 * (u4 + u6) - 2.7222222222222223 * u5);
                    dest[(i + 3) | 0] = (2 * u6 - dest[(i + 3) | 0]) + cx * (0.011111111111111112 * (u3 + u9) - 0.15 * (u4 + u8)
                        + 1.5 * (u5 + u7) - 2.7222222222222223 * u6);
                    u0 = u4;
                    u1 = u5;
                    u2 = u6;
                    u3 = u7;
                    u4 = u8;
                    u5 = u9;
                }
                for (; i < end; i++) {
                    const u6 = src[(i + 3) | 0];
                    dest[i] = (2 * u3 - dest[i]) + cx * (0.011111111111111112 * (u0 + u6) - 0.15 * (u1 + u5) + 1.5 * (u2 + u4)
                        - 2.7222222222222223 * u3);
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
                dest[i] = (2 * src[i] - dest[i]) + cx * (0.040020014763742076 * src[(i + 5) | 0]
                    - 0.18752235489296287 * src[(i + 4) | 0] + 0.34712677792744456 * src[(i + 3) | 0]
                    - 0.41779107021909695 * src[(i + 2) | 0] + 1.560601736642238 * src[(i + 1) | 0] - 2.68487020844273 * src[i]
                    + 1.4794182781215042 * src[(i - 1) | 0] - 0.1479418278121504 * src[(i - 2) | 0]
                    + 0.01095865391201114 * src[(i - 3) | 0]);
            }
            if (x0 <= nx - 5 && nx - 5 < x1) {
                const i = row + nx - 5;
                dest[i] = (2 * src[i] - dest[i]) + cx * (-0.1790783293131903 * src[(i + 4) | 0]
                    + 0.9156510515847827 * src[(i + 3) | 0] - 1.987601032542 * src[(i + 2) | 0]
                    + 3.3876475815665863 * src[(i + 1) | 0] - 3.7198595065803395 * src[i]
                    + 1.7355824975667555 * src[(i - 1) | 0] - 0.1645296432652025 * src[(i - 2) | 0]
                    + 0.012187380982607592 * src[(i - 3) | 0]);
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4;
                dest[i] = (2 * src[i] - dest[i]) + cx * (0.21335759159047085 * src[(i + 3) | 0]
                    - 1.159078186228774 * src[(i + 2) | 0] + 3.511693723953474 * src[(i + 1) | 0] - 4.7231448653355725 * src[i]
                    + 2.4896902407165515 * src[(i - 1) | 0] - 0.3414753996392362 * src[(i - 2) | 0]
                    + 0.008956894943086397 * src[(i - 3) | 0]);
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3;
                dest[i] = (2 * src[i] - dest[i]) + cx * (-0.64417804008361 * src[(i + 2) | 0]
                    + 4.137556867084717 * src[(i + 1) | 0] - 8.108447067502766 * src[i] + 6.9417804008361 * src[(i - 1) | 0]
                    - 2.8875568670847165 * src[(i - 2) | 0] + 0.5608447067502766 * src[(i - 3) | 0]);
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = (2 * src[i] - dest[i]) + cx * (1.0534129692832765 * src[(i + 1) | 0] - 2.3503981797497158 * src[i]
                    + 1.8674630261660978 * src[(i - 1) | 0] - 1.0341296928327646 * src[(i - 2) | 0]
                    + 0.6003981797497155 * src[(i - 3) | 0] - 0.13674630261660978 * src[(i - 4) | 0]);
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = (2 * src[i] - dest[i]) + cx * (neumann === 0 ? 2.7882384545876375 * src[i]
                    - 8.024525606271522 * src[(i - 1) | 0] + 8.215717879209711 * src[(i - 2) | 0]
                    - 3.3823845458763766 * src[(i - 3) | 0] + 0.2745256062715217 * src[(i - 4) | 0]
                    + 0.128428212079029 * src[(i - 5) | 0] : -3.8056512076586806 * src[i] + 4.63574254524141 * src[(i - 1) | 0]
                    - 1.2794832344249885 * src[(i - 2) | 0] + 0.837704837961267 * src[(i - 3) | 0]
                    - 0.5167411531980365 * src[(i - 4) | 0] + 0.128428212079029 * src[(i - 5) | 0]);
            }
        }
    }
}
/**
 * dest = 2 · src − dest + (cx · Dx + cy · Dy) · src.
 * Per interior point: 14 add, 8 mul.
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
    const k0 = 0.011111111111111112 * cx;
    const k1 = -0.15 * cx;
    const k2 = 1.5 * cx;
    const k3 = -2.7222222222222223 * cx - 2.7222222222222223 * cy;
    const k4 = 0.011111111111111112 * cy;
    const k5 = -0.15 * cy;
    const k6 = 1.5 * cy;
    for (let z = z0; z < z1; z++) {
        for (let y = Math.max(y0, 6); y < Math.min(y1, ny - 6); y++) {
            const row = z * sz + y * sy;
            if (x0 <= 0 && 0 < x1) {
                const i = row;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (neumann === 0 ? 2.7882384545876375 * src[i]
                    - 8.024525606271522 * src[(i + 1) | 0] + 8.215717879209711 * src[(i + 2) | 0]
                    - 3.3823845458763766 * src[(i + 3) | 0] + 0.2745256062715217 * src[(i + 4) | 0]
                    + 0.128428212079029 * src[(i + 5) | 0] : -3.8056512076586806 * src[i] + 4.63574254524141 * src[(i + 1) | 0]
                    - 1.2794832344249885 * src[(i + 2) | 0] + 0.837704837961267 * src[(i + 3) | 0]
                    - 0.5167411531980365 * src[(i + 4) | 0] + 0.128428212079029 * src[(i + 5) | 0])
                    + cy * (0.011111111111111112 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                        - 0.15 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.5 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                        - 2.7222222222222223 * src[i]));
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (1.0534129692832765 * src[(i - 1) | 0] - 2.3503981797497158 * src[i]
                    + 1.8674630261660978 * src[(i + 1) | 0] - 1.0341296928327646 * src[(i + 2) | 0]
                    + 0.6003981797497155 * src[(i + 3) | 0] - 0.13674630261660978 * src[(i + 4) | 0])
                    + cy * (0.011111111111111112 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                        - 0.15 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.5 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                        - 2.7222222222222223 * src[i]));
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (-0.64417804008361 * src[(i - 2) | 0]
                    + 4.137556867084717 * src[(i - 1) | 0] - 8.108447067502766 * src[i] + 6.9417804008361 * src[(i + 1) | 0]
                    - 2.8875568670847165 * src[(i + 2) | 0] + 0.5608447067502766 * src[(i + 3) | 0])
                    + cy * (0.011111111111111112 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                        - 0.15 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.5 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                        - 2.7222222222222223 * src[i]));
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (0.21335759159047085 * src[(i - 3) | 0]
                    - 1.159078186228774 * src[(i - 2) | 0] + 3.511693723953474 * src[(i - 1) | 0] - 4.7231448653355725 * src[i]
                    + 2.4896902407165515 * src[(i + 1) | 0] - 0.3414753996392362 * src[(i + 2) | 0]
                    + 0.008956894943086397 * src[(i + 3) | 0]) + cy * (0.011111111111111112 * (src[(i - 3 * sy) | 0]
                    + src[(i + 3 * sy) | 0]) - 0.15 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.5 * (src[(i - sy) | 0]
                    + src[(i + sy) | 0]) - 2.7222222222222223 * src[i]));
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (-0.1790783293131903 * src[(i - 4) | 0]
                    + 0.9156510515847827 * src[(i - 3) | 0] - 1.987601032542 * src[(i - 2) | 0]
                    + 3.3876475815665863 * src[(i - 1) | 0] - 3.7198595065803395 * src[i]
                    + 1.7355824975667555 * src[(i + 1) | 0] - 0.1645296432652025 * src[(i + 2) | 0]
                    + 0.012187380982607592 * src[(i + 3) | 0]) + cy * (0.011111111111111112 * (src[(i - 3 * sy) | 0]
                    + src[(i + 3 * sy) | 0]) - 0.15 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.5 * (src[(i - sy) | 0]
                    + src[(i + sy) | 0]) - 2.7222222222222223 * src[i]));
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (0.040020014763742076 * src[(i - 5) | 0]
                    - 0.18752235489296287 * src[(i - 4) | 0] + 0.34712677792744456 * src[(i - 3) | 0]
                    - 0.41779107021909695 * src[(i - 2) | 0] + 1.560601736642238 * src[(i - 1) | 0] - 2.68487020844273 * src[i]
                    + 1.4794182781215042 * src[(i + 1) | 0] - 0.1479418278121504 * src[(i + 2) | 0]
                    + 0.01095865391201114 * src[(i + 3) | 0]) + cy * (0.011111111111111112 * (src[(i - 3 * sy) | 0]
                    + src[(i + 3 * sy) | 0]) - 0.15 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.5 * (src[(i - sy) | 0]
                    + src[(i + sy) | 0]) - 2.7222222222222223 * src[i]));
            }
            if (row + Math.max(x0, 6) < row + Math.min(x1, nx - 6)) {
                const end = row + Math.min(x1, nx - 6);
                let i = row + Math.max(x0, 6), u0 = src[(i - 3) | 0], u1 = src[(i - 2) | 0], u2 = src[(i - 1) | 0], u3 = src[i], u4 = src[(i + 1) | 0], u5 = src[(i + 2) | 0];
                for (; i < end - 3; i += 4) {
                    const u6 = src[(i + 3) | 0], u7 = src[(i + 4) | 0], u8 = src[(i + 5) | 0], u9 = src[(i + 6) | 0];
                    dest[i] = (2 * u3 - dest[i]) + (k0 * (u0 + u6) + k1 * (u1 + u5) + k2 * (u2 + u4) + k3 * u3
                        + k4 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0]) + k5 * (src[(i - 2 * sy) | 0]
                        + src[(i + 2 * sy) | 0]) + k6 * (src[(i - sy) | 0] + src[(i + sy) | 0]));
                    dest[(i + 1) | 0] = (2 * u4 - dest[(i + 1) | 0]) + (k0 * (u1 + u7) + k1 * (u2 + u6) + k2 * (u3 + u5)
                        + k3 * u4 + k4 * (src[(i - 3 * sy + 1) | 0] + src[(i + 3 * sy + 1) | 0]) + k5 * (src[(i - 2 * sy + 1) | 0]
                        + src[(i + 2 * sy + 1) | 0]) + k6 * (src[(i - sy + 1) | 0] + src[(i + sy + 1) | 0]));
                    dest[(i + 2) | 0] = (2 * u5 - dest[(i + 2) | 0]) + (k0 * (u2 + u8) + k1 * (u3 + u7) + k2 * (u4 + u6)
                        + k3 * u5 + k4 * (src[(i - 3 * sy + 2) | 0] + src[(i + 3 * sy + 2) | 0]) + k5 * (src[(i - 2 * sy + 2) | 0]
                        + src[(i + 2 * sy + 2) | 0]) + k6 * (src[(i - sy + 2) | 0] + src[(i + sy + 2) | 0]));
                    dest[(i + 3) | 0] = (2 * u6 - dest[(i + 3) | 0]) + (k0 * (u3 + u9) + k1 * (u4 + u8) + k2 * (u5 + u7)
                        + k3 * u6 + k4 * (src[(i - 3 * sy + 3) | 0] + src[(i + 3 * sy + 3) | 0]) + k5 * (src[(i - 2 * sy + 3) | 0]
                        + src[(i + 2 * sy + 3) | 0]) + k6 * (src[(i - sy + 3) | 0] + src[(i + sy + 3) | 0]));
                    u0 = u4;
                    u1 = u5;
                    u2 = u6;
                    u3 = u7;
                    u4 = u8;
                    u5 = u9;
                }
                for (; i < end; i++) {
                    const u6 = src[(i + 3) | 0];
                    dest[i] = (2 * u3 - dest[i]) + (k0 * (u0 + u6) + k1 * (u1 + u5) + k2 * (u2 + u4) + k3 * u3
                        + k4 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0]) + k5 * (src[(i - 2 * sy) | 0]
                        + src[(i + 2 * sy) | 0]) + k6 * (src[(i - sy) | 0] + src[(i + sy) | 0]));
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
                dest[i] = (2 * src[i] - dest[i]) + (cx * (0.040020014763742076 * src[(i + 5) | 0]
                    - 0.18752235489296287 * src[(i + 4) | 0] + 0.34712677792744456 * src[(i + 3) | 0]
                    - 0.41779107021909695 * src[(i + 2) | 0] + 1.560601736642238 * src[(i + 1) | 0] - 2.68487020844273 * src[i]
                    + 1.4794182781215042 * src[(i - 1) | 0] - 0.1479418278121504 * src[(i - 2) | 0]
                    + 0.01095865391201114 * src[(i - 3) | 0]) + cy * (0.011111111111111112 * (src[(i - 3 * sy) | 0]
                    + src[(i + 3 * sy) | 0]) - 0.15 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.5 * (src[(i - sy) | 0]
                    + src[(i + sy) | 0]) - 2.7222222222222223 * src[i]));
            }
            if (x0 <= nx - 5 && nx - 5 < x1) {
                const i = row + nx - 5;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (-0.1790783293131903 * src[(i + 4) | 0]
                    + 0.9156510515847827 * src[(i + 3) | 0] - 1.987601032542 * src[(i + 2) | 0]
                    + 3.3876475815665863 * src[(i + 1) | 0] - 3.7198595065803395 * src[i]
                    + 1.7355824975667555 * src[(i - 1) | 0] - 0.1645296432652025 * src[(i - 2) | 0]
                    + 0.012187380982607592 * src[(i - 3) | 0]) + cy * (0.011111111111111112 * (src[(i - 3 * sy) | 0]
                    + src[(i + 3 * sy) | 0]) - 0.15 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.5 * (src[(i - sy) | 0]
                    + src[(i + sy) | 0]) - 2.7222222222222223 * src[i]));
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (0.21335759159047085 * src[(i + 3) | 0]
                    - 1.159078186228774 * src[(i + 2) | 0] + 3.511693723953474 * src[(i + 1) | 0] - 4.7231448653355725 * src[i]
                    + 2.4896902407165515 * src[(i - 1) | 0] - 0.3414753996392362 * src[(i - 2) | 0]
                    + 0.008956894943086397 * src[(i - 3) | 0]) + cy * (0.011111111111111112 * (src[(i - 3 * sy) | 0]
                    + src[(i + 3 * sy) | 0]) - 0.15 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.5 * (src[(i - sy) | 0]
                    + src[(i + sy) | 0]) - 2.7222222222222223 * src[i]));
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (-0.64417804008361 * src[(i + 2) | 0]
                    + 4.137556867084717 * src[(i + 1) | 0] - 8.108447067502766 * src[i] + 6.9417804008361 * src[(i - 1) | 0]
                    - 2.8875568670847165 * src[(i - 2) | 0] + 0.5608447067502766 * src[(i - 3) | 0])
                    + cy * (0.011111111111111112 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                        - 0.15 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.5 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                        - 2.7222222222222223 * src[i]));
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (1.0534129692832765 * src[(i + 1) | 0] - 2.3503981797497158 * src[i]
                    + 1.8674630261660978 * src[(i - 1) | 0] - 1.0341296928327646 * src[(i - 2) | 0]
                    + 0.6003981797497155 * src[(i - 3) | 0] - 0.13674630261660978 * src[(i - 4) | 0])
                    + cy * (0.011111111111111112 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                        - 0.15 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.5 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                        - 2.7222222222222223 * src[i]));
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (neumann === 0 ? 2.7882384545876375 * src[i]
                    - 8.024525606271522 * src[(i - 1) | 0] + 8.215717879209711 * src[(i - 2) | 0]
                    - 3.3823845458763766 * src[(i - 3) | 0] + 0.2745256062715217 * src[(i - 4) | 0]
                    + 0.128428212079029 * src[(i - 5) | 0] : -3.8056512076586806 * src[i] + 4.63574254524141 * src[(i - 1) | 0]
                    - 1.2794832344249885 * src[(i - 2) | 0] + 0.837704837961267 * src[(i - 3) | 0]
                    - 0.5167411531980365 * src[(i - 4) | 0] + 0.128428212079029 * src[(i - 5) | 0])
                    + cy * (0.011111111111111112 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                        - 0.15 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.5 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                        - 2.7222222222222223 * src[i]));
            }
        }
    }
}
/**
 * dest = 2 · src − dest + (cx · Dx + cy · Dy + cz · Dz) · src.
 * Per interior point: 20 add, 11 mul.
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
    const k0 = 0.011111111111111112 * cx;
    const k1 = -0.15 * cx;
    const k2 = 1.5 * cx;
    const k3 = -2.7222222222222223 * cx - 2.7222222222222223 * cy - 2.7222222222222223 * cz;
    const k4 = 0.011111111111111112 * cy;
    const k5 = -0.15 * cy;
    const k6 = 1.5 * cy;
    const k7 = 0.011111111111111112 * cz;
    const k8 = -0.15 * cz;
    const k9 = 1.5 * cz;
    for (let z = Math.max(z0, 6); z < Math.min(z1, nz - 6); z++) {
        for (let y = Math.max(y0, 6); y < Math.min(y1, ny - 6); y++) {
            const row = z * sz + y * sy;
            if (x0 <= 0 && 0 < x1) {
                const i = row;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (neumann === 0 ? 2.7882384545876375 * src[i]
                    - 8.024525606271522 * src[(i + 1) | 0] + 8.215717879209711 * src[(i + 2) | 0]
                    - 3.3823845458763766 * src[(i + 3) | 0] + 0.2745256062715217 * src[(i + 4) | 0]
                    + 0.128428212079029 * src[(i + 5) | 0] : -3.8056512076586806 * src[i] + 4.63574254524141 * src[(i + 1) | 0]
                    - 1.2794832344249885 * src[(i + 2) | 0] + 0.837704837961267 * src[(i + 3) | 0]
                    - 0.5167411531980365 * src[(i + 4) | 0] + 0.128428212079029 * src[(i + 5) | 0])
                    + cy * (0.011111111111111112 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                        - 0.15 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.5 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                        - 2.7222222222222223 * src[i]) + cz * (0.011111111111111112 * (src[(i - 3 * sz) | 0]
                    + src[(i + 3 * sz) | 0]) - 0.15 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0]) + 1.5 * (src[(i - sz) | 0]
                    + src[(i + sz) | 0]) - 2.7222222222222223 * src[i]));
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (1.0534129692832765 * src[(i - 1) | 0] - 2.3503981797497158 * src[i]
                    + 1.8674630261660978 * src[(i + 1) | 0] - 1.0341296928327646 * src[(i + 2) | 0]
                    + 0.6003981797497155 * src[(i + 3) | 0] - 0.13674630261660978 * src[(i + 4) | 0])
                    + cy * (0.011111111111111112 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                        - 0.15 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.5 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                        - 2.7222222222222223 * src[i]) + cz * (0.011111111111111112 * (src[(i - 3 * sz) | 0]
                    + src[(i + 3 * sz) | 0]) - 0.15 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0]) + 1.5 * (src[(i - sz) | 0]
                    + src[(i + sz) | 0]) - 2.7222222222222223 * src[i]));
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (-0.64417804008361 * src[(i - 2) | 0]
                    + 4.137556867084717 * src[(i - 1) | 0] - 8.108447067502766 * src[i] + 6.9417804008361 * src[(i + 1) | 0]
                    - 2.8875568670847165 * src[(i + 2) | 0] + 0.5608447067502766 * src[(i + 3) | 0])
                    + cy * (0.011111111111111112 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                        - 0.15 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.5 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                        - 2.7222222222222223 * src[i]) + cz * (0.011111111111111112 * (src[(i - 3 * sz) | 0]
                    + src[(i + 3 * sz) | 0]) - 0.15 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0]) + 1.5 * (src[(i - sz) | 0]
                    + src[(i + sz) | 0]) - 2.7222222222222223 * src[i]));
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (0.21335759159047085 * src[(i - 3) | 0]
                    - 1.159078186228774 * src[(i - 2) | 0] + 3.511693723953474 * src[(i - 1) | 0] - 4.7231448653355725 * src[i]
                    + 2.4896902407165515 * src[(i + 1) | 0] - 0.3414753996392362 * src[(i + 2) | 0]
                    + 0.008956894943086397 * src[(i + 3) | 0]) + cy * (0.011111111111111112 * (src[(i - 3 * sy) | 0]
                    + src[(i + 3 * sy) | 0]) - 0.15 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.5 * (src[(i - sy) | 0]
                    + src[(i + sy) | 0]) - 2.7222222222222223 * src[i]) + cz * (0.011111111111111112 * (src[(i - 3 * sz) | 0]
                    + src[(i + 3 * sz) | 0]) - 0.15 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0]) + 1.5 * (src[(i - sz) | 0]
                    + src[(i + sz) | 0]) - 2.7222222222222223 * src[i]));
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (-0.1790783293131903 * src[(i - 4) | 0]
                    + 0.9156510515847827 * src[(i - 3) | 0] - 1.987601032542 * src[(i - 2) | 0]
                    + 3.3876475815665863 * src[(i - 1) | 0] - 3.7198595065803395 * src[i]
                    + 1.7355824975667555 * src[(i + 1) | 0] - 0.1645296432652025 * src[(i + 2) | 0]
                    + 0.012187380982607592 * src[(i + 3) | 0]) + cy * (0.011111111111111112 * (src[(i - 3 * sy) | 0]
                    + src[(i + 3 * sy) | 0]) - 0.15 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.5 * (src[(i - sy) | 0]
                    + src[(i + sy) | 0]) - 2.7222222222222223 * src[i]) + cz * (0.011111111111111112 * (src[(i - 3 * sz) | 0]
                    + src[(i + 3 * sz) | 0]) - 0.15 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0]) + 1.5 * (src[(i - sz) | 0]
                    + src[(i + sz) | 0]) - 2.7222222222222223 * src[i]));
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (0.040020014763742076 * src[(i - 5) | 0]
                    - 0.18752235489296287 * src[(i - 4) | 0] + 0.34712677792744456 * src[(i - 3) | 0]
                    - 0.41779107021909695 * src[(i - 2) | 0] + 1.560601736642238 * src[(i - 1) | 0] - 2.68487020844273 * src[i]
                    + 1.4794182781215042 * src[(i + 1) | 0] - 0.1479418278121504 * src[(i + 2) | 0]
                    + 0.01095865391201114 * src[(i + 3) | 0]) + cy * (0.011111111111111112 * (src[(i - 3 * sy) | 0]
                    + src[(i + 3 * sy) | 0]) - 0.15 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.5 * (src[(i - sy) | 0]
                    + src[(i + sy) | 0]) - 2.7222222222222223 * src[i]) + cz * (0.011111111111111112 * (src[(i - 3 * sz) | 0]
                    + src[(i + 3 * sz) | 0]) - 0.15 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0]) + 1.5 * (src[(i - sz) | 0]
                    + src[(i + sz) | 0]) - 2.7222222222222223 * src[i]));
            }
            if (row + Math.max(x0, 6) < row + Math.min(x1, nx - 6)) {
                const end = row + Math.min(x1, nx - 6);
                let i = row + Math.max(x0, 6), u0 = src[(i - 3) | 0], u1 = src[(i - 2) | 0], u2 = src[(i - 1) | 0], u3 = src[i], u4 = src[(i + 1) | 0], u5 = src[(i + 2) | 0];
                for (; i < end - 3; i += 4) {
                    const u6 = src[(i + 3) | 0], u7 = src[(i + 4) | 0], u8 = src[(i + 5) | 0], u9 = src[(i + 6) | 0];
                    dest[i] = (2 * u3 - dest[i]) + (k0 * (u0 + u6) + k1 * (u1 + u5) + k2 * (u2 + u4) + k3 * u3
                        + k4 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0]) + k5 * (src[(i - 2 * sy) | 0]
                        + src[(i + 2 * sy) | 0]) + k6 * (src[(i - sy) | 0] + src[(i + sy) | 0]) + k7 * (src[(i - 3 * sz) | 0]
                        + src[(i + 3 * sz) | 0]) + k8 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0]) + k9 * (src[(i - sz) | 0]
                        + src[(i + sz) | 0]));
                    dest[(i + 1) | 0] = (2 * u4 - dest[(i + 1) | 0]) + (k0 * (u1 + u7) + k1 * (u2 + u6) + k2 * (u3 + u5)
                        + k3 * u4 + k4 * (src[(i - 3 * sy + 1) | 0] + src[(i + 3 * sy + 1) | 0]) + k5 * (src[(i - 2 * sy + 1) | 0]
                        + src[(i + 2 * sy + 1) | 0]) + k6 * (src[(i - sy + 1) | 0] + src[(i + sy + 1) | 0])
                        + k7 * (src[(i - 3 * sz + 1) | 0] + src[(i + 3 * sz + 1) | 0]) + k8 * (src[(i - 2 * sz + 1) | 0]
                        + src[(i + 2 * sz + 1) | 0]) + k9 * (src[(i - sz + 1) | 0] + src[(i + sz + 1) | 0]));
                    dest[(i + 2) | 0] = (2 * u5 - dest[(i + 2) | 0]) + (k0 * (u2 + u8) + k1 * (u3 + u7) + k2 * (u4 + u6)
                        + k3 * u5 + k4 * (src[(i - 3 * sy + 2) | 0] + src[(i + 3 * sy + 2) | 0]) + k5 * (src[(i - 2 * sy + 2) | 0]
                        + src[(i + 2 * sy + 2) | 0]) + k6 * (src[(i - sy + 2) | 0] + src[(i + sy + 2) | 0])
                        + k7 * (src[(i - 3 * sz + 2) | 0] + src[(i + 3 * sz + 2) | 0]) + k8 * (src[(i - 2 * sz + 2) | 0]
                        + src[(i + 2 * sz + 2) | 0]) + k9 * (src[(i - sz + 2) | 0] + src[(i + sz + 2) | 0]));
                    dest[(i + 3) | 0] = (2 * u6 - dest[(i + 3) | 0]) + (k0 * (u3 + u9) + k1 * (u4 + u8) + k2 * (u5 + u7)
                        + k3 * u6 + k4 * (src[(i - 3 * sy + 3) | 0] + src[(i + 3 * sy + 3) | 0]) + k5 * (src[(i - 2 * sy + 3) | 0]
                        + src[(i + 2 * sy + 3) | 0]) + k6 * (src[(i - sy + 3) | 0] + src[(i + sy + 3) | 0])
                        + k7 * (src[(i - 3 * sz + 3) | 0] + src[(i + 3 * sz + 3) | 0]) + k8 * (src[(i - 2 * sz + 3) | 0]
                        + src[(i + 2 * sz + 3) | 0]) + k9 * (src[(i - sz + 3) | 0] + src[(i + sz + 3) | 0]));
                    u0 = u4;
                    u1 = u5;
                    u2 = u6;
                    u3 = u7;
                    u4 = u8;
                    u5 = u9;
                }
                for (; i < end; i++) {
                    const u6 = src[(i + 3) | 0];
                    dest[i] = (2 * u3 - dest[i]) + (k0 * (u0 + u6) + k1 * (u1 + u5) + k2 * (u2 + u4) + k3 * u3
                        + k4 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0]) + k5 * (src[(i - 2 * sy) | 0]
                        + src[(i + 2 * sy) | 0]) + k6 * (src[(i - sy) | 0] + src[(i + sy) | 0]) + k7 * (src[(i - 3 * sz) | 0]
                        + src[(i + 3 * sz) | 0]) + k8 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0]) + k9 * (src[(i - sz) | 0]
                        + src[(i + sz) | 0]));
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
                dest[i] = (2 * src[i] - dest[i]) + (cx * (0.040020014763742076 * src[(i + 5) | 0]
                    - 0.18752235489296287 * src[(i + 4) | 0] + 0.34712677792744456 * src[(i + 3) | 0]
                    - 0.41779107021909695 * src[(i + 2) | 0] + 1.560601736642238 * src[(i + 1) | 0] - 2.68487020844273 * src[i]
                    + 1.4794182781215042 * src[(i - 1) | 0] - 0.1479418278121504 * src[(i - 2) | 0]
                    + 0.01095865391201114 * src[(i - 3) | 0]) + cy * (0.011111111111111112 * (src[(i - 3 * sy) | 0]
                    + src[(i + 3 * sy) | 0]) - 0.15 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.5 * (src[(i - sy) | 0]
                    + src[(i + sy) | 0]) - 2.7222222222222223 * src[i]) + cz * (0.011111111111111112 * (src[(i - 3 * sz) | 0]
                    + src[(i + 3 * sz) | 0]) - 0.15 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0]) + 1.5 * (src[(i - sz) | 0]
                    + src[(i + sz) | 0]) - 2.7222222222222223 * src[i]));
            }
            if (x0 <= nx - 5 && nx - 5 < x1) {
                const i = row + nx - 5;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (-0.1790783293131903 * src[(i + 4) | 0]
                    + 0.9156510515847827 * src[(i + 3) | 0] - 1.987601032542 * src[(i + 2) | 0]
                    + 3.3876475815665863 * src[(i + 1) | 0] - 3.7198595065803395 * src[i]
                    + 1.7355824975667555 * src[(i - 1) | 0] - 0.1645296432652025 * src[(i - 2) | 0]
                    + 0.012187380982607592 * src[(i - 3) | 0]) + cy * (0.011111111111111112 * (src[(i - 3 * sy) | 0]
                    + src[(i + 3 * sy) | 0]) - 0.15 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.5 * (src[(i - sy) | 0]
                    + src[(i + sy) | 0]) - 2.7222222222222223 * src[i]) + cz * (0.011111111111111112 * (src[(i - 3 * sz) | 0]
                    + src[(i + 3 * sz) | 0]) - 0.15 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0]) + 1.5 * (src[(i - sz) | 0]
                    + src[(i + sz) | 0]) - 2.7222222222222223 * src[i]));
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (0.21335759159047085 * src[(i + 3) | 0]
                    - 1.159078186228774 * src[(i + 2) | 0] + 3.511693723953474 * src[(i + 1) | 0] - 4.7231448653355725 * src[i]
                    + 2.4896902407165515 * src[(i - 1) | 0] - 0.3414753996392362 * src[(i - 2) | 0]
                    + 0.008956894943086397 * src[(i - 3) | 0]) + cy * (0.011111111111111112 * (src[(i - 3 * sy) | 0]
                    + src[(i + 3 * sy) | 0]) - 0.15 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.5 * (src[(i - sy) | 0]
                    + src[(i + sy) | 0]) - 2.7222222222222223 * src[i]) + cz * (0.011111111111111112 * (src[(i - 3 * sz) | 0]
                    + src[(i + 3 * sz) | 0]) - 0.15 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0]) + 1.5 * (src[(i - sz) | 0]
                    + src[(i + sz) | 0]) - 2.7222222222222223 * src[i]));
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (-0.64417804008361 * src[(i + 2) | 0]
                    + 4.137556867084717 * src[(i + 1) | 0] - 8.108447067502766 * src[i] + 6.9417804008361 * src[(i - 1) | 0]
                    - 2.8875568670847165 * src[(i - 2) | 0] + 0.5608447067502766 * src[(i - 3) | 0])
                    + cy * (0.011111111111111112 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                        - 0.15 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.5 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                        - 2.7222222222222223 * src[i]) + cz * (0.011111111111111112 * (src[(i - 3 * sz) | 0]
                    + src[(i + 3 * sz) | 0]) - 0.15 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0]) + 1.5 * (src[(i - sz) | 0]
                    + src[(i + sz) | 0]) - 2.7222222222222223 * src[i]));
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (1.0534129692832765 * src[(i + 1) | 0] - 2.3503981797497158 * src[i]
                    + 1.8674630261660978 * src[(i - 1) | 0] - 1.0341296928327646 * src[(i - 2) | 0]
                    + 0.6003981797497155 * src[(i - 3) | 0] - 0.13674630261660978 * src[(i - 4) | 0])
                    + cy * (0.011111111111111112 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                        - 0.15 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.5 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                        - 2.7222222222222223 * src[i]) + cz * (0.011111111111111112 * (src[(i - 3 * sz) | 0]
                    + src[(i + 3 * sz) | 0]) - 0.15 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0]) + 1.5 * (src[(i - sz) | 0]
                    + src[(i + sz) | 0]) - 2.7222222222222223 * src[i]));
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = (2 * src[i] - dest[i]) + (cx * (neumann === 0 ? 2.7882384545876375 * src[i]
                    - 8.024525606271522 * src[(i - 1) | 0] + 8.215717879209711 * src[(i - 2) | 0]
                    - 3.3823845458763766 * src[(i - 3) | 0] + 0.2745256062715217 * src[(i - 4) | 0]
                    + 0.128428212079029 * src[(i - 5) | 0] : -3.8056512076586806 * src[i] + 4.63574254524141 * src[(i - 1) | 0]
                    - 1.2794832344249885 * src[(i - 2) | 0] + 0.837704837961267 * src[(i - 3) | 0]
                    - 0.5167411531980365 * src[(i - 4) | 0] + 0.128428212079029 * src[(i - 5) | 0])
                    + cy * (0.011111111111111112 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                        - 0.15 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0]) + 1.5 * (src[(i - sy) | 0] + src[(i + sy) | 0])
                        - 2.7222222222222223 * src[i]) + cz * (0.011111111111111112 * (src[(i - 3 * sz) | 0]
                    + src[(i + 3 * sz) | 0]) - 0.15 * (src[(i - 2 * sz) | 0] + src[(i + 2 * sz) | 0]) + 1.5 * (src[(i - sz) | 0]
                    + src[(i + sz) | 0]) - 2.7222222222222223 * src[i]));
            }
        }
    }
}
export const classic6D2 = {
    abi: 1,
    kind: "d2",
    order: 6,
    minPoints: 18,
    source: "Mattsson and Nordström 2004",
    exactDegree: { "boundaryRows": 4, "interior": 7, "boundaryDerivative": 4 },
    norm: [0.3159490740740741, 1.3903935185185186, 0.6275462962962963, 1.2405092592592593, 0.9116898148148148, 1.0139120370370371],
    boundaryRows: [
        [2.7882384545876375, -8.024525606271522, 8.215717879209711, -3.3823845458763766, 0.2745256062715217, 0.128428212079029],
        [1.0534129692832765, -2.3503981797497158, 1.8674630261660978, -1.0341296928327646, 0.6003981797497155, -0.13674630261660978],
        [-0.64417804008361, 4.137556867084717, -8.108447067502766, 6.9417804008361, -2.8875568670847165, 0.5608447067502766],
        [0.21335759159047085, -1.159078186228774, 3.511693723953474, -4.7231448653355725, 2.4896902407165515, -0.3414753996392362, 0.008956894943086397],
        [-0.1790783293131903, 0.9156510515847827, -1.987601032542, 3.3876475815665863, -3.7198595065803395, 1.7355824975667555, -0.1645296432652025, 0.012187380982607592],
        [0.040020014763742076, -0.18752235489296287, 0.34712677792744456, -0.41779107021909695, 1.560601736642238, -2.68487020844273, 1.4794182781215042, -0.1479418278121504, 0.01095865391201114]
    ],
    interior: [0.011111111111111112, -0.15, 1.5, -2.7222222222222223, 1.5, -0.15, 0.011111111111111112],
    boundaryDerivative: [-2.0833333333333335, 4, -3, 1.3333333333333333, -0.25],
    borrowing: { "alpha": 0.1878715026 },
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
    wasm: "AGFzbQEAAAABqwEJYA5/f3x8fH9/f39/f39/fwBgDX9/fHx/f39/f39/f38AYA5/f3x8f39/f39/f39/fwBgEH9/fHx/f39/f39/f39/f38AYBB/f398fHx8f39/f39/f39/AGASf39/fHx8fHx/f39/f39/f39/AGAUf39/fHx8fHx8f39/f39/f39/f38AYA9/f3x8fH9/f39/f39/f38AYBF/f3x8fHx/f39/f39/f39/fwACFgEHYnlwYXJ0cwZtZW1vcnkCAwCAgAQDERAAAAEBAQECAQMDBAUGAQcIB9YBEAZhcHBseVgAAAZhcHBseVkAAQVub3JtWAACBW5vcm1ZAAMMaW52ZXJzZU5vcm1YAAQMaW52ZXJzZU5vcm1ZAAUPbGVmdERlcml2YXRpdmVYAAYPbGVmdERlcml2YXRpdmVZAAcQcmlnaHREZXJpdmF0aXZlWAAIEHJpZ2h0RGVyaXZhdGl2ZVkACQpsYXBsYWNpYW4xAAoKbGFwbGFjaWFuMgALCmxhcGxhY2lhbjMADAlsZWFwZnJvZzEADQlsZWFwZnJvZzIADglsZWFwZnJvZzMADwriiAQQ9BkEAn8BewV/A3sgAv0UIRYgA/0UIRcgBP0UIRggDCERIBEgDUgEQANAIAohEiASIAtIBEADQCARIAdsIBIgBmxqIRNBACAJSEEAIAhISwRAIAEgE0EIbGohFCAAIBNBCGxqIRUgFSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBUrAwCiCyACIAREAAAAAAAAAABhBHxEVjp/9k9OBkAgFCsDAKJEl7PJno4MIEAgFCsDCKKhRIO86JJybiBAIBQrAxCioERfR/igHw8LQCAUKwMYoqFE03I22dOR0T8gFCsDIKKgRPCvYe1VcMA/IBQrAyiioAVE+AOnQvlxDkAgFCsDAKKaRFzzARgAixJAIBQrAwiioESHK3ppw3j0PyAUKwMQoqFE8NNXYHrO6j8gFCsDGKKgRNtzL74kieA/IBQrAyCioUTwr2HtVXDAPyAUKwMooqALoqA5AwALQQEgCUhBASAISEsEQCABIBNBAWpBAWtBCGxqIRQgACATQQFqQQhsaiEVIBUgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAVKwMAogsgAkQUEMSOx9rwPyAUKwMAokTc0pSPnc0CQCAUKwMIoqFEGfb96CDh/T8gFCsDEKKgRMSgqJPLi/A/IBQrAxiioURuS1M+djbjPyAUKwMgoqBERyvLIOeAwT8gFCsDKKKhoqA5AwALQQIgCUhBAiAISEsEQCABIBNBAmpBAmtBCGxqIRQgACATQQJqQQhsaiEVIBUgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAVKwMAogsgAkRFvN5DG53kPyAUKwMAoppEVuAVtduMEEAgFCsDCKKgRACLwF+GNyBAIBQrAxCioURWa9YUYsQbQCAUKwMYoqBEq8ArarcZB0AgFCsDIKKhRJoRNJlw8uE/IBQrAyiioKKgOQMAC0EDIAlIQQMgCEhLBEAgASATQQNqQQNrQQhsaiEUIAAgE0EDakEIbGohFSAVIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFSsDAKILIAJEuAAeM01Pyz8gFCsDAKJE2cB1kZWL8j8gFCsDCKKhRMeWD+HyFwxAIBQrAxCioETji2sWgOQSQCAUKwMYoqFEN2KIt+LqA0AgFCsDIKKgRP2ydaK72tU/IBQrAyiioURKiNUW/leCPyAUKwMwoqCioDkDAAtBBCAJSEEEIAhISwRAIAEgE0EEakEEa0EIbGohFCAAIBNBBGpBCGxqIRUgFSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBUrAwCiCyACRLZG6ecJ7MY/IBQrAwCimkRMWSNvA03tPyAUKwMIoqBENDiEvTbN/z8gFCsDEKKhRKidqfnmGQtAIBQrAxiioERr0XOzRcINQCAUKwMgoqFEi/IoJ/LE+z8gFCsDKKKgRLX2ha5OD8U/IBQrAzCioUTpGvSVsvWIPyAUKwM4oqCioDkDAAtBBSAJSEEFIAhISwRAIAEgE0EFakEFa0EIbGohFCAAIBNBBWpBCGxqIRUgFSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBUrAwCiCyACRNIAMd2AfaQ/IBQrAwCiRAxgxIa7AMg/IBQrAwiioUQh6bA7UzfWPyAUKwMQoqBEF7jJwRa92j8gFCsDGKKhRPRYz4Y5+Pg/IBQrAyCioEQ8IVo7nXoFQCAUKwMooqFEEy8agLKr9z8gFCsDMKKgRHXyFADC78I/IBQrAziioUTNO0ihfXGGPyAUKwNAoqCioDkDAAsgASATQQYgCCAIQQZIG2pBA2tBCGxqIRQgACATQQYgCCAIQQZIG2pBCGxqIRVBACEOQQAgEyAJIAVBBmsgCSAFQQZrSBtqIBNBBiAIIAhBBkgbamtBAW0gEyAJIAVBBmsgCSAFQQZrSBtqIBNBBiAIIAhBBkgbamtBAW1BAEgbQQhsIQ8gDyAOa0EQTwRAA0AgFSAOaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAXIBUgDmr9AAQA/fIBCyAW/QwXbMEWbMGGPxdswRZswYY/IBQgDmr9AAQAIBQgDmr9AAQw/fAB/fIB/QwzMzMzMzPDPzMzMzMzM8M/IBQgDmr9AAQIIBQgDmr9AAQo/fAB/fIB/fEB/QwAAAAAAAD4PwAAAAAAAPg/IBQgDmr9AAQQIBQgDmr9AAQg/fAB/fIB/fAB/QxyHMdxHMcFQHIcx3EcxwVAIBQgDmr9AAQY/fIB/fEB/fIB/fAB/QsEACAOQRBqIQ4gDyAOa0EQTw0ACwsgDyAOa0EITwRAA0AgFSAOaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBUgDmorAwCiCyACRBdswRZswYY/IBQgDmorAwAgFCAOaisDMKCiRDMzMzMzM8M/IBQgDmorAwggFCAOaisDKKCioUQAAAAAAAD4PyAUIA5qKwMQIBQgDmorAyCgoqBEchzHcRzHBUAgFCAOaisDGKKhoqA5AwAgDkEIaiEOIA8gDmtBCE8NAAsLIAVBBmsgCUggBUEGayAISEsEQCABIBMgBUEGa2pBA2tBCGxqIRQgACATIAVBBmtqQQhsaiEVIBUgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAVKwMAogsgAkTSADHdgH2kPyAUKwNAokQMYMSGuwDIPyAUKwM4oqFEIemwO1M31j8gFCsDMKKgRBe4ycEWvdo/IBQrAyiioUT0WM+GOfj4PyAUKwMgoqBEPCFaO516BUAgFCsDGKKhRBMvGoCyq/c/IBQrAxCioER18hQAwu/CPyAUKwMIoqFEzTtIoX1xhj8gFCsDAKKgoqA5AwALIAVBBWsgCUggBUEFayAISEsEQCABIBMgBUEFa2pBA2tBCGxqIRQgACATIAVBBWtqQQhsaiEVIBUgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAVKwMAogsgAkS2RunnCezGPyAUKwM4oppETFkjbwNN7T8gFCsDMKKgRDQ4hL02zf8/IBQrAyiioUSonan55hkLQCAUKwMgoqBEa9Fzs0XCDUAgFCsDGKKhRIvyKCfyxPs/IBQrAxCioES19oWuTg/FPyAUKwMIoqFE6Rr0lbL1iD8gFCsDAKKgoqA5AwALIAVBBGsgCUggBUEEayAISEsEQCABIBMgBUEEa2pBA2tBCGxqIRQgACATIAVBBGtqQQhsaiEVIBUgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAVKwMAogsgAkS4AB4zTU/LPyAUKwMwokTZwHWRlYvyPyAUKwMooqFEx5YP4fIXDEAgFCsDIKKgROOLaxaA5BJAIBQrAxiioUQ3Yoi34uoDQCAUKwMQoqBE/bJ1orva1T8gFCsDCKKhREqI1Rb+V4I/IBQrAwCioKKgOQMACyAFQQNrIAlIIAVBA2sgCEhLBEAgASATIAVBA2tqQQNrQQhsaiEUIAAgEyAFQQNrakEIbGohFSAVIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFSsDAKILIAJERbzeQxud5D8gFCsDKKKaRFbgFbXbjBBAIBQrAyCioEQAi8BfhjcgQCAUKwMYoqFEVmvWFGLEG0AgFCsDEKKgRKvAK2q3GQdAIBQrAwiioUSaETSZcPLhPyAUKwMAoqCioDkDAAsgBUECayAJSCAFQQJrIAhISwRAIAEgEyAFQQJrakEEa0EIbGohFCAAIBMgBUECa2pBCGxqIRUgFSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBUrAwCiCyACRBQQxI7H2vA/IBQrAyiiRNzSlI+dzQJAIBQrAyCioUQZ9v3oIOH9PyAUKwMYoqBExKCok8uL8D8gFCsDEKKhRG5LUz52NuM/IBQrAwiioERHK8sg54DBPyAUKwMAoqGioDkDAAsgBUEBayAJSCAFQQFrIAhISwRAIAAgEyAFQQFrakEIbGohFCABIBMgBUEBa2pBBWtBCGxqIRUgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACIAREAAAAAAAAAABhBHxEVjp/9k9OBkAgFSsDKKJEl7PJno4MIEAgFSsDIKKhRIO86JJybiBAIBUrAxiioERfR/igHw8LQCAVKwMQoqFE03I22dOR0T8gFSsDCKKgRPCvYe1VcMA/IBUrAwCioAVE+AOnQvlxDkAgFSsDKKKaRFzzARgAixJAIBUrAyCioESHK3ppw3j0PyAVKwMYoqFE8NNXYHrO6j8gFSsDEKKgRNtzL74kieA/IBUrAwiioUTwr2HtVXDAPyAVKwMAoqALoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsLrVEEAn8Bew1/A3sgAv0UIR4gA/0UIR8gBP0UISAgDCERIBEgDUgEQANAQQAgC0hBACAKSEsEQCARIAdsIRIgACASIAhqQQhsaiEUIAEgEiAIakEIbGohFSABIBIgCGogBmpBCGxqIRYgASASIAhqQQIgBmxqQQhsaiEXIAEgEiAIakEDIAZsakEIbGohGCABIBIgCGpBBCAGbGpBCGxqIRkgASASIAhqQQUgBmxqQQhsaiEaQQAhDkEAIBIgCWogEiAIamtBAW0gEiAJaiASIAhqa0EBbUEASBtBCGwhDyAPIA5rQRBPBEADQCAUIA5qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB8gFCAOav0ABAD98gELIB4gBEQAAAAAAAAAAGEEe/0MVjp/9k9OBkBWOn/2T04GQCAVIA5q/QAEAP3yAf0Ml7PJno4MIECXs8mejgwgQCAWIA5q/QAEAP3yAf3xAf0Mg7zoknJuIECDvOiScm4gQCAXIA5q/QAEAP3yAf3wAf0MX0f4oB8PC0BfR/igHw8LQCAYIA5q/QAEAP3yAf3xAf0M03I22dOR0T/TcjbZ05HRPyAZIA5q/QAEAP3yAf3wAf0M8K9h7VVwwD/wr2HtVXDAPyAaIA5q/QAEAP3yAf3wAQX9DPgDp0L5cQ5A+AOnQvlxDkAgFSAOav0ABAD98gH97QH9DFzzARgAixJAXPMBGACLEkAgFiAOav0ABAD98gH98AH9DIcremnDePQ/hyt6acN49D8gFyAOav0ABAD98gH98QH9DPDTV2B6zuo/8NNXYHrO6j8gGCAOav0ABAD98gH98AH9DNtzL74kieA/23MvviSJ4D8gGSAOav0ABAD98gH98QH9DPCvYe1VcMA/8K9h7VVwwD8gGiAOav0ABAD98gH98AEL/fIB/fAB/QsEACAOQRBqIQ4gDyAOa0EQTw0ACwsgDyAOa0EITwRAA0AgFCAOaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQgDmorAwCiCyACIAREAAAAAAAAAABhBHxEVjp/9k9OBkAgFSAOaisDAKJEl7PJno4MIEAgFiAOaisDAKKhRIO86JJybiBAIBcgDmorAwCioERfR/igHw8LQCAYIA5qKwMAoqFE03I22dOR0T8gGSAOaisDAKKgRPCvYe1VcMA/IBogDmorAwCioAVE+AOnQvlxDkAgFSAOaisDAKKaRFzzARgAixJAIBYgDmorAwCioESHK3ppw3j0PyAXIA5qKwMAoqFE8NNXYHrO6j8gGCAOaisDAKKgRNtzL74kieA/IBkgDmorAwCioUTwr2HtVXDAPyAaIA5qKwMAoqALoqA5AwAgDkEIaiEOIA8gDmtBCE8NAAsLC0EBIAtIQQEgCkhLBEAgESAHbCAGaiESIAAgEiAIakEIbGohFCABIBIgCGpBfyAGbGpBCGxqIRUgASASIAhqQQhsaiEWIAEgEiAIaiAGakEIbGohFyABIBIgCGpBAiAGbGpBCGxqIRggASASIAhqQQMgBmxqQQhsaiEZIAEgEiAIakEEIAZsakEIbGohGkEAIQ5BACASIAlqIBIgCGprQQFtIBIgCWogEiAIamtBAW1BAEgbQQhsIQ8gDyAOa0EQTwRAA0AgFCAOaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAfIBQgDmr9AAQA/fIBCyAe/QwUEMSOx9rwPxQQxI7H2vA/IBUgDmr9AAQA/fIB/Qzc0pSPnc0CQNzSlI+dzQJAIBYgDmr9AAQA/fIB/fEB/QwZ9v3oIOH9Pxn2/egg4f0/IBcgDmr9AAQA/fIB/fAB/QzEoKiTy4vwP8SgqJPLi/A/IBggDmr9AAQA/fIB/fEB/QxuS1M+djbjP25LUz52NuM/IBkgDmr9AAQA/fIB/fAB/QxHK8sg54DBP0cryyDngME/IBogDmr9AAQA/fIB/fEB/fIB/fAB/QsEACAOQRBqIQ4gDyAOa0EQTw0ACwsgDyAOa0EITwRAA0AgFCAOaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQgDmorAwCiCyACRBQQxI7H2vA/IBUgDmorAwCiRNzSlI+dzQJAIBYgDmorAwCioUQZ9v3oIOH9PyAXIA5qKwMAoqBExKCok8uL8D8gGCAOaisDAKKhRG5LUz52NuM/IBkgDmorAwCioERHK8sg54DBPyAaIA5qKwMAoqGioDkDACAOQQhqIQ4gDyAOa0EITw0ACwsLQQIgC0hBAiAKSEsEQCARIAdsQQIgBmxqIRIgACASIAhqQQhsaiEUIAEgEiAIakF+IAZsakEIbGohFSABIBIgCGpBfyAGbGpBCGxqIRYgASASIAhqQQhsaiEXIAEgEiAIaiAGakEIbGohGCABIBIgCGpBAiAGbGpBCGxqIRkgASASIAhqQQMgBmxqQQhsaiEaQQAhDkEAIBIgCWogEiAIamtBAW0gEiAJaiASIAhqa0EBbUEASBtBCGwhDyAPIA5rQRBPBEADQCAUIA5qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB8gFCAOav0ABAD98gELIB79DEW83kMbneQ/RbzeQxud5D8gFSAOav0ABAD98gH97QH9DFbgFbXbjBBAVuAVtduMEEAgFiAOav0ABAD98gH98AH9DACLwF+GNyBAAIvAX4Y3IEAgFyAOav0ABAD98gH98QH9DFZr1hRixBtAVmvWFGLEG0AgGCAOav0ABAD98gH98AH9DKvAK2q3GQdAq8ArarcZB0AgGSAOav0ABAD98gH98QH9DJoRNJlw8uE/mhE0mXDy4T8gGiAOav0ABAD98gH98AH98gH98AH9CwQAIA5BEGohDiAPIA5rQRBPDQALCyAPIA5rQQhPBEADQCAUIA5qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCAOaisDAKILIAJERbzeQxud5D8gFSAOaisDAKKaRFbgFbXbjBBAIBYgDmorAwCioEQAi8BfhjcgQCAXIA5qKwMAoqFEVmvWFGLEG0AgGCAOaisDAKKgRKvAK2q3GQdAIBkgDmorAwCioUSaETSZcPLhPyAaIA5qKwMAoqCioDkDACAOQQhqIQ4gDyAOa0EITw0ACwsLQQMgC0hBAyAKSEsEQCARIAdsQQMgBmxqIRIgACASIAhqQQhsaiEUIAEgEiAIakF9IAZsakEIbGohFSABIBIgCGpBfiAGbGpBCGxqIRYgASASIAhqQX8gBmxqQQhsaiEXIAEgEiAIakEIbGohGCABIBIgCGogBmpBCGxqIRkgASASIAhqQQIgBmxqQQhsaiEaIAEgEiAIakEDIAZsakEIbGohG0EAIQ5BACASIAlqIBIgCGprQQFtIBIgCWogEiAIamtBAW1BAEgbQQhsIQ8gDyAOa0EQTwRAA0AgFCAOaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAfIBQgDmr9AAQA/fIBCyAe/Qy4AB4zTU/LP7gAHjNNT8s/IBUgDmr9AAQA/fIB/QzZwHWRlYvyP9nAdZGVi/I/IBYgDmr9AAQA/fIB/fEB/QzHlg/h8hcMQMeWD+HyFwxAIBcgDmr9AAQA/fIB/fAB/Qzji2sWgOQSQOOLaxaA5BJAIBggDmr9AAQA/fIB/fEB/Qw3Yoi34uoDQDdiiLfi6gNAIBkgDmr9AAQA/fIB/fAB/Qz9snWiu9rVP/2ydaK72tU/IBogDmr9AAQA/fIB/fEB/QxKiNUW/leCP0qI1Rb+V4I/IBsgDmr9AAQA/fIB/fAB/fIB/fAB/QsEACAOQRBqIQ4gDyAOa0EQTw0ACwsgDyAOa0EITwRAA0AgFCAOaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQgDmorAwCiCyACRLgAHjNNT8s/IBUgDmorAwCiRNnAdZGVi/I/IBYgDmorAwCioUTHlg/h8hcMQCAXIA5qKwMAoqBE44trFoDkEkAgGCAOaisDAKKhRDdiiLfi6gNAIBkgDmorAwCioET9snWiu9rVPyAaIA5qKwMAoqFESojVFv5Xgj8gGyAOaisDAKKgoqA5AwAgDkEIaiEOIA8gDmtBCE8NAAsLC0EEIAtIQQQgCkhLBEAgESAHbEEEIAZsaiESIAAgEiAIakEIbGohFCABIBIgCGpBfCAGbGpBCGxqIRUgASASIAhqQX0gBmxqQQhsaiEWIAEgEiAIakF+IAZsakEIbGohFyABIBIgCGpBfyAGbGpBCGxqIRggASASIAhqQQhsaiEZIAEgEiAIaiAGakEIbGohGiABIBIgCGpBAiAGbGpBCGxqIRsgASASIAhqQQMgBmxqQQhsaiEcQQAhDkEAIBIgCWogEiAIamtBAW0gEiAJaiASIAhqa0EBbUEASBtBCGwhDyAPIA5rQRBPBEADQCAUIA5qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB8gFCAOav0ABAD98gELIB79DLZG6ecJ7MY/tkbp5wnsxj8gFSAOav0ABAD98gH97QH9DExZI28DTe0/TFkjbwNN7T8gFiAOav0ABAD98gH98AH9DDQ4hL02zf8/NDiEvTbN/z8gFyAOav0ABAD98gH98QH9DKidqfnmGQtAqJ2p+eYZC0AgGCAOav0ABAD98gH98AH9DGvRc7NFwg1Aa9Fzs0XCDUAgGSAOav0ABAD98gH98QH9DIvyKCfyxPs/i/IoJ/LE+z8gGiAOav0ABAD98gH98AH9DLX2ha5OD8U/tfaFrk4PxT8gGyAOav0ABAD98gH98QH9DOka9JWy9Yg/6Rr0lbL1iD8gHCAOav0ABAD98gH98AH98gH98AH9CwQAIA5BEGohDiAPIA5rQRBPDQALCyAPIA5rQQhPBEADQCAUIA5qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCAOaisDAKILIAJEtkbp5wnsxj8gFSAOaisDAKKaRExZI28DTe0/IBYgDmorAwCioEQ0OIS9Ns3/PyAXIA5qKwMAoqFEqJ2p+eYZC0AgGCAOaisDAKKgRGvRc7NFwg1AIBkgDmorAwCioUSL8ign8sT7PyAaIA5qKwMAoqBEtfaFrk4PxT8gGyAOaisDAKKhROka9JWy9Yg/IBwgDmorAwCioKKgOQMAIA5BCGohDiAPIA5rQQhPDQALCwtBBSALSEEFIApISwRAIBEgB2xBBSAGbGohEiAAIBIgCGpBCGxqIRQgASASIAhqQXsgBmxqQQhsaiEVIAEgEiAIakF8IAZsakEIbGohFiABIBIgCGpBfSAGbGpBCGxqIRcgASASIAhqQX4gBmxqQQhsaiEYIAEgEiAIakF/IAZsakEIbGohGSABIBIgCGpBCGxqIRogASASIAhqIAZqQQhsaiEbIAEgEiAIakECIAZsakEIbGohHCABIBIgCGpBAyAGbGpBCGxqIR1BACEOQQAgEiAJaiASIAhqa0EBbSASIAlqIBIgCGprQQFtQQBIG0EIbCEPIA8gDmtBEE8EQANAIBQgDmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHyAUIA5q/QAEAP3yAQsgHv0M0gAx3YB9pD/SADHdgH2kPyAVIA5q/QAEAP3yAf0MDGDEhrsAyD8MYMSGuwDIPyAWIA5q/QAEAP3yAf3xAf0MIemwO1M31j8h6bA7UzfWPyAXIA5q/QAEAP3yAf3wAf0MF7jJwRa92j8XuMnBFr3aPyAYIA5q/QAEAP3yAf3xAf0M9FjPhjn4+D/0WM+GOfj4PyAZIA5q/QAEAP3yAf3wAf0MPCFaO516BUA8IVo7nXoFQCAaIA5q/QAEAP3yAf3xAf0MEy8agLKr9z8TLxqAsqv3PyAbIA5q/QAEAP3yAf3wAf0MdfIUAMLvwj918hQAwu/CPyAcIA5q/QAEAP3yAf3xAf0MzTtIoX1xhj/NO0ihfXGGPyAdIA5q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDkEQaiEOIA8gDmtBEE8NAAsLIA8gDmtBCE8EQANAIBQgDmogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUIA5qKwMAogsgAkTSADHdgH2kPyAVIA5qKwMAokQMYMSGuwDIPyAWIA5qKwMAoqFEIemwO1M31j8gFyAOaisDAKKgRBe4ycEWvdo/IBggDmorAwCioUT0WM+GOfj4PyAZIA5qKwMAoqBEPCFaO516BUAgGiAOaisDAKKhRBMvGoCyq/c/IBsgDmorAwCioER18hQAwu/CPyAcIA5qKwMAoqFEzTtIoX1xhj8gHSAOaisDAKKgoqA5AwAgDkEIaiEOIA8gDmtBCE8NAAsLC0EGIAogCkEGSBshEyATIAsgBUEGayALIAVBBmtIG0gEQANAIBEgB2wgEyAGbGohEiAAIBIgCGpBCGxqIRQgASASIAhqQX0gBmxqQQhsaiEVIAEgEiAIakEDIAZsakEIbGohFiABIBIgCGpBfiAGbGpBCGxqIRcgASASIAhqQQIgBmxqQQhsaiEYIAEgEiAIakF/IAZsakEIbGohGSABIBIgCGogBmpBCGxqIRogASASIAhqQQhsaiEbQQAhDkEAIBIgCWogEiAIamtBAW0gEiAJaiASIAhqa0EBbUEASBtBCGwhDyAPIA5rQRBPBEADQCAUIA5qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB8gFCAOav0ABAD98gELIB79DBdswRZswYY/F2zBFmzBhj8gFSAOav0ABAAgFiAOav0ABAD98AH98gH9DDMzMzMzM8M/MzMzMzMzwz8gFyAOav0ABAAgGCAOav0ABAD98AH98gH98QH9DAAAAAAAAPg/AAAAAAAA+D8gGSAOav0ABAAgGiAOav0ABAD98AH98gH98AH9DHIcx3EcxwVAchzHcRzHBUAgGyAOav0ABAD98gH98QH98gH98AH9CwQAIA5BEGohDiAPIA5rQRBPDQALCyAPIA5rQQhPBEADQCAUIA5qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCAOaisDAKILIAJEF2zBFmzBhj8gFSAOaisDACAWIA5qKwMAoKJEMzMzMzMzwz8gFyAOaisDACAYIA5qKwMAoKKhRAAAAAAAAPg/IBkgDmorAwAgGiAOaisDAKCioERyHMdxHMcFQCAbIA5qKwMAoqGioDkDACAOQQhqIQ4gDyAOa0EITw0ACwsgE0EBaiETIBMgCyAFQQZrIAsgBUEGa0gbSA0ACwsgBUEGayALSCAFQQZrIApISwRAIBEgB2wgBUEGayAGbGohEiAAIBIgCGpBCGxqIRQgASASIAhqQQUgBmxqQQhsaiEVIAEgEiAIakEEIAZsakEIbGohFiABIBIgCGpBAyAGbGpBCGxqIRcgASASIAhqQQIgBmxqQQhsaiEYIAEgEiAIaiAGakEIbGohGSABIBIgCGpBCGxqIRogASASIAhqQX8gBmxqQQhsaiEbIAEgEiAIakF+IAZsakEIbGohHCABIBIgCGpBfSAGbGpBCGxqIR1BACEOQQAgEiAJaiASIAhqa0EBbSASIAlqIBIgCGprQQFtQQBIG0EIbCEPIA8gDmtBEE8EQANAIBQgDmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHyAUIA5q/QAEAP3yAQsgHv0M0gAx3YB9pD/SADHdgH2kPyAVIA5q/QAEAP3yAf0MDGDEhrsAyD8MYMSGuwDIPyAWIA5q/QAEAP3yAf3xAf0MIemwO1M31j8h6bA7UzfWPyAXIA5q/QAEAP3yAf3wAf0MF7jJwRa92j8XuMnBFr3aPyAYIA5q/QAEAP3yAf3xAf0M9FjPhjn4+D/0WM+GOfj4PyAZIA5q/QAEAP3yAf3wAf0MPCFaO516BUA8IVo7nXoFQCAaIA5q/QAEAP3yAf3xAf0MEy8agLKr9z8TLxqAsqv3PyAbIA5q/QAEAP3yAf3wAf0MdfIUAMLvwj918hQAwu/CPyAcIA5q/QAEAP3yAf3xAf0MzTtIoX1xhj/NO0ihfXGGPyAdIA5q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDkEQaiEOIA8gDmtBEE8NAAsLIA8gDmtBCE8EQANAIBQgDmogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUIA5qKwMAogsgAkTSADHdgH2kPyAVIA5qKwMAokQMYMSGuwDIPyAWIA5qKwMAoqFEIemwO1M31j8gFyAOaisDAKKgRBe4ycEWvdo/IBggDmorAwCioUT0WM+GOfj4PyAZIA5qKwMAoqBEPCFaO516BUAgGiAOaisDAKKhRBMvGoCyq/c/IBsgDmorAwCioER18hQAwu/CPyAcIA5qKwMAoqFEzTtIoX1xhj8gHSAOaisDAKKgoqA5AwAgDkEIaiEOIA8gDmtBCE8NAAsLCyAFQQVrIAtIIAVBBWsgCkhLBEAgESAHbCAFQQVrIAZsaiESIAAgEiAIakEIbGohFCABIBIgCGpBBCAGbGpBCGxqIRUgASASIAhqQQMgBmxqQQhsaiEWIAEgEiAIakECIAZsakEIbGohFyABIBIgCGogBmpBCGxqIRggASASIAhqQQhsaiEZIAEgEiAIakF/IAZsakEIbGohGiABIBIgCGpBfiAGbGpBCGxqIRsgASASIAhqQX0gBmxqQQhsaiEcQQAhDkEAIBIgCWogEiAIamtBAW0gEiAJaiASIAhqa0EBbUEASBtBCGwhDyAPIA5rQRBPBEADQCAUIA5qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB8gFCAOav0ABAD98gELIB79DLZG6ecJ7MY/tkbp5wnsxj8gFSAOav0ABAD98gH97QH9DExZI28DTe0/TFkjbwNN7T8gFiAOav0ABAD98gH98AH9DDQ4hL02zf8/NDiEvTbN/z8gFyAOav0ABAD98gH98QH9DKidqfnmGQtAqJ2p+eYZC0AgGCAOav0ABAD98gH98AH9DGvRc7NFwg1Aa9Fzs0XCDUAgGSAOav0ABAD98gH98QH9DIvyKCfyxPs/i/IoJ/LE+z8gGiAOav0ABAD98gH98AH9DLX2ha5OD8U/tfaFrk4PxT8gGyAOav0ABAD98gH98QH9DOka9JWy9Yg/6Rr0lbL1iD8gHCAOav0ABAD98gH98AH98gH98AH9CwQAIA5BEGohDiAPIA5rQRBPDQALCyAPIA5rQQhPBEADQCAUIA5qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCAOaisDAKILIAJEtkbp5wnsxj8gFSAOaisDAKKaRExZI28DTe0/IBYgDmorAwCioEQ0OIS9Ns3/PyAXIA5qKwMAoqFEqJ2p+eYZC0AgGCAOaisDAKKgRGvRc7NFwg1AIBkgDmorAwCioUSL8ign8sT7PyAaIA5qKwMAoqBEtfaFrk4PxT8gGyAOaisDAKKhROka9JWy9Yg/IBwgDmorAwCioKKgOQMAIA5BCGohDiAPIA5rQQhPDQALCwsgBUEEayALSCAFQQRrIApISwRAIBEgB2wgBUEEayAGbGohEiAAIBIgCGpBCGxqIRQgASASIAhqQQMgBmxqQQhsaiEVIAEgEiAIakECIAZsakEIbGohFiABIBIgCGogBmpBCGxqIRcgASASIAhqQQhsaiEYIAEgEiAIakF/IAZsakEIbGohGSABIBIgCGpBfiAGbGpBCGxqIRogASASIAhqQX0gBmxqQQhsaiEbQQAhDkEAIBIgCWogEiAIamtBAW0gEiAJaiASIAhqa0EBbUEASBtBCGwhDyAPIA5rQRBPBEADQCAUIA5qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB8gFCAOav0ABAD98gELIB79DLgAHjNNT8s/uAAeM01Pyz8gFSAOav0ABAD98gH9DNnAdZGVi/I/2cB1kZWL8j8gFiAOav0ABAD98gH98QH9DMeWD+HyFwxAx5YP4fIXDEAgFyAOav0ABAD98gH98AH9DOOLaxaA5BJA44trFoDkEkAgGCAOav0ABAD98gH98QH9DDdiiLfi6gNAN2KIt+LqA0AgGSAOav0ABAD98gH98AH9DP2ydaK72tU//bJ1orva1T8gGiAOav0ABAD98gH98QH9DEqI1Rb+V4I/SojVFv5Xgj8gGyAOav0ABAD98gH98AH98gH98AH9CwQAIA5BEGohDiAPIA5rQRBPDQALCyAPIA5rQQhPBEADQCAUIA5qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCAOaisDAKILIAJEuAAeM01Pyz8gFSAOaisDAKJE2cB1kZWL8j8gFiAOaisDAKKhRMeWD+HyFwxAIBcgDmorAwCioETji2sWgOQSQCAYIA5qKwMAoqFEN2KIt+LqA0AgGSAOaisDAKKgRP2ydaK72tU/IBogDmorAwCioURKiNUW/leCPyAbIA5qKwMAoqCioDkDACAOQQhqIQ4gDyAOa0EITw0ACwsLIAVBA2sgC0ggBUEDayAKSEsEQCARIAdsIAVBA2sgBmxqIRIgACASIAhqQQhsaiEUIAEgEiAIakECIAZsakEIbGohFSABIBIgCGogBmpBCGxqIRYgASASIAhqQQhsaiEXIAEgEiAIakF/IAZsakEIbGohGCABIBIgCGpBfiAGbGpBCGxqIRkgASASIAhqQX0gBmxqQQhsaiEaQQAhDkEAIBIgCWogEiAIamtBAW0gEiAJaiASIAhqa0EBbUEASBtBCGwhDyAPIA5rQRBPBEADQCAUIA5qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB8gFCAOav0ABAD98gELIB79DEW83kMbneQ/RbzeQxud5D8gFSAOav0ABAD98gH97QH9DFbgFbXbjBBAVuAVtduMEEAgFiAOav0ABAD98gH98AH9DACLwF+GNyBAAIvAX4Y3IEAgFyAOav0ABAD98gH98QH9DFZr1hRixBtAVmvWFGLEG0AgGCAOav0ABAD98gH98AH9DKvAK2q3GQdAq8ArarcZB0AgGSAOav0ABAD98gH98QH9DJoRNJlw8uE/mhE0mXDy4T8gGiAOav0ABAD98gH98AH98gH98AH9CwQAIA5BEGohDiAPIA5rQRBPDQALCyAPIA5rQQhPBEADQCAUIA5qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCAOaisDAKILIAJERbzeQxud5D8gFSAOaisDAKKaRFbgFbXbjBBAIBYgDmorAwCioEQAi8BfhjcgQCAXIA5qKwMAoqFEVmvWFGLEG0AgGCAOaisDAKKgRKvAK2q3GQdAIBkgDmorAwCioUSaETSZcPLhPyAaIA5qKwMAoqCioDkDACAOQQhqIQ4gDyAOa0EITw0ACwsLIAVBAmsgC0ggBUECayAKSEsEQCARIAdsIAVBAmsgBmxqIRIgACASIAhqQQhsaiEUIAEgEiAIaiAGakEIbGohFSABIBIgCGpBCGxqIRYgASASIAhqQX8gBmxqQQhsaiEXIAEgEiAIakF+IAZsakEIbGohGCABIBIgCGpBfSAGbGpBCGxqIRkgASASIAhqQXwgBmxqQQhsaiEaQQAhDkEAIBIgCWogEiAIamtBAW0gEiAJaiASIAhqa0EBbUEASBtBCGwhDyAPIA5rQRBPBEADQCAUIA5qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB8gFCAOav0ABAD98gELIB79DBQQxI7H2vA/FBDEjsfa8D8gFSAOav0ABAD98gH9DNzSlI+dzQJA3NKUj53NAkAgFiAOav0ABAD98gH98QH9DBn2/egg4f0/Gfb96CDh/T8gFyAOav0ABAD98gH98AH9DMSgqJPLi/A/xKCok8uL8D8gGCAOav0ABAD98gH98QH9DG5LUz52NuM/bktTPnY24z8gGSAOav0ABAD98gH98AH9DEcryyDngME/RyvLIOeAwT8gGiAOav0ABAD98gH98QH98gH98AH9CwQAIA5BEGohDiAPIA5rQRBPDQALCyAPIA5rQQhPBEADQCAUIA5qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCAOaisDAKILIAJEFBDEjsfa8D8gFSAOaisDAKJE3NKUj53NAkAgFiAOaisDAKKhRBn2/egg4f0/IBcgDmorAwCioETEoKiTy4vwPyAYIA5qKwMAoqFEbktTPnY24z8gGSAOaisDAKKgREcryyDngME/IBogDmorAwCioaKgOQMAIA5BCGohDiAPIA5rQQhPDQALCwsgBUEBayALSCAFQQFrIApISwRAIBEgB2wgBUEBayAGbGohEiAAIBIgCGpBCGxqIRQgASASIAhqQQhsaiEVIAEgEiAIakF/IAZsakEIbGohFiABIBIgCGpBfiAGbGpBCGxqIRcgASASIAhqQX0gBmxqQQhsaiEYIAEgEiAIakF8IAZsakEIbGohGSABIBIgCGpBeyAGbGpBCGxqIRpBACEOQQAgEiAJaiASIAhqa0EBbSASIAlqIBIgCGprQQFtQQBIG0EIbCEPIA8gDmtBEE8EQANAIBQgDmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHyAUIA5q/QAEAP3yAQsgHiAERAAAAAAAAAAAYQR7/QxWOn/2T04GQFY6f/ZPTgZAIBUgDmr9AAQA/fIB/QyXs8mejgwgQJezyZ6ODCBAIBYgDmr9AAQA/fIB/fEB/QyDvOiScm4gQIO86JJybiBAIBcgDmr9AAQA/fIB/fAB/QxfR/igHw8LQF9H+KAfDwtAIBggDmr9AAQA/fIB/fEB/QzTcjbZ05HRP9NyNtnTkdE/IBkgDmr9AAQA/fIB/fAB/Qzwr2HtVXDAP/CvYe1VcMA/IBogDmr9AAQA/fIB/fABBf0M+AOnQvlxDkD4A6dC+XEOQCAVIA5q/QAEAP3yAf3tAf0MXPMBGACLEkBc8wEYAIsSQCAWIA5q/QAEAP3yAf3wAf0Mhyt6acN49D+HK3ppw3j0PyAXIA5q/QAEAP3yAf3xAf0M8NNXYHrO6j/w01dges7qPyAYIA5q/QAEAP3yAf3wAf0M23MvviSJ4D/bcy++JIngPyAZIA5q/QAEAP3yAf3xAf0M8K9h7VVwwD/wr2HtVXDAPyAaIA5q/QAEAP3yAf3wAQv98gH98AH9CwQAIA5BEGohDiAPIA5rQRBPDQALCyAPIA5rQQhPBEADQCAUIA5qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCAOaisDAKILIAIgBEQAAAAAAAAAAGEEfERWOn/2T04GQCAVIA5qKwMAokSXs8mejgwgQCAWIA5qKwMAoqFEg7zoknJuIEAgFyAOaisDAKKgRF9H+KAfDwtAIBggDmorAwCioUTTcjbZ05HRPyAZIA5qKwMAoqBE8K9h7VVwwD8gGiAOaisDAKKgBUT4A6dC+XEOQCAVIA5qKwMAoppEXPMBGACLEkAgFiAOaisDAKKgRIcremnDePQ/IBcgDmorAwCioUTw01dges7qPyAYIA5qKwMAoqBE23MvviSJ4D8gGSAOaisDAKKhRPCvYe1VcMA/IBogDmorAwCioAuioDkDACAOQQhqIQ4gDyAOa0EITw0ACwsLIBFBAWohESARIA1IDQALCwvsDAQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0AgCSERIBEgCkgEQANAIBAgBmwgESAFbGohEkEAIAhIQQAgB0hLBEAgACASQQhsaiETIAEgEkEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEVWAWd4I41D8gFCsDAKKioDkDAAtBASAISEEBIAdISwRAIAAgEkEBakEIbGohEyABIBJBAWpBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRPG3KUYNP/Y/IBQrAwCioqA5AwALQQIgCEhBAiAHSEsEQCAAIBJBAmpBCGxqIRMgASASQQJqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkROMWr42xTkPyAUKwMAoqKgOQMAC0EDIAhIQQMgB0hLBEAgACASQQNqQQhsaiETIAEgEkEDakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEknWuPCDZ8z8gFCsDAKKioDkDAAtBBCAISEEEIAdISwRAIAAgEkEEakEIbGohEyABIBJBBGpBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRMk6Vx6QLO0/IBQrAwCioqA5AwALQQUgCEhBBSAHSEsEQCAAIBJBBWpBCGxqIRMgASASQQVqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkRdhAHU+zjwPyAUKwMAoqKgOQMACyAAIBJBBiAHIAdBBkgbakEIbGohEyABIBJBBiAHIAdBBkgbakEIbGohFEEAIQ1BACASIAggBEEGayAIIARBBmtIG2ogEkEGIAcgB0EGSBtqa0EBbSASIAggBEEGayAIIARBBmtIG2ogEkEGIAcgB0EGSBtqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBUgFCANav0ABAD98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAIgFCANaisDAKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCyAEQQZrIAhIIARBBmsgB0hLBEAgACASIARBBmtqQQhsaiETIAEgEiAEQQZrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEXYQB1Ps48D8gFCsDAKKioDkDAAsgBEEFayAISCAEQQVrIAdISwRAIAAgEiAEQQVrakEIbGohEyABIBIgBEEFa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRMk6Vx6QLO0/IBQrAwCioqA5AwALIARBBGsgCEggBEEEayAHSEsEQCAAIBIgBEEEa2pBCGxqIRMgASASIARBBGtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSSda48INnzPyAUKwMAoqKgOQMACyAEQQNrIAhIIARBA2sgB0hLBEAgACASIARBA2tqQQhsaiETIAEgEiAEQQNrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJETjFq+NsU5D8gFCsDAKKioDkDAAsgBEECayAISCAEQQJrIAdISwRAIAAgEiAEQQJrakEIbGohEyABIBIgBEECa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRPG3KUYNP/Y/IBQrAwCioqA5AwALIARBAWsgCEggBEEBayAHSEsEQCAAIBIgBEEBa2pBCGxqIRMgASASIARBAWtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkRVYBZ3gjjUPyAUKwMAoqKgOQMACyARQQFqIREgESAKSA0ACwsgEEEBaiEQIBAgDEgNAAsLC6chBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAGbCERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MVWAWd4I41D9VYBZ3gjjUPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkRVYBZ3gjjUPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBASAKSEEBIAlISwRAIBAgBmwgBWohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DPG3KUYNP/Y/8bcpRg0/9j8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJE8bcpRg0/9j8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQIgCkhBAiAJSEsEQCAQIAZsQQIgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QxOMWr42xTkP04xavjbFOQ/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRE4xavjbFOQ/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EDIApIQQMgCUhLBEAgECAGbEEDIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MknWuPCDZ8z+Sda48INnzPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSSda48INnzPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBBCAKSEEEIAlISwRAIBAgBmxBBCAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DMk6Vx6QLO0/yTpXHpAs7T8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEyTpXHpAs7T8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQUgCkhBBSAJSEsEQCAQIAZsQQUgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QxdhAHU+zjwP12EAdT7OPA/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRF2EAdT7OPA/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EGIAkgCUEGSBshEiASIAogBEEGayAKIARBBmtIG0gEQANAIBAgBmwgEiAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBUgFCANav0ABAD98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAIgFCANaisDAKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCyASQQFqIRIgEiAKIARBBmsgCiAEQQZrSBtIDQALCyAEQQZrIApIIARBBmsgCUhLBEAgECAGbCAEQQZrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MXYQB1Ps48D9dhAHU+zjwPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkRdhAHU+zjwPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEEFayAKSCAEQQVrIAlISwRAIBAgBmwgBEEFayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DMk6Vx6QLO0/yTpXHpAs7T8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEyTpXHpAs7T8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBBGsgCkggBEEEayAJSEsEQCAQIAZsIARBBGsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QySda48INnzP5J1rjwg2fM/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRJJ1rjwg2fM/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQNrIApIIARBA2sgCUhLBEAgECAGbCAEQQNrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MTjFq+NsU5D9OMWr42xTkPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkROMWr42xTkPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEECayAKSCAEQQJrIAlISwRAIBAgBmwgBEECayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DPG3KUYNP/Y/8bcpRg0/9j8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJE8bcpRg0/9j8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBAWsgCkggBEEBayAJSEsEQCAQIAZsIARBAWsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QxVYBZ3gjjUP1VgFneCONQ/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRFVgFneCONQ/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsL7AwEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAIAkhESARIApIBEADQCAQIAZsIBEgBWxqIRJBACAISEEAIAdISwRAIAAgEkEIbGohEyABIBJBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACREStyqoOUglAIBQrAwCioqA5AwALQQEgCEhBASAHSEsEQCAAIBJBAWpBCGxqIRMgASASQQFqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSpXn5u2wPnPyAUKwMAoqKgOQMAC0ECIAhIQQIgB0hLBEAgACASQQJqQQhsaiETIAEgEkECakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEFyIBLAJ/+T8gFCsDAKKioDkDAAtBAyAISEEDIAdISwRAIAAgEkEDakEIbGohEyABIBJBA2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRKhHHFC9y+k/IBQrAwCioqA5AwALQQQgCEhBBCAHSEsEQCAAIBJBBGpBCGxqIRMgASASQQRqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTsom+RwYzxPyAUKwMAoqKgOQMAC0EFIAhIQQUgB0hLBEAgACASQQVqQQhsaiETIAEgEkEFakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEGZTNqpiP7z8gFCsDAKKioDkDAAsgACASQQYgByAHQQZIG2pBCGxqIRMgASASQQYgByAHQQZIG2pBCGxqIRRBACENQQAgEiAIIARBBmsgCCAEQQZrSBtqIBJBBiAHIAdBBkgbamtBAW0gEiAIIARBBmsgCCAEQQZrSBtqIBJBBiAHIAdBBkgbamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAVIBQgDWr9AAQA/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACIBQgDWorAwCioDkDACANQQhqIQ0gDiANa0EITw0ACwsgBEEGayAISCAEQQZrIAdISwRAIAAgEiAEQQZrakEIbGohEyABIBIgBEEGa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRBmUzaqYj+8/IBQrAwCioqA5AwALIARBBWsgCEggBEEFayAHSEsEQCAAIBIgBEEFa2pBCGxqIRMgASASIARBBWtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTsom+RwYzxPyAUKwMAoqKgOQMACyAEQQRrIAhIIARBBGsgB0hLBEAgACASIARBBGtqQQhsaiETIAEgEiAEQQRrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEqEccUL3L6T8gFCsDAKKioDkDAAsgBEEDayAISCAEQQNrIAdISwRAIAAgEiAEQQNrakEIbGohEyABIBIgBEEDa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRBciASwCf/k/IBQrAwCioqA5AwALIARBAmsgCEggBEECayAHSEsEQCAAIBIgBEECa2pBCGxqIRMgASASIARBAmtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSpXn5u2wPnPyAUKwMAoqKgOQMACyAEQQFrIAhIIARBAWsgB0hLBEAgACASIARBAWtqQQhsaiETIAEgEiAEQQFrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJERK3Kqg5SCUAgFCsDAKKioDkDAAsgEUEBaiERIBEgCkgNAAsLIBBBAWohECAQIAxIDQALCwunIQQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0BBACAKSEEAIAlISwRAIBAgBmwhESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DEStyqoOUglARK3Kqg5SCUAgFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJERK3Kqg5SCUAgFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQEgCkhBASAJSEsEQCAQIAZsIAVqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QypXn5u2wPnP6lefm7bA+c/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRKlefm7bA+c/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0ECIApIQQIgCUhLBEAgECAGbEECIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MFyIBLAJ/+T8XIgEsAn/5PyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQXIgEsAn/5PyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBAyAKSEEDIAlISwRAIBAgBmxBAyAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DKhHHFC9y+k/qEccUL3L6T8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEqEccUL3L6T8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQQgCkhBBCAJSEsEQCAQIAZsQQQgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/Qzsom+RwYzxP+yib5HBjPE/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACROyib5HBjPE/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EFIApIQQUgCUhLBEAgECAGbEEFIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MGZTNqpiP7z8ZlM2qmI/vPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQZlM2qmI/vPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBBiAJIAlBBkgbIRIgEiAKIARBBmsgCiAEQQZrSBtIBEADQCAQIAZsIBIgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAVIBQgDWr9AAQA/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACIBQgDWorAwCioDkDACANQQhqIQ0gDiANa0EITw0ACwsgEkEBaiESIBIgCiAEQQZrIAogBEEGa0gbSA0ACwsgBEEGayAKSCAEQQZrIAlISwRAIBAgBmwgBEEGayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DBmUzaqYj+8/GZTNqpiP7z8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEGZTNqpiP7z8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBBWsgCkggBEEFayAJSEsEQCAQIAZsIARBBWsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/Qzsom+RwYzxP+yib5HBjPE/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACROyib5HBjPE/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQRrIApIIARBBGsgCUhLBEAgECAGbCAEQQRrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MqEccUL3L6T+oRxxQvcvpPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSoRxxQvcvpPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEEDayAKSCAEQQNrIAlISwRAIBAgBmwgBEEDayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DBciASwCf/k/FyIBLAJ/+T8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEFyIBLAJ/+T8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBAmsgCkggBEECayAJSEsEQCAQIAZsIARBAmsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QypXn5u2wPnP6lefm7bA+c/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRKlefm7bA+c/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQFrIApIIARBAWsgCUhLBEAgECAGbCAEQQFrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MRK3Kqg5SCUBErcqqDlIJQCAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkRErcqqDlIJQCAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLC4YCBAJ/AXsGfwJ7IAL9FCEXIAP9FCEYIAwhESARIA1IBEADQCAKIRIgEiALSARAA0AgESAFbCASIARsaiETIBEgB2wgEiAGbGohFEEAIAlIQQAgCEhLBEAgASAUQQhsaiEVIAAgE0EIbGohFiAWIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFisDAKILIAJEq6qqqqqqAEAgFSsDAKKaRAAAAAAAABBAIBUrAwiioEQAAAAAAAAIQCAVKwMQoqFEVVVVVVVV9T8gFSsDGKKgRAAAAAAAANA/IBUrAyCioaKgOQMACyASQQFqIRIgEiALSA0ACwsgEUEBaiERIBEgDUgNAAsLC5AFBAJ/AXsJfwJ7IAL9FCEZIAP9FCEaIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAEbCERIBAgBmwhEiAAIBEgB2pBCGxqIRMgASASIAdqQQhsaiEUIAEgEiAHaiAFakEIbGohFSABIBIgB2pBAiAFbGpBCGxqIRYgASASIAdqQQMgBWxqQQhsaiEXIAEgEiAHakEEIAVsakEIbGohGEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAaIBMgDWr9AAQA/fIBCyAZ/QyrqqqqqqoAQKuqqqqqqgBAIBQgDWr9AAQA/fIB/e0B/QwAAAAAAAAQQAAAAAAAABBAIBUgDWr9AAQA/fIB/fAB/QwAAAAAAAAIQAAAAAAAAAhAIBYgDWr9AAQA/fIB/fEB/QxVVVVVVVX1P1VVVVVVVfU/IBcgDWr9AAQA/fIB/fAB/QwAAAAAAADQPwAAAAAAANA/IBggDWr9AAQA/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRKuqqqqqqgBAIBQgDWorAwCimkQAAAAAAAAQQCAVIA1qKwMAoqBEAAAAAAAACEAgFiANaisDAKKhRFVVVVVVVfU/IBcgDWorAwCioEQAAAAAAADQPyAYIA1qKwMAoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCwuaAgQCfwF7Bn8CeyAC/RQhGSAD/RQhGiAOIRMgEyAPSARAA0AgDCEUIBQgDUgEQANAIBMgB2wgFCAGbGohFSATIAlsIBQgCGxqIRYgBUEBayALSCAFQQFrIApISwRAIAAgFSAFQQFrakEIbGohFyABIBYgBEEBa2pBBGtBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRKuqqqqqqgBAIBgrAyCiRAAAAAAAABBAIBgrAxiioUQAAAAAAAAIQCAYKwMQoqBEVVVVVVVV9T8gGCsDCKKhRAAAAAAAANA/IBgrAwCioKKgOQMACyAUQQFqIRQgFCANSA0ACwsgE0EBaiETIBMgD0gNAAsLC6cFBAJ/AXsJfwJ7IAL9FCEcIAP9FCEdIA4hEyATIA9IBEADQCAFQQFrIA1IIAVBAWsgDEhLBEAgEyAHbCAFQQFrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRYgASAVIApqQQhsaiEXIAEgFSAKakF/IAhsakEIbGohGCABIBUgCmpBfiAIbGpBCGxqIRkgASAVIApqQX0gCGxqQQhsaiEaIAEgFSAKakF8IAhsakEIbGohG0EAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFiAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBYgEGr9AAQA/fIBCyAc/QyrqqqqqqoAQKuqqqqqqgBAIBcgEGr9AAQA/fIB/QwAAAAAAAAQQAAAAAAAABBAIBggEGr9AAQA/fIB/fEB/QwAAAAAAAAIQAAAAAAAAAhAIBkgEGr9AAQA/fIB/fAB/QxVVVVVVVX1P1VVVVVVVfU/IBogEGr9AAQA/fIB/fEB/QwAAAAAAADQPwAAAAAAANA/IBsgEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFiAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBYgEGorAwCiCyACRKuqqqqqqgBAIBcgEGorAwCiRAAAAAAAABBAIBggEGorAwCioUQAAAAAAAAIQCAZIBBqKwMAoqBEVVVVVVVV9T8gGiAQaisDAKKhRAAAAAAAANA/IBsgEGorAwCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgE0EBaiETIBMgD0gNAAsLC7oeBAJ/AXsGfwR7IAP9FCEZIAT9FCEaIAX9FCEbIAb9FCEcIA4hEyATIA9IBEADQCAMIRQgFCANSARAA0AgEyAJbCAUIAhsaiEVQQAgC0hBACAKSEsEQCACIBVBCGxqIRYgACAVQQhsaiEXIAEgFUEIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAUgGCsDAKKgIAQgBkQAAAAAAAAAAGEEfERWOn/2T04GQCAWKwMAokSXs8mejgwgQCAWKwMIoqFEg7zoknJuIEAgFisDEKKgRF9H+KAfDwtAIBYrAxiioUTTcjbZ05HRPyAWKwMgoqBE8K9h7VVwwD8gFisDKKKgBUT4A6dC+XEOQCAWKwMAoppEXPMBGACLEkAgFisDCKKgRIcremnDePQ/IBYrAxCioUTw01dges7qPyAWKwMYoqBE23MvviSJ4D8gFisDIKKhRPCvYe1VcMA/IBYrAyiioAuioDkDAAtBASALSEEBIApISwRAIAIgFUEBakEBa0EIbGohFiAAIBVBAWpBCGxqIRcgASAVQQFqQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgBSAYKwMAoqAgBEQUEMSOx9rwPyAWKwMAokTc0pSPnc0CQCAWKwMIoqFEGfb96CDh/T8gFisDEKKgRMSgqJPLi/A/IBYrAxiioURuS1M+djbjPyAWKwMgoqBERyvLIOeAwT8gFisDKKKhoqA5AwALQQIgC0hBAiAKSEsEQCACIBVBAmpBAmtBCGxqIRYgACAVQQJqQQhsaiEXIAEgFUECakEIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAUgGCsDAKKgIARERbzeQxud5D8gFisDAKKaRFbgFbXbjBBAIBYrAwiioEQAi8BfhjcgQCAWKwMQoqFEVmvWFGLEG0AgFisDGKKgRKvAK2q3GQdAIBYrAyCioUSaETSZcPLhPyAWKwMooqCioDkDAAtBAyALSEEDIApISwRAIAIgFUEDakEDa0EIbGohFiAAIBVBA2pBCGxqIRcgASAVQQNqQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgBSAYKwMAoqAgBES4AB4zTU/LPyAWKwMAokTZwHWRlYvyPyAWKwMIoqFEx5YP4fIXDEAgFisDEKKgROOLaxaA5BJAIBYrAxiioUQ3Yoi34uoDQCAWKwMgoqBE/bJ1orva1T8gFisDKKKhREqI1Rb+V4I/IBYrAzCioKKgOQMAC0EEIAtIQQQgCkhLBEAgAiAVQQRqQQRrQQhsaiEWIAAgFUEEakEIbGohFyABIBVBBGpBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyAFIBgrAwCioCAERLZG6ecJ7MY/IBYrAwCimkRMWSNvA03tPyAWKwMIoqBENDiEvTbN/z8gFisDEKKhRKidqfnmGQtAIBYrAxiioERr0XOzRcINQCAWKwMgoqFEi/IoJ/LE+z8gFisDKKKgRLX2ha5OD8U/IBYrAzCioUTpGvSVsvWIPyAWKwM4oqCioDkDAAtBBSALSEEFIApISwRAIAIgFUEFakEFa0EIbGohFiAAIBVBBWpBCGxqIRcgASAVQQVqQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgBSAYKwMAoqAgBETSADHdgH2kPyAWKwMAokQMYMSGuwDIPyAWKwMIoqFEIemwO1M31j8gFisDEKKgRBe4ycEWvdo/IBYrAxiioUT0WM+GOfj4PyAWKwMgoqBEPCFaO516BUAgFisDKKKhRBMvGoCyq/c/IBYrAzCioER18hQAwu/CPyAWKwM4oqFEzTtIoX1xhj8gFisDQKKgoqA5AwALIAIgFUEGIAogCkEGSBtqQQNrQQhsaiEWIAAgFUEGIAogCkEGSBtqQQhsaiEXIAEgFUEGIAogCkEGSBtqQQhsaiEYQQAhEEEAIBUgCyAHQQZrIAsgB0EGa0gbaiAVQQYgCiAKQQZIG2prQQFtIBUgCyAHQQZrIAsgB0EGa0gbaiAVQQYgCiAKQQZIG2prQQFtQQBIG0EIbCERIBEgEGtBIE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGSAXIBBq/QAEAP3yAQsgGyAYIBBq/QAEAP3yAf3wASAa/QwXbMEWbMGGPxdswRZswYY/IBYgEGr9AAQAIBYgEGr9AAQw/fAB/fIB/QwzMzMzMzPDPzMzMzMzM8M/IBYgEGr9AAQIIBYgEGr9AAQo/fAB/fIB/fEB/QwAAAAAAAD4PwAAAAAAAPg/IBYgEGr9AAQQIBYgEGr9AAQg/fAB/fIB/fAB/QxyHMdxHMcFQHIcx3EcxwVAIBYgEGr9AAQY/fIB/fEB/fIB/fAB/QsEACAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBkgFyAQav0ABBD98gELIBsgGCAQav0ABBD98gH98AEgGv0MF2zBFmzBhj8XbMEWbMGGPyAWIBBq/QAEECAWIBBq/QAEQP3wAf3yAf0MMzMzMzMzwz8zMzMzMzPDPyAWIBBq/QAEGCAWIBBq/QAEOP3wAf3yAf3xAf0MAAAAAAAA+D8AAAAAAAD4PyAWIBBq/QAEICAWIBBq/QAEMP3wAf3yAf3wAf0MchzHcRzHBUByHMdxHMcFQCAWIBBq/QAEKP3yAf3xAf3yAf3wAf0LBBAgEEEgaiEQIBEgEGtBIE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgBSAYIBBqKwMAoqAgBEQXbMEWbMGGPyAWIBBqKwMAIBYgEGorAzCgokQzMzMzMzPDPyAWIBBqKwMIIBYgEGorAyigoqFEAAAAAAAA+D8gFiAQaisDECAWIBBqKwMgoKKgRHIcx3EcxwVAIBYgEGorAxiioaKgOQMAIBBBCGohECARIBBrQQhPDQALCyAHQQZrIAtIIAdBBmsgCkhLBEAgAiAVIAdBBmtqQQNrQQhsaiEWIAAgFSAHQQZrakEIbGohFyABIBUgB0EGa2pBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyAFIBgrAwCioCAERNIAMd2AfaQ/IBYrA0CiRAxgxIa7AMg/IBYrAziioUQh6bA7UzfWPyAWKwMwoqBEF7jJwRa92j8gFisDKKKhRPRYz4Y5+Pg/IBYrAyCioEQ8IVo7nXoFQCAWKwMYoqFEEy8agLKr9z8gFisDEKKgRHXyFADC78I/IBYrAwiioUTNO0ihfXGGPyAWKwMAoqCioDkDAAsgB0EFayALSCAHQQVrIApISwRAIAIgFSAHQQVrakEDa0EIbGohFiAAIBUgB0EFa2pBCGxqIRcgASAVIAdBBWtqQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgBSAYKwMAoqAgBES2RunnCezGPyAWKwM4oppETFkjbwNN7T8gFisDMKKgRDQ4hL02zf8/IBYrAyiioUSonan55hkLQCAWKwMgoqBEa9Fzs0XCDUAgFisDGKKhRIvyKCfyxPs/IBYrAxCioES19oWuTg/FPyAWKwMIoqFE6Rr0lbL1iD8gFisDAKKgoqA5AwALIAdBBGsgC0ggB0EEayAKSEsEQCACIBUgB0EEa2pBA2tBCGxqIRYgACAVIAdBBGtqQQhsaiEXIAEgFSAHQQRrakEIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAUgGCsDAKKgIAREuAAeM01Pyz8gFisDMKJE2cB1kZWL8j8gFisDKKKhRMeWD+HyFwxAIBYrAyCioETji2sWgOQSQCAWKwMYoqFEN2KIt+LqA0AgFisDEKKgRP2ydaK72tU/IBYrAwiioURKiNUW/leCPyAWKwMAoqCioDkDAAsgB0EDayALSCAHQQNrIApISwRAIAIgFSAHQQNrakEDa0EIbGohFiAAIBUgB0EDa2pBCGxqIRcgASAVIAdBA2tqQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgBSAYKwMAoqAgBERFvN5DG53kPyAWKwMooppEVuAVtduMEEAgFisDIKKgRACLwF+GNyBAIBYrAxiioURWa9YUYsQbQCAWKwMQoqBEq8ArarcZB0AgFisDCKKhRJoRNJlw8uE/IBYrAwCioKKgOQMACyAHQQJrIAtIIAdBAmsgCkhLBEAgAiAVIAdBAmtqQQRrQQhsaiEWIAAgFSAHQQJrakEIbGohFyABIBUgB0ECa2pBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyAFIBgrAwCioCAERBQQxI7H2vA/IBYrAyiiRNzSlI+dzQJAIBYrAyCioUQZ9v3oIOH9PyAWKwMYoqBExKCok8uL8D8gFisDEKKhRG5LUz52NuM/IBYrAwiioERHK8sg54DBPyAWKwMAoqGioDkDAAsgB0EBayALSCAHQQFrIApISwRAIAAgFSAHQQFrakEIbGohFiABIBUgB0EBa2pBCGxqIRcgAiAVIAdBAWtqQQVrQQhsaiEYIBYgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAWKwMAogsgBSAXKwMAoqAgBCAGRAAAAAAAAAAAYQR8RFY6f/ZPTgZAIBgrAyiiRJezyZ6ODCBAIBgrAyCioUSDvOiScm4gQCAYKwMYoqBEX0f4oB8PC0AgGCsDEKKhRNNyNtnTkdE/IBgrAwiioETwr2HtVXDAPyAYKwMAoqAFRPgDp0L5cQ5AIBgrAyiimkRc8wEYAIsSQCAYKwMgoqBEhyt6acN49D8gGCsDGKKhRPDTV2B6zuo/IBgrAxCioETbcy++JIngPyAYKwMIoqFE8K9h7VVwwD8gGCsDAKKgC6KgOQMACyAUQQFqIRQgFCANSA0ACwsgE0EBaiETIBMgD0gNAAsLC+80BQJ/AXsMfwd8DHtEF2zBFmzBhj8gBKIhIUQzMzMzMzPDPyAEopohIkQAAAAAAAD4PyAEoiEjRHIcx3EcxwVAIASimkRyHMdxHMcFQCAFoqEhJEQXbMEWbMGGPyAFoiElRDMzMzMzM8M/IAWimiEmRAAAAAAAAPg/IAWiIScgA/0UISggBP0UISkgBf0UISogBv0UISsgB/0UISwgIf0UIS0gIv0UIS4gI/0UIS8gJP0UITAgJf0UITEgJv0UITIgJ/0UITMgECEVIBUgEUgEQANAQQYgDiAOQQZIGyEWIBYgDyAJQQZrIA8gCUEGa0gbSARAA0AgFSALbCAWIApsaiEXQQAgDUhBACAMSEsEQCACIBdBCGxqIRggACAXQQhsaiEZIAEgF0EIbGohGiACIBdBfSAKbGpBCGxqIRsgAiAXQQMgCmxqQQhsaiEcIAIgF0F+IApsakEIbGohHSACIBdBAiAKbGpBCGxqIR4gAiAXQX8gCmxqQQhsaiEfIAIgFyAKakEIbGohICAZIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGSsDAKILIAYgGisDAKKgIAQgB0QAAAAAAAAAAGEEfERWOn/2T04GQCAYKwMAokSXs8mejgwgQCAYKwMIoqFEg7zoknJuIEAgGCsDEKKgRF9H+KAfDwtAIBgrAxiioUTTcjbZ05HRPyAYKwMgoqBE8K9h7VVwwD8gGCsDKKKgBUT4A6dC+XEOQCAYKwMAoppEXPMBGACLEkAgGCsDCKKgRIcremnDePQ/IBgrAxCioUTw01dges7qPyAYKwMYoqBE23MvviSJ4D8gGCsDIKKhRPCvYe1VcMA/IBgrAyiioAuiIAVEF2zBFmzBhj8gGysDACAcKwMAoKJEMzMzMzMzwz8gHSsDACAeKwMAoKKhRAAAAAAAAPg/IB8rAwAgICsDAKCioERyHMdxHMcFQCAYKwMAoqGioKA5AwALQQEgDUhBASAMSEsEQCACIBdBAWpBAWtBCGxqIRggACAXQQFqQQhsaiEZIAEgF0EBakEIbGohGiACIBdBAWpBfSAKbGpBCGxqIRsgAiAXQQFqQQMgCmxqQQhsaiEcIAIgF0EBakF+IApsakEIbGohHSACIBdBAWpBAiAKbGpBCGxqIR4gAiAXQQFqQX8gCmxqQQhsaiEfIAIgF0EBaiAKakEIbGohICAZIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGSsDAKILIAYgGisDAKKgIAREFBDEjsfa8D8gGCsDAKJE3NKUj53NAkAgGCsDCKKhRBn2/egg4f0/IBgrAxCioETEoKiTy4vwPyAYKwMYoqFEbktTPnY24z8gGCsDIKKgREcryyDngME/IBgrAyiioaIgBUQXbMEWbMGGPyAbKwMAIBwrAwCgokQzMzMzMzPDPyAdKwMAIB4rAwCgoqFEAAAAAAAA+D8gHysDACAgKwMAoKKgRHIcx3EcxwVAIBgrAwiioaKgoDkDAAtBAiANSEECIAxISwRAIAIgF0ECakECa0EIbGohGCAAIBdBAmpBCGxqIRkgASAXQQJqQQhsaiEaIAIgF0ECakF9IApsakEIbGohGyACIBdBAmpBAyAKbGpBCGxqIRwgAiAXQQJqQX4gCmxqQQhsaiEdIAIgF0ECakECIApsakEIbGohHiACIBdBAmpBfyAKbGpBCGxqIR8gAiAXQQJqIApqQQhsaiEgIBkgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAZKwMAogsgBiAaKwMAoqAgBERFvN5DG53kPyAYKwMAoppEVuAVtduMEEAgGCsDCKKgRACLwF+GNyBAIBgrAxCioURWa9YUYsQbQCAYKwMYoqBEq8ArarcZB0AgGCsDIKKhRJoRNJlw8uE/IBgrAyiioKIgBUQXbMEWbMGGPyAbKwMAIBwrAwCgokQzMzMzMzPDPyAdKwMAIB4rAwCgoqFEAAAAAAAA+D8gHysDACAgKwMAoKKgRHIcx3EcxwVAIBgrAxCioaKgoDkDAAtBAyANSEEDIAxISwRAIAIgF0EDakEDa0EIbGohGCAAIBdBA2pBCGxqIRkgASAXQQNqQQhsaiEaIAIgF0EDakF9IApsakEIbGohGyACIBdBA2pBAyAKbGpBCGxqIRwgAiAXQQNqQX4gCmxqQQhsaiEdIAIgF0EDakECIApsakEIbGohHiACIBdBA2pBfyAKbGpBCGxqIR8gAiAXQQNqIApqQQhsaiEgIBkgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAZKwMAogsgBiAaKwMAoqAgBES4AB4zTU/LPyAYKwMAokTZwHWRlYvyPyAYKwMIoqFEx5YP4fIXDEAgGCsDEKKgROOLaxaA5BJAIBgrAxiioUQ3Yoi34uoDQCAYKwMgoqBE/bJ1orva1T8gGCsDKKKhREqI1Rb+V4I/IBgrAzCioKIgBUQXbMEWbMGGPyAbKwMAIBwrAwCgokQzMzMzMzPDPyAdKwMAIB4rAwCgoqFEAAAAAAAA+D8gHysDACAgKwMAoKKgRHIcx3EcxwVAIBgrAxiioaKgoDkDAAtBBCANSEEEIAxISwRAIAIgF0EEakEEa0EIbGohGCAAIBdBBGpBCGxqIRkgASAXQQRqQQhsaiEaIAIgF0EEakF9IApsakEIbGohGyACIBdBBGpBAyAKbGpBCGxqIRwgAiAXQQRqQX4gCmxqQQhsaiEdIAIgF0EEakECIApsakEIbGohHiACIBdBBGpBfyAKbGpBCGxqIR8gAiAXQQRqIApqQQhsaiEgIBkgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAZKwMAogsgBiAaKwMAoqAgBES2RunnCezGPyAYKwMAoppETFkjbwNN7T8gGCsDCKKgRDQ4hL02zf8/IBgrAxCioUSonan55hkLQCAYKwMYoqBEa9Fzs0XCDUAgGCsDIKKhRIvyKCfyxPs/IBgrAyiioES19oWuTg/FPyAYKwMwoqFE6Rr0lbL1iD8gGCsDOKKgoiAFRBdswRZswYY/IBsrAwAgHCsDAKCiRDMzMzMzM8M/IB0rAwAgHisDAKCioUQAAAAAAAD4PyAfKwMAICArAwCgoqBEchzHcRzHBUAgGCsDIKKhoqCgOQMAC0EFIA1IQQUgDEhLBEAgAiAXQQVqQQVrQQhsaiEYIAAgF0EFakEIbGohGSABIBdBBWpBCGxqIRogAiAXQQVqQX0gCmxqQQhsaiEbIAIgF0EFakEDIApsakEIbGohHCACIBdBBWpBfiAKbGpBCGxqIR0gAiAXQQVqQQIgCmxqQQhsaiEeIAIgF0EFakF/IApsakEIbGohHyACIBdBBWogCmpBCGxqISAgGSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBkrAwCiCyAGIBorAwCioCAERNIAMd2AfaQ/IBgrAwCiRAxgxIa7AMg/IBgrAwiioUQh6bA7UzfWPyAYKwMQoqBEF7jJwRa92j8gGCsDGKKhRPRYz4Y5+Pg/IBgrAyCioEQ8IVo7nXoFQCAYKwMooqFEEy8agLKr9z8gGCsDMKKgRHXyFADC78I/IBgrAziioUTNO0ihfXGGPyAYKwNAoqCiIAVEF2zBFmzBhj8gGysDACAcKwMAoKJEMzMzMzMzwz8gHSsDACAeKwMAoKKhRAAAAAAAAPg/IB8rAwAgICsDAKCioERyHMdxHMcFQCAYKwMooqGioKA5AwALIAIgF0EGIAwgDEEGSBtqQQNrQQhsaiEYIAAgF0EGIAwgDEEGSBtqQQhsaiEZIAEgF0EGIAwgDEEGSBtqQQhsaiEaIAIgF0EGIAwgDEEGSBtqQX0gCmxqQQhsaiEbIAIgF0EGIAwgDEEGSBtqQQMgCmxqQQhsaiEcIAIgF0EGIAwgDEEGSBtqQX4gCmxqQQhsaiEdIAIgF0EGIAwgDEEGSBtqQQIgCmxqQQhsaiEeIAIgF0EGIAwgDEEGSBtqQX8gCmxqQQhsaiEfIAIgF0EGIAwgDEEGSBtqIApqQQhsaiEgQQAhEkEAIBcgDSAIQQZrIA0gCEEGa0gbaiAXQQYgDCAMQQZIG2prQQFtIBcgDSAIQQZrIA0gCEEGa0gbaiAXQQYgDCAMQQZIG2prQQFtQQBIG0EIbCETIBMgEmtBIE8EQANAIBkgEmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgKCAZIBJq/QAEAP3yAQsgKyAaIBJq/QAEAP3yAf3wASAtIBggEmr9AAQAIBggEmr9AAQw/fAB/fIBIC4gGCASav0ABAggGCASav0ABCj98AH98gH98AEgLyAYIBJq/QAEECAYIBJq/QAEIP3wAf3yAf3wASAwIBggEmr9AAQY/fIB/fABIDEgGyASav0ABAAgHCASav0ABAD98AH98gH98AEgMiAdIBJq/QAEACAeIBJq/QAEAP3wAf3yAf3wASAzIB8gEmr9AAQAICAgEmr9AAQA/fAB/fIB/fAB/fAB/QsEACAZIBJqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICggGSASav0ABBD98gELICsgGiASav0ABBD98gH98AEgLSAYIBJq/QAEECAYIBJq/QAEQP3wAf3yASAuIBggEmr9AAQYIBggEmr9AAQ4/fAB/fIB/fABIC8gGCASav0ABCAgGCASav0ABDD98AH98gH98AEgMCAYIBJq/QAEKP3yAf3wASAxIBsgEmr9AAQQIBwgEmr9AAQQ/fAB/fIB/fABIDIgHSASav0ABBAgHiASav0ABBD98AH98gH98AEgMyAfIBJq/QAEECAgIBJq/QAEEP3wAf3yAf3wAf3wAf0LBBAgEkEgaiESIBMgEmtBIE8NAAsLIBMgEmtBCE8EQANAIBkgEmogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAZIBJqKwMAogsgBiAaIBJqKwMAoqAgISAYIBJqKwMAIBggEmorAzCgoiAiIBggEmorAwggGCASaisDKKCioCAjIBggEmorAxAgGCASaisDIKCioCAkIBggEmorAxiioCAlIBsgEmorAwAgHCASaisDAKCioCAmIB0gEmorAwAgHiASaisDAKCioCAnIB8gEmorAwAgICASaisDAKCioKA5AwAgEkEIaiESIBMgEmtBCE8NAAsLIAhBBmsgDUggCEEGayAMSEsEQCACIBcgCEEGa2pBA2tBCGxqIRggACAXIAhBBmtqQQhsaiEZIAEgFyAIQQZrakEIbGohGiACIBcgCEEGa2pBfSAKbGpBCGxqIRsgAiAXIAhBBmtqQQMgCmxqQQhsaiEcIAIgFyAIQQZrakF+IApsakEIbGohHSACIBcgCEEGa2pBAiAKbGpBCGxqIR4gAiAXIAhBBmtqQX8gCmxqQQhsaiEfIAIgFyAIQQZraiAKakEIbGohICAZIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGSsDAKILIAYgGisDAKKgIARE0gAx3YB9pD8gGCsDQKJEDGDEhrsAyD8gGCsDOKKhRCHpsDtTN9Y/IBgrAzCioEQXuMnBFr3aPyAYKwMooqFE9FjPhjn4+D8gGCsDIKKgRDwhWjudegVAIBgrAxiioUQTLxqAsqv3PyAYKwMQoqBEdfIUAMLvwj8gGCsDCKKhRM07SKF9cYY/IBgrAwCioKIgBUQXbMEWbMGGPyAbKwMAIBwrAwCgokQzMzMzMzPDPyAdKwMAIB4rAwCgoqFEAAAAAAAA+D8gHysDACAgKwMAoKKgRHIcx3EcxwVAIBgrAxiioaKgoDkDAAsgCEEFayANSCAIQQVrIAxISwRAIAIgFyAIQQVrakEDa0EIbGohGCAAIBcgCEEFa2pBCGxqIRkgASAXIAhBBWtqQQhsaiEaIAIgFyAIQQVrakF9IApsakEIbGohGyACIBcgCEEFa2pBAyAKbGpBCGxqIRwgAiAXIAhBBWtqQX4gCmxqQQhsaiEdIAIgFyAIQQVrakECIApsakEIbGohHiACIBcgCEEFa2pBfyAKbGpBCGxqIR8gAiAXIAhBBWtqIApqQQhsaiEgIBkgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAZKwMAogsgBiAaKwMAoqAgBES2RunnCezGPyAYKwM4oppETFkjbwNN7T8gGCsDMKKgRDQ4hL02zf8/IBgrAyiioUSonan55hkLQCAYKwMgoqBEa9Fzs0XCDUAgGCsDGKKhRIvyKCfyxPs/IBgrAxCioES19oWuTg/FPyAYKwMIoqFE6Rr0lbL1iD8gGCsDAKKgoiAFRBdswRZswYY/IBsrAwAgHCsDAKCiRDMzMzMzM8M/IB0rAwAgHisDAKCioUQAAAAAAAD4PyAfKwMAICArAwCgoqBEchzHcRzHBUAgGCsDGKKhoqCgOQMACyAIQQRrIA1IIAhBBGsgDEhLBEAgAiAXIAhBBGtqQQNrQQhsaiEYIAAgFyAIQQRrakEIbGohGSABIBcgCEEEa2pBCGxqIRogAiAXIAhBBGtqQX0gCmxqQQhsaiEbIAIgFyAIQQRrakEDIApsakEIbGohHCACIBcgCEEEa2pBfiAKbGpBCGxqIR0gAiAXIAhBBGtqQQIgCmxqQQhsaiEeIAIgFyAIQQRrakF/IApsakEIbGohHyACIBcgCEEEa2ogCmpBCGxqISAgGSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBkrAwCiCyAGIBorAwCioCAERLgAHjNNT8s/IBgrAzCiRNnAdZGVi/I/IBgrAyiioUTHlg/h8hcMQCAYKwMgoqBE44trFoDkEkAgGCsDGKKhRDdiiLfi6gNAIBgrAxCioET9snWiu9rVPyAYKwMIoqFESojVFv5Xgj8gGCsDAKKgoiAFRBdswRZswYY/IBsrAwAgHCsDAKCiRDMzMzMzM8M/IB0rAwAgHisDAKCioUQAAAAAAAD4PyAfKwMAICArAwCgoqBEchzHcRzHBUAgGCsDGKKhoqCgOQMACyAIQQNrIA1IIAhBA2sgDEhLBEAgAiAXIAhBA2tqQQNrQQhsaiEYIAAgFyAIQQNrakEIbGohGSABIBcgCEEDa2pBCGxqIRogAiAXIAhBA2tqQX0gCmxqQQhsaiEbIAIgFyAIQQNrakEDIApsakEIbGohHCACIBcgCEEDa2pBfiAKbGpBCGxqIR0gAiAXIAhBA2tqQQIgCmxqQQhsaiEeIAIgFyAIQQNrakF/IApsakEIbGohHyACIBcgCEEDa2ogCmpBCGxqISAgGSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBkrAwCiCyAGIBorAwCioCAEREW83kMbneQ/IBgrAyiimkRW4BW124wQQCAYKwMgoqBEAIvAX4Y3IEAgGCsDGKKhRFZr1hRixBtAIBgrAxCioESrwCtqtxkHQCAYKwMIoqFEmhE0mXDy4T8gGCsDAKKgoiAFRBdswRZswYY/IBsrAwAgHCsDAKCiRDMzMzMzM8M/IB0rAwAgHisDAKCioUQAAAAAAAD4PyAfKwMAICArAwCgoqBEchzHcRzHBUAgGCsDGKKhoqCgOQMACyAIQQJrIA1IIAhBAmsgDEhLBEAgAiAXIAhBAmtqQQRrQQhsaiEYIAAgFyAIQQJrakEIbGohGSABIBcgCEECa2pBCGxqIRogAiAXIAhBAmtqQX0gCmxqQQhsaiEbIAIgFyAIQQJrakEDIApsakEIbGohHCACIBcgCEECa2pBfiAKbGpBCGxqIR0gAiAXIAhBAmtqQQIgCmxqQQhsaiEeIAIgFyAIQQJrakF/IApsakEIbGohHyACIBcgCEECa2ogCmpBCGxqISAgGSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBkrAwCiCyAGIBorAwCioCAERBQQxI7H2vA/IBgrAyiiRNzSlI+dzQJAIBgrAyCioUQZ9v3oIOH9PyAYKwMYoqBExKCok8uL8D8gGCsDEKKhRG5LUz52NuM/IBgrAwiioERHK8sg54DBPyAYKwMAoqGiIAVEF2zBFmzBhj8gGysDACAcKwMAoKJEMzMzMzMzwz8gHSsDACAeKwMAoKKhRAAAAAAAAPg/IB8rAwAgICsDAKCioERyHMdxHMcFQCAYKwMgoqGioKA5AwALIAhBAWsgDUggCEEBayAMSEsEQCAAIBcgCEEBa2pBCGxqIRggASAXIAhBAWtqQQhsaiEZIAIgFyAIQQFrakEFa0EIbGohGiACIBcgCEEBa2pBfSAKbGpBCGxqIRsgAiAXIAhBAWtqQQMgCmxqQQhsaiEcIAIgFyAIQQFrakF+IApsakEIbGohHSACIBcgCEEBa2pBAiAKbGpBCGxqIR4gAiAXIAhBAWtqQX8gCmxqQQhsaiEfIAIgFyAIQQFraiAKakEIbGohICAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAYgGSsDAKKgIAQgB0QAAAAAAAAAAGEEfERWOn/2T04GQCAaKwMookSXs8mejgwgQCAaKwMgoqFEg7zoknJuIEAgGisDGKKgRF9H+KAfDwtAIBorAxCioUTTcjbZ05HRPyAaKwMIoqBE8K9h7VVwwD8gGisDAKKgBUT4A6dC+XEOQCAaKwMooppEXPMBGACLEkAgGisDIKKgRIcremnDePQ/IBorAxiioUTw01dges7qPyAaKwMQoqBE23MvviSJ4D8gGisDCKKhRPCvYe1VcMA/IBorAwCioAuiIAVEF2zBFmzBhj8gGysDACAcKwMAoKJEMzMzMzMzwz8gHSsDACAeKwMAoKKhRAAAAAAAAPg/IB8rAwAgICsDAKCioERyHMdxHMcFQCAaKwMooqGioKA5AwALIBZBAWohFiAWIA8gCUEGayAPIAlBBmtIG0gNAAsLIBVBAWohFSAVIBFIDQALCwv5SwUCfwF7En8KfBB7RBdswRZswYY/IASiISlEMzMzMzMzwz8gBKKaISpEAAAAAAAA+D8gBKIhK0RyHMdxHMcFQCAEoppEchzHcRzHBUAgBaKhRHIcx3EcxwVAIAaioSEsRBdswRZswYY/IAWiIS1EMzMzMzMzwz8gBaKaIS5EAAAAAAAA+D8gBaIhL0QXbMEWbMGGPyAGoiEwRDMzMzMzM8M/IAaimiExRAAAAAAAAPg/IAaiITIgA/0UITMgBP0UITQgBf0UITUgBv0UITYgB/0UITcgCP0UITggKf0UITkgKv0UITogK/0UITsgLP0UITwgLf0UIT0gLv0UIT4gL/0UIT8gMP0UIUAgMf0UIUEgMv0UIUJBBiASIBJBBkgbIRcgFyATIAtBBmsgEyALQQZrSBtIBEADQEEGIBAgEEEGSBshGCAYIBEgCkEGayARIApBBmtIG0gEQANAIBcgDWwgGCAMbGohGUEAIA9IQQAgDkhLBEAgAiAZQQhsaiEaIAAgGUEIbGohGyABIBlBCGxqIRwgAiAZQX0gDGxqQQhsaiEdIAIgGUEDIAxsakEIbGohHiACIBlBfiAMbGpBCGxqIR8gAiAZQQIgDGxqQQhsaiEgIAIgGUF/IAxsakEIbGohISACIBkgDGpBCGxqISIgAiAZQX0gDWxqQQhsaiEjIAIgGUEDIA1sakEIbGohJCACIBlBfiANbGpBCGxqISUgAiAZQQIgDWxqQQhsaiEmIAIgGUF/IA1sakEIbGohJyACIBkgDWpBCGxqISggGyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBsrAwCiCyAHIBwrAwCioCAEIAhEAAAAAAAAAABhBHxEVjp/9k9OBkAgGisDAKJEl7PJno4MIEAgGisDCKKhRIO86JJybiBAIBorAxCioERfR/igHw8LQCAaKwMYoqFE03I22dOR0T8gGisDIKKgRPCvYe1VcMA/IBorAyiioAVE+AOnQvlxDkAgGisDAKKaRFzzARgAixJAIBorAwiioESHK3ppw3j0PyAaKwMQoqFE8NNXYHrO6j8gGisDGKKgRNtzL74kieA/IBorAyCioUTwr2HtVXDAPyAaKwMooqALoiAFRBdswRZswYY/IB0rAwAgHisDAKCiRDMzMzMzM8M/IB8rAwAgICsDAKCioUQAAAAAAAD4PyAhKwMAICIrAwCgoqBEchzHcRzHBUAgGisDAKKhoqAgBkQXbMEWbMGGPyAjKwMAICQrAwCgokQzMzMzMzPDPyAlKwMAICYrAwCgoqFEAAAAAAAA+D8gJysDACAoKwMAoKKgRHIcx3EcxwVAIBorAwCioaKgoDkDAAtBASAPSEEBIA5ISwRAIAIgGUEBakEBa0EIbGohGiAAIBlBAWpBCGxqIRsgASAZQQFqQQhsaiEcIAIgGUEBakF9IAxsakEIbGohHSACIBlBAWpBAyAMbGpBCGxqIR4gAiAZQQFqQX4gDGxqQQhsaiEfIAIgGUEBakECIAxsakEIbGohICACIBlBAWpBfyAMbGpBCGxqISEgAiAZQQFqIAxqQQhsaiEiIAIgGUEBakF9IA1sakEIbGohIyACIBlBAWpBAyANbGpBCGxqISQgAiAZQQFqQX4gDWxqQQhsaiElIAIgGUEBakECIA1sakEIbGohJiACIBlBAWpBfyANbGpBCGxqIScgAiAZQQFqIA1qQQhsaiEoIBsgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAbKwMAogsgByAcKwMAoqAgBEQUEMSOx9rwPyAaKwMAokTc0pSPnc0CQCAaKwMIoqFEGfb96CDh/T8gGisDEKKgRMSgqJPLi/A/IBorAxiioURuS1M+djbjPyAaKwMgoqBERyvLIOeAwT8gGisDKKKhoiAFRBdswRZswYY/IB0rAwAgHisDAKCiRDMzMzMzM8M/IB8rAwAgICsDAKCioUQAAAAAAAD4PyAhKwMAICIrAwCgoqBEchzHcRzHBUAgGisDCKKhoqAgBkQXbMEWbMGGPyAjKwMAICQrAwCgokQzMzMzMzPDPyAlKwMAICYrAwCgoqFEAAAAAAAA+D8gJysDACAoKwMAoKKgRHIcx3EcxwVAIBorAwiioaKgoDkDAAtBAiAPSEECIA5ISwRAIAIgGUECakECa0EIbGohGiAAIBlBAmpBCGxqIRsgASAZQQJqQQhsaiEcIAIgGUECakF9IAxsakEIbGohHSACIBlBAmpBAyAMbGpBCGxqIR4gAiAZQQJqQX4gDGxqQQhsaiEfIAIgGUECakECIAxsakEIbGohICACIBlBAmpBfyAMbGpBCGxqISEgAiAZQQJqIAxqQQhsaiEiIAIgGUECakF9IA1sakEIbGohIyACIBlBAmpBAyANbGpBCGxqISQgAiAZQQJqQX4gDWxqQQhsaiElIAIgGUECakECIA1sakEIbGohJiACIBlBAmpBfyANbGpBCGxqIScgAiAZQQJqIA1qQQhsaiEoIBsgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAbKwMAogsgByAcKwMAoqAgBERFvN5DG53kPyAaKwMAoppEVuAVtduMEEAgGisDCKKgRACLwF+GNyBAIBorAxCioURWa9YUYsQbQCAaKwMYoqBEq8ArarcZB0AgGisDIKKhRJoRNJlw8uE/IBorAyiioKIgBUQXbMEWbMGGPyAdKwMAIB4rAwCgokQzMzMzMzPDPyAfKwMAICArAwCgoqFEAAAAAAAA+D8gISsDACAiKwMAoKKgRHIcx3EcxwVAIBorAxCioaKgIAZEF2zBFmzBhj8gIysDACAkKwMAoKJEMzMzMzMzwz8gJSsDACAmKwMAoKKhRAAAAAAAAPg/ICcrAwAgKCsDAKCioERyHMdxHMcFQCAaKwMQoqGioKA5AwALQQMgD0hBAyAOSEsEQCACIBlBA2pBA2tBCGxqIRogACAZQQNqQQhsaiEbIAEgGUEDakEIbGohHCACIBlBA2pBfSAMbGpBCGxqIR0gAiAZQQNqQQMgDGxqQQhsaiEeIAIgGUEDakF+IAxsakEIbGohHyACIBlBA2pBAiAMbGpBCGxqISAgAiAZQQNqQX8gDGxqQQhsaiEhIAIgGUEDaiAMakEIbGohIiACIBlBA2pBfSANbGpBCGxqISMgAiAZQQNqQQMgDWxqQQhsaiEkIAIgGUEDakF+IA1sakEIbGohJSACIBlBA2pBAiANbGpBCGxqISYgAiAZQQNqQX8gDWxqQQhsaiEnIAIgGUEDaiANakEIbGohKCAbIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGysDAKILIAcgHCsDAKKgIAREuAAeM01Pyz8gGisDAKJE2cB1kZWL8j8gGisDCKKhRMeWD+HyFwxAIBorAxCioETji2sWgOQSQCAaKwMYoqFEN2KIt+LqA0AgGisDIKKgRP2ydaK72tU/IBorAyiioURKiNUW/leCPyAaKwMwoqCiIAVEF2zBFmzBhj8gHSsDACAeKwMAoKJEMzMzMzMzwz8gHysDACAgKwMAoKKhRAAAAAAAAPg/ICErAwAgIisDAKCioERyHMdxHMcFQCAaKwMYoqGioCAGRBdswRZswYY/ICMrAwAgJCsDAKCiRDMzMzMzM8M/ICUrAwAgJisDAKCioUQAAAAAAAD4PyAnKwMAICgrAwCgoqBEchzHcRzHBUAgGisDGKKhoqCgOQMAC0EEIA9IQQQgDkhLBEAgAiAZQQRqQQRrQQhsaiEaIAAgGUEEakEIbGohGyABIBlBBGpBCGxqIRwgAiAZQQRqQX0gDGxqQQhsaiEdIAIgGUEEakEDIAxsakEIbGohHiACIBlBBGpBfiAMbGpBCGxqIR8gAiAZQQRqQQIgDGxqQQhsaiEgIAIgGUEEakF/IAxsakEIbGohISACIBlBBGogDGpBCGxqISIgAiAZQQRqQX0gDWxqQQhsaiEjIAIgGUEEakEDIA1sakEIbGohJCACIBlBBGpBfiANbGpBCGxqISUgAiAZQQRqQQIgDWxqQQhsaiEmIAIgGUEEakF/IA1sakEIbGohJyACIBlBBGogDWpBCGxqISggGyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBsrAwCiCyAHIBwrAwCioCAERLZG6ecJ7MY/IBorAwCimkRMWSNvA03tPyAaKwMIoqBENDiEvTbN/z8gGisDEKKhRKidqfnmGQtAIBorAxiioERr0XOzRcINQCAaKwMgoqFEi/IoJ/LE+z8gGisDKKKgRLX2ha5OD8U/IBorAzCioUTpGvSVsvWIPyAaKwM4oqCiIAVEF2zBFmzBhj8gHSsDACAeKwMAoKJEMzMzMzMzwz8gHysDACAgKwMAoKKhRAAAAAAAAPg/ICErAwAgIisDAKCioERyHMdxHMcFQCAaKwMgoqGioCAGRBdswRZswYY/ICMrAwAgJCsDAKCiRDMzMzMzM8M/ICUrAwAgJisDAKCioUQAAAAAAAD4PyAnKwMAICgrAwCgoqBEchzHcRzHBUAgGisDIKKhoqCgOQMAC0EFIA9IQQUgDkhLBEAgAiAZQQVqQQVrQQhsaiEaIAAgGUEFakEIbGohGyABIBlBBWpBCGxqIRwgAiAZQQVqQX0gDGxqQQhsaiEdIAIgGUEFakEDIAxsakEIbGohHiACIBlBBWpBfiAMbGpBCGxqIR8gAiAZQQVqQQIgDGxqQQhsaiEgIAIgGUEFakF/IAxsakEIbGohISACIBlBBWogDGpBCGxqISIgAiAZQQVqQX0gDWxqQQhsaiEjIAIgGUEFakEDIA1sakEIbGohJCACIBlBBWpBfiANbGpBCGxqISUgAiAZQQVqQQIgDWxqQQhsaiEmIAIgGUEFakF/IA1sakEIbGohJyACIBlBBWogDWpBCGxqISggGyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBsrAwCiCyAHIBwrAwCioCAERNIAMd2AfaQ/IBorAwCiRAxgxIa7AMg/IBorAwiioUQh6bA7UzfWPyAaKwMQoqBEF7jJwRa92j8gGisDGKKhRPRYz4Y5+Pg/IBorAyCioEQ8IVo7nXoFQCAaKwMooqFEEy8agLKr9z8gGisDMKKgRHXyFADC78I/IBorAziioUTNO0ihfXGGPyAaKwNAoqCiIAVEF2zBFmzBhj8gHSsDACAeKwMAoKJEMzMzMzMzwz8gHysDACAgKwMAoKKhRAAAAAAAAPg/ICErAwAgIisDAKCioERyHMdxHMcFQCAaKwMooqGioCAGRBdswRZswYY/ICMrAwAgJCsDAKCiRDMzMzMzM8M/ICUrAwAgJisDAKCioUQAAAAAAAD4PyAnKwMAICgrAwCgoqBEchzHcRzHBUAgGisDKKKhoqCgOQMACyACIBlBBiAOIA5BBkgbakEDa0EIbGohGiAAIBlBBiAOIA5BBkgbakEIbGohGyABIBlBBiAOIA5BBkgbakEIbGohHCACIBlBBiAOIA5BBkgbakF9IAxsakEIbGohHSACIBlBBiAOIA5BBkgbakEDIAxsakEIbGohHiACIBlBBiAOIA5BBkgbakF+IAxsakEIbGohHyACIBlBBiAOIA5BBkgbakECIAxsakEIbGohICACIBlBBiAOIA5BBkgbakF/IAxsakEIbGohISACIBlBBiAOIA5BBkgbaiAMakEIbGohIiACIBlBBiAOIA5BBkgbakF9IA1sakEIbGohIyACIBlBBiAOIA5BBkgbakEDIA1sakEIbGohJCACIBlBBiAOIA5BBkgbakF+IA1sakEIbGohJSACIBlBBiAOIA5BBkgbakECIA1sakEIbGohJiACIBlBBiAOIA5BBkgbakF/IA1sakEIbGohJyACIBlBBiAOIA5BBkgbaiANakEIbGohKEEAIRRBACAZIA8gCUEGayAPIAlBBmtIG2ogGUEGIA4gDkEGSBtqa0EBbSAZIA8gCUEGayAPIAlBBmtIG2ogGUEGIA4gDkEGSBtqa0EBbUEASBtBCGwhFSAVIBRrQSBPBEADQCAbIBRqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIDMgGyAUav0ABAD98gELIDcgHCAUav0ABAD98gH98AEgOSAaIBRq/QAEACAaIBRq/QAEMP3wAf3yASA6IBogFGr9AAQIIBogFGr9AAQo/fAB/fIB/fABIDsgGiAUav0ABBAgGiAUav0ABCD98AH98gH98AEgPCAaIBRq/QAEGP3yAf3wASA9IB0gFGr9AAQAIB4gFGr9AAQA/fAB/fIB/fABID4gHyAUav0ABAAgICAUav0ABAD98AH98gH98AEgPyAhIBRq/QAEACAiIBRq/QAEAP3wAf3yAf3wASBAICMgFGr9AAQAICQgFGr9AAQA/fAB/fIB/fABIEEgJSAUav0ABAAgJiAUav0ABAD98AH98gH98AEgQiAnIBRq/QAEACAoIBRq/QAEAP3wAf3yAf3wAf3wAf0LBAAgGyAUaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAzIBsgFGr9AAQQ/fIBCyA3IBwgFGr9AAQQ/fIB/fABIDkgGiAUav0ABBAgGiAUav0ABED98AH98gEgOiAaIBRq/QAEGCAaIBRq/QAEOP3wAf3yAf3wASA7IBogFGr9AAQgIBogFGr9AAQw/fAB/fIB/fABIDwgGiAUav0ABCj98gH98AEgPSAdIBRq/QAEECAeIBRq/QAEEP3wAf3yAf3wASA+IB8gFGr9AAQQICAgFGr9AAQQ/fAB/fIB/fABID8gISAUav0ABBAgIiAUav0ABBD98AH98gH98AEgQCAjIBRq/QAEECAkIBRq/QAEEP3wAf3yAf3wASBBICUgFGr9AAQQICYgFGr9AAQQ/fAB/fIB/fABIEIgJyAUav0ABBAgKCAUav0ABBD98AH98gH98AH98AH9CwQQIBRBIGohFCAVIBRrQSBPDQALCyAVIBRrQQhPBEADQCAbIBRqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGyAUaisDAKILIAcgHCAUaisDAKKgICkgGiAUaisDACAaIBRqKwMwoKIgKiAaIBRqKwMIIBogFGorAyigoqAgKyAaIBRqKwMQIBogFGorAyCgoqAgLCAaIBRqKwMYoqAgLSAdIBRqKwMAIB4gFGorAwCgoqAgLiAfIBRqKwMAICAgFGorAwCgoqAgLyAhIBRqKwMAICIgFGorAwCgoqAgMCAjIBRqKwMAICQgFGorAwCgoqAgMSAlIBRqKwMAICYgFGorAwCgoqAgMiAnIBRqKwMAICggFGorAwCgoqCgOQMAIBRBCGohFCAVIBRrQQhPDQALCyAJQQZrIA9IIAlBBmsgDkhLBEAgAiAZIAlBBmtqQQNrQQhsaiEaIAAgGSAJQQZrakEIbGohGyABIBkgCUEGa2pBCGxqIRwgAiAZIAlBBmtqQX0gDGxqQQhsaiEdIAIgGSAJQQZrakEDIAxsakEIbGohHiACIBkgCUEGa2pBfiAMbGpBCGxqIR8gAiAZIAlBBmtqQQIgDGxqQQhsaiEgIAIgGSAJQQZrakF/IAxsakEIbGohISACIBkgCUEGa2ogDGpBCGxqISIgAiAZIAlBBmtqQX0gDWxqQQhsaiEjIAIgGSAJQQZrakEDIA1sakEIbGohJCACIBkgCUEGa2pBfiANbGpBCGxqISUgAiAZIAlBBmtqQQIgDWxqQQhsaiEmIAIgGSAJQQZrakF/IA1sakEIbGohJyACIBkgCUEGa2ogDWpBCGxqISggGyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBsrAwCiCyAHIBwrAwCioCAERNIAMd2AfaQ/IBorA0CiRAxgxIa7AMg/IBorAziioUQh6bA7UzfWPyAaKwMwoqBEF7jJwRa92j8gGisDKKKhRPRYz4Y5+Pg/IBorAyCioEQ8IVo7nXoFQCAaKwMYoqFEEy8agLKr9z8gGisDEKKgRHXyFADC78I/IBorAwiioUTNO0ihfXGGPyAaKwMAoqCiIAVEF2zBFmzBhj8gHSsDACAeKwMAoKJEMzMzMzMzwz8gHysDACAgKwMAoKKhRAAAAAAAAPg/ICErAwAgIisDAKCioERyHMdxHMcFQCAaKwMYoqGioCAGRBdswRZswYY/ICMrAwAgJCsDAKCiRDMzMzMzM8M/ICUrAwAgJisDAKCioUQAAAAAAAD4PyAnKwMAICgrAwCgoqBEchzHcRzHBUAgGisDGKKhoqCgOQMACyAJQQVrIA9IIAlBBWsgDkhLBEAgAiAZIAlBBWtqQQNrQQhsaiEaIAAgGSAJQQVrakEIbGohGyABIBkgCUEFa2pBCGxqIRwgAiAZIAlBBWtqQX0gDGxqQQhsaiEdIAIgGSAJQQVrakEDIAxsakEIbGohHiACIBkgCUEFa2pBfiAMbGpBCGxqIR8gAiAZIAlBBWtqQQIgDGxqQQhsaiEgIAIgGSAJQQVrakF/IAxsakEIbGohISACIBkgCUEFa2ogDGpBCGxqISIgAiAZIAlBBWtqQX0gDWxqQQhsaiEjIAIgGSAJQQVrakEDIA1sakEIbGohJCACIBkgCUEFa2pBfiANbGpBCGxqISUgAiAZIAlBBWtqQQIgDWxqQQhsaiEmIAIgGSAJQQVrakF/IA1sakEIbGohJyACIBkgCUEFa2ogDWpBCGxqISggGyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBsrAwCiCyAHIBwrAwCioCAERLZG6ecJ7MY/IBorAziimkRMWSNvA03tPyAaKwMwoqBENDiEvTbN/z8gGisDKKKhRKidqfnmGQtAIBorAyCioERr0XOzRcINQCAaKwMYoqFEi/IoJ/LE+z8gGisDEKKgRLX2ha5OD8U/IBorAwiioUTpGvSVsvWIPyAaKwMAoqCiIAVEF2zBFmzBhj8gHSsDACAeKwMAoKJEMzMzMzMzwz8gHysDACAgKwMAoKKhRAAAAAAAAPg/ICErAwAgIisDAKCioERyHMdxHMcFQCAaKwMYoqGioCAGRBdswRZswYY/ICMrAwAgJCsDAKCiRDMzMzMzM8M/ICUrAwAgJisDAKCioUQAAAAAAAD4PyAnKwMAICgrAwCgoqBEchzHcRzHBUAgGisDGKKhoqCgOQMACyAJQQRrIA9IIAlBBGsgDkhLBEAgAiAZIAlBBGtqQQNrQQhsaiEaIAAgGSAJQQRrakEIbGohGyABIBkgCUEEa2pBCGxqIRwgAiAZIAlBBGtqQX0gDGxqQQhsaiEdIAIgGSAJQQRrakEDIAxsakEIbGohHiACIBkgCUEEa2pBfiAMbGpBCGxqIR8gAiAZIAlBBGtqQQIgDGxqQQhsaiEgIAIgGSAJQQRrakF/IAxsakEIbGohISACIBkgCUEEa2ogDGpBCGxqISIgAiAZIAlBBGtqQX0gDWxqQQhsaiEjIAIgGSAJQQRrakEDIA1sakEIbGohJCACIBkgCUEEa2pBfiANbGpBCGxqISUgAiAZIAlBBGtqQQIgDWxqQQhsaiEmIAIgGSAJQQRrakF/IA1sakEIbGohJyACIBkgCUEEa2ogDWpBCGxqISggGyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBsrAwCiCyAHIBwrAwCioCAERLgAHjNNT8s/IBorAzCiRNnAdZGVi/I/IBorAyiioUTHlg/h8hcMQCAaKwMgoqBE44trFoDkEkAgGisDGKKhRDdiiLfi6gNAIBorAxCioET9snWiu9rVPyAaKwMIoqFESojVFv5Xgj8gGisDAKKgoiAFRBdswRZswYY/IB0rAwAgHisDAKCiRDMzMzMzM8M/IB8rAwAgICsDAKCioUQAAAAAAAD4PyAhKwMAICIrAwCgoqBEchzHcRzHBUAgGisDGKKhoqAgBkQXbMEWbMGGPyAjKwMAICQrAwCgokQzMzMzMzPDPyAlKwMAICYrAwCgoqFEAAAAAAAA+D8gJysDACAoKwMAoKKgRHIcx3EcxwVAIBorAxiioaKgoDkDAAsgCUEDayAPSCAJQQNrIA5ISwRAIAIgGSAJQQNrakEDa0EIbGohGiAAIBkgCUEDa2pBCGxqIRsgASAZIAlBA2tqQQhsaiEcIAIgGSAJQQNrakF9IAxsakEIbGohHSACIBkgCUEDa2pBAyAMbGpBCGxqIR4gAiAZIAlBA2tqQX4gDGxqQQhsaiEfIAIgGSAJQQNrakECIAxsakEIbGohICACIBkgCUEDa2pBfyAMbGpBCGxqISEgAiAZIAlBA2tqIAxqQQhsaiEiIAIgGSAJQQNrakF9IA1sakEIbGohIyACIBkgCUEDa2pBAyANbGpBCGxqISQgAiAZIAlBA2tqQX4gDWxqQQhsaiElIAIgGSAJQQNrakECIA1sakEIbGohJiACIBkgCUEDa2pBfyANbGpBCGxqIScgAiAZIAlBA2tqIA1qQQhsaiEoIBsgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAbKwMAogsgByAcKwMAoqAgBERFvN5DG53kPyAaKwMooppEVuAVtduMEEAgGisDIKKgRACLwF+GNyBAIBorAxiioURWa9YUYsQbQCAaKwMQoqBEq8ArarcZB0AgGisDCKKhRJoRNJlw8uE/IBorAwCioKIgBUQXbMEWbMGGPyAdKwMAIB4rAwCgokQzMzMzMzPDPyAfKwMAICArAwCgoqFEAAAAAAAA+D8gISsDACAiKwMAoKKgRHIcx3EcxwVAIBorAxiioaKgIAZEF2zBFmzBhj8gIysDACAkKwMAoKJEMzMzMzMzwz8gJSsDACAmKwMAoKKhRAAAAAAAAPg/ICcrAwAgKCsDAKCioERyHMdxHMcFQCAaKwMYoqGioKA5AwALIAlBAmsgD0ggCUECayAOSEsEQCACIBkgCUECa2pBBGtBCGxqIRogACAZIAlBAmtqQQhsaiEbIAEgGSAJQQJrakEIbGohHCACIBkgCUECa2pBfSAMbGpBCGxqIR0gAiAZIAlBAmtqQQMgDGxqQQhsaiEeIAIgGSAJQQJrakF+IAxsakEIbGohHyACIBkgCUECa2pBAiAMbGpBCGxqISAgAiAZIAlBAmtqQX8gDGxqQQhsaiEhIAIgGSAJQQJraiAMakEIbGohIiACIBkgCUECa2pBfSANbGpBCGxqISMgAiAZIAlBAmtqQQMgDWxqQQhsaiEkIAIgGSAJQQJrakF+IA1sakEIbGohJSACIBkgCUECa2pBAiANbGpBCGxqISYgAiAZIAlBAmtqQX8gDWxqQQhsaiEnIAIgGSAJQQJraiANakEIbGohKCAbIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGysDAKILIAcgHCsDAKKgIAREFBDEjsfa8D8gGisDKKJE3NKUj53NAkAgGisDIKKhRBn2/egg4f0/IBorAxiioETEoKiTy4vwPyAaKwMQoqFEbktTPnY24z8gGisDCKKgREcryyDngME/IBorAwCioaIgBUQXbMEWbMGGPyAdKwMAIB4rAwCgokQzMzMzMzPDPyAfKwMAICArAwCgoqFEAAAAAAAA+D8gISsDACAiKwMAoKKgRHIcx3EcxwVAIBorAyCioaKgIAZEF2zBFmzBhj8gIysDACAkKwMAoKJEMzMzMzMzwz8gJSsDACAmKwMAoKKhRAAAAAAAAPg/ICcrAwAgKCsDAKCioERyHMdxHMcFQCAaKwMgoqGioKA5AwALIAlBAWsgD0ggCUEBayAOSEsEQCAAIBkgCUEBa2pBCGxqIRogASAZIAlBAWtqQQhsaiEbIAIgGSAJQQFrakEFa0EIbGohHCACIBkgCUEBa2pBfSAMbGpBCGxqIR0gAiAZIAlBAWtqQQMgDGxqQQhsaiEeIAIgGSAJQQFrakF+IAxsakEIbGohHyACIBkgCUEBa2pBAiAMbGpBCGxqISAgAiAZIAlBAWtqQX8gDGxqQQhsaiEhIAIgGSAJQQFraiAMakEIbGohIiACIBkgCUEBa2pBfSANbGpBCGxqISMgAiAZIAlBAWtqQQMgDWxqQQhsaiEkIAIgGSAJQQFrakF+IA1sakEIbGohJSACIBkgCUEBa2pBAiANbGpBCGxqISYgAiAZIAlBAWtqQX8gDWxqQQhsaiEnIAIgGSAJQQFraiANakEIbGohKCAaIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGisDAKILIAcgGysDAKKgIAQgCEQAAAAAAAAAAGEEfERWOn/2T04GQCAcKwMookSXs8mejgwgQCAcKwMgoqFEg7zoknJuIEAgHCsDGKKgRF9H+KAfDwtAIBwrAxCioUTTcjbZ05HRPyAcKwMIoqBE8K9h7VVwwD8gHCsDAKKgBUT4A6dC+XEOQCAcKwMooppEXPMBGACLEkAgHCsDIKKgRIcremnDePQ/IBwrAxiioUTw01dges7qPyAcKwMQoqBE23MvviSJ4D8gHCsDCKKhRPCvYe1VcMA/IBwrAwCioAuiIAVEF2zBFmzBhj8gHSsDACAeKwMAoKJEMzMzMzMzwz8gHysDACAgKwMAoKKhRAAAAAAAAPg/ICErAwAgIisDAKCioERyHMdxHMcFQCAcKwMooqGioCAGRBdswRZswYY/ICMrAwAgJCsDAKCiRDMzMzMzM8M/ICUrAwAgJisDAKCioUQAAAAAAAD4PyAnKwMAICgrAwCgoqBEchzHcRzHBUAgHCsDKKKhoqCgOQMACyAYQQFqIRggGCARIApBBmsgESAKQQZrSBtIDQALCyAXQQFqIRcgFyATIAtBBmsgEyALQQZrSBtIDQALCwuvGgQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0AgCSERIBEgCkgEQANAIBAgBmwgESAFbGohEkEAIAhIQQAgB0hLBEAgASASQQhsaiETIAAgEkEIbGohFCAURAAAAAAAAABAIBMrAwCiIBQrAwChIAIgA0QAAAAAAAAAAGEEfERWOn/2T04GQCATKwMAokSXs8mejgwgQCATKwMIoqFEg7zoknJuIEAgEysDEKKgRF9H+KAfDwtAIBMrAxiioUTTcjbZ05HRPyATKwMgoqBE8K9h7VVwwD8gEysDKKKgBUT4A6dC+XEOQCATKwMAoppEXPMBGACLEkAgEysDCKKgRIcremnDePQ/IBMrAxCioUTw01dges7qPyATKwMYoqBE23MvviSJ4D8gEysDIKKhRPCvYe1VcMA/IBMrAyiioAuioDkDAAtBASAISEEBIAdISwRAIAEgEkEBakEBa0EIbGohEyAAIBJBAWpBCGxqIRQgFEQAAAAAAAAAQCATKwMIoiAUKwMAoSACRBQQxI7H2vA/IBMrAwCiRNzSlI+dzQJAIBMrAwiioUQZ9v3oIOH9PyATKwMQoqBExKCok8uL8D8gEysDGKKhRG5LUz52NuM/IBMrAyCioERHK8sg54DBPyATKwMooqGioDkDAAtBAiAISEECIAdISwRAIAEgEkECakECa0EIbGohEyAAIBJBAmpBCGxqIRQgFEQAAAAAAAAAQCATKwMQoiAUKwMAoSACREW83kMbneQ/IBMrAwCimkRW4BW124wQQCATKwMIoqBEAIvAX4Y3IEAgEysDEKKhRFZr1hRixBtAIBMrAxiioESrwCtqtxkHQCATKwMgoqFEmhE0mXDy4T8gEysDKKKgoqA5AwALQQMgCEhBAyAHSEsEQCABIBJBA2pBA2tBCGxqIRMgACASQQNqQQhsaiEUIBREAAAAAAAAAEAgEysDGKIgFCsDAKEgAkS4AB4zTU/LPyATKwMAokTZwHWRlYvyPyATKwMIoqFEx5YP4fIXDEAgEysDEKKgROOLaxaA5BJAIBMrAxiioUQ3Yoi34uoDQCATKwMgoqBE/bJ1orva1T8gEysDKKKhREqI1Rb+V4I/IBMrAzCioKKgOQMAC0EEIAhIQQQgB0hLBEAgASASQQRqQQRrQQhsaiETIAAgEkEEakEIbGohFCAURAAAAAAAAABAIBMrAyCiIBQrAwChIAJEtkbp5wnsxj8gEysDAKKaRExZI28DTe0/IBMrAwiioEQ0OIS9Ns3/PyATKwMQoqFEqJ2p+eYZC0AgEysDGKKgRGvRc7NFwg1AIBMrAyCioUSL8ign8sT7PyATKwMooqBEtfaFrk4PxT8gEysDMKKhROka9JWy9Yg/IBMrAziioKKgOQMAC0EFIAhIQQUgB0hLBEAgASASQQVqQQVrQQhsaiETIAAgEkEFakEIbGohFCAURAAAAAAAAABAIBMrAyiiIBQrAwChIAJE0gAx3YB9pD8gEysDAKJEDGDEhrsAyD8gEysDCKKhRCHpsDtTN9Y/IBMrAxCioEQXuMnBFr3aPyATKwMYoqFE9FjPhjn4+D8gEysDIKKgRDwhWjudegVAIBMrAyiioUQTLxqAsqv3PyATKwMwoqBEdfIUAMLvwj8gEysDOKKhRM07SKF9cYY/IBMrA0CioKKgOQMACyABIBJBBiAHIAdBBkgbakEDa0EIbGohEyAAIBJBBiAHIAdBBkgbakEIbGohFEEAIQ1BACASIAggBEEGayAIIARBBmtIG2ogEkEGIAcgB0EGSBtqa0EBbSASIAggBEEGayAIIARBBmtIG2ogEkEGIAcgB0EGSBtqa0EBbUEASBtBCGwhDiAOIA1rQSBPBEADQCAUIA1q/QwAAAAAAAAAQAAAAAAAAABAIBMgDWr9AAQY/fIBIBQgDWr9AAQA/fEBIBX9DBdswRZswYY/F2zBFmzBhj8gEyANav0ABAAgEyANav0ABDD98AH98gH9DDMzMzMzM8M/MzMzMzMzwz8gEyANav0ABAggEyANav0ABCj98AH98gH98QH9DAAAAAAAAPg/AAAAAAAA+D8gEyANav0ABBAgEyANav0ABCD98AH98gH98AH9DHIcx3EcxwVAchzHcRzHBUAgEyANav0ABBj98gH98QH98gH98AH9CwQAIBQgDWr9DAAAAAAAAABAAAAAAAAAAEAgEyANav0ABCj98gEgFCANav0ABBD98QEgFf0MF2zBFmzBhj8XbMEWbMGGPyATIA1q/QAEECATIA1q/QAEQP3wAf3yAf0MMzMzMzMzwz8zMzMzMzPDPyATIA1q/QAEGCATIA1q/QAEOP3wAf3yAf3xAf0MAAAAAAAA+D8AAAAAAAD4PyATIA1q/QAEICATIA1q/QAEMP3wAf3yAf3wAf0MchzHcRzHBUByHMdxHMcFQCATIA1q/QAEKP3yAf3xAf3yAf3wAf0LBBAgDUEgaiENIA4gDWtBIE8NAAsLIA4gDWtBCE8EQANAIBQgDWpEAAAAAAAAAEAgEyANaisDGKIgFCANaisDAKEgAkQXbMEWbMGGPyATIA1qKwMAIBMgDWorAzCgokQzMzMzMzPDPyATIA1qKwMIIBMgDWorAyigoqFEAAAAAAAA+D8gEyANaisDECATIA1qKwMgoKKgRHIcx3EcxwVAIBMgDWorAxiioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCyAEQQZrIAhIIARBBmsgB0hLBEAgASASIARBBmtqQQNrQQhsaiETIAAgEiAEQQZrakEIbGohFCAURAAAAAAAAABAIBMrAxiiIBQrAwChIAJE0gAx3YB9pD8gEysDQKJEDGDEhrsAyD8gEysDOKKhRCHpsDtTN9Y/IBMrAzCioEQXuMnBFr3aPyATKwMooqFE9FjPhjn4+D8gEysDIKKgRDwhWjudegVAIBMrAxiioUQTLxqAsqv3PyATKwMQoqBEdfIUAMLvwj8gEysDCKKhRM07SKF9cYY/IBMrAwCioKKgOQMACyAEQQVrIAhIIARBBWsgB0hLBEAgASASIARBBWtqQQNrQQhsaiETIAAgEiAEQQVrakEIbGohFCAURAAAAAAAAABAIBMrAxiiIBQrAwChIAJEtkbp5wnsxj8gEysDOKKaRExZI28DTe0/IBMrAzCioEQ0OIS9Ns3/PyATKwMooqFEqJ2p+eYZC0AgEysDIKKgRGvRc7NFwg1AIBMrAxiioUSL8ign8sT7PyATKwMQoqBEtfaFrk4PxT8gEysDCKKhROka9JWy9Yg/IBMrAwCioKKgOQMACyAEQQRrIAhIIARBBGsgB0hLBEAgASASIARBBGtqQQNrQQhsaiETIAAgEiAEQQRrakEIbGohFCAURAAAAAAAAABAIBMrAxiiIBQrAwChIAJEuAAeM01Pyz8gEysDMKJE2cB1kZWL8j8gEysDKKKhRMeWD+HyFwxAIBMrAyCioETji2sWgOQSQCATKwMYoqFEN2KIt+LqA0AgEysDEKKgRP2ydaK72tU/IBMrAwiioURKiNUW/leCPyATKwMAoqCioDkDAAsgBEEDayAISCAEQQNrIAdISwRAIAEgEiAEQQNrakEDa0EIbGohEyAAIBIgBEEDa2pBCGxqIRQgFEQAAAAAAAAAQCATKwMYoiAUKwMAoSACREW83kMbneQ/IBMrAyiimkRW4BW124wQQCATKwMgoqBEAIvAX4Y3IEAgEysDGKKhRFZr1hRixBtAIBMrAxCioESrwCtqtxkHQCATKwMIoqFEmhE0mXDy4T8gEysDAKKgoqA5AwALIARBAmsgCEggBEECayAHSEsEQCABIBIgBEECa2pBBGtBCGxqIRMgACASIARBAmtqQQhsaiEUIBREAAAAAAAAAEAgEysDIKIgFCsDAKEgAkQUEMSOx9rwPyATKwMookTc0pSPnc0CQCATKwMgoqFEGfb96CDh/T8gEysDGKKgRMSgqJPLi/A/IBMrAxCioURuS1M+djbjPyATKwMIoqBERyvLIOeAwT8gEysDAKKhoqA5AwALIARBAWsgCEggBEEBayAHSEsEQCAAIBIgBEEBa2pBCGxqIRMgASASIARBAWtqQQVrQQhsaiEUIBNEAAAAAAAAAEAgFCsDKKIgEysDAKEgAiADRAAAAAAAAAAAYQR8RFY6f/ZPTgZAIBQrAyiiRJezyZ6ODCBAIBQrAyCioUSDvOiScm4gQCAUKwMYoqBEX0f4oB8PC0AgFCsDEKKhRNNyNtnTkdE/IBQrAwiioETwr2HtVXDAPyAUKwMAoqAFRPgDp0L5cQ5AIBQrAyiimkRc8wEYAIsSQCAUKwMgoqBEhyt6acN49D8gFCsDGKKhRPDTV2B6zuo/IBQrAxCioETbcy++JIngPyAUKwMIoqFE8K9h7VVwwD8gFCsDAKKgC6KgOQMACyARQQFqIREgESAKSA0ACwsgEEEBaiEQIBAgDEgNAAsLC+QwBQJ/AXsLfwd8CntEF2zBFmzBhj8gAqIhHUQzMzMzMzPDPyACopohHkQAAAAAAAD4PyACoiEfRHIcx3EcxwVAIAKimkRyHMdxHMcFQCADoqEhIEQXbMEWbMGGPyADoiEhRDMzMzMzM8M/IAOimiEiRAAAAAAAAPg/IAOiISMgAv0UISQgA/0UISUgBP0UISYgHf0UIScgHv0UISggH/0UISkgIP0UISogIf0UISsgIv0UISwgI/0UIS0gDSESIBIgDkgEQANAQQYgCyALQQZIGyETIBMgDCAGQQZrIAwgBkEGa0gbSARAA0AgEiAIbCATIAdsaiEUQQAgCkhBACAJSEsEQCABIBRBCGxqIRUgACAUQQhsaiEWIAEgFEF9IAdsakEIbGohFyABIBRBAyAHbGpBCGxqIRggASAUQX4gB2xqQQhsaiEZIAEgFEECIAdsakEIbGohGiABIBRBfyAHbGpBCGxqIRsgASAUIAdqQQhsaiEcIBZEAAAAAAAAAEAgFSsDAKIgFisDAKEgAiAERAAAAAAAAAAAYQR8RFY6f/ZPTgZAIBUrAwCiRJezyZ6ODCBAIBUrAwiioUSDvOiScm4gQCAVKwMQoqBEX0f4oB8PC0AgFSsDGKKhRNNyNtnTkdE/IBUrAyCioETwr2HtVXDAPyAVKwMooqAFRPgDp0L5cQ5AIBUrAwCimkRc8wEYAIsSQCAVKwMIoqBEhyt6acN49D8gFSsDEKKhRPDTV2B6zuo/IBUrAxiioETbcy++JIngPyAVKwMgoqFE8K9h7VVwwD8gFSsDKKKgC6IgA0QXbMEWbMGGPyAXKwMAIBgrAwCgokQzMzMzMzPDPyAZKwMAIBorAwCgoqFEAAAAAAAA+D8gGysDACAcKwMAoKKgRHIcx3EcxwVAIBUrAwCioaKgoDkDAAtBASAKSEEBIAlISwRAIAEgFEEBakEBa0EIbGohFSAAIBRBAWpBCGxqIRYgASAUQQFqQX0gB2xqQQhsaiEXIAEgFEEBakEDIAdsakEIbGohGCABIBRBAWpBfiAHbGpBCGxqIRkgASAUQQFqQQIgB2xqQQhsaiEaIAEgFEEBakF/IAdsakEIbGohGyABIBRBAWogB2pBCGxqIRwgFkQAAAAAAAAAQCAVKwMIoiAWKwMAoSACRBQQxI7H2vA/IBUrAwCiRNzSlI+dzQJAIBUrAwiioUQZ9v3oIOH9PyAVKwMQoqBExKCok8uL8D8gFSsDGKKhRG5LUz52NuM/IBUrAyCioERHK8sg54DBPyAVKwMooqGiIANEF2zBFmzBhj8gFysDACAYKwMAoKJEMzMzMzMzwz8gGSsDACAaKwMAoKKhRAAAAAAAAPg/IBsrAwAgHCsDAKCioERyHMdxHMcFQCAVKwMIoqGioKA5AwALQQIgCkhBAiAJSEsEQCABIBRBAmpBAmtBCGxqIRUgACAUQQJqQQhsaiEWIAEgFEECakF9IAdsakEIbGohFyABIBRBAmpBAyAHbGpBCGxqIRggASAUQQJqQX4gB2xqQQhsaiEZIAEgFEECakECIAdsakEIbGohGiABIBRBAmpBfyAHbGpBCGxqIRsgASAUQQJqIAdqQQhsaiEcIBZEAAAAAAAAAEAgFSsDEKIgFisDAKEgAkRFvN5DG53kPyAVKwMAoppEVuAVtduMEEAgFSsDCKKgRACLwF+GNyBAIBUrAxCioURWa9YUYsQbQCAVKwMYoqBEq8ArarcZB0AgFSsDIKKhRJoRNJlw8uE/IBUrAyiioKIgA0QXbMEWbMGGPyAXKwMAIBgrAwCgokQzMzMzMzPDPyAZKwMAIBorAwCgoqFEAAAAAAAA+D8gGysDACAcKwMAoKKgRHIcx3EcxwVAIBUrAxCioaKgoDkDAAtBAyAKSEEDIAlISwRAIAEgFEEDakEDa0EIbGohFSAAIBRBA2pBCGxqIRYgASAUQQNqQX0gB2xqQQhsaiEXIAEgFEEDakEDIAdsakEIbGohGCABIBRBA2pBfiAHbGpBCGxqIRkgASAUQQNqQQIgB2xqQQhsaiEaIAEgFEEDakF/IAdsakEIbGohGyABIBRBA2ogB2pBCGxqIRwgFkQAAAAAAAAAQCAVKwMYoiAWKwMAoSACRLgAHjNNT8s/IBUrAwCiRNnAdZGVi/I/IBUrAwiioUTHlg/h8hcMQCAVKwMQoqBE44trFoDkEkAgFSsDGKKhRDdiiLfi6gNAIBUrAyCioET9snWiu9rVPyAVKwMooqFESojVFv5Xgj8gFSsDMKKgoiADRBdswRZswYY/IBcrAwAgGCsDAKCiRDMzMzMzM8M/IBkrAwAgGisDAKCioUQAAAAAAAD4PyAbKwMAIBwrAwCgoqBEchzHcRzHBUAgFSsDGKKhoqCgOQMAC0EEIApIQQQgCUhLBEAgASAUQQRqQQRrQQhsaiEVIAAgFEEEakEIbGohFiABIBRBBGpBfSAHbGpBCGxqIRcgASAUQQRqQQMgB2xqQQhsaiEYIAEgFEEEakF+IAdsakEIbGohGSABIBRBBGpBAiAHbGpBCGxqIRogASAUQQRqQX8gB2xqQQhsaiEbIAEgFEEEaiAHakEIbGohHCAWRAAAAAAAAABAIBUrAyCiIBYrAwChIAJEtkbp5wnsxj8gFSsDAKKaRExZI28DTe0/IBUrAwiioEQ0OIS9Ns3/PyAVKwMQoqFEqJ2p+eYZC0AgFSsDGKKgRGvRc7NFwg1AIBUrAyCioUSL8ign8sT7PyAVKwMooqBEtfaFrk4PxT8gFSsDMKKhROka9JWy9Yg/IBUrAziioKIgA0QXbMEWbMGGPyAXKwMAIBgrAwCgokQzMzMzMzPDPyAZKwMAIBorAwCgoqFEAAAAAAAA+D8gGysDACAcKwMAoKKgRHIcx3EcxwVAIBUrAyCioaKgoDkDAAtBBSAKSEEFIAlISwRAIAEgFEEFakEFa0EIbGohFSAAIBRBBWpBCGxqIRYgASAUQQVqQX0gB2xqQQhsaiEXIAEgFEEFakEDIAdsakEIbGohGCABIBRBBWpBfiAHbGpBCGxqIRkgASAUQQVqQQIgB2xqQQhsaiEaIAEgFEEFakF/IAdsakEIbGohGyABIBRBBWogB2pBCGxqIRwgFkQAAAAAAAAAQCAVKwMooiAWKwMAoSACRNIAMd2AfaQ/IBUrAwCiRAxgxIa7AMg/IBUrAwiioUQh6bA7UzfWPyAVKwMQoqBEF7jJwRa92j8gFSsDGKKhRPRYz4Y5+Pg/IBUrAyCioEQ8IVo7nXoFQCAVKwMooqFEEy8agLKr9z8gFSsDMKKgRHXyFADC78I/IBUrAziioUTNO0ihfXGGPyAVKwNAoqCiIANEF2zBFmzBhj8gFysDACAYKwMAoKJEMzMzMzMzwz8gGSsDACAaKwMAoKKhRAAAAAAAAPg/IBsrAwAgHCsDAKCioERyHMdxHMcFQCAVKwMooqGioKA5AwALIAEgFEEGIAkgCUEGSBtqQQNrQQhsaiEVIAAgFEEGIAkgCUEGSBtqQQhsaiEWIAEgFEEGIAkgCUEGSBtqQX0gB2xqQQhsaiEXIAEgFEEGIAkgCUEGSBtqQQMgB2xqQQhsaiEYIAEgFEEGIAkgCUEGSBtqQX4gB2xqQQhsaiEZIAEgFEEGIAkgCUEGSBtqQQIgB2xqQQhsaiEaIAEgFEEGIAkgCUEGSBtqQX8gB2xqQQhsaiEbIAEgFEEGIAkgCUEGSBtqIAdqQQhsaiEcQQAhD0EAIBQgCiAFQQZrIAogBUEGa0gbaiAUQQYgCSAJQQZIG2prQQFtIBQgCiAFQQZrIAogBUEGa0gbaiAUQQYgCSAJQQZIG2prQQFtQQBIG0EIbCEQIBAgD2tBIE8EQANAIBYgD2r9DAAAAAAAAABAAAAAAAAAAEAgFSAPav0ABBj98gEgFiAPav0ABAD98QEgJyAVIA9q/QAEACAVIA9q/QAEMP3wAf3yASAoIBUgD2r9AAQIIBUgD2r9AAQo/fAB/fIB/fABICkgFSAPav0ABBAgFSAPav0ABCD98AH98gH98AEgKiAVIA9q/QAEGP3yAf3wASArIBcgD2r9AAQAIBggD2r9AAQA/fAB/fIB/fABICwgGSAPav0ABAAgGiAPav0ABAD98AH98gH98AEgLSAbIA9q/QAEACAcIA9q/QAEAP3wAf3yAf3wAf3wAf0LBAAgFiAPav0MAAAAAAAAAEAAAAAAAAAAQCAVIA9q/QAEKP3yASAWIA9q/QAEEP3xASAnIBUgD2r9AAQQIBUgD2r9AARA/fAB/fIBICggFSAPav0ABBggFSAPav0ABDj98AH98gH98AEgKSAVIA9q/QAEICAVIA9q/QAEMP3wAf3yAf3wASAqIBUgD2r9AAQo/fIB/fABICsgFyAPav0ABBAgGCAPav0ABBD98AH98gH98AEgLCAZIA9q/QAEECAaIA9q/QAEEP3wAf3yAf3wASAtIBsgD2r9AAQQIBwgD2r9AAQQ/fAB/fIB/fAB/fAB/QsEECAPQSBqIQ8gECAPa0EgTw0ACwsgECAPa0EITwRAA0AgFiAPakQAAAAAAAAAQCAVIA9qKwMYoiAWIA9qKwMAoSAdIBUgD2orAwAgFSAPaisDMKCiIB4gFSAPaisDCCAVIA9qKwMooKKgIB8gFSAPaisDECAVIA9qKwMgoKKgICAgFSAPaisDGKKgICEgFyAPaisDACAYIA9qKwMAoKKgICIgGSAPaisDACAaIA9qKwMAoKKgICMgGyAPaisDACAcIA9qKwMAoKKgoDkDACAPQQhqIQ8gECAPa0EITw0ACwsgBUEGayAKSCAFQQZrIAlISwRAIAEgFCAFQQZrakEDa0EIbGohFSAAIBQgBUEGa2pBCGxqIRYgASAUIAVBBmtqQX0gB2xqQQhsaiEXIAEgFCAFQQZrakEDIAdsakEIbGohGCABIBQgBUEGa2pBfiAHbGpBCGxqIRkgASAUIAVBBmtqQQIgB2xqQQhsaiEaIAEgFCAFQQZrakF/IAdsakEIbGohGyABIBQgBUEGa2ogB2pBCGxqIRwgFkQAAAAAAAAAQCAVKwMYoiAWKwMAoSACRNIAMd2AfaQ/IBUrA0CiRAxgxIa7AMg/IBUrAziioUQh6bA7UzfWPyAVKwMwoqBEF7jJwRa92j8gFSsDKKKhRPRYz4Y5+Pg/IBUrAyCioEQ8IVo7nXoFQCAVKwMYoqFEEy8agLKr9z8gFSsDEKKgRHXyFADC78I/IBUrAwiioUTNO0ihfXGGPyAVKwMAoqCiIANEF2zBFmzBhj8gFysDACAYKwMAoKJEMzMzMzMzwz8gGSsDACAaKwMAoKKhRAAAAAAAAPg/IBsrAwAgHCsDAKCioERyHMdxHMcFQCAVKwMYoqGioKA5AwALIAVBBWsgCkggBUEFayAJSEsEQCABIBQgBUEFa2pBA2tBCGxqIRUgACAUIAVBBWtqQQhsaiEWIAEgFCAFQQVrakF9IAdsakEIbGohFyABIBQgBUEFa2pBAyAHbGpBCGxqIRggASAUIAVBBWtqQX4gB2xqQQhsaiEZIAEgFCAFQQVrakECIAdsakEIbGohGiABIBQgBUEFa2pBfyAHbGpBCGxqIRsgASAUIAVBBWtqIAdqQQhsaiEcIBZEAAAAAAAAAEAgFSsDGKIgFisDAKEgAkS2RunnCezGPyAVKwM4oppETFkjbwNN7T8gFSsDMKKgRDQ4hL02zf8/IBUrAyiioUSonan55hkLQCAVKwMgoqBEa9Fzs0XCDUAgFSsDGKKhRIvyKCfyxPs/IBUrAxCioES19oWuTg/FPyAVKwMIoqFE6Rr0lbL1iD8gFSsDAKKgoiADRBdswRZswYY/IBcrAwAgGCsDAKCiRDMzMzMzM8M/IBkrAwAgGisDAKCioUQAAAAAAAD4PyAbKwMAIBwrAwCgoqBEchzHcRzHBUAgFSsDGKKhoqCgOQMACyAFQQRrIApIIAVBBGsgCUhLBEAgASAUIAVBBGtqQQNrQQhsaiEVIAAgFCAFQQRrakEIbGohFiABIBQgBUEEa2pBfSAHbGpBCGxqIRcgASAUIAVBBGtqQQMgB2xqQQhsaiEYIAEgFCAFQQRrakF+IAdsakEIbGohGSABIBQgBUEEa2pBAiAHbGpBCGxqIRogASAUIAVBBGtqQX8gB2xqQQhsaiEbIAEgFCAFQQRraiAHakEIbGohHCAWRAAAAAAAAABAIBUrAxiiIBYrAwChIAJEuAAeM01Pyz8gFSsDMKJE2cB1kZWL8j8gFSsDKKKhRMeWD+HyFwxAIBUrAyCioETji2sWgOQSQCAVKwMYoqFEN2KIt+LqA0AgFSsDEKKgRP2ydaK72tU/IBUrAwiioURKiNUW/leCPyAVKwMAoqCiIANEF2zBFmzBhj8gFysDACAYKwMAoKJEMzMzMzMzwz8gGSsDACAaKwMAoKKhRAAAAAAAAPg/IBsrAwAgHCsDAKCioERyHMdxHMcFQCAVKwMYoqGioKA5AwALIAVBA2sgCkggBUEDayAJSEsEQCABIBQgBUEDa2pBA2tBCGxqIRUgACAUIAVBA2tqQQhsaiEWIAEgFCAFQQNrakF9IAdsakEIbGohFyABIBQgBUEDa2pBAyAHbGpBCGxqIRggASAUIAVBA2tqQX4gB2xqQQhsaiEZIAEgFCAFQQNrakECIAdsakEIbGohGiABIBQgBUEDa2pBfyAHbGpBCGxqIRsgASAUIAVBA2tqIAdqQQhsaiEcIBZEAAAAAAAAAEAgFSsDGKIgFisDAKEgAkRFvN5DG53kPyAVKwMooppEVuAVtduMEEAgFSsDIKKgRACLwF+GNyBAIBUrAxiioURWa9YUYsQbQCAVKwMQoqBEq8ArarcZB0AgFSsDCKKhRJoRNJlw8uE/IBUrAwCioKIgA0QXbMEWbMGGPyAXKwMAIBgrAwCgokQzMzMzMzPDPyAZKwMAIBorAwCgoqFEAAAAAAAA+D8gGysDACAcKwMAoKKgRHIcx3EcxwVAIBUrAxiioaKgoDkDAAsgBUECayAKSCAFQQJrIAlISwRAIAEgFCAFQQJrakEEa0EIbGohFSAAIBQgBUECa2pBCGxqIRYgASAUIAVBAmtqQX0gB2xqQQhsaiEXIAEgFCAFQQJrakEDIAdsakEIbGohGCABIBQgBUECa2pBfiAHbGpBCGxqIRkgASAUIAVBAmtqQQIgB2xqQQhsaiEaIAEgFCAFQQJrakF/IAdsakEIbGohGyABIBQgBUECa2ogB2pBCGxqIRwgFkQAAAAAAAAAQCAVKwMgoiAWKwMAoSACRBQQxI7H2vA/IBUrAyiiRNzSlI+dzQJAIBUrAyCioUQZ9v3oIOH9PyAVKwMYoqBExKCok8uL8D8gFSsDEKKhRG5LUz52NuM/IBUrAwiioERHK8sg54DBPyAVKwMAoqGiIANEF2zBFmzBhj8gFysDACAYKwMAoKJEMzMzMzMzwz8gGSsDACAaKwMAoKKhRAAAAAAAAPg/IBsrAwAgHCsDAKCioERyHMdxHMcFQCAVKwMgoqGioKA5AwALIAVBAWsgCkggBUEBayAJSEsEQCAAIBQgBUEBa2pBCGxqIRUgASAUIAVBAWtqQQVrQQhsaiEWIAEgFCAFQQFrakF9IAdsakEIbGohFyABIBQgBUEBa2pBAyAHbGpBCGxqIRggASAUIAVBAWtqQX4gB2xqQQhsaiEZIAEgFCAFQQFrakECIAdsakEIbGohGiABIBQgBUEBa2pBfyAHbGpBCGxqIRsgASAUIAVBAWtqIAdqQQhsaiEcIBVEAAAAAAAAAEAgFisDKKIgFSsDAKEgAiAERAAAAAAAAAAAYQR8RFY6f/ZPTgZAIBYrAyiiRJezyZ6ODCBAIBYrAyCioUSDvOiScm4gQCAWKwMYoqBEX0f4oB8PC0AgFisDEKKhRNNyNtnTkdE/IBYrAwiioETwr2HtVXDAPyAWKwMAoqAFRPgDp0L5cQ5AIBYrAyiimkRc8wEYAIsSQCAWKwMgoqBEhyt6acN49D8gFisDGKKhRPDTV2B6zuo/IBYrAxCioETbcy++JIngPyAWKwMIoqFE8K9h7VVwwD8gFisDAKKgC6IgA0QXbMEWbMGGPyAXKwMAIBgrAwCgokQzMzMzMzPDPyAZKwMAIBorAwCgoqFEAAAAAAAA+D8gGysDACAcKwMAoKKgRHIcx3EcxwVAIBYrAyiioaKgoDkDAAsgE0EBaiETIBMgDCAGQQZrIAwgBkEGa0gbSA0ACwsgEkEBaiESIBIgDkgNAAsLC+5HBQJ/AXsRfwp8DntEF2zBFmzBhj8gAqIhJUQzMzMzMzPDPyACopohJkQAAAAAAAD4PyACoiEnRHIcx3EcxwVAIAKimkRyHMdxHMcFQCADoqFEchzHcRzHBUAgBKKhIShEF2zBFmzBhj8gA6IhKUQzMzMzMzPDPyADopohKkQAAAAAAAD4PyADoiErRBdswRZswYY/IASiISxEMzMzMzMzwz8gBKKaIS1EAAAAAAAA+D8gBKIhLiAC/RQhLyAD/RQhMCAE/RQhMSAF/RQhMiAl/RQhMyAm/RQhNCAn/RQhNSAo/RQhNiAp/RQhNyAq/RQhOCAr/RQhOSAs/RQhOiAt/RQhOyAu/RQhPEEGIA8gD0EGSBshFCAUIBAgCEEGayAQIAhBBmtIG0gEQANAQQYgDSANQQZIGyEVIBUgDiAHQQZrIA4gB0EGa0gbSARAA0AgFCAKbCAVIAlsaiEWQQAgDEhBACALSEsEQCABIBZBCGxqIRcgACAWQQhsaiEYIAEgFkF9IAlsakEIbGohGSABIBZBAyAJbGpBCGxqIRogASAWQX4gCWxqQQhsaiEbIAEgFkECIAlsakEIbGohHCABIBZBfyAJbGpBCGxqIR0gASAWIAlqQQhsaiEeIAEgFkF9IApsakEIbGohHyABIBZBAyAKbGpBCGxqISAgASAWQX4gCmxqQQhsaiEhIAEgFkECIApsakEIbGohIiABIBZBfyAKbGpBCGxqISMgASAWIApqQQhsaiEkIBhEAAAAAAAAAEAgFysDAKIgGCsDAKEgAiAFRAAAAAAAAAAAYQR8RFY6f/ZPTgZAIBcrAwCiRJezyZ6ODCBAIBcrAwiioUSDvOiScm4gQCAXKwMQoqBEX0f4oB8PC0AgFysDGKKhRNNyNtnTkdE/IBcrAyCioETwr2HtVXDAPyAXKwMooqAFRPgDp0L5cQ5AIBcrAwCimkRc8wEYAIsSQCAXKwMIoqBEhyt6acN49D8gFysDEKKhRPDTV2B6zuo/IBcrAxiioETbcy++JIngPyAXKwMgoqFE8K9h7VVwwD8gFysDKKKgC6IgA0QXbMEWbMGGPyAZKwMAIBorAwCgokQzMzMzMzPDPyAbKwMAIBwrAwCgoqFEAAAAAAAA+D8gHSsDACAeKwMAoKKgRHIcx3EcxwVAIBcrAwCioaKgIAREF2zBFmzBhj8gHysDACAgKwMAoKJEMzMzMzMzwz8gISsDACAiKwMAoKKhRAAAAAAAAPg/ICMrAwAgJCsDAKCioERyHMdxHMcFQCAXKwMAoqGioKA5AwALQQEgDEhBASALSEsEQCABIBZBAWpBAWtBCGxqIRcgACAWQQFqQQhsaiEYIAEgFkEBakF9IAlsakEIbGohGSABIBZBAWpBAyAJbGpBCGxqIRogASAWQQFqQX4gCWxqQQhsaiEbIAEgFkEBakECIAlsakEIbGohHCABIBZBAWpBfyAJbGpBCGxqIR0gASAWQQFqIAlqQQhsaiEeIAEgFkEBakF9IApsakEIbGohHyABIBZBAWpBAyAKbGpBCGxqISAgASAWQQFqQX4gCmxqQQhsaiEhIAEgFkEBakECIApsakEIbGohIiABIBZBAWpBfyAKbGpBCGxqISMgASAWQQFqIApqQQhsaiEkIBhEAAAAAAAAAEAgFysDCKIgGCsDAKEgAkQUEMSOx9rwPyAXKwMAokTc0pSPnc0CQCAXKwMIoqFEGfb96CDh/T8gFysDEKKgRMSgqJPLi/A/IBcrAxiioURuS1M+djbjPyAXKwMgoqBERyvLIOeAwT8gFysDKKKhoiADRBdswRZswYY/IBkrAwAgGisDAKCiRDMzMzMzM8M/IBsrAwAgHCsDAKCioUQAAAAAAAD4PyAdKwMAIB4rAwCgoqBEchzHcRzHBUAgFysDCKKhoqAgBEQXbMEWbMGGPyAfKwMAICArAwCgokQzMzMzMzPDPyAhKwMAICIrAwCgoqFEAAAAAAAA+D8gIysDACAkKwMAoKKgRHIcx3EcxwVAIBcrAwiioaKgoDkDAAtBAiAMSEECIAtISwRAIAEgFkECakECa0EIbGohFyAAIBZBAmpBCGxqIRggASAWQQJqQX0gCWxqQQhsaiEZIAEgFkECakEDIAlsakEIbGohGiABIBZBAmpBfiAJbGpBCGxqIRsgASAWQQJqQQIgCWxqQQhsaiEcIAEgFkECakF/IAlsakEIbGohHSABIBZBAmogCWpBCGxqIR4gASAWQQJqQX0gCmxqQQhsaiEfIAEgFkECakEDIApsakEIbGohICABIBZBAmpBfiAKbGpBCGxqISEgASAWQQJqQQIgCmxqQQhsaiEiIAEgFkECakF/IApsakEIbGohIyABIBZBAmogCmpBCGxqISQgGEQAAAAAAAAAQCAXKwMQoiAYKwMAoSACREW83kMbneQ/IBcrAwCimkRW4BW124wQQCAXKwMIoqBEAIvAX4Y3IEAgFysDEKKhRFZr1hRixBtAIBcrAxiioESrwCtqtxkHQCAXKwMgoqFEmhE0mXDy4T8gFysDKKKgoiADRBdswRZswYY/IBkrAwAgGisDAKCiRDMzMzMzM8M/IBsrAwAgHCsDAKCioUQAAAAAAAD4PyAdKwMAIB4rAwCgoqBEchzHcRzHBUAgFysDEKKhoqAgBEQXbMEWbMGGPyAfKwMAICArAwCgokQzMzMzMzPDPyAhKwMAICIrAwCgoqFEAAAAAAAA+D8gIysDACAkKwMAoKKgRHIcx3EcxwVAIBcrAxCioaKgoDkDAAtBAyAMSEEDIAtISwRAIAEgFkEDakEDa0EIbGohFyAAIBZBA2pBCGxqIRggASAWQQNqQX0gCWxqQQhsaiEZIAEgFkEDakEDIAlsakEIbGohGiABIBZBA2pBfiAJbGpBCGxqIRsgASAWQQNqQQIgCWxqQQhsaiEcIAEgFkEDakF/IAlsakEIbGohHSABIBZBA2ogCWpBCGxqIR4gASAWQQNqQX0gCmxqQQhsaiEfIAEgFkEDakEDIApsakEIbGohICABIBZBA2pBfiAKbGpBCGxqISEgASAWQQNqQQIgCmxqQQhsaiEiIAEgFkEDakF/IApsakEIbGohIyABIBZBA2ogCmpBCGxqISQgGEQAAAAAAAAAQCAXKwMYoiAYKwMAoSACRLgAHjNNT8s/IBcrAwCiRNnAdZGVi/I/IBcrAwiioUTHlg/h8hcMQCAXKwMQoqBE44trFoDkEkAgFysDGKKhRDdiiLfi6gNAIBcrAyCioET9snWiu9rVPyAXKwMooqFESojVFv5Xgj8gFysDMKKgoiADRBdswRZswYY/IBkrAwAgGisDAKCiRDMzMzMzM8M/IBsrAwAgHCsDAKCioUQAAAAAAAD4PyAdKwMAIB4rAwCgoqBEchzHcRzHBUAgFysDGKKhoqAgBEQXbMEWbMGGPyAfKwMAICArAwCgokQzMzMzMzPDPyAhKwMAICIrAwCgoqFEAAAAAAAA+D8gIysDACAkKwMAoKKgRHIcx3EcxwVAIBcrAxiioaKgoDkDAAtBBCAMSEEEIAtISwRAIAEgFkEEakEEa0EIbGohFyAAIBZBBGpBCGxqIRggASAWQQRqQX0gCWxqQQhsaiEZIAEgFkEEakEDIAlsakEIbGohGiABIBZBBGpBfiAJbGpBCGxqIRsgASAWQQRqQQIgCWxqQQhsaiEcIAEgFkEEakF/IAlsakEIbGohHSABIBZBBGogCWpBCGxqIR4gASAWQQRqQX0gCmxqQQhsaiEfIAEgFkEEakEDIApsakEIbGohICABIBZBBGpBfiAKbGpBCGxqISEgASAWQQRqQQIgCmxqQQhsaiEiIAEgFkEEakF/IApsakEIbGohIyABIBZBBGogCmpBCGxqISQgGEQAAAAAAAAAQCAXKwMgoiAYKwMAoSACRLZG6ecJ7MY/IBcrAwCimkRMWSNvA03tPyAXKwMIoqBENDiEvTbN/z8gFysDEKKhRKidqfnmGQtAIBcrAxiioERr0XOzRcINQCAXKwMgoqFEi/IoJ/LE+z8gFysDKKKgRLX2ha5OD8U/IBcrAzCioUTpGvSVsvWIPyAXKwM4oqCiIANEF2zBFmzBhj8gGSsDACAaKwMAoKJEMzMzMzMzwz8gGysDACAcKwMAoKKhRAAAAAAAAPg/IB0rAwAgHisDAKCioERyHMdxHMcFQCAXKwMgoqGioCAERBdswRZswYY/IB8rAwAgICsDAKCiRDMzMzMzM8M/ICErAwAgIisDAKCioUQAAAAAAAD4PyAjKwMAICQrAwCgoqBEchzHcRzHBUAgFysDIKKhoqCgOQMAC0EFIAxIQQUgC0hLBEAgASAWQQVqQQVrQQhsaiEXIAAgFkEFakEIbGohGCABIBZBBWpBfSAJbGpBCGxqIRkgASAWQQVqQQMgCWxqQQhsaiEaIAEgFkEFakF+IAlsakEIbGohGyABIBZBBWpBAiAJbGpBCGxqIRwgASAWQQVqQX8gCWxqQQhsaiEdIAEgFkEFaiAJakEIbGohHiABIBZBBWpBfSAKbGpBCGxqIR8gASAWQQVqQQMgCmxqQQhsaiEgIAEgFkEFakF+IApsakEIbGohISABIBZBBWpBAiAKbGpBCGxqISIgASAWQQVqQX8gCmxqQQhsaiEjIAEgFkEFaiAKakEIbGohJCAYRAAAAAAAAABAIBcrAyiiIBgrAwChIAJE0gAx3YB9pD8gFysDAKJEDGDEhrsAyD8gFysDCKKhRCHpsDtTN9Y/IBcrAxCioEQXuMnBFr3aPyAXKwMYoqFE9FjPhjn4+D8gFysDIKKgRDwhWjudegVAIBcrAyiioUQTLxqAsqv3PyAXKwMwoqBEdfIUAMLvwj8gFysDOKKhRM07SKF9cYY/IBcrA0CioKIgA0QXbMEWbMGGPyAZKwMAIBorAwCgokQzMzMzMzPDPyAbKwMAIBwrAwCgoqFEAAAAAAAA+D8gHSsDACAeKwMAoKKgRHIcx3EcxwVAIBcrAyiioaKgIAREF2zBFmzBhj8gHysDACAgKwMAoKJEMzMzMzMzwz8gISsDACAiKwMAoKKhRAAAAAAAAPg/ICMrAwAgJCsDAKCioERyHMdxHMcFQCAXKwMooqGioKA5AwALIAEgFkEGIAsgC0EGSBtqQQNrQQhsaiEXIAAgFkEGIAsgC0EGSBtqQQhsaiEYIAEgFkEGIAsgC0EGSBtqQX0gCWxqQQhsaiEZIAEgFkEGIAsgC0EGSBtqQQMgCWxqQQhsaiEaIAEgFkEGIAsgC0EGSBtqQX4gCWxqQQhsaiEbIAEgFkEGIAsgC0EGSBtqQQIgCWxqQQhsaiEcIAEgFkEGIAsgC0EGSBtqQX8gCWxqQQhsaiEdIAEgFkEGIAsgC0EGSBtqIAlqQQhsaiEeIAEgFkEGIAsgC0EGSBtqQX0gCmxqQQhsaiEfIAEgFkEGIAsgC0EGSBtqQQMgCmxqQQhsaiEgIAEgFkEGIAsgC0EGSBtqQX4gCmxqQQhsaiEhIAEgFkEGIAsgC0EGSBtqQQIgCmxqQQhsaiEiIAEgFkEGIAsgC0EGSBtqQX8gCmxqQQhsaiEjIAEgFkEGIAsgC0EGSBtqIApqQQhsaiEkQQAhEUEAIBYgDCAGQQZrIAwgBkEGa0gbaiAWQQYgCyALQQZIG2prQQFtIBYgDCAGQQZrIAwgBkEGa0gbaiAWQQYgCyALQQZIG2prQQFtQQBIG0EIbCESIBIgEWtBIE8EQANAIBggEWr9DAAAAAAAAABAAAAAAAAAAEAgFyARav0ABBj98gEgGCARav0ABAD98QEgMyAXIBFq/QAEACAXIBFq/QAEMP3wAf3yASA0IBcgEWr9AAQIIBcgEWr9AAQo/fAB/fIB/fABIDUgFyARav0ABBAgFyARav0ABCD98AH98gH98AEgNiAXIBFq/QAEGP3yAf3wASA3IBkgEWr9AAQAIBogEWr9AAQA/fAB/fIB/fABIDggGyARav0ABAAgHCARav0ABAD98AH98gH98AEgOSAdIBFq/QAEACAeIBFq/QAEAP3wAf3yAf3wASA6IB8gEWr9AAQAICAgEWr9AAQA/fAB/fIB/fABIDsgISARav0ABAAgIiARav0ABAD98AH98gH98AEgPCAjIBFq/QAEACAkIBFq/QAEAP3wAf3yAf3wAf3wAf0LBAAgGCARav0MAAAAAAAAAEAAAAAAAAAAQCAXIBFq/QAEKP3yASAYIBFq/QAEEP3xASAzIBcgEWr9AAQQIBcgEWr9AARA/fAB/fIBIDQgFyARav0ABBggFyARav0ABDj98AH98gH98AEgNSAXIBFq/QAEICAXIBFq/QAEMP3wAf3yAf3wASA2IBcgEWr9AAQo/fIB/fABIDcgGSARav0ABBAgGiARav0ABBD98AH98gH98AEgOCAbIBFq/QAEECAcIBFq/QAEEP3wAf3yAf3wASA5IB0gEWr9AAQQIB4gEWr9AAQQ/fAB/fIB/fABIDogHyARav0ABBAgICARav0ABBD98AH98gH98AEgOyAhIBFq/QAEECAiIBFq/QAEEP3wAf3yAf3wASA8ICMgEWr9AAQQICQgEWr9AAQQ/fAB/fIB/fAB/fAB/QsEECARQSBqIREgEiARa0EgTw0ACwsgEiARa0EITwRAA0AgGCARakQAAAAAAAAAQCAXIBFqKwMYoiAYIBFqKwMAoSAlIBcgEWorAwAgFyARaisDMKCiICYgFyARaisDCCAXIBFqKwMooKKgICcgFyARaisDECAXIBFqKwMgoKKgICggFyARaisDGKKgICkgGSARaisDACAaIBFqKwMAoKKgICogGyARaisDACAcIBFqKwMAoKKgICsgHSARaisDACAeIBFqKwMAoKKgICwgHyARaisDACAgIBFqKwMAoKKgIC0gISARaisDACAiIBFqKwMAoKKgIC4gIyARaisDACAkIBFqKwMAoKKgoDkDACARQQhqIREgEiARa0EITw0ACwsgBkEGayAMSCAGQQZrIAtISwRAIAEgFiAGQQZrakEDa0EIbGohFyAAIBYgBkEGa2pBCGxqIRggASAWIAZBBmtqQX0gCWxqQQhsaiEZIAEgFiAGQQZrakEDIAlsakEIbGohGiABIBYgBkEGa2pBfiAJbGpBCGxqIRsgASAWIAZBBmtqQQIgCWxqQQhsaiEcIAEgFiAGQQZrakF/IAlsakEIbGohHSABIBYgBkEGa2ogCWpBCGxqIR4gASAWIAZBBmtqQX0gCmxqQQhsaiEfIAEgFiAGQQZrakEDIApsakEIbGohICABIBYgBkEGa2pBfiAKbGpBCGxqISEgASAWIAZBBmtqQQIgCmxqQQhsaiEiIAEgFiAGQQZrakF/IApsakEIbGohIyABIBYgBkEGa2ogCmpBCGxqISQgGEQAAAAAAAAAQCAXKwMYoiAYKwMAoSACRNIAMd2AfaQ/IBcrA0CiRAxgxIa7AMg/IBcrAziioUQh6bA7UzfWPyAXKwMwoqBEF7jJwRa92j8gFysDKKKhRPRYz4Y5+Pg/IBcrAyCioEQ8IVo7nXoFQCAXKwMYoqFEEy8agLKr9z8gFysDEKKgRHXyFADC78I/IBcrAwiioUTNO0ihfXGGPyAXKwMAoqCiIANEF2zBFmzBhj8gGSsDACAaKwMAoKJEMzMzMzMzwz8gGysDACAcKwMAoKKhRAAAAAAAAPg/IB0rAwAgHisDAKCioERyHMdxHMcFQCAXKwMYoqGioCAERBdswRZswYY/IB8rAwAgICsDAKCiRDMzMzMzM8M/ICErAwAgIisDAKCioUQAAAAAAAD4PyAjKwMAICQrAwCgoqBEchzHcRzHBUAgFysDGKKhoqCgOQMACyAGQQVrIAxIIAZBBWsgC0hLBEAgASAWIAZBBWtqQQNrQQhsaiEXIAAgFiAGQQVrakEIbGohGCABIBYgBkEFa2pBfSAJbGpBCGxqIRkgASAWIAZBBWtqQQMgCWxqQQhsaiEaIAEgFiAGQQVrakF+IAlsakEIbGohGyABIBYgBkEFa2pBAiAJbGpBCGxqIRwgASAWIAZBBWtqQX8gCWxqQQhsaiEdIAEgFiAGQQVraiAJakEIbGohHiABIBYgBkEFa2pBfSAKbGpBCGxqIR8gASAWIAZBBWtqQQMgCmxqQQhsaiEgIAEgFiAGQQVrakF+IApsakEIbGohISABIBYgBkEFa2pBAiAKbGpBCGxqISIgASAWIAZBBWtqQX8gCmxqQQhsaiEjIAEgFiAGQQVraiAKakEIbGohJCAYRAAAAAAAAABAIBcrAxiiIBgrAwChIAJEtkbp5wnsxj8gFysDOKKaRExZI28DTe0/IBcrAzCioEQ0OIS9Ns3/PyAXKwMooqFEqJ2p+eYZC0AgFysDIKKgRGvRc7NFwg1AIBcrAxiioUSL8ign8sT7PyAXKwMQoqBEtfaFrk4PxT8gFysDCKKhROka9JWy9Yg/IBcrAwCioKIgA0QXbMEWbMGGPyAZKwMAIBorAwCgokQzMzMzMzPDPyAbKwMAIBwrAwCgoqFEAAAAAAAA+D8gHSsDACAeKwMAoKKgRHIcx3EcxwVAIBcrAxiioaKgIAREF2zBFmzBhj8gHysDACAgKwMAoKJEMzMzMzMzwz8gISsDACAiKwMAoKKhRAAAAAAAAPg/ICMrAwAgJCsDAKCioERyHMdxHMcFQCAXKwMYoqGioKA5AwALIAZBBGsgDEggBkEEayALSEsEQCABIBYgBkEEa2pBA2tBCGxqIRcgACAWIAZBBGtqQQhsaiEYIAEgFiAGQQRrakF9IAlsakEIbGohGSABIBYgBkEEa2pBAyAJbGpBCGxqIRogASAWIAZBBGtqQX4gCWxqQQhsaiEbIAEgFiAGQQRrakECIAlsakEIbGohHCABIBYgBkEEa2pBfyAJbGpBCGxqIR0gASAWIAZBBGtqIAlqQQhsaiEeIAEgFiAGQQRrakF9IApsakEIbGohHyABIBYgBkEEa2pBAyAKbGpBCGxqISAgASAWIAZBBGtqQX4gCmxqQQhsaiEhIAEgFiAGQQRrakECIApsakEIbGohIiABIBYgBkEEa2pBfyAKbGpBCGxqISMgASAWIAZBBGtqIApqQQhsaiEkIBhEAAAAAAAAAEAgFysDGKIgGCsDAKEgAkS4AB4zTU/LPyAXKwMwokTZwHWRlYvyPyAXKwMooqFEx5YP4fIXDEAgFysDIKKgROOLaxaA5BJAIBcrAxiioUQ3Yoi34uoDQCAXKwMQoqBE/bJ1orva1T8gFysDCKKhREqI1Rb+V4I/IBcrAwCioKIgA0QXbMEWbMGGPyAZKwMAIBorAwCgokQzMzMzMzPDPyAbKwMAIBwrAwCgoqFEAAAAAAAA+D8gHSsDACAeKwMAoKKgRHIcx3EcxwVAIBcrAxiioaKgIAREF2zBFmzBhj8gHysDACAgKwMAoKJEMzMzMzMzwz8gISsDACAiKwMAoKKhRAAAAAAAAPg/ICMrAwAgJCsDAKCioERyHMdxHMcFQCAXKwMYoqGioKA5AwALIAZBA2sgDEggBkEDayALSEsEQCABIBYgBkEDa2pBA2tBCGxqIRcgACAWIAZBA2tqQQhsaiEYIAEgFiAGQQNrakF9IAlsakEIbGohGSABIBYgBkEDa2pBAyAJbGpBCGxqIRogASAWIAZBA2tqQX4gCWxqQQhsaiEbIAEgFiAGQQNrakECIAlsakEIbGohHCABIBYgBkEDa2pBfyAJbGpBCGxqIR0gASAWIAZBA2tqIAlqQQhsaiEeIAEgFiAGQQNrakF9IApsakEIbGohHyABIBYgBkEDa2pBAyAKbGpBCGxqISAgASAWIAZBA2tqQX4gCmxqQQhsaiEhIAEgFiAGQQNrakECIApsakEIbGohIiABIBYgBkEDa2pBfyAKbGpBCGxqISMgASAWIAZBA2tqIApqQQhsaiEkIBhEAAAAAAAAAEAgFysDGKIgGCsDAKEgAkRFvN5DG53kPyAXKwMooppEVuAVtduMEEAgFysDIKKgRACLwF+GNyBAIBcrAxiioURWa9YUYsQbQCAXKwMQoqBEq8ArarcZB0AgFysDCKKhRJoRNJlw8uE/IBcrAwCioKIgA0QXbMEWbMGGPyAZKwMAIBorAwCgokQzMzMzMzPDPyAbKwMAIBwrAwCgoqFEAAAAAAAA+D8gHSsDACAeKwMAoKKgRHIcx3EcxwVAIBcrAxiioaKgIAREF2zBFmzBhj8gHysDACAgKwMAoKJEMzMzMzMzwz8gISsDACAiKwMAoKKhRAAAAAAAAPg/ICMrAwAgJCsDAKCioERyHMdxHMcFQCAXKwMYoqGioKA5AwALIAZBAmsgDEggBkECayALSEsEQCABIBYgBkECa2pBBGtBCGxqIRcgACAWIAZBAmtqQQhsaiEYIAEgFiAGQQJrakF9IAlsakEIbGohGSABIBYgBkECa2pBAyAJbGpBCGxqIRogASAWIAZBAmtqQX4gCWxqQQhsaiEbIAEgFiAGQQJrakECIAlsakEIbGohHCABIBYgBkECa2pBfyAJbGpBCGxqIR0gASAWIAZBAmtqIAlqQQhsaiEeIAEgFiAGQQJrakF9IApsakEIbGohHyABIBYgBkECa2pBAyAKbGpBCGxqISAgASAWIAZBAmtqQX4gCmxqQQhsaiEhIAEgFiAGQQJrakECIApsakEIbGohIiABIBYgBkECa2pBfyAKbGpBCGxqISMgASAWIAZBAmtqIApqQQhsaiEkIBhEAAAAAAAAAEAgFysDIKIgGCsDAKEgAkQUEMSOx9rwPyAXKwMookTc0pSPnc0CQCAXKwMgoqFEGfb96CDh/T8gFysDGKKgRMSgqJPLi/A/IBcrAxCioURuS1M+djbjPyAXKwMIoqBERyvLIOeAwT8gFysDAKKhoiADRBdswRZswYY/IBkrAwAgGisDAKCiRDMzMzMzM8M/IBsrAwAgHCsDAKCioUQAAAAAAAD4PyAdKwMAIB4rAwCgoqBEchzHcRzHBUAgFysDIKKhoqAgBEQXbMEWbMGGPyAfKwMAICArAwCgokQzMzMzMzPDPyAhKwMAICIrAwCgoqFEAAAAAAAA+D8gIysDACAkKwMAoKKgRHIcx3EcxwVAIBcrAyCioaKgoDkDAAsgBkEBayAMSCAGQQFrIAtISwRAIAAgFiAGQQFrakEIbGohFyABIBYgBkEBa2pBBWtBCGxqIRggASAWIAZBAWtqQX0gCWxqQQhsaiEZIAEgFiAGQQFrakEDIAlsakEIbGohGiABIBYgBkEBa2pBfiAJbGpBCGxqIRsgASAWIAZBAWtqQQIgCWxqQQhsaiEcIAEgFiAGQQFrakF/IAlsakEIbGohHSABIBYgBkEBa2ogCWpBCGxqIR4gASAWIAZBAWtqQX0gCmxqQQhsaiEfIAEgFiAGQQFrakEDIApsakEIbGohICABIBYgBkEBa2pBfiAKbGpBCGxqISEgASAWIAZBAWtqQQIgCmxqQQhsaiEiIAEgFiAGQQFrakF/IApsakEIbGohIyABIBYgBkEBa2ogCmpBCGxqISQgF0QAAAAAAAAAQCAYKwMooiAXKwMAoSACIAVEAAAAAAAAAABhBHxEVjp/9k9OBkAgGCsDKKJEl7PJno4MIEAgGCsDIKKhRIO86JJybiBAIBgrAxiioERfR/igHw8LQCAYKwMQoqFE03I22dOR0T8gGCsDCKKgRPCvYe1VcMA/IBgrAwCioAVE+AOnQvlxDkAgGCsDKKKaRFzzARgAixJAIBgrAyCioESHK3ppw3j0PyAYKwMYoqFE8NNXYHrO6j8gGCsDEKKgRNtzL74kieA/IBgrAwiioUTwr2HtVXDAPyAYKwMAoqALoiADRBdswRZswYY/IBkrAwAgGisDAKCiRDMzMzMzM8M/IBsrAwAgHCsDAKCioUQAAAAAAAD4PyAdKwMAIB4rAwCgoqBEchzHcRzHBUAgGCsDKKKhoqAgBEQXbMEWbMGGPyAfKwMAICArAwCgokQzMzMzMzPDPyAhKwMAICIrAwCgoqFEAAAAAAAA+D8gIysDACAkKwMAoKKgRHIcx3EcxwVAIBgrAyiioaKgoDkDAAsgFUEBaiEVIBUgDiAHQQZrIA4gB0EGa0gbSA0ACwsgFEEBaiEUIBQgECAIQQZrIBAgCEEGa0gbSA0ACwsL",
};
