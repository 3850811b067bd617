/**
 * dest = alpha · D₊ · src + beta · dest, along the contiguous axis.
 * Per interior point: 6 add, 7 mul.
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-1.4581673306772909 * src[i]
                    + 1.8745019920318724 * src[(i + 1) | 0] - 0.3745019920318725 * src[(i + 2) | 0]
                    - 0.04183266932270916 * src[(i + 3) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.48439241917502784 * src[(i - 1) | 0]
                    - 0.07357859531772576 * src[i] + 0.6270903010033445 * src[(i + 1) | 0]
                    - 0.09587513935340022 * src[(i + 2) | 0] + 0.026755852842809364 * src[(i + 3) | 0]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.09162717219589257 * src[(i - 2) | 0]
                    - 0.6042654028436019 * src[(i - 1) | 0] - 0.27488151658767773 * src[i]
                    + 1.0339652448657188 * src[(i + 1) | 0] - 0.2843601895734597 * src[(i + 2) | 0]
                    + 0.037914691943127965 * src[(i + 3) | 0]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.030446549391069014 * src[(i - 3) | 0]
                    - 0.029769959404600813 * src[(i - 2) | 0] - 0.4472259810554804 * src[(i - 1) | 0]
                    - 0.3166441136671177 * src[i] + 0.9742895805142084 * src[(i + 1) | 0]
                    - 0.2435723951285521 * src[(i + 2) | 0] + 0.03247631935047361 * src[(i + 3) | 0]);
            }
            if (row + Math.max(x0, 4) < row + Math.min(x1, nx - 4)) {
                const end = row + Math.min(x1, nx - 4);
                let i = row + Math.max(x0, 4), u0 = src[(i - 2) | 0], u1 = src[(i - 1) | 0], u2 = src[i], u3 = src[(i + 1) | 0], u4 = src[(i + 2) | 0];
                for (; i < end; i++) {
                    const u5 = src[(i + 3) | 0];
                    dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.05 * u0 - 0.5 * u1 - 0.3333333333333333 * u2 + u3
                        - 0.25 * u4 + 0.03333333333333333 * u5);
                    u0 = u1;
                    u1 = u2;
                    u2 = u3;
                    u3 = u4;
                    u4 = u5;
                }
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.014208389715832206 * src[(i + 3) | 0]
                    - 0.11637347767253045 * src[(i + 2) | 0] + 0.8856562922868741 * src[(i + 1) | 0]
                    - 0.3166441136671177 * src[i] - 0.4871447902571042 * src[(i - 1) | 0]
                    + 0.04871447902571042 * src[(i - 2) | 0]);
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.1484992101105845 * src[(i + 2) | 0]
                    + 0.8886255924170616 * src[(i + 1) | 0] - 0.27488151658767773 * src[i]
                    - 0.5221169036334913 * src[(i - 1) | 0] + 0.05687203791469194 * src[(i - 2) | 0]);
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5245261984392419 * src[(i + 1) | 0]
                    - 0.07357859531772576 * src[i] - 0.42642140468227424 * src[(i - 1) | 0]
                    - 0.024526198439241916 * src[(i - 2) | 0]);
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.4103585657370519 * src[i]
                    - 1.7310756972111554 * src[(i - 1) | 0] + 0.23107569721115537 * src[(i - 2) | 0]
                    + 0.08964143426294821 * src[(i - 3) | 0]);
            }
        }
    }
}
/**
 * dest = alpha · D₊ · src + beta · dest, along a strided axis.
 * Per interior point: 6 add, 7 mul.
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-1.4581673306772909 * src[i]
                    + 1.8745019920318724 * src[(i + sy) | 0] - 0.3745019920318725 * src[(i + 2 * sy) | 0]
                    - 0.04183266932270916 * src[(i + 3 * sy) | 0]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.48439241917502784 * src[(i - sy) | 0]
                    - 0.07357859531772576 * src[i] + 0.6270903010033445 * src[(i + sy) | 0]
                    - 0.09587513935340022 * src[(i + 2 * sy) | 0] + 0.026755852842809364 * src[(i + 3 * sy) | 0]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.09162717219589257 * src[(i - 2 * sy) | 0]
                    - 0.6042654028436019 * src[(i - sy) | 0] - 0.27488151658767773 * src[i]
                    + 1.0339652448657188 * src[(i + sy) | 0] - 0.2843601895734597 * src[(i + 2 * sy) | 0]
                    + 0.037914691943127965 * src[(i + 3 * sy) | 0]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.030446549391069014 * src[(i - 3 * sy) | 0]
                    - 0.029769959404600813 * src[(i - 2 * sy) | 0] - 0.4472259810554804 * src[(i - sy) | 0]
                    - 0.3166441136671177 * src[i] + 0.9742895805142084 * src[(i + sy) | 0]
                    - 0.2435723951285521 * src[(i + 2 * sy) | 0] + 0.03247631935047361 * src[(i + 3 * sy) | 0]);
            }
        }
        for (let y = Math.max(y0, 4); y < Math.min(y1, ny - 4); y++) {
            const row = z * sz + y * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.05 * src[(i - 2 * sy) | 0] - 0.5 * src[(i - sy) | 0]
                    - 0.3333333333333333 * src[i] + src[(i + sy) | 0] - 0.25 * src[(i + 2 * sy) | 0]
                    + 0.03333333333333333 * src[(i + 3 * sy) | 0]);
            }
        }
        if (y0 <= ny - 4 && ny - 4 < y1) {
            const row = z * sz + (ny - 4) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.014208389715832206 * src[(i + 3 * sy) | 0]
                    - 0.11637347767253045 * src[(i + 2 * sy) | 0] + 0.8856562922868741 * src[(i + sy) | 0]
                    - 0.3166441136671177 * src[i] - 0.4871447902571042 * src[(i - sy) | 0]
                    + 0.04871447902571042 * src[(i - 2 * sy) | 0]);
            }
        }
        if (y0 <= ny - 3 && ny - 3 < y1) {
            const row = z * sz + (ny - 3) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.1484992101105845 * src[(i + 2 * sy) | 0]
                    + 0.8886255924170616 * src[(i + sy) | 0] - 0.27488151658767773 * src[i]
                    - 0.5221169036334913 * src[(i - sy) | 0] + 0.05687203791469194 * src[(i - 2 * sy) | 0]);
            }
        }
        if (y0 <= ny - 2 && ny - 2 < y1) {
            const row = z * sz + (ny - 2) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5245261984392419 * src[(i + sy) | 0]
                    - 0.07357859531772576 * src[i] - 0.42642140468227424 * src[(i - sy) | 0]
                    - 0.024526198439241916 * src[(i - 2 * sy) | 0]);
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.4103585657370519 * src[i]
                    - 1.7310756972111554 * src[(i - sy) | 0] + 0.23107569721115537 * src[(i - 2 * sy) | 0]
                    + 0.08964143426294821 * src[(i - 3 * sy) | 0]);
            }
        }
    }
}
/**
 * dest = alpha · D₋ · src + beta · dest, along the contiguous axis.
 * Per interior point: 6 add, 7 mul.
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-1.4103585657370519 * src[i]
                    + 1.7310756972111554 * src[(i + 1) | 0] - 0.23107569721115537 * src[(i + 2) | 0]
                    - 0.08964143426294821 * src[(i + 3) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.5245261984392419 * src[(i - 1) | 0]
                    + 0.07357859531772576 * src[i] + 0.42642140468227424 * src[(i + 1) | 0]
                    + 0.024526198439241916 * src[(i + 2) | 0]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.1484992101105845 * src[(i - 2) | 0]
                    - 0.8886255924170616 * src[(i - 1) | 0] + 0.27488151658767773 * src[i]
                    + 0.5221169036334913 * src[(i + 1) | 0] - 0.05687203791469194 * src[(i + 2) | 0]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.014208389715832206 * src[(i - 3) | 0]
                    + 0.11637347767253045 * src[(i - 2) | 0] - 0.8856562922868741 * src[(i - 1) | 0]
                    + 0.3166441136671177 * src[i] + 0.4871447902571042 * src[(i + 1) | 0]
                    - 0.04871447902571042 * src[(i + 2) | 0]);
            }
            if (row + Math.max(x0, 4) < row + Math.min(x1, nx - 4)) {
                const end = row + Math.min(x1, nx - 4);
                let i = row + Math.max(x0, 4), u0 = src[(i - 3) | 0], u1 = src[(i - 2) | 0], u2 = src[(i - 1) | 0], u3 = src[i], u4 = src[(i + 1) | 0];
                for (; i < end; i++) {
                    const u5 = src[(i + 2) | 0];
                    dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.03333333333333333 * u0 + 0.25 * u1 - u2
                        + 0.3333333333333333 * u3 + 0.5 * u4 - 0.05 * u5);
                    u0 = u1;
                    u1 = u2;
                    u2 = u3;
                    u3 = u4;
                    u4 = u5;
                }
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.030446549391069014 * src[(i + 3) | 0]
                    + 0.029769959404600813 * src[(i + 2) | 0] + 0.4472259810554804 * src[(i + 1) | 0]
                    + 0.3166441136671177 * src[i] - 0.9742895805142084 * src[(i - 1) | 0]
                    + 0.2435723951285521 * src[(i - 2) | 0] - 0.03247631935047361 * src[(i - 3) | 0]);
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.09162717219589257 * src[(i + 2) | 0]
                    + 0.6042654028436019 * src[(i + 1) | 0] + 0.27488151658767773 * src[i]
                    - 1.0339652448657188 * src[(i - 1) | 0] + 0.2843601895734597 * src[(i - 2) | 0]
                    - 0.037914691943127965 * src[(i - 3) | 0]);
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.48439241917502784 * src[(i + 1) | 0]
                    + 0.07357859531772576 * src[i] - 0.6270903010033445 * src[(i - 1) | 0]
                    + 0.09587513935340022 * src[(i - 2) | 0] - 0.026755852842809364 * src[(i - 3) | 0]);
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.4581673306772909 * src[i]
                    - 1.8745019920318724 * src[(i - 1) | 0] + 0.3745019920318725 * src[(i - 2) | 0]
                    + 0.04183266932270916 * src[(i - 3) | 0]);
            }
        }
    }
}
/**
 * dest = alpha · D₋ · src + beta · dest, along a strided axis.
 * Per interior point: 6 add, 7 mul.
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-1.4103585657370519 * src[i]
                    + 1.7310756972111554 * src[(i + sy) | 0] - 0.23107569721115537 * src[(i + 2 * sy) | 0]
                    - 0.08964143426294821 * src[(i + 3 * sy) | 0]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.5245261984392419 * src[(i - sy) | 0]
                    + 0.07357859531772576 * src[i] + 0.42642140468227424 * src[(i + sy) | 0]
                    + 0.024526198439241916 * src[(i + 2 * sy) | 0]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.1484992101105845 * src[(i - 2 * sy) | 0]
                    - 0.8886255924170616 * src[(i - sy) | 0] + 0.27488151658767773 * src[i]
                    + 0.5221169036334913 * src[(i + sy) | 0] - 0.05687203791469194 * src[(i + 2 * sy) | 0]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.014208389715832206 * src[(i - 3 * sy) | 0]
                    + 0.11637347767253045 * src[(i - 2 * sy) | 0] - 0.8856562922868741 * src[(i - sy) | 0]
                    + 0.3166441136671177 * src[i] + 0.4871447902571042 * src[(i + sy) | 0]
                    - 0.04871447902571042 * src[(i + 2 * sy) | 0]);
            }
        }
        for (let y = Math.max(y0, 4); y < Math.min(y1, ny - 4); y++) {
            const row = z * sz + y * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.03333333333333333 * src[(i - 3 * sy) | 0]
                    + 0.25 * src[(i - 2 * sy) | 0] - src[(i - sy) | 0] + 0.3333333333333333 * src[i] + 0.5 * src[(i + sy) | 0]
                    - 0.05 * src[(i + 2 * sy) | 0]);
            }
        }
        if (y0 <= ny - 4 && ny - 4 < y1) {
            const row = z * sz + (ny - 4) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.030446549391069014 * src[(i + 3 * sy) | 0]
                    + 0.029769959404600813 * src[(i + 2 * sy) | 0] + 0.4472259810554804 * src[(i + sy) | 0]
                    + 0.3166441136671177 * src[i] - 0.9742895805142084 * src[(i - sy) | 0]
                    + 0.2435723951285521 * src[(i - 2 * sy) | 0] - 0.03247631935047361 * src[(i - 3 * sy) | 0]);
            }
        }
        if (y0 <= ny - 3 && ny - 3 < y1) {
            const row = z * sz + (ny - 3) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.09162717219589257 * src[(i + 2 * sy) | 0]
                    + 0.6042654028436019 * src[(i + sy) | 0] + 0.27488151658767773 * src[i]
                    - 1.0339652448657188 * src[(i - sy) | 0] + 0.2843601895734597 * src[(i - 2 * sy) | 0]
                    - 0.037914691943127965 * src[(i - 3 * sy) | 0]);
            }
        }
        if (y0 <= ny - 2 && ny - 2 < y1) {
            const row = z * sz + (ny - 2) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.48439241917502784 * src[(i + sy) | 0]
                    + 0.07357859531772576 * src[i] - 0.6270903010033445 * src[(i - sy) | 0]
                    + 0.09587513935340022 * src[(i - 2 * sy) | 0] - 0.026755852842809364 * src[(i - 3 * sy) | 0]);
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.4581673306772909 * src[i]
                    - 1.8745019920318724 * src[(i - sy) | 0] + 0.3745019920318725 * src[(i - 2 * sy) | 0]
                    + 0.04183266932270916 * src[(i - 3 * sy) | 0]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.3486111111111111 * src[i]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.2458333333333333 * src[i]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.8791666666666667 * src[i]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.0263888888888888 * src[i]);
            }
            for (let i = row + Math.max(x0, 4), end = row + Math.min(x1, nx - 4); i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[i];
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.0263888888888888 * src[i]);
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.8791666666666667 * src[i]);
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.2458333333333333 * src[i]);
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.3486111111111111 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.3486111111111111 * src[i]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.2458333333333333 * src[i]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.8791666666666667 * src[i]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.0263888888888888 * src[i]);
            }
        }
        for (let y = Math.max(y0, 4); y < Math.min(y1, ny - 4); y++) {
            const row = z * sz + y * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[i];
            }
        }
        if (y0 <= ny - 4 && ny - 4 < y1) {
            const row = z * sz + (ny - 4) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.0263888888888888 * src[i]);
            }
        }
        if (y0 <= ny - 3 && ny - 3 < y1) {
            const row = z * sz + (ny - 3) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.8791666666666667 * src[i]);
            }
        }
        if (y0 <= ny - 2 && ny - 2 < y1) {
            const row = z * sz + (ny - 2) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.2458333333333333 * src[i]);
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.3486111111111111 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2.8685258964143427 * src[i]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.802675585284281 * src[i]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.1374407582938388 * src[i]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.9742895805142084 * src[i]);
            }
            for (let i = row + Math.max(x0, 4), end = row + Math.min(x1, nx - 4); i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[i];
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.9742895805142084 * src[i]);
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.1374407582938388 * src[i]);
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.802675585284281 * src[i]);
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2.8685258964143427 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2.8685258964143427 * src[i]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.802675585284281 * src[i]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.1374407582938388 * src[i]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.9742895805142084 * src[i]);
            }
        }
        for (let y = Math.max(y0, 4); y < Math.min(y1, ny - 4); y++) {
            const row = z * sz + y * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[i];
            }
        }
        if (y0 <= ny - 4 && ny - 4 < y1) {
            const row = z * sz + (ny - 4) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.9742895805142084 * src[i]);
            }
        }
        if (y0 <= ny - 3 && ny - 3 < y1) {
            const row = z * sz + (ny - 3) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.1374407582938388 * src[i]);
            }
        }
        if (y0 <= ny - 2 && ny - 2 < y1) {
            const row = z * sz + (ny - 2) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.802675585284281 * src[i]);
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2.8685258964143427 * src[i]);
            }
        }
    }
}
export const upwind5 = {
    abi: 1,
    minPoints: 8,
    source: "Mattsson 2017",
    exactDegree: { "boundaryRows": 2, "boundaryRowsMinus": 2, "interior": 5 },
    kind: "upwind",
    order: 5,
    norm: [0.3486111111111111, 1.2458333333333333, 0.8791666666666667, 1.0263888888888888],
    boundaryRows: [
        [-1.4581673306772909, 1.8745019920318724, -0.3745019920318725, -0.04183266932270916],
        [-0.48439241917502784, -0.07357859531772576, 0.6270903010033445, -0.09587513935340022, 0.026755852842809364],
        [0.09162717219589257, -0.6042654028436019, -0.27488151658767773, 1.0339652448657188, -0.2843601895734597, 0.037914691943127965],
        [0.030446549391069014, -0.029769959404600813, -0.4472259810554804, -0.3166441136671177, 0.9742895805142084, -0.2435723951285521, 0.03247631935047361]
    ],
    boundaryRowsMinus: [
        [-1.4103585657370519, 1.7310756972111554, -0.23107569721115537, -0.08964143426294821],
        [-0.5245261984392419, 0.07357859531772576, 0.42642140468227424, 0.024526198439241916],
        [0.1484992101105845, -0.8886255924170616, 0.27488151658767773, 0.5221169036334913, -0.05687203791469194],
        [0.014208389715832206, 0.11637347767253045, -0.8856562922868741, 0.3166441136671177, 0.4871447902571042, -0.04871447902571042]
    ],
    interior: [0, 0.05, -0.5, -0.3333333333333333, 1, -0.25, 0.03333333333333333],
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
    wasm: "AGFzbQEAAAABEQFgDX9/fHx/f39/f39/f38AAhYBB2J5cGFydHMGbWVtb3J5AgMAgIAEAwkIAAAAAAAAAAAHUwgGYXBwbHlYAAAGYXBwbHlZAAEGbWludXNYAAIGbWludXNZAAMFbm9ybVgABAVub3JtWQAFDGludmVyc2VOb3JtWAAGDGludmVyc2VOb3JtWQAHCqG6AQiAEAQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0AgCSERIBEgCkgEQANAIBAgBmwgESAFbGohEkEAIAhIQQAgB0hLBEAgASASQQhsaiETIAAgEkEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJEXqxVRKdU9z8gEysDAKKaRBkFAc31/f0/IBMrAwiioERmFAQ01/fXPyATKwMQoqFERXRKdRdrpT8gEysDGKKhoqA5AwALQQEgCEhBASAHSEsEQCABIBJBAWpBAWtBCGxqIRMgACASQQFqQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAkRSX7IPSQDfPyATKwMAoppEpEOT/AvWsj8gEysDCKKhRFVXzq0fEeQ/IBMrAxCioEQ6tQXsRYu4PyATKwMYoqFEBe6+4+Jlmz8gEysDIKKgoqA5AwALQQIgCEhBAiAHSEsEQCABIBJBAmpBAmtBCGxqIRMgACASQQJqQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAkQhngHc4HS3PyATKwMAokRAKeplJFbjPyATKwMIoqFEmTYBpaiX0T8gEysDEKKhRN9h/iMfi/A/IBMrAxiioETTJqAU9TLSPyATKwMgoqFESAfe841poz8gEysDKKKgoqA5AwALQQMgCEhBAyAHSEsEQCABIBJBA2pBA2tBCGxqIRMgACASQQNqQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAkT0i6RXYS2fPyATKwMAokTBHC8oBHyePyATKwMIoqFE6IGjuFmf3D8gEysDEKKhRJH0KqzlQ9Q/IBMrAxiioUT0i6RXYS3vPyATKwMgoqBE9IukV2Etzz8gEysDKKKhRMZsAnO8oKA/IBMrAzCioKKgOQMACyABIBJBBCAHIAdBBEgbakECa0EIbGohEyAAIBJBBCAHIAdBBEgbakEIbGohFEEAIQ1BACASIAggBEEEayAIIARBBGtIG2ogEkEEIAcgB0EESBtqa0EBbSASIAggBEEEayAIIARBBGtIG2ogEkEEIAcgB0EESBtqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCAUIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgFCANav0ABAD98gELIBX9DJqZmZmZmak/mpmZmZmZqT8gEyANav0ABAD98gH9DAAAAAAAAOA/AAAAAAAA4D8gEyANav0ABAj98gH98QH9DFVVVVVVVdU/VVVVVVVV1T8gEyANav0ABBD98gH98QEgEyANav0ABBj98AH9DAAAAAAAANA/AAAAAAAA0D8gEyANav0ABCD98gH98QH9DBEREREREaE/ERERERERoT8gEyANav0ABCj98gH98AH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCAUIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCANaisDAKILIAJEmpmZmZmZqT8gEyANaisDAKJEAAAAAAAA4D8gEyANaisDCKKhRFVVVVVVVdU/IBMgDWorAxCioSATIA1qKwMYoEQAAAAAAADQPyATIA1qKwMgoqFEERERERERoT8gEyANaisDKKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLIARBBGsgCEggBEEEayAHSEsEQCABIBIgBEEEa2pBAmtBCGxqIRMgACASIARBBGtqQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAkRbPkTJSRmNPyATKwMooppEjq25+KbKvT8gEysDIKKhRLvMW91LV+w/IBMrAxiioESR9Cqs5UPUPyATKwMQoqFE9IukV2Et3z8gEysDCKKhRCmjg6wa8ag/IBMrAwCioKKgOQMACyAEQQNrIAhIIARBA2sgB0hLBEAgASASIARBA2tqQQJrQQhsaiETIAAgEiAEQQNrakEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJEyxF0qQUCwz8gEysDIKKaRKo8OvCeb+w/IBMrAxiioESZNgGlqJfRPyATKwMQoqFEmW05gi614D8gEysDCKKhROsKze1UHq0/IBMrAwCioKKgOQMACyAEQQJrIAhIIARBAmsgB0hLBEAgASASIARBAmtqQQJrQQhsaiETIAAgEiAEQQJrakEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJE0SKGKuvI4D8gEysDGKJEpEOT/AvWsj8gEysDEKKhRBcv2wB9Sts/IBMrAwiioUQvWsRQZR2ZPyATKwMAoqGioDkDAAsgBEEBayAISCAEQQFrIAdISwRAIAAgEiAEQQFrakEIbGohEyABIBIgBEEBa2pBA2tBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRO6VtyTUkPY/IBQrAxiiRMnBJm58svs/IBQrAxCioURHDjZx45PNPyAUKwMIoqBEJqGGtL3ytj8gFCsDAKKgoqA5AwALIBFBAWohESARIApIDQALCyAQQQFqIRAgECAMSA0ACwsLmywEAn8Bewt/AnsgAv0UIRsgA/0UIRwgCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIAZsIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFCABIBEgB2ogBWpBCGxqIRUgASARIAdqQQIgBWxqQQhsaiEWIAEgESAHakEDIAVsakEIbGohF0EAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAcIBMgDWr9AAQA/fIBCyAb/QxerFVEp1T3P16sVUSnVPc/IBQgDWr9AAQA/fIB/e0B/QwZBQHN9f39PxkFAc31/f0/IBUgDWr9AAQA/fIB/fAB/QxmFAQ01/fXP2YUBDTX99c/IBYgDWr9AAQA/fIB/fEB/QxFdEp1F2ulP0V0SnUXa6U/IBcgDWr9AAQA/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRF6sVUSnVPc/IBQgDWorAwCimkQZBQHN9f39PyAVIA1qKwMAoqBEZhQENNf31z8gFiANaisDAKKhREV0SnUXa6U/IBcgDWorAwCioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBASAKSEEBIAlISwRAIBAgBmwgBWohESAAIBEgB2pBCGxqIRMgASARIAdqQX8gBWxqQQhsaiEUIAEgESAHakEIbGohFSABIBEgB2ogBWpBCGxqIRYgASARIAdqQQIgBWxqQQhsaiEXIAEgESAHakEDIAVsakEIbGohGEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAcIBMgDWr9AAQA/fIBCyAb/QxSX7IPSQDfP1Jfsg9JAN8/IBQgDWr9AAQA/fIB/e0B/QykQ5P8C9ayP6RDk/wL1rI/IBUgDWr9AAQA/fIB/fEB/QxVV86tHxHkP1VXzq0fEeQ/IBYgDWr9AAQA/fIB/fAB/Qw6tQXsRYu4Pzq1BexFi7g/IBcgDWr9AAQA/fIB/fEB/QwF7r7j4mWbPwXuvuPiZZs/IBggDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRFJfsg9JAN8/IBQgDWorAwCimkSkQ5P8C9ayPyAVIA1qKwMAoqFEVVfOrR8R5D8gFiANaisDAKKgRDq1BexFi7g/IBcgDWorAwCioUQF7r7j4mWbPyAYIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQIgCkhBAiAJSEsEQCAQIAZsQQIgBWxqIREgACARIAdqQQhsaiETIAEgESAHakF+IAVsakEIbGohFCABIBEgB2pBfyAFbGpBCGxqIRUgASARIAdqQQhsaiEWIAEgESAHaiAFakEIbGohFyABIBEgB2pBAiAFbGpBCGxqIRggASARIAdqQQMgBWxqQQhsaiEZQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBwgEyANav0ABAD98gELIBv9DCGeAdzgdLc/IZ4B3OB0tz8gFCANav0ABAD98gH9DEAp6mUkVuM/QCnqZSRW4z8gFSANav0ABAD98gH98QH9DJk2AaWol9E/mTYBpaiX0T8gFiANav0ABAD98gH98QH9DN9h/iMfi/A/32H+Ix+L8D8gFyANav0ABAD98gH98AH9DNMmoBT1MtI/0yagFPUy0j8gGCANav0ABAD98gH98QH9DEgH3vONaaM/SAfe841poz8gGSANav0ABAD98gH98AH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEIZ4B3OB0tz8gFCANaisDAKJEQCnqZSRW4z8gFSANaisDAKKhRJk2AaWol9E/IBYgDWorAwCioUTfYf4jH4vwPyAXIA1qKwMAoqBE0yagFPUy0j8gGCANaisDAKKhREgH3vONaaM/IBkgDWorAwCioKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBAyAKSEEDIAlISwRAIBAgBmxBAyAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQX0gBWxqQQhsaiEUIAEgESAHakF+IAVsakEIbGohFSABIBEgB2pBfyAFbGpBCGxqIRYgASARIAdqQQhsaiEXIAEgESAHaiAFakEIbGohGCABIBEgB2pBAiAFbGpBCGxqIRkgASARIAdqQQMgBWxqQQhsaiEaQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBwgEyANav0ABAD98gELIBv9DPSLpFdhLZ8/9IukV2Etnz8gFCANav0ABAD98gH9DMEcLygEfJ4/wRwvKAR8nj8gFSANav0ABAD98gH98QH9DOiBo7hZn9w/6IGjuFmf3D8gFiANav0ABAD98gH98QH9DJH0KqzlQ9Q/kfQqrOVD1D8gFyANav0ABAD98gH98QH9DPSLpFdhLe8/9IukV2Et7z8gGCANav0ABAD98gH98AH9DPSLpFdhLc8/9IukV2Etzz8gGSANav0ABAD98gH98QH9DMZsAnO8oKA/xmwCc7ygoD8gGiANav0ABAD98gH98AH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJE9IukV2Etnz8gFCANaisDAKJEwRwvKAR8nj8gFSANaisDAKKhROiBo7hZn9w/IBYgDWorAwCioUSR9Cqs5UPUPyAXIA1qKwMAoqFE9IukV2Et7z8gGCANaisDAKKgRPSLpFdhLc8/IBkgDWorAwCioUTGbAJzvKCgPyAaIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQQgCSAJQQRIGyESIBIgCiAEQQRrIAogBEEEa0gbSARAA0AgECAGbCASIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBfiAFbGpBCGxqIRQgASARIAdqQX8gBWxqQQhsaiEVIAEgESAHakEIbGohFiABIBEgB2ogBWpBCGxqIRcgASARIAdqQQIgBWxqQQhsaiEYIAEgESAHakEDIAVsakEIbGohGUEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAcIBMgDWr9AAQA/fIBCyAb/QyamZmZmZmpP5qZmZmZmak/IBQgDWr9AAQA/fIB/QwAAAAAAADgPwAAAAAAAOA/IBUgDWr9AAQA/fIB/fEB/QxVVVVVVVXVP1VVVVVVVdU/IBYgDWr9AAQA/fIB/fEBIBcgDWr9AAQA/fAB/QwAAAAAAADQPwAAAAAAANA/IBggDWr9AAQA/fIB/fEB/QwRERERERGhPxEREREREaE/IBkgDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRJqZmZmZmak/IBQgDWorAwCiRAAAAAAAAOA/IBUgDWorAwCioURVVVVVVVXVPyAWIA1qKwMAoqEgFyANaisDAKBEAAAAAAAA0D8gGCANaisDAKKhRBEREREREaE/IBkgDWorAwCioKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCyASQQFqIRIgEiAKIARBBGsgCiAEQQRrSBtIDQALCyAEQQRrIApIIARBBGsgCUhLBEAgECAGbCAEQQRrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBAyAFbGpBCGxqIRQgASARIAdqQQIgBWxqQQhsaiEVIAEgESAHaiAFakEIbGohFiABIBEgB2pBCGxqIRcgASARIAdqQX8gBWxqQQhsaiEYIAEgESAHakF+IAVsakEIbGohGUEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAcIBMgDWr9AAQA/fIBCyAb/QxbPkTJSRmNP1s+RMlJGY0/IBQgDWr9AAQA/fIB/e0B/QyOrbn4psq9P46tufimyr0/IBUgDWr9AAQA/fIB/fEB/Qy7zFvdS1fsP7vMW91LV+w/IBYgDWr9AAQA/fIB/fAB/QyR9Cqs5UPUP5H0KqzlQ9Q/IBcgDWr9AAQA/fIB/fEB/Qz0i6RXYS3fP/SLpFdhLd8/IBggDWr9AAQA/fIB/fEB/Qwpo4OsGvGoPymjg6wa8ag/IBkgDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRFs+RMlJGY0/IBQgDWorAwCimkSOrbn4psq9PyAVIA1qKwMAoqFEu8xb3UtX7D8gFiANaisDAKKgRJH0KqzlQ9Q/IBcgDWorAwCioUT0i6RXYS3fPyAYIA1qKwMAoqFEKaODrBrxqD8gGSANaisDAKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQNrIApIIARBA2sgCUhLBEAgECAGbCAEQQNrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBAiAFbGpBCGxqIRQgASARIAdqIAVqQQhsaiEVIAEgESAHakEIbGohFiABIBEgB2pBfyAFbGpBCGxqIRcgASARIAdqQX4gBWxqQQhsaiEYQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBwgEyANav0ABAD98gELIBv9DMsRdKkFAsM/yxF0qQUCwz8gFCANav0ABAD98gH97QH9DKo8OvCeb+w/qjw68J5v7D8gFSANav0ABAD98gH98AH9DJk2AaWol9E/mTYBpaiX0T8gFiANav0ABAD98gH98QH9DJltOYIuteA/mW05gi614D8gFyANav0ABAD98gH98QH9DOsKze1UHq0/6wrN7VQerT8gGCANav0ABAD98gH98AH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEyxF0qQUCwz8gFCANaisDAKKaRKo8OvCeb+w/IBUgDWorAwCioESZNgGlqJfRPyAWIA1qKwMAoqFEmW05gi614D8gFyANaisDAKKhROsKze1UHq0/IBggDWorAwCioKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEECayAKSCAEQQJrIAlISwRAIBAgBmwgBEECayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqIAVqQQhsaiEUIAEgESAHakEIbGohFSABIBEgB2pBfyAFbGpBCGxqIRYgASARIAdqQX4gBWxqQQhsaiEXQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBwgEyANav0ABAD98gELIBv9DNEihirryOA/0SKGKuvI4D8gFCANav0ABAD98gH9DKRDk/wL1rI/pEOT/AvWsj8gFSANav0ABAD98gH98QH9DBcv2wB9Sts/Fy/bAH1K2z8gFiANav0ABAD98gH98QH9DC9axFBlHZk/L1rEUGUdmT8gFyANav0ABAD98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJE0SKGKuvI4D8gFCANaisDAKJEpEOT/AvWsj8gFSANaisDAKKhRBcv2wB9Sts/IBYgDWorAwCioUQvWsRQZR2ZPyAXIA1qKwMAoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBAWsgCkggBEEBayAJSEsEQCAQIAZsIARBAWsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFCABIBEgB2pBfyAFbGpBCGxqIRUgASARIAdqQX4gBWxqQQhsaiEWIAEgESAHakF9IAVsakEIbGohF0EAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAcIBMgDWr9AAQA/fIBCyAb/Qzulbck1JD2P+6VtyTUkPY/IBQgDWr9AAQA/fIB/QzJwSZufLL7P8nBJm58svs/IBUgDWr9AAQA/fIB/fEB/QxHDjZx45PNP0cONnHjk80/IBYgDWr9AAQA/fIB/fAB/QwmoYa0vfK2PyahhrS98rY/IBcgDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRO6VtyTUkPY/IBQgDWorAwCiRMnBJm58svs/IBUgDWorAwCioURHDjZx45PNPyAWIA1qKwMAoqBEJqGGtL3ytj8gFyANaisDAKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsLhBAEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAIAkhESARIApIBEADQCAQIAZsIBEgBWxqIRJBACAISEEAIAdISwRAIAEgEkEIbGohEyAAIBJBCGxqIRQgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACRO6VtyTUkPY/IBMrAwCimkTJwSZufLL7PyATKwMIoqBERw42ceOTzT8gEysDEKKhRCahhrS98rY/IBMrAxiioaKgOQMAC0EBIAhIQQEgB0hLBEAgASASQQFqQQFrQQhsaiETIAAgEkEBakEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJE0SKGKuvI4D8gEysDAKKaRKRDk/wL1rI/IBMrAwiioEQXL9sAfUrbPyATKwMQoqBEL1rEUGUdmT8gEysDGKKgoqA5AwALQQIgCEhBAiAHSEsEQCABIBJBAmpBAmtBCGxqIRMgACASQQJqQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAkTLEXSpBQLDPyATKwMAokSqPDrwnm/sPyATKwMIoqFEmTYBpaiX0T8gEysDEKKgRJltOYIuteA/IBMrAxiioETrCs3tVB6tPyATKwMgoqGioDkDAAtBAyAISEEDIAdISwRAIAEgEkEDakEDa0EIbGohEyAAIBJBA2pBCGxqIRQgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACRFs+RMlJGY0/IBMrAwCiRI6tufimyr0/IBMrAwiioES7zFvdS1fsPyATKwMQoqFEkfQqrOVD1D8gEysDGKKgRPSLpFdhLd8/IBMrAyCioEQpo4OsGvGoPyATKwMooqGioDkDAAsgASASQQQgByAHQQRIG2pBA2tBCGxqIRMgACASQQQgByAHQQRIG2pBCGxqIRRBACENQQAgEiAIIARBBGsgCCAEQQRrSBtqIBJBBCAHIAdBBEgbamtBAW0gEiAIIARBBGsgCCAEQQRrSBtqIBJBBCAHIAdBBEgbamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgFCANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBQgDWr9AAQA/fIBCyAV/QwRERERERGhPxEREREREaE/IBMgDWr9AAQA/fIB/e0B/QwAAAAAAADQPwAAAAAAANA/IBMgDWr9AAQI/fIB/fABIBMgDWr9AAQQ/fEB/QxVVVVVVVXVP1VVVVVVVdU/IBMgDWr9AAQY/fIB/fAB/QwAAAAAAADgPwAAAAAAAOA/IBMgDWr9AAQg/fIB/fAB/QyamZmZmZmpP5qZmZmZmak/IBMgDWr9AAQo/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgFCANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQgDWorAwCiCyACRBEREREREaE/IBMgDWorAwCimkQAAAAAAADQPyATIA1qKwMIoqAgEyANaisDEKFEVVVVVVVV1T8gEyANaisDGKKgRAAAAAAAAOA/IBMgDWorAyCioESamZmZmZmpPyATIA1qKwMooqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsgBEEEayAISCAEQQRrIAdISwRAIAEgEiAEQQRrakEDa0EIbGohEyAAIBIgBEEEa2pBCGxqIRQgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACRPSLpFdhLZ8/IBMrAzCimkTBHC8oBHyePyATKwMooqBE6IGjuFmf3D8gEysDIKKgRJH0KqzlQ9Q/IBMrAxiioET0i6RXYS3vPyATKwMQoqFE9IukV2Etzz8gEysDCKKgRMZsAnO8oKA/IBMrAwCioaKgOQMACyAEQQNrIAhIIARBA2sgB0hLBEAgASASIARBA2tqQQNrQQhsaiETIAAgEiAEQQNrakEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJEIZ4B3OB0tz8gEysDKKKaREAp6mUkVuM/IBMrAyCioESZNgGlqJfRPyATKwMYoqBE32H+Ix+L8D8gEysDEKKhRNMmoBT1MtI/IBMrAwiioERIB97zjWmjPyATKwMAoqGioDkDAAsgBEECayAISCAEQQJrIAdISwRAIAEgEiAEQQJrakEDa0EIbGohEyAAIBIgBEECa2pBCGxqIRQgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACRFJfsg9JAN8/IBMrAyCiRKRDk/wL1rI/IBMrAxiioERVV86tHxHkPyATKwMQoqFEOrUF7EWLuD8gEysDCKKgRAXuvuPiZZs/IBMrAwCioaKgOQMACyAEQQFrIAhIIARBAWsgB0hLBEAgACASIARBAWtqQQhsaiETIAEgEiAEQQFrakEDa0EIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEXqxVRKdU9z8gFCsDGKJEGQUBzfX9/T8gFCsDEKKhRGYUBDTX99c/IBQrAwiioERFdEp1F2ulPyAUKwMAoqCioDkDAAsgEUEBaiERIBEgCkgNAAsLIBBBAWohECAQIAxIDQALCwufLAQCfwF7C38CeyAC/RQhGyAD/RQhHCALIRAgECAMSARAA0BBACAKSEEAIAlISwRAIBAgBmwhESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUIAEgESAHaiAFakEIbGohFSABIBEgB2pBAiAFbGpBCGxqIRYgASARIAdqQQMgBWxqQQhsaiEXQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBwgEyANav0ABAD98gELIBv9DO6VtyTUkPY/7pW3JNSQ9j8gFCANav0ABAD98gH97QH9DMnBJm58svs/ycEmbnyy+z8gFSANav0ABAD98gH98AH9DEcONnHjk80/Rw42ceOTzT8gFiANav0ABAD98gH98QH9DCahhrS98rY/JqGGtL3ytj8gFyANav0ABAD98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJE7pW3JNSQ9j8gFCANaisDAKKaRMnBJm58svs/IBUgDWorAwCioERHDjZx45PNPyAWIA1qKwMAoqFEJqGGtL3ytj8gFyANaisDAKKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EBIApIQQEgCUhLBEAgECAGbCAFaiERIAAgESAHakEIbGohEyABIBEgB2pBfyAFbGpBCGxqIRQgASARIAdqQQhsaiEVIAEgESAHaiAFakEIbGohFiABIBEgB2pBAiAFbGpBCGxqIRdBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHCATIA1q/QAEAP3yAQsgG/0M0SKGKuvI4D/RIoYq68jgPyAUIA1q/QAEAP3yAf3tAf0MpEOT/AvWsj+kQ5P8C9ayPyAVIA1q/QAEAP3yAf3wAf0MFy/bAH1K2z8XL9sAfUrbPyAWIA1q/QAEAP3yAf3wAf0ML1rEUGUdmT8vWsRQZR2ZPyAXIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTRIoYq68jgPyAUIA1qKwMAoppEpEOT/AvWsj8gFSANaisDAKKgRBcv2wB9Sts/IBYgDWorAwCioEQvWsRQZR2ZPyAXIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQIgCkhBAiAJSEsEQCAQIAZsQQIgBWxqIREgACARIAdqQQhsaiETIAEgESAHakF+IAVsakEIbGohFCABIBEgB2pBfyAFbGpBCGxqIRUgASARIAdqQQhsaiEWIAEgESAHaiAFakEIbGohFyABIBEgB2pBAiAFbGpBCGxqIRhBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHCATIA1q/QAEAP3yAQsgG/0MyxF0qQUCwz/LEXSpBQLDPyAUIA1q/QAEAP3yAf0Mqjw68J5v7D+qPDrwnm/sPyAVIA1q/QAEAP3yAf3xAf0MmTYBpaiX0T+ZNgGlqJfRPyAWIA1q/QAEAP3yAf3wAf0MmW05gi614D+ZbTmCLrXgPyAXIA1q/QAEAP3yAf3wAf0M6wrN7VQerT/rCs3tVB6tPyAYIA1q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTLEXSpBQLDPyAUIA1qKwMAokSqPDrwnm/sPyAVIA1qKwMAoqFEmTYBpaiX0T8gFiANaisDAKKgRJltOYIuteA/IBcgDWorAwCioETrCs3tVB6tPyAYIA1qKwMAoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQMgCkhBAyAJSEsEQCAQIAZsQQMgBWxqIREgACARIAdqQQhsaiETIAEgESAHakF9IAVsakEIbGohFCABIBEgB2pBfiAFbGpBCGxqIRUgASARIAdqQX8gBWxqQQhsaiEWIAEgESAHakEIbGohFyABIBEgB2ogBWpBCGxqIRggASARIAdqQQIgBWxqQQhsaiEZQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBwgEyANav0ABAD98gELIBv9DFs+RMlJGY0/Wz5EyUkZjT8gFCANav0ABAD98gH9DI6tufimyr0/jq25+KbKvT8gFSANav0ABAD98gH98AH9DLvMW91LV+w/u8xb3UtX7D8gFiANav0ABAD98gH98QH9DJH0KqzlQ9Q/kfQqrOVD1D8gFyANav0ABAD98gH98AH9DPSLpFdhLd8/9IukV2Et3z8gGCANav0ABAD98gH98AH9DCmjg6wa8ag/KaODrBrxqD8gGSANav0ABAD98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEWz5EyUkZjT8gFCANaisDAKJEjq25+KbKvT8gFSANaisDAKKgRLvMW91LV+w/IBYgDWorAwCioUSR9Cqs5UPUPyAXIA1qKwMAoqBE9IukV2Et3z8gGCANaisDAKKgRCmjg6wa8ag/IBkgDWorAwCioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBBCAJIAlBBEgbIRIgEiAKIARBBGsgCiAEQQRrSBtIBEADQCAQIAZsIBIgBWxqIREgACARIAdqQQhsaiETIAEgESAHakF9IAVsakEIbGohFCABIBEgB2pBfiAFbGpBCGxqIRUgASARIAdqQX8gBWxqQQhsaiEWIAEgESAHakEIbGohFyABIBEgB2ogBWpBCGxqIRggASARIAdqQQIgBWxqQQhsaiEZQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBwgEyANav0ABAD98gELIBv9DBEREREREaE/ERERERERoT8gFCANav0ABAD98gH97QH9DAAAAAAAANA/AAAAAAAA0D8gFSANav0ABAD98gH98AEgFiANav0ABAD98QH9DFVVVVVVVdU/VVVVVVVV1T8gFyANav0ABAD98gH98AH9DAAAAAAAAOA/AAAAAAAA4D8gGCANav0ABAD98gH98AH9DJqZmZmZmak/mpmZmZmZqT8gGSANav0ABAD98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEERERERERoT8gFCANaisDAKKaRAAAAAAAANA/IBUgDWorAwCioCAWIA1qKwMAoURVVVVVVVXVPyAXIA1qKwMAoqBEAAAAAAAA4D8gGCANaisDAKKgRJqZmZmZmak/IBkgDWorAwCioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCyASQQFqIRIgEiAKIARBBGsgCiAEQQRrSBtIDQALCyAEQQRrIApIIARBBGsgCUhLBEAgECAGbCAEQQRrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBAyAFbGpBCGxqIRQgASARIAdqQQIgBWxqQQhsaiEVIAEgESAHaiAFakEIbGohFiABIBEgB2pBCGxqIRcgASARIAdqQX8gBWxqQQhsaiEYIAEgESAHakF+IAVsakEIbGohGSABIBEgB2pBfSAFbGpBCGxqIRpBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHCATIA1q/QAEAP3yAQsgG/0M9IukV2Etnz/0i6RXYS2fPyAUIA1q/QAEAP3yAf3tAf0MwRwvKAR8nj/BHC8oBHyePyAVIA1q/QAEAP3yAf3wAf0M6IGjuFmf3D/ogaO4WZ/cPyAWIA1q/QAEAP3yAf3wAf0MkfQqrOVD1D+R9Cqs5UPUPyAXIA1q/QAEAP3yAf3wAf0M9IukV2Et7z/0i6RXYS3vPyAYIA1q/QAEAP3yAf3xAf0M9IukV2Etzz/0i6RXYS3PPyAZIA1q/QAEAP3yAf3wAf0MxmwCc7ygoD/GbAJzvKCgPyAaIA1q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkT0i6RXYS2fPyAUIA1qKwMAoppEwRwvKAR8nj8gFSANaisDAKKgROiBo7hZn9w/IBYgDWorAwCioESR9Cqs5UPUPyAXIA1qKwMAoqBE9IukV2Et7z8gGCANaisDAKKhRPSLpFdhLc8/IBkgDWorAwCioETGbAJzvKCgPyAaIA1qKwMAoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBA2sgCkggBEEDayAJSEsEQCAQIAZsIARBA2sgBWxqIREgACARIAdqQQhsaiETIAEgESAHakECIAVsakEIbGohFCABIBEgB2ogBWpBCGxqIRUgASARIAdqQQhsaiEWIAEgESAHakF/IAVsakEIbGohFyABIBEgB2pBfiAFbGpBCGxqIRggASARIAdqQX0gBWxqQQhsaiEZQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBwgEyANav0ABAD98gELIBv9DCGeAdzgdLc/IZ4B3OB0tz8gFCANav0ABAD98gH97QH9DEAp6mUkVuM/QCnqZSRW4z8gFSANav0ABAD98gH98AH9DJk2AaWol9E/mTYBpaiX0T8gFiANav0ABAD98gH98AH9DN9h/iMfi/A/32H+Ix+L8D8gFyANav0ABAD98gH98QH9DNMmoBT1MtI/0yagFPUy0j8gGCANav0ABAD98gH98AH9DEgH3vONaaM/SAfe841poz8gGSANav0ABAD98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEIZ4B3OB0tz8gFCANaisDAKKaREAp6mUkVuM/IBUgDWorAwCioESZNgGlqJfRPyAWIA1qKwMAoqBE32H+Ix+L8D8gFyANaisDAKKhRNMmoBT1MtI/IBggDWorAwCioERIB97zjWmjPyAZIA1qKwMAoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBAmsgCkggBEECayAJSEsEQCAQIAZsIARBAmsgBWxqIREgACARIAdqQQhsaiETIAEgESAHaiAFakEIbGohFCABIBEgB2pBCGxqIRUgASARIAdqQX8gBWxqQQhsaiEWIAEgESAHakF+IAVsakEIbGohFyABIBEgB2pBfSAFbGpBCGxqIRhBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHCATIA1q/QAEAP3yAQsgG/0MUl+yD0kA3z9SX7IPSQDfPyAUIA1q/QAEAP3yAf0MpEOT/AvWsj+kQ5P8C9ayPyAVIA1q/QAEAP3yAf3wAf0MVVfOrR8R5D9VV86tHxHkPyAWIA1q/QAEAP3yAf3xAf0MOrUF7EWLuD86tQXsRYu4PyAXIA1q/QAEAP3yAf3wAf0MBe6+4+Jlmz8F7r7j4mWbPyAYIA1q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkRSX7IPSQDfPyAUIA1qKwMAokSkQ5P8C9ayPyAVIA1qKwMAoqBEVVfOrR8R5D8gFiANaisDAKKhRDq1BexFi7g/IBcgDWorAwCioEQF7r7j4mWbPyAYIA1qKwMAoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBAWsgCkggBEEBayAJSEsEQCAQIAZsIARBAWsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFCABIBEgB2pBfyAFbGpBCGxqIRUgASARIAdqQX4gBWxqQQhsaiEWIAEgESAHakF9IAVsakEIbGohF0EAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAcIBMgDWr9AAQA/fIBCyAb/QxerFVEp1T3P16sVUSnVPc/IBQgDWr9AAQA/fIB/QwZBQHN9f39PxkFAc31/f0/IBUgDWr9AAQA/fIB/fEB/QxmFAQ01/fXP2YUBDTX99c/IBYgDWr9AAQA/fIB/fAB/QxFdEp1F2ulP0V0SnUXa6U/IBcgDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRF6sVUSnVPc/IBQgDWorAwCiRBkFAc31/f0/IBUgDWorAwCioURmFAQ01/fXPyAWIA1qKwMAoqBERXRKdRdrpT8gFyANaisDAKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsL0AkEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAIAkhESARIApIBEADQCAQIAZsIBEgBWxqIRJBACAISEEAIAdISwRAIAAgEkEIbGohEyABIBJBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRPqkT/qkT9Y/IBQrAwCioqA5AwALQQEgCEhBASAHSEsEQCAAIBJBAWpBCGxqIRMgASASQQFqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTv7u7u7u7zPyAUKwMAoqKgOQMAC0ECIAhIQQIgB0hLBEAgACASQQJqQQhsaiETIAEgEkECakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEIiIiIiIi7D8gFCsDAKKioDkDAAtBAyAISEEDIAdISwRAIAAgEkEDakEIbGohEyABIBJBA2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRMEWbMEWbPA/IBQrAwCioqA5AwALIAAgEkEEIAcgB0EESBtqQQhsaiETIAEgEkEEIAcgB0EESBtqQQhsaiEUQQAhDUEAIBIgCCAEQQRrIAggBEEEa0gbaiASQQQgByAHQQRIG2prQQFtIBIgCCAEQQRrIAggBEEEa0gbaiASQQQgByAHQQRIG2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFSAUIA1q/QAEAP3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAiAUIA1qKwMAoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLIARBBGsgCEggBEEEayAHSEsEQCAAIBIgBEEEa2pBCGxqIRMgASASIARBBGtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTBFmzBFmzwPyAUKwMAoqKgOQMACyAEQQNrIAhIIARBA2sgB0hLBEAgACASIARBA2tqQQhsaiETIAEgEiAEQQNrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEIiIiIiIi7D8gFCsDAKKioDkDAAsgBEECayAISCAEQQJrIAdISwRAIAAgEiAEQQJrakEIbGohEyABIBIgBEECa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRO/u7u7u7vM/IBQrAwCioqA5AwALIARBAWsgCEggBEEBayAHSEsEQCAAIBIgBEEBa2pBCGxqIRMgASASIARBAWtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkT6pE/6pE/WPyAUKwMAoqKgOQMACyARQQFqIREgESAKSA0ACwsgEEEBaiEQIBAgDEgNAAsLC5kXBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAGbCERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0M+qRP+qRP1j/6pE/6pE/WPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkT6pE/6pE/WPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBASAKSEEBIAlISwRAIBAgBmwgBWohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DO/u7u7u7vM/7+7u7u7u8z8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJE7+7u7u7u8z8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQIgCkhBAiAJSEsEQCAQIAZsQQIgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QwiIiIiIiLsPyIiIiIiIuw/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRCIiIiIiIuw/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EDIApIQQMgCUhLBEAgECAGbEEDIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MwRZswRZs8D/BFmzBFmzwPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTBFmzBFmzwPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBBCAJIAlBBEgbIRIgEiAKIARBBGsgCiAEQQRrSBtIBEADQCAQIAZsIBIgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAVIBQgDWr9AAQA/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACIBQgDWorAwCioDkDACANQQhqIQ0gDiANa0EITw0ACwsgEkEBaiESIBIgCiAEQQRrIAogBEEEa0gbSA0ACwsgBEEEayAKSCAEQQRrIAlISwRAIBAgBmwgBEEEayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DMEWbMEWbPA/wRZswRZs8D8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEwRZswRZs8D8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBA2sgCkggBEEDayAJSEsEQCAQIAZsIARBA2sgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QwiIiIiIiLsPyIiIiIiIuw/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRCIiIiIiIuw/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQJrIApIIARBAmsgCUhLBEAgECAGbCAEQQJrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0M7+7u7u7u8z/v7u7u7u7zPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTv7u7u7u7zPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEEBayAKSCAEQQFrIAlISwRAIBAgBmwgBEEBayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DPqkT/qkT9Y/+qRP+qRP1j8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJE+qRP+qRP1j8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCwvQCQQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0AgCSERIBEgCkgEQANAIBAgBmwgESAFbGohEkEAIAhIQQAgB0hLBEAgACASQQhsaiETIAEgEkEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEJqGGtL3yBkAgFCsDAKKioDkDAAtBASAISEEBIAdISwRAIAAgEkEBakEIbGohEyABIBJBAWpBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRCX/grWEr+k/IBQrAwCioqA5AwALQQIgCEhBAiAHSEsEQCAAIBJBAmpBCGxqIRMgASASQQJqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTTJqAU9TLyPyAUKwMAoqKgOQMAC0EDIAhIQQMgB0hLBEAgACASQQNqQQhsaiETIAEgEkEDakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJE9IukV2Et7z8gFCsDAKKioDkDAAsgACASQQQgByAHQQRIG2pBCGxqIRMgASASQQQgByAHQQRIG2pBCGxqIRRBACENQQAgEiAIIARBBGsgCCAEQQRrSBtqIBJBBCAHIAdBBEgbamtBAW0gEiAIIARBBGsgCCAEQQRrSBtqIBJBBCAHIAdBBEgbamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAVIBQgDWr9AAQA/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACIBQgDWorAwCioDkDACANQQhqIQ0gDiANa0EITw0ACwsgBEEEayAISCAEQQRrIAdISwRAIAAgEiAEQQRrakEIbGohEyABIBIgBEEEa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRPSLpFdhLe8/IBQrAwCioqA5AwALIARBA2sgCEggBEEDayAHSEsEQCAAIBIgBEEDa2pBCGxqIRMgASASIARBA2tqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTTJqAU9TLyPyAUKwMAoqKgOQMACyAEQQJrIAhIIARBAmsgB0hLBEAgACASIARBAmtqQQhsaiETIAEgEiAEQQJrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEJf+CtYSv6T8gFCsDAKKioDkDAAsgBEEBayAISCAEQQFrIAdISwRAIAAgEiAEQQFrakEIbGohEyABIBIgBEEBa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRCahhrS98gZAIBQrAwCioqA5AwALIBFBAWohESARIApIDQALCyAQQQFqIRAgECAMSA0ACwsLmRcEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIAZsIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QwmoYa0vfIGQCahhrS98gZAIBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRCahhrS98gZAIBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EBIApIQQEgCUhLBEAgECAGbCAFaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MJf+CtYSv6T8l/4K1hK/pPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQl/4K1hK/pPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBAiAKSEECIAlISwRAIBAgBmxBAiAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DNMmoBT1MvI/0yagFPUy8j8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJE0yagFPUy8j8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQMgCkhBAyAJSEsEQCAQIAZsQQMgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/Qz0i6RXYS3vP/SLpFdhLe8/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRPSLpFdhLe8/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EEIAkgCUEESBshEiASIAogBEEEayAKIARBBGtIG0gEQANAIBAgBmwgEiAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBUgFCANav0ABAD98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAIgFCANaisDAKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCyASQQFqIRIgEiAKIARBBGsgCiAEQQRrSBtIDQALCyAEQQRrIApIIARBBGsgCUhLBEAgECAGbCAEQQRrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0M9IukV2Et7z/0i6RXYS3vPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkT0i6RXYS3vPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEEDayAKSCAEQQNrIAlISwRAIBAgBmwgBEEDayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DNMmoBT1MvI/0yagFPUy8j8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJE0yagFPUy8j8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBAmsgCkggBEECayAJSEsEQCAQIAZsIARBAmsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/Qwl/4K1hK/pPyX/grWEr+k/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRCX/grWEr+k/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQFrIApIIARBAWsgCUhLBEAgECAGbCAEQQFrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MJqGGtL3yBkAmoYa0vfIGQCAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQmoYa0vfIGQCAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLCw==",
};
