/**
 * dest = alpha · D(coefficient) · src + beta · dest, along the contiguous axis.
 * Per interior point: 36 add, 24 mul.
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (((3.2859838924906706 * coefficient[i]
                    + 0.29966039369418296 * coefficient[(i + 1) | 0] + 0.22531604760527169 * coefficient[(i + 2) | 0]
                    + 0.3980119499038683 * coefficient[(i + 3) | 0] + 0.2075023546830344 * coefficient[(i + 4) | 0]
                    + 0.21926790686438163 * coefficient[(i + 5) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (-0.3261914713729651 * coefficient[i] + 0.13416757742236704 * coefficient[(i + 1) | 0]
                        - 0.20307697805696762 * coefficient[(i + 2) | 0] - 0.26330603056240987 * coefficient[(i + 3) | 0]
                        - 0.2933799924083468 * coefficient[(i + 4) | 0]
                        - 0.3276963394466661 * coefficient[(i + 5) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (-0.6448901482419102 * coefficient[i] + 0.8249910452712947 * coefficient[(i + 1) | 0]
                        + 0.04903543933684361 * coefficient[(i + 2) | 0] + 0.26651795769235026 * coefficient[(i + 3) | 0]
                        + 0.12190487350945117 * coefficient[(i + 4) | 0]
                        + 0.22014567039323737 * coefficient[(i + 5) | 0]) * (src[(i + 3) | 0] - src[i])
                    + (0.14897347400139163 * coefficient[i] - 0.21262483404018442 * coefficient[(i + 1) | 0]
                        - 0.02929819196413609 * coefficient[(i + 2) | 0] - 0.29864737885413645 * coefficient[(i + 3) | 0]
                        - 0.04727238215561567 * coefficient[(i + 4) | 0]
                        - 0.07787184018535546 * coefficient[(i + 5) | 0]) * (src[(i + 4) | 0] - src[i])
                    + (0.057578447597807655 * coefficient[i] - 0.031656963009937755 * coefficient[(i + 1) | 0]
                        + 0.001955043496136684 * coefficient[(i + 2) | 0] + 0.02205279264801283 * coefficient[(i + 3) | 0]
                        + 0.07948524858202301 * coefficient[(i + 4) | 0]
                        - 0.0009863572350134267 * coefficient[(i + 5) | 0]) * (src[(i + 5) | 0] - src[i])
                    + (-0.00021911892718000158 * coefficient[i] - 0.0009642741857327859 * coefficient[(i + 1) | 0]
                        - 0.000435219731544424 * coefficient[(i + 2) | 0] - 0.006911581012736088 * coefficient[(i + 3) | 0]
                        - 0.017823665440792124 * coefficient[(i + 4) | 0]
                        + 0.026353859297985425 * coefficient[(i + 5) | 0]) * (src[(i + 6) | 0] - src[i])
                    + (0.00020113047417850654 * coefficient[i] + 0.0008851126039660046 * coefficient[(i + 1) | 0]
                        + 0.00039949059674549873 * coefficient[(i + 2) | 0] + 0.000789697568409859 * coefficient[(i + 3) | 0]
                        + 0.002490527789451988 * coefficient[(i + 4) | 0]
                        - 0.004765959032751857 * coefficient[(i + 5) | 0]) * (src[(i + 7) | 0] - src[i])
                    + (-0.000034539978833484314 * coefficient[i] - 0.0001519996943829757 * coefficient[(i + 1) | 0]
                        - 0.00006860420735407427 * coefficient[(i + 2) | 0] - 0.0001356141450425983 * coefficient[(i + 3) | 0]
                        - 0.00009966715996459666 * coefficient[(i + 4) | 0]
                        + 0.0004904251855777292 * coefficient[(i + 5) | 0]) * (src[(i + 8) | 0] - src[i]))
                    + (neumann === 0 ? coefficient[i] * (6.593889662246318 * src[i] - 12.66026815151293 * src[(i + 1) | 0]
                        + 9.495201113634698 * src[(i + 2) | 0] - 4.220089383837644 * src[(i + 3) | 0]
                        + 0.7912667594695582 * src[(i + 4) | 0]) : 0));
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((0.7466976466928354 * coefficient[(i - 1) | 0]
                    + 0.06809397675071845 * coefficient[i] + 0.0512001787024782 * coefficient[(i + 1) | 0]
                    + 0.09044310504017146 * coefficient[(i + 2) | 0] + 0.047152245718284136 * coefficient[(i + 3) | 0]
                    + 0.04982581637878873 * coefficient[(i + 4) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (0.17353992969668822 * coefficient[(i - 1) | 0] + 0.4759459770382324 * coefficient[i]
                        + 0.21481554045628035 * coefficient[(i + 1) | 0] + 0.3452650301602946 * coefficient[(i + 2) | 0]
                        + 0.3109912784130669 * coefficient[(i + 3) | 0]
                        + 0.3469052704015354 * coefficient[(i + 4) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (0.1239895308965361 * coefficient[(i - 1) | 0] - 0.37019098658673777 * coefficient[i]
                        + 0.007062761528220749 * coefficient[(i + 1) | 0] - 0.3302844413748985 * coefficient[(i + 2) | 0]
                        - 0.19381176149086696 * coefficient[(i + 3) | 0]
                        - 0.27089479580501813 * coefficient[(i + 4) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (-0.01896554478718892 * coefficient[(i - 1) | 0] + 0.1290023537185672 * coefficient[i]
                        + 0.05164563531914908 * coefficient[(i + 1) | 0] + 0.24974816404818892 * coefficient[(i + 2) | 0]
                        + 0.08458765839017346 * coefficient[(i + 3) | 0]
                        + 0.10437991306082585 * coefficient[(i + 4) | 0]) * (src[(i + 3) | 0] - src[i])
                    + (-0.019664893905503005 * coefficient[(i - 1) | 0] - 0.012162280563493898 * coefficient[i]
                        - 0.010697187024828693 * coefficient[(i + 1) | 0] - 0.02421703724030373 * coefficient[(i + 2) | 0]
                        - 0.06113584451410293 * coefficient[(i + 3) | 0]
                        - 0.008869059368377528 * coefficient[(i + 4) | 0]) * (src[(i + 4) | 0] - src[i])
                    + (-0.00021967357046781378 * coefficient[(i - 1) | 0] - 0.0009667149981792977 * coefficient[i]
                        - 0.0004363213785172856 * coefficient[(i + 1) | 0] + 0.002614779522285488 * coefficient[(i + 2) | 0]
                        + 0.010737102355242181 * coefficient[(i + 3) | 0]
                        - 0.011729171930363273 * coefficient[(i + 4) | 0]) * (src[(i + 5) | 0] - src[i])
                    + (-0.00005407904437517129 * coefficient[(i - 1) | 0] - 0.00023798503922592597 * coefficient[i]
                        - 0.00010741320924689676 * coefficient[(i + 1) | 0] - 0.00021233027973224629 * coefficient[(i + 2) | 0]
                        - 0.001419490903558425 * coefficient[(i + 3) | 0]
                        + 0.0020312984761386653 * coefficient[(i + 4) | 0]) * (src[(i + 6) | 0] - src[i])
                    + (0.000014073096297930004 * coefficient[(i - 1) | 0] + 0.00006193131578395235 * coefficient[i]
                        + 0.000027952351134653264 * coefficient[(i + 1) | 0] + 0.0000552551271599435 * coefficient[(i + 2) | 0]
                        + 0.000040608755051210575 * coefficient[(i + 3) | 0]
                        - 0.0001998206454276897 * coefficient[(i + 4) | 0]) * (src[(i + 7) | 0] - src[i]));
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((-0.16422675738729622 * coefficient[(i - 2) | 0]
                    + 0.06754899536104345 * coefficient[(i - 1) | 0] - 0.10224262904830508 * coefficient[i]
                    - 0.13256599082059506 * coefficient[(i + 1) | 0] - 0.14770724885214034 * coefficient[(i + 2) | 0]
                    - 0.1649844093363167 * coefficient[(i + 3) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (0.38449560594731014 * coefficient[(i - 2) | 0] + 1.0545073814386363 * coefficient[(i - 1) | 0]
                        + 0.4759459770382324 * coefficient[i] + 0.7649702706225782 * coefficient[(i + 1) | 0]
                        + 0.6890332400546242 * coefficient[(i + 2) | 0]
                        + 0.7686043919833354 * coefficient[(i + 3) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (0.37712345193578123 * coefficient[(i - 2) | 0] + 1.636095360678654 * coefficient[(i - 1) | 0]
                        + 0.8127895940198742 * coefficient[i] + 1.6066910491894155 * coefficient[(i + 1) | 0]
                        + 1.1970210750167383 * coefficient[(i + 2) | 0]
                        + 1.312059869995637 * coefficient[(i + 3) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (-0.18022516510211753 * coefficient[(i - 2) | 0] - 0.7818892024452208 * coefficient[(i - 1) | 0]
                        - 0.37275433167810584 * coefficient[i] - 0.42144487438537565 * coefficient[(i + 1) | 0]
                        - 0.5415318831848838 * coefficient[(i + 2) | 0]
                        - 0.5897114102890131 * coefficient[(i + 3) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (0.03693980097888998 * coefficient[(i - 2) | 0] + 0.1605773692900959 * coefficient[(i - 1) | 0]
                        + 0.06819454839817436 * coefficient[i] + 0.1034969711793669 * coefficient[(i + 1) | 0]
                        + 0.08145566226013333 * coefficient[(i + 2) | 0]
                        + 0.1101803546436162 * coefficient[(i + 3) | 0]) * (src[(i + 3) | 0] - src[i])
                    + (0.00008601682529187589 * coefficient[(i - 2) | 0] + 0.00037853327065400584 * coefficient[(i - 1) | 0]
                        + 0.00017084886318871387 * coefficient[i] + 0.008482709271793069 * coefficient[(i + 1) | 0]
                        + 0.004016295853271073 * coefficient[(i + 2) | 0]
                        - 0.013134404084198737 * coefficient[(i + 3) | 0]) * (src[(i + 4) | 0] - src[i])
                    + (-0.00013002232431749537 * coefficient[(i - 2) | 0] - 0.0005721877727401538 * coefficient[(i - 1) | 0]
                        - 0.000258253733771507 * coefficient[i] - 0.0005105059975217655 * coefficient[(i + 1) | 0]
                        - 0.0007938637150981946 * coefficient[(i + 2) | 0]
                        + 0.0022648335434491164 * coefficient[(i + 3) | 0]) * (src[(i + 5) | 0] - src[i])
                    + (0.00001711925779179181 * coefficient[(i - 2) | 0] + 0.00007533652423356839 * coefficient[(i - 1) | 0]
                        + 0.00003400271658989493 * coefficient[i] + 0.00006721525570093948 * coefficient[(i + 1) | 0]
                        + 0.000049398634927813054 * coefficient[(i + 2) | 0]
                        - 0.00024307238924400765 * coefficient[(i + 3) | 0]) * (src[(i + 6) | 0] - src[i]));
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((-0.16424903215812336 * coefficient[(i - 3) | 0]
                    + 0.21011947708355855 * coefficient[(i - 2) | 0] + 0.012488985099992134 * coefficient[(i - 1) | 0]
                    + 0.06788026879161949 * coefficient[i] + 0.031048322794000726 * coefficient[(i + 1) | 0]
                    + 0.05606956997942334 * coefficient[(i + 2) | 0]) * (src[(i - 3) | 0] - src[i])
                    + (0.13897053878149732 * coefficient[(i - 3) | 0] - 0.4149192313739952 * coefficient[(i - 2) | 0]
                        + 0.007916118141305828 * coefficient[(i - 1) | 0] - 0.37019098658673777 * coefficient[i]
                        - 0.21722902507835273 * coefficient[(i + 1) | 0]
                        - 0.3036256001124914 * coefficient[(i + 2) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (0.19077844340322878 * coefficient[(i - 3) | 0] + 0.8276645871990728 * coefficient[(i - 2) | 0]
                        + 0.4111723436066204 * coefficient[(i - 1) | 0] + 0.8127895940198742 * coefficient[i]
                        + 0.6055465822672844 * coefficient[(i + 1) | 0]
                        + 0.6637421734573934 * coefficient[(i + 2) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (0.14955387586907484 * coefficient[(i - 3) | 0] + 0.6254411814718897 * coefficient[(i - 2) | 0]
                        + 0.28026423319763105 * coefficient[(i - 1) | 0] + 0.5401313806067096 * coefficient[i]
                        + 0.396959776547775 * coefficient[(i + 1) | 0] + 0.4771867794015271 * coefficient[(i + 2) | 0]
                        + 0.020153013621944393 * coefficient[(i + 3) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (-0.03690233609591956 * coefficient[(i - 3) | 0] - 0.17653757458778332 * coefficient[(i - 2) | 0]
                        - 0.07607061211003151 * coefficient[(i - 1) | 0] - 0.16136409702909418 * coefficient[i]
                        + 0.2815938239150974 * coefficient[(i + 1) | 0] - 0.13188857648761623 * coefficient[(i + 2) | 0]
                        - 0.040306027243888785 * coefficient[(i + 3) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (0.006211228932673826 * coefficient[(i - 3) | 0] + 0.027333684946959733 * coefficient[(i - 2) | 0]
                        + 0.012336905001449735 * coefficient[(i - 1) | 0] + 0.02438711689515645 * coefficient[i]
                        - 0.06767569824550604 * coefficient[(i + 1) | 0] - 0.018267803681134894 * coefficient[(i + 2) | 0]
                        + 0.02463146109348759 * coefficient[(i + 3) | 0]) * (src[(i + 3) | 0] - src[i])
                    + (-0.0009852442856945437 * coefficient[(i - 3) | 0] - 0.004335753390009727 * coefficient[(i - 2) | 0]
                        - 0.001956917912314388 * coefficient[(i - 1) | 0] - 0.0038683596798571762 * coefficient[i]
                        + 0.006667971126395537 * coefficient[(i + 1) | 0]
                        + 0.004478304141480298 * coefficient[(i + 2) | 0]) * (src[(i + 4) | 0] - src[i])
                    + (0.00004876499166889791 * coefficient[(i - 3) | 0] + 0.0002145995475560373 * coefficient[(i - 2) | 0]
                        + 0.0000968582990800661 * coefficient[(i - 1) | 0] + 0.00019146574133901672 * coefficient[i]
                        + 0.00014071427920576922 * coefficient[(i + 1) | 0]
                        - 0.0006924028588497872 * coefficient[(i + 2) | 0]) * (src[(i + 5) | 0] - src[i]));
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((0.05162724251986782 * coefficient[(i - 4) | 0]
                    - 0.07368582861024443 * coefficient[(i - 3) | 0] - 0.010153383829338416 * coefficient[(i - 2) | 0]
                    - 0.1034972216320962 * coefficient[(i - 1) | 0] - 0.016382397969836187 * coefficient[i]
                    - 0.02698673979154289 * coefficient[(i + 1) | 0]) * (src[(i - 4) | 0] - src[i])
                    + (-0.02892384023467062 * coefficient[(i - 4) | 0] + 0.1967380062487175 * coefficient[(i - 3) | 0]
                        + 0.07876336385539393 * coefficient[(i - 2) | 0] + 0.3808841811236376 * coefficient[(i - 1) | 0]
                        + 0.1290023537185672 * coefficient[i] + 0.1591869868731371 * coefficient[(i + 1) | 0]) * (src[(i - 3) | 0]
                        - src[i]) + (-0.12405495051208344 * coefficient[(i - 4) | 0] - 0.5382002355792798 * coefficient[(i - 3) | 0]
                    - 0.2565791527686543 * coefficient[(i - 2) | 0] - 0.290094466029898 * coefficient[(i - 1) | 0]
                    - 0.37275433167810584 * coefficient[i] - 0.40591789597397854 * coefficient[(i + 1) | 0]) * (src[(i - 2) | 0]
                    - src[i]) + (0.2034935180353871 * coefficient[(i - 4) | 0] + 0.8510192437496145 * coefficient[(i - 3) | 0]
                    + 0.381347219932996 * coefficient[(i - 2) | 0] + 0.7349407309055115 * coefficient[(i - 1) | 0]
                    + 0.5401313806067096 * coefficient[i] + 0.6492938811255005 * coefficient[(i + 1) | 0]
                    + 0.02742160721086708 * coefficient[(i + 2) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (0.07598104060548301 * coefficient[(i - 4) | 0] + 0.33862683366147084 * coefficient[(i - 3) | 0]
                        + 0.15326050892375553 * coefficient[(i - 2) | 0] + 0.3400822427966438 * coefficient[(i - 1) | 0]
                        + 0.22306976248593227 * coefficient[i] + 0.24808121535219801 * coefficient[(i + 1) | 0]
                        + 0.329059286530405 * coefficient[(i + 2) | 0]
                        + 0.02742160721086708 * coefficient[(i + 3) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (-0.02741335373176352 * coefficient[(i - 4) | 0] - 0.12063763586331422 * coefficient[(i - 3) | 0]
                        - 0.05444911859243234 * coefficient[(i - 2) | 0] - 0.11714386479459735 * coefficient[(i - 1) | 0]
                        - 0.07910286004289736 * coefficient[i] + 0.48101165465760604 * coefficient[(i + 1) | 0]
                        - 0.19195125047606956 * coefficient[(i + 2) | 0]
                        - 0.05484321442173416 * coefficient[(i + 3) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (0.0068871416572438265 * coefficient[(i - 4) | 0] + 0.0303081664328779 * coefficient[(i - 3) | 0]
                        + 0.013679420494386413 * coefficient[(i - 2) | 0] + 0.027040949623539944 * coefficient[(i - 1) | 0]
                        + 0.01987325622174138 * coefficient[i] - 0.09169524393848567 * coefficient[(i + 1) | 0]
                        - 0.02742160721086708 * coefficient[(i + 2) | 0]
                        + 0.033515297702170876 * coefficient[(i + 3) | 0]) * (src[(i + 3) | 0] - src[i])
                    + (-0.0007263430958872651 * coefficient[(i - 4) | 0] - 0.0031964098508658937 * coefficient[(i - 3) | 0]
                        - 0.0014426816125359921 * coefficient[(i - 2) | 0] - 0.0028518372414534795 * coefficient[(i - 1) | 0]
                        - 0.002095906134626708 * coefficient[i]
                        + 0.010313177935369337 * coefficient[(i + 1) | 0]) * (src[(i + 4) | 0] - src[i]));
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((0.017942244041516786 * coefficient[(i - 5) | 0]
                    - 0.009864749392083295 * coefficient[(i - 4) | 0] + 0.0006092187091338005 * coefficient[(i - 3) | 0]
                    + 0.0068719565044799685 * coefficient[(i - 2) | 0] + 0.024768707515719548 * coefficient[(i - 1) | 0]
                    - 0.0003073626150247314 * coefficient[i]) * (src[(i - 5) | 0] - src[i])
                    + (-0.026966778211320243 * coefficient[(i - 5) | 0] - 0.01667832656894274 * coefficient[(i - 4) | 0]
                        - 0.014669220763140919 * coefficient[(i - 3) | 0] - 0.03320920394143612 * coefficient[(i - 2) | 0]
                        - 0.08383654484462895 * coefficient[(i - 1) | 0]
                        - 0.012162280563493898 * coefficient[i]) * (src[(i - 4) | 0] - src[i])
                    + (0.02286335938763287 * coefficient[(i - 5) | 0] + 0.09938705694971575 * coefficient[(i - 4) | 0]
                        + 0.04220803650771687 * coefficient[(i - 3) | 0] + 0.06405796417142615 * coefficient[(i - 2) | 0]
                        + 0.050415812512778574 * coefficient[(i - 1) | 0]
                        + 0.06819454839817436 * coefficient[i]) * (src[(i - 3) | 0] - src[i])
                    + (-0.04514956716468412 * coefficient[(i - 5) | 0] - 0.21599161256956026 * coefficient[(i - 4) | 0]
                        - 0.09307148473725689 * coefficient[(i - 3) | 0] - 0.19742704412659887 * coefficient[(i - 2) | 0]
                        + 0.3445266780121475 * coefficient[(i - 1) | 0] - 0.16136409702909418 * coefficient[i]
                        - 0.049313942604050136 * coefficient[(i + 1) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (0.06832066126907943 * coefficient[(i - 5) | 0] + 0.3044866063276416 * coefficient[(i - 4) | 0]
                        + 0.13780884326755352 * coefficient[(i - 3) | 0] + 0.30579528167269737 * coefficient[(i - 2) | 0]
                        + 0.20057995469300796 * coefficient[(i - 1) | 0] + 0.22306976248593227 * coefficient[i]
                        + 0.2958836556243008 * coefficient[(i + 1) | 0]
                        + 0.024656971302025068 * coefficient[(i + 2) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (0.03590695033995937 * coefficient[(i - 5) | 0] + 0.1580153104381024 * coefficient[(i - 4) | 0]
                        + 0.07131932183429544 * coefficient[(i - 3) | 0] + 0.14183017296057973 * coefficient[(i - 2) | 0]
                        + 0.21740840467320885 * coefficient[(i - 1) | 0] + 0.11522897881460623 * coefficient[i]
                        + 0.41916851213442613 * coefficient[(i + 1) | 0] + 0.2958836556243008 * coefficient[(i + 2) | 0]
                        + 0.024656971302025068 * coefficient[(i + 3) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (-0.012021497862496832 * coefficient[(i - 5) | 0] - 0.05290286974216955 * coefficient[(i - 4) | 0]
                        - 0.02387741278132384 * coefficient[(i - 3) | 0] - 0.04719994654928604 * coefficient[(i - 2) | 0]
                        - 0.047332831188896765 * coefficient[(i - 1) | 0] - 0.03857818359405259 * coefficient[i]
                        + 0.2958836556243008 * coefficient[(i + 1) | 0] - 0.17259879911417547 * coefficient[(i + 2) | 0]
                        - 0.049313942604050136 * coefficient[(i + 3) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (0.0017311882782990748 * coefficient[(i - 5) | 0] + 0.007618420685473949 * coefficient[(i - 4) | 0]
                        + 0.003438531337437755 * coefficient[(i - 3) | 0] + 0.006797155823433762 * coefficient[(i - 2) | 0]
                        + 0.004995446577830542 * coefficient[(i - 1) | 0] + 0.005555555555555556 * coefficient[i]
                        - 0.024656971302025068 * (coefficient[(i + 1) | 0] + coefficient[(i + 2) | 0])
                        + 0.030136298258030637 * coefficient[(i + 3) | 0]) * (src[(i + 3) | 0] - src[i]));
            }
            if (x0 <= 6 && 6 < x1) {
                const i = row + 6;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((-0.00006923042215462597 * coefficient[(i - 6) | 0]
                    - 0.0003046615361358054 * coefficient[(i - 5) | 0] - 0.00013750727120022784 * coefficient[(i - 4) | 0]
                    - 0.002183707621361918 * coefficient[(i - 3) | 0] - 0.005631370592624345 * coefficient[(i - 2) | 0]
                    + 0.008326477443476922 * coefficient[(i - 1) | 0]) * (src[(i - 6) | 0] - src[i])
                    + (-0.0003054327085682693 * coefficient[(i - 6) | 0] - 0.001344114267723137 * coefficient[(i - 5) | 0]
                        - 0.0006066584166814991 * coefficient[(i - 4) | 0] + 0.0036355725001406907 * coefficient[(i - 3) | 0]
                        + 0.01492879752239865 * coefficient[(i - 2) | 0]
                        - 0.016308164629566434 * coefficient[(i - 1) | 0]) * (src[(i - 5) | 0] - src[i])
                    + (0.0000539795401310823 * coefficient[(i - 6) | 0] + 0.00023754715202384488 * coefficient[(i - 5) | 0]
                        + 0.00010721557132051002 * coefficient[(i - 4) | 0] + 0.0053232927860719925 * coefficient[(i - 3) | 0]
                        + 0.0025204115875504347 * coefficient[(i - 2) | 0]
                        - 0.008242446637097865 * coefficient[(i - 1) | 0]) * (src[(i - 4) | 0] - src[i])
                    + (0.007705087002360888 * coefficient[(i - 6) | 0] + 0.03390768926637898 * coefficient[(i - 5) | 0]
                        + 0.015304044884900262 * coefficient[(i - 4) | 0] + 0.03025244431507949 * coefficient[(i - 3) | 0]
                        - 0.08395233030038585 * coefficient[(i - 2) | 0] - 0.02266137961277822 * coefficient[(i - 1) | 0]
                        + 0.030555555555555555 * coefficient[i]) * (src[(i - 3) | 0] - src[i])
                    + (-0.024992475387164495 * coefficient[(i - 6) | 0] - 0.109984103899922 * coefficient[(i - 5) | 0]
                        - 0.04964070684636453 * coefficient[(i - 4) | 0] - 0.10679886840127817 * coefficient[(i - 3) | 0]
                        - 0.07211727182383132 * coefficient[(i - 2) | 0] + 0.4385334263585605 * coefficient[(i - 1) | 0]
                        - 0.175 * coefficient[i] - 0.05 * coefficient[(i + 1) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (0.03640648916297594 * coefficient[(i - 6) | 0] + 0.1602136252893362 * coefficient[(i - 5) | 0]
                        + 0.07231151888111052 * coefficient[(i - 4) | 0] + 0.14380331957977668 * coefficient[(i - 3) | 0]
                        + 0.22043299845118566 * coefficient[(i - 2) | 0] + 0.11683204863561499 * coefficient[(i - 1) | 0]
                        + 0.425 * coefficient[i] + 0.3 * coefficient[(i + 1) | 0]
                        + 0.025 * coefficient[(i + 2) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (0.012138273326859668 * coefficient[(i - 6) | 0] + 0.053416762208061096 * coefficient[(i - 5) | 0]
                        + 0.024109355256148112 * coefficient[(i - 4) | 0] + 0.04765844146724372 * coefficient[(i - 3) | 0]
                        + 0.037767869196313315 * coefficient[(i - 2) | 0] + 0.1499092985453741 * coefficient[(i - 1) | 0]
                        + 0.425 * (coefficient[i] + coefficient[(i + 1) | 0]) + 0.3 * coefficient[(i + 2) | 0]
                        + 0.025 * coefficient[(i + 3) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (-0.0021640509231874157 * coefficient[(i - 6) | 0] - 0.009523314433383553 * coefficient[(i - 5) | 0]
                        - 0.004298294419196339 * coefficient[(i - 4) | 0] - 0.008496702247315817 * coefficient[(i - 3) | 0]
                        - 0.006244497443749459 * coefficient[(i - 2) | 0] - 0.019273140533167418 * coefficient[(i - 1) | 0]
                        - 0.175 * (coefficient[i] + coefficient[(i + 2) | 0]) + 0.3 * coefficient[(i + 1) | 0]
                        - 0.05 * coefficient[(i + 3) | 0]) * (src[(i + 2) | 0] - src[i]) + (0.030555555555555555 * (coefficient[i]
                    + coefficient[(i + 3) | 0]) - 0.025 * (coefficient[(i + 1) | 0]
                    + coefficient[(i + 2) | 0])) * (src[(i + 3) | 0] - src[i]));
            }
            if (x0 <= 7 && 7 < x1) {
                const i = row + 7;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((0.00006354698708477861 * coefficient[(i - 7) | 0]
                    + 0.00027965050767435177 * coefficient[(i - 6) | 0] + 0.00012621868414303963 * coefficient[(i - 5) | 0]
                    + 0.00024950421553764275 * coefficient[(i - 4) | 0] + 0.0007868799490331061 * coefficient[(i - 3) | 0]
                    - 0.0015058003434729188 * coefficient[(i - 2) | 0]) * (src[(i - 7) | 0] - src[i])
                    + (-0.00007519115278691351 * coefficient[(i - 7) | 0] - 0.00033089285604410285 * coefficient[(i - 6) | 0]
                        - 0.00014934662994015865 * coefficient[(i - 5) | 0] - 0.0002952226447249392 * coefficient[(i - 4) | 0]
                        - 0.0019736509519036292 * coefficient[(i - 3) | 0]
                        + 0.0028243042353997437 * coefficient[(i - 2) | 0]) * (src[(i - 6) | 0] - src[i])
                    + (-0.00008159502806128007 * coefficient[(i - 7) | 0] - 0.0003590743175691104 * coefficient[(i - 6) | 0]
                        - 0.00016206617413299897 * coefficient[(i - 5) | 0] - 0.0003203661479818301 * coefficient[(i - 4) | 0]
                        - 0.0004981862341738902 * coefficient[(i - 3) | 0]
                        + 0.0014212879019191097 * coefficient[(i - 2) | 0]) * (src[(i - 5) | 0] - src[i])
                    + (-0.0012222046590363565 * coefficient[(i - 7) | 0] - 0.005378542226171789 * coefficient[(i - 6) | 0]
                        - 0.002427574789836297 * coefficient[(i - 5) | 0] - 0.004798736001008011 * coefficient[(i - 4) | 0]
                        + 0.008271679922767056 * coefficient[(i - 3) | 0]
                        + 0.005555377753285397 * coefficient[(i - 2) | 0]) * (src[(i - 4) | 0] - src[i])
                    + (0.006278936902096022 * coefficient[(i - 7) | 0] + 0.02763164664256704 * coefficient[(i - 6) | 0]
                        + 0.012471388337301131 * coefficient[(i - 5) | 0] + 0.024652958354701868 * coefficient[(i - 4) | 0]
                        + 0.018118245284566768 * coefficient[(i - 3) | 0] - 0.08359761996567727 * coefficient[(i - 2) | 0]
                        - 0.025 * coefficient[(i - 1) | 0] + 0.030555555555555555 * coefficient[i]) * (src[(i - 3) | 0] - src[i])
                    + (-0.012188741386000549 * coefficient[(i - 7) | 0] - 0.05363885642538816 * coefficient[(i - 6) | 0]
                        - 0.02420959623228624 * coefficient[(i - 5) | 0] - 0.04785659395382588 * coefficient[(i - 4) | 0]
                        - 0.047991327289464515 * coefficient[(i - 3) | 0] - 0.039114884713034655 * coefficient[(i - 2) | 0]
                        + 0.3 * coefficient[(i - 1) | 0] - 0.175 * coefficient[i]
                        - 0.05 * coefficient[(i + 1) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (0.012138273326859668 * coefficient[(i - 7) | 0] + 0.053416762208061096 * coefficient[(i - 6) | 0]
                        + 0.024109355256148112 * coefficient[(i - 5) | 0] + 0.04765844146724372 * coefficient[(i - 4) | 0]
                        + 0.037767869196313315 * coefficient[(i - 3) | 0] + 0.1499092985453741 * coefficient[(i - 2) | 0]
                        + 0.425 * (coefficient[(i - 1) | 0] + coefficient[i]) + 0.3 * coefficient[(i + 1) | 0]
                        + 0.025 * coefficient[(i + 2) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (0.001294489477566776 * coefficient[(i - 7) | 0] + 0.005696645209909034 * coefficient[(i - 6) | 0]
                        + 0.002571148782829167 * coefficient[(i - 5) | 0] + 0.005082547520170234 * coefficient[(i - 4) | 0]
                        + 0.003735326256426659 * coefficient[(i - 3) | 0] + 0.00661984275309813 * coefficient[(i - 2) | 0]
                        + 0.3 * (coefficient[(i - 1) | 0] + coefficient[(i + 2) | 0]) + 0.425 * (coefficient[i]
                        + coefficient[(i + 1) | 0]) + 0.025 * coefficient[(i + 3) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (-0.05 * (coefficient[(i - 1) | 0] + coefficient[(i + 3) | 0]) - 0.175 * (coefficient[i]
                        + coefficient[(i + 2) | 0]) + 0.3 * coefficient[(i + 1) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (0.030555555555555555 * (coefficient[i] + coefficient[(i + 3) | 0]) - 0.025 * (coefficient[(i + 1) | 0]
                        + coefficient[(i + 2) | 0])) * (src[(i + 3) | 0] - src[i]));
            }
            if (x0 <= 8 && 8 < x1) {
                const i = row + 8;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((-0.000010912874330977486 * coefficient[(i - 8) | 0]
                    - 0.00004802416269984341 * coefficient[(i - 7) | 0] - 0.00002167543579110555 * coefficient[(i - 6) | 0]
                    - 0.00004284716355755612 * coefficient[(i - 5) | 0] - 0.00003148974690640694 * coefficient[(i - 4) | 0]
                    + 0.0001549493832858895 * coefficient[(i - 3) | 0]) * (src[(i - 8) | 0] - src[i])
                    + (0.000019567141878128834 * coefficient[(i - 8) | 0] + 0.00008610890005933098 * coefficient[(i - 7) | 0]
                        + 0.00003886476784497566 * coefficient[(i - 6) | 0] + 0.000076826370668102 * coefficient[(i - 5) | 0]
                        + 0.00005646214981830934 * coefficient[(i - 4) | 0]
                        - 0.0002778293302688468 * coefficient[(i - 3) | 0]) * (src[(i - 7) | 0] - src[i])
                    + (0.000010743126822580461 * coefficient[(i - 8) | 0] + 0.00004727715675861201 * coefficient[(i - 7) | 0]
                        + 0.000021338278860001193 * coefficient[(i - 6) | 0] + 0.00004218068476973309 * coefficient[(i - 5) | 0]
                        + 0.00003099993039104194 * coefficient[(i - 4) | 0]
                        - 0.0001525391776019687 * coefficient[(i - 3) | 0]) * (src[(i - 6) | 0] - src[i])
                    + (0.0000604934236929685 * coefficient[(i - 8) | 0] + 0.000266212725776112 * coefficient[(i - 7) | 0]
                        + 0.0001201536168449246 * coefficient[(i - 6) | 0] + 0.00023751502496198855 * coefficient[(i - 5) | 0]
                        + 0.00017455736626474937 * coefficient[(i - 4) | 0]
                        - 0.000858932157540743 * coefficient[(i - 3) | 0]) * (src[(i - 5) | 0] - src[i])
                    + (-0.0006621996025814801 * coefficient[(i - 8) | 0] - 0.0029141343050081763 * coefficient[(i - 7) | 0]
                        - 0.0013152781321696771 * coefficient[(i - 6) | 0] - 0.0025999909665427147 * coefficient[(i - 5) | 0]
                        - 0.0019108162757470576 * coefficient[(i - 4) | 0]
                        + 0.009402419282049107 * coefficient[(i - 3) | 0]) * (src[(i - 4) | 0] - src[i])
                    + (0.001755272633744856 * coefficient[(i - 8) | 0] + 0.0077244084362139915 * coefficient[(i - 7) | 0]
                        + 0.0034863683127572018 * coefficient[(i - 6) | 0] + 0.006891718106995885 * coefficient[(i - 5) | 0]
                        + 0.00506494341563786 * coefficient[(i - 4) | 0] + 0.005632844650205761 * coefficient[(i - 3) | 0]
                        - 0.025 * (coefficient[(i - 2) | 0] + coefficient[(i - 1) | 0])
                        + 0.030555555555555555 * coefficient[i]) * (src[(i - 3) | 0] - src[i])
                    + (-0.0021640509231874157 * coefficient[(i - 8) | 0] - 0.009523314433383553 * coefficient[(i - 7) | 0]
                        - 0.004298294419196339 * coefficient[(i - 6) | 0] - 0.008496702247315817 * coefficient[(i - 5) | 0]
                        - 0.006244497443749459 * coefficient[(i - 4) | 0] - 0.019273140533167418 * coefficient[(i - 3) | 0]
                        - 0.175 * (coefficient[(i - 2) | 0] + coefficient[i]) + 0.3 * coefficient[(i - 1) | 0]
                        - 0.05 * coefficient[(i + 1) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (0.001294489477566776 * coefficient[(i - 8) | 0] + 0.005696645209909034 * coefficient[(i - 7) | 0]
                        + 0.002571148782829167 * coefficient[(i - 6) | 0] + 0.005082547520170234 * coefficient[(i - 5) | 0]
                        + 0.003735326256426659 * coefficient[(i - 4) | 0] + 0.00661984275309813 * coefficient[(i - 3) | 0]
                        + 0.3 * (coefficient[(i - 2) | 0] + coefficient[(i + 1) | 0]) + 0.425 * (coefficient[(i - 1) | 0]
                        + coefficient[i]) + 0.025 * coefficient[(i + 2) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (0.025 * (coefficient[(i - 2) | 0] + coefficient[(i + 3) | 0]) + 0.3 * (coefficient[(i - 1) | 0]
                        + coefficient[(i + 2) | 0]) + 0.425 * (coefficient[i] + coefficient[(i + 1) | 0])) * (src[(i + 1) | 0]
                        - src[i]) + (-0.05 * (coefficient[(i - 1) | 0] + coefficient[(i + 3) | 0]) - 0.175 * (coefficient[i]
                    + coefficient[(i + 2) | 0]) + 0.3 * coefficient[(i + 1) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (0.030555555555555555 * (coefficient[i] + coefficient[(i + 3) | 0]) - 0.025 * (coefficient[(i + 1) | 0]
                        + coefficient[(i + 2) | 0])) * (src[(i + 3) | 0] - src[i]));
            }
            if (row + Math.max(x0, 9) < row + Math.min(x1, nx - 9)) {
                const end = row + Math.min(x1, nx - 9);
                let i = row + Math.max(x0, 9), u0 = coefficient[(i - 3) | 0], u1 = coefficient[(i - 2) | 0], u2 = coefficient[(i - 1) | 0], u3 = coefficient[i], u4 = coefficient[(i + 1) | 0], u5 = coefficient[(i + 2) | 0];
                for (; i < end; i++) {
                    const u6 = coefficient[(i + 3) | 0];
                    dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((0.030555555555555555 * (u0 + u3) - 0.025 * (u1
                        + u2)) * (src[(i - 3) | 0] - src[i]) + (-0.05 * (u0 + u4) - 0.175 * (u1 + u3)
                        + 0.3 * u2) * (src[(i - 2) | 0] - src[i]) + (0.025 * (u0 + u5) + 0.3 * (u1 + u4) + 0.425 * (u2
                        + u3)) * (src[(i - 1) | 0] - src[i]) + (0.025 * (u1 + u6) + 0.3 * (u2 + u5) + 0.425 * (u3
                        + u4)) * (src[(i + 1) | 0] - src[i]) + (-0.05 * (u2 + u6) - 0.175 * (u3 + u5)
                        + 0.3 * u4) * (src[(i + 2) | 0] - src[i]) + (0.030555555555555555 * (u3 + u6) - 0.025 * (u4
                        + u5)) * (src[(i + 3) | 0] - src[i]));
                    u0 = u1;
                    u1 = u2;
                    u2 = u3;
                    u3 = u4;
                    u4 = u5;
                    u5 = u6;
                }
            }
            if (x0 <= nx - 9 && nx - 9 < x1) {
                const i = row + nx - 9;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((-0.000010912874330977486 * coefficient[(i + 8) | 0]
                    - 0.00004802416269984341 * coefficient[(i + 7) | 0] - 0.00002167543579110555 * coefficient[(i + 6) | 0]
                    - 0.00004284716355755612 * coefficient[(i + 5) | 0] - 0.00003148974690640694 * coefficient[(i + 4) | 0]
                    + 0.0001549493832858895 * coefficient[(i + 3) | 0]) * (src[(i + 8) | 0] - src[i])
                    + (0.000019567141878128834 * coefficient[(i + 8) | 0] + 0.00008610890005933098 * coefficient[(i + 7) | 0]
                        + 0.00003886476784497566 * coefficient[(i + 6) | 0] + 0.000076826370668102 * coefficient[(i + 5) | 0]
                        + 0.00005646214981830934 * coefficient[(i + 4) | 0]
                        - 0.0002778293302688468 * coefficient[(i + 3) | 0]) * (src[(i + 7) | 0] - src[i])
                    + (0.000010743126822580461 * coefficient[(i + 8) | 0] + 0.00004727715675861201 * coefficient[(i + 7) | 0]
                        + 0.000021338278860001193 * coefficient[(i + 6) | 0] + 0.00004218068476973309 * coefficient[(i + 5) | 0]
                        + 0.00003099993039104194 * coefficient[(i + 4) | 0]
                        - 0.0001525391776019687 * coefficient[(i + 3) | 0]) * (src[(i + 6) | 0] - src[i])
                    + (0.0000604934236929685 * coefficient[(i + 8) | 0] + 0.000266212725776112 * coefficient[(i + 7) | 0]
                        + 0.0001201536168449246 * coefficient[(i + 6) | 0] + 0.00023751502496198855 * coefficient[(i + 5) | 0]
                        + 0.00017455736626474937 * coefficient[(i + 4) | 0]
                        - 0.000858932157540743 * coefficient[(i + 3) | 0]) * (src[(i + 5) | 0] - src[i])
                    + (-0.0006621996025814801 * coefficient[(i + 8) | 0] - 0.0029141343050081763 * coefficient[(i + 7) | 0]
                        - 0.0013152781321696771 * coefficient[(i + 6) | 0] - 0.0025999909665427147 * coefficient[(i + 5) | 0]
                        - 0.0019108162757470576 * coefficient[(i + 4) | 0]
                        + 0.009402419282049107 * coefficient[(i + 3) | 0]) * (src[(i + 4) | 0] - src[i])
                    + (0.001755272633744856 * coefficient[(i + 8) | 0] + 0.0077244084362139915 * coefficient[(i + 7) | 0]
                        + 0.0034863683127572018 * coefficient[(i + 6) | 0] + 0.006891718106995885 * coefficient[(i + 5) | 0]
                        + 0.00506494341563786 * coefficient[(i + 4) | 0] + 0.005632844650205761 * coefficient[(i + 3) | 0]
                        - 0.025 * (coefficient[(i + 2) | 0] + coefficient[(i + 1) | 0])
                        + 0.030555555555555555 * coefficient[i]) * (src[(i + 3) | 0] - src[i])
                    + (-0.0021640509231874157 * coefficient[(i + 8) | 0] - 0.009523314433383553 * coefficient[(i + 7) | 0]
                        - 0.004298294419196339 * coefficient[(i + 6) | 0] - 0.008496702247315817 * coefficient[(i + 5) | 0]
                        - 0.006244497443749459 * coefficient[(i + 4) | 0] - 0.019273140533167418 * coefficient[(i + 3) | 0]
                        - 0.175 * (coefficient[(i + 2) | 0] + coefficient[i]) + 0.3 * coefficient[(i + 1) | 0]
                        - 0.05 * coefficient[(i - 1) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (0.001294489477566776 * coefficient[(i + 8) | 0] + 0.005696645209909034 * coefficient[(i + 7) | 0]
                        + 0.002571148782829167 * coefficient[(i + 6) | 0] + 0.005082547520170234 * coefficient[(i + 5) | 0]
                        + 0.003735326256426659 * coefficient[(i + 4) | 0] + 0.00661984275309813 * coefficient[(i + 3) | 0]
                        + 0.3 * (coefficient[(i + 2) | 0] + coefficient[(i - 1) | 0]) + 0.425 * (coefficient[(i + 1) | 0]
                        + coefficient[i]) + 0.025 * coefficient[(i - 2) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (0.025 * (coefficient[(i + 2) | 0] + coefficient[(i - 3) | 0]) + 0.3 * (coefficient[(i + 1) | 0]
                        + coefficient[(i - 2) | 0]) + 0.425 * (coefficient[i] + coefficient[(i - 1) | 0])) * (src[(i - 1) | 0]
                        - src[i]) + (-0.05 * (coefficient[(i + 1) | 0] + coefficient[(i - 3) | 0]) - 0.175 * (coefficient[i]
                    + coefficient[(i - 2) | 0]) + 0.3 * coefficient[(i - 1) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (0.030555555555555555 * (coefficient[i] + coefficient[(i - 3) | 0]) - 0.025 * (coefficient[(i - 1) | 0]
                        + coefficient[(i - 2) | 0])) * (src[(i - 3) | 0] - src[i]));
            }
            if (x0 <= nx - 8 && nx - 8 < x1) {
                const i = row + nx - 8;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((0.00006354698708477861 * coefficient[(i + 7) | 0]
                    + 0.00027965050767435177 * coefficient[(i + 6) | 0] + 0.00012621868414303963 * coefficient[(i + 5) | 0]
                    + 0.00024950421553764275 * coefficient[(i + 4) | 0] + 0.0007868799490331061 * coefficient[(i + 3) | 0]
                    - 0.0015058003434729188 * coefficient[(i + 2) | 0]) * (src[(i + 7) | 0] - src[i])
                    + (-0.00007519115278691351 * coefficient[(i + 7) | 0] - 0.00033089285604410285 * coefficient[(i + 6) | 0]
                        - 0.00014934662994015865 * coefficient[(i + 5) | 0] - 0.0002952226447249392 * coefficient[(i + 4) | 0]
                        - 0.0019736509519036292 * coefficient[(i + 3) | 0]
                        + 0.0028243042353997437 * coefficient[(i + 2) | 0]) * (src[(i + 6) | 0] - src[i])
                    + (-0.00008159502806128007 * coefficient[(i + 7) | 0] - 0.0003590743175691104 * coefficient[(i + 6) | 0]
                        - 0.00016206617413299897 * coefficient[(i + 5) | 0] - 0.0003203661479818301 * coefficient[(i + 4) | 0]
                        - 0.0004981862341738902 * coefficient[(i + 3) | 0]
                        + 0.0014212879019191097 * coefficient[(i + 2) | 0]) * (src[(i + 5) | 0] - src[i])
                    + (-0.0012222046590363565 * coefficient[(i + 7) | 0] - 0.005378542226171789 * coefficient[(i + 6) | 0]
                        - 0.002427574789836297 * coefficient[(i + 5) | 0] - 0.004798736001008011 * coefficient[(i + 4) | 0]
                        + 0.008271679922767056 * coefficient[(i + 3) | 0]
                        + 0.005555377753285397 * coefficient[(i + 2) | 0]) * (src[(i + 4) | 0] - src[i])
                    + (0.006278936902096022 * coefficient[(i + 7) | 0] + 0.02763164664256704 * coefficient[(i + 6) | 0]
                        + 0.012471388337301131 * coefficient[(i + 5) | 0] + 0.024652958354701868 * coefficient[(i + 4) | 0]
                        + 0.018118245284566768 * coefficient[(i + 3) | 0] - 0.08359761996567727 * coefficient[(i + 2) | 0]
                        - 0.025 * coefficient[(i + 1) | 0] + 0.030555555555555555 * coefficient[i]) * (src[(i + 3) | 0] - src[i])
                    + (-0.012188741386000549 * coefficient[(i + 7) | 0] - 0.05363885642538816 * coefficient[(i + 6) | 0]
                        - 0.02420959623228624 * coefficient[(i + 5) | 0] - 0.04785659395382588 * coefficient[(i + 4) | 0]
                        - 0.047991327289464515 * coefficient[(i + 3) | 0] - 0.039114884713034655 * coefficient[(i + 2) | 0]
                        + 0.3 * coefficient[(i + 1) | 0] - 0.175 * coefficient[i]
                        - 0.05 * coefficient[(i - 1) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (0.012138273326859668 * coefficient[(i + 7) | 0] + 0.053416762208061096 * coefficient[(i + 6) | 0]
                        + 0.024109355256148112 * coefficient[(i + 5) | 0] + 0.04765844146724372 * coefficient[(i + 4) | 0]
                        + 0.037767869196313315 * coefficient[(i + 3) | 0] + 0.1499092985453741 * coefficient[(i + 2) | 0]
                        + 0.425 * (coefficient[(i + 1) | 0] + coefficient[i]) + 0.3 * coefficient[(i - 1) | 0]
                        + 0.025 * coefficient[(i - 2) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (0.001294489477566776 * coefficient[(i + 7) | 0] + 0.005696645209909034 * coefficient[(i + 6) | 0]
                        + 0.002571148782829167 * coefficient[(i + 5) | 0] + 0.005082547520170234 * coefficient[(i + 4) | 0]
                        + 0.003735326256426659 * coefficient[(i + 3) | 0] + 0.00661984275309813 * coefficient[(i + 2) | 0]
                        + 0.3 * (coefficient[(i + 1) | 0] + coefficient[(i - 2) | 0]) + 0.425 * (coefficient[i]
                        + coefficient[(i - 1) | 0]) + 0.025 * coefficient[(i - 3) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (-0.05 * (coefficient[(i + 1) | 0] + coefficient[(i - 3) | 0]) - 0.175 * (coefficient[i]
                        + coefficient[(i - 2) | 0]) + 0.3 * coefficient[(i - 1) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (0.030555555555555555 * (coefficient[i] + coefficient[(i - 3) | 0]) - 0.025 * (coefficient[(i - 1) | 0]
                        + coefficient[(i - 2) | 0])) * (src[(i - 3) | 0] - src[i]));
            }
            if (x0 <= nx - 7 && nx - 7 < x1) {
                const i = row + nx - 7;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((-0.00006923042215462597 * coefficient[(i + 6) | 0]
                    - 0.0003046615361358054 * coefficient[(i + 5) | 0] - 0.00013750727120022784 * coefficient[(i + 4) | 0]
                    - 0.002183707621361918 * coefficient[(i + 3) | 0] - 0.005631370592624345 * coefficient[(i + 2) | 0]
                    + 0.008326477443476922 * coefficient[(i + 1) | 0]) * (src[(i + 6) | 0] - src[i])
                    + (-0.0003054327085682693 * coefficient[(i + 6) | 0] - 0.001344114267723137 * coefficient[(i + 5) | 0]
                        - 0.0006066584166814991 * coefficient[(i + 4) | 0] + 0.0036355725001406907 * coefficient[(i + 3) | 0]
                        + 0.01492879752239865 * coefficient[(i + 2) | 0]
                        - 0.016308164629566434 * coefficient[(i + 1) | 0]) * (src[(i + 5) | 0] - src[i])
                    + (0.0000539795401310823 * coefficient[(i + 6) | 0] + 0.00023754715202384488 * coefficient[(i + 5) | 0]
                        + 0.00010721557132051002 * coefficient[(i + 4) | 0] + 0.0053232927860719925 * coefficient[(i + 3) | 0]
                        + 0.0025204115875504347 * coefficient[(i + 2) | 0]
                        - 0.008242446637097865 * coefficient[(i + 1) | 0]) * (src[(i + 4) | 0] - src[i])
                    + (0.007705087002360888 * coefficient[(i + 6) | 0] + 0.03390768926637898 * coefficient[(i + 5) | 0]
                        + 0.015304044884900262 * coefficient[(i + 4) | 0] + 0.03025244431507949 * coefficient[(i + 3) | 0]
                        - 0.08395233030038585 * coefficient[(i + 2) | 0] - 0.02266137961277822 * coefficient[(i + 1) | 0]
                        + 0.030555555555555555 * coefficient[i]) * (src[(i + 3) | 0] - src[i])
                    + (-0.024992475387164495 * coefficient[(i + 6) | 0] - 0.109984103899922 * coefficient[(i + 5) | 0]
                        - 0.04964070684636453 * coefficient[(i + 4) | 0] - 0.10679886840127817 * coefficient[(i + 3) | 0]
                        - 0.07211727182383132 * coefficient[(i + 2) | 0] + 0.4385334263585605 * coefficient[(i + 1) | 0]
                        - 0.175 * coefficient[i] - 0.05 * coefficient[(i - 1) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (0.03640648916297594 * coefficient[(i + 6) | 0] + 0.1602136252893362 * coefficient[(i + 5) | 0]
                        + 0.07231151888111052 * coefficient[(i + 4) | 0] + 0.14380331957977668 * coefficient[(i + 3) | 0]
                        + 0.22043299845118566 * coefficient[(i + 2) | 0] + 0.11683204863561499 * coefficient[(i + 1) | 0]
                        + 0.425 * coefficient[i] + 0.3 * coefficient[(i - 1) | 0]
                        + 0.025 * coefficient[(i - 2) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (0.012138273326859668 * coefficient[(i + 6) | 0] + 0.053416762208061096 * coefficient[(i + 5) | 0]
                        + 0.024109355256148112 * coefficient[(i + 4) | 0] + 0.04765844146724372 * coefficient[(i + 3) | 0]
                        + 0.037767869196313315 * coefficient[(i + 2) | 0] + 0.1499092985453741 * coefficient[(i + 1) | 0]
                        + 0.425 * (coefficient[i] + coefficient[(i - 1) | 0]) + 0.3 * coefficient[(i - 2) | 0]
                        + 0.025 * coefficient[(i - 3) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (-0.0021640509231874157 * coefficient[(i + 6) | 0] - 0.009523314433383553 * coefficient[(i + 5) | 0]
                        - 0.004298294419196339 * coefficient[(i + 4) | 0] - 0.008496702247315817 * coefficient[(i + 3) | 0]
                        - 0.006244497443749459 * coefficient[(i + 2) | 0] - 0.019273140533167418 * coefficient[(i + 1) | 0]
                        - 0.175 * (coefficient[i] + coefficient[(i - 2) | 0]) + 0.3 * coefficient[(i - 1) | 0]
                        - 0.05 * coefficient[(i - 3) | 0]) * (src[(i - 2) | 0] - src[i]) + (0.030555555555555555 * (coefficient[i]
                    + coefficient[(i - 3) | 0]) - 0.025 * (coefficient[(i - 1) | 0]
                    + coefficient[(i - 2) | 0])) * (src[(i - 3) | 0] - src[i]));
            }
            if (x0 <= nx - 6 && nx - 6 < x1) {
                const i = row + nx - 6;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((0.017942244041516786 * coefficient[(i + 5) | 0]
                    - 0.009864749392083295 * coefficient[(i + 4) | 0] + 0.0006092187091338005 * coefficient[(i + 3) | 0]
                    + 0.0068719565044799685 * coefficient[(i + 2) | 0] + 0.024768707515719548 * coefficient[(i + 1) | 0]
                    - 0.0003073626150247314 * coefficient[i]) * (src[(i + 5) | 0] - src[i])
                    + (-0.026966778211320243 * coefficient[(i + 5) | 0] - 0.01667832656894274 * coefficient[(i + 4) | 0]
                        - 0.014669220763140919 * coefficient[(i + 3) | 0] - 0.03320920394143612 * coefficient[(i + 2) | 0]
                        - 0.08383654484462895 * coefficient[(i + 1) | 0]
                        - 0.012162280563493898 * coefficient[i]) * (src[(i + 4) | 0] - src[i])
                    + (0.02286335938763287 * coefficient[(i + 5) | 0] + 0.09938705694971575 * coefficient[(i + 4) | 0]
                        + 0.04220803650771687 * coefficient[(i + 3) | 0] + 0.06405796417142615 * coefficient[(i + 2) | 0]
                        + 0.050415812512778574 * coefficient[(i + 1) | 0]
                        + 0.06819454839817436 * coefficient[i]) * (src[(i + 3) | 0] - src[i])
                    + (-0.04514956716468412 * coefficient[(i + 5) | 0] - 0.21599161256956026 * coefficient[(i + 4) | 0]
                        - 0.09307148473725689 * coefficient[(i + 3) | 0] - 0.19742704412659887 * coefficient[(i + 2) | 0]
                        + 0.3445266780121475 * coefficient[(i + 1) | 0] - 0.16136409702909418 * coefficient[i]
                        - 0.049313942604050136 * coefficient[(i - 1) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (0.06832066126907943 * coefficient[(i + 5) | 0] + 0.3044866063276416 * coefficient[(i + 4) | 0]
                        + 0.13780884326755352 * coefficient[(i + 3) | 0] + 0.30579528167269737 * coefficient[(i + 2) | 0]
                        + 0.20057995469300796 * coefficient[(i + 1) | 0] + 0.22306976248593227 * coefficient[i]
                        + 0.2958836556243008 * coefficient[(i - 1) | 0]
                        + 0.024656971302025068 * coefficient[(i - 2) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (0.03590695033995937 * coefficient[(i + 5) | 0] + 0.1580153104381024 * coefficient[(i + 4) | 0]
                        + 0.07131932183429544 * coefficient[(i + 3) | 0] + 0.14183017296057973 * coefficient[(i + 2) | 0]
                        + 0.21740840467320885 * coefficient[(i + 1) | 0] + 0.11522897881460623 * coefficient[i]
                        + 0.41916851213442613 * coefficient[(i - 1) | 0] + 0.2958836556243008 * coefficient[(i - 2) | 0]
                        + 0.024656971302025068 * coefficient[(i - 3) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (-0.012021497862496832 * coefficient[(i + 5) | 0] - 0.05290286974216955 * coefficient[(i + 4) | 0]
                        - 0.02387741278132384 * coefficient[(i + 3) | 0] - 0.04719994654928604 * coefficient[(i + 2) | 0]
                        - 0.047332831188896765 * coefficient[(i + 1) | 0] - 0.03857818359405259 * coefficient[i]
                        + 0.2958836556243008 * coefficient[(i - 1) | 0] - 0.17259879911417547 * coefficient[(i - 2) | 0]
                        - 0.049313942604050136 * coefficient[(i - 3) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (0.0017311882782990748 * coefficient[(i + 5) | 0] + 0.007618420685473949 * coefficient[(i + 4) | 0]
                        + 0.003438531337437755 * coefficient[(i + 3) | 0] + 0.006797155823433762 * coefficient[(i + 2) | 0]
                        + 0.004995446577830542 * coefficient[(i + 1) | 0] + 0.005555555555555556 * coefficient[i]
                        - 0.024656971302025068 * (coefficient[(i - 1) | 0] + coefficient[(i - 2) | 0])
                        + 0.030136298258030637 * coefficient[(i - 3) | 0]) * (src[(i - 3) | 0] - src[i]));
            }
            if (x0 <= nx - 5 && nx - 5 < x1) {
                const i = row + nx - 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((0.05162724251986782 * coefficient[(i + 4) | 0]
                    - 0.07368582861024443 * coefficient[(i + 3) | 0] - 0.010153383829338416 * coefficient[(i + 2) | 0]
                    - 0.1034972216320962 * coefficient[(i + 1) | 0] - 0.016382397969836187 * coefficient[i]
                    - 0.02698673979154289 * coefficient[(i - 1) | 0]) * (src[(i + 4) | 0] - src[i])
                    + (-0.02892384023467062 * coefficient[(i + 4) | 0] + 0.1967380062487175 * coefficient[(i + 3) | 0]
                        + 0.07876336385539393 * coefficient[(i + 2) | 0] + 0.3808841811236376 * coefficient[(i + 1) | 0]
                        + 0.1290023537185672 * coefficient[i] + 0.1591869868731371 * coefficient[(i - 1) | 0]) * (src[(i + 3) | 0]
                        - src[i]) + (-0.12405495051208344 * coefficient[(i + 4) | 0] - 0.5382002355792798 * coefficient[(i + 3) | 0]
                    - 0.2565791527686543 * coefficient[(i + 2) | 0] - 0.290094466029898 * coefficient[(i + 1) | 0]
                    - 0.37275433167810584 * coefficient[i] - 0.40591789597397854 * coefficient[(i - 1) | 0]) * (src[(i + 2) | 0]
                    - src[i]) + (0.2034935180353871 * coefficient[(i + 4) | 0] + 0.8510192437496145 * coefficient[(i + 3) | 0]
                    + 0.381347219932996 * coefficient[(i + 2) | 0] + 0.7349407309055115 * coefficient[(i + 1) | 0]
                    + 0.5401313806067096 * coefficient[i] + 0.6492938811255005 * coefficient[(i - 1) | 0]
                    + 0.02742160721086708 * coefficient[(i - 2) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (0.07598104060548301 * coefficient[(i + 4) | 0] + 0.33862683366147084 * coefficient[(i + 3) | 0]
                        + 0.15326050892375553 * coefficient[(i + 2) | 0] + 0.3400822427966438 * coefficient[(i + 1) | 0]
                        + 0.22306976248593227 * coefficient[i] + 0.24808121535219801 * coefficient[(i - 1) | 0]
                        + 0.329059286530405 * coefficient[(i - 2) | 0]
                        + 0.02742160721086708 * coefficient[(i - 3) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (-0.02741335373176352 * coefficient[(i + 4) | 0] - 0.12063763586331422 * coefficient[(i + 3) | 0]
                        - 0.05444911859243234 * coefficient[(i + 2) | 0] - 0.11714386479459735 * coefficient[(i + 1) | 0]
                        - 0.07910286004289736 * coefficient[i] + 0.48101165465760604 * coefficient[(i - 1) | 0]
                        - 0.19195125047606956 * coefficient[(i - 2) | 0]
                        - 0.05484321442173416 * coefficient[(i - 3) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (0.0068871416572438265 * coefficient[(i + 4) | 0] + 0.0303081664328779 * coefficient[(i + 3) | 0]
                        + 0.013679420494386413 * coefficient[(i + 2) | 0] + 0.027040949623539944 * coefficient[(i + 1) | 0]
                        + 0.01987325622174138 * coefficient[i] - 0.09169524393848567 * coefficient[(i - 1) | 0]
                        - 0.02742160721086708 * coefficient[(i - 2) | 0]
                        + 0.033515297702170876 * coefficient[(i - 3) | 0]) * (src[(i - 3) | 0] - src[i])
                    + (-0.0007263430958872651 * coefficient[(i + 4) | 0] - 0.0031964098508658937 * coefficient[(i + 3) | 0]
                        - 0.0014426816125359921 * coefficient[(i + 2) | 0] - 0.0028518372414534795 * coefficient[(i + 1) | 0]
                        - 0.002095906134626708 * coefficient[i]
                        + 0.010313177935369337 * coefficient[(i - 1) | 0]) * (src[(i - 4) | 0] - src[i]));
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((-0.16424903215812336 * coefficient[(i + 3) | 0]
                    + 0.21011947708355855 * coefficient[(i + 2) | 0] + 0.012488985099992134 * coefficient[(i + 1) | 0]
                    + 0.06788026879161949 * coefficient[i] + 0.031048322794000726 * coefficient[(i - 1) | 0]
                    + 0.05606956997942334 * coefficient[(i - 2) | 0]) * (src[(i + 3) | 0] - src[i])
                    + (0.13897053878149732 * coefficient[(i + 3) | 0] - 0.4149192313739952 * coefficient[(i + 2) | 0]
                        + 0.007916118141305828 * coefficient[(i + 1) | 0] - 0.37019098658673777 * coefficient[i]
                        - 0.21722902507835273 * coefficient[(i - 1) | 0]
                        - 0.3036256001124914 * coefficient[(i - 2) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (0.19077844340322878 * coefficient[(i + 3) | 0] + 0.8276645871990728 * coefficient[(i + 2) | 0]
                        + 0.4111723436066204 * coefficient[(i + 1) | 0] + 0.8127895940198742 * coefficient[i]
                        + 0.6055465822672844 * coefficient[(i - 1) | 0]
                        + 0.6637421734573934 * coefficient[(i - 2) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (0.14955387586907484 * coefficient[(i + 3) | 0] + 0.6254411814718897 * coefficient[(i + 2) | 0]
                        + 0.28026423319763105 * coefficient[(i + 1) | 0] + 0.5401313806067096 * coefficient[i]
                        + 0.396959776547775 * coefficient[(i - 1) | 0] + 0.4771867794015271 * coefficient[(i - 2) | 0]
                        + 0.020153013621944393 * coefficient[(i - 3) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (-0.03690233609591956 * coefficient[(i + 3) | 0] - 0.17653757458778332 * coefficient[(i + 2) | 0]
                        - 0.07607061211003151 * coefficient[(i + 1) | 0] - 0.16136409702909418 * coefficient[i]
                        + 0.2815938239150974 * coefficient[(i - 1) | 0] - 0.13188857648761623 * coefficient[(i - 2) | 0]
                        - 0.040306027243888785 * coefficient[(i - 3) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (0.006211228932673826 * coefficient[(i + 3) | 0] + 0.027333684946959733 * coefficient[(i + 2) | 0]
                        + 0.012336905001449735 * coefficient[(i + 1) | 0] + 0.02438711689515645 * coefficient[i]
                        - 0.06767569824550604 * coefficient[(i - 1) | 0] - 0.018267803681134894 * coefficient[(i - 2) | 0]
                        + 0.02463146109348759 * coefficient[(i - 3) | 0]) * (src[(i - 3) | 0] - src[i])
                    + (-0.0009852442856945437 * coefficient[(i + 3) | 0] - 0.004335753390009727 * coefficient[(i + 2) | 0]
                        - 0.001956917912314388 * coefficient[(i + 1) | 0] - 0.0038683596798571762 * coefficient[i]
                        + 0.006667971126395537 * coefficient[(i - 1) | 0]
                        + 0.004478304141480298 * coefficient[(i - 2) | 0]) * (src[(i - 4) | 0] - src[i])
                    + (0.00004876499166889791 * coefficient[(i + 3) | 0] + 0.0002145995475560373 * coefficient[(i + 2) | 0]
                        + 0.0000968582990800661 * coefficient[(i + 1) | 0] + 0.00019146574133901672 * coefficient[i]
                        + 0.00014071427920576922 * coefficient[(i - 1) | 0]
                        - 0.0006924028588497872 * coefficient[(i - 2) | 0]) * (src[(i - 5) | 0] - src[i]));
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((-0.16422675738729622 * coefficient[(i + 2) | 0]
                    + 0.06754899536104345 * coefficient[(i + 1) | 0] - 0.10224262904830508 * coefficient[i]
                    - 0.13256599082059506 * coefficient[(i - 1) | 0] - 0.14770724885214034 * coefficient[(i - 2) | 0]
                    - 0.1649844093363167 * coefficient[(i - 3) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (0.38449560594731014 * coefficient[(i + 2) | 0] + 1.0545073814386363 * coefficient[(i + 1) | 0]
                        + 0.4759459770382324 * coefficient[i] + 0.7649702706225782 * coefficient[(i - 1) | 0]
                        + 0.6890332400546242 * coefficient[(i - 2) | 0]
                        + 0.7686043919833354 * coefficient[(i - 3) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (0.37712345193578123 * coefficient[(i + 2) | 0] + 1.636095360678654 * coefficient[(i + 1) | 0]
                        + 0.8127895940198742 * coefficient[i] + 1.6066910491894155 * coefficient[(i - 1) | 0]
                        + 1.1970210750167383 * coefficient[(i - 2) | 0]
                        + 1.312059869995637 * coefficient[(i - 3) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (-0.18022516510211753 * coefficient[(i + 2) | 0] - 0.7818892024452208 * coefficient[(i + 1) | 0]
                        - 0.37275433167810584 * coefficient[i] - 0.42144487438537565 * coefficient[(i - 1) | 0]
                        - 0.5415318831848838 * coefficient[(i - 2) | 0]
                        - 0.5897114102890131 * coefficient[(i - 3) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (0.03693980097888998 * coefficient[(i + 2) | 0] + 0.1605773692900959 * coefficient[(i + 1) | 0]
                        + 0.06819454839817436 * coefficient[i] + 0.1034969711793669 * coefficient[(i - 1) | 0]
                        + 0.08145566226013333 * coefficient[(i - 2) | 0]
                        + 0.1101803546436162 * coefficient[(i - 3) | 0]) * (src[(i - 3) | 0] - src[i])
                    + (0.00008601682529187589 * coefficient[(i + 2) | 0] + 0.00037853327065400584 * coefficient[(i + 1) | 0]
                        + 0.00017084886318871387 * coefficient[i] + 0.008482709271793069 * coefficient[(i - 1) | 0]
                        + 0.004016295853271073 * coefficient[(i - 2) | 0]
                        - 0.013134404084198737 * coefficient[(i - 3) | 0]) * (src[(i - 4) | 0] - src[i])
                    + (-0.00013002232431749537 * coefficient[(i + 2) | 0] - 0.0005721877727401538 * coefficient[(i + 1) | 0]
                        - 0.000258253733771507 * coefficient[i] - 0.0005105059975217655 * coefficient[(i - 1) | 0]
                        - 0.0007938637150981946 * coefficient[(i - 2) | 0]
                        + 0.0022648335434491164 * coefficient[(i - 3) | 0]) * (src[(i - 5) | 0] - src[i])
                    + (0.00001711925779179181 * coefficient[(i + 2) | 0] + 0.00007533652423356839 * coefficient[(i + 1) | 0]
                        + 0.00003400271658989493 * coefficient[i] + 0.00006721525570093948 * coefficient[(i - 1) | 0]
                        + 0.000049398634927813054 * coefficient[(i - 2) | 0]
                        - 0.00024307238924400765 * coefficient[(i - 3) | 0]) * (src[(i - 6) | 0] - src[i]));
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((0.7466976466928354 * coefficient[(i + 1) | 0]
                    + 0.06809397675071845 * coefficient[i] + 0.0512001787024782 * coefficient[(i - 1) | 0]
                    + 0.09044310504017146 * coefficient[(i - 2) | 0] + 0.047152245718284136 * coefficient[(i - 3) | 0]
                    + 0.04982581637878873 * coefficient[(i - 4) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (0.17353992969668822 * coefficient[(i + 1) | 0] + 0.4759459770382324 * coefficient[i]
                        + 0.21481554045628035 * coefficient[(i - 1) | 0] + 0.3452650301602946 * coefficient[(i - 2) | 0]
                        + 0.3109912784130669 * coefficient[(i - 3) | 0]
                        + 0.3469052704015354 * coefficient[(i - 4) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (0.1239895308965361 * coefficient[(i + 1) | 0] - 0.37019098658673777 * coefficient[i]
                        + 0.007062761528220749 * coefficient[(i - 1) | 0] - 0.3302844413748985 * coefficient[(i - 2) | 0]
                        - 0.19381176149086696 * coefficient[(i - 3) | 0]
                        - 0.27089479580501813 * coefficient[(i - 4) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (-0.01896554478718892 * coefficient[(i + 1) | 0] + 0.1290023537185672 * coefficient[i]
                        + 0.05164563531914908 * coefficient[(i - 1) | 0] + 0.24974816404818892 * coefficient[(i - 2) | 0]
                        + 0.08458765839017346 * coefficient[(i - 3) | 0]
                        + 0.10437991306082585 * coefficient[(i - 4) | 0]) * (src[(i - 3) | 0] - src[i])
                    + (-0.019664893905503005 * coefficient[(i + 1) | 0] - 0.012162280563493898 * coefficient[i]
                        - 0.010697187024828693 * coefficient[(i - 1) | 0] - 0.02421703724030373 * coefficient[(i - 2) | 0]
                        - 0.06113584451410293 * coefficient[(i - 3) | 0]
                        - 0.008869059368377528 * coefficient[(i - 4) | 0]) * (src[(i - 4) | 0] - src[i])
                    + (-0.00021967357046781378 * coefficient[(i + 1) | 0] - 0.0009667149981792977 * coefficient[i]
                        - 0.0004363213785172856 * coefficient[(i - 1) | 0] + 0.002614779522285488 * coefficient[(i - 2) | 0]
                        + 0.010737102355242181 * coefficient[(i - 3) | 0]
                        - 0.011729171930363273 * coefficient[(i - 4) | 0]) * (src[(i - 5) | 0] - src[i])
                    + (-0.00005407904437517129 * coefficient[(i + 1) | 0] - 0.00023798503922592597 * coefficient[i]
                        - 0.00010741320924689676 * coefficient[(i - 1) | 0] - 0.00021233027973224629 * coefficient[(i - 2) | 0]
                        - 0.001419490903558425 * coefficient[(i - 3) | 0]
                        + 0.0020312984761386653 * coefficient[(i - 4) | 0]) * (src[(i - 6) | 0] - src[i])
                    + (0.000014073096297930004 * coefficient[(i + 1) | 0] + 0.00006193131578395235 * coefficient[i]
                        + 0.000027952351134653264 * coefficient[(i - 1) | 0] + 0.0000552551271599435 * coefficient[(i - 2) | 0]
                        + 0.000040608755051210575 * coefficient[(i - 3) | 0]
                        - 0.0001998206454276897 * coefficient[(i - 4) | 0]) * (src[(i - 7) | 0] - src[i]));
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (((3.2859838924906706 * coefficient[i]
                    + 0.29966039369418296 * coefficient[(i - 1) | 0] + 0.22531604760527169 * coefficient[(i - 2) | 0]
                    + 0.3980119499038683 * coefficient[(i - 3) | 0] + 0.2075023546830344 * coefficient[(i - 4) | 0]
                    + 0.21926790686438163 * coefficient[(i - 5) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (-0.3261914713729651 * coefficient[i] + 0.13416757742236704 * coefficient[(i - 1) | 0]
                        - 0.20307697805696762 * coefficient[(i - 2) | 0] - 0.26330603056240987 * coefficient[(i - 3) | 0]
                        - 0.2933799924083468 * coefficient[(i - 4) | 0]
                        - 0.3276963394466661 * coefficient[(i - 5) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (-0.6448901482419102 * coefficient[i] + 0.8249910452712947 * coefficient[(i - 1) | 0]
                        + 0.04903543933684361 * coefficient[(i - 2) | 0] + 0.26651795769235026 * coefficient[(i - 3) | 0]
                        + 0.12190487350945117 * coefficient[(i - 4) | 0]
                        + 0.22014567039323737 * coefficient[(i - 5) | 0]) * (src[(i - 3) | 0] - src[i])
                    + (0.14897347400139163 * coefficient[i] - 0.21262483404018442 * coefficient[(i - 1) | 0]
                        - 0.02929819196413609 * coefficient[(i - 2) | 0] - 0.29864737885413645 * coefficient[(i - 3) | 0]
                        - 0.04727238215561567 * coefficient[(i - 4) | 0]
                        - 0.07787184018535546 * coefficient[(i - 5) | 0]) * (src[(i - 4) | 0] - src[i])
                    + (0.057578447597807655 * coefficient[i] - 0.031656963009937755 * coefficient[(i - 1) | 0]
                        + 0.001955043496136684 * coefficient[(i - 2) | 0] + 0.02205279264801283 * coefficient[(i - 3) | 0]
                        + 0.07948524858202301 * coefficient[(i - 4) | 0]
                        - 0.0009863572350134267 * coefficient[(i - 5) | 0]) * (src[(i - 5) | 0] - src[i])
                    + (-0.00021911892718000158 * coefficient[i] - 0.0009642741857327859 * coefficient[(i - 1) | 0]
                        - 0.000435219731544424 * coefficient[(i - 2) | 0] - 0.006911581012736088 * coefficient[(i - 3) | 0]
                        - 0.017823665440792124 * coefficient[(i - 4) | 0]
                        + 0.026353859297985425 * coefficient[(i - 5) | 0]) * (src[(i - 6) | 0] - src[i])
                    + (0.00020113047417850654 * coefficient[i] + 0.0008851126039660046 * coefficient[(i - 1) | 0]
                        + 0.00039949059674549873 * coefficient[(i - 2) | 0] + 0.000789697568409859 * coefficient[(i - 3) | 0]
                        + 0.002490527789451988 * coefficient[(i - 4) | 0]
                        - 0.004765959032751857 * coefficient[(i - 5) | 0]) * (src[(i - 7) | 0] - src[i])
                    + (-0.000034539978833484314 * coefficient[i] - 0.0001519996943829757 * coefficient[(i - 1) | 0]
                        - 0.00006860420735407427 * coefficient[(i - 2) | 0] - 0.0001356141450425983 * coefficient[(i - 3) | 0]
                        - 0.00009966715996459666 * coefficient[(i - 4) | 0]
                        + 0.0004904251855777292 * coefficient[(i - 5) | 0]) * (src[(i - 8) | 0] - src[i]))
                    + (neumann === 0 ? coefficient[i] * (6.593889662246318 * src[i] - 12.66026815151293 * src[(i - 1) | 0]
                        + 9.495201113634698 * src[(i - 2) | 0] - 4.220089383837644 * src[(i - 3) | 0]
                        + 0.7912667594695582 * src[(i - 4) | 0]) : 0));
            }
        }
    }
}
/**
 * dest = alpha · D(coefficient) · src + beta · dest, along a strided axis.
 * Per interior point: 36 add, 24 mul.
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (((3.2859838924906706 * coefficient[i]
                    + 0.29966039369418296 * coefficient[(i + sy) | 0] + 0.22531604760527169 * coefficient[(i + 2 * sy) | 0]
                    + 0.3980119499038683 * coefficient[(i + 3 * sy) | 0] + 0.2075023546830344 * coefficient[(i + 4 * sy) | 0]
                    + 0.21926790686438163 * coefficient[(i + 5 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (-0.3261914713729651 * coefficient[i] + 0.13416757742236704 * coefficient[(i + sy) | 0]
                        - 0.20307697805696762 * coefficient[(i + 2 * sy) | 0] - 0.26330603056240987 * coefficient[(i + 3 * sy) | 0]
                        - 0.2933799924083468 * coefficient[(i + 4 * sy) | 0]
                        - 0.3276963394466661 * coefficient[(i + 5 * sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (-0.6448901482419102 * coefficient[i] + 0.8249910452712947 * coefficient[(i + sy) | 0]
                        + 0.04903543933684361 * coefficient[(i + 2 * sy) | 0] + 0.26651795769235026 * coefficient[(i + 3 * sy) | 0]
                        + 0.12190487350945117 * coefficient[(i + 4 * sy) | 0]
                        + 0.22014567039323737 * coefficient[(i + 5 * sy) | 0]) * (src[(i + 3 * sy) | 0] - src[i])
                    + (0.14897347400139163 * coefficient[i] - 0.21262483404018442 * coefficient[(i + sy) | 0]
                        - 0.02929819196413609 * coefficient[(i + 2 * sy) | 0] - 0.29864737885413645 * coefficient[(i + 3 * sy) | 0]
                        - 0.04727238215561567 * coefficient[(i + 4 * sy) | 0]
                        - 0.07787184018535546 * coefficient[(i + 5 * sy) | 0]) * (src[(i + 4 * sy) | 0] - src[i])
                    + (0.057578447597807655 * coefficient[i] - 0.031656963009937755 * coefficient[(i + sy) | 0]
                        + 0.001955043496136684 * coefficient[(i + 2 * sy) | 0] + 0.02205279264801283 * coefficient[(i + 3 * sy) | 0]
                        + 0.07948524858202301 * coefficient[(i + 4 * sy) | 0]
                        - 0.0009863572350134267 * coefficient[(i + 5 * sy) | 0]) * (src[(i + 5 * sy) | 0] - src[i])
                    + (-0.00021911892718000158 * coefficient[i] - 0.0009642741857327859 * coefficient[(i + sy) | 0]
                        - 0.000435219731544424 * coefficient[(i + 2 * sy) | 0]
                        - 0.006911581012736088 * coefficient[(i + 3 * sy) | 0]
                        - 0.017823665440792124 * coefficient[(i + 4 * sy) | 0]
                        + 0.026353859297985425 * coefficient[(i + 5 * sy) | 0]) * (src[(i + 6 * sy) | 0] - src[i])
                    + (0.00020113047417850654 * coefficient[i] + 0.0008851126039660046 * coefficient[(i + sy) | 0]
                        + 0.00039949059674549873 * coefficient[(i + 2 * sy) | 0]
                        + 0.000789697568409859 * coefficient[(i + 3 * sy) | 0]
                        + 0.002490527789451988 * coefficient[(i + 4 * sy) | 0]
                        - 0.004765959032751857 * coefficient[(i + 5 * sy) | 0]) * (src[(i + 7 * sy) | 0] - src[i])
                    + (-0.000034539978833484314 * coefficient[i] - 0.0001519996943829757 * coefficient[(i + sy) | 0]
                        - 0.00006860420735407427 * coefficient[(i + 2 * sy) | 0]
                        - 0.0001356141450425983 * coefficient[(i + 3 * sy) | 0]
                        - 0.00009966715996459666 * coefficient[(i + 4 * sy) | 0]
                        + 0.0004904251855777292 * coefficient[(i + 5 * sy) | 0]) * (src[(i + 8 * sy) | 0] - src[i]))
                    + (neumann === 0 ? coefficient[i] * (6.593889662246318 * src[i] - 12.66026815151293 * src[(i + sy) | 0]
                        + 9.495201113634698 * src[(i + 2 * sy) | 0] - 4.220089383837644 * src[(i + 3 * sy) | 0]
                        + 0.7912667594695582 * src[(i + 4 * sy) | 0]) : 0));
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((0.7466976466928354 * coefficient[(i - sy) | 0]
                    + 0.06809397675071845 * coefficient[i] + 0.0512001787024782 * coefficient[(i + sy) | 0]
                    + 0.09044310504017146 * coefficient[(i + 2 * sy) | 0] + 0.047152245718284136 * coefficient[(i + 3 * sy) | 0]
                    + 0.04982581637878873 * coefficient[(i + 4 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (0.17353992969668822 * coefficient[(i - sy) | 0] + 0.4759459770382324 * coefficient[i]
                        + 0.21481554045628035 * coefficient[(i + sy) | 0] + 0.3452650301602946 * coefficient[(i + 2 * sy) | 0]
                        + 0.3109912784130669 * coefficient[(i + 3 * sy) | 0]
                        + 0.3469052704015354 * coefficient[(i + 4 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (0.1239895308965361 * coefficient[(i - sy) | 0] - 0.37019098658673777 * coefficient[i]
                        + 0.007062761528220749 * coefficient[(i + sy) | 0] - 0.3302844413748985 * coefficient[(i + 2 * sy) | 0]
                        - 0.19381176149086696 * coefficient[(i + 3 * sy) | 0]
                        - 0.27089479580501813 * coefficient[(i + 4 * sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (-0.01896554478718892 * coefficient[(i - sy) | 0] + 0.1290023537185672 * coefficient[i]
                        + 0.05164563531914908 * coefficient[(i + sy) | 0] + 0.24974816404818892 * coefficient[(i + 2 * sy) | 0]
                        + 0.08458765839017346 * coefficient[(i + 3 * sy) | 0]
                        + 0.10437991306082585 * coefficient[(i + 4 * sy) | 0]) * (src[(i + 3 * sy) | 0] - src[i])
                    + (-0.019664893905503005 * coefficient[(i - sy) | 0] - 0.012162280563493898 * coefficient[i]
                        - 0.010697187024828693 * coefficient[(i + sy) | 0] - 0.02421703724030373 * coefficient[(i + 2 * sy) | 0]
                        - 0.06113584451410293 * coefficient[(i + 3 * sy) | 0]
                        - 0.008869059368377528 * coefficient[(i + 4 * sy) | 0]) * (src[(i + 4 * sy) | 0] - src[i])
                    + (-0.00021967357046781378 * coefficient[(i - sy) | 0] - 0.0009667149981792977 * coefficient[i]
                        - 0.0004363213785172856 * coefficient[(i + sy) | 0] + 0.002614779522285488 * coefficient[(i + 2 * sy) | 0]
                        + 0.010737102355242181 * coefficient[(i + 3 * sy) | 0]
                        - 0.011729171930363273 * coefficient[(i + 4 * sy) | 0]) * (src[(i + 5 * sy) | 0] - src[i])
                    + (-0.00005407904437517129 * coefficient[(i - sy) | 0] - 0.00023798503922592597 * coefficient[i]
                        - 0.00010741320924689676 * coefficient[(i + sy) | 0]
                        - 0.00021233027973224629 * coefficient[(i + 2 * sy) | 0]
                        - 0.001419490903558425 * coefficient[(i + 3 * sy) | 0]
                        + 0.0020312984761386653 * coefficient[(i + 4 * sy) | 0]) * (src[(i + 6 * sy) | 0] - src[i])
                    + (0.000014073096297930004 * coefficient[(i - sy) | 0] + 0.00006193131578395235 * coefficient[i]
                        + 0.000027952351134653264 * coefficient[(i + sy) | 0]
                        + 0.0000552551271599435 * coefficient[(i + 2 * sy) | 0]
                        + 0.000040608755051210575 * coefficient[(i + 3 * sy) | 0]
                        - 0.0001998206454276897 * coefficient[(i + 4 * sy) | 0]) * (src[(i + 7 * sy) | 0] - src[i]));
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((-0.16422675738729622 * coefficient[(i - 2 * sy) | 0]
                    + 0.06754899536104345 * coefficient[(i - sy) | 0] - 0.10224262904830508 * coefficient[i]
                    - 0.13256599082059506 * coefficient[(i + sy) | 0] - 0.14770724885214034 * coefficient[(i + 2 * sy) | 0]
                    - 0.1649844093363167 * coefficient[(i + 3 * sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (0.38449560594731014 * coefficient[(i - 2 * sy) | 0] + 1.0545073814386363 * coefficient[(i - sy) | 0]
                        + 0.4759459770382324 * coefficient[i] + 0.7649702706225782 * coefficient[(i + sy) | 0]
                        + 0.6890332400546242 * coefficient[(i + 2 * sy) | 0]
                        + 0.7686043919833354 * coefficient[(i + 3 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (0.37712345193578123 * coefficient[(i - 2 * sy) | 0] + 1.636095360678654 * coefficient[(i - sy) | 0]
                        + 0.8127895940198742 * coefficient[i] + 1.6066910491894155 * coefficient[(i + sy) | 0]
                        + 1.1970210750167383 * coefficient[(i + 2 * sy) | 0]
                        + 1.312059869995637 * coefficient[(i + 3 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (-0.18022516510211753 * coefficient[(i - 2 * sy) | 0] - 0.7818892024452208 * coefficient[(i - sy) | 0]
                        - 0.37275433167810584 * coefficient[i] - 0.42144487438537565 * coefficient[(i + sy) | 0]
                        - 0.5415318831848838 * coefficient[(i + 2 * sy) | 0]
                        - 0.5897114102890131 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (0.03693980097888998 * coefficient[(i - 2 * sy) | 0] + 0.1605773692900959 * coefficient[(i - sy) | 0]
                        + 0.06819454839817436 * coefficient[i] + 0.1034969711793669 * coefficient[(i + sy) | 0]
                        + 0.08145566226013333 * coefficient[(i + 2 * sy) | 0]
                        + 0.1101803546436162 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 3 * sy) | 0] - src[i])
                    + (0.00008601682529187589 * coefficient[(i - 2 * sy) | 0]
                        + 0.00037853327065400584 * coefficient[(i - sy) | 0] + 0.00017084886318871387 * coefficient[i]
                        + 0.008482709271793069 * coefficient[(i + sy) | 0] + 0.004016295853271073 * coefficient[(i + 2 * sy) | 0]
                        - 0.013134404084198737 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 4 * sy) | 0] - src[i])
                    + (-0.00013002232431749537 * coefficient[(i - 2 * sy) | 0]
                        - 0.0005721877727401538 * coefficient[(i - sy) | 0] - 0.000258253733771507 * coefficient[i]
                        - 0.0005105059975217655 * coefficient[(i + sy) | 0] - 0.0007938637150981946 * coefficient[(i + 2 * sy) | 0]
                        + 0.0022648335434491164 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 5 * sy) | 0] - src[i])
                    + (0.00001711925779179181 * coefficient[(i - 2 * sy) | 0]
                        + 0.00007533652423356839 * coefficient[(i - sy) | 0] + 0.00003400271658989493 * coefficient[i]
                        + 0.00006721525570093948 * coefficient[(i + sy) | 0]
                        + 0.000049398634927813054 * coefficient[(i + 2 * sy) | 0]
                        - 0.00024307238924400765 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 6 * sy) | 0] - src[i]));
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((-0.16424903215812336 * coefficient[(i - 3 * sy) | 0]
                    + 0.21011947708355855 * coefficient[(i - 2 * sy) | 0] + 0.012488985099992134 * coefficient[(i - sy) | 0]
                    + 0.06788026879161949 * coefficient[i] + 0.031048322794000726 * coefficient[(i + sy) | 0]
                    + 0.05606956997942334 * coefficient[(i + 2 * sy) | 0]) * (src[(i - 3 * sy) | 0] - src[i])
                    + (0.13897053878149732 * coefficient[(i - 3 * sy) | 0] - 0.4149192313739952 * coefficient[(i - 2 * sy) | 0]
                        + 0.007916118141305828 * coefficient[(i - sy) | 0] - 0.37019098658673777 * coefficient[i]
                        - 0.21722902507835273 * coefficient[(i + sy) | 0]
                        - 0.3036256001124914 * coefficient[(i + 2 * sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (0.19077844340322878 * coefficient[(i - 3 * sy) | 0] + 0.8276645871990728 * coefficient[(i - 2 * sy) | 0]
                        + 0.4111723436066204 * coefficient[(i - sy) | 0] + 0.8127895940198742 * coefficient[i]
                        + 0.6055465822672844 * coefficient[(i + sy) | 0]
                        + 0.6637421734573934 * coefficient[(i + 2 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (0.14955387586907484 * coefficient[(i - 3 * sy) | 0] + 0.6254411814718897 * coefficient[(i - 2 * sy) | 0]
                        + 0.28026423319763105 * coefficient[(i - sy) | 0] + 0.5401313806067096 * coefficient[i]
                        + 0.396959776547775 * coefficient[(i + sy) | 0] + 0.4771867794015271 * coefficient[(i + 2 * sy) | 0]
                        + 0.020153013621944393 * coefficient[(i + 3 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (-0.03690233609591956 * coefficient[(i - 3 * sy) | 0]
                        - 0.17653757458778332 * coefficient[(i - 2 * sy) | 0] - 0.07607061211003151 * coefficient[(i - sy) | 0]
                        - 0.16136409702909418 * coefficient[i] + 0.2815938239150974 * coefficient[(i + sy) | 0]
                        - 0.13188857648761623 * coefficient[(i + 2 * sy) | 0]
                        - 0.040306027243888785 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (0.006211228932673826 * coefficient[(i - 3 * sy) | 0]
                        + 0.027333684946959733 * coefficient[(i - 2 * sy) | 0] + 0.012336905001449735 * coefficient[(i - sy) | 0]
                        + 0.02438711689515645 * coefficient[i] - 0.06767569824550604 * coefficient[(i + sy) | 0]
                        - 0.018267803681134894 * coefficient[(i + 2 * sy) | 0]
                        + 0.02463146109348759 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 3 * sy) | 0] - src[i])
                    + (-0.0009852442856945437 * coefficient[(i - 3 * sy) | 0]
                        - 0.004335753390009727 * coefficient[(i - 2 * sy) | 0] - 0.001956917912314388 * coefficient[(i - sy) | 0]
                        - 0.0038683596798571762 * coefficient[i] + 0.006667971126395537 * coefficient[(i + sy) | 0]
                        + 0.004478304141480298 * coefficient[(i + 2 * sy) | 0]) * (src[(i + 4 * sy) | 0] - src[i])
                    + (0.00004876499166889791 * coefficient[(i - 3 * sy) | 0]
                        + 0.0002145995475560373 * coefficient[(i - 2 * sy) | 0] + 0.0000968582990800661 * coefficient[(i - sy) | 0]
                        + 0.00019146574133901672 * coefficient[i] + 0.00014071427920576922 * coefficient[(i + sy) | 0]
                        - 0.0006924028588497872 * coefficient[(i + 2 * sy) | 0]) * (src[(i + 5 * sy) | 0] - src[i]));
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((0.05162724251986782 * coefficient[(i - 4 * sy) | 0]
                    - 0.07368582861024443 * coefficient[(i - 3 * sy) | 0] - 0.010153383829338416 * coefficient[(i - 2 * sy) | 0]
                    - 0.1034972216320962 * coefficient[(i - sy) | 0] - 0.016382397969836187 * coefficient[i]
                    - 0.02698673979154289 * coefficient[(i + sy) | 0]) * (src[(i - 4 * sy) | 0] - src[i])
                    + (-0.02892384023467062 * coefficient[(i - 4 * sy) | 0] + 0.1967380062487175 * coefficient[(i - 3 * sy) | 0]
                        + 0.07876336385539393 * coefficient[(i - 2 * sy) | 0] + 0.3808841811236376 * coefficient[(i - sy) | 0]
                        + 0.1290023537185672 * coefficient[i]
                        + 0.1591869868731371 * coefficient[(i + sy) | 0]) * (src[(i - 3 * sy) | 0] - src[i])
                    + (-0.12405495051208344 * coefficient[(i - 4 * sy) | 0] - 0.5382002355792798 * coefficient[(i - 3 * sy) | 0]
                        - 0.2565791527686543 * coefficient[(i - 2 * sy) | 0] - 0.290094466029898 * coefficient[(i - sy) | 0]
                        - 0.37275433167810584 * coefficient[i]
                        - 0.40591789597397854 * coefficient[(i + sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (0.2034935180353871 * coefficient[(i - 4 * sy) | 0] + 0.8510192437496145 * coefficient[(i - 3 * sy) | 0]
                        + 0.381347219932996 * coefficient[(i - 2 * sy) | 0] + 0.7349407309055115 * coefficient[(i - sy) | 0]
                        + 0.5401313806067096 * coefficient[i] + 0.6492938811255005 * coefficient[(i + sy) | 0]
                        + 0.02742160721086708 * coefficient[(i + 2 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (0.07598104060548301 * coefficient[(i - 4 * sy) | 0] + 0.33862683366147084 * coefficient[(i - 3 * sy) | 0]
                        + 0.15326050892375553 * coefficient[(i - 2 * sy) | 0] + 0.3400822427966438 * coefficient[(i - sy) | 0]
                        + 0.22306976248593227 * coefficient[i] + 0.24808121535219801 * coefficient[(i + sy) | 0]
                        + 0.329059286530405 * coefficient[(i + 2 * sy) | 0]
                        + 0.02742160721086708 * coefficient[(i + 3 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (-0.02741335373176352 * coefficient[(i - 4 * sy) | 0]
                        - 0.12063763586331422 * coefficient[(i - 3 * sy) | 0] - 0.05444911859243234 * coefficient[(i - 2 * sy) | 0]
                        - 0.11714386479459735 * coefficient[(i - sy) | 0] - 0.07910286004289736 * coefficient[i]
                        + 0.48101165465760604 * coefficient[(i + sy) | 0] - 0.19195125047606956 * coefficient[(i + 2 * sy) | 0]
                        - 0.05484321442173416 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (0.0068871416572438265 * coefficient[(i - 4 * sy) | 0]
                        + 0.0303081664328779 * coefficient[(i - 3 * sy) | 0] + 0.013679420494386413 * coefficient[(i - 2 * sy) | 0]
                        + 0.027040949623539944 * coefficient[(i - sy) | 0] + 0.01987325622174138 * coefficient[i]
                        - 0.09169524393848567 * coefficient[(i + sy) | 0] - 0.02742160721086708 * coefficient[(i + 2 * sy) | 0]
                        + 0.033515297702170876 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 3 * sy) | 0] - src[i])
                    + (-0.0007263430958872651 * coefficient[(i - 4 * sy) | 0]
                        - 0.0031964098508658937 * coefficient[(i - 3 * sy) | 0]
                        - 0.0014426816125359921 * coefficient[(i - 2 * sy) | 0] - 0.0028518372414534795 * coefficient[(i - sy) | 0]
                        - 0.002095906134626708 * coefficient[i]
                        + 0.010313177935369337 * coefficient[(i + sy) | 0]) * (src[(i + 4 * sy) | 0] - src[i]));
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((0.017942244041516786 * coefficient[(i - 5 * sy) | 0]
                    - 0.009864749392083295 * coefficient[(i - 4 * sy) | 0]
                    + 0.0006092187091338005 * coefficient[(i - 3 * sy) | 0]
                    + 0.0068719565044799685 * coefficient[(i - 2 * sy) | 0] + 0.024768707515719548 * coefficient[(i - sy) | 0]
                    - 0.0003073626150247314 * coefficient[i]) * (src[(i - 5 * sy) | 0] - src[i])
                    + (-0.026966778211320243 * coefficient[(i - 5 * sy) | 0]
                        - 0.01667832656894274 * coefficient[(i - 4 * sy) | 0] - 0.014669220763140919 * coefficient[(i - 3 * sy) | 0]
                        - 0.03320920394143612 * coefficient[(i - 2 * sy) | 0] - 0.08383654484462895 * coefficient[(i - sy) | 0]
                        - 0.012162280563493898 * coefficient[i]) * (src[(i - 4 * sy) | 0] - src[i])
                    + (0.02286335938763287 * coefficient[(i - 5 * sy) | 0] + 0.09938705694971575 * coefficient[(i - 4 * sy) | 0]
                        + 0.04220803650771687 * coefficient[(i - 3 * sy) | 0] + 0.06405796417142615 * coefficient[(i - 2 * sy) | 0]
                        + 0.050415812512778574 * coefficient[(i - sy) | 0]
                        + 0.06819454839817436 * coefficient[i]) * (src[(i - 3 * sy) | 0] - src[i])
                    + (-0.04514956716468412 * coefficient[(i - 5 * sy) | 0]
                        - 0.21599161256956026 * coefficient[(i - 4 * sy) | 0] - 0.09307148473725689 * coefficient[(i - 3 * sy) | 0]
                        - 0.19742704412659887 * coefficient[(i - 2 * sy) | 0] + 0.3445266780121475 * coefficient[(i - sy) | 0]
                        - 0.16136409702909418 * coefficient[i]
                        - 0.049313942604050136 * coefficient[(i + sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (0.06832066126907943 * coefficient[(i - 5 * sy) | 0] + 0.3044866063276416 * coefficient[(i - 4 * sy) | 0]
                        + 0.13780884326755352 * coefficient[(i - 3 * sy) | 0] + 0.30579528167269737 * coefficient[(i - 2 * sy) | 0]
                        + 0.20057995469300796 * coefficient[(i - sy) | 0] + 0.22306976248593227 * coefficient[i]
                        + 0.2958836556243008 * coefficient[(i + sy) | 0]
                        + 0.024656971302025068 * coefficient[(i + 2 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (0.03590695033995937 * coefficient[(i - 5 * sy) | 0] + 0.1580153104381024 * coefficient[(i - 4 * sy) | 0]
                        + 0.07131932183429544 * coefficient[(i - 3 * sy) | 0] + 0.14183017296057973 * coefficient[(i - 2 * sy) | 0]
                        + 0.21740840467320885 * coefficient[(i - sy) | 0] + 0.11522897881460623 * coefficient[i]
                        + 0.41916851213442613 * coefficient[(i + sy) | 0] + 0.2958836556243008 * coefficient[(i + 2 * sy) | 0]
                        + 0.024656971302025068 * coefficient[(i + 3 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (-0.012021497862496832 * coefficient[(i - 5 * sy) | 0]
                        - 0.05290286974216955 * coefficient[(i - 4 * sy) | 0] - 0.02387741278132384 * coefficient[(i - 3 * sy) | 0]
                        - 0.04719994654928604 * coefficient[(i - 2 * sy) | 0] - 0.047332831188896765 * coefficient[(i - sy) | 0]
                        - 0.03857818359405259 * coefficient[i] + 0.2958836556243008 * coefficient[(i + sy) | 0]
                        - 0.17259879911417547 * coefficient[(i + 2 * sy) | 0]
                        - 0.049313942604050136 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (0.0017311882782990748 * coefficient[(i - 5 * sy) | 0]
                        + 0.007618420685473949 * coefficient[(i - 4 * sy) | 0]
                        + 0.003438531337437755 * coefficient[(i - 3 * sy) | 0]
                        + 0.006797155823433762 * coefficient[(i - 2 * sy) | 0] + 0.004995446577830542 * coefficient[(i - sy) | 0]
                        + 0.005555555555555556 * coefficient[i] - 0.024656971302025068 * (coefficient[(i + sy) | 0]
                        + coefficient[(i + 2 * sy) | 0])
                        + 0.030136298258030637 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 3 * sy) | 0] - src[i]));
            }
        }
        if (y0 <= 6 && 6 < y1) {
            const row = z * sz + 6 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * ((-0.00006923042215462597 * coefficient[(i - 6 * sy) | 0]
                        - 0.0003046615361358054 * coefficient[(i - 5 * sy) | 0]
                        - 0.00013750727120022784 * coefficient[(i - 4 * sy) | 0]
                        - 0.002183707621361918 * coefficient[(i - 3 * sy) | 0]
                        - 0.005631370592624345 * coefficient[(i - 2 * sy) | 0]
                        + 0.008326477443476922 * coefficient[(i - sy) | 0]) * (src[(i - 6 * sy) | 0] - src[i])
                        + (-0.0003054327085682693 * coefficient[(i - 6 * sy) | 0]
                            - 0.001344114267723137 * coefficient[(i - 5 * sy) | 0]
                            - 0.0006066584166814991 * coefficient[(i - 4 * sy) | 0]
                            + 0.0036355725001406907 * coefficient[(i - 3 * sy) | 0]
                            + 0.01492879752239865 * coefficient[(i - 2 * sy) | 0]
                            - 0.016308164629566434 * coefficient[(i - sy) | 0]) * (src[(i - 5 * sy) | 0] - src[i])
                        + (0.0000539795401310823 * coefficient[(i - 6 * sy) | 0]
                            + 0.00023754715202384488 * coefficient[(i - 5 * sy) | 0]
                            + 0.00010721557132051002 * coefficient[(i - 4 * sy) | 0]
                            + 0.0053232927860719925 * coefficient[(i - 3 * sy) | 0]
                            + 0.0025204115875504347 * coefficient[(i - 2 * sy) | 0]
                            - 0.008242446637097865 * coefficient[(i - sy) | 0]) * (src[(i - 4 * sy) | 0] - src[i])
                        + (0.007705087002360888 * coefficient[(i - 6 * sy) | 0]
                            + 0.03390768926637898 * coefficient[(i - 5 * sy) | 0] + 0.015304044884900262 * coefficient[(i - 4 * sy) | 0]
                            + 0.03025244431507949 * coefficient[(i - 3 * sy) | 0] - 0.08395233030038585 * coefficient[(i - 2 * sy) | 0]
                            - 0.02266137961277822 * coefficient[(i - sy) | 0]
                            + 0.030555555555555555 * coefficient[i]) * (src[(i - 3 * sy) | 0] - src[i])
                        + (-0.024992475387164495 * coefficient[(i - 6 * sy) | 0] - 0.109984103899922 * coefficient[(i - 5 * sy) | 0]
                            - 0.04964070684636453 * coefficient[(i - 4 * sy) | 0] - 0.10679886840127817 * coefficient[(i - 3 * sy) | 0]
                            - 0.07211727182383132 * coefficient[(i - 2 * sy) | 0] + 0.4385334263585605 * coefficient[(i - sy) | 0]
                            - 0.175 * coefficient[i] - 0.05 * coefficient[(i + sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                        + (0.03640648916297594 * coefficient[(i - 6 * sy) | 0] + 0.1602136252893362 * coefficient[(i - 5 * sy) | 0]
                            + 0.07231151888111052 * coefficient[(i - 4 * sy) | 0] + 0.14380331957977668 * coefficient[(i - 3 * sy) | 0]
                            + 0.22043299845118566 * coefficient[(i - 2 * sy) | 0] + 0.11683204863561499 * coefficient[(i - sy) | 0]
                            + 0.425 * coefficient[i] + 0.3 * coefficient[(i + sy) | 0]
                            + 0.025 * coefficient[(i + 2 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                        + (0.012138273326859668 * coefficient[(i - 6 * sy) | 0]
                            + 0.053416762208061096 * coefficient[(i - 5 * sy) | 0]
                            + 0.024109355256148112 * coefficient[(i - 4 * sy) | 0] + 0.04765844146724372 * coefficient[(i - 3 * sy) | 0]
                            + 0.037767869196313315 * coefficient[(i - 2 * sy) | 0] + 0.1499092985453741 * coefficient[(i - sy) | 0]
                            + 0.425 * (coefficient[i] + coefficient[(i + sy) | 0]) + 0.3 * coefficient[(i + 2 * sy) | 0]
                            + 0.025 * coefficient[(i + 3 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                        + (-0.0021640509231874157 * coefficient[(i - 6 * sy) | 0]
                            - 0.009523314433383553 * coefficient[(i - 5 * sy) | 0]
                            - 0.004298294419196339 * coefficient[(i - 4 * sy) | 0]
                            - 0.008496702247315817 * coefficient[(i - 3 * sy) | 0]
                            - 0.006244497443749459 * coefficient[(i - 2 * sy) | 0] - 0.019273140533167418 * coefficient[(i - sy) | 0]
                            - 0.175 * (coefficient[i] + coefficient[(i + 2 * sy) | 0]) + 0.3 * coefficient[(i + sy) | 0]
                            - 0.05 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                        + (0.030555555555555555 * (coefficient[i] + coefficient[(i + 3 * sy) | 0])
                            - 0.025 * (coefficient[(i + sy) | 0] + coefficient[(i + 2 * sy) | 0])) * (src[(i + 3 * sy) | 0] - src[i]));
            }
        }
        if (y0 <= 7 && 7 < y1) {
            const row = z * sz + 7 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((0.00006354698708477861 * coefficient[(i - 7 * sy) | 0]
                    + 0.00027965050767435177 * coefficient[(i - 6 * sy) | 0]
                    + 0.00012621868414303963 * coefficient[(i - 5 * sy) | 0]
                    + 0.00024950421553764275 * coefficient[(i - 4 * sy) | 0]
                    + 0.0007868799490331061 * coefficient[(i - 3 * sy) | 0]
                    - 0.0015058003434729188 * coefficient[(i - 2 * sy) | 0]) * (src[(i - 7 * sy) | 0] - src[i])
                    + (-0.00007519115278691351 * coefficient[(i - 7 * sy) | 0]
                        - 0.00033089285604410285 * coefficient[(i - 6 * sy) | 0]
                        - 0.00014934662994015865 * coefficient[(i - 5 * sy) | 0]
                        - 0.0002952226447249392 * coefficient[(i - 4 * sy) | 0]
                        - 0.0019736509519036292 * coefficient[(i - 3 * sy) | 0]
                        + 0.0028243042353997437 * coefficient[(i - 2 * sy) | 0]) * (src[(i - 6 * sy) | 0] - src[i])
                    + (-0.00008159502806128007 * coefficient[(i - 7 * sy) | 0]
                        - 0.0003590743175691104 * coefficient[(i - 6 * sy) | 0]
                        - 0.00016206617413299897 * coefficient[(i - 5 * sy) | 0]
                        - 0.0003203661479818301 * coefficient[(i - 4 * sy) | 0]
                        - 0.0004981862341738902 * coefficient[(i - 3 * sy) | 0]
                        + 0.0014212879019191097 * coefficient[(i - 2 * sy) | 0]) * (src[(i - 5 * sy) | 0] - src[i])
                    + (-0.0012222046590363565 * coefficient[(i - 7 * sy) | 0]
                        - 0.005378542226171789 * coefficient[(i - 6 * sy) | 0]
                        - 0.002427574789836297 * coefficient[(i - 5 * sy) | 0]
                        - 0.004798736001008011 * coefficient[(i - 4 * sy) | 0]
                        + 0.008271679922767056 * coefficient[(i - 3 * sy) | 0]
                        + 0.005555377753285397 * coefficient[(i - 2 * sy) | 0]) * (src[(i - 4 * sy) | 0] - src[i])
                    + (0.006278936902096022 * coefficient[(i - 7 * sy) | 0]
                        + 0.02763164664256704 * coefficient[(i - 6 * sy) | 0] + 0.012471388337301131 * coefficient[(i - 5 * sy) | 0]
                        + 0.024652958354701868 * coefficient[(i - 4 * sy) | 0]
                        + 0.018118245284566768 * coefficient[(i - 3 * sy) | 0] - 0.08359761996567727 * coefficient[(i - 2 * sy) | 0]
                        - 0.025 * coefficient[(i - sy) | 0] + 0.030555555555555555 * coefficient[i]) * (src[(i - 3 * sy) | 0]
                        - src[i]) + (-0.012188741386000549 * coefficient[(i - 7 * sy) | 0]
                    - 0.05363885642538816 * coefficient[(i - 6 * sy) | 0] - 0.02420959623228624 * coefficient[(i - 5 * sy) | 0]
                    - 0.04785659395382588 * coefficient[(i - 4 * sy) | 0] - 0.047991327289464515 * coefficient[(i - 3 * sy) | 0]
                    - 0.039114884713034655 * coefficient[(i - 2 * sy) | 0] + 0.3 * coefficient[(i - sy) | 0]
                    - 0.175 * coefficient[i] - 0.05 * coefficient[(i + sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (0.012138273326859668 * coefficient[(i - 7 * sy) | 0]
                        + 0.053416762208061096 * coefficient[(i - 6 * sy) | 0]
                        + 0.024109355256148112 * coefficient[(i - 5 * sy) | 0] + 0.04765844146724372 * coefficient[(i - 4 * sy) | 0]
                        + 0.037767869196313315 * coefficient[(i - 3 * sy) | 0] + 0.1499092985453741 * coefficient[(i - 2 * sy) | 0]
                        + 0.425 * (coefficient[(i - sy) | 0] + coefficient[i]) + 0.3 * coefficient[(i + sy) | 0]
                        + 0.025 * coefficient[(i + 2 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (0.001294489477566776 * coefficient[(i - 7 * sy) | 0]
                        + 0.005696645209909034 * coefficient[(i - 6 * sy) | 0]
                        + 0.002571148782829167 * coefficient[(i - 5 * sy) | 0]
                        + 0.005082547520170234 * coefficient[(i - 4 * sy) | 0]
                        + 0.003735326256426659 * coefficient[(i - 3 * sy) | 0] + 0.00661984275309813 * coefficient[(i - 2 * sy) | 0]
                        + 0.3 * (coefficient[(i - sy) | 0] + coefficient[(i + 2 * sy) | 0]) + 0.425 * (coefficient[i]
                        + coefficient[(i + sy) | 0]) + 0.025 * coefficient[(i + 3 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (-0.05 * (coefficient[(i - sy) | 0] + coefficient[(i + 3 * sy) | 0]) - 0.175 * (coefficient[i]
                        + coefficient[(i + 2 * sy) | 0]) + 0.3 * coefficient[(i + sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (0.030555555555555555 * (coefficient[i] + coefficient[(i + 3 * sy) | 0])
                        - 0.025 * (coefficient[(i + sy) | 0] + coefficient[(i + 2 * sy) | 0])) * (src[(i + 3 * sy) | 0] - src[i]));
            }
        }
        if (y0 <= 8 && 8 < y1) {
            const row = z * sz + 8 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * ((-0.000010912874330977486 * coefficient[(i - 8 * sy) | 0]
                        - 0.00004802416269984341 * coefficient[(i - 7 * sy) | 0]
                        - 0.00002167543579110555 * coefficient[(i - 6 * sy) | 0]
                        - 0.00004284716355755612 * coefficient[(i - 5 * sy) | 0]
                        - 0.00003148974690640694 * coefficient[(i - 4 * sy) | 0]
                        + 0.0001549493832858895 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 8 * sy) | 0] - src[i])
                        + (0.000019567141878128834 * coefficient[(i - 8 * sy) | 0]
                            + 0.00008610890005933098 * coefficient[(i - 7 * sy) | 0]
                            + 0.00003886476784497566 * coefficient[(i - 6 * sy) | 0]
                            + 0.000076826370668102 * coefficient[(i - 5 * sy) | 0]
                            + 0.00005646214981830934 * coefficient[(i - 4 * sy) | 0]
                            - 0.0002778293302688468 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 7 * sy) | 0] - src[i])
                        + (0.000010743126822580461 * coefficient[(i - 8 * sy) | 0]
                            + 0.00004727715675861201 * coefficient[(i - 7 * sy) | 0]
                            + 0.000021338278860001193 * coefficient[(i - 6 * sy) | 0]
                            + 0.00004218068476973309 * coefficient[(i - 5 * sy) | 0]
                            + 0.00003099993039104194 * coefficient[(i - 4 * sy) | 0]
                            - 0.0001525391776019687 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 6 * sy) | 0] - src[i])
                        + (0.0000604934236929685 * coefficient[(i - 8 * sy) | 0]
                            + 0.000266212725776112 * coefficient[(i - 7 * sy) | 0]
                            + 0.0001201536168449246 * coefficient[(i - 6 * sy) | 0]
                            + 0.00023751502496198855 * coefficient[(i - 5 * sy) | 0]
                            + 0.00017455736626474937 * coefficient[(i - 4 * sy) | 0]
                            - 0.000858932157540743 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 5 * sy) | 0] - src[i])
                        + (-0.0006621996025814801 * coefficient[(i - 8 * sy) | 0]
                            - 0.0029141343050081763 * coefficient[(i - 7 * sy) | 0]
                            - 0.0013152781321696771 * coefficient[(i - 6 * sy) | 0]
                            - 0.0025999909665427147 * coefficient[(i - 5 * sy) | 0]
                            - 0.0019108162757470576 * coefficient[(i - 4 * sy) | 0]
                            + 0.009402419282049107 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 4 * sy) | 0] - src[i])
                        + (0.001755272633744856 * coefficient[(i - 8 * sy) | 0]
                            + 0.0077244084362139915 * coefficient[(i - 7 * sy) | 0]
                            + 0.0034863683127572018 * coefficient[(i - 6 * sy) | 0]
                            + 0.006891718106995885 * coefficient[(i - 5 * sy) | 0] + 0.00506494341563786 * coefficient[(i - 4 * sy) | 0]
                            + 0.005632844650205761 * coefficient[(i - 3 * sy) | 0] - 0.025 * (coefficient[(i - 2 * sy) | 0]
                            + coefficient[(i - sy) | 0]) + 0.030555555555555555 * coefficient[i]) * (src[(i - 3 * sy) | 0] - src[i])
                        + (-0.0021640509231874157 * coefficient[(i - 8 * sy) | 0]
                            - 0.009523314433383553 * coefficient[(i - 7 * sy) | 0]
                            - 0.004298294419196339 * coefficient[(i - 6 * sy) | 0]
                            - 0.008496702247315817 * coefficient[(i - 5 * sy) | 0]
                            - 0.006244497443749459 * coefficient[(i - 4 * sy) | 0]
                            - 0.019273140533167418 * coefficient[(i - 3 * sy) | 0] - 0.175 * (coefficient[(i - 2 * sy) | 0]
                            + coefficient[i]) + 0.3 * coefficient[(i - sy) | 0]
                            - 0.05 * coefficient[(i + sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                        + (0.001294489477566776 * coefficient[(i - 8 * sy) | 0]
                            + 0.005696645209909034 * coefficient[(i - 7 * sy) | 0]
                            + 0.002571148782829167 * coefficient[(i - 6 * sy) | 0]
                            + 0.005082547520170234 * coefficient[(i - 5 * sy) | 0]
                            + 0.003735326256426659 * coefficient[(i - 4 * sy) | 0] + 0.00661984275309813 * coefficient[(i - 3 * sy) | 0]
                            + 0.3 * (coefficient[(i - 2 * sy) | 0] + coefficient[(i + sy) | 0]) + 0.425 * (coefficient[(i - sy) | 0]
                            + coefficient[i]) + 0.025 * coefficient[(i + 2 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                        + (0.025 * (coefficient[(i - 2 * sy) | 0] + coefficient[(i + 3 * sy) | 0])
                            + 0.3 * (coefficient[(i - sy) | 0] + coefficient[(i + 2 * sy) | 0]) + 0.425 * (coefficient[i]
                            + coefficient[(i + sy) | 0])) * (src[(i + sy) | 0] - src[i]) + (-0.05 * (coefficient[(i - sy) | 0]
                        + coefficient[(i + 3 * sy) | 0]) - 0.175 * (coefficient[i] + coefficient[(i + 2 * sy) | 0])
                        + 0.3 * coefficient[(i + sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                        + (0.030555555555555555 * (coefficient[i] + coefficient[(i + 3 * sy) | 0])
                            - 0.025 * (coefficient[(i + sy) | 0] + coefficient[(i + 2 * sy) | 0])) * (src[(i + 3 * sy) | 0] - src[i]));
            }
        }
        for (let y = Math.max(y0, 9); y < Math.min(y1, ny - 9); y++) {
            const row = z * sz + y * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((0.030555555555555555 * (coefficient[(i - 3 * sy) | 0]
                    + coefficient[i]) - 0.025 * (coefficient[(i - 2 * sy) | 0]
                    + coefficient[(i - sy) | 0])) * (src[(i - 3 * sy) | 0] - src[i]) + (-0.05 * (coefficient[(i - 3 * sy) | 0]
                    + coefficient[(i + sy) | 0]) - 0.175 * (coefficient[(i - 2 * sy) | 0] + coefficient[i])
                    + 0.3 * coefficient[(i - sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (0.025 * (coefficient[(i - 3 * sy) | 0] + coefficient[(i + 2 * sy) | 0])
                        + 0.3 * (coefficient[(i - 2 * sy) | 0] + coefficient[(i + sy) | 0]) + 0.425 * (coefficient[(i - sy) | 0]
                        + coefficient[i])) * (src[(i - sy) | 0] - src[i]) + (0.025 * (coefficient[(i - 2 * sy) | 0]
                    + coefficient[(i + 3 * sy) | 0]) + 0.3 * (coefficient[(i - sy) | 0] + coefficient[(i + 2 * sy) | 0])
                    + 0.425 * (coefficient[i] + coefficient[(i + sy) | 0])) * (src[(i + sy) | 0] - src[i])
                    + (-0.05 * (coefficient[(i - sy) | 0] + coefficient[(i + 3 * sy) | 0]) - 0.175 * (coefficient[i]
                        + coefficient[(i + 2 * sy) | 0]) + 0.3 * coefficient[(i + sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (0.030555555555555555 * (coefficient[i] + coefficient[(i + 3 * sy) | 0])
                        - 0.025 * (coefficient[(i + sy) | 0] + coefficient[(i + 2 * sy) | 0])) * (src[(i + 3 * sy) | 0] - src[i]));
            }
        }
        if (y0 <= ny - 9 && ny - 9 < y1) {
            const row = z * sz + (ny - 9) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * ((-0.000010912874330977486 * coefficient[(i + 8 * sy) | 0]
                        - 0.00004802416269984341 * coefficient[(i + 7 * sy) | 0]
                        - 0.00002167543579110555 * coefficient[(i + 6 * sy) | 0]
                        - 0.00004284716355755612 * coefficient[(i + 5 * sy) | 0]
                        - 0.00003148974690640694 * coefficient[(i + 4 * sy) | 0]
                        + 0.0001549493832858895 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 8 * sy) | 0] - src[i])
                        + (0.000019567141878128834 * coefficient[(i + 8 * sy) | 0]
                            + 0.00008610890005933098 * coefficient[(i + 7 * sy) | 0]
                            + 0.00003886476784497566 * coefficient[(i + 6 * sy) | 0]
                            + 0.000076826370668102 * coefficient[(i + 5 * sy) | 0]
                            + 0.00005646214981830934 * coefficient[(i + 4 * sy) | 0]
                            - 0.0002778293302688468 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 7 * sy) | 0] - src[i])
                        + (0.000010743126822580461 * coefficient[(i + 8 * sy) | 0]
                            + 0.00004727715675861201 * coefficient[(i + 7 * sy) | 0]
                            + 0.000021338278860001193 * coefficient[(i + 6 * sy) | 0]
                            + 0.00004218068476973309 * coefficient[(i + 5 * sy) | 0]
                            + 0.00003099993039104194 * coefficient[(i + 4 * sy) | 0]
                            - 0.0001525391776019687 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 6 * sy) | 0] - src[i])
                        + (0.0000604934236929685 * coefficient[(i + 8 * sy) | 0]
                            + 0.000266212725776112 * coefficient[(i + 7 * sy) | 0]
                            + 0.0001201536168449246 * coefficient[(i + 6 * sy) | 0]
                            + 0.00023751502496198855 * coefficient[(i + 5 * sy) | 0]
                            + 0.00017455736626474937 * coefficient[(i + 4 * sy) | 0]
                            - 0.000858932157540743 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 5 * sy) | 0] - src[i])
                        + (-0.0006621996025814801 * coefficient[(i + 8 * sy) | 0]
                            - 0.0029141343050081763 * coefficient[(i + 7 * sy) | 0]
                            - 0.0013152781321696771 * coefficient[(i + 6 * sy) | 0]
                            - 0.0025999909665427147 * coefficient[(i + 5 * sy) | 0]
                            - 0.0019108162757470576 * coefficient[(i + 4 * sy) | 0]
                            + 0.009402419282049107 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 4 * sy) | 0] - src[i])
                        + (0.001755272633744856 * coefficient[(i + 8 * sy) | 0]
                            + 0.0077244084362139915 * coefficient[(i + 7 * sy) | 0]
                            + 0.0034863683127572018 * coefficient[(i + 6 * sy) | 0]
                            + 0.006891718106995885 * coefficient[(i + 5 * sy) | 0] + 0.00506494341563786 * coefficient[(i + 4 * sy) | 0]
                            + 0.005632844650205761 * coefficient[(i + 3 * sy) | 0] - 0.025 * (coefficient[(i + 2 * sy) | 0]
                            + coefficient[(i + sy) | 0]) + 0.030555555555555555 * coefficient[i]) * (src[(i + 3 * sy) | 0] - src[i])
                        + (-0.0021640509231874157 * coefficient[(i + 8 * sy) | 0]
                            - 0.009523314433383553 * coefficient[(i + 7 * sy) | 0]
                            - 0.004298294419196339 * coefficient[(i + 6 * sy) | 0]
                            - 0.008496702247315817 * coefficient[(i + 5 * sy) | 0]
                            - 0.006244497443749459 * coefficient[(i + 4 * sy) | 0]
                            - 0.019273140533167418 * coefficient[(i + 3 * sy) | 0] - 0.175 * (coefficient[(i + 2 * sy) | 0]
                            + coefficient[i]) + 0.3 * coefficient[(i + sy) | 0]
                            - 0.05 * coefficient[(i - sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                        + (0.001294489477566776 * coefficient[(i + 8 * sy) | 0]
                            + 0.005696645209909034 * coefficient[(i + 7 * sy) | 0]
                            + 0.002571148782829167 * coefficient[(i + 6 * sy) | 0]
                            + 0.005082547520170234 * coefficient[(i + 5 * sy) | 0]
                            + 0.003735326256426659 * coefficient[(i + 4 * sy) | 0] + 0.00661984275309813 * coefficient[(i + 3 * sy) | 0]
                            + 0.3 * (coefficient[(i + 2 * sy) | 0] + coefficient[(i - sy) | 0]) + 0.425 * (coefficient[(i + sy) | 0]
                            + coefficient[i]) + 0.025 * coefficient[(i - 2 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                        + (0.025 * (coefficient[(i + 2 * sy) | 0] + coefficient[(i - 3 * sy) | 0])
                            + 0.3 * (coefficient[(i + sy) | 0] + coefficient[(i - 2 * sy) | 0]) + 0.425 * (coefficient[i]
                            + coefficient[(i - sy) | 0])) * (src[(i - sy) | 0] - src[i]) + (-0.05 * (coefficient[(i + sy) | 0]
                        + coefficient[(i - 3 * sy) | 0]) - 0.175 * (coefficient[i] + coefficient[(i - 2 * sy) | 0])
                        + 0.3 * coefficient[(i - sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                        + (0.030555555555555555 * (coefficient[i] + coefficient[(i - 3 * sy) | 0])
                            - 0.025 * (coefficient[(i - sy) | 0] + coefficient[(i - 2 * sy) | 0])) * (src[(i - 3 * sy) | 0] - src[i]));
            }
        }
        if (y0 <= ny - 8 && ny - 8 < y1) {
            const row = z * sz + (ny - 8) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((0.00006354698708477861 * coefficient[(i + 7 * sy) | 0]
                    + 0.00027965050767435177 * coefficient[(i + 6 * sy) | 0]
                    + 0.00012621868414303963 * coefficient[(i + 5 * sy) | 0]
                    + 0.00024950421553764275 * coefficient[(i + 4 * sy) | 0]
                    + 0.0007868799490331061 * coefficient[(i + 3 * sy) | 0]
                    - 0.0015058003434729188 * coefficient[(i + 2 * sy) | 0]) * (src[(i + 7 * sy) | 0] - src[i])
                    + (-0.00007519115278691351 * coefficient[(i + 7 * sy) | 0]
                        - 0.00033089285604410285 * coefficient[(i + 6 * sy) | 0]
                        - 0.00014934662994015865 * coefficient[(i + 5 * sy) | 0]
                        - 0.0002952226447249392 * coefficient[(i + 4 * sy) | 0]
                        - 0.0019736509519036292 * coefficient[(i + 3 * sy) | 0]
                        + 0.0028243042353997437 * coefficient[(i + 2 * sy) | 0]) * (src[(i + 6 * sy) | 0] - src[i])
                    + (-0.00008159502806128007 * coefficient[(i + 7 * sy) | 0]
                        - 0.0003590743175691104 * coefficient[(i + 6 * sy) | 0]
                        - 0.00016206617413299897 * coefficient[(i + 5 * sy) | 0]
                        - 0.0003203661479818301 * coefficient[(i + 4 * sy) | 0]
                        - 0.0004981862341738902 * coefficient[(i + 3 * sy) | 0]
                        + 0.0014212879019191097 * coefficient[(i + 2 * sy) | 0]) * (src[(i + 5 * sy) | 0] - src[i])
                    + (-0.0012222046590363565 * coefficient[(i + 7 * sy) | 0]
                        - 0.005378542226171789 * coefficient[(i + 6 * sy) | 0]
                        - 0.002427574789836297 * coefficient[(i + 5 * sy) | 0]
                        - 0.004798736001008011 * coefficient[(i + 4 * sy) | 0]
                        + 0.008271679922767056 * coefficient[(i + 3 * sy) | 0]
                        + 0.005555377753285397 * coefficient[(i + 2 * sy) | 0]) * (src[(i + 4 * sy) | 0] - src[i])
                    + (0.006278936902096022 * coefficient[(i + 7 * sy) | 0]
                        + 0.02763164664256704 * coefficient[(i + 6 * sy) | 0] + 0.012471388337301131 * coefficient[(i + 5 * sy) | 0]
                        + 0.024652958354701868 * coefficient[(i + 4 * sy) | 0]
                        + 0.018118245284566768 * coefficient[(i + 3 * sy) | 0] - 0.08359761996567727 * coefficient[(i + 2 * sy) | 0]
                        - 0.025 * coefficient[(i + sy) | 0] + 0.030555555555555555 * coefficient[i]) * (src[(i + 3 * sy) | 0]
                        - src[i]) + (-0.012188741386000549 * coefficient[(i + 7 * sy) | 0]
                    - 0.05363885642538816 * coefficient[(i + 6 * sy) | 0] - 0.02420959623228624 * coefficient[(i + 5 * sy) | 0]
                    - 0.04785659395382588 * coefficient[(i + 4 * sy) | 0] - 0.047991327289464515 * coefficient[(i + 3 * sy) | 0]
                    - 0.039114884713034655 * coefficient[(i + 2 * sy) | 0] + 0.3 * coefficient[(i + sy) | 0]
                    - 0.175 * coefficient[i] - 0.05 * coefficient[(i - sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (0.012138273326859668 * coefficient[(i + 7 * sy) | 0]
                        + 0.053416762208061096 * coefficient[(i + 6 * sy) | 0]
                        + 0.024109355256148112 * coefficient[(i + 5 * sy) | 0] + 0.04765844146724372 * coefficient[(i + 4 * sy) | 0]
                        + 0.037767869196313315 * coefficient[(i + 3 * sy) | 0] + 0.1499092985453741 * coefficient[(i + 2 * sy) | 0]
                        + 0.425 * (coefficient[(i + sy) | 0] + coefficient[i]) + 0.3 * coefficient[(i - sy) | 0]
                        + 0.025 * coefficient[(i - 2 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (0.001294489477566776 * coefficient[(i + 7 * sy) | 0]
                        + 0.005696645209909034 * coefficient[(i + 6 * sy) | 0]
                        + 0.002571148782829167 * coefficient[(i + 5 * sy) | 0]
                        + 0.005082547520170234 * coefficient[(i + 4 * sy) | 0]
                        + 0.003735326256426659 * coefficient[(i + 3 * sy) | 0] + 0.00661984275309813 * coefficient[(i + 2 * sy) | 0]
                        + 0.3 * (coefficient[(i + sy) | 0] + coefficient[(i - 2 * sy) | 0]) + 0.425 * (coefficient[i]
                        + coefficient[(i - sy) | 0]) + 0.025 * coefficient[(i - 3 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (-0.05 * (coefficient[(i + sy) | 0] + coefficient[(i - 3 * sy) | 0]) - 0.175 * (coefficient[i]
                        + coefficient[(i - 2 * sy) | 0]) + 0.3 * coefficient[(i - sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (0.030555555555555555 * (coefficient[i] + coefficient[(i - 3 * sy) | 0])
                        - 0.025 * (coefficient[(i - sy) | 0] + coefficient[(i - 2 * sy) | 0])) * (src[(i - 3 * sy) | 0] - src[i]));
            }
        }
        if (y0 <= ny - 7 && ny - 7 < y1) {
            const row = z * sz + (ny - 7) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * ((-0.00006923042215462597 * coefficient[(i + 6 * sy) | 0]
                        - 0.0003046615361358054 * coefficient[(i + 5 * sy) | 0]
                        - 0.00013750727120022784 * coefficient[(i + 4 * sy) | 0]
                        - 0.002183707621361918 * coefficient[(i + 3 * sy) | 0]
                        - 0.005631370592624345 * coefficient[(i + 2 * sy) | 0]
                        + 0.008326477443476922 * coefficient[(i + sy) | 0]) * (src[(i + 6 * sy) | 0] - src[i])
                        + (-0.0003054327085682693 * coefficient[(i + 6 * sy) | 0]
                            - 0.001344114267723137 * coefficient[(i + 5 * sy) | 0]
                            - 0.0006066584166814991 * coefficient[(i + 4 * sy) | 0]
                            + 0.0036355725001406907 * coefficient[(i + 3 * sy) | 0]
                            + 0.01492879752239865 * coefficient[(i + 2 * sy) | 0]
                            - 0.016308164629566434 * coefficient[(i + sy) | 0]) * (src[(i + 5 * sy) | 0] - src[i])
                        + (0.0000539795401310823 * coefficient[(i + 6 * sy) | 0]
                            + 0.00023754715202384488 * coefficient[(i + 5 * sy) | 0]
                            + 0.00010721557132051002 * coefficient[(i + 4 * sy) | 0]
                            + 0.0053232927860719925 * coefficient[(i + 3 * sy) | 0]
                            + 0.0025204115875504347 * coefficient[(i + 2 * sy) | 0]
                            - 0.008242446637097865 * coefficient[(i + sy) | 0]) * (src[(i + 4 * sy) | 0] - src[i])
                        + (0.007705087002360888 * coefficient[(i + 6 * sy) | 0]
                            + 0.03390768926637898 * coefficient[(i + 5 * sy) | 0] + 0.015304044884900262 * coefficient[(i + 4 * sy) | 0]
                            + 0.03025244431507949 * coefficient[(i + 3 * sy) | 0] - 0.08395233030038585 * coefficient[(i + 2 * sy) | 0]
                            - 0.02266137961277822 * coefficient[(i + sy) | 0]
                            + 0.030555555555555555 * coefficient[i]) * (src[(i + 3 * sy) | 0] - src[i])
                        + (-0.024992475387164495 * coefficient[(i + 6 * sy) | 0] - 0.109984103899922 * coefficient[(i + 5 * sy) | 0]
                            - 0.04964070684636453 * coefficient[(i + 4 * sy) | 0] - 0.10679886840127817 * coefficient[(i + 3 * sy) | 0]
                            - 0.07211727182383132 * coefficient[(i + 2 * sy) | 0] + 0.4385334263585605 * coefficient[(i + sy) | 0]
                            - 0.175 * coefficient[i] - 0.05 * coefficient[(i - sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                        + (0.03640648916297594 * coefficient[(i + 6 * sy) | 0] + 0.1602136252893362 * coefficient[(i + 5 * sy) | 0]
                            + 0.07231151888111052 * coefficient[(i + 4 * sy) | 0] + 0.14380331957977668 * coefficient[(i + 3 * sy) | 0]
                            + 0.22043299845118566 * coefficient[(i + 2 * sy) | 0] + 0.11683204863561499 * coefficient[(i + sy) | 0]
                            + 0.425 * coefficient[i] + 0.3 * coefficient[(i - sy) | 0]
                            + 0.025 * coefficient[(i - 2 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                        + (0.012138273326859668 * coefficient[(i + 6 * sy) | 0]
                            + 0.053416762208061096 * coefficient[(i + 5 * sy) | 0]
                            + 0.024109355256148112 * coefficient[(i + 4 * sy) | 0] + 0.04765844146724372 * coefficient[(i + 3 * sy) | 0]
                            + 0.037767869196313315 * coefficient[(i + 2 * sy) | 0] + 0.1499092985453741 * coefficient[(i + sy) | 0]
                            + 0.425 * (coefficient[i] + coefficient[(i - sy) | 0]) + 0.3 * coefficient[(i - 2 * sy) | 0]
                            + 0.025 * coefficient[(i - 3 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                        + (-0.0021640509231874157 * coefficient[(i + 6 * sy) | 0]
                            - 0.009523314433383553 * coefficient[(i + 5 * sy) | 0]
                            - 0.004298294419196339 * coefficient[(i + 4 * sy) | 0]
                            - 0.008496702247315817 * coefficient[(i + 3 * sy) | 0]
                            - 0.006244497443749459 * coefficient[(i + 2 * sy) | 0] - 0.019273140533167418 * coefficient[(i + sy) | 0]
                            - 0.175 * (coefficient[i] + coefficient[(i - 2 * sy) | 0]) + 0.3 * coefficient[(i - sy) | 0]
                            - 0.05 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                        + (0.030555555555555555 * (coefficient[i] + coefficient[(i - 3 * sy) | 0])
                            - 0.025 * (coefficient[(i - sy) | 0] + coefficient[(i - 2 * sy) | 0])) * (src[(i - 3 * sy) | 0] - src[i]));
            }
        }
        if (y0 <= ny - 6 && ny - 6 < y1) {
            const row = z * sz + (ny - 6) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((0.017942244041516786 * coefficient[(i + 5 * sy) | 0]
                    - 0.009864749392083295 * coefficient[(i + 4 * sy) | 0]
                    + 0.0006092187091338005 * coefficient[(i + 3 * sy) | 0]
                    + 0.0068719565044799685 * coefficient[(i + 2 * sy) | 0] + 0.024768707515719548 * coefficient[(i + sy) | 0]
                    - 0.0003073626150247314 * coefficient[i]) * (src[(i + 5 * sy) | 0] - src[i])
                    + (-0.026966778211320243 * coefficient[(i + 5 * sy) | 0]
                        - 0.01667832656894274 * coefficient[(i + 4 * sy) | 0] - 0.014669220763140919 * coefficient[(i + 3 * sy) | 0]
                        - 0.03320920394143612 * coefficient[(i + 2 * sy) | 0] - 0.08383654484462895 * coefficient[(i + sy) | 0]
                        - 0.012162280563493898 * coefficient[i]) * (src[(i + 4 * sy) | 0] - src[i])
                    + (0.02286335938763287 * coefficient[(i + 5 * sy) | 0] + 0.09938705694971575 * coefficient[(i + 4 * sy) | 0]
                        + 0.04220803650771687 * coefficient[(i + 3 * sy) | 0] + 0.06405796417142615 * coefficient[(i + 2 * sy) | 0]
                        + 0.050415812512778574 * coefficient[(i + sy) | 0]
                        + 0.06819454839817436 * coefficient[i]) * (src[(i + 3 * sy) | 0] - src[i])
                    + (-0.04514956716468412 * coefficient[(i + 5 * sy) | 0]
                        - 0.21599161256956026 * coefficient[(i + 4 * sy) | 0] - 0.09307148473725689 * coefficient[(i + 3 * sy) | 0]
                        - 0.19742704412659887 * coefficient[(i + 2 * sy) | 0] + 0.3445266780121475 * coefficient[(i + sy) | 0]
                        - 0.16136409702909418 * coefficient[i]
                        - 0.049313942604050136 * coefficient[(i - sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (0.06832066126907943 * coefficient[(i + 5 * sy) | 0] + 0.3044866063276416 * coefficient[(i + 4 * sy) | 0]
                        + 0.13780884326755352 * coefficient[(i + 3 * sy) | 0] + 0.30579528167269737 * coefficient[(i + 2 * sy) | 0]
                        + 0.20057995469300796 * coefficient[(i + sy) | 0] + 0.22306976248593227 * coefficient[i]
                        + 0.2958836556243008 * coefficient[(i - sy) | 0]
                        + 0.024656971302025068 * coefficient[(i - 2 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (0.03590695033995937 * coefficient[(i + 5 * sy) | 0] + 0.1580153104381024 * coefficient[(i + 4 * sy) | 0]
                        + 0.07131932183429544 * coefficient[(i + 3 * sy) | 0] + 0.14183017296057973 * coefficient[(i + 2 * sy) | 0]
                        + 0.21740840467320885 * coefficient[(i + sy) | 0] + 0.11522897881460623 * coefficient[i]
                        + 0.41916851213442613 * coefficient[(i - sy) | 0] + 0.2958836556243008 * coefficient[(i - 2 * sy) | 0]
                        + 0.024656971302025068 * coefficient[(i - 3 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (-0.012021497862496832 * coefficient[(i + 5 * sy) | 0]
                        - 0.05290286974216955 * coefficient[(i + 4 * sy) | 0] - 0.02387741278132384 * coefficient[(i + 3 * sy) | 0]
                        - 0.04719994654928604 * coefficient[(i + 2 * sy) | 0] - 0.047332831188896765 * coefficient[(i + sy) | 0]
                        - 0.03857818359405259 * coefficient[i] + 0.2958836556243008 * coefficient[(i - sy) | 0]
                        - 0.17259879911417547 * coefficient[(i - 2 * sy) | 0]
                        - 0.049313942604050136 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (0.0017311882782990748 * coefficient[(i + 5 * sy) | 0]
                        + 0.007618420685473949 * coefficient[(i + 4 * sy) | 0]
                        + 0.003438531337437755 * coefficient[(i + 3 * sy) | 0]
                        + 0.006797155823433762 * coefficient[(i + 2 * sy) | 0] + 0.004995446577830542 * coefficient[(i + sy) | 0]
                        + 0.005555555555555556 * coefficient[i] - 0.024656971302025068 * (coefficient[(i - sy) | 0]
                        + coefficient[(i - 2 * sy) | 0])
                        + 0.030136298258030637 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 3 * sy) | 0] - src[i]));
            }
        }
        if (y0 <= ny - 5 && ny - 5 < y1) {
            const row = z * sz + (ny - 5) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((0.05162724251986782 * coefficient[(i + 4 * sy) | 0]
                    - 0.07368582861024443 * coefficient[(i + 3 * sy) | 0] - 0.010153383829338416 * coefficient[(i + 2 * sy) | 0]
                    - 0.1034972216320962 * coefficient[(i + sy) | 0] - 0.016382397969836187 * coefficient[i]
                    - 0.02698673979154289 * coefficient[(i - sy) | 0]) * (src[(i + 4 * sy) | 0] - src[i])
                    + (-0.02892384023467062 * coefficient[(i + 4 * sy) | 0] + 0.1967380062487175 * coefficient[(i + 3 * sy) | 0]
                        + 0.07876336385539393 * coefficient[(i + 2 * sy) | 0] + 0.3808841811236376 * coefficient[(i + sy) | 0]
                        + 0.1290023537185672 * coefficient[i]
                        + 0.1591869868731371 * coefficient[(i - sy) | 0]) * (src[(i + 3 * sy) | 0] - src[i])
                    + (-0.12405495051208344 * coefficient[(i + 4 * sy) | 0] - 0.5382002355792798 * coefficient[(i + 3 * sy) | 0]
                        - 0.2565791527686543 * coefficient[(i + 2 * sy) | 0] - 0.290094466029898 * coefficient[(i + sy) | 0]
                        - 0.37275433167810584 * coefficient[i]
                        - 0.40591789597397854 * coefficient[(i - sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (0.2034935180353871 * coefficient[(i + 4 * sy) | 0] + 0.8510192437496145 * coefficient[(i + 3 * sy) | 0]
                        + 0.381347219932996 * coefficient[(i + 2 * sy) | 0] + 0.7349407309055115 * coefficient[(i + sy) | 0]
                        + 0.5401313806067096 * coefficient[i] + 0.6492938811255005 * coefficient[(i - sy) | 0]
                        + 0.02742160721086708 * coefficient[(i - 2 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (0.07598104060548301 * coefficient[(i + 4 * sy) | 0] + 0.33862683366147084 * coefficient[(i + 3 * sy) | 0]
                        + 0.15326050892375553 * coefficient[(i + 2 * sy) | 0] + 0.3400822427966438 * coefficient[(i + sy) | 0]
                        + 0.22306976248593227 * coefficient[i] + 0.24808121535219801 * coefficient[(i - sy) | 0]
                        + 0.329059286530405 * coefficient[(i - 2 * sy) | 0]
                        + 0.02742160721086708 * coefficient[(i - 3 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (-0.02741335373176352 * coefficient[(i + 4 * sy) | 0]
                        - 0.12063763586331422 * coefficient[(i + 3 * sy) | 0] - 0.05444911859243234 * coefficient[(i + 2 * sy) | 0]
                        - 0.11714386479459735 * coefficient[(i + sy) | 0] - 0.07910286004289736 * coefficient[i]
                        + 0.48101165465760604 * coefficient[(i - sy) | 0] - 0.19195125047606956 * coefficient[(i - 2 * sy) | 0]
                        - 0.05484321442173416 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (0.0068871416572438265 * coefficient[(i + 4 * sy) | 0]
                        + 0.0303081664328779 * coefficient[(i + 3 * sy) | 0] + 0.013679420494386413 * coefficient[(i + 2 * sy) | 0]
                        + 0.027040949623539944 * coefficient[(i + sy) | 0] + 0.01987325622174138 * coefficient[i]
                        - 0.09169524393848567 * coefficient[(i - sy) | 0] - 0.02742160721086708 * coefficient[(i - 2 * sy) | 0]
                        + 0.033515297702170876 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 3 * sy) | 0] - src[i])
                    + (-0.0007263430958872651 * coefficient[(i + 4 * sy) | 0]
                        - 0.0031964098508658937 * coefficient[(i + 3 * sy) | 0]
                        - 0.0014426816125359921 * coefficient[(i + 2 * sy) | 0] - 0.0028518372414534795 * coefficient[(i + sy) | 0]
                        - 0.002095906134626708 * coefficient[i]
                        + 0.010313177935369337 * coefficient[(i - sy) | 0]) * (src[(i - 4 * sy) | 0] - src[i]));
            }
        }
        if (y0 <= ny - 4 && ny - 4 < y1) {
            const row = z * sz + (ny - 4) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((-0.16424903215812336 * coefficient[(i + 3 * sy) | 0]
                    + 0.21011947708355855 * coefficient[(i + 2 * sy) | 0] + 0.012488985099992134 * coefficient[(i + sy) | 0]
                    + 0.06788026879161949 * coefficient[i] + 0.031048322794000726 * coefficient[(i - sy) | 0]
                    + 0.05606956997942334 * coefficient[(i - 2 * sy) | 0]) * (src[(i + 3 * sy) | 0] - src[i])
                    + (0.13897053878149732 * coefficient[(i + 3 * sy) | 0] - 0.4149192313739952 * coefficient[(i + 2 * sy) | 0]
                        + 0.007916118141305828 * coefficient[(i + sy) | 0] - 0.37019098658673777 * coefficient[i]
                        - 0.21722902507835273 * coefficient[(i - sy) | 0]
                        - 0.3036256001124914 * coefficient[(i - 2 * sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (0.19077844340322878 * coefficient[(i + 3 * sy) | 0] + 0.8276645871990728 * coefficient[(i + 2 * sy) | 0]
                        + 0.4111723436066204 * coefficient[(i + sy) | 0] + 0.8127895940198742 * coefficient[i]
                        + 0.6055465822672844 * coefficient[(i - sy) | 0]
                        + 0.6637421734573934 * coefficient[(i - 2 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (0.14955387586907484 * coefficient[(i + 3 * sy) | 0] + 0.6254411814718897 * coefficient[(i + 2 * sy) | 0]
                        + 0.28026423319763105 * coefficient[(i + sy) | 0] + 0.5401313806067096 * coefficient[i]
                        + 0.396959776547775 * coefficient[(i - sy) | 0] + 0.4771867794015271 * coefficient[(i - 2 * sy) | 0]
                        + 0.020153013621944393 * coefficient[(i - 3 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (-0.03690233609591956 * coefficient[(i + 3 * sy) | 0]
                        - 0.17653757458778332 * coefficient[(i + 2 * sy) | 0] - 0.07607061211003151 * coefficient[(i + sy) | 0]
                        - 0.16136409702909418 * coefficient[i] + 0.2815938239150974 * coefficient[(i - sy) | 0]
                        - 0.13188857648761623 * coefficient[(i - 2 * sy) | 0]
                        - 0.040306027243888785 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (0.006211228932673826 * coefficient[(i + 3 * sy) | 0]
                        + 0.027333684946959733 * coefficient[(i + 2 * sy) | 0] + 0.012336905001449735 * coefficient[(i + sy) | 0]
                        + 0.02438711689515645 * coefficient[i] - 0.06767569824550604 * coefficient[(i - sy) | 0]
                        - 0.018267803681134894 * coefficient[(i - 2 * sy) | 0]
                        + 0.02463146109348759 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 3 * sy) | 0] - src[i])
                    + (-0.0009852442856945437 * coefficient[(i + 3 * sy) | 0]
                        - 0.004335753390009727 * coefficient[(i + 2 * sy) | 0] - 0.001956917912314388 * coefficient[(i + sy) | 0]
                        - 0.0038683596798571762 * coefficient[i] + 0.006667971126395537 * coefficient[(i - sy) | 0]
                        + 0.004478304141480298 * coefficient[(i - 2 * sy) | 0]) * (src[(i - 4 * sy) | 0] - src[i])
                    + (0.00004876499166889791 * coefficient[(i + 3 * sy) | 0]
                        + 0.0002145995475560373 * coefficient[(i + 2 * sy) | 0] + 0.0000968582990800661 * coefficient[(i + sy) | 0]
                        + 0.00019146574133901672 * coefficient[i] + 0.00014071427920576922 * coefficient[(i - sy) | 0]
                        - 0.0006924028588497872 * coefficient[(i - 2 * sy) | 0]) * (src[(i - 5 * sy) | 0] - src[i]));
            }
        }
        if (y0 <= ny - 3 && ny - 3 < y1) {
            const row = z * sz + (ny - 3) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((-0.16422675738729622 * coefficient[(i + 2 * sy) | 0]
                    + 0.06754899536104345 * coefficient[(i + sy) | 0] - 0.10224262904830508 * coefficient[i]
                    - 0.13256599082059506 * coefficient[(i - sy) | 0] - 0.14770724885214034 * coefficient[(i - 2 * sy) | 0]
                    - 0.1649844093363167 * coefficient[(i - 3 * sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (0.38449560594731014 * coefficient[(i + 2 * sy) | 0] + 1.0545073814386363 * coefficient[(i + sy) | 0]
                        + 0.4759459770382324 * coefficient[i] + 0.7649702706225782 * coefficient[(i - sy) | 0]
                        + 0.6890332400546242 * coefficient[(i - 2 * sy) | 0]
                        + 0.7686043919833354 * coefficient[(i - 3 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (0.37712345193578123 * coefficient[(i + 2 * sy) | 0] + 1.636095360678654 * coefficient[(i + sy) | 0]
                        + 0.8127895940198742 * coefficient[i] + 1.6066910491894155 * coefficient[(i - sy) | 0]
                        + 1.1970210750167383 * coefficient[(i - 2 * sy) | 0]
                        + 1.312059869995637 * coefficient[(i - 3 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (-0.18022516510211753 * coefficient[(i + 2 * sy) | 0] - 0.7818892024452208 * coefficient[(i + sy) | 0]
                        - 0.37275433167810584 * coefficient[i] - 0.42144487438537565 * coefficient[(i - sy) | 0]
                        - 0.5415318831848838 * coefficient[(i - 2 * sy) | 0]
                        - 0.5897114102890131 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (0.03693980097888998 * coefficient[(i + 2 * sy) | 0] + 0.1605773692900959 * coefficient[(i + sy) | 0]
                        + 0.06819454839817436 * coefficient[i] + 0.1034969711793669 * coefficient[(i - sy) | 0]
                        + 0.08145566226013333 * coefficient[(i - 2 * sy) | 0]
                        + 0.1101803546436162 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 3 * sy) | 0] - src[i])
                    + (0.00008601682529187589 * coefficient[(i + 2 * sy) | 0]
                        + 0.00037853327065400584 * coefficient[(i + sy) | 0] + 0.00017084886318871387 * coefficient[i]
                        + 0.008482709271793069 * coefficient[(i - sy) | 0] + 0.004016295853271073 * coefficient[(i - 2 * sy) | 0]
                        - 0.013134404084198737 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 4 * sy) | 0] - src[i])
                    + (-0.00013002232431749537 * coefficient[(i + 2 * sy) | 0]
                        - 0.0005721877727401538 * coefficient[(i + sy) | 0] - 0.000258253733771507 * coefficient[i]
                        - 0.0005105059975217655 * coefficient[(i - sy) | 0] - 0.0007938637150981946 * coefficient[(i - 2 * sy) | 0]
                        + 0.0022648335434491164 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 5 * sy) | 0] - src[i])
                    + (0.00001711925779179181 * coefficient[(i + 2 * sy) | 0]
                        + 0.00007533652423356839 * coefficient[(i + sy) | 0] + 0.00003400271658989493 * coefficient[i]
                        + 0.00006721525570093948 * coefficient[(i - sy) | 0]
                        + 0.000049398634927813054 * coefficient[(i - 2 * sy) | 0]
                        - 0.00024307238924400765 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 6 * sy) | 0] - src[i]));
            }
        }
        if (y0 <= ny - 2 && ny - 2 < y1) {
            const row = z * sz + (ny - 2) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((0.7466976466928354 * coefficient[(i + sy) | 0]
                    + 0.06809397675071845 * coefficient[i] + 0.0512001787024782 * coefficient[(i - sy) | 0]
                    + 0.09044310504017146 * coefficient[(i - 2 * sy) | 0] + 0.047152245718284136 * coefficient[(i - 3 * sy) | 0]
                    + 0.04982581637878873 * coefficient[(i - 4 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (0.17353992969668822 * coefficient[(i + sy) | 0] + 0.4759459770382324 * coefficient[i]
                        + 0.21481554045628035 * coefficient[(i - sy) | 0] + 0.3452650301602946 * coefficient[(i - 2 * sy) | 0]
                        + 0.3109912784130669 * coefficient[(i - 3 * sy) | 0]
                        + 0.3469052704015354 * coefficient[(i - 4 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (0.1239895308965361 * coefficient[(i + sy) | 0] - 0.37019098658673777 * coefficient[i]
                        + 0.007062761528220749 * coefficient[(i - sy) | 0] - 0.3302844413748985 * coefficient[(i - 2 * sy) | 0]
                        - 0.19381176149086696 * coefficient[(i - 3 * sy) | 0]
                        - 0.27089479580501813 * coefficient[(i - 4 * sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (-0.01896554478718892 * coefficient[(i + sy) | 0] + 0.1290023537185672 * coefficient[i]
                        + 0.05164563531914908 * coefficient[(i - sy) | 0] + 0.24974816404818892 * coefficient[(i - 2 * sy) | 0]
                        + 0.08458765839017346 * coefficient[(i - 3 * sy) | 0]
                        + 0.10437991306082585 * coefficient[(i - 4 * sy) | 0]) * (src[(i - 3 * sy) | 0] - src[i])
                    + (-0.019664893905503005 * coefficient[(i + sy) | 0] - 0.012162280563493898 * coefficient[i]
                        - 0.010697187024828693 * coefficient[(i - sy) | 0] - 0.02421703724030373 * coefficient[(i - 2 * sy) | 0]
                        - 0.06113584451410293 * coefficient[(i - 3 * sy) | 0]
                        - 0.008869059368377528 * coefficient[(i - 4 * sy) | 0]) * (src[(i - 4 * sy) | 0] - src[i])
                    + (-0.00021967357046781378 * coefficient[(i + sy) | 0] - 0.0009667149981792977 * coefficient[i]
                        - 0.0004363213785172856 * coefficient[(i - sy) | 0] + 0.002614779522285488 * coefficient[(i - 2 * sy) | 0]
                        + 0.010737102355242181 * coefficient[(i - 3 * sy) | 0]
                        - 0.011729171930363273 * coefficient[(i - 4 * sy) | 0]) * (src[(i - 5 * sy) | 0] - src[i])
                    + (-0.00005407904437517129 * coefficient[(i + sy) | 0] - 0.00023798503922592597 * coefficient[i]
                        - 0.00010741320924689676 * coefficient[(i - sy) | 0]
                        - 0.00021233027973224629 * coefficient[(i - 2 * sy) | 0]
                        - 0.001419490903558425 * coefficient[(i - 3 * sy) | 0]
                        + 0.0020312984761386653 * coefficient[(i - 4 * sy) | 0]) * (src[(i - 6 * sy) | 0] - src[i])
                    + (0.000014073096297930004 * coefficient[(i + sy) | 0] + 0.00006193131578395235 * coefficient[i]
                        + 0.000027952351134653264 * coefficient[(i - sy) | 0]
                        + 0.0000552551271599435 * coefficient[(i - 2 * sy) | 0]
                        + 0.000040608755051210575 * coefficient[(i - 3 * sy) | 0]
                        - 0.0001998206454276897 * coefficient[(i - 4 * sy) | 0]) * (src[(i - 7 * sy) | 0] - src[i]));
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (((3.2859838924906706 * coefficient[i]
                    + 0.29966039369418296 * coefficient[(i - sy) | 0] + 0.22531604760527169 * coefficient[(i - 2 * sy) | 0]
                    + 0.3980119499038683 * coefficient[(i - 3 * sy) | 0] + 0.2075023546830344 * coefficient[(i - 4 * sy) | 0]
                    + 0.21926790686438163 * coefficient[(i - 5 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (-0.3261914713729651 * coefficient[i] + 0.13416757742236704 * coefficient[(i - sy) | 0]
                        - 0.20307697805696762 * coefficient[(i - 2 * sy) | 0] - 0.26330603056240987 * coefficient[(i - 3 * sy) | 0]
                        - 0.2933799924083468 * coefficient[(i - 4 * sy) | 0]
                        - 0.3276963394466661 * coefficient[(i - 5 * sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (-0.6448901482419102 * coefficient[i] + 0.8249910452712947 * coefficient[(i - sy) | 0]
                        + 0.04903543933684361 * coefficient[(i - 2 * sy) | 0] + 0.26651795769235026 * coefficient[(i - 3 * sy) | 0]
                        + 0.12190487350945117 * coefficient[(i - 4 * sy) | 0]
                        + 0.22014567039323737 * coefficient[(i - 5 * sy) | 0]) * (src[(i - 3 * sy) | 0] - src[i])
                    + (0.14897347400139163 * coefficient[i] - 0.21262483404018442 * coefficient[(i - sy) | 0]
                        - 0.02929819196413609 * coefficient[(i - 2 * sy) | 0] - 0.29864737885413645 * coefficient[(i - 3 * sy) | 0]
                        - 0.04727238215561567 * coefficient[(i - 4 * sy) | 0]
                        - 0.07787184018535546 * coefficient[(i - 5 * sy) | 0]) * (src[(i - 4 * sy) | 0] - src[i])
                    + (0.057578447597807655 * coefficient[i] - 0.031656963009937755 * coefficient[(i - sy) | 0]
                        + 0.001955043496136684 * coefficient[(i - 2 * sy) | 0] + 0.02205279264801283 * coefficient[(i - 3 * sy) | 0]
                        + 0.07948524858202301 * coefficient[(i - 4 * sy) | 0]
                        - 0.0009863572350134267 * coefficient[(i - 5 * sy) | 0]) * (src[(i - 5 * sy) | 0] - src[i])
                    + (-0.00021911892718000158 * coefficient[i] - 0.0009642741857327859 * coefficient[(i - sy) | 0]
                        - 0.000435219731544424 * coefficient[(i - 2 * sy) | 0]
                        - 0.006911581012736088 * coefficient[(i - 3 * sy) | 0]
                        - 0.017823665440792124 * coefficient[(i - 4 * sy) | 0]
                        + 0.026353859297985425 * coefficient[(i - 5 * sy) | 0]) * (src[(i - 6 * sy) | 0] - src[i])
                    + (0.00020113047417850654 * coefficient[i] + 0.0008851126039660046 * coefficient[(i - sy) | 0]
                        + 0.00039949059674549873 * coefficient[(i - 2 * sy) | 0]
                        + 0.000789697568409859 * coefficient[(i - 3 * sy) | 0]
                        + 0.002490527789451988 * coefficient[(i - 4 * sy) | 0]
                        - 0.004765959032751857 * coefficient[(i - 5 * sy) | 0]) * (src[(i - 7 * sy) | 0] - src[i])
                    + (-0.000034539978833484314 * coefficient[i] - 0.0001519996943829757 * coefficient[(i - sy) | 0]
                        - 0.00006860420735407427 * coefficient[(i - 2 * sy) | 0]
                        - 0.0001356141450425983 * coefficient[(i - 3 * sy) | 0]
                        - 0.00009966715996459666 * coefficient[(i - 4 * sy) | 0]
                        + 0.0004904251855777292 * coefficient[(i - 5 * sy) | 0]) * (src[(i - 8 * sy) | 0] - src[i]))
                    + (neumann === 0 ? coefficient[i] * (6.593889662246318 * src[i] - 12.66026815151293 * src[(i - sy) | 0]
                        + 9.495201113634698 * src[(i - 2 * sy) | 0] - 4.220089383837644 * src[(i - 3 * sy) | 0]
                        + 0.7912667594695582 * src[(i - 4 * sy) | 0]) : 0));
            }
        }
    }
}
/**
 * dest = alpha · D1 · src + beta · dest, along the contiguous axis.
 * Per interior point: 6 add, 5 mul.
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-1.5825335189391163 * src[i]
                    + 2.0333786787006765 * src[(i + 1) | 0] - 0.1415128587448743 * src[(i + 2) | 0]
                    - 0.4503983065782706 * src[(i + 3) | 0] + 0.10448806928404113 * src[(i + 4) | 0]
                    + 0.036577936277543945 * src[(i + 5) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.46205919563115844 * src[(i - 1) | 0]
                    + 0.2872586229782509 * src[(i + 1) | 0] + 0.25881608737683154 * src[(i + 2) | 0]
                    - 0.06911206553262365 * src[(i + 3) | 0] - 0.014903449191300358 * src[(i + 4) | 0]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.07124710472182919 * src[(i - 2) | 0]
                    - 0.6364510951379063 * src[(i - 1) | 0] + 0.6062355236091459 * src[(i + 1) | 0]
                    - 0.022902190275812615 * src[(i + 2) | 0] - 0.018129342917256215 * src[(i + 3) | 0]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.11471331379897026 * src[(i - 3) | 0]
                    - 0.2900874843868145 * src[(i - 2) | 0] - 0.30668119136114846 * src[(i - 1) | 0]
                    + 0.5202622850504816 * src[(i + 1) | 0] - 0.05164226551611848 * src[(i + 2) | 0]
                    + 0.013435342414629596 * src[(i + 3) | 0]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.036210680656541254 * src[(i - 4) | 0]
                    + 0.10540094493378291 * src[(i - 3) | 0] + 0.01576433612739063 * src[(i - 2) | 0]
                    - 0.7079054425759885 * src[(i - 1) | 0] + 0.7691994139626473 * src[(i + 1) | 0]
                    - 0.1645296432652025 * src[(i + 2) | 0] + 0.01828107147391139 * src[(i + 3) | 0]);
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.011398193015049823 * src[(i - 5) | 0]
                    + 0.020437334208704278 * src[(i - 4) | 0] + 0.011220896474665327 * src[(i - 3) | 0]
                    + 0.06318369464187551 * src[(i - 2) | 0] - 0.6916490244268136 * src[(i - 1) | 0]
                    + 0.7397091390607521 * src[(i + 1) | 0] - 0.1479418278121504 * src[(i + 2) | 0]
                    + 0.016437980868016712 * src[(i + 3) | 0]);
            }
            if (row + Math.max(x0, 6) < row + Math.min(x1, nx - 6)) {
                const end = row + Math.min(x1, nx - 6);
                let i = row + Math.max(x0, 6), u0 = src[(i - 3) | 0], u1 = src[(i - 2) | 0], u2 = src[(i - 1) | 0], u3 = src[i], u4 = src[(i + 1) | 0], u5 = src[(i + 2) | 0];
                for (; i < end; i++) {
                    const u6 = src[(i + 3) | 0];
                    dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.016666666666666666 * (u0 - u6) + 0.15 * (u1 - u5)
                        - 0.75 * (u2 - u4));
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.011398193015049823 * src[(i + 5) | 0]
                    - 0.020437334208704278 * src[(i + 4) | 0] - 0.011220896474665327 * src[(i + 3) | 0]
                    - 0.06318369464187551 * src[(i + 2) | 0] + 0.6916490244268136 * src[(i + 1) | 0]
                    - 0.7397091390607521 * src[(i - 1) | 0] + 0.1479418278121504 * src[(i - 2) | 0]
                    - 0.016437980868016712 * src[(i - 3) | 0]);
            }
            if (x0 <= nx - 5 && nx - 5 < x1) {
                const i = row + nx - 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.036210680656541254 * src[(i + 4) | 0]
                    - 0.10540094493378291 * src[(i + 3) | 0] - 0.01576433612739063 * src[(i + 2) | 0]
                    + 0.7079054425759885 * src[(i + 1) | 0] - 0.7691994139626473 * src[(i - 1) | 0]
                    + 0.1645296432652025 * src[(i - 2) | 0] - 0.01828107147391139 * src[(i - 3) | 0]);
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.11471331379897026 * src[(i + 3) | 0]
                    + 0.2900874843868145 * src[(i + 2) | 0] + 0.30668119136114846 * src[(i + 1) | 0]
                    - 0.5202622850504816 * src[(i - 1) | 0] + 0.05164226551611848 * src[(i - 2) | 0]
                    - 0.013435342414629596 * src[(i - 3) | 0]);
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.07124710472182919 * src[(i + 2) | 0]
                    + 0.6364510951379063 * src[(i + 1) | 0] - 0.6062355236091459 * src[(i - 1) | 0]
                    + 0.022902190275812615 * src[(i - 2) | 0] + 0.018129342917256215 * src[(i - 3) | 0]);
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.46205919563115844 * src[(i + 1) | 0]
                    - 0.2872586229782509 * src[(i - 1) | 0] - 0.25881608737683154 * src[(i - 2) | 0]
                    + 0.06911206553262365 * src[(i - 3) | 0] + 0.014903449191300358 * src[(i - 4) | 0]);
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.5825335189391163 * src[i]
                    - 2.0333786787006765 * src[(i - 1) | 0] + 0.1415128587448743 * src[(i - 2) | 0]
                    + 0.4503983065782706 * src[(i - 3) | 0] - 0.10448806928404113 * src[(i - 4) | 0]
                    - 0.036577936277543945 * src[(i - 5) | 0]);
            }
        }
    }
}
/**
 * dest = alpha · D1 · src + beta · dest, along a strided axis.
 * Per interior point: 6 add, 5 mul.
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-1.5825335189391163 * src[i]
                    + 2.0333786787006765 * src[(i + sy) | 0] - 0.1415128587448743 * src[(i + 2 * sy) | 0]
                    - 0.4503983065782706 * src[(i + 3 * sy) | 0] + 0.10448806928404113 * src[(i + 4 * sy) | 0]
                    + 0.036577936277543945 * src[(i + 5 * sy) | 0]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.46205919563115844 * src[(i - sy) | 0]
                    + 0.2872586229782509 * src[(i + sy) | 0] + 0.25881608737683154 * src[(i + 2 * sy) | 0]
                    - 0.06911206553262365 * src[(i + 3 * sy) | 0] - 0.014903449191300358 * src[(i + 4 * sy) | 0]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.07124710472182919 * src[(i - 2 * sy) | 0]
                    - 0.6364510951379063 * src[(i - sy) | 0] + 0.6062355236091459 * src[(i + sy) | 0]
                    - 0.022902190275812615 * src[(i + 2 * sy) | 0] - 0.018129342917256215 * src[(i + 3 * sy) | 0]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.11471331379897026 * src[(i - 3 * sy) | 0]
                    - 0.2900874843868145 * src[(i - 2 * sy) | 0] - 0.30668119136114846 * src[(i - sy) | 0]
                    + 0.5202622850504816 * src[(i + sy) | 0] - 0.05164226551611848 * src[(i + 2 * sy) | 0]
                    + 0.013435342414629596 * src[(i + 3 * sy) | 0]);
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.036210680656541254 * src[(i - 4 * sy) | 0]
                    + 0.10540094493378291 * src[(i - 3 * sy) | 0] + 0.01576433612739063 * src[(i - 2 * sy) | 0]
                    - 0.7079054425759885 * src[(i - sy) | 0] + 0.7691994139626473 * src[(i + sy) | 0]
                    - 0.1645296432652025 * src[(i + 2 * sy) | 0] + 0.01828107147391139 * src[(i + 3 * sy) | 0]);
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.011398193015049823 * src[(i - 5 * sy) | 0]
                    + 0.020437334208704278 * src[(i - 4 * sy) | 0] + 0.011220896474665327 * src[(i - 3 * sy) | 0]
                    + 0.06318369464187551 * src[(i - 2 * sy) | 0] - 0.6916490244268136 * src[(i - sy) | 0]
                    + 0.7397091390607521 * src[(i + sy) | 0] - 0.1479418278121504 * src[(i + 2 * sy) | 0]
                    + 0.016437980868016712 * src[(i + 3 * sy) | 0]);
            }
        }
        for (let y = Math.max(y0, 6); y < Math.min(y1, ny - 6); y++) {
            const row = z * sz + y * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.016666666666666666 * (src[(i - 3 * sy) | 0]
                    - src[(i + 3 * sy) | 0]) + 0.15 * (src[(i - 2 * sy) | 0] - src[(i + 2 * sy) | 0])
                    - 0.75 * (src[(i - sy) | 0] - src[(i + sy) | 0]));
            }
        }
        if (y0 <= ny - 6 && ny - 6 < y1) {
            const row = z * sz + (ny - 6) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.011398193015049823 * src[(i + 5 * sy) | 0]
                    - 0.020437334208704278 * src[(i + 4 * sy) | 0] - 0.011220896474665327 * src[(i + 3 * sy) | 0]
                    - 0.06318369464187551 * src[(i + 2 * sy) | 0] + 0.6916490244268136 * src[(i + sy) | 0]
                    - 0.7397091390607521 * src[(i - sy) | 0] + 0.1479418278121504 * src[(i - 2 * sy) | 0]
                    - 0.016437980868016712 * src[(i - 3 * sy) | 0]);
            }
        }
        if (y0 <= ny - 5 && ny - 5 < y1) {
            const row = z * sz + (ny - 5) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.036210680656541254 * src[(i + 4 * sy) | 0]
                    - 0.10540094493378291 * src[(i + 3 * sy) | 0] - 0.01576433612739063 * src[(i + 2 * sy) | 0]
                    + 0.7079054425759885 * src[(i + sy) | 0] - 0.7691994139626473 * src[(i - sy) | 0]
                    + 0.1645296432652025 * src[(i - 2 * sy) | 0] - 0.01828107147391139 * src[(i - 3 * sy) | 0]);
            }
        }
        if (y0 <= ny - 4 && ny - 4 < y1) {
            const row = z * sz + (ny - 4) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.11471331379897026 * src[(i + 3 * sy) | 0]
                    + 0.2900874843868145 * src[(i + 2 * sy) | 0] + 0.30668119136114846 * src[(i + sy) | 0]
                    - 0.5202622850504816 * src[(i - sy) | 0] + 0.05164226551611848 * src[(i - 2 * sy) | 0]
                    - 0.013435342414629596 * src[(i - 3 * sy) | 0]);
            }
        }
        if (y0 <= ny - 3 && ny - 3 < y1) {
            const row = z * sz + (ny - 3) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.07124710472182919 * src[(i + 2 * sy) | 0]
                    + 0.6364510951379063 * src[(i + sy) | 0] - 0.6062355236091459 * src[(i - sy) | 0]
                    + 0.022902190275812615 * src[(i - 2 * sy) | 0] + 0.018129342917256215 * src[(i - 3 * sy) | 0]);
            }
        }
        if (y0 <= ny - 2 && ny - 2 < y1) {
            const row = z * sz + (ny - 2) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.46205919563115844 * src[(i + sy) | 0]
                    - 0.2872586229782509 * src[(i - sy) | 0] - 0.25881608737683154 * src[(i - 2 * sy) | 0]
                    + 0.06911206553262365 * src[(i - 3 * sy) | 0] + 0.014903449191300358 * src[(i - 4 * sy) | 0]);
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.5825335189391163 * src[i]
                    - 2.0333786787006765 * src[(i - sy) | 0] + 0.1415128587448743 * src[(i - 2 * sy) | 0]
                    + 0.4503983065782706 * src[(i - 3 * sy) | 0] - 0.10448806928404113 * src[(i - 4 * sy) | 0]
                    - 0.036577936277543945 * src[(i - 5 * sy) | 0]);
            }
        }
    }
}
/**
 * dest = alpha · coefficient · D1 · src + beta · dest, along the contiguous axis.
 * Per interior point: 6 add, 6 mul.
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (-1.5825335189391163 * src[i]
                    + 2.0333786787006765 * src[(i + 1) | 0] - 0.1415128587448743 * src[(i + 2) | 0]
                    - 0.4503983065782706 * src[(i + 3) | 0] + 0.10448806928404113 * src[(i + 4) | 0]
                    + 0.036577936277543945 * src[(i + 5) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (-0.46205919563115844 * src[(i - 1) | 0] + 0.2872586229782509 * src[(i + 1) | 0]
                        + 0.25881608737683154 * src[(i + 2) | 0] - 0.06911206553262365 * src[(i + 3) | 0]
                        - 0.014903449191300358 * src[(i + 4) | 0]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (0.07124710472182919 * src[(i - 2) | 0]
                    - 0.6364510951379063 * src[(i - 1) | 0] + 0.6062355236091459 * src[(i + 1) | 0]
                    - 0.022902190275812615 * src[(i + 2) | 0] - 0.018129342917256215 * src[(i + 3) | 0]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (0.11471331379897026 * src[(i - 3) | 0]
                    - 0.2900874843868145 * src[(i - 2) | 0] - 0.30668119136114846 * src[(i - 1) | 0]
                    + 0.5202622850504816 * src[(i + 1) | 0] - 0.05164226551611848 * src[(i + 2) | 0]
                    + 0.013435342414629596 * src[(i + 3) | 0]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (-0.036210680656541254 * src[(i - 4) | 0]
                        + 0.10540094493378291 * src[(i - 3) | 0] + 0.01576433612739063 * src[(i - 2) | 0]
                        - 0.7079054425759885 * src[(i - 1) | 0] + 0.7691994139626473 * src[(i + 1) | 0]
                        - 0.1645296432652025 * src[(i + 2) | 0] + 0.01828107147391139 * src[(i + 3) | 0]);
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (-0.011398193015049823 * src[(i - 5) | 0]
                        + 0.020437334208704278 * src[(i - 4) | 0] + 0.011220896474665327 * src[(i - 3) | 0]
                        + 0.06318369464187551 * src[(i - 2) | 0] - 0.6916490244268136 * src[(i - 1) | 0]
                        + 0.7397091390607521 * src[(i + 1) | 0] - 0.1479418278121504 * src[(i + 2) | 0]
                        + 0.016437980868016712 * src[(i + 3) | 0]);
            }
            if (row + Math.max(x0, 6) < row + Math.min(x1, nx - 6)) {
                const end = row + Math.min(x1, nx - 6);
                let i = row + Math.max(x0, 6), u0 = src[(i - 3) | 0], u1 = src[(i - 2) | 0], u2 = src[(i - 1) | 0], u3 = src[i], u4 = src[(i + 1) | 0], u5 = src[(i + 2) | 0];
                for (; i < end; i++) {
                    const u6 = src[(i + 3) | 0];
                    dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (-0.016666666666666666 * (u0 - u6)
                        + 0.15 * (u1 - u5) - 0.75 * (u2 - u4));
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (0.011398193015049823 * src[(i + 5) | 0]
                        - 0.020437334208704278 * src[(i + 4) | 0] - 0.011220896474665327 * src[(i + 3) | 0]
                        - 0.06318369464187551 * src[(i + 2) | 0] + 0.6916490244268136 * src[(i + 1) | 0]
                        - 0.7397091390607521 * src[(i - 1) | 0] + 0.1479418278121504 * src[(i - 2) | 0]
                        - 0.016437980868016712 * src[(i - 3) | 0]);
            }
            if (x0 <= nx - 5 && nx - 5 < x1) {
                const i = row + nx - 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (0.036210680656541254 * src[(i + 4) | 0] - 0.10540094493378291 * src[(i + 3) | 0]
                        - 0.01576433612739063 * src[(i + 2) | 0] + 0.7079054425759885 * src[(i + 1) | 0]
                        - 0.7691994139626473 * src[(i - 1) | 0] + 0.1645296432652025 * src[(i - 2) | 0]
                        - 0.01828107147391139 * src[(i - 3) | 0]);
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (-0.11471331379897026 * src[(i + 3) | 0] + 0.2900874843868145 * src[(i + 2) | 0]
                        + 0.30668119136114846 * src[(i + 1) | 0] - 0.5202622850504816 * src[(i - 1) | 0]
                        + 0.05164226551611848 * src[(i - 2) | 0] - 0.013435342414629596 * src[(i - 3) | 0]);
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (-0.07124710472182919 * src[(i + 2) | 0] + 0.6364510951379063 * src[(i + 1) | 0]
                        - 0.6062355236091459 * src[(i - 1) | 0] + 0.022902190275812615 * src[(i - 2) | 0]
                        + 0.018129342917256215 * src[(i - 3) | 0]);
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (0.46205919563115844 * src[(i + 1) | 0]
                    - 0.2872586229782509 * src[(i - 1) | 0] - 0.25881608737683154 * src[(i - 2) | 0]
                    + 0.06911206553262365 * src[(i - 3) | 0] + 0.014903449191300358 * src[(i - 4) | 0]);
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (1.5825335189391163 * src[i]
                    - 2.0333786787006765 * src[(i - 1) | 0] + 0.1415128587448743 * src[(i - 2) | 0]
                    + 0.4503983065782706 * src[(i - 3) | 0] - 0.10448806928404113 * src[(i - 4) | 0]
                    - 0.036577936277543945 * src[(i - 5) | 0]);
            }
        }
    }
}
/**
 * dest = alpha · coefficient · D1 · src + beta · dest, along a strided axis.
 * Per interior point: 6 add, 6 mul.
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (-1.5825335189391163 * src[i]
                    + 2.0333786787006765 * src[(i + sy) | 0] - 0.1415128587448743 * src[(i + 2 * sy) | 0]
                    - 0.4503983065782706 * src[(i + 3 * sy) | 0] + 0.10448806928404113 * src[(i + 4 * sy) | 0]
                    + 0.036577936277543945 * src[(i + 5 * sy) | 0]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (-0.46205919563115844 * src[(i - sy) | 0]
                        + 0.2872586229782509 * src[(i + sy) | 0] + 0.25881608737683154 * src[(i + 2 * sy) | 0]
                        - 0.06911206553262365 * src[(i + 3 * sy) | 0] - 0.014903449191300358 * src[(i + 4 * sy) | 0]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (0.07124710472182919 * src[(i - 2 * sy) | 0]
                        - 0.6364510951379063 * src[(i - sy) | 0] + 0.6062355236091459 * src[(i + sy) | 0]
                        - 0.022902190275812615 * src[(i + 2 * sy) | 0] - 0.018129342917256215 * src[(i + 3 * sy) | 0]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (0.11471331379897026 * src[(i - 3 * sy) | 0]
                        - 0.2900874843868145 * src[(i - 2 * sy) | 0] - 0.30668119136114846 * src[(i - sy) | 0]
                        + 0.5202622850504816 * src[(i + sy) | 0] - 0.05164226551611848 * src[(i + 2 * sy) | 0]
                        + 0.013435342414629596 * src[(i + 3 * sy) | 0]);
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (-0.036210680656541254 * src[(i - 4 * sy) | 0]
                        + 0.10540094493378291 * src[(i - 3 * sy) | 0] + 0.01576433612739063 * src[(i - 2 * sy) | 0]
                        - 0.7079054425759885 * src[(i - sy) | 0] + 0.7691994139626473 * src[(i + sy) | 0]
                        - 0.1645296432652025 * src[(i + 2 * sy) | 0] + 0.01828107147391139 * src[(i + 3 * sy) | 0]);
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (-0.011398193015049823 * src[(i - 5 * sy) | 0]
                        + 0.020437334208704278 * src[(i - 4 * sy) | 0] + 0.011220896474665327 * src[(i - 3 * sy) | 0]
                        + 0.06318369464187551 * src[(i - 2 * sy) | 0] - 0.6916490244268136 * src[(i - sy) | 0]
                        + 0.7397091390607521 * src[(i + sy) | 0] - 0.1479418278121504 * src[(i + 2 * sy) | 0]
                        + 0.016437980868016712 * src[(i + 3 * sy) | 0]);
            }
        }
        for (let y = Math.max(y0, 6); y < Math.min(y1, ny - 6); y++) {
            const row = z * sz + y * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (-0.016666666666666666 * (src[(i - 3 * sy) | 0] - src[(i + 3 * sy) | 0])
                        + 0.15 * (src[(i - 2 * sy) | 0] - src[(i + 2 * sy) | 0]) - 0.75 * (src[(i - sy) | 0] - src[(i + sy) | 0]));
            }
        }
        if (y0 <= ny - 6 && ny - 6 < y1) {
            const row = z * sz + (ny - 6) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (0.011398193015049823 * src[(i + 5 * sy) | 0]
                        - 0.020437334208704278 * src[(i + 4 * sy) | 0] - 0.011220896474665327 * src[(i + 3 * sy) | 0]
                        - 0.06318369464187551 * src[(i + 2 * sy) | 0] + 0.6916490244268136 * src[(i + sy) | 0]
                        - 0.7397091390607521 * src[(i - sy) | 0] + 0.1479418278121504 * src[(i - 2 * sy) | 0]
                        - 0.016437980868016712 * src[(i - 3 * sy) | 0]);
            }
        }
        if (y0 <= ny - 5 && ny - 5 < y1) {
            const row = z * sz + (ny - 5) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (0.036210680656541254 * src[(i + 4 * sy) | 0]
                        - 0.10540094493378291 * src[(i + 3 * sy) | 0] - 0.01576433612739063 * src[(i + 2 * sy) | 0]
                        + 0.7079054425759885 * src[(i + sy) | 0] - 0.7691994139626473 * src[(i - sy) | 0]
                        + 0.1645296432652025 * src[(i - 2 * sy) | 0] - 0.01828107147391139 * src[(i - 3 * sy) | 0]);
            }
        }
        if (y0 <= ny - 4 && ny - 4 < y1) {
            const row = z * sz + (ny - 4) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (-0.11471331379897026 * src[(i + 3 * sy) | 0]
                        + 0.2900874843868145 * src[(i + 2 * sy) | 0] + 0.30668119136114846 * src[(i + sy) | 0]
                        - 0.5202622850504816 * src[(i - sy) | 0] + 0.05164226551611848 * src[(i - 2 * sy) | 0]
                        - 0.013435342414629596 * src[(i - 3 * sy) | 0]);
            }
        }
        if (y0 <= ny - 3 && ny - 3 < y1) {
            const row = z * sz + (ny - 3) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (-0.07124710472182919 * src[(i + 2 * sy) | 0]
                        + 0.6364510951379063 * src[(i + sy) | 0] - 0.6062355236091459 * src[(i - sy) | 0]
                        + 0.022902190275812615 * src[(i - 2 * sy) | 0] + 0.018129342917256215 * src[(i - 3 * sy) | 0]);
            }
        }
        if (y0 <= ny - 2 && ny - 2 < y1) {
            const row = z * sz + (ny - 2) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (0.46205919563115844 * src[(i + sy) | 0] - 0.2872586229782509 * src[(i - sy) | 0]
                        - 0.25881608737683154 * src[(i - 2 * sy) | 0] + 0.06911206553262365 * src[(i - 3 * sy) | 0]
                        + 0.014903449191300358 * src[(i - 4 * sy) | 0]);
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (1.5825335189391163 * src[i]
                    - 2.0333786787006765 * src[(i - sy) | 0] + 0.1415128587448743 * src[(i - 2 * sy) | 0]
                    + 0.4503983065782706 * src[(i - 3 * sy) | 0] - 0.10448806928404113 * src[(i - 4 * sy) | 0]
                    - 0.036577936277543945 * src[(i - 5 * sy) | 0]);
            }
        }
    }
}
/**
 * dest = alpha · scale · (D(coefficient) · src + D1 · flux) + beta · dest + gamma · base, along the contiguous axis.
 * Per interior point: 43 add, 29 mul.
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
                    : alpha * scale[i]) * (((3.2859838924906706 * coefficient[i]
                    + 0.29966039369418296 * coefficient[(i + 1) | 0] + 0.22531604760527169 * coefficient[(i + 2) | 0]
                    + 0.3980119499038683 * coefficient[(i + 3) | 0] + 0.2075023546830344 * coefficient[(i + 4) | 0]
                    + 0.21926790686438163 * coefficient[(i + 5) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (-0.3261914713729651 * coefficient[i] + 0.13416757742236704 * coefficient[(i + 1) | 0]
                        - 0.20307697805696762 * coefficient[(i + 2) | 0] - 0.26330603056240987 * coefficient[(i + 3) | 0]
                        - 0.2933799924083468 * coefficient[(i + 4) | 0]
                        - 0.3276963394466661 * coefficient[(i + 5) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (-0.6448901482419102 * coefficient[i] + 0.8249910452712947 * coefficient[(i + 1) | 0]
                        + 0.04903543933684361 * coefficient[(i + 2) | 0] + 0.26651795769235026 * coefficient[(i + 3) | 0]
                        + 0.12190487350945117 * coefficient[(i + 4) | 0]
                        + 0.22014567039323737 * coefficient[(i + 5) | 0]) * (src[(i + 3) | 0] - src[i])
                    + (0.14897347400139163 * coefficient[i] - 0.21262483404018442 * coefficient[(i + 1) | 0]
                        - 0.02929819196413609 * coefficient[(i + 2) | 0] - 0.29864737885413645 * coefficient[(i + 3) | 0]
                        - 0.04727238215561567 * coefficient[(i + 4) | 0]
                        - 0.07787184018535546 * coefficient[(i + 5) | 0]) * (src[(i + 4) | 0] - src[i])
                    + (0.057578447597807655 * coefficient[i] - 0.031656963009937755 * coefficient[(i + 1) | 0]
                        + 0.001955043496136684 * coefficient[(i + 2) | 0] + 0.02205279264801283 * coefficient[(i + 3) | 0]
                        + 0.07948524858202301 * coefficient[(i + 4) | 0]
                        - 0.0009863572350134267 * coefficient[(i + 5) | 0]) * (src[(i + 5) | 0] - src[i])
                    + (-0.00021911892718000158 * coefficient[i] - 0.0009642741857327859 * coefficient[(i + 1) | 0]
                        - 0.000435219731544424 * coefficient[(i + 2) | 0] - 0.006911581012736088 * coefficient[(i + 3) | 0]
                        - 0.017823665440792124 * coefficient[(i + 4) | 0]
                        + 0.026353859297985425 * coefficient[(i + 5) | 0]) * (src[(i + 6) | 0] - src[i])
                    + (0.00020113047417850654 * coefficient[i] + 0.0008851126039660046 * coefficient[(i + 1) | 0]
                        + 0.00039949059674549873 * coefficient[(i + 2) | 0] + 0.000789697568409859 * coefficient[(i + 3) | 0]
                        + 0.002490527789451988 * coefficient[(i + 4) | 0]
                        - 0.004765959032751857 * coefficient[(i + 5) | 0]) * (src[(i + 7) | 0] - src[i])
                    + (-0.000034539978833484314 * coefficient[i] - 0.0001519996943829757 * coefficient[(i + 1) | 0]
                        - 0.00006860420735407427 * coefficient[(i + 2) | 0] - 0.0001356141450425983 * coefficient[(i + 3) | 0]
                        - 0.00009966715996459666 * coefficient[(i + 4) | 0]
                        + 0.0004904251855777292 * coefficient[(i + 5) | 0]) * (src[(i + 8) | 0] - src[i])) + (crossed === 0 ? 0
                    : 1.5825335189391163 * flux[i] + 2.0333786787006765 * flux[(i + 1) | 0]
                        - 0.1415128587448743 * flux[(i + 2) | 0] - 0.4503983065782706 * flux[(i + 3) | 0]
                        + 0.10448806928404113 * flux[(i + 4) | 0] + 0.036577936277543945 * flux[(i + 5) | 0]));
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (((0.7466976466928354 * coefficient[(i - 1) | 0]
                    + 0.06809397675071845 * coefficient[i] + 0.0512001787024782 * coefficient[(i + 1) | 0]
                    + 0.09044310504017146 * coefficient[(i + 2) | 0] + 0.047152245718284136 * coefficient[(i + 3) | 0]
                    + 0.04982581637878873 * coefficient[(i + 4) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (0.17353992969668822 * coefficient[(i - 1) | 0] + 0.4759459770382324 * coefficient[i]
                        + 0.21481554045628035 * coefficient[(i + 1) | 0] + 0.3452650301602946 * coefficient[(i + 2) | 0]
                        + 0.3109912784130669 * coefficient[(i + 3) | 0]
                        + 0.3469052704015354 * coefficient[(i + 4) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (0.1239895308965361 * coefficient[(i - 1) | 0] - 0.37019098658673777 * coefficient[i]
                        + 0.007062761528220749 * coefficient[(i + 1) | 0] - 0.3302844413748985 * coefficient[(i + 2) | 0]
                        - 0.19381176149086696 * coefficient[(i + 3) | 0]
                        - 0.27089479580501813 * coefficient[(i + 4) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (-0.01896554478718892 * coefficient[(i - 1) | 0] + 0.1290023537185672 * coefficient[i]
                        + 0.05164563531914908 * coefficient[(i + 1) | 0] + 0.24974816404818892 * coefficient[(i + 2) | 0]
                        + 0.08458765839017346 * coefficient[(i + 3) | 0]
                        + 0.10437991306082585 * coefficient[(i + 4) | 0]) * (src[(i + 3) | 0] - src[i])
                    + (-0.019664893905503005 * coefficient[(i - 1) | 0] - 0.012162280563493898 * coefficient[i]
                        - 0.010697187024828693 * coefficient[(i + 1) | 0] - 0.02421703724030373 * coefficient[(i + 2) | 0]
                        - 0.06113584451410293 * coefficient[(i + 3) | 0]
                        - 0.008869059368377528 * coefficient[(i + 4) | 0]) * (src[(i + 4) | 0] - src[i])
                    + (-0.00021967357046781378 * coefficient[(i - 1) | 0] - 0.0009667149981792977 * coefficient[i]
                        - 0.0004363213785172856 * coefficient[(i + 1) | 0] + 0.002614779522285488 * coefficient[(i + 2) | 0]
                        + 0.010737102355242181 * coefficient[(i + 3) | 0]
                        - 0.011729171930363273 * coefficient[(i + 4) | 0]) * (src[(i + 5) | 0] - src[i])
                    + (-0.00005407904437517129 * coefficient[(i - 1) | 0] - 0.00023798503922592597 * coefficient[i]
                        - 0.00010741320924689676 * coefficient[(i + 1) | 0] - 0.00021233027973224629 * coefficient[(i + 2) | 0]
                        - 0.001419490903558425 * coefficient[(i + 3) | 0]
                        + 0.0020312984761386653 * coefficient[(i + 4) | 0]) * (src[(i + 6) | 0] - src[i])
                    + (0.000014073096297930004 * coefficient[(i - 1) | 0] + 0.00006193131578395235 * coefficient[i]
                        + 0.000027952351134653264 * coefficient[(i + 1) | 0] + 0.0000552551271599435 * coefficient[(i + 2) | 0]
                        + 0.000040608755051210575 * coefficient[(i + 3) | 0]
                        - 0.0001998206454276897 * coefficient[(i + 4) | 0]) * (src[(i + 7) | 0] - src[i])) + (crossed === 0 ? 0
                    : -0.46205919563115844 * flux[(i - 1) | 0] + 0.2872586229782509 * flux[(i + 1) | 0]
                        + 0.25881608737683154 * flux[(i + 2) | 0] - 0.06911206553262365 * flux[(i + 3) | 0]
                        - 0.014903449191300358 * flux[(i + 4) | 0]));
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (((-0.16422675738729622 * coefficient[(i - 2) | 0]
                    + 0.06754899536104345 * coefficient[(i - 1) | 0] - 0.10224262904830508 * coefficient[i]
                    - 0.13256599082059506 * coefficient[(i + 1) | 0] - 0.14770724885214034 * coefficient[(i + 2) | 0]
                    - 0.1649844093363167 * coefficient[(i + 3) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (0.38449560594731014 * coefficient[(i - 2) | 0] + 1.0545073814386363 * coefficient[(i - 1) | 0]
                        + 0.4759459770382324 * coefficient[i] + 0.7649702706225782 * coefficient[(i + 1) | 0]
                        + 0.6890332400546242 * coefficient[(i + 2) | 0]
                        + 0.7686043919833354 * coefficient[(i + 3) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (0.37712345193578123 * coefficient[(i - 2) | 0] + 1.636095360678654 * coefficient[(i - 1) | 0]
                        + 0.8127895940198742 * coefficient[i] + 1.6066910491894155 * coefficient[(i + 1) | 0]
                        + 1.1970210750167383 * coefficient[(i + 2) | 0]
                        + 1.312059869995637 * coefficient[(i + 3) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (-0.18022516510211753 * coefficient[(i - 2) | 0] - 0.7818892024452208 * coefficient[(i - 1) | 0]
                        - 0.37275433167810584 * coefficient[i] - 0.42144487438537565 * coefficient[(i + 1) | 0]
                        - 0.5415318831848838 * coefficient[(i + 2) | 0]
                        - 0.5897114102890131 * coefficient[(i + 3) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (0.03693980097888998 * coefficient[(i - 2) | 0] + 0.1605773692900959 * coefficient[(i - 1) | 0]
                        + 0.06819454839817436 * coefficient[i] + 0.1034969711793669 * coefficient[(i + 1) | 0]
                        + 0.08145566226013333 * coefficient[(i + 2) | 0]
                        + 0.1101803546436162 * coefficient[(i + 3) | 0]) * (src[(i + 3) | 0] - src[i])
                    + (0.00008601682529187589 * coefficient[(i - 2) | 0] + 0.00037853327065400584 * coefficient[(i - 1) | 0]
                        + 0.00017084886318871387 * coefficient[i] + 0.008482709271793069 * coefficient[(i + 1) | 0]
                        + 0.004016295853271073 * coefficient[(i + 2) | 0]
                        - 0.013134404084198737 * coefficient[(i + 3) | 0]) * (src[(i + 4) | 0] - src[i])
                    + (-0.00013002232431749537 * coefficient[(i - 2) | 0] - 0.0005721877727401538 * coefficient[(i - 1) | 0]
                        - 0.000258253733771507 * coefficient[i] - 0.0005105059975217655 * coefficient[(i + 1) | 0]
                        - 0.0007938637150981946 * coefficient[(i + 2) | 0]
                        + 0.0022648335434491164 * coefficient[(i + 3) | 0]) * (src[(i + 5) | 0] - src[i])
                    + (0.00001711925779179181 * coefficient[(i - 2) | 0] + 0.00007533652423356839 * coefficient[(i - 1) | 0]
                        + 0.00003400271658989493 * coefficient[i] + 0.00006721525570093948 * coefficient[(i + 1) | 0]
                        + 0.000049398634927813054 * coefficient[(i + 2) | 0]
                        - 0.00024307238924400765 * coefficient[(i + 3) | 0]) * (src[(i + 6) | 0] - src[i])) + (crossed === 0 ? 0
                    : 0.07124710472182919 * flux[(i - 2) | 0] - 0.6364510951379063 * flux[(i - 1) | 0]
                        + 0.6062355236091459 * flux[(i + 1) | 0] - 0.022902190275812615 * flux[(i + 2) | 0]
                        - 0.018129342917256215 * flux[(i + 3) | 0]));
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (((-0.16424903215812336 * coefficient[(i - 3) | 0]
                    + 0.21011947708355855 * coefficient[(i - 2) | 0] + 0.012488985099992134 * coefficient[(i - 1) | 0]
                    + 0.06788026879161949 * coefficient[i] + 0.031048322794000726 * coefficient[(i + 1) | 0]
                    + 0.05606956997942334 * coefficient[(i + 2) | 0]) * (src[(i - 3) | 0] - src[i])
                    + (0.13897053878149732 * coefficient[(i - 3) | 0] - 0.4149192313739952 * coefficient[(i - 2) | 0]
                        + 0.007916118141305828 * coefficient[(i - 1) | 0] - 0.37019098658673777 * coefficient[i]
                        - 0.21722902507835273 * coefficient[(i + 1) | 0]
                        - 0.3036256001124914 * coefficient[(i + 2) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (0.19077844340322878 * coefficient[(i - 3) | 0] + 0.8276645871990728 * coefficient[(i - 2) | 0]
                        + 0.4111723436066204 * coefficient[(i - 1) | 0] + 0.8127895940198742 * coefficient[i]
                        + 0.6055465822672844 * coefficient[(i + 1) | 0]
                        + 0.6637421734573934 * coefficient[(i + 2) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (0.14955387586907484 * coefficient[(i - 3) | 0] + 0.6254411814718897 * coefficient[(i - 2) | 0]
                        + 0.28026423319763105 * coefficient[(i - 1) | 0] + 0.5401313806067096 * coefficient[i]
                        + 0.396959776547775 * coefficient[(i + 1) | 0] + 0.4771867794015271 * coefficient[(i + 2) | 0]
                        + 0.020153013621944393 * coefficient[(i + 3) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (-0.03690233609591956 * coefficient[(i - 3) | 0] - 0.17653757458778332 * coefficient[(i - 2) | 0]
                        - 0.07607061211003151 * coefficient[(i - 1) | 0] - 0.16136409702909418 * coefficient[i]
                        + 0.2815938239150974 * coefficient[(i + 1) | 0] - 0.13188857648761623 * coefficient[(i + 2) | 0]
                        - 0.040306027243888785 * coefficient[(i + 3) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (0.006211228932673826 * coefficient[(i - 3) | 0] + 0.027333684946959733 * coefficient[(i - 2) | 0]
                        + 0.012336905001449735 * coefficient[(i - 1) | 0] + 0.02438711689515645 * coefficient[i]
                        - 0.06767569824550604 * coefficient[(i + 1) | 0] - 0.018267803681134894 * coefficient[(i + 2) | 0]
                        + 0.02463146109348759 * coefficient[(i + 3) | 0]) * (src[(i + 3) | 0] - src[i])
                    + (-0.0009852442856945437 * coefficient[(i - 3) | 0] - 0.004335753390009727 * coefficient[(i - 2) | 0]
                        - 0.001956917912314388 * coefficient[(i - 1) | 0] - 0.0038683596798571762 * coefficient[i]
                        + 0.006667971126395537 * coefficient[(i + 1) | 0]
                        + 0.004478304141480298 * coefficient[(i + 2) | 0]) * (src[(i + 4) | 0] - src[i])
                    + (0.00004876499166889791 * coefficient[(i - 3) | 0] + 0.0002145995475560373 * coefficient[(i - 2) | 0]
                        + 0.0000968582990800661 * coefficient[(i - 1) | 0] + 0.00019146574133901672 * coefficient[i]
                        + 0.00014071427920576922 * coefficient[(i + 1) | 0]
                        - 0.0006924028588497872 * coefficient[(i + 2) | 0]) * (src[(i + 5) | 0] - src[i])) + (crossed === 0 ? 0
                    : 0.11471331379897026 * flux[(i - 3) | 0] - 0.2900874843868145 * flux[(i - 2) | 0]
                        - 0.30668119136114846 * flux[(i - 1) | 0] + 0.5202622850504816 * flux[(i + 1) | 0]
                        - 0.05164226551611848 * flux[(i + 2) | 0] + 0.013435342414629596 * flux[(i + 3) | 0]));
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (((0.05162724251986782 * coefficient[(i - 4) | 0]
                    - 0.07368582861024443 * coefficient[(i - 3) | 0] - 0.010153383829338416 * coefficient[(i - 2) | 0]
                    - 0.1034972216320962 * coefficient[(i - 1) | 0] - 0.016382397969836187 * coefficient[i]
                    - 0.02698673979154289 * coefficient[(i + 1) | 0]) * (src[(i - 4) | 0] - src[i])
                    + (-0.02892384023467062 * coefficient[(i - 4) | 0] + 0.1967380062487175 * coefficient[(i - 3) | 0]
                        + 0.07876336385539393 * coefficient[(i - 2) | 0] + 0.3808841811236376 * coefficient[(i - 1) | 0]
                        + 0.1290023537185672 * coefficient[i] + 0.1591869868731371 * coefficient[(i + 1) | 0]) * (src[(i - 3) | 0]
                        - src[i]) + (-0.12405495051208344 * coefficient[(i - 4) | 0] - 0.5382002355792798 * coefficient[(i - 3) | 0]
                    - 0.2565791527686543 * coefficient[(i - 2) | 0] - 0.290094466029898 * coefficient[(i - 1) | 0]
                    - 0.37275433167810584 * coefficient[i] - 0.40591789597397854 * coefficient[(i + 1) | 0]) * (src[(i - 2) | 0]
                    - src[i]) + (0.2034935180353871 * coefficient[(i - 4) | 0] + 0.8510192437496145 * coefficient[(i - 3) | 0]
                    + 0.381347219932996 * coefficient[(i - 2) | 0] + 0.7349407309055115 * coefficient[(i - 1) | 0]
                    + 0.5401313806067096 * coefficient[i] + 0.6492938811255005 * coefficient[(i + 1) | 0]
                    + 0.02742160721086708 * coefficient[(i + 2) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (0.07598104060548301 * coefficient[(i - 4) | 0] + 0.33862683366147084 * coefficient[(i - 3) | 0]
                        + 0.15326050892375553 * coefficient[(i - 2) | 0] + 0.3400822427966438 * coefficient[(i - 1) | 0]
                        + 0.22306976248593227 * coefficient[i] + 0.24808121535219801 * coefficient[(i + 1) | 0]
                        + 0.329059286530405 * coefficient[(i + 2) | 0]
                        + 0.02742160721086708 * coefficient[(i + 3) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (-0.02741335373176352 * coefficient[(i - 4) | 0] - 0.12063763586331422 * coefficient[(i - 3) | 0]
                        - 0.05444911859243234 * coefficient[(i - 2) | 0] - 0.11714386479459735 * coefficient[(i - 1) | 0]
                        - 0.07910286004289736 * coefficient[i] + 0.48101165465760604 * coefficient[(i + 1) | 0]
                        - 0.19195125047606956 * coefficient[(i + 2) | 0]
                        - 0.05484321442173416 * coefficient[(i + 3) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (0.0068871416572438265 * coefficient[(i - 4) | 0] + 0.0303081664328779 * coefficient[(i - 3) | 0]
                        + 0.013679420494386413 * coefficient[(i - 2) | 0] + 0.027040949623539944 * coefficient[(i - 1) | 0]
                        + 0.01987325622174138 * coefficient[i] - 0.09169524393848567 * coefficient[(i + 1) | 0]
                        - 0.02742160721086708 * coefficient[(i + 2) | 0]
                        + 0.033515297702170876 * coefficient[(i + 3) | 0]) * (src[(i + 3) | 0] - src[i])
                    + (-0.0007263430958872651 * coefficient[(i - 4) | 0] - 0.0031964098508658937 * coefficient[(i - 3) | 0]
                        - 0.0014426816125359921 * coefficient[(i - 2) | 0] - 0.0028518372414534795 * coefficient[(i - 1) | 0]
                        - 0.002095906134626708 * coefficient[i]
                        + 0.010313177935369337 * coefficient[(i + 1) | 0]) * (src[(i + 4) | 0] - src[i])) + (crossed === 0 ? 0
                    : -0.036210680656541254 * flux[(i - 4) | 0] + 0.10540094493378291 * flux[(i - 3) | 0]
                        + 0.01576433612739063 * flux[(i - 2) | 0] - 0.7079054425759885 * flux[(i - 1) | 0]
                        + 0.7691994139626473 * flux[(i + 1) | 0] - 0.1645296432652025 * flux[(i + 2) | 0]
                        + 0.01828107147391139 * flux[(i + 3) | 0]));
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (((0.017942244041516786 * coefficient[(i - 5) | 0]
                    - 0.009864749392083295 * coefficient[(i - 4) | 0] + 0.0006092187091338005 * coefficient[(i - 3) | 0]
                    + 0.0068719565044799685 * coefficient[(i - 2) | 0] + 0.024768707515719548 * coefficient[(i - 1) | 0]
                    - 0.0003073626150247314 * coefficient[i]) * (src[(i - 5) | 0] - src[i])
                    + (-0.026966778211320243 * coefficient[(i - 5) | 0] - 0.01667832656894274 * coefficient[(i - 4) | 0]
                        - 0.014669220763140919 * coefficient[(i - 3) | 0] - 0.03320920394143612 * coefficient[(i - 2) | 0]
                        - 0.08383654484462895 * coefficient[(i - 1) | 0]
                        - 0.012162280563493898 * coefficient[i]) * (src[(i - 4) | 0] - src[i])
                    + (0.02286335938763287 * coefficient[(i - 5) | 0] + 0.09938705694971575 * coefficient[(i - 4) | 0]
                        + 0.04220803650771687 * coefficient[(i - 3) | 0] + 0.06405796417142615 * coefficient[(i - 2) | 0]
                        + 0.050415812512778574 * coefficient[(i - 1) | 0]
                        + 0.06819454839817436 * coefficient[i]) * (src[(i - 3) | 0] - src[i])
                    + (-0.04514956716468412 * coefficient[(i - 5) | 0] - 0.21599161256956026 * coefficient[(i - 4) | 0]
                        - 0.09307148473725689 * coefficient[(i - 3) | 0] - 0.19742704412659887 * coefficient[(i - 2) | 0]
                        + 0.3445266780121475 * coefficient[(i - 1) | 0] - 0.16136409702909418 * coefficient[i]
                        - 0.049313942604050136 * coefficient[(i + 1) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (0.06832066126907943 * coefficient[(i - 5) | 0] + 0.3044866063276416 * coefficient[(i - 4) | 0]
                        + 0.13780884326755352 * coefficient[(i - 3) | 0] + 0.30579528167269737 * coefficient[(i - 2) | 0]
                        + 0.20057995469300796 * coefficient[(i - 1) | 0] + 0.22306976248593227 * coefficient[i]
                        + 0.2958836556243008 * coefficient[(i + 1) | 0]
                        + 0.024656971302025068 * coefficient[(i + 2) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (0.03590695033995937 * coefficient[(i - 5) | 0] + 0.1580153104381024 * coefficient[(i - 4) | 0]
                        + 0.07131932183429544 * coefficient[(i - 3) | 0] + 0.14183017296057973 * coefficient[(i - 2) | 0]
                        + 0.21740840467320885 * coefficient[(i - 1) | 0] + 0.11522897881460623 * coefficient[i]
                        + 0.41916851213442613 * coefficient[(i + 1) | 0] + 0.2958836556243008 * coefficient[(i + 2) | 0]
                        + 0.024656971302025068 * coefficient[(i + 3) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (-0.012021497862496832 * coefficient[(i - 5) | 0] - 0.05290286974216955 * coefficient[(i - 4) | 0]
                        - 0.02387741278132384 * coefficient[(i - 3) | 0] - 0.04719994654928604 * coefficient[(i - 2) | 0]
                        - 0.047332831188896765 * coefficient[(i - 1) | 0] - 0.03857818359405259 * coefficient[i]
                        + 0.2958836556243008 * coefficient[(i + 1) | 0] - 0.17259879911417547 * coefficient[(i + 2) | 0]
                        - 0.049313942604050136 * coefficient[(i + 3) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (0.0017311882782990748 * coefficient[(i - 5) | 0] + 0.007618420685473949 * coefficient[(i - 4) | 0]
                        + 0.003438531337437755 * coefficient[(i - 3) | 0] + 0.006797155823433762 * coefficient[(i - 2) | 0]
                        + 0.004995446577830542 * coefficient[(i - 1) | 0] + 0.005555555555555556 * coefficient[i]
                        - 0.024656971302025068 * (coefficient[(i + 1) | 0] + coefficient[(i + 2) | 0])
                        + 0.030136298258030637 * coefficient[(i + 3) | 0]) * (src[(i + 3) | 0] - src[i])) + (crossed === 0 ? 0
                    : -0.011398193015049823 * flux[(i - 5) | 0] + 0.020437334208704278 * flux[(i - 4) | 0]
                        + 0.011220896474665327 * flux[(i - 3) | 0] + 0.06318369464187551 * flux[(i - 2) | 0]
                        - 0.6916490244268136 * flux[(i - 1) | 0] + 0.7397091390607521 * flux[(i + 1) | 0]
                        - 0.1479418278121504 * flux[(i + 2) | 0] + 0.016437980868016712 * flux[(i + 3) | 0]));
            }
            if (x0 <= 6 && 6 < x1) {
                const i = row + 6;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (((-0.00006923042215462597 * coefficient[(i - 6) | 0]
                    - 0.0003046615361358054 * coefficient[(i - 5) | 0] - 0.00013750727120022784 * coefficient[(i - 4) | 0]
                    - 0.002183707621361918 * coefficient[(i - 3) | 0] - 0.005631370592624345 * coefficient[(i - 2) | 0]
                    + 0.008326477443476922 * coefficient[(i - 1) | 0]) * (src[(i - 6) | 0] - src[i])
                    + (-0.0003054327085682693 * coefficient[(i - 6) | 0] - 0.001344114267723137 * coefficient[(i - 5) | 0]
                        - 0.0006066584166814991 * coefficient[(i - 4) | 0] + 0.0036355725001406907 * coefficient[(i - 3) | 0]
                        + 0.01492879752239865 * coefficient[(i - 2) | 0]
                        - 0.016308164629566434 * coefficient[(i - 1) | 0]) * (src[(i - 5) | 0] - src[i])
                    + (0.0000539795401310823 * coefficient[(i - 6) | 0] + 0.00023754715202384488 * coefficient[(i - 5) | 0]
                        + 0.00010721557132051002 * coefficient[(i - 4) | 0] + 0.0053232927860719925 * coefficient[(i - 3) | 0]
                        + 0.0025204115875504347 * coefficient[(i - 2) | 0]
                        - 0.008242446637097865 * coefficient[(i - 1) | 0]) * (src[(i - 4) | 0] - src[i])
                    + (0.007705087002360888 * coefficient[(i - 6) | 0] + 0.03390768926637898 * coefficient[(i - 5) | 0]
                        + 0.015304044884900262 * coefficient[(i - 4) | 0] + 0.03025244431507949 * coefficient[(i - 3) | 0]
                        - 0.08395233030038585 * coefficient[(i - 2) | 0] - 0.02266137961277822 * coefficient[(i - 1) | 0]
                        + 0.030555555555555555 * coefficient[i]) * (src[(i - 3) | 0] - src[i])
                    + (-0.024992475387164495 * coefficient[(i - 6) | 0] - 0.109984103899922 * coefficient[(i - 5) | 0]
                        - 0.04964070684636453 * coefficient[(i - 4) | 0] - 0.10679886840127817 * coefficient[(i - 3) | 0]
                        - 0.07211727182383132 * coefficient[(i - 2) | 0] + 0.4385334263585605 * coefficient[(i - 1) | 0]
                        - 0.175 * coefficient[i] - 0.05 * coefficient[(i + 1) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (0.03640648916297594 * coefficient[(i - 6) | 0] + 0.1602136252893362 * coefficient[(i - 5) | 0]
                        + 0.07231151888111052 * coefficient[(i - 4) | 0] + 0.14380331957977668 * coefficient[(i - 3) | 0]
                        + 0.22043299845118566 * coefficient[(i - 2) | 0] + 0.11683204863561499 * coefficient[(i - 1) | 0]
                        + 0.425 * coefficient[i] + 0.3 * coefficient[(i + 1) | 0]
                        + 0.025 * coefficient[(i + 2) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (0.012138273326859668 * coefficient[(i - 6) | 0] + 0.053416762208061096 * coefficient[(i - 5) | 0]
                        + 0.024109355256148112 * coefficient[(i - 4) | 0] + 0.04765844146724372 * coefficient[(i - 3) | 0]
                        + 0.037767869196313315 * coefficient[(i - 2) | 0] + 0.1499092985453741 * coefficient[(i - 1) | 0]
                        + 0.425 * (coefficient[i] + coefficient[(i + 1) | 0]) + 0.3 * coefficient[(i + 2) | 0]
                        + 0.025 * coefficient[(i + 3) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (-0.0021640509231874157 * coefficient[(i - 6) | 0] - 0.009523314433383553 * coefficient[(i - 5) | 0]
                        - 0.004298294419196339 * coefficient[(i - 4) | 0] - 0.008496702247315817 * coefficient[(i - 3) | 0]
                        - 0.006244497443749459 * coefficient[(i - 2) | 0] - 0.019273140533167418 * coefficient[(i - 1) | 0]
                        - 0.175 * (coefficient[i] + coefficient[(i + 2) | 0]) + 0.3 * coefficient[(i + 1) | 0]
                        - 0.05 * coefficient[(i + 3) | 0]) * (src[(i + 2) | 0] - src[i]) + (0.030555555555555555 * (coefficient[i]
                    + coefficient[(i + 3) | 0]) - 0.025 * (coefficient[(i + 1) | 0]
                    + coefficient[(i + 2) | 0])) * (src[(i + 3) | 0] - src[i])) + (crossed === 0 ? 0
                    : -0.016666666666666666 * (flux[(i - 3) | 0] - flux[(i + 3) | 0]) + 0.15 * (flux[(i - 2) | 0]
                        - flux[(i + 2) | 0]) - 0.75 * (flux[(i - 1) | 0] - flux[(i + 1) | 0])));
            }
            if (x0 <= 7 && 7 < x1) {
                const i = row + 7;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (((0.00006354698708477861 * coefficient[(i - 7) | 0]
                    + 0.00027965050767435177 * coefficient[(i - 6) | 0] + 0.00012621868414303963 * coefficient[(i - 5) | 0]
                    + 0.00024950421553764275 * coefficient[(i - 4) | 0] + 0.0007868799490331061 * coefficient[(i - 3) | 0]
                    - 0.0015058003434729188 * coefficient[(i - 2) | 0]) * (src[(i - 7) | 0] - src[i])
                    + (-0.00007519115278691351 * coefficient[(i - 7) | 0] - 0.00033089285604410285 * coefficient[(i - 6) | 0]
                        - 0.00014934662994015865 * coefficient[(i - 5) | 0] - 0.0002952226447249392 * coefficient[(i - 4) | 0]
                        - 0.0019736509519036292 * coefficient[(i - 3) | 0]
                        + 0.0028243042353997437 * coefficient[(i - 2) | 0]) * (src[(i - 6) | 0] - src[i])
                    + (-0.00008159502806128007 * coefficient[(i - 7) | 0] - 0.0003590743175691104 * coefficient[(i - 6) | 0]
                        - 0.00016206617413299897 * coefficient[(i - 5) | 0] - 0.0003203661479818301 * coefficient[(i - 4) | 0]
                        - 0.0004981862341738902 * coefficient[(i - 3) | 0]
                        + 0.0014212879019191097 * coefficient[(i - 2) | 0]) * (src[(i - 5) | 0] - src[i])
                    + (-0.0012222046590363565 * coefficient[(i - 7) | 0] - 0.005378542226171789 * coefficient[(i - 6) | 0]
                        - 0.002427574789836297 * coefficient[(i - 5) | 0] - 0.004798736001008011 * coefficient[(i - 4) | 0]
                        + 0.008271679922767056 * coefficient[(i - 3) | 0]
                        + 0.005555377753285397 * coefficient[(i - 2) | 0]) * (src[(i - 4) | 0] - src[i])
                    + (0.006278936902096022 * coefficient[(i - 7) | 0] + 0.02763164664256704 * coefficient[(i - 6) | 0]
                        + 0.012471388337301131 * coefficient[(i - 5) | 0] + 0.024652958354701868 * coefficient[(i - 4) | 0]
                        + 0.018118245284566768 * coefficient[(i - 3) | 0] - 0.08359761996567727 * coefficient[(i - 2) | 0]
                        - 0.025 * coefficient[(i - 1) | 0] + 0.030555555555555555 * coefficient[i]) * (src[(i - 3) | 0] - src[i])
                    + (-0.012188741386000549 * coefficient[(i - 7) | 0] - 0.05363885642538816 * coefficient[(i - 6) | 0]
                        - 0.02420959623228624 * coefficient[(i - 5) | 0] - 0.04785659395382588 * coefficient[(i - 4) | 0]
                        - 0.047991327289464515 * coefficient[(i - 3) | 0] - 0.039114884713034655 * coefficient[(i - 2) | 0]
                        + 0.3 * coefficient[(i - 1) | 0] - 0.175 * coefficient[i]
                        - 0.05 * coefficient[(i + 1) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (0.012138273326859668 * coefficient[(i - 7) | 0] + 0.053416762208061096 * coefficient[(i - 6) | 0]
                        + 0.024109355256148112 * coefficient[(i - 5) | 0] + 0.04765844146724372 * coefficient[(i - 4) | 0]
                        + 0.037767869196313315 * coefficient[(i - 3) | 0] + 0.1499092985453741 * coefficient[(i - 2) | 0]
                        + 0.425 * (coefficient[(i - 1) | 0] + coefficient[i]) + 0.3 * coefficient[(i + 1) | 0]
                        + 0.025 * coefficient[(i + 2) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (0.001294489477566776 * coefficient[(i - 7) | 0] + 0.005696645209909034 * coefficient[(i - 6) | 0]
                        + 0.002571148782829167 * coefficient[(i - 5) | 0] + 0.005082547520170234 * coefficient[(i - 4) | 0]
                        + 0.003735326256426659 * coefficient[(i - 3) | 0] + 0.00661984275309813 * coefficient[(i - 2) | 0]
                        + 0.3 * (coefficient[(i - 1) | 0] + coefficient[(i + 2) | 0]) + 0.425 * (coefficient[i]
                        + coefficient[(i + 1) | 0]) + 0.025 * coefficient[(i + 3) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (-0.05 * (coefficient[(i - 1) | 0] + coefficient[(i + 3) | 0]) - 0.175 * (coefficient[i]
                        + coefficient[(i + 2) | 0]) + 0.3 * coefficient[(i + 1) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (0.030555555555555555 * (coefficient[i] + coefficient[(i + 3) | 0]) - 0.025 * (coefficient[(i + 1) | 0]
                        + coefficient[(i + 2) | 0])) * (src[(i + 3) | 0] - src[i])) + (crossed === 0 ? 0
                    : -0.016666666666666666 * (flux[(i - 3) | 0] - flux[(i + 3) | 0]) + 0.15 * (flux[(i - 2) | 0]
                        - flux[(i + 2) | 0]) - 0.75 * (flux[(i - 1) | 0] - flux[(i + 1) | 0])));
            }
            if (x0 <= 8 && 8 < x1) {
                const i = row + 8;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (((-0.000010912874330977486 * coefficient[(i - 8) | 0]
                    - 0.00004802416269984341 * coefficient[(i - 7) | 0] - 0.00002167543579110555 * coefficient[(i - 6) | 0]
                    - 0.00004284716355755612 * coefficient[(i - 5) | 0] - 0.00003148974690640694 * coefficient[(i - 4) | 0]
                    + 0.0001549493832858895 * coefficient[(i - 3) | 0]) * (src[(i - 8) | 0] - src[i])
                    + (0.000019567141878128834 * coefficient[(i - 8) | 0] + 0.00008610890005933098 * coefficient[(i - 7) | 0]
                        + 0.00003886476784497566 * coefficient[(i - 6) | 0] + 0.000076826370668102 * coefficient[(i - 5) | 0]
                        + 0.00005646214981830934 * coefficient[(i - 4) | 0]
                        - 0.0002778293302688468 * coefficient[(i - 3) | 0]) * (src[(i - 7) | 0] - src[i])
                    + (0.000010743126822580461 * coefficient[(i - 8) | 0] + 0.00004727715675861201 * coefficient[(i - 7) | 0]
                        + 0.000021338278860001193 * coefficient[(i - 6) | 0] + 0.00004218068476973309 * coefficient[(i - 5) | 0]
                        + 0.00003099993039104194 * coefficient[(i - 4) | 0]
                        - 0.0001525391776019687 * coefficient[(i - 3) | 0]) * (src[(i - 6) | 0] - src[i])
                    + (0.0000604934236929685 * coefficient[(i - 8) | 0] + 0.000266212725776112 * coefficient[(i - 7) | 0]
                        + 0.0001201536168449246 * coefficient[(i - 6) | 0] + 0.00023751502496198855 * coefficient[(i - 5) | 0]
                        + 0.00017455736626474937 * coefficient[(i - 4) | 0]
                        - 0.000858932157540743 * coefficient[(i - 3) | 0]) * (src[(i - 5) | 0] - src[i])
                    + (-0.0006621996025814801 * coefficient[(i - 8) | 0] - 0.0029141343050081763 * coefficient[(i - 7) | 0]
                        - 0.0013152781321696771 * coefficient[(i - 6) | 0] - 0.0025999909665427147 * coefficient[(i - 5) | 0]
                        - 0.0019108162757470576 * coefficient[(i - 4) | 0]
                        + 0.009402419282049107 * coefficient[(i - 3) | 0]) * (src[(i - 4) | 0] - src[i])
                    + (0.001755272633744856 * coefficient[(i - 8) | 0] + 0.0077244084362139915 * coefficient[(i - 7) | 0]
                        + 0.0034863683127572018 * coefficient[(i - 6) | 0] + 0.006891718106995885 * coefficient[(i - 5) | 0]
                        + 0.00506494341563786 * coefficient[(i - 4) | 0] + 0.005632844650205761 * coefficient[(i - 3) | 0]
                        - 0.025 * (coefficient[(i - 2) | 0] + coefficient[(i - 1) | 0])
                        + 0.030555555555555555 * coefficient[i]) * (src[(i - 3) | 0] - src[i])
                    + (-0.0021640509231874157 * coefficient[(i - 8) | 0] - 0.009523314433383553 * coefficient[(i - 7) | 0]
                        - 0.004298294419196339 * coefficient[(i - 6) | 0] - 0.008496702247315817 * coefficient[(i - 5) | 0]
                        - 0.006244497443749459 * coefficient[(i - 4) | 0] - 0.019273140533167418 * coefficient[(i - 3) | 0]
                        - 0.175 * (coefficient[(i - 2) | 0] + coefficient[i]) + 0.3 * coefficient[(i - 1) | 0]
                        - 0.05 * coefficient[(i + 1) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (0.001294489477566776 * coefficient[(i - 8) | 0] + 0.005696645209909034 * coefficient[(i - 7) | 0]
                        + 0.002571148782829167 * coefficient[(i - 6) | 0] + 0.005082547520170234 * coefficient[(i - 5) | 0]
                        + 0.003735326256426659 * coefficient[(i - 4) | 0] + 0.00661984275309813 * coefficient[(i - 3) | 0]
                        + 0.3 * (coefficient[(i - 2) | 0] + coefficient[(i + 1) | 0]) + 0.425 * (coefficient[(i - 1) | 0]
                        + coefficient[i]) + 0.025 * coefficient[(i + 2) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (0.025 * (coefficient[(i - 2) | 0] + coefficient[(i + 3) | 0]) + 0.3 * (coefficient[(i - 1) | 0]
                        + coefficient[(i + 2) | 0]) + 0.425 * (coefficient[i] + coefficient[(i + 1) | 0])) * (src[(i + 1) | 0]
                        - src[i]) + (-0.05 * (coefficient[(i - 1) | 0] + coefficient[(i + 3) | 0]) - 0.175 * (coefficient[i]
                    + coefficient[(i + 2) | 0]) + 0.3 * coefficient[(i + 1) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (0.030555555555555555 * (coefficient[i] + coefficient[(i + 3) | 0]) - 0.025 * (coefficient[(i + 1) | 0]
                        + coefficient[(i + 2) | 0])) * (src[(i + 3) | 0] - src[i])) + (crossed === 0 ? 0
                    : -0.016666666666666666 * (flux[(i - 3) | 0] - flux[(i + 3) | 0]) + 0.15 * (flux[(i - 2) | 0]
                        - flux[(i + 2) | 0]) - 0.75 * (flux[(i - 1) | 0] - flux[(i + 1) | 0])));
            }
            if (row + Math.max(x0, 9) < row + Math.min(x1, nx - 9)) {
                const end = row + Math.min(x1, nx - 9);
                let i = row + Math.max(x0, 9), u0 = coefficient[(i - 3) | 0], u1 = coefficient[(i - 2) | 0], u2 = coefficient[(i - 1) | 0], u3 = coefficient[i], u4 = coefficient[(i + 1) | 0], u5 = coefficient[(i + 2) | 0];
                for (; i < end; i++) {
                    const u6 = coefficient[(i + 3) | 0];
                    dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                        : alpha * scale[i]) * (((0.030555555555555555 * (u0 + u3) - 0.025 * (u1 + u2)) * (src[(i - 3) | 0]
                        - src[i]) + (-0.05 * (u0 + u4) - 0.175 * (u1 + u3) + 0.3 * u2) * (src[(i - 2) | 0] - src[i])
                        + (0.025 * (u0 + u5) + 0.3 * (u1 + u4) + 0.425 * (u2 + u3)) * (src[(i - 1) | 0] - src[i]) + (0.025 * (u1
                        + u6) + 0.3 * (u2 + u5) + 0.425 * (u3 + u4)) * (src[(i + 1) | 0] - src[i]) + (-0.05 * (u2 + u6)
                        - 0.175 * (u3 + u5) + 0.3 * u4) * (src[(i + 2) | 0] - src[i]) + (0.030555555555555555 * (u3 + u6)
                        - 0.025 * (u4 + u5)) * (src[(i + 3) | 0] - src[i])) + (crossed === 0 ? 0
                        : -0.016666666666666666 * (flux[(i - 3) | 0] - flux[(i + 3) | 0]) + 0.15 * (flux[(i - 2) | 0]
                            - flux[(i + 2) | 0]) - 0.75 * (flux[(i - 1) | 0] - flux[(i + 1) | 0])));
                    u0 = u1;
                    u1 = u2;
                    u2 = u3;
                    u3 = u4;
                    u4 = u5;
                    u5 = u6;
                }
            }
            if (x0 <= nx - 9 && nx - 9 < x1) {
                const i = row + nx - 9;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (((-0.000010912874330977486 * coefficient[(i + 8) | 0]
                    - 0.00004802416269984341 * coefficient[(i + 7) | 0] - 0.00002167543579110555 * coefficient[(i + 6) | 0]
                    - 0.00004284716355755612 * coefficient[(i + 5) | 0] - 0.00003148974690640694 * coefficient[(i + 4) | 0]
                    + 0.0001549493832858895 * coefficient[(i + 3) | 0]) * (src[(i + 8) | 0] - src[i])
                    + (0.000019567141878128834 * coefficient[(i + 8) | 0] + 0.00008610890005933098 * coefficient[(i + 7) | 0]
                        + 0.00003886476784497566 * coefficient[(i + 6) | 0] + 0.000076826370668102 * coefficient[(i + 5) | 0]
                        + 0.00005646214981830934 * coefficient[(i + 4) | 0]
                        - 0.0002778293302688468 * coefficient[(i + 3) | 0]) * (src[(i + 7) | 0] - src[i])
                    + (0.000010743126822580461 * coefficient[(i + 8) | 0] + 0.00004727715675861201 * coefficient[(i + 7) | 0]
                        + 0.000021338278860001193 * coefficient[(i + 6) | 0] + 0.00004218068476973309 * coefficient[(i + 5) | 0]
                        + 0.00003099993039104194 * coefficient[(i + 4) | 0]
                        - 0.0001525391776019687 * coefficient[(i + 3) | 0]) * (src[(i + 6) | 0] - src[i])
                    + (0.0000604934236929685 * coefficient[(i + 8) | 0] + 0.000266212725776112 * coefficient[(i + 7) | 0]
                        + 0.0001201536168449246 * coefficient[(i + 6) | 0] + 0.00023751502496198855 * coefficient[(i + 5) | 0]
                        + 0.00017455736626474937 * coefficient[(i + 4) | 0]
                        - 0.000858932157540743 * coefficient[(i + 3) | 0]) * (src[(i + 5) | 0] - src[i])
                    + (-0.0006621996025814801 * coefficient[(i + 8) | 0] - 0.0029141343050081763 * coefficient[(i + 7) | 0]
                        - 0.0013152781321696771 * coefficient[(i + 6) | 0] - 0.0025999909665427147 * coefficient[(i + 5) | 0]
                        - 0.0019108162757470576 * coefficient[(i + 4) | 0]
                        + 0.009402419282049107 * coefficient[(i + 3) | 0]) * (src[(i + 4) | 0] - src[i])
                    + (0.001755272633744856 * coefficient[(i + 8) | 0] + 0.0077244084362139915 * coefficient[(i + 7) | 0]
                        + 0.0034863683127572018 * coefficient[(i + 6) | 0] + 0.006891718106995885 * coefficient[(i + 5) | 0]
                        + 0.00506494341563786 * coefficient[(i + 4) | 0] + 0.005632844650205761 * coefficient[(i + 3) | 0]
                        - 0.025 * (coefficient[(i + 2) | 0] + coefficient[(i + 1) | 0])
                        + 0.030555555555555555 * coefficient[i]) * (src[(i + 3) | 0] - src[i])
                    + (-0.0021640509231874157 * coefficient[(i + 8) | 0] - 0.009523314433383553 * coefficient[(i + 7) | 0]
                        - 0.004298294419196339 * coefficient[(i + 6) | 0] - 0.008496702247315817 * coefficient[(i + 5) | 0]
                        - 0.006244497443749459 * coefficient[(i + 4) | 0] - 0.019273140533167418 * coefficient[(i + 3) | 0]
                        - 0.175 * (coefficient[(i + 2) | 0] + coefficient[i]) + 0.3 * coefficient[(i + 1) | 0]
                        - 0.05 * coefficient[(i - 1) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (0.001294489477566776 * coefficient[(i + 8) | 0] + 0.005696645209909034 * coefficient[(i + 7) | 0]
                        + 0.002571148782829167 * coefficient[(i + 6) | 0] + 0.005082547520170234 * coefficient[(i + 5) | 0]
                        + 0.003735326256426659 * coefficient[(i + 4) | 0] + 0.00661984275309813 * coefficient[(i + 3) | 0]
                        + 0.3 * (coefficient[(i + 2) | 0] + coefficient[(i - 1) | 0]) + 0.425 * (coefficient[(i + 1) | 0]
                        + coefficient[i]) + 0.025 * coefficient[(i - 2) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (0.025 * (coefficient[(i + 2) | 0] + coefficient[(i - 3) | 0]) + 0.3 * (coefficient[(i + 1) | 0]
                        + coefficient[(i - 2) | 0]) + 0.425 * (coefficient[i] + coefficient[(i - 1) | 0])) * (src[(i - 1) | 0]
                        - src[i]) + (-0.05 * (coefficient[(i + 1) | 0] + coefficient[(i - 3) | 0]) - 0.175 * (coefficient[i]
                    + coefficient[(i - 2) | 0]) + 0.3 * coefficient[(i - 1) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (0.030555555555555555 * (coefficient[i] + coefficient[(i - 3) | 0]) - 0.025 * (coefficient[(i - 1) | 0]
                        + coefficient[(i - 2) | 0])) * (src[(i - 3) | 0] - src[i])) + (crossed === 0 ? 0
                    : 0.016666666666666666 * (flux[(i + 3) | 0] - flux[(i - 3) | 0]) - 0.15 * (flux[(i + 2) | 0]
                        - flux[(i - 2) | 0]) + 0.75 * (flux[(i + 1) | 0] - flux[(i - 1) | 0])));
            }
            if (x0 <= nx - 8 && nx - 8 < x1) {
                const i = row + nx - 8;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (((0.00006354698708477861 * coefficient[(i + 7) | 0]
                    + 0.00027965050767435177 * coefficient[(i + 6) | 0] + 0.00012621868414303963 * coefficient[(i + 5) | 0]
                    + 0.00024950421553764275 * coefficient[(i + 4) | 0] + 0.0007868799490331061 * coefficient[(i + 3) | 0]
                    - 0.0015058003434729188 * coefficient[(i + 2) | 0]) * (src[(i + 7) | 0] - src[i])
                    + (-0.00007519115278691351 * coefficient[(i + 7) | 0] - 0.00033089285604410285 * coefficient[(i + 6) | 0]
                        - 0.00014934662994015865 * coefficient[(i + 5) | 0] - 0.0002952226447249392 * coefficient[(i + 4) | 0]
                        - 0.0019736509519036292 * coefficient[(i + 3) | 0]
                        + 0.0028243042353997437 * coefficient[(i + 2) | 0]) * (src[(i + 6) | 0] - src[i])
                    + (-0.00008159502806128007 * coefficient[(i + 7) | 0] - 0.0003590743175691104 * coefficient[(i + 6) | 0]
                        - 0.00016206617413299897 * coefficient[(i + 5) | 0] - 0.0003203661479818301 * coefficient[(i + 4) | 0]
                        - 0.0004981862341738902 * coefficient[(i + 3) | 0]
                        + 0.0014212879019191097 * coefficient[(i + 2) | 0]) * (src[(i + 5) | 0] - src[i])
                    + (-0.0012222046590363565 * coefficient[(i + 7) | 0] - 0.005378542226171789 * coefficient[(i + 6) | 0]
                        - 0.002427574789836297 * coefficient[(i + 5) | 0] - 0.004798736001008011 * coefficient[(i + 4) | 0]
                        + 0.008271679922767056 * coefficient[(i + 3) | 0]
                        + 0.005555377753285397 * coefficient[(i + 2) | 0]) * (src[(i + 4) | 0] - src[i])
                    + (0.006278936902096022 * coefficient[(i + 7) | 0] + 0.02763164664256704 * coefficient[(i + 6) | 0]
                        + 0.012471388337301131 * coefficient[(i + 5) | 0] + 0.024652958354701868 * coefficient[(i + 4) | 0]
                        + 0.018118245284566768 * coefficient[(i + 3) | 0] - 0.08359761996567727 * coefficient[(i + 2) | 0]
                        - 0.025 * coefficient[(i + 1) | 0] + 0.030555555555555555 * coefficient[i]) * (src[(i + 3) | 0] - src[i])
                    + (-0.012188741386000549 * coefficient[(i + 7) | 0] - 0.05363885642538816 * coefficient[(i + 6) | 0]
                        - 0.02420959623228624 * coefficient[(i + 5) | 0] - 0.04785659395382588 * coefficient[(i + 4) | 0]
                        - 0.047991327289464515 * coefficient[(i + 3) | 0] - 0.039114884713034655 * coefficient[(i + 2) | 0]
                        + 0.3 * coefficient[(i + 1) | 0] - 0.175 * coefficient[i]
                        - 0.05 * coefficient[(i - 1) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (0.012138273326859668 * coefficient[(i + 7) | 0] + 0.053416762208061096 * coefficient[(i + 6) | 0]
                        + 0.024109355256148112 * coefficient[(i + 5) | 0] + 0.04765844146724372 * coefficient[(i + 4) | 0]
                        + 0.037767869196313315 * coefficient[(i + 3) | 0] + 0.1499092985453741 * coefficient[(i + 2) | 0]
                        + 0.425 * (coefficient[(i + 1) | 0] + coefficient[i]) + 0.3 * coefficient[(i - 1) | 0]
                        + 0.025 * coefficient[(i - 2) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (0.001294489477566776 * coefficient[(i + 7) | 0] + 0.005696645209909034 * coefficient[(i + 6) | 0]
                        + 0.002571148782829167 * coefficient[(i + 5) | 0] + 0.005082547520170234 * coefficient[(i + 4) | 0]
                        + 0.003735326256426659 * coefficient[(i + 3) | 0] + 0.00661984275309813 * coefficient[(i + 2) | 0]
                        + 0.3 * (coefficient[(i + 1) | 0] + coefficient[(i - 2) | 0]) + 0.425 * (coefficient[i]
                        + coefficient[(i - 1) | 0]) + 0.025 * coefficient[(i - 3) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (-0.05 * (coefficient[(i + 1) | 0] + coefficient[(i - 3) | 0]) - 0.175 * (coefficient[i]
                        + coefficient[(i - 2) | 0]) + 0.3 * coefficient[(i - 1) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (0.030555555555555555 * (coefficient[i] + coefficient[(i - 3) | 0]) - 0.025 * (coefficient[(i - 1) | 0]
                        + coefficient[(i - 2) | 0])) * (src[(i - 3) | 0] - src[i])) + (crossed === 0 ? 0
                    : 0.016666666666666666 * (flux[(i + 3) | 0] - flux[(i - 3) | 0]) - 0.15 * (flux[(i + 2) | 0]
                        - flux[(i - 2) | 0]) + 0.75 * (flux[(i + 1) | 0] - flux[(i - 1) | 0])));
            }
            if (x0 <= nx - 7 && nx - 7 < x1) {
                const i = row + nx - 7;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (((-0.00006923042215462597 * coefficient[(i + 6) | 0]
                    - 0.0003046615361358054 * coefficient[(i + 5) | 0] - 0.00013750727120022784 * coefficient[(i + 4) | 0]
                    - 0.002183707621361918 * coefficient[(i + 3) | 0] - 0.005631370592624345 * coefficient[(i + 2) | 0]
                    + 0.008326477443476922 * coefficient[(i + 1) | 0]) * (src[(i + 6) | 0] - src[i])
                    + (-0.0003054327085682693 * coefficient[(i + 6) | 0] - 0.001344114267723137 * coefficient[(i + 5) | 0]
                        - 0.0006066584166814991 * coefficient[(i + 4) | 0] + 0.0036355725001406907 * coefficient[(i + 3) | 0]
                        + 0.01492879752239865 * coefficient[(i + 2) | 0]
                        - 0.016308164629566434 * coefficient[(i + 1) | 0]) * (src[(i + 5) | 0] - src[i])
                    + (0.0000539795401310823 * coefficient[(i + 6) | 0] + 0.00023754715202384488 * coefficient[(i + 5) | 0]
                        + 0.00010721557132051002 * coefficient[(i + 4) | 0] + 0.0053232927860719925 * coefficient[(i + 3) | 0]
                        + 0.0025204115875504347 * coefficient[(i + 2) | 0]
                        - 0.008242446637097865 * coefficient[(i + 1) | 0]) * (src[(i + 4) | 0] - src[i])
                    + (0.007705087002360888 * coefficient[(i + 6) | 0] + 0.03390768926637898 * coefficient[(i + 5) | 0]
                        + 0.015304044884900262 * coefficient[(i + 4) | 0] + 0.03025244431507949 * coefficient[(i + 3) | 0]
                        - 0.08395233030038585 * coefficient[(i + 2) | 0] - 0.02266137961277822 * coefficient[(i + 1) | 0]
                        + 0.030555555555555555 * coefficient[i]) * (src[(i + 3) | 0] - src[i])
                    + (-0.024992475387164495 * coefficient[(i + 6) | 0] - 0.109984103899922 * coefficient[(i + 5) | 0]
                        - 0.04964070684636453 * coefficient[(i + 4) | 0] - 0.10679886840127817 * coefficient[(i + 3) | 0]
                        - 0.07211727182383132 * coefficient[(i + 2) | 0] + 0.4385334263585605 * coefficient[(i + 1) | 0]
                        - 0.175 * coefficient[i] - 0.05 * coefficient[(i - 1) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (0.03640648916297594 * coefficient[(i + 6) | 0] + 0.1602136252893362 * coefficient[(i + 5) | 0]
                        + 0.07231151888111052 * coefficient[(i + 4) | 0] + 0.14380331957977668 * coefficient[(i + 3) | 0]
                        + 0.22043299845118566 * coefficient[(i + 2) | 0] + 0.11683204863561499 * coefficient[(i + 1) | 0]
                        + 0.425 * coefficient[i] + 0.3 * coefficient[(i - 1) | 0]
                        + 0.025 * coefficient[(i - 2) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (0.012138273326859668 * coefficient[(i + 6) | 0] + 0.053416762208061096 * coefficient[(i + 5) | 0]
                        + 0.024109355256148112 * coefficient[(i + 4) | 0] + 0.04765844146724372 * coefficient[(i + 3) | 0]
                        + 0.037767869196313315 * coefficient[(i + 2) | 0] + 0.1499092985453741 * coefficient[(i + 1) | 0]
                        + 0.425 * (coefficient[i] + coefficient[(i - 1) | 0]) + 0.3 * coefficient[(i - 2) | 0]
                        + 0.025 * coefficient[(i - 3) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (-0.0021640509231874157 * coefficient[(i + 6) | 0] - 0.009523314433383553 * coefficient[(i + 5) | 0]
                        - 0.004298294419196339 * coefficient[(i + 4) | 0] - 0.008496702247315817 * coefficient[(i + 3) | 0]
                        - 0.006244497443749459 * coefficient[(i + 2) | 0] - 0.019273140533167418 * coefficient[(i + 1) | 0]
                        - 0.175 * (coefficient[i] + coefficient[(i - 2) | 0]) + 0.3 * coefficient[(i - 1) | 0]
                        - 0.05 * coefficient[(i - 3) | 0]) * (src[(i - 2) | 0] - src[i]) + (0.030555555555555555 * (coefficient[i]
                    + coefficient[(i - 3) | 0]) - 0.025 * (coefficient[(i - 1) | 0]
                    + coefficient[(i - 2) | 0])) * (src[(i - 3) | 0] - src[i])) + (crossed === 0 ? 0
                    : 0.016666666666666666 * (flux[(i + 3) | 0] - flux[(i - 3) | 0]) - 0.15 * (flux[(i + 2) | 0]
                        - flux[(i - 2) | 0]) + 0.75 * (flux[(i + 1) | 0] - flux[(i - 1) | 0])));
            }
            if (x0 <= nx - 6 && nx - 6 < x1) {
                const i = row + nx - 6;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (((0.017942244041516786 * coefficient[(i + 5) | 0]
                    - 0.009864749392083295 * coefficient[(i + 4) | 0] + 0.0006092187091338005 * coefficient[(i + 3) | 0]
                    + 0.0068719565044799685 * coefficient[(i + 2) | 0] + 0.024768707515719548 * coefficient[(i + 1) | 0]
                    - 0.0003073626150247314 * coefficient[i]) * (src[(i + 5) | 0] - src[i])
                    + (-0.026966778211320243 * coefficient[(i + 5) | 0] - 0.01667832656894274 * coefficient[(i + 4) | 0]
                        - 0.014669220763140919 * coefficient[(i + 3) | 0] - 0.03320920394143612 * coefficient[(i + 2) | 0]
                        - 0.08383654484462895 * coefficient[(i + 1) | 0]
                        - 0.012162280563493898 * coefficient[i]) * (src[(i + 4) | 0] - src[i])
                    + (0.02286335938763287 * coefficient[(i + 5) | 0] + 0.09938705694971575 * coefficient[(i + 4) | 0]
                        + 0.04220803650771687 * coefficient[(i + 3) | 0] + 0.06405796417142615 * coefficient[(i + 2) | 0]
                        + 0.050415812512778574 * coefficient[(i + 1) | 0]
                        + 0.06819454839817436 * coefficient[i]) * (src[(i + 3) | 0] - src[i])
                    + (-0.04514956716468412 * coefficient[(i + 5) | 0] - 0.21599161256956026 * coefficient[(i + 4) | 0]
                        - 0.09307148473725689 * coefficient[(i + 3) | 0] - 0.19742704412659887 * coefficient[(i + 2) | 0]
                        + 0.3445266780121475 * coefficient[(i + 1) | 0] - 0.16136409702909418 * coefficient[i]
                        - 0.049313942604050136 * coefficient[(i - 1) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (0.06832066126907943 * coefficient[(i + 5) | 0] + 0.3044866063276416 * coefficient[(i + 4) | 0]
                        + 0.13780884326755352 * coefficient[(i + 3) | 0] + 0.30579528167269737 * coefficient[(i + 2) | 0]
                        + 0.20057995469300796 * coefficient[(i + 1) | 0] + 0.22306976248593227 * coefficient[i]
                        + 0.2958836556243008 * coefficient[(i - 1) | 0]
                        + 0.024656971302025068 * coefficient[(i - 2) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (0.03590695033995937 * coefficient[(i + 5) | 0] + 0.1580153104381024 * coefficient[(i + 4) | 0]
                        + 0.07131932183429544 * coefficient[(i + 3) | 0] + 0.14183017296057973 * coefficient[(i + 2) | 0]
                        + 0.21740840467320885 * coefficient[(i + 1) | 0] + 0.11522897881460623 * coefficient[i]
                        + 0.41916851213442613 * coefficient[(i - 1) | 0] + 0.2958836556243008 * coefficient[(i - 2) | 0]
                        + 0.024656971302025068 * coefficient[(i - 3) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (-0.012021497862496832 * coefficient[(i + 5) | 0] - 0.05290286974216955 * coefficient[(i + 4) | 0]
                        - 0.02387741278132384 * coefficient[(i + 3) | 0] - 0.04719994654928604 * coefficient[(i + 2) | 0]
                        - 0.047332831188896765 * coefficient[(i + 1) | 0] - 0.03857818359405259 * coefficient[i]
                        + 0.2958836556243008 * coefficient[(i - 1) | 0] - 0.17259879911417547 * coefficient[(i - 2) | 0]
                        - 0.049313942604050136 * coefficient[(i - 3) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (0.0017311882782990748 * coefficient[(i + 5) | 0] + 0.007618420685473949 * coefficient[(i + 4) | 0]
                        + 0.003438531337437755 * coefficient[(i + 3) | 0] + 0.006797155823433762 * coefficient[(i + 2) | 0]
                        + 0.004995446577830542 * coefficient[(i + 1) | 0] + 0.005555555555555556 * coefficient[i]
                        - 0.024656971302025068 * (coefficient[(i - 1) | 0] + coefficient[(i - 2) | 0])
                        + 0.030136298258030637 * coefficient[(i - 3) | 0]) * (src[(i - 3) | 0] - src[i])) + (crossed === 0 ? 0
                    : 0.011398193015049823 * flux[(i + 5) | 0] - 0.020437334208704278 * flux[(i + 4) | 0]
                        - 0.011220896474665327 * flux[(i + 3) | 0] - 0.06318369464187551 * flux[(i + 2) | 0]
                        + 0.6916490244268136 * flux[(i + 1) | 0] - 0.7397091390607521 * flux[(i - 1) | 0]
                        + 0.1479418278121504 * flux[(i - 2) | 0] - 0.016437980868016712 * flux[(i - 3) | 0]));
            }
            if (x0 <= nx - 5 && nx - 5 < x1) {
                const i = row + nx - 5;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (((0.05162724251986782 * coefficient[(i + 4) | 0]
                    - 0.07368582861024443 * coefficient[(i + 3) | 0] - 0.010153383829338416 * coefficient[(i + 2) | 0]
                    - 0.1034972216320962 * coefficient[(i + 1) | 0] - 0.016382397969836187 * coefficient[i]
                    - 0.02698673979154289 * coefficient[(i - 1) | 0]) * (src[(i + 4) | 0] - src[i])
                    + (-0.02892384023467062 * coefficient[(i + 4) | 0] + 0.1967380062487175 * coefficient[(i + 3) | 0]
                        + 0.07876336385539393 * coefficient[(i + 2) | 0] + 0.3808841811236376 * coefficient[(i + 1) | 0]
                        + 0.1290023537185672 * coefficient[i] + 0.1591869868731371 * coefficient[(i - 1) | 0]) * (src[(i + 3) | 0]
                        - src[i]) + (-0.12405495051208344 * coefficient[(i + 4) | 0] - 0.5382002355792798 * coefficient[(i + 3) | 0]
                    - 0.2565791527686543 * coefficient[(i + 2) | 0] - 0.290094466029898 * coefficient[(i + 1) | 0]
                    - 0.37275433167810584 * coefficient[i] - 0.40591789597397854 * coefficient[(i - 1) | 0]) * (src[(i + 2) | 0]
                    - src[i]) + (0.2034935180353871 * coefficient[(i + 4) | 0] + 0.8510192437496145 * coefficient[(i + 3) | 0]
                    + 0.381347219932996 * coefficient[(i + 2) | 0] + 0.7349407309055115 * coefficient[(i + 1) | 0]
                    + 0.5401313806067096 * coefficient[i] + 0.6492938811255005 * coefficient[(i - 1) | 0]
                    + 0.02742160721086708 * coefficient[(i - 2) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (0.07598104060548301 * coefficient[(i + 4) | 0] + 0.33862683366147084 * coefficient[(i + 3) | 0]
                        + 0.15326050892375553 * coefficient[(i + 2) | 0] + 0.3400822427966438 * coefficient[(i + 1) | 0]
                        + 0.22306976248593227 * coefficient[i] + 0.24808121535219801 * coefficient[(i - 1) | 0]
                        + 0.329059286530405 * coefficient[(i - 2) | 0]
                        + 0.02742160721086708 * coefficient[(i - 3) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (-0.02741335373176352 * coefficient[(i + 4) | 0] - 0.12063763586331422 * coefficient[(i + 3) | 0]
                        - 0.05444911859243234 * coefficient[(i + 2) | 0] - 0.11714386479459735 * coefficient[(i + 1) | 0]
                        - 0.07910286004289736 * coefficient[i] + 0.48101165465760604 * coefficient[(i - 1) | 0]
                        - 0.19195125047606956 * coefficient[(i - 2) | 0]
                        - 0.05484321442173416 * coefficient[(i - 3) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (0.0068871416572438265 * coefficient[(i + 4) | 0] + 0.0303081664328779 * coefficient[(i + 3) | 0]
                        + 0.013679420494386413 * coefficient[(i + 2) | 0] + 0.027040949623539944 * coefficient[(i + 1) | 0]
                        + 0.01987325622174138 * coefficient[i] - 0.09169524393848567 * coefficient[(i - 1) | 0]
                        - 0.02742160721086708 * coefficient[(i - 2) | 0]
                        + 0.033515297702170876 * coefficient[(i - 3) | 0]) * (src[(i - 3) | 0] - src[i])
                    + (-0.0007263430958872651 * coefficient[(i + 4) | 0] - 0.0031964098508658937 * coefficient[(i + 3) | 0]
                        - 0.0014426816125359921 * coefficient[(i + 2) | 0] - 0.0028518372414534795 * coefficient[(i + 1) | 0]
                        - 0.002095906134626708 * coefficient[i]
                        + 0.010313177935369337 * coefficient[(i - 1) | 0]) * (src[(i - 4) | 0] - src[i])) + (crossed === 0 ? 0
                    : 0.036210680656541254 * flux[(i + 4) | 0] - 0.10540094493378291 * flux[(i + 3) | 0]
                        - 0.01576433612739063 * flux[(i + 2) | 0] + 0.7079054425759885 * flux[(i + 1) | 0]
                        - 0.7691994139626473 * flux[(i - 1) | 0] + 0.1645296432652025 * flux[(i - 2) | 0]
                        - 0.01828107147391139 * flux[(i - 3) | 0]));
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (((-0.16424903215812336 * coefficient[(i + 3) | 0]
                    + 0.21011947708355855 * coefficient[(i + 2) | 0] + 0.012488985099992134 * coefficient[(i + 1) | 0]
                    + 0.06788026879161949 * coefficient[i] + 0.031048322794000726 * coefficient[(i - 1) | 0]
                    + 0.05606956997942334 * coefficient[(i - 2) | 0]) * (src[(i + 3) | 0] - src[i])
                    + (0.13897053878149732 * coefficient[(i + 3) | 0] - 0.4149192313739952 * coefficient[(i + 2) | 0]
                        + 0.007916118141305828 * coefficient[(i + 1) | 0] - 0.37019098658673777 * coefficient[i]
                        - 0.21722902507835273 * coefficient[(i - 1) | 0]
                        - 0.3036256001124914 * coefficient[(i - 2) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (0.19077844340322878 * coefficient[(i + 3) | 0] + 0.8276645871990728 * coefficient[(i + 2) | 0]
                        + 0.4111723436066204 * coefficient[(i + 1) | 0] + 0.8127895940198742 * coefficient[i]
                        + 0.6055465822672844 * coefficient[(i - 1) | 0]
                        + 0.6637421734573934 * coefficient[(i - 2) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (0.14955387586907484 * coefficient[(i + 3) | 0] + 0.6254411814718897 * coefficient[(i + 2) | 0]
                        + 0.28026423319763105 * coefficient[(i + 1) | 0] + 0.5401313806067096 * coefficient[i]
                        + 0.396959776547775 * coefficient[(i - 1) | 0] + 0.4771867794015271 * coefficient[(i - 2) | 0]
                        + 0.020153013621944393 * coefficient[(i - 3) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (-0.03690233609591956 * coefficient[(i + 3) | 0] - 0.17653757458778332 * coefficient[(i + 2) | 0]
                        - 0.07607061211003151 * coefficient[(i + 1) | 0] - 0.16136409702909418 * coefficient[i]
                        + 0.2815938239150974 * coefficient[(i - 1) | 0] - 0.13188857648761623 * coefficient[(i - 2) | 0]
                        - 0.040306027243888785 * coefficient[(i - 3) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (0.006211228932673826 * coefficient[(i + 3) | 0] + 0.027333684946959733 * coefficient[(i + 2) | 0]
                        + 0.012336905001449735 * coefficient[(i + 1) | 0] + 0.02438711689515645 * coefficient[i]
                        - 0.06767569824550604 * coefficient[(i - 1) | 0] - 0.018267803681134894 * coefficient[(i - 2) | 0]
                        + 0.02463146109348759 * coefficient[(i - 3) | 0]) * (src[(i - 3) | 0] - src[i])
                    + (-0.0009852442856945437 * coefficient[(i + 3) | 0] - 0.004335753390009727 * coefficient[(i + 2) | 0]
                        - 0.001956917912314388 * coefficient[(i + 1) | 0] - 0.0038683596798571762 * coefficient[i]
                        + 0.006667971126395537 * coefficient[(i - 1) | 0]
                        + 0.004478304141480298 * coefficient[(i - 2) | 0]) * (src[(i - 4) | 0] - src[i])
                    + (0.00004876499166889791 * coefficient[(i + 3) | 0] + 0.0002145995475560373 * coefficient[(i + 2) | 0]
                        + 0.0000968582990800661 * coefficient[(i + 1) | 0] + 0.00019146574133901672 * coefficient[i]
                        + 0.00014071427920576922 * coefficient[(i - 1) | 0]
                        - 0.0006924028588497872 * coefficient[(i - 2) | 0]) * (src[(i - 5) | 0] - src[i])) + (crossed === 0 ? 0
                    : -0.11471331379897026 * flux[(i + 3) | 0] + 0.2900874843868145 * flux[(i + 2) | 0]
                        + 0.30668119136114846 * flux[(i + 1) | 0] - 0.5202622850504816 * flux[(i - 1) | 0]
                        + 0.05164226551611848 * flux[(i - 2) | 0] - 0.013435342414629596 * flux[(i - 3) | 0]));
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (((-0.16422675738729622 * coefficient[(i + 2) | 0]
                    + 0.06754899536104345 * coefficient[(i + 1) | 0] - 0.10224262904830508 * coefficient[i]
                    - 0.13256599082059506 * coefficient[(i - 1) | 0] - 0.14770724885214034 * coefficient[(i - 2) | 0]
                    - 0.1649844093363167 * coefficient[(i - 3) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (0.38449560594731014 * coefficient[(i + 2) | 0] + 1.0545073814386363 * coefficient[(i + 1) | 0]
                        + 0.4759459770382324 * coefficient[i] + 0.7649702706225782 * coefficient[(i - 1) | 0]
                        + 0.6890332400546242 * coefficient[(i - 2) | 0]
                        + 0.7686043919833354 * coefficient[(i - 3) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (0.37712345193578123 * coefficient[(i + 2) | 0] + 1.636095360678654 * coefficient[(i + 1) | 0]
                        + 0.8127895940198742 * coefficient[i] + 1.6066910491894155 * coefficient[(i - 1) | 0]
                        + 1.1970210750167383 * coefficient[(i - 2) | 0]
                        + 1.312059869995637 * coefficient[(i - 3) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (-0.18022516510211753 * coefficient[(i + 2) | 0] - 0.7818892024452208 * coefficient[(i + 1) | 0]
                        - 0.37275433167810584 * coefficient[i] - 0.42144487438537565 * coefficient[(i - 1) | 0]
                        - 0.5415318831848838 * coefficient[(i - 2) | 0]
                        - 0.5897114102890131 * coefficient[(i - 3) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (0.03693980097888998 * coefficient[(i + 2) | 0] + 0.1605773692900959 * coefficient[(i + 1) | 0]
                        + 0.06819454839817436 * coefficient[i] + 0.1034969711793669 * coefficient[(i - 1) | 0]
                        + 0.08145566226013333 * coefficient[(i - 2) | 0]
                        + 0.1101803546436162 * coefficient[(i - 3) | 0]) * (src[(i - 3) | 0] - src[i])
                    + (0.00008601682529187589 * coefficient[(i + 2) | 0] + 0.00037853327065400584 * coefficient[(i + 1) | 0]
                        + 0.00017084886318871387 * coefficient[i] + 0.008482709271793069 * coefficient[(i - 1) | 0]
                        + 0.004016295853271073 * coefficient[(i - 2) | 0]
                        - 0.013134404084198737 * coefficient[(i - 3) | 0]) * (src[(i - 4) | 0] - src[i])
                    + (-0.00013002232431749537 * coefficient[(i + 2) | 0] - 0.0005721877727401538 * coefficient[(i + 1) | 0]
                        - 0.000258253733771507 * coefficient[i] - 0.0005105059975217655 * coefficient[(i - 1) | 0]
                        - 0.0007938637150981946 * coefficient[(i - 2) | 0]
                        + 0.0022648335434491164 * coefficient[(i - 3) | 0]) * (src[(i - 5) | 0] - src[i])
                    + (0.00001711925779179181 * coefficient[(i + 2) | 0] + 0.00007533652423356839 * coefficient[(i + 1) | 0]
                        + 0.00003400271658989493 * coefficient[i] + 0.00006721525570093948 * coefficient[(i - 1) | 0]
                        + 0.000049398634927813054 * coefficient[(i - 2) | 0]
                        - 0.00024307238924400765 * coefficient[(i - 3) | 0]) * (src[(i - 6) | 0] - src[i])) + (crossed === 0 ? 0
                    : -0.07124710472182919 * flux[(i + 2) | 0] + 0.6364510951379063 * flux[(i + 1) | 0]
                        - 0.6062355236091459 * flux[(i - 1) | 0] + 0.022902190275812615 * flux[(i - 2) | 0]
                        + 0.018129342917256215 * flux[(i - 3) | 0]));
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (((0.7466976466928354 * coefficient[(i + 1) | 0]
                    + 0.06809397675071845 * coefficient[i] + 0.0512001787024782 * coefficient[(i - 1) | 0]
                    + 0.09044310504017146 * coefficient[(i - 2) | 0] + 0.047152245718284136 * coefficient[(i - 3) | 0]
                    + 0.04982581637878873 * coefficient[(i - 4) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (0.17353992969668822 * coefficient[(i + 1) | 0] + 0.4759459770382324 * coefficient[i]
                        + 0.21481554045628035 * coefficient[(i - 1) | 0] + 0.3452650301602946 * coefficient[(i - 2) | 0]
                        + 0.3109912784130669 * coefficient[(i - 3) | 0]
                        + 0.3469052704015354 * coefficient[(i - 4) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (0.1239895308965361 * coefficient[(i + 1) | 0] - 0.37019098658673777 * coefficient[i]
                        + 0.007062761528220749 * coefficient[(i - 1) | 0] - 0.3302844413748985 * coefficient[(i - 2) | 0]
                        - 0.19381176149086696 * coefficient[(i - 3) | 0]
                        - 0.27089479580501813 * coefficient[(i - 4) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (-0.01896554478718892 * coefficient[(i + 1) | 0] + 0.1290023537185672 * coefficient[i]
                        + 0.05164563531914908 * coefficient[(i - 1) | 0] + 0.24974816404818892 * coefficient[(i - 2) | 0]
                        + 0.08458765839017346 * coefficient[(i - 3) | 0]
                        + 0.10437991306082585 * coefficient[(i - 4) | 0]) * (src[(i - 3) | 0] - src[i])
                    + (-0.019664893905503005 * coefficient[(i + 1) | 0] - 0.012162280563493898 * coefficient[i]
                        - 0.010697187024828693 * coefficient[(i - 1) | 0] - 0.02421703724030373 * coefficient[(i - 2) | 0]
                        - 0.06113584451410293 * coefficient[(i - 3) | 0]
                        - 0.008869059368377528 * coefficient[(i - 4) | 0]) * (src[(i - 4) | 0] - src[i])
                    + (-0.00021967357046781378 * coefficient[(i + 1) | 0] - 0.0009667149981792977 * coefficient[i]
                        - 0.0004363213785172856 * coefficient[(i - 1) | 0] + 0.002614779522285488 * coefficient[(i - 2) | 0]
                        + 0.010737102355242181 * coefficient[(i - 3) | 0]
                        - 0.011729171930363273 * coefficient[(i - 4) | 0]) * (src[(i - 5) | 0] - src[i])
                    + (-0.00005407904437517129 * coefficient[(i + 1) | 0] - 0.00023798503922592597 * coefficient[i]
                        - 0.00010741320924689676 * coefficient[(i - 1) | 0] - 0.00021233027973224629 * coefficient[(i - 2) | 0]
                        - 0.001419490903558425 * coefficient[(i - 3) | 0]
                        + 0.0020312984761386653 * coefficient[(i - 4) | 0]) * (src[(i - 6) | 0] - src[i])
                    + (0.000014073096297930004 * coefficient[(i + 1) | 0] + 0.00006193131578395235 * coefficient[i]
                        + 0.000027952351134653264 * coefficient[(i - 1) | 0] + 0.0000552551271599435 * coefficient[(i - 2) | 0]
                        + 0.000040608755051210575 * coefficient[(i - 3) | 0]
                        - 0.0001998206454276897 * coefficient[(i - 4) | 0]) * (src[(i - 7) | 0] - src[i])) + (crossed === 0 ? 0
                    : 0.46205919563115844 * flux[(i + 1) | 0] - 0.2872586229782509 * flux[(i - 1) | 0]
                        - 0.25881608737683154 * flux[(i - 2) | 0] + 0.06911206553262365 * flux[(i - 3) | 0]
                        + 0.014903449191300358 * flux[(i - 4) | 0]));
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (((3.2859838924906706 * coefficient[i]
                    + 0.29966039369418296 * coefficient[(i - 1) | 0] + 0.22531604760527169 * coefficient[(i - 2) | 0]
                    + 0.3980119499038683 * coefficient[(i - 3) | 0] + 0.2075023546830344 * coefficient[(i - 4) | 0]
                    + 0.21926790686438163 * coefficient[(i - 5) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (-0.3261914713729651 * coefficient[i] + 0.13416757742236704 * coefficient[(i - 1) | 0]
                        - 0.20307697805696762 * coefficient[(i - 2) | 0] - 0.26330603056240987 * coefficient[(i - 3) | 0]
                        - 0.2933799924083468 * coefficient[(i - 4) | 0]
                        - 0.3276963394466661 * coefficient[(i - 5) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (-0.6448901482419102 * coefficient[i] + 0.8249910452712947 * coefficient[(i - 1) | 0]
                        + 0.04903543933684361 * coefficient[(i - 2) | 0] + 0.26651795769235026 * coefficient[(i - 3) | 0]
                        + 0.12190487350945117 * coefficient[(i - 4) | 0]
                        + 0.22014567039323737 * coefficient[(i - 5) | 0]) * (src[(i - 3) | 0] - src[i])
                    + (0.14897347400139163 * coefficient[i] - 0.21262483404018442 * coefficient[(i - 1) | 0]
                        - 0.02929819196413609 * coefficient[(i - 2) | 0] - 0.29864737885413645 * coefficient[(i - 3) | 0]
                        - 0.04727238215561567 * coefficient[(i - 4) | 0]
                        - 0.07787184018535546 * coefficient[(i - 5) | 0]) * (src[(i - 4) | 0] - src[i])
                    + (0.057578447597807655 * coefficient[i] - 0.031656963009937755 * coefficient[(i - 1) | 0]
                        + 0.001955043496136684 * coefficient[(i - 2) | 0] + 0.02205279264801283 * coefficient[(i - 3) | 0]
                        + 0.07948524858202301 * coefficient[(i - 4) | 0]
                        - 0.0009863572350134267 * coefficient[(i - 5) | 0]) * (src[(i - 5) | 0] - src[i])
                    + (-0.00021911892718000158 * coefficient[i] - 0.0009642741857327859 * coefficient[(i - 1) | 0]
                        - 0.000435219731544424 * coefficient[(i - 2) | 0] - 0.006911581012736088 * coefficient[(i - 3) | 0]
                        - 0.017823665440792124 * coefficient[(i - 4) | 0]
                        + 0.026353859297985425 * coefficient[(i - 5) | 0]) * (src[(i - 6) | 0] - src[i])
                    + (0.00020113047417850654 * coefficient[i] + 0.0008851126039660046 * coefficient[(i - 1) | 0]
                        + 0.00039949059674549873 * coefficient[(i - 2) | 0] + 0.000789697568409859 * coefficient[(i - 3) | 0]
                        + 0.002490527789451988 * coefficient[(i - 4) | 0]
                        - 0.004765959032751857 * coefficient[(i - 5) | 0]) * (src[(i - 7) | 0] - src[i])
                    + (-0.000034539978833484314 * coefficient[i] - 0.0001519996943829757 * coefficient[(i - 1) | 0]
                        - 0.00006860420735407427 * coefficient[(i - 2) | 0] - 0.0001356141450425983 * coefficient[(i - 3) | 0]
                        - 0.00009966715996459666 * coefficient[(i - 4) | 0]
                        + 0.0004904251855777292 * coefficient[(i - 5) | 0]) * (src[(i - 8) | 0] - src[i])) + (crossed === 0 ? 0
                    : -1.5825335189391163 * flux[i] - 2.0333786787006765 * flux[(i - 1) | 0]
                        + 0.1415128587448743 * flux[(i - 2) | 0] + 0.4503983065782706 * flux[(i - 3) | 0]
                        - 0.10448806928404113 * flux[(i - 4) | 0] - 0.036577936277543945 * flux[(i - 5) | 0]));
            }
        }
    }
}
/**
 * dest += alpha · scale · (D(coefficient) · src + D1 · flux), along a strided axis.
 * Per interior point: 42 add, 27 mul.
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
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * (((3.2859838924906706 * coefficient[i]
                    + 0.29966039369418296 * coefficient[(i + sy) | 0] + 0.22531604760527169 * coefficient[(i + 2 * sy) | 0]
                    + 0.3980119499038683 * coefficient[(i + 3 * sy) | 0] + 0.2075023546830344 * coefficient[(i + 4 * sy) | 0]
                    + 0.21926790686438163 * coefficient[(i + 5 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (-0.3261914713729651 * coefficient[i] + 0.13416757742236704 * coefficient[(i + sy) | 0]
                        - 0.20307697805696762 * coefficient[(i + 2 * sy) | 0] - 0.26330603056240987 * coefficient[(i + 3 * sy) | 0]
                        - 0.2933799924083468 * coefficient[(i + 4 * sy) | 0]
                        - 0.3276963394466661 * coefficient[(i + 5 * sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (-0.6448901482419102 * coefficient[i] + 0.8249910452712947 * coefficient[(i + sy) | 0]
                        + 0.04903543933684361 * coefficient[(i + 2 * sy) | 0] + 0.26651795769235026 * coefficient[(i + 3 * sy) | 0]
                        + 0.12190487350945117 * coefficient[(i + 4 * sy) | 0]
                        + 0.22014567039323737 * coefficient[(i + 5 * sy) | 0]) * (src[(i + 3 * sy) | 0] - src[i])
                    + (0.14897347400139163 * coefficient[i] - 0.21262483404018442 * coefficient[(i + sy) | 0]
                        - 0.02929819196413609 * coefficient[(i + 2 * sy) | 0] - 0.29864737885413645 * coefficient[(i + 3 * sy) | 0]
                        - 0.04727238215561567 * coefficient[(i + 4 * sy) | 0]
                        - 0.07787184018535546 * coefficient[(i + 5 * sy) | 0]) * (src[(i + 4 * sy) | 0] - src[i])
                    + (0.057578447597807655 * coefficient[i] - 0.031656963009937755 * coefficient[(i + sy) | 0]
                        + 0.001955043496136684 * coefficient[(i + 2 * sy) | 0] + 0.02205279264801283 * coefficient[(i + 3 * sy) | 0]
                        + 0.07948524858202301 * coefficient[(i + 4 * sy) | 0]
                        - 0.0009863572350134267 * coefficient[(i + 5 * sy) | 0]) * (src[(i + 5 * sy) | 0] - src[i])
                    + (-0.00021911892718000158 * coefficient[i] - 0.0009642741857327859 * coefficient[(i + sy) | 0]
                        - 0.000435219731544424 * coefficient[(i + 2 * sy) | 0]
                        - 0.006911581012736088 * coefficient[(i + 3 * sy) | 0]
                        - 0.017823665440792124 * coefficient[(i + 4 * sy) | 0]
                        + 0.026353859297985425 * coefficient[(i + 5 * sy) | 0]) * (src[(i + 6 * sy) | 0] - src[i])
                    + (0.00020113047417850654 * coefficient[i] + 0.0008851126039660046 * coefficient[(i + sy) | 0]
                        + 0.00039949059674549873 * coefficient[(i + 2 * sy) | 0]
                        + 0.000789697568409859 * coefficient[(i + 3 * sy) | 0]
                        + 0.002490527789451988 * coefficient[(i + 4 * sy) | 0]
                        - 0.004765959032751857 * coefficient[(i + 5 * sy) | 0]) * (src[(i + 7 * sy) | 0] - src[i])
                    + (-0.000034539978833484314 * coefficient[i] - 0.0001519996943829757 * coefficient[(i + sy) | 0]
                        - 0.00006860420735407427 * coefficient[(i + 2 * sy) | 0]
                        - 0.0001356141450425983 * coefficient[(i + 3 * sy) | 0]
                        - 0.00009966715996459666 * coefficient[(i + 4 * sy) | 0]
                        + 0.0004904251855777292 * coefficient[(i + 5 * sy) | 0]) * (src[(i + 8 * sy) | 0] - src[i]))
                    + (crossed === 0 ? 0 : 1.5825335189391163 * flux[i] + 2.0333786787006765 * flux[(i + sy) | 0]
                        - 0.1415128587448743 * flux[(i + 2 * sy) | 0] - 0.4503983065782706 * flux[(i + 3 * sy) | 0]
                        + 0.10448806928404113 * flux[(i + 4 * sy) | 0] + 0.036577936277543945 * flux[(i + 5 * sy) | 0]));
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (((0.7466976466928354 * coefficient[(i - sy) | 0]
                    + 0.06809397675071845 * coefficient[i] + 0.0512001787024782 * coefficient[(i + sy) | 0]
                    + 0.09044310504017146 * coefficient[(i + 2 * sy) | 0] + 0.047152245718284136 * coefficient[(i + 3 * sy) | 0]
                    + 0.04982581637878873 * coefficient[(i + 4 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (0.17353992969668822 * coefficient[(i - sy) | 0] + 0.4759459770382324 * coefficient[i]
                        + 0.21481554045628035 * coefficient[(i + sy) | 0] + 0.3452650301602946 * coefficient[(i + 2 * sy) | 0]
                        + 0.3109912784130669 * coefficient[(i + 3 * sy) | 0]
                        + 0.3469052704015354 * coefficient[(i + 4 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (0.1239895308965361 * coefficient[(i - sy) | 0] - 0.37019098658673777 * coefficient[i]
                        + 0.007062761528220749 * coefficient[(i + sy) | 0] - 0.3302844413748985 * coefficient[(i + 2 * sy) | 0]
                        - 0.19381176149086696 * coefficient[(i + 3 * sy) | 0]
                        - 0.27089479580501813 * coefficient[(i + 4 * sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (-0.01896554478718892 * coefficient[(i - sy) | 0] + 0.1290023537185672 * coefficient[i]
                        + 0.05164563531914908 * coefficient[(i + sy) | 0] + 0.24974816404818892 * coefficient[(i + 2 * sy) | 0]
                        + 0.08458765839017346 * coefficient[(i + 3 * sy) | 0]
                        + 0.10437991306082585 * coefficient[(i + 4 * sy) | 0]) * (src[(i + 3 * sy) | 0] - src[i])
                    + (-0.019664893905503005 * coefficient[(i - sy) | 0] - 0.012162280563493898 * coefficient[i]
                        - 0.010697187024828693 * coefficient[(i + sy) | 0] - 0.02421703724030373 * coefficient[(i + 2 * sy) | 0]
                        - 0.06113584451410293 * coefficient[(i + 3 * sy) | 0]
                        - 0.008869059368377528 * coefficient[(i + 4 * sy) | 0]) * (src[(i + 4 * sy) | 0] - src[i])
                    + (-0.00021967357046781378 * coefficient[(i - sy) | 0] - 0.0009667149981792977 * coefficient[i]
                        - 0.0004363213785172856 * coefficient[(i + sy) | 0] + 0.002614779522285488 * coefficient[(i + 2 * sy) | 0]
                        + 0.010737102355242181 * coefficient[(i + 3 * sy) | 0]
                        - 0.011729171930363273 * coefficient[(i + 4 * sy) | 0]) * (src[(i + 5 * sy) | 0] - src[i])
                    + (-0.00005407904437517129 * coefficient[(i - sy) | 0] - 0.00023798503922592597 * coefficient[i]
                        - 0.00010741320924689676 * coefficient[(i + sy) | 0]
                        - 0.00021233027973224629 * coefficient[(i + 2 * sy) | 0]
                        - 0.001419490903558425 * coefficient[(i + 3 * sy) | 0]
                        + 0.0020312984761386653 * coefficient[(i + 4 * sy) | 0]) * (src[(i + 6 * sy) | 0] - src[i])
                    + (0.000014073096297930004 * coefficient[(i - sy) | 0] + 0.00006193131578395235 * coefficient[i]
                        + 0.000027952351134653264 * coefficient[(i + sy) | 0]
                        + 0.0000552551271599435 * coefficient[(i + 2 * sy) | 0]
                        + 0.000040608755051210575 * coefficient[(i + 3 * sy) | 0]
                        - 0.0001998206454276897 * coefficient[(i + 4 * sy) | 0]) * (src[(i + 7 * sy) | 0] - src[i]))
                    + (crossed === 0 ? 0 : -0.46205919563115844 * flux[(i - sy) | 0] + 0.2872586229782509 * flux[(i + sy) | 0]
                        + 0.25881608737683154 * flux[(i + 2 * sy) | 0] - 0.06911206553262365 * flux[(i + 3 * sy) | 0]
                        - 0.014903449191300358 * flux[(i + 4 * sy) | 0]));
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (((-0.16422675738729622 * coefficient[(i - 2 * sy) | 0]
                    + 0.06754899536104345 * coefficient[(i - sy) | 0] - 0.10224262904830508 * coefficient[i]
                    - 0.13256599082059506 * coefficient[(i + sy) | 0] - 0.14770724885214034 * coefficient[(i + 2 * sy) | 0]
                    - 0.1649844093363167 * coefficient[(i + 3 * sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (0.38449560594731014 * coefficient[(i - 2 * sy) | 0] + 1.0545073814386363 * coefficient[(i - sy) | 0]
                        + 0.4759459770382324 * coefficient[i] + 0.7649702706225782 * coefficient[(i + sy) | 0]
                        + 0.6890332400546242 * coefficient[(i + 2 * sy) | 0]
                        + 0.7686043919833354 * coefficient[(i + 3 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (0.37712345193578123 * coefficient[(i - 2 * sy) | 0] + 1.636095360678654 * coefficient[(i - sy) | 0]
                        + 0.8127895940198742 * coefficient[i] + 1.6066910491894155 * coefficient[(i + sy) | 0]
                        + 1.1970210750167383 * coefficient[(i + 2 * sy) | 0]
                        + 1.312059869995637 * coefficient[(i + 3 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (-0.18022516510211753 * coefficient[(i - 2 * sy) | 0] - 0.7818892024452208 * coefficient[(i - sy) | 0]
                        - 0.37275433167810584 * coefficient[i] - 0.42144487438537565 * coefficient[(i + sy) | 0]
                        - 0.5415318831848838 * coefficient[(i + 2 * sy) | 0]
                        - 0.5897114102890131 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (0.03693980097888998 * coefficient[(i - 2 * sy) | 0] + 0.1605773692900959 * coefficient[(i - sy) | 0]
                        + 0.06819454839817436 * coefficient[i] + 0.1034969711793669 * coefficient[(i + sy) | 0]
                        + 0.08145566226013333 * coefficient[(i + 2 * sy) | 0]
                        + 0.1101803546436162 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 3 * sy) | 0] - src[i])
                    + (0.00008601682529187589 * coefficient[(i - 2 * sy) | 0]
                        + 0.00037853327065400584 * coefficient[(i - sy) | 0] + 0.00017084886318871387 * coefficient[i]
                        + 0.008482709271793069 * coefficient[(i + sy) | 0] + 0.004016295853271073 * coefficient[(i + 2 * sy) | 0]
                        - 0.013134404084198737 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 4 * sy) | 0] - src[i])
                    + (-0.00013002232431749537 * coefficient[(i - 2 * sy) | 0]
                        - 0.0005721877727401538 * coefficient[(i - sy) | 0] - 0.000258253733771507 * coefficient[i]
                        - 0.0005105059975217655 * coefficient[(i + sy) | 0] - 0.0007938637150981946 * coefficient[(i + 2 * sy) | 0]
                        + 0.0022648335434491164 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 5 * sy) | 0] - src[i])
                    + (0.00001711925779179181 * coefficient[(i - 2 * sy) | 0]
                        + 0.00007533652423356839 * coefficient[(i - sy) | 0] + 0.00003400271658989493 * coefficient[i]
                        + 0.00006721525570093948 * coefficient[(i + sy) | 0]
                        + 0.000049398634927813054 * coefficient[(i + 2 * sy) | 0]
                        - 0.00024307238924400765 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 6 * sy) | 0] - src[i]))
                    + (crossed === 0 ? 0 : 0.07124710472182919 * flux[(i - 2 * sy) | 0]
                        - 0.6364510951379063 * flux[(i - sy) | 0] + 0.6062355236091459 * flux[(i + sy) | 0]
                        - 0.022902190275812615 * flux[(i + 2 * sy) | 0] - 0.018129342917256215 * flux[(i + 3 * sy) | 0]));
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (((-0.16424903215812336 * coefficient[(i - 3 * sy) | 0]
                    + 0.21011947708355855 * coefficient[(i - 2 * sy) | 0] + 0.012488985099992134 * coefficient[(i - sy) | 0]
                    + 0.06788026879161949 * coefficient[i] + 0.031048322794000726 * coefficient[(i + sy) | 0]
                    + 0.05606956997942334 * coefficient[(i + 2 * sy) | 0]) * (src[(i - 3 * sy) | 0] - src[i])
                    + (0.13897053878149732 * coefficient[(i - 3 * sy) | 0] - 0.4149192313739952 * coefficient[(i - 2 * sy) | 0]
                        + 0.007916118141305828 * coefficient[(i - sy) | 0] - 0.37019098658673777 * coefficient[i]
                        - 0.21722902507835273 * coefficient[(i + sy) | 0]
                        - 0.3036256001124914 * coefficient[(i + 2 * sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (0.19077844340322878 * coefficient[(i - 3 * sy) | 0] + 0.8276645871990728 * coefficient[(i - 2 * sy) | 0]
                        + 0.4111723436066204 * coefficient[(i - sy) | 0] + 0.8127895940198742 * coefficient[i]
                        + 0.6055465822672844 * coefficient[(i + sy) | 0]
                        + 0.6637421734573934 * coefficient[(i + 2 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (0.14955387586907484 * coefficient[(i - 3 * sy) | 0] + 0.6254411814718897 * coefficient[(i - 2 * sy) | 0]
                        + 0.28026423319763105 * coefficient[(i - sy) | 0] + 0.5401313806067096 * coefficient[i]
                        + 0.396959776547775 * coefficient[(i + sy) | 0] + 0.4771867794015271 * coefficient[(i + 2 * sy) | 0]
                        + 0.020153013621944393 * coefficient[(i + 3 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (-0.03690233609591956 * coefficient[(i - 3 * sy) | 0]
                        - 0.17653757458778332 * coefficient[(i - 2 * sy) | 0] - 0.07607061211003151 * coefficient[(i - sy) | 0]
                        - 0.16136409702909418 * coefficient[i] + 0.2815938239150974 * coefficient[(i + sy) | 0]
                        - 0.13188857648761623 * coefficient[(i + 2 * sy) | 0]
                        - 0.040306027243888785 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (0.006211228932673826 * coefficient[(i - 3 * sy) | 0]
                        + 0.027333684946959733 * coefficient[(i - 2 * sy) | 0] + 0.012336905001449735 * coefficient[(i - sy) | 0]
                        + 0.02438711689515645 * coefficient[i] - 0.06767569824550604 * coefficient[(i + sy) | 0]
                        - 0.018267803681134894 * coefficient[(i + 2 * sy) | 0]
                        + 0.02463146109348759 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 3 * sy) | 0] - src[i])
                    + (-0.0009852442856945437 * coefficient[(i - 3 * sy) | 0]
                        - 0.004335753390009727 * coefficient[(i - 2 * sy) | 0] - 0.001956917912314388 * coefficient[(i - sy) | 0]
                        - 0.0038683596798571762 * coefficient[i] + 0.006667971126395537 * coefficient[(i + sy) | 0]
                        + 0.004478304141480298 * coefficient[(i + 2 * sy) | 0]) * (src[(i + 4 * sy) | 0] - src[i])
                    + (0.00004876499166889791 * coefficient[(i - 3 * sy) | 0]
                        + 0.0002145995475560373 * coefficient[(i - 2 * sy) | 0] + 0.0000968582990800661 * coefficient[(i - sy) | 0]
                        + 0.00019146574133901672 * coefficient[i] + 0.00014071427920576922 * coefficient[(i + sy) | 0]
                        - 0.0006924028588497872 * coefficient[(i + 2 * sy) | 0]) * (src[(i + 5 * sy) | 0] - src[i]))
                    + (crossed === 0 ? 0 : 0.11471331379897026 * flux[(i - 3 * sy) | 0]
                        - 0.2900874843868145 * flux[(i - 2 * sy) | 0] - 0.30668119136114846 * flux[(i - sy) | 0]
                        + 0.5202622850504816 * flux[(i + sy) | 0] - 0.05164226551611848 * flux[(i + 2 * sy) | 0]
                        + 0.013435342414629596 * flux[(i + 3 * sy) | 0]));
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (((0.05162724251986782 * coefficient[(i - 4 * sy) | 0]
                    - 0.07368582861024443 * coefficient[(i - 3 * sy) | 0] - 0.010153383829338416 * coefficient[(i - 2 * sy) | 0]
                    - 0.1034972216320962 * coefficient[(i - sy) | 0] - 0.016382397969836187 * coefficient[i]
                    - 0.02698673979154289 * coefficient[(i + sy) | 0]) * (src[(i - 4 * sy) | 0] - src[i])
                    + (-0.02892384023467062 * coefficient[(i - 4 * sy) | 0] + 0.1967380062487175 * coefficient[(i - 3 * sy) | 0]
                        + 0.07876336385539393 * coefficient[(i - 2 * sy) | 0] + 0.3808841811236376 * coefficient[(i - sy) | 0]
                        + 0.1290023537185672 * coefficient[i]
                        + 0.1591869868731371 * coefficient[(i + sy) | 0]) * (src[(i - 3 * sy) | 0] - src[i])
                    + (-0.12405495051208344 * coefficient[(i - 4 * sy) | 0] - 0.5382002355792798 * coefficient[(i - 3 * sy) | 0]
                        - 0.2565791527686543 * coefficient[(i - 2 * sy) | 0] - 0.290094466029898 * coefficient[(i - sy) | 0]
                        - 0.37275433167810584 * coefficient[i]
                        - 0.40591789597397854 * coefficient[(i + sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (0.2034935180353871 * coefficient[(i - 4 * sy) | 0] + 0.8510192437496145 * coefficient[(i - 3 * sy) | 0]
                        + 0.381347219932996 * coefficient[(i - 2 * sy) | 0] + 0.7349407309055115 * coefficient[(i - sy) | 0]
                        + 0.5401313806067096 * coefficient[i] + 0.6492938811255005 * coefficient[(i + sy) | 0]
                        + 0.02742160721086708 * coefficient[(i + 2 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (0.07598104060548301 * coefficient[(i - 4 * sy) | 0] + 0.33862683366147084 * coefficient[(i - 3 * sy) | 0]
                        + 0.15326050892375553 * coefficient[(i - 2 * sy) | 0] + 0.3400822427966438 * coefficient[(i - sy) | 0]
                        + 0.22306976248593227 * coefficient[i] + 0.24808121535219801 * coefficient[(i + sy) | 0]
                        + 0.329059286530405 * coefficient[(i + 2 * sy) | 0]
                        + 0.02742160721086708 * coefficient[(i + 3 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (-0.02741335373176352 * coefficient[(i - 4 * sy) | 0]
                        - 0.12063763586331422 * coefficient[(i - 3 * sy) | 0] - 0.05444911859243234 * coefficient[(i - 2 * sy) | 0]
                        - 0.11714386479459735 * coefficient[(i - sy) | 0] - 0.07910286004289736 * coefficient[i]
                        + 0.48101165465760604 * coefficient[(i + sy) | 0] - 0.19195125047606956 * coefficient[(i + 2 * sy) | 0]
                        - 0.05484321442173416 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (0.0068871416572438265 * coefficient[(i - 4 * sy) | 0]
                        + 0.0303081664328779 * coefficient[(i - 3 * sy) | 0] + 0.013679420494386413 * coefficient[(i - 2 * sy) | 0]
                        + 0.027040949623539944 * coefficient[(i - sy) | 0] + 0.01987325622174138 * coefficient[i]
                        - 0.09169524393848567 * coefficient[(i + sy) | 0] - 0.02742160721086708 * coefficient[(i + 2 * sy) | 0]
                        + 0.033515297702170876 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 3 * sy) | 0] - src[i])
                    + (-0.0007263430958872651 * coefficient[(i - 4 * sy) | 0]
                        - 0.0031964098508658937 * coefficient[(i - 3 * sy) | 0]
                        - 0.0014426816125359921 * coefficient[(i - 2 * sy) | 0] - 0.0028518372414534795 * coefficient[(i - sy) | 0]
                        - 0.002095906134626708 * coefficient[i]
                        + 0.010313177935369337 * coefficient[(i + sy) | 0]) * (src[(i + 4 * sy) | 0] - src[i])) + (crossed === 0 ? 0
                    : -0.036210680656541254 * flux[(i - 4 * sy) | 0] + 0.10540094493378291 * flux[(i - 3 * sy) | 0]
                        + 0.01576433612739063 * flux[(i - 2 * sy) | 0] - 0.7079054425759885 * flux[(i - sy) | 0]
                        + 0.7691994139626473 * flux[(i + sy) | 0] - 0.1645296432652025 * flux[(i + 2 * sy) | 0]
                        + 0.01828107147391139 * flux[(i + 3 * sy) | 0]));
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (((0.017942244041516786 * coefficient[(i - 5 * sy) | 0]
                    - 0.009864749392083295 * coefficient[(i - 4 * sy) | 0]
                    + 0.0006092187091338005 * coefficient[(i - 3 * sy) | 0]
                    + 0.0068719565044799685 * coefficient[(i - 2 * sy) | 0] + 0.024768707515719548 * coefficient[(i - sy) | 0]
                    - 0.0003073626150247314 * coefficient[i]) * (src[(i - 5 * sy) | 0] - src[i])
                    + (-0.026966778211320243 * coefficient[(i - 5 * sy) | 0]
                        - 0.01667832656894274 * coefficient[(i - 4 * sy) | 0] - 0.014669220763140919 * coefficient[(i - 3 * sy) | 0]
                        - 0.03320920394143612 * coefficient[(i - 2 * sy) | 0] - 0.08383654484462895 * coefficient[(i - sy) | 0]
                        - 0.012162280563493898 * coefficient[i]) * (src[(i - 4 * sy) | 0] - src[i])
                    + (0.02286335938763287 * coefficient[(i - 5 * sy) | 0] + 0.09938705694971575 * coefficient[(i - 4 * sy) | 0]
                        + 0.04220803650771687 * coefficient[(i - 3 * sy) | 0] + 0.06405796417142615 * coefficient[(i - 2 * sy) | 0]
                        + 0.050415812512778574 * coefficient[(i - sy) | 0]
                        + 0.06819454839817436 * coefficient[i]) * (src[(i - 3 * sy) | 0] - src[i])
                    + (-0.04514956716468412 * coefficient[(i - 5 * sy) | 0]
                        - 0.21599161256956026 * coefficient[(i - 4 * sy) | 0] - 0.09307148473725689 * coefficient[(i - 3 * sy) | 0]
                        - 0.19742704412659887 * coefficient[(i - 2 * sy) | 0] + 0.3445266780121475 * coefficient[(i - sy) | 0]
                        - 0.16136409702909418 * coefficient[i]
                        - 0.049313942604050136 * coefficient[(i + sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (0.06832066126907943 * coefficient[(i - 5 * sy) | 0] + 0.3044866063276416 * coefficient[(i - 4 * sy) | 0]
                        + 0.13780884326755352 * coefficient[(i - 3 * sy) | 0] + 0.30579528167269737 * coefficient[(i - 2 * sy) | 0]
                        + 0.20057995469300796 * coefficient[(i - sy) | 0] + 0.22306976248593227 * coefficient[i]
                        + 0.2958836556243008 * coefficient[(i + sy) | 0]
                        + 0.024656971302025068 * coefficient[(i + 2 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (0.03590695033995937 * coefficient[(i - 5 * sy) | 0] + 0.1580153104381024 * coefficient[(i - 4 * sy) | 0]
                        + 0.07131932183429544 * coefficient[(i - 3 * sy) | 0] + 0.14183017296057973 * coefficient[(i - 2 * sy) | 0]
                        + 0.21740840467320885 * coefficient[(i - sy) | 0] + 0.11522897881460623 * coefficient[i]
                        + 0.41916851213442613 * coefficient[(i + sy) | 0] + 0.2958836556243008 * coefficient[(i + 2 * sy) | 0]
                        + 0.024656971302025068 * coefficient[(i + 3 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (-0.012021497862496832 * coefficient[(i - 5 * sy) | 0]
                        - 0.05290286974216955 * coefficient[(i - 4 * sy) | 0] - 0.02387741278132384 * coefficient[(i - 3 * sy) | 0]
                        - 0.04719994654928604 * coefficient[(i - 2 * sy) | 0] - 0.047332831188896765 * coefficient[(i - sy) | 0]
                        - 0.03857818359405259 * coefficient[i] + 0.2958836556243008 * coefficient[(i + sy) | 0]
                        - 0.17259879911417547 * coefficient[(i + 2 * sy) | 0]
                        - 0.049313942604050136 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (0.0017311882782990748 * coefficient[(i - 5 * sy) | 0]
                        + 0.007618420685473949 * coefficient[(i - 4 * sy) | 0]
                        + 0.003438531337437755 * coefficient[(i - 3 * sy) | 0]
                        + 0.006797155823433762 * coefficient[(i - 2 * sy) | 0] + 0.004995446577830542 * coefficient[(i - sy) | 0]
                        + 0.005555555555555556 * coefficient[i] - 0.024656971302025068 * (coefficient[(i + sy) | 0]
                        + coefficient[(i + 2 * sy) | 0])
                        + 0.030136298258030637 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 3 * sy) | 0] - src[i]))
                    + (crossed === 0 ? 0 : -0.011398193015049823 * flux[(i - 5 * sy) | 0]
                        + 0.020437334208704278 * flux[(i - 4 * sy) | 0] + 0.011220896474665327 * flux[(i - 3 * sy) | 0]
                        + 0.06318369464187551 * flux[(i - 2 * sy) | 0] - 0.6916490244268136 * flux[(i - sy) | 0]
                        + 0.7397091390607521 * flux[(i + sy) | 0] - 0.1479418278121504 * flux[(i + 2 * sy) | 0]
                        + 0.016437980868016712 * flux[(i + 3 * sy) | 0]));
            }
        }
        if (y0 <= 6 && 6 < y1) {
            const row = z * sz + 6 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (((-0.00006923042215462597 * coefficient[(i - 6 * sy) | 0]
                    - 0.0003046615361358054 * coefficient[(i - 5 * sy) | 0]
                    - 0.00013750727120022784 * coefficient[(i - 4 * sy) | 0]
                    - 0.002183707621361918 * coefficient[(i - 3 * sy) | 0]
                    - 0.005631370592624345 * coefficient[(i - 2 * sy) | 0]
                    + 0.008326477443476922 * coefficient[(i - sy) | 0]) * (src[(i - 6 * sy) | 0] - src[i])
                    + (-0.0003054327085682693 * coefficient[(i - 6 * sy) | 0]
                        - 0.001344114267723137 * coefficient[(i - 5 * sy) | 0]
                        - 0.0006066584166814991 * coefficient[(i - 4 * sy) | 0]
                        + 0.0036355725001406907 * coefficient[(i - 3 * sy) | 0]
                        + 0.01492879752239865 * coefficient[(i - 2 * sy) | 0]
                        - 0.016308164629566434 * coefficient[(i - sy) | 0]) * (src[(i - 5 * sy) | 0] - src[i])
                    + (0.0000539795401310823 * coefficient[(i - 6 * sy) | 0]
                        + 0.00023754715202384488 * coefficient[(i - 5 * sy) | 0]
                        + 0.00010721557132051002 * coefficient[(i - 4 * sy) | 0]
                        + 0.0053232927860719925 * coefficient[(i - 3 * sy) | 0]
                        + 0.0025204115875504347 * coefficient[(i - 2 * sy) | 0]
                        - 0.008242446637097865 * coefficient[(i - sy) | 0]) * (src[(i - 4 * sy) | 0] - src[i])
                    + (0.007705087002360888 * coefficient[(i - 6 * sy) | 0]
                        + 0.03390768926637898 * coefficient[(i - 5 * sy) | 0] + 0.015304044884900262 * coefficient[(i - 4 * sy) | 0]
                        + 0.03025244431507949 * coefficient[(i - 3 * sy) | 0] - 0.08395233030038585 * coefficient[(i - 2 * sy) | 0]
                        - 0.02266137961277822 * coefficient[(i - sy) | 0]
                        + 0.030555555555555555 * coefficient[i]) * (src[(i - 3 * sy) | 0] - src[i])
                    + (-0.024992475387164495 * coefficient[(i - 6 * sy) | 0] - 0.109984103899922 * coefficient[(i - 5 * sy) | 0]
                        - 0.04964070684636453 * coefficient[(i - 4 * sy) | 0] - 0.10679886840127817 * coefficient[(i - 3 * sy) | 0]
                        - 0.07211727182383132 * coefficient[(i - 2 * sy) | 0] + 0.4385334263585605 * coefficient[(i - sy) | 0]
                        - 0.175 * coefficient[i] - 0.05 * coefficient[(i + sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (0.03640648916297594 * coefficient[(i - 6 * sy) | 0] + 0.1602136252893362 * coefficient[(i - 5 * sy) | 0]
                        + 0.07231151888111052 * coefficient[(i - 4 * sy) | 0] + 0.14380331957977668 * coefficient[(i - 3 * sy) | 0]
                        + 0.22043299845118566 * coefficient[(i - 2 * sy) | 0] + 0.11683204863561499 * coefficient[(i - sy) | 0]
                        + 0.425 * coefficient[i] + 0.3 * coefficient[(i + sy) | 0]
                        + 0.025 * coefficient[(i + 2 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (0.012138273326859668 * coefficient[(i - 6 * sy) | 0]
                        + 0.053416762208061096 * coefficient[(i - 5 * sy) | 0]
                        + 0.024109355256148112 * coefficient[(i - 4 * sy) | 0] + 0.04765844146724372 * coefficient[(i - 3 * sy) | 0]
                        + 0.037767869196313315 * coefficient[(i - 2 * sy) | 0] + 0.1499092985453741 * coefficient[(i - sy) | 0]
                        + 0.425 * (coefficient[i] + coefficient[(i + sy) | 0]) + 0.3 * coefficient[(i + 2 * sy) | 0]
                        + 0.025 * coefficient[(i + 3 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (-0.0021640509231874157 * coefficient[(i - 6 * sy) | 0]
                        - 0.009523314433383553 * coefficient[(i - 5 * sy) | 0]
                        - 0.004298294419196339 * coefficient[(i - 4 * sy) | 0]
                        - 0.008496702247315817 * coefficient[(i - 3 * sy) | 0]
                        - 0.006244497443749459 * coefficient[(i - 2 * sy) | 0] - 0.019273140533167418 * coefficient[(i - sy) | 0]
                        - 0.175 * (coefficient[i] + coefficient[(i + 2 * sy) | 0]) + 0.3 * coefficient[(i + sy) | 0]
                        - 0.05 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (0.030555555555555555 * (coefficient[i] + coefficient[(i + 3 * sy) | 0])
                        - 0.025 * (coefficient[(i + sy) | 0] + coefficient[(i + 2 * sy) | 0])) * (src[(i + 3 * sy) | 0] - src[i]))
                    + (crossed === 0 ? 0 : -0.016666666666666666 * (flux[(i - 3 * sy) | 0] - flux[(i + 3 * sy) | 0])
                        + 0.15 * (flux[(i - 2 * sy) | 0] - flux[(i + 2 * sy) | 0]) - 0.75 * (flux[(i - sy) | 0]
                        - flux[(i + sy) | 0])));
            }
        }
        if (y0 <= 7 && 7 < y1) {
            const row = z * sz + 7 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (((0.00006354698708477861 * coefficient[(i - 7 * sy) | 0]
                    + 0.00027965050767435177 * coefficient[(i - 6 * sy) | 0]
                    + 0.00012621868414303963 * coefficient[(i - 5 * sy) | 0]
                    + 0.00024950421553764275 * coefficient[(i - 4 * sy) | 0]
                    + 0.0007868799490331061 * coefficient[(i - 3 * sy) | 0]
                    - 0.0015058003434729188 * coefficient[(i - 2 * sy) | 0]) * (src[(i - 7 * sy) | 0] - src[i])
                    + (-0.00007519115278691351 * coefficient[(i - 7 * sy) | 0]
                        - 0.00033089285604410285 * coefficient[(i - 6 * sy) | 0]
                        - 0.00014934662994015865 * coefficient[(i - 5 * sy) | 0]
                        - 0.0002952226447249392 * coefficient[(i - 4 * sy) | 0]
                        - 0.0019736509519036292 * coefficient[(i - 3 * sy) | 0]
                        + 0.0028243042353997437 * coefficient[(i - 2 * sy) | 0]) * (src[(i - 6 * sy) | 0] - src[i])
                    + (-0.00008159502806128007 * coefficient[(i - 7 * sy) | 0]
                        - 0.0003590743175691104 * coefficient[(i - 6 * sy) | 0]
                        - 0.00016206617413299897 * coefficient[(i - 5 * sy) | 0]
                        - 0.0003203661479818301 * coefficient[(i - 4 * sy) | 0]
                        - 0.0004981862341738902 * coefficient[(i - 3 * sy) | 0]
                        + 0.0014212879019191097 * coefficient[(i - 2 * sy) | 0]) * (src[(i - 5 * sy) | 0] - src[i])
                    + (-0.0012222046590363565 * coefficient[(i - 7 * sy) | 0]
                        - 0.005378542226171789 * coefficient[(i - 6 * sy) | 0]
                        - 0.002427574789836297 * coefficient[(i - 5 * sy) | 0]
                        - 0.004798736001008011 * coefficient[(i - 4 * sy) | 0]
                        + 0.008271679922767056 * coefficient[(i - 3 * sy) | 0]
                        + 0.005555377753285397 * coefficient[(i - 2 * sy) | 0]) * (src[(i - 4 * sy) | 0] - src[i])
                    + (0.006278936902096022 * coefficient[(i - 7 * sy) | 0]
                        + 0.02763164664256704 * coefficient[(i - 6 * sy) | 0] + 0.012471388337301131 * coefficient[(i - 5 * sy) | 0]
                        + 0.024652958354701868 * coefficient[(i - 4 * sy) | 0]
                        + 0.018118245284566768 * coefficient[(i - 3 * sy) | 0] - 0.08359761996567727 * coefficient[(i - 2 * sy) | 0]
                        - 0.025 * coefficient[(i - sy) | 0] + 0.030555555555555555 * coefficient[i]) * (src[(i - 3 * sy) | 0]
                        - src[i]) + (-0.012188741386000549 * coefficient[(i - 7 * sy) | 0]
                    - 0.05363885642538816 * coefficient[(i - 6 * sy) | 0] - 0.02420959623228624 * coefficient[(i - 5 * sy) | 0]
                    - 0.04785659395382588 * coefficient[(i - 4 * sy) | 0] - 0.047991327289464515 * coefficient[(i - 3 * sy) | 0]
                    - 0.039114884713034655 * coefficient[(i - 2 * sy) | 0] + 0.3 * coefficient[(i - sy) | 0]
                    - 0.175 * coefficient[i] - 0.05 * coefficient[(i + sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (0.012138273326859668 * coefficient[(i - 7 * sy) | 0]
                        + 0.053416762208061096 * coefficient[(i - 6 * sy) | 0]
                        + 0.024109355256148112 * coefficient[(i - 5 * sy) | 0] + 0.04765844146724372 * coefficient[(i - 4 * sy) | 0]
                        + 0.037767869196313315 * coefficient[(i - 3 * sy) | 0] + 0.1499092985453741 * coefficient[(i - 2 * sy) | 0]
                        + 0.425 * (coefficient[(i - sy) | 0] + coefficient[i]) + 0.3 * coefficient[(i + sy) | 0]
                        + 0.025 * coefficient[(i + 2 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (0.001294489477566776 * coefficient[(i - 7 * sy) | 0]
                        + 0.005696645209909034 * coefficient[(i - 6 * sy) | 0]
                        + 0.002571148782829167 * coefficient[(i - 5 * sy) | 0]
                        + 0.005082547520170234 * coefficient[(i - 4 * sy) | 0]
                        + 0.003735326256426659 * coefficient[(i - 3 * sy) | 0] + 0.00661984275309813 * coefficient[(i - 2 * sy) | 0]
                        + 0.3 * (coefficient[(i - sy) | 0] + coefficient[(i + 2 * sy) | 0]) + 0.425 * (coefficient[i]
                        + coefficient[(i + sy) | 0]) + 0.025 * coefficient[(i + 3 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (-0.05 * (coefficient[(i - sy) | 0] + coefficient[(i + 3 * sy) | 0]) - 0.175 * (coefficient[i]
                        + coefficient[(i + 2 * sy) | 0]) + 0.3 * coefficient[(i + sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (0.030555555555555555 * (coefficient[i] + coefficient[(i + 3 * sy) | 0])
                        - 0.025 * (coefficient[(i + sy) | 0] + coefficient[(i + 2 * sy) | 0])) * (src[(i + 3 * sy) | 0] - src[i]))
                    + (crossed === 0 ? 0 : -0.016666666666666666 * (flux[(i - 3 * sy) | 0] - flux[(i + 3 * sy) | 0])
                        + 0.15 * (flux[(i - 2 * sy) | 0] - flux[(i + 2 * sy) | 0]) - 0.75 * (flux[(i - sy) | 0]
                        - flux[(i + sy) | 0])));
            }
        }
        if (y0 <= 8 && 8 < y1) {
            const row = z * sz + 8 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (((-0.000010912874330977486 * coefficient[(i - 8 * sy) | 0]
                    - 0.00004802416269984341 * coefficient[(i - 7 * sy) | 0]
                    - 0.00002167543579110555 * coefficient[(i - 6 * sy) | 0]
                    - 0.00004284716355755612 * coefficient[(i - 5 * sy) | 0]
                    - 0.00003148974690640694 * coefficient[(i - 4 * sy) | 0]
                    + 0.0001549493832858895 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 8 * sy) | 0] - src[i])
                    + (0.000019567141878128834 * coefficient[(i - 8 * sy) | 0]
                        + 0.00008610890005933098 * coefficient[(i - 7 * sy) | 0]
                        + 0.00003886476784497566 * coefficient[(i - 6 * sy) | 0]
                        + 0.000076826370668102 * coefficient[(i - 5 * sy) | 0]
                        + 0.00005646214981830934 * coefficient[(i - 4 * sy) | 0]
                        - 0.0002778293302688468 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 7 * sy) | 0] - src[i])
                    + (0.000010743126822580461 * coefficient[(i - 8 * sy) | 0]
                        + 0.00004727715675861201 * coefficient[(i - 7 * sy) | 0]
                        + 0.000021338278860001193 * coefficient[(i - 6 * sy) | 0]
                        + 0.00004218068476973309 * coefficient[(i - 5 * sy) | 0]
                        + 0.00003099993039104194 * coefficient[(i - 4 * sy) | 0]
                        - 0.0001525391776019687 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 6 * sy) | 0] - src[i])
                    + (0.0000604934236929685 * coefficient[(i - 8 * sy) | 0]
                        + 0.000266212725776112 * coefficient[(i - 7 * sy) | 0]
                        + 0.0001201536168449246 * coefficient[(i - 6 * sy) | 0]
                        + 0.00023751502496198855 * coefficient[(i - 5 * sy) | 0]
                        + 0.00017455736626474937 * coefficient[(i - 4 * sy) | 0]
                        - 0.000858932157540743 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 5 * sy) | 0] - src[i])
                    + (-0.0006621996025814801 * coefficient[(i - 8 * sy) | 0]
                        - 0.0029141343050081763 * coefficient[(i - 7 * sy) | 0]
                        - 0.0013152781321696771 * coefficient[(i - 6 * sy) | 0]
                        - 0.0025999909665427147 * coefficient[(i - 5 * sy) | 0]
                        - 0.0019108162757470576 * coefficient[(i - 4 * sy) | 0]
                        + 0.009402419282049107 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 4 * sy) | 0] - src[i])
                    + (0.001755272633744856 * coefficient[(i - 8 * sy) | 0]
                        + 0.0077244084362139915 * coefficient[(i - 7 * sy) | 0]
                        + 0.0034863683127572018 * coefficient[(i - 6 * sy) | 0]
                        + 0.006891718106995885 * coefficient[(i - 5 * sy) | 0] + 0.00506494341563786 * coefficient[(i - 4 * sy) | 0]
                        + 0.005632844650205761 * coefficient[(i - 3 * sy) | 0] - 0.025 * (coefficient[(i - 2 * sy) | 0]
                        + coefficient[(i - sy) | 0]) + 0.030555555555555555 * coefficient[i]) * (src[(i - 3 * sy) | 0] - src[i])
                    + (-0.0021640509231874157 * coefficient[(i - 8 * sy) | 0]
                        - 0.009523314433383553 * coefficient[(i - 7 * sy) | 0]
                        - 0.004298294419196339 * coefficient[(i - 6 * sy) | 0]
                        - 0.008496702247315817 * coefficient[(i - 5 * sy) | 0]
                        - 0.006244497443749459 * coefficient[(i - 4 * sy) | 0]
                        - 0.019273140533167418 * coefficient[(i - 3 * sy) | 0] - 0.175 * (coefficient[(i - 2 * sy) | 0]
                        + coefficient[i]) + 0.3 * coefficient[(i - sy) | 0]
                        - 0.05 * coefficient[(i + sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (0.001294489477566776 * coefficient[(i - 8 * sy) | 0]
                        + 0.005696645209909034 * coefficient[(i - 7 * sy) | 0]
                        + 0.002571148782829167 * coefficient[(i - 6 * sy) | 0]
                        + 0.005082547520170234 * coefficient[(i - 5 * sy) | 0]
                        + 0.003735326256426659 * coefficient[(i - 4 * sy) | 0] + 0.00661984275309813 * coefficient[(i - 3 * sy) | 0]
                        + 0.3 * (coefficient[(i - 2 * sy) | 0] + coefficient[(i + sy) | 0]) + 0.425 * (coefficient[(i - sy) | 0]
                        + coefficient[i]) + 0.025 * coefficient[(i + 2 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (0.025 * (coefficient[(i - 2 * sy) | 0] + coefficient[(i + 3 * sy) | 0])
                        + 0.3 * (coefficient[(i - sy) | 0] + coefficient[(i + 2 * sy) | 0]) + 0.425 * (coefficient[i]
                        + coefficient[(i + sy) | 0])) * (src[(i + sy) | 0] - src[i]) + (-0.05 * (coefficient[(i - sy) | 0]
                    + coefficient[(i + 3 * sy) | 0]) - 0.175 * (coefficient[i] + coefficient[(i + 2 * sy) | 0])
                    + 0.3 * coefficient[(i + sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (0.030555555555555555 * (coefficient[i] + coefficient[(i + 3 * sy) | 0])
                        - 0.025 * (coefficient[(i + sy) | 0] + coefficient[(i + 2 * sy) | 0])) * (src[(i + 3 * sy) | 0] - src[i]))
                    + (crossed === 0 ? 0 : -0.016666666666666666 * (flux[(i - 3 * sy) | 0] - flux[(i + 3 * sy) | 0])
                        + 0.15 * (flux[(i - 2 * sy) | 0] - flux[(i + 2 * sy) | 0]) - 0.75 * (flux[(i - sy) | 0]
                        - flux[(i + sy) | 0])));
            }
        }
        for (let y = Math.max(y0, 9); y < Math.min(y1, ny - 9); y++) {
            const row = z * sz + y * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (((0.030555555555555555 * (coefficient[(i - 3 * sy) | 0] + coefficient[i])
                    - 0.025 * (coefficient[(i - 2 * sy) | 0] + coefficient[(i - sy) | 0])) * (src[(i - 3 * sy) | 0] - src[i])
                    + (-0.05 * (coefficient[(i - 3 * sy) | 0] + coefficient[(i + sy) | 0])
                        - 0.175 * (coefficient[(i - 2 * sy) | 0] + coefficient[i])
                        + 0.3 * coefficient[(i - sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (0.025 * (coefficient[(i - 3 * sy) | 0] + coefficient[(i + 2 * sy) | 0])
                        + 0.3 * (coefficient[(i - 2 * sy) | 0] + coefficient[(i + sy) | 0]) + 0.425 * (coefficient[(i - sy) | 0]
                        + coefficient[i])) * (src[(i - sy) | 0] - src[i]) + (0.025 * (coefficient[(i - 2 * sy) | 0]
                    + coefficient[(i + 3 * sy) | 0]) + 0.3 * (coefficient[(i - sy) | 0] + coefficient[(i + 2 * sy) | 0])
                    + 0.425 * (coefficient[i] + coefficient[(i + sy) | 0])) * (src[(i + sy) | 0] - src[i])
                    + (-0.05 * (coefficient[(i - sy) | 0] + coefficient[(i + 3 * sy) | 0]) - 0.175 * (coefficient[i]
                        + coefficient[(i + 2 * sy) | 0]) + 0.3 * coefficient[(i + sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (0.030555555555555555 * (coefficient[i] + coefficient[(i + 3 * sy) | 0])
                        - 0.025 * (coefficient[(i + sy) | 0] + coefficient[(i + 2 * sy) | 0])) * (src[(i + 3 * sy) | 0] - src[i]))
                    + (crossed === 0 ? 0 : -0.016666666666666666 * (flux[(i - 3 * sy) | 0] - flux[(i + 3 * sy) | 0])
                        + 0.15 * (flux[(i - 2 * sy) | 0] - flux[(i + 2 * sy) | 0]) - 0.75 * (flux[(i - sy) | 0]
                        - flux[(i + sy) | 0])));
            }
        }
        if (y0 <= ny - 9 && ny - 9 < y1) {
            const row = z * sz + (ny - 9) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (((-0.000010912874330977486 * coefficient[(i + 8 * sy) | 0]
                    - 0.00004802416269984341 * coefficient[(i + 7 * sy) | 0]
                    - 0.00002167543579110555 * coefficient[(i + 6 * sy) | 0]
                    - 0.00004284716355755612 * coefficient[(i + 5 * sy) | 0]
                    - 0.00003148974690640694 * coefficient[(i + 4 * sy) | 0]
                    + 0.0001549493832858895 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 8 * sy) | 0] - src[i])
                    + (0.000019567141878128834 * coefficient[(i + 8 * sy) | 0]
                        + 0.00008610890005933098 * coefficient[(i + 7 * sy) | 0]
                        + 0.00003886476784497566 * coefficient[(i + 6 * sy) | 0]
                        + 0.000076826370668102 * coefficient[(i + 5 * sy) | 0]
                        + 0.00005646214981830934 * coefficient[(i + 4 * sy) | 0]
                        - 0.0002778293302688468 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 7 * sy) | 0] - src[i])
                    + (0.000010743126822580461 * coefficient[(i + 8 * sy) | 0]
                        + 0.00004727715675861201 * coefficient[(i + 7 * sy) | 0]
                        + 0.000021338278860001193 * coefficient[(i + 6 * sy) | 0]
                        + 0.00004218068476973309 * coefficient[(i + 5 * sy) | 0]
                        + 0.00003099993039104194 * coefficient[(i + 4 * sy) | 0]
                        - 0.0001525391776019687 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 6 * sy) | 0] - src[i])
                    + (0.0000604934236929685 * coefficient[(i + 8 * sy) | 0]
                        + 0.000266212725776112 * coefficient[(i + 7 * sy) | 0]
                        + 0.0001201536168449246 * coefficient[(i + 6 * sy) | 0]
                        + 0.00023751502496198855 * coefficient[(i + 5 * sy) | 0]
                        + 0.00017455736626474937 * coefficient[(i + 4 * sy) | 0]
                        - 0.000858932157540743 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 5 * sy) | 0] - src[i])
                    + (-0.0006621996025814801 * coefficient[(i + 8 * sy) | 0]
                        - 0.0029141343050081763 * coefficient[(i + 7 * sy) | 0]
                        - 0.0013152781321696771 * coefficient[(i + 6 * sy) | 0]
                        - 0.0025999909665427147 * coefficient[(i + 5 * sy) | 0]
                        - 0.0019108162757470576 * coefficient[(i + 4 * sy) | 0]
                        + 0.009402419282049107 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 4 * sy) | 0] - src[i])
                    + (0.001755272633744856 * coefficient[(i + 8 * sy) | 0]
                        + 0.0077244084362139915 * coefficient[(i + 7 * sy) | 0]
                        + 0.0034863683127572018 * coefficient[(i + 6 * sy) | 0]
                        + 0.006891718106995885 * coefficient[(i + 5 * sy) | 0] + 0.00506494341563786 * coefficient[(i + 4 * sy) | 0]
                        + 0.005632844650205761 * coefficient[(i + 3 * sy) | 0] - 0.025 * (coefficient[(i + 2 * sy) | 0]
                        + coefficient[(i + sy) | 0]) + 0.030555555555555555 * coefficient[i]) * (src[(i + 3 * sy) | 0] - src[i])
                    + (-0.0021640509231874157 * coefficient[(i + 8 * sy) | 0]
                        - 0.009523314433383553 * coefficient[(i + 7 * sy) | 0]
                        - 0.004298294419196339 * coefficient[(i + 6 * sy) | 0]
                        - 0.008496702247315817 * coefficient[(i + 5 * sy) | 0]
                        - 0.006244497443749459 * coefficient[(i + 4 * sy) | 0]
                        - 0.019273140533167418 * coefficient[(i + 3 * sy) | 0] - 0.175 * (coefficient[(i + 2 * sy) | 0]
                        + coefficient[i]) + 0.3 * coefficient[(i + sy) | 0]
                        - 0.05 * coefficient[(i - sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (0.001294489477566776 * coefficient[(i + 8 * sy) | 0]
                        + 0.005696645209909034 * coefficient[(i + 7 * sy) | 0]
                        + 0.002571148782829167 * coefficient[(i + 6 * sy) | 0]
                        + 0.005082547520170234 * coefficient[(i + 5 * sy) | 0]
                        + 0.003735326256426659 * coefficient[(i + 4 * sy) | 0] + 0.00661984275309813 * coefficient[(i + 3 * sy) | 0]
                        + 0.3 * (coefficient[(i + 2 * sy) | 0] + coefficient[(i - sy) | 0]) + 0.425 * (coefficient[(i + sy) | 0]
                        + coefficient[i]) + 0.025 * coefficient[(i - 2 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (0.025 * (coefficient[(i + 2 * sy) | 0] + coefficient[(i - 3 * sy) | 0])
                        + 0.3 * (coefficient[(i + sy) | 0] + coefficient[(i - 2 * sy) | 0]) + 0.425 * (coefficient[i]
                        + coefficient[(i - sy) | 0])) * (src[(i - sy) | 0] - src[i]) + (-0.05 * (coefficient[(i + sy) | 0]
                    + coefficient[(i - 3 * sy) | 0]) - 0.175 * (coefficient[i] + coefficient[(i - 2 * sy) | 0])
                    + 0.3 * coefficient[(i - sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (0.030555555555555555 * (coefficient[i] + coefficient[(i - 3 * sy) | 0])
                        - 0.025 * (coefficient[(i - sy) | 0] + coefficient[(i - 2 * sy) | 0])) * (src[(i - 3 * sy) | 0] - src[i]))
                    + (crossed === 0 ? 0 : 0.016666666666666666 * (flux[(i + 3 * sy) | 0] - flux[(i - 3 * sy) | 0])
                        - 0.15 * (flux[(i + 2 * sy) | 0] - flux[(i - 2 * sy) | 0]) + 0.75 * (flux[(i + sy) | 0]
                        - flux[(i - sy) | 0])));
            }
        }
        if (y0 <= ny - 8 && ny - 8 < y1) {
            const row = z * sz + (ny - 8) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (((0.00006354698708477861 * coefficient[(i + 7 * sy) | 0]
                    + 0.00027965050767435177 * coefficient[(i + 6 * sy) | 0]
                    + 0.00012621868414303963 * coefficient[(i + 5 * sy) | 0]
                    + 0.00024950421553764275 * coefficient[(i + 4 * sy) | 0]
                    + 0.0007868799490331061 * coefficient[(i + 3 * sy) | 0]
                    - 0.0015058003434729188 * coefficient[(i + 2 * sy) | 0]) * (src[(i + 7 * sy) | 0] - src[i])
                    + (-0.00007519115278691351 * coefficient[(i + 7 * sy) | 0]
                        - 0.00033089285604410285 * coefficient[(i + 6 * sy) | 0]
                        - 0.00014934662994015865 * coefficient[(i + 5 * sy) | 0]
                        - 0.0002952226447249392 * coefficient[(i + 4 * sy) | 0]
                        - 0.0019736509519036292 * coefficient[(i + 3 * sy) | 0]
                        + 0.0028243042353997437 * coefficient[(i + 2 * sy) | 0]) * (src[(i + 6 * sy) | 0] - src[i])
                    + (-0.00008159502806128007 * coefficient[(i + 7 * sy) | 0]
                        - 0.0003590743175691104 * coefficient[(i + 6 * sy) | 0]
                        - 0.00016206617413299897 * coefficient[(i + 5 * sy) | 0]
                        - 0.0003203661479818301 * coefficient[(i + 4 * sy) | 0]
                        - 0.0004981862341738902 * coefficient[(i + 3 * sy) | 0]
                        + 0.0014212879019191097 * coefficient[(i + 2 * sy) | 0]) * (src[(i + 5 * sy) | 0] - src[i])
                    + (-0.0012222046590363565 * coefficient[(i + 7 * sy) | 0]
                        - 0.005378542226171789 * coefficient[(i + 6 * sy) | 0]
                        - 0.002427574789836297 * coefficient[(i + 5 * sy) | 0]
                        - 0.004798736001008011 * coefficient[(i + 4 * sy) | 0]
                        + 0.008271679922767056 * coefficient[(i + 3 * sy) | 0]
                        + 0.005555377753285397 * coefficient[(i + 2 * sy) | 0]) * (src[(i + 4 * sy) | 0] - src[i])
                    + (0.006278936902096022 * coefficient[(i + 7 * sy) | 0]
                        + 0.02763164664256704 * coefficient[(i + 6 * sy) | 0] + 0.012471388337301131 * coefficient[(i + 5 * sy) | 0]
                        + 0.024652958354701868 * coefficient[(i + 4 * sy) | 0]
                        + 0.018118245284566768 * coefficient[(i + 3 * sy) | 0] - 0.08359761996567727 * coefficient[(i + 2 * sy) | 0]
                        - 0.025 * coefficient[(i + sy) | 0] + 0.030555555555555555 * coefficient[i]) * (src[(i + 3 * sy) | 0]
                        - src[i]) + (-0.012188741386000549 * coefficient[(i + 7 * sy) | 0]
                    - 0.05363885642538816 * coefficient[(i + 6 * sy) | 0] - 0.02420959623228624 * coefficient[(i + 5 * sy) | 0]
                    - 0.04785659395382588 * coefficient[(i + 4 * sy) | 0] - 0.047991327289464515 * coefficient[(i + 3 * sy) | 0]
                    - 0.039114884713034655 * coefficient[(i + 2 * sy) | 0] + 0.3 * coefficient[(i + sy) | 0]
                    - 0.175 * coefficient[i] - 0.05 * coefficient[(i - sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (0.012138273326859668 * coefficient[(i + 7 * sy) | 0]
                        + 0.053416762208061096 * coefficient[(i + 6 * sy) | 0]
                        + 0.024109355256148112 * coefficient[(i + 5 * sy) | 0] + 0.04765844146724372 * coefficient[(i + 4 * sy) | 0]
                        + 0.037767869196313315 * coefficient[(i + 3 * sy) | 0] + 0.1499092985453741 * coefficient[(i + 2 * sy) | 0]
                        + 0.425 * (coefficient[(i + sy) | 0] + coefficient[i]) + 0.3 * coefficient[(i - sy) | 0]
                        + 0.025 * coefficient[(i - 2 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (0.001294489477566776 * coefficient[(i + 7 * sy) | 0]
                        + 0.005696645209909034 * coefficient[(i + 6 * sy) | 0]
                        + 0.002571148782829167 * coefficient[(i + 5 * sy) | 0]
                        + 0.005082547520170234 * coefficient[(i + 4 * sy) | 0]
                        + 0.003735326256426659 * coefficient[(i + 3 * sy) | 0] + 0.00661984275309813 * coefficient[(i + 2 * sy) | 0]
                        + 0.3 * (coefficient[(i + sy) | 0] + coefficient[(i - 2 * sy) | 0]) + 0.425 * (coefficient[i]
                        + coefficient[(i - sy) | 0]) + 0.025 * coefficient[(i - 3 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (-0.05 * (coefficient[(i + sy) | 0] + coefficient[(i - 3 * sy) | 0]) - 0.175 * (coefficient[i]
                        + coefficient[(i - 2 * sy) | 0]) + 0.3 * coefficient[(i - sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (0.030555555555555555 * (coefficient[i] + coefficient[(i - 3 * sy) | 0])
                        - 0.025 * (coefficient[(i - sy) | 0] + coefficient[(i - 2 * sy) | 0])) * (src[(i - 3 * sy) | 0] - src[i]))
                    + (crossed === 0 ? 0 : 0.016666666666666666 * (flux[(i + 3 * sy) | 0] - flux[(i - 3 * sy) | 0])
                        - 0.15 * (flux[(i + 2 * sy) | 0] - flux[(i - 2 * sy) | 0]) + 0.75 * (flux[(i + sy) | 0]
                        - flux[(i - sy) | 0])));
            }
        }
        if (y0 <= ny - 7 && ny - 7 < y1) {
            const row = z * sz + (ny - 7) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (((-0.00006923042215462597 * coefficient[(i + 6 * sy) | 0]
                    - 0.0003046615361358054 * coefficient[(i + 5 * sy) | 0]
                    - 0.00013750727120022784 * coefficient[(i + 4 * sy) | 0]
                    - 0.002183707621361918 * coefficient[(i + 3 * sy) | 0]
                    - 0.005631370592624345 * coefficient[(i + 2 * sy) | 0]
                    + 0.008326477443476922 * coefficient[(i + sy) | 0]) * (src[(i + 6 * sy) | 0] - src[i])
                    + (-0.0003054327085682693 * coefficient[(i + 6 * sy) | 0]
                        - 0.001344114267723137 * coefficient[(i + 5 * sy) | 0]
                        - 0.0006066584166814991 * coefficient[(i + 4 * sy) | 0]
                        + 0.0036355725001406907 * coefficient[(i + 3 * sy) | 0]
                        + 0.01492879752239865 * coefficient[(i + 2 * sy) | 0]
                        - 0.016308164629566434 * coefficient[(i + sy) | 0]) * (src[(i + 5 * sy) | 0] - src[i])
                    + (0.0000539795401310823 * coefficient[(i + 6 * sy) | 0]
                        + 0.00023754715202384488 * coefficient[(i + 5 * sy) | 0]
                        + 0.00010721557132051002 * coefficient[(i + 4 * sy) | 0]
                        + 0.0053232927860719925 * coefficient[(i + 3 * sy) | 0]
                        + 0.0025204115875504347 * coefficient[(i + 2 * sy) | 0]
                        - 0.008242446637097865 * coefficient[(i + sy) | 0]) * (src[(i + 4 * sy) | 0] - src[i])
                    + (0.007705087002360888 * coefficient[(i + 6 * sy) | 0]
                        + 0.03390768926637898 * coefficient[(i + 5 * sy) | 0] + 0.015304044884900262 * coefficient[(i + 4 * sy) | 0]
                        + 0.03025244431507949 * coefficient[(i + 3 * sy) | 0] - 0.08395233030038585 * coefficient[(i + 2 * sy) | 0]
                        - 0.02266137961277822 * coefficient[(i + sy) | 0]
                        + 0.030555555555555555 * coefficient[i]) * (src[(i + 3 * sy) | 0] - src[i])
                    + (-0.024992475387164495 * coefficient[(i + 6 * sy) | 0] - 0.109984103899922 * coefficient[(i + 5 * sy) | 0]
                        - 0.04964070684636453 * coefficient[(i + 4 * sy) | 0] - 0.10679886840127817 * coefficient[(i + 3 * sy) | 0]
                        - 0.07211727182383132 * coefficient[(i + 2 * sy) | 0] + 0.4385334263585605 * coefficient[(i + sy) | 0]
                        - 0.175 * coefficient[i] - 0.05 * coefficient[(i - sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (0.03640648916297594 * coefficient[(i + 6 * sy) | 0] + 0.1602136252893362 * coefficient[(i + 5 * sy) | 0]
                        + 0.07231151888111052 * coefficient[(i + 4 * sy) | 0] + 0.14380331957977668 * coefficient[(i + 3 * sy) | 0]
                        + 0.22043299845118566 * coefficient[(i + 2 * sy) | 0] + 0.11683204863561499 * coefficient[(i + sy) | 0]
                        + 0.425 * coefficient[i] + 0.3 * coefficient[(i - sy) | 0]
                        + 0.025 * coefficient[(i - 2 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (0.012138273326859668 * coefficient[(i + 6 * sy) | 0]
                        + 0.053416762208061096 * coefficient[(i + 5 * sy) | 0]
                        + 0.024109355256148112 * coefficient[(i + 4 * sy) | 0] + 0.04765844146724372 * coefficient[(i + 3 * sy) | 0]
                        + 0.037767869196313315 * coefficient[(i + 2 * sy) | 0] + 0.1499092985453741 * coefficient[(i + sy) | 0]
                        + 0.425 * (coefficient[i] + coefficient[(i - sy) | 0]) + 0.3 * coefficient[(i - 2 * sy) | 0]
                        + 0.025 * coefficient[(i - 3 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (-0.0021640509231874157 * coefficient[(i + 6 * sy) | 0]
                        - 0.009523314433383553 * coefficient[(i + 5 * sy) | 0]
                        - 0.004298294419196339 * coefficient[(i + 4 * sy) | 0]
                        - 0.008496702247315817 * coefficient[(i + 3 * sy) | 0]
                        - 0.006244497443749459 * coefficient[(i + 2 * sy) | 0] - 0.019273140533167418 * coefficient[(i + sy) | 0]
                        - 0.175 * (coefficient[i] + coefficient[(i - 2 * sy) | 0]) + 0.3 * coefficient[(i - sy) | 0]
                        - 0.05 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (0.030555555555555555 * (coefficient[i] + coefficient[(i - 3 * sy) | 0])
                        - 0.025 * (coefficient[(i - sy) | 0] + coefficient[(i - 2 * sy) | 0])) * (src[(i - 3 * sy) | 0] - src[i]))
                    + (crossed === 0 ? 0 : 0.016666666666666666 * (flux[(i + 3 * sy) | 0] - flux[(i - 3 * sy) | 0])
                        - 0.15 * (flux[(i + 2 * sy) | 0] - flux[(i - 2 * sy) | 0]) + 0.75 * (flux[(i + sy) | 0]
                        - flux[(i - sy) | 0])));
            }
        }
        if (y0 <= ny - 6 && ny - 6 < y1) {
            const row = z * sz + (ny - 6) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (((0.017942244041516786 * coefficient[(i + 5 * sy) | 0]
                    - 0.009864749392083295 * coefficient[(i + 4 * sy) | 0]
                    + 0.0006092187091338005 * coefficient[(i + 3 * sy) | 0]
                    + 0.0068719565044799685 * coefficient[(i + 2 * sy) | 0] + 0.024768707515719548 * coefficient[(i + sy) | 0]
                    - 0.0003073626150247314 * coefficient[i]) * (src[(i + 5 * sy) | 0] - src[i])
                    + (-0.026966778211320243 * coefficient[(i + 5 * sy) | 0]
                        - 0.01667832656894274 * coefficient[(i + 4 * sy) | 0] - 0.014669220763140919 * coefficient[(i + 3 * sy) | 0]
                        - 0.03320920394143612 * coefficient[(i + 2 * sy) | 0] - 0.08383654484462895 * coefficient[(i + sy) | 0]
                        - 0.012162280563493898 * coefficient[i]) * (src[(i + 4 * sy) | 0] - src[i])
                    + (0.02286335938763287 * coefficient[(i + 5 * sy) | 0] + 0.09938705694971575 * coefficient[(i + 4 * sy) | 0]
                        + 0.04220803650771687 * coefficient[(i + 3 * sy) | 0] + 0.06405796417142615 * coefficient[(i + 2 * sy) | 0]
                        + 0.050415812512778574 * coefficient[(i + sy) | 0]
                        + 0.06819454839817436 * coefficient[i]) * (src[(i + 3 * sy) | 0] - src[i])
                    + (-0.04514956716468412 * coefficient[(i + 5 * sy) | 0]
                        - 0.21599161256956026 * coefficient[(i + 4 * sy) | 0] - 0.09307148473725689 * coefficient[(i + 3 * sy) | 0]
                        - 0.19742704412659887 * coefficient[(i + 2 * sy) | 0] + 0.3445266780121475 * coefficient[(i + sy) | 0]
                        - 0.16136409702909418 * coefficient[i]
                        - 0.049313942604050136 * coefficient[(i - sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (0.06832066126907943 * coefficient[(i + 5 * sy) | 0] + 0.3044866063276416 * coefficient[(i + 4 * sy) | 0]
                        + 0.13780884326755352 * coefficient[(i + 3 * sy) | 0] + 0.30579528167269737 * coefficient[(i + 2 * sy) | 0]
                        + 0.20057995469300796 * coefficient[(i + sy) | 0] + 0.22306976248593227 * coefficient[i]
                        + 0.2958836556243008 * coefficient[(i - sy) | 0]
                        + 0.024656971302025068 * coefficient[(i - 2 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (0.03590695033995937 * coefficient[(i + 5 * sy) | 0] + 0.1580153104381024 * coefficient[(i + 4 * sy) | 0]
                        + 0.07131932183429544 * coefficient[(i + 3 * sy) | 0] + 0.14183017296057973 * coefficient[(i + 2 * sy) | 0]
                        + 0.21740840467320885 * coefficient[(i + sy) | 0] + 0.11522897881460623 * coefficient[i]
                        + 0.41916851213442613 * coefficient[(i - sy) | 0] + 0.2958836556243008 * coefficient[(i - 2 * sy) | 0]
                        + 0.024656971302025068 * coefficient[(i - 3 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (-0.012021497862496832 * coefficient[(i + 5 * sy) | 0]
                        - 0.05290286974216955 * coefficient[(i + 4 * sy) | 0] - 0.02387741278132384 * coefficient[(i + 3 * sy) | 0]
                        - 0.04719994654928604 * coefficient[(i + 2 * sy) | 0] - 0.047332831188896765 * coefficient[(i + sy) | 0]
                        - 0.03857818359405259 * coefficient[i] + 0.2958836556243008 * coefficient[(i - sy) | 0]
                        - 0.17259879911417547 * coefficient[(i - 2 * sy) | 0]
                        - 0.049313942604050136 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (0.0017311882782990748 * coefficient[(i + 5 * sy) | 0]
                        + 0.007618420685473949 * coefficient[(i + 4 * sy) | 0]
                        + 0.003438531337437755 * coefficient[(i + 3 * sy) | 0]
                        + 0.006797155823433762 * coefficient[(i + 2 * sy) | 0] + 0.004995446577830542 * coefficient[(i + sy) | 0]
                        + 0.005555555555555556 * coefficient[i] - 0.024656971302025068 * (coefficient[(i - sy) | 0]
                        + coefficient[(i - 2 * sy) | 0])
                        + 0.030136298258030637 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 3 * sy) | 0] - src[i]))
                    + (crossed === 0 ? 0 : 0.011398193015049823 * flux[(i + 5 * sy) | 0]
                        - 0.020437334208704278 * flux[(i + 4 * sy) | 0] - 0.011220896474665327 * flux[(i + 3 * sy) | 0]
                        - 0.06318369464187551 * flux[(i + 2 * sy) | 0] + 0.6916490244268136 * flux[(i + sy) | 0]
                        - 0.7397091390607521 * flux[(i - sy) | 0] + 0.1479418278121504 * flux[(i - 2 * sy) | 0]
                        - 0.016437980868016712 * flux[(i - 3 * sy) | 0]));
            }
        }
        if (y0 <= ny - 5 && ny - 5 < y1) {
            const row = z * sz + (ny - 5) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (((0.05162724251986782 * coefficient[(i + 4 * sy) | 0]
                    - 0.07368582861024443 * coefficient[(i + 3 * sy) | 0] - 0.010153383829338416 * coefficient[(i + 2 * sy) | 0]
                    - 0.1034972216320962 * coefficient[(i + sy) | 0] - 0.016382397969836187 * coefficient[i]
                    - 0.02698673979154289 * coefficient[(i - sy) | 0]) * (src[(i + 4 * sy) | 0] - src[i])
                    + (-0.02892384023467062 * coefficient[(i + 4 * sy) | 0] + 0.1967380062487175 * coefficient[(i + 3 * sy) | 0]
                        + 0.07876336385539393 * coefficient[(i + 2 * sy) | 0] + 0.3808841811236376 * coefficient[(i + sy) | 0]
                        + 0.1290023537185672 * coefficient[i]
                        + 0.1591869868731371 * coefficient[(i - sy) | 0]) * (src[(i + 3 * sy) | 0] - src[i])
                    + (-0.12405495051208344 * coefficient[(i + 4 * sy) | 0] - 0.5382002355792798 * coefficient[(i + 3 * sy) | 0]
                        - 0.2565791527686543 * coefficient[(i + 2 * sy) | 0] - 0.290094466029898 * coefficient[(i + sy) | 0]
                        - 0.37275433167810584 * coefficient[i]
                        - 0.40591789597397854 * coefficient[(i - sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (0.2034935180353871 * coefficient[(i + 4 * sy) | 0] + 0.8510192437496145 * coefficient[(i + 3 * sy) | 0]
                        + 0.381347219932996 * coefficient[(i + 2 * sy) | 0] + 0.7349407309055115 * coefficient[(i + sy) | 0]
                        + 0.5401313806067096 * coefficient[i] + 0.6492938811255005 * coefficient[(i - sy) | 0]
                        + 0.02742160721086708 * coefficient[(i - 2 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (0.07598104060548301 * coefficient[(i + 4 * sy) | 0] + 0.33862683366147084 * coefficient[(i + 3 * sy) | 0]
                        + 0.15326050892375553 * coefficient[(i + 2 * sy) | 0] + 0.3400822427966438 * coefficient[(i + sy) | 0]
                        + 0.22306976248593227 * coefficient[i] + 0.24808121535219801 * coefficient[(i - sy) | 0]
                        + 0.329059286530405 * coefficient[(i - 2 * sy) | 0]
                        + 0.02742160721086708 * coefficient[(i - 3 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (-0.02741335373176352 * coefficient[(i + 4 * sy) | 0]
                        - 0.12063763586331422 * coefficient[(i + 3 * sy) | 0] - 0.05444911859243234 * coefficient[(i + 2 * sy) | 0]
                        - 0.11714386479459735 * coefficient[(i + sy) | 0] - 0.07910286004289736 * coefficient[i]
                        + 0.48101165465760604 * coefficient[(i - sy) | 0] - 0.19195125047606956 * coefficient[(i - 2 * sy) | 0]
                        - 0.05484321442173416 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (0.0068871416572438265 * coefficient[(i + 4 * sy) | 0]
                        + 0.0303081664328779 * coefficient[(i + 3 * sy) | 0] + 0.013679420494386413 * coefficient[(i + 2 * sy) | 0]
                        + 0.027040949623539944 * coefficient[(i + sy) | 0] + 0.01987325622174138 * coefficient[i]
                        - 0.09169524393848567 * coefficient[(i - sy) | 0] - 0.02742160721086708 * coefficient[(i - 2 * sy) | 0]
                        + 0.033515297702170876 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 3 * sy) | 0] - src[i])
                    + (-0.0007263430958872651 * coefficient[(i + 4 * sy) | 0]
                        - 0.0031964098508658937 * coefficient[(i + 3 * sy) | 0]
                        - 0.0014426816125359921 * coefficient[(i + 2 * sy) | 0] - 0.0028518372414534795 * coefficient[(i + sy) | 0]
                        - 0.002095906134626708 * coefficient[i]
                        + 0.010313177935369337 * coefficient[(i - sy) | 0]) * (src[(i - 4 * sy) | 0] - src[i])) + (crossed === 0 ? 0
                    : 0.036210680656541254 * flux[(i + 4 * sy) | 0] - 0.10540094493378291 * flux[(i + 3 * sy) | 0]
                        - 0.01576433612739063 * flux[(i + 2 * sy) | 0] + 0.7079054425759885 * flux[(i + sy) | 0]
                        - 0.7691994139626473 * flux[(i - sy) | 0] + 0.1645296432652025 * flux[(i - 2 * sy) | 0]
                        - 0.01828107147391139 * flux[(i - 3 * sy) | 0]));
            }
        }
        if (y0 <= ny - 4 && ny - 4 < y1) {
            const row = z * sz + (ny - 4) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (((-0.16424903215812336 * coefficient[(i + 3 * sy) | 0]
                    + 0.21011947708355855 * coefficient[(i + 2 * sy) | 0] + 0.012488985099992134 * coefficient[(i + sy) | 0]
                    + 0.06788026879161949 * coefficient[i] + 0.031048322794000726 * coefficient[(i - sy) | 0]
                    + 0.05606956997942334 * coefficient[(i - 2 * sy) | 0]) * (src[(i + 3 * sy) | 0] - src[i])
                    + (0.13897053878149732 * coefficient[(i + 3 * sy) | 0] - 0.4149192313739952 * coefficient[(i + 2 * sy) | 0]
                        + 0.007916118141305828 * coefficient[(i + sy) | 0] - 0.37019098658673777 * coefficient[i]
                        - 0.21722902507835273 * coefficient[(i - sy) | 0]
                        - 0.3036256001124914 * coefficient[(i - 2 * sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (0.19077844340322878 * coefficient[(i + 3 * sy) | 0] + 0.8276645871990728 * coefficient[(i + 2 * sy) | 0]
                        + 0.4111723436066204 * coefficient[(i + sy) | 0] + 0.8127895940198742 * coefficient[i]
                        + 0.6055465822672844 * coefficient[(i - sy) | 0]
                        + 0.6637421734573934 * coefficient[(i - 2 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (0.14955387586907484 * coefficient[(i + 3 * sy) | 0] + 0.6254411814718897 * coefficient[(i + 2 * sy) | 0]
                        + 0.28026423319763105 * coefficient[(i + sy) | 0] + 0.5401313806067096 * coefficient[i]
                        + 0.396959776547775 * coefficient[(i - sy) | 0] + 0.4771867794015271 * coefficient[(i - 2 * sy) | 0]
                        + 0.020153013621944393 * coefficient[(i - 3 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (-0.03690233609591956 * coefficient[(i + 3 * sy) | 0]
                        - 0.17653757458778332 * coefficient[(i + 2 * sy) | 0] - 0.07607061211003151 * coefficient[(i + sy) | 0]
                        - 0.16136409702909418 * coefficient[i] + 0.2815938239150974 * coefficient[(i - sy) | 0]
                        - 0.13188857648761623 * coefficient[(i - 2 * sy) | 0]
                        - 0.040306027243888785 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (0.006211228932673826 * coefficient[(i + 3 * sy) | 0]
                        + 0.027333684946959733 * coefficient[(i + 2 * sy) | 0] + 0.012336905001449735 * coefficient[(i + sy) | 0]
                        + 0.02438711689515645 * coefficient[i] - 0.06767569824550604 * coefficient[(i - sy) | 0]
                        - 0.018267803681134894 * coefficient[(i - 2 * sy) | 0]
                        + 0.02463146109348759 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 3 * sy) | 0] - src[i])
                    + (-0.0009852442856945437 * coefficient[(i + 3 * sy) | 0]
                        - 0.004335753390009727 * coefficient[(i + 2 * sy) | 0] - 0.001956917912314388 * coefficient[(i + sy) | 0]
                        - 0.0038683596798571762 * coefficient[i] + 0.006667971126395537 * coefficient[(i - sy) | 0]
                        + 0.004478304141480298 * coefficient[(i - 2 * sy) | 0]) * (src[(i - 4 * sy) | 0] - src[i])
                    + (0.00004876499166889791 * coefficient[(i + 3 * sy) | 0]
                        + 0.0002145995475560373 * coefficient[(i + 2 * sy) | 0] + 0.0000968582990800661 * coefficient[(i + sy) | 0]
                        + 0.00019146574133901672 * coefficient[i] + 0.00014071427920576922 * coefficient[(i - sy) | 0]
                        - 0.0006924028588497872 * coefficient[(i - 2 * sy) | 0]) * (src[(i - 5 * sy) | 0] - src[i]))
                    + (crossed === 0 ? 0 : -0.11471331379897026 * flux[(i + 3 * sy) | 0]
                        + 0.2900874843868145 * flux[(i + 2 * sy) | 0] + 0.30668119136114846 * flux[(i + sy) | 0]
                        - 0.5202622850504816 * flux[(i - sy) | 0] + 0.05164226551611848 * flux[(i - 2 * sy) | 0]
                        - 0.013435342414629596 * flux[(i - 3 * sy) | 0]));
            }
        }
        if (y0 <= ny - 3 && ny - 3 < y1) {
            const row = z * sz + (ny - 3) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (((-0.16422675738729622 * coefficient[(i + 2 * sy) | 0]
                    + 0.06754899536104345 * coefficient[(i + sy) | 0] - 0.10224262904830508 * coefficient[i]
                    - 0.13256599082059506 * coefficient[(i - sy) | 0] - 0.14770724885214034 * coefficient[(i - 2 * sy) | 0]
                    - 0.1649844093363167 * coefficient[(i - 3 * sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (0.38449560594731014 * coefficient[(i + 2 * sy) | 0] + 1.0545073814386363 * coefficient[(i + sy) | 0]
                        + 0.4759459770382324 * coefficient[i] + 0.7649702706225782 * coefficient[(i - sy) | 0]
                        + 0.6890332400546242 * coefficient[(i - 2 * sy) | 0]
                        + 0.7686043919833354 * coefficient[(i - 3 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (0.37712345193578123 * coefficient[(i + 2 * sy) | 0] + 1.636095360678654 * coefficient[(i + sy) | 0]
                        + 0.8127895940198742 * coefficient[i] + 1.6066910491894155 * coefficient[(i - sy) | 0]
                        + 1.1970210750167383 * coefficient[(i - 2 * sy) | 0]
                        + 1.312059869995637 * coefficient[(i - 3 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (-0.18022516510211753 * coefficient[(i + 2 * sy) | 0] - 0.7818892024452208 * coefficient[(i + sy) | 0]
                        - 0.37275433167810584 * coefficient[i] - 0.42144487438537565 * coefficient[(i - sy) | 0]
                        - 0.5415318831848838 * coefficient[(i - 2 * sy) | 0]
                        - 0.5897114102890131 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (0.03693980097888998 * coefficient[(i + 2 * sy) | 0] + 0.1605773692900959 * coefficient[(i + sy) | 0]
                        + 0.06819454839817436 * coefficient[i] + 0.1034969711793669 * coefficient[(i - sy) | 0]
                        + 0.08145566226013333 * coefficient[(i - 2 * sy) | 0]
                        + 0.1101803546436162 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 3 * sy) | 0] - src[i])
                    + (0.00008601682529187589 * coefficient[(i + 2 * sy) | 0]
                        + 0.00037853327065400584 * coefficient[(i + sy) | 0] + 0.00017084886318871387 * coefficient[i]
                        + 0.008482709271793069 * coefficient[(i - sy) | 0] + 0.004016295853271073 * coefficient[(i - 2 * sy) | 0]
                        - 0.013134404084198737 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 4 * sy) | 0] - src[i])
                    + (-0.00013002232431749537 * coefficient[(i + 2 * sy) | 0]
                        - 0.0005721877727401538 * coefficient[(i + sy) | 0] - 0.000258253733771507 * coefficient[i]
                        - 0.0005105059975217655 * coefficient[(i - sy) | 0] - 0.0007938637150981946 * coefficient[(i - 2 * sy) | 0]
                        + 0.0022648335434491164 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 5 * sy) | 0] - src[i])
                    + (0.00001711925779179181 * coefficient[(i + 2 * sy) | 0]
                        + 0.00007533652423356839 * coefficient[(i + sy) | 0] + 0.00003400271658989493 * coefficient[i]
                        + 0.00006721525570093948 * coefficient[(i - sy) | 0]
                        + 0.000049398634927813054 * coefficient[(i - 2 * sy) | 0]
                        - 0.00024307238924400765 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 6 * sy) | 0] - src[i]))
                    + (crossed === 0 ? 0 : -0.07124710472182919 * flux[(i + 2 * sy) | 0]
                        + 0.6364510951379063 * flux[(i + sy) | 0] - 0.6062355236091459 * flux[(i - sy) | 0]
                        + 0.022902190275812615 * flux[(i - 2 * sy) | 0] + 0.018129342917256215 * flux[(i - 3 * sy) | 0]));
            }
        }
        if (y0 <= ny - 2 && ny - 2 < y1) {
            const row = z * sz + (ny - 2) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (((0.7466976466928354 * coefficient[(i + sy) | 0]
                    + 0.06809397675071845 * coefficient[i] + 0.0512001787024782 * coefficient[(i - sy) | 0]
                    + 0.09044310504017146 * coefficient[(i - 2 * sy) | 0] + 0.047152245718284136 * coefficient[(i - 3 * sy) | 0]
                    + 0.04982581637878873 * coefficient[(i - 4 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (0.17353992969668822 * coefficient[(i + sy) | 0] + 0.4759459770382324 * coefficient[i]
                        + 0.21481554045628035 * coefficient[(i - sy) | 0] + 0.3452650301602946 * coefficient[(i - 2 * sy) | 0]
                        + 0.3109912784130669 * coefficient[(i - 3 * sy) | 0]
                        + 0.3469052704015354 * coefficient[(i - 4 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (0.1239895308965361 * coefficient[(i + sy) | 0] - 0.37019098658673777 * coefficient[i]
                        + 0.007062761528220749 * coefficient[(i - sy) | 0] - 0.3302844413748985 * coefficient[(i - 2 * sy) | 0]
                        - 0.19381176149086696 * coefficient[(i - 3 * sy) | 0]
                        - 0.27089479580501813 * coefficient[(i - 4 * sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (-0.01896554478718892 * coefficient[(i + sy) | 0] + 0.1290023537185672 * coefficient[i]
                        + 0.05164563531914908 * coefficient[(i - sy) | 0] + 0.24974816404818892 * coefficient[(i - 2 * sy) | 0]
                        + 0.08458765839017346 * coefficient[(i - 3 * sy) | 0]
                        + 0.10437991306082585 * coefficient[(i - 4 * sy) | 0]) * (src[(i - 3 * sy) | 0] - src[i])
                    + (-0.019664893905503005 * coefficient[(i + sy) | 0] - 0.012162280563493898 * coefficient[i]
                        - 0.010697187024828693 * coefficient[(i - sy) | 0] - 0.02421703724030373 * coefficient[(i - 2 * sy) | 0]
                        - 0.06113584451410293 * coefficient[(i - 3 * sy) | 0]
                        - 0.008869059368377528 * coefficient[(i - 4 * sy) | 0]) * (src[(i - 4 * sy) | 0] - src[i])
                    + (-0.00021967357046781378 * coefficient[(i + sy) | 0] - 0.0009667149981792977 * coefficient[i]
                        - 0.0004363213785172856 * coefficient[(i - sy) | 0] + 0.002614779522285488 * coefficient[(i - 2 * sy) | 0]
                        + 0.010737102355242181 * coefficient[(i - 3 * sy) | 0]
                        - 0.011729171930363273 * coefficient[(i - 4 * sy) | 0]) * (src[(i - 5 * sy) | 0] - src[i])
                    + (-0.00005407904437517129 * coefficient[(i + sy) | 0] - 0.00023798503922592597 * coefficient[i]
                        - 0.00010741320924689676 * coefficient[(i - sy) | 0]
                        - 0.00021233027973224629 * coefficient[(i - 2 * sy) | 0]
                        - 0.001419490903558425 * coefficient[(i - 3 * sy) | 0]
                        + 0.0020312984761386653 * coefficient[(i - 4 * sy) | 0]) * (src[(i - 6 * sy) | 0] - src[i])
                    + (0.000014073096297930004 * coefficient[(i + sy) | 0] + 0.00006193131578395235 * coefficient[i]
                        + 0.000027952351134653264 * coefficient[(i - sy) | 0]
                        + 0.0000552551271599435 * coefficient[(i - 2 * sy) | 0]
                        + 0.000040608755051210575 * coefficient[(i - 3 * sy) | 0]
                        - 0.0001998206454276897 * coefficient[(i - 4 * sy) | 0]) * (src[(i - 7 * sy) | 0] - src[i]))
                    + (crossed === 0 ? 0 : 0.46205919563115844 * flux[(i + sy) | 0] - 0.2872586229782509 * flux[(i - sy) | 0]
                        - 0.25881608737683154 * flux[(i - 2 * sy) | 0] + 0.06911206553262365 * flux[(i - 3 * sy) | 0]
                        + 0.014903449191300358 * flux[(i - 4 * sy) | 0]));
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * (((3.2859838924906706 * coefficient[i]
                    + 0.29966039369418296 * coefficient[(i - sy) | 0] + 0.22531604760527169 * coefficient[(i - 2 * sy) | 0]
                    + 0.3980119499038683 * coefficient[(i - 3 * sy) | 0] + 0.2075023546830344 * coefficient[(i - 4 * sy) | 0]
                    + 0.21926790686438163 * coefficient[(i - 5 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (-0.3261914713729651 * coefficient[i] + 0.13416757742236704 * coefficient[(i - sy) | 0]
                        - 0.20307697805696762 * coefficient[(i - 2 * sy) | 0] - 0.26330603056240987 * coefficient[(i - 3 * sy) | 0]
                        - 0.2933799924083468 * coefficient[(i - 4 * sy) | 0]
                        - 0.3276963394466661 * coefficient[(i - 5 * sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (-0.6448901482419102 * coefficient[i] + 0.8249910452712947 * coefficient[(i - sy) | 0]
                        + 0.04903543933684361 * coefficient[(i - 2 * sy) | 0] + 0.26651795769235026 * coefficient[(i - 3 * sy) | 0]
                        + 0.12190487350945117 * coefficient[(i - 4 * sy) | 0]
                        + 0.22014567039323737 * coefficient[(i - 5 * sy) | 0]) * (src[(i - 3 * sy) | 0] - src[i])
                    + (0.14897347400139163 * coefficient[i] - 0.21262483404018442 * coefficient[(i - sy) | 0]
                        - 0.02929819196413609 * coefficient[(i - 2 * sy) | 0] - 0.29864737885413645 * coefficient[(i - 3 * sy) | 0]
                        - 0.04727238215561567 * coefficient[(i - 4 * sy) | 0]
                        - 0.07787184018535546 * coefficient[(i - 5 * sy) | 0]) * (src[(i - 4 * sy) | 0] - src[i])
                    + (0.057578447597807655 * coefficient[i] - 0.031656963009937755 * coefficient[(i - sy) | 0]
                        + 0.001955043496136684 * coefficient[(i - 2 * sy) | 0] + 0.02205279264801283 * coefficient[(i - 3 * sy) | 0]
                        + 0.07948524858202301 * coefficient[(i - 4 * sy) | 0]
                        - 0.0009863572350134267 * coefficient[(i - 5 * sy) | 0]) * (src[(i - 5 * sy) | 0] - src[i])
                    + (-0.00021911892718000158 * coefficient[i] - 0.0009642741857327859 * coefficient[(i - sy) | 0]
                        - 0.000435219731544424 * coefficient[(i - 2 * sy) | 0]
                        - 0.006911581012736088 * coefficient[(i - 3 * sy) | 0]
                        - 0.017823665440792124 * coefficient[(i - 4 * sy) | 0]
                        + 0.026353859297985425 * coefficient[(i - 5 * sy) | 0]) * (src[(i - 6 * sy) | 0] - src[i])
                    + (0.00020113047417850654 * coefficient[i] + 0.0008851126039660046 * coefficient[(i - sy) | 0]
                        + 0.00039949059674549873 * coefficient[(i - 2 * sy) | 0]
                        + 0.000789697568409859 * coefficient[(i - 3 * sy) | 0]
                        + 0.002490527789451988 * coefficient[(i - 4 * sy) | 0]
                        - 0.004765959032751857 * coefficient[(i - 5 * sy) | 0]) * (src[(i - 7 * sy) | 0] - src[i])
                    + (-0.000034539978833484314 * coefficient[i] - 0.0001519996943829757 * coefficient[(i - sy) | 0]
                        - 0.00006860420735407427 * coefficient[(i - 2 * sy) | 0]
                        - 0.0001356141450425983 * coefficient[(i - 3 * sy) | 0]
                        - 0.00009966715996459666 * coefficient[(i - 4 * sy) | 0]
                        + 0.0004904251855777292 * coefficient[(i - 5 * sy) | 0]) * (src[(i - 8 * sy) | 0] - src[i]))
                    + (crossed === 0 ? 0 : -1.5825335189391163 * flux[i] - 2.0333786787006765 * flux[(i - sy) | 0]
                        + 0.1415128587448743 * flux[(i - 2 * sy) | 0] + 0.4503983065782706 * flux[(i - 3 * sy) | 0]
                        - 0.10448806928404113 * flux[(i - 4 * sy) | 0] - 0.036577936277543945 * flux[(i - 5 * sy) | 0]));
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-2.0833333333333335 * src[j] + 4 * src[(j + 1) | 0]
                    - 3 * src[(j + 2) | 0] + 1.3333333333333333 * src[(j + 3) | 0] - 0.25 * src[(j + 4) | 0]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-2.0833333333333335 * src[j] + 4 * src[(j + ty) | 0]
                    - 3 * src[(j + 2 * ty) | 0] + 1.3333333333333333 * src[(j + 3 * ty) | 0] - 0.25 * src[(j + 4 * ty) | 0]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2.0833333333333335 * src[j] - 4 * src[(j - 1) | 0]
                    + 3 * src[(j - 2) | 0] - 1.3333333333333333 * src[(j - 3) | 0] + 0.25 * src[(j - 4) | 0]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2.0833333333333335 * src[j] - 4 * src[(j - ty) | 0]
                    + 3 * src[(j - 2 * ty) | 0] - 1.3333333333333333 * src[(j - 3 * ty) | 0] + 0.25 * src[(j - 4 * ty) | 0]);
            }
        }
    }
}
export const classic6D2var = {
    abi: 1,
    minPoints: 18,
    source: "Derived by byparts, after Del Rey Fernández and Zingg 2015",
    exactDegree: {
        "boundaryRows": 4,
        "interior": 7,
        "boundaryDerivative": 4,
        "firstDerivative": 3,
        "firstDerivativeInterior": 6
    },
    borrowing: { "alpha": 0.1878715026, "beta": 0.1878688298, "thetaR": 0.3696851628 },
    kind: "d2var",
    order: 6,
    norm: [0.3159490740740741, 1.3903935185185186, 0.6275462962962963, 1.2405092592592593, 0.9116898148148148, 1.0139120370370371],
    boundaryDerivative: [-2.0833333333333335, 4, -3, 1.3333333333333333, -0.25],
    boundaryBlock: [
        [
            [0.796634521755164, 0.3204690598722779, 0.013847108623764131, 0.03739945847013376, 0.016684416717644583, 0.017357409869657513],
            [-1.0382035682547492, -0.09467742392434961, -0.07118839661491558, -0.12575150704254395, -0.06556017683029483, -0.0692774921479617],
            [0.10305989335114817, -0.04239012185735851, 0.06416198318285997, 0.08319129655431325, 0.09269313695327604, 0.10353535502563763],
            [0.2037524452165239, -0.2606551568728681, -0.015492701655291168, -0.08420610195701131, -0.038515731910428216, -0.06955482072215965],
            [-0.04706803117233783, 0.06717861944014994, 0.009256736623113276, 0.09435736282361362, 0.014935665371342553, 0.02460353580300733],
            [-0.018191857205149924, 0.010001988150987047, -0.0006176941823789259, -0.006967559417887201, -0.025113290692037778, 0.000311638655108756],
            [0.00006923042215462597, 0.0003046615361358054, 0.00013750727120022784, 0.002183707621361918, 0.005631370592624345, -0.008326477443476922],
            [-0.00006354698708477861, -0.00027965050767435177, -0.00012621868414303963, -0.00024950421553764275, -0.0007868799490331061, 0.0015058003434729188],
            [0.000010912874330977486, 0.00004802416269984341, 0.00002167543579110555, 0.00004284716355755612, 0.00003148974690640694, -0.0001549493832858895]
        ],
        [
            [-1.0382035682547492, -0.09467742392434961, -0.07118839661491558, -0.12575150704254395, -0.06556017683029483, -0.0692774921479617],
            [1.3978140335365563, 0.4025832593934311, 0.43590386641709755, 0.4635746137572954, 0.2741046763931571, 0.2939979455641909],
            [-0.24128879345443469, -0.6617522016389219, -0.2986781351274648, -0.4800542601059744, -0.43240025782131625, -0.48233483950620887],
            [-0.17239424012269539, 0.5147111483641761, -0.009820017851680077, 0.45922534655516845, 0.26947461698955844, 0.37665036828769477],
            [0.026369570547280147, -0.17936403648392915, -0.07180775660751595, -0.34724822855450155, -0.11761013197235577, -0.14512915458329873],
            [0.027341941028565693, 0.01691035606588567, 0.014873299505702209, 0.0336712116166399, 0.08500288196156464, 0.012331482661148061],
            [0.0003054327085682693, 0.001344114267723137, 0.0006066584166814991, -0.0036355725001406907, -0.01492879752239865, 0.016308164629566434],
            [0.00007519115278691351, 0.00033089285604410285, 0.00014934662994015865, 0.0002952226447249392, 0.0019736509519036292, -0.0028243042353997437],
            [-0.000019567141878128834, -0.00008610890005933098, -0.00003886476784497566, -0.000076826370668102, -0.00005646214981830934, 0.0002778293302688468]
        ],
        [
            [0.10305989335114817, -0.04239012185735851, 0.06416198318285997, 0.08319129655431325, 0.09269313695327604, 0.10353535502563763],
            [-0.24128879345443469, -0.6617522016389219, -0.2986781351274648, -0.4800542601059744, -0.43240025782131625, -0.48233483950620887],
            [0.28495625368195504, 1.3408917177273751, 0.553420375017871, 1.210654059013645, 0.8042273599118492, 0.8942761605732304],
            [-0.23666242550877384, -1.0267255839814424, -0.5100630993953423, -1.0082730172112282, -0.7511861422153651, -0.823378311934762],
            [0.11309963485922238, 0.4906716731085633, 0.2339206002729965, 0.2644761700136003, 0.3398363276190324, 0.3700712114105358],
            [-0.023181435290224706, -0.1007697333670023, -0.04279523627487284, -0.06494914094149623, -0.05111719916370867, -0.06914327348121377],
            [-0.0000539795401310823, -0.00023754715202384488, -0.00010721557132051002, -0.0053232927860719925, -0.0025204115875504347, 0.008242446637097865],
            [0.00008159502806128007, 0.0003590743175691104, 0.00016206617413299897, 0.0003203661479818301, 0.0004981862341738902, -0.0014212879019191097],
            [-0.000010743126822580461, -0.00004727715675861201, -0.000021338278860001193, -0.00004218068476973309, -0.00003099993039104194, 0.0001525391776019687]
        ],
        [
            [0.2037524452165239, -0.2606551568728681, -0.015492701655291168, -0.08420610195701131, -0.038515731910428216, -0.06955482072215965],
            [-0.17239424012269539, 0.5147111483641761, -0.009820017851680077, 0.45922534655516845, 0.26947461698955844, 0.37665036828769477],
            [-0.23666242550877384, -1.0267255839814424, -0.5100630993953423, -1.0082730172112282, -0.7511861422153651, -0.823378311934762],
            [0.3515928743403747, 1.35833403311073, 0.8016765202550663, 1.128809318334614, 1.286473188402782, 0.9266634482724821, 0.005555555555555556],
            [-0.18552296777369726, -0.7758655767379298, -0.34767037632085757, -0.6700379788591104, -0.4924322783610014, -0.5919546182436999, -0.025],
            [0.045777689615285395, 0.21899649588331732, 0.09436629868001363, 0.20017365647660085, -0.3493197459168998, 0.16360900032341097, 0.05],
            [-0.007705087002360888, -0.03390768926637898, -0.015304044884900262, -0.03025244431507949, 0.08395233030038585, 0.02266137961277822, -0.030555555555555555],
            [0.0012222046590363565, 0.005378542226171789, 0.002427574789836297, 0.004798736001008011, -0.008271679922767056, -0.005555377753285397],
            [-0.0000604934236929685, -0.000266212725776112, -0.0001201536168449246, -0.00023751502496198855, -0.00017455736626474937, 0.000858932157540743]
        ],
        [
            [-0.04706803117233783, 0.06717861944014994, 0.009256736623113276, 0.09435736282361362, 0.014935665371342553, 0.02460353580300733],
            [0.026369570547280147, -0.17936403648392915, -0.07180775660751595, -0.34724822855450155, -0.11761013197235577, -0.14512915458329873],
            [0.11309963485922238, 0.4906716731085633, 0.2339206002729965, 0.2644761700136003, 0.3398363276190324, 0.3700712114105358],
            [-0.18552296777369726, -0.7758655767379298, -0.34767037632085757, -0.6700379788591104, -0.4924322783610014, -0.5919546182436999, -0.025],
            [0.14301719629093232, 0.620835364382936, 0.2775422443901536, 0.8837562905203581, 0.40273100497955494, 0.9329203685718676, 0.125, 0.005555555555555556],
            [-0.06927114083904973, -0.30872263527215343, -0.13972604499912297, -0.3100495169570791, -0.20337043045158432, -0.2261731172834796, -0.3, -0.025],
            [0.024992475387164495, 0.109984103899922, 0.04964070684636453, 0.10679886840127817, 0.07211727182383132, -0.4385334263585605, 0.175, 0.05],
            [-0.006278936902096022, -0.02763164664256704, -0.012471388337301131, -0.024652958354701868, -0.018118245284566768, 0.08359761996567727, 0.025, -0.030555555555555555],
            [0.0006621996025814801, 0.0029141343050081763, 0.0013152781321696771, 0.0025999909665427147, 0.0019108162757470576, -0.009402419282049107]
        ],
        [
            [-0.018191857205149924, 0.010001988150987047, -0.0006176941823789259, -0.006967559417887201, -0.025113290692037778, 0.000311638655108756],
            [0.027341941028565693, 0.01691035606588567, 0.014873299505702209, 0.0336712116166399, 0.08500288196156464, 0.012331482661148061],
            [-0.023181435290224706, -0.1007697333670023, -0.04279523627487284, -0.06494914094149623, -0.05111719916370867, -0.06914327348121377],
            [0.045777689615285395, 0.21899649588331732, 0.09436629868001363, 0.20017365647660085, -0.3493197459168998, 0.16360900032341097, 0.05],
            [-0.06927114083904973, -0.30872263527215343, -0.13972604499912297, -0.3100495169570791, -0.20337043045158432, -0.2261731172834796, -0.3, -0.025],
            [0.06349782310129351, 0.2778827058391277, 0.1254876682322404, 0.25095979295616844, 0.721424398840025, 0.20241427769781167, 0.95, 0.125, 0.005555555555555556],
            [-0.03640648916297594, -0.1602136252893362, -0.07231151888111052, -0.14380331957977668, -0.22043299845118566, -0.11683204863561499, -0.425, -0.3, -0.025],
            [0.012188741386000549, 0.05363885642538816, 0.02420959623228624, 0.04785659395382588, 0.047991327289464515, 0.039114884713034655, -0.3, 0.175, 0.05],
            [-0.001755272633744856, -0.0077244084362139915, -0.0034863683127572018, -0.006891718106995885, -0.00506494341563786, -0.005632844650205761, 0.025, 0.025, -0.030555555555555555]
        ],
        [
            [0.00006923042215462597, 0.0003046615361358054, 0.00013750727120022784, 0.002183707621361918, 0.005631370592624345, -0.008326477443476922],
            [0.0003054327085682693, 0.001344114267723137, 0.0006066584166814991, -0.0036355725001406907, -0.01492879752239865, 0.016308164629566434],
            [-0.0000539795401310823, -0.00023754715202384488, -0.00010721557132051002, -0.0053232927860719925, -0.0025204115875504347, 0.008242446637097865],
            [-0.007705087002360888, -0.03390768926637898, -0.015304044884900262, -0.03025244431507949, 0.08395233030038585, 0.02266137961277822, -0.030555555555555555],
            [0.024992475387164495, 0.109984103899922, 0.04964070684636453, 0.10679886840127817, 0.07211727182383132, -0.4385334263585605, 0.175, 0.05],
            [-0.03640648916297594, -0.1602136252893362, -0.07231151888111052, -0.14380331957977668, -0.22043299845118566, -0.11683204863561499, -0.425, -0.3, -0.025],
            [0.028772639591252768, 0.1266194297786356, 0.05714896764003682, 0.11319379237835668, 0.1077046065968571, 0.6471161195704166, 0.5611111111111111, 0.95, 0.125, 0.005555555555555556],
            [-0.012138273326859668, -0.053416762208061096, -0.024109355256148112, -0.04765844146724372, -0.037767869196313315, -0.1499092985453741, -0.425, -0.425, -0.3, -0.025],
            [0.0021640509231874157, 0.009523314433383553, 0.004298294419196339, 0.008496702247315817, 0.006244497443749459, 0.019273140533167418, 0.175, -0.3, 0.175, 0.05]
        ],
        [
            [-0.00006354698708477861, -0.00027965050767435177, -0.00012621868414303963, -0.00024950421553764275, -0.0007868799490331061, 0.0015058003434729188],
            [0.00007519115278691351, 0.00033089285604410285, 0.00014934662994015865, 0.0002952226447249392, 0.0019736509519036292, -0.0028243042353997437],
            [0.00008159502806128007, 0.0003590743175691104, 0.00016206617413299897, 0.0003203661479818301, 0.0004981862341738902, -0.0014212879019191097],
            [0.0012222046590363565, 0.005378542226171789, 0.002427574789836297, 0.004798736001008011, -0.008271679922767056, -0.005555377753285397],
            [-0.006278936902096022, -0.02763164664256704, -0.012471388337301131, -0.024652958354701868, -0.018118245284566768, 0.08359761996567727, 0.025, -0.030555555555555555],
            [0.012188741386000549, 0.05363885642538816, 0.02420959623228624, 0.04785659395382588, 0.047991327289464515, 0.039114884713034655, -0.3, 0.175, 0.05],
            [-0.012138273326859668, -0.053416762208061096, -0.024109355256148112, -0.04765844146724372, -0.037767869196313315, -0.1499092985453741, -0.425, -0.425, -0.3, -0.025],
            [0.006207514467722144, 0.02731733874303836, 0.012329527234225755, 0.024372532810112806, 0.01821683613356487, 0.04211180616689162, 0.95, 0.5611111111111111, 0.95, 0.125, 0.005555555555555556],
            [-0.001294489477566776, -0.005696645209909034, -0.002571148782829167, -0.005082547520170234, -0.003735326256426659, -0.00661984275309813, -0.3, -0.425, -0.425, -0.3, -0.025]
        ],
        [
            [0.000010912874330977486, 0.00004802416269984341, 0.00002167543579110555, 0.00004284716355755612, 0.00003148974690640694, -0.0001549493832858895],
            [-0.000019567141878128834, -0.00008610890005933098, -0.00003886476784497566, -0.000076826370668102, -0.00005646214981830934, 0.0002778293302688468],
            [-0.000010743126822580461, -0.00004727715675861201, -0.000021338278860001193, -0.00004218068476973309, -0.00003099993039104194, 0.0001525391776019687],
            [-0.0000604934236929685, -0.000266212725776112, -0.0001201536168449246, -0.00023751502496198855, -0.00017455736626474937, 0.000858932157540743],
            [0.0006621996025814801, 0.0029141343050081763, 0.0013152781321696771, 0.0025999909665427147, 0.0019108162757470576, -0.009402419282049107],
            [-0.001755272633744856, -0.0077244084362139915, -0.0034863683127572018, -0.006891718106995885, -0.00506494341563786, -0.005632844650205761, 0.025, 0.025, -0.030555555555555555],
            [0.0021640509231874157, 0.009523314433383553, 0.004298294419196339, 0.008496702247315817, 0.006244497443749459, 0.019273140533167418, 0.175, -0.3, 0.175, 0.05],
            [-0.001294489477566776, -0.005696645209909034, -0.002571148782829167, -0.005082547520170234, -0.003735326256426659, -0.00661984275309813, -0.3, -0.425, -0.425, -0.3, -0.025],
            [0.00030340240360543676, 0.001335179527625508, 0.000602625771979148, 0.001191247330149854, 0.000875485652135697, 0.001247614870059912, 0.125, 0.95, 0.5611111111111111, 0.95, 0.125, 0.005555555555555556]
        ]
    ],
    interior: [
        [-0.030555555555555555, 0.025, 0.025, -0.030555555555555555, 0, 0, 0],
        [0.05, 0.175, -0.3, 0.175, 0.05, 0, 0],
        [-0.025, -0.3, -0.425, -0.425, -0.3, -0.025, 0],
        [0.005555555555555556, 0.125, 0.95, 0.5611111111111111, 0.95, 0.125, 0.005555555555555556],
        [0, -0.025, -0.3, -0.425, -0.425, -0.3, -0.025],
        [0, 0, 0.05, 0.175, -0.3, 0.175, 0.05],
        [0, 0, 0, -0.030555555555555555, 0.025, 0.025, -0.030555555555555555]
    ],
    firstDerivative: {
        "boundaryRows": [
            [-1.5825335189391163, 2.0333786787006765, -0.1415128587448743, -0.4503983065782706, 0.10448806928404113, 0.036577936277543945],
            [-0.46205919563115844, 0, 0.2872586229782509, 0.25881608737683154, -0.06911206553262365, -0.014903449191300358],
            [0.07124710472182919, -0.6364510951379063, 0, 0.6062355236091459, -0.022902190275812615, -0.018129342917256215],
            [0.11471331379897026, -0.2900874843868145, -0.30668119136114846, 0, 0.5202622850504816, -0.05164226551611848, 0.013435342414629596],
            [-0.036210680656541254, 0.10540094493378291, 0.01576433612739063, -0.7079054425759885, 0, 0.7691994139626473, -0.1645296432652025, 0.01828107147391139],
            [-0.011398193015049823, 0.020437334208704278, 0.011220896474665327, 0.06318369464187551, -0.6916490244268136, 0, 0.7397091390607521, -0.1479418278121504, 0.016437980868016712]
        ],
        "interior": [-0.016666666666666666, 0.15, -0.75, 0, 0.75, -0.15, 0.016666666666666666]
    },
    borrowingPoints: 7,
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
    wasm: "AGFzbQEAAAABgwEHYA9/f398fHx/f39/f39/f38AYA1/f3x8f39/f39/f39/AGAOf39/fHx/f39/f39/f38AYBR/f39/f398fHx8fH9/f39/f39/fwBgEX9/f39/fHx8f39/f39/f39/AGAOf398fH9/f39/f39/f38AYBB/f3x8f39/f39/f39/f39/AAIWAQdieXBhcnRzBm1lbW9yeQIDAICABAMREAAAAQECAgMEAQEBAQUBBgYHyQEQBmFwcGx5WAAABmFwcGx5WQABBmZpcnN0WAACBmZpcnN0WQADBWZsdXhYAAQFZmx1eFkABQtkaXZlcmdlbmNlWAAGC2RpdmVyZ2VuY2VZAAcFbm9ybVgACAVub3JtWQAJDGludmVyc2VOb3JtWAAKDGludmVyc2VOb3JtWQALD2xlZnREZXJpdmF0aXZlWAAMD2xlZnREZXJpdmF0aXZlWQANEHJpZ2h0RGVyaXZhdGl2ZVgADhByaWdodERlcml2YXRpdmVZAA8KyOcMEISYAR0CfwF7Bn8BfAF7AXwBewF8AXsBfAF7AXwBewF8AXsBfAF7AXwBewF8AXsBfAF7AXwBewF8AXsBfAR7IAP9FCEyIAT9FCEzIAX9FCE0IA0hEiASIA5IBEADQCALIRMgEyAMSARAA0AgEiAIbCATIAdsaiEUQQAgCkhBACAJSEsEQCACIBRBCGxqIRUgASAUQQhsaiEWIAAgFEEIbGohFyAWKwMAIRggFisDCCEaIBYrAxAhHCAWKwMYIR4gFisDICEgIBYrAyghIiAVKwMAISQgFSsDCCEmIBUrAxAhKCAVKwMYISogFSsDICEsIBcgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAXKwMAogsgA0QScUvssUkKQCAYokQKrLTJoi3TPyAaoqBEdEPd/yfXzD8gHKKgRIdGEB0Hedk/IB6ioESycprpb4/KPyAgoqBEDr+FhPgQzD8gIqKgICYgJKGiRP77cTFS4NQ/IBiimkTzNps2ZyzBPyAaoqBErp+pKW3+yT8gHKKhRGa6hokB2tA/IB6ioUT2cyzgvMbSPyAgoqFEZE88Efr41D8gIqKhICggJKGioERlxQaq8KLkPyAYoppErtvdnlNm6j8gGqKgRK7tl1AsG6k/IByioER5dgVWoQ7RPyAeoqBEPDTyZCg1vz8gIKKgRB/0WLu7Lcw/ICKioCAqICShoqBEnVtnE5ARwz8gGKJEAZBCYko3yz8gGqKhRCSGRWFYAJ4/IByioUShvE3lCR3TPyAeoqFETYq57hU0qD8gIKKhRNsc4K5o77M/ICKioSAsICShoqBERinGGux6rT8gGKJEqACjaVc1oD8gGqKhRJDsGfwFBGA/IByioERZsdXcAZWWPyAeoqBEoZksLyVZtD8gIKKgRKVyQgQVKVA/ICKioSAVKwMoICShoqBEsrWZQGm4LD8gGKKaRE7pyQvrmE8/IBqioUQVfHiDxoU8PyAcoqFEPhudZlFPfD8gHqKhRPP1pvBdQJI/ICCioURpoTuPgfyaPyAioqAgFSsDMCAkoaKgRItlHp7RXCo/IBiiRNLR+dfcAE0/IBqioES5EE8MVy46PyAcoqBEOVBynXbgST8gHqKgRK2n+ewDZ2Q/ICCioERQPOBieIVzPyAioqEgFSsDOCAkoaKgRLHuzaLgGwI/IBiimkQo88huQ+wjPyAaoqFE2/bMTvP7ET8gHKKhRHQAu6J0xiE/IB6ioUSFaCfFjCAaPyAgoqFEvmcMEfwRQD8gIqKgIBUrA0AgJKGioCAFRAAAAAAAAAAAYQR8IBhEJx+TnCRgGkAgJKJERK3Kqg5SKUAgJqKhRPMBGACL/SJAICiioEQuHoccX+EQQCAqoqFERK3Kqg5S6T8gLKKgogVEAAAAAAAAAAALoKKgOQMAC0EBIApIQQEgCUhLBEAgAiAUQQFqQQFrQQhsaiEVIAEgFEEBakEBa0EIbGohFiAAIBRBAWpBCGxqIRcgFisDACEYIBYrAwghGiAWKwMQIRwgFisDGCEeIBYrAyAhICAWKwMoISIgFSsDCCEkIBcgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAXKwMAogsgA0Twd5F28uTnPyAYokRt7DJbm26xPyAaoqBE9Con6ug2qj8gHKKgRK3VS4JHJ7c/IB6ioERQApbSViSoPyAgoqBE9tGv98SCqT8gIqKgIBUrAwAgJKGiRBl4THGONsY/IBiiRLivgh3mdd4/IBqioEQ/VXdcE3/LPyAcoqBEN2s/f9IY1j8gHqKgRMkFiPZH59M/ICCioEQA0cspsjPWPyAioqAgFSsDECAkoaKgRKk7PyTHvb8/IBiiRDJ/Kok1sdc/IBqioUSkzYec1+18PyAcoqBE5UyFWmEj1T8gHqKhRH96l+TSzsg/ICCioUTZ5yggV1bRPyAioqEgFSsDGCAkoaKgRJ57ciq0a5M/IBiimkTBBCotJoPAPyAaoqBECpFa9Utxqj8gHKKgRIlYaXK/988/IB6ioEQAV25qiae1PyAgoqBEQaD0WKS4uj8gIqKgIBUrAyAgJKGioETrU9CwCCOUPyAYoppERq8eqonoiD8gGqKhRIFZciNo6IU/IByioURT/s/bWcyYPyAeoqFE0VKaiTJNrz8gIKKhROy7d//wKYI/ICKioSAVKwMoICShoqBEw78WmgXLLD8gGKKaRAoun6ZkrU8/IBqioUSogyANQpg8PyAcoqFE21kaEZdrZT8gHqKgRMitwXtV/YU/ICCioERC8szOdgWIPyAioqEgFSsDMCAkoaKgRHdJ4NBdWgw/IBiimkRCNLvrczEvPyAaoqFEk78s4mAoHD8gHKKhRMMz/Taf1Cs/IB6ioUQgBn/AxkFXPyAgoqFEs/C/EPGjYD8gIqKgIBUrAzggJKGioEQEnZagb4PtPiAYokQHy0/nIzwQPyAaoqBEWSeK8WZP/T4gHKKgRFzqc7Y3+Aw/IB6ioERMTvIyakoFPyAgoqBEaSI8Rt4wKj8gIqKhIBUrA0AgJKGioKKgOQMAC0ECIApIQQIgCUhLBEAgAiAUQQJqQQJrQQhsaiEVIAEgFEECakECa0EIbGohFiAAIBRBAmpBCGxqIRcgFisDACEYIBYrAwghGiAWKwMQIRwgFisDGCEeIBYrAyAhICAWKwMoISIgFSsDECEkIBcgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAXKwMAogsgA0Thow3kYQXFPyAYoppE6g30FeRKsT8gGqKgROr/BKySLLo/IByioUQEcpEh7PfAPyAeoqFEo92ZNRLowj8gIKKhRIqEOYk1HsU/ICKioSAVKwMAICShokQs9j91k5vYPyAYokRwtsohQ9/wPyAaoqBEuK+CHeZ13j8gHKKgRE2P1+6ieug/IB6ioERmh/xvjwzmPyAgoqBEKCzkPGiY6D8gIqKgIBUrAwggJKGioESOmidnyiLYPyAYokTHCDRUci36PyAaoqBE9AWbUl8C6j8gHKKgRCO2cKwBtfk/IB6ioERNHR2S/ybzPyAgoqBEhGeAfTL+9D8gIqKgIBUrAxggJKGioERV0ANDnhHHPyAYoppEvSAzgTwF6T8gGqKhRL/8//s029c/IByioUQ9VCPs8/jaPyAeoqFE26YArDpU4T8gIKKhRIKeqHbq3uI/ICKioSAVKwMgICShoqBEpgpACsbpoj8gGKJEExLKmsyNxD8gGqKgRNW5IqsydbE/IByioES8T3MKx366PyAeoqBEFzZ7PUfatD8gIKKgRLAj25vHNLw/ICKioCAVKwMoICShoqBEdgVfzn2MFj8gGKJEdIuVBLzOOD8gGqKgRKsrVo+8ZCY/IByioETCCTv3YV+BPyAeoqBERil0NWRzcD8gIKKgRHrh89815oo/ICKioSAVKwMwICShoqBExkPqQtMKIT8gGKKaRBYUs+Lbv0I/IBqioURfxjJXx+wwPyAcoqFEaYspSG+6QD8gHqKhRH9Zz1hpA0o/ICCioURI+/8/s41iPyAioqAgFSsDOCAkoaKgRBr5A3Bq8/E+IBiiRPdrkKG/vxM/IBqioETu6iFyxNMBPyAcoqBERhfUTL2eET8gHqKgREnB/iss5gk/ICCioETP67rsJ9wvPyAioqEgFSsDQCAkoaKgoqA5AwALQQMgCkhBAyAJSEsEQCACIBRBA2pBA2tBCGxqIRUgASAUQQNqQQNrQQhsaiEWIAAgFEEDakEIbGohFyAWKwMAIRggFisDCCEaIBYrAxAhHCAWKwMYIR4gFisDICEgIBYrAyghIiAVKwMYISQgFisDMCEmIBcgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAXKwMAogsgA0TIZ8K+HAbFPyAYoppE7sop7THlyj8gGqKgRCCAhDTTk4k/IByioEQq8oDumWCxPyAeoqBEI8n7qyHLnz8gIKKgRF2NuZImtaw/ICKioCAVKwMAICShokSjRpZfycnBPyAYokSm5U5kCY7aPyAaoqFE4LY5ZFM2gD8gHKKgRDJ/Kok1sdc/IB6ioUTsCzojKc7LPyAgoqFEnomtEZpu0z8gIqKhIBUrAwggJKGioESDbZmTbWvIPyAYokS3ecJxOnzqPyAaoqBE1dgzzqVQ2j8gHKKgRPQFm1JfAuo/IB6ioESnXOE5o2DjPyAgoqBEADf/OWA95T8gIqKgIBUrAxAgJKGioEQXguzWlCTDPyAYokSqyX85nQPkPyAaoqBERKH0ZNnv0T8gHKKgRAL555rBSOE/IB6ioEQLaYb6yWfZPyAgoqBEcj3najqK3j8gIqKgRFM5sNn9opQ/ICaioCAVKwMgICShoqBEhB9b7dzkoj8gGKKaRAFSr4LImMY/IBqioUR3BDMXXXmzPyAcoqFEKYi+J5SnxD8gHqKhRKcjHhqiBdI/ICCioEStel2RueHAPyAioqFEUzmw2f2ipD8gJqKhIBUrAyggJKGioESwDiQS8nB5PyAYokSZl7SLXP2bPyAaoqBEHuUeXBdEiT8gHKKgRNSgCLbv+Jg/IB6ioEQyy7LOMVOxPyAgoqFEH1mFjcu0kj8gIqKhRGWbZV/9OJk/ICaioCAVKwMwICShoqBEbosU/2kkUD8gGKKaRCzCN/BdwnE/IBqioUR0K+ZN9AdgPyAcoqFEqYcNyomwbz8gHqKhRCtYst7fT3s/ICCioERrZkSd11dyPyAioqAgFSsDOCAkoaKgRBFj8logkQk/IBiiROTntBPEICw/IBqioERzLlfoDGQZPyAcoqBEkZPYMYYYKT8gHqKgRO2ZXHSWcSI/ICCioERYkTTRS7BGPyAioqEgFSsDQCAkoaKgoqA5AwALQQQgCkhBBCAJSEsEQCACIBRBBGpBBGtBCGxqIRUgASAUQQRqQQRrQQhsaiEWIAAgFEEEakEIbGohFyAWKwMAIRggFisDCCEaIBYrAxAhHCAWKwMYIR4gFisDICEgIBYrAyghIiAVKwMgISQgFisDMCEmIBYrAzghKCAXIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFysDAKILIANEXjZpzOJuqj8gGKJE8UUPEBPdsj8gGqKhRA4L7RtMy4Q/IByioUTh/yI+y366PyAeoqFEW8EKHozGkD8gIKKhREZEUnNpops/ICKioSAVKwMAICShokSX0ocPNp6dPyAYoppEVPdbA7YuyT8gGqKgRO7B4ffVKbQ/IByioERLWF8LaGDYPyAeoqBEwQQqLSaDwD8gIKKgROLRSDs9YMQ/ICKioCAVKwMIICShoqBERTZbsxDCvz8gGKKaRGtmULPvOOE/IBqioUQ0g373ymvQPyAcoqFE71UWYeiQ0j8gHqKhRL/8//s029c/ICCioUSGcAQOj/rZPyAioqEgFSsDECAkoaKgRAV6dFoTDMo/IBiiRNp6hbWMO+s/IBqioERdGIIr/mfYPyAcoqBEq5l3bKKE5z8gHqKgRAL555rBSOE/ICCioER2qR32A8fkPyAioqBERp6y6GgUnD8gJqKgIBUrAxggJKGioES9P4RUfnOzPyAYokRs8AfiD6zVPyAaoqBEsETMVAqewz8gHKKgRD7DsE/ow9U/IB6ioEStQU3LjI3MPyAgoqBElkVYESDBzz8gIqKgRLX2ha5OD9U/ICaioERGnrLoaBScPyAooqAgFSsDKCAkoaKgRHKkAQc/Epw/IBiimkT4HrOsG+K+PyAaoqFERxFNP8Hgqz8gHKKhRIZHOOwj/b0/IB6ioUTRgOfEFUC0PyAgoqFE8fNvG+XI3j8gIqKgRH1KnMvbkcg/ICaioURGnrLoaBSsPyAooqEgFSsDMCAkoaKgRB575AKxNXw/IBiiRPkThp4aCZ8/IBqioER9hTa99AOMPyAcoqBEtr8kaZ+wmz8gHqKgRDhOJqanWZQ/ICCioEQtH+rpVnm3PyAioqFERp6y6GgUnD8gJqKhRIDSF8fqKKE/ICiioCAVKwM4ICShoqBEKGjX6wHNRz8gGKKaRAtGxXhbL2o/IBqioURxXQqWC6NXPyAcoqFEYxbwdbxcZz8gHqKhRML4twlvK2E/ICCioUR8F5pPEx+FPyAioqAgFSsDQCAkoaKgoqA5AwALQQUgCkhBBSAJSEsEQCABIBRBBWpBBWtBCGxqIRUgAiAUQQVqQQVrQQhsaiEWIAAgFEEFakEIbGohFyAVKwMAIRggFSsDCCEaIBUrAxAhHCAVKwMYIR4gFSsDICEgIBUrAyghIiAWKwMoISQgFSsDMCEmIBUrAzghKCAVKwNAISogFyAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBcrAwCiCyADRGArgJ1zX5I/IBiiRNSILUD4M4Q/IBqioUTzkEY3f/ZDPyAcoqBEPvIjx8QlfD8gHqKgRNcQ+tL3XJk/ICCioEQG0ClhsCQ0PyAioqEgFisDACAkoaJEKgP82S2dmz8gGKKaRH6XqYwfFJE/IBqioUR+5Ht75QqOPyAcoqFEUZa1+csAoT8gHqKhRM07UdJPdrU/ICCioURGrx6qieiIPyAioqEgFisDCCAkoaKgREjlYhN+aZc/IBiiROKlPh9ucbk/IBqioERAqNuwSpylPyAcoqBENiQqTRpmsD8gHqKgREwm4/MZ0Kk/ICCioETVuSKrMnWxPyAioqAgFisDECAkoaKgRFM/zRTYHac/IBiimkQBKRn4nKXLPyAaoqFEj/0iZ4jTtz8gHKKhRAlS7xRKRck/IB6ioUQ5WaqfuQzWPyAgoqBEKYi+J5SnxD8gIqKhREdDcVWtP6k/ICaioSAWKwMYICShoqBEwLLKfXZ9sT8gGKJE5tIPZLV80z8gGqKgRImEd124o8E/IByioES/ioNfJpLTPyAeoqBEbd/RnJqsyT8gIKKgRK1BTcuMjcw/ICKioER18hQAwu/SPyAmoqBER0NxVa0/mT8gKKKgIBYrAyAgJKGioER+hdFSZWKiPyAYokT6qUx/2DnEPyAaoqBEF+jZqvtBsj8gHKKgRL/RObl9J8I/IB6ioEQrNvnhCdTLPyAgoqBE9mmPd6V/vT8gIqKgRHtXyCqo09o/ICaioER18hQAwu/SPyAooqBER0NxVa0/mT8gKqKgIBYrAzAgJKGioET5y1ghup6IPyAYoppEFnjQvhUWqz8gGqKhRGQXCQxSc5g/IByioUT+sJpllyqoPyAeoqFEQoD3QwI8qD8gIKKhRLpGwAmFwKM/ICKioUR18hQAwu/SPyAmoqBE3hrDqrcXxj8gKKKhREdDcVWtP6k/ICqioSAWKwM4ICShoqBEif92QiFdXD8gGKJEKHwPO340fz8gGqKgROWEf3QfK2w/IByioER9u3qfVdd7PyAeoqBE2SLk+hp2dD8gIKKgRBdswRZswXY/ICKioERHQ3FVrT+ZPyAmICigoqFEOlLDvQzcnj8gKqKgIBYrA0AgJKGioKKgOQMAC0EGIApIQQYgCUhLBEAgASAUQQZqQQZrQQhsaiEVIAIgFEEGakEGa0EIbGohFiAAIBRBBmpBCGxqIRcgFSsDACEYIBUrAwghGiAVKwMQIRwgFSsDGCEeIBUrAyAhICAVKwMoISIgFisDMCEkIBUrAzAhJiAVKwM4ISggFSsDQCEqIBUrA0ghLCAXIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFysDAKILIANEpJGemPklEj8gGKKaRGF1hFVf9zM/IBqioUSOQi13+gUiPyAcoqFESzcrGpHjYT8gHqKhRCuAbojrEHc/ICCioUTBI3zieA2BPyAioqAgFisDACAkoaJEGu2Sfk8END8gGKKaRCb1mrSfBVY/IBqioUTMX50HBeFDPyAcoqFEE+CwH1nIbT8gHqKgRBK6BEn9ko4/ICCioEQGk/dmFrOQPyAioqEgFisDCCAkoaKgRIv8SeACTQw/IBiiRFUwl3/CIi8/IBqioERI12F9HRscPyAcoqBE4HnFhuDNdT8gHqKgRNZg6aqvpWQ/ICCioESSf/Z1auGAPyAioqEgFisDECAkoaKgRL/xAYtej38/IBiiRF7M9kBZXKE/IBqioEQVoTciulePPyAcoqBEq03UK3/6nj8gHqKgRGgqEGHmfbU/ICCioURWyEZxizSXPyAioqFEn/RJn/RJnz8gJqKgIBYrAxggJKGioEQUX7yhoJeZPyAYoppE6nxUEesnvD8gGqKhROox6biBaqk/IByioUQwhgivK1e7PyAeoqFE+Mj1C0d2sj8gIKKhRABsGoHuENw/ICKioERmZmZmZmbGPyAmoqFEmpmZmZmZqT8gKKKhIBYrAyAgJKGioETOYqIQ36OiPyAYokTW4n5M4YHEPyAaoqBEv+y3+AGDsj8gHKKgRFVgU60laMI/IB6ioETHTacDJjfMPyAgoqBE9b8DhLTovT8gIqKgRDMzMzMzM9s/ICaioEQzMzMzMzPTPyAooqBEmpmZmZmZmT8gKqKgIBYrAyggJKGioEQ3C8B389uIPyAYokRL0XsdcVmrPyAaoqBE40RpcR+wmD8gHKKgRC3V9e6vZqg/IB6ioETJVhNmT1ajPyAgoqBE+jBPVzowwz8gIqKgRDMzMzMzM9s/ICYgKKCioEQzMzMzMzPTPyAqoqBEmpmZmZmZmT8gLKKgIBYrAzggJKGioEQ/myT+V7phPyAYoppEHsdToPWAgz8gGqKhRFEtWJ8Wm3E/IByioUTJZDUSuGaBPyAeoqFEFFLQhNSTeT8gIKKhRP/pH5FWvJM/ICKioURmZmZmZmbGPyAmICqgoqFEMzMzMzMz0z8gKKKgRJqZmZmZmak/ICyioSAWKwNAICShoqBEn/RJn/RJnz8gJiAsoKJEmpmZmZmZmT8gKCAqoKKhIBYrA0ggJKGioKKgOQMAC0EHIApIQQcgCUhLBEAgASAUQQdqQQdrQQhsaiEVIAIgFEEHakEHa0EIbGohFiAAIBRBB2pBCGxqIRcgFSsDACEYIBUrAwghGiAVKwMQIRwgFSsDGCEeIBUrAyAhICAVKwMoISIgFisDOCEkIBUrAzAhJiAVKwM4ISggFSsDQCEqIBUrA0ghLCAVKwNQIS4gFyAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBcrAwCiCyADRLXh1uyQqBA/IBiiROTC5sjBUzI/IBqioEQ0Obc9MosgPyAcoqBEIqspcvxZMD8gHqKgRH4W0NLTyEk/ICCioEQCfLDOyKtYPyAioqEgFisDACAkoaJE6SwuK/61Ez8gGKKaRH68xP51rzU/IBqioUQ2cWDIPZMjPyAcoqFEGWmomgNZMz8gHqKhRDhBWckLK2A/ICCioURmXmbK/iJnPyAioqAgFisDCCAkoaKgRDsEfei/YxU/IBiimkT5KGdzRIg3PyAaoqFEjlfb1Qk+JT8gHKKhRHYR2iDa/jQ/IB6ioUQk1aLKFlNAPyAgoqFEY/SkQ1BJVz8gIqKgIBYrAxAgJKGioER6eohCTAZUPyAYoppEv49ib88Hdj8gGqKhRIQRl0r+4mM/IByioUQQxfvi1qdzPyAeoqFE3ZYCFr7wgD8gIKKgRHXORlw8wXY/ICKioCAWKwMYICShoqBEgNJeSvG3eT8gGKJEiWaoanhLnD8gGqKgRBD7WmiZiok/IByioETsSYgHoD6ZPyAeoqBEiR3V25aNkj8gIKKgREipxlOnZrU/ICKioUSamZmZmZmZPyAmoqFEn/RJn/RJnz8gKKKgIBYrAyAgJKGioES15Q4tafaIPyAYoppEtaRIXI12qz8gGqKhRJ6kRIBmypg/IByioUTs+NvTqICoPyAeoqFE/VZmulGSqD8gIKKhRNkyQr3dBqQ/ICKioUQzMzMzMzPTPyAmoqBEZmZmZmZmxj8gKKKhRJqZmZmZmak/ICqioSAWKwMoICShoqBENwvAd/PbiD8gGKJES9F7HXFZqz8gGqKgRONEaXEfsJg/IByioEQt1fXur2aoPyAeoqBEyVYTZk9Woz8gIKKgRPowT1c6MMM/ICKioEQzMzMzMzPbPyAmICigoqBEMzMzMzMz0z8gKqKgRJqZmZmZmZk/ICyioCAWKwMwICShoqBEC5Mnfns1VT8gGKJEP8D5jV1Vdz8gGqKgRBXP7v0WEGU/IByioESBaxL2b9F0PyAeoqBEqkyPA4yZbj8gIKKgRARIEYJoHXs/ICKioEQzMzMzMzPTPyAmICygoqBEMzMzMzMz2z8gKCAqoKKgRJqZmZmZmZk/IC6ioCAWKwNAICShoqBEmpmZmZmZqT8gJiAuoKKaRGZmZmZmZsY/ICggLKCioUQzMzMzMzPTPyAqoqAgFisDSCAkoaKgRJ/0SZ/0SZ8/ICggLqCiRJqZmZmZmZk/ICogLKCioSAWKwNQICShoqCioDkDAAtBCCAKSEEIIAlISwRAIAEgFEEIakEIa0EIbGohFSACIBRBCGpBCGtBCGxqIRYgACAUQQhqQQhsaiEXIBUrAwAhGCAVKwMIIRogFSsDECEcIBUrAxghHiAVKwMgISAgFSsDKCEiIBYrA0AhJCAVKwMwISYgFSsDQCEoIBUrAzghKiAVKwNIISwgFSsDUCEuIBUrA1ghMCAXIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFysDAKILIANEARAFB87i5j4gGKKaRL7la6qxLQk/IBqioUSD6gebdLr2PiAcoqFEothjVNl2Bj8gHqKhRL/XCHd7ggA/ICCioUTYc0cRPU8kPyAioqAgFisDACAkoaJE8QtHwIOE9D4gGKJEHx97o6uSFj8gGqKgRJI8QEFXYAQ/IByioETgRXr/uiMUPyAeoqBENSMJsjiaDT8gIKKgRPf1KuMzNTI/ICKioSAWKwMIICShoqBESO+FG6yH5j4gGKJEXZysvG7JCD8gGqKgRA2hklvzX/Y+IByioETlmflKZR0GPyAeoqBEzM1mf71AAD8gIKKgRBr07Y5d/iM/ICKioSAWKwMQICShoqBEXQIJNkq3Dz8gGKJEUOlz805yMT8gGqKgRESBXGtffx8/IByioESVNm+HriEvPyAeoqBEahbYWyzhJj8gIKKgRDboV8M+JUw/ICKioSAWKwMYICShoqBEwTZ50e6yRT8gGKKaRM48KPFh32c/IBqioUSuHwUkrYxVPyAcoqFE2nB6hZNMZT8gHqKhRLaPblqLTl8/ICCioUTDtI5ak0GDPyAioqAgFisDICAkoaKgRNoLrqMlwlw/IBiiRNnu1Bmho38/IBqioERHw1K8cY9sPyAcoqBEK/Effn06fD8gHqKgRFBXOGX6vnQ/ICCioESPtuU4dxJ3PyAioqBEmpmZmZmZmT8gJiAqoKKhRJ/0SZ/0SZ8/ICiioCAWKwMoICShoqBEP5sk/le6YT8gGKKaRB7HU6D1gIM/IBqioURRLVifFptxPyAcoqFEyWQ1ErhmgT8gHqKhRBRS0ITUk3k/ICCioUT/6R+RVryTPyAioqFEZmZmZmZmxj8gJiAooKKhRDMzMzMzM9M/ICqioESamZmZmZmpPyAsoqEgFisDMCAkoaKgRAuTJ357NVU/IBiiRD/A+Y1dVXc/IBqioEQVz+79FhBlPyAcoqBEgWsS9m/RdD8gHqKgRKpMjwOMmW4/ICCioEQESBGCaB17PyAioqBEMzMzMzMz0z8gJiAsoKKgRDMzMzMzM9s/ICogKKCioESamZmZmZmZPyAuoqAgFisDOCAkoaKgRJqZmZmZmZk/ICYgMKCiRDMzMzMzM9M/ICogLqCioEQzMzMzMzPbPyAoICygoqAgFisDSCAkoaKgRJqZmZmZmak/ICogMKCimkRmZmZmZmbGPyAoIC6goqFEMzMzMzMz0z8gLKKgIBYrA1AgJKGioESf9Emf9EmfPyAoIDCgokSamZmZmZmZPyAsIC6goqEgFisDWCAkoaKgoqA5AwALIAEgFEEJIAkgCUEJSBtqQQNrQQhsaiEVIAIgFEEJIAkgCUEJSBtqQQNrQQhsaiEWIAAgFEEJIAkgCUEJSBtqQQhsaiEXQQAhD0EAIBQgCiAGQQlrIAogBkEJa0gbaiAUQQkgCSAJQQlIG2prQQFtIBQgCiAGQQlrIAogBkEJa0gbaiAUQQkgCSAJQQlIG2prQQFtQQBIG0EIbCEQIBAgD2tBEE8EQANAIBUgD2r9AAQAIRkgFSAPav0ABAghGyAVIA9q/QAEGCEdIBUgD2r9AAQQIR8gFiAPav0ABBghISAVIA9q/QAEICEjIBUgD2r9AAQoISUgFSAPav0ABDAhJyAXIA9qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIDMgFyAPav0ABAD98gELIDL9DJ/0SZ/0SZ8/n/RJn/RJnz8gGSAd/fAB/fIB/QyamZmZmZmZP5qZmZmZmZk/IBsgH/3wAf3yAf3xASAWIA9q/QAEACAh/fEB/fIB/QyamZmZmZmpP5qZmZmZmak/IBkgI/3wAf3yAf3tAf0MZmZmZmZmxj9mZmZmZmbGPyAbIB398AH98gH98QH9DDMzMzMzM9M/MzMzMzMz0z8gH/3yAf3wASAWIA9q/QAECCAh/fEB/fIB/fAB/QyamZmZmZmZP5qZmZmZmZk/IBkgJf3wAf3yAf0MMzMzMzMz0z8zMzMzMzPTPyAbICP98AH98gH98AH9DDMzMzMzM9s/MzMzMzMz2z8gHyAd/fAB/fIB/fABIBYgD2r9AAQQICH98QH98gH98AH9DJqZmZmZmZk/mpmZmZmZmT8gGyAn/fAB/fIB/QwzMzMzMzPTPzMzMzMzM9M/IB8gJf3wAf3yAf3wAf0MMzMzMzMz2z8zMzMzMzPbPyAdICP98AH98gH98AEgFiAPav0ABCAgIf3xAf3yAf3wAf0MmpmZmZmZqT+amZmZmZmpPyAfICf98AH98gH97QH9DGZmZmZmZsY/ZmZmZmZmxj8gHSAl/fAB/fIB/fEB/QwzMzMzMzPTPzMzMzMzM9M/ICP98gH98AEgFiAPav0ABCggIf3xAf3yAf3wAf0Mn/RJn/RJnz+f9Emf9EmfPyAdICf98AH98gH9DJqZmZmZmZk/mpmZmZmZmT8gIyAl/fAB/fIB/fEBIBYgD2r9AAQwICH98QH98gH98AH98gH98AH9CwQAIA9BEGohDyAQIA9rQRBPDQALCyAQIA9rQQhPBEADQCAVIA9qKwMAIRggFSAPaisDCCEaIBUgD2orAxghHCAVIA9qKwMQIR4gFiAPaisDGCEgIBUgD2orAyAhIiAVIA9qKwMoISQgFSAPaisDMCEmIBcgD2ogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAXIA9qKwMAogsgA0Sf9Emf9EmfPyAYIBygokSamZmZmZmZPyAaIB6goqEgFiAPaisDACAgoaJEmpmZmZmZqT8gGCAioKKaRGZmZmZmZsY/IBogHKCioUQzMzMzMzPTPyAeoqAgFiAPaisDCCAgoaKgRJqZmZmZmZk/IBggJKCiRDMzMzMzM9M/IBogIqCioEQzMzMzMzPbPyAeIBygoqAgFiAPaisDECAgoaKgRJqZmZmZmZk/IBogJqCiRDMzMzMzM9M/IB4gJKCioEQzMzMzMzPbPyAcICKgoqAgFiAPaisDICAgoaKgRJqZmZmZmak/IB4gJqCimkRmZmZmZmbGPyAcICSgoqFEMzMzMzMz0z8gIqKgIBYgD2orAyggIKGioESf9Emf9EmfPyAcICagokSamZmZmZmZPyAiICSgoqEgFiAPaisDMCAgoaKgoqA5AwAgD0EIaiEPIBAgD2tBCE8NAAsLIAZBCWsgCkggBkEJayAJSEsEQCABIBQgBkEJa2pBA2tBCGxqIRUgAiAUIAZBCWtqQQNrQQhsaiEWIAAgFCAGQQlrakEIbGohFyAVKwNYIRggFSsDUCEaIBUrA0ghHCAVKwNAIR4gFSsDOCEgIBUrAzAhIiAWKwMYISQgFSsDKCEmIBUrAxghKCAVKwMgISogFSsDECEsIBUrAwghLiAVKwMAITAgFyAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBcrAwCiCyADRAEQBQfO4uY+IBiimkS+5WuqsS0JPyAaoqFEg+oHm3S69j4gHKKhRKLYY1TZdgY/IB6ioUS/1wh3e4IAPyAgoqFE2HNHET1PJD8gIqKgIBYrA1ggJKGiRPELR8CDhPQ+IBiiRB8fe6OrkhY/IBqioESSPEBBV2AEPyAcoqBE4EV6/7ojFD8gHqKgRDUjCbI4mg0/ICCioET39SrjMzUyPyAioqEgFisDUCAkoaKgREjvhRush+Y+IBiiRF2crLxuyQg/IBqioEQNoZJb81/2PiAcoqBE5Zn5SmUdBj8gHqKgRMzNZn+9QAA/ICCioEQa9O2OXf4jPyAioqEgFisDSCAkoaKgRF0CCTZKtw8/IBiiRFDpc/NOcjE/IBqioEREgVxrX38fPyAcoqBElTZvh64hLz8gHqKgRGoW2Fss4SY/ICCioEQ26FfDPiVMPyAioqEgFisDQCAkoaKgRME2edHuskU/IBiimkTOPCjxYd9nPyAaoqFErh8FJK2MVT8gHKKhRNpweoWTTGU/IB6ioUS2j25ai05fPyAgoqFEw7SOWpNBgz8gIqKgIBYrAzggJKGioETaC66jJcJcPyAYokTZ7tQZoaN/PyAaoqBER8NSvHGPbD8gHKKgRCvxH359Onw/IB6ioERQVzhl+r50PyAgoqBEj7blOHcSdz8gIqKgRJqZmZmZmZk/ICYgKqCioUSf9Emf9EmfPyAooqAgFisDMCAkoaKgRD+bJP5XumE/IBiimkQex1Og9YCDPyAaoqFEUS1YnxabcT8gHKKhRMlkNRK4ZoE/IB6ioUQUUtCE1JN5PyAgoqFE/+kfkVa8kz8gIqKhRGZmZmZmZsY/ICYgKKCioUQzMzMzMzPTPyAqoqBEmpmZmZmZqT8gLKKhIBYrAyggJKGioEQLkyd+ezVVPyAYokQ/wPmNXVV3PyAaoqBEFc/u/RYQZT8gHKKgRIFrEvZv0XQ/IB6ioESqTI8DjJluPyAgoqBEBEgRgmgdez8gIqKgRDMzMzMzM9M/ICYgLKCioEQzMzMzMzPbPyAqICigoqBEmpmZmZmZmT8gLqKgIBYrAyAgJKGioESamZmZmZmZPyAmIDCgokQzMzMzMzPTPyAqIC6goqBEMzMzMzMz2z8gKCAsoKKgIBYrAxAgJKGioESamZmZmZmpPyAqIDCgoppEZmZmZmZmxj8gKCAuoKKhRDMzMzMzM9M/ICyioCAWKwMIICShoqBEn/RJn/RJnz8gKCAwoKJEmpmZmZmZmT8gLCAuoKKhIBYrAwAgJKGioKKgOQMACyAGQQhrIApIIAZBCGsgCUhLBEAgASAUIAZBCGtqQQNrQQhsaiEVIAIgFCAGQQhrakEDa0EIbGohFiAAIBQgBkEIa2pBCGxqIRcgFSsDUCEYIBUrA0ghGiAVKwNAIRwgFSsDOCEeIBUrAzAhICAVKwMoISIgFisDGCEkIBUrAyAhJiAVKwMYISggFSsDECEqIBUrAwghLCAVKwMAIS4gFyAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBcrAwCiCyADRLXh1uyQqBA/IBiiROTC5sjBUzI/IBqioEQ0Obc9MosgPyAcoqBEIqspcvxZMD8gHqKgRH4W0NLTyEk/ICCioEQCfLDOyKtYPyAioqEgFisDUCAkoaJE6SwuK/61Ez8gGKKaRH68xP51rzU/IBqioUQ2cWDIPZMjPyAcoqFEGWmomgNZMz8gHqKhRDhBWckLK2A/ICCioURmXmbK/iJnPyAioqAgFisDSCAkoaKgRDsEfei/YxU/IBiimkT5KGdzRIg3PyAaoqFEjlfb1Qk+JT8gHKKhRHYR2iDa/jQ/IB6ioUQk1aLKFlNAPyAgoqFEY/SkQ1BJVz8gIqKgIBYrA0AgJKGioER6eohCTAZUPyAYoppEv49ib88Hdj8gGqKhRIQRl0r+4mM/IByioUQQxfvi1qdzPyAeoqFE3ZYCFr7wgD8gIKKgRHXORlw8wXY/ICKioCAWKwM4ICShoqBEgNJeSvG3eT8gGKJEiWaoanhLnD8gGqKgRBD7WmiZiok/IByioETsSYgHoD6ZPyAeoqBEiR3V25aNkj8gIKKgREipxlOnZrU/ICKioUSamZmZmZmZPyAmoqFEn/RJn/RJnz8gKKKgIBYrAzAgJKGioES15Q4tafaIPyAYoppEtaRIXI12qz8gGqKhRJ6kRIBmypg/IByioUTs+NvTqICoPyAeoqFE/VZmulGSqD8gIKKhRNkyQr3dBqQ/ICKioUQzMzMzMzPTPyAmoqBEZmZmZmZmxj8gKKKhRJqZmZmZmak/ICqioSAWKwMoICShoqBENwvAd/PbiD8gGKJES9F7HXFZqz8gGqKgRONEaXEfsJg/IByioEQt1fXur2aoPyAeoqBEyVYTZk9Woz8gIKKgRPowT1c6MMM/ICKioEQzMzMzMzPbPyAmICigoqBEMzMzMzMz0z8gKqKgRJqZmZmZmZk/ICyioCAWKwMgICShoqBEC5Mnfns1VT8gGKJEP8D5jV1Vdz8gGqKgRBXP7v0WEGU/IByioESBaxL2b9F0PyAeoqBEqkyPA4yZbj8gIKKgRARIEYJoHXs/ICKioEQzMzMzMzPTPyAmICygoqBEMzMzMzMz2z8gKCAqoKKgRJqZmZmZmZk/IC6ioCAWKwMQICShoqBEmpmZmZmZqT8gJiAuoKKaRGZmZmZmZsY/ICggLKCioUQzMzMzMzPTPyAqoqAgFisDCCAkoaKgRJ/0SZ/0SZ8/ICggLqCiRJqZmZmZmZk/ICogLKCioSAWKwMAICShoqCioDkDAAsgBkEHayAKSCAGQQdrIAlISwRAIAEgFCAGQQdrakEDa0EIbGohFSACIBQgBkEHa2pBA2tBCGxqIRYgACAUIAZBB2tqQQhsaiEXIBUrA0ghGCAVKwNAIRogFSsDOCEcIBUrAzAhHiAVKwMoISAgFSsDICEiIBYrAxghJCAVKwMYISYgFSsDECEoIBUrAwghKiAVKwMAISwgFyAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBcrAwCiCyADRKSRnpj5JRI/IBiimkRhdYRVX/czPyAaoqFEjkItd/oFIj8gHKKhREs3KxqR42E/IB6ioUQrgG6I6xB3PyAgoqFEwSN84ngNgT8gIqKgIBYrA0ggJKGiRBrtkn5PBDQ/IBiimkQm9Zq0nwVWPyAaoqFEzF+dBwXhQz8gHKKhRBPgsB9ZyG0/IB6ioEQSugRJ/ZKOPyAgoqBEBpP3ZhazkD8gIqKhIBYrA0AgJKGioESL/EngAk0MPyAYokRVMJd/wiIvPyAaoqBESNdhfR0bHD8gHKKgROB5xYbgzXU/IB6ioETWYOmqr6VkPyAgoqBEkn/2dWrhgD8gIqKhIBYrAzggJKGioES/8QGLXo9/PyAYokRezPZAWVyhPyAaoqBEFaE3IrpXjz8gHKKgRKtN1Ct/+p4/IB6ioERoKhBh5n21PyAgoqFEVshGcYs0lz8gIqKhRJ/0SZ/0SZ8/ICaioCAWKwMwICShoqBEFF+8oaCXmT8gGKKaROp8VBHrJ7w/IBqioUTqMem4gWqpPyAcoqFEMIYIrytXuz8gHqKhRPjI9QtHdrI/ICCioUQAbBqB7hDcPyAioqBEZmZmZmZmxj8gJqKhRJqZmZmZmak/ICiioSAWKwMoICShoqBEzmKiEN+joj8gGKJE1uJ+TOGBxD8gGqKgRL/st/gBg7I/IByioERVYFOtJWjCPyAeoqBEx02nAyY3zD8gIKKgRPW/A4S06L0/ICKioEQzMzMzMzPbPyAmoqBEMzMzMzMz0z8gKKKgRJqZmZmZmZk/ICqioCAWKwMgICShoqBENwvAd/PbiD8gGKJES9F7HXFZqz8gGqKgRONEaXEfsJg/IByioEQt1fXur2aoPyAeoqBEyVYTZk9Woz8gIKKgRPowT1c6MMM/ICKioEQzMzMzMzPbPyAmICigoqBEMzMzMzMz0z8gKqKgRJqZmZmZmZk/ICyioCAWKwMQICShoqBEP5sk/le6YT8gGKKaRB7HU6D1gIM/IBqioURRLVifFptxPyAcoqFEyWQ1ErhmgT8gHqKhRBRS0ITUk3k/ICCioUT/6R+RVryTPyAioqFEZmZmZmZmxj8gJiAqoKKhRDMzMzMzM9M/ICiioESamZmZmZmpPyAsoqEgFisDCCAkoaKgRJ/0SZ/0SZ8/ICYgLKCiRJqZmZmZmZk/ICggKqCioSAWKwMAICShoqCioDkDAAsgBkEGayAKSCAGQQZrIAlISwRAIAEgFCAGQQZrakEDa0EIbGohFSACIBQgBkEGa2pBA2tBCGxqIRYgACAUIAZBBmtqQQhsaiEXIBUrA0AhGCAVKwM4IRogFSsDMCEcIBUrAyghHiAVKwMgISAgFSsDGCEiIBYrAxghJCAVKwMQISYgFSsDCCEoIBUrAwAhKiAXIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFysDAKILIANEYCuAnXNfkj8gGKJE1IgtQPgzhD8gGqKhRPOQRjd/9kM/IByioEQ+8iPHxCV8PyAeoqBE1xD60vdcmT8gIKKgRAbQKWGwJDQ/ICKioSAWKwNAICShokQqA/zZLZ2bPyAYoppEfpepjB8UkT8gGqKhRH7ke3vlCo4/IByioURRlrX5ywChPyAeoqFEzTtR0k92tT8gIKKhREavHqqJ6Ig/ICKioSAWKwM4ICShoqBESOViE35plz8gGKJE4qU+H25xuT8gGqKgRECo27BKnKU/IByioEQ2JCpNGmawPyAeoqBETCbj8xnQqT8gIKKgRNW5IqsydbE/ICKioCAWKwMwICShoqBEUz/NFNgdpz8gGKKaRAEpGficpcs/IBqioUSP/SJniNO3PyAcoqFECVLvFEpFyT8gHqKhRDlZqp+5DNY/ICCioEQpiL4nlKfEPyAioqFER0NxVa0/qT8gJqKhIBYrAyggJKGioETAssp9dn2xPyAYokTm0g9ktXzTPyAaoqBEiYR3XbijwT8gHKKgRL+Kg18mktM/IB6ioERt39GcmqzJPyAgoqBErUFNy4yNzD8gIqKgRHXyFADC79I/ICaioERHQ3FVrT+ZPyAooqAgFisDICAkoaKgRH6F0VJlYqI/IBiiRPqpTH/YOcQ/IBqioEQX6Nmq+0GyPyAcoqBEv9E5uX0nwj8gHqKgRCs2+eEJ1Ms/ICCioET2aY93pX+9PyAioqBEe1fIKqjT2j8gJqKgRHXyFADC79I/ICiioERHQ3FVrT+ZPyAqoqAgFisDECAkoaKgRPnLWCG6nog/IBiimkQWeNC+FRarPyAaoqFEZBcJDFJzmD8gHKKhRP6wmmWXKqg/IB6ioURCgPdDAjyoPyAgoqFEukbACYXAoz8gIqKhRHXyFADC79I/ICaioETeGsOqtxfGPyAooqFER0NxVa0/qT8gKqKhIBYrAwggJKGioESJ/3ZCIV1cPyAYokQofA87fjR/PyAaoqBE5YR/dB8rbD8gHKKgRH27ep9V13s/IB6ioETZIuT6GnZ0PyAgoqBEF2zBFmzBdj8gIqKgREdDcVWtP5k/ICYgKKCioUQ6UsO9DNyePyAqoqAgFisDACAkoaKgoqA5AwALIAZBBWsgCkggBkEFayAJSEsEQCABIBQgBkEFa2pBA2tBCGxqIRUgAiAUIAZBBWtqQQRrQQhsaiEWIAAgFCAGQQVrakEIbGohFyAVKwM4IRggFSsDMCEaIBUrAyghHCAVKwMgIR4gFSsDGCEgIBUrAxAhIiAWKwMgISQgFSsDCCEmIBUrAwAhKCAXIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFysDAKILIANEXjZpzOJuqj8gGKJE8UUPEBPdsj8gGqKhRA4L7RtMy4Q/IByioUTh/yI+y366PyAeoqFEW8EKHozGkD8gIKKhREZEUnNpops/ICKioSAWKwNAICShokSX0ocPNp6dPyAYoppEVPdbA7YuyT8gGqKgRO7B4ffVKbQ/IByioERLWF8LaGDYPyAeoqBEwQQqLSaDwD8gIKKgROLRSDs9YMQ/ICKioCAWKwM4ICShoqBERTZbsxDCvz8gGKKaRGtmULPvOOE/IBqioUQ0g373ymvQPyAcoqFE71UWYeiQ0j8gHqKhRL/8//s029c/ICCioUSGcAQOj/rZPyAioqEgFisDMCAkoaKgRAV6dFoTDMo/IBiiRNp6hbWMO+s/IBqioERdGIIr/mfYPyAcoqBEq5l3bKKE5z8gHqKgRAL555rBSOE/ICCioER2qR32A8fkPyAioqBERp6y6GgUnD8gJqKgIBYrAyggJKGioES9P4RUfnOzPyAYokRs8AfiD6zVPyAaoqBEsETMVAqewz8gHKKgRD7DsE/ow9U/IB6ioEStQU3LjI3MPyAgoqBElkVYESDBzz8gIqKgRLX2ha5OD9U/ICaioERGnrLoaBScPyAooqAgFisDGCAkoaKgRHKkAQc/Epw/IBiimkT4HrOsG+K+PyAaoqFERxFNP8Hgqz8gHKKhRIZHOOwj/b0/IB6ioUTRgOfEFUC0PyAgoqFE8fNvG+XI3j8gIqKgRH1KnMvbkcg/ICaioURGnrLoaBSsPyAooqEgFisDECAkoaKgRB575AKxNXw/IBiiRPkThp4aCZ8/IBqioER9hTa99AOMPyAcoqBEtr8kaZ+wmz8gHqKgRDhOJqanWZQ/ICCioEQtH+rpVnm3PyAioqFERp6y6GgUnD8gJqKhRIDSF8fqKKE/ICiioCAWKwMIICShoqBEKGjX6wHNRz8gGKKaRAtGxXhbL2o/IBqioURxXQqWC6NXPyAcoqFEYxbwdbxcZz8gHqKhRML4twlvK2E/ICCioUR8F5pPEx+FPyAioqAgFisDACAkoaKgoqA5AwALIAZBBGsgCkggBkEEayAJSEsEQCABIBQgBkEEa2pBA2tBCGxqIRUgAiAUIAZBBGtqQQVrQQhsaiEWIAAgFCAGQQRrakEIbGohFyAVKwMwIRggFSsDKCEaIBUrAyAhHCAVKwMYIR4gFSsDECEgIBUrAwghIiAWKwMoISQgFSsDACEmIBcgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAXKwMAogsgA0TIZ8K+HAbFPyAYoppE7sop7THlyj8gGqKgRCCAhDTTk4k/IByioEQq8oDumWCxPyAeoqBEI8n7qyHLnz8gIKKgRF2NuZImtaw/ICKioCAWKwNAICShokSjRpZfycnBPyAYokSm5U5kCY7aPyAaoqFE4LY5ZFM2gD8gHKKgRDJ/Kok1sdc/IB6ioUTsCzojKc7LPyAgoqFEnomtEZpu0z8gIqKhIBYrAzggJKGioESDbZmTbWvIPyAYokS3ecJxOnzqPyAaoqBE1dgzzqVQ2j8gHKKgRPQFm1JfAuo/IB6ioESnXOE5o2DjPyAgoqBEADf/OWA95T8gIqKgIBYrAzAgJKGioEQXguzWlCTDPyAYokSqyX85nQPkPyAaoqBERKH0ZNnv0T8gHKKgRAL555rBSOE/IB6ioEQLaYb6yWfZPyAgoqBEcj3najqK3j8gIqKgRFM5sNn9opQ/ICaioCAWKwMgICShoqBEhB9b7dzkoj8gGKKaRAFSr4LImMY/IBqioUR3BDMXXXmzPyAcoqFEKYi+J5SnxD8gHqKhRKcjHhqiBdI/ICCioEStel2RueHAPyAioqFEUzmw2f2ipD8gJqKhIBYrAxggJKGioESwDiQS8nB5PyAYokSZl7SLXP2bPyAaoqBEHuUeXBdEiT8gHKKgRNSgCLbv+Jg/IB6ioEQyy7LOMVOxPyAgoqFEH1mFjcu0kj8gIqKhRGWbZV/9OJk/ICaioCAWKwMQICShoqBEbosU/2kkUD8gGKKaRCzCN/BdwnE/IBqioUR0K+ZN9AdgPyAcoqFEqYcNyomwbz8gHqKhRCtYst7fT3s/ICCioERrZkSd11dyPyAioqAgFisDCCAkoaKgRBFj8logkQk/IBiiROTntBPEICw/IBqioERzLlfoDGQZPyAcoqBEkZPYMYYYKT8gHqKgRO2ZXHSWcSI/ICCioERYkTTRS7BGPyAioqEgFisDACAkoaKgoqA5AwALIAZBA2sgCkggBkEDayAJSEsEQCABIBQgBkEDa2pBA2tBCGxqIRUgAiAUIAZBA2tqQQZrQQhsaiEWIAAgFCAGQQNrakEIbGohFyAVKwMoIRggFSsDICEaIBUrAxghHCAVKwMQIR4gFSsDCCEgIBUrAwAhIiAWKwMwISQgFyAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBcrAwCiCyADROGjDeRhBcU/IBiimkTqDfQV5EqxPyAaoqBE6v8ErJIsuj8gHKKhRARykSHs98A/IB6ioUSj3Zk1EujCPyAgoqFEioQ5iTUexT8gIqKhIBYrA0AgJKGiRCz2P3WTm9g/IBiiRHC2yiFD3/A/IBqioES4r4Id5nXePyAcoqBETY/X7qJ66D8gHqKgRGaH/G+PDOY/ICCioEQoLOQ8aJjoPyAioqAgFisDOCAkoaKgRI6aJ2fKItg/IBiiRMcINFRyLfo/IBqioET0BZtSXwLqPyAcoqBEI7ZwrAG1+T8gHqKgRE0dHZL/JvM/ICCioESEZ4B9Mv70PyAioqAgFisDKCAkoaKgRFXQA0OeEcc/IBiimkS9IDOBPAXpPyAaoqFEv/z/+zTb1z8gHKKhRD1UI+zz+No/IB6ioUTbpgCsOlThPyAgoqFEgp6odure4j8gIqKhIBYrAyAgJKGioESmCkAKxumiPyAYokQTEsqazI3EPyAaoqBE1bkiqzJ1sT8gHKKgRLxPcwrHfro/IB6ioEQXNns9R9q0PyAgoqBEsCPbm8c0vD8gIqKgIBYrAxggJKGioER2BV/OfYwWPyAYokR0i5UEvM44PyAaoqBEqytWj7xkJj8gHKKgRMIJO/dhX4E/IB6ioERGKXQ1ZHNwPyAgoqBEeuHz3zXmij8gIqKhIBYrAxAgJKGioETGQ+pC0wohPyAYoppEFhSz4tu/Qj8gGqKhRF/GMlfH7DA/IByioURpiylIb7pAPyAeoqFEf1nPWGkDSj8gIKKhREj7/z+zjWI/ICKioCAWKwMIICShoqBEGvkDcGrz8T4gGKJE92uQob+/Ez8gGqKgRO7qIXLE0wE/IByioERGF9RMvZ4RPyAeoqBEScH+KyzmCT8gIKKgRM/ruuwn3C8/ICKioSAWKwMAICShoqCioDkDAAsgBkECayAKSCAGQQJrIAlISwRAIAEgFCAGQQJrakEEa0EIbGohFSACIBQgBkECa2pBB2tBCGxqIRYgACAUIAZBAmtqQQhsaiEXIBUrAyghGCAVKwMgIRogFSsDGCEcIBUrAxAhHiAVKwMIISAgFSsDACEiIBYrAzghJCAXIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFysDAKILIANE8HeRdvLk5z8gGKJEbewyW5tusT8gGqKgRPQqJ+roNqo/IByioESt1UuCRye3PyAeoqBEUAKW0lYkqD8gIKKgRPbRr/fEgqk/ICKioCAWKwNAICShokQZeExxjjbGPyAYokS4r4Id5nXePyAaoqBEP1V3XBN/yz8gHKKgRDdrP3/SGNY/IB6ioETJBYj2R+fTPyAgoqBEANHLKbIz1j8gIqKgIBYrAzAgJKGioESpOz8kx72/PyAYokQyfyqJNbHXPyAaoqFEpM2HnNftfD8gHKKgROVMhVphI9U/IB6ioUR/epfk0s7IPyAgoqFE2ecoIFdW0T8gIqKhIBYrAyggJKGioESee3IqtGuTPyAYoppEwQQqLSaDwD8gGqKgRAqRWvVLcao/IByioESJWGlyv/fPPyAeoqBEAFduaomntT8gIKKgREGg9FikuLo/ICKioCAWKwMgICShoqBE61PQsAgjlD8gGKKaREavHqqJ6Ig/IBqioUSBWXIjaOiFPyAcoqFEU/7P21nMmD8gHqKhRNFSmokyTa8/ICCioUTsu3f/8CmCPyAioqEgFisDGCAkoaKgRMO/FpoFyyw/IBiimkQKLp+mZK1PPyAaoqFEqIMgDUKYPD8gHKKhRNtZGhGXa2U/IB6ioETIrcF7Vf2FPyAgoqBEQvLMznYFiD8gIqKhIBYrAxAgJKGioER3SeDQXVoMPyAYoppEQjS763MxLz8gGqKhRJO/LOJgKBw/IByioUTDM/02n9QrPyAeoqFEIAZ/wMZBVz8gIKKhRLPwvxDxo2A/ICKioCAWKwMIICShoqBEBJ2WoG+D7T4gGKJEB8tP5yM8ED8gGqKgRFknivFmT/0+IByioERc6nO2N/gMPyAeoqBETE7yMmpKBT8gIKKgRGkiPEbeMCo/ICKioSAWKwMAICShoqCioDkDAAsgBkEBayAKSCAGQQFrIAlISwRAIAAgFCAGQQFrakEIbGohFSABIBQgBkEBa2pBBWtBCGxqIRYgAiAUIAZBAWtqQQhrQQhsaiEXIBYrAyghGCAWKwMgIRogFisDGCEcIBYrAxAhHiAWKwMIISAgFisDACEiIBcrA0AhJCAXKwM4ISYgFysDMCEoIBcrAyghKiAXKwMgISwgFSAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBUrAwCiCyADRBJxS+yxSQpAIBiiRAqstMmiLdM/IBqioER0Q93/J9fMPyAcoqBEh0YQHQd52T8gHqKgRLJymulvj8o/ICCioEQOv4WE+BDMPyAioqAgJiAkoaJE/vtxMVLg1D8gGKKaRPM2mzZnLME/IBqioESun6kpbf7JPyAcoqFEZrqGiQHa0D8gHqKhRPZzLOC8xtI/ICCioURkTzwR+vjUPyAioqEgKCAkoaKgRGXFBqrwouQ/IBiimkSu292eU2bqPyAaoqBEru2XUCwbqT8gHKKgRHl2BVahDtE/IB6ioEQ8NPJkKDW/PyAgoqBEH/RYu7stzD8gIqKgICogJKGioESdW2cTkBHDPyAYokQBkEJiSjfLPyAaoqFEJIZFYVgAnj8gHKKhRKG8TeUJHdM/IB6ioURNirnuFTSoPyAgoqFE2xzgrmjvsz8gIqKhICwgJKGioERGKcYa7HqtPyAYokSoAKNpVzWgPyAaoqFEkOwZ/AUEYD8gHKKgRFmx1dwBlZY/IB6ioEShmSwvJVm0PyAgoqBEpXJCBBUpUD8gIqKhIBcrAxggJKGioESytZlAabgsPyAYoppETunJC+uYTz8gGqKhRBV8eIPGhTw/IByioUQ+G51mUU98PyAeoqFE8/Wm8F1Akj8gIKKhRGmhO4+B/Jo/ICKioCAXKwMQICShoqBEi2UentFcKj8gGKJE0tH519wATT8gGqKgRLkQTwxXLjo/IByioEQ5UHKdduBJPyAeoqBEraf57ANnZD8gIKKgRFA84GJ4hXM/ICKioSAXKwMIICShoqBEse7NouAbAj8gGKKaRCjzyG5D7CM/IBqioUTb9sxO8/sRPyAcoqFEdAC7onTGIT8gHqKhRIVoJ8WMIBo/ICCioUS+ZwwR/BFAPyAioqAgFysDACAkoaKgIAVEAAAAAAAAAABhBHwgGEQnH5OcJGAaQCAkokRErcqqDlIpQCAmoqFE8wEYAIv9IkAgKKKgRC4ehxxf4RBAICqioURErcqqDlLpPyAsoqCiBUQAAAAAAAAAAAugoqA5AwALIBNBAWohEyATIAxIDQALCyASQQFqIRIgEiAOSA0ACwsLjtgDHQJ/AXscfwF8AXsBfAF7AXwBewF8AXsBfAF7AXwBewF8AXsBfAF7AXwBewF8AXsBfAF7AXwBewF8BHsgA/0UIUggBP0UIUkgBf0UIUogDSESIBIgDkgEQANAQQAgDEhBACALSEsEQCASIAhsIRMgACATIAlqQQhsaiEVIAEgEyAJakEIbGohFiABIBMgCWogB2pBCGxqIRcgASATIAlqQQIgB2xqQQhsaiEYIAEgEyAJakEDIAdsakEIbGohGSABIBMgCWpBBCAHbGpBCGxqIRogASATIAlqQQUgB2xqQQhsaiEbIAIgEyAJaiAHakEIbGohHCACIBMgCWpBCGxqIR0gAiATIAlqQQIgB2xqQQhsaiEeIAIgEyAJakEDIAdsakEIbGohHyACIBMgCWpBBCAHbGpBCGxqISAgAiATIAlqQQUgB2xqQQhsaiEhIAIgEyAJakEGIAdsakEIbGohIiACIBMgCWpBByAHbGpBCGxqISMgAiATIAlqQQggB2xqQQhsaiEkQQAhD0EAIBMgCmogEyAJamtBAW0gEyAKaiATIAlqa0EBbUEASBtBCGwhECAQIA9rQRBPBEADQCAWIA9q/QAEACEvIBcgD2r9AAQAITEgGCAPav0ABAAhMyAZIA9q/QAEACE1IBogD2r9AAQAITcgGyAPav0ABAAhOSAdIA9q/QAEACE7IBwgD2r9AAQAIT0gHiAPav0ABAAhPyAfIA9q/QAEACFBICAgD2r9AAQAIUMgFSAPaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSBJIBUgD2r9AAQA/fIBCyBI/QwScUvssUkKQBJxS+yxSQpAIC/98gH9DAqstMmiLdM/Cqy0yaIt0z8gMf3yAf3wAf0MdEPd/yfXzD90Q93/J9fMPyAz/fIB/fAB/QyHRhAdB3nZP4dGEB0Hedk/IDX98gH98AH9DLJymulvj8o/snKa6W+Pyj8gN/3yAf3wAf0MDr+FhPgQzD8Ov4WE+BDMPyA5/fIB/fABID0gO/3xAf3yAf0M/vtxMVLg1D/++3ExUuDUPyAv/fIB/e0B/QzzNps2ZyzBP/M2mzZnLME/IDH98gH98AH9DK6fqSlt/sk/rp+pKW3+yT8gM/3yAf3xAf0MZrqGiQHa0D9muoaJAdrQPyA1/fIB/fEB/Qz2cyzgvMbSP/ZzLOC8xtI/IDf98gH98QH9DGRPPBH6+NQ/ZE88Efr41D8gOf3yAf3xASA/IDv98QH98gH98AH9DGXFBqrwouQ/ZcUGqvCi5D8gL/3yAf3tAf0MrtvdnlNm6j+u292eU2bqPyAx/fIB/fAB/Qyu7ZdQLBupP67tl1AsG6k/IDP98gH98AH9DHl2BVahDtE/eXYFVqEO0T8gNf3yAf3wAf0MPDTyZCg1vz88NPJkKDW/PyA3/fIB/fAB/Qwf9Fi7uy3MPx/0WLu7Lcw/IDn98gH98AEgQSA7/fEB/fIB/fAB/QydW2cTkBHDP51bZxOQEcM/IC/98gH9DAGQQmJKN8s/AZBCYko3yz8gMf3yAf3xAf0MJIZFYVgAnj8khkVhWACePyAz/fIB/fEB/QyhvE3lCR3TP6G8TeUJHdM/IDX98gH98QH9DE2Kue4VNKg/TYq57hU0qD8gN/3yAf3xAf0M2xzgrmjvsz/bHOCuaO+zPyA5/fIB/fEBIEMgO/3xAf3yAf3wAf0MRinGGux6rT9GKcYa7HqtPyAv/fIB/QyoAKNpVzWgP6gAo2lXNaA/IDH98gH98QH9DJDsGfwFBGA/kOwZ/AUEYD8gM/3yAf3wAf0MWbHV3AGVlj9ZsdXcAZWWPyA1/fIB/fAB/QyhmSwvJVm0P6GZLC8lWbQ/IDf98gH98AH9DKVyQgQVKVA/pXJCBBUpUD8gOf3yAf3xASAhIA9q/QAEACA7/fEB/fIB/fAB/QyytZlAabgsP7K1mUBpuCw/IC/98gH97QH9DE7pyQvrmE8/TunJC+uYTz8gMf3yAf3xAf0MFXx4g8aFPD8VfHiDxoU8PyAz/fIB/fEB/Qw+G51mUU98Pz4bnWZRT3w/IDX98gH98QH9DPP1pvBdQJI/8/Wm8F1Akj8gN/3yAf3xAf0MaaE7j4H8mj9poTuPgfyaPyA5/fIB/fABICIgD2r9AAQAIDv98QH98gH98AH9DItlHp7RXCo/i2UentFcKj8gL/3yAf0M0tH519wATT/S0fnX3ABNPyAx/fIB/fAB/Qy5EE8MVy46P7kQTwxXLjo/IDP98gH98AH9DDlQcp124Ek/OVBynXbgST8gNf3yAf3wAf0Mraf57ANnZD+tp/nsA2dkPyA3/fIB/fAB/QxQPOBieIVzP1A84GJ4hXM/IDn98gH98QEgIyAPav0ABAAgO/3xAf3yAf3wAf0Mse7NouAbAj+x7s2i4BsCPyAv/fIB/e0B/Qwo88huQ+wjPyjzyG5D7CM/IDH98gH98QH9DNv2zE7z+xE/2/bMTvP7ET8gM/3yAf3xAf0MdAC7onTGIT90ALuidMYhPyA1/fIB/fEB/QyFaCfFjCAaP4VoJ8WMIBo/IDf98gH98QH9DL5nDBH8EUA/vmcMEfwRQD8gOf3yAf3wASAkIA9q/QAEACA7/fEB/fIB/fABIAVEAAAAAAAAAABhBHsgL/0MJx+TnCRgGkAnH5OcJGAaQCA7/fIB/QxErcqqDlIpQEStyqoOUilAID398gH98QH9DPMBGACL/SJA8wEYAIv9IkAgP/3yAf3wAf0MLh6HHF/hEEAuHoccX+EQQCBB/fIB/fEB/QxErcqqDlLpP0StyqoOUuk/IEP98gH98AH98gEF/QwAAAAAAAAAAAAAAAAAAAAAC/3wAf3yAf3wAf0LBAAgD0EQaiEPIBAgD2tBEE8NAAsLIBAgD2tBCE8EQANAIBYgD2orAwAhLiAXIA9qKwMAITAgGCAPaisDACEyIBkgD2orAwAhNCAaIA9qKwMAITYgGyAPaisDACE4IB0gD2orAwAhOiAcIA9qKwMAITwgHiAPaisDACE+IB8gD2orAwAhQCAgIA9qKwMAIUIgFSAPaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBUgD2orAwCiCyADRBJxS+yxSQpAIC6iRAqstMmiLdM/IDCioER0Q93/J9fMPyAyoqBEh0YQHQd52T8gNKKgRLJymulvj8o/IDaioEQOv4WE+BDMPyA4oqAgPCA6oaJE/vtxMVLg1D8gLqKaRPM2mzZnLME/IDCioESun6kpbf7JPyAyoqFEZrqGiQHa0D8gNKKhRPZzLOC8xtI/IDaioURkTzwR+vjUPyA4oqEgPiA6oaKgRGXFBqrwouQ/IC6imkSu292eU2bqPyAwoqBEru2XUCwbqT8gMqKgRHl2BVahDtE/IDSioEQ8NPJkKDW/PyA2oqBEH/RYu7stzD8gOKKgIEAgOqGioESdW2cTkBHDPyAuokQBkEJiSjfLPyAwoqFEJIZFYVgAnj8gMqKhRKG8TeUJHdM/IDSioURNirnuFTSoPyA2oqFE2xzgrmjvsz8gOKKhIEIgOqGioERGKcYa7HqtPyAuokSoAKNpVzWgPyAwoqFEkOwZ/AUEYD8gMqKgRFmx1dwBlZY/IDSioEShmSwvJVm0PyA2oqBEpXJCBBUpUD8gOKKhICEgD2orAwAgOqGioESytZlAabgsPyAuoppETunJC+uYTz8gMKKhRBV8eIPGhTw/IDKioUQ+G51mUU98PyA0oqFE8/Wm8F1Akj8gNqKhRGmhO4+B/Jo/IDiioCAiIA9qKwMAIDqhoqBEi2UentFcKj8gLqJE0tH519wATT8gMKKgRLkQTwxXLjo/IDKioEQ5UHKdduBJPyA0oqBEraf57ANnZD8gNqKgRFA84GJ4hXM/IDiioSAjIA9qKwMAIDqhoqBEse7NouAbAj8gLqKaRCjzyG5D7CM/IDCioUTb9sxO8/sRPyAyoqFEdAC7onTGIT8gNKKhRIVoJ8WMIBo/IDaioUS+ZwwR/BFAPyA4oqAgJCAPaisDACA6oaKgIAVEAAAAAAAAAABhBHwgLkQnH5OcJGAaQCA6okRErcqqDlIpQCA8oqFE8wEYAIv9IkAgPqKgRC4ehxxf4RBAIECioURErcqqDlLpPyBCoqCiBUQAAAAAAAAAAAugoqA5AwAgD0EIaiEPIBAgD2tBCE8NAAsLC0EBIAxIQQEgC0hLBEAgEiAIbCAHaiETIAAgEyAJakEIbGohFSABIBMgCWpBfyAHbGpBCGxqIRYgASATIAlqQQhsaiEXIAEgEyAJaiAHakEIbGohGCABIBMgCWpBAiAHbGpBCGxqIRkgASATIAlqQQMgB2xqQQhsaiEaIAEgEyAJakEEIAdsakEIbGohGyACIBMgCWpBfyAHbGpBCGxqIRwgAiATIAlqQQhsaiEdIAIgEyAJaiAHakEIbGohHiACIBMgCWpBAiAHbGpBCGxqIR8gAiATIAlqQQMgB2xqQQhsaiEgIAIgEyAJakEEIAdsakEIbGohISACIBMgCWpBBSAHbGpBCGxqISIgAiATIAlqQQYgB2xqQQhsaiEjIAIgEyAJakEHIAdsakEIbGohJEEAIQ9BACATIApqIBMgCWprQQFtIBMgCmogEyAJamtBAW1BAEgbQQhsIRAgECAPa0EQTwRAA0AgFiAPav0ABAAhLyAXIA9q/QAEACExIBggD2r9AAQAITMgGSAPav0ABAAhNSAaIA9q/QAEACE3IBsgD2r9AAQAITkgHSAPav0ABAAhOyAVIA9qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIEkgFSAPav0ABAD98gELIEj9DPB3kXby5Oc/8HeRdvLk5z8gL/3yAf0MbewyW5tusT9t7DJbm26xPyAx/fIB/fAB/Qz0Kifq6DaqP/QqJ+roNqo/IDP98gH98AH9DK3VS4JHJ7c/rdVLgkcntz8gNf3yAf3wAf0MUAKW0lYkqD9QApbSViSoPyA3/fIB/fAB/Qz20a/3xIKpP/bRr/fEgqk/IDn98gH98AEgHCAPav0ABAAgO/3xAf3yAf0MGXhMcY42xj8ZeExxjjbGPyAv/fIB/Qy4r4Id5nXeP7ivgh3mdd4/IDH98gH98AH9DD9Vd1wTf8s/P1V3XBN/yz8gM/3yAf3wAf0MN2s/f9IY1j83az9/0hjWPyA1/fIB/fAB/QzJBYj2R+fTP8kFiPZH59M/IDf98gH98AH9DADRyymyM9Y/ANHLKbIz1j8gOf3yAf3wASAeIA9q/QAEACA7/fEB/fIB/fAB/QypOz8kx72/P6k7PyTHvb8/IC/98gH9DDJ/Kok1sdc/Mn8qiTWx1z8gMf3yAf3xAf0MpM2HnNftfD+kzYec1+18PyAz/fIB/fAB/QzlTIVaYSPVP+VMhVphI9U/IDX98gH98QH9DH96l+TSzsg/f3qX5NLOyD8gN/3yAf3xAf0M2ecoIFdW0T/Z5yggV1bRPyA5/fIB/fEBIB8gD2r9AAQAIDv98QH98gH98AH9DJ57ciq0a5M/nntyKrRrkz8gL/3yAf3tAf0MwQQqLSaDwD/BBCotJoPAPyAx/fIB/fAB/QwKkVr1S3GqPwqRWvVLcao/IDP98gH98AH9DIlYaXK/988/iVhpcr/3zz8gNf3yAf3wAf0MAFduaomntT8AV25qiae1PyA3/fIB/fAB/QxBoPRYpLi6P0Gg9FikuLo/IDn98gH98AEgICAPav0ABAAgO/3xAf3yAf3wAf0M61PQsAgjlD/rU9CwCCOUPyAv/fIB/e0B/QxGrx6qieiIP0avHqqJ6Ig/IDH98gH98QH9DIFZciNo6IU/gVlyI2johT8gM/3yAf3xAf0MU/7P21nMmD9T/s/bWcyYPyA1/fIB/fEB/QzRUpqJMk2vP9FSmokyTa8/IDf98gH98QH9DOy7d//wKYI/7Lt3//Apgj8gOf3yAf3xASAhIA9q/QAEACA7/fEB/fIB/fAB/QzDvxaaBcssP8O/FpoFyyw/IC/98gH97QH9DAoun6ZkrU8/Ci6fpmStTz8gMf3yAf3xAf0MqIMgDUKYPD+ogyANQpg8PyAz/fIB/fEB/QzbWRoRl2tlP9tZGhGXa2U/IDX98gH98AH9DMitwXtV/YU/yK3Be1X9hT8gN/3yAf3wAf0MQvLMznYFiD9C8szOdgWIPyA5/fIB/fEBICIgD2r9AAQAIDv98QH98gH98AH9DHdJ4NBdWgw/d0ng0F1aDD8gL/3yAf3tAf0MQjS763MxLz9CNLvrczEvPyAx/fIB/fEB/QyTvyziYCgcP5O/LOJgKBw/IDP98gH98QH9DMMz/Taf1Cs/wzP9Np/UKz8gNf3yAf3xAf0MIAZ/wMZBVz8gBn/AxkFXPyA3/fIB/fEB/Qyz8L8Q8aNgP7PwvxDxo2A/IDn98gH98AEgIyAPav0ABAAgO/3xAf3yAf3wAf0MBJ2WoG+D7T4EnZagb4PtPiAv/fIB/QwHy0/nIzwQPwfLT+cjPBA/IDH98gH98AH9DFknivFmT/0+WSeK8WZP/T4gM/3yAf3wAf0MXOpztjf4DD9c6nO2N/gMPyA1/fIB/fAB/QxMTvIyakoFP0xO8jJqSgU/IDf98gH98AH9DGkiPEbeMCo/aSI8Rt4wKj8gOf3yAf3xASAkIA9q/QAEACA7/fEB/fIB/fAB/fIB/fAB/QsEACAPQRBqIQ8gECAPa0EQTw0ACwsgECAPa0EITwRAA0AgFiAPaisDACEuIBcgD2orAwAhMCAYIA9qKwMAITIgGSAPaisDACE0IBogD2orAwAhNiAbIA9qKwMAITggHSAPaisDACE6IBUgD2ogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAVIA9qKwMAogsgA0Twd5F28uTnPyAuokRt7DJbm26xPyAwoqBE9Con6ug2qj8gMqKgRK3VS4JHJ7c/IDSioERQApbSViSoPyA2oqBE9tGv98SCqT8gOKKgIBwgD2orAwAgOqGiRBl4THGONsY/IC6iRLivgh3mdd4/IDCioEQ/VXdcE3/LPyAyoqBEN2s/f9IY1j8gNKKgRMkFiPZH59M/IDaioEQA0cspsjPWPyA4oqAgHiAPaisDACA6oaKgRKk7PyTHvb8/IC6iRDJ/Kok1sdc/IDCioUSkzYec1+18PyAyoqBE5UyFWmEj1T8gNKKhRH96l+TSzsg/IDaioUTZ5yggV1bRPyA4oqEgHyAPaisDACA6oaKgRJ57ciq0a5M/IC6imkTBBCotJoPAPyAwoqBECpFa9Utxqj8gMqKgRIlYaXK/988/IDSioEQAV25qiae1PyA2oqBEQaD0WKS4uj8gOKKgICAgD2orAwAgOqGioETrU9CwCCOUPyAuoppERq8eqonoiD8gMKKhRIFZciNo6IU/IDKioURT/s/bWcyYPyA0oqFE0VKaiTJNrz8gNqKhROy7d//wKYI/IDiioSAhIA9qKwMAIDqhoqBEw78WmgXLLD8gLqKaRAoun6ZkrU8/IDCioUSogyANQpg8PyAyoqFE21kaEZdrZT8gNKKgRMitwXtV/YU/IDaioERC8szOdgWIPyA4oqEgIiAPaisDACA6oaKgRHdJ4NBdWgw/IC6imkRCNLvrczEvPyAwoqFEk78s4mAoHD8gMqKhRMMz/Taf1Cs/IDSioUQgBn/AxkFXPyA2oqFEs/C/EPGjYD8gOKKgICMgD2orAwAgOqGioEQEnZagb4PtPiAuokQHy0/nIzwQPyAwoqBEWSeK8WZP/T4gMqKgRFzqc7Y3+Aw/IDSioERMTvIyakoFPyA2oqBEaSI8Rt4wKj8gOKKhICQgD2orAwAgOqGioKKgOQMAIA9BCGohDyAQIA9rQQhPDQALCwtBAiAMSEECIAtISwRAIBIgCGxBAiAHbGohEyAAIBMgCWpBCGxqIRUgASATIAlqQX4gB2xqQQhsaiEWIAEgEyAJakF/IAdsakEIbGohFyABIBMgCWpBCGxqIRggASATIAlqIAdqQQhsaiEZIAEgEyAJakECIAdsakEIbGohGiABIBMgCWpBAyAHbGpBCGxqIRsgAiATIAlqQX4gB2xqQQhsaiEcIAIgEyAJakEIbGohHSACIBMgCWpBfyAHbGpBCGxqIR4gAiATIAlqIAdqQQhsaiEfIAIgEyAJakECIAdsakEIbGohICACIBMgCWpBAyAHbGpBCGxqISEgAiATIAlqQQQgB2xqQQhsaiEiIAIgEyAJakEFIAdsakEIbGohIyACIBMgCWpBBiAHbGpBCGxqISRBACEPQQAgEyAKaiATIAlqa0EBbSATIApqIBMgCWprQQFtQQBIG0EIbCEQIBAgD2tBEE8EQANAIBYgD2r9AAQAIS8gFyAPav0ABAAhMSAYIA9q/QAEACEzIBkgD2r9AAQAITUgGiAPav0ABAAhNyAbIA9q/QAEACE5IB0gD2r9AAQAITsgFSAPaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSBJIBUgD2r9AAQA/fIBCyBI/Qzhow3kYQXFP+GjDeRhBcU/IC/98gH97QH9DOoN9BXkSrE/6g30FeRKsT8gMf3yAf3wAf0M6v8ErJIsuj/q/wSskiy6PyAz/fIB/fEB/QwEcpEh7PfAPwRykSHs98A/IDX98gH98QH9DKPdmTUS6MI/o92ZNRLowj8gN/3yAf3xAf0MioQ5iTUexT+KhDmJNR7FPyA5/fIB/fEBIBwgD2r9AAQAIDv98QH98gH9DCz2P3WTm9g/LPY/dZOb2D8gL/3yAf0McLbKIUPf8D9wtsohQ9/wPyAx/fIB/fAB/Qy4r4Id5nXeP7ivgh3mdd4/IDP98gH98AH9DE2P1+6ieug/TY/X7qJ66D8gNf3yAf3wAf0MZof8b48M5j9mh/xvjwzmPyA3/fIB/fAB/QwoLOQ8aJjoPygs5DxomOg/IDn98gH98AEgHiAPav0ABAAgO/3xAf3yAf3wAf0MjponZ8oi2D+OmidnyiLYPyAv/fIB/QzHCDRUci36P8cINFRyLfo/IDH98gH98AH9DPQFm1JfAuo/9AWbUl8C6j8gM/3yAf3wAf0MI7ZwrAG1+T8jtnCsAbX5PyA1/fIB/fAB/QxNHR2S/ybzP00dHZL/JvM/IDf98gH98AH9DIRngH0y/vQ/hGeAfTL+9D8gOf3yAf3wASAfIA9q/QAEACA7/fEB/fIB/fAB/QxV0ANDnhHHP1XQA0OeEcc/IC/98gH97QH9DL0gM4E8Bek/vSAzgTwF6T8gMf3yAf3xAf0Mv/z/+zTb1z+//P/7NNvXPyAz/fIB/fEB/Qw9VCPs8/jaPz1UI+zz+No/IDX98gH98QH9DNumAKw6VOE/26YArDpU4T8gN/3yAf3xAf0Mgp6odure4j+Cnqh26t7iPyA5/fIB/fEBICAgD2r9AAQAIDv98QH98gH98AH9DKYKQArG6aI/pgpACsbpoj8gL/3yAf0MExLKmsyNxD8TEsqazI3EPyAx/fIB/fAB/QzVuSKrMnWxP9W5IqsydbE/IDP98gH98AH9DLxPcwrHfro/vE9zCsd+uj8gNf3yAf3wAf0MFzZ7PUfatD8XNns9R9q0PyA3/fIB/fAB/QywI9ubxzS8P7Aj25vHNLw/IDn98gH98AEgISAPav0ABAAgO/3xAf3yAf3wAf0MdgVfzn2MFj92BV/OfYwWPyAv/fIB/Qx0i5UEvM44P3SLlQS8zjg/IDH98gH98AH9DKsrVo+8ZCY/qytWj7xkJj8gM/3yAf3wAf0Mwgk792FfgT/CCTv3YV+BPyA1/fIB/fAB/QxGKXQ1ZHNwP0YpdDVkc3A/IDf98gH98AH9DHrh89815oo/euHz3zXmij8gOf3yAf3xASAiIA9q/QAEACA7/fEB/fIB/fAB/QzGQ+pC0wohP8ZD6kLTCiE/IC/98gH97QH9DBYUs+Lbv0I/FhSz4tu/Qj8gMf3yAf3xAf0MX8YyV8fsMD9fxjJXx+wwPyAz/fIB/fEB/QxpiylIb7pAP2mLKUhvukA/IDX98gH98QH9DH9Zz1hpA0o/f1nPWGkDSj8gN/3yAf3xAf0MSPv/P7ONYj9I+/8/s41iPyA5/fIB/fABICMgD2r9AAQAIDv98QH98gH98AH9DBr5A3Bq8/E+GvkDcGrz8T4gL/3yAf0M92uQob+/Ez/3a5Chv78TPyAx/fIB/fAB/Qzu6iFyxNMBP+7qIXLE0wE/IDP98gH98AH9DEYX1Ey9nhE/RhfUTL2eET8gNf3yAf3wAf0MScH+KyzmCT9Jwf4rLOYJPyA3/fIB/fAB/QzP67rsJ9wvP8/ruuwn3C8/IDn98gH98QEgJCAPav0ABAAgO/3xAf3yAf3wAf3yAf3wAf0LBAAgD0EQaiEPIBAgD2tBEE8NAAsLIBAgD2tBCE8EQANAIBYgD2orAwAhLiAXIA9qKwMAITAgGCAPaisDACEyIBkgD2orAwAhNCAaIA9qKwMAITYgGyAPaisDACE4IB0gD2orAwAhOiAVIA9qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFSAPaisDAKILIANE4aMN5GEFxT8gLqKaROoN9BXkSrE/IDCioETq/wSskiy6PyAyoqFEBHKRIez3wD8gNKKhRKPdmTUS6MI/IDaioUSKhDmJNR7FPyA4oqEgHCAPaisDACA6oaJELPY/dZOb2D8gLqJEcLbKIUPf8D8gMKKgRLivgh3mdd4/IDKioERNj9fuonroPyA0oqBEZof8b48M5j8gNqKgRCgs5DxomOg/IDiioCAeIA9qKwMAIDqhoqBEjponZ8oi2D8gLqJExwg0VHIt+j8gMKKgRPQFm1JfAuo/IDKioEQjtnCsAbX5PyA0oqBETR0dkv8m8z8gNqKgRIRngH0y/vQ/IDiioCAfIA9qKwMAIDqhoqBEVdADQ54Rxz8gLqKaRL0gM4E8Bek/IDCioUS//P/7NNvXPyAyoqFEPVQj7PP42j8gNKKhRNumAKw6VOE/IDaioUSCnqh26t7iPyA4oqEgICAPaisDACA6oaKgRKYKQArG6aI/IC6iRBMSyprMjcQ/IDCioETVuSKrMnWxPyAyoqBEvE9zCsd+uj8gNKKgRBc2ez1H2rQ/IDaioESwI9ubxzS8PyA4oqAgISAPaisDACA6oaKgRHYFX859jBY/IC6iRHSLlQS8zjg/IDCioESrK1aPvGQmPyAyoqBEwgk792FfgT8gNKKgREYpdDVkc3A/IDaioER64fPfNeaKPyA4oqEgIiAPaisDACA6oaKgRMZD6kLTCiE/IC6imkQWFLPi279CPyAwoqFEX8YyV8fsMD8gMqKhRGmLKUhvukA/IDSioUR/Wc9YaQNKPyA2oqFESPv/P7ONYj8gOKKgICMgD2orAwAgOqGioEQa+QNwavPxPiAuokT3a5Chv78TPyAwoqBE7uohcsTTAT8gMqKgREYX1Ey9nhE/IDSioERJwf4rLOYJPyA2oqBEz+u67CfcLz8gOKKhICQgD2orAwAgOqGioKKgOQMAIA9BCGohDyAQIA9rQQhPDQALCwtBAyAMSEEDIAtISwRAIBIgCGxBAyAHbGohEyAAIBMgCWpBCGxqIRUgASATIAlqQX0gB2xqQQhsaiEWIAEgEyAJakF+IAdsakEIbGohFyABIBMgCWpBfyAHbGpBCGxqIRggASATIAlqQQhsaiEZIAEgEyAJaiAHakEIbGohGiABIBMgCWpBAiAHbGpBCGxqIRsgAiATIAlqQX0gB2xqQQhsaiEcIAIgEyAJakEIbGohHSACIBMgCWpBfiAHbGpBCGxqIR4gAiATIAlqQX8gB2xqQQhsaiEfIAEgEyAJakEDIAdsakEIbGohICACIBMgCWogB2pBCGxqISEgAiATIAlqQQIgB2xqQQhsaiEiIAIgEyAJakEDIAdsakEIbGohIyACIBMgCWpBBCAHbGpBCGxqISQgAiATIAlqQQUgB2xqQQhsaiElQQAhD0EAIBMgCmogEyAJamtBAW0gEyAKaiATIAlqa0EBbUEASBtBCGwhECAQIA9rQRBPBEADQCAWIA9q/QAEACEvIBcgD2r9AAQAITEgGCAPav0ABAAhMyAZIA9q/QAEACE1IBogD2r9AAQAITcgGyAPav0ABAAhOSAdIA9q/QAEACE7ICAgD2r9AAQAIT0gFSAPaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSBJIBUgD2r9AAQA/fIBCyBI/QzIZ8K+HAbFP8hnwr4cBsU/IC/98gH97QH9DO7KKe0x5co/7sop7THlyj8gMf3yAf3wAf0MIICENNOTiT8ggIQ005OJPyAz/fIB/fAB/Qwq8oDumWCxPyrygO6ZYLE/IDX98gH98AH9DCPJ+6shy58/I8n7qyHLnz8gN/3yAf3wAf0MXY25kia1rD9djbmSJrWsPyA5/fIB/fABIBwgD2r9AAQAIDv98QH98gH9DKNGll/JycE/o0aWX8nJwT8gL/3yAf0MpuVOZAmO2j+m5U5kCY7aPyAx/fIB/fEB/QzgtjlkUzaAP+C2OWRTNoA/IDP98gH98AH9DDJ/Kok1sdc/Mn8qiTWx1z8gNf3yAf3xAf0M7As6IynOyz/sCzojKc7LPyA3/fIB/fEB/Qyeia0Rmm7TP56JrRGabtM/IDn98gH98QEgHiAPav0ABAAgO/3xAf3yAf3wAf0Mg22Zk21ryD+DbZmTbWvIPyAv/fIB/Qy3ecJxOnzqP7d5wnE6fOo/IDH98gH98AH9DNXYM86lUNo/1dgzzqVQ2j8gM/3yAf3wAf0M9AWbUl8C6j/0BZtSXwLqPyA1/fIB/fAB/QynXOE5o2DjP6dc4TmjYOM/IDf98gH98AH9DAA3/zlgPeU/ADf/OWA95T8gOf3yAf3wASAfIA9q/QAEACA7/fEB/fIB/fAB/QwXguzWlCTDPxeC7NaUJMM/IC/98gH9DKrJfzmdA+Q/qsl/OZ0D5D8gMf3yAf3wAf0MRKH0ZNnv0T9EofRk2e/RPyAz/fIB/fAB/QwC+eeawUjhPwL555rBSOE/IDX98gH98AH9DAtphvrJZ9k/C2mG+sln2T8gN/3yAf3wAf0Mcj3najqK3j9yPedqOorePyA5/fIB/fAB/QxTObDZ/aKUP1M5sNn9opQ/ID398gH98AEgISAPav0ABAAgO/3xAf3yAf3wAf0MhB9b7dzkoj+EH1vt3OSiPyAv/fIB/e0B/QwBUq+CyJjGPwFSr4LImMY/IDH98gH98QH9DHcEMxddebM/dwQzF115sz8gM/3yAf3xAf0MKYi+J5SnxD8piL4nlKfEPyA1/fIB/fEB/QynIx4aogXSP6cjHhqiBdI/IDf98gH98AH9DK16XZG54cA/rXpdkbnhwD8gOf3yAf3xAf0MUzmw2f2ipD9TObDZ/aKkPyA9/fIB/fEBICIgD2r9AAQAIDv98QH98gH98AH9DLAOJBLycHk/sA4kEvJweT8gL/3yAf0MmZe0i1z9mz+Zl7SLXP2bPyAx/fIB/fAB/Qwe5R5cF0SJPx7lHlwXRIk/IDP98gH98AH9DNSgCLbv+Jg/1KAItu/4mD8gNf3yAf3wAf0MMsuyzjFTsT8yy7LOMVOxPyA3/fIB/fEB/QwfWYWNy7SSPx9ZhY3LtJI/IDn98gH98QH9DGWbZV/9OJk/ZZtlX/04mT8gPf3yAf3wASAjIA9q/QAEACA7/fEB/fIB/fAB/QxuixT/aSRQP26LFP9pJFA/IC/98gH97QH9DCzCN/BdwnE/LMI38F3CcT8gMf3yAf3xAf0MdCvmTfQHYD90K+ZN9AdgPyAz/fIB/fEB/Qyphw3KibBvP6mHDcqJsG8/IDX98gH98QH9DCtYst7fT3s/K1iy3t9Pez8gN/3yAf3wAf0Ma2ZEnddXcj9rZkSd11dyPyA5/fIB/fABICQgD2r9AAQAIDv98QH98gH98AH9DBFj8logkQk/EWPyWiCRCT8gL/3yAf0M5Oe0E8QgLD/k57QTxCAsPyAx/fIB/fAB/QxzLlfoDGQZP3MuV+gMZBk/IDP98gH98AH9DJGT2DGGGCk/kZPYMYYYKT8gNf3yAf3wAf0M7ZlcdJZxIj/tmVx0lnEiPyA3/fIB/fAB/QxYkTTRS7BGP1iRNNFLsEY/IDn98gH98QEgJSAPav0ABAAgO/3xAf3yAf3wAf3yAf3wAf0LBAAgD0EQaiEPIBAgD2tBEE8NAAsLIBAgD2tBCE8EQANAIBYgD2orAwAhLiAXIA9qKwMAITAgGCAPaisDACEyIBkgD2orAwAhNCAaIA9qKwMAITYgGyAPaisDACE4IB0gD2orAwAhOiAgIA9qKwMAITwgFSAPaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBUgD2orAwCiCyADRMhnwr4cBsU/IC6imkTuyintMeXKPyAwoqBEIICENNOTiT8gMqKgRCrygO6ZYLE/IDSioEQjyfurIcufPyA2oqBEXY25kia1rD8gOKKgIBwgD2orAwAgOqGiRKNGll/JycE/IC6iRKblTmQJjto/IDCioUTgtjlkUzaAPyAyoqBEMn8qiTWx1z8gNKKhROwLOiMpzss/IDaioUSeia0Rmm7TPyA4oqEgHiAPaisDACA6oaKgRINtmZNta8g/IC6iRLd5wnE6fOo/IDCioETV2DPOpVDaPyAyoqBE9AWbUl8C6j8gNKKgRKdc4TmjYOM/IDaioEQAN/85YD3lPyA4oqAgHyAPaisDACA6oaKgRBeC7NaUJMM/IC6iRKrJfzmdA+Q/IDCioEREofRk2e/RPyAyoqBEAvnnmsFI4T8gNKKgRAtphvrJZ9k/IDaioERyPedqOorePyA4oqBEUzmw2f2ilD8gPKKgICEgD2orAwAgOqGioESEH1vt3OSiPyAuoppEAVKvgsiYxj8gMKKhRHcEMxddebM/IDKioUQpiL4nlKfEPyA0oqFEpyMeGqIF0j8gNqKgRK16XZG54cA/IDiioURTObDZ/aKkPyA8oqEgIiAPaisDACA6oaKgRLAOJBLycHk/IC6iRJmXtItc/Zs/IDCioEQe5R5cF0SJPyAyoqBE1KAItu/4mD8gNKKgRDLLss4xU7E/IDaioUQfWYWNy7SSPyA4oqFEZZtlX/04mT8gPKKgICMgD2orAwAgOqGioERuixT/aSRQPyAuoppELMI38F3CcT8gMKKhRHQr5k30B2A/IDKioUSphw3KibBvPyA0oqFEK1iy3t9Pez8gNqKgRGtmRJ3XV3I/IDiioCAkIA9qKwMAIDqhoqBEEWPyWiCRCT8gLqJE5Oe0E8QgLD8gMKKgRHMuV+gMZBk/IDKioESRk9gxhhgpPyA0oqBE7ZlcdJZxIj8gNqKgRFiRNNFLsEY/IDiioSAlIA9qKwMAIDqhoqCioDkDACAPQQhqIQ8gECAPa0EITw0ACwsLQQQgDEhBBCALSEsEQCASIAhsQQQgB2xqIRMgACATIAlqQQhsaiEVIAEgEyAJakF8IAdsakEIbGohFiABIBMgCWpBfSAHbGpBCGxqIRcgASATIAlqQX4gB2xqQQhsaiEYIAEgEyAJakF/IAdsakEIbGohGSABIBMgCWpBCGxqIRogASATIAlqIAdqQQhsaiEbIAIgEyAJakF8IAdsakEIbGohHCACIBMgCWpBCGxqIR0gAiATIAlqQX0gB2xqQQhsaiEeIAIgEyAJakF+IAdsakEIbGohHyABIBMgCWpBAiAHbGpBCGxqISAgAiATIAlqQX8gB2xqQQhsaiEhIAEgEyAJakEDIAdsakEIbGohIiACIBMgCWogB2pBCGxqISMgAiATIAlqQQIgB2xqQQhsaiEkIAIgEyAJakEDIAdsakEIbGohJSACIBMgCWpBBCAHbGpBCGxqISZBACEPQQAgEyAKaiATIAlqa0EBbSATIApqIBMgCWprQQFtQQBIG0EIbCEQIBAgD2tBEE8EQANAIBYgD2r9AAQAIS8gFyAPav0ABAAhMSAYIA9q/QAEACEzIBkgD2r9AAQAITUgGiAPav0ABAAhNyAbIA9q/QAEACE5IB0gD2r9AAQAITsgICAPav0ABAAhPSAiIA9q/QAEACE/IBUgD2ogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgSSAVIA9q/QAEAP3yAQsgSP0MXjZpzOJuqj9eNmnM4m6qPyAv/fIB/QzxRQ8QE92yP/FFDxAT3bI/IDH98gH98QH9DA4L7RtMy4Q/DgvtG0zLhD8gM/3yAf3xAf0M4f8iPst+uj/h/yI+y366PyA1/fIB/fEB/QxbwQoejMaQP1vBCh6MxpA/IDf98gH98QH9DEZEUnNpops/RkRSc2mimz8gOf3yAf3xASAcIA9q/QAEACA7/fEB/fIB/QyX0ocPNp6dP5fShw82np0/IC/98gH97QH9DFT3WwO2Lsk/VPdbA7YuyT8gMf3yAf3wAf0M7sHh99UptD/uweH31Sm0PyAz/fIB/fAB/QxLWF8LaGDYP0tYXwtoYNg/IDX98gH98AH9DMEEKi0mg8A/wQQqLSaDwD8gN/3yAf3wAf0M4tFIOz1gxD/i0Ug7PWDEPyA5/fIB/fABIB4gD2r9AAQAIDv98QH98gH98AH9DEU2W7MQwr8/RTZbsxDCvz8gL/3yAf3tAf0Ma2ZQs+844T9rZlCz7zjhPyAx/fIB/fEB/Qw0g373ymvQPzSDfvfKa9A/IDP98gH98QH9DO9VFmHokNI/71UWYeiQ0j8gNf3yAf3xAf0Mv/z/+zTb1z+//P/7NNvXPyA3/fIB/fEB/QyGcAQOj/rZP4ZwBA6P+tk/IDn98gH98QEgHyAPav0ABAAgO/3xAf3yAf3wAf0MBXp0WhMMyj8FenRaEwzKPyAv/fIB/QzaeoW1jDvrP9p6hbWMO+s/IDH98gH98AH9DF0Ygiv+Z9g/XRiCK/5n2D8gM/3yAf3wAf0Mq5l3bKKE5z+rmXdsooTnPyA1/fIB/fAB/QwC+eeawUjhPwL555rBSOE/IDf98gH98AH9DHapHfYDx+Q/dqkd9gPH5D8gOf3yAf3wAf0MRp6y6GgUnD9GnrLoaBScPyA9/fIB/fABICEgD2r9AAQAIDv98QH98gH98AH9DL0/hFR+c7M/vT+EVH5zsz8gL/3yAf0MbPAH4g+s1T9s8AfiD6zVPyAx/fIB/fAB/QywRMxUCp7DP7BEzFQKnsM/IDP98gH98AH9DD7DsE/ow9U/PsOwT+jD1T8gNf3yAf3wAf0MrUFNy4yNzD+tQU3LjI3MPyA3/fIB/fAB/QyWRVgRIMHPP5ZFWBEgwc8/IDn98gH98AH9DLX2ha5OD9U/tfaFrk4P1T8gPf3yAf3wAf0MRp6y6GgUnD9GnrLoaBScPyA//fIB/fABICMgD2r9AAQAIDv98QH98gH98AH9DHKkAQc/Epw/cqQBBz8SnD8gL/3yAf3tAf0M+B6zrBvivj/4HrOsG+K+PyAx/fIB/fEB/QxHEU0/weCrP0cRTT/B4Ks/IDP98gH98QH9DIZHOOwj/b0/hkc47CP9vT8gNf3yAf3xAf0M0YDnxBVAtD/RgOfEFUC0PyA3/fIB/fEB/Qzx828b5cjeP/HzbxvlyN4/IDn98gH98AH9DH1KnMvbkcg/fUqcy9uRyD8gPf3yAf3xAf0MRp6y6GgUrD9GnrLoaBSsPyA//fIB/fEBICQgD2r9AAQAIDv98QH98gH98AH9DB575AKxNXw/HnvkArE1fD8gL/3yAf0M+ROGnhoJnz/5E4aeGgmfPyAx/fIB/fAB/Qx9hTa99AOMP32FNr30A4w/IDP98gH98AH9DLa/JGmfsJs/tr8kaZ+wmz8gNf3yAf3wAf0MOE4mpqdZlD84Tiamp1mUPyA3/fIB/fAB/QwtH+rpVnm3Py0f6ulWebc/IDn98gH98QH9DEaesuhoFJw/Rp6y6GgUnD8gPf3yAf3xAf0MgNIXx+oooT+A0hfH6iihPyA//fIB/fABICUgD2r9AAQAIDv98QH98gH98AH9DCho1+sBzUc/KGjX6wHNRz8gL/3yAf3tAf0MC0bFeFsvaj8LRsV4Wy9qPyAx/fIB/fEB/QxxXQqWC6NXP3FdCpYLo1c/IDP98gH98QH9DGMW8HW8XGc/YxbwdbxcZz8gNf3yAf3xAf0Mwvi3CW8rYT/C+LcJbythPyA3/fIB/fEB/Qx8F5pPEx+FP3wXmk8TH4U/IDn98gH98AEgJiAPav0ABAAgO/3xAf3yAf3wAf3yAf3wAf0LBAAgD0EQaiEPIBAgD2tBEE8NAAsLIBAgD2tBCE8EQANAIBYgD2orAwAhLiAXIA9qKwMAITAgGCAPaisDACEyIBkgD2orAwAhNCAaIA9qKwMAITYgGyAPaisDACE4IB0gD2orAwAhOiAgIA9qKwMAITwgIiAPaisDACE+IBUgD2ogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAVIA9qKwMAogsgA0ReNmnM4m6qPyAuokTxRQ8QE92yPyAwoqFEDgvtG0zLhD8gMqKhROH/Ij7Lfro/IDSioURbwQoejMaQPyA2oqFERkRSc2mimz8gOKKhIBwgD2orAwAgOqGiRJfShw82np0/IC6imkRU91sDti7JPyAwoqBE7sHh99UptD8gMqKgREtYXwtoYNg/IDSioETBBCotJoPAPyA2oqBE4tFIOz1gxD8gOKKgIB4gD2orAwAgOqGioERFNluzEMK/PyAuoppEa2ZQs+844T8gMKKhRDSDfvfKa9A/IDKioUTvVRZh6JDSPyA0oqFEv/z/+zTb1z8gNqKhRIZwBA6P+tk/IDiioSAfIA9qKwMAIDqhoqBEBXp0WhMMyj8gLqJE2nqFtYw76z8gMKKgRF0Ygiv+Z9g/IDKioESrmXdsooTnPyA0oqBEAvnnmsFI4T8gNqKgRHapHfYDx+Q/IDiioERGnrLoaBScPyA8oqAgISAPaisDACA6oaKgRL0/hFR+c7M/IC6iRGzwB+IPrNU/IDCioESwRMxUCp7DPyAyoqBEPsOwT+jD1T8gNKKgRK1BTcuMjcw/IDaioESWRVgRIMHPPyA4oqBEtfaFrk4P1T8gPKKgREaesuhoFJw/ID6ioCAjIA9qKwMAIDqhoqBEcqQBBz8SnD8gLqKaRPges6wb4r4/IDCioURHEU0/weCrPyAyoqFEhkc47CP9vT8gNKKhRNGA58QVQLQ/IDaioUTx828b5cjePyA4oqBEfUqcy9uRyD8gPKKhREaesuhoFKw/ID6ioSAkIA9qKwMAIDqhoqBEHnvkArE1fD8gLqJE+ROGnhoJnz8gMKKgRH2FNr30A4w/IDKioES2vyRpn7CbPyA0oqBEOE4mpqdZlD8gNqKgRC0f6ulWebc/IDiioURGnrLoaBScPyA8oqFEgNIXx+oooT8gPqKgICUgD2orAwAgOqGioEQoaNfrAc1HPyAuoppEC0bFeFsvaj8gMKKhRHFdCpYLo1c/IDKioURjFvB1vFxnPyA0oqFEwvi3CW8rYT8gNqKhRHwXmk8TH4U/IDiioCAmIA9qKwMAIDqhoqCioDkDACAPQQhqIQ8gECAPa0EITw0ACwsLQQUgDEhBBSALSEsEQCASIAhsQQUgB2xqIRMgACATIAlqQQhsaiEVIAEgEyAJakF7IAdsakEIbGohFiABIBMgCWpBfCAHbGpBCGxqIRcgASATIAlqQX0gB2xqQQhsaiEYIAEgEyAJakF+IAdsakEIbGohGSABIBMgCWpBfyAHbGpBCGxqIRogASATIAlqQQhsaiEbIAIgEyAJakF7IAdsakEIbGohHCACIBMgCWpBCGxqIR0gAiATIAlqQXwgB2xqQQhsaiEeIAIgEyAJakF9IAdsakEIbGohHyABIBMgCWogB2pBCGxqISAgAiATIAlqQX4gB2xqQQhsaiEhIAEgEyAJakECIAdsakEIbGohIiACIBMgCWpBfyAHbGpBCGxqISMgASATIAlqQQMgB2xqQQhsaiEkIAIgEyAJaiAHakEIbGohJSACIBMgCWpBAiAHbGpBCGxqISYgAiATIAlqQQMgB2xqQQhsaiEnQQAhD0EAIBMgCmogEyAJamtBAW0gEyAKaiATIAlqa0EBbUEASBtBCGwhECAQIA9rQRBPBEADQCAWIA9q/QAEACEvIBcgD2r9AAQAITEgGCAPav0ABAAhMyAZIA9q/QAEACE1IBogD2r9AAQAITcgGyAPav0ABAAhOSAdIA9q/QAEACE7ICAgD2r9AAQAIT0gIiAPav0ABAAhPyAkIA9q/QAEACFBIBUgD2ogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgSSAVIA9q/QAEAP3yAQsgSP0MYCuAnXNfkj9gK4Cdc1+SPyAv/fIB/QzUiC1A+DOEP9SILUD4M4Q/IDH98gH98QH9DPOQRjd/9kM/85BGN3/2Qz8gM/3yAf3wAf0MPvIjx8QlfD8+8iPHxCV8PyA1/fIB/fAB/QzXEPrS91yZP9cQ+tL3XJk/IDf98gH98AH9DAbQKWGwJDQ/BtApYbAkND8gOf3yAf3xASAcIA9q/QAEACA7/fEB/fIB/QwqA/zZLZ2bPyoD/NktnZs/IC/98gH97QH9DH6XqYwfFJE/fpepjB8UkT8gMf3yAf3xAf0MfuR7e+UKjj9+5Ht75QqOPyAz/fIB/fEB/QxRlrX5ywChP1GWtfnLAKE/IDX98gH98QH9DM07UdJPdrU/zTtR0k92tT8gN/3yAf3xAf0MRq8eqonoiD9Grx6qieiIPyA5/fIB/fEBIB4gD2r9AAQAIDv98QH98gH98AH9DEjlYhN+aZc/SOViE35plz8gL/3yAf0M4qU+H25xuT/ipT4fbnG5PyAx/fIB/fAB/QxAqNuwSpylP0Co27BKnKU/IDP98gH98AH9DDYkKk0aZrA/NiQqTRpmsD8gNf3yAf3wAf0MTCbj8xnQqT9MJuPzGdCpPyA3/fIB/fAB/QzVuSKrMnWxP9W5IqsydbE/IDn98gH98AEgHyAPav0ABAAgO/3xAf3yAf3wAf0MUz/NFNgdpz9TP80U2B2nPyAv/fIB/e0B/QwBKRn4nKXLPwEpGficpcs/IDH98gH98QH9DI/9ImeI07c/j/0iZ4jTtz8gM/3yAf3xAf0MCVLvFEpFyT8JUu8USkXJPyA1/fIB/fEB/Qw5WaqfuQzWPzlZqp+5DNY/IDf98gH98AH9DCmIvieUp8Q/KYi+J5SnxD8gOf3yAf3xAf0MR0NxVa0/qT9HQ3FVrT+pPyA9/fIB/fEBICEgD2r9AAQAIDv98QH98gH98AH9DMCyyn12fbE/wLLKfXZ9sT8gL/3yAf0M5tIPZLV80z/m0g9ktXzTPyAx/fIB/fAB/QyJhHdduKPBP4mEd124o8E/IDP98gH98AH9DL+Kg18mktM/v4qDXyaS0z8gNf3yAf3wAf0Mbd/RnJqsyT9t39GcmqzJPyA3/fIB/fAB/QytQU3LjI3MP61BTcuMjcw/IDn98gH98AH9DHXyFADC79I/dfIUAMLv0j8gPf3yAf3wAf0MR0NxVa0/mT9HQ3FVrT+ZPyA//fIB/fABICMgD2r9AAQAIDv98QH98gH98AH9DH6F0VJlYqI/foXRUmVioj8gL/3yAf0M+qlMf9g5xD/6qUx/2DnEPyAx/fIB/fAB/QwX6Nmq+0GyPxfo2ar7QbI/IDP98gH98AH9DL/RObl9J8I/v9E5uX0nwj8gNf3yAf3wAf0MKzb54QnUyz8rNvnhCdTLPyA3/fIB/fAB/Qz2aY93pX+9P/Zpj3elf70/IDn98gH98AH9DHtXyCqo09o/e1fIKqjT2j8gPf3yAf3wAf0MdfIUAMLv0j918hQAwu/SPyA//fIB/fAB/QxHQ3FVrT+ZP0dDcVWtP5k/IEH98gH98AEgJSAPav0ABAAgO/3xAf3yAf3wAf0M+ctYIbqeiD/5y1ghup6IPyAv/fIB/e0B/QwWeNC+FRarPxZ40L4VFqs/IDH98gH98QH9DGQXCQxSc5g/ZBcJDFJzmD8gM/3yAf3xAf0M/rCaZZcqqD/+sJpllyqoPyA1/fIB/fEB/QxCgPdDAjyoP0KA90MCPKg/IDf98gH98QH9DLpGwAmFwKM/ukbACYXAoz8gOf3yAf3xAf0MdfIUAMLv0j918hQAwu/SPyA9/fIB/fAB/QzeGsOqtxfGP94aw6q3F8Y/ID/98gH98QH9DEdDcVWtP6k/R0NxVa0/qT8gQf3yAf3xASAmIA9q/QAEACA7/fEB/fIB/fAB/QyJ/3ZCIV1cP4n/dkIhXVw/IC/98gH9DCh8Dzt+NH8/KHwPO340fz8gMf3yAf3wAf0M5YR/dB8rbD/lhH90HytsPyAz/fIB/fAB/Qx9u3qfVdd7P327ep9V13s/IDX98gH98AH9DNki5PoadnQ/2SLk+hp2dD8gN/3yAf3wAf0MF2zBFmzBdj8XbMEWbMF2PyA5/fIB/fAB/QxHQ3FVrT+ZP0dDcVWtP5k/ID0gP/3wAf3yAf3xAf0MOlLDvQzcnj86UsO9DNyePyBB/fIB/fABICcgD2r9AAQAIDv98QH98gH98AH98gH98AH9CwQAIA9BEGohDyAQIA9rQRBPDQALCyAQIA9rQQhPBEADQCAWIA9qKwMAIS4gFyAPaisDACEwIBggD2orAwAhMiAZIA9qKwMAITQgGiAPaisDACE2IBsgD2orAwAhOCAdIA9qKwMAITogICAPaisDACE8ICIgD2orAwAhPiAkIA9qKwMAIUAgFSAPaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBUgD2orAwCiCyADRGArgJ1zX5I/IC6iRNSILUD4M4Q/IDCioUTzkEY3f/ZDPyAyoqBEPvIjx8QlfD8gNKKgRNcQ+tL3XJk/IDaioEQG0ClhsCQ0PyA4oqEgHCAPaisDACA6oaJEKgP82S2dmz8gLqKaRH6XqYwfFJE/IDCioUR+5Ht75QqOPyAyoqFEUZa1+csAoT8gNKKhRM07UdJPdrU/IDaioURGrx6qieiIPyA4oqEgHiAPaisDACA6oaKgREjlYhN+aZc/IC6iROKlPh9ucbk/IDCioERAqNuwSpylPyAyoqBENiQqTRpmsD8gNKKgREwm4/MZ0Kk/IDaioETVuSKrMnWxPyA4oqAgHyAPaisDACA6oaKgRFM/zRTYHac/IC6imkQBKRn4nKXLPyAwoqFEj/0iZ4jTtz8gMqKhRAlS7xRKRck/IDSioUQ5WaqfuQzWPyA2oqBEKYi+J5SnxD8gOKKhREdDcVWtP6k/IDyioSAhIA9qKwMAIDqhoqBEwLLKfXZ9sT8gLqJE5tIPZLV80z8gMKKgRImEd124o8E/IDKioES/ioNfJpLTPyA0oqBEbd/RnJqsyT8gNqKgRK1BTcuMjcw/IDiioER18hQAwu/SPyA8oqBER0NxVa0/mT8gPqKgICMgD2orAwAgOqGioER+hdFSZWKiPyAuokT6qUx/2DnEPyAwoqBEF+jZqvtBsj8gMqKgRL/RObl9J8I/IDSioEQrNvnhCdTLPyA2oqBE9mmPd6V/vT8gOKKgRHtXyCqo09o/IDyioER18hQAwu/SPyA+oqBER0NxVa0/mT8gQKKgICUgD2orAwAgOqGioET5y1ghup6IPyAuoppEFnjQvhUWqz8gMKKhRGQXCQxSc5g/IDKioUT+sJpllyqoPyA0oqFEQoD3QwI8qD8gNqKhRLpGwAmFwKM/IDiioUR18hQAwu/SPyA8oqBE3hrDqrcXxj8gPqKhREdDcVWtP6k/IECioSAmIA9qKwMAIDqhoqBEif92QiFdXD8gLqJEKHwPO340fz8gMKKgROWEf3QfK2w/IDKioER9u3qfVdd7PyA0oqBE2SLk+hp2dD8gNqKgRBdswRZswXY/IDiioERHQ3FVrT+ZPyA8ID6goqFEOlLDvQzcnj8gQKKgICcgD2orAwAgOqGioKKgOQMAIA9BCGohDyAQIA9rQQhPDQALCwtBBiAMSEEGIAtISwRAIBIgCGxBBiAHbGohEyAAIBMgCWpBCGxqIRUgASATIAlqQXogB2xqQQhsaiEWIAEgEyAJakF7IAdsakEIbGohFyABIBMgCWpBfCAHbGpBCGxqIRggASATIAlqQX0gB2xqQQhsaiEZIAEgEyAJakF+IAdsakEIbGohGiABIBMgCWpBfyAHbGpBCGxqIRsgAiATIAlqQXogB2xqQQhsaiEcIAIgEyAJakEIbGohHSACIBMgCWpBeyAHbGpBCGxqIR4gAiATIAlqQXwgB2xqQQhsaiEfIAEgEyAJakEIbGohICACIBMgCWpBfSAHbGpBCGxqISEgASATIAlqIAdqQQhsaiEiIAIgEyAJakF+IAdsakEIbGohIyABIBMgCWpBAiAHbGpBCGxqISQgAiATIAlqQX8gB2xqQQhsaiElIAEgEyAJakEDIAdsakEIbGohJiACIBMgCWogB2pBCGxqIScgAiATIAlqQQIgB2xqQQhsaiEoIAIgEyAJakEDIAdsakEIbGohKUEAIQ9BACATIApqIBMgCWprQQFtIBMgCmogEyAJamtBAW1BAEgbQQhsIRAgECAPa0EQTwRAA0AgFiAPav0ABAAhLyAXIA9q/QAEACExIBggD2r9AAQAITMgGSAPav0ABAAhNSAaIA9q/QAEACE3IBsgD2r9AAQAITkgHSAPav0ABAAhOyAgIA9q/QAEACE9ICIgD2r9AAQAIT8gJCAPav0ABAAhQSAmIA9q/QAEACFDIBUgD2ogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgSSAVIA9q/QAEAP3yAQsgSP0MpJGemPklEj+kkZ6Y+SUSPyAv/fIB/e0B/QxhdYRVX/czP2F1hFVf9zM/IDH98gH98QH9DI5CLXf6BSI/jkItd/oFIj8gM/3yAf3xAf0MSzcrGpHjYT9LNysakeNhPyA1/fIB/fEB/QwrgG6I6xB3PyuAbojrEHc/IDf98gH98QH9DMEjfOJ4DYE/wSN84ngNgT8gOf3yAf3wASAcIA9q/QAEACA7/fEB/fIB/Qwa7ZJ+TwQ0Pxrtkn5PBDQ/IC/98gH97QH9DCb1mrSfBVY/JvWatJ8FVj8gMf3yAf3xAf0MzF+dBwXhQz/MX50HBeFDPyAz/fIB/fEB/QwT4LAfWchtPxPgsB9ZyG0/IDX98gH98AH9DBK6BEn9ko4/EroESf2Sjj8gN/3yAf3wAf0MBpP3ZhazkD8Gk/dmFrOQPyA5/fIB/fEBIB4gD2r9AAQAIDv98QH98gH98AH9DIv8SeACTQw/i/xJ4AJNDD8gL/3yAf0MVTCXf8IiLz9VMJd/wiIvPyAx/fIB/fAB/QxI12F9HRscP0jXYX0dGxw/IDP98gH98AH9DOB5xYbgzXU/4HnFhuDNdT8gNf3yAf3wAf0M1mDpqq+lZD/WYOmqr6VkPyA3/fIB/fAB/QySf/Z1auGAP5J/9nVq4YA/IDn98gH98QEgHyAPav0ABAAgO/3xAf3yAf3wAf0Mv/EBi16Pfz+/8QGLXo9/PyAv/fIB/QxezPZAWVyhP17M9kBZXKE/IDH98gH98AH9DBWhNyK6V48/FaE3IrpXjz8gM/3yAf3wAf0Mq03UK3/6nj+rTdQrf/qePyA1/fIB/fAB/QxoKhBh5n21P2gqEGHmfbU/IDf98gH98QH9DFbIRnGLNJc/VshGcYs0lz8gOf3yAf3xAf0Mn/RJn/RJnz+f9Emf9EmfPyA9/fIB/fABICEgD2r9AAQAIDv98QH98gH98AH9DBRfvKGgl5k/FF+8oaCXmT8gL/3yAf3tAf0M6nxUEesnvD/qfFQR6ye8PyAx/fIB/fEB/QzqMem4gWqpP+ox6biBaqk/IDP98gH98QH9DDCGCK8rV7s/MIYIrytXuz8gNf3yAf3xAf0M+Mj1C0d2sj/4yPULR3ayPyA3/fIB/fEB/QwAbBqB7hDcPwBsGoHuENw/IDn98gH98AH9DGZmZmZmZsY/ZmZmZmZmxj8gPf3yAf3xAf0MmpmZmZmZqT+amZmZmZmpPyA//fIB/fEBICMgD2r9AAQAIDv98QH98gH98AH9DM5iohDfo6I/zmKiEN+joj8gL/3yAf0M1uJ+TOGBxD/W4n5M4YHEPyAx/fIB/fAB/Qy/7Lf4AYOyP7/st/gBg7I/IDP98gH98AH9DFVgU60laMI/VWBTrSVowj8gNf3yAf3wAf0Mx02nAyY3zD/HTacDJjfMPyA3/fIB/fAB/Qz1vwOEtOi9P/W/A4S06L0/IDn98gH98AH9DDMzMzMzM9s/MzMzMzMz2z8gPf3yAf3wAf0MMzMzMzMz0z8zMzMzMzPTPyA//fIB/fAB/QyamZmZmZmZP5qZmZmZmZk/IEH98gH98AEgJSAPav0ABAAgO/3xAf3yAf3wAf0MNwvAd/PbiD83C8B389uIPyAv/fIB/QxL0XsdcVmrP0vRex1xWas/IDH98gH98AH9DONEaXEfsJg/40RpcR+wmD8gM/3yAf3wAf0MLdX17q9mqD8t1fXur2aoPyA1/fIB/fAB/QzJVhNmT1ajP8lWE2ZPVqM/IDf98gH98AH9DPowT1c6MMM/+jBPVzowwz8gOf3yAf3wAf0MMzMzMzMz2z8zMzMzMzPbPyA9ID/98AH98gH98AH9DDMzMzMzM9M/MzMzMzMz0z8gQf3yAf3wAf0MmpmZmZmZmT+amZmZmZmZPyBD/fIB/fABICcgD2r9AAQAIDv98QH98gH98AH9DD+bJP5XumE/P5sk/le6YT8gL/3yAf3tAf0MHsdToPWAgz8ex1Og9YCDPyAx/fIB/fEB/QxRLVifFptxP1EtWJ8Wm3E/IDP98gH98QH9DMlkNRK4ZoE/yWQ1ErhmgT8gNf3yAf3xAf0MFFLQhNSTeT8UUtCE1JN5PyA3/fIB/fEB/Qz/6R+RVryTP//pH5FWvJM/IDn98gH98QH9DGZmZmZmZsY/ZmZmZmZmxj8gPSBB/fAB/fIB/fEB/QwzMzMzMzPTPzMzMzMzM9M/ID/98gH98AH9DJqZmZmZmak/mpmZmZmZqT8gQ/3yAf3xASAoIA9q/QAEACA7/fEB/fIB/fAB/Qyf9Emf9EmfP5/0SZ/0SZ8/ID0gQ/3wAf3yAf0MmpmZmZmZmT+amZmZmZmZPyA/IEH98AH98gH98QEgKSAPav0ABAAgO/3xAf3yAf3wAf3yAf3wAf0LBAAgD0EQaiEPIBAgD2tBEE8NAAsLIBAgD2tBCE8EQANAIBYgD2orAwAhLiAXIA9qKwMAITAgGCAPaisDACEyIBkgD2orAwAhNCAaIA9qKwMAITYgGyAPaisDACE4IB0gD2orAwAhOiAgIA9qKwMAITwgIiAPaisDACE+ICQgD2orAwAhQCAmIA9qKwMAIUIgFSAPaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBUgD2orAwCiCyADRKSRnpj5JRI/IC6imkRhdYRVX/czPyAwoqFEjkItd/oFIj8gMqKhREs3KxqR42E/IDSioUQrgG6I6xB3PyA2oqFEwSN84ngNgT8gOKKgIBwgD2orAwAgOqGiRBrtkn5PBDQ/IC6imkQm9Zq0nwVWPyAwoqFEzF+dBwXhQz8gMqKhRBPgsB9ZyG0/IDSioEQSugRJ/ZKOPyA2oqBEBpP3ZhazkD8gOKKhIB4gD2orAwAgOqGioESL/EngAk0MPyAuokRVMJd/wiIvPyAwoqBESNdhfR0bHD8gMqKgROB5xYbgzXU/IDSioETWYOmqr6VkPyA2oqBEkn/2dWrhgD8gOKKhIB8gD2orAwAgOqGioES/8QGLXo9/PyAuokRezPZAWVyhPyAwoqBEFaE3IrpXjz8gMqKgRKtN1Ct/+p4/IDSioERoKhBh5n21PyA2oqFEVshGcYs0lz8gOKKhRJ/0SZ/0SZ8/IDyioCAhIA9qKwMAIDqhoqBEFF+8oaCXmT8gLqKaROp8VBHrJ7w/IDCioUTqMem4gWqpPyAyoqFEMIYIrytXuz8gNKKhRPjI9QtHdrI/IDaioUQAbBqB7hDcPyA4oqBEZmZmZmZmxj8gPKKhRJqZmZmZmak/ID6ioSAjIA9qKwMAIDqhoqBEzmKiEN+joj8gLqJE1uJ+TOGBxD8gMKKgRL/st/gBg7I/IDKioERVYFOtJWjCPyA0oqBEx02nAyY3zD8gNqKgRPW/A4S06L0/IDiioEQzMzMzMzPbPyA8oqBEMzMzMzMz0z8gPqKgRJqZmZmZmZk/IECioCAlIA9qKwMAIDqhoqBENwvAd/PbiD8gLqJES9F7HXFZqz8gMKKgRONEaXEfsJg/IDKioEQt1fXur2aoPyA0oqBEyVYTZk9Woz8gNqKgRPowT1c6MMM/IDiioEQzMzMzMzPbPyA8ID6goqBEMzMzMzMz0z8gQKKgRJqZmZmZmZk/IEKioCAnIA9qKwMAIDqhoqBEP5sk/le6YT8gLqKaRB7HU6D1gIM/IDCioURRLVifFptxPyAyoqFEyWQ1ErhmgT8gNKKhRBRS0ITUk3k/IDaioUT/6R+RVryTPyA4oqFEZmZmZmZmxj8gPCBAoKKhRDMzMzMzM9M/ID6ioESamZmZmZmpPyBCoqEgKCAPaisDACA6oaKgRJ/0SZ/0SZ8/IDwgQqCiRJqZmZmZmZk/ID4gQKCioSApIA9qKwMAIDqhoqCioDkDACAPQQhqIQ8gECAPa0EITw0ACwsLQQcgDEhBByALSEsEQCASIAhsQQcgB2xqIRMgACATIAlqQQhsaiEVIAEgEyAJakF5IAdsakEIbGohFiABIBMgCWpBeiAHbGpBCGxqIRcgASATIAlqQXsgB2xqQQhsaiEYIAEgEyAJakF8IAdsakEIbGohGSABIBMgCWpBfSAHbGpBCGxqIRogASATIAlqQX4gB2xqQQhsaiEbIAIgEyAJakF5IAdsakEIbGohHCACIBMgCWpBCGxqIR0gAiATIAlqQXogB2xqQQhsaiEeIAIgEyAJakF7IAdsakEIbGohHyACIBMgCWpBfCAHbGpBCGxqISAgASATIAlqQX8gB2xqQQhsaiEhIAEgEyAJakEIbGohIiACIBMgCWpBfSAHbGpBCGxqISMgASATIAlqIAdqQQhsaiEkIAIgEyAJakF+IAdsakEIbGohJSABIBMgCWpBAiAHbGpBCGxqISYgAiATIAlqQX8gB2xqQQhsaiEnIAEgEyAJakEDIAdsakEIbGohKCACIBMgCWogB2pBCGxqISkgAiATIAlqQQIgB2xqQQhsaiEqIAIgEyAJakEDIAdsakEIbGohK0EAIQ9BACATIApqIBMgCWprQQFtIBMgCmogEyAJamtBAW1BAEgbQQhsIRAgECAPa0EQTwRAA0AgFiAPav0ABAAhLyAXIA9q/QAEACExIBggD2r9AAQAITMgGSAPav0ABAAhNSAaIA9q/QAEACE3IBsgD2r9AAQAITkgHSAPav0ABAAhOyAhIA9q/QAEACE9ICIgD2r9AAQAIT8gJCAPav0ABAAhQSAmIA9q/QAEACFDICggD2r9AAQAIUUgFSAPaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSBJIBUgD2r9AAQA/fIBCyBI/Qy14dbskKgQP7Xh1uyQqBA/IC/98gH9DOTC5sjBUzI/5MLmyMFTMj8gMf3yAf3wAf0MNDm3PTKLID80Obc9MosgPyAz/fIB/fAB/Qwiqyly/FkwPyKrKXL8WTA/IDX98gH98AH9DH4W0NLTyEk/fhbQ0tPIST8gN/3yAf3wAf0MAnywzsirWD8CfLDOyKtYPyA5/fIB/fEBIBwgD2r9AAQAIDv98QH98gH9DOksLiv+tRM/6SwuK/61Ez8gL/3yAf3tAf0MfrzE/nWvNT9+vMT+da81PyAx/fIB/fEB/Qw2cWDIPZMjPzZxYMg9kyM/IDP98gH98QH9DBlpqJoDWTM/GWmomgNZMz8gNf3yAf3xAf0MOEFZyQsrYD84QVnJCytgPyA3/fIB/fEB/QxmXmbK/iJnP2ZeZsr+Imc/IDn98gH98AEgHiAPav0ABAAgO/3xAf3yAf3wAf0MOwR96L9jFT87BH3ov2MVPyAv/fIB/e0B/Qz5KGdzRIg3P/koZ3NEiDc/IDH98gH98QH9DI5X29UJPiU/jlfb1Qk+JT8gM/3yAf3xAf0MdhHaINr+ND92Edog2v40PyA1/fIB/fEB/Qwk1aLKFlNAPyTVosoWU0A/IDf98gH98QH9DGP0pENQSVc/Y/SkQ1BJVz8gOf3yAf3wASAfIA9q/QAEACA7/fEB/fIB/fAB/Qx6eohCTAZUP3p6iEJMBlQ/IC/98gH97QH9DL+PYm/PB3Y/v49ib88Hdj8gMf3yAf3xAf0MhBGXSv7iYz+EEZdK/uJjPyAz/fIB/fEB/QwQxfvi1qdzPxDF++LWp3M/IDX98gH98QH9DN2WAha+8IA/3ZYCFr7wgD8gN/3yAf3wAf0Mdc5GXDzBdj91zkZcPMF2PyA5/fIB/fABICAgD2r9AAQAIDv98QH98gH98AH9DIDSXkrxt3k/gNJeSvG3eT8gL/3yAf0MiWaoanhLnD+JZqhqeEucPyAx/fIB/fAB/QwQ+1pomYqJPxD7WmiZiok/IDP98gH98AH9DOxJiAegPpk/7EmIB6A+mT8gNf3yAf3wAf0MiR3V25aNkj+JHdXblo2SPyA3/fIB/fAB/QxIqcZTp2a1P0ipxlOnZrU/IDn98gH98QH9DJqZmZmZmZk/mpmZmZmZmT8gPf3yAf3xAf0Mn/RJn/RJnz+f9Emf9EmfPyA//fIB/fABICMgD2r9AAQAIDv98QH98gH98AH9DLXlDi1p9og/teUOLWn2iD8gL/3yAf3tAf0MtaRIXI12qz+1pEhcjXarPyAx/fIB/fEB/QyepESAZsqYP56kRIBmypg/IDP98gH98QH9DOz429OogKg/7Pjb06iAqD8gNf3yAf3xAf0M/VZmulGSqD/9Vma6UZKoPyA3/fIB/fEB/QzZMkK93QakP9kyQr3dBqQ/IDn98gH98QH9DDMzMzMzM9M/MzMzMzMz0z8gPf3yAf3wAf0MZmZmZmZmxj9mZmZmZmbGPyA//fIB/fEB/QyamZmZmZmpP5qZmZmZmak/IEH98gH98QEgJSAPav0ABAAgO/3xAf3yAf3wAf0MNwvAd/PbiD83C8B389uIPyAv/fIB/QxL0XsdcVmrP0vRex1xWas/IDH98gH98AH9DONEaXEfsJg/40RpcR+wmD8gM/3yAf3wAf0MLdX17q9mqD8t1fXur2aoPyA1/fIB/fAB/QzJVhNmT1ajP8lWE2ZPVqM/IDf98gH98AH9DPowT1c6MMM/+jBPVzowwz8gOf3yAf3wAf0MMzMzMzMz2z8zMzMzMzPbPyA9ID/98AH98gH98AH9DDMzMzMzM9M/MzMzMzMz0z8gQf3yAf3wAf0MmpmZmZmZmT+amZmZmZmZPyBD/fIB/fABICcgD2r9AAQAIDv98QH98gH98AH9DAuTJ357NVU/C5Mnfns1VT8gL/3yAf0MP8D5jV1Vdz8/wPmNXVV3PyAx/fIB/fAB/QwVz+79FhBlPxXP7v0WEGU/IDP98gH98AH9DIFrEvZv0XQ/gWsS9m/RdD8gNf3yAf3wAf0MqkyPA4yZbj+qTI8DjJluPyA3/fIB/fAB/QwESBGCaB17PwRIEYJoHXs/IDn98gH98AH9DDMzMzMzM9M/MzMzMzMz0z8gPSBD/fAB/fIB/fAB/QwzMzMzMzPbPzMzMzMzM9s/ID8gQf3wAf3yAf3wAf0MmpmZmZmZmT+amZmZmZmZPyBF/fIB/fABICkgD2r9AAQAIDv98QH98gH98AH9DJqZmZmZmak/mpmZmZmZqT8gPSBF/fAB/fIB/e0B/QxmZmZmZmbGP2ZmZmZmZsY/ID8gQ/3wAf3yAf3xAf0MMzMzMzMz0z8zMzMzMzPTPyBB/fIB/fABICogD2r9AAQAIDv98QH98gH98AH9DJ/0SZ/0SZ8/n/RJn/RJnz8gPyBF/fAB/fIB/QyamZmZmZmZP5qZmZmZmZk/IEEgQ/3wAf3yAf3xASArIA9q/QAEACA7/fEB/fIB/fAB/fIB/fAB/QsEACAPQRBqIQ8gECAPa0EQTw0ACwsgECAPa0EITwRAA0AgFiAPaisDACEuIBcgD2orAwAhMCAYIA9qKwMAITIgGSAPaisDACE0IBogD2orAwAhNiAbIA9qKwMAITggHSAPaisDACE6ICEgD2orAwAhPCAiIA9qKwMAIT4gJCAPaisDACFAICYgD2orAwAhQiAoIA9qKwMAIUQgFSAPaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBUgD2orAwCiCyADRLXh1uyQqBA/IC6iROTC5sjBUzI/IDCioEQ0Obc9MosgPyAyoqBEIqspcvxZMD8gNKKgRH4W0NLTyEk/IDaioEQCfLDOyKtYPyA4oqEgHCAPaisDACA6oaJE6SwuK/61Ez8gLqKaRH68xP51rzU/IDCioUQ2cWDIPZMjPyAyoqFEGWmomgNZMz8gNKKhRDhBWckLK2A/IDaioURmXmbK/iJnPyA4oqAgHiAPaisDACA6oaKgRDsEfei/YxU/IC6imkT5KGdzRIg3PyAwoqFEjlfb1Qk+JT8gMqKhRHYR2iDa/jQ/IDSioUQk1aLKFlNAPyA2oqFEY/SkQ1BJVz8gOKKgIB8gD2orAwAgOqGioER6eohCTAZUPyAuoppEv49ib88Hdj8gMKKhRIQRl0r+4mM/IDKioUQQxfvi1qdzPyA0oqFE3ZYCFr7wgD8gNqKgRHXORlw8wXY/IDiioCAgIA9qKwMAIDqhoqBEgNJeSvG3eT8gLqJEiWaoanhLnD8gMKKgRBD7WmiZiok/IDKioETsSYgHoD6ZPyA0oqBEiR3V25aNkj8gNqKgREipxlOnZrU/IDiioUSamZmZmZmZPyA8oqFEn/RJn/RJnz8gPqKgICMgD2orAwAgOqGioES15Q4tafaIPyAuoppEtaRIXI12qz8gMKKhRJ6kRIBmypg/IDKioUTs+NvTqICoPyA0oqFE/VZmulGSqD8gNqKhRNkyQr3dBqQ/IDiioUQzMzMzMzPTPyA8oqBEZmZmZmZmxj8gPqKhRJqZmZmZmak/IECioSAlIA9qKwMAIDqhoqBENwvAd/PbiD8gLqJES9F7HXFZqz8gMKKgRONEaXEfsJg/IDKioEQt1fXur2aoPyA0oqBEyVYTZk9Woz8gNqKgRPowT1c6MMM/IDiioEQzMzMzMzPbPyA8ID6goqBEMzMzMzMz0z8gQKKgRJqZmZmZmZk/IEKioCAnIA9qKwMAIDqhoqBEC5Mnfns1VT8gLqJEP8D5jV1Vdz8gMKKgRBXP7v0WEGU/IDKioESBaxL2b9F0PyA0oqBEqkyPA4yZbj8gNqKgRARIEYJoHXs/IDiioEQzMzMzMzPTPyA8IEKgoqBEMzMzMzMz2z8gPiBAoKKgRJqZmZmZmZk/IESioCApIA9qKwMAIDqhoqBEmpmZmZmZqT8gPCBEoKKaRGZmZmZmZsY/ID4gQqCioUQzMzMzMzPTPyBAoqAgKiAPaisDACA6oaKgRJ/0SZ/0SZ8/ID4gRKCiRJqZmZmZmZk/IEAgQqCioSArIA9qKwMAIDqhoqCioDkDACAPQQhqIQ8gECAPa0EITw0ACwsLQQggDEhBCCALSEsEQCASIAhsQQggB2xqIRMgACATIAlqQQhsaiEVIAEgEyAJakF4IAdsakEIbGohFiABIBMgCWpBeSAHbGpBCGxqIRcgASATIAlqQXogB2xqQQhsaiEYIAEgEyAJakF7IAdsakEIbGohGSABIBMgCWpBfCAHbGpBCGxqIRogASATIAlqQX0gB2xqQQhsaiEbIAIgEyAJakF4IAdsakEIbGohHCACIBMgCWpBCGxqIR0gAiATIAlqQXkgB2xqQQhsaiEeIAIgEyAJakF6IAdsakEIbGohHyACIBMgCWpBeyAHbGpBCGxqISAgAiATIAlqQXwgB2xqQQhsaiEhIAEgEyAJakF+IAdsakEIbGohIiABIBMgCWpBfyAHbGpBCGxqISMgASATIAlqQQhsaiEkIAIgEyAJakF9IAdsakEIbGohJSABIBMgCWogB2pBCGxqISYgAiATIAlqQX4gB2xqQQhsaiEnIAEgEyAJakECIAdsakEIbGohKCACIBMgCWpBfyAHbGpBCGxqISkgASATIAlqQQMgB2xqQQhsaiEqIAIgEyAJaiAHakEIbGohKyACIBMgCWpBAiAHbGpBCGxqISwgAiATIAlqQQMgB2xqQQhsaiEtQQAhD0EAIBMgCmogEyAJamtBAW0gEyAKaiATIAlqa0EBbUEASBtBCGwhECAQIA9rQRBPBEADQCAWIA9q/QAEACEvIBcgD2r9AAQAITEgGCAPav0ABAAhMyAZIA9q/QAEACE1IBogD2r9AAQAITcgGyAPav0ABAAhOSAdIA9q/QAEACE7ICIgD2r9AAQAIT0gJCAPav0ABAAhPyAjIA9q/QAEACFBICYgD2r9AAQAIUMgKCAPav0ABAAhRSAqIA9q/QAEACFHIBUgD2ogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgSSAVIA9q/QAEAP3yAQsgSP0MARAFB87i5j4BEAUHzuLmPiAv/fIB/e0B/Qy+5WuqsS0JP77la6qxLQk/IDH98gH98QH9DIPqB5t0uvY+g+oHm3S69j4gM/3yAf3xAf0MothjVNl2Bj+i2GNU2XYGPyA1/fIB/fEB/Qy/1wh3e4IAP7/XCHd7ggA/IDf98gH98QH9DNhzRxE9TyQ/2HNHET1PJD8gOf3yAf3wASAcIA9q/QAEACA7/fEB/fIB/QzxC0fAg4T0PvELR8CDhPQ+IC/98gH9DB8fe6OrkhY/Hx97o6uSFj8gMf3yAf3wAf0MkjxAQVdgBD+SPEBBV2AEPyAz/fIB/fAB/QzgRXr/uiMUP+BFev+6IxQ/IDX98gH98AH9DDUjCbI4mg0/NSMJsjiaDT8gN/3yAf3wAf0M9/Uq4zM1Mj/39SrjMzUyPyA5/fIB/fEBIB4gD2r9AAQAIDv98QH98gH98AH9DEjvhRush+Y+SO+FG6yH5j4gL/3yAf0MXZysvG7JCD9dnKy8bskIPyAx/fIB/fAB/QwNoZJb81/2Pg2hklvzX/Y+IDP98gH98AH9DOWZ+UplHQY/5Zn5SmUdBj8gNf3yAf3wAf0MzM1mf71AAD/MzWZ/vUAAPyA3/fIB/fAB/Qwa9O2OXf4jPxr07Y5d/iM/IDn98gH98QEgHyAPav0ABAAgO/3xAf3yAf3wAf0MXQIJNkq3Dz9dAgk2SrcPPyAv/fIB/QxQ6XPzTnIxP1Dpc/NOcjE/IDH98gH98AH9DESBXGtffx8/RIFca19/Hz8gM/3yAf3wAf0MlTZvh64hLz+VNm+HriEvPyA1/fIB/fAB/QxqFthbLOEmP2oW2Fss4SY/IDf98gH98AH9DDboV8M+JUw/NuhXwz4lTD8gOf3yAf3xASAgIA9q/QAEACA7/fEB/fIB/fAB/QzBNnnR7rJFP8E2edHuskU/IC/98gH97QH9DM48KPFh32c/zjwo8WHfZz8gMf3yAf3xAf0Mrh8FJK2MVT+uHwUkrYxVPyAz/fIB/fEB/QzacHqFk0xlP9pweoWTTGU/IDX98gH98QH9DLaPblqLTl8/to9uWotOXz8gN/3yAf3xAf0Mw7SOWpNBgz/DtI5ak0GDPyA5/fIB/fABICEgD2r9AAQAIDv98QH98gH98AH9DNoLrqMlwlw/2guuoyXCXD8gL/3yAf0M2e7UGaGjfz/Z7tQZoaN/PyAx/fIB/fAB/QxHw1K8cY9sP0fDUrxxj2w/IDP98gH98AH9DCvxH359Onw/K/Effn06fD8gNf3yAf3wAf0MUFc4Zfq+dD9QVzhl+r50PyA3/fIB/fAB/QyPtuU4dxJ3P4+25Th3Enc/IDn98gH98AH9DJqZmZmZmZk/mpmZmZmZmT8gPSBB/fAB/fIB/fEB/Qyf9Emf9EmfP5/0SZ/0SZ8/ID/98gH98AEgJSAPav0ABAAgO/3xAf3yAf3wAf0MP5sk/le6YT8/myT+V7phPyAv/fIB/e0B/Qwex1Og9YCDPx7HU6D1gIM/IDH98gH98QH9DFEtWJ8Wm3E/US1YnxabcT8gM/3yAf3xAf0MyWQ1ErhmgT/JZDUSuGaBPyA1/fIB/fEB/QwUUtCE1JN5PxRS0ITUk3k/IDf98gH98QH9DP/pH5FWvJM//+kfkVa8kz8gOf3yAf3xAf0MZmZmZmZmxj9mZmZmZmbGPyA9ID/98AH98gH98QH9DDMzMzMzM9M/MzMzMzMz0z8gQf3yAf3wAf0MmpmZmZmZqT+amZmZmZmpPyBD/fIB/fEBICcgD2r9AAQAIDv98QH98gH98AH9DAuTJ357NVU/C5Mnfns1VT8gL/3yAf0MP8D5jV1Vdz8/wPmNXVV3PyAx/fIB/fAB/QwVz+79FhBlPxXP7v0WEGU/IDP98gH98AH9DIFrEvZv0XQ/gWsS9m/RdD8gNf3yAf3wAf0MqkyPA4yZbj+qTI8DjJluPyA3/fIB/fAB/QwESBGCaB17PwRIEYJoHXs/IDn98gH98AH9DDMzMzMzM9M/MzMzMzMz0z8gPSBD/fAB/fIB/fAB/QwzMzMzMzPbPzMzMzMzM9s/IEEgP/3wAf3yAf3wAf0MmpmZmZmZmT+amZmZmZmZPyBF/fIB/fABICkgD2r9AAQAIDv98QH98gH98AH9DJqZmZmZmZk/mpmZmZmZmT8gPSBH/fAB/fIB/QwzMzMzMzPTPzMzMzMzM9M/IEEgRf3wAf3yAf3wAf0MMzMzMzMz2z8zMzMzMzPbPyA/IEP98AH98gH98AEgKyAPav0ABAAgO/3xAf3yAf3wAf0MmpmZmZmZqT+amZmZmZmpPyBBIEf98AH98gH97QH9DGZmZmZmZsY/ZmZmZmZmxj8gPyBF/fAB/fIB/fEB/QwzMzMzMzPTPzMzMzMzM9M/IEP98gH98AEgLCAPav0ABAAgO/3xAf3yAf3wAf0Mn/RJn/RJnz+f9Emf9EmfPyA/IEf98AH98gH9DJqZmZmZmZk/mpmZmZmZmT8gQyBF/fAB/fIB/fEBIC0gD2r9AAQAIDv98QH98gH98AH98gH98AH9CwQAIA9BEGohDyAQIA9rQRBPDQALCyAQIA9rQQhPBEADQCAWIA9qKwMAIS4gFyAPaisDACEwIBggD2orAwAhMiAZIA9qKwMAITQgGiAPaisDACE2IBsgD2orAwAhOCAdIA9qKwMAITogIiAPaisDACE8ICQgD2orAwAhPiAjIA9qKwMAIUAgJiAPaisDACFCICggD2orAwAhRCAqIA9qKwMAIUYgFSAPaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBUgD2orAwCiCyADRAEQBQfO4uY+IC6imkS+5WuqsS0JPyAwoqFEg+oHm3S69j4gMqKhRKLYY1TZdgY/IDSioUS/1wh3e4IAPyA2oqFE2HNHET1PJD8gOKKgIBwgD2orAwAgOqGiRPELR8CDhPQ+IC6iRB8fe6OrkhY/IDCioESSPEBBV2AEPyAyoqBE4EV6/7ojFD8gNKKgRDUjCbI4mg0/IDaioET39SrjMzUyPyA4oqEgHiAPaisDACA6oaKgREjvhRush+Y+IC6iRF2crLxuyQg/IDCioEQNoZJb81/2PiAyoqBE5Zn5SmUdBj8gNKKgRMzNZn+9QAA/IDaioEQa9O2OXf4jPyA4oqEgHyAPaisDACA6oaKgRF0CCTZKtw8/IC6iRFDpc/NOcjE/IDCioEREgVxrX38fPyAyoqBElTZvh64hLz8gNKKgRGoW2Fss4SY/IDaioEQ26FfDPiVMPyA4oqEgICAPaisDACA6oaKgRME2edHuskU/IC6imkTOPCjxYd9nPyAwoqFErh8FJK2MVT8gMqKhRNpweoWTTGU/IDSioUS2j25ai05fPyA2oqFEw7SOWpNBgz8gOKKgICEgD2orAwAgOqGioETaC66jJcJcPyAuokTZ7tQZoaN/PyAwoqBER8NSvHGPbD8gMqKgRCvxH359Onw/IDSioERQVzhl+r50PyA2oqBEj7blOHcSdz8gOKKgRJqZmZmZmZk/IDwgQKCioUSf9Emf9EmfPyA+oqAgJSAPaisDACA6oaKgRD+bJP5XumE/IC6imkQex1Og9YCDPyAwoqFEUS1YnxabcT8gMqKhRMlkNRK4ZoE/IDSioUQUUtCE1JN5PyA2oqFE/+kfkVa8kz8gOKKhRGZmZmZmZsY/IDwgPqCioUQzMzMzMzPTPyBAoqBEmpmZmZmZqT8gQqKhICcgD2orAwAgOqGioEQLkyd+ezVVPyAuokQ/wPmNXVV3PyAwoqBEFc/u/RYQZT8gMqKgRIFrEvZv0XQ/IDSioESqTI8DjJluPyA2oqBEBEgRgmgdez8gOKKgRDMzMzMzM9M/IDwgQqCioEQzMzMzMzPbPyBAID6goqBEmpmZmZmZmT8gRKKgICkgD2orAwAgOqGioESamZmZmZmZPyA8IEagokQzMzMzMzPTPyBAIESgoqBEMzMzMzMz2z8gPiBCoKKgICsgD2orAwAgOqGioESamZmZmZmpPyBAIEagoppEZmZmZmZmxj8gPiBEoKKhRDMzMzMzM9M/IEKioCAsIA9qKwMAIDqhoqBEn/RJn/RJnz8gPiBGoKJEmpmZmZmZmT8gQiBEoKKhIC0gD2orAwAgOqGioKKgOQMAIA9BCGohDyAQIA9rQQhPDQALCwtBCSALIAtBCUgbIRQgFCAMIAZBCWsgDCAGQQlrSBtIBEADQCASIAhsIBQgB2xqIRMgACATIAlqQQhsaiEVIAEgEyAJakF9IAdsakEIbGohFiABIBMgCWpBCGxqIRcgASATIAlqQX4gB2xqQQhsaiEYIAEgEyAJakF/IAdsakEIbGohGSACIBMgCWpBfSAHbGpBCGxqIRogAiATIAlqQQhsaiEbIAEgEyAJaiAHakEIbGohHCACIBMgCWpBfiAHbGpBCGxqIR0gASATIAlqQQIgB2xqQQhsaiEeIAIgEyAJakF/IAdsakEIbGohHyABIBMgCWpBAyAHbGpBCGxqISAgAiATIAlqIAdqQQhsaiEhIAIgEyAJakECIAdsakEIbGohIiACIBMgCWpBAyAHbGpBCGxqISNBACEPQQAgEyAKaiATIAlqa0EBbSATIApqIBMgCWprQQFtQQBIG0EIbCEQIBAgD2tBEE8EQANAIBYgD2r9AAQAIS8gGCAPav0ABAAhMSAXIA9q/QAEACEzIBkgD2r9AAQAITUgGyAPav0ABAAhNyAcIA9q/QAEACE5IB4gD2r9AAQAITsgICAPav0ABAAhPSAVIA9qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIEkgFSAPav0ABAD98gELIEj9DJ/0SZ/0SZ8/n/RJn/RJnz8gLyAz/fAB/fIB/QyamZmZmZmZP5qZmZmZmZk/IDEgNf3wAf3yAf3xASAaIA9q/QAEACA3/fEB/fIB/QyamZmZmZmpP5qZmZmZmak/IC8gOf3wAf3yAf3tAf0MZmZmZmZmxj9mZmZmZmbGPyAxIDP98AH98gH98QH9DDMzMzMzM9M/MzMzMzMz0z8gNf3yAf3wASAdIA9q/QAEACA3/fEB/fIB/fAB/QyamZmZmZmZP5qZmZmZmZk/IC8gO/3wAf3yAf0MMzMzMzMz0z8zMzMzMzPTPyAxIDn98AH98gH98AH9DDMzMzMzM9s/MzMzMzMz2z8gNSAz/fAB/fIB/fABIB8gD2r9AAQAIDf98QH98gH98AH9DJqZmZmZmZk/mpmZmZmZmT8gMSA9/fAB/fIB/QwzMzMzMzPTPzMzMzMzM9M/IDUgO/3wAf3yAf3wAf0MMzMzMzMz2z8zMzMzMzPbPyAzIDn98AH98gH98AEgISAPav0ABAAgN/3xAf3yAf3wAf0MmpmZmZmZqT+amZmZmZmpPyA1ID398AH98gH97QH9DGZmZmZmZsY/ZmZmZmZmxj8gMyA7/fAB/fIB/fEB/QwzMzMzMzPTPzMzMzMzM9M/IDn98gH98AEgIiAPav0ABAAgN/3xAf3yAf3wAf0Mn/RJn/RJnz+f9Emf9EmfPyAzID398AH98gH9DJqZmZmZmZk/mpmZmZmZmT8gOSA7/fAB/fIB/fEBICMgD2r9AAQAIDf98QH98gH98AH98gH98AH9CwQAIA9BEGohDyAQIA9rQRBPDQALCyAQIA9rQQhPBEADQCAWIA9qKwMAIS4gGCAPaisDACEwIBcgD2orAwAhMiAZIA9qKwMAITQgGyAPaisDACE2IBwgD2orAwAhOCAeIA9qKwMAITogICAPaisDACE8IBUgD2ogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAVIA9qKwMAogsgA0Sf9Emf9EmfPyAuIDKgokSamZmZmZmZPyAwIDSgoqEgGiAPaisDACA2oaJEmpmZmZmZqT8gLiA4oKKaRGZmZmZmZsY/IDAgMqCioUQzMzMzMzPTPyA0oqAgHSAPaisDACA2oaKgRJqZmZmZmZk/IC4gOqCiRDMzMzMzM9M/IDAgOKCioEQzMzMzMzPbPyA0IDKgoqAgHyAPaisDACA2oaKgRJqZmZmZmZk/IDAgPKCiRDMzMzMzM9M/IDQgOqCioEQzMzMzMzPbPyAyIDigoqAgISAPaisDACA2oaKgRJqZmZmZmak/IDQgPKCimkRmZmZmZmbGPyAyIDqgoqFEMzMzMzMz0z8gOKKgICIgD2orAwAgNqGioESf9Emf9EmfPyAyIDygokSamZmZmZmZPyA4IDqgoqEgIyAPaisDACA2oaKgoqA5AwAgD0EIaiEPIBAgD2tBCE8NAAsLIBRBAWohFCAUIAwgBkEJayAMIAZBCWtIG0gNAAsLIAZBCWsgDEggBkEJayALSEsEQCASIAhsIAZBCWsgB2xqIRMgACATIAlqQQhsaiEVIAEgEyAJakEIIAdsakEIbGohFiABIBMgCWpBByAHbGpBCGxqIRcgASATIAlqQQYgB2xqQQhsaiEYIAEgEyAJakEFIAdsakEIbGohGSABIBMgCWpBBCAHbGpBCGxqIRogASATIAlqQQMgB2xqQQhsaiEbIAIgEyAJakEIIAdsakEIbGohHCACIBMgCWpBCGxqIR0gAiATIAlqQQcgB2xqQQhsaiEeIAIgEyAJakEGIAdsakEIbGohHyACIBMgCWpBBSAHbGpBCGxqISAgAiATIAlqQQQgB2xqQQhsaiEhIAEgEyAJakECIAdsakEIbGohIiABIBMgCWogB2pBCGxqISMgASATIAlqQQhsaiEkIAIgEyAJakEDIAdsakEIbGohJSABIBMgCWpBfyAHbGpBCGxqISYgAiATIAlqQQIgB2xqQQhsaiEnIAEgEyAJakF+IAdsakEIbGohKCACIBMgCWogB2pBCGxqISkgASATIAlqQX0gB2xqQQhsaiEqIAIgEyAJakF/IAdsakEIbGohKyACIBMgCWpBfiAHbGpBCGxqISwgAiATIAlqQX0gB2xqQQhsaiEtQQAhD0EAIBMgCmogEyAJamtBAW0gEyAKaiATIAlqa0EBbUEASBtBCGwhECAQIA9rQRBPBEADQCAWIA9q/QAEACEvIBcgD2r9AAQAITEgGCAPav0ABAAhMyAZIA9q/QAEACE1IBogD2r9AAQAITcgGyAPav0ABAAhOSAdIA9q/QAEACE7ICIgD2r9AAQAIT0gJCAPav0ABAAhPyAjIA9q/QAEACFBICYgD2r9AAQAIUMgKCAPav0ABAAhRSAqIA9q/QAEACFHIBUgD2ogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgSSAVIA9q/QAEAP3yAQsgSP0MARAFB87i5j4BEAUHzuLmPiAv/fIB/e0B/Qy+5WuqsS0JP77la6qxLQk/IDH98gH98QH9DIPqB5t0uvY+g+oHm3S69j4gM/3yAf3xAf0MothjVNl2Bj+i2GNU2XYGPyA1/fIB/fEB/Qy/1wh3e4IAP7/XCHd7ggA/IDf98gH98QH9DNhzRxE9TyQ/2HNHET1PJD8gOf3yAf3wASAcIA9q/QAEACA7/fEB/fIB/QzxC0fAg4T0PvELR8CDhPQ+IC/98gH9DB8fe6OrkhY/Hx97o6uSFj8gMf3yAf3wAf0MkjxAQVdgBD+SPEBBV2AEPyAz/fIB/fAB/QzgRXr/uiMUP+BFev+6IxQ/IDX98gH98AH9DDUjCbI4mg0/NSMJsjiaDT8gN/3yAf3wAf0M9/Uq4zM1Mj/39SrjMzUyPyA5/fIB/fEBIB4gD2r9AAQAIDv98QH98gH98AH9DEjvhRush+Y+SO+FG6yH5j4gL/3yAf0MXZysvG7JCD9dnKy8bskIPyAx/fIB/fAB/QwNoZJb81/2Pg2hklvzX/Y+IDP98gH98AH9DOWZ+UplHQY/5Zn5SmUdBj8gNf3yAf3wAf0MzM1mf71AAD/MzWZ/vUAAPyA3/fIB/fAB/Qwa9O2OXf4jPxr07Y5d/iM/IDn98gH98QEgHyAPav0ABAAgO/3xAf3yAf3wAf0MXQIJNkq3Dz9dAgk2SrcPPyAv/fIB/QxQ6XPzTnIxP1Dpc/NOcjE/IDH98gH98AH9DESBXGtffx8/RIFca19/Hz8gM/3yAf3wAf0MlTZvh64hLz+VNm+HriEvPyA1/fIB/fAB/QxqFthbLOEmP2oW2Fss4SY/IDf98gH98AH9DDboV8M+JUw/NuhXwz4lTD8gOf3yAf3xASAgIA9q/QAEACA7/fEB/fIB/fAB/QzBNnnR7rJFP8E2edHuskU/IC/98gH97QH9DM48KPFh32c/zjwo8WHfZz8gMf3yAf3xAf0Mrh8FJK2MVT+uHwUkrYxVPyAz/fIB/fEB/QzacHqFk0xlP9pweoWTTGU/IDX98gH98QH9DLaPblqLTl8/to9uWotOXz8gN/3yAf3xAf0Mw7SOWpNBgz/DtI5ak0GDPyA5/fIB/fABICEgD2r9AAQAIDv98QH98gH98AH9DNoLrqMlwlw/2guuoyXCXD8gL/3yAf0M2e7UGaGjfz/Z7tQZoaN/PyAx/fIB/fAB/QxHw1K8cY9sP0fDUrxxj2w/IDP98gH98AH9DCvxH359Onw/K/Effn06fD8gNf3yAf3wAf0MUFc4Zfq+dD9QVzhl+r50PyA3/fIB/fAB/QyPtuU4dxJ3P4+25Th3Enc/IDn98gH98AH9DJqZmZmZmZk/mpmZmZmZmT8gPSBB/fAB/fIB/fEB/Qyf9Emf9EmfP5/0SZ/0SZ8/ID/98gH98AEgJSAPav0ABAAgO/3xAf3yAf3wAf0MP5sk/le6YT8/myT+V7phPyAv/fIB/e0B/Qwex1Og9YCDPx7HU6D1gIM/IDH98gH98QH9DFEtWJ8Wm3E/US1YnxabcT8gM/3yAf3xAf0MyWQ1ErhmgT/JZDUSuGaBPyA1/fIB/fEB/QwUUtCE1JN5PxRS0ITUk3k/IDf98gH98QH9DP/pH5FWvJM//+kfkVa8kz8gOf3yAf3xAf0MZmZmZmZmxj9mZmZmZmbGPyA9ID/98AH98gH98QH9DDMzMzMzM9M/MzMzMzMz0z8gQf3yAf3wAf0MmpmZmZmZqT+amZmZmZmpPyBD/fIB/fEBICcgD2r9AAQAIDv98QH98gH98AH9DAuTJ357NVU/C5Mnfns1VT8gL/3yAf0MP8D5jV1Vdz8/wPmNXVV3PyAx/fIB/fAB/QwVz+79FhBlPxXP7v0WEGU/IDP98gH98AH9DIFrEvZv0XQ/gWsS9m/RdD8gNf3yAf3wAf0MqkyPA4yZbj+qTI8DjJluPyA3/fIB/fAB/QwESBGCaB17PwRIEYJoHXs/IDn98gH98AH9DDMzMzMzM9M/MzMzMzMz0z8gPSBD/fAB/fIB/fAB/QwzMzMzMzPbPzMzMzMzM9s/IEEgP/3wAf3yAf3wAf0MmpmZmZmZmT+amZmZmZmZPyBF/fIB/fABICkgD2r9AAQAIDv98QH98gH98AH9DJqZmZmZmZk/mpmZmZmZmT8gPSBH/fAB/fIB/QwzMzMzMzPTPzMzMzMzM9M/IEEgRf3wAf3yAf3wAf0MMzMzMzMz2z8zMzMzMzPbPyA/IEP98AH98gH98AEgKyAPav0ABAAgO/3xAf3yAf3wAf0MmpmZmZmZqT+amZmZmZmpPyBBIEf98AH98gH97QH9DGZmZmZmZsY/ZmZmZmZmxj8gPyBF/fAB/fIB/fEB/QwzMzMzMzPTPzMzMzMzM9M/IEP98gH98AEgLCAPav0ABAAgO/3xAf3yAf3wAf0Mn/RJn/RJnz+f9Emf9EmfPyA/IEf98AH98gH9DJqZmZmZmZk/mpmZmZmZmT8gQyBF/fAB/fIB/fEBIC0gD2r9AAQAIDv98QH98gH98AH98gH98AH9CwQAIA9BEGohDyAQIA9rQRBPDQALCyAQIA9rQQhPBEADQCAWIA9qKwMAIS4gFyAPaisDACEwIBggD2orAwAhMiAZIA9qKwMAITQgGiAPaisDACE2IBsgD2orAwAhOCAdIA9qKwMAITogIiAPaisDACE8ICQgD2orAwAhPiAjIA9qKwMAIUAgJiAPaisDACFCICggD2orAwAhRCAqIA9qKwMAIUYgFSAPaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBUgD2orAwCiCyADRAEQBQfO4uY+IC6imkS+5WuqsS0JPyAwoqFEg+oHm3S69j4gMqKhRKLYY1TZdgY/IDSioUS/1wh3e4IAPyA2oqFE2HNHET1PJD8gOKKgIBwgD2orAwAgOqGiRPELR8CDhPQ+IC6iRB8fe6OrkhY/IDCioESSPEBBV2AEPyAyoqBE4EV6/7ojFD8gNKKgRDUjCbI4mg0/IDaioET39SrjMzUyPyA4oqEgHiAPaisDACA6oaKgREjvhRush+Y+IC6iRF2crLxuyQg/IDCioEQNoZJb81/2PiAyoqBE5Zn5SmUdBj8gNKKgRMzNZn+9QAA/IDaioEQa9O2OXf4jPyA4oqEgHyAPaisDACA6oaKgRF0CCTZKtw8/IC6iRFDpc/NOcjE/IDCioEREgVxrX38fPyAyoqBElTZvh64hLz8gNKKgRGoW2Fss4SY/IDaioEQ26FfDPiVMPyA4oqEgICAPaisDACA6oaKgRME2edHuskU/IC6imkTOPCjxYd9nPyAwoqFErh8FJK2MVT8gMqKhRNpweoWTTGU/IDSioUS2j25ai05fPyA2oqFEw7SOWpNBgz8gOKKgICEgD2orAwAgOqGioETaC66jJcJcPyAuokTZ7tQZoaN/PyAwoqBER8NSvHGPbD8gMqKgRCvxH359Onw/IDSioERQVzhl+r50PyA2oqBEj7blOHcSdz8gOKKgRJqZmZmZmZk/IDwgQKCioUSf9Emf9EmfPyA+oqAgJSAPaisDACA6oaKgRD+bJP5XumE/IC6imkQex1Og9YCDPyAwoqFEUS1YnxabcT8gMqKhRMlkNRK4ZoE/IDSioUQUUtCE1JN5PyA2oqFE/+kfkVa8kz8gOKKhRGZmZmZmZsY/IDwgPqCioUQzMzMzMzPTPyBAoqBEmpmZmZmZqT8gQqKhICcgD2orAwAgOqGioEQLkyd+ezVVPyAuokQ/wPmNXVV3PyAwoqBEFc/u/RYQZT8gMqKgRIFrEvZv0XQ/IDSioESqTI8DjJluPyA2oqBEBEgRgmgdez8gOKKgRDMzMzMzM9M/IDwgQqCioEQzMzMzMzPbPyBAID6goqBEmpmZmZmZmT8gRKKgICkgD2orAwAgOqGioESamZmZmZmZPyA8IEagokQzMzMzMzPTPyBAIESgoqBEMzMzMzMz2z8gPiBCoKKgICsgD2orAwAgOqGioESamZmZmZmpPyBAIEagoppEZmZmZmZmxj8gPiBEoKKhRDMzMzMzM9M/IEKioCAsIA9qKwMAIDqhoqBEn/RJn/RJnz8gPiBGoKJEmpmZmZmZmT8gQiBEoKKhIC0gD2orAwAgOqGioKKgOQMAIA9BCGohDyAQIA9rQQhPDQALCwsgBkEIayAMSCAGQQhrIAtISwRAIBIgCGwgBkEIayAHbGohEyAAIBMgCWpBCGxqIRUgASATIAlqQQcgB2xqQQhsaiEWIAEgEyAJakEGIAdsakEIbGohFyABIBMgCWpBBSAHbGpBCGxqIRggASATIAlqQQQgB2xqQQhsaiEZIAEgEyAJakEDIAdsakEIbGohGiABIBMgCWpBAiAHbGpBCGxqIRsgAiATIAlqQQcgB2xqQQhsaiEcIAIgEyAJakEIbGohHSACIBMgCWpBBiAHbGpBCGxqIR4gAiATIAlqQQUgB2xqQQhsaiEfIAIgEyAJakEEIAdsakEIbGohICABIBMgCWogB2pBCGxqISEgASATIAlqQQhsaiEiIAIgEyAJakEDIAdsakEIbGohIyABIBMgCWpBfyAHbGpBCGxqISQgAiATIAlqQQIgB2xqQQhsaiElIAEgEyAJakF+IAdsakEIbGohJiACIBMgCWogB2pBCGxqIScgASATIAlqQX0gB2xqQQhsaiEoIAIgEyAJakF/IAdsakEIbGohKSACIBMgCWpBfiAHbGpBCGxqISogAiATIAlqQX0gB2xqQQhsaiErQQAhD0EAIBMgCmogEyAJamtBAW0gEyAKaiATIAlqa0EBbUEASBtBCGwhECAQIA9rQRBPBEADQCAWIA9q/QAEACEvIBcgD2r9AAQAITEgGCAPav0ABAAhMyAZIA9q/QAEACE1IBogD2r9AAQAITcgGyAPav0ABAAhOSAdIA9q/QAEACE7ICEgD2r9AAQAIT0gIiAPav0ABAAhPyAkIA9q/QAEACFBICYgD2r9AAQAIUMgKCAPav0ABAAhRSAVIA9qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIEkgFSAPav0ABAD98gELIEj9DLXh1uyQqBA/teHW7JCoED8gL/3yAf0M5MLmyMFTMj/kwubIwVMyPyAx/fIB/fAB/Qw0Obc9MosgPzQ5tz0yiyA/IDP98gH98AH9DCKrKXL8WTA/IqspcvxZMD8gNf3yAf3wAf0MfhbQ0tPIST9+FtDS08hJPyA3/fIB/fAB/QwCfLDOyKtYPwJ8sM7Iq1g/IDn98gH98QEgHCAPav0ABAAgO/3xAf3yAf0M6SwuK/61Ez/pLC4r/rUTPyAv/fIB/e0B/Qx+vMT+da81P368xP51rzU/IDH98gH98QH9DDZxYMg9kyM/NnFgyD2TIz8gM/3yAf3xAf0MGWmomgNZMz8ZaaiaA1kzPyA1/fIB/fEB/Qw4QVnJCytgPzhBWckLK2A/IDf98gH98QH9DGZeZsr+Imc/Zl5myv4iZz8gOf3yAf3wASAeIA9q/QAEACA7/fEB/fIB/fAB/Qw7BH3ov2MVPzsEfei/YxU/IC/98gH97QH9DPkoZ3NEiDc/+Shnc0SINz8gMf3yAf3xAf0Mjlfb1Qk+JT+OV9vVCT4lPyAz/fIB/fEB/Qx2Edog2v40P3YR2iDa/jQ/IDX98gH98QH9DCTVosoWU0A/JNWiyhZTQD8gN/3yAf3xAf0MY/SkQ1BJVz9j9KRDUElXPyA5/fIB/fABIB8gD2r9AAQAIDv98QH98gH98AH9DHp6iEJMBlQ/enqIQkwGVD8gL/3yAf3tAf0Mv49ib88Hdj+/j2Jvzwd2PyAx/fIB/fEB/QyEEZdK/uJjP4QRl0r+4mM/IDP98gH98QH9DBDF++LWp3M/EMX74tancz8gNf3yAf3xAf0M3ZYCFr7wgD/dlgIWvvCAPyA3/fIB/fAB/Qx1zkZcPMF2P3XORlw8wXY/IDn98gH98AEgICAPav0ABAAgO/3xAf3yAf3wAf0MgNJeSvG3eT+A0l5K8bd5PyAv/fIB/QyJZqhqeEucP4lmqGp4S5w/IDH98gH98AH9DBD7WmiZiok/EPtaaJmKiT8gM/3yAf3wAf0M7EmIB6A+mT/sSYgHoD6ZPyA1/fIB/fAB/QyJHdXblo2SP4kd1duWjZI/IDf98gH98AH9DEipxlOnZrU/SKnGU6dmtT8gOf3yAf3xAf0MmpmZmZmZmT+amZmZmZmZPyA9/fIB/fEB/Qyf9Emf9EmfP5/0SZ/0SZ8/ID/98gH98AEgIyAPav0ABAAgO/3xAf3yAf3wAf0MteUOLWn2iD+15Q4tafaIPyAv/fIB/e0B/Qy1pEhcjXarP7WkSFyNdqs/IDH98gH98QH9DJ6kRIBmypg/nqREgGbKmD8gM/3yAf3xAf0M7Pjb06iAqD/s+NvTqICoPyA1/fIB/fEB/Qz9Vma6UZKoP/1WZrpRkqg/IDf98gH98QH9DNkyQr3dBqQ/2TJCvd0GpD8gOf3yAf3xAf0MMzMzMzMz0z8zMzMzMzPTPyA9/fIB/fAB/QxmZmZmZmbGP2ZmZmZmZsY/ID/98gH98QH9DJqZmZmZmak/mpmZmZmZqT8gQf3yAf3xASAlIA9q/QAEACA7/fEB/fIB/fAB/Qw3C8B389uIPzcLwHfz24g/IC/98gH9DEvRex1xWas/S9F7HXFZqz8gMf3yAf3wAf0M40RpcR+wmD/jRGlxH7CYPyAz/fIB/fAB/Qwt1fXur2aoPy3V9e6vZqg/IDX98gH98AH9DMlWE2ZPVqM/yVYTZk9Woz8gN/3yAf3wAf0M+jBPVzowwz/6ME9XOjDDPyA5/fIB/fAB/QwzMzMzMzPbPzMzMzMzM9s/ID0gP/3wAf3yAf3wAf0MMzMzMzMz0z8zMzMzMzPTPyBB/fIB/fAB/QyamZmZmZmZP5qZmZmZmZk/IEP98gH98AEgJyAPav0ABAAgO/3xAf3yAf3wAf0MC5Mnfns1VT8Lkyd+ezVVPyAv/fIB/Qw/wPmNXVV3Pz/A+Y1dVXc/IDH98gH98AH9DBXP7v0WEGU/Fc/u/RYQZT8gM/3yAf3wAf0MgWsS9m/RdD+BaxL2b9F0PyA1/fIB/fAB/QyqTI8DjJluP6pMjwOMmW4/IDf98gH98AH9DARIEYJoHXs/BEgRgmgdez8gOf3yAf3wAf0MMzMzMzMz0z8zMzMzMzPTPyA9IEP98AH98gH98AH9DDMzMzMzM9s/MzMzMzMz2z8gPyBB/fAB/fIB/fAB/QyamZmZmZmZP5qZmZmZmZk/IEX98gH98AEgKSAPav0ABAAgO/3xAf3yAf3wAf0MmpmZmZmZqT+amZmZmZmpPyA9IEX98AH98gH97QH9DGZmZmZmZsY/ZmZmZmZmxj8gPyBD/fAB/fIB/fEB/QwzMzMzMzPTPzMzMzMzM9M/IEH98gH98AEgKiAPav0ABAAgO/3xAf3yAf3wAf0Mn/RJn/RJnz+f9Emf9EmfPyA/IEX98AH98gH9DJqZmZmZmZk/mpmZmZmZmT8gQSBD/fAB/fIB/fEBICsgD2r9AAQAIDv98QH98gH98AH98gH98AH9CwQAIA9BEGohDyAQIA9rQRBPDQALCyAQIA9rQQhPBEADQCAWIA9qKwMAIS4gFyAPaisDACEwIBggD2orAwAhMiAZIA9qKwMAITQgGiAPaisDACE2IBsgD2orAwAhOCAdIA9qKwMAITogISAPaisDACE8ICIgD2orAwAhPiAkIA9qKwMAIUAgJiAPaisDACFCICggD2orAwAhRCAVIA9qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFSAPaisDAKILIANEteHW7JCoED8gLqJE5MLmyMFTMj8gMKKgRDQ5tz0yiyA/IDKioEQiqyly/FkwPyA0oqBEfhbQ0tPIST8gNqKgRAJ8sM7Iq1g/IDiioSAcIA9qKwMAIDqhokTpLC4r/rUTPyAuoppEfrzE/nWvNT8gMKKhRDZxYMg9kyM/IDKioUQZaaiaA1kzPyA0oqFEOEFZyQsrYD8gNqKhRGZeZsr+Imc/IDiioCAeIA9qKwMAIDqhoqBEOwR96L9jFT8gLqKaRPkoZ3NEiDc/IDCioUSOV9vVCT4lPyAyoqFEdhHaINr+ND8gNKKhRCTVosoWU0A/IDaioURj9KRDUElXPyA4oqAgHyAPaisDACA6oaKgRHp6iEJMBlQ/IC6imkS/j2Jvzwd2PyAwoqFEhBGXSv7iYz8gMqKhRBDF++LWp3M/IDSioUTdlgIWvvCAPyA2oqBEdc5GXDzBdj8gOKKgICAgD2orAwAgOqGioESA0l5K8bd5PyAuokSJZqhqeEucPyAwoqBEEPtaaJmKiT8gMqKgROxJiAegPpk/IDSioESJHdXblo2SPyA2oqBESKnGU6dmtT8gOKKhRJqZmZmZmZk/IDyioUSf9Emf9EmfPyA+oqAgIyAPaisDACA6oaKgRLXlDi1p9og/IC6imkS1pEhcjXarPyAwoqFEnqREgGbKmD8gMqKhROz429OogKg/IDSioUT9Vma6UZKoPyA2oqFE2TJCvd0GpD8gOKKhRDMzMzMzM9M/IDyioERmZmZmZmbGPyA+oqFEmpmZmZmZqT8gQKKhICUgD2orAwAgOqGioEQ3C8B389uIPyAuokRL0XsdcVmrPyAwoqBE40RpcR+wmD8gMqKgRC3V9e6vZqg/IDSioETJVhNmT1ajPyA2oqBE+jBPVzowwz8gOKKgRDMzMzMzM9s/IDwgPqCioEQzMzMzMzPTPyBAoqBEmpmZmZmZmT8gQqKgICcgD2orAwAgOqGioEQLkyd+ezVVPyAuokQ/wPmNXVV3PyAwoqBEFc/u/RYQZT8gMqKgRIFrEvZv0XQ/IDSioESqTI8DjJluPyA2oqBEBEgRgmgdez8gOKKgRDMzMzMzM9M/IDwgQqCioEQzMzMzMzPbPyA+IECgoqBEmpmZmZmZmT8gRKKgICkgD2orAwAgOqGioESamZmZmZmpPyA8IESgoppEZmZmZmZmxj8gPiBCoKKhRDMzMzMzM9M/IECioCAqIA9qKwMAIDqhoqBEn/RJn/RJnz8gPiBEoKJEmpmZmZmZmT8gQCBCoKKhICsgD2orAwAgOqGioKKgOQMAIA9BCGohDyAQIA9rQQhPDQALCwsgBkEHayAMSCAGQQdrIAtISwRAIBIgCGwgBkEHayAHbGohEyAAIBMgCWpBCGxqIRUgASATIAlqQQYgB2xqQQhsaiEWIAEgEyAJakEFIAdsakEIbGohFyABIBMgCWpBBCAHbGpBCGxqIRggASATIAlqQQMgB2xqQQhsaiEZIAEgEyAJakECIAdsakEIbGohGiABIBMgCWogB2pBCGxqIRsgAiATIAlqQQYgB2xqQQhsaiEcIAIgEyAJakEIbGohHSACIBMgCWpBBSAHbGpBCGxqIR4gAiATIAlqQQQgB2xqQQhsaiEfIAEgEyAJakEIbGohICACIBMgCWpBAyAHbGpBCGxqISEgASATIAlqQX8gB2xqQQhsaiEiIAIgEyAJakECIAdsakEIbGohIyABIBMgCWpBfiAHbGpBCGxqISQgAiATIAlqIAdqQQhsaiElIAEgEyAJakF9IAdsakEIbGohJiACIBMgCWpBfyAHbGpBCGxqIScgAiATIAlqQX4gB2xqQQhsaiEoIAIgEyAJakF9IAdsakEIbGohKUEAIQ9BACATIApqIBMgCWprQQFtIBMgCmogEyAJamtBAW1BAEgbQQhsIRAgECAPa0EQTwRAA0AgFiAPav0ABAAhLyAXIA9q/QAEACExIBggD2r9AAQAITMgGSAPav0ABAAhNSAaIA9q/QAEACE3IBsgD2r9AAQAITkgHSAPav0ABAAhOyAgIA9q/QAEACE9ICIgD2r9AAQAIT8gJCAPav0ABAAhQSAmIA9q/QAEACFDIBUgD2ogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgSSAVIA9q/QAEAP3yAQsgSP0MpJGemPklEj+kkZ6Y+SUSPyAv/fIB/e0B/QxhdYRVX/czP2F1hFVf9zM/IDH98gH98QH9DI5CLXf6BSI/jkItd/oFIj8gM/3yAf3xAf0MSzcrGpHjYT9LNysakeNhPyA1/fIB/fEB/QwrgG6I6xB3PyuAbojrEHc/IDf98gH98QH9DMEjfOJ4DYE/wSN84ngNgT8gOf3yAf3wASAcIA9q/QAEACA7/fEB/fIB/Qwa7ZJ+TwQ0Pxrtkn5PBDQ/IC/98gH97QH9DCb1mrSfBVY/JvWatJ8FVj8gMf3yAf3xAf0MzF+dBwXhQz/MX50HBeFDPyAz/fIB/fEB/QwT4LAfWchtPxPgsB9ZyG0/IDX98gH98AH9DBK6BEn9ko4/EroESf2Sjj8gN/3yAf3wAf0MBpP3ZhazkD8Gk/dmFrOQPyA5/fIB/fEBIB4gD2r9AAQAIDv98QH98gH98AH9DIv8SeACTQw/i/xJ4AJNDD8gL/3yAf0MVTCXf8IiLz9VMJd/wiIvPyAx/fIB/fAB/QxI12F9HRscP0jXYX0dGxw/IDP98gH98AH9DOB5xYbgzXU/4HnFhuDNdT8gNf3yAf3wAf0M1mDpqq+lZD/WYOmqr6VkPyA3/fIB/fAB/QySf/Z1auGAP5J/9nVq4YA/IDn98gH98QEgHyAPav0ABAAgO/3xAf3yAf3wAf0Mv/EBi16Pfz+/8QGLXo9/PyAv/fIB/QxezPZAWVyhP17M9kBZXKE/IDH98gH98AH9DBWhNyK6V48/FaE3IrpXjz8gM/3yAf3wAf0Mq03UK3/6nj+rTdQrf/qePyA1/fIB/fAB/QxoKhBh5n21P2gqEGHmfbU/IDf98gH98QH9DFbIRnGLNJc/VshGcYs0lz8gOf3yAf3xAf0Mn/RJn/RJnz+f9Emf9EmfPyA9/fIB/fABICEgD2r9AAQAIDv98QH98gH98AH9DBRfvKGgl5k/FF+8oaCXmT8gL/3yAf3tAf0M6nxUEesnvD/qfFQR6ye8PyAx/fIB/fEB/QzqMem4gWqpP+ox6biBaqk/IDP98gH98QH9DDCGCK8rV7s/MIYIrytXuz8gNf3yAf3xAf0M+Mj1C0d2sj/4yPULR3ayPyA3/fIB/fEB/QwAbBqB7hDcPwBsGoHuENw/IDn98gH98AH9DGZmZmZmZsY/ZmZmZmZmxj8gPf3yAf3xAf0MmpmZmZmZqT+amZmZmZmpPyA//fIB/fEBICMgD2r9AAQAIDv98QH98gH98AH9DM5iohDfo6I/zmKiEN+joj8gL/3yAf0M1uJ+TOGBxD/W4n5M4YHEPyAx/fIB/fAB/Qy/7Lf4AYOyP7/st/gBg7I/IDP98gH98AH9DFVgU60laMI/VWBTrSVowj8gNf3yAf3wAf0Mx02nAyY3zD/HTacDJjfMPyA3/fIB/fAB/Qz1vwOEtOi9P/W/A4S06L0/IDn98gH98AH9DDMzMzMzM9s/MzMzMzMz2z8gPf3yAf3wAf0MMzMzMzMz0z8zMzMzMzPTPyA//fIB/fAB/QyamZmZmZmZP5qZmZmZmZk/IEH98gH98AEgJSAPav0ABAAgO/3xAf3yAf3wAf0MNwvAd/PbiD83C8B389uIPyAv/fIB/QxL0XsdcVmrP0vRex1xWas/IDH98gH98AH9DONEaXEfsJg/40RpcR+wmD8gM/3yAf3wAf0MLdX17q9mqD8t1fXur2aoPyA1/fIB/fAB/QzJVhNmT1ajP8lWE2ZPVqM/IDf98gH98AH9DPowT1c6MMM/+jBPVzowwz8gOf3yAf3wAf0MMzMzMzMz2z8zMzMzMzPbPyA9ID/98AH98gH98AH9DDMzMzMzM9M/MzMzMzMz0z8gQf3yAf3wAf0MmpmZmZmZmT+amZmZmZmZPyBD/fIB/fABICcgD2r9AAQAIDv98QH98gH98AH9DD+bJP5XumE/P5sk/le6YT8gL/3yAf3tAf0MHsdToPWAgz8ex1Og9YCDPyAx/fIB/fEB/QxRLVifFptxP1EtWJ8Wm3E/IDP98gH98QH9DMlkNRK4ZoE/yWQ1ErhmgT8gNf3yAf3xAf0MFFLQhNSTeT8UUtCE1JN5PyA3/fIB/fEB/Qz/6R+RVryTP//pH5FWvJM/IDn98gH98QH9DGZmZmZmZsY/ZmZmZmZmxj8gPSBB/fAB/fIB/fEB/QwzMzMzMzPTPzMzMzMzM9M/ID/98gH98AH9DJqZmZmZmak/mpmZmZmZqT8gQ/3yAf3xASAoIA9q/QAEACA7/fEB/fIB/fAB/Qyf9Emf9EmfP5/0SZ/0SZ8/ID0gQ/3wAf3yAf0MmpmZmZmZmT+amZmZmZmZPyA/IEH98AH98gH98QEgKSAPav0ABAAgO/3xAf3yAf3wAf3yAf3wAf0LBAAgD0EQaiEPIBAgD2tBEE8NAAsLIBAgD2tBCE8EQANAIBYgD2orAwAhLiAXIA9qKwMAITAgGCAPaisDACEyIBkgD2orAwAhNCAaIA9qKwMAITYgGyAPaisDACE4IB0gD2orAwAhOiAgIA9qKwMAITwgIiAPaisDACE+ICQgD2orAwAhQCAmIA9qKwMAIUIgFSAPaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBUgD2orAwCiCyADRKSRnpj5JRI/IC6imkRhdYRVX/czPyAwoqFEjkItd/oFIj8gMqKhREs3KxqR42E/IDSioUQrgG6I6xB3PyA2oqFEwSN84ngNgT8gOKKgIBwgD2orAwAgOqGiRBrtkn5PBDQ/IC6imkQm9Zq0nwVWPyAwoqFEzF+dBwXhQz8gMqKhRBPgsB9ZyG0/IDSioEQSugRJ/ZKOPyA2oqBEBpP3ZhazkD8gOKKhIB4gD2orAwAgOqGioESL/EngAk0MPyAuokRVMJd/wiIvPyAwoqBESNdhfR0bHD8gMqKgROB5xYbgzXU/IDSioETWYOmqr6VkPyA2oqBEkn/2dWrhgD8gOKKhIB8gD2orAwAgOqGioES/8QGLXo9/PyAuokRezPZAWVyhPyAwoqBEFaE3IrpXjz8gMqKgRKtN1Ct/+p4/IDSioERoKhBh5n21PyA2oqFEVshGcYs0lz8gOKKhRJ/0SZ/0SZ8/IDyioCAhIA9qKwMAIDqhoqBEFF+8oaCXmT8gLqKaROp8VBHrJ7w/IDCioUTqMem4gWqpPyAyoqFEMIYIrytXuz8gNKKhRPjI9QtHdrI/IDaioUQAbBqB7hDcPyA4oqBEZmZmZmZmxj8gPKKhRJqZmZmZmak/ID6ioSAjIA9qKwMAIDqhoqBEzmKiEN+joj8gLqJE1uJ+TOGBxD8gMKKgRL/st/gBg7I/IDKioERVYFOtJWjCPyA0oqBEx02nAyY3zD8gNqKgRPW/A4S06L0/IDiioEQzMzMzMzPbPyA8oqBEMzMzMzMz0z8gPqKgRJqZmZmZmZk/IECioCAlIA9qKwMAIDqhoqBENwvAd/PbiD8gLqJES9F7HXFZqz8gMKKgRONEaXEfsJg/IDKioEQt1fXur2aoPyA0oqBEyVYTZk9Woz8gNqKgRPowT1c6MMM/IDiioEQzMzMzMzPbPyA8ID6goqBEMzMzMzMz0z8gQKKgRJqZmZmZmZk/IEKioCAnIA9qKwMAIDqhoqBEP5sk/le6YT8gLqKaRB7HU6D1gIM/IDCioURRLVifFptxPyAyoqFEyWQ1ErhmgT8gNKKhRBRS0ITUk3k/IDaioUT/6R+RVryTPyA4oqFEZmZmZmZmxj8gPCBAoKKhRDMzMzMzM9M/ID6ioESamZmZmZmpPyBCoqEgKCAPaisDACA6oaKgRJ/0SZ/0SZ8/IDwgQqCiRJqZmZmZmZk/ID4gQKCioSApIA9qKwMAIDqhoqCioDkDACAPQQhqIQ8gECAPa0EITw0ACwsLIAZBBmsgDEggBkEGayALSEsEQCASIAhsIAZBBmsgB2xqIRMgACATIAlqQQhsaiEVIAEgEyAJakEFIAdsakEIbGohFiABIBMgCWpBBCAHbGpBCGxqIRcgASATIAlqQQMgB2xqQQhsaiEYIAEgEyAJakECIAdsakEIbGohGSABIBMgCWogB2pBCGxqIRogASATIAlqQQhsaiEbIAIgEyAJakEFIAdsakEIbGohHCACIBMgCWpBCGxqIR0gAiATIAlqQQQgB2xqQQhsaiEeIAIgEyAJakEDIAdsakEIbGohHyABIBMgCWpBfyAHbGpBCGxqISAgAiATIAlqQQIgB2xqQQhsaiEhIAEgEyAJakF+IAdsakEIbGohIiACIBMgCWogB2pBCGxqISMgASATIAlqQX0gB2xqQQhsaiEkIAIgEyAJakF/IAdsakEIbGohJSACIBMgCWpBfiAHbGpBCGxqISYgAiATIAlqQX0gB2xqQQhsaiEnQQAhD0EAIBMgCmogEyAJamtBAW0gEyAKaiATIAlqa0EBbUEASBtBCGwhECAQIA9rQRBPBEADQCAWIA9q/QAEACEvIBcgD2r9AAQAITEgGCAPav0ABAAhMyAZIA9q/QAEACE1IBogD2r9AAQAITcgGyAPav0ABAAhOSAdIA9q/QAEACE7ICAgD2r9AAQAIT0gIiAPav0ABAAhPyAkIA9q/QAEACFBIBUgD2ogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgSSAVIA9q/QAEAP3yAQsgSP0MYCuAnXNfkj9gK4Cdc1+SPyAv/fIB/QzUiC1A+DOEP9SILUD4M4Q/IDH98gH98QH9DPOQRjd/9kM/85BGN3/2Qz8gM/3yAf3wAf0MPvIjx8QlfD8+8iPHxCV8PyA1/fIB/fAB/QzXEPrS91yZP9cQ+tL3XJk/IDf98gH98AH9DAbQKWGwJDQ/BtApYbAkND8gOf3yAf3xASAcIA9q/QAEACA7/fEB/fIB/QwqA/zZLZ2bPyoD/NktnZs/IC/98gH97QH9DH6XqYwfFJE/fpepjB8UkT8gMf3yAf3xAf0MfuR7e+UKjj9+5Ht75QqOPyAz/fIB/fEB/QxRlrX5ywChP1GWtfnLAKE/IDX98gH98QH9DM07UdJPdrU/zTtR0k92tT8gN/3yAf3xAf0MRq8eqonoiD9Grx6qieiIPyA5/fIB/fEBIB4gD2r9AAQAIDv98QH98gH98AH9DEjlYhN+aZc/SOViE35plz8gL/3yAf0M4qU+H25xuT/ipT4fbnG5PyAx/fIB/fAB/QxAqNuwSpylP0Co27BKnKU/IDP98gH98AH9DDYkKk0aZrA/NiQqTRpmsD8gNf3yAf3wAf0MTCbj8xnQqT9MJuPzGdCpPyA3/fIB/fAB/QzVuSKrMnWxP9W5IqsydbE/IDn98gH98AEgHyAPav0ABAAgO/3xAf3yAf3wAf0MUz/NFNgdpz9TP80U2B2nPyAv/fIB/e0B/QwBKRn4nKXLPwEpGficpcs/IDH98gH98QH9DI/9ImeI07c/j/0iZ4jTtz8gM/3yAf3xAf0MCVLvFEpFyT8JUu8USkXJPyA1/fIB/fEB/Qw5WaqfuQzWPzlZqp+5DNY/IDf98gH98AH9DCmIvieUp8Q/KYi+J5SnxD8gOf3yAf3xAf0MR0NxVa0/qT9HQ3FVrT+pPyA9/fIB/fEBICEgD2r9AAQAIDv98QH98gH98AH9DMCyyn12fbE/wLLKfXZ9sT8gL/3yAf0M5tIPZLV80z/m0g9ktXzTPyAx/fIB/fAB/QyJhHdduKPBP4mEd124o8E/IDP98gH98AH9DL+Kg18mktM/v4qDXyaS0z8gNf3yAf3wAf0Mbd/RnJqsyT9t39GcmqzJPyA3/fIB/fAB/QytQU3LjI3MP61BTcuMjcw/IDn98gH98AH9DHXyFADC79I/dfIUAMLv0j8gPf3yAf3wAf0MR0NxVa0/mT9HQ3FVrT+ZPyA//fIB/fABICMgD2r9AAQAIDv98QH98gH98AH9DH6F0VJlYqI/foXRUmVioj8gL/3yAf0M+qlMf9g5xD/6qUx/2DnEPyAx/fIB/fAB/QwX6Nmq+0GyPxfo2ar7QbI/IDP98gH98AH9DL/RObl9J8I/v9E5uX0nwj8gNf3yAf3wAf0MKzb54QnUyz8rNvnhCdTLPyA3/fIB/fAB/Qz2aY93pX+9P/Zpj3elf70/IDn98gH98AH9DHtXyCqo09o/e1fIKqjT2j8gPf3yAf3wAf0MdfIUAMLv0j918hQAwu/SPyA//fIB/fAB/QxHQ3FVrT+ZP0dDcVWtP5k/IEH98gH98AEgJSAPav0ABAAgO/3xAf3yAf3wAf0M+ctYIbqeiD/5y1ghup6IPyAv/fIB/e0B/QwWeNC+FRarPxZ40L4VFqs/IDH98gH98QH9DGQXCQxSc5g/ZBcJDFJzmD8gM/3yAf3xAf0M/rCaZZcqqD/+sJpllyqoPyA1/fIB/fEB/QxCgPdDAjyoP0KA90MCPKg/IDf98gH98QH9DLpGwAmFwKM/ukbACYXAoz8gOf3yAf3xAf0MdfIUAMLv0j918hQAwu/SPyA9/fIB/fAB/QzeGsOqtxfGP94aw6q3F8Y/ID/98gH98QH9DEdDcVWtP6k/R0NxVa0/qT8gQf3yAf3xASAmIA9q/QAEACA7/fEB/fIB/fAB/QyJ/3ZCIV1cP4n/dkIhXVw/IC/98gH9DCh8Dzt+NH8/KHwPO340fz8gMf3yAf3wAf0M5YR/dB8rbD/lhH90HytsPyAz/fIB/fAB/Qx9u3qfVdd7P327ep9V13s/IDX98gH98AH9DNki5PoadnQ/2SLk+hp2dD8gN/3yAf3wAf0MF2zBFmzBdj8XbMEWbMF2PyA5/fIB/fAB/QxHQ3FVrT+ZP0dDcVWtP5k/ID0gP/3wAf3yAf3xAf0MOlLDvQzcnj86UsO9DNyePyBB/fIB/fABICcgD2r9AAQAIDv98QH98gH98AH98gH98AH9CwQAIA9BEGohDyAQIA9rQRBPDQALCyAQIA9rQQhPBEADQCAWIA9qKwMAIS4gFyAPaisDACEwIBggD2orAwAhMiAZIA9qKwMAITQgGiAPaisDACE2IBsgD2orAwAhOCAdIA9qKwMAITogICAPaisDACE8ICIgD2orAwAhPiAkIA9qKwMAIUAgFSAPaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBUgD2orAwCiCyADRGArgJ1zX5I/IC6iRNSILUD4M4Q/IDCioUTzkEY3f/ZDPyAyoqBEPvIjx8QlfD8gNKKgRNcQ+tL3XJk/IDaioEQG0ClhsCQ0PyA4oqEgHCAPaisDACA6oaJEKgP82S2dmz8gLqKaRH6XqYwfFJE/IDCioUR+5Ht75QqOPyAyoqFEUZa1+csAoT8gNKKhRM07UdJPdrU/IDaioURGrx6qieiIPyA4oqEgHiAPaisDACA6oaKgREjlYhN+aZc/IC6iROKlPh9ucbk/IDCioERAqNuwSpylPyAyoqBENiQqTRpmsD8gNKKgREwm4/MZ0Kk/IDaioETVuSKrMnWxPyA4oqAgHyAPaisDACA6oaKgRFM/zRTYHac/IC6imkQBKRn4nKXLPyAwoqFEj/0iZ4jTtz8gMqKhRAlS7xRKRck/IDSioUQ5WaqfuQzWPyA2oqBEKYi+J5SnxD8gOKKhREdDcVWtP6k/IDyioSAhIA9qKwMAIDqhoqBEwLLKfXZ9sT8gLqJE5tIPZLV80z8gMKKgRImEd124o8E/IDKioES/ioNfJpLTPyA0oqBEbd/RnJqsyT8gNqKgRK1BTcuMjcw/IDiioER18hQAwu/SPyA8oqBER0NxVa0/mT8gPqKgICMgD2orAwAgOqGioER+hdFSZWKiPyAuokT6qUx/2DnEPyAwoqBEF+jZqvtBsj8gMqKgRL/RObl9J8I/IDSioEQrNvnhCdTLPyA2oqBE9mmPd6V/vT8gOKKgRHtXyCqo09o/IDyioER18hQAwu/SPyA+oqBER0NxVa0/mT8gQKKgICUgD2orAwAgOqGioET5y1ghup6IPyAuoppEFnjQvhUWqz8gMKKhRGQXCQxSc5g/IDKioUT+sJpllyqoPyA0oqFEQoD3QwI8qD8gNqKhRLpGwAmFwKM/IDiioUR18hQAwu/SPyA8oqBE3hrDqrcXxj8gPqKhREdDcVWtP6k/IECioSAmIA9qKwMAIDqhoqBEif92QiFdXD8gLqJEKHwPO340fz8gMKKgROWEf3QfK2w/IDKioER9u3qfVdd7PyA0oqBE2SLk+hp2dD8gNqKgRBdswRZswXY/IDiioERHQ3FVrT+ZPyA8ID6goqFEOlLDvQzcnj8gQKKgICcgD2orAwAgOqGioKKgOQMAIA9BCGohDyAQIA9rQQhPDQALCwsgBkEFayAMSCAGQQVrIAtISwRAIBIgCGwgBkEFayAHbGohEyAAIBMgCWpBCGxqIRUgASATIAlqQQQgB2xqQQhsaiEWIAEgEyAJakEDIAdsakEIbGohFyABIBMgCWpBAiAHbGpBCGxqIRggASATIAlqIAdqQQhsaiEZIAEgEyAJakEIbGohGiABIBMgCWpBfyAHbGpBCGxqIRsgAiATIAlqQQQgB2xqQQhsaiEcIAIgEyAJakEIbGohHSACIBMgCWpBAyAHbGpBCGxqIR4gAiATIAlqQQIgB2xqQQhsaiEfIAEgEyAJakF+IAdsakEIbGohICACIBMgCWogB2pBCGxqISEgASATIAlqQX0gB2xqQQhsaiEiIAIgEyAJakF/IAdsakEIbGohIyACIBMgCWpBfiAHbGpBCGxqISQgAiATIAlqQX0gB2xqQQhsaiElIAIgEyAJakF8IAdsakEIbGohJkEAIQ9BACATIApqIBMgCWprQQFtIBMgCmogEyAJamtBAW1BAEgbQQhsIRAgECAPa0EQTwRAA0AgFiAPav0ABAAhLyAXIA9q/QAEACExIBggD2r9AAQAITMgGSAPav0ABAAhNSAaIA9q/QAEACE3IBsgD2r9AAQAITkgHSAPav0ABAAhOyAgIA9q/QAEACE9ICIgD2r9AAQAIT8gFSAPaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSBJIBUgD2r9AAQA/fIBCyBI/QxeNmnM4m6qP142aczibqo/IC/98gH9DPFFDxAT3bI/8UUPEBPdsj8gMf3yAf3xAf0MDgvtG0zLhD8OC+0bTMuEPyAz/fIB/fEB/Qzh/yI+y366P+H/Ij7Lfro/IDX98gH98QH9DFvBCh6MxpA/W8EKHozGkD8gN/3yAf3xAf0MRkRSc2mimz9GRFJzaaKbPyA5/fIB/fEBIBwgD2r9AAQAIDv98QH98gH9DJfShw82np0/l9KHDzaenT8gL/3yAf3tAf0MVPdbA7YuyT9U91sDti7JPyAx/fIB/fAB/QzuweH31Sm0P+7B4ffVKbQ/IDP98gH98AH9DEtYXwtoYNg/S1hfC2hg2D8gNf3yAf3wAf0MwQQqLSaDwD/BBCotJoPAPyA3/fIB/fAB/Qzi0Ug7PWDEP+LRSDs9YMQ/IDn98gH98AEgHiAPav0ABAAgO/3xAf3yAf3wAf0MRTZbsxDCvz9FNluzEMK/PyAv/fIB/e0B/QxrZlCz7zjhP2tmULPvOOE/IDH98gH98QH9DDSDfvfKa9A/NIN+98pr0D8gM/3yAf3xAf0M71UWYeiQ0j/vVRZh6JDSPyA1/fIB/fEB/Qy//P/7NNvXP7/8//s029c/IDf98gH98QH9DIZwBA6P+tk/hnAEDo/62T8gOf3yAf3xASAfIA9q/QAEACA7/fEB/fIB/fAB/QwFenRaEwzKPwV6dFoTDMo/IC/98gH9DNp6hbWMO+s/2nqFtYw76z8gMf3yAf3wAf0MXRiCK/5n2D9dGIIr/mfYPyAz/fIB/fAB/QyrmXdsooTnP6uZd2yihOc/IDX98gH98AH9DAL555rBSOE/AvnnmsFI4T8gN/3yAf3wAf0Mdqkd9gPH5D92qR32A8fkPyA5/fIB/fAB/QxGnrLoaBScP0aesuhoFJw/ID398gH98AEgISAPav0ABAAgO/3xAf3yAf3wAf0MvT+EVH5zsz+9P4RUfnOzPyAv/fIB/Qxs8AfiD6zVP2zwB+IPrNU/IDH98gH98AH9DLBEzFQKnsM/sETMVAqewz8gM/3yAf3wAf0MPsOwT+jD1T8+w7BP6MPVPyA1/fIB/fAB/QytQU3LjI3MP61BTcuMjcw/IDf98gH98AH9DJZFWBEgwc8/lkVYESDBzz8gOf3yAf3wAf0MtfaFrk4P1T+19oWuTg/VPyA9/fIB/fAB/QxGnrLoaBScP0aesuhoFJw/ID/98gH98AEgIyAPav0ABAAgO/3xAf3yAf3wAf0McqQBBz8SnD9ypAEHPxKcPyAv/fIB/e0B/Qz4HrOsG+K+P/ges6wb4r4/IDH98gH98QH9DEcRTT/B4Ks/RxFNP8Hgqz8gM/3yAf3xAf0Mhkc47CP9vT+GRzjsI/29PyA1/fIB/fEB/QzRgOfEFUC0P9GA58QVQLQ/IDf98gH98QH9DPHzbxvlyN4/8fNvG+XI3j8gOf3yAf3wAf0MfUqcy9uRyD99SpzL25HIPyA9/fIB/fEB/QxGnrLoaBSsP0aesuhoFKw/ID/98gH98QEgJCAPav0ABAAgO/3xAf3yAf3wAf0MHnvkArE1fD8ee+QCsTV8PyAv/fIB/Qz5E4aeGgmfP/kThp4aCZ8/IDH98gH98AH9DH2FNr30A4w/fYU2vfQDjD8gM/3yAf3wAf0Mtr8kaZ+wmz+2vyRpn7CbPyA1/fIB/fAB/Qw4Tiamp1mUPzhOJqanWZQ/IDf98gH98AH9DC0f6ulWebc/LR/q6VZ5tz8gOf3yAf3xAf0MRp6y6GgUnD9GnrLoaBScPyA9/fIB/fEB/QyA0hfH6iihP4DSF8fqKKE/ID/98gH98AEgJSAPav0ABAAgO/3xAf3yAf3wAf0MKGjX6wHNRz8oaNfrAc1HPyAv/fIB/e0B/QwLRsV4Wy9qPwtGxXhbL2o/IDH98gH98QH9DHFdCpYLo1c/cV0KlgujVz8gM/3yAf3xAf0MYxbwdbxcZz9jFvB1vFxnPyA1/fIB/fEB/QzC+LcJbythP8L4twlvK2E/IDf98gH98QH9DHwXmk8TH4U/fBeaTxMfhT8gOf3yAf3wASAmIA9q/QAEACA7/fEB/fIB/fAB/fIB/fAB/QsEACAPQRBqIQ8gECAPa0EQTw0ACwsgECAPa0EITwRAA0AgFiAPaisDACEuIBcgD2orAwAhMCAYIA9qKwMAITIgGSAPaisDACE0IBogD2orAwAhNiAbIA9qKwMAITggHSAPaisDACE6ICAgD2orAwAhPCAiIA9qKwMAIT4gFSAPaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBUgD2orAwCiCyADRF42aczibqo/IC6iRPFFDxAT3bI/IDCioUQOC+0bTMuEPyAyoqFE4f8iPst+uj8gNKKhRFvBCh6MxpA/IDaioURGRFJzaaKbPyA4oqEgHCAPaisDACA6oaJEl9KHDzaenT8gLqKaRFT3WwO2Lsk/IDCioETuweH31Sm0PyAyoqBES1hfC2hg2D8gNKKgRMEEKi0mg8A/IDaioETi0Ug7PWDEPyA4oqAgHiAPaisDACA6oaKgREU2W7MQwr8/IC6imkRrZlCz7zjhPyAwoqFENIN+98pr0D8gMqKhRO9VFmHokNI/IDSioUS//P/7NNvXPyA2oqFEhnAEDo/62T8gOKKhIB8gD2orAwAgOqGioEQFenRaEwzKPyAuokTaeoW1jDvrPyAwoqBEXRiCK/5n2D8gMqKgRKuZd2yihOc/IDSioEQC+eeawUjhPyA2oqBEdqkd9gPH5D8gOKKgREaesuhoFJw/IDyioCAhIA9qKwMAIDqhoqBEvT+EVH5zsz8gLqJEbPAH4g+s1T8gMKKgRLBEzFQKnsM/IDKioEQ+w7BP6MPVPyA0oqBErUFNy4yNzD8gNqKgRJZFWBEgwc8/IDiioES19oWuTg/VPyA8oqBERp6y6GgUnD8gPqKgICMgD2orAwAgOqGioERypAEHPxKcPyAuoppE+B6zrBvivj8gMKKhREcRTT/B4Ks/IDKioUSGRzjsI/29PyA0oqFE0YDnxBVAtD8gNqKhRPHzbxvlyN4/IDiioER9SpzL25HIPyA8oqFERp6y6GgUrD8gPqKhICQgD2orAwAgOqGioEQee+QCsTV8PyAuokT5E4aeGgmfPyAwoqBEfYU2vfQDjD8gMqKgRLa/JGmfsJs/IDSioEQ4Tiamp1mUPyA2oqBELR/q6VZ5tz8gOKKhREaesuhoFJw/IDyioUSA0hfH6iihPyA+oqAgJSAPaisDACA6oaKgRCho1+sBzUc/IC6imkQLRsV4Wy9qPyAwoqFEcV0KlgujVz8gMqKhRGMW8HW8XGc/IDSioUTC+LcJbythPyA2oqFEfBeaTxMfhT8gOKKgICYgD2orAwAgOqGioKKgOQMAIA9BCGohDyAQIA9rQQhPDQALCwsgBkEEayAMSCAGQQRrIAtISwRAIBIgCGwgBkEEayAHbGohEyAAIBMgCWpBCGxqIRUgASATIAlqQQMgB2xqQQhsaiEWIAEgEyAJakECIAdsakEIbGohFyABIBMgCWogB2pBCGxqIRggASATIAlqQQhsaiEZIAEgEyAJakF/IAdsakEIbGohGiABIBMgCWpBfiAHbGpBCGxqIRsgAiATIAlqQQMgB2xqQQhsaiEcIAIgEyAJakEIbGohHSACIBMgCWpBAiAHbGpBCGxqIR4gAiATIAlqIAdqQQhsaiEfIAEgEyAJakF9IAdsakEIbGohICACIBMgCWpBfyAHbGpBCGxqISEgAiATIAlqQX4gB2xqQQhsaiEiIAIgEyAJakF9IAdsakEIbGohIyACIBMgCWpBfCAHbGpBCGxqISQgAiATIAlqQXsgB2xqQQhsaiElQQAhD0EAIBMgCmogEyAJamtBAW0gEyAKaiATIAlqa0EBbUEASBtBCGwhECAQIA9rQRBPBEADQCAWIA9q/QAEACEvIBcgD2r9AAQAITEgGCAPav0ABAAhMyAZIA9q/QAEACE1IBogD2r9AAQAITcgGyAPav0ABAAhOSAdIA9q/QAEACE7ICAgD2r9AAQAIT0gFSAPaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSBJIBUgD2r9AAQA/fIBCyBI/QzIZ8K+HAbFP8hnwr4cBsU/IC/98gH97QH9DO7KKe0x5co/7sop7THlyj8gMf3yAf3wAf0MIICENNOTiT8ggIQ005OJPyAz/fIB/fAB/Qwq8oDumWCxPyrygO6ZYLE/IDX98gH98AH9DCPJ+6shy58/I8n7qyHLnz8gN/3yAf3wAf0MXY25kia1rD9djbmSJrWsPyA5/fIB/fABIBwgD2r9AAQAIDv98QH98gH9DKNGll/JycE/o0aWX8nJwT8gL/3yAf0MpuVOZAmO2j+m5U5kCY7aPyAx/fIB/fEB/QzgtjlkUzaAP+C2OWRTNoA/IDP98gH98AH9DDJ/Kok1sdc/Mn8qiTWx1z8gNf3yAf3xAf0M7As6IynOyz/sCzojKc7LPyA3/fIB/fEB/Qyeia0Rmm7TP56JrRGabtM/IDn98gH98QEgHiAPav0ABAAgO/3xAf3yAf3wAf0Mg22Zk21ryD+DbZmTbWvIPyAv/fIB/Qy3ecJxOnzqP7d5wnE6fOo/IDH98gH98AH9DNXYM86lUNo/1dgzzqVQ2j8gM/3yAf3wAf0M9AWbUl8C6j/0BZtSXwLqPyA1/fIB/fAB/QynXOE5o2DjP6dc4TmjYOM/IDf98gH98AH9DAA3/zlgPeU/ADf/OWA95T8gOf3yAf3wASAfIA9q/QAEACA7/fEB/fIB/fAB/QwXguzWlCTDPxeC7NaUJMM/IC/98gH9DKrJfzmdA+Q/qsl/OZ0D5D8gMf3yAf3wAf0MRKH0ZNnv0T9EofRk2e/RPyAz/fIB/fAB/QwC+eeawUjhPwL555rBSOE/IDX98gH98AH9DAtphvrJZ9k/C2mG+sln2T8gN/3yAf3wAf0Mcj3najqK3j9yPedqOorePyA5/fIB/fAB/QxTObDZ/aKUP1M5sNn9opQ/ID398gH98AEgISAPav0ABAAgO/3xAf3yAf3wAf0MhB9b7dzkoj+EH1vt3OSiPyAv/fIB/e0B/QwBUq+CyJjGPwFSr4LImMY/IDH98gH98QH9DHcEMxddebM/dwQzF115sz8gM/3yAf3xAf0MKYi+J5SnxD8piL4nlKfEPyA1/fIB/fEB/QynIx4aogXSP6cjHhqiBdI/IDf98gH98AH9DK16XZG54cA/rXpdkbnhwD8gOf3yAf3xAf0MUzmw2f2ipD9TObDZ/aKkPyA9/fIB/fEBICIgD2r9AAQAIDv98QH98gH98AH9DLAOJBLycHk/sA4kEvJweT8gL/3yAf0MmZe0i1z9mz+Zl7SLXP2bPyAx/fIB/fAB/Qwe5R5cF0SJPx7lHlwXRIk/IDP98gH98AH9DNSgCLbv+Jg/1KAItu/4mD8gNf3yAf3wAf0MMsuyzjFTsT8yy7LOMVOxPyA3/fIB/fEB/QwfWYWNy7SSPx9ZhY3LtJI/IDn98gH98QH9DGWbZV/9OJk/ZZtlX/04mT8gPf3yAf3wASAjIA9q/QAEACA7/fEB/fIB/fAB/QxuixT/aSRQP26LFP9pJFA/IC/98gH97QH9DCzCN/BdwnE/LMI38F3CcT8gMf3yAf3xAf0MdCvmTfQHYD90K+ZN9AdgPyAz/fIB/fEB/Qyphw3KibBvP6mHDcqJsG8/IDX98gH98QH9DCtYst7fT3s/K1iy3t9Pez8gN/3yAf3wAf0Ma2ZEnddXcj9rZkSd11dyPyA5/fIB/fABICQgD2r9AAQAIDv98QH98gH98AH9DBFj8logkQk/EWPyWiCRCT8gL/3yAf0M5Oe0E8QgLD/k57QTxCAsPyAx/fIB/fAB/QxzLlfoDGQZP3MuV+gMZBk/IDP98gH98AH9DJGT2DGGGCk/kZPYMYYYKT8gNf3yAf3wAf0M7ZlcdJZxIj/tmVx0lnEiPyA3/fIB/fAB/QxYkTTRS7BGP1iRNNFLsEY/IDn98gH98QEgJSAPav0ABAAgO/3xAf3yAf3wAf3yAf3wAf0LBAAgD0EQaiEPIBAgD2tBEE8NAAsLIBAgD2tBCE8EQANAIBYgD2orAwAhLiAXIA9qKwMAITAgGCAPaisDACEyIBkgD2orAwAhNCAaIA9qKwMAITYgGyAPaisDACE4IB0gD2orAwAhOiAgIA9qKwMAITwgFSAPaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBUgD2orAwCiCyADRMhnwr4cBsU/IC6imkTuyintMeXKPyAwoqBEIICENNOTiT8gMqKgRCrygO6ZYLE/IDSioEQjyfurIcufPyA2oqBEXY25kia1rD8gOKKgIBwgD2orAwAgOqGiRKNGll/JycE/IC6iRKblTmQJjto/IDCioUTgtjlkUzaAPyAyoqBEMn8qiTWx1z8gNKKhROwLOiMpzss/IDaioUSeia0Rmm7TPyA4oqEgHiAPaisDACA6oaKgRINtmZNta8g/IC6iRLd5wnE6fOo/IDCioETV2DPOpVDaPyAyoqBE9AWbUl8C6j8gNKKgRKdc4TmjYOM/IDaioEQAN/85YD3lPyA4oqAgHyAPaisDACA6oaKgRBeC7NaUJMM/IC6iRKrJfzmdA+Q/IDCioEREofRk2e/RPyAyoqBEAvnnmsFI4T8gNKKgRAtphvrJZ9k/IDaioERyPedqOorePyA4oqBEUzmw2f2ilD8gPKKgICEgD2orAwAgOqGioESEH1vt3OSiPyAuoppEAVKvgsiYxj8gMKKhRHcEMxddebM/IDKioUQpiL4nlKfEPyA0oqFEpyMeGqIF0j8gNqKgRK16XZG54cA/IDiioURTObDZ/aKkPyA8oqEgIiAPaisDACA6oaKgRLAOJBLycHk/IC6iRJmXtItc/Zs/IDCioEQe5R5cF0SJPyAyoqBE1KAItu/4mD8gNKKgRDLLss4xU7E/IDaioUQfWYWNy7SSPyA4oqFEZZtlX/04mT8gPKKgICMgD2orAwAgOqGioERuixT/aSRQPyAuoppELMI38F3CcT8gMKKhRHQr5k30B2A/IDKioUSphw3KibBvPyA0oqFEK1iy3t9Pez8gNqKgRGtmRJ3XV3I/IDiioCAkIA9qKwMAIDqhoqBEEWPyWiCRCT8gLqJE5Oe0E8QgLD8gMKKgRHMuV+gMZBk/IDKioESRk9gxhhgpPyA0oqBE7ZlcdJZxIj8gNqKgRFiRNNFLsEY/IDiioSAlIA9qKwMAIDqhoqCioDkDACAPQQhqIQ8gECAPa0EITw0ACwsLIAZBA2sgDEggBkEDayALSEsEQCASIAhsIAZBA2sgB2xqIRMgACATIAlqQQhsaiEVIAEgEyAJakECIAdsakEIbGohFiABIBMgCWogB2pBCGxqIRcgASATIAlqQQhsaiEYIAEgEyAJakF/IAdsakEIbGohGSABIBMgCWpBfiAHbGpBCGxqIRogASATIAlqQX0gB2xqQQhsaiEbIAIgEyAJakECIAdsakEIbGohHCACIBMgCWpBCGxqIR0gAiATIAlqIAdqQQhsaiEeIAIgEyAJakF/IAdsakEIbGohHyACIBMgCWpBfiAHbGpBCGxqISAgAiATIAlqQX0gB2xqQQhsaiEhIAIgEyAJakF8IAdsakEIbGohIiACIBMgCWpBeyAHbGpBCGxqISMgAiATIAlqQXogB2xqQQhsaiEkQQAhD0EAIBMgCmogEyAJamtBAW0gEyAKaiATIAlqa0EBbUEASBtBCGwhECAQIA9rQRBPBEADQCAWIA9q/QAEACEvIBcgD2r9AAQAITEgGCAPav0ABAAhMyAZIA9q/QAEACE1IBogD2r9AAQAITcgGyAPav0ABAAhOSAdIA9q/QAEACE7IBUgD2ogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgSSAVIA9q/QAEAP3yAQsgSP0M4aMN5GEFxT/how3kYQXFPyAv/fIB/e0B/QzqDfQV5EqxP+oN9BXkSrE/IDH98gH98AH9DOr/BKySLLo/6v8ErJIsuj8gM/3yAf3xAf0MBHKRIez3wD8EcpEh7PfAPyA1/fIB/fEB/Qyj3Zk1EujCP6PdmTUS6MI/IDf98gH98QH9DIqEOYk1HsU/ioQ5iTUexT8gOf3yAf3xASAcIA9q/QAEACA7/fEB/fIB/Qws9j91k5vYPyz2P3WTm9g/IC/98gH9DHC2yiFD3/A/cLbKIUPf8D8gMf3yAf3wAf0MuK+CHeZ13j+4r4Id5nXePyAz/fIB/fAB/QxNj9fuonroP02P1+6ieug/IDX98gH98AH9DGaH/G+PDOY/Zof8b48M5j8gN/3yAf3wAf0MKCzkPGiY6D8oLOQ8aJjoPyA5/fIB/fABIB4gD2r9AAQAIDv98QH98gH98AH9DI6aJ2fKItg/jponZ8oi2D8gL/3yAf0Mxwg0VHIt+j/HCDRUci36PyAx/fIB/fAB/Qz0BZtSXwLqP/QFm1JfAuo/IDP98gH98AH9DCO2cKwBtfk/I7ZwrAG1+T8gNf3yAf3wAf0MTR0dkv8m8z9NHR2S/ybzPyA3/fIB/fAB/QyEZ4B9Mv70P4RngH0y/vQ/IDn98gH98AEgHyAPav0ABAAgO/3xAf3yAf3wAf0MVdADQ54Rxz9V0ANDnhHHPyAv/fIB/e0B/Qy9IDOBPAXpP70gM4E8Bek/IDH98gH98QH9DL/8//s029c/v/z/+zTb1z8gM/3yAf3xAf0MPVQj7PP42j89VCPs8/jaPyA1/fIB/fEB/QzbpgCsOlThP9umAKw6VOE/IDf98gH98QH9DIKeqHbq3uI/gp6odure4j8gOf3yAf3xASAgIA9q/QAEACA7/fEB/fIB/fAB/QymCkAKxumiP6YKQArG6aI/IC/98gH9DBMSyprMjcQ/ExLKmsyNxD8gMf3yAf3wAf0M1bkiqzJ1sT/VuSKrMnWxPyAz/fIB/fAB/Qy8T3MKx366P7xPcwrHfro/IDX98gH98AH9DBc2ez1H2rQ/FzZ7PUfatD8gN/3yAf3wAf0MsCPbm8c0vD+wI9ubxzS8PyA5/fIB/fABICEgD2r9AAQAIDv98QH98gH98AH9DHYFX859jBY/dgVfzn2MFj8gL/3yAf0MdIuVBLzOOD90i5UEvM44PyAx/fIB/fAB/QyrK1aPvGQmP6srVo+8ZCY/IDP98gH98AH9DMIJO/dhX4E/wgk792FfgT8gNf3yAf3wAf0MRil0NWRzcD9GKXQ1ZHNwPyA3/fIB/fAB/Qx64fPfNeaKP3rh89815oo/IDn98gH98QEgIiAPav0ABAAgO/3xAf3yAf3wAf0MxkPqQtMKIT/GQ+pC0wohPyAv/fIB/e0B/QwWFLPi279CPxYUs+Lbv0I/IDH98gH98QH9DF/GMlfH7DA/X8YyV8fsMD8gM/3yAf3xAf0MaYspSG+6QD9piylIb7pAPyA1/fIB/fEB/Qx/Wc9YaQNKP39Zz1hpA0o/IDf98gH98QH9DEj7/z+zjWI/SPv/P7ONYj8gOf3yAf3wASAjIA9q/QAEACA7/fEB/fIB/fAB/Qwa+QNwavPxPhr5A3Bq8/E+IC/98gH9DPdrkKG/vxM/92uQob+/Ez8gMf3yAf3wAf0M7uohcsTTAT/u6iFyxNMBPyAz/fIB/fAB/QxGF9RMvZ4RP0YX1Ey9nhE/IDX98gH98AH9DEnB/iss5gk/ScH+KyzmCT8gN/3yAf3wAf0Mz+u67CfcLz/P67rsJ9wvPyA5/fIB/fEBICQgD2r9AAQAIDv98QH98gH98AH98gH98AH9CwQAIA9BEGohDyAQIA9rQRBPDQALCyAQIA9rQQhPBEADQCAWIA9qKwMAIS4gFyAPaisDACEwIBggD2orAwAhMiAZIA9qKwMAITQgGiAPaisDACE2IBsgD2orAwAhOCAdIA9qKwMAITogFSAPaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBUgD2orAwCiCyADROGjDeRhBcU/IC6imkTqDfQV5EqxPyAwoqBE6v8ErJIsuj8gMqKhRARykSHs98A/IDSioUSj3Zk1EujCPyA2oqFEioQ5iTUexT8gOKKhIBwgD2orAwAgOqGiRCz2P3WTm9g/IC6iRHC2yiFD3/A/IDCioES4r4Id5nXePyAyoqBETY/X7qJ66D8gNKKgRGaH/G+PDOY/IDaioEQoLOQ8aJjoPyA4oqAgHiAPaisDACA6oaKgRI6aJ2fKItg/IC6iRMcINFRyLfo/IDCioET0BZtSXwLqPyAyoqBEI7ZwrAG1+T8gNKKgRE0dHZL/JvM/IDaioESEZ4B9Mv70PyA4oqAgHyAPaisDACA6oaKgRFXQA0OeEcc/IC6imkS9IDOBPAXpPyAwoqFEv/z/+zTb1z8gMqKhRD1UI+zz+No/IDSioUTbpgCsOlThPyA2oqFEgp6odure4j8gOKKhICAgD2orAwAgOqGioESmCkAKxumiPyAuokQTEsqazI3EPyAwoqBE1bkiqzJ1sT8gMqKgRLxPcwrHfro/IDSioEQXNns9R9q0PyA2oqBEsCPbm8c0vD8gOKKgICEgD2orAwAgOqGioER2BV/OfYwWPyAuokR0i5UEvM44PyAwoqBEqytWj7xkJj8gMqKgRMIJO/dhX4E/IDSioERGKXQ1ZHNwPyA2oqBEeuHz3zXmij8gOKKhICIgD2orAwAgOqGioETGQ+pC0wohPyAuoppEFhSz4tu/Qj8gMKKhRF/GMlfH7DA/IDKioURpiylIb7pAPyA0oqFEf1nPWGkDSj8gNqKhREj7/z+zjWI/IDiioCAjIA9qKwMAIDqhoqBEGvkDcGrz8T4gLqJE92uQob+/Ez8gMKKgRO7qIXLE0wE/IDKioERGF9RMvZ4RPyA0oqBEScH+KyzmCT8gNqKgRM/ruuwn3C8/IDiioSAkIA9qKwMAIDqhoqCioDkDACAPQQhqIQ8gECAPa0EITw0ACwsLIAZBAmsgDEggBkECayALSEsEQCASIAhsIAZBAmsgB2xqIRMgACATIAlqQQhsaiEVIAEgEyAJaiAHakEIbGohFiABIBMgCWpBCGxqIRcgASATIAlqQX8gB2xqQQhsaiEYIAEgEyAJakF+IAdsakEIbGohGSABIBMgCWpBfSAHbGpBCGxqIRogASATIAlqQXwgB2xqQQhsaiEbIAIgEyAJaiAHakEIbGohHCACIBMgCWpBCGxqIR0gAiATIAlqQX8gB2xqQQhsaiEeIAIgEyAJakF+IAdsakEIbGohHyACIBMgCWpBfSAHbGpBCGxqISAgAiATIAlqQXwgB2xqQQhsaiEhIAIgEyAJakF7IAdsakEIbGohIiACIBMgCWpBeiAHbGpBCGxqISMgAiATIAlqQXkgB2xqQQhsaiEkQQAhD0EAIBMgCmogEyAJamtBAW0gEyAKaiATIAlqa0EBbUEASBtBCGwhECAQIA9rQRBPBEADQCAWIA9q/QAEACEvIBcgD2r9AAQAITEgGCAPav0ABAAhMyAZIA9q/QAEACE1IBogD2r9AAQAITcgGyAPav0ABAAhOSAdIA9q/QAEACE7IBUgD2ogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgSSAVIA9q/QAEAP3yAQsgSP0M8HeRdvLk5z/wd5F28uTnPyAv/fIB/Qxt7DJbm26xP23sMlubbrE/IDH98gH98AH9DPQqJ+roNqo/9Con6ug2qj8gM/3yAf3wAf0MrdVLgkcntz+t1UuCRye3PyA1/fIB/fAB/QxQApbSViSoP1ACltJWJKg/IDf98gH98AH9DPbRr/fEgqk/9tGv98SCqT8gOf3yAf3wASAcIA9q/QAEACA7/fEB/fIB/QwZeExxjjbGPxl4THGONsY/IC/98gH9DLivgh3mdd4/uK+CHeZ13j8gMf3yAf3wAf0MP1V3XBN/yz8/VXdcE3/LPyAz/fIB/fAB/Qw3az9/0hjWPzdrP3/SGNY/IDX98gH98AH9DMkFiPZH59M/yQWI9kfn0z8gN/3yAf3wAf0MANHLKbIz1j8A0cspsjPWPyA5/fIB/fABIB4gD2r9AAQAIDv98QH98gH98AH9DKk7PyTHvb8/qTs/JMe9vz8gL/3yAf0MMn8qiTWx1z8yfyqJNbHXPyAx/fIB/fEB/QykzYec1+18P6TNh5zX7Xw/IDP98gH98AH9DOVMhVphI9U/5UyFWmEj1T8gNf3yAf3xAf0Mf3qX5NLOyD9/epfk0s7IPyA3/fIB/fEB/QzZ5yggV1bRP9nnKCBXVtE/IDn98gH98QEgHyAPav0ABAAgO/3xAf3yAf3wAf0MnntyKrRrkz+ee3IqtGuTPyAv/fIB/e0B/QzBBCotJoPAP8EEKi0mg8A/IDH98gH98AH9DAqRWvVLcao/CpFa9Utxqj8gM/3yAf3wAf0MiVhpcr/3zz+JWGlyv/fPPyA1/fIB/fAB/QwAV25qiae1PwBXbmqJp7U/IDf98gH98AH9DEGg9FikuLo/QaD0WKS4uj8gOf3yAf3wASAgIA9q/QAEACA7/fEB/fIB/fAB/QzrU9CwCCOUP+tT0LAII5Q/IC/98gH97QH9DEavHqqJ6Ig/Rq8eqonoiD8gMf3yAf3xAf0MgVlyI2johT+BWXIjaOiFPyAz/fIB/fEB/QxT/s/bWcyYP1P+z9tZzJg/IDX98gH98QH9DNFSmokyTa8/0VKaiTJNrz8gN/3yAf3xAf0M7Lt3//Apgj/su3f/8CmCPyA5/fIB/fEBICEgD2r9AAQAIDv98QH98gH98AH9DMO/FpoFyyw/w78WmgXLLD8gL/3yAf3tAf0MCi6fpmStTz8KLp+mZK1PPyAx/fIB/fEB/QyogyANQpg8P6iDIA1CmDw/IDP98gH98QH9DNtZGhGXa2U/21kaEZdrZT8gNf3yAf3wAf0MyK3Be1X9hT/IrcF7Vf2FPyA3/fIB/fAB/QxC8szOdgWIP0LyzM52BYg/IDn98gH98QEgIiAPav0ABAAgO/3xAf3yAf3wAf0Md0ng0F1aDD93SeDQXVoMPyAv/fIB/e0B/QxCNLvrczEvP0I0u+tzMS8/IDH98gH98QH9DJO/LOJgKBw/k78s4mAoHD8gM/3yAf3xAf0MwzP9Np/UKz/DM/02n9QrPyA1/fIB/fEB/QwgBn/AxkFXPyAGf8DGQVc/IDf98gH98QH9DLPwvxDxo2A/s/C/EPGjYD8gOf3yAf3wASAjIA9q/QAEACA7/fEB/fIB/fAB/QwEnZagb4PtPgSdlqBvg+0+IC/98gH9DAfLT+cjPBA/B8tP5yM8ED8gMf3yAf3wAf0MWSeK8WZP/T5ZJ4rxZk/9PiAz/fIB/fAB/Qxc6nO2N/gMP1zqc7Y3+Aw/IDX98gH98AH9DExO8jJqSgU/TE7yMmpKBT8gN/3yAf3wAf0MaSI8Rt4wKj9pIjxG3jAqPyA5/fIB/fEBICQgD2r9AAQAIDv98QH98gH98AH98gH98AH9CwQAIA9BEGohDyAQIA9rQRBPDQALCyAQIA9rQQhPBEADQCAWIA9qKwMAIS4gFyAPaisDACEwIBggD2orAwAhMiAZIA9qKwMAITQgGiAPaisDACE2IBsgD2orAwAhOCAdIA9qKwMAITogFSAPaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBUgD2orAwCiCyADRPB3kXby5Oc/IC6iRG3sMlubbrE/IDCioET0Kifq6DaqPyAyoqBErdVLgkcntz8gNKKgRFACltJWJKg/IDaioET20a/3xIKpPyA4oqAgHCAPaisDACA6oaJEGXhMcY42xj8gLqJEuK+CHeZ13j8gMKKgRD9Vd1wTf8s/IDKioEQ3az9/0hjWPyA0oqBEyQWI9kfn0z8gNqKgRADRyymyM9Y/IDiioCAeIA9qKwMAIDqhoqBEqTs/JMe9vz8gLqJEMn8qiTWx1z8gMKKhRKTNh5zX7Xw/IDKioETlTIVaYSPVPyA0oqFEf3qX5NLOyD8gNqKhRNnnKCBXVtE/IDiioSAfIA9qKwMAIDqhoqBEnntyKrRrkz8gLqKaRMEEKi0mg8A/IDCioEQKkVr1S3GqPyAyoqBEiVhpcr/3zz8gNKKgRABXbmqJp7U/IDaioERBoPRYpLi6PyA4oqAgICAPaisDACA6oaKgROtT0LAII5Q/IC6imkRGrx6qieiIPyAwoqFEgVlyI2johT8gMqKhRFP+z9tZzJg/IDSioUTRUpqJMk2vPyA2oqFE7Lt3//Apgj8gOKKhICEgD2orAwAgOqGioETDvxaaBcssPyAuoppECi6fpmStTz8gMKKhRKiDIA1CmDw/IDKioUTbWRoRl2tlPyA0oqBEyK3Be1X9hT8gNqKgRELyzM52BYg/IDiioSAiIA9qKwMAIDqhoqBEd0ng0F1aDD8gLqKaREI0u+tzMS8/IDCioUSTvyziYCgcPyAyoqFEwzP9Np/UKz8gNKKhRCAGf8DGQVc/IDaioUSz8L8Q8aNgPyA4oqAgIyAPaisDACA6oaKgRASdlqBvg+0+IC6iRAfLT+cjPBA/IDCioERZJ4rxZk/9PiAyoqBEXOpztjf4DD8gNKKgRExO8jJqSgU/IDaioERpIjxG3jAqPyA4oqEgJCAPaisDACA6oaKgoqA5AwAgD0EIaiEPIBAgD2tBCE8NAAsLCyAGQQFrIAxIIAZBAWsgC0hLBEAgEiAIbCAGQQFrIAdsaiETIAAgEyAJakEIbGohFSABIBMgCWpBCGxqIRYgASATIAlqQX8gB2xqQQhsaiEXIAEgEyAJakF+IAdsakEIbGohGCABIBMgCWpBfSAHbGpBCGxqIRkgASATIAlqQXwgB2xqQQhsaiEaIAEgEyAJakF7IAdsakEIbGohGyACIBMgCWpBfyAHbGpBCGxqIRwgAiATIAlqQQhsaiEdIAIgEyAJakF+IAdsakEIbGohHiACIBMgCWpBfSAHbGpBCGxqIR8gAiATIAlqQXwgB2xqQQhsaiEgIAIgEyAJakF7IAdsakEIbGohISACIBMgCWpBeiAHbGpBCGxqISIgAiATIAlqQXkgB2xqQQhsaiEjIAIgEyAJakF4IAdsakEIbGohJEEAIQ9BACATIApqIBMgCWprQQFtIBMgCmogEyAJamtBAW1BAEgbQQhsIRAgECAPa0EQTwRAA0AgFiAPav0ABAAhLyAXIA9q/QAEACExIBggD2r9AAQAITMgGSAPav0ABAAhNSAaIA9q/QAEACE3IBsgD2r9AAQAITkgHSAPav0ABAAhOyAcIA9q/QAEACE9IB4gD2r9AAQAIT8gHyAPav0ABAAhQSAgIA9q/QAEACFDIBUgD2ogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgSSAVIA9q/QAEAP3yAQsgSP0MEnFL7LFJCkAScUvssUkKQCAv/fIB/QwKrLTJoi3TPwqstMmiLdM/IDH98gH98AH9DHRD3f8n18w/dEPd/yfXzD8gM/3yAf3wAf0Mh0YQHQd52T+HRhAdB3nZPyA1/fIB/fAB/Qyycprpb4/KP7Jymulvj8o/IDf98gH98AH9DA6/hYT4EMw/Dr+FhPgQzD8gOf3yAf3wASA9IDv98QH98gH9DP77cTFS4NQ//vtxMVLg1D8gL/3yAf3tAf0M8zabNmcswT/zNps2ZyzBPyAx/fIB/fAB/Qyun6kpbf7JP66fqSlt/sk/IDP98gH98QH9DGa6hokB2tA/ZrqGiQHa0D8gNf3yAf3xAf0M9nMs4LzG0j/2cyzgvMbSPyA3/fIB/fEB/QxkTzwR+vjUP2RPPBH6+NQ/IDn98gH98QEgPyA7/fEB/fIB/fAB/QxlxQaq8KLkP2XFBqrwouQ/IC/98gH97QH9DK7b3Z5TZuo/rtvdnlNm6j8gMf3yAf3wAf0Mru2XUCwbqT+u7ZdQLBupPyAz/fIB/fAB/Qx5dgVWoQ7RP3l2BVahDtE/IDX98gH98AH9DDw08mQoNb8/PDTyZCg1vz8gN/3yAf3wAf0MH/RYu7stzD8f9Fi7uy3MPyA5/fIB/fABIEEgO/3xAf3yAf3wAf0MnVtnE5ARwz+dW2cTkBHDPyAv/fIB/QwBkEJiSjfLPwGQQmJKN8s/IDH98gH98QH9DCSGRWFYAJ4/JIZFYVgAnj8gM/3yAf3xAf0MobxN5Qkd0z+hvE3lCR3TPyA1/fIB/fEB/QxNirnuFTSoP02Kue4VNKg/IDf98gH98QH9DNsc4K5o77M/2xzgrmjvsz8gOf3yAf3xASBDIDv98QH98gH98AH9DEYpxhrseq0/RinGGux6rT8gL/3yAf0MqACjaVc1oD+oAKNpVzWgPyAx/fIB/fEB/QyQ7Bn8BQRgP5DsGfwFBGA/IDP98gH98AH9DFmx1dwBlZY/WbHV3AGVlj8gNf3yAf3wAf0MoZksLyVZtD+hmSwvJVm0PyA3/fIB/fAB/QylckIEFSlQP6VyQgQVKVA/IDn98gH98QEgISAPav0ABAAgO/3xAf3yAf3wAf0MsrWZQGm4LD+ytZlAabgsPyAv/fIB/e0B/QxO6ckL65hPP07pyQvrmE8/IDH98gH98QH9DBV8eIPGhTw/FXx4g8aFPD8gM/3yAf3xAf0MPhudZlFPfD8+G51mUU98PyA1/fIB/fEB/Qzz9abwXUCSP/P1pvBdQJI/IDf98gH98QH9DGmhO4+B/Jo/aaE7j4H8mj8gOf3yAf3wASAiIA9q/QAEACA7/fEB/fIB/fAB/QyLZR6e0VwqP4tlHp7RXCo/IC/98gH9DNLR+dfcAE0/0tH519wATT8gMf3yAf3wAf0MuRBPDFcuOj+5EE8MVy46PyAz/fIB/fAB/Qw5UHKdduBJPzlQcp124Ek/IDX98gH98AH9DK2n+ewDZ2Q/raf57ANnZD8gN/3yAf3wAf0MUDzgYniFcz9QPOBieIVzPyA5/fIB/fEBICMgD2r9AAQAIDv98QH98gH98AH9DLHuzaLgGwI/se7NouAbAj8gL/3yAf3tAf0MKPPIbkPsIz8o88huQ+wjPyAx/fIB/fEB/Qzb9sxO8/sRP9v2zE7z+xE/IDP98gH98QH9DHQAu6J0xiE/dAC7onTGIT8gNf3yAf3xAf0MhWgnxYwgGj+FaCfFjCAaPyA3/fIB/fEB/Qy+ZwwR/BFAP75nDBH8EUA/IDn98gH98AEgJCAPav0ABAAgO/3xAf3yAf3wASAFRAAAAAAAAAAAYQR7IC/9DCcfk5wkYBpAJx+TnCRgGkAgO/3yAf0MRK3Kqg5SKUBErcqqDlIpQCA9/fIB/fEB/QzzARgAi/0iQPMBGACL/SJAID/98gH98AH9DC4ehxxf4RBALh6HHF/hEEAgQf3yAf3xAf0MRK3Kqg5S6T9ErcqqDlLpPyBD/fIB/fAB/fIBBf0MAAAAAAAAAAAAAAAAAAAAAAv98AH98gH98AH9CwQAIA9BEGohDyAQIA9rQRBPDQALCyAQIA9rQQhPBEADQCAWIA9qKwMAIS4gFyAPaisDACEwIBggD2orAwAhMiAZIA9qKwMAITQgGiAPaisDACE2IBsgD2orAwAhOCAdIA9qKwMAITogHCAPaisDACE8IB4gD2orAwAhPiAfIA9qKwMAIUAgICAPaisDACFCIBUgD2ogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAVIA9qKwMAogsgA0QScUvssUkKQCAuokQKrLTJoi3TPyAwoqBEdEPd/yfXzD8gMqKgRIdGEB0Hedk/IDSioESycprpb4/KPyA2oqBEDr+FhPgQzD8gOKKgIDwgOqGiRP77cTFS4NQ/IC6imkTzNps2ZyzBPyAwoqBErp+pKW3+yT8gMqKhRGa6hokB2tA/IDSioUT2cyzgvMbSPyA2oqFEZE88Efr41D8gOKKhID4gOqGioERlxQaq8KLkPyAuoppErtvdnlNm6j8gMKKgRK7tl1AsG6k/IDKioER5dgVWoQ7RPyA0oqBEPDTyZCg1vz8gNqKgRB/0WLu7Lcw/IDiioCBAIDqhoqBEnVtnE5ARwz8gLqJEAZBCYko3yz8gMKKhRCSGRWFYAJ4/IDKioUShvE3lCR3TPyA0oqFETYq57hU0qD8gNqKhRNsc4K5o77M/IDiioSBCIDqhoqBERinGGux6rT8gLqJEqACjaVc1oD8gMKKhRJDsGfwFBGA/IDKioERZsdXcAZWWPyA0oqBEoZksLyVZtD8gNqKgRKVyQgQVKVA/IDiioSAhIA9qKwMAIDqhoqBEsrWZQGm4LD8gLqKaRE7pyQvrmE8/IDCioUQVfHiDxoU8PyAyoqFEPhudZlFPfD8gNKKhRPP1pvBdQJI/IDaioURpoTuPgfyaPyA4oqAgIiAPaisDACA6oaKgRItlHp7RXCo/IC6iRNLR+dfcAE0/IDCioES5EE8MVy46PyAyoqBEOVBynXbgST8gNKKgRK2n+ewDZ2Q/IDaioERQPOBieIVzPyA4oqEgIyAPaisDACA6oaKgRLHuzaLgGwI/IC6imkQo88huQ+wjPyAwoqFE2/bMTvP7ET8gMqKhRHQAu6J0xiE/IDSioUSFaCfFjCAaPyA2oqFEvmcMEfwRQD8gOKKgICQgD2orAwAgOqGioCAFRAAAAAAAAAAAYQR8IC5EJx+TnCRgGkAgOqJERK3Kqg5SKUAgPKKhRPMBGACL/SJAID6ioEQuHoccX+EQQCBAoqFERK3Kqg5S6T8gQqKgogVEAAAAAAAAAAALoKKgOQMAIA9BCGohDyAQIA9rQQhPDQALCwsgEkEBaiESIBIgDkgNAAsLC8AWBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQCAJIREgESAKSARAA0AgECAGbCARIAVsaiESQQAgCEhBACAHSEsEQCABIBJBCGxqIRMgACASQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAkRErcqqDlL5PyATKwMAoppEizlrClxEAEAgEysDCKKgROznIuYXHcI/IBMrAxCioURoWztrU9PcPyATKwMYoqFE46pl6Lq/uj8gEysDIKKgRBVrIuBXuqI/IBMrAyiioKKgOQMAC0EBIAhIQQEgB0hLBEAgASASQQFqQQFrQQhsaiETIAAgEkEBakEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJEMVKDu2CS3T8gEysDAKKaRJLgy/1xYtI/IBMrAxCioEQxlL1ZcZDQPyATKwMYoqBEk7w4DVSxsT8gEysDIKKhRLVt/hazhY4/IBMrAyiioaKgOQMAC0ECIAhIQQIgB0hLBEAgASASQQJqQQJrQQhsaiETIAAgEkECakEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJEiga3EEA9sj8gEysDAKJEttzjr85d5D8gEysDCKKhRBZkcgpIZuM/IBMrAxiioER5Lff4q3OXPyATKwMgoqFEwti1m3+Qkj8gEysDKKKhoqA5AwALQQMgCEhBAyAHSEsEQCABIBJBA2pBA2tBCGxqIRMgACASQQNqQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAkRUry4L2l29PyATKwMAokTZ5ZoYy5DSPyATKwMIoqFE4HHMJaqg0z8gEysDEKKhRB9KdBf9peA/IBMrAyCioETtVffi2nCqPyATKwMooqFEb0xAIv2Diz8gEysDMKKgoqA5AwALQQQgCEhBBCAHSEsEQCABIBJBBGpBBGtBCGxqIRMgACASQQRqQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAkTnGV/SNIqiPyATKwMAoppErkV1a477uj8gEysDCKKgROzwcLCGJJA/IBMrAxCioETgxpBQKafmPyATKwMYoqFETU3iFkid6D8gEysDKKKgRLX2ha5OD8U/IBMrAzCioUQvFHfwRbiSPyATKwM4oqCioDkDAAtBBSAISEEFIAdISwRAIAEgEkEFakEFa0EIbGohEyAAIBJBBWpBCGxqIRQgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACRLB13ZHvV4c/IBMrAwCimkS42yxIhu2UPyATKwMIoqBE17gfO/v6hj8gEysDEKKgRByXIH7OLLA/IBMrAxiioESqJoci/SHmPyATKwMgoqFEEy8agLKr5z8gEysDMKKgRHXyFADC78I/IBMrAziioUTaLPY4HtWQPyATKwNAoqCioDkDAAsgASASQQYgByAHQQZIG2pBA2tBCGxqIRMgACASQQYgByAHQQZIG2pBCGxqIRRBACENQQAgEiAIIARBBmsgCCAEQQZrSBtqIBJBBiAHIAdBBkgbamtBAW0gEiAIIARBBmsgCCAEQQZrSBtqIBJBBiAHIAdBBkgbamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgFCANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBQgDWr9AAQA/fIBCyAV/QwRERERERGRPxEREREREZE/IBMgDWr9AAQAIBMgDWr9AAQw/fEB/fIB/e0B/QwzMzMzMzPDPzMzMzMzM8M/IBMgDWr9AAQIIBMgDWr9AAQo/fEB/fIB/fAB/QwAAAAAAADoPwAAAAAAAOg/IBMgDWr9AAQQIBMgDWr9AAQg/fEB/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgFCANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQgDWorAwCiCyACRBEREREREZE/IBMgDWorAwAgEyANaisDMKGimkQzMzMzMzPDPyATIA1qKwMIIBMgDWorAyihoqBEAAAAAAAA6D8gEyANaisDECATIA1qKwMgoaKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLIARBBmsgCEggBEEGayAHSEsEQCABIBIgBEEGa2pBA2tBCGxqIRMgACASIARBBmtqQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAkSwdd2R71eHPyATKwNAokS42yxIhu2UPyATKwM4oqFE17gfO/v6hj8gEysDMKKhRByXIH7OLLA/IBMrAyiioUSqJoci/SHmPyATKwMgoqBEEy8agLKr5z8gEysDEKKhRHXyFADC78I/IBMrAwiioETaLPY4HtWQPyATKwMAoqGioDkDAAsgBEEFayAISCAEQQVrIAdISwRAIAEgEiAEQQVrakEDa0EIbGohEyAAIBIgBEEFa2pBCGxqIRQgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACROcZX9I0iqI/IBMrAziiRK5FdWuO+7o/IBMrAzCioUTs8HCwhiSQPyATKwMooqFE4MaQUCmn5j8gEysDIKKgRE1N4hZIneg/IBMrAxCioUS19oWuTg/FPyATKwMIoqBELxR38EW4kj8gEysDAKKhoqA5AwALIARBBGsgCEggBEEEayAHSEsEQCABIBIgBEEEa2pBA2tBCGxqIRMgACASIARBBGtqQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAkRUry4L2l29PyATKwMwoppE2eWaGMuQ0j8gEysDKKKgROBxzCWqoNM/IBMrAyCioEQfSnQX/aXgPyATKwMQoqFE7VX34tpwqj8gEysDCKKgRG9MQCL9g4s/IBMrAwCioaKgOQMACyAEQQNrIAhIIARBA2sgB0hLBEAgASASIARBA2tqQQNrQQhsaiETIAAgEiAEQQNrakEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJEiga3EEA9sj8gEysDKKKaRLbc46/OXeQ/IBMrAyCioEQWZHIKSGbjPyATKwMQoqFEeS33+Ktzlz8gEysDCKKgRMLYtZt/kJI/IBMrAwCioKKgOQMACyAEQQJrIAhIIARBAmsgB0hLBEAgASASIARBAmtqQQRrQQhsaiETIAAgEiAEQQJrakEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJEMVKDu2CS3T8gEysDKKJEkuDL/XFi0j8gEysDGKKhRDGUvVlxkNA/IBMrAxCioUSTvDgNVLGxPyATKwMIoqBEtW3+FrOFjj8gEysDAKKgoqA5AwALIARBAWsgCEggBEEBayAHSEsEQCAAIBIgBEEBa2pBCGxqIRMgASASIARBAWtqQQVrQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkRErcqqDlL5PyAUKwMookSLOWsKXEQAQCAUKwMgoqFE7Oci5hcdwj8gFCsDGKKgRGhbO2tT09w/IBQrAxCioETjqmXour+6PyAUKwMIoqFEFWsi4Fe6oj8gFCsDAKKhoqA5AwALIBFBAWohESARIApIDQALCyAQQQFqIRAgECAMSA0ACwsLuEYEAn8Bewx/AnsgAv0UIRwgA/0UIR0gCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIAZsIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFCABIBEgB2ogBWpBCGxqIRUgASARIAdqQQIgBWxqQQhsaiEWIAEgESAHakEDIAVsakEIbGohFyABIBEgB2pBBCAFbGpBCGxqIRggASARIAdqQQUgBWxqQQhsaiEZQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gEyANav0ABAD98gELIBz9DEStyqoOUvk/RK3Kqg5S+T8gFCANav0ABAD98gH97QH9DIs5awpcRABAizlrClxEAEAgFSANav0ABAD98gH98AH9DOznIuYXHcI/7Oci5hcdwj8gFiANav0ABAD98gH98QH9DGhbO2tT09w/aFs7a1PT3D8gFyANav0ABAD98gH98QH9DOOqZei6v7o/46pl6Lq/uj8gGCANav0ABAD98gH98AH9DBVrIuBXuqI/FWsi4Fe6oj8gGSANav0ABAD98gH98AH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJERK3Kqg5S+T8gFCANaisDAKKaRIs5awpcRABAIBUgDWorAwCioETs5yLmFx3CPyAWIA1qKwMAoqFEaFs7a1PT3D8gFyANaisDAKKhROOqZei6v7o/IBggDWorAwCioEQVayLgV7qiPyAZIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQEgCkhBASAJSEsEQCAQIAZsIAVqIREgACARIAdqQQhsaiETIAEgESAHakF/IAVsakEIbGohFCABIBEgB2ogBWpBCGxqIRUgASARIAdqQQIgBWxqQQhsaiEWIAEgESAHakEDIAVsakEIbGohFyABIBEgB2pBBCAFbGpBCGxqIRhBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSATIA1q/QAEAP3yAQsgHP0MMVKDu2CS3T8xUoO7YJLdPyAUIA1q/QAEAP3yAf3tAf0MkuDL/XFi0j+S4Mv9cWLSPyAVIA1q/QAEAP3yAf3wAf0MMZS9WXGQ0D8xlL1ZcZDQPyAWIA1q/QAEAP3yAf3wAf0Mk7w4DVSxsT+TvDgNVLGxPyAXIA1q/QAEAP3yAf3xAf0MtW3+FrOFjj+1bf4Ws4WOPyAYIA1q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQxUoO7YJLdPyAUIA1qKwMAoppEkuDL/XFi0j8gFSANaisDAKKgRDGUvVlxkNA/IBYgDWorAwCioESTvDgNVLGxPyAXIA1qKwMAoqFEtW3+FrOFjj8gGCANaisDAKKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0ECIApIQQIgCUhLBEAgECAGbEECIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBfiAFbGpBCGxqIRQgASARIAdqQX8gBWxqQQhsaiEVIAEgESAHaiAFakEIbGohFiABIBEgB2pBAiAFbGpBCGxqIRcgASARIAdqQQMgBWxqQQhsaiEYQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gEyANav0ABAD98gELIBz9DIoGtxBAPbI/iga3EEA9sj8gFCANav0ABAD98gH9DLbc46/OXeQ/ttzjr85d5D8gFSANav0ABAD98gH98QH9DBZkcgpIZuM/FmRyCkhm4z8gFiANav0ABAD98gH98AH9DHkt9/irc5c/eS33+Ktzlz8gFyANav0ABAD98gH98QH9DMLYtZt/kJI/wti1m3+Qkj8gGCANav0ABAD98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEiga3EEA9sj8gFCANaisDAKJEttzjr85d5D8gFSANaisDAKKhRBZkcgpIZuM/IBYgDWorAwCioER5Lff4q3OXPyAXIA1qKwMAoqFEwti1m3+Qkj8gGCANaisDAKKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EDIApIQQMgCUhLBEAgECAGbEEDIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBfSAFbGpBCGxqIRQgASARIAdqQX4gBWxqQQhsaiEVIAEgESAHakF/IAVsakEIbGohFiABIBEgB2ogBWpBCGxqIRcgASARIAdqQQIgBWxqQQhsaiEYIAEgESAHakEDIAVsakEIbGohGUEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBMgDWr9AAQA/fIBCyAc/QxUry4L2l29P1SvLgvaXb0/IBQgDWr9AAQA/fIB/QzZ5ZoYy5DSP9nlmhjLkNI/IBUgDWr9AAQA/fIB/fEB/QzgccwlqqDTP+BxzCWqoNM/IBYgDWr9AAQA/fIB/fEB/QwfSnQX/aXgPx9KdBf9peA/IBcgDWr9AAQA/fIB/fAB/QztVffi2nCqP+1V9+LacKo/IBggDWr9AAQA/fIB/fEB/QxvTEAi/YOLP29MQCL9g4s/IBkgDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRFSvLgvaXb0/IBQgDWorAwCiRNnlmhjLkNI/IBUgDWorAwCioUTgccwlqqDTPyAWIA1qKwMAoqFEH0p0F/2l4D8gFyANaisDAKKgRO1V9+LacKo/IBggDWorAwCioURvTEAi/YOLPyAZIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQQgCkhBBCAJSEsEQCAQIAZsQQQgBWxqIREgACARIAdqQQhsaiETIAEgESAHakF8IAVsakEIbGohFCABIBEgB2pBfSAFbGpBCGxqIRUgASARIAdqQX4gBWxqQQhsaiEWIAEgESAHakF/IAVsakEIbGohFyABIBEgB2ogBWpBCGxqIRggASARIAdqQQIgBWxqQQhsaiEZIAEgESAHakEDIAVsakEIbGohGkEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBMgDWr9AAQA/fIBCyAc/QznGV/SNIqiP+cZX9I0iqI/IBQgDWr9AAQA/fIB/e0B/QyuRXVrjvu6P65FdWuO+7o/IBUgDWr9AAQA/fIB/fAB/Qzs8HCwhiSQP+zwcLCGJJA/IBYgDWr9AAQA/fIB/fAB/QzgxpBQKafmP+DGkFApp+Y/IBcgDWr9AAQA/fIB/fEB/QxNTeIWSJ3oP01N4hZIneg/IBggDWr9AAQA/fIB/fAB/Qy19oWuTg/FP7X2ha5OD8U/IBkgDWr9AAQA/fIB/fEB/QwvFHfwRbiSPy8Ud/BFuJI/IBogDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACROcZX9I0iqI/IBQgDWorAwCimkSuRXVrjvu6PyAVIA1qKwMAoqBE7PBwsIYkkD8gFiANaisDAKKgRODGkFApp+Y/IBcgDWorAwCioURNTeIWSJ3oPyAYIA1qKwMAoqBEtfaFrk4PxT8gGSANaisDAKKhRC8Ud/BFuJI/IBogDWorAwCioKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBBSAKSEEFIAlISwRAIBAgBmxBBSAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQXsgBWxqQQhsaiEUIAEgESAHakF8IAVsakEIbGohFSABIBEgB2pBfSAFbGpBCGxqIRYgASARIAdqQX4gBWxqQQhsaiEXIAEgESAHakF/IAVsakEIbGohGCABIBEgB2ogBWpBCGxqIRkgASARIAdqQQIgBWxqQQhsaiEaIAEgESAHakEDIAVsakEIbGohG0EAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBMgDWr9AAQA/fIBCyAc/Qywdd2R71eHP7B13ZHvV4c/IBQgDWr9AAQA/fIB/e0B/Qy42yxIhu2UP7jbLEiG7ZQ/IBUgDWr9AAQA/fIB/fAB/QzXuB87+/qGP9e4Hzv7+oY/IBYgDWr9AAQA/fIB/fAB/QwclyB+ziywPxyXIH7OLLA/IBcgDWr9AAQA/fIB/fAB/QyqJoci/SHmP6omhyL9IeY/IBggDWr9AAQA/fIB/fEB/QwTLxqAsqvnPxMvGoCyq+c/IBkgDWr9AAQA/fIB/fAB/Qx18hQAwu/CP3XyFADC78I/IBogDWr9AAQA/fIB/fEB/QzaLPY4HtWQP9os9jge1ZA/IBsgDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRLB13ZHvV4c/IBQgDWorAwCimkS42yxIhu2UPyAVIA1qKwMAoqBE17gfO/v6hj8gFiANaisDAKKgRByXIH7OLLA/IBcgDWorAwCioESqJoci/SHmPyAYIA1qKwMAoqFEEy8agLKr5z8gGSANaisDAKKgRHXyFADC78I/IBogDWorAwCioUTaLPY4HtWQPyAbIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQYgCSAJQQZIGyESIBIgCiAEQQZrIAogBEEGa0gbSARAA0AgECAGbCASIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBfSAFbGpBCGxqIRQgASARIAdqQQMgBWxqQQhsaiEVIAEgESAHakF+IAVsakEIbGohFiABIBEgB2pBAiAFbGpBCGxqIRcgASARIAdqQX8gBWxqQQhsaiEYIAEgESAHaiAFakEIbGohGUEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBMgDWr9AAQA/fIBCyAc/QwRERERERGRPxEREREREZE/IBQgDWr9AAQAIBUgDWr9AAQA/fEB/fIB/e0B/QwzMzMzMzPDPzMzMzMzM8M/IBYgDWr9AAQAIBcgDWr9AAQA/fEB/fIB/fAB/QwAAAAAAADoPwAAAAAAAOg/IBggDWr9AAQAIBkgDWr9AAQA/fEB/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRBEREREREZE/IBQgDWorAwAgFSANaisDAKGimkQzMzMzMzPDPyAWIA1qKwMAIBcgDWorAwChoqBEAAAAAAAA6D8gGCANaisDACAZIA1qKwMAoaKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLIBJBAWohEiASIAogBEEGayAKIARBBmtIG0gNAAsLIARBBmsgCkggBEEGayAJSEsEQCAQIAZsIARBBmsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEFIAVsakEIbGohFCABIBEgB2pBBCAFbGpBCGxqIRUgASARIAdqQQMgBWxqQQhsaiEWIAEgESAHakECIAVsakEIbGohFyABIBEgB2ogBWpBCGxqIRggASARIAdqQX8gBWxqQQhsaiEZIAEgESAHakF+IAVsakEIbGohGiABIBEgB2pBfSAFbGpBCGxqIRtBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSATIA1q/QAEAP3yAQsgHP0MsHXdke9Xhz+wdd2R71eHPyAUIA1q/QAEAP3yAf0MuNssSIbtlD+42yxIhu2UPyAVIA1q/QAEAP3yAf3xAf0M17gfO/v6hj/XuB87+/qGPyAWIA1q/QAEAP3yAf3xAf0MHJcgfs4ssD8clyB+ziywPyAXIA1q/QAEAP3yAf3xAf0MqiaHIv0h5j+qJoci/SHmPyAYIA1q/QAEAP3yAf3wAf0MEy8agLKr5z8TLxqAsqvnPyAZIA1q/QAEAP3yAf3xAf0MdfIUAMLvwj918hQAwu/CPyAaIA1q/QAEAP3yAf3wAf0M2iz2OB7VkD/aLPY4HtWQPyAbIA1q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSwdd2R71eHPyAUIA1qKwMAokS42yxIhu2UPyAVIA1qKwMAoqFE17gfO/v6hj8gFiANaisDAKKhRByXIH7OLLA/IBcgDWorAwCioUSqJoci/SHmPyAYIA1qKwMAoqBEEy8agLKr5z8gGSANaisDAKKhRHXyFADC78I/IBogDWorAwCioETaLPY4HtWQPyAbIA1qKwMAoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBBWsgCkggBEEFayAJSEsEQCAQIAZsIARBBWsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEEIAVsakEIbGohFCABIBEgB2pBAyAFbGpBCGxqIRUgASARIAdqQQIgBWxqQQhsaiEWIAEgESAHaiAFakEIbGohFyABIBEgB2pBfyAFbGpBCGxqIRggASARIAdqQX4gBWxqQQhsaiEZIAEgESAHakF9IAVsakEIbGohGkEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBMgDWr9AAQA/fIBCyAc/QznGV/SNIqiP+cZX9I0iqI/IBQgDWr9AAQA/fIB/QyuRXVrjvu6P65FdWuO+7o/IBUgDWr9AAQA/fIB/fEB/Qzs8HCwhiSQP+zwcLCGJJA/IBYgDWr9AAQA/fIB/fEB/QzgxpBQKafmP+DGkFApp+Y/IBcgDWr9AAQA/fIB/fAB/QxNTeIWSJ3oP01N4hZIneg/IBggDWr9AAQA/fIB/fEB/Qy19oWuTg/FP7X2ha5OD8U/IBkgDWr9AAQA/fIB/fAB/QwvFHfwRbiSPy8Ud/BFuJI/IBogDWr9AAQA/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACROcZX9I0iqI/IBQgDWorAwCiRK5FdWuO+7o/IBUgDWorAwCioUTs8HCwhiSQPyAWIA1qKwMAoqFE4MaQUCmn5j8gFyANaisDAKKgRE1N4hZIneg/IBggDWorAwCioUS19oWuTg/FPyAZIA1qKwMAoqBELxR38EW4kj8gGiANaisDAKKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQRrIApIIARBBGsgCUhLBEAgECAGbCAEQQRrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBAyAFbGpBCGxqIRQgASARIAdqQQIgBWxqQQhsaiEVIAEgESAHaiAFakEIbGohFiABIBEgB2pBfyAFbGpBCGxqIRcgASARIAdqQX4gBWxqQQhsaiEYIAEgESAHakF9IAVsakEIbGohGUEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBMgDWr9AAQA/fIBCyAc/QxUry4L2l29P1SvLgvaXb0/IBQgDWr9AAQA/fIB/e0B/QzZ5ZoYy5DSP9nlmhjLkNI/IBUgDWr9AAQA/fIB/fAB/QzgccwlqqDTP+BxzCWqoNM/IBYgDWr9AAQA/fIB/fAB/QwfSnQX/aXgPx9KdBf9peA/IBcgDWr9AAQA/fIB/fEB/QztVffi2nCqP+1V9+LacKo/IBggDWr9AAQA/fIB/fAB/QxvTEAi/YOLP29MQCL9g4s/IBkgDWr9AAQA/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRFSvLgvaXb0/IBQgDWorAwCimkTZ5ZoYy5DSPyAVIA1qKwMAoqBE4HHMJaqg0z8gFiANaisDAKKgRB9KdBf9peA/IBcgDWorAwCioUTtVffi2nCqPyAYIA1qKwMAoqBEb0xAIv2Diz8gGSANaisDAKKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQNrIApIIARBA2sgCUhLBEAgECAGbCAEQQNrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBAiAFbGpBCGxqIRQgASARIAdqIAVqQQhsaiEVIAEgESAHakF/IAVsakEIbGohFiABIBEgB2pBfiAFbGpBCGxqIRcgASARIAdqQX0gBWxqQQhsaiEYQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gEyANav0ABAD98gELIBz9DIoGtxBAPbI/iga3EEA9sj8gFCANav0ABAD98gH97QH9DLbc46/OXeQ/ttzjr85d5D8gFSANav0ABAD98gH98AH9DBZkcgpIZuM/FmRyCkhm4z8gFiANav0ABAD98gH98QH9DHkt9/irc5c/eS33+Ktzlz8gFyANav0ABAD98gH98AH9DMLYtZt/kJI/wti1m3+Qkj8gGCANav0ABAD98gH98AH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEiga3EEA9sj8gFCANaisDAKKaRLbc46/OXeQ/IBUgDWorAwCioEQWZHIKSGbjPyAWIA1qKwMAoqFEeS33+Ktzlz8gFyANaisDAKKgRMLYtZt/kJI/IBggDWorAwCioKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEECayAKSCAEQQJrIAlISwRAIBAgBmwgBEECayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqIAVqQQhsaiEUIAEgESAHakF/IAVsakEIbGohFSABIBEgB2pBfiAFbGpBCGxqIRYgASARIAdqQX0gBWxqQQhsaiEXIAEgESAHakF8IAVsakEIbGohGEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBMgDWr9AAQA/fIBCyAc/QwxUoO7YJLdPzFSg7tgkt0/IBQgDWr9AAQA/fIB/QyS4Mv9cWLSP5Lgy/1xYtI/IBUgDWr9AAQA/fIB/fEB/QwxlL1ZcZDQPzGUvVlxkNA/IBYgDWr9AAQA/fIB/fEB/QyTvDgNVLGxP5O8OA1UsbE/IBcgDWr9AAQA/fIB/fAB/Qy1bf4Ws4WOP7Vt/hazhY4/IBggDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRDFSg7tgkt0/IBQgDWorAwCiRJLgy/1xYtI/IBUgDWorAwCioUQxlL1ZcZDQPyAWIA1qKwMAoqFEk7w4DVSxsT8gFyANaisDAKKgRLVt/hazhY4/IBggDWorAwCioKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEEBayAKSCAEQQFrIAlISwRAIBAgBmwgBEEBayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUIAEgESAHakF/IAVsakEIbGohFSABIBEgB2pBfiAFbGpBCGxqIRYgASARIAdqQX0gBWxqQQhsaiEXIAEgESAHakF8IAVsakEIbGohGCABIBEgB2pBeyAFbGpBCGxqIRlBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSATIA1q/QAEAP3yAQsgHP0MRK3Kqg5S+T9ErcqqDlL5PyAUIA1q/QAEAP3yAf0MizlrClxEAECLOWsKXEQAQCAVIA1q/QAEAP3yAf3xAf0M7Oci5hcdwj/s5yLmFx3CPyAWIA1q/QAEAP3yAf3wAf0MaFs7a1PT3D9oWztrU9PcPyAXIA1q/QAEAP3yAf3wAf0M46pl6Lq/uj/jqmXour+6PyAYIA1q/QAEAP3yAf3xAf0MFWsi4Fe6oj8VayLgV7qiPyAZIA1q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkRErcqqDlL5PyAUIA1qKwMAokSLOWsKXEQAQCAVIA1qKwMAoqFE7Oci5hcdwj8gFiANaisDAKKgRGhbO2tT09w/IBcgDWorAwCioETjqmXour+6PyAYIA1qKwMAoqFEFWsi4Fe6oj8gGSANaisDAKKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsL3RgEAn8BewZ/AnsgA/0UIRcgBP0UIRggDCERIBEgDUgEQANAIAohEiASIAtIBEADQCARIAdsIBIgBmxqIRNBACAJSEEAIAhISwRAIAIgE0EIbGohFCAAIBNBCGxqIRUgASATQQhsaiEWIBUgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAVKwMAogsgAyAWKwMAokRErcqqDlL5PyAUKwMAoppEizlrClxEAEAgFCsDCKKgROznIuYXHcI/IBQrAxCioURoWztrU9PcPyAUKwMYoqFE46pl6Lq/uj8gFCsDIKKgRBVrIuBXuqI/IBQrAyiioKKgOQMAC0EBIAlIQQEgCEhLBEAgAiATQQFqQQFrQQhsaiEUIAAgE0EBakEIbGohFSABIBNBAWpBCGxqIRYgFSAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBUrAwCiCyADIBYrAwCiRDFSg7tgkt0/IBQrAwCimkSS4Mv9cWLSPyAUKwMQoqBEMZS9WXGQ0D8gFCsDGKKgRJO8OA1UsbE/IBQrAyCioUS1bf4Ws4WOPyAUKwMooqGioDkDAAtBAiAJSEECIAhISwRAIAIgE0ECakECa0EIbGohFCAAIBNBAmpBCGxqIRUgASATQQJqQQhsaiEWIBUgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAVKwMAogsgAyAWKwMAokSKBrcQQD2yPyAUKwMAokS23OOvzl3kPyAUKwMIoqFEFmRyCkhm4z8gFCsDGKKgRHkt9/irc5c/IBQrAyCioUTC2LWbf5CSPyAUKwMooqGioDkDAAtBAyAJSEEDIAhISwRAIAIgE0EDakEDa0EIbGohFCAAIBNBA2pBCGxqIRUgASATQQNqQQhsaiEWIBUgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAVKwMAogsgAyAWKwMAokRUry4L2l29PyAUKwMAokTZ5ZoYy5DSPyAUKwMIoqFE4HHMJaqg0z8gFCsDEKKhRB9KdBf9peA/IBQrAyCioETtVffi2nCqPyAUKwMooqFEb0xAIv2Diz8gFCsDMKKgoqA5AwALQQQgCUhBBCAISEsEQCACIBNBBGpBBGtBCGxqIRQgACATQQRqQQhsaiEVIAEgE0EEakEIbGohFiAVIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFSsDAKILIAMgFisDAKJE5xlf0jSKoj8gFCsDAKKaRK5FdWuO+7o/IBQrAwiioETs8HCwhiSQPyAUKwMQoqBE4MaQUCmn5j8gFCsDGKKhRE1N4hZIneg/IBQrAyiioES19oWuTg/FPyAUKwMwoqFELxR38EW4kj8gFCsDOKKgoqA5AwALQQUgCUhBBSAISEsEQCACIBNBBWpBBWtBCGxqIRQgACATQQVqQQhsaiEVIAEgE0EFakEIbGohFiAVIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFSsDAKILIAMgFisDAKJEsHXdke9Xhz8gFCsDAKKaRLjbLEiG7ZQ/IBQrAwiioETXuB87+/qGPyAUKwMQoqBEHJcgfs4ssD8gFCsDGKKgRKomhyL9IeY/IBQrAyCioUQTLxqAsqvnPyAUKwMwoqBEdfIUAMLvwj8gFCsDOKKhRNos9jge1ZA/IBQrA0CioKKgOQMACyACIBNBBiAIIAhBBkgbakEDa0EIbGohFCAAIBNBBiAIIAhBBkgbakEIbGohFSABIBNBBiAIIAhBBkgbakEIbGohFkEAIQ5BACATIAkgBUEGayAJIAVBBmtIG2ogE0EGIAggCEEGSBtqa0EBbSATIAkgBUEGayAJIAVBBmtIG2ogE0EGIAggCEEGSBtqa0EBbUEASBtBCGwhDyAPIA5rQRBPBEADQCAVIA5qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBggFSAOav0ABAD98gELIBcgFiAOav0ABAD98gH9DBEREREREZE/ERERERERkT8gFCAOav0ABAAgFCAOav0ABDD98QH98gH97QH9DDMzMzMzM8M/MzMzMzMzwz8gFCAOav0ABAggFCAOav0ABCj98QH98gH98AH9DAAAAAAAAOg/AAAAAAAA6D8gFCAOav0ABBAgFCAOav0ABCD98QH98gH98QH98gH98AH9CwQAIA5BEGohDiAPIA5rQRBPDQALCyAPIA5rQQhPBEADQCAVIA5qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFSAOaisDAKILIAMgFiAOaisDAKJEERERERERkT8gFCAOaisDACAUIA5qKwMwoaKaRDMzMzMzM8M/IBQgDmorAwggFCAOaisDKKGioEQAAAAAAADoPyAUIA5qKwMQIBQgDmorAyChoqGioDkDACAOQQhqIQ4gDyAOa0EITw0ACwsgBUEGayAJSCAFQQZrIAhISwRAIAIgEyAFQQZrakEDa0EIbGohFCAAIBMgBUEGa2pBCGxqIRUgASATIAVBBmtqQQhsaiEWIBUgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAVKwMAogsgAyAWKwMAokSwdd2R71eHPyAUKwNAokS42yxIhu2UPyAUKwM4oqFE17gfO/v6hj8gFCsDMKKhRByXIH7OLLA/IBQrAyiioUSqJoci/SHmPyAUKwMgoqBEEy8agLKr5z8gFCsDEKKhRHXyFADC78I/IBQrAwiioETaLPY4HtWQPyAUKwMAoqGioDkDAAsgBUEFayAJSCAFQQVrIAhISwRAIAIgEyAFQQVrakEDa0EIbGohFCAAIBMgBUEFa2pBCGxqIRUgASATIAVBBWtqQQhsaiEWIBUgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAVKwMAogsgAyAWKwMAokTnGV/SNIqiPyAUKwM4okSuRXVrjvu6PyAUKwMwoqFE7PBwsIYkkD8gFCsDKKKhRODGkFApp+Y/IBQrAyCioERNTeIWSJ3oPyAUKwMQoqFEtfaFrk4PxT8gFCsDCKKgRC8Ud/BFuJI/IBQrAwCioaKgOQMACyAFQQRrIAlIIAVBBGsgCEhLBEAgAiATIAVBBGtqQQNrQQhsaiEUIAAgEyAFQQRrakEIbGohFSABIBMgBUEEa2pBCGxqIRYgFSAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBUrAwCiCyADIBYrAwCiRFSvLgvaXb0/IBQrAzCimkTZ5ZoYy5DSPyAUKwMooqBE4HHMJaqg0z8gFCsDIKKgRB9KdBf9peA/IBQrAxCioUTtVffi2nCqPyAUKwMIoqBEb0xAIv2Diz8gFCsDAKKhoqA5AwALIAVBA2sgCUggBUEDayAISEsEQCACIBMgBUEDa2pBA2tBCGxqIRQgACATIAVBA2tqQQhsaiEVIAEgEyAFQQNrakEIbGohFiAVIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFSsDAKILIAMgFisDAKJEiga3EEA9sj8gFCsDKKKaRLbc46/OXeQ/IBQrAyCioEQWZHIKSGbjPyAUKwMQoqFEeS33+Ktzlz8gFCsDCKKgRMLYtZt/kJI/IBQrAwCioKKgOQMACyAFQQJrIAlIIAVBAmsgCEhLBEAgAiATIAVBAmtqQQRrQQhsaiEUIAAgEyAFQQJrakEIbGohFSABIBMgBUECa2pBCGxqIRYgFSAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBUrAwCiCyADIBYrAwCiRDFSg7tgkt0/IBQrAyiiRJLgy/1xYtI/IBQrAxiioUQxlL1ZcZDQPyAUKwMQoqFEk7w4DVSxsT8gFCsDCKKgRLVt/hazhY4/IBQrAwCioKKgOQMACyAFQQFrIAlIIAVBAWsgCEhLBEAgACATIAVBAWtqQQhsaiEUIAEgEyAFQQFrakEIbGohFSACIBMgBUEBa2pBBWtBCGxqIRYgFCAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBQrAwCiCyADIBUrAwCiREStyqoOUvk/IBYrAyiiRIs5awpcRABAIBYrAyCioUTs5yLmFx3CPyAWKwMYoqBEaFs7a1PT3D8gFisDEKKgROOqZei6v7o/IBYrAwiioUQVayLgV7qiPyAWKwMAoqGioDkDAAsgEkEBaiESIBIgC0gNAAsLIBFBAWohESARIA1IDQALCwvySQQCfwF7DX8CeyAD/RQhHiAE/RQhHyAMIREgESANSARAA0BBACALSEEAIApISwRAIBEgB2whEiAAIBIgCGpBCGxqIRQgASASIAhqQQhsaiEVIAIgEiAIakEIbGohFiACIBIgCGogBmpBCGxqIRcgAiASIAhqQQIgBmxqQQhsaiEYIAIgEiAIakEDIAZsakEIbGohGSACIBIgCGpBBCAGbGpBCGxqIRogAiASIAhqQQUgBmxqQQhsaiEbQQAhDkEAIBIgCWogEiAIamtBAW0gEiAJaiASIAhqa0EBbUEASBtBCGwhDyAPIA5rQRBPBEADQCAUIA5qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB8gFCAOav0ABAD98gELIB4gFSAOav0ABAD98gH9DEStyqoOUvk/RK3Kqg5S+T8gFiAOav0ABAD98gH97QH9DIs5awpcRABAizlrClxEAEAgFyAOav0ABAD98gH98AH9DOznIuYXHcI/7Oci5hcdwj8gGCAOav0ABAD98gH98QH9DGhbO2tT09w/aFs7a1PT3D8gGSAOav0ABAD98gH98QH9DOOqZei6v7o/46pl6Lq/uj8gGiAOav0ABAD98gH98AH9DBVrIuBXuqI/FWsi4Fe6oj8gGyAOav0ABAD98gH98AH98gH98AH9CwQAIA5BEGohDiAPIA5rQRBPDQALCyAPIA5rQQhPBEADQCAUIA5qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFCAOaisDAKILIAMgFSAOaisDAKJERK3Kqg5S+T8gFiAOaisDAKKaRIs5awpcRABAIBcgDmorAwCioETs5yLmFx3CPyAYIA5qKwMAoqFEaFs7a1PT3D8gGSAOaisDAKKhROOqZei6v7o/IBogDmorAwCioEQVayLgV7qiPyAbIA5qKwMAoqCioDkDACAOQQhqIQ4gDyAOa0EITw0ACwsLQQEgC0hBASAKSEsEQCARIAdsIAZqIRIgACASIAhqQQhsaiEUIAEgEiAIakEIbGohFSACIBIgCGpBfyAGbGpBCGxqIRYgAiASIAhqIAZqQQhsaiEXIAIgEiAIakECIAZsakEIbGohGCACIBIgCGpBAyAGbGpBCGxqIRkgAiASIAhqQQQgBmxqQQhsaiEaQQAhDkEAIBIgCWogEiAIamtBAW0gEiAJaiASIAhqa0EBbUEASBtBCGwhDyAPIA5rQRBPBEADQCAUIA5qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB8gFCAOav0ABAD98gELIB4gFSAOav0ABAD98gH9DDFSg7tgkt0/MVKDu2CS3T8gFiAOav0ABAD98gH97QH9DJLgy/1xYtI/kuDL/XFi0j8gFyAOav0ABAD98gH98AH9DDGUvVlxkNA/MZS9WXGQ0D8gGCAOav0ABAD98gH98AH9DJO8OA1UsbE/k7w4DVSxsT8gGSAOav0ABAD98gH98QH9DLVt/hazhY4/tW3+FrOFjj8gGiAOav0ABAD98gH98QH98gH98AH9CwQAIA5BEGohDiAPIA5rQRBPDQALCyAPIA5rQQhPBEADQCAUIA5qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFCAOaisDAKILIAMgFSAOaisDAKJEMVKDu2CS3T8gFiAOaisDAKKaRJLgy/1xYtI/IBcgDmorAwCioEQxlL1ZcZDQPyAYIA5qKwMAoqBEk7w4DVSxsT8gGSAOaisDAKKhRLVt/hazhY4/IBogDmorAwCioaKgOQMAIA5BCGohDiAPIA5rQQhPDQALCwtBAiALSEECIApISwRAIBEgB2xBAiAGbGohEiAAIBIgCGpBCGxqIRQgASASIAhqQQhsaiEVIAIgEiAIakF+IAZsakEIbGohFiACIBIgCGpBfyAGbGpBCGxqIRcgAiASIAhqIAZqQQhsaiEYIAIgEiAIakECIAZsakEIbGohGSACIBIgCGpBAyAGbGpBCGxqIRpBACEOQQAgEiAJaiASIAhqa0EBbSASIAlqIBIgCGprQQFtQQBIG0EIbCEPIA8gDmtBEE8EQANAIBQgDmogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHyAUIA5q/QAEAP3yAQsgHiAVIA5q/QAEAP3yAf0Miga3EEA9sj+KBrcQQD2yPyAWIA5q/QAEAP3yAf0Mttzjr85d5D+23OOvzl3kPyAXIA5q/QAEAP3yAf3xAf0MFmRyCkhm4z8WZHIKSGbjPyAYIA5q/QAEAP3yAf3wAf0MeS33+Ktzlz95Lff4q3OXPyAZIA5q/QAEAP3yAf3xAf0Mwti1m3+Qkj/C2LWbf5CSPyAaIA5q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDkEQaiEOIA8gDmtBEE8NAAsLIA8gDmtBCE8EQANAIBQgDmogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAUIA5qKwMAogsgAyAVIA5qKwMAokSKBrcQQD2yPyAWIA5qKwMAokS23OOvzl3kPyAXIA5qKwMAoqFEFmRyCkhm4z8gGCAOaisDAKKgRHkt9/irc5c/IBkgDmorAwCioUTC2LWbf5CSPyAaIA5qKwMAoqGioDkDACAOQQhqIQ4gDyAOa0EITw0ACwsLQQMgC0hBAyAKSEsEQCARIAdsQQMgBmxqIRIgACASIAhqQQhsaiEUIAEgEiAIakEIbGohFSACIBIgCGpBfSAGbGpBCGxqIRYgAiASIAhqQX4gBmxqQQhsaiEXIAIgEiAIakF/IAZsakEIbGohGCACIBIgCGogBmpBCGxqIRkgAiASIAhqQQIgBmxqQQhsaiEaIAIgEiAIakEDIAZsakEIbGohG0EAIQ5BACASIAlqIBIgCGprQQFtIBIgCWogEiAIamtBAW1BAEgbQQhsIQ8gDyAOa0EQTwRAA0AgFCAOaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAfIBQgDmr9AAQA/fIBCyAeIBUgDmr9AAQA/fIB/QxUry4L2l29P1SvLgvaXb0/IBYgDmr9AAQA/fIB/QzZ5ZoYy5DSP9nlmhjLkNI/IBcgDmr9AAQA/fIB/fEB/QzgccwlqqDTP+BxzCWqoNM/IBggDmr9AAQA/fIB/fEB/QwfSnQX/aXgPx9KdBf9peA/IBkgDmr9AAQA/fIB/fAB/QztVffi2nCqP+1V9+LacKo/IBogDmr9AAQA/fIB/fEB/QxvTEAi/YOLP29MQCL9g4s/IBsgDmr9AAQA/fIB/fAB/fIB/fAB/QsEACAOQRBqIQ4gDyAOa0EQTw0ACwsgDyAOa0EITwRAA0AgFCAOaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBQgDmorAwCiCyADIBUgDmorAwCiRFSvLgvaXb0/IBYgDmorAwCiRNnlmhjLkNI/IBcgDmorAwCioUTgccwlqqDTPyAYIA5qKwMAoqFEH0p0F/2l4D8gGSAOaisDAKKgRO1V9+LacKo/IBogDmorAwCioURvTEAi/YOLPyAbIA5qKwMAoqCioDkDACAOQQhqIQ4gDyAOa0EITw0ACwsLQQQgC0hBBCAKSEsEQCARIAdsQQQgBmxqIRIgACASIAhqQQhsaiEUIAEgEiAIakEIbGohFSACIBIgCGpBfCAGbGpBCGxqIRYgAiASIAhqQX0gBmxqQQhsaiEXIAIgEiAIakF+IAZsakEIbGohGCACIBIgCGpBfyAGbGpBCGxqIRkgAiASIAhqIAZqQQhsaiEaIAIgEiAIakECIAZsakEIbGohGyACIBIgCGpBAyAGbGpBCGxqIRxBACEOQQAgEiAJaiASIAhqa0EBbSASIAlqIBIgCGprQQFtQQBIG0EIbCEPIA8gDmtBEE8EQANAIBQgDmogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHyAUIA5q/QAEAP3yAQsgHiAVIA5q/QAEAP3yAf0M5xlf0jSKoj/nGV/SNIqiPyAWIA5q/QAEAP3yAf3tAf0MrkV1a477uj+uRXVrjvu6PyAXIA5q/QAEAP3yAf3wAf0M7PBwsIYkkD/s8HCwhiSQPyAYIA5q/QAEAP3yAf3wAf0M4MaQUCmn5j/gxpBQKafmPyAZIA5q/QAEAP3yAf3xAf0MTU3iFkid6D9NTeIWSJ3oPyAaIA5q/QAEAP3yAf3wAf0MtfaFrk4PxT+19oWuTg/FPyAbIA5q/QAEAP3yAf3xAf0MLxR38EW4kj8vFHfwRbiSPyAcIA5q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDkEQaiEOIA8gDmtBEE8NAAsLIA8gDmtBCE8EQANAIBQgDmogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAUIA5qKwMAogsgAyAVIA5qKwMAokTnGV/SNIqiPyAWIA5qKwMAoppErkV1a477uj8gFyAOaisDAKKgROzwcLCGJJA/IBggDmorAwCioETgxpBQKafmPyAZIA5qKwMAoqFETU3iFkid6D8gGiAOaisDAKKgRLX2ha5OD8U/IBsgDmorAwCioUQvFHfwRbiSPyAcIA5qKwMAoqCioDkDACAOQQhqIQ4gDyAOa0EITw0ACwsLQQUgC0hBBSAKSEsEQCARIAdsQQUgBmxqIRIgACASIAhqQQhsaiEUIAEgEiAIakEIbGohFSACIBIgCGpBeyAGbGpBCGxqIRYgAiASIAhqQXwgBmxqQQhsaiEXIAIgEiAIakF9IAZsakEIbGohGCACIBIgCGpBfiAGbGpBCGxqIRkgAiASIAhqQX8gBmxqQQhsaiEaIAIgEiAIaiAGakEIbGohGyACIBIgCGpBAiAGbGpBCGxqIRwgAiASIAhqQQMgBmxqQQhsaiEdQQAhDkEAIBIgCWogEiAIamtBAW0gEiAJaiASIAhqa0EBbUEASBtBCGwhDyAPIA5rQRBPBEADQCAUIA5qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB8gFCAOav0ABAD98gELIB4gFSAOav0ABAD98gH9DLB13ZHvV4c/sHXdke9Xhz8gFiAOav0ABAD98gH97QH9DLjbLEiG7ZQ/uNssSIbtlD8gFyAOav0ABAD98gH98AH9DNe4Hzv7+oY/17gfO/v6hj8gGCAOav0ABAD98gH98AH9DByXIH7OLLA/HJcgfs4ssD8gGSAOav0ABAD98gH98AH9DKomhyL9IeY/qiaHIv0h5j8gGiAOav0ABAD98gH98QH9DBMvGoCyq+c/Ey8agLKr5z8gGyAOav0ABAD98gH98AH9DHXyFADC78I/dfIUAMLvwj8gHCAOav0ABAD98gH98QH9DNos9jge1ZA/2iz2OB7VkD8gHSAOav0ABAD98gH98AH98gH98AH9CwQAIA5BEGohDiAPIA5rQRBPDQALCyAPIA5rQQhPBEADQCAUIA5qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFCAOaisDAKILIAMgFSAOaisDAKJEsHXdke9Xhz8gFiAOaisDAKKaRLjbLEiG7ZQ/IBcgDmorAwCioETXuB87+/qGPyAYIA5qKwMAoqBEHJcgfs4ssD8gGSAOaisDAKKgRKomhyL9IeY/IBogDmorAwCioUQTLxqAsqvnPyAbIA5qKwMAoqBEdfIUAMLvwj8gHCAOaisDAKKhRNos9jge1ZA/IB0gDmorAwCioKKgOQMAIA5BCGohDiAPIA5rQQhPDQALCwtBBiAKIApBBkgbIRMgEyALIAVBBmsgCyAFQQZrSBtIBEADQCARIAdsIBMgBmxqIRIgACASIAhqQQhsaiEUIAEgEiAIakEIbGohFSACIBIgCGpBfSAGbGpBCGxqIRYgAiASIAhqQQMgBmxqQQhsaiEXIAIgEiAIakF+IAZsakEIbGohGCACIBIgCGpBAiAGbGpBCGxqIRkgAiASIAhqQX8gBmxqQQhsaiEaIAIgEiAIaiAGakEIbGohG0EAIQ5BACASIAlqIBIgCGprQQFtIBIgCWogEiAIamtBAW1BAEgbQQhsIQ8gDyAOa0EQTwRAA0AgFCAOaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAfIBQgDmr9AAQA/fIBCyAeIBUgDmr9AAQA/fIB/QwRERERERGRPxEREREREZE/IBYgDmr9AAQAIBcgDmr9AAQA/fEB/fIB/e0B/QwzMzMzMzPDPzMzMzMzM8M/IBggDmr9AAQAIBkgDmr9AAQA/fEB/fIB/fAB/QwAAAAAAADoPwAAAAAAAOg/IBogDmr9AAQAIBsgDmr9AAQA/fEB/fIB/fEB/fIB/fAB/QsEACAOQRBqIQ4gDyAOa0EQTw0ACwsgDyAOa0EITwRAA0AgFCAOaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBQgDmorAwCiCyADIBUgDmorAwCiRBEREREREZE/IBYgDmorAwAgFyAOaisDAKGimkQzMzMzMzPDPyAYIA5qKwMAIBkgDmorAwChoqBEAAAAAAAA6D8gGiAOaisDACAbIA5qKwMAoaKhoqA5AwAgDkEIaiEOIA8gDmtBCE8NAAsLIBNBAWohEyATIAsgBUEGayALIAVBBmtIG0gNAAsLIAVBBmsgC0ggBUEGayAKSEsEQCARIAdsIAVBBmsgBmxqIRIgACASIAhqQQhsaiEUIAEgEiAIakEIbGohFSACIBIgCGpBBSAGbGpBCGxqIRYgAiASIAhqQQQgBmxqQQhsaiEXIAIgEiAIakEDIAZsakEIbGohGCACIBIgCGpBAiAGbGpBCGxqIRkgAiASIAhqIAZqQQhsaiEaIAIgEiAIakF/IAZsakEIbGohGyACIBIgCGpBfiAGbGpBCGxqIRwgAiASIAhqQX0gBmxqQQhsaiEdQQAhDkEAIBIgCWogEiAIamtBAW0gEiAJaiASIAhqa0EBbUEASBtBCGwhDyAPIA5rQRBPBEADQCAUIA5qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB8gFCAOav0ABAD98gELIB4gFSAOav0ABAD98gH9DLB13ZHvV4c/sHXdke9Xhz8gFiAOav0ABAD98gH9DLjbLEiG7ZQ/uNssSIbtlD8gFyAOav0ABAD98gH98QH9DNe4Hzv7+oY/17gfO/v6hj8gGCAOav0ABAD98gH98QH9DByXIH7OLLA/HJcgfs4ssD8gGSAOav0ABAD98gH98QH9DKomhyL9IeY/qiaHIv0h5j8gGiAOav0ABAD98gH98AH9DBMvGoCyq+c/Ey8agLKr5z8gGyAOav0ABAD98gH98QH9DHXyFADC78I/dfIUAMLvwj8gHCAOav0ABAD98gH98AH9DNos9jge1ZA/2iz2OB7VkD8gHSAOav0ABAD98gH98QH98gH98AH9CwQAIA5BEGohDiAPIA5rQRBPDQALCyAPIA5rQQhPBEADQCAUIA5qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFCAOaisDAKILIAMgFSAOaisDAKJEsHXdke9Xhz8gFiAOaisDAKJEuNssSIbtlD8gFyAOaisDAKKhRNe4Hzv7+oY/IBggDmorAwCioUQclyB+ziywPyAZIA5qKwMAoqFEqiaHIv0h5j8gGiAOaisDAKKgRBMvGoCyq+c/IBsgDmorAwCioUR18hQAwu/CPyAcIA5qKwMAoqBE2iz2OB7VkD8gHSAOaisDAKKhoqA5AwAgDkEIaiEOIA8gDmtBCE8NAAsLCyAFQQVrIAtIIAVBBWsgCkhLBEAgESAHbCAFQQVrIAZsaiESIAAgEiAIakEIbGohFCABIBIgCGpBCGxqIRUgAiASIAhqQQQgBmxqQQhsaiEWIAIgEiAIakEDIAZsakEIbGohFyACIBIgCGpBAiAGbGpBCGxqIRggAiASIAhqIAZqQQhsaiEZIAIgEiAIakF/IAZsakEIbGohGiACIBIgCGpBfiAGbGpBCGxqIRsgAiASIAhqQX0gBmxqQQhsaiEcQQAhDkEAIBIgCWogEiAIamtBAW0gEiAJaiASIAhqa0EBbUEASBtBCGwhDyAPIA5rQRBPBEADQCAUIA5qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB8gFCAOav0ABAD98gELIB4gFSAOav0ABAD98gH9DOcZX9I0iqI/5xlf0jSKoj8gFiAOav0ABAD98gH9DK5FdWuO+7o/rkV1a477uj8gFyAOav0ABAD98gH98QH9DOzwcLCGJJA/7PBwsIYkkD8gGCAOav0ABAD98gH98QH9DODGkFApp+Y/4MaQUCmn5j8gGSAOav0ABAD98gH98AH9DE1N4hZIneg/TU3iFkid6D8gGiAOav0ABAD98gH98QH9DLX2ha5OD8U/tfaFrk4PxT8gGyAOav0ABAD98gH98AH9DC8Ud/BFuJI/LxR38EW4kj8gHCAOav0ABAD98gH98QH98gH98AH9CwQAIA5BEGohDiAPIA5rQRBPDQALCyAPIA5rQQhPBEADQCAUIA5qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFCAOaisDAKILIAMgFSAOaisDAKJE5xlf0jSKoj8gFiAOaisDAKJErkV1a477uj8gFyAOaisDAKKhROzwcLCGJJA/IBggDmorAwCioUTgxpBQKafmPyAZIA5qKwMAoqBETU3iFkid6D8gGiAOaisDAKKhRLX2ha5OD8U/IBsgDmorAwCioEQvFHfwRbiSPyAcIA5qKwMAoqGioDkDACAOQQhqIQ4gDyAOa0EITw0ACwsLIAVBBGsgC0ggBUEEayAKSEsEQCARIAdsIAVBBGsgBmxqIRIgACASIAhqQQhsaiEUIAEgEiAIakEIbGohFSACIBIgCGpBAyAGbGpBCGxqIRYgAiASIAhqQQIgBmxqQQhsaiEXIAIgEiAIaiAGakEIbGohGCACIBIgCGpBfyAGbGpBCGxqIRkgAiASIAhqQX4gBmxqQQhsaiEaIAIgEiAIakF9IAZsakEIbGohG0EAIQ5BACASIAlqIBIgCGprQQFtIBIgCWogEiAIamtBAW1BAEgbQQhsIQ8gDyAOa0EQTwRAA0AgFCAOaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAfIBQgDmr9AAQA/fIBCyAeIBUgDmr9AAQA/fIB/QxUry4L2l29P1SvLgvaXb0/IBYgDmr9AAQA/fIB/e0B/QzZ5ZoYy5DSP9nlmhjLkNI/IBcgDmr9AAQA/fIB/fAB/QzgccwlqqDTP+BxzCWqoNM/IBggDmr9AAQA/fIB/fAB/QwfSnQX/aXgPx9KdBf9peA/IBkgDmr9AAQA/fIB/fEB/QztVffi2nCqP+1V9+LacKo/IBogDmr9AAQA/fIB/fAB/QxvTEAi/YOLP29MQCL9g4s/IBsgDmr9AAQA/fIB/fEB/fIB/fAB/QsEACAOQRBqIQ4gDyAOa0EQTw0ACwsgDyAOa0EITwRAA0AgFCAOaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBQgDmorAwCiCyADIBUgDmorAwCiRFSvLgvaXb0/IBYgDmorAwCimkTZ5ZoYy5DSPyAXIA5qKwMAoqBE4HHMJaqg0z8gGCAOaisDAKKgRB9KdBf9peA/IBkgDmorAwCioUTtVffi2nCqPyAaIA5qKwMAoqBEb0xAIv2Diz8gGyAOaisDAKKhoqA5AwAgDkEIaiEOIA8gDmtBCE8NAAsLCyAFQQNrIAtIIAVBA2sgCkhLBEAgESAHbCAFQQNrIAZsaiESIAAgEiAIakEIbGohFCABIBIgCGpBCGxqIRUgAiASIAhqQQIgBmxqQQhsaiEWIAIgEiAIaiAGakEIbGohFyACIBIgCGpBfyAGbGpBCGxqIRggAiASIAhqQX4gBmxqQQhsaiEZIAIgEiAIakF9IAZsakEIbGohGkEAIQ5BACASIAlqIBIgCGprQQFtIBIgCWogEiAIamtBAW1BAEgbQQhsIQ8gDyAOa0EQTwRAA0AgFCAOaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAfIBQgDmr9AAQA/fIBCyAeIBUgDmr9AAQA/fIB/QyKBrcQQD2yP4oGtxBAPbI/IBYgDmr9AAQA/fIB/e0B/Qy23OOvzl3kP7bc46/OXeQ/IBcgDmr9AAQA/fIB/fAB/QwWZHIKSGbjPxZkcgpIZuM/IBggDmr9AAQA/fIB/fEB/Qx5Lff4q3OXP3kt9/irc5c/IBkgDmr9AAQA/fIB/fAB/QzC2LWbf5CSP8LYtZt/kJI/IBogDmr9AAQA/fIB/fAB/fIB/fAB/QsEACAOQRBqIQ4gDyAOa0EQTw0ACwsgDyAOa0EITwRAA0AgFCAOaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBQgDmorAwCiCyADIBUgDmorAwCiRIoGtxBAPbI/IBYgDmorAwCimkS23OOvzl3kPyAXIA5qKwMAoqBEFmRyCkhm4z8gGCAOaisDAKKhRHkt9/irc5c/IBkgDmorAwCioETC2LWbf5CSPyAaIA5qKwMAoqCioDkDACAOQQhqIQ4gDyAOa0EITw0ACwsLIAVBAmsgC0ggBUECayAKSEsEQCARIAdsIAVBAmsgBmxqIRIgACASIAhqQQhsaiEUIAEgEiAIakEIbGohFSACIBIgCGogBmpBCGxqIRYgAiASIAhqQX8gBmxqQQhsaiEXIAIgEiAIakF+IAZsakEIbGohGCACIBIgCGpBfSAGbGpBCGxqIRkgAiASIAhqQXwgBmxqQQhsaiEaQQAhDkEAIBIgCWogEiAIamtBAW0gEiAJaiASIAhqa0EBbUEASBtBCGwhDyAPIA5rQRBPBEADQCAUIA5qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB8gFCAOav0ABAD98gELIB4gFSAOav0ABAD98gH9DDFSg7tgkt0/MVKDu2CS3T8gFiAOav0ABAD98gH9DJLgy/1xYtI/kuDL/XFi0j8gFyAOav0ABAD98gH98QH9DDGUvVlxkNA/MZS9WXGQ0D8gGCAOav0ABAD98gH98QH9DJO8OA1UsbE/k7w4DVSxsT8gGSAOav0ABAD98gH98AH9DLVt/hazhY4/tW3+FrOFjj8gGiAOav0ABAD98gH98AH98gH98AH9CwQAIA5BEGohDiAPIA5rQRBPDQALCyAPIA5rQQhPBEADQCAUIA5qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFCAOaisDAKILIAMgFSAOaisDAKJEMVKDu2CS3T8gFiAOaisDAKJEkuDL/XFi0j8gFyAOaisDAKKhRDGUvVlxkNA/IBggDmorAwCioUSTvDgNVLGxPyAZIA5qKwMAoqBEtW3+FrOFjj8gGiAOaisDAKKgoqA5AwAgDkEIaiEOIA8gDmtBCE8NAAsLCyAFQQFrIAtIIAVBAWsgCkhLBEAgESAHbCAFQQFrIAZsaiESIAAgEiAIakEIbGohFCABIBIgCGpBCGxqIRUgAiASIAhqQQhsaiEWIAIgEiAIakF/IAZsakEIbGohFyACIBIgCGpBfiAGbGpBCGxqIRggAiASIAhqQX0gBmxqQQhsaiEZIAIgEiAIakF8IAZsakEIbGohGiACIBIgCGpBeyAGbGpBCGxqIRtBACEOQQAgEiAJaiASIAhqa0EBbSASIAlqIBIgCGprQQFtQQBIG0EIbCEPIA8gDmtBEE8EQANAIBQgDmogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHyAUIA5q/QAEAP3yAQsgHiAVIA5q/QAEAP3yAf0MRK3Kqg5S+T9ErcqqDlL5PyAWIA5q/QAEAP3yAf0MizlrClxEAECLOWsKXEQAQCAXIA5q/QAEAP3yAf3xAf0M7Oci5hcdwj/s5yLmFx3CPyAYIA5q/QAEAP3yAf3wAf0MaFs7a1PT3D9oWztrU9PcPyAZIA5q/QAEAP3yAf3wAf0M46pl6Lq/uj/jqmXour+6PyAaIA5q/QAEAP3yAf3xAf0MFWsi4Fe6oj8VayLgV7qiPyAbIA5q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDkEQaiEOIA8gDmtBEE8NAAsLIA8gDmtBCE8EQANAIBQgDmogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAUIA5qKwMAogsgAyAVIA5qKwMAokRErcqqDlL5PyAWIA5qKwMAokSLOWsKXEQAQCAXIA5qKwMAoqFE7Oci5hcdwj8gGCAOaisDAKKgRGhbO2tT09w/IBkgDmorAwCioETjqmXour+6PyAaIA5qKwMAoqFEFWsi4Fe6oj8gGyAOaisDAKKhoqA5AwAgDkEIaiEOIA8gDmtBCE8NAAsLCyARQQFqIREgESANSA0ACwsL6rQBHQJ/AXsJfwF8AXsBfAF7AXwBewF8AXsBfAF7AXwBewF8AXsBfAF7AXwBewF8AXsBfAF7AXwBewF8BnsgBv0UITogB/0UITsgCP0UITwgCf0UIT0gCv0UIT4gEiEXIBcgE0gEQANAIBAhGCAYIBFIBEADQCAXIA1sIBggDGxqIRlBACAPSEEAIA5ISwRAIAUgGUEIbGohGiACIBlBCGxqIRsgAyAZQQhsaiEcIAAgGUEIbGohHSABIBlBCGxqIR4gBCAZQQhsaiEfIBsrAwAhICAbKwMIISIgGysDECEkIBsrAxghJiAbKwMgISggGysDKCEqIBorAwAhLCAdIAdEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAcgHSsDAKILIAkgHisDAKKgIApEAAAAAAAAAABhBHwgBgUgBiAfKwMAogtEEnFL7LFJCkAgIKJECqy0yaIt0z8gIqKgRHRD3f8n18w/ICSioESHRhAdB3nZPyAmoqBEsnKa6W+Pyj8gKKKgRA6/hYT4EMw/ICqioCAaKwMIICyhokT++3ExUuDUPyAgoppE8zabNmcswT8gIqKgRK6fqSlt/sk/ICSioURmuoaJAdrQPyAmoqFE9nMs4LzG0j8gKKKhRGRPPBH6+NQ/ICqioSAaKwMQICyhoqBEZcUGqvCi5D8gIKKaRK7b3Z5TZuo/ICKioESu7ZdQLBupPyAkoqBEeXYFVqEO0T8gJqKgRDw08mQoNb8/ICiioEQf9Fi7uy3MPyAqoqAgGisDGCAsoaKgRJ1bZxOQEcM/ICCiRAGQQmJKN8s/ICKioUQkhkVhWACePyAkoqFEobxN5Qkd0z8gJqKhRE2Kue4VNKg/ICiioUTbHOCuaO+zPyAqoqEgGisDICAsoaKgREYpxhrseq0/ICCiRKgAo2lXNaA/ICKioUSQ7Bn8BQRgPyAkoqBEWbHV3AGVlj8gJqKgRKGZLC8lWbQ/ICiioESlckIEFSlQPyAqoqEgGisDKCAsoaKgRLK1mUBpuCw/ICCimkRO6ckL65hPPyAioqFEFXx4g8aFPD8gJKKhRD4bnWZRT3w/ICaioUTz9abwXUCSPyAooqFEaaE7j4H8mj8gKqKgIBorAzAgLKGioESLZR6e0VwqPyAgokTS0fnX3ABNPyAioqBEuRBPDFcuOj8gJKKgRDlQcp124Ek/ICaioEStp/nsA2dkPyAooqBEUDzgYniFcz8gKqKhIBorAzggLKGioESx7s2i4BsCPyAgoppEKPPIbkPsIz8gIqKhRNv2zE7z+xE/ICSioUR0ALuidMYhPyAmoqFEhWgnxYwgGj8gKKKhRL5nDBH8EUA/ICqioCAaKwNAICyhoqAgCEQAAAAAAAAAAGEEfEQAAAAAAAAAAAVERK3Kqg5S+T8gHCsDAKJEizlrClxEAEAgHCsDCKKgROznIuYXHcI/IBwrAxCioURoWztrU9PcPyAcKwMYoqFE46pl6Lq/uj8gHCsDIKKgRBVrIuBXuqI/IBwrAyiioAugoqA5AwALQQEgD0hBASAOSEsEQCAFIBlBAWpBAWtBCGxqIRogAiAZQQFqQQFrQQhsaiEbIAMgGUEBakEBa0EIbGohHCAAIBlBAWpBCGxqIR0gASAZQQFqQQhsaiEeIAQgGUEBakEIbGohHyAbKwMAISAgGysDCCEiIBsrAxAhJCAbKwMYISYgGysDICEoIBsrAyghKiAaKwMIISwgHSAHRAAAAAAAAAAAYQR8RAAAAAAAAAAABSAHIB0rAwCiCyAJIB4rAwCioCAKRAAAAAAAAAAAYQR8IAYFIAYgHysDAKILRPB3kXby5Oc/ICCiRG3sMlubbrE/ICKioET0Kifq6DaqPyAkoqBErdVLgkcntz8gJqKgRFACltJWJKg/ICiioET20a/3xIKpPyAqoqAgGisDACAsoaJEGXhMcY42xj8gIKJEuK+CHeZ13j8gIqKgRD9Vd1wTf8s/ICSioEQ3az9/0hjWPyAmoqBEyQWI9kfn0z8gKKKgRADRyymyM9Y/ICqioCAaKwMQICyhoqBEqTs/JMe9vz8gIKJEMn8qiTWx1z8gIqKhRKTNh5zX7Xw/ICSioETlTIVaYSPVPyAmoqFEf3qX5NLOyD8gKKKhRNnnKCBXVtE/ICqioSAaKwMYICyhoqBEnntyKrRrkz8gIKKaRMEEKi0mg8A/ICKioEQKkVr1S3GqPyAkoqBEiVhpcr/3zz8gJqKgRABXbmqJp7U/ICiioERBoPRYpLi6PyAqoqAgGisDICAsoaKgROtT0LAII5Q/ICCimkRGrx6qieiIPyAioqFEgVlyI2johT8gJKKhRFP+z9tZzJg/ICaioUTRUpqJMk2vPyAooqFE7Lt3//Apgj8gKqKhIBorAyggLKGioETDvxaaBcssPyAgoppECi6fpmStTz8gIqKhRKiDIA1CmDw/ICSioUTbWRoRl2tlPyAmoqBEyK3Be1X9hT8gKKKgRELyzM52BYg/ICqioSAaKwMwICyhoqBEd0ng0F1aDD8gIKKaREI0u+tzMS8/ICKioUSTvyziYCgcPyAkoqFEwzP9Np/UKz8gJqKhRCAGf8DGQVc/ICiioUSz8L8Q8aNgPyAqoqAgGisDOCAsoaKgRASdlqBvg+0+ICCiRAfLT+cjPBA/ICKioERZJ4rxZk/9PiAkoqBEXOpztjf4DD8gJqKgRExO8jJqSgU/ICiioERpIjxG3jAqPyAqoqEgGisDQCAsoaKgIAhEAAAAAAAAAABhBHxEAAAAAAAAAAAFRDFSg7tgkt0/IBwrAwCimkSS4Mv9cWLSPyAcKwMQoqBEMZS9WXGQ0D8gHCsDGKKgRJO8OA1UsbE/IBwrAyCioUS1bf4Ws4WOPyAcKwMooqELoKKgOQMAC0ECIA9IQQIgDkhLBEAgBSAZQQJqQQJrQQhsaiEaIAIgGUECakECa0EIbGohGyADIBlBAmpBAmtBCGxqIRwgACAZQQJqQQhsaiEdIAEgGUECakEIbGohHiAEIBlBAmpBCGxqIR8gGysDACEgIBsrAwghIiAbKwMQISQgGysDGCEmIBsrAyAhKCAbKwMoISogGisDECEsIB0gB0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgByAdKwMAogsgCSAeKwMAoqAgCkQAAAAAAAAAAGEEfCAGBSAGIB8rAwCiC0Thow3kYQXFPyAgoppE6g30FeRKsT8gIqKgROr/BKySLLo/ICSioUQEcpEh7PfAPyAmoqFEo92ZNRLowj8gKKKhRIqEOYk1HsU/ICqioSAaKwMAICyhokQs9j91k5vYPyAgokRwtsohQ9/wPyAioqBEuK+CHeZ13j8gJKKgRE2P1+6ieug/ICaioERmh/xvjwzmPyAooqBEKCzkPGiY6D8gKqKgIBorAwggLKGioESOmidnyiLYPyAgokTHCDRUci36PyAioqBE9AWbUl8C6j8gJKKgRCO2cKwBtfk/ICaioERNHR2S/ybzPyAooqBEhGeAfTL+9D8gKqKgIBorAxggLKGioERV0ANDnhHHPyAgoppEvSAzgTwF6T8gIqKhRL/8//s029c/ICSioUQ9VCPs8/jaPyAmoqFE26YArDpU4T8gKKKhRIKeqHbq3uI/ICqioSAaKwMgICyhoqBEpgpACsbpoj8gIKJEExLKmsyNxD8gIqKgRNW5IqsydbE/ICSioES8T3MKx366PyAmoqBEFzZ7PUfatD8gKKKgRLAj25vHNLw/ICqioCAaKwMoICyhoqBEdgVfzn2MFj8gIKJEdIuVBLzOOD8gIqKgRKsrVo+8ZCY/ICSioETCCTv3YV+BPyAmoqBERil0NWRzcD8gKKKgRHrh89815oo/ICqioSAaKwMwICyhoqBExkPqQtMKIT8gIKKaRBYUs+Lbv0I/ICKioURfxjJXx+wwPyAkoqFEaYspSG+6QD8gJqKhRH9Zz1hpA0o/ICiioURI+/8/s41iPyAqoqAgGisDOCAsoaKgRBr5A3Bq8/E+ICCiRPdrkKG/vxM/ICKioETu6iFyxNMBPyAkoqBERhfUTL2eET8gJqKgREnB/iss5gk/ICiioETP67rsJ9wvPyAqoqEgGisDQCAsoaKgIAhEAAAAAAAAAABhBHxEAAAAAAAAAAAFRIoGtxBAPbI/IBwrAwCiRLbc46/OXeQ/IBwrAwiioUQWZHIKSGbjPyAcKwMYoqBEeS33+Ktzlz8gHCsDIKKhRMLYtZt/kJI/IBwrAyiioQugoqA5AwALQQMgD0hBAyAOSEsEQCAFIBlBA2pBA2tBCGxqIRogAiAZQQNqQQNrQQhsaiEbIAMgGUEDakEDa0EIbGohHCAAIBlBA2pBCGxqIR0gASAZQQNqQQhsaiEeIAQgGUEDakEIbGohHyAbKwMAISAgGysDCCEiIBsrAxAhJCAbKwMYISYgGysDICEoIBsrAyghKiAaKwMYISwgGysDMCEuIB0gB0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgByAdKwMAogsgCSAeKwMAoqAgCkQAAAAAAAAAAGEEfCAGBSAGIB8rAwCiC0TIZ8K+HAbFPyAgoppE7sop7THlyj8gIqKgRCCAhDTTk4k/ICSioEQq8oDumWCxPyAmoqBEI8n7qyHLnz8gKKKgRF2NuZImtaw/ICqioCAaKwMAICyhokSjRpZfycnBPyAgokSm5U5kCY7aPyAioqFE4LY5ZFM2gD8gJKKgRDJ/Kok1sdc/ICaioUTsCzojKc7LPyAooqFEnomtEZpu0z8gKqKhIBorAwggLKGioESDbZmTbWvIPyAgokS3ecJxOnzqPyAioqBE1dgzzqVQ2j8gJKKgRPQFm1JfAuo/ICaioESnXOE5o2DjPyAooqBEADf/OWA95T8gKqKgIBorAxAgLKGioEQXguzWlCTDPyAgokSqyX85nQPkPyAioqBERKH0ZNnv0T8gJKKgRAL555rBSOE/ICaioEQLaYb6yWfZPyAooqBEcj3najqK3j8gKqKgRFM5sNn9opQ/IC6ioCAaKwMgICyhoqBEhB9b7dzkoj8gIKKaRAFSr4LImMY/ICKioUR3BDMXXXmzPyAkoqFEKYi+J5SnxD8gJqKhRKcjHhqiBdI/ICiioEStel2RueHAPyAqoqFEUzmw2f2ipD8gLqKhIBorAyggLKGioESwDiQS8nB5PyAgokSZl7SLXP2bPyAioqBEHuUeXBdEiT8gJKKgRNSgCLbv+Jg/ICaioEQyy7LOMVOxPyAooqFEH1mFjcu0kj8gKqKhRGWbZV/9OJk/IC6ioCAaKwMwICyhoqBEbosU/2kkUD8gIKKaRCzCN/BdwnE/ICKioUR0K+ZN9AdgPyAkoqFEqYcNyomwbz8gJqKhRCtYst7fT3s/ICiioERrZkSd11dyPyAqoqAgGisDOCAsoaKgRBFj8logkQk/ICCiROTntBPEICw/ICKioERzLlfoDGQZPyAkoqBEkZPYMYYYKT8gJqKgRO2ZXHSWcSI/ICiioERYkTTRS7BGPyAqoqEgGisDQCAsoaKgIAhEAAAAAAAAAABhBHxEAAAAAAAAAAAFRFSvLgvaXb0/IBwrAwCiRNnlmhjLkNI/IBwrAwiioUTgccwlqqDTPyAcKwMQoqFEH0p0F/2l4D8gHCsDIKKgRO1V9+LacKo/IBwrAyiioURvTEAi/YOLPyAcKwMwoqALoKKgOQMAC0EEIA9IQQQgDkhLBEAgBSAZQQRqQQRrQQhsaiEaIAIgGUEEakEEa0EIbGohGyADIBlBBGpBBGtBCGxqIRwgACAZQQRqQQhsaiEdIAEgGUEEakEIbGohHiAEIBlBBGpBCGxqIR8gGysDACEgIBsrAwghIiAbKwMQISQgGysDGCEmIBsrAyAhKCAbKwMoISogGisDICEsIBsrAzAhLiAbKwM4ITAgHSAHRAAAAAAAAAAAYQR8RAAAAAAAAAAABSAHIB0rAwCiCyAJIB4rAwCioCAKRAAAAAAAAAAAYQR8IAYFIAYgHysDAKILRF42aczibqo/ICCiRPFFDxAT3bI/ICKioUQOC+0bTMuEPyAkoqFE4f8iPst+uj8gJqKhRFvBCh6MxpA/ICiioURGRFJzaaKbPyAqoqEgGisDACAsoaJEl9KHDzaenT8gIKKaRFT3WwO2Lsk/ICKioETuweH31Sm0PyAkoqBES1hfC2hg2D8gJqKgRMEEKi0mg8A/ICiioETi0Ug7PWDEPyAqoqAgGisDCCAsoaKgREU2W7MQwr8/ICCimkRrZlCz7zjhPyAioqFENIN+98pr0D8gJKKhRO9VFmHokNI/ICaioUS//P/7NNvXPyAooqFEhnAEDo/62T8gKqKhIBorAxAgLKGioEQFenRaEwzKPyAgokTaeoW1jDvrPyAioqBEXRiCK/5n2D8gJKKgRKuZd2yihOc/ICaioEQC+eeawUjhPyAooqBEdqkd9gPH5D8gKqKgREaesuhoFJw/IC6ioCAaKwMYICyhoqBEvT+EVH5zsz8gIKJEbPAH4g+s1T8gIqKgRLBEzFQKnsM/ICSioEQ+w7BP6MPVPyAmoqBErUFNy4yNzD8gKKKgRJZFWBEgwc8/ICqioES19oWuTg/VPyAuoqBERp6y6GgUnD8gMKKgIBorAyggLKGioERypAEHPxKcPyAgoppE+B6zrBvivj8gIqKhREcRTT/B4Ks/ICSioUSGRzjsI/29PyAmoqFE0YDnxBVAtD8gKKKhRPHzbxvlyN4/ICqioER9SpzL25HIPyAuoqFERp6y6GgUrD8gMKKhIBorAzAgLKGioEQee+QCsTV8PyAgokT5E4aeGgmfPyAioqBEfYU2vfQDjD8gJKKgRLa/JGmfsJs/ICaioEQ4Tiamp1mUPyAooqBELR/q6VZ5tz8gKqKhREaesuhoFJw/IC6ioUSA0hfH6iihPyAwoqAgGisDOCAsoaKgRCho1+sBzUc/ICCimkQLRsV4Wy9qPyAioqFEcV0KlgujVz8gJKKhRGMW8HW8XGc/ICaioUTC+LcJbythPyAooqFEfBeaTxMfhT8gKqKgIBorA0AgLKGioCAIRAAAAAAAAAAAYQR8RAAAAAAAAAAABUTnGV/SNIqiPyAcKwMAoppErkV1a477uj8gHCsDCKKgROzwcLCGJJA/IBwrAxCioETgxpBQKafmPyAcKwMYoqFETU3iFkid6D8gHCsDKKKgRLX2ha5OD8U/IBwrAzCioUQvFHfwRbiSPyAcKwM4oqALoKKgOQMAC0EFIA9IQQUgDkhLBEAgAiAZQQVqQQVrQQhsaiEaIAUgGUEFakEFa0EIbGohGyADIBlBBWpBBWtBCGxqIRwgACAZQQVqQQhsaiEdIAEgGUEFakEIbGohHiAEIBlBBWpBCGxqIR8gGisDACEgIBorAwghIiAaKwMQISQgGisDGCEmIBorAyAhKCAaKwMoISogGysDKCEsIBorAzAhLiAaKwM4ITAgGisDQCEyIB0gB0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgByAdKwMAogsgCSAeKwMAoqAgCkQAAAAAAAAAAGEEfCAGBSAGIB8rAwCiC0RgK4Cdc1+SPyAgokTUiC1A+DOEPyAioqFE85BGN3/2Qz8gJKKgRD7yI8fEJXw/ICaioETXEPrS91yZPyAooqBEBtApYbAkND8gKqKhIBsrAwAgLKGiRCoD/NktnZs/ICCimkR+l6mMHxSRPyAioqFEfuR7e+UKjj8gJKKhRFGWtfnLAKE/ICaioUTNO1HST3a1PyAooqFERq8eqonoiD8gKqKhIBsrAwggLKGioERI5WITfmmXPyAgokTipT4fbnG5PyAioqBEQKjbsEqcpT8gJKKgRDYkKk0aZrA/ICaioERMJuPzGdCpPyAooqBE1bkiqzJ1sT8gKqKgIBsrAxAgLKGioERTP80U2B2nPyAgoppEASkZ+Jylyz8gIqKhRI/9ImeI07c/ICSioUQJUu8USkXJPyAmoqFEOVmqn7kM1j8gKKKgRCmIvieUp8Q/ICqioURHQ3FVrT+pPyAuoqEgGysDGCAsoaKgRMCyyn12fbE/ICCiRObSD2S1fNM/ICKioESJhHdduKPBPyAkoqBEv4qDXyaS0z8gJqKgRG3f0ZyarMk/ICiioEStQU3LjI3MPyAqoqBEdfIUAMLv0j8gLqKgREdDcVWtP5k/IDCioCAbKwMgICyhoqBEfoXRUmVioj8gIKJE+qlMf9g5xD8gIqKgRBfo2ar7QbI/ICSioES/0Tm5fSfCPyAmoqBEKzb54QnUyz8gKKKgRPZpj3elf70/ICqioER7V8gqqNPaPyAuoqBEdfIUAMLv0j8gMKKgREdDcVWtP5k/IDKioCAbKwMwICyhoqBE+ctYIbqeiD8gIKKaRBZ40L4VFqs/ICKioURkFwkMUnOYPyAkoqFE/rCaZZcqqD8gJqKhREKA90MCPKg/ICiioUS6RsAJhcCjPyAqoqFEdfIUAMLv0j8gLqKgRN4aw6q3F8Y/IDCioURHQ3FVrT+pPyAyoqEgGysDOCAsoaKgRIn/dkIhXVw/ICCiRCh8Dzt+NH8/ICKioETlhH90HytsPyAkoqBEfbt6n1XXez8gJqKgRNki5PoadnQ/ICiioEQXbMEWbMF2PyAqoqBER0NxVa0/mT8gLiAwoKKhRDpSw70M3J4/IDKioCAbKwNAICyhoqAgCEQAAAAAAAAAAGEEfEQAAAAAAAAAAAVEsHXdke9Xhz8gHCsDAKKaRLjbLEiG7ZQ/IBwrAwiioETXuB87+/qGPyAcKwMQoqBEHJcgfs4ssD8gHCsDGKKgRKomhyL9IeY/IBwrAyCioUQTLxqAsqvnPyAcKwMwoqBEdfIUAMLvwj8gHCsDOKKhRNos9jge1ZA/IBwrA0CioAugoqA5AwALQQYgD0hBBiAOSEsEQCACIBlBBmpBBmtBCGxqIRogBSAZQQZqQQZrQQhsaiEbIAMgGUEGakEDa0EIbGohHCAAIBlBBmpBCGxqIR0gASAZQQZqQQhsaiEeIAQgGUEGakEIbGohHyAaKwMAISAgGisDCCEiIBorAxAhJCAaKwMYISYgGisDICEoIBorAyghKiAbKwMwISwgGisDMCEuIBorAzghMCAaKwNAITIgGisDSCE0IB0gB0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgByAdKwMAogsgCSAeKwMAoqAgCkQAAAAAAAAAAGEEfCAGBSAGIB8rAwCiC0SkkZ6Y+SUSPyAgoppEYXWEVV/3Mz8gIqKhRI5CLXf6BSI/ICSioURLNysakeNhPyAmoqFEK4BuiOsQdz8gKKKhRMEjfOJ4DYE/ICqioCAbKwMAICyhokQa7ZJ+TwQ0PyAgoppEJvWatJ8FVj8gIqKhRMxfnQcF4UM/ICSioUQT4LAfWchtPyAmoqBEEroESf2Sjj8gKKKgRAaT92YWs5A/ICqioSAbKwMIICyhoqBEi/xJ4AJNDD8gIKJEVTCXf8IiLz8gIqKgREjXYX0dGxw/ICSioETgecWG4M11PyAmoqBE1mDpqq+lZD8gKKKgRJJ/9nVq4YA/ICqioSAbKwMQICyhoqBEv/EBi16Pfz8gIKJEXsz2QFlcoT8gIqKgRBWhNyK6V48/ICSioESrTdQrf/qePyAmoqBEaCoQYeZ9tT8gKKKhRFbIRnGLNJc/ICqioUSf9Emf9EmfPyAuoqAgGysDGCAsoaKgRBRfvKGgl5k/ICCimkTqfFQR6ye8PyAioqFE6jHpuIFqqT8gJKKhRDCGCK8rV7s/ICaioUT4yPULR3ayPyAooqFEAGwage4Q3D8gKqKgRGZmZmZmZsY/IC6ioUSamZmZmZmpPyAwoqEgGysDICAsoaKgRM5iohDfo6I/ICCiRNbifkzhgcQ/ICKioES/7Lf4AYOyPyAkoqBEVWBTrSVowj8gJqKgRMdNpwMmN8w/ICiioET1vwOEtOi9PyAqoqBEMzMzMzMz2z8gLqKgRDMzMzMzM9M/IDCioESamZmZmZmZPyAyoqAgGysDKCAsoaKgRDcLwHfz24g/ICCiREvRex1xWas/ICKioETjRGlxH7CYPyAkoqBELdX17q9mqD8gJqKgRMlWE2ZPVqM/ICiioET6ME9XOjDDPyAqoqBEMzMzMzMz2z8gLiAwoKKgRDMzMzMzM9M/IDKioESamZmZmZmZPyA0oqAgGysDOCAsoaKgRD+bJP5XumE/ICCimkQex1Og9YCDPyAioqFEUS1YnxabcT8gJKKhRMlkNRK4ZoE/ICaioUQUUtCE1JN5PyAooqFE/+kfkVa8kz8gKqKhRGZmZmZmZsY/IC4gMqCioUQzMzMzMzPTPyAwoqBEmpmZmZmZqT8gNKKhIBsrA0AgLKGioESf9Emf9EmfPyAuIDSgokSamZmZmZmZPyAwIDKgoqEgGysDSCAsoaKgIAhEAAAAAAAAAABhBHxEAAAAAAAAAAAFRBEREREREZE/IBwrAwAgHCsDMKGimkQzMzMzMzPDPyAcKwMIIBwrAyihoqBEAAAAAAAA6D8gHCsDECAcKwMgoaKhC6CioDkDAAtBByAPSEEHIA5ISwRAIAIgGUEHakEHa0EIbGohGiAFIBlBB2pBB2tBCGxqIRsgAyAZQQdqQQNrQQhsaiEcIAAgGUEHakEIbGohHSABIBlBB2pBCGxqIR4gBCAZQQdqQQhsaiEfIBorAwAhICAaKwMIISIgGisDECEkIBorAxghJiAaKwMgISggGisDKCEqIBsrAzghLCAaKwMwIS4gGisDOCEwIBorA0AhMiAaKwNIITQgGisDUCE2IB0gB0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgByAdKwMAogsgCSAeKwMAoqAgCkQAAAAAAAAAAGEEfCAGBSAGIB8rAwCiC0S14dbskKgQPyAgokTkwubIwVMyPyAioqBENDm3PTKLID8gJKKgRCKrKXL8WTA/ICaioER+FtDS08hJPyAooqBEAnywzsirWD8gKqKhIBsrAwAgLKGiROksLiv+tRM/ICCimkR+vMT+da81PyAioqFENnFgyD2TIz8gJKKhRBlpqJoDWTM/ICaioUQ4QVnJCytgPyAooqFEZl5myv4iZz8gKqKgIBsrAwggLKGioEQ7BH3ov2MVPyAgoppE+Shnc0SINz8gIqKhRI5X29UJPiU/ICSioUR2Edog2v40PyAmoqFEJNWiyhZTQD8gKKKhRGP0pENQSVc/ICqioCAbKwMQICyhoqBEenqIQkwGVD8gIKKaRL+PYm/PB3Y/ICKioUSEEZdK/uJjPyAkoqFEEMX74tancz8gJqKhRN2WAha+8IA/ICiioER1zkZcPMF2PyAqoqAgGysDGCAsoaKgRIDSXkrxt3k/ICCiRIlmqGp4S5w/ICKioEQQ+1pomYqJPyAkoqBE7EmIB6A+mT8gJqKgRIkd1duWjZI/ICiioERIqcZTp2a1PyAqoqFEmpmZmZmZmT8gLqKhRJ/0SZ/0SZ8/IDCioCAbKwMgICyhoqBEteUOLWn2iD8gIKKaRLWkSFyNdqs/ICKioUSepESAZsqYPyAkoqFE7Pjb06iAqD8gJqKhRP1WZrpRkqg/ICiioUTZMkK93QakPyAqoqFEMzMzMzMz0z8gLqKgRGZmZmZmZsY/IDCioUSamZmZmZmpPyAyoqEgGysDKCAsoaKgRDcLwHfz24g/ICCiREvRex1xWas/ICKioETjRGlxH7CYPyAkoqBELdX17q9mqD8gJqKgRMlWE2ZPVqM/ICiioET6ME9XOjDDPyAqoqBEMzMzMzMz2z8gLiAwoKKgRDMzMzMzM9M/IDKioESamZmZmZmZPyA0oqAgGysDMCAsoaKgRAuTJ357NVU/ICCiRD/A+Y1dVXc/ICKioEQVz+79FhBlPyAkoqBEgWsS9m/RdD8gJqKgRKpMjwOMmW4/ICiioEQESBGCaB17PyAqoqBEMzMzMzMz0z8gLiA0oKKgRDMzMzMzM9s/IDAgMqCioESamZmZmZmZPyA2oqAgGysDQCAsoaKgRJqZmZmZmak/IC4gNqCimkRmZmZmZmbGPyAwIDSgoqFEMzMzMzMz0z8gMqKgIBsrA0ggLKGioESf9Emf9EmfPyAwIDagokSamZmZmZmZPyAyIDSgoqEgGysDUCAsoaKgIAhEAAAAAAAAAABhBHxEAAAAAAAAAAAFRBEREREREZE/IBwrAwAgHCsDMKGimkQzMzMzMzPDPyAcKwMIIBwrAyihoqBEAAAAAAAA6D8gHCsDECAcKwMgoaKhC6CioDkDAAtBCCAPSEEIIA5ISwRAIAIgGUEIakEIa0EIbGohGiAFIBlBCGpBCGtBCGxqIRsgAyAZQQhqQQNrQQhsaiEcIAAgGUEIakEIbGohHSABIBlBCGpBCGxqIR4gBCAZQQhqQQhsaiEfIBorAwAhICAaKwMIISIgGisDECEkIBorAxghJiAaKwMgISggGisDKCEqIBsrA0AhLCAaKwMwIS4gGisDQCEwIBorAzghMiAaKwNIITQgGisDUCE2IBorA1ghOCAdIAdEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAcgHSsDAKILIAkgHisDAKKgIApEAAAAAAAAAABhBHwgBgUgBiAfKwMAogtEARAFB87i5j4gIKKaRL7la6qxLQk/ICKioUSD6gebdLr2PiAkoqFEothjVNl2Bj8gJqKhRL/XCHd7ggA/ICiioUTYc0cRPU8kPyAqoqAgGysDACAsoaJE8QtHwIOE9D4gIKJEHx97o6uSFj8gIqKgRJI8QEFXYAQ/ICSioETgRXr/uiMUPyAmoqBENSMJsjiaDT8gKKKgRPf1KuMzNTI/ICqioSAbKwMIICyhoqBESO+FG6yH5j4gIKJEXZysvG7JCD8gIqKgRA2hklvzX/Y+ICSioETlmflKZR0GPyAmoqBEzM1mf71AAD8gKKKgRBr07Y5d/iM/ICqioSAbKwMQICyhoqBEXQIJNkq3Dz8gIKJEUOlz805yMT8gIqKgRESBXGtffx8/ICSioESVNm+HriEvPyAmoqBEahbYWyzhJj8gKKKgRDboV8M+JUw/ICqioSAbKwMYICyhoqBEwTZ50e6yRT8gIKKaRM48KPFh32c/ICKioUSuHwUkrYxVPyAkoqFE2nB6hZNMZT8gJqKhRLaPblqLTl8/ICiioUTDtI5ak0GDPyAqoqAgGysDICAsoaKgRNoLrqMlwlw/ICCiRNnu1Bmho38/ICKioERHw1K8cY9sPyAkoqBEK/Effn06fD8gJqKgRFBXOGX6vnQ/ICiioESPtuU4dxJ3PyAqoqBEmpmZmZmZmT8gLiAyoKKhRJ/0SZ/0SZ8/IDCioCAbKwMoICyhoqBEP5sk/le6YT8gIKKaRB7HU6D1gIM/ICKioURRLVifFptxPyAkoqFEyWQ1ErhmgT8gJqKhRBRS0ITUk3k/ICiioUT/6R+RVryTPyAqoqFEZmZmZmZmxj8gLiAwoKKhRDMzMzMzM9M/IDKioESamZmZmZmpPyA0oqEgGysDMCAsoaKgRAuTJ357NVU/ICCiRD/A+Y1dVXc/ICKioEQVz+79FhBlPyAkoqBEgWsS9m/RdD8gJqKgRKpMjwOMmW4/ICiioEQESBGCaB17PyAqoqBEMzMzMzMz0z8gLiA0oKKgRDMzMzMzM9s/IDIgMKCioESamZmZmZmZPyA2oqAgGysDOCAsoaKgRJqZmZmZmZk/IC4gOKCiRDMzMzMzM9M/IDIgNqCioEQzMzMzMzPbPyAwIDSgoqAgGysDSCAsoaKgRJqZmZmZmak/IDIgOKCimkRmZmZmZmbGPyAwIDagoqFEMzMzMzMz0z8gNKKgIBsrA1AgLKGioESf9Emf9EmfPyAwIDigokSamZmZmZmZPyA0IDagoqEgGysDWCAsoaKgIAhEAAAAAAAAAABhBHxEAAAAAAAAAAAFRBEREREREZE/IBwrAwAgHCsDMKGimkQzMzMzMzPDPyAcKwMIIBwrAyihoqBEAAAAAAAA6D8gHCsDECAcKwMgoaKhC6CioDkDAAsgAiAZQQkgDiAOQQlIG2pBA2tBCGxqIRogBSAZQQkgDiAOQQlIG2pBA2tBCGxqIRsgAyAZQQkgDiAOQQlIG2pBA2tBCGxqIRwgACAZQQkgDiAOQQlIG2pBCGxqIR0gASAZQQkgDiAOQQlIG2pBCGxqIR4gBCAZQQkgDiAOQQlIG2pBCGxqIR9BACEUQQAgGSAPIAtBCWsgDyALQQlrSBtqIBlBCSAOIA5BCUgbamtBAW0gGSAPIAtBCWsgDyALQQlrSBtqIBlBCSAOIA5BCUgbamtBAW1BAEgbQQhsIRUgFSAUa0EQTwRAA0AgGiAUav0ABAAhISAaIBRq/QAECCEjIBogFGr9AAQYISUgGiAUav0ABBAhJyAbIBRq/QAEGCEpIBogFGr9AAQgISsgGiAUav0ABCghLSAaIBRq/QAEMCEvIB0gFGogB0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgOyAdIBRq/QAEAP3yAQsgPSAeIBRq/QAEAP3yAf3wASAKRAAAAAAAAAAAYQR7IDoFIDogHyAUav0ABAD98gEL/Qyf9Emf9EmfP5/0SZ/0SZ8/ICEgJf3wAf3yAf0MmpmZmZmZmT+amZmZmZmZPyAjICf98AH98gH98QEgGyAUav0ABAAgKf3xAf3yAf0MmpmZmZmZqT+amZmZmZmpPyAhICv98AH98gH97QH9DGZmZmZmZsY/ZmZmZmZmxj8gIyAl/fAB/fIB/fEB/QwzMzMzMzPTPzMzMzMzM9M/ICf98gH98AEgGyAUav0ABAggKf3xAf3yAf3wAf0MmpmZmZmZmT+amZmZmZmZPyAhIC398AH98gH9DDMzMzMzM9M/MzMzMzMz0z8gIyAr/fAB/fIB/fAB/QwzMzMzMzPbPzMzMzMzM9s/ICcgJf3wAf3yAf3wASAbIBRq/QAEECAp/fEB/fIB/fAB/QyamZmZmZmZP5qZmZmZmZk/ICMgL/3wAf3yAf0MMzMzMzMz0z8zMzMzMzPTPyAnIC398AH98gH98AH9DDMzMzMzM9s/MzMzMzMz2z8gJSAr/fAB/fIB/fABIBsgFGr9AAQgICn98QH98gH98AH9DJqZmZmZmak/mpmZmZmZqT8gJyAv/fAB/fIB/e0B/QxmZmZmZmbGP2ZmZmZmZsY/ICUgLf3wAf3yAf3xAf0MMzMzMzMz0z8zMzMzMzPTPyAr/fIB/fABIBsgFGr9AAQoICn98QH98gH98AH9DJ/0SZ/0SZ8/n/RJn/RJnz8gJSAv/fAB/fIB/QyamZmZmZmZP5qZmZmZmZk/ICsgLf3wAf3yAf3xASAbIBRq/QAEMCAp/fEB/fIB/fABIAhEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAF/QwRERERERGRPxEREREREZE/IBwgFGr9AAQAIBwgFGr9AAQw/fEB/fIB/e0B/QwzMzMzMzPDPzMzMzMzM8M/IBwgFGr9AAQIIBwgFGr9AAQo/fEB/fIB/fAB/QwAAAAAAADoPwAAAAAAAOg/IBwgFGr9AAQQIBwgFGr9AAQg/fEB/fIB/fEBC/3wAf3yAf3wAf0LBAAgFEEQaiEUIBUgFGtBEE8NAAsLIBUgFGtBCE8EQANAIBogFGorAwAhICAaIBRqKwMIISIgGiAUaisDGCEkIBogFGorAxAhJiAbIBRqKwMYISggGiAUaisDICEqIBogFGorAyghLCAaIBRqKwMwIS4gHSAUaiAHRAAAAAAAAAAAYQR8RAAAAAAAAAAABSAHIB0gFGorAwCiCyAJIB4gFGorAwCioCAKRAAAAAAAAAAAYQR8IAYFIAYgHyAUaisDAKILRJ/0SZ/0SZ8/ICAgJKCiRJqZmZmZmZk/ICIgJqCioSAbIBRqKwMAICihokSamZmZmZmpPyAgICqgoppEZmZmZmZmxj8gIiAkoKKhRDMzMzMzM9M/ICaioCAbIBRqKwMIICihoqBEmpmZmZmZmT8gICAsoKJEMzMzMzMz0z8gIiAqoKKgRDMzMzMzM9s/ICYgJKCioCAbIBRqKwMQICihoqBEmpmZmZmZmT8gIiAuoKJEMzMzMzMz0z8gJiAsoKKgRDMzMzMzM9s/ICQgKqCioCAbIBRqKwMgICihoqBEmpmZmZmZqT8gJiAuoKKaRGZmZmZmZsY/ICQgLKCioUQzMzMzMzPTPyAqoqAgGyAUaisDKCAooaKgRJ/0SZ/0SZ8/ICQgLqCiRJqZmZmZmZk/ICogLKCioSAbIBRqKwMwICihoqAgCEQAAAAAAAAAAGEEfEQAAAAAAAAAAAVEERERERERkT8gHCAUaisDACAcIBRqKwMwoaKaRDMzMzMzM8M/IBwgFGorAwggHCAUaisDKKGioEQAAAAAAADoPyAcIBRqKwMQIBwgFGorAyChoqELoKKgOQMAIBRBCGohFCAVIBRrQQhPDQALCyALQQlrIA9IIAtBCWsgDkhLBEAgAiAZIAtBCWtqQQNrQQhsaiEaIAUgGSALQQlrakEDa0EIbGohGyADIBkgC0EJa2pBA2tBCGxqIRwgACAZIAtBCWtqQQhsaiEdIAEgGSALQQlrakEIbGohHiAEIBkgC0EJa2pBCGxqIR8gGisDWCEgIBorA1AhIiAaKwNIISQgGisDQCEmIBorAzghKCAaKwMwISogGysDGCEsIBorAyghLiAaKwMYITAgGisDICEyIBorAxAhNCAaKwMIITYgGisDACE4IB0gB0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgByAdKwMAogsgCSAeKwMAoqAgCkQAAAAAAAAAAGEEfCAGBSAGIB8rAwCiC0QBEAUHzuLmPiAgoppEvuVrqrEtCT8gIqKhRIPqB5t0uvY+ICSioUSi2GNU2XYGPyAmoqFEv9cId3uCAD8gKKKhRNhzRxE9TyQ/ICqioCAbKwNYICyhokTxC0fAg4T0PiAgokQfH3ujq5IWPyAioqBEkjxAQVdgBD8gJKKgROBFev+6IxQ/ICaioEQ1IwmyOJoNPyAooqBE9/Uq4zM1Mj8gKqKhIBsrA1AgLKGioERI74UbrIfmPiAgokRdnKy8bskIPyAioqBEDaGSW/Nf9j4gJKKgROWZ+UplHQY/ICaioETMzWZ/vUAAPyAooqBEGvTtjl3+Iz8gKqKhIBsrA0ggLKGioERdAgk2SrcPPyAgokRQ6XPzTnIxPyAioqBERIFca19/Hz8gJKKgRJU2b4euIS8/ICaioERqFthbLOEmPyAooqBENuhXwz4lTD8gKqKhIBsrA0AgLKGioETBNnnR7rJFPyAgoppEzjwo8WHfZz8gIqKhRK4fBSStjFU/ICSioUTacHqFk0xlPyAmoqFEto9uWotOXz8gKKKhRMO0jlqTQYM/ICqioCAbKwM4ICyhoqBE2guuoyXCXD8gIKJE2e7UGaGjfz8gIqKgREfDUrxxj2w/ICSioEQr8R9+fTp8PyAmoqBEUFc4Zfq+dD8gKKKgRI+25Th3Enc/ICqioESamZmZmZmZPyAuIDKgoqFEn/RJn/RJnz8gMKKgIBsrAzAgLKGioEQ/myT+V7phPyAgoppEHsdToPWAgz8gIqKhRFEtWJ8Wm3E/ICSioUTJZDUSuGaBPyAmoqFEFFLQhNSTeT8gKKKhRP/pH5FWvJM/ICqioURmZmZmZmbGPyAuIDCgoqFEMzMzMzMz0z8gMqKgRJqZmZmZmak/IDSioSAbKwMoICyhoqBEC5Mnfns1VT8gIKJEP8D5jV1Vdz8gIqKgRBXP7v0WEGU/ICSioESBaxL2b9F0PyAmoqBEqkyPA4yZbj8gKKKgRARIEYJoHXs/ICqioEQzMzMzMzPTPyAuIDSgoqBEMzMzMzMz2z8gMiAwoKKgRJqZmZmZmZk/IDaioCAbKwMgICyhoqBEmpmZmZmZmT8gLiA4oKJEMzMzMzMz0z8gMiA2oKKgRDMzMzMzM9s/IDAgNKCioCAbKwMQICyhoqBEmpmZmZmZqT8gMiA4oKKaRGZmZmZmZsY/IDAgNqCioUQzMzMzMzPTPyA0oqAgGysDCCAsoaKgRJ/0SZ/0SZ8/IDAgOKCiRJqZmZmZmZk/IDQgNqCioSAbKwMAICyhoqAgCEQAAAAAAAAAAGEEfEQAAAAAAAAAAAVEERERERERkT8gHCsDMCAcKwMAoaJEMzMzMzMzwz8gHCsDKCAcKwMIoaKhRAAAAAAAAOg/IBwrAyAgHCsDEKGioAugoqA5AwALIAtBCGsgD0ggC0EIayAOSEsEQCACIBkgC0EIa2pBA2tBCGxqIRogBSAZIAtBCGtqQQNrQQhsaiEbIAMgGSALQQhrakEDa0EIbGohHCAAIBkgC0EIa2pBCGxqIR0gASAZIAtBCGtqQQhsaiEeIAQgGSALQQhrakEIbGohHyAaKwNQISAgGisDSCEiIBorA0AhJCAaKwM4ISYgGisDMCEoIBorAyghKiAbKwMYISwgGisDICEuIBorAxghMCAaKwMQITIgGisDCCE0IBorAwAhNiAdIAdEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAcgHSsDAKILIAkgHisDAKKgIApEAAAAAAAAAABhBHwgBgUgBiAfKwMAogtEteHW7JCoED8gIKJE5MLmyMFTMj8gIqKgRDQ5tz0yiyA/ICSioEQiqyly/FkwPyAmoqBEfhbQ0tPIST8gKKKgRAJ8sM7Iq1g/ICqioSAbKwNQICyhokTpLC4r/rUTPyAgoppEfrzE/nWvNT8gIqKhRDZxYMg9kyM/ICSioUQZaaiaA1kzPyAmoqFEOEFZyQsrYD8gKKKhRGZeZsr+Imc/ICqioCAbKwNIICyhoqBEOwR96L9jFT8gIKKaRPkoZ3NEiDc/ICKioUSOV9vVCT4lPyAkoqFEdhHaINr+ND8gJqKhRCTVosoWU0A/ICiioURj9KRDUElXPyAqoqAgGysDQCAsoaKgRHp6iEJMBlQ/ICCimkS/j2Jvzwd2PyAioqFEhBGXSv7iYz8gJKKhRBDF++LWp3M/ICaioUTdlgIWvvCAPyAooqBEdc5GXDzBdj8gKqKgIBsrAzggLKGioESA0l5K8bd5PyAgokSJZqhqeEucPyAioqBEEPtaaJmKiT8gJKKgROxJiAegPpk/ICaioESJHdXblo2SPyAooqBESKnGU6dmtT8gKqKhRJqZmZmZmZk/IC6ioUSf9Emf9EmfPyAwoqAgGysDMCAsoaKgRLXlDi1p9og/ICCimkS1pEhcjXarPyAioqFEnqREgGbKmD8gJKKhROz429OogKg/ICaioUT9Vma6UZKoPyAooqFE2TJCvd0GpD8gKqKhRDMzMzMzM9M/IC6ioERmZmZmZmbGPyAwoqFEmpmZmZmZqT8gMqKhIBsrAyggLKGioEQ3C8B389uIPyAgokRL0XsdcVmrPyAioqBE40RpcR+wmD8gJKKgRC3V9e6vZqg/ICaioETJVhNmT1ajPyAooqBE+jBPVzowwz8gKqKgRDMzMzMzM9s/IC4gMKCioEQzMzMzMzPTPyAyoqBEmpmZmZmZmT8gNKKgIBsrAyAgLKGioEQLkyd+ezVVPyAgokQ/wPmNXVV3PyAioqBEFc/u/RYQZT8gJKKgRIFrEvZv0XQ/ICaioESqTI8DjJluPyAooqBEBEgRgmgdez8gKqKgRDMzMzMzM9M/IC4gNKCioEQzMzMzMzPbPyAwIDKgoqBEmpmZmZmZmT8gNqKgIBsrAxAgLKGioESamZmZmZmpPyAuIDagoppEZmZmZmZmxj8gMCA0oKKhRDMzMzMzM9M/IDKioCAbKwMIICyhoqBEn/RJn/RJnz8gMCA2oKJEmpmZmZmZmT8gMiA0oKKhIBsrAwAgLKGioCAIRAAAAAAAAAAAYQR8RAAAAAAAAAAABUQRERERERGRPyAcKwMwIBwrAwChokQzMzMzMzPDPyAcKwMoIBwrAwihoqFEAAAAAAAA6D8gHCsDICAcKwMQoaKgC6CioDkDAAsgC0EHayAPSCALQQdrIA5ISwRAIAIgGSALQQdrakEDa0EIbGohGiAFIBkgC0EHa2pBA2tBCGxqIRsgAyAZIAtBB2tqQQNrQQhsaiEcIAAgGSALQQdrakEIbGohHSABIBkgC0EHa2pBCGxqIR4gBCAZIAtBB2tqQQhsaiEfIBorA0ghICAaKwNAISIgGisDOCEkIBorAzAhJiAaKwMoISggGisDICEqIBsrAxghLCAaKwMYIS4gGisDECEwIBorAwghMiAaKwMAITQgHSAHRAAAAAAAAAAAYQR8RAAAAAAAAAAABSAHIB0rAwCiCyAJIB4rAwCioCAKRAAAAAAAAAAAYQR8IAYFIAYgHysDAKILRKSRnpj5JRI/ICCimkRhdYRVX/czPyAioqFEjkItd/oFIj8gJKKhREs3KxqR42E/ICaioUQrgG6I6xB3PyAooqFEwSN84ngNgT8gKqKgIBsrA0ggLKGiRBrtkn5PBDQ/ICCimkQm9Zq0nwVWPyAioqFEzF+dBwXhQz8gJKKhRBPgsB9ZyG0/ICaioEQSugRJ/ZKOPyAooqBEBpP3ZhazkD8gKqKhIBsrA0AgLKGioESL/EngAk0MPyAgokRVMJd/wiIvPyAioqBESNdhfR0bHD8gJKKgROB5xYbgzXU/ICaioETWYOmqr6VkPyAooqBEkn/2dWrhgD8gKqKhIBsrAzggLKGioES/8QGLXo9/PyAgokRezPZAWVyhPyAioqBEFaE3IrpXjz8gJKKgRKtN1Ct/+p4/ICaioERoKhBh5n21PyAooqFEVshGcYs0lz8gKqKhRJ/0SZ/0SZ8/IC6ioCAbKwMwICyhoqBEFF+8oaCXmT8gIKKaROp8VBHrJ7w/ICKioUTqMem4gWqpPyAkoqFEMIYIrytXuz8gJqKhRPjI9QtHdrI/ICiioUQAbBqB7hDcPyAqoqBEZmZmZmZmxj8gLqKhRJqZmZmZmak/IDCioSAbKwMoICyhoqBEzmKiEN+joj8gIKJE1uJ+TOGBxD8gIqKgRL/st/gBg7I/ICSioERVYFOtJWjCPyAmoqBEx02nAyY3zD8gKKKgRPW/A4S06L0/ICqioEQzMzMzMzPbPyAuoqBEMzMzMzMz0z8gMKKgRJqZmZmZmZk/IDKioCAbKwMgICyhoqBENwvAd/PbiD8gIKJES9F7HXFZqz8gIqKgRONEaXEfsJg/ICSioEQt1fXur2aoPyAmoqBEyVYTZk9Woz8gKKKgRPowT1c6MMM/ICqioEQzMzMzMzPbPyAuIDCgoqBEMzMzMzMz0z8gMqKgRJqZmZmZmZk/IDSioCAbKwMQICyhoqBEP5sk/le6YT8gIKKaRB7HU6D1gIM/ICKioURRLVifFptxPyAkoqFEyWQ1ErhmgT8gJqKhRBRS0ITUk3k/ICiioUT/6R+RVryTPyAqoqFEZmZmZmZmxj8gLiAyoKKhRDMzMzMzM9M/IDCioESamZmZmZmpPyA0oqEgGysDCCAsoaKgRJ/0SZ/0SZ8/IC4gNKCiRJqZmZmZmZk/IDAgMqCioSAbKwMAICyhoqAgCEQAAAAAAAAAAGEEfEQAAAAAAAAAAAVEERERERERkT8gHCsDMCAcKwMAoaJEMzMzMzMzwz8gHCsDKCAcKwMIoaKhRAAAAAAAAOg/IBwrAyAgHCsDEKGioAugoqA5AwALIAtBBmsgD0ggC0EGayAOSEsEQCACIBkgC0EGa2pBA2tBCGxqIRogBSAZIAtBBmtqQQNrQQhsaiEbIAMgGSALQQZrakEDa0EIbGohHCAAIBkgC0EGa2pBCGxqIR0gASAZIAtBBmtqQQhsaiEeIAQgGSALQQZrakEIbGohHyAaKwNAISAgGisDOCEiIBorAzAhJCAaKwMoISYgGisDICEoIBorAxghKiAbKwMYISwgGisDECEuIBorAwghMCAaKwMAITIgHSAHRAAAAAAAAAAAYQR8RAAAAAAAAAAABSAHIB0rAwCiCyAJIB4rAwCioCAKRAAAAAAAAAAAYQR8IAYFIAYgHysDAKILRGArgJ1zX5I/ICCiRNSILUD4M4Q/ICKioUTzkEY3f/ZDPyAkoqBEPvIjx8QlfD8gJqKgRNcQ+tL3XJk/ICiioEQG0ClhsCQ0PyAqoqEgGysDQCAsoaJEKgP82S2dmz8gIKKaRH6XqYwfFJE/ICKioUR+5Ht75QqOPyAkoqFEUZa1+csAoT8gJqKhRM07UdJPdrU/ICiioURGrx6qieiIPyAqoqEgGysDOCAsoaKgREjlYhN+aZc/ICCiROKlPh9ucbk/ICKioERAqNuwSpylPyAkoqBENiQqTRpmsD8gJqKgREwm4/MZ0Kk/ICiioETVuSKrMnWxPyAqoqAgGysDMCAsoaKgRFM/zRTYHac/ICCimkQBKRn4nKXLPyAioqFEj/0iZ4jTtz8gJKKhRAlS7xRKRck/ICaioUQ5WaqfuQzWPyAooqBEKYi+J5SnxD8gKqKhREdDcVWtP6k/IC6ioSAbKwMoICyhoqBEwLLKfXZ9sT8gIKJE5tIPZLV80z8gIqKgRImEd124o8E/ICSioES/ioNfJpLTPyAmoqBEbd/RnJqsyT8gKKKgRK1BTcuMjcw/ICqioER18hQAwu/SPyAuoqBER0NxVa0/mT8gMKKgIBsrAyAgLKGioER+hdFSZWKiPyAgokT6qUx/2DnEPyAioqBEF+jZqvtBsj8gJKKgRL/RObl9J8I/ICaioEQrNvnhCdTLPyAooqBE9mmPd6V/vT8gKqKgRHtXyCqo09o/IC6ioER18hQAwu/SPyAwoqBER0NxVa0/mT8gMqKgIBsrAxAgLKGioET5y1ghup6IPyAgoppEFnjQvhUWqz8gIqKhRGQXCQxSc5g/ICSioUT+sJpllyqoPyAmoqFEQoD3QwI8qD8gKKKhRLpGwAmFwKM/ICqioUR18hQAwu/SPyAuoqBE3hrDqrcXxj8gMKKhREdDcVWtP6k/IDKioSAbKwMIICyhoqBEif92QiFdXD8gIKJEKHwPO340fz8gIqKgROWEf3QfK2w/ICSioER9u3qfVdd7PyAmoqBE2SLk+hp2dD8gKKKgRBdswRZswXY/ICqioERHQ3FVrT+ZPyAuIDCgoqFEOlLDvQzcnj8gMqKgIBsrAwAgLKGioCAIRAAAAAAAAAAAYQR8RAAAAAAAAAAABUSwdd2R71eHPyAcKwNAokS42yxIhu2UPyAcKwM4oqFE17gfO/v6hj8gHCsDMKKhRByXIH7OLLA/IBwrAyiioUSqJoci/SHmPyAcKwMgoqBEEy8agLKr5z8gHCsDEKKhRHXyFADC78I/IBwrAwiioETaLPY4HtWQPyAcKwMAoqELoKKgOQMACyALQQVrIA9IIAtBBWsgDkhLBEAgAiAZIAtBBWtqQQNrQQhsaiEaIAUgGSALQQVrakEEa0EIbGohGyADIBkgC0EFa2pBA2tBCGxqIRwgACAZIAtBBWtqQQhsaiEdIAEgGSALQQVrakEIbGohHiAEIBkgC0EFa2pBCGxqIR8gGisDOCEgIBorAzAhIiAaKwMoISQgGisDICEmIBorAxghKCAaKwMQISogGysDICEsIBorAwghLiAaKwMAITAgHSAHRAAAAAAAAAAAYQR8RAAAAAAAAAAABSAHIB0rAwCiCyAJIB4rAwCioCAKRAAAAAAAAAAAYQR8IAYFIAYgHysDAKILRF42aczibqo/ICCiRPFFDxAT3bI/ICKioUQOC+0bTMuEPyAkoqFE4f8iPst+uj8gJqKhRFvBCh6MxpA/ICiioURGRFJzaaKbPyAqoqEgGysDQCAsoaJEl9KHDzaenT8gIKKaRFT3WwO2Lsk/ICKioETuweH31Sm0PyAkoqBES1hfC2hg2D8gJqKgRMEEKi0mg8A/ICiioETi0Ug7PWDEPyAqoqAgGysDOCAsoaKgREU2W7MQwr8/ICCimkRrZlCz7zjhPyAioqFENIN+98pr0D8gJKKhRO9VFmHokNI/ICaioUS//P/7NNvXPyAooqFEhnAEDo/62T8gKqKhIBsrAzAgLKGioEQFenRaEwzKPyAgokTaeoW1jDvrPyAioqBEXRiCK/5n2D8gJKKgRKuZd2yihOc/ICaioEQC+eeawUjhPyAooqBEdqkd9gPH5D8gKqKgREaesuhoFJw/IC6ioCAbKwMoICyhoqBEvT+EVH5zsz8gIKJEbPAH4g+s1T8gIqKgRLBEzFQKnsM/ICSioEQ+w7BP6MPVPyAmoqBErUFNy4yNzD8gKKKgRJZFWBEgwc8/ICqioES19oWuTg/VPyAuoqBERp6y6GgUnD8gMKKgIBsrAxggLKGioERypAEHPxKcPyAgoppE+B6zrBvivj8gIqKhREcRTT/B4Ks/ICSioUSGRzjsI/29PyAmoqFE0YDnxBVAtD8gKKKhRPHzbxvlyN4/ICqioER9SpzL25HIPyAuoqFERp6y6GgUrD8gMKKhIBsrAxAgLKGioEQee+QCsTV8PyAgokT5E4aeGgmfPyAioqBEfYU2vfQDjD8gJKKgRLa/JGmfsJs/ICaioEQ4Tiamp1mUPyAooqBELR/q6VZ5tz8gKqKhREaesuhoFJw/IC6ioUSA0hfH6iihPyAwoqAgGysDCCAsoaKgRCho1+sBzUc/ICCimkQLRsV4Wy9qPyAioqFEcV0KlgujVz8gJKKhRGMW8HW8XGc/ICaioUTC+LcJbythPyAooqFEfBeaTxMfhT8gKqKgIBsrAwAgLKGioCAIRAAAAAAAAAAAYQR8RAAAAAAAAAAABUTnGV/SNIqiPyAcKwM4okSuRXVrjvu6PyAcKwMwoqFE7PBwsIYkkD8gHCsDKKKhRODGkFApp+Y/IBwrAyCioERNTeIWSJ3oPyAcKwMQoqFEtfaFrk4PxT8gHCsDCKKgRC8Ud/BFuJI/IBwrAwCioQugoqA5AwALIAtBBGsgD0ggC0EEayAOSEsEQCACIBkgC0EEa2pBA2tBCGxqIRogBSAZIAtBBGtqQQVrQQhsaiEbIAMgGSALQQRrakEDa0EIbGohHCAAIBkgC0EEa2pBCGxqIR0gASAZIAtBBGtqQQhsaiEeIAQgGSALQQRrakEIbGohHyAaKwMwISAgGisDKCEiIBorAyAhJCAaKwMYISYgGisDECEoIBorAwghKiAbKwMoISwgGisDACEuIB0gB0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgByAdKwMAogsgCSAeKwMAoqAgCkQAAAAAAAAAAGEEfCAGBSAGIB8rAwCiC0TIZ8K+HAbFPyAgoppE7sop7THlyj8gIqKgRCCAhDTTk4k/ICSioEQq8oDumWCxPyAmoqBEI8n7qyHLnz8gKKKgRF2NuZImtaw/ICqioCAbKwNAICyhokSjRpZfycnBPyAgokSm5U5kCY7aPyAioqFE4LY5ZFM2gD8gJKKgRDJ/Kok1sdc/ICaioUTsCzojKc7LPyAooqFEnomtEZpu0z8gKqKhIBsrAzggLKGioESDbZmTbWvIPyAgokS3ecJxOnzqPyAioqBE1dgzzqVQ2j8gJKKgRPQFm1JfAuo/ICaioESnXOE5o2DjPyAooqBEADf/OWA95T8gKqKgIBsrAzAgLKGioEQXguzWlCTDPyAgokSqyX85nQPkPyAioqBERKH0ZNnv0T8gJKKgRAL555rBSOE/ICaioEQLaYb6yWfZPyAooqBEcj3najqK3j8gKqKgRFM5sNn9opQ/IC6ioCAbKwMgICyhoqBEhB9b7dzkoj8gIKKaRAFSr4LImMY/ICKioUR3BDMXXXmzPyAkoqFEKYi+J5SnxD8gJqKhRKcjHhqiBdI/ICiioEStel2RueHAPyAqoqFEUzmw2f2ipD8gLqKhIBsrAxggLKGioESwDiQS8nB5PyAgokSZl7SLXP2bPyAioqBEHuUeXBdEiT8gJKKgRNSgCLbv+Jg/ICaioEQyy7LOMVOxPyAooqFEH1mFjcu0kj8gKqKhRGWbZV/9OJk/IC6ioCAbKwMQICyhoqBEbosU/2kkUD8gIKKaRCzCN/BdwnE/ICKioUR0K+ZN9AdgPyAkoqFEqYcNyomwbz8gJqKhRCtYst7fT3s/ICiioERrZkSd11dyPyAqoqAgGysDCCAsoaKgRBFj8logkQk/ICCiROTntBPEICw/ICKioERzLlfoDGQZPyAkoqBEkZPYMYYYKT8gJqKgRO2ZXHSWcSI/ICiioERYkTTRS7BGPyAqoqEgGysDACAsoaKgIAhEAAAAAAAAAABhBHxEAAAAAAAAAAAFRFSvLgvaXb0/IBwrAzCimkTZ5ZoYy5DSPyAcKwMooqBE4HHMJaqg0z8gHCsDIKKgRB9KdBf9peA/IBwrAxCioUTtVffi2nCqPyAcKwMIoqBEb0xAIv2Diz8gHCsDAKKhC6CioDkDAAsgC0EDayAPSCALQQNrIA5ISwRAIAIgGSALQQNrakEDa0EIbGohGiAFIBkgC0EDa2pBBmtBCGxqIRsgAyAZIAtBA2tqQQNrQQhsaiEcIAAgGSALQQNrakEIbGohHSABIBkgC0EDa2pBCGxqIR4gBCAZIAtBA2tqQQhsaiEfIBorAyghICAaKwMgISIgGisDGCEkIBorAxAhJiAaKwMIISggGisDACEqIBsrAzAhLCAdIAdEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAcgHSsDAKILIAkgHisDAKKgIApEAAAAAAAAAABhBHwgBgUgBiAfKwMAogtE4aMN5GEFxT8gIKKaROoN9BXkSrE/ICKioETq/wSskiy6PyAkoqFEBHKRIez3wD8gJqKhRKPdmTUS6MI/ICiioUSKhDmJNR7FPyAqoqEgGysDQCAsoaJELPY/dZOb2D8gIKJEcLbKIUPf8D8gIqKgRLivgh3mdd4/ICSioERNj9fuonroPyAmoqBEZof8b48M5j8gKKKgRCgs5DxomOg/ICqioCAbKwM4ICyhoqBEjponZ8oi2D8gIKJExwg0VHIt+j8gIqKgRPQFm1JfAuo/ICSioEQjtnCsAbX5PyAmoqBETR0dkv8m8z8gKKKgRIRngH0y/vQ/ICqioCAbKwMoICyhoqBEVdADQ54Rxz8gIKKaRL0gM4E8Bek/ICKioUS//P/7NNvXPyAkoqFEPVQj7PP42j8gJqKhRNumAKw6VOE/ICiioUSCnqh26t7iPyAqoqEgGysDICAsoaKgRKYKQArG6aI/ICCiRBMSyprMjcQ/ICKioETVuSKrMnWxPyAkoqBEvE9zCsd+uj8gJqKgRBc2ez1H2rQ/ICiioESwI9ubxzS8PyAqoqAgGysDGCAsoaKgRHYFX859jBY/ICCiRHSLlQS8zjg/ICKioESrK1aPvGQmPyAkoqBEwgk792FfgT8gJqKgREYpdDVkc3A/ICiioER64fPfNeaKPyAqoqEgGysDECAsoaKgRMZD6kLTCiE/ICCimkQWFLPi279CPyAioqFEX8YyV8fsMD8gJKKhRGmLKUhvukA/ICaioUR/Wc9YaQNKPyAooqFESPv/P7ONYj8gKqKgIBsrAwggLKGioEQa+QNwavPxPiAgokT3a5Chv78TPyAioqBE7uohcsTTAT8gJKKgREYX1Ey9nhE/ICaioERJwf4rLOYJPyAooqBEz+u67CfcLz8gKqKhIBsrAwAgLKGioCAIRAAAAAAAAAAAYQR8RAAAAAAAAAAABUSKBrcQQD2yPyAcKwMooppEttzjr85d5D8gHCsDIKKgRBZkcgpIZuM/IBwrAxCioUR5Lff4q3OXPyAcKwMIoqBEwti1m3+Qkj8gHCsDAKKgC6CioDkDAAsgC0ECayAPSCALQQJrIA5ISwRAIAIgGSALQQJrakEEa0EIbGohGiAFIBkgC0ECa2pBB2tBCGxqIRsgAyAZIAtBAmtqQQRrQQhsaiEcIAAgGSALQQJrakEIbGohHSABIBkgC0ECa2pBCGxqIR4gBCAZIAtBAmtqQQhsaiEfIBorAyghICAaKwMgISIgGisDGCEkIBorAxAhJiAaKwMIISggGisDACEqIBsrAzghLCAdIAdEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAcgHSsDAKILIAkgHisDAKKgIApEAAAAAAAAAABhBHwgBgUgBiAfKwMAogtE8HeRdvLk5z8gIKJEbewyW5tusT8gIqKgRPQqJ+roNqo/ICSioESt1UuCRye3PyAmoqBEUAKW0lYkqD8gKKKgRPbRr/fEgqk/ICqioCAbKwNAICyhokQZeExxjjbGPyAgokS4r4Id5nXePyAioqBEP1V3XBN/yz8gJKKgRDdrP3/SGNY/ICaioETJBYj2R+fTPyAooqBEANHLKbIz1j8gKqKgIBsrAzAgLKGioESpOz8kx72/PyAgokQyfyqJNbHXPyAioqFEpM2HnNftfD8gJKKgROVMhVphI9U/ICaioUR/epfk0s7IPyAooqFE2ecoIFdW0T8gKqKhIBsrAyggLKGioESee3IqtGuTPyAgoppEwQQqLSaDwD8gIqKgRAqRWvVLcao/ICSioESJWGlyv/fPPyAmoqBEAFduaomntT8gKKKgREGg9FikuLo/ICqioCAbKwMgICyhoqBE61PQsAgjlD8gIKKaREavHqqJ6Ig/ICKioUSBWXIjaOiFPyAkoqFEU/7P21nMmD8gJqKhRNFSmokyTa8/ICiioUTsu3f/8CmCPyAqoqEgGysDGCAsoaKgRMO/FpoFyyw/ICCimkQKLp+mZK1PPyAioqFEqIMgDUKYPD8gJKKhRNtZGhGXa2U/ICaioETIrcF7Vf2FPyAooqBEQvLMznYFiD8gKqKhIBsrAxAgLKGioER3SeDQXVoMPyAgoppEQjS763MxLz8gIqKhRJO/LOJgKBw/ICSioUTDM/02n9QrPyAmoqFEIAZ/wMZBVz8gKKKhRLPwvxDxo2A/ICqioCAbKwMIICyhoqBEBJ2WoG+D7T4gIKJEB8tP5yM8ED8gIqKgRFknivFmT/0+ICSioERc6nO2N/gMPyAmoqBETE7yMmpKBT8gKKKgRGkiPEbeMCo/ICqioSAbKwMAICyhoqAgCEQAAAAAAAAAAGEEfEQAAAAAAAAAAAVEMVKDu2CS3T8gHCsDKKJEkuDL/XFi0j8gHCsDGKKhRDGUvVlxkNA/IBwrAxCioUSTvDgNVLGxPyAcKwMIoqBEtW3+FrOFjj8gHCsDAKKgC6CioDkDAAsgC0EBayAPSCALQQFrIA5ISwRAIAAgGSALQQFrakEIbGohGiABIBkgC0EBa2pBCGxqIRsgBCAZIAtBAWtqQQhsaiEcIAIgGSALQQFrakEFa0EIbGohHSAFIBkgC0EBa2pBCGtBCGxqIR4gAyAZIAtBAWtqQQVrQQhsaiEfIB0rAyghICAdKwMgISIgHSsDGCEkIB0rAxAhJiAdKwMIISggHSsDACEqIB4rA0AhLCAaIAdEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAcgGisDAKILIAkgGysDAKKgIApEAAAAAAAAAABhBHwgBgUgBiAcKwMAogtEEnFL7LFJCkAgIKJECqy0yaIt0z8gIqKgRHRD3f8n18w/ICSioESHRhAdB3nZPyAmoqBEsnKa6W+Pyj8gKKKgRA6/hYT4EMw/ICqioCAeKwM4ICyhokT++3ExUuDUPyAgoppE8zabNmcswT8gIqKgRK6fqSlt/sk/ICSioURmuoaJAdrQPyAmoqFE9nMs4LzG0j8gKKKhRGRPPBH6+NQ/ICqioSAeKwMwICyhoqBEZcUGqvCi5D8gIKKaRK7b3Z5TZuo/ICKioESu7ZdQLBupPyAkoqBEeXYFVqEO0T8gJqKgRDw08mQoNb8/ICiioEQf9Fi7uy3MPyAqoqAgHisDKCAsoaKgRJ1bZxOQEcM/ICCiRAGQQmJKN8s/ICKioUQkhkVhWACePyAkoqFEobxN5Qkd0z8gJqKhRE2Kue4VNKg/ICiioUTbHOCuaO+zPyAqoqEgHisDICAsoaKgREYpxhrseq0/ICCiRKgAo2lXNaA/ICKioUSQ7Bn8BQRgPyAkoqBEWbHV3AGVlj8gJqKgRKGZLC8lWbQ/ICiioESlckIEFSlQPyAqoqEgHisDGCAsoaKgRLK1mUBpuCw/ICCimkRO6ckL65hPPyAioqFEFXx4g8aFPD8gJKKhRD4bnWZRT3w/ICaioUTz9abwXUCSPyAooqFEaaE7j4H8mj8gKqKgIB4rAxAgLKGioESLZR6e0VwqPyAgokTS0fnX3ABNPyAioqBEuRBPDFcuOj8gJKKgRDlQcp124Ek/ICaioEStp/nsA2dkPyAooqBEUDzgYniFcz8gKqKhIB4rAwggLKGioESx7s2i4BsCPyAgoppEKPPIbkPsIz8gIqKhRNv2zE7z+xE/ICSioUR0ALuidMYhPyAmoqFEhWgnxYwgGj8gKKKhRL5nDBH8EUA/ICqioCAeKwMAICyhoqAgCEQAAAAAAAAAAGEEfEQAAAAAAAAAAAVERK3Kqg5S+T8gHysDKKKaRIs5awpcRABAIB8rAyCioUTs5yLmFx3CPyAfKwMYoqBEaFs7a1PT3D8gHysDEKKgROOqZei6v7o/IB8rAwiioUQVayLgV7qiPyAfKwMAoqELoKKgOQMACyAYQQFqIRggGCARSA0ACwsgF0EBaiEXIBcgE0gNAAsLC+OXBB0CfwF7I38BfAF7AXwBewF8AXsBfAF7AXwBewF8AXsBfAF7AXwBewF8AXsBfAF7AXwBewF8AXsBfAR7IAX9FCFRIAb9FCFSIAf9FCFTIA8hFCAUIBBIBEADQEEAIA5IQQAgDUhLBEAgFCAKbCEVIAAgFSALakEIbGohFyADIBUgC2pBCGxqIRggASAVIAtqQQhsaiEZIAEgFSALaiAJakEIbGohGiABIBUgC2pBAiAJbGpBCGxqIRsgASAVIAtqQQMgCWxqQQhsaiEcIAEgFSALakEEIAlsakEIbGohHSABIBUgC2pBBSAJbGpBCGxqIR4gBCAVIAtqIAlqQQhsaiEfIAQgFSALakEIbGohICAEIBUgC2pBAiAJbGpBCGxqISEgBCAVIAtqQQMgCWxqQQhsaiEiIAQgFSALakEEIAlsakEIbGohIyAEIBUgC2pBBSAJbGpBCGxqISQgBCAVIAtqQQYgCWxqQQhsaiElIAQgFSALakEHIAlsakEIbGohJiAEIBUgC2pBCCAJbGpBCGxqIScgAiAVIAtqQQhsaiEoIAIgFSALaiAJakEIbGohKSACIBUgC2pBAiAJbGpBCGxqISogAiAVIAtqQQMgCWxqQQhsaiErIAIgFSALakEEIAlsakEIbGohLCACIBUgC2pBBSAJbGpBCGxqIS1BACERQQAgFSAMaiAVIAtqa0EBbSAVIAxqIBUgC2prQQFtQQBIG0EIbCESIBIgEWtBEE8EQANAIBkgEWr9AAQAITggGiARav0ABAAhOiAbIBFq/QAEACE8IBwgEWr9AAQAIT4gHSARav0ABAAhQCAeIBFq/QAEACFCICAgEWr9AAQAIUQgFyARaiAXIBFq/QAEACAHRAAAAAAAAAAAYQR7IFEFIFEgGCARav0ABAD98gEL/QwScUvssUkKQBJxS+yxSQpAIDj98gH9DAqstMmiLdM/Cqy0yaIt0z8gOv3yAf3wAf0MdEPd/yfXzD90Q93/J9fMPyA8/fIB/fAB/QyHRhAdB3nZP4dGEB0Hedk/ID798gH98AH9DLJymulvj8o/snKa6W+Pyj8gQP3yAf3wAf0MDr+FhPgQzD8Ov4WE+BDMPyBC/fIB/fABIB8gEWr9AAQAIET98QH98gH9DP77cTFS4NQ//vtxMVLg1D8gOP3yAf3tAf0M8zabNmcswT/zNps2ZyzBPyA6/fIB/fAB/Qyun6kpbf7JP66fqSlt/sk/IDz98gH98QH9DGa6hokB2tA/ZrqGiQHa0D8gPv3yAf3xAf0M9nMs4LzG0j/2cyzgvMbSPyBA/fIB/fEB/QxkTzwR+vjUP2RPPBH6+NQ/IEL98gH98QEgISARav0ABAAgRP3xAf3yAf3wAf0MZcUGqvCi5D9lxQaq8KLkPyA4/fIB/e0B/Qyu292eU2bqP67b3Z5TZuo/IDr98gH98AH9DK7tl1AsG6k/ru2XUCwbqT8gPP3yAf3wAf0MeXYFVqEO0T95dgVWoQ7RPyA+/fIB/fAB/Qw8NPJkKDW/Pzw08mQoNb8/IED98gH98AH9DB/0WLu7Lcw/H/RYu7stzD8gQv3yAf3wASAiIBFq/QAEACBE/fEB/fIB/fAB/QydW2cTkBHDP51bZxOQEcM/IDj98gH9DAGQQmJKN8s/AZBCYko3yz8gOv3yAf3xAf0MJIZFYVgAnj8khkVhWACePyA8/fIB/fEB/QyhvE3lCR3TP6G8TeUJHdM/ID798gH98QH9DE2Kue4VNKg/TYq57hU0qD8gQP3yAf3xAf0M2xzgrmjvsz/bHOCuaO+zPyBC/fIB/fEBICMgEWr9AAQAIET98QH98gH98AH9DEYpxhrseq0/RinGGux6rT8gOP3yAf0MqACjaVc1oD+oAKNpVzWgPyA6/fIB/fEB/QyQ7Bn8BQRgP5DsGfwFBGA/IDz98gH98AH9DFmx1dwBlZY/WbHV3AGVlj8gPv3yAf3wAf0MoZksLyVZtD+hmSwvJVm0PyBA/fIB/fAB/QylckIEFSlQP6VyQgQVKVA/IEL98gH98QEgJCARav0ABAAgRP3xAf3yAf3wAf0MsrWZQGm4LD+ytZlAabgsPyA4/fIB/e0B/QxO6ckL65hPP07pyQvrmE8/IDr98gH98QH9DBV8eIPGhTw/FXx4g8aFPD8gPP3yAf3xAf0MPhudZlFPfD8+G51mUU98PyA+/fIB/fEB/Qzz9abwXUCSP/P1pvBdQJI/IED98gH98QH9DGmhO4+B/Jo/aaE7j4H8mj8gQv3yAf3wASAlIBFq/QAEACBE/fEB/fIB/fAB/QyLZR6e0VwqP4tlHp7RXCo/IDj98gH9DNLR+dfcAE0/0tH519wATT8gOv3yAf3wAf0MuRBPDFcuOj+5EE8MVy46PyA8/fIB/fAB/Qw5UHKdduBJPzlQcp124Ek/ID798gH98AH9DK2n+ewDZ2Q/raf57ANnZD8gQP3yAf3wAf0MUDzgYniFcz9QPOBieIVzPyBC/fIB/fEBICYgEWr9AAQAIET98QH98gH98AH9DLHuzaLgGwI/se7NouAbAj8gOP3yAf3tAf0MKPPIbkPsIz8o88huQ+wjPyA6/fIB/fEB/Qzb9sxO8/sRP9v2zE7z+xE/IDz98gH98QH9DHQAu6J0xiE/dAC7onTGIT8gPv3yAf3xAf0MhWgnxYwgGj+FaCfFjCAaPyBA/fIB/fEB/Qy+ZwwR/BFAP75nDBH8EUA/IEL98gH98AEgJyARav0ABAAgRP3xAf3yAf3wASAGRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABf0MRK3Kqg5S+T9ErcqqDlL5PyAoIBFq/QAEAP3yAf0MizlrClxEAECLOWsKXEQAQCApIBFq/QAEAP3yAf3wAf0M7Oci5hcdwj/s5yLmFx3CPyAqIBFq/QAEAP3yAf3xAf0MaFs7a1PT3D9oWztrU9PcPyArIBFq/QAEAP3yAf3xAf0M46pl6Lq/uj/jqmXour+6PyAsIBFq/QAEAP3yAf3wAf0MFWsi4Fe6oj8VayLgV7qiPyAtIBFq/QAEAP3yAf3wAQv98AH98gH98AH9CwQAIBFBEGohESASIBFrQRBPDQALCyASIBFrQQhPBEADQCAZIBFqKwMAITcgGiARaisDACE5IBsgEWorAwAhOyAcIBFqKwMAIT0gHSARaisDACE/IB4gEWorAwAhQSAgIBFqKwMAIUMgFyARaiAXIBFqKwMAIAdEAAAAAAAAAABhBHwgBQUgBSAYIBFqKwMAogtEEnFL7LFJCkAgN6JECqy0yaIt0z8gOaKgRHRD3f8n18w/IDuioESHRhAdB3nZPyA9oqBEsnKa6W+Pyj8gP6KgRA6/hYT4EMw/IEGioCAfIBFqKwMAIEOhokT++3ExUuDUPyA3oppE8zabNmcswT8gOaKgRK6fqSlt/sk/IDuioURmuoaJAdrQPyA9oqFE9nMs4LzG0j8gP6KhRGRPPBH6+NQ/IEGioSAhIBFqKwMAIEOhoqBEZcUGqvCi5D8gN6KaRK7b3Z5TZuo/IDmioESu7ZdQLBupPyA7oqBEeXYFVqEO0T8gPaKgRDw08mQoNb8/ID+ioEQf9Fi7uy3MPyBBoqAgIiARaisDACBDoaKgRJ1bZxOQEcM/IDeiRAGQQmJKN8s/IDmioUQkhkVhWACePyA7oqFEobxN5Qkd0z8gPaKhRE2Kue4VNKg/ID+ioUTbHOCuaO+zPyBBoqEgIyARaisDACBDoaKgREYpxhrseq0/IDeiRKgAo2lXNaA/IDmioUSQ7Bn8BQRgPyA7oqBEWbHV3AGVlj8gPaKgRKGZLC8lWbQ/ID+ioESlckIEFSlQPyBBoqEgJCARaisDACBDoaKgRLK1mUBpuCw/IDeimkRO6ckL65hPPyA5oqFEFXx4g8aFPD8gO6KhRD4bnWZRT3w/ID2ioUTz9abwXUCSPyA/oqFEaaE7j4H8mj8gQaKgICUgEWorAwAgQ6GioESLZR6e0VwqPyA3okTS0fnX3ABNPyA5oqBEuRBPDFcuOj8gO6KgRDlQcp124Ek/ID2ioEStp/nsA2dkPyA/oqBEUDzgYniFcz8gQaKhICYgEWorAwAgQ6GioESx7s2i4BsCPyA3oppEKPPIbkPsIz8gOaKhRNv2zE7z+xE/IDuioUR0ALuidMYhPyA9oqFEhWgnxYwgGj8gP6KhRL5nDBH8EUA/IEGioCAnIBFqKwMAIEOhoqAgBkQAAAAAAAAAAGEEfEQAAAAAAAAAAAVERK3Kqg5S+T8gKCARaisDAKJEizlrClxEAEAgKSARaisDAKKgROznIuYXHcI/ICogEWorAwCioURoWztrU9PcPyArIBFqKwMAoqFE46pl6Lq/uj8gLCARaisDAKKgRBVrIuBXuqI/IC0gEWorAwCioAugoqA5AwAgEUEIaiERIBIgEWtBCE8NAAsLC0EBIA5IQQEgDUhLBEAgFCAKbCAJaiEVIAAgFSALakEIbGohFyADIBUgC2pBCGxqIRggASAVIAtqQX8gCWxqQQhsaiEZIAEgFSALakEIbGohGiABIBUgC2ogCWpBCGxqIRsgASAVIAtqQQIgCWxqQQhsaiEcIAEgFSALakEDIAlsakEIbGohHSABIBUgC2pBBCAJbGpBCGxqIR4gBCAVIAtqQX8gCWxqQQhsaiEfIAQgFSALakEIbGohICAEIBUgC2ogCWpBCGxqISEgBCAVIAtqQQIgCWxqQQhsaiEiIAQgFSALakEDIAlsakEIbGohIyAEIBUgC2pBBCAJbGpBCGxqISQgBCAVIAtqQQUgCWxqQQhsaiElIAQgFSALakEGIAlsakEIbGohJiAEIBUgC2pBByAJbGpBCGxqIScgAiAVIAtqQX8gCWxqQQhsaiEoIAIgFSALaiAJakEIbGohKSACIBUgC2pBAiAJbGpBCGxqISogAiAVIAtqQQMgCWxqQQhsaiErIAIgFSALakEEIAlsakEIbGohLEEAIRFBACAVIAxqIBUgC2prQQFtIBUgDGogFSALamtBAW1BAEgbQQhsIRIgEiARa0EQTwRAA0AgGSARav0ABAAhOCAaIBFq/QAEACE6IBsgEWr9AAQAITwgHCARav0ABAAhPiAdIBFq/QAEACFAIB4gEWr9AAQAIUIgICARav0ABAAhRCAXIBFqIBcgEWr9AAQAIAdEAAAAAAAAAABhBHsgUQUgUSAYIBFq/QAEAP3yAQv9DPB3kXby5Oc/8HeRdvLk5z8gOP3yAf0MbewyW5tusT9t7DJbm26xPyA6/fIB/fAB/Qz0Kifq6DaqP/QqJ+roNqo/IDz98gH98AH9DK3VS4JHJ7c/rdVLgkcntz8gPv3yAf3wAf0MUAKW0lYkqD9QApbSViSoPyBA/fIB/fAB/Qz20a/3xIKpP/bRr/fEgqk/IEL98gH98AEgHyARav0ABAAgRP3xAf3yAf0MGXhMcY42xj8ZeExxjjbGPyA4/fIB/Qy4r4Id5nXeP7ivgh3mdd4/IDr98gH98AH9DD9Vd1wTf8s/P1V3XBN/yz8gPP3yAf3wAf0MN2s/f9IY1j83az9/0hjWPyA+/fIB/fAB/QzJBYj2R+fTP8kFiPZH59M/IED98gH98AH9DADRyymyM9Y/ANHLKbIz1j8gQv3yAf3wASAhIBFq/QAEACBE/fEB/fIB/fAB/QypOz8kx72/P6k7PyTHvb8/IDj98gH9DDJ/Kok1sdc/Mn8qiTWx1z8gOv3yAf3xAf0MpM2HnNftfD+kzYec1+18PyA8/fIB/fAB/QzlTIVaYSPVP+VMhVphI9U/ID798gH98QH9DH96l+TSzsg/f3qX5NLOyD8gQP3yAf3xAf0M2ecoIFdW0T/Z5yggV1bRPyBC/fIB/fEBICIgEWr9AAQAIET98QH98gH98AH9DJ57ciq0a5M/nntyKrRrkz8gOP3yAf3tAf0MwQQqLSaDwD/BBCotJoPAPyA6/fIB/fAB/QwKkVr1S3GqPwqRWvVLcao/IDz98gH98AH9DIlYaXK/988/iVhpcr/3zz8gPv3yAf3wAf0MAFduaomntT8AV25qiae1PyBA/fIB/fAB/QxBoPRYpLi6P0Gg9FikuLo/IEL98gH98AEgIyARav0ABAAgRP3xAf3yAf3wAf0M61PQsAgjlD/rU9CwCCOUPyA4/fIB/e0B/QxGrx6qieiIP0avHqqJ6Ig/IDr98gH98QH9DIFZciNo6IU/gVlyI2johT8gPP3yAf3xAf0MU/7P21nMmD9T/s/bWcyYPyA+/fIB/fEB/QzRUpqJMk2vP9FSmokyTa8/IED98gH98QH9DOy7d//wKYI/7Lt3//Apgj8gQv3yAf3xASAkIBFq/QAEACBE/fEB/fIB/fAB/QzDvxaaBcssP8O/FpoFyyw/IDj98gH97QH9DAoun6ZkrU8/Ci6fpmStTz8gOv3yAf3xAf0MqIMgDUKYPD+ogyANQpg8PyA8/fIB/fEB/QzbWRoRl2tlP9tZGhGXa2U/ID798gH98AH9DMitwXtV/YU/yK3Be1X9hT8gQP3yAf3wAf0MQvLMznYFiD9C8szOdgWIPyBC/fIB/fEBICUgEWr9AAQAIET98QH98gH98AH9DHdJ4NBdWgw/d0ng0F1aDD8gOP3yAf3tAf0MQjS763MxLz9CNLvrczEvPyA6/fIB/fEB/QyTvyziYCgcP5O/LOJgKBw/IDz98gH98QH9DMMz/Taf1Cs/wzP9Np/UKz8gPv3yAf3xAf0MIAZ/wMZBVz8gBn/AxkFXPyBA/fIB/fEB/Qyz8L8Q8aNgP7PwvxDxo2A/IEL98gH98AEgJiARav0ABAAgRP3xAf3yAf3wAf0MBJ2WoG+D7T4EnZagb4PtPiA4/fIB/QwHy0/nIzwQPwfLT+cjPBA/IDr98gH98AH9DFknivFmT/0+WSeK8WZP/T4gPP3yAf3wAf0MXOpztjf4DD9c6nO2N/gMPyA+/fIB/fAB/QxMTvIyakoFP0xO8jJqSgU/IED98gH98AH9DGkiPEbeMCo/aSI8Rt4wKj8gQv3yAf3xASAnIBFq/QAEACBE/fEB/fIB/fABIAZEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAF/QwxUoO7YJLdPzFSg7tgkt0/ICggEWr9AAQA/fIB/e0B/QyS4Mv9cWLSP5Lgy/1xYtI/ICkgEWr9AAQA/fIB/fAB/QwxlL1ZcZDQPzGUvVlxkNA/ICogEWr9AAQA/fIB/fAB/QyTvDgNVLGxP5O8OA1UsbE/ICsgEWr9AAQA/fIB/fEB/Qy1bf4Ws4WOP7Vt/hazhY4/ICwgEWr9AAQA/fIB/fEBC/3wAf3yAf3wAf0LBAAgEUEQaiERIBIgEWtBEE8NAAsLIBIgEWtBCE8EQANAIBkgEWorAwAhNyAaIBFqKwMAITkgGyARaisDACE7IBwgEWorAwAhPSAdIBFqKwMAIT8gHiARaisDACFBICAgEWorAwAhQyAXIBFqIBcgEWorAwAgB0QAAAAAAAAAAGEEfCAFBSAFIBggEWorAwCiC0Twd5F28uTnPyA3okRt7DJbm26xPyA5oqBE9Con6ug2qj8gO6KgRK3VS4JHJ7c/ID2ioERQApbSViSoPyA/oqBE9tGv98SCqT8gQaKgIB8gEWorAwAgQ6GiRBl4THGONsY/IDeiRLivgh3mdd4/IDmioEQ/VXdcE3/LPyA7oqBEN2s/f9IY1j8gPaKgRMkFiPZH59M/ID+ioEQA0cspsjPWPyBBoqAgISARaisDACBDoaKgRKk7PyTHvb8/IDeiRDJ/Kok1sdc/IDmioUSkzYec1+18PyA7oqBE5UyFWmEj1T8gPaKhRH96l+TSzsg/ID+ioUTZ5yggV1bRPyBBoqEgIiARaisDACBDoaKgRJ57ciq0a5M/IDeimkTBBCotJoPAPyA5oqBECpFa9Utxqj8gO6KgRIlYaXK/988/ID2ioEQAV25qiae1PyA/oqBEQaD0WKS4uj8gQaKgICMgEWorAwAgQ6GioETrU9CwCCOUPyA3oppERq8eqonoiD8gOaKhRIFZciNo6IU/IDuioURT/s/bWcyYPyA9oqFE0VKaiTJNrz8gP6KhROy7d//wKYI/IEGioSAkIBFqKwMAIEOhoqBEw78WmgXLLD8gN6KaRAoun6ZkrU8/IDmioUSogyANQpg8PyA7oqFE21kaEZdrZT8gPaKgRMitwXtV/YU/ID+ioERC8szOdgWIPyBBoqEgJSARaisDACBDoaKgRHdJ4NBdWgw/IDeimkRCNLvrczEvPyA5oqFEk78s4mAoHD8gO6KhRMMz/Taf1Cs/ID2ioUQgBn/AxkFXPyA/oqFEs/C/EPGjYD8gQaKgICYgEWorAwAgQ6GioEQEnZagb4PtPiA3okQHy0/nIzwQPyA5oqBEWSeK8WZP/T4gO6KgRFzqc7Y3+Aw/ID2ioERMTvIyakoFPyA/oqBEaSI8Rt4wKj8gQaKhICcgEWorAwAgQ6GioCAGRAAAAAAAAAAAYQR8RAAAAAAAAAAABUQxUoO7YJLdPyAoIBFqKwMAoppEkuDL/XFi0j8gKSARaisDAKKgRDGUvVlxkNA/ICogEWorAwCioESTvDgNVLGxPyArIBFqKwMAoqFEtW3+FrOFjj8gLCARaisDAKKhC6CioDkDACARQQhqIREgEiARa0EITw0ACwsLQQIgDkhBAiANSEsEQCAUIApsQQIgCWxqIRUgACAVIAtqQQhsaiEXIAMgFSALakEIbGohGCABIBUgC2pBfiAJbGpBCGxqIRkgASAVIAtqQX8gCWxqQQhsaiEaIAEgFSALakEIbGohGyABIBUgC2ogCWpBCGxqIRwgASAVIAtqQQIgCWxqQQhsaiEdIAEgFSALakEDIAlsakEIbGohHiAEIBUgC2pBfiAJbGpBCGxqIR8gBCAVIAtqQQhsaiEgIAQgFSALakF/IAlsakEIbGohISAEIBUgC2ogCWpBCGxqISIgBCAVIAtqQQIgCWxqQQhsaiEjIAQgFSALakEDIAlsakEIbGohJCAEIBUgC2pBBCAJbGpBCGxqISUgBCAVIAtqQQUgCWxqQQhsaiEmIAQgFSALakEGIAlsakEIbGohJyACIBUgC2pBfiAJbGpBCGxqISggAiAVIAtqQX8gCWxqQQhsaiEpIAIgFSALaiAJakEIbGohKiACIBUgC2pBAiAJbGpBCGxqISsgAiAVIAtqQQMgCWxqQQhsaiEsQQAhEUEAIBUgDGogFSALamtBAW0gFSAMaiAVIAtqa0EBbUEASBtBCGwhEiASIBFrQRBPBEADQCAZIBFq/QAEACE4IBogEWr9AAQAITogGyARav0ABAAhPCAcIBFq/QAEACE+IB0gEWr9AAQAIUAgHiARav0ABAAhQiAgIBFq/QAEACFEIBcgEWogFyARav0ABAAgB0QAAAAAAAAAAGEEeyBRBSBRIBggEWr9AAQA/fIBC/0M4aMN5GEFxT/how3kYQXFPyA4/fIB/e0B/QzqDfQV5EqxP+oN9BXkSrE/IDr98gH98AH9DOr/BKySLLo/6v8ErJIsuj8gPP3yAf3xAf0MBHKRIez3wD8EcpEh7PfAPyA+/fIB/fEB/Qyj3Zk1EujCP6PdmTUS6MI/IED98gH98QH9DIqEOYk1HsU/ioQ5iTUexT8gQv3yAf3xASAfIBFq/QAEACBE/fEB/fIB/Qws9j91k5vYPyz2P3WTm9g/IDj98gH9DHC2yiFD3/A/cLbKIUPf8D8gOv3yAf3wAf0MuK+CHeZ13j+4r4Id5nXePyA8/fIB/fAB/QxNj9fuonroP02P1+6ieug/ID798gH98AH9DGaH/G+PDOY/Zof8b48M5j8gQP3yAf3wAf0MKCzkPGiY6D8oLOQ8aJjoPyBC/fIB/fABICEgEWr9AAQAIET98QH98gH98AH9DI6aJ2fKItg/jponZ8oi2D8gOP3yAf0Mxwg0VHIt+j/HCDRUci36PyA6/fIB/fAB/Qz0BZtSXwLqP/QFm1JfAuo/IDz98gH98AH9DCO2cKwBtfk/I7ZwrAG1+T8gPv3yAf3wAf0MTR0dkv8m8z9NHR2S/ybzPyBA/fIB/fAB/QyEZ4B9Mv70P4RngH0y/vQ/IEL98gH98AEgIiARav0ABAAgRP3xAf3yAf3wAf0MVdADQ54Rxz9V0ANDnhHHPyA4/fIB/e0B/Qy9IDOBPAXpP70gM4E8Bek/IDr98gH98QH9DL/8//s029c/v/z/+zTb1z8gPP3yAf3xAf0MPVQj7PP42j89VCPs8/jaPyA+/fIB/fEB/QzbpgCsOlThP9umAKw6VOE/IED98gH98QH9DIKeqHbq3uI/gp6odure4j8gQv3yAf3xASAjIBFq/QAEACBE/fEB/fIB/fAB/QymCkAKxumiP6YKQArG6aI/IDj98gH9DBMSyprMjcQ/ExLKmsyNxD8gOv3yAf3wAf0M1bkiqzJ1sT/VuSKrMnWxPyA8/fIB/fAB/Qy8T3MKx366P7xPcwrHfro/ID798gH98AH9DBc2ez1H2rQ/FzZ7PUfatD8gQP3yAf3wAf0MsCPbm8c0vD+wI9ubxzS8PyBC/fIB/fABICQgEWr9AAQAIET98QH98gH98AH9DHYFX859jBY/dgVfzn2MFj8gOP3yAf0MdIuVBLzOOD90i5UEvM44PyA6/fIB/fAB/QyrK1aPvGQmP6srVo+8ZCY/IDz98gH98AH9DMIJO/dhX4E/wgk792FfgT8gPv3yAf3wAf0MRil0NWRzcD9GKXQ1ZHNwPyBA/fIB/fAB/Qx64fPfNeaKP3rh89815oo/IEL98gH98QEgJSARav0ABAAgRP3xAf3yAf3wAf0MxkPqQtMKIT/GQ+pC0wohPyA4/fIB/e0B/QwWFLPi279CPxYUs+Lbv0I/IDr98gH98QH9DF/GMlfH7DA/X8YyV8fsMD8gPP3yAf3xAf0MaYspSG+6QD9piylIb7pAPyA+/fIB/fEB/Qx/Wc9YaQNKP39Zz1hpA0o/IED98gH98QH9DEj7/z+zjWI/SPv/P7ONYj8gQv3yAf3wASAmIBFq/QAEACBE/fEB/fIB/fAB/Qwa+QNwavPxPhr5A3Bq8/E+IDj98gH9DPdrkKG/vxM/92uQob+/Ez8gOv3yAf3wAf0M7uohcsTTAT/u6iFyxNMBPyA8/fIB/fAB/QxGF9RMvZ4RP0YX1Ey9nhE/ID798gH98AH9DEnB/iss5gk/ScH+KyzmCT8gQP3yAf3wAf0Mz+u67CfcLz/P67rsJ9wvPyBC/fIB/fEBICcgEWr9AAQAIET98QH98gH98AEgBkQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAX9DIoGtxBAPbI/iga3EEA9sj8gKCARav0ABAD98gH9DLbc46/OXeQ/ttzjr85d5D8gKSARav0ABAD98gH98QH9DBZkcgpIZuM/FmRyCkhm4z8gKiARav0ABAD98gH98AH9DHkt9/irc5c/eS33+Ktzlz8gKyARav0ABAD98gH98QH9DMLYtZt/kJI/wti1m3+Qkj8gLCARav0ABAD98gH98QEL/fAB/fIB/fAB/QsEACARQRBqIREgEiARa0EQTw0ACwsgEiARa0EITwRAA0AgGSARaisDACE3IBogEWorAwAhOSAbIBFqKwMAITsgHCARaisDACE9IB0gEWorAwAhPyAeIBFqKwMAIUEgICARaisDACFDIBcgEWogFyARaisDACAHRAAAAAAAAAAAYQR8IAUFIAUgGCARaisDAKILROGjDeRhBcU/IDeimkTqDfQV5EqxPyA5oqBE6v8ErJIsuj8gO6KhRARykSHs98A/ID2ioUSj3Zk1EujCPyA/oqFEioQ5iTUexT8gQaKhIB8gEWorAwAgQ6GiRCz2P3WTm9g/IDeiRHC2yiFD3/A/IDmioES4r4Id5nXePyA7oqBETY/X7qJ66D8gPaKgRGaH/G+PDOY/ID+ioEQoLOQ8aJjoPyBBoqAgISARaisDACBDoaKgRI6aJ2fKItg/IDeiRMcINFRyLfo/IDmioET0BZtSXwLqPyA7oqBEI7ZwrAG1+T8gPaKgRE0dHZL/JvM/ID+ioESEZ4B9Mv70PyBBoqAgIiARaisDACBDoaKgRFXQA0OeEcc/IDeimkS9IDOBPAXpPyA5oqFEv/z/+zTb1z8gO6KhRD1UI+zz+No/ID2ioUTbpgCsOlThPyA/oqFEgp6odure4j8gQaKhICMgEWorAwAgQ6GioESmCkAKxumiPyA3okQTEsqazI3EPyA5oqBE1bkiqzJ1sT8gO6KgRLxPcwrHfro/ID2ioEQXNns9R9q0PyA/oqBEsCPbm8c0vD8gQaKgICQgEWorAwAgQ6GioER2BV/OfYwWPyA3okR0i5UEvM44PyA5oqBEqytWj7xkJj8gO6KgRMIJO/dhX4E/ID2ioERGKXQ1ZHNwPyA/oqBEeuHz3zXmij8gQaKhICUgEWorAwAgQ6GioETGQ+pC0wohPyA3oppEFhSz4tu/Qj8gOaKhRF/GMlfH7DA/IDuioURpiylIb7pAPyA9oqFEf1nPWGkDSj8gP6KhREj7/z+zjWI/IEGioCAmIBFqKwMAIEOhoqBEGvkDcGrz8T4gN6JE92uQob+/Ez8gOaKgRO7qIXLE0wE/IDuioERGF9RMvZ4RPyA9oqBEScH+KyzmCT8gP6KgRM/ruuwn3C8/IEGioSAnIBFqKwMAIEOhoqAgBkQAAAAAAAAAAGEEfEQAAAAAAAAAAAVEiga3EEA9sj8gKCARaisDAKJEttzjr85d5D8gKSARaisDAKKhRBZkcgpIZuM/ICogEWorAwCioER5Lff4q3OXPyArIBFqKwMAoqFEwti1m3+Qkj8gLCARaisDAKKhC6CioDkDACARQQhqIREgEiARa0EITw0ACwsLQQMgDkhBAyANSEsEQCAUIApsQQMgCWxqIRUgACAVIAtqQQhsaiEXIAMgFSALakEIbGohGCABIBUgC2pBfSAJbGpBCGxqIRkgASAVIAtqQX4gCWxqQQhsaiEaIAEgFSALakF/IAlsakEIbGohGyABIBUgC2pBCGxqIRwgASAVIAtqIAlqQQhsaiEdIAEgFSALakECIAlsakEIbGohHiAEIBUgC2pBfSAJbGpBCGxqIR8gBCAVIAtqQQhsaiEgIAQgFSALakF+IAlsakEIbGohISAEIBUgC2pBfyAJbGpBCGxqISIgASAVIAtqQQMgCWxqQQhsaiEjIAQgFSALaiAJakEIbGohJCAEIBUgC2pBAiAJbGpBCGxqISUgBCAVIAtqQQMgCWxqQQhsaiEmIAQgFSALakEEIAlsakEIbGohJyAEIBUgC2pBBSAJbGpBCGxqISggAiAVIAtqQX0gCWxqQQhsaiEpIAIgFSALakF+IAlsakEIbGohKiACIBUgC2pBfyAJbGpBCGxqISsgAiAVIAtqIAlqQQhsaiEsIAIgFSALakECIAlsakEIbGohLSACIBUgC2pBAyAJbGpBCGxqIS5BACERQQAgFSAMaiAVIAtqa0EBbSAVIAxqIBUgC2prQQFtQQBIG0EIbCESIBIgEWtBEE8EQANAIBkgEWr9AAQAITggGiARav0ABAAhOiAbIBFq/QAEACE8IBwgEWr9AAQAIT4gHSARav0ABAAhQCAeIBFq/QAEACFCICAgEWr9AAQAIUQgIyARav0ABAAhRiAXIBFqIBcgEWr9AAQAIAdEAAAAAAAAAABhBHsgUQUgUSAYIBFq/QAEAP3yAQv9DMhnwr4cBsU/yGfCvhwGxT8gOP3yAf3tAf0M7sop7THlyj/uyintMeXKPyA6/fIB/fAB/QwggIQ005OJPyCAhDTTk4k/IDz98gH98AH9DCrygO6ZYLE/KvKA7plgsT8gPv3yAf3wAf0MI8n7qyHLnz8jyfurIcufPyBA/fIB/fAB/QxdjbmSJrWsP12NuZImtaw/IEL98gH98AEgHyARav0ABAAgRP3xAf3yAf0Mo0aWX8nJwT+jRpZfycnBPyA4/fIB/Qym5U5kCY7aP6blTmQJjto/IDr98gH98QH9DOC2OWRTNoA/4LY5ZFM2gD8gPP3yAf3wAf0MMn8qiTWx1z8yfyqJNbHXPyA+/fIB/fEB/QzsCzojKc7LP+wLOiMpzss/IED98gH98QH9DJ6JrRGabtM/nomtEZpu0z8gQv3yAf3xASAhIBFq/QAEACBE/fEB/fIB/fAB/QyDbZmTbWvIP4NtmZNta8g/IDj98gH9DLd5wnE6fOo/t3nCcTp86j8gOv3yAf3wAf0M1dgzzqVQ2j/V2DPOpVDaPyA8/fIB/fAB/Qz0BZtSXwLqP/QFm1JfAuo/ID798gH98AH9DKdc4TmjYOM/p1zhOaNg4z8gQP3yAf3wAf0MADf/OWA95T8AN/85YD3lPyBC/fIB/fABICIgEWr9AAQAIET98QH98gH98AH9DBeC7NaUJMM/F4Ls1pQkwz8gOP3yAf0Mqsl/OZ0D5D+qyX85nQPkPyA6/fIB/fAB/QxEofRk2e/RP0Sh9GTZ79E/IDz98gH98AH9DAL555rBSOE/AvnnmsFI4T8gPv3yAf3wAf0MC2mG+sln2T8LaYb6yWfZPyBA/fIB/fAB/QxyPedqOoreP3I952o6it4/IEL98gH98AH9DFM5sNn9opQ/Uzmw2f2ilD8gRv3yAf3wASAkIBFq/QAEACBE/fEB/fIB/fAB/QyEH1vt3OSiP4QfW+3c5KI/IDj98gH97QH9DAFSr4LImMY/AVKvgsiYxj8gOv3yAf3xAf0MdwQzF115sz93BDMXXXmzPyA8/fIB/fEB/QwpiL4nlKfEPymIvieUp8Q/ID798gH98QH9DKcjHhqiBdI/pyMeGqIF0j8gQP3yAf3wAf0MrXpdkbnhwD+tel2RueHAPyBC/fIB/fEB/QxTObDZ/aKkP1M5sNn9oqQ/IEb98gH98QEgJSARav0ABAAgRP3xAf3yAf3wAf0MsA4kEvJweT+wDiQS8nB5PyA4/fIB/QyZl7SLXP2bP5mXtItc/Zs/IDr98gH98AH9DB7lHlwXRIk/HuUeXBdEiT8gPP3yAf3wAf0M1KAItu/4mD/UoAi27/iYPyA+/fIB/fAB/Qwyy7LOMVOxPzLLss4xU7E/IED98gH98QH9DB9ZhY3LtJI/H1mFjcu0kj8gQv3yAf3xAf0MZZtlX/04mT9lm2Vf/TiZPyBG/fIB/fABICYgEWr9AAQAIET98QH98gH98AH9DG6LFP9pJFA/bosU/2kkUD8gOP3yAf3tAf0MLMI38F3CcT8swjfwXcJxPyA6/fIB/fEB/Qx0K+ZN9AdgP3Qr5k30B2A/IDz98gH98QH9DKmHDcqJsG8/qYcNyomwbz8gPv3yAf3xAf0MK1iy3t9Pez8rWLLe3097PyBA/fIB/fAB/QxrZkSd11dyP2tmRJ3XV3I/IEL98gH98AEgJyARav0ABAAgRP3xAf3yAf3wAf0MEWPyWiCRCT8RY/JaIJEJPyA4/fIB/Qzk57QTxCAsP+TntBPEICw/IDr98gH98AH9DHMuV+gMZBk/cy5X6AxkGT8gPP3yAf3wAf0MkZPYMYYYKT+Rk9gxhhgpPyA+/fIB/fAB/QztmVx0lnEiP+2ZXHSWcSI/IED98gH98AH9DFiRNNFLsEY/WJE00UuwRj8gQv3yAf3xASAoIBFq/QAEACBE/fEB/fIB/fABIAZEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAF/QxUry4L2l29P1SvLgvaXb0/ICkgEWr9AAQA/fIB/QzZ5ZoYy5DSP9nlmhjLkNI/ICogEWr9AAQA/fIB/fEB/QzgccwlqqDTP+BxzCWqoNM/ICsgEWr9AAQA/fIB/fEB/QwfSnQX/aXgPx9KdBf9peA/ICwgEWr9AAQA/fIB/fAB/QztVffi2nCqP+1V9+LacKo/IC0gEWr9AAQA/fIB/fEB/QxvTEAi/YOLP29MQCL9g4s/IC4gEWr9AAQA/fIB/fABC/3wAf3yAf3wAf0LBAAgEUEQaiERIBIgEWtBEE8NAAsLIBIgEWtBCE8EQANAIBkgEWorAwAhNyAaIBFqKwMAITkgGyARaisDACE7IBwgEWorAwAhPSAdIBFqKwMAIT8gHiARaisDACFBICAgEWorAwAhQyAjIBFqKwMAIUUgFyARaiAXIBFqKwMAIAdEAAAAAAAAAABhBHwgBQUgBSAYIBFqKwMAogtEyGfCvhwGxT8gN6KaRO7KKe0x5co/IDmioEQggIQ005OJPyA7oqBEKvKA7plgsT8gPaKgRCPJ+6shy58/ID+ioERdjbmSJrWsPyBBoqAgHyARaisDACBDoaJEo0aWX8nJwT8gN6JEpuVOZAmO2j8gOaKhROC2OWRTNoA/IDuioEQyfyqJNbHXPyA9oqFE7As6IynOyz8gP6KhRJ6JrRGabtM/IEGioSAhIBFqKwMAIEOhoqBEg22Zk21ryD8gN6JEt3nCcTp86j8gOaKgRNXYM86lUNo/IDuioET0BZtSXwLqPyA9oqBEp1zhOaNg4z8gP6KgRAA3/zlgPeU/IEGioCAiIBFqKwMAIEOhoqBEF4Ls1pQkwz8gN6JEqsl/OZ0D5D8gOaKgRESh9GTZ79E/IDuioEQC+eeawUjhPyA9oqBEC2mG+sln2T8gP6KgRHI952o6it4/IEGioERTObDZ/aKUPyBFoqAgJCARaisDACBDoaKgRIQfW+3c5KI/IDeimkQBUq+CyJjGPyA5oqFEdwQzF115sz8gO6KhRCmIvieUp8Q/ID2ioUSnIx4aogXSPyA/oqBErXpdkbnhwD8gQaKhRFM5sNn9oqQ/IEWioSAlIBFqKwMAIEOhoqBEsA4kEvJweT8gN6JEmZe0i1z9mz8gOaKgRB7lHlwXRIk/IDuioETUoAi27/iYPyA9oqBEMsuyzjFTsT8gP6KhRB9ZhY3LtJI/IEGioURlm2Vf/TiZPyBFoqAgJiARaisDACBDoaKgRG6LFP9pJFA/IDeimkQswjfwXcJxPyA5oqFEdCvmTfQHYD8gO6KhRKmHDcqJsG8/ID2ioUQrWLLe3097PyA/oqBEa2ZEnddXcj8gQaKgICcgEWorAwAgQ6GioEQRY/JaIJEJPyA3okTk57QTxCAsPyA5oqBEcy5X6AxkGT8gO6KgRJGT2DGGGCk/ID2ioETtmVx0lnEiPyA/oqBEWJE00UuwRj8gQaKhICggEWorAwAgQ6GioCAGRAAAAAAAAAAAYQR8RAAAAAAAAAAABURUry4L2l29PyApIBFqKwMAokTZ5ZoYy5DSPyAqIBFqKwMAoqFE4HHMJaqg0z8gKyARaisDAKKhRB9KdBf9peA/ICwgEWorAwCioETtVffi2nCqPyAtIBFqKwMAoqFEb0xAIv2Diz8gLiARaisDAKKgC6CioDkDACARQQhqIREgEiARa0EITw0ACwsLQQQgDkhBBCANSEsEQCAUIApsQQQgCWxqIRUgACAVIAtqQQhsaiEXIAMgFSALakEIbGohGCABIBUgC2pBfCAJbGpBCGxqIRkgASAVIAtqQX0gCWxqQQhsaiEaIAEgFSALakF+IAlsakEIbGohGyABIBUgC2pBfyAJbGpBCGxqIRwgASAVIAtqQQhsaiEdIAEgFSALaiAJakEIbGohHiAEIBUgC2pBfCAJbGpBCGxqIR8gBCAVIAtqQQhsaiEgIAQgFSALakF9IAlsakEIbGohISAEIBUgC2pBfiAJbGpBCGxqISIgASAVIAtqQQIgCWxqQQhsaiEjIAQgFSALakF/IAlsakEIbGohJCABIBUgC2pBAyAJbGpBCGxqISUgBCAVIAtqIAlqQQhsaiEmIAQgFSALakECIAlsakEIbGohJyAEIBUgC2pBAyAJbGpBCGxqISggBCAVIAtqQQQgCWxqQQhsaiEpIAIgFSALakF8IAlsakEIbGohKiACIBUgC2pBfSAJbGpBCGxqISsgAiAVIAtqQX4gCWxqQQhsaiEsIAIgFSALakF/IAlsakEIbGohLSACIBUgC2ogCWpBCGxqIS4gAiAVIAtqQQIgCWxqQQhsaiEvIAIgFSALakEDIAlsakEIbGohMEEAIRFBACAVIAxqIBUgC2prQQFtIBUgDGogFSALamtBAW1BAEgbQQhsIRIgEiARa0EQTwRAA0AgGSARav0ABAAhOCAaIBFq/QAEACE6IBsgEWr9AAQAITwgHCARav0ABAAhPiAdIBFq/QAEACFAIB4gEWr9AAQAIUIgICARav0ABAAhRCAjIBFq/QAEACFGICUgEWr9AAQAIUggFyARaiAXIBFq/QAEACAHRAAAAAAAAAAAYQR7IFEFIFEgGCARav0ABAD98gEL/QxeNmnM4m6qP142aczibqo/IDj98gH9DPFFDxAT3bI/8UUPEBPdsj8gOv3yAf3xAf0MDgvtG0zLhD8OC+0bTMuEPyA8/fIB/fEB/Qzh/yI+y366P+H/Ij7Lfro/ID798gH98QH9DFvBCh6MxpA/W8EKHozGkD8gQP3yAf3xAf0MRkRSc2mimz9GRFJzaaKbPyBC/fIB/fEBIB8gEWr9AAQAIET98QH98gH9DJfShw82np0/l9KHDzaenT8gOP3yAf3tAf0MVPdbA7YuyT9U91sDti7JPyA6/fIB/fAB/QzuweH31Sm0P+7B4ffVKbQ/IDz98gH98AH9DEtYXwtoYNg/S1hfC2hg2D8gPv3yAf3wAf0MwQQqLSaDwD/BBCotJoPAPyBA/fIB/fAB/Qzi0Ug7PWDEP+LRSDs9YMQ/IEL98gH98AEgISARav0ABAAgRP3xAf3yAf3wAf0MRTZbsxDCvz9FNluzEMK/PyA4/fIB/e0B/QxrZlCz7zjhP2tmULPvOOE/IDr98gH98QH9DDSDfvfKa9A/NIN+98pr0D8gPP3yAf3xAf0M71UWYeiQ0j/vVRZh6JDSPyA+/fIB/fEB/Qy//P/7NNvXP7/8//s029c/IED98gH98QH9DIZwBA6P+tk/hnAEDo/62T8gQv3yAf3xASAiIBFq/QAEACBE/fEB/fIB/fAB/QwFenRaEwzKPwV6dFoTDMo/IDj98gH9DNp6hbWMO+s/2nqFtYw76z8gOv3yAf3wAf0MXRiCK/5n2D9dGIIr/mfYPyA8/fIB/fAB/QyrmXdsooTnP6uZd2yihOc/ID798gH98AH9DAL555rBSOE/AvnnmsFI4T8gQP3yAf3wAf0Mdqkd9gPH5D92qR32A8fkPyBC/fIB/fAB/QxGnrLoaBScP0aesuhoFJw/IEb98gH98AEgJCARav0ABAAgRP3xAf3yAf3wAf0MvT+EVH5zsz+9P4RUfnOzPyA4/fIB/Qxs8AfiD6zVP2zwB+IPrNU/IDr98gH98AH9DLBEzFQKnsM/sETMVAqewz8gPP3yAf3wAf0MPsOwT+jD1T8+w7BP6MPVPyA+/fIB/fAB/QytQU3LjI3MP61BTcuMjcw/IED98gH98AH9DJZFWBEgwc8/lkVYESDBzz8gQv3yAf3wAf0MtfaFrk4P1T+19oWuTg/VPyBG/fIB/fAB/QxGnrLoaBScP0aesuhoFJw/IEj98gH98AEgJiARav0ABAAgRP3xAf3yAf3wAf0McqQBBz8SnD9ypAEHPxKcPyA4/fIB/e0B/Qz4HrOsG+K+P/ges6wb4r4/IDr98gH98QH9DEcRTT/B4Ks/RxFNP8Hgqz8gPP3yAf3xAf0Mhkc47CP9vT+GRzjsI/29PyA+/fIB/fEB/QzRgOfEFUC0P9GA58QVQLQ/IED98gH98QH9DPHzbxvlyN4/8fNvG+XI3j8gQv3yAf3wAf0MfUqcy9uRyD99SpzL25HIPyBG/fIB/fEB/QxGnrLoaBSsP0aesuhoFKw/IEj98gH98QEgJyARav0ABAAgRP3xAf3yAf3wAf0MHnvkArE1fD8ee+QCsTV8PyA4/fIB/Qz5E4aeGgmfP/kThp4aCZ8/IDr98gH98AH9DH2FNr30A4w/fYU2vfQDjD8gPP3yAf3wAf0Mtr8kaZ+wmz+2vyRpn7CbPyA+/fIB/fAB/Qw4Tiamp1mUPzhOJqanWZQ/IED98gH98AH9DC0f6ulWebc/LR/q6VZ5tz8gQv3yAf3xAf0MRp6y6GgUnD9GnrLoaBScPyBG/fIB/fEB/QyA0hfH6iihP4DSF8fqKKE/IEj98gH98AEgKCARav0ABAAgRP3xAf3yAf3wAf0MKGjX6wHNRz8oaNfrAc1HPyA4/fIB/e0B/QwLRsV4Wy9qPwtGxXhbL2o/IDr98gH98QH9DHFdCpYLo1c/cV0KlgujVz8gPP3yAf3xAf0MYxbwdbxcZz9jFvB1vFxnPyA+/fIB/fEB/QzC+LcJbythP8L4twlvK2E/IED98gH98QH9DHwXmk8TH4U/fBeaTxMfhT8gQv3yAf3wASApIBFq/QAEACBE/fEB/fIB/fABIAZEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAF/QznGV/SNIqiP+cZX9I0iqI/ICogEWr9AAQA/fIB/e0B/QyuRXVrjvu6P65FdWuO+7o/ICsgEWr9AAQA/fIB/fAB/Qzs8HCwhiSQP+zwcLCGJJA/ICwgEWr9AAQA/fIB/fAB/QzgxpBQKafmP+DGkFApp+Y/IC0gEWr9AAQA/fIB/fEB/QxNTeIWSJ3oP01N4hZIneg/IC4gEWr9AAQA/fIB/fAB/Qy19oWuTg/FP7X2ha5OD8U/IC8gEWr9AAQA/fIB/fEB/QwvFHfwRbiSPy8Ud/BFuJI/IDAgEWr9AAQA/fIB/fABC/3wAf3yAf3wAf0LBAAgEUEQaiERIBIgEWtBEE8NAAsLIBIgEWtBCE8EQANAIBkgEWorAwAhNyAaIBFqKwMAITkgGyARaisDACE7IBwgEWorAwAhPSAdIBFqKwMAIT8gHiARaisDACFBICAgEWorAwAhQyAjIBFqKwMAIUUgJSARaisDACFHIBcgEWogFyARaisDACAHRAAAAAAAAAAAYQR8IAUFIAUgGCARaisDAKILRF42aczibqo/IDeiRPFFDxAT3bI/IDmioUQOC+0bTMuEPyA7oqFE4f8iPst+uj8gPaKhRFvBCh6MxpA/ID+ioURGRFJzaaKbPyBBoqEgHyARaisDACBDoaJEl9KHDzaenT8gN6KaRFT3WwO2Lsk/IDmioETuweH31Sm0PyA7oqBES1hfC2hg2D8gPaKgRMEEKi0mg8A/ID+ioETi0Ug7PWDEPyBBoqAgISARaisDACBDoaKgREU2W7MQwr8/IDeimkRrZlCz7zjhPyA5oqFENIN+98pr0D8gO6KhRO9VFmHokNI/ID2ioUS//P/7NNvXPyA/oqFEhnAEDo/62T8gQaKhICIgEWorAwAgQ6GioEQFenRaEwzKPyA3okTaeoW1jDvrPyA5oqBEXRiCK/5n2D8gO6KgRKuZd2yihOc/ID2ioEQC+eeawUjhPyA/oqBEdqkd9gPH5D8gQaKgREaesuhoFJw/IEWioCAkIBFqKwMAIEOhoqBEvT+EVH5zsz8gN6JEbPAH4g+s1T8gOaKgRLBEzFQKnsM/IDuioEQ+w7BP6MPVPyA9oqBErUFNy4yNzD8gP6KgRJZFWBEgwc8/IEGioES19oWuTg/VPyBFoqBERp6y6GgUnD8gR6KgICYgEWorAwAgQ6GioERypAEHPxKcPyA3oppE+B6zrBvivj8gOaKhREcRTT/B4Ks/IDuioUSGRzjsI/29PyA9oqFE0YDnxBVAtD8gP6KhRPHzbxvlyN4/IEGioER9SpzL25HIPyBFoqFERp6y6GgUrD8gR6KhICcgEWorAwAgQ6GioEQee+QCsTV8PyA3okT5E4aeGgmfPyA5oqBEfYU2vfQDjD8gO6KgRLa/JGmfsJs/ID2ioEQ4Tiamp1mUPyA/oqBELR/q6VZ5tz8gQaKhREaesuhoFJw/IEWioUSA0hfH6iihPyBHoqAgKCARaisDACBDoaKgRCho1+sBzUc/IDeimkQLRsV4Wy9qPyA5oqFEcV0KlgujVz8gO6KhRGMW8HW8XGc/ID2ioUTC+LcJbythPyA/oqFEfBeaTxMfhT8gQaKgICkgEWorAwAgQ6GioCAGRAAAAAAAAAAAYQR8RAAAAAAAAAAABUTnGV/SNIqiPyAqIBFqKwMAoppErkV1a477uj8gKyARaisDAKKgROzwcLCGJJA/ICwgEWorAwCioETgxpBQKafmPyAtIBFqKwMAoqFETU3iFkid6D8gLiARaisDAKKgRLX2ha5OD8U/IC8gEWorAwCioUQvFHfwRbiSPyAwIBFqKwMAoqALoKKgOQMAIBFBCGohESASIBFrQQhPDQALCwtBBSAOSEEFIA1ISwRAIBQgCmxBBSAJbGohFSAAIBUgC2pBCGxqIRcgAyAVIAtqQQhsaiEYIAEgFSALakF7IAlsakEIbGohGSABIBUgC2pBfCAJbGpBCGxqIRogASAVIAtqQX0gCWxqQQhsaiEbIAEgFSALakF+IAlsakEIbGohHCABIBUgC2pBfyAJbGpBCGxqIR0gASAVIAtqQQhsaiEeIAQgFSALakF7IAlsakEIbGohHyAEIBUgC2pBCGxqISAgBCAVIAtqQXwgCWxqQQhsaiEhIAQgFSALakF9IAlsakEIbGohIiABIBUgC2ogCWpBCGxqISMgBCAVIAtqQX4gCWxqQQhsaiEkIAEgFSALakECIAlsakEIbGohJSAEIBUgC2pBfyAJbGpBCGxqISYgASAVIAtqQQMgCWxqQQhsaiEnIAQgFSALaiAJakEIbGohKCAEIBUgC2pBAiAJbGpBCGxqISkgBCAVIAtqQQMgCWxqQQhsaiEqIAIgFSALakF7IAlsakEIbGohKyACIBUgC2pBfCAJbGpBCGxqISwgAiAVIAtqQX0gCWxqQQhsaiEtIAIgFSALakF+IAlsakEIbGohLiACIBUgC2pBfyAJbGpBCGxqIS8gAiAVIAtqIAlqQQhsaiEwIAIgFSALakECIAlsakEIbGohMSACIBUgC2pBAyAJbGpBCGxqITJBACERQQAgFSAMaiAVIAtqa0EBbSAVIAxqIBUgC2prQQFtQQBIG0EIbCESIBIgEWtBEE8EQANAIBkgEWr9AAQAITggGiARav0ABAAhOiAbIBFq/QAEACE8IBwgEWr9AAQAIT4gHSARav0ABAAhQCAeIBFq/QAEACFCICAgEWr9AAQAIUQgIyARav0ABAAhRiAlIBFq/QAEACFIICcgEWr9AAQAIUogFyARaiAXIBFq/QAEACAHRAAAAAAAAAAAYQR7IFEFIFEgGCARav0ABAD98gEL/QxgK4Cdc1+SP2ArgJ1zX5I/IDj98gH9DNSILUD4M4Q/1IgtQPgzhD8gOv3yAf3xAf0M85BGN3/2Qz/zkEY3f/ZDPyA8/fIB/fAB/Qw+8iPHxCV8Pz7yI8fEJXw/ID798gH98AH9DNcQ+tL3XJk/1xD60vdcmT8gQP3yAf3wAf0MBtApYbAkND8G0ClhsCQ0PyBC/fIB/fEBIB8gEWr9AAQAIET98QH98gH9DCoD/NktnZs/KgP82S2dmz8gOP3yAf3tAf0MfpepjB8UkT9+l6mMHxSRPyA6/fIB/fEB/Qx+5Ht75QqOP37ke3vlCo4/IDz98gH98QH9DFGWtfnLAKE/UZa1+csAoT8gPv3yAf3xAf0MzTtR0k92tT/NO1HST3a1PyBA/fIB/fEB/QxGrx6qieiIP0avHqqJ6Ig/IEL98gH98QEgISARav0ABAAgRP3xAf3yAf3wAf0MSOViE35plz9I5WITfmmXPyA4/fIB/QzipT4fbnG5P+KlPh9ucbk/IDr98gH98AH9DECo27BKnKU/QKjbsEqcpT8gPP3yAf3wAf0MNiQqTRpmsD82JCpNGmawPyA+/fIB/fAB/QxMJuPzGdCpP0wm4/MZ0Kk/IED98gH98AH9DNW5IqsydbE/1bkiqzJ1sT8gQv3yAf3wASAiIBFq/QAEACBE/fEB/fIB/fAB/QxTP80U2B2nP1M/zRTYHac/IDj98gH97QH9DAEpGficpcs/ASkZ+Jylyz8gOv3yAf3xAf0Mj/0iZ4jTtz+P/SJniNO3PyA8/fIB/fEB/QwJUu8USkXJPwlS7xRKRck/ID798gH98QH9DDlZqp+5DNY/OVmqn7kM1j8gQP3yAf3wAf0MKYi+J5SnxD8piL4nlKfEPyBC/fIB/fEB/QxHQ3FVrT+pP0dDcVWtP6k/IEb98gH98QEgJCARav0ABAAgRP3xAf3yAf3wAf0MwLLKfXZ9sT/Assp9dn2xPyA4/fIB/Qzm0g9ktXzTP+bSD2S1fNM/IDr98gH98AH9DImEd124o8E/iYR3XbijwT8gPP3yAf3wAf0Mv4qDXyaS0z+/ioNfJpLTPyA+/fIB/fAB/Qxt39GcmqzJP23f0ZyarMk/IED98gH98AH9DK1BTcuMjcw/rUFNy4yNzD8gQv3yAf3wAf0MdfIUAMLv0j918hQAwu/SPyBG/fIB/fAB/QxHQ3FVrT+ZP0dDcVWtP5k/IEj98gH98AEgJiARav0ABAAgRP3xAf3yAf3wAf0MfoXRUmVioj9+hdFSZWKiPyA4/fIB/Qz6qUx/2DnEP/qpTH/YOcQ/IDr98gH98AH9DBfo2ar7QbI/F+jZqvtBsj8gPP3yAf3wAf0Mv9E5uX0nwj+/0Tm5fSfCPyA+/fIB/fAB/QwrNvnhCdTLPys2+eEJ1Ms/IED98gH98AH9DPZpj3elf70/9mmPd6V/vT8gQv3yAf3wAf0Me1fIKqjT2j97V8gqqNPaPyBG/fIB/fAB/Qx18hQAwu/SP3XyFADC79I/IEj98gH98AH9DEdDcVWtP5k/R0NxVa0/mT8gSv3yAf3wASAoIBFq/QAEACBE/fEB/fIB/fAB/Qz5y1ghup6IP/nLWCG6nog/IDj98gH97QH9DBZ40L4VFqs/FnjQvhUWqz8gOv3yAf3xAf0MZBcJDFJzmD9kFwkMUnOYPyA8/fIB/fEB/Qz+sJpllyqoP/6wmmWXKqg/ID798gH98QH9DEKA90MCPKg/QoD3QwI8qD8gQP3yAf3xAf0MukbACYXAoz+6RsAJhcCjPyBC/fIB/fEB/Qx18hQAwu/SP3XyFADC79I/IEb98gH98AH9DN4aw6q3F8Y/3hrDqrcXxj8gSP3yAf3xAf0MR0NxVa0/qT9HQ3FVrT+pPyBK/fIB/fEBICkgEWr9AAQAIET98QH98gH98AH9DIn/dkIhXVw/if92QiFdXD8gOP3yAf0MKHwPO340fz8ofA87fjR/PyA6/fIB/fAB/QzlhH90HytsP+WEf3QfK2w/IDz98gH98AH9DH27ep9V13s/fbt6n1XXez8gPv3yAf3wAf0M2SLk+hp2dD/ZIuT6GnZ0PyBA/fIB/fAB/QwXbMEWbMF2PxdswRZswXY/IEL98gH98AH9DEdDcVWtP5k/R0NxVa0/mT8gRiBI/fAB/fIB/fEB/Qw6UsO9DNyePzpSw70M3J4/IEr98gH98AEgKiARav0ABAAgRP3xAf3yAf3wASAGRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABf0MsHXdke9Xhz+wdd2R71eHPyArIBFq/QAEAP3yAf3tAf0MuNssSIbtlD+42yxIhu2UPyAsIBFq/QAEAP3yAf3wAf0M17gfO/v6hj/XuB87+/qGPyAtIBFq/QAEAP3yAf3wAf0MHJcgfs4ssD8clyB+ziywPyAuIBFq/QAEAP3yAf3wAf0MqiaHIv0h5j+qJoci/SHmPyAvIBFq/QAEAP3yAf3xAf0MEy8agLKr5z8TLxqAsqvnPyAwIBFq/QAEAP3yAf3wAf0MdfIUAMLvwj918hQAwu/CPyAxIBFq/QAEAP3yAf3xAf0M2iz2OB7VkD/aLPY4HtWQPyAyIBFq/QAEAP3yAf3wAQv98AH98gH98AH9CwQAIBFBEGohESASIBFrQRBPDQALCyASIBFrQQhPBEADQCAZIBFqKwMAITcgGiARaisDACE5IBsgEWorAwAhOyAcIBFqKwMAIT0gHSARaisDACE/IB4gEWorAwAhQSAgIBFqKwMAIUMgIyARaisDACFFICUgEWorAwAhRyAnIBFqKwMAIUkgFyARaiAXIBFqKwMAIAdEAAAAAAAAAABhBHwgBQUgBSAYIBFqKwMAogtEYCuAnXNfkj8gN6JE1IgtQPgzhD8gOaKhRPOQRjd/9kM/IDuioEQ+8iPHxCV8PyA9oqBE1xD60vdcmT8gP6KgRAbQKWGwJDQ/IEGioSAfIBFqKwMAIEOhokQqA/zZLZ2bPyA3oppEfpepjB8UkT8gOaKhRH7ke3vlCo4/IDuioURRlrX5ywChPyA9oqFEzTtR0k92tT8gP6KhREavHqqJ6Ig/IEGioSAhIBFqKwMAIEOhoqBESOViE35plz8gN6JE4qU+H25xuT8gOaKgRECo27BKnKU/IDuioEQ2JCpNGmawPyA9oqBETCbj8xnQqT8gP6KgRNW5IqsydbE/IEGioCAiIBFqKwMAIEOhoqBEUz/NFNgdpz8gN6KaRAEpGficpcs/IDmioUSP/SJniNO3PyA7oqFECVLvFEpFyT8gPaKhRDlZqp+5DNY/ID+ioEQpiL4nlKfEPyBBoqFER0NxVa0/qT8gRaKhICQgEWorAwAgQ6GioETAssp9dn2xPyA3okTm0g9ktXzTPyA5oqBEiYR3XbijwT8gO6KgRL+Kg18mktM/ID2ioERt39GcmqzJPyA/oqBErUFNy4yNzD8gQaKgRHXyFADC79I/IEWioERHQ3FVrT+ZPyBHoqAgJiARaisDACBDoaKgRH6F0VJlYqI/IDeiRPqpTH/YOcQ/IDmioEQX6Nmq+0GyPyA7oqBEv9E5uX0nwj8gPaKgRCs2+eEJ1Ms/ID+ioET2aY93pX+9PyBBoqBEe1fIKqjT2j8gRaKgRHXyFADC79I/IEeioERHQ3FVrT+ZPyBJoqAgKCARaisDACBDoaKgRPnLWCG6nog/IDeimkQWeNC+FRarPyA5oqFEZBcJDFJzmD8gO6KhRP6wmmWXKqg/ID2ioURCgPdDAjyoPyA/oqFEukbACYXAoz8gQaKhRHXyFADC79I/IEWioETeGsOqtxfGPyBHoqFER0NxVa0/qT8gSaKhICkgEWorAwAgQ6GioESJ/3ZCIV1cPyA3okQofA87fjR/PyA5oqBE5YR/dB8rbD8gO6KgRH27ep9V13s/ID2ioETZIuT6GnZ0PyA/oqBEF2zBFmzBdj8gQaKgREdDcVWtP5k/IEUgR6CioUQ6UsO9DNyePyBJoqAgKiARaisDACBDoaKgIAZEAAAAAAAAAABhBHxEAAAAAAAAAAAFRLB13ZHvV4c/ICsgEWorAwCimkS42yxIhu2UPyAsIBFqKwMAoqBE17gfO/v6hj8gLSARaisDAKKgRByXIH7OLLA/IC4gEWorAwCioESqJoci/SHmPyAvIBFqKwMAoqFEEy8agLKr5z8gMCARaisDAKKgRHXyFADC78I/IDEgEWorAwCioUTaLPY4HtWQPyAyIBFqKwMAoqALoKKgOQMAIBFBCGohESASIBFrQQhPDQALCwtBBiAOSEEGIA1ISwRAIBQgCmxBBiAJbGohFSAAIBUgC2pBCGxqIRcgAyAVIAtqQQhsaiEYIAEgFSALakF6IAlsakEIbGohGSABIBUgC2pBeyAJbGpBCGxqIRogASAVIAtqQXwgCWxqQQhsaiEbIAEgFSALakF9IAlsakEIbGohHCABIBUgC2pBfiAJbGpBCGxqIR0gASAVIAtqQX8gCWxqQQhsaiEeIAQgFSALakF6IAlsakEIbGohHyAEIBUgC2pBCGxqISAgBCAVIAtqQXsgCWxqQQhsaiEhIAQgFSALakF8IAlsakEIbGohIiABIBUgC2pBCGxqISMgBCAVIAtqQX0gCWxqQQhsaiEkIAEgFSALaiAJakEIbGohJSAEIBUgC2pBfiAJbGpBCGxqISYgASAVIAtqQQIgCWxqQQhsaiEnIAQgFSALakF/IAlsakEIbGohKCABIBUgC2pBAyAJbGpBCGxqISkgBCAVIAtqIAlqQQhsaiEqIAQgFSALakECIAlsakEIbGohKyAEIBUgC2pBAyAJbGpBCGxqISwgAiAVIAtqQX0gCWxqQQhsaiEtIAIgFSALakEDIAlsakEIbGohLiACIBUgC2pBfiAJbGpBCGxqIS8gAiAVIAtqQQIgCWxqQQhsaiEwIAIgFSALakF/IAlsakEIbGohMSACIBUgC2ogCWpBCGxqITJBACERQQAgFSAMaiAVIAtqa0EBbSAVIAxqIBUgC2prQQFtQQBIG0EIbCESIBIgEWtBEE8EQANAIBkgEWr9AAQAITggGiARav0ABAAhOiAbIBFq/QAEACE8IBwgEWr9AAQAIT4gHSARav0ABAAhQCAeIBFq/QAEACFCICAgEWr9AAQAIUQgIyARav0ABAAhRiAlIBFq/QAEACFIICcgEWr9AAQAIUogKSARav0ABAAhTCAXIBFqIBcgEWr9AAQAIAdEAAAAAAAAAABhBHsgUQUgUSAYIBFq/QAEAP3yAQv9DKSRnpj5JRI/pJGemPklEj8gOP3yAf3tAf0MYXWEVV/3Mz9hdYRVX/czPyA6/fIB/fEB/QyOQi13+gUiP45CLXf6BSI/IDz98gH98QH9DEs3KxqR42E/SzcrGpHjYT8gPv3yAf3xAf0MK4BuiOsQdz8rgG6I6xB3PyBA/fIB/fEB/QzBI3zieA2BP8EjfOJ4DYE/IEL98gH98AEgHyARav0ABAAgRP3xAf3yAf0MGu2Sfk8END8a7ZJ+TwQ0PyA4/fIB/e0B/Qwm9Zq0nwVWPyb1mrSfBVY/IDr98gH98QH9DMxfnQcF4UM/zF+dBwXhQz8gPP3yAf3xAf0ME+CwH1nIbT8T4LAfWchtPyA+/fIB/fAB/QwSugRJ/ZKOPxK6BEn9ko4/IED98gH98AH9DAaT92YWs5A/BpP3ZhazkD8gQv3yAf3xASAhIBFq/QAEACBE/fEB/fIB/fAB/QyL/EngAk0MP4v8SeACTQw/IDj98gH9DFUwl3/CIi8/VTCXf8IiLz8gOv3yAf3wAf0MSNdhfR0bHD9I12F9HRscPyA8/fIB/fAB/QzgecWG4M11P+B5xYbgzXU/ID798gH98AH9DNZg6aqvpWQ/1mDpqq+lZD8gQP3yAf3wAf0Mkn/2dWrhgD+Sf/Z1auGAPyBC/fIB/fEBICIgEWr9AAQAIET98QH98gH98AH9DL/xAYtej38/v/EBi16Pfz8gOP3yAf0MXsz2QFlcoT9ezPZAWVyhPyA6/fIB/fAB/QwVoTciulePPxWhNyK6V48/IDz98gH98AH9DKtN1Ct/+p4/q03UK3/6nj8gPv3yAf3wAf0MaCoQYeZ9tT9oKhBh5n21PyBA/fIB/fEB/QxWyEZxizSXP1bIRnGLNJc/IEL98gH98QH9DJ/0SZ/0SZ8/n/RJn/RJnz8gRv3yAf3wASAkIBFq/QAEACBE/fEB/fIB/fAB/QwUX7yhoJeZPxRfvKGgl5k/IDj98gH97QH9DOp8VBHrJ7w/6nxUEesnvD8gOv3yAf3xAf0M6jHpuIFqqT/qMem4gWqpPyA8/fIB/fEB/QwwhgivK1e7PzCGCK8rV7s/ID798gH98QH9DPjI9QtHdrI/+Mj1C0d2sj8gQP3yAf3xAf0MAGwage4Q3D8AbBqB7hDcPyBC/fIB/fAB/QxmZmZmZmbGP2ZmZmZmZsY/IEb98gH98QH9DJqZmZmZmak/mpmZmZmZqT8gSP3yAf3xASAmIBFq/QAEACBE/fEB/fIB/fAB/QzOYqIQ36OiP85iohDfo6I/IDj98gH9DNbifkzhgcQ/1uJ+TOGBxD8gOv3yAf3wAf0Mv+y3+AGDsj+/7Lf4AYOyPyA8/fIB/fAB/QxVYFOtJWjCP1VgU60laMI/ID798gH98AH9DMdNpwMmN8w/x02nAyY3zD8gQP3yAf3wAf0M9b8DhLTovT/1vwOEtOi9PyBC/fIB/fAB/QwzMzMzMzPbPzMzMzMzM9s/IEb98gH98AH9DDMzMzMzM9M/MzMzMzMz0z8gSP3yAf3wAf0MmpmZmZmZmT+amZmZmZmZPyBK/fIB/fABICggEWr9AAQAIET98QH98gH98AH9DDcLwHfz24g/NwvAd/PbiD8gOP3yAf0MS9F7HXFZqz9L0XsdcVmrPyA6/fIB/fAB/QzjRGlxH7CYP+NEaXEfsJg/IDz98gH98AH9DC3V9e6vZqg/LdX17q9mqD8gPv3yAf3wAf0MyVYTZk9Woz/JVhNmT1ajPyBA/fIB/fAB/Qz6ME9XOjDDP/owT1c6MMM/IEL98gH98AH9DDMzMzMzM9s/MzMzMzMz2z8gRiBI/fAB/fIB/fAB/QwzMzMzMzPTPzMzMzMzM9M/IEr98gH98AH9DJqZmZmZmZk/mpmZmZmZmT8gTP3yAf3wASAqIBFq/QAEACBE/fEB/fIB/fAB/Qw/myT+V7phPz+bJP5XumE/IDj98gH97QH9DB7HU6D1gIM/HsdToPWAgz8gOv3yAf3xAf0MUS1YnxabcT9RLVifFptxPyA8/fIB/fEB/QzJZDUSuGaBP8lkNRK4ZoE/ID798gH98QH9DBRS0ITUk3k/FFLQhNSTeT8gQP3yAf3xAf0M/+kfkVa8kz//6R+RVryTPyBC/fIB/fEB/QxmZmZmZmbGP2ZmZmZmZsY/IEYgSv3wAf3yAf3xAf0MMzMzMzMz0z8zMzMzMzPTPyBI/fIB/fAB/QyamZmZmZmpP5qZmZmZmak/IEz98gH98QEgKyARav0ABAAgRP3xAf3yAf3wAf0Mn/RJn/RJnz+f9Emf9EmfPyBGIEz98AH98gH9DJqZmZmZmZk/mpmZmZmZmT8gSCBK/fAB/fIB/fEBICwgEWr9AAQAIET98QH98gH98AEgBkQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAX9DBEREREREZE/ERERERERkT8gLSARav0ABAAgLiARav0ABAD98QH98gH97QH9DDMzMzMzM8M/MzMzMzMzwz8gLyARav0ABAAgMCARav0ABAD98QH98gH98AH9DAAAAAAAAOg/AAAAAAAA6D8gMSARav0ABAAgMiARav0ABAD98QH98gH98QEL/fAB/fIB/fAB/QsEACARQRBqIREgEiARa0EQTw0ACwsgEiARa0EITwRAA0AgGSARaisDACE3IBogEWorAwAhOSAbIBFqKwMAITsgHCARaisDACE9IB0gEWorAwAhPyAeIBFqKwMAIUEgICARaisDACFDICMgEWorAwAhRSAlIBFqKwMAIUcgJyARaisDACFJICkgEWorAwAhSyAXIBFqIBcgEWorAwAgB0QAAAAAAAAAAGEEfCAFBSAFIBggEWorAwCiC0SkkZ6Y+SUSPyA3oppEYXWEVV/3Mz8gOaKhRI5CLXf6BSI/IDuioURLNysakeNhPyA9oqFEK4BuiOsQdz8gP6KhRMEjfOJ4DYE/IEGioCAfIBFqKwMAIEOhokQa7ZJ+TwQ0PyA3oppEJvWatJ8FVj8gOaKhRMxfnQcF4UM/IDuioUQT4LAfWchtPyA9oqBEEroESf2Sjj8gP6KgRAaT92YWs5A/IEGioSAhIBFqKwMAIEOhoqBEi/xJ4AJNDD8gN6JEVTCXf8IiLz8gOaKgREjXYX0dGxw/IDuioETgecWG4M11PyA9oqBE1mDpqq+lZD8gP6KgRJJ/9nVq4YA/IEGioSAiIBFqKwMAIEOhoqBEv/EBi16Pfz8gN6JEXsz2QFlcoT8gOaKgRBWhNyK6V48/IDuioESrTdQrf/qePyA9oqBEaCoQYeZ9tT8gP6KhRFbIRnGLNJc/IEGioUSf9Emf9EmfPyBFoqAgJCARaisDACBDoaKgRBRfvKGgl5k/IDeimkTqfFQR6ye8PyA5oqFE6jHpuIFqqT8gO6KhRDCGCK8rV7s/ID2ioUT4yPULR3ayPyA/oqFEAGwage4Q3D8gQaKgRGZmZmZmZsY/IEWioUSamZmZmZmpPyBHoqEgJiARaisDACBDoaKgRM5iohDfo6I/IDeiRNbifkzhgcQ/IDmioES/7Lf4AYOyPyA7oqBEVWBTrSVowj8gPaKgRMdNpwMmN8w/ID+ioET1vwOEtOi9PyBBoqBEMzMzMzMz2z8gRaKgRDMzMzMzM9M/IEeioESamZmZmZmZPyBJoqAgKCARaisDACBDoaKgRDcLwHfz24g/IDeiREvRex1xWas/IDmioETjRGlxH7CYPyA7oqBELdX17q9mqD8gPaKgRMlWE2ZPVqM/ID+ioET6ME9XOjDDPyBBoqBEMzMzMzMz2z8gRSBHoKKgRDMzMzMzM9M/IEmioESamZmZmZmZPyBLoqAgKiARaisDACBDoaKgRD+bJP5XumE/IDeimkQex1Og9YCDPyA5oqFEUS1YnxabcT8gO6KhRMlkNRK4ZoE/ID2ioUQUUtCE1JN5PyA/oqFE/+kfkVa8kz8gQaKhRGZmZmZmZsY/IEUgSaCioUQzMzMzMzPTPyBHoqBEmpmZmZmZqT8gS6KhICsgEWorAwAgQ6GioESf9Emf9EmfPyBFIEugokSamZmZmZmZPyBHIEmgoqEgLCARaisDACBDoaKgIAZEAAAAAAAAAABhBHxEAAAAAAAAAAAFRBEREREREZE/IC0gEWorAwAgLiARaisDAKGimkQzMzMzMzPDPyAvIBFqKwMAIDAgEWorAwChoqBEAAAAAAAA6D8gMSARaisDACAyIBFqKwMAoaKhC6CioDkDACARQQhqIREgEiARa0EITw0ACwsLQQcgDkhBByANSEsEQCAUIApsQQcgCWxqIRUgACAVIAtqQQhsaiEXIAMgFSALakEIbGohGCABIBUgC2pBeSAJbGpBCGxqIRkgASAVIAtqQXogCWxqQQhsaiEaIAEgFSALakF7IAlsakEIbGohGyABIBUgC2pBfCAJbGpBCGxqIRwgASAVIAtqQX0gCWxqQQhsaiEdIAEgFSALakF+IAlsakEIbGohHiAEIBUgC2pBeSAJbGpBCGxqIR8gBCAVIAtqQQhsaiEgIAQgFSALakF6IAlsakEIbGohISAEIBUgC2pBeyAJbGpBCGxqISIgBCAVIAtqQXwgCWxqQQhsaiEjIAEgFSALakF/IAlsakEIbGohJCABIBUgC2pBCGxqISUgBCAVIAtqQX0gCWxqQQhsaiEmIAEgFSALaiAJakEIbGohJyAEIBUgC2pBfiAJbGpBCGxqISggASAVIAtqQQIgCWxqQQhsaiEpIAQgFSALakF/IAlsakEIbGohKiABIBUgC2pBAyAJbGpBCGxqISsgBCAVIAtqIAlqQQhsaiEsIAQgFSALakECIAlsakEIbGohLSAEIBUgC2pBAyAJbGpBCGxqIS4gAiAVIAtqQX0gCWxqQQhsaiEvIAIgFSALakEDIAlsakEIbGohMCACIBUgC2pBfiAJbGpBCGxqITEgAiAVIAtqQQIgCWxqQQhsaiEyIAIgFSALakF/IAlsakEIbGohMyACIBUgC2ogCWpBCGxqITRBACERQQAgFSAMaiAVIAtqa0EBbSAVIAxqIBUgC2prQQFtQQBIG0EIbCESIBIgEWtBEE8EQANAIBkgEWr9AAQAITggGiARav0ABAAhOiAbIBFq/QAEACE8IBwgEWr9AAQAIT4gHSARav0ABAAhQCAeIBFq/QAEACFCICAgEWr9AAQAIUQgJCARav0ABAAhRiAlIBFq/QAEACFIICcgEWr9AAQAIUogKSARav0ABAAhTCArIBFq/QAEACFOIBcgEWogFyARav0ABAAgB0QAAAAAAAAAAGEEeyBRBSBRIBggEWr9AAQA/fIBC/0MteHW7JCoED+14dbskKgQPyA4/fIB/QzkwubIwVMyP+TC5sjBUzI/IDr98gH98AH9DDQ5tz0yiyA/NDm3PTKLID8gPP3yAf3wAf0MIqspcvxZMD8iqyly/FkwPyA+/fIB/fAB/Qx+FtDS08hJP34W0NLTyEk/IED98gH98AH9DAJ8sM7Iq1g/AnywzsirWD8gQv3yAf3xASAfIBFq/QAEACBE/fEB/fIB/QzpLC4r/rUTP+ksLiv+tRM/IDj98gH97QH9DH68xP51rzU/frzE/nWvNT8gOv3yAf3xAf0MNnFgyD2TIz82cWDIPZMjPyA8/fIB/fEB/QwZaaiaA1kzPxlpqJoDWTM/ID798gH98QH9DDhBWckLK2A/OEFZyQsrYD8gQP3yAf3xAf0MZl5myv4iZz9mXmbK/iJnPyBC/fIB/fABICEgEWr9AAQAIET98QH98gH98AH9DDsEfei/YxU/OwR96L9jFT8gOP3yAf3tAf0M+Shnc0SINz/5KGdzRIg3PyA6/fIB/fEB/QyOV9vVCT4lP45X29UJPiU/IDz98gH98QH9DHYR2iDa/jQ/dhHaINr+ND8gPv3yAf3xAf0MJNWiyhZTQD8k1aLKFlNAPyBA/fIB/fEB/Qxj9KRDUElXP2P0pENQSVc/IEL98gH98AEgIiARav0ABAAgRP3xAf3yAf3wAf0MenqIQkwGVD96eohCTAZUPyA4/fIB/e0B/Qy/j2Jvzwd2P7+PYm/PB3Y/IDr98gH98QH9DIQRl0r+4mM/hBGXSv7iYz8gPP3yAf3xAf0MEMX74tancz8Qxfvi1qdzPyA+/fIB/fEB/QzdlgIWvvCAP92WAha+8IA/IED98gH98AH9DHXORlw8wXY/dc5GXDzBdj8gQv3yAf3wASAjIBFq/QAEACBE/fEB/fIB/fAB/QyA0l5K8bd5P4DSXkrxt3k/IDj98gH9DIlmqGp4S5w/iWaoanhLnD8gOv3yAf3wAf0MEPtaaJmKiT8Q+1pomYqJPyA8/fIB/fAB/QzsSYgHoD6ZP+xJiAegPpk/ID798gH98AH9DIkd1duWjZI/iR3V25aNkj8gQP3yAf3wAf0MSKnGU6dmtT9IqcZTp2a1PyBC/fIB/fEB/QyamZmZmZmZP5qZmZmZmZk/IEb98gH98QH9DJ/0SZ/0SZ8/n/RJn/RJnz8gSP3yAf3wASAmIBFq/QAEACBE/fEB/fIB/fAB/Qy15Q4tafaIP7XlDi1p9og/IDj98gH97QH9DLWkSFyNdqs/taRIXI12qz8gOv3yAf3xAf0MnqREgGbKmD+epESAZsqYPyA8/fIB/fEB/Qzs+NvTqICoP+z429OogKg/ID798gH98QH9DP1WZrpRkqg//VZmulGSqD8gQP3yAf3xAf0M2TJCvd0GpD/ZMkK93QakPyBC/fIB/fEB/QwzMzMzMzPTPzMzMzMzM9M/IEb98gH98AH9DGZmZmZmZsY/ZmZmZmZmxj8gSP3yAf3xAf0MmpmZmZmZqT+amZmZmZmpPyBK/fIB/fEBICggEWr9AAQAIET98QH98gH98AH9DDcLwHfz24g/NwvAd/PbiD8gOP3yAf0MS9F7HXFZqz9L0XsdcVmrPyA6/fIB/fAB/QzjRGlxH7CYP+NEaXEfsJg/IDz98gH98AH9DC3V9e6vZqg/LdX17q9mqD8gPv3yAf3wAf0MyVYTZk9Woz/JVhNmT1ajPyBA/fIB/fAB/Qz6ME9XOjDDP/owT1c6MMM/IEL98gH98AH9DDMzMzMzM9s/MzMzMzMz2z8gRiBI/fAB/fIB/fAB/QwzMzMzMzPTPzMzMzMzM9M/IEr98gH98AH9DJqZmZmZmZk/mpmZmZmZmT8gTP3yAf3wASAqIBFq/QAEACBE/fEB/fIB/fAB/QwLkyd+ezVVPwuTJ357NVU/IDj98gH9DD/A+Y1dVXc/P8D5jV1Vdz8gOv3yAf3wAf0MFc/u/RYQZT8Vz+79FhBlPyA8/fIB/fAB/QyBaxL2b9F0P4FrEvZv0XQ/ID798gH98AH9DKpMjwOMmW4/qkyPA4yZbj8gQP3yAf3wAf0MBEgRgmgdez8ESBGCaB17PyBC/fIB/fAB/QwzMzMzMzPTPzMzMzMzM9M/IEYgTP3wAf3yAf3wAf0MMzMzMzMz2z8zMzMzMzPbPyBIIEr98AH98gH98AH9DJqZmZmZmZk/mpmZmZmZmT8gTv3yAf3wASAsIBFq/QAEACBE/fEB/fIB/fAB/QyamZmZmZmpP5qZmZmZmak/IEYgTv3wAf3yAf3tAf0MZmZmZmZmxj9mZmZmZmbGPyBIIEz98AH98gH98QH9DDMzMzMzM9M/MzMzMzMz0z8gSv3yAf3wASAtIBFq/QAEACBE/fEB/fIB/fAB/Qyf9Emf9EmfP5/0SZ/0SZ8/IEggTv3wAf3yAf0MmpmZmZmZmT+amZmZmZmZPyBKIEz98AH98gH98QEgLiARav0ABAAgRP3xAf3yAf3wASAGRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABf0MERERERERkT8RERERERGRPyAvIBFq/QAEACAwIBFq/QAEAP3xAf3yAf3tAf0MMzMzMzMzwz8zMzMzMzPDPyAxIBFq/QAEACAyIBFq/QAEAP3xAf3yAf3wAf0MAAAAAAAA6D8AAAAAAADoPyAzIBFq/QAEACA0IBFq/QAEAP3xAf3yAf3xAQv98AH98gH98AH9CwQAIBFBEGohESASIBFrQRBPDQALCyASIBFrQQhPBEADQCAZIBFqKwMAITcgGiARaisDACE5IBsgEWorAwAhOyAcIBFqKwMAIT0gHSARaisDACE/IB4gEWorAwAhQSAgIBFqKwMAIUMgJCARaisDACFFICUgEWorAwAhRyAnIBFqKwMAIUkgKSARaisDACFLICsgEWorAwAhTSAXIBFqIBcgEWorAwAgB0QAAAAAAAAAAGEEfCAFBSAFIBggEWorAwCiC0S14dbskKgQPyA3okTkwubIwVMyPyA5oqBENDm3PTKLID8gO6KgRCKrKXL8WTA/ID2ioER+FtDS08hJPyA/oqBEAnywzsirWD8gQaKhIB8gEWorAwAgQ6GiROksLiv+tRM/IDeimkR+vMT+da81PyA5oqFENnFgyD2TIz8gO6KhRBlpqJoDWTM/ID2ioUQ4QVnJCytgPyA/oqFEZl5myv4iZz8gQaKgICEgEWorAwAgQ6GioEQ7BH3ov2MVPyA3oppE+Shnc0SINz8gOaKhRI5X29UJPiU/IDuioUR2Edog2v40PyA9oqFEJNWiyhZTQD8gP6KhRGP0pENQSVc/IEGioCAiIBFqKwMAIEOhoqBEenqIQkwGVD8gN6KaRL+PYm/PB3Y/IDmioUSEEZdK/uJjPyA7oqFEEMX74tancz8gPaKhRN2WAha+8IA/ID+ioER1zkZcPMF2PyBBoqAgIyARaisDACBDoaKgRIDSXkrxt3k/IDeiRIlmqGp4S5w/IDmioEQQ+1pomYqJPyA7oqBE7EmIB6A+mT8gPaKgRIkd1duWjZI/ID+ioERIqcZTp2a1PyBBoqFEmpmZmZmZmT8gRaKhRJ/0SZ/0SZ8/IEeioCAmIBFqKwMAIEOhoqBEteUOLWn2iD8gN6KaRLWkSFyNdqs/IDmioUSepESAZsqYPyA7oqFE7Pjb06iAqD8gPaKhRP1WZrpRkqg/ID+ioUTZMkK93QakPyBBoqFEMzMzMzMz0z8gRaKgRGZmZmZmZsY/IEeioUSamZmZmZmpPyBJoqEgKCARaisDACBDoaKgRDcLwHfz24g/IDeiREvRex1xWas/IDmioETjRGlxH7CYPyA7oqBELdX17q9mqD8gPaKgRMlWE2ZPVqM/ID+ioET6ME9XOjDDPyBBoqBEMzMzMzMz2z8gRSBHoKKgRDMzMzMzM9M/IEmioESamZmZmZmZPyBLoqAgKiARaisDACBDoaKgRAuTJ357NVU/IDeiRD/A+Y1dVXc/IDmioEQVz+79FhBlPyA7oqBEgWsS9m/RdD8gPaKgRKpMjwOMmW4/ID+ioEQESBGCaB17PyBBoqBEMzMzMzMz0z8gRSBLoKKgRDMzMzMzM9s/IEcgSaCioESamZmZmZmZPyBNoqAgLCARaisDACBDoaKgRJqZmZmZmak/IEUgTaCimkRmZmZmZmbGPyBHIEugoqFEMzMzMzMz0z8gSaKgIC0gEWorAwAgQ6GioESf9Emf9EmfPyBHIE2gokSamZmZmZmZPyBJIEugoqEgLiARaisDACBDoaKgIAZEAAAAAAAAAABhBHxEAAAAAAAAAAAFRBEREREREZE/IC8gEWorAwAgMCARaisDAKGimkQzMzMzMzPDPyAxIBFqKwMAIDIgEWorAwChoqBEAAAAAAAA6D8gMyARaisDACA0IBFqKwMAoaKhC6CioDkDACARQQhqIREgEiARa0EITw0ACwsLQQggDkhBCCANSEsEQCAUIApsQQggCWxqIRUgACAVIAtqQQhsaiEXIAMgFSALakEIbGohGCABIBUgC2pBeCAJbGpBCGxqIRkgASAVIAtqQXkgCWxqQQhsaiEaIAEgFSALakF6IAlsakEIbGohGyABIBUgC2pBeyAJbGpBCGxqIRwgASAVIAtqQXwgCWxqQQhsaiEdIAEgFSALakF9IAlsakEIbGohHiAEIBUgC2pBeCAJbGpBCGxqIR8gBCAVIAtqQQhsaiEgIAQgFSALakF5IAlsakEIbGohISAEIBUgC2pBeiAJbGpBCGxqISIgBCAVIAtqQXsgCWxqQQhsaiEjIAQgFSALakF8IAlsakEIbGohJCABIBUgC2pBfiAJbGpBCGxqISUgASAVIAtqQX8gCWxqQQhsaiEmIAEgFSALakEIbGohJyAEIBUgC2pBfSAJbGpBCGxqISggASAVIAtqIAlqQQhsaiEpIAQgFSALakF+IAlsakEIbGohKiABIBUgC2pBAiAJbGpBCGxqISsgBCAVIAtqQX8gCWxqQQhsaiEsIAEgFSALakEDIAlsakEIbGohLSAEIBUgC2ogCWpBCGxqIS4gBCAVIAtqQQIgCWxqQQhsaiEvIAQgFSALakEDIAlsakEIbGohMCACIBUgC2pBfSAJbGpBCGxqITEgAiAVIAtqQQMgCWxqQQhsaiEyIAIgFSALakF+IAlsakEIbGohMyACIBUgC2pBAiAJbGpBCGxqITQgAiAVIAtqQX8gCWxqQQhsaiE1IAIgFSALaiAJakEIbGohNkEAIRFBACAVIAxqIBUgC2prQQFtIBUgDGogFSALamtBAW1BAEgbQQhsIRIgEiARa0EQTwRAA0AgGSARav0ABAAhOCAaIBFq/QAEACE6IBsgEWr9AAQAITwgHCARav0ABAAhPiAdIBFq/QAEACFAIB4gEWr9AAQAIUIgICARav0ABAAhRCAlIBFq/QAEACFGICcgEWr9AAQAIUggJiARav0ABAAhSiApIBFq/QAEACFMICsgEWr9AAQAIU4gLSARav0ABAAhUCAXIBFqIBcgEWr9AAQAIAdEAAAAAAAAAABhBHsgUQUgUSAYIBFq/QAEAP3yAQv9DAEQBQfO4uY+ARAFB87i5j4gOP3yAf3tAf0MvuVrqrEtCT++5WuqsS0JPyA6/fIB/fEB/QyD6gebdLr2PoPqB5t0uvY+IDz98gH98QH9DKLYY1TZdgY/othjVNl2Bj8gPv3yAf3xAf0Mv9cId3uCAD+/1wh3e4IAPyBA/fIB/fEB/QzYc0cRPU8kP9hzRxE9TyQ/IEL98gH98AEgHyARav0ABAAgRP3xAf3yAf0M8QtHwIOE9D7xC0fAg4T0PiA4/fIB/QwfH3ujq5IWPx8fe6OrkhY/IDr98gH98AH9DJI8QEFXYAQ/kjxAQVdgBD8gPP3yAf3wAf0M4EV6/7ojFD/gRXr/uiMUPyA+/fIB/fAB/Qw1IwmyOJoNPzUjCbI4mg0/IED98gH98AH9DPf1KuMzNTI/9/Uq4zM1Mj8gQv3yAf3xASAhIBFq/QAEACBE/fEB/fIB/fAB/QxI74UbrIfmPkjvhRush+Y+IDj98gH9DF2crLxuyQg/XZysvG7JCD8gOv3yAf3wAf0MDaGSW/Nf9j4NoZJb81/2PiA8/fIB/fAB/QzlmflKZR0GP+WZ+UplHQY/ID798gH98AH9DMzNZn+9QAA/zM1mf71AAD8gQP3yAf3wAf0MGvTtjl3+Iz8a9O2OXf4jPyBC/fIB/fEBICIgEWr9AAQAIET98QH98gH98AH9DF0CCTZKtw8/XQIJNkq3Dz8gOP3yAf0MUOlz805yMT9Q6XPzTnIxPyA6/fIB/fAB/QxEgVxrX38fP0SBXGtffx8/IDz98gH98AH9DJU2b4euIS8/lTZvh64hLz8gPv3yAf3wAf0MahbYWyzhJj9qFthbLOEmPyBA/fIB/fAB/Qw26FfDPiVMPzboV8M+JUw/IEL98gH98QEgIyARav0ABAAgRP3xAf3yAf3wAf0MwTZ50e6yRT/BNnnR7rJFPyA4/fIB/e0B/QzOPCjxYd9nP848KPFh32c/IDr98gH98QH9DK4fBSStjFU/rh8FJK2MVT8gPP3yAf3xAf0M2nB6hZNMZT/acHqFk0xlPyA+/fIB/fEB/Qy2j25ai05fP7aPblqLTl8/IED98gH98QH9DMO0jlqTQYM/w7SOWpNBgz8gQv3yAf3wASAkIBFq/QAEACBE/fEB/fIB/fAB/QzaC66jJcJcP9oLrqMlwlw/IDj98gH9DNnu1Bmho38/2e7UGaGjfz8gOv3yAf3wAf0MR8NSvHGPbD9Hw1K8cY9sPyA8/fIB/fAB/Qwr8R9+fTp8PyvxH359Onw/ID798gH98AH9DFBXOGX6vnQ/UFc4Zfq+dD8gQP3yAf3wAf0Mj7blOHcSdz+PtuU4dxJ3PyBC/fIB/fAB/QyamZmZmZmZP5qZmZmZmZk/IEYgSv3wAf3yAf3xAf0Mn/RJn/RJnz+f9Emf9EmfPyBI/fIB/fABICggEWr9AAQAIET98QH98gH98AH9DD+bJP5XumE/P5sk/le6YT8gOP3yAf3tAf0MHsdToPWAgz8ex1Og9YCDPyA6/fIB/fEB/QxRLVifFptxP1EtWJ8Wm3E/IDz98gH98QH9DMlkNRK4ZoE/yWQ1ErhmgT8gPv3yAf3xAf0MFFLQhNSTeT8UUtCE1JN5PyBA/fIB/fEB/Qz/6R+RVryTP//pH5FWvJM/IEL98gH98QH9DGZmZmZmZsY/ZmZmZmZmxj8gRiBI/fAB/fIB/fEB/QwzMzMzMzPTPzMzMzMzM9M/IEr98gH98AH9DJqZmZmZmak/mpmZmZmZqT8gTP3yAf3xASAqIBFq/QAEACBE/fEB/fIB/fAB/QwLkyd+ezVVPwuTJ357NVU/IDj98gH9DD/A+Y1dVXc/P8D5jV1Vdz8gOv3yAf3wAf0MFc/u/RYQZT8Vz+79FhBlPyA8/fIB/fAB/QyBaxL2b9F0P4FrEvZv0XQ/ID798gH98AH9DKpMjwOMmW4/qkyPA4yZbj8gQP3yAf3wAf0MBEgRgmgdez8ESBGCaB17PyBC/fIB/fAB/QwzMzMzMzPTPzMzMzMzM9M/IEYgTP3wAf3yAf3wAf0MMzMzMzMz2z8zMzMzMzPbPyBKIEj98AH98gH98AH9DJqZmZmZmZk/mpmZmZmZmT8gTv3yAf3wASAsIBFq/QAEACBE/fEB/fIB/fAB/QyamZmZmZmZP5qZmZmZmZk/IEYgUP3wAf3yAf0MMzMzMzMz0z8zMzMzMzPTPyBKIE798AH98gH98AH9DDMzMzMzM9s/MzMzMzMz2z8gSCBM/fAB/fIB/fABIC4gEWr9AAQAIET98QH98gH98AH9DJqZmZmZmak/mpmZmZmZqT8gSiBQ/fAB/fIB/e0B/QxmZmZmZmbGP2ZmZmZmZsY/IEggTv3wAf3yAf3xAf0MMzMzMzMz0z8zMzMzMzPTPyBM/fIB/fABIC8gEWr9AAQAIET98QH98gH98AH9DJ/0SZ/0SZ8/n/RJn/RJnz8gSCBQ/fAB/fIB/QyamZmZmZmZP5qZmZmZmZk/IEwgTv3wAf3yAf3xASAwIBFq/QAEACBE/fEB/fIB/fABIAZEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAF/QwRERERERGRPxEREREREZE/IDEgEWr9AAQAIDIgEWr9AAQA/fEB/fIB/e0B/QwzMzMzMzPDPzMzMzMzM8M/IDMgEWr9AAQAIDQgEWr9AAQA/fEB/fIB/fAB/QwAAAAAAADoPwAAAAAAAOg/IDUgEWr9AAQAIDYgEWr9AAQA/fEB/fIB/fEBC/3wAf3yAf3wAf0LBAAgEUEQaiERIBIgEWtBEE8NAAsLIBIgEWtBCE8EQANAIBkgEWorAwAhNyAaIBFqKwMAITkgGyARaisDACE7IBwgEWorAwAhPSAdIBFqKwMAIT8gHiARaisDACFBICAgEWorAwAhQyAlIBFqKwMAIUUgJyARaisDACFHICYgEWorAwAhSSApIBFqKwMAIUsgKyARaisDACFNIC0gEWorAwAhTyAXIBFqIBcgEWorAwAgB0QAAAAAAAAAAGEEfCAFBSAFIBggEWorAwCiC0QBEAUHzuLmPiA3oppEvuVrqrEtCT8gOaKhRIPqB5t0uvY+IDuioUSi2GNU2XYGPyA9oqFEv9cId3uCAD8gP6KhRNhzRxE9TyQ/IEGioCAfIBFqKwMAIEOhokTxC0fAg4T0PiA3okQfH3ujq5IWPyA5oqBEkjxAQVdgBD8gO6KgROBFev+6IxQ/ID2ioEQ1IwmyOJoNPyA/oqBE9/Uq4zM1Mj8gQaKhICEgEWorAwAgQ6GioERI74UbrIfmPiA3okRdnKy8bskIPyA5oqBEDaGSW/Nf9j4gO6KgROWZ+UplHQY/ID2ioETMzWZ/vUAAPyA/oqBEGvTtjl3+Iz8gQaKhICIgEWorAwAgQ6GioERdAgk2SrcPPyA3okRQ6XPzTnIxPyA5oqBERIFca19/Hz8gO6KgRJU2b4euIS8/ID2ioERqFthbLOEmPyA/oqBENuhXwz4lTD8gQaKhICMgEWorAwAgQ6GioETBNnnR7rJFPyA3oppEzjwo8WHfZz8gOaKhRK4fBSStjFU/IDuioUTacHqFk0xlPyA9oqFEto9uWotOXz8gP6KhRMO0jlqTQYM/IEGioCAkIBFqKwMAIEOhoqBE2guuoyXCXD8gN6JE2e7UGaGjfz8gOaKgREfDUrxxj2w/IDuioEQr8R9+fTp8PyA9oqBEUFc4Zfq+dD8gP6KgRI+25Th3Enc/IEGioESamZmZmZmZPyBFIEmgoqFEn/RJn/RJnz8gR6KgICggEWorAwAgQ6GioEQ/myT+V7phPyA3oppEHsdToPWAgz8gOaKhRFEtWJ8Wm3E/IDuioUTJZDUSuGaBPyA9oqFEFFLQhNSTeT8gP6KhRP/pH5FWvJM/IEGioURmZmZmZmbGPyBFIEegoqFEMzMzMzMz0z8gSaKgRJqZmZmZmak/IEuioSAqIBFqKwMAIEOhoqBEC5Mnfns1VT8gN6JEP8D5jV1Vdz8gOaKgRBXP7v0WEGU/IDuioESBaxL2b9F0PyA9oqBEqkyPA4yZbj8gP6KgRARIEYJoHXs/IEGioEQzMzMzMzPTPyBFIEugoqBEMzMzMzMz2z8gSSBHoKKgRJqZmZmZmZk/IE2ioCAsIBFqKwMAIEOhoqBEmpmZmZmZmT8gRSBPoKJEMzMzMzMz0z8gSSBNoKKgRDMzMzMzM9s/IEcgS6CioCAuIBFqKwMAIEOhoqBEmpmZmZmZqT8gSSBPoKKaRGZmZmZmZsY/IEcgTaCioUQzMzMzMzPTPyBLoqAgLyARaisDACBDoaKgRJ/0SZ/0SZ8/IEcgT6CiRJqZmZmZmZk/IEsgTaCioSAwIBFqKwMAIEOhoqAgBkQAAAAAAAAAAGEEfEQAAAAAAAAAAAVEERERERERkT8gMSARaisDACAyIBFqKwMAoaKaRDMzMzMzM8M/IDMgEWorAwAgNCARaisDAKGioEQAAAAAAADoPyA1IBFqKwMAIDYgEWorAwChoqELoKKgOQMAIBFBCGohESASIBFrQQhPDQALCwtBCSANIA1BCUgbIRYgFiAOIAhBCWsgDiAIQQlrSBtIBEADQCAUIApsIBYgCWxqIRUgACAVIAtqQQhsaiEXIAMgFSALakEIbGohGCABIBUgC2pBfSAJbGpBCGxqIRkgASAVIAtqQQhsaiEaIAEgFSALakF+IAlsakEIbGohGyABIBUgC2pBfyAJbGpBCGxqIRwgBCAVIAtqQX0gCWxqQQhsaiEdIAQgFSALakEIbGohHiABIBUgC2ogCWpBCGxqIR8gBCAVIAtqQX4gCWxqQQhsaiEgIAEgFSALakECIAlsakEIbGohISAEIBUgC2pBfyAJbGpBCGxqISIgASAVIAtqQQMgCWxqQQhsaiEjIAQgFSALaiAJakEIbGohJCAEIBUgC2pBAiAJbGpBCGxqISUgBCAVIAtqQQMgCWxqQQhsaiEmIAIgFSALakF9IAlsakEIbGohJyACIBUgC2pBAyAJbGpBCGxqISggAiAVIAtqQX4gCWxqQQhsaiEpIAIgFSALakECIAlsakEIbGohKiACIBUgC2pBfyAJbGpBCGxqISsgAiAVIAtqIAlqQQhsaiEsQQAhEUEAIBUgDGogFSALamtBAW0gFSAMaiAVIAtqa0EBbUEASBtBCGwhEiASIBFrQRBPBEADQCAZIBFq/QAEACE4IBsgEWr9AAQAITogGiARav0ABAAhPCAcIBFq/QAEACE+IB4gEWr9AAQAIUAgHyARav0ABAAhQiAhIBFq/QAEACFEICMgEWr9AAQAIUYgFyARaiAXIBFq/QAEACAHRAAAAAAAAAAAYQR7IFEFIFEgGCARav0ABAD98gEL/Qyf9Emf9EmfP5/0SZ/0SZ8/IDggPP3wAf3yAf0MmpmZmZmZmT+amZmZmZmZPyA6ID798AH98gH98QEgHSARav0ABAAgQP3xAf3yAf0MmpmZmZmZqT+amZmZmZmpPyA4IEL98AH98gH97QH9DGZmZmZmZsY/ZmZmZmZmxj8gOiA8/fAB/fIB/fEB/QwzMzMzMzPTPzMzMzMzM9M/ID798gH98AEgICARav0ABAAgQP3xAf3yAf3wAf0MmpmZmZmZmT+amZmZmZmZPyA4IET98AH98gH9DDMzMzMzM9M/MzMzMzMz0z8gOiBC/fAB/fIB/fAB/QwzMzMzMzPbPzMzMzMzM9s/ID4gPP3wAf3yAf3wASAiIBFq/QAEACBA/fEB/fIB/fAB/QyamZmZmZmZP5qZmZmZmZk/IDogRv3wAf3yAf0MMzMzMzMz0z8zMzMzMzPTPyA+IET98AH98gH98AH9DDMzMzMzM9s/MzMzMzMz2z8gPCBC/fAB/fIB/fABICQgEWr9AAQAIED98QH98gH98AH9DJqZmZmZmak/mpmZmZmZqT8gPiBG/fAB/fIB/e0B/QxmZmZmZmbGP2ZmZmZmZsY/IDwgRP3wAf3yAf3xAf0MMzMzMzMz0z8zMzMzMzPTPyBC/fIB/fABICUgEWr9AAQAIED98QH98gH98AH9DJ/0SZ/0SZ8/n/RJn/RJnz8gPCBG/fAB/fIB/QyamZmZmZmZP5qZmZmZmZk/IEIgRP3wAf3yAf3xASAmIBFq/QAEACBA/fEB/fIB/fABIAZEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAF/QwRERERERGRPxEREREREZE/ICcgEWr9AAQAICggEWr9AAQA/fEB/fIB/e0B/QwzMzMzMzPDPzMzMzMzM8M/ICkgEWr9AAQAICogEWr9AAQA/fEB/fIB/fAB/QwAAAAAAADoPwAAAAAAAOg/ICsgEWr9AAQAICwgEWr9AAQA/fEB/fIB/fEBC/3wAf3yAf3wAf0LBAAgEUEQaiERIBIgEWtBEE8NAAsLIBIgEWtBCE8EQANAIBkgEWorAwAhNyAbIBFqKwMAITkgGiARaisDACE7IBwgEWorAwAhPSAeIBFqKwMAIT8gHyARaisDACFBICEgEWorAwAhQyAjIBFqKwMAIUUgFyARaiAXIBFqKwMAIAdEAAAAAAAAAABhBHwgBQUgBSAYIBFqKwMAogtEn/RJn/RJnz8gNyA7oKJEmpmZmZmZmT8gOSA9oKKhIB0gEWorAwAgP6GiRJqZmZmZmak/IDcgQaCimkRmZmZmZmbGPyA5IDugoqFEMzMzMzMz0z8gPaKgICAgEWorAwAgP6GioESamZmZmZmZPyA3IEOgokQzMzMzMzPTPyA5IEGgoqBEMzMzMzMz2z8gPSA7oKKgICIgEWorAwAgP6GioESamZmZmZmZPyA5IEWgokQzMzMzMzPTPyA9IEOgoqBEMzMzMzMz2z8gOyBBoKKgICQgEWorAwAgP6GioESamZmZmZmpPyA9IEWgoppEZmZmZmZmxj8gOyBDoKKhRDMzMzMzM9M/IEGioCAlIBFqKwMAID+hoqBEn/RJn/RJnz8gOyBFoKJEmpmZmZmZmT8gQSBDoKKhICYgEWorAwAgP6GioCAGRAAAAAAAAAAAYQR8RAAAAAAAAAAABUQRERERERGRPyAnIBFqKwMAICggEWorAwChoppEMzMzMzMzwz8gKSARaisDACAqIBFqKwMAoaKgRAAAAAAAAOg/ICsgEWorAwAgLCARaisDAKGioQugoqA5AwAgEUEIaiERIBIgEWtBCE8NAAsLIBZBAWohFiAWIA4gCEEJayAOIAhBCWtIG0gNAAsLIAhBCWsgDkggCEEJayANSEsEQCAUIApsIAhBCWsgCWxqIRUgACAVIAtqQQhsaiEXIAMgFSALakEIbGohGCABIBUgC2pBCCAJbGpBCGxqIRkgASAVIAtqQQcgCWxqQQhsaiEaIAEgFSALakEGIAlsakEIbGohGyABIBUgC2pBBSAJbGpBCGxqIRwgASAVIAtqQQQgCWxqQQhsaiEdIAEgFSALakEDIAlsakEIbGohHiAEIBUgC2pBCCAJbGpBCGxqIR8gBCAVIAtqQQhsaiEgIAQgFSALakEHIAlsakEIbGohISAEIBUgC2pBBiAJbGpBCGxqISIgBCAVIAtqQQUgCWxqQQhsaiEjIAQgFSALakEEIAlsakEIbGohJCABIBUgC2pBAiAJbGpBCGxqISUgASAVIAtqIAlqQQhsaiEmIAEgFSALakEIbGohJyAEIBUgC2pBAyAJbGpBCGxqISggASAVIAtqQX8gCWxqQQhsaiEpIAQgFSALakECIAlsakEIbGohKiABIBUgC2pBfiAJbGpBCGxqISsgBCAVIAtqIAlqQQhsaiEsIAEgFSALakF9IAlsakEIbGohLSAEIBUgC2pBfyAJbGpBCGxqIS4gBCAVIAtqQX4gCWxqQQhsaiEvIAQgFSALakF9IAlsakEIbGohMCACIBUgC2pBAyAJbGpBCGxqITEgAiAVIAtqQX0gCWxqQQhsaiEyIAIgFSALakECIAlsakEIbGohMyACIBUgC2pBfiAJbGpBCGxqITQgAiAVIAtqIAlqQQhsaiE1IAIgFSALakF/IAlsakEIbGohNkEAIRFBACAVIAxqIBUgC2prQQFtIBUgDGogFSALamtBAW1BAEgbQQhsIRIgEiARa0EQTwRAA0AgGSARav0ABAAhOCAaIBFq/QAEACE6IBsgEWr9AAQAITwgHCARav0ABAAhPiAdIBFq/QAEACFAIB4gEWr9AAQAIUIgICARav0ABAAhRCAlIBFq/QAEACFGICcgEWr9AAQAIUggJiARav0ABAAhSiApIBFq/QAEACFMICsgEWr9AAQAIU4gLSARav0ABAAhUCAXIBFqIBcgEWr9AAQAIAdEAAAAAAAAAABhBHsgUQUgUSAYIBFq/QAEAP3yAQv9DAEQBQfO4uY+ARAFB87i5j4gOP3yAf3tAf0MvuVrqrEtCT++5WuqsS0JPyA6/fIB/fEB/QyD6gebdLr2PoPqB5t0uvY+IDz98gH98QH9DKLYY1TZdgY/othjVNl2Bj8gPv3yAf3xAf0Mv9cId3uCAD+/1wh3e4IAPyBA/fIB/fEB/QzYc0cRPU8kP9hzRxE9TyQ/IEL98gH98AEgHyARav0ABAAgRP3xAf3yAf0M8QtHwIOE9D7xC0fAg4T0PiA4/fIB/QwfH3ujq5IWPx8fe6OrkhY/IDr98gH98AH9DJI8QEFXYAQ/kjxAQVdgBD8gPP3yAf3wAf0M4EV6/7ojFD/gRXr/uiMUPyA+/fIB/fAB/Qw1IwmyOJoNPzUjCbI4mg0/IED98gH98AH9DPf1KuMzNTI/9/Uq4zM1Mj8gQv3yAf3xASAhIBFq/QAEACBE/fEB/fIB/fAB/QxI74UbrIfmPkjvhRush+Y+IDj98gH9DF2crLxuyQg/XZysvG7JCD8gOv3yAf3wAf0MDaGSW/Nf9j4NoZJb81/2PiA8/fIB/fAB/QzlmflKZR0GP+WZ+UplHQY/ID798gH98AH9DMzNZn+9QAA/zM1mf71AAD8gQP3yAf3wAf0MGvTtjl3+Iz8a9O2OXf4jPyBC/fIB/fEBICIgEWr9AAQAIET98QH98gH98AH9DF0CCTZKtw8/XQIJNkq3Dz8gOP3yAf0MUOlz805yMT9Q6XPzTnIxPyA6/fIB/fAB/QxEgVxrX38fP0SBXGtffx8/IDz98gH98AH9DJU2b4euIS8/lTZvh64hLz8gPv3yAf3wAf0MahbYWyzhJj9qFthbLOEmPyBA/fIB/fAB/Qw26FfDPiVMPzboV8M+JUw/IEL98gH98QEgIyARav0ABAAgRP3xAf3yAf3wAf0MwTZ50e6yRT/BNnnR7rJFPyA4/fIB/e0B/QzOPCjxYd9nP848KPFh32c/IDr98gH98QH9DK4fBSStjFU/rh8FJK2MVT8gPP3yAf3xAf0M2nB6hZNMZT/acHqFk0xlPyA+/fIB/fEB/Qy2j25ai05fP7aPblqLTl8/IED98gH98QH9DMO0jlqTQYM/w7SOWpNBgz8gQv3yAf3wASAkIBFq/QAEACBE/fEB/fIB/fAB/QzaC66jJcJcP9oLrqMlwlw/IDj98gH9DNnu1Bmho38/2e7UGaGjfz8gOv3yAf3wAf0MR8NSvHGPbD9Hw1K8cY9sPyA8/fIB/fAB/Qwr8R9+fTp8PyvxH359Onw/ID798gH98AH9DFBXOGX6vnQ/UFc4Zfq+dD8gQP3yAf3wAf0Mj7blOHcSdz+PtuU4dxJ3PyBC/fIB/fAB/QyamZmZmZmZP5qZmZmZmZk/IEYgSv3wAf3yAf3xAf0Mn/RJn/RJnz+f9Emf9EmfPyBI/fIB/fABICggEWr9AAQAIET98QH98gH98AH9DD+bJP5XumE/P5sk/le6YT8gOP3yAf3tAf0MHsdToPWAgz8ex1Og9YCDPyA6/fIB/fEB/QxRLVifFptxP1EtWJ8Wm3E/IDz98gH98QH9DMlkNRK4ZoE/yWQ1ErhmgT8gPv3yAf3xAf0MFFLQhNSTeT8UUtCE1JN5PyBA/fIB/fEB/Qz/6R+RVryTP//pH5FWvJM/IEL98gH98QH9DGZmZmZmZsY/ZmZmZmZmxj8gRiBI/fAB/fIB/fEB/QwzMzMzMzPTPzMzMzMzM9M/IEr98gH98AH9DJqZmZmZmak/mpmZmZmZqT8gTP3yAf3xASAqIBFq/QAEACBE/fEB/fIB/fAB/QwLkyd+ezVVPwuTJ357NVU/IDj98gH9DD/A+Y1dVXc/P8D5jV1Vdz8gOv3yAf3wAf0MFc/u/RYQZT8Vz+79FhBlPyA8/fIB/fAB/QyBaxL2b9F0P4FrEvZv0XQ/ID798gH98AH9DKpMjwOMmW4/qkyPA4yZbj8gQP3yAf3wAf0MBEgRgmgdez8ESBGCaB17PyBC/fIB/fAB/QwzMzMzMzPTPzMzMzMzM9M/IEYgTP3wAf3yAf3wAf0MMzMzMzMz2z8zMzMzMzPbPyBKIEj98AH98gH98AH9DJqZmZmZmZk/mpmZmZmZmT8gTv3yAf3wASAsIBFq/QAEACBE/fEB/fIB/fAB/QyamZmZmZmZP5qZmZmZmZk/IEYgUP3wAf3yAf0MMzMzMzMz0z8zMzMzMzPTPyBKIE798AH98gH98AH9DDMzMzMzM9s/MzMzMzMz2z8gSCBM/fAB/fIB/fABIC4gEWr9AAQAIET98QH98gH98AH9DJqZmZmZmak/mpmZmZmZqT8gSiBQ/fAB/fIB/e0B/QxmZmZmZmbGP2ZmZmZmZsY/IEggTv3wAf3yAf3xAf0MMzMzMzMz0z8zMzMzMzPTPyBM/fIB/fABIC8gEWr9AAQAIET98QH98gH98AH9DJ/0SZ/0SZ8/n/RJn/RJnz8gSCBQ/fAB/fIB/QyamZmZmZmZP5qZmZmZmZk/IEwgTv3wAf3yAf3xASAwIBFq/QAEACBE/fEB/fIB/fABIAZEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAF/QwRERERERGRPxEREREREZE/IDEgEWr9AAQAIDIgEWr9AAQA/fEB/fIB/QwzMzMzMzPDPzMzMzMzM8M/IDMgEWr9AAQAIDQgEWr9AAQA/fEB/fIB/fEB/QwAAAAAAADoPwAAAAAAAOg/IDUgEWr9AAQAIDYgEWr9AAQA/fEB/fIB/fABC/3wAf3yAf3wAf0LBAAgEUEQaiERIBIgEWtBEE8NAAsLIBIgEWtBCE8EQANAIBkgEWorAwAhNyAaIBFqKwMAITkgGyARaisDACE7IBwgEWorAwAhPSAdIBFqKwMAIT8gHiARaisDACFBICAgEWorAwAhQyAlIBFqKwMAIUUgJyARaisDACFHICYgEWorAwAhSSApIBFqKwMAIUsgKyARaisDACFNIC0gEWorAwAhTyAXIBFqIBcgEWorAwAgB0QAAAAAAAAAAGEEfCAFBSAFIBggEWorAwCiC0QBEAUHzuLmPiA3oppEvuVrqrEtCT8gOaKhRIPqB5t0uvY+IDuioUSi2GNU2XYGPyA9oqFEv9cId3uCAD8gP6KhRNhzRxE9TyQ/IEGioCAfIBFqKwMAIEOhokTxC0fAg4T0PiA3okQfH3ujq5IWPyA5oqBEkjxAQVdgBD8gO6KgROBFev+6IxQ/ID2ioEQ1IwmyOJoNPyA/oqBE9/Uq4zM1Mj8gQaKhICEgEWorAwAgQ6GioERI74UbrIfmPiA3okRdnKy8bskIPyA5oqBEDaGSW/Nf9j4gO6KgROWZ+UplHQY/ID2ioETMzWZ/vUAAPyA/oqBEGvTtjl3+Iz8gQaKhICIgEWorAwAgQ6GioERdAgk2SrcPPyA3okRQ6XPzTnIxPyA5oqBERIFca19/Hz8gO6KgRJU2b4euIS8/ID2ioERqFthbLOEmPyA/oqBENuhXwz4lTD8gQaKhICMgEWorAwAgQ6GioETBNnnR7rJFPyA3oppEzjwo8WHfZz8gOaKhRK4fBSStjFU/IDuioUTacHqFk0xlPyA9oqFEto9uWotOXz8gP6KhRMO0jlqTQYM/IEGioCAkIBFqKwMAIEOhoqBE2guuoyXCXD8gN6JE2e7UGaGjfz8gOaKgREfDUrxxj2w/IDuioEQr8R9+fTp8PyA9oqBEUFc4Zfq+dD8gP6KgRI+25Th3Enc/IEGioESamZmZmZmZPyBFIEmgoqFEn/RJn/RJnz8gR6KgICggEWorAwAgQ6GioEQ/myT+V7phPyA3oppEHsdToPWAgz8gOaKhRFEtWJ8Wm3E/IDuioUTJZDUSuGaBPyA9oqFEFFLQhNSTeT8gP6KhRP/pH5FWvJM/IEGioURmZmZmZmbGPyBFIEegoqFEMzMzMzMz0z8gSaKgRJqZmZmZmak/IEuioSAqIBFqKwMAIEOhoqBEC5Mnfns1VT8gN6JEP8D5jV1Vdz8gOaKgRBXP7v0WEGU/IDuioESBaxL2b9F0PyA9oqBEqkyPA4yZbj8gP6KgRARIEYJoHXs/IEGioEQzMzMzMzPTPyBFIEugoqBEMzMzMzMz2z8gSSBHoKKgRJqZmZmZmZk/IE2ioCAsIBFqKwMAIEOhoqBEmpmZmZmZmT8gRSBPoKJEMzMzMzMz0z8gSSBNoKKgRDMzMzMzM9s/IEcgS6CioCAuIBFqKwMAIEOhoqBEmpmZmZmZqT8gSSBPoKKaRGZmZmZmZsY/IEcgTaCioUQzMzMzMzPTPyBLoqAgLyARaisDACBDoaKgRJ/0SZ/0SZ8/IEcgT6CiRJqZmZmZmZk/IEsgTaCioSAwIBFqKwMAIEOhoqAgBkQAAAAAAAAAAGEEfEQAAAAAAAAAAAVEERERERERkT8gMSARaisDACAyIBFqKwMAoaJEMzMzMzMzwz8gMyARaisDACA0IBFqKwMAoaKhRAAAAAAAAOg/IDUgEWorAwAgNiARaisDAKGioAugoqA5AwAgEUEIaiERIBIgEWtBCE8NAAsLCyAIQQhrIA5IIAhBCGsgDUhLBEAgFCAKbCAIQQhrIAlsaiEVIAAgFSALakEIbGohFyADIBUgC2pBCGxqIRggASAVIAtqQQcgCWxqQQhsaiEZIAEgFSALakEGIAlsakEIbGohGiABIBUgC2pBBSAJbGpBCGxqIRsgASAVIAtqQQQgCWxqQQhsaiEcIAEgFSALakEDIAlsakEIbGohHSABIBUgC2pBAiAJbGpBCGxqIR4gBCAVIAtqQQcgCWxqQQhsaiEfIAQgFSALakEIbGohICAEIBUgC2pBBiAJbGpBCGxqISEgBCAVIAtqQQUgCWxqQQhsaiEiIAQgFSALakEEIAlsakEIbGohIyABIBUgC2ogCWpBCGxqISQgASAVIAtqQQhsaiElIAQgFSALakEDIAlsakEIbGohJiABIBUgC2pBfyAJbGpBCGxqIScgBCAVIAtqQQIgCWxqQQhsaiEoIAEgFSALakF+IAlsakEIbGohKSAEIBUgC2ogCWpBCGxqISogASAVIAtqQX0gCWxqQQhsaiErIAQgFSALakF/IAlsakEIbGohLCAEIBUgC2pBfiAJbGpBCGxqIS0gBCAVIAtqQX0gCWxqQQhsaiEuIAIgFSALakEDIAlsakEIbGohLyACIBUgC2pBfSAJbGpBCGxqITAgAiAVIAtqQQIgCWxqQQhsaiExIAIgFSALakF+IAlsakEIbGohMiACIBUgC2ogCWpBCGxqITMgAiAVIAtqQX8gCWxqQQhsaiE0QQAhEUEAIBUgDGogFSALamtBAW0gFSAMaiAVIAtqa0EBbUEASBtBCGwhEiASIBFrQRBPBEADQCAZIBFq/QAEACE4IBogEWr9AAQAITogGyARav0ABAAhPCAcIBFq/QAEACE+IB0gEWr9AAQAIUAgHiARav0ABAAhQiAgIBFq/QAEACFEICQgEWr9AAQAIUYgJSARav0ABAAhSCAnIBFq/QAEACFKICkgEWr9AAQAIUwgKyARav0ABAAhTiAXIBFqIBcgEWr9AAQAIAdEAAAAAAAAAABhBHsgUQUgUSAYIBFq/QAEAP3yAQv9DLXh1uyQqBA/teHW7JCoED8gOP3yAf0M5MLmyMFTMj/kwubIwVMyPyA6/fIB/fAB/Qw0Obc9MosgPzQ5tz0yiyA/IDz98gH98AH9DCKrKXL8WTA/IqspcvxZMD8gPv3yAf3wAf0MfhbQ0tPIST9+FtDS08hJPyBA/fIB/fAB/QwCfLDOyKtYPwJ8sM7Iq1g/IEL98gH98QEgHyARav0ABAAgRP3xAf3yAf0M6SwuK/61Ez/pLC4r/rUTPyA4/fIB/e0B/Qx+vMT+da81P368xP51rzU/IDr98gH98QH9DDZxYMg9kyM/NnFgyD2TIz8gPP3yAf3xAf0MGWmomgNZMz8ZaaiaA1kzPyA+/fIB/fEB/Qw4QVnJCytgPzhBWckLK2A/IED98gH98QH9DGZeZsr+Imc/Zl5myv4iZz8gQv3yAf3wASAhIBFq/QAEACBE/fEB/fIB/fAB/Qw7BH3ov2MVPzsEfei/YxU/IDj98gH97QH9DPkoZ3NEiDc/+Shnc0SINz8gOv3yAf3xAf0Mjlfb1Qk+JT+OV9vVCT4lPyA8/fIB/fEB/Qx2Edog2v40P3YR2iDa/jQ/ID798gH98QH9DCTVosoWU0A/JNWiyhZTQD8gQP3yAf3xAf0MY/SkQ1BJVz9j9KRDUElXPyBC/fIB/fABICIgEWr9AAQAIET98QH98gH98AH9DHp6iEJMBlQ/enqIQkwGVD8gOP3yAf3tAf0Mv49ib88Hdj+/j2Jvzwd2PyA6/fIB/fEB/QyEEZdK/uJjP4QRl0r+4mM/IDz98gH98QH9DBDF++LWp3M/EMX74tancz8gPv3yAf3xAf0M3ZYCFr7wgD/dlgIWvvCAPyBA/fIB/fAB/Qx1zkZcPMF2P3XORlw8wXY/IEL98gH98AEgIyARav0ABAAgRP3xAf3yAf3wAf0MgNJeSvG3eT+A0l5K8bd5PyA4/fIB/QyJZqhqeEucP4lmqGp4S5w/IDr98gH98AH9DBD7WmiZiok/EPtaaJmKiT8gPP3yAf3wAf0M7EmIB6A+mT/sSYgHoD6ZPyA+/fIB/fAB/QyJHdXblo2SP4kd1duWjZI/IED98gH98AH9DEipxlOnZrU/SKnGU6dmtT8gQv3yAf3xAf0MmpmZmZmZmT+amZmZmZmZPyBG/fIB/fEB/Qyf9Emf9EmfP5/0SZ/0SZ8/IEj98gH98AEgJiARav0ABAAgRP3xAf3yAf3wAf0MteUOLWn2iD+15Q4tafaIPyA4/fIB/e0B/Qy1pEhcjXarP7WkSFyNdqs/IDr98gH98QH9DJ6kRIBmypg/nqREgGbKmD8gPP3yAf3xAf0M7Pjb06iAqD/s+NvTqICoPyA+/fIB/fEB/Qz9Vma6UZKoP/1WZrpRkqg/IED98gH98QH9DNkyQr3dBqQ/2TJCvd0GpD8gQv3yAf3xAf0MMzMzMzMz0z8zMzMzMzPTPyBG/fIB/fAB/QxmZmZmZmbGP2ZmZmZmZsY/IEj98gH98QH9DJqZmZmZmak/mpmZmZmZqT8gSv3yAf3xASAoIBFq/QAEACBE/fEB/fIB/fAB/Qw3C8B389uIPzcLwHfz24g/IDj98gH9DEvRex1xWas/S9F7HXFZqz8gOv3yAf3wAf0M40RpcR+wmD/jRGlxH7CYPyA8/fIB/fAB/Qwt1fXur2aoPy3V9e6vZqg/ID798gH98AH9DMlWE2ZPVqM/yVYTZk9Woz8gQP3yAf3wAf0M+jBPVzowwz/6ME9XOjDDPyBC/fIB/fAB/QwzMzMzMzPbPzMzMzMzM9s/IEYgSP3wAf3yAf3wAf0MMzMzMzMz0z8zMzMzMzPTPyBK/fIB/fAB/QyamZmZmZmZP5qZmZmZmZk/IEz98gH98AEgKiARav0ABAAgRP3xAf3yAf3wAf0MC5Mnfns1VT8Lkyd+ezVVPyA4/fIB/Qw/wPmNXVV3Pz/A+Y1dVXc/IDr98gH98AH9DBXP7v0WEGU/Fc/u/RYQZT8gPP3yAf3wAf0MgWsS9m/RdD+BaxL2b9F0PyA+/fIB/fAB/QyqTI8DjJluP6pMjwOMmW4/IED98gH98AH9DARIEYJoHXs/BEgRgmgdez8gQv3yAf3wAf0MMzMzMzMz0z8zMzMzMzPTPyBGIEz98AH98gH98AH9DDMzMzMzM9s/MzMzMzMz2z8gSCBK/fAB/fIB/fAB/QyamZmZmZmZP5qZmZmZmZk/IE798gH98AEgLCARav0ABAAgRP3xAf3yAf3wAf0MmpmZmZmZqT+amZmZmZmpPyBGIE798AH98gH97QH9DGZmZmZmZsY/ZmZmZmZmxj8gSCBM/fAB/fIB/fEB/QwzMzMzMzPTPzMzMzMzM9M/IEr98gH98AEgLSARav0ABAAgRP3xAf3yAf3wAf0Mn/RJn/RJnz+f9Emf9EmfPyBIIE798AH98gH9DJqZmZmZmZk/mpmZmZmZmT8gSiBM/fAB/fIB/fEBIC4gEWr9AAQAIET98QH98gH98AEgBkQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAX9DBEREREREZE/ERERERERkT8gLyARav0ABAAgMCARav0ABAD98QH98gH9DDMzMzMzM8M/MzMzMzMzwz8gMSARav0ABAAgMiARav0ABAD98QH98gH98QH9DAAAAAAAAOg/AAAAAAAA6D8gMyARav0ABAAgNCARav0ABAD98QH98gH98AEL/fAB/fIB/fAB/QsEACARQRBqIREgEiARa0EQTw0ACwsgEiARa0EITwRAA0AgGSARaisDACE3IBogEWorAwAhOSAbIBFqKwMAITsgHCARaisDACE9IB0gEWorAwAhPyAeIBFqKwMAIUEgICARaisDACFDICQgEWorAwAhRSAlIBFqKwMAIUcgJyARaisDACFJICkgEWorAwAhSyArIBFqKwMAIU0gFyARaiAXIBFqKwMAIAdEAAAAAAAAAABhBHwgBQUgBSAYIBFqKwMAogtEteHW7JCoED8gN6JE5MLmyMFTMj8gOaKgRDQ5tz0yiyA/IDuioEQiqyly/FkwPyA9oqBEfhbQ0tPIST8gP6KgRAJ8sM7Iq1g/IEGioSAfIBFqKwMAIEOhokTpLC4r/rUTPyA3oppEfrzE/nWvNT8gOaKhRDZxYMg9kyM/IDuioUQZaaiaA1kzPyA9oqFEOEFZyQsrYD8gP6KhRGZeZsr+Imc/IEGioCAhIBFqKwMAIEOhoqBEOwR96L9jFT8gN6KaRPkoZ3NEiDc/IDmioUSOV9vVCT4lPyA7oqFEdhHaINr+ND8gPaKhRCTVosoWU0A/ID+ioURj9KRDUElXPyBBoqAgIiARaisDACBDoaKgRHp6iEJMBlQ/IDeimkS/j2Jvzwd2PyA5oqFEhBGXSv7iYz8gO6KhRBDF++LWp3M/ID2ioUTdlgIWvvCAPyA/oqBEdc5GXDzBdj8gQaKgICMgEWorAwAgQ6GioESA0l5K8bd5PyA3okSJZqhqeEucPyA5oqBEEPtaaJmKiT8gO6KgROxJiAegPpk/ID2ioESJHdXblo2SPyA/oqBESKnGU6dmtT8gQaKhRJqZmZmZmZk/IEWioUSf9Emf9EmfPyBHoqAgJiARaisDACBDoaKgRLXlDi1p9og/IDeimkS1pEhcjXarPyA5oqFEnqREgGbKmD8gO6KhROz429OogKg/ID2ioUT9Vma6UZKoPyA/oqFE2TJCvd0GpD8gQaKhRDMzMzMzM9M/IEWioERmZmZmZmbGPyBHoqFEmpmZmZmZqT8gSaKhICggEWorAwAgQ6GioEQ3C8B389uIPyA3okRL0XsdcVmrPyA5oqBE40RpcR+wmD8gO6KgRC3V9e6vZqg/ID2ioETJVhNmT1ajPyA/oqBE+jBPVzowwz8gQaKgRDMzMzMzM9s/IEUgR6CioEQzMzMzMzPTPyBJoqBEmpmZmZmZmT8gS6KgICogEWorAwAgQ6GioEQLkyd+ezVVPyA3okQ/wPmNXVV3PyA5oqBEFc/u/RYQZT8gO6KgRIFrEvZv0XQ/ID2ioESqTI8DjJluPyA/oqBEBEgRgmgdez8gQaKgRDMzMzMzM9M/IEUgS6CioEQzMzMzMzPbPyBHIEmgoqBEmpmZmZmZmT8gTaKgICwgEWorAwAgQ6GioESamZmZmZmpPyBFIE2goppEZmZmZmZmxj8gRyBLoKKhRDMzMzMzM9M/IEmioCAtIBFqKwMAIEOhoqBEn/RJn/RJnz8gRyBNoKJEmpmZmZmZmT8gSSBLoKKhIC4gEWorAwAgQ6GioCAGRAAAAAAAAAAAYQR8RAAAAAAAAAAABUQRERERERGRPyAvIBFqKwMAIDAgEWorAwChokQzMzMzMzPDPyAxIBFqKwMAIDIgEWorAwChoqFEAAAAAAAA6D8gMyARaisDACA0IBFqKwMAoaKgC6CioDkDACARQQhqIREgEiARa0EITw0ACwsLIAhBB2sgDkggCEEHayANSEsEQCAUIApsIAhBB2sgCWxqIRUgACAVIAtqQQhsaiEXIAMgFSALakEIbGohGCABIBUgC2pBBiAJbGpBCGxqIRkgASAVIAtqQQUgCWxqQQhsaiEaIAEgFSALakEEIAlsakEIbGohGyABIBUgC2pBAyAJbGpBCGxqIRwgASAVIAtqQQIgCWxqQQhsaiEdIAEgFSALaiAJakEIbGohHiAEIBUgC2pBBiAJbGpBCGxqIR8gBCAVIAtqQQhsaiEgIAQgFSALakEFIAlsakEIbGohISAEIBUgC2pBBCAJbGpBCGxqISIgASAVIAtqQQhsaiEjIAQgFSALakEDIAlsakEIbGohJCABIBUgC2pBfyAJbGpBCGxqISUgBCAVIAtqQQIgCWxqQQhsaiEmIAEgFSALakF+IAlsakEIbGohJyAEIBUgC2ogCWpBCGxqISggASAVIAtqQX0gCWxqQQhsaiEpIAQgFSALakF/IAlsakEIbGohKiAEIBUgC2pBfiAJbGpBCGxqISsgBCAVIAtqQX0gCWxqQQhsaiEsIAIgFSALakEDIAlsakEIbGohLSACIBUgC2pBfSAJbGpBCGxqIS4gAiAVIAtqQQIgCWxqQQhsaiEvIAIgFSALakF+IAlsakEIbGohMCACIBUgC2ogCWpBCGxqITEgAiAVIAtqQX8gCWxqQQhsaiEyQQAhEUEAIBUgDGogFSALamtBAW0gFSAMaiAVIAtqa0EBbUEASBtBCGwhEiASIBFrQRBPBEADQCAZIBFq/QAEACE4IBogEWr9AAQAITogGyARav0ABAAhPCAcIBFq/QAEACE+IB0gEWr9AAQAIUAgHiARav0ABAAhQiAgIBFq/QAEACFEICMgEWr9AAQAIUYgJSARav0ABAAhSCAnIBFq/QAEACFKICkgEWr9AAQAIUwgFyARaiAXIBFq/QAEACAHRAAAAAAAAAAAYQR7IFEFIFEgGCARav0ABAD98gEL/QykkZ6Y+SUSP6SRnpj5JRI/IDj98gH97QH9DGF1hFVf9zM/YXWEVV/3Mz8gOv3yAf3xAf0MjkItd/oFIj+OQi13+gUiPyA8/fIB/fEB/QxLNysakeNhP0s3KxqR42E/ID798gH98QH9DCuAbojrEHc/K4BuiOsQdz8gQP3yAf3xAf0MwSN84ngNgT/BI3zieA2BPyBC/fIB/fABIB8gEWr9AAQAIET98QH98gH9DBrtkn5PBDQ/Gu2Sfk8END8gOP3yAf3tAf0MJvWatJ8FVj8m9Zq0nwVWPyA6/fIB/fEB/QzMX50HBeFDP8xfnQcF4UM/IDz98gH98QH9DBPgsB9ZyG0/E+CwH1nIbT8gPv3yAf3wAf0MEroESf2Sjj8SugRJ/ZKOPyBA/fIB/fAB/QwGk/dmFrOQPwaT92YWs5A/IEL98gH98QEgISARav0ABAAgRP3xAf3yAf3wAf0Mi/xJ4AJNDD+L/EngAk0MPyA4/fIB/QxVMJd/wiIvP1Uwl3/CIi8/IDr98gH98AH9DEjXYX0dGxw/SNdhfR0bHD8gPP3yAf3wAf0M4HnFhuDNdT/gecWG4M11PyA+/fIB/fAB/QzWYOmqr6VkP9Zg6aqvpWQ/IED98gH98AH9DJJ/9nVq4YA/kn/2dWrhgD8gQv3yAf3xASAiIBFq/QAEACBE/fEB/fIB/fAB/Qy/8QGLXo9/P7/xAYtej38/IDj98gH9DF7M9kBZXKE/Xsz2QFlcoT8gOv3yAf3wAf0MFaE3IrpXjz8VoTciulePPyA8/fIB/fAB/QyrTdQrf/qeP6tN1Ct/+p4/ID798gH98AH9DGgqEGHmfbU/aCoQYeZ9tT8gQP3yAf3xAf0MVshGcYs0lz9WyEZxizSXPyBC/fIB/fEB/Qyf9Emf9EmfP5/0SZ/0SZ8/IEb98gH98AEgJCARav0ABAAgRP3xAf3yAf3wAf0MFF+8oaCXmT8UX7yhoJeZPyA4/fIB/e0B/QzqfFQR6ye8P+p8VBHrJ7w/IDr98gH98QH9DOox6biBaqk/6jHpuIFqqT8gPP3yAf3xAf0MMIYIrytXuz8whgivK1e7PyA+/fIB/fEB/Qz4yPULR3ayP/jI9QtHdrI/IED98gH98QH9DABsGoHuENw/AGwage4Q3D8gQv3yAf3wAf0MZmZmZmZmxj9mZmZmZmbGPyBG/fIB/fEB/QyamZmZmZmpP5qZmZmZmak/IEj98gH98QEgJiARav0ABAAgRP3xAf3yAf3wAf0MzmKiEN+joj/OYqIQ36OiPyA4/fIB/QzW4n5M4YHEP9bifkzhgcQ/IDr98gH98AH9DL/st/gBg7I/v+y3+AGDsj8gPP3yAf3wAf0MVWBTrSVowj9VYFOtJWjCPyA+/fIB/fAB/QzHTacDJjfMP8dNpwMmN8w/IED98gH98AH9DPW/A4S06L0/9b8DhLTovT8gQv3yAf3wAf0MMzMzMzMz2z8zMzMzMzPbPyBG/fIB/fAB/QwzMzMzMzPTPzMzMzMzM9M/IEj98gH98AH9DJqZmZmZmZk/mpmZmZmZmT8gSv3yAf3wASAoIBFq/QAEACBE/fEB/fIB/fAB/Qw3C8B389uIPzcLwHfz24g/IDj98gH9DEvRex1xWas/S9F7HXFZqz8gOv3yAf3wAf0M40RpcR+wmD/jRGlxH7CYPyA8/fIB/fAB/Qwt1fXur2aoPy3V9e6vZqg/ID798gH98AH9DMlWE2ZPVqM/yVYTZk9Woz8gQP3yAf3wAf0M+jBPVzowwz/6ME9XOjDDPyBC/fIB/fAB/QwzMzMzMzPbPzMzMzMzM9s/IEYgSP3wAf3yAf3wAf0MMzMzMzMz0z8zMzMzMzPTPyBK/fIB/fAB/QyamZmZmZmZP5qZmZmZmZk/IEz98gH98AEgKiARav0ABAAgRP3xAf3yAf3wAf0MP5sk/le6YT8/myT+V7phPyA4/fIB/e0B/Qwex1Og9YCDPx7HU6D1gIM/IDr98gH98QH9DFEtWJ8Wm3E/US1YnxabcT8gPP3yAf3xAf0MyWQ1ErhmgT/JZDUSuGaBPyA+/fIB/fEB/QwUUtCE1JN5PxRS0ITUk3k/IED98gH98QH9DP/pH5FWvJM//+kfkVa8kz8gQv3yAf3xAf0MZmZmZmZmxj9mZmZmZmbGPyBGIEr98AH98gH98QH9DDMzMzMzM9M/MzMzMzMz0z8gSP3yAf3wAf0MmpmZmZmZqT+amZmZmZmpPyBM/fIB/fEBICsgEWr9AAQAIET98QH98gH98AH9DJ/0SZ/0SZ8/n/RJn/RJnz8gRiBM/fAB/fIB/QyamZmZmZmZP5qZmZmZmZk/IEggSv3wAf3yAf3xASAsIBFq/QAEACBE/fEB/fIB/fABIAZEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAF/QwRERERERGRPxEREREREZE/IC0gEWr9AAQAIC4gEWr9AAQA/fEB/fIB/QwzMzMzMzPDPzMzMzMzM8M/IC8gEWr9AAQAIDAgEWr9AAQA/fEB/fIB/fEB/QwAAAAAAADoPwAAAAAAAOg/IDEgEWr9AAQAIDIgEWr9AAQA/fEB/fIB/fABC/3wAf3yAf3wAf0LBAAgEUEQaiERIBIgEWtBEE8NAAsLIBIgEWtBCE8EQANAIBkgEWorAwAhNyAaIBFqKwMAITkgGyARaisDACE7IBwgEWorAwAhPSAdIBFqKwMAIT8gHiARaisDACFBICAgEWorAwAhQyAjIBFqKwMAIUUgJSARaisDACFHICcgEWorAwAhSSApIBFqKwMAIUsgFyARaiAXIBFqKwMAIAdEAAAAAAAAAABhBHwgBQUgBSAYIBFqKwMAogtEpJGemPklEj8gN6KaRGF1hFVf9zM/IDmioUSOQi13+gUiPyA7oqFESzcrGpHjYT8gPaKhRCuAbojrEHc/ID+ioUTBI3zieA2BPyBBoqAgHyARaisDACBDoaJEGu2Sfk8END8gN6KaRCb1mrSfBVY/IDmioUTMX50HBeFDPyA7oqFEE+CwH1nIbT8gPaKgRBK6BEn9ko4/ID+ioEQGk/dmFrOQPyBBoqEgISARaisDACBDoaKgRIv8SeACTQw/IDeiRFUwl3/CIi8/IDmioERI12F9HRscPyA7oqBE4HnFhuDNdT8gPaKgRNZg6aqvpWQ/ID+ioESSf/Z1auGAPyBBoqEgIiARaisDACBDoaKgRL/xAYtej38/IDeiRF7M9kBZXKE/IDmioEQVoTciulePPyA7oqBEq03UK3/6nj8gPaKgRGgqEGHmfbU/ID+ioURWyEZxizSXPyBBoqFEn/RJn/RJnz8gRaKgICQgEWorAwAgQ6GioEQUX7yhoJeZPyA3oppE6nxUEesnvD8gOaKhROox6biBaqk/IDuioUQwhgivK1e7PyA9oqFE+Mj1C0d2sj8gP6KhRABsGoHuENw/IEGioERmZmZmZmbGPyBFoqFEmpmZmZmZqT8gR6KhICYgEWorAwAgQ6GioETOYqIQ36OiPyA3okTW4n5M4YHEPyA5oqBEv+y3+AGDsj8gO6KgRFVgU60laMI/ID2ioETHTacDJjfMPyA/oqBE9b8DhLTovT8gQaKgRDMzMzMzM9s/IEWioEQzMzMzMzPTPyBHoqBEmpmZmZmZmT8gSaKgICggEWorAwAgQ6GioEQ3C8B389uIPyA3okRL0XsdcVmrPyA5oqBE40RpcR+wmD8gO6KgRC3V9e6vZqg/ID2ioETJVhNmT1ajPyA/oqBE+jBPVzowwz8gQaKgRDMzMzMzM9s/IEUgR6CioEQzMzMzMzPTPyBJoqBEmpmZmZmZmT8gS6KgICogEWorAwAgQ6GioEQ/myT+V7phPyA3oppEHsdToPWAgz8gOaKhRFEtWJ8Wm3E/IDuioUTJZDUSuGaBPyA9oqFEFFLQhNSTeT8gP6KhRP/pH5FWvJM/IEGioURmZmZmZmbGPyBFIEmgoqFEMzMzMzMz0z8gR6KgRJqZmZmZmak/IEuioSArIBFqKwMAIEOhoqBEn/RJn/RJnz8gRSBLoKJEmpmZmZmZmT8gRyBJoKKhICwgEWorAwAgQ6GioCAGRAAAAAAAAAAAYQR8RAAAAAAAAAAABUQRERERERGRPyAtIBFqKwMAIC4gEWorAwChokQzMzMzMzPDPyAvIBFqKwMAIDAgEWorAwChoqFEAAAAAAAA6D8gMSARaisDACAyIBFqKwMAoaKgC6CioDkDACARQQhqIREgEiARa0EITw0ACwsLIAhBBmsgDkggCEEGayANSEsEQCAUIApsIAhBBmsgCWxqIRUgACAVIAtqQQhsaiEXIAMgFSALakEIbGohGCABIBUgC2pBBSAJbGpBCGxqIRkgASAVIAtqQQQgCWxqQQhsaiEaIAEgFSALakEDIAlsakEIbGohGyABIBUgC2pBAiAJbGpBCGxqIRwgASAVIAtqIAlqQQhsaiEdIAEgFSALakEIbGohHiAEIBUgC2pBBSAJbGpBCGxqIR8gBCAVIAtqQQhsaiEgIAQgFSALakEEIAlsakEIbGohISAEIBUgC2pBAyAJbGpBCGxqISIgASAVIAtqQX8gCWxqQQhsaiEjIAQgFSALakECIAlsakEIbGohJCABIBUgC2pBfiAJbGpBCGxqISUgBCAVIAtqIAlqQQhsaiEmIAEgFSALakF9IAlsakEIbGohJyAEIBUgC2pBfyAJbGpBCGxqISggBCAVIAtqQX4gCWxqQQhsaiEpIAQgFSALakF9IAlsakEIbGohKiACIBUgC2pBBSAJbGpBCGxqISsgAiAVIAtqQQQgCWxqQQhsaiEsIAIgFSALakEDIAlsakEIbGohLSACIBUgC2pBAiAJbGpBCGxqIS4gAiAVIAtqIAlqQQhsaiEvIAIgFSALakF/IAlsakEIbGohMCACIBUgC2pBfiAJbGpBCGxqITEgAiAVIAtqQX0gCWxqQQhsaiEyQQAhEUEAIBUgDGogFSALamtBAW0gFSAMaiAVIAtqa0EBbUEASBtBCGwhEiASIBFrQRBPBEADQCAZIBFq/QAEACE4IBogEWr9AAQAITogGyARav0ABAAhPCAcIBFq/QAEACE+IB0gEWr9AAQAIUAgHiARav0ABAAhQiAgIBFq/QAEACFEICMgEWr9AAQAIUYgJSARav0ABAAhSCAnIBFq/QAEACFKIBcgEWogFyARav0ABAAgB0QAAAAAAAAAAGEEeyBRBSBRIBggEWr9AAQA/fIBC/0MYCuAnXNfkj9gK4Cdc1+SPyA4/fIB/QzUiC1A+DOEP9SILUD4M4Q/IDr98gH98QH9DPOQRjd/9kM/85BGN3/2Qz8gPP3yAf3wAf0MPvIjx8QlfD8+8iPHxCV8PyA+/fIB/fAB/QzXEPrS91yZP9cQ+tL3XJk/IED98gH98AH9DAbQKWGwJDQ/BtApYbAkND8gQv3yAf3xASAfIBFq/QAEACBE/fEB/fIB/QwqA/zZLZ2bPyoD/NktnZs/IDj98gH97QH9DH6XqYwfFJE/fpepjB8UkT8gOv3yAf3xAf0MfuR7e+UKjj9+5Ht75QqOPyA8/fIB/fEB/QxRlrX5ywChP1GWtfnLAKE/ID798gH98QH9DM07UdJPdrU/zTtR0k92tT8gQP3yAf3xAf0MRq8eqonoiD9Grx6qieiIPyBC/fIB/fEBICEgEWr9AAQAIET98QH98gH98AH9DEjlYhN+aZc/SOViE35plz8gOP3yAf0M4qU+H25xuT/ipT4fbnG5PyA6/fIB/fAB/QxAqNuwSpylP0Co27BKnKU/IDz98gH98AH9DDYkKk0aZrA/NiQqTRpmsD8gPv3yAf3wAf0MTCbj8xnQqT9MJuPzGdCpPyBA/fIB/fAB/QzVuSKrMnWxP9W5IqsydbE/IEL98gH98AEgIiARav0ABAAgRP3xAf3yAf3wAf0MUz/NFNgdpz9TP80U2B2nPyA4/fIB/e0B/QwBKRn4nKXLPwEpGficpcs/IDr98gH98QH9DI/9ImeI07c/j/0iZ4jTtz8gPP3yAf3xAf0MCVLvFEpFyT8JUu8USkXJPyA+/fIB/fEB/Qw5WaqfuQzWPzlZqp+5DNY/IED98gH98AH9DCmIvieUp8Q/KYi+J5SnxD8gQv3yAf3xAf0MR0NxVa0/qT9HQ3FVrT+pPyBG/fIB/fEBICQgEWr9AAQAIET98QH98gH98AH9DMCyyn12fbE/wLLKfXZ9sT8gOP3yAf0M5tIPZLV80z/m0g9ktXzTPyA6/fIB/fAB/QyJhHdduKPBP4mEd124o8E/IDz98gH98AH9DL+Kg18mktM/v4qDXyaS0z8gPv3yAf3wAf0Mbd/RnJqsyT9t39GcmqzJPyBA/fIB/fAB/QytQU3LjI3MP61BTcuMjcw/IEL98gH98AH9DHXyFADC79I/dfIUAMLv0j8gRv3yAf3wAf0MR0NxVa0/mT9HQ3FVrT+ZPyBI/fIB/fABICYgEWr9AAQAIET98QH98gH98AH9DH6F0VJlYqI/foXRUmVioj8gOP3yAf0M+qlMf9g5xD/6qUx/2DnEPyA6/fIB/fAB/QwX6Nmq+0GyPxfo2ar7QbI/IDz98gH98AH9DL/RObl9J8I/v9E5uX0nwj8gPv3yAf3wAf0MKzb54QnUyz8rNvnhCdTLPyBA/fIB/fAB/Qz2aY93pX+9P/Zpj3elf70/IEL98gH98AH9DHtXyCqo09o/e1fIKqjT2j8gRv3yAf3wAf0MdfIUAMLv0j918hQAwu/SPyBI/fIB/fAB/QxHQ3FVrT+ZP0dDcVWtP5k/IEr98gH98AEgKCARav0ABAAgRP3xAf3yAf3wAf0M+ctYIbqeiD/5y1ghup6IPyA4/fIB/e0B/QwWeNC+FRarPxZ40L4VFqs/IDr98gH98QH9DGQXCQxSc5g/ZBcJDFJzmD8gPP3yAf3xAf0M/rCaZZcqqD/+sJpllyqoPyA+/fIB/fEB/QxCgPdDAjyoP0KA90MCPKg/IED98gH98QH9DLpGwAmFwKM/ukbACYXAoz8gQv3yAf3xAf0MdfIUAMLv0j918hQAwu/SPyBG/fIB/fAB/QzeGsOqtxfGP94aw6q3F8Y/IEj98gH98QH9DEdDcVWtP6k/R0NxVa0/qT8gSv3yAf3xASApIBFq/QAEACBE/fEB/fIB/fAB/QyJ/3ZCIV1cP4n/dkIhXVw/IDj98gH9DCh8Dzt+NH8/KHwPO340fz8gOv3yAf3wAf0M5YR/dB8rbD/lhH90HytsPyA8/fIB/fAB/Qx9u3qfVdd7P327ep9V13s/ID798gH98AH9DNki5PoadnQ/2SLk+hp2dD8gQP3yAf3wAf0MF2zBFmzBdj8XbMEWbMF2PyBC/fIB/fAB/QxHQ3FVrT+ZP0dDcVWtP5k/IEYgSP3wAf3yAf3xAf0MOlLDvQzcnj86UsO9DNyePyBK/fIB/fABICogEWr9AAQAIET98QH98gH98AEgBkQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAX9DLB13ZHvV4c/sHXdke9Xhz8gKyARav0ABAD98gH9DLjbLEiG7ZQ/uNssSIbtlD8gLCARav0ABAD98gH98QH9DNe4Hzv7+oY/17gfO/v6hj8gLSARav0ABAD98gH98QH9DByXIH7OLLA/HJcgfs4ssD8gLiARav0ABAD98gH98QH9DKomhyL9IeY/qiaHIv0h5j8gLyARav0ABAD98gH98AH9DBMvGoCyq+c/Ey8agLKr5z8gMCARav0ABAD98gH98QH9DHXyFADC78I/dfIUAMLvwj8gMSARav0ABAD98gH98AH9DNos9jge1ZA/2iz2OB7VkD8gMiARav0ABAD98gH98QEL/fAB/fIB/fAB/QsEACARQRBqIREgEiARa0EQTw0ACwsgEiARa0EITwRAA0AgGSARaisDACE3IBogEWorAwAhOSAbIBFqKwMAITsgHCARaisDACE9IB0gEWorAwAhPyAeIBFqKwMAIUEgICARaisDACFDICMgEWorAwAhRSAlIBFqKwMAIUcgJyARaisDACFJIBcgEWogFyARaisDACAHRAAAAAAAAAAAYQR8IAUFIAUgGCARaisDAKILRGArgJ1zX5I/IDeiRNSILUD4M4Q/IDmioUTzkEY3f/ZDPyA7oqBEPvIjx8QlfD8gPaKgRNcQ+tL3XJk/ID+ioEQG0ClhsCQ0PyBBoqEgHyARaisDACBDoaJEKgP82S2dmz8gN6KaRH6XqYwfFJE/IDmioUR+5Ht75QqOPyA7oqFEUZa1+csAoT8gPaKhRM07UdJPdrU/ID+ioURGrx6qieiIPyBBoqEgISARaisDACBDoaKgREjlYhN+aZc/IDeiROKlPh9ucbk/IDmioERAqNuwSpylPyA7oqBENiQqTRpmsD8gPaKgREwm4/MZ0Kk/ID+ioETVuSKrMnWxPyBBoqAgIiARaisDACBDoaKgRFM/zRTYHac/IDeimkQBKRn4nKXLPyA5oqFEj/0iZ4jTtz8gO6KhRAlS7xRKRck/ID2ioUQ5WaqfuQzWPyA/oqBEKYi+J5SnxD8gQaKhREdDcVWtP6k/IEWioSAkIBFqKwMAIEOhoqBEwLLKfXZ9sT8gN6JE5tIPZLV80z8gOaKgRImEd124o8E/IDuioES/ioNfJpLTPyA9oqBEbd/RnJqsyT8gP6KgRK1BTcuMjcw/IEGioER18hQAwu/SPyBFoqBER0NxVa0/mT8gR6KgICYgEWorAwAgQ6GioER+hdFSZWKiPyA3okT6qUx/2DnEPyA5oqBEF+jZqvtBsj8gO6KgRL/RObl9J8I/ID2ioEQrNvnhCdTLPyA/oqBE9mmPd6V/vT8gQaKgRHtXyCqo09o/IEWioER18hQAwu/SPyBHoqBER0NxVa0/mT8gSaKgICggEWorAwAgQ6GioET5y1ghup6IPyA3oppEFnjQvhUWqz8gOaKhRGQXCQxSc5g/IDuioUT+sJpllyqoPyA9oqFEQoD3QwI8qD8gP6KhRLpGwAmFwKM/IEGioUR18hQAwu/SPyBFoqBE3hrDqrcXxj8gR6KhREdDcVWtP6k/IEmioSApIBFqKwMAIEOhoqBEif92QiFdXD8gN6JEKHwPO340fz8gOaKgROWEf3QfK2w/IDuioER9u3qfVdd7PyA9oqBE2SLk+hp2dD8gP6KgRBdswRZswXY/IEGioERHQ3FVrT+ZPyBFIEegoqFEOlLDvQzcnj8gSaKgICogEWorAwAgQ6GioCAGRAAAAAAAAAAAYQR8RAAAAAAAAAAABUSwdd2R71eHPyArIBFqKwMAokS42yxIhu2UPyAsIBFqKwMAoqFE17gfO/v6hj8gLSARaisDAKKhRByXIH7OLLA/IC4gEWorAwCioUSqJoci/SHmPyAvIBFqKwMAoqBEEy8agLKr5z8gMCARaisDAKKhRHXyFADC78I/IDEgEWorAwCioETaLPY4HtWQPyAyIBFqKwMAoqELoKKgOQMAIBFBCGohESASIBFrQQhPDQALCwsgCEEFayAOSCAIQQVrIA1ISwRAIBQgCmwgCEEFayAJbGohFSAAIBUgC2pBCGxqIRcgAyAVIAtqQQhsaiEYIAEgFSALakEEIAlsakEIbGohGSABIBUgC2pBAyAJbGpBCGxqIRogASAVIAtqQQIgCWxqQQhsaiEbIAEgFSALaiAJakEIbGohHCABIBUgC2pBCGxqIR0gASAVIAtqQX8gCWxqQQhsaiEeIAQgFSALakEEIAlsakEIbGohHyAEIBUgC2pBCGxqISAgBCAVIAtqQQMgCWxqQQhsaiEhIAQgFSALakECIAlsakEIbGohIiABIBUgC2pBfiAJbGpBCGxqISMgBCAVIAtqIAlqQQhsaiEkIAEgFSALakF9IAlsakEIbGohJSAEIBUgC2pBfyAJbGpBCGxqISYgBCAVIAtqQX4gCWxqQQhsaiEnIAQgFSALakF9IAlsakEIbGohKCAEIBUgC2pBfCAJbGpBCGxqISkgAiAVIAtqQQQgCWxqQQhsaiEqIAIgFSALakEDIAlsakEIbGohKyACIBUgC2pBAiAJbGpBCGxqISwgAiAVIAtqIAlqQQhsaiEtIAIgFSALakF/IAlsakEIbGohLiACIBUgC2pBfiAJbGpBCGxqIS8gAiAVIAtqQX0gCWxqQQhsaiEwQQAhEUEAIBUgDGogFSALamtBAW0gFSAMaiAVIAtqa0EBbUEASBtBCGwhEiASIBFrQRBPBEADQCAZIBFq/QAEACE4IBogEWr9AAQAITogGyARav0ABAAhPCAcIBFq/QAEACE+IB0gEWr9AAQAIUAgHiARav0ABAAhQiAgIBFq/QAEACFEICMgEWr9AAQAIUYgJSARav0ABAAhSCAXIBFqIBcgEWr9AAQAIAdEAAAAAAAAAABhBHsgUQUgUSAYIBFq/QAEAP3yAQv9DF42aczibqo/XjZpzOJuqj8gOP3yAf0M8UUPEBPdsj/xRQ8QE92yPyA6/fIB/fEB/QwOC+0bTMuEPw4L7RtMy4Q/IDz98gH98QH9DOH/Ij7Lfro/4f8iPst+uj8gPv3yAf3xAf0MW8EKHozGkD9bwQoejMaQPyBA/fIB/fEB/QxGRFJzaaKbP0ZEUnNpops/IEL98gH98QEgHyARav0ABAAgRP3xAf3yAf0Ml9KHDzaenT+X0ocPNp6dPyA4/fIB/e0B/QxU91sDti7JP1T3WwO2Lsk/IDr98gH98AH9DO7B4ffVKbQ/7sHh99UptD8gPP3yAf3wAf0MS1hfC2hg2D9LWF8LaGDYPyA+/fIB/fAB/QzBBCotJoPAP8EEKi0mg8A/IED98gH98AH9DOLRSDs9YMQ/4tFIOz1gxD8gQv3yAf3wASAhIBFq/QAEACBE/fEB/fIB/fAB/QxFNluzEMK/P0U2W7MQwr8/IDj98gH97QH9DGtmULPvOOE/a2ZQs+844T8gOv3yAf3xAf0MNIN+98pr0D80g373ymvQPyA8/fIB/fEB/QzvVRZh6JDSP+9VFmHokNI/ID798gH98QH9DL/8//s029c/v/z/+zTb1z8gQP3yAf3xAf0MhnAEDo/62T+GcAQOj/rZPyBC/fIB/fEBICIgEWr9AAQAIET98QH98gH98AH9DAV6dFoTDMo/BXp0WhMMyj8gOP3yAf0M2nqFtYw76z/aeoW1jDvrPyA6/fIB/fAB/QxdGIIr/mfYP10Ygiv+Z9g/IDz98gH98AH9DKuZd2yihOc/q5l3bKKE5z8gPv3yAf3wAf0MAvnnmsFI4T8C+eeawUjhPyBA/fIB/fAB/Qx2qR32A8fkP3apHfYDx+Q/IEL98gH98AH9DEaesuhoFJw/Rp6y6GgUnD8gRv3yAf3wASAkIBFq/QAEACBE/fEB/fIB/fAB/Qy9P4RUfnOzP70/hFR+c7M/IDj98gH9DGzwB+IPrNU/bPAH4g+s1T8gOv3yAf3wAf0MsETMVAqewz+wRMxUCp7DPyA8/fIB/fAB/Qw+w7BP6MPVPz7DsE/ow9U/ID798gH98AH9DK1BTcuMjcw/rUFNy4yNzD8gQP3yAf3wAf0MlkVYESDBzz+WRVgRIMHPPyBC/fIB/fAB/Qy19oWuTg/VP7X2ha5OD9U/IEb98gH98AH9DEaesuhoFJw/Rp6y6GgUnD8gSP3yAf3wASAmIBFq/QAEACBE/fEB/fIB/fAB/QxypAEHPxKcP3KkAQc/Epw/IDj98gH97QH9DPges6wb4r4/+B6zrBvivj8gOv3yAf3xAf0MRxFNP8Hgqz9HEU0/weCrPyA8/fIB/fEB/QyGRzjsI/29P4ZHOOwj/b0/ID798gH98QH9DNGA58QVQLQ/0YDnxBVAtD8gQP3yAf3xAf0M8fNvG+XI3j/x828b5cjePyBC/fIB/fAB/Qx9SpzL25HIP31KnMvbkcg/IEb98gH98QH9DEaesuhoFKw/Rp6y6GgUrD8gSP3yAf3xASAnIBFq/QAEACBE/fEB/fIB/fAB/Qwee+QCsTV8Px575AKxNXw/IDj98gH9DPkThp4aCZ8/+ROGnhoJnz8gOv3yAf3wAf0MfYU2vfQDjD99hTa99AOMPyA8/fIB/fAB/Qy2vyRpn7CbP7a/JGmfsJs/ID798gH98AH9DDhOJqanWZQ/OE4mpqdZlD8gQP3yAf3wAf0MLR/q6VZ5tz8tH+rpVnm3PyBC/fIB/fEB/QxGnrLoaBScP0aesuhoFJw/IEb98gH98QH9DIDSF8fqKKE/gNIXx+oooT8gSP3yAf3wASAoIBFq/QAEACBE/fEB/fIB/fAB/QwoaNfrAc1HPyho1+sBzUc/IDj98gH97QH9DAtGxXhbL2o/C0bFeFsvaj8gOv3yAf3xAf0McV0KlgujVz9xXQqWC6NXPyA8/fIB/fEB/QxjFvB1vFxnP2MW8HW8XGc/ID798gH98QH9DML4twlvK2E/wvi3CW8rYT8gQP3yAf3xAf0MfBeaTxMfhT98F5pPEx+FPyBC/fIB/fABICkgEWr9AAQAIET98QH98gH98AEgBkQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAX9DOcZX9I0iqI/5xlf0jSKoj8gKiARav0ABAD98gH9DK5FdWuO+7o/rkV1a477uj8gKyARav0ABAD98gH98QH9DOzwcLCGJJA/7PBwsIYkkD8gLCARav0ABAD98gH98QH9DODGkFApp+Y/4MaQUCmn5j8gLSARav0ABAD98gH98AH9DE1N4hZIneg/TU3iFkid6D8gLiARav0ABAD98gH98QH9DLX2ha5OD8U/tfaFrk4PxT8gLyARav0ABAD98gH98AH9DC8Ud/BFuJI/LxR38EW4kj8gMCARav0ABAD98gH98QEL/fAB/fIB/fAB/QsEACARQRBqIREgEiARa0EQTw0ACwsgEiARa0EITwRAA0AgGSARaisDACE3IBogEWorAwAhOSAbIBFqKwMAITsgHCARaisDACE9IB0gEWorAwAhPyAeIBFqKwMAIUEgICARaisDACFDICMgEWorAwAhRSAlIBFqKwMAIUcgFyARaiAXIBFqKwMAIAdEAAAAAAAAAABhBHwgBQUgBSAYIBFqKwMAogtEXjZpzOJuqj8gN6JE8UUPEBPdsj8gOaKhRA4L7RtMy4Q/IDuioUTh/yI+y366PyA9oqFEW8EKHozGkD8gP6KhREZEUnNpops/IEGioSAfIBFqKwMAIEOhokSX0ocPNp6dPyA3oppEVPdbA7YuyT8gOaKgRO7B4ffVKbQ/IDuioERLWF8LaGDYPyA9oqBEwQQqLSaDwD8gP6KgROLRSDs9YMQ/IEGioCAhIBFqKwMAIEOhoqBERTZbsxDCvz8gN6KaRGtmULPvOOE/IDmioUQ0g373ymvQPyA7oqFE71UWYeiQ0j8gPaKhRL/8//s029c/ID+ioUSGcAQOj/rZPyBBoqEgIiARaisDACBDoaKgRAV6dFoTDMo/IDeiRNp6hbWMO+s/IDmioERdGIIr/mfYPyA7oqBEq5l3bKKE5z8gPaKgRAL555rBSOE/ID+ioER2qR32A8fkPyBBoqBERp6y6GgUnD8gRaKgICQgEWorAwAgQ6GioES9P4RUfnOzPyA3okRs8AfiD6zVPyA5oqBEsETMVAqewz8gO6KgRD7DsE/ow9U/ID2ioEStQU3LjI3MPyA/oqBElkVYESDBzz8gQaKgRLX2ha5OD9U/IEWioERGnrLoaBScPyBHoqAgJiARaisDACBDoaKgRHKkAQc/Epw/IDeimkT4HrOsG+K+PyA5oqFERxFNP8Hgqz8gO6KhRIZHOOwj/b0/ID2ioUTRgOfEFUC0PyA/oqFE8fNvG+XI3j8gQaKgRH1KnMvbkcg/IEWioURGnrLoaBSsPyBHoqEgJyARaisDACBDoaKgRB575AKxNXw/IDeiRPkThp4aCZ8/IDmioER9hTa99AOMPyA7oqBEtr8kaZ+wmz8gPaKgRDhOJqanWZQ/ID+ioEQtH+rpVnm3PyBBoqFERp6y6GgUnD8gRaKhRIDSF8fqKKE/IEeioCAoIBFqKwMAIEOhoqBEKGjX6wHNRz8gN6KaRAtGxXhbL2o/IDmioURxXQqWC6NXPyA7oqFEYxbwdbxcZz8gPaKhRML4twlvK2E/ID+ioUR8F5pPEx+FPyBBoqAgKSARaisDACBDoaKgIAZEAAAAAAAAAABhBHxEAAAAAAAAAAAFROcZX9I0iqI/ICogEWorAwCiRK5FdWuO+7o/ICsgEWorAwCioUTs8HCwhiSQPyAsIBFqKwMAoqFE4MaQUCmn5j8gLSARaisDAKKgRE1N4hZIneg/IC4gEWorAwCioUS19oWuTg/FPyAvIBFqKwMAoqBELxR38EW4kj8gMCARaisDAKKhC6CioDkDACARQQhqIREgEiARa0EITw0ACwsLIAhBBGsgDkggCEEEayANSEsEQCAUIApsIAhBBGsgCWxqIRUgACAVIAtqQQhsaiEXIAMgFSALakEIbGohGCABIBUgC2pBAyAJbGpBCGxqIRkgASAVIAtqQQIgCWxqQQhsaiEaIAEgFSALaiAJakEIbGohGyABIBUgC2pBCGxqIRwgASAVIAtqQX8gCWxqQQhsaiEdIAEgFSALakF+IAlsakEIbGohHiAEIBUgC2pBAyAJbGpBCGxqIR8gBCAVIAtqQQhsaiEgIAQgFSALakECIAlsakEIbGohISAEIBUgC2ogCWpBCGxqISIgASAVIAtqQX0gCWxqQQhsaiEjIAQgFSALakF/IAlsakEIbGohJCAEIBUgC2pBfiAJbGpBCGxqISUgBCAVIAtqQX0gCWxqQQhsaiEmIAQgFSALakF8IAlsakEIbGohJyAEIBUgC2pBeyAJbGpBCGxqISggAiAVIAtqQQMgCWxqQQhsaiEpIAIgFSALakECIAlsakEIbGohKiACIBUgC2ogCWpBCGxqISsgAiAVIAtqQX8gCWxqQQhsaiEsIAIgFSALakF+IAlsakEIbGohLSACIBUgC2pBfSAJbGpBCGxqIS5BACERQQAgFSAMaiAVIAtqa0EBbSAVIAxqIBUgC2prQQFtQQBIG0EIbCESIBIgEWtBEE8EQANAIBkgEWr9AAQAITggGiARav0ABAAhOiAbIBFq/QAEACE8IBwgEWr9AAQAIT4gHSARav0ABAAhQCAeIBFq/QAEACFCICAgEWr9AAQAIUQgIyARav0ABAAhRiAXIBFqIBcgEWr9AAQAIAdEAAAAAAAAAABhBHsgUQUgUSAYIBFq/QAEAP3yAQv9DMhnwr4cBsU/yGfCvhwGxT8gOP3yAf3tAf0M7sop7THlyj/uyintMeXKPyA6/fIB/fAB/QwggIQ005OJPyCAhDTTk4k/IDz98gH98AH9DCrygO6ZYLE/KvKA7plgsT8gPv3yAf3wAf0MI8n7qyHLnz8jyfurIcufPyBA/fIB/fAB/QxdjbmSJrWsP12NuZImtaw/IEL98gH98AEgHyARav0ABAAgRP3xAf3yAf0Mo0aWX8nJwT+jRpZfycnBPyA4/fIB/Qym5U5kCY7aP6blTmQJjto/IDr98gH98QH9DOC2OWRTNoA/4LY5ZFM2gD8gPP3yAf3wAf0MMn8qiTWx1z8yfyqJNbHXPyA+/fIB/fEB/QzsCzojKc7LP+wLOiMpzss/IED98gH98QH9DJ6JrRGabtM/nomtEZpu0z8gQv3yAf3xASAhIBFq/QAEACBE/fEB/fIB/fAB/QyDbZmTbWvIP4NtmZNta8g/IDj98gH9DLd5wnE6fOo/t3nCcTp86j8gOv3yAf3wAf0M1dgzzqVQ2j/V2DPOpVDaPyA8/fIB/fAB/Qz0BZtSXwLqP/QFm1JfAuo/ID798gH98AH9DKdc4TmjYOM/p1zhOaNg4z8gQP3yAf3wAf0MADf/OWA95T8AN/85YD3lPyBC/fIB/fABICIgEWr9AAQAIET98QH98gH98AH9DBeC7NaUJMM/F4Ls1pQkwz8gOP3yAf0Mqsl/OZ0D5D+qyX85nQPkPyA6/fIB/fAB/QxEofRk2e/RP0Sh9GTZ79E/IDz98gH98AH9DAL555rBSOE/AvnnmsFI4T8gPv3yAf3wAf0MC2mG+sln2T8LaYb6yWfZPyBA/fIB/fAB/QxyPedqOoreP3I952o6it4/IEL98gH98AH9DFM5sNn9opQ/Uzmw2f2ilD8gRv3yAf3wASAkIBFq/QAEACBE/fEB/fIB/fAB/QyEH1vt3OSiP4QfW+3c5KI/IDj98gH97QH9DAFSr4LImMY/AVKvgsiYxj8gOv3yAf3xAf0MdwQzF115sz93BDMXXXmzPyA8/fIB/fEB/QwpiL4nlKfEPymIvieUp8Q/ID798gH98QH9DKcjHhqiBdI/pyMeGqIF0j8gQP3yAf3wAf0MrXpdkbnhwD+tel2RueHAPyBC/fIB/fEB/QxTObDZ/aKkP1M5sNn9oqQ/IEb98gH98QEgJSARav0ABAAgRP3xAf3yAf3wAf0MsA4kEvJweT+wDiQS8nB5PyA4/fIB/QyZl7SLXP2bP5mXtItc/Zs/IDr98gH98AH9DB7lHlwXRIk/HuUeXBdEiT8gPP3yAf3wAf0M1KAItu/4mD/UoAi27/iYPyA+/fIB/fAB/Qwyy7LOMVOxPzLLss4xU7E/IED98gH98QH9DB9ZhY3LtJI/H1mFjcu0kj8gQv3yAf3xAf0MZZtlX/04mT9lm2Vf/TiZPyBG/fIB/fABICYgEWr9AAQAIET98QH98gH98AH9DG6LFP9pJFA/bosU/2kkUD8gOP3yAf3tAf0MLMI38F3CcT8swjfwXcJxPyA6/fIB/fEB/Qx0K+ZN9AdgP3Qr5k30B2A/IDz98gH98QH9DKmHDcqJsG8/qYcNyomwbz8gPv3yAf3xAf0MK1iy3t9Pez8rWLLe3097PyBA/fIB/fAB/QxrZkSd11dyP2tmRJ3XV3I/IEL98gH98AEgJyARav0ABAAgRP3xAf3yAf3wAf0MEWPyWiCRCT8RY/JaIJEJPyA4/fIB/Qzk57QTxCAsP+TntBPEICw/IDr98gH98AH9DHMuV+gMZBk/cy5X6AxkGT8gPP3yAf3wAf0MkZPYMYYYKT+Rk9gxhhgpPyA+/fIB/fAB/QztmVx0lnEiP+2ZXHSWcSI/IED98gH98AH9DFiRNNFLsEY/WJE00UuwRj8gQv3yAf3xASAoIBFq/QAEACBE/fEB/fIB/fABIAZEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAF/QxUry4L2l29P1SvLgvaXb0/ICkgEWr9AAQA/fIB/e0B/QzZ5ZoYy5DSP9nlmhjLkNI/ICogEWr9AAQA/fIB/fAB/QzgccwlqqDTP+BxzCWqoNM/ICsgEWr9AAQA/fIB/fAB/QwfSnQX/aXgPx9KdBf9peA/ICwgEWr9AAQA/fIB/fEB/QztVffi2nCqP+1V9+LacKo/IC0gEWr9AAQA/fIB/fAB/QxvTEAi/YOLP29MQCL9g4s/IC4gEWr9AAQA/fIB/fEBC/3wAf3yAf3wAf0LBAAgEUEQaiERIBIgEWtBEE8NAAsLIBIgEWtBCE8EQANAIBkgEWorAwAhNyAaIBFqKwMAITkgGyARaisDACE7IBwgEWorAwAhPSAdIBFqKwMAIT8gHiARaisDACFBICAgEWorAwAhQyAjIBFqKwMAIUUgFyARaiAXIBFqKwMAIAdEAAAAAAAAAABhBHwgBQUgBSAYIBFqKwMAogtEyGfCvhwGxT8gN6KaRO7KKe0x5co/IDmioEQggIQ005OJPyA7oqBEKvKA7plgsT8gPaKgRCPJ+6shy58/ID+ioERdjbmSJrWsPyBBoqAgHyARaisDACBDoaJEo0aWX8nJwT8gN6JEpuVOZAmO2j8gOaKhROC2OWRTNoA/IDuioEQyfyqJNbHXPyA9oqFE7As6IynOyz8gP6KhRJ6JrRGabtM/IEGioSAhIBFqKwMAIEOhoqBEg22Zk21ryD8gN6JEt3nCcTp86j8gOaKgRNXYM86lUNo/IDuioET0BZtSXwLqPyA9oqBEp1zhOaNg4z8gP6KgRAA3/zlgPeU/IEGioCAiIBFqKwMAIEOhoqBEF4Ls1pQkwz8gN6JEqsl/OZ0D5D8gOaKgRESh9GTZ79E/IDuioEQC+eeawUjhPyA9oqBEC2mG+sln2T8gP6KgRHI952o6it4/IEGioERTObDZ/aKUPyBFoqAgJCARaisDACBDoaKgRIQfW+3c5KI/IDeimkQBUq+CyJjGPyA5oqFEdwQzF115sz8gO6KhRCmIvieUp8Q/ID2ioUSnIx4aogXSPyA/oqBErXpdkbnhwD8gQaKhRFM5sNn9oqQ/IEWioSAlIBFqKwMAIEOhoqBEsA4kEvJweT8gN6JEmZe0i1z9mz8gOaKgRB7lHlwXRIk/IDuioETUoAi27/iYPyA9oqBEMsuyzjFTsT8gP6KhRB9ZhY3LtJI/IEGioURlm2Vf/TiZPyBFoqAgJiARaisDACBDoaKgRG6LFP9pJFA/IDeimkQswjfwXcJxPyA5oqFEdCvmTfQHYD8gO6KhRKmHDcqJsG8/ID2ioUQrWLLe3097PyA/oqBEa2ZEnddXcj8gQaKgICcgEWorAwAgQ6GioEQRY/JaIJEJPyA3okTk57QTxCAsPyA5oqBEcy5X6AxkGT8gO6KgRJGT2DGGGCk/ID2ioETtmVx0lnEiPyA/oqBEWJE00UuwRj8gQaKhICggEWorAwAgQ6GioCAGRAAAAAAAAAAAYQR8RAAAAAAAAAAABURUry4L2l29PyApIBFqKwMAoppE2eWaGMuQ0j8gKiARaisDAKKgROBxzCWqoNM/ICsgEWorAwCioEQfSnQX/aXgPyAsIBFqKwMAoqFE7VX34tpwqj8gLSARaisDAKKgRG9MQCL9g4s/IC4gEWorAwCioQugoqA5AwAgEUEIaiERIBIgEWtBCE8NAAsLCyAIQQNrIA5IIAhBA2sgDUhLBEAgFCAKbCAIQQNrIAlsaiEVIAAgFSALakEIbGohFyADIBUgC2pBCGxqIRggASAVIAtqQQIgCWxqQQhsaiEZIAEgFSALaiAJakEIbGohGiABIBUgC2pBCGxqIRsgASAVIAtqQX8gCWxqQQhsaiEcIAEgFSALakF+IAlsakEIbGohHSABIBUgC2pBfSAJbGpBCGxqIR4gBCAVIAtqQQIgCWxqQQhsaiEfIAQgFSALakEIbGohICAEIBUgC2ogCWpBCGxqISEgBCAVIAtqQX8gCWxqQQhsaiEiIAQgFSALakF+IAlsakEIbGohIyAEIBUgC2pBfSAJbGpBCGxqISQgBCAVIAtqQXwgCWxqQQhsaiElIAQgFSALakF7IAlsakEIbGohJiAEIBUgC2pBeiAJbGpBCGxqIScgAiAVIAtqQQIgCWxqQQhsaiEoIAIgFSALaiAJakEIbGohKSACIBUgC2pBfyAJbGpBCGxqISogAiAVIAtqQX4gCWxqQQhsaiErIAIgFSALakF9IAlsakEIbGohLEEAIRFBACAVIAxqIBUgC2prQQFtIBUgDGogFSALamtBAW1BAEgbQQhsIRIgEiARa0EQTwRAA0AgGSARav0ABAAhOCAaIBFq/QAEACE6IBsgEWr9AAQAITwgHCARav0ABAAhPiAdIBFq/QAEACFAIB4gEWr9AAQAIUIgICARav0ABAAhRCAXIBFqIBcgEWr9AAQAIAdEAAAAAAAAAABhBHsgUQUgUSAYIBFq/QAEAP3yAQv9DOGjDeRhBcU/4aMN5GEFxT8gOP3yAf3tAf0M6g30FeRKsT/qDfQV5EqxPyA6/fIB/fAB/Qzq/wSskiy6P+r/BKySLLo/IDz98gH98QH9DARykSHs98A/BHKRIez3wD8gPv3yAf3xAf0Mo92ZNRLowj+j3Zk1EujCPyBA/fIB/fEB/QyKhDmJNR7FP4qEOYk1HsU/IEL98gH98QEgHyARav0ABAAgRP3xAf3yAf0MLPY/dZOb2D8s9j91k5vYPyA4/fIB/QxwtsohQ9/wP3C2yiFD3/A/IDr98gH98AH9DLivgh3mdd4/uK+CHeZ13j8gPP3yAf3wAf0MTY/X7qJ66D9Nj9fuonroPyA+/fIB/fAB/Qxmh/xvjwzmP2aH/G+PDOY/IED98gH98AH9DCgs5DxomOg/KCzkPGiY6D8gQv3yAf3wASAhIBFq/QAEACBE/fEB/fIB/fAB/QyOmidnyiLYP46aJ2fKItg/IDj98gH9DMcINFRyLfo/xwg0VHIt+j8gOv3yAf3wAf0M9AWbUl8C6j/0BZtSXwLqPyA8/fIB/fAB/QwjtnCsAbX5PyO2cKwBtfk/ID798gH98AH9DE0dHZL/JvM/TR0dkv8m8z8gQP3yAf3wAf0MhGeAfTL+9D+EZ4B9Mv70PyBC/fIB/fABICIgEWr9AAQAIET98QH98gH98AH9DFXQA0OeEcc/VdADQ54Rxz8gOP3yAf3tAf0MvSAzgTwF6T+9IDOBPAXpPyA6/fIB/fEB/Qy//P/7NNvXP7/8//s029c/IDz98gH98QH9DD1UI+zz+No/PVQj7PP42j8gPv3yAf3xAf0M26YArDpU4T/bpgCsOlThPyBA/fIB/fEB/QyCnqh26t7iP4KeqHbq3uI/IEL98gH98QEgIyARav0ABAAgRP3xAf3yAf3wAf0MpgpACsbpoj+mCkAKxumiPyA4/fIB/QwTEsqazI3EPxMSyprMjcQ/IDr98gH98AH9DNW5IqsydbE/1bkiqzJ1sT8gPP3yAf3wAf0MvE9zCsd+uj+8T3MKx366PyA+/fIB/fAB/QwXNns9R9q0Pxc2ez1H2rQ/IED98gH98AH9DLAj25vHNLw/sCPbm8c0vD8gQv3yAf3wASAkIBFq/QAEACBE/fEB/fIB/fAB/Qx2BV/OfYwWP3YFX859jBY/IDj98gH9DHSLlQS8zjg/dIuVBLzOOD8gOv3yAf3wAf0MqytWj7xkJj+rK1aPvGQmPyA8/fIB/fAB/QzCCTv3YV+BP8IJO/dhX4E/ID798gH98AH9DEYpdDVkc3A/Ril0NWRzcD8gQP3yAf3wAf0MeuHz3zXmij964fPfNeaKPyBC/fIB/fEBICUgEWr9AAQAIET98QH98gH98AH9DMZD6kLTCiE/xkPqQtMKIT8gOP3yAf3tAf0MFhSz4tu/Qj8WFLPi279CPyA6/fIB/fEB/QxfxjJXx+wwP1/GMlfH7DA/IDz98gH98QH9DGmLKUhvukA/aYspSG+6QD8gPv3yAf3xAf0Mf1nPWGkDSj9/Wc9YaQNKPyBA/fIB/fEB/QxI+/8/s41iP0j7/z+zjWI/IEL98gH98AEgJiARav0ABAAgRP3xAf3yAf3wAf0MGvkDcGrz8T4a+QNwavPxPiA4/fIB/Qz3a5Chv78TP/drkKG/vxM/IDr98gH98AH9DO7qIXLE0wE/7uohcsTTAT8gPP3yAf3wAf0MRhfUTL2eET9GF9RMvZ4RPyA+/fIB/fAB/QxJwf4rLOYJP0nB/iss5gk/IED98gH98AH9DM/ruuwn3C8/z+u67CfcLz8gQv3yAf3xASAnIBFq/QAEACBE/fEB/fIB/fABIAZEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAF/QyKBrcQQD2yP4oGtxBAPbI/ICggEWr9AAQA/fIB/e0B/Qy23OOvzl3kP7bc46/OXeQ/ICkgEWr9AAQA/fIB/fAB/QwWZHIKSGbjPxZkcgpIZuM/ICogEWr9AAQA/fIB/fEB/Qx5Lff4q3OXP3kt9/irc5c/ICsgEWr9AAQA/fIB/fAB/QzC2LWbf5CSP8LYtZt/kJI/ICwgEWr9AAQA/fIB/fABC/3wAf3yAf3wAf0LBAAgEUEQaiERIBIgEWtBEE8NAAsLIBIgEWtBCE8EQANAIBkgEWorAwAhNyAaIBFqKwMAITkgGyARaisDACE7IBwgEWorAwAhPSAdIBFqKwMAIT8gHiARaisDACFBICAgEWorAwAhQyAXIBFqIBcgEWorAwAgB0QAAAAAAAAAAGEEfCAFBSAFIBggEWorAwCiC0Thow3kYQXFPyA3oppE6g30FeRKsT8gOaKgROr/BKySLLo/IDuioUQEcpEh7PfAPyA9oqFEo92ZNRLowj8gP6KhRIqEOYk1HsU/IEGioSAfIBFqKwMAIEOhokQs9j91k5vYPyA3okRwtsohQ9/wPyA5oqBEuK+CHeZ13j8gO6KgRE2P1+6ieug/ID2ioERmh/xvjwzmPyA/oqBEKCzkPGiY6D8gQaKgICEgEWorAwAgQ6GioESOmidnyiLYPyA3okTHCDRUci36PyA5oqBE9AWbUl8C6j8gO6KgRCO2cKwBtfk/ID2ioERNHR2S/ybzPyA/oqBEhGeAfTL+9D8gQaKgICIgEWorAwAgQ6GioERV0ANDnhHHPyA3oppEvSAzgTwF6T8gOaKhRL/8//s029c/IDuioUQ9VCPs8/jaPyA9oqFE26YArDpU4T8gP6KhRIKeqHbq3uI/IEGioSAjIBFqKwMAIEOhoqBEpgpACsbpoj8gN6JEExLKmsyNxD8gOaKgRNW5IqsydbE/IDuioES8T3MKx366PyA9oqBEFzZ7PUfatD8gP6KgRLAj25vHNLw/IEGioCAkIBFqKwMAIEOhoqBEdgVfzn2MFj8gN6JEdIuVBLzOOD8gOaKgRKsrVo+8ZCY/IDuioETCCTv3YV+BPyA9oqBERil0NWRzcD8gP6KgRHrh89815oo/IEGioSAlIBFqKwMAIEOhoqBExkPqQtMKIT8gN6KaRBYUs+Lbv0I/IDmioURfxjJXx+wwPyA7oqFEaYspSG+6QD8gPaKhRH9Zz1hpA0o/ID+ioURI+/8/s41iPyBBoqAgJiARaisDACBDoaKgRBr5A3Bq8/E+IDeiRPdrkKG/vxM/IDmioETu6iFyxNMBPyA7oqBERhfUTL2eET8gPaKgREnB/iss5gk/ID+ioETP67rsJ9wvPyBBoqEgJyARaisDACBDoaKgIAZEAAAAAAAAAABhBHxEAAAAAAAAAAAFRIoGtxBAPbI/ICggEWorAwCimkS23OOvzl3kPyApIBFqKwMAoqBEFmRyCkhm4z8gKiARaisDAKKhRHkt9/irc5c/ICsgEWorAwCioETC2LWbf5CSPyAsIBFqKwMAoqALoKKgOQMAIBFBCGohESASIBFrQQhPDQALCwsgCEECayAOSCAIQQJrIA1ISwRAIBQgCmwgCEECayAJbGohFSAAIBUgC2pBCGxqIRcgAyAVIAtqQQhsaiEYIAEgFSALaiAJakEIbGohGSABIBUgC2pBCGxqIRogASAVIAtqQX8gCWxqQQhsaiEbIAEgFSALakF+IAlsakEIbGohHCABIBUgC2pBfSAJbGpBCGxqIR0gASAVIAtqQXwgCWxqQQhsaiEeIAQgFSALaiAJakEIbGohHyAEIBUgC2pBCGxqISAgBCAVIAtqQX8gCWxqQQhsaiEhIAQgFSALakF+IAlsakEIbGohIiAEIBUgC2pBfSAJbGpBCGxqISMgBCAVIAtqQXwgCWxqQQhsaiEkIAQgFSALakF7IAlsakEIbGohJSAEIBUgC2pBeiAJbGpBCGxqISYgBCAVIAtqQXkgCWxqQQhsaiEnIAIgFSALaiAJakEIbGohKCACIBUgC2pBfyAJbGpBCGxqISkgAiAVIAtqQX4gCWxqQQhsaiEqIAIgFSALakF9IAlsakEIbGohKyACIBUgC2pBfCAJbGpBCGxqISxBACERQQAgFSAMaiAVIAtqa0EBbSAVIAxqIBUgC2prQQFtQQBIG0EIbCESIBIgEWtBEE8EQANAIBkgEWr9AAQAITggGiARav0ABAAhOiAbIBFq/QAEACE8IBwgEWr9AAQAIT4gHSARav0ABAAhQCAeIBFq/QAEACFCICAgEWr9AAQAIUQgFyARaiAXIBFq/QAEACAHRAAAAAAAAAAAYQR7IFEFIFEgGCARav0ABAD98gEL/Qzwd5F28uTnP/B3kXby5Oc/IDj98gH9DG3sMlubbrE/bewyW5tusT8gOv3yAf3wAf0M9Con6ug2qj/0Kifq6DaqPyA8/fIB/fAB/Qyt1UuCRye3P63VS4JHJ7c/ID798gH98AH9DFACltJWJKg/UAKW0lYkqD8gQP3yAf3wAf0M9tGv98SCqT/20a/3xIKpPyBC/fIB/fABIB8gEWr9AAQAIET98QH98gH9DBl4THGONsY/GXhMcY42xj8gOP3yAf0MuK+CHeZ13j+4r4Id5nXePyA6/fIB/fAB/Qw/VXdcE3/LPz9Vd1wTf8s/IDz98gH98AH9DDdrP3/SGNY/N2s/f9IY1j8gPv3yAf3wAf0MyQWI9kfn0z/JBYj2R+fTPyBA/fIB/fAB/QwA0cspsjPWPwDRyymyM9Y/IEL98gH98AEgISARav0ABAAgRP3xAf3yAf3wAf0MqTs/JMe9vz+pOz8kx72/PyA4/fIB/QwyfyqJNbHXPzJ/Kok1sdc/IDr98gH98QH9DKTNh5zX7Xw/pM2HnNftfD8gPP3yAf3wAf0M5UyFWmEj1T/lTIVaYSPVPyA+/fIB/fEB/Qx/epfk0s7IP396l+TSzsg/IED98gH98QH9DNnnKCBXVtE/2ecoIFdW0T8gQv3yAf3xASAiIBFq/QAEACBE/fEB/fIB/fAB/Qyee3IqtGuTP557ciq0a5M/IDj98gH97QH9DMEEKi0mg8A/wQQqLSaDwD8gOv3yAf3wAf0MCpFa9Utxqj8KkVr1S3GqPyA8/fIB/fAB/QyJWGlyv/fPP4lYaXK/988/ID798gH98AH9DABXbmqJp7U/AFduaomntT8gQP3yAf3wAf0MQaD0WKS4uj9BoPRYpLi6PyBC/fIB/fABICMgEWr9AAQAIET98QH98gH98AH9DOtT0LAII5Q/61PQsAgjlD8gOP3yAf3tAf0MRq8eqonoiD9Grx6qieiIPyA6/fIB/fEB/QyBWXIjaOiFP4FZciNo6IU/IDz98gH98QH9DFP+z9tZzJg/U/7P21nMmD8gPv3yAf3xAf0M0VKaiTJNrz/RUpqJMk2vPyBA/fIB/fEB/Qzsu3f/8CmCP+y7d//wKYI/IEL98gH98QEgJCARav0ABAAgRP3xAf3yAf3wAf0Mw78WmgXLLD/DvxaaBcssPyA4/fIB/e0B/QwKLp+mZK1PPwoun6ZkrU8/IDr98gH98QH9DKiDIA1CmDw/qIMgDUKYPD8gPP3yAf3xAf0M21kaEZdrZT/bWRoRl2tlPyA+/fIB/fAB/QzIrcF7Vf2FP8itwXtV/YU/IED98gH98AH9DELyzM52BYg/QvLMznYFiD8gQv3yAf3xASAlIBFq/QAEACBE/fEB/fIB/fAB/Qx3SeDQXVoMP3dJ4NBdWgw/IDj98gH97QH9DEI0u+tzMS8/QjS763MxLz8gOv3yAf3xAf0Mk78s4mAoHD+TvyziYCgcPyA8/fIB/fEB/QzDM/02n9QrP8Mz/Taf1Cs/ID798gH98QH9DCAGf8DGQVc/IAZ/wMZBVz8gQP3yAf3xAf0Ms/C/EPGjYD+z8L8Q8aNgPyBC/fIB/fABICYgEWr9AAQAIET98QH98gH98AH9DASdlqBvg+0+BJ2WoG+D7T4gOP3yAf0MB8tP5yM8ED8Hy0/nIzwQPyA6/fIB/fAB/QxZJ4rxZk/9PlknivFmT/0+IDz98gH98AH9DFzqc7Y3+Aw/XOpztjf4DD8gPv3yAf3wAf0MTE7yMmpKBT9MTvIyakoFPyBA/fIB/fAB/QxpIjxG3jAqP2kiPEbeMCo/IEL98gH98QEgJyARav0ABAAgRP3xAf3yAf3wASAGRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABf0MMVKDu2CS3T8xUoO7YJLdPyAoIBFq/QAEAP3yAf0MkuDL/XFi0j+S4Mv9cWLSPyApIBFq/QAEAP3yAf3xAf0MMZS9WXGQ0D8xlL1ZcZDQPyAqIBFq/QAEAP3yAf3xAf0Mk7w4DVSxsT+TvDgNVLGxPyArIBFq/QAEAP3yAf3wAf0MtW3+FrOFjj+1bf4Ws4WOPyAsIBFq/QAEAP3yAf3wAQv98AH98gH98AH9CwQAIBFBEGohESASIBFrQRBPDQALCyASIBFrQQhPBEADQCAZIBFqKwMAITcgGiARaisDACE5IBsgEWorAwAhOyAcIBFqKwMAIT0gHSARaisDACE/IB4gEWorAwAhQSAgIBFqKwMAIUMgFyARaiAXIBFqKwMAIAdEAAAAAAAAAABhBHwgBQUgBSAYIBFqKwMAogtE8HeRdvLk5z8gN6JEbewyW5tusT8gOaKgRPQqJ+roNqo/IDuioESt1UuCRye3PyA9oqBEUAKW0lYkqD8gP6KgRPbRr/fEgqk/IEGioCAfIBFqKwMAIEOhokQZeExxjjbGPyA3okS4r4Id5nXePyA5oqBEP1V3XBN/yz8gO6KgRDdrP3/SGNY/ID2ioETJBYj2R+fTPyA/oqBEANHLKbIz1j8gQaKgICEgEWorAwAgQ6GioESpOz8kx72/PyA3okQyfyqJNbHXPyA5oqFEpM2HnNftfD8gO6KgROVMhVphI9U/ID2ioUR/epfk0s7IPyA/oqFE2ecoIFdW0T8gQaKhICIgEWorAwAgQ6GioESee3IqtGuTPyA3oppEwQQqLSaDwD8gOaKgRAqRWvVLcao/IDuioESJWGlyv/fPPyA9oqBEAFduaomntT8gP6KgREGg9FikuLo/IEGioCAjIBFqKwMAIEOhoqBE61PQsAgjlD8gN6KaREavHqqJ6Ig/IDmioUSBWXIjaOiFPyA7oqFEU/7P21nMmD8gPaKhRNFSmokyTa8/ID+ioUTsu3f/8CmCPyBBoqEgJCARaisDACBDoaKgRMO/FpoFyyw/IDeimkQKLp+mZK1PPyA5oqFEqIMgDUKYPD8gO6KhRNtZGhGXa2U/ID2ioETIrcF7Vf2FPyA/oqBEQvLMznYFiD8gQaKhICUgEWorAwAgQ6GioER3SeDQXVoMPyA3oppEQjS763MxLz8gOaKhRJO/LOJgKBw/IDuioUTDM/02n9QrPyA9oqFEIAZ/wMZBVz8gP6KhRLPwvxDxo2A/IEGioCAmIBFqKwMAIEOhoqBEBJ2WoG+D7T4gN6JEB8tP5yM8ED8gOaKgRFknivFmT/0+IDuioERc6nO2N/gMPyA9oqBETE7yMmpKBT8gP6KgRGkiPEbeMCo/IEGioSAnIBFqKwMAIEOhoqAgBkQAAAAAAAAAAGEEfEQAAAAAAAAAAAVEMVKDu2CS3T8gKCARaisDAKJEkuDL/XFi0j8gKSARaisDAKKhRDGUvVlxkNA/ICogEWorAwCioUSTvDgNVLGxPyArIBFqKwMAoqBEtW3+FrOFjj8gLCARaisDAKKgC6CioDkDACARQQhqIREgEiARa0EITw0ACwsLIAhBAWsgDkggCEEBayANSEsEQCAUIApsIAhBAWsgCWxqIRUgACAVIAtqQQhsaiEXIAMgFSALakEIbGohGCABIBUgC2pBCGxqIRkgASAVIAtqQX8gCWxqQQhsaiEaIAEgFSALakF+IAlsakEIbGohGyABIBUgC2pBfSAJbGpBCGxqIRwgASAVIAtqQXwgCWxqQQhsaiEdIAEgFSALakF7IAlsakEIbGohHiAEIBUgC2pBfyAJbGpBCGxqIR8gBCAVIAtqQQhsaiEgIAQgFSALakF+IAlsakEIbGohISAEIBUgC2pBfSAJbGpBCGxqISIgBCAVIAtqQXwgCWxqQQhsaiEjIAQgFSALakF7IAlsakEIbGohJCAEIBUgC2pBeiAJbGpBCGxqISUgBCAVIAtqQXkgCWxqQQhsaiEmIAQgFSALakF4IAlsakEIbGohJyACIBUgC2pBCGxqISggAiAVIAtqQX8gCWxqQQhsaiEpIAIgFSALakF+IAlsakEIbGohKiACIBUgC2pBfSAJbGpBCGxqISsgAiAVIAtqQXwgCWxqQQhsaiEsIAIgFSALakF7IAlsakEIbGohLUEAIRFBACAVIAxqIBUgC2prQQFtIBUgDGogFSALamtBAW1BAEgbQQhsIRIgEiARa0EQTwRAA0AgGSARav0ABAAhOCAaIBFq/QAEACE6IBsgEWr9AAQAITwgHCARav0ABAAhPiAdIBFq/QAEACFAIB4gEWr9AAQAIUIgICARav0ABAAhRCAXIBFqIBcgEWr9AAQAIAdEAAAAAAAAAABhBHsgUQUgUSAYIBFq/QAEAP3yAQv9DBJxS+yxSQpAEnFL7LFJCkAgOP3yAf0MCqy0yaIt0z8KrLTJoi3TPyA6/fIB/fAB/Qx0Q93/J9fMP3RD3f8n18w/IDz98gH98AH9DIdGEB0Hedk/h0YQHQd52T8gPv3yAf3wAf0MsnKa6W+Pyj+ycprpb4/KPyBA/fIB/fAB/QwOv4WE+BDMPw6/hYT4EMw/IEL98gH98AEgHyARav0ABAAgRP3xAf3yAf0M/vtxMVLg1D/++3ExUuDUPyA4/fIB/e0B/QzzNps2ZyzBP/M2mzZnLME/IDr98gH98AH9DK6fqSlt/sk/rp+pKW3+yT8gPP3yAf3xAf0MZrqGiQHa0D9muoaJAdrQPyA+/fIB/fEB/Qz2cyzgvMbSP/ZzLOC8xtI/IED98gH98QH9DGRPPBH6+NQ/ZE88Efr41D8gQv3yAf3xASAhIBFq/QAEACBE/fEB/fIB/fAB/QxlxQaq8KLkP2XFBqrwouQ/IDj98gH97QH9DK7b3Z5TZuo/rtvdnlNm6j8gOv3yAf3wAf0Mru2XUCwbqT+u7ZdQLBupPyA8/fIB/fAB/Qx5dgVWoQ7RP3l2BVahDtE/ID798gH98AH9DDw08mQoNb8/PDTyZCg1vz8gQP3yAf3wAf0MH/RYu7stzD8f9Fi7uy3MPyBC/fIB/fABICIgEWr9AAQAIET98QH98gH98AH9DJ1bZxOQEcM/nVtnE5ARwz8gOP3yAf0MAZBCYko3yz8BkEJiSjfLPyA6/fIB/fEB/QwkhkVhWACePySGRWFYAJ4/IDz98gH98QH9DKG8TeUJHdM/obxN5Qkd0z8gPv3yAf3xAf0MTYq57hU0qD9NirnuFTSoPyBA/fIB/fEB/QzbHOCuaO+zP9sc4K5o77M/IEL98gH98QEgIyARav0ABAAgRP3xAf3yAf3wAf0MRinGGux6rT9GKcYa7HqtPyA4/fIB/QyoAKNpVzWgP6gAo2lXNaA/IDr98gH98QH9DJDsGfwFBGA/kOwZ/AUEYD8gPP3yAf3wAf0MWbHV3AGVlj9ZsdXcAZWWPyA+/fIB/fAB/QyhmSwvJVm0P6GZLC8lWbQ/IED98gH98AH9DKVyQgQVKVA/pXJCBBUpUD8gQv3yAf3xASAkIBFq/QAEACBE/fEB/fIB/fAB/QyytZlAabgsP7K1mUBpuCw/IDj98gH97QH9DE7pyQvrmE8/TunJC+uYTz8gOv3yAf3xAf0MFXx4g8aFPD8VfHiDxoU8PyA8/fIB/fEB/Qw+G51mUU98Pz4bnWZRT3w/ID798gH98QH9DPP1pvBdQJI/8/Wm8F1Akj8gQP3yAf3xAf0MaaE7j4H8mj9poTuPgfyaPyBC/fIB/fABICUgEWr9AAQAIET98QH98gH98AH9DItlHp7RXCo/i2UentFcKj8gOP3yAf0M0tH519wATT/S0fnX3ABNPyA6/fIB/fAB/Qy5EE8MVy46P7kQTwxXLjo/IDz98gH98AH9DDlQcp124Ek/OVBynXbgST8gPv3yAf3wAf0Mraf57ANnZD+tp/nsA2dkPyBA/fIB/fAB/QxQPOBieIVzP1A84GJ4hXM/IEL98gH98QEgJiARav0ABAAgRP3xAf3yAf3wAf0Mse7NouAbAj+x7s2i4BsCPyA4/fIB/e0B/Qwo88huQ+wjPyjzyG5D7CM/IDr98gH98QH9DNv2zE7z+xE/2/bMTvP7ET8gPP3yAf3xAf0MdAC7onTGIT90ALuidMYhPyA+/fIB/fEB/QyFaCfFjCAaP4VoJ8WMIBo/IED98gH98QH9DL5nDBH8EUA/vmcMEfwRQD8gQv3yAf3wASAnIBFq/QAEACBE/fEB/fIB/fABIAZEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAF/QxErcqqDlL5P0StyqoOUvk/ICggEWr9AAQA/fIB/e0B/QyLOWsKXEQAQIs5awpcRABAICkgEWr9AAQA/fIB/fEB/Qzs5yLmFx3CP+znIuYXHcI/ICogEWr9AAQA/fIB/fAB/QxoWztrU9PcP2hbO2tT09w/ICsgEWr9AAQA/fIB/fAB/QzjqmXour+6P+OqZei6v7o/ICwgEWr9AAQA/fIB/fEB/QwVayLgV7qiPxVrIuBXuqI/IC0gEWr9AAQA/fIB/fEBC/3wAf3yAf3wAf0LBAAgEUEQaiERIBIgEWtBEE8NAAsLIBIgEWtBCE8EQANAIBkgEWorAwAhNyAaIBFqKwMAITkgGyARaisDACE7IBwgEWorAwAhPSAdIBFqKwMAIT8gHiARaisDACFBICAgEWorAwAhQyAXIBFqIBcgEWorAwAgB0QAAAAAAAAAAGEEfCAFBSAFIBggEWorAwCiC0QScUvssUkKQCA3okQKrLTJoi3TPyA5oqBEdEPd/yfXzD8gO6KgRIdGEB0Hedk/ID2ioESycprpb4/KPyA/oqBEDr+FhPgQzD8gQaKgIB8gEWorAwAgQ6GiRP77cTFS4NQ/IDeimkTzNps2ZyzBPyA5oqBErp+pKW3+yT8gO6KhRGa6hokB2tA/ID2ioUT2cyzgvMbSPyA/oqFEZE88Efr41D8gQaKhICEgEWorAwAgQ6GioERlxQaq8KLkPyA3oppErtvdnlNm6j8gOaKgRK7tl1AsG6k/IDuioER5dgVWoQ7RPyA9oqBEPDTyZCg1vz8gP6KgRB/0WLu7Lcw/IEGioCAiIBFqKwMAIEOhoqBEnVtnE5ARwz8gN6JEAZBCYko3yz8gOaKhRCSGRWFYAJ4/IDuioUShvE3lCR3TPyA9oqFETYq57hU0qD8gP6KhRNsc4K5o77M/IEGioSAjIBFqKwMAIEOhoqBERinGGux6rT8gN6JEqACjaVc1oD8gOaKhRJDsGfwFBGA/IDuioERZsdXcAZWWPyA9oqBEoZksLyVZtD8gP6KgRKVyQgQVKVA/IEGioSAkIBFqKwMAIEOhoqBEsrWZQGm4LD8gN6KaRE7pyQvrmE8/IDmioUQVfHiDxoU8PyA7oqFEPhudZlFPfD8gPaKhRPP1pvBdQJI/ID+ioURpoTuPgfyaPyBBoqAgJSARaisDACBDoaKgRItlHp7RXCo/IDeiRNLR+dfcAE0/IDmioES5EE8MVy46PyA7oqBEOVBynXbgST8gPaKgRK2n+ewDZ2Q/ID+ioERQPOBieIVzPyBBoqEgJiARaisDACBDoaKgRLHuzaLgGwI/IDeimkQo88huQ+wjPyA5oqFE2/bMTvP7ET8gO6KhRHQAu6J0xiE/ID2ioUSFaCfFjCAaPyA/oqFEvmcMEfwRQD8gQaKgICcgEWorAwAgQ6GioCAGRAAAAAAAAAAAYQR8RAAAAAAAAAAABURErcqqDlL5PyAoIBFqKwMAoppEizlrClxEAEAgKSARaisDAKKhROznIuYXHcI/ICogEWorAwCioERoWztrU9PcPyArIBFqKwMAoqBE46pl6Lq/uj8gLCARaisDAKKhRBVrIuBXuqI/IC0gEWorAwCioQugoqA5AwAgEUEIaiERIBIgEWtBCE8NAAsLCyAUQQFqIRQgFCAQSA0ACwsL7AwEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAIAkhESARIApIBEADQCAQIAZsIBEgBWxqIRJBACAISEEAIAdISwRAIAAgEkEIbGohEyABIBJBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRFVgFneCONQ/IBQrAwCioqA5AwALQQEgCEhBASAHSEsEQCAAIBJBAWpBCGxqIRMgASASQQFqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTxtylGDT/2PyAUKwMAoqKgOQMAC0ECIAhIQQIgB0hLBEAgACASQQJqQQhsaiETIAEgEkECakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJETjFq+NsU5D8gFCsDAKKioDkDAAtBAyAISEEDIAdISwRAIAAgEkEDakEIbGohEyABIBJBA2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRJJ1rjwg2fM/IBQrAwCioqA5AwALQQQgCEhBBCAHSEsEQCAAIBJBBGpBCGxqIRMgASASQQRqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTJOlcekCztPyAUKwMAoqKgOQMAC0EFIAhIQQUgB0hLBEAgACASQQVqQQhsaiETIAEgEkEFakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEXYQB1Ps48D8gFCsDAKKioDkDAAsgACASQQYgByAHQQZIG2pBCGxqIRMgASASQQYgByAHQQZIG2pBCGxqIRRBACENQQAgEiAIIARBBmsgCCAEQQZrSBtqIBJBBiAHIAdBBkgbamtBAW0gEiAIIARBBmsgCCAEQQZrSBtqIBJBBiAHIAdBBkgbamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAVIBQgDWr9AAQA/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACIBQgDWorAwCioDkDACANQQhqIQ0gDiANa0EITw0ACwsgBEEGayAISCAEQQZrIAdISwRAIAAgEiAEQQZrakEIbGohEyABIBIgBEEGa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRF2EAdT7OPA/IBQrAwCioqA5AwALIARBBWsgCEggBEEFayAHSEsEQCAAIBIgBEEFa2pBCGxqIRMgASASIARBBWtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTJOlcekCztPyAUKwMAoqKgOQMACyAEQQRrIAhIIARBBGsgB0hLBEAgACASIARBBGtqQQhsaiETIAEgEiAEQQRrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEknWuPCDZ8z8gFCsDAKKioDkDAAsgBEEDayAISCAEQQNrIAdISwRAIAAgEiAEQQNrakEIbGohEyABIBIgBEEDa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRE4xavjbFOQ/IBQrAwCioqA5AwALIARBAmsgCEggBEECayAHSEsEQCAAIBIgBEECa2pBCGxqIRMgASASIARBAmtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTxtylGDT/2PyAUKwMAoqKgOQMACyAEQQFrIAhIIARBAWsgB0hLBEAgACASIARBAWtqQQhsaiETIAEgEiAEQQFrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEVWAWd4I41D8gFCsDAKKioDkDAAsgEUEBaiERIBEgCkgNAAsLIBBBAWohECAQIAxIDQALCwunIQQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0BBACAKSEEAIAlISwRAIBAgBmwhESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DFVgFneCONQ/VWAWd4I41D8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEVWAWd4I41D8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQEgCkhBASAJSEsEQCAQIAZsIAVqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QzxtylGDT/2P/G3KUYNP/Y/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRPG3KUYNP/Y/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0ECIApIQQIgCUhLBEAgECAGbEECIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MTjFq+NsU5D9OMWr42xTkPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkROMWr42xTkPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBAyAKSEEDIAlISwRAIBAgBmxBAyAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DJJ1rjwg2fM/knWuPCDZ8z8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEknWuPCDZ8z8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQQgCkhBBCAJSEsEQCAQIAZsQQQgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QzJOlcekCztP8k6Vx6QLO0/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRMk6Vx6QLO0/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EFIApIQQUgCUhLBEAgECAGbEEFIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MXYQB1Ps48D9dhAHU+zjwPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkRdhAHU+zjwPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBBiAJIAlBBkgbIRIgEiAKIARBBmsgCiAEQQZrSBtIBEADQCAQIAZsIBIgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAVIBQgDWr9AAQA/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACIBQgDWorAwCioDkDACANQQhqIQ0gDiANa0EITw0ACwsgEkEBaiESIBIgCiAEQQZrIAogBEEGa0gbSA0ACwsgBEEGayAKSCAEQQZrIAlISwRAIBAgBmwgBEEGayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DF2EAdT7OPA/XYQB1Ps48D8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEXYQB1Ps48D8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBBWsgCkggBEEFayAJSEsEQCAQIAZsIARBBWsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QzJOlcekCztP8k6Vx6QLO0/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRMk6Vx6QLO0/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQRrIApIIARBBGsgCUhLBEAgECAGbCAEQQRrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MknWuPCDZ8z+Sda48INnzPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSSda48INnzPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEEDayAKSCAEQQNrIAlISwRAIBAgBmwgBEEDayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DE4xavjbFOQ/TjFq+NsU5D8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJETjFq+NsU5D8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBAmsgCkggBEECayAJSEsEQCAQIAZsIARBAmsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QzxtylGDT/2P/G3KUYNP/Y/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRPG3KUYNP/Y/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQFrIApIIARBAWsgCUhLBEAgECAGbCAEQQFrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MVWAWd4I41D9VYBZ3gjjUPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkRVYBZ3gjjUPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLC+wMBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQCAJIREgESAKSARAA0AgECAGbCARIAVsaiESQQAgCEhBACAHSEsEQCAAIBJBCGxqIRMgASASQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkRErcqqDlIJQCAUKwMAoqKgOQMAC0EBIAhIQQEgB0hLBEAgACASQQFqQQhsaiETIAEgEkEBakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEqV5+btsD5z8gFCsDAKKioDkDAAtBAiAISEECIAdISwRAIAAgEkECakEIbGohEyABIBJBAmpBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRBciASwCf/k/IBQrAwCioqA5AwALQQMgCEhBAyAHSEsEQCAAIBJBA2pBCGxqIRMgASASQQNqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSoRxxQvcvpPyAUKwMAoqKgOQMAC0EEIAhIQQQgB0hLBEAgACASQQRqQQhsaiETIAEgEkEEakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJE7KJvkcGM8T8gFCsDAKKioDkDAAtBBSAISEEFIAdISwRAIAAgEkEFakEIbGohEyABIBJBBWpBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRBmUzaqYj+8/IBQrAwCioqA5AwALIAAgEkEGIAcgB0EGSBtqQQhsaiETIAEgEkEGIAcgB0EGSBtqQQhsaiEUQQAhDUEAIBIgCCAEQQZrIAggBEEGa0gbaiASQQYgByAHQQZIG2prQQFtIBIgCCAEQQZrIAggBEEGa0gbaiASQQYgByAHQQZIG2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFSAUIA1q/QAEAP3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAiAUIA1qKwMAoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLIARBBmsgCEggBEEGayAHSEsEQCAAIBIgBEEGa2pBCGxqIRMgASASIARBBmtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQZlM2qmI/vPyAUKwMAoqKgOQMACyAEQQVrIAhIIARBBWsgB0hLBEAgACASIARBBWtqQQhsaiETIAEgEiAEQQVrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJE7KJvkcGM8T8gFCsDAKKioDkDAAsgBEEEayAISCAEQQRrIAdISwRAIAAgEiAEQQRrakEIbGohEyABIBIgBEEEa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRKhHHFC9y+k/IBQrAwCioqA5AwALIARBA2sgCEggBEEDayAHSEsEQCAAIBIgBEEDa2pBCGxqIRMgASASIARBA2tqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQXIgEsAn/5PyAUKwMAoqKgOQMACyAEQQJrIAhIIARBAmsgB0hLBEAgACASIARBAmtqQQhsaiETIAEgEiAEQQJrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEqV5+btsD5z8gFCsDAKKioDkDAAsgBEEBayAISCAEQQFrIAdISwRAIAAgEiAEQQFrakEIbGohEyABIBIgBEEBa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACREStyqoOUglAIBQrAwCioqA5AwALIBFBAWohESARIApIDQALCyAQQQFqIRAgECAMSA0ACwsLpyEEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIAZsIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QxErcqqDlIJQEStyqoOUglAIBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACREStyqoOUglAIBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EBIApIQQEgCUhLBEAgECAGbCAFaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MqV5+btsD5z+pXn5u2wPnPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSpXn5u2wPnPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBAiAKSEECIAlISwRAIBAgBmxBAiAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DBciASwCf/k/FyIBLAJ/+T8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEFyIBLAJ/+T8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQMgCkhBAyAJSEsEQCAQIAZsQQMgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QyoRxxQvcvpP6hHHFC9y+k/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRKhHHFC9y+k/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EEIApIQQQgCUhLBEAgECAGbEEEIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0M7KJvkcGM8T/som+RwYzxPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTsom+RwYzxPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBBSAKSEEFIAlISwRAIBAgBmxBBSAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DBmUzaqYj+8/GZTNqpiP7z8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEGZTNqpiP7z8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQYgCSAJQQZIGyESIBIgCiAEQQZrIAogBEEGa0gbSARAA0AgECAGbCASIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFSAUIA1q/QAEAP3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAiAUIA1qKwMAoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLIBJBAWohEiASIAogBEEGayAKIARBBmtIG0gNAAsLIARBBmsgCkggBEEGayAJSEsEQCAQIAZsIARBBmsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QwZlM2qmI/vPxmUzaqYj+8/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRBmUzaqYj+8/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQVrIApIIARBBWsgCUhLBEAgECAGbCAEQQVrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0M7KJvkcGM8T/som+RwYzxPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTsom+RwYzxPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEEEayAKSCAEQQRrIAlISwRAIBAgBmwgBEEEayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DKhHHFC9y+k/qEccUL3L6T8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEqEccUL3L6T8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBA2sgCkggBEEDayAJSEsEQCAQIAZsIARBA2sgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QwXIgEsAn/5PxciASwCf/k/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRBciASwCf/k/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQJrIApIIARBAmsgCUhLBEAgECAGbCAEQQJrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MqV5+btsD5z+pXn5u2wPnPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSpXn5u2wPnPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEEBayAKSCAEQQFrIAlISwRAIBAgBmwgBEEBayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DEStyqoOUglARK3Kqg5SCUAgFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJERK3Kqg5SCUAgFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCwuGAgQCfwF7Bn8CeyAC/RQhFyAD/RQhGCAMIREgESANSARAA0AgCiESIBIgC0gEQANAIBEgBWwgEiAEbGohEyARIAdsIBIgBmxqIRRBACAJSEEAIAhISwRAIAEgFEEIbGohFSAAIBNBCGxqIRYgFiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBYrAwCiCyACRKuqqqqqqgBAIBUrAwCimkQAAAAAAAAQQCAVKwMIoqBEAAAAAAAACEAgFSsDEKKhRFVVVVVVVfU/IBUrAxiioEQAAAAAAADQPyAVKwMgoqGioDkDAAsgEkEBaiESIBIgC0gNAAsLIBFBAWohESARIA1IDQALCwuQBQQCfwF7CX8CeyAC/RQhGSAD/RQhGiALIRAgECAMSARAA0BBACAKSEEAIAlISwRAIBAgBGwhESAQIAZsIRIgACARIAdqQQhsaiETIAEgEiAHakEIbGohFCABIBIgB2ogBWpBCGxqIRUgASASIAdqQQIgBWxqQQhsaiEWIAEgEiAHakEDIAVsakEIbGohFyABIBIgB2pBBCAFbGpBCGxqIRhBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGiATIA1q/QAEAP3yAQsgGf0Mq6qqqqqqAECrqqqqqqoAQCAUIA1q/QAEAP3yAf3tAf0MAAAAAAAAEEAAAAAAAAAQQCAVIA1q/QAEAP3yAf3wAf0MAAAAAAAACEAAAAAAAAAIQCAWIA1q/QAEAP3yAf3xAf0MVVVVVVVV9T9VVVVVVVX1PyAXIA1q/QAEAP3yAf3wAf0MAAAAAAAA0D8AAAAAAADQPyAYIA1q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSrqqqqqqoAQCAUIA1qKwMAoppEAAAAAAAAEEAgFSANaisDAKKgRAAAAAAAAAhAIBYgDWorAwCioURVVVVVVVX1PyAXIA1qKwMAoqBEAAAAAAAA0D8gGCANaisDAKKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsLmgIEAn8BewZ/AnsgAv0UIRkgA/0UIRogDiETIBMgD0gEQANAIAwhFCAUIA1IBEADQCATIAdsIBQgBmxqIRUgEyAJbCAUIAhsaiEWIAVBAWsgC0ggBUEBayAKSEsEQCAAIBUgBUEBa2pBCGxqIRcgASAWIARBAWtqQQRrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkSrqqqqqqoAQCAYKwMgokQAAAAAAAAQQCAYKwMYoqFEAAAAAAAACEAgGCsDEKKgRFVVVVVVVfU/IBgrAwiioUQAAAAAAADQPyAYKwMAoqCioDkDAAsgFEEBaiEUIBQgDUgNAAsLIBNBAWohEyATIA9IDQALCwunBQQCfwF7CX8CeyAC/RQhHCAD/RQhHSAOIRMgEyAPSARAA0AgBUEBayANSCAFQQFrIAxISwRAIBMgB2wgBUEBayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEWIAEgFSAKakEIbGohFyABIBUgCmpBfyAIbGpBCGxqIRggASAVIApqQX4gCGxqQQhsaiEZIAEgFSAKakF9IAhsakEIbGohGiABIBUgCmpBfCAIbGpBCGxqIRtBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBYgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSAWIBBq/QAEAP3yAQsgHP0Mq6qqqqqqAECrqqqqqqoAQCAXIBBq/QAEAP3yAf0MAAAAAAAAEEAAAAAAAAAQQCAYIBBq/QAEAP3yAf3xAf0MAAAAAAAACEAAAAAAAAAIQCAZIBBq/QAEAP3yAf3wAf0MVVVVVVVV9T9VVVVVVVX1PyAaIBBq/QAEAP3yAf3xAf0MAAAAAAAA0D8AAAAAAADQPyAbIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBYgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAWIBBqKwMAogsgAkSrqqqqqqoAQCAXIBBqKwMAokQAAAAAAAAQQCAYIBBqKwMAoqFEAAAAAAAACEAgGSAQaisDAKKgRFVVVVVVVfU/IBogEGorAwCioUQAAAAAAADQPyAbIBBqKwMAoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIBNBAWohEyATIA9IDQALCws=",
};
