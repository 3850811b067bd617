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
/** dest = alpha · coefficient · D1 · src + beta · dest, along the contiguous axis. */
function fluxX(dest, coefficient, src, alpha, beta, sy, sz, x0, x1, y0, y1, z0, z1) {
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (-27.5 * src[i]
                    + 37.202867381961894 * src[(i + 1) | 0] - 14.887396295098673 * src[(i + 2) | 0]
                    + 8.495619494633516 * src[(i + 3) | 0] - 5.640387997685885 * src[(i + 4) | 0]
                    + 4.063492063492063 * src[(i + 5) | 0] - 3.065539200881862 * src[(i + 6) | 0]
                    + 2.3597699130885776 * src[(i + 7) | 0] - 1.7979880357947782 * src[(i + 8) | 0]
                    + 1.2695626762851475 * src[(i + 9) | 0] - 0.5 * src[(i + 10) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (-6.17098569731789 * src[(i - 1) | 0]
                    + 8.739670053520333 * src[(i + 1) | 0] - 4.079316193712744 * src[(i + 2) | 0]
                    + 2.534741178686501 * src[(i + 3) | 0] - 1.771907055269028 * src[(i + 4) | 0]
                    + 1.3155267144392522 * src[(i + 5) | 0] - 1.0033862429739588 * src[(i + 6) | 0]
                    + 0.7604009822439128 * src[(i + 7) | 0] - 0.5353310859294437 * src[(i + 8) | 0]
                    + 0.21058734631306575 * src[(i + 9) | 0]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (1.4461724827922597 * src[(i - 2) | 0]
                    - 5.118211824775777 * src[(i - 1) | 0] + 5.2506617554544395 * src[(i + 1) | 0]
                    - 2.533183408609448 * src[(i + 2) | 0] + 1.6144191079350452 * src[(i + 3) | 0]
                    - 1.1460685342801609 * src[(i + 4) | 0] + 0.852916813558494 * src[(i + 5) | 0]
                    - 0.6373620564181559 * src[(i + 6) | 0] + 0.445313527290914 * src[(i + 7) | 0]
                    - 0.17465786294761076 * src[(i + 8) | 0]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (-0.6227252147386684 * src[(i - 3) | 0]
                    + 1.8026467998794657 * src[(i - 2) | 0] - 3.961996577045789 * src[(i - 1) | 0]
                    + 3.990795788028894 * src[(i + 1) | 0] - 1.9463494545710507 * src[(i + 2) | 0]
                    + 1.2490552915691868 * src[(i + 3) | 0] - 0.8845873145564326 * src[(i + 4) | 0]
                    + 0.6435862093598302 * src[(i + 5) | 0] - 0.4433956364372609 * src[(i + 6) | 0]
                    + 0.17297010851182482 * src[(i + 7) | 0]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (0.35747637311649516 * src[(i - 4) | 0]
                    - 0.9684871388021601 * src[(i - 3) | 0] + 1.6527366342270542 * src[(i - 2) | 0]
                    - 3.4506147161735594 * src[(i - 1) | 0] + 3.4588513480770824 * src[(i + 1) | 0]
                    - 1.6905705704687972 * src[(i + 2) | 0] + 1.0799872504956867 * src[(i + 3) | 0]
                    - 0.7477348246882332 * src[(i + 4) | 0] + 0.5026433130128494 * src[(i + 5) | 0]
                    - 0.19428766879641807 * src[(i + 6) | 0]);
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (-0.24609375 * (src[(i - 5) | 0]
                    - src[(i + 5) | 0]) + 0.6469399638321011 * (src[(i - 4) | 0] - src[(i + 4) | 0])
                    - 1.0065054085767793 * (src[(i - 3) | 0] - src[(i + 3) | 0]) + 1.6081279037255152 * (src[(i - 2) | 0]
                    - src[(i + 2) | 0]) - 3.3051768533783217 * (src[(i - 1) | 0] - src[(i + 1) | 0]));
            }
            if (x0 <= 6 && 6 < x1) {
                const i = row + 6;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (0.19428766879641807 * src[(i - 6) | 0]
                    - 0.5026433130128494 * src[(i - 5) | 0] + 0.7477348246882332 * src[(i - 4) | 0]
                    - 1.0799872504956867 * src[(i - 3) | 0] + 1.6905705704687972 * src[(i - 2) | 0]
                    - 3.4588513480770824 * src[(i - 1) | 0] + 3.4506147161735594 * src[(i + 1) | 0]
                    - 1.6527366342270542 * src[(i + 2) | 0] + 0.9684871388021601 * src[(i + 3) | 0]
                    - 0.35747637311649516 * src[(i + 4) | 0]);
            }
            if (x0 <= 7 && 7 < x1) {
                const i = row + 7;
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (-0.17297010851182482 * src[(i - 7) | 0] + 0.4433956364372609 * src[(i - 6) | 0]
                        - 0.6435862093598302 * src[(i - 5) | 0] + 0.8845873145564326 * src[(i - 4) | 0]
                        - 1.2490552915691868 * src[(i - 3) | 0] + 1.9463494545710507 * src[(i - 2) | 0]
                        - 3.990795788028894 * src[(i - 1) | 0] + 3.961996577045789 * src[(i + 1) | 0]
                        - 1.8026467998794657 * src[(i + 2) | 0] + 0.6227252147386684 * src[(i + 3) | 0]);
            }
            if (x0 <= 8 && 8 < x1) {
                const i = row + 8;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (0.17465786294761076 * src[(i - 8) | 0]
                    - 0.445313527290914 * src[(i - 7) | 0] + 0.6373620564181559 * src[(i - 6) | 0]
                    - 0.852916813558494 * src[(i - 5) | 0] + 1.1460685342801609 * src[(i - 4) | 0]
                    - 1.6144191079350452 * src[(i - 3) | 0] + 2.533183408609448 * src[(i - 2) | 0]
                    - 5.2506617554544395 * src[(i - 1) | 0] + 5.118211824775777 * src[(i + 1) | 0]
                    - 1.4461724827922597 * src[(i + 2) | 0]);
            }
            if (x0 <= 9 && 9 < x1) {
                const i = row + 9;
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (-0.21058734631306575 * src[(i - 9) | 0] + 0.5353310859294437 * src[(i - 8) | 0]
                        - 0.7604009822439128 * src[(i - 7) | 0] + 1.0033862429739588 * src[(i - 6) | 0]
                        - 1.3155267144392522 * src[(i - 5) | 0] + 1.771907055269028 * src[(i - 4) | 0]
                        - 2.534741178686501 * src[(i - 3) | 0] + 4.079316193712744 * src[(i - 2) | 0]
                        - 8.739670053520333 * src[(i - 1) | 0] + 6.17098569731789 * src[(i + 1) | 0]);
            }
            if (x0 <= 10 && 10 < x1) {
                const i = row + 10;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (0.5 * src[(i - 10) | 0]
                    - 1.2695626762851475 * src[(i - 9) | 0] + 1.7979880357947782 * src[(i - 8) | 0]
                    - 2.3597699130885776 * src[(i - 7) | 0] + 3.065539200881862 * src[(i - 6) | 0]
                    - 4.063492063492063 * src[(i - 5) | 0] + 5.640387997685885 * src[(i - 4) | 0]
                    - 8.495619494633516 * src[(i - 3) | 0] + 14.887396295098673 * src[(i - 2) | 0]
                    - 37.202867381961894 * src[(i - 1) | 0] + 27.5 * src[i]);
            }
        }
    }
}
/** dest = alpha · coefficient · D1 · src + beta · dest, along a strided axis. */
function fluxY(dest, coefficient, src, alpha, beta, sy, sz, x0, x1, y0, y1, z0, z1) {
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (-27.5 * src[i]
                    + 37.202867381961894 * src[(i + sy) | 0] - 14.887396295098673 * src[(i + 2 * sy) | 0]
                    + 8.495619494633516 * src[(i + 3 * sy) | 0] - 5.640387997685885 * src[(i + 4 * sy) | 0]
                    + 4.063492063492063 * src[(i + 5 * sy) | 0] - 3.065539200881862 * src[(i + 6 * sy) | 0]
                    + 2.3597699130885776 * src[(i + 7 * sy) | 0] - 1.7979880357947782 * src[(i + 8 * sy) | 0]
                    + 1.2695626762851475 * src[(i + 9 * sy) | 0] - 0.5 * src[(i + 10 * sy) | 0]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (-6.17098569731789 * src[(i - sy) | 0]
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (1.4461724827922597 * src[(i - 2 * sy) | 0]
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (-0.6227252147386684 * src[(i - 3 * sy) | 0]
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (0.35747637311649516 * src[(i - 4 * sy) | 0]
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (-0.24609375 * (src[(i - 5 * sy) | 0]
                    - src[(i + 5 * sy) | 0]) + 0.6469399638321011 * (src[(i - 4 * sy) | 0] - src[(i + 4 * sy) | 0])
                    - 1.0065054085767793 * (src[(i - 3 * sy) | 0] - src[(i + 3 * sy) | 0])
                    + 1.6081279037255152 * (src[(i - 2 * sy) | 0] - src[(i + 2 * sy) | 0])
                    - 3.3051768533783217 * (src[(i - sy) | 0] - src[(i + sy) | 0]));
            }
        }
        if (y0 <= 6 && 6 < y1) {
            const row = z * sz + 6 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (0.19428766879641807 * src[(i - 6 * sy) | 0]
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (-0.17297010851182482 * src[(i - 7 * sy) | 0]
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (0.17465786294761076 * src[(i - 8 * sy) | 0]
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (-0.21058734631306575 * src[(i - 9 * sy) | 0]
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (0.5 * src[(i - 10 * sy) | 0]
                    - 1.2695626762851475 * src[(i - 9 * sy) | 0] + 1.7979880357947782 * src[(i - 8 * sy) | 0]
                    - 2.3597699130885776 * src[(i - 7 * sy) | 0] + 3.065539200881862 * src[(i - 6 * sy) | 0]
                    - 4.063492063492063 * src[(i - 5 * sy) | 0] + 5.640387997685885 * src[(i - 4 * sy) | 0]
                    - 8.495619494633516 * src[(i - 3 * sy) | 0] + 14.887396295098673 * src[(i - 2 * sy) | 0]
                    - 37.202867381961894 * src[(i - sy) | 0] + 27.5 * src[i]);
            }
        }
    }
}
/** dest = alpha · scale · (D(coefficient) · src + D1 · flux) + beta · dest + gamma · base, along the contiguous axis. */
function divergenceX(dest, base, flux, scale, alpha, beta, gamma, scaled, sy, sz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    beta = +beta;
    gamma = +gamma;
    scaled = +scaled;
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
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (27.5 * flux[i] + 37.202867381961894 * flux[(i + 1) | 0]
                    - 14.887396295098673 * flux[(i + 2) | 0] + 8.495619494633516 * flux[(i + 3) | 0]
                    - 5.640387997685885 * flux[(i + 4) | 0] + 4.063492063492063 * flux[(i + 5) | 0]
                    - 3.065539200881862 * flux[(i + 6) | 0] + 2.3597699130885776 * flux[(i + 7) | 0]
                    - 1.7979880357947782 * flux[(i + 8) | 0] + 1.2695626762851475 * flux[(i + 9) | 0]
                    - 0.5 * flux[(i + 10) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (-6.17098569731789 * flux[(i - 1) | 0] + 8.739670053520333 * flux[(i + 1) | 0]
                    - 4.079316193712744 * flux[(i + 2) | 0] + 2.534741178686501 * flux[(i + 3) | 0]
                    - 1.771907055269028 * flux[(i + 4) | 0] + 1.3155267144392522 * flux[(i + 5) | 0]
                    - 1.0033862429739588 * flux[(i + 6) | 0] + 0.7604009822439128 * flux[(i + 7) | 0]
                    - 0.5353310859294437 * flux[(i + 8) | 0] + 0.21058734631306575 * flux[(i + 9) | 0]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (1.4461724827922597 * flux[(i - 2) | 0] - 5.118211824775777 * flux[(i - 1) | 0]
                    + 5.2506617554544395 * flux[(i + 1) | 0] - 2.533183408609448 * flux[(i + 2) | 0]
                    + 1.6144191079350452 * flux[(i + 3) | 0] - 1.1460685342801609 * flux[(i + 4) | 0]
                    + 0.852916813558494 * flux[(i + 5) | 0] - 0.6373620564181559 * flux[(i + 6) | 0]
                    + 0.445313527290914 * flux[(i + 7) | 0] - 0.17465786294761076 * flux[(i + 8) | 0]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (-0.6227252147386684 * flux[(i - 3) | 0] + 1.8026467998794657 * flux[(i - 2) | 0]
                    - 3.961996577045789 * flux[(i - 1) | 0] + 3.990795788028894 * flux[(i + 1) | 0]
                    - 1.9463494545710507 * flux[(i + 2) | 0] + 1.2490552915691868 * flux[(i + 3) | 0]
                    - 0.8845873145564326 * flux[(i + 4) | 0] + 0.6435862093598302 * flux[(i + 5) | 0]
                    - 0.4433956364372609 * flux[(i + 6) | 0] + 0.17297010851182482 * flux[(i + 7) | 0]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (0.35747637311649516 * flux[(i - 4) | 0] - 0.9684871388021601 * flux[(i - 3) | 0]
                    + 1.6527366342270542 * flux[(i - 2) | 0] - 3.4506147161735594 * flux[(i - 1) | 0]
                    + 3.4588513480770824 * flux[(i + 1) | 0] - 1.6905705704687972 * flux[(i + 2) | 0]
                    + 1.0799872504956867 * flux[(i + 3) | 0] - 0.7477348246882332 * flux[(i + 4) | 0]
                    + 0.5026433130128494 * flux[(i + 5) | 0] - 0.19428766879641807 * flux[(i + 6) | 0]);
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (-0.24609375 * (flux[(i - 5) | 0] - flux[(i + 5) | 0])
                    + 0.6469399638321011 * (flux[(i - 4) | 0] - flux[(i + 4) | 0]) - 1.0065054085767793 * (flux[(i - 3) | 0]
                    - flux[(i + 3) | 0]) + 1.6081279037255152 * (flux[(i - 2) | 0] - flux[(i + 2) | 0])
                    - 3.3051768533783217 * (flux[(i - 1) | 0] - flux[(i + 1) | 0]));
            }
            if (x0 <= 6 && 6 < x1) {
                const i = row + 6;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (0.19428766879641807 * flux[(i - 6) | 0] - 0.5026433130128494 * flux[(i - 5) | 0]
                    + 0.7477348246882332 * flux[(i - 4) | 0] - 1.0799872504956867 * flux[(i - 3) | 0]
                    + 1.6905705704687972 * flux[(i - 2) | 0] - 3.4588513480770824 * flux[(i - 1) | 0]
                    + 3.4506147161735594 * flux[(i + 1) | 0] - 1.6527366342270542 * flux[(i + 2) | 0]
                    + 0.9684871388021601 * flux[(i + 3) | 0] - 0.35747637311649516 * flux[(i + 4) | 0]);
            }
            if (x0 <= 7 && 7 < x1) {
                const i = row + 7;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (-0.17297010851182482 * flux[(i - 7) | 0] + 0.4433956364372609 * flux[(i - 6) | 0]
                    - 0.6435862093598302 * flux[(i - 5) | 0] + 0.8845873145564326 * flux[(i - 4) | 0]
                    - 1.2490552915691868 * flux[(i - 3) | 0] + 1.9463494545710507 * flux[(i - 2) | 0]
                    - 3.990795788028894 * flux[(i - 1) | 0] + 3.961996577045789 * flux[(i + 1) | 0]
                    - 1.8026467998794657 * flux[(i + 2) | 0] + 0.6227252147386684 * flux[(i + 3) | 0]);
            }
            if (x0 <= 8 && 8 < x1) {
                const i = row + 8;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (0.17465786294761076 * flux[(i - 8) | 0] - 0.445313527290914 * flux[(i - 7) | 0]
                    + 0.6373620564181559 * flux[(i - 6) | 0] - 0.852916813558494 * flux[(i - 5) | 0]
                    + 1.1460685342801609 * flux[(i - 4) | 0] - 1.6144191079350452 * flux[(i - 3) | 0]
                    + 2.533183408609448 * flux[(i - 2) | 0] - 5.2506617554544395 * flux[(i - 1) | 0]
                    + 5.118211824775777 * flux[(i + 1) | 0] - 1.4461724827922597 * flux[(i + 2) | 0]);
            }
            if (x0 <= 9 && 9 < x1) {
                const i = row + 9;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (-0.21058734631306575 * flux[(i - 9) | 0] + 0.5353310859294437 * flux[(i - 8) | 0]
                    - 0.7604009822439128 * flux[(i - 7) | 0] + 1.0033862429739588 * flux[(i - 6) | 0]
                    - 1.3155267144392522 * flux[(i - 5) | 0] + 1.771907055269028 * flux[(i - 4) | 0]
                    - 2.534741178686501 * flux[(i - 3) | 0] + 4.079316193712744 * flux[(i - 2) | 0]
                    - 8.739670053520333 * flux[(i - 1) | 0] + 6.17098569731789 * flux[(i + 1) | 0]);
            }
            if (x0 <= 10 && 10 < x1) {
                const i = row + 10;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (0.5 * flux[(i - 10) | 0] - 1.2695626762851475 * flux[(i - 9) | 0]
                    + 1.7979880357947782 * flux[(i - 8) | 0] - 2.3597699130885776 * flux[(i - 7) | 0]
                    + 3.065539200881862 * flux[(i - 6) | 0] - 4.063492063492063 * flux[(i - 5) | 0]
                    + 5.640387997685885 * flux[(i - 4) | 0] - 8.495619494633516 * flux[(i - 3) | 0]
                    + 14.887396295098673 * flux[(i - 2) | 0] - 37.202867381961894 * flux[(i - 1) | 0] - 27.5 * flux[i]);
            }
        }
    }
}
/** dest += alpha · scale · (D(coefficient) · src + D1 · flux), along a strided axis. */
function divergenceY(dest, flux, scale, alpha, scaled, sy, sz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    scaled = +scaled;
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
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * (27.5 * flux[i]
                    + 37.202867381961894 * flux[(i + sy) | 0] - 14.887396295098673 * flux[(i + 2 * sy) | 0]
                    + 8.495619494633516 * flux[(i + 3 * sy) | 0] - 5.640387997685885 * flux[(i + 4 * sy) | 0]
                    + 4.063492063492063 * flux[(i + 5 * sy) | 0] - 3.065539200881862 * flux[(i + 6 * sy) | 0]
                    + 2.3597699130885776 * flux[(i + 7 * sy) | 0] - 1.7979880357947782 * flux[(i + 8 * sy) | 0]
                    + 1.2695626762851475 * flux[(i + 9 * sy) | 0] - 0.5 * flux[(i + 10 * sy) | 0]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * (-6.17098569731789 * flux[(i - sy) | 0]
                    + 8.739670053520333 * flux[(i + sy) | 0] - 4.079316193712744 * flux[(i + 2 * sy) | 0]
                    + 2.534741178686501 * flux[(i + 3 * sy) | 0] - 1.771907055269028 * flux[(i + 4 * sy) | 0]
                    + 1.3155267144392522 * flux[(i + 5 * sy) | 0] - 1.0033862429739588 * flux[(i + 6 * sy) | 0]
                    + 0.7604009822439128 * flux[(i + 7 * sy) | 0] - 0.5353310859294437 * flux[(i + 8 * sy) | 0]
                    + 0.21058734631306575 * flux[(i + 9 * sy) | 0]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * (1.4461724827922597 * flux[(i - 2 * sy) | 0]
                    - 5.118211824775777 * flux[(i - sy) | 0] + 5.2506617554544395 * flux[(i + sy) | 0]
                    - 2.533183408609448 * flux[(i + 2 * sy) | 0] + 1.6144191079350452 * flux[(i + 3 * sy) | 0]
                    - 1.1460685342801609 * flux[(i + 4 * sy) | 0] + 0.852916813558494 * flux[(i + 5 * sy) | 0]
                    - 0.6373620564181559 * flux[(i + 6 * sy) | 0] + 0.445313527290914 * flux[(i + 7 * sy) | 0]
                    - 0.17465786294761076 * flux[(i + 8 * sy) | 0]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * (-0.6227252147386684 * flux[(i - 3 * sy) | 0]
                    + 1.8026467998794657 * flux[(i - 2 * sy) | 0] - 3.961996577045789 * flux[(i - sy) | 0]
                    + 3.990795788028894 * flux[(i + sy) | 0] - 1.9463494545710507 * flux[(i + 2 * sy) | 0]
                    + 1.2490552915691868 * flux[(i + 3 * sy) | 0] - 0.8845873145564326 * flux[(i + 4 * sy) | 0]
                    + 0.6435862093598302 * flux[(i + 5 * sy) | 0] - 0.4433956364372609 * flux[(i + 6 * sy) | 0]
                    + 0.17297010851182482 * flux[(i + 7 * sy) | 0]);
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * (0.35747637311649516 * flux[(i - 4 * sy) | 0]
                    - 0.9684871388021601 * flux[(i - 3 * sy) | 0] + 1.6527366342270542 * flux[(i - 2 * sy) | 0]
                    - 3.4506147161735594 * flux[(i - sy) | 0] + 3.4588513480770824 * flux[(i + sy) | 0]
                    - 1.6905705704687972 * flux[(i + 2 * sy) | 0] + 1.0799872504956867 * flux[(i + 3 * sy) | 0]
                    - 0.7477348246882332 * flux[(i + 4 * sy) | 0] + 0.5026433130128494 * flux[(i + 5 * sy) | 0]
                    - 0.19428766879641807 * flux[(i + 6 * sy) | 0]);
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * (-0.24609375 * (flux[(i - 5 * sy) | 0]
                    - flux[(i + 5 * sy) | 0]) + 0.6469399638321011 * (flux[(i - 4 * sy) | 0] - flux[(i + 4 * sy) | 0])
                    - 1.0065054085767793 * (flux[(i - 3 * sy) | 0] - flux[(i + 3 * sy) | 0])
                    + 1.6081279037255152 * (flux[(i - 2 * sy) | 0] - flux[(i + 2 * sy) | 0])
                    - 3.3051768533783217 * (flux[(i - sy) | 0] - flux[(i + sy) | 0]));
            }
        }
        if (y0 <= 6 && 6 < y1) {
            const row = z * sz + 6 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * (0.19428766879641807 * flux[(i - 6 * sy) | 0]
                    - 0.5026433130128494 * flux[(i - 5 * sy) | 0] + 0.7477348246882332 * flux[(i - 4 * sy) | 0]
                    - 1.0799872504956867 * flux[(i - 3 * sy) | 0] + 1.6905705704687972 * flux[(i - 2 * sy) | 0]
                    - 3.4588513480770824 * flux[(i - sy) | 0] + 3.4506147161735594 * flux[(i + sy) | 0]
                    - 1.6527366342270542 * flux[(i + 2 * sy) | 0] + 0.9684871388021601 * flux[(i + 3 * sy) | 0]
                    - 0.35747637311649516 * flux[(i + 4 * sy) | 0]);
            }
        }
        if (y0 <= 7 && 7 < y1) {
            const row = z * sz + 7 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * (-0.17297010851182482 * flux[(i - 7 * sy) | 0]
                    + 0.4433956364372609 * flux[(i - 6 * sy) | 0] - 0.6435862093598302 * flux[(i - 5 * sy) | 0]
                    + 0.8845873145564326 * flux[(i - 4 * sy) | 0] - 1.2490552915691868 * flux[(i - 3 * sy) | 0]
                    + 1.9463494545710507 * flux[(i - 2 * sy) | 0] - 3.990795788028894 * flux[(i - sy) | 0]
                    + 3.961996577045789 * flux[(i + sy) | 0] - 1.8026467998794657 * flux[(i + 2 * sy) | 0]
                    + 0.6227252147386684 * flux[(i + 3 * sy) | 0]);
            }
        }
        if (y0 <= 8 && 8 < y1) {
            const row = z * sz + 8 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * (0.17465786294761076 * flux[(i - 8 * sy) | 0]
                    - 0.445313527290914 * flux[(i - 7 * sy) | 0] + 0.6373620564181559 * flux[(i - 6 * sy) | 0]
                    - 0.852916813558494 * flux[(i - 5 * sy) | 0] + 1.1460685342801609 * flux[(i - 4 * sy) | 0]
                    - 1.6144191079350452 * flux[(i - 3 * sy) | 0] + 2.533183408609448 * flux[(i - 2 * sy) | 0]
                    - 5.2506617554544395 * flux[(i - sy) | 0] + 5.118211824775777 * flux[(i + sy) | 0]
                    - 1.4461724827922597 * flux[(i + 2 * sy) | 0]);
            }
        }
        if (y0 <= 9 && 9 < y1) {
            const row = z * sz + 9 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * (-0.21058734631306575 * flux[(i - 9 * sy) | 0]
                    + 0.5353310859294437 * flux[(i - 8 * sy) | 0] - 0.7604009822439128 * flux[(i - 7 * sy) | 0]
                    + 1.0033862429739588 * flux[(i - 6 * sy) | 0] - 1.3155267144392522 * flux[(i - 5 * sy) | 0]
                    + 1.771907055269028 * flux[(i - 4 * sy) | 0] - 2.534741178686501 * flux[(i - 3 * sy) | 0]
                    + 4.079316193712744 * flux[(i - 2 * sy) | 0] - 8.739670053520333 * flux[(i - sy) | 0]
                    + 6.17098569731789 * flux[(i + sy) | 0]);
            }
        }
        if (y0 <= 10 && 10 < y1) {
            const row = z * sz + 10 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * (0.5 * flux[(i - 10 * sy) | 0]
                    - 1.2695626762851475 * flux[(i - 9 * sy) | 0] + 1.7979880357947782 * flux[(i - 8 * sy) | 0]
                    - 2.3597699130885776 * flux[(i - 7 * sy) | 0] + 3.065539200881862 * flux[(i - 6 * sy) | 0]
                    - 4.063492063492063 * flux[(i - 5 * sy) | 0] + 5.640387997685885 * flux[(i - 4 * sy) | 0]
                    - 8.495619494633516 * flux[(i - 3 * sy) | 0] + 14.887396295098673 * flux[(i - 2 * sy) | 0]
                    - 37.202867381961894 * flux[(i - sy) | 0] - 27.5 * flux[i]);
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
        fluxX: { parameters: ["dest", "coefficient", "src", "alpha", "beta", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: fluxX },
        fluxY: { parameters: ["dest", "coefficient", "src", "alpha", "beta", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: fluxY },
        divergenceX: { parameters: ["dest", "base", "flux", "scale", "alpha", "beta", "gamma", "scaled", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: divergenceX },
        divergenceY: { parameters: ["dest", "flux", "scale", "alpha", "scaled", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: divergenceY },
    },
    wasm: "AGFzbQEAAAABVAVgDH9/fHx/f39/f39/fwBgDn9/fHx/f39/f39/f39/AGANf398fH9/f39/f39/fwBgDX9/f3x8f39/f39/f38AYBB/f39/fHx8fH9/f39/f39/AAIWAQdieXBhcnRzBm1lbW9yeQIDAICABAMVFAAAAAAAAAAAAQABAgECAQIDAwQDB4ECFAZhcHBseVgAAAZhcHBseVkAAQdzZWNvbmRYAAIHc2Vjb25kWQADBW5vcm1YAAQFbm9ybVkABQxpbnZlcnNlTm9ybVgABgxpbnZlcnNlTm9ybVkABwpsZWZ0VmFsdWVYAAgKbGVmdFZhbHVlWQAJC3JpZ2h0VmFsdWVYAAoLcmlnaHRWYWx1ZVkACw9sZWZ0RGVyaXZhdGl2ZVgADA9sZWZ0RGVyaXZhdGl2ZVkADRByaWdodERlcml2YXRpdmVYAA4QcmlnaHREZXJpdmF0aXZlWQAPBWZsdXhYABAFZmx1eFkAEQtkaXZlcmdlbmNlWAASC2RpdmVyZ2VuY2VZABMK95kEFMQVBAJ/AXsFfwJ7IAL9FCEUIAP9FCEVIAohDyAPIAtIBEADQCAIIRAgECAJSARAA0AgDyAFbCAQIARsaiERQQAgB0hBACAGSEsEQCABIBFBCGxqIRIgACARQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQAAAAAAIA7QCASKwMAoppEynnxjveZQkAgEisDCKKgRKsUpM5Yxi1AIBIrAxCioUQIbKHWwf0gQCASKwMYoqBESD8L38GPFkAgEisDIKKhRBAEQRAEQRBAIBIrAyiioEQJJqNqOYYIQCASKwMwoqFE0WZWDM/gAkAgEisDOKKgRNVnRRqPxPw/IBIrA0CioUQA3+3zIFD0PyASKwNIoqBEAAAAAAAA4D8gEisDUKKhoqA5AwALQQEgB0hBASAGSEsEQCABIBFBAWpBAWtBCGxqIRIgACARQQFqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkShQejfFq8YQCASKwMAoppEm2aDCLZ6IUAgEisDEKKgRGIoqEM4URBAIBIrAxiioUSdQxJiJkcEQCASKwMgoqBEC+peNrtZ/D8gEisDKKKhRKV+eL1lDPU/IBIrAzCioER7Ra273g3wPyASKwM4oqFEKq/ScDRV6D8gEisDQKKgRAssU6huIeE/IBIrA0iioUSE2q6yhvTKPyASKwNQoqCioDkDAAtBAiAHSEECIAZISwRAIAEgEUECakECa0EIbGohEiAAIBFBAmpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRG5838GFI/c/IBIrAwCiRFimRYUMeRRAIBIrAwiioUSaI6h5rQAVQCASKwMYoqBEpPq1qfVDBEAgEisDIKKhRG7laSGp1Pk/IBIrAyiioES/U5v1S1byPyASKwMwoqFEASeOMxhL6z8gEisDOKKgRIjfgBxFZeQ/IBIrA0CioUSGkwtPBIDcPyASKwNIoqBE2LOsWDBbxj8gEisDUKKhoqA5AwALQQMgB0hBAyAGSEsEQCABIBFBA2pBA2tBCGxqIRIgACARQQNqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQeT/ZtXe3jPyASKwMAoppEs4q7K6TX/D8gEisDCKKgRHI06kIrsg9AIBIrAxCioUQIypRXJu0PQCASKwMgoqBEiIVfUz8k/z8gEisDKKKhRGj3wmYh/PM/IBIrAzCioEQzPk8Oik7sPyASKwM4oqFEM20rG0KY5D8gEisDQKKgRCD6axeYYNw/IBIrA0iioUTENp9v4iPGPyASKwNQoqCioDkDAAtBBCAHSEEEIAZISwRAIAEgEUEEakEEa0EIbGohEiAAIBFBBGpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRNAx6JTk4NY/IBIrAwCiRHwPeL3Y/e4/IBIrAwiioURBgA74m3H6PyASKwMQoqBEfH5o49uaC0AgEisDGKKhRI+7bUG6qwtAIBIrAyiioESS5fu5kwz7PyASKwMwoqFEbZ0PtqBH8T8gEisDOKKgRFy4Q5Vx7ec/IBIrA0CioURYL95tpxXgPyASKwNIoqBEtpO/F2veyD8gEisDUKKhoqA5AwALQQUgB0hBBSAGSEsEQCABIBFBBWpBBWtBCGxqIRIgACARQQVqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQAAAAAAIDPPyASKwMAIBIrA1ChoppEKUxkcLuz5D8gEisDCCASKwNIoaKgRKRZUWqlGvA/IBIrAxAgEisDQKGioUT3kyRT5Lr5PyASKwMYIBIrAzihoqBEcwzmjwBxCkAgEisDICASKwMwoaKhoqA5AwALQQYgB0hBBiAGSEsEQCABIBFBBmpBBmtBCGxqIRIgACARQQZqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkS2k78Xa97IPyASKwMAokRYL95tpxXgPyASKwMIoqFEXLhDlXHt5z8gEisDEKKgRG2dD7agR/E/IBIrAxiioUSS5fu5kwz7PyASKwMgoqBEj7ttQbqrC0AgEisDKKKhRHx+aOPbmgtAIBIrAziioERBgA74m3H6PyASKwNAoqFEfA94vdj97j8gEisDSKKgRNAx6JTk4NY/IBIrA1CioaKgOQMAC0EHIAdIQQcgBkhLBEAgASARQQdqQQdrQQhsaiESIAAgEUEHakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJExDafb+Ijxj8gEisDAKKaRCD6axeYYNw/IBIrAwiioEQzbSsbQpjkPyASKwMQoqFEMz5PDopO7D8gEisDGKKgRGj3wmYh/PM/IBIrAyCioUSIhV9TPyT/PyASKwMooqBECMqUVybtD0AgEisDMKKhRHI06kIrsg9AIBIrA0CioESzirsrpNf8PyASKwNIoqFEHk/2bV3t4z8gEisDUKKgoqA5AwALQQggB0hBCCAGSEsEQCABIBFBCGpBCGtBCGxqIRIgACARQQhqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTYs6xYMFvGPyASKwMAokSGkwtPBIDcPyASKwMIoqFEiN+AHEVl5D8gEisDEKKgRAEnjjMYS+s/IBIrAxiioUS/U5v1S1byPyASKwMgoqBEbuVpIanU+T8gEisDKKKhRKT6tan1QwRAIBIrAzCioESaI6h5rQAVQCASKwM4oqFEWKZFhQx5FEAgEisDSKKgRG5838GFI/c/IBIrA1CioaKgOQMAC0EJIAdIQQkgBkhLBEAgASARQQlqQQlrQQhsaiESIAAgEUEJakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEhNqusob0yj8gEisDAKKaRAssU6huIeE/IBIrAwiioEQqr9JwNFXoPyASKwMQoqFEe0Wtu94N8D8gEisDGKKgRKV+eL1lDPU/IBIrAyCioUQL6l42u1n8PyASKwMooqBEnUMSYiZHBEAgEisDMKKhRGIoqEM4URBAIBIrAziioESbZoMItnohQCASKwNAoqFEoUHo3xavGEAgEisDUKKgoqA5AwALQQogB0hBCiAGSEsEQCAAIBFBCmpBCGxqIRIgASARQQpqQQprQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQAAAAAAADgPyATKwMAokQA3+3zIFD0PyATKwMIoqFE1WdFGo/E/D8gEysDEKKgRNFmVgzP4AJAIBMrAxiioUQJJqNqOYYIQCATKwMgoqBEEARBEARBEEAgEysDKKKhREg/C9/BjxZAIBMrAzCioEQIbKHWwf0gQCATKwM4oqFEqxSkzljGLUAgEysDQKKgRMp58Y73mUJAIBMrA0iioUQAAAAAAIA7QCATKwNQoqCioDkDAAsgEEEBaiEQIBAgCUgNAAsLIA9BAWohDyAPIAtIDQALCwv3UgQCfwF7Dn8CeyAC/RQhHSAD/RQhHiAKIQ8gDyALSARAA0BBACAJSEEAIAhISwRAIA8gBWwhECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESIAEgECAGaiAEakEIbGohEyABIBAgBmpBAiAEbGpBCGxqIRQgASAQIAZqQQMgBGxqQQhsaiEVIAEgECAGakEEIARsakEIbGohFiABIBAgBmpBBSAEbGpBCGxqIRcgASAQIAZqQQYgBGxqQQhsaiEYIAEgECAGakEHIARsakEIbGohGSABIBAgBmpBCCAEbGpBCGxqIRogASAQIAZqQQkgBGxqQQhsaiEbIAEgECAGakEKIARsakEIbGohHEEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAeIBEgDGr9AAQA/fIBCyAd/QwAAAAAAIA7QAAAAAAAgDtAIBIgDGr9AAQA/fIB/e0B/QzKefGO95lCQMp58Y73mUJAIBMgDGr9AAQA/fIB/fAB/QyrFKTOWMYtQKsUpM5Yxi1AIBQgDGr9AAQA/fIB/fEB/QwIbKHWwf0gQAhsodbB/SBAIBUgDGr9AAQA/fIB/fAB/QxIPwvfwY8WQEg/C9/BjxZAIBYgDGr9AAQA/fIB/fEB/QwQBEEQBEEQQBAEQRAEQRBAIBcgDGr9AAQA/fIB/fAB/QwJJqNqOYYIQAkmo2o5hghAIBggDGr9AAQA/fIB/fEB/QzRZlYMz+ACQNFmVgzP4AJAIBkgDGr9AAQA/fIB/fAB/QzVZ0Uaj8T8P9VnRRqPxPw/IBogDGr9AAQA/fIB/fEB/QwA3+3zIFD0PwDf7fMgUPQ/IBsgDGr9AAQA/fIB/fAB/QwAAAAAAADgPwAAAAAAAOA/IBwgDGr9AAQA/fIB/fEB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAgDtAIBIgDGorAwCimkTKefGO95lCQCATIAxqKwMAoqBEqxSkzljGLUAgFCAMaisDAKKhRAhsodbB/SBAIBUgDGorAwCioERIPwvfwY8WQCAWIAxqKwMAoqFEEARBEARBEEAgFyAMaisDAKKgRAkmo2o5hghAIBggDGorAwCioUTRZlYMz+ACQCAZIAxqKwMAoqBE1WdFGo/E/D8gGiAMaisDAKKhRADf7fMgUPQ/IBsgDGorAwCioEQAAAAAAADgPyAcIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQEgCUhBASAISEsEQCAPIAVsIARqIRAgACAQIAZqQQhsaiERIAEgECAGakF/IARsakEIbGohEiABIBAgBmogBGpBCGxqIRMgASAQIAZqQQIgBGxqQQhsaiEUIAEgECAGakEDIARsakEIbGohFSABIBAgBmpBBCAEbGpBCGxqIRYgASAQIAZqQQUgBGxqQQhsaiEXIAEgECAGakEGIARsakEIbGohGCABIBAgBmpBByAEbGpBCGxqIRkgASAQIAZqQQggBGxqQQhsaiEaIAEgECAGakEJIARsakEIbGohG0EAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAeIBEgDGr9AAQA/fIBCyAd/QyhQejfFq8YQKFB6N8WrxhAIBIgDGr9AAQA/fIB/e0B/QybZoMItnohQJtmgwi2eiFAIBMgDGr9AAQA/fIB/fAB/QxiKKhDOFEQQGIoqEM4URBAIBQgDGr9AAQA/fIB/fEB/QydQxJiJkcEQJ1DEmImRwRAIBUgDGr9AAQA/fIB/fAB/QwL6l42u1n8PwvqXja7Wfw/IBYgDGr9AAQA/fIB/fEB/Qylfni9ZQz1P6V+eL1lDPU/IBcgDGr9AAQA/fIB/fAB/Qx7Ra273g3wP3tFrbveDfA/IBggDGr9AAQA/fIB/fEB/Qwqr9JwNFXoPyqv0nA0Veg/IBkgDGr9AAQA/fIB/fAB/QwLLFOobiHhPwssU6huIeE/IBogDGr9AAQA/fIB/fEB/QyE2q6yhvTKP4TarrKG9Mo/IBsgDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRKFB6N8WrxhAIBIgDGorAwCimkSbZoMItnohQCATIAxqKwMAoqBEYiioQzhREEAgFCAMaisDAKKhRJ1DEmImRwRAIBUgDGorAwCioEQL6l42u1n8PyAWIAxqKwMAoqFEpX54vWUM9T8gFyAMaisDAKKgRHtFrbveDfA/IBggDGorAwCioUQqr9JwNFXoPyAZIAxqKwMAoqBECyxTqG4h4T8gGiAMaisDAKKhRITarrKG9Mo/IBsgDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAiAJSEECIAhISwRAIA8gBWxBAiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQX4gBGxqQQhsaiESIAEgECAGakF/IARsakEIbGohEyABIBAgBmogBGpBCGxqIRQgASAQIAZqQQIgBGxqQQhsaiEVIAEgECAGakEDIARsakEIbGohFiABIBAgBmpBBCAEbGpBCGxqIRcgASAQIAZqQQUgBGxqQQhsaiEYIAEgECAGakEGIARsakEIbGohGSABIBAgBmpBByAEbGpBCGxqIRogASAQIAZqQQggBGxqQQhsaiEbQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB4gESAMav0ABAD98gELIB39DG5838GFI/c/bnzfwYUj9z8gEiAMav0ABAD98gH9DFimRYUMeRRAWKZFhQx5FEAgEyAMav0ABAD98gH98QH9DJojqHmtABVAmiOoea0AFUAgFCAMav0ABAD98gH98AH9DKT6tan1QwRApPq1qfVDBEAgFSAMav0ABAD98gH98QH9DG7laSGp1Pk/buVpIanU+T8gFiAMav0ABAD98gH98AH9DL9Tm/VLVvI/v1Ob9UtW8j8gFyAMav0ABAD98gH98QH9DAEnjjMYS+s/ASeOMxhL6z8gGCAMav0ABAD98gH98AH9DIjfgBxFZeQ/iN+AHEVl5D8gGSAMav0ABAD98gH98QH9DIaTC08EgNw/hpMLTwSA3D8gGiAMav0ABAD98gH98AH9DNizrFgwW8Y/2LOsWDBbxj8gGyAMav0ABAD98gH98QH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEbnzfwYUj9z8gEiAMaisDAKJEWKZFhQx5FEAgEyAMaisDAKKhRJojqHmtABVAIBQgDGorAwCioESk+rWp9UMEQCAVIAxqKwMAoqFEbuVpIanU+T8gFiAMaisDAKKgRL9Tm/VLVvI/IBcgDGorAwCioUQBJ44zGEvrPyAYIAxqKwMAoqBEiN+AHEVl5D8gGSAMaisDAKKhRIaTC08EgNw/IBogDGorAwCioETYs6xYMFvGPyAbIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQMgCUhBAyAISEsEQCAPIAVsQQMgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF9IARsakEIbGohEiABIBAgBmpBfiAEbGpBCGxqIRMgASAQIAZqQX8gBGxqQQhsaiEUIAEgECAGaiAEakEIbGohFSABIBAgBmpBAiAEbGpBCGxqIRYgASAQIAZqQQMgBGxqQQhsaiEXIAEgECAGakEEIARsakEIbGohGCABIBAgBmpBBSAEbGpBCGxqIRkgASAQIAZqQQYgBGxqQQhsaiEaIAEgECAGakEHIARsakEIbGohG0EAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAeIBEgDGr9AAQA/fIBCyAd/QweT/ZtXe3jPx5P9m1d7eM/IBIgDGr9AAQA/fIB/e0B/QyzirsrpNf8P7OKuyuk1/w/IBMgDGr9AAQA/fIB/fAB/QxyNOpCK7IPQHI06kIrsg9AIBQgDGr9AAQA/fIB/fEB/QwIypRXJu0PQAjKlFcm7Q9AIBUgDGr9AAQA/fIB/fAB/QyIhV9TPyT/P4iFX1M/JP8/IBYgDGr9AAQA/fIB/fEB/Qxo98JmIfzzP2j3wmYh/PM/IBcgDGr9AAQA/fIB/fAB/QwzPk8Oik7sPzM+Tw6KTuw/IBggDGr9AAQA/fIB/fEB/QwzbSsbQpjkPzNtKxtCmOQ/IBkgDGr9AAQA/fIB/fAB/Qwg+msXmGDcPyD6axeYYNw/IBogDGr9AAQA/fIB/fEB/QzENp9v4iPGP8Q2n2/iI8Y/IBsgDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRB5P9m1d7eM/IBIgDGorAwCimkSzirsrpNf8PyATIAxqKwMAoqBEcjTqQiuyD0AgFCAMaisDAKKhRAjKlFcm7Q9AIBUgDGorAwCioESIhV9TPyT/PyAWIAxqKwMAoqFEaPfCZiH88z8gFyAMaisDAKKgRDM+Tw6KTuw/IBggDGorAwCioUQzbSsbQpjkPyAZIAxqKwMAoqBEIPprF5hg3D8gGiAMaisDAKKhRMQ2n2/iI8Y/IBsgDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBCAJSEEEIAhISwRAIA8gBWxBBCAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQXwgBGxqQQhsaiESIAEgECAGakF9IARsakEIbGohEyABIBAgBmpBfiAEbGpBCGxqIRQgASAQIAZqQX8gBGxqQQhsaiEVIAEgECAGaiAEakEIbGohFiABIBAgBmpBAiAEbGpBCGxqIRcgASAQIAZqQQMgBGxqQQhsaiEYIAEgECAGakEEIARsakEIbGohGSABIBAgBmpBBSAEbGpBCGxqIRogASAQIAZqQQYgBGxqQQhsaiEbQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB4gESAMav0ABAD98gELIB39DNAx6JTk4NY/0DHolOTg1j8gEiAMav0ABAD98gH9DHwPeL3Y/e4/fA94vdj97j8gEyAMav0ABAD98gH98QH9DEGADvibcfo/QYAO+Jtx+j8gFCAMav0ABAD98gH98AH9DHx+aOPbmgtAfH5o49uaC0AgFSAMav0ABAD98gH98QH9DI+7bUG6qwtAj7ttQbqrC0AgFiAMav0ABAD98gH98AH9DJLl+7mTDPs/kuX7uZMM+z8gFyAMav0ABAD98gH98QH9DG2dD7agR/E/bZ0PtqBH8T8gGCAMav0ABAD98gH98AH9DFy4Q5Vx7ec/XLhDlXHt5z8gGSAMav0ABAD98gH98QH9DFgv3m2nFeA/WC/ebacV4D8gGiAMav0ABAD98gH98AH9DLaTvxdr3sg/tpO/F2veyD8gGyAMav0ABAD98gH98QH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJE0DHolOTg1j8gEiAMaisDAKJEfA94vdj97j8gEyAMaisDAKKhREGADvibcfo/IBQgDGorAwCioER8fmjj25oLQCAVIAxqKwMAoqFEj7ttQbqrC0AgFiAMaisDAKKgRJLl+7mTDPs/IBcgDGorAwCioURtnQ+2oEfxPyAYIAxqKwMAoqBEXLhDlXHt5z8gGSAMaisDAKKhRFgv3m2nFeA/IBogDGorAwCioES2k78Xa97IPyAbIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQUgCUhBBSAISEsEQCAPIAVsQQUgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF7IARsakEIbGohEiABIBAgBmpBBSAEbGpBCGxqIRMgASAQIAZqQXwgBGxqQQhsaiEUIAEgECAGakEEIARsakEIbGohFSABIBAgBmpBfSAEbGpBCGxqIRYgASAQIAZqQQMgBGxqQQhsaiEXIAEgECAGakF+IARsakEIbGohGCABIBAgBmpBAiAEbGpBCGxqIRkgASAQIAZqQX8gBGxqQQhsaiEaIAEgECAGaiAEakEIbGohG0EAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAeIBEgDGr9AAQA/fIBCyAd/QwAAAAAAIDPPwAAAAAAgM8/IBIgDGr9AAQAIBMgDGr9AAQA/fEB/fIB/e0B/QwpTGRwu7PkPylMZHC7s+Q/IBQgDGr9AAQAIBUgDGr9AAQA/fEB/fIB/fAB/QykWVFqpRrwP6RZUWqlGvA/IBYgDGr9AAQAIBcgDGr9AAQA/fEB/fIB/fEB/Qz3kyRT5Lr5P/eTJFPkuvk/IBggDGr9AAQAIBkgDGr9AAQA/fEB/fIB/fAB/QxzDOaPAHEKQHMM5o8AcQpAIBogDGr9AAQAIBsgDGr9AAQA/fEB/fIB/fEB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAgM8/IBIgDGorAwAgEyAMaisDAKGimkQpTGRwu7PkPyAUIAxqKwMAIBUgDGorAwChoqBEpFlRaqUa8D8gFiAMaisDACAXIAxqKwMAoaKhRPeTJFPkuvk/IBggDGorAwAgGSAMaisDAKGioERzDOaPAHEKQCAaIAxqKwMAIBsgDGorAwChoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQYgCUhBBiAISEsEQCAPIAVsQQYgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF6IARsakEIbGohEiABIBAgBmpBeyAEbGpBCGxqIRMgASAQIAZqQXwgBGxqQQhsaiEUIAEgECAGakF9IARsakEIbGohFSABIBAgBmpBfiAEbGpBCGxqIRYgASAQIAZqQX8gBGxqQQhsaiEXIAEgECAGaiAEakEIbGohGCABIBAgBmpBAiAEbGpBCGxqIRkgASAQIAZqQQMgBGxqQQhsaiEaIAEgECAGakEEIARsakEIbGohG0EAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAeIBEgDGr9AAQA/fIBCyAd/Qy2k78Xa97IP7aTvxdr3sg/IBIgDGr9AAQA/fIB/QxYL95tpxXgP1gv3m2nFeA/IBMgDGr9AAQA/fIB/fEB/QxcuEOVce3nP1y4Q5Vx7ec/IBQgDGr9AAQA/fIB/fAB/QxtnQ+2oEfxP22dD7agR/E/IBUgDGr9AAQA/fIB/fEB/QyS5fu5kwz7P5Ll+7mTDPs/IBYgDGr9AAQA/fIB/fAB/QyPu21BuqsLQI+7bUG6qwtAIBcgDGr9AAQA/fIB/fEB/Qx8fmjj25oLQHx+aOPbmgtAIBggDGr9AAQA/fIB/fAB/QxBgA74m3H6P0GADvibcfo/IBkgDGr9AAQA/fIB/fEB/Qx8D3i92P3uP3wPeL3Y/e4/IBogDGr9AAQA/fIB/fAB/QzQMeiU5ODWP9Ax6JTk4NY/IBsgDGr9AAQA/fIB/fEB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRLaTvxdr3sg/IBIgDGorAwCiRFgv3m2nFeA/IBMgDGorAwCioURcuEOVce3nPyAUIAxqKwMAoqBEbZ0PtqBH8T8gFSAMaisDAKKhRJLl+7mTDPs/IBYgDGorAwCioESPu21BuqsLQCAXIAxqKwMAoqFEfH5o49uaC0AgGCAMaisDAKKgREGADvibcfo/IBkgDGorAwCioUR8D3i92P3uPyAaIAxqKwMAoqBE0DHolOTg1j8gGyAMaisDAKKhoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EHIAlIQQcgCEhLBEAgDyAFbEEHIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBeSAEbGpBCGxqIRIgASAQIAZqQXogBGxqQQhsaiETIAEgECAGakF7IARsakEIbGohFCABIBAgBmpBfCAEbGpBCGxqIRUgASAQIAZqQX0gBGxqQQhsaiEWIAEgECAGakF+IARsakEIbGohFyABIBAgBmpBfyAEbGpBCGxqIRggASAQIAZqIARqQQhsaiEZIAEgECAGakECIARsakEIbGohGiABIBAgBmpBAyAEbGpBCGxqIRtBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHiARIAxq/QAEAP3yAQsgHf0MxDafb+Ijxj/ENp9v4iPGPyASIAxq/QAEAP3yAf3tAf0MIPprF5hg3D8g+msXmGDcPyATIAxq/QAEAP3yAf3wAf0MM20rG0KY5D8zbSsbQpjkPyAUIAxq/QAEAP3yAf3xAf0MMz5PDopO7D8zPk8Oik7sPyAVIAxq/QAEAP3yAf3wAf0MaPfCZiH88z9o98JmIfzzPyAWIAxq/QAEAP3yAf3xAf0MiIVfUz8k/z+IhV9TPyT/PyAXIAxq/QAEAP3yAf3wAf0MCMqUVybtD0AIypRXJu0PQCAYIAxq/QAEAP3yAf3xAf0McjTqQiuyD0ByNOpCK7IPQCAZIAxq/QAEAP3yAf3wAf0Ms4q7K6TX/D+zirsrpNf8PyAaIAxq/QAEAP3yAf3xAf0MHk/2bV3t4z8eT/ZtXe3jPyAbIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkTENp9v4iPGPyASIAxqKwMAoppEIPprF5hg3D8gEyAMaisDAKKgRDNtKxtCmOQ/IBQgDGorAwCioUQzPk8Oik7sPyAVIAxqKwMAoqBEaPfCZiH88z8gFiAMaisDAKKhRIiFX1M/JP8/IBcgDGorAwCioEQIypRXJu0PQCAYIAxqKwMAoqFEcjTqQiuyD0AgGSAMaisDAKKgRLOKuyuk1/w/IBogDGorAwCioUQeT/ZtXe3jPyAbIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQggCUhBCCAISEsEQCAPIAVsQQggBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF4IARsakEIbGohEiABIBAgBmpBeSAEbGpBCGxqIRMgASAQIAZqQXogBGxqQQhsaiEUIAEgECAGakF7IARsakEIbGohFSABIBAgBmpBfCAEbGpBCGxqIRYgASAQIAZqQX0gBGxqQQhsaiEXIAEgECAGakF+IARsakEIbGohGCABIBAgBmpBfyAEbGpBCGxqIRkgASAQIAZqIARqQQhsaiEaIAEgECAGakECIARsakEIbGohG0EAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAeIBEgDGr9AAQA/fIBCyAd/QzYs6xYMFvGP9izrFgwW8Y/IBIgDGr9AAQA/fIB/QyGkwtPBIDcP4aTC08EgNw/IBMgDGr9AAQA/fIB/fEB/QyI34AcRWXkP4jfgBxFZeQ/IBQgDGr9AAQA/fIB/fAB/QwBJ44zGEvrPwEnjjMYS+s/IBUgDGr9AAQA/fIB/fEB/Qy/U5v1S1byP79Tm/VLVvI/IBYgDGr9AAQA/fIB/fAB/Qxu5WkhqdT5P27laSGp1Pk/IBcgDGr9AAQA/fIB/fEB/Qyk+rWp9UMEQKT6tan1QwRAIBggDGr9AAQA/fIB/fAB/QyaI6h5rQAVQJojqHmtABVAIBkgDGr9AAQA/fIB/fEB/QxYpkWFDHkUQFimRYUMeRRAIBogDGr9AAQA/fIB/fAB/QxufN/BhSP3P25838GFI/c/IBsgDGr9AAQA/fIB/fEB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRNizrFgwW8Y/IBIgDGorAwCiRIaTC08EgNw/IBMgDGorAwCioUSI34AcRWXkPyAUIAxqKwMAoqBEASeOMxhL6z8gFSAMaisDAKKhRL9Tm/VLVvI/IBYgDGorAwCioERu5WkhqdT5PyAXIAxqKwMAoqFEpPq1qfVDBEAgGCAMaisDAKKgRJojqHmtABVAIBkgDGorAwCioURYpkWFDHkUQCAaIAxqKwMAoqBEbnzfwYUj9z8gGyAMaisDAKKhoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EJIAlIQQkgCEhLBEAgDyAFbEEJIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBdyAEbGpBCGxqIRIgASAQIAZqQXggBGxqQQhsaiETIAEgECAGakF5IARsakEIbGohFCABIBAgBmpBeiAEbGpBCGxqIRUgASAQIAZqQXsgBGxqQQhsaiEWIAEgECAGakF8IARsakEIbGohFyABIBAgBmpBfSAEbGpBCGxqIRggASAQIAZqQX4gBGxqQQhsaiEZIAEgECAGakF/IARsakEIbGohGiABIBAgBmogBGpBCGxqIRtBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHiARIAxq/QAEAP3yAQsgHf0MhNqusob0yj+E2q6yhvTKPyASIAxq/QAEAP3yAf3tAf0MCyxTqG4h4T8LLFOobiHhPyATIAxq/QAEAP3yAf3wAf0MKq/ScDRV6D8qr9JwNFXoPyAUIAxq/QAEAP3yAf3xAf0Me0Wtu94N8D97Ra273g3wPyAVIAxq/QAEAP3yAf3wAf0MpX54vWUM9T+lfni9ZQz1PyAWIAxq/QAEAP3yAf3xAf0MC+peNrtZ/D8L6l42u1n8PyAXIAxq/QAEAP3yAf3wAf0MnUMSYiZHBECdQxJiJkcEQCAYIAxq/QAEAP3yAf3xAf0MYiioQzhREEBiKKhDOFEQQCAZIAxq/QAEAP3yAf3wAf0Mm2aDCLZ6IUCbZoMItnohQCAaIAxq/QAEAP3yAf3xAf0MoUHo3xavGEChQejfFq8YQCAbIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkSE2q6yhvTKPyASIAxqKwMAoppECyxTqG4h4T8gEyAMaisDAKKgRCqv0nA0Veg/IBQgDGorAwCioUR7Ra273g3wPyAVIAxqKwMAoqBEpX54vWUM9T8gFiAMaisDAKKhRAvqXja7Wfw/IBcgDGorAwCioESdQxJiJkcEQCAYIAxqKwMAoqFEYiioQzhREEAgGSAMaisDAKKgRJtmgwi2eiFAIBogDGorAwCioUShQejfFq8YQCAbIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQogCUhBCiAISEsEQCAPIAVsQQogBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF2IARsakEIbGohEiABIBAgBmpBdyAEbGpBCGxqIRMgASAQIAZqQXggBGxqQQhsaiEUIAEgECAGakF5IARsakEIbGohFSABIBAgBmpBeiAEbGpBCGxqIRYgASAQIAZqQXsgBGxqQQhsaiEXIAEgECAGakF8IARsakEIbGohGCABIBAgBmpBfSAEbGpBCGxqIRkgASAQIAZqQX4gBGxqQQhsaiEaIAEgECAGakF/IARsakEIbGohGyABIBAgBmpBCGxqIRxBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHiARIAxq/QAEAP3yAQsgHf0MAAAAAAAA4D8AAAAAAADgPyASIAxq/QAEAP3yAf0MAN/t8yBQ9D8A3+3zIFD0PyATIAxq/QAEAP3yAf3xAf0M1WdFGo/E/D/VZ0Uaj8T8PyAUIAxq/QAEAP3yAf3wAf0M0WZWDM/gAkDRZlYMz+ACQCAVIAxq/QAEAP3yAf3xAf0MCSajajmGCEAJJqNqOYYIQCAWIAxq/QAEAP3yAf3wAf0MEARBEARBEEAQBEEQBEEQQCAXIAxq/QAEAP3yAf3xAf0MSD8L38GPFkBIPwvfwY8WQCAYIAxq/QAEAP3yAf3wAf0MCGyh1sH9IEAIbKHWwf0gQCAZIAxq/QAEAP3yAf3xAf0MqxSkzljGLUCrFKTOWMYtQCAaIAxq/QAEAP3yAf3wAf0MynnxjveZQkDKefGO95lCQCAbIAxq/QAEAP3yAf3xAf0MAAAAAACAO0AAAAAAAIA7QCAcIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAADgPyASIAxqKwMAokQA3+3zIFD0PyATIAxqKwMAoqFE1WdFGo/E/D8gFCAMaisDAKKgRNFmVgzP4AJAIBUgDGorAwCioUQJJqNqOYYIQCAWIAxqKwMAoqBEEARBEARBEEAgFyAMaisDAKKhREg/C9/BjxZAIBggDGorAwCioEQIbKHWwf0gQCAZIAxqKwMAoqFEqxSkzljGLUAgGiAMaisDAKKgRMp58Y73mUJAIBsgDGorAwCioUQAAAAAAIA7QCAcIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLIA9BAWohDyAPIAtIDQALCwvSFgQCfwF7BX8CeyAC/RQhFCAD/RQhFSAKIQ8gDyALSARAA0AgCCEQIBAgCUgEQANAIA8gBWwgECAEbGohEUEAIAdIQQAgBkhLBEAgASARQQhsaiESIAAgEUEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEAAAAAADwfkAgEisDAKJE/4bmcTC2jEAgEisDCKKhRDF25tw1RYVAIBIrAxCioES27+9918J6QCASKwMYoqFE7XQiiz9jckAgEisDIKKgRLuu67qu62pAIBIrAyiioURGTjqj73tkQCASKwMwoqBEMwqFYmqxX0AgEisDOKKhRB9ag//yN1hAIBIrA0CioERwHWX61SBRQCASKwNIoqFEAAAAAAAAO0AgEisDUKKgoqA5AwALQQEgB0hBASAGSEsEQCABIBFBAWpBAWtBCGxqIRIgACARQQFqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTzG52mHWBnQCASKwMAokRiqxlmNvRxQCASKwMIoqFE5ZehUOU5XUAgEisDEKKgRAFHUIzHHzZAIBIrAxiioUQ+2XE8f8UfQCASKwMgoqBEe58ND5RaDkAgEisDKKKhRCWe6NuqHQFAIBIrAzCioEQCBWbPnWr1PyASKwM4oqFEK/vqvqVR7D8gEisDQKKgRA9mJAFRV+I/IBIrA0iioUSfuwlmAuDLPyASKwNQoqCioDkDAAtBAiAHSEECIAZISwRAIAEgEUECakECa0EIbGohEiAAIBFBAmpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRGHgHRNP1ypAIBIrAwCimkSI9T0jnx1RQCASKwMIoqBE7gTx+c3VV0AgEisDEKKhRNJOOCfQ8kdAIBIrAxiioEQGmT21pLskQCASKwMgoqFEv3BCtKh2EEAgEisDKKKgROA3ik+Z+QBAIBIrAzCioUQtwLgwtDj0PyASKwM4oqBE5Y/0wK3/6T8gEisDQKKhRGK8NC6cleA/IBIrA0iioERx+MKFZA7JPyASKwNQoqGioDkDAAtBAyAHSEEDIAZISwRAIAEgEUEDakEDa0EIbGohEiAAIBFBA2pBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRIj09szP6gZAIBIrAwCiRIO52tCjjSNAIBIrAwiioUTTT2sXIhJCQCASKwMQoqBEN3WJTszwSkAgEisDGKKhROy8085pnj1AIBIrAyCioETx3owdJowbQCASKwMooqFEN+fQ6B82B0AgEisDMKKgRJoKZFwyCvk/IBIrAziioUQbA8ZVYYTuPyASKwNAoqBEl4ZmPYft4j8gEisDSKKhROvTtcE2Ssw/IBIrA1CioKKgOQMAC0EEIAdIQQQgBkhLBEAgASARQQRqQQRrQQhsaiESIAAgEUEEakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEqiqB5Es+8D8gEisDAKKaRN2fTMNgRwhAIBIrAwiioEQ5bhbrxw0bQCASKwMQoqFEK3p1JxWcOUAgEisDGKKgRDR7HOI5F0RAIBIrAyCioURCWr9KxWM3QCASKwMooqBERolOOz7dFkAgEisDMKKhRPNyoW3REQRAIBIrAziioETzAP5FcCb2PyASKwNAoqFE2YC9ca4o6j8gEisDSKKgRPbyltlGMdM/IBIrA1CioaKgOQMAC0EFIAdIQQUgBkhLBEAgASARQQVqQQVrQQhsaiESIAAgEUEFakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEAAAAAACA3z8gEisDACASKwNQoKJE79F1Bzkq9j8gEisDCCASKwNIoKKhRLSDrog8hwRAIBIrAxAgEisDQKCioER5zMRWrsIWQCASKwMYIBIrAzigoqFEHBVo6rxZNkAgEisDICASKwMwoKKgRFVVVVVVVUJAIBIrAyiioaKgOQMAC0EGIAdIQQYgBkhLBEAgASARQQZqQQZrQQhsaiESIAAgEUEGakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJE9vKW2UYx0z8gEisDAKKaRNmAvXGuKOo/IBIrAwiioETzAP5FcCb2PyASKwMQoqFE83KhbdERBEAgEisDGKKgREaJTjs+3RZAIBIrAyCioURCWr9KxWM3QCASKwMooqBENHsc4jkXREAgEisDMKKhRCt6dScVnDlAIBIrAziioEQ5bhbrxw0bQCASKwNAoqFE3Z9Mw2BHCEAgEisDSKKgRKoqgeRLPvA/IBIrA1CioaKgOQMAC0EHIAdIQQcgBkhLBEAgASARQQdqQQdrQQhsaiESIAAgEUEHakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJE69O1wTZKzD8gEisDAKJEl4ZmPYft4j8gEisDCKKhRBsDxlVhhO4/IBIrAxCioESaCmRcMgr5PyASKwMYoqFEN+fQ6B82B0AgEisDIKKgRPHejB0mjBtAIBIrAyiioUTsvNPOaZ49QCASKwMwoqBEN3WJTszwSkAgEisDOKKhRNNPaxciEkJAIBIrA0CioESDudrQo40jQCASKwNIoqFEiPT2zM/qBkAgEisDUKKgoqA5AwALQQggB0hBCCAGSEsEQCABIBFBCGpBCGtBCGxqIRIgACARQQhqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkRx+MKFZA7JPyASKwMAoppEYrw0LpyV4D8gEisDCKKgROWP9MCt/+k/IBIrAxCioUQtwLgwtDj0PyASKwMYoqBE4DeKT5n5AEAgEisDIKKhRL9wQrSodhBAIBIrAyiioEQGmT21pLskQCASKwMwoqFE0k44J9DyR0AgEisDOKKgRO4E8fnN1VdAIBIrA0CioUSI9T0jnx1RQCASKwNIoqBEYeAdE0/XKkAgEisDUKKhoqA5AwALQQkgB0hBCSAGSEsEQCABIBFBCWpBCWtBCGxqIRIgACARQQlqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSfuwlmAuDLPyASKwMAokQPZiQBUVfiPyASKwMIoqFEK/vqvqVR7D8gEisDEKKgRAIFZs+davU/IBIrAxiioUQlnujbqh0BQCASKwMgoqBEe58ND5RaDkAgEisDKKKhRD7ZcTx/xR9AIBIrAzCioEQBR1CMxx82QCASKwM4oqFE5ZehUOU5XUAgEisDQKKgRGKrGWY29HFAIBIrA0iioUTzG52mHWBnQCASKwNQoqCioDkDAAtBCiAHSEEKIAZISwRAIAAgEUEKakEIbGohEiABIBFBCmpBCmtBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRAAAAAAAADtAIBMrAwCiRHAdZfrVIFFAIBMrAwiioUQfWoP/8jdYQCATKwMQoqBEMwqFYmqxX0AgEysDGKKhREZOOqPve2RAIBMrAyCioES7ruu6rutqQCATKwMooqFE7XQiiz9jckAgEysDMKKgRLbv733XwnpAIBMrAziioUQxdubcNUWFQCATKwNAoqBE/4bmcTC2jEAgEysDSKKhRAAAAAAA8H5AIBMrA1CioKKgOQMACyAQQQFqIRAgECAJSA0ACwsgD0EBaiEPIA8gC0gNAAsLC7hXBAJ/AXsOfwJ7IAL9FCEdIAP9FCEeIAohDyAPIAtIBEADQEEAIAlIQQAgCEhLBEAgDyAFbCEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRIgASAQIAZqIARqQQhsaiETIAEgECAGakECIARsakEIbGohFCABIBAgBmpBAyAEbGpBCGxqIRUgASAQIAZqQQQgBGxqQQhsaiEWIAEgECAGakEFIARsakEIbGohFyABIBAgBmpBBiAEbGpBCGxqIRggASAQIAZqQQcgBGxqQQhsaiEZIAEgECAGakEIIARsakEIbGohGiABIBAgBmpBCSAEbGpBCGxqIRsgASAQIAZqQQogBGxqQQhsaiEcQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB4gESAMav0ABAD98gELIB39DAAAAAAA8H5AAAAAAADwfkAgEiAMav0ABAD98gH9DP+G5nEwtoxA/4bmcTC2jEAgEyAMav0ABAD98gH98QH9DDF25tw1RYVAMXbm3DVFhUAgFCAMav0ABAD98gH98AH9DLbv733XwnpAtu/vfdfCekAgFSAMav0ABAD98gH98QH9DO10Ios/Y3JA7XQiiz9jckAgFiAMav0ABAD98gH98AH9DLuu67qu62pAu67ruq7rakAgFyAMav0ABAD98gH98QH9DEZOOqPve2RARk46o+97ZEAgGCAMav0ABAD98gH98AH9DDMKhWJqsV9AMwqFYmqxX0AgGSAMav0ABAD98gH98QH9DB9ag//yN1hAH1qD//I3WEAgGiAMav0ABAD98gH98AH9DHAdZfrVIFFAcB1l+tUgUUAgGyAMav0ABAD98gH98QH9DAAAAAAAADtAAAAAAAAAO0AgHCAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAADwfkAgEiAMaisDAKJE/4bmcTC2jEAgEyAMaisDAKKhRDF25tw1RYVAIBQgDGorAwCioES27+9918J6QCAVIAxqKwMAoqFE7XQiiz9jckAgFiAMaisDAKKgRLuu67qu62pAIBcgDGorAwCioURGTjqj73tkQCAYIAxqKwMAoqBEMwqFYmqxX0AgGSAMaisDAKKhRB9ag//yN1hAIBogDGorAwCioERwHWX61SBRQCAbIAxqKwMAoqFEAAAAAAAAO0AgHCAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EBIAlIQQEgCEhLBEAgDyAFbCAEaiEQIAAgECAGakEIbGohESABIBAgBmpBfyAEbGpBCGxqIRIgASAQIAZqQQhsaiETIAEgECAGaiAEakEIbGohFCABIBAgBmpBAiAEbGpBCGxqIRUgASAQIAZqQQMgBGxqQQhsaiEWIAEgECAGakEEIARsakEIbGohFyABIBAgBmpBBSAEbGpBCGxqIRggASAQIAZqQQYgBGxqQQhsaiEZIAEgECAGakEHIARsakEIbGohGiABIBAgBmpBCCAEbGpBCGxqIRsgASAQIAZqQQkgBGxqQQhsaiEcQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB4gESAMav0ABAD98gELIB39DPMbnaYdYGdA8xudph1gZ0AgEiAMav0ABAD98gH9DGKrGWY29HFAYqsZZjb0cUAgEyAMav0ABAD98gH98QH9DOWXoVDlOV1A5ZehUOU5XUAgFCAMav0ABAD98gH98AH9DAFHUIzHHzZAAUdQjMcfNkAgFSAMav0ABAD98gH98QH9DD7ZcTx/xR9APtlxPH/FH0AgFiAMav0ABAD98gH98AH9DHufDQ+UWg5Ae58ND5RaDkAgFyAMav0ABAD98gH98QH9DCWe6NuqHQFAJZ7o26odAUAgGCAMav0ABAD98gH98AH9DAIFZs+davU/AgVmz51q9T8gGSAMav0ABAD98gH98QH9DCv76r6lUew/K/vqvqVR7D8gGiAMav0ABAD98gH98AH9DA9mJAFRV+I/D2YkAVFX4j8gGyAMav0ABAD98gH98QH9DJ+7CWYC4Ms/n7sJZgLgyz8gHCAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJE8xudph1gZ0AgEiAMaisDAKJEYqsZZjb0cUAgEyAMaisDAKKhROWXoVDlOV1AIBQgDGorAwCioEQBR1CMxx82QCAVIAxqKwMAoqFEPtlxPH/FH0AgFiAMaisDAKKgRHufDQ+UWg5AIBcgDGorAwCioUQlnujbqh0BQCAYIAxqKwMAoqBEAgVmz51q9T8gGSAMaisDAKKhRCv76r6lUew/IBogDGorAwCioEQPZiQBUVfiPyAbIAxqKwMAoqFEn7sJZgLgyz8gHCAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0ECIAlIQQIgCEhLBEAgDyAFbEECIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBfiAEbGpBCGxqIRIgASAQIAZqQX8gBGxqQQhsaiETIAEgECAGakEIbGohFCABIBAgBmogBGpBCGxqIRUgASAQIAZqQQIgBGxqQQhsaiEWIAEgECAGakEDIARsakEIbGohFyABIBAgBmpBBCAEbGpBCGxqIRggASAQIAZqQQUgBGxqQQhsaiEZIAEgECAGakEGIARsakEIbGohGiABIBAgBmpBByAEbGpBCGxqIRsgASAQIAZqQQggBGxqQQhsaiEcQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB4gESAMav0ABAD98gELIB39DGHgHRNP1ypAYeAdE0/XKkAgEiAMav0ABAD98gH97QH9DIj1PSOfHVFAiPU9I58dUUAgEyAMav0ABAD98gH98AH9DO4E8fnN1VdA7gTx+c3VV0AgFCAMav0ABAD98gH98QH9DNJOOCfQ8kdA0k44J9DyR0AgFSAMav0ABAD98gH98AH9DAaZPbWkuyRABpk9taS7JEAgFiAMav0ABAD98gH98QH9DL9wQrSodhBAv3BCtKh2EEAgFyAMav0ABAD98gH98AH9DOA3ik+Z+QBA4DeKT5n5AEAgGCAMav0ABAD98gH98QH9DC3AuDC0OPQ/LcC4MLQ49D8gGSAMav0ABAD98gH98AH9DOWP9MCt/+k/5Y/0wK3/6T8gGiAMav0ABAD98gH98QH9DGK8NC6cleA/Yrw0LpyV4D8gGyAMav0ABAD98gH98AH9DHH4woVkDsk/cfjChWQOyT8gHCAMav0ABAD98gH98QH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEYeAdE0/XKkAgEiAMaisDAKKaRIj1PSOfHVFAIBMgDGorAwCioETuBPH5zdVXQCAUIAxqKwMAoqFE0k44J9DyR0AgFSAMaisDAKKgRAaZPbWkuyRAIBYgDGorAwCioUS/cEK0qHYQQCAXIAxqKwMAoqBE4DeKT5n5AEAgGCAMaisDAKKhRC3AuDC0OPQ/IBkgDGorAwCioETlj/TArf/pPyAaIAxqKwMAoqFEYrw0LpyV4D8gGyAMaisDAKKgRHH4woVkDsk/IBwgDGorAwCioaKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAyAJSEEDIAhISwRAIA8gBWxBAyAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQX0gBGxqQQhsaiESIAEgECAGakF+IARsakEIbGohEyABIBAgBmpBfyAEbGpBCGxqIRQgASAQIAZqQQhsaiEVIAEgECAGaiAEakEIbGohFiABIBAgBmpBAiAEbGpBCGxqIRcgASAQIAZqQQMgBGxqQQhsaiEYIAEgECAGakEEIARsakEIbGohGSABIBAgBmpBBSAEbGpBCGxqIRogASAQIAZqQQYgBGxqQQhsaiEbIAEgECAGakEHIARsakEIbGohHEEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAeIBEgDGr9AAQA/fIBCyAd/QyI9PbMz+oGQIj09szP6gZAIBIgDGr9AAQA/fIB/QyDudrQo40jQIO52tCjjSNAIBMgDGr9AAQA/fIB/fEB/QzTT2sXIhJCQNNPaxciEkJAIBQgDGr9AAQA/fIB/fAB/Qw3dYlOzPBKQDd1iU7M8EpAIBUgDGr9AAQA/fIB/fEB/QzsvNPOaZ49QOy8085pnj1AIBYgDGr9AAQA/fIB/fAB/Qzx3owdJowbQPHejB0mjBtAIBcgDGr9AAQA/fIB/fEB/Qw359DoHzYHQDfn0OgfNgdAIBggDGr9AAQA/fIB/fAB/QyaCmRcMgr5P5oKZFwyCvk/IBkgDGr9AAQA/fIB/fEB/QwbA8ZVYYTuPxsDxlVhhO4/IBogDGr9AAQA/fIB/fAB/QyXhmY9h+3iP5eGZj2H7eI/IBsgDGr9AAQA/fIB/fEB/Qzr07XBNkrMP+vTtcE2Ssw/IBwgDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRIj09szP6gZAIBIgDGorAwCiRIO52tCjjSNAIBMgDGorAwCioUTTT2sXIhJCQCAUIAxqKwMAoqBEN3WJTszwSkAgFSAMaisDAKKhROy8085pnj1AIBYgDGorAwCioETx3owdJowbQCAXIAxqKwMAoqFEN+fQ6B82B0AgGCAMaisDAKKgRJoKZFwyCvk/IBkgDGorAwCioUQbA8ZVYYTuPyAaIAxqKwMAoqBEl4ZmPYft4j8gGyAMaisDAKKhROvTtcE2Ssw/IBwgDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBCAJSEEEIAhISwRAIA8gBWxBBCAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQXwgBGxqQQhsaiESIAEgECAGakF9IARsakEIbGohEyABIBAgBmpBfiAEbGpBCGxqIRQgASAQIAZqQX8gBGxqQQhsaiEVIAEgECAGakEIbGohFiABIBAgBmogBGpBCGxqIRcgASAQIAZqQQIgBGxqQQhsaiEYIAEgECAGakEDIARsakEIbGohGSABIBAgBmpBBCAEbGpBCGxqIRogASAQIAZqQQUgBGxqQQhsaiEbIAEgECAGakEGIARsakEIbGohHEEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAeIBEgDGr9AAQA/fIBCyAd/QyqKoHkSz7wP6oqgeRLPvA/IBIgDGr9AAQA/fIB/e0B/Qzdn0zDYEcIQN2fTMNgRwhAIBMgDGr9AAQA/fIB/fAB/Qw5bhbrxw0bQDluFuvHDRtAIBQgDGr9AAQA/fIB/fEB/QwrenUnFZw5QCt6dScVnDlAIBUgDGr9AAQA/fIB/fAB/Qw0exziORdEQDR7HOI5F0RAIBYgDGr9AAQA/fIB/fEB/QxCWr9KxWM3QEJav0rFYzdAIBcgDGr9AAQA/fIB/fAB/QxGiU47Pt0WQEaJTjs+3RZAIBggDGr9AAQA/fIB/fEB/QzzcqFt0REEQPNyoW3REQRAIBkgDGr9AAQA/fIB/fAB/QzzAP5FcCb2P/MA/kVwJvY/IBogDGr9AAQA/fIB/fEB/QzZgL1xrijqP9mAvXGuKOo/IBsgDGr9AAQA/fIB/fAB/Qz28pbZRjHTP/byltlGMdM/IBwgDGr9AAQA/fIB/fEB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRKoqgeRLPvA/IBIgDGorAwCimkTdn0zDYEcIQCATIAxqKwMAoqBEOW4W68cNG0AgFCAMaisDAKKhRCt6dScVnDlAIBUgDGorAwCioEQ0exziORdEQCAWIAxqKwMAoqFEQlq/SsVjN0AgFyAMaisDAKKgREaJTjs+3RZAIBggDGorAwCioUTzcqFt0REEQCAZIAxqKwMAoqBE8wD+RXAm9j8gGiAMaisDAKKhRNmAvXGuKOo/IBsgDGorAwCioET28pbZRjHTPyAcIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQUgCUhBBSAISEsEQCAPIAVsQQUgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF7IARsakEIbGohEiABIBAgBmpBBSAEbGpBCGxqIRMgASAQIAZqQXwgBGxqQQhsaiEUIAEgECAGakEEIARsakEIbGohFSABIBAgBmpBfSAEbGpBCGxqIRYgASAQIAZqQQMgBGxqQQhsaiEXIAEgECAGakF+IARsakEIbGohGCABIBAgBmpBAiAEbGpBCGxqIRkgASAQIAZqQX8gBGxqQQhsaiEaIAEgECAGaiAEakEIbGohGyABIBAgBmpBCGxqIRxBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHiARIAxq/QAEAP3yAQsgHf0MAAAAAACA3z8AAAAAAIDfPyASIAxq/QAEACATIAxq/QAEAP3wAf3yAf0M79F1Bzkq9j/v0XUHOSr2PyAUIAxq/QAEACAVIAxq/QAEAP3wAf3yAf3xAf0MtIOuiDyHBEC0g66IPIcEQCAWIAxq/QAEACAXIAxq/QAEAP3wAf3yAf3wAf0MeczEVq7CFkB5zMRWrsIWQCAYIAxq/QAEACAZIAxq/QAEAP3wAf3yAf3xAf0MHBVo6rxZNkAcFWjqvFk2QCAaIAxq/QAEACAbIAxq/QAEAP3wAf3yAf3wAf0MVVVVVVVVQkBVVVVVVVVCQCAcIAxq/QAEAP3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAIDfPyASIAxqKwMAIBMgDGorAwCgokTv0XUHOSr2PyAUIAxqKwMAIBUgDGorAwCgoqFEtIOuiDyHBEAgFiAMaisDACAXIAxqKwMAoKKgRHnMxFauwhZAIBggDGorAwAgGSAMaisDAKCioUQcFWjqvFk2QCAaIAxqKwMAIBsgDGorAwCgoqBEVVVVVVVVQkAgHCAMaisDAKKhoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EGIAlIQQYgCEhLBEAgDyAFbEEGIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBeiAEbGpBCGxqIRIgASAQIAZqQXsgBGxqQQhsaiETIAEgECAGakF8IARsakEIbGohFCABIBAgBmpBfSAEbGpBCGxqIRUgASAQIAZqQX4gBGxqQQhsaiEWIAEgECAGakF/IARsakEIbGohFyABIBAgBmpBCGxqIRggASAQIAZqIARqQQhsaiEZIAEgECAGakECIARsakEIbGohGiABIBAgBmpBAyAEbGpBCGxqIRsgASAQIAZqQQQgBGxqQQhsaiEcQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB4gESAMav0ABAD98gELIB39DPbyltlGMdM/9vKW2UYx0z8gEiAMav0ABAD98gH97QH9DNmAvXGuKOo/2YC9ca4o6j8gEyAMav0ABAD98gH98AH9DPMA/kVwJvY/8wD+RXAm9j8gFCAMav0ABAD98gH98QH9DPNyoW3REQRA83KhbdERBEAgFSAMav0ABAD98gH98AH9DEaJTjs+3RZARolOOz7dFkAgFiAMav0ABAD98gH98QH9DEJav0rFYzdAQlq/SsVjN0AgFyAMav0ABAD98gH98AH9DDR7HOI5F0RANHsc4jkXREAgGCAMav0ABAD98gH98QH9DCt6dScVnDlAK3p1JxWcOUAgGSAMav0ABAD98gH98AH9DDluFuvHDRtAOW4W68cNG0AgGiAMav0ABAD98gH98QH9DN2fTMNgRwhA3Z9Mw2BHCEAgGyAMav0ABAD98gH98AH9DKoqgeRLPvA/qiqB5Es+8D8gHCAMav0ABAD98gH98QH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJE9vKW2UYx0z8gEiAMaisDAKKaRNmAvXGuKOo/IBMgDGorAwCioETzAP5FcCb2PyAUIAxqKwMAoqFE83KhbdERBEAgFSAMaisDAKKgREaJTjs+3RZAIBYgDGorAwCioURCWr9KxWM3QCAXIAxqKwMAoqBENHsc4jkXREAgGCAMaisDAKKhRCt6dScVnDlAIBkgDGorAwCioEQ5bhbrxw0bQCAaIAxqKwMAoqFE3Z9Mw2BHCEAgGyAMaisDAKKgRKoqgeRLPvA/IBwgDGorAwCioaKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBByAJSEEHIAhISwRAIA8gBWxBByAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQXkgBGxqQQhsaiESIAEgECAGakF6IARsakEIbGohEyABIBAgBmpBeyAEbGpBCGxqIRQgASAQIAZqQXwgBGxqQQhsaiEVIAEgECAGakF9IARsakEIbGohFiABIBAgBmpBfiAEbGpBCGxqIRcgASAQIAZqQX8gBGxqQQhsaiEYIAEgECAGakEIbGohGSABIBAgBmogBGpBCGxqIRogASAQIAZqQQIgBGxqQQhsaiEbIAEgECAGakEDIARsakEIbGohHEEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAeIBEgDGr9AAQA/fIBCyAd/Qzr07XBNkrMP+vTtcE2Ssw/IBIgDGr9AAQA/fIB/QyXhmY9h+3iP5eGZj2H7eI/IBMgDGr9AAQA/fIB/fEB/QwbA8ZVYYTuPxsDxlVhhO4/IBQgDGr9AAQA/fIB/fAB/QyaCmRcMgr5P5oKZFwyCvk/IBUgDGr9AAQA/fIB/fEB/Qw359DoHzYHQDfn0OgfNgdAIBYgDGr9AAQA/fIB/fAB/Qzx3owdJowbQPHejB0mjBtAIBcgDGr9AAQA/fIB/fEB/QzsvNPOaZ49QOy8085pnj1AIBggDGr9AAQA/fIB/fAB/Qw3dYlOzPBKQDd1iU7M8EpAIBkgDGr9AAQA/fIB/fEB/QzTT2sXIhJCQNNPaxciEkJAIBogDGr9AAQA/fIB/fAB/QyDudrQo40jQIO52tCjjSNAIBsgDGr9AAQA/fIB/fEB/QyI9PbMz+oGQIj09szP6gZAIBwgDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACROvTtcE2Ssw/IBIgDGorAwCiRJeGZj2H7eI/IBMgDGorAwCioUQbA8ZVYYTuPyAUIAxqKwMAoqBEmgpkXDIK+T8gFSAMaisDAKKhRDfn0OgfNgdAIBYgDGorAwCioETx3owdJowbQCAXIAxqKwMAoqFE7LzTzmmePUAgGCAMaisDAKKgRDd1iU7M8EpAIBkgDGorAwCioUTTT2sXIhJCQCAaIAxqKwMAoqBEg7na0KONI0AgGyAMaisDAKKhRIj09szP6gZAIBwgDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBCCAJSEEIIAhISwRAIA8gBWxBCCAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQXggBGxqQQhsaiESIAEgECAGakF5IARsakEIbGohEyABIBAgBmpBeiAEbGpBCGxqIRQgASAQIAZqQXsgBGxqQQhsaiEVIAEgECAGakF8IARsakEIbGohFiABIBAgBmpBfSAEbGpBCGxqIRcgASAQIAZqQX4gBGxqQQhsaiEYIAEgECAGakF/IARsakEIbGohGSABIBAgBmpBCGxqIRogASAQIAZqIARqQQhsaiEbIAEgECAGakECIARsakEIbGohHEEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAeIBEgDGr9AAQA/fIBCyAd/Qxx+MKFZA7JP3H4woVkDsk/IBIgDGr9AAQA/fIB/e0B/QxivDQunJXgP2K8NC6cleA/IBMgDGr9AAQA/fIB/fAB/Qzlj/TArf/pP+WP9MCt/+k/IBQgDGr9AAQA/fIB/fEB/QwtwLgwtDj0Py3AuDC0OPQ/IBUgDGr9AAQA/fIB/fAB/QzgN4pPmfkAQOA3ik+Z+QBAIBYgDGr9AAQA/fIB/fEB/Qy/cEK0qHYQQL9wQrSodhBAIBcgDGr9AAQA/fIB/fAB/QwGmT21pLskQAaZPbWkuyRAIBggDGr9AAQA/fIB/fEB/QzSTjgn0PJHQNJOOCfQ8kdAIBkgDGr9AAQA/fIB/fAB/QzuBPH5zdVXQO4E8fnN1VdAIBogDGr9AAQA/fIB/fEB/QyI9T0jnx1RQIj1PSOfHVFAIBsgDGr9AAQA/fIB/fAB/Qxh4B0TT9cqQGHgHRNP1ypAIBwgDGr9AAQA/fIB/fEB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRHH4woVkDsk/IBIgDGorAwCimkRivDQunJXgPyATIAxqKwMAoqBE5Y/0wK3/6T8gFCAMaisDAKKhRC3AuDC0OPQ/IBUgDGorAwCioETgN4pPmfkAQCAWIAxqKwMAoqFEv3BCtKh2EEAgFyAMaisDAKKgRAaZPbWkuyRAIBggDGorAwCioUTSTjgn0PJHQCAZIAxqKwMAoqBE7gTx+c3VV0AgGiAMaisDAKKhRIj1PSOfHVFAIBsgDGorAwCioERh4B0TT9cqQCAcIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQkgCUhBCSAISEsEQCAPIAVsQQkgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF3IARsakEIbGohEiABIBAgBmpBeCAEbGpBCGxqIRMgASAQIAZqQXkgBGxqQQhsaiEUIAEgECAGakF6IARsakEIbGohFSABIBAgBmpBeyAEbGpBCGxqIRYgASAQIAZqQXwgBGxqQQhsaiEXIAEgECAGakF9IARsakEIbGohGCABIBAgBmpBfiAEbGpBCGxqIRkgASAQIAZqQX8gBGxqQQhsaiEaIAEgECAGakEIbGohGyABIBAgBmogBGpBCGxqIRxBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHiARIAxq/QAEAP3yAQsgHf0Mn7sJZgLgyz+fuwlmAuDLPyASIAxq/QAEAP3yAf0MD2YkAVFX4j8PZiQBUVfiPyATIAxq/QAEAP3yAf3xAf0MK/vqvqVR7D8r++q+pVHsPyAUIAxq/QAEAP3yAf3wAf0MAgVmz51q9T8CBWbPnWr1PyAVIAxq/QAEAP3yAf3xAf0MJZ7o26odAUAlnujbqh0BQCAWIAxq/QAEAP3yAf3wAf0Me58ND5RaDkB7nw0PlFoOQCAXIAxq/QAEAP3yAf3xAf0MPtlxPH/FH0A+2XE8f8UfQCAYIAxq/QAEAP3yAf3wAf0MAUdQjMcfNkABR1CMxx82QCAZIAxq/QAEAP3yAf3xAf0M5ZehUOU5XUDll6FQ5TldQCAaIAxq/QAEAP3yAf3wAf0MYqsZZjb0cUBiqxlmNvRxQCAbIAxq/QAEAP3yAf3xAf0M8xudph1gZ0DzG52mHWBnQCAcIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkSfuwlmAuDLPyASIAxqKwMAokQPZiQBUVfiPyATIAxqKwMAoqFEK/vqvqVR7D8gFCAMaisDAKKgRAIFZs+davU/IBUgDGorAwCioUQlnujbqh0BQCAWIAxqKwMAoqBEe58ND5RaDkAgFyAMaisDAKKhRD7ZcTx/xR9AIBggDGorAwCioEQBR1CMxx82QCAZIAxqKwMAoqFE5ZehUOU5XUAgGiAMaisDAKKgRGKrGWY29HFAIBsgDGorAwCioUTzG52mHWBnQCAcIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQogCUhBCiAISEsEQCAPIAVsQQogBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF2IARsakEIbGohEiABIBAgBmpBdyAEbGpBCGxqIRMgASAQIAZqQXggBGxqQQhsaiEUIAEgECAGakF5IARsakEIbGohFSABIBAgBmpBeiAEbGpBCGxqIRYgASAQIAZqQXsgBGxqQQhsaiEXIAEgECAGakF8IARsakEIbGohGCABIBAgBmpBfSAEbGpBCGxqIRkgASAQIAZqQX4gBGxqQQhsaiEaIAEgECAGakF/IARsakEIbGohGyABIBAgBmpBCGxqIRxBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHiARIAxq/QAEAP3yAQsgHf0MAAAAAAAAO0AAAAAAAAA7QCASIAxq/QAEAP3yAf0McB1l+tUgUUBwHWX61SBRQCATIAxq/QAEAP3yAf3xAf0MH1qD//I3WEAfWoP/8jdYQCAUIAxq/QAEAP3yAf3wAf0MMwqFYmqxX0AzCoViarFfQCAVIAxq/QAEAP3yAf3xAf0MRk46o+97ZEBGTjqj73tkQCAWIAxq/QAEAP3yAf3wAf0Mu67ruq7rakC7ruu6rutqQCAXIAxq/QAEAP3yAf3xAf0M7XQiiz9jckDtdCKLP2NyQCAYIAxq/QAEAP3yAf3wAf0Mtu/vfdfCekC27+9918J6QCAZIAxq/QAEAP3yAf3xAf0MMXbm3DVFhUAxdubcNUWFQCAaIAxq/QAEAP3yAf3wAf0M/4bmcTC2jED/huZxMLaMQCAbIAxq/QAEAP3yAf3xAf0MAAAAAADwfkAAAAAAAPB+QCAcIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAAA7QCASIAxqKwMAokRwHWX61SBRQCATIAxqKwMAoqFEH1qD//I3WEAgFCAMaisDAKKgRDMKhWJqsV9AIBUgDGorAwCioURGTjqj73tkQCAWIAxqKwMAoqBEu67ruq7rakAgFyAMaisDAKKhRO10Ios/Y3JAIBggDGorAwCioES27+9918J6QCAZIAxqKwMAoqFEMXbm3DVFhUAgGiAMaisDAKKgRP+G5nEwtoxAIBsgDGorAwCioUQAAAAAAPB+QCAcIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLIA9BAWohDyAPIAtIDQALCwuCCQQCfwF7BX8CeyAC/RQhFCAD/RQhFSAKIQ8gDyALSARAA0AgCCEQIBAgCUgEQANAIA8gBWwgECAEbGohEUEAIAdIQQAgBkhLBEAgACARQQhsaiESIAEgEUEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEnhLkKUGekj8gEysDAKKioDkDAAtBASAHSEEBIAZISwRAIAAgEUEBakEIbGohEiABIBFBAWpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRHEF7MiMD7w/IBMrAwCioqA5AwALQQIgB0hBAiAGSEsEQCAAIBFBAmpBCGxqIRIgASARQQJqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkTSc4XELvXHPyATKwMAoqKgOQMAC0EDIAdIQQMgBkhLBEAgACARQQNqQQhsaiESIAEgEUEDakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJE3wvTTwrAzz8gEysDAKKioDkDAAtBBCAHSEEEIAZISwRAIAAgEUEEakEIbGohEiABIBFBBGpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRCsutUI6XNI/IBMrAwCioqA5AwALQQUgB0hBBSAGSEsEQCAAIBFBBWpBCGxqIRIgASARQQVqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkTsnorcwzbTPyATKwMAoqKgOQMAC0EGIAdIQQYgBkhLBEAgACARQQZqQQhsaiESIAEgEUEGakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEKy61Qjpc0j8gEysDAKKioDkDAAtBByAHSEEHIAZISwRAIAAgEUEHakEIbGohEiABIBFBB2pBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRN8L008KwM8/IBMrAwCioqA5AwALQQggB0hBCCAGSEsEQCAAIBFBCGpBCGxqIRIgASARQQhqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkTSc4XELvXHPyATKwMAoqKgOQMAC0EJIAdIQQkgBkhLBEAgACARQQlqQQhsaiESIAEgEUEJakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEcQXsyIwPvD8gEysDAKKioDkDAAtBCiAHSEEKIAZISwRAIAAgEUEKakEIbGohEiABIBFBCmpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRJ4S5ClBnpI/IBMrAwCioqA5AwALIBBBAWohECAQIAlIDQALCyAPQQFqIQ8gDyALSA0ACwsL3xsEAn8BewR/AnsgAv0UIRMgA/0UIRQgCiEPIA8gC0gEQANAQQAgCUhBACAISEsEQCAPIAVsIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QyeEuQpQZ6SP54S5ClBnpI/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRJ4S5ClBnpI/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EBIAlIQQEgCEhLBEAgDyAFbCAEaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0McQXsyIwPvD9xBezIjA+8PyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkRxBezIjA+8PyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAiAJSEECIAhISwRAIA8gBWxBAiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DNJzhcQu9cc/0nOFxC71xz8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJE0nOFxC71xz8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQMgCUhBAyAISEsEQCAPIAVsQQMgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QzfC9NPCsDPP98L008KwM8/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRN8L008KwM8/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EEIAlIQQQgCEhLBEAgDyAFbEEEIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MKy61Qjpc0j8rLrVCOlzSPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQrLrVCOlzSPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBSAJSEEFIAhISwRAIA8gBWxBBSAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DOyeitzDNtM/7J6K3MM20z8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJE7J6K3MM20z8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQYgCUhBBiAISEsEQCAPIAVsQQYgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QwrLrVCOlzSPysutUI6XNI/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRCsutUI6XNI/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EHIAlIQQcgCEhLBEAgDyAFbEEHIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0M3wvTTwrAzz/fC9NPCsDPPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkTfC9NPCsDPPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBCCAJSEEIIAhISwRAIA8gBWxBCCAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DNJzhcQu9cc/0nOFxC71xz8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJE0nOFxC71xz8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQkgCUhBCSAISEsEQCAPIAVsQQkgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QxxBezIjA+8P3EF7MiMD7w/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRHEF7MiMD7w/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EKIAlIQQogCEhLBEAgDyAFbEEKIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MnhLkKUGekj+eEuQpQZ6SPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkSeEuQpQZ6SPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwsgD0EBaiEPIA8gC0gNAAsLC4IJBAJ/AXsFfwJ7IAL9FCEUIAP9FCEVIAohDyAPIAtIBEADQCAIIRAgECAJSARAA0AgDyAFbCAQIARsaiERQQAgB0hBACAGSEsEQCAAIBFBCGxqIRIgASARQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQAAAAAAIBLQCATKwMAoqKgOQMAC0EBIAdIQQEgBkhLBEAgACARQQFqQQhsaiESIAEgEUEBakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEZRuugAI/IkAgEysDAKKioDkDAAtBAiAHSEECIAZISwRAIAAgEUECakEIbGohEiABIBFBAmpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRDpP9jb3XhVAIBMrAwCioqA5AwALQQMgB0hBAyAGSEsEQCAAIBFBA2pBCGxqIRIgASARQQNqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkTmBTxEOyAQQCATKwMAoqKgOQMAC0EEIAdIQQQgBkhLBEAgACARQQRqQQhsaiESIAEgEUEEakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEJUhCKuXiC0AgEysDAKKioDkDAAtBBSAHSEEFIAZISwRAIAAgEUEFakEIbGohEiABIBFBBWpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRAAAAAC4pQpAIBMrAwCioqA5AwALQQYgB0hBBiAGSEsEQCAAIBFBBmpBCGxqIRIgASARQQZqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQlSEIq5eILQCATKwMAoqKgOQMAC0EHIAdIQQcgBkhLBEAgACARQQdqQQhsaiESIAEgEUEHakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJE5gU8RDsgEEAgEysDAKKioDkDAAtBCCAHSEEIIAZISwRAIAAgEUEIakEIbGohEiABIBFBCGpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRDpP9jb3XhVAIBMrAwCioqA5AwALQQkgB0hBCSAGSEsEQCAAIBFBCWpBCGxqIRIgASARQQlqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkRlG66AAj8iQCATKwMAoqKgOQMAC0EKIAdIQQogBkhLBEAgACARQQpqQQhsaiESIAEgEUEKakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEAAAAAACAS0AgEysDAKKioDkDAAsgEEEBaiEQIBAgCUgNAAsLIA9BAWohDyAPIAtIDQALCwvfGwQCfwF7BH8CeyAC/RQhEyAD/RQhFCAKIQ8gDyALSARAA0BBACAJSEEAIAhISwRAIA8gBWwhECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DAAAAAAAgEtAAAAAAACAS0AgEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAACAS0AgEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQEgCUhBASAISEsEQCAPIAVsIARqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QxlG66AAj8iQGUbroACPyJAIBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRGUbroACPyJAIBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0ECIAlIQQIgCEhLBEAgDyAFbEECIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MOk/2NvdeFUA6T/Y2914VQCASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQ6T/Y2914VQCASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAyAJSEEDIAhISwRAIA8gBWxBAyAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DOYFPEQ7IBBA5gU8RDsgEEAgEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJE5gU8RDsgEEAgEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQQgCUhBBCAISEsEQCAPIAVsQQQgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QwlSEIq5eILQCVIQirl4gtAIBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRCVIQirl4gtAIBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EFIAlIQQUgCEhLBEAgDyAFbEEFIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MAAAAALilCkAAAAAAuKUKQCASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAuKUKQCASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBiAJSEEGIAhISwRAIA8gBWxBBiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DCVIQirl4gtAJUhCKuXiC0AgEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEJUhCKuXiC0AgEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQcgCUhBByAISEsEQCAPIAVsQQcgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QzmBTxEOyAQQOYFPEQ7IBBAIBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACROYFPEQ7IBBAIBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EIIAlIQQggCEhLBEAgDyAFbEEIIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MOk/2NvdeFUA6T/Y2914VQCASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQ6T/Y2914VQCASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBCSAJSEEJIAhISwRAIA8gBWxBCSAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DGUbroACPyJAZRuugAI/IkAgEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEZRuugAI/IkAgEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQogCUhBCiAISEsEQCAPIAVsQQogBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QwAAAAAAIBLQAAAAAAAgEtAIBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAgEtAIBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLCyAPQQFqIQ8gDyALSA0ACwsLuwEEAn8BewZ/AnsgAv0UIRcgA/0UIRggDCERIBEgDUgEQANAIAohEiASIAtIBEADQCARIAVsIBIgBGxqIRMgESAHbCASIAZsaiEUQQAgCUhBACAISEsEQCAAIBNBCGxqIRUgASAUQQhsaiEWIBUgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAVKwMAogsgAiAWKwMAoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsL1AIEAn8BewV/AnsgAv0UIRQgA/0UIRUgCiEPIA8gC0gEQANAQQAgCUhBACAISEsEQCAPIARsIRAgDyAFbCERIAAgECAGakEIbGohEiABIBEgBmpBCGxqIRNBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBIgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFSASIAxq/QAEAP3yAQsgFCATIAxq/QAEAP3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBIgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASIAxqKwMAogsgAiATIAxqKwMAoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLCyAPQQFqIQ8gDyALSA0ACwsLvgEEAn8BewZ/AnsgAv0UIRcgA/0UIRggDCERIBEgDUgEQANAIAohEiASIAtIBEADQCARIAVsIBIgBGxqIRMgESAHbCASIAZsaiEUQQAgCUhBACAISEsEQCABIBRBCmpBCGxqIRUgACATQQhsaiEWIBYgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAWKwMAogsgAiAVKwMAoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsL2gIEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIARsIREgECAGbCESIAAgESAHakEIbGohEyABIBIgB2pBCiAFbGpBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFSAUIA1q/QAEAP3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAiAUIA1qKwMAoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsL5gIEAn8BewZ/AnsgAv0UIRcgA/0UIRggDCERIBEgDUgEQANAIAohEiASIAtIBEADQCARIAVsIBIgBGxqIRMgESAHbCASIAZsaiEUQQAgCUhBACAISEsEQCABIBRBCGxqIRUgACATQQhsaiEWIBYgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAWKwMAogsgAkQAAAAAAIA7QCAVKwMAoppEynnxjveZQkAgFSsDCKKgRKsUpM5Yxi1AIBUrAxCioUQIbKHWwf0gQCAVKwMYoqBESD8L38GPFkAgFSsDIKKhRBAEQRAEQRBAIBUrAyiioEQJJqNqOYYIQCAVKwMwoqFE0WZWDM/gAkAgFSsDOKKgRNVnRRqPxPw/IBUrA0CioUQA3+3zIFD0PyAVKwNIoqBEAAAAAAAA4D8gFSsDUKKhoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsLuggEAn8Bew9/AnsgAv0UIR8gA/0UISAgCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIARsIREgECAGbCESIAAgESAHakEIbGohEyABIBIgB2pBCGxqIRQgASASIAdqIAVqQQhsaiEVIAEgEiAHakECIAVsakEIbGohFiABIBIgB2pBAyAFbGpBCGxqIRcgASASIAdqQQQgBWxqQQhsaiEYIAEgEiAHakEFIAVsakEIbGohGSABIBIgB2pBBiAFbGpBCGxqIRogASASIAdqQQcgBWxqQQhsaiEbIAEgEiAHakEIIAVsakEIbGohHCABIBIgB2pBCSAFbGpBCGxqIR0gASASIAdqQQogBWxqQQhsaiEeQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICAgEyANav0ABAD98gELIB/9DAAAAAAAgDtAAAAAAACAO0AgFCANav0ABAD98gH97QH9DMp58Y73mUJAynnxjveZQkAgFSANav0ABAD98gH98AH9DKsUpM5Yxi1AqxSkzljGLUAgFiANav0ABAD98gH98QH9DAhsodbB/SBACGyh1sH9IEAgFyANav0ABAD98gH98AH9DEg/C9/BjxZASD8L38GPFkAgGCANav0ABAD98gH98QH9DBAEQRAEQRBAEARBEARBEEAgGSANav0ABAD98gH98AH9DAkmo2o5hghACSajajmGCEAgGiANav0ABAD98gH98QH9DNFmVgzP4AJA0WZWDM/gAkAgGyANav0ABAD98gH98AH9DNVnRRqPxPw/1WdFGo/E/D8gHCANav0ABAD98gH98QH9DADf7fMgUPQ/AN/t8yBQ9D8gHSANav0ABAD98gH98AH9DAAAAAAAAOA/AAAAAAAA4D8gHiANav0ABAD98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEAAAAAACAO0AgFCANaisDAKKaRMp58Y73mUJAIBUgDWorAwCioESrFKTOWMYtQCAWIA1qKwMAoqFECGyh1sH9IEAgFyANaisDAKKgREg/C9/BjxZAIBggDWorAwCioUQQBEEQBEEQQCAZIA1qKwMAoqBECSajajmGCEAgGiANaisDAKKhRNFmVgzP4AJAIBsgDWorAwCioETVZ0Uaj8T8PyAcIA1qKwMAoqFEAN/t8yBQ9D8gHSANaisDAKKgRAAAAAAAAOA/IB4gDWorAwCioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLC+UCBAJ/AXsGfwJ7IAL9FCEXIAP9FCEYIAwhESARIA1IBEADQCAKIRIgEiALSARAA0AgESAFbCASIARsaiETIBEgB2wgEiAGbGohFEEAIAlIQQAgCEhLBEAgASAUQQhsaiEVIAAgE0EIbGohFiAWIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFisDAKILIAJEAAAAAAAA4D8gFSsDAKJEAN/t8yBQ9D8gFSsDCKKhRNVnRRqPxPw/IBUrAxCioETRZlYMz+ACQCAVKwMYoqFECSajajmGCEAgFSsDIKKgRBAEQRAEQRBAIBUrAyiioURIPwvfwY8WQCAVKwMwoqBECGyh1sH9IEAgFSsDOKKhRKsUpM5Yxi1AIBUrA0CioETKefGO95lCQCAVKwNIoqFEAAAAAACAO0AgFSsDUKKgoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsLtggEAn8Bew9/AnsgAv0UIR8gA/0UISAgCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIARsIREgECAGbCESIAAgESAHakEIbGohEyABIBIgB2pBCGxqIRQgASASIAdqIAVqQQhsaiEVIAEgEiAHakECIAVsakEIbGohFiABIBIgB2pBAyAFbGpBCGxqIRcgASASIAdqQQQgBWxqQQhsaiEYIAEgEiAHakEFIAVsakEIbGohGSABIBIgB2pBBiAFbGpBCGxqIRogASASIAdqQQcgBWxqQQhsaiEbIAEgEiAHakEIIAVsakEIbGohHCABIBIgB2pBCSAFbGpBCGxqIR0gASASIAdqQQogBWxqQQhsaiEeQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICAgEyANav0ABAD98gELIB/9DAAAAAAAAOA/AAAAAAAA4D8gFCANav0ABAD98gH9DADf7fMgUPQ/AN/t8yBQ9D8gFSANav0ABAD98gH98QH9DNVnRRqPxPw/1WdFGo/E/D8gFiANav0ABAD98gH98AH9DNFmVgzP4AJA0WZWDM/gAkAgFyANav0ABAD98gH98QH9DAkmo2o5hghACSajajmGCEAgGCANav0ABAD98gH98AH9DBAEQRAEQRBAEARBEARBEEAgGSANav0ABAD98gH98QH9DEg/C9/BjxZASD8L38GPFkAgGiANav0ABAD98gH98AH9DAhsodbB/SBACGyh1sH9IEAgGyANav0ABAD98gH98QH9DKsUpM5Yxi1AqxSkzljGLUAgHCANav0ABAD98gH98AH9DMp58Y73mUJAynnxjveZQkAgHSANav0ABAD98gH98QH9DAAAAAAAgDtAAAAAAACAO0AgHiANav0ABAD98gH98AH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEAAAAAAAA4D8gFCANaisDAKJEAN/t8yBQ9D8gFSANaisDAKKhRNVnRRqPxPw/IBYgDWorAwCioETRZlYMz+ACQCAXIA1qKwMAoqFECSajajmGCEAgGCANaisDAKKgRBAEQRAEQRBAIBkgDWorAwCioURIPwvfwY8WQCAaIA1qKwMAoqBECGyh1sH9IEAgGyANaisDAKKhRKsUpM5Yxi1AIBwgDWorAwCioETKefGO95lCQCAdIA1qKwMAoqFEAAAAAACAO0AgHiANaisDAKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsLkhcEAn8BewZ/AnsgA/0UIRYgBP0UIRcgCyEQIBAgDEgEQANAIAkhESARIApIBEADQCAQIAZsIBEgBWxqIRJBACAISEEAIAdISwRAIAIgEkEIbGohEyAAIBJBCGxqIRQgASASQQhsaiEVIBQgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAUKwMAogsgAyAVKwMAokQAAAAAAIA7QCATKwMAoppEynnxjveZQkAgEysDCKKgRKsUpM5Yxi1AIBMrAxCioUQIbKHWwf0gQCATKwMYoqBESD8L38GPFkAgEysDIKKhRBAEQRAEQRBAIBMrAyiioEQJJqNqOYYIQCATKwMwoqFE0WZWDM/gAkAgEysDOKKgRNVnRRqPxPw/IBMrA0CioUQA3+3zIFD0PyATKwNIoqBEAAAAAAAA4D8gEysDUKKhoqA5AwALQQEgCEhBASAHSEsEQCACIBJBAWpBAWtBCGxqIRMgACASQQFqQQhsaiEUIAEgEkEBakEIbGohFSAUIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFCsDAKILIAMgFSsDAKJEoUHo3xavGEAgEysDAKKaRJtmgwi2eiFAIBMrAxCioERiKKhDOFEQQCATKwMYoqFEnUMSYiZHBEAgEysDIKKgRAvqXja7Wfw/IBMrAyiioUSlfni9ZQz1PyATKwMwoqBEe0Wtu94N8D8gEysDOKKhRCqv0nA0Veg/IBMrA0CioEQLLFOobiHhPyATKwNIoqFEhNqusob0yj8gEysDUKKgoqA5AwALQQIgCEhBAiAHSEsEQCACIBJBAmpBAmtBCGxqIRMgACASQQJqQQhsaiEUIAEgEkECakEIbGohFSAUIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFCsDAKILIAMgFSsDAKJEbnzfwYUj9z8gEysDAKJEWKZFhQx5FEAgEysDCKKhRJojqHmtABVAIBMrAxiioESk+rWp9UMEQCATKwMgoqFEbuVpIanU+T8gEysDKKKgRL9Tm/VLVvI/IBMrAzCioUQBJ44zGEvrPyATKwM4oqBEiN+AHEVl5D8gEysDQKKhRIaTC08EgNw/IBMrA0iioETYs6xYMFvGPyATKwNQoqGioDkDAAtBAyAISEEDIAdISwRAIAIgEkEDakEDa0EIbGohEyAAIBJBA2pBCGxqIRQgASASQQNqQQhsaiEVIBQgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAUKwMAogsgAyAVKwMAokQeT/ZtXe3jPyATKwMAoppEs4q7K6TX/D8gEysDCKKgRHI06kIrsg9AIBMrAxCioUQIypRXJu0PQCATKwMgoqBEiIVfUz8k/z8gEysDKKKhRGj3wmYh/PM/IBMrAzCioEQzPk8Oik7sPyATKwM4oqFEM20rG0KY5D8gEysDQKKgRCD6axeYYNw/IBMrA0iioUTENp9v4iPGPyATKwNQoqCioDkDAAtBBCAISEEEIAdISwRAIAIgEkEEakEEa0EIbGohEyAAIBJBBGpBCGxqIRQgASASQQRqQQhsaiEVIBQgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAUKwMAogsgAyAVKwMAokTQMeiU5ODWPyATKwMAokR8D3i92P3uPyATKwMIoqFEQYAO+Jtx+j8gEysDEKKgRHx+aOPbmgtAIBMrAxiioUSPu21BuqsLQCATKwMooqBEkuX7uZMM+z8gEysDMKKhRG2dD7agR/E/IBMrAziioERcuEOVce3nPyATKwNAoqFEWC/ebacV4D8gEysDSKKgRLaTvxdr3sg/IBMrA1CioaKgOQMAC0EFIAhIQQUgB0hLBEAgAiASQQVqQQVrQQhsaiETIAAgEkEFakEIbGohFCABIBJBBWpBCGxqIRUgFCAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBQrAwCiCyADIBUrAwCiRAAAAAAAgM8/IBMrAwAgEysDUKGimkQpTGRwu7PkPyATKwMIIBMrA0ihoqBEpFlRaqUa8D8gEysDECATKwNAoaKhRPeTJFPkuvk/IBMrAxggEysDOKGioERzDOaPAHEKQCATKwMgIBMrAzChoqGioDkDAAtBBiAISEEGIAdISwRAIAIgEkEGakEGa0EIbGohEyAAIBJBBmpBCGxqIRQgASASQQZqQQhsaiEVIBQgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAUKwMAogsgAyAVKwMAokS2k78Xa97IPyATKwMAokRYL95tpxXgPyATKwMIoqFEXLhDlXHt5z8gEysDEKKgRG2dD7agR/E/IBMrAxiioUSS5fu5kwz7PyATKwMgoqBEj7ttQbqrC0AgEysDKKKhRHx+aOPbmgtAIBMrAziioERBgA74m3H6PyATKwNAoqFEfA94vdj97j8gEysDSKKgRNAx6JTk4NY/IBMrA1CioaKgOQMAC0EHIAhIQQcgB0hLBEAgAiASQQdqQQdrQQhsaiETIAAgEkEHakEIbGohFCABIBJBB2pBCGxqIRUgFCAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBQrAwCiCyADIBUrAwCiRMQ2n2/iI8Y/IBMrAwCimkQg+msXmGDcPyATKwMIoqBEM20rG0KY5D8gEysDEKKhRDM+Tw6KTuw/IBMrAxiioERo98JmIfzzPyATKwMgoqFEiIVfUz8k/z8gEysDKKKgRAjKlFcm7Q9AIBMrAzCioURyNOpCK7IPQCATKwNAoqBEs4q7K6TX/D8gEysDSKKhRB5P9m1d7eM/IBMrA1CioKKgOQMAC0EIIAhIQQggB0hLBEAgAiASQQhqQQhrQQhsaiETIAAgEkEIakEIbGohFCABIBJBCGpBCGxqIRUgFCAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBQrAwCiCyADIBUrAwCiRNizrFgwW8Y/IBMrAwCiRIaTC08EgNw/IBMrAwiioUSI34AcRWXkPyATKwMQoqBEASeOMxhL6z8gEysDGKKhRL9Tm/VLVvI/IBMrAyCioERu5WkhqdT5PyATKwMooqFEpPq1qfVDBEAgEysDMKKgRJojqHmtABVAIBMrAziioURYpkWFDHkUQCATKwNIoqBEbnzfwYUj9z8gEysDUKKhoqA5AwALQQkgCEhBCSAHSEsEQCACIBJBCWpBCWtBCGxqIRMgACASQQlqQQhsaiEUIAEgEkEJakEIbGohFSAUIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFCsDAKILIAMgFSsDAKJEhNqusob0yj8gEysDAKKaRAssU6huIeE/IBMrAwiioEQqr9JwNFXoPyATKwMQoqFEe0Wtu94N8D8gEysDGKKgRKV+eL1lDPU/IBMrAyCioUQL6l42u1n8PyATKwMooqBEnUMSYiZHBEAgEysDMKKhRGIoqEM4URBAIBMrAziioESbZoMItnohQCATKwNAoqFEoUHo3xavGEAgEysDUKKgoqA5AwALQQogCEhBCiAHSEsEQCAAIBJBCmpBCGxqIRMgASASQQpqQQhsaiEUIAIgEkEKakEKa0EIbGohFSATIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgEysDAKILIAMgFCsDAKJEAAAAAAAA4D8gFSsDAKJEAN/t8yBQ9D8gFSsDCKKhRNVnRRqPxPw/IBUrAxCioETRZlYMz+ACQCAVKwMYoqFECSajajmGCEAgFSsDIKKgRBAEQRAEQRBAIBUrAyiioURIPwvfwY8WQCAVKwMwoqBECGyh1sH9IEAgFSsDOKKhRKsUpM5Yxi1AIBUrA0CioETKefGO95lCQCAVKwNIoqFEAAAAAACAO0AgFSsDUKKgoqA5AwALIBFBAWohESARIApIDQALCyAQQQFqIRAgECAMSA0ACwsL7VUEAn8Bew9/AnsgA/0UIR8gBP0UISAgCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIAZsIREgACARIAdqQQhsaiESIAEgESAHakEIbGohEyACIBEgB2pBCGxqIRQgAiARIAdqIAVqQQhsaiEVIAIgESAHakECIAVsakEIbGohFiACIBEgB2pBAyAFbGpBCGxqIRcgAiARIAdqQQQgBWxqQQhsaiEYIAIgESAHakEFIAVsakEIbGohGSACIBEgB2pBBiAFbGpBCGxqIRogAiARIAdqQQcgBWxqQQhsaiEbIAIgESAHakEIIAVsakEIbGohHCACIBEgB2pBCSAFbGpBCGxqIR0gAiARIAdqQQogBWxqQQhsaiEeQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCASIA1qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICAgEiANav0ABAD98gELIB8gEyANav0ABAD98gH9DAAAAAAAgDtAAAAAAACAO0AgFCANav0ABAD98gH97QH9DMp58Y73mUJAynnxjveZQkAgFSANav0ABAD98gH98AH9DKsUpM5Yxi1AqxSkzljGLUAgFiANav0ABAD98gH98QH9DAhsodbB/SBACGyh1sH9IEAgFyANav0ABAD98gH98AH9DEg/C9/BjxZASD8L38GPFkAgGCANav0ABAD98gH98QH9DBAEQRAEQRBAEARBEARBEEAgGSANav0ABAD98gH98AH9DAkmo2o5hghACSajajmGCEAgGiANav0ABAD98gH98QH9DNFmVgzP4AJA0WZWDM/gAkAgGyANav0ABAD98gH98AH9DNVnRRqPxPw/1WdFGo/E/D8gHCANav0ABAD98gH98QH9DADf7fMgUPQ/AN/t8yBQ9D8gHSANav0ABAD98gH98AH9DAAAAAAAAOA/AAAAAAAA4D8gHiANav0ABAD98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCASIA1qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgEiANaisDAKILIAMgEyANaisDAKJEAAAAAACAO0AgFCANaisDAKKaRMp58Y73mUJAIBUgDWorAwCioESrFKTOWMYtQCAWIA1qKwMAoqFECGyh1sH9IEAgFyANaisDAKKgREg/C9/BjxZAIBggDWorAwCioUQQBEEQBEEQQCAZIA1qKwMAoqBECSajajmGCEAgGiANaisDAKKhRNFmVgzP4AJAIBsgDWorAwCioETVZ0Uaj8T8PyAcIA1qKwMAoqFEAN/t8yBQ9D8gHSANaisDAKKgRAAAAAAAAOA/IB4gDWorAwCioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBASAKSEEBIAlISwRAIBAgBmwgBWohESAAIBEgB2pBCGxqIRIgASARIAdqQQhsaiETIAIgESAHakF/IAVsakEIbGohFCACIBEgB2ogBWpBCGxqIRUgAiARIAdqQQIgBWxqQQhsaiEWIAIgESAHakEDIAVsakEIbGohFyACIBEgB2pBBCAFbGpBCGxqIRggAiARIAdqQQUgBWxqQQhsaiEZIAIgESAHakEGIAVsakEIbGohGiACIBEgB2pBByAFbGpBCGxqIRsgAiARIAdqQQggBWxqQQhsaiEcIAIgESAHakEJIAVsakEIbGohHUEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEiANaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAgIBIgDWr9AAQA/fIBCyAfIBMgDWr9AAQA/fIB/QyhQejfFq8YQKFB6N8WrxhAIBQgDWr9AAQA/fIB/e0B/QybZoMItnohQJtmgwi2eiFAIBUgDWr9AAQA/fIB/fAB/QxiKKhDOFEQQGIoqEM4URBAIBYgDWr9AAQA/fIB/fEB/QydQxJiJkcEQJ1DEmImRwRAIBcgDWr9AAQA/fIB/fAB/QwL6l42u1n8PwvqXja7Wfw/IBggDWr9AAQA/fIB/fEB/Qylfni9ZQz1P6V+eL1lDPU/IBkgDWr9AAQA/fIB/fAB/Qx7Ra273g3wP3tFrbveDfA/IBogDWr9AAQA/fIB/fEB/Qwqr9JwNFXoPyqv0nA0Veg/IBsgDWr9AAQA/fIB/fAB/QwLLFOobiHhPwssU6huIeE/IBwgDWr9AAQA/fIB/fEB/QyE2q6yhvTKP4TarrKG9Mo/IB0gDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEiANaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBIgDWorAwCiCyADIBMgDWorAwCiRKFB6N8WrxhAIBQgDWorAwCimkSbZoMItnohQCAVIA1qKwMAoqBEYiioQzhREEAgFiANaisDAKKhRJ1DEmImRwRAIBcgDWorAwCioEQL6l42u1n8PyAYIA1qKwMAoqFEpX54vWUM9T8gGSANaisDAKKgRHtFrbveDfA/IBogDWorAwCioUQqr9JwNFXoPyAbIA1qKwMAoqBECyxTqG4h4T8gHCANaisDAKKhRITarrKG9Mo/IB0gDWorAwCioKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBAiAKSEECIAlISwRAIBAgBmxBAiAFbGohESAAIBEgB2pBCGxqIRIgASARIAdqQQhsaiETIAIgESAHakF+IAVsakEIbGohFCACIBEgB2pBfyAFbGpBCGxqIRUgAiARIAdqIAVqQQhsaiEWIAIgESAHakECIAVsakEIbGohFyACIBEgB2pBAyAFbGpBCGxqIRggAiARIAdqQQQgBWxqQQhsaiEZIAIgESAHakEFIAVsakEIbGohGiACIBEgB2pBBiAFbGpBCGxqIRsgAiARIAdqQQcgBWxqQQhsaiEcIAIgESAHakEIIAVsakEIbGohHUEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEiANaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAgIBIgDWr9AAQA/fIBCyAfIBMgDWr9AAQA/fIB/QxufN/BhSP3P25838GFI/c/IBQgDWr9AAQA/fIB/QxYpkWFDHkUQFimRYUMeRRAIBUgDWr9AAQA/fIB/fEB/QyaI6h5rQAVQJojqHmtABVAIBYgDWr9AAQA/fIB/fAB/Qyk+rWp9UMEQKT6tan1QwRAIBcgDWr9AAQA/fIB/fEB/Qxu5WkhqdT5P27laSGp1Pk/IBggDWr9AAQA/fIB/fAB/Qy/U5v1S1byP79Tm/VLVvI/IBkgDWr9AAQA/fIB/fEB/QwBJ44zGEvrPwEnjjMYS+s/IBogDWr9AAQA/fIB/fAB/QyI34AcRWXkP4jfgBxFZeQ/IBsgDWr9AAQA/fIB/fEB/QyGkwtPBIDcP4aTC08EgNw/IBwgDWr9AAQA/fIB/fAB/QzYs6xYMFvGP9izrFgwW8Y/IB0gDWr9AAQA/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEiANaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBIgDWorAwCiCyADIBMgDWorAwCiRG5838GFI/c/IBQgDWorAwCiRFimRYUMeRRAIBUgDWorAwCioUSaI6h5rQAVQCAWIA1qKwMAoqBEpPq1qfVDBEAgFyANaisDAKKhRG7laSGp1Pk/IBggDWorAwCioES/U5v1S1byPyAZIA1qKwMAoqFEASeOMxhL6z8gGiANaisDAKKgRIjfgBxFZeQ/IBsgDWorAwCioUSGkwtPBIDcPyAcIA1qKwMAoqBE2LOsWDBbxj8gHSANaisDAKKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EDIApIQQMgCUhLBEAgECAGbEEDIAVsaiERIAAgESAHakEIbGohEiABIBEgB2pBCGxqIRMgAiARIAdqQX0gBWxqQQhsaiEUIAIgESAHakF+IAVsakEIbGohFSACIBEgB2pBfyAFbGpBCGxqIRYgAiARIAdqIAVqQQhsaiEXIAIgESAHakECIAVsakEIbGohGCACIBEgB2pBAyAFbGpBCGxqIRkgAiARIAdqQQQgBWxqQQhsaiEaIAIgESAHakEFIAVsakEIbGohGyACIBEgB2pBBiAFbGpBCGxqIRwgAiARIAdqQQcgBWxqQQhsaiEdQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCASIA1qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICAgEiANav0ABAD98gELIB8gEyANav0ABAD98gH9DB5P9m1d7eM/Hk/2bV3t4z8gFCANav0ABAD98gH97QH9DLOKuyuk1/w/s4q7K6TX/D8gFSANav0ABAD98gH98AH9DHI06kIrsg9AcjTqQiuyD0AgFiANav0ABAD98gH98QH9DAjKlFcm7Q9ACMqUVybtD0AgFyANav0ABAD98gH98AH9DIiFX1M/JP8/iIVfUz8k/z8gGCANav0ABAD98gH98QH9DGj3wmYh/PM/aPfCZiH88z8gGSANav0ABAD98gH98AH9DDM+Tw6KTuw/Mz5PDopO7D8gGiANav0ABAD98gH98QH9DDNtKxtCmOQ/M20rG0KY5D8gGyANav0ABAD98gH98AH9DCD6axeYYNw/IPprF5hg3D8gHCANav0ABAD98gH98QH9DMQ2n2/iI8Y/xDafb+Ijxj8gHSANav0ABAD98gH98AH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCASIA1qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgEiANaisDAKILIAMgEyANaisDAKJEHk/2bV3t4z8gFCANaisDAKKaRLOKuyuk1/w/IBUgDWorAwCioERyNOpCK7IPQCAWIA1qKwMAoqFECMqUVybtD0AgFyANaisDAKKgRIiFX1M/JP8/IBggDWorAwCioURo98JmIfzzPyAZIA1qKwMAoqBEMz5PDopO7D8gGiANaisDAKKhRDNtKxtCmOQ/IBsgDWorAwCioEQg+msXmGDcPyAcIA1qKwMAoqFExDafb+Ijxj8gHSANaisDAKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EEIApIQQQgCUhLBEAgECAGbEEEIAVsaiERIAAgESAHakEIbGohEiABIBEgB2pBCGxqIRMgAiARIAdqQXwgBWxqQQhsaiEUIAIgESAHakF9IAVsakEIbGohFSACIBEgB2pBfiAFbGpBCGxqIRYgAiARIAdqQX8gBWxqQQhsaiEXIAIgESAHaiAFakEIbGohGCACIBEgB2pBAiAFbGpBCGxqIRkgAiARIAdqQQMgBWxqQQhsaiEaIAIgESAHakEEIAVsakEIbGohGyACIBEgB2pBBSAFbGpBCGxqIRwgAiARIAdqQQYgBWxqQQhsaiEdQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCASIA1qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICAgEiANav0ABAD98gELIB8gEyANav0ABAD98gH9DNAx6JTk4NY/0DHolOTg1j8gFCANav0ABAD98gH9DHwPeL3Y/e4/fA94vdj97j8gFSANav0ABAD98gH98QH9DEGADvibcfo/QYAO+Jtx+j8gFiANav0ABAD98gH98AH9DHx+aOPbmgtAfH5o49uaC0AgFyANav0ABAD98gH98QH9DI+7bUG6qwtAj7ttQbqrC0AgGCANav0ABAD98gH98AH9DJLl+7mTDPs/kuX7uZMM+z8gGSANav0ABAD98gH98QH9DG2dD7agR/E/bZ0PtqBH8T8gGiANav0ABAD98gH98AH9DFy4Q5Vx7ec/XLhDlXHt5z8gGyANav0ABAD98gH98QH9DFgv3m2nFeA/WC/ebacV4D8gHCANav0ABAD98gH98AH9DLaTvxdr3sg/tpO/F2veyD8gHSANav0ABAD98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCASIA1qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgEiANaisDAKILIAMgEyANaisDAKJE0DHolOTg1j8gFCANaisDAKJEfA94vdj97j8gFSANaisDAKKhREGADvibcfo/IBYgDWorAwCioER8fmjj25oLQCAXIA1qKwMAoqFEj7ttQbqrC0AgGCANaisDAKKgRJLl+7mTDPs/IBkgDWorAwCioURtnQ+2oEfxPyAaIA1qKwMAoqBEXLhDlXHt5z8gGyANaisDAKKhRFgv3m2nFeA/IBwgDWorAwCioES2k78Xa97IPyAdIA1qKwMAoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQUgCkhBBSAJSEsEQCAQIAZsQQUgBWxqIREgACARIAdqQQhsaiESIAEgESAHakEIbGohEyACIBEgB2pBeyAFbGpBCGxqIRQgAiARIAdqQQUgBWxqQQhsaiEVIAIgESAHakF8IAVsakEIbGohFiACIBEgB2pBBCAFbGpBCGxqIRcgAiARIAdqQX0gBWxqQQhsaiEYIAIgESAHakEDIAVsakEIbGohGSACIBEgB2pBfiAFbGpBCGxqIRogAiARIAdqQQIgBWxqQQhsaiEbIAIgESAHakF/IAVsakEIbGohHCACIBEgB2ogBWpBCGxqIR1BACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBIgDWogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgICASIA1q/QAEAP3yAQsgHyATIA1q/QAEAP3yAf0MAAAAAACAzz8AAAAAAIDPPyAUIA1q/QAEACAVIA1q/QAEAP3xAf3yAf3tAf0MKUxkcLuz5D8pTGRwu7PkPyAWIA1q/QAEACAXIA1q/QAEAP3xAf3yAf3wAf0MpFlRaqUa8D+kWVFqpRrwPyAYIA1q/QAEACAZIA1q/QAEAP3xAf3yAf3xAf0M95MkU+S6+T/3kyRT5Lr5PyAaIA1q/QAEACAbIA1q/QAEAP3xAf3yAf3wAf0McwzmjwBxCkBzDOaPAHEKQCAcIA1q/QAEACAdIA1q/QAEAP3xAf3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBIgDWogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCASIA1qKwMAogsgAyATIA1qKwMAokQAAAAAAIDPPyAUIA1qKwMAIBUgDWorAwChoppEKUxkcLuz5D8gFiANaisDACAXIA1qKwMAoaKgRKRZUWqlGvA/IBggDWorAwAgGSANaisDAKGioUT3kyRT5Lr5PyAaIA1qKwMAIBsgDWorAwChoqBEcwzmjwBxCkAgHCANaisDACAdIA1qKwMAoaKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EGIApIQQYgCUhLBEAgECAGbEEGIAVsaiERIAAgESAHakEIbGohEiABIBEgB2pBCGxqIRMgAiARIAdqQXogBWxqQQhsaiEUIAIgESAHakF7IAVsakEIbGohFSACIBEgB2pBfCAFbGpBCGxqIRYgAiARIAdqQX0gBWxqQQhsaiEXIAIgESAHakF+IAVsakEIbGohGCACIBEgB2pBfyAFbGpBCGxqIRkgAiARIAdqIAVqQQhsaiEaIAIgESAHakECIAVsakEIbGohGyACIBEgB2pBAyAFbGpBCGxqIRwgAiARIAdqQQQgBWxqQQhsaiEdQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCASIA1qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICAgEiANav0ABAD98gELIB8gEyANav0ABAD98gH9DLaTvxdr3sg/tpO/F2veyD8gFCANav0ABAD98gH9DFgv3m2nFeA/WC/ebacV4D8gFSANav0ABAD98gH98QH9DFy4Q5Vx7ec/XLhDlXHt5z8gFiANav0ABAD98gH98AH9DG2dD7agR/E/bZ0PtqBH8T8gFyANav0ABAD98gH98QH9DJLl+7mTDPs/kuX7uZMM+z8gGCANav0ABAD98gH98AH9DI+7bUG6qwtAj7ttQbqrC0AgGSANav0ABAD98gH98QH9DHx+aOPbmgtAfH5o49uaC0AgGiANav0ABAD98gH98AH9DEGADvibcfo/QYAO+Jtx+j8gGyANav0ABAD98gH98QH9DHwPeL3Y/e4/fA94vdj97j8gHCANav0ABAD98gH98AH9DNAx6JTk4NY/0DHolOTg1j8gHSANav0ABAD98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCASIA1qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgEiANaisDAKILIAMgEyANaisDAKJEtpO/F2veyD8gFCANaisDAKJEWC/ebacV4D8gFSANaisDAKKhRFy4Q5Vx7ec/IBYgDWorAwCioERtnQ+2oEfxPyAXIA1qKwMAoqFEkuX7uZMM+z8gGCANaisDAKKgRI+7bUG6qwtAIBkgDWorAwCioUR8fmjj25oLQCAaIA1qKwMAoqBEQYAO+Jtx+j8gGyANaisDAKKhRHwPeL3Y/e4/IBwgDWorAwCioETQMeiU5ODWPyAdIA1qKwMAoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQcgCkhBByAJSEsEQCAQIAZsQQcgBWxqIREgACARIAdqQQhsaiESIAEgESAHakEIbGohEyACIBEgB2pBeSAFbGpBCGxqIRQgAiARIAdqQXogBWxqQQhsaiEVIAIgESAHakF7IAVsakEIbGohFiACIBEgB2pBfCAFbGpBCGxqIRcgAiARIAdqQX0gBWxqQQhsaiEYIAIgESAHakF+IAVsakEIbGohGSACIBEgB2pBfyAFbGpBCGxqIRogAiARIAdqIAVqQQhsaiEbIAIgESAHakECIAVsakEIbGohHCACIBEgB2pBAyAFbGpBCGxqIR1BACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBIgDWogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgICASIA1q/QAEAP3yAQsgHyATIA1q/QAEAP3yAf0MxDafb+Ijxj/ENp9v4iPGPyAUIA1q/QAEAP3yAf3tAf0MIPprF5hg3D8g+msXmGDcPyAVIA1q/QAEAP3yAf3wAf0MM20rG0KY5D8zbSsbQpjkPyAWIA1q/QAEAP3yAf3xAf0MMz5PDopO7D8zPk8Oik7sPyAXIA1q/QAEAP3yAf3wAf0MaPfCZiH88z9o98JmIfzzPyAYIA1q/QAEAP3yAf3xAf0MiIVfUz8k/z+IhV9TPyT/PyAZIA1q/QAEAP3yAf3wAf0MCMqUVybtD0AIypRXJu0PQCAaIA1q/QAEAP3yAf3xAf0McjTqQiuyD0ByNOpCK7IPQCAbIA1q/QAEAP3yAf3wAf0Ms4q7K6TX/D+zirsrpNf8PyAcIA1q/QAEAP3yAf3xAf0MHk/2bV3t4z8eT/ZtXe3jPyAdIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBIgDWogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCASIA1qKwMAogsgAyATIA1qKwMAokTENp9v4iPGPyAUIA1qKwMAoppEIPprF5hg3D8gFSANaisDAKKgRDNtKxtCmOQ/IBYgDWorAwCioUQzPk8Oik7sPyAXIA1qKwMAoqBEaPfCZiH88z8gGCANaisDAKKhRIiFX1M/JP8/IBkgDWorAwCioEQIypRXJu0PQCAaIA1qKwMAoqFEcjTqQiuyD0AgGyANaisDAKKgRLOKuyuk1/w/IBwgDWorAwCioUQeT/ZtXe3jPyAdIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQggCkhBCCAJSEsEQCAQIAZsQQggBWxqIREgACARIAdqQQhsaiESIAEgESAHakEIbGohEyACIBEgB2pBeCAFbGpBCGxqIRQgAiARIAdqQXkgBWxqQQhsaiEVIAIgESAHakF6IAVsakEIbGohFiACIBEgB2pBeyAFbGpBCGxqIRcgAiARIAdqQXwgBWxqQQhsaiEYIAIgESAHakF9IAVsakEIbGohGSACIBEgB2pBfiAFbGpBCGxqIRogAiARIAdqQX8gBWxqQQhsaiEbIAIgESAHaiAFakEIbGohHCACIBEgB2pBAiAFbGpBCGxqIR1BACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBIgDWogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgICASIA1q/QAEAP3yAQsgHyATIA1q/QAEAP3yAf0M2LOsWDBbxj/Ys6xYMFvGPyAUIA1q/QAEAP3yAf0MhpMLTwSA3D+GkwtPBIDcPyAVIA1q/QAEAP3yAf3xAf0MiN+AHEVl5D+I34AcRWXkPyAWIA1q/QAEAP3yAf3wAf0MASeOMxhL6z8BJ44zGEvrPyAXIA1q/QAEAP3yAf3xAf0Mv1Ob9UtW8j+/U5v1S1byPyAYIA1q/QAEAP3yAf3wAf0MbuVpIanU+T9u5WkhqdT5PyAZIA1q/QAEAP3yAf3xAf0MpPq1qfVDBECk+rWp9UMEQCAaIA1q/QAEAP3yAf3wAf0MmiOoea0AFUCaI6h5rQAVQCAbIA1q/QAEAP3yAf3xAf0MWKZFhQx5FEBYpkWFDHkUQCAcIA1q/QAEAP3yAf3wAf0MbnzfwYUj9z9ufN/BhSP3PyAdIA1q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBIgDWogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCASIA1qKwMAogsgAyATIA1qKwMAokTYs6xYMFvGPyAUIA1qKwMAokSGkwtPBIDcPyAVIA1qKwMAoqFEiN+AHEVl5D8gFiANaisDAKKgRAEnjjMYS+s/IBcgDWorAwCioUS/U5v1S1byPyAYIA1qKwMAoqBEbuVpIanU+T8gGSANaisDAKKhRKT6tan1QwRAIBogDWorAwCioESaI6h5rQAVQCAbIA1qKwMAoqFEWKZFhQx5FEAgHCANaisDAKKgRG5838GFI/c/IB0gDWorAwCioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBCSAKSEEJIAlISwRAIBAgBmxBCSAFbGohESAAIBEgB2pBCGxqIRIgASARIAdqQQhsaiETIAIgESAHakF3IAVsakEIbGohFCACIBEgB2pBeCAFbGpBCGxqIRUgAiARIAdqQXkgBWxqQQhsaiEWIAIgESAHakF6IAVsakEIbGohFyACIBEgB2pBeyAFbGpBCGxqIRggAiARIAdqQXwgBWxqQQhsaiEZIAIgESAHakF9IAVsakEIbGohGiACIBEgB2pBfiAFbGpBCGxqIRsgAiARIAdqQX8gBWxqQQhsaiEcIAIgESAHaiAFakEIbGohHUEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEiANaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAgIBIgDWr9AAQA/fIBCyAfIBMgDWr9AAQA/fIB/QyE2q6yhvTKP4TarrKG9Mo/IBQgDWr9AAQA/fIB/e0B/QwLLFOobiHhPwssU6huIeE/IBUgDWr9AAQA/fIB/fAB/Qwqr9JwNFXoPyqv0nA0Veg/IBYgDWr9AAQA/fIB/fEB/Qx7Ra273g3wP3tFrbveDfA/IBcgDWr9AAQA/fIB/fAB/Qylfni9ZQz1P6V+eL1lDPU/IBggDWr9AAQA/fIB/fEB/QwL6l42u1n8PwvqXja7Wfw/IBkgDWr9AAQA/fIB/fAB/QydQxJiJkcEQJ1DEmImRwRAIBogDWr9AAQA/fIB/fEB/QxiKKhDOFEQQGIoqEM4URBAIBsgDWr9AAQA/fIB/fAB/QybZoMItnohQJtmgwi2eiFAIBwgDWr9AAQA/fIB/fEB/QyhQejfFq8YQKFB6N8WrxhAIB0gDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEiANaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBIgDWorAwCiCyADIBMgDWorAwCiRITarrKG9Mo/IBQgDWorAwCimkQLLFOobiHhPyAVIA1qKwMAoqBEKq/ScDRV6D8gFiANaisDAKKhRHtFrbveDfA/IBcgDWorAwCioESlfni9ZQz1PyAYIA1qKwMAoqFEC+peNrtZ/D8gGSANaisDAKKgRJ1DEmImRwRAIBogDWorAwCioURiKKhDOFEQQCAbIA1qKwMAoqBEm2aDCLZ6IUAgHCANaisDAKKhRKFB6N8WrxhAIB0gDWorAwCioKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBCiAKSEEKIAlISwRAIBAgBmxBCiAFbGohESAAIBEgB2pBCGxqIRIgASARIAdqQQhsaiETIAIgESAHakF2IAVsakEIbGohFCACIBEgB2pBdyAFbGpBCGxqIRUgAiARIAdqQXggBWxqQQhsaiEWIAIgESAHakF5IAVsakEIbGohFyACIBEgB2pBeiAFbGpBCGxqIRggAiARIAdqQXsgBWxqQQhsaiEZIAIgESAHakF8IAVsakEIbGohGiACIBEgB2pBfSAFbGpBCGxqIRsgAiARIAdqQX4gBWxqQQhsaiEcIAIgESAHakF/IAVsakEIbGohHSACIBEgB2pBCGxqIR5BACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBIgDWogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgICASIA1q/QAEAP3yAQsgHyATIA1q/QAEAP3yAf0MAAAAAAAA4D8AAAAAAADgPyAUIA1q/QAEAP3yAf0MAN/t8yBQ9D8A3+3zIFD0PyAVIA1q/QAEAP3yAf3xAf0M1WdFGo/E/D/VZ0Uaj8T8PyAWIA1q/QAEAP3yAf3wAf0M0WZWDM/gAkDRZlYMz+ACQCAXIA1q/QAEAP3yAf3xAf0MCSajajmGCEAJJqNqOYYIQCAYIA1q/QAEAP3yAf3wAf0MEARBEARBEEAQBEEQBEEQQCAZIA1q/QAEAP3yAf3xAf0MSD8L38GPFkBIPwvfwY8WQCAaIA1q/QAEAP3yAf3wAf0MCGyh1sH9IEAIbKHWwf0gQCAbIA1q/QAEAP3yAf3xAf0MqxSkzljGLUCrFKTOWMYtQCAcIA1q/QAEAP3yAf3wAf0MynnxjveZQkDKefGO95lCQCAdIA1q/QAEAP3yAf3xAf0MAAAAAACAO0AAAAAAAIA7QCAeIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBIgDWogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCASIA1qKwMAogsgAyATIA1qKwMAokQAAAAAAADgPyAUIA1qKwMAokQA3+3zIFD0PyAVIA1qKwMAoqFE1WdFGo/E/D8gFiANaisDAKKgRNFmVgzP4AJAIBcgDWorAwCioUQJJqNqOYYIQCAYIA1qKwMAoqBEEARBEARBEEAgGSANaisDAKKhREg/C9/BjxZAIBogDWorAwCioEQIbKHWwf0gQCAbIA1qKwMAoqFEqxSkzljGLUAgHCANaisDAKKgRMp58Y73mUJAIB0gDWorAwCioUQAAAAAAIA7QCAeIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCwvSGgQCfwF7B38EeyAE/RQhGiAF/RQhGyAG/RQhHCAH/RQhHSAOIRMgEyAPSARAA0AgDCEUIBQgDUgEQANAIBMgCWwgFCAIbGohFUEAIAtIQQAgCkhLBEAgAiAVQQhsaiEWIAAgFUEIbGohFyABIBVBCGxqIRggAyAVQQhsaiEZIBcgBUQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBSAXKwMAogsgBiAYKwMAoqAgB0QAAAAAAAAAAGEEfCAEBSAEIBkrAwCiC0QAAAAAAIA7QCAWKwMAokTKefGO95lCQCAWKwMIoqBEqxSkzljGLUAgFisDEKKhRAhsodbB/SBAIBYrAxiioERIPwvfwY8WQCAWKwMgoqFEEARBEARBEEAgFisDKKKgRAkmo2o5hghAIBYrAzCioUTRZlYMz+ACQCAWKwM4oqBE1WdFGo/E/D8gFisDQKKhRADf7fMgUPQ/IBYrA0iioEQAAAAAAADgPyAWKwNQoqGioDkDAAtBASALSEEBIApISwRAIAIgFUEBakEBa0EIbGohFiAAIBVBAWpBCGxqIRcgASAVQQFqQQhsaiEYIAMgFUEBakEIbGohGSAXIAVEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAUgFysDAKILIAYgGCsDAKKgIAdEAAAAAAAAAABhBHwgBAUgBCAZKwMAogtEoUHo3xavGEAgFisDAKKaRJtmgwi2eiFAIBYrAxCioERiKKhDOFEQQCAWKwMYoqFEnUMSYiZHBEAgFisDIKKgRAvqXja7Wfw/IBYrAyiioUSlfni9ZQz1PyAWKwMwoqBEe0Wtu94N8D8gFisDOKKhRCqv0nA0Veg/IBYrA0CioEQLLFOobiHhPyAWKwNIoqFEhNqusob0yj8gFisDUKKgoqA5AwALQQIgC0hBAiAKSEsEQCACIBVBAmpBAmtBCGxqIRYgACAVQQJqQQhsaiEXIAEgFUECakEIbGohGCADIBVBAmpBCGxqIRkgFyAFRAAAAAAAAAAAYQR8RAAAAAAAAAAABSAFIBcrAwCiCyAGIBgrAwCioCAHRAAAAAAAAAAAYQR8IAQFIAQgGSsDAKILRG5838GFI/c/IBYrAwCiRFimRYUMeRRAIBYrAwiioUSaI6h5rQAVQCAWKwMYoqBEpPq1qfVDBEAgFisDIKKhRG7laSGp1Pk/IBYrAyiioES/U5v1S1byPyAWKwMwoqFEASeOMxhL6z8gFisDOKKgRIjfgBxFZeQ/IBYrA0CioUSGkwtPBIDcPyAWKwNIoqBE2LOsWDBbxj8gFisDUKKhoqA5AwALQQMgC0hBAyAKSEsEQCACIBVBA2pBA2tBCGxqIRYgACAVQQNqQQhsaiEXIAEgFUEDakEIbGohGCADIBVBA2pBCGxqIRkgFyAFRAAAAAAAAAAAYQR8RAAAAAAAAAAABSAFIBcrAwCiCyAGIBgrAwCioCAHRAAAAAAAAAAAYQR8IAQFIAQgGSsDAKILRB5P9m1d7eM/IBYrAwCimkSzirsrpNf8PyAWKwMIoqBEcjTqQiuyD0AgFisDEKKhRAjKlFcm7Q9AIBYrAyCioESIhV9TPyT/PyAWKwMooqFEaPfCZiH88z8gFisDMKKgRDM+Tw6KTuw/IBYrAziioUQzbSsbQpjkPyAWKwNAoqBEIPprF5hg3D8gFisDSKKhRMQ2n2/iI8Y/IBYrA1CioKKgOQMAC0EEIAtIQQQgCkhLBEAgAiAVQQRqQQRrQQhsaiEWIAAgFUEEakEIbGohFyABIBVBBGpBCGxqIRggAyAVQQRqQQhsaiEZIBcgBUQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBSAXKwMAogsgBiAYKwMAoqAgB0QAAAAAAAAAAGEEfCAEBSAEIBkrAwCiC0TQMeiU5ODWPyAWKwMAokR8D3i92P3uPyAWKwMIoqFEQYAO+Jtx+j8gFisDEKKgRHx+aOPbmgtAIBYrAxiioUSPu21BuqsLQCAWKwMooqBEkuX7uZMM+z8gFisDMKKhRG2dD7agR/E/IBYrAziioERcuEOVce3nPyAWKwNAoqFEWC/ebacV4D8gFisDSKKgRLaTvxdr3sg/IBYrA1CioaKgOQMAC0EFIAtIQQUgCkhLBEAgAiAVQQVqQQVrQQhsaiEWIAAgFUEFakEIbGohFyABIBVBBWpBCGxqIRggAyAVQQVqQQhsaiEZIBcgBUQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBSAXKwMAogsgBiAYKwMAoqAgB0QAAAAAAAAAAGEEfCAEBSAEIBkrAwCiC0QAAAAAAIDPPyAWKwMAIBYrA1ChoppEKUxkcLuz5D8gFisDCCAWKwNIoaKgRKRZUWqlGvA/IBYrAxAgFisDQKGioUT3kyRT5Lr5PyAWKwMYIBYrAzihoqBEcwzmjwBxCkAgFisDICAWKwMwoaKhoqA5AwALQQYgC0hBBiAKSEsEQCACIBVBBmpBBmtBCGxqIRYgACAVQQZqQQhsaiEXIAEgFUEGakEIbGohGCADIBVBBmpBCGxqIRkgFyAFRAAAAAAAAAAAYQR8RAAAAAAAAAAABSAFIBcrAwCiCyAGIBgrAwCioCAHRAAAAAAAAAAAYQR8IAQFIAQgGSsDAKILRLaTvxdr3sg/IBYrAwCiRFgv3m2nFeA/IBYrAwiioURcuEOVce3nPyAWKwMQoqBEbZ0PtqBH8T8gFisDGKKhRJLl+7mTDPs/IBYrAyCioESPu21BuqsLQCAWKwMooqFEfH5o49uaC0AgFisDOKKgREGADvibcfo/IBYrA0CioUR8D3i92P3uPyAWKwNIoqBE0DHolOTg1j8gFisDUKKhoqA5AwALQQcgC0hBByAKSEsEQCACIBVBB2pBB2tBCGxqIRYgACAVQQdqQQhsaiEXIAEgFUEHakEIbGohGCADIBVBB2pBCGxqIRkgFyAFRAAAAAAAAAAAYQR8RAAAAAAAAAAABSAFIBcrAwCiCyAGIBgrAwCioCAHRAAAAAAAAAAAYQR8IAQFIAQgGSsDAKILRMQ2n2/iI8Y/IBYrAwCimkQg+msXmGDcPyAWKwMIoqBEM20rG0KY5D8gFisDEKKhRDM+Tw6KTuw/IBYrAxiioERo98JmIfzzPyAWKwMgoqFEiIVfUz8k/z8gFisDKKKgRAjKlFcm7Q9AIBYrAzCioURyNOpCK7IPQCAWKwNAoqBEs4q7K6TX/D8gFisDSKKhRB5P9m1d7eM/IBYrA1CioKKgOQMAC0EIIAtIQQggCkhLBEAgAiAVQQhqQQhrQQhsaiEWIAAgFUEIakEIbGohFyABIBVBCGpBCGxqIRggAyAVQQhqQQhsaiEZIBcgBUQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBSAXKwMAogsgBiAYKwMAoqAgB0QAAAAAAAAAAGEEfCAEBSAEIBkrAwCiC0TYs6xYMFvGPyAWKwMAokSGkwtPBIDcPyAWKwMIoqFEiN+AHEVl5D8gFisDEKKgRAEnjjMYS+s/IBYrAxiioUS/U5v1S1byPyAWKwMgoqBEbuVpIanU+T8gFisDKKKhRKT6tan1QwRAIBYrAzCioESaI6h5rQAVQCAWKwM4oqFEWKZFhQx5FEAgFisDSKKgRG5838GFI/c/IBYrA1CioaKgOQMAC0EJIAtIQQkgCkhLBEAgAiAVQQlqQQlrQQhsaiEWIAAgFUEJakEIbGohFyABIBVBCWpBCGxqIRggAyAVQQlqQQhsaiEZIBcgBUQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBSAXKwMAogsgBiAYKwMAoqAgB0QAAAAAAAAAAGEEfCAEBSAEIBkrAwCiC0SE2q6yhvTKPyAWKwMAoppECyxTqG4h4T8gFisDCKKgRCqv0nA0Veg/IBYrAxCioUR7Ra273g3wPyAWKwMYoqBEpX54vWUM9T8gFisDIKKhRAvqXja7Wfw/IBYrAyiioESdQxJiJkcEQCAWKwMwoqFEYiioQzhREEAgFisDOKKgRJtmgwi2eiFAIBYrA0CioUShQejfFq8YQCAWKwNQoqCioDkDAAtBCiALSEEKIApISwRAIAAgFUEKakEIbGohFiABIBVBCmpBCGxqIRcgAyAVQQpqQQhsaiEYIAIgFUEKakEKa0EIbGohGSAWIAVEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAUgFisDAKILIAYgFysDAKKgIAdEAAAAAAAAAABhBHwgBAUgBCAYKwMAogtEAAAAAAAA4D8gGSsDAKJEAN/t8yBQ9D8gGSsDCKKhRNVnRRqPxPw/IBkrAxCioETRZlYMz+ACQCAZKwMYoqFECSajajmGCEAgGSsDIKKgRBAEQRAEQRBAIBkrAyiioURIPwvfwY8WQCAZKwMwoqBECGyh1sH9IEAgGSsDOKKhRKsUpM5Yxi1AIBkrA0CioETKefGO95lCQCAZKwNIoqFEAAAAAACAO0AgGSsDUKKhoqA5AwALIBRBAWohFCAUIA1IDQALCyATQQFqIRMgEyAPSA0ACwsLlFMEAn8Bew9/AnsgA/0UIR8gBP0UISAgCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIAZsIREgACARIAdqQQhsaiESIAIgESAHakEIbGohEyABIBEgB2pBCGxqIRQgASARIAdqIAVqQQhsaiEVIAEgESAHakECIAVsakEIbGohFiABIBEgB2pBAyAFbGpBCGxqIRcgASARIAdqQQQgBWxqQQhsaiEYIAEgESAHakEFIAVsakEIbGohGSABIBEgB2pBBiAFbGpBCGxqIRogASARIAdqQQcgBWxqQQhsaiEbIAEgESAHakEIIAVsakEIbGohHCABIBEgB2pBCSAFbGpBCGxqIR0gASARIAdqQQogBWxqQQhsaiEeQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCASIA1qIBIgDWr9AAQAIAREAAAAAAAAAABhBHsgHwUgHyATIA1q/QAEAP3yAQv9DAAAAAAAgDtAAAAAAACAO0AgFCANav0ABAD98gH9DMp58Y73mUJAynnxjveZQkAgFSANav0ABAD98gH98AH9DKsUpM5Yxi1AqxSkzljGLUAgFiANav0ABAD98gH98QH9DAhsodbB/SBACGyh1sH9IEAgFyANav0ABAD98gH98AH9DEg/C9/BjxZASD8L38GPFkAgGCANav0ABAD98gH98QH9DBAEQRAEQRBAEARBEARBEEAgGSANav0ABAD98gH98AH9DAkmo2o5hghACSajajmGCEAgGiANav0ABAD98gH98QH9DNFmVgzP4AJA0WZWDM/gAkAgGyANav0ABAD98gH98AH9DNVnRRqPxPw/1WdFGo/E/D8gHCANav0ABAD98gH98QH9DADf7fMgUPQ/AN/t8yBQ9D8gHSANav0ABAD98gH98AH9DAAAAAAAAOA/AAAAAAAA4D8gHiANav0ABAD98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCASIA1qIBIgDWorAwAgBEQAAAAAAAAAAGEEfCADBSADIBMgDWorAwCiC0QAAAAAAIA7QCAUIA1qKwMAokTKefGO95lCQCAVIA1qKwMAoqBEqxSkzljGLUAgFiANaisDAKKhRAhsodbB/SBAIBcgDWorAwCioERIPwvfwY8WQCAYIA1qKwMAoqFEEARBEARBEEAgGSANaisDAKKgRAkmo2o5hghAIBogDWorAwCioUTRZlYMz+ACQCAbIA1qKwMAoqBE1WdFGo/E/D8gHCANaisDAKKhRADf7fMgUPQ/IB0gDWorAwCioEQAAAAAAADgPyAeIA1qKwMAoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQEgCkhBASAJSEsEQCAQIAZsIAVqIREgACARIAdqQQhsaiESIAIgESAHakEIbGohEyABIBEgB2pBfyAFbGpBCGxqIRQgASARIAdqIAVqQQhsaiEVIAEgESAHakECIAVsakEIbGohFiABIBEgB2pBAyAFbGpBCGxqIRcgASARIAdqQQQgBWxqQQhsaiEYIAEgESAHakEFIAVsakEIbGohGSABIBEgB2pBBiAFbGpBCGxqIRogASARIAdqQQcgBWxqQQhsaiEbIAEgESAHakEIIAVsakEIbGohHCABIBEgB2pBCSAFbGpBCGxqIR1BACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBIgDWogEiANav0ABAAgBEQAAAAAAAAAAGEEeyAfBSAfIBMgDWr9AAQA/fIBC/0MoUHo3xavGEChQejfFq8YQCAUIA1q/QAEAP3yAf3tAf0Mm2aDCLZ6IUCbZoMItnohQCAVIA1q/QAEAP3yAf3wAf0MYiioQzhREEBiKKhDOFEQQCAWIA1q/QAEAP3yAf3xAf0MnUMSYiZHBECdQxJiJkcEQCAXIA1q/QAEAP3yAf3wAf0MC+peNrtZ/D8L6l42u1n8PyAYIA1q/QAEAP3yAf3xAf0MpX54vWUM9T+lfni9ZQz1PyAZIA1q/QAEAP3yAf3wAf0Me0Wtu94N8D97Ra273g3wPyAaIA1q/QAEAP3yAf3xAf0MKq/ScDRV6D8qr9JwNFXoPyAbIA1q/QAEAP3yAf3wAf0MCyxTqG4h4T8LLFOobiHhPyAcIA1q/QAEAP3yAf3xAf0MhNqusob0yj+E2q6yhvTKPyAdIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBIgDWogEiANaisDACAERAAAAAAAAAAAYQR8IAMFIAMgEyANaisDAKILRKFB6N8WrxhAIBQgDWorAwCimkSbZoMItnohQCAVIA1qKwMAoqBEYiioQzhREEAgFiANaisDAKKhRJ1DEmImRwRAIBcgDWorAwCioEQL6l42u1n8PyAYIA1qKwMAoqFEpX54vWUM9T8gGSANaisDAKKgRHtFrbveDfA/IBogDWorAwCioUQqr9JwNFXoPyAbIA1qKwMAoqBECyxTqG4h4T8gHCANaisDAKKhRITarrKG9Mo/IB0gDWorAwCioKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBAiAKSEECIAlISwRAIBAgBmxBAiAFbGohESAAIBEgB2pBCGxqIRIgAiARIAdqQQhsaiETIAEgESAHakF+IAVsakEIbGohFCABIBEgB2pBfyAFbGpBCGxqIRUgASARIAdqIAVqQQhsaiEWIAEgESAHakECIAVsakEIbGohFyABIBEgB2pBAyAFbGpBCGxqIRggASARIAdqQQQgBWxqQQhsaiEZIAEgESAHakEFIAVsakEIbGohGiABIBEgB2pBBiAFbGpBCGxqIRsgASARIAdqQQcgBWxqQQhsaiEcIAEgESAHakEIIAVsakEIbGohHUEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEiANaiASIA1q/QAEACAERAAAAAAAAAAAYQR7IB8FIB8gEyANav0ABAD98gEL/QxufN/BhSP3P25838GFI/c/IBQgDWr9AAQA/fIB/QxYpkWFDHkUQFimRYUMeRRAIBUgDWr9AAQA/fIB/fEB/QyaI6h5rQAVQJojqHmtABVAIBYgDWr9AAQA/fIB/fAB/Qyk+rWp9UMEQKT6tan1QwRAIBcgDWr9AAQA/fIB/fEB/Qxu5WkhqdT5P27laSGp1Pk/IBggDWr9AAQA/fIB/fAB/Qy/U5v1S1byP79Tm/VLVvI/IBkgDWr9AAQA/fIB/fEB/QwBJ44zGEvrPwEnjjMYS+s/IBogDWr9AAQA/fIB/fAB/QyI34AcRWXkP4jfgBxFZeQ/IBsgDWr9AAQA/fIB/fEB/QyGkwtPBIDcP4aTC08EgNw/IBwgDWr9AAQA/fIB/fAB/QzYs6xYMFvGP9izrFgwW8Y/IB0gDWr9AAQA/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEiANaiASIA1qKwMAIAREAAAAAAAAAABhBHwgAwUgAyATIA1qKwMAogtEbnzfwYUj9z8gFCANaisDAKJEWKZFhQx5FEAgFSANaisDAKKhRJojqHmtABVAIBYgDWorAwCioESk+rWp9UMEQCAXIA1qKwMAoqFEbuVpIanU+T8gGCANaisDAKKgRL9Tm/VLVvI/IBkgDWorAwCioUQBJ44zGEvrPyAaIA1qKwMAoqBEiN+AHEVl5D8gGyANaisDAKKhRIaTC08EgNw/IBwgDWorAwCioETYs6xYMFvGPyAdIA1qKwMAoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQMgCkhBAyAJSEsEQCAQIAZsQQMgBWxqIREgACARIAdqQQhsaiESIAIgESAHakEIbGohEyABIBEgB2pBfSAFbGpBCGxqIRQgASARIAdqQX4gBWxqQQhsaiEVIAEgESAHakF/IAVsakEIbGohFiABIBEgB2ogBWpBCGxqIRcgASARIAdqQQIgBWxqQQhsaiEYIAEgESAHakEDIAVsakEIbGohGSABIBEgB2pBBCAFbGpBCGxqIRogASARIAdqQQUgBWxqQQhsaiEbIAEgESAHakEGIAVsakEIbGohHCABIBEgB2pBByAFbGpBCGxqIR1BACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBIgDWogEiANav0ABAAgBEQAAAAAAAAAAGEEeyAfBSAfIBMgDWr9AAQA/fIBC/0MHk/2bV3t4z8eT/ZtXe3jPyAUIA1q/QAEAP3yAf3tAf0Ms4q7K6TX/D+zirsrpNf8PyAVIA1q/QAEAP3yAf3wAf0McjTqQiuyD0ByNOpCK7IPQCAWIA1q/QAEAP3yAf3xAf0MCMqUVybtD0AIypRXJu0PQCAXIA1q/QAEAP3yAf3wAf0MiIVfUz8k/z+IhV9TPyT/PyAYIA1q/QAEAP3yAf3xAf0MaPfCZiH88z9o98JmIfzzPyAZIA1q/QAEAP3yAf3wAf0MMz5PDopO7D8zPk8Oik7sPyAaIA1q/QAEAP3yAf3xAf0MM20rG0KY5D8zbSsbQpjkPyAbIA1q/QAEAP3yAf3wAf0MIPprF5hg3D8g+msXmGDcPyAcIA1q/QAEAP3yAf3xAf0MxDafb+Ijxj/ENp9v4iPGPyAdIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBIgDWogEiANaisDACAERAAAAAAAAAAAYQR8IAMFIAMgEyANaisDAKILRB5P9m1d7eM/IBQgDWorAwCimkSzirsrpNf8PyAVIA1qKwMAoqBEcjTqQiuyD0AgFiANaisDAKKhRAjKlFcm7Q9AIBcgDWorAwCioESIhV9TPyT/PyAYIA1qKwMAoqFEaPfCZiH88z8gGSANaisDAKKgRDM+Tw6KTuw/IBogDWorAwCioUQzbSsbQpjkPyAbIA1qKwMAoqBEIPprF5hg3D8gHCANaisDAKKhRMQ2n2/iI8Y/IB0gDWorAwCioKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBBCAKSEEEIAlISwRAIBAgBmxBBCAFbGohESAAIBEgB2pBCGxqIRIgAiARIAdqQQhsaiETIAEgESAHakF8IAVsakEIbGohFCABIBEgB2pBfSAFbGpBCGxqIRUgASARIAdqQX4gBWxqQQhsaiEWIAEgESAHakF/IAVsakEIbGohFyABIBEgB2ogBWpBCGxqIRggASARIAdqQQIgBWxqQQhsaiEZIAEgESAHakEDIAVsakEIbGohGiABIBEgB2pBBCAFbGpBCGxqIRsgASARIAdqQQUgBWxqQQhsaiEcIAEgESAHakEGIAVsakEIbGohHUEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEiANaiASIA1q/QAEACAERAAAAAAAAAAAYQR7IB8FIB8gEyANav0ABAD98gEL/QzQMeiU5ODWP9Ax6JTk4NY/IBQgDWr9AAQA/fIB/Qx8D3i92P3uP3wPeL3Y/e4/IBUgDWr9AAQA/fIB/fEB/QxBgA74m3H6P0GADvibcfo/IBYgDWr9AAQA/fIB/fAB/Qx8fmjj25oLQHx+aOPbmgtAIBcgDWr9AAQA/fIB/fEB/QyPu21BuqsLQI+7bUG6qwtAIBggDWr9AAQA/fIB/fAB/QyS5fu5kwz7P5Ll+7mTDPs/IBkgDWr9AAQA/fIB/fEB/QxtnQ+2oEfxP22dD7agR/E/IBogDWr9AAQA/fIB/fAB/QxcuEOVce3nP1y4Q5Vx7ec/IBsgDWr9AAQA/fIB/fEB/QxYL95tpxXgP1gv3m2nFeA/IBwgDWr9AAQA/fIB/fAB/Qy2k78Xa97IP7aTvxdr3sg/IB0gDWr9AAQA/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEiANaiASIA1qKwMAIAREAAAAAAAAAABhBHwgAwUgAyATIA1qKwMAogtE0DHolOTg1j8gFCANaisDAKJEfA94vdj97j8gFSANaisDAKKhREGADvibcfo/IBYgDWorAwCioER8fmjj25oLQCAXIA1qKwMAoqFEj7ttQbqrC0AgGCANaisDAKKgRJLl+7mTDPs/IBkgDWorAwCioURtnQ+2oEfxPyAaIA1qKwMAoqBEXLhDlXHt5z8gGyANaisDAKKhRFgv3m2nFeA/IBwgDWorAwCioES2k78Xa97IPyAdIA1qKwMAoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQUgCkhBBSAJSEsEQCAQIAZsQQUgBWxqIREgACARIAdqQQhsaiESIAIgESAHakEIbGohEyABIBEgB2pBeyAFbGpBCGxqIRQgASARIAdqQQUgBWxqQQhsaiEVIAEgESAHakF8IAVsakEIbGohFiABIBEgB2pBBCAFbGpBCGxqIRcgASARIAdqQX0gBWxqQQhsaiEYIAEgESAHakEDIAVsakEIbGohGSABIBEgB2pBfiAFbGpBCGxqIRogASARIAdqQQIgBWxqQQhsaiEbIAEgESAHakF/IAVsakEIbGohHCABIBEgB2ogBWpBCGxqIR1BACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBIgDWogEiANav0ABAAgBEQAAAAAAAAAAGEEeyAfBSAfIBMgDWr9AAQA/fIBC/0MAAAAAACAzz8AAAAAAIDPPyAUIA1q/QAEACAVIA1q/QAEAP3xAf3yAf3tAf0MKUxkcLuz5D8pTGRwu7PkPyAWIA1q/QAEACAXIA1q/QAEAP3xAf3yAf3wAf0MpFlRaqUa8D+kWVFqpRrwPyAYIA1q/QAEACAZIA1q/QAEAP3xAf3yAf3xAf0M95MkU+S6+T/3kyRT5Lr5PyAaIA1q/QAEACAbIA1q/QAEAP3xAf3yAf3wAf0McwzmjwBxCkBzDOaPAHEKQCAcIA1q/QAEACAdIA1q/QAEAP3xAf3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBIgDWogEiANaisDACAERAAAAAAAAAAAYQR8IAMFIAMgEyANaisDAKILRAAAAAAAgM8/IBQgDWorAwAgFSANaisDAKGimkQpTGRwu7PkPyAWIA1qKwMAIBcgDWorAwChoqBEpFlRaqUa8D8gGCANaisDACAZIA1qKwMAoaKhRPeTJFPkuvk/IBogDWorAwAgGyANaisDAKGioERzDOaPAHEKQCAcIA1qKwMAIB0gDWorAwChoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQYgCkhBBiAJSEsEQCAQIAZsQQYgBWxqIREgACARIAdqQQhsaiESIAIgESAHakEIbGohEyABIBEgB2pBeiAFbGpBCGxqIRQgASARIAdqQXsgBWxqQQhsaiEVIAEgESAHakF8IAVsakEIbGohFiABIBEgB2pBfSAFbGpBCGxqIRcgASARIAdqQX4gBWxqQQhsaiEYIAEgESAHakF/IAVsakEIbGohGSABIBEgB2ogBWpBCGxqIRogASARIAdqQQIgBWxqQQhsaiEbIAEgESAHakEDIAVsakEIbGohHCABIBEgB2pBBCAFbGpBCGxqIR1BACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBIgDWogEiANav0ABAAgBEQAAAAAAAAAAGEEeyAfBSAfIBMgDWr9AAQA/fIBC/0MtpO/F2veyD+2k78Xa97IPyAUIA1q/QAEAP3yAf0MWC/ebacV4D9YL95tpxXgPyAVIA1q/QAEAP3yAf3xAf0MXLhDlXHt5z9cuEOVce3nPyAWIA1q/QAEAP3yAf3wAf0MbZ0PtqBH8T9tnQ+2oEfxPyAXIA1q/QAEAP3yAf3xAf0MkuX7uZMM+z+S5fu5kwz7PyAYIA1q/QAEAP3yAf3wAf0Mj7ttQbqrC0CPu21BuqsLQCAZIA1q/QAEAP3yAf3xAf0MfH5o49uaC0B8fmjj25oLQCAaIA1q/QAEAP3yAf3wAf0MQYAO+Jtx+j9BgA74m3H6PyAbIA1q/QAEAP3yAf3xAf0MfA94vdj97j98D3i92P3uPyAcIA1q/QAEAP3yAf3wAf0M0DHolOTg1j/QMeiU5ODWPyAdIA1q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBIgDWogEiANaisDACAERAAAAAAAAAAAYQR8IAMFIAMgEyANaisDAKILRLaTvxdr3sg/IBQgDWorAwCiRFgv3m2nFeA/IBUgDWorAwCioURcuEOVce3nPyAWIA1qKwMAoqBEbZ0PtqBH8T8gFyANaisDAKKhRJLl+7mTDPs/IBggDWorAwCioESPu21BuqsLQCAZIA1qKwMAoqFEfH5o49uaC0AgGiANaisDAKKgREGADvibcfo/IBsgDWorAwCioUR8D3i92P3uPyAcIA1qKwMAoqBE0DHolOTg1j8gHSANaisDAKKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EHIApIQQcgCUhLBEAgECAGbEEHIAVsaiERIAAgESAHakEIbGohEiACIBEgB2pBCGxqIRMgASARIAdqQXkgBWxqQQhsaiEUIAEgESAHakF6IAVsakEIbGohFSABIBEgB2pBeyAFbGpBCGxqIRYgASARIAdqQXwgBWxqQQhsaiEXIAEgESAHakF9IAVsakEIbGohGCABIBEgB2pBfiAFbGpBCGxqIRkgASARIAdqQX8gBWxqQQhsaiEaIAEgESAHaiAFakEIbGohGyABIBEgB2pBAiAFbGpBCGxqIRwgASARIAdqQQMgBWxqQQhsaiEdQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCASIA1qIBIgDWr9AAQAIAREAAAAAAAAAABhBHsgHwUgHyATIA1q/QAEAP3yAQv9DMQ2n2/iI8Y/xDafb+Ijxj8gFCANav0ABAD98gH97QH9DCD6axeYYNw/IPprF5hg3D8gFSANav0ABAD98gH98AH9DDNtKxtCmOQ/M20rG0KY5D8gFiANav0ABAD98gH98QH9DDM+Tw6KTuw/Mz5PDopO7D8gFyANav0ABAD98gH98AH9DGj3wmYh/PM/aPfCZiH88z8gGCANav0ABAD98gH98QH9DIiFX1M/JP8/iIVfUz8k/z8gGSANav0ABAD98gH98AH9DAjKlFcm7Q9ACMqUVybtD0AgGiANav0ABAD98gH98QH9DHI06kIrsg9AcjTqQiuyD0AgGyANav0ABAD98gH98AH9DLOKuyuk1/w/s4q7K6TX/D8gHCANav0ABAD98gH98QH9DB5P9m1d7eM/Hk/2bV3t4z8gHSANav0ABAD98gH98AH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCASIA1qIBIgDWorAwAgBEQAAAAAAAAAAGEEfCADBSADIBMgDWorAwCiC0TENp9v4iPGPyAUIA1qKwMAoppEIPprF5hg3D8gFSANaisDAKKgRDNtKxtCmOQ/IBYgDWorAwCioUQzPk8Oik7sPyAXIA1qKwMAoqBEaPfCZiH88z8gGCANaisDAKKhRIiFX1M/JP8/IBkgDWorAwCioEQIypRXJu0PQCAaIA1qKwMAoqFEcjTqQiuyD0AgGyANaisDAKKgRLOKuyuk1/w/IBwgDWorAwCioUQeT/ZtXe3jPyAdIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQggCkhBCCAJSEsEQCAQIAZsQQggBWxqIREgACARIAdqQQhsaiESIAIgESAHakEIbGohEyABIBEgB2pBeCAFbGpBCGxqIRQgASARIAdqQXkgBWxqQQhsaiEVIAEgESAHakF6IAVsakEIbGohFiABIBEgB2pBeyAFbGpBCGxqIRcgASARIAdqQXwgBWxqQQhsaiEYIAEgESAHakF9IAVsakEIbGohGSABIBEgB2pBfiAFbGpBCGxqIRogASARIAdqQX8gBWxqQQhsaiEbIAEgESAHaiAFakEIbGohHCABIBEgB2pBAiAFbGpBCGxqIR1BACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBIgDWogEiANav0ABAAgBEQAAAAAAAAAAGEEeyAfBSAfIBMgDWr9AAQA/fIBC/0M2LOsWDBbxj/Ys6xYMFvGPyAUIA1q/QAEAP3yAf0MhpMLTwSA3D+GkwtPBIDcPyAVIA1q/QAEAP3yAf3xAf0MiN+AHEVl5D+I34AcRWXkPyAWIA1q/QAEAP3yAf3wAf0MASeOMxhL6z8BJ44zGEvrPyAXIA1q/QAEAP3yAf3xAf0Mv1Ob9UtW8j+/U5v1S1byPyAYIA1q/QAEAP3yAf3wAf0MbuVpIanU+T9u5WkhqdT5PyAZIA1q/QAEAP3yAf3xAf0MpPq1qfVDBECk+rWp9UMEQCAaIA1q/QAEAP3yAf3wAf0MmiOoea0AFUCaI6h5rQAVQCAbIA1q/QAEAP3yAf3xAf0MWKZFhQx5FEBYpkWFDHkUQCAcIA1q/QAEAP3yAf3wAf0MbnzfwYUj9z9ufN/BhSP3PyAdIA1q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBIgDWogEiANaisDACAERAAAAAAAAAAAYQR8IAMFIAMgEyANaisDAKILRNizrFgwW8Y/IBQgDWorAwCiRIaTC08EgNw/IBUgDWorAwCioUSI34AcRWXkPyAWIA1qKwMAoqBEASeOMxhL6z8gFyANaisDAKKhRL9Tm/VLVvI/IBggDWorAwCioERu5WkhqdT5PyAZIA1qKwMAoqFEpPq1qfVDBEAgGiANaisDAKKgRJojqHmtABVAIBsgDWorAwCioURYpkWFDHkUQCAcIA1qKwMAoqBEbnzfwYUj9z8gHSANaisDAKKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EJIApIQQkgCUhLBEAgECAGbEEJIAVsaiERIAAgESAHakEIbGohEiACIBEgB2pBCGxqIRMgASARIAdqQXcgBWxqQQhsaiEUIAEgESAHakF4IAVsakEIbGohFSABIBEgB2pBeSAFbGpBCGxqIRYgASARIAdqQXogBWxqQQhsaiEXIAEgESAHakF7IAVsakEIbGohGCABIBEgB2pBfCAFbGpBCGxqIRkgASARIAdqQX0gBWxqQQhsaiEaIAEgESAHakF+IAVsakEIbGohGyABIBEgB2pBfyAFbGpBCGxqIRwgASARIAdqIAVqQQhsaiEdQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCASIA1qIBIgDWr9AAQAIAREAAAAAAAAAABhBHsgHwUgHyATIA1q/QAEAP3yAQv9DITarrKG9Mo/hNqusob0yj8gFCANav0ABAD98gH97QH9DAssU6huIeE/CyxTqG4h4T8gFSANav0ABAD98gH98AH9DCqv0nA0Veg/Kq/ScDRV6D8gFiANav0ABAD98gH98QH9DHtFrbveDfA/e0Wtu94N8D8gFyANav0ABAD98gH98AH9DKV+eL1lDPU/pX54vWUM9T8gGCANav0ABAD98gH98QH9DAvqXja7Wfw/C+peNrtZ/D8gGSANav0ABAD98gH98AH9DJ1DEmImRwRAnUMSYiZHBEAgGiANav0ABAD98gH98QH9DGIoqEM4URBAYiioQzhREEAgGyANav0ABAD98gH98AH9DJtmgwi2eiFAm2aDCLZ6IUAgHCANav0ABAD98gH98QH9DKFB6N8WrxhAoUHo3xavGEAgHSANav0ABAD98gH98AH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCASIA1qIBIgDWorAwAgBEQAAAAAAAAAAGEEfCADBSADIBMgDWorAwCiC0SE2q6yhvTKPyAUIA1qKwMAoppECyxTqG4h4T8gFSANaisDAKKgRCqv0nA0Veg/IBYgDWorAwCioUR7Ra273g3wPyAXIA1qKwMAoqBEpX54vWUM9T8gGCANaisDAKKhRAvqXja7Wfw/IBkgDWorAwCioESdQxJiJkcEQCAaIA1qKwMAoqFEYiioQzhREEAgGyANaisDAKKgRJtmgwi2eiFAIBwgDWorAwCioUShQejfFq8YQCAdIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQogCkhBCiAJSEsEQCAQIAZsQQogBWxqIREgACARIAdqQQhsaiESIAIgESAHakEIbGohEyABIBEgB2pBdiAFbGpBCGxqIRQgASARIAdqQXcgBWxqQQhsaiEVIAEgESAHakF4IAVsakEIbGohFiABIBEgB2pBeSAFbGpBCGxqIRcgASARIAdqQXogBWxqQQhsaiEYIAEgESAHakF7IAVsakEIbGohGSABIBEgB2pBfCAFbGpBCGxqIRogASARIAdqQX0gBWxqQQhsaiEbIAEgESAHakF+IAVsakEIbGohHCABIBEgB2pBfyAFbGpBCGxqIR0gASARIAdqQQhsaiEeQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCASIA1qIBIgDWr9AAQAIAREAAAAAAAAAABhBHsgHwUgHyATIA1q/QAEAP3yAQv9DAAAAAAAAOA/AAAAAAAA4D8gFCANav0ABAD98gH9DADf7fMgUPQ/AN/t8yBQ9D8gFSANav0ABAD98gH98QH9DNVnRRqPxPw/1WdFGo/E/D8gFiANav0ABAD98gH98AH9DNFmVgzP4AJA0WZWDM/gAkAgFyANav0ABAD98gH98QH9DAkmo2o5hghACSajajmGCEAgGCANav0ABAD98gH98AH9DBAEQRAEQRBAEARBEARBEEAgGSANav0ABAD98gH98QH9DEg/C9/BjxZASD8L38GPFkAgGiANav0ABAD98gH98AH9DAhsodbB/SBACGyh1sH9IEAgGyANav0ABAD98gH98QH9DKsUpM5Yxi1AqxSkzljGLUAgHCANav0ABAD98gH98AH9DMp58Y73mUJAynnxjveZQkAgHSANav0ABAD98gH98QH9DAAAAAAAgDtAAAAAAACAO0AgHiANav0ABAD98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCASIA1qIBIgDWorAwAgBEQAAAAAAAAAAGEEfCADBSADIBMgDWorAwCiC0QAAAAAAADgPyAUIA1qKwMAokQA3+3zIFD0PyAVIA1qKwMAoqFE1WdFGo/E/D8gFiANaisDAKKgRNFmVgzP4AJAIBcgDWorAwCioUQJJqNqOYYIQCAYIA1qKwMAoqBEEARBEARBEEAgGSANaisDAKKhREg/C9/BjxZAIBogDWorAwCioEQIbKHWwf0gQCAbIA1qKwMAoqFEqxSkzljGLUAgHCANaisDAKKgRMp58Y73mUJAIB0gDWorAwCioUQAAAAAAIA7QCAeIA1qKwMAoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCws=",
};
