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
 * dest = alpha · coefficient · D1 · src + beta · dest, along the contiguous axis.
 * Per interior point: 4 add, 5 mul.
 */
function fluxX(dest, coefficient, src, alpha, beta, nx, sy, sz, x0, x1, y0, y1, z0, z1) {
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (-1.411764705882353 * src[i]
                    + 1.7352941176470589 * src[(i + 1) | 0] - 0.23529411764705882 * src[(i + 2) | 0]
                    - 0.08823529411764706 * src[(i + 3) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (-0.5 * (src[(i - 1) | 0]
                    - src[(i + 1) | 0]));
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (0.09302325581395349 * (src[(i - 2) | 0] - src[(i + 2) | 0])
                        - 0.686046511627907 * (src[(i - 1) | 0] - src[(i + 1) | 0]));
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (0.030612244897959183 * src[(i - 3) | 0] - 0.6020408163265306 * src[(i - 1) | 0]
                        + 0.6530612244897959 * src[(i + 1) | 0] - 0.08163265306122448 * src[(i + 2) | 0]);
            }
            if (row + Math.max(x0, 4) < row + Math.min(x1, nx - 4)) {
                const end = row + Math.min(x1, nx - 4);
                let i = row + Math.max(x0, 4), u0 = src[(i - 2) | 0], u1 = src[(i - 1) | 0], u2 = src[i], u3 = src[(i + 1) | 0];
                for (; i < end; i++) {
                    const u4 = src[(i + 2) | 0];
                    dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (0.08333333333333333 * (u0 - u4)
                        - 0.6666666666666666 * (u1 - u3));
                    u0 = u1;
                    u1 = u2;
                    u2 = u3;
                    u3 = u4;
                }
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (-0.030612244897959183 * src[(i + 3) | 0] + 0.6020408163265306 * src[(i + 1) | 0]
                        - 0.6530612244897959 * src[(i - 1) | 0] + 0.08163265306122448 * src[(i - 2) | 0]);
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (-0.09302325581395349 * (src[(i + 2) | 0] - src[(i - 2) | 0])
                        + 0.686046511627907 * (src[(i + 1) | 0] - src[(i - 1) | 0]));
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (0.5 * (src[(i + 1) | 0]
                    - src[(i - 1) | 0]));
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (1.411764705882353 * src[i]
                    - 1.7352941176470589 * src[(i - 1) | 0] + 0.23529411764705882 * src[(i - 2) | 0]
                    + 0.08823529411764706 * src[(i - 3) | 0]);
            }
        }
    }
}
/**
 * dest = alpha · coefficient · D1 · src + beta · dest, along a strided axis.
 * Per interior point: 4 add, 5 mul.
 */
function fluxY(dest, coefficient, src, alpha, beta, ny, sy, sz, x0, x1, y0, y1, z0, z1) {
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (-1.411764705882353 * src[i]
                    + 1.7352941176470589 * src[(i + sy) | 0] - 0.23529411764705882 * src[(i + 2 * sy) | 0]
                    - 0.08823529411764706 * src[(i + 3 * sy) | 0]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (-0.5 * (src[(i - sy) | 0]
                    - src[(i + sy) | 0]));
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (0.09302325581395349 * (src[(i - 2 * sy) | 0] - src[(i + 2 * sy) | 0])
                        - 0.686046511627907 * (src[(i - sy) | 0] - src[(i + sy) | 0]));
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (0.030612244897959183 * src[(i - 3 * sy) | 0]
                        - 0.6020408163265306 * src[(i - sy) | 0] + 0.6530612244897959 * src[(i + sy) | 0]
                        - 0.08163265306122448 * src[(i + 2 * sy) | 0]);
            }
        }
        for (let y = Math.max(y0, 4); y < Math.min(y1, ny - 4); y++) {
            const row = z * sz + y * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (0.08333333333333333 * (src[(i - 2 * sy) | 0] - src[(i + 2 * sy) | 0])
                        - 0.6666666666666666 * (src[(i - sy) | 0] - src[(i + sy) | 0]));
            }
        }
        if (y0 <= ny - 4 && ny - 4 < y1) {
            const row = z * sz + (ny - 4) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (-0.030612244897959183 * src[(i + 3 * sy) | 0]
                        + 0.6020408163265306 * src[(i + sy) | 0] - 0.6530612244897959 * src[(i - sy) | 0]
                        + 0.08163265306122448 * src[(i - 2 * sy) | 0]);
            }
        }
        if (y0 <= ny - 3 && ny - 3 < y1) {
            const row = z * sz + (ny - 3) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (-0.09302325581395349 * (src[(i + 2 * sy) | 0] - src[(i - 2 * sy) | 0])
                        + 0.686046511627907 * (src[(i + sy) | 0] - src[(i - sy) | 0]));
            }
        }
        if (y0 <= ny - 2 && ny - 2 < y1) {
            const row = z * sz + (ny - 2) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (0.5 * (src[(i + sy) | 0]
                    - src[(i - sy) | 0]));
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (1.411764705882353 * src[i]
                    - 1.7352941176470589 * src[(i - sy) | 0] + 0.23529411764705882 * src[(i - 2 * sy) | 0]
                    + 0.08823529411764706 * src[(i - 3 * sy) | 0]);
            }
        }
    }
}
/**
 * dest = alpha · scale · (D(coefficient) · src + D1 · flux) + beta · dest + gamma · base, along the contiguous axis.
 * Per interior point: 23 add, 18 mul.
 */
function divergenceX(dest, base, coefficient, flux, scale, src, alpha, beta, crossed, gamma, scaled, nx, sy, sz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    beta = +beta;
    crossed = +crossed;
    gamma = +gamma;
    scaled = +scaled;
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
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (((2.5367838653929424 * coefficient[i] + 0.3017915100376676 * coefficient[(i + 1) | 0]
                    + 0.3813724532220549 * coefficient[(i + 2) | 0]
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
                        + 0.00510204081632653 * coefficient[(i + 3) | 0]) * (src[(i + 5) | 0] - src[i])) + (crossed === 0 ? 0
                    : 1.411764705882353 * flux[i] + 1.7352941176470589 * flux[(i + 1) | 0]
                        - 0.23529411764705882 * flux[(i + 2) | 0] - 0.08823529411764706 * flux[(i + 3) | 0]));
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (((0.73093772392678 * coefficient[(i - 1) | 0] + 0.08695687577356524 * coefficient[i]
                    + 0.10988697804703276 * coefficient[(i + 1) | 0]
                    + 0.07221842225262198 * coefficient[(i + 2) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (0.20693277310924368 * coefficient[(i - 1) | 0] + 0.30987394957983194 * coefficient[i]
                        + 0.22584033613445378 * coefficient[(i + 1) | 0]
                        + 0.25735294117647056 * coefficient[(i + 2) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (0.004942674744316331 * coefficient[(i - 1) | 0] - 0.13596019803270146 * coefficient[i]
                        + 0.24393361995961174 * coefficient[(i + 1) | 0]
                        - 0.11291609667122662 * coefficient[(i + 2) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (0.004706533776301218 * coefficient[(i - 1) | 0] + 0.016334440753045402 * coefficient[i]
                        - 0.03460686600221484 * coefficient[(i + 1) | 0]
                        + 0.013565891472868217 * coefficient[(i + 2) | 0]) * (src[(i + 3) | 0] - src[i])) + (crossed === 0 ? 0
                    : -0.5 * (flux[(i - 1) | 0] - flux[(i + 1) | 0])));
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (((-0.16428681106994292 * coefficient[(i - 2) | 0]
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
                        - 0.03966935611453884 * coefficient[(i + 1) | 0]) * (src[(i + 3) | 0] - src[i])) + (crossed === 0 ? 0
                    : 0.09302325581395349 * (flux[(i - 2) | 0] - flux[(i + 2) | 0]) - 0.686046511627907 * (flux[(i - 1) | 0]
                        - flux[(i + 1) | 0])));
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (((-0.03524216995768407 * coefficient[(i - 3) | 0]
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
                        - 0.12244897959183673 * coefficient[(i + 2) | 0]) * (src[(i + 2) | 0] - src[i])) + (crossed === 0 ? 0
                    : 0.030612244897959183 * flux[(i - 3) | 0] - 0.6020408163265306 * flux[(i - 1) | 0]
                        + 0.6530612244897959 * flux[(i + 1) | 0] - 0.08163265306122448 * flux[(i + 2) | 0]));
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (((0.001280689462939107 * coefficient[(i - 4) | 0]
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
                    + coefficient[(i + 2) | 0]) + 0.16666666666666666 * coefficient[(i + 1) | 0]) * (src[(i + 2) | 0] - src[i]))
                    + (crossed === 0 ? 0 : 0.08333333333333333 * (flux[(i - 2) | 0] - flux[(i + 2) | 0])
                        - 0.6666666666666666 * (flux[(i - 1) | 0] - flux[(i + 1) | 0])));
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (((-0.00025813896987366374 * coefficient[(i - 5) | 0]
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
                    + coefficient[(i + 2) | 0]) + 0.16666666666666666 * coefficient[(i + 1) | 0]) * (src[(i + 2) | 0] - src[i]))
                    + (crossed === 0 ? 0 : 0.08333333333333333 * (flux[(i - 2) | 0] - flux[(i + 2) | 0])
                        - 0.6666666666666666 * (flux[(i - 1) | 0] - flux[(i + 1) | 0])));
            }
            if (row + Math.max(x0, 6) < row + Math.min(x1, nx - 6)) {
                const end = row + Math.min(x1, nx - 6);
                let i = row + Math.max(x0, 6), u0 = coefficient[(i - 2) | 0], u1 = coefficient[(i - 1) | 0], u2 = coefficient[i], u3 = coefficient[(i + 1) | 0];
                for (; i < end; i++) {
                    const u4 = coefficient[(i + 2) | 0];
                    dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                        : alpha * scale[i]) * (((-0.125 * (u0 + u2) + 0.16666666666666666 * u1) * (src[(i - 2) | 0] - src[i])
                        + (0.16666666666666666 * (u0 + u3) + 0.5 * (u1 + u2)) * (src[(i - 1) | 0] - src[i])
                        + (0.16666666666666666 * (u1 + u4) + 0.5 * (u2 + u3)) * (src[(i + 1) | 0] - src[i]) + (-0.125 * (u2 + u4)
                        + 0.16666666666666666 * u3) * (src[(i + 2) | 0] - src[i])) + (crossed === 0 ? 0
                        : 0.08333333333333333 * (flux[(i - 2) | 0] - flux[(i + 2) | 0]) - 0.6666666666666666 * (flux[(i - 1) | 0]
                            - flux[(i + 1) | 0])));
                    u0 = u1;
                    u1 = u2;
                    u2 = u3;
                    u3 = u4;
                }
            }
            if (x0 <= nx - 6 && nx - 6 < x1) {
                const i = row + nx - 6;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (((-0.00025813896987366374 * coefficient[(i + 5) | 0]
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
                    + coefficient[(i - 2) | 0]) + 0.16666666666666666 * coefficient[(i - 1) | 0]) * (src[(i - 2) | 0] - src[i]))
                    + (crossed === 0 ? 0 : -0.08333333333333333 * (flux[(i + 2) | 0] - flux[(i - 2) | 0])
                        + 0.6666666666666666 * (flux[(i + 1) | 0] - flux[(i - 1) | 0])));
            }
            if (x0 <= nx - 5 && nx - 5 < x1) {
                const i = row + nx - 5;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (((0.001280689462939107 * coefficient[(i + 4) | 0]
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
                    + coefficient[(i - 2) | 0]) + 0.16666666666666666 * coefficient[(i - 1) | 0]) * (src[(i - 2) | 0] - src[i]))
                    + (crossed === 0 ? 0 : -0.08333333333333333 * (flux[(i + 2) | 0] - flux[(i - 2) | 0])
                        + 0.6666666666666666 * (flux[(i + 1) | 0] - flux[(i - 1) | 0])));
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (((-0.03524216995768407 * coefficient[(i + 3) | 0]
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
                        - 0.12244897959183673 * coefficient[(i - 2) | 0]) * (src[(i - 2) | 0] - src[i])) + (crossed === 0 ? 0
                    : -0.030612244897959183 * flux[(i + 3) | 0] + 0.6020408163265306 * flux[(i + 1) | 0]
                        - 0.6530612244897959 * flux[(i - 1) | 0] + 0.08163265306122448 * flux[(i - 2) | 0]));
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (((-0.16428681106994292 * coefficient[(i + 2) | 0]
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
                        - 0.03966935611453884 * coefficient[(i - 1) | 0]) * (src[(i - 3) | 0] - src[i])) + (crossed === 0 ? 0
                    : -0.09302325581395349 * (flux[(i + 2) | 0] - flux[(i - 2) | 0]) + 0.686046511627907 * (flux[(i + 1) | 0]
                        - flux[(i - 1) | 0])));
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (((0.73093772392678 * coefficient[(i + 1) | 0] + 0.08695687577356524 * coefficient[i]
                    + 0.10988697804703276 * coefficient[(i - 1) | 0]
                    + 0.07221842225262198 * coefficient[(i - 2) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (0.20693277310924368 * coefficient[(i + 1) | 0] + 0.30987394957983194 * coefficient[i]
                        + 0.22584033613445378 * coefficient[(i - 1) | 0]
                        + 0.25735294117647056 * coefficient[(i - 2) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (0.004942674744316331 * coefficient[(i + 1) | 0] - 0.13596019803270146 * coefficient[i]
                        + 0.24393361995961174 * coefficient[(i - 1) | 0]
                        - 0.11291609667122662 * coefficient[(i - 2) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (0.004706533776301218 * coefficient[(i + 1) | 0] + 0.016334440753045402 * coefficient[i]
                        - 0.03460686600221484 * coefficient[(i - 1) | 0]
                        + 0.013565891472868217 * coefficient[(i - 2) | 0]) * (src[(i - 3) | 0] - src[i])) + (crossed === 0 ? 0
                    : 0.5 * (flux[(i + 1) | 0] - flux[(i - 1) | 0])));
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (((2.5367838653929424 * coefficient[i] + 0.3017915100376676 * coefficient[(i - 1) | 0]
                    + 0.3813724532220549 * coefficient[(i - 2) | 0]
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
                        + 0.00510204081632653 * coefficient[(i - 3) | 0]) * (src[(i - 5) | 0] - src[i])) + (crossed === 0 ? 0
                    : -1.411764705882353 * flux[i] - 1.7352941176470589 * flux[(i - 1) | 0]
                        + 0.23529411764705882 * flux[(i - 2) | 0] + 0.08823529411764706 * flux[(i - 3) | 0]));
            }
        }
    }
}
/**
 * dest += alpha · scale · (D(coefficient) · src + D1 · flux), along a strided axis.
 * Per interior point: 22 add, 16 mul.
 */
function divergenceY(dest, coefficient, flux, scale, src, alpha, crossed, scaled, ny, sy, sz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    alpha = +alpha;
    crossed = +crossed;
    scaled = +scaled;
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
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * (((2.5367838653929424 * coefficient[i]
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
                    + (crossed === 0 ? 0 : 1.411764705882353 * flux[i] + 1.7352941176470589 * flux[(i + sy) | 0]
                        - 0.23529411764705882 * flux[(i + 2 * sy) | 0] - 0.08823529411764706 * flux[(i + 3 * sy) | 0]));
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (((0.73093772392678 * coefficient[(i - sy) | 0] + 0.08695687577356524 * coefficient[i]
                    + 0.10988697804703276 * coefficient[(i + sy) | 0]
                    + 0.07221842225262198 * coefficient[(i + 2 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (0.20693277310924368 * coefficient[(i - sy) | 0] + 0.30987394957983194 * coefficient[i]
                        + 0.22584033613445378 * coefficient[(i + sy) | 0]
                        + 0.25735294117647056 * coefficient[(i + 2 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (0.004942674744316331 * coefficient[(i - sy) | 0] - 0.13596019803270146 * coefficient[i]
                        + 0.24393361995961174 * coefficient[(i + sy) | 0]
                        - 0.11291609667122662 * coefficient[(i + 2 * sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (0.004706533776301218 * coefficient[(i - sy) | 0] + 0.016334440753045402 * coefficient[i]
                        - 0.03460686600221484 * coefficient[(i + sy) | 0]
                        + 0.013565891472868217 * coefficient[(i + 2 * sy) | 0]) * (src[(i + 3 * sy) | 0] - src[i]))
                    + (crossed === 0 ? 0 : -0.5 * (flux[(i - sy) | 0] - flux[(i + sy) | 0])));
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (((-0.16428681106994292 * coefficient[(i - 2 * sy) | 0]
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
                        - 0.03966935611453884 * coefficient[(i + sy) | 0]) * (src[(i + 3 * sy) | 0] - src[i])) + (crossed === 0 ? 0
                    : 0.09302325581395349 * (flux[(i - 2 * sy) | 0] - flux[(i + 2 * sy) | 0])
                        - 0.686046511627907 * (flux[(i - sy) | 0] - flux[(i + sy) | 0])));
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (((-0.03524216995768407 * coefficient[(i - 3 * sy) | 0]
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
                        - 0.12244897959183673 * coefficient[(i + 2 * sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i]))
                    + (crossed === 0 ? 0 : 0.030612244897959183 * flux[(i - 3 * sy) | 0]
                        - 0.6020408163265306 * flux[(i - sy) | 0] + 0.6530612244897959 * flux[(i + sy) | 0]
                        - 0.08163265306122448 * flux[(i + 2 * sy) | 0]));
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (((0.001280689462939107 * coefficient[(i - 4 * sy) | 0]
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
                        + 0.16666666666666666 * coefficient[(i + sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])) + (crossed === 0 ? 0
                    : 0.08333333333333333 * (flux[(i - 2 * sy) | 0] - flux[(i + 2 * sy) | 0])
                        - 0.6666666666666666 * (flux[(i - sy) | 0] - flux[(i + sy) | 0])));
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (((-0.00025813896987366374 * coefficient[(i - 5 * sy) | 0]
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
                    - src[i])) + (crossed === 0 ? 0 : 0.08333333333333333 * (flux[(i - 2 * sy) | 0] - flux[(i + 2 * sy) | 0])
                    - 0.6666666666666666 * (flux[(i - sy) | 0] - flux[(i + sy) | 0])));
            }
        }
        for (let y = Math.max(y0, 6); y < Math.min(y1, ny - 6); y++) {
            const row = z * sz + y * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * (((-0.125 * (coefficient[(i - 2 * sy) | 0]
                    + coefficient[i]) + 0.16666666666666666 * coefficient[(i - sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (0.16666666666666666 * (coefficient[(i - 2 * sy) | 0] + coefficient[(i + sy) | 0])
                        + 0.5 * (coefficient[(i - sy) | 0] + coefficient[i])) * (src[(i - sy) | 0] - src[i])
                    + (0.16666666666666666 * (coefficient[(i - sy) | 0] + coefficient[(i + 2 * sy) | 0]) + 0.5 * (coefficient[i]
                        + coefficient[(i + sy) | 0])) * (src[(i + sy) | 0] - src[i]) + (-0.125 * (coefficient[i]
                    + coefficient[(i + 2 * sy) | 0]) + 0.16666666666666666 * coefficient[(i + sy) | 0]) * (src[(i + 2 * sy) | 0]
                    - src[i])) + (crossed === 0 ? 0 : 0.08333333333333333 * (flux[(i - 2 * sy) | 0] - flux[(i + 2 * sy) | 0])
                    - 0.6666666666666666 * (flux[(i - sy) | 0] - flux[(i + sy) | 0])));
            }
        }
        if (y0 <= ny - 6 && ny - 6 < y1) {
            const row = z * sz + (ny - 6) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (((-0.00025813896987366374 * coefficient[(i + 5 * sy) | 0]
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
                    - src[i])) + (crossed === 0 ? 0 : -0.08333333333333333 * (flux[(i + 2 * sy) | 0] - flux[(i - 2 * sy) | 0])
                    + 0.6666666666666666 * (flux[(i + sy) | 0] - flux[(i - sy) | 0])));
            }
        }
        if (y0 <= ny - 5 && ny - 5 < y1) {
            const row = z * sz + (ny - 5) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (((0.001280689462939107 * coefficient[(i + 4 * sy) | 0]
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
                        + 0.16666666666666666 * coefficient[(i - sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])) + (crossed === 0 ? 0
                    : -0.08333333333333333 * (flux[(i + 2 * sy) | 0] - flux[(i - 2 * sy) | 0])
                        + 0.6666666666666666 * (flux[(i + sy) | 0] - flux[(i - sy) | 0])));
            }
        }
        if (y0 <= ny - 4 && ny - 4 < y1) {
            const row = z * sz + (ny - 4) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (((-0.03524216995768407 * coefficient[(i + 3 * sy) | 0]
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
                        - 0.12244897959183673 * coefficient[(i - 2 * sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i]))
                    + (crossed === 0 ? 0 : -0.030612244897959183 * flux[(i + 3 * sy) | 0]
                        + 0.6020408163265306 * flux[(i + sy) | 0] - 0.6530612244897959 * flux[(i - sy) | 0]
                        + 0.08163265306122448 * flux[(i - 2 * sy) | 0]));
            }
        }
        if (y0 <= ny - 3 && ny - 3 < y1) {
            const row = z * sz + (ny - 3) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (((-0.16428681106994292 * coefficient[(i + 2 * sy) | 0]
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
                        - 0.03966935611453884 * coefficient[(i - sy) | 0]) * (src[(i - 3 * sy) | 0] - src[i])) + (crossed === 0 ? 0
                    : -0.09302325581395349 * (flux[(i + 2 * sy) | 0] - flux[(i - 2 * sy) | 0])
                        + 0.686046511627907 * (flux[(i + sy) | 0] - flux[(i - sy) | 0])));
            }
        }
        if (y0 <= ny - 2 && ny - 2 < y1) {
            const row = z * sz + (ny - 2) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (((0.73093772392678 * coefficient[(i + sy) | 0] + 0.08695687577356524 * coefficient[i]
                    + 0.10988697804703276 * coefficient[(i - sy) | 0]
                    + 0.07221842225262198 * coefficient[(i - 2 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (0.20693277310924368 * coefficient[(i + sy) | 0] + 0.30987394957983194 * coefficient[i]
                        + 0.22584033613445378 * coefficient[(i - sy) | 0]
                        + 0.25735294117647056 * coefficient[(i - 2 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (0.004942674744316331 * coefficient[(i + sy) | 0] - 0.13596019803270146 * coefficient[i]
                        + 0.24393361995961174 * coefficient[(i - sy) | 0]
                        - 0.11291609667122662 * coefficient[(i - 2 * sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (0.004706533776301218 * coefficient[(i + sy) | 0] + 0.016334440753045402 * coefficient[i]
                        - 0.03460686600221484 * coefficient[(i - sy) | 0]
                        + 0.013565891472868217 * coefficient[(i - 2 * sy) | 0]) * (src[(i - 3 * sy) | 0] - src[i]))
                    + (crossed === 0 ? 0 : 0.5 * (flux[(i + sy) | 0] - flux[(i - sy) | 0])));
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * (((2.5367838653929424 * coefficient[i]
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
                    + (crossed === 0 ? 0 : -1.411764705882353 * flux[i] - 1.7352941176470589 * flux[(i - sy) | 0]
                        + 0.23529411764705882 * flux[(i - 2 * sy) | 0] + 0.08823529411764706 * flux[(i - 3 * sy) | 0]));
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
        fluxX: { parameters: ["dest", "coefficient", "src", "alpha", "beta", "nx", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: fluxX },
        fluxY: { parameters: ["dest", "coefficient", "src", "alpha", "beta", "ny", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: fluxY },
        divergenceX: { parameters: ["dest", "base", "coefficient", "flux", "scale", "src", "alpha", "beta", "crossed", "gamma", "scaled", "nx", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: divergenceX },
        divergenceY: { parameters: ["dest", "coefficient", "flux", "scale", "src", "alpha", "crossed", "scaled", "ny", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: divergenceY },
        normX: { parameters: ["dest", "src", "alpha", "beta", "nx", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: normX },
        normY: { parameters: ["dest", "src", "alpha", "beta", "ny", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: normY },
        inverseNormX: { parameters: ["dest", "src", "alpha", "beta", "nx", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: inverseNormX },
        inverseNormY: { parameters: ["dest", "src", "alpha", "beta", "ny", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: inverseNormY },
        leftDerivativeX: { parameters: ["dest", "src", "alpha", "beta", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: leftDerivativeX },
        leftDerivativeY: { parameters: ["dest", "src", "alpha", "beta", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: leftDerivativeY },
        rightDerivativeX: { parameters: ["dest", "src", "alpha", "beta", "ns", "nx", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: rightDerivativeX },
        rightDerivativeY: { parameters: ["dest", "src", "alpha", "beta", "ns", "ny", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: rightDerivativeY },
    },
    wasm: "AGFzbQEAAAABgwEHYA9/f398fHx/f39/f39/f38AYA1/f3x8f39/f39/f39/AGAOf39/fHx/f39/f39/f38AYBR/f39/f398fHx8fH9/f39/f39/fwBgEX9/f39/fHx8f39/f39/f39/AGAOf398fH9/f39/f39/f38AYBB/f3x8f39/f39/f39/f39/AAIWAQdieXBhcnRzBm1lbW9yeQIDAICABAMREAAAAQECAgMEAQEBAQUBBgYHyQEQBmFwcGx5WAAABmFwcGx5WQABBmZpcnN0WAACBmZpcnN0WQADBWZsdXhYAAQFZmx1eFkABQtkaXZlcmdlbmNlWAAGC2RpdmVyZ2VuY2VZAAcFbm9ybVgACAVub3JtWQAJDGludmVyc2VOb3JtWAAKDGludmVyc2VOb3JtWQALD2xlZnREZXJpdmF0aXZlWAAMD2xlZnREZXJpdmF0aXZlWQANEHJpZ2h0RGVyaXZhdGl2ZVgADhByaWdodERlcml2YXRpdmVZAA8K9JgFEJc4FQJ/AXsGfwF8AXsBfAF7AXwBewF8AXsBfAF7AXwBewF8AXsBfAF7AXwEeyAD/RQhKiAE/RQhKyAF/RQhLCANIRIgEiAOSARAA0AgCyETIBMgDEgEQANAIBIgCGwgEyAHbGohFEEAIApIQQAgCUhLBEAgAiAUQQhsaiEVIAEgFEEIbGohFiAAIBRBCGxqIRcgFisDACEYIBYrAwghGiAWKwMQIRwgFisDGCEeIBUrAwAhICAVKwMIISIgFSsDECEkIBUrAxghJiAXIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFysDAKILIANEsxDXVlVLBEAgGKJEjJ90Vo1Q0z8gGqKgROnGiwFoaNg/IByioEQRMmUPfgrQPyAeoqAgIiAgoaJEb81jzVqY2j8gGKKaRCQM9XZ+geI/IBqioEQCLfsT8f3KPyAcoqFEzoYvS3H1xz8gHqKhICQgIKGioESJxKXYKwG6PyAYoppEB2Qnk2FstD8gGqKgRLVCScp7cLo/IByioUQolLgAN/awPyAeoqAgJiAgoaKgRLGZJMZvn20/IBiiRA46GBm/s4k/IBqioER+AYVYd8efPyAcoqBE3djqbqIqqD8gHqKhIBUrAyAgIKGioEQdT1pRJeJHPyAYoppEaIg7rOu4ZD8gGqKhRIfcl5uYNF4/IByioUQ5BS+n4OV0PyAeoqAgFSsDKCAgoaKgIAVEAAAAAAAAAABhBHwgGES1tLS0tLQUQCAgokTx8PDw8PAgQCAioqFE8fDw8PDwEEAgJKKgRB4eHh4eHu4/ICaioaIFRAAAAAAAAAAAC6CioDkDAAtBASAKSEEBIAlISwRAIAIgFEEBakEBa0EIbGohFSABIBRBAWpBAWtBCGxqIRYgACAUQQFqQQhsaiEXIBYrAwAhGCAWKwMIIRogFisDECEcIBYrAxghHiAVKwMIISAgFyAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBcrAwCiCyADRMqzdYLXY+c/IBiiRK8bnEnOQrY/IBqioETq4PeQjSG8PyAcoqBEGGW+Eeh8sj8gHqKgIBUrAwAgIKGiROrFfOrFfMo/IBiiRIz51Iv51NM/IBqioEQNVugMVujMPyAcoqBEeHh4eHh40D8gHqKgIBUrAxAgIKGioESXDBsmxT50PyAYokRp1w3OJGfBPyAaoqFE3YoPhDc5zz8gHKKgRLIXZb4R6Lw/IB6ioSAVKwMYICChoqBE0gRZiihHcz8gGKJELsRUw/m5kD8gGqKgRG6kZLv9t6E/IByioUTyhrwhb8iLPyAeoqAgFSsDICAgoaKgoqA5AwALQQIgCkhBAiAJSEsEQCACIBRBAmpBAmtBCGxqIRUgASAUQQJqQQJrQQhsaiEWIAAgFEECakEIbGohFyAWKwMAIRggFisDCCEaIBYrAxAhHCAWKwMYIR4gFSsDECEgIBYrAyAhIiAXIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFysDAKILIANEENJaqFkHxT8gGKKaRM7F4tnZQ80/IBqioEQrWWfCrFe1PyAcoqFERJQl4rLxsj8gHqKhIBUrAwAgIKGiROX4Jf3sK9I/IBiiRDduiekUNts/IBqioESM+dSL+dTTPyAcoqBETKX4zmOZ1j8gHqKgIBUrAwggIKGioESuh4jj7NW8PyAYokQuNQ1YoNfaPyAaoqBEbCKQayKQ0z8gHKKgRHUJP6TxStY/IB6ioET0BX1BX9DHPyAioqAgFSsDGCAgoaKgRKHAXlFwzaQ/IBiimkRfYz/smQzCPyAaoqFEJnudGx1Puj8gHKKhREuJYi/OLdU/IB6ioER3xB1xR9zBPyAioqEgFSsDICAgoaKgRDvhqWJVNnc/IBiiROT7qSTZI5Q/IBqioETpq6neTVuNPyAcoqBEFKVUtopPpD8gHqKhIBUrAyggIKGioKKgOQMAC0EDIApIQQMgCUhLBEAgASAUQQNqQQNrQQhsaiEVIAIgFEEDakEDa0EIbGohFiAAIBRBA2pBCGxqIRcgFSsDACEYIBUrAwghGiAVKwMQIRwgFSsDGCEeIBYrAxghICAVKwMgISIgFSsDKCEkIBcgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAXKwMAogsgA0Q1ENH+QguiPyAYoppEODcsbrZXnD8gGqKgRF7q7rB/WKI/IByioUS1uCRK7omXPyAeoqAgFisDACAgoaJEQ/rMcXpgeD8gGKJEb5AlVlv0xD8gGqKhRAOAUig+zNI/IByioERp1w3OJGfBPyAeoqEgFisDCCAgoaKgRFoJfSAETrk/IBiiRA+sx+Qzjtc/IBqioETXz2685CrRPyAcoqBEbCKQayKQ0z8gHqKgRDkFL6fg5cQ/ICKioCAWKwMQICChoqBEl16VMerurj8gGKJEbWwUutLWyj8gGqKgREFjS3auuso/IByioEST7fbfRkrGPyAeoqBE1ofG+tBY3z8gIqKgRDkFL6fg5cQ/ICSioCAWKwMgICChoqBED/RvpkdgiT8gGKKaRO9A/2Z6BKY/IBqioUQoragS8QugPyAcoqFEkiRJkiRJoj8gHqKhRDkFL6fg5cQ/ICKioETWh8b60Fi/PyAkoqEgFisDKCAgoaKgoqA5AwALQQQgCkhBBCAJSEsEQCABIBRBBGpBBGtBCGxqIRUgAiAUQQRqQQRrQQhsaiEWIAAgFEEEakEIbGohFyAVKwMAIRggFSsDCCEaIBUrAxAhHCAVKwMYIR4gFisDICEgIBUrAyAhIiAVKwMoISQgFSsDMCEmIBcgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAXKwMAogsgA0SIlwTXmftUPyAYokQfKXFcpzRyPyAaoqBEDuEINJ+Chj8gHKKgREgEkQ4zHpE/IB6ioSAWKwMAICChokTtFbjUIbJ3PyAYokQkMRgAQ4+UPyAaoqBEcl9WNn3HpT8gHKKhREWIZvcuE5E/IB6ioCAWKwMIICChoqBEOzc6nrSioj8gGKKaRK9zo+NJK8A/IBqioURSvmcTipG3PyAcoqFE/podtQj50j8gHqKgRAAAAAAAAMA/ICKioSAWKwMQICChoqBE5SXzZ+STrz8gGKJEWdn0Hfdlyz8gGqKgRFL1bMM8Scs/IByioEQwvfZZKMHGPyAeoqBEAAAAAAAA4D8gIqKgRFVVVVVVVcU/ICSioCAWKwMYICChoqBEY0qRWOxChz8gGKJEMKYUicUupD8gGqKgRMmSivc5a50/IByioESUiSvdG1C2PyAeoqBEAAAAAAAA4D8gIiAkoKKgRFVVVVVVVcU/ICaioCAWKwMoICChoqBEAAAAAAAAwD8gIiAmoKKaRFVVVVVVVcU/ICSioCAWKwMwICChoqCioDkDAAtBBSAKSEEFIAlISwRAIAEgFEEFakEFa0EIbGohFSACIBRBBWpBBWtBCGxqIRYgACAUQQVqQQhsaiEXIBUrAwAhGCAVKwMIIRogFSsDECEcIBUrAxghHiAWKwMoISAgFSsDICEiIBUrAyghJCAVKwMwISYgFSsDOCEoIBcgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAXKwMAogsgA0RfTfVu2uowPyAYoppE6aup3k1bTT8gGqKhRDU8Nm5BZUU/IByioURnRy1C/ppdPyAeoqAgFisDACAgoaJExdliKFfLdD8gGKJEp/GC28cKkj8gGqKgRAGqIsJ1TIo/IByioESMflZD7DGiPyAeoqEgFisDECAgoaKgRHqe53me54k/IBiimkSe53me53mmPyAaoqFEGIZhGIZhoD8gHKKhRKuqqqqqqqI/IB6ioURVVVVVVVXFPyAioqBEAAAAAAAAwD8gJKKhIBYrAxggIKGioERjSpFY7EKHPyAYokQwphSJxS6kPyAaoqBEyZKK9zlrnT8gHKKgRJSJK90bULY/IB6ioEQAAAAAAADgPyAiICSgoqBEVVVVVVVVxT8gJqKgIBYrAyAgIKGioERVVVVVVVXFPyAiICigokQAAAAAAADgPyAkICagoqAgFisDMCAgoaKgRAAAAAAAAMA/ICQgKKCimkRVVVVVVVXFPyAmoqAgFisDOCAgoaKgoqA5AwALIAEgFEEGIAkgCUEGSBtqQQJrQQhsaiEVIAIgFEEGIAkgCUEGSBtqQQJrQQhsaiEWIAAgFEEGIAkgCUEGSBtqQQhsaiEXQQAhD0EAIBQgCiAGQQZrIAogBkEGa0gbaiAUQQYgCSAJQQZIG2prQQFtIBQgCiAGQQZrIAogBkEGa0gbaiAUQQYgCSAJQQZIG2prQQFtQQBIG0EIbCEQIBAgD2tBEE8EQANAIBUgD2r9AAQAIRkgFSAPav0ABAghGyAVIA9q/QAEECEdIBYgD2r9AAQQIR8gFSAPav0ABBghISAVIA9q/QAEICEjIBcgD2ogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgKyAXIA9q/QAEAP3yAQsgKv0MAAAAAAAAwD8AAAAAAADAPyAZIB398AH98gH97QH9DFVVVVVVVcU/VVVVVVVVxT8gG/3yAf3wASAWIA9q/QAEACAf/fEB/fIB/QxVVVVVVVXFP1VVVVVVVcU/IBkgIf3wAf3yAf0MAAAAAAAA4D8AAAAAAADgPyAbIB398AH98gH98AEgFiAPav0ABAggH/3xAf3yAf3wAf0MVVVVVVVVxT9VVVVVVVXFPyAbICP98AH98gH9DAAAAAAAAOA/AAAAAAAA4D8gHSAh/fAB/fIB/fABIBYgD2r9AAQYIB/98QH98gH98AH9DAAAAAAAAMA/AAAAAAAAwD8gHSAj/fAB/fIB/e0B/QxVVVVVVVXFP1VVVVVVVcU/ICH98gH98AEgFiAPav0ABCAgH/3xAf3yAf3wAf3yAf3wAf0LBAAgD0EQaiEPIBAgD2tBEE8NAAsLIBAgD2tBCE8EQANAIBUgD2orAwAhGCAVIA9qKwMIIRogFSAPaisDECEcIBYgD2orAxAhHiAVIA9qKwMYISAgFSAPaisDICEiIBcgD2ogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAXIA9qKwMAogsgA0QAAAAAAADAPyAYIBygoppEVVVVVVVVxT8gGqKgIBYgD2orAwAgHqGiRFVVVVVVVcU/IBggIKCiRAAAAAAAAOA/IBogHKCioCAWIA9qKwMIIB6hoqBEVVVVVVVVxT8gGiAioKJEAAAAAAAA4D8gHCAgoKKgIBYgD2orAxggHqGioEQAAAAAAADAPyAcICKgoppEVVVVVVVVxT8gIKKgIBYgD2orAyAgHqGioKKgOQMAIA9BCGohDyAQIA9rQQhPDQALCyAGQQZrIApIIAZBBmsgCUhLBEAgASAUIAZBBmtqQQJrQQhsaiEVIAIgFCAGQQZrakECa0EIbGohFiAAIBQgBkEGa2pBCGxqIRcgFSsDOCEYIBUrAzAhGiAVKwMoIRwgFSsDICEeIBYrAxAhICAVKwMYISIgFSsDECEkIBUrAwghJiAVKwMAISggFyAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBcrAwCiCyADRF9N9W7a6jA/IBiimkTpq6neTVtNPyAaoqFENTw2bkFlRT8gHKKhRGdHLUL+ml0/IB6ioCAWKwM4ICChokTF2WIoV8t0PyAYokSn8YLbxwqSPyAaoqBEAaoiwnVMij8gHKKgRIx+VkPsMaI/IB6ioSAWKwMoICChoqBEep7neZ7niT8gGKKaRJ7neZ7neaY/IBqioUQYhmEYhmGgPyAcoqFEq6qqqqqqoj8gHqKhRFVVVVVVVcU/ICKioEQAAAAAAADAPyAkoqEgFisDICAgoaKgRGNKkVjsQoc/IBiiRDCmFInFLqQ/IBqioETJkor3OWudPyAcoqBElIkr3RtQtj8gHqKgRAAAAAAAAOA/ICIgJKCioERVVVVVVVXFPyAmoqAgFisDGCAgoaKgRFVVVVVVVcU/ICIgKKCiRAAAAAAAAOA/ICQgJqCioCAWKwMIICChoqBEAAAAAAAAwD8gJCAooKKaRFVVVVVVVcU/ICaioCAWKwMAICChoqCioDkDAAsgBkEFayAKSCAGQQVrIAlISwRAIAEgFCAGQQVrakECa0EIbGohFSACIBQgBkEFa2pBAmtBCGxqIRYgACAUIAZBBWtqQQhsaiEXIBUrAzAhGCAVKwMoIRogFSsDICEcIBUrAxghHiAWKwMQISAgFSsDECEiIBUrAwghJCAVKwMAISYgFyAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBcrAwCiCyADRIiXBNeZ+1Q/IBiiRB8pcVynNHI/IBqioEQO4Qg0n4KGPyAcoqBESASRDjMekT8gHqKhIBYrAzAgIKGiRO0VuNQhsnc/IBiiRCQxGABDj5Q/IBqioERyX1Y2fcelPyAcoqFERYhm9y4TkT8gHqKgIBYrAyggIKGioEQ7NzqetKKiPyAYoppEr3Oj40krwD8gGqKhRFK+ZxOKkbc/IByioUT+mh21CPnSPyAeoqBEAAAAAAAAwD8gIqKhIBYrAyAgIKGioETlJfNn5JOvPyAYokRZ2fQd92XLPyAaoqBEUvVswzxJyz8gHKKgRDC99lkowcY/IB6ioEQAAAAAAADgPyAioqBEVVVVVVVVxT8gJKKgIBYrAxggIKGioERjSpFY7EKHPyAYokQwphSJxS6kPyAaoqBEyZKK9zlrnT8gHKKgRJSJK90bULY/IB6ioEQAAAAAAADgPyAiICSgoqBEVVVVVVVVxT8gJqKgIBYrAwggIKGioEQAAAAAAADAPyAiICagoppEVVVVVVVVxT8gJKKgIBYrAwAgIKGioKKgOQMACyAGQQRrIApIIAZBBGsgCUhLBEAgASAUIAZBBGtqQQJrQQhsaiEVIAIgFCAGQQRrakECa0EIbGohFiAAIBQgBkEEa2pBCGxqIRcgFSsDKCEYIBUrAyAhGiAVKwMYIRwgFSsDECEeIBYrAxAhICAVKwMIISIgFSsDACEkIBcgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAXKwMAogsgA0Q1ENH+QguiPyAYoppEODcsbrZXnD8gGqKgRF7q7rB/WKI/IByioUS1uCRK7omXPyAeoqAgFisDKCAgoaJEQ/rMcXpgeD8gGKJEb5AlVlv0xD8gGqKhRAOAUig+zNI/IByioERp1w3OJGfBPyAeoqEgFisDICAgoaKgRFoJfSAETrk/IBiiRA+sx+Qzjtc/IBqioETXz2685CrRPyAcoqBEbCKQayKQ0z8gHqKgRDkFL6fg5cQ/ICKioCAWKwMYICChoqBEl16VMerurj8gGKJEbWwUutLWyj8gGqKgREFjS3auuso/IByioEST7fbfRkrGPyAeoqBE1ofG+tBY3z8gIqKgRDkFL6fg5cQ/ICSioCAWKwMIICChoqBED/RvpkdgiT8gGKKaRO9A/2Z6BKY/IBqioUQoragS8QugPyAcoqFEkiRJkiRJoj8gHqKhRDkFL6fg5cQ/ICKioETWh8b60Fi/PyAkoqEgFisDACAgoaKgoqA5AwALIAZBA2sgCkggBkEDayAJSEsEQCABIBQgBkEDa2pBAmtBCGxqIRUgAiAUIAZBA2tqQQNrQQhsaiEWIAAgFCAGQQNrakEIbGohFyAVKwMgIRggFSsDGCEaIBUrAxAhHCAVKwMIIR4gFisDGCEgIBUrAwAhIiAXIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFysDAKILIANEENJaqFkHxT8gGKKaRM7F4tnZQ80/IBqioEQrWWfCrFe1PyAcoqFERJQl4rLxsj8gHqKhIBYrAyggIKGiROX4Jf3sK9I/IBiiRDduiekUNts/IBqioESM+dSL+dTTPyAcoqBETKX4zmOZ1j8gHqKgIBYrAyAgIKGioESuh4jj7NW8PyAYokQuNQ1YoNfaPyAaoqBEbCKQayKQ0z8gHKKgRHUJP6TxStY/IB6ioET0BX1BX9DHPyAioqAgFisDECAgoaKgRKHAXlFwzaQ/IBiimkRfYz/smQzCPyAaoqFEJnudGx1Puj8gHKKhREuJYi/OLdU/IB6ioER3xB1xR9zBPyAioqEgFisDCCAgoaKgRDvhqWJVNnc/IBiiROT7qSTZI5Q/IBqioETpq6neTVuNPyAcoqBEFKVUtopPpD8gHqKhIBYrAwAgIKGioKKgOQMACyAGQQJrIApIIAZBAmsgCUhLBEAgASAUIAZBAmtqQQJrQQhsaiEVIAIgFCAGQQJrakEDa0EIbGohFiAAIBQgBkECa2pBCGxqIRcgFSsDGCEYIBUrAxAhGiAVKwMIIRwgFSsDACEeIBYrAxghICAXIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFysDAKILIANEyrN1gtdj5z8gGKJErxucSc5Ctj8gGqKgROrg95CNIbw/IByioEQYZb4R6HyyPyAeoqAgFisDICAgoaJE6sV86sV8yj8gGKJEjPnUi/nU0z8gGqKgRA1W6AxW6Mw/IByioER4eHh4eHjQPyAeoqAgFisDECAgoaKgRJcMGybFPnQ/IBiiRGnXDc4kZ8E/IBqioUTdig+ENznPPyAcoqBEshdlvhHovD8gHqKhIBYrAwggIKGioETSBFmKKEdzPyAYokQuxFTD+bmQPyAaoqBEbqRku/23oT8gHKKhRPKGvCFvyIs/IB6ioCAWKwMAICChoqCioDkDAAsgBkEBayAKSCAGQQFrIAlISwRAIAAgFCAGQQFrakEIbGohFSABIBQgBkEBa2pBA2tBCGxqIRYgAiAUIAZBAWtqQQVrQQhsaiEXIBYrAxghGCAWKwMQIRogFisDCCEcIBYrAwAhHiAXKwMoISAgFysDICEiIBcrAxghJCAXKwMQISYgFSAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBUrAwCiCyADRLMQ11ZVSwRAIBiiRIyfdFaNUNM/IBqioETpxosBaGjYPyAcoqBEETJlD34K0D8gHqKgICIgIKGiRG/NY81amNo/IBiimkQkDPV2foHiPyAaoqBEAi37E/H9yj8gHKKhRM6GL0tx9cc/IB6ioSAkICChoqBEicSl2CsBuj8gGKKaRAdkJ5NhbLQ/IBqioES1QknKe3C6PyAcoqFEKJS4ADf2sD8gHqKgICYgIKGioESxmSTGb59tPyAYokQOOhgZv7OJPyAaoqBEfgGFWHfHnz8gHKKgRN3Y6m6iKqg/IB6ioSAXKwMIICChoqBEHU9aUSXiRz8gGKKaRGiIO6zruGQ/IBqioUSH3JebmDRePyAcoqFEOQUvp+DldD8gHqKgIBcrAwAgIKGioCAFRAAAAAAAAAAAYQR8IBhEtbS0tLS0FEAgIKJE8fDw8PDwIEAgIqKhRPHw8PDw8BBAICSioEQeHh4eHh7uPyAmoqGiBUQAAAAAAAAAAAugoqA5AwALIBNBAWohEyATIAxIDQALCyASQQFqIRIgEiAOSA0ACwsL/6YBFQJ/AXsTfwF8AXsBfAF7AXwBewF8AXsBfAF7AXwBewF8AXsBfAF7AXwEeyAD/RQhNyAE/RQhOCAF/RQhOSANIRIgEiAOSARAA0BBACAMSEEAIAtISwRAIBIgCGwhEyAAIBMgCWpBCGxqIRUgASATIAlqQQhsaiEWIAEgEyAJaiAHakEIbGohFyABIBMgCWpBAiAHbGpBCGxqIRggASATIAlqQQMgB2xqQQhsaiEZIAIgEyAJaiAHakEIbGohGiACIBMgCWpBCGxqIRsgAiATIAlqQQIgB2xqQQhsaiEcIAIgEyAJakEDIAdsakEIbGohHSACIBMgCWpBBCAHbGpBCGxqIR4gAiATIAlqQQUgB2xqQQhsaiEfQQAhD0EAIBMgCmogEyAJamtBAW0gEyAKaiATIAlqa0EBbUEASBtBCGwhECAQIA9rQRBPBEADQCAWIA9q/QAEACEmIBcgD2r9AAQAISggGCAPav0ABAAhKiAZIA9q/QAEACEsIBsgD2r9AAQAIS4gGiAPav0ABAAhMCAcIA9q/QAEACEyIB0gD2r9AAQAITQgFSAPaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSA4IBUgD2r9AAQA/fIBCyA3/QyzENdWVUsEQLMQ11ZVSwRAICb98gH9DIyfdFaNUNM/jJ90Vo1Q0z8gKP3yAf3wAf0M6caLAWho2D/pxosBaGjYPyAq/fIB/fAB/QwRMmUPfgrQPxEyZQ9+CtA/ICz98gH98AEgMCAu/fEB/fIB/QxvzWPNWpjaP2/NY81amNo/ICb98gH97QH9DCQM9XZ+geI/JAz1dn6B4j8gKP3yAf3wAf0MAi37E/H9yj8CLfsT8f3KPyAq/fIB/fEB/QzOhi9LcfXHP86GL0tx9cc/ICz98gH98QEgMiAu/fEB/fIB/fAB/QyJxKXYKwG6P4nEpdgrAbo/ICb98gH97QH9DAdkJ5NhbLQ/B2Qnk2FstD8gKP3yAf3wAf0MtUJJyntwuj+1QknKe3C6PyAq/fIB/fEB/QwolLgAN/awPyiUuAA39rA/ICz98gH98AEgNCAu/fEB/fIB/fAB/QyxmSTGb59tP7GZJMZvn20/ICb98gH9DA46GBm/s4k/DjoYGb+ziT8gKP3yAf3wAf0MfgGFWHfHnz9+AYVYd8efPyAq/fIB/fAB/Qzd2OpuoiqoP93Y6m6iKqg/ICz98gH98QEgHiAPav0ABAAgLv3xAf3yAf3wAf0MHU9aUSXiRz8dT1pRJeJHPyAm/fIB/e0B/QxoiDus67hkP2iIO6zruGQ/ICj98gH98QH9DIfcl5uYNF4/h9yXm5g0Xj8gKv3yAf3xAf0MOQUvp+DldD85BS+n4OV0PyAs/fIB/fABIB8gD2r9AAQAIC798QH98gH98AEgBUQAAAAAAAAAAGEEeyAm/Qy1tLS0tLQUQLW0tLS0tBRAIC798gH9DPHw8PDw8CBA8fDw8PDwIEAgMP3yAf3xAf0M8fDw8PDwEEDx8PDw8PAQQCAy/fIB/fAB/QweHh4eHh7uPx4eHh4eHu4/IDT98gH98QH98gEF/QwAAAAAAAAAAAAAAAAAAAAAC/3wAf3yAf3wAf0LBAAgD0EQaiEPIBAgD2tBEE8NAAsLIBAgD2tBCE8EQANAIBYgD2orAwAhJSAXIA9qKwMAIScgGCAPaisDACEpIBkgD2orAwAhKyAbIA9qKwMAIS0gGiAPaisDACEvIBwgD2orAwAhMSAdIA9qKwMAITMgFSAPaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBUgD2orAwCiCyADRLMQ11ZVSwRAICWiRIyfdFaNUNM/ICeioETpxosBaGjYPyApoqBEETJlD34K0D8gK6KgIC8gLaGiRG/NY81amNo/ICWimkQkDPV2foHiPyAnoqBEAi37E/H9yj8gKaKhRM6GL0tx9cc/ICuioSAxIC2hoqBEicSl2CsBuj8gJaKaRAdkJ5NhbLQ/ICeioES1QknKe3C6PyApoqFEKJS4ADf2sD8gK6KgIDMgLaGioESxmSTGb59tPyAlokQOOhgZv7OJPyAnoqBEfgGFWHfHnz8gKaKgRN3Y6m6iKqg/ICuioSAeIA9qKwMAIC2hoqBEHU9aUSXiRz8gJaKaRGiIO6zruGQ/ICeioUSH3JebmDRePyApoqFEOQUvp+DldD8gK6KgIB8gD2orAwAgLaGioCAFRAAAAAAAAAAAYQR8ICVEtbS0tLS0FEAgLaJE8fDw8PDwIEAgL6KhRPHw8PDw8BBAIDGioEQeHh4eHh7uPyAzoqGiBUQAAAAAAAAAAAugoqA5AwAgD0EIaiEPIBAgD2tBCE8NAAsLC0EBIAxIQQEgC0hLBEAgEiAIbCAHaiETIAAgEyAJakEIbGohFSABIBMgCWpBfyAHbGpBCGxqIRYgASATIAlqQQhsaiEXIAEgEyAJaiAHakEIbGohGCABIBMgCWpBAiAHbGpBCGxqIRkgAiATIAlqQX8gB2xqQQhsaiEaIAIgEyAJakEIbGohGyACIBMgCWogB2pBCGxqIRwgAiATIAlqQQIgB2xqQQhsaiEdIAIgEyAJakEDIAdsakEIbGohHkEAIQ9BACATIApqIBMgCWprQQFtIBMgCmogEyAJamtBAW1BAEgbQQhsIRAgECAPa0EQTwRAA0AgFiAPav0ABAAhJiAXIA9q/QAEACEoIBggD2r9AAQAISogGSAPav0ABAAhLCAbIA9q/QAEACEuIBUgD2ogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgOCAVIA9q/QAEAP3yAQsgN/0MyrN1gtdj5z/Ks3WC12PnPyAm/fIB/QyvG5xJzkK2P68bnEnOQrY/ICj98gH98AH9DOrg95CNIbw/6uD3kI0hvD8gKv3yAf3wAf0MGGW+Eeh8sj8YZb4R6HyyPyAs/fIB/fABIBogD2r9AAQAIC798QH98gH9DOrFfOrFfMo/6sV86sV8yj8gJv3yAf0MjPnUi/nU0z+M+dSL+dTTPyAo/fIB/fAB/QwNVugMVujMPw1W6AxW6Mw/ICr98gH98AH9DHh4eHh4eNA/eHh4eHh40D8gLP3yAf3wASAcIA9q/QAEACAu/fEB/fIB/fAB/QyXDBsmxT50P5cMGybFPnQ/ICb98gH9DGnXDc4kZ8E/adcNziRnwT8gKP3yAf3xAf0M3YoPhDc5zz/dig+ENznPPyAq/fIB/fAB/QyyF2W+Eei8P7IXZb4R6Lw/ICz98gH98QEgHSAPav0ABAAgLv3xAf3yAf3wAf0M0gRZiihHcz/SBFmKKEdzPyAm/fIB/QwuxFTD+bmQPy7EVMP5uZA/ICj98gH98AH9DG6kZLv9t6E/bqRku/23oT8gKv3yAf3xAf0M8oa8IW/Iiz/yhrwhb8iLPyAs/fIB/fABIB4gD2r9AAQAIC798QH98gH98AH98gH98AH9CwQAIA9BEGohDyAQIA9rQRBPDQALCyAQIA9rQQhPBEADQCAWIA9qKwMAISUgFyAPaisDACEnIBggD2orAwAhKSAZIA9qKwMAISsgGyAPaisDACEtIBUgD2ogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAVIA9qKwMAogsgA0TKs3WC12PnPyAlokSvG5xJzkK2PyAnoqBE6uD3kI0hvD8gKaKgRBhlvhHofLI/ICuioCAaIA9qKwMAIC2hokTqxXzqxXzKPyAlokSM+dSL+dTTPyAnoqBEDVboDFbozD8gKaKgRHh4eHh4eNA/ICuioCAcIA9qKwMAIC2hoqBElwwbJsU+dD8gJaJEadcNziRnwT8gJ6KhRN2KD4Q3Oc8/ICmioESyF2W+Eei8PyAroqEgHSAPaisDACAtoaKgRNIEWYooR3M/ICWiRC7EVMP5uZA/ICeioERupGS7/behPyApoqFE8oa8IW/Iiz8gK6KgIB4gD2orAwAgLaGioKKgOQMAIA9BCGohDyAQIA9rQQhPDQALCwtBAiAMSEECIAtISwRAIBIgCGxBAiAHbGohEyAAIBMgCWpBCGxqIRUgASATIAlqQX4gB2xqQQhsaiEWIAEgEyAJakF/IAdsakEIbGohFyABIBMgCWpBCGxqIRggASATIAlqIAdqQQhsaiEZIAIgEyAJakF+IAdsakEIbGohGiACIBMgCWpBCGxqIRsgAiATIAlqQX8gB2xqQQhsaiEcIAEgEyAJakECIAdsakEIbGohHSACIBMgCWogB2pBCGxqIR4gAiATIAlqQQIgB2xqQQhsaiEfIAIgEyAJakEDIAdsakEIbGohIEEAIQ9BACATIApqIBMgCWprQQFtIBMgCmogEyAJamtBAW1BAEgbQQhsIRAgECAPa0EQTwRAA0AgFiAPav0ABAAhJiAXIA9q/QAEACEoIBggD2r9AAQAISogGSAPav0ABAAhLCAbIA9q/QAEACEuIB0gD2r9AAQAITAgFSAPaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSA4IBUgD2r9AAQA/fIBCyA3/QwQ0lqoWQfFPxDSWqhZB8U/ICb98gH97QH9DM7F4tnZQ80/zsXi2dlDzT8gKP3yAf3wAf0MK1lnwqxXtT8rWWfCrFe1PyAq/fIB/fEB/QxElCXisvGyP0SUJeKy8bI/ICz98gH98QEgGiAPav0ABAAgLv3xAf3yAf0M5fgl/ewr0j/l+CX97CvSPyAm/fIB/Qw3bonpFDbbPzduiekUNts/ICj98gH98AH9DIz51Iv51NM/jPnUi/nU0z8gKv3yAf3wAf0MTKX4zmOZ1j9MpfjOY5nWPyAs/fIB/fABIBwgD2r9AAQAIC798QH98gH98AH9DK6HiOPs1bw/roeI4+zVvD8gJv3yAf0MLjUNWKDX2j8uNQ1YoNfaPyAo/fIB/fAB/QxsIpBrIpDTP2wikGsikNM/ICr98gH98AH9DHUJP6TxStY/dQk/pPFK1j8gLP3yAf3wAf0M9AV9QV/Qxz/0BX1BX9DHPyAw/fIB/fABIB4gD2r9AAQAIC798QH98gH98AH9DKHAXlFwzaQ/ocBeUXDNpD8gJv3yAf3tAf0MX2M/7JkMwj9fYz/smQzCPyAo/fIB/fEB/Qwme50bHU+6PyZ7nRsdT7o/ICr98gH98QH9DEuJYi/OLdU/S4liL84t1T8gLP3yAf3wAf0Md8QdcUfcwT93xB1xR9zBPyAw/fIB/fEBIB8gD2r9AAQAIC798QH98gH98AH9DDvhqWJVNnc/O+GpYlU2dz8gJv3yAf0M5PupJNkjlD/k+6kk2SOUPyAo/fIB/fAB/Qzpq6neTVuNP+mrqd5NW40/ICr98gH98AH9DBSlVLaKT6Q/FKVUtopPpD8gLP3yAf3xASAgIA9q/QAEACAu/fEB/fIB/fAB/fIB/fAB/QsEACAPQRBqIQ8gECAPa0EQTw0ACwsgECAPa0EITwRAA0AgFiAPaisDACElIBcgD2orAwAhJyAYIA9qKwMAISkgGSAPaisDACErIBsgD2orAwAhLSAdIA9qKwMAIS8gFSAPaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBUgD2orAwCiCyADRBDSWqhZB8U/ICWimkTOxeLZ2UPNPyAnoqBEK1lnwqxXtT8gKaKhRESUJeKy8bI/ICuioSAaIA9qKwMAIC2hokTl+CX97CvSPyAlokQ3bonpFDbbPyAnoqBEjPnUi/nU0z8gKaKgREyl+M5jmdY/ICuioCAcIA9qKwMAIC2hoqBEroeI4+zVvD8gJaJELjUNWKDX2j8gJ6KgRGwikGsikNM/ICmioER1CT+k8UrWPyAroqBE9AV9QV/Qxz8gL6KgIB4gD2orAwAgLaGioEShwF5RcM2kPyAloppEX2M/7JkMwj8gJ6KhRCZ7nRsdT7o/ICmioURLiWIvzi3VPyAroqBEd8QdcUfcwT8gL6KhIB8gD2orAwAgLaGioEQ74aliVTZ3PyAlokTk+6kk2SOUPyAnoqBE6aup3k1bjT8gKaKgRBSlVLaKT6Q/ICuioSAgIA9qKwMAIC2hoqCioDkDACAPQQhqIQ8gECAPa0EITw0ACwsLQQMgDEhBAyALSEsEQCASIAhsQQMgB2xqIRMgACATIAlqQQhsaiEVIAEgEyAJakF9IAdsakEIbGohFiABIBMgCWpBfiAHbGpBCGxqIRcgASATIAlqQX8gB2xqQQhsaiEYIAEgEyAJakEIbGohGSACIBMgCWpBfSAHbGpBCGxqIRogAiATIAlqQQhsaiEbIAIgEyAJakF+IAdsakEIbGohHCABIBMgCWogB2pBCGxqIR0gAiATIAlqQX8gB2xqQQhsaiEeIAEgEyAJakECIAdsakEIbGohHyACIBMgCWogB2pBCGxqISAgAiATIAlqQQIgB2xqQQhsaiEhQQAhD0EAIBMgCmogEyAJamtBAW0gEyAKaiATIAlqa0EBbUEASBtBCGwhECAQIA9rQRBPBEADQCAWIA9q/QAEACEmIBcgD2r9AAQAISggGCAPav0ABAAhKiAZIA9q/QAEACEsIBsgD2r9AAQAIS4gHSAPav0ABAAhMCAfIA9q/QAEACEyIBUgD2ogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgOCAVIA9q/QAEAP3yAQsgN/0MNRDR/kILoj81ENH+QguiPyAm/fIB/e0B/Qw4NyxutlecPzg3LG62V5w/ICj98gH98AH9DF7q7rB/WKI/XurusH9Yoj8gKv3yAf3xAf0MtbgkSu6Jlz+1uCRK7omXPyAs/fIB/fABIBogD2r9AAQAIC798QH98gH9DEP6zHF6YHg/Q/rMcXpgeD8gJv3yAf0Mb5AlVlv0xD9vkCVWW/TEPyAo/fIB/fEB/QwDgFIoPszSPwOAUig+zNI/ICr98gH98AH9DGnXDc4kZ8E/adcNziRnwT8gLP3yAf3xASAcIA9q/QAEACAu/fEB/fIB/fAB/QxaCX0gBE65P1oJfSAETrk/ICb98gH9DA+sx+Qzjtc/D6zH5DOO1z8gKP3yAf3wAf0M189uvOQq0T/Xz2685CrRPyAq/fIB/fAB/QxsIpBrIpDTP2wikGsikNM/ICz98gH98AH9DDkFL6fg5cQ/OQUvp+DlxD8gMP3yAf3wASAeIA9q/QAEACAu/fEB/fIB/fAB/QyXXpUx6u6uP5delTHq7q4/ICb98gH9DG1sFLrS1so/bWwUutLWyj8gKP3yAf3wAf0MQWNLdq66yj9BY0t2rrrKPyAq/fIB/fAB/QyT7fbfRkrGP5Pt9t9GSsY/ICz98gH98AH9DNaHxvrQWN8/1ofG+tBY3z8gMP3yAf3wAf0MOQUvp+DlxD85BS+n4OXEPyAy/fIB/fABICAgD2r9AAQAIC798QH98gH98AH9DA/0b6ZHYIk/D/RvpkdgiT8gJv3yAf3tAf0M70D/ZnoEpj/vQP9megSmPyAo/fIB/fEB/QworagS8QugPyitqBLxC6A/ICr98gH98QH9DJIkSZIkSaI/kiRJkiRJoj8gLP3yAf3xAf0MOQUvp+DlxD85BS+n4OXEPyAw/fIB/fAB/QzWh8b60Fi/P9aHxvrQWL8/IDL98gH98QEgISAPav0ABAAgLv3xAf3yAf3wAf3yAf3wAf0LBAAgD0EQaiEPIBAgD2tBEE8NAAsLIBAgD2tBCE8EQANAIBYgD2orAwAhJSAXIA9qKwMAIScgGCAPaisDACEpIBkgD2orAwAhKyAbIA9qKwMAIS0gHSAPaisDACEvIB8gD2orAwAhMSAVIA9qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFSAPaisDAKILIANENRDR/kILoj8gJaKaRDg3LG62V5w/ICeioERe6u6wf1iiPyApoqFEtbgkSu6Jlz8gK6KgIBogD2orAwAgLaGiREP6zHF6YHg/ICWiRG+QJVZb9MQ/ICeioUQDgFIoPszSPyApoqBEadcNziRnwT8gK6KhIBwgD2orAwAgLaGioERaCX0gBE65PyAlokQPrMfkM47XPyAnoqBE189uvOQq0T8gKaKgRGwikGsikNM/ICuioEQ5BS+n4OXEPyAvoqAgHiAPaisDACAtoaKgRJdelTHq7q4/ICWiRG1sFLrS1so/ICeioERBY0t2rrrKPyApoqBEk+3230ZKxj8gK6KgRNaHxvrQWN8/IC+ioEQ5BS+n4OXEPyAxoqAgICAPaisDACAtoaKgRA/0b6ZHYIk/ICWimkTvQP9megSmPyAnoqFEKK2oEvELoD8gKaKhRJIkSZIkSaI/ICuioUQ5BS+n4OXEPyAvoqBE1ofG+tBYvz8gMaKhICEgD2orAwAgLaGioKKgOQMAIA9BCGohDyAQIA9rQQhPDQALCwtBBCAMSEEEIAtISwRAIBIgCGxBBCAHbGohEyAAIBMgCWpBCGxqIRUgASATIAlqQXwgB2xqQQhsaiEWIAEgEyAJakF9IAdsakEIbGohFyABIBMgCWpBfiAHbGpBCGxqIRggASATIAlqQX8gB2xqQQhsaiEZIAIgEyAJakF8IAdsakEIbGohGiACIBMgCWpBCGxqIRsgAiATIAlqQX0gB2xqQQhsaiEcIAEgEyAJakEIbGohHSACIBMgCWpBfiAHbGpBCGxqIR4gASATIAlqIAdqQQhsaiEfIAIgEyAJakF/IAdsakEIbGohICABIBMgCWpBAiAHbGpBCGxqISEgAiATIAlqIAdqQQhsaiEiIAIgEyAJakECIAdsakEIbGohI0EAIQ9BACATIApqIBMgCWprQQFtIBMgCmogEyAJamtBAW1BAEgbQQhsIRAgECAPa0EQTwRAA0AgFiAPav0ABAAhJiAXIA9q/QAEACEoIBggD2r9AAQAISogGSAPav0ABAAhLCAbIA9q/QAEACEuIB0gD2r9AAQAITAgHyAPav0ABAAhMiAhIA9q/QAEACE0IBUgD2ogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgOCAVIA9q/QAEAP3yAQsgN/0MiJcE15n7VD+IlwTXmftUPyAm/fIB/QwfKXFcpzRyPx8pcVynNHI/ICj98gH98AH9DA7hCDSfgoY/DuEINJ+Chj8gKv3yAf3wAf0MSASRDjMekT9IBJEOMx6RPyAs/fIB/fEBIBogD2r9AAQAIC798QH98gH9DO0VuNQhsnc/7RW41CGydz8gJv3yAf0MJDEYAEOPlD8kMRgAQ4+UPyAo/fIB/fAB/QxyX1Y2fcelP3JfVjZ9x6U/ICr98gH98QH9DEWIZvcuE5E/RYhm9y4TkT8gLP3yAf3wASAcIA9q/QAEACAu/fEB/fIB/fAB/Qw7NzqetKKiPzs3Op60oqI/ICb98gH97QH9DK9zo+NJK8A/r3Oj40krwD8gKP3yAf3xAf0MUr5nE4qRtz9SvmcTipG3PyAq/fIB/fEB/Qz+mh21CPnSP/6aHbUI+dI/ICz98gH98AH9DAAAAAAAAMA/AAAAAAAAwD8gMP3yAf3xASAeIA9q/QAEACAu/fEB/fIB/fAB/QzlJfNn5JOvP+Ul82fkk68/ICb98gH9DFnZ9B33Zcs/Wdn0Hfdlyz8gKP3yAf3wAf0MUvVswzxJyz9S9WzDPEnLPyAq/fIB/fAB/QwwvfZZKMHGPzC99lkowcY/ICz98gH98AH9DAAAAAAAAOA/AAAAAAAA4D8gMP3yAf3wAf0MVVVVVVVVxT9VVVVVVVXFPyAy/fIB/fABICAgD2r9AAQAIC798QH98gH98AH9DGNKkVjsQoc/Y0qRWOxChz8gJv3yAf0MMKYUicUupD8wphSJxS6kPyAo/fIB/fAB/QzJkor3OWudP8mSivc5a50/ICr98gH98AH9DJSJK90bULY/lIkr3RtQtj8gLP3yAf3wAf0MAAAAAAAA4D8AAAAAAADgPyAwIDL98AH98gH98AH9DFVVVVVVVcU/VVVVVVVVxT8gNP3yAf3wASAiIA9q/QAEACAu/fEB/fIB/fAB/QwAAAAAAADAPwAAAAAAAMA/IDAgNP3wAf3yAf3tAf0MVVVVVVVVxT9VVVVVVVXFPyAy/fIB/fABICMgD2r9AAQAIC798QH98gH98AH98gH98AH9CwQAIA9BEGohDyAQIA9rQRBPDQALCyAQIA9rQQhPBEADQCAWIA9qKwMAISUgFyAPaisDACEnIBggD2orAwAhKSAZIA9qKwMAISsgGyAPaisDACEtIB0gD2orAwAhLyAfIA9qKwMAITEgISAPaisDACEzIBUgD2ogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAVIA9qKwMAogsgA0SIlwTXmftUPyAlokQfKXFcpzRyPyAnoqBEDuEINJ+Chj8gKaKgREgEkQ4zHpE/ICuioSAaIA9qKwMAIC2hokTtFbjUIbJ3PyAlokQkMRgAQ4+UPyAnoqBEcl9WNn3HpT8gKaKhREWIZvcuE5E/ICuioCAcIA9qKwMAIC2hoqBEOzc6nrSioj8gJaKaRK9zo+NJK8A/ICeioURSvmcTipG3PyApoqFE/podtQj50j8gK6KgRAAAAAAAAMA/IC+ioSAeIA9qKwMAIC2hoqBE5SXzZ+STrz8gJaJEWdn0Hfdlyz8gJ6KgRFL1bMM8Scs/ICmioEQwvfZZKMHGPyAroqBEAAAAAAAA4D8gL6KgRFVVVVVVVcU/IDGioCAgIA9qKwMAIC2hoqBEY0qRWOxChz8gJaJEMKYUicUupD8gJ6KgRMmSivc5a50/ICmioESUiSvdG1C2PyAroqBEAAAAAAAA4D8gLyAxoKKgRFVVVVVVVcU/IDOioCAiIA9qKwMAIC2hoqBEAAAAAAAAwD8gLyAzoKKaRFVVVVVVVcU/IDGioCAjIA9qKwMAIC2hoqCioDkDACAPQQhqIQ8gECAPa0EITw0ACwsLQQUgDEhBBSALSEsEQCASIAhsQQUgB2xqIRMgACATIAlqQQhsaiEVIAEgEyAJakF7IAdsakEIbGohFiABIBMgCWpBfCAHbGpBCGxqIRcgASATIAlqQX0gB2xqQQhsaiEYIAEgEyAJakF+IAdsakEIbGohGSACIBMgCWpBeyAHbGpBCGxqIRogAiATIAlqQQhsaiEbIAIgEyAJakF9IAdsakEIbGohHCABIBMgCWpBfyAHbGpBCGxqIR0gASATIAlqQQhsaiEeIAIgEyAJakF+IAdsakEIbGohHyABIBMgCWogB2pBCGxqISAgAiATIAlqQX8gB2xqQQhsaiEhIAEgEyAJakECIAdsakEIbGohIiACIBMgCWogB2pBCGxqISMgAiATIAlqQQIgB2xqQQhsaiEkQQAhD0EAIBMgCmogEyAJamtBAW0gEyAKaiATIAlqa0EBbUEASBtBCGwhECAQIA9rQRBPBEADQCAWIA9q/QAEACEmIBcgD2r9AAQAISggGCAPav0ABAAhKiAZIA9q/QAEACEsIBsgD2r9AAQAIS4gHSAPav0ABAAhMCAeIA9q/QAEACEyICAgD2r9AAQAITQgIiAPav0ABAAhNiAVIA9qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIDggFSAPav0ABAD98gELIDf9DF9N9W7a6jA/X031btrqMD8gJv3yAf3tAf0M6aup3k1bTT/pq6neTVtNPyAo/fIB/fEB/Qw1PDZuQWVFPzU8Nm5BZUU/ICr98gH98QH9DGdHLUL+ml0/Z0ctQv6aXT8gLP3yAf3wASAaIA9q/QAEACAu/fEB/fIB/QzF2WIoV8t0P8XZYihXy3Q/ICb98gH9DKfxgtvHCpI/p/GC28cKkj8gKP3yAf3wAf0MAaoiwnVMij8BqiLCdUyKPyAq/fIB/fAB/QyMflZD7DGiP4x+VkPsMaI/ICz98gH98QEgHCAPav0ABAAgLv3xAf3yAf3wAf0Mep7neZ7niT96nud5nueJPyAm/fIB/e0B/Qye53me53mmP57neZ7neaY/ICj98gH98QH9DBiGYRiGYaA/GIZhGIZhoD8gKv3yAf3xAf0Mq6qqqqqqoj+rqqqqqqqiPyAs/fIB/fEB/QxVVVVVVVXFP1VVVVVVVcU/IDD98gH98AH9DAAAAAAAAMA/AAAAAAAAwD8gMv3yAf3xASAfIA9q/QAEACAu/fEB/fIB/fAB/QxjSpFY7EKHP2NKkVjsQoc/ICb98gH9DDCmFInFLqQ/MKYUicUupD8gKP3yAf3wAf0MyZKK9zlrnT/Jkor3OWudPyAq/fIB/fAB/QyUiSvdG1C2P5SJK90bULY/ICz98gH98AH9DAAAAAAAAOA/AAAAAAAA4D8gMCAy/fAB/fIB/fAB/QxVVVVVVVXFP1VVVVVVVcU/IDT98gH98AEgISAPav0ABAAgLv3xAf3yAf3wAf0MVVVVVVVVxT9VVVVVVVXFPyAwIDb98AH98gH9DAAAAAAAAOA/AAAAAAAA4D8gMiA0/fAB/fIB/fABICMgD2r9AAQAIC798QH98gH98AH9DAAAAAAAAMA/AAAAAAAAwD8gMiA2/fAB/fIB/e0B/QxVVVVVVVXFP1VVVVVVVcU/IDT98gH98AEgJCAPav0ABAAgLv3xAf3yAf3wAf3yAf3wAf0LBAAgD0EQaiEPIBAgD2tBEE8NAAsLIBAgD2tBCE8EQANAIBYgD2orAwAhJSAXIA9qKwMAIScgGCAPaisDACEpIBkgD2orAwAhKyAbIA9qKwMAIS0gHSAPaisDACEvIB4gD2orAwAhMSAgIA9qKwMAITMgIiAPaisDACE1IBUgD2ogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAVIA9qKwMAogsgA0RfTfVu2uowPyAloppE6aup3k1bTT8gJ6KhRDU8Nm5BZUU/ICmioURnRy1C/ppdPyAroqAgGiAPaisDACAtoaJExdliKFfLdD8gJaJEp/GC28cKkj8gJ6KgRAGqIsJ1TIo/ICmioESMflZD7DGiPyAroqEgHCAPaisDACAtoaKgRHqe53me54k/ICWimkSe53me53mmPyAnoqFEGIZhGIZhoD8gKaKhRKuqqqqqqqI/ICuioURVVVVVVVXFPyAvoqBEAAAAAAAAwD8gMaKhIB8gD2orAwAgLaGioERjSpFY7EKHPyAlokQwphSJxS6kPyAnoqBEyZKK9zlrnT8gKaKgRJSJK90bULY/ICuioEQAAAAAAADgPyAvIDGgoqBEVVVVVVVVxT8gM6KgICEgD2orAwAgLaGioERVVVVVVVXFPyAvIDWgokQAAAAAAADgPyAxIDOgoqAgIyAPaisDACAtoaKgRAAAAAAAAMA/IDEgNaCimkRVVVVVVVXFPyAzoqAgJCAPaisDACAtoaKgoqA5AwAgD0EIaiEPIBAgD2tBCE8NAAsLC0EGIAsgC0EGSBshFCAUIAwgBkEGayAMIAZBBmtIG0gEQANAIBIgCGwgFCAHbGohEyAAIBMgCWpBCGxqIRUgASATIAlqQX4gB2xqQQhsaiEWIAEgEyAJakEIbGohFyABIBMgCWpBfyAHbGpBCGxqIRggAiATIAlqQX4gB2xqQQhsaiEZIAIgEyAJakEIbGohGiABIBMgCWogB2pBCGxqIRsgAiATIAlqQX8gB2xqQQhsaiEcIAEgEyAJakECIAdsakEIbGohHSACIBMgCWogB2pBCGxqIR4gAiATIAlqQQIgB2xqQQhsaiEfQQAhD0EAIBMgCmogEyAJamtBAW0gEyAKaiATIAlqa0EBbUEASBtBCGwhECAQIA9rQRBPBEADQCAWIA9q/QAEACEmIBggD2r9AAQAISggFyAPav0ABAAhKiAaIA9q/QAEACEsIBsgD2r9AAQAIS4gHSAPav0ABAAhMCAVIA9qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIDggFSAPav0ABAD98gELIDf9DAAAAAAAAMA/AAAAAAAAwD8gJiAq/fAB/fIB/e0B/QxVVVVVVVXFP1VVVVVVVcU/ICj98gH98AEgGSAPav0ABAAgLP3xAf3yAf0MVVVVVVVVxT9VVVVVVVXFPyAmIC798AH98gH9DAAAAAAAAOA/AAAAAAAA4D8gKCAq/fAB/fIB/fABIBwgD2r9AAQAICz98QH98gH98AH9DFVVVVVVVcU/VVVVVVVVxT8gKCAw/fAB/fIB/QwAAAAAAADgPwAAAAAAAOA/ICogLv3wAf3yAf3wASAeIA9q/QAEACAs/fEB/fIB/fAB/QwAAAAAAADAPwAAAAAAAMA/ICogMP3wAf3yAf3tAf0MVVVVVVVVxT9VVVVVVVXFPyAu/fIB/fABIB8gD2r9AAQAICz98QH98gH98AH98gH98AH9CwQAIA9BEGohDyAQIA9rQRBPDQALCyAQIA9rQQhPBEADQCAWIA9qKwMAISUgGCAPaisDACEnIBcgD2orAwAhKSAaIA9qKwMAISsgGyAPaisDACEtIB0gD2orAwAhLyAVIA9qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFSAPaisDAKILIANEAAAAAAAAwD8gJSApoKKaRFVVVVVVVcU/ICeioCAZIA9qKwMAICuhokRVVVVVVVXFPyAlIC2gokQAAAAAAADgPyAnICmgoqAgHCAPaisDACAroaKgRFVVVVVVVcU/ICcgL6CiRAAAAAAAAOA/ICkgLaCioCAeIA9qKwMAICuhoqBEAAAAAAAAwD8gKSAvoKKaRFVVVVVVVcU/IC2ioCAfIA9qKwMAICuhoqCioDkDACAPQQhqIQ8gECAPa0EITw0ACwsgFEEBaiEUIBQgDCAGQQZrIAwgBkEGa0gbSA0ACwsgBkEGayAMSCAGQQZrIAtISwRAIBIgCGwgBkEGayAHbGohEyAAIBMgCWpBCGxqIRUgASATIAlqQQUgB2xqQQhsaiEWIAEgEyAJakEEIAdsakEIbGohFyABIBMgCWpBAyAHbGpBCGxqIRggASATIAlqQQIgB2xqQQhsaiEZIAIgEyAJakEFIAdsakEIbGohGiACIBMgCWpBCGxqIRsgAiATIAlqQQMgB2xqQQhsaiEcIAEgEyAJaiAHakEIbGohHSABIBMgCWpBCGxqIR4gAiATIAlqQQIgB2xqQQhsaiEfIAEgEyAJakF/IAdsakEIbGohICACIBMgCWogB2pBCGxqISEgASATIAlqQX4gB2xqQQhsaiEiIAIgEyAJakF/IAdsakEIbGohIyACIBMgCWpBfiAHbGpBCGxqISRBACEPQQAgEyAKaiATIAlqa0EBbSATIApqIBMgCWprQQFtQQBIG0EIbCEQIBAgD2tBEE8EQANAIBYgD2r9AAQAISYgFyAPav0ABAAhKCAYIA9q/QAEACEqIBkgD2r9AAQAISwgGyAPav0ABAAhLiAdIA9q/QAEACEwIB4gD2r9AAQAITIgICAPav0ABAAhNCAiIA9q/QAEACE2IBUgD2ogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgOCAVIA9q/QAEAP3yAQsgN/0MX031btrqMD9fTfVu2uowPyAm/fIB/e0B/Qzpq6neTVtNP+mrqd5NW00/ICj98gH98QH9DDU8Nm5BZUU/NTw2bkFlRT8gKv3yAf3xAf0MZ0ctQv6aXT9nRy1C/ppdPyAs/fIB/fABIBogD2r9AAQAIC798QH98gH9DMXZYihXy3Q/xdliKFfLdD8gJv3yAf0Mp/GC28cKkj+n8YLbxwqSPyAo/fIB/fAB/QwBqiLCdUyKPwGqIsJ1TIo/ICr98gH98AH9DIx+VkPsMaI/jH5WQ+wxoj8gLP3yAf3xASAcIA9q/QAEACAu/fEB/fIB/fAB/Qx6nud5nueJP3qe53me54k/ICb98gH97QH9DJ7neZ7neaY/nud5nud5pj8gKP3yAf3xAf0MGIZhGIZhoD8YhmEYhmGgPyAq/fIB/fEB/QyrqqqqqqqiP6uqqqqqqqI/ICz98gH98QH9DFVVVVVVVcU/VVVVVVVVxT8gMP3yAf3wAf0MAAAAAAAAwD8AAAAAAADAPyAy/fIB/fEBIB8gD2r9AAQAIC798QH98gH98AH9DGNKkVjsQoc/Y0qRWOxChz8gJv3yAf0MMKYUicUupD8wphSJxS6kPyAo/fIB/fAB/QzJkor3OWudP8mSivc5a50/ICr98gH98AH9DJSJK90bULY/lIkr3RtQtj8gLP3yAf3wAf0MAAAAAAAA4D8AAAAAAADgPyAwIDL98AH98gH98AH9DFVVVVVVVcU/VVVVVVVVxT8gNP3yAf3wASAhIA9q/QAEACAu/fEB/fIB/fAB/QxVVVVVVVXFP1VVVVVVVcU/IDAgNv3wAf3yAf0MAAAAAAAA4D8AAAAAAADgPyAyIDT98AH98gH98AEgIyAPav0ABAAgLv3xAf3yAf3wAf0MAAAAAAAAwD8AAAAAAADAPyAyIDb98AH98gH97QH9DFVVVVVVVcU/VVVVVVVVxT8gNP3yAf3wASAkIA9q/QAEACAu/fEB/fIB/fAB/fIB/fAB/QsEACAPQRBqIQ8gECAPa0EQTw0ACwsgECAPa0EITwRAA0AgFiAPaisDACElIBcgD2orAwAhJyAYIA9qKwMAISkgGSAPaisDACErIBsgD2orAwAhLSAdIA9qKwMAIS8gHiAPaisDACExICAgD2orAwAhMyAiIA9qKwMAITUgFSAPaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBUgD2orAwCiCyADRF9N9W7a6jA/ICWimkTpq6neTVtNPyAnoqFENTw2bkFlRT8gKaKhRGdHLUL+ml0/ICuioCAaIA9qKwMAIC2hokTF2WIoV8t0PyAlokSn8YLbxwqSPyAnoqBEAaoiwnVMij8gKaKgRIx+VkPsMaI/ICuioSAcIA9qKwMAIC2hoqBEep7neZ7niT8gJaKaRJ7neZ7neaY/ICeioUQYhmEYhmGgPyApoqFEq6qqqqqqoj8gK6KhRFVVVVVVVcU/IC+ioEQAAAAAAADAPyAxoqEgHyAPaisDACAtoaKgRGNKkVjsQoc/ICWiRDCmFInFLqQ/ICeioETJkor3OWudPyApoqBElIkr3RtQtj8gK6KgRAAAAAAAAOA/IC8gMaCioERVVVVVVVXFPyAzoqAgISAPaisDACAtoaKgRFVVVVVVVcU/IC8gNaCiRAAAAAAAAOA/IDEgM6CioCAjIA9qKwMAIC2hoqBEAAAAAAAAwD8gMSA1oKKaRFVVVVVVVcU/IDOioCAkIA9qKwMAIC2hoqCioDkDACAPQQhqIQ8gECAPa0EITw0ACwsLIAZBBWsgDEggBkEFayALSEsEQCASIAhsIAZBBWsgB2xqIRMgACATIAlqQQhsaiEVIAEgEyAJakEEIAdsakEIbGohFiABIBMgCWpBAyAHbGpBCGxqIRcgASATIAlqQQIgB2xqQQhsaiEYIAEgEyAJaiAHakEIbGohGSACIBMgCWpBBCAHbGpBCGxqIRogAiATIAlqQQhsaiEbIAIgEyAJakEDIAdsakEIbGohHCABIBMgCWpBCGxqIR0gAiATIAlqQQIgB2xqQQhsaiEeIAEgEyAJakF/IAdsakEIbGohHyACIBMgCWogB2pBCGxqISAgASATIAlqQX4gB2xqQQhsaiEhIAIgEyAJakF/IAdsakEIbGohIiACIBMgCWpBfiAHbGpBCGxqISNBACEPQQAgEyAKaiATIAlqa0EBbSATIApqIBMgCWprQQFtQQBIG0EIbCEQIBAgD2tBEE8EQANAIBYgD2r9AAQAISYgFyAPav0ABAAhKCAYIA9q/QAEACEqIBkgD2r9AAQAISwgGyAPav0ABAAhLiAdIA9q/QAEACEwIB8gD2r9AAQAITIgISAPav0ABAAhNCAVIA9qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIDggFSAPav0ABAD98gELIDf9DIiXBNeZ+1Q/iJcE15n7VD8gJv3yAf0MHylxXKc0cj8fKXFcpzRyPyAo/fIB/fAB/QwO4Qg0n4KGPw7hCDSfgoY/ICr98gH98AH9DEgEkQ4zHpE/SASRDjMekT8gLP3yAf3xASAaIA9q/QAEACAu/fEB/fIB/QztFbjUIbJ3P+0VuNQhsnc/ICb98gH9DCQxGABDj5Q/JDEYAEOPlD8gKP3yAf3wAf0Mcl9WNn3HpT9yX1Y2fcelPyAq/fIB/fEB/QxFiGb3LhORP0WIZvcuE5E/ICz98gH98AEgHCAPav0ABAAgLv3xAf3yAf3wAf0MOzc6nrSioj87NzqetKKiPyAm/fIB/e0B/Qyvc6PjSSvAP69zo+NJK8A/ICj98gH98QH9DFK+ZxOKkbc/Ur5nE4qRtz8gKv3yAf3xAf0M/podtQj50j/+mh21CPnSPyAs/fIB/fAB/QwAAAAAAADAPwAAAAAAAMA/IDD98gH98QEgHiAPav0ABAAgLv3xAf3yAf3wAf0M5SXzZ+STrz/lJfNn5JOvPyAm/fIB/QxZ2fQd92XLP1nZ9B33Zcs/ICj98gH98AH9DFL1bMM8Scs/UvVswzxJyz8gKv3yAf3wAf0MML32WSjBxj8wvfZZKMHGPyAs/fIB/fAB/QwAAAAAAADgPwAAAAAAAOA/IDD98gH98AH9DFVVVVVVVcU/VVVVVVVVxT8gMv3yAf3wASAgIA9q/QAEACAu/fEB/fIB/fAB/QxjSpFY7EKHP2NKkVjsQoc/ICb98gH9DDCmFInFLqQ/MKYUicUupD8gKP3yAf3wAf0MyZKK9zlrnT/Jkor3OWudPyAq/fIB/fAB/QyUiSvdG1C2P5SJK90bULY/ICz98gH98AH9DAAAAAAAAOA/AAAAAAAA4D8gMCAy/fAB/fIB/fAB/QxVVVVVVVXFP1VVVVVVVcU/IDT98gH98AEgIiAPav0ABAAgLv3xAf3yAf3wAf0MAAAAAAAAwD8AAAAAAADAPyAwIDT98AH98gH97QH9DFVVVVVVVcU/VVVVVVVVxT8gMv3yAf3wASAjIA9q/QAEACAu/fEB/fIB/fAB/fIB/fAB/QsEACAPQRBqIQ8gECAPa0EQTw0ACwsgECAPa0EITwRAA0AgFiAPaisDACElIBcgD2orAwAhJyAYIA9qKwMAISkgGSAPaisDACErIBsgD2orAwAhLSAdIA9qKwMAIS8gHyAPaisDACExICEgD2orAwAhMyAVIA9qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFSAPaisDAKILIANEiJcE15n7VD8gJaJEHylxXKc0cj8gJ6KgRA7hCDSfgoY/ICmioERIBJEOMx6RPyAroqEgGiAPaisDACAtoaJE7RW41CGydz8gJaJEJDEYAEOPlD8gJ6KgRHJfVjZ9x6U/ICmioURFiGb3LhORPyAroqAgHCAPaisDACAtoaKgRDs3Op60oqI/ICWimkSvc6PjSSvAPyAnoqFEUr5nE4qRtz8gKaKhRP6aHbUI+dI/ICuioEQAAAAAAADAPyAvoqEgHiAPaisDACAtoaKgROUl82fkk68/ICWiRFnZ9B33Zcs/ICeioERS9WzDPEnLPyApoqBEML32WSjBxj8gK6KgRAAAAAAAAOA/IC+ioERVVVVVVVXFPyAxoqAgICAPaisDACAtoaKgRGNKkVjsQoc/ICWiRDCmFInFLqQ/ICeioETJkor3OWudPyApoqBElIkr3RtQtj8gK6KgRAAAAAAAAOA/IC8gMaCioERVVVVVVVXFPyAzoqAgIiAPaisDACAtoaKgRAAAAAAAAMA/IC8gM6CimkRVVVVVVVXFPyAxoqAgIyAPaisDACAtoaKgoqA5AwAgD0EIaiEPIBAgD2tBCE8NAAsLCyAGQQRrIAxIIAZBBGsgC0hLBEAgEiAIbCAGQQRrIAdsaiETIAAgEyAJakEIbGohFSABIBMgCWpBAyAHbGpBCGxqIRYgASATIAlqQQIgB2xqQQhsaiEXIAEgEyAJaiAHakEIbGohGCABIBMgCWpBCGxqIRkgAiATIAlqQQMgB2xqQQhsaiEaIAIgEyAJakEIbGohGyACIBMgCWpBAiAHbGpBCGxqIRwgASATIAlqQX8gB2xqQQhsaiEdIAIgEyAJaiAHakEIbGohHiABIBMgCWpBfiAHbGpBCGxqIR8gAiATIAlqQX8gB2xqQQhsaiEgIAIgEyAJakF+IAdsakEIbGohIUEAIQ9BACATIApqIBMgCWprQQFtIBMgCmogEyAJamtBAW1BAEgbQQhsIRAgECAPa0EQTwRAA0AgFiAPav0ABAAhJiAXIA9q/QAEACEoIBggD2r9AAQAISogGSAPav0ABAAhLCAbIA9q/QAEACEuIB0gD2r9AAQAITAgHyAPav0ABAAhMiAVIA9qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIDggFSAPav0ABAD98gELIDf9DDUQ0f5CC6I/NRDR/kILoj8gJv3yAf3tAf0MODcsbrZXnD84NyxutlecPyAo/fIB/fAB/Qxe6u6wf1iiP17q7rB/WKI/ICr98gH98QH9DLW4JEruiZc/tbgkSu6Jlz8gLP3yAf3wASAaIA9q/QAEACAu/fEB/fIB/QxD+sxxemB4P0P6zHF6YHg/ICb98gH9DG+QJVZb9MQ/b5AlVlv0xD8gKP3yAf3xAf0MA4BSKD7M0j8DgFIoPszSPyAq/fIB/fAB/Qxp1w3OJGfBP2nXDc4kZ8E/ICz98gH98QEgHCAPav0ABAAgLv3xAf3yAf3wAf0MWgl9IAROuT9aCX0gBE65PyAm/fIB/QwPrMfkM47XPw+sx+Qzjtc/ICj98gH98AH9DNfPbrzkKtE/189uvOQq0T8gKv3yAf3wAf0MbCKQayKQ0z9sIpBrIpDTPyAs/fIB/fAB/Qw5BS+n4OXEPzkFL6fg5cQ/IDD98gH98AEgHiAPav0ABAAgLv3xAf3yAf3wAf0Ml16VMerurj+XXpUx6u6uPyAm/fIB/QxtbBS60tbKP21sFLrS1so/ICj98gH98AH9DEFjS3auuso/QWNLdq66yj8gKv3yAf3wAf0Mk+3230ZKxj+T7fbfRkrGPyAs/fIB/fAB/QzWh8b60FjfP9aHxvrQWN8/IDD98gH98AH9DDkFL6fg5cQ/OQUvp+DlxD8gMv3yAf3wASAgIA9q/QAEACAu/fEB/fIB/fAB/QwP9G+mR2CJPw/0b6ZHYIk/ICb98gH97QH9DO9A/2Z6BKY/70D/ZnoEpj8gKP3yAf3xAf0MKK2oEvELoD8oragS8QugPyAq/fIB/fEB/QySJEmSJEmiP5IkSZIkSaI/ICz98gH98QH9DDkFL6fg5cQ/OQUvp+DlxD8gMP3yAf3wAf0M1ofG+tBYvz/Wh8b60Fi/PyAy/fIB/fEBICEgD2r9AAQAIC798QH98gH98AH98gH98AH9CwQAIA9BEGohDyAQIA9rQRBPDQALCyAQIA9rQQhPBEADQCAWIA9qKwMAISUgFyAPaisDACEnIBggD2orAwAhKSAZIA9qKwMAISsgGyAPaisDACEtIB0gD2orAwAhLyAfIA9qKwMAITEgFSAPaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBUgD2orAwCiCyADRDUQ0f5CC6I/ICWimkQ4NyxutlecPyAnoqBEXurusH9Yoj8gKaKhRLW4JEruiZc/ICuioCAaIA9qKwMAIC2hokRD+sxxemB4PyAlokRvkCVWW/TEPyAnoqFEA4BSKD7M0j8gKaKgRGnXDc4kZ8E/ICuioSAcIA9qKwMAIC2hoqBEWgl9IAROuT8gJaJED6zH5DOO1z8gJ6KgRNfPbrzkKtE/ICmioERsIpBrIpDTPyAroqBEOQUvp+DlxD8gL6KgIB4gD2orAwAgLaGioESXXpUx6u6uPyAlokRtbBS60tbKPyAnoqBEQWNLdq66yj8gKaKgRJPt9t9GSsY/ICuioETWh8b60FjfPyAvoqBEOQUvp+DlxD8gMaKgICAgD2orAwAgLaGioEQP9G+mR2CJPyAloppE70D/ZnoEpj8gJ6KhRCitqBLxC6A/ICmioUSSJEmSJEmiPyAroqFEOQUvp+DlxD8gL6KgRNaHxvrQWL8/IDGioSAhIA9qKwMAIC2hoqCioDkDACAPQQhqIQ8gECAPa0EITw0ACwsLIAZBA2sgDEggBkEDayALSEsEQCASIAhsIAZBA2sgB2xqIRMgACATIAlqQQhsaiEVIAEgEyAJakECIAdsakEIbGohFiABIBMgCWogB2pBCGxqIRcgASATIAlqQQhsaiEYIAEgEyAJakF/IAdsakEIbGohGSACIBMgCWpBAiAHbGpBCGxqIRogAiATIAlqQQhsaiEbIAIgEyAJaiAHakEIbGohHCABIBMgCWpBfiAHbGpBCGxqIR0gAiATIAlqQX8gB2xqQQhsaiEeIAIgEyAJakF+IAdsakEIbGohHyACIBMgCWpBfSAHbGpBCGxqISBBACEPQQAgEyAKaiATIAlqa0EBbSATIApqIBMgCWprQQFtQQBIG0EIbCEQIBAgD2tBEE8EQANAIBYgD2r9AAQAISYgFyAPav0ABAAhKCAYIA9q/QAEACEqIBkgD2r9AAQAISwgGyAPav0ABAAhLiAdIA9q/QAEACEwIBUgD2ogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgOCAVIA9q/QAEAP3yAQsgN/0MENJaqFkHxT8Q0lqoWQfFPyAm/fIB/e0B/QzOxeLZ2UPNP87F4tnZQ80/ICj98gH98AH9DCtZZ8KsV7U/K1lnwqxXtT8gKv3yAf3xAf0MRJQl4rLxsj9ElCXisvGyPyAs/fIB/fEBIBogD2r9AAQAIC798QH98gH9DOX4Jf3sK9I/5fgl/ewr0j8gJv3yAf0MN26J6RQ22z83bonpFDbbPyAo/fIB/fAB/QyM+dSL+dTTP4z51Iv51NM/ICr98gH98AH9DEyl+M5jmdY/TKX4zmOZ1j8gLP3yAf3wASAcIA9q/QAEACAu/fEB/fIB/fAB/Qyuh4jj7NW8P66HiOPs1bw/ICb98gH9DC41DVig19o/LjUNWKDX2j8gKP3yAf3wAf0MbCKQayKQ0z9sIpBrIpDTPyAq/fIB/fAB/Qx1CT+k8UrWP3UJP6TxStY/ICz98gH98AH9DPQFfUFf0Mc/9AV9QV/Qxz8gMP3yAf3wASAeIA9q/QAEACAu/fEB/fIB/fAB/QyhwF5RcM2kP6HAXlFwzaQ/ICb98gH97QH9DF9jP+yZDMI/X2M/7JkMwj8gKP3yAf3xAf0MJnudGx1Puj8me50bHU+6PyAq/fIB/fEB/QxLiWIvzi3VP0uJYi/OLdU/ICz98gH98AH9DHfEHXFH3ME/d8QdcUfcwT8gMP3yAf3xASAfIA9q/QAEACAu/fEB/fIB/fAB/Qw74aliVTZ3PzvhqWJVNnc/ICb98gH9DOT7qSTZI5Q/5PupJNkjlD8gKP3yAf3wAf0M6aup3k1bjT/pq6neTVuNPyAq/fIB/fAB/QwUpVS2ik+kPxSlVLaKT6Q/ICz98gH98QEgICAPav0ABAAgLv3xAf3yAf3wAf3yAf3wAf0LBAAgD0EQaiEPIBAgD2tBEE8NAAsLIBAgD2tBCE8EQANAIBYgD2orAwAhJSAXIA9qKwMAIScgGCAPaisDACEpIBkgD2orAwAhKyAbIA9qKwMAIS0gHSAPaisDACEvIBUgD2ogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAVIA9qKwMAogsgA0QQ0lqoWQfFPyAloppEzsXi2dlDzT8gJ6KgRCtZZ8KsV7U/ICmioURElCXisvGyPyAroqEgGiAPaisDACAtoaJE5fgl/ewr0j8gJaJEN26J6RQ22z8gJ6KgRIz51Iv51NM/ICmioERMpfjOY5nWPyAroqAgHCAPaisDACAtoaKgRK6HiOPs1bw/ICWiRC41DVig19o/ICeioERsIpBrIpDTPyApoqBEdQk/pPFK1j8gK6KgRPQFfUFf0Mc/IC+ioCAeIA9qKwMAIC2hoqBEocBeUXDNpD8gJaKaRF9jP+yZDMI/ICeioUQme50bHU+6PyApoqFES4liL84t1T8gK6KgRHfEHXFH3ME/IC+ioSAfIA9qKwMAIC2hoqBEO+GpYlU2dz8gJaJE5PupJNkjlD8gJ6KgROmrqd5NW40/ICmioEQUpVS2ik+kPyAroqEgICAPaisDACAtoaKgoqA5AwAgD0EIaiEPIBAgD2tBCE8NAAsLCyAGQQJrIAxIIAZBAmsgC0hLBEAgEiAIbCAGQQJrIAdsaiETIAAgEyAJakEIbGohFSABIBMgCWogB2pBCGxqIRYgASATIAlqQQhsaiEXIAEgEyAJakF/IAdsakEIbGohGCABIBMgCWpBfiAHbGpBCGxqIRkgAiATIAlqIAdqQQhsaiEaIAIgEyAJakEIbGohGyACIBMgCWpBfyAHbGpBCGxqIRwgAiATIAlqQX4gB2xqQQhsaiEdIAIgEyAJakF9IAdsakEIbGohHkEAIQ9BACATIApqIBMgCWprQQFtIBMgCmogEyAJamtBAW1BAEgbQQhsIRAgECAPa0EQTwRAA0AgFiAPav0ABAAhJiAXIA9q/QAEACEoIBggD2r9AAQAISogGSAPav0ABAAhLCAbIA9q/QAEACEuIBUgD2ogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgOCAVIA9q/QAEAP3yAQsgN/0MyrN1gtdj5z/Ks3WC12PnPyAm/fIB/QyvG5xJzkK2P68bnEnOQrY/ICj98gH98AH9DOrg95CNIbw/6uD3kI0hvD8gKv3yAf3wAf0MGGW+Eeh8sj8YZb4R6HyyPyAs/fIB/fABIBogD2r9AAQAIC798QH98gH9DOrFfOrFfMo/6sV86sV8yj8gJv3yAf0MjPnUi/nU0z+M+dSL+dTTPyAo/fIB/fAB/QwNVugMVujMPw1W6AxW6Mw/ICr98gH98AH9DHh4eHh4eNA/eHh4eHh40D8gLP3yAf3wASAcIA9q/QAEACAu/fEB/fIB/fAB/QyXDBsmxT50P5cMGybFPnQ/ICb98gH9DGnXDc4kZ8E/adcNziRnwT8gKP3yAf3xAf0M3YoPhDc5zz/dig+ENznPPyAq/fIB/fAB/QyyF2W+Eei8P7IXZb4R6Lw/ICz98gH98QEgHSAPav0ABAAgLv3xAf3yAf3wAf0M0gRZiihHcz/SBFmKKEdzPyAm/fIB/QwuxFTD+bmQPy7EVMP5uZA/ICj98gH98AH9DG6kZLv9t6E/bqRku/23oT8gKv3yAf3xAf0M8oa8IW/Iiz/yhrwhb8iLPyAs/fIB/fABIB4gD2r9AAQAIC798QH98gH98AH98gH98AH9CwQAIA9BEGohDyAQIA9rQRBPDQALCyAQIA9rQQhPBEADQCAWIA9qKwMAISUgFyAPaisDACEnIBggD2orAwAhKSAZIA9qKwMAISsgGyAPaisDACEtIBUgD2ogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAVIA9qKwMAogsgA0TKs3WC12PnPyAlokSvG5xJzkK2PyAnoqBE6uD3kI0hvD8gKaKgRBhlvhHofLI/ICuioCAaIA9qKwMAIC2hokTqxXzqxXzKPyAlokSM+dSL+dTTPyAnoqBEDVboDFbozD8gKaKgRHh4eHh4eNA/ICuioCAcIA9qKwMAIC2hoqBElwwbJsU+dD8gJaJEadcNziRnwT8gJ6KhRN2KD4Q3Oc8/ICmioESyF2W+Eei8PyAroqEgHSAPaisDACAtoaKgRNIEWYooR3M/ICWiRC7EVMP5uZA/ICeioERupGS7/behPyApoqFE8oa8IW/Iiz8gK6KgIB4gD2orAwAgLaGioKKgOQMAIA9BCGohDyAQIA9rQQhPDQALCwsgBkEBayAMSCAGQQFrIAtISwRAIBIgCGwgBkEBayAHbGohEyAAIBMgCWpBCGxqIRUgASATIAlqQQhsaiEWIAEgEyAJakF/IAdsakEIbGohFyABIBMgCWpBfiAHbGpBCGxqIRggASATIAlqQX0gB2xqQQhsaiEZIAIgEyAJakF/IAdsakEIbGohGiACIBMgCWpBCGxqIRsgAiATIAlqQX4gB2xqQQhsaiEcIAIgEyAJakF9IAdsakEIbGohHSACIBMgCWpBfCAHbGpBCGxqIR4gAiATIAlqQXsgB2xqQQhsaiEfQQAhD0EAIBMgCmogEyAJamtBAW0gEyAKaiATIAlqa0EBbUEASBtBCGwhECAQIA9rQRBPBEADQCAWIA9q/QAEACEmIBcgD2r9AAQAISggGCAPav0ABAAhKiAZIA9q/QAEACEsIBsgD2r9AAQAIS4gGiAPav0ABAAhMCAcIA9q/QAEACEyIB0gD2r9AAQAITQgFSAPaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSA4IBUgD2r9AAQA/fIBCyA3/QyzENdWVUsEQLMQ11ZVSwRAICb98gH9DIyfdFaNUNM/jJ90Vo1Q0z8gKP3yAf3wAf0M6caLAWho2D/pxosBaGjYPyAq/fIB/fAB/QwRMmUPfgrQPxEyZQ9+CtA/ICz98gH98AEgMCAu/fEB/fIB/QxvzWPNWpjaP2/NY81amNo/ICb98gH97QH9DCQM9XZ+geI/JAz1dn6B4j8gKP3yAf3wAf0MAi37E/H9yj8CLfsT8f3KPyAq/fIB/fEB/QzOhi9LcfXHP86GL0tx9cc/ICz98gH98QEgMiAu/fEB/fIB/fAB/QyJxKXYKwG6P4nEpdgrAbo/ICb98gH97QH9DAdkJ5NhbLQ/B2Qnk2FstD8gKP3yAf3wAf0MtUJJyntwuj+1QknKe3C6PyAq/fIB/fEB/QwolLgAN/awPyiUuAA39rA/ICz98gH98AEgNCAu/fEB/fIB/fAB/QyxmSTGb59tP7GZJMZvn20/ICb98gH9DA46GBm/s4k/DjoYGb+ziT8gKP3yAf3wAf0MfgGFWHfHnz9+AYVYd8efPyAq/fIB/fAB/Qzd2OpuoiqoP93Y6m6iKqg/ICz98gH98QEgHiAPav0ABAAgLv3xAf3yAf3wAf0MHU9aUSXiRz8dT1pRJeJHPyAm/fIB/e0B/QxoiDus67hkP2iIO6zruGQ/ICj98gH98QH9DIfcl5uYNF4/h9yXm5g0Xj8gKv3yAf3xAf0MOQUvp+DldD85BS+n4OV0PyAs/fIB/fABIB8gD2r9AAQAIC798QH98gH98AEgBUQAAAAAAAAAAGEEeyAm/Qy1tLS0tLQUQLW0tLS0tBRAIC798gH9DPHw8PDw8CBA8fDw8PDwIEAgMP3yAf3xAf0M8fDw8PDwEEDx8PDw8PAQQCAy/fIB/fAB/QweHh4eHh7uPx4eHh4eHu4/IDT98gH98QH98gEF/QwAAAAAAAAAAAAAAAAAAAAAC/3wAf3yAf3wAf0LBAAgD0EQaiEPIBAgD2tBEE8NAAsLIBAgD2tBCE8EQANAIBYgD2orAwAhJSAXIA9qKwMAIScgGCAPaisDACEpIBkgD2orAwAhKyAbIA9qKwMAIS0gGiAPaisDACEvIBwgD2orAwAhMSAdIA9qKwMAITMgFSAPaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBUgD2orAwCiCyADRLMQ11ZVSwRAICWiRIyfdFaNUNM/ICeioETpxosBaGjYPyApoqBEETJlD34K0D8gK6KgIC8gLaGiRG/NY81amNo/ICWimkQkDPV2foHiPyAnoqBEAi37E/H9yj8gKaKhRM6GL0tx9cc/ICuioSAxIC2hoqBEicSl2CsBuj8gJaKaRAdkJ5NhbLQ/ICeioES1QknKe3C6PyApoqFEKJS4ADf2sD8gK6KgIDMgLaGioESxmSTGb59tPyAlokQOOhgZv7OJPyAnoqBEfgGFWHfHnz8gKaKgRN3Y6m6iKqg/ICuioSAeIA9qKwMAIC2hoqBEHU9aUSXiRz8gJaKaRGiIO6zruGQ/ICeioUSH3JebmDRePyApoqFEOQUvp+DldD8gK6KgIB8gD2orAwAgLaGioCAFRAAAAAAAAAAAYQR8ICVEtbS0tLS0FEAgLaJE8fDw8PDwIEAgL6KhRPHw8PDw8BBAIDGioEQeHh4eHh7uPyAzoqGiBUQAAAAAAAAAAAugoqA5AwAgD0EIaiEPIBAgD2tBCE8NAAsLCyASQQFqIRIgEiAOSA0ACwsL7QwEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAIAkhESARIApIBEADQCAQIAZsIBEgBWxqIRJBACAISEEAIAdISwRAIAEgEkEIbGohEyAAIBJBCGxqIRQgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACRJeWlpaWlvY/IBMrAwCimkTEw8PDw8P7PyATKwMIoqBEHh4eHh4ezj8gEysDEKKhRJeWlpaWlrY/IBMrAxiioaKgOQMAC0EBIAhIQQEgB0hLBEAgASASQQFqQQFrQQhsaiETIAAgEkEBakEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJEAAAAAAAA4D8gEysDACATKwMQoaKaoqA5AwALQQIgCEhBAiAHSEsEQCABIBJBAmpBAmtBCGxqIRMgACASQQJqQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAkT0BX1BX9C3PyATKwMAIBMrAyChokR9QV/QF/TlPyATKwMIIBMrAxihoqGioDkDAAtBAyAISEEDIAdISwRAIAEgEkEDakEDa0EIbGohEyAAIBJBA2pBCGxqIRQgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACRNaHxvrQWJ8/IBMrAwCiRNFYHxrrQ+M/IBMrAxCioUQ5BS+n4OXkPyATKwMgoqBEOQUvp+DltD8gEysDKKKhoqA5AwALIAEgEkEEIAcgB0EESBtqQQJrQQhsaiETIAAgEkEEIAcgB0EESBtqQQhsaiEUQQAhDUEAIBIgCCAEQQRrIAggBEEEa0gbaiASQQQgByAHQQRIG2prQQFtIBIgCCAEQQRrIAggBEEEa0gbaiASQQQgByAHQQRIG2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBQgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiAUIA1q/QAEAP3yAQsgFf0MVVVVVVVVtT9VVVVVVVW1PyATIA1q/QAEACATIA1q/QAEIP3xAf3yAf0MVVVVVVVV5T9VVVVVVVXlPyATIA1q/QAECCATIA1q/QAEGP3xAf3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBQgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUIA1qKwMAogsgAkRVVVVVVVW1PyATIA1qKwMAIBMgDWorAyChokRVVVVVVVXlPyATIA1qKwMIIBMgDWorAxihoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsgBEEEayAISCAEQQRrIAdISwRAIAEgEiAEQQRrakECa0EIbGohEyAAIBIgBEEEa2pBCGxqIRQgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACRNaHxvrQWJ8/IBMrAyiimkTRWB8a60PjPyATKwMYoqBEOQUvp+Dl5D8gEysDCKKhRDkFL6fg5bQ/IBMrAwCioKKgOQMACyAEQQNrIAhIIARBA2sgB0hLBEAgASASIARBA2tqQQJrQQhsaiETIAAgEiAEQQNrakEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJE9AV9QV/Qtz8gEysDICATKwMAoaKaRH1BX9AX9OU/IBMrAxggEysDCKGioKKgOQMACyAEQQJrIAhIIARBAmsgB0hLBEAgASASIARBAmtqQQFrQQhsaiETIAAgEiAEQQJrakEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJEAAAAAAAA4D8gEysDECATKwMAoaKioDkDAAsgBEEBayAISCAEQQFrIAdISwRAIAAgEiAEQQFrakEIbGohEyABIBIgBEEBa2pBA2tBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRJeWlpaWlvY/IBQrAxiiRMTDw8PDw/s/IBQrAxCioUQeHh4eHh7OPyAUKwMIoqBEl5aWlpaWtj8gFCsDAKKgoqA5AwALIBFBAWohESARIApIDQALCyAQQQFqIRAgECAMSA0ACwsLwyIEAn8Bewh/AnsgAv0UIRggA/0UIRkgCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIAZsIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFCABIBEgB2ogBWpBCGxqIRUgASARIAdqQQIgBWxqQQhsaiEWIAEgESAHakEDIAVsakEIbGohF0EAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAZIBMgDWr9AAQA/fIBCyAY/QyXlpaWlpb2P5eWlpaWlvY/IBQgDWr9AAQA/fIB/e0B/QzEw8PDw8P7P8TDw8PDw/s/IBUgDWr9AAQA/fIB/fAB/QweHh4eHh7OPx4eHh4eHs4/IBYgDWr9AAQA/fIB/fEB/QyXlpaWlpa2P5eWlpaWlrY/IBcgDWr9AAQA/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRJeWlpaWlvY/IBQgDWorAwCimkTEw8PDw8P7PyAVIA1qKwMAoqBEHh4eHh4ezj8gFiANaisDAKKhRJeWlpaWlrY/IBcgDWorAwCioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBASAKSEEBIAlISwRAIBAgBmwgBWohESAAIBEgB2pBCGxqIRMgASARIAdqQX8gBWxqQQhsaiEUIAEgESAHaiAFakEIbGohFUEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAZIBMgDWr9AAQA/fIBCyAY/QwAAAAAAADgPwAAAAAAAOA/IBQgDWr9AAQAIBUgDWr9AAQA/fEB/fIB/e0B/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRAAAAAAAAOA/IBQgDWorAwAgFSANaisDAKGimqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBAiAKSEECIAlISwRAIBAgBmxBAiAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQX4gBWxqQQhsaiEUIAEgESAHakECIAVsakEIbGohFSABIBEgB2pBfyAFbGpBCGxqIRYgASARIAdqIAVqQQhsaiEXQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBkgEyANav0ABAD98gELIBj9DPQFfUFf0Lc/9AV9QV/Qtz8gFCANav0ABAAgFSANav0ABAD98QH98gH9DH1BX9AX9OU/fUFf0Bf05T8gFiANav0ABAAgFyANav0ABAD98QH98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJE9AV9QV/Qtz8gFCANaisDACAVIA1qKwMAoaJEfUFf0Bf05T8gFiANaisDACAXIA1qKwMAoaKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EDIApIQQMgCUhLBEAgECAGbEEDIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBfSAFbGpBCGxqIRQgASARIAdqQX8gBWxqQQhsaiEVIAEgESAHaiAFakEIbGohFiABIBEgB2pBAiAFbGpBCGxqIRdBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGSATIA1q/QAEAP3yAQsgGP0M1ofG+tBYnz/Wh8b60FifPyAUIA1q/QAEAP3yAf0M0VgfGutD4z/RWB8a60PjPyAVIA1q/QAEAP3yAf3xAf0MOQUvp+Dl5D85BS+n4OXkPyAWIA1q/QAEAP3yAf3wAf0MOQUvp+DltD85BS+n4OW0PyAXIA1q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTWh8b60FifPyAUIA1qKwMAokTRWB8a60PjPyAVIA1qKwMAoqFEOQUvp+Dl5D8gFiANaisDAKKgRDkFL6fg5bQ/IBcgDWorAwCioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBBCAJIAlBBEgbIRIgEiAKIARBBGsgCiAEQQRrSBtIBEADQCAQIAZsIBIgBWxqIREgACARIAdqQQhsaiETIAEgESAHakF+IAVsakEIbGohFCABIBEgB2pBAiAFbGpBCGxqIRUgASARIAdqQX8gBWxqQQhsaiEWIAEgESAHaiAFakEIbGohF0EAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAZIBMgDWr9AAQA/fIBCyAY/QxVVVVVVVW1P1VVVVVVVbU/IBQgDWr9AAQAIBUgDWr9AAQA/fEB/fIB/QxVVVVVVVXlP1VVVVVVVeU/IBYgDWr9AAQAIBcgDWr9AAQA/fEB/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRFVVVVVVVbU/IBQgDWorAwAgFSANaisDAKGiRFVVVVVVVeU/IBYgDWorAwAgFyANaisDAKGioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCyASQQFqIRIgEiAKIARBBGsgCiAEQQRrSBtIDQALCyAEQQRrIApIIARBBGsgCUhLBEAgECAGbCAEQQRrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBAyAFbGpBCGxqIRQgASARIAdqIAVqQQhsaiEVIAEgESAHakF/IAVsakEIbGohFiABIBEgB2pBfiAFbGpBCGxqIRdBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGSATIA1q/QAEAP3yAQsgGP0M1ofG+tBYnz/Wh8b60FifPyAUIA1q/QAEAP3yAf3tAf0M0VgfGutD4z/RWB8a60PjPyAVIA1q/QAEAP3yAf3wAf0MOQUvp+Dl5D85BS+n4OXkPyAWIA1q/QAEAP3yAf3xAf0MOQUvp+DltD85BS+n4OW0PyAXIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTWh8b60FifPyAUIA1qKwMAoppE0VgfGutD4z8gFSANaisDAKKgRDkFL6fg5eQ/IBYgDWorAwCioUQ5BS+n4OW0PyAXIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBA2sgCkggBEEDayAJSEsEQCAQIAZsIARBA2sgBWxqIREgACARIAdqQQhsaiETIAEgESAHakECIAVsakEIbGohFCABIBEgB2pBfiAFbGpBCGxqIRUgASARIAdqIAVqQQhsaiEWIAEgESAHakF/IAVsakEIbGohF0EAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAZIBMgDWr9AAQA/fIBCyAY/Qz0BX1BX9C3P/QFfUFf0Lc/IBQgDWr9AAQAIBUgDWr9AAQA/fEB/fIB/e0B/Qx9QV/QF/TlP31BX9AX9OU/IBYgDWr9AAQAIBcgDWr9AAQA/fEB/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRPQFfUFf0Lc/IBQgDWorAwAgFSANaisDAKGimkR9QV/QF/TlPyAWIA1qKwMAIBcgDWorAwChoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBAmsgCkggBEECayAJSEsEQCAQIAZsIARBAmsgBWxqIREgACARIAdqQQhsaiETIAEgESAHaiAFakEIbGohFCABIBEgB2pBfyAFbGpBCGxqIRVBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGSATIA1q/QAEAP3yAQsgGP0MAAAAAAAA4D8AAAAAAADgPyAUIA1q/QAEACAVIA1q/QAEAP3xAf3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQAAAAAAADgPyAUIA1qKwMAIBUgDWorAwChoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEEBayAKSCAEQQFrIAlISwRAIBAgBmwgBEEBayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUIAEgESAHakF/IAVsakEIbGohFSABIBEgB2pBfiAFbGpBCGxqIRYgASARIAdqQX0gBWxqQQhsaiEXQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBkgEyANav0ABAD98gELIBj9DJeWlpaWlvY/l5aWlpaW9j8gFCANav0ABAD98gH9DMTDw8PDw/s/xMPDw8PD+z8gFSANav0ABAD98gH98QH9DB4eHh4eHs4/Hh4eHh4ezj8gFiANav0ABAD98gH98AH9DJeWlpaWlrY/l5aWlpaWtj8gFyANav0ABAD98gH98AH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEl5aWlpaW9j8gFCANaisDAKJExMPDw8PD+z8gFSANaisDAKKhRB4eHh4eHs4/IBYgDWorAwCioESXlpaWlpa2PyAXIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCwu4DgQCfwF7Bn8CeyAD/RQhFyAE/RQhGCAMIREgESANSARAA0AgCiESIBIgC0gEQANAIBEgB2wgEiAGbGohE0EAIAlIQQAgCEhLBEAgAiATQQhsaiEUIAAgE0EIbGohFSABIBNBCGxqIRYgFSAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBUrAwCiCyADIBYrAwCiRJeWlpaWlvY/IBQrAwCimkTEw8PDw8P7PyAUKwMIoqBEHh4eHh4ezj8gFCsDEKKhRJeWlpaWlrY/IBQrAxiioaKgOQMAC0EBIAlIQQEgCEhLBEAgAiATQQFqQQFrQQhsaiEUIAAgE0EBakEIbGohFSABIBNBAWpBCGxqIRYgFSAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBUrAwCiCyADIBYrAwCiRAAAAAAAAOA/IBQrAwAgFCsDEKGimqKgOQMAC0ECIAlIQQIgCEhLBEAgAiATQQJqQQJrQQhsaiEUIAAgE0ECakEIbGohFSABIBNBAmpBCGxqIRYgFSAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBUrAwCiCyADIBYrAwCiRPQFfUFf0Lc/IBQrAwAgFCsDIKGiRH1BX9AX9OU/IBQrAwggFCsDGKGioaKgOQMAC0EDIAlIQQMgCEhLBEAgAiATQQNqQQNrQQhsaiEUIAAgE0EDakEIbGohFSABIBNBA2pBCGxqIRYgFSAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBUrAwCiCyADIBYrAwCiRNaHxvrQWJ8/IBQrAwCiRNFYHxrrQ+M/IBQrAxCioUQ5BS+n4OXkPyAUKwMgoqBEOQUvp+DltD8gFCsDKKKhoqA5AwALIAIgE0EEIAggCEEESBtqQQJrQQhsaiEUIAAgE0EEIAggCEEESBtqQQhsaiEVIAEgE0EEIAggCEEESBtqQQhsaiEWQQAhDkEAIBMgCSAFQQRrIAkgBUEEa0gbaiATQQQgCCAIQQRIG2prQQFtIBMgCSAFQQRrIAkgBUEEa0gbaiATQQQgCCAIQQRIG2prQQFtQQBIG0EIbCEPIA8gDmtBEE8EQANAIBUgDmogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGCAVIA5q/QAEAP3yAQsgFyAWIA5q/QAEAP3yAf0MVVVVVVVVtT9VVVVVVVW1PyAUIA5q/QAEACAUIA5q/QAEIP3xAf3yAf0MVVVVVVVV5T9VVVVVVVXlPyAUIA5q/QAECCAUIA5q/QAEGP3xAf3yAf3xAf3yAf3wAf0LBAAgDkEQaiEOIA8gDmtBEE8NAAsLIA8gDmtBCE8EQANAIBUgDmogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAVIA5qKwMAogsgAyAWIA5qKwMAokRVVVVVVVW1PyAUIA5qKwMAIBQgDmorAyChokRVVVVVVVXlPyAUIA5qKwMIIBQgDmorAxihoqGioDkDACAOQQhqIQ4gDyAOa0EITw0ACwsgBUEEayAJSCAFQQRrIAhISwRAIAIgEyAFQQRrakECa0EIbGohFCAAIBMgBUEEa2pBCGxqIRUgASATIAVBBGtqQQhsaiEWIBUgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAVKwMAogsgAyAWKwMAokTWh8b60FifPyAUKwMooppE0VgfGutD4z8gFCsDGKKgRDkFL6fg5eQ/IBQrAwiioUQ5BS+n4OW0PyAUKwMAoqCioDkDAAsgBUEDayAJSCAFQQNrIAhISwRAIAIgEyAFQQNrakECa0EIbGohFCAAIBMgBUEDa2pBCGxqIRUgASATIAVBA2tqQQhsaiEWIBUgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAVKwMAogsgAyAWKwMAokT0BX1BX9C3PyAUKwMgIBQrAwChoppEfUFf0Bf05T8gFCsDGCAUKwMIoaKgoqA5AwALIAVBAmsgCUggBUECayAISEsEQCACIBMgBUECa2pBAWtBCGxqIRQgACATIAVBAmtqQQhsaiEVIAEgEyAFQQJrakEIbGohFiAVIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFSsDAKILIAMgFisDAKJEAAAAAAAA4D8gFCsDECAUKwMAoaKioDkDAAsgBUEBayAJSCAFQQFrIAhISwRAIAAgEyAFQQFrakEIbGohFCABIBMgBUEBa2pBCGxqIRUgAiATIAVBAWtqQQNrQQhsaiEWIBQgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAUKwMAogsgAyAVKwMAokSXlpaWlpb2PyAWKwMYokTEw8PDw8P7PyAWKwMQoqFEHh4eHh4ezj8gFisDCKKgRJeWlpaWlrY/IBYrAwCioKKgOQMACyASQQFqIRIgEiALSA0ACwsgEUEBaiERIBEgDUgNAAsLC/UkBAJ/AXsJfwJ7IAP9FCEaIAT9FCEbIAwhESARIA1IBEADQEEAIAtIQQAgCkhLBEAgESAHbCESIAAgEiAIakEIbGohFCABIBIgCGpBCGxqIRUgAiASIAhqQQhsaiEWIAIgEiAIaiAGakEIbGohFyACIBIgCGpBAiAGbGpBCGxqIRggAiASIAhqQQMgBmxqQQhsaiEZQQAhDkEAIBIgCWogEiAIamtBAW0gEiAJaiASIAhqa0EBbUEASBtBCGwhDyAPIA5rQRBPBEADQCAUIA5qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBsgFCAOav0ABAD98gELIBogFSAOav0ABAD98gH9DJeWlpaWlvY/l5aWlpaW9j8gFiAOav0ABAD98gH97QH9DMTDw8PDw/s/xMPDw8PD+z8gFyAOav0ABAD98gH98AH9DB4eHh4eHs4/Hh4eHh4ezj8gGCAOav0ABAD98gH98QH9DJeWlpaWlrY/l5aWlpaWtj8gGSAOav0ABAD98gH98QH98gH98AH9CwQAIA5BEGohDiAPIA5rQRBPDQALCyAPIA5rQQhPBEADQCAUIA5qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFCAOaisDAKILIAMgFSAOaisDAKJEl5aWlpaW9j8gFiAOaisDAKKaRMTDw8PDw/s/IBcgDmorAwCioEQeHh4eHh7OPyAYIA5qKwMAoqFEl5aWlpaWtj8gGSAOaisDAKKhoqA5AwAgDkEIaiEOIA8gDmtBCE8NAAsLC0EBIAtIQQEgCkhLBEAgESAHbCAGaiESIAAgEiAIakEIbGohFCABIBIgCGpBCGxqIRUgAiASIAhqQX8gBmxqQQhsaiEWIAIgEiAIaiAGakEIbGohF0EAIQ5BACASIAlqIBIgCGprQQFtIBIgCWogEiAIamtBAW1BAEgbQQhsIQ8gDyAOa0EQTwRAA0AgFCAOaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAbIBQgDmr9AAQA/fIBCyAaIBUgDmr9AAQA/fIB/QwAAAAAAADgPwAAAAAAAOA/IBYgDmr9AAQAIBcgDmr9AAQA/fEB/fIB/e0B/fIB/fAB/QsEACAOQRBqIQ4gDyAOa0EQTw0ACwsgDyAOa0EITwRAA0AgFCAOaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBQgDmorAwCiCyADIBUgDmorAwCiRAAAAAAAAOA/IBYgDmorAwAgFyAOaisDAKGimqKgOQMAIA5BCGohDiAPIA5rQQhPDQALCwtBAiALSEECIApISwRAIBEgB2xBAiAGbGohEiAAIBIgCGpBCGxqIRQgASASIAhqQQhsaiEVIAIgEiAIakF+IAZsakEIbGohFiACIBIgCGpBAiAGbGpBCGxqIRcgAiASIAhqQX8gBmxqQQhsaiEYIAIgEiAIaiAGakEIbGohGUEAIQ5BACASIAlqIBIgCGprQQFtIBIgCWogEiAIamtBAW1BAEgbQQhsIQ8gDyAOa0EQTwRAA0AgFCAOaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAbIBQgDmr9AAQA/fIBCyAaIBUgDmr9AAQA/fIB/Qz0BX1BX9C3P/QFfUFf0Lc/IBYgDmr9AAQAIBcgDmr9AAQA/fEB/fIB/Qx9QV/QF/TlP31BX9AX9OU/IBggDmr9AAQAIBkgDmr9AAQA/fEB/fIB/fEB/fIB/fAB/QsEACAOQRBqIQ4gDyAOa0EQTw0ACwsgDyAOa0EITwRAA0AgFCAOaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBQgDmorAwCiCyADIBUgDmorAwCiRPQFfUFf0Lc/IBYgDmorAwAgFyAOaisDAKGiRH1BX9AX9OU/IBggDmorAwAgGSAOaisDAKGioaKgOQMAIA5BCGohDiAPIA5rQQhPDQALCwtBAyALSEEDIApISwRAIBEgB2xBAyAGbGohEiAAIBIgCGpBCGxqIRQgASASIAhqQQhsaiEVIAIgEiAIakF9IAZsakEIbGohFiACIBIgCGpBfyAGbGpBCGxqIRcgAiASIAhqIAZqQQhsaiEYIAIgEiAIakECIAZsakEIbGohGUEAIQ5BACASIAlqIBIgCGprQQFtIBIgCWogEiAIamtBAW1BAEgbQQhsIQ8gDyAOa0EQTwRAA0AgFCAOaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAbIBQgDmr9AAQA/fIBCyAaIBUgDmr9AAQA/fIB/QzWh8b60FifP9aHxvrQWJ8/IBYgDmr9AAQA/fIB/QzRWB8a60PjP9FYHxrrQ+M/IBcgDmr9AAQA/fIB/fEB/Qw5BS+n4OXkPzkFL6fg5eQ/IBggDmr9AAQA/fIB/fAB/Qw5BS+n4OW0PzkFL6fg5bQ/IBkgDmr9AAQA/fIB/fEB/fIB/fAB/QsEACAOQRBqIQ4gDyAOa0EQTw0ACwsgDyAOa0EITwRAA0AgFCAOaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBQgDmorAwCiCyADIBUgDmorAwCiRNaHxvrQWJ8/IBYgDmorAwCiRNFYHxrrQ+M/IBcgDmorAwCioUQ5BS+n4OXkPyAYIA5qKwMAoqBEOQUvp+DltD8gGSAOaisDAKKhoqA5AwAgDkEIaiEOIA8gDmtBCE8NAAsLC0EEIAogCkEESBshEyATIAsgBUEEayALIAVBBGtIG0gEQANAIBEgB2wgEyAGbGohEiAAIBIgCGpBCGxqIRQgASASIAhqQQhsaiEVIAIgEiAIakF+IAZsakEIbGohFiACIBIgCGpBAiAGbGpBCGxqIRcgAiASIAhqQX8gBmxqQQhsaiEYIAIgEiAIaiAGakEIbGohGUEAIQ5BACASIAlqIBIgCGprQQFtIBIgCWogEiAIamtBAW1BAEgbQQhsIQ8gDyAOa0EQTwRAA0AgFCAOaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAbIBQgDmr9AAQA/fIBCyAaIBUgDmr9AAQA/fIB/QxVVVVVVVW1P1VVVVVVVbU/IBYgDmr9AAQAIBcgDmr9AAQA/fEB/fIB/QxVVVVVVVXlP1VVVVVVVeU/IBggDmr9AAQAIBkgDmr9AAQA/fEB/fIB/fEB/fIB/fAB/QsEACAOQRBqIQ4gDyAOa0EQTw0ACwsgDyAOa0EITwRAA0AgFCAOaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBQgDmorAwCiCyADIBUgDmorAwCiRFVVVVVVVbU/IBYgDmorAwAgFyAOaisDAKGiRFVVVVVVVeU/IBggDmorAwAgGSAOaisDAKGioaKgOQMAIA5BCGohDiAPIA5rQQhPDQALCyATQQFqIRMgEyALIAVBBGsgCyAFQQRrSBtIDQALCyAFQQRrIAtIIAVBBGsgCkhLBEAgESAHbCAFQQRrIAZsaiESIAAgEiAIakEIbGohFCABIBIgCGpBCGxqIRUgAiASIAhqQQMgBmxqQQhsaiEWIAIgEiAIaiAGakEIbGohFyACIBIgCGpBfyAGbGpBCGxqIRggAiASIAhqQX4gBmxqQQhsaiEZQQAhDkEAIBIgCWogEiAIamtBAW0gEiAJaiASIAhqa0EBbUEASBtBCGwhDyAPIA5rQRBPBEADQCAUIA5qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBsgFCAOav0ABAD98gELIBogFSAOav0ABAD98gH9DNaHxvrQWJ8/1ofG+tBYnz8gFiAOav0ABAD98gH97QH9DNFYHxrrQ+M/0VgfGutD4z8gFyAOav0ABAD98gH98AH9DDkFL6fg5eQ/OQUvp+Dl5D8gGCAOav0ABAD98gH98QH9DDkFL6fg5bQ/OQUvp+DltD8gGSAOav0ABAD98gH98AH98gH98AH9CwQAIA5BEGohDiAPIA5rQRBPDQALCyAPIA5rQQhPBEADQCAUIA5qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFCAOaisDAKILIAMgFSAOaisDAKJE1ofG+tBYnz8gFiAOaisDAKKaRNFYHxrrQ+M/IBcgDmorAwCioEQ5BS+n4OXkPyAYIA5qKwMAoqFEOQUvp+DltD8gGSAOaisDAKKgoqA5AwAgDkEIaiEOIA8gDmtBCE8NAAsLCyAFQQNrIAtIIAVBA2sgCkhLBEAgESAHbCAFQQNrIAZsaiESIAAgEiAIakEIbGohFCABIBIgCGpBCGxqIRUgAiASIAhqQQIgBmxqQQhsaiEWIAIgEiAIakF+IAZsakEIbGohFyACIBIgCGogBmpBCGxqIRggAiASIAhqQX8gBmxqQQhsaiEZQQAhDkEAIBIgCWogEiAIamtBAW0gEiAJaiASIAhqa0EBbUEASBtBCGwhDyAPIA5rQRBPBEADQCAUIA5qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBsgFCAOav0ABAD98gELIBogFSAOav0ABAD98gH9DPQFfUFf0Lc/9AV9QV/Qtz8gFiAOav0ABAAgFyAOav0ABAD98QH98gH97QH9DH1BX9AX9OU/fUFf0Bf05T8gGCAOav0ABAAgGSAOav0ABAD98QH98gH98AH98gH98AH9CwQAIA5BEGohDiAPIA5rQRBPDQALCyAPIA5rQQhPBEADQCAUIA5qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFCAOaisDAKILIAMgFSAOaisDAKJE9AV9QV/Qtz8gFiAOaisDACAXIA5qKwMAoaKaRH1BX9AX9OU/IBggDmorAwAgGSAOaisDAKGioKKgOQMAIA5BCGohDiAPIA5rQQhPDQALCwsgBUECayALSCAFQQJrIApISwRAIBEgB2wgBUECayAGbGohEiAAIBIgCGpBCGxqIRQgASASIAhqQQhsaiEVIAIgEiAIaiAGakEIbGohFiACIBIgCGpBfyAGbGpBCGxqIRdBACEOQQAgEiAJaiASIAhqa0EBbSASIAlqIBIgCGprQQFtQQBIG0EIbCEPIA8gDmtBEE8EQANAIBQgDmogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGyAUIA5q/QAEAP3yAQsgGiAVIA5q/QAEAP3yAf0MAAAAAAAA4D8AAAAAAADgPyAWIA5q/QAEACAXIA5q/QAEAP3xAf3yAf3yAf3wAf0LBAAgDkEQaiEOIA8gDmtBEE8NAAsLIA8gDmtBCE8EQANAIBQgDmogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAUIA5qKwMAogsgAyAVIA5qKwMAokQAAAAAAADgPyAWIA5qKwMAIBcgDmorAwChoqKgOQMAIA5BCGohDiAPIA5rQQhPDQALCwsgBUEBayALSCAFQQFrIApISwRAIBEgB2wgBUEBayAGbGohEiAAIBIgCGpBCGxqIRQgASASIAhqQQhsaiEVIAIgEiAIakEIbGohFiACIBIgCGpBfyAGbGpBCGxqIRcgAiASIAhqQX4gBmxqQQhsaiEYIAIgEiAIakF9IAZsakEIbGohGUEAIQ5BACASIAlqIBIgCGprQQFtIBIgCWogEiAIamtBAW1BAEgbQQhsIQ8gDyAOa0EQTwRAA0AgFCAOaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAbIBQgDmr9AAQA/fIBCyAaIBUgDmr9AAQA/fIB/QyXlpaWlpb2P5eWlpaWlvY/IBYgDmr9AAQA/fIB/QzEw8PDw8P7P8TDw8PDw/s/IBcgDmr9AAQA/fIB/fEB/QweHh4eHh7OPx4eHh4eHs4/IBggDmr9AAQA/fIB/fAB/QyXlpaWlpa2P5eWlpaWlrY/IBkgDmr9AAQA/fIB/fAB/fIB/fAB/QsEACAOQRBqIQ4gDyAOa0EQTw0ACwsgDyAOa0EITwRAA0AgFCAOaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBQgDmorAwCiCyADIBUgDmorAwCiRJeWlpaWlvY/IBYgDmorAwCiRMTDw8PDw/s/IBcgDmorAwCioUQeHh4eHh7OPyAYIA5qKwMAoqBEl5aWlpaWtj8gGSAOaisDAKKgoqA5AwAgDkEIaiEOIA8gDmtBCE8NAAsLCyARQQFqIREgESANSA0ACwsL5EcVAn8Bewl/AXwBewF8AXsBfAF7AXwBewF8AXsBfAF7AXwBewF8AXsBfAZ7IAb9FCEyIAf9FCEzIAj9FCE0IAn9FCE1IAr9FCE2IBIhFyAXIBNIBEADQCAQIRggGCARSARAA0AgFyANbCAYIAxsaiEZQQAgD0hBACAOSEsEQCAFIBlBCGxqIRogAiAZQQhsaiEbIAMgGUEIbGohHCAAIBlBCGxqIR0gASAZQQhsaiEeIAQgGUEIbGohHyAbKwMAISAgGysDCCEiIBsrAxAhJCAbKwMYISYgGisDACEoIB0gB0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgByAdKwMAogsgCSAeKwMAoqAgCkQAAAAAAAAAAGEEfCAGBSAGIB8rAwCiC0SzENdWVUsEQCAgokSMn3RWjVDTPyAioqBE6caLAWho2D8gJKKgRBEyZQ9+CtA/ICaioCAaKwMIICihokRvzWPNWpjaPyAgoppEJAz1dn6B4j8gIqKgRAIt+xPx/co/ICSioUTOhi9LcfXHPyAmoqEgGisDECAooaKgRInEpdgrAbo/ICCimkQHZCeTYWy0PyAioqBEtUJJyntwuj8gJKKhRCiUuAA39rA/ICaioCAaKwMYICihoqBEsZkkxm+fbT8gIKJEDjoYGb+ziT8gIqKgRH4BhVh3x58/ICSioETd2OpuoiqoPyAmoqEgGisDICAooaKgRB1PWlEl4kc/ICCimkRoiDus67hkPyAioqFEh9yXm5g0Xj8gJKKhRDkFL6fg5XQ/ICaioCAaKwMoICihoqAgCEQAAAAAAAAAAGEEfEQAAAAAAAAAAAVEl5aWlpaW9j8gHCsDAKJExMPDw8PD+z8gHCsDCKKgRB4eHh4eHs4/IBwrAxCioUSXlpaWlpa2PyAcKwMYoqELoKKgOQMAC0EBIA9IQQEgDkhLBEAgBSAZQQFqQQFrQQhsaiEaIAIgGUEBakEBa0EIbGohGyADIBlBAWpBAWtBCGxqIRwgACAZQQFqQQhsaiEdIAEgGUEBakEIbGohHiAEIBlBAWpBCGxqIR8gGysDACEgIBsrAwghIiAbKwMQISQgGysDGCEmIBorAwghKCAdIAdEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAcgHSsDAKILIAkgHisDAKKgIApEAAAAAAAAAABhBHwgBgUgBiAfKwMAogtEyrN1gtdj5z8gIKJErxucSc5Ctj8gIqKgROrg95CNIbw/ICSioEQYZb4R6HyyPyAmoqAgGisDACAooaJE6sV86sV8yj8gIKJEjPnUi/nU0z8gIqKgRA1W6AxW6Mw/ICSioER4eHh4eHjQPyAmoqAgGisDECAooaKgRJcMGybFPnQ/ICCiRGnXDc4kZ8E/ICKioUTdig+ENznPPyAkoqBEshdlvhHovD8gJqKhIBorAxggKKGioETSBFmKKEdzPyAgokQuxFTD+bmQPyAioqBEbqRku/23oT8gJKKhRPKGvCFvyIs/ICaioCAaKwMgICihoqAgCEQAAAAAAAAAAGEEfEQAAAAAAAAAAAVEAAAAAAAA4D8gHCsDACAcKwMQoaKaC6CioDkDAAtBAiAPSEECIA5ISwRAIAUgGUECakECa0EIbGohGiACIBlBAmpBAmtBCGxqIRsgAyAZQQJqQQJrQQhsaiEcIAAgGUECakEIbGohHSABIBlBAmpBCGxqIR4gBCAZQQJqQQhsaiEfIBsrAwAhICAbKwMIISIgGysDECEkIBsrAxghJiAaKwMQISggGysDICEqIB0gB0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgByAdKwMAogsgCSAeKwMAoqAgCkQAAAAAAAAAAGEEfCAGBSAGIB8rAwCiC0QQ0lqoWQfFPyAgoppEzsXi2dlDzT8gIqKgRCtZZ8KsV7U/ICSioURElCXisvGyPyAmoqEgGisDACAooaJE5fgl/ewr0j8gIKJEN26J6RQ22z8gIqKgRIz51Iv51NM/ICSioERMpfjOY5nWPyAmoqAgGisDCCAooaKgRK6HiOPs1bw/ICCiRC41DVig19o/ICKioERsIpBrIpDTPyAkoqBEdQk/pPFK1j8gJqKgRPQFfUFf0Mc/ICqioCAaKwMYICihoqBEocBeUXDNpD8gIKKaRF9jP+yZDMI/ICKioUQme50bHU+6PyAkoqFES4liL84t1T8gJqKgRHfEHXFH3ME/ICqioSAaKwMgICihoqBEO+GpYlU2dz8gIKJE5PupJNkjlD8gIqKgROmrqd5NW40/ICSioEQUpVS2ik+kPyAmoqEgGisDKCAooaKgIAhEAAAAAAAAAABhBHxEAAAAAAAAAAAFRPQFfUFf0Lc/IBwrAwAgHCsDIKGiRH1BX9AX9OU/IBwrAwggHCsDGKGioQugoqA5AwALQQMgD0hBAyAOSEsEQCACIBlBA2pBA2tBCGxqIRogBSAZQQNqQQNrQQhsaiEbIAMgGUEDakEDa0EIbGohHCAAIBlBA2pBCGxqIR0gASAZQQNqQQhsaiEeIAQgGUEDakEIbGohHyAaKwMAISAgGisDCCEiIBorAxAhJCAaKwMYISYgGysDGCEoIBorAyAhKiAaKwMoISwgHSAHRAAAAAAAAAAAYQR8RAAAAAAAAAAABSAHIB0rAwCiCyAJIB4rAwCioCAKRAAAAAAAAAAAYQR8IAYFIAYgHysDAKILRDUQ0f5CC6I/ICCimkQ4NyxutlecPyAioqBEXurusH9Yoj8gJKKhRLW4JEruiZc/ICaioCAbKwMAICihokRD+sxxemB4PyAgokRvkCVWW/TEPyAioqFEA4BSKD7M0j8gJKKgRGnXDc4kZ8E/ICaioSAbKwMIICihoqBEWgl9IAROuT8gIKJED6zH5DOO1z8gIqKgRNfPbrzkKtE/ICSioERsIpBrIpDTPyAmoqBEOQUvp+DlxD8gKqKgIBsrAxAgKKGioESXXpUx6u6uPyAgokRtbBS60tbKPyAioqBEQWNLdq66yj8gJKKgRJPt9t9GSsY/ICaioETWh8b60FjfPyAqoqBEOQUvp+DlxD8gLKKgIBsrAyAgKKGioEQP9G+mR2CJPyAgoppE70D/ZnoEpj8gIqKhRCitqBLxC6A/ICSioUSSJEmSJEmiPyAmoqFEOQUvp+DlxD8gKqKgRNaHxvrQWL8/ICyioSAbKwMoICihoqAgCEQAAAAAAAAAAGEEfEQAAAAAAAAAAAVE1ofG+tBYnz8gHCsDAKJE0VgfGutD4z8gHCsDEKKhRDkFL6fg5eQ/IBwrAyCioEQ5BS+n4OW0PyAcKwMooqELoKKgOQMAC0EEIA9IQQQgDkhLBEAgAiAZQQRqQQRrQQhsaiEaIAUgGUEEakEEa0EIbGohGyADIBlBBGpBAmtBCGxqIRwgACAZQQRqQQhsaiEdIAEgGUEEakEIbGohHiAEIBlBBGpBCGxqIR8gGisDACEgIBorAwghIiAaKwMQISQgGisDGCEmIBsrAyAhKCAaKwMgISogGisDKCEsIBorAzAhLiAdIAdEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAcgHSsDAKILIAkgHisDAKKgIApEAAAAAAAAAABhBHwgBgUgBiAfKwMAogtEiJcE15n7VD8gIKJEHylxXKc0cj8gIqKgRA7hCDSfgoY/ICSioERIBJEOMx6RPyAmoqEgGysDACAooaJE7RW41CGydz8gIKJEJDEYAEOPlD8gIqKgRHJfVjZ9x6U/ICSioURFiGb3LhORPyAmoqAgGysDCCAooaKgRDs3Op60oqI/ICCimkSvc6PjSSvAPyAioqFEUr5nE4qRtz8gJKKhRP6aHbUI+dI/ICaioEQAAAAAAADAPyAqoqEgGysDECAooaKgROUl82fkk68/ICCiRFnZ9B33Zcs/ICKioERS9WzDPEnLPyAkoqBEML32WSjBxj8gJqKgRAAAAAAAAOA/ICqioERVVVVVVVXFPyAsoqAgGysDGCAooaKgRGNKkVjsQoc/ICCiRDCmFInFLqQ/ICKioETJkor3OWudPyAkoqBElIkr3RtQtj8gJqKgRAAAAAAAAOA/ICogLKCioERVVVVVVVXFPyAuoqAgGysDKCAooaKgRAAAAAAAAMA/ICogLqCimkRVVVVVVVXFPyAsoqAgGysDMCAooaKgIAhEAAAAAAAAAABhBHxEAAAAAAAAAAAFRFVVVVVVVbU/IBwrAwAgHCsDIKGiRFVVVVVVVeU/IBwrAwggHCsDGKGioQugoqA5AwALQQUgD0hBBSAOSEsEQCACIBlBBWpBBWtBCGxqIRogBSAZQQVqQQVrQQhsaiEbIAMgGUEFakECa0EIbGohHCAAIBlBBWpBCGxqIR0gASAZQQVqQQhsaiEeIAQgGUEFakEIbGohHyAaKwMAISAgGisDCCEiIBorAxAhJCAaKwMYISYgGysDKCEoIBorAyAhKiAaKwMoISwgGisDMCEuIBorAzghMCAdIAdEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAcgHSsDAKILIAkgHisDAKKgIApEAAAAAAAAAABhBHwgBgUgBiAfKwMAogtEX031btrqMD8gIKKaROmrqd5NW00/ICKioUQ1PDZuQWVFPyAkoqFEZ0ctQv6aXT8gJqKgIBsrAwAgKKGiRMXZYihXy3Q/ICCiRKfxgtvHCpI/ICKioEQBqiLCdUyKPyAkoqBEjH5WQ+wxoj8gJqKhIBsrAxAgKKGioER6nud5nueJPyAgoppEnud5nud5pj8gIqKhRBiGYRiGYaA/ICSioUSrqqqqqqqiPyAmoqFEVVVVVVVVxT8gKqKgRAAAAAAAAMA/ICyioSAbKwMYICihoqBEY0qRWOxChz8gIKJEMKYUicUupD8gIqKgRMmSivc5a50/ICSioESUiSvdG1C2PyAmoqBEAAAAAAAA4D8gKiAsoKKgRFVVVVVVVcU/IC6ioCAbKwMgICihoqBEVVVVVVVVxT8gKiAwoKJEAAAAAAAA4D8gLCAuoKKgIBsrAzAgKKGioEQAAAAAAADAPyAsIDCgoppEVVVVVVVVxT8gLqKgIBsrAzggKKGioCAIRAAAAAAAAAAAYQR8RAAAAAAAAAAABURVVVVVVVW1PyAcKwMAIBwrAyChokRVVVVVVVXlPyAcKwMIIBwrAxihoqELoKKgOQMACyACIBlBBiAOIA5BBkgbakECa0EIbGohGiAFIBlBBiAOIA5BBkgbakECa0EIbGohGyADIBlBBiAOIA5BBkgbakECa0EIbGohHCAAIBlBBiAOIA5BBkgbakEIbGohHSABIBlBBiAOIA5BBkgbakEIbGohHiAEIBlBBiAOIA5BBkgbakEIbGohH0EAIRRBACAZIA8gC0EGayAPIAtBBmtIG2ogGUEGIA4gDkEGSBtqa0EBbSAZIA8gC0EGayAPIAtBBmtIG2ogGUEGIA4gDkEGSBtqa0EBbUEASBtBCGwhFSAVIBRrQRBPBEADQCAaIBRq/QAEACEhIBogFGr9AAQIISMgGiAUav0ABBAhJSAbIBRq/QAEECEnIBogFGr9AAQYISkgGiAUav0ABCAhKyAdIBRqIAdEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIDMgHSAUav0ABAD98gELIDUgHiAUav0ABAD98gH98AEgCkQAAAAAAAAAAGEEeyAyBSAyIB8gFGr9AAQA/fIBC/0MAAAAAAAAwD8AAAAAAADAPyAhICX98AH98gH97QH9DFVVVVVVVcU/VVVVVVVVxT8gI/3yAf3wASAbIBRq/QAEACAn/fEB/fIB/QxVVVVVVVXFP1VVVVVVVcU/ICEgKf3wAf3yAf0MAAAAAAAA4D8AAAAAAADgPyAjICX98AH98gH98AEgGyAUav0ABAggJ/3xAf3yAf3wAf0MVVVVVVVVxT9VVVVVVVXFPyAjICv98AH98gH9DAAAAAAAAOA/AAAAAAAA4D8gJSAp/fAB/fIB/fABIBsgFGr9AAQYICf98QH98gH98AH9DAAAAAAAAMA/AAAAAAAAwD8gJSAr/fAB/fIB/e0B/QxVVVVVVVXFP1VVVVVVVcU/ICn98gH98AEgGyAUav0ABCAgJ/3xAf3yAf3wASAIRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABf0MVVVVVVVVtT9VVVVVVVW1PyAcIBRq/QAEACAcIBRq/QAEIP3xAf3yAf0MVVVVVVVV5T9VVVVVVVXlPyAcIBRq/QAECCAcIBRq/QAEGP3xAf3yAf3xAQv98AH98gH98AH9CwQAIBRBEGohFCAVIBRrQRBPDQALCyAVIBRrQQhPBEADQCAaIBRqKwMAISAgGiAUaisDCCEiIBogFGorAxAhJCAbIBRqKwMQISYgGiAUaisDGCEoIBogFGorAyAhKiAdIBRqIAdEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAcgHSAUaisDAKILIAkgHiAUaisDAKKgIApEAAAAAAAAAABhBHwgBgUgBiAfIBRqKwMAogtEAAAAAAAAwD8gICAkoKKaRFVVVVVVVcU/ICKioCAbIBRqKwMAICahokRVVVVVVVXFPyAgICigokQAAAAAAADgPyAiICSgoqAgGyAUaisDCCAmoaKgRFVVVVVVVcU/ICIgKqCiRAAAAAAAAOA/ICQgKKCioCAbIBRqKwMYICahoqBEAAAAAAAAwD8gJCAqoKKaRFVVVVVVVcU/ICiioCAbIBRqKwMgICahoqAgCEQAAAAAAAAAAGEEfEQAAAAAAAAAAAVEVVVVVVVVtT8gHCAUaisDACAcIBRqKwMgoaJEVVVVVVVV5T8gHCAUaisDCCAcIBRqKwMYoaKhC6CioDkDACAUQQhqIRQgFSAUa0EITw0ACwsgC0EGayAPSCALQQZrIA5ISwRAIAIgGSALQQZrakECa0EIbGohGiAFIBkgC0EGa2pBAmtBCGxqIRsgAyAZIAtBBmtqQQJrQQhsaiEcIAAgGSALQQZrakEIbGohHSABIBkgC0EGa2pBCGxqIR4gBCAZIAtBBmtqQQhsaiEfIBorAzghICAaKwMwISIgGisDKCEkIBorAyAhJiAbKwMQISggGisDGCEqIBorAxAhLCAaKwMIIS4gGisDACEwIB0gB0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgByAdKwMAogsgCSAeKwMAoqAgCkQAAAAAAAAAAGEEfCAGBSAGIB8rAwCiC0RfTfVu2uowPyAgoppE6aup3k1bTT8gIqKhRDU8Nm5BZUU/ICSioURnRy1C/ppdPyAmoqAgGysDOCAooaJExdliKFfLdD8gIKJEp/GC28cKkj8gIqKgRAGqIsJ1TIo/ICSioESMflZD7DGiPyAmoqEgGysDKCAooaKgRHqe53me54k/ICCimkSe53me53mmPyAioqFEGIZhGIZhoD8gJKKhRKuqqqqqqqI/ICaioURVVVVVVVXFPyAqoqBEAAAAAAAAwD8gLKKhIBsrAyAgKKGioERjSpFY7EKHPyAgokQwphSJxS6kPyAioqBEyZKK9zlrnT8gJKKgRJSJK90bULY/ICaioEQAAAAAAADgPyAqICygoqBEVVVVVVVVxT8gLqKgIBsrAxggKKGioERVVVVVVVXFPyAqIDCgokQAAAAAAADgPyAsIC6goqAgGysDCCAooaKgRAAAAAAAAMA/ICwgMKCimkRVVVVVVVXFPyAuoqAgGysDACAooaKgIAhEAAAAAAAAAABhBHxEAAAAAAAAAAAFRFVVVVVVVbU/IBwrAyAgHCsDAKGimkRVVVVVVVXlPyAcKwMYIBwrAwihoqALoKKgOQMACyALQQVrIA9IIAtBBWsgDkhLBEAgAiAZIAtBBWtqQQJrQQhsaiEaIAUgGSALQQVrakECa0EIbGohGyADIBkgC0EFa2pBAmtBCGxqIRwgACAZIAtBBWtqQQhsaiEdIAEgGSALQQVrakEIbGohHiAEIBkgC0EFa2pBCGxqIR8gGisDMCEgIBorAyghIiAaKwMgISQgGisDGCEmIBsrAxAhKCAaKwMQISogGisDCCEsIBorAwAhLiAdIAdEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAcgHSsDAKILIAkgHisDAKKgIApEAAAAAAAAAABhBHwgBgUgBiAfKwMAogtEiJcE15n7VD8gIKJEHylxXKc0cj8gIqKgRA7hCDSfgoY/ICSioERIBJEOMx6RPyAmoqEgGysDMCAooaJE7RW41CGydz8gIKJEJDEYAEOPlD8gIqKgRHJfVjZ9x6U/ICSioURFiGb3LhORPyAmoqAgGysDKCAooaKgRDs3Op60oqI/ICCimkSvc6PjSSvAPyAioqFEUr5nE4qRtz8gJKKhRP6aHbUI+dI/ICaioEQAAAAAAADAPyAqoqEgGysDICAooaKgROUl82fkk68/ICCiRFnZ9B33Zcs/ICKioERS9WzDPEnLPyAkoqBEML32WSjBxj8gJqKgRAAAAAAAAOA/ICqioERVVVVVVVXFPyAsoqAgGysDGCAooaKgRGNKkVjsQoc/ICCiRDCmFInFLqQ/ICKioETJkor3OWudPyAkoqBElIkr3RtQtj8gJqKgRAAAAAAAAOA/ICogLKCioERVVVVVVVXFPyAuoqAgGysDCCAooaKgRAAAAAAAAMA/ICogLqCimkRVVVVVVVXFPyAsoqAgGysDACAooaKgIAhEAAAAAAAAAABhBHxEAAAAAAAAAAAFRFVVVVVVVbU/IBwrAyAgHCsDAKGimkRVVVVVVVXlPyAcKwMYIBwrAwihoqALoKKgOQMACyALQQRrIA9IIAtBBGsgDkhLBEAgAiAZIAtBBGtqQQJrQQhsaiEaIAUgGSALQQRrakECa0EIbGohGyADIBkgC0EEa2pBAmtBCGxqIRwgACAZIAtBBGtqQQhsaiEdIAEgGSALQQRrakEIbGohHiAEIBkgC0EEa2pBCGxqIR8gGisDKCEgIBorAyAhIiAaKwMYISQgGisDECEmIBsrAxAhKCAaKwMIISogGisDACEsIB0gB0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgByAdKwMAogsgCSAeKwMAoqAgCkQAAAAAAAAAAGEEfCAGBSAGIB8rAwCiC0Q1ENH+QguiPyAgoppEODcsbrZXnD8gIqKgRF7q7rB/WKI/ICSioUS1uCRK7omXPyAmoqAgGysDKCAooaJEQ/rMcXpgeD8gIKJEb5AlVlv0xD8gIqKhRAOAUig+zNI/ICSioERp1w3OJGfBPyAmoqEgGysDICAooaKgRFoJfSAETrk/ICCiRA+sx+Qzjtc/ICKioETXz2685CrRPyAkoqBEbCKQayKQ0z8gJqKgRDkFL6fg5cQ/ICqioCAbKwMYICihoqBEl16VMerurj8gIKJEbWwUutLWyj8gIqKgREFjS3auuso/ICSioEST7fbfRkrGPyAmoqBE1ofG+tBY3z8gKqKgRDkFL6fg5cQ/ICyioCAbKwMIICihoqBED/RvpkdgiT8gIKKaRO9A/2Z6BKY/ICKioUQoragS8QugPyAkoqFEkiRJkiRJoj8gJqKhRDkFL6fg5cQ/ICqioETWh8b60Fi/PyAsoqEgGysDACAooaKgIAhEAAAAAAAAAABhBHxEAAAAAAAAAAAFRNaHxvrQWJ8/IBwrAyiimkTRWB8a60PjPyAcKwMYoqBEOQUvp+Dl5D8gHCsDCKKhRDkFL6fg5bQ/IBwrAwCioAugoqA5AwALIAtBA2sgD0ggC0EDayAOSEsEQCACIBkgC0EDa2pBAmtBCGxqIRogBSAZIAtBA2tqQQNrQQhsaiEbIAMgGSALQQNrakECa0EIbGohHCAAIBkgC0EDa2pBCGxqIR0gASAZIAtBA2tqQQhsaiEeIAQgGSALQQNrakEIbGohHyAaKwMgISAgGisDGCEiIBorAxAhJCAaKwMIISYgGysDGCEoIBorAwAhKiAdIAdEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAcgHSsDAKILIAkgHisDAKKgIApEAAAAAAAAAABhBHwgBgUgBiAfKwMAogtEENJaqFkHxT8gIKKaRM7F4tnZQ80/ICKioEQrWWfCrFe1PyAkoqFERJQl4rLxsj8gJqKhIBsrAyggKKGiROX4Jf3sK9I/ICCiRDduiekUNts/ICKioESM+dSL+dTTPyAkoqBETKX4zmOZ1j8gJqKgIBsrAyAgKKGioESuh4jj7NW8PyAgokQuNQ1YoNfaPyAioqBEbCKQayKQ0z8gJKKgRHUJP6TxStY/ICaioET0BX1BX9DHPyAqoqAgGysDECAooaKgRKHAXlFwzaQ/ICCimkRfYz/smQzCPyAioqFEJnudGx1Puj8gJKKhREuJYi/OLdU/ICaioER3xB1xR9zBPyAqoqEgGysDCCAooaKgRDvhqWJVNnc/ICCiROT7qSTZI5Q/ICKioETpq6neTVuNPyAkoqBEFKVUtopPpD8gJqKhIBsrAwAgKKGioCAIRAAAAAAAAAAAYQR8RAAAAAAAAAAABUT0BX1BX9C3PyAcKwMgIBwrAwChoppEfUFf0Bf05T8gHCsDGCAcKwMIoaKgC6CioDkDAAsgC0ECayAPSCALQQJrIA5ISwRAIAIgGSALQQJrakECa0EIbGohGiAFIBkgC0ECa2pBA2tBCGxqIRsgAyAZIAtBAmtqQQFrQQhsaiEcIAAgGSALQQJrakEIbGohHSABIBkgC0ECa2pBCGxqIR4gBCAZIAtBAmtqQQhsaiEfIBorAxghICAaKwMQISIgGisDCCEkIBorAwAhJiAbKwMYISggHSAHRAAAAAAAAAAAYQR8RAAAAAAAAAAABSAHIB0rAwCiCyAJIB4rAwCioCAKRAAAAAAAAAAAYQR8IAYFIAYgHysDAKILRMqzdYLXY+c/ICCiRK8bnEnOQrY/ICKioETq4PeQjSG8PyAkoqBEGGW+Eeh8sj8gJqKgIBsrAyAgKKGiROrFfOrFfMo/ICCiRIz51Iv51NM/ICKioEQNVugMVujMPyAkoqBEeHh4eHh40D8gJqKgIBsrAxAgKKGioESXDBsmxT50PyAgokRp1w3OJGfBPyAioqFE3YoPhDc5zz8gJKKgRLIXZb4R6Lw/ICaioSAbKwMIICihoqBE0gRZiihHcz8gIKJELsRUw/m5kD8gIqKgRG6kZLv9t6E/ICSioUTyhrwhb8iLPyAmoqAgGysDACAooaKgIAhEAAAAAAAAAABhBHxEAAAAAAAAAAAFRAAAAAAAAOA/IBwrAxAgHCsDAKGiC6CioDkDAAsgC0EBayAPSCALQQFrIA5ISwRAIAAgGSALQQFrakEIbGohGiABIBkgC0EBa2pBCGxqIRsgBCAZIAtBAWtqQQhsaiEcIAIgGSALQQFrakEDa0EIbGohHSAFIBkgC0EBa2pBBWtBCGxqIR4gAyAZIAtBAWtqQQNrQQhsaiEfIB0rAxghICAdKwMQISIgHSsDCCEkIB0rAwAhJiAeKwMoISggGiAHRAAAAAAAAAAAYQR8RAAAAAAAAAAABSAHIBorAwCiCyAJIBsrAwCioCAKRAAAAAAAAAAAYQR8IAYFIAYgHCsDAKILRLMQ11ZVSwRAICCiRIyfdFaNUNM/ICKioETpxosBaGjYPyAkoqBEETJlD34K0D8gJqKgIB4rAyAgKKGiRG/NY81amNo/ICCimkQkDPV2foHiPyAioqBEAi37E/H9yj8gJKKhRM6GL0tx9cc/ICaioSAeKwMYICihoqBEicSl2CsBuj8gIKKaRAdkJ5NhbLQ/ICKioES1QknKe3C6PyAkoqFEKJS4ADf2sD8gJqKgIB4rAxAgKKGioESxmSTGb59tPyAgokQOOhgZv7OJPyAioqBEfgGFWHfHnz8gJKKgRN3Y6m6iKqg/ICaioSAeKwMIICihoqBEHU9aUSXiRz8gIKKaRGiIO6zruGQ/ICKioUSH3JebmDRePyAkoqFEOQUvp+DldD8gJqKgIB4rAwAgKKGioCAIRAAAAAAAAAAAYQR8RAAAAAAAAAAABUSXlpaWlpb2PyAfKwMYoppExMPDw8PD+z8gHysDEKKhRB4eHh4eHs4/IB8rAwiioESXlpaWlpa2PyAfKwMAoqALoKKgOQMACyAYQQFqIRggGCARSA0ACwsgF0EBaiEXIBcgE0gNAAsLC/+/ARUCfwF7GH8BfAF7AXwBewF8AXsBfAF7AXwBewF8AXsBfAF7AXwBewF8BHsgBf0UIT4gBv0UIT8gB/0UIUAgDyEUIBQgEEgEQANAQQAgDkhBACANSEsEQCAUIApsIRUgACAVIAtqQQhsaiEXIAMgFSALakEIbGohGCABIBUgC2pBCGxqIRkgASAVIAtqIAlqQQhsaiEaIAEgFSALakECIAlsakEIbGohGyABIBUgC2pBAyAJbGpBCGxqIRwgBCAVIAtqIAlqQQhsaiEdIAQgFSALakEIbGohHiAEIBUgC2pBAiAJbGpBCGxqIR8gBCAVIAtqQQMgCWxqQQhsaiEgIAQgFSALakEEIAlsakEIbGohISAEIBUgC2pBBSAJbGpBCGxqISIgAiAVIAtqQQhsaiEjIAIgFSALaiAJakEIbGohJCACIBUgC2pBAiAJbGpBCGxqISUgAiAVIAtqQQMgCWxqQQhsaiEmQQAhEUEAIBUgDGogFSALamtBAW0gFSAMaiAVIAtqa0EBbUEASBtBCGwhEiASIBFrQRBPBEADQCAZIBFq/QAEACEtIBogEWr9AAQAIS8gGyARav0ABAAhMSAcIBFq/QAEACEzIB4gEWr9AAQAITUgFyARaiAXIBFq/QAEACAHRAAAAAAAAAAAYQR7ID4FID4gGCARav0ABAD98gEL/QyzENdWVUsEQLMQ11ZVSwRAIC398gH9DIyfdFaNUNM/jJ90Vo1Q0z8gL/3yAf3wAf0M6caLAWho2D/pxosBaGjYPyAx/fIB/fAB/QwRMmUPfgrQPxEyZQ9+CtA/IDP98gH98AEgHSARav0ABAAgNf3xAf3yAf0Mb81jzVqY2j9vzWPNWpjaPyAt/fIB/e0B/QwkDPV2foHiPyQM9XZ+geI/IC/98gH98AH9DAIt+xPx/co/Ai37E/H9yj8gMf3yAf3xAf0MzoYvS3H1xz/Ohi9LcfXHPyAz/fIB/fEBIB8gEWr9AAQAIDX98QH98gH98AH9DInEpdgrAbo/icSl2CsBuj8gLf3yAf3tAf0MB2Qnk2FstD8HZCeTYWy0PyAv/fIB/fAB/Qy1QknKe3C6P7VCScp7cLo/IDH98gH98QH9DCiUuAA39rA/KJS4ADf2sD8gM/3yAf3wASAgIBFq/QAEACA1/fEB/fIB/fAB/QyxmSTGb59tP7GZJMZvn20/IC398gH9DA46GBm/s4k/DjoYGb+ziT8gL/3yAf3wAf0MfgGFWHfHnz9+AYVYd8efPyAx/fIB/fAB/Qzd2OpuoiqoP93Y6m6iKqg/IDP98gH98QEgISARav0ABAAgNf3xAf3yAf3wAf0MHU9aUSXiRz8dT1pRJeJHPyAt/fIB/e0B/QxoiDus67hkP2iIO6zruGQ/IC/98gH98QH9DIfcl5uYNF4/h9yXm5g0Xj8gMf3yAf3xAf0MOQUvp+DldD85BS+n4OV0PyAz/fIB/fABICIgEWr9AAQAIDX98QH98gH98AEgBkQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAX9DJeWlpaWlvY/l5aWlpaW9j8gIyARav0ABAD98gH9DMTDw8PDw/s/xMPDw8PD+z8gJCARav0ABAD98gH98AH9DB4eHh4eHs4/Hh4eHh4ezj8gJSARav0ABAD98gH98QH9DJeWlpaWlrY/l5aWlpaWtj8gJiARav0ABAD98gH98QEL/fAB/fIB/fAB/QsEACARQRBqIREgEiARa0EQTw0ACwsgEiARa0EITwRAA0AgGSARaisDACEsIBogEWorAwAhLiAbIBFqKwMAITAgHCARaisDACEyIB4gEWorAwAhNCAXIBFqIBcgEWorAwAgB0QAAAAAAAAAAGEEfCAFBSAFIBggEWorAwCiC0SzENdWVUsEQCAsokSMn3RWjVDTPyAuoqBE6caLAWho2D8gMKKgRBEyZQ9+CtA/IDKioCAdIBFqKwMAIDShokRvzWPNWpjaPyAsoppEJAz1dn6B4j8gLqKgRAIt+xPx/co/IDCioUTOhi9LcfXHPyAyoqEgHyARaisDACA0oaKgRInEpdgrAbo/ICyimkQHZCeTYWy0PyAuoqBEtUJJyntwuj8gMKKhRCiUuAA39rA/IDKioCAgIBFqKwMAIDShoqBEsZkkxm+fbT8gLKJEDjoYGb+ziT8gLqKgRH4BhVh3x58/IDCioETd2OpuoiqoPyAyoqEgISARaisDACA0oaKgRB1PWlEl4kc/ICyimkRoiDus67hkPyAuoqFEh9yXm5g0Xj8gMKKhRDkFL6fg5XQ/IDKioCAiIBFqKwMAIDShoqAgBkQAAAAAAAAAAGEEfEQAAAAAAAAAAAVEl5aWlpaW9j8gIyARaisDAKJExMPDw8PD+z8gJCARaisDAKKgRB4eHh4eHs4/ICUgEWorAwCioUSXlpaWlpa2PyAmIBFqKwMAoqELoKKgOQMAIBFBCGohESASIBFrQQhPDQALCwtBASAOSEEBIA1ISwRAIBQgCmwgCWohFSAAIBUgC2pBCGxqIRcgAyAVIAtqQQhsaiEYIAEgFSALakF/IAlsakEIbGohGSABIBUgC2pBCGxqIRogASAVIAtqIAlqQQhsaiEbIAEgFSALakECIAlsakEIbGohHCAEIBUgC2pBfyAJbGpBCGxqIR0gBCAVIAtqQQhsaiEeIAQgFSALaiAJakEIbGohHyAEIBUgC2pBAiAJbGpBCGxqISAgBCAVIAtqQQMgCWxqQQhsaiEhIAIgFSALakF/IAlsakEIbGohIiACIBUgC2ogCWpBCGxqISNBACERQQAgFSAMaiAVIAtqa0EBbSAVIAxqIBUgC2prQQFtQQBIG0EIbCESIBIgEWtBEE8EQANAIBkgEWr9AAQAIS0gGiARav0ABAAhLyAbIBFq/QAEACExIBwgEWr9AAQAITMgHiARav0ABAAhNSAXIBFqIBcgEWr9AAQAIAdEAAAAAAAAAABhBHsgPgUgPiAYIBFq/QAEAP3yAQv9DMqzdYLXY+c/yrN1gtdj5z8gLf3yAf0MrxucSc5Ctj+vG5xJzkK2PyAv/fIB/fAB/Qzq4PeQjSG8P+rg95CNIbw/IDH98gH98AH9DBhlvhHofLI/GGW+Eeh8sj8gM/3yAf3wASAdIBFq/QAEACA1/fEB/fIB/QzqxXzqxXzKP+rFfOrFfMo/IC398gH9DIz51Iv51NM/jPnUi/nU0z8gL/3yAf3wAf0MDVboDFbozD8NVugMVujMPyAx/fIB/fAB/Qx4eHh4eHjQP3h4eHh4eNA/IDP98gH98AEgHyARav0ABAAgNf3xAf3yAf3wAf0MlwwbJsU+dD+XDBsmxT50PyAt/fIB/Qxp1w3OJGfBP2nXDc4kZ8E/IC/98gH98QH9DN2KD4Q3Oc8/3YoPhDc5zz8gMf3yAf3wAf0MshdlvhHovD+yF2W+Eei8PyAz/fIB/fEBICAgEWr9AAQAIDX98QH98gH98AH9DNIEWYooR3M/0gRZiihHcz8gLf3yAf0MLsRUw/m5kD8uxFTD+bmQPyAv/fIB/fAB/QxupGS7/behP26kZLv9t6E/IDH98gH98QH9DPKGvCFvyIs/8oa8IW/Iiz8gM/3yAf3wASAhIBFq/QAEACA1/fEB/fIB/fABIAZEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAF/QwAAAAAAADgPwAAAAAAAOA/ICIgEWr9AAQAICMgEWr9AAQA/fEB/fIB/e0BC/3wAf3yAf3wAf0LBAAgEUEQaiERIBIgEWtBEE8NAAsLIBIgEWtBCE8EQANAIBkgEWorAwAhLCAaIBFqKwMAIS4gGyARaisDACEwIBwgEWorAwAhMiAeIBFqKwMAITQgFyARaiAXIBFqKwMAIAdEAAAAAAAAAABhBHwgBQUgBSAYIBFqKwMAogtEyrN1gtdj5z8gLKJErxucSc5Ctj8gLqKgROrg95CNIbw/IDCioEQYZb4R6HyyPyAyoqAgHSARaisDACA0oaJE6sV86sV8yj8gLKJEjPnUi/nU0z8gLqKgRA1W6AxW6Mw/IDCioER4eHh4eHjQPyAyoqAgHyARaisDACA0oaKgRJcMGybFPnQ/ICyiRGnXDc4kZ8E/IC6ioUTdig+ENznPPyAwoqBEshdlvhHovD8gMqKhICAgEWorAwAgNKGioETSBFmKKEdzPyAsokQuxFTD+bmQPyAuoqBEbqRku/23oT8gMKKhRPKGvCFvyIs/IDKioCAhIBFqKwMAIDShoqAgBkQAAAAAAAAAAGEEfEQAAAAAAAAAAAVEAAAAAAAA4D8gIiARaisDACAjIBFqKwMAoaKaC6CioDkDACARQQhqIREgEiARa0EITw0ACwsLQQIgDkhBAiANSEsEQCAUIApsQQIgCWxqIRUgACAVIAtqQQhsaiEXIAMgFSALakEIbGohGCABIBUgC2pBfiAJbGpBCGxqIRkgASAVIAtqQX8gCWxqQQhsaiEaIAEgFSALakEIbGohGyABIBUgC2ogCWpBCGxqIRwgBCAVIAtqQX4gCWxqQQhsaiEdIAQgFSALakEIbGohHiAEIBUgC2pBfyAJbGpBCGxqIR8gASAVIAtqQQIgCWxqQQhsaiEgIAQgFSALaiAJakEIbGohISAEIBUgC2pBAiAJbGpBCGxqISIgBCAVIAtqQQMgCWxqQQhsaiEjIAIgFSALakF+IAlsakEIbGohJCACIBUgC2pBAiAJbGpBCGxqISUgAiAVIAtqQX8gCWxqQQhsaiEmIAIgFSALaiAJakEIbGohJ0EAIRFBACAVIAxqIBUgC2prQQFtIBUgDGogFSALamtBAW1BAEgbQQhsIRIgEiARa0EQTwRAA0AgGSARav0ABAAhLSAaIBFq/QAEACEvIBsgEWr9AAQAITEgHCARav0ABAAhMyAeIBFq/QAEACE1ICAgEWr9AAQAITcgFyARaiAXIBFq/QAEACAHRAAAAAAAAAAAYQR7ID4FID4gGCARav0ABAD98gEL/QwQ0lqoWQfFPxDSWqhZB8U/IC398gH97QH9DM7F4tnZQ80/zsXi2dlDzT8gL/3yAf3wAf0MK1lnwqxXtT8rWWfCrFe1PyAx/fIB/fEB/QxElCXisvGyP0SUJeKy8bI/IDP98gH98QEgHSARav0ABAAgNf3xAf3yAf0M5fgl/ewr0j/l+CX97CvSPyAt/fIB/Qw3bonpFDbbPzduiekUNts/IC/98gH98AH9DIz51Iv51NM/jPnUi/nU0z8gMf3yAf3wAf0MTKX4zmOZ1j9MpfjOY5nWPyAz/fIB/fABIB8gEWr9AAQAIDX98QH98gH98AH9DK6HiOPs1bw/roeI4+zVvD8gLf3yAf0MLjUNWKDX2j8uNQ1YoNfaPyAv/fIB/fAB/QxsIpBrIpDTP2wikGsikNM/IDH98gH98AH9DHUJP6TxStY/dQk/pPFK1j8gM/3yAf3wAf0M9AV9QV/Qxz/0BX1BX9DHPyA3/fIB/fABICEgEWr9AAQAIDX98QH98gH98AH9DKHAXlFwzaQ/ocBeUXDNpD8gLf3yAf3tAf0MX2M/7JkMwj9fYz/smQzCPyAv/fIB/fEB/Qwme50bHU+6PyZ7nRsdT7o/IDH98gH98QH9DEuJYi/OLdU/S4liL84t1T8gM/3yAf3wAf0Md8QdcUfcwT93xB1xR9zBPyA3/fIB/fEBICIgEWr9AAQAIDX98QH98gH98AH9DDvhqWJVNnc/O+GpYlU2dz8gLf3yAf0M5PupJNkjlD/k+6kk2SOUPyAv/fIB/fAB/Qzpq6neTVuNP+mrqd5NW40/IDH98gH98AH9DBSlVLaKT6Q/FKVUtopPpD8gM/3yAf3xASAjIBFq/QAEACA1/fEB/fIB/fABIAZEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAF/Qz0BX1BX9C3P/QFfUFf0Lc/ICQgEWr9AAQAICUgEWr9AAQA/fEB/fIB/Qx9QV/QF/TlP31BX9AX9OU/ICYgEWr9AAQAICcgEWr9AAQA/fEB/fIB/fEBC/3wAf3yAf3wAf0LBAAgEUEQaiERIBIgEWtBEE8NAAsLIBIgEWtBCE8EQANAIBkgEWorAwAhLCAaIBFqKwMAIS4gGyARaisDACEwIBwgEWorAwAhMiAeIBFqKwMAITQgICARaisDACE2IBcgEWogFyARaisDACAHRAAAAAAAAAAAYQR8IAUFIAUgGCARaisDAKILRBDSWqhZB8U/ICyimkTOxeLZ2UPNPyAuoqBEK1lnwqxXtT8gMKKhRESUJeKy8bI/IDKioSAdIBFqKwMAIDShokTl+CX97CvSPyAsokQ3bonpFDbbPyAuoqBEjPnUi/nU0z8gMKKgREyl+M5jmdY/IDKioCAfIBFqKwMAIDShoqBEroeI4+zVvD8gLKJELjUNWKDX2j8gLqKgRGwikGsikNM/IDCioER1CT+k8UrWPyAyoqBE9AV9QV/Qxz8gNqKgICEgEWorAwAgNKGioEShwF5RcM2kPyAsoppEX2M/7JkMwj8gLqKhRCZ7nRsdT7o/IDCioURLiWIvzi3VPyAyoqBEd8QdcUfcwT8gNqKhICIgEWorAwAgNKGioEQ74aliVTZ3PyAsokTk+6kk2SOUPyAuoqBE6aup3k1bjT8gMKKgRBSlVLaKT6Q/IDKioSAjIBFqKwMAIDShoqAgBkQAAAAAAAAAAGEEfEQAAAAAAAAAAAVE9AV9QV/Qtz8gJCARaisDACAlIBFqKwMAoaJEfUFf0Bf05T8gJiARaisDACAnIBFqKwMAoaKhC6CioDkDACARQQhqIREgEiARa0EITw0ACwsLQQMgDkhBAyANSEsEQCAUIApsQQMgCWxqIRUgACAVIAtqQQhsaiEXIAMgFSALakEIbGohGCABIBUgC2pBfSAJbGpBCGxqIRkgASAVIAtqQX4gCWxqQQhsaiEaIAEgFSALakF/IAlsakEIbGohGyABIBUgC2pBCGxqIRwgBCAVIAtqQX0gCWxqQQhsaiEdIAQgFSALakEIbGohHiAEIBUgC2pBfiAJbGpBCGxqIR8gASAVIAtqIAlqQQhsaiEgIAQgFSALakF/IAlsakEIbGohISABIBUgC2pBAiAJbGpBCGxqISIgBCAVIAtqIAlqQQhsaiEjIAQgFSALakECIAlsakEIbGohJCACIBUgC2pBfSAJbGpBCGxqISUgAiAVIAtqQX8gCWxqQQhsaiEmIAIgFSALaiAJakEIbGohJyACIBUgC2pBAiAJbGpBCGxqIShBACERQQAgFSAMaiAVIAtqa0EBbSAVIAxqIBUgC2prQQFtQQBIG0EIbCESIBIgEWtBEE8EQANAIBkgEWr9AAQAIS0gGiARav0ABAAhLyAbIBFq/QAEACExIBwgEWr9AAQAITMgHiARav0ABAAhNSAgIBFq/QAEACE3ICIgEWr9AAQAITkgFyARaiAXIBFq/QAEACAHRAAAAAAAAAAAYQR7ID4FID4gGCARav0ABAD98gEL/Qw1ENH+QguiPzUQ0f5CC6I/IC398gH97QH9DDg3LG62V5w/ODcsbrZXnD8gL/3yAf3wAf0MXurusH9Yoj9e6u6wf1iiPyAx/fIB/fEB/Qy1uCRK7omXP7W4JEruiZc/IDP98gH98AEgHSARav0ABAAgNf3xAf3yAf0MQ/rMcXpgeD9D+sxxemB4PyAt/fIB/QxvkCVWW/TEP2+QJVZb9MQ/IC/98gH98QH9DAOAUig+zNI/A4BSKD7M0j8gMf3yAf3wAf0MadcNziRnwT9p1w3OJGfBPyAz/fIB/fEBIB8gEWr9AAQAIDX98QH98gH98AH9DFoJfSAETrk/Wgl9IAROuT8gLf3yAf0MD6zH5DOO1z8PrMfkM47XPyAv/fIB/fAB/QzXz2685CrRP9fPbrzkKtE/IDH98gH98AH9DGwikGsikNM/bCKQayKQ0z8gM/3yAf3wAf0MOQUvp+DlxD85BS+n4OXEPyA3/fIB/fABICEgEWr9AAQAIDX98QH98gH98AH9DJdelTHq7q4/l16VMerurj8gLf3yAf0MbWwUutLWyj9tbBS60tbKPyAv/fIB/fAB/QxBY0t2rrrKP0FjS3auuso/IDH98gH98AH9DJPt9t9GSsY/k+3230ZKxj8gM/3yAf3wAf0M1ofG+tBY3z/Wh8b60FjfPyA3/fIB/fAB/Qw5BS+n4OXEPzkFL6fg5cQ/IDn98gH98AEgIyARav0ABAAgNf3xAf3yAf3wAf0MD/RvpkdgiT8P9G+mR2CJPyAt/fIB/e0B/QzvQP9megSmP+9A/2Z6BKY/IC/98gH98QH9DCitqBLxC6A/KK2oEvELoD8gMf3yAf3xAf0MkiRJkiRJoj+SJEmSJEmiPyAz/fIB/fEB/Qw5BS+n4OXEPzkFL6fg5cQ/IDf98gH98AH9DNaHxvrQWL8/1ofG+tBYvz8gOf3yAf3xASAkIBFq/QAEACA1/fEB/fIB/fABIAZEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAF/QzWh8b60FifP9aHxvrQWJ8/ICUgEWr9AAQA/fIB/QzRWB8a60PjP9FYHxrrQ+M/ICYgEWr9AAQA/fIB/fEB/Qw5BS+n4OXkPzkFL6fg5eQ/ICcgEWr9AAQA/fIB/fAB/Qw5BS+n4OW0PzkFL6fg5bQ/ICggEWr9AAQA/fIB/fEBC/3wAf3yAf3wAf0LBAAgEUEQaiERIBIgEWtBEE8NAAsLIBIgEWtBCE8EQANAIBkgEWorAwAhLCAaIBFqKwMAIS4gGyARaisDACEwIBwgEWorAwAhMiAeIBFqKwMAITQgICARaisDACE2ICIgEWorAwAhOCAXIBFqIBcgEWorAwAgB0QAAAAAAAAAAGEEfCAFBSAFIBggEWorAwCiC0Q1ENH+QguiPyAsoppEODcsbrZXnD8gLqKgRF7q7rB/WKI/IDCioUS1uCRK7omXPyAyoqAgHSARaisDACA0oaJEQ/rMcXpgeD8gLKJEb5AlVlv0xD8gLqKhRAOAUig+zNI/IDCioERp1w3OJGfBPyAyoqEgHyARaisDACA0oaKgRFoJfSAETrk/ICyiRA+sx+Qzjtc/IC6ioETXz2685CrRPyAwoqBEbCKQayKQ0z8gMqKgRDkFL6fg5cQ/IDaioCAhIBFqKwMAIDShoqBEl16VMerurj8gLKJEbWwUutLWyj8gLqKgREFjS3auuso/IDCioEST7fbfRkrGPyAyoqBE1ofG+tBY3z8gNqKgRDkFL6fg5cQ/IDiioCAjIBFqKwMAIDShoqBED/RvpkdgiT8gLKKaRO9A/2Z6BKY/IC6ioUQoragS8QugPyAwoqFEkiRJkiRJoj8gMqKhRDkFL6fg5cQ/IDaioETWh8b60Fi/PyA4oqEgJCARaisDACA0oaKgIAZEAAAAAAAAAABhBHxEAAAAAAAAAAAFRNaHxvrQWJ8/ICUgEWorAwCiRNFYHxrrQ+M/ICYgEWorAwCioUQ5BS+n4OXkPyAnIBFqKwMAoqBEOQUvp+DltD8gKCARaisDAKKhC6CioDkDACARQQhqIREgEiARa0EITw0ACwsLQQQgDkhBBCANSEsEQCAUIApsQQQgCWxqIRUgACAVIAtqQQhsaiEXIAMgFSALakEIbGohGCABIBUgC2pBfCAJbGpBCGxqIRkgASAVIAtqQX0gCWxqQQhsaiEaIAEgFSALakF+IAlsakEIbGohGyABIBUgC2pBfyAJbGpBCGxqIRwgBCAVIAtqQXwgCWxqQQhsaiEdIAQgFSALakEIbGohHiAEIBUgC2pBfSAJbGpBCGxqIR8gASAVIAtqQQhsaiEgIAQgFSALakF+IAlsakEIbGohISABIBUgC2ogCWpBCGxqISIgBCAVIAtqQX8gCWxqQQhsaiEjIAEgFSALakECIAlsakEIbGohJCAEIBUgC2ogCWpBCGxqISUgBCAVIAtqQQIgCWxqQQhsaiEmIAIgFSALakF+IAlsakEIbGohJyACIBUgC2pBAiAJbGpBCGxqISggAiAVIAtqQX8gCWxqQQhsaiEpIAIgFSALaiAJakEIbGohKkEAIRFBACAVIAxqIBUgC2prQQFtIBUgDGogFSALamtBAW1BAEgbQQhsIRIgEiARa0EQTwRAA0AgGSARav0ABAAhLSAaIBFq/QAEACEvIBsgEWr9AAQAITEgHCARav0ABAAhMyAeIBFq/QAEACE1ICAgEWr9AAQAITcgIiARav0ABAAhOSAkIBFq/QAEACE7IBcgEWogFyARav0ABAAgB0QAAAAAAAAAAGEEeyA+BSA+IBggEWr9AAQA/fIBC/0MiJcE15n7VD+IlwTXmftUPyAt/fIB/QwfKXFcpzRyPx8pcVynNHI/IC/98gH98AH9DA7hCDSfgoY/DuEINJ+Chj8gMf3yAf3wAf0MSASRDjMekT9IBJEOMx6RPyAz/fIB/fEBIB0gEWr9AAQAIDX98QH98gH9DO0VuNQhsnc/7RW41CGydz8gLf3yAf0MJDEYAEOPlD8kMRgAQ4+UPyAv/fIB/fAB/QxyX1Y2fcelP3JfVjZ9x6U/IDH98gH98QH9DEWIZvcuE5E/RYhm9y4TkT8gM/3yAf3wASAfIBFq/QAEACA1/fEB/fIB/fAB/Qw7NzqetKKiPzs3Op60oqI/IC398gH97QH9DK9zo+NJK8A/r3Oj40krwD8gL/3yAf3xAf0MUr5nE4qRtz9SvmcTipG3PyAx/fIB/fEB/Qz+mh21CPnSP/6aHbUI+dI/IDP98gH98AH9DAAAAAAAAMA/AAAAAAAAwD8gN/3yAf3xASAhIBFq/QAEACA1/fEB/fIB/fAB/QzlJfNn5JOvP+Ul82fkk68/IC398gH9DFnZ9B33Zcs/Wdn0Hfdlyz8gL/3yAf3wAf0MUvVswzxJyz9S9WzDPEnLPyAx/fIB/fAB/QwwvfZZKMHGPzC99lkowcY/IDP98gH98AH9DAAAAAAAAOA/AAAAAAAA4D8gN/3yAf3wAf0MVVVVVVVVxT9VVVVVVVXFPyA5/fIB/fABICMgEWr9AAQAIDX98QH98gH98AH9DGNKkVjsQoc/Y0qRWOxChz8gLf3yAf0MMKYUicUupD8wphSJxS6kPyAv/fIB/fAB/QzJkor3OWudP8mSivc5a50/IDH98gH98AH9DJSJK90bULY/lIkr3RtQtj8gM/3yAf3wAf0MAAAAAAAA4D8AAAAAAADgPyA3IDn98AH98gH98AH9DFVVVVVVVcU/VVVVVVVVxT8gO/3yAf3wASAlIBFq/QAEACA1/fEB/fIB/fAB/QwAAAAAAADAPwAAAAAAAMA/IDcgO/3wAf3yAf3tAf0MVVVVVVVVxT9VVVVVVVXFPyA5/fIB/fABICYgEWr9AAQAIDX98QH98gH98AEgBkQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAX9DFVVVVVVVbU/VVVVVVVVtT8gJyARav0ABAAgKCARav0ABAD98QH98gH9DFVVVVVVVeU/VVVVVVVV5T8gKSARav0ABAAgKiARav0ABAD98QH98gH98QEL/fAB/fIB/fAB/QsEACARQRBqIREgEiARa0EQTw0ACwsgEiARa0EITwRAA0AgGSARaisDACEsIBogEWorAwAhLiAbIBFqKwMAITAgHCARaisDACEyIB4gEWorAwAhNCAgIBFqKwMAITYgIiARaisDACE4ICQgEWorAwAhOiAXIBFqIBcgEWorAwAgB0QAAAAAAAAAAGEEfCAFBSAFIBggEWorAwCiC0SIlwTXmftUPyAsokQfKXFcpzRyPyAuoqBEDuEINJ+Chj8gMKKgREgEkQ4zHpE/IDKioSAdIBFqKwMAIDShokTtFbjUIbJ3PyAsokQkMRgAQ4+UPyAuoqBEcl9WNn3HpT8gMKKhREWIZvcuE5E/IDKioCAfIBFqKwMAIDShoqBEOzc6nrSioj8gLKKaRK9zo+NJK8A/IC6ioURSvmcTipG3PyAwoqFE/podtQj50j8gMqKgRAAAAAAAAMA/IDaioSAhIBFqKwMAIDShoqBE5SXzZ+STrz8gLKJEWdn0Hfdlyz8gLqKgRFL1bMM8Scs/IDCioEQwvfZZKMHGPyAyoqBEAAAAAAAA4D8gNqKgRFVVVVVVVcU/IDiioCAjIBFqKwMAIDShoqBEY0qRWOxChz8gLKJEMKYUicUupD8gLqKgRMmSivc5a50/IDCioESUiSvdG1C2PyAyoqBEAAAAAAAA4D8gNiA4oKKgRFVVVVVVVcU/IDqioCAlIBFqKwMAIDShoqBEAAAAAAAAwD8gNiA6oKKaRFVVVVVVVcU/IDiioCAmIBFqKwMAIDShoqAgBkQAAAAAAAAAAGEEfEQAAAAAAAAAAAVEVVVVVVVVtT8gJyARaisDACAoIBFqKwMAoaJEVVVVVVVV5T8gKSARaisDACAqIBFqKwMAoaKhC6CioDkDACARQQhqIREgEiARa0EITw0ACwsLQQUgDkhBBSANSEsEQCAUIApsQQUgCWxqIRUgACAVIAtqQQhsaiEXIAMgFSALakEIbGohGCABIBUgC2pBeyAJbGpBCGxqIRkgASAVIAtqQXwgCWxqQQhsaiEaIAEgFSALakF9IAlsakEIbGohGyABIBUgC2pBfiAJbGpBCGxqIRwgBCAVIAtqQXsgCWxqQQhsaiEdIAQgFSALakEIbGohHiAEIBUgC2pBfSAJbGpBCGxqIR8gASAVIAtqQX8gCWxqQQhsaiEgIAEgFSALakEIbGohISAEIBUgC2pBfiAJbGpBCGxqISIgASAVIAtqIAlqQQhsaiEjIAQgFSALakF/IAlsakEIbGohJCABIBUgC2pBAiAJbGpBCGxqISUgBCAVIAtqIAlqQQhsaiEmIAQgFSALakECIAlsakEIbGohJyACIBUgC2pBfiAJbGpBCGxqISggAiAVIAtqQQIgCWxqQQhsaiEpIAIgFSALakF/IAlsakEIbGohKiACIBUgC2ogCWpBCGxqIStBACERQQAgFSAMaiAVIAtqa0EBbSAVIAxqIBUgC2prQQFtQQBIG0EIbCESIBIgEWtBEE8EQANAIBkgEWr9AAQAIS0gGiARav0ABAAhLyAbIBFq/QAEACExIBwgEWr9AAQAITMgHiARav0ABAAhNSAgIBFq/QAEACE3ICEgEWr9AAQAITkgIyARav0ABAAhOyAlIBFq/QAEACE9IBcgEWogFyARav0ABAAgB0QAAAAAAAAAAGEEeyA+BSA+IBggEWr9AAQA/fIBC/0MX031btrqMD9fTfVu2uowPyAt/fIB/e0B/Qzpq6neTVtNP+mrqd5NW00/IC/98gH98QH9DDU8Nm5BZUU/NTw2bkFlRT8gMf3yAf3xAf0MZ0ctQv6aXT9nRy1C/ppdPyAz/fIB/fABIB0gEWr9AAQAIDX98QH98gH9DMXZYihXy3Q/xdliKFfLdD8gLf3yAf0Mp/GC28cKkj+n8YLbxwqSPyAv/fIB/fAB/QwBqiLCdUyKPwGqIsJ1TIo/IDH98gH98AH9DIx+VkPsMaI/jH5WQ+wxoj8gM/3yAf3xASAfIBFq/QAEACA1/fEB/fIB/fAB/Qx6nud5nueJP3qe53me54k/IC398gH97QH9DJ7neZ7neaY/nud5nud5pj8gL/3yAf3xAf0MGIZhGIZhoD8YhmEYhmGgPyAx/fIB/fEB/QyrqqqqqqqiP6uqqqqqqqI/IDP98gH98QH9DFVVVVVVVcU/VVVVVVVVxT8gN/3yAf3wAf0MAAAAAAAAwD8AAAAAAADAPyA5/fIB/fEBICIgEWr9AAQAIDX98QH98gH98AH9DGNKkVjsQoc/Y0qRWOxChz8gLf3yAf0MMKYUicUupD8wphSJxS6kPyAv/fIB/fAB/QzJkor3OWudP8mSivc5a50/IDH98gH98AH9DJSJK90bULY/lIkr3RtQtj8gM/3yAf3wAf0MAAAAAAAA4D8AAAAAAADgPyA3IDn98AH98gH98AH9DFVVVVVVVcU/VVVVVVVVxT8gO/3yAf3wASAkIBFq/QAEACA1/fEB/fIB/fAB/QxVVVVVVVXFP1VVVVVVVcU/IDcgPf3wAf3yAf0MAAAAAAAA4D8AAAAAAADgPyA5IDv98AH98gH98AEgJiARav0ABAAgNf3xAf3yAf3wAf0MAAAAAAAAwD8AAAAAAADAPyA5ID398AH98gH97QH9DFVVVVVVVcU/VVVVVVVVxT8gO/3yAf3wASAnIBFq/QAEACA1/fEB/fIB/fABIAZEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAF/QxVVVVVVVW1P1VVVVVVVbU/ICggEWr9AAQAICkgEWr9AAQA/fEB/fIB/QxVVVVVVVXlP1VVVVVVVeU/ICogEWr9AAQAICsgEWr9AAQA/fEB/fIB/fEBC/3wAf3yAf3wAf0LBAAgEUEQaiERIBIgEWtBEE8NAAsLIBIgEWtBCE8EQANAIBkgEWorAwAhLCAaIBFqKwMAIS4gGyARaisDACEwIBwgEWorAwAhMiAeIBFqKwMAITQgICARaisDACE2ICEgEWorAwAhOCAjIBFqKwMAITogJSARaisDACE8IBcgEWogFyARaisDACAHRAAAAAAAAAAAYQR8IAUFIAUgGCARaisDAKILRF9N9W7a6jA/ICyimkTpq6neTVtNPyAuoqFENTw2bkFlRT8gMKKhRGdHLUL+ml0/IDKioCAdIBFqKwMAIDShokTF2WIoV8t0PyAsokSn8YLbxwqSPyAuoqBEAaoiwnVMij8gMKKgRIx+VkPsMaI/IDKioSAfIBFqKwMAIDShoqBEep7neZ7niT8gLKKaRJ7neZ7neaY/IC6ioUQYhmEYhmGgPyAwoqFEq6qqqqqqoj8gMqKhRFVVVVVVVcU/IDaioEQAAAAAAADAPyA4oqEgIiARaisDACA0oaKgRGNKkVjsQoc/ICyiRDCmFInFLqQ/IC6ioETJkor3OWudPyAwoqBElIkr3RtQtj8gMqKgRAAAAAAAAOA/IDYgOKCioERVVVVVVVXFPyA6oqAgJCARaisDACA0oaKgRFVVVVVVVcU/IDYgPKCiRAAAAAAAAOA/IDggOqCioCAmIBFqKwMAIDShoqBEAAAAAAAAwD8gOCA8oKKaRFVVVVVVVcU/IDqioCAnIBFqKwMAIDShoqAgBkQAAAAAAAAAAGEEfEQAAAAAAAAAAAVEVVVVVVVVtT8gKCARaisDACApIBFqKwMAoaJEVVVVVVVV5T8gKiARaisDACArIBFqKwMAoaKhC6CioDkDACARQQhqIREgEiARa0EITw0ACwsLQQYgDSANQQZIGyEWIBYgDiAIQQZrIA4gCEEGa0gbSARAA0AgFCAKbCAWIAlsaiEVIAAgFSALakEIbGohFyADIBUgC2pBCGxqIRggASAVIAtqQX4gCWxqQQhsaiEZIAEgFSALakEIbGohGiABIBUgC2pBfyAJbGpBCGxqIRsgBCAVIAtqQX4gCWxqQQhsaiEcIAQgFSALakEIbGohHSABIBUgC2ogCWpBCGxqIR4gBCAVIAtqQX8gCWxqQQhsaiEfIAEgFSALakECIAlsakEIbGohICAEIBUgC2ogCWpBCGxqISEgBCAVIAtqQQIgCWxqQQhsaiEiIAIgFSALakF+IAlsakEIbGohIyACIBUgC2pBAiAJbGpBCGxqISQgAiAVIAtqQX8gCWxqQQhsaiElIAIgFSALaiAJakEIbGohJkEAIRFBACAVIAxqIBUgC2prQQFtIBUgDGogFSALamtBAW1BAEgbQQhsIRIgEiARa0EQTwRAA0AgGSARav0ABAAhLSAbIBFq/QAEACEvIBogEWr9AAQAITEgHSARav0ABAAhMyAeIBFq/QAEACE1ICAgEWr9AAQAITcgFyARaiAXIBFq/QAEACAHRAAAAAAAAAAAYQR7ID4FID4gGCARav0ABAD98gEL/QwAAAAAAADAPwAAAAAAAMA/IC0gMf3wAf3yAf3tAf0MVVVVVVVVxT9VVVVVVVXFPyAv/fIB/fABIBwgEWr9AAQAIDP98QH98gH9DFVVVVVVVcU/VVVVVVVVxT8gLSA1/fAB/fIB/QwAAAAAAADgPwAAAAAAAOA/IC8gMf3wAf3yAf3wASAfIBFq/QAEACAz/fEB/fIB/fAB/QxVVVVVVVXFP1VVVVVVVcU/IC8gN/3wAf3yAf0MAAAAAAAA4D8AAAAAAADgPyAxIDX98AH98gH98AEgISARav0ABAAgM/3xAf3yAf3wAf0MAAAAAAAAwD8AAAAAAADAPyAxIDf98AH98gH97QH9DFVVVVVVVcU/VVVVVVVVxT8gNf3yAf3wASAiIBFq/QAEACAz/fEB/fIB/fABIAZEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAF/QxVVVVVVVW1P1VVVVVVVbU/ICMgEWr9AAQAICQgEWr9AAQA/fEB/fIB/QxVVVVVVVXlP1VVVVVVVeU/ICUgEWr9AAQAICYgEWr9AAQA/fEB/fIB/fEBC/3wAf3yAf3wAf0LBAAgEUEQaiERIBIgEWtBEE8NAAsLIBIgEWtBCE8EQANAIBkgEWorAwAhLCAbIBFqKwMAIS4gGiARaisDACEwIB0gEWorAwAhMiAeIBFqKwMAITQgICARaisDACE2IBcgEWogFyARaisDACAHRAAAAAAAAAAAYQR8IAUFIAUgGCARaisDAKILRAAAAAAAAMA/ICwgMKCimkRVVVVVVVXFPyAuoqAgHCARaisDACAyoaJEVVVVVVVVxT8gLCA0oKJEAAAAAAAA4D8gLiAwoKKgIB8gEWorAwAgMqGioERVVVVVVVXFPyAuIDagokQAAAAAAADgPyAwIDSgoqAgISARaisDACAyoaKgRAAAAAAAAMA/IDAgNqCimkRVVVVVVVXFPyA0oqAgIiARaisDACAyoaKgIAZEAAAAAAAAAABhBHxEAAAAAAAAAAAFRFVVVVVVVbU/ICMgEWorAwAgJCARaisDAKGiRFVVVVVVVeU/ICUgEWorAwAgJiARaisDAKGioQugoqA5AwAgEUEIaiERIBIgEWtBCE8NAAsLIBZBAWohFiAWIA4gCEEGayAOIAhBBmtIG0gNAAsLIAhBBmsgDkggCEEGayANSEsEQCAUIApsIAhBBmsgCWxqIRUgACAVIAtqQQhsaiEXIAMgFSALakEIbGohGCABIBUgC2pBBSAJbGpBCGxqIRkgASAVIAtqQQQgCWxqQQhsaiEaIAEgFSALakEDIAlsakEIbGohGyABIBUgC2pBAiAJbGpBCGxqIRwgBCAVIAtqQQUgCWxqQQhsaiEdIAQgFSALakEIbGohHiAEIBUgC2pBAyAJbGpBCGxqIR8gASAVIAtqIAlqQQhsaiEgIAEgFSALakEIbGohISAEIBUgC2pBAiAJbGpBCGxqISIgASAVIAtqQX8gCWxqQQhsaiEjIAQgFSALaiAJakEIbGohJCABIBUgC2pBfiAJbGpBCGxqISUgBCAVIAtqQX8gCWxqQQhsaiEmIAQgFSALakF+IAlsakEIbGohJyACIBUgC2pBAiAJbGpBCGxqISggAiAVIAtqQX4gCWxqQQhsaiEpIAIgFSALaiAJakEIbGohKiACIBUgC2pBfyAJbGpBCGxqIStBACERQQAgFSAMaiAVIAtqa0EBbSAVIAxqIBUgC2prQQFtQQBIG0EIbCESIBIgEWtBEE8EQANAIBkgEWr9AAQAIS0gGiARav0ABAAhLyAbIBFq/QAEACExIBwgEWr9AAQAITMgHiARav0ABAAhNSAgIBFq/QAEACE3ICEgEWr9AAQAITkgIyARav0ABAAhOyAlIBFq/QAEACE9IBcgEWogFyARav0ABAAgB0QAAAAAAAAAAGEEeyA+BSA+IBggEWr9AAQA/fIBC/0MX031btrqMD9fTfVu2uowPyAt/fIB/e0B/Qzpq6neTVtNP+mrqd5NW00/IC/98gH98QH9DDU8Nm5BZUU/NTw2bkFlRT8gMf3yAf3xAf0MZ0ctQv6aXT9nRy1C/ppdPyAz/fIB/fABIB0gEWr9AAQAIDX98QH98gH9DMXZYihXy3Q/xdliKFfLdD8gLf3yAf0Mp/GC28cKkj+n8YLbxwqSPyAv/fIB/fAB/QwBqiLCdUyKPwGqIsJ1TIo/IDH98gH98AH9DIx+VkPsMaI/jH5WQ+wxoj8gM/3yAf3xASAfIBFq/QAEACA1/fEB/fIB/fAB/Qx6nud5nueJP3qe53me54k/IC398gH97QH9DJ7neZ7neaY/nud5nud5pj8gL/3yAf3xAf0MGIZhGIZhoD8YhmEYhmGgPyAx/fIB/fEB/QyrqqqqqqqiP6uqqqqqqqI/IDP98gH98QH9DFVVVVVVVcU/VVVVVVVVxT8gN/3yAf3wAf0MAAAAAAAAwD8AAAAAAADAPyA5/fIB/fEBICIgEWr9AAQAIDX98QH98gH98AH9DGNKkVjsQoc/Y0qRWOxChz8gLf3yAf0MMKYUicUupD8wphSJxS6kPyAv/fIB/fAB/QzJkor3OWudP8mSivc5a50/IDH98gH98AH9DJSJK90bULY/lIkr3RtQtj8gM/3yAf3wAf0MAAAAAAAA4D8AAAAAAADgPyA3IDn98AH98gH98AH9DFVVVVVVVcU/VVVVVVVVxT8gO/3yAf3wASAkIBFq/QAEACA1/fEB/fIB/fAB/QxVVVVVVVXFP1VVVVVVVcU/IDcgPf3wAf3yAf0MAAAAAAAA4D8AAAAAAADgPyA5IDv98AH98gH98AEgJiARav0ABAAgNf3xAf3yAf3wAf0MAAAAAAAAwD8AAAAAAADAPyA5ID398AH98gH97QH9DFVVVVVVVcU/VVVVVVVVxT8gO/3yAf3wASAnIBFq/QAEACA1/fEB/fIB/fABIAZEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAF/QxVVVVVVVW1P1VVVVVVVbU/ICggEWr9AAQAICkgEWr9AAQA/fEB/fIB/e0B/QxVVVVVVVXlP1VVVVVVVeU/ICogEWr9AAQAICsgEWr9AAQA/fEB/fIB/fABC/3wAf3yAf3wAf0LBAAgEUEQaiERIBIgEWtBEE8NAAsLIBIgEWtBCE8EQANAIBkgEWorAwAhLCAaIBFqKwMAIS4gGyARaisDACEwIBwgEWorAwAhMiAeIBFqKwMAITQgICARaisDACE2ICEgEWorAwAhOCAjIBFqKwMAITogJSARaisDACE8IBcgEWogFyARaisDACAHRAAAAAAAAAAAYQR8IAUFIAUgGCARaisDAKILRF9N9W7a6jA/ICyimkTpq6neTVtNPyAuoqFENTw2bkFlRT8gMKKhRGdHLUL+ml0/IDKioCAdIBFqKwMAIDShokTF2WIoV8t0PyAsokSn8YLbxwqSPyAuoqBEAaoiwnVMij8gMKKgRIx+VkPsMaI/IDKioSAfIBFqKwMAIDShoqBEep7neZ7niT8gLKKaRJ7neZ7neaY/IC6ioUQYhmEYhmGgPyAwoqFEq6qqqqqqoj8gMqKhRFVVVVVVVcU/IDaioEQAAAAAAADAPyA4oqEgIiARaisDACA0oaKgRGNKkVjsQoc/ICyiRDCmFInFLqQ/IC6ioETJkor3OWudPyAwoqBElIkr3RtQtj8gMqKgRAAAAAAAAOA/IDYgOKCioERVVVVVVVXFPyA6oqAgJCARaisDACA0oaKgRFVVVVVVVcU/IDYgPKCiRAAAAAAAAOA/IDggOqCioCAmIBFqKwMAIDShoqBEAAAAAAAAwD8gOCA8oKKaRFVVVVVVVcU/IDqioCAnIBFqKwMAIDShoqAgBkQAAAAAAAAAAGEEfEQAAAAAAAAAAAVEVVVVVVVVtT8gKCARaisDACApIBFqKwMAoaKaRFVVVVVVVeU/ICogEWorAwAgKyARaisDAKGioAugoqA5AwAgEUEIaiERIBIgEWtBCE8NAAsLCyAIQQVrIA5IIAhBBWsgDUhLBEAgFCAKbCAIQQVrIAlsaiEVIAAgFSALakEIbGohFyADIBUgC2pBCGxqIRggASAVIAtqQQQgCWxqQQhsaiEZIAEgFSALakEDIAlsakEIbGohGiABIBUgC2pBAiAJbGpBCGxqIRsgASAVIAtqIAlqQQhsaiEcIAQgFSALakEEIAlsakEIbGohHSAEIBUgC2pBCGxqIR4gBCAVIAtqQQMgCWxqQQhsaiEfIAEgFSALakEIbGohICAEIBUgC2pBAiAJbGpBCGxqISEgASAVIAtqQX8gCWxqQQhsaiEiIAQgFSALaiAJakEIbGohIyABIBUgC2pBfiAJbGpBCGxqISQgBCAVIAtqQX8gCWxqQQhsaiElIAQgFSALakF+IAlsakEIbGohJiACIBUgC2pBAiAJbGpBCGxqIScgAiAVIAtqQX4gCWxqQQhsaiEoIAIgFSALaiAJakEIbGohKSACIBUgC2pBfyAJbGpBCGxqISpBACERQQAgFSAMaiAVIAtqa0EBbSAVIAxqIBUgC2prQQFtQQBIG0EIbCESIBIgEWtBEE8EQANAIBkgEWr9AAQAIS0gGiARav0ABAAhLyAbIBFq/QAEACExIBwgEWr9AAQAITMgHiARav0ABAAhNSAgIBFq/QAEACE3ICIgEWr9AAQAITkgJCARav0ABAAhOyAXIBFqIBcgEWr9AAQAIAdEAAAAAAAAAABhBHsgPgUgPiAYIBFq/QAEAP3yAQv9DIiXBNeZ+1Q/iJcE15n7VD8gLf3yAf0MHylxXKc0cj8fKXFcpzRyPyAv/fIB/fAB/QwO4Qg0n4KGPw7hCDSfgoY/IDH98gH98AH9DEgEkQ4zHpE/SASRDjMekT8gM/3yAf3xASAdIBFq/QAEACA1/fEB/fIB/QztFbjUIbJ3P+0VuNQhsnc/IC398gH9DCQxGABDj5Q/JDEYAEOPlD8gL/3yAf3wAf0Mcl9WNn3HpT9yX1Y2fcelPyAx/fIB/fEB/QxFiGb3LhORP0WIZvcuE5E/IDP98gH98AEgHyARav0ABAAgNf3xAf3yAf3wAf0MOzc6nrSioj87NzqetKKiPyAt/fIB/e0B/Qyvc6PjSSvAP69zo+NJK8A/IC/98gH98QH9DFK+ZxOKkbc/Ur5nE4qRtz8gMf3yAf3xAf0M/podtQj50j/+mh21CPnSPyAz/fIB/fAB/QwAAAAAAADAPwAAAAAAAMA/IDf98gH98QEgISARav0ABAAgNf3xAf3yAf3wAf0M5SXzZ+STrz/lJfNn5JOvPyAt/fIB/QxZ2fQd92XLP1nZ9B33Zcs/IC/98gH98AH9DFL1bMM8Scs/UvVswzxJyz8gMf3yAf3wAf0MML32WSjBxj8wvfZZKMHGPyAz/fIB/fAB/QwAAAAAAADgPwAAAAAAAOA/IDf98gH98AH9DFVVVVVVVcU/VVVVVVVVxT8gOf3yAf3wASAjIBFq/QAEACA1/fEB/fIB/fAB/QxjSpFY7EKHP2NKkVjsQoc/IC398gH9DDCmFInFLqQ/MKYUicUupD8gL/3yAf3wAf0MyZKK9zlrnT/Jkor3OWudPyAx/fIB/fAB/QyUiSvdG1C2P5SJK90bULY/IDP98gH98AH9DAAAAAAAAOA/AAAAAAAA4D8gNyA5/fAB/fIB/fAB/QxVVVVVVVXFP1VVVVVVVcU/IDv98gH98AEgJSARav0ABAAgNf3xAf3yAf3wAf0MAAAAAAAAwD8AAAAAAADAPyA3IDv98AH98gH97QH9DFVVVVVVVcU/VVVVVVVVxT8gOf3yAf3wASAmIBFq/QAEACA1/fEB/fIB/fABIAZEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAF/QxVVVVVVVW1P1VVVVVVVbU/ICcgEWr9AAQAICggEWr9AAQA/fEB/fIB/e0B/QxVVVVVVVXlP1VVVVVVVeU/ICkgEWr9AAQAICogEWr9AAQA/fEB/fIB/fABC/3wAf3yAf3wAf0LBAAgEUEQaiERIBIgEWtBEE8NAAsLIBIgEWtBCE8EQANAIBkgEWorAwAhLCAaIBFqKwMAIS4gGyARaisDACEwIBwgEWorAwAhMiAeIBFqKwMAITQgICARaisDACE2ICIgEWorAwAhOCAkIBFqKwMAITogFyARaiAXIBFqKwMAIAdEAAAAAAAAAABhBHwgBQUgBSAYIBFqKwMAogtEiJcE15n7VD8gLKJEHylxXKc0cj8gLqKgRA7hCDSfgoY/IDCioERIBJEOMx6RPyAyoqEgHSARaisDACA0oaJE7RW41CGydz8gLKJEJDEYAEOPlD8gLqKgRHJfVjZ9x6U/IDCioURFiGb3LhORPyAyoqAgHyARaisDACA0oaKgRDs3Op60oqI/ICyimkSvc6PjSSvAPyAuoqFEUr5nE4qRtz8gMKKhRP6aHbUI+dI/IDKioEQAAAAAAADAPyA2oqEgISARaisDACA0oaKgROUl82fkk68/ICyiRFnZ9B33Zcs/IC6ioERS9WzDPEnLPyAwoqBEML32WSjBxj8gMqKgRAAAAAAAAOA/IDaioERVVVVVVVXFPyA4oqAgIyARaisDACA0oaKgRGNKkVjsQoc/ICyiRDCmFInFLqQ/IC6ioETJkor3OWudPyAwoqBElIkr3RtQtj8gMqKgRAAAAAAAAOA/IDYgOKCioERVVVVVVVXFPyA6oqAgJSARaisDACA0oaKgRAAAAAAAAMA/IDYgOqCimkRVVVVVVVXFPyA4oqAgJiARaisDACA0oaKgIAZEAAAAAAAAAABhBHxEAAAAAAAAAAAFRFVVVVVVVbU/ICcgEWorAwAgKCARaisDAKGimkRVVVVVVVXlPyApIBFqKwMAICogEWorAwChoqALoKKgOQMAIBFBCGohESASIBFrQQhPDQALCwsgCEEEayAOSCAIQQRrIA1ISwRAIBQgCmwgCEEEayAJbGohFSAAIBUgC2pBCGxqIRcgAyAVIAtqQQhsaiEYIAEgFSALakEDIAlsakEIbGohGSABIBUgC2pBAiAJbGpBCGxqIRogASAVIAtqIAlqQQhsaiEbIAEgFSALakEIbGohHCAEIBUgC2pBAyAJbGpBCGxqIR0gBCAVIAtqQQhsaiEeIAQgFSALakECIAlsakEIbGohHyABIBUgC2pBfyAJbGpBCGxqISAgBCAVIAtqIAlqQQhsaiEhIAEgFSALakF+IAlsakEIbGohIiAEIBUgC2pBfyAJbGpBCGxqISMgBCAVIAtqQX4gCWxqQQhsaiEkIAIgFSALakEDIAlsakEIbGohJSACIBUgC2ogCWpBCGxqISYgAiAVIAtqQX8gCWxqQQhsaiEnIAIgFSALakF+IAlsakEIbGohKEEAIRFBACAVIAxqIBUgC2prQQFtIBUgDGogFSALamtBAW1BAEgbQQhsIRIgEiARa0EQTwRAA0AgGSARav0ABAAhLSAaIBFq/QAEACEvIBsgEWr9AAQAITEgHCARav0ABAAhMyAeIBFq/QAEACE1ICAgEWr9AAQAITcgIiARav0ABAAhOSAXIBFqIBcgEWr9AAQAIAdEAAAAAAAAAABhBHsgPgUgPiAYIBFq/QAEAP3yAQv9DDUQ0f5CC6I/NRDR/kILoj8gLf3yAf3tAf0MODcsbrZXnD84NyxutlecPyAv/fIB/fAB/Qxe6u6wf1iiP17q7rB/WKI/IDH98gH98QH9DLW4JEruiZc/tbgkSu6Jlz8gM/3yAf3wASAdIBFq/QAEACA1/fEB/fIB/QxD+sxxemB4P0P6zHF6YHg/IC398gH9DG+QJVZb9MQ/b5AlVlv0xD8gL/3yAf3xAf0MA4BSKD7M0j8DgFIoPszSPyAx/fIB/fAB/Qxp1w3OJGfBP2nXDc4kZ8E/IDP98gH98QEgHyARav0ABAAgNf3xAf3yAf3wAf0MWgl9IAROuT9aCX0gBE65PyAt/fIB/QwPrMfkM47XPw+sx+Qzjtc/IC/98gH98AH9DNfPbrzkKtE/189uvOQq0T8gMf3yAf3wAf0MbCKQayKQ0z9sIpBrIpDTPyAz/fIB/fAB/Qw5BS+n4OXEPzkFL6fg5cQ/IDf98gH98AEgISARav0ABAAgNf3xAf3yAf3wAf0Ml16VMerurj+XXpUx6u6uPyAt/fIB/QxtbBS60tbKP21sFLrS1so/IC/98gH98AH9DEFjS3auuso/QWNLdq66yj8gMf3yAf3wAf0Mk+3230ZKxj+T7fbfRkrGPyAz/fIB/fAB/QzWh8b60FjfP9aHxvrQWN8/IDf98gH98AH9DDkFL6fg5cQ/OQUvp+DlxD8gOf3yAf3wASAjIBFq/QAEACA1/fEB/fIB/fAB/QwP9G+mR2CJPw/0b6ZHYIk/IC398gH97QH9DO9A/2Z6BKY/70D/ZnoEpj8gL/3yAf3xAf0MKK2oEvELoD8oragS8QugPyAx/fIB/fEB/QySJEmSJEmiP5IkSZIkSaI/IDP98gH98QH9DDkFL6fg5cQ/OQUvp+DlxD8gN/3yAf3wAf0M1ofG+tBYvz/Wh8b60Fi/PyA5/fIB/fEBICQgEWr9AAQAIDX98QH98gH98AEgBkQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAX9DNaHxvrQWJ8/1ofG+tBYnz8gJSARav0ABAD98gH97QH9DNFYHxrrQ+M/0VgfGutD4z8gJiARav0ABAD98gH98AH9DDkFL6fg5eQ/OQUvp+Dl5D8gJyARav0ABAD98gH98QH9DDkFL6fg5bQ/OQUvp+DltD8gKCARav0ABAD98gH98AEL/fAB/fIB/fAB/QsEACARQRBqIREgEiARa0EQTw0ACwsgEiARa0EITwRAA0AgGSARaisDACEsIBogEWorAwAhLiAbIBFqKwMAITAgHCARaisDACEyIB4gEWorAwAhNCAgIBFqKwMAITYgIiARaisDACE4IBcgEWogFyARaisDACAHRAAAAAAAAAAAYQR8IAUFIAUgGCARaisDAKILRDUQ0f5CC6I/ICyimkQ4NyxutlecPyAuoqBEXurusH9Yoj8gMKKhRLW4JEruiZc/IDKioCAdIBFqKwMAIDShokRD+sxxemB4PyAsokRvkCVWW/TEPyAuoqFEA4BSKD7M0j8gMKKgRGnXDc4kZ8E/IDKioSAfIBFqKwMAIDShoqBEWgl9IAROuT8gLKJED6zH5DOO1z8gLqKgRNfPbrzkKtE/IDCioERsIpBrIpDTPyAyoqBEOQUvp+DlxD8gNqKgICEgEWorAwAgNKGioESXXpUx6u6uPyAsokRtbBS60tbKPyAuoqBEQWNLdq66yj8gMKKgRJPt9t9GSsY/IDKioETWh8b60FjfPyA2oqBEOQUvp+DlxD8gOKKgICMgEWorAwAgNKGioEQP9G+mR2CJPyAsoppE70D/ZnoEpj8gLqKhRCitqBLxC6A/IDCioUSSJEmSJEmiPyAyoqFEOQUvp+DlxD8gNqKgRNaHxvrQWL8/IDiioSAkIBFqKwMAIDShoqAgBkQAAAAAAAAAAGEEfEQAAAAAAAAAAAVE1ofG+tBYnz8gJSARaisDAKKaRNFYHxrrQ+M/ICYgEWorAwCioEQ5BS+n4OXkPyAnIBFqKwMAoqFEOQUvp+DltD8gKCARaisDAKKgC6CioDkDACARQQhqIREgEiARa0EITw0ACwsLIAhBA2sgDkggCEEDayANSEsEQCAUIApsIAhBA2sgCWxqIRUgACAVIAtqQQhsaiEXIAMgFSALakEIbGohGCABIBUgC2pBAiAJbGpBCGxqIRkgASAVIAtqIAlqQQhsaiEaIAEgFSALakEIbGohGyABIBUgC2pBfyAJbGpBCGxqIRwgBCAVIAtqQQIgCWxqQQhsaiEdIAQgFSALakEIbGohHiAEIBUgC2ogCWpBCGxqIR8gASAVIAtqQX4gCWxqQQhsaiEgIAQgFSALakF/IAlsakEIbGohISAEIBUgC2pBfiAJbGpBCGxqISIgBCAVIAtqQX0gCWxqQQhsaiEjIAIgFSALakECIAlsakEIbGohJCACIBUgC2pBfiAJbGpBCGxqISUgAiAVIAtqIAlqQQhsaiEmIAIgFSALakF/IAlsakEIbGohJ0EAIRFBACAVIAxqIBUgC2prQQFtIBUgDGogFSALamtBAW1BAEgbQQhsIRIgEiARa0EQTwRAA0AgGSARav0ABAAhLSAaIBFq/QAEACEvIBsgEWr9AAQAITEgHCARav0ABAAhMyAeIBFq/QAEACE1ICAgEWr9AAQAITcgFyARaiAXIBFq/QAEACAHRAAAAAAAAAAAYQR7ID4FID4gGCARav0ABAD98gEL/QwQ0lqoWQfFPxDSWqhZB8U/IC398gH97QH9DM7F4tnZQ80/zsXi2dlDzT8gL/3yAf3wAf0MK1lnwqxXtT8rWWfCrFe1PyAx/fIB/fEB/QxElCXisvGyP0SUJeKy8bI/IDP98gH98QEgHSARav0ABAAgNf3xAf3yAf0M5fgl/ewr0j/l+CX97CvSPyAt/fIB/Qw3bonpFDbbPzduiekUNts/IC/98gH98AH9DIz51Iv51NM/jPnUi/nU0z8gMf3yAf3wAf0MTKX4zmOZ1j9MpfjOY5nWPyAz/fIB/fABIB8gEWr9AAQAIDX98QH98gH98AH9DK6HiOPs1bw/roeI4+zVvD8gLf3yAf0MLjUNWKDX2j8uNQ1YoNfaPyAv/fIB/fAB/QxsIpBrIpDTP2wikGsikNM/IDH98gH98AH9DHUJP6TxStY/dQk/pPFK1j8gM/3yAf3wAf0M9AV9QV/Qxz/0BX1BX9DHPyA3/fIB/fABICEgEWr9AAQAIDX98QH98gH98AH9DKHAXlFwzaQ/ocBeUXDNpD8gLf3yAf3tAf0MX2M/7JkMwj9fYz/smQzCPyAv/fIB/fEB/Qwme50bHU+6PyZ7nRsdT7o/IDH98gH98QH9DEuJYi/OLdU/S4liL84t1T8gM/3yAf3wAf0Md8QdcUfcwT93xB1xR9zBPyA3/fIB/fEBICIgEWr9AAQAIDX98QH98gH98AH9DDvhqWJVNnc/O+GpYlU2dz8gLf3yAf0M5PupJNkjlD/k+6kk2SOUPyAv/fIB/fAB/Qzpq6neTVuNP+mrqd5NW40/IDH98gH98AH9DBSlVLaKT6Q/FKVUtopPpD8gM/3yAf3xASAjIBFq/QAEACA1/fEB/fIB/fABIAZEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAF/Qz0BX1BX9C3P/QFfUFf0Lc/ICQgEWr9AAQAICUgEWr9AAQA/fEB/fIB/e0B/Qx9QV/QF/TlP31BX9AX9OU/ICYgEWr9AAQAICcgEWr9AAQA/fEB/fIB/fABC/3wAf3yAf3wAf0LBAAgEUEQaiERIBIgEWtBEE8NAAsLIBIgEWtBCE8EQANAIBkgEWorAwAhLCAaIBFqKwMAIS4gGyARaisDACEwIBwgEWorAwAhMiAeIBFqKwMAITQgICARaisDACE2IBcgEWogFyARaisDACAHRAAAAAAAAAAAYQR8IAUFIAUgGCARaisDAKILRBDSWqhZB8U/ICyimkTOxeLZ2UPNPyAuoqBEK1lnwqxXtT8gMKKhRESUJeKy8bI/IDKioSAdIBFqKwMAIDShokTl+CX97CvSPyAsokQ3bonpFDbbPyAuoqBEjPnUi/nU0z8gMKKgREyl+M5jmdY/IDKioCAfIBFqKwMAIDShoqBEroeI4+zVvD8gLKJELjUNWKDX2j8gLqKgRGwikGsikNM/IDCioER1CT+k8UrWPyAyoqBE9AV9QV/Qxz8gNqKgICEgEWorAwAgNKGioEShwF5RcM2kPyAsoppEX2M/7JkMwj8gLqKhRCZ7nRsdT7o/IDCioURLiWIvzi3VPyAyoqBEd8QdcUfcwT8gNqKhICIgEWorAwAgNKGioEQ74aliVTZ3PyAsokTk+6kk2SOUPyAuoqBE6aup3k1bjT8gMKKgRBSlVLaKT6Q/IDKioSAjIBFqKwMAIDShoqAgBkQAAAAAAAAAAGEEfEQAAAAAAAAAAAVE9AV9QV/Qtz8gJCARaisDACAlIBFqKwMAoaKaRH1BX9AX9OU/ICYgEWorAwAgJyARaisDAKGioAugoqA5AwAgEUEIaiERIBIgEWtBCE8NAAsLCyAIQQJrIA5IIAhBAmsgDUhLBEAgFCAKbCAIQQJrIAlsaiEVIAAgFSALakEIbGohFyADIBUgC2pBCGxqIRggASAVIAtqIAlqQQhsaiEZIAEgFSALakEIbGohGiABIBUgC2pBfyAJbGpBCGxqIRsgASAVIAtqQX4gCWxqQQhsaiEcIAQgFSALaiAJakEIbGohHSAEIBUgC2pBCGxqIR4gBCAVIAtqQX8gCWxqQQhsaiEfIAQgFSALakF+IAlsakEIbGohICAEIBUgC2pBfSAJbGpBCGxqISEgAiAVIAtqIAlqQQhsaiEiIAIgFSALakF/IAlsakEIbGohI0EAIRFBACAVIAxqIBUgC2prQQFtIBUgDGogFSALamtBAW1BAEgbQQhsIRIgEiARa0EQTwRAA0AgGSARav0ABAAhLSAaIBFq/QAEACEvIBsgEWr9AAQAITEgHCARav0ABAAhMyAeIBFq/QAEACE1IBcgEWogFyARav0ABAAgB0QAAAAAAAAAAGEEeyA+BSA+IBggEWr9AAQA/fIBC/0MyrN1gtdj5z/Ks3WC12PnPyAt/fIB/QyvG5xJzkK2P68bnEnOQrY/IC/98gH98AH9DOrg95CNIbw/6uD3kI0hvD8gMf3yAf3wAf0MGGW+Eeh8sj8YZb4R6HyyPyAz/fIB/fABIB0gEWr9AAQAIDX98QH98gH9DOrFfOrFfMo/6sV86sV8yj8gLf3yAf0MjPnUi/nU0z+M+dSL+dTTPyAv/fIB/fAB/QwNVugMVujMPw1W6AxW6Mw/IDH98gH98AH9DHh4eHh4eNA/eHh4eHh40D8gM/3yAf3wASAfIBFq/QAEACA1/fEB/fIB/fAB/QyXDBsmxT50P5cMGybFPnQ/IC398gH9DGnXDc4kZ8E/adcNziRnwT8gL/3yAf3xAf0M3YoPhDc5zz/dig+ENznPPyAx/fIB/fAB/QyyF2W+Eei8P7IXZb4R6Lw/IDP98gH98QEgICARav0ABAAgNf3xAf3yAf3wAf0M0gRZiihHcz/SBFmKKEdzPyAt/fIB/QwuxFTD+bmQPy7EVMP5uZA/IC/98gH98AH9DG6kZLv9t6E/bqRku/23oT8gMf3yAf3xAf0M8oa8IW/Iiz/yhrwhb8iLPyAz/fIB/fABICEgEWr9AAQAIDX98QH98gH98AEgBkQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAX9DAAAAAAAAOA/AAAAAAAA4D8gIiARav0ABAAgIyARav0ABAD98QH98gEL/fAB/fIB/fAB/QsEACARQRBqIREgEiARa0EQTw0ACwsgEiARa0EITwRAA0AgGSARaisDACEsIBogEWorAwAhLiAbIBFqKwMAITAgHCARaisDACEyIB4gEWorAwAhNCAXIBFqIBcgEWorAwAgB0QAAAAAAAAAAGEEfCAFBSAFIBggEWorAwCiC0TKs3WC12PnPyAsokSvG5xJzkK2PyAuoqBE6uD3kI0hvD8gMKKgRBhlvhHofLI/IDKioCAdIBFqKwMAIDShokTqxXzqxXzKPyAsokSM+dSL+dTTPyAuoqBEDVboDFbozD8gMKKgRHh4eHh4eNA/IDKioCAfIBFqKwMAIDShoqBElwwbJsU+dD8gLKJEadcNziRnwT8gLqKhRN2KD4Q3Oc8/IDCioESyF2W+Eei8PyAyoqEgICARaisDACA0oaKgRNIEWYooR3M/ICyiRC7EVMP5uZA/IC6ioERupGS7/behPyAwoqFE8oa8IW/Iiz8gMqKgICEgEWorAwAgNKGioCAGRAAAAAAAAAAAYQR8RAAAAAAAAAAABUQAAAAAAADgPyAiIBFqKwMAICMgEWorAwChogugoqA5AwAgEUEIaiERIBIgEWtBCE8NAAsLCyAIQQFrIA5IIAhBAWsgDUhLBEAgFCAKbCAIQQFrIAlsaiEVIAAgFSALakEIbGohFyADIBUgC2pBCGxqIRggASAVIAtqQQhsaiEZIAEgFSALakF/IAlsakEIbGohGiABIBUgC2pBfiAJbGpBCGxqIRsgASAVIAtqQX0gCWxqQQhsaiEcIAQgFSALakF/IAlsakEIbGohHSAEIBUgC2pBCGxqIR4gBCAVIAtqQX4gCWxqQQhsaiEfIAQgFSALakF9IAlsakEIbGohICAEIBUgC2pBfCAJbGpBCGxqISEgBCAVIAtqQXsgCWxqQQhsaiEiIAIgFSALakEIbGohIyACIBUgC2pBfyAJbGpBCGxqISQgAiAVIAtqQX4gCWxqQQhsaiElIAIgFSALakF9IAlsakEIbGohJkEAIRFBACAVIAxqIBUgC2prQQFtIBUgDGogFSALamtBAW1BAEgbQQhsIRIgEiARa0EQTwRAA0AgGSARav0ABAAhLSAaIBFq/QAEACEvIBsgEWr9AAQAITEgHCARav0ABAAhMyAeIBFq/QAEACE1IBcgEWogFyARav0ABAAgB0QAAAAAAAAAAGEEeyA+BSA+IBggEWr9AAQA/fIBC/0MsxDXVlVLBECzENdWVUsEQCAt/fIB/QyMn3RWjVDTP4yfdFaNUNM/IC/98gH98AH9DOnGiwFoaNg/6caLAWho2D8gMf3yAf3wAf0METJlD34K0D8RMmUPfgrQPyAz/fIB/fABIB0gEWr9AAQAIDX98QH98gH9DG/NY81amNo/b81jzVqY2j8gLf3yAf3tAf0MJAz1dn6B4j8kDPV2foHiPyAv/fIB/fAB/QwCLfsT8f3KPwIt+xPx/co/IDH98gH98QH9DM6GL0tx9cc/zoYvS3H1xz8gM/3yAf3xASAfIBFq/QAEACA1/fEB/fIB/fAB/QyJxKXYKwG6P4nEpdgrAbo/IC398gH97QH9DAdkJ5NhbLQ/B2Qnk2FstD8gL/3yAf3wAf0MtUJJyntwuj+1QknKe3C6PyAx/fIB/fEB/QwolLgAN/awPyiUuAA39rA/IDP98gH98AEgICARav0ABAAgNf3xAf3yAf3wAf0MsZkkxm+fbT+xmSTGb59tPyAt/fIB/QwOOhgZv7OJPw46GBm/s4k/IC/98gH98AH9DH4BhVh3x58/fgGFWHfHnz8gMf3yAf3wAf0M3djqbqIqqD/d2OpuoiqoPyAz/fIB/fEBICEgEWr9AAQAIDX98QH98gH98AH9DB1PWlEl4kc/HU9aUSXiRz8gLf3yAf3tAf0MaIg7rOu4ZD9oiDus67hkPyAv/fIB/fEB/QyH3JebmDReP4fcl5uYNF4/IDH98gH98QH9DDkFL6fg5XQ/OQUvp+DldD8gM/3yAf3wASAiIBFq/QAEACA1/fEB/fIB/fABIAZEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAF/QyXlpaWlpb2P5eWlpaWlvY/ICMgEWr9AAQA/fIB/e0B/QzEw8PDw8P7P8TDw8PDw/s/ICQgEWr9AAQA/fIB/fEB/QweHh4eHh7OPx4eHh4eHs4/ICUgEWr9AAQA/fIB/fAB/QyXlpaWlpa2P5eWlpaWlrY/ICYgEWr9AAQA/fIB/fABC/3wAf3yAf3wAf0LBAAgEUEQaiERIBIgEWtBEE8NAAsLIBIgEWtBCE8EQANAIBkgEWorAwAhLCAaIBFqKwMAIS4gGyARaisDACEwIBwgEWorAwAhMiAeIBFqKwMAITQgFyARaiAXIBFqKwMAIAdEAAAAAAAAAABhBHwgBQUgBSAYIBFqKwMAogtEsxDXVlVLBEAgLKJEjJ90Vo1Q0z8gLqKgROnGiwFoaNg/IDCioEQRMmUPfgrQPyAyoqAgHSARaisDACA0oaJEb81jzVqY2j8gLKKaRCQM9XZ+geI/IC6ioEQCLfsT8f3KPyAwoqFEzoYvS3H1xz8gMqKhIB8gEWorAwAgNKGioESJxKXYKwG6PyAsoppEB2Qnk2FstD8gLqKgRLVCScp7cLo/IDCioUQolLgAN/awPyAyoqAgICARaisDACA0oaKgRLGZJMZvn20/ICyiRA46GBm/s4k/IC6ioER+AYVYd8efPyAwoqBE3djqbqIqqD8gMqKhICEgEWorAwAgNKGioEQdT1pRJeJHPyAsoppEaIg7rOu4ZD8gLqKhRIfcl5uYNF4/IDCioUQ5BS+n4OV0PyAyoqAgIiARaisDACA0oaKgIAZEAAAAAAAAAABhBHxEAAAAAAAAAAAFRJeWlpaWlvY/ICMgEWorAwCimkTEw8PDw8P7PyAkIBFqKwMAoqFEHh4eHh4ezj8gJSARaisDAKKgRJeWlpaWlrY/ICYgEWorAwCioAugoqA5AwAgEUEIaiERIBIgEWtBCE8NAAsLCyAUQQFqIRQgFCAQSA0ACwsL0AkEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAIAkhESARIApIBEADQCAQIAZsIBEgBWxqIRJBACAISEEAIAdISwRAIAAgEkEIbGohEyABIBJBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRKuqqqqqqtY/IBQrAwCioqA5AwALQQEgCEhBASAHSEsEQCAAIBJBAWpBCGxqIRMgASASQQFqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSrqqqqqqrzPyAUKwMAoqKgOQMAC0ECIAhIQQIgB0hLBEAgACASQQJqQQhsaiETIAEgEkECakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEq6qqqqqq7D8gFCsDAKKioDkDAAtBAyAISEEDIAdISwRAIAAgEkEDakEIbGohEyABIBJBA2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRFVVVVVVVfA/IBQrAwCioqA5AwALIAAgEkEEIAcgB0EESBtqQQhsaiETIAEgEkEEIAcgB0EESBtqQQhsaiEUQQAhDUEAIBIgCCAEQQRrIAggBEEEa0gbaiASQQQgByAHQQRIG2prQQFtIBIgCCAEQQRrIAggBEEEa0gbaiASQQQgByAHQQRIG2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFSAUIA1q/QAEAP3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAiAUIA1qKwMAoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLIARBBGsgCEggBEEEayAHSEsEQCAAIBIgBEEEa2pBCGxqIRMgASASIARBBGtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkRVVVVVVVXwPyAUKwMAoqKgOQMACyAEQQNrIAhIIARBA2sgB0hLBEAgACASIARBA2tqQQhsaiETIAEgEiAEQQNrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEq6qqqqqq7D8gFCsDAKKioDkDAAsgBEECayAISCAEQQJrIAdISwRAIAAgEiAEQQJrakEIbGohEyABIBIgBEECa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRKuqqqqqqvM/IBQrAwCioqA5AwALIARBAWsgCEggBEEBayAHSEsEQCAAIBIgBEEBa2pBCGxqIRMgASASIARBAWtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSrqqqqqqrWPyAUKwMAoqKgOQMACyARQQFqIREgESAKSA0ACwsgEEEBaiEQIBAgDEgNAAsLC5kXBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAGbCERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0Mq6qqqqqq1j+rqqqqqqrWPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSrqqqqqqrWPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBASAKSEEBIAlISwRAIBAgBmwgBWohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DKuqqqqqqvM/q6qqqqqq8z8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEq6qqqqqq8z8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQIgCkhBAiAJSEsEQCAQIAZsQQIgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QyrqqqqqqrsP6uqqqqqquw/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRKuqqqqqquw/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EDIApIQQMgCUhLBEAgECAGbEEDIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MVVVVVVVV8D9VVVVVVVXwPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkRVVVVVVVXwPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBBCAJIAlBBEgbIRIgEiAKIARBBGsgCiAEQQRrSBtIBEADQCAQIAZsIBIgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAVIBQgDWr9AAQA/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACIBQgDWorAwCioDkDACANQQhqIQ0gDiANa0EITw0ACwsgEkEBaiESIBIgCiAEQQRrIAogBEEEa0gbSA0ACwsgBEEEayAKSCAEQQRrIAlISwRAIBAgBmwgBEEEayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DFVVVVVVVfA/VVVVVVVV8D8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEVVVVVVVV8D8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBA2sgCkggBEEDayAJSEsEQCAQIAZsIARBA2sgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QyrqqqqqqrsP6uqqqqqquw/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRKuqqqqqquw/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQJrIApIIARBAmsgCUhLBEAgECAGbCAEQQJrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0Mq6qqqqqq8z+rqqqqqqrzPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSrqqqqqqrzPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEEBayAKSCAEQQFrIAlISwRAIBAgBmwgBEEBayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DKuqqqqqqtY/q6qqqqqq1j8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEq6qqqqqq1j8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCwvQCQQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0AgCSERIBEgCkgEQANAIBAgBmwgESAFbGohEkEAIAhIQQAgB0hLBEAgACASQQhsaiETIAEgEkEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEl5aWlpaWBkAgFCsDAKKioDkDAAtBASAISEEBIAdISwRAIAAgEkEBakEIbGohEyABIBJBAWpBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRJS6L4+tCOo/IBQrAwCioqA5AwALQQIgCEhBAiAHSEsEQCAAIBJBAmpBCGxqIRMgASASQQJqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkR3xB1xR9zxPyAUKwMAoqKgOQMAC0EDIAhIQQMgB0hLBEAgACASQQNqQQhsaiETIAEgEkEDakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJE1ofG+tBY7z8gFCsDAKKioDkDAAsgACASQQQgByAHQQRIG2pBCGxqIRMgASASQQQgByAHQQRIG2pBCGxqIRRBACENQQAgEiAIIARBBGsgCCAEQQRrSBtqIBJBBCAHIAdBBEgbamtBAW0gEiAIIARBBGsgCCAEQQRrSBtqIBJBBCAHIAdBBEgbamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAVIBQgDWr9AAQA/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACIBQgDWorAwCioDkDACANQQhqIQ0gDiANa0EITw0ACwsgBEEEayAISCAEQQRrIAdISwRAIAAgEiAEQQRrakEIbGohEyABIBIgBEEEa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRNaHxvrQWO8/IBQrAwCioqA5AwALIARBA2sgCEggBEEDayAHSEsEQCAAIBIgBEEDa2pBCGxqIRMgASASIARBA2tqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkR3xB1xR9zxPyAUKwMAoqKgOQMACyAEQQJrIAhIIARBAmsgB0hLBEAgACASIARBAmtqQQhsaiETIAEgEiAEQQJrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJElLovj60I6j8gFCsDAKKioDkDAAsgBEEBayAISCAEQQFrIAdISwRAIAAgEiAEQQFrakEIbGohEyABIBIgBEEBa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRJeWlpaWlgZAIBQrAwCioqA5AwALIBFBAWohESARIApIDQALCyAQQQFqIRAgECAMSA0ACwsLmRcEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIAZsIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QyXlpaWlpYGQJeWlpaWlgZAIBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRJeWlpaWlgZAIBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EBIApIQQEgCUhLBEAgECAGbCAFaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MlLovj60I6j+Uui+PrQjqPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSUui+PrQjqPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBAiAKSEECIAlISwRAIBAgBmxBAiAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DHfEHXFH3PE/d8QdcUfc8T8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEd8QdcUfc8T8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQMgCkhBAyAJSEsEQCAQIAZsQQMgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QzWh8b60FjvP9aHxvrQWO8/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRNaHxvrQWO8/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EEIAkgCUEESBshEiASIAogBEEEayAKIARBBGtIG0gEQANAIBAgBmwgEiAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBUgFCANav0ABAD98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAIgFCANaisDAKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCyASQQFqIRIgEiAKIARBBGsgCiAEQQRrSBtIDQALCyAEQQRrIApIIARBBGsgCUhLBEAgECAGbCAEQQRrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0M1ofG+tBY7z/Wh8b60FjvPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTWh8b60FjvPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEEDayAKSCAEQQNrIAlISwRAIBAgBmwgBEEDayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DHfEHXFH3PE/d8QdcUfc8T8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEd8QdcUfc8T8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBAmsgCkggBEECayAJSEsEQCAQIAZsIARBAmsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QyUui+PrQjqP5S6L4+tCOo/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRJS6L4+tCOo/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQFrIApIIARBAWsgCUhLBEAgECAGbCAEQQFrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0Ml5aWlpaWBkCXlpaWlpYGQCAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSXlpaWlpYGQCAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLC/YBBAJ/AXsGfwJ7IAL9FCEXIAP9FCEYIAwhESARIA1IBEADQCAKIRIgEiALSARAA0AgESAFbCASIARsaiETIBEgB2wgEiAGbGohFEEAIAlIQQAgCEhLBEAgASAUQQhsaiEVIAAgE0EIbGohFiAWIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFisDAKILIAJEVVVVVVVV/T8gFSsDAKKaRAAAAAAAAAhAIBUrAwiioEQAAAAAAAD4PyAVKwMQoqFEVVVVVVVV1T8gFSsDGKKgoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsLyQQEAn8Bewh/AnsgAv0UIRggA/0UIRkgCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIARsIREgECAGbCESIAAgESAHakEIbGohEyABIBIgB2pBCGxqIRQgASASIAdqIAVqQQhsaiEVIAEgEiAHakECIAVsakEIbGohFiABIBIgB2pBAyAFbGpBCGxqIRdBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGSATIA1q/QAEAP3yAQsgGP0MVVVVVVVV/T9VVVVVVVX9PyAUIA1q/QAEAP3yAf3tAf0MAAAAAAAACEAAAAAAAAAIQCAVIA1q/QAEAP3yAf3wAf0MAAAAAAAA+D8AAAAAAAD4PyAWIA1q/QAEAP3yAf3xAf0MVVVVVVVV1T9VVVVVVVXVPyAXIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkRVVVVVVVX9PyAUIA1qKwMAoppEAAAAAAAACEAgFSANaisDAKKgRAAAAAAAAPg/IBYgDWorAwCioURVVVVVVVXVPyAXIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCwuKAgQCfwF7Bn8CeyAC/RQhGSAD/RQhGiAOIRMgEyAPSARAA0AgDCEUIBQgDUgEQANAIBMgB2wgFCAGbGohFSATIAlsIBQgCGxqIRYgBUEBayALSCAFQQFrIApISwRAIAAgFSAFQQFrakEIbGohFyABIBYgBEEBa2pBA2tBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRFVVVVVVVf0/IBgrAxiiRAAAAAAAAAhAIBgrAxCioUQAAAAAAAD4PyAYKwMIoqBEVVVVVVVV1T8gGCsDAKKhoqA5AwALIBRBAWohFCAUIA1IDQALCyATQQFqIRMgEyAPSA0ACwsL4AQEAn8Bewh/AnsgAv0UIRsgA/0UIRwgDiETIBMgD0gEQANAIAVBAWsgDUggBUEBayAMSEsEQCATIAdsIAVBAWsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFiABIBUgCmpBCGxqIRcgASAVIApqQX8gCGxqQQhsaiEYIAEgFSAKakF+IAhsakEIbGohGSABIBUgCmpBfSAIbGpBCGxqIRpBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBYgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHCAWIBBq/QAEAP3yAQsgG/0MVVVVVVVV/T9VVVVVVVX9PyAXIBBq/QAEAP3yAf0MAAAAAAAACEAAAAAAAAAIQCAYIBBq/QAEAP3yAf3xAf0MAAAAAAAA+D8AAAAAAAD4PyAZIBBq/QAEAP3yAf3wAf0MVVVVVVVV1T9VVVVVVVXVPyAaIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBYgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAWIBBqKwMAogsgAkRVVVVVVVX9PyAXIBBqKwMAokQAAAAAAAAIQCAYIBBqKwMAoqFEAAAAAAAA+D8gGSAQaisDAKKgRFVVVVVVVdU/IBogEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgE0EBaiETIBMgD0gNAAsLCw==",
};
