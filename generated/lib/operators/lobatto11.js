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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-27.5 * src[i] + 37.202867381961894 * src[(i + 1) | 0]
                    - 14.887396295098673 * src[(i + 2) | 0] + 8.495619494633516 * src[(i + 3) | 0]
                    - 5.640387997685885 * src[(i + 4) | 0] + 4.063492063492063 * src[(i + 5) | 0]
                    - 3.065539200881862 * src[(i + 6) | 0] + 2.3597699130885776 * src[(i + 7) | 0]
                    - 1.7979880357947782 * src[(i + 8) | 0] + 1.2695626762851475 * src[(i + 9) | 0] - 0.5 * src[(i + 10) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-6.17098569731789 * src[(i - 1) | 0]
                    + 8.739670053520333 * src[(i + 1) | 0] - 4.079316193712744 * src[(i + 2) | 0]
                    + 2.534741178686501 * src[(i + 3) | 0] - 1.771907055269028 * src[(i + 4) | 0]
                    + 1.3155267144392522 * src[(i + 5) | 0] - 1.0033862429739588 * src[(i + 6) | 0]
                    + 0.7604009822439128 * src[(i + 7) | 0] - 0.5353310859294437 * src[(i + 8) | 0]
                    + 0.21058734631306575 * src[(i + 9) | 0]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.4461724827922597 * src[(i - 2) | 0]
                    - 5.118211824775777 * src[(i - 1) | 0] + 5.2506617554544395 * src[(i + 1) | 0]
                    - 2.533183408609448 * src[(i + 2) | 0] + 1.6144191079350452 * src[(i + 3) | 0]
                    - 1.1460685342801609 * src[(i + 4) | 0] + 0.852916813558494 * src[(i + 5) | 0]
                    - 0.6373620564181559 * src[(i + 6) | 0] + 0.445313527290914 * src[(i + 7) | 0]
                    - 0.17465786294761076 * src[(i + 8) | 0]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.6227252147386684 * src[(i - 3) | 0]
                    + 1.8026467998794657 * src[(i - 2) | 0] - 3.961996577045789 * src[(i - 1) | 0]
                    + 3.990795788028894 * src[(i + 1) | 0] - 1.9463494545710507 * src[(i + 2) | 0]
                    + 1.2490552915691868 * src[(i + 3) | 0] - 0.8845873145564326 * src[(i + 4) | 0]
                    + 0.6435862093598302 * src[(i + 5) | 0] - 0.4433956364372609 * src[(i + 6) | 0]
                    + 0.17297010851182482 * src[(i + 7) | 0]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.35747637311649516 * src[(i - 4) | 0]
                    - 0.9684871388021601 * src[(i - 3) | 0] + 1.6527366342270542 * src[(i - 2) | 0]
                    - 3.4506147161735594 * src[(i - 1) | 0] + 3.4588513480770824 * src[(i + 1) | 0]
                    - 1.6905705704687972 * src[(i + 2) | 0] + 1.0799872504956867 * src[(i + 3) | 0]
                    - 0.7477348246882332 * src[(i + 4) | 0] + 0.5026433130128494 * src[(i + 5) | 0]
                    - 0.19428766879641807 * src[(i + 6) | 0]);
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.24609375 * (src[(i - 5) | 0] - src[(i + 5) | 0])
                    + 0.6469399638321011 * (src[(i - 4) | 0] - src[(i + 4) | 0]) - 1.0065054085767793 * (src[(i - 3) | 0]
                    - src[(i + 3) | 0]) + 1.6081279037255152 * (src[(i - 2) | 0] - src[(i + 2) | 0])
                    - 3.3051768533783217 * (src[(i - 1) | 0] - src[(i + 1) | 0]));
            }
            if (x0 <= 6 && 6 < x1) {
                const i = row + 6;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.19428766879641807 * src[(i - 6) | 0]
                    - 0.5026433130128494 * src[(i - 5) | 0] + 0.7477348246882332 * src[(i - 4) | 0]
                    - 1.0799872504956867 * src[(i - 3) | 0] + 1.6905705704687972 * src[(i - 2) | 0]
                    - 3.4588513480770824 * src[(i - 1) | 0] + 3.4506147161735594 * src[(i + 1) | 0]
                    - 1.6527366342270542 * src[(i + 2) | 0] + 0.9684871388021601 * src[(i + 3) | 0]
                    - 0.35747637311649516 * src[(i + 4) | 0]);
            }
            if (x0 <= 7 && 7 < x1) {
                const i = row + 7;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.17297010851182482 * src[(i - 7) | 0]
                    + 0.4433956364372609 * src[(i - 6) | 0] - 0.6435862093598302 * src[(i - 5) | 0]
                    + 0.8845873145564326 * src[(i - 4) | 0] - 1.2490552915691868 * src[(i - 3) | 0]
                    + 1.9463494545710507 * src[(i - 2) | 0] - 3.990795788028894 * src[(i - 1) | 0]
                    + 3.961996577045789 * src[(i + 1) | 0] - 1.8026467998794657 * src[(i + 2) | 0]
                    + 0.6227252147386684 * src[(i + 3) | 0]);
            }
            if (x0 <= 8 && 8 < x1) {
                const i = row + 8;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.17465786294761076 * src[(i - 8) | 0]
                    - 0.445313527290914 * src[(i - 7) | 0] + 0.6373620564181559 * src[(i - 6) | 0]
                    - 0.852916813558494 * src[(i - 5) | 0] + 1.1460685342801609 * src[(i - 4) | 0]
                    - 1.6144191079350452 * src[(i - 3) | 0] + 2.533183408609448 * src[(i - 2) | 0]
                    - 5.2506617554544395 * src[(i - 1) | 0] + 5.118211824775777 * src[(i + 1) | 0]
                    - 1.4461724827922597 * src[(i + 2) | 0]);
            }
            if (x0 <= 9 && 9 < x1) {
                const i = row + 9;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.21058734631306575 * src[(i - 9) | 0]
                    + 0.5353310859294437 * src[(i - 8) | 0] - 0.7604009822439128 * src[(i - 7) | 0]
                    + 1.0033862429739588 * src[(i - 6) | 0] - 1.3155267144392522 * src[(i - 5) | 0]
                    + 1.771907055269028 * src[(i - 4) | 0] - 2.534741178686501 * src[(i - 3) | 0]
                    + 4.079316193712744 * src[(i - 2) | 0] - 8.739670053520333 * src[(i - 1) | 0]
                    + 6.17098569731789 * src[(i + 1) | 0]);
            }
            if (x0 <= 10 && 10 < x1) {
                const i = row + 10;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * src[(i - 10) | 0]
                    - 1.2695626762851475 * src[(i - 9) | 0] + 1.7979880357947782 * src[(i - 8) | 0]
                    - 2.3597699130885776 * src[(i - 7) | 0] + 3.065539200881862 * src[(i - 6) | 0]
                    - 4.063492063492063 * src[(i - 5) | 0] + 5.640387997685885 * src[(i - 4) | 0]
                    - 8.495619494633516 * src[(i - 3) | 0] + 14.887396295098673 * src[(i - 2) | 0]
                    - 37.202867381961894 * src[(i - 1) | 0] + 27.5 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-27.5 * src[i] + 37.202867381961894 * src[(i + sy) | 0]
                    - 14.887396295098673 * src[(i + 2 * sy) | 0] + 8.495619494633516 * src[(i + 3 * sy) | 0]
                    - 5.640387997685885 * src[(i + 4 * sy) | 0] + 4.063492063492063 * src[(i + 5 * sy) | 0]
                    - 3.065539200881862 * src[(i + 6 * sy) | 0] + 2.3597699130885776 * src[(i + 7 * sy) | 0]
                    - 1.7979880357947782 * src[(i + 8 * sy) | 0] + 1.2695626762851475 * src[(i + 9 * sy) | 0]
                    - 0.5 * src[(i + 10 * sy) | 0]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-6.17098569731789 * src[(i - sy) | 0]
                    + 8.739670053520333 * src[(i + sy) | 0] - 4.079316193712744 * src[(i + 2 * sy) | 0]
                    + 2.534741178686501 * src[(i + 3 * sy) | 0] - 1.771907055269028 * src[(i + 4 * sy) | 0]
                    + 1.3155267144392522 * src[(i + 5 * sy) | 0] - 1.0033862429739588 * src[(i + 6 * sy) | 0]
                    + 0.7604009822439128 * src[(i + 7 * sy) | 0] - 0.5353310859294437 * src[(i + 8 * sy) | 0]
                    + 0.21058734631306575 * src[(i + 9 * sy) | 0]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.4461724827922597 * src[(i - 2 * sy) | 0]
                    - 5.118211824775777 * src[(i - sy) | 0] + 5.2506617554544395 * src[(i + sy) | 0]
                    - 2.533183408609448 * src[(i + 2 * sy) | 0] + 1.6144191079350452 * src[(i + 3 * sy) | 0]
                    - 1.1460685342801609 * src[(i + 4 * sy) | 0] + 0.852916813558494 * src[(i + 5 * sy) | 0]
                    - 0.6373620564181559 * src[(i + 6 * sy) | 0] + 0.445313527290914 * src[(i + 7 * sy) | 0]
                    - 0.17465786294761076 * src[(i + 8 * sy) | 0]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.6227252147386684 * src[(i - 3 * sy) | 0]
                    + 1.8026467998794657 * src[(i - 2 * sy) | 0] - 3.961996577045789 * src[(i - sy) | 0]
                    + 3.990795788028894 * src[(i + sy) | 0] - 1.9463494545710507 * src[(i + 2 * sy) | 0]
                    + 1.2490552915691868 * src[(i + 3 * sy) | 0] - 0.8845873145564326 * src[(i + 4 * sy) | 0]
                    + 0.6435862093598302 * src[(i + 5 * sy) | 0] - 0.4433956364372609 * src[(i + 6 * sy) | 0]
                    + 0.17297010851182482 * src[(i + 7 * sy) | 0]);
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.35747637311649516 * src[(i - 4 * sy) | 0]
                    - 0.9684871388021601 * src[(i - 3 * sy) | 0] + 1.6527366342270542 * src[(i - 2 * sy) | 0]
                    - 3.4506147161735594 * src[(i - sy) | 0] + 3.4588513480770824 * src[(i + sy) | 0]
                    - 1.6905705704687972 * src[(i + 2 * sy) | 0] + 1.0799872504956867 * src[(i + 3 * sy) | 0]
                    - 0.7477348246882332 * src[(i + 4 * sy) | 0] + 0.5026433130128494 * src[(i + 5 * sy) | 0]
                    - 0.19428766879641807 * src[(i + 6 * sy) | 0]);
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.24609375 * (src[(i - 5 * sy) | 0]
                    - src[(i + 5 * sy) | 0]) + 0.6469399638321011 * (src[(i - 4 * sy) | 0] - src[(i + 4 * sy) | 0])
                    - 1.0065054085767793 * (src[(i - 3 * sy) | 0] - src[(i + 3 * sy) | 0])
                    + 1.6081279037255152 * (src[(i - 2 * sy) | 0] - src[(i + 2 * sy) | 0])
                    - 3.3051768533783217 * (src[(i - sy) | 0] - src[(i + sy) | 0]));
            }
        }
        if (y0 <= 6 && 6 < y1) {
            const row = z * sz + 6 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.19428766879641807 * src[(i - 6 * sy) | 0]
                    - 0.5026433130128494 * src[(i - 5 * sy) | 0] + 0.7477348246882332 * src[(i - 4 * sy) | 0]
                    - 1.0799872504956867 * src[(i - 3 * sy) | 0] + 1.6905705704687972 * src[(i - 2 * sy) | 0]
                    - 3.4588513480770824 * src[(i - sy) | 0] + 3.4506147161735594 * src[(i + sy) | 0]
                    - 1.6527366342270542 * src[(i + 2 * sy) | 0] + 0.9684871388021601 * src[(i + 3 * sy) | 0]
                    - 0.35747637311649516 * src[(i + 4 * sy) | 0]);
            }
        }
        if (y0 <= 7 && 7 < y1) {
            const row = z * sz + 7 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.17297010851182482 * src[(i - 7 * sy) | 0]
                    + 0.4433956364372609 * src[(i - 6 * sy) | 0] - 0.6435862093598302 * src[(i - 5 * sy) | 0]
                    + 0.8845873145564326 * src[(i - 4 * sy) | 0] - 1.2490552915691868 * src[(i - 3 * sy) | 0]
                    + 1.9463494545710507 * src[(i - 2 * sy) | 0] - 3.990795788028894 * src[(i - sy) | 0]
                    + 3.961996577045789 * src[(i + sy) | 0] - 1.8026467998794657 * src[(i + 2 * sy) | 0]
                    + 0.6227252147386684 * src[(i + 3 * sy) | 0]);
            }
        }
        if (y0 <= 8 && 8 < y1) {
            const row = z * sz + 8 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.17465786294761076 * src[(i - 8 * sy) | 0]
                    - 0.445313527290914 * src[(i - 7 * sy) | 0] + 0.6373620564181559 * src[(i - 6 * sy) | 0]
                    - 0.852916813558494 * src[(i - 5 * sy) | 0] + 1.1460685342801609 * src[(i - 4 * sy) | 0]
                    - 1.6144191079350452 * src[(i - 3 * sy) | 0] + 2.533183408609448 * src[(i - 2 * sy) | 0]
                    - 5.2506617554544395 * src[(i - sy) | 0] + 5.118211824775777 * src[(i + sy) | 0]
                    - 1.4461724827922597 * src[(i + 2 * sy) | 0]);
            }
        }
        if (y0 <= 9 && 9 < y1) {
            const row = z * sz + 9 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.21058734631306575 * src[(i - 9 * sy) | 0]
                    + 0.5353310859294437 * src[(i - 8 * sy) | 0] - 0.7604009822439128 * src[(i - 7 * sy) | 0]
                    + 1.0033862429739588 * src[(i - 6 * sy) | 0] - 1.3155267144392522 * src[(i - 5 * sy) | 0]
                    + 1.771907055269028 * src[(i - 4 * sy) | 0] - 2.534741178686501 * src[(i - 3 * sy) | 0]
                    + 4.079316193712744 * src[(i - 2 * sy) | 0] - 8.739670053520333 * src[(i - sy) | 0]
                    + 6.17098569731789 * src[(i + sy) | 0]);
            }
        }
        if (y0 <= 10 && 10 < y1) {
            const row = z * sz + 10 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * src[(i - 10 * sy) | 0]
                    - 1.2695626762851475 * src[(i - 9 * sy) | 0] + 1.7979880357947782 * src[(i - 8 * sy) | 0]
                    - 2.3597699130885776 * src[(i - 7 * sy) | 0] + 3.065539200881862 * src[(i - 6 * sy) | 0]
                    - 4.063492063492063 * src[(i - 5 * sy) | 0] + 5.640387997685885 * src[(i - 4 * sy) | 0]
                    - 8.495619494633516 * src[(i - 3 * sy) | 0] + 14.887396295098673 * src[(i - 2 * sy) | 0]
                    - 37.202867381961894 * src[(i - sy) | 0] + 27.5 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (495 * src[i] - 918.773654747958 * src[(i + 1) | 0]
                    + 680.6513002400226 * src[(i + 2) | 0] - 428.1776103374972 * src[(i + 3) | 0]
                    + 294.20301354846634 * src[(i + 4) | 0] - 215.36507936507937 * src[(i + 5) | 0]
                    + 163.87300263774722 * src[(i + 6) | 0] - 126.77211821548626 * src[(i + 7) | 0]
                    + 96.87420642688129 * src[(i + 8) | 0] - 68.5130601870967 * src[(i + 9) | 0] + 27 * src[(i + 10) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (187.0036194866694 * src[(i - 1) | 0]
                    - 287.2632809641565 * src[i] + 116.9046212747631 * src[(i + 1) | 0] - 22.124138612364735 * src[(i + 2) | 0]
                    + 7.942868179749267 * src[(i + 3) | 0] - 3.794227712252846 * src[(i + 4) | 0]
                    + 2.1394860439647965 * src[(i + 5) | 0] - 1.3385294057373476 * src[(i + 6) | 0]
                    + 0.8849667290558946 * src[(i + 7) | 0] - 0.5731587431247948 * src[(i + 8) | 0]
                    + 0.21777372343373444 * src[(i + 9) | 0]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-13.420525166890174 * src[(i - 2) | 0]
                    + 68.46283799219793 * src[(i - 1) | 0] - 95.34069679772412 * src[i] + 47.8969773316327 * src[(i + 1) | 0]
                    - 10.366490997094399 * src[(i + 2) | 0] + 4.115877930216981 * src[(i + 3) | 0]
                    - 2.1218744482093683 * src[(i + 4) | 0] + 1.2638437178793638 * src[(i + 5) | 0]
                    - 0.8124607819231612 * src[(i + 6) | 0] + 0.5182629492245605 * src[(i + 7) | 0]
                    - 0.19575172931030552 * src[(i + 8) | 0]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2.8646541607727762 * src[(i - 3) | 0]
                    - 9.776640440654552 * src[(i - 2) | 0] + 36.14166538944087 * src[(i - 1) | 0] - 53.881234948270894 * src[i]
                    + 29.618802000707475 * src[(i + 1) | 0] - 6.886864148829532 * src[(i + 2) | 0]
                    + 2.9014280499221985 * src[(i + 3) | 0] - 1.564989434148322 * src[(i + 4) | 0]
                    + 0.9536596942199113 * src[(i + 5) | 0] - 0.5914951514461845 * src[(i + 6) | 0]
                    + 0.22101482828625704 * src[(i + 7) | 0]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-1.0152090955695408 * src[(i - 4) | 0]
                    + 3.034852529312032 * src[(i - 3) | 0] - 6.76345794033437 * src[(i - 2) | 0]
                    + 25.609697786503755 * src[(i - 1) | 0] - 40.181453956515185 * src[i]
                    + 23.389729186741768 * src[(i + 1) | 0] - 5.716057707470389 * src[(i + 2) | 0]
                    + 2.508700233926328 * src[(i + 3) | 0] - 1.3843844160147085 * src[(i + 4) | 0]
                    + 0.8174659940232473 * src[(i + 5) | 0] - 0.2998826146029353 * src[(i + 6) | 0]);
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.4921875 * (src[(i - 5) | 0] + src[(i + 5) | 0])
                    - 1.3853082934775747 * (src[(i - 4) | 0] + src[(i + 4) | 0]) + 2.5660334280259693 * (src[(i - 3) | 0]
                    + src[(i + 3) | 0]) - 5.690118175279275 * (src[(i - 2) | 0] + src[(i + 2) | 0])
                    + 22.350538874064213 * (src[(i - 1) | 0] + src[(i + 1) | 0]) - 36.666666666666664 * src[i]);
            }
            if (x0 <= 6 && 6 < x1) {
                const i = row + 6;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.2998826146029353 * src[(i - 6) | 0]
                    + 0.8174659940232473 * src[(i - 5) | 0] - 1.3843844160147085 * src[(i - 4) | 0]
                    + 2.508700233926328 * src[(i - 3) | 0] - 5.716057707470389 * src[(i - 2) | 0]
                    + 23.389729186741768 * src[(i - 1) | 0] - 40.181453956515185 * src[i]
                    + 25.609697786503755 * src[(i + 1) | 0] - 6.76345794033437 * src[(i + 2) | 0]
                    + 3.034852529312032 * src[(i + 3) | 0] - 1.0152090955695408 * src[(i + 4) | 0]);
            }
            if (x0 <= 7 && 7 < x1) {
                const i = row + 7;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.22101482828625704 * src[(i - 7) | 0]
                    - 0.5914951514461845 * src[(i - 6) | 0] + 0.9536596942199113 * src[(i - 5) | 0]
                    - 1.564989434148322 * src[(i - 4) | 0] + 2.9014280499221985 * src[(i - 3) | 0]
                    - 6.886864148829532 * src[(i - 2) | 0] + 29.618802000707475 * src[(i - 1) | 0] - 53.881234948270894 * src[i]
                    + 36.14166538944087 * src[(i + 1) | 0] - 9.776640440654552 * src[(i + 2) | 0]
                    + 2.8646541607727762 * src[(i + 3) | 0]);
            }
            if (x0 <= 8 && 8 < x1) {
                const i = row + 8;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.19575172931030552 * src[(i - 8) | 0]
                    + 0.5182629492245605 * src[(i - 7) | 0] - 0.8124607819231612 * src[(i - 6) | 0]
                    + 1.2638437178793638 * src[(i - 5) | 0] - 2.1218744482093683 * src[(i - 4) | 0]
                    + 4.115877930216981 * src[(i - 3) | 0] - 10.366490997094399 * src[(i - 2) | 0]
                    + 47.8969773316327 * src[(i - 1) | 0] - 95.34069679772412 * src[i] + 68.46283799219793 * src[(i + 1) | 0]
                    - 13.420525166890174 * src[(i + 2) | 0]);
            }
            if (x0 <= 9 && 9 < x1) {
                const i = row + 9;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.21777372343373444 * src[(i - 9) | 0]
                    - 0.5731587431247948 * src[(i - 8) | 0] + 0.8849667290558946 * src[(i - 7) | 0]
                    - 1.3385294057373476 * src[(i - 6) | 0] + 2.1394860439647965 * src[(i - 5) | 0]
                    - 3.794227712252846 * src[(i - 4) | 0] + 7.942868179749267 * src[(i - 3) | 0]
                    - 22.124138612364735 * src[(i - 2) | 0] + 116.9046212747631 * src[(i - 1) | 0] - 287.2632809641565 * src[i]
                    + 187.0036194866694 * src[(i + 1) | 0]);
            }
            if (x0 <= 10 && 10 < x1) {
                const i = row + 10;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (27 * src[(i - 10) | 0]
                    - 68.5130601870967 * src[(i - 9) | 0] + 96.87420642688129 * src[(i - 8) | 0]
                    - 126.77211821548626 * src[(i - 7) | 0] + 163.87300263774722 * src[(i - 6) | 0]
                    - 215.36507936507937 * src[(i - 5) | 0] + 294.20301354846634 * src[(i - 4) | 0]
                    - 428.1776103374972 * src[(i - 3) | 0] + 680.6513002400226 * src[(i - 2) | 0]
                    - 918.773654747958 * src[(i - 1) | 0] + 495 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (495 * src[i] - 918.773654747958 * src[(i + sy) | 0]
                    + 680.6513002400226 * src[(i + 2 * sy) | 0] - 428.1776103374972 * src[(i + 3 * sy) | 0]
                    + 294.20301354846634 * src[(i + 4 * sy) | 0] - 215.36507936507937 * src[(i + 5 * sy) | 0]
                    + 163.87300263774722 * src[(i + 6 * sy) | 0] - 126.77211821548626 * src[(i + 7 * sy) | 0]
                    + 96.87420642688129 * src[(i + 8 * sy) | 0] - 68.5130601870967 * src[(i + 9 * sy) | 0]
                    + 27 * src[(i + 10 * sy) | 0]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (187.0036194866694 * src[(i - sy) | 0]
                    - 287.2632809641565 * src[i] + 116.9046212747631 * src[(i + sy) | 0]
                    - 22.124138612364735 * src[(i + 2 * sy) | 0] + 7.942868179749267 * src[(i + 3 * sy) | 0]
                    - 3.794227712252846 * src[(i + 4 * sy) | 0] + 2.1394860439647965 * src[(i + 5 * sy) | 0]
                    - 1.3385294057373476 * src[(i + 6 * sy) | 0] + 0.8849667290558946 * src[(i + 7 * sy) | 0]
                    - 0.5731587431247948 * src[(i + 8 * sy) | 0] + 0.21777372343373444 * src[(i + 9 * sy) | 0]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-13.420525166890174 * src[(i - 2 * sy) | 0]
                    + 68.46283799219793 * src[(i - sy) | 0] - 95.34069679772412 * src[i] + 47.8969773316327 * src[(i + sy) | 0]
                    - 10.366490997094399 * src[(i + 2 * sy) | 0] + 4.115877930216981 * src[(i + 3 * sy) | 0]
                    - 2.1218744482093683 * src[(i + 4 * sy) | 0] + 1.2638437178793638 * src[(i + 5 * sy) | 0]
                    - 0.8124607819231612 * src[(i + 6 * sy) | 0] + 0.5182629492245605 * src[(i + 7 * sy) | 0]
                    - 0.19575172931030552 * src[(i + 8 * sy) | 0]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2.8646541607727762 * src[(i - 3 * sy) | 0]
                    - 9.776640440654552 * src[(i - 2 * sy) | 0] + 36.14166538944087 * src[(i - sy) | 0]
                    - 53.881234948270894 * src[i] + 29.618802000707475 * src[(i + sy) | 0]
                    - 6.886864148829532 * src[(i + 2 * sy) | 0] + 2.9014280499221985 * src[(i + 3 * sy) | 0]
                    - 1.564989434148322 * src[(i + 4 * sy) | 0] + 0.9536596942199113 * src[(i + 5 * sy) | 0]
                    - 0.5914951514461845 * src[(i + 6 * sy) | 0] + 0.22101482828625704 * src[(i + 7 * sy) | 0]);
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-1.0152090955695408 * src[(i - 4 * sy) | 0]
                    + 3.034852529312032 * src[(i - 3 * sy) | 0] - 6.76345794033437 * src[(i - 2 * sy) | 0]
                    + 25.609697786503755 * src[(i - sy) | 0] - 40.181453956515185 * src[i]
                    + 23.389729186741768 * src[(i + sy) | 0] - 5.716057707470389 * src[(i + 2 * sy) | 0]
                    + 2.508700233926328 * src[(i + 3 * sy) | 0] - 1.3843844160147085 * src[(i + 4 * sy) | 0]
                    + 0.8174659940232473 * src[(i + 5 * sy) | 0] - 0.2998826146029353 * src[(i + 6 * sy) | 0]);
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.4921875 * (src[(i - 5 * sy) | 0]
                    + src[(i + 5 * sy) | 0]) - 1.3853082934775747 * (src[(i - 4 * sy) | 0] + src[(i + 4 * sy) | 0])
                    + 2.5660334280259693 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                    - 5.690118175279275 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0])
                    + 22.350538874064213 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 36.666666666666664 * src[i]);
            }
        }
        if (y0 <= 6 && 6 < y1) {
            const row = z * sz + 6 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.2998826146029353 * src[(i - 6 * sy) | 0]
                    + 0.8174659940232473 * src[(i - 5 * sy) | 0] - 1.3843844160147085 * src[(i - 4 * sy) | 0]
                    + 2.508700233926328 * src[(i - 3 * sy) | 0] - 5.716057707470389 * src[(i - 2 * sy) | 0]
                    + 23.389729186741768 * src[(i - sy) | 0] - 40.181453956515185 * src[i]
                    + 25.609697786503755 * src[(i + sy) | 0] - 6.76345794033437 * src[(i + 2 * sy) | 0]
                    + 3.034852529312032 * src[(i + 3 * sy) | 0] - 1.0152090955695408 * src[(i + 4 * sy) | 0]);
            }
        }
        if (y0 <= 7 && 7 < y1) {
            const row = z * sz + 7 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.22101482828625704 * src[(i - 7 * sy) | 0]
                    - 0.5914951514461845 * src[(i - 6 * sy) | 0] + 0.9536596942199113 * src[(i - 5 * sy) | 0]
                    - 1.564989434148322 * src[(i - 4 * sy) | 0] + 2.9014280499221985 * src[(i - 3 * sy) | 0]
                    - 6.886864148829532 * src[(i - 2 * sy) | 0] + 29.618802000707475 * src[(i - sy) | 0]
                    - 53.881234948270894 * src[i] + 36.14166538944087 * src[(i + sy) | 0]
                    - 9.776640440654552 * src[(i + 2 * sy) | 0] + 2.8646541607727762 * src[(i + 3 * sy) | 0]);
            }
        }
        if (y0 <= 8 && 8 < y1) {
            const row = z * sz + 8 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.19575172931030552 * src[(i - 8 * sy) | 0]
                    + 0.5182629492245605 * src[(i - 7 * sy) | 0] - 0.8124607819231612 * src[(i - 6 * sy) | 0]
                    + 1.2638437178793638 * src[(i - 5 * sy) | 0] - 2.1218744482093683 * src[(i - 4 * sy) | 0]
                    + 4.115877930216981 * src[(i - 3 * sy) | 0] - 10.366490997094399 * src[(i - 2 * sy) | 0]
                    + 47.8969773316327 * src[(i - sy) | 0] - 95.34069679772412 * src[i] + 68.46283799219793 * src[(i + sy) | 0]
                    - 13.420525166890174 * src[(i + 2 * sy) | 0]);
            }
        }
        if (y0 <= 9 && 9 < y1) {
            const row = z * sz + 9 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.21777372343373444 * src[(i - 9 * sy) | 0]
                    - 0.5731587431247948 * src[(i - 8 * sy) | 0] + 0.8849667290558946 * src[(i - 7 * sy) | 0]
                    - 1.3385294057373476 * src[(i - 6 * sy) | 0] + 2.1394860439647965 * src[(i - 5 * sy) | 0]
                    - 3.794227712252846 * src[(i - 4 * sy) | 0] + 7.942868179749267 * src[(i - 3 * sy) | 0]
                    - 22.124138612364735 * src[(i - 2 * sy) | 0] + 116.9046212747631 * src[(i - sy) | 0]
                    - 287.2632809641565 * src[i] + 187.0036194866694 * src[(i + sy) | 0]);
            }
        }
        if (y0 <= 10 && 10 < y1) {
            const row = z * sz + 10 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (27 * src[(i - 10 * sy) | 0]
                    - 68.5130601870967 * src[(i - 9 * sy) | 0] + 96.87420642688129 * src[(i - 8 * sy) | 0]
                    - 126.77211821548626 * src[(i - 7 * sy) | 0] + 163.87300263774722 * src[(i - 6 * sy) | 0]
                    - 215.36507936507937 * src[(i - 5 * sy) | 0] + 294.20301354846634 * src[(i - 4 * sy) | 0]
                    - 428.1776103374972 * src[(i - 3 * sy) | 0] + 680.6513002400226 * src[(i - 2 * sy) | 0]
                    - 918.773654747958 * src[(i - sy) | 0] + 495 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.01818181818181818 * src[i]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.10961227326699487 * src[i]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.1871698817803052 * src[i]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.24804810426402832 * src[i]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.28687912477900807 * src[i]);
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.3002175954556907 * src[i]);
            }
            if (x0 <= 6 && 6 < x1) {
                const i = row + 6;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.28687912477900807 * src[i]);
            }
            if (x0 <= 7 && 7 < x1) {
                const i = row + 7;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.24804810426402832 * src[i]);
            }
            if (x0 <= 8 && 8 < x1) {
                const i = row + 8;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.1871698817803052 * src[i]);
            }
            if (x0 <= 9 && 9 < x1) {
                const i = row + 9;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.10961227326699487 * src[i]);
            }
            if (x0 <= 10 && 10 < x1) {
                const i = row + 10;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.01818181818181818 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.01818181818181818 * src[i]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.10961227326699487 * src[i]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.1871698817803052 * src[i]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.24804810426402832 * src[i]);
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.28687912477900807 * src[i]);
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.3002175954556907 * src[i]);
            }
        }
        if (y0 <= 6 && 6 < y1) {
            const row = z * sz + 6 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.28687912477900807 * src[i]);
            }
        }
        if (y0 <= 7 && 7 < y1) {
            const row = z * sz + 7 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.24804810426402832 * src[i]);
            }
        }
        if (y0 <= 8 && 8 < y1) {
            const row = z * sz + 8 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.1871698817803052 * src[i]);
            }
        }
        if (y0 <= 9 && 9 < y1) {
            const row = z * sz + 9 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.10961227326699487 * src[i]);
            }
        }
        if (y0 <= 10 && 10 < y1) {
            const row = z * sz + 10 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.01818181818181818 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (55 * src[i]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (9.123065968755052 * src[i]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (5.3427399242244125 * src[i]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (4.031476083911434 * src[i]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (3.485788660190354 * src[i]);
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (3.3309173583984375 * src[i]);
            }
            if (x0 <= 6 && 6 < x1) {
                const i = row + 6;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (3.485788660190354 * src[i]);
            }
            if (x0 <= 7 && 7 < x1) {
                const i = row + 7;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (4.031476083911434 * src[i]);
            }
            if (x0 <= 8 && 8 < x1) {
                const i = row + 8;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (5.3427399242244125 * src[i]);
            }
            if (x0 <= 9 && 9 < x1) {
                const i = row + 9;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (9.123065968755052 * src[i]);
            }
            if (x0 <= 10 && 10 < x1) {
                const i = row + 10;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (55 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (55 * src[i]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (9.123065968755052 * src[i]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (5.3427399242244125 * src[i]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (4.031476083911434 * src[i]);
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (3.485788660190354 * src[i]);
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (3.3309173583984375 * src[i]);
            }
        }
        if (y0 <= 6 && 6 < y1) {
            const row = z * sz + 6 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (3.485788660190354 * src[i]);
            }
        }
        if (y0 <= 7 && 7 < y1) {
            const row = z * sz + 7 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (4.031476083911434 * src[i]);
            }
        }
        if (y0 <= 8 && 8 < y1) {
            const row = z * sz + 8 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (5.3427399242244125 * src[i]);
            }
        }
        if (y0 <= 9 && 9 < y1) {
            const row = z * sz + 9 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (9.123065968755052 * src[i]);
            }
        }
        if (y0 <= 10 && 10 < y1) {
            const row = z * sz + 10 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (55 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[(j + 10) | 0];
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[(j + 10 * ty) | 0];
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-27.5 * src[j] + 37.202867381961894 * src[(j + 1) | 0]
                    - 14.887396295098673 * src[(j + 2) | 0] + 8.495619494633516 * src[(j + 3) | 0]
                    - 5.640387997685885 * src[(j + 4) | 0] + 4.063492063492063 * src[(j + 5) | 0]
                    - 3.065539200881862 * src[(j + 6) | 0] + 2.3597699130885776 * src[(j + 7) | 0]
                    - 1.7979880357947782 * src[(j + 8) | 0] + 1.2695626762851475 * src[(j + 9) | 0] - 0.5 * src[(j + 10) | 0]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-27.5 * src[j] + 37.202867381961894 * src[(j + ty) | 0]
                    - 14.887396295098673 * src[(j + 2 * ty) | 0] + 8.495619494633516 * src[(j + 3 * ty) | 0]
                    - 5.640387997685885 * src[(j + 4 * ty) | 0] + 4.063492063492063 * src[(j + 5 * ty) | 0]
                    - 3.065539200881862 * src[(j + 6 * ty) | 0] + 2.3597699130885776 * src[(j + 7 * ty) | 0]
                    - 1.7979880357947782 * src[(j + 8 * ty) | 0] + 1.2695626762851475 * src[(j + 9 * ty) | 0]
                    - 0.5 * src[(j + 10 * ty) | 0]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * src[j] - 1.2695626762851475 * src[(j + 1) | 0]
                    + 1.7979880357947782 * src[(j + 2) | 0] - 2.3597699130885776 * src[(j + 3) | 0]
                    + 3.065539200881862 * src[(j + 4) | 0] - 4.063492063492063 * src[(j + 5) | 0]
                    + 5.640387997685885 * src[(j + 6) | 0] - 8.495619494633516 * src[(j + 7) | 0]
                    + 14.887396295098673 * src[(j + 8) | 0] - 37.202867381961894 * src[(j + 9) | 0] + 27.5 * src[(j + 10) | 0]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * src[j] - 1.2695626762851475 * src[(j + ty) | 0]
                    + 1.7979880357947782 * src[(j + 2 * ty) | 0] - 2.3597699130885776 * src[(j + 3 * ty) | 0]
                    + 3.065539200881862 * src[(j + 4 * ty) | 0] - 4.063492063492063 * src[(j + 5 * ty) | 0]
                    + 5.640387997685885 * src[(j + 6 * ty) | 0] - 8.495619494633516 * src[(j + 7 * ty) | 0]
                    + 14.887396295098673 * src[(j + 8 * ty) | 0] - 37.202867381961894 * src[(j + 9 * ty) | 0]
                    + 27.5 * src[(j + 10 * ty) | 0]);
            }
        }
    }
}
/** dest = D1 · src, along axis 0 of each element. */
function gradientX(dest, src, length) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    length |= 0;
    for (let i = 0, end = length; i < end; i += 11) {
        dest[i] = -27.5 * src[i] + 37.202867381961894 * src[(i + 1) | 0] - 14.887396295098673 * src[(i + 2) | 0]
            + 8.495619494633516 * src[(i + 3) | 0] - 5.640387997685885 * src[(i + 4) | 0]
            + 4.063492063492063 * src[(i + 5) | 0] - 3.065539200881862 * src[(i + 6) | 0]
            + 2.3597699130885776 * src[(i + 7) | 0] - 1.7979880357947782 * src[(i + 8) | 0]
            + 1.2695626762851475 * src[(i + 9) | 0] - 0.5 * src[(i + 10) | 0];
    }
    for (let i = 1, end = length; i < end; i += 11) {
        dest[i] = -6.17098569731789 * src[(i - 1) | 0] + 8.739670053520333 * src[(i + 1) | 0]
            - 4.079316193712744 * src[(i + 2) | 0] + 2.534741178686501 * src[(i + 3) | 0]
            - 1.771907055269028 * src[(i + 4) | 0] + 1.3155267144392522 * src[(i + 5) | 0]
            - 1.0033862429739588 * src[(i + 6) | 0] + 0.7604009822439128 * src[(i + 7) | 0]
            - 0.5353310859294437 * src[(i + 8) | 0] + 0.21058734631306575 * src[(i + 9) | 0];
    }
    for (let i = 2, end = length; i < end; i += 11) {
        dest[i] = 1.4461724827922597 * src[(i - 2) | 0] - 5.118211824775777 * src[(i - 1) | 0]
            + 5.2506617554544395 * src[(i + 1) | 0] - 2.533183408609448 * src[(i + 2) | 0]
            + 1.6144191079350452 * src[(i + 3) | 0] - 1.1460685342801609 * src[(i + 4) | 0]
            + 0.852916813558494 * src[(i + 5) | 0] - 0.6373620564181559 * src[(i + 6) | 0]
            + 0.445313527290914 * src[(i + 7) | 0] - 0.17465786294761076 * src[(i + 8) | 0];
    }
    for (let i = 3, end = length; i < end; i += 11) {
        dest[i] = -0.6227252147386684 * src[(i - 3) | 0] + 1.8026467998794657 * src[(i - 2) | 0]
            - 3.961996577045789 * src[(i - 1) | 0] + 3.990795788028894 * src[(i + 1) | 0]
            - 1.9463494545710507 * src[(i + 2) | 0] + 1.2490552915691868 * src[(i + 3) | 0]
            - 0.8845873145564326 * src[(i + 4) | 0] + 0.6435862093598302 * src[(i + 5) | 0]
            - 0.4433956364372609 * src[(i + 6) | 0] + 0.17297010851182482 * src[(i + 7) | 0];
    }
    for (let i = 4, end = length; i < end; i += 11) {
        dest[i] = 0.35747637311649516 * src[(i - 4) | 0] - 0.9684871388021601 * src[(i - 3) | 0]
            + 1.6527366342270542 * src[(i - 2) | 0] - 3.4506147161735594 * src[(i - 1) | 0]
            + 3.4588513480770824 * src[(i + 1) | 0] - 1.6905705704687972 * src[(i + 2) | 0]
            + 1.0799872504956867 * src[(i + 3) | 0] - 0.7477348246882332 * src[(i + 4) | 0]
            + 0.5026433130128494 * src[(i + 5) | 0] - 0.19428766879641807 * src[(i + 6) | 0];
    }
    for (let i = 5, end = length; i < end; i += 11) {
        dest[i] = -0.24609375 * (src[(i - 5) | 0] - src[(i + 5) | 0]) + 0.6469399638321011 * (src[(i - 4) | 0]
            - src[(i + 4) | 0]) - 1.0065054085767793 * (src[(i - 3) | 0] - src[(i + 3) | 0])
            + 1.6081279037255152 * (src[(i - 2) | 0] - src[(i + 2) | 0]) - 3.3051768533783217 * (src[(i - 1) | 0]
            - src[(i + 1) | 0]);
    }
    for (let i = 6, end = length; i < end; i += 11) {
        dest[i] = 0.19428766879641807 * src[(i - 6) | 0] - 0.5026433130128494 * src[(i - 5) | 0]
            + 0.7477348246882332 * src[(i - 4) | 0] - 1.0799872504956867 * src[(i - 3) | 0]
            + 1.6905705704687972 * src[(i - 2) | 0] - 3.4588513480770824 * src[(i - 1) | 0]
            + 3.4506147161735594 * src[(i + 1) | 0] - 1.6527366342270542 * src[(i + 2) | 0]
            + 0.9684871388021601 * src[(i + 3) | 0] - 0.35747637311649516 * src[(i + 4) | 0];
    }
    for (let i = 7, end = length; i < end; i += 11) {
        dest[i] = -0.17297010851182482 * src[(i - 7) | 0] + 0.4433956364372609 * src[(i - 6) | 0]
            - 0.6435862093598302 * src[(i - 5) | 0] + 0.8845873145564326 * src[(i - 4) | 0]
            - 1.2490552915691868 * src[(i - 3) | 0] + 1.9463494545710507 * src[(i - 2) | 0]
            - 3.990795788028894 * src[(i - 1) | 0] + 3.961996577045789 * src[(i + 1) | 0]
            - 1.8026467998794657 * src[(i + 2) | 0] + 0.6227252147386684 * src[(i + 3) | 0];
    }
    for (let i = 8, end = length; i < end; i += 11) {
        dest[i] = 0.17465786294761076 * src[(i - 8) | 0] - 0.445313527290914 * src[(i - 7) | 0]
            + 0.6373620564181559 * src[(i - 6) | 0] - 0.852916813558494 * src[(i - 5) | 0]
            + 1.1460685342801609 * src[(i - 4) | 0] - 1.6144191079350452 * src[(i - 3) | 0]
            + 2.533183408609448 * src[(i - 2) | 0] - 5.2506617554544395 * src[(i - 1) | 0]
            + 5.118211824775777 * src[(i + 1) | 0] - 1.4461724827922597 * src[(i + 2) | 0];
    }
    for (let i = 9, end = length; i < end; i += 11) {
        dest[i] = -0.21058734631306575 * src[(i - 9) | 0] + 0.5353310859294437 * src[(i - 8) | 0]
            - 0.7604009822439128 * src[(i - 7) | 0] + 1.0033862429739588 * src[(i - 6) | 0]
            - 1.3155267144392522 * src[(i - 5) | 0] + 1.771907055269028 * src[(i - 4) | 0]
            - 2.534741178686501 * src[(i - 3) | 0] + 4.079316193712744 * src[(i - 2) | 0]
            - 8.739670053520333 * src[(i - 1) | 0] + 6.17098569731789 * src[(i + 1) | 0];
    }
    for (let i = 10, end = length; i < end; i += 11) {
        dest[i] = 0.5 * src[(i - 10) | 0] - 1.2695626762851475 * src[(i - 9) | 0] + 1.7979880357947782 * src[(i - 8) | 0]
            - 2.3597699130885776 * src[(i - 7) | 0] + 3.065539200881862 * src[(i - 6) | 0]
            - 4.063492063492063 * src[(i - 5) | 0] + 5.640387997685885 * src[(i - 4) | 0]
            - 8.495619494633516 * src[(i - 3) | 0] + 14.887396295098673 * src[(i - 2) | 0]
            - 37.202867381961894 * src[(i - 1) | 0] + 27.5 * src[i];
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
    for (let i = 0, end = length; i < end; i += 11) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + scale[i] * (27.5 * src[i]
            + 37.202867381961894 * src[(i + 1) | 0] - 14.887396295098673 * src[(i + 2) | 0]
            + 8.495619494633516 * src[(i + 3) | 0] - 5.640387997685885 * src[(i + 4) | 0]
            + 4.063492063492063 * src[(i + 5) | 0] - 3.065539200881862 * src[(i + 6) | 0]
            + 2.3597699130885776 * src[(i + 7) | 0] - 1.7979880357947782 * src[(i + 8) | 0]
            + 1.2695626762851475 * src[(i + 9) | 0] - 0.5 * src[(i + 10) | 0]);
    }
    for (let i = 1, end = length; i < end; i += 11) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + scale[i] * (-6.17098569731789 * src[(i - 1) | 0]
            + 8.739670053520333 * src[(i + 1) | 0] - 4.079316193712744 * src[(i + 2) | 0]
            + 2.534741178686501 * src[(i + 3) | 0] - 1.771907055269028 * src[(i + 4) | 0]
            + 1.3155267144392522 * src[(i + 5) | 0] - 1.0033862429739588 * src[(i + 6) | 0]
            + 0.7604009822439128 * src[(i + 7) | 0] - 0.5353310859294437 * src[(i + 8) | 0]
            + 0.21058734631306575 * src[(i + 9) | 0]);
    }
    for (let i = 2, end = length; i < end; i += 11) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
            + scale[i] * (1.4461724827922597 * src[(i - 2) | 0] - 5.118211824775777 * src[(i - 1) | 0]
                + 5.2506617554544395 * src[(i + 1) | 0] - 2.533183408609448 * src[(i + 2) | 0]
                + 1.6144191079350452 * src[(i + 3) | 0] - 1.1460685342801609 * src[(i + 4) | 0]
                + 0.852916813558494 * src[(i + 5) | 0] - 0.6373620564181559 * src[(i + 6) | 0]
                + 0.445313527290914 * src[(i + 7) | 0] - 0.17465786294761076 * src[(i + 8) | 0]);
    }
    for (let i = 3, end = length; i < end; i += 11) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
            + scale[i] * (-0.6227252147386684 * src[(i - 3) | 0] + 1.8026467998794657 * src[(i - 2) | 0]
                - 3.961996577045789 * src[(i - 1) | 0] + 3.990795788028894 * src[(i + 1) | 0]
                - 1.9463494545710507 * src[(i + 2) | 0] + 1.2490552915691868 * src[(i + 3) | 0]
                - 0.8845873145564326 * src[(i + 4) | 0] + 0.6435862093598302 * src[(i + 5) | 0]
                - 0.4433956364372609 * src[(i + 6) | 0] + 0.17297010851182482 * src[(i + 7) | 0]);
    }
    for (let i = 4, end = length; i < end; i += 11) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
            + scale[i] * (0.35747637311649516 * src[(i - 4) | 0] - 0.9684871388021601 * src[(i - 3) | 0]
                + 1.6527366342270542 * src[(i - 2) | 0] - 3.4506147161735594 * src[(i - 1) | 0]
                + 3.4588513480770824 * src[(i + 1) | 0] - 1.6905705704687972 * src[(i + 2) | 0]
                + 1.0799872504956867 * src[(i + 3) | 0] - 0.7477348246882332 * src[(i + 4) | 0]
                + 0.5026433130128494 * src[(i + 5) | 0] - 0.19428766879641807 * src[(i + 6) | 0]);
    }
    for (let i = 5, end = length; i < end; i += 11) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + scale[i] * (-0.24609375 * (src[(i - 5) | 0]
            - src[(i + 5) | 0]) + 0.6469399638321011 * (src[(i - 4) | 0] - src[(i + 4) | 0])
            - 1.0065054085767793 * (src[(i - 3) | 0] - src[(i + 3) | 0]) + 1.6081279037255152 * (src[(i - 2) | 0]
            - src[(i + 2) | 0]) - 3.3051768533783217 * (src[(i - 1) | 0] - src[(i + 1) | 0]));
    }
    for (let i = 6, end = length; i < end; i += 11) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
            + scale[i] * (0.19428766879641807 * src[(i - 6) | 0] - 0.5026433130128494 * src[(i - 5) | 0]
                + 0.7477348246882332 * src[(i - 4) | 0] - 1.0799872504956867 * src[(i - 3) | 0]
                + 1.6905705704687972 * src[(i - 2) | 0] - 3.4588513480770824 * src[(i - 1) | 0]
                + 3.4506147161735594 * src[(i + 1) | 0] - 1.6527366342270542 * src[(i + 2) | 0]
                + 0.9684871388021601 * src[(i + 3) | 0] - 0.35747637311649516 * src[(i + 4) | 0]);
    }
    for (let i = 7, end = length; i < end; i += 11) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
            + scale[i] * (-0.17297010851182482 * src[(i - 7) | 0] + 0.4433956364372609 * src[(i - 6) | 0]
                - 0.6435862093598302 * src[(i - 5) | 0] + 0.8845873145564326 * src[(i - 4) | 0]
                - 1.2490552915691868 * src[(i - 3) | 0] + 1.9463494545710507 * src[(i - 2) | 0]
                - 3.990795788028894 * src[(i - 1) | 0] + 3.961996577045789 * src[(i + 1) | 0]
                - 1.8026467998794657 * src[(i + 2) | 0] + 0.6227252147386684 * src[(i + 3) | 0]);
    }
    for (let i = 8, end = length; i < end; i += 11) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
            + scale[i] * (0.17465786294761076 * src[(i - 8) | 0] - 0.445313527290914 * src[(i - 7) | 0]
                + 0.6373620564181559 * src[(i - 6) | 0] - 0.852916813558494 * src[(i - 5) | 0]
                + 1.1460685342801609 * src[(i - 4) | 0] - 1.6144191079350452 * src[(i - 3) | 0]
                + 2.533183408609448 * src[(i - 2) | 0] - 5.2506617554544395 * src[(i - 1) | 0]
                + 5.118211824775777 * src[(i + 1) | 0] - 1.4461724827922597 * src[(i + 2) | 0]);
    }
    for (let i = 9, end = length; i < end; i += 11) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
            + scale[i] * (-0.21058734631306575 * src[(i - 9) | 0] + 0.5353310859294437 * src[(i - 8) | 0]
                - 0.7604009822439128 * src[(i - 7) | 0] + 1.0033862429739588 * src[(i - 6) | 0]
                - 1.3155267144392522 * src[(i - 5) | 0] + 1.771907055269028 * src[(i - 4) | 0]
                - 2.534741178686501 * src[(i - 3) | 0] + 4.079316193712744 * src[(i - 2) | 0]
                - 8.739670053520333 * src[(i - 1) | 0] + 6.17098569731789 * src[(i + 1) | 0]);
    }
    for (let i = 10, end = length; i < end; i += 11) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + scale[i] * (0.5 * src[(i - 10) | 0]
            - 1.2695626762851475 * src[(i - 9) | 0] + 1.7979880357947782 * src[(i - 8) | 0]
            - 2.3597699130885776 * src[(i - 7) | 0] + 3.065539200881862 * src[(i - 6) | 0]
            - 4.063492063492063 * src[(i - 5) | 0] + 5.640387997685885 * src[(i - 4) | 0]
            - 8.495619494633516 * src[(i - 3) | 0] + 14.887396295098673 * src[(i - 2) | 0]
            - 37.202867381961894 * src[(i - 1) | 0] - 27.5 * src[i]);
    }
}
/** dest = D1 · src, along axis 1 of each element. */
function gradientY(dest, src, length) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    length |= 0;
    for (let slab = 0; slab < Math.floor(length / 121); slab++) {
        for (let i = slab * 121, end = slab * 121 + 11; i < end; i++) {
            dest[i] = -27.5 * src[i] + 37.202867381961894 * src[(i + 11) | 0] - 14.887396295098673 * src[(i + 22) | 0]
                + 8.495619494633516 * src[(i + 33) | 0] - 5.640387997685885 * src[(i + 44) | 0]
                + 4.063492063492063 * src[(i + 55) | 0] - 3.065539200881862 * src[(i + 66) | 0]
                + 2.3597699130885776 * src[(i + 77) | 0] - 1.7979880357947782 * src[(i + 88) | 0]
                + 1.2695626762851475 * src[(i + 99) | 0] - 0.5 * src[(i + 110) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 121); slab++) {
        for (let i = slab * 121 + 11, end = slab * 121 + 11 + 11; i < end; i++) {
            dest[i] = -6.17098569731789 * src[(i - 11) | 0] + 8.739670053520333 * src[(i + 11) | 0]
                - 4.079316193712744 * src[(i + 22) | 0] + 2.534741178686501 * src[(i + 33) | 0]
                - 1.771907055269028 * src[(i + 44) | 0] + 1.3155267144392522 * src[(i + 55) | 0]
                - 1.0033862429739588 * src[(i + 66) | 0] + 0.7604009822439128 * src[(i + 77) | 0]
                - 0.5353310859294437 * src[(i + 88) | 0] + 0.21058734631306575 * src[(i + 99) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 121); slab++) {
        for (let i = slab * 121 + 22, end = slab * 121 + 22 + 11; i < end; i++) {
            dest[i] = 1.4461724827922597 * src[(i - 22) | 0] - 5.118211824775777 * src[(i - 11) | 0]
                + 5.2506617554544395 * src[(i + 11) | 0] - 2.533183408609448 * src[(i + 22) | 0]
                + 1.6144191079350452 * src[(i + 33) | 0] - 1.1460685342801609 * src[(i + 44) | 0]
                + 0.852916813558494 * src[(i + 55) | 0] - 0.6373620564181559 * src[(i + 66) | 0]
                + 0.445313527290914 * src[(i + 77) | 0] - 0.17465786294761076 * src[(i + 88) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 121); slab++) {
        for (let i = slab * 121 + 33, end = slab * 121 + 33 + 11; i < end; i++) {
            dest[i] = -0.6227252147386684 * src[(i - 33) | 0] + 1.8026467998794657 * src[(i - 22) | 0]
                - 3.961996577045789 * src[(i - 11) | 0] + 3.990795788028894 * src[(i + 11) | 0]
                - 1.9463494545710507 * src[(i + 22) | 0] + 1.2490552915691868 * src[(i + 33) | 0]
                - 0.8845873145564326 * src[(i + 44) | 0] + 0.6435862093598302 * src[(i + 55) | 0]
                - 0.4433956364372609 * src[(i + 66) | 0] + 0.17297010851182482 * src[(i + 77) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 121); slab++) {
        for (let i = slab * 121 + 44, end = slab * 121 + 44 + 11; i < end; i++) {
            dest[i] = 0.35747637311649516 * src[(i - 44) | 0] - 0.9684871388021601 * src[(i - 33) | 0]
                + 1.6527366342270542 * src[(i - 22) | 0] - 3.4506147161735594 * src[(i - 11) | 0]
                + 3.4588513480770824 * src[(i + 11) | 0] - 1.6905705704687972 * src[(i + 22) | 0]
                + 1.0799872504956867 * src[(i + 33) | 0] - 0.7477348246882332 * src[(i + 44) | 0]
                + 0.5026433130128494 * src[(i + 55) | 0] - 0.19428766879641807 * src[(i + 66) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 121); slab++) {
        for (let i = slab * 121 + 55, end = slab * 121 + 55 + 11; i < end; i++) {
            dest[i] = -0.24609375 * (src[(i - 55) | 0] - src[(i + 55) | 0]) + 0.6469399638321011 * (src[(i - 44) | 0]
                - src[(i + 44) | 0]) - 1.0065054085767793 * (src[(i - 33) | 0] - src[(i + 33) | 0])
                + 1.6081279037255152 * (src[(i - 22) | 0] - src[(i + 22) | 0]) - 3.3051768533783217 * (src[(i - 11) | 0]
                - src[(i + 11) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 121); slab++) {
        for (let i = slab * 121 + 66, end = slab * 121 + 66 + 11; i < end; i++) {
            dest[i] = 0.19428766879641807 * src[(i - 66) | 0] - 0.5026433130128494 * src[(i - 55) | 0]
                + 0.7477348246882332 * src[(i - 44) | 0] - 1.0799872504956867 * src[(i - 33) | 0]
                + 1.6905705704687972 * src[(i - 22) | 0] - 3.4588513480770824 * src[(i - 11) | 0]
                + 3.4506147161735594 * src[(i + 11) | 0] - 1.6527366342270542 * src[(i + 22) | 0]
                + 0.9684871388021601 * src[(i + 33) | 0] - 0.35747637311649516 * src[(i + 44) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 121); slab++) {
        for (let i = slab * 121 + 77, end = slab * 121 + 77 + 11; i < end; i++) {
            dest[i] = -0.17297010851182482 * src[(i - 77) | 0] + 0.4433956364372609 * src[(i - 66) | 0]
                - 0.6435862093598302 * src[(i - 55) | 0] + 0.8845873145564326 * src[(i - 44) | 0]
                - 1.2490552915691868 * src[(i - 33) | 0] + 1.9463494545710507 * src[(i - 22) | 0]
                - 3.990795788028894 * src[(i - 11) | 0] + 3.961996577045789 * src[(i + 11) | 0]
                - 1.8026467998794657 * src[(i + 22) | 0] + 0.6227252147386684 * src[(i + 33) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 121); slab++) {
        for (let i = slab * 121 + 88, end = slab * 121 + 88 + 11; i < end; i++) {
            dest[i] = 0.17465786294761076 * src[(i - 88) | 0] - 0.445313527290914 * src[(i - 77) | 0]
                + 0.6373620564181559 * src[(i - 66) | 0] - 0.852916813558494 * src[(i - 55) | 0]
                + 1.1460685342801609 * src[(i - 44) | 0] - 1.6144191079350452 * src[(i - 33) | 0]
                + 2.533183408609448 * src[(i - 22) | 0] - 5.2506617554544395 * src[(i - 11) | 0]
                + 5.118211824775777 * src[(i + 11) | 0] - 1.4461724827922597 * src[(i + 22) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 121); slab++) {
        for (let i = slab * 121 + 99, end = slab * 121 + 99 + 11; i < end; i++) {
            dest[i] = -0.21058734631306575 * src[(i - 99) | 0] + 0.5353310859294437 * src[(i - 88) | 0]
                - 0.7604009822439128 * src[(i - 77) | 0] + 1.0033862429739588 * src[(i - 66) | 0]
                - 1.3155267144392522 * src[(i - 55) | 0] + 1.771907055269028 * src[(i - 44) | 0]
                - 2.534741178686501 * src[(i - 33) | 0] + 4.079316193712744 * src[(i - 22) | 0]
                - 8.739670053520333 * src[(i - 11) | 0] + 6.17098569731789 * src[(i + 11) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 121); slab++) {
        for (let i = slab * 121 + 110, end = slab * 121 + 110 + 11; i < end; i++) {
            dest[i] = 0.5 * src[(i - 110) | 0] - 1.2695626762851475 * src[(i - 99) | 0]
                + 1.7979880357947782 * src[(i - 88) | 0] - 2.3597699130885776 * src[(i - 77) | 0]
                + 3.065539200881862 * src[(i - 66) | 0] - 4.063492063492063 * src[(i - 55) | 0]
                + 5.640387997685885 * src[(i - 44) | 0] - 8.495619494633516 * src[(i - 33) | 0]
                + 14.887396295098673 * src[(i - 22) | 0] - 37.202867381961894 * src[(i - 11) | 0] + 27.5 * src[i];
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
    for (let slab = 0; slab < Math.floor(length / 121); slab++) {
        for (let i = slab * 121, end = slab * 121 + 11; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (27.5 * src[i] + 37.202867381961894 * src[(i + 11) | 0]
                - 14.887396295098673 * src[(i + 22) | 0] + 8.495619494633516 * src[(i + 33) | 0]
                - 5.640387997685885 * src[(i + 44) | 0] + 4.063492063492063 * src[(i + 55) | 0]
                - 3.065539200881862 * src[(i + 66) | 0] + 2.3597699130885776 * src[(i + 77) | 0]
                - 1.7979880357947782 * src[(i + 88) | 0] + 1.2695626762851475 * src[(i + 99) | 0] - 0.5 * src[(i + 110) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 121); slab++) {
        for (let i = slab * 121 + 11, end = slab * 121 + 11 + 11; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (-6.17098569731789 * src[(i - 11) | 0] + 8.739670053520333 * src[(i + 11) | 0]
                - 4.079316193712744 * src[(i + 22) | 0] + 2.534741178686501 * src[(i + 33) | 0]
                - 1.771907055269028 * src[(i + 44) | 0] + 1.3155267144392522 * src[(i + 55) | 0]
                - 1.0033862429739588 * src[(i + 66) | 0] + 0.7604009822439128 * src[(i + 77) | 0]
                - 0.5353310859294437 * src[(i + 88) | 0] + 0.21058734631306575 * src[(i + 99) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 121); slab++) {
        for (let i = slab * 121 + 22, end = slab * 121 + 22 + 11; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (1.4461724827922597 * src[(i - 22) | 0] - 5.118211824775777 * src[(i - 11) | 0]
                + 5.2506617554544395 * src[(i + 11) | 0] - 2.533183408609448 * src[(i + 22) | 0]
                + 1.6144191079350452 * src[(i + 33) | 0] - 1.1460685342801609 * src[(i + 44) | 0]
                + 0.852916813558494 * src[(i + 55) | 0] - 0.6373620564181559 * src[(i + 66) | 0]
                + 0.445313527290914 * src[(i + 77) | 0] - 0.17465786294761076 * src[(i + 88) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 121); slab++) {
        for (let i = slab * 121 + 33, end = slab * 121 + 33 + 11; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (-0.6227252147386684 * src[(i - 33) | 0] + 1.8026467998794657 * src[(i - 22) | 0]
                - 3.961996577045789 * src[(i - 11) | 0] + 3.990795788028894 * src[(i + 11) | 0]
                - 1.9463494545710507 * src[(i + 22) | 0] + 1.2490552915691868 * src[(i + 33) | 0]
                - 0.8845873145564326 * src[(i + 44) | 0] + 0.6435862093598302 * src[(i + 55) | 0]
                - 0.4433956364372609 * src[(i + 66) | 0] + 0.17297010851182482 * src[(i + 77) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 121); slab++) {
        for (let i = slab * 121 + 44, end = slab * 121 + 44 + 11; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (0.35747637311649516 * src[(i - 44) | 0] - 0.9684871388021601 * src[(i - 33) | 0]
                + 1.6527366342270542 * src[(i - 22) | 0] - 3.4506147161735594 * src[(i - 11) | 0]
                + 3.4588513480770824 * src[(i + 11) | 0] - 1.6905705704687972 * src[(i + 22) | 0]
                + 1.0799872504956867 * src[(i + 33) | 0] - 0.7477348246882332 * src[(i + 44) | 0]
                + 0.5026433130128494 * src[(i + 55) | 0] - 0.19428766879641807 * src[(i + 66) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 121); slab++) {
        for (let i = slab * 121 + 55, end = slab * 121 + 55 + 11; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (-0.24609375 * (src[(i - 55) | 0] - src[(i + 55) | 0])
                + 0.6469399638321011 * (src[(i - 44) | 0] - src[(i + 44) | 0]) - 1.0065054085767793 * (src[(i - 33) | 0]
                - src[(i + 33) | 0]) + 1.6081279037255152 * (src[(i - 22) | 0] - src[(i + 22) | 0])
                - 3.3051768533783217 * (src[(i - 11) | 0] - src[(i + 11) | 0]));
        }
    }
    for (let slab = 0; slab < Math.floor(length / 121); slab++) {
        for (let i = slab * 121 + 66, end = slab * 121 + 66 + 11; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (0.19428766879641807 * src[(i - 66) | 0] - 0.5026433130128494 * src[(i - 55) | 0]
                + 0.7477348246882332 * src[(i - 44) | 0] - 1.0799872504956867 * src[(i - 33) | 0]
                + 1.6905705704687972 * src[(i - 22) | 0] - 3.4588513480770824 * src[(i - 11) | 0]
                + 3.4506147161735594 * src[(i + 11) | 0] - 1.6527366342270542 * src[(i + 22) | 0]
                + 0.9684871388021601 * src[(i + 33) | 0] - 0.35747637311649516 * src[(i + 44) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 121); slab++) {
        for (let i = slab * 121 + 77, end = slab * 121 + 77 + 11; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (-0.17297010851182482 * src[(i - 77) | 0]
                + 0.4433956364372609 * src[(i - 66) | 0] - 0.6435862093598302 * src[(i - 55) | 0]
                + 0.8845873145564326 * src[(i - 44) | 0] - 1.2490552915691868 * src[(i - 33) | 0]
                + 1.9463494545710507 * src[(i - 22) | 0] - 3.990795788028894 * src[(i - 11) | 0]
                + 3.961996577045789 * src[(i + 11) | 0] - 1.8026467998794657 * src[(i + 22) | 0]
                + 0.6227252147386684 * src[(i + 33) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 121); slab++) {
        for (let i = slab * 121 + 88, end = slab * 121 + 88 + 11; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (0.17465786294761076 * src[(i - 88) | 0] - 0.445313527290914 * src[(i - 77) | 0]
                + 0.6373620564181559 * src[(i - 66) | 0] - 0.852916813558494 * src[(i - 55) | 0]
                + 1.1460685342801609 * src[(i - 44) | 0] - 1.6144191079350452 * src[(i - 33) | 0]
                + 2.533183408609448 * src[(i - 22) | 0] - 5.2506617554544395 * src[(i - 11) | 0]
                + 5.118211824775777 * src[(i + 11) | 0] - 1.4461724827922597 * src[(i + 22) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 121); slab++) {
        for (let i = slab * 121 + 99, end = slab * 121 + 99 + 11; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (-0.21058734631306575 * src[(i - 99) | 0]
                + 0.5353310859294437 * src[(i - 88) | 0] - 0.7604009822439128 * src[(i - 77) | 0]
                + 1.0033862429739588 * src[(i - 66) | 0] - 1.3155267144392522 * src[(i - 55) | 0]
                + 1.771907055269028 * src[(i - 44) | 0] - 2.534741178686501 * src[(i - 33) | 0]
                + 4.079316193712744 * src[(i - 22) | 0] - 8.739670053520333 * src[(i - 11) | 0]
                + 6.17098569731789 * src[(i + 11) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 121); slab++) {
        for (let i = slab * 121 + 110, end = slab * 121 + 110 + 11; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (0.5 * src[(i - 110) | 0] - 1.2695626762851475 * src[(i - 99) | 0]
                + 1.7979880357947782 * src[(i - 88) | 0] - 2.3597699130885776 * src[(i - 77) | 0]
                + 3.065539200881862 * src[(i - 66) | 0] - 4.063492063492063 * src[(i - 55) | 0]
                + 5.640387997685885 * src[(i - 44) | 0] - 8.495619494633516 * src[(i - 33) | 0]
                + 14.887396295098673 * src[(i - 22) | 0] - 37.202867381961894 * src[(i - 11) | 0] - 27.5 * src[i]);
        }
    }
}
/** dest = D1 · src, along axis 2 of each element. */
function gradientZ(dest, src, length) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    length |= 0;
    for (let slab = 0; slab < Math.floor(length / 1331); slab++) {
        for (let i = slab * 1331, end = slab * 1331 + 121; i < end; i++) {
            dest[i] = -27.5 * src[i] + 37.202867381961894 * src[(i + 121) | 0] - 14.887396295098673 * src[(i + 242) | 0]
                + 8.495619494633516 * src[(i + 363) | 0] - 5.640387997685885 * src[(i + 484) | 0]
                + 4.063492063492063 * src[(i + 605) | 0] - 3.065539200881862 * src[(i + 726) | 0]
                + 2.3597699130885776 * src[(i + 847) | 0] - 1.7979880357947782 * src[(i + 968) | 0]
                + 1.2695626762851475 * src[(i + 1089) | 0] - 0.5 * src[(i + 1210) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 1331); slab++) {
        for (let i = slab * 1331 + 121, end = slab * 1331 + 121 + 121; i < end; i++) {
            dest[i] = -6.17098569731789 * src[(i - 121) | 0] + 8.739670053520333 * src[(i + 121) | 0]
                - 4.079316193712744 * src[(i + 242) | 0] + 2.534741178686501 * src[(i + 363) | 0]
                - 1.771907055269028 * src[(i + 484) | 0] + 1.3155267144392522 * src[(i + 605) | 0]
                - 1.0033862429739588 * src[(i + 726) | 0] + 0.7604009822439128 * src[(i + 847) | 0]
                - 0.5353310859294437 * src[(i + 968) | 0] + 0.21058734631306575 * src[(i + 1089) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 1331); slab++) {
        for (let i = slab * 1331 + 242, end = slab * 1331 + 242 + 121; i < end; i++) {
            dest[i] = 1.4461724827922597 * src[(i - 242) | 0] - 5.118211824775777 * src[(i - 121) | 0]
                + 5.2506617554544395 * src[(i + 121) | 0] - 2.533183408609448 * src[(i + 242) | 0]
                + 1.6144191079350452 * src[(i + 363) | 0] - 1.1460685342801609 * src[(i + 484) | 0]
                + 0.852916813558494 * src[(i + 605) | 0] - 0.6373620564181559 * src[(i + 726) | 0]
                + 0.445313527290914 * src[(i + 847) | 0] - 0.17465786294761076 * src[(i + 968) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 1331); slab++) {
        for (let i = slab * 1331 + 363, end = slab * 1331 + 363 + 121; i < end; i++) {
            dest[i] = -0.6227252147386684 * src[(i - 363) | 0] + 1.8026467998794657 * src[(i - 242) | 0]
                - 3.961996577045789 * src[(i - 121) | 0] + 3.990795788028894 * src[(i + 121) | 0]
                - 1.9463494545710507 * src[(i + 242) | 0] + 1.2490552915691868 * src[(i + 363) | 0]
                - 0.8845873145564326 * src[(i + 484) | 0] + 0.6435862093598302 * src[(i + 605) | 0]
                - 0.4433956364372609 * src[(i + 726) | 0] + 0.17297010851182482 * src[(i + 847) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 1331); slab++) {
        for (let i = slab * 1331 + 484, end = slab * 1331 + 484 + 121; i < end; i++) {
            dest[i] = 0.35747637311649516 * src[(i - 484) | 0] - 0.9684871388021601 * src[(i - 363) | 0]
                + 1.6527366342270542 * src[(i - 242) | 0] - 3.4506147161735594 * src[(i - 121) | 0]
                + 3.4588513480770824 * src[(i + 121) | 0] - 1.6905705704687972 * src[(i + 242) | 0]
                + 1.0799872504956867 * src[(i + 363) | 0] - 0.7477348246882332 * src[(i + 484) | 0]
                + 0.5026433130128494 * src[(i + 605) | 0] - 0.19428766879641807 * src[(i + 726) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 1331); slab++) {
        for (let i = slab * 1331 + 605, end = slab * 1331 + 605 + 121; i < end; i++) {
            dest[i] = -0.24609375 * (src[(i - 605) | 0] - src[(i + 605) | 0]) + 0.6469399638321011 * (src[(i - 484) | 0]
                - src[(i + 484) | 0]) - 1.0065054085767793 * (src[(i - 363) | 0] - src[(i + 363) | 0])
                + 1.6081279037255152 * (src[(i - 242) | 0] - src[(i + 242) | 0]) - 3.3051768533783217 * (src[(i - 121) | 0]
                - src[(i + 121) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 1331); slab++) {
        for (let i = slab * 1331 + 726, end = slab * 1331 + 726 + 121; i < end; i++) {
            dest[i] = 0.19428766879641807 * src[(i - 726) | 0] - 0.5026433130128494 * src[(i - 605) | 0]
                + 0.7477348246882332 * src[(i - 484) | 0] - 1.0799872504956867 * src[(i - 363) | 0]
                + 1.6905705704687972 * src[(i - 242) | 0] - 3.4588513480770824 * src[(i - 121) | 0]
                + 3.4506147161735594 * src[(i + 121) | 0] - 1.6527366342270542 * src[(i + 242) | 0]
                + 0.9684871388021601 * src[(i + 363) | 0] - 0.35747637311649516 * src[(i + 484) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 1331); slab++) {
        for (let i = slab * 1331 + 847, end = slab * 1331 + 847 + 121; i < end; i++) {
            dest[i] = -0.17297010851182482 * src[(i - 847) | 0] + 0.4433956364372609 * src[(i - 726) | 0]
                - 0.6435862093598302 * src[(i - 605) | 0] + 0.8845873145564326 * src[(i - 484) | 0]
                - 1.2490552915691868 * src[(i - 363) | 0] + 1.9463494545710507 * src[(i - 242) | 0]
                - 3.990795788028894 * src[(i - 121) | 0] + 3.961996577045789 * src[(i + 121) | 0]
                - 1.8026467998794657 * src[(i + 242) | 0] + 0.6227252147386684 * src[(i + 363) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 1331); slab++) {
        for (let i = slab * 1331 + 968, end = slab * 1331 + 968 + 121; i < end; i++) {
            dest[i] = 0.17465786294761076 * src[(i - 968) | 0] - 0.445313527290914 * src[(i - 847) | 0]
                + 0.6373620564181559 * src[(i - 726) | 0] - 0.852916813558494 * src[(i - 605) | 0]
                + 1.1460685342801609 * src[(i - 484) | 0] - 1.6144191079350452 * src[(i - 363) | 0]
                + 2.533183408609448 * src[(i - 242) | 0] - 5.2506617554544395 * src[(i - 121) | 0]
                + 5.118211824775777 * src[(i + 121) | 0] - 1.4461724827922597 * src[(i + 242) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 1331); slab++) {
        for (let i = slab * 1331 + 1089, end = slab * 1331 + 1089 + 121; i < end; i++) {
            dest[i] = -0.21058734631306575 * src[(i - 1089) | 0] + 0.5353310859294437 * src[(i - 968) | 0]
                - 0.7604009822439128 * src[(i - 847) | 0] + 1.0033862429739588 * src[(i - 726) | 0]
                - 1.3155267144392522 * src[(i - 605) | 0] + 1.771907055269028 * src[(i - 484) | 0]
                - 2.534741178686501 * src[(i - 363) | 0] + 4.079316193712744 * src[(i - 242) | 0]
                - 8.739670053520333 * src[(i - 121) | 0] + 6.17098569731789 * src[(i + 121) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 1331); slab++) {
        for (let i = slab * 1331 + 1210, end = slab * 1331 + 1210 + 121; i < end; i++) {
            dest[i] = 0.5 * src[(i - 1210) | 0] - 1.2695626762851475 * src[(i - 1089) | 0]
                + 1.7979880357947782 * src[(i - 968) | 0] - 2.3597699130885776 * src[(i - 847) | 0]
                + 3.065539200881862 * src[(i - 726) | 0] - 4.063492063492063 * src[(i - 605) | 0]
                + 5.640387997685885 * src[(i - 484) | 0] - 8.495619494633516 * src[(i - 363) | 0]
                + 14.887396295098673 * src[(i - 242) | 0] - 37.202867381961894 * src[(i - 121) | 0] + 27.5 * src[i];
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
    for (let slab = 0; slab < Math.floor(length / 1331); slab++) {
        for (let i = slab * 1331, end = slab * 1331 + 121; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (27.5 * src[i] + 37.202867381961894 * src[(i + 121) | 0]
                - 14.887396295098673 * src[(i + 242) | 0] + 8.495619494633516 * src[(i + 363) | 0]
                - 5.640387997685885 * src[(i + 484) | 0] + 4.063492063492063 * src[(i + 605) | 0]
                - 3.065539200881862 * src[(i + 726) | 0] + 2.3597699130885776 * src[(i + 847) | 0]
                - 1.7979880357947782 * src[(i + 968) | 0] + 1.2695626762851475 * src[(i + 1089) | 0]
                - 0.5 * src[(i + 1210) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 1331); slab++) {
        for (let i = slab * 1331 + 121, end = slab * 1331 + 121 + 121; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (-6.17098569731789 * src[(i - 121) | 0] + 8.739670053520333 * src[(i + 121) | 0]
                - 4.079316193712744 * src[(i + 242) | 0] + 2.534741178686501 * src[(i + 363) | 0]
                - 1.771907055269028 * src[(i + 484) | 0] + 1.3155267144392522 * src[(i + 605) | 0]
                - 1.0033862429739588 * src[(i + 726) | 0] + 0.7604009822439128 * src[(i + 847) | 0]
                - 0.5353310859294437 * src[(i + 968) | 0] + 0.21058734631306575 * src[(i + 1089) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 1331); slab++) {
        for (let i = slab * 1331 + 242, end = slab * 1331 + 242 + 121; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (1.4461724827922597 * src[(i - 242) | 0] - 5.118211824775777 * src[(i - 121) | 0]
                + 5.2506617554544395 * src[(i + 121) | 0] - 2.533183408609448 * src[(i + 242) | 0]
                + 1.6144191079350452 * src[(i + 363) | 0] - 1.1460685342801609 * src[(i + 484) | 0]
                + 0.852916813558494 * src[(i + 605) | 0] - 0.6373620564181559 * src[(i + 726) | 0]
                + 0.445313527290914 * src[(i + 847) | 0] - 0.17465786294761076 * src[(i + 968) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 1331); slab++) {
        for (let i = slab * 1331 + 363, end = slab * 1331 + 363 + 121; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (-0.6227252147386684 * src[(i - 363) | 0]
                + 1.8026467998794657 * src[(i - 242) | 0] - 3.961996577045789 * src[(i - 121) | 0]
                + 3.990795788028894 * src[(i + 121) | 0] - 1.9463494545710507 * src[(i + 242) | 0]
                + 1.2490552915691868 * src[(i + 363) | 0] - 0.8845873145564326 * src[(i + 484) | 0]
                + 0.6435862093598302 * src[(i + 605) | 0] - 0.4433956364372609 * src[(i + 726) | 0]
                + 0.17297010851182482 * src[(i + 847) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 1331); slab++) {
        for (let i = slab * 1331 + 484, end = slab * 1331 + 484 + 121; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (0.35747637311649516 * src[(i - 484) | 0]
                - 0.9684871388021601 * src[(i - 363) | 0] + 1.6527366342270542 * src[(i - 242) | 0]
                - 3.4506147161735594 * src[(i - 121) | 0] + 3.4588513480770824 * src[(i + 121) | 0]
                - 1.6905705704687972 * src[(i + 242) | 0] + 1.0799872504956867 * src[(i + 363) | 0]
                - 0.7477348246882332 * src[(i + 484) | 0] + 0.5026433130128494 * src[(i + 605) | 0]
                - 0.19428766879641807 * src[(i + 726) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 1331); slab++) {
        for (let i = slab * 1331 + 605, end = slab * 1331 + 605 + 121; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (-0.24609375 * (src[(i - 605) | 0] - src[(i + 605) | 0])
                + 0.6469399638321011 * (src[(i - 484) | 0] - src[(i + 484) | 0]) - 1.0065054085767793 * (src[(i - 363) | 0]
                - src[(i + 363) | 0]) + 1.6081279037255152 * (src[(i - 242) | 0] - src[(i + 242) | 0])
                - 3.3051768533783217 * (src[(i - 121) | 0] - src[(i + 121) | 0]));
        }
    }
    for (let slab = 0; slab < Math.floor(length / 1331); slab++) {
        for (let i = slab * 1331 + 726, end = slab * 1331 + 726 + 121; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (0.19428766879641807 * src[(i - 726) | 0]
                - 0.5026433130128494 * src[(i - 605) | 0] + 0.7477348246882332 * src[(i - 484) | 0]
                - 1.0799872504956867 * src[(i - 363) | 0] + 1.6905705704687972 * src[(i - 242) | 0]
                - 3.4588513480770824 * src[(i - 121) | 0] + 3.4506147161735594 * src[(i + 121) | 0]
                - 1.6527366342270542 * src[(i + 242) | 0] + 0.9684871388021601 * src[(i + 363) | 0]
                - 0.35747637311649516 * src[(i + 484) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 1331); slab++) {
        for (let i = slab * 1331 + 847, end = slab * 1331 + 847 + 121; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (-0.17297010851182482 * src[(i - 847) | 0]
                + 0.4433956364372609 * src[(i - 726) | 0] - 0.6435862093598302 * src[(i - 605) | 0]
                + 0.8845873145564326 * src[(i - 484) | 0] - 1.2490552915691868 * src[(i - 363) | 0]
                + 1.9463494545710507 * src[(i - 242) | 0] - 3.990795788028894 * src[(i - 121) | 0]
                + 3.961996577045789 * src[(i + 121) | 0] - 1.8026467998794657 * src[(i + 242) | 0]
                + 0.6227252147386684 * src[(i + 363) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 1331); slab++) {
        for (let i = slab * 1331 + 968, end = slab * 1331 + 968 + 121; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (0.17465786294761076 * src[(i - 968) | 0]
                - 0.445313527290914 * src[(i - 847) | 0] + 0.6373620564181559 * src[(i - 726) | 0]
                - 0.852916813558494 * src[(i - 605) | 0] + 1.1460685342801609 * src[(i - 484) | 0]
                - 1.6144191079350452 * src[(i - 363) | 0] + 2.533183408609448 * src[(i - 242) | 0]
                - 5.2506617554544395 * src[(i - 121) | 0] + 5.118211824775777 * src[(i + 121) | 0]
                - 1.4461724827922597 * src[(i + 242) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 1331); slab++) {
        for (let i = slab * 1331 + 1089, end = slab * 1331 + 1089 + 121; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (-0.21058734631306575 * src[(i - 1089) | 0]
                + 0.5353310859294437 * src[(i - 968) | 0] - 0.7604009822439128 * src[(i - 847) | 0]
                + 1.0033862429739588 * src[(i - 726) | 0] - 1.3155267144392522 * src[(i - 605) | 0]
                + 1.771907055269028 * src[(i - 484) | 0] - 2.534741178686501 * src[(i - 363) | 0]
                + 4.079316193712744 * src[(i - 242) | 0] - 8.739670053520333 * src[(i - 121) | 0]
                + 6.17098569731789 * src[(i + 121) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 1331); slab++) {
        for (let i = slab * 1331 + 1210, end = slab * 1331 + 1210 + 121; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (0.5 * src[(i - 1210) | 0] - 1.2695626762851475 * src[(i - 1089) | 0]
                + 1.7979880357947782 * src[(i - 968) | 0] - 2.3597699130885776 * src[(i - 847) | 0]
                + 3.065539200881862 * src[(i - 726) | 0] - 4.063492063492063 * src[(i - 605) | 0]
                + 5.640387997685885 * src[(i - 484) | 0] - 8.495619494633516 * src[(i - 363) | 0]
                + 14.887396295098673 * src[(i - 242) | 0] - 37.202867381961894 * src[(i - 121) | 0] - 27.5 * src[i]);
        }
    }
}
export const lobatto11 = {
    abi: 1,
    minPoints: 11,
    source: "Derived by byparts",
    exactDegree: {
        "d1": 10,
        "d2": 10,
        "ends": 1,
        "endDerivatives": 10
    },
    borrowing: { "alpha": 0.0181818181 },
    kind: "element",
    interval: [-1, 1],
    nodes: [-1, -0.9340014304080592, -0.7844834736631444, -0.565235326996205, -0.2957581355869394, 0, 0.2957581355869394, 0.565235326996205, 0.7844834736631444, 0.9340014304080592, 1],
    norm: [0.01818181818181818, 0.10961227326699487, 0.1871698817803052, 0.24804810426402832, 0.28687912477900807, 0.3002175954556907, 0.28687912477900807, 0.24804810426402832, 0.1871698817803052, 0.10961227326699487, 0.01818181818181818],
    d1: [
        [-27.5, 37.202867381961894, -14.887396295098673, 8.495619494633516, -5.640387997685885, 4.063492063492063, -3.065539200881862, 2.3597699130885776, -1.7979880357947782, 1.2695626762851475, -0.5],
        [-6.17098569731789, 0, 8.739670053520333, -4.079316193712744, 2.534741178686501, -1.771907055269028, 1.3155267144392522, -1.0033862429739588, 0.7604009822439128, -0.5353310859294437, 0.21058734631306575],
        [1.4461724827922597, -5.118211824775777, 0, 5.2506617554544395, -2.533183408609448, 1.6144191079350452, -1.1460685342801609, 0.852916813558494, -0.6373620564181559, 0.445313527290914, -0.17465786294761076],
        [-0.6227252147386684, 1.8026467998794657, -3.961996577045789, 0, 3.990795788028894, -1.9463494545710507, 1.2490552915691868, -0.8845873145564326, 0.6435862093598302, -0.4433956364372609, 0.17297010851182482],
        [0.35747637311649516, -0.9684871388021601, 1.6527366342270542, -3.4506147161735594, 0, 3.4588513480770824, -1.6905705704687972, 1.0799872504956867, -0.7477348246882332, 0.5026433130128494, -0.19428766879641807],
        [-0.24609375, 0.6469399638321011, -1.0065054085767793, 1.6081279037255152, -3.3051768533783217, 0, 3.3051768533783217, -1.6081279037255152, 1.0065054085767793, -0.6469399638321011, 0.24609375],
        [0.19428766879641807, -0.5026433130128494, 0.7477348246882332, -1.0799872504956867, 1.6905705704687972, -3.4588513480770824, 0, 3.4506147161735594, -1.6527366342270542, 0.9684871388021601, -0.35747637311649516],
        [-0.17297010851182482, 0.4433956364372609, -0.6435862093598302, 0.8845873145564326, -1.2490552915691868, 1.9463494545710507, -3.990795788028894, 0, 3.961996577045789, -1.8026467998794657, 0.6227252147386684],
        [0.17465786294761076, -0.445313527290914, 0.6373620564181559, -0.852916813558494, 1.1460685342801609, -1.6144191079350452, 2.533183408609448, -5.2506617554544395, 0, 5.118211824775777, -1.4461724827922597],
        [-0.21058734631306575, 0.5353310859294437, -0.7604009822439128, 1.0033862429739588, -1.3155267144392522, 1.771907055269028, -2.534741178686501, 4.079316193712744, -8.739670053520333, 0, 6.17098569731789],
        [0.5, -1.2695626762851475, 1.7979880357947782, -2.3597699130885776, 3.065539200881862, -4.063492063492063, 5.640387997685885, -8.495619494633516, 14.887396295098673, -37.202867381961894, 27.5]
    ],
    left: [1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0],
    right: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1],
    order: 10,
    d2: [
        [495, -918.773654747958, 680.6513002400226, -428.1776103374972, 294.20301354846634, -215.36507936507937, 163.87300263774722, -126.77211821548626, 96.87420642688129, -68.5130601870967, 27],
        [187.0036194866694, -287.2632809641565, 116.9046212747631, -22.124138612364735, 7.942868179749267, -3.794227712252846, 2.1394860439647965, -1.3385294057373476, 0.8849667290558946, -0.5731587431247948, 0.21777372343373444],
        [-13.420525166890174, 68.46283799219793, -95.34069679772412, 47.8969773316327, -10.366490997094399, 4.115877930216981, -2.1218744482093683, 1.2638437178793638, -0.8124607819231612, 0.5182629492245605, -0.19575172931030552],
        [2.8646541607727762, -9.776640440654552, 36.14166538944087, -53.881234948270894, 29.618802000707475, -6.886864148829532, 2.9014280499221985, -1.564989434148322, 0.9536596942199113, -0.5914951514461845, 0.22101482828625704],
        [-1.0152090955695408, 3.034852529312032, -6.76345794033437, 25.609697786503755, -40.181453956515185, 23.389729186741768, -5.716057707470389, 2.508700233926328, -1.3843844160147085, 0.8174659940232473, -0.2998826146029353],
        [0.4921875, -1.3853082934775747, 2.5660334280259693, -5.690118175279275, 22.350538874064213, -36.666666666666664, 22.350538874064213, -5.690118175279275, 2.5660334280259693, -1.3853082934775747, 0.4921875],
        [-0.2998826146029353, 0.8174659940232473, -1.3843844160147085, 2.508700233926328, -5.716057707470389, 23.389729186741768, -40.181453956515185, 25.609697786503755, -6.76345794033437, 3.034852529312032, -1.0152090955695408],
        [0.22101482828625704, -0.5914951514461845, 0.9536596942199113, -1.564989434148322, 2.9014280499221985, -6.886864148829532, 29.618802000707475, -53.881234948270894, 36.14166538944087, -9.776640440654552, 2.8646541607727762],
        [-0.19575172931030552, 0.5182629492245605, -0.8124607819231612, 1.2638437178793638, -2.1218744482093683, 4.115877930216981, -10.366490997094399, 47.8969773316327, -95.34069679772412, 68.46283799219793, -13.420525166890174],
        [0.21777372343373444, -0.5731587431247948, 0.8849667290558946, -1.3385294057373476, 2.1394860439647965, -3.794227712252846, 7.942868179749267, -22.124138612364735, 116.9046212747631, -287.2632809641565, 187.0036194866694],
        [27, -68.5130601870967, 96.87420642688129, -126.77211821548626, 163.87300263774722, -215.36507936507937, 294.20301354846634, -428.1776103374972, 680.6513002400226, -918.773654747958, 495]
    ],
    leftDerivative: [-27.5, 37.202867381961894, -14.887396295098673, 8.495619494633516, -5.640387997685885, 4.063492063492063, -3.065539200881862, 2.3597699130885776, -1.7979880357947782, 1.2695626762851475, -0.5],
    rightDerivative: [0.5, -1.2695626762851475, 1.7979880357947782, -2.3597699130885776, 3.065539200881862, -4.063492063492063, 5.640387997685885, -8.495619494633516, 14.887396295098673, -37.202867381961894, 27.5],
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
    wasm: "AGFzbQEAAAABaQlgDH9/fHx/f39/f39/fwBgDn9/fHx/f39/f39/f39/AGANf398fH9/f39/f39/fwBgA39/fwBgBX9/f3x/AGAHf39/f3x8fwBgCH9/f39/fHx/AGAEf39/fwBgC39/f39/f398fHx/AAIWAQdieXBhcnRzBm1lbW9yeQIDAICABAMaGQAAAAAAAAAAAQABAgECAQIDBAUDBgcDCAcHuwIZBmFwcGx5WAAABmFwcGx5WQABB3NlY29uZFgAAgdzZWNvbmRZAAMFbm9ybVgABAVub3JtWQAFDGludmVyc2VOb3JtWAAGDGludmVyc2VOb3JtWQAHCmxlZnRWYWx1ZVgACApsZWZ0VmFsdWVZAAkLcmlnaHRWYWx1ZVgACgtyaWdodFZhbHVlWQALD2xlZnREZXJpdmF0aXZlWAAMD2xlZnREZXJpdmF0aXZlWQANEHJpZ2h0RGVyaXZhdGl2ZVgADhByaWdodERlcml2YXRpdmVZAA8JZ3JhZGllbnRYABAFZmx1eDEAEQtkaXZlcmdlbmNlWAASCWdyYWRpZW50WQATBWZsdXgyABQLZGl2ZXJnZW5jZVkAFQlncmFkaWVudFoAFgVmbHV4MwAXC2RpdmVyZ2VuY2VaABgKufgFGb4VBAJ/AXsFfwJ7IAL9FCEUIAP9FCEVIAohDyAPIAtIBEADQCAIIRAgECAJSARAA0AgDyAFbCAQIARsaiERQQAgB0hBACAGSEsEQCABIBFBCGxqIRIgACARQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQAAAAAAIA7wCASKwMAokTKefGO95lCQCASKwMIoqBEqxSkzljGLUAgEisDEKKhRAhsodbB/SBAIBIrAxiioERIPwvfwY8WQCASKwMgoqFEEARBEARBEEAgEisDKKKgRAkmo2o5hghAIBIrAzCioUTRZlYMz+ACQCASKwM4oqBE1WdFGo/E/D8gEisDQKKhRADf7fMgUPQ/IBIrA0iioEQAAAAAAADgPyASKwNQoqGioDkDAAtBASAHSEEBIAZISwRAIAEgEUEBakEBa0EIbGohEiAAIBFBAWpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRKFB6N8WrxjAIBIrAwCiRJtmgwi2eiFAIBIrAxCioERiKKhDOFEQQCASKwMYoqFEnUMSYiZHBEAgEisDIKKgRAvqXja7Wfw/IBIrAyiioUSlfni9ZQz1PyASKwMwoqBEe0Wtu94N8D8gEisDOKKhRCqv0nA0Veg/IBIrA0CioEQLLFOobiHhPyASKwNIoqFEhNqusob0yj8gEisDUKKgoqA5AwALQQIgB0hBAiAGSEsEQCABIBFBAmpBAmtBCGxqIRIgACARQQJqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkRufN/BhSP3PyASKwMAokRYpkWFDHkUQCASKwMIoqFEmiOoea0AFUAgEisDGKKgRKT6tan1QwRAIBIrAyCioURu5WkhqdT5PyASKwMooqBEv1Ob9UtW8j8gEisDMKKhRAEnjjMYS+s/IBIrAziioESI34AcRWXkPyASKwNAoqFEhpMLTwSA3D8gEisDSKKgRNizrFgwW8Y/IBIrA1CioaKgOQMAC0EDIAdIQQMgBkhLBEAgASARQQNqQQNrQQhsaiESIAAgEUEDakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEHk/2bV3t478gEisDAKJEs4q7K6TX/D8gEisDCKKgRHI06kIrsg9AIBIrAxCioUQIypRXJu0PQCASKwMgoqBEiIVfUz8k/z8gEisDKKKhRGj3wmYh/PM/IBIrAzCioEQzPk8Oik7sPyASKwM4oqFEM20rG0KY5D8gEisDQKKgRCD6axeYYNw/IBIrA0iioUTENp9v4iPGPyASKwNQoqCioDkDAAtBBCAHSEEEIAZISwRAIAEgEUEEakEEa0EIbGohEiAAIBFBBGpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRNAx6JTk4NY/IBIrAwCiRHwPeL3Y/e4/IBIrAwiioURBgA74m3H6PyASKwMQoqBEfH5o49uaC0AgEisDGKKhRI+7bUG6qwtAIBIrAyiioESS5fu5kwz7PyASKwMwoqFEbZ0PtqBH8T8gEisDOKKgRFy4Q5Vx7ec/IBIrA0CioURYL95tpxXgPyASKwNIoqBEtpO/F2veyD8gEisDUKKhoqA5AwALQQUgB0hBBSAGSEsEQCABIBFBBWpBBWtBCGxqIRIgACARQQVqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQAAAAAAIDPvyASKwMAIBIrA1ChokQpTGRwu7PkPyASKwMIIBIrA0ihoqBEpFlRaqUa8D8gEisDECASKwNAoaKhRPeTJFPkuvk/IBIrAxggEisDOKGioERzDOaPAHEKQCASKwMgIBIrAzChoqGioDkDAAtBBiAHSEEGIAZISwRAIAEgEUEGakEGa0EIbGohEiAAIBFBBmpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRLaTvxdr3sg/IBIrAwCiRFgv3m2nFeA/IBIrAwiioURcuEOVce3nPyASKwMQoqBEbZ0PtqBH8T8gEisDGKKhRJLl+7mTDPs/IBIrAyCioESPu21BuqsLQCASKwMooqFEfH5o49uaC0AgEisDOKKgREGADvibcfo/IBIrA0CioUR8D3i92P3uPyASKwNIoqBE0DHolOTg1j8gEisDUKKhoqA5AwALQQcgB0hBByAGSEsEQCABIBFBB2pBB2tBCGxqIRIgACARQQdqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTENp9v4iPGvyASKwMAokQg+msXmGDcPyASKwMIoqBEM20rG0KY5D8gEisDEKKhRDM+Tw6KTuw/IBIrAxiioERo98JmIfzzPyASKwMgoqFEiIVfUz8k/z8gEisDKKKgRAjKlFcm7Q9AIBIrAzCioURyNOpCK7IPQCASKwNAoqBEs4q7K6TX/D8gEisDSKKhRB5P9m1d7eM/IBIrA1CioKKgOQMAC0EIIAdIQQggBkhLBEAgASARQQhqQQhrQQhsaiESIAAgEUEIakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJE2LOsWDBbxj8gEisDAKJEhpMLTwSA3D8gEisDCKKhRIjfgBxFZeQ/IBIrAxCioEQBJ44zGEvrPyASKwMYoqFEv1Ob9UtW8j8gEisDIKKgRG7laSGp1Pk/IBIrAyiioUSk+rWp9UMEQCASKwMwoqBEmiOoea0AFUAgEisDOKKhRFimRYUMeRRAIBIrA0iioERufN/BhSP3PyASKwNQoqGioDkDAAtBCSAHSEEJIAZISwRAIAEgEUEJakEJa0EIbGohEiAAIBFBCWpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRITarrKG9Mq/IBIrAwCiRAssU6huIeE/IBIrAwiioEQqr9JwNFXoPyASKwMQoqFEe0Wtu94N8D8gEisDGKKgRKV+eL1lDPU/IBIrAyCioUQL6l42u1n8PyASKwMooqBEnUMSYiZHBEAgEisDMKKhRGIoqEM4URBAIBIrAziioESbZoMItnohQCASKwNAoqFEoUHo3xavGEAgEisDUKKgoqA5AwALQQogB0hBCiAGSEsEQCAAIBFBCmpBCGxqIRIgASARQQpqQQprQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQAAAAAAADgPyATKwMAokQA3+3zIFD0PyATKwMIoqFE1WdFGo/E/D8gEysDEKKgRNFmVgzP4AJAIBMrAxiioUQJJqNqOYYIQCATKwMgoqBEEARBEARBEEAgEysDKKKhREg/C9/BjxZAIBMrAzCioEQIbKHWwf0gQCATKwM4oqFEqxSkzljGLUAgEysDQKKgRMp58Y73mUJAIBMrA0iioUQAAAAAAIA7QCATKwNQoqCioDkDAAsgEEEBaiEQIBAgCUgNAAsLIA9BAWohDyAPIAtIDQALCwvfUgQCfwF7Dn8CeyAC/RQhHSAD/RQhHiAKIQ8gDyALSARAA0BBACAJSEEAIAhISwRAIA8gBWwhECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESIAEgECAGaiAEakEIbGohEyABIBAgBmpBAiAEbGpBCGxqIRQgASAQIAZqQQMgBGxqQQhsaiEVIAEgECAGakEEIARsakEIbGohFiABIBAgBmpBBSAEbGpBCGxqIRcgASAQIAZqQQYgBGxqQQhsaiEYIAEgECAGakEHIARsakEIbGohGSABIBAgBmpBCCAEbGpBCGxqIRogASAQIAZqQQkgBGxqQQhsaiEbIAEgECAGakEKIARsakEIbGohHEEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAeIBEgDGr9AAQA/fIBCyAd/QwAAAAAAIA7wAAAAAAAgDvAIBIgDGr9AAQA/fIB/QzKefGO95lCQMp58Y73mUJAIBMgDGr9AAQA/fIB/fAB/QyrFKTOWMYtQKsUpM5Yxi1AIBQgDGr9AAQA/fIB/fEB/QwIbKHWwf0gQAhsodbB/SBAIBUgDGr9AAQA/fIB/fAB/QxIPwvfwY8WQEg/C9/BjxZAIBYgDGr9AAQA/fIB/fEB/QwQBEEQBEEQQBAEQRAEQRBAIBcgDGr9AAQA/fIB/fAB/QwJJqNqOYYIQAkmo2o5hghAIBggDGr9AAQA/fIB/fEB/QzRZlYMz+ACQNFmVgzP4AJAIBkgDGr9AAQA/fIB/fAB/QzVZ0Uaj8T8P9VnRRqPxPw/IBogDGr9AAQA/fIB/fEB/QwA3+3zIFD0PwDf7fMgUPQ/IBsgDGr9AAQA/fIB/fAB/QwAAAAAAADgPwAAAAAAAOA/IBwgDGr9AAQA/fIB/fEB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAgDvAIBIgDGorAwCiRMp58Y73mUJAIBMgDGorAwCioESrFKTOWMYtQCAUIAxqKwMAoqFECGyh1sH9IEAgFSAMaisDAKKgREg/C9/BjxZAIBYgDGorAwCioUQQBEEQBEEQQCAXIAxqKwMAoqBECSajajmGCEAgGCAMaisDAKKhRNFmVgzP4AJAIBkgDGorAwCioETVZ0Uaj8T8PyAaIAxqKwMAoqFEAN/t8yBQ9D8gGyAMaisDAKKgRAAAAAAAAOA/IBwgDGorAwCioaKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBASAJSEEBIAhISwRAIA8gBWwgBGohECAAIBAgBmpBCGxqIREgASAQIAZqQX8gBGxqQQhsaiESIAEgECAGaiAEakEIbGohEyABIBAgBmpBAiAEbGpBCGxqIRQgASAQIAZqQQMgBGxqQQhsaiEVIAEgECAGakEEIARsakEIbGohFiABIBAgBmpBBSAEbGpBCGxqIRcgASAQIAZqQQYgBGxqQQhsaiEYIAEgECAGakEHIARsakEIbGohGSABIBAgBmpBCCAEbGpBCGxqIRogASAQIAZqQQkgBGxqQQhsaiEbQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB4gESAMav0ABAD98gELIB39DKFB6N8WrxjAoUHo3xavGMAgEiAMav0ABAD98gH9DJtmgwi2eiFAm2aDCLZ6IUAgEyAMav0ABAD98gH98AH9DGIoqEM4URBAYiioQzhREEAgFCAMav0ABAD98gH98QH9DJ1DEmImRwRAnUMSYiZHBEAgFSAMav0ABAD98gH98AH9DAvqXja7Wfw/C+peNrtZ/D8gFiAMav0ABAD98gH98QH9DKV+eL1lDPU/pX54vWUM9T8gFyAMav0ABAD98gH98AH9DHtFrbveDfA/e0Wtu94N8D8gGCAMav0ABAD98gH98QH9DCqv0nA0Veg/Kq/ScDRV6D8gGSAMav0ABAD98gH98AH9DAssU6huIeE/CyxTqG4h4T8gGiAMav0ABAD98gH98QH9DITarrKG9Mo/hNqusob0yj8gGyAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEoUHo3xavGMAgEiAMaisDAKJEm2aDCLZ6IUAgEyAMaisDAKKgRGIoqEM4URBAIBQgDGorAwCioUSdQxJiJkcEQCAVIAxqKwMAoqBEC+peNrtZ/D8gFiAMaisDAKKhRKV+eL1lDPU/IBcgDGorAwCioER7Ra273g3wPyAYIAxqKwMAoqFEKq/ScDRV6D8gGSAMaisDAKKgRAssU6huIeE/IBogDGorAwCioUSE2q6yhvTKPyAbIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQIgCUhBAiAISEsEQCAPIAVsQQIgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF+IARsakEIbGohEiABIBAgBmpBfyAEbGpBCGxqIRMgASAQIAZqIARqQQhsaiEUIAEgECAGakECIARsakEIbGohFSABIBAgBmpBAyAEbGpBCGxqIRYgASAQIAZqQQQgBGxqQQhsaiEXIAEgECAGakEFIARsakEIbGohGCABIBAgBmpBBiAEbGpBCGxqIRkgASAQIAZqQQcgBGxqQQhsaiEaIAEgECAGakEIIARsakEIbGohG0EAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAeIBEgDGr9AAQA/fIBCyAd/QxufN/BhSP3P25838GFI/c/IBIgDGr9AAQA/fIB/QxYpkWFDHkUQFimRYUMeRRAIBMgDGr9AAQA/fIB/fEB/QyaI6h5rQAVQJojqHmtABVAIBQgDGr9AAQA/fIB/fAB/Qyk+rWp9UMEQKT6tan1QwRAIBUgDGr9AAQA/fIB/fEB/Qxu5WkhqdT5P27laSGp1Pk/IBYgDGr9AAQA/fIB/fAB/Qy/U5v1S1byP79Tm/VLVvI/IBcgDGr9AAQA/fIB/fEB/QwBJ44zGEvrPwEnjjMYS+s/IBggDGr9AAQA/fIB/fAB/QyI34AcRWXkP4jfgBxFZeQ/IBkgDGr9AAQA/fIB/fEB/QyGkwtPBIDcP4aTC08EgNw/IBogDGr9AAQA/fIB/fAB/QzYs6xYMFvGP9izrFgwW8Y/IBsgDGr9AAQA/fIB/fEB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRG5838GFI/c/IBIgDGorAwCiRFimRYUMeRRAIBMgDGorAwCioUSaI6h5rQAVQCAUIAxqKwMAoqBEpPq1qfVDBEAgFSAMaisDAKKhRG7laSGp1Pk/IBYgDGorAwCioES/U5v1S1byPyAXIAxqKwMAoqFEASeOMxhL6z8gGCAMaisDAKKgRIjfgBxFZeQ/IBkgDGorAwCioUSGkwtPBIDcPyAaIAxqKwMAoqBE2LOsWDBbxj8gGyAMaisDAKKhoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EDIAlIQQMgCEhLBEAgDyAFbEEDIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBfSAEbGpBCGxqIRIgASAQIAZqQX4gBGxqQQhsaiETIAEgECAGakF/IARsakEIbGohFCABIBAgBmogBGpBCGxqIRUgASAQIAZqQQIgBGxqQQhsaiEWIAEgECAGakEDIARsakEIbGohFyABIBAgBmpBBCAEbGpBCGxqIRggASAQIAZqQQUgBGxqQQhsaiEZIAEgECAGakEGIARsakEIbGohGiABIBAgBmpBByAEbGpBCGxqIRtBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHiARIAxq/QAEAP3yAQsgHf0MHk/2bV3t478eT/ZtXe3jvyASIAxq/QAEAP3yAf0Ms4q7K6TX/D+zirsrpNf8PyATIAxq/QAEAP3yAf3wAf0McjTqQiuyD0ByNOpCK7IPQCAUIAxq/QAEAP3yAf3xAf0MCMqUVybtD0AIypRXJu0PQCAVIAxq/QAEAP3yAf3wAf0MiIVfUz8k/z+IhV9TPyT/PyAWIAxq/QAEAP3yAf3xAf0MaPfCZiH88z9o98JmIfzzPyAXIAxq/QAEAP3yAf3wAf0MMz5PDopO7D8zPk8Oik7sPyAYIAxq/QAEAP3yAf3xAf0MM20rG0KY5D8zbSsbQpjkPyAZIAxq/QAEAP3yAf3wAf0MIPprF5hg3D8g+msXmGDcPyAaIAxq/QAEAP3yAf3xAf0MxDafb+Ijxj/ENp9v4iPGPyAbIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQeT/ZtXe3jvyASIAxqKwMAokSzirsrpNf8PyATIAxqKwMAoqBEcjTqQiuyD0AgFCAMaisDAKKhRAjKlFcm7Q9AIBUgDGorAwCioESIhV9TPyT/PyAWIAxqKwMAoqFEaPfCZiH88z8gFyAMaisDAKKgRDM+Tw6KTuw/IBggDGorAwCioUQzbSsbQpjkPyAZIAxqKwMAoqBEIPprF5hg3D8gGiAMaisDAKKhRMQ2n2/iI8Y/IBsgDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBCAJSEEEIAhISwRAIA8gBWxBBCAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQXwgBGxqQQhsaiESIAEgECAGakF9IARsakEIbGohEyABIBAgBmpBfiAEbGpBCGxqIRQgASAQIAZqQX8gBGxqQQhsaiEVIAEgECAGaiAEakEIbGohFiABIBAgBmpBAiAEbGpBCGxqIRcgASAQIAZqQQMgBGxqQQhsaiEYIAEgECAGakEEIARsakEIbGohGSABIBAgBmpBBSAEbGpBCGxqIRogASAQIAZqQQYgBGxqQQhsaiEbQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB4gESAMav0ABAD98gELIB39DNAx6JTk4NY/0DHolOTg1j8gEiAMav0ABAD98gH9DHwPeL3Y/e4/fA94vdj97j8gEyAMav0ABAD98gH98QH9DEGADvibcfo/QYAO+Jtx+j8gFCAMav0ABAD98gH98AH9DHx+aOPbmgtAfH5o49uaC0AgFSAMav0ABAD98gH98QH9DI+7bUG6qwtAj7ttQbqrC0AgFiAMav0ABAD98gH98AH9DJLl+7mTDPs/kuX7uZMM+z8gFyAMav0ABAD98gH98QH9DG2dD7agR/E/bZ0PtqBH8T8gGCAMav0ABAD98gH98AH9DFy4Q5Vx7ec/XLhDlXHt5z8gGSAMav0ABAD98gH98QH9DFgv3m2nFeA/WC/ebacV4D8gGiAMav0ABAD98gH98AH9DLaTvxdr3sg/tpO/F2veyD8gGyAMav0ABAD98gH98QH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJE0DHolOTg1j8gEiAMaisDAKJEfA94vdj97j8gEyAMaisDAKKhREGADvibcfo/IBQgDGorAwCioER8fmjj25oLQCAVIAxqKwMAoqFEj7ttQbqrC0AgFiAMaisDAKKgRJLl+7mTDPs/IBcgDGorAwCioURtnQ+2oEfxPyAYIAxqKwMAoqBEXLhDlXHt5z8gGSAMaisDAKKhRFgv3m2nFeA/IBogDGorAwCioES2k78Xa97IPyAbIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQUgCUhBBSAISEsEQCAPIAVsQQUgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF7IARsakEIbGohEiABIBAgBmpBBSAEbGpBCGxqIRMgASAQIAZqQXwgBGxqQQhsaiEUIAEgECAGakEEIARsakEIbGohFSABIBAgBmpBfSAEbGpBCGxqIRYgASAQIAZqQQMgBGxqQQhsaiEXIAEgECAGakF+IARsakEIbGohGCABIBAgBmpBAiAEbGpBCGxqIRkgASAQIAZqQX8gBGxqQQhsaiEaIAEgECAGaiAEakEIbGohG0EAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAeIBEgDGr9AAQA/fIBCyAd/QwAAAAAAIDPvwAAAAAAgM+/IBIgDGr9AAQAIBMgDGr9AAQA/fEB/fIB/QwpTGRwu7PkPylMZHC7s+Q/IBQgDGr9AAQAIBUgDGr9AAQA/fEB/fIB/fAB/QykWVFqpRrwP6RZUWqlGvA/IBYgDGr9AAQAIBcgDGr9AAQA/fEB/fIB/fEB/Qz3kyRT5Lr5P/eTJFPkuvk/IBggDGr9AAQAIBkgDGr9AAQA/fEB/fIB/fAB/QxzDOaPAHEKQHMM5o8AcQpAIBogDGr9AAQAIBsgDGr9AAQA/fEB/fIB/fEB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAgM+/IBIgDGorAwAgEyAMaisDAKGiRClMZHC7s+Q/IBQgDGorAwAgFSAMaisDAKGioESkWVFqpRrwPyAWIAxqKwMAIBcgDGorAwChoqFE95MkU+S6+T8gGCAMaisDACAZIAxqKwMAoaKgRHMM5o8AcQpAIBogDGorAwAgGyAMaisDAKGioaKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBiAJSEEGIAhISwRAIA8gBWxBBiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQXogBGxqQQhsaiESIAEgECAGakF7IARsakEIbGohEyABIBAgBmpBfCAEbGpBCGxqIRQgASAQIAZqQX0gBGxqQQhsaiEVIAEgECAGakF+IARsakEIbGohFiABIBAgBmpBfyAEbGpBCGxqIRcgASAQIAZqIARqQQhsaiEYIAEgECAGakECIARsakEIbGohGSABIBAgBmpBAyAEbGpBCGxqIRogASAQIAZqQQQgBGxqQQhsaiEbQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB4gESAMav0ABAD98gELIB39DLaTvxdr3sg/tpO/F2veyD8gEiAMav0ABAD98gH9DFgv3m2nFeA/WC/ebacV4D8gEyAMav0ABAD98gH98QH9DFy4Q5Vx7ec/XLhDlXHt5z8gFCAMav0ABAD98gH98AH9DG2dD7agR/E/bZ0PtqBH8T8gFSAMav0ABAD98gH98QH9DJLl+7mTDPs/kuX7uZMM+z8gFiAMav0ABAD98gH98AH9DI+7bUG6qwtAj7ttQbqrC0AgFyAMav0ABAD98gH98QH9DHx+aOPbmgtAfH5o49uaC0AgGCAMav0ABAD98gH98AH9DEGADvibcfo/QYAO+Jtx+j8gGSAMav0ABAD98gH98QH9DHwPeL3Y/e4/fA94vdj97j8gGiAMav0ABAD98gH98AH9DNAx6JTk4NY/0DHolOTg1j8gGyAMav0ABAD98gH98QH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEtpO/F2veyD8gEiAMaisDAKJEWC/ebacV4D8gEyAMaisDAKKhRFy4Q5Vx7ec/IBQgDGorAwCioERtnQ+2oEfxPyAVIAxqKwMAoqFEkuX7uZMM+z8gFiAMaisDAKKgRI+7bUG6qwtAIBcgDGorAwCioUR8fmjj25oLQCAYIAxqKwMAoqBEQYAO+Jtx+j8gGSAMaisDAKKhRHwPeL3Y/e4/IBogDGorAwCioETQMeiU5ODWPyAbIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQcgCUhBByAISEsEQCAPIAVsQQcgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF5IARsakEIbGohEiABIBAgBmpBeiAEbGpBCGxqIRMgASAQIAZqQXsgBGxqQQhsaiEUIAEgECAGakF8IARsakEIbGohFSABIBAgBmpBfSAEbGpBCGxqIRYgASAQIAZqQX4gBGxqQQhsaiEXIAEgECAGakF/IARsakEIbGohGCABIBAgBmogBGpBCGxqIRkgASAQIAZqQQIgBGxqQQhsaiEaIAEgECAGakEDIARsakEIbGohG0EAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAeIBEgDGr9AAQA/fIBCyAd/QzENp9v4iPGv8Q2n2/iI8a/IBIgDGr9AAQA/fIB/Qwg+msXmGDcPyD6axeYYNw/IBMgDGr9AAQA/fIB/fAB/QwzbSsbQpjkPzNtKxtCmOQ/IBQgDGr9AAQA/fIB/fEB/QwzPk8Oik7sPzM+Tw6KTuw/IBUgDGr9AAQA/fIB/fAB/Qxo98JmIfzzP2j3wmYh/PM/IBYgDGr9AAQA/fIB/fEB/QyIhV9TPyT/P4iFX1M/JP8/IBcgDGr9AAQA/fIB/fAB/QwIypRXJu0PQAjKlFcm7Q9AIBggDGr9AAQA/fIB/fEB/QxyNOpCK7IPQHI06kIrsg9AIBkgDGr9AAQA/fIB/fAB/QyzirsrpNf8P7OKuyuk1/w/IBogDGr9AAQA/fIB/fEB/QweT/ZtXe3jPx5P9m1d7eM/IBsgDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRMQ2n2/iI8a/IBIgDGorAwCiRCD6axeYYNw/IBMgDGorAwCioEQzbSsbQpjkPyAUIAxqKwMAoqFEMz5PDopO7D8gFSAMaisDAKKgRGj3wmYh/PM/IBYgDGorAwCioUSIhV9TPyT/PyAXIAxqKwMAoqBECMqUVybtD0AgGCAMaisDAKKhRHI06kIrsg9AIBkgDGorAwCioESzirsrpNf8PyAaIAxqKwMAoqFEHk/2bV3t4z8gGyAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EIIAlIQQggCEhLBEAgDyAFbEEIIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBeCAEbGpBCGxqIRIgASAQIAZqQXkgBGxqQQhsaiETIAEgECAGakF6IARsakEIbGohFCABIBAgBmpBeyAEbGpBCGxqIRUgASAQIAZqQXwgBGxqQQhsaiEWIAEgECAGakF9IARsakEIbGohFyABIBAgBmpBfiAEbGpBCGxqIRggASAQIAZqQX8gBGxqQQhsaiEZIAEgECAGaiAEakEIbGohGiABIBAgBmpBAiAEbGpBCGxqIRtBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHiARIAxq/QAEAP3yAQsgHf0M2LOsWDBbxj/Ys6xYMFvGPyASIAxq/QAEAP3yAf0MhpMLTwSA3D+GkwtPBIDcPyATIAxq/QAEAP3yAf3xAf0MiN+AHEVl5D+I34AcRWXkPyAUIAxq/QAEAP3yAf3wAf0MASeOMxhL6z8BJ44zGEvrPyAVIAxq/QAEAP3yAf3xAf0Mv1Ob9UtW8j+/U5v1S1byPyAWIAxq/QAEAP3yAf3wAf0MbuVpIanU+T9u5WkhqdT5PyAXIAxq/QAEAP3yAf3xAf0MpPq1qfVDBECk+rWp9UMEQCAYIAxq/QAEAP3yAf3wAf0MmiOoea0AFUCaI6h5rQAVQCAZIAxq/QAEAP3yAf3xAf0MWKZFhQx5FEBYpkWFDHkUQCAaIAxq/QAEAP3yAf3wAf0MbnzfwYUj9z9ufN/BhSP3PyAbIAxq/QAEAP3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkTYs6xYMFvGPyASIAxqKwMAokSGkwtPBIDcPyATIAxqKwMAoqFEiN+AHEVl5D8gFCAMaisDAKKgRAEnjjMYS+s/IBUgDGorAwCioUS/U5v1S1byPyAWIAxqKwMAoqBEbuVpIanU+T8gFyAMaisDAKKhRKT6tan1QwRAIBggDGorAwCioESaI6h5rQAVQCAZIAxqKwMAoqFEWKZFhQx5FEAgGiAMaisDAKKgRG5838GFI/c/IBsgDGorAwCioaKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBCSAJSEEJIAhISwRAIA8gBWxBCSAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQXcgBGxqQQhsaiESIAEgECAGakF4IARsakEIbGohEyABIBAgBmpBeSAEbGpBCGxqIRQgASAQIAZqQXogBGxqQQhsaiEVIAEgECAGakF7IARsakEIbGohFiABIBAgBmpBfCAEbGpBCGxqIRcgASAQIAZqQX0gBGxqQQhsaiEYIAEgECAGakF+IARsakEIbGohGSABIBAgBmpBfyAEbGpBCGxqIRogASAQIAZqIARqQQhsaiEbQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB4gESAMav0ABAD98gELIB39DITarrKG9Mq/hNqusob0yr8gEiAMav0ABAD98gH9DAssU6huIeE/CyxTqG4h4T8gEyAMav0ABAD98gH98AH9DCqv0nA0Veg/Kq/ScDRV6D8gFCAMav0ABAD98gH98QH9DHtFrbveDfA/e0Wtu94N8D8gFSAMav0ABAD98gH98AH9DKV+eL1lDPU/pX54vWUM9T8gFiAMav0ABAD98gH98QH9DAvqXja7Wfw/C+peNrtZ/D8gFyAMav0ABAD98gH98AH9DJ1DEmImRwRAnUMSYiZHBEAgGCAMav0ABAD98gH98QH9DGIoqEM4URBAYiioQzhREEAgGSAMav0ABAD98gH98AH9DJtmgwi2eiFAm2aDCLZ6IUAgGiAMav0ABAD98gH98QH9DKFB6N8WrxhAoUHo3xavGEAgGyAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEhNqusob0yr8gEiAMaisDAKJECyxTqG4h4T8gEyAMaisDAKKgRCqv0nA0Veg/IBQgDGorAwCioUR7Ra273g3wPyAVIAxqKwMAoqBEpX54vWUM9T8gFiAMaisDAKKhRAvqXja7Wfw/IBcgDGorAwCioESdQxJiJkcEQCAYIAxqKwMAoqFEYiioQzhREEAgGSAMaisDAKKgRJtmgwi2eiFAIBogDGorAwCioUShQejfFq8YQCAbIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQogCUhBCiAISEsEQCAPIAVsQQogBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF2IARsakEIbGohEiABIBAgBmpBdyAEbGpBCGxqIRMgASAQIAZqQXggBGxqQQhsaiEUIAEgECAGakF5IARsakEIbGohFSABIBAgBmpBeiAEbGpBCGxqIRYgASAQIAZqQXsgBGxqQQhsaiEXIAEgECAGakF8IARsakEIbGohGCABIBAgBmpBfSAEbGpBCGxqIRkgASAQIAZqQX4gBGxqQQhsaiEaIAEgECAGakF/IARsakEIbGohGyABIBAgBmpBCGxqIRxBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHiARIAxq/QAEAP3yAQsgHf0MAAAAAAAA4D8AAAAAAADgPyASIAxq/QAEAP3yAf0MAN/t8yBQ9D8A3+3zIFD0PyATIAxq/QAEAP3yAf3xAf0M1WdFGo/E/D/VZ0Uaj8T8PyAUIAxq/QAEAP3yAf3wAf0M0WZWDM/gAkDRZlYMz+ACQCAVIAxq/QAEAP3yAf3xAf0MCSajajmGCEAJJqNqOYYIQCAWIAxq/QAEAP3yAf3wAf0MEARBEARBEEAQBEEQBEEQQCAXIAxq/QAEAP3yAf3xAf0MSD8L38GPFkBIPwvfwY8WQCAYIAxq/QAEAP3yAf3wAf0MCGyh1sH9IEAIbKHWwf0gQCAZIAxq/QAEAP3yAf3xAf0MqxSkzljGLUCrFKTOWMYtQCAaIAxq/QAEAP3yAf3wAf0MynnxjveZQkDKefGO95lCQCAbIAxq/QAEAP3yAf3xAf0MAAAAAACAO0AAAAAAAIA7QCAcIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAADgPyASIAxqKwMAokQA3+3zIFD0PyATIAxqKwMAoqFE1WdFGo/E/D8gFCAMaisDAKKgRNFmVgzP4AJAIBUgDGorAwCioUQJJqNqOYYIQCAWIAxqKwMAoqBEEARBEARBEEAgFyAMaisDAKKhREg/C9/BjxZAIBggDGorAwCioEQIbKHWwf0gQCAZIAxqKwMAoqFEqxSkzljGLUAgGiAMaisDAKKgRMp58Y73mUJAIBsgDGorAwCioUQAAAAAAIA7QCAcIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLIA9BAWohDyAPIAtIDQALCwvOFgQCfwF7BX8CeyAC/RQhFCAD/RQhFSAKIQ8gDyALSARAA0AgCCEQIBAgCUgEQANAIA8gBWwgECAEbGohEUEAIAdIQQAgBkhLBEAgASARQQhsaiESIAAgEUEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEAAAAAADwfkAgEisDAKJE/4bmcTC2jEAgEisDCKKhRDF25tw1RYVAIBIrAxCioES27+9918J6QCASKwMYoqFE7XQiiz9jckAgEisDIKKgRLuu67qu62pAIBIrAyiioURGTjqj73tkQCASKwMwoqBEMwqFYmqxX0AgEisDOKKhRB9ag//yN1hAIBIrA0CioERwHWX61SBRQCASKwNIoqFEAAAAAAAAO0AgEisDUKKgoqA5AwALQQEgB0hBASAGSEsEQCABIBFBAWpBAWtBCGxqIRIgACARQQFqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTzG52mHWBnQCASKwMAokRiqxlmNvRxQCASKwMIoqFE5ZehUOU5XUAgEisDEKKgRAFHUIzHHzZAIBIrAxiioUQ+2XE8f8UfQCASKwMgoqBEe58ND5RaDkAgEisDKKKhRCWe6NuqHQFAIBIrAzCioEQCBWbPnWr1PyASKwM4oqFEK/vqvqVR7D8gEisDQKKgRA9mJAFRV+I/IBIrA0iioUSfuwlmAuDLPyASKwNQoqCioDkDAAtBAiAHSEECIAZISwRAIAEgEUECakECa0EIbGohEiAAIBFBAmpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRGHgHRNP1yrAIBIrAwCiRIj1PSOfHVFAIBIrAwiioETuBPH5zdVXQCASKwMQoqFE0k44J9DyR0AgEisDGKKgRAaZPbWkuyRAIBIrAyCioUS/cEK0qHYQQCASKwMooqBE4DeKT5n5AEAgEisDMKKhRC3AuDC0OPQ/IBIrAziioETlj/TArf/pPyASKwNAoqFEYrw0LpyV4D8gEisDSKKgRHH4woVkDsk/IBIrA1CioaKgOQMAC0EDIAdIQQMgBkhLBEAgASARQQNqQQNrQQhsaiESIAAgEUEDakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEiPT2zM/qBkAgEisDAKJEg7na0KONI0AgEisDCKKhRNNPaxciEkJAIBIrAxCioEQ3dYlOzPBKQCASKwMYoqFE7LzTzmmePUAgEisDIKKgRPHejB0mjBtAIBIrAyiioUQ359DoHzYHQCASKwMwoqBEmgpkXDIK+T8gEisDOKKhRBsDxlVhhO4/IBIrA0CioESXhmY9h+3iPyASKwNIoqFE69O1wTZKzD8gEisDUKKgoqA5AwALQQQgB0hBBCAGSEsEQCABIBFBBGpBBGtBCGxqIRIgACARQQRqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSqKoHkSz7wvyASKwMAokTdn0zDYEcIQCASKwMIoqBEOW4W68cNG0AgEisDEKKhRCt6dScVnDlAIBIrAxiioEQ0exziORdEQCASKwMgoqFEQlq/SsVjN0AgEisDKKKgREaJTjs+3RZAIBIrAzCioUTzcqFt0REEQCASKwM4oqBE8wD+RXAm9j8gEisDQKKhRNmAvXGuKOo/IBIrA0iioET28pbZRjHTPyASKwNQoqGioDkDAAtBBSAHSEEFIAZISwRAIAEgEUEFakEFa0EIbGohEiAAIBFBBWpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRAAAAAAAgN8/IBIrAwAgEisDUKCiRO/RdQc5KvY/IBIrAwggEisDSKCioUS0g66IPIcEQCASKwMQIBIrA0CgoqBEeczEVq7CFkAgEisDGCASKwM4oKKhRBwVaOq8WTZAIBIrAyAgEisDMKCioERVVVVVVVVCQCASKwMooqGioDkDAAtBBiAHSEEGIAZISwRAIAEgEUEGakEGa0EIbGohEiAAIBFBBmpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRPbyltlGMdO/IBIrAwCiRNmAvXGuKOo/IBIrAwiioETzAP5FcCb2PyASKwMQoqFE83KhbdERBEAgEisDGKKgREaJTjs+3RZAIBIrAyCioURCWr9KxWM3QCASKwMooqBENHsc4jkXREAgEisDMKKhRCt6dScVnDlAIBIrAziioEQ5bhbrxw0bQCASKwNAoqFE3Z9Mw2BHCEAgEisDSKKgRKoqgeRLPvA/IBIrA1CioaKgOQMAC0EHIAdIQQcgBkhLBEAgASARQQdqQQdrQQhsaiESIAAgEUEHakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJE69O1wTZKzD8gEisDAKJEl4ZmPYft4j8gEisDCKKhRBsDxlVhhO4/IBIrAxCioESaCmRcMgr5PyASKwMYoqFEN+fQ6B82B0AgEisDIKKgRPHejB0mjBtAIBIrAyiioUTsvNPOaZ49QCASKwMwoqBEN3WJTszwSkAgEisDOKKhRNNPaxciEkJAIBIrA0CioESDudrQo40jQCASKwNIoqFEiPT2zM/qBkAgEisDUKKgoqA5AwALQQggB0hBCCAGSEsEQCABIBFBCGpBCGtBCGxqIRIgACARQQhqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkRx+MKFZA7JvyASKwMAokRivDQunJXgPyASKwMIoqBE5Y/0wK3/6T8gEisDEKKhRC3AuDC0OPQ/IBIrAxiioETgN4pPmfkAQCASKwMgoqFEv3BCtKh2EEAgEisDKKKgRAaZPbWkuyRAIBIrAzCioUTSTjgn0PJHQCASKwM4oqBE7gTx+c3VV0AgEisDQKKhRIj1PSOfHVFAIBIrA0iioERh4B0TT9cqQCASKwNQoqGioDkDAAtBCSAHSEEJIAZISwRAIAEgEUEJakEJa0EIbGohEiAAIBFBCWpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRJ+7CWYC4Ms/IBIrAwCiRA9mJAFRV+I/IBIrAwiioUQr++q+pVHsPyASKwMQoqBEAgVmz51q9T8gEisDGKKhRCWe6NuqHQFAIBIrAyCioER7nw0PlFoOQCASKwMooqFEPtlxPH/FH0AgEisDMKKgRAFHUIzHHzZAIBIrAziioUTll6FQ5TldQCASKwNAoqBEYqsZZjb0cUAgEisDSKKhRPMbnaYdYGdAIBIrA1CioKKgOQMAC0EKIAdIQQogBkhLBEAgACARQQpqQQhsaiESIAEgEUEKakEKa0EIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEAAAAAAAAO0AgEysDAKJEcB1l+tUgUUAgEysDCKKhRB9ag//yN1hAIBMrAxCioEQzCoViarFfQCATKwMYoqFERk46o+97ZEAgEysDIKKgRLuu67qu62pAIBMrAyiioUTtdCKLP2NyQCATKwMwoqBEtu/vfdfCekAgEysDOKKhRDF25tw1RYVAIBMrA0CioET/huZxMLaMQCATKwNIoqFEAAAAAADwfkAgEysDUKKgoqA5AwALIBBBAWohECAQIAlIDQALCyAPQQFqIQ8gDyALSA0ACwsLqFcEAn8Bew5/AnsgAv0UIR0gA/0UIR4gCiEPIA8gC0gEQANAQQAgCUhBACAISEsEQCAPIAVsIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEiABIBAgBmogBGpBCGxqIRMgASAQIAZqQQIgBGxqQQhsaiEUIAEgECAGakEDIARsakEIbGohFSABIBAgBmpBBCAEbGpBCGxqIRYgASAQIAZqQQUgBGxqQQhsaiEXIAEgECAGakEGIARsakEIbGohGCABIBAgBmpBByAEbGpBCGxqIRkgASAQIAZqQQggBGxqQQhsaiEaIAEgECAGakEJIARsakEIbGohGyABIBAgBmpBCiAEbGpBCGxqIRxBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHiARIAxq/QAEAP3yAQsgHf0MAAAAAADwfkAAAAAAAPB+QCASIAxq/QAEAP3yAf0M/4bmcTC2jED/huZxMLaMQCATIAxq/QAEAP3yAf3xAf0MMXbm3DVFhUAxdubcNUWFQCAUIAxq/QAEAP3yAf3wAf0Mtu/vfdfCekC27+9918J6QCAVIAxq/QAEAP3yAf3xAf0M7XQiiz9jckDtdCKLP2NyQCAWIAxq/QAEAP3yAf3wAf0Mu67ruq7rakC7ruu6rutqQCAXIAxq/QAEAP3yAf3xAf0MRk46o+97ZEBGTjqj73tkQCAYIAxq/QAEAP3yAf3wAf0MMwqFYmqxX0AzCoViarFfQCAZIAxq/QAEAP3yAf3xAf0MH1qD//I3WEAfWoP/8jdYQCAaIAxq/QAEAP3yAf3wAf0McB1l+tUgUUBwHWX61SBRQCAbIAxq/QAEAP3yAf3xAf0MAAAAAAAAO0AAAAAAAAA7QCAcIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAPB+QCASIAxqKwMAokT/huZxMLaMQCATIAxqKwMAoqFEMXbm3DVFhUAgFCAMaisDAKKgRLbv733XwnpAIBUgDGorAwCioUTtdCKLP2NyQCAWIAxqKwMAoqBEu67ruq7rakAgFyAMaisDAKKhREZOOqPve2RAIBggDGorAwCioEQzCoViarFfQCAZIAxqKwMAoqFEH1qD//I3WEAgGiAMaisDAKKgRHAdZfrVIFFAIBsgDGorAwCioUQAAAAAAAA7QCAcIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQEgCUhBASAISEsEQCAPIAVsIARqIRAgACAQIAZqQQhsaiERIAEgECAGakF/IARsakEIbGohEiABIBAgBmpBCGxqIRMgASAQIAZqIARqQQhsaiEUIAEgECAGakECIARsakEIbGohFSABIBAgBmpBAyAEbGpBCGxqIRYgASAQIAZqQQQgBGxqQQhsaiEXIAEgECAGakEFIARsakEIbGohGCABIBAgBmpBBiAEbGpBCGxqIRkgASAQIAZqQQcgBGxqQQhsaiEaIAEgECAGakEIIARsakEIbGohGyABIBAgBmpBCSAEbGpBCGxqIRxBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHiARIAxq/QAEAP3yAQsgHf0M8xudph1gZ0DzG52mHWBnQCASIAxq/QAEAP3yAf0MYqsZZjb0cUBiqxlmNvRxQCATIAxq/QAEAP3yAf3xAf0M5ZehUOU5XUDll6FQ5TldQCAUIAxq/QAEAP3yAf3wAf0MAUdQjMcfNkABR1CMxx82QCAVIAxq/QAEAP3yAf3xAf0MPtlxPH/FH0A+2XE8f8UfQCAWIAxq/QAEAP3yAf3wAf0Me58ND5RaDkB7nw0PlFoOQCAXIAxq/QAEAP3yAf3xAf0MJZ7o26odAUAlnujbqh0BQCAYIAxq/QAEAP3yAf3wAf0MAgVmz51q9T8CBWbPnWr1PyAZIAxq/QAEAP3yAf3xAf0MK/vqvqVR7D8r++q+pVHsPyAaIAxq/QAEAP3yAf3wAf0MD2YkAVFX4j8PZiQBUVfiPyAbIAxq/QAEAP3yAf3xAf0Mn7sJZgLgyz+fuwlmAuDLPyAcIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkTzG52mHWBnQCASIAxqKwMAokRiqxlmNvRxQCATIAxqKwMAoqFE5ZehUOU5XUAgFCAMaisDAKKgRAFHUIzHHzZAIBUgDGorAwCioUQ+2XE8f8UfQCAWIAxqKwMAoqBEe58ND5RaDkAgFyAMaisDAKKhRCWe6NuqHQFAIBggDGorAwCioEQCBWbPnWr1PyAZIAxqKwMAoqFEK/vqvqVR7D8gGiAMaisDAKKgRA9mJAFRV+I/IBsgDGorAwCioUSfuwlmAuDLPyAcIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQIgCUhBAiAISEsEQCAPIAVsQQIgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF+IARsakEIbGohEiABIBAgBmpBfyAEbGpBCGxqIRMgASAQIAZqQQhsaiEUIAEgECAGaiAEakEIbGohFSABIBAgBmpBAiAEbGpBCGxqIRYgASAQIAZqQQMgBGxqQQhsaiEXIAEgECAGakEEIARsakEIbGohGCABIBAgBmpBBSAEbGpBCGxqIRkgASAQIAZqQQYgBGxqQQhsaiEaIAEgECAGakEHIARsakEIbGohGyABIBAgBmpBCCAEbGpBCGxqIRxBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHiARIAxq/QAEAP3yAQsgHf0MYeAdE0/XKsBh4B0TT9cqwCASIAxq/QAEAP3yAf0MiPU9I58dUUCI9T0jnx1RQCATIAxq/QAEAP3yAf3wAf0M7gTx+c3VV0DuBPH5zdVXQCAUIAxq/QAEAP3yAf3xAf0M0k44J9DyR0DSTjgn0PJHQCAVIAxq/QAEAP3yAf3wAf0MBpk9taS7JEAGmT21pLskQCAWIAxq/QAEAP3yAf3xAf0Mv3BCtKh2EEC/cEK0qHYQQCAXIAxq/QAEAP3yAf3wAf0M4DeKT5n5AEDgN4pPmfkAQCAYIAxq/QAEAP3yAf3xAf0MLcC4MLQ49D8twLgwtDj0PyAZIAxq/QAEAP3yAf3wAf0M5Y/0wK3/6T/lj/TArf/pPyAaIAxq/QAEAP3yAf3xAf0MYrw0LpyV4D9ivDQunJXgPyAbIAxq/QAEAP3yAf3wAf0McfjChWQOyT9x+MKFZA7JPyAcIAxq/QAEAP3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkRh4B0TT9cqwCASIAxqKwMAokSI9T0jnx1RQCATIAxqKwMAoqBE7gTx+c3VV0AgFCAMaisDAKKhRNJOOCfQ8kdAIBUgDGorAwCioEQGmT21pLskQCAWIAxqKwMAoqFEv3BCtKh2EEAgFyAMaisDAKKgROA3ik+Z+QBAIBggDGorAwCioUQtwLgwtDj0PyAZIAxqKwMAoqBE5Y/0wK3/6T8gGiAMaisDAKKhRGK8NC6cleA/IBsgDGorAwCioERx+MKFZA7JPyAcIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQMgCUhBAyAISEsEQCAPIAVsQQMgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF9IARsakEIbGohEiABIBAgBmpBfiAEbGpBCGxqIRMgASAQIAZqQX8gBGxqQQhsaiEUIAEgECAGakEIbGohFSABIBAgBmogBGpBCGxqIRYgASAQIAZqQQIgBGxqQQhsaiEXIAEgECAGakEDIARsakEIbGohGCABIBAgBmpBBCAEbGpBCGxqIRkgASAQIAZqQQUgBGxqQQhsaiEaIAEgECAGakEGIARsakEIbGohGyABIBAgBmpBByAEbGpBCGxqIRxBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHiARIAxq/QAEAP3yAQsgHf0MiPT2zM/qBkCI9PbMz+oGQCASIAxq/QAEAP3yAf0Mg7na0KONI0CDudrQo40jQCATIAxq/QAEAP3yAf3xAf0M009rFyISQkDTT2sXIhJCQCAUIAxq/QAEAP3yAf3wAf0MN3WJTszwSkA3dYlOzPBKQCAVIAxq/QAEAP3yAf3xAf0M7LzTzmmePUDsvNPOaZ49QCAWIAxq/QAEAP3yAf3wAf0M8d6MHSaMG0Dx3owdJowbQCAXIAxq/QAEAP3yAf3xAf0MN+fQ6B82B0A359DoHzYHQCAYIAxq/QAEAP3yAf3wAf0MmgpkXDIK+T+aCmRcMgr5PyAZIAxq/QAEAP3yAf3xAf0MGwPGVWGE7j8bA8ZVYYTuPyAaIAxq/QAEAP3yAf3wAf0Ml4ZmPYft4j+XhmY9h+3iPyAbIAxq/QAEAP3yAf3xAf0M69O1wTZKzD/r07XBNkrMPyAcIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkSI9PbMz+oGQCASIAxqKwMAokSDudrQo40jQCATIAxqKwMAoqFE009rFyISQkAgFCAMaisDAKKgRDd1iU7M8EpAIBUgDGorAwCioUTsvNPOaZ49QCAWIAxqKwMAoqBE8d6MHSaMG0AgFyAMaisDAKKhRDfn0OgfNgdAIBggDGorAwCioESaCmRcMgr5PyAZIAxqKwMAoqFEGwPGVWGE7j8gGiAMaisDAKKgRJeGZj2H7eI/IBsgDGorAwCioUTr07XBNkrMPyAcIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQQgCUhBBCAISEsEQCAPIAVsQQQgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF8IARsakEIbGohEiABIBAgBmpBfSAEbGpBCGxqIRMgASAQIAZqQX4gBGxqQQhsaiEUIAEgECAGakF/IARsakEIbGohFSABIBAgBmpBCGxqIRYgASAQIAZqIARqQQhsaiEXIAEgECAGakECIARsakEIbGohGCABIBAgBmpBAyAEbGpBCGxqIRkgASAQIAZqQQQgBGxqQQhsaiEaIAEgECAGakEFIARsakEIbGohGyABIBAgBmpBBiAEbGpBCGxqIRxBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHiARIAxq/QAEAP3yAQsgHf0MqiqB5Es+8L+qKoHkSz7wvyASIAxq/QAEAP3yAf0M3Z9Mw2BHCEDdn0zDYEcIQCATIAxq/QAEAP3yAf3wAf0MOW4W68cNG0A5bhbrxw0bQCAUIAxq/QAEAP3yAf3xAf0MK3p1JxWcOUArenUnFZw5QCAVIAxq/QAEAP3yAf3wAf0MNHsc4jkXREA0exziORdEQCAWIAxq/QAEAP3yAf3xAf0MQlq/SsVjN0BCWr9KxWM3QCAXIAxq/QAEAP3yAf3wAf0MRolOOz7dFkBGiU47Pt0WQCAYIAxq/QAEAP3yAf3xAf0M83KhbdERBEDzcqFt0REEQCAZIAxq/QAEAP3yAf3wAf0M8wD+RXAm9j/zAP5FcCb2PyAaIAxq/QAEAP3yAf3xAf0M2YC9ca4o6j/ZgL1xrijqPyAbIAxq/QAEAP3yAf3wAf0M9vKW2UYx0z/28pbZRjHTPyAcIAxq/QAEAP3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkSqKoHkSz7wvyASIAxqKwMAokTdn0zDYEcIQCATIAxqKwMAoqBEOW4W68cNG0AgFCAMaisDAKKhRCt6dScVnDlAIBUgDGorAwCioEQ0exziORdEQCAWIAxqKwMAoqFEQlq/SsVjN0AgFyAMaisDAKKgREaJTjs+3RZAIBggDGorAwCioUTzcqFt0REEQCAZIAxqKwMAoqBE8wD+RXAm9j8gGiAMaisDAKKhRNmAvXGuKOo/IBsgDGorAwCioET28pbZRjHTPyAcIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQUgCUhBBSAISEsEQCAPIAVsQQUgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF7IARsakEIbGohEiABIBAgBmpBBSAEbGpBCGxqIRMgASAQIAZqQXwgBGxqQQhsaiEUIAEgECAGakEEIARsakEIbGohFSABIBAgBmpBfSAEbGpBCGxqIRYgASAQIAZqQQMgBGxqQQhsaiEXIAEgECAGakF+IARsakEIbGohGCABIBAgBmpBAiAEbGpBCGxqIRkgASAQIAZqQX8gBGxqQQhsaiEaIAEgECAGaiAEakEIbGohGyABIBAgBmpBCGxqIRxBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHiARIAxq/QAEAP3yAQsgHf0MAAAAAACA3z8AAAAAAIDfPyASIAxq/QAEACATIAxq/QAEAP3wAf3yAf0M79F1Bzkq9j/v0XUHOSr2PyAUIAxq/QAEACAVIAxq/QAEAP3wAf3yAf3xAf0MtIOuiDyHBEC0g66IPIcEQCAWIAxq/QAEACAXIAxq/QAEAP3wAf3yAf3wAf0MeczEVq7CFkB5zMRWrsIWQCAYIAxq/QAEACAZIAxq/QAEAP3wAf3yAf3xAf0MHBVo6rxZNkAcFWjqvFk2QCAaIAxq/QAEACAbIAxq/QAEAP3wAf3yAf3wAf0MVVVVVVVVQkBVVVVVVVVCQCAcIAxq/QAEAP3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAIDfPyASIAxqKwMAIBMgDGorAwCgokTv0XUHOSr2PyAUIAxqKwMAIBUgDGorAwCgoqFEtIOuiDyHBEAgFiAMaisDACAXIAxqKwMAoKKgRHnMxFauwhZAIBggDGorAwAgGSAMaisDAKCioUQcFWjqvFk2QCAaIAxqKwMAIBsgDGorAwCgoqBEVVVVVVVVQkAgHCAMaisDAKKhoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EGIAlIQQYgCEhLBEAgDyAFbEEGIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBeiAEbGpBCGxqIRIgASAQIAZqQXsgBGxqQQhsaiETIAEgECAGakF8IARsakEIbGohFCABIBAgBmpBfSAEbGpBCGxqIRUgASAQIAZqQX4gBGxqQQhsaiEWIAEgECAGakF/IARsakEIbGohFyABIBAgBmpBCGxqIRggASAQIAZqIARqQQhsaiEZIAEgECAGakECIARsakEIbGohGiABIBAgBmpBAyAEbGpBCGxqIRsgASAQIAZqQQQgBGxqQQhsaiEcQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB4gESAMav0ABAD98gELIB39DPbyltlGMdO/9vKW2UYx078gEiAMav0ABAD98gH9DNmAvXGuKOo/2YC9ca4o6j8gEyAMav0ABAD98gH98AH9DPMA/kVwJvY/8wD+RXAm9j8gFCAMav0ABAD98gH98QH9DPNyoW3REQRA83KhbdERBEAgFSAMav0ABAD98gH98AH9DEaJTjs+3RZARolOOz7dFkAgFiAMav0ABAD98gH98QH9DEJav0rFYzdAQlq/SsVjN0AgFyAMav0ABAD98gH98AH9DDR7HOI5F0RANHsc4jkXREAgGCAMav0ABAD98gH98QH9DCt6dScVnDlAK3p1JxWcOUAgGSAMav0ABAD98gH98AH9DDluFuvHDRtAOW4W68cNG0AgGiAMav0ABAD98gH98QH9DN2fTMNgRwhA3Z9Mw2BHCEAgGyAMav0ABAD98gH98AH9DKoqgeRLPvA/qiqB5Es+8D8gHCAMav0ABAD98gH98QH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJE9vKW2UYx078gEiAMaisDAKJE2YC9ca4o6j8gEyAMaisDAKKgRPMA/kVwJvY/IBQgDGorAwCioUTzcqFt0REEQCAVIAxqKwMAoqBERolOOz7dFkAgFiAMaisDAKKhREJav0rFYzdAIBcgDGorAwCioEQ0exziORdEQCAYIAxqKwMAoqFEK3p1JxWcOUAgGSAMaisDAKKgRDluFuvHDRtAIBogDGorAwCioUTdn0zDYEcIQCAbIAxqKwMAoqBEqiqB5Es+8D8gHCAMaisDAKKhoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EHIAlIQQcgCEhLBEAgDyAFbEEHIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBeSAEbGpBCGxqIRIgASAQIAZqQXogBGxqQQhsaiETIAEgECAGakF7IARsakEIbGohFCABIBAgBmpBfCAEbGpBCGxqIRUgASAQIAZqQX0gBGxqQQhsaiEWIAEgECAGakF+IARsakEIbGohFyABIBAgBmpBfyAEbGpBCGxqIRggASAQIAZqQQhsaiEZIAEgECAGaiAEakEIbGohGiABIBAgBmpBAiAEbGpBCGxqIRsgASAQIAZqQQMgBGxqQQhsaiEcQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB4gESAMav0ABAD98gELIB39DOvTtcE2Ssw/69O1wTZKzD8gEiAMav0ABAD98gH9DJeGZj2H7eI/l4ZmPYft4j8gEyAMav0ABAD98gH98QH9DBsDxlVhhO4/GwPGVWGE7j8gFCAMav0ABAD98gH98AH9DJoKZFwyCvk/mgpkXDIK+T8gFSAMav0ABAD98gH98QH9DDfn0OgfNgdAN+fQ6B82B0AgFiAMav0ABAD98gH98AH9DPHejB0mjBtA8d6MHSaMG0AgFyAMav0ABAD98gH98QH9DOy8085pnj1A7LzTzmmePUAgGCAMav0ABAD98gH98AH9DDd1iU7M8EpAN3WJTszwSkAgGSAMav0ABAD98gH98QH9DNNPaxciEkJA009rFyISQkAgGiAMav0ABAD98gH98AH9DIO52tCjjSNAg7na0KONI0AgGyAMav0ABAD98gH98QH9DIj09szP6gZAiPT2zM/qBkAgHCAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJE69O1wTZKzD8gEiAMaisDAKJEl4ZmPYft4j8gEyAMaisDAKKhRBsDxlVhhO4/IBQgDGorAwCioESaCmRcMgr5PyAVIAxqKwMAoqFEN+fQ6B82B0AgFiAMaisDAKKgRPHejB0mjBtAIBcgDGorAwCioUTsvNPOaZ49QCAYIAxqKwMAoqBEN3WJTszwSkAgGSAMaisDAKKhRNNPaxciEkJAIBogDGorAwCioESDudrQo40jQCAbIAxqKwMAoqFEiPT2zM/qBkAgHCAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EIIAlIQQggCEhLBEAgDyAFbEEIIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBeCAEbGpBCGxqIRIgASAQIAZqQXkgBGxqQQhsaiETIAEgECAGakF6IARsakEIbGohFCABIBAgBmpBeyAEbGpBCGxqIRUgASAQIAZqQXwgBGxqQQhsaiEWIAEgECAGakF9IARsakEIbGohFyABIBAgBmpBfiAEbGpBCGxqIRggASAQIAZqQX8gBGxqQQhsaiEZIAEgECAGakEIbGohGiABIBAgBmogBGpBCGxqIRsgASAQIAZqQQIgBGxqQQhsaiEcQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB4gESAMav0ABAD98gELIB39DHH4woVkDsm/cfjChWQOyb8gEiAMav0ABAD98gH9DGK8NC6cleA/Yrw0LpyV4D8gEyAMav0ABAD98gH98AH9DOWP9MCt/+k/5Y/0wK3/6T8gFCAMav0ABAD98gH98QH9DC3AuDC0OPQ/LcC4MLQ49D8gFSAMav0ABAD98gH98AH9DOA3ik+Z+QBA4DeKT5n5AEAgFiAMav0ABAD98gH98QH9DL9wQrSodhBAv3BCtKh2EEAgFyAMav0ABAD98gH98AH9DAaZPbWkuyRABpk9taS7JEAgGCAMav0ABAD98gH98QH9DNJOOCfQ8kdA0k44J9DyR0AgGSAMav0ABAD98gH98AH9DO4E8fnN1VdA7gTx+c3VV0AgGiAMav0ABAD98gH98QH9DIj1PSOfHVFAiPU9I58dUUAgGyAMav0ABAD98gH98AH9DGHgHRNP1ypAYeAdE0/XKkAgHCAMav0ABAD98gH98QH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEcfjChWQOyb8gEiAMaisDAKJEYrw0LpyV4D8gEyAMaisDAKKgROWP9MCt/+k/IBQgDGorAwCioUQtwLgwtDj0PyAVIAxqKwMAoqBE4DeKT5n5AEAgFiAMaisDAKKhRL9wQrSodhBAIBcgDGorAwCioEQGmT21pLskQCAYIAxqKwMAoqFE0k44J9DyR0AgGSAMaisDAKKgRO4E8fnN1VdAIBogDGorAwCioUSI9T0jnx1RQCAbIAxqKwMAoqBEYeAdE0/XKkAgHCAMaisDAKKhoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EJIAlIQQkgCEhLBEAgDyAFbEEJIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBdyAEbGpBCGxqIRIgASAQIAZqQXggBGxqQQhsaiETIAEgECAGakF5IARsakEIbGohFCABIBAgBmpBeiAEbGpBCGxqIRUgASAQIAZqQXsgBGxqQQhsaiEWIAEgECAGakF8IARsakEIbGohFyABIBAgBmpBfSAEbGpBCGxqIRggASAQIAZqQX4gBGxqQQhsaiEZIAEgECAGakF/IARsakEIbGohGiABIBAgBmpBCGxqIRsgASAQIAZqIARqQQhsaiEcQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB4gESAMav0ABAD98gELIB39DJ+7CWYC4Ms/n7sJZgLgyz8gEiAMav0ABAD98gH9DA9mJAFRV+I/D2YkAVFX4j8gEyAMav0ABAD98gH98QH9DCv76r6lUew/K/vqvqVR7D8gFCAMav0ABAD98gH98AH9DAIFZs+davU/AgVmz51q9T8gFSAMav0ABAD98gH98QH9DCWe6NuqHQFAJZ7o26odAUAgFiAMav0ABAD98gH98AH9DHufDQ+UWg5Ae58ND5RaDkAgFyAMav0ABAD98gH98QH9DD7ZcTx/xR9APtlxPH/FH0AgGCAMav0ABAD98gH98AH9DAFHUIzHHzZAAUdQjMcfNkAgGSAMav0ABAD98gH98QH9DOWXoVDlOV1A5ZehUOU5XUAgGiAMav0ABAD98gH98AH9DGKrGWY29HFAYqsZZjb0cUAgGyAMav0ABAD98gH98QH9DPMbnaYdYGdA8xudph1gZ0AgHCAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEn7sJZgLgyz8gEiAMaisDAKJED2YkAVFX4j8gEyAMaisDAKKhRCv76r6lUew/IBQgDGorAwCioEQCBWbPnWr1PyAVIAxqKwMAoqFEJZ7o26odAUAgFiAMaisDAKKgRHufDQ+UWg5AIBcgDGorAwCioUQ+2XE8f8UfQCAYIAxqKwMAoqBEAUdQjMcfNkAgGSAMaisDAKKhROWXoVDlOV1AIBogDGorAwCioERiqxlmNvRxQCAbIAxqKwMAoqFE8xudph1gZ0AgHCAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EKIAlIQQogCEhLBEAgDyAFbEEKIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBdiAEbGpBCGxqIRIgASAQIAZqQXcgBGxqQQhsaiETIAEgECAGakF4IARsakEIbGohFCABIBAgBmpBeSAEbGpBCGxqIRUgASAQIAZqQXogBGxqQQhsaiEWIAEgECAGakF7IARsakEIbGohFyABIBAgBmpBfCAEbGpBCGxqIRggASAQIAZqQX0gBGxqQQhsaiEZIAEgECAGakF+IARsakEIbGohGiABIBAgBmpBfyAEbGpBCGxqIRsgASAQIAZqQQhsaiEcQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB4gESAMav0ABAD98gELIB39DAAAAAAAADtAAAAAAAAAO0AgEiAMav0ABAD98gH9DHAdZfrVIFFAcB1l+tUgUUAgEyAMav0ABAD98gH98QH9DB9ag//yN1hAH1qD//I3WEAgFCAMav0ABAD98gH98AH9DDMKhWJqsV9AMwqFYmqxX0AgFSAMav0ABAD98gH98QH9DEZOOqPve2RARk46o+97ZEAgFiAMav0ABAD98gH98AH9DLuu67qu62pAu67ruq7rakAgFyAMav0ABAD98gH98QH9DO10Ios/Y3JA7XQiiz9jckAgGCAMav0ABAD98gH98AH9DLbv733XwnpAtu/vfdfCekAgGSAMav0ABAD98gH98QH9DDF25tw1RYVAMXbm3DVFhUAgGiAMav0ABAD98gH98AH9DP+G5nEwtoxA/4bmcTC2jEAgGyAMav0ABAD98gH98QH9DAAAAAAA8H5AAAAAAADwfkAgHCAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAAAAO0AgEiAMaisDAKJEcB1l+tUgUUAgEyAMaisDAKKhRB9ag//yN1hAIBQgDGorAwCioEQzCoViarFfQCAVIAxqKwMAoqFERk46o+97ZEAgFiAMaisDAKKgRLuu67qu62pAIBcgDGorAwCioUTtdCKLP2NyQCAYIAxqKwMAoqBEtu/vfdfCekAgGSAMaisDAKKhRDF25tw1RYVAIBogDGorAwCioET/huZxMLaMQCAbIAxqKwMAoqFEAAAAAADwfkAgHCAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLCyAPQQFqIQ8gDyALSA0ACwsLggkEAn8BewV/AnsgAv0UIRQgA/0UIRUgCiEPIA8gC0gEQANAIAghECAQIAlIBEADQCAPIAVsIBAgBGxqIRFBACAHSEEAIAZISwRAIAAgEUEIbGohEiABIBFBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRJ4S5ClBnpI/IBMrAwCioqA5AwALQQEgB0hBASAGSEsEQCAAIBFBAWpBCGxqIRIgASARQQFqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkRxBezIjA+8PyATKwMAoqKgOQMAC0ECIAdIQQIgBkhLBEAgACARQQJqQQhsaiESIAEgEUECakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJE0nOFxC71xz8gEysDAKKioDkDAAtBAyAHSEEDIAZISwRAIAAgEUEDakEIbGohEiABIBFBA2pBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRN8L008KwM8/IBMrAwCioqA5AwALQQQgB0hBBCAGSEsEQCAAIBFBBGpBCGxqIRIgASARQQRqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQrLrVCOlzSPyATKwMAoqKgOQMAC0EFIAdIQQUgBkhLBEAgACARQQVqQQhsaiESIAEgEUEFakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJE7J6K3MM20z8gEysDAKKioDkDAAtBBiAHSEEGIAZISwRAIAAgEUEGakEIbGohEiABIBFBBmpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRCsutUI6XNI/IBMrAwCioqA5AwALQQcgB0hBByAGSEsEQCAAIBFBB2pBCGxqIRIgASARQQdqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkTfC9NPCsDPPyATKwMAoqKgOQMAC0EIIAdIQQggBkhLBEAgACARQQhqQQhsaiESIAEgEUEIakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJE0nOFxC71xz8gEysDAKKioDkDAAtBCSAHSEEJIAZISwRAIAAgEUEJakEIbGohEiABIBFBCWpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRHEF7MiMD7w/IBMrAwCioqA5AwALQQogB0hBCiAGSEsEQCAAIBFBCmpBCGxqIRIgASARQQpqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkSeEuQpQZ6SPyATKwMAoqKgOQMACyAQQQFqIRAgECAJSA0ACwsgD0EBaiEPIA8gC0gNAAsLC98bBAJ/AXsEfwJ7IAL9FCETIAP9FCEUIAohDyAPIAtIBEADQEEAIAlIQQAgCEhLBEAgDyAFbCEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MnhLkKUGekj+eEuQpQZ6SPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkSeEuQpQZ6SPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBASAJSEEBIAhISwRAIA8gBWwgBGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DHEF7MiMD7w/cQXsyIwPvD8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEcQXsyIwPvD8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQIgCUhBAiAISEsEQCAPIAVsQQIgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QzSc4XELvXHP9JzhcQu9cc/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRNJzhcQu9cc/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EDIAlIQQMgCEhLBEAgDyAFbEEDIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0M3wvTTwrAzz/fC9NPCsDPPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkTfC9NPCsDPPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBCAJSEEEIAhISwRAIA8gBWxBBCAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DCsutUI6XNI/Ky61Qjpc0j8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEKy61Qjpc0j8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQUgCUhBBSAISEsEQCAPIAVsQQUgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QzsnorcwzbTP+yeitzDNtM/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACROyeitzDNtM/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EGIAlIQQYgCEhLBEAgDyAFbEEGIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MKy61Qjpc0j8rLrVCOlzSPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQrLrVCOlzSPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBByAJSEEHIAhISwRAIA8gBWxBByAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DN8L008KwM8/3wvTTwrAzz8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJE3wvTTwrAzz8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQggCUhBCCAISEsEQCAPIAVsQQggBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QzSc4XELvXHP9JzhcQu9cc/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRNJzhcQu9cc/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EJIAlIQQkgCEhLBEAgDyAFbEEJIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0McQXsyIwPvD9xBezIjA+8PyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkRxBezIjA+8PyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBCiAJSEEKIAhISwRAIA8gBWxBCiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DJ4S5ClBnpI/nhLkKUGekj8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEnhLkKUGekj8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLIA9BAWohDyAPIAtIDQALCwuCCQQCfwF7BX8CeyAC/RQhFCAD/RQhFSAKIQ8gDyALSARAA0AgCCEQIBAgCUgEQANAIA8gBWwgECAEbGohEUEAIAdIQQAgBkhLBEAgACARQQhsaiESIAEgEUEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEAAAAAACAS0AgEysDAKKioDkDAAtBASAHSEEBIAZISwRAIAAgEUEBakEIbGohEiABIBFBAWpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRGUbroACPyJAIBMrAwCioqA5AwALQQIgB0hBAiAGSEsEQCAAIBFBAmpBCGxqIRIgASARQQJqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQ6T/Y2914VQCATKwMAoqKgOQMAC0EDIAdIQQMgBkhLBEAgACARQQNqQQhsaiESIAEgEUEDakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJE5gU8RDsgEEAgEysDAKKioDkDAAtBBCAHSEEEIAZISwRAIAAgEUEEakEIbGohEiABIBFBBGpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRCVIQirl4gtAIBMrAwCioqA5AwALQQUgB0hBBSAGSEsEQCAAIBFBBWpBCGxqIRIgASARQQVqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQAAAAAuKUKQCATKwMAoqKgOQMAC0EGIAdIQQYgBkhLBEAgACARQQZqQQhsaiESIAEgEUEGakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEJUhCKuXiC0AgEysDAKKioDkDAAtBByAHSEEHIAZISwRAIAAgEUEHakEIbGohEiABIBFBB2pBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACROYFPEQ7IBBAIBMrAwCioqA5AwALQQggB0hBCCAGSEsEQCAAIBFBCGpBCGxqIRIgASARQQhqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQ6T/Y2914VQCATKwMAoqKgOQMAC0EJIAdIQQkgBkhLBEAgACARQQlqQQhsaiESIAEgEUEJakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEZRuugAI/IkAgEysDAKKioDkDAAtBCiAHSEEKIAZISwRAIAAgEUEKakEIbGohEiABIBFBCmpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRAAAAAAAgEtAIBMrAwCioqA5AwALIBBBAWohECAQIAlIDQALCyAPQQFqIQ8gDyALSA0ACwsL3xsEAn8BewR/AnsgAv0UIRMgA/0UIRQgCiEPIA8gC0gEQANAQQAgCUhBACAISEsEQCAPIAVsIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QwAAAAAAIBLQAAAAAAAgEtAIBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAgEtAIBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EBIAlIQQEgCEhLBEAgDyAFbCAEaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MZRuugAI/IkBlG66AAj8iQCASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkRlG66AAj8iQCASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAiAJSEECIAhISwRAIA8gBWxBAiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DDpP9jb3XhVAOk/2NvdeFUAgEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEOk/2NvdeFUAgEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQMgCUhBAyAISEsEQCAPIAVsQQMgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QzmBTxEOyAQQOYFPEQ7IBBAIBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACROYFPEQ7IBBAIBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EEIAlIQQQgCEhLBEAgDyAFbEEEIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MJUhCKuXiC0AlSEIq5eILQCASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQlSEIq5eILQCASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBSAJSEEFIAhISwRAIA8gBWxBBSAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DAAAAAC4pQpAAAAAALilCkAgEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAALilCkAgEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQYgCUhBBiAISEsEQCAPIAVsQQYgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QwlSEIq5eILQCVIQirl4gtAIBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRCVIQirl4gtAIBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EHIAlIQQcgCEhLBEAgDyAFbEEHIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0M5gU8RDsgEEDmBTxEOyAQQCASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkTmBTxEOyAQQCASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBCCAJSEEIIAhISwRAIA8gBWxBCCAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DDpP9jb3XhVAOk/2NvdeFUAgEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEOk/2NvdeFUAgEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQkgCUhBCSAISEsEQCAPIAVsQQkgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QxlG66AAj8iQGUbroACPyJAIBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRGUbroACPyJAIBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EKIAlIQQogCEhLBEAgDyAFbEEKIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MAAAAAACAS0AAAAAAAIBLQCASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAIBLQCASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwsgD0EBaiEPIA8gC0gNAAsLC7sBBAJ/AXsGfwJ7IAL9FCEXIAP9FCEYIAwhESARIA1IBEADQCAKIRIgEiALSARAA0AgESAFbCASIARsaiETIBEgB2wgEiAGbGohFEEAIAlIQQAgCEhLBEAgACATQQhsaiEVIAEgFEEIbGohFiAVIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFSsDAKILIAIgFisDAKKgOQMACyASQQFqIRIgEiALSA0ACwsgEUEBaiERIBEgDUgNAAsLC9QCBAJ/AXsFfwJ7IAL9FCEUIAP9FCEVIAohDyAPIAtIBEADQEEAIAlIQQAgCEhLBEAgDyAEbCEQIA8gBWwhESAAIBAgBmpBCGxqIRIgASARIAZqQQhsaiETQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCASIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBUgEiAMav0ABAD98gELIBQgEyAMav0ABAD98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCASIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEiAMaisDAKILIAIgEyAMaisDAKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwsgD0EBaiEPIA8gC0gNAAsLC74BBAJ/AXsGfwJ7IAL9FCEXIAP9FCEYIAwhESARIA1IBEADQCAKIRIgEiALSARAA0AgESAFbCASIARsaiETIBEgB2wgEiAGbGohFEEAIAlIQQAgCEhLBEAgASAUQQpqQQhsaiEVIAAgE0EIbGohFiAWIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFisDAKILIAIgFSsDAKKgOQMACyASQQFqIRIgEiALSA0ACwsgEUEBaiERIBEgDUgNAAsLC9oCBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAEbCERIBAgBmwhEiAAIBEgB2pBCGxqIRMgASASIAdqQQogBWxqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBUgFCANav0ABAD98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAIgFCANaisDAKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLC+UCBAJ/AXsGfwJ7IAL9FCEXIAP9FCEYIAwhESARIA1IBEADQCAKIRIgEiALSARAA0AgESAFbCASIARsaiETIBEgB2wgEiAGbGohFEEAIAlIQQAgCEhLBEAgASAUQQhsaiEVIAAgE0EIbGohFiAWIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFisDAKILIAJEAAAAAACAO8AgFSsDAKJEynnxjveZQkAgFSsDCKKgRKsUpM5Yxi1AIBUrAxCioUQIbKHWwf0gQCAVKwMYoqBESD8L38GPFkAgFSsDIKKhRBAEQRAEQRBAIBUrAyiioEQJJqNqOYYIQCAVKwMwoqFE0WZWDM/gAkAgFSsDOKKgRNVnRRqPxPw/IBUrA0CioUQA3+3zIFD0PyAVKwNIoqBEAAAAAAAA4D8gFSsDUKKhoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsLtggEAn8Bew9/AnsgAv0UIR8gA/0UISAgCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIARsIREgECAGbCESIAAgESAHakEIbGohEyABIBIgB2pBCGxqIRQgASASIAdqIAVqQQhsaiEVIAEgEiAHakECIAVsakEIbGohFiABIBIgB2pBAyAFbGpBCGxqIRcgASASIAdqQQQgBWxqQQhsaiEYIAEgEiAHakEFIAVsakEIbGohGSABIBIgB2pBBiAFbGpBCGxqIRogASASIAdqQQcgBWxqQQhsaiEbIAEgEiAHakEIIAVsakEIbGohHCABIBIgB2pBCSAFbGpBCGxqIR0gASASIAdqQQogBWxqQQhsaiEeQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICAgEyANav0ABAD98gELIB/9DAAAAAAAgDvAAAAAAACAO8AgFCANav0ABAD98gH9DMp58Y73mUJAynnxjveZQkAgFSANav0ABAD98gH98AH9DKsUpM5Yxi1AqxSkzljGLUAgFiANav0ABAD98gH98QH9DAhsodbB/SBACGyh1sH9IEAgFyANav0ABAD98gH98AH9DEg/C9/BjxZASD8L38GPFkAgGCANav0ABAD98gH98QH9DBAEQRAEQRBAEARBEARBEEAgGSANav0ABAD98gH98AH9DAkmo2o5hghACSajajmGCEAgGiANav0ABAD98gH98QH9DNFmVgzP4AJA0WZWDM/gAkAgGyANav0ABAD98gH98AH9DNVnRRqPxPw/1WdFGo/E/D8gHCANav0ABAD98gH98QH9DADf7fMgUPQ/AN/t8yBQ9D8gHSANav0ABAD98gH98AH9DAAAAAAAAOA/AAAAAAAA4D8gHiANav0ABAD98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEAAAAAACAO8AgFCANaisDAKJEynnxjveZQkAgFSANaisDAKKgRKsUpM5Yxi1AIBYgDWorAwCioUQIbKHWwf0gQCAXIA1qKwMAoqBESD8L38GPFkAgGCANaisDAKKhRBAEQRAEQRBAIBkgDWorAwCioEQJJqNqOYYIQCAaIA1qKwMAoqFE0WZWDM/gAkAgGyANaisDAKKgRNVnRRqPxPw/IBwgDWorAwCioUQA3+3zIFD0PyAdIA1qKwMAoqBEAAAAAAAA4D8gHiANaisDAKKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsL5QIEAn8BewZ/AnsgAv0UIRcgA/0UIRggDCERIBEgDUgEQANAIAohEiASIAtIBEADQCARIAVsIBIgBGxqIRMgESAHbCASIAZsaiEUQQAgCUhBACAISEsEQCABIBRBCGxqIRUgACATQQhsaiEWIBYgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAWKwMAogsgAkQAAAAAAADgPyAVKwMAokQA3+3zIFD0PyAVKwMIoqFE1WdFGo/E/D8gFSsDEKKgRNFmVgzP4AJAIBUrAxiioUQJJqNqOYYIQCAVKwMgoqBEEARBEARBEEAgFSsDKKKhREg/C9/BjxZAIBUrAzCioEQIbKHWwf0gQCAVKwM4oqFEqxSkzljGLUAgFSsDQKKgRMp58Y73mUJAIBUrA0iioUQAAAAAAIA7QCAVKwNQoqCioDkDAAsgEkEBaiESIBIgC0gNAAsLIBFBAWohESARIA1IDQALCwu2CAQCfwF7D38CeyAC/RQhHyAD/RQhICALIRAgECAMSARAA0BBACAKSEEAIAlISwRAIBAgBGwhESAQIAZsIRIgACARIAdqQQhsaiETIAEgEiAHakEIbGohFCABIBIgB2ogBWpBCGxqIRUgASASIAdqQQIgBWxqQQhsaiEWIAEgEiAHakEDIAVsakEIbGohFyABIBIgB2pBBCAFbGpBCGxqIRggASASIAdqQQUgBWxqQQhsaiEZIAEgEiAHakEGIAVsakEIbGohGiABIBIgB2pBByAFbGpBCGxqIRsgASASIAdqQQggBWxqQQhsaiEcIAEgEiAHakEJIAVsakEIbGohHSABIBIgB2pBCiAFbGpBCGxqIR5BACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgICATIA1q/QAEAP3yAQsgH/0MAAAAAAAA4D8AAAAAAADgPyAUIA1q/QAEAP3yAf0MAN/t8yBQ9D8A3+3zIFD0PyAVIA1q/QAEAP3yAf3xAf0M1WdFGo/E/D/VZ0Uaj8T8PyAWIA1q/QAEAP3yAf3wAf0M0WZWDM/gAkDRZlYMz+ACQCAXIA1q/QAEAP3yAf3xAf0MCSajajmGCEAJJqNqOYYIQCAYIA1q/QAEAP3yAf3wAf0MEARBEARBEEAQBEEQBEEQQCAZIA1q/QAEAP3yAf3xAf0MSD8L38GPFkBIPwvfwY8WQCAaIA1q/QAEAP3yAf3wAf0MCGyh1sH9IEAIbKHWwf0gQCAbIA1q/QAEAP3yAf3xAf0MqxSkzljGLUCrFKTOWMYtQCAcIA1q/QAEAP3yAf3wAf0MynnxjveZQkDKefGO95lCQCAdIA1q/QAEAP3yAf3xAf0MAAAAAACAO0AAAAAAAIA7QCAeIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQAAAAAAADgPyAUIA1qKwMAokQA3+3zIFD0PyAVIA1qKwMAoqFE1WdFGo/E/D8gFiANaisDAKKgRNFmVgzP4AJAIBcgDWorAwCioUQJJqNqOYYIQCAYIA1qKwMAoqBEEARBEARBEEAgGSANaisDAKKhREg/C9/BjxZAIBogDWorAwCioEQIbKHWwf0gQCAbIA1qKwMAoqFEqxSkzljGLUAgHCANaisDAKKgRMp58Y73mUJAIB0gDWorAwCioUQAAAAAAIA7QCAeIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCwu5SgMCfwF7An8gASEGIAAhB0EAIQNBACACQQBrQQpqQQttIAJBAGtBCmpBC21BAEgbQQhsIQQgBCADa0EQTwRAA0D9DAAAAAAAgDvAAAAAAACAO8AgBiADQQtsaiAGIANBC2xq/V0DAP1XA1gB/fIB/QzKefGO95lCQMp58Y73mUJAIAYgA0ELbGogBiADQQtsav1dAwj9VwNgAf3yAf3wAf0MqxSkzljGLUCrFKTOWMYtQCAGIANBC2xqIAYgA0ELbGr9XQMQ/VcDaAH98gH98QH9DAhsodbB/SBACGyh1sH9IEAgBiADQQtsaiAGIANBC2xq/V0DGP1XA3AB/fIB/fAB/QxIPwvfwY8WQEg/C9/BjxZAIAYgA0ELbGogBiADQQtsav1dAyD9VwN4Af3yAf3xAf0MEARBEARBEEAQBEEQBEEQQCAGIANBC2xqIAYgA0ELbGr9XQMo/VcDgAEB/fIB/fAB/QwJJqNqOYYIQAkmo2o5hghAIAYgA0ELbGogBiADQQtsav1dAzD9VwOIAQH98gH98QH9DNFmVgzP4AJA0WZWDM/gAkAgBiADQQtsaiAGIANBC2xq/V0DOP1XA5ABAf3yAf3wAf0M1WdFGo/E/D/VZ0Uaj8T8PyAGIANBC2xqIAYgA0ELbGr9XQNA/VcDmAEB/fIB/fEB/QwA3+3zIFD0PwDf7fMgUPQ/IAYgA0ELbGogBiADQQtsav1dA0j9VwOgAQH98gH98AH9DAAAAAAAAOA/AAAAAAAA4D8gBiADQQtsaiAGIANBC2xq/V0DUP1XA6gBAf3yAf3xASEFIAcgA0ELbGogBf1bAwAAIAcgA0ELbGogBf1bA1gBIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAHIANBC2xqRAAAAAAAgDvAIAYgA0ELbGorAwCiRMp58Y73mUJAIAYgA0ELbGorAwiioESrFKTOWMYtQCAGIANBC2xqKwMQoqFECGyh1sH9IEAgBiADQQtsaisDGKKgREg/C9/BjxZAIAYgA0ELbGorAyCioUQQBEEQBEEQQCAGIANBC2xqKwMooqBECSajajmGCEAgBiADQQtsaisDMKKhRNFmVgzP4AJAIAYgA0ELbGorAziioETVZ0Uaj8T8PyAGIANBC2xqKwNAoqFEAN/t8yBQ9D8gBiADQQtsaisDSKKgRAAAAAAAAOA/IAYgA0ELbGorA1CioTkDACADQQhqIQMgBCADa0EITw0ACwsgASEGIABBCGohB0EAIQNBACACQQFrQQpqQQttIAJBAWtBCmpBC21BAEgbQQhsIQQgBCADa0EQTwRAA0D9DKFB6N8WrxjAoUHo3xavGMAgBiADQQtsaiAGIANBC2xq/V0DAP1XA1gB/fIB/QybZoMItnohQJtmgwi2eiFAIAYgA0ELbGogBiADQQtsav1dAxD9VwNoAf3yAf3wAf0MYiioQzhREEBiKKhDOFEQQCAGIANBC2xqIAYgA0ELbGr9XQMY/VcDcAH98gH98QH9DJ1DEmImRwRAnUMSYiZHBEAgBiADQQtsaiAGIANBC2xq/V0DIP1XA3gB/fIB/fAB/QwL6l42u1n8PwvqXja7Wfw/IAYgA0ELbGogBiADQQtsav1dAyj9VwOAAQH98gH98QH9DKV+eL1lDPU/pX54vWUM9T8gBiADQQtsaiAGIANBC2xq/V0DMP1XA4gBAf3yAf3wAf0Me0Wtu94N8D97Ra273g3wPyAGIANBC2xqIAYgA0ELbGr9XQM4/VcDkAEB/fIB/fEB/Qwqr9JwNFXoPyqv0nA0Veg/IAYgA0ELbGogBiADQQtsav1dA0D9VwOYAQH98gH98AH9DAssU6huIeE/CyxTqG4h4T8gBiADQQtsaiAGIANBC2xq/V0DSP1XA6ABAf3yAf3xAf0MhNqusob0yj+E2q6yhvTKPyAGIANBC2xqIAYgA0ELbGr9XQNQ/VcDqAEB/fIB/fABIQUgByADQQtsaiAF/VsDAAAgByADQQtsaiAF/VsDWAEgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAcgA0ELbGpEoUHo3xavGMAgBiADQQtsaisDAKJEm2aDCLZ6IUAgBiADQQtsaisDEKKgRGIoqEM4URBAIAYgA0ELbGorAxiioUSdQxJiJkcEQCAGIANBC2xqKwMgoqBEC+peNrtZ/D8gBiADQQtsaisDKKKhRKV+eL1lDPU/IAYgA0ELbGorAzCioER7Ra273g3wPyAGIANBC2xqKwM4oqFEKq/ScDRV6D8gBiADQQtsaisDQKKgRAssU6huIeE/IAYgA0ELbGorA0iioUSE2q6yhvTKPyAGIANBC2xqKwNQoqA5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAEhBiAAQQJBCGxqIQdBACEDQQAgAkECa0EKakELbSACQQJrQQpqQQttQQBIG0EIbCEEIAQgA2tBEE8EQANA/QxufN/BhSP3P25838GFI/c/IAYgA0ELbGogBiADQQtsav1dAwD9VwNYAf3yAf0MWKZFhQx5FEBYpkWFDHkUQCAGIANBC2xqIAYgA0ELbGr9XQMI/VcDYAH98gH98QH9DJojqHmtABVAmiOoea0AFUAgBiADQQtsaiAGIANBC2xq/V0DGP1XA3AB/fIB/fAB/Qyk+rWp9UMEQKT6tan1QwRAIAYgA0ELbGogBiADQQtsav1dAyD9VwN4Af3yAf3xAf0MbuVpIanU+T9u5WkhqdT5PyAGIANBC2xqIAYgA0ELbGr9XQMo/VcDgAEB/fIB/fAB/Qy/U5v1S1byP79Tm/VLVvI/IAYgA0ELbGogBiADQQtsav1dAzD9VwOIAQH98gH98QH9DAEnjjMYS+s/ASeOMxhL6z8gBiADQQtsaiAGIANBC2xq/V0DOP1XA5ABAf3yAf3wAf0MiN+AHEVl5D+I34AcRWXkPyAGIANBC2xqIAYgA0ELbGr9XQNA/VcDmAEB/fIB/fEB/QyGkwtPBIDcP4aTC08EgNw/IAYgA0ELbGogBiADQQtsav1dA0j9VwOgAQH98gH98AH9DNizrFgwW8Y/2LOsWDBbxj8gBiADQQtsaiAGIANBC2xq/V0DUP1XA6gBAf3yAf3xASEFIAcgA0ELbGogBf1bAwAAIAcgA0ELbGogBf1bA1gBIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAHIANBC2xqRG5838GFI/c/IAYgA0ELbGorAwCiRFimRYUMeRRAIAYgA0ELbGorAwiioUSaI6h5rQAVQCAGIANBC2xqKwMYoqBEpPq1qfVDBEAgBiADQQtsaisDIKKhRG7laSGp1Pk/IAYgA0ELbGorAyiioES/U5v1S1byPyAGIANBC2xqKwMwoqFEASeOMxhL6z8gBiADQQtsaisDOKKgRIjfgBxFZeQ/IAYgA0ELbGorA0CioUSGkwtPBIDcPyAGIANBC2xqKwNIoqBE2LOsWDBbxj8gBiADQQtsaisDUKKhOQMAIANBCGohAyAEIANrQQhPDQALCyABIQYgAEEDQQhsaiEHQQAhA0EAIAJBA2tBCmpBC20gAkEDa0EKakELbUEASBtBCGwhBCAEIANrQRBPBEADQP0MHk/2bV3t478eT/ZtXe3jvyAGIANBC2xqIAYgA0ELbGr9XQMA/VcDWAH98gH9DLOKuyuk1/w/s4q7K6TX/D8gBiADQQtsaiAGIANBC2xq/V0DCP1XA2AB/fIB/fAB/QxyNOpCK7IPQHI06kIrsg9AIAYgA0ELbGogBiADQQtsav1dAxD9VwNoAf3yAf3xAf0MCMqUVybtD0AIypRXJu0PQCAGIANBC2xqIAYgA0ELbGr9XQMg/VcDeAH98gH98AH9DIiFX1M/JP8/iIVfUz8k/z8gBiADQQtsaiAGIANBC2xq/V0DKP1XA4ABAf3yAf3xAf0MaPfCZiH88z9o98JmIfzzPyAGIANBC2xqIAYgA0ELbGr9XQMw/VcDiAEB/fIB/fAB/QwzPk8Oik7sPzM+Tw6KTuw/IAYgA0ELbGogBiADQQtsav1dAzj9VwOQAQH98gH98QH9DDNtKxtCmOQ/M20rG0KY5D8gBiADQQtsaiAGIANBC2xq/V0DQP1XA5gBAf3yAf3wAf0MIPprF5hg3D8g+msXmGDcPyAGIANBC2xqIAYgA0ELbGr9XQNI/VcDoAEB/fIB/fEB/QzENp9v4iPGP8Q2n2/iI8Y/IAYgA0ELbGogBiADQQtsav1dA1D9VwOoAQH98gH98AEhBSAHIANBC2xqIAX9WwMAACAHIANBC2xqIAX9WwNYASADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgByADQQtsakQeT/ZtXe3jvyAGIANBC2xqKwMAokSzirsrpNf8PyAGIANBC2xqKwMIoqBEcjTqQiuyD0AgBiADQQtsaisDEKKhRAjKlFcm7Q9AIAYgA0ELbGorAyCioESIhV9TPyT/PyAGIANBC2xqKwMooqFEaPfCZiH88z8gBiADQQtsaisDMKKgRDM+Tw6KTuw/IAYgA0ELbGorAziioUQzbSsbQpjkPyAGIANBC2xqKwNAoqBEIPprF5hg3D8gBiADQQtsaisDSKKhRMQ2n2/iI8Y/IAYgA0ELbGorA1CioDkDACADQQhqIQMgBCADa0EITw0ACwsgASEGIABBBEEIbGohB0EAIQNBACACQQRrQQpqQQttIAJBBGtBCmpBC21BAEgbQQhsIQQgBCADa0EQTwRAA0D9DNAx6JTk4NY/0DHolOTg1j8gBiADQQtsaiAGIANBC2xq/V0DAP1XA1gB/fIB/Qx8D3i92P3uP3wPeL3Y/e4/IAYgA0ELbGogBiADQQtsav1dAwj9VwNgAf3yAf3xAf0MQYAO+Jtx+j9BgA74m3H6PyAGIANBC2xqIAYgA0ELbGr9XQMQ/VcDaAH98gH98AH9DHx+aOPbmgtAfH5o49uaC0AgBiADQQtsaiAGIANBC2xq/V0DGP1XA3AB/fIB/fEB/QyPu21BuqsLQI+7bUG6qwtAIAYgA0ELbGogBiADQQtsav1dAyj9VwOAAQH98gH98AH9DJLl+7mTDPs/kuX7uZMM+z8gBiADQQtsaiAGIANBC2xq/V0DMP1XA4gBAf3yAf3xAf0MbZ0PtqBH8T9tnQ+2oEfxPyAGIANBC2xqIAYgA0ELbGr9XQM4/VcDkAEB/fIB/fAB/QxcuEOVce3nP1y4Q5Vx7ec/IAYgA0ELbGogBiADQQtsav1dA0D9VwOYAQH98gH98QH9DFgv3m2nFeA/WC/ebacV4D8gBiADQQtsaiAGIANBC2xq/V0DSP1XA6ABAf3yAf3wAf0MtpO/F2veyD+2k78Xa97IPyAGIANBC2xqIAYgA0ELbGr9XQNQ/VcDqAEB/fIB/fEBIQUgByADQQtsaiAF/VsDAAAgByADQQtsaiAF/VsDWAEgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAcgA0ELbGpE0DHolOTg1j8gBiADQQtsaisDAKJEfA94vdj97j8gBiADQQtsaisDCKKhREGADvibcfo/IAYgA0ELbGorAxCioER8fmjj25oLQCAGIANBC2xqKwMYoqFEj7ttQbqrC0AgBiADQQtsaisDKKKgRJLl+7mTDPs/IAYgA0ELbGorAzCioURtnQ+2oEfxPyAGIANBC2xqKwM4oqBEXLhDlXHt5z8gBiADQQtsaisDQKKhRFgv3m2nFeA/IAYgA0ELbGorA0iioES2k78Xa97IPyAGIANBC2xqKwNQoqE5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAEhBiAAQQVBCGxqIQdBACEDQQAgAkEFa0EKakELbSACQQVrQQpqQQttQQBIG0EIbCEEIAQgA2tBEE8EQANA/QwAAAAAAIDPvwAAAAAAgM+/IAYgA0ELbGogBiADQQtsav1dAwD9VwNYASAGIANBC2xqIAYgA0ELbGr9XQNQ/VcDqAEB/fEB/fIB/QwpTGRwu7PkPylMZHC7s+Q/IAYgA0ELbGogBiADQQtsav1dAwj9VwNgASAGIANBC2xqIAYgA0ELbGr9XQNI/VcDoAEB/fEB/fIB/fAB/QykWVFqpRrwP6RZUWqlGvA/IAYgA0ELbGogBiADQQtsav1dAxD9VwNoASAGIANBC2xqIAYgA0ELbGr9XQNA/VcDmAEB/fEB/fIB/fEB/Qz3kyRT5Lr5P/eTJFPkuvk/IAYgA0ELbGogBiADQQtsav1dAxj9VwNwASAGIANBC2xqIAYgA0ELbGr9XQM4/VcDkAEB/fEB/fIB/fAB/QxzDOaPAHEKQHMM5o8AcQpAIAYgA0ELbGogBiADQQtsav1dAyD9VwN4ASAGIANBC2xqIAYgA0ELbGr9XQMw/VcDiAEB/fEB/fIB/fEBIQUgByADQQtsaiAF/VsDAAAgByADQQtsaiAF/VsDWAEgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAcgA0ELbGpEAAAAAACAz78gBiADQQtsaisDACAGIANBC2xqKwNQoaJEKUxkcLuz5D8gBiADQQtsaisDCCAGIANBC2xqKwNIoaKgRKRZUWqlGvA/IAYgA0ELbGorAxAgBiADQQtsaisDQKGioUT3kyRT5Lr5PyAGIANBC2xqKwMYIAYgA0ELbGorAzihoqBEcwzmjwBxCkAgBiADQQtsaisDICAGIANBC2xqKwMwoaKhOQMAIANBCGohAyAEIANrQQhPDQALCyABIQYgAEEGQQhsaiEHQQAhA0EAIAJBBmtBCmpBC20gAkEGa0EKakELbUEASBtBCGwhBCAEIANrQRBPBEADQP0MtpO/F2veyD+2k78Xa97IPyAGIANBC2xqIAYgA0ELbGr9XQMA/VcDWAH98gH9DFgv3m2nFeA/WC/ebacV4D8gBiADQQtsaiAGIANBC2xq/V0DCP1XA2AB/fIB/fEB/QxcuEOVce3nP1y4Q5Vx7ec/IAYgA0ELbGogBiADQQtsav1dAxD9VwNoAf3yAf3wAf0MbZ0PtqBH8T9tnQ+2oEfxPyAGIANBC2xqIAYgA0ELbGr9XQMY/VcDcAH98gH98QH9DJLl+7mTDPs/kuX7uZMM+z8gBiADQQtsaiAGIANBC2xq/V0DIP1XA3gB/fIB/fAB/QyPu21BuqsLQI+7bUG6qwtAIAYgA0ELbGogBiADQQtsav1dAyj9VwOAAQH98gH98QH9DHx+aOPbmgtAfH5o49uaC0AgBiADQQtsaiAGIANBC2xq/V0DOP1XA5ABAf3yAf3wAf0MQYAO+Jtx+j9BgA74m3H6PyAGIANBC2xqIAYgA0ELbGr9XQNA/VcDmAEB/fIB/fEB/Qx8D3i92P3uP3wPeL3Y/e4/IAYgA0ELbGogBiADQQtsav1dA0j9VwOgAQH98gH98AH9DNAx6JTk4NY/0DHolOTg1j8gBiADQQtsaiAGIANBC2xq/V0DUP1XA6gBAf3yAf3xASEFIAcgA0ELbGogBf1bAwAAIAcgA0ELbGogBf1bA1gBIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAHIANBC2xqRLaTvxdr3sg/IAYgA0ELbGorAwCiRFgv3m2nFeA/IAYgA0ELbGorAwiioURcuEOVce3nPyAGIANBC2xqKwMQoqBEbZ0PtqBH8T8gBiADQQtsaisDGKKhRJLl+7mTDPs/IAYgA0ELbGorAyCioESPu21BuqsLQCAGIANBC2xqKwMooqFEfH5o49uaC0AgBiADQQtsaisDOKKgREGADvibcfo/IAYgA0ELbGorA0CioUR8D3i92P3uPyAGIANBC2xqKwNIoqBE0DHolOTg1j8gBiADQQtsaisDUKKhOQMAIANBCGohAyAEIANrQQhPDQALCyABIQYgAEEHQQhsaiEHQQAhA0EAIAJBB2tBCmpBC20gAkEHa0EKakELbUEASBtBCGwhBCAEIANrQRBPBEADQP0MxDafb+Ijxr/ENp9v4iPGvyAGIANBC2xqIAYgA0ELbGr9XQMA/VcDWAH98gH9DCD6axeYYNw/IPprF5hg3D8gBiADQQtsaiAGIANBC2xq/V0DCP1XA2AB/fIB/fAB/QwzbSsbQpjkPzNtKxtCmOQ/IAYgA0ELbGogBiADQQtsav1dAxD9VwNoAf3yAf3xAf0MMz5PDopO7D8zPk8Oik7sPyAGIANBC2xqIAYgA0ELbGr9XQMY/VcDcAH98gH98AH9DGj3wmYh/PM/aPfCZiH88z8gBiADQQtsaiAGIANBC2xq/V0DIP1XA3gB/fIB/fEB/QyIhV9TPyT/P4iFX1M/JP8/IAYgA0ELbGogBiADQQtsav1dAyj9VwOAAQH98gH98AH9DAjKlFcm7Q9ACMqUVybtD0AgBiADQQtsaiAGIANBC2xq/V0DMP1XA4gBAf3yAf3xAf0McjTqQiuyD0ByNOpCK7IPQCAGIANBC2xqIAYgA0ELbGr9XQNA/VcDmAEB/fIB/fAB/QyzirsrpNf8P7OKuyuk1/w/IAYgA0ELbGogBiADQQtsav1dA0j9VwOgAQH98gH98QH9DB5P9m1d7eM/Hk/2bV3t4z8gBiADQQtsaiAGIANBC2xq/V0DUP1XA6gBAf3yAf3wASEFIAcgA0ELbGogBf1bAwAAIAcgA0ELbGogBf1bA1gBIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAHIANBC2xqRMQ2n2/iI8a/IAYgA0ELbGorAwCiRCD6axeYYNw/IAYgA0ELbGorAwiioEQzbSsbQpjkPyAGIANBC2xqKwMQoqFEMz5PDopO7D8gBiADQQtsaisDGKKgRGj3wmYh/PM/IAYgA0ELbGorAyCioUSIhV9TPyT/PyAGIANBC2xqKwMooqBECMqUVybtD0AgBiADQQtsaisDMKKhRHI06kIrsg9AIAYgA0ELbGorA0CioESzirsrpNf8PyAGIANBC2xqKwNIoqFEHk/2bV3t4z8gBiADQQtsaisDUKKgOQMAIANBCGohAyAEIANrQQhPDQALCyABIQYgAEEIQQhsaiEHQQAhA0EAIAJBCGtBCmpBC20gAkEIa0EKakELbUEASBtBCGwhBCAEIANrQRBPBEADQP0M2LOsWDBbxj/Ys6xYMFvGPyAGIANBC2xqIAYgA0ELbGr9XQMA/VcDWAH98gH9DIaTC08EgNw/hpMLTwSA3D8gBiADQQtsaiAGIANBC2xq/V0DCP1XA2AB/fIB/fEB/QyI34AcRWXkP4jfgBxFZeQ/IAYgA0ELbGogBiADQQtsav1dAxD9VwNoAf3yAf3wAf0MASeOMxhL6z8BJ44zGEvrPyAGIANBC2xqIAYgA0ELbGr9XQMY/VcDcAH98gH98QH9DL9Tm/VLVvI/v1Ob9UtW8j8gBiADQQtsaiAGIANBC2xq/V0DIP1XA3gB/fIB/fAB/Qxu5WkhqdT5P27laSGp1Pk/IAYgA0ELbGogBiADQQtsav1dAyj9VwOAAQH98gH98QH9DKT6tan1QwRApPq1qfVDBEAgBiADQQtsaiAGIANBC2xq/V0DMP1XA4gBAf3yAf3wAf0MmiOoea0AFUCaI6h5rQAVQCAGIANBC2xqIAYgA0ELbGr9XQM4/VcDkAEB/fIB/fEB/QxYpkWFDHkUQFimRYUMeRRAIAYgA0ELbGogBiADQQtsav1dA0j9VwOgAQH98gH98AH9DG5838GFI/c/bnzfwYUj9z8gBiADQQtsaiAGIANBC2xq/V0DUP1XA6gBAf3yAf3xASEFIAcgA0ELbGogBf1bAwAAIAcgA0ELbGogBf1bA1gBIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAHIANBC2xqRNizrFgwW8Y/IAYgA0ELbGorAwCiRIaTC08EgNw/IAYgA0ELbGorAwiioUSI34AcRWXkPyAGIANBC2xqKwMQoqBEASeOMxhL6z8gBiADQQtsaisDGKKhRL9Tm/VLVvI/IAYgA0ELbGorAyCioERu5WkhqdT5PyAGIANBC2xqKwMooqFEpPq1qfVDBEAgBiADQQtsaisDMKKgRJojqHmtABVAIAYgA0ELbGorAziioURYpkWFDHkUQCAGIANBC2xqKwNIoqBEbnzfwYUj9z8gBiADQQtsaisDUKKhOQMAIANBCGohAyAEIANrQQhPDQALCyABIQYgAEEJQQhsaiEHQQAhA0EAIAJBCWtBCmpBC20gAkEJa0EKakELbUEASBtBCGwhBCAEIANrQRBPBEADQP0MhNqusob0yr+E2q6yhvTKvyAGIANBC2xqIAYgA0ELbGr9XQMA/VcDWAH98gH9DAssU6huIeE/CyxTqG4h4T8gBiADQQtsaiAGIANBC2xq/V0DCP1XA2AB/fIB/fAB/Qwqr9JwNFXoPyqv0nA0Veg/IAYgA0ELbGogBiADQQtsav1dAxD9VwNoAf3yAf3xAf0Me0Wtu94N8D97Ra273g3wPyAGIANBC2xqIAYgA0ELbGr9XQMY/VcDcAH98gH98AH9DKV+eL1lDPU/pX54vWUM9T8gBiADQQtsaiAGIANBC2xq/V0DIP1XA3gB/fIB/fEB/QwL6l42u1n8PwvqXja7Wfw/IAYgA0ELbGogBiADQQtsav1dAyj9VwOAAQH98gH98AH9DJ1DEmImRwRAnUMSYiZHBEAgBiADQQtsaiAGIANBC2xq/V0DMP1XA4gBAf3yAf3xAf0MYiioQzhREEBiKKhDOFEQQCAGIANBC2xqIAYgA0ELbGr9XQM4/VcDkAEB/fIB/fAB/QybZoMItnohQJtmgwi2eiFAIAYgA0ELbGogBiADQQtsav1dA0D9VwOYAQH98gH98QH9DKFB6N8WrxhAoUHo3xavGEAgBiADQQtsaiAGIANBC2xq/V0DUP1XA6gBAf3yAf3wASEFIAcgA0ELbGogBf1bAwAAIAcgA0ELbGogBf1bA1gBIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAHIANBC2xqRITarrKG9Mq/IAYgA0ELbGorAwCiRAssU6huIeE/IAYgA0ELbGorAwiioEQqr9JwNFXoPyAGIANBC2xqKwMQoqFEe0Wtu94N8D8gBiADQQtsaisDGKKgRKV+eL1lDPU/IAYgA0ELbGorAyCioUQL6l42u1n8PyAGIANBC2xqKwMooqBEnUMSYiZHBEAgBiADQQtsaisDMKKhRGIoqEM4URBAIAYgA0ELbGorAziioESbZoMItnohQCAGIANBC2xqKwNAoqFEoUHo3xavGEAgBiADQQtsaisDUKKgOQMAIANBCGohAyAEIANrQQhPDQALCyAAQQpBCGxqIQYgASEHQQAhA0EAIAJBCmtBCmpBC20gAkEKa0EKakELbUEASBtBCGwhBCAEIANrQRBPBEADQP0MAAAAAAAA4D8AAAAAAADgPyAHIANBC2xqIAcgA0ELbGr9XQMA/VcDWAH98gH9DADf7fMgUPQ/AN/t8yBQ9D8gByADQQtsaiAHIANBC2xq/V0DCP1XA2AB/fIB/fEB/QzVZ0Uaj8T8P9VnRRqPxPw/IAcgA0ELbGogByADQQtsav1dAxD9VwNoAf3yAf3wAf0M0WZWDM/gAkDRZlYMz+ACQCAHIANBC2xqIAcgA0ELbGr9XQMY/VcDcAH98gH98QH9DAkmo2o5hghACSajajmGCEAgByADQQtsaiAHIANBC2xq/V0DIP1XA3gB/fIB/fAB/QwQBEEQBEEQQBAEQRAEQRBAIAcgA0ELbGogByADQQtsav1dAyj9VwOAAQH98gH98QH9DEg/C9/BjxZASD8L38GPFkAgByADQQtsaiAHIANBC2xq/V0DMP1XA4gBAf3yAf3wAf0MCGyh1sH9IEAIbKHWwf0gQCAHIANBC2xqIAcgA0ELbGr9XQM4/VcDkAEB/fIB/fEB/QyrFKTOWMYtQKsUpM5Yxi1AIAcgA0ELbGogByADQQtsav1dA0D9VwOYAQH98gH98AH9DMp58Y73mUJAynnxjveZQkAgByADQQtsaiAHIANBC2xq/V0DSP1XA6ABAf3yAf3xAf0MAAAAAACAO0AAAAAAAIA7QCAHIANBC2xqIAcgA0ELbGr9XQNQ/VcDqAEB/fIB/fABIQUgBiADQQtsaiAF/VsDAAAgBiADQQtsaiAF/VsDWAEgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAYgA0ELbGpEAAAAAAAA4D8gByADQQtsaisDAKJEAN/t8yBQ9D8gByADQQtsaisDCKKhRNVnRRqPxPw/IAcgA0ELbGorAxCioETRZlYMz+ACQCAHIANBC2xqKwMYoqFECSajajmGCEAgByADQQtsaisDIKKgRBAEQRAEQRBAIAcgA0ELbGorAyiioURIPwvfwY8WQCAHIANBC2xqKwMwoqBECGyh1sH9IEAgByADQQtsaisDOKKhRKsUpM5Yxi1AIAcgA0ELbGorA0CioETKefGO95lCQCAHIANBC2xqKwNIoqFEAAAAAACAO0AgByADQQtsaisDUKKgOQMAIANBCGohAyAEIANrQQhPDQALCwu4AQQCfwF7A38BeyAD/RQhCyAAIQggASEJIAIhCkEAIQVBACAEQQBrQQFtIARBAGtBAW1BAEgbQQhsIQYgBiAFa0EQTwRAA0AgCCAFaiALIAkgBWr9AAQA/fIBIAogBWr9AAQA/fIB/QsEACAFQRBqIQUgBiAFa0EQTw0ACwsgBiAFa0EITwRAA0AgCCAFaiADIAkgBWorAwCiIAogBWorAwCiOQMAIAVBCGohBSAGIAVrQQhPDQALCwvyXAQCfwF7BH8CeyAE/RQhDiAF/RQhDyADIQogACELIAEhDCACIQ1BACEHQQAgBkEAa0EKakELbSAGQQBrQQpqQQttQQBIG0EIbCEIIAggB2tBEE8EQANAIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIA4gCyAHQQtsaiALIAdBC2xq/V0DAP1XA1gB/fIBCyAPIAwgB0ELbGogDCAHQQtsav1dAwD9VwNYAf3yAf3wASANIAdBC2xqIA0gB0ELbGr9XQMA/VcDWAH9DAAAAAAAgDtAAAAAAACAO0AgCiAHQQtsaiAKIAdBC2xq/V0DAP1XA1gB/fIB/QzKefGO95lCQMp58Y73mUJAIAogB0ELbGogCiAHQQtsav1dAwj9VwNgAf3yAf3wAf0MqxSkzljGLUCrFKTOWMYtQCAKIAdBC2xqIAogB0ELbGr9XQMQ/VcDaAH98gH98QH9DAhsodbB/SBACGyh1sH9IEAgCiAHQQtsaiAKIAdBC2xq/V0DGP1XA3AB/fIB/fAB/QxIPwvfwY8WQEg/C9/BjxZAIAogB0ELbGogCiAHQQtsav1dAyD9VwN4Af3yAf3xAf0MEARBEARBEEAQBEEQBEEQQCAKIAdBC2xqIAogB0ELbGr9XQMo/VcDgAEB/fIB/fAB/QwJJqNqOYYIQAkmo2o5hghAIAogB0ELbGogCiAHQQtsav1dAzD9VwOIAQH98gH98QH9DNFmVgzP4AJA0WZWDM/gAkAgCiAHQQtsaiAKIAdBC2xq/V0DOP1XA5ABAf3yAf3wAf0M1WdFGo/E/D/VZ0Uaj8T8PyAKIAdBC2xqIAogB0ELbGr9XQNA/VcDmAEB/fIB/fEB/QwA3+3zIFD0PwDf7fMgUPQ/IAogB0ELbGogCiAHQQtsav1dA0j9VwOgAQH98gH98AH9DAAAAAAAAOA/AAAAAAAA4D8gCiAHQQtsaiAKIAdBC2xq/V0DUP1XA6gBAf3yAf3xAf3yAf3wASEJIAsgB0ELbGogCf1bAwAAIAsgB0ELbGogCf1bA1gBIAdBEGohByAIIAdrQRBPDQALCyAIIAdrQQhPBEADQCALIAdBC2xqIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgCyAHQQtsaisDAKILIAUgDCAHQQtsaisDAKKgIA0gB0ELbGorAwBEAAAAAACAO0AgCiAHQQtsaisDAKJEynnxjveZQkAgCiAHQQtsaisDCKKgRKsUpM5Yxi1AIAogB0ELbGorAxCioUQIbKHWwf0gQCAKIAdBC2xqKwMYoqBESD8L38GPFkAgCiAHQQtsaisDIKKhRBAEQRAEQRBAIAogB0ELbGorAyiioEQJJqNqOYYIQCAKIAdBC2xqKwMwoqFE0WZWDM/gAkAgCiAHQQtsaisDOKKgRNVnRRqPxPw/IAogB0ELbGorA0CioUQA3+3zIFD0PyAKIAdBC2xqKwNIoqBEAAAAAAAA4D8gCiAHQQtsaisDUKKhoqA5AwAgB0EIaiEHIAggB2tBCE8NAAsLIAMhCiAAQQhqIQsgAUEIaiEMIAJBCGohDUEAIQdBACAGQQFrQQpqQQttIAZBAWtBCmpBC21BAEgbQQhsIQggCCAHa0EQTwRAA0AgBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgDiALIAdBC2xqIAsgB0ELbGr9XQMA/VcDWAH98gELIA8gDCAHQQtsaiAMIAdBC2xq/V0DAP1XA1gB/fIB/fABIA0gB0ELbGogDSAHQQtsav1dAwD9VwNYAf0MoUHo3xavGMChQejfFq8YwCAKIAdBC2xqIAogB0ELbGr9XQMA/VcDWAH98gH9DJtmgwi2eiFAm2aDCLZ6IUAgCiAHQQtsaiAKIAdBC2xq/V0DEP1XA2gB/fIB/fAB/QxiKKhDOFEQQGIoqEM4URBAIAogB0ELbGogCiAHQQtsav1dAxj9VwNwAf3yAf3xAf0MnUMSYiZHBECdQxJiJkcEQCAKIAdBC2xqIAogB0ELbGr9XQMg/VcDeAH98gH98AH9DAvqXja7Wfw/C+peNrtZ/D8gCiAHQQtsaiAKIAdBC2xq/V0DKP1XA4ABAf3yAf3xAf0MpX54vWUM9T+lfni9ZQz1PyAKIAdBC2xqIAogB0ELbGr9XQMw/VcDiAEB/fIB/fAB/Qx7Ra273g3wP3tFrbveDfA/IAogB0ELbGogCiAHQQtsav1dAzj9VwOQAQH98gH98QH9DCqv0nA0Veg/Kq/ScDRV6D8gCiAHQQtsaiAKIAdBC2xq/V0DQP1XA5gBAf3yAf3wAf0MCyxTqG4h4T8LLFOobiHhPyAKIAdBC2xqIAogB0ELbGr9XQNI/VcDoAEB/fIB/fEB/QyE2q6yhvTKP4TarrKG9Mo/IAogB0ELbGogCiAHQQtsav1dA1D9VwOoAQH98gH98AH98gH98AEhCSALIAdBC2xqIAn9WwMAACALIAdBC2xqIAn9WwNYASAHQRBqIQcgCCAHa0EQTw0ACwsgCCAHa0EITwRAA0AgCyAHQQtsaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIAsgB0ELbGorAwCiCyAFIAwgB0ELbGorAwCioCANIAdBC2xqKwMARKFB6N8WrxjAIAogB0ELbGorAwCiRJtmgwi2eiFAIAogB0ELbGorAxCioERiKKhDOFEQQCAKIAdBC2xqKwMYoqFEnUMSYiZHBEAgCiAHQQtsaisDIKKgRAvqXja7Wfw/IAogB0ELbGorAyiioUSlfni9ZQz1PyAKIAdBC2xqKwMwoqBEe0Wtu94N8D8gCiAHQQtsaisDOKKhRCqv0nA0Veg/IAogB0ELbGorA0CioEQLLFOobiHhPyAKIAdBC2xqKwNIoqFEhNqusob0yj8gCiAHQQtsaisDUKKgoqA5AwAgB0EIaiEHIAggB2tBCE8NAAsLIAMhCiAAQQJBCGxqIQsgAUECQQhsaiEMIAJBAkEIbGohDUEAIQdBACAGQQJrQQpqQQttIAZBAmtBCmpBC21BAEgbQQhsIQggCCAHa0EQTwRAA0AgBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgDiALIAdBC2xqIAsgB0ELbGr9XQMA/VcDWAH98gELIA8gDCAHQQtsaiAMIAdBC2xq/V0DAP1XA1gB/fIB/fABIA0gB0ELbGogDSAHQQtsav1dAwD9VwNYAf0MbnzfwYUj9z9ufN/BhSP3PyAKIAdBC2xqIAogB0ELbGr9XQMA/VcDWAH98gH9DFimRYUMeRRAWKZFhQx5FEAgCiAHQQtsaiAKIAdBC2xq/V0DCP1XA2AB/fIB/fEB/QyaI6h5rQAVQJojqHmtABVAIAogB0ELbGogCiAHQQtsav1dAxj9VwNwAf3yAf3wAf0MpPq1qfVDBECk+rWp9UMEQCAKIAdBC2xqIAogB0ELbGr9XQMg/VcDeAH98gH98QH9DG7laSGp1Pk/buVpIanU+T8gCiAHQQtsaiAKIAdBC2xq/V0DKP1XA4ABAf3yAf3wAf0Mv1Ob9UtW8j+/U5v1S1byPyAKIAdBC2xqIAogB0ELbGr9XQMw/VcDiAEB/fIB/fEB/QwBJ44zGEvrPwEnjjMYS+s/IAogB0ELbGogCiAHQQtsav1dAzj9VwOQAQH98gH98AH9DIjfgBxFZeQ/iN+AHEVl5D8gCiAHQQtsaiAKIAdBC2xq/V0DQP1XA5gBAf3yAf3xAf0MhpMLTwSA3D+GkwtPBIDcPyAKIAdBC2xqIAogB0ELbGr9XQNI/VcDoAEB/fIB/fAB/QzYs6xYMFvGP9izrFgwW8Y/IAogB0ELbGogCiAHQQtsav1dA1D9VwOoAQH98gH98QH98gH98AEhCSALIAdBC2xqIAn9WwMAACALIAdBC2xqIAn9WwNYASAHQRBqIQcgCCAHa0EQTw0ACwsgCCAHa0EITwRAA0AgCyAHQQtsaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIAsgB0ELbGorAwCiCyAFIAwgB0ELbGorAwCioCANIAdBC2xqKwMARG5838GFI/c/IAogB0ELbGorAwCiRFimRYUMeRRAIAogB0ELbGorAwiioUSaI6h5rQAVQCAKIAdBC2xqKwMYoqBEpPq1qfVDBEAgCiAHQQtsaisDIKKhRG7laSGp1Pk/IAogB0ELbGorAyiioES/U5v1S1byPyAKIAdBC2xqKwMwoqFEASeOMxhL6z8gCiAHQQtsaisDOKKgRIjfgBxFZeQ/IAogB0ELbGorA0CioUSGkwtPBIDcPyAKIAdBC2xqKwNIoqBE2LOsWDBbxj8gCiAHQQtsaisDUKKhoqA5AwAgB0EIaiEHIAggB2tBCE8NAAsLIAMhCiAAQQNBCGxqIQsgAUEDQQhsaiEMIAJBA0EIbGohDUEAIQdBACAGQQNrQQpqQQttIAZBA2tBCmpBC21BAEgbQQhsIQggCCAHa0EQTwRAA0AgBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgDiALIAdBC2xqIAsgB0ELbGr9XQMA/VcDWAH98gELIA8gDCAHQQtsaiAMIAdBC2xq/V0DAP1XA1gB/fIB/fABIA0gB0ELbGogDSAHQQtsav1dAwD9VwNYAf0MHk/2bV3t478eT/ZtXe3jvyAKIAdBC2xqIAogB0ELbGr9XQMA/VcDWAH98gH9DLOKuyuk1/w/s4q7K6TX/D8gCiAHQQtsaiAKIAdBC2xq/V0DCP1XA2AB/fIB/fAB/QxyNOpCK7IPQHI06kIrsg9AIAogB0ELbGogCiAHQQtsav1dAxD9VwNoAf3yAf3xAf0MCMqUVybtD0AIypRXJu0PQCAKIAdBC2xqIAogB0ELbGr9XQMg/VcDeAH98gH98AH9DIiFX1M/JP8/iIVfUz8k/z8gCiAHQQtsaiAKIAdBC2xq/V0DKP1XA4ABAf3yAf3xAf0MaPfCZiH88z9o98JmIfzzPyAKIAdBC2xqIAogB0ELbGr9XQMw/VcDiAEB/fIB/fAB/QwzPk8Oik7sPzM+Tw6KTuw/IAogB0ELbGogCiAHQQtsav1dAzj9VwOQAQH98gH98QH9DDNtKxtCmOQ/M20rG0KY5D8gCiAHQQtsaiAKIAdBC2xq/V0DQP1XA5gBAf3yAf3wAf0MIPprF5hg3D8g+msXmGDcPyAKIAdBC2xqIAogB0ELbGr9XQNI/VcDoAEB/fIB/fEB/QzENp9v4iPGP8Q2n2/iI8Y/IAogB0ELbGogCiAHQQtsav1dA1D9VwOoAQH98gH98AH98gH98AEhCSALIAdBC2xqIAn9WwMAACALIAdBC2xqIAn9WwNYASAHQRBqIQcgCCAHa0EQTw0ACwsgCCAHa0EITwRAA0AgCyAHQQtsaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIAsgB0ELbGorAwCiCyAFIAwgB0ELbGorAwCioCANIAdBC2xqKwMARB5P9m1d7eO/IAogB0ELbGorAwCiRLOKuyuk1/w/IAogB0ELbGorAwiioERyNOpCK7IPQCAKIAdBC2xqKwMQoqFECMqUVybtD0AgCiAHQQtsaisDIKKgRIiFX1M/JP8/IAogB0ELbGorAyiioURo98JmIfzzPyAKIAdBC2xqKwMwoqBEMz5PDopO7D8gCiAHQQtsaisDOKKhRDNtKxtCmOQ/IAogB0ELbGorA0CioEQg+msXmGDcPyAKIAdBC2xqKwNIoqFExDafb+Ijxj8gCiAHQQtsaisDUKKgoqA5AwAgB0EIaiEHIAggB2tBCE8NAAsLIAMhCiAAQQRBCGxqIQsgAUEEQQhsaiEMIAJBBEEIbGohDUEAIQdBACAGQQRrQQpqQQttIAZBBGtBCmpBC21BAEgbQQhsIQggCCAHa0EQTwRAA0AgBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgDiALIAdBC2xqIAsgB0ELbGr9XQMA/VcDWAH98gELIA8gDCAHQQtsaiAMIAdBC2xq/V0DAP1XA1gB/fIB/fABIA0gB0ELbGogDSAHQQtsav1dAwD9VwNYAf0M0DHolOTg1j/QMeiU5ODWPyAKIAdBC2xqIAogB0ELbGr9XQMA/VcDWAH98gH9DHwPeL3Y/e4/fA94vdj97j8gCiAHQQtsaiAKIAdBC2xq/V0DCP1XA2AB/fIB/fEB/QxBgA74m3H6P0GADvibcfo/IAogB0ELbGogCiAHQQtsav1dAxD9VwNoAf3yAf3wAf0MfH5o49uaC0B8fmjj25oLQCAKIAdBC2xqIAogB0ELbGr9XQMY/VcDcAH98gH98QH9DI+7bUG6qwtAj7ttQbqrC0AgCiAHQQtsaiAKIAdBC2xq/V0DKP1XA4ABAf3yAf3wAf0MkuX7uZMM+z+S5fu5kwz7PyAKIAdBC2xqIAogB0ELbGr9XQMw/VcDiAEB/fIB/fEB/QxtnQ+2oEfxP22dD7agR/E/IAogB0ELbGogCiAHQQtsav1dAzj9VwOQAQH98gH98AH9DFy4Q5Vx7ec/XLhDlXHt5z8gCiAHQQtsaiAKIAdBC2xq/V0DQP1XA5gBAf3yAf3xAf0MWC/ebacV4D9YL95tpxXgPyAKIAdBC2xqIAogB0ELbGr9XQNI/VcDoAEB/fIB/fAB/Qy2k78Xa97IP7aTvxdr3sg/IAogB0ELbGogCiAHQQtsav1dA1D9VwOoAQH98gH98QH98gH98AEhCSALIAdBC2xqIAn9WwMAACALIAdBC2xqIAn9WwNYASAHQRBqIQcgCCAHa0EQTw0ACwsgCCAHa0EITwRAA0AgCyAHQQtsaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIAsgB0ELbGorAwCiCyAFIAwgB0ELbGorAwCioCANIAdBC2xqKwMARNAx6JTk4NY/IAogB0ELbGorAwCiRHwPeL3Y/e4/IAogB0ELbGorAwiioURBgA74m3H6PyAKIAdBC2xqKwMQoqBEfH5o49uaC0AgCiAHQQtsaisDGKKhRI+7bUG6qwtAIAogB0ELbGorAyiioESS5fu5kwz7PyAKIAdBC2xqKwMwoqFEbZ0PtqBH8T8gCiAHQQtsaisDOKKgRFy4Q5Vx7ec/IAogB0ELbGorA0CioURYL95tpxXgPyAKIAdBC2xqKwNIoqBEtpO/F2veyD8gCiAHQQtsaisDUKKhoqA5AwAgB0EIaiEHIAggB2tBCE8NAAsLIAMhCiAAQQVBCGxqIQsgAUEFQQhsaiEMIAJBBUEIbGohDUEAIQdBACAGQQVrQQpqQQttIAZBBWtBCmpBC21BAEgbQQhsIQggCCAHa0EQTwRAA0AgBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgDiALIAdBC2xqIAsgB0ELbGr9XQMA/VcDWAH98gELIA8gDCAHQQtsaiAMIAdBC2xq/V0DAP1XA1gB/fIB/fABIA0gB0ELbGogDSAHQQtsav1dAwD9VwNYAf0MAAAAAACAz78AAAAAAIDPvyAKIAdBC2xqIAogB0ELbGr9XQMA/VcDWAEgCiAHQQtsaiAKIAdBC2xq/V0DUP1XA6gBAf3xAf3yAf0MKUxkcLuz5D8pTGRwu7PkPyAKIAdBC2xqIAogB0ELbGr9XQMI/VcDYAEgCiAHQQtsaiAKIAdBC2xq/V0DSP1XA6ABAf3xAf3yAf3wAf0MpFlRaqUa8D+kWVFqpRrwPyAKIAdBC2xqIAogB0ELbGr9XQMQ/VcDaAEgCiAHQQtsaiAKIAdBC2xq/V0DQP1XA5gBAf3xAf3yAf3xAf0M95MkU+S6+T/3kyRT5Lr5PyAKIAdBC2xqIAogB0ELbGr9XQMY/VcDcAEgCiAHQQtsaiAKIAdBC2xq/V0DOP1XA5ABAf3xAf3yAf3wAf0McwzmjwBxCkBzDOaPAHEKQCAKIAdBC2xqIAogB0ELbGr9XQMg/VcDeAEgCiAHQQtsaiAKIAdBC2xq/V0DMP1XA4gBAf3xAf3yAf3xAf3yAf3wASEJIAsgB0ELbGogCf1bAwAAIAsgB0ELbGogCf1bA1gBIAdBEGohByAIIAdrQRBPDQALCyAIIAdrQQhPBEADQCALIAdBC2xqIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgCyAHQQtsaisDAKILIAUgDCAHQQtsaisDAKKgIA0gB0ELbGorAwBEAAAAAACAz78gCiAHQQtsaisDACAKIAdBC2xqKwNQoaJEKUxkcLuz5D8gCiAHQQtsaisDCCAKIAdBC2xqKwNIoaKgRKRZUWqlGvA/IAogB0ELbGorAxAgCiAHQQtsaisDQKGioUT3kyRT5Lr5PyAKIAdBC2xqKwMYIAogB0ELbGorAzihoqBEcwzmjwBxCkAgCiAHQQtsaisDICAKIAdBC2xqKwMwoaKhoqA5AwAgB0EIaiEHIAggB2tBCE8NAAsLIAMhCiAAQQZBCGxqIQsgAUEGQQhsaiEMIAJBBkEIbGohDUEAIQdBACAGQQZrQQpqQQttIAZBBmtBCmpBC21BAEgbQQhsIQggCCAHa0EQTwRAA0AgBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgDiALIAdBC2xqIAsgB0ELbGr9XQMA/VcDWAH98gELIA8gDCAHQQtsaiAMIAdBC2xq/V0DAP1XA1gB/fIB/fABIA0gB0ELbGogDSAHQQtsav1dAwD9VwNYAf0MtpO/F2veyD+2k78Xa97IPyAKIAdBC2xqIAogB0ELbGr9XQMA/VcDWAH98gH9DFgv3m2nFeA/WC/ebacV4D8gCiAHQQtsaiAKIAdBC2xq/V0DCP1XA2AB/fIB/fEB/QxcuEOVce3nP1y4Q5Vx7ec/IAogB0ELbGogCiAHQQtsav1dAxD9VwNoAf3yAf3wAf0MbZ0PtqBH8T9tnQ+2oEfxPyAKIAdBC2xqIAogB0ELbGr9XQMY/VcDcAH98gH98QH9DJLl+7mTDPs/kuX7uZMM+z8gCiAHQQtsaiAKIAdBC2xq/V0DIP1XA3gB/fIB/fAB/QyPu21BuqsLQI+7bUG6qwtAIAogB0ELbGogCiAHQQtsav1dAyj9VwOAAQH98gH98QH9DHx+aOPbmgtAfH5o49uaC0AgCiAHQQtsaiAKIAdBC2xq/V0DOP1XA5ABAf3yAf3wAf0MQYAO+Jtx+j9BgA74m3H6PyAKIAdBC2xqIAogB0ELbGr9XQNA/VcDmAEB/fIB/fEB/Qx8D3i92P3uP3wPeL3Y/e4/IAogB0ELbGogCiAHQQtsav1dA0j9VwOgAQH98gH98AH9DNAx6JTk4NY/0DHolOTg1j8gCiAHQQtsaiAKIAdBC2xq/V0DUP1XA6gBAf3yAf3xAf3yAf3wASEJIAsgB0ELbGogCf1bAwAAIAsgB0ELbGogCf1bA1gBIAdBEGohByAIIAdrQRBPDQALCyAIIAdrQQhPBEADQCALIAdBC2xqIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgCyAHQQtsaisDAKILIAUgDCAHQQtsaisDAKKgIA0gB0ELbGorAwBEtpO/F2veyD8gCiAHQQtsaisDAKJEWC/ebacV4D8gCiAHQQtsaisDCKKhRFy4Q5Vx7ec/IAogB0ELbGorAxCioERtnQ+2oEfxPyAKIAdBC2xqKwMYoqFEkuX7uZMM+z8gCiAHQQtsaisDIKKgRI+7bUG6qwtAIAogB0ELbGorAyiioUR8fmjj25oLQCAKIAdBC2xqKwM4oqBEQYAO+Jtx+j8gCiAHQQtsaisDQKKhRHwPeL3Y/e4/IAogB0ELbGorA0iioETQMeiU5ODWPyAKIAdBC2xqKwNQoqGioDkDACAHQQhqIQcgCCAHa0EITw0ACwsgAyEKIABBB0EIbGohCyABQQdBCGxqIQwgAkEHQQhsaiENQQAhB0EAIAZBB2tBCmpBC20gBkEHa0EKakELbUEASBtBCGwhCCAIIAdrQRBPBEADQCAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAOIAsgB0ELbGogCyAHQQtsav1dAwD9VwNYAf3yAQsgDyAMIAdBC2xqIAwgB0ELbGr9XQMA/VcDWAH98gH98AEgDSAHQQtsaiANIAdBC2xq/V0DAP1XA1gB/QzENp9v4iPGv8Q2n2/iI8a/IAogB0ELbGogCiAHQQtsav1dAwD9VwNYAf3yAf0MIPprF5hg3D8g+msXmGDcPyAKIAdBC2xqIAogB0ELbGr9XQMI/VcDYAH98gH98AH9DDNtKxtCmOQ/M20rG0KY5D8gCiAHQQtsaiAKIAdBC2xq/V0DEP1XA2gB/fIB/fEB/QwzPk8Oik7sPzM+Tw6KTuw/IAogB0ELbGogCiAHQQtsav1dAxj9VwNwAf3yAf3wAf0MaPfCZiH88z9o98JmIfzzPyAKIAdBC2xqIAogB0ELbGr9XQMg/VcDeAH98gH98QH9DIiFX1M/JP8/iIVfUz8k/z8gCiAHQQtsaiAKIAdBC2xq/V0DKP1XA4ABAf3yAf3wAf0MCMqUVybtD0AIypRXJu0PQCAKIAdBC2xqIAogB0ELbGr9XQMw/VcDiAEB/fIB/fEB/QxyNOpCK7IPQHI06kIrsg9AIAogB0ELbGogCiAHQQtsav1dA0D9VwOYAQH98gH98AH9DLOKuyuk1/w/s4q7K6TX/D8gCiAHQQtsaiAKIAdBC2xq/V0DSP1XA6ABAf3yAf3xAf0MHk/2bV3t4z8eT/ZtXe3jPyAKIAdBC2xqIAogB0ELbGr9XQNQ/VcDqAEB/fIB/fAB/fIB/fABIQkgCyAHQQtsaiAJ/VsDAAAgCyAHQQtsaiAJ/VsDWAEgB0EQaiEHIAggB2tBEE8NAAsLIAggB2tBCE8EQANAIAsgB0ELbGogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCALIAdBC2xqKwMAogsgBSAMIAdBC2xqKwMAoqAgDSAHQQtsaisDAETENp9v4iPGvyAKIAdBC2xqKwMAokQg+msXmGDcPyAKIAdBC2xqKwMIoqBEM20rG0KY5D8gCiAHQQtsaisDEKKhRDM+Tw6KTuw/IAogB0ELbGorAxiioERo98JmIfzzPyAKIAdBC2xqKwMgoqFEiIVfUz8k/z8gCiAHQQtsaisDKKKgRAjKlFcm7Q9AIAogB0ELbGorAzCioURyNOpCK7IPQCAKIAdBC2xqKwNAoqBEs4q7K6TX/D8gCiAHQQtsaisDSKKhRB5P9m1d7eM/IAogB0ELbGorA1CioKKgOQMAIAdBCGohByAIIAdrQQhPDQALCyADIQogAEEIQQhsaiELIAFBCEEIbGohDCACQQhBCGxqIQ1BACEHQQAgBkEIa0EKakELbSAGQQhrQQpqQQttQQBIG0EIbCEIIAggB2tBEE8EQANAIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIA4gCyAHQQtsaiALIAdBC2xq/V0DAP1XA1gB/fIBCyAPIAwgB0ELbGogDCAHQQtsav1dAwD9VwNYAf3yAf3wASANIAdBC2xqIA0gB0ELbGr9XQMA/VcDWAH9DNizrFgwW8Y/2LOsWDBbxj8gCiAHQQtsaiAKIAdBC2xq/V0DAP1XA1gB/fIB/QyGkwtPBIDcP4aTC08EgNw/IAogB0ELbGogCiAHQQtsav1dAwj9VwNgAf3yAf3xAf0MiN+AHEVl5D+I34AcRWXkPyAKIAdBC2xqIAogB0ELbGr9XQMQ/VcDaAH98gH98AH9DAEnjjMYS+s/ASeOMxhL6z8gCiAHQQtsaiAKIAdBC2xq/V0DGP1XA3AB/fIB/fEB/Qy/U5v1S1byP79Tm/VLVvI/IAogB0ELbGogCiAHQQtsav1dAyD9VwN4Af3yAf3wAf0MbuVpIanU+T9u5WkhqdT5PyAKIAdBC2xqIAogB0ELbGr9XQMo/VcDgAEB/fIB/fEB/Qyk+rWp9UMEQKT6tan1QwRAIAogB0ELbGogCiAHQQtsav1dAzD9VwOIAQH98gH98AH9DJojqHmtABVAmiOoea0AFUAgCiAHQQtsaiAKIAdBC2xq/V0DOP1XA5ABAf3yAf3xAf0MWKZFhQx5FEBYpkWFDHkUQCAKIAdBC2xqIAogB0ELbGr9XQNI/VcDoAEB/fIB/fAB/QxufN/BhSP3P25838GFI/c/IAogB0ELbGogCiAHQQtsav1dA1D9VwOoAQH98gH98QH98gH98AEhCSALIAdBC2xqIAn9WwMAACALIAdBC2xqIAn9WwNYASAHQRBqIQcgCCAHa0EQTw0ACwsgCCAHa0EITwRAA0AgCyAHQQtsaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIAsgB0ELbGorAwCiCyAFIAwgB0ELbGorAwCioCANIAdBC2xqKwMARNizrFgwW8Y/IAogB0ELbGorAwCiRIaTC08EgNw/IAogB0ELbGorAwiioUSI34AcRWXkPyAKIAdBC2xqKwMQoqBEASeOMxhL6z8gCiAHQQtsaisDGKKhRL9Tm/VLVvI/IAogB0ELbGorAyCioERu5WkhqdT5PyAKIAdBC2xqKwMooqFEpPq1qfVDBEAgCiAHQQtsaisDMKKgRJojqHmtABVAIAogB0ELbGorAziioURYpkWFDHkUQCAKIAdBC2xqKwNIoqBEbnzfwYUj9z8gCiAHQQtsaisDUKKhoqA5AwAgB0EIaiEHIAggB2tBCE8NAAsLIAMhCiAAQQlBCGxqIQsgAUEJQQhsaiEMIAJBCUEIbGohDUEAIQdBACAGQQlrQQpqQQttIAZBCWtBCmpBC21BAEgbQQhsIQggCCAHa0EQTwRAA0AgBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgDiALIAdBC2xqIAsgB0ELbGr9XQMA/VcDWAH98gELIA8gDCAHQQtsaiAMIAdBC2xq/V0DAP1XA1gB/fIB/fABIA0gB0ELbGogDSAHQQtsav1dAwD9VwNYAf0MhNqusob0yr+E2q6yhvTKvyAKIAdBC2xqIAogB0ELbGr9XQMA/VcDWAH98gH9DAssU6huIeE/CyxTqG4h4T8gCiAHQQtsaiAKIAdBC2xq/V0DCP1XA2AB/fIB/fAB/Qwqr9JwNFXoPyqv0nA0Veg/IAogB0ELbGogCiAHQQtsav1dAxD9VwNoAf3yAf3xAf0Me0Wtu94N8D97Ra273g3wPyAKIAdBC2xqIAogB0ELbGr9XQMY/VcDcAH98gH98AH9DKV+eL1lDPU/pX54vWUM9T8gCiAHQQtsaiAKIAdBC2xq/V0DIP1XA3gB/fIB/fEB/QwL6l42u1n8PwvqXja7Wfw/IAogB0ELbGogCiAHQQtsav1dAyj9VwOAAQH98gH98AH9DJ1DEmImRwRAnUMSYiZHBEAgCiAHQQtsaiAKIAdBC2xq/V0DMP1XA4gBAf3yAf3xAf0MYiioQzhREEBiKKhDOFEQQCAKIAdBC2xqIAogB0ELbGr9XQM4/VcDkAEB/fIB/fAB/QybZoMItnohQJtmgwi2eiFAIAogB0ELbGogCiAHQQtsav1dA0D9VwOYAQH98gH98QH9DKFB6N8WrxhAoUHo3xavGEAgCiAHQQtsaiAKIAdBC2xq/V0DUP1XA6gBAf3yAf3wAf3yAf3wASEJIAsgB0ELbGogCf1bAwAAIAsgB0ELbGogCf1bA1gBIAdBEGohByAIIAdrQRBPDQALCyAIIAdrQQhPBEADQCALIAdBC2xqIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgCyAHQQtsaisDAKILIAUgDCAHQQtsaisDAKKgIA0gB0ELbGorAwBEhNqusob0yr8gCiAHQQtsaisDAKJECyxTqG4h4T8gCiAHQQtsaisDCKKgRCqv0nA0Veg/IAogB0ELbGorAxCioUR7Ra273g3wPyAKIAdBC2xqKwMYoqBEpX54vWUM9T8gCiAHQQtsaisDIKKhRAvqXja7Wfw/IAogB0ELbGorAyiioESdQxJiJkcEQCAKIAdBC2xqKwMwoqFEYiioQzhREEAgCiAHQQtsaisDOKKgRJtmgwi2eiFAIAogB0ELbGorA0CioUShQejfFq8YQCAKIAdBC2xqKwNQoqCioDkDACAHQQhqIQcgCCAHa0EITw0ACwsgAEEKQQhsaiEKIAFBCkEIbGohCyACQQpBCGxqIQwgAyENQQAhB0EAIAZBCmtBCmpBC20gBkEKa0EKakELbUEASBtBCGwhCCAIIAdrQRBPBEADQCAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAOIAogB0ELbGogCiAHQQtsav1dAwD9VwNYAf3yAQsgDyALIAdBC2xqIAsgB0ELbGr9XQMA/VcDWAH98gH98AEgDCAHQQtsaiAMIAdBC2xq/V0DAP1XA1gB/QwAAAAAAADgPwAAAAAAAOA/IA0gB0ELbGogDSAHQQtsav1dAwD9VwNYAf3yAf0MAN/t8yBQ9D8A3+3zIFD0PyANIAdBC2xqIA0gB0ELbGr9XQMI/VcDYAH98gH98QH9DNVnRRqPxPw/1WdFGo/E/D8gDSAHQQtsaiANIAdBC2xq/V0DEP1XA2gB/fIB/fAB/QzRZlYMz+ACQNFmVgzP4AJAIA0gB0ELbGogDSAHQQtsav1dAxj9VwNwAf3yAf3xAf0MCSajajmGCEAJJqNqOYYIQCANIAdBC2xqIA0gB0ELbGr9XQMg/VcDeAH98gH98AH9DBAEQRAEQRBAEARBEARBEEAgDSAHQQtsaiANIAdBC2xq/V0DKP1XA4ABAf3yAf3xAf0MSD8L38GPFkBIPwvfwY8WQCANIAdBC2xqIA0gB0ELbGr9XQMw/VcDiAEB/fIB/fAB/QwIbKHWwf0gQAhsodbB/SBAIA0gB0ELbGogDSAHQQtsav1dAzj9VwOQAQH98gH98QH9DKsUpM5Yxi1AqxSkzljGLUAgDSAHQQtsaiANIAdBC2xq/V0DQP1XA5gBAf3yAf3wAf0MynnxjveZQkDKefGO95lCQCANIAdBC2xqIA0gB0ELbGr9XQNI/VcDoAEB/fIB/fEB/QwAAAAAAIA7QAAAAAAAgDtAIA0gB0ELbGogDSAHQQtsav1dA1D9VwOoAQH98gH98QH98gH98AEhCSAKIAdBC2xqIAn9WwMAACAKIAdBC2xqIAn9WwNYASAHQRBqIQcgCCAHa0EQTw0ACwsgCCAHa0EITwRAA0AgCiAHQQtsaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIAogB0ELbGorAwCiCyAFIAsgB0ELbGorAwCioCAMIAdBC2xqKwMARAAAAAAAAOA/IA0gB0ELbGorAwCiRADf7fMgUPQ/IA0gB0ELbGorAwiioUTVZ0Uaj8T8PyANIAdBC2xqKwMQoqBE0WZWDM/gAkAgDSAHQQtsaisDGKKhRAkmo2o5hghAIA0gB0ELbGorAyCioEQQBEEQBEEQQCANIAdBC2xqKwMooqFESD8L38GPFkAgDSAHQQtsaisDMKKgRAhsodbB/SBAIA0gB0ELbGorAziioUSrFKTOWMYtQCANIAdBC2xqKwNAoqBEynnxjveZQkAgDSAHQQtsaisDSKKhRAAAAAAAgDtAIA0gB0ELbGorA1CioaKgOQMAIAdBCGohByAIIAdrQQhPDQALCwujQAMCfwF7A39BACEGIAYgAkH5AG1IBEADQCABIAZB+QBsQQhsaiEHIAAgBkH5AGxBCGxqIQhBACEDQQAgBkH5AGxBC2ogBkH5AGxrQQFtIAZB+QBsQQtqIAZB+QBsa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAIIANq/QwAAAAAAIA7wAAAAAAAgDvAIAcgA2r9AAQA/fIB/QzKefGO95lCQMp58Y73mUJAIAcgA2r9AARY/fIB/fAB/QyrFKTOWMYtQKsUpM5Yxi1AIAcgA2r9AASwAf3yAf3xAf0MCGyh1sH9IEAIbKHWwf0gQCAHIANq/QAEiAL98gH98AH9DEg/C9/BjxZASD8L38GPFkAgByADav0ABOAC/fIB/fEB/QwQBEEQBEEQQBAEQRAEQRBAIAcgA2r9AAS4A/3yAf3wAf0MCSajajmGCEAJJqNqOYYIQCAHIANq/QAEkAT98gH98QH9DNFmVgzP4AJA0WZWDM/gAkAgByADav0ABOgE/fIB/fAB/QzVZ0Uaj8T8P9VnRRqPxPw/IAcgA2r9AATABf3yAf3xAf0MAN/t8yBQ9D8A3+3zIFD0PyAHIANq/QAEmAb98gH98AH9DAAAAAAAAOA/AAAAAAAA4D8gByADav0ABPAG/fIB/fEB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgCCADakQAAAAAAIA7wCAHIANqKwMAokTKefGO95lCQCAHIANqKwNYoqBEqxSkzljGLUAgByADaisDsAGioUQIbKHWwf0gQCAHIANqKwOIAqKgREg/C9/BjxZAIAcgA2orA+ACoqFEEARBEARBEEAgByADaisDuAOioEQJJqNqOYYIQCAHIANqKwOQBKKhRNFmVgzP4AJAIAcgA2orA+gEoqBE1WdFGo/E/D8gByADaisDwAWioUQA3+3zIFD0PyAHIANqKwOYBqKgRAAAAAAAAOA/IAcgA2orA/AGoqE5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJB+QBtSA0ACwtBACEGIAYgAkH5AG1IBEADQCABIAZB+QBsQQtqQQtrQQhsaiEHIAAgBkH5AGxBC2pBCGxqIQhBACEDQQAgBkH5AGxBC2pBC2ogBkH5AGxBC2prQQFtIAZB+QBsQQtqQQtqIAZB+QBsQQtqa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAIIANq/QyhQejfFq8YwKFB6N8WrxjAIAcgA2r9AAQA/fIB/QybZoMItnohQJtmgwi2eiFAIAcgA2r9AASwAf3yAf3wAf0MYiioQzhREEBiKKhDOFEQQCAHIANq/QAEiAL98gH98QH9DJ1DEmImRwRAnUMSYiZHBEAgByADav0ABOAC/fIB/fAB/QwL6l42u1n8PwvqXja7Wfw/IAcgA2r9AAS4A/3yAf3xAf0MpX54vWUM9T+lfni9ZQz1PyAHIANq/QAEkAT98gH98AH9DHtFrbveDfA/e0Wtu94N8D8gByADav0ABOgE/fIB/fEB/Qwqr9JwNFXoPyqv0nA0Veg/IAcgA2r9AATABf3yAf3wAf0MCyxTqG4h4T8LLFOobiHhPyAHIANq/QAEmAb98gH98QH9DITarrKG9Mo/hNqusob0yj8gByADav0ABPAG/fIB/fAB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgCCADakShQejfFq8YwCAHIANqKwMAokSbZoMItnohQCAHIANqKwOwAaKgRGIoqEM4URBAIAcgA2orA4gCoqFEnUMSYiZHBEAgByADaisD4AKioEQL6l42u1n8PyAHIANqKwO4A6KhRKV+eL1lDPU/IAcgA2orA5AEoqBEe0Wtu94N8D8gByADaisD6ASioUQqr9JwNFXoPyAHIANqKwPABaKgRAssU6huIeE/IAcgA2orA5gGoqFEhNqusob0yj8gByADaisD8AaioDkDACADQQhqIQMgBCADa0EITw0ACwsgBkEBaiEGIAYgAkH5AG1IDQALC0EAIQYgBiACQfkAbUgEQANAIAEgBkH5AGxBFmpBFmtBCGxqIQcgACAGQfkAbEEWakEIbGohCEEAIQNBACAGQfkAbEEWakELaiAGQfkAbEEWamtBAW0gBkH5AGxBFmpBC2ogBkH5AGxBFmprQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAggA2r9DG5838GFI/c/bnzfwYUj9z8gByADav0ABAD98gH9DFimRYUMeRRAWKZFhQx5FEAgByADav0ABFj98gH98QH9DJojqHmtABVAmiOoea0AFUAgByADav0ABIgC/fIB/fAB/Qyk+rWp9UMEQKT6tan1QwRAIAcgA2r9AATgAv3yAf3xAf0MbuVpIanU+T9u5WkhqdT5PyAHIANq/QAEuAP98gH98AH9DL9Tm/VLVvI/v1Ob9UtW8j8gByADav0ABJAE/fIB/fEB/QwBJ44zGEvrPwEnjjMYS+s/IAcgA2r9AAToBP3yAf3wAf0MiN+AHEVl5D+I34AcRWXkPyAHIANq/QAEwAX98gH98QH9DIaTC08EgNw/hpMLTwSA3D8gByADav0ABJgG/fIB/fAB/QzYs6xYMFvGP9izrFgwW8Y/IAcgA2r9AATwBv3yAf3xAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAggA2pEbnzfwYUj9z8gByADaisDAKJEWKZFhQx5FEAgByADaisDWKKhRJojqHmtABVAIAcgA2orA4gCoqBEpPq1qfVDBEAgByADaisD4AKioURu5WkhqdT5PyAHIANqKwO4A6KgRL9Tm/VLVvI/IAcgA2orA5AEoqFEASeOMxhL6z8gByADaisD6ASioESI34AcRWXkPyAHIANqKwPABaKhRIaTC08EgNw/IAcgA2orA5gGoqBE2LOsWDBbxj8gByADaisD8AaioTkDACADQQhqIQMgBCADa0EITw0ACwsgBkEBaiEGIAYgAkH5AG1IDQALC0EAIQYgBiACQfkAbUgEQANAIAEgBkH5AGxBIWpBIWtBCGxqIQcgACAGQfkAbEEhakEIbGohCEEAIQNBACAGQfkAbEEhakELaiAGQfkAbEEhamtBAW0gBkH5AGxBIWpBC2ogBkH5AGxBIWprQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAggA2r9DB5P9m1d7eO/Hk/2bV3t478gByADav0ABAD98gH9DLOKuyuk1/w/s4q7K6TX/D8gByADav0ABFj98gH98AH9DHI06kIrsg9AcjTqQiuyD0AgByADav0ABLAB/fIB/fEB/QwIypRXJu0PQAjKlFcm7Q9AIAcgA2r9AATgAv3yAf3wAf0MiIVfUz8k/z+IhV9TPyT/PyAHIANq/QAEuAP98gH98QH9DGj3wmYh/PM/aPfCZiH88z8gByADav0ABJAE/fIB/fAB/QwzPk8Oik7sPzM+Tw6KTuw/IAcgA2r9AAToBP3yAf3xAf0MM20rG0KY5D8zbSsbQpjkPyAHIANq/QAEwAX98gH98AH9DCD6axeYYNw/IPprF5hg3D8gByADav0ABJgG/fIB/fEB/QzENp9v4iPGP8Q2n2/iI8Y/IAcgA2r9AATwBv3yAf3wAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAggA2pEHk/2bV3t478gByADaisDAKJEs4q7K6TX/D8gByADaisDWKKgRHI06kIrsg9AIAcgA2orA7ABoqFECMqUVybtD0AgByADaisD4AKioESIhV9TPyT/PyAHIANqKwO4A6KhRGj3wmYh/PM/IAcgA2orA5AEoqBEMz5PDopO7D8gByADaisD6ASioUQzbSsbQpjkPyAHIANqKwPABaKgRCD6axeYYNw/IAcgA2orA5gGoqFExDafb+Ijxj8gByADaisD8AaioDkDACADQQhqIQMgBCADa0EITw0ACwsgBkEBaiEGIAYgAkH5AG1IDQALC0EAIQYgBiACQfkAbUgEQANAIAEgBkH5AGxBLGpBLGtBCGxqIQcgACAGQfkAbEEsakEIbGohCEEAIQNBACAGQfkAbEEsakELaiAGQfkAbEEsamtBAW0gBkH5AGxBLGpBC2ogBkH5AGxBLGprQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAggA2r9DNAx6JTk4NY/0DHolOTg1j8gByADav0ABAD98gH9DHwPeL3Y/e4/fA94vdj97j8gByADav0ABFj98gH98QH9DEGADvibcfo/QYAO+Jtx+j8gByADav0ABLAB/fIB/fAB/Qx8fmjj25oLQHx+aOPbmgtAIAcgA2r9AASIAv3yAf3xAf0Mj7ttQbqrC0CPu21BuqsLQCAHIANq/QAEuAP98gH98AH9DJLl+7mTDPs/kuX7uZMM+z8gByADav0ABJAE/fIB/fEB/QxtnQ+2oEfxP22dD7agR/E/IAcgA2r9AAToBP3yAf3wAf0MXLhDlXHt5z9cuEOVce3nPyAHIANq/QAEwAX98gH98QH9DFgv3m2nFeA/WC/ebacV4D8gByADav0ABJgG/fIB/fAB/Qy2k78Xa97IP7aTvxdr3sg/IAcgA2r9AATwBv3yAf3xAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAggA2pE0DHolOTg1j8gByADaisDAKJEfA94vdj97j8gByADaisDWKKhREGADvibcfo/IAcgA2orA7ABoqBEfH5o49uaC0AgByADaisDiAKioUSPu21BuqsLQCAHIANqKwO4A6KgRJLl+7mTDPs/IAcgA2orA5AEoqFEbZ0PtqBH8T8gByADaisD6ASioERcuEOVce3nPyAHIANqKwPABaKhRFgv3m2nFeA/IAcgA2orA5gGoqBEtpO/F2veyD8gByADaisD8AaioTkDACADQQhqIQMgBCADa0EITw0ACwsgBkEBaiEGIAYgAkH5AG1IDQALC0EAIQYgBiACQfkAbUgEQANAIAEgBkH5AGxBN2pBN2tBCGxqIQcgACAGQfkAbEE3akEIbGohCEEAIQNBACAGQfkAbEE3akELaiAGQfkAbEE3amtBAW0gBkH5AGxBN2pBC2ogBkH5AGxBN2prQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAggA2r9DAAAAAAAgM+/AAAAAACAz78gByADav0ABAAgByADav0ABPAG/fEB/fIB/QwpTGRwu7PkPylMZHC7s+Q/IAcgA2r9AARYIAcgA2r9AASYBv3xAf3yAf3wAf0MpFlRaqUa8D+kWVFqpRrwPyAHIANq/QAEsAEgByADav0ABMAF/fEB/fIB/fEB/Qz3kyRT5Lr5P/eTJFPkuvk/IAcgA2r9AASIAiAHIANq/QAE6AT98QH98gH98AH9DHMM5o8AcQpAcwzmjwBxCkAgByADav0ABOACIAcgA2r9AASQBP3xAf3yAf3xAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAggA2pEAAAAAACAz78gByADaisDACAHIANqKwPwBqGiRClMZHC7s+Q/IAcgA2orA1ggByADaisDmAahoqBEpFlRaqUa8D8gByADaisDsAEgByADaisDwAWhoqFE95MkU+S6+T8gByADaisDiAIgByADaisD6AShoqBEcwzmjwBxCkAgByADaisD4AIgByADaisDkAShoqE5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJB+QBtSA0ACwtBACEGIAYgAkH5AG1IBEADQCABIAZB+QBsQcIAakHCAGtBCGxqIQcgACAGQfkAbEHCAGpBCGxqIQhBACEDQQAgBkH5AGxBwgBqQQtqIAZB+QBsQcIAamtBAW0gBkH5AGxBwgBqQQtqIAZB+QBsQcIAamtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgCCADav0MtpO/F2veyD+2k78Xa97IPyAHIANq/QAEAP3yAf0MWC/ebacV4D9YL95tpxXgPyAHIANq/QAEWP3yAf3xAf0MXLhDlXHt5z9cuEOVce3nPyAHIANq/QAEsAH98gH98AH9DG2dD7agR/E/bZ0PtqBH8T8gByADav0ABIgC/fIB/fEB/QyS5fu5kwz7P5Ll+7mTDPs/IAcgA2r9AATgAv3yAf3wAf0Mj7ttQbqrC0CPu21BuqsLQCAHIANq/QAEuAP98gH98QH9DHx+aOPbmgtAfH5o49uaC0AgByADav0ABOgE/fIB/fAB/QxBgA74m3H6P0GADvibcfo/IAcgA2r9AATABf3yAf3xAf0MfA94vdj97j98D3i92P3uPyAHIANq/QAEmAb98gH98AH9DNAx6JTk4NY/0DHolOTg1j8gByADav0ABPAG/fIB/fEB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgCCADakS2k78Xa97IPyAHIANqKwMAokRYL95tpxXgPyAHIANqKwNYoqFEXLhDlXHt5z8gByADaisDsAGioERtnQ+2oEfxPyAHIANqKwOIAqKhRJLl+7mTDPs/IAcgA2orA+ACoqBEj7ttQbqrC0AgByADaisDuAOioUR8fmjj25oLQCAHIANqKwPoBKKgREGADvibcfo/IAcgA2orA8AFoqFEfA94vdj97j8gByADaisDmAaioETQMeiU5ODWPyAHIANqKwPwBqKhOQMAIANBCGohAyAEIANrQQhPDQALCyAGQQFqIQYgBiACQfkAbUgNAAsLQQAhBiAGIAJB+QBtSARAA0AgASAGQfkAbEHNAGpBzQBrQQhsaiEHIAAgBkH5AGxBzQBqQQhsaiEIQQAhA0EAIAZB+QBsQc0AakELaiAGQfkAbEHNAGprQQFtIAZB+QBsQc0AakELaiAGQfkAbEHNAGprQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAggA2r9DMQ2n2/iI8a/xDafb+Ijxr8gByADav0ABAD98gH9DCD6axeYYNw/IPprF5hg3D8gByADav0ABFj98gH98AH9DDNtKxtCmOQ/M20rG0KY5D8gByADav0ABLAB/fIB/fEB/QwzPk8Oik7sPzM+Tw6KTuw/IAcgA2r9AASIAv3yAf3wAf0MaPfCZiH88z9o98JmIfzzPyAHIANq/QAE4AL98gH98QH9DIiFX1M/JP8/iIVfUz8k/z8gByADav0ABLgD/fIB/fAB/QwIypRXJu0PQAjKlFcm7Q9AIAcgA2r9AASQBP3yAf3xAf0McjTqQiuyD0ByNOpCK7IPQCAHIANq/QAEwAX98gH98AH9DLOKuyuk1/w/s4q7K6TX/D8gByADav0ABJgG/fIB/fEB/QweT/ZtXe3jPx5P9m1d7eM/IAcgA2r9AATwBv3yAf3wAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAggA2pExDafb+Ijxr8gByADaisDAKJEIPprF5hg3D8gByADaisDWKKgRDNtKxtCmOQ/IAcgA2orA7ABoqFEMz5PDopO7D8gByADaisDiAKioERo98JmIfzzPyAHIANqKwPgAqKhRIiFX1M/JP8/IAcgA2orA7gDoqBECMqUVybtD0AgByADaisDkASioURyNOpCK7IPQCAHIANqKwPABaKgRLOKuyuk1/w/IAcgA2orA5gGoqFEHk/2bV3t4z8gByADaisD8AaioDkDACADQQhqIQMgBCADa0EITw0ACwsgBkEBaiEGIAYgAkH5AG1IDQALC0EAIQYgBiACQfkAbUgEQANAIAEgBkH5AGxB2ABqQdgAa0EIbGohByAAIAZB+QBsQdgAakEIbGohCEEAIQNBACAGQfkAbEHYAGpBC2ogBkH5AGxB2ABqa0EBbSAGQfkAbEHYAGpBC2ogBkH5AGxB2ABqa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAIIANq/QzYs6xYMFvGP9izrFgwW8Y/IAcgA2r9AAQA/fIB/QyGkwtPBIDcP4aTC08EgNw/IAcgA2r9AARY/fIB/fEB/QyI34AcRWXkP4jfgBxFZeQ/IAcgA2r9AASwAf3yAf3wAf0MASeOMxhL6z8BJ44zGEvrPyAHIANq/QAEiAL98gH98QH9DL9Tm/VLVvI/v1Ob9UtW8j8gByADav0ABOAC/fIB/fAB/Qxu5WkhqdT5P27laSGp1Pk/IAcgA2r9AAS4A/3yAf3xAf0MpPq1qfVDBECk+rWp9UMEQCAHIANq/QAEkAT98gH98AH9DJojqHmtABVAmiOoea0AFUAgByADav0ABOgE/fIB/fEB/QxYpkWFDHkUQFimRYUMeRRAIAcgA2r9AASYBv3yAf3wAf0MbnzfwYUj9z9ufN/BhSP3PyAHIANq/QAE8Ab98gH98QH9CwQAIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAIIANqRNizrFgwW8Y/IAcgA2orAwCiRIaTC08EgNw/IAcgA2orA1iioUSI34AcRWXkPyAHIANqKwOwAaKgRAEnjjMYS+s/IAcgA2orA4gCoqFEv1Ob9UtW8j8gByADaisD4AKioERu5WkhqdT5PyAHIANqKwO4A6KhRKT6tan1QwRAIAcgA2orA5AEoqBEmiOoea0AFUAgByADaisD6ASioURYpkWFDHkUQCAHIANqKwOYBqKgRG5838GFI/c/IAcgA2orA/AGoqE5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJB+QBtSA0ACwtBACEGIAYgAkH5AG1IBEADQCABIAZB+QBsQeMAakHjAGtBCGxqIQcgACAGQfkAbEHjAGpBCGxqIQhBACEDQQAgBkH5AGxB4wBqQQtqIAZB+QBsQeMAamtBAW0gBkH5AGxB4wBqQQtqIAZB+QBsQeMAamtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgCCADav0MhNqusob0yr+E2q6yhvTKvyAHIANq/QAEAP3yAf0MCyxTqG4h4T8LLFOobiHhPyAHIANq/QAEWP3yAf3wAf0MKq/ScDRV6D8qr9JwNFXoPyAHIANq/QAEsAH98gH98QH9DHtFrbveDfA/e0Wtu94N8D8gByADav0ABIgC/fIB/fAB/Qylfni9ZQz1P6V+eL1lDPU/IAcgA2r9AATgAv3yAf3xAf0MC+peNrtZ/D8L6l42u1n8PyAHIANq/QAEuAP98gH98AH9DJ1DEmImRwRAnUMSYiZHBEAgByADav0ABJAE/fIB/fEB/QxiKKhDOFEQQGIoqEM4URBAIAcgA2r9AAToBP3yAf3wAf0Mm2aDCLZ6IUCbZoMItnohQCAHIANq/QAEwAX98gH98QH9DKFB6N8WrxhAoUHo3xavGEAgByADav0ABPAG/fIB/fAB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgCCADakSE2q6yhvTKvyAHIANqKwMAokQLLFOobiHhPyAHIANqKwNYoqBEKq/ScDRV6D8gByADaisDsAGioUR7Ra273g3wPyAHIANqKwOIAqKgRKV+eL1lDPU/IAcgA2orA+ACoqFEC+peNrtZ/D8gByADaisDuAOioESdQxJiJkcEQCAHIANqKwOQBKKhRGIoqEM4URBAIAcgA2orA+gEoqBEm2aDCLZ6IUAgByADaisDwAWioUShQejfFq8YQCAHIANqKwPwBqKgOQMAIANBCGohAyAEIANrQQhPDQALCyAGQQFqIQYgBiACQfkAbUgNAAsLQQAhBiAGIAJB+QBtSARAA0AgACAGQfkAbEHuAGpBCGxqIQcgASAGQfkAbEHuAGpB7gBrQQhsaiEIQQAhA0EAIAZB+QBsQe4AakELaiAGQfkAbEHuAGprQQFtIAZB+QBsQe4AakELaiAGQfkAbEHuAGprQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAcgA2r9DAAAAAAAAOA/AAAAAAAA4D8gCCADav0ABAD98gH9DADf7fMgUPQ/AN/t8yBQ9D8gCCADav0ABFj98gH98QH9DNVnRRqPxPw/1WdFGo/E/D8gCCADav0ABLAB/fIB/fAB/QzRZlYMz+ACQNFmVgzP4AJAIAggA2r9AASIAv3yAf3xAf0MCSajajmGCEAJJqNqOYYIQCAIIANq/QAE4AL98gH98AH9DBAEQRAEQRBAEARBEARBEEAgCCADav0ABLgD/fIB/fEB/QxIPwvfwY8WQEg/C9/BjxZAIAggA2r9AASQBP3yAf3wAf0MCGyh1sH9IEAIbKHWwf0gQCAIIANq/QAE6AT98gH98QH9DKsUpM5Yxi1AqxSkzljGLUAgCCADav0ABMAF/fIB/fAB/QzKefGO95lCQMp58Y73mUJAIAggA2r9AASYBv3yAf3xAf0MAAAAAACAO0AAAAAAAIA7QCAIIANq/QAE8Ab98gH98AH9CwQAIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAHIANqRAAAAAAAAOA/IAggA2orAwCiRADf7fMgUPQ/IAggA2orA1iioUTVZ0Uaj8T8PyAIIANqKwOwAaKgRNFmVgzP4AJAIAggA2orA4gCoqFECSajajmGCEAgCCADaisD4AKioEQQBEEQBEEQQCAIIANqKwO4A6KhREg/C9/BjxZAIAggA2orA5AEoqBECGyh1sH9IEAgCCADaisD6ASioUSrFKTOWMYtQCAIIANqKwPABaKgRMp58Y73mUJAIAggA2orA5gGoqFEAAAAAACAO0AgCCADaisD8AaioDkDACADQQhqIQMgBCADa0EITw0ACwsgBkEBaiEGIAYgAkH5AG1IDQALCwv4AQQCfwF7BX8CeyAF/RQhECAG/RQhESAAIQsgASEMIAMhDSACIQ4gBCEPQQAhCEEAIAdBAGtBAW0gB0EAa0EBbUEASBtBCGwhCSAJIAhrQRBPBEADQCALIAhqIBAgDCAIav0ABAD98gEgDSAIav0ABAD98gEgESAOIAhq/QAEAP3yASAPIAhq/QAEAP3yAf3wAf0LBAAgCEEQaiEIIAkgCGtBEE8NAAsLIAkgCGtBCE8EQANAIAsgCGogBSAMIAhqKwMAoiANIAhqKwMAoiAGIA4gCGorAwCiIA8gCGorAwCioDkDACAIQQhqIQggCSAIa0EITw0ACwsLrkUDAn8BewR/QQAhByAHIANB+QBtSARAA0AgAiAHQfkAbEEIbGohCCAAIAdB+QBsQQhsaiEJIAEgB0H5AGxBCGxqIQpBACEEQQAgB0H5AGxBC2ogB0H5AGxrQQFtIAdB+QBsQQtqIAdB+QBsa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAJIARqIAkgBGr9AAQAIAogBGr9AAQA/QwAAAAAAIA7QAAAAAAAgDtAIAggBGr9AAQA/fIB/QzKefGO95lCQMp58Y73mUJAIAggBGr9AARY/fIB/fAB/QyrFKTOWMYtQKsUpM5Yxi1AIAggBGr9AASwAf3yAf3xAf0MCGyh1sH9IEAIbKHWwf0gQCAIIARq/QAEiAL98gH98AH9DEg/C9/BjxZASD8L38GPFkAgCCAEav0ABOAC/fIB/fEB/QwQBEEQBEEQQBAEQRAEQRBAIAggBGr9AAS4A/3yAf3wAf0MCSajajmGCEAJJqNqOYYIQCAIIARq/QAEkAT98gH98QH9DNFmVgzP4AJA0WZWDM/gAkAgCCAEav0ABOgE/fIB/fAB/QzVZ0Uaj8T8P9VnRRqPxPw/IAggBGr9AATABf3yAf3xAf0MAN/t8yBQ9D8A3+3zIFD0PyAIIARq/QAEmAb98gH98AH9DAAAAAAAAOA/AAAAAAAA4D8gCCAEav0ABPAG/fIB/fEB/fIB/fAB/QsEACAEQRBqIQQgBSAEa0EQTw0ACwsgBSAEa0EITwRAA0AgCSAEaiAJIARqKwMAIAogBGorAwBEAAAAAACAO0AgCCAEaisDAKJEynnxjveZQkAgCCAEaisDWKKgRKsUpM5Yxi1AIAggBGorA7ABoqFECGyh1sH9IEAgCCAEaisDiAKioERIPwvfwY8WQCAIIARqKwPgAqKhRBAEQRAEQRBAIAggBGorA7gDoqBECSajajmGCEAgCCAEaisDkASioUTRZlYMz+ACQCAIIARqKwPoBKKgRNVnRRqPxPw/IAggBGorA8AFoqFEAN/t8yBQ9D8gCCAEaisDmAaioEQAAAAAAADgPyAIIARqKwPwBqKhoqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANB+QBtSA0ACwtBACEHIAcgA0H5AG1IBEADQCACIAdB+QBsQQtqQQtrQQhsaiEIIAAgB0H5AGxBC2pBCGxqIQkgASAHQfkAbEELakEIbGohCkEAIQRBACAHQfkAbEELakELaiAHQfkAbEELamtBAW0gB0H5AGxBC2pBC2ogB0H5AGxBC2prQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAkgBGogCSAEav0ABAAgCiAEav0ABAD9DKFB6N8WrxjAoUHo3xavGMAgCCAEav0ABAD98gH9DJtmgwi2eiFAm2aDCLZ6IUAgCCAEav0ABLAB/fIB/fAB/QxiKKhDOFEQQGIoqEM4URBAIAggBGr9AASIAv3yAf3xAf0MnUMSYiZHBECdQxJiJkcEQCAIIARq/QAE4AL98gH98AH9DAvqXja7Wfw/C+peNrtZ/D8gCCAEav0ABLgD/fIB/fEB/Qylfni9ZQz1P6V+eL1lDPU/IAggBGr9AASQBP3yAf3wAf0Me0Wtu94N8D97Ra273g3wPyAIIARq/QAE6AT98gH98QH9DCqv0nA0Veg/Kq/ScDRV6D8gCCAEav0ABMAF/fIB/fAB/QwLLFOobiHhPwssU6huIeE/IAggBGr9AASYBv3yAf3xAf0MhNqusob0yj+E2q6yhvTKPyAIIARq/QAE8Ab98gH98AH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAJIARqIAkgBGorAwAgCiAEaisDAEShQejfFq8YwCAIIARqKwMAokSbZoMItnohQCAIIARqKwOwAaKgRGIoqEM4URBAIAggBGorA4gCoqFEnUMSYiZHBEAgCCAEaisD4AKioEQL6l42u1n8PyAIIARqKwO4A6KhRKV+eL1lDPU/IAggBGorA5AEoqBEe0Wtu94N8D8gCCAEaisD6ASioUQqr9JwNFXoPyAIIARqKwPABaKgRAssU6huIeE/IAggBGorA5gGoqFEhNqusob0yj8gCCAEaisD8AaioKKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQfkAbUgNAAsLQQAhByAHIANB+QBtSARAA0AgAiAHQfkAbEEWakEWa0EIbGohCCAAIAdB+QBsQRZqQQhsaiEJIAEgB0H5AGxBFmpBCGxqIQpBACEEQQAgB0H5AGxBFmpBC2ogB0H5AGxBFmprQQFtIAdB+QBsQRZqQQtqIAdB+QBsQRZqa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAJIARqIAkgBGr9AAQAIAogBGr9AAQA/QxufN/BhSP3P25838GFI/c/IAggBGr9AAQA/fIB/QxYpkWFDHkUQFimRYUMeRRAIAggBGr9AARY/fIB/fEB/QyaI6h5rQAVQJojqHmtABVAIAggBGr9AASIAv3yAf3wAf0MpPq1qfVDBECk+rWp9UMEQCAIIARq/QAE4AL98gH98QH9DG7laSGp1Pk/buVpIanU+T8gCCAEav0ABLgD/fIB/fAB/Qy/U5v1S1byP79Tm/VLVvI/IAggBGr9AASQBP3yAf3xAf0MASeOMxhL6z8BJ44zGEvrPyAIIARq/QAE6AT98gH98AH9DIjfgBxFZeQ/iN+AHEVl5D8gCCAEav0ABMAF/fIB/fEB/QyGkwtPBIDcP4aTC08EgNw/IAggBGr9AASYBv3yAf3wAf0M2LOsWDBbxj/Ys6xYMFvGPyAIIARq/QAE8Ab98gH98QH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAJIARqIAkgBGorAwAgCiAEaisDAERufN/BhSP3PyAIIARqKwMAokRYpkWFDHkUQCAIIARqKwNYoqFEmiOoea0AFUAgCCAEaisDiAKioESk+rWp9UMEQCAIIARqKwPgAqKhRG7laSGp1Pk/IAggBGorA7gDoqBEv1Ob9UtW8j8gCCAEaisDkASioUQBJ44zGEvrPyAIIARqKwPoBKKgRIjfgBxFZeQ/IAggBGorA8AFoqFEhpMLTwSA3D8gCCAEaisDmAaioETYs6xYMFvGPyAIIARqKwPwBqKhoqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANB+QBtSA0ACwtBACEHIAcgA0H5AG1IBEADQCACIAdB+QBsQSFqQSFrQQhsaiEIIAAgB0H5AGxBIWpBCGxqIQkgASAHQfkAbEEhakEIbGohCkEAIQRBACAHQfkAbEEhakELaiAHQfkAbEEhamtBAW0gB0H5AGxBIWpBC2ogB0H5AGxBIWprQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAkgBGogCSAEav0ABAAgCiAEav0ABAD9DB5P9m1d7eO/Hk/2bV3t478gCCAEav0ABAD98gH9DLOKuyuk1/w/s4q7K6TX/D8gCCAEav0ABFj98gH98AH9DHI06kIrsg9AcjTqQiuyD0AgCCAEav0ABLAB/fIB/fEB/QwIypRXJu0PQAjKlFcm7Q9AIAggBGr9AATgAv3yAf3wAf0MiIVfUz8k/z+IhV9TPyT/PyAIIARq/QAEuAP98gH98QH9DGj3wmYh/PM/aPfCZiH88z8gCCAEav0ABJAE/fIB/fAB/QwzPk8Oik7sPzM+Tw6KTuw/IAggBGr9AAToBP3yAf3xAf0MM20rG0KY5D8zbSsbQpjkPyAIIARq/QAEwAX98gH98AH9DCD6axeYYNw/IPprF5hg3D8gCCAEav0ABJgG/fIB/fEB/QzENp9v4iPGP8Q2n2/iI8Y/IAggBGr9AATwBv3yAf3wAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAkgBGogCSAEaisDACAKIARqKwMARB5P9m1d7eO/IAggBGorAwCiRLOKuyuk1/w/IAggBGorA1iioERyNOpCK7IPQCAIIARqKwOwAaKhRAjKlFcm7Q9AIAggBGorA+ACoqBEiIVfUz8k/z8gCCAEaisDuAOioURo98JmIfzzPyAIIARqKwOQBKKgRDM+Tw6KTuw/IAggBGorA+gEoqFEM20rG0KY5D8gCCAEaisDwAWioEQg+msXmGDcPyAIIARqKwOYBqKhRMQ2n2/iI8Y/IAggBGorA/AGoqCioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0H5AG1IDQALC0EAIQcgByADQfkAbUgEQANAIAIgB0H5AGxBLGpBLGtBCGxqIQggACAHQfkAbEEsakEIbGohCSABIAdB+QBsQSxqQQhsaiEKQQAhBEEAIAdB+QBsQSxqQQtqIAdB+QBsQSxqa0EBbSAHQfkAbEEsakELaiAHQfkAbEEsamtBAW1BAEgbQQhsIQUgBSAEa0EQTwRAA0AgCSAEaiAJIARq/QAEACAKIARq/QAEAP0M0DHolOTg1j/QMeiU5ODWPyAIIARq/QAEAP3yAf0MfA94vdj97j98D3i92P3uPyAIIARq/QAEWP3yAf3xAf0MQYAO+Jtx+j9BgA74m3H6PyAIIARq/QAEsAH98gH98AH9DHx+aOPbmgtAfH5o49uaC0AgCCAEav0ABIgC/fIB/fEB/QyPu21BuqsLQI+7bUG6qwtAIAggBGr9AAS4A/3yAf3wAf0MkuX7uZMM+z+S5fu5kwz7PyAIIARq/QAEkAT98gH98QH9DG2dD7agR/E/bZ0PtqBH8T8gCCAEav0ABOgE/fIB/fAB/QxcuEOVce3nP1y4Q5Vx7ec/IAggBGr9AATABf3yAf3xAf0MWC/ebacV4D9YL95tpxXgPyAIIARq/QAEmAb98gH98AH9DLaTvxdr3sg/tpO/F2veyD8gCCAEav0ABPAG/fIB/fEB/fIB/fAB/QsEACAEQRBqIQQgBSAEa0EQTw0ACwsgBSAEa0EITwRAA0AgCSAEaiAJIARqKwMAIAogBGorAwBE0DHolOTg1j8gCCAEaisDAKJEfA94vdj97j8gCCAEaisDWKKhREGADvibcfo/IAggBGorA7ABoqBEfH5o49uaC0AgCCAEaisDiAKioUSPu21BuqsLQCAIIARqKwO4A6KgRJLl+7mTDPs/IAggBGorA5AEoqFEbZ0PtqBH8T8gCCAEaisD6ASioERcuEOVce3nPyAIIARqKwPABaKhRFgv3m2nFeA/IAggBGorA5gGoqBEtpO/F2veyD8gCCAEaisD8AaioaKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQfkAbUgNAAsLQQAhByAHIANB+QBtSARAA0AgAiAHQfkAbEE3akE3a0EIbGohCCAAIAdB+QBsQTdqQQhsaiEJIAEgB0H5AGxBN2pBCGxqIQpBACEEQQAgB0H5AGxBN2pBC2ogB0H5AGxBN2prQQFtIAdB+QBsQTdqQQtqIAdB+QBsQTdqa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAJIARqIAkgBGr9AAQAIAogBGr9AAQA/QwAAAAAAIDPvwAAAAAAgM+/IAggBGr9AAQAIAggBGr9AATwBv3xAf3yAf0MKUxkcLuz5D8pTGRwu7PkPyAIIARq/QAEWCAIIARq/QAEmAb98QH98gH98AH9DKRZUWqlGvA/pFlRaqUa8D8gCCAEav0ABLABIAggBGr9AATABf3xAf3yAf3xAf0M95MkU+S6+T/3kyRT5Lr5PyAIIARq/QAEiAIgCCAEav0ABOgE/fEB/fIB/fAB/QxzDOaPAHEKQHMM5o8AcQpAIAggBGr9AATgAiAIIARq/QAEkAT98QH98gH98QH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAJIARqIAkgBGorAwAgCiAEaisDAEQAAAAAAIDPvyAIIARqKwMAIAggBGorA/AGoaJEKUxkcLuz5D8gCCAEaisDWCAIIARqKwOYBqGioESkWVFqpRrwPyAIIARqKwOwASAIIARqKwPABaGioUT3kyRT5Lr5PyAIIARqKwOIAiAIIARqKwPoBKGioERzDOaPAHEKQCAIIARqKwPgAiAIIARqKwOQBKGioaKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQfkAbUgNAAsLQQAhByAHIANB+QBtSARAA0AgAiAHQfkAbEHCAGpBwgBrQQhsaiEIIAAgB0H5AGxBwgBqQQhsaiEJIAEgB0H5AGxBwgBqQQhsaiEKQQAhBEEAIAdB+QBsQcIAakELaiAHQfkAbEHCAGprQQFtIAdB+QBsQcIAakELaiAHQfkAbEHCAGprQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAkgBGogCSAEav0ABAAgCiAEav0ABAD9DLaTvxdr3sg/tpO/F2veyD8gCCAEav0ABAD98gH9DFgv3m2nFeA/WC/ebacV4D8gCCAEav0ABFj98gH98QH9DFy4Q5Vx7ec/XLhDlXHt5z8gCCAEav0ABLAB/fIB/fAB/QxtnQ+2oEfxP22dD7agR/E/IAggBGr9AASIAv3yAf3xAf0MkuX7uZMM+z+S5fu5kwz7PyAIIARq/QAE4AL98gH98AH9DI+7bUG6qwtAj7ttQbqrC0AgCCAEav0ABLgD/fIB/fEB/Qx8fmjj25oLQHx+aOPbmgtAIAggBGr9AAToBP3yAf3wAf0MQYAO+Jtx+j9BgA74m3H6PyAIIARq/QAEwAX98gH98QH9DHwPeL3Y/e4/fA94vdj97j8gCCAEav0ABJgG/fIB/fAB/QzQMeiU5ODWP9Ax6JTk4NY/IAggBGr9AATwBv3yAf3xAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAkgBGogCSAEaisDACAKIARqKwMARLaTvxdr3sg/IAggBGorAwCiRFgv3m2nFeA/IAggBGorA1iioURcuEOVce3nPyAIIARqKwOwAaKgRG2dD7agR/E/IAggBGorA4gCoqFEkuX7uZMM+z8gCCAEaisD4AKioESPu21BuqsLQCAIIARqKwO4A6KhRHx+aOPbmgtAIAggBGorA+gEoqBEQYAO+Jtx+j8gCCAEaisDwAWioUR8D3i92P3uPyAIIARqKwOYBqKgRNAx6JTk4NY/IAggBGorA/AGoqGioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0H5AG1IDQALC0EAIQcgByADQfkAbUgEQANAIAIgB0H5AGxBzQBqQc0Aa0EIbGohCCAAIAdB+QBsQc0AakEIbGohCSABIAdB+QBsQc0AakEIbGohCkEAIQRBACAHQfkAbEHNAGpBC2ogB0H5AGxBzQBqa0EBbSAHQfkAbEHNAGpBC2ogB0H5AGxBzQBqa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAJIARqIAkgBGr9AAQAIAogBGr9AAQA/QzENp9v4iPGv8Q2n2/iI8a/IAggBGr9AAQA/fIB/Qwg+msXmGDcPyD6axeYYNw/IAggBGr9AARY/fIB/fAB/QwzbSsbQpjkPzNtKxtCmOQ/IAggBGr9AASwAf3yAf3xAf0MMz5PDopO7D8zPk8Oik7sPyAIIARq/QAEiAL98gH98AH9DGj3wmYh/PM/aPfCZiH88z8gCCAEav0ABOAC/fIB/fEB/QyIhV9TPyT/P4iFX1M/JP8/IAggBGr9AAS4A/3yAf3wAf0MCMqUVybtD0AIypRXJu0PQCAIIARq/QAEkAT98gH98QH9DHI06kIrsg9AcjTqQiuyD0AgCCAEav0ABMAF/fIB/fAB/QyzirsrpNf8P7OKuyuk1/w/IAggBGr9AASYBv3yAf3xAf0MHk/2bV3t4z8eT/ZtXe3jPyAIIARq/QAE8Ab98gH98AH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAJIARqIAkgBGorAwAgCiAEaisDAETENp9v4iPGvyAIIARqKwMAokQg+msXmGDcPyAIIARqKwNYoqBEM20rG0KY5D8gCCAEaisDsAGioUQzPk8Oik7sPyAIIARqKwOIAqKgRGj3wmYh/PM/IAggBGorA+ACoqFEiIVfUz8k/z8gCCAEaisDuAOioEQIypRXJu0PQCAIIARqKwOQBKKhRHI06kIrsg9AIAggBGorA8AFoqBEs4q7K6TX/D8gCCAEaisDmAaioUQeT/ZtXe3jPyAIIARqKwPwBqKgoqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANB+QBtSA0ACwtBACEHIAcgA0H5AG1IBEADQCACIAdB+QBsQdgAakHYAGtBCGxqIQggACAHQfkAbEHYAGpBCGxqIQkgASAHQfkAbEHYAGpBCGxqIQpBACEEQQAgB0H5AGxB2ABqQQtqIAdB+QBsQdgAamtBAW0gB0H5AGxB2ABqQQtqIAdB+QBsQdgAamtBAW1BAEgbQQhsIQUgBSAEa0EQTwRAA0AgCSAEaiAJIARq/QAEACAKIARq/QAEAP0M2LOsWDBbxj/Ys6xYMFvGPyAIIARq/QAEAP3yAf0MhpMLTwSA3D+GkwtPBIDcPyAIIARq/QAEWP3yAf3xAf0MiN+AHEVl5D+I34AcRWXkPyAIIARq/QAEsAH98gH98AH9DAEnjjMYS+s/ASeOMxhL6z8gCCAEav0ABIgC/fIB/fEB/Qy/U5v1S1byP79Tm/VLVvI/IAggBGr9AATgAv3yAf3wAf0MbuVpIanU+T9u5WkhqdT5PyAIIARq/QAEuAP98gH98QH9DKT6tan1QwRApPq1qfVDBEAgCCAEav0ABJAE/fIB/fAB/QyaI6h5rQAVQJojqHmtABVAIAggBGr9AAToBP3yAf3xAf0MWKZFhQx5FEBYpkWFDHkUQCAIIARq/QAEmAb98gH98AH9DG5838GFI/c/bnzfwYUj9z8gCCAEav0ABPAG/fIB/fEB/fIB/fAB/QsEACAEQRBqIQQgBSAEa0EQTw0ACwsgBSAEa0EITwRAA0AgCSAEaiAJIARqKwMAIAogBGorAwBE2LOsWDBbxj8gCCAEaisDAKJEhpMLTwSA3D8gCCAEaisDWKKhRIjfgBxFZeQ/IAggBGorA7ABoqBEASeOMxhL6z8gCCAEaisDiAKioUS/U5v1S1byPyAIIARqKwPgAqKgRG7laSGp1Pk/IAggBGorA7gDoqFEpPq1qfVDBEAgCCAEaisDkASioESaI6h5rQAVQCAIIARqKwPoBKKhRFimRYUMeRRAIAggBGorA5gGoqBEbnzfwYUj9z8gCCAEaisD8AaioaKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQfkAbUgNAAsLQQAhByAHIANB+QBtSARAA0AgAiAHQfkAbEHjAGpB4wBrQQhsaiEIIAAgB0H5AGxB4wBqQQhsaiEJIAEgB0H5AGxB4wBqQQhsaiEKQQAhBEEAIAdB+QBsQeMAakELaiAHQfkAbEHjAGprQQFtIAdB+QBsQeMAakELaiAHQfkAbEHjAGprQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAkgBGogCSAEav0ABAAgCiAEav0ABAD9DITarrKG9Mq/hNqusob0yr8gCCAEav0ABAD98gH9DAssU6huIeE/CyxTqG4h4T8gCCAEav0ABFj98gH98AH9DCqv0nA0Veg/Kq/ScDRV6D8gCCAEav0ABLAB/fIB/fEB/Qx7Ra273g3wP3tFrbveDfA/IAggBGr9AASIAv3yAf3wAf0MpX54vWUM9T+lfni9ZQz1PyAIIARq/QAE4AL98gH98QH9DAvqXja7Wfw/C+peNrtZ/D8gCCAEav0ABLgD/fIB/fAB/QydQxJiJkcEQJ1DEmImRwRAIAggBGr9AASQBP3yAf3xAf0MYiioQzhREEBiKKhDOFEQQCAIIARq/QAE6AT98gH98AH9DJtmgwi2eiFAm2aDCLZ6IUAgCCAEav0ABMAF/fIB/fEB/QyhQejfFq8YQKFB6N8WrxhAIAggBGr9AATwBv3yAf3wAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAkgBGogCSAEaisDACAKIARqKwMARITarrKG9Mq/IAggBGorAwCiRAssU6huIeE/IAggBGorA1iioEQqr9JwNFXoPyAIIARqKwOwAaKhRHtFrbveDfA/IAggBGorA4gCoqBEpX54vWUM9T8gCCAEaisD4AKioUQL6l42u1n8PyAIIARqKwO4A6KgRJ1DEmImRwRAIAggBGorA5AEoqFEYiioQzhREEAgCCAEaisD6ASioESbZoMItnohQCAIIARqKwPABaKhRKFB6N8WrxhAIAggBGorA/AGoqCioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0H5AG1IDQALC0EAIQcgByADQfkAbUgEQANAIAAgB0H5AGxB7gBqQQhsaiEIIAEgB0H5AGxB7gBqQQhsaiEJIAIgB0H5AGxB7gBqQe4Aa0EIbGohCkEAIQRBACAHQfkAbEHuAGpBC2ogB0H5AGxB7gBqa0EBbSAHQfkAbEHuAGpBC2ogB0H5AGxB7gBqa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAIIARqIAggBGr9AAQAIAkgBGr9AAQA/QwAAAAAAADgPwAAAAAAAOA/IAogBGr9AAQA/fIB/QwA3+3zIFD0PwDf7fMgUPQ/IAogBGr9AARY/fIB/fEB/QzVZ0Uaj8T8P9VnRRqPxPw/IAogBGr9AASwAf3yAf3wAf0M0WZWDM/gAkDRZlYMz+ACQCAKIARq/QAEiAL98gH98QH9DAkmo2o5hghACSajajmGCEAgCiAEav0ABOAC/fIB/fAB/QwQBEEQBEEQQBAEQRAEQRBAIAogBGr9AAS4A/3yAf3xAf0MSD8L38GPFkBIPwvfwY8WQCAKIARq/QAEkAT98gH98AH9DAhsodbB/SBACGyh1sH9IEAgCiAEav0ABOgE/fIB/fEB/QyrFKTOWMYtQKsUpM5Yxi1AIAogBGr9AATABf3yAf3wAf0MynnxjveZQkDKefGO95lCQCAKIARq/QAEmAb98gH98QH9DAAAAAAAgDtAAAAAAACAO0AgCiAEav0ABPAG/fIB/fEB/fIB/fAB/QsEACAEQRBqIQQgBSAEa0EQTw0ACwsgBSAEa0EITwRAA0AgCCAEaiAIIARqKwMAIAkgBGorAwBEAAAAAAAA4D8gCiAEaisDAKJEAN/t8yBQ9D8gCiAEaisDWKKhRNVnRRqPxPw/IAogBGorA7ABoqBE0WZWDM/gAkAgCiAEaisDiAKioUQJJqNqOYYIQCAKIARqKwPgAqKgRBAEQRAEQRBAIAogBGorA7gDoqFESD8L38GPFkAgCiAEaisDkASioEQIbKHWwf0gQCAKIARqKwPoBKKhRKsUpM5Yxi1AIAogBGorA8AFoqBEynnxjveZQkAgCiAEaisDmAaioUQAAAAAAIA7QCAKIARqKwPwBqKhoqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANB+QBtSA0ACwsL8EADAn8BewN/QQAhBiAGIAJBswptSARAA0AgASAGQbMKbEEIbGohByAAIAZBswpsQQhsaiEIQQAhA0EAIAZBswpsQfkAaiAGQbMKbGtBAW0gBkGzCmxB+QBqIAZBswpsa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAIIANq/QwAAAAAAIA7wAAAAAAAgDvAIAcgA2r9AAQA/fIB/QzKefGO95lCQMp58Y73mUJAIAcgA2r9AATIB/3yAf3wAf0MqxSkzljGLUCrFKTOWMYtQCAHIANq/QAEkA/98gH98QH9DAhsodbB/SBACGyh1sH9IEAgByADav0ABNgW/fIB/fAB/QxIPwvfwY8WQEg/C9/BjxZAIAcgA2r9AASgHv3yAf3xAf0MEARBEARBEEAQBEEQBEEQQCAHIANq/QAE6CX98gH98AH9DAkmo2o5hghACSajajmGCEAgByADav0ABLAt/fIB/fEB/QzRZlYMz+ACQNFmVgzP4AJAIAcgA2r9AAT4NP3yAf3wAf0M1WdFGo/E/D/VZ0Uaj8T8PyAHIANq/QAEwDz98gH98QH9DADf7fMgUPQ/AN/t8yBQ9D8gByADav0ABIhE/fIB/fAB/QwAAAAAAADgPwAAAAAAAOA/IAcgA2r9AATQS/3yAf3xAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAggA2pEAAAAAACAO8AgByADaisDAKJEynnxjveZQkAgByADaisDyAeioESrFKTOWMYtQCAHIANqKwOQD6KhRAhsodbB/SBAIAcgA2orA9gWoqBESD8L38GPFkAgByADaisDoB6ioUQQBEEQBEEQQCAHIANqKwPoJaKgRAkmo2o5hghAIAcgA2orA7AtoqFE0WZWDM/gAkAgByADaisD+DSioETVZ0Uaj8T8PyAHIANqKwPAPKKhRADf7fMgUPQ/IAcgA2orA4hEoqBEAAAAAAAA4D8gByADaisD0EuioTkDACADQQhqIQMgBCADa0EITw0ACwsgBkEBaiEGIAYgAkGzCm1IDQALC0EAIQYgBiACQbMKbUgEQANAIAEgBkGzCmxB+QBqQfkAa0EIbGohByAAIAZBswpsQfkAakEIbGohCEEAIQNBACAGQbMKbEH5AGpB+QBqIAZBswpsQfkAamtBAW0gBkGzCmxB+QBqQfkAaiAGQbMKbEH5AGprQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAggA2r9DKFB6N8WrxjAoUHo3xavGMAgByADav0ABAD98gH9DJtmgwi2eiFAm2aDCLZ6IUAgByADav0ABJAP/fIB/fAB/QxiKKhDOFEQQGIoqEM4URBAIAcgA2r9AATYFv3yAf3xAf0MnUMSYiZHBECdQxJiJkcEQCAHIANq/QAEoB798gH98AH9DAvqXja7Wfw/C+peNrtZ/D8gByADav0ABOgl/fIB/fEB/Qylfni9ZQz1P6V+eL1lDPU/IAcgA2r9AASwLf3yAf3wAf0Me0Wtu94N8D97Ra273g3wPyAHIANq/QAE+DT98gH98QH9DCqv0nA0Veg/Kq/ScDRV6D8gByADav0ABMA8/fIB/fAB/QwLLFOobiHhPwssU6huIeE/IAcgA2r9AASIRP3yAf3xAf0MhNqusob0yj+E2q6yhvTKPyAHIANq/QAE0Ev98gH98AH9CwQAIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAIIANqRKFB6N8WrxjAIAcgA2orAwCiRJtmgwi2eiFAIAcgA2orA5APoqBEYiioQzhREEAgByADaisD2BaioUSdQxJiJkcEQCAHIANqKwOgHqKgRAvqXja7Wfw/IAcgA2orA+gloqFEpX54vWUM9T8gByADaisDsC2ioER7Ra273g3wPyAHIANqKwP4NKKhRCqv0nA0Veg/IAcgA2orA8A8oqBECyxTqG4h4T8gByADaisDiESioUSE2q6yhvTKPyAHIANqKwPQS6KgOQMAIANBCGohAyAEIANrQQhPDQALCyAGQQFqIQYgBiACQbMKbUgNAAsLQQAhBiAGIAJBswptSARAA0AgASAGQbMKbEHyAWpB8gFrQQhsaiEHIAAgBkGzCmxB8gFqQQhsaiEIQQAhA0EAIAZBswpsQfIBakH5AGogBkGzCmxB8gFqa0EBbSAGQbMKbEHyAWpB+QBqIAZBswpsQfIBamtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgCCADav0MbnzfwYUj9z9ufN/BhSP3PyAHIANq/QAEAP3yAf0MWKZFhQx5FEBYpkWFDHkUQCAHIANq/QAEyAf98gH98QH9DJojqHmtABVAmiOoea0AFUAgByADav0ABNgW/fIB/fAB/Qyk+rWp9UMEQKT6tan1QwRAIAcgA2r9AASgHv3yAf3xAf0MbuVpIanU+T9u5WkhqdT5PyAHIANq/QAE6CX98gH98AH9DL9Tm/VLVvI/v1Ob9UtW8j8gByADav0ABLAt/fIB/fEB/QwBJ44zGEvrPwEnjjMYS+s/IAcgA2r9AAT4NP3yAf3wAf0MiN+AHEVl5D+I34AcRWXkPyAHIANq/QAEwDz98gH98QH9DIaTC08EgNw/hpMLTwSA3D8gByADav0ABIhE/fIB/fAB/QzYs6xYMFvGP9izrFgwW8Y/IAcgA2r9AATQS/3yAf3xAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAggA2pEbnzfwYUj9z8gByADaisDAKJEWKZFhQx5FEAgByADaisDyAeioUSaI6h5rQAVQCAHIANqKwPYFqKgRKT6tan1QwRAIAcgA2orA6AeoqFEbuVpIanU+T8gByADaisD6CWioES/U5v1S1byPyAHIANqKwOwLaKhRAEnjjMYS+s/IAcgA2orA/g0oqBEiN+AHEVl5D8gByADaisDwDyioUSGkwtPBIDcPyAHIANqKwOIRKKgRNizrFgwW8Y/IAcgA2orA9BLoqE5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJBswptSA0ACwtBACEGIAYgAkGzCm1IBEADQCABIAZBswpsQesCakHrAmtBCGxqIQcgACAGQbMKbEHrAmpBCGxqIQhBACEDQQAgBkGzCmxB6wJqQfkAaiAGQbMKbEHrAmprQQFtIAZBswpsQesCakH5AGogBkGzCmxB6wJqa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAIIANq/QweT/ZtXe3jvx5P9m1d7eO/IAcgA2r9AAQA/fIB/QyzirsrpNf8P7OKuyuk1/w/IAcgA2r9AATIB/3yAf3wAf0McjTqQiuyD0ByNOpCK7IPQCAHIANq/QAEkA/98gH98QH9DAjKlFcm7Q9ACMqUVybtD0AgByADav0ABKAe/fIB/fAB/QyIhV9TPyT/P4iFX1M/JP8/IAcgA2r9AAToJf3yAf3xAf0MaPfCZiH88z9o98JmIfzzPyAHIANq/QAEsC398gH98AH9DDM+Tw6KTuw/Mz5PDopO7D8gByADav0ABPg0/fIB/fEB/QwzbSsbQpjkPzNtKxtCmOQ/IAcgA2r9AATAPP3yAf3wAf0MIPprF5hg3D8g+msXmGDcPyAHIANq/QAEiET98gH98QH9DMQ2n2/iI8Y/xDafb+Ijxj8gByADav0ABNBL/fIB/fAB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgCCADakQeT/ZtXe3jvyAHIANqKwMAokSzirsrpNf8PyAHIANqKwPIB6KgRHI06kIrsg9AIAcgA2orA5APoqFECMqUVybtD0AgByADaisDoB6ioESIhV9TPyT/PyAHIANqKwPoJaKhRGj3wmYh/PM/IAcgA2orA7AtoqBEMz5PDopO7D8gByADaisD+DSioUQzbSsbQpjkPyAHIANqKwPAPKKgRCD6axeYYNw/IAcgA2orA4hEoqFExDafb+Ijxj8gByADaisD0EuioDkDACADQQhqIQMgBCADa0EITw0ACwsgBkEBaiEGIAYgAkGzCm1IDQALC0EAIQYgBiACQbMKbUgEQANAIAEgBkGzCmxB5ANqQeQDa0EIbGohByAAIAZBswpsQeQDakEIbGohCEEAIQNBACAGQbMKbEHkA2pB+QBqIAZBswpsQeQDamtBAW0gBkGzCmxB5ANqQfkAaiAGQbMKbEHkA2prQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAggA2r9DNAx6JTk4NY/0DHolOTg1j8gByADav0ABAD98gH9DHwPeL3Y/e4/fA94vdj97j8gByADav0ABMgH/fIB/fEB/QxBgA74m3H6P0GADvibcfo/IAcgA2r9AASQD/3yAf3wAf0MfH5o49uaC0B8fmjj25oLQCAHIANq/QAE2Bb98gH98QH9DI+7bUG6qwtAj7ttQbqrC0AgByADav0ABOgl/fIB/fAB/QyS5fu5kwz7P5Ll+7mTDPs/IAcgA2r9AASwLf3yAf3xAf0MbZ0PtqBH8T9tnQ+2oEfxPyAHIANq/QAE+DT98gH98AH9DFy4Q5Vx7ec/XLhDlXHt5z8gByADav0ABMA8/fIB/fEB/QxYL95tpxXgP1gv3m2nFeA/IAcgA2r9AASIRP3yAf3wAf0MtpO/F2veyD+2k78Xa97IPyAHIANq/QAE0Ev98gH98QH9CwQAIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAIIANqRNAx6JTk4NY/IAcgA2orAwCiRHwPeL3Y/e4/IAcgA2orA8gHoqFEQYAO+Jtx+j8gByADaisDkA+ioER8fmjj25oLQCAHIANqKwPYFqKhRI+7bUG6qwtAIAcgA2orA+gloqBEkuX7uZMM+z8gByADaisDsC2ioURtnQ+2oEfxPyAHIANqKwP4NKKgRFy4Q5Vx7ec/IAcgA2orA8A8oqFEWC/ebacV4D8gByADaisDiESioES2k78Xa97IPyAHIANqKwPQS6KhOQMAIANBCGohAyAEIANrQQhPDQALCyAGQQFqIQYgBiACQbMKbUgNAAsLQQAhBiAGIAJBswptSARAA0AgASAGQbMKbEHdBGpB3QRrQQhsaiEHIAAgBkGzCmxB3QRqQQhsaiEIQQAhA0EAIAZBswpsQd0EakH5AGogBkGzCmxB3QRqa0EBbSAGQbMKbEHdBGpB+QBqIAZBswpsQd0EamtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgCCADav0MAAAAAACAz78AAAAAAIDPvyAHIANq/QAEACAHIANq/QAE0Ev98QH98gH9DClMZHC7s+Q/KUxkcLuz5D8gByADav0ABMgHIAcgA2r9AASIRP3xAf3yAf3wAf0MpFlRaqUa8D+kWVFqpRrwPyAHIANq/QAEkA8gByADav0ABMA8/fEB/fIB/fEB/Qz3kyRT5Lr5P/eTJFPkuvk/IAcgA2r9AATYFiAHIANq/QAE+DT98QH98gH98AH9DHMM5o8AcQpAcwzmjwBxCkAgByADav0ABKAeIAcgA2r9AASwLf3xAf3yAf3xAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAggA2pEAAAAAACAz78gByADaisDACAHIANqKwPQS6GiRClMZHC7s+Q/IAcgA2orA8gHIAcgA2orA4hEoaKgRKRZUWqlGvA/IAcgA2orA5APIAcgA2orA8A8oaKhRPeTJFPkuvk/IAcgA2orA9gWIAcgA2orA/g0oaKgRHMM5o8AcQpAIAcgA2orA6AeIAcgA2orA7AtoaKhOQMAIANBCGohAyAEIANrQQhPDQALCyAGQQFqIQYgBiACQbMKbUgNAAsLQQAhBiAGIAJBswptSARAA0AgASAGQbMKbEHWBWpB1gVrQQhsaiEHIAAgBkGzCmxB1gVqQQhsaiEIQQAhA0EAIAZBswpsQdYFakH5AGogBkGzCmxB1gVqa0EBbSAGQbMKbEHWBWpB+QBqIAZBswpsQdYFamtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgCCADav0MtpO/F2veyD+2k78Xa97IPyAHIANq/QAEAP3yAf0MWC/ebacV4D9YL95tpxXgPyAHIANq/QAEyAf98gH98QH9DFy4Q5Vx7ec/XLhDlXHt5z8gByADav0ABJAP/fIB/fAB/QxtnQ+2oEfxP22dD7agR/E/IAcgA2r9AATYFv3yAf3xAf0MkuX7uZMM+z+S5fu5kwz7PyAHIANq/QAEoB798gH98AH9DI+7bUG6qwtAj7ttQbqrC0AgByADav0ABOgl/fIB/fEB/Qx8fmjj25oLQHx+aOPbmgtAIAcgA2r9AAT4NP3yAf3wAf0MQYAO+Jtx+j9BgA74m3H6PyAHIANq/QAEwDz98gH98QH9DHwPeL3Y/e4/fA94vdj97j8gByADav0ABIhE/fIB/fAB/QzQMeiU5ODWP9Ax6JTk4NY/IAcgA2r9AATQS/3yAf3xAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAggA2pEtpO/F2veyD8gByADaisDAKJEWC/ebacV4D8gByADaisDyAeioURcuEOVce3nPyAHIANqKwOQD6KgRG2dD7agR/E/IAcgA2orA9gWoqFEkuX7uZMM+z8gByADaisDoB6ioESPu21BuqsLQCAHIANqKwPoJaKhRHx+aOPbmgtAIAcgA2orA/g0oqBEQYAO+Jtx+j8gByADaisDwDyioUR8D3i92P3uPyAHIANqKwOIRKKgRNAx6JTk4NY/IAcgA2orA9BLoqE5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJBswptSA0ACwtBACEGIAYgAkGzCm1IBEADQCABIAZBswpsQc8GakHPBmtBCGxqIQcgACAGQbMKbEHPBmpBCGxqIQhBACEDQQAgBkGzCmxBzwZqQfkAaiAGQbMKbEHPBmprQQFtIAZBswpsQc8GakH5AGogBkGzCmxBzwZqa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAIIANq/QzENp9v4iPGv8Q2n2/iI8a/IAcgA2r9AAQA/fIB/Qwg+msXmGDcPyD6axeYYNw/IAcgA2r9AATIB/3yAf3wAf0MM20rG0KY5D8zbSsbQpjkPyAHIANq/QAEkA/98gH98QH9DDM+Tw6KTuw/Mz5PDopO7D8gByADav0ABNgW/fIB/fAB/Qxo98JmIfzzP2j3wmYh/PM/IAcgA2r9AASgHv3yAf3xAf0MiIVfUz8k/z+IhV9TPyT/PyAHIANq/QAE6CX98gH98AH9DAjKlFcm7Q9ACMqUVybtD0AgByADav0ABLAt/fIB/fEB/QxyNOpCK7IPQHI06kIrsg9AIAcgA2r9AATAPP3yAf3wAf0Ms4q7K6TX/D+zirsrpNf8PyAHIANq/QAEiET98gH98QH9DB5P9m1d7eM/Hk/2bV3t4z8gByADav0ABNBL/fIB/fAB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgCCADakTENp9v4iPGvyAHIANqKwMAokQg+msXmGDcPyAHIANqKwPIB6KgRDNtKxtCmOQ/IAcgA2orA5APoqFEMz5PDopO7D8gByADaisD2BaioERo98JmIfzzPyAHIANqKwOgHqKhRIiFX1M/JP8/IAcgA2orA+gloqBECMqUVybtD0AgByADaisDsC2ioURyNOpCK7IPQCAHIANqKwPAPKKgRLOKuyuk1/w/IAcgA2orA4hEoqFEHk/2bV3t4z8gByADaisD0EuioDkDACADQQhqIQMgBCADa0EITw0ACwsgBkEBaiEGIAYgAkGzCm1IDQALC0EAIQYgBiACQbMKbUgEQANAIAEgBkGzCmxByAdqQcgHa0EIbGohByAAIAZBswpsQcgHakEIbGohCEEAIQNBACAGQbMKbEHIB2pB+QBqIAZBswpsQcgHamtBAW0gBkGzCmxByAdqQfkAaiAGQbMKbEHIB2prQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAggA2r9DNizrFgwW8Y/2LOsWDBbxj8gByADav0ABAD98gH9DIaTC08EgNw/hpMLTwSA3D8gByADav0ABMgH/fIB/fEB/QyI34AcRWXkP4jfgBxFZeQ/IAcgA2r9AASQD/3yAf3wAf0MASeOMxhL6z8BJ44zGEvrPyAHIANq/QAE2Bb98gH98QH9DL9Tm/VLVvI/v1Ob9UtW8j8gByADav0ABKAe/fIB/fAB/Qxu5WkhqdT5P27laSGp1Pk/IAcgA2r9AAToJf3yAf3xAf0MpPq1qfVDBECk+rWp9UMEQCAHIANq/QAEsC398gH98AH9DJojqHmtABVAmiOoea0AFUAgByADav0ABPg0/fIB/fEB/QxYpkWFDHkUQFimRYUMeRRAIAcgA2r9AASIRP3yAf3wAf0MbnzfwYUj9z9ufN/BhSP3PyAHIANq/QAE0Ev98gH98QH9CwQAIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAIIANqRNizrFgwW8Y/IAcgA2orAwCiRIaTC08EgNw/IAcgA2orA8gHoqFEiN+AHEVl5D8gByADaisDkA+ioEQBJ44zGEvrPyAHIANqKwPYFqKhRL9Tm/VLVvI/IAcgA2orA6AeoqBEbuVpIanU+T8gByADaisD6CWioUSk+rWp9UMEQCAHIANqKwOwLaKgRJojqHmtABVAIAcgA2orA/g0oqFEWKZFhQx5FEAgByADaisDiESioERufN/BhSP3PyAHIANqKwPQS6KhOQMAIANBCGohAyAEIANrQQhPDQALCyAGQQFqIQYgBiACQbMKbUgNAAsLQQAhBiAGIAJBswptSARAA0AgASAGQbMKbEHBCGpBwQhrQQhsaiEHIAAgBkGzCmxBwQhqQQhsaiEIQQAhA0EAIAZBswpsQcEIakH5AGogBkGzCmxBwQhqa0EBbSAGQbMKbEHBCGpB+QBqIAZBswpsQcEIamtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgCCADav0MhNqusob0yr+E2q6yhvTKvyAHIANq/QAEAP3yAf0MCyxTqG4h4T8LLFOobiHhPyAHIANq/QAEyAf98gH98AH9DCqv0nA0Veg/Kq/ScDRV6D8gByADav0ABJAP/fIB/fEB/Qx7Ra273g3wP3tFrbveDfA/IAcgA2r9AATYFv3yAf3wAf0MpX54vWUM9T+lfni9ZQz1PyAHIANq/QAEoB798gH98QH9DAvqXja7Wfw/C+peNrtZ/D8gByADav0ABOgl/fIB/fAB/QydQxJiJkcEQJ1DEmImRwRAIAcgA2r9AASwLf3yAf3xAf0MYiioQzhREEBiKKhDOFEQQCAHIANq/QAE+DT98gH98AH9DJtmgwi2eiFAm2aDCLZ6IUAgByADav0ABMA8/fIB/fEB/QyhQejfFq8YQKFB6N8WrxhAIAcgA2r9AATQS/3yAf3wAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAggA2pEhNqusob0yr8gByADaisDAKJECyxTqG4h4T8gByADaisDyAeioEQqr9JwNFXoPyAHIANqKwOQD6KhRHtFrbveDfA/IAcgA2orA9gWoqBEpX54vWUM9T8gByADaisDoB6ioUQL6l42u1n8PyAHIANqKwPoJaKgRJ1DEmImRwRAIAcgA2orA7AtoqFEYiioQzhREEAgByADaisD+DSioESbZoMItnohQCAHIANqKwPAPKKhRKFB6N8WrxhAIAcgA2orA9BLoqA5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJBswptSA0ACwtBACEGIAYgAkGzCm1IBEADQCAAIAZBswpsQboJakEIbGohByABIAZBswpsQboJakG6CWtBCGxqIQhBACEDQQAgBkGzCmxBuglqQfkAaiAGQbMKbEG6CWprQQFtIAZBswpsQboJakH5AGogBkGzCmxBuglqa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAHIANq/QwAAAAAAADgPwAAAAAAAOA/IAggA2r9AAQA/fIB/QwA3+3zIFD0PwDf7fMgUPQ/IAggA2r9AATIB/3yAf3xAf0M1WdFGo/E/D/VZ0Uaj8T8PyAIIANq/QAEkA/98gH98AH9DNFmVgzP4AJA0WZWDM/gAkAgCCADav0ABNgW/fIB/fEB/QwJJqNqOYYIQAkmo2o5hghAIAggA2r9AASgHv3yAf3wAf0MEARBEARBEEAQBEEQBEEQQCAIIANq/QAE6CX98gH98QH9DEg/C9/BjxZASD8L38GPFkAgCCADav0ABLAt/fIB/fAB/QwIbKHWwf0gQAhsodbB/SBAIAggA2r9AAT4NP3yAf3xAf0MqxSkzljGLUCrFKTOWMYtQCAIIANq/QAEwDz98gH98AH9DMp58Y73mUJAynnxjveZQkAgCCADav0ABIhE/fIB/fEB/QwAAAAAAIA7QAAAAAAAgDtAIAggA2r9AATQS/3yAf3wAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAcgA2pEAAAAAAAA4D8gCCADaisDAKJEAN/t8yBQ9D8gCCADaisDyAeioUTVZ0Uaj8T8PyAIIANqKwOQD6KgRNFmVgzP4AJAIAggA2orA9gWoqFECSajajmGCEAgCCADaisDoB6ioEQQBEEQBEEQQCAIIANqKwPoJaKhREg/C9/BjxZAIAggA2orA7AtoqBECGyh1sH9IEAgCCADaisD+DSioUSrFKTOWMYtQCAIIANqKwPAPKKgRMp58Y73mUJAIAggA2orA4hEoqFEAAAAAACAO0AgCCADaisD0EuioDkDACADQQhqIQMgBCADa0EITw0ACwsgBkEBaiEGIAYgAkGzCm1IDQALCwu4AgQCfwF7B38DeyAH/RQhFSAI/RQhFiAJ/RQhFyAAIQ4gASEPIAQhECACIREgBSESIAMhEyAGIRRBACELQQAgCkEAa0EBbSAKQQBrQQFtQQBIG0EIbCEMIAwgC2tBEE8EQANAIA4gC2ogFSAPIAtq/QAEAP3yASAQIAtq/QAEAP3yASAWIBEgC2r9AAQA/fIBIBIgC2r9AAQA/fIB/fABIBcgEyALav0ABAD98gEgFCALav0ABAD98gH98AH9CwQAIAtBEGohCyAMIAtrQRBPDQALCyAMIAtrQQhPBEADQCAOIAtqIAcgDyALaisDAKIgECALaisDAKIgCCARIAtqKwMAoiASIAtqKwMAoqAgCSATIAtqKwMAoiAUIAtqKwMAoqA5AwAgC0EIaiELIAwgC2tBCE8NAAsLC4BGAwJ/AXsEf0EAIQcgByADQbMKbUgEQANAIAIgB0GzCmxBCGxqIQggACAHQbMKbEEIbGohCSABIAdBswpsQQhsaiEKQQAhBEEAIAdBswpsQfkAaiAHQbMKbGtBAW0gB0GzCmxB+QBqIAdBswpsa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAJIARqIAkgBGr9AAQAIAogBGr9AAQA/QwAAAAAAIA7QAAAAAAAgDtAIAggBGr9AAQA/fIB/QzKefGO95lCQMp58Y73mUJAIAggBGr9AATIB/3yAf3wAf0MqxSkzljGLUCrFKTOWMYtQCAIIARq/QAEkA/98gH98QH9DAhsodbB/SBACGyh1sH9IEAgCCAEav0ABNgW/fIB/fAB/QxIPwvfwY8WQEg/C9/BjxZAIAggBGr9AASgHv3yAf3xAf0MEARBEARBEEAQBEEQBEEQQCAIIARq/QAE6CX98gH98AH9DAkmo2o5hghACSajajmGCEAgCCAEav0ABLAt/fIB/fEB/QzRZlYMz+ACQNFmVgzP4AJAIAggBGr9AAT4NP3yAf3wAf0M1WdFGo/E/D/VZ0Uaj8T8PyAIIARq/QAEwDz98gH98QH9DADf7fMgUPQ/AN/t8yBQ9D8gCCAEav0ABIhE/fIB/fAB/QwAAAAAAADgPwAAAAAAAOA/IAggBGr9AATQS/3yAf3xAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAkgBGogCSAEaisDACAKIARqKwMARAAAAAAAgDtAIAggBGorAwCiRMp58Y73mUJAIAggBGorA8gHoqBEqxSkzljGLUAgCCAEaisDkA+ioUQIbKHWwf0gQCAIIARqKwPYFqKgREg/C9/BjxZAIAggBGorA6AeoqFEEARBEARBEEAgCCAEaisD6CWioEQJJqNqOYYIQCAIIARqKwOwLaKhRNFmVgzP4AJAIAggBGorA/g0oqBE1WdFGo/E/D8gCCAEaisDwDyioUQA3+3zIFD0PyAIIARqKwOIRKKgRAAAAAAAAOA/IAggBGorA9BLoqGioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0GzCm1IDQALC0EAIQcgByADQbMKbUgEQANAIAIgB0GzCmxB+QBqQfkAa0EIbGohCCAAIAdBswpsQfkAakEIbGohCSABIAdBswpsQfkAakEIbGohCkEAIQRBACAHQbMKbEH5AGpB+QBqIAdBswpsQfkAamtBAW0gB0GzCmxB+QBqQfkAaiAHQbMKbEH5AGprQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAkgBGogCSAEav0ABAAgCiAEav0ABAD9DKFB6N8WrxjAoUHo3xavGMAgCCAEav0ABAD98gH9DJtmgwi2eiFAm2aDCLZ6IUAgCCAEav0ABJAP/fIB/fAB/QxiKKhDOFEQQGIoqEM4URBAIAggBGr9AATYFv3yAf3xAf0MnUMSYiZHBECdQxJiJkcEQCAIIARq/QAEoB798gH98AH9DAvqXja7Wfw/C+peNrtZ/D8gCCAEav0ABOgl/fIB/fEB/Qylfni9ZQz1P6V+eL1lDPU/IAggBGr9AASwLf3yAf3wAf0Me0Wtu94N8D97Ra273g3wPyAIIARq/QAE+DT98gH98QH9DCqv0nA0Veg/Kq/ScDRV6D8gCCAEav0ABMA8/fIB/fAB/QwLLFOobiHhPwssU6huIeE/IAggBGr9AASIRP3yAf3xAf0MhNqusob0yj+E2q6yhvTKPyAIIARq/QAE0Ev98gH98AH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAJIARqIAkgBGorAwAgCiAEaisDAEShQejfFq8YwCAIIARqKwMAokSbZoMItnohQCAIIARqKwOQD6KgRGIoqEM4URBAIAggBGorA9gWoqFEnUMSYiZHBEAgCCAEaisDoB6ioEQL6l42u1n8PyAIIARqKwPoJaKhRKV+eL1lDPU/IAggBGorA7AtoqBEe0Wtu94N8D8gCCAEaisD+DSioUQqr9JwNFXoPyAIIARqKwPAPKKgRAssU6huIeE/IAggBGorA4hEoqFEhNqusob0yj8gCCAEaisD0EuioKKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQbMKbUgNAAsLQQAhByAHIANBswptSARAA0AgAiAHQbMKbEHyAWpB8gFrQQhsaiEIIAAgB0GzCmxB8gFqQQhsaiEJIAEgB0GzCmxB8gFqQQhsaiEKQQAhBEEAIAdBswpsQfIBakH5AGogB0GzCmxB8gFqa0EBbSAHQbMKbEHyAWpB+QBqIAdBswpsQfIBamtBAW1BAEgbQQhsIQUgBSAEa0EQTwRAA0AgCSAEaiAJIARq/QAEACAKIARq/QAEAP0MbnzfwYUj9z9ufN/BhSP3PyAIIARq/QAEAP3yAf0MWKZFhQx5FEBYpkWFDHkUQCAIIARq/QAEyAf98gH98QH9DJojqHmtABVAmiOoea0AFUAgCCAEav0ABNgW/fIB/fAB/Qyk+rWp9UMEQKT6tan1QwRAIAggBGr9AASgHv3yAf3xAf0MbuVpIanU+T9u5WkhqdT5PyAIIARq/QAE6CX98gH98AH9DL9Tm/VLVvI/v1Ob9UtW8j8gCCAEav0ABLAt/fIB/fEB/QwBJ44zGEvrPwEnjjMYS+s/IAggBGr9AAT4NP3yAf3wAf0MiN+AHEVl5D+I34AcRWXkPyAIIARq/QAEwDz98gH98QH9DIaTC08EgNw/hpMLTwSA3D8gCCAEav0ABIhE/fIB/fAB/QzYs6xYMFvGP9izrFgwW8Y/IAggBGr9AATQS/3yAf3xAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAkgBGogCSAEaisDACAKIARqKwMARG5838GFI/c/IAggBGorAwCiRFimRYUMeRRAIAggBGorA8gHoqFEmiOoea0AFUAgCCAEaisD2BaioESk+rWp9UMEQCAIIARqKwOgHqKhRG7laSGp1Pk/IAggBGorA+gloqBEv1Ob9UtW8j8gCCAEaisDsC2ioUQBJ44zGEvrPyAIIARqKwP4NKKgRIjfgBxFZeQ/IAggBGorA8A8oqFEhpMLTwSA3D8gCCAEaisDiESioETYs6xYMFvGPyAIIARqKwPQS6KhoqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANBswptSA0ACwtBACEHIAcgA0GzCm1IBEADQCACIAdBswpsQesCakHrAmtBCGxqIQggACAHQbMKbEHrAmpBCGxqIQkgASAHQbMKbEHrAmpBCGxqIQpBACEEQQAgB0GzCmxB6wJqQfkAaiAHQbMKbEHrAmprQQFtIAdBswpsQesCakH5AGogB0GzCmxB6wJqa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAJIARqIAkgBGr9AAQAIAogBGr9AAQA/QweT/ZtXe3jvx5P9m1d7eO/IAggBGr9AAQA/fIB/QyzirsrpNf8P7OKuyuk1/w/IAggBGr9AATIB/3yAf3wAf0McjTqQiuyD0ByNOpCK7IPQCAIIARq/QAEkA/98gH98QH9DAjKlFcm7Q9ACMqUVybtD0AgCCAEav0ABKAe/fIB/fAB/QyIhV9TPyT/P4iFX1M/JP8/IAggBGr9AAToJf3yAf3xAf0MaPfCZiH88z9o98JmIfzzPyAIIARq/QAEsC398gH98AH9DDM+Tw6KTuw/Mz5PDopO7D8gCCAEav0ABPg0/fIB/fEB/QwzbSsbQpjkPzNtKxtCmOQ/IAggBGr9AATAPP3yAf3wAf0MIPprF5hg3D8g+msXmGDcPyAIIARq/QAEiET98gH98QH9DMQ2n2/iI8Y/xDafb+Ijxj8gCCAEav0ABNBL/fIB/fAB/fIB/fAB/QsEACAEQRBqIQQgBSAEa0EQTw0ACwsgBSAEa0EITwRAA0AgCSAEaiAJIARqKwMAIAogBGorAwBEHk/2bV3t478gCCAEaisDAKJEs4q7K6TX/D8gCCAEaisDyAeioERyNOpCK7IPQCAIIARqKwOQD6KhRAjKlFcm7Q9AIAggBGorA6AeoqBEiIVfUz8k/z8gCCAEaisD6CWioURo98JmIfzzPyAIIARqKwOwLaKgRDM+Tw6KTuw/IAggBGorA/g0oqFEM20rG0KY5D8gCCAEaisDwDyioEQg+msXmGDcPyAIIARqKwOIRKKhRMQ2n2/iI8Y/IAggBGorA9BLoqCioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0GzCm1IDQALC0EAIQcgByADQbMKbUgEQANAIAIgB0GzCmxB5ANqQeQDa0EIbGohCCAAIAdBswpsQeQDakEIbGohCSABIAdBswpsQeQDakEIbGohCkEAIQRBACAHQbMKbEHkA2pB+QBqIAdBswpsQeQDamtBAW0gB0GzCmxB5ANqQfkAaiAHQbMKbEHkA2prQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAkgBGogCSAEav0ABAAgCiAEav0ABAD9DNAx6JTk4NY/0DHolOTg1j8gCCAEav0ABAD98gH9DHwPeL3Y/e4/fA94vdj97j8gCCAEav0ABMgH/fIB/fEB/QxBgA74m3H6P0GADvibcfo/IAggBGr9AASQD/3yAf3wAf0MfH5o49uaC0B8fmjj25oLQCAIIARq/QAE2Bb98gH98QH9DI+7bUG6qwtAj7ttQbqrC0AgCCAEav0ABOgl/fIB/fAB/QyS5fu5kwz7P5Ll+7mTDPs/IAggBGr9AASwLf3yAf3xAf0MbZ0PtqBH8T9tnQ+2oEfxPyAIIARq/QAE+DT98gH98AH9DFy4Q5Vx7ec/XLhDlXHt5z8gCCAEav0ABMA8/fIB/fEB/QxYL95tpxXgP1gv3m2nFeA/IAggBGr9AASIRP3yAf3wAf0MtpO/F2veyD+2k78Xa97IPyAIIARq/QAE0Ev98gH98QH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAJIARqIAkgBGorAwAgCiAEaisDAETQMeiU5ODWPyAIIARqKwMAokR8D3i92P3uPyAIIARqKwPIB6KhREGADvibcfo/IAggBGorA5APoqBEfH5o49uaC0AgCCAEaisD2BaioUSPu21BuqsLQCAIIARqKwPoJaKgRJLl+7mTDPs/IAggBGorA7AtoqFEbZ0PtqBH8T8gCCAEaisD+DSioERcuEOVce3nPyAIIARqKwPAPKKhRFgv3m2nFeA/IAggBGorA4hEoqBEtpO/F2veyD8gCCAEaisD0EuioaKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQbMKbUgNAAsLQQAhByAHIANBswptSARAA0AgAiAHQbMKbEHdBGpB3QRrQQhsaiEIIAAgB0GzCmxB3QRqQQhsaiEJIAEgB0GzCmxB3QRqQQhsaiEKQQAhBEEAIAdBswpsQd0EakH5AGogB0GzCmxB3QRqa0EBbSAHQbMKbEHdBGpB+QBqIAdBswpsQd0EamtBAW1BAEgbQQhsIQUgBSAEa0EQTwRAA0AgCSAEaiAJIARq/QAEACAKIARq/QAEAP0MAAAAAACAz78AAAAAAIDPvyAIIARq/QAEACAIIARq/QAE0Ev98QH98gH9DClMZHC7s+Q/KUxkcLuz5D8gCCAEav0ABMgHIAggBGr9AASIRP3xAf3yAf3wAf0MpFlRaqUa8D+kWVFqpRrwPyAIIARq/QAEkA8gCCAEav0ABMA8/fEB/fIB/fEB/Qz3kyRT5Lr5P/eTJFPkuvk/IAggBGr9AATYFiAIIARq/QAE+DT98QH98gH98AH9DHMM5o8AcQpAcwzmjwBxCkAgCCAEav0ABKAeIAggBGr9AASwLf3xAf3yAf3xAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAkgBGogCSAEaisDACAKIARqKwMARAAAAAAAgM+/IAggBGorAwAgCCAEaisD0EuhokQpTGRwu7PkPyAIIARqKwPIByAIIARqKwOIRKGioESkWVFqpRrwPyAIIARqKwOQDyAIIARqKwPAPKGioUT3kyRT5Lr5PyAIIARqKwPYFiAIIARqKwP4NKGioERzDOaPAHEKQCAIIARqKwOgHiAIIARqKwOwLaGioaKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQbMKbUgNAAsLQQAhByAHIANBswptSARAA0AgAiAHQbMKbEHWBWpB1gVrQQhsaiEIIAAgB0GzCmxB1gVqQQhsaiEJIAEgB0GzCmxB1gVqQQhsaiEKQQAhBEEAIAdBswpsQdYFakH5AGogB0GzCmxB1gVqa0EBbSAHQbMKbEHWBWpB+QBqIAdBswpsQdYFamtBAW1BAEgbQQhsIQUgBSAEa0EQTwRAA0AgCSAEaiAJIARq/QAEACAKIARq/QAEAP0MtpO/F2veyD+2k78Xa97IPyAIIARq/QAEAP3yAf0MWC/ebacV4D9YL95tpxXgPyAIIARq/QAEyAf98gH98QH9DFy4Q5Vx7ec/XLhDlXHt5z8gCCAEav0ABJAP/fIB/fAB/QxtnQ+2oEfxP22dD7agR/E/IAggBGr9AATYFv3yAf3xAf0MkuX7uZMM+z+S5fu5kwz7PyAIIARq/QAEoB798gH98AH9DI+7bUG6qwtAj7ttQbqrC0AgCCAEav0ABOgl/fIB/fEB/Qx8fmjj25oLQHx+aOPbmgtAIAggBGr9AAT4NP3yAf3wAf0MQYAO+Jtx+j9BgA74m3H6PyAIIARq/QAEwDz98gH98QH9DHwPeL3Y/e4/fA94vdj97j8gCCAEav0ABIhE/fIB/fAB/QzQMeiU5ODWP9Ax6JTk4NY/IAggBGr9AATQS/3yAf3xAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAkgBGogCSAEaisDACAKIARqKwMARLaTvxdr3sg/IAggBGorAwCiRFgv3m2nFeA/IAggBGorA8gHoqFEXLhDlXHt5z8gCCAEaisDkA+ioERtnQ+2oEfxPyAIIARqKwPYFqKhRJLl+7mTDPs/IAggBGorA6AeoqBEj7ttQbqrC0AgCCAEaisD6CWioUR8fmjj25oLQCAIIARqKwP4NKKgREGADvibcfo/IAggBGorA8A8oqFEfA94vdj97j8gCCAEaisDiESioETQMeiU5ODWPyAIIARqKwPQS6KhoqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANBswptSA0ACwtBACEHIAcgA0GzCm1IBEADQCACIAdBswpsQc8GakHPBmtBCGxqIQggACAHQbMKbEHPBmpBCGxqIQkgASAHQbMKbEHPBmpBCGxqIQpBACEEQQAgB0GzCmxBzwZqQfkAaiAHQbMKbEHPBmprQQFtIAdBswpsQc8GakH5AGogB0GzCmxBzwZqa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAJIARqIAkgBGr9AAQAIAogBGr9AAQA/QzENp9v4iPGv8Q2n2/iI8a/IAggBGr9AAQA/fIB/Qwg+msXmGDcPyD6axeYYNw/IAggBGr9AATIB/3yAf3wAf0MM20rG0KY5D8zbSsbQpjkPyAIIARq/QAEkA/98gH98QH9DDM+Tw6KTuw/Mz5PDopO7D8gCCAEav0ABNgW/fIB/fAB/Qxo98JmIfzzP2j3wmYh/PM/IAggBGr9AASgHv3yAf3xAf0MiIVfUz8k/z+IhV9TPyT/PyAIIARq/QAE6CX98gH98AH9DAjKlFcm7Q9ACMqUVybtD0AgCCAEav0ABLAt/fIB/fEB/QxyNOpCK7IPQHI06kIrsg9AIAggBGr9AATAPP3yAf3wAf0Ms4q7K6TX/D+zirsrpNf8PyAIIARq/QAEiET98gH98QH9DB5P9m1d7eM/Hk/2bV3t4z8gCCAEav0ABNBL/fIB/fAB/fIB/fAB/QsEACAEQRBqIQQgBSAEa0EQTw0ACwsgBSAEa0EITwRAA0AgCSAEaiAJIARqKwMAIAogBGorAwBExDafb+Ijxr8gCCAEaisDAKJEIPprF5hg3D8gCCAEaisDyAeioEQzbSsbQpjkPyAIIARqKwOQD6KhRDM+Tw6KTuw/IAggBGorA9gWoqBEaPfCZiH88z8gCCAEaisDoB6ioUSIhV9TPyT/PyAIIARqKwPoJaKgRAjKlFcm7Q9AIAggBGorA7AtoqFEcjTqQiuyD0AgCCAEaisDwDyioESzirsrpNf8PyAIIARqKwOIRKKhRB5P9m1d7eM/IAggBGorA9BLoqCioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0GzCm1IDQALC0EAIQcgByADQbMKbUgEQANAIAIgB0GzCmxByAdqQcgHa0EIbGohCCAAIAdBswpsQcgHakEIbGohCSABIAdBswpsQcgHakEIbGohCkEAIQRBACAHQbMKbEHIB2pB+QBqIAdBswpsQcgHamtBAW0gB0GzCmxByAdqQfkAaiAHQbMKbEHIB2prQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAkgBGogCSAEav0ABAAgCiAEav0ABAD9DNizrFgwW8Y/2LOsWDBbxj8gCCAEav0ABAD98gH9DIaTC08EgNw/hpMLTwSA3D8gCCAEav0ABMgH/fIB/fEB/QyI34AcRWXkP4jfgBxFZeQ/IAggBGr9AASQD/3yAf3wAf0MASeOMxhL6z8BJ44zGEvrPyAIIARq/QAE2Bb98gH98QH9DL9Tm/VLVvI/v1Ob9UtW8j8gCCAEav0ABKAe/fIB/fAB/Qxu5WkhqdT5P27laSGp1Pk/IAggBGr9AAToJf3yAf3xAf0MpPq1qfVDBECk+rWp9UMEQCAIIARq/QAEsC398gH98AH9DJojqHmtABVAmiOoea0AFUAgCCAEav0ABPg0/fIB/fEB/QxYpkWFDHkUQFimRYUMeRRAIAggBGr9AASIRP3yAf3wAf0MbnzfwYUj9z9ufN/BhSP3PyAIIARq/QAE0Ev98gH98QH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAJIARqIAkgBGorAwAgCiAEaisDAETYs6xYMFvGPyAIIARqKwMAokSGkwtPBIDcPyAIIARqKwPIB6KhRIjfgBxFZeQ/IAggBGorA5APoqBEASeOMxhL6z8gCCAEaisD2BaioUS/U5v1S1byPyAIIARqKwOgHqKgRG7laSGp1Pk/IAggBGorA+gloqFEpPq1qfVDBEAgCCAEaisDsC2ioESaI6h5rQAVQCAIIARqKwP4NKKhRFimRYUMeRRAIAggBGorA4hEoqBEbnzfwYUj9z8gCCAEaisD0EuioaKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQbMKbUgNAAsLQQAhByAHIANBswptSARAA0AgAiAHQbMKbEHBCGpBwQhrQQhsaiEIIAAgB0GzCmxBwQhqQQhsaiEJIAEgB0GzCmxBwQhqQQhsaiEKQQAhBEEAIAdBswpsQcEIakH5AGogB0GzCmxBwQhqa0EBbSAHQbMKbEHBCGpB+QBqIAdBswpsQcEIamtBAW1BAEgbQQhsIQUgBSAEa0EQTwRAA0AgCSAEaiAJIARq/QAEACAKIARq/QAEAP0MhNqusob0yr+E2q6yhvTKvyAIIARq/QAEAP3yAf0MCyxTqG4h4T8LLFOobiHhPyAIIARq/QAEyAf98gH98AH9DCqv0nA0Veg/Kq/ScDRV6D8gCCAEav0ABJAP/fIB/fEB/Qx7Ra273g3wP3tFrbveDfA/IAggBGr9AATYFv3yAf3wAf0MpX54vWUM9T+lfni9ZQz1PyAIIARq/QAEoB798gH98QH9DAvqXja7Wfw/C+peNrtZ/D8gCCAEav0ABOgl/fIB/fAB/QydQxJiJkcEQJ1DEmImRwRAIAggBGr9AASwLf3yAf3xAf0MYiioQzhREEBiKKhDOFEQQCAIIARq/QAE+DT98gH98AH9DJtmgwi2eiFAm2aDCLZ6IUAgCCAEav0ABMA8/fIB/fEB/QyhQejfFq8YQKFB6N8WrxhAIAggBGr9AATQS/3yAf3wAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAkgBGogCSAEaisDACAKIARqKwMARITarrKG9Mq/IAggBGorAwCiRAssU6huIeE/IAggBGorA8gHoqBEKq/ScDRV6D8gCCAEaisDkA+ioUR7Ra273g3wPyAIIARqKwPYFqKgRKV+eL1lDPU/IAggBGorA6AeoqFEC+peNrtZ/D8gCCAEaisD6CWioESdQxJiJkcEQCAIIARqKwOwLaKhRGIoqEM4URBAIAggBGorA/g0oqBEm2aDCLZ6IUAgCCAEaisDwDyioUShQejfFq8YQCAIIARqKwPQS6KgoqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANBswptSA0ACwtBACEHIAcgA0GzCm1IBEADQCAAIAdBswpsQboJakEIbGohCCABIAdBswpsQboJakEIbGohCSACIAdBswpsQboJakG6CWtBCGxqIQpBACEEQQAgB0GzCmxBuglqQfkAaiAHQbMKbEG6CWprQQFtIAdBswpsQboJakH5AGogB0GzCmxBuglqa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAIIARqIAggBGr9AAQAIAkgBGr9AAQA/QwAAAAAAADgPwAAAAAAAOA/IAogBGr9AAQA/fIB/QwA3+3zIFD0PwDf7fMgUPQ/IAogBGr9AATIB/3yAf3xAf0M1WdFGo/E/D/VZ0Uaj8T8PyAKIARq/QAEkA/98gH98AH9DNFmVgzP4AJA0WZWDM/gAkAgCiAEav0ABNgW/fIB/fEB/QwJJqNqOYYIQAkmo2o5hghAIAogBGr9AASgHv3yAf3wAf0MEARBEARBEEAQBEEQBEEQQCAKIARq/QAE6CX98gH98QH9DEg/C9/BjxZASD8L38GPFkAgCiAEav0ABLAt/fIB/fAB/QwIbKHWwf0gQAhsodbB/SBAIAogBGr9AAT4NP3yAf3xAf0MqxSkzljGLUCrFKTOWMYtQCAKIARq/QAEwDz98gH98AH9DMp58Y73mUJAynnxjveZQkAgCiAEav0ABIhE/fIB/fEB/QwAAAAAAIA7QAAAAAAAgDtAIAogBGr9AATQS/3yAf3xAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAggBGogCCAEaisDACAJIARqKwMARAAAAAAAAOA/IAogBGorAwCiRADf7fMgUPQ/IAogBGorA8gHoqFE1WdFGo/E/D8gCiAEaisDkA+ioETRZlYMz+ACQCAKIARqKwPYFqKhRAkmo2o5hghAIAogBGorA6AeoqBEEARBEARBEEAgCiAEaisD6CWioURIPwvfwY8WQCAKIARqKwOwLaKgRAhsodbB/SBAIAogBGorA/g0oqFEqxSkzljGLUAgCiAEaisDwDyioETKefGO95lCQCAKIARqKwOIRKKhRAAAAAAAgDtAIAogBGorA9BLoqGioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0GzCm1IDQALCws=",
};
