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
    wasm: "AGFzbQEAAAABaQlgDH9/fHx/f39/f39/fwBgDn9/fHx/f39/f39/f39/AGANf398fH9/f39/f39/fwBgA39/fwBgBX9/f3x/AGAHf39/f3x8fwBgCH9/f39/fHx/AGAEf39/fwBgC39/f39/f398fHx/AAIWAQdieXBhcnRzBm1lbW9yeQIDAICABAMaGQAAAAAAAAAAAQABAgECAQIDBAUDBgcDCAcHuwIZBmFwcGx5WAAABmFwcGx5WQABB3NlY29uZFgAAgdzZWNvbmRZAAMFbm9ybVgABAVub3JtWQAFDGludmVyc2VOb3JtWAAGDGludmVyc2VOb3JtWQAHCmxlZnRWYWx1ZVgACApsZWZ0VmFsdWVZAAkLcmlnaHRWYWx1ZVgACgtyaWdodFZhbHVlWQALD2xlZnREZXJpdmF0aXZlWAAMD2xlZnREZXJpdmF0aXZlWQANEHJpZ2h0RGVyaXZhdGl2ZVgADhByaWdodERlcml2YXRpdmVZAA8JZ3JhZGllbnRYABAFZmx1eDEAEQtkaXZlcmdlbmNlWAASCWdyYWRpZW50WQATBWZsdXgyABQLZGl2ZXJnZW5jZVkAFQlncmFkaWVudFoAFgVmbHV4MwAXC2RpdmVyZ2VuY2VaABgK9PkFGcQVBAJ/AXsFfwJ7IAL9FCEUIAP9FCEVIAohDyAPIAtIBEADQCAIIRAgECAJSARAA0AgDyAFbCAQIARsaiERQQAgB0hBACAGSEsEQCABIBFBCGxqIRIgACARQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQAAAAAAIA7QCASKwMAoppEynnxjveZQkAgEisDCKKgRKsUpM5Yxi1AIBIrAxCioUQIbKHWwf0gQCASKwMYoqBESD8L38GPFkAgEisDIKKhRBAEQRAEQRBAIBIrAyiioEQJJqNqOYYIQCASKwMwoqFE0WZWDM/gAkAgEisDOKKgRNVnRRqPxPw/IBIrA0CioUQA3+3zIFD0PyASKwNIoqBEAAAAAAAA4D8gEisDUKKhoqA5AwALQQEgB0hBASAGSEsEQCABIBFBAWpBAWtBCGxqIRIgACARQQFqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkShQejfFq8YQCASKwMAoppEm2aDCLZ6IUAgEisDEKKgRGIoqEM4URBAIBIrAxiioUSdQxJiJkcEQCASKwMgoqBEC+peNrtZ/D8gEisDKKKhRKV+eL1lDPU/IBIrAzCioER7Ra273g3wPyASKwM4oqFEKq/ScDRV6D8gEisDQKKgRAssU6huIeE/IBIrA0iioUSE2q6yhvTKPyASKwNQoqCioDkDAAtBAiAHSEECIAZISwRAIAEgEUECakECa0EIbGohEiAAIBFBAmpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRG5838GFI/c/IBIrAwCiRFimRYUMeRRAIBIrAwiioUSaI6h5rQAVQCASKwMYoqBEpPq1qfVDBEAgEisDIKKhRG7laSGp1Pk/IBIrAyiioES/U5v1S1byPyASKwMwoqFEASeOMxhL6z8gEisDOKKgRIjfgBxFZeQ/IBIrA0CioUSGkwtPBIDcPyASKwNIoqBE2LOsWDBbxj8gEisDUKKhoqA5AwALQQMgB0hBAyAGSEsEQCABIBFBA2pBA2tBCGxqIRIgACARQQNqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQeT/ZtXe3jPyASKwMAoppEs4q7K6TX/D8gEisDCKKgRHI06kIrsg9AIBIrAxCioUQIypRXJu0PQCASKwMgoqBEiIVfUz8k/z8gEisDKKKhRGj3wmYh/PM/IBIrAzCioEQzPk8Oik7sPyASKwM4oqFEM20rG0KY5D8gEisDQKKgRCD6axeYYNw/IBIrA0iioUTENp9v4iPGPyASKwNQoqCioDkDAAtBBCAHSEEEIAZISwRAIAEgEUEEakEEa0EIbGohEiAAIBFBBGpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRNAx6JTk4NY/IBIrAwCiRHwPeL3Y/e4/IBIrAwiioURBgA74m3H6PyASKwMQoqBEfH5o49uaC0AgEisDGKKhRI+7bUG6qwtAIBIrAyiioESS5fu5kwz7PyASKwMwoqFEbZ0PtqBH8T8gEisDOKKgRFy4Q5Vx7ec/IBIrA0CioURYL95tpxXgPyASKwNIoqBEtpO/F2veyD8gEisDUKKhoqA5AwALQQUgB0hBBSAGSEsEQCABIBFBBWpBBWtBCGxqIRIgACARQQVqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQAAAAAAIDPPyASKwMAIBIrA1ChoppEKUxkcLuz5D8gEisDCCASKwNIoaKgRKRZUWqlGvA/IBIrAxAgEisDQKGioUT3kyRT5Lr5PyASKwMYIBIrAzihoqBEcwzmjwBxCkAgEisDICASKwMwoaKhoqA5AwALQQYgB0hBBiAGSEsEQCABIBFBBmpBBmtBCGxqIRIgACARQQZqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkS2k78Xa97IPyASKwMAokRYL95tpxXgPyASKwMIoqFEXLhDlXHt5z8gEisDEKKgRG2dD7agR/E/IBIrAxiioUSS5fu5kwz7PyASKwMgoqBEj7ttQbqrC0AgEisDKKKhRHx+aOPbmgtAIBIrAziioERBgA74m3H6PyASKwNAoqFEfA94vdj97j8gEisDSKKgRNAx6JTk4NY/IBIrA1CioaKgOQMAC0EHIAdIQQcgBkhLBEAgASARQQdqQQdrQQhsaiESIAAgEUEHakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJExDafb+Ijxj8gEisDAKKaRCD6axeYYNw/IBIrAwiioEQzbSsbQpjkPyASKwMQoqFEMz5PDopO7D8gEisDGKKgRGj3wmYh/PM/IBIrAyCioUSIhV9TPyT/PyASKwMooqBECMqUVybtD0AgEisDMKKhRHI06kIrsg9AIBIrA0CioESzirsrpNf8PyASKwNIoqFEHk/2bV3t4z8gEisDUKKgoqA5AwALQQggB0hBCCAGSEsEQCABIBFBCGpBCGtBCGxqIRIgACARQQhqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTYs6xYMFvGPyASKwMAokSGkwtPBIDcPyASKwMIoqFEiN+AHEVl5D8gEisDEKKgRAEnjjMYS+s/IBIrAxiioUS/U5v1S1byPyASKwMgoqBEbuVpIanU+T8gEisDKKKhRKT6tan1QwRAIBIrAzCioESaI6h5rQAVQCASKwM4oqFEWKZFhQx5FEAgEisDSKKgRG5838GFI/c/IBIrA1CioaKgOQMAC0EJIAdIQQkgBkhLBEAgASARQQlqQQlrQQhsaiESIAAgEUEJakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEhNqusob0yj8gEisDAKKaRAssU6huIeE/IBIrAwiioEQqr9JwNFXoPyASKwMQoqFEe0Wtu94N8D8gEisDGKKgRKV+eL1lDPU/IBIrAyCioUQL6l42u1n8PyASKwMooqBEnUMSYiZHBEAgEisDMKKhRGIoqEM4URBAIBIrAziioESbZoMItnohQCASKwNAoqFEoUHo3xavGEAgEisDUKKgoqA5AwALQQogB0hBCiAGSEsEQCAAIBFBCmpBCGxqIRIgASARQQpqQQprQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQAAAAAAADgPyATKwMAokQA3+3zIFD0PyATKwMIoqFE1WdFGo/E/D8gEysDEKKgRNFmVgzP4AJAIBMrAxiioUQJJqNqOYYIQCATKwMgoqBEEARBEARBEEAgEysDKKKhREg/C9/BjxZAIBMrAzCioEQIbKHWwf0gQCATKwM4oqFEqxSkzljGLUAgEysDQKKgRMp58Y73mUJAIBMrA0iioUQAAAAAAIA7QCATKwNQoqCioDkDAAsgEEEBaiEQIBAgCUgNAAsLIA9BAWohDyAPIAtIDQALCwv3UgQCfwF7Dn8CeyAC/RQhHSAD/RQhHiAKIQ8gDyALSARAA0BBACAJSEEAIAhISwRAIA8gBWwhECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESIAEgECAGaiAEakEIbGohEyABIBAgBmpBAiAEbGpBCGxqIRQgASAQIAZqQQMgBGxqQQhsaiEVIAEgECAGakEEIARsakEIbGohFiABIBAgBmpBBSAEbGpBCGxqIRcgASAQIAZqQQYgBGxqQQhsaiEYIAEgECAGakEHIARsakEIbGohGSABIBAgBmpBCCAEbGpBCGxqIRogASAQIAZqQQkgBGxqQQhsaiEbIAEgECAGakEKIARsakEIbGohHEEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAeIBEgDGr9AAQA/fIBCyAd/QwAAAAAAIA7QAAAAAAAgDtAIBIgDGr9AAQA/fIB/e0B/QzKefGO95lCQMp58Y73mUJAIBMgDGr9AAQA/fIB/fAB/QyrFKTOWMYtQKsUpM5Yxi1AIBQgDGr9AAQA/fIB/fEB/QwIbKHWwf0gQAhsodbB/SBAIBUgDGr9AAQA/fIB/fAB/QxIPwvfwY8WQEg/C9/BjxZAIBYgDGr9AAQA/fIB/fEB/QwQBEEQBEEQQBAEQRAEQRBAIBcgDGr9AAQA/fIB/fAB/QwJJqNqOYYIQAkmo2o5hghAIBggDGr9AAQA/fIB/fEB/QzRZlYMz+ACQNFmVgzP4AJAIBkgDGr9AAQA/fIB/fAB/QzVZ0Uaj8T8P9VnRRqPxPw/IBogDGr9AAQA/fIB/fEB/QwA3+3zIFD0PwDf7fMgUPQ/IBsgDGr9AAQA/fIB/fAB/QwAAAAAAADgPwAAAAAAAOA/IBwgDGr9AAQA/fIB/fEB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAgDtAIBIgDGorAwCimkTKefGO95lCQCATIAxqKwMAoqBEqxSkzljGLUAgFCAMaisDAKKhRAhsodbB/SBAIBUgDGorAwCioERIPwvfwY8WQCAWIAxqKwMAoqFEEARBEARBEEAgFyAMaisDAKKgRAkmo2o5hghAIBggDGorAwCioUTRZlYMz+ACQCAZIAxqKwMAoqBE1WdFGo/E/D8gGiAMaisDAKKhRADf7fMgUPQ/IBsgDGorAwCioEQAAAAAAADgPyAcIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQEgCUhBASAISEsEQCAPIAVsIARqIRAgACAQIAZqQQhsaiERIAEgECAGakF/IARsakEIbGohEiABIBAgBmogBGpBCGxqIRMgASAQIAZqQQIgBGxqQQhsaiEUIAEgECAGakEDIARsakEIbGohFSABIBAgBmpBBCAEbGpBCGxqIRYgASAQIAZqQQUgBGxqQQhsaiEXIAEgECAGakEGIARsakEIbGohGCABIBAgBmpBByAEbGpBCGxqIRkgASAQIAZqQQggBGxqQQhsaiEaIAEgECAGakEJIARsakEIbGohG0EAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAeIBEgDGr9AAQA/fIBCyAd/QyhQejfFq8YQKFB6N8WrxhAIBIgDGr9AAQA/fIB/e0B/QybZoMItnohQJtmgwi2eiFAIBMgDGr9AAQA/fIB/fAB/QxiKKhDOFEQQGIoqEM4URBAIBQgDGr9AAQA/fIB/fEB/QydQxJiJkcEQJ1DEmImRwRAIBUgDGr9AAQA/fIB/fAB/QwL6l42u1n8PwvqXja7Wfw/IBYgDGr9AAQA/fIB/fEB/Qylfni9ZQz1P6V+eL1lDPU/IBcgDGr9AAQA/fIB/fAB/Qx7Ra273g3wP3tFrbveDfA/IBggDGr9AAQA/fIB/fEB/Qwqr9JwNFXoPyqv0nA0Veg/IBkgDGr9AAQA/fIB/fAB/QwLLFOobiHhPwssU6huIeE/IBogDGr9AAQA/fIB/fEB/QyE2q6yhvTKP4TarrKG9Mo/IBsgDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRKFB6N8WrxhAIBIgDGorAwCimkSbZoMItnohQCATIAxqKwMAoqBEYiioQzhREEAgFCAMaisDAKKhRJ1DEmImRwRAIBUgDGorAwCioEQL6l42u1n8PyAWIAxqKwMAoqFEpX54vWUM9T8gFyAMaisDAKKgRHtFrbveDfA/IBggDGorAwCioUQqr9JwNFXoPyAZIAxqKwMAoqBECyxTqG4h4T8gGiAMaisDAKKhRITarrKG9Mo/IBsgDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAiAJSEECIAhISwRAIA8gBWxBAiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQX4gBGxqQQhsaiESIAEgECAGakF/IARsakEIbGohEyABIBAgBmogBGpBCGxqIRQgASAQIAZqQQIgBGxqQQhsaiEVIAEgECAGakEDIARsakEIbGohFiABIBAgBmpBBCAEbGpBCGxqIRcgASAQIAZqQQUgBGxqQQhsaiEYIAEgECAGakEGIARsakEIbGohGSABIBAgBmpBByAEbGpBCGxqIRogASAQIAZqQQggBGxqQQhsaiEbQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB4gESAMav0ABAD98gELIB39DG5838GFI/c/bnzfwYUj9z8gEiAMav0ABAD98gH9DFimRYUMeRRAWKZFhQx5FEAgEyAMav0ABAD98gH98QH9DJojqHmtABVAmiOoea0AFUAgFCAMav0ABAD98gH98AH9DKT6tan1QwRApPq1qfVDBEAgFSAMav0ABAD98gH98QH9DG7laSGp1Pk/buVpIanU+T8gFiAMav0ABAD98gH98AH9DL9Tm/VLVvI/v1Ob9UtW8j8gFyAMav0ABAD98gH98QH9DAEnjjMYS+s/ASeOMxhL6z8gGCAMav0ABAD98gH98AH9DIjfgBxFZeQ/iN+AHEVl5D8gGSAMav0ABAD98gH98QH9DIaTC08EgNw/hpMLTwSA3D8gGiAMav0ABAD98gH98AH9DNizrFgwW8Y/2LOsWDBbxj8gGyAMav0ABAD98gH98QH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEbnzfwYUj9z8gEiAMaisDAKJEWKZFhQx5FEAgEyAMaisDAKKhRJojqHmtABVAIBQgDGorAwCioESk+rWp9UMEQCAVIAxqKwMAoqFEbuVpIanU+T8gFiAMaisDAKKgRL9Tm/VLVvI/IBcgDGorAwCioUQBJ44zGEvrPyAYIAxqKwMAoqBEiN+AHEVl5D8gGSAMaisDAKKhRIaTC08EgNw/IBogDGorAwCioETYs6xYMFvGPyAbIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQMgCUhBAyAISEsEQCAPIAVsQQMgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF9IARsakEIbGohEiABIBAgBmpBfiAEbGpBCGxqIRMgASAQIAZqQX8gBGxqQQhsaiEUIAEgECAGaiAEakEIbGohFSABIBAgBmpBAiAEbGpBCGxqIRYgASAQIAZqQQMgBGxqQQhsaiEXIAEgECAGakEEIARsakEIbGohGCABIBAgBmpBBSAEbGpBCGxqIRkgASAQIAZqQQYgBGxqQQhsaiEaIAEgECAGakEHIARsakEIbGohG0EAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAeIBEgDGr9AAQA/fIBCyAd/QweT/ZtXe3jPx5P9m1d7eM/IBIgDGr9AAQA/fIB/e0B/QyzirsrpNf8P7OKuyuk1/w/IBMgDGr9AAQA/fIB/fAB/QxyNOpCK7IPQHI06kIrsg9AIBQgDGr9AAQA/fIB/fEB/QwIypRXJu0PQAjKlFcm7Q9AIBUgDGr9AAQA/fIB/fAB/QyIhV9TPyT/P4iFX1M/JP8/IBYgDGr9AAQA/fIB/fEB/Qxo98JmIfzzP2j3wmYh/PM/IBcgDGr9AAQA/fIB/fAB/QwzPk8Oik7sPzM+Tw6KTuw/IBggDGr9AAQA/fIB/fEB/QwzbSsbQpjkPzNtKxtCmOQ/IBkgDGr9AAQA/fIB/fAB/Qwg+msXmGDcPyD6axeYYNw/IBogDGr9AAQA/fIB/fEB/QzENp9v4iPGP8Q2n2/iI8Y/IBsgDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRB5P9m1d7eM/IBIgDGorAwCimkSzirsrpNf8PyATIAxqKwMAoqBEcjTqQiuyD0AgFCAMaisDAKKhRAjKlFcm7Q9AIBUgDGorAwCioESIhV9TPyT/PyAWIAxqKwMAoqFEaPfCZiH88z8gFyAMaisDAKKgRDM+Tw6KTuw/IBggDGorAwCioUQzbSsbQpjkPyAZIAxqKwMAoqBEIPprF5hg3D8gGiAMaisDAKKhRMQ2n2/iI8Y/IBsgDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBCAJSEEEIAhISwRAIA8gBWxBBCAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQXwgBGxqQQhsaiESIAEgECAGakF9IARsakEIbGohEyABIBAgBmpBfiAEbGpBCGxqIRQgASAQIAZqQX8gBGxqQQhsaiEVIAEgECAGaiAEakEIbGohFiABIBAgBmpBAiAEbGpBCGxqIRcgASAQIAZqQQMgBGxqQQhsaiEYIAEgECAGakEEIARsakEIbGohGSABIBAgBmpBBSAEbGpBCGxqIRogASAQIAZqQQYgBGxqQQhsaiEbQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB4gESAMav0ABAD98gELIB39DNAx6JTk4NY/0DHolOTg1j8gEiAMav0ABAD98gH9DHwPeL3Y/e4/fA94vdj97j8gEyAMav0ABAD98gH98QH9DEGADvibcfo/QYAO+Jtx+j8gFCAMav0ABAD98gH98AH9DHx+aOPbmgtAfH5o49uaC0AgFSAMav0ABAD98gH98QH9DI+7bUG6qwtAj7ttQbqrC0AgFiAMav0ABAD98gH98AH9DJLl+7mTDPs/kuX7uZMM+z8gFyAMav0ABAD98gH98QH9DG2dD7agR/E/bZ0PtqBH8T8gGCAMav0ABAD98gH98AH9DFy4Q5Vx7ec/XLhDlXHt5z8gGSAMav0ABAD98gH98QH9DFgv3m2nFeA/WC/ebacV4D8gGiAMav0ABAD98gH98AH9DLaTvxdr3sg/tpO/F2veyD8gGyAMav0ABAD98gH98QH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJE0DHolOTg1j8gEiAMaisDAKJEfA94vdj97j8gEyAMaisDAKKhREGADvibcfo/IBQgDGorAwCioER8fmjj25oLQCAVIAxqKwMAoqFEj7ttQbqrC0AgFiAMaisDAKKgRJLl+7mTDPs/IBcgDGorAwCioURtnQ+2oEfxPyAYIAxqKwMAoqBEXLhDlXHt5z8gGSAMaisDAKKhRFgv3m2nFeA/IBogDGorAwCioES2k78Xa97IPyAbIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQUgCUhBBSAISEsEQCAPIAVsQQUgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF7IARsakEIbGohEiABIBAgBmpBBSAEbGpBCGxqIRMgASAQIAZqQXwgBGxqQQhsaiEUIAEgECAGakEEIARsakEIbGohFSABIBAgBmpBfSAEbGpBCGxqIRYgASAQIAZqQQMgBGxqQQhsaiEXIAEgECAGakF+IARsakEIbGohGCABIBAgBmpBAiAEbGpBCGxqIRkgASAQIAZqQX8gBGxqQQhsaiEaIAEgECAGaiAEakEIbGohG0EAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAeIBEgDGr9AAQA/fIBCyAd/QwAAAAAAIDPPwAAAAAAgM8/IBIgDGr9AAQAIBMgDGr9AAQA/fEB/fIB/e0B/QwpTGRwu7PkPylMZHC7s+Q/IBQgDGr9AAQAIBUgDGr9AAQA/fEB/fIB/fAB/QykWVFqpRrwP6RZUWqlGvA/IBYgDGr9AAQAIBcgDGr9AAQA/fEB/fIB/fEB/Qz3kyRT5Lr5P/eTJFPkuvk/IBggDGr9AAQAIBkgDGr9AAQA/fEB/fIB/fAB/QxzDOaPAHEKQHMM5o8AcQpAIBogDGr9AAQAIBsgDGr9AAQA/fEB/fIB/fEB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAgM8/IBIgDGorAwAgEyAMaisDAKGimkQpTGRwu7PkPyAUIAxqKwMAIBUgDGorAwChoqBEpFlRaqUa8D8gFiAMaisDACAXIAxqKwMAoaKhRPeTJFPkuvk/IBggDGorAwAgGSAMaisDAKGioERzDOaPAHEKQCAaIAxqKwMAIBsgDGorAwChoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQYgCUhBBiAISEsEQCAPIAVsQQYgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF6IARsakEIbGohEiABIBAgBmpBeyAEbGpBCGxqIRMgASAQIAZqQXwgBGxqQQhsaiEUIAEgECAGakF9IARsakEIbGohFSABIBAgBmpBfiAEbGpBCGxqIRYgASAQIAZqQX8gBGxqQQhsaiEXIAEgECAGaiAEakEIbGohGCABIBAgBmpBAiAEbGpBCGxqIRkgASAQIAZqQQMgBGxqQQhsaiEaIAEgECAGakEEIARsakEIbGohG0EAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAeIBEgDGr9AAQA/fIBCyAd/Qy2k78Xa97IP7aTvxdr3sg/IBIgDGr9AAQA/fIB/QxYL95tpxXgP1gv3m2nFeA/IBMgDGr9AAQA/fIB/fEB/QxcuEOVce3nP1y4Q5Vx7ec/IBQgDGr9AAQA/fIB/fAB/QxtnQ+2oEfxP22dD7agR/E/IBUgDGr9AAQA/fIB/fEB/QyS5fu5kwz7P5Ll+7mTDPs/IBYgDGr9AAQA/fIB/fAB/QyPu21BuqsLQI+7bUG6qwtAIBcgDGr9AAQA/fIB/fEB/Qx8fmjj25oLQHx+aOPbmgtAIBggDGr9AAQA/fIB/fAB/QxBgA74m3H6P0GADvibcfo/IBkgDGr9AAQA/fIB/fEB/Qx8D3i92P3uP3wPeL3Y/e4/IBogDGr9AAQA/fIB/fAB/QzQMeiU5ODWP9Ax6JTk4NY/IBsgDGr9AAQA/fIB/fEB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRLaTvxdr3sg/IBIgDGorAwCiRFgv3m2nFeA/IBMgDGorAwCioURcuEOVce3nPyAUIAxqKwMAoqBEbZ0PtqBH8T8gFSAMaisDAKKhRJLl+7mTDPs/IBYgDGorAwCioESPu21BuqsLQCAXIAxqKwMAoqFEfH5o49uaC0AgGCAMaisDAKKgREGADvibcfo/IBkgDGorAwCioUR8D3i92P3uPyAaIAxqKwMAoqBE0DHolOTg1j8gGyAMaisDAKKhoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EHIAlIQQcgCEhLBEAgDyAFbEEHIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBeSAEbGpBCGxqIRIgASAQIAZqQXogBGxqQQhsaiETIAEgECAGakF7IARsakEIbGohFCABIBAgBmpBfCAEbGpBCGxqIRUgASAQIAZqQX0gBGxqQQhsaiEWIAEgECAGakF+IARsakEIbGohFyABIBAgBmpBfyAEbGpBCGxqIRggASAQIAZqIARqQQhsaiEZIAEgECAGakECIARsakEIbGohGiABIBAgBmpBAyAEbGpBCGxqIRtBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHiARIAxq/QAEAP3yAQsgHf0MxDafb+Ijxj/ENp9v4iPGPyASIAxq/QAEAP3yAf3tAf0MIPprF5hg3D8g+msXmGDcPyATIAxq/QAEAP3yAf3wAf0MM20rG0KY5D8zbSsbQpjkPyAUIAxq/QAEAP3yAf3xAf0MMz5PDopO7D8zPk8Oik7sPyAVIAxq/QAEAP3yAf3wAf0MaPfCZiH88z9o98JmIfzzPyAWIAxq/QAEAP3yAf3xAf0MiIVfUz8k/z+IhV9TPyT/PyAXIAxq/QAEAP3yAf3wAf0MCMqUVybtD0AIypRXJu0PQCAYIAxq/QAEAP3yAf3xAf0McjTqQiuyD0ByNOpCK7IPQCAZIAxq/QAEAP3yAf3wAf0Ms4q7K6TX/D+zirsrpNf8PyAaIAxq/QAEAP3yAf3xAf0MHk/2bV3t4z8eT/ZtXe3jPyAbIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkTENp9v4iPGPyASIAxqKwMAoppEIPprF5hg3D8gEyAMaisDAKKgRDNtKxtCmOQ/IBQgDGorAwCioUQzPk8Oik7sPyAVIAxqKwMAoqBEaPfCZiH88z8gFiAMaisDAKKhRIiFX1M/JP8/IBcgDGorAwCioEQIypRXJu0PQCAYIAxqKwMAoqFEcjTqQiuyD0AgGSAMaisDAKKgRLOKuyuk1/w/IBogDGorAwCioUQeT/ZtXe3jPyAbIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQggCUhBCCAISEsEQCAPIAVsQQggBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF4IARsakEIbGohEiABIBAgBmpBeSAEbGpBCGxqIRMgASAQIAZqQXogBGxqQQhsaiEUIAEgECAGakF7IARsakEIbGohFSABIBAgBmpBfCAEbGpBCGxqIRYgASAQIAZqQX0gBGxqQQhsaiEXIAEgECAGakF+IARsakEIbGohGCABIBAgBmpBfyAEbGpBCGxqIRkgASAQIAZqIARqQQhsaiEaIAEgECAGakECIARsakEIbGohG0EAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAeIBEgDGr9AAQA/fIBCyAd/QzYs6xYMFvGP9izrFgwW8Y/IBIgDGr9AAQA/fIB/QyGkwtPBIDcP4aTC08EgNw/IBMgDGr9AAQA/fIB/fEB/QyI34AcRWXkP4jfgBxFZeQ/IBQgDGr9AAQA/fIB/fAB/QwBJ44zGEvrPwEnjjMYS+s/IBUgDGr9AAQA/fIB/fEB/Qy/U5v1S1byP79Tm/VLVvI/IBYgDGr9AAQA/fIB/fAB/Qxu5WkhqdT5P27laSGp1Pk/IBcgDGr9AAQA/fIB/fEB/Qyk+rWp9UMEQKT6tan1QwRAIBggDGr9AAQA/fIB/fAB/QyaI6h5rQAVQJojqHmtABVAIBkgDGr9AAQA/fIB/fEB/QxYpkWFDHkUQFimRYUMeRRAIBogDGr9AAQA/fIB/fAB/QxufN/BhSP3P25838GFI/c/IBsgDGr9AAQA/fIB/fEB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRNizrFgwW8Y/IBIgDGorAwCiRIaTC08EgNw/IBMgDGorAwCioUSI34AcRWXkPyAUIAxqKwMAoqBEASeOMxhL6z8gFSAMaisDAKKhRL9Tm/VLVvI/IBYgDGorAwCioERu5WkhqdT5PyAXIAxqKwMAoqFEpPq1qfVDBEAgGCAMaisDAKKgRJojqHmtABVAIBkgDGorAwCioURYpkWFDHkUQCAaIAxqKwMAoqBEbnzfwYUj9z8gGyAMaisDAKKhoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EJIAlIQQkgCEhLBEAgDyAFbEEJIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBdyAEbGpBCGxqIRIgASAQIAZqQXggBGxqQQhsaiETIAEgECAGakF5IARsakEIbGohFCABIBAgBmpBeiAEbGpBCGxqIRUgASAQIAZqQXsgBGxqQQhsaiEWIAEgECAGakF8IARsakEIbGohFyABIBAgBmpBfSAEbGpBCGxqIRggASAQIAZqQX4gBGxqQQhsaiEZIAEgECAGakF/IARsakEIbGohGiABIBAgBmogBGpBCGxqIRtBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHiARIAxq/QAEAP3yAQsgHf0MhNqusob0yj+E2q6yhvTKPyASIAxq/QAEAP3yAf3tAf0MCyxTqG4h4T8LLFOobiHhPyATIAxq/QAEAP3yAf3wAf0MKq/ScDRV6D8qr9JwNFXoPyAUIAxq/QAEAP3yAf3xAf0Me0Wtu94N8D97Ra273g3wPyAVIAxq/QAEAP3yAf3wAf0MpX54vWUM9T+lfni9ZQz1PyAWIAxq/QAEAP3yAf3xAf0MC+peNrtZ/D8L6l42u1n8PyAXIAxq/QAEAP3yAf3wAf0MnUMSYiZHBECdQxJiJkcEQCAYIAxq/QAEAP3yAf3xAf0MYiioQzhREEBiKKhDOFEQQCAZIAxq/QAEAP3yAf3wAf0Mm2aDCLZ6IUCbZoMItnohQCAaIAxq/QAEAP3yAf3xAf0MoUHo3xavGEChQejfFq8YQCAbIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkSE2q6yhvTKPyASIAxqKwMAoppECyxTqG4h4T8gEyAMaisDAKKgRCqv0nA0Veg/IBQgDGorAwCioUR7Ra273g3wPyAVIAxqKwMAoqBEpX54vWUM9T8gFiAMaisDAKKhRAvqXja7Wfw/IBcgDGorAwCioESdQxJiJkcEQCAYIAxqKwMAoqFEYiioQzhREEAgGSAMaisDAKKgRJtmgwi2eiFAIBogDGorAwCioUShQejfFq8YQCAbIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQogCUhBCiAISEsEQCAPIAVsQQogBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF2IARsakEIbGohEiABIBAgBmpBdyAEbGpBCGxqIRMgASAQIAZqQXggBGxqQQhsaiEUIAEgECAGakF5IARsakEIbGohFSABIBAgBmpBeiAEbGpBCGxqIRYgASAQIAZqQXsgBGxqQQhsaiEXIAEgECAGakF8IARsakEIbGohGCABIBAgBmpBfSAEbGpBCGxqIRkgASAQIAZqQX4gBGxqQQhsaiEaIAEgECAGakF/IARsakEIbGohGyABIBAgBmpBCGxqIRxBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHiARIAxq/QAEAP3yAQsgHf0MAAAAAAAA4D8AAAAAAADgPyASIAxq/QAEAP3yAf0MAN/t8yBQ9D8A3+3zIFD0PyATIAxq/QAEAP3yAf3xAf0M1WdFGo/E/D/VZ0Uaj8T8PyAUIAxq/QAEAP3yAf3wAf0M0WZWDM/gAkDRZlYMz+ACQCAVIAxq/QAEAP3yAf3xAf0MCSajajmGCEAJJqNqOYYIQCAWIAxq/QAEAP3yAf3wAf0MEARBEARBEEAQBEEQBEEQQCAXIAxq/QAEAP3yAf3xAf0MSD8L38GPFkBIPwvfwY8WQCAYIAxq/QAEAP3yAf3wAf0MCGyh1sH9IEAIbKHWwf0gQCAZIAxq/QAEAP3yAf3xAf0MqxSkzljGLUCrFKTOWMYtQCAaIAxq/QAEAP3yAf3wAf0MynnxjveZQkDKefGO95lCQCAbIAxq/QAEAP3yAf3xAf0MAAAAAACAO0AAAAAAAIA7QCAcIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAADgPyASIAxqKwMAokQA3+3zIFD0PyATIAxqKwMAoqFE1WdFGo/E/D8gFCAMaisDAKKgRNFmVgzP4AJAIBUgDGorAwCioUQJJqNqOYYIQCAWIAxqKwMAoqBEEARBEARBEEAgFyAMaisDAKKhREg/C9/BjxZAIBggDGorAwCioEQIbKHWwf0gQCAZIAxqKwMAoqFEqxSkzljGLUAgGiAMaisDAKKgRMp58Y73mUJAIBsgDGorAwCioUQAAAAAAIA7QCAcIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLIA9BAWohDyAPIAtIDQALCwvSFgQCfwF7BX8CeyAC/RQhFCAD/RQhFSAKIQ8gDyALSARAA0AgCCEQIBAgCUgEQANAIA8gBWwgECAEbGohEUEAIAdIQQAgBkhLBEAgASARQQhsaiESIAAgEUEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEAAAAAADwfkAgEisDAKJE/4bmcTC2jEAgEisDCKKhRDF25tw1RYVAIBIrAxCioES27+9918J6QCASKwMYoqFE7XQiiz9jckAgEisDIKKgRLuu67qu62pAIBIrAyiioURGTjqj73tkQCASKwMwoqBEMwqFYmqxX0AgEisDOKKhRB9ag//yN1hAIBIrA0CioERwHWX61SBRQCASKwNIoqFEAAAAAAAAO0AgEisDUKKgoqA5AwALQQEgB0hBASAGSEsEQCABIBFBAWpBAWtBCGxqIRIgACARQQFqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTzG52mHWBnQCASKwMAokRiqxlmNvRxQCASKwMIoqFE5ZehUOU5XUAgEisDEKKgRAFHUIzHHzZAIBIrAxiioUQ+2XE8f8UfQCASKwMgoqBEe58ND5RaDkAgEisDKKKhRCWe6NuqHQFAIBIrAzCioEQCBWbPnWr1PyASKwM4oqFEK/vqvqVR7D8gEisDQKKgRA9mJAFRV+I/IBIrA0iioUSfuwlmAuDLPyASKwNQoqCioDkDAAtBAiAHSEECIAZISwRAIAEgEUECakECa0EIbGohEiAAIBFBAmpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRGHgHRNP1ypAIBIrAwCimkSI9T0jnx1RQCASKwMIoqBE7gTx+c3VV0AgEisDEKKhRNJOOCfQ8kdAIBIrAxiioEQGmT21pLskQCASKwMgoqFEv3BCtKh2EEAgEisDKKKgROA3ik+Z+QBAIBIrAzCioUQtwLgwtDj0PyASKwM4oqBE5Y/0wK3/6T8gEisDQKKhRGK8NC6cleA/IBIrA0iioERx+MKFZA7JPyASKwNQoqGioDkDAAtBAyAHSEEDIAZISwRAIAEgEUEDakEDa0EIbGohEiAAIBFBA2pBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRIj09szP6gZAIBIrAwCiRIO52tCjjSNAIBIrAwiioUTTT2sXIhJCQCASKwMQoqBEN3WJTszwSkAgEisDGKKhROy8085pnj1AIBIrAyCioETx3owdJowbQCASKwMooqFEN+fQ6B82B0AgEisDMKKgRJoKZFwyCvk/IBIrAziioUQbA8ZVYYTuPyASKwNAoqBEl4ZmPYft4j8gEisDSKKhROvTtcE2Ssw/IBIrA1CioKKgOQMAC0EEIAdIQQQgBkhLBEAgASARQQRqQQRrQQhsaiESIAAgEUEEakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEqiqB5Es+8D8gEisDAKKaRN2fTMNgRwhAIBIrAwiioEQ5bhbrxw0bQCASKwMQoqFEK3p1JxWcOUAgEisDGKKgRDR7HOI5F0RAIBIrAyCioURCWr9KxWM3QCASKwMooqBERolOOz7dFkAgEisDMKKhRPNyoW3REQRAIBIrAziioETzAP5FcCb2PyASKwNAoqFE2YC9ca4o6j8gEisDSKKgRPbyltlGMdM/IBIrA1CioaKgOQMAC0EFIAdIQQUgBkhLBEAgASARQQVqQQVrQQhsaiESIAAgEUEFakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEAAAAAACA3z8gEisDACASKwNQoKJE79F1Bzkq9j8gEisDCCASKwNIoKKhRLSDrog8hwRAIBIrAxAgEisDQKCioER5zMRWrsIWQCASKwMYIBIrAzigoqFEHBVo6rxZNkAgEisDICASKwMwoKKgRFVVVVVVVUJAIBIrAyiioaKgOQMAC0EGIAdIQQYgBkhLBEAgASARQQZqQQZrQQhsaiESIAAgEUEGakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJE9vKW2UYx0z8gEisDAKKaRNmAvXGuKOo/IBIrAwiioETzAP5FcCb2PyASKwMQoqFE83KhbdERBEAgEisDGKKgREaJTjs+3RZAIBIrAyCioURCWr9KxWM3QCASKwMooqBENHsc4jkXREAgEisDMKKhRCt6dScVnDlAIBIrAziioEQ5bhbrxw0bQCASKwNAoqFE3Z9Mw2BHCEAgEisDSKKgRKoqgeRLPvA/IBIrA1CioaKgOQMAC0EHIAdIQQcgBkhLBEAgASARQQdqQQdrQQhsaiESIAAgEUEHakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJE69O1wTZKzD8gEisDAKJEl4ZmPYft4j8gEisDCKKhRBsDxlVhhO4/IBIrAxCioESaCmRcMgr5PyASKwMYoqFEN+fQ6B82B0AgEisDIKKgRPHejB0mjBtAIBIrAyiioUTsvNPOaZ49QCASKwMwoqBEN3WJTszwSkAgEisDOKKhRNNPaxciEkJAIBIrA0CioESDudrQo40jQCASKwNIoqFEiPT2zM/qBkAgEisDUKKgoqA5AwALQQggB0hBCCAGSEsEQCABIBFBCGpBCGtBCGxqIRIgACARQQhqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkRx+MKFZA7JPyASKwMAoppEYrw0LpyV4D8gEisDCKKgROWP9MCt/+k/IBIrAxCioUQtwLgwtDj0PyASKwMYoqBE4DeKT5n5AEAgEisDIKKhRL9wQrSodhBAIBIrAyiioEQGmT21pLskQCASKwMwoqFE0k44J9DyR0AgEisDOKKgRO4E8fnN1VdAIBIrA0CioUSI9T0jnx1RQCASKwNIoqBEYeAdE0/XKkAgEisDUKKhoqA5AwALQQkgB0hBCSAGSEsEQCABIBFBCWpBCWtBCGxqIRIgACARQQlqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSfuwlmAuDLPyASKwMAokQPZiQBUVfiPyASKwMIoqFEK/vqvqVR7D8gEisDEKKgRAIFZs+davU/IBIrAxiioUQlnujbqh0BQCASKwMgoqBEe58ND5RaDkAgEisDKKKhRD7ZcTx/xR9AIBIrAzCioEQBR1CMxx82QCASKwM4oqFE5ZehUOU5XUAgEisDQKKgRGKrGWY29HFAIBIrA0iioUTzG52mHWBnQCASKwNQoqCioDkDAAtBCiAHSEEKIAZISwRAIAAgEUEKakEIbGohEiABIBFBCmpBCmtBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRAAAAAAAADtAIBMrAwCiRHAdZfrVIFFAIBMrAwiioUQfWoP/8jdYQCATKwMQoqBEMwqFYmqxX0AgEysDGKKhREZOOqPve2RAIBMrAyCioES7ruu6rutqQCATKwMooqFE7XQiiz9jckAgEysDMKKgRLbv733XwnpAIBMrAziioUQxdubcNUWFQCATKwNAoqBE/4bmcTC2jEAgEysDSKKhRAAAAAAA8H5AIBMrA1CioKKgOQMACyAQQQFqIRAgECAJSA0ACwsgD0EBaiEPIA8gC0gNAAsLC7hXBAJ/AXsOfwJ7IAL9FCEdIAP9FCEeIAohDyAPIAtIBEADQEEAIAlIQQAgCEhLBEAgDyAFbCEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRIgASAQIAZqIARqQQhsaiETIAEgECAGakECIARsakEIbGohFCABIBAgBmpBAyAEbGpBCGxqIRUgASAQIAZqQQQgBGxqQQhsaiEWIAEgECAGakEFIARsakEIbGohFyABIBAgBmpBBiAEbGpBCGxqIRggASAQIAZqQQcgBGxqQQhsaiEZIAEgECAGakEIIARsakEIbGohGiABIBAgBmpBCSAEbGpBCGxqIRsgASAQIAZqQQogBGxqQQhsaiEcQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB4gESAMav0ABAD98gELIB39DAAAAAAA8H5AAAAAAADwfkAgEiAMav0ABAD98gH9DP+G5nEwtoxA/4bmcTC2jEAgEyAMav0ABAD98gH98QH9DDF25tw1RYVAMXbm3DVFhUAgFCAMav0ABAD98gH98AH9DLbv733XwnpAtu/vfdfCekAgFSAMav0ABAD98gH98QH9DO10Ios/Y3JA7XQiiz9jckAgFiAMav0ABAD98gH98AH9DLuu67qu62pAu67ruq7rakAgFyAMav0ABAD98gH98QH9DEZOOqPve2RARk46o+97ZEAgGCAMav0ABAD98gH98AH9DDMKhWJqsV9AMwqFYmqxX0AgGSAMav0ABAD98gH98QH9DB9ag//yN1hAH1qD//I3WEAgGiAMav0ABAD98gH98AH9DHAdZfrVIFFAcB1l+tUgUUAgGyAMav0ABAD98gH98QH9DAAAAAAAADtAAAAAAAAAO0AgHCAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAADwfkAgEiAMaisDAKJE/4bmcTC2jEAgEyAMaisDAKKhRDF25tw1RYVAIBQgDGorAwCioES27+9918J6QCAVIAxqKwMAoqFE7XQiiz9jckAgFiAMaisDAKKgRLuu67qu62pAIBcgDGorAwCioURGTjqj73tkQCAYIAxqKwMAoqBEMwqFYmqxX0AgGSAMaisDAKKhRB9ag//yN1hAIBogDGorAwCioERwHWX61SBRQCAbIAxqKwMAoqFEAAAAAAAAO0AgHCAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EBIAlIQQEgCEhLBEAgDyAFbCAEaiEQIAAgECAGakEIbGohESABIBAgBmpBfyAEbGpBCGxqIRIgASAQIAZqQQhsaiETIAEgECAGaiAEakEIbGohFCABIBAgBmpBAiAEbGpBCGxqIRUgASAQIAZqQQMgBGxqQQhsaiEWIAEgECAGakEEIARsakEIbGohFyABIBAgBmpBBSAEbGpBCGxqIRggASAQIAZqQQYgBGxqQQhsaiEZIAEgECAGakEHIARsakEIbGohGiABIBAgBmpBCCAEbGpBCGxqIRsgASAQIAZqQQkgBGxqQQhsaiEcQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB4gESAMav0ABAD98gELIB39DPMbnaYdYGdA8xudph1gZ0AgEiAMav0ABAD98gH9DGKrGWY29HFAYqsZZjb0cUAgEyAMav0ABAD98gH98QH9DOWXoVDlOV1A5ZehUOU5XUAgFCAMav0ABAD98gH98AH9DAFHUIzHHzZAAUdQjMcfNkAgFSAMav0ABAD98gH98QH9DD7ZcTx/xR9APtlxPH/FH0AgFiAMav0ABAD98gH98AH9DHufDQ+UWg5Ae58ND5RaDkAgFyAMav0ABAD98gH98QH9DCWe6NuqHQFAJZ7o26odAUAgGCAMav0ABAD98gH98AH9DAIFZs+davU/AgVmz51q9T8gGSAMav0ABAD98gH98QH9DCv76r6lUew/K/vqvqVR7D8gGiAMav0ABAD98gH98AH9DA9mJAFRV+I/D2YkAVFX4j8gGyAMav0ABAD98gH98QH9DJ+7CWYC4Ms/n7sJZgLgyz8gHCAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJE8xudph1gZ0AgEiAMaisDAKJEYqsZZjb0cUAgEyAMaisDAKKhROWXoVDlOV1AIBQgDGorAwCioEQBR1CMxx82QCAVIAxqKwMAoqFEPtlxPH/FH0AgFiAMaisDAKKgRHufDQ+UWg5AIBcgDGorAwCioUQlnujbqh0BQCAYIAxqKwMAoqBEAgVmz51q9T8gGSAMaisDAKKhRCv76r6lUew/IBogDGorAwCioEQPZiQBUVfiPyAbIAxqKwMAoqFEn7sJZgLgyz8gHCAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0ECIAlIQQIgCEhLBEAgDyAFbEECIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBfiAEbGpBCGxqIRIgASAQIAZqQX8gBGxqQQhsaiETIAEgECAGakEIbGohFCABIBAgBmogBGpBCGxqIRUgASAQIAZqQQIgBGxqQQhsaiEWIAEgECAGakEDIARsakEIbGohFyABIBAgBmpBBCAEbGpBCGxqIRggASAQIAZqQQUgBGxqQQhsaiEZIAEgECAGakEGIARsakEIbGohGiABIBAgBmpBByAEbGpBCGxqIRsgASAQIAZqQQggBGxqQQhsaiEcQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB4gESAMav0ABAD98gELIB39DGHgHRNP1ypAYeAdE0/XKkAgEiAMav0ABAD98gH97QH9DIj1PSOfHVFAiPU9I58dUUAgEyAMav0ABAD98gH98AH9DO4E8fnN1VdA7gTx+c3VV0AgFCAMav0ABAD98gH98QH9DNJOOCfQ8kdA0k44J9DyR0AgFSAMav0ABAD98gH98AH9DAaZPbWkuyRABpk9taS7JEAgFiAMav0ABAD98gH98QH9DL9wQrSodhBAv3BCtKh2EEAgFyAMav0ABAD98gH98AH9DOA3ik+Z+QBA4DeKT5n5AEAgGCAMav0ABAD98gH98QH9DC3AuDC0OPQ/LcC4MLQ49D8gGSAMav0ABAD98gH98AH9DOWP9MCt/+k/5Y/0wK3/6T8gGiAMav0ABAD98gH98QH9DGK8NC6cleA/Yrw0LpyV4D8gGyAMav0ABAD98gH98AH9DHH4woVkDsk/cfjChWQOyT8gHCAMav0ABAD98gH98QH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEYeAdE0/XKkAgEiAMaisDAKKaRIj1PSOfHVFAIBMgDGorAwCioETuBPH5zdVXQCAUIAxqKwMAoqFE0k44J9DyR0AgFSAMaisDAKKgRAaZPbWkuyRAIBYgDGorAwCioUS/cEK0qHYQQCAXIAxqKwMAoqBE4DeKT5n5AEAgGCAMaisDAKKhRC3AuDC0OPQ/IBkgDGorAwCioETlj/TArf/pPyAaIAxqKwMAoqFEYrw0LpyV4D8gGyAMaisDAKKgRHH4woVkDsk/IBwgDGorAwCioaKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAyAJSEEDIAhISwRAIA8gBWxBAyAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQX0gBGxqQQhsaiESIAEgECAGakF+IARsakEIbGohEyABIBAgBmpBfyAEbGpBCGxqIRQgASAQIAZqQQhsaiEVIAEgECAGaiAEakEIbGohFiABIBAgBmpBAiAEbGpBCGxqIRcgASAQIAZqQQMgBGxqQQhsaiEYIAEgECAGakEEIARsakEIbGohGSABIBAgBmpBBSAEbGpBCGxqIRogASAQIAZqQQYgBGxqQQhsaiEbIAEgECAGakEHIARsakEIbGohHEEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAeIBEgDGr9AAQA/fIBCyAd/QyI9PbMz+oGQIj09szP6gZAIBIgDGr9AAQA/fIB/QyDudrQo40jQIO52tCjjSNAIBMgDGr9AAQA/fIB/fEB/QzTT2sXIhJCQNNPaxciEkJAIBQgDGr9AAQA/fIB/fAB/Qw3dYlOzPBKQDd1iU7M8EpAIBUgDGr9AAQA/fIB/fEB/QzsvNPOaZ49QOy8085pnj1AIBYgDGr9AAQA/fIB/fAB/Qzx3owdJowbQPHejB0mjBtAIBcgDGr9AAQA/fIB/fEB/Qw359DoHzYHQDfn0OgfNgdAIBggDGr9AAQA/fIB/fAB/QyaCmRcMgr5P5oKZFwyCvk/IBkgDGr9AAQA/fIB/fEB/QwbA8ZVYYTuPxsDxlVhhO4/IBogDGr9AAQA/fIB/fAB/QyXhmY9h+3iP5eGZj2H7eI/IBsgDGr9AAQA/fIB/fEB/Qzr07XBNkrMP+vTtcE2Ssw/IBwgDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRIj09szP6gZAIBIgDGorAwCiRIO52tCjjSNAIBMgDGorAwCioUTTT2sXIhJCQCAUIAxqKwMAoqBEN3WJTszwSkAgFSAMaisDAKKhROy8085pnj1AIBYgDGorAwCioETx3owdJowbQCAXIAxqKwMAoqFEN+fQ6B82B0AgGCAMaisDAKKgRJoKZFwyCvk/IBkgDGorAwCioUQbA8ZVYYTuPyAaIAxqKwMAoqBEl4ZmPYft4j8gGyAMaisDAKKhROvTtcE2Ssw/IBwgDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBCAJSEEEIAhISwRAIA8gBWxBBCAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQXwgBGxqQQhsaiESIAEgECAGakF9IARsakEIbGohEyABIBAgBmpBfiAEbGpBCGxqIRQgASAQIAZqQX8gBGxqQQhsaiEVIAEgECAGakEIbGohFiABIBAgBmogBGpBCGxqIRcgASAQIAZqQQIgBGxqQQhsaiEYIAEgECAGakEDIARsakEIbGohGSABIBAgBmpBBCAEbGpBCGxqIRogASAQIAZqQQUgBGxqQQhsaiEbIAEgECAGakEGIARsakEIbGohHEEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAeIBEgDGr9AAQA/fIBCyAd/QyqKoHkSz7wP6oqgeRLPvA/IBIgDGr9AAQA/fIB/e0B/Qzdn0zDYEcIQN2fTMNgRwhAIBMgDGr9AAQA/fIB/fAB/Qw5bhbrxw0bQDluFuvHDRtAIBQgDGr9AAQA/fIB/fEB/QwrenUnFZw5QCt6dScVnDlAIBUgDGr9AAQA/fIB/fAB/Qw0exziORdEQDR7HOI5F0RAIBYgDGr9AAQA/fIB/fEB/QxCWr9KxWM3QEJav0rFYzdAIBcgDGr9AAQA/fIB/fAB/QxGiU47Pt0WQEaJTjs+3RZAIBggDGr9AAQA/fIB/fEB/QzzcqFt0REEQPNyoW3REQRAIBkgDGr9AAQA/fIB/fAB/QzzAP5FcCb2P/MA/kVwJvY/IBogDGr9AAQA/fIB/fEB/QzZgL1xrijqP9mAvXGuKOo/IBsgDGr9AAQA/fIB/fAB/Qz28pbZRjHTP/byltlGMdM/IBwgDGr9AAQA/fIB/fEB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRKoqgeRLPvA/IBIgDGorAwCimkTdn0zDYEcIQCATIAxqKwMAoqBEOW4W68cNG0AgFCAMaisDAKKhRCt6dScVnDlAIBUgDGorAwCioEQ0exziORdEQCAWIAxqKwMAoqFEQlq/SsVjN0AgFyAMaisDAKKgREaJTjs+3RZAIBggDGorAwCioUTzcqFt0REEQCAZIAxqKwMAoqBE8wD+RXAm9j8gGiAMaisDAKKhRNmAvXGuKOo/IBsgDGorAwCioET28pbZRjHTPyAcIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQUgCUhBBSAISEsEQCAPIAVsQQUgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF7IARsakEIbGohEiABIBAgBmpBBSAEbGpBCGxqIRMgASAQIAZqQXwgBGxqQQhsaiEUIAEgECAGakEEIARsakEIbGohFSABIBAgBmpBfSAEbGpBCGxqIRYgASAQIAZqQQMgBGxqQQhsaiEXIAEgECAGakF+IARsakEIbGohGCABIBAgBmpBAiAEbGpBCGxqIRkgASAQIAZqQX8gBGxqQQhsaiEaIAEgECAGaiAEakEIbGohGyABIBAgBmpBCGxqIRxBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHiARIAxq/QAEAP3yAQsgHf0MAAAAAACA3z8AAAAAAIDfPyASIAxq/QAEACATIAxq/QAEAP3wAf3yAf0M79F1Bzkq9j/v0XUHOSr2PyAUIAxq/QAEACAVIAxq/QAEAP3wAf3yAf3xAf0MtIOuiDyHBEC0g66IPIcEQCAWIAxq/QAEACAXIAxq/QAEAP3wAf3yAf3wAf0MeczEVq7CFkB5zMRWrsIWQCAYIAxq/QAEACAZIAxq/QAEAP3wAf3yAf3xAf0MHBVo6rxZNkAcFWjqvFk2QCAaIAxq/QAEACAbIAxq/QAEAP3wAf3yAf3wAf0MVVVVVVVVQkBVVVVVVVVCQCAcIAxq/QAEAP3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAIDfPyASIAxqKwMAIBMgDGorAwCgokTv0XUHOSr2PyAUIAxqKwMAIBUgDGorAwCgoqFEtIOuiDyHBEAgFiAMaisDACAXIAxqKwMAoKKgRHnMxFauwhZAIBggDGorAwAgGSAMaisDAKCioUQcFWjqvFk2QCAaIAxqKwMAIBsgDGorAwCgoqBEVVVVVVVVQkAgHCAMaisDAKKhoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EGIAlIQQYgCEhLBEAgDyAFbEEGIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBeiAEbGpBCGxqIRIgASAQIAZqQXsgBGxqQQhsaiETIAEgECAGakF8IARsakEIbGohFCABIBAgBmpBfSAEbGpBCGxqIRUgASAQIAZqQX4gBGxqQQhsaiEWIAEgECAGakF/IARsakEIbGohFyABIBAgBmpBCGxqIRggASAQIAZqIARqQQhsaiEZIAEgECAGakECIARsakEIbGohGiABIBAgBmpBAyAEbGpBCGxqIRsgASAQIAZqQQQgBGxqQQhsaiEcQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB4gESAMav0ABAD98gELIB39DPbyltlGMdM/9vKW2UYx0z8gEiAMav0ABAD98gH97QH9DNmAvXGuKOo/2YC9ca4o6j8gEyAMav0ABAD98gH98AH9DPMA/kVwJvY/8wD+RXAm9j8gFCAMav0ABAD98gH98QH9DPNyoW3REQRA83KhbdERBEAgFSAMav0ABAD98gH98AH9DEaJTjs+3RZARolOOz7dFkAgFiAMav0ABAD98gH98QH9DEJav0rFYzdAQlq/SsVjN0AgFyAMav0ABAD98gH98AH9DDR7HOI5F0RANHsc4jkXREAgGCAMav0ABAD98gH98QH9DCt6dScVnDlAK3p1JxWcOUAgGSAMav0ABAD98gH98AH9DDluFuvHDRtAOW4W68cNG0AgGiAMav0ABAD98gH98QH9DN2fTMNgRwhA3Z9Mw2BHCEAgGyAMav0ABAD98gH98AH9DKoqgeRLPvA/qiqB5Es+8D8gHCAMav0ABAD98gH98QH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJE9vKW2UYx0z8gEiAMaisDAKKaRNmAvXGuKOo/IBMgDGorAwCioETzAP5FcCb2PyAUIAxqKwMAoqFE83KhbdERBEAgFSAMaisDAKKgREaJTjs+3RZAIBYgDGorAwCioURCWr9KxWM3QCAXIAxqKwMAoqBENHsc4jkXREAgGCAMaisDAKKhRCt6dScVnDlAIBkgDGorAwCioEQ5bhbrxw0bQCAaIAxqKwMAoqFE3Z9Mw2BHCEAgGyAMaisDAKKgRKoqgeRLPvA/IBwgDGorAwCioaKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBByAJSEEHIAhISwRAIA8gBWxBByAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQXkgBGxqQQhsaiESIAEgECAGakF6IARsakEIbGohEyABIBAgBmpBeyAEbGpBCGxqIRQgASAQIAZqQXwgBGxqQQhsaiEVIAEgECAGakF9IARsakEIbGohFiABIBAgBmpBfiAEbGpBCGxqIRcgASAQIAZqQX8gBGxqQQhsaiEYIAEgECAGakEIbGohGSABIBAgBmogBGpBCGxqIRogASAQIAZqQQIgBGxqQQhsaiEbIAEgECAGakEDIARsakEIbGohHEEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAeIBEgDGr9AAQA/fIBCyAd/Qzr07XBNkrMP+vTtcE2Ssw/IBIgDGr9AAQA/fIB/QyXhmY9h+3iP5eGZj2H7eI/IBMgDGr9AAQA/fIB/fEB/QwbA8ZVYYTuPxsDxlVhhO4/IBQgDGr9AAQA/fIB/fAB/QyaCmRcMgr5P5oKZFwyCvk/IBUgDGr9AAQA/fIB/fEB/Qw359DoHzYHQDfn0OgfNgdAIBYgDGr9AAQA/fIB/fAB/Qzx3owdJowbQPHejB0mjBtAIBcgDGr9AAQA/fIB/fEB/QzsvNPOaZ49QOy8085pnj1AIBggDGr9AAQA/fIB/fAB/Qw3dYlOzPBKQDd1iU7M8EpAIBkgDGr9AAQA/fIB/fEB/QzTT2sXIhJCQNNPaxciEkJAIBogDGr9AAQA/fIB/fAB/QyDudrQo40jQIO52tCjjSNAIBsgDGr9AAQA/fIB/fEB/QyI9PbMz+oGQIj09szP6gZAIBwgDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACROvTtcE2Ssw/IBIgDGorAwCiRJeGZj2H7eI/IBMgDGorAwCioUQbA8ZVYYTuPyAUIAxqKwMAoqBEmgpkXDIK+T8gFSAMaisDAKKhRDfn0OgfNgdAIBYgDGorAwCioETx3owdJowbQCAXIAxqKwMAoqFE7LzTzmmePUAgGCAMaisDAKKgRDd1iU7M8EpAIBkgDGorAwCioUTTT2sXIhJCQCAaIAxqKwMAoqBEg7na0KONI0AgGyAMaisDAKKhRIj09szP6gZAIBwgDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBCCAJSEEIIAhISwRAIA8gBWxBCCAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQXggBGxqQQhsaiESIAEgECAGakF5IARsakEIbGohEyABIBAgBmpBeiAEbGpBCGxqIRQgASAQIAZqQXsgBGxqQQhsaiEVIAEgECAGakF8IARsakEIbGohFiABIBAgBmpBfSAEbGpBCGxqIRcgASAQIAZqQX4gBGxqQQhsaiEYIAEgECAGakF/IARsakEIbGohGSABIBAgBmpBCGxqIRogASAQIAZqIARqQQhsaiEbIAEgECAGakECIARsakEIbGohHEEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAeIBEgDGr9AAQA/fIBCyAd/Qxx+MKFZA7JP3H4woVkDsk/IBIgDGr9AAQA/fIB/e0B/QxivDQunJXgP2K8NC6cleA/IBMgDGr9AAQA/fIB/fAB/Qzlj/TArf/pP+WP9MCt/+k/IBQgDGr9AAQA/fIB/fEB/QwtwLgwtDj0Py3AuDC0OPQ/IBUgDGr9AAQA/fIB/fAB/QzgN4pPmfkAQOA3ik+Z+QBAIBYgDGr9AAQA/fIB/fEB/Qy/cEK0qHYQQL9wQrSodhBAIBcgDGr9AAQA/fIB/fAB/QwGmT21pLskQAaZPbWkuyRAIBggDGr9AAQA/fIB/fEB/QzSTjgn0PJHQNJOOCfQ8kdAIBkgDGr9AAQA/fIB/fAB/QzuBPH5zdVXQO4E8fnN1VdAIBogDGr9AAQA/fIB/fEB/QyI9T0jnx1RQIj1PSOfHVFAIBsgDGr9AAQA/fIB/fAB/Qxh4B0TT9cqQGHgHRNP1ypAIBwgDGr9AAQA/fIB/fEB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRHH4woVkDsk/IBIgDGorAwCimkRivDQunJXgPyATIAxqKwMAoqBE5Y/0wK3/6T8gFCAMaisDAKKhRC3AuDC0OPQ/IBUgDGorAwCioETgN4pPmfkAQCAWIAxqKwMAoqFEv3BCtKh2EEAgFyAMaisDAKKgRAaZPbWkuyRAIBggDGorAwCioUTSTjgn0PJHQCAZIAxqKwMAoqBE7gTx+c3VV0AgGiAMaisDAKKhRIj1PSOfHVFAIBsgDGorAwCioERh4B0TT9cqQCAcIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQkgCUhBCSAISEsEQCAPIAVsQQkgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF3IARsakEIbGohEiABIBAgBmpBeCAEbGpBCGxqIRMgASAQIAZqQXkgBGxqQQhsaiEUIAEgECAGakF6IARsakEIbGohFSABIBAgBmpBeyAEbGpBCGxqIRYgASAQIAZqQXwgBGxqQQhsaiEXIAEgECAGakF9IARsakEIbGohGCABIBAgBmpBfiAEbGpBCGxqIRkgASAQIAZqQX8gBGxqQQhsaiEaIAEgECAGakEIbGohGyABIBAgBmogBGpBCGxqIRxBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHiARIAxq/QAEAP3yAQsgHf0Mn7sJZgLgyz+fuwlmAuDLPyASIAxq/QAEAP3yAf0MD2YkAVFX4j8PZiQBUVfiPyATIAxq/QAEAP3yAf3xAf0MK/vqvqVR7D8r++q+pVHsPyAUIAxq/QAEAP3yAf3wAf0MAgVmz51q9T8CBWbPnWr1PyAVIAxq/QAEAP3yAf3xAf0MJZ7o26odAUAlnujbqh0BQCAWIAxq/QAEAP3yAf3wAf0Me58ND5RaDkB7nw0PlFoOQCAXIAxq/QAEAP3yAf3xAf0MPtlxPH/FH0A+2XE8f8UfQCAYIAxq/QAEAP3yAf3wAf0MAUdQjMcfNkABR1CMxx82QCAZIAxq/QAEAP3yAf3xAf0M5ZehUOU5XUDll6FQ5TldQCAaIAxq/QAEAP3yAf3wAf0MYqsZZjb0cUBiqxlmNvRxQCAbIAxq/QAEAP3yAf3xAf0M8xudph1gZ0DzG52mHWBnQCAcIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkSfuwlmAuDLPyASIAxqKwMAokQPZiQBUVfiPyATIAxqKwMAoqFEK/vqvqVR7D8gFCAMaisDAKKgRAIFZs+davU/IBUgDGorAwCioUQlnujbqh0BQCAWIAxqKwMAoqBEe58ND5RaDkAgFyAMaisDAKKhRD7ZcTx/xR9AIBggDGorAwCioEQBR1CMxx82QCAZIAxqKwMAoqFE5ZehUOU5XUAgGiAMaisDAKKgRGKrGWY29HFAIBsgDGorAwCioUTzG52mHWBnQCAcIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQogCUhBCiAISEsEQCAPIAVsQQogBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF2IARsakEIbGohEiABIBAgBmpBdyAEbGpBCGxqIRMgASAQIAZqQXggBGxqQQhsaiEUIAEgECAGakF5IARsakEIbGohFSABIBAgBmpBeiAEbGpBCGxqIRYgASAQIAZqQXsgBGxqQQhsaiEXIAEgECAGakF8IARsakEIbGohGCABIBAgBmpBfSAEbGpBCGxqIRkgASAQIAZqQX4gBGxqQQhsaiEaIAEgECAGakF/IARsakEIbGohGyABIBAgBmpBCGxqIRxBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHiARIAxq/QAEAP3yAQsgHf0MAAAAAAAAO0AAAAAAAAA7QCASIAxq/QAEAP3yAf0McB1l+tUgUUBwHWX61SBRQCATIAxq/QAEAP3yAf3xAf0MH1qD//I3WEAfWoP/8jdYQCAUIAxq/QAEAP3yAf3wAf0MMwqFYmqxX0AzCoViarFfQCAVIAxq/QAEAP3yAf3xAf0MRk46o+97ZEBGTjqj73tkQCAWIAxq/QAEAP3yAf3wAf0Mu67ruq7rakC7ruu6rutqQCAXIAxq/QAEAP3yAf3xAf0M7XQiiz9jckDtdCKLP2NyQCAYIAxq/QAEAP3yAf3wAf0Mtu/vfdfCekC27+9918J6QCAZIAxq/QAEAP3yAf3xAf0MMXbm3DVFhUAxdubcNUWFQCAaIAxq/QAEAP3yAf3wAf0M/4bmcTC2jED/huZxMLaMQCAbIAxq/QAEAP3yAf3xAf0MAAAAAADwfkAAAAAAAPB+QCAcIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAAA7QCASIAxqKwMAokRwHWX61SBRQCATIAxqKwMAoqFEH1qD//I3WEAgFCAMaisDAKKgRDMKhWJqsV9AIBUgDGorAwCioURGTjqj73tkQCAWIAxqKwMAoqBEu67ruq7rakAgFyAMaisDAKKhRO10Ios/Y3JAIBggDGorAwCioES27+9918J6QCAZIAxqKwMAoqFEMXbm3DVFhUAgGiAMaisDAKKgRP+G5nEwtoxAIBsgDGorAwCioUQAAAAAAPB+QCAcIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLIA9BAWohDyAPIAtIDQALCwuCCQQCfwF7BX8CeyAC/RQhFCAD/RQhFSAKIQ8gDyALSARAA0AgCCEQIBAgCUgEQANAIA8gBWwgECAEbGohEUEAIAdIQQAgBkhLBEAgACARQQhsaiESIAEgEUEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEnhLkKUGekj8gEysDAKKioDkDAAtBASAHSEEBIAZISwRAIAAgEUEBakEIbGohEiABIBFBAWpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRHEF7MiMD7w/IBMrAwCioqA5AwALQQIgB0hBAiAGSEsEQCAAIBFBAmpBCGxqIRIgASARQQJqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkTSc4XELvXHPyATKwMAoqKgOQMAC0EDIAdIQQMgBkhLBEAgACARQQNqQQhsaiESIAEgEUEDakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJE3wvTTwrAzz8gEysDAKKioDkDAAtBBCAHSEEEIAZISwRAIAAgEUEEakEIbGohEiABIBFBBGpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRCsutUI6XNI/IBMrAwCioqA5AwALQQUgB0hBBSAGSEsEQCAAIBFBBWpBCGxqIRIgASARQQVqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkTsnorcwzbTPyATKwMAoqKgOQMAC0EGIAdIQQYgBkhLBEAgACARQQZqQQhsaiESIAEgEUEGakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEKy61Qjpc0j8gEysDAKKioDkDAAtBByAHSEEHIAZISwRAIAAgEUEHakEIbGohEiABIBFBB2pBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRN8L008KwM8/IBMrAwCioqA5AwALQQggB0hBCCAGSEsEQCAAIBFBCGpBCGxqIRIgASARQQhqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkTSc4XELvXHPyATKwMAoqKgOQMAC0EJIAdIQQkgBkhLBEAgACARQQlqQQhsaiESIAEgEUEJakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEcQXsyIwPvD8gEysDAKKioDkDAAtBCiAHSEEKIAZISwRAIAAgEUEKakEIbGohEiABIBFBCmpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRJ4S5ClBnpI/IBMrAwCioqA5AwALIBBBAWohECAQIAlIDQALCyAPQQFqIQ8gDyALSA0ACwsL3xsEAn8BewR/AnsgAv0UIRMgA/0UIRQgCiEPIA8gC0gEQANAQQAgCUhBACAISEsEQCAPIAVsIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QyeEuQpQZ6SP54S5ClBnpI/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRJ4S5ClBnpI/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EBIAlIQQEgCEhLBEAgDyAFbCAEaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0McQXsyIwPvD9xBezIjA+8PyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkRxBezIjA+8PyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAiAJSEECIAhISwRAIA8gBWxBAiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DNJzhcQu9cc/0nOFxC71xz8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJE0nOFxC71xz8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQMgCUhBAyAISEsEQCAPIAVsQQMgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QzfC9NPCsDPP98L008KwM8/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRN8L008KwM8/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EEIAlIQQQgCEhLBEAgDyAFbEEEIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MKy61Qjpc0j8rLrVCOlzSPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQrLrVCOlzSPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBSAJSEEFIAhISwRAIA8gBWxBBSAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DOyeitzDNtM/7J6K3MM20z8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJE7J6K3MM20z8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQYgCUhBBiAISEsEQCAPIAVsQQYgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QwrLrVCOlzSPysutUI6XNI/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRCsutUI6XNI/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EHIAlIQQcgCEhLBEAgDyAFbEEHIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0M3wvTTwrAzz/fC9NPCsDPPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkTfC9NPCsDPPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBCCAJSEEIIAhISwRAIA8gBWxBCCAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DNJzhcQu9cc/0nOFxC71xz8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJE0nOFxC71xz8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQkgCUhBCSAISEsEQCAPIAVsQQkgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QxxBezIjA+8P3EF7MiMD7w/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRHEF7MiMD7w/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EKIAlIQQogCEhLBEAgDyAFbEEKIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MnhLkKUGekj+eEuQpQZ6SPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkSeEuQpQZ6SPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwsgD0EBaiEPIA8gC0gNAAsLC4IJBAJ/AXsFfwJ7IAL9FCEUIAP9FCEVIAohDyAPIAtIBEADQCAIIRAgECAJSARAA0AgDyAFbCAQIARsaiERQQAgB0hBACAGSEsEQCAAIBFBCGxqIRIgASARQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQAAAAAAIBLQCATKwMAoqKgOQMAC0EBIAdIQQEgBkhLBEAgACARQQFqQQhsaiESIAEgEUEBakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEZRuugAI/IkAgEysDAKKioDkDAAtBAiAHSEECIAZISwRAIAAgEUECakEIbGohEiABIBFBAmpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRDpP9jb3XhVAIBMrAwCioqA5AwALQQMgB0hBAyAGSEsEQCAAIBFBA2pBCGxqIRIgASARQQNqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkTmBTxEOyAQQCATKwMAoqKgOQMAC0EEIAdIQQQgBkhLBEAgACARQQRqQQhsaiESIAEgEUEEakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEJUhCKuXiC0AgEysDAKKioDkDAAtBBSAHSEEFIAZISwRAIAAgEUEFakEIbGohEiABIBFBBWpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRAAAAAC4pQpAIBMrAwCioqA5AwALQQYgB0hBBiAGSEsEQCAAIBFBBmpBCGxqIRIgASARQQZqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQlSEIq5eILQCATKwMAoqKgOQMAC0EHIAdIQQcgBkhLBEAgACARQQdqQQhsaiESIAEgEUEHakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJE5gU8RDsgEEAgEysDAKKioDkDAAtBCCAHSEEIIAZISwRAIAAgEUEIakEIbGohEiABIBFBCGpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRDpP9jb3XhVAIBMrAwCioqA5AwALQQkgB0hBCSAGSEsEQCAAIBFBCWpBCGxqIRIgASARQQlqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkRlG66AAj8iQCATKwMAoqKgOQMAC0EKIAdIQQogBkhLBEAgACARQQpqQQhsaiESIAEgEUEKakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEAAAAAACAS0AgEysDAKKioDkDAAsgEEEBaiEQIBAgCUgNAAsLIA9BAWohDyAPIAtIDQALCwvfGwQCfwF7BH8CeyAC/RQhEyAD/RQhFCAKIQ8gDyALSARAA0BBACAJSEEAIAhISwRAIA8gBWwhECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DAAAAAAAgEtAAAAAAACAS0AgEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAACAS0AgEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQEgCUhBASAISEsEQCAPIAVsIARqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QxlG66AAj8iQGUbroACPyJAIBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRGUbroACPyJAIBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0ECIAlIQQIgCEhLBEAgDyAFbEECIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MOk/2NvdeFUA6T/Y2914VQCASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQ6T/Y2914VQCASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAyAJSEEDIAhISwRAIA8gBWxBAyAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DOYFPEQ7IBBA5gU8RDsgEEAgEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJE5gU8RDsgEEAgEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQQgCUhBBCAISEsEQCAPIAVsQQQgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QwlSEIq5eILQCVIQirl4gtAIBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRCVIQirl4gtAIBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EFIAlIQQUgCEhLBEAgDyAFbEEFIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MAAAAALilCkAAAAAAuKUKQCASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAuKUKQCASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBiAJSEEGIAhISwRAIA8gBWxBBiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DCVIQirl4gtAJUhCKuXiC0AgEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEJUhCKuXiC0AgEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQcgCUhBByAISEsEQCAPIAVsQQcgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QzmBTxEOyAQQOYFPEQ7IBBAIBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACROYFPEQ7IBBAIBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EIIAlIQQggCEhLBEAgDyAFbEEIIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MOk/2NvdeFUA6T/Y2914VQCASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQ6T/Y2914VQCASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBCSAJSEEJIAhISwRAIA8gBWxBCSAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DGUbroACPyJAZRuugAI/IkAgEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEZRuugAI/IkAgEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQogCUhBCiAISEsEQCAPIAVsQQogBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QwAAAAAAIBLQAAAAAAAgEtAIBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAgEtAIBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLCyAPQQFqIQ8gDyALSA0ACwsLuwEEAn8BewZ/AnsgAv0UIRcgA/0UIRggDCERIBEgDUgEQANAIAohEiASIAtIBEADQCARIAVsIBIgBGxqIRMgESAHbCASIAZsaiEUQQAgCUhBACAISEsEQCAAIBNBCGxqIRUgASAUQQhsaiEWIBUgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAVKwMAogsgAiAWKwMAoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsL1AIEAn8BewV/AnsgAv0UIRQgA/0UIRUgCiEPIA8gC0gEQANAQQAgCUhBACAISEsEQCAPIARsIRAgDyAFbCERIAAgECAGakEIbGohEiABIBEgBmpBCGxqIRNBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBIgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFSASIAxq/QAEAP3yAQsgFCATIAxq/QAEAP3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBIgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASIAxqKwMAogsgAiATIAxqKwMAoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLCyAPQQFqIQ8gDyALSA0ACwsLvgEEAn8BewZ/AnsgAv0UIRcgA/0UIRggDCERIBEgDUgEQANAIAohEiASIAtIBEADQCARIAVsIBIgBGxqIRMgESAHbCASIAZsaiEUQQAgCUhBACAISEsEQCABIBRBCmpBCGxqIRUgACATQQhsaiEWIBYgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAWKwMAogsgAiAVKwMAoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsL2gIEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIARsIREgECAGbCESIAAgESAHakEIbGohEyABIBIgB2pBCiAFbGpBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFSAUIA1q/QAEAP3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAiAUIA1qKwMAoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsL5gIEAn8BewZ/AnsgAv0UIRcgA/0UIRggDCERIBEgDUgEQANAIAohEiASIAtIBEADQCARIAVsIBIgBGxqIRMgESAHbCASIAZsaiEUQQAgCUhBACAISEsEQCABIBRBCGxqIRUgACATQQhsaiEWIBYgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAWKwMAogsgAkQAAAAAAIA7QCAVKwMAoppEynnxjveZQkAgFSsDCKKgRKsUpM5Yxi1AIBUrAxCioUQIbKHWwf0gQCAVKwMYoqBESD8L38GPFkAgFSsDIKKhRBAEQRAEQRBAIBUrAyiioEQJJqNqOYYIQCAVKwMwoqFE0WZWDM/gAkAgFSsDOKKgRNVnRRqPxPw/IBUrA0CioUQA3+3zIFD0PyAVKwNIoqBEAAAAAAAA4D8gFSsDUKKhoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsLuggEAn8Bew9/AnsgAv0UIR8gA/0UISAgCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIARsIREgECAGbCESIAAgESAHakEIbGohEyABIBIgB2pBCGxqIRQgASASIAdqIAVqQQhsaiEVIAEgEiAHakECIAVsakEIbGohFiABIBIgB2pBAyAFbGpBCGxqIRcgASASIAdqQQQgBWxqQQhsaiEYIAEgEiAHakEFIAVsakEIbGohGSABIBIgB2pBBiAFbGpBCGxqIRogASASIAdqQQcgBWxqQQhsaiEbIAEgEiAHakEIIAVsakEIbGohHCABIBIgB2pBCSAFbGpBCGxqIR0gASASIAdqQQogBWxqQQhsaiEeQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICAgEyANav0ABAD98gELIB/9DAAAAAAAgDtAAAAAAACAO0AgFCANav0ABAD98gH97QH9DMp58Y73mUJAynnxjveZQkAgFSANav0ABAD98gH98AH9DKsUpM5Yxi1AqxSkzljGLUAgFiANav0ABAD98gH98QH9DAhsodbB/SBACGyh1sH9IEAgFyANav0ABAD98gH98AH9DEg/C9/BjxZASD8L38GPFkAgGCANav0ABAD98gH98QH9DBAEQRAEQRBAEARBEARBEEAgGSANav0ABAD98gH98AH9DAkmo2o5hghACSajajmGCEAgGiANav0ABAD98gH98QH9DNFmVgzP4AJA0WZWDM/gAkAgGyANav0ABAD98gH98AH9DNVnRRqPxPw/1WdFGo/E/D8gHCANav0ABAD98gH98QH9DADf7fMgUPQ/AN/t8yBQ9D8gHSANav0ABAD98gH98AH9DAAAAAAAAOA/AAAAAAAA4D8gHiANav0ABAD98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEAAAAAACAO0AgFCANaisDAKKaRMp58Y73mUJAIBUgDWorAwCioESrFKTOWMYtQCAWIA1qKwMAoqFECGyh1sH9IEAgFyANaisDAKKgREg/C9/BjxZAIBggDWorAwCioUQQBEEQBEEQQCAZIA1qKwMAoqBECSajajmGCEAgGiANaisDAKKhRNFmVgzP4AJAIBsgDWorAwCioETVZ0Uaj8T8PyAcIA1qKwMAoqFEAN/t8yBQ9D8gHSANaisDAKKgRAAAAAAAAOA/IB4gDWorAwCioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLC+UCBAJ/AXsGfwJ7IAL9FCEXIAP9FCEYIAwhESARIA1IBEADQCAKIRIgEiALSARAA0AgESAFbCASIARsaiETIBEgB2wgEiAGbGohFEEAIAlIQQAgCEhLBEAgASAUQQhsaiEVIAAgE0EIbGohFiAWIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFisDAKILIAJEAAAAAAAA4D8gFSsDAKJEAN/t8yBQ9D8gFSsDCKKhRNVnRRqPxPw/IBUrAxCioETRZlYMz+ACQCAVKwMYoqFECSajajmGCEAgFSsDIKKgRBAEQRAEQRBAIBUrAyiioURIPwvfwY8WQCAVKwMwoqBECGyh1sH9IEAgFSsDOKKhRKsUpM5Yxi1AIBUrA0CioETKefGO95lCQCAVKwNIoqFEAAAAAACAO0AgFSsDUKKgoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsLtggEAn8Bew9/AnsgAv0UIR8gA/0UISAgCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIARsIREgECAGbCESIAAgESAHakEIbGohEyABIBIgB2pBCGxqIRQgASASIAdqIAVqQQhsaiEVIAEgEiAHakECIAVsakEIbGohFiABIBIgB2pBAyAFbGpBCGxqIRcgASASIAdqQQQgBWxqQQhsaiEYIAEgEiAHakEFIAVsakEIbGohGSABIBIgB2pBBiAFbGpBCGxqIRogASASIAdqQQcgBWxqQQhsaiEbIAEgEiAHakEIIAVsakEIbGohHCABIBIgB2pBCSAFbGpBCGxqIR0gASASIAdqQQogBWxqQQhsaiEeQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICAgEyANav0ABAD98gELIB/9DAAAAAAAAOA/AAAAAAAA4D8gFCANav0ABAD98gH9DADf7fMgUPQ/AN/t8yBQ9D8gFSANav0ABAD98gH98QH9DNVnRRqPxPw/1WdFGo/E/D8gFiANav0ABAD98gH98AH9DNFmVgzP4AJA0WZWDM/gAkAgFyANav0ABAD98gH98QH9DAkmo2o5hghACSajajmGCEAgGCANav0ABAD98gH98AH9DBAEQRAEQRBAEARBEARBEEAgGSANav0ABAD98gH98QH9DEg/C9/BjxZASD8L38GPFkAgGiANav0ABAD98gH98AH9DAhsodbB/SBACGyh1sH9IEAgGyANav0ABAD98gH98QH9DKsUpM5Yxi1AqxSkzljGLUAgHCANav0ABAD98gH98AH9DMp58Y73mUJAynnxjveZQkAgHSANav0ABAD98gH98QH9DAAAAAAAgDtAAAAAAACAO0AgHiANav0ABAD98gH98AH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEAAAAAAAA4D8gFCANaisDAKJEAN/t8yBQ9D8gFSANaisDAKKhRNVnRRqPxPw/IBYgDWorAwCioETRZlYMz+ACQCAXIA1qKwMAoqFECSajajmGCEAgGCANaisDAKKgRBAEQRAEQRBAIBkgDWorAwCioURIPwvfwY8WQCAaIA1qKwMAoqBECGyh1sH9IEAgGyANaisDAKKhRKsUpM5Yxi1AIBwgDWorAwCioETKefGO95lCQCAdIA1qKwMAoqFEAAAAAACAO0AgHiANaisDAKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsL0UoDAn8BewJ/IAEhBiAAIQdBACEDQQAgAkEAa0EKakELbSACQQBrQQpqQQttQQBIG0EIbCEEIAQgA2tBEE8EQANA/QwAAAAAAIA7QAAAAAAAgDtAIAYgA0ELbGogBiADQQtsav1dAwD9VwNYAf3yAf3tAf0MynnxjveZQkDKefGO95lCQCAGIANBC2xqIAYgA0ELbGr9XQMI/VcDYAH98gH98AH9DKsUpM5Yxi1AqxSkzljGLUAgBiADQQtsaiAGIANBC2xq/V0DEP1XA2gB/fIB/fEB/QwIbKHWwf0gQAhsodbB/SBAIAYgA0ELbGogBiADQQtsav1dAxj9VwNwAf3yAf3wAf0MSD8L38GPFkBIPwvfwY8WQCAGIANBC2xqIAYgA0ELbGr9XQMg/VcDeAH98gH98QH9DBAEQRAEQRBAEARBEARBEEAgBiADQQtsaiAGIANBC2xq/V0DKP1XA4ABAf3yAf3wAf0MCSajajmGCEAJJqNqOYYIQCAGIANBC2xqIAYgA0ELbGr9XQMw/VcDiAEB/fIB/fEB/QzRZlYMz+ACQNFmVgzP4AJAIAYgA0ELbGogBiADQQtsav1dAzj9VwOQAQH98gH98AH9DNVnRRqPxPw/1WdFGo/E/D8gBiADQQtsaiAGIANBC2xq/V0DQP1XA5gBAf3yAf3xAf0MAN/t8yBQ9D8A3+3zIFD0PyAGIANBC2xqIAYgA0ELbGr9XQNI/VcDoAEB/fIB/fAB/QwAAAAAAADgPwAAAAAAAOA/IAYgA0ELbGogBiADQQtsav1dA1D9VwOoAQH98gH98QEhBSAHIANBC2xqIAX9WwMAACAHIANBC2xqIAX9WwNYASADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgByADQQtsakQAAAAAAIA7QCAGIANBC2xqKwMAoppEynnxjveZQkAgBiADQQtsaisDCKKgRKsUpM5Yxi1AIAYgA0ELbGorAxCioUQIbKHWwf0gQCAGIANBC2xqKwMYoqBESD8L38GPFkAgBiADQQtsaisDIKKhRBAEQRAEQRBAIAYgA0ELbGorAyiioEQJJqNqOYYIQCAGIANBC2xqKwMwoqFE0WZWDM/gAkAgBiADQQtsaisDOKKgRNVnRRqPxPw/IAYgA0ELbGorA0CioUQA3+3zIFD0PyAGIANBC2xqKwNIoqBEAAAAAAAA4D8gBiADQQtsaisDUKKhOQMAIANBCGohAyAEIANrQQhPDQALCyABIQYgAEEIaiEHQQAhA0EAIAJBAWtBCmpBC20gAkEBa0EKakELbUEASBtBCGwhBCAEIANrQRBPBEADQP0MoUHo3xavGEChQejfFq8YQCAGIANBC2xqIAYgA0ELbGr9XQMA/VcDWAH98gH97QH9DJtmgwi2eiFAm2aDCLZ6IUAgBiADQQtsaiAGIANBC2xq/V0DEP1XA2gB/fIB/fAB/QxiKKhDOFEQQGIoqEM4URBAIAYgA0ELbGogBiADQQtsav1dAxj9VwNwAf3yAf3xAf0MnUMSYiZHBECdQxJiJkcEQCAGIANBC2xqIAYgA0ELbGr9XQMg/VcDeAH98gH98AH9DAvqXja7Wfw/C+peNrtZ/D8gBiADQQtsaiAGIANBC2xq/V0DKP1XA4ABAf3yAf3xAf0MpX54vWUM9T+lfni9ZQz1PyAGIANBC2xqIAYgA0ELbGr9XQMw/VcDiAEB/fIB/fAB/Qx7Ra273g3wP3tFrbveDfA/IAYgA0ELbGogBiADQQtsav1dAzj9VwOQAQH98gH98QH9DCqv0nA0Veg/Kq/ScDRV6D8gBiADQQtsaiAGIANBC2xq/V0DQP1XA5gBAf3yAf3wAf0MCyxTqG4h4T8LLFOobiHhPyAGIANBC2xqIAYgA0ELbGr9XQNI/VcDoAEB/fIB/fEB/QyE2q6yhvTKP4TarrKG9Mo/IAYgA0ELbGogBiADQQtsav1dA1D9VwOoAQH98gH98AEhBSAHIANBC2xqIAX9WwMAACAHIANBC2xqIAX9WwNYASADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgByADQQtsakShQejfFq8YQCAGIANBC2xqKwMAoppEm2aDCLZ6IUAgBiADQQtsaisDEKKgRGIoqEM4URBAIAYgA0ELbGorAxiioUSdQxJiJkcEQCAGIANBC2xqKwMgoqBEC+peNrtZ/D8gBiADQQtsaisDKKKhRKV+eL1lDPU/IAYgA0ELbGorAzCioER7Ra273g3wPyAGIANBC2xqKwM4oqFEKq/ScDRV6D8gBiADQQtsaisDQKKgRAssU6huIeE/IAYgA0ELbGorA0iioUSE2q6yhvTKPyAGIANBC2xqKwNQoqA5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAEhBiAAQQJBCGxqIQdBACEDQQAgAkECa0EKakELbSACQQJrQQpqQQttQQBIG0EIbCEEIAQgA2tBEE8EQANA/QxufN/BhSP3P25838GFI/c/IAYgA0ELbGogBiADQQtsav1dAwD9VwNYAf3yAf0MWKZFhQx5FEBYpkWFDHkUQCAGIANBC2xqIAYgA0ELbGr9XQMI/VcDYAH98gH98QH9DJojqHmtABVAmiOoea0AFUAgBiADQQtsaiAGIANBC2xq/V0DGP1XA3AB/fIB/fAB/Qyk+rWp9UMEQKT6tan1QwRAIAYgA0ELbGogBiADQQtsav1dAyD9VwN4Af3yAf3xAf0MbuVpIanU+T9u5WkhqdT5PyAGIANBC2xqIAYgA0ELbGr9XQMo/VcDgAEB/fIB/fAB/Qy/U5v1S1byP79Tm/VLVvI/IAYgA0ELbGogBiADQQtsav1dAzD9VwOIAQH98gH98QH9DAEnjjMYS+s/ASeOMxhL6z8gBiADQQtsaiAGIANBC2xq/V0DOP1XA5ABAf3yAf3wAf0MiN+AHEVl5D+I34AcRWXkPyAGIANBC2xqIAYgA0ELbGr9XQNA/VcDmAEB/fIB/fEB/QyGkwtPBIDcP4aTC08EgNw/IAYgA0ELbGogBiADQQtsav1dA0j9VwOgAQH98gH98AH9DNizrFgwW8Y/2LOsWDBbxj8gBiADQQtsaiAGIANBC2xq/V0DUP1XA6gBAf3yAf3xASEFIAcgA0ELbGogBf1bAwAAIAcgA0ELbGogBf1bA1gBIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAHIANBC2xqRG5838GFI/c/IAYgA0ELbGorAwCiRFimRYUMeRRAIAYgA0ELbGorAwiioUSaI6h5rQAVQCAGIANBC2xqKwMYoqBEpPq1qfVDBEAgBiADQQtsaisDIKKhRG7laSGp1Pk/IAYgA0ELbGorAyiioES/U5v1S1byPyAGIANBC2xqKwMwoqFEASeOMxhL6z8gBiADQQtsaisDOKKgRIjfgBxFZeQ/IAYgA0ELbGorA0CioUSGkwtPBIDcPyAGIANBC2xqKwNIoqBE2LOsWDBbxj8gBiADQQtsaisDUKKhOQMAIANBCGohAyAEIANrQQhPDQALCyABIQYgAEEDQQhsaiEHQQAhA0EAIAJBA2tBCmpBC20gAkEDa0EKakELbUEASBtBCGwhBCAEIANrQRBPBEADQP0MHk/2bV3t4z8eT/ZtXe3jPyAGIANBC2xqIAYgA0ELbGr9XQMA/VcDWAH98gH97QH9DLOKuyuk1/w/s4q7K6TX/D8gBiADQQtsaiAGIANBC2xq/V0DCP1XA2AB/fIB/fAB/QxyNOpCK7IPQHI06kIrsg9AIAYgA0ELbGogBiADQQtsav1dAxD9VwNoAf3yAf3xAf0MCMqUVybtD0AIypRXJu0PQCAGIANBC2xqIAYgA0ELbGr9XQMg/VcDeAH98gH98AH9DIiFX1M/JP8/iIVfUz8k/z8gBiADQQtsaiAGIANBC2xq/V0DKP1XA4ABAf3yAf3xAf0MaPfCZiH88z9o98JmIfzzPyAGIANBC2xqIAYgA0ELbGr9XQMw/VcDiAEB/fIB/fAB/QwzPk8Oik7sPzM+Tw6KTuw/IAYgA0ELbGogBiADQQtsav1dAzj9VwOQAQH98gH98QH9DDNtKxtCmOQ/M20rG0KY5D8gBiADQQtsaiAGIANBC2xq/V0DQP1XA5gBAf3yAf3wAf0MIPprF5hg3D8g+msXmGDcPyAGIANBC2xqIAYgA0ELbGr9XQNI/VcDoAEB/fIB/fEB/QzENp9v4iPGP8Q2n2/iI8Y/IAYgA0ELbGogBiADQQtsav1dA1D9VwOoAQH98gH98AEhBSAHIANBC2xqIAX9WwMAACAHIANBC2xqIAX9WwNYASADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgByADQQtsakQeT/ZtXe3jPyAGIANBC2xqKwMAoppEs4q7K6TX/D8gBiADQQtsaisDCKKgRHI06kIrsg9AIAYgA0ELbGorAxCioUQIypRXJu0PQCAGIANBC2xqKwMgoqBEiIVfUz8k/z8gBiADQQtsaisDKKKhRGj3wmYh/PM/IAYgA0ELbGorAzCioEQzPk8Oik7sPyAGIANBC2xqKwM4oqFEM20rG0KY5D8gBiADQQtsaisDQKKgRCD6axeYYNw/IAYgA0ELbGorA0iioUTENp9v4iPGPyAGIANBC2xqKwNQoqA5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAEhBiAAQQRBCGxqIQdBACEDQQAgAkEEa0EKakELbSACQQRrQQpqQQttQQBIG0EIbCEEIAQgA2tBEE8EQANA/QzQMeiU5ODWP9Ax6JTk4NY/IAYgA0ELbGogBiADQQtsav1dAwD9VwNYAf3yAf0MfA94vdj97j98D3i92P3uPyAGIANBC2xqIAYgA0ELbGr9XQMI/VcDYAH98gH98QH9DEGADvibcfo/QYAO+Jtx+j8gBiADQQtsaiAGIANBC2xq/V0DEP1XA2gB/fIB/fAB/Qx8fmjj25oLQHx+aOPbmgtAIAYgA0ELbGogBiADQQtsav1dAxj9VwNwAf3yAf3xAf0Mj7ttQbqrC0CPu21BuqsLQCAGIANBC2xqIAYgA0ELbGr9XQMo/VcDgAEB/fIB/fAB/QyS5fu5kwz7P5Ll+7mTDPs/IAYgA0ELbGogBiADQQtsav1dAzD9VwOIAQH98gH98QH9DG2dD7agR/E/bZ0PtqBH8T8gBiADQQtsaiAGIANBC2xq/V0DOP1XA5ABAf3yAf3wAf0MXLhDlXHt5z9cuEOVce3nPyAGIANBC2xqIAYgA0ELbGr9XQNA/VcDmAEB/fIB/fEB/QxYL95tpxXgP1gv3m2nFeA/IAYgA0ELbGogBiADQQtsav1dA0j9VwOgAQH98gH98AH9DLaTvxdr3sg/tpO/F2veyD8gBiADQQtsaiAGIANBC2xq/V0DUP1XA6gBAf3yAf3xASEFIAcgA0ELbGogBf1bAwAAIAcgA0ELbGogBf1bA1gBIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAHIANBC2xqRNAx6JTk4NY/IAYgA0ELbGorAwCiRHwPeL3Y/e4/IAYgA0ELbGorAwiioURBgA74m3H6PyAGIANBC2xqKwMQoqBEfH5o49uaC0AgBiADQQtsaisDGKKhRI+7bUG6qwtAIAYgA0ELbGorAyiioESS5fu5kwz7PyAGIANBC2xqKwMwoqFEbZ0PtqBH8T8gBiADQQtsaisDOKKgRFy4Q5Vx7ec/IAYgA0ELbGorA0CioURYL95tpxXgPyAGIANBC2xqKwNIoqBEtpO/F2veyD8gBiADQQtsaisDUKKhOQMAIANBCGohAyAEIANrQQhPDQALCyABIQYgAEEFQQhsaiEHQQAhA0EAIAJBBWtBCmpBC20gAkEFa0EKakELbUEASBtBCGwhBCAEIANrQRBPBEADQP0MAAAAAACAzz8AAAAAAIDPPyAGIANBC2xqIAYgA0ELbGr9XQMA/VcDWAEgBiADQQtsaiAGIANBC2xq/V0DUP1XA6gBAf3xAf3yAf3tAf0MKUxkcLuz5D8pTGRwu7PkPyAGIANBC2xqIAYgA0ELbGr9XQMI/VcDYAEgBiADQQtsaiAGIANBC2xq/V0DSP1XA6ABAf3xAf3yAf3wAf0MpFlRaqUa8D+kWVFqpRrwPyAGIANBC2xqIAYgA0ELbGr9XQMQ/VcDaAEgBiADQQtsaiAGIANBC2xq/V0DQP1XA5gBAf3xAf3yAf3xAf0M95MkU+S6+T/3kyRT5Lr5PyAGIANBC2xqIAYgA0ELbGr9XQMY/VcDcAEgBiADQQtsaiAGIANBC2xq/V0DOP1XA5ABAf3xAf3yAf3wAf0McwzmjwBxCkBzDOaPAHEKQCAGIANBC2xqIAYgA0ELbGr9XQMg/VcDeAEgBiADQQtsaiAGIANBC2xq/V0DMP1XA4gBAf3xAf3yAf3xASEFIAcgA0ELbGogBf1bAwAAIAcgA0ELbGogBf1bA1gBIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAHIANBC2xqRAAAAAAAgM8/IAYgA0ELbGorAwAgBiADQQtsaisDUKGimkQpTGRwu7PkPyAGIANBC2xqKwMIIAYgA0ELbGorA0ihoqBEpFlRaqUa8D8gBiADQQtsaisDECAGIANBC2xqKwNAoaKhRPeTJFPkuvk/IAYgA0ELbGorAxggBiADQQtsaisDOKGioERzDOaPAHEKQCAGIANBC2xqKwMgIAYgA0ELbGorAzChoqE5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAEhBiAAQQZBCGxqIQdBACEDQQAgAkEGa0EKakELbSACQQZrQQpqQQttQQBIG0EIbCEEIAQgA2tBEE8EQANA/Qy2k78Xa97IP7aTvxdr3sg/IAYgA0ELbGogBiADQQtsav1dAwD9VwNYAf3yAf0MWC/ebacV4D9YL95tpxXgPyAGIANBC2xqIAYgA0ELbGr9XQMI/VcDYAH98gH98QH9DFy4Q5Vx7ec/XLhDlXHt5z8gBiADQQtsaiAGIANBC2xq/V0DEP1XA2gB/fIB/fAB/QxtnQ+2oEfxP22dD7agR/E/IAYgA0ELbGogBiADQQtsav1dAxj9VwNwAf3yAf3xAf0MkuX7uZMM+z+S5fu5kwz7PyAGIANBC2xqIAYgA0ELbGr9XQMg/VcDeAH98gH98AH9DI+7bUG6qwtAj7ttQbqrC0AgBiADQQtsaiAGIANBC2xq/V0DKP1XA4ABAf3yAf3xAf0MfH5o49uaC0B8fmjj25oLQCAGIANBC2xqIAYgA0ELbGr9XQM4/VcDkAEB/fIB/fAB/QxBgA74m3H6P0GADvibcfo/IAYgA0ELbGogBiADQQtsav1dA0D9VwOYAQH98gH98QH9DHwPeL3Y/e4/fA94vdj97j8gBiADQQtsaiAGIANBC2xq/V0DSP1XA6ABAf3yAf3wAf0M0DHolOTg1j/QMeiU5ODWPyAGIANBC2xqIAYgA0ELbGr9XQNQ/VcDqAEB/fIB/fEBIQUgByADQQtsaiAF/VsDAAAgByADQQtsaiAF/VsDWAEgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAcgA0ELbGpEtpO/F2veyD8gBiADQQtsaisDAKJEWC/ebacV4D8gBiADQQtsaisDCKKhRFy4Q5Vx7ec/IAYgA0ELbGorAxCioERtnQ+2oEfxPyAGIANBC2xqKwMYoqFEkuX7uZMM+z8gBiADQQtsaisDIKKgRI+7bUG6qwtAIAYgA0ELbGorAyiioUR8fmjj25oLQCAGIANBC2xqKwM4oqBEQYAO+Jtx+j8gBiADQQtsaisDQKKhRHwPeL3Y/e4/IAYgA0ELbGorA0iioETQMeiU5ODWPyAGIANBC2xqKwNQoqE5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAEhBiAAQQdBCGxqIQdBACEDQQAgAkEHa0EKakELbSACQQdrQQpqQQttQQBIG0EIbCEEIAQgA2tBEE8EQANA/QzENp9v4iPGP8Q2n2/iI8Y/IAYgA0ELbGogBiADQQtsav1dAwD9VwNYAf3yAf3tAf0MIPprF5hg3D8g+msXmGDcPyAGIANBC2xqIAYgA0ELbGr9XQMI/VcDYAH98gH98AH9DDNtKxtCmOQ/M20rG0KY5D8gBiADQQtsaiAGIANBC2xq/V0DEP1XA2gB/fIB/fEB/QwzPk8Oik7sPzM+Tw6KTuw/IAYgA0ELbGogBiADQQtsav1dAxj9VwNwAf3yAf3wAf0MaPfCZiH88z9o98JmIfzzPyAGIANBC2xqIAYgA0ELbGr9XQMg/VcDeAH98gH98QH9DIiFX1M/JP8/iIVfUz8k/z8gBiADQQtsaiAGIANBC2xq/V0DKP1XA4ABAf3yAf3wAf0MCMqUVybtD0AIypRXJu0PQCAGIANBC2xqIAYgA0ELbGr9XQMw/VcDiAEB/fIB/fEB/QxyNOpCK7IPQHI06kIrsg9AIAYgA0ELbGogBiADQQtsav1dA0D9VwOYAQH98gH98AH9DLOKuyuk1/w/s4q7K6TX/D8gBiADQQtsaiAGIANBC2xq/V0DSP1XA6ABAf3yAf3xAf0MHk/2bV3t4z8eT/ZtXe3jPyAGIANBC2xqIAYgA0ELbGr9XQNQ/VcDqAEB/fIB/fABIQUgByADQQtsaiAF/VsDAAAgByADQQtsaiAF/VsDWAEgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAcgA0ELbGpExDafb+Ijxj8gBiADQQtsaisDAKKaRCD6axeYYNw/IAYgA0ELbGorAwiioEQzbSsbQpjkPyAGIANBC2xqKwMQoqFEMz5PDopO7D8gBiADQQtsaisDGKKgRGj3wmYh/PM/IAYgA0ELbGorAyCioUSIhV9TPyT/PyAGIANBC2xqKwMooqBECMqUVybtD0AgBiADQQtsaisDMKKhRHI06kIrsg9AIAYgA0ELbGorA0CioESzirsrpNf8PyAGIANBC2xqKwNIoqFEHk/2bV3t4z8gBiADQQtsaisDUKKgOQMAIANBCGohAyAEIANrQQhPDQALCyABIQYgAEEIQQhsaiEHQQAhA0EAIAJBCGtBCmpBC20gAkEIa0EKakELbUEASBtBCGwhBCAEIANrQRBPBEADQP0M2LOsWDBbxj/Ys6xYMFvGPyAGIANBC2xqIAYgA0ELbGr9XQMA/VcDWAH98gH9DIaTC08EgNw/hpMLTwSA3D8gBiADQQtsaiAGIANBC2xq/V0DCP1XA2AB/fIB/fEB/QyI34AcRWXkP4jfgBxFZeQ/IAYgA0ELbGogBiADQQtsav1dAxD9VwNoAf3yAf3wAf0MASeOMxhL6z8BJ44zGEvrPyAGIANBC2xqIAYgA0ELbGr9XQMY/VcDcAH98gH98QH9DL9Tm/VLVvI/v1Ob9UtW8j8gBiADQQtsaiAGIANBC2xq/V0DIP1XA3gB/fIB/fAB/Qxu5WkhqdT5P27laSGp1Pk/IAYgA0ELbGogBiADQQtsav1dAyj9VwOAAQH98gH98QH9DKT6tan1QwRApPq1qfVDBEAgBiADQQtsaiAGIANBC2xq/V0DMP1XA4gBAf3yAf3wAf0MmiOoea0AFUCaI6h5rQAVQCAGIANBC2xqIAYgA0ELbGr9XQM4/VcDkAEB/fIB/fEB/QxYpkWFDHkUQFimRYUMeRRAIAYgA0ELbGogBiADQQtsav1dA0j9VwOgAQH98gH98AH9DG5838GFI/c/bnzfwYUj9z8gBiADQQtsaiAGIANBC2xq/V0DUP1XA6gBAf3yAf3xASEFIAcgA0ELbGogBf1bAwAAIAcgA0ELbGogBf1bA1gBIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAHIANBC2xqRNizrFgwW8Y/IAYgA0ELbGorAwCiRIaTC08EgNw/IAYgA0ELbGorAwiioUSI34AcRWXkPyAGIANBC2xqKwMQoqBEASeOMxhL6z8gBiADQQtsaisDGKKhRL9Tm/VLVvI/IAYgA0ELbGorAyCioERu5WkhqdT5PyAGIANBC2xqKwMooqFEpPq1qfVDBEAgBiADQQtsaisDMKKgRJojqHmtABVAIAYgA0ELbGorAziioURYpkWFDHkUQCAGIANBC2xqKwNIoqBEbnzfwYUj9z8gBiADQQtsaisDUKKhOQMAIANBCGohAyAEIANrQQhPDQALCyABIQYgAEEJQQhsaiEHQQAhA0EAIAJBCWtBCmpBC20gAkEJa0EKakELbUEASBtBCGwhBCAEIANrQRBPBEADQP0MhNqusob0yj+E2q6yhvTKPyAGIANBC2xqIAYgA0ELbGr9XQMA/VcDWAH98gH97QH9DAssU6huIeE/CyxTqG4h4T8gBiADQQtsaiAGIANBC2xq/V0DCP1XA2AB/fIB/fAB/Qwqr9JwNFXoPyqv0nA0Veg/IAYgA0ELbGogBiADQQtsav1dAxD9VwNoAf3yAf3xAf0Me0Wtu94N8D97Ra273g3wPyAGIANBC2xqIAYgA0ELbGr9XQMY/VcDcAH98gH98AH9DKV+eL1lDPU/pX54vWUM9T8gBiADQQtsaiAGIANBC2xq/V0DIP1XA3gB/fIB/fEB/QwL6l42u1n8PwvqXja7Wfw/IAYgA0ELbGogBiADQQtsav1dAyj9VwOAAQH98gH98AH9DJ1DEmImRwRAnUMSYiZHBEAgBiADQQtsaiAGIANBC2xq/V0DMP1XA4gBAf3yAf3xAf0MYiioQzhREEBiKKhDOFEQQCAGIANBC2xqIAYgA0ELbGr9XQM4/VcDkAEB/fIB/fAB/QybZoMItnohQJtmgwi2eiFAIAYgA0ELbGogBiADQQtsav1dA0D9VwOYAQH98gH98QH9DKFB6N8WrxhAoUHo3xavGEAgBiADQQtsaiAGIANBC2xq/V0DUP1XA6gBAf3yAf3wASEFIAcgA0ELbGogBf1bAwAAIAcgA0ELbGogBf1bA1gBIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAHIANBC2xqRITarrKG9Mo/IAYgA0ELbGorAwCimkQLLFOobiHhPyAGIANBC2xqKwMIoqBEKq/ScDRV6D8gBiADQQtsaisDEKKhRHtFrbveDfA/IAYgA0ELbGorAxiioESlfni9ZQz1PyAGIANBC2xqKwMgoqFEC+peNrtZ/D8gBiADQQtsaisDKKKgRJ1DEmImRwRAIAYgA0ELbGorAzCioURiKKhDOFEQQCAGIANBC2xqKwM4oqBEm2aDCLZ6IUAgBiADQQtsaisDQKKhRKFB6N8WrxhAIAYgA0ELbGorA1CioDkDACADQQhqIQMgBCADa0EITw0ACwsgAEEKQQhsaiEGIAEhB0EAIQNBACACQQprQQpqQQttIAJBCmtBCmpBC21BAEgbQQhsIQQgBCADa0EQTwRAA0D9DAAAAAAAAOA/AAAAAAAA4D8gByADQQtsaiAHIANBC2xq/V0DAP1XA1gB/fIB/QwA3+3zIFD0PwDf7fMgUPQ/IAcgA0ELbGogByADQQtsav1dAwj9VwNgAf3yAf3xAf0M1WdFGo/E/D/VZ0Uaj8T8PyAHIANBC2xqIAcgA0ELbGr9XQMQ/VcDaAH98gH98AH9DNFmVgzP4AJA0WZWDM/gAkAgByADQQtsaiAHIANBC2xq/V0DGP1XA3AB/fIB/fEB/QwJJqNqOYYIQAkmo2o5hghAIAcgA0ELbGogByADQQtsav1dAyD9VwN4Af3yAf3wAf0MEARBEARBEEAQBEEQBEEQQCAHIANBC2xqIAcgA0ELbGr9XQMo/VcDgAEB/fIB/fEB/QxIPwvfwY8WQEg/C9/BjxZAIAcgA0ELbGogByADQQtsav1dAzD9VwOIAQH98gH98AH9DAhsodbB/SBACGyh1sH9IEAgByADQQtsaiAHIANBC2xq/V0DOP1XA5ABAf3yAf3xAf0MqxSkzljGLUCrFKTOWMYtQCAHIANBC2xqIAcgA0ELbGr9XQNA/VcDmAEB/fIB/fAB/QzKefGO95lCQMp58Y73mUJAIAcgA0ELbGogByADQQtsav1dA0j9VwOgAQH98gH98QH9DAAAAAAAgDtAAAAAAACAO0AgByADQQtsaiAHIANBC2xq/V0DUP1XA6gBAf3yAf3wASEFIAYgA0ELbGogBf1bAwAAIAYgA0ELbGogBf1bA1gBIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAGIANBC2xqRAAAAAAAAOA/IAcgA0ELbGorAwCiRADf7fMgUPQ/IAcgA0ELbGorAwiioUTVZ0Uaj8T8PyAHIANBC2xqKwMQoqBE0WZWDM/gAkAgByADQQtsaisDGKKhRAkmo2o5hghAIAcgA0ELbGorAyCioEQQBEEQBEEQQCAHIANBC2xqKwMooqFESD8L38GPFkAgByADQQtsaisDMKKgRAhsodbB/SBAIAcgA0ELbGorAziioUSrFKTOWMYtQCAHIANBC2xqKwNAoqBEynnxjveZQkAgByADQQtsaisDSKKhRAAAAAAAgDtAIAcgA0ELbGorA1CioDkDACADQQhqIQMgBCADa0EITw0ACwsLuAEEAn8BewN/AXsgA/0UIQsgACEIIAEhCSACIQpBACEFQQAgBEEAa0EBbSAEQQBrQQFtQQBIG0EIbCEGIAYgBWtBEE8EQANAIAggBWogCyAJIAVq/QAEAP3yASAKIAVq/QAEAP3yAf0LBAAgBUEQaiEFIAYgBWtBEE8NAAsLIAYgBWtBCE8EQANAIAggBWogAyAJIAVqKwMAoiAKIAVqKwMAojkDACAFQQhqIQUgBiAFa0EITw0ACwsLhl0EAn8BewR/AnsgBP0UIQ4gBf0UIQ8gAyEKIAAhCyABIQwgAiENQQAhB0EAIAZBAGtBCmpBC20gBkEAa0EKakELbUEASBtBCGwhCCAIIAdrQRBPBEADQCAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAOIAsgB0ELbGogCyAHQQtsav1dAwD9VwNYAf3yAQsgDyAMIAdBC2xqIAwgB0ELbGr9XQMA/VcDWAH98gH98AEgDSAHQQtsaiANIAdBC2xq/V0DAP1XA1gB/QwAAAAAAIA7QAAAAAAAgDtAIAogB0ELbGogCiAHQQtsav1dAwD9VwNYAf3yAf0MynnxjveZQkDKefGO95lCQCAKIAdBC2xqIAogB0ELbGr9XQMI/VcDYAH98gH98AH9DKsUpM5Yxi1AqxSkzljGLUAgCiAHQQtsaiAKIAdBC2xq/V0DEP1XA2gB/fIB/fEB/QwIbKHWwf0gQAhsodbB/SBAIAogB0ELbGogCiAHQQtsav1dAxj9VwNwAf3yAf3wAf0MSD8L38GPFkBIPwvfwY8WQCAKIAdBC2xqIAogB0ELbGr9XQMg/VcDeAH98gH98QH9DBAEQRAEQRBAEARBEARBEEAgCiAHQQtsaiAKIAdBC2xq/V0DKP1XA4ABAf3yAf3wAf0MCSajajmGCEAJJqNqOYYIQCAKIAdBC2xqIAogB0ELbGr9XQMw/VcDiAEB/fIB/fEB/QzRZlYMz+ACQNFmVgzP4AJAIAogB0ELbGogCiAHQQtsav1dAzj9VwOQAQH98gH98AH9DNVnRRqPxPw/1WdFGo/E/D8gCiAHQQtsaiAKIAdBC2xq/V0DQP1XA5gBAf3yAf3xAf0MAN/t8yBQ9D8A3+3zIFD0PyAKIAdBC2xqIAogB0ELbGr9XQNI/VcDoAEB/fIB/fAB/QwAAAAAAADgPwAAAAAAAOA/IAogB0ELbGogCiAHQQtsav1dA1D9VwOoAQH98gH98QH98gH98AEhCSALIAdBC2xqIAn9WwMAACALIAdBC2xqIAn9WwNYASAHQRBqIQcgCCAHa0EQTw0ACwsgCCAHa0EITwRAA0AgCyAHQQtsaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIAsgB0ELbGorAwCiCyAFIAwgB0ELbGorAwCioCANIAdBC2xqKwMARAAAAAAAgDtAIAogB0ELbGorAwCiRMp58Y73mUJAIAogB0ELbGorAwiioESrFKTOWMYtQCAKIAdBC2xqKwMQoqFECGyh1sH9IEAgCiAHQQtsaisDGKKgREg/C9/BjxZAIAogB0ELbGorAyCioUQQBEEQBEEQQCAKIAdBC2xqKwMooqBECSajajmGCEAgCiAHQQtsaisDMKKhRNFmVgzP4AJAIAogB0ELbGorAziioETVZ0Uaj8T8PyAKIAdBC2xqKwNAoqFEAN/t8yBQ9D8gCiAHQQtsaisDSKKgRAAAAAAAAOA/IAogB0ELbGorA1CioaKgOQMAIAdBCGohByAIIAdrQQhPDQALCyADIQogAEEIaiELIAFBCGohDCACQQhqIQ1BACEHQQAgBkEBa0EKakELbSAGQQFrQQpqQQttQQBIG0EIbCEIIAggB2tBEE8EQANAIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIA4gCyAHQQtsaiALIAdBC2xq/V0DAP1XA1gB/fIBCyAPIAwgB0ELbGogDCAHQQtsav1dAwD9VwNYAf3yAf3wASANIAdBC2xqIA0gB0ELbGr9XQMA/VcDWAH9DKFB6N8WrxhAoUHo3xavGEAgCiAHQQtsaiAKIAdBC2xq/V0DAP1XA1gB/fIB/e0B/QybZoMItnohQJtmgwi2eiFAIAogB0ELbGogCiAHQQtsav1dAxD9VwNoAf3yAf3wAf0MYiioQzhREEBiKKhDOFEQQCAKIAdBC2xqIAogB0ELbGr9XQMY/VcDcAH98gH98QH9DJ1DEmImRwRAnUMSYiZHBEAgCiAHQQtsaiAKIAdBC2xq/V0DIP1XA3gB/fIB/fAB/QwL6l42u1n8PwvqXja7Wfw/IAogB0ELbGogCiAHQQtsav1dAyj9VwOAAQH98gH98QH9DKV+eL1lDPU/pX54vWUM9T8gCiAHQQtsaiAKIAdBC2xq/V0DMP1XA4gBAf3yAf3wAf0Me0Wtu94N8D97Ra273g3wPyAKIAdBC2xqIAogB0ELbGr9XQM4/VcDkAEB/fIB/fEB/Qwqr9JwNFXoPyqv0nA0Veg/IAogB0ELbGogCiAHQQtsav1dA0D9VwOYAQH98gH98AH9DAssU6huIeE/CyxTqG4h4T8gCiAHQQtsaiAKIAdBC2xq/V0DSP1XA6ABAf3yAf3xAf0MhNqusob0yj+E2q6yhvTKPyAKIAdBC2xqIAogB0ELbGr9XQNQ/VcDqAEB/fIB/fAB/fIB/fABIQkgCyAHQQtsaiAJ/VsDAAAgCyAHQQtsaiAJ/VsDWAEgB0EQaiEHIAggB2tBEE8NAAsLIAggB2tBCE8EQANAIAsgB0ELbGogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCALIAdBC2xqKwMAogsgBSAMIAdBC2xqKwMAoqAgDSAHQQtsaisDAEShQejfFq8YQCAKIAdBC2xqKwMAoppEm2aDCLZ6IUAgCiAHQQtsaisDEKKgRGIoqEM4URBAIAogB0ELbGorAxiioUSdQxJiJkcEQCAKIAdBC2xqKwMgoqBEC+peNrtZ/D8gCiAHQQtsaisDKKKhRKV+eL1lDPU/IAogB0ELbGorAzCioER7Ra273g3wPyAKIAdBC2xqKwM4oqFEKq/ScDRV6D8gCiAHQQtsaisDQKKgRAssU6huIeE/IAogB0ELbGorA0iioUSE2q6yhvTKPyAKIAdBC2xqKwNQoqCioDkDACAHQQhqIQcgCCAHa0EITw0ACwsgAyEKIABBAkEIbGohCyABQQJBCGxqIQwgAkECQQhsaiENQQAhB0EAIAZBAmtBCmpBC20gBkECa0EKakELbUEASBtBCGwhCCAIIAdrQRBPBEADQCAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAOIAsgB0ELbGogCyAHQQtsav1dAwD9VwNYAf3yAQsgDyAMIAdBC2xqIAwgB0ELbGr9XQMA/VcDWAH98gH98AEgDSAHQQtsaiANIAdBC2xq/V0DAP1XA1gB/QxufN/BhSP3P25838GFI/c/IAogB0ELbGogCiAHQQtsav1dAwD9VwNYAf3yAf0MWKZFhQx5FEBYpkWFDHkUQCAKIAdBC2xqIAogB0ELbGr9XQMI/VcDYAH98gH98QH9DJojqHmtABVAmiOoea0AFUAgCiAHQQtsaiAKIAdBC2xq/V0DGP1XA3AB/fIB/fAB/Qyk+rWp9UMEQKT6tan1QwRAIAogB0ELbGogCiAHQQtsav1dAyD9VwN4Af3yAf3xAf0MbuVpIanU+T9u5WkhqdT5PyAKIAdBC2xqIAogB0ELbGr9XQMo/VcDgAEB/fIB/fAB/Qy/U5v1S1byP79Tm/VLVvI/IAogB0ELbGogCiAHQQtsav1dAzD9VwOIAQH98gH98QH9DAEnjjMYS+s/ASeOMxhL6z8gCiAHQQtsaiAKIAdBC2xq/V0DOP1XA5ABAf3yAf3wAf0MiN+AHEVl5D+I34AcRWXkPyAKIAdBC2xqIAogB0ELbGr9XQNA/VcDmAEB/fIB/fEB/QyGkwtPBIDcP4aTC08EgNw/IAogB0ELbGogCiAHQQtsav1dA0j9VwOgAQH98gH98AH9DNizrFgwW8Y/2LOsWDBbxj8gCiAHQQtsaiAKIAdBC2xq/V0DUP1XA6gBAf3yAf3xAf3yAf3wASEJIAsgB0ELbGogCf1bAwAAIAsgB0ELbGogCf1bA1gBIAdBEGohByAIIAdrQRBPDQALCyAIIAdrQQhPBEADQCALIAdBC2xqIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgCyAHQQtsaisDAKILIAUgDCAHQQtsaisDAKKgIA0gB0ELbGorAwBEbnzfwYUj9z8gCiAHQQtsaisDAKJEWKZFhQx5FEAgCiAHQQtsaisDCKKhRJojqHmtABVAIAogB0ELbGorAxiioESk+rWp9UMEQCAKIAdBC2xqKwMgoqFEbuVpIanU+T8gCiAHQQtsaisDKKKgRL9Tm/VLVvI/IAogB0ELbGorAzCioUQBJ44zGEvrPyAKIAdBC2xqKwM4oqBEiN+AHEVl5D8gCiAHQQtsaisDQKKhRIaTC08EgNw/IAogB0ELbGorA0iioETYs6xYMFvGPyAKIAdBC2xqKwNQoqGioDkDACAHQQhqIQcgCCAHa0EITw0ACwsgAyEKIABBA0EIbGohCyABQQNBCGxqIQwgAkEDQQhsaiENQQAhB0EAIAZBA2tBCmpBC20gBkEDa0EKakELbUEASBtBCGwhCCAIIAdrQRBPBEADQCAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAOIAsgB0ELbGogCyAHQQtsav1dAwD9VwNYAf3yAQsgDyAMIAdBC2xqIAwgB0ELbGr9XQMA/VcDWAH98gH98AEgDSAHQQtsaiANIAdBC2xq/V0DAP1XA1gB/QweT/ZtXe3jPx5P9m1d7eM/IAogB0ELbGogCiAHQQtsav1dAwD9VwNYAf3yAf3tAf0Ms4q7K6TX/D+zirsrpNf8PyAKIAdBC2xqIAogB0ELbGr9XQMI/VcDYAH98gH98AH9DHI06kIrsg9AcjTqQiuyD0AgCiAHQQtsaiAKIAdBC2xq/V0DEP1XA2gB/fIB/fEB/QwIypRXJu0PQAjKlFcm7Q9AIAogB0ELbGogCiAHQQtsav1dAyD9VwN4Af3yAf3wAf0MiIVfUz8k/z+IhV9TPyT/PyAKIAdBC2xqIAogB0ELbGr9XQMo/VcDgAEB/fIB/fEB/Qxo98JmIfzzP2j3wmYh/PM/IAogB0ELbGogCiAHQQtsav1dAzD9VwOIAQH98gH98AH9DDM+Tw6KTuw/Mz5PDopO7D8gCiAHQQtsaiAKIAdBC2xq/V0DOP1XA5ABAf3yAf3xAf0MM20rG0KY5D8zbSsbQpjkPyAKIAdBC2xqIAogB0ELbGr9XQNA/VcDmAEB/fIB/fAB/Qwg+msXmGDcPyD6axeYYNw/IAogB0ELbGogCiAHQQtsav1dA0j9VwOgAQH98gH98QH9DMQ2n2/iI8Y/xDafb+Ijxj8gCiAHQQtsaiAKIAdBC2xq/V0DUP1XA6gBAf3yAf3wAf3yAf3wASEJIAsgB0ELbGogCf1bAwAAIAsgB0ELbGogCf1bA1gBIAdBEGohByAIIAdrQRBPDQALCyAIIAdrQQhPBEADQCALIAdBC2xqIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgCyAHQQtsaisDAKILIAUgDCAHQQtsaisDAKKgIA0gB0ELbGorAwBEHk/2bV3t4z8gCiAHQQtsaisDAKKaRLOKuyuk1/w/IAogB0ELbGorAwiioERyNOpCK7IPQCAKIAdBC2xqKwMQoqFECMqUVybtD0AgCiAHQQtsaisDIKKgRIiFX1M/JP8/IAogB0ELbGorAyiioURo98JmIfzzPyAKIAdBC2xqKwMwoqBEMz5PDopO7D8gCiAHQQtsaisDOKKhRDNtKxtCmOQ/IAogB0ELbGorA0CioEQg+msXmGDcPyAKIAdBC2xqKwNIoqFExDafb+Ijxj8gCiAHQQtsaisDUKKgoqA5AwAgB0EIaiEHIAggB2tBCE8NAAsLIAMhCiAAQQRBCGxqIQsgAUEEQQhsaiEMIAJBBEEIbGohDUEAIQdBACAGQQRrQQpqQQttIAZBBGtBCmpBC21BAEgbQQhsIQggCCAHa0EQTwRAA0AgBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgDiALIAdBC2xqIAsgB0ELbGr9XQMA/VcDWAH98gELIA8gDCAHQQtsaiAMIAdBC2xq/V0DAP1XA1gB/fIB/fABIA0gB0ELbGogDSAHQQtsav1dAwD9VwNYAf0M0DHolOTg1j/QMeiU5ODWPyAKIAdBC2xqIAogB0ELbGr9XQMA/VcDWAH98gH9DHwPeL3Y/e4/fA94vdj97j8gCiAHQQtsaiAKIAdBC2xq/V0DCP1XA2AB/fIB/fEB/QxBgA74m3H6P0GADvibcfo/IAogB0ELbGogCiAHQQtsav1dAxD9VwNoAf3yAf3wAf0MfH5o49uaC0B8fmjj25oLQCAKIAdBC2xqIAogB0ELbGr9XQMY/VcDcAH98gH98QH9DI+7bUG6qwtAj7ttQbqrC0AgCiAHQQtsaiAKIAdBC2xq/V0DKP1XA4ABAf3yAf3wAf0MkuX7uZMM+z+S5fu5kwz7PyAKIAdBC2xqIAogB0ELbGr9XQMw/VcDiAEB/fIB/fEB/QxtnQ+2oEfxP22dD7agR/E/IAogB0ELbGogCiAHQQtsav1dAzj9VwOQAQH98gH98AH9DFy4Q5Vx7ec/XLhDlXHt5z8gCiAHQQtsaiAKIAdBC2xq/V0DQP1XA5gBAf3yAf3xAf0MWC/ebacV4D9YL95tpxXgPyAKIAdBC2xqIAogB0ELbGr9XQNI/VcDoAEB/fIB/fAB/Qy2k78Xa97IP7aTvxdr3sg/IAogB0ELbGogCiAHQQtsav1dA1D9VwOoAQH98gH98QH98gH98AEhCSALIAdBC2xqIAn9WwMAACALIAdBC2xqIAn9WwNYASAHQRBqIQcgCCAHa0EQTw0ACwsgCCAHa0EITwRAA0AgCyAHQQtsaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIAsgB0ELbGorAwCiCyAFIAwgB0ELbGorAwCioCANIAdBC2xqKwMARNAx6JTk4NY/IAogB0ELbGorAwCiRHwPeL3Y/e4/IAogB0ELbGorAwiioURBgA74m3H6PyAKIAdBC2xqKwMQoqBEfH5o49uaC0AgCiAHQQtsaisDGKKhRI+7bUG6qwtAIAogB0ELbGorAyiioESS5fu5kwz7PyAKIAdBC2xqKwMwoqFEbZ0PtqBH8T8gCiAHQQtsaisDOKKgRFy4Q5Vx7ec/IAogB0ELbGorA0CioURYL95tpxXgPyAKIAdBC2xqKwNIoqBEtpO/F2veyD8gCiAHQQtsaisDUKKhoqA5AwAgB0EIaiEHIAggB2tBCE8NAAsLIAMhCiAAQQVBCGxqIQsgAUEFQQhsaiEMIAJBBUEIbGohDUEAIQdBACAGQQVrQQpqQQttIAZBBWtBCmpBC21BAEgbQQhsIQggCCAHa0EQTwRAA0AgBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgDiALIAdBC2xqIAsgB0ELbGr9XQMA/VcDWAH98gELIA8gDCAHQQtsaiAMIAdBC2xq/V0DAP1XA1gB/fIB/fABIA0gB0ELbGogDSAHQQtsav1dAwD9VwNYAf0MAAAAAACAzz8AAAAAAIDPPyAKIAdBC2xqIAogB0ELbGr9XQMA/VcDWAEgCiAHQQtsaiAKIAdBC2xq/V0DUP1XA6gBAf3xAf3yAf3tAf0MKUxkcLuz5D8pTGRwu7PkPyAKIAdBC2xqIAogB0ELbGr9XQMI/VcDYAEgCiAHQQtsaiAKIAdBC2xq/V0DSP1XA6ABAf3xAf3yAf3wAf0MpFlRaqUa8D+kWVFqpRrwPyAKIAdBC2xqIAogB0ELbGr9XQMQ/VcDaAEgCiAHQQtsaiAKIAdBC2xq/V0DQP1XA5gBAf3xAf3yAf3xAf0M95MkU+S6+T/3kyRT5Lr5PyAKIAdBC2xqIAogB0ELbGr9XQMY/VcDcAEgCiAHQQtsaiAKIAdBC2xq/V0DOP1XA5ABAf3xAf3yAf3wAf0McwzmjwBxCkBzDOaPAHEKQCAKIAdBC2xqIAogB0ELbGr9XQMg/VcDeAEgCiAHQQtsaiAKIAdBC2xq/V0DMP1XA4gBAf3xAf3yAf3xAf3yAf3wASEJIAsgB0ELbGogCf1bAwAAIAsgB0ELbGogCf1bA1gBIAdBEGohByAIIAdrQRBPDQALCyAIIAdrQQhPBEADQCALIAdBC2xqIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgCyAHQQtsaisDAKILIAUgDCAHQQtsaisDAKKgIA0gB0ELbGorAwBEAAAAAACAzz8gCiAHQQtsaisDACAKIAdBC2xqKwNQoaKaRClMZHC7s+Q/IAogB0ELbGorAwggCiAHQQtsaisDSKGioESkWVFqpRrwPyAKIAdBC2xqKwMQIAogB0ELbGorA0ChoqFE95MkU+S6+T8gCiAHQQtsaisDGCAKIAdBC2xqKwM4oaKgRHMM5o8AcQpAIAogB0ELbGorAyAgCiAHQQtsaisDMKGioaKgOQMAIAdBCGohByAIIAdrQQhPDQALCyADIQogAEEGQQhsaiELIAFBBkEIbGohDCACQQZBCGxqIQ1BACEHQQAgBkEGa0EKakELbSAGQQZrQQpqQQttQQBIG0EIbCEIIAggB2tBEE8EQANAIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIA4gCyAHQQtsaiALIAdBC2xq/V0DAP1XA1gB/fIBCyAPIAwgB0ELbGogDCAHQQtsav1dAwD9VwNYAf3yAf3wASANIAdBC2xqIA0gB0ELbGr9XQMA/VcDWAH9DLaTvxdr3sg/tpO/F2veyD8gCiAHQQtsaiAKIAdBC2xq/V0DAP1XA1gB/fIB/QxYL95tpxXgP1gv3m2nFeA/IAogB0ELbGogCiAHQQtsav1dAwj9VwNgAf3yAf3xAf0MXLhDlXHt5z9cuEOVce3nPyAKIAdBC2xqIAogB0ELbGr9XQMQ/VcDaAH98gH98AH9DG2dD7agR/E/bZ0PtqBH8T8gCiAHQQtsaiAKIAdBC2xq/V0DGP1XA3AB/fIB/fEB/QyS5fu5kwz7P5Ll+7mTDPs/IAogB0ELbGogCiAHQQtsav1dAyD9VwN4Af3yAf3wAf0Mj7ttQbqrC0CPu21BuqsLQCAKIAdBC2xqIAogB0ELbGr9XQMo/VcDgAEB/fIB/fEB/Qx8fmjj25oLQHx+aOPbmgtAIAogB0ELbGogCiAHQQtsav1dAzj9VwOQAQH98gH98AH9DEGADvibcfo/QYAO+Jtx+j8gCiAHQQtsaiAKIAdBC2xq/V0DQP1XA5gBAf3yAf3xAf0MfA94vdj97j98D3i92P3uPyAKIAdBC2xqIAogB0ELbGr9XQNI/VcDoAEB/fIB/fAB/QzQMeiU5ODWP9Ax6JTk4NY/IAogB0ELbGogCiAHQQtsav1dA1D9VwOoAQH98gH98QH98gH98AEhCSALIAdBC2xqIAn9WwMAACALIAdBC2xqIAn9WwNYASAHQRBqIQcgCCAHa0EQTw0ACwsgCCAHa0EITwRAA0AgCyAHQQtsaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIAsgB0ELbGorAwCiCyAFIAwgB0ELbGorAwCioCANIAdBC2xqKwMARLaTvxdr3sg/IAogB0ELbGorAwCiRFgv3m2nFeA/IAogB0ELbGorAwiioURcuEOVce3nPyAKIAdBC2xqKwMQoqBEbZ0PtqBH8T8gCiAHQQtsaisDGKKhRJLl+7mTDPs/IAogB0ELbGorAyCioESPu21BuqsLQCAKIAdBC2xqKwMooqFEfH5o49uaC0AgCiAHQQtsaisDOKKgREGADvibcfo/IAogB0ELbGorA0CioUR8D3i92P3uPyAKIAdBC2xqKwNIoqBE0DHolOTg1j8gCiAHQQtsaisDUKKhoqA5AwAgB0EIaiEHIAggB2tBCE8NAAsLIAMhCiAAQQdBCGxqIQsgAUEHQQhsaiEMIAJBB0EIbGohDUEAIQdBACAGQQdrQQpqQQttIAZBB2tBCmpBC21BAEgbQQhsIQggCCAHa0EQTwRAA0AgBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgDiALIAdBC2xqIAsgB0ELbGr9XQMA/VcDWAH98gELIA8gDCAHQQtsaiAMIAdBC2xq/V0DAP1XA1gB/fIB/fABIA0gB0ELbGogDSAHQQtsav1dAwD9VwNYAf0MxDafb+Ijxj/ENp9v4iPGPyAKIAdBC2xqIAogB0ELbGr9XQMA/VcDWAH98gH97QH9DCD6axeYYNw/IPprF5hg3D8gCiAHQQtsaiAKIAdBC2xq/V0DCP1XA2AB/fIB/fAB/QwzbSsbQpjkPzNtKxtCmOQ/IAogB0ELbGogCiAHQQtsav1dAxD9VwNoAf3yAf3xAf0MMz5PDopO7D8zPk8Oik7sPyAKIAdBC2xqIAogB0ELbGr9XQMY/VcDcAH98gH98AH9DGj3wmYh/PM/aPfCZiH88z8gCiAHQQtsaiAKIAdBC2xq/V0DIP1XA3gB/fIB/fEB/QyIhV9TPyT/P4iFX1M/JP8/IAogB0ELbGogCiAHQQtsav1dAyj9VwOAAQH98gH98AH9DAjKlFcm7Q9ACMqUVybtD0AgCiAHQQtsaiAKIAdBC2xq/V0DMP1XA4gBAf3yAf3xAf0McjTqQiuyD0ByNOpCK7IPQCAKIAdBC2xqIAogB0ELbGr9XQNA/VcDmAEB/fIB/fAB/QyzirsrpNf8P7OKuyuk1/w/IAogB0ELbGogCiAHQQtsav1dA0j9VwOgAQH98gH98QH9DB5P9m1d7eM/Hk/2bV3t4z8gCiAHQQtsaiAKIAdBC2xq/V0DUP1XA6gBAf3yAf3wAf3yAf3wASEJIAsgB0ELbGogCf1bAwAAIAsgB0ELbGogCf1bA1gBIAdBEGohByAIIAdrQRBPDQALCyAIIAdrQQhPBEADQCALIAdBC2xqIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgCyAHQQtsaisDAKILIAUgDCAHQQtsaisDAKKgIA0gB0ELbGorAwBExDafb+Ijxj8gCiAHQQtsaisDAKKaRCD6axeYYNw/IAogB0ELbGorAwiioEQzbSsbQpjkPyAKIAdBC2xqKwMQoqFEMz5PDopO7D8gCiAHQQtsaisDGKKgRGj3wmYh/PM/IAogB0ELbGorAyCioUSIhV9TPyT/PyAKIAdBC2xqKwMooqBECMqUVybtD0AgCiAHQQtsaisDMKKhRHI06kIrsg9AIAogB0ELbGorA0CioESzirsrpNf8PyAKIAdBC2xqKwNIoqFEHk/2bV3t4z8gCiAHQQtsaisDUKKgoqA5AwAgB0EIaiEHIAggB2tBCE8NAAsLIAMhCiAAQQhBCGxqIQsgAUEIQQhsaiEMIAJBCEEIbGohDUEAIQdBACAGQQhrQQpqQQttIAZBCGtBCmpBC21BAEgbQQhsIQggCCAHa0EQTwRAA0AgBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgDiALIAdBC2xqIAsgB0ELbGr9XQMA/VcDWAH98gELIA8gDCAHQQtsaiAMIAdBC2xq/V0DAP1XA1gB/fIB/fABIA0gB0ELbGogDSAHQQtsav1dAwD9VwNYAf0M2LOsWDBbxj/Ys6xYMFvGPyAKIAdBC2xqIAogB0ELbGr9XQMA/VcDWAH98gH9DIaTC08EgNw/hpMLTwSA3D8gCiAHQQtsaiAKIAdBC2xq/V0DCP1XA2AB/fIB/fEB/QyI34AcRWXkP4jfgBxFZeQ/IAogB0ELbGogCiAHQQtsav1dAxD9VwNoAf3yAf3wAf0MASeOMxhL6z8BJ44zGEvrPyAKIAdBC2xqIAogB0ELbGr9XQMY/VcDcAH98gH98QH9DL9Tm/VLVvI/v1Ob9UtW8j8gCiAHQQtsaiAKIAdBC2xq/V0DIP1XA3gB/fIB/fAB/Qxu5WkhqdT5P27laSGp1Pk/IAogB0ELbGogCiAHQQtsav1dAyj9VwOAAQH98gH98QH9DKT6tan1QwRApPq1qfVDBEAgCiAHQQtsaiAKIAdBC2xq/V0DMP1XA4gBAf3yAf3wAf0MmiOoea0AFUCaI6h5rQAVQCAKIAdBC2xqIAogB0ELbGr9XQM4/VcDkAEB/fIB/fEB/QxYpkWFDHkUQFimRYUMeRRAIAogB0ELbGogCiAHQQtsav1dA0j9VwOgAQH98gH98AH9DG5838GFI/c/bnzfwYUj9z8gCiAHQQtsaiAKIAdBC2xq/V0DUP1XA6gBAf3yAf3xAf3yAf3wASEJIAsgB0ELbGogCf1bAwAAIAsgB0ELbGogCf1bA1gBIAdBEGohByAIIAdrQRBPDQALCyAIIAdrQQhPBEADQCALIAdBC2xqIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgCyAHQQtsaisDAKILIAUgDCAHQQtsaisDAKKgIA0gB0ELbGorAwBE2LOsWDBbxj8gCiAHQQtsaisDAKJEhpMLTwSA3D8gCiAHQQtsaisDCKKhRIjfgBxFZeQ/IAogB0ELbGorAxCioEQBJ44zGEvrPyAKIAdBC2xqKwMYoqFEv1Ob9UtW8j8gCiAHQQtsaisDIKKgRG7laSGp1Pk/IAogB0ELbGorAyiioUSk+rWp9UMEQCAKIAdBC2xqKwMwoqBEmiOoea0AFUAgCiAHQQtsaisDOKKhRFimRYUMeRRAIAogB0ELbGorA0iioERufN/BhSP3PyAKIAdBC2xqKwNQoqGioDkDACAHQQhqIQcgCCAHa0EITw0ACwsgAyEKIABBCUEIbGohCyABQQlBCGxqIQwgAkEJQQhsaiENQQAhB0EAIAZBCWtBCmpBC20gBkEJa0EKakELbUEASBtBCGwhCCAIIAdrQRBPBEADQCAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAOIAsgB0ELbGogCyAHQQtsav1dAwD9VwNYAf3yAQsgDyAMIAdBC2xqIAwgB0ELbGr9XQMA/VcDWAH98gH98AEgDSAHQQtsaiANIAdBC2xq/V0DAP1XA1gB/QyE2q6yhvTKP4TarrKG9Mo/IAogB0ELbGogCiAHQQtsav1dAwD9VwNYAf3yAf3tAf0MCyxTqG4h4T8LLFOobiHhPyAKIAdBC2xqIAogB0ELbGr9XQMI/VcDYAH98gH98AH9DCqv0nA0Veg/Kq/ScDRV6D8gCiAHQQtsaiAKIAdBC2xq/V0DEP1XA2gB/fIB/fEB/Qx7Ra273g3wP3tFrbveDfA/IAogB0ELbGogCiAHQQtsav1dAxj9VwNwAf3yAf3wAf0MpX54vWUM9T+lfni9ZQz1PyAKIAdBC2xqIAogB0ELbGr9XQMg/VcDeAH98gH98QH9DAvqXja7Wfw/C+peNrtZ/D8gCiAHQQtsaiAKIAdBC2xq/V0DKP1XA4ABAf3yAf3wAf0MnUMSYiZHBECdQxJiJkcEQCAKIAdBC2xqIAogB0ELbGr9XQMw/VcDiAEB/fIB/fEB/QxiKKhDOFEQQGIoqEM4URBAIAogB0ELbGogCiAHQQtsav1dAzj9VwOQAQH98gH98AH9DJtmgwi2eiFAm2aDCLZ6IUAgCiAHQQtsaiAKIAdBC2xq/V0DQP1XA5gBAf3yAf3xAf0MoUHo3xavGEChQejfFq8YQCAKIAdBC2xqIAogB0ELbGr9XQNQ/VcDqAEB/fIB/fAB/fIB/fABIQkgCyAHQQtsaiAJ/VsDAAAgCyAHQQtsaiAJ/VsDWAEgB0EQaiEHIAggB2tBEE8NAAsLIAggB2tBCE8EQANAIAsgB0ELbGogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCALIAdBC2xqKwMAogsgBSAMIAdBC2xqKwMAoqAgDSAHQQtsaisDAESE2q6yhvTKPyAKIAdBC2xqKwMAoppECyxTqG4h4T8gCiAHQQtsaisDCKKgRCqv0nA0Veg/IAogB0ELbGorAxCioUR7Ra273g3wPyAKIAdBC2xqKwMYoqBEpX54vWUM9T8gCiAHQQtsaisDIKKhRAvqXja7Wfw/IAogB0ELbGorAyiioESdQxJiJkcEQCAKIAdBC2xqKwMwoqFEYiioQzhREEAgCiAHQQtsaisDOKKgRJtmgwi2eiFAIAogB0ELbGorA0CioUShQejfFq8YQCAKIAdBC2xqKwNQoqCioDkDACAHQQhqIQcgCCAHa0EITw0ACwsgAEEKQQhsaiEKIAFBCkEIbGohCyACQQpBCGxqIQwgAyENQQAhB0EAIAZBCmtBCmpBC20gBkEKa0EKakELbUEASBtBCGwhCCAIIAdrQRBPBEADQCAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAOIAogB0ELbGogCiAHQQtsav1dAwD9VwNYAf3yAQsgDyALIAdBC2xqIAsgB0ELbGr9XQMA/VcDWAH98gH98AEgDCAHQQtsaiAMIAdBC2xq/V0DAP1XA1gB/QwAAAAAAADgPwAAAAAAAOA/IA0gB0ELbGogDSAHQQtsav1dAwD9VwNYAf3yAf0MAN/t8yBQ9D8A3+3zIFD0PyANIAdBC2xqIA0gB0ELbGr9XQMI/VcDYAH98gH98QH9DNVnRRqPxPw/1WdFGo/E/D8gDSAHQQtsaiANIAdBC2xq/V0DEP1XA2gB/fIB/fAB/QzRZlYMz+ACQNFmVgzP4AJAIA0gB0ELbGogDSAHQQtsav1dAxj9VwNwAf3yAf3xAf0MCSajajmGCEAJJqNqOYYIQCANIAdBC2xqIA0gB0ELbGr9XQMg/VcDeAH98gH98AH9DBAEQRAEQRBAEARBEARBEEAgDSAHQQtsaiANIAdBC2xq/V0DKP1XA4ABAf3yAf3xAf0MSD8L38GPFkBIPwvfwY8WQCANIAdBC2xqIA0gB0ELbGr9XQMw/VcDiAEB/fIB/fAB/QwIbKHWwf0gQAhsodbB/SBAIA0gB0ELbGogDSAHQQtsav1dAzj9VwOQAQH98gH98QH9DKsUpM5Yxi1AqxSkzljGLUAgDSAHQQtsaiANIAdBC2xq/V0DQP1XA5gBAf3yAf3wAf0MynnxjveZQkDKefGO95lCQCANIAdBC2xqIA0gB0ELbGr9XQNI/VcDoAEB/fIB/fEB/QwAAAAAAIA7QAAAAAAAgDtAIA0gB0ELbGogDSAHQQtsav1dA1D9VwOoAQH98gH98QH98gH98AEhCSAKIAdBC2xqIAn9WwMAACAKIAdBC2xqIAn9WwNYASAHQRBqIQcgCCAHa0EQTw0ACwsgCCAHa0EITwRAA0AgCiAHQQtsaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIAogB0ELbGorAwCiCyAFIAsgB0ELbGorAwCioCAMIAdBC2xqKwMARAAAAAAAAOA/IA0gB0ELbGorAwCiRADf7fMgUPQ/IA0gB0ELbGorAwiioUTVZ0Uaj8T8PyANIAdBC2xqKwMQoqBE0WZWDM/gAkAgDSAHQQtsaisDGKKhRAkmo2o5hghAIA0gB0ELbGorAyCioEQQBEEQBEEQQCANIAdBC2xqKwMooqFESD8L38GPFkAgDSAHQQtsaisDMKKgRAhsodbB/SBAIA0gB0ELbGorAziioUSrFKTOWMYtQCANIAdBC2xqKwNAoqBEynnxjveZQkAgDSAHQQtsaisDSKKhRAAAAAAAgDtAIA0gB0ELbGorA1CioaKgOQMAIAdBCGohByAIIAdrQQhPDQALCwu7QAMCfwF7A39BACEGIAYgAkH5AG1IBEADQCABIAZB+QBsQQhsaiEHIAAgBkH5AGxBCGxqIQhBACEDQQAgBkH5AGxBC2ogBkH5AGxrQQFtIAZB+QBsQQtqIAZB+QBsa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAIIANq/QwAAAAAAIA7QAAAAAAAgDtAIAcgA2r9AAQA/fIB/e0B/QzKefGO95lCQMp58Y73mUJAIAcgA2r9AARY/fIB/fAB/QyrFKTOWMYtQKsUpM5Yxi1AIAcgA2r9AASwAf3yAf3xAf0MCGyh1sH9IEAIbKHWwf0gQCAHIANq/QAEiAL98gH98AH9DEg/C9/BjxZASD8L38GPFkAgByADav0ABOAC/fIB/fEB/QwQBEEQBEEQQBAEQRAEQRBAIAcgA2r9AAS4A/3yAf3wAf0MCSajajmGCEAJJqNqOYYIQCAHIANq/QAEkAT98gH98QH9DNFmVgzP4AJA0WZWDM/gAkAgByADav0ABOgE/fIB/fAB/QzVZ0Uaj8T8P9VnRRqPxPw/IAcgA2r9AATABf3yAf3xAf0MAN/t8yBQ9D8A3+3zIFD0PyAHIANq/QAEmAb98gH98AH9DAAAAAAAAOA/AAAAAAAA4D8gByADav0ABPAG/fIB/fEB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgCCADakQAAAAAAIA7QCAHIANqKwMAoppEynnxjveZQkAgByADaisDWKKgRKsUpM5Yxi1AIAcgA2orA7ABoqFECGyh1sH9IEAgByADaisDiAKioERIPwvfwY8WQCAHIANqKwPgAqKhRBAEQRAEQRBAIAcgA2orA7gDoqBECSajajmGCEAgByADaisDkASioUTRZlYMz+ACQCAHIANqKwPoBKKgRNVnRRqPxPw/IAcgA2orA8AFoqFEAN/t8yBQ9D8gByADaisDmAaioEQAAAAAAADgPyAHIANqKwPwBqKhOQMAIANBCGohAyAEIANrQQhPDQALCyAGQQFqIQYgBiACQfkAbUgNAAsLQQAhBiAGIAJB+QBtSARAA0AgASAGQfkAbEELakELa0EIbGohByAAIAZB+QBsQQtqQQhsaiEIQQAhA0EAIAZB+QBsQQtqQQtqIAZB+QBsQQtqa0EBbSAGQfkAbEELakELaiAGQfkAbEELamtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgCCADav0MoUHo3xavGEChQejfFq8YQCAHIANq/QAEAP3yAf3tAf0Mm2aDCLZ6IUCbZoMItnohQCAHIANq/QAEsAH98gH98AH9DGIoqEM4URBAYiioQzhREEAgByADav0ABIgC/fIB/fEB/QydQxJiJkcEQJ1DEmImRwRAIAcgA2r9AATgAv3yAf3wAf0MC+peNrtZ/D8L6l42u1n8PyAHIANq/QAEuAP98gH98QH9DKV+eL1lDPU/pX54vWUM9T8gByADav0ABJAE/fIB/fAB/Qx7Ra273g3wP3tFrbveDfA/IAcgA2r9AAToBP3yAf3xAf0MKq/ScDRV6D8qr9JwNFXoPyAHIANq/QAEwAX98gH98AH9DAssU6huIeE/CyxTqG4h4T8gByADav0ABJgG/fIB/fEB/QyE2q6yhvTKP4TarrKG9Mo/IAcgA2r9AATwBv3yAf3wAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAggA2pEoUHo3xavGEAgByADaisDAKKaRJtmgwi2eiFAIAcgA2orA7ABoqBEYiioQzhREEAgByADaisDiAKioUSdQxJiJkcEQCAHIANqKwPgAqKgRAvqXja7Wfw/IAcgA2orA7gDoqFEpX54vWUM9T8gByADaisDkASioER7Ra273g3wPyAHIANqKwPoBKKhRCqv0nA0Veg/IAcgA2orA8AFoqBECyxTqG4h4T8gByADaisDmAaioUSE2q6yhvTKPyAHIANqKwPwBqKgOQMAIANBCGohAyAEIANrQQhPDQALCyAGQQFqIQYgBiACQfkAbUgNAAsLQQAhBiAGIAJB+QBtSARAA0AgASAGQfkAbEEWakEWa0EIbGohByAAIAZB+QBsQRZqQQhsaiEIQQAhA0EAIAZB+QBsQRZqQQtqIAZB+QBsQRZqa0EBbSAGQfkAbEEWakELaiAGQfkAbEEWamtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgCCADav0MbnzfwYUj9z9ufN/BhSP3PyAHIANq/QAEAP3yAf0MWKZFhQx5FEBYpkWFDHkUQCAHIANq/QAEWP3yAf3xAf0MmiOoea0AFUCaI6h5rQAVQCAHIANq/QAEiAL98gH98AH9DKT6tan1QwRApPq1qfVDBEAgByADav0ABOAC/fIB/fEB/Qxu5WkhqdT5P27laSGp1Pk/IAcgA2r9AAS4A/3yAf3wAf0Mv1Ob9UtW8j+/U5v1S1byPyAHIANq/QAEkAT98gH98QH9DAEnjjMYS+s/ASeOMxhL6z8gByADav0ABOgE/fIB/fAB/QyI34AcRWXkP4jfgBxFZeQ/IAcgA2r9AATABf3yAf3xAf0MhpMLTwSA3D+GkwtPBIDcPyAHIANq/QAEmAb98gH98AH9DNizrFgwW8Y/2LOsWDBbxj8gByADav0ABPAG/fIB/fEB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgCCADakRufN/BhSP3PyAHIANqKwMAokRYpkWFDHkUQCAHIANqKwNYoqFEmiOoea0AFUAgByADaisDiAKioESk+rWp9UMEQCAHIANqKwPgAqKhRG7laSGp1Pk/IAcgA2orA7gDoqBEv1Ob9UtW8j8gByADaisDkASioUQBJ44zGEvrPyAHIANqKwPoBKKgRIjfgBxFZeQ/IAcgA2orA8AFoqFEhpMLTwSA3D8gByADaisDmAaioETYs6xYMFvGPyAHIANqKwPwBqKhOQMAIANBCGohAyAEIANrQQhPDQALCyAGQQFqIQYgBiACQfkAbUgNAAsLQQAhBiAGIAJB+QBtSARAA0AgASAGQfkAbEEhakEha0EIbGohByAAIAZB+QBsQSFqQQhsaiEIQQAhA0EAIAZB+QBsQSFqQQtqIAZB+QBsQSFqa0EBbSAGQfkAbEEhakELaiAGQfkAbEEhamtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgCCADav0MHk/2bV3t4z8eT/ZtXe3jPyAHIANq/QAEAP3yAf3tAf0Ms4q7K6TX/D+zirsrpNf8PyAHIANq/QAEWP3yAf3wAf0McjTqQiuyD0ByNOpCK7IPQCAHIANq/QAEsAH98gH98QH9DAjKlFcm7Q9ACMqUVybtD0AgByADav0ABOAC/fIB/fAB/QyIhV9TPyT/P4iFX1M/JP8/IAcgA2r9AAS4A/3yAf3xAf0MaPfCZiH88z9o98JmIfzzPyAHIANq/QAEkAT98gH98AH9DDM+Tw6KTuw/Mz5PDopO7D8gByADav0ABOgE/fIB/fEB/QwzbSsbQpjkPzNtKxtCmOQ/IAcgA2r9AATABf3yAf3wAf0MIPprF5hg3D8g+msXmGDcPyAHIANq/QAEmAb98gH98QH9DMQ2n2/iI8Y/xDafb+Ijxj8gByADav0ABPAG/fIB/fAB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgCCADakQeT/ZtXe3jPyAHIANqKwMAoppEs4q7K6TX/D8gByADaisDWKKgRHI06kIrsg9AIAcgA2orA7ABoqFECMqUVybtD0AgByADaisD4AKioESIhV9TPyT/PyAHIANqKwO4A6KhRGj3wmYh/PM/IAcgA2orA5AEoqBEMz5PDopO7D8gByADaisD6ASioUQzbSsbQpjkPyAHIANqKwPABaKgRCD6axeYYNw/IAcgA2orA5gGoqFExDafb+Ijxj8gByADaisD8AaioDkDACADQQhqIQMgBCADa0EITw0ACwsgBkEBaiEGIAYgAkH5AG1IDQALC0EAIQYgBiACQfkAbUgEQANAIAEgBkH5AGxBLGpBLGtBCGxqIQcgACAGQfkAbEEsakEIbGohCEEAIQNBACAGQfkAbEEsakELaiAGQfkAbEEsamtBAW0gBkH5AGxBLGpBC2ogBkH5AGxBLGprQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAggA2r9DNAx6JTk4NY/0DHolOTg1j8gByADav0ABAD98gH9DHwPeL3Y/e4/fA94vdj97j8gByADav0ABFj98gH98QH9DEGADvibcfo/QYAO+Jtx+j8gByADav0ABLAB/fIB/fAB/Qx8fmjj25oLQHx+aOPbmgtAIAcgA2r9AASIAv3yAf3xAf0Mj7ttQbqrC0CPu21BuqsLQCAHIANq/QAEuAP98gH98AH9DJLl+7mTDPs/kuX7uZMM+z8gByADav0ABJAE/fIB/fEB/QxtnQ+2oEfxP22dD7agR/E/IAcgA2r9AAToBP3yAf3wAf0MXLhDlXHt5z9cuEOVce3nPyAHIANq/QAEwAX98gH98QH9DFgv3m2nFeA/WC/ebacV4D8gByADav0ABJgG/fIB/fAB/Qy2k78Xa97IP7aTvxdr3sg/IAcgA2r9AATwBv3yAf3xAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAggA2pE0DHolOTg1j8gByADaisDAKJEfA94vdj97j8gByADaisDWKKhREGADvibcfo/IAcgA2orA7ABoqBEfH5o49uaC0AgByADaisDiAKioUSPu21BuqsLQCAHIANqKwO4A6KgRJLl+7mTDPs/IAcgA2orA5AEoqFEbZ0PtqBH8T8gByADaisD6ASioERcuEOVce3nPyAHIANqKwPABaKhRFgv3m2nFeA/IAcgA2orA5gGoqBEtpO/F2veyD8gByADaisD8AaioTkDACADQQhqIQMgBCADa0EITw0ACwsgBkEBaiEGIAYgAkH5AG1IDQALC0EAIQYgBiACQfkAbUgEQANAIAEgBkH5AGxBN2pBN2tBCGxqIQcgACAGQfkAbEE3akEIbGohCEEAIQNBACAGQfkAbEE3akELaiAGQfkAbEE3amtBAW0gBkH5AGxBN2pBC2ogBkH5AGxBN2prQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAggA2r9DAAAAAAAgM8/AAAAAACAzz8gByADav0ABAAgByADav0ABPAG/fEB/fIB/e0B/QwpTGRwu7PkPylMZHC7s+Q/IAcgA2r9AARYIAcgA2r9AASYBv3xAf3yAf3wAf0MpFlRaqUa8D+kWVFqpRrwPyAHIANq/QAEsAEgByADav0ABMAF/fEB/fIB/fEB/Qz3kyRT5Lr5P/eTJFPkuvk/IAcgA2r9AASIAiAHIANq/QAE6AT98QH98gH98AH9DHMM5o8AcQpAcwzmjwBxCkAgByADav0ABOACIAcgA2r9AASQBP3xAf3yAf3xAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAggA2pEAAAAAACAzz8gByADaisDACAHIANqKwPwBqGimkQpTGRwu7PkPyAHIANqKwNYIAcgA2orA5gGoaKgRKRZUWqlGvA/IAcgA2orA7ABIAcgA2orA8AFoaKhRPeTJFPkuvk/IAcgA2orA4gCIAcgA2orA+gEoaKgRHMM5o8AcQpAIAcgA2orA+ACIAcgA2orA5AEoaKhOQMAIANBCGohAyAEIANrQQhPDQALCyAGQQFqIQYgBiACQfkAbUgNAAsLQQAhBiAGIAJB+QBtSARAA0AgASAGQfkAbEHCAGpBwgBrQQhsaiEHIAAgBkH5AGxBwgBqQQhsaiEIQQAhA0EAIAZB+QBsQcIAakELaiAGQfkAbEHCAGprQQFtIAZB+QBsQcIAakELaiAGQfkAbEHCAGprQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAggA2r9DLaTvxdr3sg/tpO/F2veyD8gByADav0ABAD98gH9DFgv3m2nFeA/WC/ebacV4D8gByADav0ABFj98gH98QH9DFy4Q5Vx7ec/XLhDlXHt5z8gByADav0ABLAB/fIB/fAB/QxtnQ+2oEfxP22dD7agR/E/IAcgA2r9AASIAv3yAf3xAf0MkuX7uZMM+z+S5fu5kwz7PyAHIANq/QAE4AL98gH98AH9DI+7bUG6qwtAj7ttQbqrC0AgByADav0ABLgD/fIB/fEB/Qx8fmjj25oLQHx+aOPbmgtAIAcgA2r9AAToBP3yAf3wAf0MQYAO+Jtx+j9BgA74m3H6PyAHIANq/QAEwAX98gH98QH9DHwPeL3Y/e4/fA94vdj97j8gByADav0ABJgG/fIB/fAB/QzQMeiU5ODWP9Ax6JTk4NY/IAcgA2r9AATwBv3yAf3xAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAggA2pEtpO/F2veyD8gByADaisDAKJEWC/ebacV4D8gByADaisDWKKhRFy4Q5Vx7ec/IAcgA2orA7ABoqBEbZ0PtqBH8T8gByADaisDiAKioUSS5fu5kwz7PyAHIANqKwPgAqKgRI+7bUG6qwtAIAcgA2orA7gDoqFEfH5o49uaC0AgByADaisD6ASioERBgA74m3H6PyAHIANqKwPABaKhRHwPeL3Y/e4/IAcgA2orA5gGoqBE0DHolOTg1j8gByADaisD8AaioTkDACADQQhqIQMgBCADa0EITw0ACwsgBkEBaiEGIAYgAkH5AG1IDQALC0EAIQYgBiACQfkAbUgEQANAIAEgBkH5AGxBzQBqQc0Aa0EIbGohByAAIAZB+QBsQc0AakEIbGohCEEAIQNBACAGQfkAbEHNAGpBC2ogBkH5AGxBzQBqa0EBbSAGQfkAbEHNAGpBC2ogBkH5AGxBzQBqa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAIIANq/QzENp9v4iPGP8Q2n2/iI8Y/IAcgA2r9AAQA/fIB/e0B/Qwg+msXmGDcPyD6axeYYNw/IAcgA2r9AARY/fIB/fAB/QwzbSsbQpjkPzNtKxtCmOQ/IAcgA2r9AASwAf3yAf3xAf0MMz5PDopO7D8zPk8Oik7sPyAHIANq/QAEiAL98gH98AH9DGj3wmYh/PM/aPfCZiH88z8gByADav0ABOAC/fIB/fEB/QyIhV9TPyT/P4iFX1M/JP8/IAcgA2r9AAS4A/3yAf3wAf0MCMqUVybtD0AIypRXJu0PQCAHIANq/QAEkAT98gH98QH9DHI06kIrsg9AcjTqQiuyD0AgByADav0ABMAF/fIB/fAB/QyzirsrpNf8P7OKuyuk1/w/IAcgA2r9AASYBv3yAf3xAf0MHk/2bV3t4z8eT/ZtXe3jPyAHIANq/QAE8Ab98gH98AH9CwQAIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAIIANqRMQ2n2/iI8Y/IAcgA2orAwCimkQg+msXmGDcPyAHIANqKwNYoqBEM20rG0KY5D8gByADaisDsAGioUQzPk8Oik7sPyAHIANqKwOIAqKgRGj3wmYh/PM/IAcgA2orA+ACoqFEiIVfUz8k/z8gByADaisDuAOioEQIypRXJu0PQCAHIANqKwOQBKKhRHI06kIrsg9AIAcgA2orA8AFoqBEs4q7K6TX/D8gByADaisDmAaioUQeT/ZtXe3jPyAHIANqKwPwBqKgOQMAIANBCGohAyAEIANrQQhPDQALCyAGQQFqIQYgBiACQfkAbUgNAAsLQQAhBiAGIAJB+QBtSARAA0AgASAGQfkAbEHYAGpB2ABrQQhsaiEHIAAgBkH5AGxB2ABqQQhsaiEIQQAhA0EAIAZB+QBsQdgAakELaiAGQfkAbEHYAGprQQFtIAZB+QBsQdgAakELaiAGQfkAbEHYAGprQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAggA2r9DNizrFgwW8Y/2LOsWDBbxj8gByADav0ABAD98gH9DIaTC08EgNw/hpMLTwSA3D8gByADav0ABFj98gH98QH9DIjfgBxFZeQ/iN+AHEVl5D8gByADav0ABLAB/fIB/fAB/QwBJ44zGEvrPwEnjjMYS+s/IAcgA2r9AASIAv3yAf3xAf0Mv1Ob9UtW8j+/U5v1S1byPyAHIANq/QAE4AL98gH98AH9DG7laSGp1Pk/buVpIanU+T8gByADav0ABLgD/fIB/fEB/Qyk+rWp9UMEQKT6tan1QwRAIAcgA2r9AASQBP3yAf3wAf0MmiOoea0AFUCaI6h5rQAVQCAHIANq/QAE6AT98gH98QH9DFimRYUMeRRAWKZFhQx5FEAgByADav0ABJgG/fIB/fAB/QxufN/BhSP3P25838GFI/c/IAcgA2r9AATwBv3yAf3xAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAggA2pE2LOsWDBbxj8gByADaisDAKJEhpMLTwSA3D8gByADaisDWKKhRIjfgBxFZeQ/IAcgA2orA7ABoqBEASeOMxhL6z8gByADaisDiAKioUS/U5v1S1byPyAHIANqKwPgAqKgRG7laSGp1Pk/IAcgA2orA7gDoqFEpPq1qfVDBEAgByADaisDkASioESaI6h5rQAVQCAHIANqKwPoBKKhRFimRYUMeRRAIAcgA2orA5gGoqBEbnzfwYUj9z8gByADaisD8AaioTkDACADQQhqIQMgBCADa0EITw0ACwsgBkEBaiEGIAYgAkH5AG1IDQALC0EAIQYgBiACQfkAbUgEQANAIAEgBkH5AGxB4wBqQeMAa0EIbGohByAAIAZB+QBsQeMAakEIbGohCEEAIQNBACAGQfkAbEHjAGpBC2ogBkH5AGxB4wBqa0EBbSAGQfkAbEHjAGpBC2ogBkH5AGxB4wBqa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAIIANq/QyE2q6yhvTKP4TarrKG9Mo/IAcgA2r9AAQA/fIB/e0B/QwLLFOobiHhPwssU6huIeE/IAcgA2r9AARY/fIB/fAB/Qwqr9JwNFXoPyqv0nA0Veg/IAcgA2r9AASwAf3yAf3xAf0Me0Wtu94N8D97Ra273g3wPyAHIANq/QAEiAL98gH98AH9DKV+eL1lDPU/pX54vWUM9T8gByADav0ABOAC/fIB/fEB/QwL6l42u1n8PwvqXja7Wfw/IAcgA2r9AAS4A/3yAf3wAf0MnUMSYiZHBECdQxJiJkcEQCAHIANq/QAEkAT98gH98QH9DGIoqEM4URBAYiioQzhREEAgByADav0ABOgE/fIB/fAB/QybZoMItnohQJtmgwi2eiFAIAcgA2r9AATABf3yAf3xAf0MoUHo3xavGEChQejfFq8YQCAHIANq/QAE8Ab98gH98AH9CwQAIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAIIANqRITarrKG9Mo/IAcgA2orAwCimkQLLFOobiHhPyAHIANqKwNYoqBEKq/ScDRV6D8gByADaisDsAGioUR7Ra273g3wPyAHIANqKwOIAqKgRKV+eL1lDPU/IAcgA2orA+ACoqFEC+peNrtZ/D8gByADaisDuAOioESdQxJiJkcEQCAHIANqKwOQBKKhRGIoqEM4URBAIAcgA2orA+gEoqBEm2aDCLZ6IUAgByADaisDwAWioUShQejfFq8YQCAHIANqKwPwBqKgOQMAIANBCGohAyAEIANrQQhPDQALCyAGQQFqIQYgBiACQfkAbUgNAAsLQQAhBiAGIAJB+QBtSARAA0AgACAGQfkAbEHuAGpBCGxqIQcgASAGQfkAbEHuAGpB7gBrQQhsaiEIQQAhA0EAIAZB+QBsQe4AakELaiAGQfkAbEHuAGprQQFtIAZB+QBsQe4AakELaiAGQfkAbEHuAGprQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAcgA2r9DAAAAAAAAOA/AAAAAAAA4D8gCCADav0ABAD98gH9DADf7fMgUPQ/AN/t8yBQ9D8gCCADav0ABFj98gH98QH9DNVnRRqPxPw/1WdFGo/E/D8gCCADav0ABLAB/fIB/fAB/QzRZlYMz+ACQNFmVgzP4AJAIAggA2r9AASIAv3yAf3xAf0MCSajajmGCEAJJqNqOYYIQCAIIANq/QAE4AL98gH98AH9DBAEQRAEQRBAEARBEARBEEAgCCADav0ABLgD/fIB/fEB/QxIPwvfwY8WQEg/C9/BjxZAIAggA2r9AASQBP3yAf3wAf0MCGyh1sH9IEAIbKHWwf0gQCAIIANq/QAE6AT98gH98QH9DKsUpM5Yxi1AqxSkzljGLUAgCCADav0ABMAF/fIB/fAB/QzKefGO95lCQMp58Y73mUJAIAggA2r9AASYBv3yAf3xAf0MAAAAAACAO0AAAAAAAIA7QCAIIANq/QAE8Ab98gH98AH9CwQAIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAHIANqRAAAAAAAAOA/IAggA2orAwCiRADf7fMgUPQ/IAggA2orA1iioUTVZ0Uaj8T8PyAIIANqKwOwAaKgRNFmVgzP4AJAIAggA2orA4gCoqFECSajajmGCEAgCCADaisD4AKioEQQBEEQBEEQQCAIIANqKwO4A6KhREg/C9/BjxZAIAggA2orA5AEoqBECGyh1sH9IEAgCCADaisD6ASioUSrFKTOWMYtQCAIIANqKwPABaKgRMp58Y73mUJAIAggA2orA5gGoqFEAAAAAACAO0AgCCADaisD8AaioDkDACADQQhqIQMgBCADa0EITw0ACwsgBkEBaiEGIAYgAkH5AG1IDQALCwv4AQQCfwF7BX8CeyAF/RQhECAG/RQhESAAIQsgASEMIAMhDSACIQ4gBCEPQQAhCEEAIAdBAGtBAW0gB0EAa0EBbUEASBtBCGwhCSAJIAhrQRBPBEADQCALIAhqIBAgDCAIav0ABAD98gEgDSAIav0ABAD98gEgESAOIAhq/QAEAP3yASAPIAhq/QAEAP3yAf3wAf0LBAAgCEEQaiEIIAkgCGtBEE8NAAsLIAkgCGtBCE8EQANAIAsgCGogBSAMIAhqKwMAoiANIAhqKwMAoiAGIA4gCGorAwCiIA8gCGorAwCioDkDACAIQQhqIQggCSAIa0EITw0ACwsLwkUDAn8BewR/QQAhByAHIANB+QBtSARAA0AgAiAHQfkAbEEIbGohCCAAIAdB+QBsQQhsaiEJIAEgB0H5AGxBCGxqIQpBACEEQQAgB0H5AGxBC2ogB0H5AGxrQQFtIAdB+QBsQQtqIAdB+QBsa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAJIARqIAkgBGr9AAQAIAogBGr9AAQA/QwAAAAAAIA7QAAAAAAAgDtAIAggBGr9AAQA/fIB/QzKefGO95lCQMp58Y73mUJAIAggBGr9AARY/fIB/fAB/QyrFKTOWMYtQKsUpM5Yxi1AIAggBGr9AASwAf3yAf3xAf0MCGyh1sH9IEAIbKHWwf0gQCAIIARq/QAEiAL98gH98AH9DEg/C9/BjxZASD8L38GPFkAgCCAEav0ABOAC/fIB/fEB/QwQBEEQBEEQQBAEQRAEQRBAIAggBGr9AAS4A/3yAf3wAf0MCSajajmGCEAJJqNqOYYIQCAIIARq/QAEkAT98gH98QH9DNFmVgzP4AJA0WZWDM/gAkAgCCAEav0ABOgE/fIB/fAB/QzVZ0Uaj8T8P9VnRRqPxPw/IAggBGr9AATABf3yAf3xAf0MAN/t8yBQ9D8A3+3zIFD0PyAIIARq/QAEmAb98gH98AH9DAAAAAAAAOA/AAAAAAAA4D8gCCAEav0ABPAG/fIB/fEB/fIB/fAB/QsEACAEQRBqIQQgBSAEa0EQTw0ACwsgBSAEa0EITwRAA0AgCSAEaiAJIARqKwMAIAogBGorAwBEAAAAAACAO0AgCCAEaisDAKJEynnxjveZQkAgCCAEaisDWKKgRKsUpM5Yxi1AIAggBGorA7ABoqFECGyh1sH9IEAgCCAEaisDiAKioERIPwvfwY8WQCAIIARqKwPgAqKhRBAEQRAEQRBAIAggBGorA7gDoqBECSajajmGCEAgCCAEaisDkASioUTRZlYMz+ACQCAIIARqKwPoBKKgRNVnRRqPxPw/IAggBGorA8AFoqFEAN/t8yBQ9D8gCCAEaisDmAaioEQAAAAAAADgPyAIIARqKwPwBqKhoqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANB+QBtSA0ACwtBACEHIAcgA0H5AG1IBEADQCACIAdB+QBsQQtqQQtrQQhsaiEIIAAgB0H5AGxBC2pBCGxqIQkgASAHQfkAbEELakEIbGohCkEAIQRBACAHQfkAbEELakELaiAHQfkAbEELamtBAW0gB0H5AGxBC2pBC2ogB0H5AGxBC2prQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAkgBGogCSAEav0ABAAgCiAEav0ABAD9DKFB6N8WrxhAoUHo3xavGEAgCCAEav0ABAD98gH97QH9DJtmgwi2eiFAm2aDCLZ6IUAgCCAEav0ABLAB/fIB/fAB/QxiKKhDOFEQQGIoqEM4URBAIAggBGr9AASIAv3yAf3xAf0MnUMSYiZHBECdQxJiJkcEQCAIIARq/QAE4AL98gH98AH9DAvqXja7Wfw/C+peNrtZ/D8gCCAEav0ABLgD/fIB/fEB/Qylfni9ZQz1P6V+eL1lDPU/IAggBGr9AASQBP3yAf3wAf0Me0Wtu94N8D97Ra273g3wPyAIIARq/QAE6AT98gH98QH9DCqv0nA0Veg/Kq/ScDRV6D8gCCAEav0ABMAF/fIB/fAB/QwLLFOobiHhPwssU6huIeE/IAggBGr9AASYBv3yAf3xAf0MhNqusob0yj+E2q6yhvTKPyAIIARq/QAE8Ab98gH98AH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAJIARqIAkgBGorAwAgCiAEaisDAEShQejfFq8YQCAIIARqKwMAoppEm2aDCLZ6IUAgCCAEaisDsAGioERiKKhDOFEQQCAIIARqKwOIAqKhRJ1DEmImRwRAIAggBGorA+ACoqBEC+peNrtZ/D8gCCAEaisDuAOioUSlfni9ZQz1PyAIIARqKwOQBKKgRHtFrbveDfA/IAggBGorA+gEoqFEKq/ScDRV6D8gCCAEaisDwAWioEQLLFOobiHhPyAIIARqKwOYBqKhRITarrKG9Mo/IAggBGorA/AGoqCioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0H5AG1IDQALC0EAIQcgByADQfkAbUgEQANAIAIgB0H5AGxBFmpBFmtBCGxqIQggACAHQfkAbEEWakEIbGohCSABIAdB+QBsQRZqQQhsaiEKQQAhBEEAIAdB+QBsQRZqQQtqIAdB+QBsQRZqa0EBbSAHQfkAbEEWakELaiAHQfkAbEEWamtBAW1BAEgbQQhsIQUgBSAEa0EQTwRAA0AgCSAEaiAJIARq/QAEACAKIARq/QAEAP0MbnzfwYUj9z9ufN/BhSP3PyAIIARq/QAEAP3yAf0MWKZFhQx5FEBYpkWFDHkUQCAIIARq/QAEWP3yAf3xAf0MmiOoea0AFUCaI6h5rQAVQCAIIARq/QAEiAL98gH98AH9DKT6tan1QwRApPq1qfVDBEAgCCAEav0ABOAC/fIB/fEB/Qxu5WkhqdT5P27laSGp1Pk/IAggBGr9AAS4A/3yAf3wAf0Mv1Ob9UtW8j+/U5v1S1byPyAIIARq/QAEkAT98gH98QH9DAEnjjMYS+s/ASeOMxhL6z8gCCAEav0ABOgE/fIB/fAB/QyI34AcRWXkP4jfgBxFZeQ/IAggBGr9AATABf3yAf3xAf0MhpMLTwSA3D+GkwtPBIDcPyAIIARq/QAEmAb98gH98AH9DNizrFgwW8Y/2LOsWDBbxj8gCCAEav0ABPAG/fIB/fEB/fIB/fAB/QsEACAEQRBqIQQgBSAEa0EQTw0ACwsgBSAEa0EITwRAA0AgCSAEaiAJIARqKwMAIAogBGorAwBEbnzfwYUj9z8gCCAEaisDAKJEWKZFhQx5FEAgCCAEaisDWKKhRJojqHmtABVAIAggBGorA4gCoqBEpPq1qfVDBEAgCCAEaisD4AKioURu5WkhqdT5PyAIIARqKwO4A6KgRL9Tm/VLVvI/IAggBGorA5AEoqFEASeOMxhL6z8gCCAEaisD6ASioESI34AcRWXkPyAIIARqKwPABaKhRIaTC08EgNw/IAggBGorA5gGoqBE2LOsWDBbxj8gCCAEaisD8AaioaKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQfkAbUgNAAsLQQAhByAHIANB+QBtSARAA0AgAiAHQfkAbEEhakEha0EIbGohCCAAIAdB+QBsQSFqQQhsaiEJIAEgB0H5AGxBIWpBCGxqIQpBACEEQQAgB0H5AGxBIWpBC2ogB0H5AGxBIWprQQFtIAdB+QBsQSFqQQtqIAdB+QBsQSFqa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAJIARqIAkgBGr9AAQAIAogBGr9AAQA/QweT/ZtXe3jPx5P9m1d7eM/IAggBGr9AAQA/fIB/e0B/QyzirsrpNf8P7OKuyuk1/w/IAggBGr9AARY/fIB/fAB/QxyNOpCK7IPQHI06kIrsg9AIAggBGr9AASwAf3yAf3xAf0MCMqUVybtD0AIypRXJu0PQCAIIARq/QAE4AL98gH98AH9DIiFX1M/JP8/iIVfUz8k/z8gCCAEav0ABLgD/fIB/fEB/Qxo98JmIfzzP2j3wmYh/PM/IAggBGr9AASQBP3yAf3wAf0MMz5PDopO7D8zPk8Oik7sPyAIIARq/QAE6AT98gH98QH9DDNtKxtCmOQ/M20rG0KY5D8gCCAEav0ABMAF/fIB/fAB/Qwg+msXmGDcPyD6axeYYNw/IAggBGr9AASYBv3yAf3xAf0MxDafb+Ijxj/ENp9v4iPGPyAIIARq/QAE8Ab98gH98AH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAJIARqIAkgBGorAwAgCiAEaisDAEQeT/ZtXe3jPyAIIARqKwMAoppEs4q7K6TX/D8gCCAEaisDWKKgRHI06kIrsg9AIAggBGorA7ABoqFECMqUVybtD0AgCCAEaisD4AKioESIhV9TPyT/PyAIIARqKwO4A6KhRGj3wmYh/PM/IAggBGorA5AEoqBEMz5PDopO7D8gCCAEaisD6ASioUQzbSsbQpjkPyAIIARqKwPABaKgRCD6axeYYNw/IAggBGorA5gGoqFExDafb+Ijxj8gCCAEaisD8AaioKKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQfkAbUgNAAsLQQAhByAHIANB+QBtSARAA0AgAiAHQfkAbEEsakEsa0EIbGohCCAAIAdB+QBsQSxqQQhsaiEJIAEgB0H5AGxBLGpBCGxqIQpBACEEQQAgB0H5AGxBLGpBC2ogB0H5AGxBLGprQQFtIAdB+QBsQSxqQQtqIAdB+QBsQSxqa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAJIARqIAkgBGr9AAQAIAogBGr9AAQA/QzQMeiU5ODWP9Ax6JTk4NY/IAggBGr9AAQA/fIB/Qx8D3i92P3uP3wPeL3Y/e4/IAggBGr9AARY/fIB/fEB/QxBgA74m3H6P0GADvibcfo/IAggBGr9AASwAf3yAf3wAf0MfH5o49uaC0B8fmjj25oLQCAIIARq/QAEiAL98gH98QH9DI+7bUG6qwtAj7ttQbqrC0AgCCAEav0ABLgD/fIB/fAB/QyS5fu5kwz7P5Ll+7mTDPs/IAggBGr9AASQBP3yAf3xAf0MbZ0PtqBH8T9tnQ+2oEfxPyAIIARq/QAE6AT98gH98AH9DFy4Q5Vx7ec/XLhDlXHt5z8gCCAEav0ABMAF/fIB/fEB/QxYL95tpxXgP1gv3m2nFeA/IAggBGr9AASYBv3yAf3wAf0MtpO/F2veyD+2k78Xa97IPyAIIARq/QAE8Ab98gH98QH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAJIARqIAkgBGorAwAgCiAEaisDAETQMeiU5ODWPyAIIARqKwMAokR8D3i92P3uPyAIIARqKwNYoqFEQYAO+Jtx+j8gCCAEaisDsAGioER8fmjj25oLQCAIIARqKwOIAqKhRI+7bUG6qwtAIAggBGorA7gDoqBEkuX7uZMM+z8gCCAEaisDkASioURtnQ+2oEfxPyAIIARqKwPoBKKgRFy4Q5Vx7ec/IAggBGorA8AFoqFEWC/ebacV4D8gCCAEaisDmAaioES2k78Xa97IPyAIIARqKwPwBqKhoqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANB+QBtSA0ACwtBACEHIAcgA0H5AG1IBEADQCACIAdB+QBsQTdqQTdrQQhsaiEIIAAgB0H5AGxBN2pBCGxqIQkgASAHQfkAbEE3akEIbGohCkEAIQRBACAHQfkAbEE3akELaiAHQfkAbEE3amtBAW0gB0H5AGxBN2pBC2ogB0H5AGxBN2prQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAkgBGogCSAEav0ABAAgCiAEav0ABAD9DAAAAAAAgM8/AAAAAACAzz8gCCAEav0ABAAgCCAEav0ABPAG/fEB/fIB/e0B/QwpTGRwu7PkPylMZHC7s+Q/IAggBGr9AARYIAggBGr9AASYBv3xAf3yAf3wAf0MpFlRaqUa8D+kWVFqpRrwPyAIIARq/QAEsAEgCCAEav0ABMAF/fEB/fIB/fEB/Qz3kyRT5Lr5P/eTJFPkuvk/IAggBGr9AASIAiAIIARq/QAE6AT98QH98gH98AH9DHMM5o8AcQpAcwzmjwBxCkAgCCAEav0ABOACIAggBGr9AASQBP3xAf3yAf3xAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAkgBGogCSAEaisDACAKIARqKwMARAAAAAAAgM8/IAggBGorAwAgCCAEaisD8AahoppEKUxkcLuz5D8gCCAEaisDWCAIIARqKwOYBqGioESkWVFqpRrwPyAIIARqKwOwASAIIARqKwPABaGioUT3kyRT5Lr5PyAIIARqKwOIAiAIIARqKwPoBKGioERzDOaPAHEKQCAIIARqKwPgAiAIIARqKwOQBKGioaKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQfkAbUgNAAsLQQAhByAHIANB+QBtSARAA0AgAiAHQfkAbEHCAGpBwgBrQQhsaiEIIAAgB0H5AGxBwgBqQQhsaiEJIAEgB0H5AGxBwgBqQQhsaiEKQQAhBEEAIAdB+QBsQcIAakELaiAHQfkAbEHCAGprQQFtIAdB+QBsQcIAakELaiAHQfkAbEHCAGprQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAkgBGogCSAEav0ABAAgCiAEav0ABAD9DLaTvxdr3sg/tpO/F2veyD8gCCAEav0ABAD98gH9DFgv3m2nFeA/WC/ebacV4D8gCCAEav0ABFj98gH98QH9DFy4Q5Vx7ec/XLhDlXHt5z8gCCAEav0ABLAB/fIB/fAB/QxtnQ+2oEfxP22dD7agR/E/IAggBGr9AASIAv3yAf3xAf0MkuX7uZMM+z+S5fu5kwz7PyAIIARq/QAE4AL98gH98AH9DI+7bUG6qwtAj7ttQbqrC0AgCCAEav0ABLgD/fIB/fEB/Qx8fmjj25oLQHx+aOPbmgtAIAggBGr9AAToBP3yAf3wAf0MQYAO+Jtx+j9BgA74m3H6PyAIIARq/QAEwAX98gH98QH9DHwPeL3Y/e4/fA94vdj97j8gCCAEav0ABJgG/fIB/fAB/QzQMeiU5ODWP9Ax6JTk4NY/IAggBGr9AATwBv3yAf3xAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAkgBGogCSAEaisDACAKIARqKwMARLaTvxdr3sg/IAggBGorAwCiRFgv3m2nFeA/IAggBGorA1iioURcuEOVce3nPyAIIARqKwOwAaKgRG2dD7agR/E/IAggBGorA4gCoqFEkuX7uZMM+z8gCCAEaisD4AKioESPu21BuqsLQCAIIARqKwO4A6KhRHx+aOPbmgtAIAggBGorA+gEoqBEQYAO+Jtx+j8gCCAEaisDwAWioUR8D3i92P3uPyAIIARqKwOYBqKgRNAx6JTk4NY/IAggBGorA/AGoqGioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0H5AG1IDQALC0EAIQcgByADQfkAbUgEQANAIAIgB0H5AGxBzQBqQc0Aa0EIbGohCCAAIAdB+QBsQc0AakEIbGohCSABIAdB+QBsQc0AakEIbGohCkEAIQRBACAHQfkAbEHNAGpBC2ogB0H5AGxBzQBqa0EBbSAHQfkAbEHNAGpBC2ogB0H5AGxBzQBqa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAJIARqIAkgBGr9AAQAIAogBGr9AAQA/QzENp9v4iPGP8Q2n2/iI8Y/IAggBGr9AAQA/fIB/e0B/Qwg+msXmGDcPyD6axeYYNw/IAggBGr9AARY/fIB/fAB/QwzbSsbQpjkPzNtKxtCmOQ/IAggBGr9AASwAf3yAf3xAf0MMz5PDopO7D8zPk8Oik7sPyAIIARq/QAEiAL98gH98AH9DGj3wmYh/PM/aPfCZiH88z8gCCAEav0ABOAC/fIB/fEB/QyIhV9TPyT/P4iFX1M/JP8/IAggBGr9AAS4A/3yAf3wAf0MCMqUVybtD0AIypRXJu0PQCAIIARq/QAEkAT98gH98QH9DHI06kIrsg9AcjTqQiuyD0AgCCAEav0ABMAF/fIB/fAB/QyzirsrpNf8P7OKuyuk1/w/IAggBGr9AASYBv3yAf3xAf0MHk/2bV3t4z8eT/ZtXe3jPyAIIARq/QAE8Ab98gH98AH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAJIARqIAkgBGorAwAgCiAEaisDAETENp9v4iPGPyAIIARqKwMAoppEIPprF5hg3D8gCCAEaisDWKKgRDNtKxtCmOQ/IAggBGorA7ABoqFEMz5PDopO7D8gCCAEaisDiAKioERo98JmIfzzPyAIIARqKwPgAqKhRIiFX1M/JP8/IAggBGorA7gDoqBECMqUVybtD0AgCCAEaisDkASioURyNOpCK7IPQCAIIARqKwPABaKgRLOKuyuk1/w/IAggBGorA5gGoqFEHk/2bV3t4z8gCCAEaisD8AaioKKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQfkAbUgNAAsLQQAhByAHIANB+QBtSARAA0AgAiAHQfkAbEHYAGpB2ABrQQhsaiEIIAAgB0H5AGxB2ABqQQhsaiEJIAEgB0H5AGxB2ABqQQhsaiEKQQAhBEEAIAdB+QBsQdgAakELaiAHQfkAbEHYAGprQQFtIAdB+QBsQdgAakELaiAHQfkAbEHYAGprQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAkgBGogCSAEav0ABAAgCiAEav0ABAD9DNizrFgwW8Y/2LOsWDBbxj8gCCAEav0ABAD98gH9DIaTC08EgNw/hpMLTwSA3D8gCCAEav0ABFj98gH98QH9DIjfgBxFZeQ/iN+AHEVl5D8gCCAEav0ABLAB/fIB/fAB/QwBJ44zGEvrPwEnjjMYS+s/IAggBGr9AASIAv3yAf3xAf0Mv1Ob9UtW8j+/U5v1S1byPyAIIARq/QAE4AL98gH98AH9DG7laSGp1Pk/buVpIanU+T8gCCAEav0ABLgD/fIB/fEB/Qyk+rWp9UMEQKT6tan1QwRAIAggBGr9AASQBP3yAf3wAf0MmiOoea0AFUCaI6h5rQAVQCAIIARq/QAE6AT98gH98QH9DFimRYUMeRRAWKZFhQx5FEAgCCAEav0ABJgG/fIB/fAB/QxufN/BhSP3P25838GFI/c/IAggBGr9AATwBv3yAf3xAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAkgBGogCSAEaisDACAKIARqKwMARNizrFgwW8Y/IAggBGorAwCiRIaTC08EgNw/IAggBGorA1iioUSI34AcRWXkPyAIIARqKwOwAaKgRAEnjjMYS+s/IAggBGorA4gCoqFEv1Ob9UtW8j8gCCAEaisD4AKioERu5WkhqdT5PyAIIARqKwO4A6KhRKT6tan1QwRAIAggBGorA5AEoqBEmiOoea0AFUAgCCAEaisD6ASioURYpkWFDHkUQCAIIARqKwOYBqKgRG5838GFI/c/IAggBGorA/AGoqGioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0H5AG1IDQALC0EAIQcgByADQfkAbUgEQANAIAIgB0H5AGxB4wBqQeMAa0EIbGohCCAAIAdB+QBsQeMAakEIbGohCSABIAdB+QBsQeMAakEIbGohCkEAIQRBACAHQfkAbEHjAGpBC2ogB0H5AGxB4wBqa0EBbSAHQfkAbEHjAGpBC2ogB0H5AGxB4wBqa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAJIARqIAkgBGr9AAQAIAogBGr9AAQA/QyE2q6yhvTKP4TarrKG9Mo/IAggBGr9AAQA/fIB/e0B/QwLLFOobiHhPwssU6huIeE/IAggBGr9AARY/fIB/fAB/Qwqr9JwNFXoPyqv0nA0Veg/IAggBGr9AASwAf3yAf3xAf0Me0Wtu94N8D97Ra273g3wPyAIIARq/QAEiAL98gH98AH9DKV+eL1lDPU/pX54vWUM9T8gCCAEav0ABOAC/fIB/fEB/QwL6l42u1n8PwvqXja7Wfw/IAggBGr9AAS4A/3yAf3wAf0MnUMSYiZHBECdQxJiJkcEQCAIIARq/QAEkAT98gH98QH9DGIoqEM4URBAYiioQzhREEAgCCAEav0ABOgE/fIB/fAB/QybZoMItnohQJtmgwi2eiFAIAggBGr9AATABf3yAf3xAf0MoUHo3xavGEChQejfFq8YQCAIIARq/QAE8Ab98gH98AH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAJIARqIAkgBGorAwAgCiAEaisDAESE2q6yhvTKPyAIIARqKwMAoppECyxTqG4h4T8gCCAEaisDWKKgRCqv0nA0Veg/IAggBGorA7ABoqFEe0Wtu94N8D8gCCAEaisDiAKioESlfni9ZQz1PyAIIARqKwPgAqKhRAvqXja7Wfw/IAggBGorA7gDoqBEnUMSYiZHBEAgCCAEaisDkASioURiKKhDOFEQQCAIIARqKwPoBKKgRJtmgwi2eiFAIAggBGorA8AFoqFEoUHo3xavGEAgCCAEaisD8AaioKKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQfkAbUgNAAsLQQAhByAHIANB+QBtSARAA0AgACAHQfkAbEHuAGpBCGxqIQggASAHQfkAbEHuAGpBCGxqIQkgAiAHQfkAbEHuAGpB7gBrQQhsaiEKQQAhBEEAIAdB+QBsQe4AakELaiAHQfkAbEHuAGprQQFtIAdB+QBsQe4AakELaiAHQfkAbEHuAGprQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAggBGogCCAEav0ABAAgCSAEav0ABAD9DAAAAAAAAOA/AAAAAAAA4D8gCiAEav0ABAD98gH9DADf7fMgUPQ/AN/t8yBQ9D8gCiAEav0ABFj98gH98QH9DNVnRRqPxPw/1WdFGo/E/D8gCiAEav0ABLAB/fIB/fAB/QzRZlYMz+ACQNFmVgzP4AJAIAogBGr9AASIAv3yAf3xAf0MCSajajmGCEAJJqNqOYYIQCAKIARq/QAE4AL98gH98AH9DBAEQRAEQRBAEARBEARBEEAgCiAEav0ABLgD/fIB/fEB/QxIPwvfwY8WQEg/C9/BjxZAIAogBGr9AASQBP3yAf3wAf0MCGyh1sH9IEAIbKHWwf0gQCAKIARq/QAE6AT98gH98QH9DKsUpM5Yxi1AqxSkzljGLUAgCiAEav0ABMAF/fIB/fAB/QzKefGO95lCQMp58Y73mUJAIAogBGr9AASYBv3yAf3xAf0MAAAAAACAO0AAAAAAAIA7QCAKIARq/QAE8Ab98gH98QH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAIIARqIAggBGorAwAgCSAEaisDAEQAAAAAAADgPyAKIARqKwMAokQA3+3zIFD0PyAKIARqKwNYoqFE1WdFGo/E/D8gCiAEaisDsAGioETRZlYMz+ACQCAKIARqKwOIAqKhRAkmo2o5hghAIAogBGorA+ACoqBEEARBEARBEEAgCiAEaisDuAOioURIPwvfwY8WQCAKIARqKwOQBKKgRAhsodbB/SBAIAogBGorA+gEoqFEqxSkzljGLUAgCiAEaisDwAWioETKefGO95lCQCAKIARqKwOYBqKhRAAAAAAAgDtAIAogBGorA/AGoqGioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0H5AG1IDQALCwuIQQMCfwF7A39BACEGIAYgAkGzCm1IBEADQCABIAZBswpsQQhsaiEHIAAgBkGzCmxBCGxqIQhBACEDQQAgBkGzCmxB+QBqIAZBswpsa0EBbSAGQbMKbEH5AGogBkGzCmxrQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAggA2r9DAAAAAAAgDtAAAAAAACAO0AgByADav0ABAD98gH97QH9DMp58Y73mUJAynnxjveZQkAgByADav0ABMgH/fIB/fAB/QyrFKTOWMYtQKsUpM5Yxi1AIAcgA2r9AASQD/3yAf3xAf0MCGyh1sH9IEAIbKHWwf0gQCAHIANq/QAE2Bb98gH98AH9DEg/C9/BjxZASD8L38GPFkAgByADav0ABKAe/fIB/fEB/QwQBEEQBEEQQBAEQRAEQRBAIAcgA2r9AAToJf3yAf3wAf0MCSajajmGCEAJJqNqOYYIQCAHIANq/QAEsC398gH98QH9DNFmVgzP4AJA0WZWDM/gAkAgByADav0ABPg0/fIB/fAB/QzVZ0Uaj8T8P9VnRRqPxPw/IAcgA2r9AATAPP3yAf3xAf0MAN/t8yBQ9D8A3+3zIFD0PyAHIANq/QAEiET98gH98AH9DAAAAAAAAOA/AAAAAAAA4D8gByADav0ABNBL/fIB/fEB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgCCADakQAAAAAAIA7QCAHIANqKwMAoppEynnxjveZQkAgByADaisDyAeioESrFKTOWMYtQCAHIANqKwOQD6KhRAhsodbB/SBAIAcgA2orA9gWoqBESD8L38GPFkAgByADaisDoB6ioUQQBEEQBEEQQCAHIANqKwPoJaKgRAkmo2o5hghAIAcgA2orA7AtoqFE0WZWDM/gAkAgByADaisD+DSioETVZ0Uaj8T8PyAHIANqKwPAPKKhRADf7fMgUPQ/IAcgA2orA4hEoqBEAAAAAAAA4D8gByADaisD0EuioTkDACADQQhqIQMgBCADa0EITw0ACwsgBkEBaiEGIAYgAkGzCm1IDQALC0EAIQYgBiACQbMKbUgEQANAIAEgBkGzCmxB+QBqQfkAa0EIbGohByAAIAZBswpsQfkAakEIbGohCEEAIQNBACAGQbMKbEH5AGpB+QBqIAZBswpsQfkAamtBAW0gBkGzCmxB+QBqQfkAaiAGQbMKbEH5AGprQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAggA2r9DKFB6N8WrxhAoUHo3xavGEAgByADav0ABAD98gH97QH9DJtmgwi2eiFAm2aDCLZ6IUAgByADav0ABJAP/fIB/fAB/QxiKKhDOFEQQGIoqEM4URBAIAcgA2r9AATYFv3yAf3xAf0MnUMSYiZHBECdQxJiJkcEQCAHIANq/QAEoB798gH98AH9DAvqXja7Wfw/C+peNrtZ/D8gByADav0ABOgl/fIB/fEB/Qylfni9ZQz1P6V+eL1lDPU/IAcgA2r9AASwLf3yAf3wAf0Me0Wtu94N8D97Ra273g3wPyAHIANq/QAE+DT98gH98QH9DCqv0nA0Veg/Kq/ScDRV6D8gByADav0ABMA8/fIB/fAB/QwLLFOobiHhPwssU6huIeE/IAcgA2r9AASIRP3yAf3xAf0MhNqusob0yj+E2q6yhvTKPyAHIANq/QAE0Ev98gH98AH9CwQAIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAIIANqRKFB6N8WrxhAIAcgA2orAwCimkSbZoMItnohQCAHIANqKwOQD6KgRGIoqEM4URBAIAcgA2orA9gWoqFEnUMSYiZHBEAgByADaisDoB6ioEQL6l42u1n8PyAHIANqKwPoJaKhRKV+eL1lDPU/IAcgA2orA7AtoqBEe0Wtu94N8D8gByADaisD+DSioUQqr9JwNFXoPyAHIANqKwPAPKKgRAssU6huIeE/IAcgA2orA4hEoqFEhNqusob0yj8gByADaisD0EuioDkDACADQQhqIQMgBCADa0EITw0ACwsgBkEBaiEGIAYgAkGzCm1IDQALC0EAIQYgBiACQbMKbUgEQANAIAEgBkGzCmxB8gFqQfIBa0EIbGohByAAIAZBswpsQfIBakEIbGohCEEAIQNBACAGQbMKbEHyAWpB+QBqIAZBswpsQfIBamtBAW0gBkGzCmxB8gFqQfkAaiAGQbMKbEHyAWprQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAggA2r9DG5838GFI/c/bnzfwYUj9z8gByADav0ABAD98gH9DFimRYUMeRRAWKZFhQx5FEAgByADav0ABMgH/fIB/fEB/QyaI6h5rQAVQJojqHmtABVAIAcgA2r9AATYFv3yAf3wAf0MpPq1qfVDBECk+rWp9UMEQCAHIANq/QAEoB798gH98QH9DG7laSGp1Pk/buVpIanU+T8gByADav0ABOgl/fIB/fAB/Qy/U5v1S1byP79Tm/VLVvI/IAcgA2r9AASwLf3yAf3xAf0MASeOMxhL6z8BJ44zGEvrPyAHIANq/QAE+DT98gH98AH9DIjfgBxFZeQ/iN+AHEVl5D8gByADav0ABMA8/fIB/fEB/QyGkwtPBIDcP4aTC08EgNw/IAcgA2r9AASIRP3yAf3wAf0M2LOsWDBbxj/Ys6xYMFvGPyAHIANq/QAE0Ev98gH98QH9CwQAIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAIIANqRG5838GFI/c/IAcgA2orAwCiRFimRYUMeRRAIAcgA2orA8gHoqFEmiOoea0AFUAgByADaisD2BaioESk+rWp9UMEQCAHIANqKwOgHqKhRG7laSGp1Pk/IAcgA2orA+gloqBEv1Ob9UtW8j8gByADaisDsC2ioUQBJ44zGEvrPyAHIANqKwP4NKKgRIjfgBxFZeQ/IAcgA2orA8A8oqFEhpMLTwSA3D8gByADaisDiESioETYs6xYMFvGPyAHIANqKwPQS6KhOQMAIANBCGohAyAEIANrQQhPDQALCyAGQQFqIQYgBiACQbMKbUgNAAsLQQAhBiAGIAJBswptSARAA0AgASAGQbMKbEHrAmpB6wJrQQhsaiEHIAAgBkGzCmxB6wJqQQhsaiEIQQAhA0EAIAZBswpsQesCakH5AGogBkGzCmxB6wJqa0EBbSAGQbMKbEHrAmpB+QBqIAZBswpsQesCamtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgCCADav0MHk/2bV3t4z8eT/ZtXe3jPyAHIANq/QAEAP3yAf3tAf0Ms4q7K6TX/D+zirsrpNf8PyAHIANq/QAEyAf98gH98AH9DHI06kIrsg9AcjTqQiuyD0AgByADav0ABJAP/fIB/fEB/QwIypRXJu0PQAjKlFcm7Q9AIAcgA2r9AASgHv3yAf3wAf0MiIVfUz8k/z+IhV9TPyT/PyAHIANq/QAE6CX98gH98QH9DGj3wmYh/PM/aPfCZiH88z8gByADav0ABLAt/fIB/fAB/QwzPk8Oik7sPzM+Tw6KTuw/IAcgA2r9AAT4NP3yAf3xAf0MM20rG0KY5D8zbSsbQpjkPyAHIANq/QAEwDz98gH98AH9DCD6axeYYNw/IPprF5hg3D8gByADav0ABIhE/fIB/fEB/QzENp9v4iPGP8Q2n2/iI8Y/IAcgA2r9AATQS/3yAf3wAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAggA2pEHk/2bV3t4z8gByADaisDAKKaRLOKuyuk1/w/IAcgA2orA8gHoqBEcjTqQiuyD0AgByADaisDkA+ioUQIypRXJu0PQCAHIANqKwOgHqKgRIiFX1M/JP8/IAcgA2orA+gloqFEaPfCZiH88z8gByADaisDsC2ioEQzPk8Oik7sPyAHIANqKwP4NKKhRDNtKxtCmOQ/IAcgA2orA8A8oqBEIPprF5hg3D8gByADaisDiESioUTENp9v4iPGPyAHIANqKwPQS6KgOQMAIANBCGohAyAEIANrQQhPDQALCyAGQQFqIQYgBiACQbMKbUgNAAsLQQAhBiAGIAJBswptSARAA0AgASAGQbMKbEHkA2pB5ANrQQhsaiEHIAAgBkGzCmxB5ANqQQhsaiEIQQAhA0EAIAZBswpsQeQDakH5AGogBkGzCmxB5ANqa0EBbSAGQbMKbEHkA2pB+QBqIAZBswpsQeQDamtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgCCADav0M0DHolOTg1j/QMeiU5ODWPyAHIANq/QAEAP3yAf0MfA94vdj97j98D3i92P3uPyAHIANq/QAEyAf98gH98QH9DEGADvibcfo/QYAO+Jtx+j8gByADav0ABJAP/fIB/fAB/Qx8fmjj25oLQHx+aOPbmgtAIAcgA2r9AATYFv3yAf3xAf0Mj7ttQbqrC0CPu21BuqsLQCAHIANq/QAE6CX98gH98AH9DJLl+7mTDPs/kuX7uZMM+z8gByADav0ABLAt/fIB/fEB/QxtnQ+2oEfxP22dD7agR/E/IAcgA2r9AAT4NP3yAf3wAf0MXLhDlXHt5z9cuEOVce3nPyAHIANq/QAEwDz98gH98QH9DFgv3m2nFeA/WC/ebacV4D8gByADav0ABIhE/fIB/fAB/Qy2k78Xa97IP7aTvxdr3sg/IAcgA2r9AATQS/3yAf3xAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAggA2pE0DHolOTg1j8gByADaisDAKJEfA94vdj97j8gByADaisDyAeioURBgA74m3H6PyAHIANqKwOQD6KgRHx+aOPbmgtAIAcgA2orA9gWoqFEj7ttQbqrC0AgByADaisD6CWioESS5fu5kwz7PyAHIANqKwOwLaKhRG2dD7agR/E/IAcgA2orA/g0oqBEXLhDlXHt5z8gByADaisDwDyioURYL95tpxXgPyAHIANqKwOIRKKgRLaTvxdr3sg/IAcgA2orA9BLoqE5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJBswptSA0ACwtBACEGIAYgAkGzCm1IBEADQCABIAZBswpsQd0EakHdBGtBCGxqIQcgACAGQbMKbEHdBGpBCGxqIQhBACEDQQAgBkGzCmxB3QRqQfkAaiAGQbMKbEHdBGprQQFtIAZBswpsQd0EakH5AGogBkGzCmxB3QRqa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAIIANq/QwAAAAAAIDPPwAAAAAAgM8/IAcgA2r9AAQAIAcgA2r9AATQS/3xAf3yAf3tAf0MKUxkcLuz5D8pTGRwu7PkPyAHIANq/QAEyAcgByADav0ABIhE/fEB/fIB/fAB/QykWVFqpRrwP6RZUWqlGvA/IAcgA2r9AASQDyAHIANq/QAEwDz98QH98gH98QH9DPeTJFPkuvk/95MkU+S6+T8gByADav0ABNgWIAcgA2r9AAT4NP3xAf3yAf3wAf0McwzmjwBxCkBzDOaPAHEKQCAHIANq/QAEoB4gByADav0ABLAt/fEB/fIB/fEB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgCCADakQAAAAAAIDPPyAHIANqKwMAIAcgA2orA9BLoaKaRClMZHC7s+Q/IAcgA2orA8gHIAcgA2orA4hEoaKgRKRZUWqlGvA/IAcgA2orA5APIAcgA2orA8A8oaKhRPeTJFPkuvk/IAcgA2orA9gWIAcgA2orA/g0oaKgRHMM5o8AcQpAIAcgA2orA6AeIAcgA2orA7AtoaKhOQMAIANBCGohAyAEIANrQQhPDQALCyAGQQFqIQYgBiACQbMKbUgNAAsLQQAhBiAGIAJBswptSARAA0AgASAGQbMKbEHWBWpB1gVrQQhsaiEHIAAgBkGzCmxB1gVqQQhsaiEIQQAhA0EAIAZBswpsQdYFakH5AGogBkGzCmxB1gVqa0EBbSAGQbMKbEHWBWpB+QBqIAZBswpsQdYFamtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgCCADav0MtpO/F2veyD+2k78Xa97IPyAHIANq/QAEAP3yAf0MWC/ebacV4D9YL95tpxXgPyAHIANq/QAEyAf98gH98QH9DFy4Q5Vx7ec/XLhDlXHt5z8gByADav0ABJAP/fIB/fAB/QxtnQ+2oEfxP22dD7agR/E/IAcgA2r9AATYFv3yAf3xAf0MkuX7uZMM+z+S5fu5kwz7PyAHIANq/QAEoB798gH98AH9DI+7bUG6qwtAj7ttQbqrC0AgByADav0ABOgl/fIB/fEB/Qx8fmjj25oLQHx+aOPbmgtAIAcgA2r9AAT4NP3yAf3wAf0MQYAO+Jtx+j9BgA74m3H6PyAHIANq/QAEwDz98gH98QH9DHwPeL3Y/e4/fA94vdj97j8gByADav0ABIhE/fIB/fAB/QzQMeiU5ODWP9Ax6JTk4NY/IAcgA2r9AATQS/3yAf3xAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAggA2pEtpO/F2veyD8gByADaisDAKJEWC/ebacV4D8gByADaisDyAeioURcuEOVce3nPyAHIANqKwOQD6KgRG2dD7agR/E/IAcgA2orA9gWoqFEkuX7uZMM+z8gByADaisDoB6ioESPu21BuqsLQCAHIANqKwPoJaKhRHx+aOPbmgtAIAcgA2orA/g0oqBEQYAO+Jtx+j8gByADaisDwDyioUR8D3i92P3uPyAHIANqKwOIRKKgRNAx6JTk4NY/IAcgA2orA9BLoqE5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJBswptSA0ACwtBACEGIAYgAkGzCm1IBEADQCABIAZBswpsQc8GakHPBmtBCGxqIQcgACAGQbMKbEHPBmpBCGxqIQhBACEDQQAgBkGzCmxBzwZqQfkAaiAGQbMKbEHPBmprQQFtIAZBswpsQc8GakH5AGogBkGzCmxBzwZqa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAIIANq/QzENp9v4iPGP8Q2n2/iI8Y/IAcgA2r9AAQA/fIB/e0B/Qwg+msXmGDcPyD6axeYYNw/IAcgA2r9AATIB/3yAf3wAf0MM20rG0KY5D8zbSsbQpjkPyAHIANq/QAEkA/98gH98QH9DDM+Tw6KTuw/Mz5PDopO7D8gByADav0ABNgW/fIB/fAB/Qxo98JmIfzzP2j3wmYh/PM/IAcgA2r9AASgHv3yAf3xAf0MiIVfUz8k/z+IhV9TPyT/PyAHIANq/QAE6CX98gH98AH9DAjKlFcm7Q9ACMqUVybtD0AgByADav0ABLAt/fIB/fEB/QxyNOpCK7IPQHI06kIrsg9AIAcgA2r9AATAPP3yAf3wAf0Ms4q7K6TX/D+zirsrpNf8PyAHIANq/QAEiET98gH98QH9DB5P9m1d7eM/Hk/2bV3t4z8gByADav0ABNBL/fIB/fAB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgCCADakTENp9v4iPGPyAHIANqKwMAoppEIPprF5hg3D8gByADaisDyAeioEQzbSsbQpjkPyAHIANqKwOQD6KhRDM+Tw6KTuw/IAcgA2orA9gWoqBEaPfCZiH88z8gByADaisDoB6ioUSIhV9TPyT/PyAHIANqKwPoJaKgRAjKlFcm7Q9AIAcgA2orA7AtoqFEcjTqQiuyD0AgByADaisDwDyioESzirsrpNf8PyAHIANqKwOIRKKhRB5P9m1d7eM/IAcgA2orA9BLoqA5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJBswptSA0ACwtBACEGIAYgAkGzCm1IBEADQCABIAZBswpsQcgHakHIB2tBCGxqIQcgACAGQbMKbEHIB2pBCGxqIQhBACEDQQAgBkGzCmxByAdqQfkAaiAGQbMKbEHIB2prQQFtIAZBswpsQcgHakH5AGogBkGzCmxByAdqa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAIIANq/QzYs6xYMFvGP9izrFgwW8Y/IAcgA2r9AAQA/fIB/QyGkwtPBIDcP4aTC08EgNw/IAcgA2r9AATIB/3yAf3xAf0MiN+AHEVl5D+I34AcRWXkPyAHIANq/QAEkA/98gH98AH9DAEnjjMYS+s/ASeOMxhL6z8gByADav0ABNgW/fIB/fEB/Qy/U5v1S1byP79Tm/VLVvI/IAcgA2r9AASgHv3yAf3wAf0MbuVpIanU+T9u5WkhqdT5PyAHIANq/QAE6CX98gH98QH9DKT6tan1QwRApPq1qfVDBEAgByADav0ABLAt/fIB/fAB/QyaI6h5rQAVQJojqHmtABVAIAcgA2r9AAT4NP3yAf3xAf0MWKZFhQx5FEBYpkWFDHkUQCAHIANq/QAEiET98gH98AH9DG5838GFI/c/bnzfwYUj9z8gByADav0ABNBL/fIB/fEB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgCCADakTYs6xYMFvGPyAHIANqKwMAokSGkwtPBIDcPyAHIANqKwPIB6KhRIjfgBxFZeQ/IAcgA2orA5APoqBEASeOMxhL6z8gByADaisD2BaioUS/U5v1S1byPyAHIANqKwOgHqKgRG7laSGp1Pk/IAcgA2orA+gloqFEpPq1qfVDBEAgByADaisDsC2ioESaI6h5rQAVQCAHIANqKwP4NKKhRFimRYUMeRRAIAcgA2orA4hEoqBEbnzfwYUj9z8gByADaisD0EuioTkDACADQQhqIQMgBCADa0EITw0ACwsgBkEBaiEGIAYgAkGzCm1IDQALC0EAIQYgBiACQbMKbUgEQANAIAEgBkGzCmxBwQhqQcEIa0EIbGohByAAIAZBswpsQcEIakEIbGohCEEAIQNBACAGQbMKbEHBCGpB+QBqIAZBswpsQcEIamtBAW0gBkGzCmxBwQhqQfkAaiAGQbMKbEHBCGprQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAggA2r9DITarrKG9Mo/hNqusob0yj8gByADav0ABAD98gH97QH9DAssU6huIeE/CyxTqG4h4T8gByADav0ABMgH/fIB/fAB/Qwqr9JwNFXoPyqv0nA0Veg/IAcgA2r9AASQD/3yAf3xAf0Me0Wtu94N8D97Ra273g3wPyAHIANq/QAE2Bb98gH98AH9DKV+eL1lDPU/pX54vWUM9T8gByADav0ABKAe/fIB/fEB/QwL6l42u1n8PwvqXja7Wfw/IAcgA2r9AAToJf3yAf3wAf0MnUMSYiZHBECdQxJiJkcEQCAHIANq/QAEsC398gH98QH9DGIoqEM4URBAYiioQzhREEAgByADav0ABPg0/fIB/fAB/QybZoMItnohQJtmgwi2eiFAIAcgA2r9AATAPP3yAf3xAf0MoUHo3xavGEChQejfFq8YQCAHIANq/QAE0Ev98gH98AH9CwQAIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAIIANqRITarrKG9Mo/IAcgA2orAwCimkQLLFOobiHhPyAHIANqKwPIB6KgRCqv0nA0Veg/IAcgA2orA5APoqFEe0Wtu94N8D8gByADaisD2BaioESlfni9ZQz1PyAHIANqKwOgHqKhRAvqXja7Wfw/IAcgA2orA+gloqBEnUMSYiZHBEAgByADaisDsC2ioURiKKhDOFEQQCAHIANqKwP4NKKgRJtmgwi2eiFAIAcgA2orA8A8oqFEoUHo3xavGEAgByADaisD0EuioDkDACADQQhqIQMgBCADa0EITw0ACwsgBkEBaiEGIAYgAkGzCm1IDQALC0EAIQYgBiACQbMKbUgEQANAIAAgBkGzCmxBuglqQQhsaiEHIAEgBkGzCmxBuglqQboJa0EIbGohCEEAIQNBACAGQbMKbEG6CWpB+QBqIAZBswpsQboJamtBAW0gBkGzCmxBuglqQfkAaiAGQbMKbEG6CWprQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAcgA2r9DAAAAAAAAOA/AAAAAAAA4D8gCCADav0ABAD98gH9DADf7fMgUPQ/AN/t8yBQ9D8gCCADav0ABMgH/fIB/fEB/QzVZ0Uaj8T8P9VnRRqPxPw/IAggA2r9AASQD/3yAf3wAf0M0WZWDM/gAkDRZlYMz+ACQCAIIANq/QAE2Bb98gH98QH9DAkmo2o5hghACSajajmGCEAgCCADav0ABKAe/fIB/fAB/QwQBEEQBEEQQBAEQRAEQRBAIAggA2r9AAToJf3yAf3xAf0MSD8L38GPFkBIPwvfwY8WQCAIIANq/QAEsC398gH98AH9DAhsodbB/SBACGyh1sH9IEAgCCADav0ABPg0/fIB/fEB/QyrFKTOWMYtQKsUpM5Yxi1AIAggA2r9AATAPP3yAf3wAf0MynnxjveZQkDKefGO95lCQCAIIANq/QAEiET98gH98QH9DAAAAAAAgDtAAAAAAACAO0AgCCADav0ABNBL/fIB/fAB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgByADakQAAAAAAADgPyAIIANqKwMAokQA3+3zIFD0PyAIIANqKwPIB6KhRNVnRRqPxPw/IAggA2orA5APoqBE0WZWDM/gAkAgCCADaisD2BaioUQJJqNqOYYIQCAIIANqKwOgHqKgRBAEQRAEQRBAIAggA2orA+gloqFESD8L38GPFkAgCCADaisDsC2ioEQIbKHWwf0gQCAIIANqKwP4NKKhRKsUpM5Yxi1AIAggA2orA8A8oqBEynnxjveZQkAgCCADaisDiESioUQAAAAAAIA7QCAIIANqKwPQS6KgOQMAIANBCGohAyAEIANrQQhPDQALCyAGQQFqIQYgBiACQbMKbUgNAAsLC7gCBAJ/AXsHfwN7IAf9FCEVIAj9FCEWIAn9FCEXIAAhDiABIQ8gBCEQIAIhESAFIRIgAyETIAYhFEEAIQtBACAKQQBrQQFtIApBAGtBAW1BAEgbQQhsIQwgDCALa0EQTwRAA0AgDiALaiAVIA8gC2r9AAQA/fIBIBAgC2r9AAQA/fIBIBYgESALav0ABAD98gEgEiALav0ABAD98gH98AEgFyATIAtq/QAEAP3yASAUIAtq/QAEAP3yAf3wAf0LBAAgC0EQaiELIAwgC2tBEE8NAAsLIAwgC2tBCE8EQANAIA4gC2ogByAPIAtqKwMAoiAQIAtqKwMAoiAIIBEgC2orAwCiIBIgC2orAwCioCAJIBMgC2orAwCiIBQgC2orAwCioDkDACALQQhqIQsgDCALa0EITw0ACwsLlEYDAn8BewR/QQAhByAHIANBswptSARAA0AgAiAHQbMKbEEIbGohCCAAIAdBswpsQQhsaiEJIAEgB0GzCmxBCGxqIQpBACEEQQAgB0GzCmxB+QBqIAdBswpsa0EBbSAHQbMKbEH5AGogB0GzCmxrQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAkgBGogCSAEav0ABAAgCiAEav0ABAD9DAAAAAAAgDtAAAAAAACAO0AgCCAEav0ABAD98gH9DMp58Y73mUJAynnxjveZQkAgCCAEav0ABMgH/fIB/fAB/QyrFKTOWMYtQKsUpM5Yxi1AIAggBGr9AASQD/3yAf3xAf0MCGyh1sH9IEAIbKHWwf0gQCAIIARq/QAE2Bb98gH98AH9DEg/C9/BjxZASD8L38GPFkAgCCAEav0ABKAe/fIB/fEB/QwQBEEQBEEQQBAEQRAEQRBAIAggBGr9AAToJf3yAf3wAf0MCSajajmGCEAJJqNqOYYIQCAIIARq/QAEsC398gH98QH9DNFmVgzP4AJA0WZWDM/gAkAgCCAEav0ABPg0/fIB/fAB/QzVZ0Uaj8T8P9VnRRqPxPw/IAggBGr9AATAPP3yAf3xAf0MAN/t8yBQ9D8A3+3zIFD0PyAIIARq/QAEiET98gH98AH9DAAAAAAAAOA/AAAAAAAA4D8gCCAEav0ABNBL/fIB/fEB/fIB/fAB/QsEACAEQRBqIQQgBSAEa0EQTw0ACwsgBSAEa0EITwRAA0AgCSAEaiAJIARqKwMAIAogBGorAwBEAAAAAACAO0AgCCAEaisDAKJEynnxjveZQkAgCCAEaisDyAeioESrFKTOWMYtQCAIIARqKwOQD6KhRAhsodbB/SBAIAggBGorA9gWoqBESD8L38GPFkAgCCAEaisDoB6ioUQQBEEQBEEQQCAIIARqKwPoJaKgRAkmo2o5hghAIAggBGorA7AtoqFE0WZWDM/gAkAgCCAEaisD+DSioETVZ0Uaj8T8PyAIIARqKwPAPKKhRADf7fMgUPQ/IAggBGorA4hEoqBEAAAAAAAA4D8gCCAEaisD0EuioaKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQbMKbUgNAAsLQQAhByAHIANBswptSARAA0AgAiAHQbMKbEH5AGpB+QBrQQhsaiEIIAAgB0GzCmxB+QBqQQhsaiEJIAEgB0GzCmxB+QBqQQhsaiEKQQAhBEEAIAdBswpsQfkAakH5AGogB0GzCmxB+QBqa0EBbSAHQbMKbEH5AGpB+QBqIAdBswpsQfkAamtBAW1BAEgbQQhsIQUgBSAEa0EQTwRAA0AgCSAEaiAJIARq/QAEACAKIARq/QAEAP0MoUHo3xavGEChQejfFq8YQCAIIARq/QAEAP3yAf3tAf0Mm2aDCLZ6IUCbZoMItnohQCAIIARq/QAEkA/98gH98AH9DGIoqEM4URBAYiioQzhREEAgCCAEav0ABNgW/fIB/fEB/QydQxJiJkcEQJ1DEmImRwRAIAggBGr9AASgHv3yAf3wAf0MC+peNrtZ/D8L6l42u1n8PyAIIARq/QAE6CX98gH98QH9DKV+eL1lDPU/pX54vWUM9T8gCCAEav0ABLAt/fIB/fAB/Qx7Ra273g3wP3tFrbveDfA/IAggBGr9AAT4NP3yAf3xAf0MKq/ScDRV6D8qr9JwNFXoPyAIIARq/QAEwDz98gH98AH9DAssU6huIeE/CyxTqG4h4T8gCCAEav0ABIhE/fIB/fEB/QyE2q6yhvTKP4TarrKG9Mo/IAggBGr9AATQS/3yAf3wAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAkgBGogCSAEaisDACAKIARqKwMARKFB6N8WrxhAIAggBGorAwCimkSbZoMItnohQCAIIARqKwOQD6KgRGIoqEM4URBAIAggBGorA9gWoqFEnUMSYiZHBEAgCCAEaisDoB6ioEQL6l42u1n8PyAIIARqKwPoJaKhRKV+eL1lDPU/IAggBGorA7AtoqBEe0Wtu94N8D8gCCAEaisD+DSioUQqr9JwNFXoPyAIIARqKwPAPKKgRAssU6huIeE/IAggBGorA4hEoqFEhNqusob0yj8gCCAEaisD0EuioKKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQbMKbUgNAAsLQQAhByAHIANBswptSARAA0AgAiAHQbMKbEHyAWpB8gFrQQhsaiEIIAAgB0GzCmxB8gFqQQhsaiEJIAEgB0GzCmxB8gFqQQhsaiEKQQAhBEEAIAdBswpsQfIBakH5AGogB0GzCmxB8gFqa0EBbSAHQbMKbEHyAWpB+QBqIAdBswpsQfIBamtBAW1BAEgbQQhsIQUgBSAEa0EQTwRAA0AgCSAEaiAJIARq/QAEACAKIARq/QAEAP0MbnzfwYUj9z9ufN/BhSP3PyAIIARq/QAEAP3yAf0MWKZFhQx5FEBYpkWFDHkUQCAIIARq/QAEyAf98gH98QH9DJojqHmtABVAmiOoea0AFUAgCCAEav0ABNgW/fIB/fAB/Qyk+rWp9UMEQKT6tan1QwRAIAggBGr9AASgHv3yAf3xAf0MbuVpIanU+T9u5WkhqdT5PyAIIARq/QAE6CX98gH98AH9DL9Tm/VLVvI/v1Ob9UtW8j8gCCAEav0ABLAt/fIB/fEB/QwBJ44zGEvrPwEnjjMYS+s/IAggBGr9AAT4NP3yAf3wAf0MiN+AHEVl5D+I34AcRWXkPyAIIARq/QAEwDz98gH98QH9DIaTC08EgNw/hpMLTwSA3D8gCCAEav0ABIhE/fIB/fAB/QzYs6xYMFvGP9izrFgwW8Y/IAggBGr9AATQS/3yAf3xAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAkgBGogCSAEaisDACAKIARqKwMARG5838GFI/c/IAggBGorAwCiRFimRYUMeRRAIAggBGorA8gHoqFEmiOoea0AFUAgCCAEaisD2BaioESk+rWp9UMEQCAIIARqKwOgHqKhRG7laSGp1Pk/IAggBGorA+gloqBEv1Ob9UtW8j8gCCAEaisDsC2ioUQBJ44zGEvrPyAIIARqKwP4NKKgRIjfgBxFZeQ/IAggBGorA8A8oqFEhpMLTwSA3D8gCCAEaisDiESioETYs6xYMFvGPyAIIARqKwPQS6KhoqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANBswptSA0ACwtBACEHIAcgA0GzCm1IBEADQCACIAdBswpsQesCakHrAmtBCGxqIQggACAHQbMKbEHrAmpBCGxqIQkgASAHQbMKbEHrAmpBCGxqIQpBACEEQQAgB0GzCmxB6wJqQfkAaiAHQbMKbEHrAmprQQFtIAdBswpsQesCakH5AGogB0GzCmxB6wJqa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAJIARqIAkgBGr9AAQAIAogBGr9AAQA/QweT/ZtXe3jPx5P9m1d7eM/IAggBGr9AAQA/fIB/e0B/QyzirsrpNf8P7OKuyuk1/w/IAggBGr9AATIB/3yAf3wAf0McjTqQiuyD0ByNOpCK7IPQCAIIARq/QAEkA/98gH98QH9DAjKlFcm7Q9ACMqUVybtD0AgCCAEav0ABKAe/fIB/fAB/QyIhV9TPyT/P4iFX1M/JP8/IAggBGr9AAToJf3yAf3xAf0MaPfCZiH88z9o98JmIfzzPyAIIARq/QAEsC398gH98AH9DDM+Tw6KTuw/Mz5PDopO7D8gCCAEav0ABPg0/fIB/fEB/QwzbSsbQpjkPzNtKxtCmOQ/IAggBGr9AATAPP3yAf3wAf0MIPprF5hg3D8g+msXmGDcPyAIIARq/QAEiET98gH98QH9DMQ2n2/iI8Y/xDafb+Ijxj8gCCAEav0ABNBL/fIB/fAB/fIB/fAB/QsEACAEQRBqIQQgBSAEa0EQTw0ACwsgBSAEa0EITwRAA0AgCSAEaiAJIARqKwMAIAogBGorAwBEHk/2bV3t4z8gCCAEaisDAKKaRLOKuyuk1/w/IAggBGorA8gHoqBEcjTqQiuyD0AgCCAEaisDkA+ioUQIypRXJu0PQCAIIARqKwOgHqKgRIiFX1M/JP8/IAggBGorA+gloqFEaPfCZiH88z8gCCAEaisDsC2ioEQzPk8Oik7sPyAIIARqKwP4NKKhRDNtKxtCmOQ/IAggBGorA8A8oqBEIPprF5hg3D8gCCAEaisDiESioUTENp9v4iPGPyAIIARqKwPQS6KgoqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANBswptSA0ACwtBACEHIAcgA0GzCm1IBEADQCACIAdBswpsQeQDakHkA2tBCGxqIQggACAHQbMKbEHkA2pBCGxqIQkgASAHQbMKbEHkA2pBCGxqIQpBACEEQQAgB0GzCmxB5ANqQfkAaiAHQbMKbEHkA2prQQFtIAdBswpsQeQDakH5AGogB0GzCmxB5ANqa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAJIARqIAkgBGr9AAQAIAogBGr9AAQA/QzQMeiU5ODWP9Ax6JTk4NY/IAggBGr9AAQA/fIB/Qx8D3i92P3uP3wPeL3Y/e4/IAggBGr9AATIB/3yAf3xAf0MQYAO+Jtx+j9BgA74m3H6PyAIIARq/QAEkA/98gH98AH9DHx+aOPbmgtAfH5o49uaC0AgCCAEav0ABNgW/fIB/fEB/QyPu21BuqsLQI+7bUG6qwtAIAggBGr9AAToJf3yAf3wAf0MkuX7uZMM+z+S5fu5kwz7PyAIIARq/QAEsC398gH98QH9DG2dD7agR/E/bZ0PtqBH8T8gCCAEav0ABPg0/fIB/fAB/QxcuEOVce3nP1y4Q5Vx7ec/IAggBGr9AATAPP3yAf3xAf0MWC/ebacV4D9YL95tpxXgPyAIIARq/QAEiET98gH98AH9DLaTvxdr3sg/tpO/F2veyD8gCCAEav0ABNBL/fIB/fEB/fIB/fAB/QsEACAEQRBqIQQgBSAEa0EQTw0ACwsgBSAEa0EITwRAA0AgCSAEaiAJIARqKwMAIAogBGorAwBE0DHolOTg1j8gCCAEaisDAKJEfA94vdj97j8gCCAEaisDyAeioURBgA74m3H6PyAIIARqKwOQD6KgRHx+aOPbmgtAIAggBGorA9gWoqFEj7ttQbqrC0AgCCAEaisD6CWioESS5fu5kwz7PyAIIARqKwOwLaKhRG2dD7agR/E/IAggBGorA/g0oqBEXLhDlXHt5z8gCCAEaisDwDyioURYL95tpxXgPyAIIARqKwOIRKKgRLaTvxdr3sg/IAggBGorA9BLoqGioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0GzCm1IDQALC0EAIQcgByADQbMKbUgEQANAIAIgB0GzCmxB3QRqQd0Ea0EIbGohCCAAIAdBswpsQd0EakEIbGohCSABIAdBswpsQd0EakEIbGohCkEAIQRBACAHQbMKbEHdBGpB+QBqIAdBswpsQd0EamtBAW0gB0GzCmxB3QRqQfkAaiAHQbMKbEHdBGprQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAkgBGogCSAEav0ABAAgCiAEav0ABAD9DAAAAAAAgM8/AAAAAACAzz8gCCAEav0ABAAgCCAEav0ABNBL/fEB/fIB/e0B/QwpTGRwu7PkPylMZHC7s+Q/IAggBGr9AATIByAIIARq/QAEiET98QH98gH98AH9DKRZUWqlGvA/pFlRaqUa8D8gCCAEav0ABJAPIAggBGr9AATAPP3xAf3yAf3xAf0M95MkU+S6+T/3kyRT5Lr5PyAIIARq/QAE2BYgCCAEav0ABPg0/fEB/fIB/fAB/QxzDOaPAHEKQHMM5o8AcQpAIAggBGr9AASgHiAIIARq/QAEsC398QH98gH98QH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAJIARqIAkgBGorAwAgCiAEaisDAEQAAAAAAIDPPyAIIARqKwMAIAggBGorA9BLoaKaRClMZHC7s+Q/IAggBGorA8gHIAggBGorA4hEoaKgRKRZUWqlGvA/IAggBGorA5APIAggBGorA8A8oaKhRPeTJFPkuvk/IAggBGorA9gWIAggBGorA/g0oaKgRHMM5o8AcQpAIAggBGorA6AeIAggBGorA7AtoaKhoqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANBswptSA0ACwtBACEHIAcgA0GzCm1IBEADQCACIAdBswpsQdYFakHWBWtBCGxqIQggACAHQbMKbEHWBWpBCGxqIQkgASAHQbMKbEHWBWpBCGxqIQpBACEEQQAgB0GzCmxB1gVqQfkAaiAHQbMKbEHWBWprQQFtIAdBswpsQdYFakH5AGogB0GzCmxB1gVqa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAJIARqIAkgBGr9AAQAIAogBGr9AAQA/Qy2k78Xa97IP7aTvxdr3sg/IAggBGr9AAQA/fIB/QxYL95tpxXgP1gv3m2nFeA/IAggBGr9AATIB/3yAf3xAf0MXLhDlXHt5z9cuEOVce3nPyAIIARq/QAEkA/98gH98AH9DG2dD7agR/E/bZ0PtqBH8T8gCCAEav0ABNgW/fIB/fEB/QyS5fu5kwz7P5Ll+7mTDPs/IAggBGr9AASgHv3yAf3wAf0Mj7ttQbqrC0CPu21BuqsLQCAIIARq/QAE6CX98gH98QH9DHx+aOPbmgtAfH5o49uaC0AgCCAEav0ABPg0/fIB/fAB/QxBgA74m3H6P0GADvibcfo/IAggBGr9AATAPP3yAf3xAf0MfA94vdj97j98D3i92P3uPyAIIARq/QAEiET98gH98AH9DNAx6JTk4NY/0DHolOTg1j8gCCAEav0ABNBL/fIB/fEB/fIB/fAB/QsEACAEQRBqIQQgBSAEa0EQTw0ACwsgBSAEa0EITwRAA0AgCSAEaiAJIARqKwMAIAogBGorAwBEtpO/F2veyD8gCCAEaisDAKJEWC/ebacV4D8gCCAEaisDyAeioURcuEOVce3nPyAIIARqKwOQD6KgRG2dD7agR/E/IAggBGorA9gWoqFEkuX7uZMM+z8gCCAEaisDoB6ioESPu21BuqsLQCAIIARqKwPoJaKhRHx+aOPbmgtAIAggBGorA/g0oqBEQYAO+Jtx+j8gCCAEaisDwDyioUR8D3i92P3uPyAIIARqKwOIRKKgRNAx6JTk4NY/IAggBGorA9BLoqGioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0GzCm1IDQALC0EAIQcgByADQbMKbUgEQANAIAIgB0GzCmxBzwZqQc8Ga0EIbGohCCAAIAdBswpsQc8GakEIbGohCSABIAdBswpsQc8GakEIbGohCkEAIQRBACAHQbMKbEHPBmpB+QBqIAdBswpsQc8GamtBAW0gB0GzCmxBzwZqQfkAaiAHQbMKbEHPBmprQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAkgBGogCSAEav0ABAAgCiAEav0ABAD9DMQ2n2/iI8Y/xDafb+Ijxj8gCCAEav0ABAD98gH97QH9DCD6axeYYNw/IPprF5hg3D8gCCAEav0ABMgH/fIB/fAB/QwzbSsbQpjkPzNtKxtCmOQ/IAggBGr9AASQD/3yAf3xAf0MMz5PDopO7D8zPk8Oik7sPyAIIARq/QAE2Bb98gH98AH9DGj3wmYh/PM/aPfCZiH88z8gCCAEav0ABKAe/fIB/fEB/QyIhV9TPyT/P4iFX1M/JP8/IAggBGr9AAToJf3yAf3wAf0MCMqUVybtD0AIypRXJu0PQCAIIARq/QAEsC398gH98QH9DHI06kIrsg9AcjTqQiuyD0AgCCAEav0ABMA8/fIB/fAB/QyzirsrpNf8P7OKuyuk1/w/IAggBGr9AASIRP3yAf3xAf0MHk/2bV3t4z8eT/ZtXe3jPyAIIARq/QAE0Ev98gH98AH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAJIARqIAkgBGorAwAgCiAEaisDAETENp9v4iPGPyAIIARqKwMAoppEIPprF5hg3D8gCCAEaisDyAeioEQzbSsbQpjkPyAIIARqKwOQD6KhRDM+Tw6KTuw/IAggBGorA9gWoqBEaPfCZiH88z8gCCAEaisDoB6ioUSIhV9TPyT/PyAIIARqKwPoJaKgRAjKlFcm7Q9AIAggBGorA7AtoqFEcjTqQiuyD0AgCCAEaisDwDyioESzirsrpNf8PyAIIARqKwOIRKKhRB5P9m1d7eM/IAggBGorA9BLoqCioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0GzCm1IDQALC0EAIQcgByADQbMKbUgEQANAIAIgB0GzCmxByAdqQcgHa0EIbGohCCAAIAdBswpsQcgHakEIbGohCSABIAdBswpsQcgHakEIbGohCkEAIQRBACAHQbMKbEHIB2pB+QBqIAdBswpsQcgHamtBAW0gB0GzCmxByAdqQfkAaiAHQbMKbEHIB2prQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAkgBGogCSAEav0ABAAgCiAEav0ABAD9DNizrFgwW8Y/2LOsWDBbxj8gCCAEav0ABAD98gH9DIaTC08EgNw/hpMLTwSA3D8gCCAEav0ABMgH/fIB/fEB/QyI34AcRWXkP4jfgBxFZeQ/IAggBGr9AASQD/3yAf3wAf0MASeOMxhL6z8BJ44zGEvrPyAIIARq/QAE2Bb98gH98QH9DL9Tm/VLVvI/v1Ob9UtW8j8gCCAEav0ABKAe/fIB/fAB/Qxu5WkhqdT5P27laSGp1Pk/IAggBGr9AAToJf3yAf3xAf0MpPq1qfVDBECk+rWp9UMEQCAIIARq/QAEsC398gH98AH9DJojqHmtABVAmiOoea0AFUAgCCAEav0ABPg0/fIB/fEB/QxYpkWFDHkUQFimRYUMeRRAIAggBGr9AASIRP3yAf3wAf0MbnzfwYUj9z9ufN/BhSP3PyAIIARq/QAE0Ev98gH98QH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAJIARqIAkgBGorAwAgCiAEaisDAETYs6xYMFvGPyAIIARqKwMAokSGkwtPBIDcPyAIIARqKwPIB6KhRIjfgBxFZeQ/IAggBGorA5APoqBEASeOMxhL6z8gCCAEaisD2BaioUS/U5v1S1byPyAIIARqKwOgHqKgRG7laSGp1Pk/IAggBGorA+gloqFEpPq1qfVDBEAgCCAEaisDsC2ioESaI6h5rQAVQCAIIARqKwP4NKKhRFimRYUMeRRAIAggBGorA4hEoqBEbnzfwYUj9z8gCCAEaisD0EuioaKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQbMKbUgNAAsLQQAhByAHIANBswptSARAA0AgAiAHQbMKbEHBCGpBwQhrQQhsaiEIIAAgB0GzCmxBwQhqQQhsaiEJIAEgB0GzCmxBwQhqQQhsaiEKQQAhBEEAIAdBswpsQcEIakH5AGogB0GzCmxBwQhqa0EBbSAHQbMKbEHBCGpB+QBqIAdBswpsQcEIamtBAW1BAEgbQQhsIQUgBSAEa0EQTwRAA0AgCSAEaiAJIARq/QAEACAKIARq/QAEAP0MhNqusob0yj+E2q6yhvTKPyAIIARq/QAEAP3yAf3tAf0MCyxTqG4h4T8LLFOobiHhPyAIIARq/QAEyAf98gH98AH9DCqv0nA0Veg/Kq/ScDRV6D8gCCAEav0ABJAP/fIB/fEB/Qx7Ra273g3wP3tFrbveDfA/IAggBGr9AATYFv3yAf3wAf0MpX54vWUM9T+lfni9ZQz1PyAIIARq/QAEoB798gH98QH9DAvqXja7Wfw/C+peNrtZ/D8gCCAEav0ABOgl/fIB/fAB/QydQxJiJkcEQJ1DEmImRwRAIAggBGr9AASwLf3yAf3xAf0MYiioQzhREEBiKKhDOFEQQCAIIARq/QAE+DT98gH98AH9DJtmgwi2eiFAm2aDCLZ6IUAgCCAEav0ABMA8/fIB/fEB/QyhQejfFq8YQKFB6N8WrxhAIAggBGr9AATQS/3yAf3wAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAkgBGogCSAEaisDACAKIARqKwMARITarrKG9Mo/IAggBGorAwCimkQLLFOobiHhPyAIIARqKwPIB6KgRCqv0nA0Veg/IAggBGorA5APoqFEe0Wtu94N8D8gCCAEaisD2BaioESlfni9ZQz1PyAIIARqKwOgHqKhRAvqXja7Wfw/IAggBGorA+gloqBEnUMSYiZHBEAgCCAEaisDsC2ioURiKKhDOFEQQCAIIARqKwP4NKKgRJtmgwi2eiFAIAggBGorA8A8oqFEoUHo3xavGEAgCCAEaisD0EuioKKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQbMKbUgNAAsLQQAhByAHIANBswptSARAA0AgACAHQbMKbEG6CWpBCGxqIQggASAHQbMKbEG6CWpBCGxqIQkgAiAHQbMKbEG6CWpBuglrQQhsaiEKQQAhBEEAIAdBswpsQboJakH5AGogB0GzCmxBuglqa0EBbSAHQbMKbEG6CWpB+QBqIAdBswpsQboJamtBAW1BAEgbQQhsIQUgBSAEa0EQTwRAA0AgCCAEaiAIIARq/QAEACAJIARq/QAEAP0MAAAAAAAA4D8AAAAAAADgPyAKIARq/QAEAP3yAf0MAN/t8yBQ9D8A3+3zIFD0PyAKIARq/QAEyAf98gH98QH9DNVnRRqPxPw/1WdFGo/E/D8gCiAEav0ABJAP/fIB/fAB/QzRZlYMz+ACQNFmVgzP4AJAIAogBGr9AATYFv3yAf3xAf0MCSajajmGCEAJJqNqOYYIQCAKIARq/QAEoB798gH98AH9DBAEQRAEQRBAEARBEARBEEAgCiAEav0ABOgl/fIB/fEB/QxIPwvfwY8WQEg/C9/BjxZAIAogBGr9AASwLf3yAf3wAf0MCGyh1sH9IEAIbKHWwf0gQCAKIARq/QAE+DT98gH98QH9DKsUpM5Yxi1AqxSkzljGLUAgCiAEav0ABMA8/fIB/fAB/QzKefGO95lCQMp58Y73mUJAIAogBGr9AASIRP3yAf3xAf0MAAAAAACAO0AAAAAAAIA7QCAKIARq/QAE0Ev98gH98QH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAIIARqIAggBGorAwAgCSAEaisDAEQAAAAAAADgPyAKIARqKwMAokQA3+3zIFD0PyAKIARqKwPIB6KhRNVnRRqPxPw/IAogBGorA5APoqBE0WZWDM/gAkAgCiAEaisD2BaioUQJJqNqOYYIQCAKIARqKwOgHqKgRBAEQRAEQRBAIAogBGorA+gloqFESD8L38GPFkAgCiAEaisDsC2ioEQIbKHWwf0gQCAKIARqKwP4NKKhRKsUpM5Yxi1AIAogBGorA8A8oqBEynnxjveZQkAgCiAEaisDiESioUQAAAAAAIA7QCAKIARqKwPQS6KhoqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANBswptSA0ACwsL",
};
