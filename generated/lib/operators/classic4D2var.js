/**
 * dest = alpha · D(coefficient) · src + beta · dest, along the contiguous axis.
 * Per interior point: 18 add, 14 mul.
 */
function applyX(dest, coefficient, src, alpha, beta, neumann, nx, sy, sz, x0, x1, y0, y1, z0, z1) {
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (((2.5367838653929424 * coefficient[i]
                    + 0.3017915100376676 * coefficient[(i + 1) | 0] + 0.3813724532220549 * coefficient[(i + 2) | 0]
                    + 0.25064040664145276 * coefficient[(i + 3) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (-0.4155489927063262 * coefficient[i] + 0.5783073733695159 * coefficient[(i + 1) | 0]
                        - 0.21087468600885734 * coefficient[(i + 2) | 0]
                        - 0.18717781230139113 * coefficient[(i + 3) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (-0.10158037223097173 * coefficient[i] + 0.07977876513122349 * coefficient[(i + 1) | 0]
                        - 0.1032788628447275 * coefficient[(i + 2) | 0]
                        + 0.06625694053271103 * coefficient[(i + 3) | 0]) * (src[(i + 3) | 0] - src[i])
                    + (0.003616064365945714 * coefficient[i] + 0.012549870446517477 * coefficient[(i + 1) | 0]
                        + 0.031034340646557627 * coefficient[(i + 2) | 0]
                        - 0.047200275459020814 * coefficient[(i + 3) | 0]) * (src[(i + 4) | 0] - src[i])
                    + (-0.0007288629737609329 * coefficient[i] - 0.002529583261876179 * coefficient[(i + 1) | 0]
                        - 0.0018435945806894187 * coefficient[(i + 2) | 0]
                        + 0.00510204081632653 * coefficient[(i + 3) | 0]) * (src[(i + 5) | 0] - src[i]))
                    + (neumann === 0 ? coefficient[i] * (5.176470588235294 * src[i] - 8.470588235294118 * src[(i + 1) | 0]
                        + 4.235294117647059 * src[(i + 2) | 0] - 0.9411764705882353 * src[(i + 3) | 0]) : 0));
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((0.73093772392678 * coefficient[(i - 1) | 0]
                    + 0.08695687577356524 * coefficient[i] + 0.10988697804703276 * coefficient[(i + 1) | 0]
                    + 0.07221842225262198 * coefficient[(i + 2) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (0.20693277310924368 * coefficient[(i - 1) | 0] + 0.30987394957983194 * coefficient[i]
                        + 0.22584033613445378 * coefficient[(i + 1) | 0]
                        + 0.25735294117647056 * coefficient[(i + 2) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (0.004942674744316331 * coefficient[(i - 1) | 0] - 0.13596019803270146 * coefficient[i]
                        + 0.24393361995961174 * coefficient[(i + 1) | 0]
                        - 0.11291609667122662 * coefficient[(i + 2) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (0.004706533776301218 * coefficient[(i - 1) | 0] + 0.016334440753045402 * coefficient[i]
                        - 0.03460686600221484 * coefficient[(i + 1) | 0]
                        + 0.013565891472868217 * coefficient[(i + 2) | 0]) * (src[(i + 3) | 0] - src[i]));
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((-0.16428681106994292 * coefficient[(i - 2) | 0]
                    + 0.22863314761120396 * coefficient[(i - 1) | 0] - 0.08336906191047848 * coefficient[i]
                    - 0.07400053044473603 * coefficient[(i + 1) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (0.28393101426617157 * coefficient[(i - 2) | 0] + 0.42517588430721126 * coefficient[(i - 1) | 0]
                        + 0.30987394957983194 * coefficient[i] + 0.3531121751025992 * coefficient[(i + 1) | 0]) * (src[(i - 1) | 0]
                        - src[i]) + (0.11263924174320891 * coefficient[(i - 2) | 0] + 0.41941078757084227 * coefficient[(i - 1) | 0]
                    + 0.30567226890756305 * coefficient[i] + 0.34832421340629277 * coefficient[(i + 1) | 0]
                    + 0.18604651162790697 * coefficient[(i + 2) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (-0.04062987321174317 * coefficient[(i - 2) | 0] - 0.14100955997016748 * coefficient[(i - 1) | 0]
                        - 0.10276967930029154 * coefficient[i] + 0.3309207403891789 * coefficient[(i + 1) | 0]
                        - 0.13953488372093023 * coefficient[(i + 2) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (0.005667050873505548 * coefficient[(i - 2) | 0] + 0.019668000090401608 * coefficient[(i - 1) | 0]
                        + 0.014334305150631681 * coefficient[i]
                        - 0.03966935611453884 * coefficient[(i + 1) | 0]) * (src[(i + 3) | 0] - src[i]));
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((-0.03524216995768407 * coefficient[(i - 3) | 0]
                    + 0.02767834708634284 * coefficient[(i - 2) | 0] - 0.03583144221143607 * coefficient[(i - 1) | 0]
                    + 0.022987101817471173 * coefficient[i]) * (src[(i - 3) | 0] - src[i])
                    + (0.00595138387580946 * coefficient[(i - 3) | 0] - 0.1637071772230487 * coefficient[(i - 2) | 0]
                        + 0.2937159913799407 * coefficient[(i - 1) | 0] - 0.13596019803270146 * coefficient[i]) * (src[(i - 2) | 0]
                        - src[i]) + (0.09884668152975476 * coefficient[(i - 3) | 0] + 0.3680543646029841 * coefficient[(i - 2) | 0]
                    + 0.26824301149031043 * coefficient[(i - 1) | 0] + 0.30567226890756305 * coefficient[i]
                    + 0.16326530612244897 * coefficient[(i + 1) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (0.06041652541415237 * coefficient[(i - 3) | 0] + 0.2096808823197053 * coefficient[(i - 2) | 0]
                        + 0.20882206703279318 * coefficient[(i - 1) | 0] + 0.17414174972314508 * coefficient[i]
                        + 0.4897959183673469 * coefficient[(i + 1) | 0]
                        + 0.16326530612244897 * coefficient[(i + 2) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (-0.01239067055393586 * coefficient[(i - 3) | 0] - 0.043002915451895045 * coefficient[(i - 2) | 0]
                        - 0.03134110787172012 * coefficient[(i - 1) | 0] - 0.03571428571428571 * coefficient[i]
                        + 0.16326530612244897 * coefficient[(i + 1) | 0]
                        - 0.12244897959183673 * coefficient[(i + 2) | 0]) * (src[(i + 2) | 0] - src[i]));
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((0.001280689462939107 * coefficient[(i - 4) | 0]
                    + 0.004444745783141606 * coefficient[(i - 3) | 0] + 0.010991328978989159 * coefficient[(i - 2) | 0]
                    - 0.016716764225069874 * coefficient[(i - 1) | 0]) * (src[(i - 4) | 0] - src[i])
                    + (0.005785114433370248 * coefficient[(i - 4) | 0] + 0.020077750092284977 * coefficient[(i - 3) | 0]
                        - 0.04253760612772241 * coefficient[(i - 2) | 0]
                        + 0.016674741602067184 * coefficient[(i - 1) | 0]) * (src[(i - 3) | 0] - src[i])
                    + (-0.03639759475218659 * coefficient[(i - 4) | 0] - 0.12632106413994168 * coefficient[(i - 3) | 0]
                        - 0.09206450437317784 * coefficient[(i - 2) | 0] + 0.2964498299319728 * coefficient[(i - 1) | 0]
                        - 0.125 * coefficient[i]) * (src[(i - 2) | 0] - src[i]) + (0.06167520302694721 * coefficient[(i - 4) | 0]
                    + 0.21404923403469914 * coefficient[(i - 3) | 0] + 0.21317252676264303 * coefficient[(i - 2) | 0]
                    + 0.17776970284237725 * coefficient[(i - 1) | 0] + 0.5 * coefficient[i]
                    + 0.16666666666666666 * coefficient[(i + 1) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (0.011358114674441205 * coefficient[(i - 4) | 0] + 0.03941933916423712 * coefficient[(i - 3) | 0]
                        + 0.02872934888241011 * coefficient[(i - 2) | 0] + 0.08715986394557823 * coefficient[(i - 1) | 0]
                        + 0.5 * (coefficient[i] + coefficient[(i + 1) | 0])
                        + 0.16666666666666666 * coefficient[(i + 2) | 0]) * (src[(i + 1) | 0] - src[i]) + (-0.125 * (coefficient[i]
                    + coefficient[(i + 2) | 0]) + 0.16666666666666666 * coefficient[(i + 1) | 0]) * (src[(i + 2) | 0]
                    - src[i]));
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((-0.00025813896987366374 * coefficient[(i - 5) | 0]
                    - 0.0008958940719144801 * coefficient[(i - 4) | 0] - 0.0006529397473275025 * coefficient[(i - 3) | 0]
                    + 0.0018069727891156463 * coefficient[(i - 2) | 0]) * (src[(i - 5) | 0] - src[i])
                    + (0.005076733074182054 * coefficient[(i - 5) | 0] + 0.017619250080984774 * coefficient[(i - 4) | 0]
                        + 0.012841148364107548 * coefficient[(i - 3) | 0]
                        - 0.03553713151927437 * coefficient[(i - 2) | 0]) * (src[(i - 3) | 0] - src[i])
                    + (-0.012648809523809524 * coefficient[(i - 5) | 0] - 0.04389880952380952 * coefficient[(i - 4) | 0]
                        - 0.031994047619047616 * coefficient[(i - 3) | 0] - 0.036458333333333336 * coefficient[(i - 2) | 0]
                        + 0.16666666666666666 * coefficient[(i - 1) | 0] - 0.125 * coefficient[i]) * (src[(i - 2) | 0] - src[i])
                    + (0.011358114674441205 * coefficient[(i - 5) | 0] + 0.03941933916423712 * coefficient[(i - 4) | 0]
                        + 0.02872934888241011 * coefficient[(i - 3) | 0] + 0.08715986394557823 * coefficient[(i - 2) | 0]
                        + 0.5 * (coefficient[(i - 1) | 0] + coefficient[i])
                        + 0.16666666666666666 * coefficient[(i + 1) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (0.16666666666666666 * (coefficient[(i - 1) | 0] + coefficient[(i + 2) | 0]) + 0.5 * (coefficient[i]
                        + coefficient[(i + 1) | 0])) * (src[(i + 1) | 0] - src[i]) + (-0.125 * (coefficient[i]
                    + coefficient[(i + 2) | 0]) + 0.16666666666666666 * coefficient[(i + 1) | 0]) * (src[(i + 2) | 0]
                    - src[i]));
            }
            if (row + Math.max(x0, 6) < row + Math.min(x1, nx - 6)) {
                const end = row + Math.min(x1, nx - 6);
                let i = row + Math.max(x0, 6), u0 = coefficient[(i - 2) | 0], u1 = coefficient[(i - 1) | 0], u2 = coefficient[i], u3 = coefficient[(i + 1) | 0];
                for (; i < end; i++) {
                    const u4 = coefficient[(i + 2) | 0];
                    dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((-0.125 * (u0 + u2)
                        + 0.16666666666666666 * u1) * (src[(i - 2) | 0] - src[i]) + (0.16666666666666666 * (u0 + u3) + 0.5 * (u1
                        + u2)) * (src[(i - 1) | 0] - src[i]) + (0.16666666666666666 * (u1 + u4) + 0.5 * (u2
                        + u3)) * (src[(i + 1) | 0] - src[i]) + (-0.125 * (u2 + u4) + 0.16666666666666666 * u3) * (src[(i + 2) | 0]
                        - src[i]));
                    u0 = u1;
                    u1 = u2;
                    u2 = u3;
                    u3 = u4;
                }
            }
            if (x0 <= nx - 6 && nx - 6 < x1) {
                const i = row + nx - 6;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((-0.00025813896987366374 * coefficient[(i + 5) | 0]
                    - 0.0008958940719144801 * coefficient[(i + 4) | 0] - 0.0006529397473275025 * coefficient[(i + 3) | 0]
                    + 0.0018069727891156463 * coefficient[(i + 2) | 0]) * (src[(i + 5) | 0] - src[i])
                    + (0.005076733074182054 * coefficient[(i + 5) | 0] + 0.017619250080984774 * coefficient[(i + 4) | 0]
                        + 0.012841148364107548 * coefficient[(i + 3) | 0]
                        - 0.03553713151927437 * coefficient[(i + 2) | 0]) * (src[(i + 3) | 0] - src[i])
                    + (-0.012648809523809524 * coefficient[(i + 5) | 0] - 0.04389880952380952 * coefficient[(i + 4) | 0]
                        - 0.031994047619047616 * coefficient[(i + 3) | 0] - 0.036458333333333336 * coefficient[(i + 2) | 0]
                        + 0.16666666666666666 * coefficient[(i + 1) | 0] - 0.125 * coefficient[i]) * (src[(i + 2) | 0] - src[i])
                    + (0.011358114674441205 * coefficient[(i + 5) | 0] + 0.03941933916423712 * coefficient[(i + 4) | 0]
                        + 0.02872934888241011 * coefficient[(i + 3) | 0] + 0.08715986394557823 * coefficient[(i + 2) | 0]
                        + 0.5 * (coefficient[(i + 1) | 0] + coefficient[i])
                        + 0.16666666666666666 * coefficient[(i - 1) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (0.16666666666666666 * (coefficient[(i + 1) | 0] + coefficient[(i - 2) | 0]) + 0.5 * (coefficient[i]
                        + coefficient[(i - 1) | 0])) * (src[(i - 1) | 0] - src[i]) + (-0.125 * (coefficient[i]
                    + coefficient[(i - 2) | 0]) + 0.16666666666666666 * coefficient[(i - 1) | 0]) * (src[(i - 2) | 0]
                    - src[i]));
            }
            if (x0 <= nx - 5 && nx - 5 < x1) {
                const i = row + nx - 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((0.001280689462939107 * coefficient[(i + 4) | 0]
                    + 0.004444745783141606 * coefficient[(i + 3) | 0] + 0.010991328978989159 * coefficient[(i + 2) | 0]
                    - 0.016716764225069874 * coefficient[(i + 1) | 0]) * (src[(i + 4) | 0] - src[i])
                    + (0.005785114433370248 * coefficient[(i + 4) | 0] + 0.020077750092284977 * coefficient[(i + 3) | 0]
                        - 0.04253760612772241 * coefficient[(i + 2) | 0]
                        + 0.016674741602067184 * coefficient[(i + 1) | 0]) * (src[(i + 3) | 0] - src[i])
                    + (-0.03639759475218659 * coefficient[(i + 4) | 0] - 0.12632106413994168 * coefficient[(i + 3) | 0]
                        - 0.09206450437317784 * coefficient[(i + 2) | 0] + 0.2964498299319728 * coefficient[(i + 1) | 0]
                        - 0.125 * coefficient[i]) * (src[(i + 2) | 0] - src[i]) + (0.06167520302694721 * coefficient[(i + 4) | 0]
                    + 0.21404923403469914 * coefficient[(i + 3) | 0] + 0.21317252676264303 * coefficient[(i + 2) | 0]
                    + 0.17776970284237725 * coefficient[(i + 1) | 0] + 0.5 * coefficient[i]
                    + 0.16666666666666666 * coefficient[(i - 1) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (0.011358114674441205 * coefficient[(i + 4) | 0] + 0.03941933916423712 * coefficient[(i + 3) | 0]
                        + 0.02872934888241011 * coefficient[(i + 2) | 0] + 0.08715986394557823 * coefficient[(i + 1) | 0]
                        + 0.5 * (coefficient[i] + coefficient[(i - 1) | 0])
                        + 0.16666666666666666 * coefficient[(i - 2) | 0]) * (src[(i - 1) | 0] - src[i]) + (-0.125 * (coefficient[i]
                    + coefficient[(i - 2) | 0]) + 0.16666666666666666 * coefficient[(i - 1) | 0]) * (src[(i - 2) | 0]
                    - src[i]));
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((-0.03524216995768407 * coefficient[(i + 3) | 0]
                    + 0.02767834708634284 * coefficient[(i + 2) | 0] - 0.03583144221143607 * coefficient[(i + 1) | 0]
                    + 0.022987101817471173 * coefficient[i]) * (src[(i + 3) | 0] - src[i])
                    + (0.00595138387580946 * coefficient[(i + 3) | 0] - 0.1637071772230487 * coefficient[(i + 2) | 0]
                        + 0.2937159913799407 * coefficient[(i + 1) | 0] - 0.13596019803270146 * coefficient[i]) * (src[(i + 2) | 0]
                        - src[i]) + (0.09884668152975476 * coefficient[(i + 3) | 0] + 0.3680543646029841 * coefficient[(i + 2) | 0]
                    + 0.26824301149031043 * coefficient[(i + 1) | 0] + 0.30567226890756305 * coefficient[i]
                    + 0.16326530612244897 * coefficient[(i - 1) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (0.06041652541415237 * coefficient[(i + 3) | 0] + 0.2096808823197053 * coefficient[(i + 2) | 0]
                        + 0.20882206703279318 * coefficient[(i + 1) | 0] + 0.17414174972314508 * coefficient[i]
                        + 0.4897959183673469 * coefficient[(i - 1) | 0]
                        + 0.16326530612244897 * coefficient[(i - 2) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (-0.01239067055393586 * coefficient[(i + 3) | 0] - 0.043002915451895045 * coefficient[(i + 2) | 0]
                        - 0.03134110787172012 * coefficient[(i + 1) | 0] - 0.03571428571428571 * coefficient[i]
                        + 0.16326530612244897 * coefficient[(i - 1) | 0]
                        - 0.12244897959183673 * coefficient[(i - 2) | 0]) * (src[(i - 2) | 0] - src[i]));
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((-0.16428681106994292 * coefficient[(i + 2) | 0]
                    + 0.22863314761120396 * coefficient[(i + 1) | 0] - 0.08336906191047848 * coefficient[i]
                    - 0.07400053044473603 * coefficient[(i - 1) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (0.28393101426617157 * coefficient[(i + 2) | 0] + 0.42517588430721126 * coefficient[(i + 1) | 0]
                        + 0.30987394957983194 * coefficient[i] + 0.3531121751025992 * coefficient[(i - 1) | 0]) * (src[(i + 1) | 0]
                        - src[i]) + (0.11263924174320891 * coefficient[(i + 2) | 0] + 0.41941078757084227 * coefficient[(i + 1) | 0]
                    + 0.30567226890756305 * coefficient[i] + 0.34832421340629277 * coefficient[(i - 1) | 0]
                    + 0.18604651162790697 * coefficient[(i - 2) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (-0.04062987321174317 * coefficient[(i + 2) | 0] - 0.14100955997016748 * coefficient[(i + 1) | 0]
                        - 0.10276967930029154 * coefficient[i] + 0.3309207403891789 * coefficient[(i - 1) | 0]
                        - 0.13953488372093023 * coefficient[(i - 2) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (0.005667050873505548 * coefficient[(i + 2) | 0] + 0.019668000090401608 * coefficient[(i + 1) | 0]
                        + 0.014334305150631681 * coefficient[i]
                        - 0.03966935611453884 * coefficient[(i - 1) | 0]) * (src[(i - 3) | 0] - src[i]));
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((0.73093772392678 * coefficient[(i + 1) | 0]
                    + 0.08695687577356524 * coefficient[i] + 0.10988697804703276 * coefficient[(i - 1) | 0]
                    + 0.07221842225262198 * coefficient[(i - 2) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (0.20693277310924368 * coefficient[(i + 1) | 0] + 0.30987394957983194 * coefficient[i]
                        + 0.22584033613445378 * coefficient[(i - 1) | 0]
                        + 0.25735294117647056 * coefficient[(i - 2) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (0.004942674744316331 * coefficient[(i + 1) | 0] - 0.13596019803270146 * coefficient[i]
                        + 0.24393361995961174 * coefficient[(i - 1) | 0]
                        - 0.11291609667122662 * coefficient[(i - 2) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (0.004706533776301218 * coefficient[(i + 1) | 0] + 0.016334440753045402 * coefficient[i]
                        - 0.03460686600221484 * coefficient[(i - 1) | 0]
                        + 0.013565891472868217 * coefficient[(i - 2) | 0]) * (src[(i - 3) | 0] - src[i]));
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (((2.5367838653929424 * coefficient[i]
                    + 0.3017915100376676 * coefficient[(i - 1) | 0] + 0.3813724532220549 * coefficient[(i - 2) | 0]
                    + 0.25064040664145276 * coefficient[(i - 3) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (-0.4155489927063262 * coefficient[i] + 0.5783073733695159 * coefficient[(i - 1) | 0]
                        - 0.21087468600885734 * coefficient[(i - 2) | 0]
                        - 0.18717781230139113 * coefficient[(i - 3) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (-0.10158037223097173 * coefficient[i] + 0.07977876513122349 * coefficient[(i - 1) | 0]
                        - 0.1032788628447275 * coefficient[(i - 2) | 0]
                        + 0.06625694053271103 * coefficient[(i - 3) | 0]) * (src[(i - 3) | 0] - src[i])
                    + (0.003616064365945714 * coefficient[i] + 0.012549870446517477 * coefficient[(i - 1) | 0]
                        + 0.031034340646557627 * coefficient[(i - 2) | 0]
                        - 0.047200275459020814 * coefficient[(i - 3) | 0]) * (src[(i - 4) | 0] - src[i])
                    + (-0.0007288629737609329 * coefficient[i] - 0.002529583261876179 * coefficient[(i - 1) | 0]
                        - 0.0018435945806894187 * coefficient[(i - 2) | 0]
                        + 0.00510204081632653 * coefficient[(i - 3) | 0]) * (src[(i - 5) | 0] - src[i]))
                    + (neumann === 0 ? coefficient[i] * (5.176470588235294 * src[i] - 8.470588235294118 * src[(i - 1) | 0]
                        + 4.235294117647059 * src[(i - 2) | 0] - 0.9411764705882353 * src[(i - 3) | 0]) : 0));
            }
        }
    }
}
/**
 * dest = alpha · D(coefficient) · src + beta · dest, along a strided axis.
 * Per interior point: 18 add, 14 mul.
 */
function applyY(dest, coefficient, src, alpha, beta, neumann, ny, sy, sz, x0, x1, y0, y1, z0, z1) {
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (((2.5367838653929424 * coefficient[i]
                    + 0.3017915100376676 * coefficient[(i + sy) | 0] + 0.3813724532220549 * coefficient[(i + 2 * sy) | 0]
                    + 0.25064040664145276 * coefficient[(i + 3 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (-0.4155489927063262 * coefficient[i] + 0.5783073733695159 * coefficient[(i + sy) | 0]
                        - 0.21087468600885734 * coefficient[(i + 2 * sy) | 0]
                        - 0.18717781230139113 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (-0.10158037223097173 * coefficient[i] + 0.07977876513122349 * coefficient[(i + sy) | 0]
                        - 0.1032788628447275 * coefficient[(i + 2 * sy) | 0]
                        + 0.06625694053271103 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 3 * sy) | 0] - src[i])
                    + (0.003616064365945714 * coefficient[i] + 0.012549870446517477 * coefficient[(i + sy) | 0]
                        + 0.031034340646557627 * coefficient[(i + 2 * sy) | 0]
                        - 0.047200275459020814 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 4 * sy) | 0] - src[i])
                    + (-0.0007288629737609329 * coefficient[i] - 0.002529583261876179 * coefficient[(i + sy) | 0]
                        - 0.0018435945806894187 * coefficient[(i + 2 * sy) | 0]
                        + 0.00510204081632653 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 5 * sy) | 0] - src[i]))
                    + (neumann === 0 ? coefficient[i] * (5.176470588235294 * src[i] - 8.470588235294118 * src[(i + sy) | 0]
                        + 4.235294117647059 * src[(i + 2 * sy) | 0] - 0.9411764705882353 * src[(i + 3 * sy) | 0]) : 0));
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((0.73093772392678 * coefficient[(i - sy) | 0]
                    + 0.08695687577356524 * coefficient[i] + 0.10988697804703276 * coefficient[(i + sy) | 0]
                    + 0.07221842225262198 * coefficient[(i + 2 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (0.20693277310924368 * coefficient[(i - sy) | 0] + 0.30987394957983194 * coefficient[i]
                        + 0.22584033613445378 * coefficient[(i + sy) | 0]
                        + 0.25735294117647056 * coefficient[(i + 2 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (0.004942674744316331 * coefficient[(i - sy) | 0] - 0.13596019803270146 * coefficient[i]
                        + 0.24393361995961174 * coefficient[(i + sy) | 0]
                        - 0.11291609667122662 * coefficient[(i + 2 * sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (0.004706533776301218 * coefficient[(i - sy) | 0] + 0.016334440753045402 * coefficient[i]
                        - 0.03460686600221484 * coefficient[(i + sy) | 0]
                        + 0.013565891472868217 * coefficient[(i + 2 * sy) | 0]) * (src[(i + 3 * sy) | 0] - src[i]));
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((-0.16428681106994292 * coefficient[(i - 2 * sy) | 0]
                    + 0.22863314761120396 * coefficient[(i - sy) | 0] - 0.08336906191047848 * coefficient[i]
                    - 0.07400053044473603 * coefficient[(i + sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (0.28393101426617157 * coefficient[(i - 2 * sy) | 0] + 0.42517588430721126 * coefficient[(i - sy) | 0]
                        + 0.30987394957983194 * coefficient[i]
                        + 0.3531121751025992 * coefficient[(i + sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (0.11263924174320891 * coefficient[(i - 2 * sy) | 0] + 0.41941078757084227 * coefficient[(i - sy) | 0]
                        + 0.30567226890756305 * coefficient[i] + 0.34832421340629277 * coefficient[(i + sy) | 0]
                        + 0.18604651162790697 * coefficient[(i + 2 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (-0.04062987321174317 * coefficient[(i - 2 * sy) | 0] - 0.14100955997016748 * coefficient[(i - sy) | 0]
                        - 0.10276967930029154 * coefficient[i] + 0.3309207403891789 * coefficient[(i + sy) | 0]
                        - 0.13953488372093023 * coefficient[(i + 2 * sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (0.005667050873505548 * coefficient[(i - 2 * sy) | 0] + 0.019668000090401608 * coefficient[(i - sy) | 0]
                        + 0.014334305150631681 * coefficient[i]
                        - 0.03966935611453884 * coefficient[(i + sy) | 0]) * (src[(i + 3 * sy) | 0] - src[i]));
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((-0.03524216995768407 * coefficient[(i - 3 * sy) | 0]
                    + 0.02767834708634284 * coefficient[(i - 2 * sy) | 0] - 0.03583144221143607 * coefficient[(i - sy) | 0]
                    + 0.022987101817471173 * coefficient[i]) * (src[(i - 3 * sy) | 0] - src[i])
                    + (0.00595138387580946 * coefficient[(i - 3 * sy) | 0] - 0.1637071772230487 * coefficient[(i - 2 * sy) | 0]
                        + 0.2937159913799407 * coefficient[(i - sy) | 0]
                        - 0.13596019803270146 * coefficient[i]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (0.09884668152975476 * coefficient[(i - 3 * sy) | 0] + 0.3680543646029841 * coefficient[(i - 2 * sy) | 0]
                        + 0.26824301149031043 * coefficient[(i - sy) | 0] + 0.30567226890756305 * coefficient[i]
                        + 0.16326530612244897 * coefficient[(i + sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (0.06041652541415237 * coefficient[(i - 3 * sy) | 0] + 0.2096808823197053 * coefficient[(i - 2 * sy) | 0]
                        + 0.20882206703279318 * coefficient[(i - sy) | 0] + 0.17414174972314508 * coefficient[i]
                        + 0.4897959183673469 * coefficient[(i + sy) | 0]
                        + 0.16326530612244897 * coefficient[(i + 2 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (-0.01239067055393586 * coefficient[(i - 3 * sy) | 0]
                        - 0.043002915451895045 * coefficient[(i - 2 * sy) | 0] - 0.03134110787172012 * coefficient[(i - sy) | 0]
                        - 0.03571428571428571 * coefficient[i] + 0.16326530612244897 * coefficient[(i + sy) | 0]
                        - 0.12244897959183673 * coefficient[(i + 2 * sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i]));
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((0.001280689462939107 * coefficient[(i - 4 * sy) | 0]
                    + 0.004444745783141606 * coefficient[(i - 3 * sy) | 0]
                    + 0.010991328978989159 * coefficient[(i - 2 * sy) | 0]
                    - 0.016716764225069874 * coefficient[(i - sy) | 0]) * (src[(i - 4 * sy) | 0] - src[i])
                    + (0.005785114433370248 * coefficient[(i - 4 * sy) | 0]
                        + 0.020077750092284977 * coefficient[(i - 3 * sy) | 0] - 0.04253760612772241 * coefficient[(i - 2 * sy) | 0]
                        + 0.016674741602067184 * coefficient[(i - sy) | 0]) * (src[(i - 3 * sy) | 0] - src[i])
                    + (-0.03639759475218659 * coefficient[(i - 4 * sy) | 0]
                        - 0.12632106413994168 * coefficient[(i - 3 * sy) | 0] - 0.09206450437317784 * coefficient[(i - 2 * sy) | 0]
                        + 0.2964498299319728 * coefficient[(i - sy) | 0] - 0.125 * coefficient[i]) * (src[(i - 2 * sy) | 0]
                        - src[i]) + (0.06167520302694721 * coefficient[(i - 4 * sy) | 0]
                    + 0.21404923403469914 * coefficient[(i - 3 * sy) | 0] + 0.21317252676264303 * coefficient[(i - 2 * sy) | 0]
                    + 0.17776970284237725 * coefficient[(i - sy) | 0] + 0.5 * coefficient[i]
                    + 0.16666666666666666 * coefficient[(i + sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (0.011358114674441205 * coefficient[(i - 4 * sy) | 0]
                        + 0.03941933916423712 * coefficient[(i - 3 * sy) | 0] + 0.02872934888241011 * coefficient[(i - 2 * sy) | 0]
                        + 0.08715986394557823 * coefficient[(i - sy) | 0] + 0.5 * (coefficient[i] + coefficient[(i + sy) | 0])
                        + 0.16666666666666666 * coefficient[(i + 2 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (-0.125 * (coefficient[i] + coefficient[(i + 2 * sy) | 0])
                        + 0.16666666666666666 * coefficient[(i + sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i]));
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * ((-0.00025813896987366374 * coefficient[(i - 5 * sy) | 0]
                        - 0.0008958940719144801 * coefficient[(i - 4 * sy) | 0]
                        - 0.0006529397473275025 * coefficient[(i - 3 * sy) | 0]
                        + 0.0018069727891156463 * coefficient[(i - 2 * sy) | 0]) * (src[(i - 5 * sy) | 0] - src[i])
                        + (0.005076733074182054 * coefficient[(i - 5 * sy) | 0]
                            + 0.017619250080984774 * coefficient[(i - 4 * sy) | 0]
                            + 0.012841148364107548 * coefficient[(i - 3 * sy) | 0]
                            - 0.03553713151927437 * coefficient[(i - 2 * sy) | 0]) * (src[(i - 3 * sy) | 0] - src[i])
                        + (-0.012648809523809524 * coefficient[(i - 5 * sy) | 0]
                            - 0.04389880952380952 * coefficient[(i - 4 * sy) | 0] - 0.031994047619047616 * coefficient[(i - 3 * sy) | 0]
                            - 0.036458333333333336 * coefficient[(i - 2 * sy) | 0] + 0.16666666666666666 * coefficient[(i - sy) | 0]
                            - 0.125 * coefficient[i]) * (src[(i - 2 * sy) | 0] - src[i])
                        + (0.011358114674441205 * coefficient[(i - 5 * sy) | 0]
                            + 0.03941933916423712 * coefficient[(i - 4 * sy) | 0] + 0.02872934888241011 * coefficient[(i - 3 * sy) | 0]
                            + 0.08715986394557823 * coefficient[(i - 2 * sy) | 0] + 0.5 * (coefficient[(i - sy) | 0] + coefficient[i])
                            + 0.16666666666666666 * coefficient[(i + sy) | 0]) * (src[(i - sy) | 0] - src[i])
                        + (0.16666666666666666 * (coefficient[(i - sy) | 0] + coefficient[(i + 2 * sy) | 0]) + 0.5 * (coefficient[i]
                            + coefficient[(i + sy) | 0])) * (src[(i + sy) | 0] - src[i]) + (-0.125 * (coefficient[i]
                        + coefficient[(i + 2 * sy) | 0]) + 0.16666666666666666 * coefficient[(i + sy) | 0]) * (src[(i + 2 * sy) | 0]
                        - src[i]));
            }
        }
        for (let y = Math.max(y0, 6); y < Math.min(y1, ny - 6); y++) {
            const row = z * sz + y * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((-0.125 * (coefficient[(i - 2 * sy) | 0]
                    + coefficient[i]) + 0.16666666666666666 * coefficient[(i - sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (0.16666666666666666 * (coefficient[(i - 2 * sy) | 0] + coefficient[(i + sy) | 0])
                        + 0.5 * (coefficient[(i - sy) | 0] + coefficient[i])) * (src[(i - sy) | 0] - src[i])
                    + (0.16666666666666666 * (coefficient[(i - sy) | 0] + coefficient[(i + 2 * sy) | 0]) + 0.5 * (coefficient[i]
                        + coefficient[(i + sy) | 0])) * (src[(i + sy) | 0] - src[i]) + (-0.125 * (coefficient[i]
                    + coefficient[(i + 2 * sy) | 0]) + 0.16666666666666666 * coefficient[(i + sy) | 0]) * (src[(i + 2 * sy) | 0]
                    - src[i]));
            }
        }
        if (y0 <= ny - 6 && ny - 6 < y1) {
            const row = z * sz + (ny - 6) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * ((-0.00025813896987366374 * coefficient[(i + 5 * sy) | 0]
                        - 0.0008958940719144801 * coefficient[(i + 4 * sy) | 0]
                        - 0.0006529397473275025 * coefficient[(i + 3 * sy) | 0]
                        + 0.0018069727891156463 * coefficient[(i + 2 * sy) | 0]) * (src[(i + 5 * sy) | 0] - src[i])
                        + (0.005076733074182054 * coefficient[(i + 5 * sy) | 0]
                            + 0.017619250080984774 * coefficient[(i + 4 * sy) | 0]
                            + 0.012841148364107548 * coefficient[(i + 3 * sy) | 0]
                            - 0.03553713151927437 * coefficient[(i + 2 * sy) | 0]) * (src[(i + 3 * sy) | 0] - src[i])
                        + (-0.012648809523809524 * coefficient[(i + 5 * sy) | 0]
                            - 0.04389880952380952 * coefficient[(i + 4 * sy) | 0] - 0.031994047619047616 * coefficient[(i + 3 * sy) | 0]
                            - 0.036458333333333336 * coefficient[(i + 2 * sy) | 0] + 0.16666666666666666 * coefficient[(i + sy) | 0]
                            - 0.125 * coefficient[i]) * (src[(i + 2 * sy) | 0] - src[i])
                        + (0.011358114674441205 * coefficient[(i + 5 * sy) | 0]
                            + 0.03941933916423712 * coefficient[(i + 4 * sy) | 0] + 0.02872934888241011 * coefficient[(i + 3 * sy) | 0]
                            + 0.08715986394557823 * coefficient[(i + 2 * sy) | 0] + 0.5 * (coefficient[(i + sy) | 0] + coefficient[i])
                            + 0.16666666666666666 * coefficient[(i - sy) | 0]) * (src[(i + sy) | 0] - src[i])
                        + (0.16666666666666666 * (coefficient[(i + sy) | 0] + coefficient[(i - 2 * sy) | 0]) + 0.5 * (coefficient[i]
                            + coefficient[(i - sy) | 0])) * (src[(i - sy) | 0] - src[i]) + (-0.125 * (coefficient[i]
                        + coefficient[(i - 2 * sy) | 0]) + 0.16666666666666666 * coefficient[(i - sy) | 0]) * (src[(i - 2 * sy) | 0]
                        - src[i]));
            }
        }
        if (y0 <= ny - 5 && ny - 5 < y1) {
            const row = z * sz + (ny - 5) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((0.001280689462939107 * coefficient[(i + 4 * sy) | 0]
                    + 0.004444745783141606 * coefficient[(i + 3 * sy) | 0]
                    + 0.010991328978989159 * coefficient[(i + 2 * sy) | 0]
                    - 0.016716764225069874 * coefficient[(i + sy) | 0]) * (src[(i + 4 * sy) | 0] - src[i])
                    + (0.005785114433370248 * coefficient[(i + 4 * sy) | 0]
                        + 0.020077750092284977 * coefficient[(i + 3 * sy) | 0] - 0.04253760612772241 * coefficient[(i + 2 * sy) | 0]
                        + 0.016674741602067184 * coefficient[(i + sy) | 0]) * (src[(i + 3 * sy) | 0] - src[i])
                    + (-0.03639759475218659 * coefficient[(i + 4 * sy) | 0]
                        - 0.12632106413994168 * coefficient[(i + 3 * sy) | 0] - 0.09206450437317784 * coefficient[(i + 2 * sy) | 0]
                        + 0.2964498299319728 * coefficient[(i + sy) | 0] - 0.125 * coefficient[i]) * (src[(i + 2 * sy) | 0]
                        - src[i]) + (0.06167520302694721 * coefficient[(i + 4 * sy) | 0]
                    + 0.21404923403469914 * coefficient[(i + 3 * sy) | 0] + 0.21317252676264303 * coefficient[(i + 2 * sy) | 0]
                    + 0.17776970284237725 * coefficient[(i + sy) | 0] + 0.5 * coefficient[i]
                    + 0.16666666666666666 * coefficient[(i - sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (0.011358114674441205 * coefficient[(i + 4 * sy) | 0]
                        + 0.03941933916423712 * coefficient[(i + 3 * sy) | 0] + 0.02872934888241011 * coefficient[(i + 2 * sy) | 0]
                        + 0.08715986394557823 * coefficient[(i + sy) | 0] + 0.5 * (coefficient[i] + coefficient[(i - sy) | 0])
                        + 0.16666666666666666 * coefficient[(i - 2 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (-0.125 * (coefficient[i] + coefficient[(i - 2 * sy) | 0])
                        + 0.16666666666666666 * coefficient[(i - sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i]));
            }
        }
        if (y0 <= ny - 4 && ny - 4 < y1) {
            const row = z * sz + (ny - 4) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((-0.03524216995768407 * coefficient[(i + 3 * sy) | 0]
                    + 0.02767834708634284 * coefficient[(i + 2 * sy) | 0] - 0.03583144221143607 * coefficient[(i + sy) | 0]
                    + 0.022987101817471173 * coefficient[i]) * (src[(i + 3 * sy) | 0] - src[i])
                    + (0.00595138387580946 * coefficient[(i + 3 * sy) | 0] - 0.1637071772230487 * coefficient[(i + 2 * sy) | 0]
                        + 0.2937159913799407 * coefficient[(i + sy) | 0]
                        - 0.13596019803270146 * coefficient[i]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (0.09884668152975476 * coefficient[(i + 3 * sy) | 0] + 0.3680543646029841 * coefficient[(i + 2 * sy) | 0]
                        + 0.26824301149031043 * coefficient[(i + sy) | 0] + 0.30567226890756305 * coefficient[i]
                        + 0.16326530612244897 * coefficient[(i - sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (0.06041652541415237 * coefficient[(i + 3 * sy) | 0] + 0.2096808823197053 * coefficient[(i + 2 * sy) | 0]
                        + 0.20882206703279318 * coefficient[(i + sy) | 0] + 0.17414174972314508 * coefficient[i]
                        + 0.4897959183673469 * coefficient[(i - sy) | 0]
                        + 0.16326530612244897 * coefficient[(i - 2 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (-0.01239067055393586 * coefficient[(i + 3 * sy) | 0]
                        - 0.043002915451895045 * coefficient[(i + 2 * sy) | 0] - 0.03134110787172012 * coefficient[(i + sy) | 0]
                        - 0.03571428571428571 * coefficient[i] + 0.16326530612244897 * coefficient[(i - sy) | 0]
                        - 0.12244897959183673 * coefficient[(i - 2 * sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i]));
            }
        }
        if (y0 <= ny - 3 && ny - 3 < y1) {
            const row = z * sz + (ny - 3) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((-0.16428681106994292 * coefficient[(i + 2 * sy) | 0]
                    + 0.22863314761120396 * coefficient[(i + sy) | 0] - 0.08336906191047848 * coefficient[i]
                    - 0.07400053044473603 * coefficient[(i - sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (0.28393101426617157 * coefficient[(i + 2 * sy) | 0] + 0.42517588430721126 * coefficient[(i + sy) | 0]
                        + 0.30987394957983194 * coefficient[i]
                        + 0.3531121751025992 * coefficient[(i - sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (0.11263924174320891 * coefficient[(i + 2 * sy) | 0] + 0.41941078757084227 * coefficient[(i + sy) | 0]
                        + 0.30567226890756305 * coefficient[i] + 0.34832421340629277 * coefficient[(i - sy) | 0]
                        + 0.18604651162790697 * coefficient[(i - 2 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (-0.04062987321174317 * coefficient[(i + 2 * sy) | 0] - 0.14100955997016748 * coefficient[(i + sy) | 0]
                        - 0.10276967930029154 * coefficient[i] + 0.3309207403891789 * coefficient[(i - sy) | 0]
                        - 0.13953488372093023 * coefficient[(i - 2 * sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (0.005667050873505548 * coefficient[(i + 2 * sy) | 0] + 0.019668000090401608 * coefficient[(i + sy) | 0]
                        + 0.014334305150631681 * coefficient[i]
                        - 0.03966935611453884 * coefficient[(i - sy) | 0]) * (src[(i - 3 * sy) | 0] - src[i]));
            }
        }
        if (y0 <= ny - 2 && ny - 2 < y1) {
            const row = z * sz + (ny - 2) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((0.73093772392678 * coefficient[(i + sy) | 0]
                    + 0.08695687577356524 * coefficient[i] + 0.10988697804703276 * coefficient[(i - sy) | 0]
                    + 0.07221842225262198 * coefficient[(i - 2 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (0.20693277310924368 * coefficient[(i + sy) | 0] + 0.30987394957983194 * coefficient[i]
                        + 0.22584033613445378 * coefficient[(i - sy) | 0]
                        + 0.25735294117647056 * coefficient[(i - 2 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (0.004942674744316331 * coefficient[(i + sy) | 0] - 0.13596019803270146 * coefficient[i]
                        + 0.24393361995961174 * coefficient[(i - sy) | 0]
                        - 0.11291609667122662 * coefficient[(i - 2 * sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (0.004706533776301218 * coefficient[(i + sy) | 0] + 0.016334440753045402 * coefficient[i]
                        - 0.03460686600221484 * coefficient[(i - sy) | 0]
                        + 0.013565891472868217 * coefficient[(i - 2 * sy) | 0]) * (src[(i - 3 * sy) | 0] - src[i]));
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (((2.5367838653929424 * coefficient[i]
                    + 0.3017915100376676 * coefficient[(i - sy) | 0] + 0.3813724532220549 * coefficient[(i - 2 * sy) | 0]
                    + 0.25064040664145276 * coefficient[(i - 3 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (-0.4155489927063262 * coefficient[i] + 0.5783073733695159 * coefficient[(i - sy) | 0]
                        - 0.21087468600885734 * coefficient[(i - 2 * sy) | 0]
                        - 0.18717781230139113 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (-0.10158037223097173 * coefficient[i] + 0.07977876513122349 * coefficient[(i - sy) | 0]
                        - 0.1032788628447275 * coefficient[(i - 2 * sy) | 0]
                        + 0.06625694053271103 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 3 * sy) | 0] - src[i])
                    + (0.003616064365945714 * coefficient[i] + 0.012549870446517477 * coefficient[(i - sy) | 0]
                        + 0.031034340646557627 * coefficient[(i - 2 * sy) | 0]
                        - 0.047200275459020814 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 4 * sy) | 0] - src[i])
                    + (-0.0007288629737609329 * coefficient[i] - 0.002529583261876179 * coefficient[(i - sy) | 0]
                        - 0.0018435945806894187 * coefficient[(i - 2 * sy) | 0]
                        + 0.00510204081632653 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 5 * sy) | 0] - src[i]))
                    + (neumann === 0 ? coefficient[i] * (5.176470588235294 * src[i] - 8.470588235294118 * src[(i - sy) | 0]
                        + 4.235294117647059 * src[(i - 2 * sy) | 0] - 0.9411764705882353 * src[(i - 3 * sy) | 0]) : 0));
            }
        }
    }
}
/**
 * dest = alpha · D1 · src + beta · dest, along the contiguous axis.
 * Per interior point: 4 add, 4 mul.
 */
function firstX(dest, src, alpha, beta, nx, sy, sz, x0, x1, y0, y1, z0, z1) {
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-1.411764705882353 * src[i]
                    + 1.7352941176470589 * src[(i + 1) | 0] - 0.23529411764705882 * src[(i + 2) | 0]
                    - 0.08823529411764706 * src[(i + 3) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.5 * (src[(i - 1) | 0] - src[(i + 1) | 0]));
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.09302325581395349 * (src[(i - 2) | 0]
                    - src[(i + 2) | 0]) - 0.686046511627907 * (src[(i - 1) | 0] - src[(i + 1) | 0]));
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.030612244897959183 * src[(i - 3) | 0]
                    - 0.6020408163265306 * src[(i - 1) | 0] + 0.6530612244897959 * src[(i + 1) | 0]
                    - 0.08163265306122448 * src[(i + 2) | 0]);
            }
            if (row + Math.max(x0, 4) < row + Math.min(x1, nx - 4)) {
                const end = row + Math.min(x1, nx - 4);
                let i = row + Math.max(x0, 4), u0 = src[(i - 2) | 0], u1 = src[(i - 1) | 0], u2 = src[i], u3 = src[(i + 1) | 0];
                for (; i < end; i++) {
                    const u4 = src[(i + 2) | 0];
                    dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.08333333333333333 * (u0 - u4)
                        - 0.6666666666666666 * (u1 - u3));
                    u0 = u1;
                    u1 = u2;
                    u2 = u3;
                    u3 = u4;
                }
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.030612244897959183 * src[(i + 3) | 0]
                    + 0.6020408163265306 * src[(i + 1) | 0] - 0.6530612244897959 * src[(i - 1) | 0]
                    + 0.08163265306122448 * src[(i - 2) | 0]);
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.09302325581395349 * (src[(i + 2) | 0]
                    - src[(i - 2) | 0]) + 0.686046511627907 * (src[(i + 1) | 0] - src[(i - 1) | 0]));
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * (src[(i + 1) | 0] - src[(i - 1) | 0]));
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.411764705882353 * src[i]
                    - 1.7352941176470589 * src[(i - 1) | 0] + 0.23529411764705882 * src[(i - 2) | 0]
                    + 0.08823529411764706 * src[(i - 3) | 0]);
            }
        }
    }
}
/**
 * dest = alpha · D1 · src + beta · dest, along a strided axis.
 * Per interior point: 4 add, 4 mul.
 */
function firstY(dest, src, alpha, beta, ny, sy, sz, x0, x1, y0, y1, z0, z1) {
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-1.411764705882353 * src[i]
                    + 1.7352941176470589 * src[(i + sy) | 0] - 0.23529411764705882 * src[(i + 2 * sy) | 0]
                    - 0.08823529411764706 * src[(i + 3 * sy) | 0]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.5 * (src[(i - sy) | 0] - src[(i + sy) | 0]));
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.09302325581395349 * (src[(i - 2 * sy) | 0]
                    - src[(i + 2 * sy) | 0]) - 0.686046511627907 * (src[(i - sy) | 0] - src[(i + sy) | 0]));
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.030612244897959183 * src[(i - 3 * sy) | 0]
                    - 0.6020408163265306 * src[(i - sy) | 0] + 0.6530612244897959 * src[(i + sy) | 0]
                    - 0.08163265306122448 * src[(i + 2 * sy) | 0]);
            }
        }
        for (let y = Math.max(y0, 4); y < Math.min(y1, ny - 4); y++) {
            const row = z * sz + y * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.08333333333333333 * (src[(i - 2 * sy) | 0]
                    - src[(i + 2 * sy) | 0]) - 0.6666666666666666 * (src[(i - sy) | 0] - src[(i + sy) | 0]));
            }
        }
        if (y0 <= ny - 4 && ny - 4 < y1) {
            const row = z * sz + (ny - 4) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.030612244897959183 * src[(i + 3 * sy) | 0]
                    + 0.6020408163265306 * src[(i + sy) | 0] - 0.6530612244897959 * src[(i - sy) | 0]
                    + 0.08163265306122448 * src[(i - 2 * sy) | 0]);
            }
        }
        if (y0 <= ny - 3 && ny - 3 < y1) {
            const row = z * sz + (ny - 3) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.09302325581395349 * (src[(i + 2 * sy) | 0]
                    - src[(i - 2 * sy) | 0]) + 0.686046511627907 * (src[(i + sy) | 0] - src[(i - sy) | 0]));
            }
        }
        if (y0 <= ny - 2 && ny - 2 < y1) {
            const row = z * sz + (ny - 2) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * (src[(i + sy) | 0] - src[(i - sy) | 0]));
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.411764705882353 * src[i]
                    - 1.7352941176470589 * src[(i - sy) | 0] + 0.23529411764705882 * src[(i - 2 * sy) | 0]
                    + 0.08823529411764706 * src[(i - 3 * sy) | 0]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.3541666666666667 * src[i]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.2291666666666667 * src[i]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.8958333333333334 * src[i]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.0208333333333333 * src[i]);
            }
            for (let i = row + Math.max(x0, 4), end = row + Math.min(x1, nx - 4); i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[i];
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.0208333333333333 * src[i]);
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.8958333333333334 * src[i]);
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.2291666666666667 * src[i]);
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.3541666666666667 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.3541666666666667 * src[i]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.2291666666666667 * src[i]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.8958333333333334 * src[i]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.0208333333333333 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.0208333333333333 * src[i]);
            }
        }
        if (y0 <= ny - 3 && ny - 3 < y1) {
            const row = z * sz + (ny - 3) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.8958333333333334 * src[i]);
            }
        }
        if (y0 <= ny - 2 && ny - 2 < y1) {
            const row = z * sz + (ny - 2) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.2291666666666667 * src[i]);
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.3541666666666667 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2.823529411764706 * src[i]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.8135593220338984 * src[i]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.1162790697674418 * src[i]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.9795918367346939 * src[i]);
            }
            for (let i = row + Math.max(x0, 4), end = row + Math.min(x1, nx - 4); i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[i];
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.9795918367346939 * src[i]);
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.1162790697674418 * src[i]);
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.8135593220338984 * src[i]);
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2.823529411764706 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2.823529411764706 * src[i]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.8135593220338984 * src[i]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.1162790697674418 * src[i]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.9795918367346939 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.9795918367346939 * src[i]);
            }
        }
        if (y0 <= ny - 3 && ny - 3 < y1) {
            const row = z * sz + (ny - 3) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.1162790697674418 * src[i]);
            }
        }
        if (y0 <= ny - 2 && ny - 2 < y1) {
            const row = z * sz + (ny - 2) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.8135593220338984 * src[i]);
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2.823529411764706 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-1.8333333333333333 * src[j] + 3 * src[(j + 1) | 0]
                    - 1.5 * src[(j + 2) | 0] + 0.3333333333333333 * src[(j + 3) | 0]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-1.8333333333333333 * src[j] + 3 * src[(j + ty) | 0]
                    - 1.5 * src[(j + 2 * ty) | 0] + 0.3333333333333333 * src[(j + 3 * ty) | 0]);
            }
        }
    }
}
/** dest = alpha · s(right)ᵀ · src + beta · dest, along the contiguous axis. */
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.8333333333333333 * src[j] - 3 * src[(j - 1) | 0]
                    + 1.5 * src[(j - 2) | 0] - 0.3333333333333333 * src[(j - 3) | 0]);
            }
        }
    }
}
/** dest = alpha · s(right)ᵀ · src + beta · dest, along a strided axis. */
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.8333333333333333 * src[j] - 3 * src[(j - ty) | 0]
                    + 1.5 * src[(j - 2 * ty) | 0] - 0.3333333333333333 * src[(j - 3 * ty) | 0]);
            }
        }
    }
}
export const classic4D2var = {
    abi: 1,
    minPoints: 14,
    source: "Derived by byparts, after Del Rey Fernández and Zingg 2015",
    exactDegree: {
        "boundaryRows": 3,
        "interior": 5,
        "boundaryDerivative": 3,
        "firstDerivative": 2,
        "firstDerivativeInterior": 4
    },
    borrowing: { "alpha": 0.2508560249, "beta": 0.250578742, "thetaR": 0.5775976885 },
    kind: "d2var",
    order: 4,
    norm: [0.3541666666666667, 1.2291666666666667, 0.8958333333333334, 1.0208333333333333],
    boundaryDerivative: [-1.8333333333333333, 3, -1.5, 0.3333333333333333],
    boundaryBlock: [
        [
            [0.7163168527377729, 0.34350551890191294, 0.03414508452882814, 0.031032543831486084],
            [-0.8984442856600005, -0.10688449313834061, -0.13506941051614443, -0.08876847735218119],
            [0.14717360158349055, -0.20481719473503687, 0.07468478462813696, 0.0662921418567427],
            [0.03597638183180249, -0.028254979317308318, 0.03657793059084099, -0.023465999772001825],
            [-0.001280689462939107, -0.004444745783141606, -0.010991328978989159, 0.016716764225069874],
            [0.00025813896987366374, 0.0008958940719144801, 0.0006529397473275025, -0.0018069727891156463]
        ],
        [
            [-0.8984442856600005, -0.10688449313834061, -0.13506941051614443, -0.08876847735218119],
            [1.1646596380800383, 0.3407312295073068, 0.6699622920873776, 0.2829801736586107],
            [-0.2543548669467787, -0.38088672969187676, -0.2775954131652661, -0.3163296568627451],
            [-0.0060753710398888236, 0.16711774341519553, -0.29983507453368946, 0.13879270215838274],
            [-0.005785114433370248, -0.020077750092284977, 0.04253760612772241, -0.016674741602067184],
            []
        ],
        [
            [0.14717360158349055, -0.20481719473503687, 0.07468478462813696, 0.0662921418567427],
            [-0.2543548669467787, -0.38088672969187676, -0.2775954131652661, -0.3163296568627451],
            [0.1767663910802416, 0.8527242742335029, 0.39751868009108404, 0.8229906545951714, 0.041666666666666664],
            [-0.10090598739495799, -0.37572216386554624, -0.2738314075630252, -0.31204044117647056, -0.16666666666666666],
            [0.03639759475218659, 0.12632106413994168, 0.09206450437317784, -0.2964498299319728, 0.125],
            [-0.005076733074182054, -0.017619250080984774, -0.012841148364107548, 0.03553713151927437]
        ],
        [
            [0.03597638183180249, -0.028254979317308318, 0.03657793059084099, -0.023465999772001825],
            [-0.0060753710398888236, 0.16711774341519553, -0.29983507453368946, 0.13879270215838274],
            [-0.10090598739495799, -0.37572216386554624, -0.2738314075630252, -0.31204044117647056, -0.16666666666666666],
            [0.120031370106182, 0.40700982427854865, 0.7182670306494691, 0.3380251082991336, 0.8333333333333334, 0.041666666666666664],
            [-0.06167520302694721, -0.21404923403469914, -0.21317252676264303, -0.17776970284237725, -0.5, -0.16666666666666666],
            [0.012648809523809524, 0.04389880952380952, 0.031994047619047616, 0.036458333333333336, -0.16666666666666666, 0.125]
        ],
        [
            [-0.001280689462939107, -0.004444745783141606, -0.010991328978989159, 0.016716764225069874],
            [-0.005785114433370248, -0.020077750092284977, 0.04253760612772241, -0.016674741602067184],
            [0.03639759475218659, 0.12632106413994168, 0.09206450437317784, -0.2964498299319728, 0.125],
            [-0.06167520302694721, -0.21404923403469914, -0.21317252676264303, -0.17776970284237725, -0.5, -0.16666666666666666],
            [0.043701526845511186, 0.15167000493442118, 0.11829109412314207, 0.5613373740969256, 0.75, 0.8333333333333334, 0.041666666666666664],
            [-0.011358114674441205, -0.03941933916423712, -0.02872934888241011, -0.08715986394557823, -0.5, -0.5, -0.16666666666666666]
        ],
        [
            [0.00025813896987366374, 0.0008958940719144801, 0.0006529397473275025, -0.0018069727891156463],
            [],
            [-0.005076733074182054, -0.017619250080984774, -0.012841148364107548, 0.03553713151927437],
            [0.012648809523809524, 0.04389880952380952, 0.031994047619047616, 0.036458333333333336, -0.16666666666666666, 0.125],
            [-0.011358114674441205, -0.03941933916423712, -0.02872934888241011, -0.08715986394557823, -0.5, -0.5, -0.16666666666666666],
            [0.0035278992549400714, 0.012243885649497894, 0.008923509880142533, 0.016971371882086167, 0.8333333333333334, 0.75, 0.8333333333333334, 0.041666666666666664]
        ]
    ],
    interior: [
        [0.125, -0.16666666666666666, 0.125, 0, 0],
        [-0.16666666666666666, -0.5, -0.5, -0.16666666666666666, 0],
        [0.041666666666666664, 0.8333333333333334, 0.75, 0.8333333333333334, 0.041666666666666664],
        [0, -0.16666666666666666, -0.5, -0.5, -0.16666666666666666],
        [0, 0, 0.125, -0.16666666666666666, 0.125]
    ],
    firstDerivative: {
        "boundaryRows": [
            [-1.411764705882353, 1.7352941176470589, -0.23529411764705882, -0.08823529411764706],
            [-0.5, 0, 0.5],
            [0.09302325581395349, -0.686046511627907, 0, 0.686046511627907, -0.09302325581395349],
            [0.030612244897959183, 0, -0.6020408163265306, 0, 0.6530612244897959, -0.08163265306122448]
        ],
        "interior": [0.08333333333333333, -0.6666666666666666, 0, 0.6666666666666666, -0.08333333333333333]
    },
    borrowingPoints: 4,
    kernels: {
        applyX: { parameters: ["dest", "coefficient", "src", "alpha", "beta", "neumann", "nx", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: applyX },
        applyY: { parameters: ["dest", "coefficient", "src", "alpha", "beta", "neumann", "ny", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: applyY },
        firstX: { parameters: ["dest", "src", "alpha", "beta", "nx", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: firstX },
        firstY: { parameters: ["dest", "src", "alpha", "beta", "ny", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: firstY },
        normX: { parameters: ["dest", "src", "alpha", "beta", "nx", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: normX },
        normY: { parameters: ["dest", "src", "alpha", "beta", "ny", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: normY },
        inverseNormX: { parameters: ["dest", "src", "alpha", "beta", "nx", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: inverseNormX },
        inverseNormY: { parameters: ["dest", "src", "alpha", "beta", "ny", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: inverseNormY },
        leftDerivativeX: { parameters: ["dest", "src", "alpha", "beta", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: leftDerivativeX },
        leftDerivativeY: { parameters: ["dest", "src", "alpha", "beta", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: leftDerivativeY },
        rightDerivativeX: { parameters: ["dest", "src", "alpha", "beta", "ns", "nx", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: rightDerivativeX },
        rightDerivativeY: { parameters: ["dest", "src", "alpha", "beta", "ns", "ny", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: rightDerivativeY },
    },
    wasm: "AGFzbQEAAAABRwRgD39/f3x8fH9/f39/f39/fwBgDX9/fHx/f39/f39/f38AYA5/f3x8f39/f39/f39/fwBgEH9/fHx/f39/f39/f39/f38AAhYBB2J5cGFydHMGbWVtb3J5AgMAgIAEAw0MAAABAQEBAQECAQMDB50BDAZhcHBseVgAAAZhcHBseVkAAQZmaXJzdFgAAgZmaXJzdFkAAwVub3JtWAAEBW5vcm1ZAAUMaW52ZXJzZU5vcm1YAAYMaW52ZXJzZU5vcm1ZAAcPbGVmdERlcml2YXRpdmVYAAgPbGVmdERlcml2YXRpdmVZAAkQcmlnaHREZXJpdmF0aXZlWAAKEHJpZ2h0RGVyaXZhdGl2ZVkACwrn+AIMuTwEAn8BewZ/A3sgA/0UIRggBP0UIRkgBf0UIRogDSESIBIgDkgEQANAIAshEyATIAxIBEADQCASIAhsIBMgB2xqIRRBACAKSEEAIAlISwRAIAIgFEEIbGohFSABIBRBCGxqIRYgACAUQQhsaiEXIBcgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAXKwMAogsgA0SzENdWVUsEQCAWKwMAokSMn3RWjVDTPyAWKwMIoqBE6caLAWho2D8gFisDEKKgRBEyZQ9+CtA/IBYrAxiioCAVKwMIIBUrAwChokRvzWPNWpjaPyAWKwMAoppEJAz1dn6B4j8gFisDCKKgRAIt+xPx/co/IBYrAxCioUTOhi9LcfXHPyAWKwMYoqEgFSsDECAVKwMAoaKgRInEpdgrAbo/IBYrAwCimkQHZCeTYWy0PyAWKwMIoqBEtUJJyntwuj8gFisDEKKhRCiUuAA39rA/IBYrAxiioCAVKwMYIBUrAwChoqBEsZkkxm+fbT8gFisDAKJEDjoYGb+ziT8gFisDCKKgRH4BhVh3x58/IBYrAxCioETd2OpuoiqoPyAWKwMYoqEgFSsDICAVKwMAoaKgRB1PWlEl4kc/IBYrAwCimkRoiDus67hkPyAWKwMIoqFEh9yXm5g0Xj8gFisDEKKhRDkFL6fg5XQ/IBYrAxiioCAVKwMoIBUrAwChoqAgBUQAAAAAAAAAAGEEfCAWKwMARLW0tLS0tBRAIBUrAwCiRPHw8PDw8CBAIBUrAwiioUTx8PDw8PAQQCAVKwMQoqBEHh4eHh4e7j8gFSsDGKKhogVEAAAAAAAAAAALoKKgOQMAC0EBIApIQQEgCUhLBEAgAiAUQQFqQQFrQQhsaiEVIAEgFEEBakEBa0EIbGohFiAAIBRBAWpBCGxqIRcgFyAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBcrAwCiCyADRMqzdYLXY+c/IBYrAwCiRK8bnEnOQrY/IBYrAwiioETq4PeQjSG8PyAWKwMQoqBEGGW+Eeh8sj8gFisDGKKgIBUrAwAgFSsDCKGiROrFfOrFfMo/IBYrAwCiRIz51Iv51NM/IBYrAwiioEQNVugMVujMPyAWKwMQoqBEeHh4eHh40D8gFisDGKKgIBUrAxAgFSsDCKGioESXDBsmxT50PyAWKwMAokRp1w3OJGfBPyAWKwMIoqFE3YoPhDc5zz8gFisDEKKgRLIXZb4R6Lw/IBYrAxiioSAVKwMYIBUrAwihoqBE0gRZiihHcz8gFisDAKJELsRUw/m5kD8gFisDCKKgRG6kZLv9t6E/IBYrAxCioUTyhrwhb8iLPyAWKwMYoqAgFSsDICAVKwMIoaKgoqA5AwALQQIgCkhBAiAJSEsEQCACIBRBAmpBAmtBCGxqIRUgASAUQQJqQQJrQQhsaiEWIAAgFEECakEIbGohFyAXIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFysDAKILIANEENJaqFkHxT8gFisDAKKaRM7F4tnZQ80/IBYrAwiioEQrWWfCrFe1PyAWKwMQoqFERJQl4rLxsj8gFisDGKKhIBUrAwAgFSsDEKGiROX4Jf3sK9I/IBYrAwCiRDduiekUNts/IBYrAwiioESM+dSL+dTTPyAWKwMQoqBETKX4zmOZ1j8gFisDGKKgIBUrAwggFSsDEKGioESuh4jj7NW8PyAWKwMAokQuNQ1YoNfaPyAWKwMIoqBEbCKQayKQ0z8gFisDEKKgRHUJP6TxStY/IBYrAxiioET0BX1BX9DHPyAWKwMgoqAgFSsDGCAVKwMQoaKgRKHAXlFwzaQ/IBYrAwCimkRfYz/smQzCPyAWKwMIoqFEJnudGx1Puj8gFisDEKKhREuJYi/OLdU/IBYrAxiioER3xB1xR9zBPyAWKwMgoqEgFSsDICAVKwMQoaKgRDvhqWJVNnc/IBYrAwCiROT7qSTZI5Q/IBYrAwiioETpq6neTVuNPyAWKwMQoqBEFKVUtopPpD8gFisDGKKhIBUrAyggFSsDEKGioKKgOQMAC0EDIApIQQMgCUhLBEAgASAUQQNqQQNrQQhsaiEVIAIgFEEDakEDa0EIbGohFiAAIBRBA2pBCGxqIRcgFyAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBcrAwCiCyADRDUQ0f5CC6I/IBUrAwCimkQ4NyxutlecPyAVKwMIoqBEXurusH9Yoj8gFSsDEKKhRLW4JEruiZc/IBUrAxiioCAWKwMAIBYrAxihokRD+sxxemB4PyAVKwMAokRvkCVWW/TEPyAVKwMIoqFEA4BSKD7M0j8gFSsDEKKgRGnXDc4kZ8E/IBUrAxiioSAWKwMIIBYrAxihoqBEWgl9IAROuT8gFSsDAKJED6zH5DOO1z8gFSsDCKKgRNfPbrzkKtE/IBUrAxCioERsIpBrIpDTPyAVKwMYoqBEOQUvp+DlxD8gFSsDIKKgIBYrAxAgFisDGKGioESXXpUx6u6uPyAVKwMAokRtbBS60tbKPyAVKwMIoqBEQWNLdq66yj8gFSsDEKKgRJPt9t9GSsY/IBUrAxiioETWh8b60FjfPyAVKwMgoqBEOQUvp+DlxD8gFSsDKKKgIBYrAyAgFisDGKGioEQP9G+mR2CJPyAVKwMAoppE70D/ZnoEpj8gFSsDCKKhRCitqBLxC6A/IBUrAxCioUSSJEmSJEmiPyAVKwMYoqFEOQUvp+DlxD8gFSsDIKKgRNaHxvrQWL8/IBUrAyiioSAWKwMoIBYrAxihoqCioDkDAAtBBCAKSEEEIAlISwRAIAEgFEEEakEEa0EIbGohFSACIBRBBGpBBGtBCGxqIRYgACAUQQRqQQhsaiEXIBcgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAXKwMAogsgA0SIlwTXmftUPyAVKwMAokQfKXFcpzRyPyAVKwMIoqBEDuEINJ+Chj8gFSsDEKKgREgEkQ4zHpE/IBUrAxiioSAWKwMAIBYrAyChokTtFbjUIbJ3PyAVKwMAokQkMRgAQ4+UPyAVKwMIoqBEcl9WNn3HpT8gFSsDEKKhREWIZvcuE5E/IBUrAxiioCAWKwMIIBYrAyChoqBEOzc6nrSioj8gFSsDAKKaRK9zo+NJK8A/IBUrAwiioURSvmcTipG3PyAVKwMQoqFE/podtQj50j8gFSsDGKKgRAAAAAAAAMA/IBUrAyCioSAWKwMQIBYrAyChoqBE5SXzZ+STrz8gFSsDAKJEWdn0Hfdlyz8gFSsDCKKgRFL1bMM8Scs/IBUrAxCioEQwvfZZKMHGPyAVKwMYoqBEAAAAAAAA4D8gFSsDIKKgRFVVVVVVVcU/IBUrAyiioCAWKwMYIBYrAyChoqBEY0qRWOxChz8gFSsDAKJEMKYUicUupD8gFSsDCKKgRMmSivc5a50/IBUrAxCioESUiSvdG1C2PyAVKwMYoqBEAAAAAAAA4D8gFSsDICAVKwMooKKgRFVVVVVVVcU/IBUrAzCioCAWKwMoIBYrAyChoqBEAAAAAAAAwD8gFSsDICAVKwMwoKKaRFVVVVVVVcU/IBUrAyiioCAWKwMwIBYrAyChoqCioDkDAAtBBSAKSEEFIAlISwRAIAEgFEEFakEFa0EIbGohFSACIBRBBWpBBWtBCGxqIRYgACAUQQVqQQhsaiEXIBcgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAXKwMAogsgA0RfTfVu2uowPyAVKwMAoppE6aup3k1bTT8gFSsDCKKhRDU8Nm5BZUU/IBUrAxCioURnRy1C/ppdPyAVKwMYoqAgFisDACAWKwMooaJExdliKFfLdD8gFSsDAKJEp/GC28cKkj8gFSsDCKKgRAGqIsJ1TIo/IBUrAxCioESMflZD7DGiPyAVKwMYoqEgFisDECAWKwMooaKgRHqe53me54k/IBUrAwCimkSe53me53mmPyAVKwMIoqFEGIZhGIZhoD8gFSsDEKKhRKuqqqqqqqI/IBUrAxiioURVVVVVVVXFPyAVKwMgoqBEAAAAAAAAwD8gFSsDKKKhIBYrAxggFisDKKGioERjSpFY7EKHPyAVKwMAokQwphSJxS6kPyAVKwMIoqBEyZKK9zlrnT8gFSsDEKKgRJSJK90bULY/IBUrAxiioEQAAAAAAADgPyAVKwMgIBUrAyigoqBEVVVVVVVVxT8gFSsDMKKgIBYrAyAgFisDKKGioERVVVVVVVXFPyAVKwMgIBUrAzigokQAAAAAAADgPyAVKwMoIBUrAzCgoqAgFisDMCAWKwMooaKgRAAAAAAAAMA/IBUrAyggFSsDOKCimkRVVVVVVVXFPyAVKwMwoqAgFisDOCAWKwMooaKgoqA5AwALIAEgFEEGIAkgCUEGSBtqQQJrQQhsaiEVIAIgFEEGIAkgCUEGSBtqQQJrQQhsaiEWIAAgFEEGIAkgCUEGSBtqQQhsaiEXQQAhD0EAIBQgCiAGQQZrIAogBkEGa0gbaiAUQQYgCSAJQQZIG2prQQFtIBQgCiAGQQZrIAogBkEGa0gbaiAUQQYgCSAJQQZIG2prQQFtQQBIG0EIbCEQIBAgD2tBEE8EQANAIBcgD2ogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGSAXIA9q/QAEAP3yAQsgGP0MAAAAAAAAwD8AAAAAAADAPyAVIA9q/QAEACAVIA9q/QAEEP3wAf3yAf3tAf0MVVVVVVVVxT9VVVVVVVXFPyAVIA9q/QAECP3yAf3wASAWIA9q/QAEACAWIA9q/QAEEP3xAf3yAf0MVVVVVVVVxT9VVVVVVVXFPyAVIA9q/QAEACAVIA9q/QAEGP3wAf3yAf0MAAAAAAAA4D8AAAAAAADgPyAVIA9q/QAECCAVIA9q/QAEEP3wAf3yAf3wASAWIA9q/QAECCAWIA9q/QAEEP3xAf3yAf3wAf0MVVVVVVVVxT9VVVVVVVXFPyAVIA9q/QAECCAVIA9q/QAEIP3wAf3yAf0MAAAAAAAA4D8AAAAAAADgPyAVIA9q/QAEECAVIA9q/QAEGP3wAf3yAf3wASAWIA9q/QAEGCAWIA9q/QAEEP3xAf3yAf3wAf0MAAAAAAAAwD8AAAAAAADAPyAVIA9q/QAEECAVIA9q/QAEIP3wAf3yAf3tAf0MVVVVVVVVxT9VVVVVVVXFPyAVIA9q/QAEGP3yAf3wASAWIA9q/QAEICAWIA9q/QAEEP3xAf3yAf3wAf3yAf3wAf0LBAAgD0EQaiEPIBAgD2tBEE8NAAsLIBAgD2tBCE8EQANAIBcgD2ogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAXIA9qKwMAogsgA0QAAAAAAADAPyAVIA9qKwMAIBUgD2orAxCgoppEVVVVVVVVxT8gFSAPaisDCKKgIBYgD2orAwAgFiAPaisDEKGiRFVVVVVVVcU/IBUgD2orAwAgFSAPaisDGKCiRAAAAAAAAOA/IBUgD2orAwggFSAPaisDEKCioCAWIA9qKwMIIBYgD2orAxChoqBEVVVVVVVVxT8gFSAPaisDCCAVIA9qKwMgoKJEAAAAAAAA4D8gFSAPaisDECAVIA9qKwMYoKKgIBYgD2orAxggFiAPaisDEKGioEQAAAAAAADAPyAVIA9qKwMQIBUgD2orAyCgoppEVVVVVVVVxT8gFSAPaisDGKKgIBYgD2orAyAgFiAPaisDEKGioKKgOQMAIA9BCGohDyAQIA9rQQhPDQALCyAGQQZrIApIIAZBBmsgCUhLBEAgASAUIAZBBmtqQQJrQQhsaiEVIAIgFCAGQQZrakECa0EIbGohFiAAIBQgBkEGa2pBCGxqIRcgFyAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBcrAwCiCyADRF9N9W7a6jA/IBUrAziimkTpq6neTVtNPyAVKwMwoqFENTw2bkFlRT8gFSsDKKKhRGdHLUL+ml0/IBUrAyCioCAWKwM4IBYrAxChokTF2WIoV8t0PyAVKwM4okSn8YLbxwqSPyAVKwMwoqBEAaoiwnVMij8gFSsDKKKgRIx+VkPsMaI/IBUrAyCioSAWKwMoIBYrAxChoqBEep7neZ7niT8gFSsDOKKaRJ7neZ7neaY/IBUrAzCioUQYhmEYhmGgPyAVKwMooqFEq6qqqqqqoj8gFSsDIKKhRFVVVVVVVcU/IBUrAxiioEQAAAAAAADAPyAVKwMQoqEgFisDICAWKwMQoaKgRGNKkVjsQoc/IBUrAziiRDCmFInFLqQ/IBUrAzCioETJkor3OWudPyAVKwMooqBElIkr3RtQtj8gFSsDIKKgRAAAAAAAAOA/IBUrAxggFSsDEKCioERVVVVVVVXFPyAVKwMIoqAgFisDGCAWKwMQoaKgRFVVVVVVVcU/IBUrAxggFSsDAKCiRAAAAAAAAOA/IBUrAxAgFSsDCKCioCAWKwMIIBYrAxChoqBEAAAAAAAAwD8gFSsDECAVKwMAoKKaRFVVVVVVVcU/IBUrAwiioCAWKwMAIBYrAxChoqCioDkDAAsgBkEFayAKSCAGQQVrIAlISwRAIAEgFCAGQQVrakECa0EIbGohFSACIBQgBkEFa2pBAmtBCGxqIRYgACAUIAZBBWtqQQhsaiEXIBcgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAXKwMAogsgA0SIlwTXmftUPyAVKwMwokQfKXFcpzRyPyAVKwMooqBEDuEINJ+Chj8gFSsDIKKgREgEkQ4zHpE/IBUrAxiioSAWKwMwIBYrAxChokTtFbjUIbJ3PyAVKwMwokQkMRgAQ4+UPyAVKwMooqBEcl9WNn3HpT8gFSsDIKKhREWIZvcuE5E/IBUrAxiioCAWKwMoIBYrAxChoqBEOzc6nrSioj8gFSsDMKKaRK9zo+NJK8A/IBUrAyiioURSvmcTipG3PyAVKwMgoqFE/podtQj50j8gFSsDGKKgRAAAAAAAAMA/IBUrAxCioSAWKwMgIBYrAxChoqBE5SXzZ+STrz8gFSsDMKJEWdn0Hfdlyz8gFSsDKKKgRFL1bMM8Scs/IBUrAyCioEQwvfZZKMHGPyAVKwMYoqBEAAAAAAAA4D8gFSsDEKKgRFVVVVVVVcU/IBUrAwiioCAWKwMYIBYrAxChoqBEY0qRWOxChz8gFSsDMKJEMKYUicUupD8gFSsDKKKgRMmSivc5a50/IBUrAyCioESUiSvdG1C2PyAVKwMYoqBEAAAAAAAA4D8gFSsDECAVKwMIoKKgRFVVVVVVVcU/IBUrAwCioCAWKwMIIBYrAxChoqBEAAAAAAAAwD8gFSsDECAVKwMAoKKaRFVVVVVVVcU/IBUrAwiioCAWKwMAIBYrAxChoqCioDkDAAsgBkEEayAKSCAGQQRrIAlISwRAIAEgFCAGQQRrakECa0EIbGohFSACIBQgBkEEa2pBAmtBCGxqIRYgACAUIAZBBGtqQQhsaiEXIBcgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAXKwMAogsgA0Q1ENH+QguiPyAVKwMooppEODcsbrZXnD8gFSsDIKKgRF7q7rB/WKI/IBUrAxiioUS1uCRK7omXPyAVKwMQoqAgFisDKCAWKwMQoaJEQ/rMcXpgeD8gFSsDKKJEb5AlVlv0xD8gFSsDIKKhRAOAUig+zNI/IBUrAxiioERp1w3OJGfBPyAVKwMQoqEgFisDICAWKwMQoaKgRFoJfSAETrk/IBUrAyiiRA+sx+Qzjtc/IBUrAyCioETXz2685CrRPyAVKwMYoqBEbCKQayKQ0z8gFSsDEKKgRDkFL6fg5cQ/IBUrAwiioCAWKwMYIBYrAxChoqBEl16VMerurj8gFSsDKKJEbWwUutLWyj8gFSsDIKKgREFjS3auuso/IBUrAxiioEST7fbfRkrGPyAVKwMQoqBE1ofG+tBY3z8gFSsDCKKgRDkFL6fg5cQ/IBUrAwCioCAWKwMIIBYrAxChoqBED/RvpkdgiT8gFSsDKKKaRO9A/2Z6BKY/IBUrAyCioUQoragS8QugPyAVKwMYoqFEkiRJkiRJoj8gFSsDEKKhRDkFL6fg5cQ/IBUrAwiioETWh8b60Fi/PyAVKwMAoqEgFisDACAWKwMQoaKgoqA5AwALIAZBA2sgCkggBkEDayAJSEsEQCABIBQgBkEDa2pBAmtBCGxqIRUgAiAUIAZBA2tqQQNrQQhsaiEWIAAgFCAGQQNrakEIbGohFyAXIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFysDAKILIANEENJaqFkHxT8gFSsDIKKaRM7F4tnZQ80/IBUrAxiioEQrWWfCrFe1PyAVKwMQoqFERJQl4rLxsj8gFSsDCKKhIBYrAyggFisDGKGiROX4Jf3sK9I/IBUrAyCiRDduiekUNts/IBUrAxiioESM+dSL+dTTPyAVKwMQoqBETKX4zmOZ1j8gFSsDCKKgIBYrAyAgFisDGKGioESuh4jj7NW8PyAVKwMgokQuNQ1YoNfaPyAVKwMYoqBEbCKQayKQ0z8gFSsDEKKgRHUJP6TxStY/IBUrAwiioET0BX1BX9DHPyAVKwMAoqAgFisDECAWKwMYoaKgRKHAXlFwzaQ/IBUrAyCimkRfYz/smQzCPyAVKwMYoqFEJnudGx1Puj8gFSsDEKKhREuJYi/OLdU/IBUrAwiioER3xB1xR9zBPyAVKwMAoqEgFisDCCAWKwMYoaKgRDvhqWJVNnc/IBUrAyCiROT7qSTZI5Q/IBUrAxiioETpq6neTVuNPyAVKwMQoqBEFKVUtopPpD8gFSsDCKKhIBYrAwAgFisDGKGioKKgOQMACyAGQQJrIApIIAZBAmsgCUhLBEAgASAUIAZBAmtqQQJrQQhsaiEVIAIgFCAGQQJrakEDa0EIbGohFiAAIBQgBkECa2pBCGxqIRcgFyAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBcrAwCiCyADRMqzdYLXY+c/IBUrAxiiRK8bnEnOQrY/IBUrAxCioETq4PeQjSG8PyAVKwMIoqBEGGW+Eeh8sj8gFSsDAKKgIBYrAyAgFisDGKGiROrFfOrFfMo/IBUrAxiiRIz51Iv51NM/IBUrAxCioEQNVugMVujMPyAVKwMIoqBEeHh4eHh40D8gFSsDAKKgIBYrAxAgFisDGKGioESXDBsmxT50PyAVKwMYokRp1w3OJGfBPyAVKwMQoqFE3YoPhDc5zz8gFSsDCKKgRLIXZb4R6Lw/IBUrAwCioSAWKwMIIBYrAxihoqBE0gRZiihHcz8gFSsDGKJELsRUw/m5kD8gFSsDEKKgRG6kZLv9t6E/IBUrAwiioUTyhrwhb8iLPyAVKwMAoqAgFisDACAWKwMYoaKgoqA5AwALIAZBAWsgCkggBkEBayAJSEsEQCAAIBQgBkEBa2pBCGxqIRUgASAUIAZBAWtqQQNrQQhsaiEWIAIgFCAGQQFrakEFa0EIbGohFyAVIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFSsDAKILIANEsxDXVlVLBEAgFisDGKJEjJ90Vo1Q0z8gFisDEKKgROnGiwFoaNg/IBYrAwiioEQRMmUPfgrQPyAWKwMAoqAgFysDICAXKwMooaJEb81jzVqY2j8gFisDGKKaRCQM9XZ+geI/IBYrAxCioEQCLfsT8f3KPyAWKwMIoqFEzoYvS3H1xz8gFisDAKKhIBcrAxggFysDKKGioESJxKXYKwG6PyAWKwMYoppEB2Qnk2FstD8gFisDEKKgRLVCScp7cLo/IBYrAwiioUQolLgAN/awPyAWKwMAoqAgFysDECAXKwMooaKgRLGZJMZvn20/IBYrAxiiRA46GBm/s4k/IBYrAxCioER+AYVYd8efPyAWKwMIoqBE3djqbqIqqD8gFisDAKKhIBcrAwggFysDKKGioEQdT1pRJeJHPyAWKwMYoppEaIg7rOu4ZD8gFisDEKKhRIfcl5uYNF4/IBYrAwiioUQ5BS+n4OV0PyAWKwMAoqAgFysDACAXKwMooaKgIAVEAAAAAAAAAABhBHwgFisDGES1tLS0tLQUQCAXKwMookTx8PDw8PAgQCAXKwMgoqFE8fDw8PDwEEAgFysDGKKgRB4eHh4eHu4/IBcrAxCioaIFRAAAAAAAAAAAC6CioDkDAAsgE0EBaiETIBMgDEgNAAsLIBJBAWohEiASIA5IDQALCwvpvQEEAn8BexN/A3sgA/0UISUgBP0UISYgBf0UIScgDSESIBIgDkgEQANAQQAgDEhBACALSEsEQCASIAhsIRMgACATIAlqQQhsaiEVIAEgEyAJakEIbGohFiABIBMgCWogB2pBCGxqIRcgASATIAlqQQIgB2xqQQhsaiEYIAEgEyAJakEDIAdsakEIbGohGSACIBMgCWogB2pBCGxqIRogAiATIAlqQQhsaiEbIAIgEyAJakECIAdsakEIbGohHCACIBMgCWpBAyAHbGpBCGxqIR0gAiATIAlqQQQgB2xqQQhsaiEeIAIgEyAJakEFIAdsakEIbGohH0EAIQ9BACATIApqIBMgCWprQQFtIBMgCmogEyAJamtBAW1BAEgbQQhsIRAgECAPa0EQTwRAA0AgFSAPaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAmIBUgD2r9AAQA/fIBCyAl/QyzENdWVUsEQLMQ11ZVSwRAIBYgD2r9AAQA/fIB/QyMn3RWjVDTP4yfdFaNUNM/IBcgD2r9AAQA/fIB/fAB/QzpxosBaGjYP+nGiwFoaNg/IBggD2r9AAQA/fIB/fAB/QwRMmUPfgrQPxEyZQ9+CtA/IBkgD2r9AAQA/fIB/fABIBogD2r9AAQAIBsgD2r9AAQA/fEB/fIB/QxvzWPNWpjaP2/NY81amNo/IBYgD2r9AAQA/fIB/e0B/QwkDPV2foHiPyQM9XZ+geI/IBcgD2r9AAQA/fIB/fAB/QwCLfsT8f3KPwIt+xPx/co/IBggD2r9AAQA/fIB/fEB/QzOhi9LcfXHP86GL0tx9cc/IBkgD2r9AAQA/fIB/fEBIBwgD2r9AAQAIBsgD2r9AAQA/fEB/fIB/fAB/QyJxKXYKwG6P4nEpdgrAbo/IBYgD2r9AAQA/fIB/e0B/QwHZCeTYWy0PwdkJ5NhbLQ/IBcgD2r9AAQA/fIB/fAB/Qy1QknKe3C6P7VCScp7cLo/IBggD2r9AAQA/fIB/fEB/QwolLgAN/awPyiUuAA39rA/IBkgD2r9AAQA/fIB/fABIB0gD2r9AAQAIBsgD2r9AAQA/fEB/fIB/fAB/QyxmSTGb59tP7GZJMZvn20/IBYgD2r9AAQA/fIB/QwOOhgZv7OJPw46GBm/s4k/IBcgD2r9AAQA/fIB/fAB/Qx+AYVYd8efP34BhVh3x58/IBggD2r9AAQA/fIB/fAB/Qzd2OpuoiqoP93Y6m6iKqg/IBkgD2r9AAQA/fIB/fEBIB4gD2r9AAQAIBsgD2r9AAQA/fEB/fIB/fAB/QwdT1pRJeJHPx1PWlEl4kc/IBYgD2r9AAQA/fIB/e0B/QxoiDus67hkP2iIO6zruGQ/IBcgD2r9AAQA/fIB/fEB/QyH3JebmDReP4fcl5uYNF4/IBggD2r9AAQA/fIB/fEB/Qw5BS+n4OV0PzkFL6fg5XQ/IBkgD2r9AAQA/fIB/fABIB8gD2r9AAQAIBsgD2r9AAQA/fEB/fIB/fABIAVEAAAAAAAAAABhBHsgFiAPav0ABAD9DLW0tLS0tBRAtbS0tLS0FEAgGyAPav0ABAD98gH9DPHw8PDw8CBA8fDw8PDwIEAgGiAPav0ABAD98gH98QH9DPHw8PDw8BBA8fDw8PDwEEAgHCAPav0ABAD98gH98AH9DB4eHh4eHu4/Hh4eHh4e7j8gHSAPav0ABAD98gH98QH98gEF/QwAAAAAAAAAAAAAAAAAAAAAC/3wAf3yAf3wAf0LBAAgD0EQaiEPIBAgD2tBEE8NAAsLIBAgD2tBCE8EQANAIBUgD2ogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAVIA9qKwMAogsgA0SzENdWVUsEQCAWIA9qKwMAokSMn3RWjVDTPyAXIA9qKwMAoqBE6caLAWho2D8gGCAPaisDAKKgRBEyZQ9+CtA/IBkgD2orAwCioCAaIA9qKwMAIBsgD2orAwChokRvzWPNWpjaPyAWIA9qKwMAoppEJAz1dn6B4j8gFyAPaisDAKKgRAIt+xPx/co/IBggD2orAwCioUTOhi9LcfXHPyAZIA9qKwMAoqEgHCAPaisDACAbIA9qKwMAoaKgRInEpdgrAbo/IBYgD2orAwCimkQHZCeTYWy0PyAXIA9qKwMAoqBEtUJJyntwuj8gGCAPaisDAKKhRCiUuAA39rA/IBkgD2orAwCioCAdIA9qKwMAIBsgD2orAwChoqBEsZkkxm+fbT8gFiAPaisDAKJEDjoYGb+ziT8gFyAPaisDAKKgRH4BhVh3x58/IBggD2orAwCioETd2OpuoiqoPyAZIA9qKwMAoqEgHiAPaisDACAbIA9qKwMAoaKgRB1PWlEl4kc/IBYgD2orAwCimkRoiDus67hkPyAXIA9qKwMAoqFEh9yXm5g0Xj8gGCAPaisDAKKhRDkFL6fg5XQ/IBkgD2orAwCioCAfIA9qKwMAIBsgD2orAwChoqAgBUQAAAAAAAAAAGEEfCAWIA9qKwMARLW0tLS0tBRAIBsgD2orAwCiRPHw8PDw8CBAIBogD2orAwCioUTx8PDw8PAQQCAcIA9qKwMAoqBEHh4eHh4e7j8gHSAPaisDAKKhogVEAAAAAAAAAAALoKKgOQMAIA9BCGohDyAQIA9rQQhPDQALCwtBASAMSEEBIAtISwRAIBIgCGwgB2ohEyAAIBMgCWpBCGxqIRUgASATIAlqQX8gB2xqQQhsaiEWIAEgEyAJakEIbGohFyABIBMgCWogB2pBCGxqIRggASATIAlqQQIgB2xqQQhsaiEZIAIgEyAJakF/IAdsakEIbGohGiACIBMgCWpBCGxqIRsgAiATIAlqIAdqQQhsaiEcIAIgEyAJakECIAdsakEIbGohHSACIBMgCWpBAyAHbGpBCGxqIR5BACEPQQAgEyAKaiATIAlqa0EBbSATIApqIBMgCWprQQFtQQBIG0EIbCEQIBAgD2tBEE8EQANAIBUgD2ogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgJiAVIA9q/QAEAP3yAQsgJf0MyrN1gtdj5z/Ks3WC12PnPyAWIA9q/QAEAP3yAf0MrxucSc5Ctj+vG5xJzkK2PyAXIA9q/QAEAP3yAf3wAf0M6uD3kI0hvD/q4PeQjSG8PyAYIA9q/QAEAP3yAf3wAf0MGGW+Eeh8sj8YZb4R6HyyPyAZIA9q/QAEAP3yAf3wASAaIA9q/QAEACAbIA9q/QAEAP3xAf3yAf0M6sV86sV8yj/qxXzqxXzKPyAWIA9q/QAEAP3yAf0MjPnUi/nU0z+M+dSL+dTTPyAXIA9q/QAEAP3yAf3wAf0MDVboDFbozD8NVugMVujMPyAYIA9q/QAEAP3yAf3wAf0MeHh4eHh40D94eHh4eHjQPyAZIA9q/QAEAP3yAf3wASAcIA9q/QAEACAbIA9q/QAEAP3xAf3yAf3wAf0MlwwbJsU+dD+XDBsmxT50PyAWIA9q/QAEAP3yAf0MadcNziRnwT9p1w3OJGfBPyAXIA9q/QAEAP3yAf3xAf0M3YoPhDc5zz/dig+ENznPPyAYIA9q/QAEAP3yAf3wAf0MshdlvhHovD+yF2W+Eei8PyAZIA9q/QAEAP3yAf3xASAdIA9q/QAEACAbIA9q/QAEAP3xAf3yAf3wAf0M0gRZiihHcz/SBFmKKEdzPyAWIA9q/QAEAP3yAf0MLsRUw/m5kD8uxFTD+bmQPyAXIA9q/QAEAP3yAf3wAf0MbqRku/23oT9upGS7/behPyAYIA9q/QAEAP3yAf3xAf0M8oa8IW/Iiz/yhrwhb8iLPyAZIA9q/QAEAP3yAf3wASAeIA9q/QAEACAbIA9q/QAEAP3xAf3yAf3wAf3yAf3wAf0LBAAgD0EQaiEPIBAgD2tBEE8NAAsLIBAgD2tBCE8EQANAIBUgD2ogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAVIA9qKwMAogsgA0TKs3WC12PnPyAWIA9qKwMAokSvG5xJzkK2PyAXIA9qKwMAoqBE6uD3kI0hvD8gGCAPaisDAKKgRBhlvhHofLI/IBkgD2orAwCioCAaIA9qKwMAIBsgD2orAwChokTqxXzqxXzKPyAWIA9qKwMAokSM+dSL+dTTPyAXIA9qKwMAoqBEDVboDFbozD8gGCAPaisDAKKgRHh4eHh4eNA/IBkgD2orAwCioCAcIA9qKwMAIBsgD2orAwChoqBElwwbJsU+dD8gFiAPaisDAKJEadcNziRnwT8gFyAPaisDAKKhRN2KD4Q3Oc8/IBggD2orAwCioESyF2W+Eei8PyAZIA9qKwMAoqEgHSAPaisDACAbIA9qKwMAoaKgRNIEWYooR3M/IBYgD2orAwCiRC7EVMP5uZA/IBcgD2orAwCioERupGS7/behPyAYIA9qKwMAoqFE8oa8IW/Iiz8gGSAPaisDAKKgIB4gD2orAwAgGyAPaisDAKGioKKgOQMAIA9BCGohDyAQIA9rQQhPDQALCwtBAiAMSEECIAtISwRAIBIgCGxBAiAHbGohEyAAIBMgCWpBCGxqIRUgASATIAlqQX4gB2xqQQhsaiEWIAEgEyAJakF/IAdsakEIbGohFyABIBMgCWpBCGxqIRggASATIAlqIAdqQQhsaiEZIAIgEyAJakF+IAdsakEIbGohGiACIBMgCWpBCGxqIRsgAiATIAlqQX8gB2xqQQhsaiEcIAEgEyAJakECIAdsakEIbGohHSACIBMgCWogB2pBCGxqIR4gAiATIAlqQQIgB2xqQQhsaiEfIAIgEyAJakEDIAdsakEIbGohIEEAIQ9BACATIApqIBMgCWprQQFtIBMgCmogEyAJamtBAW1BAEgbQQhsIRAgECAPa0EQTwRAA0AgFSAPaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAmIBUgD2r9AAQA/fIBCyAl/QwQ0lqoWQfFPxDSWqhZB8U/IBYgD2r9AAQA/fIB/e0B/QzOxeLZ2UPNP87F4tnZQ80/IBcgD2r9AAQA/fIB/fAB/QwrWWfCrFe1PytZZ8KsV7U/IBggD2r9AAQA/fIB/fEB/QxElCXisvGyP0SUJeKy8bI/IBkgD2r9AAQA/fIB/fEBIBogD2r9AAQAIBsgD2r9AAQA/fEB/fIB/Qzl+CX97CvSP+X4Jf3sK9I/IBYgD2r9AAQA/fIB/Qw3bonpFDbbPzduiekUNts/IBcgD2r9AAQA/fIB/fAB/QyM+dSL+dTTP4z51Iv51NM/IBggD2r9AAQA/fIB/fAB/QxMpfjOY5nWP0yl+M5jmdY/IBkgD2r9AAQA/fIB/fABIBwgD2r9AAQAIBsgD2r9AAQA/fEB/fIB/fAB/Qyuh4jj7NW8P66HiOPs1bw/IBYgD2r9AAQA/fIB/QwuNQ1YoNfaPy41DVig19o/IBcgD2r9AAQA/fIB/fAB/QxsIpBrIpDTP2wikGsikNM/IBggD2r9AAQA/fIB/fAB/Qx1CT+k8UrWP3UJP6TxStY/IBkgD2r9AAQA/fIB/fAB/Qz0BX1BX9DHP/QFfUFf0Mc/IB0gD2r9AAQA/fIB/fABIB4gD2r9AAQAIBsgD2r9AAQA/fEB/fIB/fAB/QyhwF5RcM2kP6HAXlFwzaQ/IBYgD2r9AAQA/fIB/e0B/QxfYz/smQzCP19jP+yZDMI/IBcgD2r9AAQA/fIB/fEB/Qwme50bHU+6PyZ7nRsdT7o/IBggD2r9AAQA/fIB/fEB/QxLiWIvzi3VP0uJYi/OLdU/IBkgD2r9AAQA/fIB/fAB/Qx3xB1xR9zBP3fEHXFH3ME/IB0gD2r9AAQA/fIB/fEBIB8gD2r9AAQAIBsgD2r9AAQA/fEB/fIB/fAB/Qw74aliVTZ3PzvhqWJVNnc/IBYgD2r9AAQA/fIB/Qzk+6kk2SOUP+T7qSTZI5Q/IBcgD2r9AAQA/fIB/fAB/Qzpq6neTVuNP+mrqd5NW40/IBggD2r9AAQA/fIB/fAB/QwUpVS2ik+kPxSlVLaKT6Q/IBkgD2r9AAQA/fIB/fEBICAgD2r9AAQAIBsgD2r9AAQA/fEB/fIB/fAB/fIB/fAB/QsEACAPQRBqIQ8gECAPa0EQTw0ACwsgECAPa0EITwRAA0AgFSAPaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBUgD2orAwCiCyADRBDSWqhZB8U/IBYgD2orAwCimkTOxeLZ2UPNPyAXIA9qKwMAoqBEK1lnwqxXtT8gGCAPaisDAKKhRESUJeKy8bI/IBkgD2orAwCioSAaIA9qKwMAIBsgD2orAwChokTl+CX97CvSPyAWIA9qKwMAokQ3bonpFDbbPyAXIA9qKwMAoqBEjPnUi/nU0z8gGCAPaisDAKKgREyl+M5jmdY/IBkgD2orAwCioCAcIA9qKwMAIBsgD2orAwChoqBEroeI4+zVvD8gFiAPaisDAKJELjUNWKDX2j8gFyAPaisDAKKgRGwikGsikNM/IBggD2orAwCioER1CT+k8UrWPyAZIA9qKwMAoqBE9AV9QV/Qxz8gHSAPaisDAKKgIB4gD2orAwAgGyAPaisDAKGioEShwF5RcM2kPyAWIA9qKwMAoppEX2M/7JkMwj8gFyAPaisDAKKhRCZ7nRsdT7o/IBggD2orAwCioURLiWIvzi3VPyAZIA9qKwMAoqBEd8QdcUfcwT8gHSAPaisDAKKhIB8gD2orAwAgGyAPaisDAKGioEQ74aliVTZ3PyAWIA9qKwMAokTk+6kk2SOUPyAXIA9qKwMAoqBE6aup3k1bjT8gGCAPaisDAKKgRBSlVLaKT6Q/IBkgD2orAwCioSAgIA9qKwMAIBsgD2orAwChoqCioDkDACAPQQhqIQ8gECAPa0EITw0ACwsLQQMgDEhBAyALSEsEQCASIAhsQQMgB2xqIRMgACATIAlqQQhsaiEVIAEgEyAJakF9IAdsakEIbGohFiABIBMgCWpBfiAHbGpBCGxqIRcgASATIAlqQX8gB2xqQQhsaiEYIAEgEyAJakEIbGohGSACIBMgCWpBfSAHbGpBCGxqIRogAiATIAlqQQhsaiEbIAIgEyAJakF+IAdsakEIbGohHCABIBMgCWogB2pBCGxqIR0gAiATIAlqQX8gB2xqQQhsaiEeIAEgEyAJakECIAdsakEIbGohHyACIBMgCWogB2pBCGxqISAgAiATIAlqQQIgB2xqQQhsaiEhQQAhD0EAIBMgCmogEyAJamtBAW0gEyAKaiATIAlqa0EBbUEASBtBCGwhECAQIA9rQRBPBEADQCAVIA9qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICYgFSAPav0ABAD98gELICX9DDUQ0f5CC6I/NRDR/kILoj8gFiAPav0ABAD98gH97QH9DDg3LG62V5w/ODcsbrZXnD8gFyAPav0ABAD98gH98AH9DF7q7rB/WKI/XurusH9Yoj8gGCAPav0ABAD98gH98QH9DLW4JEruiZc/tbgkSu6Jlz8gGSAPav0ABAD98gH98AEgGiAPav0ABAAgGyAPav0ABAD98QH98gH9DEP6zHF6YHg/Q/rMcXpgeD8gFiAPav0ABAD98gH9DG+QJVZb9MQ/b5AlVlv0xD8gFyAPav0ABAD98gH98QH9DAOAUig+zNI/A4BSKD7M0j8gGCAPav0ABAD98gH98AH9DGnXDc4kZ8E/adcNziRnwT8gGSAPav0ABAD98gH98QEgHCAPav0ABAAgGyAPav0ABAD98QH98gH98AH9DFoJfSAETrk/Wgl9IAROuT8gFiAPav0ABAD98gH9DA+sx+Qzjtc/D6zH5DOO1z8gFyAPav0ABAD98gH98AH9DNfPbrzkKtE/189uvOQq0T8gGCAPav0ABAD98gH98AH9DGwikGsikNM/bCKQayKQ0z8gGSAPav0ABAD98gH98AH9DDkFL6fg5cQ/OQUvp+DlxD8gHSAPav0ABAD98gH98AEgHiAPav0ABAAgGyAPav0ABAD98QH98gH98AH9DJdelTHq7q4/l16VMerurj8gFiAPav0ABAD98gH9DG1sFLrS1so/bWwUutLWyj8gFyAPav0ABAD98gH98AH9DEFjS3auuso/QWNLdq66yj8gGCAPav0ABAD98gH98AH9DJPt9t9GSsY/k+3230ZKxj8gGSAPav0ABAD98gH98AH9DNaHxvrQWN8/1ofG+tBY3z8gHSAPav0ABAD98gH98AH9DDkFL6fg5cQ/OQUvp+DlxD8gHyAPav0ABAD98gH98AEgICAPav0ABAAgGyAPav0ABAD98QH98gH98AH9DA/0b6ZHYIk/D/RvpkdgiT8gFiAPav0ABAD98gH97QH9DO9A/2Z6BKY/70D/ZnoEpj8gFyAPav0ABAD98gH98QH9DCitqBLxC6A/KK2oEvELoD8gGCAPav0ABAD98gH98QH9DJIkSZIkSaI/kiRJkiRJoj8gGSAPav0ABAD98gH98QH9DDkFL6fg5cQ/OQUvp+DlxD8gHSAPav0ABAD98gH98AH9DNaHxvrQWL8/1ofG+tBYvz8gHyAPav0ABAD98gH98QEgISAPav0ABAAgGyAPav0ABAD98QH98gH98AH98gH98AH9CwQAIA9BEGohDyAQIA9rQRBPDQALCyAQIA9rQQhPBEADQCAVIA9qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFSAPaisDAKILIANENRDR/kILoj8gFiAPaisDAKKaRDg3LG62V5w/IBcgD2orAwCioERe6u6wf1iiPyAYIA9qKwMAoqFEtbgkSu6Jlz8gGSAPaisDAKKgIBogD2orAwAgGyAPaisDAKGiREP6zHF6YHg/IBYgD2orAwCiRG+QJVZb9MQ/IBcgD2orAwCioUQDgFIoPszSPyAYIA9qKwMAoqBEadcNziRnwT8gGSAPaisDAKKhIBwgD2orAwAgGyAPaisDAKGioERaCX0gBE65PyAWIA9qKwMAokQPrMfkM47XPyAXIA9qKwMAoqBE189uvOQq0T8gGCAPaisDAKKgRGwikGsikNM/IBkgD2orAwCioEQ5BS+n4OXEPyAdIA9qKwMAoqAgHiAPaisDACAbIA9qKwMAoaKgRJdelTHq7q4/IBYgD2orAwCiRG1sFLrS1so/IBcgD2orAwCioERBY0t2rrrKPyAYIA9qKwMAoqBEk+3230ZKxj8gGSAPaisDAKKgRNaHxvrQWN8/IB0gD2orAwCioEQ5BS+n4OXEPyAfIA9qKwMAoqAgICAPaisDACAbIA9qKwMAoaKgRA/0b6ZHYIk/IBYgD2orAwCimkTvQP9megSmPyAXIA9qKwMAoqFEKK2oEvELoD8gGCAPaisDAKKhRJIkSZIkSaI/IBkgD2orAwCioUQ5BS+n4OXEPyAdIA9qKwMAoqBE1ofG+tBYvz8gHyAPaisDAKKhICEgD2orAwAgGyAPaisDAKGioKKgOQMAIA9BCGohDyAQIA9rQQhPDQALCwtBBCAMSEEEIAtISwRAIBIgCGxBBCAHbGohEyAAIBMgCWpBCGxqIRUgASATIAlqQXwgB2xqQQhsaiEWIAEgEyAJakF9IAdsakEIbGohFyABIBMgCWpBfiAHbGpBCGxqIRggASATIAlqQX8gB2xqQQhsaiEZIAIgEyAJakF8IAdsakEIbGohGiACIBMgCWpBCGxqIRsgAiATIAlqQX0gB2xqQQhsaiEcIAEgEyAJakEIbGohHSACIBMgCWpBfiAHbGpBCGxqIR4gASATIAlqIAdqQQhsaiEfIAIgEyAJakF/IAdsakEIbGohICABIBMgCWpBAiAHbGpBCGxqISEgAiATIAlqIAdqQQhsaiEiIAIgEyAJakECIAdsakEIbGohI0EAIQ9BACATIApqIBMgCWprQQFtIBMgCmogEyAJamtBAW1BAEgbQQhsIRAgECAPa0EQTwRAA0AgFSAPaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAmIBUgD2r9AAQA/fIBCyAl/QyIlwTXmftUP4iXBNeZ+1Q/IBYgD2r9AAQA/fIB/QwfKXFcpzRyPx8pcVynNHI/IBcgD2r9AAQA/fIB/fAB/QwO4Qg0n4KGPw7hCDSfgoY/IBggD2r9AAQA/fIB/fAB/QxIBJEOMx6RP0gEkQ4zHpE/IBkgD2r9AAQA/fIB/fEBIBogD2r9AAQAIBsgD2r9AAQA/fEB/fIB/QztFbjUIbJ3P+0VuNQhsnc/IBYgD2r9AAQA/fIB/QwkMRgAQ4+UPyQxGABDj5Q/IBcgD2r9AAQA/fIB/fAB/QxyX1Y2fcelP3JfVjZ9x6U/IBggD2r9AAQA/fIB/fEB/QxFiGb3LhORP0WIZvcuE5E/IBkgD2r9AAQA/fIB/fABIBwgD2r9AAQAIBsgD2r9AAQA/fEB/fIB/fAB/Qw7NzqetKKiPzs3Op60oqI/IBYgD2r9AAQA/fIB/e0B/Qyvc6PjSSvAP69zo+NJK8A/IBcgD2r9AAQA/fIB/fEB/QxSvmcTipG3P1K+ZxOKkbc/IBggD2r9AAQA/fIB/fEB/Qz+mh21CPnSP/6aHbUI+dI/IBkgD2r9AAQA/fIB/fAB/QwAAAAAAADAPwAAAAAAAMA/IB0gD2r9AAQA/fIB/fEBIB4gD2r9AAQAIBsgD2r9AAQA/fEB/fIB/fAB/QzlJfNn5JOvP+Ul82fkk68/IBYgD2r9AAQA/fIB/QxZ2fQd92XLP1nZ9B33Zcs/IBcgD2r9AAQA/fIB/fAB/QxS9WzDPEnLP1L1bMM8Scs/IBggD2r9AAQA/fIB/fAB/QwwvfZZKMHGPzC99lkowcY/IBkgD2r9AAQA/fIB/fAB/QwAAAAAAADgPwAAAAAAAOA/IB0gD2r9AAQA/fIB/fAB/QxVVVVVVVXFP1VVVVVVVcU/IB8gD2r9AAQA/fIB/fABICAgD2r9AAQAIBsgD2r9AAQA/fEB/fIB/fAB/QxjSpFY7EKHP2NKkVjsQoc/IBYgD2r9AAQA/fIB/QwwphSJxS6kPzCmFInFLqQ/IBcgD2r9AAQA/fIB/fAB/QzJkor3OWudP8mSivc5a50/IBggD2r9AAQA/fIB/fAB/QyUiSvdG1C2P5SJK90bULY/IBkgD2r9AAQA/fIB/fAB/QwAAAAAAADgPwAAAAAAAOA/IB0gD2r9AAQAIB8gD2r9AAQA/fAB/fIB/fAB/QxVVVVVVVXFP1VVVVVVVcU/ICEgD2r9AAQA/fIB/fABICIgD2r9AAQAIBsgD2r9AAQA/fEB/fIB/fAB/QwAAAAAAADAPwAAAAAAAMA/IB0gD2r9AAQAICEgD2r9AAQA/fAB/fIB/e0B/QxVVVVVVVXFP1VVVVVVVcU/IB8gD2r9AAQA/fIB/fABICMgD2r9AAQAIBsgD2r9AAQA/fEB/fIB/fAB/fIB/fAB/QsEACAPQRBqIQ8gECAPa0EQTw0ACwsgECAPa0EITwRAA0AgFSAPaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBUgD2orAwCiCyADRIiXBNeZ+1Q/IBYgD2orAwCiRB8pcVynNHI/IBcgD2orAwCioEQO4Qg0n4KGPyAYIA9qKwMAoqBESASRDjMekT8gGSAPaisDAKKhIBogD2orAwAgGyAPaisDAKGiRO0VuNQhsnc/IBYgD2orAwCiRCQxGABDj5Q/IBcgD2orAwCioERyX1Y2fcelPyAYIA9qKwMAoqFERYhm9y4TkT8gGSAPaisDAKKgIBwgD2orAwAgGyAPaisDAKGioEQ7NzqetKKiPyAWIA9qKwMAoppEr3Oj40krwD8gFyAPaisDAKKhRFK+ZxOKkbc/IBggD2orAwCioUT+mh21CPnSPyAZIA9qKwMAoqBEAAAAAAAAwD8gHSAPaisDAKKhIB4gD2orAwAgGyAPaisDAKGioETlJfNn5JOvPyAWIA9qKwMAokRZ2fQd92XLPyAXIA9qKwMAoqBEUvVswzxJyz8gGCAPaisDAKKgRDC99lkowcY/IBkgD2orAwCioEQAAAAAAADgPyAdIA9qKwMAoqBEVVVVVVVVxT8gHyAPaisDAKKgICAgD2orAwAgGyAPaisDAKGioERjSpFY7EKHPyAWIA9qKwMAokQwphSJxS6kPyAXIA9qKwMAoqBEyZKK9zlrnT8gGCAPaisDAKKgRJSJK90bULY/IBkgD2orAwCioEQAAAAAAADgPyAdIA9qKwMAIB8gD2orAwCgoqBEVVVVVVVVxT8gISAPaisDAKKgICIgD2orAwAgGyAPaisDAKGioEQAAAAAAADAPyAdIA9qKwMAICEgD2orAwCgoppEVVVVVVVVxT8gHyAPaisDAKKgICMgD2orAwAgGyAPaisDAKGioKKgOQMAIA9BCGohDyAQIA9rQQhPDQALCwtBBSAMSEEFIAtISwRAIBIgCGxBBSAHbGohEyAAIBMgCWpBCGxqIRUgASATIAlqQXsgB2xqQQhsaiEWIAEgEyAJakF8IAdsakEIbGohFyABIBMgCWpBfSAHbGpBCGxqIRggASATIAlqQX4gB2xqQQhsaiEZIAIgEyAJakF7IAdsakEIbGohGiACIBMgCWpBCGxqIRsgAiATIAlqQX0gB2xqQQhsaiEcIAEgEyAJakF/IAdsakEIbGohHSABIBMgCWpBCGxqIR4gAiATIAlqQX4gB2xqQQhsaiEfIAEgEyAJaiAHakEIbGohICACIBMgCWpBfyAHbGpBCGxqISEgASATIAlqQQIgB2xqQQhsaiEiIAIgEyAJaiAHakEIbGohIyACIBMgCWpBAiAHbGpBCGxqISRBACEPQQAgEyAKaiATIAlqa0EBbSATIApqIBMgCWprQQFtQQBIG0EIbCEQIBAgD2tBEE8EQANAIBUgD2ogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgJiAVIA9q/QAEAP3yAQsgJf0MX031btrqMD9fTfVu2uowPyAWIA9q/QAEAP3yAf3tAf0M6aup3k1bTT/pq6neTVtNPyAXIA9q/QAEAP3yAf3xAf0MNTw2bkFlRT81PDZuQWVFPyAYIA9q/QAEAP3yAf3xAf0MZ0ctQv6aXT9nRy1C/ppdPyAZIA9q/QAEAP3yAf3wASAaIA9q/QAEACAbIA9q/QAEAP3xAf3yAf0MxdliKFfLdD/F2WIoV8t0PyAWIA9q/QAEAP3yAf0Mp/GC28cKkj+n8YLbxwqSPyAXIA9q/QAEAP3yAf3wAf0MAaoiwnVMij8BqiLCdUyKPyAYIA9q/QAEAP3yAf3wAf0MjH5WQ+wxoj+MflZD7DGiPyAZIA9q/QAEAP3yAf3xASAcIA9q/QAEACAbIA9q/QAEAP3xAf3yAf3wAf0Mep7neZ7niT96nud5nueJPyAWIA9q/QAEAP3yAf3tAf0Mnud5nud5pj+e53me53mmPyAXIA9q/QAEAP3yAf3xAf0MGIZhGIZhoD8YhmEYhmGgPyAYIA9q/QAEAP3yAf3xAf0Mq6qqqqqqoj+rqqqqqqqiPyAZIA9q/QAEAP3yAf3xAf0MVVVVVVVVxT9VVVVVVVXFPyAdIA9q/QAEAP3yAf3wAf0MAAAAAAAAwD8AAAAAAADAPyAeIA9q/QAEAP3yAf3xASAfIA9q/QAEACAbIA9q/QAEAP3xAf3yAf3wAf0MY0qRWOxChz9jSpFY7EKHPyAWIA9q/QAEAP3yAf0MMKYUicUupD8wphSJxS6kPyAXIA9q/QAEAP3yAf3wAf0MyZKK9zlrnT/Jkor3OWudPyAYIA9q/QAEAP3yAf3wAf0MlIkr3RtQtj+UiSvdG1C2PyAZIA9q/QAEAP3yAf3wAf0MAAAAAAAA4D8AAAAAAADgPyAdIA9q/QAEACAeIA9q/QAEAP3wAf3yAf3wAf0MVVVVVVVVxT9VVVVVVVXFPyAgIA9q/QAEAP3yAf3wASAhIA9q/QAEACAbIA9q/QAEAP3xAf3yAf3wAf0MVVVVVVVVxT9VVVVVVVXFPyAdIA9q/QAEACAiIA9q/QAEAP3wAf3yAf0MAAAAAAAA4D8AAAAAAADgPyAeIA9q/QAEACAgIA9q/QAEAP3wAf3yAf3wASAjIA9q/QAEACAbIA9q/QAEAP3xAf3yAf3wAf0MAAAAAAAAwD8AAAAAAADAPyAeIA9q/QAEACAiIA9q/QAEAP3wAf3yAf3tAf0MVVVVVVVVxT9VVVVVVVXFPyAgIA9q/QAEAP3yAf3wASAkIA9q/QAEACAbIA9q/QAEAP3xAf3yAf3wAf3yAf3wAf0LBAAgD0EQaiEPIBAgD2tBEE8NAAsLIBAgD2tBCE8EQANAIBUgD2ogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAVIA9qKwMAogsgA0RfTfVu2uowPyAWIA9qKwMAoppE6aup3k1bTT8gFyAPaisDAKKhRDU8Nm5BZUU/IBggD2orAwCioURnRy1C/ppdPyAZIA9qKwMAoqAgGiAPaisDACAbIA9qKwMAoaJExdliKFfLdD8gFiAPaisDAKJEp/GC28cKkj8gFyAPaisDAKKgRAGqIsJ1TIo/IBggD2orAwCioESMflZD7DGiPyAZIA9qKwMAoqEgHCAPaisDACAbIA9qKwMAoaKgRHqe53me54k/IBYgD2orAwCimkSe53me53mmPyAXIA9qKwMAoqFEGIZhGIZhoD8gGCAPaisDAKKhRKuqqqqqqqI/IBkgD2orAwCioURVVVVVVVXFPyAdIA9qKwMAoqBEAAAAAAAAwD8gHiAPaisDAKKhIB8gD2orAwAgGyAPaisDAKGioERjSpFY7EKHPyAWIA9qKwMAokQwphSJxS6kPyAXIA9qKwMAoqBEyZKK9zlrnT8gGCAPaisDAKKgRJSJK90bULY/IBkgD2orAwCioEQAAAAAAADgPyAdIA9qKwMAIB4gD2orAwCgoqBEVVVVVVVVxT8gICAPaisDAKKgICEgD2orAwAgGyAPaisDAKGioERVVVVVVVXFPyAdIA9qKwMAICIgD2orAwCgokQAAAAAAADgPyAeIA9qKwMAICAgD2orAwCgoqAgIyAPaisDACAbIA9qKwMAoaKgRAAAAAAAAMA/IB4gD2orAwAgIiAPaisDAKCimkRVVVVVVVXFPyAgIA9qKwMAoqAgJCAPaisDACAbIA9qKwMAoaKgoqA5AwAgD0EIaiEPIBAgD2tBCE8NAAsLC0EGIAsgC0EGSBshFCAUIAwgBkEGayAMIAZBBmtIG0gEQANAIBIgCGwgFCAHbGohEyAAIBMgCWpBCGxqIRUgASATIAlqQX4gB2xqQQhsaiEWIAEgEyAJakEIbGohFyABIBMgCWpBfyAHbGpBCGxqIRggAiATIAlqQX4gB2xqQQhsaiEZIAIgEyAJakEIbGohGiABIBMgCWogB2pBCGxqIRsgAiATIAlqQX8gB2xqQQhsaiEcIAEgEyAJakECIAdsakEIbGohHSACIBMgCWogB2pBCGxqIR4gAiATIAlqQQIgB2xqQQhsaiEfQQAhD0EAIBMgCmogEyAJamtBAW0gEyAKaiATIAlqa0EBbUEASBtBCGwhECAQIA9rQRBPBEADQCAVIA9qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICYgFSAPav0ABAD98gELICX9DAAAAAAAAMA/AAAAAAAAwD8gFiAPav0ABAAgFyAPav0ABAD98AH98gH97QH9DFVVVVVVVcU/VVVVVVVVxT8gGCAPav0ABAD98gH98AEgGSAPav0ABAAgGiAPav0ABAD98QH98gH9DFVVVVVVVcU/VVVVVVVVxT8gFiAPav0ABAAgGyAPav0ABAD98AH98gH9DAAAAAAAAOA/AAAAAAAA4D8gGCAPav0ABAAgFyAPav0ABAD98AH98gH98AEgHCAPav0ABAAgGiAPav0ABAD98QH98gH98AH9DFVVVVVVVcU/VVVVVVVVxT8gGCAPav0ABAAgHSAPav0ABAD98AH98gH9DAAAAAAAAOA/AAAAAAAA4D8gFyAPav0ABAAgGyAPav0ABAD98AH98gH98AEgHiAPav0ABAAgGiAPav0ABAD98QH98gH98AH9DAAAAAAAAMA/AAAAAAAAwD8gFyAPav0ABAAgHSAPav0ABAD98AH98gH97QH9DFVVVVVVVcU/VVVVVVVVxT8gGyAPav0ABAD98gH98AEgHyAPav0ABAAgGiAPav0ABAD98QH98gH98AH98gH98AH9CwQAIA9BEGohDyAQIA9rQRBPDQALCyAQIA9rQQhPBEADQCAVIA9qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFSAPaisDAKILIANEAAAAAAAAwD8gFiAPaisDACAXIA9qKwMAoKKaRFVVVVVVVcU/IBggD2orAwCioCAZIA9qKwMAIBogD2orAwChokRVVVVVVVXFPyAWIA9qKwMAIBsgD2orAwCgokQAAAAAAADgPyAYIA9qKwMAIBcgD2orAwCgoqAgHCAPaisDACAaIA9qKwMAoaKgRFVVVVVVVcU/IBggD2orAwAgHSAPaisDAKCiRAAAAAAAAOA/IBcgD2orAwAgGyAPaisDAKCioCAeIA9qKwMAIBogD2orAwChoqBEAAAAAAAAwD8gFyAPaisDACAdIA9qKwMAoKKaRFVVVVVVVcU/IBsgD2orAwCioCAfIA9qKwMAIBogD2orAwChoqCioDkDACAPQQhqIQ8gECAPa0EITw0ACwsgFEEBaiEUIBQgDCAGQQZrIAwgBkEGa0gbSA0ACwsgBkEGayAMSCAGQQZrIAtISwRAIBIgCGwgBkEGayAHbGohEyAAIBMgCWpBCGxqIRUgASATIAlqQQUgB2xqQQhsaiEWIAEgEyAJakEEIAdsakEIbGohFyABIBMgCWpBAyAHbGpBCGxqIRggASATIAlqQQIgB2xqQQhsaiEZIAIgEyAJakEFIAdsakEIbGohGiACIBMgCWpBCGxqIRsgAiATIAlqQQMgB2xqQQhsaiEcIAEgEyAJaiAHakEIbGohHSABIBMgCWpBCGxqIR4gAiATIAlqQQIgB2xqQQhsaiEfIAEgEyAJakF/IAdsakEIbGohICACIBMgCWogB2pBCGxqISEgASATIAlqQX4gB2xqQQhsaiEiIAIgEyAJakF/IAdsakEIbGohIyACIBMgCWpBfiAHbGpBCGxqISRBACEPQQAgEyAKaiATIAlqa0EBbSATIApqIBMgCWprQQFtQQBIG0EIbCEQIBAgD2tBEE8EQANAIBUgD2ogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgJiAVIA9q/QAEAP3yAQsgJf0MX031btrqMD9fTfVu2uowPyAWIA9q/QAEAP3yAf3tAf0M6aup3k1bTT/pq6neTVtNPyAXIA9q/QAEAP3yAf3xAf0MNTw2bkFlRT81PDZuQWVFPyAYIA9q/QAEAP3yAf3xAf0MZ0ctQv6aXT9nRy1C/ppdPyAZIA9q/QAEAP3yAf3wASAaIA9q/QAEACAbIA9q/QAEAP3xAf3yAf0MxdliKFfLdD/F2WIoV8t0PyAWIA9q/QAEAP3yAf0Mp/GC28cKkj+n8YLbxwqSPyAXIA9q/QAEAP3yAf3wAf0MAaoiwnVMij8BqiLCdUyKPyAYIA9q/QAEAP3yAf3wAf0MjH5WQ+wxoj+MflZD7DGiPyAZIA9q/QAEAP3yAf3xASAcIA9q/QAEACAbIA9q/QAEAP3xAf3yAf3wAf0Mep7neZ7niT96nud5nueJPyAWIA9q/QAEAP3yAf3tAf0Mnud5nud5pj+e53me53mmPyAXIA9q/QAEAP3yAf3xAf0MGIZhGIZhoD8YhmEYhmGgPyAYIA9q/QAEAP3yAf3xAf0Mq6qqqqqqoj+rqqqqqqqiPyAZIA9q/QAEAP3yAf3xAf0MVVVVVVVVxT9VVVVVVVXFPyAdIA9q/QAEAP3yAf3wAf0MAAAAAAAAwD8AAAAAAADAPyAeIA9q/QAEAP3yAf3xASAfIA9q/QAEACAbIA9q/QAEAP3xAf3yAf3wAf0MY0qRWOxChz9jSpFY7EKHPyAWIA9q/QAEAP3yAf0MMKYUicUupD8wphSJxS6kPyAXIA9q/QAEAP3yAf3wAf0MyZKK9zlrnT/Jkor3OWudPyAYIA9q/QAEAP3yAf3wAf0MlIkr3RtQtj+UiSvdG1C2PyAZIA9q/QAEAP3yAf3wAf0MAAAAAAAA4D8AAAAAAADgPyAdIA9q/QAEACAeIA9q/QAEAP3wAf3yAf3wAf0MVVVVVVVVxT9VVVVVVVXFPyAgIA9q/QAEAP3yAf3wASAhIA9q/QAEACAbIA9q/QAEAP3xAf3yAf3wAf0MVVVVVVVVxT9VVVVVVVXFPyAdIA9q/QAEACAiIA9q/QAEAP3wAf3yAf0MAAAAAAAA4D8AAAAAAADgPyAeIA9q/QAEACAgIA9q/QAEAP3wAf3yAf3wASAjIA9q/QAEACAbIA9q/QAEAP3xAf3yAf3wAf0MAAAAAAAAwD8AAAAAAADAPyAeIA9q/QAEACAiIA9q/QAEAP3wAf3yAf3tAf0MVVVVVVVVxT9VVVVVVVXFPyAgIA9q/QAEAP3yAf3wASAkIA9q/QAEACAbIA9q/QAEAP3xAf3yAf3wAf3yAf3wAf0LBAAgD0EQaiEPIBAgD2tBEE8NAAsLIBAgD2tBCE8EQANAIBUgD2ogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAVIA9qKwMAogsgA0RfTfVu2uowPyAWIA9qKwMAoppE6aup3k1bTT8gFyAPaisDAKKhRDU8Nm5BZUU/IBggD2orAwCioURnRy1C/ppdPyAZIA9qKwMAoqAgGiAPaisDACAbIA9qKwMAoaJExdliKFfLdD8gFiAPaisDAKJEp/GC28cKkj8gFyAPaisDAKKgRAGqIsJ1TIo/IBggD2orAwCioESMflZD7DGiPyAZIA9qKwMAoqEgHCAPaisDACAbIA9qKwMAoaKgRHqe53me54k/IBYgD2orAwCimkSe53me53mmPyAXIA9qKwMAoqFEGIZhGIZhoD8gGCAPaisDAKKhRKuqqqqqqqI/IBkgD2orAwCioURVVVVVVVXFPyAdIA9qKwMAoqBEAAAAAAAAwD8gHiAPaisDAKKhIB8gD2orAwAgGyAPaisDAKGioERjSpFY7EKHPyAWIA9qKwMAokQwphSJxS6kPyAXIA9qKwMAoqBEyZKK9zlrnT8gGCAPaisDAKKgRJSJK90bULY/IBkgD2orAwCioEQAAAAAAADgPyAdIA9qKwMAIB4gD2orAwCgoqBEVVVVVVVVxT8gICAPaisDAKKgICEgD2orAwAgGyAPaisDAKGioERVVVVVVVXFPyAdIA9qKwMAICIgD2orAwCgokQAAAAAAADgPyAeIA9qKwMAICAgD2orAwCgoqAgIyAPaisDACAbIA9qKwMAoaKgRAAAAAAAAMA/IB4gD2orAwAgIiAPaisDAKCimkRVVVVVVVXFPyAgIA9qKwMAoqAgJCAPaisDACAbIA9qKwMAoaKgoqA5AwAgD0EIaiEPIBAgD2tBCE8NAAsLCyAGQQVrIAxIIAZBBWsgC0hLBEAgEiAIbCAGQQVrIAdsaiETIAAgEyAJakEIbGohFSABIBMgCWpBBCAHbGpBCGxqIRYgASATIAlqQQMgB2xqQQhsaiEXIAEgEyAJakECIAdsakEIbGohGCABIBMgCWogB2pBCGxqIRkgAiATIAlqQQQgB2xqQQhsaiEaIAIgEyAJakEIbGohGyACIBMgCWpBAyAHbGpBCGxqIRwgASATIAlqQQhsaiEdIAIgEyAJakECIAdsakEIbGohHiABIBMgCWpBfyAHbGpBCGxqIR8gAiATIAlqIAdqQQhsaiEgIAEgEyAJakF+IAdsakEIbGohISACIBMgCWpBfyAHbGpBCGxqISIgAiATIAlqQX4gB2xqQQhsaiEjQQAhD0EAIBMgCmogEyAJamtBAW0gEyAKaiATIAlqa0EBbUEASBtBCGwhECAQIA9rQRBPBEADQCAVIA9qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICYgFSAPav0ABAD98gELICX9DIiXBNeZ+1Q/iJcE15n7VD8gFiAPav0ABAD98gH9DB8pcVynNHI/HylxXKc0cj8gFyAPav0ABAD98gH98AH9DA7hCDSfgoY/DuEINJ+Chj8gGCAPav0ABAD98gH98AH9DEgEkQ4zHpE/SASRDjMekT8gGSAPav0ABAD98gH98QEgGiAPav0ABAAgGyAPav0ABAD98QH98gH9DO0VuNQhsnc/7RW41CGydz8gFiAPav0ABAD98gH9DCQxGABDj5Q/JDEYAEOPlD8gFyAPav0ABAD98gH98AH9DHJfVjZ9x6U/cl9WNn3HpT8gGCAPav0ABAD98gH98QH9DEWIZvcuE5E/RYhm9y4TkT8gGSAPav0ABAD98gH98AEgHCAPav0ABAAgGyAPav0ABAD98QH98gH98AH9DDs3Op60oqI/Ozc6nrSioj8gFiAPav0ABAD98gH97QH9DK9zo+NJK8A/r3Oj40krwD8gFyAPav0ABAD98gH98QH9DFK+ZxOKkbc/Ur5nE4qRtz8gGCAPav0ABAD98gH98QH9DP6aHbUI+dI//podtQj50j8gGSAPav0ABAD98gH98AH9DAAAAAAAAMA/AAAAAAAAwD8gHSAPav0ABAD98gH98QEgHiAPav0ABAAgGyAPav0ABAD98QH98gH98AH9DOUl82fkk68/5SXzZ+STrz8gFiAPav0ABAD98gH9DFnZ9B33Zcs/Wdn0Hfdlyz8gFyAPav0ABAD98gH98AH9DFL1bMM8Scs/UvVswzxJyz8gGCAPav0ABAD98gH98AH9DDC99lkowcY/ML32WSjBxj8gGSAPav0ABAD98gH98AH9DAAAAAAAAOA/AAAAAAAA4D8gHSAPav0ABAD98gH98AH9DFVVVVVVVcU/VVVVVVVVxT8gHyAPav0ABAD98gH98AEgICAPav0ABAAgGyAPav0ABAD98QH98gH98AH9DGNKkVjsQoc/Y0qRWOxChz8gFiAPav0ABAD98gH9DDCmFInFLqQ/MKYUicUupD8gFyAPav0ABAD98gH98AH9DMmSivc5a50/yZKK9zlrnT8gGCAPav0ABAD98gH98AH9DJSJK90bULY/lIkr3RtQtj8gGSAPav0ABAD98gH98AH9DAAAAAAAAOA/AAAAAAAA4D8gHSAPav0ABAAgHyAPav0ABAD98AH98gH98AH9DFVVVVVVVcU/VVVVVVVVxT8gISAPav0ABAD98gH98AEgIiAPav0ABAAgGyAPav0ABAD98QH98gH98AH9DAAAAAAAAMA/AAAAAAAAwD8gHSAPav0ABAAgISAPav0ABAD98AH98gH97QH9DFVVVVVVVcU/VVVVVVVVxT8gHyAPav0ABAD98gH98AEgIyAPav0ABAAgGyAPav0ABAD98QH98gH98AH98gH98AH9CwQAIA9BEGohDyAQIA9rQRBPDQALCyAQIA9rQQhPBEADQCAVIA9qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFSAPaisDAKILIANEiJcE15n7VD8gFiAPaisDAKJEHylxXKc0cj8gFyAPaisDAKKgRA7hCDSfgoY/IBggD2orAwCioERIBJEOMx6RPyAZIA9qKwMAoqEgGiAPaisDACAbIA9qKwMAoaJE7RW41CGydz8gFiAPaisDAKJEJDEYAEOPlD8gFyAPaisDAKKgRHJfVjZ9x6U/IBggD2orAwCioURFiGb3LhORPyAZIA9qKwMAoqAgHCAPaisDACAbIA9qKwMAoaKgRDs3Op60oqI/IBYgD2orAwCimkSvc6PjSSvAPyAXIA9qKwMAoqFEUr5nE4qRtz8gGCAPaisDAKKhRP6aHbUI+dI/IBkgD2orAwCioEQAAAAAAADAPyAdIA9qKwMAoqEgHiAPaisDACAbIA9qKwMAoaKgROUl82fkk68/IBYgD2orAwCiRFnZ9B33Zcs/IBcgD2orAwCioERS9WzDPEnLPyAYIA9qKwMAoqBEML32WSjBxj8gGSAPaisDAKKgRAAAAAAAAOA/IB0gD2orAwCioERVVVVVVVXFPyAfIA9qKwMAoqAgICAPaisDACAbIA9qKwMAoaKgRGNKkVjsQoc/IBYgD2orAwCiRDCmFInFLqQ/IBcgD2orAwCioETJkor3OWudPyAYIA9qKwMAoqBElIkr3RtQtj8gGSAPaisDAKKgRAAAAAAAAOA/IB0gD2orAwAgHyAPaisDAKCioERVVVVVVVXFPyAhIA9qKwMAoqAgIiAPaisDACAbIA9qKwMAoaKgRAAAAAAAAMA/IB0gD2orAwAgISAPaisDAKCimkRVVVVVVVXFPyAfIA9qKwMAoqAgIyAPaisDACAbIA9qKwMAoaKgoqA5AwAgD0EIaiEPIBAgD2tBCE8NAAsLCyAGQQRrIAxIIAZBBGsgC0hLBEAgEiAIbCAGQQRrIAdsaiETIAAgEyAJakEIbGohFSABIBMgCWpBAyAHbGpBCGxqIRYgASATIAlqQQIgB2xqQQhsaiEXIAEgEyAJaiAHakEIbGohGCABIBMgCWpBCGxqIRkgAiATIAlqQQMgB2xqQQhsaiEaIAIgEyAJakEIbGohGyACIBMgCWpBAiAHbGpBCGxqIRwgASATIAlqQX8gB2xqQQhsaiEdIAIgEyAJaiAHakEIbGohHiABIBMgCWpBfiAHbGpBCGxqIR8gAiATIAlqQX8gB2xqQQhsaiEgIAIgEyAJakF+IAdsakEIbGohIUEAIQ9BACATIApqIBMgCWprQQFtIBMgCmogEyAJamtBAW1BAEgbQQhsIRAgECAPa0EQTwRAA0AgFSAPaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAmIBUgD2r9AAQA/fIBCyAl/Qw1ENH+QguiPzUQ0f5CC6I/IBYgD2r9AAQA/fIB/e0B/Qw4NyxutlecPzg3LG62V5w/IBcgD2r9AAQA/fIB/fAB/Qxe6u6wf1iiP17q7rB/WKI/IBggD2r9AAQA/fIB/fEB/Qy1uCRK7omXP7W4JEruiZc/IBkgD2r9AAQA/fIB/fABIBogD2r9AAQAIBsgD2r9AAQA/fEB/fIB/QxD+sxxemB4P0P6zHF6YHg/IBYgD2r9AAQA/fIB/QxvkCVWW/TEP2+QJVZb9MQ/IBcgD2r9AAQA/fIB/fEB/QwDgFIoPszSPwOAUig+zNI/IBggD2r9AAQA/fIB/fAB/Qxp1w3OJGfBP2nXDc4kZ8E/IBkgD2r9AAQA/fIB/fEBIBwgD2r9AAQAIBsgD2r9AAQA/fEB/fIB/fAB/QxaCX0gBE65P1oJfSAETrk/IBYgD2r9AAQA/fIB/QwPrMfkM47XPw+sx+Qzjtc/IBcgD2r9AAQA/fIB/fAB/QzXz2685CrRP9fPbrzkKtE/IBggD2r9AAQA/fIB/fAB/QxsIpBrIpDTP2wikGsikNM/IBkgD2r9AAQA/fIB/fAB/Qw5BS+n4OXEPzkFL6fg5cQ/IB0gD2r9AAQA/fIB/fABIB4gD2r9AAQAIBsgD2r9AAQA/fEB/fIB/fAB/QyXXpUx6u6uP5delTHq7q4/IBYgD2r9AAQA/fIB/QxtbBS60tbKP21sFLrS1so/IBcgD2r9AAQA/fIB/fAB/QxBY0t2rrrKP0FjS3auuso/IBggD2r9AAQA/fIB/fAB/QyT7fbfRkrGP5Pt9t9GSsY/IBkgD2r9AAQA/fIB/fAB/QzWh8b60FjfP9aHxvrQWN8/IB0gD2r9AAQA/fIB/fAB/Qw5BS+n4OXEPzkFL6fg5cQ/IB8gD2r9AAQA/fIB/fABICAgD2r9AAQAIBsgD2r9AAQA/fEB/fIB/fAB/QwP9G+mR2CJPw/0b6ZHYIk/IBYgD2r9AAQA/fIB/e0B/QzvQP9megSmP+9A/2Z6BKY/IBcgD2r9AAQA/fIB/fEB/QworagS8QugPyitqBLxC6A/IBggD2r9AAQA/fIB/fEB/QySJEmSJEmiP5IkSZIkSaI/IBkgD2r9AAQA/fIB/fEB/Qw5BS+n4OXEPzkFL6fg5cQ/IB0gD2r9AAQA/fIB/fAB/QzWh8b60Fi/P9aHxvrQWL8/IB8gD2r9AAQA/fIB/fEBICEgD2r9AAQAIBsgD2r9AAQA/fEB/fIB/fAB/fIB/fAB/QsEACAPQRBqIQ8gECAPa0EQTw0ACwsgECAPa0EITwRAA0AgFSAPaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBUgD2orAwCiCyADRDUQ0f5CC6I/IBYgD2orAwCimkQ4NyxutlecPyAXIA9qKwMAoqBEXurusH9Yoj8gGCAPaisDAKKhRLW4JEruiZc/IBkgD2orAwCioCAaIA9qKwMAIBsgD2orAwChokRD+sxxemB4PyAWIA9qKwMAokRvkCVWW/TEPyAXIA9qKwMAoqFEA4BSKD7M0j8gGCAPaisDAKKgRGnXDc4kZ8E/IBkgD2orAwCioSAcIA9qKwMAIBsgD2orAwChoqBEWgl9IAROuT8gFiAPaisDAKJED6zH5DOO1z8gFyAPaisDAKKgRNfPbrzkKtE/IBggD2orAwCioERsIpBrIpDTPyAZIA9qKwMAoqBEOQUvp+DlxD8gHSAPaisDAKKgIB4gD2orAwAgGyAPaisDAKGioESXXpUx6u6uPyAWIA9qKwMAokRtbBS60tbKPyAXIA9qKwMAoqBEQWNLdq66yj8gGCAPaisDAKKgRJPt9t9GSsY/IBkgD2orAwCioETWh8b60FjfPyAdIA9qKwMAoqBEOQUvp+DlxD8gHyAPaisDAKKgICAgD2orAwAgGyAPaisDAKGioEQP9G+mR2CJPyAWIA9qKwMAoppE70D/ZnoEpj8gFyAPaisDAKKhRCitqBLxC6A/IBggD2orAwCioUSSJEmSJEmiPyAZIA9qKwMAoqFEOQUvp+DlxD8gHSAPaisDAKKgRNaHxvrQWL8/IB8gD2orAwCioSAhIA9qKwMAIBsgD2orAwChoqCioDkDACAPQQhqIQ8gECAPa0EITw0ACwsLIAZBA2sgDEggBkEDayALSEsEQCASIAhsIAZBA2sgB2xqIRMgACATIAlqQQhsaiEVIAEgEyAJakECIAdsakEIbGohFiABIBMgCWogB2pBCGxqIRcgASATIAlqQQhsaiEYIAEgEyAJakF/IAdsakEIbGohGSACIBMgCWpBAiAHbGpBCGxqIRogAiATIAlqQQhsaiEbIAIgEyAJaiAHakEIbGohHCABIBMgCWpBfiAHbGpBCGxqIR0gAiATIAlqQX8gB2xqQQhsaiEeIAIgEyAJakF+IAdsakEIbGohHyACIBMgCWpBfSAHbGpBCGxqISBBACEPQQAgEyAKaiATIAlqa0EBbSATIApqIBMgCWprQQFtQQBIG0EIbCEQIBAgD2tBEE8EQANAIBUgD2ogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgJiAVIA9q/QAEAP3yAQsgJf0MENJaqFkHxT8Q0lqoWQfFPyAWIA9q/QAEAP3yAf3tAf0MzsXi2dlDzT/OxeLZ2UPNPyAXIA9q/QAEAP3yAf3wAf0MK1lnwqxXtT8rWWfCrFe1PyAYIA9q/QAEAP3yAf3xAf0MRJQl4rLxsj9ElCXisvGyPyAZIA9q/QAEAP3yAf3xASAaIA9q/QAEACAbIA9q/QAEAP3xAf3yAf0M5fgl/ewr0j/l+CX97CvSPyAWIA9q/QAEAP3yAf0MN26J6RQ22z83bonpFDbbPyAXIA9q/QAEAP3yAf3wAf0MjPnUi/nU0z+M+dSL+dTTPyAYIA9q/QAEAP3yAf3wAf0MTKX4zmOZ1j9MpfjOY5nWPyAZIA9q/QAEAP3yAf3wASAcIA9q/QAEACAbIA9q/QAEAP3xAf3yAf3wAf0MroeI4+zVvD+uh4jj7NW8PyAWIA9q/QAEAP3yAf0MLjUNWKDX2j8uNQ1YoNfaPyAXIA9q/QAEAP3yAf3wAf0MbCKQayKQ0z9sIpBrIpDTPyAYIA9q/QAEAP3yAf3wAf0MdQk/pPFK1j91CT+k8UrWPyAZIA9q/QAEAP3yAf3wAf0M9AV9QV/Qxz/0BX1BX9DHPyAdIA9q/QAEAP3yAf3wASAeIA9q/QAEACAbIA9q/QAEAP3xAf3yAf3wAf0MocBeUXDNpD+hwF5RcM2kPyAWIA9q/QAEAP3yAf3tAf0MX2M/7JkMwj9fYz/smQzCPyAXIA9q/QAEAP3yAf3xAf0MJnudGx1Puj8me50bHU+6PyAYIA9q/QAEAP3yAf3xAf0MS4liL84t1T9LiWIvzi3VPyAZIA9q/QAEAP3yAf3wAf0Md8QdcUfcwT93xB1xR9zBPyAdIA9q/QAEAP3yAf3xASAfIA9q/QAEACAbIA9q/QAEAP3xAf3yAf3wAf0MO+GpYlU2dz874aliVTZ3PyAWIA9q/QAEAP3yAf0M5PupJNkjlD/k+6kk2SOUPyAXIA9q/QAEAP3yAf3wAf0M6aup3k1bjT/pq6neTVuNPyAYIA9q/QAEAP3yAf3wAf0MFKVUtopPpD8UpVS2ik+kPyAZIA9q/QAEAP3yAf3xASAgIA9q/QAEACAbIA9q/QAEAP3xAf3yAf3wAf3yAf3wAf0LBAAgD0EQaiEPIBAgD2tBEE8NAAsLIBAgD2tBCE8EQANAIBUgD2ogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAVIA9qKwMAogsgA0QQ0lqoWQfFPyAWIA9qKwMAoppEzsXi2dlDzT8gFyAPaisDAKKgRCtZZ8KsV7U/IBggD2orAwCioURElCXisvGyPyAZIA9qKwMAoqEgGiAPaisDACAbIA9qKwMAoaJE5fgl/ewr0j8gFiAPaisDAKJEN26J6RQ22z8gFyAPaisDAKKgRIz51Iv51NM/IBggD2orAwCioERMpfjOY5nWPyAZIA9qKwMAoqAgHCAPaisDACAbIA9qKwMAoaKgRK6HiOPs1bw/IBYgD2orAwCiRC41DVig19o/IBcgD2orAwCioERsIpBrIpDTPyAYIA9qKwMAoqBEdQk/pPFK1j8gGSAPaisDAKKgRPQFfUFf0Mc/IB0gD2orAwCioCAeIA9qKwMAIBsgD2orAwChoqBEocBeUXDNpD8gFiAPaisDAKKaRF9jP+yZDMI/IBcgD2orAwCioUQme50bHU+6PyAYIA9qKwMAoqFES4liL84t1T8gGSAPaisDAKKgRHfEHXFH3ME/IB0gD2orAwCioSAfIA9qKwMAIBsgD2orAwChoqBEO+GpYlU2dz8gFiAPaisDAKJE5PupJNkjlD8gFyAPaisDAKKgROmrqd5NW40/IBggD2orAwCioEQUpVS2ik+kPyAZIA9qKwMAoqEgICAPaisDACAbIA9qKwMAoaKgoqA5AwAgD0EIaiEPIBAgD2tBCE8NAAsLCyAGQQJrIAxIIAZBAmsgC0hLBEAgEiAIbCAGQQJrIAdsaiETIAAgEyAJakEIbGohFSABIBMgCWogB2pBCGxqIRYgASATIAlqQQhsaiEXIAEgEyAJakF/IAdsakEIbGohGCABIBMgCWpBfiAHbGpBCGxqIRkgAiATIAlqIAdqQQhsaiEaIAIgEyAJakEIbGohGyACIBMgCWpBfyAHbGpBCGxqIRwgAiATIAlqQX4gB2xqQQhsaiEdIAIgEyAJakF9IAdsakEIbGohHkEAIQ9BACATIApqIBMgCWprQQFtIBMgCmogEyAJamtBAW1BAEgbQQhsIRAgECAPa0EQTwRAA0AgFSAPaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAmIBUgD2r9AAQA/fIBCyAl/QzKs3WC12PnP8qzdYLXY+c/IBYgD2r9AAQA/fIB/QyvG5xJzkK2P68bnEnOQrY/IBcgD2r9AAQA/fIB/fAB/Qzq4PeQjSG8P+rg95CNIbw/IBggD2r9AAQA/fIB/fAB/QwYZb4R6HyyPxhlvhHofLI/IBkgD2r9AAQA/fIB/fABIBogD2r9AAQAIBsgD2r9AAQA/fEB/fIB/QzqxXzqxXzKP+rFfOrFfMo/IBYgD2r9AAQA/fIB/QyM+dSL+dTTP4z51Iv51NM/IBcgD2r9AAQA/fIB/fAB/QwNVugMVujMPw1W6AxW6Mw/IBggD2r9AAQA/fIB/fAB/Qx4eHh4eHjQP3h4eHh4eNA/IBkgD2r9AAQA/fIB/fABIBwgD2r9AAQAIBsgD2r9AAQA/fEB/fIB/fAB/QyXDBsmxT50P5cMGybFPnQ/IBYgD2r9AAQA/fIB/Qxp1w3OJGfBP2nXDc4kZ8E/IBcgD2r9AAQA/fIB/fEB/Qzdig+ENznPP92KD4Q3Oc8/IBggD2r9AAQA/fIB/fAB/QyyF2W+Eei8P7IXZb4R6Lw/IBkgD2r9AAQA/fIB/fEBIB0gD2r9AAQAIBsgD2r9AAQA/fEB/fIB/fAB/QzSBFmKKEdzP9IEWYooR3M/IBYgD2r9AAQA/fIB/QwuxFTD+bmQPy7EVMP5uZA/IBcgD2r9AAQA/fIB/fAB/QxupGS7/behP26kZLv9t6E/IBggD2r9AAQA/fIB/fEB/Qzyhrwhb8iLP/KGvCFvyIs/IBkgD2r9AAQA/fIB/fABIB4gD2r9AAQAIBsgD2r9AAQA/fEB/fIB/fAB/fIB/fAB/QsEACAPQRBqIQ8gECAPa0EQTw0ACwsgECAPa0EITwRAA0AgFSAPaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBUgD2orAwCiCyADRMqzdYLXY+c/IBYgD2orAwCiRK8bnEnOQrY/IBcgD2orAwCioETq4PeQjSG8PyAYIA9qKwMAoqBEGGW+Eeh8sj8gGSAPaisDAKKgIBogD2orAwAgGyAPaisDAKGiROrFfOrFfMo/IBYgD2orAwCiRIz51Iv51NM/IBcgD2orAwCioEQNVugMVujMPyAYIA9qKwMAoqBEeHh4eHh40D8gGSAPaisDAKKgIBwgD2orAwAgGyAPaisDAKGioESXDBsmxT50PyAWIA9qKwMAokRp1w3OJGfBPyAXIA9qKwMAoqFE3YoPhDc5zz8gGCAPaisDAKKgRLIXZb4R6Lw/IBkgD2orAwCioSAdIA9qKwMAIBsgD2orAwChoqBE0gRZiihHcz8gFiAPaisDAKJELsRUw/m5kD8gFyAPaisDAKKgRG6kZLv9t6E/IBggD2orAwCioUTyhrwhb8iLPyAZIA9qKwMAoqAgHiAPaisDACAbIA9qKwMAoaKgoqA5AwAgD0EIaiEPIBAgD2tBCE8NAAsLCyAGQQFrIAxIIAZBAWsgC0hLBEAgEiAIbCAGQQFrIAdsaiETIAAgEyAJakEIbGohFSABIBMgCWpBCGxqIRYgASATIAlqQX8gB2xqQQhsaiEXIAEgEyAJakF+IAdsakEIbGohGCABIBMgCWpBfSAHbGpBCGxqIRkgAiATIAlqQX8gB2xqQQhsaiEaIAIgEyAJakEIbGohGyACIBMgCWpBfiAHbGpBCGxqIRwgAiATIAlqQX0gB2xqQQhsaiEdIAIgEyAJakF8IAdsakEIbGohHiACIBMgCWpBeyAHbGpBCGxqIR9BACEPQQAgEyAKaiATIAlqa0EBbSATIApqIBMgCWprQQFtQQBIG0EIbCEQIBAgD2tBEE8EQANAIBUgD2ogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgJiAVIA9q/QAEAP3yAQsgJf0MsxDXVlVLBECzENdWVUsEQCAWIA9q/QAEAP3yAf0MjJ90Vo1Q0z+Mn3RWjVDTPyAXIA9q/QAEAP3yAf3wAf0M6caLAWho2D/pxosBaGjYPyAYIA9q/QAEAP3yAf3wAf0METJlD34K0D8RMmUPfgrQPyAZIA9q/QAEAP3yAf3wASAaIA9q/QAEACAbIA9q/QAEAP3xAf3yAf0Mb81jzVqY2j9vzWPNWpjaPyAWIA9q/QAEAP3yAf3tAf0MJAz1dn6B4j8kDPV2foHiPyAXIA9q/QAEAP3yAf3wAf0MAi37E/H9yj8CLfsT8f3KPyAYIA9q/QAEAP3yAf3xAf0MzoYvS3H1xz/Ohi9LcfXHPyAZIA9q/QAEAP3yAf3xASAcIA9q/QAEACAbIA9q/QAEAP3xAf3yAf3wAf0MicSl2CsBuj+JxKXYKwG6PyAWIA9q/QAEAP3yAf3tAf0MB2Qnk2FstD8HZCeTYWy0PyAXIA9q/QAEAP3yAf3wAf0MtUJJyntwuj+1QknKe3C6PyAYIA9q/QAEAP3yAf3xAf0MKJS4ADf2sD8olLgAN/awPyAZIA9q/QAEAP3yAf3wASAdIA9q/QAEACAbIA9q/QAEAP3xAf3yAf3wAf0MsZkkxm+fbT+xmSTGb59tPyAWIA9q/QAEAP3yAf0MDjoYGb+ziT8OOhgZv7OJPyAXIA9q/QAEAP3yAf3wAf0MfgGFWHfHnz9+AYVYd8efPyAYIA9q/QAEAP3yAf3wAf0M3djqbqIqqD/d2OpuoiqoPyAZIA9q/QAEAP3yAf3xASAeIA9q/QAEACAbIA9q/QAEAP3xAf3yAf3wAf0MHU9aUSXiRz8dT1pRJeJHPyAWIA9q/QAEAP3yAf3tAf0MaIg7rOu4ZD9oiDus67hkPyAXIA9q/QAEAP3yAf3xAf0Mh9yXm5g0Xj+H3JebmDRePyAYIA9q/QAEAP3yAf3xAf0MOQUvp+DldD85BS+n4OV0PyAZIA9q/QAEAP3yAf3wASAfIA9q/QAEACAbIA9q/QAEAP3xAf3yAf3wASAFRAAAAAAAAAAAYQR7IBYgD2r9AAQA/Qy1tLS0tLQUQLW0tLS0tBRAIBsgD2r9AAQA/fIB/Qzx8PDw8PAgQPHw8PDw8CBAIBogD2r9AAQA/fIB/fEB/Qzx8PDw8PAQQPHw8PDw8BBAIBwgD2r9AAQA/fIB/fAB/QweHh4eHh7uPx4eHh4eHu4/IB0gD2r9AAQA/fIB/fEB/fIBBf0MAAAAAAAAAAAAAAAAAAAAAAv98AH98gH98AH9CwQAIA9BEGohDyAQIA9rQRBPDQALCyAQIA9rQQhPBEADQCAVIA9qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFSAPaisDAKILIANEsxDXVlVLBEAgFiAPaisDAKJEjJ90Vo1Q0z8gFyAPaisDAKKgROnGiwFoaNg/IBggD2orAwCioEQRMmUPfgrQPyAZIA9qKwMAoqAgGiAPaisDACAbIA9qKwMAoaJEb81jzVqY2j8gFiAPaisDAKKaRCQM9XZ+geI/IBcgD2orAwCioEQCLfsT8f3KPyAYIA9qKwMAoqFEzoYvS3H1xz8gGSAPaisDAKKhIBwgD2orAwAgGyAPaisDAKGioESJxKXYKwG6PyAWIA9qKwMAoppEB2Qnk2FstD8gFyAPaisDAKKgRLVCScp7cLo/IBggD2orAwCioUQolLgAN/awPyAZIA9qKwMAoqAgHSAPaisDACAbIA9qKwMAoaKgRLGZJMZvn20/IBYgD2orAwCiRA46GBm/s4k/IBcgD2orAwCioER+AYVYd8efPyAYIA9qKwMAoqBE3djqbqIqqD8gGSAPaisDAKKhIB4gD2orAwAgGyAPaisDAKGioEQdT1pRJeJHPyAWIA9qKwMAoppEaIg7rOu4ZD8gFyAPaisDAKKhRIfcl5uYNF4/IBggD2orAwCioUQ5BS+n4OV0PyAZIA9qKwMAoqAgHyAPaisDACAbIA9qKwMAoaKgIAVEAAAAAAAAAABhBHwgFiAPaisDAES1tLS0tLQUQCAbIA9qKwMAokTx8PDw8PAgQCAaIA9qKwMAoqFE8fDw8PDwEEAgHCAPaisDAKKgRB4eHh4eHu4/IB0gD2orAwCioaIFRAAAAAAAAAAAC6CioDkDACAPQQhqIQ8gECAPa0EITw0ACwsLIBJBAWohEiASIA5IDQALCwvtDAQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0AgCSERIBEgCkgEQANAIBAgBmwgESAFbGohEkEAIAhIQQAgB0hLBEAgASASQQhsaiETIAAgEkEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJEl5aWlpaW9j8gEysDAKKaRMTDw8PDw/s/IBMrAwiioEQeHh4eHh7OPyATKwMQoqFEl5aWlpaWtj8gEysDGKKhoqA5AwALQQEgCEhBASAHSEsEQCABIBJBAWpBAWtBCGxqIRMgACASQQFqQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAkQAAAAAAADgPyATKwMAIBMrAxChopqioDkDAAtBAiAISEECIAdISwRAIAEgEkECakECa0EIbGohEyAAIBJBAmpBCGxqIRQgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACRPQFfUFf0Lc/IBMrAwAgEysDIKGiRH1BX9AX9OU/IBMrAwggEysDGKGioaKgOQMAC0EDIAhIQQMgB0hLBEAgASASQQNqQQNrQQhsaiETIAAgEkEDakEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJE1ofG+tBYnz8gEysDAKJE0VgfGutD4z8gEysDEKKhRDkFL6fg5eQ/IBMrAyCioEQ5BS+n4OW0PyATKwMooqGioDkDAAsgASASQQQgByAHQQRIG2pBAmtBCGxqIRMgACASQQQgByAHQQRIG2pBCGxqIRRBACENQQAgEiAIIARBBGsgCCAEQQRrSBtqIBJBBCAHIAdBBEgbamtBAW0gEiAIIARBBGsgCCAEQQRrSBtqIBJBBCAHIAdBBEgbamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgFCANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBQgDWr9AAQA/fIBCyAV/QxVVVVVVVW1P1VVVVVVVbU/IBMgDWr9AAQAIBMgDWr9AAQg/fEB/fIB/QxVVVVVVVXlP1VVVVVVVeU/IBMgDWr9AAQIIBMgDWr9AAQY/fEB/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgFCANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQgDWorAwCiCyACRFVVVVVVVbU/IBMgDWorAwAgEyANaisDIKGiRFVVVVVVVeU/IBMgDWorAwggEyANaisDGKGioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCyAEQQRrIAhIIARBBGsgB0hLBEAgASASIARBBGtqQQJrQQhsaiETIAAgEiAEQQRrakEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJE1ofG+tBYnz8gEysDKKKaRNFYHxrrQ+M/IBMrAxiioEQ5BS+n4OXkPyATKwMIoqFEOQUvp+DltD8gEysDAKKgoqA5AwALIARBA2sgCEggBEEDayAHSEsEQCABIBIgBEEDa2pBAmtBCGxqIRMgACASIARBA2tqQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAkT0BX1BX9C3PyATKwMgIBMrAwChoppEfUFf0Bf05T8gEysDGCATKwMIoaKgoqA5AwALIARBAmsgCEggBEECayAHSEsEQCABIBIgBEECa2pBAWtBCGxqIRMgACASIARBAmtqQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAkQAAAAAAADgPyATKwMQIBMrAwChoqKgOQMACyAEQQFrIAhIIARBAWsgB0hLBEAgACASIARBAWtqQQhsaiETIAEgEiAEQQFrakEDa0EIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEl5aWlpaW9j8gFCsDGKJExMPDw8PD+z8gFCsDEKKhRB4eHh4eHs4/IBQrAwiioESXlpaWlpa2PyAUKwMAoqCioDkDAAsgEUEBaiERIBEgCkgNAAsLIBBBAWohECAQIAxIDQALCwvDIgQCfwF7CH8CeyAC/RQhGCAD/RQhGSALIRAgECAMSARAA0BBACAKSEEAIAlISwRAIBAgBmwhESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUIAEgESAHaiAFakEIbGohFSABIBEgB2pBAiAFbGpBCGxqIRYgASARIAdqQQMgBWxqQQhsaiEXQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBkgEyANav0ABAD98gELIBj9DJeWlpaWlvY/l5aWlpaW9j8gFCANav0ABAD98gH97QH9DMTDw8PDw/s/xMPDw8PD+z8gFSANav0ABAD98gH98AH9DB4eHh4eHs4/Hh4eHh4ezj8gFiANav0ABAD98gH98QH9DJeWlpaWlrY/l5aWlpaWtj8gFyANav0ABAD98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEl5aWlpaW9j8gFCANaisDAKKaRMTDw8PDw/s/IBUgDWorAwCioEQeHh4eHh7OPyAWIA1qKwMAoqFEl5aWlpaWtj8gFyANaisDAKKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EBIApIQQEgCUhLBEAgECAGbCAFaiERIAAgESAHakEIbGohEyABIBEgB2pBfyAFbGpBCGxqIRQgASARIAdqIAVqQQhsaiEVQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBkgEyANav0ABAD98gELIBj9DAAAAAAAAOA/AAAAAAAA4D8gFCANav0ABAAgFSANav0ABAD98QH98gH97QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEAAAAAAAA4D8gFCANaisDACAVIA1qKwMAoaKaoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0ECIApIQQIgCUhLBEAgECAGbEECIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBfiAFbGpBCGxqIRQgASARIAdqQQIgBWxqQQhsaiEVIAEgESAHakF/IAVsakEIbGohFiABIBEgB2ogBWpBCGxqIRdBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGSATIA1q/QAEAP3yAQsgGP0M9AV9QV/Qtz/0BX1BX9C3PyAUIA1q/QAEACAVIA1q/QAEAP3xAf3yAf0MfUFf0Bf05T99QV/QF/TlPyAWIA1q/QAEACAXIA1q/QAEAP3xAf3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkT0BX1BX9C3PyAUIA1qKwMAIBUgDWorAwChokR9QV/QF/TlPyAWIA1qKwMAIBcgDWorAwChoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQMgCkhBAyAJSEsEQCAQIAZsQQMgBWxqIREgACARIAdqQQhsaiETIAEgESAHakF9IAVsakEIbGohFCABIBEgB2pBfyAFbGpBCGxqIRUgASARIAdqIAVqQQhsaiEWIAEgESAHakECIAVsakEIbGohF0EAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAZIBMgDWr9AAQA/fIBCyAY/QzWh8b60FifP9aHxvrQWJ8/IBQgDWr9AAQA/fIB/QzRWB8a60PjP9FYHxrrQ+M/IBUgDWr9AAQA/fIB/fEB/Qw5BS+n4OXkPzkFL6fg5eQ/IBYgDWr9AAQA/fIB/fAB/Qw5BS+n4OW0PzkFL6fg5bQ/IBcgDWr9AAQA/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRNaHxvrQWJ8/IBQgDWorAwCiRNFYHxrrQ+M/IBUgDWorAwCioUQ5BS+n4OXkPyAWIA1qKwMAoqBEOQUvp+DltD8gFyANaisDAKKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EEIAkgCUEESBshEiASIAogBEEEayAKIARBBGtIG0gEQANAIBAgBmwgEiAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQX4gBWxqQQhsaiEUIAEgESAHakECIAVsakEIbGohFSABIBEgB2pBfyAFbGpBCGxqIRYgASARIAdqIAVqQQhsaiEXQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBkgEyANav0ABAD98gELIBj9DFVVVVVVVbU/VVVVVVVVtT8gFCANav0ABAAgFSANav0ABAD98QH98gH9DFVVVVVVVeU/VVVVVVVV5T8gFiANav0ABAAgFyANav0ABAD98QH98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEVVVVVVVVtT8gFCANaisDACAVIA1qKwMAoaJEVVVVVVVV5T8gFiANaisDACAXIA1qKwMAoaKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLIBJBAWohEiASIAogBEEEayAKIARBBGtIG0gNAAsLIARBBGsgCkggBEEEayAJSEsEQCAQIAZsIARBBGsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEDIAVsakEIbGohFCABIBEgB2ogBWpBCGxqIRUgASARIAdqQX8gBWxqQQhsaiEWIAEgESAHakF+IAVsakEIbGohF0EAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAZIBMgDWr9AAQA/fIBCyAY/QzWh8b60FifP9aHxvrQWJ8/IBQgDWr9AAQA/fIB/e0B/QzRWB8a60PjP9FYHxrrQ+M/IBUgDWr9AAQA/fIB/fAB/Qw5BS+n4OXkPzkFL6fg5eQ/IBYgDWr9AAQA/fIB/fEB/Qw5BS+n4OW0PzkFL6fg5bQ/IBcgDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRNaHxvrQWJ8/IBQgDWorAwCimkTRWB8a60PjPyAVIA1qKwMAoqBEOQUvp+Dl5D8gFiANaisDAKKhRDkFL6fg5bQ/IBcgDWorAwCioKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEEDayAKSCAEQQNrIAlISwRAIBAgBmwgBEEDayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQIgBWxqQQhsaiEUIAEgESAHakF+IAVsakEIbGohFSABIBEgB2ogBWpBCGxqIRYgASARIAdqQX8gBWxqQQhsaiEXQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBkgEyANav0ABAD98gELIBj9DPQFfUFf0Lc/9AV9QV/Qtz8gFCANav0ABAAgFSANav0ABAD98QH98gH97QH9DH1BX9AX9OU/fUFf0Bf05T8gFiANav0ABAAgFyANav0ABAD98QH98gH98AH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJE9AV9QV/Qtz8gFCANaisDACAVIA1qKwMAoaKaRH1BX9AX9OU/IBYgDWorAwAgFyANaisDAKGioKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEECayAKSCAEQQJrIAlISwRAIBAgBmwgBEECayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqIAVqQQhsaiEUIAEgESAHakF/IAVsakEIbGohFUEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAZIBMgDWr9AAQA/fIBCyAY/QwAAAAAAADgPwAAAAAAAOA/IBQgDWr9AAQAIBUgDWr9AAQA/fEB/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRAAAAAAAAOA/IBQgDWorAwAgFSANaisDAKGioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQFrIApIIARBAWsgCUhLBEAgECAGbCAEQQFrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRQgASARIAdqQX8gBWxqQQhsaiEVIAEgESAHakF+IAVsakEIbGohFiABIBEgB2pBfSAFbGpBCGxqIRdBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGSATIA1q/QAEAP3yAQsgGP0Ml5aWlpaW9j+XlpaWlpb2PyAUIA1q/QAEAP3yAf0MxMPDw8PD+z/Ew8PDw8P7PyAVIA1q/QAEAP3yAf3xAf0MHh4eHh4ezj8eHh4eHh7OPyAWIA1q/QAEAP3yAf3wAf0Ml5aWlpaWtj+XlpaWlpa2PyAXIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSXlpaWlpb2PyAUIA1qKwMAokTEw8PDw8P7PyAVIA1qKwMAoqFEHh4eHh4ezj8gFiANaisDAKKgRJeWlpaWlrY/IBcgDWorAwCioKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLC9AJBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQCAJIREgESAKSARAA0AgECAGbCARIAVsaiESQQAgCEhBACAHSEsEQCAAIBJBCGxqIRMgASASQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSrqqqqqqrWPyAUKwMAoqKgOQMAC0EBIAhIQQEgB0hLBEAgACASQQFqQQhsaiETIAEgEkEBakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEq6qqqqqq8z8gFCsDAKKioDkDAAtBAiAISEECIAdISwRAIAAgEkECakEIbGohEyABIBJBAmpBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRKuqqqqqquw/IBQrAwCioqA5AwALQQMgCEhBAyAHSEsEQCAAIBJBA2pBCGxqIRMgASASQQNqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkRVVVVVVVXwPyAUKwMAoqKgOQMACyAAIBJBBCAHIAdBBEgbakEIbGohEyABIBJBBCAHIAdBBEgbakEIbGohFEEAIQ1BACASIAggBEEEayAIIARBBGtIG2ogEkEEIAcgB0EESBtqa0EBbSASIAggBEEEayAIIARBBGtIG2ogEkEEIAcgB0EESBtqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBUgFCANav0ABAD98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAIgFCANaisDAKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCyAEQQRrIAhIIARBBGsgB0hLBEAgACASIARBBGtqQQhsaiETIAEgEiAEQQRrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEVVVVVVVV8D8gFCsDAKKioDkDAAsgBEEDayAISCAEQQNrIAdISwRAIAAgEiAEQQNrakEIbGohEyABIBIgBEEDa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRKuqqqqqquw/IBQrAwCioqA5AwALIARBAmsgCEggBEECayAHSEsEQCAAIBIgBEECa2pBCGxqIRMgASASIARBAmtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSrqqqqqqrzPyAUKwMAoqKgOQMACyAEQQFrIAhIIARBAWsgB0hLBEAgACASIARBAWtqQQhsaiETIAEgEiAEQQFrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEq6qqqqqq1j8gFCsDAKKioDkDAAsgEUEBaiERIBEgCkgNAAsLIBBBAWohECAQIAxIDQALCwuZFwQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0BBACAKSEEAIAlISwRAIBAgBmwhESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DKuqqqqqqtY/q6qqqqqq1j8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEq6qqqqqq1j8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQEgCkhBASAJSEsEQCAQIAZsIAVqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QyrqqqqqqrzP6uqqqqqqvM/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRKuqqqqqqvM/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0ECIApIQQIgCUhLBEAgECAGbEECIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0Mq6qqqqqq7D+rqqqqqqrsPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSrqqqqqqrsPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBAyAKSEEDIAlISwRAIBAgBmxBAyAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DFVVVVVVVfA/VVVVVVVV8D8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEVVVVVVVV8D8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQQgCSAJQQRIGyESIBIgCiAEQQRrIAogBEEEa0gbSARAA0AgECAGbCASIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFSAUIA1q/QAEAP3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAiAUIA1qKwMAoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLIBJBAWohEiASIAogBEEEayAKIARBBGtIG0gNAAsLIARBBGsgCkggBEEEayAJSEsEQCAQIAZsIARBBGsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QxVVVVVVVXwP1VVVVVVVfA/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRFVVVVVVVfA/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQNrIApIIARBA2sgCUhLBEAgECAGbCAEQQNrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0Mq6qqqqqq7D+rqqqqqqrsPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSrqqqqqqrsPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEECayAKSCAEQQJrIAlISwRAIBAgBmwgBEECayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DKuqqqqqqvM/q6qqqqqq8z8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEq6qqqqqq8z8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBAWsgCkggBEEBayAJSEsEQCAQIAZsIARBAWsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QyrqqqqqqrWP6uqqqqqqtY/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRKuqqqqqqtY/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsL0AkEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAIAkhESARIApIBEADQCAQIAZsIBEgBWxqIRJBACAISEEAIAdISwRAIAAgEkEIbGohEyABIBJBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRJeWlpaWlgZAIBQrAwCioqA5AwALQQEgCEhBASAHSEsEQCAAIBJBAWpBCGxqIRMgASASQQFqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSUui+PrQjqPyAUKwMAoqKgOQMAC0ECIAhIQQIgB0hLBEAgACASQQJqQQhsaiETIAEgEkECakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEd8QdcUfc8T8gFCsDAKKioDkDAAtBAyAISEEDIAdISwRAIAAgEkEDakEIbGohEyABIBJBA2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRNaHxvrQWO8/IBQrAwCioqA5AwALIAAgEkEEIAcgB0EESBtqQQhsaiETIAEgEkEEIAcgB0EESBtqQQhsaiEUQQAhDUEAIBIgCCAEQQRrIAggBEEEa0gbaiASQQQgByAHQQRIG2prQQFtIBIgCCAEQQRrIAggBEEEa0gbaiASQQQgByAHQQRIG2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFSAUIA1q/QAEAP3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAiAUIA1qKwMAoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLIARBBGsgCEggBEEEayAHSEsEQCAAIBIgBEEEa2pBCGxqIRMgASASIARBBGtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTWh8b60FjvPyAUKwMAoqKgOQMACyAEQQNrIAhIIARBA2sgB0hLBEAgACASIARBA2tqQQhsaiETIAEgEiAEQQNrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEd8QdcUfc8T8gFCsDAKKioDkDAAsgBEECayAISCAEQQJrIAdISwRAIAAgEiAEQQJrakEIbGohEyABIBIgBEECa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRJS6L4+tCOo/IBQrAwCioqA5AwALIARBAWsgCEggBEEBayAHSEsEQCAAIBIgBEEBa2pBCGxqIRMgASASIARBAWtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSXlpaWlpYGQCAUKwMAoqKgOQMACyARQQFqIREgESAKSA0ACwsgEEEBaiEQIBAgDEgNAAsLC5kXBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAGbCERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0Ml5aWlpaWBkCXlpaWlpYGQCAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSXlpaWlpYGQCAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBASAKSEEBIAlISwRAIBAgBmwgBWohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DJS6L4+tCOo/lLovj60I6j8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJElLovj60I6j8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQIgCkhBAiAJSEsEQCAQIAZsQQIgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/Qx3xB1xR9zxP3fEHXFH3PE/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRHfEHXFH3PE/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EDIApIQQMgCUhLBEAgECAGbEEDIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0M1ofG+tBY7z/Wh8b60FjvPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTWh8b60FjvPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBBCAJIAlBBEgbIRIgEiAKIARBBGsgCiAEQQRrSBtIBEADQCAQIAZsIBIgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAVIBQgDWr9AAQA/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACIBQgDWorAwCioDkDACANQQhqIQ0gDiANa0EITw0ACwsgEkEBaiESIBIgCiAEQQRrIAogBEEEa0gbSA0ACwsgBEEEayAKSCAEQQRrIAlISwRAIBAgBmwgBEEEayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DNaHxvrQWO8/1ofG+tBY7z8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJE1ofG+tBY7z8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBA2sgCkggBEEDayAJSEsEQCAQIAZsIARBA2sgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/Qx3xB1xR9zxP3fEHXFH3PE/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRHfEHXFH3PE/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQJrIApIIARBAmsgCUhLBEAgECAGbCAEQQJrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MlLovj60I6j+Uui+PrQjqPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSUui+PrQjqPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEEBayAKSCAEQQFrIAlISwRAIBAgBmwgBEEBayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DJeWlpaWlgZAl5aWlpaWBkAgFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEl5aWlpaWBkAgFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCwv2AQQCfwF7Bn8CeyAC/RQhFyAD/RQhGCAMIREgESANSARAA0AgCiESIBIgC0gEQANAIBEgBWwgEiAEbGohEyARIAdsIBIgBmxqIRRBACAJSEEAIAhISwRAIAEgFEEIbGohFSAAIBNBCGxqIRYgFiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBYrAwCiCyACRFVVVVVVVf0/IBUrAwCimkQAAAAAAAAIQCAVKwMIoqBEAAAAAAAA+D8gFSsDEKKhRFVVVVVVVdU/IBUrAxiioKKgOQMACyASQQFqIRIgEiALSA0ACwsgEUEBaiERIBEgDUgNAAsLC8kEBAJ/AXsIfwJ7IAL9FCEYIAP9FCEZIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAEbCERIBAgBmwhEiAAIBEgB2pBCGxqIRMgASASIAdqQQhsaiEUIAEgEiAHaiAFakEIbGohFSABIBIgB2pBAiAFbGpBCGxqIRYgASASIAdqQQMgBWxqQQhsaiEXQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBkgEyANav0ABAD98gELIBj9DFVVVVVVVf0/VVVVVVVV/T8gFCANav0ABAD98gH97QH9DAAAAAAAAAhAAAAAAAAACEAgFSANav0ABAD98gH98AH9DAAAAAAAAPg/AAAAAAAA+D8gFiANav0ABAD98gH98QH9DFVVVVVVVdU/VVVVVVVV1T8gFyANav0ABAD98gH98AH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEVVVVVVVV/T8gFCANaisDAKKaRAAAAAAAAAhAIBUgDWorAwCioEQAAAAAAAD4PyAWIA1qKwMAoqFEVVVVVVVV1T8gFyANaisDAKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsLigIEAn8BewZ/AnsgAv0UIRkgA/0UIRogDiETIBMgD0gEQANAIAwhFCAUIA1IBEADQCATIAdsIBQgBmxqIRUgEyAJbCAUIAhsaiEWIAVBAWsgC0ggBUEBayAKSEsEQCAAIBUgBUEBa2pBCGxqIRcgASAWIARBAWtqQQNrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkRVVVVVVVX9PyAYKwMYokQAAAAAAAAIQCAYKwMQoqFEAAAAAAAA+D8gGCsDCKKgRFVVVVVVVdU/IBgrAwCioaKgOQMACyAUQQFqIRQgFCANSA0ACwsgE0EBaiETIBMgD0gNAAsLC+AEBAJ/AXsIfwJ7IAL9FCEbIAP9FCEcIA4hEyATIA9IBEADQCAFQQFrIA1IIAVBAWsgDEhLBEAgEyAHbCAFQQFrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRYgASAVIApqQQhsaiEXIAEgFSAKakF/IAhsakEIbGohGCABIBUgCmpBfiAIbGpBCGxqIRkgASAVIApqQX0gCGxqQQhsaiEaQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAWIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBwgFiAQav0ABAD98gELIBv9DFVVVVVVVf0/VVVVVVVV/T8gFyAQav0ABAD98gH9DAAAAAAAAAhAAAAAAAAACEAgGCAQav0ABAD98gH98QH9DAAAAAAAAPg/AAAAAAAA+D8gGSAQav0ABAD98gH98AH9DFVVVVVVVdU/VVVVVVVV1T8gGiAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAWIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFiAQaisDAKILIAJEVVVVVVVV/T8gFyAQaisDAKJEAAAAAAAACEAgGCAQaisDAKKhRAAAAAAAAPg/IBkgEGorAwCioERVVVVVVVXVPyAaIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIBNBAWohEyATIA9IDQALCws=",
};
