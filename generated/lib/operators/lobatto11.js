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
    },
    wasm: "AGFzbQEAAAABMQNgDH9/fHx/f39/f39/fwBgDn9/fHx/f39/f39/f39/AGANf398fH9/f39/f39/fwACFgEHYnlwYXJ0cwZtZW1vcnkCAwCAgAQDERAAAAAAAAAAAAEAAQIBAgECB9UBEAZhcHBseVgAAAZhcHBseVkAAQdzZWNvbmRYAAIHc2Vjb25kWQADBW5vcm1YAAQFbm9ybVkABQxpbnZlcnNlTm9ybVgABgxpbnZlcnNlTm9ybVkABwpsZWZ0VmFsdWVYAAgKbGVmdFZhbHVlWQAJC3JpZ2h0VmFsdWVYAAoLcmlnaHRWYWx1ZVkACw9sZWZ0RGVyaXZhdGl2ZVgADA9sZWZ0RGVyaXZhdGl2ZVkADRByaWdodERlcml2YXRpdmVYAA4QcmlnaHREZXJpdmF0aXZlWQAPCoq/AhDEFQQCfwF7BX8CeyAC/RQhFCAD/RQhFSAKIQ8gDyALSARAA0AgCCEQIBAgCUgEQANAIA8gBWwgECAEbGohEUEAIAdIQQAgBkhLBEAgASARQQhsaiESIAAgEUEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEAAAAAACAO0AgEisDAKKaRMp58Y73mUJAIBIrAwiioESrFKTOWMYtQCASKwMQoqFECGyh1sH9IEAgEisDGKKgREg/C9/BjxZAIBIrAyCioUQQBEEQBEEQQCASKwMooqBECSajajmGCEAgEisDMKKhRNFmVgzP4AJAIBIrAziioETVZ0Uaj8T8PyASKwNAoqFEAN/t8yBQ9D8gEisDSKKgRAAAAAAAAOA/IBIrA1CioaKgOQMAC0EBIAdIQQEgBkhLBEAgASARQQFqQQFrQQhsaiESIAAgEUEBakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEoUHo3xavGEAgEisDAKKaRJtmgwi2eiFAIBIrAxCioERiKKhDOFEQQCASKwMYoqFEnUMSYiZHBEAgEisDIKKgRAvqXja7Wfw/IBIrAyiioUSlfni9ZQz1PyASKwMwoqBEe0Wtu94N8D8gEisDOKKhRCqv0nA0Veg/IBIrA0CioEQLLFOobiHhPyASKwNIoqFEhNqusob0yj8gEisDUKKgoqA5AwALQQIgB0hBAiAGSEsEQCABIBFBAmpBAmtBCGxqIRIgACARQQJqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkRufN/BhSP3PyASKwMAokRYpkWFDHkUQCASKwMIoqFEmiOoea0AFUAgEisDGKKgRKT6tan1QwRAIBIrAyCioURu5WkhqdT5PyASKwMooqBEv1Ob9UtW8j8gEisDMKKhRAEnjjMYS+s/IBIrAziioESI34AcRWXkPyASKwNAoqFEhpMLTwSA3D8gEisDSKKgRNizrFgwW8Y/IBIrA1CioaKgOQMAC0EDIAdIQQMgBkhLBEAgASARQQNqQQNrQQhsaiESIAAgEUEDakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEHk/2bV3t4z8gEisDAKKaRLOKuyuk1/w/IBIrAwiioERyNOpCK7IPQCASKwMQoqFECMqUVybtD0AgEisDIKKgRIiFX1M/JP8/IBIrAyiioURo98JmIfzzPyASKwMwoqBEMz5PDopO7D8gEisDOKKhRDNtKxtCmOQ/IBIrA0CioEQg+msXmGDcPyASKwNIoqFExDafb+Ijxj8gEisDUKKgoqA5AwALQQQgB0hBBCAGSEsEQCABIBFBBGpBBGtBCGxqIRIgACARQQRqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTQMeiU5ODWPyASKwMAokR8D3i92P3uPyASKwMIoqFEQYAO+Jtx+j8gEisDEKKgRHx+aOPbmgtAIBIrAxiioUSPu21BuqsLQCASKwMooqBEkuX7uZMM+z8gEisDMKKhRG2dD7agR/E/IBIrAziioERcuEOVce3nPyASKwNAoqFEWC/ebacV4D8gEisDSKKgRLaTvxdr3sg/IBIrA1CioaKgOQMAC0EFIAdIQQUgBkhLBEAgASARQQVqQQVrQQhsaiESIAAgEUEFakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEAAAAAACAzz8gEisDACASKwNQoaKaRClMZHC7s+Q/IBIrAwggEisDSKGioESkWVFqpRrwPyASKwMQIBIrA0ChoqFE95MkU+S6+T8gEisDGCASKwM4oaKgRHMM5o8AcQpAIBIrAyAgEisDMKGioaKgOQMAC0EGIAdIQQYgBkhLBEAgASARQQZqQQZrQQhsaiESIAAgEUEGakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEtpO/F2veyD8gEisDAKJEWC/ebacV4D8gEisDCKKhRFy4Q5Vx7ec/IBIrAxCioERtnQ+2oEfxPyASKwMYoqFEkuX7uZMM+z8gEisDIKKgRI+7bUG6qwtAIBIrAyiioUR8fmjj25oLQCASKwM4oqBEQYAO+Jtx+j8gEisDQKKhRHwPeL3Y/e4/IBIrA0iioETQMeiU5ODWPyASKwNQoqGioDkDAAtBByAHSEEHIAZISwRAIAEgEUEHakEHa0EIbGohEiAAIBFBB2pBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRMQ2n2/iI8Y/IBIrAwCimkQg+msXmGDcPyASKwMIoqBEM20rG0KY5D8gEisDEKKhRDM+Tw6KTuw/IBIrAxiioERo98JmIfzzPyASKwMgoqFEiIVfUz8k/z8gEisDKKKgRAjKlFcm7Q9AIBIrAzCioURyNOpCK7IPQCASKwNAoqBEs4q7K6TX/D8gEisDSKKhRB5P9m1d7eM/IBIrA1CioKKgOQMAC0EIIAdIQQggBkhLBEAgASARQQhqQQhrQQhsaiESIAAgEUEIakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJE2LOsWDBbxj8gEisDAKJEhpMLTwSA3D8gEisDCKKhRIjfgBxFZeQ/IBIrAxCioEQBJ44zGEvrPyASKwMYoqFEv1Ob9UtW8j8gEisDIKKgRG7laSGp1Pk/IBIrAyiioUSk+rWp9UMEQCASKwMwoqBEmiOoea0AFUAgEisDOKKhRFimRYUMeRRAIBIrA0iioERufN/BhSP3PyASKwNQoqGioDkDAAtBCSAHSEEJIAZISwRAIAEgEUEJakEJa0EIbGohEiAAIBFBCWpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRITarrKG9Mo/IBIrAwCimkQLLFOobiHhPyASKwMIoqBEKq/ScDRV6D8gEisDEKKhRHtFrbveDfA/IBIrAxiioESlfni9ZQz1PyASKwMgoqFEC+peNrtZ/D8gEisDKKKgRJ1DEmImRwRAIBIrAzCioURiKKhDOFEQQCASKwM4oqBEm2aDCLZ6IUAgEisDQKKhRKFB6N8WrxhAIBIrA1CioKKgOQMAC0EKIAdIQQogBkhLBEAgACARQQpqQQhsaiESIAEgEUEKakEKa0EIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEAAAAAAAA4D8gEysDAKJEAN/t8yBQ9D8gEysDCKKhRNVnRRqPxPw/IBMrAxCioETRZlYMz+ACQCATKwMYoqFECSajajmGCEAgEysDIKKgRBAEQRAEQRBAIBMrAyiioURIPwvfwY8WQCATKwMwoqBECGyh1sH9IEAgEysDOKKhRKsUpM5Yxi1AIBMrA0CioETKefGO95lCQCATKwNIoqFEAAAAAACAO0AgEysDUKKgoqA5AwALIBBBAWohECAQIAlIDQALCyAPQQFqIQ8gDyALSA0ACwsL91IEAn8Bew5/AnsgAv0UIR0gA/0UIR4gCiEPIA8gC0gEQANAQQAgCUhBACAISEsEQCAPIAVsIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEiABIBAgBmogBGpBCGxqIRMgASAQIAZqQQIgBGxqQQhsaiEUIAEgECAGakEDIARsakEIbGohFSABIBAgBmpBBCAEbGpBCGxqIRYgASAQIAZqQQUgBGxqQQhsaiEXIAEgECAGakEGIARsakEIbGohGCABIBAgBmpBByAEbGpBCGxqIRkgASAQIAZqQQggBGxqQQhsaiEaIAEgECAGakEJIARsakEIbGohGyABIBAgBmpBCiAEbGpBCGxqIRxBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHiARIAxq/QAEAP3yAQsgHf0MAAAAAACAO0AAAAAAAIA7QCASIAxq/QAEAP3yAf3tAf0MynnxjveZQkDKefGO95lCQCATIAxq/QAEAP3yAf3wAf0MqxSkzljGLUCrFKTOWMYtQCAUIAxq/QAEAP3yAf3xAf0MCGyh1sH9IEAIbKHWwf0gQCAVIAxq/QAEAP3yAf3wAf0MSD8L38GPFkBIPwvfwY8WQCAWIAxq/QAEAP3yAf3xAf0MEARBEARBEEAQBEEQBEEQQCAXIAxq/QAEAP3yAf3wAf0MCSajajmGCEAJJqNqOYYIQCAYIAxq/QAEAP3yAf3xAf0M0WZWDM/gAkDRZlYMz+ACQCAZIAxq/QAEAP3yAf3wAf0M1WdFGo/E/D/VZ0Uaj8T8PyAaIAxq/QAEAP3yAf3xAf0MAN/t8yBQ9D8A3+3zIFD0PyAbIAxq/QAEAP3yAf3wAf0MAAAAAAAA4D8AAAAAAADgPyAcIAxq/QAEAP3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAIA7QCASIAxqKwMAoppEynnxjveZQkAgEyAMaisDAKKgRKsUpM5Yxi1AIBQgDGorAwCioUQIbKHWwf0gQCAVIAxqKwMAoqBESD8L38GPFkAgFiAMaisDAKKhRBAEQRAEQRBAIBcgDGorAwCioEQJJqNqOYYIQCAYIAxqKwMAoqFE0WZWDM/gAkAgGSAMaisDAKKgRNVnRRqPxPw/IBogDGorAwCioUQA3+3zIFD0PyAbIAxqKwMAoqBEAAAAAAAA4D8gHCAMaisDAKKhoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EBIAlIQQEgCEhLBEAgDyAFbCAEaiEQIAAgECAGakEIbGohESABIBAgBmpBfyAEbGpBCGxqIRIgASAQIAZqIARqQQhsaiETIAEgECAGakECIARsakEIbGohFCABIBAgBmpBAyAEbGpBCGxqIRUgASAQIAZqQQQgBGxqQQhsaiEWIAEgECAGakEFIARsakEIbGohFyABIBAgBmpBBiAEbGpBCGxqIRggASAQIAZqQQcgBGxqQQhsaiEZIAEgECAGakEIIARsakEIbGohGiABIBAgBmpBCSAEbGpBCGxqIRtBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHiARIAxq/QAEAP3yAQsgHf0MoUHo3xavGEChQejfFq8YQCASIAxq/QAEAP3yAf3tAf0Mm2aDCLZ6IUCbZoMItnohQCATIAxq/QAEAP3yAf3wAf0MYiioQzhREEBiKKhDOFEQQCAUIAxq/QAEAP3yAf3xAf0MnUMSYiZHBECdQxJiJkcEQCAVIAxq/QAEAP3yAf3wAf0MC+peNrtZ/D8L6l42u1n8PyAWIAxq/QAEAP3yAf3xAf0MpX54vWUM9T+lfni9ZQz1PyAXIAxq/QAEAP3yAf3wAf0Me0Wtu94N8D97Ra273g3wPyAYIAxq/QAEAP3yAf3xAf0MKq/ScDRV6D8qr9JwNFXoPyAZIAxq/QAEAP3yAf3wAf0MCyxTqG4h4T8LLFOobiHhPyAaIAxq/QAEAP3yAf3xAf0MhNqusob0yj+E2q6yhvTKPyAbIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkShQejfFq8YQCASIAxqKwMAoppEm2aDCLZ6IUAgEyAMaisDAKKgRGIoqEM4URBAIBQgDGorAwCioUSdQxJiJkcEQCAVIAxqKwMAoqBEC+peNrtZ/D8gFiAMaisDAKKhRKV+eL1lDPU/IBcgDGorAwCioER7Ra273g3wPyAYIAxqKwMAoqFEKq/ScDRV6D8gGSAMaisDAKKgRAssU6huIeE/IBogDGorAwCioUSE2q6yhvTKPyAbIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQIgCUhBAiAISEsEQCAPIAVsQQIgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF+IARsakEIbGohEiABIBAgBmpBfyAEbGpBCGxqIRMgASAQIAZqIARqQQhsaiEUIAEgECAGakECIARsakEIbGohFSABIBAgBmpBAyAEbGpBCGxqIRYgASAQIAZqQQQgBGxqQQhsaiEXIAEgECAGakEFIARsakEIbGohGCABIBAgBmpBBiAEbGpBCGxqIRkgASAQIAZqQQcgBGxqQQhsaiEaIAEgECAGakEIIARsakEIbGohG0EAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAeIBEgDGr9AAQA/fIBCyAd/QxufN/BhSP3P25838GFI/c/IBIgDGr9AAQA/fIB/QxYpkWFDHkUQFimRYUMeRRAIBMgDGr9AAQA/fIB/fEB/QyaI6h5rQAVQJojqHmtABVAIBQgDGr9AAQA/fIB/fAB/Qyk+rWp9UMEQKT6tan1QwRAIBUgDGr9AAQA/fIB/fEB/Qxu5WkhqdT5P27laSGp1Pk/IBYgDGr9AAQA/fIB/fAB/Qy/U5v1S1byP79Tm/VLVvI/IBcgDGr9AAQA/fIB/fEB/QwBJ44zGEvrPwEnjjMYS+s/IBggDGr9AAQA/fIB/fAB/QyI34AcRWXkP4jfgBxFZeQ/IBkgDGr9AAQA/fIB/fEB/QyGkwtPBIDcP4aTC08EgNw/IBogDGr9AAQA/fIB/fAB/QzYs6xYMFvGP9izrFgwW8Y/IBsgDGr9AAQA/fIB/fEB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRG5838GFI/c/IBIgDGorAwCiRFimRYUMeRRAIBMgDGorAwCioUSaI6h5rQAVQCAUIAxqKwMAoqBEpPq1qfVDBEAgFSAMaisDAKKhRG7laSGp1Pk/IBYgDGorAwCioES/U5v1S1byPyAXIAxqKwMAoqFEASeOMxhL6z8gGCAMaisDAKKgRIjfgBxFZeQ/IBkgDGorAwCioUSGkwtPBIDcPyAaIAxqKwMAoqBE2LOsWDBbxj8gGyAMaisDAKKhoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EDIAlIQQMgCEhLBEAgDyAFbEEDIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBfSAEbGpBCGxqIRIgASAQIAZqQX4gBGxqQQhsaiETIAEgECAGakF/IARsakEIbGohFCABIBAgBmogBGpBCGxqIRUgASAQIAZqQQIgBGxqQQhsaiEWIAEgECAGakEDIARsakEIbGohFyABIBAgBmpBBCAEbGpBCGxqIRggASAQIAZqQQUgBGxqQQhsaiEZIAEgECAGakEGIARsakEIbGohGiABIBAgBmpBByAEbGpBCGxqIRtBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHiARIAxq/QAEAP3yAQsgHf0MHk/2bV3t4z8eT/ZtXe3jPyASIAxq/QAEAP3yAf3tAf0Ms4q7K6TX/D+zirsrpNf8PyATIAxq/QAEAP3yAf3wAf0McjTqQiuyD0ByNOpCK7IPQCAUIAxq/QAEAP3yAf3xAf0MCMqUVybtD0AIypRXJu0PQCAVIAxq/QAEAP3yAf3wAf0MiIVfUz8k/z+IhV9TPyT/PyAWIAxq/QAEAP3yAf3xAf0MaPfCZiH88z9o98JmIfzzPyAXIAxq/QAEAP3yAf3wAf0MMz5PDopO7D8zPk8Oik7sPyAYIAxq/QAEAP3yAf3xAf0MM20rG0KY5D8zbSsbQpjkPyAZIAxq/QAEAP3yAf3wAf0MIPprF5hg3D8g+msXmGDcPyAaIAxq/QAEAP3yAf3xAf0MxDafb+Ijxj/ENp9v4iPGPyAbIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQeT/ZtXe3jPyASIAxqKwMAoppEs4q7K6TX/D8gEyAMaisDAKKgRHI06kIrsg9AIBQgDGorAwCioUQIypRXJu0PQCAVIAxqKwMAoqBEiIVfUz8k/z8gFiAMaisDAKKhRGj3wmYh/PM/IBcgDGorAwCioEQzPk8Oik7sPyAYIAxqKwMAoqFEM20rG0KY5D8gGSAMaisDAKKgRCD6axeYYNw/IBogDGorAwCioUTENp9v4iPGPyAbIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQQgCUhBBCAISEsEQCAPIAVsQQQgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF8IARsakEIbGohEiABIBAgBmpBfSAEbGpBCGxqIRMgASAQIAZqQX4gBGxqQQhsaiEUIAEgECAGakF/IARsakEIbGohFSABIBAgBmogBGpBCGxqIRYgASAQIAZqQQIgBGxqQQhsaiEXIAEgECAGakEDIARsakEIbGohGCABIBAgBmpBBCAEbGpBCGxqIRkgASAQIAZqQQUgBGxqQQhsaiEaIAEgECAGakEGIARsakEIbGohG0EAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAeIBEgDGr9AAQA/fIBCyAd/QzQMeiU5ODWP9Ax6JTk4NY/IBIgDGr9AAQA/fIB/Qx8D3i92P3uP3wPeL3Y/e4/IBMgDGr9AAQA/fIB/fEB/QxBgA74m3H6P0GADvibcfo/IBQgDGr9AAQA/fIB/fAB/Qx8fmjj25oLQHx+aOPbmgtAIBUgDGr9AAQA/fIB/fEB/QyPu21BuqsLQI+7bUG6qwtAIBYgDGr9AAQA/fIB/fAB/QyS5fu5kwz7P5Ll+7mTDPs/IBcgDGr9AAQA/fIB/fEB/QxtnQ+2oEfxP22dD7agR/E/IBggDGr9AAQA/fIB/fAB/QxcuEOVce3nP1y4Q5Vx7ec/IBkgDGr9AAQA/fIB/fEB/QxYL95tpxXgP1gv3m2nFeA/IBogDGr9AAQA/fIB/fAB/Qy2k78Xa97IP7aTvxdr3sg/IBsgDGr9AAQA/fIB/fEB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRNAx6JTk4NY/IBIgDGorAwCiRHwPeL3Y/e4/IBMgDGorAwCioURBgA74m3H6PyAUIAxqKwMAoqBEfH5o49uaC0AgFSAMaisDAKKhRI+7bUG6qwtAIBYgDGorAwCioESS5fu5kwz7PyAXIAxqKwMAoqFEbZ0PtqBH8T8gGCAMaisDAKKgRFy4Q5Vx7ec/IBkgDGorAwCioURYL95tpxXgPyAaIAxqKwMAoqBEtpO/F2veyD8gGyAMaisDAKKhoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EFIAlIQQUgCEhLBEAgDyAFbEEFIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBeyAEbGpBCGxqIRIgASAQIAZqQQUgBGxqQQhsaiETIAEgECAGakF8IARsakEIbGohFCABIBAgBmpBBCAEbGpBCGxqIRUgASAQIAZqQX0gBGxqQQhsaiEWIAEgECAGakEDIARsakEIbGohFyABIBAgBmpBfiAEbGpBCGxqIRggASAQIAZqQQIgBGxqQQhsaiEZIAEgECAGakF/IARsakEIbGohGiABIBAgBmogBGpBCGxqIRtBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHiARIAxq/QAEAP3yAQsgHf0MAAAAAACAzz8AAAAAAIDPPyASIAxq/QAEACATIAxq/QAEAP3xAf3yAf3tAf0MKUxkcLuz5D8pTGRwu7PkPyAUIAxq/QAEACAVIAxq/QAEAP3xAf3yAf3wAf0MpFlRaqUa8D+kWVFqpRrwPyAWIAxq/QAEACAXIAxq/QAEAP3xAf3yAf3xAf0M95MkU+S6+T/3kyRT5Lr5PyAYIAxq/QAEACAZIAxq/QAEAP3xAf3yAf3wAf0McwzmjwBxCkBzDOaPAHEKQCAaIAxq/QAEACAbIAxq/QAEAP3xAf3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAIDPPyASIAxqKwMAIBMgDGorAwChoppEKUxkcLuz5D8gFCAMaisDACAVIAxqKwMAoaKgRKRZUWqlGvA/IBYgDGorAwAgFyAMaisDAKGioUT3kyRT5Lr5PyAYIAxqKwMAIBkgDGorAwChoqBEcwzmjwBxCkAgGiAMaisDACAbIAxqKwMAoaKhoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EGIAlIQQYgCEhLBEAgDyAFbEEGIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBeiAEbGpBCGxqIRIgASAQIAZqQXsgBGxqQQhsaiETIAEgECAGakF8IARsakEIbGohFCABIBAgBmpBfSAEbGpBCGxqIRUgASAQIAZqQX4gBGxqQQhsaiEWIAEgECAGakF/IARsakEIbGohFyABIBAgBmogBGpBCGxqIRggASAQIAZqQQIgBGxqQQhsaiEZIAEgECAGakEDIARsakEIbGohGiABIBAgBmpBBCAEbGpBCGxqIRtBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHiARIAxq/QAEAP3yAQsgHf0MtpO/F2veyD+2k78Xa97IPyASIAxq/QAEAP3yAf0MWC/ebacV4D9YL95tpxXgPyATIAxq/QAEAP3yAf3xAf0MXLhDlXHt5z9cuEOVce3nPyAUIAxq/QAEAP3yAf3wAf0MbZ0PtqBH8T9tnQ+2oEfxPyAVIAxq/QAEAP3yAf3xAf0MkuX7uZMM+z+S5fu5kwz7PyAWIAxq/QAEAP3yAf3wAf0Mj7ttQbqrC0CPu21BuqsLQCAXIAxq/QAEAP3yAf3xAf0MfH5o49uaC0B8fmjj25oLQCAYIAxq/QAEAP3yAf3wAf0MQYAO+Jtx+j9BgA74m3H6PyAZIAxq/QAEAP3yAf3xAf0MfA94vdj97j98D3i92P3uPyAaIAxq/QAEAP3yAf3wAf0M0DHolOTg1j/QMeiU5ODWPyAbIAxq/QAEAP3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkS2k78Xa97IPyASIAxqKwMAokRYL95tpxXgPyATIAxqKwMAoqFEXLhDlXHt5z8gFCAMaisDAKKgRG2dD7agR/E/IBUgDGorAwCioUSS5fu5kwz7PyAWIAxqKwMAoqBEj7ttQbqrC0AgFyAMaisDAKKhRHx+aOPbmgtAIBggDGorAwCioERBgA74m3H6PyAZIAxqKwMAoqFEfA94vdj97j8gGiAMaisDAKKgRNAx6JTk4NY/IBsgDGorAwCioaKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBByAJSEEHIAhISwRAIA8gBWxBByAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQXkgBGxqQQhsaiESIAEgECAGakF6IARsakEIbGohEyABIBAgBmpBeyAEbGpBCGxqIRQgASAQIAZqQXwgBGxqQQhsaiEVIAEgECAGakF9IARsakEIbGohFiABIBAgBmpBfiAEbGpBCGxqIRcgASAQIAZqQX8gBGxqQQhsaiEYIAEgECAGaiAEakEIbGohGSABIBAgBmpBAiAEbGpBCGxqIRogASAQIAZqQQMgBGxqQQhsaiEbQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB4gESAMav0ABAD98gELIB39DMQ2n2/iI8Y/xDafb+Ijxj8gEiAMav0ABAD98gH97QH9DCD6axeYYNw/IPprF5hg3D8gEyAMav0ABAD98gH98AH9DDNtKxtCmOQ/M20rG0KY5D8gFCAMav0ABAD98gH98QH9DDM+Tw6KTuw/Mz5PDopO7D8gFSAMav0ABAD98gH98AH9DGj3wmYh/PM/aPfCZiH88z8gFiAMav0ABAD98gH98QH9DIiFX1M/JP8/iIVfUz8k/z8gFyAMav0ABAD98gH98AH9DAjKlFcm7Q9ACMqUVybtD0AgGCAMav0ABAD98gH98QH9DHI06kIrsg9AcjTqQiuyD0AgGSAMav0ABAD98gH98AH9DLOKuyuk1/w/s4q7K6TX/D8gGiAMav0ABAD98gH98QH9DB5P9m1d7eM/Hk/2bV3t4z8gGyAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJExDafb+Ijxj8gEiAMaisDAKKaRCD6axeYYNw/IBMgDGorAwCioEQzbSsbQpjkPyAUIAxqKwMAoqFEMz5PDopO7D8gFSAMaisDAKKgRGj3wmYh/PM/IBYgDGorAwCioUSIhV9TPyT/PyAXIAxqKwMAoqBECMqUVybtD0AgGCAMaisDAKKhRHI06kIrsg9AIBkgDGorAwCioESzirsrpNf8PyAaIAxqKwMAoqFEHk/2bV3t4z8gGyAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EIIAlIQQggCEhLBEAgDyAFbEEIIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBeCAEbGpBCGxqIRIgASAQIAZqQXkgBGxqQQhsaiETIAEgECAGakF6IARsakEIbGohFCABIBAgBmpBeyAEbGpBCGxqIRUgASAQIAZqQXwgBGxqQQhsaiEWIAEgECAGakF9IARsakEIbGohFyABIBAgBmpBfiAEbGpBCGxqIRggASAQIAZqQX8gBGxqQQhsaiEZIAEgECAGaiAEakEIbGohGiABIBAgBmpBAiAEbGpBCGxqIRtBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHiARIAxq/QAEAP3yAQsgHf0M2LOsWDBbxj/Ys6xYMFvGPyASIAxq/QAEAP3yAf0MhpMLTwSA3D+GkwtPBIDcPyATIAxq/QAEAP3yAf3xAf0MiN+AHEVl5D+I34AcRWXkPyAUIAxq/QAEAP3yAf3wAf0MASeOMxhL6z8BJ44zGEvrPyAVIAxq/QAEAP3yAf3xAf0Mv1Ob9UtW8j+/U5v1S1byPyAWIAxq/QAEAP3yAf3wAf0MbuVpIanU+T9u5WkhqdT5PyAXIAxq/QAEAP3yAf3xAf0MpPq1qfVDBECk+rWp9UMEQCAYIAxq/QAEAP3yAf3wAf0MmiOoea0AFUCaI6h5rQAVQCAZIAxq/QAEAP3yAf3xAf0MWKZFhQx5FEBYpkWFDHkUQCAaIAxq/QAEAP3yAf3wAf0MbnzfwYUj9z9ufN/BhSP3PyAbIAxq/QAEAP3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkTYs6xYMFvGPyASIAxqKwMAokSGkwtPBIDcPyATIAxqKwMAoqFEiN+AHEVl5D8gFCAMaisDAKKgRAEnjjMYS+s/IBUgDGorAwCioUS/U5v1S1byPyAWIAxqKwMAoqBEbuVpIanU+T8gFyAMaisDAKKhRKT6tan1QwRAIBggDGorAwCioESaI6h5rQAVQCAZIAxqKwMAoqFEWKZFhQx5FEAgGiAMaisDAKKgRG5838GFI/c/IBsgDGorAwCioaKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBCSAJSEEJIAhISwRAIA8gBWxBCSAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQXcgBGxqQQhsaiESIAEgECAGakF4IARsakEIbGohEyABIBAgBmpBeSAEbGpBCGxqIRQgASAQIAZqQXogBGxqQQhsaiEVIAEgECAGakF7IARsakEIbGohFiABIBAgBmpBfCAEbGpBCGxqIRcgASAQIAZqQX0gBGxqQQhsaiEYIAEgECAGakF+IARsakEIbGohGSABIBAgBmpBfyAEbGpBCGxqIRogASAQIAZqIARqQQhsaiEbQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB4gESAMav0ABAD98gELIB39DITarrKG9Mo/hNqusob0yj8gEiAMav0ABAD98gH97QH9DAssU6huIeE/CyxTqG4h4T8gEyAMav0ABAD98gH98AH9DCqv0nA0Veg/Kq/ScDRV6D8gFCAMav0ABAD98gH98QH9DHtFrbveDfA/e0Wtu94N8D8gFSAMav0ABAD98gH98AH9DKV+eL1lDPU/pX54vWUM9T8gFiAMav0ABAD98gH98QH9DAvqXja7Wfw/C+peNrtZ/D8gFyAMav0ABAD98gH98AH9DJ1DEmImRwRAnUMSYiZHBEAgGCAMav0ABAD98gH98QH9DGIoqEM4URBAYiioQzhREEAgGSAMav0ABAD98gH98AH9DJtmgwi2eiFAm2aDCLZ6IUAgGiAMav0ABAD98gH98QH9DKFB6N8WrxhAoUHo3xavGEAgGyAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEhNqusob0yj8gEiAMaisDAKKaRAssU6huIeE/IBMgDGorAwCioEQqr9JwNFXoPyAUIAxqKwMAoqFEe0Wtu94N8D8gFSAMaisDAKKgRKV+eL1lDPU/IBYgDGorAwCioUQL6l42u1n8PyAXIAxqKwMAoqBEnUMSYiZHBEAgGCAMaisDAKKhRGIoqEM4URBAIBkgDGorAwCioESbZoMItnohQCAaIAxqKwMAoqFEoUHo3xavGEAgGyAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EKIAlIQQogCEhLBEAgDyAFbEEKIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBdiAEbGpBCGxqIRIgASAQIAZqQXcgBGxqQQhsaiETIAEgECAGakF4IARsakEIbGohFCABIBAgBmpBeSAEbGpBCGxqIRUgASAQIAZqQXogBGxqQQhsaiEWIAEgECAGakF7IARsakEIbGohFyABIBAgBmpBfCAEbGpBCGxqIRggASAQIAZqQX0gBGxqQQhsaiEZIAEgECAGakF+IARsakEIbGohGiABIBAgBmpBfyAEbGpBCGxqIRsgASAQIAZqQQhsaiEcQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB4gESAMav0ABAD98gELIB39DAAAAAAAAOA/AAAAAAAA4D8gEiAMav0ABAD98gH9DADf7fMgUPQ/AN/t8yBQ9D8gEyAMav0ABAD98gH98QH9DNVnRRqPxPw/1WdFGo/E/D8gFCAMav0ABAD98gH98AH9DNFmVgzP4AJA0WZWDM/gAkAgFSAMav0ABAD98gH98QH9DAkmo2o5hghACSajajmGCEAgFiAMav0ABAD98gH98AH9DBAEQRAEQRBAEARBEARBEEAgFyAMav0ABAD98gH98QH9DEg/C9/BjxZASD8L38GPFkAgGCAMav0ABAD98gH98AH9DAhsodbB/SBACGyh1sH9IEAgGSAMav0ABAD98gH98QH9DKsUpM5Yxi1AqxSkzljGLUAgGiAMav0ABAD98gH98AH9DMp58Y73mUJAynnxjveZQkAgGyAMav0ABAD98gH98QH9DAAAAAAAgDtAAAAAAACAO0AgHCAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAAAA4D8gEiAMaisDAKJEAN/t8yBQ9D8gEyAMaisDAKKhRNVnRRqPxPw/IBQgDGorAwCioETRZlYMz+ACQCAVIAxqKwMAoqFECSajajmGCEAgFiAMaisDAKKgRBAEQRAEQRBAIBcgDGorAwCioURIPwvfwY8WQCAYIAxqKwMAoqBECGyh1sH9IEAgGSAMaisDAKKhRKsUpM5Yxi1AIBogDGorAwCioETKefGO95lCQCAbIAxqKwMAoqFEAAAAAACAO0AgHCAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLCyAPQQFqIQ8gDyALSA0ACwsL0hYEAn8BewV/AnsgAv0UIRQgA/0UIRUgCiEPIA8gC0gEQANAIAghECAQIAlIBEADQCAPIAVsIBAgBGxqIRFBACAHSEEAIAZISwRAIAEgEUEIbGohEiAAIBFBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRAAAAAAA8H5AIBIrAwCiRP+G5nEwtoxAIBIrAwiioUQxdubcNUWFQCASKwMQoqBEtu/vfdfCekAgEisDGKKhRO10Ios/Y3JAIBIrAyCioES7ruu6rutqQCASKwMooqFERk46o+97ZEAgEisDMKKgRDMKhWJqsV9AIBIrAziioUQfWoP/8jdYQCASKwNAoqBEcB1l+tUgUUAgEisDSKKhRAAAAAAAADtAIBIrA1CioKKgOQMAC0EBIAdIQQEgBkhLBEAgASARQQFqQQFrQQhsaiESIAAgEUEBakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJE8xudph1gZ0AgEisDAKJEYqsZZjb0cUAgEisDCKKhROWXoVDlOV1AIBIrAxCioEQBR1CMxx82QCASKwMYoqFEPtlxPH/FH0AgEisDIKKgRHufDQ+UWg5AIBIrAyiioUQlnujbqh0BQCASKwMwoqBEAgVmz51q9T8gEisDOKKhRCv76r6lUew/IBIrA0CioEQPZiQBUVfiPyASKwNIoqFEn7sJZgLgyz8gEisDUKKgoqA5AwALQQIgB0hBAiAGSEsEQCABIBFBAmpBAmtBCGxqIRIgACARQQJqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkRh4B0TT9cqQCASKwMAoppEiPU9I58dUUAgEisDCKKgRO4E8fnN1VdAIBIrAxCioUTSTjgn0PJHQCASKwMYoqBEBpk9taS7JEAgEisDIKKhRL9wQrSodhBAIBIrAyiioETgN4pPmfkAQCASKwMwoqFELcC4MLQ49D8gEisDOKKgROWP9MCt/+k/IBIrA0CioURivDQunJXgPyASKwNIoqBEcfjChWQOyT8gEisDUKKhoqA5AwALQQMgB0hBAyAGSEsEQCABIBFBA2pBA2tBCGxqIRIgACARQQNqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSI9PbMz+oGQCASKwMAokSDudrQo40jQCASKwMIoqFE009rFyISQkAgEisDEKKgRDd1iU7M8EpAIBIrAxiioUTsvNPOaZ49QCASKwMgoqBE8d6MHSaMG0AgEisDKKKhRDfn0OgfNgdAIBIrAzCioESaCmRcMgr5PyASKwM4oqFEGwPGVWGE7j8gEisDQKKgRJeGZj2H7eI/IBIrA0iioUTr07XBNkrMPyASKwNQoqCioDkDAAtBBCAHSEEEIAZISwRAIAEgEUEEakEEa0EIbGohEiAAIBFBBGpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRKoqgeRLPvA/IBIrAwCimkTdn0zDYEcIQCASKwMIoqBEOW4W68cNG0AgEisDEKKhRCt6dScVnDlAIBIrAxiioEQ0exziORdEQCASKwMgoqFEQlq/SsVjN0AgEisDKKKgREaJTjs+3RZAIBIrAzCioUTzcqFt0REEQCASKwM4oqBE8wD+RXAm9j8gEisDQKKhRNmAvXGuKOo/IBIrA0iioET28pbZRjHTPyASKwNQoqGioDkDAAtBBSAHSEEFIAZISwRAIAEgEUEFakEFa0EIbGohEiAAIBFBBWpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRAAAAAAAgN8/IBIrAwAgEisDUKCiRO/RdQc5KvY/IBIrAwggEisDSKCioUS0g66IPIcEQCASKwMQIBIrA0CgoqBEeczEVq7CFkAgEisDGCASKwM4oKKhRBwVaOq8WTZAIBIrAyAgEisDMKCioERVVVVVVVVCQCASKwMooqGioDkDAAtBBiAHSEEGIAZISwRAIAEgEUEGakEGa0EIbGohEiAAIBFBBmpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRPbyltlGMdM/IBIrAwCimkTZgL1xrijqPyASKwMIoqBE8wD+RXAm9j8gEisDEKKhRPNyoW3REQRAIBIrAxiioERGiU47Pt0WQCASKwMgoqFEQlq/SsVjN0AgEisDKKKgRDR7HOI5F0RAIBIrAzCioUQrenUnFZw5QCASKwM4oqBEOW4W68cNG0AgEisDQKKhRN2fTMNgRwhAIBIrA0iioESqKoHkSz7wPyASKwNQoqGioDkDAAtBByAHSEEHIAZISwRAIAEgEUEHakEHa0EIbGohEiAAIBFBB2pBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACROvTtcE2Ssw/IBIrAwCiRJeGZj2H7eI/IBIrAwiioUQbA8ZVYYTuPyASKwMQoqBEmgpkXDIK+T8gEisDGKKhRDfn0OgfNgdAIBIrAyCioETx3owdJowbQCASKwMooqFE7LzTzmmePUAgEisDMKKgRDd1iU7M8EpAIBIrAziioUTTT2sXIhJCQCASKwNAoqBEg7na0KONI0AgEisDSKKhRIj09szP6gZAIBIrA1CioKKgOQMAC0EIIAdIQQggBkhLBEAgASARQQhqQQhrQQhsaiESIAAgEUEIakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEcfjChWQOyT8gEisDAKKaRGK8NC6cleA/IBIrAwiioETlj/TArf/pPyASKwMQoqFELcC4MLQ49D8gEisDGKKgROA3ik+Z+QBAIBIrAyCioUS/cEK0qHYQQCASKwMooqBEBpk9taS7JEAgEisDMKKhRNJOOCfQ8kdAIBIrAziioETuBPH5zdVXQCASKwNAoqFEiPU9I58dUUAgEisDSKKgRGHgHRNP1ypAIBIrA1CioaKgOQMAC0EJIAdIQQkgBkhLBEAgASARQQlqQQlrQQhsaiESIAAgEUEJakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEn7sJZgLgyz8gEisDAKJED2YkAVFX4j8gEisDCKKhRCv76r6lUew/IBIrAxCioEQCBWbPnWr1PyASKwMYoqFEJZ7o26odAUAgEisDIKKgRHufDQ+UWg5AIBIrAyiioUQ+2XE8f8UfQCASKwMwoqBEAUdQjMcfNkAgEisDOKKhROWXoVDlOV1AIBIrA0CioERiqxlmNvRxQCASKwNIoqFE8xudph1gZ0AgEisDUKKgoqA5AwALQQogB0hBCiAGSEsEQCAAIBFBCmpBCGxqIRIgASARQQpqQQprQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQAAAAAAAA7QCATKwMAokRwHWX61SBRQCATKwMIoqFEH1qD//I3WEAgEysDEKKgRDMKhWJqsV9AIBMrAxiioURGTjqj73tkQCATKwMgoqBEu67ruq7rakAgEysDKKKhRO10Ios/Y3JAIBMrAzCioES27+9918J6QCATKwM4oqFEMXbm3DVFhUAgEysDQKKgRP+G5nEwtoxAIBMrA0iioUQAAAAAAPB+QCATKwNQoqCioDkDAAsgEEEBaiEQIBAgCUgNAAsLIA9BAWohDyAPIAtIDQALCwu4VwQCfwF7Dn8CeyAC/RQhHSAD/RQhHiAKIQ8gDyALSARAA0BBACAJSEEAIAhISwRAIA8gBWwhECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESIAEgECAGaiAEakEIbGohEyABIBAgBmpBAiAEbGpBCGxqIRQgASAQIAZqQQMgBGxqQQhsaiEVIAEgECAGakEEIARsakEIbGohFiABIBAgBmpBBSAEbGpBCGxqIRcgASAQIAZqQQYgBGxqQQhsaiEYIAEgECAGakEHIARsakEIbGohGSABIBAgBmpBCCAEbGpBCGxqIRogASAQIAZqQQkgBGxqQQhsaiEbIAEgECAGakEKIARsakEIbGohHEEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAeIBEgDGr9AAQA/fIBCyAd/QwAAAAAAPB+QAAAAAAA8H5AIBIgDGr9AAQA/fIB/Qz/huZxMLaMQP+G5nEwtoxAIBMgDGr9AAQA/fIB/fEB/QwxdubcNUWFQDF25tw1RYVAIBQgDGr9AAQA/fIB/fAB/Qy27+9918J6QLbv733XwnpAIBUgDGr9AAQA/fIB/fEB/QztdCKLP2NyQO10Ios/Y3JAIBYgDGr9AAQA/fIB/fAB/Qy7ruu6rutqQLuu67qu62pAIBcgDGr9AAQA/fIB/fEB/QxGTjqj73tkQEZOOqPve2RAIBggDGr9AAQA/fIB/fAB/QwzCoViarFfQDMKhWJqsV9AIBkgDGr9AAQA/fIB/fEB/QwfWoP/8jdYQB9ag//yN1hAIBogDGr9AAQA/fIB/fAB/QxwHWX61SBRQHAdZfrVIFFAIBsgDGr9AAQA/fIB/fEB/QwAAAAAAAA7QAAAAAAAADtAIBwgDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAA8H5AIBIgDGorAwCiRP+G5nEwtoxAIBMgDGorAwCioUQxdubcNUWFQCAUIAxqKwMAoqBEtu/vfdfCekAgFSAMaisDAKKhRO10Ios/Y3JAIBYgDGorAwCioES7ruu6rutqQCAXIAxqKwMAoqFERk46o+97ZEAgGCAMaisDAKKgRDMKhWJqsV9AIBkgDGorAwCioUQfWoP/8jdYQCAaIAxqKwMAoqBEcB1l+tUgUUAgGyAMaisDAKKhRAAAAAAAADtAIBwgDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBASAJSEEBIAhISwRAIA8gBWwgBGohECAAIBAgBmpBCGxqIREgASAQIAZqQX8gBGxqQQhsaiESIAEgECAGakEIbGohEyABIBAgBmogBGpBCGxqIRQgASAQIAZqQQIgBGxqQQhsaiEVIAEgECAGakEDIARsakEIbGohFiABIBAgBmpBBCAEbGpBCGxqIRcgASAQIAZqQQUgBGxqQQhsaiEYIAEgECAGakEGIARsakEIbGohGSABIBAgBmpBByAEbGpBCGxqIRogASAQIAZqQQggBGxqQQhsaiEbIAEgECAGakEJIARsakEIbGohHEEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAeIBEgDGr9AAQA/fIBCyAd/QzzG52mHWBnQPMbnaYdYGdAIBIgDGr9AAQA/fIB/QxiqxlmNvRxQGKrGWY29HFAIBMgDGr9AAQA/fIB/fEB/Qzll6FQ5TldQOWXoVDlOV1AIBQgDGr9AAQA/fIB/fAB/QwBR1CMxx82QAFHUIzHHzZAIBUgDGr9AAQA/fIB/fEB/Qw+2XE8f8UfQD7ZcTx/xR9AIBYgDGr9AAQA/fIB/fAB/Qx7nw0PlFoOQHufDQ+UWg5AIBcgDGr9AAQA/fIB/fEB/Qwlnujbqh0BQCWe6NuqHQFAIBggDGr9AAQA/fIB/fAB/QwCBWbPnWr1PwIFZs+davU/IBkgDGr9AAQA/fIB/fEB/Qwr++q+pVHsPyv76r6lUew/IBogDGr9AAQA/fIB/fAB/QwPZiQBUVfiPw9mJAFRV+I/IBsgDGr9AAQA/fIB/fEB/QyfuwlmAuDLP5+7CWYC4Ms/IBwgDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRPMbnaYdYGdAIBIgDGorAwCiRGKrGWY29HFAIBMgDGorAwCioUTll6FQ5TldQCAUIAxqKwMAoqBEAUdQjMcfNkAgFSAMaisDAKKhRD7ZcTx/xR9AIBYgDGorAwCioER7nw0PlFoOQCAXIAxqKwMAoqFEJZ7o26odAUAgGCAMaisDAKKgRAIFZs+davU/IBkgDGorAwCioUQr++q+pVHsPyAaIAxqKwMAoqBED2YkAVFX4j8gGyAMaisDAKKhRJ+7CWYC4Ms/IBwgDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAiAJSEECIAhISwRAIA8gBWxBAiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQX4gBGxqQQhsaiESIAEgECAGakF/IARsakEIbGohEyABIBAgBmpBCGxqIRQgASAQIAZqIARqQQhsaiEVIAEgECAGakECIARsakEIbGohFiABIBAgBmpBAyAEbGpBCGxqIRcgASAQIAZqQQQgBGxqQQhsaiEYIAEgECAGakEFIARsakEIbGohGSABIBAgBmpBBiAEbGpBCGxqIRogASAQIAZqQQcgBGxqQQhsaiEbIAEgECAGakEIIARsakEIbGohHEEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAeIBEgDGr9AAQA/fIBCyAd/Qxh4B0TT9cqQGHgHRNP1ypAIBIgDGr9AAQA/fIB/e0B/QyI9T0jnx1RQIj1PSOfHVFAIBMgDGr9AAQA/fIB/fAB/QzuBPH5zdVXQO4E8fnN1VdAIBQgDGr9AAQA/fIB/fEB/QzSTjgn0PJHQNJOOCfQ8kdAIBUgDGr9AAQA/fIB/fAB/QwGmT21pLskQAaZPbWkuyRAIBYgDGr9AAQA/fIB/fEB/Qy/cEK0qHYQQL9wQrSodhBAIBcgDGr9AAQA/fIB/fAB/QzgN4pPmfkAQOA3ik+Z+QBAIBggDGr9AAQA/fIB/fEB/QwtwLgwtDj0Py3AuDC0OPQ/IBkgDGr9AAQA/fIB/fAB/Qzlj/TArf/pP+WP9MCt/+k/IBogDGr9AAQA/fIB/fEB/QxivDQunJXgP2K8NC6cleA/IBsgDGr9AAQA/fIB/fAB/Qxx+MKFZA7JP3H4woVkDsk/IBwgDGr9AAQA/fIB/fEB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRGHgHRNP1ypAIBIgDGorAwCimkSI9T0jnx1RQCATIAxqKwMAoqBE7gTx+c3VV0AgFCAMaisDAKKhRNJOOCfQ8kdAIBUgDGorAwCioEQGmT21pLskQCAWIAxqKwMAoqFEv3BCtKh2EEAgFyAMaisDAKKgROA3ik+Z+QBAIBggDGorAwCioUQtwLgwtDj0PyAZIAxqKwMAoqBE5Y/0wK3/6T8gGiAMaisDAKKhRGK8NC6cleA/IBsgDGorAwCioERx+MKFZA7JPyAcIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQMgCUhBAyAISEsEQCAPIAVsQQMgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF9IARsakEIbGohEiABIBAgBmpBfiAEbGpBCGxqIRMgASAQIAZqQX8gBGxqQQhsaiEUIAEgECAGakEIbGohFSABIBAgBmogBGpBCGxqIRYgASAQIAZqQQIgBGxqQQhsaiEXIAEgECAGakEDIARsakEIbGohGCABIBAgBmpBBCAEbGpBCGxqIRkgASAQIAZqQQUgBGxqQQhsaiEaIAEgECAGakEGIARsakEIbGohGyABIBAgBmpBByAEbGpBCGxqIRxBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHiARIAxq/QAEAP3yAQsgHf0MiPT2zM/qBkCI9PbMz+oGQCASIAxq/QAEAP3yAf0Mg7na0KONI0CDudrQo40jQCATIAxq/QAEAP3yAf3xAf0M009rFyISQkDTT2sXIhJCQCAUIAxq/QAEAP3yAf3wAf0MN3WJTszwSkA3dYlOzPBKQCAVIAxq/QAEAP3yAf3xAf0M7LzTzmmePUDsvNPOaZ49QCAWIAxq/QAEAP3yAf3wAf0M8d6MHSaMG0Dx3owdJowbQCAXIAxq/QAEAP3yAf3xAf0MN+fQ6B82B0A359DoHzYHQCAYIAxq/QAEAP3yAf3wAf0MmgpkXDIK+T+aCmRcMgr5PyAZIAxq/QAEAP3yAf3xAf0MGwPGVWGE7j8bA8ZVYYTuPyAaIAxq/QAEAP3yAf3wAf0Ml4ZmPYft4j+XhmY9h+3iPyAbIAxq/QAEAP3yAf3xAf0M69O1wTZKzD/r07XBNkrMPyAcIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkSI9PbMz+oGQCASIAxqKwMAokSDudrQo40jQCATIAxqKwMAoqFE009rFyISQkAgFCAMaisDAKKgRDd1iU7M8EpAIBUgDGorAwCioUTsvNPOaZ49QCAWIAxqKwMAoqBE8d6MHSaMG0AgFyAMaisDAKKhRDfn0OgfNgdAIBggDGorAwCioESaCmRcMgr5PyAZIAxqKwMAoqFEGwPGVWGE7j8gGiAMaisDAKKgRJeGZj2H7eI/IBsgDGorAwCioUTr07XBNkrMPyAcIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQQgCUhBBCAISEsEQCAPIAVsQQQgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF8IARsakEIbGohEiABIBAgBmpBfSAEbGpBCGxqIRMgASAQIAZqQX4gBGxqQQhsaiEUIAEgECAGakF/IARsakEIbGohFSABIBAgBmpBCGxqIRYgASAQIAZqIARqQQhsaiEXIAEgECAGakECIARsakEIbGohGCABIBAgBmpBAyAEbGpBCGxqIRkgASAQIAZqQQQgBGxqQQhsaiEaIAEgECAGakEFIARsakEIbGohGyABIBAgBmpBBiAEbGpBCGxqIRxBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHiARIAxq/QAEAP3yAQsgHf0MqiqB5Es+8D+qKoHkSz7wPyASIAxq/QAEAP3yAf3tAf0M3Z9Mw2BHCEDdn0zDYEcIQCATIAxq/QAEAP3yAf3wAf0MOW4W68cNG0A5bhbrxw0bQCAUIAxq/QAEAP3yAf3xAf0MK3p1JxWcOUArenUnFZw5QCAVIAxq/QAEAP3yAf3wAf0MNHsc4jkXREA0exziORdEQCAWIAxq/QAEAP3yAf3xAf0MQlq/SsVjN0BCWr9KxWM3QCAXIAxq/QAEAP3yAf3wAf0MRolOOz7dFkBGiU47Pt0WQCAYIAxq/QAEAP3yAf3xAf0M83KhbdERBEDzcqFt0REEQCAZIAxq/QAEAP3yAf3wAf0M8wD+RXAm9j/zAP5FcCb2PyAaIAxq/QAEAP3yAf3xAf0M2YC9ca4o6j/ZgL1xrijqPyAbIAxq/QAEAP3yAf3wAf0M9vKW2UYx0z/28pbZRjHTPyAcIAxq/QAEAP3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkSqKoHkSz7wPyASIAxqKwMAoppE3Z9Mw2BHCEAgEyAMaisDAKKgRDluFuvHDRtAIBQgDGorAwCioUQrenUnFZw5QCAVIAxqKwMAoqBENHsc4jkXREAgFiAMaisDAKKhREJav0rFYzdAIBcgDGorAwCioERGiU47Pt0WQCAYIAxqKwMAoqFE83KhbdERBEAgGSAMaisDAKKgRPMA/kVwJvY/IBogDGorAwCioUTZgL1xrijqPyAbIAxqKwMAoqBE9vKW2UYx0z8gHCAMaisDAKKhoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EFIAlIQQUgCEhLBEAgDyAFbEEFIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBeyAEbGpBCGxqIRIgASAQIAZqQQUgBGxqQQhsaiETIAEgECAGakF8IARsakEIbGohFCABIBAgBmpBBCAEbGpBCGxqIRUgASAQIAZqQX0gBGxqQQhsaiEWIAEgECAGakEDIARsakEIbGohFyABIBAgBmpBfiAEbGpBCGxqIRggASAQIAZqQQIgBGxqQQhsaiEZIAEgECAGakF/IARsakEIbGohGiABIBAgBmogBGpBCGxqIRsgASAQIAZqQQhsaiEcQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB4gESAMav0ABAD98gELIB39DAAAAAAAgN8/AAAAAACA3z8gEiAMav0ABAAgEyAMav0ABAD98AH98gH9DO/RdQc5KvY/79F1Bzkq9j8gFCAMav0ABAAgFSAMav0ABAD98AH98gH98QH9DLSDrog8hwRAtIOuiDyHBEAgFiAMav0ABAAgFyAMav0ABAD98AH98gH98AH9DHnMxFauwhZAeczEVq7CFkAgGCAMav0ABAAgGSAMav0ABAD98AH98gH98QH9DBwVaOq8WTZAHBVo6rxZNkAgGiAMav0ABAAgGyAMav0ABAD98AH98gH98AH9DFVVVVVVVUJAVVVVVVVVQkAgHCAMav0ABAD98gH98QH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAACA3z8gEiAMaisDACATIAxqKwMAoKJE79F1Bzkq9j8gFCAMaisDACAVIAxqKwMAoKKhRLSDrog8hwRAIBYgDGorAwAgFyAMaisDAKCioER5zMRWrsIWQCAYIAxqKwMAIBkgDGorAwCgoqFEHBVo6rxZNkAgGiAMaisDACAbIAxqKwMAoKKgRFVVVVVVVUJAIBwgDGorAwCioaKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBiAJSEEGIAhISwRAIA8gBWxBBiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQXogBGxqQQhsaiESIAEgECAGakF7IARsakEIbGohEyABIBAgBmpBfCAEbGpBCGxqIRQgASAQIAZqQX0gBGxqQQhsaiEVIAEgECAGakF+IARsakEIbGohFiABIBAgBmpBfyAEbGpBCGxqIRcgASAQIAZqQQhsaiEYIAEgECAGaiAEakEIbGohGSABIBAgBmpBAiAEbGpBCGxqIRogASAQIAZqQQMgBGxqQQhsaiEbIAEgECAGakEEIARsakEIbGohHEEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAeIBEgDGr9AAQA/fIBCyAd/Qz28pbZRjHTP/byltlGMdM/IBIgDGr9AAQA/fIB/e0B/QzZgL1xrijqP9mAvXGuKOo/IBMgDGr9AAQA/fIB/fAB/QzzAP5FcCb2P/MA/kVwJvY/IBQgDGr9AAQA/fIB/fEB/QzzcqFt0REEQPNyoW3REQRAIBUgDGr9AAQA/fIB/fAB/QxGiU47Pt0WQEaJTjs+3RZAIBYgDGr9AAQA/fIB/fEB/QxCWr9KxWM3QEJav0rFYzdAIBcgDGr9AAQA/fIB/fAB/Qw0exziORdEQDR7HOI5F0RAIBggDGr9AAQA/fIB/fEB/QwrenUnFZw5QCt6dScVnDlAIBkgDGr9AAQA/fIB/fAB/Qw5bhbrxw0bQDluFuvHDRtAIBogDGr9AAQA/fIB/fEB/Qzdn0zDYEcIQN2fTMNgRwhAIBsgDGr9AAQA/fIB/fAB/QyqKoHkSz7wP6oqgeRLPvA/IBwgDGr9AAQA/fIB/fEB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRPbyltlGMdM/IBIgDGorAwCimkTZgL1xrijqPyATIAxqKwMAoqBE8wD+RXAm9j8gFCAMaisDAKKhRPNyoW3REQRAIBUgDGorAwCioERGiU47Pt0WQCAWIAxqKwMAoqFEQlq/SsVjN0AgFyAMaisDAKKgRDR7HOI5F0RAIBggDGorAwCioUQrenUnFZw5QCAZIAxqKwMAoqBEOW4W68cNG0AgGiAMaisDAKKhRN2fTMNgRwhAIBsgDGorAwCioESqKoHkSz7wPyAcIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQcgCUhBByAISEsEQCAPIAVsQQcgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF5IARsakEIbGohEiABIBAgBmpBeiAEbGpBCGxqIRMgASAQIAZqQXsgBGxqQQhsaiEUIAEgECAGakF8IARsakEIbGohFSABIBAgBmpBfSAEbGpBCGxqIRYgASAQIAZqQX4gBGxqQQhsaiEXIAEgECAGakF/IARsakEIbGohGCABIBAgBmpBCGxqIRkgASAQIAZqIARqQQhsaiEaIAEgECAGakECIARsakEIbGohGyABIBAgBmpBAyAEbGpBCGxqIRxBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHiARIAxq/QAEAP3yAQsgHf0M69O1wTZKzD/r07XBNkrMPyASIAxq/QAEAP3yAf0Ml4ZmPYft4j+XhmY9h+3iPyATIAxq/QAEAP3yAf3xAf0MGwPGVWGE7j8bA8ZVYYTuPyAUIAxq/QAEAP3yAf3wAf0MmgpkXDIK+T+aCmRcMgr5PyAVIAxq/QAEAP3yAf3xAf0MN+fQ6B82B0A359DoHzYHQCAWIAxq/QAEAP3yAf3wAf0M8d6MHSaMG0Dx3owdJowbQCAXIAxq/QAEAP3yAf3xAf0M7LzTzmmePUDsvNPOaZ49QCAYIAxq/QAEAP3yAf3wAf0MN3WJTszwSkA3dYlOzPBKQCAZIAxq/QAEAP3yAf3xAf0M009rFyISQkDTT2sXIhJCQCAaIAxq/QAEAP3yAf3wAf0Mg7na0KONI0CDudrQo40jQCAbIAxq/QAEAP3yAf3xAf0MiPT2zM/qBkCI9PbMz+oGQCAcIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkTr07XBNkrMPyASIAxqKwMAokSXhmY9h+3iPyATIAxqKwMAoqFEGwPGVWGE7j8gFCAMaisDAKKgRJoKZFwyCvk/IBUgDGorAwCioUQ359DoHzYHQCAWIAxqKwMAoqBE8d6MHSaMG0AgFyAMaisDAKKhROy8085pnj1AIBggDGorAwCioEQ3dYlOzPBKQCAZIAxqKwMAoqFE009rFyISQkAgGiAMaisDAKKgRIO52tCjjSNAIBsgDGorAwCioUSI9PbMz+oGQCAcIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQggCUhBCCAISEsEQCAPIAVsQQggBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF4IARsakEIbGohEiABIBAgBmpBeSAEbGpBCGxqIRMgASAQIAZqQXogBGxqQQhsaiEUIAEgECAGakF7IARsakEIbGohFSABIBAgBmpBfCAEbGpBCGxqIRYgASAQIAZqQX0gBGxqQQhsaiEXIAEgECAGakF+IARsakEIbGohGCABIBAgBmpBfyAEbGpBCGxqIRkgASAQIAZqQQhsaiEaIAEgECAGaiAEakEIbGohGyABIBAgBmpBAiAEbGpBCGxqIRxBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHiARIAxq/QAEAP3yAQsgHf0McfjChWQOyT9x+MKFZA7JPyASIAxq/QAEAP3yAf3tAf0MYrw0LpyV4D9ivDQunJXgPyATIAxq/QAEAP3yAf3wAf0M5Y/0wK3/6T/lj/TArf/pPyAUIAxq/QAEAP3yAf3xAf0MLcC4MLQ49D8twLgwtDj0PyAVIAxq/QAEAP3yAf3wAf0M4DeKT5n5AEDgN4pPmfkAQCAWIAxq/QAEAP3yAf3xAf0Mv3BCtKh2EEC/cEK0qHYQQCAXIAxq/QAEAP3yAf3wAf0MBpk9taS7JEAGmT21pLskQCAYIAxq/QAEAP3yAf3xAf0M0k44J9DyR0DSTjgn0PJHQCAZIAxq/QAEAP3yAf3wAf0M7gTx+c3VV0DuBPH5zdVXQCAaIAxq/QAEAP3yAf3xAf0MiPU9I58dUUCI9T0jnx1RQCAbIAxq/QAEAP3yAf3wAf0MYeAdE0/XKkBh4B0TT9cqQCAcIAxq/QAEAP3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkRx+MKFZA7JPyASIAxqKwMAoppEYrw0LpyV4D8gEyAMaisDAKKgROWP9MCt/+k/IBQgDGorAwCioUQtwLgwtDj0PyAVIAxqKwMAoqBE4DeKT5n5AEAgFiAMaisDAKKhRL9wQrSodhBAIBcgDGorAwCioEQGmT21pLskQCAYIAxqKwMAoqFE0k44J9DyR0AgGSAMaisDAKKgRO4E8fnN1VdAIBogDGorAwCioUSI9T0jnx1RQCAbIAxqKwMAoqBEYeAdE0/XKkAgHCAMaisDAKKhoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EJIAlIQQkgCEhLBEAgDyAFbEEJIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBdyAEbGpBCGxqIRIgASAQIAZqQXggBGxqQQhsaiETIAEgECAGakF5IARsakEIbGohFCABIBAgBmpBeiAEbGpBCGxqIRUgASAQIAZqQXsgBGxqQQhsaiEWIAEgECAGakF8IARsakEIbGohFyABIBAgBmpBfSAEbGpBCGxqIRggASAQIAZqQX4gBGxqQQhsaiEZIAEgECAGakF/IARsakEIbGohGiABIBAgBmpBCGxqIRsgASAQIAZqIARqQQhsaiEcQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB4gESAMav0ABAD98gELIB39DJ+7CWYC4Ms/n7sJZgLgyz8gEiAMav0ABAD98gH9DA9mJAFRV+I/D2YkAVFX4j8gEyAMav0ABAD98gH98QH9DCv76r6lUew/K/vqvqVR7D8gFCAMav0ABAD98gH98AH9DAIFZs+davU/AgVmz51q9T8gFSAMav0ABAD98gH98QH9DCWe6NuqHQFAJZ7o26odAUAgFiAMav0ABAD98gH98AH9DHufDQ+UWg5Ae58ND5RaDkAgFyAMav0ABAD98gH98QH9DD7ZcTx/xR9APtlxPH/FH0AgGCAMav0ABAD98gH98AH9DAFHUIzHHzZAAUdQjMcfNkAgGSAMav0ABAD98gH98QH9DOWXoVDlOV1A5ZehUOU5XUAgGiAMav0ABAD98gH98AH9DGKrGWY29HFAYqsZZjb0cUAgGyAMav0ABAD98gH98QH9DPMbnaYdYGdA8xudph1gZ0AgHCAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEn7sJZgLgyz8gEiAMaisDAKJED2YkAVFX4j8gEyAMaisDAKKhRCv76r6lUew/IBQgDGorAwCioEQCBWbPnWr1PyAVIAxqKwMAoqFEJZ7o26odAUAgFiAMaisDAKKgRHufDQ+UWg5AIBcgDGorAwCioUQ+2XE8f8UfQCAYIAxqKwMAoqBEAUdQjMcfNkAgGSAMaisDAKKhROWXoVDlOV1AIBogDGorAwCioERiqxlmNvRxQCAbIAxqKwMAoqFE8xudph1gZ0AgHCAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EKIAlIQQogCEhLBEAgDyAFbEEKIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBdiAEbGpBCGxqIRIgASAQIAZqQXcgBGxqQQhsaiETIAEgECAGakF4IARsakEIbGohFCABIBAgBmpBeSAEbGpBCGxqIRUgASAQIAZqQXogBGxqQQhsaiEWIAEgECAGakF7IARsakEIbGohFyABIBAgBmpBfCAEbGpBCGxqIRggASAQIAZqQX0gBGxqQQhsaiEZIAEgECAGakF+IARsakEIbGohGiABIBAgBmpBfyAEbGpBCGxqIRsgASAQIAZqQQhsaiEcQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB4gESAMav0ABAD98gELIB39DAAAAAAAADtAAAAAAAAAO0AgEiAMav0ABAD98gH9DHAdZfrVIFFAcB1l+tUgUUAgEyAMav0ABAD98gH98QH9DB9ag//yN1hAH1qD//I3WEAgFCAMav0ABAD98gH98AH9DDMKhWJqsV9AMwqFYmqxX0AgFSAMav0ABAD98gH98QH9DEZOOqPve2RARk46o+97ZEAgFiAMav0ABAD98gH98AH9DLuu67qu62pAu67ruq7rakAgFyAMav0ABAD98gH98QH9DO10Ios/Y3JA7XQiiz9jckAgGCAMav0ABAD98gH98AH9DLbv733XwnpAtu/vfdfCekAgGSAMav0ABAD98gH98QH9DDF25tw1RYVAMXbm3DVFhUAgGiAMav0ABAD98gH98AH9DP+G5nEwtoxA/4bmcTC2jEAgGyAMav0ABAD98gH98QH9DAAAAAAA8H5AAAAAAADwfkAgHCAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAAAAO0AgEiAMaisDAKJEcB1l+tUgUUAgEyAMaisDAKKhRB9ag//yN1hAIBQgDGorAwCioEQzCoViarFfQCAVIAxqKwMAoqFERk46o+97ZEAgFiAMaisDAKKgRLuu67qu62pAIBcgDGorAwCioUTtdCKLP2NyQCAYIAxqKwMAoqBEtu/vfdfCekAgGSAMaisDAKKhRDF25tw1RYVAIBogDGorAwCioET/huZxMLaMQCAbIAxqKwMAoqFEAAAAAADwfkAgHCAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLCyAPQQFqIQ8gDyALSA0ACwsLggkEAn8BewV/AnsgAv0UIRQgA/0UIRUgCiEPIA8gC0gEQANAIAghECAQIAlIBEADQCAPIAVsIBAgBGxqIRFBACAHSEEAIAZISwRAIAAgEUEIbGohEiABIBFBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRJ4S5ClBnpI/IBMrAwCioqA5AwALQQEgB0hBASAGSEsEQCAAIBFBAWpBCGxqIRIgASARQQFqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkRxBezIjA+8PyATKwMAoqKgOQMAC0ECIAdIQQIgBkhLBEAgACARQQJqQQhsaiESIAEgEUECakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJE0nOFxC71xz8gEysDAKKioDkDAAtBAyAHSEEDIAZISwRAIAAgEUEDakEIbGohEiABIBFBA2pBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRN8L008KwM8/IBMrAwCioqA5AwALQQQgB0hBBCAGSEsEQCAAIBFBBGpBCGxqIRIgASARQQRqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQrLrVCOlzSPyATKwMAoqKgOQMAC0EFIAdIQQUgBkhLBEAgACARQQVqQQhsaiESIAEgEUEFakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJE7J6K3MM20z8gEysDAKKioDkDAAtBBiAHSEEGIAZISwRAIAAgEUEGakEIbGohEiABIBFBBmpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRCsutUI6XNI/IBMrAwCioqA5AwALQQcgB0hBByAGSEsEQCAAIBFBB2pBCGxqIRIgASARQQdqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkTfC9NPCsDPPyATKwMAoqKgOQMAC0EIIAdIQQggBkhLBEAgACARQQhqQQhsaiESIAEgEUEIakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJE0nOFxC71xz8gEysDAKKioDkDAAtBCSAHSEEJIAZISwRAIAAgEUEJakEIbGohEiABIBFBCWpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRHEF7MiMD7w/IBMrAwCioqA5AwALQQogB0hBCiAGSEsEQCAAIBFBCmpBCGxqIRIgASARQQpqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkSeEuQpQZ6SPyATKwMAoqKgOQMACyAQQQFqIRAgECAJSA0ACwsgD0EBaiEPIA8gC0gNAAsLC98bBAJ/AXsEfwJ7IAL9FCETIAP9FCEUIAohDyAPIAtIBEADQEEAIAlIQQAgCEhLBEAgDyAFbCEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MnhLkKUGekj+eEuQpQZ6SPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkSeEuQpQZ6SPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBASAJSEEBIAhISwRAIA8gBWwgBGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DHEF7MiMD7w/cQXsyIwPvD8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEcQXsyIwPvD8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQIgCUhBAiAISEsEQCAPIAVsQQIgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QzSc4XELvXHP9JzhcQu9cc/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRNJzhcQu9cc/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EDIAlIQQMgCEhLBEAgDyAFbEEDIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0M3wvTTwrAzz/fC9NPCsDPPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkTfC9NPCsDPPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBCAJSEEEIAhISwRAIA8gBWxBBCAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DCsutUI6XNI/Ky61Qjpc0j8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEKy61Qjpc0j8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQUgCUhBBSAISEsEQCAPIAVsQQUgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QzsnorcwzbTP+yeitzDNtM/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACROyeitzDNtM/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EGIAlIQQYgCEhLBEAgDyAFbEEGIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MKy61Qjpc0j8rLrVCOlzSPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQrLrVCOlzSPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBByAJSEEHIAhISwRAIA8gBWxBByAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DN8L008KwM8/3wvTTwrAzz8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJE3wvTTwrAzz8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQggCUhBCCAISEsEQCAPIAVsQQggBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QzSc4XELvXHP9JzhcQu9cc/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRNJzhcQu9cc/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EJIAlIQQkgCEhLBEAgDyAFbEEJIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0McQXsyIwPvD9xBezIjA+8PyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkRxBezIjA+8PyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBCiAJSEEKIAhISwRAIA8gBWxBCiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DJ4S5ClBnpI/nhLkKUGekj8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEnhLkKUGekj8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLIA9BAWohDyAPIAtIDQALCwuCCQQCfwF7BX8CeyAC/RQhFCAD/RQhFSAKIQ8gDyALSARAA0AgCCEQIBAgCUgEQANAIA8gBWwgECAEbGohEUEAIAdIQQAgBkhLBEAgACARQQhsaiESIAEgEUEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEAAAAAACAS0AgEysDAKKioDkDAAtBASAHSEEBIAZISwRAIAAgEUEBakEIbGohEiABIBFBAWpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRGUbroACPyJAIBMrAwCioqA5AwALQQIgB0hBAiAGSEsEQCAAIBFBAmpBCGxqIRIgASARQQJqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQ6T/Y2914VQCATKwMAoqKgOQMAC0EDIAdIQQMgBkhLBEAgACARQQNqQQhsaiESIAEgEUEDakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJE5gU8RDsgEEAgEysDAKKioDkDAAtBBCAHSEEEIAZISwRAIAAgEUEEakEIbGohEiABIBFBBGpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRCVIQirl4gtAIBMrAwCioqA5AwALQQUgB0hBBSAGSEsEQCAAIBFBBWpBCGxqIRIgASARQQVqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQAAAAAuKUKQCATKwMAoqKgOQMAC0EGIAdIQQYgBkhLBEAgACARQQZqQQhsaiESIAEgEUEGakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEJUhCKuXiC0AgEysDAKKioDkDAAtBByAHSEEHIAZISwRAIAAgEUEHakEIbGohEiABIBFBB2pBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACROYFPEQ7IBBAIBMrAwCioqA5AwALQQggB0hBCCAGSEsEQCAAIBFBCGpBCGxqIRIgASARQQhqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQ6T/Y2914VQCATKwMAoqKgOQMAC0EJIAdIQQkgBkhLBEAgACARQQlqQQhsaiESIAEgEUEJakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEZRuugAI/IkAgEysDAKKioDkDAAtBCiAHSEEKIAZISwRAIAAgEUEKakEIbGohEiABIBFBCmpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRAAAAAAAgEtAIBMrAwCioqA5AwALIBBBAWohECAQIAlIDQALCyAPQQFqIQ8gDyALSA0ACwsL3xsEAn8BewR/AnsgAv0UIRMgA/0UIRQgCiEPIA8gC0gEQANAQQAgCUhBACAISEsEQCAPIAVsIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QwAAAAAAIBLQAAAAAAAgEtAIBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAgEtAIBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EBIAlIQQEgCEhLBEAgDyAFbCAEaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MZRuugAI/IkBlG66AAj8iQCASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkRlG66AAj8iQCASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAiAJSEECIAhISwRAIA8gBWxBAiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DDpP9jb3XhVAOk/2NvdeFUAgEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEOk/2NvdeFUAgEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQMgCUhBAyAISEsEQCAPIAVsQQMgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QzmBTxEOyAQQOYFPEQ7IBBAIBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACROYFPEQ7IBBAIBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EEIAlIQQQgCEhLBEAgDyAFbEEEIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MJUhCKuXiC0AlSEIq5eILQCASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQlSEIq5eILQCASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBSAJSEEFIAhISwRAIA8gBWxBBSAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DAAAAAC4pQpAAAAAALilCkAgEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAALilCkAgEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQYgCUhBBiAISEsEQCAPIAVsQQYgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QwlSEIq5eILQCVIQirl4gtAIBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRCVIQirl4gtAIBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EHIAlIQQcgCEhLBEAgDyAFbEEHIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0M5gU8RDsgEEDmBTxEOyAQQCASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkTmBTxEOyAQQCASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBCCAJSEEIIAhISwRAIA8gBWxBCCAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DDpP9jb3XhVAOk/2NvdeFUAgEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEOk/2NvdeFUAgEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQkgCUhBCSAISEsEQCAPIAVsQQkgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QxlG66AAj8iQGUbroACPyJAIBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRGUbroACPyJAIBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EKIAlIQQogCEhLBEAgDyAFbEEKIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MAAAAAACAS0AAAAAAAIBLQCASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAIBLQCASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwsgD0EBaiEPIA8gC0gNAAsLC7sBBAJ/AXsGfwJ7IAL9FCEXIAP9FCEYIAwhESARIA1IBEADQCAKIRIgEiALSARAA0AgESAFbCASIARsaiETIBEgB2wgEiAGbGohFEEAIAlIQQAgCEhLBEAgACATQQhsaiEVIAEgFEEIbGohFiAVIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFSsDAKILIAIgFisDAKKgOQMACyASQQFqIRIgEiALSA0ACwsgEUEBaiERIBEgDUgNAAsLC9QCBAJ/AXsFfwJ7IAL9FCEUIAP9FCEVIAohDyAPIAtIBEADQEEAIAlIQQAgCEhLBEAgDyAEbCEQIA8gBWwhESAAIBAgBmpBCGxqIRIgASARIAZqQQhsaiETQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCASIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBUgEiAMav0ABAD98gELIBQgEyAMav0ABAD98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCASIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEiAMaisDAKILIAIgEyAMaisDAKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwsgD0EBaiEPIA8gC0gNAAsLC74BBAJ/AXsGfwJ7IAL9FCEXIAP9FCEYIAwhESARIA1IBEADQCAKIRIgEiALSARAA0AgESAFbCASIARsaiETIBEgB2wgEiAGbGohFEEAIAlIQQAgCEhLBEAgASAUQQpqQQhsaiEVIAAgE0EIbGohFiAWIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFisDAKILIAIgFSsDAKKgOQMACyASQQFqIRIgEiALSA0ACwsgEUEBaiERIBEgDUgNAAsLC9oCBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAEbCERIBAgBmwhEiAAIBEgB2pBCGxqIRMgASASIAdqQQogBWxqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBUgFCANav0ABAD98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAIgFCANaisDAKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLC+YCBAJ/AXsGfwJ7IAL9FCEXIAP9FCEYIAwhESARIA1IBEADQCAKIRIgEiALSARAA0AgESAFbCASIARsaiETIBEgB2wgEiAGbGohFEEAIAlIQQAgCEhLBEAgASAUQQhsaiEVIAAgE0EIbGohFiAWIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFisDAKILIAJEAAAAAACAO0AgFSsDAKKaRMp58Y73mUJAIBUrAwiioESrFKTOWMYtQCAVKwMQoqFECGyh1sH9IEAgFSsDGKKgREg/C9/BjxZAIBUrAyCioUQQBEEQBEEQQCAVKwMooqBECSajajmGCEAgFSsDMKKhRNFmVgzP4AJAIBUrAziioETVZ0Uaj8T8PyAVKwNAoqFEAN/t8yBQ9D8gFSsDSKKgRAAAAAAAAOA/IBUrA1CioaKgOQMACyASQQFqIRIgEiALSA0ACwsgEUEBaiERIBEgDUgNAAsLC7oIBAJ/AXsPfwJ7IAL9FCEfIAP9FCEgIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAEbCERIBAgBmwhEiAAIBEgB2pBCGxqIRMgASASIAdqQQhsaiEUIAEgEiAHaiAFakEIbGohFSABIBIgB2pBAiAFbGpBCGxqIRYgASASIAdqQQMgBWxqQQhsaiEXIAEgEiAHakEEIAVsakEIbGohGCABIBIgB2pBBSAFbGpBCGxqIRkgASASIAdqQQYgBWxqQQhsaiEaIAEgEiAHakEHIAVsakEIbGohGyABIBIgB2pBCCAFbGpBCGxqIRwgASASIAdqQQkgBWxqQQhsaiEdIAEgEiAHakEKIAVsakEIbGohHkEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAgIBMgDWr9AAQA/fIBCyAf/QwAAAAAAIA7QAAAAAAAgDtAIBQgDWr9AAQA/fIB/e0B/QzKefGO95lCQMp58Y73mUJAIBUgDWr9AAQA/fIB/fAB/QyrFKTOWMYtQKsUpM5Yxi1AIBYgDWr9AAQA/fIB/fEB/QwIbKHWwf0gQAhsodbB/SBAIBcgDWr9AAQA/fIB/fAB/QxIPwvfwY8WQEg/C9/BjxZAIBggDWr9AAQA/fIB/fEB/QwQBEEQBEEQQBAEQRAEQRBAIBkgDWr9AAQA/fIB/fAB/QwJJqNqOYYIQAkmo2o5hghAIBogDWr9AAQA/fIB/fEB/QzRZlYMz+ACQNFmVgzP4AJAIBsgDWr9AAQA/fIB/fAB/QzVZ0Uaj8T8P9VnRRqPxPw/IBwgDWr9AAQA/fIB/fEB/QwA3+3zIFD0PwDf7fMgUPQ/IB0gDWr9AAQA/fIB/fAB/QwAAAAAAADgPwAAAAAAAOA/IB4gDWr9AAQA/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRAAAAAAAgDtAIBQgDWorAwCimkTKefGO95lCQCAVIA1qKwMAoqBEqxSkzljGLUAgFiANaisDAKKhRAhsodbB/SBAIBcgDWorAwCioERIPwvfwY8WQCAYIA1qKwMAoqFEEARBEARBEEAgGSANaisDAKKgRAkmo2o5hghAIBogDWorAwCioUTRZlYMz+ACQCAbIA1qKwMAoqBE1WdFGo/E/D8gHCANaisDAKKhRADf7fMgUPQ/IB0gDWorAwCioEQAAAAAAADgPyAeIA1qKwMAoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCwvlAgQCfwF7Bn8CeyAC/RQhFyAD/RQhGCAMIREgESANSARAA0AgCiESIBIgC0gEQANAIBEgBWwgEiAEbGohEyARIAdsIBIgBmxqIRRBACAJSEEAIAhISwRAIAEgFEEIbGohFSAAIBNBCGxqIRYgFiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBYrAwCiCyACRAAAAAAAAOA/IBUrAwCiRADf7fMgUPQ/IBUrAwiioUTVZ0Uaj8T8PyAVKwMQoqBE0WZWDM/gAkAgFSsDGKKhRAkmo2o5hghAIBUrAyCioEQQBEEQBEEQQCAVKwMooqFESD8L38GPFkAgFSsDMKKgRAhsodbB/SBAIBUrAziioUSrFKTOWMYtQCAVKwNAoqBEynnxjveZQkAgFSsDSKKhRAAAAAAAgDtAIBUrA1CioKKgOQMACyASQQFqIRIgEiALSA0ACwsgEUEBaiERIBEgDUgNAAsLC7YIBAJ/AXsPfwJ7IAL9FCEfIAP9FCEgIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAEbCERIBAgBmwhEiAAIBEgB2pBCGxqIRMgASASIAdqQQhsaiEUIAEgEiAHaiAFakEIbGohFSABIBIgB2pBAiAFbGpBCGxqIRYgASASIAdqQQMgBWxqQQhsaiEXIAEgEiAHakEEIAVsakEIbGohGCABIBIgB2pBBSAFbGpBCGxqIRkgASASIAdqQQYgBWxqQQhsaiEaIAEgEiAHakEHIAVsakEIbGohGyABIBIgB2pBCCAFbGpBCGxqIRwgASASIAdqQQkgBWxqQQhsaiEdIAEgEiAHakEKIAVsakEIbGohHkEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAgIBMgDWr9AAQA/fIBCyAf/QwAAAAAAADgPwAAAAAAAOA/IBQgDWr9AAQA/fIB/QwA3+3zIFD0PwDf7fMgUPQ/IBUgDWr9AAQA/fIB/fEB/QzVZ0Uaj8T8P9VnRRqPxPw/IBYgDWr9AAQA/fIB/fAB/QzRZlYMz+ACQNFmVgzP4AJAIBcgDWr9AAQA/fIB/fEB/QwJJqNqOYYIQAkmo2o5hghAIBggDWr9AAQA/fIB/fAB/QwQBEEQBEEQQBAEQRAEQRBAIBkgDWr9AAQA/fIB/fEB/QxIPwvfwY8WQEg/C9/BjxZAIBogDWr9AAQA/fIB/fAB/QwIbKHWwf0gQAhsodbB/SBAIBsgDWr9AAQA/fIB/fEB/QyrFKTOWMYtQKsUpM5Yxi1AIBwgDWr9AAQA/fIB/fAB/QzKefGO95lCQMp58Y73mUJAIB0gDWr9AAQA/fIB/fEB/QwAAAAAAIA7QAAAAAAAgDtAIB4gDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRAAAAAAAAOA/IBQgDWorAwCiRADf7fMgUPQ/IBUgDWorAwCioUTVZ0Uaj8T8PyAWIA1qKwMAoqBE0WZWDM/gAkAgFyANaisDAKKhRAkmo2o5hghAIBggDWorAwCioEQQBEEQBEEQQCAZIA1qKwMAoqFESD8L38GPFkAgGiANaisDAKKgRAhsodbB/SBAIBsgDWorAwCioUSrFKTOWMYtQCAcIA1qKwMAoqBEynnxjveZQkAgHSANaisDAKKhRAAAAAAAgDtAIB4gDWorAwCioKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLCw==",
};
