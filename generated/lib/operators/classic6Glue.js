/**
 * dest = alpha · P · src + beta · dest, along the contiguous axis.
 * Per interior point: 6 add, 5 mul.
 */
function forwardX(dest, src, alpha, beta, ns, nx, sy, sz, ty, tz, x0, x1, y0, y1, z0, z1) {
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
            if (x0 <= 0 && 0 < x1) {
                const i = row, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.4239872774074074 * src[j]
                    + 0.6604310348518518 * src[(j + 1) | 0] - 0.08532004737037037 * src[(j + 2) | 0]
                    - 0.01371662762962963 * src[(j + 3) | 0] + 0.011371617259259259 * src[(j + 4) | 0]
                    + 0.007853706037037037 * src[(j + 5) | 0] + 0.0011473325555555556 * src[(j + 6) | 0]
                    - 0.005754293111111111 * src[(j + 7) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.4988800632222222 * src[j]
                    + 0.5350031495555555 * src[(j + 1) | 0] - 0.09041904833333334 * src[(j + 2) | 0]
                    + 0.06020645636507937 * src[(j + 3) | 0] - 0.0012897397936507936 * src[(j + 4) | 0]
                    - 0.0017449511428571428 * src[(j + 5) | 0] + 0.0007700830952380953 * src[(j + 6) | 0]
                    - 0.0036458865238095236 * src[(j + 7) | 0]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.025610371962962963 * src[j]
                    + 0.00991617425925926 * src[(j + 1) | 0] + 0.07804442992592593 * src[(j + 2) | 0]
                    - 0.03401341262433862 * src[(j + 3) | 0] - 0.026427128941798942 * src[(j + 4) | 0]
                    - 0.02467390602116402 * src[(j + 5) | 0] - 0.005763742079365079 * src[(j + 6) | 0]
                    + 0.028527957444444446 * src[(j + 7) | 0]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.02712652 * src[j] - 0.048915576 * src[(j + 1) | 0]
                    + 0.011873773 * src[(j + 2) | 0] + 0.003838729 * src[(j + 3) | 0] + 0.005641929 * src[(j + 4) | 0]
                    + 0.005380829 * src[(j + 5) | 0] + 0.00119659 * src[(j + 6) | 0] - 0.006142794 * src[(j + 7) | 0]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.000312132 * src[j] - 0.000020759 * src[(j + 1) | 0]
                    - 0.000960597 * src[(j + 2) | 0] + 0.000433199 * src[(j + 3) | 0] + 0.000190214 * src[(j + 4) | 0]
                    + 0.000192747 * src[(j + 5) | 0] + 0.000053683 * src[(j + 6) | 0] - 0.000200619 * src[(j + 7) | 0]);
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.000258632 * src[j] + 0.000481853 * src[(j + 1) | 0]
                    - 0.00015211 * src[(j + 2) | 0] - 0.000010196 * src[(j + 3) | 0] - 0.000053928 * src[(j + 4) | 0]
                    - 0.000052463 * src[(j + 5) | 0] - 0.00001265 * src[(j + 6) | 0] + 0.000058126 * src[(j + 7) | 0]);
            }
            if (x0 <= 6 && 6 < x1) {
                const i = row + 6, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.11120246433333333 * src[j]
                    + 0.7044979666666666 * src[(j + 1) | 0] + 0.4278320136666667 * src[(j + 2) | 0]
                    - 0.010544495 * src[(j + 3) | 0] - 0.005895103 * src[(j + 4) | 0] - 0.01291894 * src[(j + 5) | 0]
                    - 0.002029449 * src[(j + 6) | 0] + 0.010260471 * src[(j + 7) | 0]);
            }
            if (x0 <= 7 && 7 < x1) {
                const i = row + 7, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.033068057 * src[j] - 0.555030743 * src[(j + 1) | 0]
                    + 0.498181874 * src[(j + 2) | 0] + 0.02344569 * src[(j + 3) | 0] + 0.001461206 * src[(j + 4) | 0]
                    + 0.00415545 * src[(j + 5) | 0] + 0.001321411 * src[(j + 6) | 0] - 0.006602945 * src[(j + 7) | 0]);
            }
            if (x0 <= 8 && 8 < x1) {
                const i = row + 8, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.059409610333333335 * src[j]
                    - 0.06855924766666667 * src[(j + 1) | 0] - 0.05105295766666667 * src[(j + 2) | 0]
                    + 0.064164835 * src[(j + 3) | 0] - 0.004696758 * src[(j + 4) | 0] + 0.003751072 * src[(j + 5) | 0]
                    + 0.000681792 * src[(j + 6) | 0] - 0.003698346 * src[(j + 7) | 0]);
            }
            if (x0 <= 9 && 9 < x1) {
                const i = row + 9, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.012394598 * src[j] + 0.035417419 * src[(j + 1) | 0]
                    - 0.034179393 * src[(j + 2) | 0] + 0.012568158 * src[(j + 3) | 0] - 0.001385031 * src[(j + 4) | 0]
                    - 0.000434652 * src[(j + 5) | 0] - 0.000093598 * src[(j + 6) | 0] + 0.000501695 * src[(j + 7) | 0]);
            }
            if (x0 <= 10 && 10 < x1) {
                const i = row + 10, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.000710166 * src[j] + 0.000967498 * src[(j + 1) | 0]
                    + 0.000620913 * src[(j + 2) | 0] - 0.001019759 * src[(j + 3) | 0] + 0.00015005 * src[(j + 4) | 0]
                    - 0.00013971 * src[(j + 5) | 0] - 0.000030085 * src[(j + 6) | 0] + 0.000161259 * src[(j + 7) | 0]);
            }
            if (x0 <= 11 && 11 < x1) {
                const i = row + 11, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.000145051 * src[j] - 0.000372065 * src[(j + 1) | 0]
                    + 0.000327845 * src[(j + 2) | 0] - 0.000151244 * src[(j + 3) | 0] + 0.000049465 * src[(j + 4) | 0]
                    + 0.000015523 * src[(j + 5) | 0] + 0.000003343 * src[(j + 6) | 0] - 0.000017918 * src[(j + 7) | 0]);
            }
            if (x0 <= 12 && 12 < x1) {
                const i = row + 12, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.009201666333333334 * src[j]
                    + 0.026890084666666668 * src[(j + 1) | 0] + 0.39886125666666666 * src[(j + 2) | 0]
                    + 0.657793256 * src[(j + 3) | 0] - 0.078251028 * src[(j + 4) | 0] + 0.005931371 * src[(j + 5) | 0]
                    + 0.000482191 * src[(j + 6) | 0] - 0.002505465 * src[(j + 7) | 0]);
            }
            if (x0 <= 13 && 13 < x1) {
                const i = row + 13, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.012756199 * src[j] - 0.013742227 * src[(j + 1) | 0]
                    - 0.526570793 * src[(j + 2) | 0] + 0.541618801 * src[(j + 3) | 0] - 0.016844576 * src[(j + 4) | 0]
                    + 0.004782078 * src[(j + 5) | 0] + 0.000508302 * src[(j + 6) | 0] - 0.002507784 * src[(j + 7) | 0]);
            }
            if (x0 <= 14 && 14 < x1) {
                const i = row + 14, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.009131407666666667 * src[j]
                    + 0.06438375933333333 * src[(j + 1) | 0] - 0.05036842766666667 * src[(j + 2) | 0]
                    - 0.062235078 * src[(j + 3) | 0] + 0.064780758 * src[(j + 4) | 0] - 0.007911025 * src[(j + 5) | 0]
                    - 0.000120476 * src[(j + 6) | 0] + 0.000601897 * src[(j + 7) | 0]);
            }
            if (x0 <= 15 && 15 < x1) {
                const i = row + 15, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.000925926 * (src[j] - src[(j + 5) | 0])
                    - 0.012962963 * (src[(j + 1) | 0] - src[(j + 4) | 0]) + 0.034259259 * (src[(j + 2) | 0]
                    - src[(j + 3) | 0]));
            }
            if (x0 <= 16 && 16 < x1) {
                const i = row + 16, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.000297619 * (src[j] + src[(j + 5) | 0])
                    - 0.000892857 * (src[(j + 1) | 0] + src[(j + 4) | 0]) + 0.000595238 * (src[(j + 2) | 0]
                    + src[(j + 3) | 0]));
            }
            if (x0 <= 17 && 17 < x1) {
                const i = row + 17, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.00003307 * src[j] + 0.000165347 * src[(j + 1) | 0]
                    - 0.00033069 * src[(j + 2) | 0] + 0.000330688 * src[(j + 3) | 0] - 0.000165344 * src[(j + 4) | 0]
                    + 0.000033069 * src[(j + 5) | 0]);
            }
            if (x0 <= 18 && 18 < x1) {
                const i = row + 18, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.0032881046666666668 * src[j]
                    + 0.03947815366666667 * src[(j + 1) | 0] - 0.16492350833333333 * src[(j + 2) | 0]
                    + 0.64500134 * src[(j + 3) | 0] + 0.531010239 * src[(j + 4) | 0] - 0.05835951 * src[(j + 5) | 0]
                    + 0.00841483 * src[(j + 6) | 0] - 0.003909649 * src[(j + 7) | 0]);
            }
            if (x0 <= 19 && 19 < x1) {
                const i = row + 19, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.006479601 * src[j] - 0.033987157 * src[(j + 1) | 0]
                    + 0.063182848 * src[(j + 2) | 0] - 0.554410717 * src[(j + 3) | 0] + 0.525709018 * src[(j + 4) | 0]
                    - 0.008755498 * src[(j + 5) | 0] + 0.000678305 * src[(j + 6) | 0] + 0.0011036 * src[(j + 7) | 0]);
            }
            if (x0 <= 20 && 20 < x1) {
                const i = row + 20, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.0011949026666666666 * src[j]
                    - 0.009028931666666667 * src[(j + 1) | 0] + 0.07264744033333333 * src[(j + 2) | 0]
                    - 0.062235078 * src[(j + 3) | 0] - 0.058235115 * src[(j + 4) | 0] + 0.065501674 * src[(j + 5) | 0]
                    - 0.008056984 * src[(j + 6) | 0] + 0.000601897 * src[(j + 7) | 0]);
            }
            if (x0 <= 21 && 21 < x1) {
                const i = row + 21, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.000925926 * (src[(j + 1) | 0] - src[(j + 6) | 0])
                    - 0.012962963 * (src[(j + 2) | 0] - src[(j + 5) | 0]) + 0.034259259 * (src[(j + 3) | 0]
                    - src[(j + 4) | 0]));
            }
            if (x0 <= 22 && 22 < x1) {
                const i = row + 22, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.000297619 * (src[(j + 1) | 0] + src[(j + 6) | 0])
                    - 0.000892857 * (src[(j + 2) | 0] + src[(j + 5) | 0]) + 0.000595238 * (src[(j + 3) | 0]
                    + src[(j + 4) | 0]));
            }
            if (x0 <= 23 && 23 < x1) {
                const i = row + 23, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-2e-9 * src[j] - 0.000033064 * src[(j + 1) | 0]
                    + 0.000165341 * src[(j + 2) | 0] - 0.000330688 * (src[(j + 3) | 0] - src[(j + 4) | 0])
                    - 0.000165344 * src[(j + 5) | 0] + 0.000033069 * src[(j + 6) | 0]);
            }
            if (x0 <= 24 && 24 < x1) {
                const i = row + 24, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.009077822666666667 * src[j]
                    - 0.04090372133333333 * src[(j + 1) | 0] + 0.05109658166666667 * src[(j + 2) | 0]
                    - 0.045663103 * src[(j + 3) | 0] + 0.510398534 * src[(j + 4) | 0] + 0.57140541 * src[(j + 5) | 0]
                    - 0.064959349 * src[(j + 6) | 0] + 0.009547825 * src[(j + 7) | 0]);
            }
            if (x0 <= 25 && 25 < x1) {
                const i = row + 25, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.000689862 * src[j] - 0.039648737 * src[(j + 1) | 0]
                    + 0.092519814 * src[(j + 2) | 0] - 0.035856901 * src[(j + 3) | 0] - 0.546320723 * src[(j + 4) | 0]
                    + 0.538123592 * src[(j + 5) | 0] - 0.013735025 * src[(j + 6) | 0] + 0.005607842 * src[(j + 7) | 0]);
            }
            if (x0 <= 26 && 26 < x1) {
                const i = row + 26, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.0011949076666666666 * src[j]
                    - 0.0010924116666666667 * src[(j + 1) | 0] - 0.0007652656666666666 * src[(j + 2) | 0]
                    + 0.060780795 * src[(j + 3) | 0] - 0.058235115 * src[(j + 4) | 0] - 0.057514199 * src[(j + 5) | 0]
                    + 0.065355715 * src[(j + 6) | 0] - 0.007334611 * src[(j + 7) | 0]);
            }
            if (x0 <= 27 && 27 < x1) {
                const i = row + 27, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.000925926 * (src[(j + 2) | 0] - src[(j + 7) | 0])
                    - 0.012962963 * (src[(j + 3) | 0] - src[(j + 6) | 0]) + 0.034259259 * (src[(j + 4) | 0]
                    - src[(j + 5) | 0]));
            }
            if (x0 <= 28 && 28 < x1) {
                const i = row + 28, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.000297619 * (src[(j + 2) | 0] + src[(j + 7) | 0])
                    - 0.000892857 * (src[(j + 3) | 0] + src[(j + 6) | 0]) + 0.000595238 * (src[(j + 4) | 0]
                    + src[(j + 5) | 0]));
            }
            if (x0 <= 29 && 29 < x1) {
                const i = row + 29, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-3e-9 * src[j] + 7e-9 * src[(j + 1) | 0]
                    - 0.000033073 * src[(j + 2) | 0] + 0.000165344 * (src[(j + 3) | 0] - src[(j + 6) | 0])
                    - 0.000330688 * (src[(j + 4) | 0] - src[(j + 5) | 0]) + 0.000033069 * src[(j + 7) | 0]);
            }
            for (let i = row + 6 * Math.floor((Math.max(x0, 30) + 5) / 6), j = sourceRow + Math.floor((Math.max(x0, 30)
                + 5) / 6), end = row + Math.min(x1, nx - 30); i < end; i += 6, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.007638888888888889 * (src[(j - 2) | 0]
                    + src[(j + 3) | 0]) - 0.06458333333333334 * (src[(j - 1) | 0] + src[(j + 2) | 0])
                    + 0.5569444444444445 * (src[j] + src[(j + 1) | 0]));
            }
            for (let i = row + 6 * Math.floor((Math.max(x0, 30) + 4) / 6) + 1, j = sourceRow + Math.floor((Math.max(x0, 30)
                + 4) / 6), end = row + Math.min(x1, nx - 30); i < end; i += 6, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.0008928571428571428 * (src[(j - 2) | 0]
                    - src[(j + 3) | 0]) + 0.012797619047619047 * (src[(j - 1) | 0] - src[(j + 2) | 0])
                    - 0.5339285714285714 * (src[j] - src[(j + 1) | 0]));
            }
            for (let i = row + 6 * Math.floor((Math.max(x0, 30) + 3) / 6) + 2, j = sourceRow + Math.floor((Math.max(x0, 30)
                + 3) / 6), end = row + Math.min(x1, nx - 30); i < end; i += 6, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.007936507936507936 * (src[(j - 2) | 0]
                    + src[(j + 3) | 0]) + 0.06547619047619048 * (src[(j - 1) | 0] + src[(j + 2) | 0])
                    - 0.057539682539682536 * (src[j] + src[(j + 1) | 0]));
            }
            for (let i = row + 6 * Math.floor((Math.max(x0, 30) + 2) / 6) + 3, j = sourceRow + Math.floor((Math.max(x0, 30)
                + 2) / 6), end = row + Math.min(x1, nx - 30); i < end; i += 6, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.000925925925925926 * (src[(j - 2) | 0]
                    - src[(j + 3) | 0]) - 0.012962962962962963 * (src[(j - 1) | 0] - src[(j + 2) | 0])
                    + 0.03425925925925926 * (src[j] - src[(j + 1) | 0]));
            }
            for (let i = row + 6 * Math.floor((Math.max(x0, 30) + 1) / 6) + 4, j = sourceRow + Math.floor((Math.max(x0, 30)
                + 1) / 6), end = row + Math.min(x1, nx - 30); i < end; i += 6, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.00029761904761904765 * (src[(j - 2) | 0]
                    + src[(j + 3) | 0]) - 0.0008928571428571428 * (src[(j - 1) | 0] + src[(j + 2) | 0])
                    + 0.0005952380952380953 * (src[j] + src[(j + 1) | 0]));
            }
            for (let i = row + 6 * Math.floor(Math.max(x0, 30) / 6) + 5, j = sourceRow + Math.floor(Math.max(x0, 30) / 6), end = row + Math.min(x1, nx - 30); i < end; i += 6, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.00003306878306878307 * (src[(j - 2) | 0]
                    - src[(j + 3) | 0]) + 0.00016534391534391533 * (src[(j - 1) | 0] - src[(j + 2) | 0])
                    - 0.00033068783068783067 * (src[j] - src[(j + 1) | 0]));
            }
            if (x0 <= nx - 30 && nx - 30 < x1) {
                const i = row + nx - 30, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.009077822666666667 * src[j]
                    - 0.04090372133333333 * src[(j - 1) | 0] + 0.05109658166666667 * src[(j - 2) | 0]
                    - 0.045663103 * src[(j - 3) | 0] + 0.510398534 * src[(j - 4) | 0] + 0.57140541 * src[(j - 5) | 0]
                    - 0.064959349 * src[(j - 6) | 0] + 0.009547825 * src[(j - 7) | 0]);
            }
            if (x0 <= nx - 29 && nx - 29 < x1) {
                const i = row + nx - 29, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.000689862 * src[j] + 0.039648737 * src[(j - 1) | 0]
                    - 0.092519814 * src[(j - 2) | 0] + 0.035856901 * src[(j - 3) | 0] + 0.546320723 * src[(j - 4) | 0]
                    - 0.538123592 * src[(j - 5) | 0] + 0.013735025 * src[(j - 6) | 0] - 0.005607842 * src[(j - 7) | 0]);
            }
            if (x0 <= nx - 28 && nx - 28 < x1) {
                const i = row + nx - 28, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.0011949076666666666 * src[j]
                    - 0.0010924116666666667 * src[(j - 1) | 0] - 0.0007652656666666666 * src[(j - 2) | 0]
                    + 0.060780795 * src[(j - 3) | 0] - 0.058235115 * src[(j - 4) | 0] - 0.057514199 * src[(j - 5) | 0]
                    + 0.065355715 * src[(j - 6) | 0] - 0.007334611 * src[(j - 7) | 0]);
            }
            if (x0 <= nx - 27 && nx - 27 < x1) {
                const i = row + nx - 27, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.000925926 * (src[(j - 2) | 0] - src[(j - 7) | 0])
                    + 0.012962963 * (src[(j - 3) | 0] - src[(j - 6) | 0]) - 0.034259259 * (src[(j - 4) | 0]
                    - src[(j - 5) | 0]));
            }
            if (x0 <= nx - 26 && nx - 26 < x1) {
                const i = row + nx - 26, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.000297619 * (src[(j - 2) | 0] + src[(j - 7) | 0])
                    - 0.000892857 * (src[(j - 3) | 0] + src[(j - 6) | 0]) + 0.000595238 * (src[(j - 4) | 0]
                    + src[(j - 5) | 0]));
            }
            if (x0 <= nx - 25 && nx - 25 < x1) {
                const i = row + nx - 25, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (3e-9 * src[j] - 7e-9 * src[(j - 1) | 0]
                    + 0.000033073 * src[(j - 2) | 0] - 0.000165344 * (src[(j - 3) | 0] - src[(j - 6) | 0])
                    + 0.000330688 * (src[(j - 4) | 0] - src[(j - 5) | 0]) - 0.000033069 * src[(j - 7) | 0]);
            }
            if (x0 <= nx - 24 && nx - 24 < x1) {
                const i = row + nx - 24, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.0032881046666666668 * src[j]
                    + 0.03947815366666667 * src[(j - 1) | 0] - 0.16492350833333333 * src[(j - 2) | 0]
                    + 0.64500134 * src[(j - 3) | 0] + 0.531010239 * src[(j - 4) | 0] - 0.05835951 * src[(j - 5) | 0]
                    + 0.00841483 * src[(j - 6) | 0] - 0.003909649 * src[(j - 7) | 0]);
            }
            if (x0 <= nx - 23 && nx - 23 < x1) {
                const i = row + nx - 23, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.006479601 * src[j] + 0.033987157 * src[(j - 1) | 0]
                    - 0.063182848 * src[(j - 2) | 0] + 0.554410717 * src[(j - 3) | 0] - 0.525709018 * src[(j - 4) | 0]
                    + 0.008755498 * src[(j - 5) | 0] - 0.000678305 * src[(j - 6) | 0] - 0.0011036 * src[(j - 7) | 0]);
            }
            if (x0 <= nx - 22 && nx - 22 < x1) {
                const i = row + nx - 22, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.0011949026666666666 * src[j]
                    - 0.009028931666666667 * src[(j - 1) | 0] + 0.07264744033333333 * src[(j - 2) | 0]
                    - 0.062235078 * src[(j - 3) | 0] - 0.058235115 * src[(j - 4) | 0] + 0.065501674 * src[(j - 5) | 0]
                    - 0.008056984 * src[(j - 6) | 0] + 0.000601897 * src[(j - 7) | 0]);
            }
            if (x0 <= nx - 21 && nx - 21 < x1) {
                const i = row + nx - 21, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.000925926 * (src[(j - 1) | 0] - src[(j - 6) | 0])
                    + 0.012962963 * (src[(j - 2) | 0] - src[(j - 5) | 0]) - 0.034259259 * (src[(j - 3) | 0]
                    - src[(j - 4) | 0]));
            }
            if (x0 <= nx - 20 && nx - 20 < x1) {
                const i = row + nx - 20, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.000297619 * (src[(j - 1) | 0] + src[(j - 6) | 0])
                    - 0.000892857 * (src[(j - 2) | 0] + src[(j - 5) | 0]) + 0.000595238 * (src[(j - 3) | 0]
                    + src[(j - 4) | 0]));
            }
            if (x0 <= nx - 19 && nx - 19 < x1) {
                const i = row + nx - 19, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2e-9 * src[j] + 0.000033064 * src[(j - 1) | 0]
                    - 0.000165341 * src[(j - 2) | 0] + 0.000330688 * (src[(j - 3) | 0] - src[(j - 4) | 0])
                    + 0.000165344 * src[(j - 5) | 0] - 0.000033069 * src[(j - 6) | 0]);
            }
            if (x0 <= nx - 18 && nx - 18 < x1) {
                const i = row + nx - 18, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.009201666333333334 * src[j]
                    + 0.026890084666666668 * src[(j - 1) | 0] + 0.39886125666666666 * src[(j - 2) | 0]
                    + 0.657793256 * src[(j - 3) | 0] - 0.078251028 * src[(j - 4) | 0] + 0.005931371 * src[(j - 5) | 0]
                    + 0.000482191 * src[(j - 6) | 0] - 0.002505465 * src[(j - 7) | 0]);
            }
            if (x0 <= nx - 17 && nx - 17 < x1) {
                const i = row + nx - 17, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.012756199 * src[j] + 0.013742227 * src[(j - 1) | 0]
                    + 0.526570793 * src[(j - 2) | 0] - 0.541618801 * src[(j - 3) | 0] + 0.016844576 * src[(j - 4) | 0]
                    - 0.004782078 * src[(j - 5) | 0] - 0.000508302 * src[(j - 6) | 0] + 0.002507784 * src[(j - 7) | 0]);
            }
            if (x0 <= nx - 16 && nx - 16 < x1) {
                const i = row + nx - 16, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.009131407666666667 * src[j]
                    + 0.06438375933333333 * src[(j - 1) | 0] - 0.05036842766666667 * src[(j - 2) | 0]
                    - 0.062235078 * src[(j - 3) | 0] + 0.064780758 * src[(j - 4) | 0] - 0.007911025 * src[(j - 5) | 0]
                    - 0.000120476 * src[(j - 6) | 0] + 0.000601897 * src[(j - 7) | 0]);
            }
            if (x0 <= nx - 15 && nx - 15 < x1) {
                const i = row + nx - 15, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.000925926 * (src[j] - src[(j - 5) | 0])
                    + 0.012962963 * (src[(j - 1) | 0] - src[(j - 4) | 0]) - 0.034259259 * (src[(j - 2) | 0]
                    - src[(j - 3) | 0]));
            }
            if (x0 <= nx - 14 && nx - 14 < x1) {
                const i = row + nx - 14, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.000297619 * (src[j] + src[(j - 5) | 0])
                    - 0.000892857 * (src[(j - 1) | 0] + src[(j - 4) | 0]) + 0.000595238 * (src[(j - 2) | 0]
                    + src[(j - 3) | 0]));
            }
            if (x0 <= nx - 13 && nx - 13 < x1) {
                const i = row + nx - 13, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.00003307 * src[j] - 0.000165347 * src[(j - 1) | 0]
                    + 0.00033069 * src[(j - 2) | 0] - 0.000330688 * src[(j - 3) | 0] + 0.000165344 * src[(j - 4) | 0]
                    - 0.000033069 * src[(j - 5) | 0]);
            }
            if (x0 <= nx - 12 && nx - 12 < x1) {
                const i = row + nx - 12, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.11120246433333333 * src[j]
                    + 0.7044979666666666 * src[(j - 1) | 0] + 0.4278320136666667 * src[(j - 2) | 0]
                    - 0.010544495 * src[(j - 3) | 0] - 0.005895103 * src[(j - 4) | 0] - 0.01291894 * src[(j - 5) | 0]
                    - 0.002029449 * src[(j - 6) | 0] + 0.010260471 * src[(j - 7) | 0]);
            }
            if (x0 <= nx - 11 && nx - 11 < x1) {
                const i = row + nx - 11, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.033068057 * src[j] + 0.555030743 * src[(j - 1) | 0]
                    - 0.498181874 * src[(j - 2) | 0] - 0.02344569 * src[(j - 3) | 0] - 0.001461206 * src[(j - 4) | 0]
                    - 0.00415545 * src[(j - 5) | 0] - 0.001321411 * src[(j - 6) | 0] + 0.006602945 * src[(j - 7) | 0]);
            }
            if (x0 <= nx - 10 && nx - 10 < x1) {
                const i = row + nx - 10, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.059409610333333335 * src[j]
                    - 0.06855924766666667 * src[(j - 1) | 0] - 0.05105295766666667 * src[(j - 2) | 0]
                    + 0.064164835 * src[(j - 3) | 0] - 0.004696758 * src[(j - 4) | 0] + 0.003751072 * src[(j - 5) | 0]
                    + 0.000681792 * src[(j - 6) | 0] - 0.003698346 * src[(j - 7) | 0]);
            }
            if (x0 <= nx - 9 && nx - 9 < x1) {
                const i = row + nx - 9, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.012394598 * src[j] - 0.035417419 * src[(j - 1) | 0]
                    + 0.034179393 * src[(j - 2) | 0] - 0.012568158 * src[(j - 3) | 0] + 0.001385031 * src[(j - 4) | 0]
                    + 0.000434652 * src[(j - 5) | 0] + 0.000093598 * src[(j - 6) | 0] - 0.000501695 * src[(j - 7) | 0]);
            }
            if (x0 <= nx - 8 && nx - 8 < x1) {
                const i = row + nx - 8, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.000710166 * src[j] + 0.000967498 * src[(j - 1) | 0]
                    + 0.000620913 * src[(j - 2) | 0] - 0.001019759 * src[(j - 3) | 0] + 0.00015005 * src[(j - 4) | 0]
                    - 0.00013971 * src[(j - 5) | 0] - 0.000030085 * src[(j - 6) | 0] + 0.000161259 * src[(j - 7) | 0]);
            }
            if (x0 <= nx - 7 && nx - 7 < x1) {
                const i = row + nx - 7, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.000145051 * src[j] + 0.000372065 * src[(j - 1) | 0]
                    - 0.000327845 * src[(j - 2) | 0] + 0.000151244 * src[(j - 3) | 0] - 0.000049465 * src[(j - 4) | 0]
                    - 0.000015523 * src[(j - 5) | 0] - 0.000003343 * src[(j - 6) | 0] + 0.000017918 * src[(j - 7) | 0]);
            }
            if (x0 <= nx - 6 && nx - 6 < x1) {
                const i = row + nx - 6, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.4239872774074074 * src[j]
                    + 0.6604310348518518 * src[(j - 1) | 0] - 0.08532004737037037 * src[(j - 2) | 0]
                    - 0.01371662762962963 * src[(j - 3) | 0] + 0.011371617259259259 * src[(j - 4) | 0]
                    + 0.007853706037037037 * src[(j - 5) | 0] + 0.0011473325555555556 * src[(j - 6) | 0]
                    - 0.005754293111111111 * src[(j - 7) | 0]);
            }
            if (x0 <= nx - 5 && nx - 5 < x1) {
                const i = row + nx - 5, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.4988800632222222 * src[j]
                    - 0.5350031495555555 * src[(j - 1) | 0] + 0.09041904833333334 * src[(j - 2) | 0]
                    - 0.06020645636507937 * src[(j - 3) | 0] + 0.0012897397936507936 * src[(j - 4) | 0]
                    + 0.0017449511428571428 * src[(j - 5) | 0] - 0.0007700830952380953 * src[(j - 6) | 0]
                    + 0.0036458865238095236 * src[(j - 7) | 0]);
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.025610371962962963 * src[j]
                    + 0.00991617425925926 * src[(j - 1) | 0] + 0.07804442992592593 * src[(j - 2) | 0]
                    - 0.03401341262433862 * src[(j - 3) | 0] - 0.026427128941798942 * src[(j - 4) | 0]
                    - 0.02467390602116402 * src[(j - 5) | 0] - 0.005763742079365079 * src[(j - 6) | 0]
                    + 0.028527957444444446 * src[(j - 7) | 0]);
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.02712652 * src[j] + 0.048915576 * src[(j - 1) | 0]
                    - 0.011873773 * src[(j - 2) | 0] - 0.003838729 * src[(j - 3) | 0] - 0.005641929 * src[(j - 4) | 0]
                    - 0.005380829 * src[(j - 5) | 0] - 0.00119659 * src[(j - 6) | 0] + 0.006142794 * src[(j - 7) | 0]);
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.000312132 * src[j] - 0.000020759 * src[(j - 1) | 0]
                    - 0.000960597 * src[(j - 2) | 0] + 0.000433199 * src[(j - 3) | 0] + 0.000190214 * src[(j - 4) | 0]
                    + 0.000192747 * src[(j - 5) | 0] + 0.000053683 * src[(j - 6) | 0] - 0.000200619 * src[(j - 7) | 0]);
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.000258632 * src[j] - 0.000481853 * src[(j - 1) | 0]
                    + 0.00015211 * src[(j - 2) | 0] + 0.000010196 * src[(j - 3) | 0] + 0.000053928 * src[(j - 4) | 0]
                    + 0.000052463 * src[(j - 5) | 0] + 0.00001265 * src[(j - 6) | 0] - 0.000058126 * src[(j - 7) | 0]);
            }
        }
    }
}
/**
 * dest = alpha · P · src + beta · dest, along a strided axis.
 * Per interior point: 6 add, 5 mul.
 */
function forwardY(dest, src, alpha, beta, ns, ny, sy, sz, ty, tz, x0, x1, y0, y1, z0, z1) {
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
        if (y0 <= 0 && 0 < y1) {
            const row = z * sz;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.4239872774074074 * src[j]
                    + 0.6604310348518518 * src[(j + ty) | 0] - 0.08532004737037037 * src[(j + 2 * ty) | 0]
                    - 0.01371662762962963 * src[(j + 3 * ty) | 0] + 0.011371617259259259 * src[(j + 4 * ty) | 0]
                    + 0.007853706037037037 * src[(j + 5 * ty) | 0] + 0.0011473325555555556 * src[(j + 6 * ty) | 0]
                    - 0.005754293111111111 * src[(j + 7 * ty) | 0]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.4988800632222222 * src[j]
                    + 0.5350031495555555 * src[(j + ty) | 0] - 0.09041904833333334 * src[(j + 2 * ty) | 0]
                    + 0.06020645636507937 * src[(j + 3 * ty) | 0] - 0.0012897397936507936 * src[(j + 4 * ty) | 0]
                    - 0.0017449511428571428 * src[(j + 5 * ty) | 0] + 0.0007700830952380953 * src[(j + 6 * ty) | 0]
                    - 0.0036458865238095236 * src[(j + 7 * ty) | 0]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.025610371962962963 * src[j]
                    + 0.00991617425925926 * src[(j + ty) | 0] + 0.07804442992592593 * src[(j + 2 * ty) | 0]
                    - 0.03401341262433862 * src[(j + 3 * ty) | 0] - 0.026427128941798942 * src[(j + 4 * ty) | 0]
                    - 0.02467390602116402 * src[(j + 5 * ty) | 0] - 0.005763742079365079 * src[(j + 6 * ty) | 0]
                    + 0.028527957444444446 * src[(j + 7 * ty) | 0]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.02712652 * src[j] - 0.048915576 * src[(j + ty) | 0]
                    + 0.011873773 * src[(j + 2 * ty) | 0] + 0.003838729 * src[(j + 3 * ty) | 0]
                    + 0.005641929 * src[(j + 4 * ty) | 0] + 0.005380829 * src[(j + 5 * ty) | 0]
                    + 0.00119659 * src[(j + 6 * ty) | 0] - 0.006142794 * src[(j + 7 * ty) | 0]);
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.000312132 * src[j] - 0.000020759 * src[(j + ty) | 0]
                    - 0.000960597 * src[(j + 2 * ty) | 0] + 0.000433199 * src[(j + 3 * ty) | 0]
                    + 0.000190214 * src[(j + 4 * ty) | 0] + 0.000192747 * src[(j + 5 * ty) | 0]
                    + 0.000053683 * src[(j + 6 * ty) | 0] - 0.000200619 * src[(j + 7 * ty) | 0]);
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.000258632 * src[j] + 0.000481853 * src[(j + ty) | 0]
                    - 0.00015211 * src[(j + 2 * ty) | 0] - 0.000010196 * src[(j + 3 * ty) | 0]
                    - 0.000053928 * src[(j + 4 * ty) | 0] - 0.000052463 * src[(j + 5 * ty) | 0]
                    - 0.00001265 * src[(j + 6 * ty) | 0] + 0.000058126 * src[(j + 7 * ty) | 0]);
            }
        }
        if (y0 <= 6 && 6 < y1) {
            const row = z * sz + 6 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.11120246433333333 * src[j]
                    + 0.7044979666666666 * src[(j + ty) | 0] + 0.4278320136666667 * src[(j + 2 * ty) | 0]
                    - 0.010544495 * src[(j + 3 * ty) | 0] - 0.005895103 * src[(j + 4 * ty) | 0]
                    - 0.01291894 * src[(j + 5 * ty) | 0] - 0.002029449 * src[(j + 6 * ty) | 0]
                    + 0.010260471 * src[(j + 7 * ty) | 0]);
            }
        }
        if (y0 <= 7 && 7 < y1) {
            const row = z * sz + 7 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.033068057 * src[j] - 0.555030743 * src[(j + ty) | 0]
                    + 0.498181874 * src[(j + 2 * ty) | 0] + 0.02344569 * src[(j + 3 * ty) | 0]
                    + 0.001461206 * src[(j + 4 * ty) | 0] + 0.00415545 * src[(j + 5 * ty) | 0]
                    + 0.001321411 * src[(j + 6 * ty) | 0] - 0.006602945 * src[(j + 7 * ty) | 0]);
            }
        }
        if (y0 <= 8 && 8 < y1) {
            const row = z * sz + 8 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.059409610333333335 * src[j]
                    - 0.06855924766666667 * src[(j + ty) | 0] - 0.05105295766666667 * src[(j + 2 * ty) | 0]
                    + 0.064164835 * src[(j + 3 * ty) | 0] - 0.004696758 * src[(j + 4 * ty) | 0]
                    + 0.003751072 * src[(j + 5 * ty) | 0] + 0.000681792 * src[(j + 6 * ty) | 0]
                    - 0.003698346 * src[(j + 7 * ty) | 0]);
            }
        }
        if (y0 <= 9 && 9 < y1) {
            const row = z * sz + 9 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.012394598 * src[j] + 0.035417419 * src[(j + ty) | 0]
                    - 0.034179393 * src[(j + 2 * ty) | 0] + 0.012568158 * src[(j + 3 * ty) | 0]
                    - 0.001385031 * src[(j + 4 * ty) | 0] - 0.000434652 * src[(j + 5 * ty) | 0]
                    - 0.000093598 * src[(j + 6 * ty) | 0] + 0.000501695 * src[(j + 7 * ty) | 0]);
            }
        }
        if (y0 <= 10 && 10 < y1) {
            const row = z * sz + 10 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.000710166 * src[j] + 0.000967498 * src[(j + ty) | 0]
                    + 0.000620913 * src[(j + 2 * ty) | 0] - 0.001019759 * src[(j + 3 * ty) | 0]
                    + 0.00015005 * src[(j + 4 * ty) | 0] - 0.00013971 * src[(j + 5 * ty) | 0]
                    - 0.000030085 * src[(j + 6 * ty) | 0] + 0.000161259 * src[(j + 7 * ty) | 0]);
            }
        }
        if (y0 <= 11 && 11 < y1) {
            const row = z * sz + 11 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.000145051 * src[j] - 0.000372065 * src[(j + ty) | 0]
                    + 0.000327845 * src[(j + 2 * ty) | 0] - 0.000151244 * src[(j + 3 * ty) | 0]
                    + 0.000049465 * src[(j + 4 * ty) | 0] + 0.000015523 * src[(j + 5 * ty) | 0]
                    + 0.000003343 * src[(j + 6 * ty) | 0] - 0.000017918 * src[(j + 7 * ty) | 0]);
            }
        }
        if (y0 <= 12 && 12 < y1) {
            const row = z * sz + 12 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.009201666333333334 * src[j]
                    + 0.026890084666666668 * src[(j + ty) | 0] + 0.39886125666666666 * src[(j + 2 * ty) | 0]
                    + 0.657793256 * src[(j + 3 * ty) | 0] - 0.078251028 * src[(j + 4 * ty) | 0]
                    + 0.005931371 * src[(j + 5 * ty) | 0] + 0.000482191 * src[(j + 6 * ty) | 0]
                    - 0.002505465 * src[(j + 7 * ty) | 0]);
            }
        }
        if (y0 <= 13 && 13 < y1) {
            const row = z * sz + 13 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.012756199 * src[j] - 0.013742227 * src[(j + ty) | 0]
                    - 0.526570793 * src[(j + 2 * ty) | 0] + 0.541618801 * src[(j + 3 * ty) | 0]
                    - 0.016844576 * src[(j + 4 * ty) | 0] + 0.004782078 * src[(j + 5 * ty) | 0]
                    + 0.000508302 * src[(j + 6 * ty) | 0] - 0.002507784 * src[(j + 7 * ty) | 0]);
            }
        }
        if (y0 <= 14 && 14 < y1) {
            const row = z * sz + 14 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.009131407666666667 * src[j]
                    + 0.06438375933333333 * src[(j + ty) | 0] - 0.05036842766666667 * src[(j + 2 * ty) | 0]
                    - 0.062235078 * src[(j + 3 * ty) | 0] + 0.064780758 * src[(j + 4 * ty) | 0]
                    - 0.007911025 * src[(j + 5 * ty) | 0] - 0.000120476 * src[(j + 6 * ty) | 0]
                    + 0.000601897 * src[(j + 7 * ty) | 0]);
            }
        }
        if (y0 <= 15 && 15 < y1) {
            const row = z * sz + 15 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.000925926 * (src[j] - src[(j + 5 * ty) | 0])
                    - 0.012962963 * (src[(j + ty) | 0] - src[(j + 4 * ty) | 0]) + 0.034259259 * (src[(j + 2 * ty) | 0]
                    - src[(j + 3 * ty) | 0]));
            }
        }
        if (y0 <= 16 && 16 < y1) {
            const row = z * sz + 16 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.000297619 * (src[j] + src[(j + 5 * ty) | 0])
                    - 0.000892857 * (src[(j + ty) | 0] + src[(j + 4 * ty) | 0]) + 0.000595238 * (src[(j + 2 * ty) | 0]
                    + src[(j + 3 * ty) | 0]));
            }
        }
        if (y0 <= 17 && 17 < y1) {
            const row = z * sz + 17 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.00003307 * src[j] + 0.000165347 * src[(j + ty) | 0]
                    - 0.00033069 * src[(j + 2 * ty) | 0] + 0.000330688 * src[(j + 3 * ty) | 0]
                    - 0.000165344 * src[(j + 4 * ty) | 0] + 0.000033069 * src[(j + 5 * ty) | 0]);
            }
        }
        if (y0 <= 18 && 18 < y1) {
            const row = z * sz + 18 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.0032881046666666668 * src[j]
                    + 0.03947815366666667 * src[(j + ty) | 0] - 0.16492350833333333 * src[(j + 2 * ty) | 0]
                    + 0.64500134 * src[(j + 3 * ty) | 0] + 0.531010239 * src[(j + 4 * ty) | 0]
                    - 0.05835951 * src[(j + 5 * ty) | 0] + 0.00841483 * src[(j + 6 * ty) | 0]
                    - 0.003909649 * src[(j + 7 * ty) | 0]);
            }
        }
        if (y0 <= 19 && 19 < y1) {
            const row = z * sz + 19 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.006479601 * src[j] - 0.033987157 * src[(j + ty) | 0]
                    + 0.063182848 * src[(j + 2 * ty) | 0] - 0.554410717 * src[(j + 3 * ty) | 0]
                    + 0.525709018 * src[(j + 4 * ty) | 0] - 0.008755498 * src[(j + 5 * ty) | 0]
                    + 0.000678305 * src[(j + 6 * ty) | 0] + 0.0011036 * src[(j + 7 * ty) | 0]);
            }
        }
        if (y0 <= 20 && 20 < y1) {
            const row = z * sz + 20 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.0011949026666666666 * src[j]
                    - 0.009028931666666667 * src[(j + ty) | 0] + 0.07264744033333333 * src[(j + 2 * ty) | 0]
                    - 0.062235078 * src[(j + 3 * ty) | 0] - 0.058235115 * src[(j + 4 * ty) | 0]
                    + 0.065501674 * src[(j + 5 * ty) | 0] - 0.008056984 * src[(j + 6 * ty) | 0]
                    + 0.000601897 * src[(j + 7 * ty) | 0]);
            }
        }
        if (y0 <= 21 && 21 < y1) {
            const row = z * sz + 21 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.000925926 * (src[(j + ty) | 0]
                    - src[(j + 6 * ty) | 0]) - 0.012962963 * (src[(j + 2 * ty) | 0] - src[(j + 5 * ty) | 0])
                    + 0.034259259 * (src[(j + 3 * ty) | 0] - src[(j + 4 * ty) | 0]));
            }
        }
        if (y0 <= 22 && 22 < y1) {
            const row = z * sz + 22 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.000297619 * (src[(j + ty) | 0]
                    + src[(j + 6 * ty) | 0]) - 0.000892857 * (src[(j + 2 * ty) | 0] + src[(j + 5 * ty) | 0])
                    + 0.000595238 * (src[(j + 3 * ty) | 0] + src[(j + 4 * ty) | 0]));
            }
        }
        if (y0 <= 23 && 23 < y1) {
            const row = z * sz + 23 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-2e-9 * src[j] - 0.000033064 * src[(j + ty) | 0]
                    + 0.000165341 * src[(j + 2 * ty) | 0] - 0.000330688 * (src[(j + 3 * ty) | 0] - src[(j + 4 * ty) | 0])
                    - 0.000165344 * src[(j + 5 * ty) | 0] + 0.000033069 * src[(j + 6 * ty) | 0]);
            }
        }
        if (y0 <= 24 && 24 < y1) {
            const row = z * sz + 24 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.009077822666666667 * src[j]
                    - 0.04090372133333333 * src[(j + ty) | 0] + 0.05109658166666667 * src[(j + 2 * ty) | 0]
                    - 0.045663103 * src[(j + 3 * ty) | 0] + 0.510398534 * src[(j + 4 * ty) | 0]
                    + 0.57140541 * src[(j + 5 * ty) | 0] - 0.064959349 * src[(j + 6 * ty) | 0]
                    + 0.009547825 * src[(j + 7 * ty) | 0]);
            }
        }
        if (y0 <= 25 && 25 < y1) {
            const row = z * sz + 25 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.000689862 * src[j] - 0.039648737 * src[(j + ty) | 0]
                    + 0.092519814 * src[(j + 2 * ty) | 0] - 0.035856901 * src[(j + 3 * ty) | 0]
                    - 0.546320723 * src[(j + 4 * ty) | 0] + 0.538123592 * src[(j + 5 * ty) | 0]
                    - 0.013735025 * src[(j + 6 * ty) | 0] + 0.005607842 * src[(j + 7 * ty) | 0]);
            }
        }
        if (y0 <= 26 && 26 < y1) {
            const row = z * sz + 26 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.0011949076666666666 * src[j]
                    - 0.0010924116666666667 * src[(j + ty) | 0] - 0.0007652656666666666 * src[(j + 2 * ty) | 0]
                    + 0.060780795 * src[(j + 3 * ty) | 0] - 0.058235115 * src[(j + 4 * ty) | 0]
                    - 0.057514199 * src[(j + 5 * ty) | 0] + 0.065355715 * src[(j + 6 * ty) | 0]
                    - 0.007334611 * src[(j + 7 * ty) | 0]);
            }
        }
        if (y0 <= 27 && 27 < y1) {
            const row = z * sz + 27 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.000925926 * (src[(j + 2 * ty) | 0]
                    - src[(j + 7 * ty) | 0]) - 0.012962963 * (src[(j + 3 * ty) | 0] - src[(j + 6 * ty) | 0])
                    + 0.034259259 * (src[(j + 4 * ty) | 0] - src[(j + 5 * ty) | 0]));
            }
        }
        if (y0 <= 28 && 28 < y1) {
            const row = z * sz + 28 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.000297619 * (src[(j + 2 * ty) | 0]
                    + src[(j + 7 * ty) | 0]) - 0.000892857 * (src[(j + 3 * ty) | 0] + src[(j + 6 * ty) | 0])
                    + 0.000595238 * (src[(j + 4 * ty) | 0] + src[(j + 5 * ty) | 0]));
            }
        }
        if (y0 <= 29 && 29 < y1) {
            const row = z * sz + 29 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-3e-9 * src[j] + 7e-9 * src[(j + ty) | 0]
                    - 0.000033073 * src[(j + 2 * ty) | 0] + 0.000165344 * (src[(j + 3 * ty) | 0] - src[(j + 6 * ty) | 0])
                    - 0.000330688 * (src[(j + 4 * ty) | 0] - src[(j + 5 * ty) | 0]) + 0.000033069 * src[(j + 7 * ty) | 0]);
            }
        }
        for (let y = Math.floor((Math.max(y0, 30) + 5) / 6); y < Math.floor((Math.min(y1, ny - 30) + 5) / 6); y++) {
            const row = z * sz + 6 * y * sy;
            const sourceRow = z * tz + y * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.007638888888888889 * (src[(j - 2 * ty) | 0]
                    + src[(j + 3 * ty) | 0]) - 0.06458333333333334 * (src[(j - ty) | 0] + src[(j + 2 * ty) | 0])
                    + 0.5569444444444445 * (src[j] + src[(j + ty) | 0]));
            }
        }
        for (let y = Math.floor((Math.max(y0, 30) + 4) / 6); y < Math.floor((Math.min(y1, ny - 30) + 4) / 6); y++) {
            const row = z * sz + (6 * y + 1) * sy;
            const sourceRow = z * tz + y * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.0008928571428571428 * (src[(j - 2 * ty) | 0]
                    - src[(j + 3 * ty) | 0]) + 0.012797619047619047 * (src[(j - ty) | 0] - src[(j + 2 * ty) | 0])
                    - 0.5339285714285714 * (src[j] - src[(j + ty) | 0]));
            }
        }
        for (let y = Math.floor((Math.max(y0, 30) + 3) / 6); y < Math.floor((Math.min(y1, ny - 30) + 3) / 6); y++) {
            const row = z * sz + (6 * y + 2) * sy;
            const sourceRow = z * tz + y * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.007936507936507936 * (src[(j - 2 * ty) | 0]
                    + src[(j + 3 * ty) | 0]) + 0.06547619047619048 * (src[(j - ty) | 0] + src[(j + 2 * ty) | 0])
                    - 0.057539682539682536 * (src[j] + src[(j + ty) | 0]));
            }
        }
        for (let y = Math.floor((Math.max(y0, 30) + 2) / 6); y < Math.floor((Math.min(y1, ny - 30) + 2) / 6); y++) {
            const row = z * sz + (6 * y + 3) * sy;
            const sourceRow = z * tz + y * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.000925925925925926 * (src[(j - 2 * ty) | 0]
                    - src[(j + 3 * ty) | 0]) - 0.012962962962962963 * (src[(j - ty) | 0] - src[(j + 2 * ty) | 0])
                    + 0.03425925925925926 * (src[j] - src[(j + ty) | 0]));
            }
        }
        for (let y = Math.floor((Math.max(y0, 30) + 1) / 6); y < Math.floor((Math.min(y1, ny - 30) + 1) / 6); y++) {
            const row = z * sz + (6 * y + 4) * sy;
            const sourceRow = z * tz + y * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.00029761904761904765 * (src[(j - 2 * ty) | 0]
                    + src[(j + 3 * ty) | 0]) - 0.0008928571428571428 * (src[(j - ty) | 0] + src[(j + 2 * ty) | 0])
                    + 0.0005952380952380953 * (src[j] + src[(j + ty) | 0]));
            }
        }
        for (let y = Math.floor(Math.max(y0, 30) / 6); y < Math.floor(Math.min(y1, ny - 30) / 6); y++) {
            const row = z * sz + (6 * y + 5) * sy;
            const sourceRow = z * tz + y * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.00003306878306878307 * (src[(j - 2 * ty) | 0]
                    - src[(j + 3 * ty) | 0]) + 0.00016534391534391533 * (src[(j - ty) | 0] - src[(j + 2 * ty) | 0])
                    - 0.00033068783068783067 * (src[j] - src[(j + ty) | 0]));
            }
        }
        if (y0 <= ny - 30 && ny - 30 < y1) {
            const row = z * sz + (ny - 30) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.009077822666666667 * src[j]
                    - 0.04090372133333333 * src[(j - ty) | 0] + 0.05109658166666667 * src[(j - 2 * ty) | 0]
                    - 0.045663103 * src[(j - 3 * ty) | 0] + 0.510398534 * src[(j - 4 * ty) | 0]
                    + 0.57140541 * src[(j - 5 * ty) | 0] - 0.064959349 * src[(j - 6 * ty) | 0]
                    + 0.009547825 * src[(j - 7 * ty) | 0]);
            }
        }
        if (y0 <= ny - 29 && ny - 29 < y1) {
            const row = z * sz + (ny - 29) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.000689862 * src[j] + 0.039648737 * src[(j - ty) | 0]
                    - 0.092519814 * src[(j - 2 * ty) | 0] + 0.035856901 * src[(j - 3 * ty) | 0]
                    + 0.546320723 * src[(j - 4 * ty) | 0] - 0.538123592 * src[(j - 5 * ty) | 0]
                    + 0.013735025 * src[(j - 6 * ty) | 0] - 0.005607842 * src[(j - 7 * ty) | 0]);
            }
        }
        if (y0 <= ny - 28 && ny - 28 < y1) {
            const row = z * sz + (ny - 28) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.0011949076666666666 * src[j]
                    - 0.0010924116666666667 * src[(j - ty) | 0] - 0.0007652656666666666 * src[(j - 2 * ty) | 0]
                    + 0.060780795 * src[(j - 3 * ty) | 0] - 0.058235115 * src[(j - 4 * ty) | 0]
                    - 0.057514199 * src[(j - 5 * ty) | 0] + 0.065355715 * src[(j - 6 * ty) | 0]
                    - 0.007334611 * src[(j - 7 * ty) | 0]);
            }
        }
        if (y0 <= ny - 27 && ny - 27 < y1) {
            const row = z * sz + (ny - 27) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.000925926 * (src[(j - 2 * ty) | 0]
                    - src[(j - 7 * ty) | 0]) + 0.012962963 * (src[(j - 3 * ty) | 0] - src[(j - 6 * ty) | 0])
                    - 0.034259259 * (src[(j - 4 * ty) | 0] - src[(j - 5 * ty) | 0]));
            }
        }
        if (y0 <= ny - 26 && ny - 26 < y1) {
            const row = z * sz + (ny - 26) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.000297619 * (src[(j - 2 * ty) | 0]
                    + src[(j - 7 * ty) | 0]) - 0.000892857 * (src[(j - 3 * ty) | 0] + src[(j - 6 * ty) | 0])
                    + 0.000595238 * (src[(j - 4 * ty) | 0] + src[(j - 5 * ty) | 0]));
            }
        }
        if (y0 <= ny - 25 && ny - 25 < y1) {
            const row = z * sz + (ny - 25) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (3e-9 * src[j] - 7e-9 * src[(j - ty) | 0]
                    + 0.000033073 * src[(j - 2 * ty) | 0] - 0.000165344 * (src[(j - 3 * ty) | 0] - src[(j - 6 * ty) | 0])
                    + 0.000330688 * (src[(j - 4 * ty) | 0] - src[(j - 5 * ty) | 0]) - 0.000033069 * src[(j - 7 * ty) | 0]);
            }
        }
        if (y0 <= ny - 24 && ny - 24 < y1) {
            const row = z * sz + (ny - 24) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.0032881046666666668 * src[j]
                    + 0.03947815366666667 * src[(j - ty) | 0] - 0.16492350833333333 * src[(j - 2 * ty) | 0]
                    + 0.64500134 * src[(j - 3 * ty) | 0] + 0.531010239 * src[(j - 4 * ty) | 0]
                    - 0.05835951 * src[(j - 5 * ty) | 0] + 0.00841483 * src[(j - 6 * ty) | 0]
                    - 0.003909649 * src[(j - 7 * ty) | 0]);
            }
        }
        if (y0 <= ny - 23 && ny - 23 < y1) {
            const row = z * sz + (ny - 23) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.006479601 * src[j] + 0.033987157 * src[(j - ty) | 0]
                    - 0.063182848 * src[(j - 2 * ty) | 0] + 0.554410717 * src[(j - 3 * ty) | 0]
                    - 0.525709018 * src[(j - 4 * ty) | 0] + 0.008755498 * src[(j - 5 * ty) | 0]
                    - 0.000678305 * src[(j - 6 * ty) | 0] - 0.0011036 * src[(j - 7 * ty) | 0]);
            }
        }
        if (y0 <= ny - 22 && ny - 22 < y1) {
            const row = z * sz + (ny - 22) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.0011949026666666666 * src[j]
                    - 0.009028931666666667 * src[(j - ty) | 0] + 0.07264744033333333 * src[(j - 2 * ty) | 0]
                    - 0.062235078 * src[(j - 3 * ty) | 0] - 0.058235115 * src[(j - 4 * ty) | 0]
                    + 0.065501674 * src[(j - 5 * ty) | 0] - 0.008056984 * src[(j - 6 * ty) | 0]
                    + 0.000601897 * src[(j - 7 * ty) | 0]);
            }
        }
        if (y0 <= ny - 21 && ny - 21 < y1) {
            const row = z * sz + (ny - 21) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.000925926 * (src[(j - ty) | 0]
                    - src[(j - 6 * ty) | 0]) + 0.012962963 * (src[(j - 2 * ty) | 0] - src[(j - 5 * ty) | 0])
                    - 0.034259259 * (src[(j - 3 * ty) | 0] - src[(j - 4 * ty) | 0]));
            }
        }
        if (y0 <= ny - 20 && ny - 20 < y1) {
            const row = z * sz + (ny - 20) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.000297619 * (src[(j - ty) | 0]
                    + src[(j - 6 * ty) | 0]) - 0.000892857 * (src[(j - 2 * ty) | 0] + src[(j - 5 * ty) | 0])
                    + 0.000595238 * (src[(j - 3 * ty) | 0] + src[(j - 4 * ty) | 0]));
            }
        }
        if (y0 <= ny - 19 && ny - 19 < y1) {
            const row = z * sz + (ny - 19) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2e-9 * src[j] + 0.000033064 * src[(j - ty) | 0]
                    - 0.000165341 * src[(j - 2 * ty) | 0] + 0.000330688 * (src[(j - 3 * ty) | 0] - src[(j - 4 * ty) | 0])
                    + 0.000165344 * src[(j - 5 * ty) | 0] - 0.000033069 * src[(j - 6 * ty) | 0]);
            }
        }
        if (y0 <= ny - 18 && ny - 18 < y1) {
            const row = z * sz + (ny - 18) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.009201666333333334 * src[j]
                    + 0.026890084666666668 * src[(j - ty) | 0] + 0.39886125666666666 * src[(j - 2 * ty) | 0]
                    + 0.657793256 * src[(j - 3 * ty) | 0] - 0.078251028 * src[(j - 4 * ty) | 0]
                    + 0.005931371 * src[(j - 5 * ty) | 0] + 0.000482191 * src[(j - 6 * ty) | 0]
                    - 0.002505465 * src[(j - 7 * ty) | 0]);
            }
        }
        if (y0 <= ny - 17 && ny - 17 < y1) {
            const row = z * sz + (ny - 17) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.012756199 * src[j] + 0.013742227 * src[(j - ty) | 0]
                    + 0.526570793 * src[(j - 2 * ty) | 0] - 0.541618801 * src[(j - 3 * ty) | 0]
                    + 0.016844576 * src[(j - 4 * ty) | 0] - 0.004782078 * src[(j - 5 * ty) | 0]
                    - 0.000508302 * src[(j - 6 * ty) | 0] + 0.002507784 * src[(j - 7 * ty) | 0]);
            }
        }
        if (y0 <= ny - 16 && ny - 16 < y1) {
            const row = z * sz + (ny - 16) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.009131407666666667 * src[j]
                    + 0.06438375933333333 * src[(j - ty) | 0] - 0.05036842766666667 * src[(j - 2 * ty) | 0]
                    - 0.062235078 * src[(j - 3 * ty) | 0] + 0.064780758 * src[(j - 4 * ty) | 0]
                    - 0.007911025 * src[(j - 5 * ty) | 0] - 0.000120476 * src[(j - 6 * ty) | 0]
                    + 0.000601897 * src[(j - 7 * ty) | 0]);
            }
        }
        if (y0 <= ny - 15 && ny - 15 < y1) {
            const row = z * sz + (ny - 15) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.000925926 * (src[j] - src[(j - 5 * ty) | 0])
                    + 0.012962963 * (src[(j - ty) | 0] - src[(j - 4 * ty) | 0]) - 0.034259259 * (src[(j - 2 * ty) | 0]
                    - src[(j - 3 * ty) | 0]));
            }
        }
        if (y0 <= ny - 14 && ny - 14 < y1) {
            const row = z * sz + (ny - 14) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.000297619 * (src[j] + src[(j - 5 * ty) | 0])
                    - 0.000892857 * (src[(j - ty) | 0] + src[(j - 4 * ty) | 0]) + 0.000595238 * (src[(j - 2 * ty) | 0]
                    + src[(j - 3 * ty) | 0]));
            }
        }
        if (y0 <= ny - 13 && ny - 13 < y1) {
            const row = z * sz + (ny - 13) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.00003307 * src[j] - 0.000165347 * src[(j - ty) | 0]
                    + 0.00033069 * src[(j - 2 * ty) | 0] - 0.000330688 * src[(j - 3 * ty) | 0]
                    + 0.000165344 * src[(j - 4 * ty) | 0] - 0.000033069 * src[(j - 5 * ty) | 0]);
            }
        }
        if (y0 <= ny - 12 && ny - 12 < y1) {
            const row = z * sz + (ny - 12) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.11120246433333333 * src[j]
                    + 0.7044979666666666 * src[(j - ty) | 0] + 0.4278320136666667 * src[(j - 2 * ty) | 0]
                    - 0.010544495 * src[(j - 3 * ty) | 0] - 0.005895103 * src[(j - 4 * ty) | 0]
                    - 0.01291894 * src[(j - 5 * ty) | 0] - 0.002029449 * src[(j - 6 * ty) | 0]
                    + 0.010260471 * src[(j - 7 * ty) | 0]);
            }
        }
        if (y0 <= ny - 11 && ny - 11 < y1) {
            const row = z * sz + (ny - 11) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.033068057 * src[j] + 0.555030743 * src[(j - ty) | 0]
                    - 0.498181874 * src[(j - 2 * ty) | 0] - 0.02344569 * src[(j - 3 * ty) | 0]
                    - 0.001461206 * src[(j - 4 * ty) | 0] - 0.00415545 * src[(j - 5 * ty) | 0]
                    - 0.001321411 * src[(j - 6 * ty) | 0] + 0.006602945 * src[(j - 7 * ty) | 0]);
            }
        }
        if (y0 <= ny - 10 && ny - 10 < y1) {
            const row = z * sz + (ny - 10) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.059409610333333335 * src[j]
                    - 0.06855924766666667 * src[(j - ty) | 0] - 0.05105295766666667 * src[(j - 2 * ty) | 0]
                    + 0.064164835 * src[(j - 3 * ty) | 0] - 0.004696758 * src[(j - 4 * ty) | 0]
                    + 0.003751072 * src[(j - 5 * ty) | 0] + 0.000681792 * src[(j - 6 * ty) | 0]
                    - 0.003698346 * src[(j - 7 * ty) | 0]);
            }
        }
        if (y0 <= ny - 9 && ny - 9 < y1) {
            const row = z * sz + (ny - 9) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.012394598 * src[j] - 0.035417419 * src[(j - ty) | 0]
                    + 0.034179393 * src[(j - 2 * ty) | 0] - 0.012568158 * src[(j - 3 * ty) | 0]
                    + 0.001385031 * src[(j - 4 * ty) | 0] + 0.000434652 * src[(j - 5 * ty) | 0]
                    + 0.000093598 * src[(j - 6 * ty) | 0] - 0.000501695 * src[(j - 7 * ty) | 0]);
            }
        }
        if (y0 <= ny - 8 && ny - 8 < y1) {
            const row = z * sz + (ny - 8) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.000710166 * src[j] + 0.000967498 * src[(j - ty) | 0]
                    + 0.000620913 * src[(j - 2 * ty) | 0] - 0.001019759 * src[(j - 3 * ty) | 0]
                    + 0.00015005 * src[(j - 4 * ty) | 0] - 0.00013971 * src[(j - 5 * ty) | 0]
                    - 0.000030085 * src[(j - 6 * ty) | 0] + 0.000161259 * src[(j - 7 * ty) | 0]);
            }
        }
        if (y0 <= ny - 7 && ny - 7 < y1) {
            const row = z * sz + (ny - 7) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.000145051 * src[j] + 0.000372065 * src[(j - ty) | 0]
                    - 0.000327845 * src[(j - 2 * ty) | 0] + 0.000151244 * src[(j - 3 * ty) | 0]
                    - 0.000049465 * src[(j - 4 * ty) | 0] - 0.000015523 * src[(j - 5 * ty) | 0]
                    - 0.000003343 * src[(j - 6 * ty) | 0] + 0.000017918 * src[(j - 7 * ty) | 0]);
            }
        }
        if (y0 <= ny - 6 && ny - 6 < y1) {
            const row = z * sz + (ny - 6) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.4239872774074074 * src[j]
                    + 0.6604310348518518 * src[(j - ty) | 0] - 0.08532004737037037 * src[(j - 2 * ty) | 0]
                    - 0.01371662762962963 * src[(j - 3 * ty) | 0] + 0.011371617259259259 * src[(j - 4 * ty) | 0]
                    + 0.007853706037037037 * src[(j - 5 * ty) | 0] + 0.0011473325555555556 * src[(j - 6 * ty) | 0]
                    - 0.005754293111111111 * src[(j - 7 * ty) | 0]);
            }
        }
        if (y0 <= ny - 5 && ny - 5 < y1) {
            const row = z * sz + (ny - 5) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.4988800632222222 * src[j]
                    - 0.5350031495555555 * src[(j - ty) | 0] + 0.09041904833333334 * src[(j - 2 * ty) | 0]
                    - 0.06020645636507937 * src[(j - 3 * ty) | 0] + 0.0012897397936507936 * src[(j - 4 * ty) | 0]
                    + 0.0017449511428571428 * src[(j - 5 * ty) | 0] - 0.0007700830952380953 * src[(j - 6 * ty) | 0]
                    + 0.0036458865238095236 * src[(j - 7 * ty) | 0]);
            }
        }
        if (y0 <= ny - 4 && ny - 4 < y1) {
            const row = z * sz + (ny - 4) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.025610371962962963 * src[j]
                    + 0.00991617425925926 * src[(j - ty) | 0] + 0.07804442992592593 * src[(j - 2 * ty) | 0]
                    - 0.03401341262433862 * src[(j - 3 * ty) | 0] - 0.026427128941798942 * src[(j - 4 * ty) | 0]
                    - 0.02467390602116402 * src[(j - 5 * ty) | 0] - 0.005763742079365079 * src[(j - 6 * ty) | 0]
                    + 0.028527957444444446 * src[(j - 7 * ty) | 0]);
            }
        }
        if (y0 <= ny - 3 && ny - 3 < y1) {
            const row = z * sz + (ny - 3) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.02712652 * src[j] + 0.048915576 * src[(j - ty) | 0]
                    - 0.011873773 * src[(j - 2 * ty) | 0] - 0.003838729 * src[(j - 3 * ty) | 0]
                    - 0.005641929 * src[(j - 4 * ty) | 0] - 0.005380829 * src[(j - 5 * ty) | 0]
                    - 0.00119659 * src[(j - 6 * ty) | 0] + 0.006142794 * src[(j - 7 * ty) | 0]);
            }
        }
        if (y0 <= ny - 2 && ny - 2 < y1) {
            const row = z * sz + (ny - 2) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.000312132 * src[j] - 0.000020759 * src[(j - ty) | 0]
                    - 0.000960597 * src[(j - 2 * ty) | 0] + 0.000433199 * src[(j - 3 * ty) | 0]
                    + 0.000190214 * src[(j - 4 * ty) | 0] + 0.000192747 * src[(j - 5 * ty) | 0]
                    + 0.000053683 * src[(j - 6 * ty) | 0] - 0.000200619 * src[(j - 7 * ty) | 0]);
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.000258632 * src[j] - 0.000481853 * src[(j - ty) | 0]
                    + 0.00015211 * src[(j - 2 * ty) | 0] + 0.000010196 * src[(j - 3 * ty) | 0]
                    + 0.000053928 * src[(j - 4 * ty) | 0] + 0.000052463 * src[(j - 5 * ty) | 0]
                    + 0.00001265 * src[(j - 6 * ty) | 0] - 0.000058126 * src[(j - 7 * ty) | 0]);
            }
        }
    }
}
/**
 * dest = alpha · P* · src + beta · dest, along the contiguous axis.
 * Per interior point: 36 add, 20 mul.
 */
function adjointX(dest, src, alpha, beta, ns, nx, sy, sz, ty, tz, x0, x1, y0, y1, z0, z1) {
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
            if (x0 <= 0 && 0 < x1) {
                const i = row, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.3419481562019195 * src[j]
                    - 0.5263296146530881 * src[(j + 1) | 0] - 0.016211708825554987 * src[(j + 2) | 0]
                    + 0.012265322043477805 * src[(j + 3) | 0] + 0.00010976874496300095 * src[(j + 4) | 0]
                    - 0.00007441705619459301 * src[(j + 5) | 0] - 0.35196325439226317 * src[(j + 6) | 0]
                    + 0.03488753907245952 * src[(j + 7) | 0] + 0.03760707987984468 * src[(j + 8) | 0]
                    - 0.005604247653935924 * src[(j + 9) | 0] - 0.0002497469997802037 * src[(j + 10) | 0]
                    + 0.000041736012628297776 * src[(j + 11) | 0] - 0.029123890805187194 * src[(j + 12) | 0]
                    + 0.013458074994505092 * src[(j + 13) | 0] - 0.00578030348303905 * src[(j + 14) | 0]
                    + 0.0004186596945877772 * src[(j + 15) | 0] + 0.00010466489852736464 * src[(j + 16) | 0]
                    - 0.000009515342449330287 * src[(j + 17) | 0] + 0.010407071697560262 * src[(j + 18) | 0]
                    + 0.006836123847900945 * src[(j + 19) | 0] - 0.0007563894087478936 * src[(j + 20) | 0]
                    - 5.754667341596787e-10 * src[(j + 23) | 0] + 0.028731917297970547 * src[(j + 24) | 0]
                    - 0.0007278198256282512 * src[(j + 25) | 0] - 0.0007563925738149315 * src[(j + 26) | 0]
                    - 8.632001012395181e-10 * src[(j + 29) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.474995766346458 * src[j]
                    + 0.12826180560392908 * src[(j + 1) | 0] + 0.0014263838441688171 * src[(j + 2) | 0]
                    - 0.005025871694236006 * src[(j + 3) | 0] - 0.0000016589228335969366 * src[(j + 4) | 0]
                    + 0.00003150533830774237 * src[(j + 5) | 0] + 0.5066896222425705 * src[(j + 6) | 0]
                    - 0.1330632264913011 * src[(j + 7) | 0] - 0.009861847995338383 * src[(j + 8) | 0]
                    + 0.0036389922840732065 * src[(j + 9) | 0] + 0.00007731608091234496 * src[(j + 10) | 0]
                    - 0.000024326991214063554 * src[(j + 11) | 0] + 0.01933990939149255 * src[(j + 12) | 0]
                    - 0.0032945653675185214 * src[(j + 13) | 0] + 0.00926122834662449 * src[(j + 14) | 0]
                    - 0.0013318904558157233 * src[(j + 15) | 0] - 0.00007135126279863481 * src[(j + 16) | 0]
                    + 0.000010811000809728854 * src[(j + 17) | 0] + 0.028393511003079998 * src[(j + 18) | 0]
                    - 0.008148090581869641 * src[(j + 19) | 0] - 0.0012987591708981936 * src[(j + 20) | 0]
                    + 0.00009513503989725416 * src[(j + 21) | 0] + 0.000023783754266211605 * src[(j + 22) | 0]
                    - 0.000002161847089895038 * src[(j + 23) | 0] - 0.029418808983601098 * src[(j + 24) | 0]
                    - 0.00950539936402231 * src[(j + 25) | 0] - 0.00015713704819778572 * src[(j + 26) | 0]
                    + 4.576859916908198e-10 * src[(j + 29) | 0]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.13595817212836592 * src[j]
                    - 0.04802782353375138 * src[(j + 1) | 0] + 0.024872883606049428 * src[(j + 2) | 0]
                    + 0.002702993063181746 * src[(j + 3) | 0] - 0.0001700798819623755 * src[(j + 4) | 0]
                    - 0.000022035317393782905 * src[(j + 5) | 0] + 0.6817537067650313 * src[(j + 6) | 0]
                    + 0.2646189223755072 * src[(j + 7) | 0] - 0.016270658585023978 * src[(j + 8) | 0]
                    - 0.007780733401486009 * src[(j + 9) | 0] + 0.00010993664330505349 * src[(j + 10) | 0]
                    + 0.00004749305522953623 * src[(j + 11) | 0] + 0.6355885757285135 * src[(j + 12) | 0]
                    - 0.27969824489856143 * src[(j + 13) | 0] - 0.01605249778827001 * src[(j + 14) | 0]
                    + 0.007798914416398799 * src[(j + 15) | 0] + 0.00010539071929177425 * src[(j + 16) | 0]
                    - 0.000047905194326146005 * src[(j + 17) | 0] - 0.2628069184802656 * src[(j + 18) | 0]
                    + 0.03356078978974548 * src[(j + 19) | 0] + 0.023152854462559942 * src[(j + 20) | 0]
                    - 0.002950940620751436 * src[(j + 21) | 0] - 0.00015808607893766138 * src[(j + 22) | 0]
                    + 0.000023952017705643674 * src[(j + 23) | 0] + 0.08142280811508669 * src[(j + 24) | 0]
                    + 0.0491436857838436 * src[(j + 25) | 0] - 0.0002438913817779417 * src[(j + 26) | 0]
                    + 0.00021078148917110187 * src[(j + 27) | 0] + 0.000052695359645887123 * src[(j + 28) | 0]
                    - 0.0000047910988900439286 * src[(j + 29) | 0]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.01105725533868259 * src[j]
                    + 0.016177887136725935 * src[(j + 1) | 0] - 0.005483782143576893 * src[(j + 2) | 0]
                    + 0.0004420683304454456 * src[(j + 3) | 0] + 0.00003880117932450084 * src[(j + 4) | 0]
                    - 7.472004614158001e-7 * src[(j + 5) | 0] - 0.008500134054860982 * src[(j + 6) | 0]
                    + 0.006300017465945139 * src[(j + 7) | 0] + 0.010344918350438515 * src[(j + 8) | 0]
                    + 0.0014473500535814251 * src[(j + 9) | 0] - 0.00009133874230266841 * src[(j + 10) | 0]
                    - 0.000011083717789954028 * src[(j + 11) | 0] + 0.5302606579436462 * src[(j + 12) | 0]
                    + 0.14553668099272252 * src[(j + 13) | 0] - 0.010033794997574175 * (src[(j + 14) | 0] + src[(j + 20) | 0])
                    - 0.003945298933169835 * (src[(j + 15) | 0] - src[(j + 21) | 0])
                    + 0.000053314842321328604 * (src[(j + 16) | 0] + src[(j + 22) | 0])
                    + 0.00002423403552223108 * (src[(j + 17) | 0] - src[(j + 23) | 0]) + 0.5199488316476955 * src[(j + 18) | 0]
                    - 0.1489739564247061 * src[(j + 19) | 0] - 0.03680996547116999 * src[(j + 24) | 0]
                    - 0.009634994857249488 * src[(j + 25) | 0] + 0.009799329516700877 * src[(j + 26) | 0]
                    - 0.0014928158281129209 * src[(j + 27) | 0] - 0.00007997226348199291 * src[(j + 28) | 0]
                    + 0.00001211701776111554 * src[(j + 29) | 0] + 0.006157865273371897 * src[(j + 30) | 0]
                    - 0.00023991682883267134 * src[(j + 31) | 0] - 0.001279556420440914 * src[(j + 32) | 0]
                    + 0.00010662970170340949 * src[(j + 33) | 0] + 0.000026657425425852372 * src[(j + 34) | 0]
                    - 0.0000024234023114411246 * src[(j + 35) | 0]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.01247312087342897 * src[j]
                    - 0.00047155650700955764 * src[(j + 1) | 0] - 0.005797394796423584 * src[(j + 2) | 0]
                    + 0.000884061491140572 * src[(j + 3) | 0] + 0.000023182104862257206 * src[(j + 4) | 0]
                    - 0.000005377427031518691 * src[(j + 5) | 0] - 0.006466127957344167 * src[(j + 6) | 0]
                    + 0.0005342482264821633 * src[(j + 7) | 0] - 0.0010303412243239812 * src[(j + 8) | 0]
                    - 0.00021702729175356825 * src[(j + 9) | 0] + 0.000018287165164402692 * src[(j + 10) | 0]
                    + 0.000004932399275220146 * src[(j + 11) | 0] - 0.08583075814650247 * src[(j + 12) | 0]
                    - 0.0061587379560746475 * src[(j + 13) | 0] + 0.014211140005585883 * src[(j + 14) | 0]
                    + 0.002031230169571447 * src[(j + 15) | 0] - 0.00010881588421988067 * src[(j + 16) | 0]
                    - 0.00001648726626426766 * src[(j + 17) | 0] + 0.5824461679522661 * src[(j + 18) | 0]
                    + 0.19221048265075535 * src[(j + 19) | 0] - 0.01277520359527739 * (src[(j + 20) | 0] + src[(j + 26) | 0])
                    - 0.00536825110647636 * (src[(j + 21) | 0] - src[(j + 27) | 0])
                    + 0.00007254392281325378 * (src[(j + 22) | 0] + src[(j + 28) | 0])
                    + 0.00003297453252853532 * (src[(j + 23) | 0] - src[(j + 29) | 0]) + 0.5598379248140155 * src[(j + 24) | 0]
                    - 0.1997465636968389 * src[(j + 25) | 0] - 0.07083915196140662 * src[(j + 30) | 0]
                    + 0.004679083770108272 * src[(j + 31) | 0] + 0.01436369901521609 * src[(j + 32) | 0]
                    - 0.002031230163767932 * src[(j + 33) | 0] - 0.00010881590163042492 * src[(j + 34) | 0]
                    + 0.000016487257822791657 * src[(j + 35) | 0] + 0.008378824425542719 * src[(j + 36) | 0]
                    - 0.0003264477048912748 * src[(j + 37) | 0] - 0.0017410544260867988 * src[(j + 38) | 0]
                    + 0.00014508786884056657 * src[(j + 39) | 0] + 0.00003627196721014164 * src[(j + 40) | 0]
                    - 0.000003297451564558331 * src[(j + 41) | 0]);
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.0077459441747905295 * src[j]
                    - 0.0005736694700381922 * src[(j + 1) | 0] - 0.0048670703413816385 * src[(j + 2) | 0]
                    + 0.0007581425499091671 * src[(j + 3) | 0] + 0.000021122476655784113 * src[(j + 4) | 0]
                    - 0.000004703922492429604 * src[(j + 5) | 0] - 0.012741677313303348 * src[(j + 6) | 0]
                    + 0.001366144151960001 * src[(j + 7) | 0] + 0.0007399205972466382 * src[(j + 8) | 0]
                    - 0.00006124115365924457 * src[(j + 9) | 0] - 0.000015310335380470765 * src[(j + 10) | 0]
                    + 0.0000013918187837139459 * src[(j + 11) | 0] + 0.005849985781146549 * src[(j + 12) | 0]
                    + 0.0015721541334672725 * src[(j + 13) | 0] - 0.001560495331156823 * src[(j + 14) | 0]
                    - 0.0001304601760559935 * src[(j + 15) | 0] + 0.00003261503618638844 * src[(j + 16) | 0]
                    + 0.000002965023214496971 * src[(j + 17) | 0] - 0.0575587505308098 * src[(j + 18) | 0]
                    - 0.0028784541722791717 * src[(j + 19) | 0] + 0.012920583168420813 * src[(j + 20) | 0]
                    + 0.0018264423238869302 * src[(j + 21) | 0] - 0.00009784510855916532 * src[(j + 22) | 0]
                    - 0.000014825026410771029 * src[(j + 23) | 0] + 0.5635650718476747 * src[(j + 24) | 0]
                    + 0.1769133061984886 * src[(j + 25) | 0] - 0.011345007633615671 * src[(j + 26) | 0]
                    - 0.004827026091380823 * src[(j + 27) | 0] + 0.00006523007237277688 * src[(j + 28) | 0]
                    + 0.000029650052821542058 * src[(j + 29) | 0] + 0.5493025273395584 * src[(j + 30) | 0]
                    - 0.17553415284060703 * src[(j + 31) | 0] - 0.011350034408868682 * src[(j + 32) | 0]
                    + 0.00482702612790967 * src[(j + 33) | 0] + 0.00006523008280959013 * src[(j + 34) | 0]
                    - 0.000029650037640722786 * src[(j + 35) | 0] - 0.06369717586356476 * src[(j + 36) | 0]
                    + 0.004207340341218563 * src[(j + 37) | 0] + 0.012915556396298844 * src[(j + 38) | 0]
                    - 0.0018264423186685236 * src[(j + 39) | 0] - 0.00009784512421438519 * src[(j + 40) | 0]
                    + 0.000014825018820361393 * src[(j + 41) | 0] + 0.007534074564507659 * src[(j + 42) | 0]
                    - 0.0002935353726431556 * src[(j + 43) | 0] - 0.001565521987430163 * src[(j + 44) | 0]
                    + 0.00013046016561918026 * src[(j + 45) | 0] + 0.000032615041404795064 * src[(j + 46) | 0]
                    - 0.0000029650037640722787 * src[(j + 47) | 0]);
            }
            if (x0 <= 6 && 6 < x1) {
                const i = row + 6, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.0011473325555555556 * src[j]
                    + 0.0002566943650793651 * src[(j + 1) | 0] - 0.0011527484158730158 * src[(j + 2) | 0]
                    + 0.00017094142857142856 * src[(j + 3) | 0] + 0.000005964777777777778 * src[(j + 4) | 0]
                    - 0.00000115 * src[(j + 5) | 0] - 0.002029449 * src[(j + 6) | 0] + 0.0004404703333333333 * src[(j + 7) | 0]
                    + 0.0001363584 * src[(j + 8) | 0] - 0.000013371142857142858 * src[(j + 9) | 0]
                    - 0.0000033427777777777776 * src[(j + 10) | 0] + 3.0390909090909093e-7 * src[(j + 11) | 0]
                    + 0.000482191 * src[(j + 12) | 0] + 0.000169434 * src[(j + 13) | 0] - 0.0000240952 * src[(j + 14) | 0]
                    + 0.00841483 * src[(j + 18) | 0] + 0.00022610166666666668 * src[(j + 19) | 0]
                    - 0.0016113968 * src[(j + 20) | 0] - 0.00013227514285714287 * src[(j + 21) | 0]
                    + 0.00003306877777777778 * src[(j + 22) | 0] + 0.0000030062727272727274 * src[(j + 23) | 0]
                    - 0.064959349 * src[(j + 24) | 0] - 0.004578341666666667 * src[(j + 25) | 0]
                    + 0.013071143 * src[(j + 26) | 0] + 0.0018518518571428572 * src[(j + 27) | 0]
                    - 0.00009920633333333333 * src[(j + 28) | 0] - 0.000015031272727272727 * src[(j + 29) | 0]
                    + 0.5569444444444445 * (src[(j + 30) | 0] + src[(j + 36) | 0]) + 0.17797619047619048 * (src[(j + 31) | 0]
                    - src[(j + 37) | 0]) - 0.011507936507936509 * (src[(j + 32) | 0] + src[(j + 38) | 0])
                    - 0.004894179894179894 * (src[(j + 33) | 0] - src[(j + 39) | 0])
                    + 0.00006613756613756614 * (src[(j + 34) | 0] + src[(j + 40) | 0])
                    + 0.000030062530062530064 * (src[(j + 35) | 0] - src[(j + 41) | 0])
                    - 0.06458333333333334 * src[(j + 42) | 0] + 0.0042658730158730155 * src[(j + 43) | 0]
                    + 0.013095238095238096 * src[(j + 44) | 0] - 0.001851851851851852 * src[(j + 45) | 0]
                    - 0.0000992063492063492 * src[(j + 46) | 0] + 0.000015031265031265032 * src[(j + 47) | 0]
                    + 0.007638888888888889 * src[(j + 48) | 0] - 0.00029761904761904765 * src[(j + 49) | 0]
                    - 0.0015873015873015873 * src[(j + 50) | 0] + 0.00013227513227513228 * src[(j + 51) | 0]
                    + 0.00003306878306878307 * src[(j + 52) | 0] - 0.000003006253006253006 * src[(j + 53) | 0]);
            }
            if (x0 <= 7 && 7 < x1) {
                const i = row + 7, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.005754293111111111 * src[j]
                    - 0.0012152955079365079 * src[(j + 1) | 0] + 0.005705591488888889 * src[(j + 2) | 0]
                    - 0.000877542 * src[(j + 3) | 0] - 0.000022291 * src[(j + 4) | 0]
                    + 0.000005284181818181818 * src[(j + 5) | 0] + 0.010260471 * src[(j + 6) | 0]
                    - 0.0022009816666666666 * src[(j + 7) | 0] - 0.0007396692 * src[(j + 8) | 0]
                    + 0.00007167071428571429 * src[(j + 9) | 0] + 0.000017917666666666666 * src[(j + 10) | 0]
                    - 0.000001628909090909091 * src[(j + 11) | 0] - 0.002505465 * src[(j + 12) | 0]
                    - 0.000835928 * src[(j + 13) | 0] + 0.0001203794 * (src[(j + 14) | 0] + src[(j + 20) | 0])
                    - 0.003909649 * src[(j + 18) | 0] + 0.00036786666666666665 * src[(j + 19) | 0]
                    + 0.009547825 * src[(j + 24) | 0] + 0.0018692806666666666 * src[(j + 25) | 0]
                    - 0.0014669222 * src[(j + 26) | 0] - 0.00013227514285714287 * src[(j + 27) | 0]
                    + 0.00003306877777777778 * src[(j + 28) | 0] + 0.0000030062727272727274 * src[(j + 29) | 0]
                    - 0.06458333333333334 * (src[(j + 30) | 0] + src[(j + 48) | 0]) - 0.0042658730158730155 * (src[(j + 31) | 0]
                    - src[(j + 49) | 0]) + 0.013095238095238096 * (src[(j + 32) | 0] + src[(j + 50) | 0])
                    + 0.001851851851851852 * (src[(j + 33) | 0] - src[(j + 51) | 0])
                    - 0.0000992063492063492 * (src[(j + 34) | 0] + src[(j + 52) | 0])
                    - 0.000015031265031265032 * (src[(j + 35) | 0] - src[(j + 53) | 0])
                    + 0.5569444444444445 * (src[(j + 36) | 0] + src[(j + 42) | 0]) + 0.17797619047619048 * (src[(j + 37) | 0]
                    - src[(j + 43) | 0]) - 0.011507936507936509 * (src[(j + 38) | 0] + src[(j + 44) | 0])
                    - 0.004894179894179894 * (src[(j + 39) | 0] - src[(j + 45) | 0])
                    + 0.00006613756613756614 * (src[(j + 40) | 0] + src[(j + 46) | 0])
                    + 0.000030062530062530064 * (src[(j + 41) | 0] - src[(j + 47) | 0])
                    + 0.007638888888888889 * src[(j + 54) | 0] - 0.00029761904761904765 * src[(j + 55) | 0]
                    - 0.0015873015873015873 * src[(j + 56) | 0] + 0.00013227513227513228 * src[(j + 57) | 0]
                    + 0.00003306878306878307 * src[(j + 58) | 0] - 0.000003006253006253006 * src[(j + 59) | 0]);
            }
            for (let i = row + Math.max(x0, 8), j = sourceRow + 6 * Math.max(x0, 8), end = row + Math.min(x1, nx - 8); i < end; i++, j += 6) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.007638888888888889 * (src[(j - 18) | 0]
                    + src[(j + 12) | 0]) + 0.00029761904761904765 * (src[(j - 17) | 0] - src[(j + 13) | 0])
                    - 0.0015873015873015873 * (src[(j - 16) | 0] + src[(j + 14) | 0])
                    - 0.00013227513227513228 * (src[(j - 15) | 0] - src[(j + 15) | 0])
                    + 0.00003306878306878307 * (src[(j - 14) | 0] + src[(j + 16) | 0])
                    + 0.000003006253006253006 * (src[(j - 13) | 0] - src[(j + 17) | 0])
                    - 0.06458333333333334 * (src[(j - 12) | 0] + src[(j + 6) | 0]) - 0.0042658730158730155 * (src[(j - 11) | 0]
                    - src[(j + 7) | 0]) + 0.013095238095238096 * (src[(j - 10) | 0] + src[(j + 8) | 0])
                    + 0.001851851851851852 * (src[(j - 9) | 0] - src[(j + 9) | 0]) - 0.0000992063492063492 * (src[(j - 8) | 0]
                    + src[(j + 10) | 0]) - 0.000015031265031265032 * (src[(j - 7) | 0] - src[(j + 11) | 0])
                    + 0.5569444444444445 * (src[(j - 6) | 0] + src[j]) + 0.17797619047619048 * (src[(j - 5) | 0]
                    - src[(j + 1) | 0]) - 0.011507936507936509 * (src[(j - 4) | 0] + src[(j + 2) | 0])
                    - 0.004894179894179894 * (src[(j - 3) | 0] - src[(j + 3) | 0]) + 0.00006613756613756614 * (src[(j - 2) | 0]
                    + src[(j + 4) | 0]) + 0.000030062530062530064 * (src[(j - 1) | 0] - src[(j + 5) | 0]));
            }
            if (x0 <= nx - 8 && nx - 8 < x1) {
                const i = row + nx - 8, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.000005284181818181818 * src[j]
                    - 0.000022291 * src[(j - 1) | 0] + 0.000877542 * src[(j - 2) | 0] + 0.005705591488888889 * src[(j - 3) | 0]
                    + 0.0012152955079365079 * src[(j - 4) | 0] - 0.005754293111111111 * src[(j - 5) | 0]
                    + 0.000001628909090909091 * src[(j - 6) | 0] + 0.000017917666666666666 * src[(j - 7) | 0]
                    - 0.00007167071428571429 * src[(j - 8) | 0] - 0.0007396692 * src[(j - 9) | 0]
                    + 0.0022009816666666666 * src[(j - 10) | 0] + 0.010260471 * src[(j - 11) | 0]
                    + 0.0001203794 * (src[(j - 15) | 0] + src[(j - 21) | 0]) + 0.000835928 * src[(j - 16) | 0]
                    - 0.002505465 * src[(j - 17) | 0] - 0.00036786666666666665 * src[(j - 22) | 0]
                    - 0.003909649 * src[(j - 23) | 0] - 0.0000030062727272727274 * src[(j - 24) | 0]
                    + 0.00003306877777777778 * src[(j - 25) | 0] + 0.00013227514285714287 * src[(j - 26) | 0]
                    - 0.0014669222 * src[(j - 27) | 0] - 0.0018692806666666666 * src[(j - 28) | 0]
                    + 0.009547825 * src[(j - 29) | 0] + 0.000015031265031265032 * (src[(j - 30) | 0] - src[(j - 48) | 0])
                    - 0.0000992063492063492 * (src[(j - 31) | 0] + src[(j - 49) | 0])
                    - 0.001851851851851852 * (src[(j - 32) | 0] - src[(j - 50) | 0]) + 0.013095238095238096 * (src[(j - 33) | 0]
                    + src[(j - 51) | 0]) + 0.0042658730158730155 * (src[(j - 34) | 0] - src[(j - 52) | 0])
                    - 0.06458333333333334 * (src[(j - 35) | 0] + src[(j - 53) | 0])
                    - 0.000030062530062530064 * (src[(j - 36) | 0] - src[(j - 42) | 0])
                    + 0.00006613756613756614 * (src[(j - 37) | 0] + src[(j - 43) | 0])
                    + 0.004894179894179894 * (src[(j - 38) | 0] - src[(j - 44) | 0]) - 0.011507936507936509 * (src[(j - 39) | 0]
                    + src[(j - 45) | 0]) - 0.17797619047619048 * (src[(j - 40) | 0] - src[(j - 46) | 0])
                    + 0.5569444444444445 * (src[(j - 41) | 0] + src[(j - 47) | 0]) + 0.000003006253006253006 * src[(j - 54) | 0]
                    + 0.00003306878306878307 * src[(j - 55) | 0] - 0.00013227513227513228 * src[(j - 56) | 0]
                    - 0.0015873015873015873 * src[(j - 57) | 0] + 0.00029761904761904765 * src[(j - 58) | 0]
                    + 0.007638888888888889 * src[(j - 59) | 0]);
            }
            if (x0 <= nx - 7 && nx - 7 < x1) {
                const i = row + nx - 7, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.00000115 * src[j]
                    + 0.000005964777777777778 * src[(j - 1) | 0] - 0.00017094142857142856 * src[(j - 2) | 0]
                    - 0.0011527484158730158 * src[(j - 3) | 0] - 0.0002566943650793651 * src[(j - 4) | 0]
                    + 0.0011473325555555556 * src[(j - 5) | 0] - 3.0390909090909093e-7 * src[(j - 6) | 0]
                    - 0.0000033427777777777776 * src[(j - 7) | 0] + 0.000013371142857142858 * src[(j - 8) | 0]
                    + 0.0001363584 * src[(j - 9) | 0] - 0.0004404703333333333 * src[(j - 10) | 0]
                    - 0.002029449 * src[(j - 11) | 0] - 0.0000240952 * src[(j - 15) | 0] - 0.000169434 * src[(j - 16) | 0]
                    + 0.000482191 * src[(j - 17) | 0] - 0.0000030062727272727274 * src[(j - 18) | 0]
                    + 0.00003306877777777778 * src[(j - 19) | 0] + 0.00013227514285714287 * src[(j - 20) | 0]
                    - 0.0016113968 * src[(j - 21) | 0] - 0.00022610166666666668 * src[(j - 22) | 0]
                    + 0.00841483 * src[(j - 23) | 0] + 0.000015031272727272727 * src[(j - 24) | 0]
                    - 0.00009920633333333333 * src[(j - 25) | 0] - 0.0018518518571428572 * src[(j - 26) | 0]
                    + 0.013071143 * src[(j - 27) | 0] + 0.004578341666666667 * src[(j - 28) | 0]
                    - 0.064959349 * src[(j - 29) | 0] - 0.000030062530062530064 * (src[(j - 30) | 0] - src[(j - 36) | 0])
                    + 0.00006613756613756614 * (src[(j - 31) | 0] + src[(j - 37) | 0])
                    + 0.004894179894179894 * (src[(j - 32) | 0] - src[(j - 38) | 0]) - 0.011507936507936509 * (src[(j - 33) | 0]
                    + src[(j - 39) | 0]) - 0.17797619047619048 * (src[(j - 34) | 0] - src[(j - 40) | 0])
                    + 0.5569444444444445 * (src[(j - 35) | 0] + src[(j - 41) | 0]) - 0.000015031265031265032 * src[(j - 42) | 0]
                    - 0.0000992063492063492 * src[(j - 43) | 0] + 0.001851851851851852 * src[(j - 44) | 0]
                    + 0.013095238095238096 * src[(j - 45) | 0] - 0.0042658730158730155 * src[(j - 46) | 0]
                    - 0.06458333333333334 * src[(j - 47) | 0] + 0.000003006253006253006 * src[(j - 48) | 0]
                    + 0.00003306878306878307 * src[(j - 49) | 0] - 0.00013227513227513228 * src[(j - 50) | 0]
                    - 0.0015873015873015873 * src[(j - 51) | 0] + 0.00029761904761904765 * src[(j - 52) | 0]
                    + 0.007638888888888889 * src[(j - 53) | 0]);
            }
            if (x0 <= nx - 6 && nx - 6 < x1) {
                const i = row + nx - 6, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.000004703922492429604 * src[j]
                    + 0.000021122476655784113 * src[(j - 1) | 0] - 0.0007581425499091671 * src[(j - 2) | 0]
                    - 0.0048670703413816385 * src[(j - 3) | 0] + 0.0005736694700381922 * src[(j - 4) | 0]
                    + 0.0077459441747905295 * src[(j - 5) | 0] - 0.0000013918187837139459 * src[(j - 6) | 0]
                    - 0.000015310335380470765 * src[(j - 7) | 0] + 0.00006124115365924457 * src[(j - 8) | 0]
                    + 0.0007399205972466382 * src[(j - 9) | 0] - 0.001366144151960001 * src[(j - 10) | 0]
                    - 0.012741677313303348 * src[(j - 11) | 0] - 0.000002965023214496971 * src[(j - 12) | 0]
                    + 0.00003261503618638844 * src[(j - 13) | 0] + 0.0001304601760559935 * src[(j - 14) | 0]
                    - 0.001560495331156823 * src[(j - 15) | 0] - 0.0015721541334672725 * src[(j - 16) | 0]
                    + 0.005849985781146549 * src[(j - 17) | 0] + 0.000014825026410771029 * src[(j - 18) | 0]
                    - 0.00009784510855916532 * src[(j - 19) | 0] - 0.0018264423238869302 * src[(j - 20) | 0]
                    + 0.012920583168420813 * src[(j - 21) | 0] + 0.0028784541722791717 * src[(j - 22) | 0]
                    - 0.0575587505308098 * src[(j - 23) | 0] - 0.000029650052821542058 * src[(j - 24) | 0]
                    + 0.00006523007237277688 * src[(j - 25) | 0] + 0.004827026091380823 * src[(j - 26) | 0]
                    - 0.011345007633615671 * src[(j - 27) | 0] - 0.1769133061984886 * src[(j - 28) | 0]
                    + 0.5635650718476747 * src[(j - 29) | 0] + 0.000029650037640722786 * src[(j - 30) | 0]
                    + 0.00006523008280959013 * src[(j - 31) | 0] - 0.00482702612790967 * src[(j - 32) | 0]
                    - 0.011350034408868682 * src[(j - 33) | 0] + 0.17553415284060703 * src[(j - 34) | 0]
                    + 0.5493025273395584 * src[(j - 35) | 0] - 0.000014825018820361393 * src[(j - 36) | 0]
                    - 0.00009784512421438519 * src[(j - 37) | 0] + 0.0018264423186685236 * src[(j - 38) | 0]
                    + 0.012915556396298844 * src[(j - 39) | 0] - 0.004207340341218563 * src[(j - 40) | 0]
                    - 0.06369717586356476 * src[(j - 41) | 0] + 0.0000029650037640722787 * src[(j - 42) | 0]
                    + 0.000032615041404795064 * src[(j - 43) | 0] - 0.00013046016561918026 * src[(j - 44) | 0]
                    - 0.001565521987430163 * src[(j - 45) | 0] + 0.0002935353726431556 * src[(j - 46) | 0]
                    + 0.007534074564507659 * src[(j - 47) | 0]);
            }
            if (x0 <= nx - 5 && nx - 5 < x1) {
                const i = row + nx - 5, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.000005377427031518691 * src[j]
                    + 0.000023182104862257206 * src[(j - 1) | 0] - 0.000884061491140572 * src[(j - 2) | 0]
                    - 0.005797394796423584 * src[(j - 3) | 0] + 0.00047155650700955764 * src[(j - 4) | 0]
                    + 0.01247312087342897 * src[(j - 5) | 0] - 0.000004932399275220146 * src[(j - 6) | 0]
                    + 0.000018287165164402692 * src[(j - 7) | 0] + 0.00021702729175356825 * src[(j - 8) | 0]
                    - 0.0010303412243239812 * src[(j - 9) | 0] - 0.0005342482264821633 * src[(j - 10) | 0]
                    - 0.006466127957344167 * src[(j - 11) | 0] + 0.00001648726626426766 * src[(j - 12) | 0]
                    - 0.00010881588421988067 * src[(j - 13) | 0] - 0.002031230169571447 * src[(j - 14) | 0]
                    + 0.014211140005585883 * src[(j - 15) | 0] + 0.0061587379560746475 * src[(j - 16) | 0]
                    - 0.08583075814650247 * src[(j - 17) | 0] - 0.00003297453252853532 * (src[(j - 18) | 0] - src[(j - 24) | 0])
                    + 0.00007254392281325378 * (src[(j - 19) | 0] + src[(j - 25) | 0])
                    + 0.00536825110647636 * (src[(j - 20) | 0] - src[(j - 26) | 0]) - 0.01277520359527739 * (src[(j - 21) | 0]
                    + src[(j - 27) | 0]) - 0.19221048265075535 * src[(j - 22) | 0] + 0.5824461679522661 * src[(j - 23) | 0]
                    + 0.1997465636968389 * src[(j - 28) | 0] + 0.5598379248140155 * src[(j - 29) | 0]
                    - 0.000016487257822791657 * src[(j - 30) | 0] - 0.00010881590163042492 * src[(j - 31) | 0]
                    + 0.002031230163767932 * src[(j - 32) | 0] + 0.01436369901521609 * src[(j - 33) | 0]
                    - 0.004679083770108272 * src[(j - 34) | 0] - 0.07083915196140662 * src[(j - 35) | 0]
                    + 0.000003297451564558331 * src[(j - 36) | 0] + 0.00003627196721014164 * src[(j - 37) | 0]
                    - 0.00014508786884056657 * src[(j - 38) | 0] - 0.0017410544260867988 * src[(j - 39) | 0]
                    + 0.0003264477048912748 * src[(j - 40) | 0] + 0.008378824425542719 * src[(j - 41) | 0]);
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (7.472004614158001e-7 * src[j]
                    + 0.00003880117932450084 * src[(j - 1) | 0] - 0.0004420683304454456 * src[(j - 2) | 0]
                    - 0.005483782143576893 * src[(j - 3) | 0] - 0.016177887136725935 * src[(j - 4) | 0]
                    - 0.01105725533868259 * src[(j - 5) | 0] + 0.000011083717789954028 * src[(j - 6) | 0]
                    - 0.00009133874230266841 * src[(j - 7) | 0] - 0.0014473500535814251 * src[(j - 8) | 0]
                    + 0.010344918350438515 * src[(j - 9) | 0] - 0.006300017465945139 * src[(j - 10) | 0]
                    - 0.008500134054860982 * src[(j - 11) | 0] - 0.00002423403552223108 * (src[(j - 12) | 0]
                    - src[(j - 18) | 0]) + 0.000053314842321328604 * (src[(j - 13) | 0] + src[(j - 19) | 0])
                    + 0.003945298933169835 * (src[(j - 14) | 0] - src[(j - 20) | 0]) - 0.010033794997574175 * (src[(j - 15) | 0]
                    + src[(j - 21) | 0]) - 0.14553668099272252 * src[(j - 16) | 0] + 0.5302606579436462 * src[(j - 17) | 0]
                    + 0.1489739564247061 * src[(j - 22) | 0] + 0.5199488316476955 * src[(j - 23) | 0]
                    - 0.00001211701776111554 * src[(j - 24) | 0] - 0.00007997226348199291 * src[(j - 25) | 0]
                    + 0.0014928158281129209 * src[(j - 26) | 0] + 0.009799329516700877 * src[(j - 27) | 0]
                    + 0.009634994857249488 * src[(j - 28) | 0] - 0.03680996547116999 * src[(j - 29) | 0]
                    + 0.0000024234023114411246 * src[(j - 30) | 0] + 0.000026657425425852372 * src[(j - 31) | 0]
                    - 0.00010662970170340949 * src[(j - 32) | 0] - 0.001279556420440914 * src[(j - 33) | 0]
                    + 0.00023991682883267134 * src[(j - 34) | 0] + 0.006157865273371897 * src[(j - 35) | 0]);
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.000022035317393782905 * src[j]
                    - 0.0001700798819623755 * src[(j - 1) | 0] - 0.002702993063181746 * src[(j - 2) | 0]
                    + 0.024872883606049428 * src[(j - 3) | 0] + 0.04802782353375138 * src[(j - 4) | 0]
                    - 0.13595817212836592 * src[(j - 5) | 0] - 0.00004749305522953623 * src[(j - 6) | 0]
                    + 0.00010993664330505349 * src[(j - 7) | 0] + 0.007780733401486009 * src[(j - 8) | 0]
                    - 0.016270658585023978 * src[(j - 9) | 0] - 0.2646189223755072 * src[(j - 10) | 0]
                    + 0.6817537067650313 * src[(j - 11) | 0] + 0.000047905194326146005 * src[(j - 12) | 0]
                    + 0.00010539071929177425 * src[(j - 13) | 0] - 0.007798914416398799 * src[(j - 14) | 0]
                    - 0.01605249778827001 * src[(j - 15) | 0] + 0.27969824489856143 * src[(j - 16) | 0]
                    + 0.6355885757285135 * src[(j - 17) | 0] - 0.000023952017705643674 * src[(j - 18) | 0]
                    - 0.00015808607893766138 * src[(j - 19) | 0] + 0.002950940620751436 * src[(j - 20) | 0]
                    + 0.023152854462559942 * src[(j - 21) | 0] - 0.03356078978974548 * src[(j - 22) | 0]
                    - 0.2628069184802656 * src[(j - 23) | 0] + 0.0000047910988900439286 * src[(j - 24) | 0]
                    + 0.000052695359645887123 * src[(j - 25) | 0] - 0.00021078148917110187 * src[(j - 26) | 0]
                    - 0.0002438913817779417 * src[(j - 27) | 0] - 0.0491436857838436 * src[(j - 28) | 0]
                    + 0.08142280811508669 * src[(j - 29) | 0]);
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.00003150533830774237 * src[j]
                    - 0.0000016589228335969366 * src[(j - 1) | 0] + 0.005025871694236006 * src[(j - 2) | 0]
                    + 0.0014263838441688171 * src[(j - 3) | 0] - 0.12826180560392908 * src[(j - 4) | 0]
                    + 0.474995766346458 * src[(j - 5) | 0] + 0.000024326991214063554 * src[(j - 6) | 0]
                    + 0.00007731608091234496 * src[(j - 7) | 0] - 0.0036389922840732065 * src[(j - 8) | 0]
                    - 0.009861847995338383 * src[(j - 9) | 0] + 0.1330632264913011 * src[(j - 10) | 0]
                    + 0.5066896222425705 * src[(j - 11) | 0] - 0.000010811000809728854 * src[(j - 12) | 0]
                    - 0.00007135126279863481 * src[(j - 13) | 0] + 0.0013318904558157233 * src[(j - 14) | 0]
                    + 0.00926122834662449 * src[(j - 15) | 0] + 0.0032945653675185214 * src[(j - 16) | 0]
                    + 0.01933990939149255 * src[(j - 17) | 0] + 0.000002161847089895038 * src[(j - 18) | 0]
                    + 0.000023783754266211605 * src[(j - 19) | 0] - 0.00009513503989725416 * src[(j - 20) | 0]
                    - 0.0012987591708981936 * src[(j - 21) | 0] + 0.008148090581869641 * src[(j - 22) | 0]
                    + 0.028393511003079998 * src[(j - 23) | 0] - 4.576859916908198e-10 * src[(j - 24) | 0]
                    - 0.00015713704819778572 * src[(j - 27) | 0] + 0.00950539936402231 * src[(j - 28) | 0]
                    - 0.029418808983601098 * src[(j - 29) | 0]);
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.00007441705619459301 * src[j]
                    + 0.00010976874496300095 * src[(j - 1) | 0] - 0.012265322043477805 * src[(j - 2) | 0]
                    - 0.016211708825554987 * src[(j - 3) | 0] + 0.5263296146530881 * src[(j - 4) | 0]
                    + 1.3419481562019195 * src[(j - 5) | 0] - 0.000041736012628297776 * src[(j - 6) | 0]
                    - 0.0002497469997802037 * src[(j - 7) | 0] + 0.005604247653935924 * src[(j - 8) | 0]
                    + 0.03760707987984468 * src[(j - 9) | 0] - 0.03488753907245952 * src[(j - 10) | 0]
                    - 0.35196325439226317 * src[(j - 11) | 0] + 0.000009515342449330287 * src[(j - 12) | 0]
                    + 0.00010466489852736464 * src[(j - 13) | 0] - 0.0004186596945877772 * src[(j - 14) | 0]
                    - 0.00578030348303905 * src[(j - 15) | 0] - 0.013458074994505092 * src[(j - 16) | 0]
                    - 0.029123890805187194 * src[(j - 17) | 0] + 5.754667341596787e-10 * src[(j - 18) | 0]
                    - 0.0007563894087478936 * src[(j - 21) | 0] - 0.006836123847900945 * src[(j - 22) | 0]
                    + 0.010407071697560262 * src[(j - 23) | 0] + 8.632001012395181e-10 * src[(j - 24) | 0]
                    - 0.0007563925738149315 * src[(j - 27) | 0] + 0.0007278198256282512 * src[(j - 28) | 0]
                    + 0.028731917297970547 * src[(j - 29) | 0]);
            }
        }
    }
}
/**
 * dest = alpha · P* · src + beta · dest, along a strided axis.
 * Per interior point: 36 add, 20 mul.
 */
function adjointY(dest, src, alpha, beta, ns, ny, sy, sz, ty, tz, x0, x1, y0, y1, z0, z1) {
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
        if (y0 <= 0 && 0 < y1) {
            const row = z * sz;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.3419481562019195 * src[j]
                    - 0.5263296146530881 * src[(j + ty) | 0] - 0.016211708825554987 * src[(j + 2 * ty) | 0]
                    + 0.012265322043477805 * src[(j + 3 * ty) | 0] + 0.00010976874496300095 * src[(j + 4 * ty) | 0]
                    - 0.00007441705619459301 * src[(j + 5 * ty) | 0] - 0.35196325439226317 * src[(j + 6 * ty) | 0]
                    + 0.03488753907245952 * src[(j + 7 * ty) | 0] + 0.03760707987984468 * src[(j + 8 * ty) | 0]
                    - 0.005604247653935924 * src[(j + 9 * ty) | 0] - 0.0002497469997802037 * src[(j + 10 * ty) | 0]
                    + 0.000041736012628297776 * src[(j + 11 * ty) | 0] - 0.029123890805187194 * src[(j + 12 * ty) | 0]
                    + 0.013458074994505092 * src[(j + 13 * ty) | 0] - 0.00578030348303905 * src[(j + 14 * ty) | 0]
                    + 0.0004186596945877772 * src[(j + 15 * ty) | 0] + 0.00010466489852736464 * src[(j + 16 * ty) | 0]
                    - 0.000009515342449330287 * src[(j + 17 * ty) | 0] + 0.010407071697560262 * src[(j + 18 * ty) | 0]
                    + 0.006836123847900945 * src[(j + 19 * ty) | 0] - 0.0007563894087478936 * src[(j + 20 * ty) | 0]
                    - 5.754667341596787e-10 * src[(j + 23 * ty) | 0] + 0.028731917297970547 * src[(j + 24 * ty) | 0]
                    - 0.0007278198256282512 * src[(j + 25 * ty) | 0] - 0.0007563925738149315 * src[(j + 26 * ty) | 0]
                    - 8.632001012395181e-10 * src[(j + 29 * ty) | 0]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.474995766346458 * src[j]
                    + 0.12826180560392908 * src[(j + ty) | 0] + 0.0014263838441688171 * src[(j + 2 * ty) | 0]
                    - 0.005025871694236006 * src[(j + 3 * ty) | 0] - 0.0000016589228335969366 * src[(j + 4 * ty) | 0]
                    + 0.00003150533830774237 * src[(j + 5 * ty) | 0] + 0.5066896222425705 * src[(j + 6 * ty) | 0]
                    - 0.1330632264913011 * src[(j + 7 * ty) | 0] - 0.009861847995338383 * src[(j + 8 * ty) | 0]
                    + 0.0036389922840732065 * src[(j + 9 * ty) | 0] + 0.00007731608091234496 * src[(j + 10 * ty) | 0]
                    - 0.000024326991214063554 * src[(j + 11 * ty) | 0] + 0.01933990939149255 * src[(j + 12 * ty) | 0]
                    - 0.0032945653675185214 * src[(j + 13 * ty) | 0] + 0.00926122834662449 * src[(j + 14 * ty) | 0]
                    - 0.0013318904558157233 * src[(j + 15 * ty) | 0] - 0.00007135126279863481 * src[(j + 16 * ty) | 0]
                    + 0.000010811000809728854 * src[(j + 17 * ty) | 0] + 0.028393511003079998 * src[(j + 18 * ty) | 0]
                    - 0.008148090581869641 * src[(j + 19 * ty) | 0] - 0.0012987591708981936 * src[(j + 20 * ty) | 0]
                    + 0.00009513503989725416 * src[(j + 21 * ty) | 0] + 0.000023783754266211605 * src[(j + 22 * ty) | 0]
                    - 0.000002161847089895038 * src[(j + 23 * ty) | 0] - 0.029418808983601098 * src[(j + 24 * ty) | 0]
                    - 0.00950539936402231 * src[(j + 25 * ty) | 0] - 0.00015713704819778572 * src[(j + 26 * ty) | 0]
                    + 4.576859916908198e-10 * src[(j + 29 * ty) | 0]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.13595817212836592 * src[j]
                    - 0.04802782353375138 * src[(j + ty) | 0] + 0.024872883606049428 * src[(j + 2 * ty) | 0]
                    + 0.002702993063181746 * src[(j + 3 * ty) | 0] - 0.0001700798819623755 * src[(j + 4 * ty) | 0]
                    - 0.000022035317393782905 * src[(j + 5 * ty) | 0] + 0.6817537067650313 * src[(j + 6 * ty) | 0]
                    + 0.2646189223755072 * src[(j + 7 * ty) | 0] - 0.016270658585023978 * src[(j + 8 * ty) | 0]
                    - 0.007780733401486009 * src[(j + 9 * ty) | 0] + 0.00010993664330505349 * src[(j + 10 * ty) | 0]
                    + 0.00004749305522953623 * src[(j + 11 * ty) | 0] + 0.6355885757285135 * src[(j + 12 * ty) | 0]
                    - 0.27969824489856143 * src[(j + 13 * ty) | 0] - 0.01605249778827001 * src[(j + 14 * ty) | 0]
                    + 0.007798914416398799 * src[(j + 15 * ty) | 0] + 0.00010539071929177425 * src[(j + 16 * ty) | 0]
                    - 0.000047905194326146005 * src[(j + 17 * ty) | 0] - 0.2628069184802656 * src[(j + 18 * ty) | 0]
                    + 0.03356078978974548 * src[(j + 19 * ty) | 0] + 0.023152854462559942 * src[(j + 20 * ty) | 0]
                    - 0.002950940620751436 * src[(j + 21 * ty) | 0] - 0.00015808607893766138 * src[(j + 22 * ty) | 0]
                    + 0.000023952017705643674 * src[(j + 23 * ty) | 0] + 0.08142280811508669 * src[(j + 24 * ty) | 0]
                    + 0.0491436857838436 * src[(j + 25 * ty) | 0] - 0.0002438913817779417 * src[(j + 26 * ty) | 0]
                    + 0.00021078148917110187 * src[(j + 27 * ty) | 0] + 0.000052695359645887123 * src[(j + 28 * ty) | 0]
                    - 0.0000047910988900439286 * src[(j + 29 * ty) | 0]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.01105725533868259 * src[j]
                    + 0.016177887136725935 * src[(j + ty) | 0] - 0.005483782143576893 * src[(j + 2 * ty) | 0]
                    + 0.0004420683304454456 * src[(j + 3 * ty) | 0] + 0.00003880117932450084 * src[(j + 4 * ty) | 0]
                    - 7.472004614158001e-7 * src[(j + 5 * ty) | 0] - 0.008500134054860982 * src[(j + 6 * ty) | 0]
                    + 0.006300017465945139 * src[(j + 7 * ty) | 0] + 0.010344918350438515 * src[(j + 8 * ty) | 0]
                    + 0.0014473500535814251 * src[(j + 9 * ty) | 0] - 0.00009133874230266841 * src[(j + 10 * ty) | 0]
                    - 0.000011083717789954028 * src[(j + 11 * ty) | 0] + 0.5302606579436462 * src[(j + 12 * ty) | 0]
                    + 0.14553668099272252 * src[(j + 13 * ty) | 0] - 0.010033794997574175 * (src[(j + 14 * ty) | 0]
                    + src[(j + 20 * ty) | 0]) - 0.003945298933169835 * (src[(j + 15 * ty) | 0] - src[(j + 21 * ty) | 0])
                    + 0.000053314842321328604 * (src[(j + 16 * ty) | 0] + src[(j + 22 * ty) | 0])
                    + 0.00002423403552223108 * (src[(j + 17 * ty) | 0] - src[(j + 23 * ty) | 0])
                    + 0.5199488316476955 * src[(j + 18 * ty) | 0] - 0.1489739564247061 * src[(j + 19 * ty) | 0]
                    - 0.03680996547116999 * src[(j + 24 * ty) | 0] - 0.009634994857249488 * src[(j + 25 * ty) | 0]
                    + 0.009799329516700877 * src[(j + 26 * ty) | 0] - 0.0014928158281129209 * src[(j + 27 * ty) | 0]
                    - 0.00007997226348199291 * src[(j + 28 * ty) | 0] + 0.00001211701776111554 * src[(j + 29 * ty) | 0]
                    + 0.006157865273371897 * src[(j + 30 * ty) | 0] - 0.00023991682883267134 * src[(j + 31 * ty) | 0]
                    - 0.001279556420440914 * src[(j + 32 * ty) | 0] + 0.00010662970170340949 * src[(j + 33 * ty) | 0]
                    + 0.000026657425425852372 * src[(j + 34 * ty) | 0] - 0.0000024234023114411246 * src[(j + 35 * ty) | 0]);
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.01247312087342897 * src[j]
                    - 0.00047155650700955764 * src[(j + ty) | 0] - 0.005797394796423584 * src[(j + 2 * ty) | 0]
                    + 0.000884061491140572 * src[(j + 3 * ty) | 0] + 0.000023182104862257206 * src[(j + 4 * ty) | 0]
                    - 0.000005377427031518691 * src[(j + 5 * ty) | 0] - 0.006466127957344167 * src[(j + 6 * ty) | 0]
                    + 0.0005342482264821633 * src[(j + 7 * ty) | 0] - 0.0010303412243239812 * src[(j + 8 * ty) | 0]
                    - 0.00021702729175356825 * src[(j + 9 * ty) | 0] + 0.000018287165164402692 * src[(j + 10 * ty) | 0]
                    + 0.000004932399275220146 * src[(j + 11 * ty) | 0] - 0.08583075814650247 * src[(j + 12 * ty) | 0]
                    - 0.0061587379560746475 * src[(j + 13 * ty) | 0] + 0.014211140005585883 * src[(j + 14 * ty) | 0]
                    + 0.002031230169571447 * src[(j + 15 * ty) | 0] - 0.00010881588421988067 * src[(j + 16 * ty) | 0]
                    - 0.00001648726626426766 * src[(j + 17 * ty) | 0] + 0.5824461679522661 * src[(j + 18 * ty) | 0]
                    + 0.19221048265075535 * src[(j + 19 * ty) | 0] - 0.01277520359527739 * (src[(j + 20 * ty) | 0]
                    + src[(j + 26 * ty) | 0]) - 0.00536825110647636 * (src[(j + 21 * ty) | 0] - src[(j + 27 * ty) | 0])
                    + 0.00007254392281325378 * (src[(j + 22 * ty) | 0] + src[(j + 28 * ty) | 0])
                    + 0.00003297453252853532 * (src[(j + 23 * ty) | 0] - src[(j + 29 * ty) | 0])
                    + 0.5598379248140155 * src[(j + 24 * ty) | 0] - 0.1997465636968389 * src[(j + 25 * ty) | 0]
                    - 0.07083915196140662 * src[(j + 30 * ty) | 0] + 0.004679083770108272 * src[(j + 31 * ty) | 0]
                    + 0.01436369901521609 * src[(j + 32 * ty) | 0] - 0.002031230163767932 * src[(j + 33 * ty) | 0]
                    - 0.00010881590163042492 * src[(j + 34 * ty) | 0] + 0.000016487257822791657 * src[(j + 35 * ty) | 0]
                    + 0.008378824425542719 * src[(j + 36 * ty) | 0] - 0.0003264477048912748 * src[(j + 37 * ty) | 0]
                    - 0.0017410544260867988 * src[(j + 38 * ty) | 0] + 0.00014508786884056657 * src[(j + 39 * ty) | 0]
                    + 0.00003627196721014164 * src[(j + 40 * ty) | 0] - 0.000003297451564558331 * src[(j + 41 * ty) | 0]);
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.0077459441747905295 * src[j]
                    - 0.0005736694700381922 * src[(j + ty) | 0] - 0.0048670703413816385 * src[(j + 2 * ty) | 0]
                    + 0.0007581425499091671 * src[(j + 3 * ty) | 0] + 0.000021122476655784113 * src[(j + 4 * ty) | 0]
                    - 0.000004703922492429604 * src[(j + 5 * ty) | 0] - 0.012741677313303348 * src[(j + 6 * ty) | 0]
                    + 0.001366144151960001 * src[(j + 7 * ty) | 0] + 0.0007399205972466382 * src[(j + 8 * ty) | 0]
                    - 0.00006124115365924457 * src[(j + 9 * ty) | 0] - 0.000015310335380470765 * src[(j + 10 * ty) | 0]
                    + 0.0000013918187837139459 * src[(j + 11 * ty) | 0] + 0.005849985781146549 * src[(j + 12 * ty) | 0]
                    + 0.0015721541334672725 * src[(j + 13 * ty) | 0] - 0.001560495331156823 * src[(j + 14 * ty) | 0]
                    - 0.0001304601760559935 * src[(j + 15 * ty) | 0] + 0.00003261503618638844 * src[(j + 16 * ty) | 0]
                    + 0.000002965023214496971 * src[(j + 17 * ty) | 0] - 0.0575587505308098 * src[(j + 18 * ty) | 0]
                    - 0.0028784541722791717 * src[(j + 19 * ty) | 0] + 0.012920583168420813 * src[(j + 20 * ty) | 0]
                    + 0.0018264423238869302 * src[(j + 21 * ty) | 0] - 0.00009784510855916532 * src[(j + 22 * ty) | 0]
                    - 0.000014825026410771029 * src[(j + 23 * ty) | 0] + 0.5635650718476747 * src[(j + 24 * ty) | 0]
                    + 0.1769133061984886 * src[(j + 25 * ty) | 0] - 0.011345007633615671 * src[(j + 26 * ty) | 0]
                    - 0.004827026091380823 * src[(j + 27 * ty) | 0] + 0.00006523007237277688 * src[(j + 28 * ty) | 0]
                    + 0.000029650052821542058 * src[(j + 29 * ty) | 0] + 0.5493025273395584 * src[(j + 30 * ty) | 0]
                    - 0.17553415284060703 * src[(j + 31 * ty) | 0] - 0.011350034408868682 * src[(j + 32 * ty) | 0]
                    + 0.00482702612790967 * src[(j + 33 * ty) | 0] + 0.00006523008280959013 * src[(j + 34 * ty) | 0]
                    - 0.000029650037640722786 * src[(j + 35 * ty) | 0] - 0.06369717586356476 * src[(j + 36 * ty) | 0]
                    + 0.004207340341218563 * src[(j + 37 * ty) | 0] + 0.012915556396298844 * src[(j + 38 * ty) | 0]
                    - 0.0018264423186685236 * src[(j + 39 * ty) | 0] - 0.00009784512421438519 * src[(j + 40 * ty) | 0]
                    + 0.000014825018820361393 * src[(j + 41 * ty) | 0] + 0.007534074564507659 * src[(j + 42 * ty) | 0]
                    - 0.0002935353726431556 * src[(j + 43 * ty) | 0] - 0.001565521987430163 * src[(j + 44 * ty) | 0]
                    + 0.00013046016561918026 * src[(j + 45 * ty) | 0] + 0.000032615041404795064 * src[(j + 46 * ty) | 0]
                    - 0.0000029650037640722787 * src[(j + 47 * ty) | 0]);
            }
        }
        if (y0 <= 6 && 6 < y1) {
            const row = z * sz + 6 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.0011473325555555556 * src[j]
                    + 0.0002566943650793651 * src[(j + ty) | 0] - 0.0011527484158730158 * src[(j + 2 * ty) | 0]
                    + 0.00017094142857142856 * src[(j + 3 * ty) | 0] + 0.000005964777777777778 * src[(j + 4 * ty) | 0]
                    - 0.00000115 * src[(j + 5 * ty) | 0] - 0.002029449 * src[(j + 6 * ty) | 0]
                    + 0.0004404703333333333 * src[(j + 7 * ty) | 0] + 0.0001363584 * src[(j + 8 * ty) | 0]
                    - 0.000013371142857142858 * src[(j + 9 * ty) | 0] - 0.0000033427777777777776 * src[(j + 10 * ty) | 0]
                    + 3.0390909090909093e-7 * src[(j + 11 * ty) | 0] + 0.000482191 * src[(j + 12 * ty) | 0]
                    + 0.000169434 * src[(j + 13 * ty) | 0] - 0.0000240952 * src[(j + 14 * ty) | 0]
                    + 0.00841483 * src[(j + 18 * ty) | 0] + 0.00022610166666666668 * src[(j + 19 * ty) | 0]
                    - 0.0016113968 * src[(j + 20 * ty) | 0] - 0.00013227514285714287 * src[(j + 21 * ty) | 0]
                    + 0.00003306877777777778 * src[(j + 22 * ty) | 0] + 0.0000030062727272727274 * src[(j + 23 * ty) | 0]
                    - 0.064959349 * src[(j + 24 * ty) | 0] - 0.004578341666666667 * src[(j + 25 * ty) | 0]
                    + 0.013071143 * src[(j + 26 * ty) | 0] + 0.0018518518571428572 * src[(j + 27 * ty) | 0]
                    - 0.00009920633333333333 * src[(j + 28 * ty) | 0] - 0.000015031272727272727 * src[(j + 29 * ty) | 0]
                    + 0.5569444444444445 * (src[(j + 30 * ty) | 0] + src[(j + 36 * ty) | 0])
                    + 0.17797619047619048 * (src[(j + 31 * ty) | 0] - src[(j + 37 * ty) | 0])
                    - 0.011507936507936509 * (src[(j + 32 * ty) | 0] + src[(j + 38 * ty) | 0])
                    - 0.004894179894179894 * (src[(j + 33 * ty) | 0] - src[(j + 39 * ty) | 0])
                    + 0.00006613756613756614 * (src[(j + 34 * ty) | 0] + src[(j + 40 * ty) | 0])
                    + 0.000030062530062530064 * (src[(j + 35 * ty) | 0] - src[(j + 41 * ty) | 0])
                    - 0.06458333333333334 * src[(j + 42 * ty) | 0] + 0.0042658730158730155 * src[(j + 43 * ty) | 0]
                    + 0.013095238095238096 * src[(j + 44 * ty) | 0] - 0.001851851851851852 * src[(j + 45 * ty) | 0]
                    - 0.0000992063492063492 * src[(j + 46 * ty) | 0] + 0.000015031265031265032 * src[(j + 47 * ty) | 0]
                    + 0.007638888888888889 * src[(j + 48 * ty) | 0] - 0.00029761904761904765 * src[(j + 49 * ty) | 0]
                    - 0.0015873015873015873 * src[(j + 50 * ty) | 0] + 0.00013227513227513228 * src[(j + 51 * ty) | 0]
                    + 0.00003306878306878307 * src[(j + 52 * ty) | 0] - 0.000003006253006253006 * src[(j + 53 * ty) | 0]);
            }
        }
        if (y0 <= 7 && 7 < y1) {
            const row = z * sz + 7 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.005754293111111111 * src[j]
                    - 0.0012152955079365079 * src[(j + ty) | 0] + 0.005705591488888889 * src[(j + 2 * ty) | 0]
                    - 0.000877542 * src[(j + 3 * ty) | 0] - 0.000022291 * src[(j + 4 * ty) | 0]
                    + 0.000005284181818181818 * src[(j + 5 * ty) | 0] + 0.010260471 * src[(j + 6 * ty) | 0]
                    - 0.0022009816666666666 * src[(j + 7 * ty) | 0] - 0.0007396692 * src[(j + 8 * ty) | 0]
                    + 0.00007167071428571429 * src[(j + 9 * ty) | 0] + 0.000017917666666666666 * src[(j + 10 * ty) | 0]
                    - 0.000001628909090909091 * src[(j + 11 * ty) | 0] - 0.002505465 * src[(j + 12 * ty) | 0]
                    - 0.000835928 * src[(j + 13 * ty) | 0] + 0.0001203794 * (src[(j + 14 * ty) | 0] + src[(j + 20 * ty) | 0])
                    - 0.003909649 * src[(j + 18 * ty) | 0] + 0.00036786666666666665 * src[(j + 19 * ty) | 0]
                    + 0.009547825 * src[(j + 24 * ty) | 0] + 0.0018692806666666666 * src[(j + 25 * ty) | 0]
                    - 0.0014669222 * src[(j + 26 * ty) | 0] - 0.00013227514285714287 * src[(j + 27 * ty) | 0]
                    + 0.00003306877777777778 * src[(j + 28 * ty) | 0] + 0.0000030062727272727274 * src[(j + 29 * ty) | 0]
                    - 0.06458333333333334 * (src[(j + 30 * ty) | 0] + src[(j + 48 * ty) | 0])
                    - 0.0042658730158730155 * (src[(j + 31 * ty) | 0] - src[(j + 49 * ty) | 0])
                    + 0.013095238095238096 * (src[(j + 32 * ty) | 0] + src[(j + 50 * ty) | 0])
                    + 0.001851851851851852 * (src[(j + 33 * ty) | 0] - src[(j + 51 * ty) | 0])
                    - 0.0000992063492063492 * (src[(j + 34 * ty) | 0] + src[(j + 52 * ty) | 0])
                    - 0.000015031265031265032 * (src[(j + 35 * ty) | 0] - src[(j + 53 * ty) | 0])
                    + 0.5569444444444445 * (src[(j + 36 * ty) | 0] + src[(j + 42 * ty) | 0])
                    + 0.17797619047619048 * (src[(j + 37 * ty) | 0] - src[(j + 43 * ty) | 0])
                    - 0.011507936507936509 * (src[(j + 38 * ty) | 0] + src[(j + 44 * ty) | 0])
                    - 0.004894179894179894 * (src[(j + 39 * ty) | 0] - src[(j + 45 * ty) | 0])
                    + 0.00006613756613756614 * (src[(j + 40 * ty) | 0] + src[(j + 46 * ty) | 0])
                    + 0.000030062530062530064 * (src[(j + 41 * ty) | 0] - src[(j + 47 * ty) | 0])
                    + 0.007638888888888889 * src[(j + 54 * ty) | 0] - 0.00029761904761904765 * src[(j + 55 * ty) | 0]
                    - 0.0015873015873015873 * src[(j + 56 * ty) | 0] + 0.00013227513227513228 * src[(j + 57 * ty) | 0]
                    + 0.00003306878306878307 * src[(j + 58 * ty) | 0] - 0.000003006253006253006 * src[(j + 59 * ty) | 0]);
            }
        }
        for (let y = Math.max(y0, 8); y < Math.min(y1, ny - 8); y++) {
            const row = z * sz + y * sy;
            const sourceRow = z * tz + 6 * y * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.007638888888888889 * (src[(j - 18 * ty) | 0]
                    + src[(j + 12 * ty) | 0]) + 0.00029761904761904765 * (src[(j - 17 * ty) | 0] - src[(j + 13 * ty) | 0])
                    - 0.0015873015873015873 * (src[(j - 16 * ty) | 0] + src[(j + 14 * ty) | 0])
                    - 0.00013227513227513228 * (src[(j - 15 * ty) | 0] - src[(j + 15 * ty) | 0])
                    + 0.00003306878306878307 * (src[(j - 14 * ty) | 0] + src[(j + 16 * ty) | 0])
                    + 0.000003006253006253006 * (src[(j - 13 * ty) | 0] - src[(j + 17 * ty) | 0])
                    - 0.06458333333333334 * (src[(j - 12 * ty) | 0] + src[(j + 6 * ty) | 0])
                    - 0.0042658730158730155 * (src[(j - 11 * ty) | 0] - src[(j + 7 * ty) | 0])
                    + 0.013095238095238096 * (src[(j - 10 * ty) | 0] + src[(j + 8 * ty) | 0])
                    + 0.001851851851851852 * (src[(j - 9 * ty) | 0] - src[(j + 9 * ty) | 0])
                    - 0.0000992063492063492 * (src[(j - 8 * ty) | 0] + src[(j + 10 * ty) | 0])
                    - 0.000015031265031265032 * (src[(j - 7 * ty) | 0] - src[(j + 11 * ty) | 0])
                    + 0.5569444444444445 * (src[(j - 6 * ty) | 0] + src[j]) + 0.17797619047619048 * (src[(j - 5 * ty) | 0]
                    - src[(j + ty) | 0]) - 0.011507936507936509 * (src[(j - 4 * ty) | 0] + src[(j + 2 * ty) | 0])
                    - 0.004894179894179894 * (src[(j - 3 * ty) | 0] - src[(j + 3 * ty) | 0])
                    + 0.00006613756613756614 * (src[(j - 2 * ty) | 0] + src[(j + 4 * ty) | 0])
                    + 0.000030062530062530064 * (src[(j - ty) | 0] - src[(j + 5 * ty) | 0]));
            }
        }
        if (y0 <= ny - 8 && ny - 8 < y1) {
            const row = z * sz + (ny - 8) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.000005284181818181818 * src[j]
                    - 0.000022291 * src[(j - ty) | 0] + 0.000877542 * src[(j - 2 * ty) | 0]
                    + 0.005705591488888889 * src[(j - 3 * ty) | 0] + 0.0012152955079365079 * src[(j - 4 * ty) | 0]
                    - 0.005754293111111111 * src[(j - 5 * ty) | 0] + 0.000001628909090909091 * src[(j - 6 * ty) | 0]
                    + 0.000017917666666666666 * src[(j - 7 * ty) | 0] - 0.00007167071428571429 * src[(j - 8 * ty) | 0]
                    - 0.0007396692 * src[(j - 9 * ty) | 0] + 0.0022009816666666666 * src[(j - 10 * ty) | 0]
                    + 0.010260471 * src[(j - 11 * ty) | 0] + 0.0001203794 * (src[(j - 15 * ty) | 0] + src[(j - 21 * ty) | 0])
                    + 0.000835928 * src[(j - 16 * ty) | 0] - 0.002505465 * src[(j - 17 * ty) | 0]
                    - 0.00036786666666666665 * src[(j - 22 * ty) | 0] - 0.003909649 * src[(j - 23 * ty) | 0]
                    - 0.0000030062727272727274 * src[(j - 24 * ty) | 0] + 0.00003306877777777778 * src[(j - 25 * ty) | 0]
                    + 0.00013227514285714287 * src[(j - 26 * ty) | 0] - 0.0014669222 * src[(j - 27 * ty) | 0]
                    - 0.0018692806666666666 * src[(j - 28 * ty) | 0] + 0.009547825 * src[(j - 29 * ty) | 0]
                    + 0.000015031265031265032 * (src[(j - 30 * ty) | 0] - src[(j - 48 * ty) | 0])
                    - 0.0000992063492063492 * (src[(j - 31 * ty) | 0] + src[(j - 49 * ty) | 0])
                    - 0.001851851851851852 * (src[(j - 32 * ty) | 0] - src[(j - 50 * ty) | 0])
                    + 0.013095238095238096 * (src[(j - 33 * ty) | 0] + src[(j - 51 * ty) | 0])
                    + 0.0042658730158730155 * (src[(j - 34 * ty) | 0] - src[(j - 52 * ty) | 0])
                    - 0.06458333333333334 * (src[(j - 35 * ty) | 0] + src[(j - 53 * ty) | 0])
                    - 0.000030062530062530064 * (src[(j - 36 * ty) | 0] - src[(j - 42 * ty) | 0])
                    + 0.00006613756613756614 * (src[(j - 37 * ty) | 0] + src[(j - 43 * ty) | 0])
                    + 0.004894179894179894 * (src[(j - 38 * ty) | 0] - src[(j - 44 * ty) | 0])
                    - 0.011507936507936509 * (src[(j - 39 * ty) | 0] + src[(j - 45 * ty) | 0])
                    - 0.17797619047619048 * (src[(j - 40 * ty) | 0] - src[(j - 46 * ty) | 0])
                    + 0.5569444444444445 * (src[(j - 41 * ty) | 0] + src[(j - 47 * ty) | 0])
                    + 0.000003006253006253006 * src[(j - 54 * ty) | 0] + 0.00003306878306878307 * src[(j - 55 * ty) | 0]
                    - 0.00013227513227513228 * src[(j - 56 * ty) | 0] - 0.0015873015873015873 * src[(j - 57 * ty) | 0]
                    + 0.00029761904761904765 * src[(j - 58 * ty) | 0] + 0.007638888888888889 * src[(j - 59 * ty) | 0]);
            }
        }
        if (y0 <= ny - 7 && ny - 7 < y1) {
            const row = z * sz + (ny - 7) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.00000115 * src[j]
                    + 0.000005964777777777778 * src[(j - ty) | 0] - 0.00017094142857142856 * src[(j - 2 * ty) | 0]
                    - 0.0011527484158730158 * src[(j - 3 * ty) | 0] - 0.0002566943650793651 * src[(j - 4 * ty) | 0]
                    + 0.0011473325555555556 * src[(j - 5 * ty) | 0] - 3.0390909090909093e-7 * src[(j - 6 * ty) | 0]
                    - 0.0000033427777777777776 * src[(j - 7 * ty) | 0] + 0.000013371142857142858 * src[(j - 8 * ty) | 0]
                    + 0.0001363584 * src[(j - 9 * ty) | 0] - 0.0004404703333333333 * src[(j - 10 * ty) | 0]
                    - 0.002029449 * src[(j - 11 * ty) | 0] - 0.0000240952 * src[(j - 15 * ty) | 0]
                    - 0.000169434 * src[(j - 16 * ty) | 0] + 0.000482191 * src[(j - 17 * ty) | 0]
                    - 0.0000030062727272727274 * src[(j - 18 * ty) | 0] + 0.00003306877777777778 * src[(j - 19 * ty) | 0]
                    + 0.00013227514285714287 * src[(j - 20 * ty) | 0] - 0.0016113968 * src[(j - 21 * ty) | 0]
                    - 0.00022610166666666668 * src[(j - 22 * ty) | 0] + 0.00841483 * src[(j - 23 * ty) | 0]
                    + 0.000015031272727272727 * src[(j - 24 * ty) | 0] - 0.00009920633333333333 * src[(j - 25 * ty) | 0]
                    - 0.0018518518571428572 * src[(j - 26 * ty) | 0] + 0.013071143 * src[(j - 27 * ty) | 0]
                    + 0.004578341666666667 * src[(j - 28 * ty) | 0] - 0.064959349 * src[(j - 29 * ty) | 0]
                    - 0.000030062530062530064 * (src[(j - 30 * ty) | 0] - src[(j - 36 * ty) | 0])
                    + 0.00006613756613756614 * (src[(j - 31 * ty) | 0] + src[(j - 37 * ty) | 0])
                    + 0.004894179894179894 * (src[(j - 32 * ty) | 0] - src[(j - 38 * ty) | 0])
                    - 0.011507936507936509 * (src[(j - 33 * ty) | 0] + src[(j - 39 * ty) | 0])
                    - 0.17797619047619048 * (src[(j - 34 * ty) | 0] - src[(j - 40 * ty) | 0])
                    + 0.5569444444444445 * (src[(j - 35 * ty) | 0] + src[(j - 41 * ty) | 0])
                    - 0.000015031265031265032 * src[(j - 42 * ty) | 0] - 0.0000992063492063492 * src[(j - 43 * ty) | 0]
                    + 0.001851851851851852 * src[(j - 44 * ty) | 0] + 0.013095238095238096 * src[(j - 45 * ty) | 0]
                    - 0.0042658730158730155 * src[(j - 46 * ty) | 0] - 0.06458333333333334 * src[(j - 47 * ty) | 0]
                    + 0.000003006253006253006 * src[(j - 48 * ty) | 0] + 0.00003306878306878307 * src[(j - 49 * ty) | 0]
                    - 0.00013227513227513228 * src[(j - 50 * ty) | 0] - 0.0015873015873015873 * src[(j - 51 * ty) | 0]
                    + 0.00029761904761904765 * src[(j - 52 * ty) | 0] + 0.007638888888888889 * src[(j - 53 * ty) | 0]);
            }
        }
        if (y0 <= ny - 6 && ny - 6 < y1) {
            const row = z * sz + (ny - 6) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.000004703922492429604 * src[j]
                    + 0.000021122476655784113 * src[(j - ty) | 0] - 0.0007581425499091671 * src[(j - 2 * ty) | 0]
                    - 0.0048670703413816385 * src[(j - 3 * ty) | 0] + 0.0005736694700381922 * src[(j - 4 * ty) | 0]
                    + 0.0077459441747905295 * src[(j - 5 * ty) | 0] - 0.0000013918187837139459 * src[(j - 6 * ty) | 0]
                    - 0.000015310335380470765 * src[(j - 7 * ty) | 0] + 0.00006124115365924457 * src[(j - 8 * ty) | 0]
                    + 0.0007399205972466382 * src[(j - 9 * ty) | 0] - 0.001366144151960001 * src[(j - 10 * ty) | 0]
                    - 0.012741677313303348 * src[(j - 11 * ty) | 0] - 0.000002965023214496971 * src[(j - 12 * ty) | 0]
                    + 0.00003261503618638844 * src[(j - 13 * ty) | 0] + 0.0001304601760559935 * src[(j - 14 * ty) | 0]
                    - 0.001560495331156823 * src[(j - 15 * ty) | 0] - 0.0015721541334672725 * src[(j - 16 * ty) | 0]
                    + 0.005849985781146549 * src[(j - 17 * ty) | 0] + 0.000014825026410771029 * src[(j - 18 * ty) | 0]
                    - 0.00009784510855916532 * src[(j - 19 * ty) | 0] - 0.0018264423238869302 * src[(j - 20 * ty) | 0]
                    + 0.012920583168420813 * src[(j - 21 * ty) | 0] + 0.0028784541722791717 * src[(j - 22 * ty) | 0]
                    - 0.0575587505308098 * src[(j - 23 * ty) | 0] - 0.000029650052821542058 * src[(j - 24 * ty) | 0]
                    + 0.00006523007237277688 * src[(j - 25 * ty) | 0] + 0.004827026091380823 * src[(j - 26 * ty) | 0]
                    - 0.011345007633615671 * src[(j - 27 * ty) | 0] - 0.1769133061984886 * src[(j - 28 * ty) | 0]
                    + 0.5635650718476747 * src[(j - 29 * ty) | 0] + 0.000029650037640722786 * src[(j - 30 * ty) | 0]
                    + 0.00006523008280959013 * src[(j - 31 * ty) | 0] - 0.00482702612790967 * src[(j - 32 * ty) | 0]
                    - 0.011350034408868682 * src[(j - 33 * ty) | 0] + 0.17553415284060703 * src[(j - 34 * ty) | 0]
                    + 0.5493025273395584 * src[(j - 35 * ty) | 0] - 0.000014825018820361393 * src[(j - 36 * ty) | 0]
                    - 0.00009784512421438519 * src[(j - 37 * ty) | 0] + 0.0018264423186685236 * src[(j - 38 * ty) | 0]
                    + 0.012915556396298844 * src[(j - 39 * ty) | 0] - 0.004207340341218563 * src[(j - 40 * ty) | 0]
                    - 0.06369717586356476 * src[(j - 41 * ty) | 0] + 0.0000029650037640722787 * src[(j - 42 * ty) | 0]
                    + 0.000032615041404795064 * src[(j - 43 * ty) | 0] - 0.00013046016561918026 * src[(j - 44 * ty) | 0]
                    - 0.001565521987430163 * src[(j - 45 * ty) | 0] + 0.0002935353726431556 * src[(j - 46 * ty) | 0]
                    + 0.007534074564507659 * src[(j - 47 * ty) | 0]);
            }
        }
        if (y0 <= ny - 5 && ny - 5 < y1) {
            const row = z * sz + (ny - 5) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.000005377427031518691 * src[j]
                    + 0.000023182104862257206 * src[(j - ty) | 0] - 0.000884061491140572 * src[(j - 2 * ty) | 0]
                    - 0.005797394796423584 * src[(j - 3 * ty) | 0] + 0.00047155650700955764 * src[(j - 4 * ty) | 0]
                    + 0.01247312087342897 * src[(j - 5 * ty) | 0] - 0.000004932399275220146 * src[(j - 6 * ty) | 0]
                    + 0.000018287165164402692 * src[(j - 7 * ty) | 0] + 0.00021702729175356825 * src[(j - 8 * ty) | 0]
                    - 0.0010303412243239812 * src[(j - 9 * ty) | 0] - 0.0005342482264821633 * src[(j - 10 * ty) | 0]
                    - 0.006466127957344167 * src[(j - 11 * ty) | 0] + 0.00001648726626426766 * src[(j - 12 * ty) | 0]
                    - 0.00010881588421988067 * src[(j - 13 * ty) | 0] - 0.002031230169571447 * src[(j - 14 * ty) | 0]
                    + 0.014211140005585883 * src[(j - 15 * ty) | 0] + 0.0061587379560746475 * src[(j - 16 * ty) | 0]
                    - 0.08583075814650247 * src[(j - 17 * ty) | 0] - 0.00003297453252853532 * (src[(j - 18 * ty) | 0]
                    - src[(j - 24 * ty) | 0]) + 0.00007254392281325378 * (src[(j - 19 * ty) | 0] + src[(j - 25 * ty) | 0])
                    + 0.00536825110647636 * (src[(j - 20 * ty) | 0] - src[(j - 26 * ty) | 0])
                    - 0.01277520359527739 * (src[(j - 21 * ty) | 0] + src[(j - 27 * ty) | 0])
                    - 0.19221048265075535 * src[(j - 22 * ty) | 0] + 0.5824461679522661 * src[(j - 23 * ty) | 0]
                    + 0.1997465636968389 * src[(j - 28 * ty) | 0] + 0.5598379248140155 * src[(j - 29 * ty) | 0]
                    - 0.000016487257822791657 * src[(j - 30 * ty) | 0] - 0.00010881590163042492 * src[(j - 31 * ty) | 0]
                    + 0.002031230163767932 * src[(j - 32 * ty) | 0] + 0.01436369901521609 * src[(j - 33 * ty) | 0]
                    - 0.004679083770108272 * src[(j - 34 * ty) | 0] - 0.07083915196140662 * src[(j - 35 * ty) | 0]
                    + 0.000003297451564558331 * src[(j - 36 * ty) | 0] + 0.00003627196721014164 * src[(j - 37 * ty) | 0]
                    - 0.00014508786884056657 * src[(j - 38 * ty) | 0] - 0.0017410544260867988 * src[(j - 39 * ty) | 0]
                    + 0.0003264477048912748 * src[(j - 40 * ty) | 0] + 0.008378824425542719 * src[(j - 41 * ty) | 0]);
            }
        }
        if (y0 <= ny - 4 && ny - 4 < y1) {
            const row = z * sz + (ny - 4) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (7.472004614158001e-7 * src[j]
                    + 0.00003880117932450084 * src[(j - ty) | 0] - 0.0004420683304454456 * src[(j - 2 * ty) | 0]
                    - 0.005483782143576893 * src[(j - 3 * ty) | 0] - 0.016177887136725935 * src[(j - 4 * ty) | 0]
                    - 0.01105725533868259 * src[(j - 5 * ty) | 0] + 0.000011083717789954028 * src[(j - 6 * ty) | 0]
                    - 0.00009133874230266841 * src[(j - 7 * ty) | 0] - 0.0014473500535814251 * src[(j - 8 * ty) | 0]
                    + 0.010344918350438515 * src[(j - 9 * ty) | 0] - 0.006300017465945139 * src[(j - 10 * ty) | 0]
                    - 0.008500134054860982 * src[(j - 11 * ty) | 0] - 0.00002423403552223108 * (src[(j - 12 * ty) | 0]
                    - src[(j - 18 * ty) | 0]) + 0.000053314842321328604 * (src[(j - 13 * ty) | 0] + src[(j - 19 * ty) | 0])
                    + 0.003945298933169835 * (src[(j - 14 * ty) | 0] - src[(j - 20 * ty) | 0])
                    - 0.010033794997574175 * (src[(j - 15 * ty) | 0] + src[(j - 21 * ty) | 0])
                    - 0.14553668099272252 * src[(j - 16 * ty) | 0] + 0.5302606579436462 * src[(j - 17 * ty) | 0]
                    + 0.1489739564247061 * src[(j - 22 * ty) | 0] + 0.5199488316476955 * src[(j - 23 * ty) | 0]
                    - 0.00001211701776111554 * src[(j - 24 * ty) | 0] - 0.00007997226348199291 * src[(j - 25 * ty) | 0]
                    + 0.0014928158281129209 * src[(j - 26 * ty) | 0] + 0.009799329516700877 * src[(j - 27 * ty) | 0]
                    + 0.009634994857249488 * src[(j - 28 * ty) | 0] - 0.03680996547116999 * src[(j - 29 * ty) | 0]
                    + 0.0000024234023114411246 * src[(j - 30 * ty) | 0] + 0.000026657425425852372 * src[(j - 31 * ty) | 0]
                    - 0.00010662970170340949 * src[(j - 32 * ty) | 0] - 0.001279556420440914 * src[(j - 33 * ty) | 0]
                    + 0.00023991682883267134 * src[(j - 34 * ty) | 0] + 0.006157865273371897 * src[(j - 35 * ty) | 0]);
            }
        }
        if (y0 <= ny - 3 && ny - 3 < y1) {
            const row = z * sz + (ny - 3) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.000022035317393782905 * src[j]
                    - 0.0001700798819623755 * src[(j - ty) | 0] - 0.002702993063181746 * src[(j - 2 * ty) | 0]
                    + 0.024872883606049428 * src[(j - 3 * ty) | 0] + 0.04802782353375138 * src[(j - 4 * ty) | 0]
                    - 0.13595817212836592 * src[(j - 5 * ty) | 0] - 0.00004749305522953623 * src[(j - 6 * ty) | 0]
                    + 0.00010993664330505349 * src[(j - 7 * ty) | 0] + 0.007780733401486009 * src[(j - 8 * ty) | 0]
                    - 0.016270658585023978 * src[(j - 9 * ty) | 0] - 0.2646189223755072 * src[(j - 10 * ty) | 0]
                    + 0.6817537067650313 * src[(j - 11 * ty) | 0] + 0.000047905194326146005 * src[(j - 12 * ty) | 0]
                    + 0.00010539071929177425 * src[(j - 13 * ty) | 0] - 0.007798914416398799 * src[(j - 14 * ty) | 0]
                    - 0.01605249778827001 * src[(j - 15 * ty) | 0] + 0.27969824489856143 * src[(j - 16 * ty) | 0]
                    + 0.6355885757285135 * src[(j - 17 * ty) | 0] - 0.000023952017705643674 * src[(j - 18 * ty) | 0]
                    - 0.00015808607893766138 * src[(j - 19 * ty) | 0] + 0.002950940620751436 * src[(j - 20 * ty) | 0]
                    + 0.023152854462559942 * src[(j - 21 * ty) | 0] - 0.03356078978974548 * src[(j - 22 * ty) | 0]
                    - 0.2628069184802656 * src[(j - 23 * ty) | 0] + 0.0000047910988900439286 * src[(j - 24 * ty) | 0]
                    + 0.000052695359645887123 * src[(j - 25 * ty) | 0] - 0.00021078148917110187 * src[(j - 26 * ty) | 0]
                    - 0.0002438913817779417 * src[(j - 27 * ty) | 0] - 0.0491436857838436 * src[(j - 28 * ty) | 0]
                    + 0.08142280811508669 * src[(j - 29 * ty) | 0]);
            }
        }
        if (y0 <= ny - 2 && ny - 2 < y1) {
            const row = z * sz + (ny - 2) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.00003150533830774237 * src[j]
                    - 0.0000016589228335969366 * src[(j - ty) | 0] + 0.005025871694236006 * src[(j - 2 * ty) | 0]
                    + 0.0014263838441688171 * src[(j - 3 * ty) | 0] - 0.12826180560392908 * src[(j - 4 * ty) | 0]
                    + 0.474995766346458 * src[(j - 5 * ty) | 0] + 0.000024326991214063554 * src[(j - 6 * ty) | 0]
                    + 0.00007731608091234496 * src[(j - 7 * ty) | 0] - 0.0036389922840732065 * src[(j - 8 * ty) | 0]
                    - 0.009861847995338383 * src[(j - 9 * ty) | 0] + 0.1330632264913011 * src[(j - 10 * ty) | 0]
                    + 0.5066896222425705 * src[(j - 11 * ty) | 0] - 0.000010811000809728854 * src[(j - 12 * ty) | 0]
                    - 0.00007135126279863481 * src[(j - 13 * ty) | 0] + 0.0013318904558157233 * src[(j - 14 * ty) | 0]
                    + 0.00926122834662449 * src[(j - 15 * ty) | 0] + 0.0032945653675185214 * src[(j - 16 * ty) | 0]
                    + 0.01933990939149255 * src[(j - 17 * ty) | 0] + 0.000002161847089895038 * src[(j - 18 * ty) | 0]
                    + 0.000023783754266211605 * src[(j - 19 * ty) | 0] - 0.00009513503989725416 * src[(j - 20 * ty) | 0]
                    - 0.0012987591708981936 * src[(j - 21 * ty) | 0] + 0.008148090581869641 * src[(j - 22 * ty) | 0]
                    + 0.028393511003079998 * src[(j - 23 * ty) | 0] - 4.576859916908198e-10 * src[(j - 24 * ty) | 0]
                    - 0.00015713704819778572 * src[(j - 27 * ty) | 0] + 0.00950539936402231 * src[(j - 28 * ty) | 0]
                    - 0.029418808983601098 * src[(j - 29 * ty) | 0]);
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.00007441705619459301 * src[j]
                    + 0.00010976874496300095 * src[(j - ty) | 0] - 0.012265322043477805 * src[(j - 2 * ty) | 0]
                    - 0.016211708825554987 * src[(j - 3 * ty) | 0] + 0.5263296146530881 * src[(j - 4 * ty) | 0]
                    + 1.3419481562019195 * src[(j - 5 * ty) | 0] - 0.000041736012628297776 * src[(j - 6 * ty) | 0]
                    - 0.0002497469997802037 * src[(j - 7 * ty) | 0] + 0.005604247653935924 * src[(j - 8 * ty) | 0]
                    + 0.03760707987984468 * src[(j - 9 * ty) | 0] - 0.03488753907245952 * src[(j - 10 * ty) | 0]
                    - 0.35196325439226317 * src[(j - 11 * ty) | 0] + 0.000009515342449330287 * src[(j - 12 * ty) | 0]
                    + 0.00010466489852736464 * src[(j - 13 * ty) | 0] - 0.0004186596945877772 * src[(j - 14 * ty) | 0]
                    - 0.00578030348303905 * src[(j - 15 * ty) | 0] - 0.013458074994505092 * src[(j - 16 * ty) | 0]
                    - 0.029123890805187194 * src[(j - 17 * ty) | 0] + 5.754667341596787e-10 * src[(j - 18 * ty) | 0]
                    - 0.0007563894087478936 * src[(j - 21 * ty) | 0] - 0.006836123847900945 * src[(j - 22 * ty) | 0]
                    + 0.010407071697560262 * src[(j - 23 * ty) | 0] + 8.632001012395181e-10 * src[(j - 24 * ty) | 0]
                    - 0.0007563925738149315 * src[(j - 27 * ty) | 0] + 0.0007278198256282512 * src[(j - 28 * ty) | 0]
                    + 0.028731917297970547 * src[(j - 29 * ty) | 0]);
            }
        }
    }
}
export const classic6Glue = {
    abi: 1,
    minPoints: 16,
    source: "Derived by byparts",
    exactDegree: { "forward": 2, "adjoint": 2, "interior": 5 },
    kind: "glue",
    order: 6,
    norm: [0.3159490740740741, 1.3903935185185186, 0.6275462962962963, 1.2405092592592593, 0.9116898148148148, 1.0139120370370371],
    boundaryRows: [
        [0.4239872774074074, 0.6604310348518518, -0.08532004737037037, -0.01371662762962963, 0.011371617259259259, 0.007853706037037037, 0.0011473325555555556, -0.005754293111111111],
        [-0.4988800632222222, 0.5350031495555555, -0.09041904833333334, 0.06020645636507937, -0.0012897397936507936, -0.0017449511428571428, 0.0007700830952380953, -0.0036458865238095236],
        [-0.025610371962962963, 0.00991617425925926, 0.07804442992592593, -0.03401341262433862, -0.026427128941798942, -0.02467390602116402, -0.005763742079365079, 0.028527957444444446],
        [0.02712652, -0.048915576, 0.011873773, 0.003838729, 0.005641929, 0.005380829, 0.00119659, -0.006142794],
        [0.000312132, -0.000020759, -0.000960597, 0.000433199, 0.000190214, 0.000192747, 0.000053683, -0.000200619],
        [-0.000258632, 0.000481853, -0.00015211, -0.000010196, -0.000053928, -0.000052463, -0.00001265, 0.000058126],
        [-0.11120246433333333, 0.7044979666666666, 0.4278320136666667, -0.010544495, -0.005895103, -0.01291894, -0.002029449, 0.010260471],
        [0.033068057, -0.555030743, 0.498181874, 0.02344569, 0.001461206, 0.00415545, 0.001321411, -0.006602945],
        [0.059409610333333335, -0.06855924766666667, -0.05105295766666667, 0.064164835, -0.004696758, 0.003751072, 0.000681792, -0.003698346],
        [-0.012394598, 0.035417419, -0.034179393, 0.012568158, -0.001385031, -0.000434652, -0.000093598, 0.000501695],
        [-0.000710166, 0.000967498, 0.000620913, -0.001019759, 0.00015005, -0.00013971, -0.000030085, 0.000161259],
        [0.000145051, -0.000372065, 0.000327845, -0.000151244, 0.000049465, 0.000015523, 0.000003343, -0.000017918],
        [-0.009201666333333334, 0.026890084666666668, 0.39886125666666666, 0.657793256, -0.078251028, 0.005931371, 0.000482191, -0.002505465],
        [0.012756199, -0.013742227, -0.526570793, 0.541618801, -0.016844576, 0.004782078, 0.000508302, -0.002507784],
        [-0.009131407666666667, 0.06438375933333333, -0.05036842766666667, -0.062235078, 0.064780758, -0.007911025, -0.000120476, 0.000601897],
        [0.000925926, -0.012962963, 0.034259259, -0.034259259, 0.012962963, -0.000925926],
        [0.000297619, -0.000892857, 0.000595238, 0.000595238, -0.000892857, 0.000297619],
        [-0.00003307, 0.000165347, -0.00033069, 0.000330688, -0.000165344, 0.000033069],
        [0.0032881046666666668, 0.03947815366666667, -0.16492350833333333, 0.64500134, 0.531010239, -0.05835951, 0.00841483, -0.003909649],
        [0.006479601, -0.033987157, 0.063182848, -0.554410717, 0.525709018, -0.008755498, 0.000678305, 0.0011036],
        [-0.0011949026666666666, -0.009028931666666667, 0.07264744033333333, -0.062235078, -0.058235115, 0.065501674, -0.008056984, 0.000601897],
        [0, 0.000925926, -0.012962963, 0.034259259, -0.034259259, 0.012962963, -0.000925926],
        [0, 0.000297619, -0.000892857, 0.000595238, 0.000595238, -0.000892857, 0.000297619],
        [-2e-9, -0.000033064, 0.000165341, -0.000330688, 0.000330688, -0.000165344, 0.000033069],
        [0.009077822666666667, -0.04090372133333333, 0.05109658166666667, -0.045663103, 0.510398534, 0.57140541, -0.064959349, 0.009547825],
        [-0.000689862, -0.039648737, 0.092519814, -0.035856901, -0.546320723, 0.538123592, -0.013735025, 0.005607842],
        [-0.0011949076666666666, -0.0010924116666666667, -0.0007652656666666666, 0.060780795, -0.058235115, -0.057514199, 0.065355715, -0.007334611],
        [0, 0, 0.000925926, -0.012962963, 0.034259259, -0.034259259, 0.012962963, -0.000925926],
        [0, 0, 0.000297619, -0.000892857, 0.000595238, 0.000595238, -0.000892857, 0.000297619],
        [-3e-9, 7e-9, -0.000033073, 0.000165344, -0.000330688, 0.000330688, -0.000165344, 0.000033069]
    ],
    interior: [
        [0.007638888888888889, -0.06458333333333334, 0.5569444444444445, 0.5569444444444445, -0.06458333333333334, 0.007638888888888889],
        [-0.0008928571428571428, 0.012797619047619047, -0.5339285714285714, 0.5339285714285714, -0.012797619047619047, 0.0008928571428571428],
        [-0.007936507936507936, 0.06547619047619048, -0.057539682539682536, -0.057539682539682536, 0.06547619047619048, -0.007936507936507936],
        [0.000925925925925926, -0.012962962962962963, 0.03425925925925926, -0.03425925925925926, 0.012962962962962963, -0.000925925925925926],
        [0.00029761904761904765, -0.0008928571428571428, 0.0005952380952380953, 0.0005952380952380953, -0.0008928571428571428, 0.00029761904761904765],
        [-0.00003306878306878307, 0.00016534391534391533, -0.00033068783068783067, 0.00033068783068783067, -0.00016534391534391533, 0.00003306878306878307]
    ],
    kernels: {
        forwardX: { parameters: ["dest", "src", "alpha", "beta", "ns", "nx", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: forwardX },
        forwardY: { parameters: ["dest", "src", "alpha", "beta", "ns", "ny", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: forwardY },
        adjointX: { parameters: ["dest", "src", "alpha", "beta", "ns", "nx", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: adjointX },
        adjointY: { parameters: ["dest", "src", "alpha", "beta", "ns", "ny", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: adjointY },
    },
    wasm: "AGFzbQEAAAABFAFgEH9/fHx/f39/f39/f39/f38AAhYBB2J5cGFydHMGbWVtb3J5AgMAgIAEAwUEAAAAAActBAhmb3J3YXJkWAAACGZvcndhcmRZAAEIYWRqb2ludFgAAghhZGpvaW50WQADCsb2BwTRewQCfwF7Bn8CeyAC/RQhGSAD/RQhGiAOIRMgEyAPSARAA0AgDCEUIBQgDUgEQANAIBMgB2wgFCAGbGohFSATIAlsIBQgCGxqIRZBACALSEEAIApISwRAIAEgFkEIbGohFyAAIBVBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRByimIibIts/IBcrAwCiRO53/kNAIuU/IBcrAwiioEQRHybdiNe1PyAXKwMQoqFE7TWlmHYXjD8gFysDGKKhRPNj2aEASoc/IBcrAyCioES12qaUmhWAPyAXKwMooqBEKJhw80LMUj8gFysDMKKgRJ3ElEvQkXc/IBcrAziioaKgOQMAC0EBIAtIQQEgCkhLBEAgASAWQQhsaiEXIAAgFUEBakEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJEZp0Kpabt3z8gFysDAKKaRLMj0+y+HuE/IBcrAwiioESu8IbnsyW3PyAXKwMQoqFEry8xcmHTrj8gFysDGKKgRHUq+46PIVU/IBcrAyCioUSZPN4F25ZcPyAXKwMooqFE1bTI2uw7ST8gFysDMKKgRF5fT2z63W0/IBcrAziioaKgOQMAC0ECIAtIQQIgCkhLBEAgASAWQQhsaiEXIAAgFUECakEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJE88gT+Jo5mj8gFysDAKKaRHTeKGHuToQ/IBcrAwiioERttCpCuPqzPyAXKwMQoqBES5uxvTRqoT8gFysDGKKhRHH5IJq2D5s/IBcrAyCioUQ7sLPNHUSZPyAXKwMooqFEODi8u7ibdz8gFysDMKKhRFh2+9BuNp0/IBcrAziioKKgOQMAC0EDIAtIQQMgCkhLBEAgASAWQQhsaiEXIAAgFUEDakEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJElGQE8Q3Hmz8gFysDAKJEprheXnYLqT8gFysDCKKhRO6UuNVGUYg/IBcrAxCioESiMGzwZXJvPyAXKwMYoqBEzGKpyP0bdz8gFysDIKKgRFwwSUk1CnY/IBcrAyiioEQMjau63JpTPyAXKwMwoqBEuIVgtS8peT8gFysDOKKhoqA5AwALQQQgC0hBBCAKSEsEQCABIBZBCGxqIRcgACAVQQRqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkSGpma7tHQ0PyAXKwMAokSJlRiec8T1PiAXKwMIoqFEu6mNWRJ6Tz8gFysDEKKhRFgUpInfYzw/IBcrAxiioETZFIjRhe4oPyAXKwMgoqBE/hhwH4RDKT8gFysDKKKgRK8QttU1JQw/IBcrAzCioEQhboEWqEsqPyAXKwM4oqGioDkDAAtBBSALSEEFIApISwRAIAEgFkEIbGohFyAAIBVBBWpBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRGGhUPsf8zA/IBcrAwCimkSx9WDgJpQ/PyAXKwMIoqBEcOpm8/bvIz8gFysDEKKhRNNW0ZHvYeU+IBcrAxiioUQGa4D4F0YMPyAXKwMgoqFEgl459HaBCz8gFysDKKKhRDp57MJqh+o+IBcrAzCioUTLRAIninkOPyAXKwM4oqCioDkDAAtBBiALSEEGIApISwRAIAEgFkEIbGohFyAAIBVBBmpBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRI7Yi8PDd7w/IBcrAwCimkSQ0d1RP4vmPyAXKwMIoqBEhFS4hplh2z8gFysDEKKgRAc1bClamIU/IBcrAxiioUSx/napdiV4PyAXKwMgoqFE5lJkxj51ij8gFysDKKKhRNpOryIQoGA/IBcrAzCioUTkqhcbcQOFPyAXKwM4oqCioDkDAAtBByALSEEHIApISwRAIAEgFkEIbGohFyAAIBVBB2pBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRErrtt5L7qA/IBcrAwCiROO0LtXPwuE/IBcrAwiioUQ+jxI6NuLfPyAXKwMQoqBEC+0gnyUCmD8gFysDGKKgRCLe5P698Fc/IBcrAyCioES6RJodTgVxPyAXKwMooqBEGY3kQWamVT8gFysDMKKgROELUY2wC3s/IBcrAziioaKgOQMAC0EIIAtIQQggCkhLBEAgASAWQQhsaiEXIAAgFUEIakEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJETEjmuu9qrj8gFysDAKJEGRORThmNsT8gFysDCKKhRDe2Ff+cI6o/IBcrAxCioUQW1OBLG22wPyAXKwMYoqBEZZkdYOg8cz8gFysDIKKhRM3/E3KRum4/IBcrAyiioER7wdwrSVdGPyAXKwMwoqBEVD7RY/5Lbj8gFysDOKKhoqA5AwALQQkgC0hBCSAKSEsEQCABIBZBCGxqIRcgACAVQQlqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkSM33TIVmKJPyAXKwMAoppEF6GgYDsioj8gFysDCKKgRLimQx72f6E/IBcrAxCioUTCzqWcVb2JPyAXKwMYoqBEVyJVtj2xVj8gFysDIKKhRHQ9CSBAfDw/IBcrAyiioUTqp1hlQYkYPyAXKwMwoqFEIW0Mz4VwQD8gFysDOKKgoqA5AwALQQogC0hBCiAKSEsEQCABIBZBCGxqIRcgACAVQQpqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkSRWVPfTUVHPyAXKwMAoppEms1sIvazTz8gFysDCKKgRPkrq4OYWEQ/IBcrAxCioETX3oHjLbVQPyAXKwMYoqFELN5+r9eqIz8gFysDIKKgRNN9CMPjTyI/IBcrAyiioUT+cCV14Yv/PiAXKwMwoqFEccQqQ/QiJT8gFysDOKKgoqA5AwALQQsgC0hBCyAKSEsEQCABIBZBCGxqIRcgACAVQQtqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkT4tj2aGgMjPyAXKwMAokSo2ckBN2I4PyAXKwMIoqFEfLSbjVN8NT8gFysDEKKgRL9AQxHo0iM/IBcrAxiioUTY8Fd1FO8JPyAXKwMgoqBEFqz3b+xG8D4gFysDKKKgRIRlkq8JC8w+IBcrAzCioER8OYuV08nyPiAXKwM4oqGioDkDAAtBDCALSEEMIApISwRAIAEgFkEIbGohFyAAIBVBDGpBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRNJRw79S2II/IBcrAwCimkRGhusIE4mbPyAXKwMIoqBEP5ZBXfGG2T8gFysDEKKgRFOUQXGkDOU/IBcrAxiioETkbCNmQgi0PyAXKwMgoqFEK3RyR35LeD8gFysDKKKgRIIWT5PSmT8/IBcrAzCioESki49HV4ZkPyAXKwM4oqGioDkDAAtBDSALSEENIApISwRAIAEgFkEIbGohFyAAIBVBDWpBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRPLLNQzsH4o/IBcrAwCiRGJMUHziJIw/IBcrAwiioURV1979qtngPyAXKwMQoqFEDjOm8/BU4T8gFysDGKKgRIDTI1y0P5E/IBcrAyCioUSm6N5JX5ZzPyAXKwMooqBEbP21O/KnQD8gFysDMKKgRGJrfkg0i2Q/IBcrAziioaKgOQMAC0EOIAtIQQ4gCkhLBEAgASAWQQhsaiEXIAAgFUEOakEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJEDLRbynyzgj8gFysDAKKaRHvuujx0e7A/IBcrAwiioES5lij748mpPyAXKwMQoqFEuBdZsUbdrz8gFysDGKKhRKQkBcV4lbA/IBcrAyCioERXAznNpzOAPyAXKwMooqFEoMV46wGVHz8gFysDMKKhRFubHPcTuUM/IBcrAziioKKgOQMAC0EPIAtIQQ8gCkhLBEAgASAWQQhsaiEXIAAgFUEPakEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJEO+W68TpXTj8gFysDACAXKwMooaJEw3AncVOMij8gFysDCCAXKwMgoaKhRKr6+vltiqE/IBcrAxAgFysDGKGioKKgOQMAC0EQIAtIQRAgCkhLBEAgASAWQQhsaiEXIAAgFUEQakEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJEE6Yl3zeBMz8gFysDACAXKwMooKJEHXm4ztNBTT8gFysDCCAXKwMgoKKhRBOmJd83gUM/IBcrAxAgFysDGKCioKKgOQMAC0ERIAtIQREgCkhLBEAgASAWQQhsaiEXIAAgFUERakEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJEN5I+jJRWAT8gFysDAKKaRIpaPOofrCU/IBcrAwiioERkcjC8Dqw1PyAXKwMQoqFEUH4qJQasNT8gFysDGKKgRFB+KiUGrCU/IBcrAyCioUTpwSYwclYBPyAXKwMooqCioDkDAAtBEiALSEESIApISwRAIAEgFkEIbGohFyAAIBVBEmpBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRGEGS8Cn72o/IBcrAwCiRGZBzwV7NqQ/IBcrAwiioERXDlGpNhzFPyAXKwMQoqFEPaOl2dmj5D8gFysDGKKgRJwTSy8J/uA/IBcrAyCioESYnrg1TOGtPyAXKwMooqFECRE2Xcs7gT8gFysDMKKgRG9dgGmQA3A/IBcrAziioaKgOQMAC0ETIAtIQRMgCkhLBEAgASAWQQhsaiEXIAAgFUETakEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJEfpUtplqKej8gFysDAKJE0RiZv8NmoT8gFysDCKKhROsA1EnALLA/IBcrAxCioEQjJEKLu73hPyAXKwMYoqFEe7bwt5vS4D8gFysDIKKgRJDBjwxn7oE/IBcrAyiioURb3FblCDpGPyAXKwMwoqBEUXgaetUUUj8gFysDOKKgoqA5AwALQRQgC0hBFCAKSEsEQCABIBZBCGxqIRcgACAVQRRqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkQM4AP4yJNTPyAXKwMAoppE1ijPscJ9gj8gFysDCKKhRMWpXswFmbI/IBcrAxCioES4F1mxRt2vPyAXKwMYoqFEv77ONP7QrT8gFysDIKKhRPvKqbu3xLA/IBcrAyiioEQGcUYWLoCAPyAXKwMwoqFEW5sc9xO5Qz8gFysDOKKgoqA5AwALQRUgC0hBFSAKSEsEQCABIBZBAWpBCGxqIRcgACAVQRVqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkQ75brxOldOPyAXKwMAIBcrAyihokTDcCdxU4yKPyAXKwMIIBcrAyChoqFEqvr6+W2KoT8gFysDECAXKwMYoaKgoqA5AwALQRYgC0hBFiAKSEsEQCABIBZBAWpBCGxqIRcgACAVQRZqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkQTpiXfN4EzPyAXKwMAIBcrAyigokQdebjO00FNPyAXKwMIIBcrAyCgoqFEE6Yl3zeBQz8gFysDECAXKwMYoKKgoqA5AwALQRcgC0hBFyAKSEsEQCABIBZBCGxqIRcgACAVQRdqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkSV1iboCy4hPiAXKwMAoppEZbCvY8ZVAT8gFysDCKKhRBaiGGDsqyU/IBcrAxCioERQfiolBqw1PyAXKwMYIBcrAyChoqFEUH4qJQasJT8gFysDKKKhROnBJjByVgE/IBcrAzCioKKgOQMAC0EYIAtIQRggCkhLBEAgASAWQQhsaiEXIAAgFUEYakEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJEuRvHu2SXgj8gFysDAKJEU57SIlXxpD8gFysDCKKhREQ2ZMZUKao/IBcrAxCioESSqgl8J2GnPyAXKwMYoqFEX5puTi9V4D8gFysDIKKgRJujlv/zSOI/IBcrAyiioERgQoYHLaGwPyAXKwMwoqFEWsP7YM+Ngz8gFysDOKKgoqA5AwALQRkgC0hBGSAKSEsEQCABIBZBCGxqIRcgACAVQRlqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkSFyEdd+5pGPyAXKwMAoppE2kN82dZMpD8gFysDCKKhRDqsXOdgr7c/IBcrAxCioESYBkPy1VuiPyAXKwMYoqFEuC/NmHV74T8gFysDIKKhRNISm/dOOOE/IBcrAyiioEQ5WnrZGyGMPyAXKwMwoqFEnrDbnz/4dj8gFysDOKKgoqA5AwALQRogC0hBGiAKSEsEQCABIBZBCGxqIRcgACAVQRpqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkSYmGdWzpNTPyAXKwMAoppEu1x0GOjlUT8gFysDCKKhRHk7a4GDE0k/IBcrAxCioURQ8H8NqR6vPyAXKwMYoqBEv77ONP7QrT8gFysDIKKhRBJyhUeAcq0/IBcrAyiioURFHYjyJruwPyAXKwMwoqBEi2v7peUKfj8gFysDOKKhoqA5AwALQRsgC0hBGyAKSEsEQCABIBZBAmpBCGxqIRcgACAVQRtqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkQ75brxOldOPyAXKwMAIBcrAyihokTDcCdxU4yKPyAXKwMIIBcrAyChoqFEqvr6+W2KoT8gFysDECAXKwMYoaKgoqA5AwALQRwgC0hBHCAKSEsEQCABIBZBAmpBCGxqIRcgACAVQRxqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkQTpiXfN4EzPyAXKwMAIBcrAyigokQdebjO00FNPyAXKwMIIBcrAyCgoqFEE6Yl3zeBQz8gFysDECAXKwMYoKKgoqA5AwALQR0gC0hBHSAKSEsEQCABIBZBCGxqIRcgACAVQR1qQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkTfQTrcEcUpPiAXKwMAoppEhPdD1pQQPj4gFysDCKKgRCADhqD7VgE/IBcrAxCioURQfiolBqwlPyAXKwMYIBcrAzChoqBEUH4qJQasNT8gFysDICAXKwMooaKhROnBJjByVgE/IBcrAziioKKgOQMACyABIBZBHiAKIApBHkgbQQVqQQZtakECa0EIbGohFyAAIBVBBkEeIAogCkEeSBtBBWpBBm1sakEIbGohGEEAIRBBACAVIAsgBUEeayALIAVBHmtIG2ogFUEGQR4gCiAKQR5IG0EFakEGbWxqa0EFakEGbSAVIAsgBUEeayALIAVBHmtIG2ogFUEGQR4gCiAKQR5IG0EFakEGbWxqa0EFakEGbUEASBtBCGwhESARIBBrQRBPBEADQCADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAaIBggEEEGbGogGCAQQQZsav1dAwD9VwMwAf3yAQsgGf0Mn/RJn/RJfz+f9Emf9El/PyAXIBBq/QAEACAXIBBq/QAEKP3wAf3yAf0MiYiIiIiIsD+JiIiIiIiwPyAXIBBq/QAECCAXIBBq/QAEIP3wAf3yAf3xAf0MKH3SJ33S4T8ofdInfdLhPyAXIBBq/QAEECAXIBBq/QAEGP3wAf3yAf3wAf3yAf3wASESIBggEEEGbGogEv1bAwAAIBggEEEGbGogEv1bAzABIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAYIBBBBmxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCAQQQZsaisDAKILIAJEn/RJn/RJfz8gFyAQaisDACAXIBBqKwMooKJEiYiIiIiIsD8gFyAQaisDCCAXIBBqKwMgoKKhRCh90id90uE/IBcgEGorAxAgFyAQaisDGKCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCyABIBZBHiAKIApBHkgbQQRqQQZtakECa0EIbGohFyAAIBVBBkEeIAogCkEeSBtBBGpBBm1sQQFqakEIbGohGEEAIRBBACAVIAsgBUEeayALIAVBHmtIG2ogFUEGQR4gCiAKQR5IG0EEakEGbWxBAWpqa0EFakEGbSAVIAsgBUEeayALIAVBHmtIG2ogFUEGQR4gCiAKQR5IG0EEakEGbWxBAWpqa0EFakEGbUEASBtBCGwhESARIBBrQRBPBEADQCADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAaIBggEEEGbGogGCAQQQZsav1dAwD9VwMwAf3yAQsgGf0MHdRBHdRBTT8d1EEd1EFNPyAXIBBq/QAEACAXIBBq/QAEKP3xAf3yAf3tAf0MWqM1WqM1ij9aozVaozWKPyAXIBBq/QAECCAXIBBq/QAEIP3xAf3yAf3wAf0MX/EVX/EV4T9f8RVf8RXhPyAXIBBq/QAEECAXIBBq/QAEGP3xAf3yAf3xAf3yAf3wASESIBggEEEGbGogEv1bAwAAIBggEEEGbGogEv1bAzABIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAYIBBBBmxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCAQQQZsaisDAKILIAJEHdRBHdRBTT8gFyAQaisDACAXIBBqKwMooaKaRFqjNVqjNYo/IBcgEGorAwggFyAQaisDIKGioERf8RVf8RXhPyAXIBBqKwMQIBcgEGorAxihoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsgASAWQR4gCiAKQR5IG0EDakEGbWpBAmtBCGxqIRcgACAVQQZBHiAKIApBHkgbQQNqQQZtbEECampBCGxqIRhBACEQQQAgFSALIAVBHmsgCyAFQR5rSBtqIBVBBkEeIAogCkEeSBtBA2pBBm1sQQJqamtBBWpBBm0gFSALIAVBHmsgCyAFQR5rSBtqIBVBBkEeIAogCkEeSBtBA2pBBm1sQQJqamtBBWpBBm1BAEgbQQhsIREgESAQa0EQTwRAA0AgA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGiAYIBBBBmxqIBggEEEGbGr9XQMA/VcDMAH98gELIBn9DBAEQRAEQYA/EARBEARBgD8gFyAQav0ABAAgFyAQav0ABCj98AH98gH97QH9DDEMwzAMw7A/MQzDMAzDsD8gFyAQav0ABAggFyAQav0ABCD98AH98gH98AH9DF3XdV3Xda0/Xdd1Xdd1rT8gFyAQav0ABBAgFyAQav0ABBj98AH98gH98QH98gH98AEhEiAYIBBBBmxqIBL9WwMAACAYIBBBBmxqIBL9WwMwASAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgGCAQQQZsaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBggEEEGbGorAwCiCyACRBAEQRAEQYA/IBcgEGorAwAgFyAQaisDKKCimkQxDMMwDMOwPyAXIBBqKwMIIBcgEGorAyCgoqBEXdd1Xdd1rT8gFyAQaisDECAXIBBqKwMYoKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLIAEgFkEeIAogCkEeSBtBAmpBBm1qQQJrQQhsaiEXIAAgFUEGQR4gCiAKQR5IG0ECakEGbWxBA2pqQQhsaiEYQQAhEEEAIBUgCyAFQR5rIAsgBUEea0gbaiAVQQZBHiAKIApBHkgbQQJqQQZtbEEDamprQQVqQQZtIBUgCyAFQR5rIAsgBUEea0gbaiAVQQZBHiAKIApBHkgbQQJqQQZtbEEDamprQQVqQQZtQQBIG0EIbCERIBEgEGtBEE8EQANAIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBogGCAQQQZsaiAYIBBBBmxq/V0DAP1XAzAB/fIBCyAZ/Qx05QHJOldOP3TlAck6V04/IBcgEGr9AAQAIBcgEGr9AAQo/fEB/fIB/QzFqOFvU4yKP8Wo4W9TjIo/IBcgEGr9AAQIIBcgEGr9AAQg/fEB/fIB/fEB/QynGDX8bYqhP6cYNfxtiqE/IBcgEGr9AAQQIBcgEGr9AAQY/fEB/fIB/fAB/fIB/fABIRIgGCAQQQZsaiAS/VsDAAAgGCAQQQZsaiAS/VsDMAEgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBggEEEGbGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYIBBBBmxqKwMAogsgAkR05QHJOldOPyAXIBBqKwMAIBcgEGorAyihokTFqOFvU4yKPyAXIBBqKwMIIBcgEGorAyChoqFEpxg1/G2KoT8gFyAQaisDECAXIBBqKwMYoaKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLIAEgFkEeIAogCkEeSBtBAWpBBm1qQQJrQQhsaiEXIAAgFUEGQR4gCiAKQR5IG0EBakEGbWxBBGpqQQhsaiEYQQAhEEEAIBUgCyAFQR5rIAsgBUEea0gbaiAVQQZBHiAKIApBHkgbQQFqQQZtbEEEamprQQVqQQZtIBUgCyAFQR5rIAsgBUEea0gbaiAVQQZBHiAKIApBHkgbQQFqQQZtbEEEamprQQVqQQZtQQBIG0EIbCERIBEgEGtBEE8EQANAIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBogGCAQQQZsaiAYIBBBBmxq/V0DAP1XAzAB/fIBCyAZ/QwUOIETOIEzPxQ4gRM4gTM/IBcgEGr9AAQAIBcgEGr9AAQo/fAB/fIB/Qwd1EEd1EFNPx3UQR3UQU0/IBcgEGr9AAQIIBcgEGr9AAQg/fAB/fIB/fEB/QwUOIETOIFDPxQ4gRM4gUM/IBcgEGr9AAQQIBcgEGr9AAQY/fAB/fIB/fAB/fIB/fABIRIgGCAQQQZsaiAS/VsDAAAgGCAQQQZsaiAS/VsDMAEgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBggEEEGbGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYIBBBBmxqKwMAogsgAkQUOIETOIEzPyAXIBBqKwMAIBcgEGorAyigokQd1EEd1EFNPyAXIBBqKwMIIBcgEGorAyCgoqFEFDiBEziBQz8gFyAQaisDECAXIBBqKwMYoKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLIAEgFkEeIAogCkEeSBtBBm1qQQJrQQhsaiEXIAAgFUEGQR4gCiAKQR5IG0EGbWxBBWpqQQhsaiEYQQAhEEEAIBUgCyAFQR5rIAsgBUEea0gbaiAVQQZBHiAKIApBHkgbQQZtbEEFamprQQVqQQZtIBUgCyAFQR5rIAsgBUEea0gbaiAVQQZBHiAKIApBHkgbQQZtbEEFamprQQVqQQZtQQBIG0EIbCERIBEgEGtBEE8EQANAIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBogGCAQQQZsaiAYIBBBBmxq/V0DAP1XAzAB/fIBCyAZ/QxnFQG8alYBP2cVAbxqVgE/IBcgEGr9AAQAIBcgEGr9AAQo/fEB/fIB/e0B/QzAWgFrBawlP8BaAWsFrCU/IBcgEGr9AAQIIBcgEGr9AAQg/fEB/fIB/fAB/QzAWgFrBaw1P8BaAWsFrDU/IBcgEGr9AAQQIBcgEGr9AAQY/fEB/fIB/fEB/fIB/fABIRIgGCAQQQZsaiAS/VsDAAAgGCAQQQZsaiAS/VsDMAEgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBggEEEGbGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYIBBBBmxqKwMAogsgAkRnFQG8alYBPyAXIBBqKwMAIBcgEGorAyihoppEwFoBawWsJT8gFyAQaisDCCAXIBBqKwMgoaKgRMBaAWsFrDU/IBcgEGorAxAgFyAQaisDGKGioaKgOQMAIBBBCGohECARIBBrQQhPDQALCyAFQR5rIAtIIAVBHmsgCkhLBEAgACAVIAVBHmtqQQhsaiEXIAEgFiAEQQFrakEHa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEuRvHu2SXgj8gGCsDOKJEU57SIlXxpD8gGCsDMKKhREQ2ZMZUKao/IBgrAyiioESSqgl8J2GnPyAYKwMgoqFEX5puTi9V4D8gGCsDGKKgRJujlv/zSOI/IBgrAxCioERgQoYHLaGwPyAYKwMIoqFEWsP7YM+Ngz8gGCsDAKKgoqA5AwALIAVBHWsgC0ggBUEdayAKSEsEQCAAIBUgBUEda2pBCGxqIRcgASAWIARBAWtqQQdrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkSFyEdd+5pGPyAYKwM4okTaQ3zZ1kykPyAYKwMwoqBEOqxc52Cvtz8gGCsDKKKhRJgGQ/LVW6I/IBgrAyCioES4L82YdXvhPyAYKwMYoqBE0hKb90444T8gGCsDEKKhRDlaetkbIYw/IBgrAwiioESesNufP/h2PyAYKwMAoqGioDkDAAsgBUEcayALSCAFQRxrIApISwRAIAAgFSAFQRxrakEIbGohFyABIBYgBEEBa2pBB2tBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRJiYZ1bOk1M/IBgrAziimkS7XHQY6OVRPyAYKwMwoqFEeTtrgYMTST8gGCsDKKKhRFDwfw2pHq8/IBgrAyCioES/vs40/tCtPyAYKwMYoqFEEnKFR4ByrT8gGCsDEKKhREUdiPImu7A/IBgrAwiioESLa/ul5Qp+PyAYKwMAoqGioDkDAAsgBUEbayALSCAFQRtrIApISwRAIAAgFSAFQRtrakEIbGohFyABIBYgBEEBa2pBB2tBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRDvluvE6V04/IBgrAyggGCsDAKGimkTDcCdxU4yKPyAYKwMgIBgrAwihoqBEqvr6+W2KoT8gGCsDGCAYKwMQoaKhoqA5AwALIAVBGmsgC0ggBUEaayAKSEsEQCAAIBUgBUEaa2pBCGxqIRcgASAWIARBAWtqQQdrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkQTpiXfN4EzPyAYKwMoIBgrAwCgokQdebjO00FNPyAYKwMgIBgrAwigoqFEE6Yl3zeBQz8gGCsDGCAYKwMQoKKgoqA5AwALIAVBGWsgC0ggBUEZayAKSEsEQCAAIBUgBUEZa2pBCGxqIRcgASAWIARBAWtqQQdrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkTfQTrcEcUpPiAYKwM4okSE90PWlBA+PiAYKwMwoqFEIAOGoPtWAT8gGCsDKKKgRFB+KiUGrCU/IBgrAyAgGCsDCKGioURQfiolBqw1PyAYKwMYIBgrAxChoqBE6cEmMHJWAT8gGCsDAKKhoqA5AwALIAVBGGsgC0ggBUEYayAKSEsEQCAAIBUgBUEYa2pBCGxqIRcgASAWIARBAWtqQQdrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkRhBkvAp+9qPyAYKwM4okRmQc8FezakPyAYKwMwoqBEVw5RqTYcxT8gGCsDKKKhRD2jpdnZo+Q/IBgrAyCioEScE0svCf7gPyAYKwMYoqBEmJ64NUzhrT8gGCsDEKKhRAkRNl3LO4E/IBgrAwiioERvXYBpkANwPyAYKwMAoqGioDkDAAsgBUEXayALSCAFQRdrIApISwRAIAAgFSAFQRdrakEIbGohFyABIBYgBEEBa2pBB2tBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRH6VLaZaino/IBgrAziimkTRGJm/w2ahPyAYKwMwoqBE6wDUScAssD8gGCsDKKKhRCMkQou7veE/IBgrAyCioER7tvC3m9LgPyAYKwMYoqFEkMGPDGfugT8gGCsDEKKgRFvcVuUIOkY/IBgrAwiioURReBp61RRSPyAYKwMAoqGioDkDAAsgBUEWayALSCAFQRZrIApISwRAIAAgFSAFQRZrakEIbGohFyABIBYgBEEBa2pBB2tBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRAzgA/jIk1M/IBgrAziimkTWKM+xwn2CPyAYKwMwoqFExalezAWZsj8gGCsDKKKgRLgXWbFG3a8/IBgrAyCioUS/vs40/tCtPyAYKwMYoqFE+8qpu7fEsD8gGCsDEKKgRAZxRhYugIA/IBgrAwiioURbmxz3E7lDPyAYKwMAoqCioDkDAAsgBUEVayALSCAFQRVrIApISwRAIAAgFSAFQRVrakEIbGohFyABIBYgBEEBa2pBBmtBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRDvluvE6V04/IBgrAyggGCsDAKGimkTDcCdxU4yKPyAYKwMgIBgrAwihoqBEqvr6+W2KoT8gGCsDGCAYKwMQoaKhoqA5AwALIAVBFGsgC0ggBUEUayAKSEsEQCAAIBUgBUEUa2pBCGxqIRcgASAWIARBAWtqQQZrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkQTpiXfN4EzPyAYKwMoIBgrAwCgokQdebjO00FNPyAYKwMgIBgrAwigoqFEE6Yl3zeBQz8gGCsDGCAYKwMQoKKgoqA5AwALIAVBE2sgC0ggBUETayAKSEsEQCAAIBUgBUETa2pBCGxqIRcgASAWIARBAWtqQQZrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkSV1iboCy4hPiAYKwMwokRlsK9jxlUBPyAYKwMooqBEFqIYYOyrJT8gGCsDIKKhRFB+KiUGrDU/IBgrAxggGCsDEKGioERQfiolBqwlPyAYKwMIoqBE6cEmMHJWAT8gGCsDAKKhoqA5AwALIAVBEmsgC0ggBUESayAKSEsEQCAAIBUgBUESa2pBCGxqIRcgASAWIARBAWtqQQdrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkTSUcO/UtiCPyAYKwM4oppERobrCBOJmz8gGCsDMKKgRD+WQV3xhtk/IBgrAyiioERTlEFxpAzlPyAYKwMgoqBE5GwjZkIItD8gGCsDGKKhRCt0ckd+S3g/IBgrAxCioESCFk+T0pk/PyAYKwMIoqBEpIuPR1eGZD8gGCsDAKKhoqA5AwALIAVBEWsgC0ggBUERayAKSEsEQCAAIBUgBUERa2pBCGxqIRcgASAWIARBAWtqQQdrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkTyyzUM7B+KPyAYKwM4oppEYkxQfOIkjD8gGCsDMKKgRFXX3v2q2eA/IBgrAyiioEQOM6bz8FThPyAYKwMgoqFEgNMjXLQ/kT8gGCsDGKKgRKbo3klflnM/IBgrAxCioURs/bU78qdAPyAYKwMIoqFEYmt+SDSLZD8gGCsDAKKgoqA5AwALIAVBEGsgC0ggBUEQayAKSEsEQCAAIBUgBUEQa2pBCGxqIRcgASAWIARBAWtqQQdrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkQMtFvKfLOCPyAYKwM4oppEe+66PHR7sD8gGCsDMKKgRLmWKPvjyak/IBgrAyiioUS4F1mxRt2vPyAYKwMgoqFEpCQFxXiVsD8gGCsDGKKgRFcDOc2nM4A/IBgrAxCioUSgxXjrAZUfPyAYKwMIoqFEW5sc9xO5Qz8gGCsDAKKgoqA5AwALIAVBD2sgC0ggBUEPayAKSEsEQCAAIBUgBUEPa2pBCGxqIRcgASAWIARBAWtqQQVrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkQ75brxOldOPyAYKwMoIBgrAwChoppEw3AncVOMij8gGCsDICAYKwMIoaKgRKr6+vltiqE/IBgrAxggGCsDEKGioaKgOQMACyAFQQ5rIAtIIAVBDmsgCkhLBEAgACAVIAVBDmtqQQhsaiEXIAEgFiAEQQFrakEFa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEE6Yl3zeBMz8gGCsDKCAYKwMAoKJEHXm4ztNBTT8gGCsDICAYKwMIoKKhRBOmJd83gUM/IBgrAxggGCsDEKCioKKgOQMACyAFQQ1rIAtIIAVBDWsgCkhLBEAgACAVIAVBDWtqQQhsaiEXIAEgFiAEQQFrakEFa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEN5I+jJRWAT8gGCsDKKJEilo86h+sJT8gGCsDIKKhRGRyMLwOrDU/IBgrAxiioERQfiolBqw1PyAYKwMQoqFEUH4qJQasJT8gGCsDCKKgROnBJjByVgE/IBgrAwCioaKgOQMACyAFQQxrIAtIIAVBDGsgCkhLBEAgACAVIAVBDGtqQQhsaiEXIAEgFiAEQQFrakEHa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEjtiLw8N3vD8gGCsDOKKaRJDR3VE/i+Y/IBgrAzCioESEVLiGmWHbPyAYKwMooqBEBzVsKVqYhT8gGCsDIKKhRLH+dql2JXg/IBgrAxiioUTmUmTGPnWKPyAYKwMQoqFE2k6vIhCgYD8gGCsDCKKhROSqFxtxA4U/IBgrAwCioKKgOQMACyAFQQtrIAtIIAVBC2sgCkhLBEAgACAVIAVBC2tqQQhsaiEXIAEgFiAEQQFrakEHa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJESuu23kvuoD8gGCsDOKKaROO0LtXPwuE/IBgrAzCioEQ+jxI6NuLfPyAYKwMooqFEC+0gnyUCmD8gGCsDIKKhRCLe5P698Fc/IBgrAxiioUS6RJodTgVxPyAYKwMQoqFEGY3kQWamVT8gGCsDCKKhROELUY2wC3s/IBgrAwCioKKgOQMACyAFQQprIAtIIAVBCmsgCkhLBEAgACAVIAVBCmtqQQhsaiEXIAEgFiAEQQFrakEHa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJETEjmuu9qrj8gGCsDOKJEGRORThmNsT8gGCsDMKKhRDe2Ff+cI6o/IBgrAyiioUQW1OBLG22wPyAYKwMgoqBEZZkdYOg8cz8gGCsDGKKhRM3/E3KRum4/IBgrAxCioER7wdwrSVdGPyAYKwMIoqBEVD7RY/5Lbj8gGCsDAKKhoqA5AwALIAVBCWsgC0ggBUEJayAKSEsEQCAAIBUgBUEJa2pBCGxqIRcgASAWIARBAWtqQQdrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkSM33TIVmKJPyAYKwM4okQXoaBgOyKiPyAYKwMwoqFEuKZDHvZ/oT8gGCsDKKKgRMLOpZxVvYk/IBgrAyCioURXIlW2PbFWPyAYKwMYoqBEdD0JIEB8PD8gGCsDEKKgROqnWGVBiRg/IBgrAwiioEQhbQzPhXBAPyAYKwMAoqGioDkDAAsgBUEIayALSCAFQQhrIApISwRAIAAgFSAFQQhrakEIbGohFyABIBYgBEEBa2pBB2tBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRJFZU99NRUc/IBgrAziimkSazWwi9rNPPyAYKwMwoqBE+Surg5hYRD8gGCsDKKKgRNfegeMttVA/IBgrAyCioUQs3n6v16ojPyAYKwMYoqBE030Iw+NPIj8gGCsDEKKhRP5wJXXhi/8+IBgrAwiioURxxCpD9CIlPyAYKwMAoqCioDkDAAsgBUEHayALSCAFQQdrIApISwRAIAAgFSAFQQdrakEIbGohFyABIBYgBEEBa2pBB2tBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRPi2PZoaAyM/IBgrAziimkSo2ckBN2I4PyAYKwMwoqBEfLSbjVN8NT8gGCsDKKKhRL9AQxHo0iM/IBgrAyCioETY8Fd1FO8JPyAYKwMYoqFEFqz3b+xG8D4gGCsDEKKhRIRlkq8JC8w+IBgrAwiioUR8OYuV08nyPiAYKwMAoqCioDkDAAsgBUEGayALSCAFQQZrIApISwRAIAAgFSAFQQZrakEIbGohFyABIBYgBEEBa2pBB2tBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRByimIibIts/IBgrAziiRO53/kNAIuU/IBgrAzCioEQRHybdiNe1PyAYKwMooqFE7TWlmHYXjD8gGCsDIKKhRPNj2aEASoc/IBgrAxiioES12qaUmhWAPyAYKwMQoqBEKJhw80LMUj8gGCsDCKKgRJ3ElEvQkXc/IBgrAwCioaKgOQMACyAFQQVrIAtIIAVBBWsgCkhLBEAgACAVIAVBBWtqQQhsaiEXIAEgFiAEQQFrakEHa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEZp0Kpabt3z8gGCsDOKJEsyPT7L4e4T8gGCsDMKKhRK7whuezJbc/IBgrAyiioESvLzFyYdOuPyAYKwMgoqFEdSr7jo8hVT8gGCsDGKKgRJk83gXbllw/IBgrAxCioETVtMja7DtJPyAYKwMIoqFEXl9PbPrdbT8gGCsDAKKgoqA5AwALIAVBBGsgC0ggBUEEayAKSEsEQCAAIBUgBUEEa2pBCGxqIRcgASAWIARBAWtqQQdrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkTzyBP4mjmaPyAYKwM4oppEdN4oYe5OhD8gGCsDMKKgRG20KkK4+rM/IBgrAyiioERLm7G9NGqhPyAYKwMgoqFEcfkgmrYPmz8gGCsDGKKhRDuws80dRJk/IBgrAxCioUQ4OLy7uJt3PyAYKwMIoqFEWHb70G42nT8gGCsDAKKgoqA5AwALIAVBA2sgC0ggBUEDayAKSEsEQCAAIBUgBUEDa2pBCGxqIRcgASAWIARBAWtqQQdrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkSUZATxDcebPyAYKwM4oppEprheXnYLqT8gGCsDMKKgRO6UuNVGUYg/IBgrAyiioUSiMGzwZXJvPyAYKwMgoqFEzGKpyP0bdz8gGCsDGKKhRFwwSUk1CnY/IBgrAxCioUQMjau63JpTPyAYKwMIoqFEuIVgtS8peT8gGCsDAKKgoqA5AwALIAVBAmsgC0ggBUECayAKSEsEQCAAIBUgBUECa2pBCGxqIRcgASAWIARBAWtqQQdrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkSGpma7tHQ0PyAYKwM4okSJlRiec8T1PiAYKwMwoqFEu6mNWRJ6Tz8gGCsDKKKhRFgUpInfYzw/IBgrAyCioETZFIjRhe4oPyAYKwMYoqBE/hhwH4RDKT8gGCsDEKKgRK8QttU1JQw/IBgrAwiioEQhboEWqEsqPyAYKwMAoqGioDkDAAsgBUEBayALSCAFQQFrIApISwRAIAAgFSAFQQFrakEIbGohFyABIBYgBEEBa2pBB2tBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRGGhUPsf8zA/IBgrAziiRLH1YOAmlD8/IBgrAzCioURw6mbz9u8jPyAYKwMooqBE01bRke9h5T4gGCsDIKKgRAZrgPgXRgw/IBgrAxiioESCXjn0doELPyAYKwMQoqBEOnnswmqH6j4gGCsDCKKgRMtEAieKeQ4/IBgrAwCioaKgOQMACyAUQQFqIRQgFCANSA0ACwsgE0EBaiETIBMgD0gNAAsLC66LAwQCfwF7DX8CeyAC/RQhICAD/RQhISAOIRMgEyAPSARAA0BBACANSEEAIAxISwRAIBMgB2whFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRkgASAVIApqQQIgCGxqQQhsaiEaIAEgFSAKakEDIAhsakEIbGohGyABIBUgCmpBBCAIbGpBCGxqIRwgASAVIApqQQUgCGxqQQhsaiEdIAEgFSAKakEGIAhsakEIbGohHiABIBUgCmpBByAIbGpBCGxqIR9BACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0MHKKYiJsi2z8copiImyLbPyAYIBBq/QAEAP3yAf0M7nf+Q0Ai5T/ud/5DQCLlPyAZIBBq/QAEAP3yAf3wAf0MER8m3YjXtT8RHybdiNe1PyAaIBBq/QAEAP3yAf3xAf0M7TWlmHYXjD/tNaWYdheMPyAbIBBq/QAEAP3yAf3xAf0M82PZoQBKhz/zY9mhAEqHPyAcIBBq/QAEAP3yAf3wAf0MtdqmlJoVgD+12qaUmhWAPyAdIBBq/QAEAP3yAf3wAf0MKJhw80LMUj8omHDzQsxSPyAeIBBq/QAEAP3yAf3wAf0MncSUS9CRdz+dxJRL0JF3PyAfIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQcopiImyLbPyAYIBBqKwMAokTud/5DQCLlPyAZIBBqKwMAoqBEER8m3YjXtT8gGiAQaisDAKKhRO01pZh2F4w/IBsgEGorAwCioUTzY9mhAEqHPyAcIBBqKwMAoqBEtdqmlJoVgD8gHSAQaisDAKKgRCiYcPNCzFI/IB4gEGorAwCioESdxJRL0JF3PyAfIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQQEgDUhBASAMSEsEQCATIAdsIAZqIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZIAEgFSAKakECIAhsakEIbGohGiABIBUgCmpBAyAIbGpBCGxqIRsgASAVIApqQQQgCGxqQQhsaiEcIAEgFSAKakEFIAhsakEIbGohHSABIBUgCmpBBiAIbGpBCGxqIR4gASAVIApqQQcgCGxqQQhsaiEfQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DGadCqWm7d8/Zp0Kpabt3z8gGCAQav0ABAD98gH97QH9DLMj0+y+HuE/syPT7L4e4T8gGSAQav0ABAD98gH98AH9DK7whuezJbc/rvCG57Mltz8gGiAQav0ABAD98gH98QH9DK8vMXJh064/ry8xcmHTrj8gGyAQav0ABAD98gH98AH9DHUq+46PIVU/dSr7jo8hVT8gHCAQav0ABAD98gH98QH9DJk83gXbllw/mTzeBduWXD8gHSAQav0ABAD98gH98QH9DNW0yNrsO0k/1bTI2uw7ST8gHiAQav0ABAD98gH98AH9DF5fT2z63W0/Xl9PbPrdbT8gHyAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEZp0Kpabt3z8gGCAQaisDAKKaRLMj0+y+HuE/IBkgEGorAwCioESu8IbnsyW3PyAaIBBqKwMAoqFEry8xcmHTrj8gGyAQaisDAKKgRHUq+46PIVU/IBwgEGorAwCioUSZPN4F25ZcPyAdIBBqKwMAoqFE1bTI2uw7ST8gHiAQaisDAKKgRF5fT2z63W0/IB8gEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBAiANSEECIAxISwRAIBMgB2xBAiAGbGohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRkgASAVIApqQQIgCGxqQQhsaiEaIAEgFSAKakEDIAhsakEIbGohGyABIBUgCmpBBCAIbGpBCGxqIRwgASAVIApqQQUgCGxqQQhsaiEdIAEgFSAKakEGIAhsakEIbGohHiABIBUgCmpBByAIbGpBCGxqIR9BACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0M88gT+Jo5mj/zyBP4mjmaPyAYIBBq/QAEAP3yAf3tAf0MdN4oYe5OhD903ihh7k6EPyAZIBBq/QAEAP3yAf3wAf0MbbQqQrj6sz9ttCpCuPqzPyAaIBBq/QAEAP3yAf3wAf0MS5uxvTRqoT9Lm7G9NGqhPyAbIBBq/QAEAP3yAf3xAf0McfkgmrYPmz9x+SCatg+bPyAcIBBq/QAEAP3yAf3xAf0MO7CzzR1EmT87sLPNHUSZPyAdIBBq/QAEAP3yAf3xAf0MODi8u7ibdz84OLy7uJt3PyAeIBBq/QAEAP3yAf3xAf0MWHb70G42nT9YdvvQbjadPyAfIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkTzyBP4mjmaPyAYIBBqKwMAoppEdN4oYe5OhD8gGSAQaisDAKKgRG20KkK4+rM/IBogEGorAwCioERLm7G9NGqhPyAbIBBqKwMAoqFEcfkgmrYPmz8gHCAQaisDAKKhRDuws80dRJk/IB0gEGorAwCioUQ4OLy7uJt3PyAeIBBqKwMAoqFEWHb70G42nT8gHyAQaisDAKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0EDIA1IQQMgDEhLBEAgEyAHbEEDIAZsaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBAiAIbGpBCGxqIRogASAVIApqQQMgCGxqQQhsaiEbIAEgFSAKakEEIAhsakEIbGohHCABIBUgCmpBBSAIbGpBCGxqIR0gASAVIApqQQYgCGxqQQhsaiEeIAEgFSAKakEHIAhsakEIbGohH0EAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQA/fIBCyAg/QyUZATxDcebP5RkBPENx5s/IBggEGr9AAQA/fIB/QymuF5edgupP6a4Xl52C6k/IBkgEGr9AAQA/fIB/fEB/QzulLjVRlGIP+6UuNVGUYg/IBogEGr9AAQA/fIB/fAB/QyiMGzwZXJvP6IwbPBlcm8/IBsgEGr9AAQA/fIB/fAB/QzMYqnI/Rt3P8xiqcj9G3c/IBwgEGr9AAQA/fIB/fAB/QxcMElJNQp2P1wwSUk1CnY/IB0gEGr9AAQA/fIB/fAB/QwMjau63JpTPwyNq7rcmlM/IB4gEGr9AAQA/fIB/fAB/Qy4hWC1Lyl5P7iFYLUvKXk/IB8gEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRJRkBPENx5s/IBggEGorAwCiRKa4Xl52C6k/IBkgEGorAwCioUTulLjVRlGIPyAaIBBqKwMAoqBEojBs8GVybz8gGyAQaisDAKKgRMxiqcj9G3c/IBwgEGorAwCioERcMElJNQp2PyAdIBBqKwMAoqBEDI2rutyaUz8gHiAQaisDAKKgRLiFYLUvKXk/IB8gEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBBCANSEEEIAxISwRAIBMgB2xBBCAGbGohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRkgASAVIApqQQIgCGxqQQhsaiEaIAEgFSAKakEDIAhsakEIbGohGyABIBUgCmpBBCAIbGpBCGxqIRwgASAVIApqQQUgCGxqQQhsaiEdIAEgFSAKakEGIAhsakEIbGohHiABIBUgCmpBByAIbGpBCGxqIR9BACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0MhqZmu7R0ND+Gpma7tHQ0PyAYIBBq/QAEAP3yAf0MiZUYnnPE9T6JlRiec8T1PiAZIBBq/QAEAP3yAf3xAf0Mu6mNWRJ6Tz+7qY1ZEnpPPyAaIBBq/QAEAP3yAf3xAf0MWBSkid9jPD9YFKSJ32M8PyAbIBBq/QAEAP3yAf3wAf0M2RSI0YXuKD/ZFIjRhe4oPyAcIBBq/QAEAP3yAf3wAf0M/hhwH4RDKT/+GHAfhEMpPyAdIBBq/QAEAP3yAf3wAf0MrxC21TUlDD+vELbVNSUMPyAeIBBq/QAEAP3yAf3wAf0MIW6BFqhLKj8hboEWqEsqPyAfIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkSGpma7tHQ0PyAYIBBqKwMAokSJlRiec8T1PiAZIBBqKwMAoqFEu6mNWRJ6Tz8gGiAQaisDAKKhRFgUpInfYzw/IBsgEGorAwCioETZFIjRhe4oPyAcIBBqKwMAoqBE/hhwH4RDKT8gHSAQaisDAKKgRK8QttU1JQw/IB4gEGorAwCioEQhboEWqEsqPyAfIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQQUgDUhBBSAMSEsEQCATIAdsQQUgBmxqIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZIAEgFSAKakECIAhsakEIbGohGiABIBUgCmpBAyAIbGpBCGxqIRsgASAVIApqQQQgCGxqQQhsaiEcIAEgFSAKakEFIAhsakEIbGohHSABIBUgCmpBBiAIbGpBCGxqIR4gASAVIApqQQcgCGxqQQhsaiEfQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DGGhUPsf8zA/YaFQ+x/zMD8gGCAQav0ABAD98gH97QH9DLH1YOAmlD8/sfVg4CaUPz8gGSAQav0ABAD98gH98AH9DHDqZvP27yM/cOpm8/bvIz8gGiAQav0ABAD98gH98QH9DNNW0ZHvYeU+01bRke9h5T4gGyAQav0ABAD98gH98QH9DAZrgPgXRgw/BmuA+BdGDD8gHCAQav0ABAD98gH98QH9DIJeOfR2gQs/gl459HaBCz8gHSAQav0ABAD98gH98QH9DDp57MJqh+o+OnnswmqH6j4gHiAQav0ABAD98gH98QH9DMtEAieKeQ4/y0QCJ4p5Dj8gHyAQav0ABAD98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEYaFQ+x/zMD8gGCAQaisDAKKaRLH1YOAmlD8/IBkgEGorAwCioERw6mbz9u8jPyAaIBBqKwMAoqFE01bRke9h5T4gGyAQaisDAKKhRAZrgPgXRgw/IBwgEGorAwCioUSCXjn0doELPyAdIBBqKwMAoqFEOnnswmqH6j4gHiAQaisDAKKhRMtEAieKeQ4/IB8gEGorAwCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBBiANSEEGIAxISwRAIBMgB2xBBiAGbGohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRkgASAVIApqQQIgCGxqQQhsaiEaIAEgFSAKakEDIAhsakEIbGohGyABIBUgCmpBBCAIbGpBCGxqIRwgASAVIApqQQUgCGxqQQhsaiEdIAEgFSAKakEGIAhsakEIbGohHiABIBUgCmpBByAIbGpBCGxqIR9BACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0MjtiLw8N3vD+O2IvDw3e8PyAYIBBq/QAEAP3yAf3tAf0MkNHdUT+L5j+Q0d1RP4vmPyAZIBBq/QAEAP3yAf3wAf0MhFS4hplh2z+EVLiGmWHbPyAaIBBq/QAEAP3yAf3wAf0MBzVsKVqYhT8HNWwpWpiFPyAbIBBq/QAEAP3yAf3xAf0Msf52qXYleD+x/napdiV4PyAcIBBq/QAEAP3yAf3xAf0M5lJkxj51ij/mUmTGPnWKPyAdIBBq/QAEAP3yAf3xAf0M2k6vIhCgYD/aTq8iEKBgPyAeIBBq/QAEAP3yAf3xAf0M5KoXG3EDhT/kqhcbcQOFPyAfIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkSO2IvDw3e8PyAYIBBqKwMAoppEkNHdUT+L5j8gGSAQaisDAKKgRIRUuIaZYds/IBogEGorAwCioEQHNWwpWpiFPyAbIBBqKwMAoqFEsf52qXYleD8gHCAQaisDAKKhROZSZMY+dYo/IB0gEGorAwCioUTaTq8iEKBgPyAeIBBqKwMAoqFE5KoXG3EDhT8gHyAQaisDAKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0EHIA1IQQcgDEhLBEAgEyAHbEEHIAZsaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBAiAIbGpBCGxqIRogASAVIApqQQMgCGxqQQhsaiEbIAEgFSAKakEEIAhsakEIbGohHCABIBUgCmpBBSAIbGpBCGxqIR0gASAVIApqQQYgCGxqQQhsaiEeIAEgFSAKakEHIAhsakEIbGohH0EAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQA/fIBCyAg/QxK67beS+6gP0rrtt5L7qA/IBggEGr9AAQA/fIB/QzjtC7Vz8LhP+O0LtXPwuE/IBkgEGr9AAQA/fIB/fEB/Qw+jxI6NuLfPz6PEjo24t8/IBogEGr9AAQA/fIB/fAB/QwL7SCfJQKYPwvtIJ8lApg/IBsgEGr9AAQA/fIB/fAB/Qwi3uT+vfBXPyLe5P698Fc/IBwgEGr9AAQA/fIB/fAB/Qy6RJodTgVxP7pEmh1OBXE/IB0gEGr9AAQA/fIB/fAB/QwZjeRBZqZVPxmN5EFmplU/IB4gEGr9AAQA/fIB/fAB/QzhC1GNsAt7P+ELUY2wC3s/IB8gEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRErrtt5L7qA/IBggEGorAwCiROO0LtXPwuE/IBkgEGorAwCioUQ+jxI6NuLfPyAaIBBqKwMAoqBEC+0gnyUCmD8gGyAQaisDAKKgRCLe5P698Fc/IBwgEGorAwCioES6RJodTgVxPyAdIBBqKwMAoqBEGY3kQWamVT8gHiAQaisDAKKgROELUY2wC3s/IB8gEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBCCANSEEIIAxISwRAIBMgB2xBCCAGbGohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRkgASAVIApqQQIgCGxqQQhsaiEaIAEgFSAKakEDIAhsakEIbGohGyABIBUgCmpBBCAIbGpBCGxqIRwgASAVIApqQQUgCGxqQQhsaiEdIAEgFSAKakEGIAhsakEIbGohHiABIBUgCmpBByAIbGpBCGxqIR9BACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0MTEjmuu9qrj9MSOa672quPyAYIBBq/QAEAP3yAf0MGRORThmNsT8ZE5FOGY2xPyAZIBBq/QAEAP3yAf3xAf0MN7YV/5wjqj83thX/nCOqPyAaIBBq/QAEAP3yAf3xAf0MFtTgSxttsD8W1OBLG22wPyAbIBBq/QAEAP3yAf3wAf0MZZkdYOg8cz9lmR1g6DxzPyAcIBBq/QAEAP3yAf3xAf0Mzf8TcpG6bj/N/xNykbpuPyAdIBBq/QAEAP3yAf3wAf0Me8HcK0lXRj97wdwrSVdGPyAeIBBq/QAEAP3yAf3wAf0MVD7RY/5Lbj9UPtFj/ktuPyAfIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkRMSOa672quPyAYIBBqKwMAokQZE5FOGY2xPyAZIBBqKwMAoqFEN7YV/5wjqj8gGiAQaisDAKKhRBbU4EsbbbA/IBsgEGorAwCioERlmR1g6DxzPyAcIBBqKwMAoqFEzf8TcpG6bj8gHSAQaisDAKKgRHvB3CtJV0Y/IB4gEGorAwCioERUPtFj/ktuPyAfIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQQkgDUhBCSAMSEsEQCATIAdsQQkgBmxqIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZIAEgFSAKakECIAhsakEIbGohGiABIBUgCmpBAyAIbGpBCGxqIRsgASAVIApqQQQgCGxqQQhsaiEcIAEgFSAKakEFIAhsakEIbGohHSABIBUgCmpBBiAIbGpBCGxqIR4gASAVIApqQQcgCGxqQQhsaiEfQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DIzfdMhWYok/jN90yFZiiT8gGCAQav0ABAD98gH97QH9DBehoGA7IqI/F6GgYDsioj8gGSAQav0ABAD98gH98AH9DLimQx72f6E/uKZDHvZ/oT8gGiAQav0ABAD98gH98QH9DMLOpZxVvYk/ws6lnFW9iT8gGyAQav0ABAD98gH98AH9DFciVbY9sVY/VyJVtj2xVj8gHCAQav0ABAD98gH98QH9DHQ9CSBAfDw/dD0JIEB8PD8gHSAQav0ABAD98gH98QH9DOqnWGVBiRg/6qdYZUGJGD8gHiAQav0ABAD98gH98QH9DCFtDM+FcEA/IW0Mz4VwQD8gHyAQav0ABAD98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEjN90yFZiiT8gGCAQaisDAKKaRBehoGA7IqI/IBkgEGorAwCioES4pkMe9n+hPyAaIBBqKwMAoqFEws6lnFW9iT8gGyAQaisDAKKgRFciVbY9sVY/IBwgEGorAwCioUR0PQkgQHw8PyAdIBBqKwMAoqFE6qdYZUGJGD8gHiAQaisDAKKhRCFtDM+FcEA/IB8gEGorAwCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBCiANSEEKIAxISwRAIBMgB2xBCiAGbGohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRkgASAVIApqQQIgCGxqQQhsaiEaIAEgFSAKakEDIAhsakEIbGohGyABIBUgCmpBBCAIbGpBCGxqIRwgASAVIApqQQUgCGxqQQhsaiEdIAEgFSAKakEGIAhsakEIbGohHiABIBUgCmpBByAIbGpBCGxqIR9BACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0MkVlT301FRz+RWVPfTUVHPyAYIBBq/QAEAP3yAf3tAf0Mms1sIvazTz+azWwi9rNPPyAZIBBq/QAEAP3yAf3wAf0M+Surg5hYRD/5K6uDmFhEPyAaIBBq/QAEAP3yAf3wAf0M196B4y21UD/X3oHjLbVQPyAbIBBq/QAEAP3yAf3xAf0MLN5+r9eqIz8s3n6v16ojPyAcIBBq/QAEAP3yAf3wAf0M030Iw+NPIj/TfQjD408iPyAdIBBq/QAEAP3yAf3xAf0M/nAldeGL/z7+cCV14Yv/PiAeIBBq/QAEAP3yAf3xAf0MccQqQ/QiJT9xxCpD9CIlPyAfIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkSRWVPfTUVHPyAYIBBqKwMAoppEms1sIvazTz8gGSAQaisDAKKgRPkrq4OYWEQ/IBogEGorAwCioETX3oHjLbVQPyAbIBBqKwMAoqFELN5+r9eqIz8gHCAQaisDAKKgRNN9CMPjTyI/IB0gEGorAwCioUT+cCV14Yv/PiAeIBBqKwMAoqFEccQqQ/QiJT8gHyAQaisDAKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0ELIA1IQQsgDEhLBEAgEyAHbEELIAZsaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBAiAIbGpBCGxqIRogASAVIApqQQMgCGxqQQhsaiEbIAEgFSAKakEEIAhsakEIbGohHCABIBUgCmpBBSAIbGpBCGxqIR0gASAVIApqQQYgCGxqQQhsaiEeIAEgFSAKakEHIAhsakEIbGohH0EAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQA/fIBCyAg/Qz4tj2aGgMjP/i2PZoaAyM/IBggEGr9AAQA/fIB/Qyo2ckBN2I4P6jZyQE3Yjg/IBkgEGr9AAQA/fIB/fEB/Qx8tJuNU3w1P3y0m41TfDU/IBogEGr9AAQA/fIB/fAB/Qy/QEMR6NIjP79AQxHo0iM/IBsgEGr9AAQA/fIB/fEB/QzY8Fd1FO8JP9jwV3UU7wk/IBwgEGr9AAQA/fIB/fAB/QwWrPdv7EbwPhas92/sRvA+IB0gEGr9AAQA/fIB/fAB/QyEZZKvCQvMPoRlkq8JC8w+IB4gEGr9AAQA/fIB/fAB/Qx8OYuV08nyPnw5i5XTyfI+IB8gEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRPi2PZoaAyM/IBggEGorAwCiRKjZyQE3Yjg/IBkgEGorAwCioUR8tJuNU3w1PyAaIBBqKwMAoqBEv0BDEejSIz8gGyAQaisDAKKhRNjwV3UU7wk/IBwgEGorAwCioEQWrPdv7EbwPiAdIBBqKwMAoqBEhGWSrwkLzD4gHiAQaisDAKKgRHw5i5XTyfI+IB8gEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBDCANSEEMIAxISwRAIBMgB2xBDCAGbGohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRkgASAVIApqQQIgCGxqQQhsaiEaIAEgFSAKakEDIAhsakEIbGohGyABIBUgCmpBBCAIbGpBCGxqIRwgASAVIApqQQUgCGxqQQhsaiEdIAEgFSAKakEGIAhsakEIbGohHiABIBUgCmpBByAIbGpBCGxqIR9BACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0M0lHDv1LYgj/SUcO/UtiCPyAYIBBq/QAEAP3yAf3tAf0MRobrCBOJmz9GhusIE4mbPyAZIBBq/QAEAP3yAf3wAf0MP5ZBXfGG2T8/lkFd8YbZPyAaIBBq/QAEAP3yAf3wAf0MU5RBcaQM5T9TlEFxpAzlPyAbIBBq/QAEAP3yAf3wAf0M5GwjZkIItD/kbCNmQgi0PyAcIBBq/QAEAP3yAf3xAf0MK3RyR35LeD8rdHJHfkt4PyAdIBBq/QAEAP3yAf3wAf0MghZPk9KZPz+CFk+T0pk/PyAeIBBq/QAEAP3yAf3wAf0MpIuPR1eGZD+ki49HV4ZkPyAfIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkTSUcO/UtiCPyAYIBBqKwMAoppERobrCBOJmz8gGSAQaisDAKKgRD+WQV3xhtk/IBogEGorAwCioERTlEFxpAzlPyAbIBBqKwMAoqBE5GwjZkIItD8gHCAQaisDAKKhRCt0ckd+S3g/IB0gEGorAwCioESCFk+T0pk/PyAeIBBqKwMAoqBEpIuPR1eGZD8gHyAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0ENIA1IQQ0gDEhLBEAgEyAHbEENIAZsaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBAiAIbGpBCGxqIRogASAVIApqQQMgCGxqQQhsaiEbIAEgFSAKakEEIAhsakEIbGohHCABIBUgCmpBBSAIbGpBCGxqIR0gASAVIApqQQYgCGxqQQhsaiEeIAEgFSAKakEHIAhsakEIbGohH0EAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQA/fIBCyAg/QzyyzUM7B+KP/LLNQzsH4o/IBggEGr9AAQA/fIB/QxiTFB84iSMP2JMUHziJIw/IBkgEGr9AAQA/fIB/fEB/QxV1979qtngP1XX3v2q2eA/IBogEGr9AAQA/fIB/fEB/QwOM6bz8FThPw4zpvPwVOE/IBsgEGr9AAQA/fIB/fAB/QyA0yNctD+RP4DTI1y0P5E/IBwgEGr9AAQA/fIB/fEB/Qym6N5JX5ZzP6bo3klflnM/IB0gEGr9AAQA/fIB/fAB/Qxs/bU78qdAP2z9tTvyp0A/IB4gEGr9AAQA/fIB/fAB/Qxia35INItkP2Jrfkg0i2Q/IB8gEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRPLLNQzsH4o/IBggEGorAwCiRGJMUHziJIw/IBkgEGorAwCioURV1979qtngPyAaIBBqKwMAoqFEDjOm8/BU4T8gGyAQaisDAKKgRIDTI1y0P5E/IBwgEGorAwCioUSm6N5JX5ZzPyAdIBBqKwMAoqBEbP21O/KnQD8gHiAQaisDAKKgRGJrfkg0i2Q/IB8gEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBDiANSEEOIAxISwRAIBMgB2xBDiAGbGohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRkgASAVIApqQQIgCGxqQQhsaiEaIAEgFSAKakEDIAhsakEIbGohGyABIBUgCmpBBCAIbGpBCGxqIRwgASAVIApqQQUgCGxqQQhsaiEdIAEgFSAKakEGIAhsakEIbGohHiABIBUgCmpBByAIbGpBCGxqIR9BACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0MDLRbynyzgj8MtFvKfLOCPyAYIBBq/QAEAP3yAf3tAf0Me+66PHR7sD977ro8dHuwPyAZIBBq/QAEAP3yAf3wAf0MuZYo++PJqT+5lij748mpPyAaIBBq/QAEAP3yAf3xAf0MuBdZsUbdrz+4F1mxRt2vPyAbIBBq/QAEAP3yAf3xAf0MpCQFxXiVsD+kJAXFeJWwPyAcIBBq/QAEAP3yAf3wAf0MVwM5zaczgD9XAznNpzOAPyAdIBBq/QAEAP3yAf3xAf0MoMV46wGVHz+gxXjrAZUfPyAeIBBq/QAEAP3yAf3xAf0MW5sc9xO5Qz9bmxz3E7lDPyAfIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQMtFvKfLOCPyAYIBBqKwMAoppEe+66PHR7sD8gGSAQaisDAKKgRLmWKPvjyak/IBogEGorAwCioUS4F1mxRt2vPyAbIBBqKwMAoqFEpCQFxXiVsD8gHCAQaisDAKKgRFcDOc2nM4A/IB0gEGorAwCioUSgxXjrAZUfPyAeIBBqKwMAoqFEW5sc9xO5Qz8gHyAQaisDAKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0EPIA1IQQ8gDEhLBEAgEyAHbEEPIAZsaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakEFIAhsakEIbGohGSABIBUgCmogCGpBCGxqIRogASAVIApqQQQgCGxqQQhsaiEbIAEgFSAKakECIAhsakEIbGohHCABIBUgCmpBAyAIbGpBCGxqIR1BACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0MO+W68TpXTj875brxOldOPyAYIBBq/QAEACAZIBBq/QAEAP3xAf3yAf0Mw3AncVOMij/DcCdxU4yKPyAaIBBq/QAEACAbIBBq/QAEAP3xAf3yAf3xAf0Mqvr6+W2KoT+q+vr5bYqhPyAcIBBq/QAEACAdIBBq/QAEAP3xAf3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQ75brxOldOPyAYIBBqKwMAIBkgEGorAwChokTDcCdxU4yKPyAaIBBqKwMAIBsgEGorAwChoqFEqvr6+W2KoT8gHCAQaisDACAdIBBqKwMAoaKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0EQIA1IQRAgDEhLBEAgEyAHbEEQIAZsaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakEFIAhsakEIbGohGSABIBUgCmogCGpBCGxqIRogASAVIApqQQQgCGxqQQhsaiEbIAEgFSAKakECIAhsakEIbGohHCABIBUgCmpBAyAIbGpBCGxqIR1BACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0ME6Yl3zeBMz8TpiXfN4EzPyAYIBBq/QAEACAZIBBq/QAEAP3wAf3yAf0MHXm4ztNBTT8debjO00FNPyAaIBBq/QAEACAbIBBq/QAEAP3wAf3yAf3xAf0ME6Yl3zeBQz8TpiXfN4FDPyAcIBBq/QAEACAdIBBq/QAEAP3wAf3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQTpiXfN4EzPyAYIBBqKwMAIBkgEGorAwCgokQdebjO00FNPyAaIBBqKwMAIBsgEGorAwCgoqFEE6Yl3zeBQz8gHCAQaisDACAdIBBqKwMAoKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0ERIA1IQREgDEhLBEAgEyAHbEERIAZsaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBAiAIbGpBCGxqIRogASAVIApqQQMgCGxqQQhsaiEbIAEgFSAKakEEIAhsakEIbGohHCABIBUgCmpBBSAIbGpBCGxqIR1BACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0MN5I+jJRWAT83kj6MlFYBPyAYIBBq/QAEAP3yAf3tAf0Milo86h+sJT+KWjzqH6wlPyAZIBBq/QAEAP3yAf3wAf0MZHIwvA6sNT9kcjC8Dqw1PyAaIBBq/QAEAP3yAf3xAf0MUH4qJQasNT9QfiolBqw1PyAbIBBq/QAEAP3yAf3wAf0MUH4qJQasJT9QfiolBqwlPyAcIBBq/QAEAP3yAf3xAf0M6cEmMHJWAT/pwSYwclYBPyAdIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQ3kj6MlFYBPyAYIBBqKwMAoppEilo86h+sJT8gGSAQaisDAKKgRGRyMLwOrDU/IBogEGorAwCioURQfiolBqw1PyAbIBBqKwMAoqBEUH4qJQasJT8gHCAQaisDAKKhROnBJjByVgE/IB0gEGorAwCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBEiANSEESIAxISwRAIBMgB2xBEiAGbGohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRkgASAVIApqQQIgCGxqQQhsaiEaIAEgFSAKakEDIAhsakEIbGohGyABIBUgCmpBBCAIbGpBCGxqIRwgASAVIApqQQUgCGxqQQhsaiEdIAEgFSAKakEGIAhsakEIbGohHiABIBUgCmpBByAIbGpBCGxqIR9BACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0MYQZLwKfvaj9hBkvAp+9qPyAYIBBq/QAEAP3yAf0MZkHPBXs2pD9mQc8FezakPyAZIBBq/QAEAP3yAf3wAf0MVw5RqTYcxT9XDlGpNhzFPyAaIBBq/QAEAP3yAf3xAf0MPaOl2dmj5D89o6XZ2aPkPyAbIBBq/QAEAP3yAf3wAf0MnBNLLwn+4D+cE0svCf7gPyAcIBBq/QAEAP3yAf3wAf0MmJ64NUzhrT+Ynrg1TOGtPyAdIBBq/QAEAP3yAf3xAf0MCRE2Xcs7gT8JETZdyzuBPyAeIBBq/QAEAP3yAf3wAf0Mb12AaZADcD9vXYBpkANwPyAfIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkRhBkvAp+9qPyAYIBBqKwMAokRmQc8FezakPyAZIBBqKwMAoqBEVw5RqTYcxT8gGiAQaisDAKKhRD2jpdnZo+Q/IBsgEGorAwCioEScE0svCf7gPyAcIBBqKwMAoqBEmJ64NUzhrT8gHSAQaisDAKKhRAkRNl3LO4E/IB4gEGorAwCioERvXYBpkANwPyAfIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQRMgDUhBEyAMSEsEQCATIAdsQRMgBmxqIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZIAEgFSAKakECIAhsakEIbGohGiABIBUgCmpBAyAIbGpBCGxqIRsgASAVIApqQQQgCGxqQQhsaiEcIAEgFSAKakEFIAhsakEIbGohHSABIBUgCmpBBiAIbGpBCGxqIR4gASAVIApqQQcgCGxqQQhsaiEfQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DH6VLaZaino/fpUtplqKej8gGCAQav0ABAD98gH9DNEYmb/DZqE/0RiZv8NmoT8gGSAQav0ABAD98gH98QH9DOsA1EnALLA/6wDUScAssD8gGiAQav0ABAD98gH98AH9DCMkQou7veE/IyRCi7u94T8gGyAQav0ABAD98gH98QH9DHu28Leb0uA/e7bwt5vS4D8gHCAQav0ABAD98gH98AH9DJDBjwxn7oE/kMGPDGfugT8gHSAQav0ABAD98gH98QH9DFvcVuUIOkY/W9xW5Qg6Rj8gHiAQav0ABAD98gH98AH9DFF4GnrVFFI/UXgaetUUUj8gHyAQav0ABAD98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEfpUtplqKej8gGCAQaisDAKJE0RiZv8NmoT8gGSAQaisDAKKhROsA1EnALLA/IBogEGorAwCioEQjJEKLu73hPyAbIBBqKwMAoqFEe7bwt5vS4D8gHCAQaisDAKKgRJDBjwxn7oE/IB0gEGorAwCioURb3FblCDpGPyAeIBBqKwMAoqBEUXgaetUUUj8gHyAQaisDAKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0EUIA1IQRQgDEhLBEAgEyAHbEEUIAZsaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBAiAIbGpBCGxqIRogASAVIApqQQMgCGxqQQhsaiEbIAEgFSAKakEEIAhsakEIbGohHCABIBUgCmpBBSAIbGpBCGxqIR0gASAVIApqQQYgCGxqQQhsaiEeIAEgFSAKakEHIAhsakEIbGohH0EAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQA/fIBCyAg/QwM4AP4yJNTPwzgA/jIk1M/IBggEGr9AAQA/fIB/e0B/QzWKM+xwn2CP9Yoz7HCfYI/IBkgEGr9AAQA/fIB/fEB/QzFqV7MBZmyP8WpXswFmbI/IBogEGr9AAQA/fIB/fAB/Qy4F1mxRt2vP7gXWbFG3a8/IBsgEGr9AAQA/fIB/fEB/Qy/vs40/tCtP7++zjT+0K0/IBwgEGr9AAQA/fIB/fEB/Qz7yqm7t8SwP/vKqbu3xLA/IB0gEGr9AAQA/fIB/fAB/QwGcUYWLoCAPwZxRhYugIA/IB4gEGr9AAQA/fIB/fEB/Qxbmxz3E7lDP1ubHPcTuUM/IB8gEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRAzgA/jIk1M/IBggEGorAwCimkTWKM+xwn2CPyAZIBBqKwMAoqFExalezAWZsj8gGiAQaisDAKKgRLgXWbFG3a8/IBsgEGorAwCioUS/vs40/tCtPyAcIBBqKwMAoqFE+8qpu7fEsD8gHSAQaisDAKKgRAZxRhYugIA/IB4gEGorAwCioURbmxz3E7lDPyAfIBBqKwMAoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQRUgDUhBFSAMSEsEQCATIAdsQRUgBmxqIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmogCGpBCGxqIRggASAVIApqQQYgCGxqQQhsaiEZIAEgFSAKakECIAhsakEIbGohGiABIBUgCmpBBSAIbGpBCGxqIRsgASAVIApqQQMgCGxqQQhsaiEcIAEgFSAKakEEIAhsakEIbGohHUEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQA/fIBCyAg/Qw75brxOldOPzvluvE6V04/IBggEGr9AAQAIBkgEGr9AAQA/fEB/fIB/QzDcCdxU4yKP8NwJ3FTjIo/IBogEGr9AAQAIBsgEGr9AAQA/fEB/fIB/fEB/Qyq+vr5bYqhP6r6+vltiqE/IBwgEGr9AAQAIB0gEGr9AAQA/fEB/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRDvluvE6V04/IBggEGorAwAgGSAQaisDAKGiRMNwJ3FTjIo/IBogEGorAwAgGyAQaisDAKGioUSq+vr5bYqhPyAcIBBqKwMAIB0gEGorAwChoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQRYgDUhBFiAMSEsEQCATIAdsQRYgBmxqIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmogCGpBCGxqIRggASAVIApqQQYgCGxqQQhsaiEZIAEgFSAKakECIAhsakEIbGohGiABIBUgCmpBBSAIbGpBCGxqIRsgASAVIApqQQMgCGxqQQhsaiEcIAEgFSAKakEEIAhsakEIbGohHUEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQA/fIBCyAg/QwTpiXfN4EzPxOmJd83gTM/IBggEGr9AAQAIBkgEGr9AAQA/fAB/fIB/QwdebjO00FNPx15uM7TQU0/IBogEGr9AAQAIBsgEGr9AAQA/fAB/fIB/fEB/QwTpiXfN4FDPxOmJd83gUM/IBwgEGr9AAQAIB0gEGr9AAQA/fAB/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRBOmJd83gTM/IBggEGorAwAgGSAQaisDAKCiRB15uM7TQU0/IBogEGorAwAgGyAQaisDAKCioUQTpiXfN4FDPyAcIBBqKwMAIB0gEGorAwCgoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQRcgDUhBFyAMSEsEQCATIAdsQRcgBmxqIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZIAEgFSAKakECIAhsakEIbGohGiABIBUgCmpBAyAIbGpBCGxqIRsgASAVIApqQQQgCGxqQQhsaiEcIAEgFSAKakEFIAhsakEIbGohHSABIBUgCmpBBiAIbGpBCGxqIR5BACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0MldYm6AsuIT6V1iboCy4hPiAYIBBq/QAEAP3yAf3tAf0MZbCvY8ZVAT9lsK9jxlUBPyAZIBBq/QAEAP3yAf3xAf0MFqIYYOyrJT8Wohhg7KslPyAaIBBq/QAEAP3yAf3wAf0MUH4qJQasNT9QfiolBqw1PyAbIBBq/QAEACAcIBBq/QAEAP3xAf3yAf3xAf0MUH4qJQasJT9QfiolBqwlPyAdIBBq/QAEAP3yAf3xAf0M6cEmMHJWAT/pwSYwclYBPyAeIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkSV1iboCy4hPiAYIBBqKwMAoppEZbCvY8ZVAT8gGSAQaisDAKKhRBaiGGDsqyU/IBogEGorAwCioERQfiolBqw1PyAbIBBqKwMAIBwgEGorAwChoqFEUH4qJQasJT8gHSAQaisDAKKhROnBJjByVgE/IB4gEGorAwCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBGCANSEEYIAxISwRAIBMgB2xBGCAGbGohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRkgASAVIApqQQIgCGxqQQhsaiEaIAEgFSAKakEDIAhsakEIbGohGyABIBUgCmpBBCAIbGpBCGxqIRwgASAVIApqQQUgCGxqQQhsaiEdIAEgFSAKakEGIAhsakEIbGohHiABIBUgCmpBByAIbGpBCGxqIR9BACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0MuRvHu2SXgj+5G8e7ZJeCPyAYIBBq/QAEAP3yAf0MU57SIlXxpD9TntIiVfGkPyAZIBBq/QAEAP3yAf3xAf0MRDZkxlQpqj9ENmTGVCmqPyAaIBBq/QAEAP3yAf3wAf0MkqoJfCdhpz+Sqgl8J2GnPyAbIBBq/QAEAP3yAf3xAf0MX5puTi9V4D9fmm5OL1XgPyAcIBBq/QAEAP3yAf3wAf0Mm6OW//NI4j+bo5b/80jiPyAdIBBq/QAEAP3yAf3wAf0MYEKGBy2hsD9gQoYHLaGwPyAeIBBq/QAEAP3yAf3xAf0MWsP7YM+Ngz9aw/tgz42DPyAfIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkS5G8e7ZJeCPyAYIBBqKwMAokRTntIiVfGkPyAZIBBqKwMAoqFERDZkxlQpqj8gGiAQaisDAKKgRJKqCXwnYac/IBsgEGorAwCioURfmm5OL1XgPyAcIBBqKwMAoqBEm6OW//NI4j8gHSAQaisDAKKgRGBChgctobA/IB4gEGorAwCioURaw/tgz42DPyAfIBBqKwMAoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQRkgDUhBGSAMSEsEQCATIAdsQRkgBmxqIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZIAEgFSAKakECIAhsakEIbGohGiABIBUgCmpBAyAIbGpBCGxqIRsgASAVIApqQQQgCGxqQQhsaiEcIAEgFSAKakEFIAhsakEIbGohHSABIBUgCmpBBiAIbGpBCGxqIR4gASAVIApqQQcgCGxqQQhsaiEfQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DIXIR137mkY/hchHXfuaRj8gGCAQav0ABAD98gH97QH9DNpDfNnWTKQ/2kN82dZMpD8gGSAQav0ABAD98gH98QH9DDqsXOdgr7c/Oqxc52Cvtz8gGiAQav0ABAD98gH98AH9DJgGQ/LVW6I/mAZD8tVboj8gGyAQav0ABAD98gH98QH9DLgvzZh1e+E/uC/NmHV74T8gHCAQav0ABAD98gH98QH9DNISm/dOOOE/0hKb90444T8gHSAQav0ABAD98gH98AH9DDlaetkbIYw/OVp62RshjD8gHiAQav0ABAD98gH98QH9DJ6w258/+HY/nrDbnz/4dj8gHyAQav0ABAD98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEhchHXfuaRj8gGCAQaisDAKKaRNpDfNnWTKQ/IBkgEGorAwCioUQ6rFznYK+3PyAaIBBqKwMAoqBEmAZD8tVboj8gGyAQaisDAKKhRLgvzZh1e+E/IBwgEGorAwCioUTSEpv3TjjhPyAdIBBqKwMAoqBEOVp62RshjD8gHiAQaisDAKKhRJ6w258/+HY/IB8gEGorAwCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBGiANSEEaIAxISwRAIBMgB2xBGiAGbGohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRkgASAVIApqQQIgCGxqQQhsaiEaIAEgFSAKakEDIAhsakEIbGohGyABIBUgCmpBBCAIbGpBCGxqIRwgASAVIApqQQUgCGxqQQhsaiEdIAEgFSAKakEGIAhsakEIbGohHiABIBUgCmpBByAIbGpBCGxqIR9BACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0MmJhnVs6TUz+YmGdWzpNTPyAYIBBq/QAEAP3yAf3tAf0Mu1x0GOjlUT+7XHQY6OVRPyAZIBBq/QAEAP3yAf3xAf0MeTtrgYMTST95O2uBgxNJPyAaIBBq/QAEAP3yAf3xAf0MUPB/Dakerz9Q8H8NqR6vPyAbIBBq/QAEAP3yAf3wAf0Mv77ONP7QrT+/vs40/tCtPyAcIBBq/QAEAP3yAf3xAf0MEnKFR4ByrT8ScoVHgHKtPyAdIBBq/QAEAP3yAf3xAf0MRR2I8ia7sD9FHYjyJruwPyAeIBBq/QAEAP3yAf3wAf0Mi2v7peUKfj+La/ul5Qp+PyAfIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkSYmGdWzpNTPyAYIBBqKwMAoppEu1x0GOjlUT8gGSAQaisDAKKhRHk7a4GDE0k/IBogEGorAwCioURQ8H8NqR6vPyAbIBBqKwMAoqBEv77ONP7QrT8gHCAQaisDAKKhRBJyhUeAcq0/IB0gEGorAwCioURFHYjyJruwPyAeIBBqKwMAoqBEi2v7peUKfj8gHyAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0EbIA1IQRsgDEhLBEAgEyAHbEEbIAZsaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQIgCGxqQQhsaiEYIAEgFSAKakEHIAhsakEIbGohGSABIBUgCmpBAyAIbGpBCGxqIRogASAVIApqQQYgCGxqQQhsaiEbIAEgFSAKakEEIAhsakEIbGohHCABIBUgCmpBBSAIbGpBCGxqIR1BACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0MO+W68TpXTj875brxOldOPyAYIBBq/QAEACAZIBBq/QAEAP3xAf3yAf0Mw3AncVOMij/DcCdxU4yKPyAaIBBq/QAEACAbIBBq/QAEAP3xAf3yAf3xAf0Mqvr6+W2KoT+q+vr5bYqhPyAcIBBq/QAEACAdIBBq/QAEAP3xAf3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQ75brxOldOPyAYIBBqKwMAIBkgEGorAwChokTDcCdxU4yKPyAaIBBqKwMAIBsgEGorAwChoqFEqvr6+W2KoT8gHCAQaisDACAdIBBqKwMAoaKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0EcIA1IQRwgDEhLBEAgEyAHbEEcIAZsaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQIgCGxqQQhsaiEYIAEgFSAKakEHIAhsakEIbGohGSABIBUgCmpBAyAIbGpBCGxqIRogASAVIApqQQYgCGxqQQhsaiEbIAEgFSAKakEEIAhsakEIbGohHCABIBUgCmpBBSAIbGpBCGxqIR1BACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0ME6Yl3zeBMz8TpiXfN4EzPyAYIBBq/QAEACAZIBBq/QAEAP3wAf3yAf0MHXm4ztNBTT8debjO00FNPyAaIBBq/QAEACAbIBBq/QAEAP3wAf3yAf3xAf0ME6Yl3zeBQz8TpiXfN4FDPyAcIBBq/QAEACAdIBBq/QAEAP3wAf3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQTpiXfN4EzPyAYIBBqKwMAIBkgEGorAwCgokQdebjO00FNPyAaIBBqKwMAIBsgEGorAwCgoqFEE6Yl3zeBQz8gHCAQaisDACAdIBBqKwMAoKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0EdIA1IQR0gDEhLBEAgEyAHbEEdIAZsaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBAiAIbGpBCGxqIRogASAVIApqQQMgCGxqQQhsaiEbIAEgFSAKakEGIAhsakEIbGohHCABIBUgCmpBBCAIbGpBCGxqIR0gASAVIApqQQUgCGxqQQhsaiEeIAEgFSAKakEHIAhsakEIbGohH0EAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQA/fIBCyAg/QzfQTrcEcUpPt9BOtwRxSk+IBggEGr9AAQA/fIB/e0B/QyE90PWlBA+PoT3Q9aUED4+IBkgEGr9AAQA/fIB/fAB/QwgA4ag+1YBPyADhqD7VgE/IBogEGr9AAQA/fIB/fEB/QxQfiolBqwlP1B+KiUGrCU/IBsgEGr9AAQAIBwgEGr9AAQA/fEB/fIB/fAB/QxQfiolBqw1P1B+KiUGrDU/IB0gEGr9AAQAIB4gEGr9AAQA/fEB/fIB/fEB/QzpwSYwclYBP+nBJjByVgE/IB8gEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRN9BOtwRxSk+IBggEGorAwCimkSE90PWlBA+PiAZIBBqKwMAoqBEIAOGoPtWAT8gGiAQaisDAKKhRFB+KiUGrCU/IBsgEGorAwAgHCAQaisDAKGioERQfiolBqw1PyAdIBBqKwMAIB4gEGorAwChoqFE6cEmMHJWAT8gHyAQaisDAKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0EeIAwgDEEeSBtBBWpBBm0hFiAWIA0gBUEeayANIAVBHmtIG0EFakEGbUgEQANAIBMgB2xBBiAWbCAGbGohFCATIAlsIBYgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakF+IAhsakEIbGohGCABIBUgCmpBAyAIbGpBCGxqIRkgASAVIApqQX8gCGxqQQhsaiEaIAEgFSAKakECIAhsakEIbGohGyABIBUgCmpBCGxqIRwgASAVIApqIAhqQQhsaiEdQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DJ/0SZ/0SX8/n/RJn/RJfz8gGCAQav0ABAAgGSAQav0ABAD98AH98gH9DImIiIiIiLA/iYiIiIiIsD8gGiAQav0ABAAgGyAQav0ABAD98AH98gH98QH9DCh90id90uE/KH3SJ33S4T8gHCAQav0ABAAgHSAQav0ABAD98AH98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEn/RJn/RJfz8gGCAQaisDACAZIBBqKwMAoKJEiYiIiIiIsD8gGiAQaisDACAbIBBqKwMAoKKhRCh90id90uE/IBwgEGorAwAgHSAQaisDAKCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCyAWQQFqIRYgFiANIAVBHmsgDSAFQR5rSBtBBWpBBm1IDQALC0EeIAwgDEEeSBtBBGpBBm0hFiAWIA0gBUEeayANIAVBHmtIG0EEakEGbUgEQANAIBMgB2xBBiAWbEEBaiAGbGohFCATIAlsIBYgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakF+IAhsakEIbGohGCABIBUgCmpBAyAIbGpBCGxqIRkgASAVIApqQX8gCGxqQQhsaiEaIAEgFSAKakECIAhsakEIbGohGyABIBUgCmpBCGxqIRwgASAVIApqIAhqQQhsaiEdQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DB3UQR3UQU0/HdRBHdRBTT8gGCAQav0ABAAgGSAQav0ABAD98QH98gH97QH9DFqjNVqjNYo/WqM1WqM1ij8gGiAQav0ABAAgGyAQav0ABAD98QH98gH98AH9DF/xFV/xFeE/X/EVX/EV4T8gHCAQav0ABAAgHSAQav0ABAD98QH98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEHdRBHdRBTT8gGCAQaisDACAZIBBqKwMAoaKaRFqjNVqjNYo/IBogEGorAwAgGyAQaisDAKGioERf8RVf8RXhPyAcIBBqKwMAIB0gEGorAwChoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsgFkEBaiEWIBYgDSAFQR5rIA0gBUEea0gbQQRqQQZtSA0ACwtBHiAMIAxBHkgbQQNqQQZtIRYgFiANIAVBHmsgDSAFQR5rSBtBA2pBBm1IBEADQCATIAdsQQYgFmxBAmogBmxqIRQgEyAJbCAWIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBfiAIbGpBCGxqIRggASAVIApqQQMgCGxqQQhsaiEZIAEgFSAKakF/IAhsakEIbGohGiABIBUgCmpBAiAIbGpBCGxqIRsgASAVIApqQQhsaiEcIAEgFSAKaiAIakEIbGohHUEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQA/fIBCyAg/QwQBEEQBEGAPxAEQRAEQYA/IBggEGr9AAQAIBkgEGr9AAQA/fAB/fIB/e0B/QwxDMMwDMOwPzEMwzAMw7A/IBogEGr9AAQAIBsgEGr9AAQA/fAB/fIB/fAB/Qxd13Vd13WtP13XdV3Xda0/IBwgEGr9AAQAIB0gEGr9AAQA/fAB/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRBAEQRAEQYA/IBggEGorAwAgGSAQaisDAKCimkQxDMMwDMOwPyAaIBBqKwMAIBsgEGorAwCgoqBEXdd1Xdd1rT8gHCAQaisDACAdIBBqKwMAoKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLIBZBAWohFiAWIA0gBUEeayANIAVBHmtIG0EDakEGbUgNAAsLQR4gDCAMQR5IG0ECakEGbSEWIBYgDSAFQR5rIA0gBUEea0gbQQJqQQZtSARAA0AgEyAHbEEGIBZsQQNqIAZsaiEUIBMgCWwgFiAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQX4gCGxqQQhsaiEYIAEgFSAKakEDIAhsakEIbGohGSABIBUgCmpBfyAIbGpBCGxqIRogASAVIApqQQIgCGxqQQhsaiEbIAEgFSAKakEIbGohHCABIBUgCmogCGpBCGxqIR1BACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0MdOUByTpXTj905QHJOldOPyAYIBBq/QAEACAZIBBq/QAEAP3xAf3yAf0Mxajhb1OMij/FqOFvU4yKPyAaIBBq/QAEACAbIBBq/QAEAP3xAf3yAf3xAf0Mpxg1/G2KoT+nGDX8bYqhPyAcIBBq/QAEACAdIBBq/QAEAP3xAf3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkR05QHJOldOPyAYIBBqKwMAIBkgEGorAwChokTFqOFvU4yKPyAaIBBqKwMAIBsgEGorAwChoqFEpxg1/G2KoT8gHCAQaisDACAdIBBqKwMAoaKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLIBZBAWohFiAWIA0gBUEeayANIAVBHmtIG0ECakEGbUgNAAsLQR4gDCAMQR5IG0EBakEGbSEWIBYgDSAFQR5rIA0gBUEea0gbQQFqQQZtSARAA0AgEyAHbEEGIBZsQQRqIAZsaiEUIBMgCWwgFiAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQX4gCGxqQQhsaiEYIAEgFSAKakEDIAhsakEIbGohGSABIBUgCmpBfyAIbGpBCGxqIRogASAVIApqQQIgCGxqQQhsaiEbIAEgFSAKakEIbGohHCABIBUgCmogCGpBCGxqIR1BACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0MFDiBEziBMz8UOIETOIEzPyAYIBBq/QAEACAZIBBq/QAEAP3wAf3yAf0MHdRBHdRBTT8d1EEd1EFNPyAaIBBq/QAEACAbIBBq/QAEAP3wAf3yAf3xAf0MFDiBEziBQz8UOIETOIFDPyAcIBBq/QAEACAdIBBq/QAEAP3wAf3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQUOIETOIEzPyAYIBBqKwMAIBkgEGorAwCgokQd1EEd1EFNPyAaIBBqKwMAIBsgEGorAwCgoqFEFDiBEziBQz8gHCAQaisDACAdIBBqKwMAoKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLIBZBAWohFiAWIA0gBUEeayANIAVBHmtIG0EBakEGbUgNAAsLQR4gDCAMQR5IG0EGbSEWIBYgDSAFQR5rIA0gBUEea0gbQQZtSARAA0AgEyAHbEEGIBZsQQVqIAZsaiEUIBMgCWwgFiAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQX4gCGxqQQhsaiEYIAEgFSAKakEDIAhsakEIbGohGSABIBUgCmpBfyAIbGpBCGxqIRogASAVIApqQQIgCGxqQQhsaiEbIAEgFSAKakEIbGohHCABIBUgCmogCGpBCGxqIR1BACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0MZxUBvGpWAT9nFQG8alYBPyAYIBBq/QAEACAZIBBq/QAEAP3xAf3yAf3tAf0MwFoBawWsJT/AWgFrBawlPyAaIBBq/QAEACAbIBBq/QAEAP3xAf3yAf3wAf0MwFoBawWsNT/AWgFrBaw1PyAcIBBq/QAEACAdIBBq/QAEAP3xAf3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkRnFQG8alYBPyAYIBBqKwMAIBkgEGorAwChoppEwFoBawWsJT8gGiAQaisDACAbIBBqKwMAoaKgRMBaAWsFrDU/IBwgEGorAwAgHSAQaisDAKGioaKgOQMAIBBBCGohECARIBBrQQhPDQALCyAWQQFqIRYgFiANIAVBHmsgDSAFQR5rSBtBBm1IDQALCyAFQR5rIA1IIAVBHmsgDEhLBEAgEyAHbCAFQR5rIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakF/IAhsakEIbGohGSABIBUgCmpBfiAIbGpBCGxqIRogASAVIApqQX0gCGxqQQhsaiEbIAEgFSAKakF8IAhsakEIbGohHCABIBUgCmpBeyAIbGpBCGxqIR0gASAVIApqQXogCGxqQQhsaiEeIAEgFSAKakF5IAhsakEIbGohH0EAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQA/fIBCyAg/Qy5G8e7ZJeCP7kbx7tkl4I/IBggEGr9AAQA/fIB/QxTntIiVfGkP1Oe0iJV8aQ/IBkgEGr9AAQA/fIB/fEB/QxENmTGVCmqP0Q2ZMZUKao/IBogEGr9AAQA/fIB/fAB/QySqgl8J2GnP5KqCXwnYac/IBsgEGr9AAQA/fIB/fEB/Qxfmm5OL1XgP1+abk4vVeA/IBwgEGr9AAQA/fIB/fAB/Qybo5b/80jiP5ujlv/zSOI/IB0gEGr9AAQA/fIB/fAB/QxgQoYHLaGwP2BChgctobA/IB4gEGr9AAQA/fIB/fEB/Qxaw/tgz42DP1rD+2DPjYM/IB8gEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRLkbx7tkl4I/IBggEGorAwCiRFOe0iJV8aQ/IBkgEGorAwCioURENmTGVCmqPyAaIBBqKwMAoqBEkqoJfCdhpz8gGyAQaisDAKKhRF+abk4vVeA/IBwgEGorAwCioESbo5b/80jiPyAdIBBqKwMAoqBEYEKGBy2hsD8gHiAQaisDAKKhRFrD+2DPjYM/IB8gEGorAwCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgBUEdayANSCAFQR1rIAxISwRAIBMgB2wgBUEdayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRkgASAVIApqQX4gCGxqQQhsaiEaIAEgFSAKakF9IAhsakEIbGohGyABIBUgCmpBfCAIbGpBCGxqIRwgASAVIApqQXsgCGxqQQhsaiEdIAEgFSAKakF6IAhsakEIbGohHiABIBUgCmpBeSAIbGpBCGxqIR9BACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0MhchHXfuaRj+FyEdd+5pGPyAYIBBq/QAEAP3yAf0M2kN82dZMpD/aQ3zZ1kykPyAZIBBq/QAEAP3yAf3wAf0MOqxc52Cvtz86rFznYK+3PyAaIBBq/QAEAP3yAf3xAf0MmAZD8tVboj+YBkPy1VuiPyAbIBBq/QAEAP3yAf3wAf0MuC/NmHV74T+4L82YdXvhPyAcIBBq/QAEAP3yAf3wAf0M0hKb90444T/SEpv3TjjhPyAdIBBq/QAEAP3yAf3xAf0MOVp62RshjD85WnrZGyGMPyAeIBBq/QAEAP3yAf3wAf0MnrDbnz/4dj+esNufP/h2PyAfIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkSFyEdd+5pGPyAYIBBqKwMAokTaQ3zZ1kykPyAZIBBqKwMAoqBEOqxc52Cvtz8gGiAQaisDAKKhRJgGQ/LVW6I/IBsgEGorAwCioES4L82YdXvhPyAcIBBqKwMAoqBE0hKb90444T8gHSAQaisDAKKhRDlaetkbIYw/IB4gEGorAwCioESesNufP/h2PyAfIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIAVBHGsgDUggBUEcayAMSEsEQCATIAdsIAVBHGsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF+IAhsakEIbGohGiABIBUgCmpBfSAIbGpBCGxqIRsgASAVIApqQXwgCGxqQQhsaiEcIAEgFSAKakF7IAhsakEIbGohHSABIBUgCmpBeiAIbGpBCGxqIR4gASAVIApqQXkgCGxqQQhsaiEfQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DJiYZ1bOk1M/mJhnVs6TUz8gGCAQav0ABAD98gH97QH9DLtcdBjo5VE/u1x0GOjlUT8gGSAQav0ABAD98gH98QH9DHk7a4GDE0k/eTtrgYMTST8gGiAQav0ABAD98gH98QH9DFDwfw2pHq8/UPB/Dakerz8gGyAQav0ABAD98gH98AH9DL++zjT+0K0/v77ONP7QrT8gHCAQav0ABAD98gH98QH9DBJyhUeAcq0/EnKFR4ByrT8gHSAQav0ABAD98gH98QH9DEUdiPImu7A/RR2I8ia7sD8gHiAQav0ABAD98gH98AH9DItr+6XlCn4/i2v7peUKfj8gHyAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEmJhnVs6TUz8gGCAQaisDAKKaRLtcdBjo5VE/IBkgEGorAwCioUR5O2uBgxNJPyAaIBBqKwMAoqFEUPB/Dakerz8gGyAQaisDAKKgRL++zjT+0K0/IBwgEGorAwCioUQScoVHgHKtPyAdIBBqKwMAoqFERR2I8ia7sD8gHiAQaisDAKKgRItr+6XlCn4/IB8gEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgBUEbayANSCAFQRtrIAxISwRAIBMgB2wgBUEbayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakF+IAhsakEIbGohGCABIBUgCmpBeSAIbGpBCGxqIRkgASAVIApqQX0gCGxqQQhsaiEaIAEgFSAKakF6IAhsakEIbGohGyABIBUgCmpBfCAIbGpBCGxqIRwgASAVIApqQXsgCGxqQQhsaiEdQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DDvluvE6V04/O+W68TpXTj8gGCAQav0ABAAgGSAQav0ABAD98QH98gH97QH9DMNwJ3FTjIo/w3AncVOMij8gGiAQav0ABAAgGyAQav0ABAD98QH98gH98AH9DKr6+vltiqE/qvr6+W2KoT8gHCAQav0ABAAgHSAQav0ABAD98QH98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEO+W68TpXTj8gGCAQaisDACAZIBBqKwMAoaKaRMNwJ3FTjIo/IBogEGorAwAgGyAQaisDAKGioESq+vr5bYqhPyAcIBBqKwMAIB0gEGorAwChoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIAVBGmsgDUggBUEaayAMSEsEQCATIAdsIAVBGmsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBfiAIbGpBCGxqIRggASAVIApqQXkgCGxqQQhsaiEZIAEgFSAKakF9IAhsakEIbGohGiABIBUgCmpBeiAIbGpBCGxqIRsgASAVIApqQXwgCGxqQQhsaiEcIAEgFSAKakF7IAhsakEIbGohHUEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQA/fIBCyAg/QwTpiXfN4EzPxOmJd83gTM/IBggEGr9AAQAIBkgEGr9AAQA/fAB/fIB/QwdebjO00FNPx15uM7TQU0/IBogEGr9AAQAIBsgEGr9AAQA/fAB/fIB/fEB/QwTpiXfN4FDPxOmJd83gUM/IBwgEGr9AAQAIB0gEGr9AAQA/fAB/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRBOmJd83gTM/IBggEGorAwAgGSAQaisDAKCiRB15uM7TQU0/IBogEGorAwAgGyAQaisDAKCioUQTpiXfN4FDPyAcIBBqKwMAIB0gEGorAwCgoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIAVBGWsgDUggBUEZayAMSEsEQCATIAdsIAVBGWsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF+IAhsakEIbGohGiABIBUgCmpBfSAIbGpBCGxqIRsgASAVIApqQXogCGxqQQhsaiEcIAEgFSAKakF8IAhsakEIbGohHSABIBUgCmpBeyAIbGpBCGxqIR4gASAVIApqQXkgCGxqQQhsaiEfQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DN9BOtwRxSk+30E63BHFKT4gGCAQav0ABAD98gH9DIT3Q9aUED4+hPdD1pQQPj4gGSAQav0ABAD98gH98QH9DCADhqD7VgE/IAOGoPtWAT8gGiAQav0ABAD98gH98AH9DFB+KiUGrCU/UH4qJQasJT8gGyAQav0ABAAgHCAQav0ABAD98QH98gH98QH9DFB+KiUGrDU/UH4qJQasNT8gHSAQav0ABAAgHiAQav0ABAD98QH98gH98AH9DOnBJjByVgE/6cEmMHJWAT8gHyAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJE30E63BHFKT4gGCAQaisDAKJEhPdD1pQQPj4gGSAQaisDAKKhRCADhqD7VgE/IBogEGorAwCioERQfiolBqwlPyAbIBBqKwMAIBwgEGorAwChoqFEUH4qJQasNT8gHSAQaisDACAeIBBqKwMAoaKgROnBJjByVgE/IB8gEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgBUEYayANSCAFQRhrIAxISwRAIBMgB2wgBUEYayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRkgASAVIApqQX4gCGxqQQhsaiEaIAEgFSAKakF9IAhsakEIbGohGyABIBUgCmpBfCAIbGpBCGxqIRwgASAVIApqQXsgCGxqQQhsaiEdIAEgFSAKakF6IAhsakEIbGohHiABIBUgCmpBeSAIbGpBCGxqIR9BACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0MYQZLwKfvaj9hBkvAp+9qPyAYIBBq/QAEAP3yAf0MZkHPBXs2pD9mQc8FezakPyAZIBBq/QAEAP3yAf3wAf0MVw5RqTYcxT9XDlGpNhzFPyAaIBBq/QAEAP3yAf3xAf0MPaOl2dmj5D89o6XZ2aPkPyAbIBBq/QAEAP3yAf3wAf0MnBNLLwn+4D+cE0svCf7gPyAcIBBq/QAEAP3yAf3wAf0MmJ64NUzhrT+Ynrg1TOGtPyAdIBBq/QAEAP3yAf3xAf0MCRE2Xcs7gT8JETZdyzuBPyAeIBBq/QAEAP3yAf3wAf0Mb12AaZADcD9vXYBpkANwPyAfIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkRhBkvAp+9qPyAYIBBqKwMAokRmQc8FezakPyAZIBBqKwMAoqBEVw5RqTYcxT8gGiAQaisDAKKhRD2jpdnZo+Q/IBsgEGorAwCioEScE0svCf7gPyAcIBBqKwMAoqBEmJ64NUzhrT8gHSAQaisDAKKhRAkRNl3LO4E/IB4gEGorAwCioERvXYBpkANwPyAfIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIAVBF2sgDUggBUEXayAMSEsEQCATIAdsIAVBF2sgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF+IAhsakEIbGohGiABIBUgCmpBfSAIbGpBCGxqIRsgASAVIApqQXwgCGxqQQhsaiEcIAEgFSAKakF7IAhsakEIbGohHSABIBUgCmpBeiAIbGpBCGxqIR4gASAVIApqQXkgCGxqQQhsaiEfQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DH6VLaZaino/fpUtplqKej8gGCAQav0ABAD98gH97QH9DNEYmb/DZqE/0RiZv8NmoT8gGSAQav0ABAD98gH98AH9DOsA1EnALLA/6wDUScAssD8gGiAQav0ABAD98gH98QH9DCMkQou7veE/IyRCi7u94T8gGyAQav0ABAD98gH98AH9DHu28Leb0uA/e7bwt5vS4D8gHCAQav0ABAD98gH98QH9DJDBjwxn7oE/kMGPDGfugT8gHSAQav0ABAD98gH98AH9DFvcVuUIOkY/W9xW5Qg6Rj8gHiAQav0ABAD98gH98QH9DFF4GnrVFFI/UXgaetUUUj8gHyAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEfpUtplqKej8gGCAQaisDAKKaRNEYmb/DZqE/IBkgEGorAwCioETrANRJwCywPyAaIBBqKwMAoqFEIyRCi7u94T8gGyAQaisDAKKgRHu28Leb0uA/IBwgEGorAwCioUSQwY8MZ+6BPyAdIBBqKwMAoqBEW9xW5Qg6Rj8gHiAQaisDAKKhRFF4GnrVFFI/IB8gEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgBUEWayANSCAFQRZrIAxISwRAIBMgB2wgBUEWayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRkgASAVIApqQX4gCGxqQQhsaiEaIAEgFSAKakF9IAhsakEIbGohGyABIBUgCmpBfCAIbGpBCGxqIRwgASAVIApqQXsgCGxqQQhsaiEdIAEgFSAKakF6IAhsakEIbGohHiABIBUgCmpBeSAIbGpBCGxqIR9BACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0MDOAD+MiTUz8M4AP4yJNTPyAYIBBq/QAEAP3yAf3tAf0M1ijPscJ9gj/WKM+xwn2CPyAZIBBq/QAEAP3yAf3xAf0MxalezAWZsj/FqV7MBZmyPyAaIBBq/QAEAP3yAf3wAf0MuBdZsUbdrz+4F1mxRt2vPyAbIBBq/QAEAP3yAf3xAf0Mv77ONP7QrT+/vs40/tCtPyAcIBBq/QAEAP3yAf3xAf0M+8qpu7fEsD/7yqm7t8SwPyAdIBBq/QAEAP3yAf3wAf0MBnFGFi6AgD8GcUYWLoCAPyAeIBBq/QAEAP3yAf3xAf0MW5sc9xO5Qz9bmxz3E7lDPyAfIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQM4AP4yJNTPyAYIBBqKwMAoppE1ijPscJ9gj8gGSAQaisDAKKhRMWpXswFmbI/IBogEGorAwCioES4F1mxRt2vPyAbIBBqKwMAoqFEv77ONP7QrT8gHCAQaisDAKKhRPvKqbu3xLA/IB0gEGorAwCioEQGcUYWLoCAPyAeIBBqKwMAoqFEW5sc9xO5Qz8gHyAQaisDAKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyAFQRVrIA1IIAVBFWsgDEhLBEAgEyAHbCAFQRVrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQX8gCGxqQQhsaiEYIAEgFSAKakF6IAhsakEIbGohGSABIBUgCmpBfiAIbGpBCGxqIRogASAVIApqQXsgCGxqQQhsaiEbIAEgFSAKakF9IAhsakEIbGohHCABIBUgCmpBfCAIbGpBCGxqIR1BACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0MO+W68TpXTj875brxOldOPyAYIBBq/QAEACAZIBBq/QAEAP3xAf3yAf3tAf0Mw3AncVOMij/DcCdxU4yKPyAaIBBq/QAEACAbIBBq/QAEAP3xAf3yAf3wAf0Mqvr6+W2KoT+q+vr5bYqhPyAcIBBq/QAEACAdIBBq/QAEAP3xAf3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQ75brxOldOPyAYIBBqKwMAIBkgEGorAwChoppEw3AncVOMij8gGiAQaisDACAbIBBqKwMAoaKgRKr6+vltiqE/IBwgEGorAwAgHSAQaisDAKGioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgBUEUayANSCAFQRRrIAxISwRAIBMgB2wgBUEUayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakF/IAhsakEIbGohGCABIBUgCmpBeiAIbGpBCGxqIRkgASAVIApqQX4gCGxqQQhsaiEaIAEgFSAKakF7IAhsakEIbGohGyABIBUgCmpBfSAIbGpBCGxqIRwgASAVIApqQXwgCGxqQQhsaiEdQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DBOmJd83gTM/E6Yl3zeBMz8gGCAQav0ABAAgGSAQav0ABAD98AH98gH9DB15uM7TQU0/HXm4ztNBTT8gGiAQav0ABAAgGyAQav0ABAD98AH98gH98QH9DBOmJd83gUM/E6Yl3zeBQz8gHCAQav0ABAAgHSAQav0ABAD98AH98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEE6Yl3zeBMz8gGCAQaisDACAZIBBqKwMAoKJEHXm4ztNBTT8gGiAQaisDACAbIBBqKwMAoKKhRBOmJd83gUM/IBwgEGorAwAgHSAQaisDAKCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgBUETayANSCAFQRNrIAxISwRAIBMgB2wgBUETayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRkgASAVIApqQX4gCGxqQQhsaiEaIAEgFSAKakF9IAhsakEIbGohGyABIBUgCmpBfCAIbGpBCGxqIRwgASAVIApqQXsgCGxqQQhsaiEdIAEgFSAKakF6IAhsakEIbGohHkEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQA/fIBCyAg/QyV1iboCy4hPpXWJugLLiE+IBggEGr9AAQA/fIB/QxlsK9jxlUBP2Wwr2PGVQE/IBkgEGr9AAQA/fIB/fAB/QwWohhg7KslPxaiGGDsqyU/IBogEGr9AAQA/fIB/fEB/QxQfiolBqw1P1B+KiUGrDU/IBsgEGr9AAQAIBwgEGr9AAQA/fEB/fIB/fAB/QxQfiolBqwlP1B+KiUGrCU/IB0gEGr9AAQA/fIB/fAB/QzpwSYwclYBP+nBJjByVgE/IB4gEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRJXWJugLLiE+IBggEGorAwCiRGWwr2PGVQE/IBkgEGorAwCioEQWohhg7KslPyAaIBBqKwMAoqFEUH4qJQasNT8gGyAQaisDACAcIBBqKwMAoaKgRFB+KiUGrCU/IB0gEGorAwCioETpwSYwclYBPyAeIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIAVBEmsgDUggBUESayAMSEsEQCATIAdsIAVBEmsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF+IAhsakEIbGohGiABIBUgCmpBfSAIbGpBCGxqIRsgASAVIApqQXwgCGxqQQhsaiEcIAEgFSAKakF7IAhsakEIbGohHSABIBUgCmpBeiAIbGpBCGxqIR4gASAVIApqQXkgCGxqQQhsaiEfQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DNJRw79S2II/0lHDv1LYgj8gGCAQav0ABAD98gH97QH9DEaG6wgTiZs/RobrCBOJmz8gGSAQav0ABAD98gH98AH9DD+WQV3xhtk/P5ZBXfGG2T8gGiAQav0ABAD98gH98AH9DFOUQXGkDOU/U5RBcaQM5T8gGyAQav0ABAD98gH98AH9DORsI2ZCCLQ/5GwjZkIItD8gHCAQav0ABAD98gH98QH9DCt0ckd+S3g/K3RyR35LeD8gHSAQav0ABAD98gH98AH9DIIWT5PSmT8/ghZPk9KZPz8gHiAQav0ABAD98gH98AH9DKSLj0dXhmQ/pIuPR1eGZD8gHyAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJE0lHDv1LYgj8gGCAQaisDAKKaREaG6wgTiZs/IBkgEGorAwCioEQ/lkFd8YbZPyAaIBBqKwMAoqBEU5RBcaQM5T8gGyAQaisDAKKgRORsI2ZCCLQ/IBwgEGorAwCioUQrdHJHfkt4PyAdIBBqKwMAoqBEghZPk9KZPz8gHiAQaisDAKKgRKSLj0dXhmQ/IB8gEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgBUERayANSCAFQRFrIAxISwRAIBMgB2wgBUERayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRkgASAVIApqQX4gCGxqQQhsaiEaIAEgFSAKakF9IAhsakEIbGohGyABIBUgCmpBfCAIbGpBCGxqIRwgASAVIApqQXsgCGxqQQhsaiEdIAEgFSAKakF6IAhsakEIbGohHiABIBUgCmpBeSAIbGpBCGxqIR9BACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0M8ss1DOwfij/yyzUM7B+KPyAYIBBq/QAEAP3yAf3tAf0MYkxQfOIkjD9iTFB84iSMPyAZIBBq/QAEAP3yAf3wAf0MVdfe/arZ4D9V1979qtngPyAaIBBq/QAEAP3yAf3wAf0MDjOm8/BU4T8OM6bz8FThPyAbIBBq/QAEAP3yAf3xAf0MgNMjXLQ/kT+A0yNctD+RPyAcIBBq/QAEAP3yAf3wAf0MpujeSV+Wcz+m6N5JX5ZzPyAdIBBq/QAEAP3yAf3xAf0MbP21O/KnQD9s/bU78qdAPyAeIBBq/QAEAP3yAf3xAf0MYmt+SDSLZD9ia35INItkPyAfIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkTyyzUM7B+KPyAYIBBqKwMAoppEYkxQfOIkjD8gGSAQaisDAKKgRFXX3v2q2eA/IBogEGorAwCioEQOM6bz8FThPyAbIBBqKwMAoqFEgNMjXLQ/kT8gHCAQaisDAKKgRKbo3klflnM/IB0gEGorAwCioURs/bU78qdAPyAeIBBqKwMAoqFEYmt+SDSLZD8gHyAQaisDAKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyAFQRBrIA1IIAVBEGsgDEhLBEAgEyAHbCAFQRBrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakF/IAhsakEIbGohGSABIBUgCmpBfiAIbGpBCGxqIRogASAVIApqQX0gCGxqQQhsaiEbIAEgFSAKakF8IAhsakEIbGohHCABIBUgCmpBeyAIbGpBCGxqIR0gASAVIApqQXogCGxqQQhsaiEeIAEgFSAKakF5IAhsakEIbGohH0EAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQA/fIBCyAg/QwMtFvKfLOCPwy0W8p8s4I/IBggEGr9AAQA/fIB/e0B/Qx77ro8dHuwP3vuujx0e7A/IBkgEGr9AAQA/fIB/fAB/Qy5lij748mpP7mWKPvjyak/IBogEGr9AAQA/fIB/fEB/Qy4F1mxRt2vP7gXWbFG3a8/IBsgEGr9AAQA/fIB/fEB/QykJAXFeJWwP6QkBcV4lbA/IBwgEGr9AAQA/fIB/fAB/QxXAznNpzOAP1cDOc2nM4A/IB0gEGr9AAQA/fIB/fEB/QygxXjrAZUfP6DFeOsBlR8/IB4gEGr9AAQA/fIB/fEB/Qxbmxz3E7lDP1ubHPcTuUM/IB8gEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRAy0W8p8s4I/IBggEGorAwCimkR77ro8dHuwPyAZIBBqKwMAoqBEuZYo++PJqT8gGiAQaisDAKKhRLgXWbFG3a8/IBsgEGorAwCioUSkJAXFeJWwPyAcIBBqKwMAoqBEVwM5zaczgD8gHSAQaisDAKKhRKDFeOsBlR8/IB4gEGorAwCioURbmxz3E7lDPyAfIBBqKwMAoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIAVBD2sgDUggBUEPayAMSEsEQCATIAdsIAVBD2sgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQXsgCGxqQQhsaiEZIAEgFSAKakF/IAhsakEIbGohGiABIBUgCmpBfCAIbGpBCGxqIRsgASAVIApqQX4gCGxqQQhsaiEcIAEgFSAKakF9IAhsakEIbGohHUEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQA/fIBCyAg/Qw75brxOldOPzvluvE6V04/IBggEGr9AAQAIBkgEGr9AAQA/fEB/fIB/e0B/QzDcCdxU4yKP8NwJ3FTjIo/IBogEGr9AAQAIBsgEGr9AAQA/fEB/fIB/fAB/Qyq+vr5bYqhP6r6+vltiqE/IBwgEGr9AAQAIB0gEGr9AAQA/fEB/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRDvluvE6V04/IBggEGorAwAgGSAQaisDAKGimkTDcCdxU4yKPyAaIBBqKwMAIBsgEGorAwChoqBEqvr6+W2KoT8gHCAQaisDACAdIBBqKwMAoaKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyAFQQ5rIA1IIAVBDmsgDEhLBEAgEyAHbCAFQQ5rIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakF7IAhsakEIbGohGSABIBUgCmpBfyAIbGpBCGxqIRogASAVIApqQXwgCGxqQQhsaiEbIAEgFSAKakF+IAhsakEIbGohHCABIBUgCmpBfSAIbGpBCGxqIR1BACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0ME6Yl3zeBMz8TpiXfN4EzPyAYIBBq/QAEACAZIBBq/QAEAP3wAf3yAf0MHXm4ztNBTT8debjO00FNPyAaIBBq/QAEACAbIBBq/QAEAP3wAf3yAf3xAf0ME6Yl3zeBQz8TpiXfN4FDPyAcIBBq/QAEACAdIBBq/QAEAP3wAf3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQTpiXfN4EzPyAYIBBqKwMAIBkgEGorAwCgokQdebjO00FNPyAaIBBqKwMAIBsgEGorAwCgoqFEE6Yl3zeBQz8gHCAQaisDACAdIBBqKwMAoKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyAFQQ1rIA1IIAVBDWsgDEhLBEAgEyAHbCAFQQ1rIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakF/IAhsakEIbGohGSABIBUgCmpBfiAIbGpBCGxqIRogASAVIApqQX0gCGxqQQhsaiEbIAEgFSAKakF8IAhsakEIbGohHCABIBUgCmpBeyAIbGpBCGxqIR1BACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0MN5I+jJRWAT83kj6MlFYBPyAYIBBq/QAEAP3yAf0Milo86h+sJT+KWjzqH6wlPyAZIBBq/QAEAP3yAf3xAf0MZHIwvA6sNT9kcjC8Dqw1PyAaIBBq/QAEAP3yAf3wAf0MUH4qJQasNT9QfiolBqw1PyAbIBBq/QAEAP3yAf3xAf0MUH4qJQasJT9QfiolBqwlPyAcIBBq/QAEAP3yAf3wAf0M6cEmMHJWAT/pwSYwclYBPyAdIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQ3kj6MlFYBPyAYIBBqKwMAokSKWjzqH6wlPyAZIBBqKwMAoqFEZHIwvA6sNT8gGiAQaisDAKKgRFB+KiUGrDU/IBsgEGorAwCioURQfiolBqwlPyAcIBBqKwMAoqBE6cEmMHJWAT8gHSAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyAFQQxrIA1IIAVBDGsgDEhLBEAgEyAHbCAFQQxrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakF/IAhsakEIbGohGSABIBUgCmpBfiAIbGpBCGxqIRogASAVIApqQX0gCGxqQQhsaiEbIAEgFSAKakF8IAhsakEIbGohHCABIBUgCmpBeyAIbGpBCGxqIR0gASAVIApqQXogCGxqQQhsaiEeIAEgFSAKakF5IAhsakEIbGohH0EAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQA/fIBCyAg/QyO2IvDw3e8P47Yi8PDd7w/IBggEGr9AAQA/fIB/e0B/QyQ0d1RP4vmP5DR3VE/i+Y/IBkgEGr9AAQA/fIB/fAB/QyEVLiGmWHbP4RUuIaZYds/IBogEGr9AAQA/fIB/fAB/QwHNWwpWpiFPwc1bClamIU/IBsgEGr9AAQA/fIB/fEB/Qyx/napdiV4P7H+dql2JXg/IBwgEGr9AAQA/fIB/fEB/QzmUmTGPnWKP+ZSZMY+dYo/IB0gEGr9AAQA/fIB/fEB/QzaTq8iEKBgP9pOryIQoGA/IB4gEGr9AAQA/fIB/fEB/QzkqhcbcQOFP+SqFxtxA4U/IB8gEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRI7Yi8PDd7w/IBggEGorAwCimkSQ0d1RP4vmPyAZIBBqKwMAoqBEhFS4hplh2z8gGiAQaisDAKKgRAc1bClamIU/IBsgEGorAwCioUSx/napdiV4PyAcIBBqKwMAoqFE5lJkxj51ij8gHSAQaisDAKKhRNpOryIQoGA/IB4gEGorAwCioUTkqhcbcQOFPyAfIBBqKwMAoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIAVBC2sgDUggBUELayAMSEsEQCATIAdsIAVBC2sgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF+IAhsakEIbGohGiABIBUgCmpBfSAIbGpBCGxqIRsgASAVIApqQXwgCGxqQQhsaiEcIAEgFSAKakF7IAhsakEIbGohHSABIBUgCmpBeiAIbGpBCGxqIR4gASAVIApqQXkgCGxqQQhsaiEfQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DErrtt5L7qA/Suu23kvuoD8gGCAQav0ABAD98gH97QH9DOO0LtXPwuE/47Qu1c/C4T8gGSAQav0ABAD98gH98AH9DD6PEjo24t8/Po8SOjbi3z8gGiAQav0ABAD98gH98QH9DAvtIJ8lApg/C+0gnyUCmD8gGyAQav0ABAD98gH98QH9DCLe5P698Fc/It7k/r3wVz8gHCAQav0ABAD98gH98QH9DLpEmh1OBXE/ukSaHU4FcT8gHSAQav0ABAD98gH98QH9DBmN5EFmplU/GY3kQWamVT8gHiAQav0ABAD98gH98QH9DOELUY2wC3s/4QtRjbALez8gHyAQav0ABAD98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJESuu23kvuoD8gGCAQaisDAKKaROO0LtXPwuE/IBkgEGorAwCioEQ+jxI6NuLfPyAaIBBqKwMAoqFEC+0gnyUCmD8gGyAQaisDAKKhRCLe5P698Fc/IBwgEGorAwCioUS6RJodTgVxPyAdIBBqKwMAoqFEGY3kQWamVT8gHiAQaisDAKKhROELUY2wC3s/IB8gEGorAwCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgBUEKayANSCAFQQprIAxISwRAIBMgB2wgBUEKayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRkgASAVIApqQX4gCGxqQQhsaiEaIAEgFSAKakF9IAhsakEIbGohGyABIBUgCmpBfCAIbGpBCGxqIRwgASAVIApqQXsgCGxqQQhsaiEdIAEgFSAKakF6IAhsakEIbGohHiABIBUgCmpBeSAIbGpBCGxqIR9BACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0MTEjmuu9qrj9MSOa672quPyAYIBBq/QAEAP3yAf0MGRORThmNsT8ZE5FOGY2xPyAZIBBq/QAEAP3yAf3xAf0MN7YV/5wjqj83thX/nCOqPyAaIBBq/QAEAP3yAf3xAf0MFtTgSxttsD8W1OBLG22wPyAbIBBq/QAEAP3yAf3wAf0MZZkdYOg8cz9lmR1g6DxzPyAcIBBq/QAEAP3yAf3xAf0Mzf8TcpG6bj/N/xNykbpuPyAdIBBq/QAEAP3yAf3wAf0Me8HcK0lXRj97wdwrSVdGPyAeIBBq/QAEAP3yAf3wAf0MVD7RY/5Lbj9UPtFj/ktuPyAfIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkRMSOa672quPyAYIBBqKwMAokQZE5FOGY2xPyAZIBBqKwMAoqFEN7YV/5wjqj8gGiAQaisDAKKhRBbU4EsbbbA/IBsgEGorAwCioERlmR1g6DxzPyAcIBBqKwMAoqFEzf8TcpG6bj8gHSAQaisDAKKgRHvB3CtJV0Y/IB4gEGorAwCioERUPtFj/ktuPyAfIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIAVBCWsgDUggBUEJayAMSEsEQCATIAdsIAVBCWsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF+IAhsakEIbGohGiABIBUgCmpBfSAIbGpBCGxqIRsgASAVIApqQXwgCGxqQQhsaiEcIAEgFSAKakF7IAhsakEIbGohHSABIBUgCmpBeiAIbGpBCGxqIR4gASAVIApqQXkgCGxqQQhsaiEfQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DIzfdMhWYok/jN90yFZiiT8gGCAQav0ABAD98gH9DBehoGA7IqI/F6GgYDsioj8gGSAQav0ABAD98gH98QH9DLimQx72f6E/uKZDHvZ/oT8gGiAQav0ABAD98gH98AH9DMLOpZxVvYk/ws6lnFW9iT8gGyAQav0ABAD98gH98QH9DFciVbY9sVY/VyJVtj2xVj8gHCAQav0ABAD98gH98AH9DHQ9CSBAfDw/dD0JIEB8PD8gHSAQav0ABAD98gH98AH9DOqnWGVBiRg/6qdYZUGJGD8gHiAQav0ABAD98gH98AH9DCFtDM+FcEA/IW0Mz4VwQD8gHyAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEjN90yFZiiT8gGCAQaisDAKJEF6GgYDsioj8gGSAQaisDAKKhRLimQx72f6E/IBogEGorAwCioETCzqWcVb2JPyAbIBBqKwMAoqFEVyJVtj2xVj8gHCAQaisDAKKgRHQ9CSBAfDw/IB0gEGorAwCioETqp1hlQYkYPyAeIBBqKwMAoqBEIW0Mz4VwQD8gHyAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyAFQQhrIA1IIAVBCGsgDEhLBEAgEyAHbCAFQQhrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakF/IAhsakEIbGohGSABIBUgCmpBfiAIbGpBCGxqIRogASAVIApqQX0gCGxqQQhsaiEbIAEgFSAKakF8IAhsakEIbGohHCABIBUgCmpBeyAIbGpBCGxqIR0gASAVIApqQXogCGxqQQhsaiEeIAEgFSAKakF5IAhsakEIbGohH0EAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQA/fIBCyAg/QyRWVPfTUVHP5FZU99NRUc/IBggEGr9AAQA/fIB/e0B/QyazWwi9rNPP5rNbCL2s08/IBkgEGr9AAQA/fIB/fAB/Qz5K6uDmFhEP/krq4OYWEQ/IBogEGr9AAQA/fIB/fAB/QzX3oHjLbVQP9fegeMttVA/IBsgEGr9AAQA/fIB/fEB/Qws3n6v16ojPyzefq/XqiM/IBwgEGr9AAQA/fIB/fAB/QzTfQjD408iP9N9CMPjTyI/IB0gEGr9AAQA/fIB/fEB/Qz+cCV14Yv/Pv5wJXXhi/8+IB4gEGr9AAQA/fIB/fEB/QxxxCpD9CIlP3HEKkP0IiU/IB8gEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRJFZU99NRUc/IBggEGorAwCimkSazWwi9rNPPyAZIBBqKwMAoqBE+Surg5hYRD8gGiAQaisDAKKgRNfegeMttVA/IBsgEGorAwCioUQs3n6v16ojPyAcIBBqKwMAoqBE030Iw+NPIj8gHSAQaisDAKKhRP5wJXXhi/8+IB4gEGorAwCioURxxCpD9CIlPyAfIBBqKwMAoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIAVBB2sgDUggBUEHayAMSEsEQCATIAdsIAVBB2sgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF+IAhsakEIbGohGiABIBUgCmpBfSAIbGpBCGxqIRsgASAVIApqQXwgCGxqQQhsaiEcIAEgFSAKakF7IAhsakEIbGohHSABIBUgCmpBeiAIbGpBCGxqIR4gASAVIApqQXkgCGxqQQhsaiEfQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DPi2PZoaAyM/+LY9mhoDIz8gGCAQav0ABAD98gH97QH9DKjZyQE3Yjg/qNnJATdiOD8gGSAQav0ABAD98gH98AH9DHy0m41TfDU/fLSbjVN8NT8gGiAQav0ABAD98gH98QH9DL9AQxHo0iM/v0BDEejSIz8gGyAQav0ABAD98gH98AH9DNjwV3UU7wk/2PBXdRTvCT8gHCAQav0ABAD98gH98QH9DBas92/sRvA+Fqz3b+xG8D4gHSAQav0ABAD98gH98QH9DIRlkq8JC8w+hGWSrwkLzD4gHiAQav0ABAD98gH98QH9DHw5i5XTyfI+fDmLldPJ8j4gHyAQav0ABAD98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJE+LY9mhoDIz8gGCAQaisDAKKaRKjZyQE3Yjg/IBkgEGorAwCioER8tJuNU3w1PyAaIBBqKwMAoqFEv0BDEejSIz8gGyAQaisDAKKgRNjwV3UU7wk/IBwgEGorAwCioUQWrPdv7EbwPiAdIBBqKwMAoqFEhGWSrwkLzD4gHiAQaisDAKKhRHw5i5XTyfI+IB8gEGorAwCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgBUEGayANSCAFQQZrIAxISwRAIBMgB2wgBUEGayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRkgASAVIApqQX4gCGxqQQhsaiEaIAEgFSAKakF9IAhsakEIbGohGyABIBUgCmpBfCAIbGpBCGxqIRwgASAVIApqQXsgCGxqQQhsaiEdIAEgFSAKakF6IAhsakEIbGohHiABIBUgCmpBeSAIbGpBCGxqIR9BACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0MHKKYiJsi2z8copiImyLbPyAYIBBq/QAEAP3yAf0M7nf+Q0Ai5T/ud/5DQCLlPyAZIBBq/QAEAP3yAf3wAf0MER8m3YjXtT8RHybdiNe1PyAaIBBq/QAEAP3yAf3xAf0M7TWlmHYXjD/tNaWYdheMPyAbIBBq/QAEAP3yAf3xAf0M82PZoQBKhz/zY9mhAEqHPyAcIBBq/QAEAP3yAf3wAf0MtdqmlJoVgD+12qaUmhWAPyAdIBBq/QAEAP3yAf3wAf0MKJhw80LMUj8omHDzQsxSPyAeIBBq/QAEAP3yAf3wAf0MncSUS9CRdz+dxJRL0JF3PyAfIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQcopiImyLbPyAYIBBqKwMAokTud/5DQCLlPyAZIBBqKwMAoqBEER8m3YjXtT8gGiAQaisDAKKhRO01pZh2F4w/IBsgEGorAwCioUTzY9mhAEqHPyAcIBBqKwMAoqBEtdqmlJoVgD8gHSAQaisDAKKgRCiYcPNCzFI/IB4gEGorAwCioESdxJRL0JF3PyAfIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIAVBBWsgDUggBUEFayAMSEsEQCATIAdsIAVBBWsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF+IAhsakEIbGohGiABIBUgCmpBfSAIbGpBCGxqIRsgASAVIApqQXwgCGxqQQhsaiEcIAEgFSAKakF7IAhsakEIbGohHSABIBUgCmpBeiAIbGpBCGxqIR4gASAVIApqQXkgCGxqQQhsaiEfQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DGadCqWm7d8/Zp0Kpabt3z8gGCAQav0ABAD98gH9DLMj0+y+HuE/syPT7L4e4T8gGSAQav0ABAD98gH98QH9DK7whuezJbc/rvCG57Mltz8gGiAQav0ABAD98gH98AH9DK8vMXJh064/ry8xcmHTrj8gGyAQav0ABAD98gH98QH9DHUq+46PIVU/dSr7jo8hVT8gHCAQav0ABAD98gH98AH9DJk83gXbllw/mTzeBduWXD8gHSAQav0ABAD98gH98AH9DNW0yNrsO0k/1bTI2uw7ST8gHiAQav0ABAD98gH98QH9DF5fT2z63W0/Xl9PbPrdbT8gHyAQav0ABAD98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEZp0Kpabt3z8gGCAQaisDAKJEsyPT7L4e4T8gGSAQaisDAKKhRK7whuezJbc/IBogEGorAwCioESvLzFyYdOuPyAbIBBqKwMAoqFEdSr7jo8hVT8gHCAQaisDAKKgRJk83gXbllw/IB0gEGorAwCioETVtMja7DtJPyAeIBBqKwMAoqFEXl9PbPrdbT8gHyAQaisDAKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyAFQQRrIA1IIAVBBGsgDEhLBEAgEyAHbCAFQQRrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakF/IAhsakEIbGohGSABIBUgCmpBfiAIbGpBCGxqIRogASAVIApqQX0gCGxqQQhsaiEbIAEgFSAKakF8IAhsakEIbGohHCABIBUgCmpBeyAIbGpBCGxqIR0gASAVIApqQXogCGxqQQhsaiEeIAEgFSAKakF5IAhsakEIbGohH0EAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAhIBcgEGr9AAQA/fIBCyAg/QzzyBP4mjmaP/PIE/iaOZo/IBggEGr9AAQA/fIB/e0B/Qx03ihh7k6EP3TeKGHuToQ/IBkgEGr9AAQA/fIB/fAB/QxttCpCuPqzP220KkK4+rM/IBogEGr9AAQA/fIB/fAB/QxLm7G9NGqhP0ubsb00aqE/IBsgEGr9AAQA/fIB/fEB/Qxx+SCatg+bP3H5IJq2D5s/IBwgEGr9AAQA/fIB/fEB/Qw7sLPNHUSZPzuws80dRJk/IB0gEGr9AAQA/fIB/fEB/Qw4OLy7uJt3Pzg4vLu4m3c/IB4gEGr9AAQA/fIB/fEB/QxYdvvQbjadP1h2+9BuNp0/IB8gEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRPPIE/iaOZo/IBggEGorAwCimkR03ihh7k6EPyAZIBBqKwMAoqBEbbQqQrj6sz8gGiAQaisDAKKgREubsb00aqE/IBsgEGorAwCioURx+SCatg+bPyAcIBBqKwMAoqFEO7CzzR1EmT8gHSAQaisDAKKhRDg4vLu4m3c/IB4gEGorAwCioURYdvvQbjadPyAfIBBqKwMAoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIAVBA2sgDUggBUEDayAMSEsEQCATIAdsIAVBA2sgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF+IAhsakEIbGohGiABIBUgCmpBfSAIbGpBCGxqIRsgASAVIApqQXwgCGxqQQhsaiEcIAEgFSAKakF7IAhsakEIbGohHSABIBUgCmpBeiAIbGpBCGxqIR4gASAVIApqQXkgCGxqQQhsaiEfQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DJRkBPENx5s/lGQE8Q3Hmz8gGCAQav0ABAD98gH97QH9DKa4Xl52C6k/prheXnYLqT8gGSAQav0ABAD98gH98AH9DO6UuNVGUYg/7pS41UZRiD8gGiAQav0ABAD98gH98QH9DKIwbPBlcm8/ojBs8GVybz8gGyAQav0ABAD98gH98QH9DMxiqcj9G3c/zGKpyP0bdz8gHCAQav0ABAD98gH98QH9DFwwSUk1CnY/XDBJSTUKdj8gHSAQav0ABAD98gH98QH9DAyNq7rcmlM/DI2rutyaUz8gHiAQav0ABAD98gH98QH9DLiFYLUvKXk/uIVgtS8peT8gHyAQav0ABAD98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJElGQE8Q3Hmz8gGCAQaisDAKKaRKa4Xl52C6k/IBkgEGorAwCioETulLjVRlGIPyAaIBBqKwMAoqFEojBs8GVybz8gGyAQaisDAKKhRMxiqcj9G3c/IBwgEGorAwCioURcMElJNQp2PyAdIBBqKwMAoqFEDI2rutyaUz8gHiAQaisDAKKhRLiFYLUvKXk/IB8gEGorAwCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgBUECayANSCAFQQJrIAxISwRAIBMgB2wgBUECayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRkgASAVIApqQX4gCGxqQQhsaiEaIAEgFSAKakF9IAhsakEIbGohGyABIBUgCmpBfCAIbGpBCGxqIRwgASAVIApqQXsgCGxqQQhsaiEdIAEgFSAKakF6IAhsakEIbGohHiABIBUgCmpBeSAIbGpBCGxqIR9BACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgISAXIBBq/QAEAP3yAQsgIP0MhqZmu7R0ND+Gpma7tHQ0PyAYIBBq/QAEAP3yAf0MiZUYnnPE9T6JlRiec8T1PiAZIBBq/QAEAP3yAf3xAf0Mu6mNWRJ6Tz+7qY1ZEnpPPyAaIBBq/QAEAP3yAf3xAf0MWBSkid9jPD9YFKSJ32M8PyAbIBBq/QAEAP3yAf3wAf0M2RSI0YXuKD/ZFIjRhe4oPyAcIBBq/QAEAP3yAf3wAf0M/hhwH4RDKT/+GHAfhEMpPyAdIBBq/QAEAP3yAf3wAf0MrxC21TUlDD+vELbVNSUMPyAeIBBq/QAEAP3yAf3wAf0MIW6BFqhLKj8hboEWqEsqPyAfIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkSGpma7tHQ0PyAYIBBqKwMAokSJlRiec8T1PiAZIBBqKwMAoqFEu6mNWRJ6Tz8gGiAQaisDAKKhRFgUpInfYzw/IBsgEGorAwCioETZFIjRhe4oPyAcIBBqKwMAoqBE/hhwH4RDKT8gHSAQaisDAKKgRK8QttU1JQw/IB4gEGorAwCioEQhboEWqEsqPyAfIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIAVBAWsgDUggBUEBayAMSEsEQCATIAdsIAVBAWsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF+IAhsakEIbGohGiABIBUgCmpBfSAIbGpBCGxqIRsgASAVIApqQXwgCGxqQQhsaiEcIAEgFSAKakF7IAhsakEIbGohHSABIBUgCmpBeiAIbGpBCGxqIR4gASAVIApqQXkgCGxqQQhsaiEfQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICEgFyAQav0ABAD98gELICD9DGGhUPsf8zA/YaFQ+x/zMD8gGCAQav0ABAD98gH9DLH1YOAmlD8/sfVg4CaUPz8gGSAQav0ABAD98gH98QH9DHDqZvP27yM/cOpm8/bvIz8gGiAQav0ABAD98gH98AH9DNNW0ZHvYeU+01bRke9h5T4gGyAQav0ABAD98gH98AH9DAZrgPgXRgw/BmuA+BdGDD8gHCAQav0ABAD98gH98AH9DIJeOfR2gQs/gl459HaBCz8gHSAQav0ABAD98gH98AH9DDp57MJqh+o+OnnswmqH6j4gHiAQav0ABAD98gH98AH9DMtEAieKeQ4/y0QCJ4p5Dj8gHyAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEYaFQ+x/zMD8gGCAQaisDAKJEsfVg4CaUPz8gGSAQaisDAKKhRHDqZvP27yM/IBogEGorAwCioETTVtGR72HlPiAbIBBqKwMAoqBEBmuA+BdGDD8gHCAQaisDAKKgRIJeOfR2gQs/IB0gEGorAwCioEQ6eezCaofqPiAeIBBqKwMAoqBEy0QCJ4p5Dj8gHyAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyATQQFqIRMgEyAPSA0ACwsL4GsEAn8BewZ/AnsgAv0UIRkgA/0UIRogDiETIBMgD0gEQANAIAwhFCAUIA1IBEADQCATIAdsIBQgBmxqIRUgEyAJbCAUIAhsaiEWQQAgC0hBACAKSEsEQCABIBZBCGxqIRcgACAVQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkQxCT2hnnj1PyAXKwMAokTRPTs0sdfgPyAXKwMIoqFEG0TfXM2ZkD8gFysDEKKhROPEaaiPHok/IBcrAxiioEQUE9CtdMYcPyAXKwMgoqBEnf5cSguCEz8gFysDKKKhRD6LwOKQhtY/IBcrAzCioURKUbWOx9yhPyAXKwM4oqBEHy5dNDxBoz8gFysDQKKgRM4FR8Z69HY/IBcrA0iioURlsEIyD14wPyAXKwNQoqFEuF10ebbhBT8gFysDWKKgRASHKTqn0p0/IBcrA2CioUSphL8/6I+LPyAXKwNooqBEDM+6Zhatdz8gFysDcKKhRPLIR7Lxbzs/IBcrA3iioEQNp81D8W8bPyAXKwOAAaKgRI02SrWC9OM+IBcrA4gBoqFEN4e0hE1QhT8gFysDkAGioERC8boFMgB8PyAXKwOYAaKgRAfABeMNyUg/IBcrA6ABoqFE/NB/4tvFAz4gFysDuAGioUQEq5VU5mudPyAXKwPAAaKgRAMimixl2Uc/IBcrA8gBoqFE41UJrxTJSD8gFysD0AGioUR6ub/TyagNPiAXKwPoAaKhoqA5AwALQQEgC0hBASAKSEsEQCABIBZBCGxqIRcgACAVQQFqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkRek4ykVGbePyAXKwMAokRQiDIC4mrAPyAXKwMIoqBE7HeV/a9eVz8gFysDEKKgRDNd+CgClnQ/IBcrAxiioUS/k/PxBNW7PiAXKwMgoqFECXdzLpOEAD8gFysDKKKgRFQkmCfNNuA/IBcrAzCioETcSQo/NwjBPyAXKwM4oqFENd/x1HIyhD8gFysDQKKhRGg4NxuFz20/IBcrA0iioERepegnmEQUPyAXKwNQoqBEs7NWGzqC+T4gFysDWKKhREBSYFnXzZM/IBcrA2CioERPwEFQNP1qPyAXKwNooqFEkNH0Bo33gj8gFysDcKKgRAz4xXxa0lU/IBcrA3iioUQmFmpcTbQSPyAXKwOAAaKhRN1kJKMcrOY+IBcrA4gBoqBEyha1RDATnT8gFysDkAGioESVgJc08q+APyAXKwOYAaKhRHpUhQpkR1U/IBcrA6ABoqFErMlNimfwGD8gFysDqAGioEQzyOIlZ/D4PiAXKwOwAaKgRMTdowGIIsI+IBcrA7gBoqFEbSnj2fYfnj8gFysDwAGioURQLTsbkXeDPyAXKwPIAaKhRLi0S/ekmCQ/IBcrA9ABoqFE63otdrJz/z0gFysD6AGioKKgOQMAC0ECIAtIQQIgCkhLBEAgASAWQQhsaiEXIAAgFUECakEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJElCd1zxNnwT8gFysDAKKaRFVEwFYal6g/IBcrAwiioUR7rpT2RniZPyAXKwMQoqBEsoTYWZYkZj8gFysDGKKgRB2fvA/vSiY/IBcrAyCioUSdoSN7Dxv3PiAXKwMooqFEU3FPJu3Q5T8gFysDMKKgRDJbYDSE79A/IBcrAziioESjOgdqQamQPyAXKwNAoqFEkPH4t7Defz8gFysDSKKhRCHAhya50Rw/IBcrA1CioER/NrXzaOYIPyAXKwNYoqBEy+JO2r1W5D8gFysDYKKgRHygpXeT5tE/IBcrA2iioUSiNBTkEHCQPyAXKwNwoqFEBcTNJcHxfz8gFysDeKKgRI6vSMWmoBs/IBcrA4ABoqBE0iuK8bkdCT8gFysDiAGioUQCQgIc1NHQPyAXKwOQAaKhRKlXJj3hLqE/IBcrA5gBoqBEEinnwmG1lz8gFysDoAGioERBkawukixoPyAXKwOoAaKhRKuD9hN9uCQ/IBcrA7ABoqFEi+idH5Id+T4gFysDuAGioEQ9tgAKINi0PyAXKwPAAaKgRFk2fnZcKak/IBcrA8gBoqBEcMBbBKP3Lz8gFysD0AGioURT8oY0p6ArPyAXKwPYAaKgRI6vSMWmoAs/IBcrA+ABoqBEkJYfPGcY1D4gFysD6AGioaKgOQMAC0EDIAtIQQMgCkhLBEAgASAWQQhsaiEXIAAgFUEDakEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJErFuBsC+lhj8gFysDAKKaRDe2rqDvkJA/IBcrAwiioETg2XCPKXZ2PyAXKwMQoqFEf6aYBa34PD8gFysDGKKgRMyttV7OVwQ/IBcrAyCioEToTfMwZxKpPiAXKwMooqFEl8s3roRogT8gFysDMKKhRCX6rw8Mznk/IBcrAziioESNmvVvty+FPyAXKwNAoqBE5f9XSaC2Vz8gFysDSKKgRGKy6aSj8Rc/IBcrA1CioUTzbtmShj7nPiAXKwNYoqFEHiYHM+X34D8gFysDYKKgRF+2nSryoMI/IBcrA2iioESAbfQqmYyEPyAXKwNwIBcrA6ABoKKhROIoQR7yKHA/IBcrA3ggFysDqAGhoqFEfdOFCMzzCz8gFysDgAEgFysDsAGgoqBEb5qDPUZp+T4gFysDiAEgFysDuAGhoqBE/KVwu2uj4D8gFysDkAGioEQ3YWYflBHDPyAXKwOYAaKhREAru3vB2KI/IBcrA8ABoqFEuNx4HoO7gz8gFysDyAGioURjK2C+qxGEPyAXKwPQAaKgRITYSMpSdVg/IBcrA9gBoqFEnl5kBtn2FD8gFysD4AGioURvmoM9RmnpPiAXKwPoAaKgRGWbZV/9OHk/IBcrA/ABoqBEWlcA3kVyLz8gFysD+AGioUTn5Ko+2fZUPyAXKwOAAqKhRImGjlPM8xs/IBcrA4gCoqBEiYaOU8zz+z4gFysDkAKioERMM5aCN1TEPiAXKwOYAqKhoqA5AwALQQQgC0hBBCAKSEsEQCABIBZBCGxqIRcgACAVQQRqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkTv7NfxgYuJPyAXKwMAokQGRpzGZ+c+PyAXKwMIoqFE6JzXUAK/dz8gFysDEKKhREjKlpgL+Ew/IBcrAxiioERIU6Md5k74PiAXKwMgoqBEPXAd4/eN1j4gFysDKKKhRCOZvAE6fHo/IBcrAzCioURaY5FUmYFBPyAXKwM4oqBExScud5DhUD8gFysDQKKhRCLTpz06ciw/IBcrA0iioUQSEcxr7CzzPiAXKwNQoqBEIbLHlh+w1D4gFysDWKKgRLvoOisB+bU/IBcrA2CioURQErKh5zl5PyAXKwNooqFERMGA7LoajT8gFysDcKKgRFtDxGTMo2A/IBcrA3iioERSKfKngoYcPyAXKwOAAaKhRC4dfE/ESfE+IBcrA4gBoqFE3iJhJWaj4j8gFysDkAGioESoeHdkWprIPyAXKwOYAaKgRL20Ic3iKYo/IBcrA6ABIBcrA9ABoKKhRDBGBu8E/XU/IBcrA6gBIBcrA9gBoaKhROFwoRpXBBM/IBcrA7ABIBcrA+ABoKKgRC4dfE/ESQE/IBcrA7gBIBcrA+gBoaKgROBfRDkx6uE/IBcrA8ABoqBEpnxIn0uRyT8gFysDyAGioUSNW/PAgyKyPyAXKwPwAaKhRPMmSfxfKnM/IBcrA/gBoqBEktYoDLdqjT8gFysDgAKioETxEfhjzKNgPyAXKwOIAqKhRAqxhPSChhw/IBcrA5ACoqFE9xX7usNJ8T4gFysDmAKioESA0hfH6iiBPyAXKwOgAqKgRMiEYzfiZDU/IBcrA6gCoqFECrGE9IKGXD8gFysDsAKioURcy61NVwQjPyAXKwO4AqKgRFzLrU1XBAM/IBcrA8ACoqBEV1YrKzmpyz4gFysDyAKioaKgOQMAC0EFIAtIQQUgCkhLBEAgASAWQQhsaiEXIAAgFUEFakEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJES5OEDja6fz8gFysDAKJEqU5nzknMQj8gFysDCKKhRFfYGD9+73M/IBcrAxCioUQkhZG6wtdIPyAXKwMYoqBEnyEMiwUm9j4gFysDIKKgRLdXgF7MutM+IBcrAyiioUQIxtr6ThiKPyAXKwMwoqFExRUTHQZiVj8gFysDOKKgRLjdJmLnPkg/IBcrA0CioETX4C8C0w0QPyAXKwNIoqFEzGdqPNYN8D4gFysDUKKhRN44u+/QWbc+IBcrA1iioERMHsuZJ/Z3PyAXKwNgoqBExtCZpRfCWT8gFysDaKKgRBGdbBoxkVk/IBcrA3CioUTGDhJhhBkhPyAXKwN4oqFE3Ng3HIQZAT8gFysDgAGioESfoB/AVt/IPiAXKwOIAaKgREvEQS5XeK0/IBcrA5ABoqFEDh8OUY6UZz8gFysDmAGioUS9mjpRG3aKPyAXKwOgAaKgRIfbJIOn7F0/IBcrA6gBoqBESsVTKkamGT8gFysDsAGioUTCnHYdIBfvPiAXKwO4AaKhRO0dGJ65COI/IBcrA8ABoqBEXsQsYBilxj8gFysDyAGioER88RImDTyHPyAXKwPQAaKhRFbSMPOAxXM/IBcrA9gBoqFE3Ng3HIQZET8gFysD4AGioETCnHYdIBf/PiAXKwPoAaKgRNYS0eTik+E/IBcrA/ABoqBETAfkMud3xj8gFysD+AGioUSnq8HUrz6HPyAXKwOAAqKhRKNxs/WAxXM/IBcrA4gCoqBEeKceSoQZET8gFysDkAKioETDR2YSHxf/PiAXKwOYAqKhRHN7Lkd1TrA/IBcrA6ACoqFEx+SyUrc7cT8gFysDqAKioEQNa6eieHOKPyAXKwOwAqKgRBKltYGn7F0/IBcrA7gCoqFENPstb0amGT8gFysDwAKioUTDR2YSHxfvPiAXKwPIAqKgRDpSw70M3H4/IBcrA9ACoqBEZ3xi07Q8Mz8gFysD2AKioUQ0+y1vRqZZPyAXKwPgAqKhRHinHkqEGSE/IBcrA+gCoqBEeKceSoQZAT8gFysD8AKioERpObgOTN/IPiAXKwP4AqKhoqA5AwALQQYgC0hBBiAKSEsEQCABIBZBCGxqIRcgACAVQQZqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkQomHDzQsxSPyAXKwMAokSOeDDnndIwPyAXKwMIoqBEk8bJL/riUj8gFysDEKKhROkOxLDXZyY/IBcrAxiioEQqZIWhoQTZPiAXKwMgoqBE/J03XzZLsz4gFysDKKKhRNpOryIQoGA/IBcrAzCioUQhvDCt3d08PyAXKwM4oqBEyZqwvG3fIT8gFysDQKKgRHrkieGTCuw+IBcrA0iioUQaD5OEjwrMPiAXKwNQoqFE7KYkUR5llD4gFysDWKKgRIIWT5PSmT8/IBcrA2CioESQ/Ef6QjUmPyAXKwNooqBE5motiQFE+T4gFysDcKKhRAkRNl3LO4E/IBcrA5ABoqBEJHseh7aiLT8gFysDmAGioEQK6KMjsGZaPyAXKwOgAaKhRNk5RtNqViE/IBcrA6gBoqFEg8x2jWpWAT8gFysDsAGioERrjvLo6zfJPiAXKwO4AaKgRGBChgctobA/IBcrA8ABoqFE0eamO73Acj8gFysDyAGioUQ8laYdC8WKPyAXKwPQAaKgRLs3dso6V14/IBcrA9gBoqBExDIy1J8BGj8gFysD4AGioURG5ppk2oXvPiAXKwPoAaKhRCh90id90uE/IBcrA/ABIBcrA6ACoKKgRH/sx37sx8Y/IBcrA/gBIBcrA6gCoaKgRBh5kRd5kYc/IBcrA4ACIBcrA7ACoKKhRL9AYWnrC3Q/IBcrA4gCIBcrA7gCoaKhRGcVAbxqVhE/IBcrA5ACIBcrA8ACoKKgRLts01XZhf8+IBcrA5gCIBcrA8gCoaKgRImIiIiIiLA/IBcrA9ACoqFEkRd5kRd5cT8gFysD2AKioEQbrdEardGKPyAXKwPgAqKgRHTlAck6V14/IBcrA+gCoqFEGqABGqABGj8gFysD8AKioUS7bNNV2YXvPiAXKwP4AqKgRJ/0SZ/0SX8/IBcrA4ADoqBEFDiBEziBMz8gFysDiAOioUQaoAEaoAFaPyAXKwOQA6KhRGcVAbxqViE/IBcrA5gDoqBEZxUBvGpWAT8gFysDoAOioESV8HUR4TfJPiAXKwOoA6KhoqA5AwALQQcgC0hBByAKSEsEQCABIBZBCGxqIRcgACAVQQdqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkSdxJRL0JF3PyAXKwMAoppElD+KnVHpUz8gFysDCKKhREb4lQ2/Xnc/IBcrAxCioESuT24YW8FMPyAXKwMYoqFEOrcd27Ff9z4gFysDIKKhRE5JjdbYKdY+IBcrAyiioETkqhcbcQOFPyAXKwMwoqBElrLgCMsHYj8gFysDOKKhRHfLDYPLPEg/IBcrA0CioURKoel+vckSPyAXKwNIoqBESFl7rbzJ8j4gFysDUKKgRONqbXwcVLs+IBcrA1iioUSki49HV4ZkPyAXKwNgoqFEg+T9tUVkSz8gFysDaKKhRF7FLViGjh8/IBcrA3AgFysDoAGgoqBEb12AaZADcD8gFysDkAGioURsoHhNxxs4PyAXKwOYAaKgRFrD+2DPjYM/IBcrA8ABoqBEfesk1VSgXj8gFysDyAGioEQIVvy3twhYPyAXKwPQAaKhRNk5RtNqViE/IBcrA9gBoqFEg8x2jWpWAT8gFysD4AGioERrjvLo6zfJPiAXKwPoAaKgRImIiIiIiLA/IBcrA/ABIBcrA4ADoKKhRJEXeZEXeXE/IBcrA/gBIBcrA4gDoaKhRBut0Rqt0Yo/IBcrA4ACIBcrA5ADoKKgRHTlAck6V14/IBcrA4gCIBcrA5gDoaKgRBqgARqgARo/IBcrA5ACIBcrA6ADoKKhRLts01XZhe8+IBcrA5gCIBcrA6gDoaKhRCh90id90uE/IBcrA6ACIBcrA9ACoKKgRH/sx37sx8Y/IBcrA6gCIBcrA9gCoaKgRBh5kRd5kYc/IBcrA7ACIBcrA+ACoKKhRL9AYWnrC3Q/IBcrA7gCIBcrA+gCoaKhRGcVAbxqVhE/IBcrA8ACIBcrA/ACoKKgRLts01XZhf8+IBcrA8gCIBcrA/gCoaKgRJ/0SZ/0SX8/IBcrA7ADoqBEFDiBEziBMz8gFysDuAOioUQaoAEaoAFaPyAXKwPAA6KhRGcVAbxqViE/IBcrA8gDoqBEZxUBvGpWAT8gFysD0AOioESV8HUR4TfJPiAXKwPYA6KhoqA5AwALIAEgFkEGQQggCiAKQQhIG2xqQRJrQQhsaiEXIAAgFUEIIAogCkEISBtqQQhsaiEYQQAhEEEAIBUgCyAFQQhrIAsgBUEIa0gbaiAVQQggCiAKQQhIG2prQQFtIBUgCyAFQQhrIAsgBUEIa0gbaiAVQQggCiAKQQhIG2prQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBggEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGiAYIBBq/QAEAP3yAQsgGf0Mn/RJn/RJfz+f9Emf9El/PyAXIBBBBmxqIBcgEEEGbGr9XQMA/VcDMAEgFyAQQQZsaiAXIBBBBmxq/V0D8AH9VwOgAgH98AH98gH9DBQ4gRM4gTM/FDiBEziBMz8gFyAQQQZsaiAXIBBBBmxq/V0DCP1XAzgBIBcgEEEGbGogFyAQQQZsav1dA/gB/VcDqAIB/fEB/fIB/fAB/QwaoAEaoAFaPxqgARqgAVo/IBcgEEEGbGogFyAQQQZsav1dAxD9VwNAASAXIBBBBmxqIBcgEEEGbGr9XQOAAv1XA7ACAf3wAf3yAf3xAf0MZxUBvGpWIT9nFQG8alYhPyAXIBBBBmxqIBcgEEEGbGr9XQMY/VcDSAEgFyAQQQZsaiAXIBBBBmxq/V0DiAL9VwO4AgH98QH98gH98QH9DGcVAbxqVgE/ZxUBvGpWAT8gFyAQQQZsaiAXIBBBBmxq/V0DIP1XA1ABIBcgEEEGbGogFyAQQQZsav1dA5AC/VcDwAIB/fAB/fIB/fAB/QyV8HUR4TfJPpXwdRHhN8k+IBcgEEEGbGogFyAQQQZsav1dAyj9VwNYASAXIBBBBmxqIBcgEEEGbGr9XQOYAv1XA8gCAf3xAf3yAf3wAf0MiYiIiIiIsD+JiIiIiIiwPyAXIBBBBmxqIBcgEEEGbGr9XQMw/VcDYAEgFyAQQQZsaiAXIBBBBmxq/V0DwAH9VwPwAQH98AH98gH98QH9DJEXeZEXeXE/kRd5kRd5cT8gFyAQQQZsaiAXIBBBBmxq/V0DOP1XA2gBIBcgEEEGbGogFyAQQQZsav1dA8gB/VcD+AEB/fEB/fIB/fEB/QwbrdEardGKPxut0Rqt0Yo/IBcgEEEGbGogFyAQQQZsav1dA0D9VwNwASAXIBBBBmxqIBcgEEEGbGr9XQPQAf1XA4ACAf3wAf3yAf3wAf0MdOUByTpXXj905QHJOldePyAXIBBBBmxqIBcgEEEGbGr9XQNI/VcDeAEgFyAQQQZsaiAXIBBBBmxq/V0D2AH9VwOIAgH98QH98gH98AH9DBqgARqgARo/GqABGqABGj8gFyAQQQZsaiAXIBBBBmxq/V0DUP1XA4ABASAXIBBBBmxqIBcgEEEGbGr9XQPgAf1XA5ACAf3wAf3yAf3xAf0Mu2zTVdmF7z67bNNV2YXvPiAXIBBBBmxqIBcgEEEGbGr9XQNY/VcDiAEBIBcgEEEGbGogFyAQQQZsav1dA+gB/VcDmAIB/fEB/fIB/fEB/QwofdInfdLhPyh90id90uE/IBcgEEEGbGogFyAQQQZsav1dA2D9VwOQAQEgFyAQQQZsaiAXIBBBBmxq/V0DkAH9VwPAAQH98AH98gH98AH9DH/sx37sx8Y/f+zHfuzHxj8gFyAQQQZsaiAXIBBBBmxq/V0DaP1XA5gBASAXIBBBBmxqIBcgEEEGbGr9XQOYAf1XA8gBAf3xAf3yAf3wAf0MGHmRF3mRhz8YeZEXeZGHPyAXIBBBBmxqIBcgEEEGbGr9XQNw/VcDoAEBIBcgEEEGbGogFyAQQQZsav1dA6AB/VcD0AEB/fAB/fIB/fEB/Qy/QGFp6wt0P79AYWnrC3Q/IBcgEEEGbGogFyAQQQZsav1dA3j9VwOoAQEgFyAQQQZsaiAXIBBBBmxq/V0DqAH9VwPYAQH98QH98gH98QH9DGcVAbxqVhE/ZxUBvGpWET8gFyAQQQZsaiAXIBBBBmxq/V0DgAH9VwOwAQEgFyAQQQZsaiAXIBBBBmxq/V0DsAH9VwPgAQH98AH98gH98AH9DLts01XZhf8+u2zTVdmF/z4gFyAQQQZsaiAXIBBBBmxq/V0DiAH9VwO4AQEgFyAQQQZsaiAXIBBBBmxq/V0DuAH9VwPoAQH98QH98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAYIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCAQaisDAKILIAJEn/RJn/RJfz8gFyAQQQZsaisDACAXIBBBBmxqKwPwAaCiRBQ4gRM4gTM/IBcgEEEGbGorAwggFyAQQQZsaisD+AGhoqBEGqABGqABWj8gFyAQQQZsaisDECAXIBBBBmxqKwOAAqCioURnFQG8alYhPyAXIBBBBmxqKwMYIBcgEEEGbGorA4gCoaKhRGcVAbxqVgE/IBcgEEEGbGorAyAgFyAQQQZsaisDkAKgoqBElfB1EeE3yT4gFyAQQQZsaisDKCAXIBBBBmxqKwOYAqGioESJiIiIiIiwPyAXIBBBBmxqKwMwIBcgEEEGbGorA8ABoKKhRJEXeZEXeXE/IBcgEEEGbGorAzggFyAQQQZsaisDyAGhoqFEG63RGq3Rij8gFyAQQQZsaisDQCAXIBBBBmxqKwPQAaCioER05QHJOldePyAXIBBBBmxqKwNIIBcgEEEGbGorA9gBoaKgRBqgARqgARo/IBcgEEEGbGorA1AgFyAQQQZsaisD4AGgoqFEu2zTVdmF7z4gFyAQQQZsaisDWCAXIBBBBmxqKwPoAaGioUQofdInfdLhPyAXIBBBBmxqKwNgIBcgEEEGbGorA5ABoKKgRH/sx37sx8Y/IBcgEEEGbGorA2ggFyAQQQZsaisDmAGhoqBEGHmRF3mRhz8gFyAQQQZsaisDcCAXIBBBBmxqKwOgAaCioUS/QGFp6wt0PyAXIBBBBmxqKwN4IBcgEEEGbGorA6gBoaKhRGcVAbxqVhE/IBcgEEEGbGorA4ABIBcgEEEGbGorA7ABoKKgRLts01XZhf8+IBcgEEEGbGorA4gBIBcgEEEGbGorA7gBoaKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLIAVBCGsgC0ggBUEIayAKSEsEQCAAIBUgBUEIa2pBCGxqIRcgASAWIARBAWtqQTtrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkROSY3W2CnWPiAYKwPYA6KaRDq3HduxX/c+IBgrA9ADoqFErk9uGFvBTD8gGCsDyAOioERG+JUNv153PyAYKwPAA6KgRJQ/ip1R6VM/IBgrA7gDoqBEncSUS9CRdz8gGCsDsAOioUTjam18HFS7PiAYKwOoA6KgREhZe628yfI+IBgrA6ADoqBESqHpfr3JEj8gGCsDmAOioUR3yw2DyzxIPyAYKwOQA6KhRJay4AjLB2I/IBgrA4gDoqBE5KoXG3EDhT8gGCsDgAOioERexS1Yho4fPyAYKwPgAiAYKwOwAqCioESD5P21RWRLPyAYKwPYAqKgRKSLj0dXhmQ/IBgrA9ACoqFEbKB4TccbOD8gGCsDqAKioURvXYBpkANwPyAYKwOgAqKhRGuO8ujrN8k+IBgrA5gCoqFEg8x2jWpWAT8gGCsDkAKioETZOUbTalYhPyAYKwOIAqKgRAhW/Le3CFg/IBgrA4ACoqFEfesk1VSgXj8gGCsD+AGioURaw/tgz42DPyAYKwPwAaKgRLts01XZhe8+IBgrA+gBIBgrA1ihoqBEGqABGqABGj8gGCsD4AEgGCsDUKCioUR05QHJOldePyAYKwPYASAYKwNIoaKhRBut0Rqt0Yo/IBgrA9ABIBgrA0CgoqBEkRd5kRd5cT8gGCsDyAEgGCsDOKGioESJiIiIiIiwPyAYKwPAASAYKwMwoKKhRLts01XZhf8+IBgrA7gBIBgrA4gBoaKhRGcVAbxqVhE/IBgrA7ABIBgrA4ABoKKgRL9AYWnrC3Q/IBgrA6gBIBgrA3ihoqBEGHmRF3mRhz8gGCsDoAEgGCsDcKCioUR/7Md+7MfGPyAYKwOYASAYKwNooaKhRCh90id90uE/IBgrA5ABIBgrA2CgoqBElfB1EeE3yT4gGCsDKKKgRGcVAbxqVgE/IBgrAyCioERnFQG8alYhPyAYKwMYoqFEGqABGqABWj8gGCsDEKKhRBQ4gRM4gTM/IBgrAwiioESf9Emf9El/PyAYKwMAoqCioDkDAAsgBUEHayALSCAFQQdrIApISwRAIAAgFSAFQQdrakEIbGohFyABIBYgBEEBa2pBNWtBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRPydN182S7M+IBgrA6gDokQqZIWhoQTZPiAYKwOgA6KgROkOxLDXZyY/IBgrA5gDoqFEk8bJL/riUj8gGCsDkAOioUSOeDDnndIwPyAYKwOIA6KhRCiYcPNCzFI/IBgrA4ADoqBE7KYkUR5llD4gGCsD+AKioUQaD5OEjwrMPiAYKwPwAqKhRHrkieGTCuw+IBgrA+gCoqBEyZqwvG3fIT8gGCsD4AKioEQhvDCt3d08PyAYKwPYAqKhRNpOryIQoGA/IBgrA9ACoqFE5motiQFE+T4gGCsDsAKioUSQ/Ef6QjUmPyAYKwOoAqKhRIIWT5PSmT8/IBgrA6ACoqBEa47y6Os3yT4gGCsDmAKioUSDzHaNalYBPyAYKwOQAqKgRNk5RtNqViE/IBgrA4gCoqBECuijI7BmWj8gGCsDgAKioUQkex6HtqItPyAYKwP4AaKhRAkRNl3LO4E/IBgrA/ABoqBERuaaZNqF7z4gGCsD6AGioETEMjLUnwEaPyAYKwPgAaKhRLs3dso6V14/IBgrA9gBoqFEPJWmHQvFij8gGCsD0AGioETR5qY7vcByPyAYKwPIAaKgRGBChgctobA/IBgrA8ABoqFEu2zTVdmF/z4gGCsDuAEgGCsDiAGhoqFEZxUBvGpWET8gGCsDsAEgGCsDgAGgoqBEv0BhaesLdD8gGCsDqAEgGCsDeKGioEQYeZEXeZGHPyAYKwOgASAYKwNwoKKhRH/sx37sx8Y/IBgrA5gBIBgrA2ihoqFEKH3SJ33S4T8gGCsDkAEgGCsDYKCioES7bNNV2YXvPiAYKwNYoqFEGqABGqABGj8gGCsDUKKhRHTlAck6V14/IBgrA0iioEQbrdEardGKPyAYKwNAoqBEkRd5kRd5cT8gGCsDOKKhRImIiIiIiLA/IBgrAzCioUSV8HUR4TfJPiAYKwMooqBEZxUBvGpWAT8gGCsDIKKgRGcVAbxqViE/IBgrAxiioUQaoAEaoAFaPyAYKwMQoqFEFDiBEziBMz8gGCsDCKKgRJ/0SZ/0SX8/IBgrAwCioKKgOQMACyAFQQZrIAtIIAVBBmsgCkhLBEAgACAVIAVBBmtqQQhsaiEXIAEgFiAEQQFrakEva0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEt1eAXsy60z4gGCsD+AKiRJ8hDIsFJvY+IBgrA/ACoqBEJIWRusLXSD8gGCsD6AKioURX2Bg/fu9zPyAYKwPgAqKhRKlOZ85JzEI/IBgrA9gCoqBES5OEDja6fz8gGCsD0AKioETeOLvv0Fm3PiAYKwPIAqKhRMxnajzWDfA+IBgrA8ACoqFE1+AvAtMNED8gGCsDuAKioES43SZi5z5IPyAYKwOwAqKgRMUVEx0GYlY/IBgrA6gCoqFECMba+k4Yij8gGCsDoAKioUSfoB/AVt/IPiAYKwOYAqKhRNzYNxyEGQE/IBgrA5ACoqBExg4SYYQZIT8gGCsDiAKioEQRnWwaMZFZPyAYKwOAAqKhRMbQmaUXwlk/IBgrA/gBoqFETB7LmSf2dz8gGCsD8AGioETCnHYdIBfvPiAYKwPoAaKgRErFUypGphk/IBgrA+ABoqFEh9skg6fsXT8gGCsD2AGioUS9mjpRG3aKPyAYKwPQAaKgRA4fDlGOlGc/IBgrA8gBoqBES8RBLld4rT8gGCsDwAGioUTCnHYdIBf/PiAYKwO4AaKhRNzYNxyEGRE/IBgrA7ABoqBEVtIw84DFcz8gGCsDqAGioER88RImDTyHPyAYKwOgAaKhRF7ELGAYpcY/IBgrA5gBoqFE7R0YnrkI4j8gGCsDkAGioETDR2YSHxf/PiAYKwOIAaKgRHinHkqEGRE/IBgrA4ABoqBEo3Gz9YDFcz8gGCsDeKKhRKerwdSvPoc/IBgrA3CioURMB+Qy53fGPyAYKwNooqBE1hLR5OKT4T8gGCsDYKKgRMNHZhIfF+8+IBgrA1iioUQ0+y1vRqYZPyAYKwNQoqFEEqW1gafsXT8gGCsDSKKgRA1rp6J4c4o/IBgrA0CioETH5LJStztxPyAYKwM4oqFEc3suR3VOsD8gGCsDMKKhRGk5uA5M38g+IBgrAyiioER4px5KhBkBPyAYKwMgoqBEeKceSoQZIT8gGCsDGKKhRDT7LW9Gplk/IBgrAxCioURnfGLTtDwzPyAYKwMIoqBEOlLDvQzcfj8gGCsDAKKgoqA5AwALIAVBBWsgC0ggBUEFayAKSEsEQCAAIBUgBUEFa2pBCGxqIRcgASAWIARBAWtqQSlrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkQ9cB3j943WPiAYKwPIAqJESFOjHeZO+D4gGCsDwAKioERIypaYC/hMPyAYKwO4AqKhROic11ACv3c/IBgrA7ACoqFEBkacxmfnPj8gGCsDqAKioETv7NfxgYuJPyAYKwOgAqKgRCGyx5YfsNQ+IBgrA5gCoqFEEhHMa+ws8z4gGCsDkAKioEQi06c9OnIsPyAYKwOIAqKgRMUnLneQ4VA/IBgrA4ACoqFEWmORVJmBQT8gGCsD+AGioUQjmbwBOnx6PyAYKwPwAaKhRC4dfE/ESfE+IBgrA+gBoqBEUinyp4KGHD8gGCsD4AGioURbQ8RkzKNgPyAYKwPYAaKhRETBgOy6Go0/IBgrA9ABoqBEUBKyoec5eT8gGCsDyAGioES76DorAfm1PyAYKwPAAaKhRC4dfE/ESQE/IBgrA7gBIBgrA4gBoaKhROFwoRpXBBM/IBgrA7ABIBgrA4ABoKKgRDBGBu8E/XU/IBgrA6gBIBgrA3ihoqBEvbQhzeIpij8gGCsDoAEgGCsDcKCioUSoeHdkWprIPyAYKwOYAaKhRN4iYSVmo+I/IBgrA5ABoqBEpnxIn0uRyT8gGCsDaKKgROBfRDkx6uE/IBgrA2CioET3Ffu6w0nxPiAYKwNYoqFECrGE9IKGHD8gGCsDUKKhRPER+GPMo2A/IBgrA0iioESS1igMt2qNPyAYKwNAoqBE8yZJ/F8qcz8gGCsDOKKhRI1b88CDIrI/IBgrAzCioURXVisrOanLPiAYKwMooqBEXMutTVcEAz8gGCsDIKKgRFzLrU1XBCM/IBgrAxiioUQKsYT0goZcPyAYKwMQoqFEyIRjN+JkNT8gGCsDCKKgRIDSF8fqKIE/IBgrAwCioKKgOQMACyAFQQRrIAtIIAVBBGsgCkhLBEAgACAVIAVBBGtqQQhsaiEXIAEgFiAEQQFrakEja0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJE6E3zMGcSqT4gGCsDmAKiRMyttV7OVwQ/IBgrA5ACoqBEf6aYBa34PD8gGCsDiAKioUTg2XCPKXZ2PyAYKwOAAqKhRDe2rqDvkJA/IBgrA/gBoqFErFuBsC+lhj8gGCsD8AGioUTzbtmShj7nPiAYKwPoAaKgRGKy6aSj8Rc/IBgrA+ABoqFE5f9XSaC2Vz8gGCsD2AGioUSNmvVvty+FPyAYKwPQAaKgRCX6rw8Mznk/IBgrA8gBoqFEl8s3roRogT8gGCsDwAGioURvmoM9Rmn5PiAYKwO4ASAYKwOIAaGioUR904UIzPMLPyAYKwOwASAYKwOAAaCioETiKEEe8ihwPyAYKwOoASAYKwN4oaKgRIBt9CqZjIQ/IBgrA6ABIBgrA3CgoqFEX7adKvKgwj8gGCsDmAGioUQeJgcz5ffgPyAYKwOQAaKgRDdhZh+UEcM/IBgrA2iioET8pXC7a6PgPyAYKwNgoqBEb5qDPUZp6T4gGCsDWKKhRJ5eZAbZ9hQ/IBgrA1CioUSE2EjKUnVYPyAYKwNIoqBEYytgvqsRhD8gGCsDQKKgRLjceB6Du4M/IBgrAziioERAK7t7wdiiPyAYKwMwoqFETDOWgjdUxD4gGCsDKKKgRImGjlPM8/s+IBgrAyCioESJho5TzPMbPyAYKwMYoqFE5+SqPtn2VD8gGCsDEKKhRFpXAN5Fci8/IBgrAwiioERlm2Vf/Th5PyAYKwMAoqCioDkDAAsgBUEDayALSCAFQQNrIApISwRAIAAgFSAFQQNrakEIbGohFyABIBYgBEEBa2pBHWtBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRJ2hI3sPG/c+IBgrA+gBokQdn7wP70omPyAYKwPgAaKhRLKE2FmWJGY/IBgrA9gBoqFEe66U9kZ4mT8gGCsD0AGioERVRMBWGpeoPyAYKwPIAaKgRJQndc8TZ8E/IBgrA8ABoqFEfza182jmCD8gGCsDuAGioUQhwIcmudEcPyAYKwOwAaKgRJDx+Lew3n8/IBgrA6gBoqBEozoHakGpkD8gGCsDoAGioUQyW2A0hO/QPyAYKwOYAaKhRFNxTybt0OU/IBgrA5ABoqBE0iuK8bkdCT8gGCsDiAGioESOr0jFpqAbPyAYKwOAAaKgRAXEzSXB8X8/IBgrA3iioUSiNBTkEHCQPyAYKwNwoqFEfKCld5Pm0T8gGCsDaKKgRMviTtq9VuQ/IBgrA2CioESL6J0fkh35PiAYKwNYoqFEq4P2E324JD8gGCsDUKKhREGRrC6SLGg/IBgrA0iioEQSKefCYbWXPyAYKwNAoqBEqVcmPeEuoT8gGCsDOKKhRAJCAhzU0dA/IBgrAzCioUSQlh88ZxjUPiAYKwMooqBEjq9IxaagCz8gGCsDIKKgRFPyhjSnoCs/IBgrAxiioURwwFsEo/cvPyAYKwMQoqFEWTZ+dlwpqT8gGCsDCKKhRD22AAog2LQ/IBgrAwCioKKgOQMACyAFQQJrIAtIIAVBAmsgCkhLBEAgACAVIAVBAmtqQQhsaiEXIAEgFiAEQQFrakEda0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJECXdzLpOEAD8gGCsD6AGimkS/k/PxBNW7PiAYKwPgAaKhRDNd+CgClnQ/IBgrA9gBoqBE7HeV/a9eVz8gGCsD0AGioERQiDIC4mrAPyAYKwPIAaKhRF6TjKRUZt4/IBgrA8ABoqBEs7NWGzqC+T4gGCsDuAGioERepegnmEQUPyAYKwOwAaKgRGg4NxuFz20/IBgrA6gBoqFENd/x1HIyhD8gGCsDoAGioUTcSQo/NwjBPyAYKwOYAaKgRFQkmCfNNuA/IBgrA5ABoqBE3WQkoxys5j4gGCsDiAGioUQmFmpcTbQSPyAYKwOAAaKhRAz4xXxa0lU/IBgrA3iioESQ0fQGjfeCPyAYKwNwoqBET8BBUDT9aj8gGCsDaKKgREBSYFnXzZM/IBgrA2CioETE3aMBiCLCPiAYKwNYoqBEM8jiJWfw+D4gGCsDUKKgRKzJTYpn8Bg/IBgrA0iioUR6VIUKZEdVPyAYKwNAoqFElYCXNPKvgD8gGCsDOKKgRMoWtUQwE50/IBgrAzCioETrei12snP/PSAYKwMooqFEuLRL96SYJD8gGCsDEKKhRFAtOxuRd4M/IBgrAwiioERtKePZ9h+ePyAYKwMAoqGioDkDAAsgBUEBayALSCAFQQFrIApISwRAIAAgFSAFQQFrakEIbGohFyABIBYgBEEBa2pBHWtBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRJ3+XEoLghM/IBgrA+gBokQUE9CtdMYcPyAYKwPgAaKgROPEaaiPHok/IBgrA9gBoqFEG0TfXM2ZkD8gGCsD0AGioUTRPTs0sdfgPyAYKwPIAaKgRDEJPaGeePU/IBgrA8ABoqBEuF10ebbhBT8gGCsDuAGioURlsEIyD14wPyAYKwOwAaKhRM4FR8Z69HY/IBgrA6gBoqBEHy5dNDxBoz8gGCsDoAGioERKUbWOx9yhPyAYKwOYAaKhRD6LwOKQhtY/IBgrA5ABoqFEjTZKtYL04z4gGCsDiAGioEQNp81D8W8bPyAYKwOAAaKgRPLIR7Lxbzs/IBgrA3iioUQMz7pmFq13PyAYKwNwoqFEqYS/P+iPiz8gGCsDaKKhRASHKTqn0p0/IBgrA2CioUT80H/i28UDPiAYKwNYoqBEB8AF4w3JSD8gGCsDQKKhRELxugUyAHw/IBgrAziioUQ3h7SETVCFPyAYKwMwoqBEerm/08moDT4gGCsDKKKgRONVCa8UyUg/IBgrAxCioUQDIposZdlHPyAYKwMIoqBEBKuVVOZrnT8gGCsDAKKgoqA5AwALIBRBAWohFCAUIA1IDQALCyATQQFqIRMgEyAPSA0ACwsL3IMDBAJ/AXs7fwJ7IAL9FCFOIAP9FCFPIA4hEyATIA9IBEADQEEAIA1IQQAgDEhLBEAgEyAHbCEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBAiAIbGpBCGxqIRogASAVIApqQQMgCGxqQQhsaiEbIAEgFSAKakEEIAhsakEIbGohHCABIBUgCmpBBSAIbGpBCGxqIR0gASAVIApqQQYgCGxqQQhsaiEeIAEgFSAKakEHIAhsakEIbGohHyABIBUgCmpBCCAIbGpBCGxqISAgASAVIApqQQkgCGxqQQhsaiEhIAEgFSAKakEKIAhsakEIbGohIiABIBUgCmpBCyAIbGpBCGxqISMgASAVIApqQQwgCGxqQQhsaiEkIAEgFSAKakENIAhsakEIbGohJSABIBUgCmpBDiAIbGpBCGxqISYgASAVIApqQQ8gCGxqQQhsaiEnIAEgFSAKakEQIAhsakEIbGohKCABIBUgCmpBESAIbGpBCGxqISkgASAVIApqQRIgCGxqQQhsaiEqIAEgFSAKakETIAhsakEIbGohKyABIBUgCmpBFCAIbGpBCGxqISwgASAVIApqQRcgCGxqQQhsaiEtIAEgFSAKakEYIAhsakEIbGohLiABIBUgCmpBGSAIbGpBCGxqIS8gASAVIApqQRogCGxqQQhsaiEwIAEgFSAKakEdIAhsakEIbGohMUEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSBPIBcgEGr9AAQA/fIBCyBO/QwxCT2hnnj1PzEJPaGeePU/IBggEGr9AAQA/fIB/QzRPTs0sdfgP9E9OzSx1+A/IBkgEGr9AAQA/fIB/fEB/QwbRN9czZmQPxtE31zNmZA/IBogEGr9AAQA/fIB/fEB/QzjxGmojx6JP+PEaaiPHok/IBsgEGr9AAQA/fIB/fAB/QwUE9CtdMYcPxQT0K10xhw/IBwgEGr9AAQA/fIB/fAB/Qyd/lxKC4ITP53+XEoLghM/IB0gEGr9AAQA/fIB/fEB/Qw+i8DikIbWPz6LwOKQhtY/IB4gEGr9AAQA/fIB/fEB/QxKUbWOx9yhP0pRtY7H3KE/IB8gEGr9AAQA/fIB/fAB/QwfLl00PEGjPx8uXTQ8QaM/ICAgEGr9AAQA/fIB/fAB/QzOBUfGevR2P84FR8Z69HY/ICEgEGr9AAQA/fIB/fEB/QxlsEIyD14wP2WwQjIPXjA/ICIgEGr9AAQA/fIB/fEB/Qy4XXR5tuEFP7hddHm24QU/ICMgEGr9AAQA/fIB/fAB/QwEhyk6p9KdPwSHKTqn0p0/ICQgEGr9AAQA/fIB/fEB/QyphL8/6I+LP6mEvz/oj4s/ICUgEGr9AAQA/fIB/fAB/QwMz7pmFq13PwzPumYWrXc/ICYgEGr9AAQA/fIB/fEB/QzyyEey8W87P/LIR7Lxbzs/ICcgEGr9AAQA/fIB/fAB/QwNp81D8W8bPw2nzUPxbxs/ICggEGr9AAQA/fIB/fAB/QyNNkq1gvTjPo02SrWC9OM+ICkgEGr9AAQA/fIB/fEB/Qw3h7SETVCFPzeHtIRNUIU/ICogEGr9AAQA/fIB/fAB/QxC8boFMgB8P0LxugUyAHw/ICsgEGr9AAQA/fIB/fAB/QwHwAXjDclIPwfABeMNyUg/ICwgEGr9AAQA/fIB/fEB/Qz80H/i28UDPvzQf+LbxQM+IC0gEGr9AAQA/fIB/fEB/QwEq5VU5mudPwSrlVTma50/IC4gEGr9AAQA/fIB/fAB/QwDIposZdlHPwMimixl2Uc/IC8gEGr9AAQA/fIB/fEB/QzjVQmvFMlIP+NVCa8UyUg/IDAgEGr9AAQA/fIB/fEB/Qx6ub/TyagNPnq5v9PJqA0+IDEgEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRDEJPaGeePU/IBggEGorAwCiRNE9OzSx1+A/IBkgEGorAwCioUQbRN9czZmQPyAaIBBqKwMAoqFE48RpqI8eiT8gGyAQaisDAKKgRBQT0K10xhw/IBwgEGorAwCioESd/lxKC4ITPyAdIBBqKwMAoqFEPovA4pCG1j8gHiAQaisDAKKhREpRtY7H3KE/IB8gEGorAwCioEQfLl00PEGjPyAgIBBqKwMAoqBEzgVHxnr0dj8gISAQaisDAKKhRGWwQjIPXjA/ICIgEGorAwCioUS4XXR5tuEFPyAjIBBqKwMAoqBEBIcpOqfSnT8gJCAQaisDAKKhRKmEvz/oj4s/ICUgEGorAwCioEQMz7pmFq13PyAmIBBqKwMAoqFE8shHsvFvOz8gJyAQaisDAKKgRA2nzUPxbxs/ICggEGorAwCioESNNkq1gvTjPiApIBBqKwMAoqFEN4e0hE1QhT8gKiAQaisDAKKgRELxugUyAHw/ICsgEGorAwCioEQHwAXjDclIPyAsIBBqKwMAoqFE/NB/4tvFAz4gLSAQaisDAKKhRASrlVTma50/IC4gEGorAwCioEQDIposZdlHPyAvIBBqKwMAoqFE41UJrxTJSD8gMCAQaisDAKKhRHq5v9PJqA0+IDEgEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBASANSEEBIAxISwRAIBMgB2wgBmohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRkgASAVIApqQQIgCGxqQQhsaiEaIAEgFSAKakEDIAhsakEIbGohGyABIBUgCmpBBCAIbGpBCGxqIRwgASAVIApqQQUgCGxqQQhsaiEdIAEgFSAKakEGIAhsakEIbGohHiABIBUgCmpBByAIbGpBCGxqIR8gASAVIApqQQggCGxqQQhsaiEgIAEgFSAKakEJIAhsakEIbGohISABIBUgCmpBCiAIbGpBCGxqISIgASAVIApqQQsgCGxqQQhsaiEjIAEgFSAKakEMIAhsakEIbGohJCABIBUgCmpBDSAIbGpBCGxqISUgASAVIApqQQ4gCGxqQQhsaiEmIAEgFSAKakEPIAhsakEIbGohJyABIBUgCmpBECAIbGpBCGxqISggASAVIApqQREgCGxqQQhsaiEpIAEgFSAKakESIAhsakEIbGohKiABIBUgCmpBEyAIbGpBCGxqISsgASAVIApqQRQgCGxqQQhsaiEsIAEgFSAKakEVIAhsakEIbGohLSABIBUgCmpBFiAIbGpBCGxqIS4gASAVIApqQRcgCGxqQQhsaiEvIAEgFSAKakEYIAhsakEIbGohMCABIBUgCmpBGSAIbGpBCGxqITEgASAVIApqQRogCGxqQQhsaiEyIAEgFSAKakEdIAhsakEIbGohM0EAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSBPIBcgEGr9AAQA/fIBCyBO/Qxek4ykVGbeP16TjKRUZt4/IBggEGr9AAQA/fIB/QxQiDIC4mrAP1CIMgLiasA/IBkgEGr9AAQA/fIB/fAB/Qzsd5X9r15XP+x3lf2vXlc/IBogEGr9AAQA/fIB/fAB/QwzXfgoApZ0PzNd+CgClnQ/IBsgEGr9AAQA/fIB/fEB/Qy/k/PxBNW7Pr+T8/EE1bs+IBwgEGr9AAQA/fIB/fEB/QwJd3Muk4QAPwl3cy6ThAA/IB0gEGr9AAQA/fIB/fAB/QxUJJgnzTbgP1QkmCfNNuA/IB4gEGr9AAQA/fIB/fAB/QzcSQo/NwjBP9xJCj83CME/IB8gEGr9AAQA/fIB/fEB/Qw13/HUcjKEPzXf8dRyMoQ/ICAgEGr9AAQA/fIB/fEB/QxoODcbhc9tP2g4NxuFz20/ICEgEGr9AAQA/fIB/fAB/QxepegnmEQUP16l6CeYRBQ/ICIgEGr9AAQA/fIB/fAB/Qyzs1YbOoL5PrOzVhs6gvk+ICMgEGr9AAQA/fIB/fEB/QxAUmBZ182TP0BSYFnXzZM/ICQgEGr9AAQA/fIB/fAB/QxPwEFQNP1qP0/AQVA0/Wo/ICUgEGr9AAQA/fIB/fEB/QyQ0fQGjfeCP5DR9AaN94I/ICYgEGr9AAQA/fIB/fAB/QwM+MV8WtJVPwz4xXxa0lU/ICcgEGr9AAQA/fIB/fEB/QwmFmpcTbQSPyYWalxNtBI/ICggEGr9AAQA/fIB/fEB/QzdZCSjHKzmPt1kJKMcrOY+ICkgEGr9AAQA/fIB/fAB/QzKFrVEMBOdP8oWtUQwE50/ICogEGr9AAQA/fIB/fAB/QyVgJc08q+AP5WAlzTyr4A/ICsgEGr9AAQA/fIB/fEB/Qx6VIUKZEdVP3pUhQpkR1U/ICwgEGr9AAQA/fIB/fEB/QysyU2KZ/AYP6zJTYpn8Bg/IC0gEGr9AAQA/fIB/fAB/QwzyOIlZ/D4PjPI4iVn8Pg+IC4gEGr9AAQA/fIB/fAB/QzE3aMBiCLCPsTdowGIIsI+IC8gEGr9AAQA/fIB/fEB/QxtKePZ9h+eP20p49n2H54/IDAgEGr9AAQA/fIB/fEB/QxQLTsbkXeDP1AtOxuRd4M/IDEgEGr9AAQA/fIB/fEB/Qy4tEv3pJgkP7i0S/ekmCQ/IDIgEGr9AAQA/fIB/fEB/Qzrei12snP/Pet6LXayc/89IDMgEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRF6TjKRUZt4/IBggEGorAwCiRFCIMgLiasA/IBkgEGorAwCioETsd5X9r15XPyAaIBBqKwMAoqBEM134KAKWdD8gGyAQaisDAKKhRL+T8/EE1bs+IBwgEGorAwCioUQJd3Muk4QAPyAdIBBqKwMAoqBEVCSYJ8024D8gHiAQaisDAKKgRNxJCj83CME/IB8gEGorAwCioUQ13/HUcjKEPyAgIBBqKwMAoqFEaDg3G4XPbT8gISAQaisDAKKgRF6l6CeYRBQ/ICIgEGorAwCioESzs1YbOoL5PiAjIBBqKwMAoqFEQFJgWdfNkz8gJCAQaisDAKKgRE/AQVA0/Wo/ICUgEGorAwCioUSQ0fQGjfeCPyAmIBBqKwMAoqBEDPjFfFrSVT8gJyAQaisDAKKhRCYWalxNtBI/ICggEGorAwCioUTdZCSjHKzmPiApIBBqKwMAoqBEyha1RDATnT8gKiAQaisDAKKgRJWAlzTyr4A/ICsgEGorAwCioUR6VIUKZEdVPyAsIBBqKwMAoqFErMlNimfwGD8gLSAQaisDAKKgRDPI4iVn8Pg+IC4gEGorAwCioETE3aMBiCLCPiAvIBBqKwMAoqFEbSnj2fYfnj8gMCAQaisDAKKhRFAtOxuRd4M/IDEgEGorAwCioUS4tEv3pJgkPyAyIBBqKwMAoqFE63otdrJz/z0gMyAQaisDAKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0ECIA1IQQIgDEhLBEAgEyAHbEECIAZsaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBAiAIbGpBCGxqIRogASAVIApqQQMgCGxqQQhsaiEbIAEgFSAKakEEIAhsakEIbGohHCABIBUgCmpBBSAIbGpBCGxqIR0gASAVIApqQQYgCGxqQQhsaiEeIAEgFSAKakEHIAhsakEIbGohHyABIBUgCmpBCCAIbGpBCGxqISAgASAVIApqQQkgCGxqQQhsaiEhIAEgFSAKakEKIAhsakEIbGohIiABIBUgCmpBCyAIbGpBCGxqISMgASAVIApqQQwgCGxqQQhsaiEkIAEgFSAKakENIAhsakEIbGohJSABIBUgCmpBDiAIbGpBCGxqISYgASAVIApqQQ8gCGxqQQhsaiEnIAEgFSAKakEQIAhsakEIbGohKCABIBUgCmpBESAIbGpBCGxqISkgASAVIApqQRIgCGxqQQhsaiEqIAEgFSAKakETIAhsakEIbGohKyABIBUgCmpBFCAIbGpBCGxqISwgASAVIApqQRUgCGxqQQhsaiEtIAEgFSAKakEWIAhsakEIbGohLiABIBUgCmpBFyAIbGpBCGxqIS8gASAVIApqQRggCGxqQQhsaiEwIAEgFSAKakEZIAhsakEIbGohMSABIBUgCmpBGiAIbGpBCGxqITIgASAVIApqQRsgCGxqQQhsaiEzIAEgFSAKakEcIAhsakEIbGohNCABIBUgCmpBHSAIbGpBCGxqITVBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgTyAXIBBq/QAEAP3yAQsgTv0MlCd1zxNnwT+UJ3XPE2fBPyAYIBBq/QAEAP3yAf3tAf0MVUTAVhqXqD9VRMBWGpeoPyAZIBBq/QAEAP3yAf3xAf0Me66U9kZ4mT97rpT2RniZPyAaIBBq/QAEAP3yAf3wAf0MsoTYWZYkZj+yhNhZliRmPyAbIBBq/QAEAP3yAf3wAf0MHZ+8D+9KJj8dn7wP70omPyAcIBBq/QAEAP3yAf3xAf0MnaEjew8b9z6doSN7Dxv3PiAdIBBq/QAEAP3yAf3xAf0MU3FPJu3Q5T9TcU8m7dDlPyAeIBBq/QAEAP3yAf3wAf0MMltgNITv0D8yW2A0hO/QPyAfIBBq/QAEAP3yAf3wAf0MozoHakGpkD+jOgdqQamQPyAgIBBq/QAEAP3yAf3xAf0MkPH4t7Defz+Q8fi3sN5/PyAhIBBq/QAEAP3yAf3xAf0MIcCHJrnRHD8hwIcmudEcPyAiIBBq/QAEAP3yAf3wAf0Mfza182jmCD9/NrXzaOYIPyAjIBBq/QAEAP3yAf3wAf0My+JO2r1W5D/L4k7avVbkPyAkIBBq/QAEAP3yAf3wAf0MfKCld5Pm0T98oKV3k+bRPyAlIBBq/QAEAP3yAf3xAf0MojQU5BBwkD+iNBTkEHCQPyAmIBBq/QAEAP3yAf3xAf0MBcTNJcHxfz8FxM0lwfF/PyAnIBBq/QAEAP3yAf3wAf0Mjq9IxaagGz+Or0jFpqAbPyAoIBBq/QAEAP3yAf3wAf0M0iuK8bkdCT/SK4rxuR0JPyApIBBq/QAEAP3yAf3xAf0MAkICHNTR0D8CQgIc1NHQPyAqIBBq/QAEAP3yAf3xAf0MqVcmPeEuoT+pVyY94S6hPyArIBBq/QAEAP3yAf3wAf0MEinnwmG1lz8SKefCYbWXPyAsIBBq/QAEAP3yAf3wAf0MQZGsLpIsaD9BkawukixoPyAtIBBq/QAEAP3yAf3xAf0Mq4P2E324JD+rg/YTfbgkPyAuIBBq/QAEAP3yAf3xAf0Mi+idH5Id+T6L6J0fkh35PiAvIBBq/QAEAP3yAf3wAf0MPbYACiDYtD89tgAKINi0PyAwIBBq/QAEAP3yAf3wAf0MWTZ+dlwpqT9ZNn52XCmpPyAxIBBq/QAEAP3yAf3wAf0McMBbBKP3Lz9wwFsEo/cvPyAyIBBq/QAEAP3yAf3xAf0MU/KGNKegKz9T8oY0p6ArPyAzIBBq/QAEAP3yAf3wAf0Mjq9IxaagCz+Or0jFpqALPyA0IBBq/QAEAP3yAf3wAf0MkJYfPGcY1D6Qlh88ZxjUPiA1IBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkSUJ3XPE2fBPyAYIBBqKwMAoppEVUTAVhqXqD8gGSAQaisDAKKhRHuulPZGeJk/IBogEGorAwCioESyhNhZliRmPyAbIBBqKwMAoqBEHZ+8D+9KJj8gHCAQaisDAKKhRJ2hI3sPG/c+IB0gEGorAwCioURTcU8m7dDlPyAeIBBqKwMAoqBEMltgNITv0D8gHyAQaisDAKKgRKM6B2pBqZA/ICAgEGorAwCioUSQ8fi3sN5/PyAhIBBqKwMAoqFEIcCHJrnRHD8gIiAQaisDAKKgRH82tfNo5gg/ICMgEGorAwCioETL4k7avVbkPyAkIBBqKwMAoqBEfKCld5Pm0T8gJSAQaisDAKKhRKI0FOQQcJA/ICYgEGorAwCioUQFxM0lwfF/PyAnIBBqKwMAoqBEjq9IxaagGz8gKCAQaisDAKKgRNIrivG5HQk/ICkgEGorAwCioUQCQgIc1NHQPyAqIBBqKwMAoqFEqVcmPeEuoT8gKyAQaisDAKKgRBIp58JhtZc/ICwgEGorAwCioERBkawukixoPyAtIBBqKwMAoqFEq4P2E324JD8gLiAQaisDAKKhRIvonR+SHfk+IC8gEGorAwCioEQ9tgAKINi0PyAwIBBqKwMAoqBEWTZ+dlwpqT8gMSAQaisDAKKgRHDAWwSj9y8/IDIgEGorAwCioURT8oY0p6ArPyAzIBBqKwMAoqBEjq9IxaagCz8gNCAQaisDAKKgRJCWHzxnGNQ+IDUgEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBAyANSEEDIAxISwRAIBMgB2xBAyAGbGohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRkgASAVIApqQQIgCGxqQQhsaiEaIAEgFSAKakEDIAhsakEIbGohGyABIBUgCmpBBCAIbGpBCGxqIRwgASAVIApqQQUgCGxqQQhsaiEdIAEgFSAKakEGIAhsakEIbGohHiABIBUgCmpBByAIbGpBCGxqIR8gASAVIApqQQggCGxqQQhsaiEgIAEgFSAKakEJIAhsakEIbGohISABIBUgCmpBCiAIbGpBCGxqISIgASAVIApqQQsgCGxqQQhsaiEjIAEgFSAKakEMIAhsakEIbGohJCABIBUgCmpBDSAIbGpBCGxqISUgASAVIApqQQ4gCGxqQQhsaiEmIAEgFSAKakEUIAhsakEIbGohJyABIBUgCmpBDyAIbGpBCGxqISggASAVIApqQRUgCGxqQQhsaiEpIAEgFSAKakEQIAhsakEIbGohKiABIBUgCmpBFiAIbGpBCGxqISsgASAVIApqQREgCGxqQQhsaiEsIAEgFSAKakEXIAhsakEIbGohLSABIBUgCmpBEiAIbGpBCGxqIS4gASAVIApqQRMgCGxqQQhsaiEvIAEgFSAKakEYIAhsakEIbGohMCABIBUgCmpBGSAIbGpBCGxqITEgASAVIApqQRogCGxqQQhsaiEyIAEgFSAKakEbIAhsakEIbGohMyABIBUgCmpBHCAIbGpBCGxqITQgASAVIApqQR0gCGxqQQhsaiE1IAEgFSAKakEeIAhsakEIbGohNiABIBUgCmpBHyAIbGpBCGxqITcgASAVIApqQSAgCGxqQQhsaiE4IAEgFSAKakEhIAhsakEIbGohOSABIBUgCmpBIiAIbGpBCGxqITogASAVIApqQSMgCGxqQQhsaiE7QQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIE8gFyAQav0ABAD98gELIE79DKxbgbAvpYY/rFuBsC+lhj8gGCAQav0ABAD98gH97QH9DDe2rqDvkJA/N7auoO+QkD8gGSAQav0ABAD98gH98AH9DODZcI8pdnY/4Nlwjyl2dj8gGiAQav0ABAD98gH98QH9DH+mmAWt+Dw/f6aYBa34PD8gGyAQav0ABAD98gH98AH9DMyttV7OVwQ/zK21Xs5XBD8gHCAQav0ABAD98gH98AH9DOhN8zBnEqk+6E3zMGcSqT4gHSAQav0ABAD98gH98QH9DJfLN66EaIE/l8s3roRogT8gHiAQav0ABAD98gH98QH9DCX6rw8Mznk/JfqvDwzOeT8gHyAQav0ABAD98gH98AH9DI2a9W+3L4U/jZr1b7cvhT8gICAQav0ABAD98gH98AH9DOX/V0mgtlc/5f9XSaC2Vz8gISAQav0ABAD98gH98AH9DGKy6aSj8Rc/YrLppKPxFz8gIiAQav0ABAD98gH98QH9DPNu2ZKGPuc+827ZkoY+5z4gIyAQav0ABAD98gH98QH9DB4mBzPl9+A/HiYHM+X34D8gJCAQav0ABAD98gH98AH9DF+2nSryoMI/X7adKvKgwj8gJSAQav0ABAD98gH98AH9DIBt9CqZjIQ/gG30KpmMhD8gJiAQav0ABAAgJyAQav0ABAD98AH98gH98QH9DOIoQR7yKHA/4ihBHvIocD8gKCAQav0ABAAgKSAQav0ABAD98QH98gH98QH9DH3ThQjM8ws/fdOFCMzzCz8gKiAQav0ABAAgKyAQav0ABAD98AH98gH98AH9DG+agz1Gafk+b5qDPUZp+T4gLCAQav0ABAAgLSAQav0ABAD98QH98gH98AH9DPylcLtro+A//KVwu2uj4D8gLiAQav0ABAD98gH98AH9DDdhZh+UEcM/N2FmH5QRwz8gLyAQav0ABAD98gH98QH9DEAru3vB2KI/QCu7e8HYoj8gMCAQav0ABAD98gH98QH9DLjceB6Du4M/uNx4HoO7gz8gMSAQav0ABAD98gH98QH9DGMrYL6rEYQ/YytgvqsRhD8gMiAQav0ABAD98gH98AH9DITYSMpSdVg/hNhIylJ1WD8gMyAQav0ABAD98gH98QH9DJ5eZAbZ9hQ/nl5kBtn2FD8gNCAQav0ABAD98gH98QH9DG+agz1Gaek+b5qDPUZp6T4gNSAQav0ABAD98gH98AH9DGWbZV/9OHk/ZZtlX/04eT8gNiAQav0ABAD98gH98AH9DFpXAN5Fci8/WlcA3kVyLz8gNyAQav0ABAD98gH98QH9DOfkqj7Z9lQ/5+SqPtn2VD8gOCAQav0ABAD98gH98QH9DImGjlPM8xs/iYaOU8zzGz8gOSAQav0ABAD98gH98AH9DImGjlPM8/s+iYaOU8zz+z4gOiAQav0ABAD98gH98AH9DEwzloI3VMQ+TDOWgjdUxD4gOyAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJErFuBsC+lhj8gGCAQaisDAKKaRDe2rqDvkJA/IBkgEGorAwCioETg2XCPKXZ2PyAaIBBqKwMAoqFEf6aYBa34PD8gGyAQaisDAKKgRMyttV7OVwQ/IBwgEGorAwCioEToTfMwZxKpPiAdIBBqKwMAoqFEl8s3roRogT8gHiAQaisDAKKhRCX6rw8Mznk/IB8gEGorAwCioESNmvVvty+FPyAgIBBqKwMAoqBE5f9XSaC2Vz8gISAQaisDAKKgRGKy6aSj8Rc/ICIgEGorAwCioUTzbtmShj7nPiAjIBBqKwMAoqFEHiYHM+X34D8gJCAQaisDAKKgRF+2nSryoMI/ICUgEGorAwCioESAbfQqmYyEPyAmIBBqKwMAICcgEGorAwCgoqFE4ihBHvIocD8gKCAQaisDACApIBBqKwMAoaKhRH3ThQjM8ws/ICogEGorAwAgKyAQaisDAKCioERvmoM9Rmn5PiAsIBBqKwMAIC0gEGorAwChoqBE/KVwu2uj4D8gLiAQaisDAKKgRDdhZh+UEcM/IC8gEGorAwCioURAK7t7wdiiPyAwIBBqKwMAoqFEuNx4HoO7gz8gMSAQaisDAKKhRGMrYL6rEYQ/IDIgEGorAwCioESE2EjKUnVYPyAzIBBqKwMAoqFEnl5kBtn2FD8gNCAQaisDAKKhRG+agz1Gaek+IDUgEGorAwCioERlm2Vf/Th5PyA2IBBqKwMAoqBEWlcA3kVyLz8gNyAQaisDAKKhROfkqj7Z9lQ/IDggEGorAwCioUSJho5TzPMbPyA5IBBqKwMAoqBEiYaOU8zz+z4gOiAQaisDAKKgREwzloI3VMQ+IDsgEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBBCANSEEEIAxISwRAIBMgB2xBBCAGbGohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRkgASAVIApqQQIgCGxqQQhsaiEaIAEgFSAKakEDIAhsakEIbGohGyABIBUgCmpBBCAIbGpBCGxqIRwgASAVIApqQQUgCGxqQQhsaiEdIAEgFSAKakEGIAhsakEIbGohHiABIBUgCmpBByAIbGpBCGxqIR8gASAVIApqQQggCGxqQQhsaiEgIAEgFSAKakEJIAhsakEIbGohISABIBUgCmpBCiAIbGpBCGxqISIgASAVIApqQQsgCGxqQQhsaiEjIAEgFSAKakEMIAhsakEIbGohJCABIBUgCmpBDSAIbGpBCGxqISUgASAVIApqQQ4gCGxqQQhsaiEmIAEgFSAKakEPIAhsakEIbGohJyABIBUgCmpBECAIbGpBCGxqISggASAVIApqQREgCGxqQQhsaiEpIAEgFSAKakESIAhsakEIbGohKiABIBUgCmpBEyAIbGpBCGxqISsgASAVIApqQRQgCGxqQQhsaiEsIAEgFSAKakEaIAhsakEIbGohLSABIBUgCmpBFSAIbGpBCGxqIS4gASAVIApqQRsgCGxqQQhsaiEvIAEgFSAKakEWIAhsakEIbGohMCABIBUgCmpBHCAIbGpBCGxqITEgASAVIApqQRcgCGxqQQhsaiEyIAEgFSAKakEdIAhsakEIbGohMyABIBUgCmpBGCAIbGpBCGxqITQgASAVIApqQRkgCGxqQQhsaiE1IAEgFSAKakEeIAhsakEIbGohNiABIBUgCmpBHyAIbGpBCGxqITcgASAVIApqQSAgCGxqQQhsaiE4IAEgFSAKakEhIAhsakEIbGohOSABIBUgCmpBIiAIbGpBCGxqITogASAVIApqQSMgCGxqQQhsaiE7IAEgFSAKakEkIAhsakEIbGohPCABIBUgCmpBJSAIbGpBCGxqIT0gASAVIApqQSYgCGxqQQhsaiE+IAEgFSAKakEnIAhsakEIbGohPyABIBUgCmpBKCAIbGpBCGxqIUAgASAVIApqQSkgCGxqQQhsaiFBQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIE8gFyAQav0ABAD98gELIE79DO/s1/GBi4k/7+zX8YGLiT8gGCAQav0ABAD98gH9DAZGnMZn5z4/BkacxmfnPj8gGSAQav0ABAD98gH98QH9DOic11ACv3c/6JzXUAK/dz8gGiAQav0ABAD98gH98QH9DEjKlpgL+Ew/SMqWmAv4TD8gGyAQav0ABAD98gH98AH9DEhTox3mTvg+SFOjHeZO+D4gHCAQav0ABAD98gH98AH9DD1wHeP3jdY+PXAd4/eN1j4gHSAQav0ABAD98gH98QH9DCOZvAE6fHo/I5m8ATp8ej8gHiAQav0ABAD98gH98QH9DFpjkVSZgUE/WmORVJmBQT8gHyAQav0ABAD98gH98AH9DMUnLneQ4VA/xScud5DhUD8gICAQav0ABAD98gH98QH9DCLTpz06ciw/ItOnPTpyLD8gISAQav0ABAD98gH98QH9DBIRzGvsLPM+EhHMa+ws8z4gIiAQav0ABAD98gH98AH9DCGyx5YfsNQ+IbLHlh+w1D4gIyAQav0ABAD98gH98AH9DLvoOisB+bU/u+g6KwH5tT8gJCAQav0ABAD98gH98QH9DFASsqHnOXk/UBKyoec5eT8gJSAQav0ABAD98gH98QH9DETBgOy6Go0/RMGA7LoajT8gJiAQav0ABAD98gH98AH9DFtDxGTMo2A/W0PEZMyjYD8gJyAQav0ABAD98gH98AH9DFIp8qeChhw/Uinyp4KGHD8gKCAQav0ABAD98gH98QH9DC4dfE/ESfE+Lh18T8RJ8T4gKSAQav0ABAD98gH98QH9DN4iYSVmo+I/3iJhJWaj4j8gKiAQav0ABAD98gH98AH9DKh4d2Ramsg/qHh3ZFqayD8gKyAQav0ABAD98gH98AH9DL20Ic3iKYo/vbQhzeIpij8gLCAQav0ABAAgLSAQav0ABAD98AH98gH98QH9DDBGBu8E/XU/MEYG7wT9dT8gLiAQav0ABAAgLyAQav0ABAD98QH98gH98QH9DOFwoRpXBBM/4XChGlcEEz8gMCAQav0ABAAgMSAQav0ABAD98AH98gH98AH9DC4dfE/ESQE/Lh18T8RJAT8gMiAQav0ABAAgMyAQav0ABAD98QH98gH98AH9DOBfRDkx6uE/4F9EOTHq4T8gNCAQav0ABAD98gH98AH9DKZ8SJ9Lkck/pnxIn0uRyT8gNSAQav0ABAD98gH98QH9DI1b88CDIrI/jVvzwIMisj8gNiAQav0ABAD98gH98QH9DPMmSfxfKnM/8yZJ/F8qcz8gNyAQav0ABAD98gH98AH9DJLWKAy3ao0/ktYoDLdqjT8gOCAQav0ABAD98gH98AH9DPER+GPMo2A/8RH4Y8yjYD8gOSAQav0ABAD98gH98QH9DAqxhPSChhw/CrGE9IKGHD8gOiAQav0ABAD98gH98QH9DPcV+7rDSfE+9xX7usNJ8T4gOyAQav0ABAD98gH98AH9DIDSF8fqKIE/gNIXx+oogT8gPCAQav0ABAD98gH98AH9DMiEYzfiZDU/yIRjN+JkNT8gPSAQav0ABAD98gH98QH9DAqxhPSChlw/CrGE9IKGXD8gPiAQav0ABAD98gH98QH9DFzLrU1XBCM/XMutTVcEIz8gPyAQav0ABAD98gH98AH9DFzLrU1XBAM/XMutTVcEAz8gQCAQav0ABAD98gH98AH9DFdWKys5qcs+V1YrKzmpyz4gQSAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJE7+zX8YGLiT8gGCAQaisDAKJEBkacxmfnPj8gGSAQaisDAKKhROic11ACv3c/IBogEGorAwCioURIypaYC/hMPyAbIBBqKwMAoqBESFOjHeZO+D4gHCAQaisDAKKgRD1wHeP3jdY+IB0gEGorAwCioUQjmbwBOnx6PyAeIBBqKwMAoqFEWmORVJmBQT8gHyAQaisDAKKgRMUnLneQ4VA/ICAgEGorAwCioUQi06c9OnIsPyAhIBBqKwMAoqFEEhHMa+ws8z4gIiAQaisDAKKgRCGyx5YfsNQ+ICMgEGorAwCioES76DorAfm1PyAkIBBqKwMAoqFEUBKyoec5eT8gJSAQaisDAKKhRETBgOy6Go0/ICYgEGorAwCioERbQ8RkzKNgPyAnIBBqKwMAoqBEUinyp4KGHD8gKCAQaisDAKKhRC4dfE/ESfE+ICkgEGorAwCioUTeImElZqPiPyAqIBBqKwMAoqBEqHh3ZFqayD8gKyAQaisDAKKgRL20Ic3iKYo/ICwgEGorAwAgLSAQaisDAKCioUQwRgbvBP11PyAuIBBqKwMAIC8gEGorAwChoqFE4XChGlcEEz8gMCAQaisDACAxIBBqKwMAoKKgRC4dfE/ESQE/IDIgEGorAwAgMyAQaisDAKGioETgX0Q5MerhPyA0IBBqKwMAoqBEpnxIn0uRyT8gNSAQaisDAKKhRI1b88CDIrI/IDYgEGorAwCioUTzJkn8XypzPyA3IBBqKwMAoqBEktYoDLdqjT8gOCAQaisDAKKgRPER+GPMo2A/IDkgEGorAwCioUQKsYT0goYcPyA6IBBqKwMAoqFE9xX7usNJ8T4gOyAQaisDAKKgRIDSF8fqKIE/IDwgEGorAwCioETIhGM34mQ1PyA9IBBqKwMAoqFECrGE9IKGXD8gPiAQaisDAKKhRFzLrU1XBCM/ID8gEGorAwCioERcy61NVwQDPyBAIBBqKwMAoqBEV1YrKzmpyz4gQSAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0EFIA1IQQUgDEhLBEAgEyAHbEEFIAZsaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBAiAIbGpBCGxqIRogASAVIApqQQMgCGxqQQhsaiEbIAEgFSAKakEEIAhsakEIbGohHCABIBUgCmpBBSAIbGpBCGxqIR0gASAVIApqQQYgCGxqQQhsaiEeIAEgFSAKakEHIAhsakEIbGohHyABIBUgCmpBCCAIbGpBCGxqISAgASAVIApqQQkgCGxqQQhsaiEhIAEgFSAKakEKIAhsakEIbGohIiABIBUgCmpBCyAIbGpBCGxqISMgASAVIApqQQwgCGxqQQhsaiEkIAEgFSAKakENIAhsakEIbGohJSABIBUgCmpBDiAIbGpBCGxqISYgASAVIApqQQ8gCGxqQQhsaiEnIAEgFSAKakEQIAhsakEIbGohKCABIBUgCmpBESAIbGpBCGxqISkgASAVIApqQRIgCGxqQQhsaiEqIAEgFSAKakETIAhsakEIbGohKyABIBUgCmpBFCAIbGpBCGxqISwgASAVIApqQRUgCGxqQQhsaiEtIAEgFSAKakEWIAhsakEIbGohLiABIBUgCmpBFyAIbGpBCGxqIS8gASAVIApqQRggCGxqQQhsaiEwIAEgFSAKakEZIAhsakEIbGohMSABIBUgCmpBGiAIbGpBCGxqITIgASAVIApqQRsgCGxqQQhsaiEzIAEgFSAKakEcIAhsakEIbGohNCABIBUgCmpBHSAIbGpBCGxqITUgASAVIApqQR4gCGxqQQhsaiE2IAEgFSAKakEfIAhsakEIbGohNyABIBUgCmpBICAIbGpBCGxqITggASAVIApqQSEgCGxqQQhsaiE5IAEgFSAKakEiIAhsakEIbGohOiABIBUgCmpBIyAIbGpBCGxqITsgASAVIApqQSQgCGxqQQhsaiE8IAEgFSAKakElIAhsakEIbGohPSABIBUgCmpBJiAIbGpBCGxqIT4gASAVIApqQScgCGxqQQhsaiE/IAEgFSAKakEoIAhsakEIbGohQCABIBUgCmpBKSAIbGpBCGxqIUEgASAVIApqQSogCGxqQQhsaiFCIAEgFSAKakErIAhsakEIbGohQyABIBUgCmpBLCAIbGpBCGxqIUQgASAVIApqQS0gCGxqQQhsaiFFIAEgFSAKakEuIAhsakEIbGohRiABIBUgCmpBLyAIbGpBCGxqIUdBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgTyAXIBBq/QAEAP3yAQsgTv0MS5OEDja6fz9Lk4QONrp/PyAYIBBq/QAEAP3yAf0MqU5nzknMQj+pTmfOScxCPyAZIBBq/QAEAP3yAf3xAf0MV9gYP37vcz9X2Bg/fu9zPyAaIBBq/QAEAP3yAf3xAf0MJIWRusLXSD8khZG6wtdIPyAbIBBq/QAEAP3yAf3wAf0MnyEMiwUm9j6fIQyLBSb2PiAcIBBq/QAEAP3yAf3wAf0Mt1eAXsy60z63V4BezLrTPiAdIBBq/QAEAP3yAf3xAf0MCMba+k4Yij8Ixtr6ThiKPyAeIBBq/QAEAP3yAf3xAf0MxRUTHQZiVj/FFRMdBmJWPyAfIBBq/QAEAP3yAf3wAf0MuN0mYuc+SD+43SZi5z5IPyAgIBBq/QAEAP3yAf3wAf0M1+AvAtMNED/X4C8C0w0QPyAhIBBq/QAEAP3yAf3xAf0MzGdqPNYN8D7MZ2o81g3wPiAiIBBq/QAEAP3yAf3xAf0M3ji779BZtz7eOLvv0Fm3PiAjIBBq/QAEAP3yAf3wAf0MTB7LmSf2dz9MHsuZJ/Z3PyAkIBBq/QAEAP3yAf3wAf0MxtCZpRfCWT/G0JmlF8JZPyAlIBBq/QAEAP3yAf3wAf0MEZ1sGjGRWT8RnWwaMZFZPyAmIBBq/QAEAP3yAf3xAf0Mxg4SYYQZIT/GDhJhhBkhPyAnIBBq/QAEAP3yAf3xAf0M3Ng3HIQZAT/c2DcchBkBPyAoIBBq/QAEAP3yAf3wAf0Mn6AfwFbfyD6foB/AVt/IPiApIBBq/QAEAP3yAf3wAf0MS8RBLld4rT9LxEEuV3itPyAqIBBq/QAEAP3yAf3xAf0MDh8OUY6UZz8OHw5RjpRnPyArIBBq/QAEAP3yAf3xAf0MvZo6URt2ij+9mjpRG3aKPyAsIBBq/QAEAP3yAf3wAf0Mh9skg6fsXT+H2ySDp+xdPyAtIBBq/QAEAP3yAf3wAf0MSsVTKkamGT9KxVMqRqYZPyAuIBBq/QAEAP3yAf3xAf0Mwpx2HSAX7z7CnHYdIBfvPiAvIBBq/QAEAP3yAf3xAf0M7R0YnrkI4j/tHRieuQjiPyAwIBBq/QAEAP3yAf3wAf0MXsQsYBilxj9exCxgGKXGPyAxIBBq/QAEAP3yAf3wAf0MfPESJg08hz988RImDTyHPyAyIBBq/QAEAP3yAf3xAf0MVtIw84DFcz9W0jDzgMVzPyAzIBBq/QAEAP3yAf3xAf0M3Ng3HIQZET/c2DcchBkRPyA0IBBq/QAEAP3yAf3wAf0Mwpx2HSAX/z7CnHYdIBf/PiA1IBBq/QAEAP3yAf3wAf0M1hLR5OKT4T/WEtHk4pPhPyA2IBBq/QAEAP3yAf3wAf0MTAfkMud3xj9MB+Qy53fGPyA3IBBq/QAEAP3yAf3xAf0Mp6vB1K8+hz+nq8HUrz6HPyA4IBBq/QAEAP3yAf3xAf0Mo3Gz9YDFcz+jcbP1gMVzPyA5IBBq/QAEAP3yAf3wAf0MeKceSoQZET94px5KhBkRPyA6IBBq/QAEAP3yAf3wAf0Mw0dmEh8X/z7DR2YSHxf/PiA7IBBq/QAEAP3yAf3xAf0Mc3suR3VOsD9zey5HdU6wPyA8IBBq/QAEAP3yAf3xAf0Mx+SyUrc7cT/H5LJStztxPyA9IBBq/QAEAP3yAf3wAf0MDWunonhzij8Na6eieHOKPyA+IBBq/QAEAP3yAf3wAf0MEqW1gafsXT8SpbWBp+xdPyA/IBBq/QAEAP3yAf3xAf0MNPstb0amGT80+y1vRqYZPyBAIBBq/QAEAP3yAf3xAf0Mw0dmEh8X7z7DR2YSHxfvPiBBIBBq/QAEAP3yAf3wAf0MOlLDvQzcfj86UsO9DNx+PyBCIBBq/QAEAP3yAf3wAf0MZ3xi07Q8Mz9nfGLTtDwzPyBDIBBq/QAEAP3yAf3xAf0MNPstb0amWT80+y1vRqZZPyBEIBBq/QAEAP3yAf3xAf0MeKceSoQZIT94px5KhBkhPyBFIBBq/QAEAP3yAf3wAf0MeKceSoQZAT94px5KhBkBPyBGIBBq/QAEAP3yAf3wAf0MaTm4DkzfyD5pObgOTN/IPiBHIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkRLk4QONrp/PyAYIBBqKwMAokSpTmfOScxCPyAZIBBqKwMAoqFEV9gYP37vcz8gGiAQaisDAKKhRCSFkbrC10g/IBsgEGorAwCioESfIQyLBSb2PiAcIBBqKwMAoqBEt1eAXsy60z4gHSAQaisDAKKhRAjG2vpOGIo/IB4gEGorAwCioUTFFRMdBmJWPyAfIBBqKwMAoqBEuN0mYuc+SD8gICAQaisDAKKgRNfgLwLTDRA/ICEgEGorAwCioUTMZ2o81g3wPiAiIBBqKwMAoqFE3ji779BZtz4gIyAQaisDAKKgREwey5kn9nc/ICQgEGorAwCioETG0JmlF8JZPyAlIBBqKwMAoqBEEZ1sGjGRWT8gJiAQaisDAKKhRMYOEmGEGSE/ICcgEGorAwCioUTc2DcchBkBPyAoIBBqKwMAoqBEn6AfwFbfyD4gKSAQaisDAKKgREvEQS5XeK0/ICogEGorAwCioUQOHw5RjpRnPyArIBBqKwMAoqFEvZo6URt2ij8gLCAQaisDAKKgRIfbJIOn7F0/IC0gEGorAwCioERKxVMqRqYZPyAuIBBqKwMAoqFEwpx2HSAX7z4gLyAQaisDAKKhRO0dGJ65COI/IDAgEGorAwCioERexCxgGKXGPyAxIBBqKwMAoqBEfPESJg08hz8gMiAQaisDAKKhRFbSMPOAxXM/IDMgEGorAwCioUTc2DcchBkRPyA0IBBqKwMAoqBEwpx2HSAX/z4gNSAQaisDAKKgRNYS0eTik+E/IDYgEGorAwCioERMB+Qy53fGPyA3IBBqKwMAoqFEp6vB1K8+hz8gOCAQaisDAKKhRKNxs/WAxXM/IDkgEGorAwCioER4px5KhBkRPyA6IBBqKwMAoqBEw0dmEh8X/z4gOyAQaisDAKKhRHN7Lkd1TrA/IDwgEGorAwCioUTH5LJStztxPyA9IBBqKwMAoqBEDWunonhzij8gPiAQaisDAKKgRBKltYGn7F0/ID8gEGorAwCioUQ0+y1vRqYZPyBAIBBqKwMAoqFEw0dmEh8X7z4gQSAQaisDAKKgRDpSw70M3H4/IEIgEGorAwCioERnfGLTtDwzPyBDIBBqKwMAoqFENPstb0amWT8gRCAQaisDAKKhRHinHkqEGSE/IEUgEGorAwCioER4px5KhBkBPyBGIBBqKwMAoqBEaTm4DkzfyD4gRyAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0EGIA1IQQYgDEhLBEAgEyAHbEEGIAZsaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBAiAIbGpBCGxqIRogASAVIApqQQMgCGxqQQhsaiEbIAEgFSAKakEEIAhsakEIbGohHCABIBUgCmpBBSAIbGpBCGxqIR0gASAVIApqQQYgCGxqQQhsaiEeIAEgFSAKakEHIAhsakEIbGohHyABIBUgCmpBCCAIbGpBCGxqISAgASAVIApqQQkgCGxqQQhsaiEhIAEgFSAKakEKIAhsakEIbGohIiABIBUgCmpBCyAIbGpBCGxqISMgASAVIApqQQwgCGxqQQhsaiEkIAEgFSAKakENIAhsakEIbGohJSABIBUgCmpBDiAIbGpBCGxqISYgASAVIApqQRIgCGxqQQhsaiEnIAEgFSAKakETIAhsakEIbGohKCABIBUgCmpBFCAIbGpBCGxqISkgASAVIApqQRUgCGxqQQhsaiEqIAEgFSAKakEWIAhsakEIbGohKyABIBUgCmpBFyAIbGpBCGxqISwgASAVIApqQRggCGxqQQhsaiEtIAEgFSAKakEZIAhsakEIbGohLiABIBUgCmpBGiAIbGpBCGxqIS8gASAVIApqQRsgCGxqQQhsaiEwIAEgFSAKakEcIAhsakEIbGohMSABIBUgCmpBHSAIbGpBCGxqITIgASAVIApqQR4gCGxqQQhsaiEzIAEgFSAKakEkIAhsakEIbGohNCABIBUgCmpBHyAIbGpBCGxqITUgASAVIApqQSUgCGxqQQhsaiE2IAEgFSAKakEgIAhsakEIbGohNyABIBUgCmpBJiAIbGpBCGxqITggASAVIApqQSEgCGxqQQhsaiE5IAEgFSAKakEnIAhsakEIbGohOiABIBUgCmpBIiAIbGpBCGxqITsgASAVIApqQSggCGxqQQhsaiE8IAEgFSAKakEjIAhsakEIbGohPSABIBUgCmpBKSAIbGpBCGxqIT4gASAVIApqQSogCGxqQQhsaiE/IAEgFSAKakErIAhsakEIbGohQCABIBUgCmpBLCAIbGpBCGxqIUEgASAVIApqQS0gCGxqQQhsaiFCIAEgFSAKakEuIAhsakEIbGohQyABIBUgCmpBLyAIbGpBCGxqIUQgASAVIApqQTAgCGxqQQhsaiFFIAEgFSAKakExIAhsakEIbGohRiABIBUgCmpBMiAIbGpBCGxqIUcgASAVIApqQTMgCGxqQQhsaiFIIAEgFSAKakE0IAhsakEIbGohSSABIBUgCmpBNSAIbGpBCGxqIUpBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgTyAXIBBq/QAEAP3yAQsgTv0MKJhw80LMUj8omHDzQsxSPyAYIBBq/QAEAP3yAf0Mjngw553SMD+OeDDnndIwPyAZIBBq/QAEAP3yAf3wAf0Mk8bJL/riUj+Txskv+uJSPyAaIBBq/QAEAP3yAf3xAf0M6Q7EsNdnJj/pDsSw12cmPyAbIBBq/QAEAP3yAf3wAf0MKmSFoaEE2T4qZIWhoQTZPiAcIBBq/QAEAP3yAf3wAf0M/J03XzZLsz78nTdfNkuzPiAdIBBq/QAEAP3yAf3xAf0M2k6vIhCgYD/aTq8iEKBgPyAeIBBq/QAEAP3yAf3xAf0MIbwwrd3dPD8hvDCt3d08PyAfIBBq/QAEAP3yAf3wAf0MyZqwvG3fIT/JmrC8bd8hPyAgIBBq/QAEAP3yAf3wAf0MeuSJ4ZMK7D565InhkwrsPiAhIBBq/QAEAP3yAf3xAf0MGg+ThI8KzD4aD5OEjwrMPiAiIBBq/QAEAP3yAf3xAf0M7KYkUR5llD7spiRRHmWUPiAjIBBq/QAEAP3yAf3wAf0MghZPk9KZPz+CFk+T0pk/PyAkIBBq/QAEAP3yAf3wAf0MkPxH+kI1Jj+Q/Ef6QjUmPyAlIBBq/QAEAP3yAf3wAf0M5motiQFE+T7mai2JAUT5PiAmIBBq/QAEAP3yAf3xAf0MCRE2Xcs7gT8JETZdyzuBPyAnIBBq/QAEAP3yAf3wAf0MJHseh7aiLT8kex6HtqItPyAoIBBq/QAEAP3yAf3wAf0MCuijI7BmWj8K6KMjsGZaPyApIBBq/QAEAP3yAf3xAf0M2TlG02pWIT/ZOUbTalYhPyAqIBBq/QAEAP3yAf3xAf0Mg8x2jWpWAT+DzHaNalYBPyArIBBq/QAEAP3yAf3wAf0Ma47y6Os3yT5rjvLo6zfJPiAsIBBq/QAEAP3yAf3wAf0MYEKGBy2hsD9gQoYHLaGwPyAtIBBq/QAEAP3yAf3xAf0M0eamO73Acj/R5qY7vcByPyAuIBBq/QAEAP3yAf3xAf0MPJWmHQvFij88laYdC8WKPyAvIBBq/QAEAP3yAf3wAf0Muzd2yjpXXj+7N3bKOldePyAwIBBq/QAEAP3yAf3wAf0MxDIy1J8BGj/EMjLUnwEaPyAxIBBq/QAEAP3yAf3xAf0MRuaaZNqF7z5G5ppk2oXvPiAyIBBq/QAEAP3yAf3xAf0MKH3SJ33S4T8ofdInfdLhPyAzIBBq/QAEACA0IBBq/QAEAP3wAf3yAf3wAf0Mf+zHfuzHxj9/7Md+7MfGPyA1IBBq/QAEACA2IBBq/QAEAP3xAf3yAf3wAf0MGHmRF3mRhz8YeZEXeZGHPyA3IBBq/QAEACA4IBBq/QAEAP3wAf3yAf3xAf0Mv0BhaesLdD+/QGFp6wt0PyA5IBBq/QAEACA6IBBq/QAEAP3xAf3yAf3xAf0MZxUBvGpWET9nFQG8alYRPyA7IBBq/QAEACA8IBBq/QAEAP3wAf3yAf3wAf0Mu2zTVdmF/z67bNNV2YX/PiA9IBBq/QAEACA+IBBq/QAEAP3xAf3yAf3wAf0MiYiIiIiIsD+JiIiIiIiwPyA/IBBq/QAEAP3yAf3xAf0MkRd5kRd5cT+RF3mRF3lxPyBAIBBq/QAEAP3yAf3wAf0MG63RGq3Rij8brdEardGKPyBBIBBq/QAEAP3yAf3wAf0MdOUByTpXXj905QHJOldePyBCIBBq/QAEAP3yAf3xAf0MGqABGqABGj8aoAEaoAEaPyBDIBBq/QAEAP3yAf3xAf0Mu2zTVdmF7z67bNNV2YXvPiBEIBBq/QAEAP3yAf3wAf0Mn/RJn/RJfz+f9Emf9El/PyBFIBBq/QAEAP3yAf3wAf0MFDiBEziBMz8UOIETOIEzPyBGIBBq/QAEAP3yAf3xAf0MGqABGqABWj8aoAEaoAFaPyBHIBBq/QAEAP3yAf3xAf0MZxUBvGpWIT9nFQG8alYhPyBIIBBq/QAEAP3yAf3wAf0MZxUBvGpWAT9nFQG8alYBPyBJIBBq/QAEAP3yAf3wAf0MlfB1EeE3yT6V8HUR4TfJPiBKIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQomHDzQsxSPyAYIBBqKwMAokSOeDDnndIwPyAZIBBqKwMAoqBEk8bJL/riUj8gGiAQaisDAKKhROkOxLDXZyY/IBsgEGorAwCioEQqZIWhoQTZPiAcIBBqKwMAoqBE/J03XzZLsz4gHSAQaisDAKKhRNpOryIQoGA/IB4gEGorAwCioUQhvDCt3d08PyAfIBBqKwMAoqBEyZqwvG3fIT8gICAQaisDAKKgRHrkieGTCuw+ICEgEGorAwCioUQaD5OEjwrMPiAiIBBqKwMAoqFE7KYkUR5llD4gIyAQaisDAKKgRIIWT5PSmT8/ICQgEGorAwCioESQ/Ef6QjUmPyAlIBBqKwMAoqBE5motiQFE+T4gJiAQaisDAKKhRAkRNl3LO4E/ICcgEGorAwCioEQkex6HtqItPyAoIBBqKwMAoqBECuijI7BmWj8gKSAQaisDAKKhRNk5RtNqViE/ICogEGorAwCioUSDzHaNalYBPyArIBBqKwMAoqBEa47y6Os3yT4gLCAQaisDAKKgRGBChgctobA/IC0gEGorAwCioUTR5qY7vcByPyAuIBBqKwMAoqFEPJWmHQvFij8gLyAQaisDAKKgRLs3dso6V14/IDAgEGorAwCioETEMjLUnwEaPyAxIBBqKwMAoqFERuaaZNqF7z4gMiAQaisDAKKhRCh90id90uE/IDMgEGorAwAgNCAQaisDAKCioER/7Md+7MfGPyA1IBBqKwMAIDYgEGorAwChoqBEGHmRF3mRhz8gNyAQaisDACA4IBBqKwMAoKKhRL9AYWnrC3Q/IDkgEGorAwAgOiAQaisDAKGioURnFQG8alYRPyA7IBBqKwMAIDwgEGorAwCgoqBEu2zTVdmF/z4gPSAQaisDACA+IBBqKwMAoaKgRImIiIiIiLA/ID8gEGorAwCioUSRF3mRF3lxPyBAIBBqKwMAoqBEG63RGq3Rij8gQSAQaisDAKKgRHTlAck6V14/IEIgEGorAwCioUQaoAEaoAEaPyBDIBBqKwMAoqFEu2zTVdmF7z4gRCAQaisDAKKgRJ/0SZ/0SX8/IEUgEGorAwCioEQUOIETOIEzPyBGIBBqKwMAoqFEGqABGqABWj8gRyAQaisDAKKhRGcVAbxqViE/IEggEGorAwCioERnFQG8alYBPyBJIBBqKwMAoqBElfB1EeE3yT4gSiAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0EHIA1IQQcgDEhLBEAgEyAHbEEHIAZsaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBAiAIbGpBCGxqIRogASAVIApqQQMgCGxqQQhsaiEbIAEgFSAKakEEIAhsakEIbGohHCABIBUgCmpBBSAIbGpBCGxqIR0gASAVIApqQQYgCGxqQQhsaiEeIAEgFSAKakEHIAhsakEIbGohHyABIBUgCmpBCCAIbGpBCGxqISAgASAVIApqQQkgCGxqQQhsaiEhIAEgFSAKakEKIAhsakEIbGohIiABIBUgCmpBCyAIbGpBCGxqISMgASAVIApqQQwgCGxqQQhsaiEkIAEgFSAKakENIAhsakEIbGohJSABIBUgCmpBDiAIbGpBCGxqISYgASAVIApqQRQgCGxqQQhsaiEnIAEgFSAKakESIAhsakEIbGohKCABIBUgCmpBEyAIbGpBCGxqISkgASAVIApqQRggCGxqQQhsaiEqIAEgFSAKakEZIAhsakEIbGohKyABIBUgCmpBGiAIbGpBCGxqISwgASAVIApqQRsgCGxqQQhsaiEtIAEgFSAKakEcIAhsakEIbGohLiABIBUgCmpBHSAIbGpBCGxqIS8gASAVIApqQR4gCGxqQQhsaiEwIAEgFSAKakEwIAhsakEIbGohMSABIBUgCmpBHyAIbGpBCGxqITIgASAVIApqQTEgCGxqQQhsaiEzIAEgFSAKakEgIAhsakEIbGohNCABIBUgCmpBMiAIbGpBCGxqITUgASAVIApqQSEgCGxqQQhsaiE2IAEgFSAKakEzIAhsakEIbGohNyABIBUgCmpBIiAIbGpBCGxqITggASAVIApqQTQgCGxqQQhsaiE5IAEgFSAKakEjIAhsakEIbGohOiABIBUgCmpBNSAIbGpBCGxqITsgASAVIApqQSQgCGxqQQhsaiE8IAEgFSAKakEqIAhsakEIbGohPSABIBUgCmpBJSAIbGpBCGxqIT4gASAVIApqQSsgCGxqQQhsaiE/IAEgFSAKakEmIAhsakEIbGohQCABIBUgCmpBLCAIbGpBCGxqIUEgASAVIApqQScgCGxqQQhsaiFCIAEgFSAKakEtIAhsakEIbGohQyABIBUgCmpBKCAIbGpBCGxqIUQgASAVIApqQS4gCGxqQQhsaiFFIAEgFSAKakEpIAhsakEIbGohRiABIBUgCmpBLyAIbGpBCGxqIUcgASAVIApqQTYgCGxqQQhsaiFIIAEgFSAKakE3IAhsakEIbGohSSABIBUgCmpBOCAIbGpBCGxqIUogASAVIApqQTkgCGxqQQhsaiFLIAEgFSAKakE6IAhsakEIbGohTCABIBUgCmpBOyAIbGpBCGxqIU1BACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgTyAXIBBq/QAEAP3yAQsgTv0MncSUS9CRdz+dxJRL0JF3PyAYIBBq/QAEAP3yAf3tAf0MlD+KnVHpUz+UP4qdUelTPyAZIBBq/QAEAP3yAf3xAf0MRviVDb9edz9G+JUNv153PyAaIBBq/QAEAP3yAf3wAf0Mrk9uGFvBTD+uT24YW8FMPyAbIBBq/QAEAP3yAf3xAf0MOrcd27Ff9z46tx3bsV/3PiAcIBBq/QAEAP3yAf3xAf0MTkmN1tgp1j5OSY3W2CnWPiAdIBBq/QAEAP3yAf3wAf0M5KoXG3EDhT/kqhcbcQOFPyAeIBBq/QAEAP3yAf3wAf0MlrLgCMsHYj+WsuAIywdiPyAfIBBq/QAEAP3yAf3xAf0Md8sNg8s8SD93yw2DyzxIPyAgIBBq/QAEAP3yAf3xAf0MSqHpfr3JEj9Koel+vckSPyAhIBBq/QAEAP3yAf3wAf0MSFl7rbzJ8j5IWXutvMnyPiAiIBBq/QAEAP3yAf3wAf0M42ptfBxUuz7jam18HFS7PiAjIBBq/QAEAP3yAf3xAf0MpIuPR1eGZD+ki49HV4ZkPyAkIBBq/QAEAP3yAf3xAf0Mg+T9tUVkSz+D5P21RWRLPyAlIBBq/QAEAP3yAf3xAf0MXsUtWIaOHz9exS1Yho4fPyAmIBBq/QAEACAnIBBq/QAEAP3wAf3yAf3wAf0Mb12AaZADcD9vXYBpkANwPyAoIBBq/QAEAP3yAf3xAf0MbKB4TccbOD9soHhNxxs4PyApIBBq/QAEAP3yAf3wAf0MWsP7YM+Ngz9aw/tgz42DPyAqIBBq/QAEAP3yAf3wAf0Mfesk1VSgXj996yTVVKBePyArIBBq/QAEAP3yAf3wAf0MCFb8t7cIWD8IVvy3twhYPyAsIBBq/QAEAP3yAf3xAf0M2TlG02pWIT/ZOUbTalYhPyAtIBBq/QAEAP3yAf3xAf0Mg8x2jWpWAT+DzHaNalYBPyAuIBBq/QAEAP3yAf3wAf0Ma47y6Os3yT5rjvLo6zfJPiAvIBBq/QAEAP3yAf3wAf0MiYiIiIiIsD+JiIiIiIiwPyAwIBBq/QAEACAxIBBq/QAEAP3wAf3yAf3xAf0MkRd5kRd5cT+RF3mRF3lxPyAyIBBq/QAEACAzIBBq/QAEAP3xAf3yAf3xAf0MG63RGq3Rij8brdEardGKPyA0IBBq/QAEACA1IBBq/QAEAP3wAf3yAf3wAf0MdOUByTpXXj905QHJOldePyA2IBBq/QAEACA3IBBq/QAEAP3xAf3yAf3wAf0MGqABGqABGj8aoAEaoAEaPyA4IBBq/QAEACA5IBBq/QAEAP3wAf3yAf3xAf0Mu2zTVdmF7z67bNNV2YXvPiA6IBBq/QAEACA7IBBq/QAEAP3xAf3yAf3xAf0MKH3SJ33S4T8ofdInfdLhPyA8IBBq/QAEACA9IBBq/QAEAP3wAf3yAf3wAf0Mf+zHfuzHxj9/7Md+7MfGPyA+IBBq/QAEACA/IBBq/QAEAP3xAf3yAf3wAf0MGHmRF3mRhz8YeZEXeZGHPyBAIBBq/QAEACBBIBBq/QAEAP3wAf3yAf3xAf0Mv0BhaesLdD+/QGFp6wt0PyBCIBBq/QAEACBDIBBq/QAEAP3xAf3yAf3xAf0MZxUBvGpWET9nFQG8alYRPyBEIBBq/QAEACBFIBBq/QAEAP3wAf3yAf3wAf0Mu2zTVdmF/z67bNNV2YX/PiBGIBBq/QAEACBHIBBq/QAEAP3xAf3yAf3wAf0Mn/RJn/RJfz+f9Emf9El/PyBIIBBq/QAEAP3yAf3wAf0MFDiBEziBMz8UOIETOIEzPyBJIBBq/QAEAP3yAf3xAf0MGqABGqABWj8aoAEaoAFaPyBKIBBq/QAEAP3yAf3xAf0MZxUBvGpWIT9nFQG8alYhPyBLIBBq/QAEAP3yAf3wAf0MZxUBvGpWAT9nFQG8alYBPyBMIBBq/QAEAP3yAf3wAf0MlfB1EeE3yT6V8HUR4TfJPiBNIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkSdxJRL0JF3PyAYIBBqKwMAoppElD+KnVHpUz8gGSAQaisDAKKhREb4lQ2/Xnc/IBogEGorAwCioESuT24YW8FMPyAbIBBqKwMAoqFEOrcd27Ff9z4gHCAQaisDAKKhRE5JjdbYKdY+IB0gEGorAwCioETkqhcbcQOFPyAeIBBqKwMAoqBElrLgCMsHYj8gHyAQaisDAKKhRHfLDYPLPEg/ICAgEGorAwCioURKoel+vckSPyAhIBBqKwMAoqBESFl7rbzJ8j4gIiAQaisDAKKgRONqbXwcVLs+ICMgEGorAwCioUSki49HV4ZkPyAkIBBqKwMAoqFEg+T9tUVkSz8gJSAQaisDAKKhRF7FLViGjh8/ICYgEGorAwAgJyAQaisDAKCioERvXYBpkANwPyAoIBBqKwMAoqFEbKB4TccbOD8gKSAQaisDAKKgRFrD+2DPjYM/ICogEGorAwCioER96yTVVKBePyArIBBqKwMAoqBECFb8t7cIWD8gLCAQaisDAKKhRNk5RtNqViE/IC0gEGorAwCioUSDzHaNalYBPyAuIBBqKwMAoqBEa47y6Os3yT4gLyAQaisDAKKgRImIiIiIiLA/IDAgEGorAwAgMSAQaisDAKCioUSRF3mRF3lxPyAyIBBqKwMAIDMgEGorAwChoqFEG63RGq3Rij8gNCAQaisDACA1IBBqKwMAoKKgRHTlAck6V14/IDYgEGorAwAgNyAQaisDAKGioEQaoAEaoAEaPyA4IBBqKwMAIDkgEGorAwCgoqFEu2zTVdmF7z4gOiAQaisDACA7IBBqKwMAoaKhRCh90id90uE/IDwgEGorAwAgPSAQaisDAKCioER/7Md+7MfGPyA+IBBqKwMAID8gEGorAwChoqBEGHmRF3mRhz8gQCAQaisDACBBIBBqKwMAoKKhRL9AYWnrC3Q/IEIgEGorAwAgQyAQaisDAKGioURnFQG8alYRPyBEIBBqKwMAIEUgEGorAwCgoqBEu2zTVdmF/z4gRiAQaisDACBHIBBqKwMAoaKgRJ/0SZ/0SX8/IEggEGorAwCioEQUOIETOIEzPyBJIBBqKwMAoqFEGqABGqABWj8gSiAQaisDAKKhRGcVAbxqViE/IEsgEGorAwCioERnFQG8alYBPyBMIBBqKwMAoqBElfB1EeE3yT4gTSAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0EIIAwgDEEISBshFiAWIA0gBUEIayANIAVBCGtIG0gEQANAIBMgB2wgFiAGbGohFCATIAlsQQYgFmwgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakFuIAhsakEIbGohGCABIBUgCmpBDCAIbGpBCGxqIRkgASAVIApqQW8gCGxqQQhsaiEaIAEgFSAKakENIAhsakEIbGohGyABIBUgCmpBcCAIbGpBCGxqIRwgASAVIApqQQ4gCGxqQQhsaiEdIAEgFSAKakFxIAhsakEIbGohHiABIBUgCmpBDyAIbGpBCGxqIR8gASAVIApqQXIgCGxqQQhsaiEgIAEgFSAKakEQIAhsakEIbGohISABIBUgCmpBcyAIbGpBCGxqISIgASAVIApqQREgCGxqQQhsaiEjIAEgFSAKakF0IAhsakEIbGohJCABIBUgCmpBBiAIbGpBCGxqISUgASAVIApqQXUgCGxqQQhsaiEmIAEgFSAKakEHIAhsakEIbGohJyABIBUgCmpBdiAIbGpBCGxqISggASAVIApqQQggCGxqQQhsaiEpIAEgFSAKakF3IAhsakEIbGohKiABIBUgCmpBCSAIbGpBCGxqISsgASAVIApqQXggCGxqQQhsaiEsIAEgFSAKakEKIAhsakEIbGohLSABIBUgCmpBeSAIbGpBCGxqIS4gASAVIApqQQsgCGxqQQhsaiEvIAEgFSAKakF6IAhsakEIbGohMCABIBUgCmpBCGxqITEgASAVIApqQXsgCGxqQQhsaiEyIAEgFSAKaiAIakEIbGohMyABIBUgCmpBfCAIbGpBCGxqITQgASAVIApqQQIgCGxqQQhsaiE1IAEgFSAKakF9IAhsakEIbGohNiABIBUgCmpBAyAIbGpBCGxqITcgASAVIApqQX4gCGxqQQhsaiE4IAEgFSAKakEEIAhsakEIbGohOSABIBUgCmpBfyAIbGpBCGxqITogASAVIApqQQUgCGxqQQhsaiE7QQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIE8gFyAQav0ABAD98gELIE79DJ/0SZ/0SX8/n/RJn/RJfz8gGCAQav0ABAAgGSAQav0ABAD98AH98gH9DBQ4gRM4gTM/FDiBEziBMz8gGiAQav0ABAAgGyAQav0ABAD98QH98gH98AH9DBqgARqgAVo/GqABGqABWj8gHCAQav0ABAAgHSAQav0ABAD98AH98gH98QH9DGcVAbxqViE/ZxUBvGpWIT8gHiAQav0ABAAgHyAQav0ABAD98QH98gH98QH9DGcVAbxqVgE/ZxUBvGpWAT8gICAQav0ABAAgISAQav0ABAD98AH98gH98AH9DJXwdRHhN8k+lfB1EeE3yT4gIiAQav0ABAAgIyAQav0ABAD98QH98gH98AH9DImIiIiIiLA/iYiIiIiIsD8gJCAQav0ABAAgJSAQav0ABAD98AH98gH98QH9DJEXeZEXeXE/kRd5kRd5cT8gJiAQav0ABAAgJyAQav0ABAD98QH98gH98QH9DBut0Rqt0Yo/G63RGq3Rij8gKCAQav0ABAAgKSAQav0ABAD98AH98gH98AH9DHTlAck6V14/dOUByTpXXj8gKiAQav0ABAAgKyAQav0ABAD98QH98gH98AH9DBqgARqgARo/GqABGqABGj8gLCAQav0ABAAgLSAQav0ABAD98AH98gH98QH9DLts01XZhe8+u2zTVdmF7z4gLiAQav0ABAAgLyAQav0ABAD98QH98gH98QH9DCh90id90uE/KH3SJ33S4T8gMCAQav0ABAAgMSAQav0ABAD98AH98gH98AH9DH/sx37sx8Y/f+zHfuzHxj8gMiAQav0ABAAgMyAQav0ABAD98QH98gH98AH9DBh5kRd5kYc/GHmRF3mRhz8gNCAQav0ABAAgNSAQav0ABAD98AH98gH98QH9DL9AYWnrC3Q/v0BhaesLdD8gNiAQav0ABAAgNyAQav0ABAD98QH98gH98QH9DGcVAbxqVhE/ZxUBvGpWET8gOCAQav0ABAAgOSAQav0ABAD98AH98gH98AH9DLts01XZhf8+u2zTVdmF/z4gOiAQav0ABAAgOyAQav0ABAD98QH98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEn/RJn/RJfz8gGCAQaisDACAZIBBqKwMAoKJEFDiBEziBMz8gGiAQaisDACAbIBBqKwMAoaKgRBqgARqgAVo/IBwgEGorAwAgHSAQaisDAKCioURnFQG8alYhPyAeIBBqKwMAIB8gEGorAwChoqFEZxUBvGpWAT8gICAQaisDACAhIBBqKwMAoKKgRJXwdRHhN8k+ICIgEGorAwAgIyAQaisDAKGioESJiIiIiIiwPyAkIBBqKwMAICUgEGorAwCgoqFEkRd5kRd5cT8gJiAQaisDACAnIBBqKwMAoaKhRBut0Rqt0Yo/ICggEGorAwAgKSAQaisDAKCioER05QHJOldePyAqIBBqKwMAICsgEGorAwChoqBEGqABGqABGj8gLCAQaisDACAtIBBqKwMAoKKhRLts01XZhe8+IC4gEGorAwAgLyAQaisDAKGioUQofdInfdLhPyAwIBBqKwMAIDEgEGorAwCgoqBEf+zHfuzHxj8gMiAQaisDACAzIBBqKwMAoaKgRBh5kRd5kYc/IDQgEGorAwAgNSAQaisDAKCioUS/QGFp6wt0PyA2IBBqKwMAIDcgEGorAwChoqFEZxUBvGpWET8gOCAQaisDACA5IBBqKwMAoKKgRLts01XZhf8+IDogEGorAwAgOyAQaisDAKGioKKgOQMAIBBBCGohECARIBBrQQhPDQALCyAWQQFqIRYgFiANIAVBCGsgDSAFQQhrSBtIDQALCyAFQQhrIA1IIAVBCGsgDEhLBEAgEyAHbCAFQQhrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakF/IAhsakEIbGohGSABIBUgCmpBfiAIbGpBCGxqIRogASAVIApqQX0gCGxqQQhsaiEbIAEgFSAKakF8IAhsakEIbGohHCABIBUgCmpBeyAIbGpBCGxqIR0gASAVIApqQXogCGxqQQhsaiEeIAEgFSAKakF5IAhsakEIbGohHyABIBUgCmpBeCAIbGpBCGxqISAgASAVIApqQXcgCGxqQQhsaiEhIAEgFSAKakF2IAhsakEIbGohIiABIBUgCmpBdSAIbGpBCGxqISMgASAVIApqQXEgCGxqQQhsaiEkIAEgFSAKakFrIAhsakEIbGohJSABIBUgCmpBcCAIbGpBCGxqISYgASAVIApqQW8gCGxqQQhsaiEnIAEgFSAKakFqIAhsakEIbGohKCABIBUgCmpBaSAIbGpBCGxqISkgASAVIApqQWggCGxqQQhsaiEqIAEgFSAKakFnIAhsakEIbGohKyABIBUgCmpBZiAIbGpBCGxqISwgASAVIApqQWUgCGxqQQhsaiEtIAEgFSAKakFkIAhsakEIbGohLiABIBUgCmpBYyAIbGpBCGxqIS8gASAVIApqQWIgCGxqQQhsaiEwIAEgFSAKakFQIAhsakEIbGohMSABIBUgCmpBYSAIbGpBCGxqITIgASAVIApqQU8gCGxqQQhsaiEzIAEgFSAKakFgIAhsakEIbGohNCABIBUgCmpBTiAIbGpBCGxqITUgASAVIApqQV8gCGxqQQhsaiE2IAEgFSAKakFNIAhsakEIbGohNyABIBUgCmpBXiAIbGpBCGxqITggASAVIApqQUwgCGxqQQhsaiE5IAEgFSAKakFdIAhsakEIbGohOiABIBUgCmpBSyAIbGpBCGxqITsgASAVIApqQVwgCGxqQQhsaiE8IAEgFSAKakFWIAhsakEIbGohPSABIBUgCmpBWyAIbGpBCGxqIT4gASAVIApqQVUgCGxqQQhsaiE/IAEgFSAKakFaIAhsakEIbGohQCABIBUgCmpBVCAIbGpBCGxqIUEgASAVIApqQVkgCGxqQQhsaiFCIAEgFSAKakFTIAhsakEIbGohQyABIBUgCmpBWCAIbGpBCGxqIUQgASAVIApqQVIgCGxqQQhsaiFFIAEgFSAKakFXIAhsakEIbGohRiABIBUgCmpBUSAIbGpBCGxqIUcgASAVIApqQUogCGxqQQhsaiFIIAEgFSAKakFJIAhsakEIbGohSSABIBUgCmpBSCAIbGpBCGxqIUogASAVIApqQUcgCGxqQQhsaiFLIAEgFSAKakFGIAhsakEIbGohTCABIBUgCmpBRSAIbGpBCGxqIU1BACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgTyAXIBBq/QAEAP3yAQsgTv0MTkmN1tgp1j5OSY3W2CnWPiAYIBBq/QAEAP3yAf3tAf0MOrcd27Ff9z46tx3bsV/3PiAZIBBq/QAEAP3yAf3xAf0Mrk9uGFvBTD+uT24YW8FMPyAaIBBq/QAEAP3yAf3wAf0MRviVDb9edz9G+JUNv153PyAbIBBq/QAEAP3yAf3wAf0MlD+KnVHpUz+UP4qdUelTPyAcIBBq/QAEAP3yAf3wAf0MncSUS9CRdz+dxJRL0JF3PyAdIBBq/QAEAP3yAf3xAf0M42ptfBxUuz7jam18HFS7PiAeIBBq/QAEAP3yAf3wAf0MSFl7rbzJ8j5IWXutvMnyPiAfIBBq/QAEAP3yAf3wAf0MSqHpfr3JEj9Koel+vckSPyAgIBBq/QAEAP3yAf3xAf0Md8sNg8s8SD93yw2DyzxIPyAhIBBq/QAEAP3yAf3xAf0MlrLgCMsHYj+WsuAIywdiPyAiIBBq/QAEAP3yAf3wAf0M5KoXG3EDhT/kqhcbcQOFPyAjIBBq/QAEAP3yAf3wAf0MXsUtWIaOHz9exS1Yho4fPyAkIBBq/QAEACAlIBBq/QAEAP3wAf3yAf3wAf0Mg+T9tUVkSz+D5P21RWRLPyAmIBBq/QAEAP3yAf3wAf0MpIuPR1eGZD+ki49HV4ZkPyAnIBBq/QAEAP3yAf3xAf0MbKB4TccbOD9soHhNxxs4PyAoIBBq/QAEAP3yAf3xAf0Mb12AaZADcD9vXYBpkANwPyApIBBq/QAEAP3yAf3xAf0Ma47y6Os3yT5rjvLo6zfJPiAqIBBq/QAEAP3yAf3xAf0Mg8x2jWpWAT+DzHaNalYBPyArIBBq/QAEAP3yAf3wAf0M2TlG02pWIT/ZOUbTalYhPyAsIBBq/QAEAP3yAf3wAf0MCFb8t7cIWD8IVvy3twhYPyAtIBBq/QAEAP3yAf3xAf0Mfesk1VSgXj996yTVVKBePyAuIBBq/QAEAP3yAf3xAf0MWsP7YM+Ngz9aw/tgz42DPyAvIBBq/QAEAP3yAf3wAf0Mu2zTVdmF7z67bNNV2YXvPiAwIBBq/QAEACAxIBBq/QAEAP3xAf3yAf3wAf0MGqABGqABGj8aoAEaoAEaPyAyIBBq/QAEACAzIBBq/QAEAP3wAf3yAf3xAf0MdOUByTpXXj905QHJOldePyA0IBBq/QAEACA1IBBq/QAEAP3xAf3yAf3xAf0MG63RGq3Rij8brdEardGKPyA2IBBq/QAEACA3IBBq/QAEAP3wAf3yAf3wAf0MkRd5kRd5cT+RF3mRF3lxPyA4IBBq/QAEACA5IBBq/QAEAP3xAf3yAf3wAf0MiYiIiIiIsD+JiIiIiIiwPyA6IBBq/QAEACA7IBBq/QAEAP3wAf3yAf3xAf0Mu2zTVdmF/z67bNNV2YX/PiA8IBBq/QAEACA9IBBq/QAEAP3xAf3yAf3xAf0MZxUBvGpWET9nFQG8alYRPyA+IBBq/QAEACA/IBBq/QAEAP3wAf3yAf3wAf0Mv0BhaesLdD+/QGFp6wt0PyBAIBBq/QAEACBBIBBq/QAEAP3xAf3yAf3wAf0MGHmRF3mRhz8YeZEXeZGHPyBCIBBq/QAEACBDIBBq/QAEAP3wAf3yAf3xAf0Mf+zHfuzHxj9/7Md+7MfGPyBEIBBq/QAEACBFIBBq/QAEAP3xAf3yAf3xAf0MKH3SJ33S4T8ofdInfdLhPyBGIBBq/QAEACBHIBBq/QAEAP3wAf3yAf3wAf0MlfB1EeE3yT6V8HUR4TfJPiBIIBBq/QAEAP3yAf3wAf0MZxUBvGpWAT9nFQG8alYBPyBJIBBq/QAEAP3yAf3wAf0MZxUBvGpWIT9nFQG8alYhPyBKIBBq/QAEAP3yAf3xAf0MGqABGqABWj8aoAEaoAFaPyBLIBBq/QAEAP3yAf3xAf0MFDiBEziBMz8UOIETOIEzPyBMIBBq/QAEAP3yAf3wAf0Mn/RJn/RJfz+f9Emf9El/PyBNIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkROSY3W2CnWPiAYIBBqKwMAoppEOrcd27Ff9z4gGSAQaisDAKKhRK5PbhhbwUw/IBogEGorAwCioERG+JUNv153PyAbIBBqKwMAoqBElD+KnVHpUz8gHCAQaisDAKKgRJ3ElEvQkXc/IB0gEGorAwCioUTjam18HFS7PiAeIBBqKwMAoqBESFl7rbzJ8j4gHyAQaisDAKKgREqh6X69yRI/ICAgEGorAwCioUR3yw2DyzxIPyAhIBBqKwMAoqFElrLgCMsHYj8gIiAQaisDAKKgROSqFxtxA4U/ICMgEGorAwCioERexS1Yho4fPyAkIBBqKwMAICUgEGorAwCgoqBEg+T9tUVkSz8gJiAQaisDAKKgRKSLj0dXhmQ/ICcgEGorAwCioURsoHhNxxs4PyAoIBBqKwMAoqFEb12AaZADcD8gKSAQaisDAKKhRGuO8ujrN8k+ICogEGorAwCioUSDzHaNalYBPyArIBBqKwMAoqBE2TlG02pWIT8gLCAQaisDAKKgRAhW/Le3CFg/IC0gEGorAwCioUR96yTVVKBePyAuIBBqKwMAoqFEWsP7YM+Ngz8gLyAQaisDAKKgRLts01XZhe8+IDAgEGorAwAgMSAQaisDAKGioEQaoAEaoAEaPyAyIBBqKwMAIDMgEGorAwCgoqFEdOUByTpXXj8gNCAQaisDACA1IBBqKwMAoaKhRBut0Rqt0Yo/IDYgEGorAwAgNyAQaisDAKCioESRF3mRF3lxPyA4IBBqKwMAIDkgEGorAwChoqBEiYiIiIiIsD8gOiAQaisDACA7IBBqKwMAoKKhRLts01XZhf8+IDwgEGorAwAgPSAQaisDAKGioURnFQG8alYRPyA+IBBqKwMAID8gEGorAwCgoqBEv0BhaesLdD8gQCAQaisDACBBIBBqKwMAoaKgRBh5kRd5kYc/IEIgEGorAwAgQyAQaisDAKCioUR/7Md+7MfGPyBEIBBqKwMAIEUgEGorAwChoqFEKH3SJ33S4T8gRiAQaisDACBHIBBqKwMAoKKgRJXwdRHhN8k+IEggEGorAwCioERnFQG8alYBPyBJIBBqKwMAoqBEZxUBvGpWIT8gSiAQaisDAKKhRBqgARqgAVo/IEsgEGorAwCioUQUOIETOIEzPyBMIBBqKwMAoqBEn/RJn/RJfz8gTSAQaisDAKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyAFQQdrIA1IIAVBB2sgDEhLBEAgEyAHbCAFQQdrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakF/IAhsakEIbGohGSABIBUgCmpBfiAIbGpBCGxqIRogASAVIApqQX0gCGxqQQhsaiEbIAEgFSAKakF8IAhsakEIbGohHCABIBUgCmpBeyAIbGpBCGxqIR0gASAVIApqQXogCGxqQQhsaiEeIAEgFSAKakF5IAhsakEIbGohHyABIBUgCmpBeCAIbGpBCGxqISAgASAVIApqQXcgCGxqQQhsaiEhIAEgFSAKakF2IAhsakEIbGohIiABIBUgCmpBdSAIbGpBCGxqISMgASAVIApqQXEgCGxqQQhsaiEkIAEgFSAKakFwIAhsakEIbGohJSABIBUgCmpBbyAIbGpBCGxqISYgASAVIApqQW4gCGxqQQhsaiEnIAEgFSAKakFtIAhsakEIbGohKCABIBUgCmpBbCAIbGpBCGxqISkgASAVIApqQWsgCGxqQQhsaiEqIAEgFSAKakFqIAhsakEIbGohKyABIBUgCmpBaSAIbGpBCGxqISwgASAVIApqQWggCGxqQQhsaiEtIAEgFSAKakFnIAhsakEIbGohLiABIBUgCmpBZiAIbGpBCGxqIS8gASAVIApqQWUgCGxqQQhsaiEwIAEgFSAKakFkIAhsakEIbGohMSABIBUgCmpBYyAIbGpBCGxqITIgASAVIApqQWIgCGxqQQhsaiEzIAEgFSAKakFcIAhsakEIbGohNCABIBUgCmpBYSAIbGpBCGxqITUgASAVIApqQVsgCGxqQQhsaiE2IAEgFSAKakFgIAhsakEIbGohNyABIBUgCmpBWiAIbGpBCGxqITggASAVIApqQV8gCGxqQQhsaiE5IAEgFSAKakFZIAhsakEIbGohOiABIBUgCmpBXiAIbGpBCGxqITsgASAVIApqQVggCGxqQQhsaiE8IAEgFSAKakFdIAhsakEIbGohPSABIBUgCmpBVyAIbGpBCGxqIT4gASAVIApqQVYgCGxqQQhsaiE/IAEgFSAKakFVIAhsakEIbGohQCABIBUgCmpBVCAIbGpBCGxqIUEgASAVIApqQVMgCGxqQQhsaiFCIAEgFSAKakFSIAhsakEIbGohQyABIBUgCmpBUSAIbGpBCGxqIUQgASAVIApqQVAgCGxqQQhsaiFFIAEgFSAKakFPIAhsakEIbGohRiABIBUgCmpBTiAIbGpBCGxqIUcgASAVIApqQU0gCGxqQQhsaiFIIAEgFSAKakFMIAhsakEIbGohSSABIBUgCmpBSyAIbGpBCGxqIUpBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgTyAXIBBq/QAEAP3yAQsgTv0M/J03XzZLsz78nTdfNkuzPiAYIBBq/QAEAP3yAf0MKmSFoaEE2T4qZIWhoQTZPiAZIBBq/QAEAP3yAf3wAf0M6Q7EsNdnJj/pDsSw12cmPyAaIBBq/QAEAP3yAf3xAf0Mk8bJL/riUj+Txskv+uJSPyAbIBBq/QAEAP3yAf3xAf0Mjngw553SMD+OeDDnndIwPyAcIBBq/QAEAP3yAf3xAf0MKJhw80LMUj8omHDzQsxSPyAdIBBq/QAEAP3yAf3wAf0M7KYkUR5llD7spiRRHmWUPiAeIBBq/QAEAP3yAf3xAf0MGg+ThI8KzD4aD5OEjwrMPiAfIBBq/QAEAP3yAf3xAf0MeuSJ4ZMK7D565InhkwrsPiAgIBBq/QAEAP3yAf3wAf0MyZqwvG3fIT/JmrC8bd8hPyAhIBBq/QAEAP3yAf3wAf0MIbwwrd3dPD8hvDCt3d08PyAiIBBq/QAEAP3yAf3xAf0M2k6vIhCgYD/aTq8iEKBgPyAjIBBq/QAEAP3yAf3xAf0M5motiQFE+T7mai2JAUT5PiAkIBBq/QAEAP3yAf3xAf0MkPxH+kI1Jj+Q/Ef6QjUmPyAlIBBq/QAEAP3yAf3xAf0MghZPk9KZPz+CFk+T0pk/PyAmIBBq/QAEAP3yAf3wAf0Ma47y6Os3yT5rjvLo6zfJPiAnIBBq/QAEAP3yAf3xAf0Mg8x2jWpWAT+DzHaNalYBPyAoIBBq/QAEAP3yAf3wAf0M2TlG02pWIT/ZOUbTalYhPyApIBBq/QAEAP3yAf3wAf0MCuijI7BmWj8K6KMjsGZaPyAqIBBq/QAEAP3yAf3xAf0MJHseh7aiLT8kex6HtqItPyArIBBq/QAEAP3yAf3xAf0MCRE2Xcs7gT8JETZdyzuBPyAsIBBq/QAEAP3yAf3wAf0MRuaaZNqF7z5G5ppk2oXvPiAtIBBq/QAEAP3yAf3wAf0MxDIy1J8BGj/EMjLUnwEaPyAuIBBq/QAEAP3yAf3xAf0Muzd2yjpXXj+7N3bKOldePyAvIBBq/QAEAP3yAf3xAf0MPJWmHQvFij88laYdC8WKPyAwIBBq/QAEAP3yAf3wAf0M0eamO73Acj/R5qY7vcByPyAxIBBq/QAEAP3yAf3wAf0MYEKGBy2hsD9gQoYHLaGwPyAyIBBq/QAEAP3yAf3xAf0Mu2zTVdmF/z67bNNV2YX/PiAzIBBq/QAEACA0IBBq/QAEAP3xAf3yAf3xAf0MZxUBvGpWET9nFQG8alYRPyA1IBBq/QAEACA2IBBq/QAEAP3wAf3yAf3wAf0Mv0BhaesLdD+/QGFp6wt0PyA3IBBq/QAEACA4IBBq/QAEAP3xAf3yAf3wAf0MGHmRF3mRhz8YeZEXeZGHPyA5IBBq/QAEACA6IBBq/QAEAP3wAf3yAf3xAf0Mf+zHfuzHxj9/7Md+7MfGPyA7IBBq/QAEACA8IBBq/QAEAP3xAf3yAf3xAf0MKH3SJ33S4T8ofdInfdLhPyA9IBBq/QAEACA+IBBq/QAEAP3wAf3yAf3wAf0Mu2zTVdmF7z67bNNV2YXvPiA/IBBq/QAEAP3yAf3xAf0MGqABGqABGj8aoAEaoAEaPyBAIBBq/QAEAP3yAf3xAf0MdOUByTpXXj905QHJOldePyBBIBBq/QAEAP3yAf3wAf0MG63RGq3Rij8brdEardGKPyBCIBBq/QAEAP3yAf3wAf0MkRd5kRd5cT+RF3mRF3lxPyBDIBBq/QAEAP3yAf3xAf0MiYiIiIiIsD+JiIiIiIiwPyBEIBBq/QAEAP3yAf3xAf0MlfB1EeE3yT6V8HUR4TfJPiBFIBBq/QAEAP3yAf3wAf0MZxUBvGpWAT9nFQG8alYBPyBGIBBq/QAEAP3yAf3wAf0MZxUBvGpWIT9nFQG8alYhPyBHIBBq/QAEAP3yAf3xAf0MGqABGqABWj8aoAEaoAFaPyBIIBBq/QAEAP3yAf3xAf0MFDiBEziBMz8UOIETOIEzPyBJIBBq/QAEAP3yAf3wAf0Mn/RJn/RJfz+f9Emf9El/PyBKIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkT8nTdfNkuzPiAYIBBqKwMAokQqZIWhoQTZPiAZIBBqKwMAoqBE6Q7EsNdnJj8gGiAQaisDAKKhRJPGyS/64lI/IBsgEGorAwCioUSOeDDnndIwPyAcIBBqKwMAoqFEKJhw80LMUj8gHSAQaisDAKKgROymJFEeZZQ+IB4gEGorAwCioUQaD5OEjwrMPiAfIBBqKwMAoqFEeuSJ4ZMK7D4gICAQaisDAKKgRMmasLxt3yE/ICEgEGorAwCioEQhvDCt3d08PyAiIBBqKwMAoqFE2k6vIhCgYD8gIyAQaisDAKKhROZqLYkBRPk+ICQgEGorAwCioUSQ/Ef6QjUmPyAlIBBqKwMAoqFEghZPk9KZPz8gJiAQaisDAKKgRGuO8ujrN8k+ICcgEGorAwCioUSDzHaNalYBPyAoIBBqKwMAoqBE2TlG02pWIT8gKSAQaisDAKKgRArooyOwZlo/ICogEGorAwCioUQkex6HtqItPyArIBBqKwMAoqFECRE2Xcs7gT8gLCAQaisDAKKgREbmmmTahe8+IC0gEGorAwCioETEMjLUnwEaPyAuIBBqKwMAoqFEuzd2yjpXXj8gLyAQaisDAKKhRDyVph0LxYo/IDAgEGorAwCioETR5qY7vcByPyAxIBBqKwMAoqBEYEKGBy2hsD8gMiAQaisDAKKhRLts01XZhf8+IDMgEGorAwAgNCAQaisDAKGioURnFQG8alYRPyA1IBBqKwMAIDYgEGorAwCgoqBEv0BhaesLdD8gNyAQaisDACA4IBBqKwMAoaKgRBh5kRd5kYc/IDkgEGorAwAgOiAQaisDAKCioUR/7Md+7MfGPyA7IBBqKwMAIDwgEGorAwChoqFEKH3SJ33S4T8gPSAQaisDACA+IBBqKwMAoKKgRLts01XZhe8+ID8gEGorAwCioUQaoAEaoAEaPyBAIBBqKwMAoqFEdOUByTpXXj8gQSAQaisDAKKgRBut0Rqt0Yo/IEIgEGorAwCioESRF3mRF3lxPyBDIBBqKwMAoqFEiYiIiIiIsD8gRCAQaisDAKKhRJXwdRHhN8k+IEUgEGorAwCioERnFQG8alYBPyBGIBBqKwMAoqBEZxUBvGpWIT8gRyAQaisDAKKhRBqgARqgAVo/IEggEGorAwCioUQUOIETOIEzPyBJIBBqKwMAoqBEn/RJn/RJfz8gSiAQaisDAKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyAFQQZrIA1IIAVBBmsgDEhLBEAgEyAHbCAFQQZrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakF/IAhsakEIbGohGSABIBUgCmpBfiAIbGpBCGxqIRogASAVIApqQX0gCGxqQQhsaiEbIAEgFSAKakF8IAhsakEIbGohHCABIBUgCmpBeyAIbGpBCGxqIR0gASAVIApqQXogCGxqQQhsaiEeIAEgFSAKakF5IAhsakEIbGohHyABIBUgCmpBeCAIbGpBCGxqISAgASAVIApqQXcgCGxqQQhsaiEhIAEgFSAKakF2IAhsakEIbGohIiABIBUgCmpBdSAIbGpBCGxqISMgASAVIApqQXQgCGxqQQhsaiEkIAEgFSAKakFzIAhsakEIbGohJSABIBUgCmpBciAIbGpBCGxqISYgASAVIApqQXEgCGxqQQhsaiEnIAEgFSAKakFwIAhsakEIbGohKCABIBUgCmpBbyAIbGpBCGxqISkgASAVIApqQW4gCGxqQQhsaiEqIAEgFSAKakFtIAhsakEIbGohKyABIBUgCmpBbCAIbGpBCGxqISwgASAVIApqQWsgCGxqQQhsaiEtIAEgFSAKakFqIAhsakEIbGohLiABIBUgCmpBaSAIbGpBCGxqIS8gASAVIApqQWggCGxqQQhsaiEwIAEgFSAKakFnIAhsakEIbGohMSABIBUgCmpBZiAIbGpBCGxqITIgASAVIApqQWUgCGxqQQhsaiEzIAEgFSAKakFkIAhsakEIbGohNCABIBUgCmpBYyAIbGpBCGxqITUgASAVIApqQWIgCGxqQQhsaiE2IAEgFSAKakFhIAhsakEIbGohNyABIBUgCmpBYCAIbGpBCGxqITggASAVIApqQV8gCGxqQQhsaiE5IAEgFSAKakFeIAhsakEIbGohOiABIBUgCmpBXSAIbGpBCGxqITsgASAVIApqQVwgCGxqQQhsaiE8IAEgFSAKakFbIAhsakEIbGohPSABIBUgCmpBWiAIbGpBCGxqIT4gASAVIApqQVkgCGxqQQhsaiE/IAEgFSAKakFYIAhsakEIbGohQCABIBUgCmpBVyAIbGpBCGxqIUEgASAVIApqQVYgCGxqQQhsaiFCIAEgFSAKakFVIAhsakEIbGohQyABIBUgCmpBVCAIbGpBCGxqIUQgASAVIApqQVMgCGxqQQhsaiFFIAEgFSAKakFSIAhsakEIbGohRiABIBUgCmpBUSAIbGpBCGxqIUdBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgTyAXIBBq/QAEAP3yAQsgTv0Mt1eAXsy60z63V4BezLrTPiAYIBBq/QAEAP3yAf0MnyEMiwUm9j6fIQyLBSb2PiAZIBBq/QAEAP3yAf3wAf0MJIWRusLXSD8khZG6wtdIPyAaIBBq/QAEAP3yAf3xAf0MV9gYP37vcz9X2Bg/fu9zPyAbIBBq/QAEAP3yAf3xAf0MqU5nzknMQj+pTmfOScxCPyAcIBBq/QAEAP3yAf3wAf0MS5OEDja6fz9Lk4QONrp/PyAdIBBq/QAEAP3yAf3wAf0M3ji779BZtz7eOLvv0Fm3PiAeIBBq/QAEAP3yAf3xAf0MzGdqPNYN8D7MZ2o81g3wPiAfIBBq/QAEAP3yAf3xAf0M1+AvAtMNED/X4C8C0w0QPyAgIBBq/QAEAP3yAf3wAf0MuN0mYuc+SD+43SZi5z5IPyAhIBBq/QAEAP3yAf3wAf0MxRUTHQZiVj/FFRMdBmJWPyAiIBBq/QAEAP3yAf3xAf0MCMba+k4Yij8Ixtr6ThiKPyAjIBBq/QAEAP3yAf3xAf0Mn6AfwFbfyD6foB/AVt/IPiAkIBBq/QAEAP3yAf3xAf0M3Ng3HIQZAT/c2DcchBkBPyAlIBBq/QAEAP3yAf3wAf0Mxg4SYYQZIT/GDhJhhBkhPyAmIBBq/QAEAP3yAf3wAf0MEZ1sGjGRWT8RnWwaMZFZPyAnIBBq/QAEAP3yAf3xAf0MxtCZpRfCWT/G0JmlF8JZPyAoIBBq/QAEAP3yAf3xAf0MTB7LmSf2dz9MHsuZJ/Z3PyApIBBq/QAEAP3yAf3wAf0Mwpx2HSAX7z7CnHYdIBfvPiAqIBBq/QAEAP3yAf3wAf0MSsVTKkamGT9KxVMqRqYZPyArIBBq/QAEAP3yAf3xAf0Mh9skg6fsXT+H2ySDp+xdPyAsIBBq/QAEAP3yAf3xAf0MvZo6URt2ij+9mjpRG3aKPyAtIBBq/QAEAP3yAf3wAf0MDh8OUY6UZz8OHw5RjpRnPyAuIBBq/QAEAP3yAf3wAf0MS8RBLld4rT9LxEEuV3itPyAvIBBq/QAEAP3yAf3xAf0Mwpx2HSAX/z7CnHYdIBf/PiAwIBBq/QAEAP3yAf3xAf0M3Ng3HIQZET/c2DcchBkRPyAxIBBq/QAEAP3yAf3wAf0MVtIw84DFcz9W0jDzgMVzPyAyIBBq/QAEAP3yAf3wAf0MfPESJg08hz988RImDTyHPyAzIBBq/QAEAP3yAf3xAf0MXsQsYBilxj9exCxgGKXGPyA0IBBq/QAEAP3yAf3xAf0M7R0YnrkI4j/tHRieuQjiPyA1IBBq/QAEAP3yAf3wAf0Mw0dmEh8X/z7DR2YSHxf/PiA2IBBq/QAEAP3yAf3wAf0MeKceSoQZET94px5KhBkRPyA3IBBq/QAEAP3yAf3wAf0Mo3Gz9YDFcz+jcbP1gMVzPyA4IBBq/QAEAP3yAf3xAf0Mp6vB1K8+hz+nq8HUrz6HPyA5IBBq/QAEAP3yAf3xAf0MTAfkMud3xj9MB+Qy53fGPyA6IBBq/QAEAP3yAf3wAf0M1hLR5OKT4T/WEtHk4pPhPyA7IBBq/QAEAP3yAf3wAf0Mw0dmEh8X7z7DR2YSHxfvPiA8IBBq/QAEAP3yAf3xAf0MNPstb0amGT80+y1vRqYZPyA9IBBq/QAEAP3yAf3xAf0MEqW1gafsXT8SpbWBp+xdPyA+IBBq/QAEAP3yAf3wAf0MDWunonhzij8Na6eieHOKPyA/IBBq/QAEAP3yAf3wAf0Mx+SyUrc7cT/H5LJStztxPyBAIBBq/QAEAP3yAf3xAf0Mc3suR3VOsD9zey5HdU6wPyBBIBBq/QAEAP3yAf3xAf0MaTm4DkzfyD5pObgOTN/IPiBCIBBq/QAEAP3yAf3wAf0MeKceSoQZAT94px5KhBkBPyBDIBBq/QAEAP3yAf3wAf0MeKceSoQZIT94px5KhBkhPyBEIBBq/QAEAP3yAf3xAf0MNPstb0amWT80+y1vRqZZPyBFIBBq/QAEAP3yAf3xAf0MZ3xi07Q8Mz9nfGLTtDwzPyBGIBBq/QAEAP3yAf3wAf0MOlLDvQzcfj86UsO9DNx+PyBHIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkS3V4BezLrTPiAYIBBqKwMAokSfIQyLBSb2PiAZIBBqKwMAoqBEJIWRusLXSD8gGiAQaisDAKKhRFfYGD9+73M/IBsgEGorAwCioUSpTmfOScxCPyAcIBBqKwMAoqBES5OEDja6fz8gHSAQaisDAKKgRN44u+/QWbc+IB4gEGorAwCioUTMZ2o81g3wPiAfIBBqKwMAoqFE1+AvAtMNED8gICAQaisDAKKgRLjdJmLnPkg/ICEgEGorAwCioETFFRMdBmJWPyAiIBBqKwMAoqFECMba+k4Yij8gIyAQaisDAKKhRJ+gH8BW38g+ICQgEGorAwCioUTc2DcchBkBPyAlIBBqKwMAoqBExg4SYYQZIT8gJiAQaisDAKKgRBGdbBoxkVk/ICcgEGorAwCioUTG0JmlF8JZPyAoIBBqKwMAoqFETB7LmSf2dz8gKSAQaisDAKKgRMKcdh0gF+8+ICogEGorAwCioERKxVMqRqYZPyArIBBqKwMAoqFEh9skg6fsXT8gLCAQaisDAKKhRL2aOlEbdoo/IC0gEGorAwCioEQOHw5RjpRnPyAuIBBqKwMAoqBES8RBLld4rT8gLyAQaisDAKKhRMKcdh0gF/8+IDAgEGorAwCioUTc2DcchBkRPyAxIBBqKwMAoqBEVtIw84DFcz8gMiAQaisDAKKgRHzxEiYNPIc/IDMgEGorAwCioURexCxgGKXGPyA0IBBqKwMAoqFE7R0YnrkI4j8gNSAQaisDAKKgRMNHZhIfF/8+IDYgEGorAwCioER4px5KhBkRPyA3IBBqKwMAoqBEo3Gz9YDFcz8gOCAQaisDAKKhRKerwdSvPoc/IDkgEGorAwCioURMB+Qy53fGPyA6IBBqKwMAoqBE1hLR5OKT4T8gOyAQaisDAKKgRMNHZhIfF+8+IDwgEGorAwCioUQ0+y1vRqYZPyA9IBBqKwMAoqFEEqW1gafsXT8gPiAQaisDAKKgRA1rp6J4c4o/ID8gEGorAwCioETH5LJStztxPyBAIBBqKwMAoqFEc3suR3VOsD8gQSAQaisDAKKhRGk5uA5M38g+IEIgEGorAwCioER4px5KhBkBPyBDIBBqKwMAoqBEeKceSoQZIT8gRCAQaisDAKKhRDT7LW9Gplk/IEUgEGorAwCioURnfGLTtDwzPyBGIBBqKwMAoqBEOlLDvQzcfj8gRyAQaisDAKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyAFQQVrIA1IIAVBBWsgDEhLBEAgEyAHbCAFQQVrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakF/IAhsakEIbGohGSABIBUgCmpBfiAIbGpBCGxqIRogASAVIApqQX0gCGxqQQhsaiEbIAEgFSAKakF8IAhsakEIbGohHCABIBUgCmpBeyAIbGpBCGxqIR0gASAVIApqQXogCGxqQQhsaiEeIAEgFSAKakF5IAhsakEIbGohHyABIBUgCmpBeCAIbGpBCGxqISAgASAVIApqQXcgCGxqQQhsaiEhIAEgFSAKakF2IAhsakEIbGohIiABIBUgCmpBdSAIbGpBCGxqISMgASAVIApqQXQgCGxqQQhsaiEkIAEgFSAKakFzIAhsakEIbGohJSABIBUgCmpBciAIbGpBCGxqISYgASAVIApqQXEgCGxqQQhsaiEnIAEgFSAKakFwIAhsakEIbGohKCABIBUgCmpBbyAIbGpBCGxqISkgASAVIApqQW4gCGxqQQhsaiEqIAEgFSAKakFoIAhsakEIbGohKyABIBUgCmpBbSAIbGpBCGxqISwgASAVIApqQWcgCGxqQQhsaiEtIAEgFSAKakFsIAhsakEIbGohLiABIBUgCmpBZiAIbGpBCGxqIS8gASAVIApqQWsgCGxqQQhsaiEwIAEgFSAKakFlIAhsakEIbGohMSABIBUgCmpBaiAIbGpBCGxqITIgASAVIApqQWkgCGxqQQhsaiEzIAEgFSAKakFkIAhsakEIbGohNCABIBUgCmpBYyAIbGpBCGxqITUgASAVIApqQWIgCGxqQQhsaiE2IAEgFSAKakFhIAhsakEIbGohNyABIBUgCmpBYCAIbGpBCGxqITggASAVIApqQV8gCGxqQQhsaiE5IAEgFSAKakFeIAhsakEIbGohOiABIBUgCmpBXSAIbGpBCGxqITsgASAVIApqQVwgCGxqQQhsaiE8IAEgFSAKakFbIAhsakEIbGohPSABIBUgCmpBWiAIbGpBCGxqIT4gASAVIApqQVkgCGxqQQhsaiE/IAEgFSAKakFYIAhsakEIbGohQCABIBUgCmpBVyAIbGpBCGxqIUFBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgTyAXIBBq/QAEAP3yAQsgTv0MPXAd4/eN1j49cB3j943WPiAYIBBq/QAEAP3yAf0MSFOjHeZO+D5IU6Md5k74PiAZIBBq/QAEAP3yAf3wAf0MSMqWmAv4TD9IypaYC/hMPyAaIBBq/QAEAP3yAf3xAf0M6JzXUAK/dz/onNdQAr93PyAbIBBq/QAEAP3yAf3xAf0MBkacxmfnPj8GRpzGZ+c+PyAcIBBq/QAEAP3yAf3wAf0M7+zX8YGLiT/v7NfxgYuJPyAdIBBq/QAEAP3yAf3wAf0MIbLHlh+w1D4hsseWH7DUPiAeIBBq/QAEAP3yAf3xAf0MEhHMa+ws8z4SEcxr7CzzPiAfIBBq/QAEAP3yAf3wAf0MItOnPTpyLD8i06c9OnIsPyAgIBBq/QAEAP3yAf3wAf0MxScud5DhUD/FJy53kOFQPyAhIBBq/QAEAP3yAf3xAf0MWmORVJmBQT9aY5FUmYFBPyAiIBBq/QAEAP3yAf3xAf0MI5m8ATp8ej8jmbwBOnx6PyAjIBBq/QAEAP3yAf3xAf0MLh18T8RJ8T4uHXxPxEnxPiAkIBBq/QAEAP3yAf3wAf0MUinyp4KGHD9SKfKngoYcPyAlIBBq/QAEAP3yAf3xAf0MW0PEZMyjYD9bQ8RkzKNgPyAmIBBq/QAEAP3yAf3xAf0MRMGA7LoajT9EwYDsuhqNPyAnIBBq/QAEAP3yAf3wAf0MUBKyoec5eT9QErKh5zl5PyAoIBBq/QAEAP3yAf3wAf0Mu+g6KwH5tT+76DorAfm1PyApIBBq/QAEAP3yAf3xAf0MLh18T8RJAT8uHXxPxEkBPyAqIBBq/QAEACArIBBq/QAEAP3xAf3yAf3xAf0M4XChGlcEEz/hcKEaVwQTPyAsIBBq/QAEACAtIBBq/QAEAP3wAf3yAf3wAf0MMEYG7wT9dT8wRgbvBP11PyAuIBBq/QAEACAvIBBq/QAEAP3xAf3yAf3wAf0MvbQhzeIpij+9tCHN4imKPyAwIBBq/QAEACAxIBBq/QAEAP3wAf3yAf3xAf0MqHh3ZFqayD+oeHdkWprIPyAyIBBq/QAEAP3yAf3xAf0M3iJhJWaj4j/eImElZqPiPyAzIBBq/QAEAP3yAf3wAf0MpnxIn0uRyT+mfEifS5HJPyA0IBBq/QAEAP3yAf3wAf0M4F9EOTHq4T/gX0Q5MerhPyA1IBBq/QAEAP3yAf3wAf0M9xX7usNJ8T73Ffu6w0nxPiA2IBBq/QAEAP3yAf3xAf0MCrGE9IKGHD8KsYT0goYcPyA3IBBq/QAEAP3yAf3xAf0M8RH4Y8yjYD/xEfhjzKNgPyA4IBBq/QAEAP3yAf3wAf0MktYoDLdqjT+S1igMt2qNPyA5IBBq/QAEAP3yAf3wAf0M8yZJ/F8qcz/zJkn8XypzPyA6IBBq/QAEAP3yAf3xAf0MjVvzwIMisj+NW/PAgyKyPyA7IBBq/QAEAP3yAf3xAf0MV1YrKzmpyz5XVisrOanLPiA8IBBq/QAEAP3yAf3wAf0MXMutTVcEAz9cy61NVwQDPyA9IBBq/QAEAP3yAf3wAf0MXMutTVcEIz9cy61NVwQjPyA+IBBq/QAEAP3yAf3xAf0MCrGE9IKGXD8KsYT0goZcPyA/IBBq/QAEAP3yAf3xAf0MyIRjN+JkNT/IhGM34mQ1PyBAIBBq/QAEAP3yAf3wAf0MgNIXx+oogT+A0hfH6iiBPyBBIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQ9cB3j943WPiAYIBBqKwMAokRIU6Md5k74PiAZIBBqKwMAoqBESMqWmAv4TD8gGiAQaisDAKKhROic11ACv3c/IBsgEGorAwCioUQGRpzGZ+c+PyAcIBBqKwMAoqBE7+zX8YGLiT8gHSAQaisDAKKgRCGyx5YfsNQ+IB4gEGorAwCioUQSEcxr7CzzPiAfIBBqKwMAoqBEItOnPTpyLD8gICAQaisDAKKgRMUnLneQ4VA/ICEgEGorAwCioURaY5FUmYFBPyAiIBBqKwMAoqFEI5m8ATp8ej8gIyAQaisDAKKhRC4dfE/ESfE+ICQgEGorAwCioERSKfKngoYcPyAlIBBqKwMAoqFEW0PEZMyjYD8gJiAQaisDAKKhRETBgOy6Go0/ICcgEGorAwCioERQErKh5zl5PyAoIBBqKwMAoqBEu+g6KwH5tT8gKSAQaisDAKKhRC4dfE/ESQE/ICogEGorAwAgKyAQaisDAKGioUThcKEaVwQTPyAsIBBqKwMAIC0gEGorAwCgoqBEMEYG7wT9dT8gLiAQaisDACAvIBBqKwMAoaKgRL20Ic3iKYo/IDAgEGorAwAgMSAQaisDAKCioUSoeHdkWprIPyAyIBBqKwMAoqFE3iJhJWaj4j8gMyAQaisDAKKgRKZ8SJ9Lkck/IDQgEGorAwCioETgX0Q5MerhPyA1IBBqKwMAoqBE9xX7usNJ8T4gNiAQaisDAKKhRAqxhPSChhw/IDcgEGorAwCioUTxEfhjzKNgPyA4IBBqKwMAoqBEktYoDLdqjT8gOSAQaisDAKKgRPMmSfxfKnM/IDogEGorAwCioUSNW/PAgyKyPyA7IBBqKwMAoqFEV1YrKzmpyz4gPCAQaisDAKKgRFzLrU1XBAM/ID0gEGorAwCioERcy61NVwQjPyA+IBBqKwMAoqFECrGE9IKGXD8gPyAQaisDAKKhRMiEYzfiZDU/IEAgEGorAwCioESA0hfH6iiBPyBBIBBqKwMAoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIAVBBGsgDUggBUEEayAMSEsEQCATIAdsIAVBBGsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF+IAhsakEIbGohGiABIBUgCmpBfSAIbGpBCGxqIRsgASAVIApqQXwgCGxqQQhsaiEcIAEgFSAKakF7IAhsakEIbGohHSABIBUgCmpBeiAIbGpBCGxqIR4gASAVIApqQXkgCGxqQQhsaiEfIAEgFSAKakF4IAhsakEIbGohICABIBUgCmpBdyAIbGpBCGxqISEgASAVIApqQXYgCGxqQQhsaiEiIAEgFSAKakF1IAhsakEIbGohIyABIBUgCmpBdCAIbGpBCGxqISQgASAVIApqQW4gCGxqQQhsaiElIAEgFSAKakFzIAhsakEIbGohJiABIBUgCmpBbSAIbGpBCGxqIScgASAVIApqQXIgCGxqQQhsaiEoIAEgFSAKakFsIAhsakEIbGohKSABIBUgCmpBcSAIbGpBCGxqISogASAVIApqQWsgCGxqQQhsaiErIAEgFSAKakFwIAhsakEIbGohLCABIBUgCmpBbyAIbGpBCGxqIS0gASAVIApqQWogCGxqQQhsaiEuIAEgFSAKakFpIAhsakEIbGohLyABIBUgCmpBaCAIbGpBCGxqITAgASAVIApqQWcgCGxqQQhsaiExIAEgFSAKakFmIAhsakEIbGohMiABIBUgCmpBZSAIbGpBCGxqITMgASAVIApqQWQgCGxqQQhsaiE0IAEgFSAKakFjIAhsakEIbGohNSABIBUgCmpBYiAIbGpBCGxqITYgASAVIApqQWEgCGxqQQhsaiE3IAEgFSAKakFgIAhsakEIbGohOCABIBUgCmpBXyAIbGpBCGxqITkgASAVIApqQV4gCGxqQQhsaiE6IAEgFSAKakFdIAhsakEIbGohO0EAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSBPIBcgEGr9AAQA/fIBCyBO/QzoTfMwZxKpPuhN8zBnEqk+IBggEGr9AAQA/fIB/QzMrbVezlcEP8yttV7OVwQ/IBkgEGr9AAQA/fIB/fAB/Qx/ppgFrfg8P3+mmAWt+Dw/IBogEGr9AAQA/fIB/fEB/Qzg2XCPKXZ2P+DZcI8pdnY/IBsgEGr9AAQA/fIB/fEB/Qw3tq6g75CQPze2rqDvkJA/IBwgEGr9AAQA/fIB/fEB/QysW4GwL6WGP6xbgbAvpYY/IB0gEGr9AAQA/fIB/fEB/QzzbtmShj7nPvNu2ZKGPuc+IB4gEGr9AAQA/fIB/fAB/Qxisumko/EXP2Ky6aSj8Rc/IB8gEGr9AAQA/fIB/fEB/Qzl/1dJoLZXP+X/V0mgtlc/ICAgEGr9AAQA/fIB/fEB/QyNmvVvty+FP42a9W+3L4U/ICEgEGr9AAQA/fIB/fAB/Qwl+q8PDM55PyX6rw8Mznk/ICIgEGr9AAQA/fIB/fEB/QyXyzeuhGiBP5fLN66EaIE/ICMgEGr9AAQA/fIB/fEB/QxvmoM9Rmn5Pm+agz1Gafk+ICQgEGr9AAQAICUgEGr9AAQA/fEB/fIB/fEB/Qx904UIzPMLP33ThQjM8ws/ICYgEGr9AAQAICcgEGr9AAQA/fAB/fIB/fAB/QziKEEe8ihwP+IoQR7yKHA/ICggEGr9AAQAICkgEGr9AAQA/fEB/fIB/fAB/QyAbfQqmYyEP4Bt9CqZjIQ/ICogEGr9AAQAICsgEGr9AAQA/fAB/fIB/fEB/Qxftp0q8qDCP1+2nSryoMI/ICwgEGr9AAQA/fIB/fEB/QweJgcz5ffgPx4mBzPl9+A/IC0gEGr9AAQA/fIB/fAB/Qw3YWYflBHDPzdhZh+UEcM/IC4gEGr9AAQA/fIB/fAB/Qz8pXC7a6PgP/ylcLtro+A/IC8gEGr9AAQA/fIB/fAB/QxvmoM9RmnpPm+agz1Gaek+IDAgEGr9AAQA/fIB/fEB/QyeXmQG2fYUP55eZAbZ9hQ/IDEgEGr9AAQA/fIB/fEB/QyE2EjKUnVYP4TYSMpSdVg/IDIgEGr9AAQA/fIB/fAB/QxjK2C+qxGEP2MrYL6rEYQ/IDMgEGr9AAQA/fIB/fAB/Qy43Hgeg7uDP7jceB6Du4M/IDQgEGr9AAQA/fIB/fAB/QxAK7t7wdiiP0Aru3vB2KI/IDUgEGr9AAQA/fIB/fEB/QxMM5aCN1TEPkwzloI3VMQ+IDYgEGr9AAQA/fIB/fAB/QyJho5TzPP7PomGjlPM8/s+IDcgEGr9AAQA/fIB/fAB/QyJho5TzPMbP4mGjlPM8xs/IDggEGr9AAQA/fIB/fEB/Qzn5Ko+2fZUP+fkqj7Z9lQ/IDkgEGr9AAQA/fIB/fEB/QxaVwDeRXIvP1pXAN5Fci8/IDogEGr9AAQA/fIB/fAB/Qxlm2Vf/Th5P2WbZV/9OHk/IDsgEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACROhN8zBnEqk+IBggEGorAwCiRMyttV7OVwQ/IBkgEGorAwCioER/ppgFrfg8PyAaIBBqKwMAoqFE4Nlwjyl2dj8gGyAQaisDAKKhRDe2rqDvkJA/IBwgEGorAwCioUSsW4GwL6WGPyAdIBBqKwMAoqFE827ZkoY+5z4gHiAQaisDAKKgRGKy6aSj8Rc/IB8gEGorAwCioUTl/1dJoLZXPyAgIBBqKwMAoqFEjZr1b7cvhT8gISAQaisDAKKgRCX6rw8Mznk/ICIgEGorAwCioUSXyzeuhGiBPyAjIBBqKwMAoqFEb5qDPUZp+T4gJCAQaisDACAlIBBqKwMAoaKhRH3ThQjM8ws/ICYgEGorAwAgJyAQaisDAKCioETiKEEe8ihwPyAoIBBqKwMAICkgEGorAwChoqBEgG30KpmMhD8gKiAQaisDACArIBBqKwMAoKKhRF+2nSryoMI/ICwgEGorAwCioUQeJgcz5ffgPyAtIBBqKwMAoqBEN2FmH5QRwz8gLiAQaisDAKKgRPylcLtro+A/IC8gEGorAwCioERvmoM9RmnpPiAwIBBqKwMAoqFEnl5kBtn2FD8gMSAQaisDAKKhRITYSMpSdVg/IDIgEGorAwCioERjK2C+qxGEPyAzIBBqKwMAoqBEuNx4HoO7gz8gNCAQaisDAKKgREAru3vB2KI/IDUgEGorAwCioURMM5aCN1TEPiA2IBBqKwMAoqBEiYaOU8zz+z4gNyAQaisDAKKgRImGjlPM8xs/IDggEGorAwCioUTn5Ko+2fZUPyA5IBBqKwMAoqFEWlcA3kVyLz8gOiAQaisDAKKgRGWbZV/9OHk/IDsgEGorAwCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgBUEDayANSCAFQQNrIAxISwRAIBMgB2wgBUEDayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRkgASAVIApqQX4gCGxqQQhsaiEaIAEgFSAKakF9IAhsakEIbGohGyABIBUgCmpBfCAIbGpBCGxqIRwgASAVIApqQXsgCGxqQQhsaiEdIAEgFSAKakF6IAhsakEIbGohHiABIBUgCmpBeSAIbGpBCGxqIR8gASAVIApqQXggCGxqQQhsaiEgIAEgFSAKakF3IAhsakEIbGohISABIBUgCmpBdiAIbGpBCGxqISIgASAVIApqQXUgCGxqQQhsaiEjIAEgFSAKakF0IAhsakEIbGohJCABIBUgCmpBcyAIbGpBCGxqISUgASAVIApqQXIgCGxqQQhsaiEmIAEgFSAKakFxIAhsakEIbGohJyABIBUgCmpBcCAIbGpBCGxqISggASAVIApqQW8gCGxqQQhsaiEpIAEgFSAKakFuIAhsakEIbGohKiABIBUgCmpBbSAIbGpBCGxqISsgASAVIApqQWwgCGxqQQhsaiEsIAEgFSAKakFrIAhsakEIbGohLSABIBUgCmpBaiAIbGpBCGxqIS4gASAVIApqQWkgCGxqQQhsaiEvIAEgFSAKakFoIAhsakEIbGohMCABIBUgCmpBZyAIbGpBCGxqITEgASAVIApqQWYgCGxqQQhsaiEyIAEgFSAKakFlIAhsakEIbGohMyABIBUgCmpBZCAIbGpBCGxqITQgASAVIApqQWMgCGxqQQhsaiE1QQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIE8gFyAQav0ABAD98gELIE79DJ2hI3sPG/c+naEjew8b9z4gGCAQav0ABAD98gH9DB2fvA/vSiY/HZ+8D+9KJj8gGSAQav0ABAD98gH98QH9DLKE2FmWJGY/soTYWZYkZj8gGiAQav0ABAD98gH98QH9DHuulPZGeJk/e66U9kZ4mT8gGyAQav0ABAD98gH98AH9DFVEwFYal6g/VUTAVhqXqD8gHCAQav0ABAD98gH98AH9DJQndc8TZ8E/lCd1zxNnwT8gHSAQav0ABAD98gH98QH9DH82tfNo5gg/fza182jmCD8gHiAQav0ABAD98gH98QH9DCHAhya50Rw/IcCHJrnRHD8gHyAQav0ABAD98gH98AH9DJDx+Lew3n8/kPH4t7Defz8gICAQav0ABAD98gH98AH9DKM6B2pBqZA/ozoHakGpkD8gISAQav0ABAD98gH98QH9DDJbYDSE79A/MltgNITv0D8gIiAQav0ABAD98gH98QH9DFNxTybt0OU/U3FPJu3Q5T8gIyAQav0ABAD98gH98AH9DNIrivG5HQk/0iuK8bkdCT8gJCAQav0ABAD98gH98AH9DI6vSMWmoBs/jq9IxaagGz8gJSAQav0ABAD98gH98AH9DAXEzSXB8X8/BcTNJcHxfz8gJiAQav0ABAD98gH98QH9DKI0FOQQcJA/ojQU5BBwkD8gJyAQav0ABAD98gH98QH9DHygpXeT5tE/fKCld5Pm0T8gKCAQav0ABAD98gH98AH9DMviTtq9VuQ/y+JO2r1W5D8gKSAQav0ABAD98gH98AH9DIvonR+SHfk+i+idH5Id+T4gKiAQav0ABAD98gH98QH9DKuD9hN9uCQ/q4P2E324JD8gKyAQav0ABAD98gH98QH9DEGRrC6SLGg/QZGsLpIsaD8gLCAQav0ABAD98gH98AH9DBIp58JhtZc/EinnwmG1lz8gLSAQav0ABAD98gH98AH9DKlXJj3hLqE/qVcmPeEuoT8gLiAQav0ABAD98gH98QH9DAJCAhzU0dA/AkICHNTR0D8gLyAQav0ABAD98gH98QH9DJCWHzxnGNQ+kJYfPGcY1D4gMCAQav0ABAD98gH98AH9DI6vSMWmoAs/jq9IxaagCz8gMSAQav0ABAD98gH98AH9DFPyhjSnoCs/U/KGNKegKz8gMiAQav0ABAD98gH98QH9DHDAWwSj9y8/cMBbBKP3Lz8gMyAQav0ABAD98gH98QH9DFk2fnZcKak/WTZ+dlwpqT8gNCAQav0ABAD98gH98QH9DD22AAog2LQ/PbYACiDYtD8gNSAQav0ABAD98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEnaEjew8b9z4gGCAQaisDAKJEHZ+8D+9KJj8gGSAQaisDAKKhRLKE2FmWJGY/IBogEGorAwCioUR7rpT2RniZPyAbIBBqKwMAoqBEVUTAVhqXqD8gHCAQaisDAKKgRJQndc8TZ8E/IB0gEGorAwCioUR/NrXzaOYIPyAeIBBqKwMAoqFEIcCHJrnRHD8gHyAQaisDAKKgRJDx+Lew3n8/ICAgEGorAwCioESjOgdqQamQPyAhIBBqKwMAoqFEMltgNITv0D8gIiAQaisDAKKhRFNxTybt0OU/ICMgEGorAwCioETSK4rxuR0JPyAkIBBqKwMAoqBEjq9IxaagGz8gJSAQaisDAKKgRAXEzSXB8X8/ICYgEGorAwCioUSiNBTkEHCQPyAnIBBqKwMAoqFEfKCld5Pm0T8gKCAQaisDAKKgRMviTtq9VuQ/ICkgEGorAwCioESL6J0fkh35PiAqIBBqKwMAoqFEq4P2E324JD8gKyAQaisDAKKhREGRrC6SLGg/ICwgEGorAwCioEQSKefCYbWXPyAtIBBqKwMAoqBEqVcmPeEuoT8gLiAQaisDAKKhRAJCAhzU0dA/IC8gEGorAwCioUSQlh88ZxjUPiAwIBBqKwMAoqBEjq9IxaagCz8gMSAQaisDAKKgRFPyhjSnoCs/IDIgEGorAwCioURwwFsEo/cvPyAzIBBqKwMAoqFEWTZ+dlwpqT8gNCAQaisDAKKhRD22AAog2LQ/IDUgEGorAwCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgBUECayANSCAFQQJrIAxISwRAIBMgB2wgBUECayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRkgASAVIApqQX4gCGxqQQhsaiEaIAEgFSAKakF9IAhsakEIbGohGyABIBUgCmpBfCAIbGpBCGxqIRwgASAVIApqQXsgCGxqQQhsaiEdIAEgFSAKakF6IAhsakEIbGohHiABIBUgCmpBeSAIbGpBCGxqIR8gASAVIApqQXggCGxqQQhsaiEgIAEgFSAKakF3IAhsakEIbGohISABIBUgCmpBdiAIbGpBCGxqISIgASAVIApqQXUgCGxqQQhsaiEjIAEgFSAKakF0IAhsakEIbGohJCABIBUgCmpBcyAIbGpBCGxqISUgASAVIApqQXIgCGxqQQhsaiEmIAEgFSAKakFxIAhsakEIbGohJyABIBUgCmpBcCAIbGpBCGxqISggASAVIApqQW8gCGxqQQhsaiEpIAEgFSAKakFuIAhsakEIbGohKiABIBUgCmpBbSAIbGpBCGxqISsgASAVIApqQWwgCGxqQQhsaiEsIAEgFSAKakFrIAhsakEIbGohLSABIBUgCmpBaiAIbGpBCGxqIS4gASAVIApqQWkgCGxqQQhsaiEvIAEgFSAKakFoIAhsakEIbGohMCABIBUgCmpBZSAIbGpBCGxqITEgASAVIApqQWQgCGxqQQhsaiEyIAEgFSAKakFjIAhsakEIbGohM0EAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSBPIBcgEGr9AAQA/fIBCyBO/QwJd3Muk4QAPwl3cy6ThAA/IBggEGr9AAQA/fIB/e0B/Qy/k/PxBNW7Pr+T8/EE1bs+IBkgEGr9AAQA/fIB/fEB/QwzXfgoApZ0PzNd+CgClnQ/IBogEGr9AAQA/fIB/fAB/Qzsd5X9r15XP+x3lf2vXlc/IBsgEGr9AAQA/fIB/fAB/QxQiDIC4mrAP1CIMgLiasA/IBwgEGr9AAQA/fIB/fEB/Qxek4ykVGbeP16TjKRUZt4/IB0gEGr9AAQA/fIB/fAB/Qyzs1YbOoL5PrOzVhs6gvk+IB4gEGr9AAQA/fIB/fAB/QxepegnmEQUP16l6CeYRBQ/IB8gEGr9AAQA/fIB/fAB/QxoODcbhc9tP2g4NxuFz20/ICAgEGr9AAQA/fIB/fEB/Qw13/HUcjKEPzXf8dRyMoQ/ICEgEGr9AAQA/fIB/fEB/QzcSQo/NwjBP9xJCj83CME/ICIgEGr9AAQA/fIB/fAB/QxUJJgnzTbgP1QkmCfNNuA/ICMgEGr9AAQA/fIB/fAB/QzdZCSjHKzmPt1kJKMcrOY+ICQgEGr9AAQA/fIB/fEB/QwmFmpcTbQSPyYWalxNtBI/ICUgEGr9AAQA/fIB/fEB/QwM+MV8WtJVPwz4xXxa0lU/ICYgEGr9AAQA/fIB/fAB/QyQ0fQGjfeCP5DR9AaN94I/ICcgEGr9AAQA/fIB/fAB/QxPwEFQNP1qP0/AQVA0/Wo/ICggEGr9AAQA/fIB/fAB/QxAUmBZ182TP0BSYFnXzZM/ICkgEGr9AAQA/fIB/fAB/QzE3aMBiCLCPsTdowGIIsI+ICogEGr9AAQA/fIB/fAB/QwzyOIlZ/D4PjPI4iVn8Pg+ICsgEGr9AAQA/fIB/fAB/QysyU2KZ/AYP6zJTYpn8Bg/ICwgEGr9AAQA/fIB/fEB/Qx6VIUKZEdVP3pUhQpkR1U/IC0gEGr9AAQA/fIB/fEB/QyVgJc08q+AP5WAlzTyr4A/IC4gEGr9AAQA/fIB/fAB/QzKFrVEMBOdP8oWtUQwE50/IC8gEGr9AAQA/fIB/fAB/Qzrei12snP/Pet6LXayc/89IDAgEGr9AAQA/fIB/fEB/Qy4tEv3pJgkP7i0S/ekmCQ/IDEgEGr9AAQA/fIB/fEB/QxQLTsbkXeDP1AtOxuRd4M/IDIgEGr9AAQA/fIB/fAB/QxtKePZ9h+eP20p49n2H54/IDMgEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRAl3cy6ThAA/IBggEGorAwCimkS/k/PxBNW7PiAZIBBqKwMAoqFEM134KAKWdD8gGiAQaisDAKKgROx3lf2vXlc/IBsgEGorAwCioERQiDIC4mrAPyAcIBBqKwMAoqFEXpOMpFRm3j8gHSAQaisDAKKgRLOzVhs6gvk+IB4gEGorAwCioERepegnmEQUPyAfIBBqKwMAoqBEaDg3G4XPbT8gICAQaisDAKKhRDXf8dRyMoQ/ICEgEGorAwCioUTcSQo/NwjBPyAiIBBqKwMAoqBEVCSYJ8024D8gIyAQaisDAKKgRN1kJKMcrOY+ICQgEGorAwCioUQmFmpcTbQSPyAlIBBqKwMAoqFEDPjFfFrSVT8gJiAQaisDAKKgRJDR9AaN94I/ICcgEGorAwCioERPwEFQNP1qPyAoIBBqKwMAoqBEQFJgWdfNkz8gKSAQaisDAKKgRMTdowGIIsI+ICogEGorAwCioEQzyOIlZ/D4PiArIBBqKwMAoqBErMlNimfwGD8gLCAQaisDAKKhRHpUhQpkR1U/IC0gEGorAwCioUSVgJc08q+APyAuIBBqKwMAoqBEyha1RDATnT8gLyAQaisDAKKgROt6LXayc/89IDAgEGorAwCioUS4tEv3pJgkPyAxIBBqKwMAoqFEUC07G5F3gz8gMiAQaisDAKKgRG0p49n2H54/IDMgEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgBUEBayANSCAFQQFrIAxISwRAIBMgB2wgBUEBayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRkgASAVIApqQX4gCGxqQQhsaiEaIAEgFSAKakF9IAhsakEIbGohGyABIBUgCmpBfCAIbGpBCGxqIRwgASAVIApqQXsgCGxqQQhsaiEdIAEgFSAKakF6IAhsakEIbGohHiABIBUgCmpBeSAIbGpBCGxqIR8gASAVIApqQXggCGxqQQhsaiEgIAEgFSAKakF3IAhsakEIbGohISABIBUgCmpBdiAIbGpBCGxqISIgASAVIApqQXUgCGxqQQhsaiEjIAEgFSAKakF0IAhsakEIbGohJCABIBUgCmpBcyAIbGpBCGxqISUgASAVIApqQXIgCGxqQQhsaiEmIAEgFSAKakFxIAhsakEIbGohJyABIBUgCmpBcCAIbGpBCGxqISggASAVIApqQW8gCGxqQQhsaiEpIAEgFSAKakFuIAhsakEIbGohKiABIBUgCmpBayAIbGpBCGxqISsgASAVIApqQWogCGxqQQhsaiEsIAEgFSAKakFpIAhsakEIbGohLSABIBUgCmpBaCAIbGpBCGxqIS4gASAVIApqQWUgCGxqQQhsaiEvIAEgFSAKakFkIAhsakEIbGohMCABIBUgCmpBYyAIbGpBCGxqITFBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgTyAXIBBq/QAEAP3yAQsgTv0Mnf5cSguCEz+d/lxKC4ITPyAYIBBq/QAEAP3yAf0MFBPQrXTGHD8UE9CtdMYcPyAZIBBq/QAEAP3yAf3wAf0M48RpqI8eiT/jxGmojx6JPyAaIBBq/QAEAP3yAf3xAf0MG0TfXM2ZkD8bRN9czZmQPyAbIBBq/QAEAP3yAf3xAf0M0T07NLHX4D/RPTs0sdfgPyAcIBBq/QAEAP3yAf3wAf0MMQk9oZ549T8xCT2hnnj1PyAdIBBq/QAEAP3yAf3wAf0MuF10ebbhBT+4XXR5tuEFPyAeIBBq/QAEAP3yAf3xAf0MZbBCMg9eMD9lsEIyD14wPyAfIBBq/QAEAP3yAf3xAf0MzgVHxnr0dj/OBUfGevR2PyAgIBBq/QAEAP3yAf3wAf0MHy5dNDxBoz8fLl00PEGjPyAhIBBq/QAEAP3yAf3wAf0MSlG1jsfcoT9KUbWOx9yhPyAiIBBq/QAEAP3yAf3xAf0MPovA4pCG1j8+i8DikIbWPyAjIBBq/QAEAP3yAf3xAf0MjTZKtYL04z6NNkq1gvTjPiAkIBBq/QAEAP3yAf3wAf0MDafNQ/FvGz8Np81D8W8bPyAlIBBq/QAEAP3yAf3wAf0M8shHsvFvOz/yyEey8W87PyAmIBBq/QAEAP3yAf3xAf0MDM+6Zhatdz8Mz7pmFq13PyAnIBBq/QAEAP3yAf3xAf0MqYS/P+iPiz+phL8/6I+LPyAoIBBq/QAEAP3yAf3xAf0MBIcpOqfSnT8Ehyk6p9KdPyApIBBq/QAEAP3yAf3xAf0M/NB/4tvFAz780H/i28UDPiAqIBBq/QAEAP3yAf3wAf0MB8AF4w3JSD8HwAXjDclIPyArIBBq/QAEAP3yAf3xAf0MQvG6BTIAfD9C8boFMgB8PyAsIBBq/QAEAP3yAf3xAf0MN4e0hE1QhT83h7SETVCFPyAtIBBq/QAEAP3yAf3wAf0Merm/08moDT56ub/TyagNPiAuIBBq/QAEAP3yAf3wAf0M41UJrxTJSD/jVQmvFMlIPyAvIBBq/QAEAP3yAf3xAf0MAyKaLGXZRz8DIposZdlHPyAwIBBq/QAEAP3yAf3wAf0MBKuVVOZrnT8Eq5VU5mudPyAxIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkSd/lxKC4ITPyAYIBBqKwMAokQUE9CtdMYcPyAZIBBqKwMAoqBE48RpqI8eiT8gGiAQaisDAKKhRBtE31zNmZA/IBsgEGorAwCioUTRPTs0sdfgPyAcIBBqKwMAoqBEMQk9oZ549T8gHSAQaisDAKKgRLhddHm24QU/IB4gEGorAwCioURlsEIyD14wPyAfIBBqKwMAoqFEzgVHxnr0dj8gICAQaisDAKKgRB8uXTQ8QaM/ICEgEGorAwCioERKUbWOx9yhPyAiIBBqKwMAoqFEPovA4pCG1j8gIyAQaisDAKKhRI02SrWC9OM+ICQgEGorAwCioEQNp81D8W8bPyAlIBBqKwMAoqBE8shHsvFvOz8gJiAQaisDAKKhRAzPumYWrXc/ICcgEGorAwCioUSphL8/6I+LPyAoIBBqKwMAoqFEBIcpOqfSnT8gKSAQaisDAKKhRPzQf+LbxQM+ICogEGorAwCioEQHwAXjDclIPyArIBBqKwMAoqFEQvG6BTIAfD8gLCAQaisDAKKhRDeHtIRNUIU/IC0gEGorAwCioER6ub/TyagNPiAuIBBqKwMAoqBE41UJrxTJSD8gLyAQaisDAKKhRAMimixl2Uc/IDAgEGorAwCioEQEq5VU5mudPyAxIBBqKwMAoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIBNBAWohEyATIA9IDQALCws=",
};
