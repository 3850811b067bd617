/**
 * dest = alpha · D · src + beta · dest, along the contiguous axis.
 * Per interior point: 7 additions, 6 multiplications.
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
                let i = row + Math.max(x0, 6);
                let u0 = src[(i - 3) | 0], u1 = src[(i - 2) | 0], u2 = src[(i - 1) | 0], u3 = src[i], u4 = src[(i + 1) | 0], u5 = src[(i + 2) | 0];
                for (const end = row + Math.min(x1, nx - 6); i < end; i++) {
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
 * Per interior point: 7 additions, 6 multiplications.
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
 * Per interior point: 8 additions, 7 multiplications.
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
                let i = row + Math.max(x0, 6);
                let u0 = src[(i - 3) | 0], u1 = src[(i - 2) | 0], u2 = src[(i - 1) | 0], u3 = src[i], u4 = src[(i + 1) | 0], u5 = src[(i + 2) | 0];
                for (const end = row + Math.min(x1, nx - 6); i < end; i++) {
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
 * Per interior point: 14 additions, 9 multiplications.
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
                let i = row + Math.max(x0, 6);
                let u0 = src[(i - 3) | 0], u1 = src[(i - 2) | 0], u2 = src[(i - 1) | 0], u3 = src[i], u4 = src[(i + 1) | 0], u5 = src[(i + 2) | 0];
                for (const end = row + Math.min(x1, nx - 6); i < end; i++) {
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
 * Per interior point: 20 additions, 12 multiplications.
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
                let i = row + Math.max(x0, 6);
                let u0 = src[(i - 3) | 0], u1 = src[(i - 2) | 0], u2 = src[(i - 1) | 0], u3 = src[i], u4 = src[(i + 1) | 0], u5 = src[(i + 2) | 0];
                for (const end = row + Math.min(x1, nx - 6); i < end; i++) {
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
 * Per interior point: 8 additions, 6 multiplications.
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
                let i = row + Math.max(x0, 6);
                let u0 = src[(i - 3) | 0], u1 = src[(i - 2) | 0], u2 = src[(i - 1) | 0], u3 = src[i], u4 = src[(i + 1) | 0], u5 = src[(i + 2) | 0];
                for (const end = row + Math.min(x1, nx - 6); i < end; i++) {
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
 * Per interior point: 14 additions, 8 multiplications.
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
                let i = row + Math.max(x0, 6);
                let u0 = src[(i - 3) | 0], u1 = src[(i - 2) | 0], u2 = src[(i - 1) | 0], u3 = src[i], u4 = src[(i + 1) | 0], u5 = src[(i + 2) | 0];
                for (const end = row + Math.min(x1, nx - 6); i < end; i++) {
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
 * Per interior point: 20 additions, 11 multiplications.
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
                let i = row + Math.max(x0, 6);
                let u0 = src[(i - 3) | 0], u1 = src[(i - 2) | 0], u2 = src[(i - 1) | 0], u3 = src[i], u4 = src[(i + 1) | 0], u5 = src[(i + 2) | 0];
                for (const end = row + Math.min(x1, nx - 6); i < end; i++) {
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
    wasm: "AGFzbQEAAAABqwEJYA5/f3x8fH9/f39/f39/fwBgDX9/fHx/f39/f39/f38AYA5/f3x8f39/f39/f39/fwBgEH9/fHx/f39/f39/f39/f38AYBB/f398fHx8f39/f39/f39/AGASf39/fHx8fHx/f39/f39/f39/AGAUf39/fHx8fHx8f39/f39/f39/f38AYA9/f3x8fH9/f39/f39/f38AYBF/f3x8fHx/f39/f39/f39/fwACFgEHYnlwYXJ0cwZtZW1vcnkCAwCAgAQDERAAAAEBAQECAQMDBAUGAQcIB9YBEAZhcHBseVgAAAZhcHBseVkAAQVub3JtWAACBW5vcm1ZAAMMaW52ZXJzZU5vcm1YAAQMaW52ZXJzZU5vcm1ZAAUPbGVmdERlcml2YXRpdmVYAAYPbGVmdERlcml2YXRpdmVZAAcQcmlnaHREZXJpdmF0aXZlWAAIEHJpZ2h0RGVyaXZhdGl2ZVkACQpsYXBsYWNpYW4xAAoKbGFwbGFjaWFuMgALCmxhcGxhY2lhbjMADAlsZWFwZnJvZzEADQlsZWFwZnJvZzIADglsZWFwZnJvZzMADwql6AMQsBkEAn8BewV/A3sgAv0UIRYgA/0UIRcgBP0UIRggDCERIBEgDUgEQANAIAohEiASIAtIBEADQCARIAdsIBIgBmxqIRNBACAJSEEAIAhISwRAIAEgE0EIbGohFCAAIBNBCGxqIRUgFSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBUrAwCiCyACIAREAAAAAAAAAABhBHxEVjp/9k9OBkAgFCsDAKJEl7PJno4MIEAgFCsDCKKhRIO86JJybiBAIBQrAxCioERfR/igHw8LQCAUKwMYoqFE03I22dOR0T8gFCsDIKKgRPCvYe1VcMA/IBQrAyiioAVE+AOnQvlxDkAgFCsDAKKaRFzzARgAixJAIBQrAwiioESHK3ppw3j0PyAUKwMQoqFE8NNXYHrO6j8gFCsDGKKgRNtzL74kieA/IBQrAyCioUTwr2HtVXDAPyAUKwMooqALoqA5AwALQQEgCUhBASAISEsEQCABIBNBAWpBAWtBCGxqIRQgACATQQFqQQhsaiEVIBUgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAVKwMAogsgAkQUEMSOx9rwPyAUKwMAokTc0pSPnc0CQCAUKwMIoqFEGfb96CDh/T8gFCsDEKKgRMSgqJPLi/A/IBQrAxiioURuS1M+djbjPyAUKwMgoqBERyvLIOeAwT8gFCsDKKKhoqA5AwALQQIgCUhBAiAISEsEQCABIBNBAmpBAmtBCGxqIRQgACATQQJqQQhsaiEVIBUgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAVKwMAogsgAkRFvN5DG53kPyAUKwMAoppEVuAVtduMEEAgFCsDCKKgRACLwF+GNyBAIBQrAxCioURWa9YUYsQbQCAUKwMYoqBEq8ArarcZB0AgFCsDIKKhRJoRNJlw8uE/IBQrAyiioKKgOQMAC0EDIAlIQQMgCEhLBEAgASATQQNqQQNrQQhsaiEUIAAgE0EDakEIbGohFSAVIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFSsDAKILIAJEuAAeM01Pyz8gFCsDAKJE2cB1kZWL8j8gFCsDCKKhRMeWD+HyFwxAIBQrAxCioETji2sWgOQSQCAUKwMYoqFEN2KIt+LqA0AgFCsDIKKgRP2ydaK72tU/IBQrAyiioURKiNUW/leCPyAUKwMwoqCioDkDAAtBBCAJSEEEIAhISwRAIAEgE0EEakEEa0EIbGohFCAAIBNBBGpBCGxqIRUgFSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBUrAwCiCyACRLZG6ecJ7MY/IBQrAwCimkRMWSNvA03tPyAUKwMIoqBENDiEvTbN/z8gFCsDEKKhRKidqfnmGQtAIBQrAxiioERr0XOzRcINQCAUKwMgoqFEi/IoJ/LE+z8gFCsDKKKgRLX2ha5OD8U/IBQrAzCioUTpGvSVsvWIPyAUKwM4oqCioDkDAAtBBSAJSEEFIAhISwRAIAEgE0EFakEFa0EIbGohFCAAIBNBBWpBCGxqIRUgFSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBUrAwCiCyACRNIAMd2AfaQ/IBQrAwCiRAxgxIa7AMg/IBQrAwiioUQh6bA7UzfWPyAUKwMQoqBEF7jJwRa92j8gFCsDGKKhRPRYz4Y5+Pg/IBQrAyCioEQ8IVo7nXoFQCAUKwMooqFEEy8agLKr9z8gFCsDMKKgRHXyFADC78I/IBQrAziioUTNO0ihfXGGPyAUKwNAoqCioDkDAAsgASATQQYgCCAIQQZIG2pBA2tBCGxqIRQgACATQQYgCCAIQQZIG2pBCGxqIRVBACEOIBMgCSAFQQZrIAkgBUEGa0gbaiATQQYgCCAIQQZIG2prQQFtQQFrQQhsIQ8gDiAPSARAA0AgFSAOaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAXIBUgDmr9AAQA/fIBCyAW/QwXbMEWbMGGPxdswRZswYY/IBQgDmr9AAQAIBQgDmr9AAQw/fAB/fIB/QwzMzMzMzPDPzMzMzMzM8M/IBQgDmr9AAQIIBQgDmr9AAQo/fAB/fIB/fEB/QwAAAAAAAD4PwAAAAAAAPg/IBQgDmr9AAQQIBQgDmr9AAQg/fAB/fIB/fAB/QxyHMdxHMcFQHIcx3EcxwVAIBQgDmr9AAQY/fIB/fEB/fIB/fAB/QsEACAOQRBqIQ4gDiAPSA0ACwsgDiAPRgRAIBUgDmogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAVIA5qKwMAogsgAkQXbMEWbMGGPyAUIA5qKwMAIBQgDmorAzCgokQzMzMzMzPDPyAUIA5qKwMIIBQgDmorAyigoqFEAAAAAAAA+D8gFCAOaisDECAUIA5qKwMgoKKgRHIcx3EcxwVAIBQgDmorAxiioaKgOQMACyAFQQZrIAlIIAVBBmsgCEhLBEAgASATIAVBBmtqQQNrQQhsaiEUIAAgEyAFQQZrakEIbGohFSAVIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFSsDAKILIAJE0gAx3YB9pD8gFCsDQKJEDGDEhrsAyD8gFCsDOKKhRCHpsDtTN9Y/IBQrAzCioEQXuMnBFr3aPyAUKwMooqFE9FjPhjn4+D8gFCsDIKKgRDwhWjudegVAIBQrAxiioUQTLxqAsqv3PyAUKwMQoqBEdfIUAMLvwj8gFCsDCKKhRM07SKF9cYY/IBQrAwCioKKgOQMACyAFQQVrIAlIIAVBBWsgCEhLBEAgASATIAVBBWtqQQNrQQhsaiEUIAAgEyAFQQVrakEIbGohFSAVIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFSsDAKILIAJEtkbp5wnsxj8gFCsDOKKaRExZI28DTe0/IBQrAzCioEQ0OIS9Ns3/PyAUKwMooqFEqJ2p+eYZC0AgFCsDIKKgRGvRc7NFwg1AIBQrAxiioUSL8ign8sT7PyAUKwMQoqBEtfaFrk4PxT8gFCsDCKKhROka9JWy9Yg/IBQrAwCioKKgOQMACyAFQQRrIAlIIAVBBGsgCEhLBEAgASATIAVBBGtqQQNrQQhsaiEUIAAgEyAFQQRrakEIbGohFSAVIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFSsDAKILIAJEuAAeM01Pyz8gFCsDMKJE2cB1kZWL8j8gFCsDKKKhRMeWD+HyFwxAIBQrAyCioETji2sWgOQSQCAUKwMYoqFEN2KIt+LqA0AgFCsDEKKgRP2ydaK72tU/IBQrAwiioURKiNUW/leCPyAUKwMAoqCioDkDAAsgBUEDayAJSCAFQQNrIAhISwRAIAEgEyAFQQNrakEDa0EIbGohFCAAIBMgBUEDa2pBCGxqIRUgFSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBUrAwCiCyACREW83kMbneQ/IBQrAyiimkRW4BW124wQQCAUKwMgoqBEAIvAX4Y3IEAgFCsDGKKhRFZr1hRixBtAIBQrAxCioESrwCtqtxkHQCAUKwMIoqFEmhE0mXDy4T8gFCsDAKKgoqA5AwALIAVBAmsgCUggBUECayAISEsEQCABIBMgBUECa2pBBGtBCGxqIRQgACATIAVBAmtqQQhsaiEVIBUgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAVKwMAogsgAkQUEMSOx9rwPyAUKwMookTc0pSPnc0CQCAUKwMgoqFEGfb96CDh/T8gFCsDGKKgRMSgqJPLi/A/IBQrAxCioURuS1M+djbjPyAUKwMIoqBERyvLIOeAwT8gFCsDAKKhoqA5AwALIAVBAWsgCUggBUEBayAISEsEQCAAIBMgBUEBa2pBCGxqIRQgASATIAVBAWtqQQVrQQhsaiEVIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAiAERAAAAAAAAAAAYQR8RFY6f/ZPTgZAIBUrAyiiRJezyZ6ODCBAIBUrAyCioUSDvOiScm4gQCAVKwMYoqBEX0f4oB8PC0AgFSsDEKKhRNNyNtnTkdE/IBUrAwiioETwr2HtVXDAPyAVKwMAoqAFRPgDp0L5cQ5AIBUrAyiimkRc8wEYAIsSQCAVKwMgoqBEhyt6acN49D8gFSsDGKKhRPDTV2B6zuo/IBUrAxCioETbcy++JIngPyAVKwMIoqFE8K9h7VVwwD8gFSsDAKKgC6KgOQMACyASQQFqIRIgEiALSA0ACwsgEUEBaiERIBEgDUgNAAsLC9dMBAJ/AXsNfwN7IAL9FCEeIAP9FCEfIAT9FCEgIAwhESARIA1IBEADQEEAIAtIQQAgCkhLBEAgESAHbCESIAAgEiAIakEIbGohFCABIBIgCGpBCGxqIRUgASASIAhqIAZqQQhsaiEWIAEgEiAIakECIAZsakEIbGohFyABIBIgCGpBAyAGbGpBCGxqIRggASASIAhqQQQgBmxqQQhsaiEZIAEgEiAIakEFIAZsakEIbGohGkEAIQ4gEiAJaiASIAhqa0EBbUEBa0EIbCEPIA4gD0gEQANAIBQgDmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHyAUIA5q/QAEAP3yAQsgHiAERAAAAAAAAAAAYQR7/QxWOn/2T04GQFY6f/ZPTgZAIBUgDmr9AAQA/fIB/QyXs8mejgwgQJezyZ6ODCBAIBYgDmr9AAQA/fIB/fEB/QyDvOiScm4gQIO86JJybiBAIBcgDmr9AAQA/fIB/fAB/QxfR/igHw8LQF9H+KAfDwtAIBggDmr9AAQA/fIB/fEB/QzTcjbZ05HRP9NyNtnTkdE/IBkgDmr9AAQA/fIB/fAB/Qzwr2HtVXDAP/CvYe1VcMA/IBogDmr9AAQA/fIB/fABBf0M+AOnQvlxDkD4A6dC+XEOQCAVIA5q/QAEAP3yAf3tAf0MXPMBGACLEkBc8wEYAIsSQCAWIA5q/QAEAP3yAf3wAf0Mhyt6acN49D+HK3ppw3j0PyAXIA5q/QAEAP3yAf3xAf0M8NNXYHrO6j/w01dges7qPyAYIA5q/QAEAP3yAf3wAf0M23MvviSJ4D/bcy++JIngPyAZIA5q/QAEAP3yAf3xAf0M8K9h7VVwwD/wr2HtVXDAPyAaIA5q/QAEAP3yAf3wAQv98gH98AH9CwQAIA5BEGohDiAOIA9IDQALCyAOIA9GBEAgFCAOaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQgDmorAwCiCyACIAREAAAAAAAAAABhBHxEVjp/9k9OBkAgFSAOaisDAKJEl7PJno4MIEAgFiAOaisDAKKhRIO86JJybiBAIBcgDmorAwCioERfR/igHw8LQCAYIA5qKwMAoqFE03I22dOR0T8gGSAOaisDAKKgRPCvYe1VcMA/IBogDmorAwCioAVE+AOnQvlxDkAgFSAOaisDAKKaRFzzARgAixJAIBYgDmorAwCioESHK3ppw3j0PyAXIA5qKwMAoqFE8NNXYHrO6j8gGCAOaisDAKKgRNtzL74kieA/IBkgDmorAwCioUTwr2HtVXDAPyAaIA5qKwMAoqALoqA5AwALC0EBIAtIQQEgCkhLBEAgESAHbCAGaiESIAAgEiAIakEIbGohFCABIBIgCGpBfyAGbGpBCGxqIRUgASASIAhqQQhsaiEWIAEgEiAIaiAGakEIbGohFyABIBIgCGpBAiAGbGpBCGxqIRggASASIAhqQQMgBmxqQQhsaiEZIAEgEiAIakEEIAZsakEIbGohGkEAIQ4gEiAJaiASIAhqa0EBbUEBa0EIbCEPIA4gD0gEQANAIBQgDmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHyAUIA5q/QAEAP3yAQsgHv0MFBDEjsfa8D8UEMSOx9rwPyAVIA5q/QAEAP3yAf0M3NKUj53NAkDc0pSPnc0CQCAWIA5q/QAEAP3yAf3xAf0MGfb96CDh/T8Z9v3oIOH9PyAXIA5q/QAEAP3yAf3wAf0MxKCok8uL8D/EoKiTy4vwPyAYIA5q/QAEAP3yAf3xAf0MbktTPnY24z9uS1M+djbjPyAZIA5q/QAEAP3yAf3wAf0MRyvLIOeAwT9HK8sg54DBPyAaIA5q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDkEQaiEOIA4gD0gNAAsLIA4gD0YEQCAUIA5qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCAOaisDAKILIAJEFBDEjsfa8D8gFSAOaisDAKJE3NKUj53NAkAgFiAOaisDAKKhRBn2/egg4f0/IBcgDmorAwCioETEoKiTy4vwPyAYIA5qKwMAoqFEbktTPnY24z8gGSAOaisDAKKgREcryyDngME/IBogDmorAwCioaKgOQMACwtBAiALSEECIApISwRAIBEgB2xBAiAGbGohEiAAIBIgCGpBCGxqIRQgASASIAhqQX4gBmxqQQhsaiEVIAEgEiAIakF/IAZsakEIbGohFiABIBIgCGpBCGxqIRcgASASIAhqIAZqQQhsaiEYIAEgEiAIakECIAZsakEIbGohGSABIBIgCGpBAyAGbGpBCGxqIRpBACEOIBIgCWogEiAIamtBAW1BAWtBCGwhDyAOIA9IBEADQCAUIA5qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB8gFCAOav0ABAD98gELIB79DEW83kMbneQ/RbzeQxud5D8gFSAOav0ABAD98gH97QH9DFbgFbXbjBBAVuAVtduMEEAgFiAOav0ABAD98gH98AH9DACLwF+GNyBAAIvAX4Y3IEAgFyAOav0ABAD98gH98QH9DFZr1hRixBtAVmvWFGLEG0AgGCAOav0ABAD98gH98AH9DKvAK2q3GQdAq8ArarcZB0AgGSAOav0ABAD98gH98QH9DJoRNJlw8uE/mhE0mXDy4T8gGiAOav0ABAD98gH98AH98gH98AH9CwQAIA5BEGohDiAOIA9IDQALCyAOIA9GBEAgFCAOaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQgDmorAwCiCyACREW83kMbneQ/IBUgDmorAwCimkRW4BW124wQQCAWIA5qKwMAoqBEAIvAX4Y3IEAgFyAOaisDAKKhRFZr1hRixBtAIBggDmorAwCioESrwCtqtxkHQCAZIA5qKwMAoqFEmhE0mXDy4T8gGiAOaisDAKKgoqA5AwALC0EDIAtIQQMgCkhLBEAgESAHbEEDIAZsaiESIAAgEiAIakEIbGohFCABIBIgCGpBfSAGbGpBCGxqIRUgASASIAhqQX4gBmxqQQhsaiEWIAEgEiAIakF/IAZsakEIbGohFyABIBIgCGpBCGxqIRggASASIAhqIAZqQQhsaiEZIAEgEiAIakECIAZsakEIbGohGiABIBIgCGpBAyAGbGpBCGxqIRtBACEOIBIgCWogEiAIamtBAW1BAWtBCGwhDyAOIA9IBEADQCAUIA5qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB8gFCAOav0ABAD98gELIB79DLgAHjNNT8s/uAAeM01Pyz8gFSAOav0ABAD98gH9DNnAdZGVi/I/2cB1kZWL8j8gFiAOav0ABAD98gH98QH9DMeWD+HyFwxAx5YP4fIXDEAgFyAOav0ABAD98gH98AH9DOOLaxaA5BJA44trFoDkEkAgGCAOav0ABAD98gH98QH9DDdiiLfi6gNAN2KIt+LqA0AgGSAOav0ABAD98gH98AH9DP2ydaK72tU//bJ1orva1T8gGiAOav0ABAD98gH98QH9DEqI1Rb+V4I/SojVFv5Xgj8gGyAOav0ABAD98gH98AH98gH98AH9CwQAIA5BEGohDiAOIA9IDQALCyAOIA9GBEAgFCAOaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQgDmorAwCiCyACRLgAHjNNT8s/IBUgDmorAwCiRNnAdZGVi/I/IBYgDmorAwCioUTHlg/h8hcMQCAXIA5qKwMAoqBE44trFoDkEkAgGCAOaisDAKKhRDdiiLfi6gNAIBkgDmorAwCioET9snWiu9rVPyAaIA5qKwMAoqFESojVFv5Xgj8gGyAOaisDAKKgoqA5AwALC0EEIAtIQQQgCkhLBEAgESAHbEEEIAZsaiESIAAgEiAIakEIbGohFCABIBIgCGpBfCAGbGpBCGxqIRUgASASIAhqQX0gBmxqQQhsaiEWIAEgEiAIakF+IAZsakEIbGohFyABIBIgCGpBfyAGbGpBCGxqIRggASASIAhqQQhsaiEZIAEgEiAIaiAGakEIbGohGiABIBIgCGpBAiAGbGpBCGxqIRsgASASIAhqQQMgBmxqQQhsaiEcQQAhDiASIAlqIBIgCGprQQFtQQFrQQhsIQ8gDiAPSARAA0AgFCAOaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAfIBQgDmr9AAQA/fIBCyAe/Qy2RunnCezGP7ZG6ecJ7MY/IBUgDmr9AAQA/fIB/e0B/QxMWSNvA03tP0xZI28DTe0/IBYgDmr9AAQA/fIB/fAB/Qw0OIS9Ns3/PzQ4hL02zf8/IBcgDmr9AAQA/fIB/fEB/Qyonan55hkLQKidqfnmGQtAIBggDmr9AAQA/fIB/fAB/Qxr0XOzRcINQGvRc7NFwg1AIBkgDmr9AAQA/fIB/fEB/QyL8ign8sT7P4vyKCfyxPs/IBogDmr9AAQA/fIB/fAB/Qy19oWuTg/FP7X2ha5OD8U/IBsgDmr9AAQA/fIB/fEB/QzpGvSVsvWIP+ka9JWy9Yg/IBwgDmr9AAQA/fIB/fAB/fIB/fAB/QsEACAOQRBqIQ4gDiAPSA0ACwsgDiAPRgRAIBQgDmogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUIA5qKwMAogsgAkS2RunnCezGPyAVIA5qKwMAoppETFkjbwNN7T8gFiAOaisDAKKgRDQ4hL02zf8/IBcgDmorAwCioUSonan55hkLQCAYIA5qKwMAoqBEa9Fzs0XCDUAgGSAOaisDAKKhRIvyKCfyxPs/IBogDmorAwCioES19oWuTg/FPyAbIA5qKwMAoqFE6Rr0lbL1iD8gHCAOaisDAKKgoqA5AwALC0EFIAtIQQUgCkhLBEAgESAHbEEFIAZsaiESIAAgEiAIakEIbGohFCABIBIgCGpBeyAGbGpBCGxqIRUgASASIAhqQXwgBmxqQQhsaiEWIAEgEiAIakF9IAZsakEIbGohFyABIBIgCGpBfiAGbGpBCGxqIRggASASIAhqQX8gBmxqQQhsaiEZIAEgEiAIakEIbGohGiABIBIgCGogBmpBCGxqIRsgASASIAhqQQIgBmxqQQhsaiEcIAEgEiAIakEDIAZsakEIbGohHUEAIQ4gEiAJaiASIAhqa0EBbUEBa0EIbCEPIA4gD0gEQANAIBQgDmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHyAUIA5q/QAEAP3yAQsgHv0M0gAx3YB9pD/SADHdgH2kPyAVIA5q/QAEAP3yAf0MDGDEhrsAyD8MYMSGuwDIPyAWIA5q/QAEAP3yAf3xAf0MIemwO1M31j8h6bA7UzfWPyAXIA5q/QAEAP3yAf3wAf0MF7jJwRa92j8XuMnBFr3aPyAYIA5q/QAEAP3yAf3xAf0M9FjPhjn4+D/0WM+GOfj4PyAZIA5q/QAEAP3yAf3wAf0MPCFaO516BUA8IVo7nXoFQCAaIA5q/QAEAP3yAf3xAf0MEy8agLKr9z8TLxqAsqv3PyAbIA5q/QAEAP3yAf3wAf0MdfIUAMLvwj918hQAwu/CPyAcIA5q/QAEAP3yAf3xAf0MzTtIoX1xhj/NO0ihfXGGPyAdIA5q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDkEQaiEOIA4gD0gNAAsLIA4gD0YEQCAUIA5qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCAOaisDAKILIAJE0gAx3YB9pD8gFSAOaisDAKJEDGDEhrsAyD8gFiAOaisDAKKhRCHpsDtTN9Y/IBcgDmorAwCioEQXuMnBFr3aPyAYIA5qKwMAoqFE9FjPhjn4+D8gGSAOaisDAKKgRDwhWjudegVAIBogDmorAwCioUQTLxqAsqv3PyAbIA5qKwMAoqBEdfIUAMLvwj8gHCAOaisDAKKhRM07SKF9cYY/IB0gDmorAwCioKKgOQMACwtBBiAKIApBBkgbIRMgEyALIAVBBmsgCyAFQQZrSBtIBEADQCARIAdsIBMgBmxqIRIgACASIAhqQQhsaiEUIAEgEiAIakF9IAZsakEIbGohFSABIBIgCGpBAyAGbGpBCGxqIRYgASASIAhqQX4gBmxqQQhsaiEXIAEgEiAIakECIAZsakEIbGohGCABIBIgCGpBfyAGbGpBCGxqIRkgASASIAhqIAZqQQhsaiEaIAEgEiAIakEIbGohG0EAIQ4gEiAJaiASIAhqa0EBbUEBa0EIbCEPIA4gD0gEQANAIBQgDmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHyAUIA5q/QAEAP3yAQsgHv0MF2zBFmzBhj8XbMEWbMGGPyAVIA5q/QAEACAWIA5q/QAEAP3wAf3yAf0MMzMzMzMzwz8zMzMzMzPDPyAXIA5q/QAEACAYIA5q/QAEAP3wAf3yAf3xAf0MAAAAAAAA+D8AAAAAAAD4PyAZIA5q/QAEACAaIA5q/QAEAP3wAf3yAf3wAf0MchzHcRzHBUByHMdxHMcFQCAbIA5q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDkEQaiEOIA4gD0gNAAsLIA4gD0YEQCAUIA5qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCAOaisDAKILIAJEF2zBFmzBhj8gFSAOaisDACAWIA5qKwMAoKJEMzMzMzMzwz8gFyAOaisDACAYIA5qKwMAoKKhRAAAAAAAAPg/IBkgDmorAwAgGiAOaisDAKCioERyHMdxHMcFQCAbIA5qKwMAoqGioDkDAAsgE0EBaiETIBMgCyAFQQZrIAsgBUEGa0gbSA0ACwsgBUEGayALSCAFQQZrIApISwRAIBEgB2wgBUEGayAGbGohEiAAIBIgCGpBCGxqIRQgASASIAhqQQUgBmxqQQhsaiEVIAEgEiAIakEEIAZsakEIbGohFiABIBIgCGpBAyAGbGpBCGxqIRcgASASIAhqQQIgBmxqQQhsaiEYIAEgEiAIaiAGakEIbGohGSABIBIgCGpBCGxqIRogASASIAhqQX8gBmxqQQhsaiEbIAEgEiAIakF+IAZsakEIbGohHCABIBIgCGpBfSAGbGpBCGxqIR1BACEOIBIgCWogEiAIamtBAW1BAWtBCGwhDyAOIA9IBEADQCAUIA5qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB8gFCAOav0ABAD98gELIB79DNIAMd2AfaQ/0gAx3YB9pD8gFSAOav0ABAD98gH9DAxgxIa7AMg/DGDEhrsAyD8gFiAOav0ABAD98gH98QH9DCHpsDtTN9Y/IemwO1M31j8gFyAOav0ABAD98gH98AH9DBe4ycEWvdo/F7jJwRa92j8gGCAOav0ABAD98gH98QH9DPRYz4Y5+Pg/9FjPhjn4+D8gGSAOav0ABAD98gH98AH9DDwhWjudegVAPCFaO516BUAgGiAOav0ABAD98gH98QH9DBMvGoCyq/c/Ey8agLKr9z8gGyAOav0ABAD98gH98AH9DHXyFADC78I/dfIUAMLvwj8gHCAOav0ABAD98gH98QH9DM07SKF9cYY/zTtIoX1xhj8gHSAOav0ABAD98gH98AH98gH98AH9CwQAIA5BEGohDiAOIA9IDQALCyAOIA9GBEAgFCAOaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQgDmorAwCiCyACRNIAMd2AfaQ/IBUgDmorAwCiRAxgxIa7AMg/IBYgDmorAwCioUQh6bA7UzfWPyAXIA5qKwMAoqBEF7jJwRa92j8gGCAOaisDAKKhRPRYz4Y5+Pg/IBkgDmorAwCioEQ8IVo7nXoFQCAaIA5qKwMAoqFEEy8agLKr9z8gGyAOaisDAKKgRHXyFADC78I/IBwgDmorAwCioUTNO0ihfXGGPyAdIA5qKwMAoqCioDkDAAsLIAVBBWsgC0ggBUEFayAKSEsEQCARIAdsIAVBBWsgBmxqIRIgACASIAhqQQhsaiEUIAEgEiAIakEEIAZsakEIbGohFSABIBIgCGpBAyAGbGpBCGxqIRYgASASIAhqQQIgBmxqQQhsaiEXIAEgEiAIaiAGakEIbGohGCABIBIgCGpBCGxqIRkgASASIAhqQX8gBmxqQQhsaiEaIAEgEiAIakF+IAZsakEIbGohGyABIBIgCGpBfSAGbGpBCGxqIRxBACEOIBIgCWogEiAIamtBAW1BAWtBCGwhDyAOIA9IBEADQCAUIA5qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB8gFCAOav0ABAD98gELIB79DLZG6ecJ7MY/tkbp5wnsxj8gFSAOav0ABAD98gH97QH9DExZI28DTe0/TFkjbwNN7T8gFiAOav0ABAD98gH98AH9DDQ4hL02zf8/NDiEvTbN/z8gFyAOav0ABAD98gH98QH9DKidqfnmGQtAqJ2p+eYZC0AgGCAOav0ABAD98gH98AH9DGvRc7NFwg1Aa9Fzs0XCDUAgGSAOav0ABAD98gH98QH9DIvyKCfyxPs/i/IoJ/LE+z8gGiAOav0ABAD98gH98AH9DLX2ha5OD8U/tfaFrk4PxT8gGyAOav0ABAD98gH98QH9DOka9JWy9Yg/6Rr0lbL1iD8gHCAOav0ABAD98gH98AH98gH98AH9CwQAIA5BEGohDiAOIA9IDQALCyAOIA9GBEAgFCAOaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQgDmorAwCiCyACRLZG6ecJ7MY/IBUgDmorAwCimkRMWSNvA03tPyAWIA5qKwMAoqBENDiEvTbN/z8gFyAOaisDAKKhRKidqfnmGQtAIBggDmorAwCioERr0XOzRcINQCAZIA5qKwMAoqFEi/IoJ/LE+z8gGiAOaisDAKKgRLX2ha5OD8U/IBsgDmorAwCioUTpGvSVsvWIPyAcIA5qKwMAoqCioDkDAAsLIAVBBGsgC0ggBUEEayAKSEsEQCARIAdsIAVBBGsgBmxqIRIgACASIAhqQQhsaiEUIAEgEiAIakEDIAZsakEIbGohFSABIBIgCGpBAiAGbGpBCGxqIRYgASASIAhqIAZqQQhsaiEXIAEgEiAIakEIbGohGCABIBIgCGpBfyAGbGpBCGxqIRkgASASIAhqQX4gBmxqQQhsaiEaIAEgEiAIakF9IAZsakEIbGohG0EAIQ4gEiAJaiASIAhqa0EBbUEBa0EIbCEPIA4gD0gEQANAIBQgDmogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHyAUIA5q/QAEAP3yAQsgHv0MuAAeM01Pyz+4AB4zTU/LPyAVIA5q/QAEAP3yAf0M2cB1kZWL8j/ZwHWRlYvyPyAWIA5q/QAEAP3yAf3xAf0Mx5YP4fIXDEDHlg/h8hcMQCAXIA5q/QAEAP3yAf3wAf0M44trFoDkEkDji2sWgOQSQCAYIA5q/QAEAP3yAf3xAf0MN2KIt+LqA0A3Yoi34uoDQCAZIA5q/QAEAP3yAf3wAf0M/bJ1orva1T/9snWiu9rVPyAaIA5q/QAEAP3yAf3xAf0MSojVFv5Xgj9KiNUW/leCPyAbIA5q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDkEQaiEOIA4gD0gNAAsLIA4gD0YEQCAUIA5qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCAOaisDAKILIAJEuAAeM01Pyz8gFSAOaisDAKJE2cB1kZWL8j8gFiAOaisDAKKhRMeWD+HyFwxAIBcgDmorAwCioETji2sWgOQSQCAYIA5qKwMAoqFEN2KIt+LqA0AgGSAOaisDAKKgRP2ydaK72tU/IBogDmorAwCioURKiNUW/leCPyAbIA5qKwMAoqCioDkDAAsLIAVBA2sgC0ggBUEDayAKSEsEQCARIAdsIAVBA2sgBmxqIRIgACASIAhqQQhsaiEUIAEgEiAIakECIAZsakEIbGohFSABIBIgCGogBmpBCGxqIRYgASASIAhqQQhsaiEXIAEgEiAIakF/IAZsakEIbGohGCABIBIgCGpBfiAGbGpBCGxqIRkgASASIAhqQX0gBmxqQQhsaiEaQQAhDiASIAlqIBIgCGprQQFtQQFrQQhsIQ8gDiAPSARAA0AgFCAOaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAfIBQgDmr9AAQA/fIBCyAe/QxFvN5DG53kP0W83kMbneQ/IBUgDmr9AAQA/fIB/e0B/QxW4BW124wQQFbgFbXbjBBAIBYgDmr9AAQA/fIB/fAB/QwAi8BfhjcgQACLwF+GNyBAIBcgDmr9AAQA/fIB/fEB/QxWa9YUYsQbQFZr1hRixBtAIBggDmr9AAQA/fIB/fAB/QyrwCtqtxkHQKvAK2q3GQdAIBkgDmr9AAQA/fIB/fEB/QyaETSZcPLhP5oRNJlw8uE/IBogDmr9AAQA/fIB/fAB/fIB/fAB/QsEACAOQRBqIQ4gDiAPSA0ACwsgDiAPRgRAIBQgDmogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUIA5qKwMAogsgAkRFvN5DG53kPyAVIA5qKwMAoppEVuAVtduMEEAgFiAOaisDAKKgRACLwF+GNyBAIBcgDmorAwCioURWa9YUYsQbQCAYIA5qKwMAoqBEq8ArarcZB0AgGSAOaisDAKKhRJoRNJlw8uE/IBogDmorAwCioKKgOQMACwsgBUECayALSCAFQQJrIApISwRAIBEgB2wgBUECayAGbGohEiAAIBIgCGpBCGxqIRQgASASIAhqIAZqQQhsaiEVIAEgEiAIakEIbGohFiABIBIgCGpBfyAGbGpBCGxqIRcgASASIAhqQX4gBmxqQQhsaiEYIAEgEiAIakF9IAZsakEIbGohGSABIBIgCGpBfCAGbGpBCGxqIRpBACEOIBIgCWogEiAIamtBAW1BAWtBCGwhDyAOIA9IBEADQCAUIA5qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB8gFCAOav0ABAD98gELIB79DBQQxI7H2vA/FBDEjsfa8D8gFSAOav0ABAD98gH9DNzSlI+dzQJA3NKUj53NAkAgFiAOav0ABAD98gH98QH9DBn2/egg4f0/Gfb96CDh/T8gFyAOav0ABAD98gH98AH9DMSgqJPLi/A/xKCok8uL8D8gGCAOav0ABAD98gH98QH9DG5LUz52NuM/bktTPnY24z8gGSAOav0ABAD98gH98AH9DEcryyDngME/RyvLIOeAwT8gGiAOav0ABAD98gH98QH98gH98AH9CwQAIA5BEGohDiAOIA9IDQALCyAOIA9GBEAgFCAOaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQgDmorAwCiCyACRBQQxI7H2vA/IBUgDmorAwCiRNzSlI+dzQJAIBYgDmorAwCioUQZ9v3oIOH9PyAXIA5qKwMAoqBExKCok8uL8D8gGCAOaisDAKKhRG5LUz52NuM/IBkgDmorAwCioERHK8sg54DBPyAaIA5qKwMAoqGioDkDAAsLIAVBAWsgC0ggBUEBayAKSEsEQCARIAdsIAVBAWsgBmxqIRIgACASIAhqQQhsaiEUIAEgEiAIakEIbGohFSABIBIgCGpBfyAGbGpBCGxqIRYgASASIAhqQX4gBmxqQQhsaiEXIAEgEiAIakF9IAZsakEIbGohGCABIBIgCGpBfCAGbGpBCGxqIRkgASASIAhqQXsgBmxqQQhsaiEaQQAhDiASIAlqIBIgCGprQQFtQQFrQQhsIQ8gDiAPSARAA0AgFCAOaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAfIBQgDmr9AAQA/fIBCyAeIAREAAAAAAAAAABhBHv9DFY6f/ZPTgZAVjp/9k9OBkAgFSAOav0ABAD98gH9DJezyZ6ODCBAl7PJno4MIEAgFiAOav0ABAD98gH98QH9DIO86JJybiBAg7zoknJuIEAgFyAOav0ABAD98gH98AH9DF9H+KAfDwtAX0f4oB8PC0AgGCAOav0ABAD98gH98QH9DNNyNtnTkdE/03I22dOR0T8gGSAOav0ABAD98gH98AH9DPCvYe1VcMA/8K9h7VVwwD8gGiAOav0ABAD98gH98AEF/Qz4A6dC+XEOQPgDp0L5cQ5AIBUgDmr9AAQA/fIB/e0B/Qxc8wEYAIsSQFzzARgAixJAIBYgDmr9AAQA/fIB/fAB/QyHK3ppw3j0P4cremnDePQ/IBcgDmr9AAQA/fIB/fEB/Qzw01dges7qP/DTV2B6zuo/IBggDmr9AAQA/fIB/fAB/Qzbcy++JIngP9tzL74kieA/IBkgDmr9AAQA/fIB/fEB/Qzwr2HtVXDAP/CvYe1VcMA/IBogDmr9AAQA/fIB/fABC/3yAf3wAf0LBAAgDkEQaiEOIA4gD0gNAAsLIA4gD0YEQCAUIA5qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCAOaisDAKILIAIgBEQAAAAAAAAAAGEEfERWOn/2T04GQCAVIA5qKwMAokSXs8mejgwgQCAWIA5qKwMAoqFEg7zoknJuIEAgFyAOaisDAKKgRF9H+KAfDwtAIBggDmorAwCioUTTcjbZ05HRPyAZIA5qKwMAoqBE8K9h7VVwwD8gGiAOaisDAKKgBUT4A6dC+XEOQCAVIA5qKwMAoppEXPMBGACLEkAgFiAOaisDAKKgRIcremnDePQ/IBcgDmorAwCioUTw01dges7qPyAYIA5qKwMAoqBE23MvviSJ4D8gGSAOaisDAKKhRPCvYe1VcMA/IBogDmorAwCioAuioDkDAAsLIBFBAWohESARIA1IDQALCwuoDAQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0AgCSERIBEgCkgEQANAIBAgBmwgESAFbGohEkEAIAhIQQAgB0hLBEAgACASQQhsaiETIAEgEkEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEVWAWd4I41D8gFCsDAKKioDkDAAtBASAISEEBIAdISwRAIAAgEkEBakEIbGohEyABIBJBAWpBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRPG3KUYNP/Y/IBQrAwCioqA5AwALQQIgCEhBAiAHSEsEQCAAIBJBAmpBCGxqIRMgASASQQJqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkROMWr42xTkPyAUKwMAoqKgOQMAC0EDIAhIQQMgB0hLBEAgACASQQNqQQhsaiETIAEgEkEDakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEknWuPCDZ8z8gFCsDAKKioDkDAAtBBCAISEEEIAdISwRAIAAgEkEEakEIbGohEyABIBJBBGpBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRMk6Vx6QLO0/IBQrAwCioqA5AwALQQUgCEhBBSAHSEsEQCAAIBJBBWpBCGxqIRMgASASQQVqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkRdhAHU+zjwPyAUKwMAoqKgOQMACyAAIBJBBiAHIAdBBkgbakEIbGohEyABIBJBBiAHIAdBBkgbakEIbGohFEEAIQ0gEiAIIARBBmsgCCAEQQZrSBtqIBJBBiAHIAdBBkgbamtBAW1BAWtBCGwhDiANIA5IBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBUgFCANav0ABAD98gH98AH9CwQAIA1BEGohDSANIA5IDQALCyANIA5GBEAgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACIBQgDWorAwCioDkDAAsgBEEGayAISCAEQQZrIAdISwRAIAAgEiAEQQZrakEIbGohEyABIBIgBEEGa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRF2EAdT7OPA/IBQrAwCioqA5AwALIARBBWsgCEggBEEFayAHSEsEQCAAIBIgBEEFa2pBCGxqIRMgASASIARBBWtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTJOlcekCztPyAUKwMAoqKgOQMACyAEQQRrIAhIIARBBGsgB0hLBEAgACASIARBBGtqQQhsaiETIAEgEiAEQQRrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEknWuPCDZ8z8gFCsDAKKioDkDAAsgBEEDayAISCAEQQNrIAdISwRAIAAgEiAEQQNrakEIbGohEyABIBIgBEEDa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRE4xavjbFOQ/IBQrAwCioqA5AwALIARBAmsgCEggBEECayAHSEsEQCAAIBIgBEECa2pBCGxqIRMgASASIARBAmtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTxtylGDT/2PyAUKwMAoqKgOQMACyAEQQFrIAhIIARBAWsgB0hLBEAgACASIARBAWtqQQhsaiETIAEgEiAEQQFrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEVWAWd4I41D8gFCsDAKKioDkDAAsgEUEBaiERIBEgCkgNAAsLIBBBAWohECAQIAxIDQALCwvRHAQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0BBACAKSEEAIAlISwRAIBAgBmwhESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QxVYBZ3gjjUP1VgFneCONQ/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkRVYBZ3gjjUPyAUIA1qKwMAoqKgOQMACwtBASAKSEEBIAlISwRAIBAgBmwgBWohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QzxtylGDT/2P/G3KUYNP/Y/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTxtylGDT/2PyAUIA1qKwMAoqKgOQMACwtBAiAKSEECIAlISwRAIBAgBmxBAiAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QxOMWr42xTkP04xavjbFOQ/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkROMWr42xTkPyAUIA1qKwMAoqKgOQMACwtBAyAKSEEDIAlISwRAIBAgBmxBAyAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QySda48INnzP5J1rjwg2fM/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSSda48INnzPyAUIA1qKwMAoqKgOQMACwtBBCAKSEEEIAlISwRAIBAgBmxBBCAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QzJOlcekCztP8k6Vx6QLO0/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTJOlcekCztPyAUIA1qKwMAoqKgOQMACwtBBSAKSEEFIAlISwRAIBAgBmxBBSAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QxdhAHU+zjwP12EAdT7OPA/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkRdhAHU+zjwPyAUIA1qKwMAoqKgOQMACwtBBiAJIAlBBkgbIRIgEiAKIARBBmsgCiAEQQZrSBtIBEADQCAQIAZsIBIgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFSAUIA1q/QAEAP3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAIgFCANaisDAKKgOQMACyASQQFqIRIgEiAKIARBBmsgCiAEQQZrSBtIDQALCyAEQQZrIApIIARBBmsgCUhLBEAgECAGbCAEQQZrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENIBEgCGogESAHamtBAW1BAWtBCGwhDiANIA5IBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DF2EAdT7OPA/XYQB1Ps48D8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSANIA5IDQALCyANIA5GBEAgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRF2EAdT7OPA/IBQgDWorAwCioqA5AwALCyAEQQVrIApIIARBBWsgCUhLBEAgECAGbCAEQQVrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENIBEgCGogESAHamtBAW1BAWtBCGwhDiANIA5IBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DMk6Vx6QLO0/yTpXHpAs7T8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSANIA5IDQALCyANIA5GBEAgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRMk6Vx6QLO0/IBQgDWorAwCioqA5AwALCyAEQQRrIApIIARBBGsgCUhLBEAgECAGbCAEQQRrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENIBEgCGogESAHamtBAW1BAWtBCGwhDiANIA5IBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DJJ1rjwg2fM/knWuPCDZ8z8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSANIA5IDQALCyANIA5GBEAgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRJJ1rjwg2fM/IBQgDWorAwCioqA5AwALCyAEQQNrIApIIARBA2sgCUhLBEAgECAGbCAEQQNrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENIBEgCGogESAHamtBAW1BAWtBCGwhDiANIA5IBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DE4xavjbFOQ/TjFq+NsU5D8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSANIA5IDQALCyANIA5GBEAgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRE4xavjbFOQ/IBQgDWorAwCioqA5AwALCyAEQQJrIApIIARBAmsgCUhLBEAgECAGbCAEQQJrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENIBEgCGogESAHamtBAW1BAWtBCGwhDiANIA5IBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DPG3KUYNP/Y/8bcpRg0/9j8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSANIA5IDQALCyANIA5GBEAgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRPG3KUYNP/Y/IBQgDWorAwCioqA5AwALCyAEQQFrIApIIARBAWsgCUhLBEAgECAGbCAEQQFrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENIBEgCGogESAHamtBAW1BAWtBCGwhDiANIA5IBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DFVgFneCONQ/VWAWd4I41D8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSANIA5IDQALCyANIA5GBEAgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRFVgFneCONQ/IBQgDWorAwCioqA5AwALCyAQQQFqIRAgECAMSA0ACwsLqAwEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAIAkhESARIApIBEADQCAQIAZsIBEgBWxqIRJBACAISEEAIAdISwRAIAAgEkEIbGohEyABIBJBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACREStyqoOUglAIBQrAwCioqA5AwALQQEgCEhBASAHSEsEQCAAIBJBAWpBCGxqIRMgASASQQFqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSpXn5u2wPnPyAUKwMAoqKgOQMAC0ECIAhIQQIgB0hLBEAgACASQQJqQQhsaiETIAEgEkECakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEFyIBLAJ/+T8gFCsDAKKioDkDAAtBAyAISEEDIAdISwRAIAAgEkEDakEIbGohEyABIBJBA2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRKhHHFC9y+k/IBQrAwCioqA5AwALQQQgCEhBBCAHSEsEQCAAIBJBBGpBCGxqIRMgASASQQRqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTsom+RwYzxPyAUKwMAoqKgOQMAC0EFIAhIQQUgB0hLBEAgACASQQVqQQhsaiETIAEgEkEFakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEGZTNqpiP7z8gFCsDAKKioDkDAAsgACASQQYgByAHQQZIG2pBCGxqIRMgASASQQYgByAHQQZIG2pBCGxqIRRBACENIBIgCCAEQQZrIAggBEEGa0gbaiASQQYgByAHQQZIG2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAVIBQgDWr9AAQA/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAiAUIA1qKwMAoqA5AwALIARBBmsgCEggBEEGayAHSEsEQCAAIBIgBEEGa2pBCGxqIRMgASASIARBBmtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQZlM2qmI/vPyAUKwMAoqKgOQMACyAEQQVrIAhIIARBBWsgB0hLBEAgACASIARBBWtqQQhsaiETIAEgEiAEQQVrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJE7KJvkcGM8T8gFCsDAKKioDkDAAsgBEEEayAISCAEQQRrIAdISwRAIAAgEiAEQQRrakEIbGohEyABIBIgBEEEa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRKhHHFC9y+k/IBQrAwCioqA5AwALIARBA2sgCEggBEEDayAHSEsEQCAAIBIgBEEDa2pBCGxqIRMgASASIARBA2tqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQXIgEsAn/5PyAUKwMAoqKgOQMACyAEQQJrIAhIIARBAmsgB0hLBEAgACASIARBAmtqQQhsaiETIAEgEiAEQQJrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEqV5+btsD5z8gFCsDAKKioDkDAAsgBEEBayAISCAEQQFrIAdISwRAIAAgEiAEQQFrakEIbGohEyABIBIgBEEBa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACREStyqoOUglAIBQrAwCioqA5AwALIBFBAWohESARIApIDQALCyAQQQFqIRAgECAMSA0ACwsL0RwEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIAZsIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MRK3Kqg5SCUBErcqqDlIJQCAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJERK3Kqg5SCUAgFCANaisDAKKioDkDAAsLQQEgCkhBASAJSEsEQCAQIAZsIAVqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MqV5+btsD5z+pXn5u2wPnPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEqV5+btsD5z8gFCANaisDAKKioDkDAAsLQQIgCkhBAiAJSEsEQCAQIAZsQQIgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MFyIBLAJ/+T8XIgEsAn/5PyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEFyIBLAJ/+T8gFCANaisDAKKioDkDAAsLQQMgCkhBAyAJSEsEQCAQIAZsQQMgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MqEccUL3L6T+oRxxQvcvpPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEqEccUL3L6T8gFCANaisDAKKioDkDAAsLQQQgCkhBBCAJSEsEQCAQIAZsQQQgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0M7KJvkcGM8T/som+RwYzxPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJE7KJvkcGM8T8gFCANaisDAKKioDkDAAsLQQUgCkhBBSAJSEsEQCAQIAZsQQUgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MGZTNqpiP7z8ZlM2qmI/vPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEGZTNqpiP7z8gFCANaisDAKKioDkDAAsLQQYgCSAJQQZIGyESIBIgCiAEQQZrIAogBEEGa0gbSARAA0AgECAGbCASIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENIBEgCGogESAHamtBAW1BAWtBCGwhDiANIA5IBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBUgFCANav0ABAD98gH98AH9CwQAIA1BEGohDSANIA5IDQALCyANIA5GBEAgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACIBQgDWorAwCioDkDAAsgEkEBaiESIBIgCiAEQQZrIAogBEEGa0gbSA0ACwsgBEEGayAKSCAEQQZrIAlISwRAIBAgBmwgBEEGayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QwZlM2qmI/vPxmUzaqYj+8/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQZlM2qmI/vPyAUIA1qKwMAoqKgOQMACwsgBEEFayAKSCAEQQVrIAlISwRAIBAgBmwgBEEFayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/Qzsom+RwYzxP+yib5HBjPE/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTsom+RwYzxPyAUIA1qKwMAoqKgOQMACwsgBEEEayAKSCAEQQRrIAlISwRAIBAgBmwgBEEEayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QyoRxxQvcvpP6hHHFC9y+k/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSoRxxQvcvpPyAUIA1qKwMAoqKgOQMACwsgBEEDayAKSCAEQQNrIAlISwRAIBAgBmwgBEEDayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QwXIgEsAn/5PxciASwCf/k/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQXIgEsAn/5PyAUIA1qKwMAoqKgOQMACwsgBEECayAKSCAEQQJrIAlISwRAIBAgBmwgBEECayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QypXn5u2wPnP6lefm7bA+c/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSpXn5u2wPnPyAUIA1qKwMAoqKgOQMACwsgBEEBayAKSCAEQQFrIAlISwRAIBAgBmwgBEEBayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDSARIAhqIBEgB2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QxErcqqDlIJQEStyqoOUglAIBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkRErcqqDlIJQCAUIA1qKwMAoqKgOQMACwsgEEEBaiEQIBAgDEgNAAsLC4YCBAJ/AXsGfwJ7IAL9FCEXIAP9FCEYIAwhESARIA1IBEADQCAKIRIgEiALSARAA0AgESAFbCASIARsaiETIBEgB2wgEiAGbGohFEEAIAlIQQAgCEhLBEAgASAUQQhsaiEVIAAgE0EIbGohFiAWIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFisDAKILIAJEq6qqqqqqAEAgFSsDAKKaRAAAAAAAABBAIBUrAwiioEQAAAAAAAAIQCAVKwMQoqFEVVVVVVVV9T8gFSsDGKKgRAAAAAAAANA/IBUrAyCioaKgOQMACyASQQFqIRIgEiALSA0ACwsgEUEBaiERIBEgDUgNAAsLC+IEBAJ/AXsJfwJ7IAL9FCEZIAP9FCEaIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAEbCERIBAgBmwhEiAAIBEgB2pBCGxqIRMgASASIAdqQQhsaiEUIAEgEiAHaiAFakEIbGohFSABIBIgB2pBAiAFbGpBCGxqIRYgASASIAdqQQMgBWxqQQhsaiEXIAEgEiAHakEEIAVsakEIbGohGEEAIQ0gESAIaiARIAdqa0EBbUEBa0EIbCEOIA0gDkgEQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGiATIA1q/QAEAP3yAQsgGf0Mq6qqqqqqAECrqqqqqqoAQCAUIA1q/QAEAP3yAf3tAf0MAAAAAAAAEEAAAAAAAAAQQCAVIA1q/QAEAP3yAf3wAf0MAAAAAAAACEAAAAAAAAAIQCAWIA1q/QAEAP3yAf3xAf0MVVVVVVVV9T9VVVVVVVX1PyAXIA1q/QAEAP3yAf3wAf0MAAAAAAAA0D8AAAAAAADQPyAYIA1q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA0gDkgNAAsLIA0gDkYEQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEq6qqqqqqAEAgFCANaisDAKKaRAAAAAAAABBAIBUgDWorAwCioEQAAAAAAAAIQCAWIA1qKwMAoqFEVVVVVVVV9T8gFyANaisDAKKgRAAAAAAAANA/IBggDWorAwCioaKgOQMACwsgEEEBaiEQIBAgDEgNAAsLC5oCBAJ/AXsGfwJ7IAL9FCEZIAP9FCEaIA4hEyATIA9IBEADQCAMIRQgFCANSARAA0AgEyAHbCAUIAZsaiEVIBMgCWwgFCAIbGohFiAFQQFrIAtIIAVBAWsgCkhLBEAgACAVIAVBAWtqQQhsaiEXIAEgFiAEQQFrakEEa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEq6qqqqqqAEAgGCsDIKJEAAAAAAAAEEAgGCsDGKKhRAAAAAAAAAhAIBgrAxCioERVVVVVVVX1PyAYKwMIoqFEAAAAAAAA0D8gGCsDAKKgoqA5AwALIBRBAWohFCAUIA1IDQALCyATQQFqIRMgEyAPSA0ACwsL+QQEAn8Bewl/AnsgAv0UIRwgA/0UIR0gDiETIBMgD0gEQANAIAVBAWsgDUggBUEBayAMSEsEQCATIAdsIAVBAWsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFiABIBUgCmpBCGxqIRcgASAVIApqQX8gCGxqQQhsaiEYIAEgFSAKakF+IAhsakEIbGohGSABIBUgCmpBfSAIbGpBCGxqIRogASAVIApqQXwgCGxqQQhsaiEbQQAhECAUIAtqIBQgCmprQQFtQQFrQQhsIREgECARSARAA0AgFiAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBYgEGr9AAQA/fIBCyAc/QyrqqqqqqoAQKuqqqqqqgBAIBcgEGr9AAQA/fIB/QwAAAAAAAAQQAAAAAAAABBAIBggEGr9AAQA/fIB/fEB/QwAAAAAAAAIQAAAAAAAAAhAIBkgEGr9AAQA/fIB/fAB/QxVVVVVVVX1P1VVVVVVVfU/IBogEGr9AAQA/fIB/fEB/QwAAAAAAADQPwAAAAAAANA/IBsgEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgECARSA0ACwsgECARRgRAIBYgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAWIBBqKwMAogsgAkSrqqqqqqoAQCAXIBBqKwMAokQAAAAAAAAQQCAYIBBqKwMAoqFEAAAAAAAACEAgGSAQaisDAKKgRFVVVVVVVfU/IBogEGorAwCioUQAAAAAAADQPyAbIBBqKwMAoqCioDkDAAsLIBNBAWohEyATIA9IDQALCwv/GwQCfwF7Bn8EeyAD/RQhGSAE/RQhGiAF/RQhGyAG/RQhHCAOIRMgEyAPSARAA0AgDCEUIBQgDUgEQANAIBMgCWwgFCAIbGohFUEAIAtIQQAgCkhLBEAgAiAVQQhsaiEWIAAgFUEIbGohFyABIBVBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyAFIBgrAwCioCAEIAZEAAAAAAAAAABhBHxEVjp/9k9OBkAgFisDAKJEl7PJno4MIEAgFisDCKKhRIO86JJybiBAIBYrAxCioERfR/igHw8LQCAWKwMYoqFE03I22dOR0T8gFisDIKKgRPCvYe1VcMA/IBYrAyiioAVE+AOnQvlxDkAgFisDAKKaRFzzARgAixJAIBYrAwiioESHK3ppw3j0PyAWKwMQoqFE8NNXYHrO6j8gFisDGKKgRNtzL74kieA/IBYrAyCioUTwr2HtVXDAPyAWKwMooqALoqA5AwALQQEgC0hBASAKSEsEQCACIBVBAWpBAWtBCGxqIRYgACAVQQFqQQhsaiEXIAEgFUEBakEIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAUgGCsDAKKgIAREFBDEjsfa8D8gFisDAKJE3NKUj53NAkAgFisDCKKhRBn2/egg4f0/IBYrAxCioETEoKiTy4vwPyAWKwMYoqFEbktTPnY24z8gFisDIKKgREcryyDngME/IBYrAyiioaKgOQMAC0ECIAtIQQIgCkhLBEAgAiAVQQJqQQJrQQhsaiEWIAAgFUECakEIbGohFyABIBVBAmpBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyAFIBgrAwCioCAEREW83kMbneQ/IBYrAwCimkRW4BW124wQQCAWKwMIoqBEAIvAX4Y3IEAgFisDEKKhRFZr1hRixBtAIBYrAxiioESrwCtqtxkHQCAWKwMgoqFEmhE0mXDy4T8gFisDKKKgoqA5AwALQQMgC0hBAyAKSEsEQCACIBVBA2pBA2tBCGxqIRYgACAVQQNqQQhsaiEXIAEgFUEDakEIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAUgGCsDAKKgIAREuAAeM01Pyz8gFisDAKJE2cB1kZWL8j8gFisDCKKhRMeWD+HyFwxAIBYrAxCioETji2sWgOQSQCAWKwMYoqFEN2KIt+LqA0AgFisDIKKgRP2ydaK72tU/IBYrAyiioURKiNUW/leCPyAWKwMwoqCioDkDAAtBBCALSEEEIApISwRAIAIgFUEEakEEa0EIbGohFiAAIBVBBGpBCGxqIRcgASAVQQRqQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgBSAYKwMAoqAgBES2RunnCezGPyAWKwMAoppETFkjbwNN7T8gFisDCKKgRDQ4hL02zf8/IBYrAxCioUSonan55hkLQCAWKwMYoqBEa9Fzs0XCDUAgFisDIKKhRIvyKCfyxPs/IBYrAyiioES19oWuTg/FPyAWKwMwoqFE6Rr0lbL1iD8gFisDOKKgoqA5AwALQQUgC0hBBSAKSEsEQCACIBVBBWpBBWtBCGxqIRYgACAVQQVqQQhsaiEXIAEgFUEFakEIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAUgGCsDAKKgIARE0gAx3YB9pD8gFisDAKJEDGDEhrsAyD8gFisDCKKhRCHpsDtTN9Y/IBYrAxCioEQXuMnBFr3aPyAWKwMYoqFE9FjPhjn4+D8gFisDIKKgRDwhWjudegVAIBYrAyiioUQTLxqAsqv3PyAWKwMwoqBEdfIUAMLvwj8gFisDOKKhRM07SKF9cYY/IBYrA0CioKKgOQMACyACIBVBBiAKIApBBkgbakEDa0EIbGohFiAAIBVBBiAKIApBBkgbakEIbGohFyABIBVBBiAKIApBBkgbakEIbGohGEEAIRAgFSALIAdBBmsgCyAHQQZrSBtqIBVBBiAKIApBBkgbamtBAW1BAWtBCGwhESAQIBFIBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBkgFyAQav0ABAD98gELIBsgGCAQav0ABAD98gH98AEgGv0MF2zBFmzBhj8XbMEWbMGGPyAWIBBq/QAEACAWIBBq/QAEMP3wAf3yAf0MMzMzMzMzwz8zMzMzMzPDPyAWIBBq/QAECCAWIBBq/QAEKP3wAf3yAf3xAf0MAAAAAAAA+D8AAAAAAAD4PyAWIBBq/QAEECAWIBBq/QAEIP3wAf3yAf3wAf0MchzHcRzHBUByHMdxHMcFQCAWIBBq/QAEGP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBAgEUgNAAsLIBAgEUYEQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAUgGCAQaisDAKKgIAREF2zBFmzBhj8gFiAQaisDACAWIBBqKwMwoKJEMzMzMzMzwz8gFiAQaisDCCAWIBBqKwMooKKhRAAAAAAAAPg/IBYgEGorAxAgFiAQaisDIKCioERyHMdxHMcFQCAWIBBqKwMYoqGioDkDAAsgB0EGayALSCAHQQZrIApISwRAIAIgFSAHQQZrakEDa0EIbGohFiAAIBUgB0EGa2pBCGxqIRcgASAVIAdBBmtqQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgBSAYKwMAoqAgBETSADHdgH2kPyAWKwNAokQMYMSGuwDIPyAWKwM4oqFEIemwO1M31j8gFisDMKKgRBe4ycEWvdo/IBYrAyiioUT0WM+GOfj4PyAWKwMgoqBEPCFaO516BUAgFisDGKKhRBMvGoCyq/c/IBYrAxCioER18hQAwu/CPyAWKwMIoqFEzTtIoX1xhj8gFisDAKKgoqA5AwALIAdBBWsgC0ggB0EFayAKSEsEQCACIBUgB0EFa2pBA2tBCGxqIRYgACAVIAdBBWtqQQhsaiEXIAEgFSAHQQVrakEIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAUgGCsDAKKgIAREtkbp5wnsxj8gFisDOKKaRExZI28DTe0/IBYrAzCioEQ0OIS9Ns3/PyAWKwMooqFEqJ2p+eYZC0AgFisDIKKgRGvRc7NFwg1AIBYrAxiioUSL8ign8sT7PyAWKwMQoqBEtfaFrk4PxT8gFisDCKKhROka9JWy9Yg/IBYrAwCioKKgOQMACyAHQQRrIAtIIAdBBGsgCkhLBEAgAiAVIAdBBGtqQQNrQQhsaiEWIAAgFSAHQQRrakEIbGohFyABIBUgB0EEa2pBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyAFIBgrAwCioCAERLgAHjNNT8s/IBYrAzCiRNnAdZGVi/I/IBYrAyiioUTHlg/h8hcMQCAWKwMgoqBE44trFoDkEkAgFisDGKKhRDdiiLfi6gNAIBYrAxCioET9snWiu9rVPyAWKwMIoqFESojVFv5Xgj8gFisDAKKgoqA5AwALIAdBA2sgC0ggB0EDayAKSEsEQCACIBUgB0EDa2pBA2tBCGxqIRYgACAVIAdBA2tqQQhsaiEXIAEgFSAHQQNrakEIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAUgGCsDAKKgIARERbzeQxud5D8gFisDKKKaRFbgFbXbjBBAIBYrAyCioEQAi8BfhjcgQCAWKwMYoqFEVmvWFGLEG0AgFisDEKKgRKvAK2q3GQdAIBYrAwiioUSaETSZcPLhPyAWKwMAoqCioDkDAAsgB0ECayALSCAHQQJrIApISwRAIAIgFSAHQQJrakEEa0EIbGohFiAAIBUgB0ECa2pBCGxqIRcgASAVIAdBAmtqQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgBSAYKwMAoqAgBEQUEMSOx9rwPyAWKwMookTc0pSPnc0CQCAWKwMgoqFEGfb96CDh/T8gFisDGKKgRMSgqJPLi/A/IBYrAxCioURuS1M+djbjPyAWKwMIoqBERyvLIOeAwT8gFisDAKKhoqA5AwALIAdBAWsgC0ggB0EBayAKSEsEQCAAIBUgB0EBa2pBCGxqIRYgASAVIAdBAWtqQQhsaiEXIAIgFSAHQQFrakEFa0EIbGohGCAWIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFisDAKILIAUgFysDAKKgIAQgBkQAAAAAAAAAAGEEfERWOn/2T04GQCAYKwMookSXs8mejgwgQCAYKwMgoqFEg7zoknJuIEAgGCsDGKKgRF9H+KAfDwtAIBgrAxCioUTTcjbZ05HRPyAYKwMIoqBE8K9h7VVwwD8gGCsDAKKgBUT4A6dC+XEOQCAYKwMooppEXPMBGACLEkAgGCsDIKKgRIcremnDePQ/IBgrAxiioUTw01dges7qPyAYKwMQoqBE23MvviSJ4D8gGCsDCKKhRPCvYe1VcMA/IBgrAwCioAuioDkDAAsgFEEBaiEUIBQgDUgNAAsLIBNBAWohEyATIA9IDQALCwuiMgUCfwF7DH8HfAx7RBdswRZswYY/IASiISFEMzMzMzMzwz8gBKKaISJEAAAAAAAA+D8gBKIhI0RyHMdxHMcFQCAEoppEchzHcRzHBUAgBaKhISREF2zBFmzBhj8gBaIhJUQzMzMzMzPDPyAFopohJkQAAAAAAAD4PyAFoiEnIAP9FCEoIAT9FCEpIAX9FCEqIAb9FCErIAf9FCEsICH9FCEtICL9FCEuICP9FCEvICT9FCEwICX9FCExICb9FCEyICf9FCEzIBAhFSAVIBFIBEADQEEGIA4gDkEGSBshFiAWIA8gCUEGayAPIAlBBmtIG0gEQANAIBUgC2wgFiAKbGohF0EAIA1IQQAgDEhLBEAgAiAXQQhsaiEYIAAgF0EIbGohGSABIBdBCGxqIRogAiAXQX0gCmxqQQhsaiEbIAIgF0EDIApsakEIbGohHCACIBdBfiAKbGpBCGxqIR0gAiAXQQIgCmxqQQhsaiEeIAIgF0F/IApsakEIbGohHyACIBcgCmpBCGxqISAgGSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBkrAwCiCyAGIBorAwCioCAEIAdEAAAAAAAAAABhBHxEVjp/9k9OBkAgGCsDAKJEl7PJno4MIEAgGCsDCKKhRIO86JJybiBAIBgrAxCioERfR/igHw8LQCAYKwMYoqFE03I22dOR0T8gGCsDIKKgRPCvYe1VcMA/IBgrAyiioAVE+AOnQvlxDkAgGCsDAKKaRFzzARgAixJAIBgrAwiioESHK3ppw3j0PyAYKwMQoqFE8NNXYHrO6j8gGCsDGKKgRNtzL74kieA/IBgrAyCioUTwr2HtVXDAPyAYKwMooqALoiAFRBdswRZswYY/IBsrAwAgHCsDAKCiRDMzMzMzM8M/IB0rAwAgHisDAKCioUQAAAAAAAD4PyAfKwMAICArAwCgoqBEchzHcRzHBUAgGCsDAKKhoqCgOQMAC0EBIA1IQQEgDEhLBEAgAiAXQQFqQQFrQQhsaiEYIAAgF0EBakEIbGohGSABIBdBAWpBCGxqIRogAiAXQQFqQX0gCmxqQQhsaiEbIAIgF0EBakEDIApsakEIbGohHCACIBdBAWpBfiAKbGpBCGxqIR0gAiAXQQFqQQIgCmxqQQhsaiEeIAIgF0EBakF/IApsakEIbGohHyACIBdBAWogCmpBCGxqISAgGSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBkrAwCiCyAGIBorAwCioCAERBQQxI7H2vA/IBgrAwCiRNzSlI+dzQJAIBgrAwiioUQZ9v3oIOH9PyAYKwMQoqBExKCok8uL8D8gGCsDGKKhRG5LUz52NuM/IBgrAyCioERHK8sg54DBPyAYKwMooqGiIAVEF2zBFmzBhj8gGysDACAcKwMAoKJEMzMzMzMzwz8gHSsDACAeKwMAoKKhRAAAAAAAAPg/IB8rAwAgICsDAKCioERyHMdxHMcFQCAYKwMIoqGioKA5AwALQQIgDUhBAiAMSEsEQCACIBdBAmpBAmtBCGxqIRggACAXQQJqQQhsaiEZIAEgF0ECakEIbGohGiACIBdBAmpBfSAKbGpBCGxqIRsgAiAXQQJqQQMgCmxqQQhsaiEcIAIgF0ECakF+IApsakEIbGohHSACIBdBAmpBAiAKbGpBCGxqIR4gAiAXQQJqQX8gCmxqQQhsaiEfIAIgF0ECaiAKakEIbGohICAZIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGSsDAKILIAYgGisDAKKgIARERbzeQxud5D8gGCsDAKKaRFbgFbXbjBBAIBgrAwiioEQAi8BfhjcgQCAYKwMQoqFEVmvWFGLEG0AgGCsDGKKgRKvAK2q3GQdAIBgrAyCioUSaETSZcPLhPyAYKwMooqCiIAVEF2zBFmzBhj8gGysDACAcKwMAoKJEMzMzMzMzwz8gHSsDACAeKwMAoKKhRAAAAAAAAPg/IB8rAwAgICsDAKCioERyHMdxHMcFQCAYKwMQoqGioKA5AwALQQMgDUhBAyAMSEsEQCACIBdBA2pBA2tBCGxqIRggACAXQQNqQQhsaiEZIAEgF0EDakEIbGohGiACIBdBA2pBfSAKbGpBCGxqIRsgAiAXQQNqQQMgCmxqQQhsaiEcIAIgF0EDakF+IApsakEIbGohHSACIBdBA2pBAiAKbGpBCGxqIR4gAiAXQQNqQX8gCmxqQQhsaiEfIAIgF0EDaiAKakEIbGohICAZIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGSsDAKILIAYgGisDAKKgIAREuAAeM01Pyz8gGCsDAKJE2cB1kZWL8j8gGCsDCKKhRMeWD+HyFwxAIBgrAxCioETji2sWgOQSQCAYKwMYoqFEN2KIt+LqA0AgGCsDIKKgRP2ydaK72tU/IBgrAyiioURKiNUW/leCPyAYKwMwoqCiIAVEF2zBFmzBhj8gGysDACAcKwMAoKJEMzMzMzMzwz8gHSsDACAeKwMAoKKhRAAAAAAAAPg/IB8rAwAgICsDAKCioERyHMdxHMcFQCAYKwMYoqGioKA5AwALQQQgDUhBBCAMSEsEQCACIBdBBGpBBGtBCGxqIRggACAXQQRqQQhsaiEZIAEgF0EEakEIbGohGiACIBdBBGpBfSAKbGpBCGxqIRsgAiAXQQRqQQMgCmxqQQhsaiEcIAIgF0EEakF+IApsakEIbGohHSACIBdBBGpBAiAKbGpBCGxqIR4gAiAXQQRqQX8gCmxqQQhsaiEfIAIgF0EEaiAKakEIbGohICAZIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGSsDAKILIAYgGisDAKKgIAREtkbp5wnsxj8gGCsDAKKaRExZI28DTe0/IBgrAwiioEQ0OIS9Ns3/PyAYKwMQoqFEqJ2p+eYZC0AgGCsDGKKgRGvRc7NFwg1AIBgrAyCioUSL8ign8sT7PyAYKwMooqBEtfaFrk4PxT8gGCsDMKKhROka9JWy9Yg/IBgrAziioKIgBUQXbMEWbMGGPyAbKwMAIBwrAwCgokQzMzMzMzPDPyAdKwMAIB4rAwCgoqFEAAAAAAAA+D8gHysDACAgKwMAoKKgRHIcx3EcxwVAIBgrAyCioaKgoDkDAAtBBSANSEEFIAxISwRAIAIgF0EFakEFa0EIbGohGCAAIBdBBWpBCGxqIRkgASAXQQVqQQhsaiEaIAIgF0EFakF9IApsakEIbGohGyACIBdBBWpBAyAKbGpBCGxqIRwgAiAXQQVqQX4gCmxqQQhsaiEdIAIgF0EFakECIApsakEIbGohHiACIBdBBWpBfyAKbGpBCGxqIR8gAiAXQQVqIApqQQhsaiEgIBkgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAZKwMAogsgBiAaKwMAoqAgBETSADHdgH2kPyAYKwMAokQMYMSGuwDIPyAYKwMIoqFEIemwO1M31j8gGCsDEKKgRBe4ycEWvdo/IBgrAxiioUT0WM+GOfj4PyAYKwMgoqBEPCFaO516BUAgGCsDKKKhRBMvGoCyq/c/IBgrAzCioER18hQAwu/CPyAYKwM4oqFEzTtIoX1xhj8gGCsDQKKgoiAFRBdswRZswYY/IBsrAwAgHCsDAKCiRDMzMzMzM8M/IB0rAwAgHisDAKCioUQAAAAAAAD4PyAfKwMAICArAwCgoqBEchzHcRzHBUAgGCsDKKKhoqCgOQMACyACIBdBBiAMIAxBBkgbakEDa0EIbGohGCAAIBdBBiAMIAxBBkgbakEIbGohGSABIBdBBiAMIAxBBkgbakEIbGohGiACIBdBBiAMIAxBBkgbakF9IApsakEIbGohGyACIBdBBiAMIAxBBkgbakEDIApsakEIbGohHCACIBdBBiAMIAxBBkgbakF+IApsakEIbGohHSACIBdBBiAMIAxBBkgbakECIApsakEIbGohHiACIBdBBiAMIAxBBkgbakF/IApsakEIbGohHyACIBdBBiAMIAxBBkgbaiAKakEIbGohIEEAIRIgFyANIAhBBmsgDSAIQQZrSBtqIBdBBiAMIAxBBkgbamtBAW1BAWtBCGwhEyASIBNIBEADQCAZIBJqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICggGSASav0ABAD98gELICsgGiASav0ABAD98gH98AEgLSAYIBJq/QAEACAYIBJq/QAEMP3wAf3yASAuIBggEmr9AAQIIBggEmr9AAQo/fAB/fIB/fABIC8gGCASav0ABBAgGCASav0ABCD98AH98gH98AEgMCAYIBJq/QAEGP3yAf3wASAxIBsgEmr9AAQAIBwgEmr9AAQA/fAB/fIB/fABIDIgHSASav0ABAAgHiASav0ABAD98AH98gH98AEgMyAfIBJq/QAEACAgIBJq/QAEAP3wAf3yAf3wAf3wAf0LBAAgEkEQaiESIBIgE0gNAAsLIBIgE0YEQCAZIBJqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGSASaisDAKILIAYgGiASaisDAKKgICEgGCASaisDACAYIBJqKwMwoKIgIiAYIBJqKwMIIBggEmorAyigoqAgIyAYIBJqKwMQIBggEmorAyCgoqAgJCAYIBJqKwMYoqAgJSAbIBJqKwMAIBwgEmorAwCgoqAgJiAdIBJqKwMAIB4gEmorAwCgoqAgJyAfIBJqKwMAICAgEmorAwCgoqCgOQMACyAIQQZrIA1IIAhBBmsgDEhLBEAgAiAXIAhBBmtqQQNrQQhsaiEYIAAgFyAIQQZrakEIbGohGSABIBcgCEEGa2pBCGxqIRogAiAXIAhBBmtqQX0gCmxqQQhsaiEbIAIgFyAIQQZrakEDIApsakEIbGohHCACIBcgCEEGa2pBfiAKbGpBCGxqIR0gAiAXIAhBBmtqQQIgCmxqQQhsaiEeIAIgFyAIQQZrakF/IApsakEIbGohHyACIBcgCEEGa2ogCmpBCGxqISAgGSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBkrAwCiCyAGIBorAwCioCAERNIAMd2AfaQ/IBgrA0CiRAxgxIa7AMg/IBgrAziioUQh6bA7UzfWPyAYKwMwoqBEF7jJwRa92j8gGCsDKKKhRPRYz4Y5+Pg/IBgrAyCioEQ8IVo7nXoFQCAYKwMYoqFEEy8agLKr9z8gGCsDEKKgRHXyFADC78I/IBgrAwiioUTNO0ihfXGGPyAYKwMAoqCiIAVEF2zBFmzBhj8gGysDACAcKwMAoKJEMzMzMzMzwz8gHSsDACAeKwMAoKKhRAAAAAAAAPg/IB8rAwAgICsDAKCioERyHMdxHMcFQCAYKwMYoqGioKA5AwALIAhBBWsgDUggCEEFayAMSEsEQCACIBcgCEEFa2pBA2tBCGxqIRggACAXIAhBBWtqQQhsaiEZIAEgFyAIQQVrakEIbGohGiACIBcgCEEFa2pBfSAKbGpBCGxqIRsgAiAXIAhBBWtqQQMgCmxqQQhsaiEcIAIgFyAIQQVrakF+IApsakEIbGohHSACIBcgCEEFa2pBAiAKbGpBCGxqIR4gAiAXIAhBBWtqQX8gCmxqQQhsaiEfIAIgFyAIQQVraiAKakEIbGohICAZIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGSsDAKILIAYgGisDAKKgIAREtkbp5wnsxj8gGCsDOKKaRExZI28DTe0/IBgrAzCioEQ0OIS9Ns3/PyAYKwMooqFEqJ2p+eYZC0AgGCsDIKKgRGvRc7NFwg1AIBgrAxiioUSL8ign8sT7PyAYKwMQoqBEtfaFrk4PxT8gGCsDCKKhROka9JWy9Yg/IBgrAwCioKIgBUQXbMEWbMGGPyAbKwMAIBwrAwCgokQzMzMzMzPDPyAdKwMAIB4rAwCgoqFEAAAAAAAA+D8gHysDACAgKwMAoKKgRHIcx3EcxwVAIBgrAxiioaKgoDkDAAsgCEEEayANSCAIQQRrIAxISwRAIAIgFyAIQQRrakEDa0EIbGohGCAAIBcgCEEEa2pBCGxqIRkgASAXIAhBBGtqQQhsaiEaIAIgFyAIQQRrakF9IApsakEIbGohGyACIBcgCEEEa2pBAyAKbGpBCGxqIRwgAiAXIAhBBGtqQX4gCmxqQQhsaiEdIAIgFyAIQQRrakECIApsakEIbGohHiACIBcgCEEEa2pBfyAKbGpBCGxqIR8gAiAXIAhBBGtqIApqQQhsaiEgIBkgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAZKwMAogsgBiAaKwMAoqAgBES4AB4zTU/LPyAYKwMwokTZwHWRlYvyPyAYKwMooqFEx5YP4fIXDEAgGCsDIKKgROOLaxaA5BJAIBgrAxiioUQ3Yoi34uoDQCAYKwMQoqBE/bJ1orva1T8gGCsDCKKhREqI1Rb+V4I/IBgrAwCioKIgBUQXbMEWbMGGPyAbKwMAIBwrAwCgokQzMzMzMzPDPyAdKwMAIB4rAwCgoqFEAAAAAAAA+D8gHysDACAgKwMAoKKgRHIcx3EcxwVAIBgrAxiioaKgoDkDAAsgCEEDayANSCAIQQNrIAxISwRAIAIgFyAIQQNrakEDa0EIbGohGCAAIBcgCEEDa2pBCGxqIRkgASAXIAhBA2tqQQhsaiEaIAIgFyAIQQNrakF9IApsakEIbGohGyACIBcgCEEDa2pBAyAKbGpBCGxqIRwgAiAXIAhBA2tqQX4gCmxqQQhsaiEdIAIgFyAIQQNrakECIApsakEIbGohHiACIBcgCEEDa2pBfyAKbGpBCGxqIR8gAiAXIAhBA2tqIApqQQhsaiEgIBkgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAZKwMAogsgBiAaKwMAoqAgBERFvN5DG53kPyAYKwMooppEVuAVtduMEEAgGCsDIKKgRACLwF+GNyBAIBgrAxiioURWa9YUYsQbQCAYKwMQoqBEq8ArarcZB0AgGCsDCKKhRJoRNJlw8uE/IBgrAwCioKIgBUQXbMEWbMGGPyAbKwMAIBwrAwCgokQzMzMzMzPDPyAdKwMAIB4rAwCgoqFEAAAAAAAA+D8gHysDACAgKwMAoKKgRHIcx3EcxwVAIBgrAxiioaKgoDkDAAsgCEECayANSCAIQQJrIAxISwRAIAIgFyAIQQJrakEEa0EIbGohGCAAIBcgCEECa2pBCGxqIRkgASAXIAhBAmtqQQhsaiEaIAIgFyAIQQJrakF9IApsakEIbGohGyACIBcgCEECa2pBAyAKbGpBCGxqIRwgAiAXIAhBAmtqQX4gCmxqQQhsaiEdIAIgFyAIQQJrakECIApsakEIbGohHiACIBcgCEECa2pBfyAKbGpBCGxqIR8gAiAXIAhBAmtqIApqQQhsaiEgIBkgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAZKwMAogsgBiAaKwMAoqAgBEQUEMSOx9rwPyAYKwMookTc0pSPnc0CQCAYKwMgoqFEGfb96CDh/T8gGCsDGKKgRMSgqJPLi/A/IBgrAxCioURuS1M+djbjPyAYKwMIoqBERyvLIOeAwT8gGCsDAKKhoiAFRBdswRZswYY/IBsrAwAgHCsDAKCiRDMzMzMzM8M/IB0rAwAgHisDAKCioUQAAAAAAAD4PyAfKwMAICArAwCgoqBEchzHcRzHBUAgGCsDIKKhoqCgOQMACyAIQQFrIA1IIAhBAWsgDEhLBEAgACAXIAhBAWtqQQhsaiEYIAEgFyAIQQFrakEIbGohGSACIBcgCEEBa2pBBWtBCGxqIRogAiAXIAhBAWtqQX0gCmxqQQhsaiEbIAIgFyAIQQFrakEDIApsakEIbGohHCACIBcgCEEBa2pBfiAKbGpBCGxqIR0gAiAXIAhBAWtqQQIgCmxqQQhsaiEeIAIgFyAIQQFrakF/IApsakEIbGohHyACIBcgCEEBa2ogCmpBCGxqISAgGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyAGIBkrAwCioCAEIAdEAAAAAAAAAABhBHxEVjp/9k9OBkAgGisDKKJEl7PJno4MIEAgGisDIKKhRIO86JJybiBAIBorAxiioERfR/igHw8LQCAaKwMQoqFE03I22dOR0T8gGisDCKKgRPCvYe1VcMA/IBorAwCioAVE+AOnQvlxDkAgGisDKKKaRFzzARgAixJAIBorAyCioESHK3ppw3j0PyAaKwMYoqFE8NNXYHrO6j8gGisDEKKgRNtzL74kieA/IBorAwiioUTwr2HtVXDAPyAaKwMAoqALoiAFRBdswRZswYY/IBsrAwAgHCsDAKCiRDMzMzMzM8M/IB0rAwAgHisDAKCioUQAAAAAAAD4PyAfKwMAICArAwCgoqBEchzHcRzHBUAgGisDKKKhoqCgOQMACyAWQQFqIRYgFiAPIAlBBmsgDyAJQQZrSBtIDQALCyAVQQFqIRUgFSARSA0ACwsL1UgFAn8BexJ/CnwQe0QXbMEWbMGGPyAEoiEpRDMzMzMzM8M/IASimiEqRAAAAAAAAPg/IASiIStEchzHcRzHBUAgBKKaRHIcx3EcxwVAIAWioURyHMdxHMcFQCAGoqEhLEQXbMEWbMGGPyAFoiEtRDMzMzMzM8M/IAWimiEuRAAAAAAAAPg/IAWiIS9EF2zBFmzBhj8gBqIhMEQzMzMzMzPDPyAGopohMUQAAAAAAAD4PyAGoiEyIAP9FCEzIAT9FCE0IAX9FCE1IAb9FCE2IAf9FCE3IAj9FCE4ICn9FCE5ICr9FCE6ICv9FCE7ICz9FCE8IC39FCE9IC79FCE+IC/9FCE/IDD9FCFAIDH9FCFBIDL9FCFCQQYgEiASQQZIGyEXIBcgEyALQQZrIBMgC0EGa0gbSARAA0BBBiAQIBBBBkgbIRggGCARIApBBmsgESAKQQZrSBtIBEADQCAXIA1sIBggDGxqIRlBACAPSEEAIA5ISwRAIAIgGUEIbGohGiAAIBlBCGxqIRsgASAZQQhsaiEcIAIgGUF9IAxsakEIbGohHSACIBlBAyAMbGpBCGxqIR4gAiAZQX4gDGxqQQhsaiEfIAIgGUECIAxsakEIbGohICACIBlBfyAMbGpBCGxqISEgAiAZIAxqQQhsaiEiIAIgGUF9IA1sakEIbGohIyACIBlBAyANbGpBCGxqISQgAiAZQX4gDWxqQQhsaiElIAIgGUECIA1sakEIbGohJiACIBlBfyANbGpBCGxqIScgAiAZIA1qQQhsaiEoIBsgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAbKwMAogsgByAcKwMAoqAgBCAIRAAAAAAAAAAAYQR8RFY6f/ZPTgZAIBorAwCiRJezyZ6ODCBAIBorAwiioUSDvOiScm4gQCAaKwMQoqBEX0f4oB8PC0AgGisDGKKhRNNyNtnTkdE/IBorAyCioETwr2HtVXDAPyAaKwMooqAFRPgDp0L5cQ5AIBorAwCimkRc8wEYAIsSQCAaKwMIoqBEhyt6acN49D8gGisDEKKhRPDTV2B6zuo/IBorAxiioETbcy++JIngPyAaKwMgoqFE8K9h7VVwwD8gGisDKKKgC6IgBUQXbMEWbMGGPyAdKwMAIB4rAwCgokQzMzMzMzPDPyAfKwMAICArAwCgoqFEAAAAAAAA+D8gISsDACAiKwMAoKKgRHIcx3EcxwVAIBorAwCioaKgIAZEF2zBFmzBhj8gIysDACAkKwMAoKJEMzMzMzMzwz8gJSsDACAmKwMAoKKhRAAAAAAAAPg/ICcrAwAgKCsDAKCioERyHMdxHMcFQCAaKwMAoqGioKA5AwALQQEgD0hBASAOSEsEQCACIBlBAWpBAWtBCGxqIRogACAZQQFqQQhsaiEbIAEgGUEBakEIbGohHCACIBlBAWpBfSAMbGpBCGxqIR0gAiAZQQFqQQMgDGxqQQhsaiEeIAIgGUEBakF+IAxsakEIbGohHyACIBlBAWpBAiAMbGpBCGxqISAgAiAZQQFqQX8gDGxqQQhsaiEhIAIgGUEBaiAMakEIbGohIiACIBlBAWpBfSANbGpBCGxqISMgAiAZQQFqQQMgDWxqQQhsaiEkIAIgGUEBakF+IA1sakEIbGohJSACIBlBAWpBAiANbGpBCGxqISYgAiAZQQFqQX8gDWxqQQhsaiEnIAIgGUEBaiANakEIbGohKCAbIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGysDAKILIAcgHCsDAKKgIAREFBDEjsfa8D8gGisDAKJE3NKUj53NAkAgGisDCKKhRBn2/egg4f0/IBorAxCioETEoKiTy4vwPyAaKwMYoqFEbktTPnY24z8gGisDIKKgREcryyDngME/IBorAyiioaIgBUQXbMEWbMGGPyAdKwMAIB4rAwCgokQzMzMzMzPDPyAfKwMAICArAwCgoqFEAAAAAAAA+D8gISsDACAiKwMAoKKgRHIcx3EcxwVAIBorAwiioaKgIAZEF2zBFmzBhj8gIysDACAkKwMAoKJEMzMzMzMzwz8gJSsDACAmKwMAoKKhRAAAAAAAAPg/ICcrAwAgKCsDAKCioERyHMdxHMcFQCAaKwMIoqGioKA5AwALQQIgD0hBAiAOSEsEQCACIBlBAmpBAmtBCGxqIRogACAZQQJqQQhsaiEbIAEgGUECakEIbGohHCACIBlBAmpBfSAMbGpBCGxqIR0gAiAZQQJqQQMgDGxqQQhsaiEeIAIgGUECakF+IAxsakEIbGohHyACIBlBAmpBAiAMbGpBCGxqISAgAiAZQQJqQX8gDGxqQQhsaiEhIAIgGUECaiAMakEIbGohIiACIBlBAmpBfSANbGpBCGxqISMgAiAZQQJqQQMgDWxqQQhsaiEkIAIgGUECakF+IA1sakEIbGohJSACIBlBAmpBAiANbGpBCGxqISYgAiAZQQJqQX8gDWxqQQhsaiEnIAIgGUECaiANakEIbGohKCAbIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGysDAKILIAcgHCsDAKKgIARERbzeQxud5D8gGisDAKKaRFbgFbXbjBBAIBorAwiioEQAi8BfhjcgQCAaKwMQoqFEVmvWFGLEG0AgGisDGKKgRKvAK2q3GQdAIBorAyCioUSaETSZcPLhPyAaKwMooqCiIAVEF2zBFmzBhj8gHSsDACAeKwMAoKJEMzMzMzMzwz8gHysDACAgKwMAoKKhRAAAAAAAAPg/ICErAwAgIisDAKCioERyHMdxHMcFQCAaKwMQoqGioCAGRBdswRZswYY/ICMrAwAgJCsDAKCiRDMzMzMzM8M/ICUrAwAgJisDAKCioUQAAAAAAAD4PyAnKwMAICgrAwCgoqBEchzHcRzHBUAgGisDEKKhoqCgOQMAC0EDIA9IQQMgDkhLBEAgAiAZQQNqQQNrQQhsaiEaIAAgGUEDakEIbGohGyABIBlBA2pBCGxqIRwgAiAZQQNqQX0gDGxqQQhsaiEdIAIgGUEDakEDIAxsakEIbGohHiACIBlBA2pBfiAMbGpBCGxqIR8gAiAZQQNqQQIgDGxqQQhsaiEgIAIgGUEDakF/IAxsakEIbGohISACIBlBA2ogDGpBCGxqISIgAiAZQQNqQX0gDWxqQQhsaiEjIAIgGUEDakEDIA1sakEIbGohJCACIBlBA2pBfiANbGpBCGxqISUgAiAZQQNqQQIgDWxqQQhsaiEmIAIgGUEDakF/IA1sakEIbGohJyACIBlBA2ogDWpBCGxqISggGyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBsrAwCiCyAHIBwrAwCioCAERLgAHjNNT8s/IBorAwCiRNnAdZGVi/I/IBorAwiioUTHlg/h8hcMQCAaKwMQoqBE44trFoDkEkAgGisDGKKhRDdiiLfi6gNAIBorAyCioET9snWiu9rVPyAaKwMooqFESojVFv5Xgj8gGisDMKKgoiAFRBdswRZswYY/IB0rAwAgHisDAKCiRDMzMzMzM8M/IB8rAwAgICsDAKCioUQAAAAAAAD4PyAhKwMAICIrAwCgoqBEchzHcRzHBUAgGisDGKKhoqAgBkQXbMEWbMGGPyAjKwMAICQrAwCgokQzMzMzMzPDPyAlKwMAICYrAwCgoqFEAAAAAAAA+D8gJysDACAoKwMAoKKgRHIcx3EcxwVAIBorAxiioaKgoDkDAAtBBCAPSEEEIA5ISwRAIAIgGUEEakEEa0EIbGohGiAAIBlBBGpBCGxqIRsgASAZQQRqQQhsaiEcIAIgGUEEakF9IAxsakEIbGohHSACIBlBBGpBAyAMbGpBCGxqIR4gAiAZQQRqQX4gDGxqQQhsaiEfIAIgGUEEakECIAxsakEIbGohICACIBlBBGpBfyAMbGpBCGxqISEgAiAZQQRqIAxqQQhsaiEiIAIgGUEEakF9IA1sakEIbGohIyACIBlBBGpBAyANbGpBCGxqISQgAiAZQQRqQX4gDWxqQQhsaiElIAIgGUEEakECIA1sakEIbGohJiACIBlBBGpBfyANbGpBCGxqIScgAiAZQQRqIA1qQQhsaiEoIBsgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAbKwMAogsgByAcKwMAoqAgBES2RunnCezGPyAaKwMAoppETFkjbwNN7T8gGisDCKKgRDQ4hL02zf8/IBorAxCioUSonan55hkLQCAaKwMYoqBEa9Fzs0XCDUAgGisDIKKhRIvyKCfyxPs/IBorAyiioES19oWuTg/FPyAaKwMwoqFE6Rr0lbL1iD8gGisDOKKgoiAFRBdswRZswYY/IB0rAwAgHisDAKCiRDMzMzMzM8M/IB8rAwAgICsDAKCioUQAAAAAAAD4PyAhKwMAICIrAwCgoqBEchzHcRzHBUAgGisDIKKhoqAgBkQXbMEWbMGGPyAjKwMAICQrAwCgokQzMzMzMzPDPyAlKwMAICYrAwCgoqFEAAAAAAAA+D8gJysDACAoKwMAoKKgRHIcx3EcxwVAIBorAyCioaKgoDkDAAtBBSAPSEEFIA5ISwRAIAIgGUEFakEFa0EIbGohGiAAIBlBBWpBCGxqIRsgASAZQQVqQQhsaiEcIAIgGUEFakF9IAxsakEIbGohHSACIBlBBWpBAyAMbGpBCGxqIR4gAiAZQQVqQX4gDGxqQQhsaiEfIAIgGUEFakECIAxsakEIbGohICACIBlBBWpBfyAMbGpBCGxqISEgAiAZQQVqIAxqQQhsaiEiIAIgGUEFakF9IA1sakEIbGohIyACIBlBBWpBAyANbGpBCGxqISQgAiAZQQVqQX4gDWxqQQhsaiElIAIgGUEFakECIA1sakEIbGohJiACIBlBBWpBfyANbGpBCGxqIScgAiAZQQVqIA1qQQhsaiEoIBsgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAbKwMAogsgByAcKwMAoqAgBETSADHdgH2kPyAaKwMAokQMYMSGuwDIPyAaKwMIoqFEIemwO1M31j8gGisDEKKgRBe4ycEWvdo/IBorAxiioUT0WM+GOfj4PyAaKwMgoqBEPCFaO516BUAgGisDKKKhRBMvGoCyq/c/IBorAzCioER18hQAwu/CPyAaKwM4oqFEzTtIoX1xhj8gGisDQKKgoiAFRBdswRZswYY/IB0rAwAgHisDAKCiRDMzMzMzM8M/IB8rAwAgICsDAKCioUQAAAAAAAD4PyAhKwMAICIrAwCgoqBEchzHcRzHBUAgGisDKKKhoqAgBkQXbMEWbMGGPyAjKwMAICQrAwCgokQzMzMzMzPDPyAlKwMAICYrAwCgoqFEAAAAAAAA+D8gJysDACAoKwMAoKKgRHIcx3EcxwVAIBorAyiioaKgoDkDAAsgAiAZQQYgDiAOQQZIG2pBA2tBCGxqIRogACAZQQYgDiAOQQZIG2pBCGxqIRsgASAZQQYgDiAOQQZIG2pBCGxqIRwgAiAZQQYgDiAOQQZIG2pBfSAMbGpBCGxqIR0gAiAZQQYgDiAOQQZIG2pBAyAMbGpBCGxqIR4gAiAZQQYgDiAOQQZIG2pBfiAMbGpBCGxqIR8gAiAZQQYgDiAOQQZIG2pBAiAMbGpBCGxqISAgAiAZQQYgDiAOQQZIG2pBfyAMbGpBCGxqISEgAiAZQQYgDiAOQQZIG2ogDGpBCGxqISIgAiAZQQYgDiAOQQZIG2pBfSANbGpBCGxqISMgAiAZQQYgDiAOQQZIG2pBAyANbGpBCGxqISQgAiAZQQYgDiAOQQZIG2pBfiANbGpBCGxqISUgAiAZQQYgDiAOQQZIG2pBAiANbGpBCGxqISYgAiAZQQYgDiAOQQZIG2pBfyANbGpBCGxqIScgAiAZQQYgDiAOQQZIG2ogDWpBCGxqIShBACEUIBkgDyAJQQZrIA8gCUEGa0gbaiAZQQYgDiAOQQZIG2prQQFtQQFrQQhsIRUgFCAVSARAA0AgGyAUaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAzIBsgFGr9AAQA/fIBCyA3IBwgFGr9AAQA/fIB/fABIDkgGiAUav0ABAAgGiAUav0ABDD98AH98gEgOiAaIBRq/QAECCAaIBRq/QAEKP3wAf3yAf3wASA7IBogFGr9AAQQIBogFGr9AAQg/fAB/fIB/fABIDwgGiAUav0ABBj98gH98AEgPSAdIBRq/QAEACAeIBRq/QAEAP3wAf3yAf3wASA+IB8gFGr9AAQAICAgFGr9AAQA/fAB/fIB/fABID8gISAUav0ABAAgIiAUav0ABAD98AH98gH98AEgQCAjIBRq/QAEACAkIBRq/QAEAP3wAf3yAf3wASBBICUgFGr9AAQAICYgFGr9AAQA/fAB/fIB/fABIEIgJyAUav0ABAAgKCAUav0ABAD98AH98gH98AH98AH9CwQAIBRBEGohFCAUIBVIDQALCyAUIBVGBEAgGyAUaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBsgFGorAwCiCyAHIBwgFGorAwCioCApIBogFGorAwAgGiAUaisDMKCiICogGiAUaisDCCAaIBRqKwMooKKgICsgGiAUaisDECAaIBRqKwMgoKKgICwgGiAUaisDGKKgIC0gHSAUaisDACAeIBRqKwMAoKKgIC4gHyAUaisDACAgIBRqKwMAoKKgIC8gISAUaisDACAiIBRqKwMAoKKgIDAgIyAUaisDACAkIBRqKwMAoKKgIDEgJSAUaisDACAmIBRqKwMAoKKgIDIgJyAUaisDACAoIBRqKwMAoKKgoDkDAAsgCUEGayAPSCAJQQZrIA5ISwRAIAIgGSAJQQZrakEDa0EIbGohGiAAIBkgCUEGa2pBCGxqIRsgASAZIAlBBmtqQQhsaiEcIAIgGSAJQQZrakF9IAxsakEIbGohHSACIBkgCUEGa2pBAyAMbGpBCGxqIR4gAiAZIAlBBmtqQX4gDGxqQQhsaiEfIAIgGSAJQQZrakECIAxsakEIbGohICACIBkgCUEGa2pBfyAMbGpBCGxqISEgAiAZIAlBBmtqIAxqQQhsaiEiIAIgGSAJQQZrakF9IA1sakEIbGohIyACIBkgCUEGa2pBAyANbGpBCGxqISQgAiAZIAlBBmtqQX4gDWxqQQhsaiElIAIgGSAJQQZrakECIA1sakEIbGohJiACIBkgCUEGa2pBfyANbGpBCGxqIScgAiAZIAlBBmtqIA1qQQhsaiEoIBsgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAbKwMAogsgByAcKwMAoqAgBETSADHdgH2kPyAaKwNAokQMYMSGuwDIPyAaKwM4oqFEIemwO1M31j8gGisDMKKgRBe4ycEWvdo/IBorAyiioUT0WM+GOfj4PyAaKwMgoqBEPCFaO516BUAgGisDGKKhRBMvGoCyq/c/IBorAxCioER18hQAwu/CPyAaKwMIoqFEzTtIoX1xhj8gGisDAKKgoiAFRBdswRZswYY/IB0rAwAgHisDAKCiRDMzMzMzM8M/IB8rAwAgICsDAKCioUQAAAAAAAD4PyAhKwMAICIrAwCgoqBEchzHcRzHBUAgGisDGKKhoqAgBkQXbMEWbMGGPyAjKwMAICQrAwCgokQzMzMzMzPDPyAlKwMAICYrAwCgoqFEAAAAAAAA+D8gJysDACAoKwMAoKKgRHIcx3EcxwVAIBorAxiioaKgoDkDAAsgCUEFayAPSCAJQQVrIA5ISwRAIAIgGSAJQQVrakEDa0EIbGohGiAAIBkgCUEFa2pBCGxqIRsgASAZIAlBBWtqQQhsaiEcIAIgGSAJQQVrakF9IAxsakEIbGohHSACIBkgCUEFa2pBAyAMbGpBCGxqIR4gAiAZIAlBBWtqQX4gDGxqQQhsaiEfIAIgGSAJQQVrakECIAxsakEIbGohICACIBkgCUEFa2pBfyAMbGpBCGxqISEgAiAZIAlBBWtqIAxqQQhsaiEiIAIgGSAJQQVrakF9IA1sakEIbGohIyACIBkgCUEFa2pBAyANbGpBCGxqISQgAiAZIAlBBWtqQX4gDWxqQQhsaiElIAIgGSAJQQVrakECIA1sakEIbGohJiACIBkgCUEFa2pBfyANbGpBCGxqIScgAiAZIAlBBWtqIA1qQQhsaiEoIBsgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAbKwMAogsgByAcKwMAoqAgBES2RunnCezGPyAaKwM4oppETFkjbwNN7T8gGisDMKKgRDQ4hL02zf8/IBorAyiioUSonan55hkLQCAaKwMgoqBEa9Fzs0XCDUAgGisDGKKhRIvyKCfyxPs/IBorAxCioES19oWuTg/FPyAaKwMIoqFE6Rr0lbL1iD8gGisDAKKgoiAFRBdswRZswYY/IB0rAwAgHisDAKCiRDMzMzMzM8M/IB8rAwAgICsDAKCioUQAAAAAAAD4PyAhKwMAICIrAwCgoqBEchzHcRzHBUAgGisDGKKhoqAgBkQXbMEWbMGGPyAjKwMAICQrAwCgokQzMzMzMzPDPyAlKwMAICYrAwCgoqFEAAAAAAAA+D8gJysDACAoKwMAoKKgRHIcx3EcxwVAIBorAxiioaKgoDkDAAsgCUEEayAPSCAJQQRrIA5ISwRAIAIgGSAJQQRrakEDa0EIbGohGiAAIBkgCUEEa2pBCGxqIRsgASAZIAlBBGtqQQhsaiEcIAIgGSAJQQRrakF9IAxsakEIbGohHSACIBkgCUEEa2pBAyAMbGpBCGxqIR4gAiAZIAlBBGtqQX4gDGxqQQhsaiEfIAIgGSAJQQRrakECIAxsakEIbGohICACIBkgCUEEa2pBfyAMbGpBCGxqISEgAiAZIAlBBGtqIAxqQQhsaiEiIAIgGSAJQQRrakF9IA1sakEIbGohIyACIBkgCUEEa2pBAyANbGpBCGxqISQgAiAZIAlBBGtqQX4gDWxqQQhsaiElIAIgGSAJQQRrakECIA1sakEIbGohJiACIBkgCUEEa2pBfyANbGpBCGxqIScgAiAZIAlBBGtqIA1qQQhsaiEoIBsgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAbKwMAogsgByAcKwMAoqAgBES4AB4zTU/LPyAaKwMwokTZwHWRlYvyPyAaKwMooqFEx5YP4fIXDEAgGisDIKKgROOLaxaA5BJAIBorAxiioUQ3Yoi34uoDQCAaKwMQoqBE/bJ1orva1T8gGisDCKKhREqI1Rb+V4I/IBorAwCioKIgBUQXbMEWbMGGPyAdKwMAIB4rAwCgokQzMzMzMzPDPyAfKwMAICArAwCgoqFEAAAAAAAA+D8gISsDACAiKwMAoKKgRHIcx3EcxwVAIBorAxiioaKgIAZEF2zBFmzBhj8gIysDACAkKwMAoKJEMzMzMzMzwz8gJSsDACAmKwMAoKKhRAAAAAAAAPg/ICcrAwAgKCsDAKCioERyHMdxHMcFQCAaKwMYoqGioKA5AwALIAlBA2sgD0ggCUEDayAOSEsEQCACIBkgCUEDa2pBA2tBCGxqIRogACAZIAlBA2tqQQhsaiEbIAEgGSAJQQNrakEIbGohHCACIBkgCUEDa2pBfSAMbGpBCGxqIR0gAiAZIAlBA2tqQQMgDGxqQQhsaiEeIAIgGSAJQQNrakF+IAxsakEIbGohHyACIBkgCUEDa2pBAiAMbGpBCGxqISAgAiAZIAlBA2tqQX8gDGxqQQhsaiEhIAIgGSAJQQNraiAMakEIbGohIiACIBkgCUEDa2pBfSANbGpBCGxqISMgAiAZIAlBA2tqQQMgDWxqQQhsaiEkIAIgGSAJQQNrakF+IA1sakEIbGohJSACIBkgCUEDa2pBAiANbGpBCGxqISYgAiAZIAlBA2tqQX8gDWxqQQhsaiEnIAIgGSAJQQNraiANakEIbGohKCAbIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGysDAKILIAcgHCsDAKKgIARERbzeQxud5D8gGisDKKKaRFbgFbXbjBBAIBorAyCioEQAi8BfhjcgQCAaKwMYoqFEVmvWFGLEG0AgGisDEKKgRKvAK2q3GQdAIBorAwiioUSaETSZcPLhPyAaKwMAoqCiIAVEF2zBFmzBhj8gHSsDACAeKwMAoKJEMzMzMzMzwz8gHysDACAgKwMAoKKhRAAAAAAAAPg/ICErAwAgIisDAKCioERyHMdxHMcFQCAaKwMYoqGioCAGRBdswRZswYY/ICMrAwAgJCsDAKCiRDMzMzMzM8M/ICUrAwAgJisDAKCioUQAAAAAAAD4PyAnKwMAICgrAwCgoqBEchzHcRzHBUAgGisDGKKhoqCgOQMACyAJQQJrIA9IIAlBAmsgDkhLBEAgAiAZIAlBAmtqQQRrQQhsaiEaIAAgGSAJQQJrakEIbGohGyABIBkgCUECa2pBCGxqIRwgAiAZIAlBAmtqQX0gDGxqQQhsaiEdIAIgGSAJQQJrakEDIAxsakEIbGohHiACIBkgCUECa2pBfiAMbGpBCGxqIR8gAiAZIAlBAmtqQQIgDGxqQQhsaiEgIAIgGSAJQQJrakF/IAxsakEIbGohISACIBkgCUECa2ogDGpBCGxqISIgAiAZIAlBAmtqQX0gDWxqQQhsaiEjIAIgGSAJQQJrakEDIA1sakEIbGohJCACIBkgCUECa2pBfiANbGpBCGxqISUgAiAZIAlBAmtqQQIgDWxqQQhsaiEmIAIgGSAJQQJrakF/IA1sakEIbGohJyACIBkgCUECa2ogDWpBCGxqISggGyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBsrAwCiCyAHIBwrAwCioCAERBQQxI7H2vA/IBorAyiiRNzSlI+dzQJAIBorAyCioUQZ9v3oIOH9PyAaKwMYoqBExKCok8uL8D8gGisDEKKhRG5LUz52NuM/IBorAwiioERHK8sg54DBPyAaKwMAoqGiIAVEF2zBFmzBhj8gHSsDACAeKwMAoKJEMzMzMzMzwz8gHysDACAgKwMAoKKhRAAAAAAAAPg/ICErAwAgIisDAKCioERyHMdxHMcFQCAaKwMgoqGioCAGRBdswRZswYY/ICMrAwAgJCsDAKCiRDMzMzMzM8M/ICUrAwAgJisDAKCioUQAAAAAAAD4PyAnKwMAICgrAwCgoqBEchzHcRzHBUAgGisDIKKhoqCgOQMACyAJQQFrIA9IIAlBAWsgDkhLBEAgACAZIAlBAWtqQQhsaiEaIAEgGSAJQQFrakEIbGohGyACIBkgCUEBa2pBBWtBCGxqIRwgAiAZIAlBAWtqQX0gDGxqQQhsaiEdIAIgGSAJQQFrakEDIAxsakEIbGohHiACIBkgCUEBa2pBfiAMbGpBCGxqIR8gAiAZIAlBAWtqQQIgDGxqQQhsaiEgIAIgGSAJQQFrakF/IAxsakEIbGohISACIBkgCUEBa2ogDGpBCGxqISIgAiAZIAlBAWtqQX0gDWxqQQhsaiEjIAIgGSAJQQFrakEDIA1sakEIbGohJCACIBkgCUEBa2pBfiANbGpBCGxqISUgAiAZIAlBAWtqQQIgDWxqQQhsaiEmIAIgGSAJQQFrakF/IA1sakEIbGohJyACIBkgCUEBa2ogDWpBCGxqISggGiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBorAwCiCyAHIBsrAwCioCAEIAhEAAAAAAAAAABhBHxEVjp/9k9OBkAgHCsDKKJEl7PJno4MIEAgHCsDIKKhRIO86JJybiBAIBwrAxiioERfR/igHw8LQCAcKwMQoqFE03I22dOR0T8gHCsDCKKgRPCvYe1VcMA/IBwrAwCioAVE+AOnQvlxDkAgHCsDKKKaRFzzARgAixJAIBwrAyCioESHK3ppw3j0PyAcKwMYoqFE8NNXYHrO6j8gHCsDEKKgRNtzL74kieA/IBwrAwiioUTwr2HtVXDAPyAcKwMAoqALoiAFRBdswRZswYY/IB0rAwAgHisDAKCiRDMzMzMzM8M/IB8rAwAgICsDAKCioUQAAAAAAAD4PyAhKwMAICIrAwCgoqBEchzHcRzHBUAgHCsDKKKhoqAgBkQXbMEWbMGGPyAjKwMAICQrAwCgokQzMzMzMzPDPyAlKwMAICYrAwCgoqFEAAAAAAAA+D8gJysDACAoKwMAoKKgRHIcx3EcxwVAIBwrAyiioaKgoDkDAAsgGEEBaiEYIBggESAKQQZrIBEgCkEGa0gbSA0ACwsgF0EBaiEXIBcgEyALQQZrIBMgC0EGa0gbSA0ACwsLixgEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAIAkhESARIApIBEADQCAQIAZsIBEgBWxqIRJBACAISEEAIAdISwRAIAEgEkEIbGohEyAAIBJBCGxqIRQgFEQAAAAAAAAAQCATKwMAoiAUKwMAoSACIANEAAAAAAAAAABhBHxEVjp/9k9OBkAgEysDAKJEl7PJno4MIEAgEysDCKKhRIO86JJybiBAIBMrAxCioERfR/igHw8LQCATKwMYoqFE03I22dOR0T8gEysDIKKgRPCvYe1VcMA/IBMrAyiioAVE+AOnQvlxDkAgEysDAKKaRFzzARgAixJAIBMrAwiioESHK3ppw3j0PyATKwMQoqFE8NNXYHrO6j8gEysDGKKgRNtzL74kieA/IBMrAyCioUTwr2HtVXDAPyATKwMooqALoqA5AwALQQEgCEhBASAHSEsEQCABIBJBAWpBAWtBCGxqIRMgACASQQFqQQhsaiEUIBREAAAAAAAAAEAgEysDCKIgFCsDAKEgAkQUEMSOx9rwPyATKwMAokTc0pSPnc0CQCATKwMIoqFEGfb96CDh/T8gEysDEKKgRMSgqJPLi/A/IBMrAxiioURuS1M+djbjPyATKwMgoqBERyvLIOeAwT8gEysDKKKhoqA5AwALQQIgCEhBAiAHSEsEQCABIBJBAmpBAmtBCGxqIRMgACASQQJqQQhsaiEUIBREAAAAAAAAAEAgEysDEKIgFCsDAKEgAkRFvN5DG53kPyATKwMAoppEVuAVtduMEEAgEysDCKKgRACLwF+GNyBAIBMrAxCioURWa9YUYsQbQCATKwMYoqBEq8ArarcZB0AgEysDIKKhRJoRNJlw8uE/IBMrAyiioKKgOQMAC0EDIAhIQQMgB0hLBEAgASASQQNqQQNrQQhsaiETIAAgEkEDakEIbGohFCAURAAAAAAAAABAIBMrAxiiIBQrAwChIAJEuAAeM01Pyz8gEysDAKJE2cB1kZWL8j8gEysDCKKhRMeWD+HyFwxAIBMrAxCioETji2sWgOQSQCATKwMYoqFEN2KIt+LqA0AgEysDIKKgRP2ydaK72tU/IBMrAyiioURKiNUW/leCPyATKwMwoqCioDkDAAtBBCAISEEEIAdISwRAIAEgEkEEakEEa0EIbGohEyAAIBJBBGpBCGxqIRQgFEQAAAAAAAAAQCATKwMgoiAUKwMAoSACRLZG6ecJ7MY/IBMrAwCimkRMWSNvA03tPyATKwMIoqBENDiEvTbN/z8gEysDEKKhRKidqfnmGQtAIBMrAxiioERr0XOzRcINQCATKwMgoqFEi/IoJ/LE+z8gEysDKKKgRLX2ha5OD8U/IBMrAzCioUTpGvSVsvWIPyATKwM4oqCioDkDAAtBBSAISEEFIAdISwRAIAEgEkEFakEFa0EIbGohEyAAIBJBBWpBCGxqIRQgFEQAAAAAAAAAQCATKwMooiAUKwMAoSACRNIAMd2AfaQ/IBMrAwCiRAxgxIa7AMg/IBMrAwiioUQh6bA7UzfWPyATKwMQoqBEF7jJwRa92j8gEysDGKKhRPRYz4Y5+Pg/IBMrAyCioEQ8IVo7nXoFQCATKwMooqFEEy8agLKr9z8gEysDMKKgRHXyFADC78I/IBMrAziioUTNO0ihfXGGPyATKwNAoqCioDkDAAsgASASQQYgByAHQQZIG2pBA2tBCGxqIRMgACASQQYgByAHQQZIG2pBCGxqIRRBACENIBIgCCAEQQZrIAggBEEGa0gbaiASQQYgByAHQQZIG2prQQFtQQFrQQhsIQ4gDSAOSARAA0AgFCANav0MAAAAAAAAAEAAAAAAAAAAQCATIA1q/QAEGP3yASAUIA1q/QAEAP3xASAV/QwXbMEWbMGGPxdswRZswYY/IBMgDWr9AAQAIBMgDWr9AAQw/fAB/fIB/QwzMzMzMzPDPzMzMzMzM8M/IBMgDWr9AAQIIBMgDWr9AAQo/fAB/fIB/fEB/QwAAAAAAAD4PwAAAAAAAPg/IBMgDWr9AAQQIBMgDWr9AAQg/fAB/fIB/fAB/QxyHMdxHMcFQHIcx3EcxwVAIBMgDWr9AAQY/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDSAOSA0ACwsgDSAORgRAIBQgDWpEAAAAAAAAAEAgEyANaisDGKIgFCANaisDAKEgAkQXbMEWbMGGPyATIA1qKwMAIBMgDWorAzCgokQzMzMzMzPDPyATIA1qKwMIIBMgDWorAyigoqFEAAAAAAAA+D8gEyANaisDECATIA1qKwMgoKKgRHIcx3EcxwVAIBMgDWorAxiioaKgOQMACyAEQQZrIAhIIARBBmsgB0hLBEAgASASIARBBmtqQQNrQQhsaiETIAAgEiAEQQZrakEIbGohFCAURAAAAAAAAABAIBMrAxiiIBQrAwChIAJE0gAx3YB9pD8gEysDQKJEDGDEhrsAyD8gEysDOKKhRCHpsDtTN9Y/IBMrAzCioEQXuMnBFr3aPyATKwMooqFE9FjPhjn4+D8gEysDIKKgRDwhWjudegVAIBMrAxiioUQTLxqAsqv3PyATKwMQoqBEdfIUAMLvwj8gEysDCKKhRM07SKF9cYY/IBMrAwCioKKgOQMACyAEQQVrIAhIIARBBWsgB0hLBEAgASASIARBBWtqQQNrQQhsaiETIAAgEiAEQQVrakEIbGohFCAURAAAAAAAAABAIBMrAxiiIBQrAwChIAJEtkbp5wnsxj8gEysDOKKaRExZI28DTe0/IBMrAzCioEQ0OIS9Ns3/PyATKwMooqFEqJ2p+eYZC0AgEysDIKKgRGvRc7NFwg1AIBMrAxiioUSL8ign8sT7PyATKwMQoqBEtfaFrk4PxT8gEysDCKKhROka9JWy9Yg/IBMrAwCioKKgOQMACyAEQQRrIAhIIARBBGsgB0hLBEAgASASIARBBGtqQQNrQQhsaiETIAAgEiAEQQRrakEIbGohFCAURAAAAAAAAABAIBMrAxiiIBQrAwChIAJEuAAeM01Pyz8gEysDMKJE2cB1kZWL8j8gEysDKKKhRMeWD+HyFwxAIBMrAyCioETji2sWgOQSQCATKwMYoqFEN2KIt+LqA0AgEysDEKKgRP2ydaK72tU/IBMrAwiioURKiNUW/leCPyATKwMAoqCioDkDAAsgBEEDayAISCAEQQNrIAdISwRAIAEgEiAEQQNrakEDa0EIbGohEyAAIBIgBEEDa2pBCGxqIRQgFEQAAAAAAAAAQCATKwMYoiAUKwMAoSACREW83kMbneQ/IBMrAyiimkRW4BW124wQQCATKwMgoqBEAIvAX4Y3IEAgEysDGKKhRFZr1hRixBtAIBMrAxCioESrwCtqtxkHQCATKwMIoqFEmhE0mXDy4T8gEysDAKKgoqA5AwALIARBAmsgCEggBEECayAHSEsEQCABIBIgBEECa2pBBGtBCGxqIRMgACASIARBAmtqQQhsaiEUIBREAAAAAAAAAEAgEysDIKIgFCsDAKEgAkQUEMSOx9rwPyATKwMookTc0pSPnc0CQCATKwMgoqFEGfb96CDh/T8gEysDGKKgRMSgqJPLi/A/IBMrAxCioURuS1M+djbjPyATKwMIoqBERyvLIOeAwT8gEysDAKKhoqA5AwALIARBAWsgCEggBEEBayAHSEsEQCAAIBIgBEEBa2pBCGxqIRMgASASIARBAWtqQQVrQQhsaiEUIBNEAAAAAAAAAEAgFCsDKKIgEysDAKEgAiADRAAAAAAAAAAAYQR8RFY6f/ZPTgZAIBQrAyiiRJezyZ6ODCBAIBQrAyCioUSDvOiScm4gQCAUKwMYoqBEX0f4oB8PC0AgFCsDEKKhRNNyNtnTkdE/IBQrAwiioETwr2HtVXDAPyAUKwMAoqAFRPgDp0L5cQ5AIBQrAyiimkRc8wEYAIsSQCAUKwMgoqBEhyt6acN49D8gFCsDGKKhRPDTV2B6zuo/IBQrAxCioETbcy++JIngPyAUKwMIoqFE8K9h7VVwwD8gFCsDAKKgC6KgOQMACyARQQFqIREgESAKSA0ACwsgEEEBaiEQIBAgDEgNAAsLC64uBQJ/AXsLfwd8CntEF2zBFmzBhj8gAqIhHUQzMzMzMzPDPyACopohHkQAAAAAAAD4PyACoiEfRHIcx3EcxwVAIAKimkRyHMdxHMcFQCADoqEhIEQXbMEWbMGGPyADoiEhRDMzMzMzM8M/IAOimiEiRAAAAAAAAPg/IAOiISMgAv0UISQgA/0UISUgBP0UISYgHf0UIScgHv0UISggH/0UISkgIP0UISogIf0UISsgIv0UISwgI/0UIS0gDSESIBIgDkgEQANAQQYgCyALQQZIGyETIBMgDCAGQQZrIAwgBkEGa0gbSARAA0AgEiAIbCATIAdsaiEUQQAgCkhBACAJSEsEQCABIBRBCGxqIRUgACAUQQhsaiEWIAEgFEF9IAdsakEIbGohFyABIBRBAyAHbGpBCGxqIRggASAUQX4gB2xqQQhsaiEZIAEgFEECIAdsakEIbGohGiABIBRBfyAHbGpBCGxqIRsgASAUIAdqQQhsaiEcIBZEAAAAAAAAAEAgFSsDAKIgFisDAKEgAiAERAAAAAAAAAAAYQR8RFY6f/ZPTgZAIBUrAwCiRJezyZ6ODCBAIBUrAwiioUSDvOiScm4gQCAVKwMQoqBEX0f4oB8PC0AgFSsDGKKhRNNyNtnTkdE/IBUrAyCioETwr2HtVXDAPyAVKwMooqAFRPgDp0L5cQ5AIBUrAwCimkRc8wEYAIsSQCAVKwMIoqBEhyt6acN49D8gFSsDEKKhRPDTV2B6zuo/IBUrAxiioETbcy++JIngPyAVKwMgoqFE8K9h7VVwwD8gFSsDKKKgC6IgA0QXbMEWbMGGPyAXKwMAIBgrAwCgokQzMzMzMzPDPyAZKwMAIBorAwCgoqFEAAAAAAAA+D8gGysDACAcKwMAoKKgRHIcx3EcxwVAIBUrAwCioaKgoDkDAAtBASAKSEEBIAlISwRAIAEgFEEBakEBa0EIbGohFSAAIBRBAWpBCGxqIRYgASAUQQFqQX0gB2xqQQhsaiEXIAEgFEEBakEDIAdsakEIbGohGCABIBRBAWpBfiAHbGpBCGxqIRkgASAUQQFqQQIgB2xqQQhsaiEaIAEgFEEBakF/IAdsakEIbGohGyABIBRBAWogB2pBCGxqIRwgFkQAAAAAAAAAQCAVKwMIoiAWKwMAoSACRBQQxI7H2vA/IBUrAwCiRNzSlI+dzQJAIBUrAwiioUQZ9v3oIOH9PyAVKwMQoqBExKCok8uL8D8gFSsDGKKhRG5LUz52NuM/IBUrAyCioERHK8sg54DBPyAVKwMooqGiIANEF2zBFmzBhj8gFysDACAYKwMAoKJEMzMzMzMzwz8gGSsDACAaKwMAoKKhRAAAAAAAAPg/IBsrAwAgHCsDAKCioERyHMdxHMcFQCAVKwMIoqGioKA5AwALQQIgCkhBAiAJSEsEQCABIBRBAmpBAmtBCGxqIRUgACAUQQJqQQhsaiEWIAEgFEECakF9IAdsakEIbGohFyABIBRBAmpBAyAHbGpBCGxqIRggASAUQQJqQX4gB2xqQQhsaiEZIAEgFEECakECIAdsakEIbGohGiABIBRBAmpBfyAHbGpBCGxqIRsgASAUQQJqIAdqQQhsaiEcIBZEAAAAAAAAAEAgFSsDEKIgFisDAKEgAkRFvN5DG53kPyAVKwMAoppEVuAVtduMEEAgFSsDCKKgRACLwF+GNyBAIBUrAxCioURWa9YUYsQbQCAVKwMYoqBEq8ArarcZB0AgFSsDIKKhRJoRNJlw8uE/IBUrAyiioKIgA0QXbMEWbMGGPyAXKwMAIBgrAwCgokQzMzMzMzPDPyAZKwMAIBorAwCgoqFEAAAAAAAA+D8gGysDACAcKwMAoKKgRHIcx3EcxwVAIBUrAxCioaKgoDkDAAtBAyAKSEEDIAlISwRAIAEgFEEDakEDa0EIbGohFSAAIBRBA2pBCGxqIRYgASAUQQNqQX0gB2xqQQhsaiEXIAEgFEEDakEDIAdsakEIbGohGCABIBRBA2pBfiAHbGpBCGxqIRkgASAUQQNqQQIgB2xqQQhsaiEaIAEgFEEDakF/IAdsakEIbGohGyABIBRBA2ogB2pBCGxqIRwgFkQAAAAAAAAAQCAVKwMYoiAWKwMAoSACRLgAHjNNT8s/IBUrAwCiRNnAdZGVi/I/IBUrAwiioUTHlg/h8hcMQCAVKwMQoqBE44trFoDkEkAgFSsDGKKhRDdiiLfi6gNAIBUrAyCioET9snWiu9rVPyAVKwMooqFESojVFv5Xgj8gFSsDMKKgoiADRBdswRZswYY/IBcrAwAgGCsDAKCiRDMzMzMzM8M/IBkrAwAgGisDAKCioUQAAAAAAAD4PyAbKwMAIBwrAwCgoqBEchzHcRzHBUAgFSsDGKKhoqCgOQMAC0EEIApIQQQgCUhLBEAgASAUQQRqQQRrQQhsaiEVIAAgFEEEakEIbGohFiABIBRBBGpBfSAHbGpBCGxqIRcgASAUQQRqQQMgB2xqQQhsaiEYIAEgFEEEakF+IAdsakEIbGohGSABIBRBBGpBAiAHbGpBCGxqIRogASAUQQRqQX8gB2xqQQhsaiEbIAEgFEEEaiAHakEIbGohHCAWRAAAAAAAAABAIBUrAyCiIBYrAwChIAJEtkbp5wnsxj8gFSsDAKKaRExZI28DTe0/IBUrAwiioEQ0OIS9Ns3/PyAVKwMQoqFEqJ2p+eYZC0AgFSsDGKKgRGvRc7NFwg1AIBUrAyCioUSL8ign8sT7PyAVKwMooqBEtfaFrk4PxT8gFSsDMKKhROka9JWy9Yg/IBUrAziioKIgA0QXbMEWbMGGPyAXKwMAIBgrAwCgokQzMzMzMzPDPyAZKwMAIBorAwCgoqFEAAAAAAAA+D8gGysDACAcKwMAoKKgRHIcx3EcxwVAIBUrAyCioaKgoDkDAAtBBSAKSEEFIAlISwRAIAEgFEEFakEFa0EIbGohFSAAIBRBBWpBCGxqIRYgASAUQQVqQX0gB2xqQQhsaiEXIAEgFEEFakEDIAdsakEIbGohGCABIBRBBWpBfiAHbGpBCGxqIRkgASAUQQVqQQIgB2xqQQhsaiEaIAEgFEEFakF/IAdsakEIbGohGyABIBRBBWogB2pBCGxqIRwgFkQAAAAAAAAAQCAVKwMooiAWKwMAoSACRNIAMd2AfaQ/IBUrAwCiRAxgxIa7AMg/IBUrAwiioUQh6bA7UzfWPyAVKwMQoqBEF7jJwRa92j8gFSsDGKKhRPRYz4Y5+Pg/IBUrAyCioEQ8IVo7nXoFQCAVKwMooqFEEy8agLKr9z8gFSsDMKKgRHXyFADC78I/IBUrAziioUTNO0ihfXGGPyAVKwNAoqCiIANEF2zBFmzBhj8gFysDACAYKwMAoKJEMzMzMzMzwz8gGSsDACAaKwMAoKKhRAAAAAAAAPg/IBsrAwAgHCsDAKCioERyHMdxHMcFQCAVKwMooqGioKA5AwALIAEgFEEGIAkgCUEGSBtqQQNrQQhsaiEVIAAgFEEGIAkgCUEGSBtqQQhsaiEWIAEgFEEGIAkgCUEGSBtqQX0gB2xqQQhsaiEXIAEgFEEGIAkgCUEGSBtqQQMgB2xqQQhsaiEYIAEgFEEGIAkgCUEGSBtqQX4gB2xqQQhsaiEZIAEgFEEGIAkgCUEGSBtqQQIgB2xqQQhsaiEaIAEgFEEGIAkgCUEGSBtqQX8gB2xqQQhsaiEbIAEgFEEGIAkgCUEGSBtqIAdqQQhsaiEcQQAhDyAUIAogBUEGayAKIAVBBmtIG2ogFEEGIAkgCUEGSBtqa0EBbUEBa0EIbCEQIA8gEEgEQANAIBYgD2r9DAAAAAAAAABAAAAAAAAAAEAgFSAPav0ABBj98gEgFiAPav0ABAD98QEgJyAVIA9q/QAEACAVIA9q/QAEMP3wAf3yASAoIBUgD2r9AAQIIBUgD2r9AAQo/fAB/fIB/fABICkgFSAPav0ABBAgFSAPav0ABCD98AH98gH98AEgKiAVIA9q/QAEGP3yAf3wASArIBcgD2r9AAQAIBggD2r9AAQA/fAB/fIB/fABICwgGSAPav0ABAAgGiAPav0ABAD98AH98gH98AEgLSAbIA9q/QAEACAcIA9q/QAEAP3wAf3yAf3wAf3wAf0LBAAgD0EQaiEPIA8gEEgNAAsLIA8gEEYEQCAWIA9qRAAAAAAAAABAIBUgD2orAxiiIBYgD2orAwChIB0gFSAPaisDACAVIA9qKwMwoKIgHiAVIA9qKwMIIBUgD2orAyigoqAgHyAVIA9qKwMQIBUgD2orAyCgoqAgICAVIA9qKwMYoqAgISAXIA9qKwMAIBggD2orAwCgoqAgIiAZIA9qKwMAIBogD2orAwCgoqAgIyAbIA9qKwMAIBwgD2orAwCgoqCgOQMACyAFQQZrIApIIAVBBmsgCUhLBEAgASAUIAVBBmtqQQNrQQhsaiEVIAAgFCAFQQZrakEIbGohFiABIBQgBUEGa2pBfSAHbGpBCGxqIRcgASAUIAVBBmtqQQMgB2xqQQhsaiEYIAEgFCAFQQZrakF+IAdsakEIbGohGSABIBQgBUEGa2pBAiAHbGpBCGxqIRogASAUIAVBBmtqQX8gB2xqQQhsaiEbIAEgFCAFQQZraiAHakEIbGohHCAWRAAAAAAAAABAIBUrAxiiIBYrAwChIAJE0gAx3YB9pD8gFSsDQKJEDGDEhrsAyD8gFSsDOKKhRCHpsDtTN9Y/IBUrAzCioEQXuMnBFr3aPyAVKwMooqFE9FjPhjn4+D8gFSsDIKKgRDwhWjudegVAIBUrAxiioUQTLxqAsqv3PyAVKwMQoqBEdfIUAMLvwj8gFSsDCKKhRM07SKF9cYY/IBUrAwCioKIgA0QXbMEWbMGGPyAXKwMAIBgrAwCgokQzMzMzMzPDPyAZKwMAIBorAwCgoqFEAAAAAAAA+D8gGysDACAcKwMAoKKgRHIcx3EcxwVAIBUrAxiioaKgoDkDAAsgBUEFayAKSCAFQQVrIAlISwRAIAEgFCAFQQVrakEDa0EIbGohFSAAIBQgBUEFa2pBCGxqIRYgASAUIAVBBWtqQX0gB2xqQQhsaiEXIAEgFCAFQQVrakEDIAdsakEIbGohGCABIBQgBUEFa2pBfiAHbGpBCGxqIRkgASAUIAVBBWtqQQIgB2xqQQhsaiEaIAEgFCAFQQVrakF/IAdsakEIbGohGyABIBQgBUEFa2ogB2pBCGxqIRwgFkQAAAAAAAAAQCAVKwMYoiAWKwMAoSACRLZG6ecJ7MY/IBUrAziimkRMWSNvA03tPyAVKwMwoqBENDiEvTbN/z8gFSsDKKKhRKidqfnmGQtAIBUrAyCioERr0XOzRcINQCAVKwMYoqFEi/IoJ/LE+z8gFSsDEKKgRLX2ha5OD8U/IBUrAwiioUTpGvSVsvWIPyAVKwMAoqCiIANEF2zBFmzBhj8gFysDACAYKwMAoKJEMzMzMzMzwz8gGSsDACAaKwMAoKKhRAAAAAAAAPg/IBsrAwAgHCsDAKCioERyHMdxHMcFQCAVKwMYoqGioKA5AwALIAVBBGsgCkggBUEEayAJSEsEQCABIBQgBUEEa2pBA2tBCGxqIRUgACAUIAVBBGtqQQhsaiEWIAEgFCAFQQRrakF9IAdsakEIbGohFyABIBQgBUEEa2pBAyAHbGpBCGxqIRggASAUIAVBBGtqQX4gB2xqQQhsaiEZIAEgFCAFQQRrakECIAdsakEIbGohGiABIBQgBUEEa2pBfyAHbGpBCGxqIRsgASAUIAVBBGtqIAdqQQhsaiEcIBZEAAAAAAAAAEAgFSsDGKIgFisDAKEgAkS4AB4zTU/LPyAVKwMwokTZwHWRlYvyPyAVKwMooqFEx5YP4fIXDEAgFSsDIKKgROOLaxaA5BJAIBUrAxiioUQ3Yoi34uoDQCAVKwMQoqBE/bJ1orva1T8gFSsDCKKhREqI1Rb+V4I/IBUrAwCioKIgA0QXbMEWbMGGPyAXKwMAIBgrAwCgokQzMzMzMzPDPyAZKwMAIBorAwCgoqFEAAAAAAAA+D8gGysDACAcKwMAoKKgRHIcx3EcxwVAIBUrAxiioaKgoDkDAAsgBUEDayAKSCAFQQNrIAlISwRAIAEgFCAFQQNrakEDa0EIbGohFSAAIBQgBUEDa2pBCGxqIRYgASAUIAVBA2tqQX0gB2xqQQhsaiEXIAEgFCAFQQNrakEDIAdsakEIbGohGCABIBQgBUEDa2pBfiAHbGpBCGxqIRkgASAUIAVBA2tqQQIgB2xqQQhsaiEaIAEgFCAFQQNrakF/IAdsakEIbGohGyABIBQgBUEDa2ogB2pBCGxqIRwgFkQAAAAAAAAAQCAVKwMYoiAWKwMAoSACREW83kMbneQ/IBUrAyiimkRW4BW124wQQCAVKwMgoqBEAIvAX4Y3IEAgFSsDGKKhRFZr1hRixBtAIBUrAxCioESrwCtqtxkHQCAVKwMIoqFEmhE0mXDy4T8gFSsDAKKgoiADRBdswRZswYY/IBcrAwAgGCsDAKCiRDMzMzMzM8M/IBkrAwAgGisDAKCioUQAAAAAAAD4PyAbKwMAIBwrAwCgoqBEchzHcRzHBUAgFSsDGKKhoqCgOQMACyAFQQJrIApIIAVBAmsgCUhLBEAgASAUIAVBAmtqQQRrQQhsaiEVIAAgFCAFQQJrakEIbGohFiABIBQgBUECa2pBfSAHbGpBCGxqIRcgASAUIAVBAmtqQQMgB2xqQQhsaiEYIAEgFCAFQQJrakF+IAdsakEIbGohGSABIBQgBUECa2pBAiAHbGpBCGxqIRogASAUIAVBAmtqQX8gB2xqQQhsaiEbIAEgFCAFQQJraiAHakEIbGohHCAWRAAAAAAAAABAIBUrAyCiIBYrAwChIAJEFBDEjsfa8D8gFSsDKKJE3NKUj53NAkAgFSsDIKKhRBn2/egg4f0/IBUrAxiioETEoKiTy4vwPyAVKwMQoqFEbktTPnY24z8gFSsDCKKgREcryyDngME/IBUrAwCioaIgA0QXbMEWbMGGPyAXKwMAIBgrAwCgokQzMzMzMzPDPyAZKwMAIBorAwCgoqFEAAAAAAAA+D8gGysDACAcKwMAoKKgRHIcx3EcxwVAIBUrAyCioaKgoDkDAAsgBUEBayAKSCAFQQFrIAlISwRAIAAgFCAFQQFrakEIbGohFSABIBQgBUEBa2pBBWtBCGxqIRYgASAUIAVBAWtqQX0gB2xqQQhsaiEXIAEgFCAFQQFrakEDIAdsakEIbGohGCABIBQgBUEBa2pBfiAHbGpBCGxqIRkgASAUIAVBAWtqQQIgB2xqQQhsaiEaIAEgFCAFQQFrakF/IAdsakEIbGohGyABIBQgBUEBa2ogB2pBCGxqIRwgFUQAAAAAAAAAQCAWKwMooiAVKwMAoSACIAREAAAAAAAAAABhBHxEVjp/9k9OBkAgFisDKKJEl7PJno4MIEAgFisDIKKhRIO86JJybiBAIBYrAxiioERfR/igHw8LQCAWKwMQoqFE03I22dOR0T8gFisDCKKgRPCvYe1VcMA/IBYrAwCioAVE+AOnQvlxDkAgFisDKKKaRFzzARgAixJAIBYrAyCioESHK3ppw3j0PyAWKwMYoqFE8NNXYHrO6j8gFisDEKKgRNtzL74kieA/IBYrAwiioUTwr2HtVXDAPyAWKwMAoqALoiADRBdswRZswYY/IBcrAwAgGCsDAKCiRDMzMzMzM8M/IBkrAwAgGisDAKCioUQAAAAAAAD4PyAbKwMAIBwrAwCgoqBEchzHcRzHBUAgFisDKKKhoqCgOQMACyATQQFqIRMgEyAMIAZBBmsgDCAGQQZrSBtIDQALCyASQQFqIRIgEiAOSA0ACwsL4UQFAn8BexF/CnwOe0QXbMEWbMGGPyACoiElRDMzMzMzM8M/IAKimiEmRAAAAAAAAPg/IAKiISdEchzHcRzHBUAgAqKaRHIcx3EcxwVAIAOioURyHMdxHMcFQCAEoqEhKEQXbMEWbMGGPyADoiEpRDMzMzMzM8M/IAOimiEqRAAAAAAAAPg/IAOiIStEF2zBFmzBhj8gBKIhLEQzMzMzMzPDPyAEopohLUQAAAAAAAD4PyAEoiEuIAL9FCEvIAP9FCEwIAT9FCExIAX9FCEyICX9FCEzICb9FCE0ICf9FCE1ICj9FCE2ICn9FCE3ICr9FCE4ICv9FCE5ICz9FCE6IC39FCE7IC79FCE8QQYgDyAPQQZIGyEUIBQgECAIQQZrIBAgCEEGa0gbSARAA0BBBiANIA1BBkgbIRUgFSAOIAdBBmsgDiAHQQZrSBtIBEADQCAUIApsIBUgCWxqIRZBACAMSEEAIAtISwRAIAEgFkEIbGohFyAAIBZBCGxqIRggASAWQX0gCWxqQQhsaiEZIAEgFkEDIAlsakEIbGohGiABIBZBfiAJbGpBCGxqIRsgASAWQQIgCWxqQQhsaiEcIAEgFkF/IAlsakEIbGohHSABIBYgCWpBCGxqIR4gASAWQX0gCmxqQQhsaiEfIAEgFkEDIApsakEIbGohICABIBZBfiAKbGpBCGxqISEgASAWQQIgCmxqQQhsaiEiIAEgFkF/IApsakEIbGohIyABIBYgCmpBCGxqISQgGEQAAAAAAAAAQCAXKwMAoiAYKwMAoSACIAVEAAAAAAAAAABhBHxEVjp/9k9OBkAgFysDAKJEl7PJno4MIEAgFysDCKKhRIO86JJybiBAIBcrAxCioERfR/igHw8LQCAXKwMYoqFE03I22dOR0T8gFysDIKKgRPCvYe1VcMA/IBcrAyiioAVE+AOnQvlxDkAgFysDAKKaRFzzARgAixJAIBcrAwiioESHK3ppw3j0PyAXKwMQoqFE8NNXYHrO6j8gFysDGKKgRNtzL74kieA/IBcrAyCioUTwr2HtVXDAPyAXKwMooqALoiADRBdswRZswYY/IBkrAwAgGisDAKCiRDMzMzMzM8M/IBsrAwAgHCsDAKCioUQAAAAAAAD4PyAdKwMAIB4rAwCgoqBEchzHcRzHBUAgFysDAKKhoqAgBEQXbMEWbMGGPyAfKwMAICArAwCgokQzMzMzMzPDPyAhKwMAICIrAwCgoqFEAAAAAAAA+D8gIysDACAkKwMAoKKgRHIcx3EcxwVAIBcrAwCioaKgoDkDAAtBASAMSEEBIAtISwRAIAEgFkEBakEBa0EIbGohFyAAIBZBAWpBCGxqIRggASAWQQFqQX0gCWxqQQhsaiEZIAEgFkEBakEDIAlsakEIbGohGiABIBZBAWpBfiAJbGpBCGxqIRsgASAWQQFqQQIgCWxqQQhsaiEcIAEgFkEBakF/IAlsakEIbGohHSABIBZBAWogCWpBCGxqIR4gASAWQQFqQX0gCmxqQQhsaiEfIAEgFkEBakEDIApsakEIbGohICABIBZBAWpBfiAKbGpBCGxqISEgASAWQQFqQQIgCmxqQQhsaiEiIAEgFkEBakF/IApsakEIbGohIyABIBZBAWogCmpBCGxqISQgGEQAAAAAAAAAQCAXKwMIoiAYKwMAoSACRBQQxI7H2vA/IBcrAwCiRNzSlI+dzQJAIBcrAwiioUQZ9v3oIOH9PyAXKwMQoqBExKCok8uL8D8gFysDGKKhRG5LUz52NuM/IBcrAyCioERHK8sg54DBPyAXKwMooqGiIANEF2zBFmzBhj8gGSsDACAaKwMAoKJEMzMzMzMzwz8gGysDACAcKwMAoKKhRAAAAAAAAPg/IB0rAwAgHisDAKCioERyHMdxHMcFQCAXKwMIoqGioCAERBdswRZswYY/IB8rAwAgICsDAKCiRDMzMzMzM8M/ICErAwAgIisDAKCioUQAAAAAAAD4PyAjKwMAICQrAwCgoqBEchzHcRzHBUAgFysDCKKhoqCgOQMAC0ECIAxIQQIgC0hLBEAgASAWQQJqQQJrQQhsaiEXIAAgFkECakEIbGohGCABIBZBAmpBfSAJbGpBCGxqIRkgASAWQQJqQQMgCWxqQQhsaiEaIAEgFkECakF+IAlsakEIbGohGyABIBZBAmpBAiAJbGpBCGxqIRwgASAWQQJqQX8gCWxqQQhsaiEdIAEgFkECaiAJakEIbGohHiABIBZBAmpBfSAKbGpBCGxqIR8gASAWQQJqQQMgCmxqQQhsaiEgIAEgFkECakF+IApsakEIbGohISABIBZBAmpBAiAKbGpBCGxqISIgASAWQQJqQX8gCmxqQQhsaiEjIAEgFkECaiAKakEIbGohJCAYRAAAAAAAAABAIBcrAxCiIBgrAwChIAJERbzeQxud5D8gFysDAKKaRFbgFbXbjBBAIBcrAwiioEQAi8BfhjcgQCAXKwMQoqFEVmvWFGLEG0AgFysDGKKgRKvAK2q3GQdAIBcrAyCioUSaETSZcPLhPyAXKwMooqCiIANEF2zBFmzBhj8gGSsDACAaKwMAoKJEMzMzMzMzwz8gGysDACAcKwMAoKKhRAAAAAAAAPg/IB0rAwAgHisDAKCioERyHMdxHMcFQCAXKwMQoqGioCAERBdswRZswYY/IB8rAwAgICsDAKCiRDMzMzMzM8M/ICErAwAgIisDAKCioUQAAAAAAAD4PyAjKwMAICQrAwCgoqBEchzHcRzHBUAgFysDEKKhoqCgOQMAC0EDIAxIQQMgC0hLBEAgASAWQQNqQQNrQQhsaiEXIAAgFkEDakEIbGohGCABIBZBA2pBfSAJbGpBCGxqIRkgASAWQQNqQQMgCWxqQQhsaiEaIAEgFkEDakF+IAlsakEIbGohGyABIBZBA2pBAiAJbGpBCGxqIRwgASAWQQNqQX8gCWxqQQhsaiEdIAEgFkEDaiAJakEIbGohHiABIBZBA2pBfSAKbGpBCGxqIR8gASAWQQNqQQMgCmxqQQhsaiEgIAEgFkEDakF+IApsakEIbGohISABIBZBA2pBAiAKbGpBCGxqISIgASAWQQNqQX8gCmxqQQhsaiEjIAEgFkEDaiAKakEIbGohJCAYRAAAAAAAAABAIBcrAxiiIBgrAwChIAJEuAAeM01Pyz8gFysDAKJE2cB1kZWL8j8gFysDCKKhRMeWD+HyFwxAIBcrAxCioETji2sWgOQSQCAXKwMYoqFEN2KIt+LqA0AgFysDIKKgRP2ydaK72tU/IBcrAyiioURKiNUW/leCPyAXKwMwoqCiIANEF2zBFmzBhj8gGSsDACAaKwMAoKJEMzMzMzMzwz8gGysDACAcKwMAoKKhRAAAAAAAAPg/IB0rAwAgHisDAKCioERyHMdxHMcFQCAXKwMYoqGioCAERBdswRZswYY/IB8rAwAgICsDAKCiRDMzMzMzM8M/ICErAwAgIisDAKCioUQAAAAAAAD4PyAjKwMAICQrAwCgoqBEchzHcRzHBUAgFysDGKKhoqCgOQMAC0EEIAxIQQQgC0hLBEAgASAWQQRqQQRrQQhsaiEXIAAgFkEEakEIbGohGCABIBZBBGpBfSAJbGpBCGxqIRkgASAWQQRqQQMgCWxqQQhsaiEaIAEgFkEEakF+IAlsakEIbGohGyABIBZBBGpBAiAJbGpBCGxqIRwgASAWQQRqQX8gCWxqQQhsaiEdIAEgFkEEaiAJakEIbGohHiABIBZBBGpBfSAKbGpBCGxqIR8gASAWQQRqQQMgCmxqQQhsaiEgIAEgFkEEakF+IApsakEIbGohISABIBZBBGpBAiAKbGpBCGxqISIgASAWQQRqQX8gCmxqQQhsaiEjIAEgFkEEaiAKakEIbGohJCAYRAAAAAAAAABAIBcrAyCiIBgrAwChIAJEtkbp5wnsxj8gFysDAKKaRExZI28DTe0/IBcrAwiioEQ0OIS9Ns3/PyAXKwMQoqFEqJ2p+eYZC0AgFysDGKKgRGvRc7NFwg1AIBcrAyCioUSL8ign8sT7PyAXKwMooqBEtfaFrk4PxT8gFysDMKKhROka9JWy9Yg/IBcrAziioKIgA0QXbMEWbMGGPyAZKwMAIBorAwCgokQzMzMzMzPDPyAbKwMAIBwrAwCgoqFEAAAAAAAA+D8gHSsDACAeKwMAoKKgRHIcx3EcxwVAIBcrAyCioaKgIAREF2zBFmzBhj8gHysDACAgKwMAoKJEMzMzMzMzwz8gISsDACAiKwMAoKKhRAAAAAAAAPg/ICMrAwAgJCsDAKCioERyHMdxHMcFQCAXKwMgoqGioKA5AwALQQUgDEhBBSALSEsEQCABIBZBBWpBBWtBCGxqIRcgACAWQQVqQQhsaiEYIAEgFkEFakF9IAlsakEIbGohGSABIBZBBWpBAyAJbGpBCGxqIRogASAWQQVqQX4gCWxqQQhsaiEbIAEgFkEFakECIAlsakEIbGohHCABIBZBBWpBfyAJbGpBCGxqIR0gASAWQQVqIAlqQQhsaiEeIAEgFkEFakF9IApsakEIbGohHyABIBZBBWpBAyAKbGpBCGxqISAgASAWQQVqQX4gCmxqQQhsaiEhIAEgFkEFakECIApsakEIbGohIiABIBZBBWpBfyAKbGpBCGxqISMgASAWQQVqIApqQQhsaiEkIBhEAAAAAAAAAEAgFysDKKIgGCsDAKEgAkTSADHdgH2kPyAXKwMAokQMYMSGuwDIPyAXKwMIoqFEIemwO1M31j8gFysDEKKgRBe4ycEWvdo/IBcrAxiioUT0WM+GOfj4PyAXKwMgoqBEPCFaO516BUAgFysDKKKhRBMvGoCyq/c/IBcrAzCioER18hQAwu/CPyAXKwM4oqFEzTtIoX1xhj8gFysDQKKgoiADRBdswRZswYY/IBkrAwAgGisDAKCiRDMzMzMzM8M/IBsrAwAgHCsDAKCioUQAAAAAAAD4PyAdKwMAIB4rAwCgoqBEchzHcRzHBUAgFysDKKKhoqAgBEQXbMEWbMGGPyAfKwMAICArAwCgokQzMzMzMzPDPyAhKwMAICIrAwCgoqFEAAAAAAAA+D8gIysDACAkKwMAoKKgRHIcx3EcxwVAIBcrAyiioaKgoDkDAAsgASAWQQYgCyALQQZIG2pBA2tBCGxqIRcgACAWQQYgCyALQQZIG2pBCGxqIRggASAWQQYgCyALQQZIG2pBfSAJbGpBCGxqIRkgASAWQQYgCyALQQZIG2pBAyAJbGpBCGxqIRogASAWQQYgCyALQQZIG2pBfiAJbGpBCGxqIRsgASAWQQYgCyALQQZIG2pBAiAJbGpBCGxqIRwgASAWQQYgCyALQQZIG2pBfyAJbGpBCGxqIR0gASAWQQYgCyALQQZIG2ogCWpBCGxqIR4gASAWQQYgCyALQQZIG2pBfSAKbGpBCGxqIR8gASAWQQYgCyALQQZIG2pBAyAKbGpBCGxqISAgASAWQQYgCyALQQZIG2pBfiAKbGpBCGxqISEgASAWQQYgCyALQQZIG2pBAiAKbGpBCGxqISIgASAWQQYgCyALQQZIG2pBfyAKbGpBCGxqISMgASAWQQYgCyALQQZIG2ogCmpBCGxqISRBACERIBYgDCAGQQZrIAwgBkEGa0gbaiAWQQYgCyALQQZIG2prQQFtQQFrQQhsIRIgESASSARAA0AgGCARav0MAAAAAAAAAEAAAAAAAAAAQCAXIBFq/QAEGP3yASAYIBFq/QAEAP3xASAzIBcgEWr9AAQAIBcgEWr9AAQw/fAB/fIBIDQgFyARav0ABAggFyARav0ABCj98AH98gH98AEgNSAXIBFq/QAEECAXIBFq/QAEIP3wAf3yAf3wASA2IBcgEWr9AAQY/fIB/fABIDcgGSARav0ABAAgGiARav0ABAD98AH98gH98AEgOCAbIBFq/QAEACAcIBFq/QAEAP3wAf3yAf3wASA5IB0gEWr9AAQAIB4gEWr9AAQA/fAB/fIB/fABIDogHyARav0ABAAgICARav0ABAD98AH98gH98AEgOyAhIBFq/QAEACAiIBFq/QAEAP3wAf3yAf3wASA8ICMgEWr9AAQAICQgEWr9AAQA/fAB/fIB/fAB/fAB/QsEACARQRBqIREgESASSA0ACwsgESASRgRAIBggEWpEAAAAAAAAAEAgFyARaisDGKIgGCARaisDAKEgJSAXIBFqKwMAIBcgEWorAzCgoiAmIBcgEWorAwggFyARaisDKKCioCAnIBcgEWorAxAgFyARaisDIKCioCAoIBcgEWorAxiioCApIBkgEWorAwAgGiARaisDAKCioCAqIBsgEWorAwAgHCARaisDAKCioCArIB0gEWorAwAgHiARaisDAKCioCAsIB8gEWorAwAgICARaisDAKCioCAtICEgEWorAwAgIiARaisDAKCioCAuICMgEWorAwAgJCARaisDAKCioKA5AwALIAZBBmsgDEggBkEGayALSEsEQCABIBYgBkEGa2pBA2tBCGxqIRcgACAWIAZBBmtqQQhsaiEYIAEgFiAGQQZrakF9IAlsakEIbGohGSABIBYgBkEGa2pBAyAJbGpBCGxqIRogASAWIAZBBmtqQX4gCWxqQQhsaiEbIAEgFiAGQQZrakECIAlsakEIbGohHCABIBYgBkEGa2pBfyAJbGpBCGxqIR0gASAWIAZBBmtqIAlqQQhsaiEeIAEgFiAGQQZrakF9IApsakEIbGohHyABIBYgBkEGa2pBAyAKbGpBCGxqISAgASAWIAZBBmtqQX4gCmxqQQhsaiEhIAEgFiAGQQZrakECIApsakEIbGohIiABIBYgBkEGa2pBfyAKbGpBCGxqISMgASAWIAZBBmtqIApqQQhsaiEkIBhEAAAAAAAAAEAgFysDGKIgGCsDAKEgAkTSADHdgH2kPyAXKwNAokQMYMSGuwDIPyAXKwM4oqFEIemwO1M31j8gFysDMKKgRBe4ycEWvdo/IBcrAyiioUT0WM+GOfj4PyAXKwMgoqBEPCFaO516BUAgFysDGKKhRBMvGoCyq/c/IBcrAxCioER18hQAwu/CPyAXKwMIoqFEzTtIoX1xhj8gFysDAKKgoiADRBdswRZswYY/IBkrAwAgGisDAKCiRDMzMzMzM8M/IBsrAwAgHCsDAKCioUQAAAAAAAD4PyAdKwMAIB4rAwCgoqBEchzHcRzHBUAgFysDGKKhoqAgBEQXbMEWbMGGPyAfKwMAICArAwCgokQzMzMzMzPDPyAhKwMAICIrAwCgoqFEAAAAAAAA+D8gIysDACAkKwMAoKKgRHIcx3EcxwVAIBcrAxiioaKgoDkDAAsgBkEFayAMSCAGQQVrIAtISwRAIAEgFiAGQQVrakEDa0EIbGohFyAAIBYgBkEFa2pBCGxqIRggASAWIAZBBWtqQX0gCWxqQQhsaiEZIAEgFiAGQQVrakEDIAlsakEIbGohGiABIBYgBkEFa2pBfiAJbGpBCGxqIRsgASAWIAZBBWtqQQIgCWxqQQhsaiEcIAEgFiAGQQVrakF/IAlsakEIbGohHSABIBYgBkEFa2ogCWpBCGxqIR4gASAWIAZBBWtqQX0gCmxqQQhsaiEfIAEgFiAGQQVrakEDIApsakEIbGohICABIBYgBkEFa2pBfiAKbGpBCGxqISEgASAWIAZBBWtqQQIgCmxqQQhsaiEiIAEgFiAGQQVrakF/IApsakEIbGohIyABIBYgBkEFa2ogCmpBCGxqISQgGEQAAAAAAAAAQCAXKwMYoiAYKwMAoSACRLZG6ecJ7MY/IBcrAziimkRMWSNvA03tPyAXKwMwoqBENDiEvTbN/z8gFysDKKKhRKidqfnmGQtAIBcrAyCioERr0XOzRcINQCAXKwMYoqFEi/IoJ/LE+z8gFysDEKKgRLX2ha5OD8U/IBcrAwiioUTpGvSVsvWIPyAXKwMAoqCiIANEF2zBFmzBhj8gGSsDACAaKwMAoKJEMzMzMzMzwz8gGysDACAcKwMAoKKhRAAAAAAAAPg/IB0rAwAgHisDAKCioERyHMdxHMcFQCAXKwMYoqGioCAERBdswRZswYY/IB8rAwAgICsDAKCiRDMzMzMzM8M/ICErAwAgIisDAKCioUQAAAAAAAD4PyAjKwMAICQrAwCgoqBEchzHcRzHBUAgFysDGKKhoqCgOQMACyAGQQRrIAxIIAZBBGsgC0hLBEAgASAWIAZBBGtqQQNrQQhsaiEXIAAgFiAGQQRrakEIbGohGCABIBYgBkEEa2pBfSAJbGpBCGxqIRkgASAWIAZBBGtqQQMgCWxqQQhsaiEaIAEgFiAGQQRrakF+IAlsakEIbGohGyABIBYgBkEEa2pBAiAJbGpBCGxqIRwgASAWIAZBBGtqQX8gCWxqQQhsaiEdIAEgFiAGQQRraiAJakEIbGohHiABIBYgBkEEa2pBfSAKbGpBCGxqIR8gASAWIAZBBGtqQQMgCmxqQQhsaiEgIAEgFiAGQQRrakF+IApsakEIbGohISABIBYgBkEEa2pBAiAKbGpBCGxqISIgASAWIAZBBGtqQX8gCmxqQQhsaiEjIAEgFiAGQQRraiAKakEIbGohJCAYRAAAAAAAAABAIBcrAxiiIBgrAwChIAJEuAAeM01Pyz8gFysDMKJE2cB1kZWL8j8gFysDKKKhRMeWD+HyFwxAIBcrAyCioETji2sWgOQSQCAXKwMYoqFEN2KIt+LqA0AgFysDEKKgRP2ydaK72tU/IBcrAwiioURKiNUW/leCPyAXKwMAoqCiIANEF2zBFmzBhj8gGSsDACAaKwMAoKJEMzMzMzMzwz8gGysDACAcKwMAoKKhRAAAAAAAAPg/IB0rAwAgHisDAKCioERyHMdxHMcFQCAXKwMYoqGioCAERBdswRZswYY/IB8rAwAgICsDAKCiRDMzMzMzM8M/ICErAwAgIisDAKCioUQAAAAAAAD4PyAjKwMAICQrAwCgoqBEchzHcRzHBUAgFysDGKKhoqCgOQMACyAGQQNrIAxIIAZBA2sgC0hLBEAgASAWIAZBA2tqQQNrQQhsaiEXIAAgFiAGQQNrakEIbGohGCABIBYgBkEDa2pBfSAJbGpBCGxqIRkgASAWIAZBA2tqQQMgCWxqQQhsaiEaIAEgFiAGQQNrakF+IAlsakEIbGohGyABIBYgBkEDa2pBAiAJbGpBCGxqIRwgASAWIAZBA2tqQX8gCWxqQQhsaiEdIAEgFiAGQQNraiAJakEIbGohHiABIBYgBkEDa2pBfSAKbGpBCGxqIR8gASAWIAZBA2tqQQMgCmxqQQhsaiEgIAEgFiAGQQNrakF+IApsakEIbGohISABIBYgBkEDa2pBAiAKbGpBCGxqISIgASAWIAZBA2tqQX8gCmxqQQhsaiEjIAEgFiAGQQNraiAKakEIbGohJCAYRAAAAAAAAABAIBcrAxiiIBgrAwChIAJERbzeQxud5D8gFysDKKKaRFbgFbXbjBBAIBcrAyCioEQAi8BfhjcgQCAXKwMYoqFEVmvWFGLEG0AgFysDEKKgRKvAK2q3GQdAIBcrAwiioUSaETSZcPLhPyAXKwMAoqCiIANEF2zBFmzBhj8gGSsDACAaKwMAoKJEMzMzMzMzwz8gGysDACAcKwMAoKKhRAAAAAAAAPg/IB0rAwAgHisDAKCioERyHMdxHMcFQCAXKwMYoqGioCAERBdswRZswYY/IB8rAwAgICsDAKCiRDMzMzMzM8M/ICErAwAgIisDAKCioUQAAAAAAAD4PyAjKwMAICQrAwCgoqBEchzHcRzHBUAgFysDGKKhoqCgOQMACyAGQQJrIAxIIAZBAmsgC0hLBEAgASAWIAZBAmtqQQRrQQhsaiEXIAAgFiAGQQJrakEIbGohGCABIBYgBkECa2pBfSAJbGpBCGxqIRkgASAWIAZBAmtqQQMgCWxqQQhsaiEaIAEgFiAGQQJrakF+IAlsakEIbGohGyABIBYgBkECa2pBAiAJbGpBCGxqIRwgASAWIAZBAmtqQX8gCWxqQQhsaiEdIAEgFiAGQQJraiAJakEIbGohHiABIBYgBkECa2pBfSAKbGpBCGxqIR8gASAWIAZBAmtqQQMgCmxqQQhsaiEgIAEgFiAGQQJrakF+IApsakEIbGohISABIBYgBkECa2pBAiAKbGpBCGxqISIgASAWIAZBAmtqQX8gCmxqQQhsaiEjIAEgFiAGQQJraiAKakEIbGohJCAYRAAAAAAAAABAIBcrAyCiIBgrAwChIAJEFBDEjsfa8D8gFysDKKJE3NKUj53NAkAgFysDIKKhRBn2/egg4f0/IBcrAxiioETEoKiTy4vwPyAXKwMQoqFEbktTPnY24z8gFysDCKKgREcryyDngME/IBcrAwCioaIgA0QXbMEWbMGGPyAZKwMAIBorAwCgokQzMzMzMzPDPyAbKwMAIBwrAwCgoqFEAAAAAAAA+D8gHSsDACAeKwMAoKKgRHIcx3EcxwVAIBcrAyCioaKgIAREF2zBFmzBhj8gHysDACAgKwMAoKJEMzMzMzMzwz8gISsDACAiKwMAoKKhRAAAAAAAAPg/ICMrAwAgJCsDAKCioERyHMdxHMcFQCAXKwMgoqGioKA5AwALIAZBAWsgDEggBkEBayALSEsEQCAAIBYgBkEBa2pBCGxqIRcgASAWIAZBAWtqQQVrQQhsaiEYIAEgFiAGQQFrakF9IAlsakEIbGohGSABIBYgBkEBa2pBAyAJbGpBCGxqIRogASAWIAZBAWtqQX4gCWxqQQhsaiEbIAEgFiAGQQFrakECIAlsakEIbGohHCABIBYgBkEBa2pBfyAJbGpBCGxqIR0gASAWIAZBAWtqIAlqQQhsaiEeIAEgFiAGQQFrakF9IApsakEIbGohHyABIBYgBkEBa2pBAyAKbGpBCGxqISAgASAWIAZBAWtqQX4gCmxqQQhsaiEhIAEgFiAGQQFrakECIApsakEIbGohIiABIBYgBkEBa2pBfyAKbGpBCGxqISMgASAWIAZBAWtqIApqQQhsaiEkIBdEAAAAAAAAAEAgGCsDKKIgFysDAKEgAiAFRAAAAAAAAAAAYQR8RFY6f/ZPTgZAIBgrAyiiRJezyZ6ODCBAIBgrAyCioUSDvOiScm4gQCAYKwMYoqBEX0f4oB8PC0AgGCsDEKKhRNNyNtnTkdE/IBgrAwiioETwr2HtVXDAPyAYKwMAoqAFRPgDp0L5cQ5AIBgrAyiimkRc8wEYAIsSQCAYKwMgoqBEhyt6acN49D8gGCsDGKKhRPDTV2B6zuo/IBgrAxCioETbcy++JIngPyAYKwMIoqFE8K9h7VVwwD8gGCsDAKKgC6IgA0QXbMEWbMGGPyAZKwMAIBorAwCgokQzMzMzMzPDPyAbKwMAIBwrAwCgoqFEAAAAAAAA+D8gHSsDACAeKwMAoKKgRHIcx3EcxwVAIBgrAyiioaKgIAREF2zBFmzBhj8gHysDACAgKwMAoKJEMzMzMzMzwz8gISsDACAiKwMAoKKhRAAAAAAAAPg/ICMrAwAgJCsDAKCioERyHMdxHMcFQCAYKwMooqGioKA5AwALIBVBAWohFSAVIA4gB0EGayAOIAdBBmtIG0gNAAsLIBRBAWohFCAUIBAgCEEGayAQIAhBBmtIG0gNAAsLCw==",
};
