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
        normX: { parameters: ["dest", "src", "alpha", "beta", "nx", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: normX },
        normY: { parameters: ["dest", "src", "alpha", "beta", "ny", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: normY },
        inverseNormX: { parameters: ["dest", "src", "alpha", "beta", "nx", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: inverseNormX },
        inverseNormY: { parameters: ["dest", "src", "alpha", "beta", "ny", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: inverseNormY },
        leftDerivativeX: { parameters: ["dest", "src", "alpha", "beta", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: leftDerivativeX },
        leftDerivativeY: { parameters: ["dest", "src", "alpha", "beta", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: leftDerivativeY },
        rightDerivativeX: { parameters: ["dest", "src", "alpha", "beta", "ns", "nx", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: rightDerivativeX },
        rightDerivativeY: { parameters: ["dest", "src", "alpha", "beta", "ns", "ny", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: rightDerivativeY },
    },
    wasm: "AGFzbQEAAAABRwRgD39/f3x8fH9/f39/f39/fwBgDX9/fHx/f39/f39/f38AYA5/f3x8f39/f39/f39/fwBgEH9/fHx/f39/f39/f39/f38AAhYBB2J5cGFydHMGbWVtb3J5AgMAgIAEAw0MAAABAQEBAQECAQMDB50BDAZhcHBseVgAAAZhcHBseVkAAQZmaXJzdFgAAgZmaXJzdFkAAwVub3JtWAAEBW5vcm1ZAAUMaW52ZXJzZU5vcm1YAAYMaW52ZXJzZU5vcm1ZAAcPbGVmdERlcml2YXRpdmVYAAgPbGVmdERlcml2YXRpdmVZAAkQcmlnaHREZXJpdmF0aXZlWAAKEHJpZ2h0RGVyaXZhdGl2ZVkACwqWrgcM+qwBBAJ/AXsGfwN7IAP9FCEYIAT9FCEZIAX9FCEaIA0hEiASIA5IBEADQCALIRMgEyAMSARAA0AgEiAIbCATIAdsaiEUQQAgCkhBACAJSEsEQCACIBRBCGxqIRUgASAUQQhsaiEWIAAgFEEIbGohFyAXIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFysDAKILIANEEnFL7LFJCkAgFisDAKJECqy0yaIt0z8gFisDCKKgRHRD3f8n18w/IBYrAxCioESHRhAdB3nZPyAWKwMYoqBEsnKa6W+Pyj8gFisDIKKgRA6/hYT4EMw/IBYrAyiioCAVKwMIIBUrAwChokT++3ExUuDUPyAWKwMAoppE8zabNmcswT8gFisDCKKgRK6fqSlt/sk/IBYrAxCioURmuoaJAdrQPyAWKwMYoqFE9nMs4LzG0j8gFisDIKKhRGRPPBH6+NQ/IBYrAyiioSAVKwMQIBUrAwChoqBEZcUGqvCi5D8gFisDAKKaRK7b3Z5TZuo/IBYrAwiioESu7ZdQLBupPyAWKwMQoqBEeXYFVqEO0T8gFisDGKKgRDw08mQoNb8/IBYrAyCioEQf9Fi7uy3MPyAWKwMooqAgFSsDGCAVKwMAoaKgRJ1bZxOQEcM/IBYrAwCiRAGQQmJKN8s/IBYrAwiioUQkhkVhWACePyAWKwMQoqFEobxN5Qkd0z8gFisDGKKhRE2Kue4VNKg/IBYrAyCioUTbHOCuaO+zPyAWKwMooqEgFSsDICAVKwMAoaKgREYpxhrseq0/IBYrAwCiRKgAo2lXNaA/IBYrAwiioUSQ7Bn8BQRgPyAWKwMQoqBEWbHV3AGVlj8gFisDGKKgRKGZLC8lWbQ/IBYrAyCioESlckIEFSlQPyAWKwMooqEgFSsDKCAVKwMAoaKgRLK1mUBpuCw/IBYrAwCimkRO6ckL65hPPyAWKwMIoqFEFXx4g8aFPD8gFisDEKKhRD4bnWZRT3w/IBYrAxiioUTz9abwXUCSPyAWKwMgoqFEaaE7j4H8mj8gFisDKKKgIBUrAzAgFSsDAKGioESLZR6e0VwqPyAWKwMAokTS0fnX3ABNPyAWKwMIoqBEuRBPDFcuOj8gFisDEKKgRDlQcp124Ek/IBYrAxiioEStp/nsA2dkPyAWKwMgoqBEUDzgYniFcz8gFisDKKKhIBUrAzggFSsDAKGioESx7s2i4BsCPyAWKwMAoppEKPPIbkPsIz8gFisDCKKhRNv2zE7z+xE/IBYrAxCioUR0ALuidMYhPyAWKwMYoqFEhWgnxYwgGj8gFisDIKKhRL5nDBH8EUA/IBYrAyiioCAVKwNAIBUrAwChoqAgBUQAAAAAAAAAAGEEfCAWKwMARCcfk5wkYBpAIBUrAwCiREStyqoOUilAIBUrAwiioUTzARgAi/0iQCAVKwMQoqBELh6HHF/hEEAgFSsDGKKhREStyqoOUuk/IBUrAyCioKIFRAAAAAAAAAAAC6CioDkDAAtBASAKSEEBIAlISwRAIAIgFEEBakEBa0EIbGohFSABIBRBAWpBAWtBCGxqIRYgACAUQQFqQQhsaiEXIBcgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAXKwMAogsgA0Twd5F28uTnPyAWKwMAokRt7DJbm26xPyAWKwMIoqBE9Con6ug2qj8gFisDEKKgRK3VS4JHJ7c/IBYrAxiioERQApbSViSoPyAWKwMgoqBE9tGv98SCqT8gFisDKKKgIBUrAwAgFSsDCKGiRBl4THGONsY/IBYrAwCiRLivgh3mdd4/IBYrAwiioEQ/VXdcE3/LPyAWKwMQoqBEN2s/f9IY1j8gFisDGKKgRMkFiPZH59M/IBYrAyCioEQA0cspsjPWPyAWKwMooqAgFSsDECAVKwMIoaKgRKk7PyTHvb8/IBYrAwCiRDJ/Kok1sdc/IBYrAwiioUSkzYec1+18PyAWKwMQoqBE5UyFWmEj1T8gFisDGKKhRH96l+TSzsg/IBYrAyCioUTZ5yggV1bRPyAWKwMooqEgFSsDGCAVKwMIoaKgRJ57ciq0a5M/IBYrAwCimkTBBCotJoPAPyAWKwMIoqBECpFa9Utxqj8gFisDEKKgRIlYaXK/988/IBYrAxiioEQAV25qiae1PyAWKwMgoqBEQaD0WKS4uj8gFisDKKKgIBUrAyAgFSsDCKGioETrU9CwCCOUPyAWKwMAoppERq8eqonoiD8gFisDCKKhRIFZciNo6IU/IBYrAxCioURT/s/bWcyYPyAWKwMYoqFE0VKaiTJNrz8gFisDIKKhROy7d//wKYI/IBYrAyiioSAVKwMoIBUrAwihoqBEw78WmgXLLD8gFisDAKKaRAoun6ZkrU8/IBYrAwiioUSogyANQpg8PyAWKwMQoqFE21kaEZdrZT8gFisDGKKgRMitwXtV/YU/IBYrAyCioERC8szOdgWIPyAWKwMooqEgFSsDMCAVKwMIoaKgRHdJ4NBdWgw/IBYrAwCimkRCNLvrczEvPyAWKwMIoqFEk78s4mAoHD8gFisDEKKhRMMz/Taf1Cs/IBYrAxiioUQgBn/AxkFXPyAWKwMgoqFEs/C/EPGjYD8gFisDKKKgIBUrAzggFSsDCKGioEQEnZagb4PtPiAWKwMAokQHy0/nIzwQPyAWKwMIoqBEWSeK8WZP/T4gFisDEKKgRFzqc7Y3+Aw/IBYrAxiioERMTvIyakoFPyAWKwMgoqBEaSI8Rt4wKj8gFisDKKKhIBUrA0AgFSsDCKGioKKgOQMAC0ECIApIQQIgCUhLBEAgAiAUQQJqQQJrQQhsaiEVIAEgFEECakECa0EIbGohFiAAIBRBAmpBCGxqIRcgFyAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBcrAwCiCyADROGjDeRhBcU/IBYrAwCimkTqDfQV5EqxPyAWKwMIoqBE6v8ErJIsuj8gFisDEKKhRARykSHs98A/IBYrAxiioUSj3Zk1EujCPyAWKwMgoqFEioQ5iTUexT8gFisDKKKhIBUrAwAgFSsDEKGiRCz2P3WTm9g/IBYrAwCiRHC2yiFD3/A/IBYrAwiioES4r4Id5nXePyAWKwMQoqBETY/X7qJ66D8gFisDGKKgRGaH/G+PDOY/IBYrAyCioEQoLOQ8aJjoPyAWKwMooqAgFSsDCCAVKwMQoaKgRI6aJ2fKItg/IBYrAwCiRMcINFRyLfo/IBYrAwiioET0BZtSXwLqPyAWKwMQoqBEI7ZwrAG1+T8gFisDGKKgRE0dHZL/JvM/IBYrAyCioESEZ4B9Mv70PyAWKwMooqAgFSsDGCAVKwMQoaKgRFXQA0OeEcc/IBYrAwCimkS9IDOBPAXpPyAWKwMIoqFEv/z/+zTb1z8gFisDEKKhRD1UI+zz+No/IBYrAxiioUTbpgCsOlThPyAWKwMgoqFEgp6odure4j8gFisDKKKhIBUrAyAgFSsDEKGioESmCkAKxumiPyAWKwMAokQTEsqazI3EPyAWKwMIoqBE1bkiqzJ1sT8gFisDEKKgRLxPcwrHfro/IBYrAxiioEQXNns9R9q0PyAWKwMgoqBEsCPbm8c0vD8gFisDKKKgIBUrAyggFSsDEKGioER2BV/OfYwWPyAWKwMAokR0i5UEvM44PyAWKwMIoqBEqytWj7xkJj8gFisDEKKgRMIJO/dhX4E/IBYrAxiioERGKXQ1ZHNwPyAWKwMgoqBEeuHz3zXmij8gFisDKKKhIBUrAzAgFSsDEKGioETGQ+pC0wohPyAWKwMAoppEFhSz4tu/Qj8gFisDCKKhRF/GMlfH7DA/IBYrAxCioURpiylIb7pAPyAWKwMYoqFEf1nPWGkDSj8gFisDIKKhREj7/z+zjWI/IBYrAyiioCAVKwM4IBUrAxChoqBEGvkDcGrz8T4gFisDAKJE92uQob+/Ez8gFisDCKKgRO7qIXLE0wE/IBYrAxCioERGF9RMvZ4RPyAWKwMYoqBEScH+KyzmCT8gFisDIKKgRM/ruuwn3C8/IBYrAyiioSAVKwNAIBUrAxChoqCioDkDAAtBAyAKSEEDIAlISwRAIAIgFEEDakEDa0EIbGohFSABIBRBA2pBA2tBCGxqIRYgACAUQQNqQQhsaiEXIBcgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAXKwMAogsgA0TIZ8K+HAbFPyAWKwMAoppE7sop7THlyj8gFisDCKKgRCCAhDTTk4k/IBYrAxCioEQq8oDumWCxPyAWKwMYoqBEI8n7qyHLnz8gFisDIKKgRF2NuZImtaw/IBYrAyiioCAVKwMAIBUrAxihokSjRpZfycnBPyAWKwMAokSm5U5kCY7aPyAWKwMIoqFE4LY5ZFM2gD8gFisDEKKgRDJ/Kok1sdc/IBYrAxiioUTsCzojKc7LPyAWKwMgoqFEnomtEZpu0z8gFisDKKKhIBUrAwggFSsDGKGioESDbZmTbWvIPyAWKwMAokS3ecJxOnzqPyAWKwMIoqBE1dgzzqVQ2j8gFisDEKKgRPQFm1JfAuo/IBYrAxiioESnXOE5o2DjPyAWKwMgoqBEADf/OWA95T8gFisDKKKgIBUrAxAgFSsDGKGioEQXguzWlCTDPyAWKwMAokSqyX85nQPkPyAWKwMIoqBERKH0ZNnv0T8gFisDEKKgRAL555rBSOE/IBYrAxiioEQLaYb6yWfZPyAWKwMgoqBEcj3najqK3j8gFisDKKKgRFM5sNn9opQ/IBYrAzCioCAVKwMgIBUrAxihoqBEhB9b7dzkoj8gFisDAKKaRAFSr4LImMY/IBYrAwiioUR3BDMXXXmzPyAWKwMQoqFEKYi+J5SnxD8gFisDGKKhRKcjHhqiBdI/IBYrAyCioEStel2RueHAPyAWKwMooqFEUzmw2f2ipD8gFisDMKKhIBUrAyggFSsDGKGioESwDiQS8nB5PyAWKwMAokSZl7SLXP2bPyAWKwMIoqBEHuUeXBdEiT8gFisDEKKgRNSgCLbv+Jg/IBYrAxiioEQyy7LOMVOxPyAWKwMgoqFEH1mFjcu0kj8gFisDKKKhRGWbZV/9OJk/IBYrAzCioCAVKwMwIBUrAxihoqBEbosU/2kkUD8gFisDAKKaRCzCN/BdwnE/IBYrAwiioUR0K+ZN9AdgPyAWKwMQoqFEqYcNyomwbz8gFisDGKKhRCtYst7fT3s/IBYrAyCioERrZkSd11dyPyAWKwMooqAgFSsDOCAVKwMYoaKgRBFj8logkQk/IBYrAwCiROTntBPEICw/IBYrAwiioERzLlfoDGQZPyAWKwMQoqBEkZPYMYYYKT8gFisDGKKgRO2ZXHSWcSI/IBYrAyCioERYkTTRS7BGPyAWKwMooqEgFSsDQCAVKwMYoaKgoqA5AwALQQQgCkhBBCAJSEsEQCACIBRBBGpBBGtBCGxqIRUgASAUQQRqQQRrQQhsaiEWIAAgFEEEakEIbGohFyAXIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFysDAKILIANEXjZpzOJuqj8gFisDAKJE8UUPEBPdsj8gFisDCKKhRA4L7RtMy4Q/IBYrAxCioUTh/yI+y366PyAWKwMYoqFEW8EKHozGkD8gFisDIKKhREZEUnNpops/IBYrAyiioSAVKwMAIBUrAyChokSX0ocPNp6dPyAWKwMAoppEVPdbA7YuyT8gFisDCKKgRO7B4ffVKbQ/IBYrAxCioERLWF8LaGDYPyAWKwMYoqBEwQQqLSaDwD8gFisDIKKgROLRSDs9YMQ/IBYrAyiioCAVKwMIIBUrAyChoqBERTZbsxDCvz8gFisDAKKaRGtmULPvOOE/IBYrAwiioUQ0g373ymvQPyAWKwMQoqFE71UWYeiQ0j8gFisDGKKhRL/8//s029c/IBYrAyCioUSGcAQOj/rZPyAWKwMooqEgFSsDECAVKwMgoaKgRAV6dFoTDMo/IBYrAwCiRNp6hbWMO+s/IBYrAwiioERdGIIr/mfYPyAWKwMQoqBEq5l3bKKE5z8gFisDGKKgRAL555rBSOE/IBYrAyCioER2qR32A8fkPyAWKwMooqBERp6y6GgUnD8gFisDMKKgIBUrAxggFSsDIKGioES9P4RUfnOzPyAWKwMAokRs8AfiD6zVPyAWKwMIoqBEsETMVAqewz8gFisDEKKgRD7DsE/ow9U/IBYrAxiioEStQU3LjI3MPyAWKwMgoqBElkVYESDBzz8gFisDKKKgRLX2ha5OD9U/IBYrAzCioERGnrLoaBScPyAWKwM4oqAgFSsDKCAVKwMgoaKgRHKkAQc/Epw/IBYrAwCimkT4HrOsG+K+PyAWKwMIoqFERxFNP8Hgqz8gFisDEKKhRIZHOOwj/b0/IBYrAxiioUTRgOfEFUC0PyAWKwMgoqFE8fNvG+XI3j8gFisDKKKgRH1KnMvbkcg/IBYrAzCioURGnrLoaBSsPyAWKwM4oqEgFSsDMCAVKwMgoaKgRB575AKxNXw/IBYrAwCiRPkThp4aCZ8/IBYrAwiioER9hTa99AOMPyAWKwMQoqBEtr8kaZ+wmz8gFisDGKKgRDhOJqanWZQ/IBYrAyCioEQtH+rpVnm3PyAWKwMooqFERp6y6GgUnD8gFisDMKKhRIDSF8fqKKE/IBYrAziioCAVKwM4IBUrAyChoqBEKGjX6wHNRz8gFisDAKKaRAtGxXhbL2o/IBYrAwiioURxXQqWC6NXPyAWKwMQoqFEYxbwdbxcZz8gFisDGKKhRML4twlvK2E/IBYrAyCioUR8F5pPEx+FPyAWKwMooqAgFSsDQCAVKwMgoaKgoqA5AwALQQUgCkhBBSAJSEsEQCABIBRBBWpBBWtBCGxqIRUgAiAUQQVqQQVrQQhsaiEWIAAgFEEFakEIbGohFyAXIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFysDAKILIANEYCuAnXNfkj8gFSsDAKJE1IgtQPgzhD8gFSsDCKKhRPOQRjd/9kM/IBUrAxCioEQ+8iPHxCV8PyAVKwMYoqBE1xD60vdcmT8gFSsDIKKgRAbQKWGwJDQ/IBUrAyiioSAWKwMAIBYrAyihokQqA/zZLZ2bPyAVKwMAoppEfpepjB8UkT8gFSsDCKKhRH7ke3vlCo4/IBUrAxCioURRlrX5ywChPyAVKwMYoqFEzTtR0k92tT8gFSsDIKKhREavHqqJ6Ig/IBUrAyiioSAWKwMIIBYrAyihoqBESOViE35plz8gFSsDAKJE4qU+H25xuT8gFSsDCKKgRECo27BKnKU/IBUrAxCioEQ2JCpNGmawPyAVKwMYoqBETCbj8xnQqT8gFSsDIKKgRNW5IqsydbE/IBUrAyiioCAWKwMQIBYrAyihoqBEUz/NFNgdpz8gFSsDAKKaRAEpGficpcs/IBUrAwiioUSP/SJniNO3PyAVKwMQoqFECVLvFEpFyT8gFSsDGKKhRDlZqp+5DNY/IBUrAyCioEQpiL4nlKfEPyAVKwMooqFER0NxVa0/qT8gFSsDMKKhIBYrAxggFisDKKGioETAssp9dn2xPyAVKwMAokTm0g9ktXzTPyAVKwMIoqBEiYR3XbijwT8gFSsDEKKgRL+Kg18mktM/IBUrAxiioERt39GcmqzJPyAVKwMgoqBErUFNy4yNzD8gFSsDKKKgRHXyFADC79I/IBUrAzCioERHQ3FVrT+ZPyAVKwM4oqAgFisDICAWKwMooaKgRH6F0VJlYqI/IBUrAwCiRPqpTH/YOcQ/IBUrAwiioEQX6Nmq+0GyPyAVKwMQoqBEv9E5uX0nwj8gFSsDGKKgRCs2+eEJ1Ms/IBUrAyCioET2aY93pX+9PyAVKwMooqBEe1fIKqjT2j8gFSsDMKKgRHXyFADC79I/IBUrAziioERHQ3FVrT+ZPyAVKwNAoqAgFisDMCAWKwMooaKgRPnLWCG6nog/IBUrAwCimkQWeNC+FRarPyAVKwMIoqFEZBcJDFJzmD8gFSsDEKKhRP6wmmWXKqg/IBUrAxiioURCgPdDAjyoPyAVKwMgoqFEukbACYXAoz8gFSsDKKKhRHXyFADC79I/IBUrAzCioETeGsOqtxfGPyAVKwM4oqFER0NxVa0/qT8gFSsDQKKhIBYrAzggFisDKKGioESJ/3ZCIV1cPyAVKwMAokQofA87fjR/PyAVKwMIoqBE5YR/dB8rbD8gFSsDEKKgRH27ep9V13s/IBUrAxiioETZIuT6GnZ0PyAVKwMgoqBEF2zBFmzBdj8gFSsDKKKgREdDcVWtP5k/IBUrAzAgFSsDOKCioUQ6UsO9DNyePyAVKwNAoqAgFisDQCAWKwMooaKgoqA5AwALQQYgCkhBBiAJSEsEQCABIBRBBmpBBmtBCGxqIRUgAiAUQQZqQQZrQQhsaiEWIAAgFEEGakEIbGohFyAXIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFysDAKILIANEpJGemPklEj8gFSsDAKKaRGF1hFVf9zM/IBUrAwiioUSOQi13+gUiPyAVKwMQoqFESzcrGpHjYT8gFSsDGKKhRCuAbojrEHc/IBUrAyCioUTBI3zieA2BPyAVKwMooqAgFisDACAWKwMwoaJEGu2Sfk8END8gFSsDAKKaRCb1mrSfBVY/IBUrAwiioUTMX50HBeFDPyAVKwMQoqFEE+CwH1nIbT8gFSsDGKKgRBK6BEn9ko4/IBUrAyCioEQGk/dmFrOQPyAVKwMooqEgFisDCCAWKwMwoaKgRIv8SeACTQw/IBUrAwCiRFUwl3/CIi8/IBUrAwiioERI12F9HRscPyAVKwMQoqBE4HnFhuDNdT8gFSsDGKKgRNZg6aqvpWQ/IBUrAyCioESSf/Z1auGAPyAVKwMooqEgFisDECAWKwMwoaKgRL/xAYtej38/IBUrAwCiRF7M9kBZXKE/IBUrAwiioEQVoTciulePPyAVKwMQoqBEq03UK3/6nj8gFSsDGKKgRGgqEGHmfbU/IBUrAyCioURWyEZxizSXPyAVKwMooqFEn/RJn/RJnz8gFSsDMKKgIBYrAxggFisDMKGioEQUX7yhoJeZPyAVKwMAoppE6nxUEesnvD8gFSsDCKKhROox6biBaqk/IBUrAxCioUQwhgivK1e7PyAVKwMYoqFE+Mj1C0d2sj8gFSsDIKKhRABsGoHuENw/IBUrAyiioERmZmZmZmbGPyAVKwMwoqFEmpmZmZmZqT8gFSsDOKKhIBYrAyAgFisDMKGioETOYqIQ36OiPyAVKwMAokTW4n5M4YHEPyAVKwMIoqBEv+y3+AGDsj8gFSsDEKKgRFVgU60laMI/IBUrAxiioETHTacDJjfMPyAVKwMgoqBE9b8DhLTovT8gFSsDKKKgRDMzMzMzM9s/IBUrAzCioEQzMzMzMzPTPyAVKwM4oqBEmpmZmZmZmT8gFSsDQKKgIBYrAyggFisDMKGioEQ3C8B389uIPyAVKwMAokRL0XsdcVmrPyAVKwMIoqBE40RpcR+wmD8gFSsDEKKgRC3V9e6vZqg/IBUrAxiioETJVhNmT1ajPyAVKwMgoqBE+jBPVzowwz8gFSsDKKKgRDMzMzMzM9s/IBUrAzAgFSsDOKCioEQzMzMzMzPTPyAVKwNAoqBEmpmZmZmZmT8gFSsDSKKgIBYrAzggFisDMKGioEQ/myT+V7phPyAVKwMAoppEHsdToPWAgz8gFSsDCKKhRFEtWJ8Wm3E/IBUrAxCioUTJZDUSuGaBPyAVKwMYoqFEFFLQhNSTeT8gFSsDIKKhRP/pH5FWvJM/IBUrAyiioURmZmZmZmbGPyAVKwMwIBUrA0CgoqFEMzMzMzMz0z8gFSsDOKKgRJqZmZmZmak/IBUrA0iioSAWKwNAIBYrAzChoqBEn/RJn/RJnz8gFSsDMCAVKwNIoKJEmpmZmZmZmT8gFSsDOCAVKwNAoKKhIBYrA0ggFisDMKGioKKgOQMAC0EHIApIQQcgCUhLBEAgASAUQQdqQQdrQQhsaiEVIAIgFEEHakEHa0EIbGohFiAAIBRBB2pBCGxqIRcgFyAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBcrAwCiCyADRLXh1uyQqBA/IBUrAwCiROTC5sjBUzI/IBUrAwiioEQ0Obc9MosgPyAVKwMQoqBEIqspcvxZMD8gFSsDGKKgRH4W0NLTyEk/IBUrAyCioEQCfLDOyKtYPyAVKwMooqEgFisDACAWKwM4oaJE6SwuK/61Ez8gFSsDAKKaRH68xP51rzU/IBUrAwiioUQ2cWDIPZMjPyAVKwMQoqFEGWmomgNZMz8gFSsDGKKhRDhBWckLK2A/IBUrAyCioURmXmbK/iJnPyAVKwMooqAgFisDCCAWKwM4oaKgRDsEfei/YxU/IBUrAwCimkT5KGdzRIg3PyAVKwMIoqFEjlfb1Qk+JT8gFSsDEKKhRHYR2iDa/jQ/IBUrAxiioUQk1aLKFlNAPyAVKwMgoqFEY/SkQ1BJVz8gFSsDKKKgIBYrAxAgFisDOKGioER6eohCTAZUPyAVKwMAoppEv49ib88Hdj8gFSsDCKKhRIQRl0r+4mM/IBUrAxCioUQQxfvi1qdzPyAVKwMYoqFE3ZYCFr7wgD8gFSsDIKKgRHXORlw8wXY/IBUrAyiioCAWKwMYIBYrAzihoqBEgNJeSvG3eT8gFSsDAKJEiWaoanhLnD8gFSsDCKKgRBD7WmiZiok/IBUrAxCioETsSYgHoD6ZPyAVKwMYoqBEiR3V25aNkj8gFSsDIKKgREipxlOnZrU/IBUrAyiioUSamZmZmZmZPyAVKwMwoqFEn/RJn/RJnz8gFSsDOKKgIBYrAyAgFisDOKGioES15Q4tafaIPyAVKwMAoppEtaRIXI12qz8gFSsDCKKhRJ6kRIBmypg/IBUrAxCioUTs+NvTqICoPyAVKwMYoqFE/VZmulGSqD8gFSsDIKKhRNkyQr3dBqQ/IBUrAyiioUQzMzMzMzPTPyAVKwMwoqBEZmZmZmZmxj8gFSsDOKKhRJqZmZmZmak/IBUrA0CioSAWKwMoIBYrAzihoqBENwvAd/PbiD8gFSsDAKJES9F7HXFZqz8gFSsDCKKgRONEaXEfsJg/IBUrAxCioEQt1fXur2aoPyAVKwMYoqBEyVYTZk9Woz8gFSsDIKKgRPowT1c6MMM/IBUrAyiioEQzMzMzMzPbPyAVKwMwIBUrAzigoqBEMzMzMzMz0z8gFSsDQKKgRJqZmZmZmZk/IBUrA0iioCAWKwMwIBYrAzihoqBEC5Mnfns1VT8gFSsDAKJEP8D5jV1Vdz8gFSsDCKKgRBXP7v0WEGU/IBUrAxCioESBaxL2b9F0PyAVKwMYoqBEqkyPA4yZbj8gFSsDIKKgRARIEYJoHXs/IBUrAyiioEQzMzMzMzPTPyAVKwMwIBUrA0igoqBEMzMzMzMz2z8gFSsDOCAVKwNAoKKgRJqZmZmZmZk/IBUrA1CioCAWKwNAIBYrAzihoqBEmpmZmZmZqT8gFSsDMCAVKwNQoKKaRGZmZmZmZsY/IBUrAzggFSsDSKCioUQzMzMzMzPTPyAVKwNAoqAgFisDSCAWKwM4oaKgRJ/0SZ/0SZ8/IBUrAzggFSsDUKCiRJqZmZmZmZk/IBUrA0AgFSsDSKCioSAWKwNQIBYrAzihoqCioDkDAAtBCCAKSEEIIAlISwRAIAEgFEEIakEIa0EIbGohFSACIBRBCGpBCGtBCGxqIRYgACAUQQhqQQhsaiEXIBcgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAXKwMAogsgA0QBEAUHzuLmPiAVKwMAoppEvuVrqrEtCT8gFSsDCKKhRIPqB5t0uvY+IBUrAxCioUSi2GNU2XYGPyAVKwMYoqFEv9cId3uCAD8gFSsDIKKhRNhzRxE9TyQ/IBUrAyiioCAWKwMAIBYrA0ChokTxC0fAg4T0PiAVKwMAokQfH3ujq5IWPyAVKwMIoqBEkjxAQVdgBD8gFSsDEKKgROBFev+6IxQ/IBUrAxiioEQ1IwmyOJoNPyAVKwMgoqBE9/Uq4zM1Mj8gFSsDKKKhIBYrAwggFisDQKGioERI74UbrIfmPiAVKwMAokRdnKy8bskIPyAVKwMIoqBEDaGSW/Nf9j4gFSsDEKKgROWZ+UplHQY/IBUrAxiioETMzWZ/vUAAPyAVKwMgoqBEGvTtjl3+Iz8gFSsDKKKhIBYrAxAgFisDQKGioERdAgk2SrcPPyAVKwMAokRQ6XPzTnIxPyAVKwMIoqBERIFca19/Hz8gFSsDEKKgRJU2b4euIS8/IBUrAxiioERqFthbLOEmPyAVKwMgoqBENuhXwz4lTD8gFSsDKKKhIBYrAxggFisDQKGioETBNnnR7rJFPyAVKwMAoppEzjwo8WHfZz8gFSsDCKKhRK4fBSStjFU/IBUrAxCioUTacHqFk0xlPyAVKwMYoqFEto9uWotOXz8gFSsDIKKhRMO0jlqTQYM/IBUrAyiioCAWKwMgIBYrA0ChoqBE2guuoyXCXD8gFSsDAKJE2e7UGaGjfz8gFSsDCKKgREfDUrxxj2w/IBUrAxCioEQr8R9+fTp8PyAVKwMYoqBEUFc4Zfq+dD8gFSsDIKKgRI+25Th3Enc/IBUrAyiioESamZmZmZmZPyAVKwMwIBUrAzigoqFEn/RJn/RJnz8gFSsDQKKgIBYrAyggFisDQKGioEQ/myT+V7phPyAVKwMAoppEHsdToPWAgz8gFSsDCKKhRFEtWJ8Wm3E/IBUrAxCioUTJZDUSuGaBPyAVKwMYoqFEFFLQhNSTeT8gFSsDIKKhRP/pH5FWvJM/IBUrAyiioURmZmZmZmbGPyAVKwMwIBUrA0CgoqFEMzMzMzMz0z8gFSsDOKKgRJqZmZmZmak/IBUrA0iioSAWKwMwIBYrA0ChoqBEC5Mnfns1VT8gFSsDAKJEP8D5jV1Vdz8gFSsDCKKgRBXP7v0WEGU/IBUrAxCioESBaxL2b9F0PyAVKwMYoqBEqkyPA4yZbj8gFSsDIKKgRARIEYJoHXs/IBUrAyiioEQzMzMzMzPTPyAVKwMwIBUrA0igoqBEMzMzMzMz2z8gFSsDOCAVKwNAoKKgRJqZmZmZmZk/IBUrA1CioCAWKwM4IBYrA0ChoqBEmpmZmZmZmT8gFSsDMCAVKwNYoKJEMzMzMzMz0z8gFSsDOCAVKwNQoKKgRDMzMzMzM9s/IBUrA0AgFSsDSKCioCAWKwNIIBYrA0ChoqBEmpmZmZmZqT8gFSsDOCAVKwNYoKKaRGZmZmZmZsY/IBUrA0AgFSsDUKCioUQzMzMzMzPTPyAVKwNIoqAgFisDUCAWKwNAoaKgRJ/0SZ/0SZ8/IBUrA0AgFSsDWKCiRJqZmZmZmZk/IBUrA0ggFSsDUKCioSAWKwNYIBYrA0ChoqCioDkDAAsgASAUQQkgCSAJQQlIG2pBA2tBCGxqIRUgAiAUQQkgCSAJQQlIG2pBA2tBCGxqIRYgACAUQQkgCSAJQQlIG2pBCGxqIRdBACEPQQAgFCAKIAZBCWsgCiAGQQlrSBtqIBRBCSAJIAlBCUgbamtBAW0gFCAKIAZBCWsgCiAGQQlrSBtqIBRBCSAJIAlBCUgbamtBAW1BAEgbQQhsIRAgECAPa0EQTwRAA0AgFyAPaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAZIBcgD2r9AAQA/fIBCyAY/Qyf9Emf9EmfP5/0SZ/0SZ8/IBUgD2r9AAQAIBUgD2r9AAQY/fAB/fIB/QyamZmZmZmZP5qZmZmZmZk/IBUgD2r9AAQIIBUgD2r9AAQQ/fAB/fIB/fEBIBYgD2r9AAQAIBYgD2r9AAQY/fEB/fIB/QyamZmZmZmpP5qZmZmZmak/IBUgD2r9AAQAIBUgD2r9AAQg/fAB/fIB/e0B/QxmZmZmZmbGP2ZmZmZmZsY/IBUgD2r9AAQIIBUgD2r9AAQY/fAB/fIB/fEB/QwzMzMzMzPTPzMzMzMzM9M/IBUgD2r9AAQQ/fIB/fABIBYgD2r9AAQIIBYgD2r9AAQY/fEB/fIB/fAB/QyamZmZmZmZP5qZmZmZmZk/IBUgD2r9AAQAIBUgD2r9AAQo/fAB/fIB/QwzMzMzMzPTPzMzMzMzM9M/IBUgD2r9AAQIIBUgD2r9AAQg/fAB/fIB/fAB/QwzMzMzMzPbPzMzMzMzM9s/IBUgD2r9AAQQIBUgD2r9AAQY/fAB/fIB/fABIBYgD2r9AAQQIBYgD2r9AAQY/fEB/fIB/fAB/QyamZmZmZmZP5qZmZmZmZk/IBUgD2r9AAQIIBUgD2r9AAQw/fAB/fIB/QwzMzMzMzPTPzMzMzMzM9M/IBUgD2r9AAQQIBUgD2r9AAQo/fAB/fIB/fAB/QwzMzMzMzPbPzMzMzMzM9s/IBUgD2r9AAQYIBUgD2r9AAQg/fAB/fIB/fABIBYgD2r9AAQgIBYgD2r9AAQY/fEB/fIB/fAB/QyamZmZmZmpP5qZmZmZmak/IBUgD2r9AAQQIBUgD2r9AAQw/fAB/fIB/e0B/QxmZmZmZmbGP2ZmZmZmZsY/IBUgD2r9AAQYIBUgD2r9AAQo/fAB/fIB/fEB/QwzMzMzMzPTPzMzMzMzM9M/IBUgD2r9AAQg/fIB/fABIBYgD2r9AAQoIBYgD2r9AAQY/fEB/fIB/fAB/Qyf9Emf9EmfP5/0SZ/0SZ8/IBUgD2r9AAQYIBUgD2r9AAQw/fAB/fIB/QyamZmZmZmZP5qZmZmZmZk/IBUgD2r9AAQgIBUgD2r9AAQo/fAB/fIB/fEBIBYgD2r9AAQwIBYgD2r9AAQY/fEB/fIB/fAB/fIB/fAB/QsEACAPQRBqIQ8gECAPa0EQTw0ACwsgECAPa0EITwRAA0AgFyAPaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBcgD2orAwCiCyADRJ/0SZ/0SZ8/IBUgD2orAwAgFSAPaisDGKCiRJqZmZmZmZk/IBUgD2orAwggFSAPaisDEKCioSAWIA9qKwMAIBYgD2orAxihokSamZmZmZmpPyAVIA9qKwMAIBUgD2orAyCgoppEZmZmZmZmxj8gFSAPaisDCCAVIA9qKwMYoKKhRDMzMzMzM9M/IBUgD2orAxCioCAWIA9qKwMIIBYgD2orAxihoqBEmpmZmZmZmT8gFSAPaisDACAVIA9qKwMooKJEMzMzMzMz0z8gFSAPaisDCCAVIA9qKwMgoKKgRDMzMzMzM9s/IBUgD2orAxAgFSAPaisDGKCioCAWIA9qKwMQIBYgD2orAxihoqBEmpmZmZmZmT8gFSAPaisDCCAVIA9qKwMwoKJEMzMzMzMz0z8gFSAPaisDECAVIA9qKwMooKKgRDMzMzMzM9s/IBUgD2orAxggFSAPaisDIKCioCAWIA9qKwMgIBYgD2orAxihoqBEmpmZmZmZqT8gFSAPaisDECAVIA9qKwMwoKKaRGZmZmZmZsY/IBUgD2orAxggFSAPaisDKKCioUQzMzMzMzPTPyAVIA9qKwMgoqAgFiAPaisDKCAWIA9qKwMYoaKgRJ/0SZ/0SZ8/IBUgD2orAxggFSAPaisDMKCiRJqZmZmZmZk/IBUgD2orAyAgFSAPaisDKKCioSAWIA9qKwMwIBYgD2orAxihoqCioDkDACAPQQhqIQ8gECAPa0EITw0ACwsgBkEJayAKSCAGQQlrIAlISwRAIAEgFCAGQQlrakEDa0EIbGohFSACIBQgBkEJa2pBA2tBCGxqIRYgACAUIAZBCWtqQQhsaiEXIBcgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAXKwMAogsgA0QBEAUHzuLmPiAVKwNYoppEvuVrqrEtCT8gFSsDUKKhRIPqB5t0uvY+IBUrA0iioUSi2GNU2XYGPyAVKwNAoqFEv9cId3uCAD8gFSsDOKKhRNhzRxE9TyQ/IBUrAzCioCAWKwNYIBYrAxihokTxC0fAg4T0PiAVKwNYokQfH3ujq5IWPyAVKwNQoqBEkjxAQVdgBD8gFSsDSKKgROBFev+6IxQ/IBUrA0CioEQ1IwmyOJoNPyAVKwM4oqBE9/Uq4zM1Mj8gFSsDMKKhIBYrA1AgFisDGKGioERI74UbrIfmPiAVKwNYokRdnKy8bskIPyAVKwNQoqBEDaGSW/Nf9j4gFSsDSKKgROWZ+UplHQY/IBUrA0CioETMzWZ/vUAAPyAVKwM4oqBEGvTtjl3+Iz8gFSsDMKKhIBYrA0ggFisDGKGioERdAgk2SrcPPyAVKwNYokRQ6XPzTnIxPyAVKwNQoqBERIFca19/Hz8gFSsDSKKgRJU2b4euIS8/IBUrA0CioERqFthbLOEmPyAVKwM4oqBENuhXwz4lTD8gFSsDMKKhIBYrA0AgFisDGKGioETBNnnR7rJFPyAVKwNYoppEzjwo8WHfZz8gFSsDUKKhRK4fBSStjFU/IBUrA0iioUTacHqFk0xlPyAVKwNAoqFEto9uWotOXz8gFSsDOKKhRMO0jlqTQYM/IBUrAzCioCAWKwM4IBYrAxihoqBE2guuoyXCXD8gFSsDWKJE2e7UGaGjfz8gFSsDUKKgREfDUrxxj2w/IBUrA0iioEQr8R9+fTp8PyAVKwNAoqBEUFc4Zfq+dD8gFSsDOKKgRI+25Th3Enc/IBUrAzCioESamZmZmZmZPyAVKwMoIBUrAyCgoqFEn/RJn/RJnz8gFSsDGKKgIBYrAzAgFisDGKGioEQ/myT+V7phPyAVKwNYoppEHsdToPWAgz8gFSsDUKKhRFEtWJ8Wm3E/IBUrA0iioUTJZDUSuGaBPyAVKwNAoqFEFFLQhNSTeT8gFSsDOKKhRP/pH5FWvJM/IBUrAzCioURmZmZmZmbGPyAVKwMoIBUrAxigoqFEMzMzMzMz0z8gFSsDIKKgRJqZmZmZmak/IBUrAxCioSAWKwMoIBYrAxihoqBEC5Mnfns1VT8gFSsDWKJEP8D5jV1Vdz8gFSsDUKKgRBXP7v0WEGU/IBUrA0iioESBaxL2b9F0PyAVKwNAoqBEqkyPA4yZbj8gFSsDOKKgRARIEYJoHXs/IBUrAzCioEQzMzMzMzPTPyAVKwMoIBUrAxCgoqBEMzMzMzMz2z8gFSsDICAVKwMYoKKgRJqZmZmZmZk/IBUrAwiioCAWKwMgIBYrAxihoqBEmpmZmZmZmT8gFSsDKCAVKwMAoKJEMzMzMzMz0z8gFSsDICAVKwMIoKKgRDMzMzMzM9s/IBUrAxggFSsDEKCioCAWKwMQIBYrAxihoqBEmpmZmZmZqT8gFSsDICAVKwMAoKKaRGZmZmZmZsY/IBUrAxggFSsDCKCioUQzMzMzMzPTPyAVKwMQoqAgFisDCCAWKwMYoaKgRJ/0SZ/0SZ8/IBUrAxggFSsDAKCiRJqZmZmZmZk/IBUrAxAgFSsDCKCioSAWKwMAIBYrAxihoqCioDkDAAsgBkEIayAKSCAGQQhrIAlISwRAIAEgFCAGQQhrakEDa0EIbGohFSACIBQgBkEIa2pBA2tBCGxqIRYgACAUIAZBCGtqQQhsaiEXIBcgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAXKwMAogsgA0S14dbskKgQPyAVKwNQokTkwubIwVMyPyAVKwNIoqBENDm3PTKLID8gFSsDQKKgRCKrKXL8WTA/IBUrAziioER+FtDS08hJPyAVKwMwoqBEAnywzsirWD8gFSsDKKKhIBYrA1AgFisDGKGiROksLiv+tRM/IBUrA1CimkR+vMT+da81PyAVKwNIoqFENnFgyD2TIz8gFSsDQKKhRBlpqJoDWTM/IBUrAziioUQ4QVnJCytgPyAVKwMwoqFEZl5myv4iZz8gFSsDKKKgIBYrA0ggFisDGKGioEQ7BH3ov2MVPyAVKwNQoppE+Shnc0SINz8gFSsDSKKhRI5X29UJPiU/IBUrA0CioUR2Edog2v40PyAVKwM4oqFEJNWiyhZTQD8gFSsDMKKhRGP0pENQSVc/IBUrAyiioCAWKwNAIBYrAxihoqBEenqIQkwGVD8gFSsDUKKaRL+PYm/PB3Y/IBUrA0iioUSEEZdK/uJjPyAVKwNAoqFEEMX74tancz8gFSsDOKKhRN2WAha+8IA/IBUrAzCioER1zkZcPMF2PyAVKwMooqAgFisDOCAWKwMYoaKgRIDSXkrxt3k/IBUrA1CiRIlmqGp4S5w/IBUrA0iioEQQ+1pomYqJPyAVKwNAoqBE7EmIB6A+mT8gFSsDOKKgRIkd1duWjZI/IBUrAzCioERIqcZTp2a1PyAVKwMooqFEmpmZmZmZmT8gFSsDIKKhRJ/0SZ/0SZ8/IBUrAxiioCAWKwMwIBYrAxihoqBEteUOLWn2iD8gFSsDUKKaRLWkSFyNdqs/IBUrA0iioUSepESAZsqYPyAVKwNAoqFE7Pjb06iAqD8gFSsDOKKhRP1WZrpRkqg/IBUrAzCioUTZMkK93QakPyAVKwMooqFEMzMzMzMz0z8gFSsDIKKgRGZmZmZmZsY/IBUrAxiioUSamZmZmZmpPyAVKwMQoqEgFisDKCAWKwMYoaKgRDcLwHfz24g/IBUrA1CiREvRex1xWas/IBUrA0iioETjRGlxH7CYPyAVKwNAoqBELdX17q9mqD8gFSsDOKKgRMlWE2ZPVqM/IBUrAzCioET6ME9XOjDDPyAVKwMooqBEMzMzMzMz2z8gFSsDICAVKwMYoKKgRDMzMzMzM9M/IBUrAxCioESamZmZmZmZPyAVKwMIoqAgFisDICAWKwMYoaKgRAuTJ357NVU/IBUrA1CiRD/A+Y1dVXc/IBUrA0iioEQVz+79FhBlPyAVKwNAoqBEgWsS9m/RdD8gFSsDOKKgRKpMjwOMmW4/IBUrAzCioEQESBGCaB17PyAVKwMooqBEMzMzMzMz0z8gFSsDICAVKwMIoKKgRDMzMzMzM9s/IBUrAxggFSsDEKCioESamZmZmZmZPyAVKwMAoqAgFisDECAWKwMYoaKgRJqZmZmZmak/IBUrAyAgFSsDAKCimkRmZmZmZmbGPyAVKwMYIBUrAwigoqFEMzMzMzMz0z8gFSsDEKKgIBYrAwggFisDGKGioESf9Emf9EmfPyAVKwMYIBUrAwCgokSamZmZmZmZPyAVKwMQIBUrAwigoqEgFisDACAWKwMYoaKgoqA5AwALIAZBB2sgCkggBkEHayAJSEsEQCABIBQgBkEHa2pBA2tBCGxqIRUgAiAUIAZBB2tqQQNrQQhsaiEWIAAgFCAGQQdrakEIbGohFyAXIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFysDAKILIANEpJGemPklEj8gFSsDSKKaRGF1hFVf9zM/IBUrA0CioUSOQi13+gUiPyAVKwM4oqFESzcrGpHjYT8gFSsDMKKhRCuAbojrEHc/IBUrAyiioUTBI3zieA2BPyAVKwMgoqAgFisDSCAWKwMYoaJEGu2Sfk8END8gFSsDSKKaRCb1mrSfBVY/IBUrA0CioUTMX50HBeFDPyAVKwM4oqFEE+CwH1nIbT8gFSsDMKKgRBK6BEn9ko4/IBUrAyiioEQGk/dmFrOQPyAVKwMgoqEgFisDQCAWKwMYoaKgRIv8SeACTQw/IBUrA0iiRFUwl3/CIi8/IBUrA0CioERI12F9HRscPyAVKwM4oqBE4HnFhuDNdT8gFSsDMKKgRNZg6aqvpWQ/IBUrAyiioESSf/Z1auGAPyAVKwMgoqEgFisDOCAWKwMYoaKgRL/xAYtej38/IBUrA0iiRF7M9kBZXKE/IBUrA0CioEQVoTciulePPyAVKwM4oqBEq03UK3/6nj8gFSsDMKKgRGgqEGHmfbU/IBUrAyiioURWyEZxizSXPyAVKwMgoqFEn/RJn/RJnz8gFSsDGKKgIBYrAzAgFisDGKGioEQUX7yhoJeZPyAVKwNIoppE6nxUEesnvD8gFSsDQKKhROox6biBaqk/IBUrAziioUQwhgivK1e7PyAVKwMwoqFE+Mj1C0d2sj8gFSsDKKKhRABsGoHuENw/IBUrAyCioERmZmZmZmbGPyAVKwMYoqFEmpmZmZmZqT8gFSsDEKKhIBYrAyggFisDGKGioETOYqIQ36OiPyAVKwNIokTW4n5M4YHEPyAVKwNAoqBEv+y3+AGDsj8gFSsDOKKgRFVgU60laMI/IBUrAzCioETHTacDJjfMPyAVKwMooqBE9b8DhLTovT8gFSsDIKKgRDMzMzMzM9s/IBUrAxiioEQzMzMzMzPTPyAVKwMQoqBEmpmZmZmZmT8gFSsDCKKgIBYrAyAgFisDGKGioEQ3C8B389uIPyAVKwNIokRL0XsdcVmrPyAVKwNAoqBE40RpcR+wmD8gFSsDOKKgRC3V9e6vZqg/IBUrAzCioETJVhNmT1ajPyAVKwMooqBE+jBPVzowwz8gFSsDIKKgRDMzMzMzM9s/IBUrAxggFSsDEKCioEQzMzMzMzPTPyAVKwMIoqBEmpmZmZmZmT8gFSsDAKKgIBYrAxAgFisDGKGioEQ/myT+V7phPyAVKwNIoppEHsdToPWAgz8gFSsDQKKhRFEtWJ8Wm3E/IBUrAziioUTJZDUSuGaBPyAVKwMwoqFEFFLQhNSTeT8gFSsDKKKhRP/pH5FWvJM/IBUrAyCioURmZmZmZmbGPyAVKwMYIBUrAwigoqFEMzMzMzMz0z8gFSsDEKKgRJqZmZmZmak/IBUrAwCioSAWKwMIIBYrAxihoqBEn/RJn/RJnz8gFSsDGCAVKwMAoKJEmpmZmZmZmT8gFSsDECAVKwMIoKKhIBYrAwAgFisDGKGioKKgOQMACyAGQQZrIApIIAZBBmsgCUhLBEAgASAUIAZBBmtqQQNrQQhsaiEVIAIgFCAGQQZrakEDa0EIbGohFiAAIBQgBkEGa2pBCGxqIRcgFyAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBcrAwCiCyADRGArgJ1zX5I/IBUrA0CiRNSILUD4M4Q/IBUrAziioUTzkEY3f/ZDPyAVKwMwoqBEPvIjx8QlfD8gFSsDKKKgRNcQ+tL3XJk/IBUrAyCioEQG0ClhsCQ0PyAVKwMYoqEgFisDQCAWKwMYoaJEKgP82S2dmz8gFSsDQKKaRH6XqYwfFJE/IBUrAziioUR+5Ht75QqOPyAVKwMwoqFEUZa1+csAoT8gFSsDKKKhRM07UdJPdrU/IBUrAyCioURGrx6qieiIPyAVKwMYoqEgFisDOCAWKwMYoaKgREjlYhN+aZc/IBUrA0CiROKlPh9ucbk/IBUrAziioERAqNuwSpylPyAVKwMwoqBENiQqTRpmsD8gFSsDKKKgREwm4/MZ0Kk/IBUrAyCioETVuSKrMnWxPyAVKwMYoqAgFisDMCAWKwMYoaKgRFM/zRTYHac/IBUrA0CimkQBKRn4nKXLPyAVKwM4oqFEj/0iZ4jTtz8gFSsDMKKhRAlS7xRKRck/IBUrAyiioUQ5WaqfuQzWPyAVKwMgoqBEKYi+J5SnxD8gFSsDGKKhREdDcVWtP6k/IBUrAxCioSAWKwMoIBYrAxihoqBEwLLKfXZ9sT8gFSsDQKJE5tIPZLV80z8gFSsDOKKgRImEd124o8E/IBUrAzCioES/ioNfJpLTPyAVKwMooqBEbd/RnJqsyT8gFSsDIKKgRK1BTcuMjcw/IBUrAxiioER18hQAwu/SPyAVKwMQoqBER0NxVa0/mT8gFSsDCKKgIBYrAyAgFisDGKGioER+hdFSZWKiPyAVKwNAokT6qUx/2DnEPyAVKwM4oqBEF+jZqvtBsj8gFSsDMKKgRL/RObl9J8I/IBUrAyiioEQrNvnhCdTLPyAVKwMgoqBE9mmPd6V/vT8gFSsDGKKgRHtXyCqo09o/IBUrAxCioER18hQAwu/SPyAVKwMIoqBER0NxVa0/mT8gFSsDAKKgIBYrAxAgFisDGKGioET5y1ghup6IPyAVKwNAoppEFnjQvhUWqz8gFSsDOKKhRGQXCQxSc5g/IBUrAzCioUT+sJpllyqoPyAVKwMooqFEQoD3QwI8qD8gFSsDIKKhRLpGwAmFwKM/IBUrAxiioUR18hQAwu/SPyAVKwMQoqBE3hrDqrcXxj8gFSsDCKKhREdDcVWtP6k/IBUrAwCioSAWKwMIIBYrAxihoqBEif92QiFdXD8gFSsDQKJEKHwPO340fz8gFSsDOKKgROWEf3QfK2w/IBUrAzCioER9u3qfVdd7PyAVKwMooqBE2SLk+hp2dD8gFSsDIKKgRBdswRZswXY/IBUrAxiioERHQ3FVrT+ZPyAVKwMQIBUrAwigoqFEOlLDvQzcnj8gFSsDAKKgIBYrAwAgFisDGKGioKKgOQMACyAGQQVrIApIIAZBBWsgCUhLBEAgASAUIAZBBWtqQQNrQQhsaiEVIAIgFCAGQQVrakEEa0EIbGohFiAAIBQgBkEFa2pBCGxqIRcgFyAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBcrAwCiCyADRF42aczibqo/IBUrAziiRPFFDxAT3bI/IBUrAzCioUQOC+0bTMuEPyAVKwMooqFE4f8iPst+uj8gFSsDIKKhRFvBCh6MxpA/IBUrAxiioURGRFJzaaKbPyAVKwMQoqEgFisDQCAWKwMgoaJEl9KHDzaenT8gFSsDOKKaRFT3WwO2Lsk/IBUrAzCioETuweH31Sm0PyAVKwMooqBES1hfC2hg2D8gFSsDIKKgRMEEKi0mg8A/IBUrAxiioETi0Ug7PWDEPyAVKwMQoqAgFisDOCAWKwMgoaKgREU2W7MQwr8/IBUrAziimkRrZlCz7zjhPyAVKwMwoqFENIN+98pr0D8gFSsDKKKhRO9VFmHokNI/IBUrAyCioUS//P/7NNvXPyAVKwMYoqFEhnAEDo/62T8gFSsDEKKhIBYrAzAgFisDIKGioEQFenRaEwzKPyAVKwM4okTaeoW1jDvrPyAVKwMwoqBEXRiCK/5n2D8gFSsDKKKgRKuZd2yihOc/IBUrAyCioEQC+eeawUjhPyAVKwMYoqBEdqkd9gPH5D8gFSsDEKKgREaesuhoFJw/IBUrAwiioCAWKwMoIBYrAyChoqBEvT+EVH5zsz8gFSsDOKJEbPAH4g+s1T8gFSsDMKKgRLBEzFQKnsM/IBUrAyiioEQ+w7BP6MPVPyAVKwMgoqBErUFNy4yNzD8gFSsDGKKgRJZFWBEgwc8/IBUrAxCioES19oWuTg/VPyAVKwMIoqBERp6y6GgUnD8gFSsDAKKgIBYrAxggFisDIKGioERypAEHPxKcPyAVKwM4oppE+B6zrBvivj8gFSsDMKKhREcRTT/B4Ks/IBUrAyiioUSGRzjsI/29PyAVKwMgoqFE0YDnxBVAtD8gFSsDGKKhRPHzbxvlyN4/IBUrAxCioER9SpzL25HIPyAVKwMIoqFERp6y6GgUrD8gFSsDAKKhIBYrAxAgFisDIKGioEQee+QCsTV8PyAVKwM4okT5E4aeGgmfPyAVKwMwoqBEfYU2vfQDjD8gFSsDKKKgRLa/JGmfsJs/IBUrAyCioEQ4Tiamp1mUPyAVKwMYoqBELR/q6VZ5tz8gFSsDEKKhREaesuhoFJw/IBUrAwiioUSA0hfH6iihPyAVKwMAoqAgFisDCCAWKwMgoaKgRCho1+sBzUc/IBUrAziimkQLRsV4Wy9qPyAVKwMwoqFEcV0KlgujVz8gFSsDKKKhRGMW8HW8XGc/IBUrAyCioUTC+LcJbythPyAVKwMYoqFEfBeaTxMfhT8gFSsDEKKgIBYrAwAgFisDIKGioKKgOQMACyAGQQRrIApIIAZBBGsgCUhLBEAgASAUIAZBBGtqQQNrQQhsaiEVIAIgFCAGQQRrakEFa0EIbGohFiAAIBQgBkEEa2pBCGxqIRcgFyAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBcrAwCiCyADRMhnwr4cBsU/IBUrAzCimkTuyintMeXKPyAVKwMooqBEIICENNOTiT8gFSsDIKKgRCrygO6ZYLE/IBUrAxiioEQjyfurIcufPyAVKwMQoqBEXY25kia1rD8gFSsDCKKgIBYrA0AgFisDKKGiRKNGll/JycE/IBUrAzCiRKblTmQJjto/IBUrAyiioUTgtjlkUzaAPyAVKwMgoqBEMn8qiTWx1z8gFSsDGKKhROwLOiMpzss/IBUrAxCioUSeia0Rmm7TPyAVKwMIoqEgFisDOCAWKwMooaKgRINtmZNta8g/IBUrAzCiRLd5wnE6fOo/IBUrAyiioETV2DPOpVDaPyAVKwMgoqBE9AWbUl8C6j8gFSsDGKKgRKdc4TmjYOM/IBUrAxCioEQAN/85YD3lPyAVKwMIoqAgFisDMCAWKwMooaKgRBeC7NaUJMM/IBUrAzCiRKrJfzmdA+Q/IBUrAyiioEREofRk2e/RPyAVKwMgoqBEAvnnmsFI4T8gFSsDGKKgRAtphvrJZ9k/IBUrAxCioERyPedqOorePyAVKwMIoqBEUzmw2f2ilD8gFSsDAKKgIBYrAyAgFisDKKGioESEH1vt3OSiPyAVKwMwoppEAVKvgsiYxj8gFSsDKKKhRHcEMxddebM/IBUrAyCioUQpiL4nlKfEPyAVKwMYoqFEpyMeGqIF0j8gFSsDEKKgRK16XZG54cA/IBUrAwiioURTObDZ/aKkPyAVKwMAoqEgFisDGCAWKwMooaKgRLAOJBLycHk/IBUrAzCiRJmXtItc/Zs/IBUrAyiioEQe5R5cF0SJPyAVKwMgoqBE1KAItu/4mD8gFSsDGKKgRDLLss4xU7E/IBUrAxCioUQfWYWNy7SSPyAVKwMIoqFEZZtlX/04mT8gFSsDAKKgIBYrAxAgFisDKKGioERuixT/aSRQPyAVKwMwoppELMI38F3CcT8gFSsDKKKhRHQr5k30B2A/IBUrAyCioUSphw3KibBvPyAVKwMYoqFEK1iy3t9Pez8gFSsDEKKgRGtmRJ3XV3I/IBUrAwiioCAWKwMIIBYrAyihoqBEEWPyWiCRCT8gFSsDMKJE5Oe0E8QgLD8gFSsDKKKgRHMuV+gMZBk/IBUrAyCioESRk9gxhhgpPyAVKwMYoqBE7ZlcdJZxIj8gFSsDEKKgRFiRNNFLsEY/IBUrAwiioSAWKwMAIBYrAyihoqCioDkDAAsgBkEDayAKSCAGQQNrIAlISwRAIAEgFCAGQQNrakEDa0EIbGohFSACIBQgBkEDa2pBBmtBCGxqIRYgACAUIAZBA2tqQQhsaiEXIBcgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAXKwMAogsgA0Thow3kYQXFPyAVKwMooppE6g30FeRKsT8gFSsDIKKgROr/BKySLLo/IBUrAxiioUQEcpEh7PfAPyAVKwMQoqFEo92ZNRLowj8gFSsDCKKhRIqEOYk1HsU/IBUrAwCioSAWKwNAIBYrAzChokQs9j91k5vYPyAVKwMookRwtsohQ9/wPyAVKwMgoqBEuK+CHeZ13j8gFSsDGKKgRE2P1+6ieug/IBUrAxCioERmh/xvjwzmPyAVKwMIoqBEKCzkPGiY6D8gFSsDAKKgIBYrAzggFisDMKGioESOmidnyiLYPyAVKwMookTHCDRUci36PyAVKwMgoqBE9AWbUl8C6j8gFSsDGKKgRCO2cKwBtfk/IBUrAxCioERNHR2S/ybzPyAVKwMIoqBEhGeAfTL+9D8gFSsDAKKgIBYrAyggFisDMKGioERV0ANDnhHHPyAVKwMooppEvSAzgTwF6T8gFSsDIKKhRL/8//s029c/IBUrAxiioUQ9VCPs8/jaPyAVKwMQoqFE26YArDpU4T8gFSsDCKKhRIKeqHbq3uI/IBUrAwCioSAWKwMgIBYrAzChoqBEpgpACsbpoj8gFSsDKKJEExLKmsyNxD8gFSsDIKKgRNW5IqsydbE/IBUrAxiioES8T3MKx366PyAVKwMQoqBEFzZ7PUfatD8gFSsDCKKgRLAj25vHNLw/IBUrAwCioCAWKwMYIBYrAzChoqBEdgVfzn2MFj8gFSsDKKJEdIuVBLzOOD8gFSsDIKKgRKsrVo+8ZCY/IBUrAxiioETCCTv3YV+BPyAVKwMQoqBERil0NWRzcD8gFSsDCKKgRHrh89815oo/IBUrAwCioSAWKwMQIBYrAzChoqBExkPqQtMKIT8gFSsDKKKaRBYUs+Lbv0I/IBUrAyCioURfxjJXx+wwPyAVKwMYoqFEaYspSG+6QD8gFSsDEKKhRH9Zz1hpA0o/IBUrAwiioURI+/8/s41iPyAVKwMAoqAgFisDCCAWKwMwoaKgRBr5A3Bq8/E+IBUrAyiiRPdrkKG/vxM/IBUrAyCioETu6iFyxNMBPyAVKwMYoqBERhfUTL2eET8gFSsDEKKgREnB/iss5gk/IBUrAwiioETP67rsJ9wvPyAVKwMAoqEgFisDACAWKwMwoaKgoqA5AwALIAZBAmsgCkggBkECayAJSEsEQCABIBQgBkECa2pBBGtBCGxqIRUgAiAUIAZBAmtqQQdrQQhsaiEWIAAgFCAGQQJrakEIbGohFyAXIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFysDAKILIANE8HeRdvLk5z8gFSsDKKJEbewyW5tusT8gFSsDIKKgRPQqJ+roNqo/IBUrAxiioESt1UuCRye3PyAVKwMQoqBEUAKW0lYkqD8gFSsDCKKgRPbRr/fEgqk/IBUrAwCioCAWKwNAIBYrAzihokQZeExxjjbGPyAVKwMookS4r4Id5nXePyAVKwMgoqBEP1V3XBN/yz8gFSsDGKKgRDdrP3/SGNY/IBUrAxCioETJBYj2R+fTPyAVKwMIoqBEANHLKbIz1j8gFSsDAKKgIBYrAzAgFisDOKGioESpOz8kx72/PyAVKwMookQyfyqJNbHXPyAVKwMgoqFEpM2HnNftfD8gFSsDGKKgROVMhVphI9U/IBUrAxCioUR/epfk0s7IPyAVKwMIoqFE2ecoIFdW0T8gFSsDAKKhIBYrAyggFisDOKGioESee3IqtGuTPyAVKwMooppEwQQqLSaDwD8gFSsDIKKgRAqRWvVLcao/IBUrAxiioESJWGlyv/fPPyAVKwMQoqBEAFduaomntT8gFSsDCKKgREGg9FikuLo/IBUrAwCioCAWKwMgIBYrAzihoqBE61PQsAgjlD8gFSsDKKKaREavHqqJ6Ig/IBUrAyCioUSBWXIjaOiFPyAVKwMYoqFEU/7P21nMmD8gFSsDEKKhRNFSmokyTa8/IBUrAwiioUTsu3f/8CmCPyAVKwMAoqEgFisDGCAWKwM4oaKgRMO/FpoFyyw/IBUrAyiimkQKLp+mZK1PPyAVKwMgoqFEqIMgDUKYPD8gFSsDGKKhRNtZGhGXa2U/IBUrAxCioETIrcF7Vf2FPyAVKwMIoqBEQvLMznYFiD8gFSsDAKKhIBYrAxAgFisDOKGioER3SeDQXVoMPyAVKwMooppEQjS763MxLz8gFSsDIKKhRJO/LOJgKBw/IBUrAxiioUTDM/02n9QrPyAVKwMQoqFEIAZ/wMZBVz8gFSsDCKKhRLPwvxDxo2A/IBUrAwCioCAWKwMIIBYrAzihoqBEBJ2WoG+D7T4gFSsDKKJEB8tP5yM8ED8gFSsDIKKgRFknivFmT/0+IBUrAxiioERc6nO2N/gMPyAVKwMQoqBETE7yMmpKBT8gFSsDCKKgRGkiPEbeMCo/IBUrAwCioSAWKwMAIBYrAzihoqCioDkDAAsgBkEBayAKSCAGQQFrIAlISwRAIAAgFCAGQQFrakEIbGohFSABIBQgBkEBa2pBBWtBCGxqIRYgAiAUIAZBAWtqQQhrQQhsaiEXIBUgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAVKwMAogsgA0QScUvssUkKQCAWKwMookQKrLTJoi3TPyAWKwMgoqBEdEPd/yfXzD8gFisDGKKgRIdGEB0Hedk/IBYrAxCioESycprpb4/KPyAWKwMIoqBEDr+FhPgQzD8gFisDAKKgIBcrAzggFysDQKGiRP77cTFS4NQ/IBYrAyiimkTzNps2ZyzBPyAWKwMgoqBErp+pKW3+yT8gFisDGKKhRGa6hokB2tA/IBYrAxCioUT2cyzgvMbSPyAWKwMIoqFEZE88Efr41D8gFisDAKKhIBcrAzAgFysDQKGioERlxQaq8KLkPyAWKwMooppErtvdnlNm6j8gFisDIKKgRK7tl1AsG6k/IBYrAxiioER5dgVWoQ7RPyAWKwMQoqBEPDTyZCg1vz8gFisDCKKgRB/0WLu7Lcw/IBYrAwCioCAXKwMoIBcrA0ChoqBEnVtnE5ARwz8gFisDKKJEAZBCYko3yz8gFisDIKKhRCSGRWFYAJ4/IBYrAxiioUShvE3lCR3TPyAWKwMQoqFETYq57hU0qD8gFisDCKKhRNsc4K5o77M/IBYrAwCioSAXKwMgIBcrA0ChoqBERinGGux6rT8gFisDKKJEqACjaVc1oD8gFisDIKKhRJDsGfwFBGA/IBYrAxiioERZsdXcAZWWPyAWKwMQoqBEoZksLyVZtD8gFisDCKKgRKVyQgQVKVA/IBYrAwCioSAXKwMYIBcrA0ChoqBEsrWZQGm4LD8gFisDKKKaRE7pyQvrmE8/IBYrAyCioUQVfHiDxoU8PyAWKwMYoqFEPhudZlFPfD8gFisDEKKhRPP1pvBdQJI/IBYrAwiioURpoTuPgfyaPyAWKwMAoqAgFysDECAXKwNAoaKgRItlHp7RXCo/IBYrAyiiRNLR+dfcAE0/IBYrAyCioES5EE8MVy46PyAWKwMYoqBEOVBynXbgST8gFisDEKKgRK2n+ewDZ2Q/IBYrAwiioERQPOBieIVzPyAWKwMAoqEgFysDCCAXKwNAoaKgRLHuzaLgGwI/IBYrAyiimkQo88huQ+wjPyAWKwMgoqFE2/bMTvP7ET8gFisDGKKhRHQAu6J0xiE/IBYrAxCioUSFaCfFjCAaPyAWKwMIoqFEvmcMEfwRQD8gFisDAKKgIBcrAwAgFysDQKGioCAFRAAAAAAAAAAAYQR8IBYrAyhEJx+TnCRgGkAgFysDQKJERK3Kqg5SKUAgFysDOKKhRPMBGACL/SJAIBcrAzCioEQuHoccX+EQQCAXKwMooqFERK3Kqg5S6T8gFysDIKKgogVEAAAAAAAAAAALoKKgOQMACyATQQFqIRMgEyAMSA0ACwsgEkEBaiESIBIgDkgNAAsLC4y5BAQCfwF7HH8DeyAD/RQhLiAE/RQhLyAF/RQhMCANIRIgEiAOSARAA0BBACAMSEEAIAtISwRAIBIgCGwhEyAAIBMgCWpBCGxqIRUgASATIAlqQQhsaiEWIAEgEyAJaiAHakEIbGohFyABIBMgCWpBAiAHbGpBCGxqIRggASATIAlqQQMgB2xqQQhsaiEZIAEgEyAJakEEIAdsakEIbGohGiABIBMgCWpBBSAHbGpBCGxqIRsgAiATIAlqIAdqQQhsaiEcIAIgEyAJakEIbGohHSACIBMgCWpBAiAHbGpBCGxqIR4gAiATIAlqQQMgB2xqQQhsaiEfIAIgEyAJakEEIAdsakEIbGohICACIBMgCWpBBSAHbGpBCGxqISEgAiATIAlqQQYgB2xqQQhsaiEiIAIgEyAJakEHIAdsakEIbGohIyACIBMgCWpBCCAHbGpBCGxqISRBACEPQQAgEyAKaiATIAlqa0EBbSATIApqIBMgCWprQQFtQQBIG0EIbCEQIBAgD2tBEE8EQANAIBUgD2ogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgLyAVIA9q/QAEAP3yAQsgLv0MEnFL7LFJCkAScUvssUkKQCAWIA9q/QAEAP3yAf0MCqy0yaIt0z8KrLTJoi3TPyAXIA9q/QAEAP3yAf3wAf0MdEPd/yfXzD90Q93/J9fMPyAYIA9q/QAEAP3yAf3wAf0Mh0YQHQd52T+HRhAdB3nZPyAZIA9q/QAEAP3yAf3wAf0MsnKa6W+Pyj+ycprpb4/KPyAaIA9q/QAEAP3yAf3wAf0MDr+FhPgQzD8Ov4WE+BDMPyAbIA9q/QAEAP3yAf3wASAcIA9q/QAEACAdIA9q/QAEAP3xAf3yAf0M/vtxMVLg1D/++3ExUuDUPyAWIA9q/QAEAP3yAf3tAf0M8zabNmcswT/zNps2ZyzBPyAXIA9q/QAEAP3yAf3wAf0Mrp+pKW3+yT+un6kpbf7JPyAYIA9q/QAEAP3yAf3xAf0MZrqGiQHa0D9muoaJAdrQPyAZIA9q/QAEAP3yAf3xAf0M9nMs4LzG0j/2cyzgvMbSPyAaIA9q/QAEAP3yAf3xAf0MZE88Efr41D9kTzwR+vjUPyAbIA9q/QAEAP3yAf3xASAeIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf0MZcUGqvCi5D9lxQaq8KLkPyAWIA9q/QAEAP3yAf3tAf0MrtvdnlNm6j+u292eU2bqPyAXIA9q/QAEAP3yAf3wAf0Mru2XUCwbqT+u7ZdQLBupPyAYIA9q/QAEAP3yAf3wAf0MeXYFVqEO0T95dgVWoQ7RPyAZIA9q/QAEAP3yAf3wAf0MPDTyZCg1vz88NPJkKDW/PyAaIA9q/QAEAP3yAf3wAf0MH/RYu7stzD8f9Fi7uy3MPyAbIA9q/QAEAP3yAf3wASAfIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf0MnVtnE5ARwz+dW2cTkBHDPyAWIA9q/QAEAP3yAf0MAZBCYko3yz8BkEJiSjfLPyAXIA9q/QAEAP3yAf3xAf0MJIZFYVgAnj8khkVhWACePyAYIA9q/QAEAP3yAf3xAf0MobxN5Qkd0z+hvE3lCR3TPyAZIA9q/QAEAP3yAf3xAf0MTYq57hU0qD9NirnuFTSoPyAaIA9q/QAEAP3yAf3xAf0M2xzgrmjvsz/bHOCuaO+zPyAbIA9q/QAEAP3yAf3xASAgIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf0MRinGGux6rT9GKcYa7HqtPyAWIA9q/QAEAP3yAf0MqACjaVc1oD+oAKNpVzWgPyAXIA9q/QAEAP3yAf3xAf0MkOwZ/AUEYD+Q7Bn8BQRgPyAYIA9q/QAEAP3yAf3wAf0MWbHV3AGVlj9ZsdXcAZWWPyAZIA9q/QAEAP3yAf3wAf0MoZksLyVZtD+hmSwvJVm0PyAaIA9q/QAEAP3yAf3wAf0MpXJCBBUpUD+lckIEFSlQPyAbIA9q/QAEAP3yAf3xASAhIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf0MsrWZQGm4LD+ytZlAabgsPyAWIA9q/QAEAP3yAf3tAf0MTunJC+uYTz9O6ckL65hPPyAXIA9q/QAEAP3yAf3xAf0MFXx4g8aFPD8VfHiDxoU8PyAYIA9q/QAEAP3yAf3xAf0MPhudZlFPfD8+G51mUU98PyAZIA9q/QAEAP3yAf3xAf0M8/Wm8F1Akj/z9abwXUCSPyAaIA9q/QAEAP3yAf3xAf0MaaE7j4H8mj9poTuPgfyaPyAbIA9q/QAEAP3yAf3wASAiIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf0Mi2UentFcKj+LZR6e0VwqPyAWIA9q/QAEAP3yAf0M0tH519wATT/S0fnX3ABNPyAXIA9q/QAEAP3yAf3wAf0MuRBPDFcuOj+5EE8MVy46PyAYIA9q/QAEAP3yAf3wAf0MOVBynXbgST85UHKdduBJPyAZIA9q/QAEAP3yAf3wAf0Mraf57ANnZD+tp/nsA2dkPyAaIA9q/QAEAP3yAf3wAf0MUDzgYniFcz9QPOBieIVzPyAbIA9q/QAEAP3yAf3xASAjIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf0Mse7NouAbAj+x7s2i4BsCPyAWIA9q/QAEAP3yAf3tAf0MKPPIbkPsIz8o88huQ+wjPyAXIA9q/QAEAP3yAf3xAf0M2/bMTvP7ET/b9sxO8/sRPyAYIA9q/QAEAP3yAf3xAf0MdAC7onTGIT90ALuidMYhPyAZIA9q/QAEAP3yAf3xAf0MhWgnxYwgGj+FaCfFjCAaPyAaIA9q/QAEAP3yAf3xAf0MvmcMEfwRQD++ZwwR/BFAPyAbIA9q/QAEAP3yAf3wASAkIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wASAFRAAAAAAAAAAAYQR7IBYgD2r9AAQA/QwnH5OcJGAaQCcfk5wkYBpAIB0gD2r9AAQA/fIB/QxErcqqDlIpQEStyqoOUilAIBwgD2r9AAQA/fIB/fEB/QzzARgAi/0iQPMBGACL/SJAIB4gD2r9AAQA/fIB/fAB/QwuHoccX+EQQC4ehxxf4RBAIB8gD2r9AAQA/fIB/fEB/QxErcqqDlLpP0StyqoOUuk/ICAgD2r9AAQA/fIB/fAB/fIBBf0MAAAAAAAAAAAAAAAAAAAAAAv98AH98gH98AH9CwQAIA9BEGohDyAQIA9rQRBPDQALCyAQIA9rQQhPBEADQCAVIA9qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFSAPaisDAKILIANEEnFL7LFJCkAgFiAPaisDAKJECqy0yaIt0z8gFyAPaisDAKKgRHRD3f8n18w/IBggD2orAwCioESHRhAdB3nZPyAZIA9qKwMAoqBEsnKa6W+Pyj8gGiAPaisDAKKgRA6/hYT4EMw/IBsgD2orAwCioCAcIA9qKwMAIB0gD2orAwChokT++3ExUuDUPyAWIA9qKwMAoppE8zabNmcswT8gFyAPaisDAKKgRK6fqSlt/sk/IBggD2orAwCioURmuoaJAdrQPyAZIA9qKwMAoqFE9nMs4LzG0j8gGiAPaisDAKKhRGRPPBH6+NQ/IBsgD2orAwCioSAeIA9qKwMAIB0gD2orAwChoqBEZcUGqvCi5D8gFiAPaisDAKKaRK7b3Z5TZuo/IBcgD2orAwCioESu7ZdQLBupPyAYIA9qKwMAoqBEeXYFVqEO0T8gGSAPaisDAKKgRDw08mQoNb8/IBogD2orAwCioEQf9Fi7uy3MPyAbIA9qKwMAoqAgHyAPaisDACAdIA9qKwMAoaKgRJ1bZxOQEcM/IBYgD2orAwCiRAGQQmJKN8s/IBcgD2orAwCioUQkhkVhWACePyAYIA9qKwMAoqFEobxN5Qkd0z8gGSAPaisDAKKhRE2Kue4VNKg/IBogD2orAwCioUTbHOCuaO+zPyAbIA9qKwMAoqEgICAPaisDACAdIA9qKwMAoaKgREYpxhrseq0/IBYgD2orAwCiRKgAo2lXNaA/IBcgD2orAwCioUSQ7Bn8BQRgPyAYIA9qKwMAoqBEWbHV3AGVlj8gGSAPaisDAKKgRKGZLC8lWbQ/IBogD2orAwCioESlckIEFSlQPyAbIA9qKwMAoqEgISAPaisDACAdIA9qKwMAoaKgRLK1mUBpuCw/IBYgD2orAwCimkRO6ckL65hPPyAXIA9qKwMAoqFEFXx4g8aFPD8gGCAPaisDAKKhRD4bnWZRT3w/IBkgD2orAwCioUTz9abwXUCSPyAaIA9qKwMAoqFEaaE7j4H8mj8gGyAPaisDAKKgICIgD2orAwAgHSAPaisDAKGioESLZR6e0VwqPyAWIA9qKwMAokTS0fnX3ABNPyAXIA9qKwMAoqBEuRBPDFcuOj8gGCAPaisDAKKgRDlQcp124Ek/IBkgD2orAwCioEStp/nsA2dkPyAaIA9qKwMAoqBEUDzgYniFcz8gGyAPaisDAKKhICMgD2orAwAgHSAPaisDAKGioESx7s2i4BsCPyAWIA9qKwMAoppEKPPIbkPsIz8gFyAPaisDAKKhRNv2zE7z+xE/IBggD2orAwCioUR0ALuidMYhPyAZIA9qKwMAoqFEhWgnxYwgGj8gGiAPaisDAKKhRL5nDBH8EUA/IBsgD2orAwCioCAkIA9qKwMAIB0gD2orAwChoqAgBUQAAAAAAAAAAGEEfCAWIA9qKwMARCcfk5wkYBpAIB0gD2orAwCiREStyqoOUilAIBwgD2orAwCioUTzARgAi/0iQCAeIA9qKwMAoqBELh6HHF/hEEAgHyAPaisDAKKhREStyqoOUuk/ICAgD2orAwCioKIFRAAAAAAAAAAAC6CioDkDACAPQQhqIQ8gECAPa0EITw0ACwsLQQEgDEhBASALSEsEQCASIAhsIAdqIRMgACATIAlqQQhsaiEVIAEgEyAJakF/IAdsakEIbGohFiABIBMgCWpBCGxqIRcgASATIAlqIAdqQQhsaiEYIAEgEyAJakECIAdsakEIbGohGSABIBMgCWpBAyAHbGpBCGxqIRogASATIAlqQQQgB2xqQQhsaiEbIAIgEyAJakF/IAdsakEIbGohHCACIBMgCWpBCGxqIR0gAiATIAlqIAdqQQhsaiEeIAIgEyAJakECIAdsakEIbGohHyACIBMgCWpBAyAHbGpBCGxqISAgAiATIAlqQQQgB2xqQQhsaiEhIAIgEyAJakEFIAdsakEIbGohIiACIBMgCWpBBiAHbGpBCGxqISMgAiATIAlqQQcgB2xqQQhsaiEkQQAhD0EAIBMgCmogEyAJamtBAW0gEyAKaiATIAlqa0EBbUEASBtBCGwhECAQIA9rQRBPBEADQCAVIA9qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIC8gFSAPav0ABAD98gELIC79DPB3kXby5Oc/8HeRdvLk5z8gFiAPav0ABAD98gH9DG3sMlubbrE/bewyW5tusT8gFyAPav0ABAD98gH98AH9DPQqJ+roNqo/9Con6ug2qj8gGCAPav0ABAD98gH98AH9DK3VS4JHJ7c/rdVLgkcntz8gGSAPav0ABAD98gH98AH9DFACltJWJKg/UAKW0lYkqD8gGiAPav0ABAD98gH98AH9DPbRr/fEgqk/9tGv98SCqT8gGyAPav0ABAD98gH98AEgHCAPav0ABAAgHSAPav0ABAD98QH98gH9DBl4THGONsY/GXhMcY42xj8gFiAPav0ABAD98gH9DLivgh3mdd4/uK+CHeZ13j8gFyAPav0ABAD98gH98AH9DD9Vd1wTf8s/P1V3XBN/yz8gGCAPav0ABAD98gH98AH9DDdrP3/SGNY/N2s/f9IY1j8gGSAPav0ABAD98gH98AH9DMkFiPZH59M/yQWI9kfn0z8gGiAPav0ABAD98gH98AH9DADRyymyM9Y/ANHLKbIz1j8gGyAPav0ABAD98gH98AEgHiAPav0ABAAgHSAPav0ABAD98QH98gH98AH9DKk7PyTHvb8/qTs/JMe9vz8gFiAPav0ABAD98gH9DDJ/Kok1sdc/Mn8qiTWx1z8gFyAPav0ABAD98gH98QH9DKTNh5zX7Xw/pM2HnNftfD8gGCAPav0ABAD98gH98AH9DOVMhVphI9U/5UyFWmEj1T8gGSAPav0ABAD98gH98QH9DH96l+TSzsg/f3qX5NLOyD8gGiAPav0ABAD98gH98QH9DNnnKCBXVtE/2ecoIFdW0T8gGyAPav0ABAD98gH98QEgHyAPav0ABAAgHSAPav0ABAD98QH98gH98AH9DJ57ciq0a5M/nntyKrRrkz8gFiAPav0ABAD98gH97QH9DMEEKi0mg8A/wQQqLSaDwD8gFyAPav0ABAD98gH98AH9DAqRWvVLcao/CpFa9Utxqj8gGCAPav0ABAD98gH98AH9DIlYaXK/988/iVhpcr/3zz8gGSAPav0ABAD98gH98AH9DABXbmqJp7U/AFduaomntT8gGiAPav0ABAD98gH98AH9DEGg9FikuLo/QaD0WKS4uj8gGyAPav0ABAD98gH98AEgICAPav0ABAAgHSAPav0ABAD98QH98gH98AH9DOtT0LAII5Q/61PQsAgjlD8gFiAPav0ABAD98gH97QH9DEavHqqJ6Ig/Rq8eqonoiD8gFyAPav0ABAD98gH98QH9DIFZciNo6IU/gVlyI2johT8gGCAPav0ABAD98gH98QH9DFP+z9tZzJg/U/7P21nMmD8gGSAPav0ABAD98gH98QH9DNFSmokyTa8/0VKaiTJNrz8gGiAPav0ABAD98gH98QH9DOy7d//wKYI/7Lt3//Apgj8gGyAPav0ABAD98gH98QEgISAPav0ABAAgHSAPav0ABAD98QH98gH98AH9DMO/FpoFyyw/w78WmgXLLD8gFiAPav0ABAD98gH97QH9DAoun6ZkrU8/Ci6fpmStTz8gFyAPav0ABAD98gH98QH9DKiDIA1CmDw/qIMgDUKYPD8gGCAPav0ABAD98gH98QH9DNtZGhGXa2U/21kaEZdrZT8gGSAPav0ABAD98gH98AH9DMitwXtV/YU/yK3Be1X9hT8gGiAPav0ABAD98gH98AH9DELyzM52BYg/QvLMznYFiD8gGyAPav0ABAD98gH98QEgIiAPav0ABAAgHSAPav0ABAD98QH98gH98AH9DHdJ4NBdWgw/d0ng0F1aDD8gFiAPav0ABAD98gH97QH9DEI0u+tzMS8/QjS763MxLz8gFyAPav0ABAD98gH98QH9DJO/LOJgKBw/k78s4mAoHD8gGCAPav0ABAD98gH98QH9DMMz/Taf1Cs/wzP9Np/UKz8gGSAPav0ABAD98gH98QH9DCAGf8DGQVc/IAZ/wMZBVz8gGiAPav0ABAD98gH98QH9DLPwvxDxo2A/s/C/EPGjYD8gGyAPav0ABAD98gH98AEgIyAPav0ABAAgHSAPav0ABAD98QH98gH98AH9DASdlqBvg+0+BJ2WoG+D7T4gFiAPav0ABAD98gH9DAfLT+cjPBA/B8tP5yM8ED8gFyAPav0ABAD98gH98AH9DFknivFmT/0+WSeK8WZP/T4gGCAPav0ABAD98gH98AH9DFzqc7Y3+Aw/XOpztjf4DD8gGSAPav0ABAD98gH98AH9DExO8jJqSgU/TE7yMmpKBT8gGiAPav0ABAD98gH98AH9DGkiPEbeMCo/aSI8Rt4wKj8gGyAPav0ABAD98gH98QEgJCAPav0ABAAgHSAPav0ABAD98QH98gH98AH98gH98AH9CwQAIA9BEGohDyAQIA9rQRBPDQALCyAQIA9rQQhPBEADQCAVIA9qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFSAPaisDAKILIANE8HeRdvLk5z8gFiAPaisDAKJEbewyW5tusT8gFyAPaisDAKKgRPQqJ+roNqo/IBggD2orAwCioESt1UuCRye3PyAZIA9qKwMAoqBEUAKW0lYkqD8gGiAPaisDAKKgRPbRr/fEgqk/IBsgD2orAwCioCAcIA9qKwMAIB0gD2orAwChokQZeExxjjbGPyAWIA9qKwMAokS4r4Id5nXePyAXIA9qKwMAoqBEP1V3XBN/yz8gGCAPaisDAKKgRDdrP3/SGNY/IBkgD2orAwCioETJBYj2R+fTPyAaIA9qKwMAoqBEANHLKbIz1j8gGyAPaisDAKKgIB4gD2orAwAgHSAPaisDAKGioESpOz8kx72/PyAWIA9qKwMAokQyfyqJNbHXPyAXIA9qKwMAoqFEpM2HnNftfD8gGCAPaisDAKKgROVMhVphI9U/IBkgD2orAwCioUR/epfk0s7IPyAaIA9qKwMAoqFE2ecoIFdW0T8gGyAPaisDAKKhIB8gD2orAwAgHSAPaisDAKGioESee3IqtGuTPyAWIA9qKwMAoppEwQQqLSaDwD8gFyAPaisDAKKgRAqRWvVLcao/IBggD2orAwCioESJWGlyv/fPPyAZIA9qKwMAoqBEAFduaomntT8gGiAPaisDAKKgREGg9FikuLo/IBsgD2orAwCioCAgIA9qKwMAIB0gD2orAwChoqBE61PQsAgjlD8gFiAPaisDAKKaREavHqqJ6Ig/IBcgD2orAwCioUSBWXIjaOiFPyAYIA9qKwMAoqFEU/7P21nMmD8gGSAPaisDAKKhRNFSmokyTa8/IBogD2orAwCioUTsu3f/8CmCPyAbIA9qKwMAoqEgISAPaisDACAdIA9qKwMAoaKgRMO/FpoFyyw/IBYgD2orAwCimkQKLp+mZK1PPyAXIA9qKwMAoqFEqIMgDUKYPD8gGCAPaisDAKKhRNtZGhGXa2U/IBkgD2orAwCioETIrcF7Vf2FPyAaIA9qKwMAoqBEQvLMznYFiD8gGyAPaisDAKKhICIgD2orAwAgHSAPaisDAKGioER3SeDQXVoMPyAWIA9qKwMAoppEQjS763MxLz8gFyAPaisDAKKhRJO/LOJgKBw/IBggD2orAwCioUTDM/02n9QrPyAZIA9qKwMAoqFEIAZ/wMZBVz8gGiAPaisDAKKhRLPwvxDxo2A/IBsgD2orAwCioCAjIA9qKwMAIB0gD2orAwChoqBEBJ2WoG+D7T4gFiAPaisDAKJEB8tP5yM8ED8gFyAPaisDAKKgRFknivFmT/0+IBggD2orAwCioERc6nO2N/gMPyAZIA9qKwMAoqBETE7yMmpKBT8gGiAPaisDAKKgRGkiPEbeMCo/IBsgD2orAwCioSAkIA9qKwMAIB0gD2orAwChoqCioDkDACAPQQhqIQ8gECAPa0EITw0ACwsLQQIgDEhBAiALSEsEQCASIAhsQQIgB2xqIRMgACATIAlqQQhsaiEVIAEgEyAJakF+IAdsakEIbGohFiABIBMgCWpBfyAHbGpBCGxqIRcgASATIAlqQQhsaiEYIAEgEyAJaiAHakEIbGohGSABIBMgCWpBAiAHbGpBCGxqIRogASATIAlqQQMgB2xqQQhsaiEbIAIgEyAJakF+IAdsakEIbGohHCACIBMgCWpBCGxqIR0gAiATIAlqQX8gB2xqQQhsaiEeIAIgEyAJaiAHakEIbGohHyACIBMgCWpBAiAHbGpBCGxqISAgAiATIAlqQQMgB2xqQQhsaiEhIAIgEyAJakEEIAdsakEIbGohIiACIBMgCWpBBSAHbGpBCGxqISMgAiATIAlqQQYgB2xqQQhsaiEkQQAhD0EAIBMgCmogEyAJamtBAW0gEyAKaiATIAlqa0EBbUEASBtBCGwhECAQIA9rQRBPBEADQCAVIA9qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIC8gFSAPav0ABAD98gELIC79DOGjDeRhBcU/4aMN5GEFxT8gFiAPav0ABAD98gH97QH9DOoN9BXkSrE/6g30FeRKsT8gFyAPav0ABAD98gH98AH9DOr/BKySLLo/6v8ErJIsuj8gGCAPav0ABAD98gH98QH9DARykSHs98A/BHKRIez3wD8gGSAPav0ABAD98gH98QH9DKPdmTUS6MI/o92ZNRLowj8gGiAPav0ABAD98gH98QH9DIqEOYk1HsU/ioQ5iTUexT8gGyAPav0ABAD98gH98QEgHCAPav0ABAAgHSAPav0ABAD98QH98gH9DCz2P3WTm9g/LPY/dZOb2D8gFiAPav0ABAD98gH9DHC2yiFD3/A/cLbKIUPf8D8gFyAPav0ABAD98gH98AH9DLivgh3mdd4/uK+CHeZ13j8gGCAPav0ABAD98gH98AH9DE2P1+6ieug/TY/X7qJ66D8gGSAPav0ABAD98gH98AH9DGaH/G+PDOY/Zof8b48M5j8gGiAPav0ABAD98gH98AH9DCgs5DxomOg/KCzkPGiY6D8gGyAPav0ABAD98gH98AEgHiAPav0ABAAgHSAPav0ABAD98QH98gH98AH9DI6aJ2fKItg/jponZ8oi2D8gFiAPav0ABAD98gH9DMcINFRyLfo/xwg0VHIt+j8gFyAPav0ABAD98gH98AH9DPQFm1JfAuo/9AWbUl8C6j8gGCAPav0ABAD98gH98AH9DCO2cKwBtfk/I7ZwrAG1+T8gGSAPav0ABAD98gH98AH9DE0dHZL/JvM/TR0dkv8m8z8gGiAPav0ABAD98gH98AH9DIRngH0y/vQ/hGeAfTL+9D8gGyAPav0ABAD98gH98AEgHyAPav0ABAAgHSAPav0ABAD98QH98gH98AH9DFXQA0OeEcc/VdADQ54Rxz8gFiAPav0ABAD98gH97QH9DL0gM4E8Bek/vSAzgTwF6T8gFyAPav0ABAD98gH98QH9DL/8//s029c/v/z/+zTb1z8gGCAPav0ABAD98gH98QH9DD1UI+zz+No/PVQj7PP42j8gGSAPav0ABAD98gH98QH9DNumAKw6VOE/26YArDpU4T8gGiAPav0ABAD98gH98QH9DIKeqHbq3uI/gp6odure4j8gGyAPav0ABAD98gH98QEgICAPav0ABAAgHSAPav0ABAD98QH98gH98AH9DKYKQArG6aI/pgpACsbpoj8gFiAPav0ABAD98gH9DBMSyprMjcQ/ExLKmsyNxD8gFyAPav0ABAD98gH98AH9DNW5IqsydbE/1bkiqzJ1sT8gGCAPav0ABAD98gH98AH9DLxPcwrHfro/vE9zCsd+uj8gGSAPav0ABAD98gH98AH9DBc2ez1H2rQ/FzZ7PUfatD8gGiAPav0ABAD98gH98AH9DLAj25vHNLw/sCPbm8c0vD8gGyAPav0ABAD98gH98AEgISAPav0ABAAgHSAPav0ABAD98QH98gH98AH9DHYFX859jBY/dgVfzn2MFj8gFiAPav0ABAD98gH9DHSLlQS8zjg/dIuVBLzOOD8gFyAPav0ABAD98gH98AH9DKsrVo+8ZCY/qytWj7xkJj8gGCAPav0ABAD98gH98AH9DMIJO/dhX4E/wgk792FfgT8gGSAPav0ABAD98gH98AH9DEYpdDVkc3A/Ril0NWRzcD8gGiAPav0ABAD98gH98AH9DHrh89815oo/euHz3zXmij8gGyAPav0ABAD98gH98QEgIiAPav0ABAAgHSAPav0ABAD98QH98gH98AH9DMZD6kLTCiE/xkPqQtMKIT8gFiAPav0ABAD98gH97QH9DBYUs+Lbv0I/FhSz4tu/Qj8gFyAPav0ABAD98gH98QH9DF/GMlfH7DA/X8YyV8fsMD8gGCAPav0ABAD98gH98QH9DGmLKUhvukA/aYspSG+6QD8gGSAPav0ABAD98gH98QH9DH9Zz1hpA0o/f1nPWGkDSj8gGiAPav0ABAD98gH98QH9DEj7/z+zjWI/SPv/P7ONYj8gGyAPav0ABAD98gH98AEgIyAPav0ABAAgHSAPav0ABAD98QH98gH98AH9DBr5A3Bq8/E+GvkDcGrz8T4gFiAPav0ABAD98gH9DPdrkKG/vxM/92uQob+/Ez8gFyAPav0ABAD98gH98AH9DO7qIXLE0wE/7uohcsTTAT8gGCAPav0ABAD98gH98AH9DEYX1Ey9nhE/RhfUTL2eET8gGSAPav0ABAD98gH98AH9DEnB/iss5gk/ScH+KyzmCT8gGiAPav0ABAD98gH98AH9DM/ruuwn3C8/z+u67CfcLz8gGyAPav0ABAD98gH98QEgJCAPav0ABAAgHSAPav0ABAD98QH98gH98AH98gH98AH9CwQAIA9BEGohDyAQIA9rQRBPDQALCyAQIA9rQQhPBEADQCAVIA9qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFSAPaisDAKILIANE4aMN5GEFxT8gFiAPaisDAKKaROoN9BXkSrE/IBcgD2orAwCioETq/wSskiy6PyAYIA9qKwMAoqFEBHKRIez3wD8gGSAPaisDAKKhRKPdmTUS6MI/IBogD2orAwCioUSKhDmJNR7FPyAbIA9qKwMAoqEgHCAPaisDACAdIA9qKwMAoaJELPY/dZOb2D8gFiAPaisDAKJEcLbKIUPf8D8gFyAPaisDAKKgRLivgh3mdd4/IBggD2orAwCioERNj9fuonroPyAZIA9qKwMAoqBEZof8b48M5j8gGiAPaisDAKKgRCgs5DxomOg/IBsgD2orAwCioCAeIA9qKwMAIB0gD2orAwChoqBEjponZ8oi2D8gFiAPaisDAKJExwg0VHIt+j8gFyAPaisDAKKgRPQFm1JfAuo/IBggD2orAwCioEQjtnCsAbX5PyAZIA9qKwMAoqBETR0dkv8m8z8gGiAPaisDAKKgRIRngH0y/vQ/IBsgD2orAwCioCAfIA9qKwMAIB0gD2orAwChoqBEVdADQ54Rxz8gFiAPaisDAKKaRL0gM4E8Bek/IBcgD2orAwCioUS//P/7NNvXPyAYIA9qKwMAoqFEPVQj7PP42j8gGSAPaisDAKKhRNumAKw6VOE/IBogD2orAwCioUSCnqh26t7iPyAbIA9qKwMAoqEgICAPaisDACAdIA9qKwMAoaKgRKYKQArG6aI/IBYgD2orAwCiRBMSyprMjcQ/IBcgD2orAwCioETVuSKrMnWxPyAYIA9qKwMAoqBEvE9zCsd+uj8gGSAPaisDAKKgRBc2ez1H2rQ/IBogD2orAwCioESwI9ubxzS8PyAbIA9qKwMAoqAgISAPaisDACAdIA9qKwMAoaKgRHYFX859jBY/IBYgD2orAwCiRHSLlQS8zjg/IBcgD2orAwCioESrK1aPvGQmPyAYIA9qKwMAoqBEwgk792FfgT8gGSAPaisDAKKgREYpdDVkc3A/IBogD2orAwCioER64fPfNeaKPyAbIA9qKwMAoqEgIiAPaisDACAdIA9qKwMAoaKgRMZD6kLTCiE/IBYgD2orAwCimkQWFLPi279CPyAXIA9qKwMAoqFEX8YyV8fsMD8gGCAPaisDAKKhRGmLKUhvukA/IBkgD2orAwCioUR/Wc9YaQNKPyAaIA9qKwMAoqFESPv/P7ONYj8gGyAPaisDAKKgICMgD2orAwAgHSAPaisDAKGioEQa+QNwavPxPiAWIA9qKwMAokT3a5Chv78TPyAXIA9qKwMAoqBE7uohcsTTAT8gGCAPaisDAKKgREYX1Ey9nhE/IBkgD2orAwCioERJwf4rLOYJPyAaIA9qKwMAoqBEz+u67CfcLz8gGyAPaisDAKKhICQgD2orAwAgHSAPaisDAKGioKKgOQMAIA9BCGohDyAQIA9rQQhPDQALCwtBAyAMSEEDIAtISwRAIBIgCGxBAyAHbGohEyAAIBMgCWpBCGxqIRUgASATIAlqQX0gB2xqQQhsaiEWIAEgEyAJakF+IAdsakEIbGohFyABIBMgCWpBfyAHbGpBCGxqIRggASATIAlqQQhsaiEZIAEgEyAJaiAHakEIbGohGiABIBMgCWpBAiAHbGpBCGxqIRsgAiATIAlqQX0gB2xqQQhsaiEcIAIgEyAJakEIbGohHSACIBMgCWpBfiAHbGpBCGxqIR4gAiATIAlqQX8gB2xqQQhsaiEfIAEgEyAJakEDIAdsakEIbGohICACIBMgCWogB2pBCGxqISEgAiATIAlqQQIgB2xqQQhsaiEiIAIgEyAJakEDIAdsakEIbGohIyACIBMgCWpBBCAHbGpBCGxqISQgAiATIAlqQQUgB2xqQQhsaiElQQAhD0EAIBMgCmogEyAJamtBAW0gEyAKaiATIAlqa0EBbUEASBtBCGwhECAQIA9rQRBPBEADQCAVIA9qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIC8gFSAPav0ABAD98gELIC79DMhnwr4cBsU/yGfCvhwGxT8gFiAPav0ABAD98gH97QH9DO7KKe0x5co/7sop7THlyj8gFyAPav0ABAD98gH98AH9DCCAhDTTk4k/IICENNOTiT8gGCAPav0ABAD98gH98AH9DCrygO6ZYLE/KvKA7plgsT8gGSAPav0ABAD98gH98AH9DCPJ+6shy58/I8n7qyHLnz8gGiAPav0ABAD98gH98AH9DF2NuZImtaw/XY25kia1rD8gGyAPav0ABAD98gH98AEgHCAPav0ABAAgHSAPav0ABAD98QH98gH9DKNGll/JycE/o0aWX8nJwT8gFiAPav0ABAD98gH9DKblTmQJjto/puVOZAmO2j8gFyAPav0ABAD98gH98QH9DOC2OWRTNoA/4LY5ZFM2gD8gGCAPav0ABAD98gH98AH9DDJ/Kok1sdc/Mn8qiTWx1z8gGSAPav0ABAD98gH98QH9DOwLOiMpzss/7As6IynOyz8gGiAPav0ABAD98gH98QH9DJ6JrRGabtM/nomtEZpu0z8gGyAPav0ABAD98gH98QEgHiAPav0ABAAgHSAPav0ABAD98QH98gH98AH9DINtmZNta8g/g22Zk21ryD8gFiAPav0ABAD98gH9DLd5wnE6fOo/t3nCcTp86j8gFyAPav0ABAD98gH98AH9DNXYM86lUNo/1dgzzqVQ2j8gGCAPav0ABAD98gH98AH9DPQFm1JfAuo/9AWbUl8C6j8gGSAPav0ABAD98gH98AH9DKdc4TmjYOM/p1zhOaNg4z8gGiAPav0ABAD98gH98AH9DAA3/zlgPeU/ADf/OWA95T8gGyAPav0ABAD98gH98AEgHyAPav0ABAAgHSAPav0ABAD98QH98gH98AH9DBeC7NaUJMM/F4Ls1pQkwz8gFiAPav0ABAD98gH9DKrJfzmdA+Q/qsl/OZ0D5D8gFyAPav0ABAD98gH98AH9DESh9GTZ79E/RKH0ZNnv0T8gGCAPav0ABAD98gH98AH9DAL555rBSOE/AvnnmsFI4T8gGSAPav0ABAD98gH98AH9DAtphvrJZ9k/C2mG+sln2T8gGiAPav0ABAD98gH98AH9DHI952o6it4/cj3najqK3j8gGyAPav0ABAD98gH98AH9DFM5sNn9opQ/Uzmw2f2ilD8gICAPav0ABAD98gH98AEgISAPav0ABAAgHSAPav0ABAD98QH98gH98AH9DIQfW+3c5KI/hB9b7dzkoj8gFiAPav0ABAD98gH97QH9DAFSr4LImMY/AVKvgsiYxj8gFyAPav0ABAD98gH98QH9DHcEMxddebM/dwQzF115sz8gGCAPav0ABAD98gH98QH9DCmIvieUp8Q/KYi+J5SnxD8gGSAPav0ABAD98gH98QH9DKcjHhqiBdI/pyMeGqIF0j8gGiAPav0ABAD98gH98AH9DK16XZG54cA/rXpdkbnhwD8gGyAPav0ABAD98gH98QH9DFM5sNn9oqQ/Uzmw2f2ipD8gICAPav0ABAD98gH98QEgIiAPav0ABAAgHSAPav0ABAD98QH98gH98AH9DLAOJBLycHk/sA4kEvJweT8gFiAPav0ABAD98gH9DJmXtItc/Zs/mZe0i1z9mz8gFyAPav0ABAD98gH98AH9DB7lHlwXRIk/HuUeXBdEiT8gGCAPav0ABAD98gH98AH9DNSgCLbv+Jg/1KAItu/4mD8gGSAPav0ABAD98gH98AH9DDLLss4xU7E/MsuyzjFTsT8gGiAPav0ABAD98gH98QH9DB9ZhY3LtJI/H1mFjcu0kj8gGyAPav0ABAD98gH98QH9DGWbZV/9OJk/ZZtlX/04mT8gICAPav0ABAD98gH98AEgIyAPav0ABAAgHSAPav0ABAD98QH98gH98AH9DG6LFP9pJFA/bosU/2kkUD8gFiAPav0ABAD98gH97QH9DCzCN/BdwnE/LMI38F3CcT8gFyAPav0ABAD98gH98QH9DHQr5k30B2A/dCvmTfQHYD8gGCAPav0ABAD98gH98QH9DKmHDcqJsG8/qYcNyomwbz8gGSAPav0ABAD98gH98QH9DCtYst7fT3s/K1iy3t9Pez8gGiAPav0ABAD98gH98AH9DGtmRJ3XV3I/a2ZEnddXcj8gGyAPav0ABAD98gH98AEgJCAPav0ABAAgHSAPav0ABAD98QH98gH98AH9DBFj8logkQk/EWPyWiCRCT8gFiAPav0ABAD98gH9DOTntBPEICw/5Oe0E8QgLD8gFyAPav0ABAD98gH98AH9DHMuV+gMZBk/cy5X6AxkGT8gGCAPav0ABAD98gH98AH9DJGT2DGGGCk/kZPYMYYYKT8gGSAPav0ABAD98gH98AH9DO2ZXHSWcSI/7ZlcdJZxIj8gGiAPav0ABAD98gH98AH9DFiRNNFLsEY/WJE00UuwRj8gGyAPav0ABAD98gH98QEgJSAPav0ABAAgHSAPav0ABAD98QH98gH98AH98gH98AH9CwQAIA9BEGohDyAQIA9rQRBPDQALCyAQIA9rQQhPBEADQCAVIA9qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFSAPaisDAKILIANEyGfCvhwGxT8gFiAPaisDAKKaRO7KKe0x5co/IBcgD2orAwCioEQggIQ005OJPyAYIA9qKwMAoqBEKvKA7plgsT8gGSAPaisDAKKgRCPJ+6shy58/IBogD2orAwCioERdjbmSJrWsPyAbIA9qKwMAoqAgHCAPaisDACAdIA9qKwMAoaJEo0aWX8nJwT8gFiAPaisDAKJEpuVOZAmO2j8gFyAPaisDAKKhROC2OWRTNoA/IBggD2orAwCioEQyfyqJNbHXPyAZIA9qKwMAoqFE7As6IynOyz8gGiAPaisDAKKhRJ6JrRGabtM/IBsgD2orAwCioSAeIA9qKwMAIB0gD2orAwChoqBEg22Zk21ryD8gFiAPaisDAKJEt3nCcTp86j8gFyAPaisDAKKgRNXYM86lUNo/IBggD2orAwCioET0BZtSXwLqPyAZIA9qKwMAoqBEp1zhOaNg4z8gGiAPaisDAKKgRAA3/zlgPeU/IBsgD2orAwCioCAfIA9qKwMAIB0gD2orAwChoqBEF4Ls1pQkwz8gFiAPaisDAKJEqsl/OZ0D5D8gFyAPaisDAKKgRESh9GTZ79E/IBggD2orAwCioEQC+eeawUjhPyAZIA9qKwMAoqBEC2mG+sln2T8gGiAPaisDAKKgRHI952o6it4/IBsgD2orAwCioERTObDZ/aKUPyAgIA9qKwMAoqAgISAPaisDACAdIA9qKwMAoaKgRIQfW+3c5KI/IBYgD2orAwCimkQBUq+CyJjGPyAXIA9qKwMAoqFEdwQzF115sz8gGCAPaisDAKKhRCmIvieUp8Q/IBkgD2orAwCioUSnIx4aogXSPyAaIA9qKwMAoqBErXpdkbnhwD8gGyAPaisDAKKhRFM5sNn9oqQ/ICAgD2orAwCioSAiIA9qKwMAIB0gD2orAwChoqBEsA4kEvJweT8gFiAPaisDAKJEmZe0i1z9mz8gFyAPaisDAKKgRB7lHlwXRIk/IBggD2orAwCioETUoAi27/iYPyAZIA9qKwMAoqBEMsuyzjFTsT8gGiAPaisDAKKhRB9ZhY3LtJI/IBsgD2orAwCioURlm2Vf/TiZPyAgIA9qKwMAoqAgIyAPaisDACAdIA9qKwMAoaKgRG6LFP9pJFA/IBYgD2orAwCimkQswjfwXcJxPyAXIA9qKwMAoqFEdCvmTfQHYD8gGCAPaisDAKKhRKmHDcqJsG8/IBkgD2orAwCioUQrWLLe3097PyAaIA9qKwMAoqBEa2ZEnddXcj8gGyAPaisDAKKgICQgD2orAwAgHSAPaisDAKGioEQRY/JaIJEJPyAWIA9qKwMAokTk57QTxCAsPyAXIA9qKwMAoqBEcy5X6AxkGT8gGCAPaisDAKKgRJGT2DGGGCk/IBkgD2orAwCioETtmVx0lnEiPyAaIA9qKwMAoqBEWJE00UuwRj8gGyAPaisDAKKhICUgD2orAwAgHSAPaisDAKGioKKgOQMAIA9BCGohDyAQIA9rQQhPDQALCwtBBCAMSEEEIAtISwRAIBIgCGxBBCAHbGohEyAAIBMgCWpBCGxqIRUgASATIAlqQXwgB2xqQQhsaiEWIAEgEyAJakF9IAdsakEIbGohFyABIBMgCWpBfiAHbGpBCGxqIRggASATIAlqQX8gB2xqQQhsaiEZIAEgEyAJakEIbGohGiABIBMgCWogB2pBCGxqIRsgAiATIAlqQXwgB2xqQQhsaiEcIAIgEyAJakEIbGohHSACIBMgCWpBfSAHbGpBCGxqIR4gAiATIAlqQX4gB2xqQQhsaiEfIAEgEyAJakECIAdsakEIbGohICACIBMgCWpBfyAHbGpBCGxqISEgASATIAlqQQMgB2xqQQhsaiEiIAIgEyAJaiAHakEIbGohIyACIBMgCWpBAiAHbGpBCGxqISQgAiATIAlqQQMgB2xqQQhsaiElIAIgEyAJakEEIAdsakEIbGohJkEAIQ9BACATIApqIBMgCWprQQFtIBMgCmogEyAJamtBAW1BAEgbQQhsIRAgECAPa0EQTwRAA0AgFSAPaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAvIBUgD2r9AAQA/fIBCyAu/QxeNmnM4m6qP142aczibqo/IBYgD2r9AAQA/fIB/QzxRQ8QE92yP/FFDxAT3bI/IBcgD2r9AAQA/fIB/fEB/QwOC+0bTMuEPw4L7RtMy4Q/IBggD2r9AAQA/fIB/fEB/Qzh/yI+y366P+H/Ij7Lfro/IBkgD2r9AAQA/fIB/fEB/QxbwQoejMaQP1vBCh6MxpA/IBogD2r9AAQA/fIB/fEB/QxGRFJzaaKbP0ZEUnNpops/IBsgD2r9AAQA/fIB/fEBIBwgD2r9AAQAIB0gD2r9AAQA/fEB/fIB/QyX0ocPNp6dP5fShw82np0/IBYgD2r9AAQA/fIB/e0B/QxU91sDti7JP1T3WwO2Lsk/IBcgD2r9AAQA/fIB/fAB/QzuweH31Sm0P+7B4ffVKbQ/IBggD2r9AAQA/fIB/fAB/QxLWF8LaGDYP0tYXwtoYNg/IBkgD2r9AAQA/fIB/fAB/QzBBCotJoPAP8EEKi0mg8A/IBogD2r9AAQA/fIB/fAB/Qzi0Ug7PWDEP+LRSDs9YMQ/IBsgD2r9AAQA/fIB/fABIB4gD2r9AAQAIB0gD2r9AAQA/fEB/fIB/fAB/QxFNluzEMK/P0U2W7MQwr8/IBYgD2r9AAQA/fIB/e0B/QxrZlCz7zjhP2tmULPvOOE/IBcgD2r9AAQA/fIB/fEB/Qw0g373ymvQPzSDfvfKa9A/IBggD2r9AAQA/fIB/fEB/QzvVRZh6JDSP+9VFmHokNI/IBkgD2r9AAQA/fIB/fEB/Qy//P/7NNvXP7/8//s029c/IBogD2r9AAQA/fIB/fEB/QyGcAQOj/rZP4ZwBA6P+tk/IBsgD2r9AAQA/fIB/fEBIB8gD2r9AAQAIB0gD2r9AAQA/fEB/fIB/fAB/QwFenRaEwzKPwV6dFoTDMo/IBYgD2r9AAQA/fIB/QzaeoW1jDvrP9p6hbWMO+s/IBcgD2r9AAQA/fIB/fAB/QxdGIIr/mfYP10Ygiv+Z9g/IBggD2r9AAQA/fIB/fAB/QyrmXdsooTnP6uZd2yihOc/IBkgD2r9AAQA/fIB/fAB/QwC+eeawUjhPwL555rBSOE/IBogD2r9AAQA/fIB/fAB/Qx2qR32A8fkP3apHfYDx+Q/IBsgD2r9AAQA/fIB/fAB/QxGnrLoaBScP0aesuhoFJw/ICAgD2r9AAQA/fIB/fABICEgD2r9AAQAIB0gD2r9AAQA/fEB/fIB/fAB/Qy9P4RUfnOzP70/hFR+c7M/IBYgD2r9AAQA/fIB/Qxs8AfiD6zVP2zwB+IPrNU/IBcgD2r9AAQA/fIB/fAB/QywRMxUCp7DP7BEzFQKnsM/IBggD2r9AAQA/fIB/fAB/Qw+w7BP6MPVPz7DsE/ow9U/IBkgD2r9AAQA/fIB/fAB/QytQU3LjI3MP61BTcuMjcw/IBogD2r9AAQA/fIB/fAB/QyWRVgRIMHPP5ZFWBEgwc8/IBsgD2r9AAQA/fIB/fAB/Qy19oWuTg/VP7X2ha5OD9U/ICAgD2r9AAQA/fIB/fAB/QxGnrLoaBScP0aesuhoFJw/ICIgD2r9AAQA/fIB/fABICMgD2r9AAQAIB0gD2r9AAQA/fEB/fIB/fAB/QxypAEHPxKcP3KkAQc/Epw/IBYgD2r9AAQA/fIB/e0B/Qz4HrOsG+K+P/ges6wb4r4/IBcgD2r9AAQA/fIB/fEB/QxHEU0/weCrP0cRTT/B4Ks/IBggD2r9AAQA/fIB/fEB/QyGRzjsI/29P4ZHOOwj/b0/IBkgD2r9AAQA/fIB/fEB/QzRgOfEFUC0P9GA58QVQLQ/IBogD2r9AAQA/fIB/fEB/Qzx828b5cjeP/HzbxvlyN4/IBsgD2r9AAQA/fIB/fAB/Qx9SpzL25HIP31KnMvbkcg/ICAgD2r9AAQA/fIB/fEB/QxGnrLoaBSsP0aesuhoFKw/ICIgD2r9AAQA/fIB/fEBICQgD2r9AAQAIB0gD2r9AAQA/fEB/fIB/fAB/Qwee+QCsTV8Px575AKxNXw/IBYgD2r9AAQA/fIB/Qz5E4aeGgmfP/kThp4aCZ8/IBcgD2r9AAQA/fIB/fAB/Qx9hTa99AOMP32FNr30A4w/IBggD2r9AAQA/fIB/fAB/Qy2vyRpn7CbP7a/JGmfsJs/IBkgD2r9AAQA/fIB/fAB/Qw4Tiamp1mUPzhOJqanWZQ/IBogD2r9AAQA/fIB/fAB/QwtH+rpVnm3Py0f6ulWebc/IBsgD2r9AAQA/fIB/fEB/QxGnrLoaBScP0aesuhoFJw/ICAgD2r9AAQA/fIB/fEB/QyA0hfH6iihP4DSF8fqKKE/ICIgD2r9AAQA/fIB/fABICUgD2r9AAQAIB0gD2r9AAQA/fEB/fIB/fAB/QwoaNfrAc1HPyho1+sBzUc/IBYgD2r9AAQA/fIB/e0B/QwLRsV4Wy9qPwtGxXhbL2o/IBcgD2r9AAQA/fIB/fEB/QxxXQqWC6NXP3FdCpYLo1c/IBggD2r9AAQA/fIB/fEB/QxjFvB1vFxnP2MW8HW8XGc/IBkgD2r9AAQA/fIB/fEB/QzC+LcJbythP8L4twlvK2E/IBogD2r9AAQA/fIB/fEB/Qx8F5pPEx+FP3wXmk8TH4U/IBsgD2r9AAQA/fIB/fABICYgD2r9AAQAIB0gD2r9AAQA/fEB/fIB/fAB/fIB/fAB/QsEACAPQRBqIQ8gECAPa0EQTw0ACwsgECAPa0EITwRAA0AgFSAPaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBUgD2orAwCiCyADRF42aczibqo/IBYgD2orAwCiRPFFDxAT3bI/IBcgD2orAwCioUQOC+0bTMuEPyAYIA9qKwMAoqFE4f8iPst+uj8gGSAPaisDAKKhRFvBCh6MxpA/IBogD2orAwCioURGRFJzaaKbPyAbIA9qKwMAoqEgHCAPaisDACAdIA9qKwMAoaJEl9KHDzaenT8gFiAPaisDAKKaRFT3WwO2Lsk/IBcgD2orAwCioETuweH31Sm0PyAYIA9qKwMAoqBES1hfC2hg2D8gGSAPaisDAKKgRMEEKi0mg8A/IBogD2orAwCioETi0Ug7PWDEPyAbIA9qKwMAoqAgHiAPaisDACAdIA9qKwMAoaKgREU2W7MQwr8/IBYgD2orAwCimkRrZlCz7zjhPyAXIA9qKwMAoqFENIN+98pr0D8gGCAPaisDAKKhRO9VFmHokNI/IBkgD2orAwCioUS//P/7NNvXPyAaIA9qKwMAoqFEhnAEDo/62T8gGyAPaisDAKKhIB8gD2orAwAgHSAPaisDAKGioEQFenRaEwzKPyAWIA9qKwMAokTaeoW1jDvrPyAXIA9qKwMAoqBEXRiCK/5n2D8gGCAPaisDAKKgRKuZd2yihOc/IBkgD2orAwCioEQC+eeawUjhPyAaIA9qKwMAoqBEdqkd9gPH5D8gGyAPaisDAKKgREaesuhoFJw/ICAgD2orAwCioCAhIA9qKwMAIB0gD2orAwChoqBEvT+EVH5zsz8gFiAPaisDAKJEbPAH4g+s1T8gFyAPaisDAKKgRLBEzFQKnsM/IBggD2orAwCioEQ+w7BP6MPVPyAZIA9qKwMAoqBErUFNy4yNzD8gGiAPaisDAKKgRJZFWBEgwc8/IBsgD2orAwCioES19oWuTg/VPyAgIA9qKwMAoqBERp6y6GgUnD8gIiAPaisDAKKgICMgD2orAwAgHSAPaisDAKGioERypAEHPxKcPyAWIA9qKwMAoppE+B6zrBvivj8gFyAPaisDAKKhREcRTT/B4Ks/IBggD2orAwCioUSGRzjsI/29PyAZIA9qKwMAoqFE0YDnxBVAtD8gGiAPaisDAKKhRPHzbxvlyN4/IBsgD2orAwCioER9SpzL25HIPyAgIA9qKwMAoqFERp6y6GgUrD8gIiAPaisDAKKhICQgD2orAwAgHSAPaisDAKGioEQee+QCsTV8PyAWIA9qKwMAokT5E4aeGgmfPyAXIA9qKwMAoqBEfYU2vfQDjD8gGCAPaisDAKKgRLa/JGmfsJs/IBkgD2orAwCioEQ4Tiamp1mUPyAaIA9qKwMAoqBELR/q6VZ5tz8gGyAPaisDAKKhREaesuhoFJw/ICAgD2orAwCioUSA0hfH6iihPyAiIA9qKwMAoqAgJSAPaisDACAdIA9qKwMAoaKgRCho1+sBzUc/IBYgD2orAwCimkQLRsV4Wy9qPyAXIA9qKwMAoqFEcV0KlgujVz8gGCAPaisDAKKhRGMW8HW8XGc/IBkgD2orAwCioUTC+LcJbythPyAaIA9qKwMAoqFEfBeaTxMfhT8gGyAPaisDAKKgICYgD2orAwAgHSAPaisDAKGioKKgOQMAIA9BCGohDyAQIA9rQQhPDQALCwtBBSAMSEEFIAtISwRAIBIgCGxBBSAHbGohEyAAIBMgCWpBCGxqIRUgASATIAlqQXsgB2xqQQhsaiEWIAEgEyAJakF8IAdsakEIbGohFyABIBMgCWpBfSAHbGpBCGxqIRggASATIAlqQX4gB2xqQQhsaiEZIAEgEyAJakF/IAdsakEIbGohGiABIBMgCWpBCGxqIRsgAiATIAlqQXsgB2xqQQhsaiEcIAIgEyAJakEIbGohHSACIBMgCWpBfCAHbGpBCGxqIR4gAiATIAlqQX0gB2xqQQhsaiEfIAEgEyAJaiAHakEIbGohICACIBMgCWpBfiAHbGpBCGxqISEgASATIAlqQQIgB2xqQQhsaiEiIAIgEyAJakF/IAdsakEIbGohIyABIBMgCWpBAyAHbGpBCGxqISQgAiATIAlqIAdqQQhsaiElIAIgEyAJakECIAdsakEIbGohJiACIBMgCWpBAyAHbGpBCGxqISdBACEPQQAgEyAKaiATIAlqa0EBbSATIApqIBMgCWprQQFtQQBIG0EIbCEQIBAgD2tBEE8EQANAIBUgD2ogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgLyAVIA9q/QAEAP3yAQsgLv0MYCuAnXNfkj9gK4Cdc1+SPyAWIA9q/QAEAP3yAf0M1IgtQPgzhD/UiC1A+DOEPyAXIA9q/QAEAP3yAf3xAf0M85BGN3/2Qz/zkEY3f/ZDPyAYIA9q/QAEAP3yAf3wAf0MPvIjx8QlfD8+8iPHxCV8PyAZIA9q/QAEAP3yAf3wAf0M1xD60vdcmT/XEPrS91yZPyAaIA9q/QAEAP3yAf3wAf0MBtApYbAkND8G0ClhsCQ0PyAbIA9q/QAEAP3yAf3xASAcIA9q/QAEACAdIA9q/QAEAP3xAf3yAf0MKgP82S2dmz8qA/zZLZ2bPyAWIA9q/QAEAP3yAf3tAf0MfpepjB8UkT9+l6mMHxSRPyAXIA9q/QAEAP3yAf3xAf0MfuR7e+UKjj9+5Ht75QqOPyAYIA9q/QAEAP3yAf3xAf0MUZa1+csAoT9RlrX5ywChPyAZIA9q/QAEAP3yAf3xAf0MzTtR0k92tT/NO1HST3a1PyAaIA9q/QAEAP3yAf3xAf0MRq8eqonoiD9Grx6qieiIPyAbIA9q/QAEAP3yAf3xASAeIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf0MSOViE35plz9I5WITfmmXPyAWIA9q/QAEAP3yAf0M4qU+H25xuT/ipT4fbnG5PyAXIA9q/QAEAP3yAf3wAf0MQKjbsEqcpT9AqNuwSpylPyAYIA9q/QAEAP3yAf3wAf0MNiQqTRpmsD82JCpNGmawPyAZIA9q/QAEAP3yAf3wAf0MTCbj8xnQqT9MJuPzGdCpPyAaIA9q/QAEAP3yAf3wAf0M1bkiqzJ1sT/VuSKrMnWxPyAbIA9q/QAEAP3yAf3wASAfIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf0MUz/NFNgdpz9TP80U2B2nPyAWIA9q/QAEAP3yAf3tAf0MASkZ+Jylyz8BKRn4nKXLPyAXIA9q/QAEAP3yAf3xAf0Mj/0iZ4jTtz+P/SJniNO3PyAYIA9q/QAEAP3yAf3xAf0MCVLvFEpFyT8JUu8USkXJPyAZIA9q/QAEAP3yAf3xAf0MOVmqn7kM1j85WaqfuQzWPyAaIA9q/QAEAP3yAf3wAf0MKYi+J5SnxD8piL4nlKfEPyAbIA9q/QAEAP3yAf3xAf0MR0NxVa0/qT9HQ3FVrT+pPyAgIA9q/QAEAP3yAf3xASAhIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf0MwLLKfXZ9sT/Assp9dn2xPyAWIA9q/QAEAP3yAf0M5tIPZLV80z/m0g9ktXzTPyAXIA9q/QAEAP3yAf3wAf0MiYR3XbijwT+JhHdduKPBPyAYIA9q/QAEAP3yAf3wAf0Mv4qDXyaS0z+/ioNfJpLTPyAZIA9q/QAEAP3yAf3wAf0Mbd/RnJqsyT9t39GcmqzJPyAaIA9q/QAEAP3yAf3wAf0MrUFNy4yNzD+tQU3LjI3MPyAbIA9q/QAEAP3yAf3wAf0MdfIUAMLv0j918hQAwu/SPyAgIA9q/QAEAP3yAf3wAf0MR0NxVa0/mT9HQ3FVrT+ZPyAiIA9q/QAEAP3yAf3wASAjIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf0MfoXRUmVioj9+hdFSZWKiPyAWIA9q/QAEAP3yAf0M+qlMf9g5xD/6qUx/2DnEPyAXIA9q/QAEAP3yAf3wAf0MF+jZqvtBsj8X6Nmq+0GyPyAYIA9q/QAEAP3yAf3wAf0Mv9E5uX0nwj+/0Tm5fSfCPyAZIA9q/QAEAP3yAf3wAf0MKzb54QnUyz8rNvnhCdTLPyAaIA9q/QAEAP3yAf3wAf0M9mmPd6V/vT/2aY93pX+9PyAbIA9q/QAEAP3yAf3wAf0Me1fIKqjT2j97V8gqqNPaPyAgIA9q/QAEAP3yAf3wAf0MdfIUAMLv0j918hQAwu/SPyAiIA9q/QAEAP3yAf3wAf0MR0NxVa0/mT9HQ3FVrT+ZPyAkIA9q/QAEAP3yAf3wASAlIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf0M+ctYIbqeiD/5y1ghup6IPyAWIA9q/QAEAP3yAf3tAf0MFnjQvhUWqz8WeNC+FRarPyAXIA9q/QAEAP3yAf3xAf0MZBcJDFJzmD9kFwkMUnOYPyAYIA9q/QAEAP3yAf3xAf0M/rCaZZcqqD/+sJpllyqoPyAZIA9q/QAEAP3yAf3xAf0MQoD3QwI8qD9CgPdDAjyoPyAaIA9q/QAEAP3yAf3xAf0MukbACYXAoz+6RsAJhcCjPyAbIA9q/QAEAP3yAf3xAf0MdfIUAMLv0j918hQAwu/SPyAgIA9q/QAEAP3yAf3wAf0M3hrDqrcXxj/eGsOqtxfGPyAiIA9q/QAEAP3yAf3xAf0MR0NxVa0/qT9HQ3FVrT+pPyAkIA9q/QAEAP3yAf3xASAmIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf0Mif92QiFdXD+J/3ZCIV1cPyAWIA9q/QAEAP3yAf0MKHwPO340fz8ofA87fjR/PyAXIA9q/QAEAP3yAf3wAf0M5YR/dB8rbD/lhH90HytsPyAYIA9q/QAEAP3yAf3wAf0Mfbt6n1XXez99u3qfVdd7PyAZIA9q/QAEAP3yAf3wAf0M2SLk+hp2dD/ZIuT6GnZ0PyAaIA9q/QAEAP3yAf3wAf0MF2zBFmzBdj8XbMEWbMF2PyAbIA9q/QAEAP3yAf3wAf0MR0NxVa0/mT9HQ3FVrT+ZPyAgIA9q/QAEACAiIA9q/QAEAP3wAf3yAf3xAf0MOlLDvQzcnj86UsO9DNyePyAkIA9q/QAEAP3yAf3wASAnIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf3yAf3wAf0LBAAgD0EQaiEPIBAgD2tBEE8NAAsLIBAgD2tBCE8EQANAIBUgD2ogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAVIA9qKwMAogsgA0RgK4Cdc1+SPyAWIA9qKwMAokTUiC1A+DOEPyAXIA9qKwMAoqFE85BGN3/2Qz8gGCAPaisDAKKgRD7yI8fEJXw/IBkgD2orAwCioETXEPrS91yZPyAaIA9qKwMAoqBEBtApYbAkND8gGyAPaisDAKKhIBwgD2orAwAgHSAPaisDAKGiRCoD/NktnZs/IBYgD2orAwCimkR+l6mMHxSRPyAXIA9qKwMAoqFEfuR7e+UKjj8gGCAPaisDAKKhRFGWtfnLAKE/IBkgD2orAwCioUTNO1HST3a1PyAaIA9qKwMAoqFERq8eqonoiD8gGyAPaisDAKKhIB4gD2orAwAgHSAPaisDAKGioERI5WITfmmXPyAWIA9qKwMAokTipT4fbnG5PyAXIA9qKwMAoqBEQKjbsEqcpT8gGCAPaisDAKKgRDYkKk0aZrA/IBkgD2orAwCioERMJuPzGdCpPyAaIA9qKwMAoqBE1bkiqzJ1sT8gGyAPaisDAKKgIB8gD2orAwAgHSAPaisDAKGioERTP80U2B2nPyAWIA9qKwMAoppEASkZ+Jylyz8gFyAPaisDAKKhRI/9ImeI07c/IBggD2orAwCioUQJUu8USkXJPyAZIA9qKwMAoqFEOVmqn7kM1j8gGiAPaisDAKKgRCmIvieUp8Q/IBsgD2orAwCioURHQ3FVrT+pPyAgIA9qKwMAoqEgISAPaisDACAdIA9qKwMAoaKgRMCyyn12fbE/IBYgD2orAwCiRObSD2S1fNM/IBcgD2orAwCioESJhHdduKPBPyAYIA9qKwMAoqBEv4qDXyaS0z8gGSAPaisDAKKgRG3f0ZyarMk/IBogD2orAwCioEStQU3LjI3MPyAbIA9qKwMAoqBEdfIUAMLv0j8gICAPaisDAKKgREdDcVWtP5k/ICIgD2orAwCioCAjIA9qKwMAIB0gD2orAwChoqBEfoXRUmVioj8gFiAPaisDAKJE+qlMf9g5xD8gFyAPaisDAKKgRBfo2ar7QbI/IBggD2orAwCioES/0Tm5fSfCPyAZIA9qKwMAoqBEKzb54QnUyz8gGiAPaisDAKKgRPZpj3elf70/IBsgD2orAwCioER7V8gqqNPaPyAgIA9qKwMAoqBEdfIUAMLv0j8gIiAPaisDAKKgREdDcVWtP5k/ICQgD2orAwCioCAlIA9qKwMAIB0gD2orAwChoqBE+ctYIbqeiD8gFiAPaisDAKKaRBZ40L4VFqs/IBcgD2orAwCioURkFwkMUnOYPyAYIA9qKwMAoqFE/rCaZZcqqD8gGSAPaisDAKKhREKA90MCPKg/IBogD2orAwCioUS6RsAJhcCjPyAbIA9qKwMAoqFEdfIUAMLv0j8gICAPaisDAKKgRN4aw6q3F8Y/ICIgD2orAwCioURHQ3FVrT+pPyAkIA9qKwMAoqEgJiAPaisDACAdIA9qKwMAoaKgRIn/dkIhXVw/IBYgD2orAwCiRCh8Dzt+NH8/IBcgD2orAwCioETlhH90HytsPyAYIA9qKwMAoqBEfbt6n1XXez8gGSAPaisDAKKgRNki5PoadnQ/IBogD2orAwCioEQXbMEWbMF2PyAbIA9qKwMAoqBER0NxVa0/mT8gICAPaisDACAiIA9qKwMAoKKhRDpSw70M3J4/ICQgD2orAwCioCAnIA9qKwMAIB0gD2orAwChoqCioDkDACAPQQhqIQ8gECAPa0EITw0ACwsLQQYgDEhBBiALSEsEQCASIAhsQQYgB2xqIRMgACATIAlqQQhsaiEVIAEgEyAJakF6IAdsakEIbGohFiABIBMgCWpBeyAHbGpBCGxqIRcgASATIAlqQXwgB2xqQQhsaiEYIAEgEyAJakF9IAdsakEIbGohGSABIBMgCWpBfiAHbGpBCGxqIRogASATIAlqQX8gB2xqQQhsaiEbIAIgEyAJakF6IAdsakEIbGohHCACIBMgCWpBCGxqIR0gAiATIAlqQXsgB2xqQQhsaiEeIAIgEyAJakF8IAdsakEIbGohHyABIBMgCWpBCGxqISAgAiATIAlqQX0gB2xqQQhsaiEhIAEgEyAJaiAHakEIbGohIiACIBMgCWpBfiAHbGpBCGxqISMgASATIAlqQQIgB2xqQQhsaiEkIAIgEyAJakF/IAdsakEIbGohJSABIBMgCWpBAyAHbGpBCGxqISYgAiATIAlqIAdqQQhsaiEnIAIgEyAJakECIAdsakEIbGohKCACIBMgCWpBAyAHbGpBCGxqISlBACEPQQAgEyAKaiATIAlqa0EBbSATIApqIBMgCWprQQFtQQBIG0EIbCEQIBAgD2tBEE8EQANAIBUgD2ogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgLyAVIA9q/QAEAP3yAQsgLv0MpJGemPklEj+kkZ6Y+SUSPyAWIA9q/QAEAP3yAf3tAf0MYXWEVV/3Mz9hdYRVX/czPyAXIA9q/QAEAP3yAf3xAf0MjkItd/oFIj+OQi13+gUiPyAYIA9q/QAEAP3yAf3xAf0MSzcrGpHjYT9LNysakeNhPyAZIA9q/QAEAP3yAf3xAf0MK4BuiOsQdz8rgG6I6xB3PyAaIA9q/QAEAP3yAf3xAf0MwSN84ngNgT/BI3zieA2BPyAbIA9q/QAEAP3yAf3wASAcIA9q/QAEACAdIA9q/QAEAP3xAf3yAf0MGu2Sfk8END8a7ZJ+TwQ0PyAWIA9q/QAEAP3yAf3tAf0MJvWatJ8FVj8m9Zq0nwVWPyAXIA9q/QAEAP3yAf3xAf0MzF+dBwXhQz/MX50HBeFDPyAYIA9q/QAEAP3yAf3xAf0ME+CwH1nIbT8T4LAfWchtPyAZIA9q/QAEAP3yAf3wAf0MEroESf2Sjj8SugRJ/ZKOPyAaIA9q/QAEAP3yAf3wAf0MBpP3ZhazkD8Gk/dmFrOQPyAbIA9q/QAEAP3yAf3xASAeIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf0Mi/xJ4AJNDD+L/EngAk0MPyAWIA9q/QAEAP3yAf0MVTCXf8IiLz9VMJd/wiIvPyAXIA9q/QAEAP3yAf3wAf0MSNdhfR0bHD9I12F9HRscPyAYIA9q/QAEAP3yAf3wAf0M4HnFhuDNdT/gecWG4M11PyAZIA9q/QAEAP3yAf3wAf0M1mDpqq+lZD/WYOmqr6VkPyAaIA9q/QAEAP3yAf3wAf0Mkn/2dWrhgD+Sf/Z1auGAPyAbIA9q/QAEAP3yAf3xASAfIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf0Mv/EBi16Pfz+/8QGLXo9/PyAWIA9q/QAEAP3yAf0MXsz2QFlcoT9ezPZAWVyhPyAXIA9q/QAEAP3yAf3wAf0MFaE3IrpXjz8VoTciulePPyAYIA9q/QAEAP3yAf3wAf0Mq03UK3/6nj+rTdQrf/qePyAZIA9q/QAEAP3yAf3wAf0MaCoQYeZ9tT9oKhBh5n21PyAaIA9q/QAEAP3yAf3xAf0MVshGcYs0lz9WyEZxizSXPyAbIA9q/QAEAP3yAf3xAf0Mn/RJn/RJnz+f9Emf9EmfPyAgIA9q/QAEAP3yAf3wASAhIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf0MFF+8oaCXmT8UX7yhoJeZPyAWIA9q/QAEAP3yAf3tAf0M6nxUEesnvD/qfFQR6ye8PyAXIA9q/QAEAP3yAf3xAf0M6jHpuIFqqT/qMem4gWqpPyAYIA9q/QAEAP3yAf3xAf0MMIYIrytXuz8whgivK1e7PyAZIA9q/QAEAP3yAf3xAf0M+Mj1C0d2sj/4yPULR3ayPyAaIA9q/QAEAP3yAf3xAf0MAGwage4Q3D8AbBqB7hDcPyAbIA9q/QAEAP3yAf3wAf0MZmZmZmZmxj9mZmZmZmbGPyAgIA9q/QAEAP3yAf3xAf0MmpmZmZmZqT+amZmZmZmpPyAiIA9q/QAEAP3yAf3xASAjIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf0MzmKiEN+joj/OYqIQ36OiPyAWIA9q/QAEAP3yAf0M1uJ+TOGBxD/W4n5M4YHEPyAXIA9q/QAEAP3yAf3wAf0Mv+y3+AGDsj+/7Lf4AYOyPyAYIA9q/QAEAP3yAf3wAf0MVWBTrSVowj9VYFOtJWjCPyAZIA9q/QAEAP3yAf3wAf0Mx02nAyY3zD/HTacDJjfMPyAaIA9q/QAEAP3yAf3wAf0M9b8DhLTovT/1vwOEtOi9PyAbIA9q/QAEAP3yAf3wAf0MMzMzMzMz2z8zMzMzMzPbPyAgIA9q/QAEAP3yAf3wAf0MMzMzMzMz0z8zMzMzMzPTPyAiIA9q/QAEAP3yAf3wAf0MmpmZmZmZmT+amZmZmZmZPyAkIA9q/QAEAP3yAf3wASAlIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf0MNwvAd/PbiD83C8B389uIPyAWIA9q/QAEAP3yAf0MS9F7HXFZqz9L0XsdcVmrPyAXIA9q/QAEAP3yAf3wAf0M40RpcR+wmD/jRGlxH7CYPyAYIA9q/QAEAP3yAf3wAf0MLdX17q9mqD8t1fXur2aoPyAZIA9q/QAEAP3yAf3wAf0MyVYTZk9Woz/JVhNmT1ajPyAaIA9q/QAEAP3yAf3wAf0M+jBPVzowwz/6ME9XOjDDPyAbIA9q/QAEAP3yAf3wAf0MMzMzMzMz2z8zMzMzMzPbPyAgIA9q/QAEACAiIA9q/QAEAP3wAf3yAf3wAf0MMzMzMzMz0z8zMzMzMzPTPyAkIA9q/QAEAP3yAf3wAf0MmpmZmZmZmT+amZmZmZmZPyAmIA9q/QAEAP3yAf3wASAnIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf0MP5sk/le6YT8/myT+V7phPyAWIA9q/QAEAP3yAf3tAf0MHsdToPWAgz8ex1Og9YCDPyAXIA9q/QAEAP3yAf3xAf0MUS1YnxabcT9RLVifFptxPyAYIA9q/QAEAP3yAf3xAf0MyWQ1ErhmgT/JZDUSuGaBPyAZIA9q/QAEAP3yAf3xAf0MFFLQhNSTeT8UUtCE1JN5PyAaIA9q/QAEAP3yAf3xAf0M/+kfkVa8kz//6R+RVryTPyAbIA9q/QAEAP3yAf3xAf0MZmZmZmZmxj9mZmZmZmbGPyAgIA9q/QAEACAkIA9q/QAEAP3wAf3yAf3xAf0MMzMzMzMz0z8zMzMzMzPTPyAiIA9q/QAEAP3yAf3wAf0MmpmZmZmZqT+amZmZmZmpPyAmIA9q/QAEAP3yAf3xASAoIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf0Mn/RJn/RJnz+f9Emf9EmfPyAgIA9q/QAEACAmIA9q/QAEAP3wAf3yAf0MmpmZmZmZmT+amZmZmZmZPyAiIA9q/QAEACAkIA9q/QAEAP3wAf3yAf3xASApIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf3yAf3wAf0LBAAgD0EQaiEPIBAgD2tBEE8NAAsLIBAgD2tBCE8EQANAIBUgD2ogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAVIA9qKwMAogsgA0SkkZ6Y+SUSPyAWIA9qKwMAoppEYXWEVV/3Mz8gFyAPaisDAKKhRI5CLXf6BSI/IBggD2orAwCioURLNysakeNhPyAZIA9qKwMAoqFEK4BuiOsQdz8gGiAPaisDAKKhRMEjfOJ4DYE/IBsgD2orAwCioCAcIA9qKwMAIB0gD2orAwChokQa7ZJ+TwQ0PyAWIA9qKwMAoppEJvWatJ8FVj8gFyAPaisDAKKhRMxfnQcF4UM/IBggD2orAwCioUQT4LAfWchtPyAZIA9qKwMAoqBEEroESf2Sjj8gGiAPaisDAKKgRAaT92YWs5A/IBsgD2orAwCioSAeIA9qKwMAIB0gD2orAwChoqBEi/xJ4AJNDD8gFiAPaisDAKJEVTCXf8IiLz8gFyAPaisDAKKgREjXYX0dGxw/IBggD2orAwCioETgecWG4M11PyAZIA9qKwMAoqBE1mDpqq+lZD8gGiAPaisDAKKgRJJ/9nVq4YA/IBsgD2orAwCioSAfIA9qKwMAIB0gD2orAwChoqBEv/EBi16Pfz8gFiAPaisDAKJEXsz2QFlcoT8gFyAPaisDAKKgRBWhNyK6V48/IBggD2orAwCioESrTdQrf/qePyAZIA9qKwMAoqBEaCoQYeZ9tT8gGiAPaisDAKKhRFbIRnGLNJc/IBsgD2orAwCioUSf9Emf9EmfPyAgIA9qKwMAoqAgISAPaisDACAdIA9qKwMAoaKgRBRfvKGgl5k/IBYgD2orAwCimkTqfFQR6ye8PyAXIA9qKwMAoqFE6jHpuIFqqT8gGCAPaisDAKKhRDCGCK8rV7s/IBkgD2orAwCioUT4yPULR3ayPyAaIA9qKwMAoqFEAGwage4Q3D8gGyAPaisDAKKgRGZmZmZmZsY/ICAgD2orAwCioUSamZmZmZmpPyAiIA9qKwMAoqEgIyAPaisDACAdIA9qKwMAoaKgRM5iohDfo6I/IBYgD2orAwCiRNbifkzhgcQ/IBcgD2orAwCioES/7Lf4AYOyPyAYIA9qKwMAoqBEVWBTrSVowj8gGSAPaisDAKKgRMdNpwMmN8w/IBogD2orAwCioET1vwOEtOi9PyAbIA9qKwMAoqBEMzMzMzMz2z8gICAPaisDAKKgRDMzMzMzM9M/ICIgD2orAwCioESamZmZmZmZPyAkIA9qKwMAoqAgJSAPaisDACAdIA9qKwMAoaKgRDcLwHfz24g/IBYgD2orAwCiREvRex1xWas/IBcgD2orAwCioETjRGlxH7CYPyAYIA9qKwMAoqBELdX17q9mqD8gGSAPaisDAKKgRMlWE2ZPVqM/IBogD2orAwCioET6ME9XOjDDPyAbIA9qKwMAoqBEMzMzMzMz2z8gICAPaisDACAiIA9qKwMAoKKgRDMzMzMzM9M/ICQgD2orAwCioESamZmZmZmZPyAmIA9qKwMAoqAgJyAPaisDACAdIA9qKwMAoaKgRD+bJP5XumE/IBYgD2orAwCimkQex1Og9YCDPyAXIA9qKwMAoqFEUS1YnxabcT8gGCAPaisDAKKhRMlkNRK4ZoE/IBkgD2orAwCioUQUUtCE1JN5PyAaIA9qKwMAoqFE/+kfkVa8kz8gGyAPaisDAKKhRGZmZmZmZsY/ICAgD2orAwAgJCAPaisDAKCioUQzMzMzMzPTPyAiIA9qKwMAoqBEmpmZmZmZqT8gJiAPaisDAKKhICggD2orAwAgHSAPaisDAKGioESf9Emf9EmfPyAgIA9qKwMAICYgD2orAwCgokSamZmZmZmZPyAiIA9qKwMAICQgD2orAwCgoqEgKSAPaisDACAdIA9qKwMAoaKgoqA5AwAgD0EIaiEPIBAgD2tBCE8NAAsLC0EHIAxIQQcgC0hLBEAgEiAIbEEHIAdsaiETIAAgEyAJakEIbGohFSABIBMgCWpBeSAHbGpBCGxqIRYgASATIAlqQXogB2xqQQhsaiEXIAEgEyAJakF7IAdsakEIbGohGCABIBMgCWpBfCAHbGpBCGxqIRkgASATIAlqQX0gB2xqQQhsaiEaIAEgEyAJakF+IAdsakEIbGohGyACIBMgCWpBeSAHbGpBCGxqIRwgAiATIAlqQQhsaiEdIAIgEyAJakF6IAdsakEIbGohHiACIBMgCWpBeyAHbGpBCGxqIR8gAiATIAlqQXwgB2xqQQhsaiEgIAEgEyAJakF/IAdsakEIbGohISABIBMgCWpBCGxqISIgAiATIAlqQX0gB2xqQQhsaiEjIAEgEyAJaiAHakEIbGohJCACIBMgCWpBfiAHbGpBCGxqISUgASATIAlqQQIgB2xqQQhsaiEmIAIgEyAJakF/IAdsakEIbGohJyABIBMgCWpBAyAHbGpBCGxqISggAiATIAlqIAdqQQhsaiEpIAIgEyAJakECIAdsakEIbGohKiACIBMgCWpBAyAHbGpBCGxqIStBACEPQQAgEyAKaiATIAlqa0EBbSATIApqIBMgCWprQQFtQQBIG0EIbCEQIBAgD2tBEE8EQANAIBUgD2ogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgLyAVIA9q/QAEAP3yAQsgLv0MteHW7JCoED+14dbskKgQPyAWIA9q/QAEAP3yAf0M5MLmyMFTMj/kwubIwVMyPyAXIA9q/QAEAP3yAf3wAf0MNDm3PTKLID80Obc9MosgPyAYIA9q/QAEAP3yAf3wAf0MIqspcvxZMD8iqyly/FkwPyAZIA9q/QAEAP3yAf3wAf0MfhbQ0tPIST9+FtDS08hJPyAaIA9q/QAEAP3yAf3wAf0MAnywzsirWD8CfLDOyKtYPyAbIA9q/QAEAP3yAf3xASAcIA9q/QAEACAdIA9q/QAEAP3xAf3yAf0M6SwuK/61Ez/pLC4r/rUTPyAWIA9q/QAEAP3yAf3tAf0MfrzE/nWvNT9+vMT+da81PyAXIA9q/QAEAP3yAf3xAf0MNnFgyD2TIz82cWDIPZMjPyAYIA9q/QAEAP3yAf3xAf0MGWmomgNZMz8ZaaiaA1kzPyAZIA9q/QAEAP3yAf3xAf0MOEFZyQsrYD84QVnJCytgPyAaIA9q/QAEAP3yAf3xAf0MZl5myv4iZz9mXmbK/iJnPyAbIA9q/QAEAP3yAf3wASAeIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf0MOwR96L9jFT87BH3ov2MVPyAWIA9q/QAEAP3yAf3tAf0M+Shnc0SINz/5KGdzRIg3PyAXIA9q/QAEAP3yAf3xAf0Mjlfb1Qk+JT+OV9vVCT4lPyAYIA9q/QAEAP3yAf3xAf0MdhHaINr+ND92Edog2v40PyAZIA9q/QAEAP3yAf3xAf0MJNWiyhZTQD8k1aLKFlNAPyAaIA9q/QAEAP3yAf3xAf0MY/SkQ1BJVz9j9KRDUElXPyAbIA9q/QAEAP3yAf3wASAfIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf0MenqIQkwGVD96eohCTAZUPyAWIA9q/QAEAP3yAf3tAf0Mv49ib88Hdj+/j2Jvzwd2PyAXIA9q/QAEAP3yAf3xAf0MhBGXSv7iYz+EEZdK/uJjPyAYIA9q/QAEAP3yAf3xAf0MEMX74tancz8Qxfvi1qdzPyAZIA9q/QAEAP3yAf3xAf0M3ZYCFr7wgD/dlgIWvvCAPyAaIA9q/QAEAP3yAf3wAf0Mdc5GXDzBdj91zkZcPMF2PyAbIA9q/QAEAP3yAf3wASAgIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf0MgNJeSvG3eT+A0l5K8bd5PyAWIA9q/QAEAP3yAf0MiWaoanhLnD+JZqhqeEucPyAXIA9q/QAEAP3yAf3wAf0MEPtaaJmKiT8Q+1pomYqJPyAYIA9q/QAEAP3yAf3wAf0M7EmIB6A+mT/sSYgHoD6ZPyAZIA9q/QAEAP3yAf3wAf0MiR3V25aNkj+JHdXblo2SPyAaIA9q/QAEAP3yAf3wAf0MSKnGU6dmtT9IqcZTp2a1PyAbIA9q/QAEAP3yAf3xAf0MmpmZmZmZmT+amZmZmZmZPyAhIA9q/QAEAP3yAf3xAf0Mn/RJn/RJnz+f9Emf9EmfPyAiIA9q/QAEAP3yAf3wASAjIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf0MteUOLWn2iD+15Q4tafaIPyAWIA9q/QAEAP3yAf3tAf0MtaRIXI12qz+1pEhcjXarPyAXIA9q/QAEAP3yAf3xAf0MnqREgGbKmD+epESAZsqYPyAYIA9q/QAEAP3yAf3xAf0M7Pjb06iAqD/s+NvTqICoPyAZIA9q/QAEAP3yAf3xAf0M/VZmulGSqD/9Vma6UZKoPyAaIA9q/QAEAP3yAf3xAf0M2TJCvd0GpD/ZMkK93QakPyAbIA9q/QAEAP3yAf3xAf0MMzMzMzMz0z8zMzMzMzPTPyAhIA9q/QAEAP3yAf3wAf0MZmZmZmZmxj9mZmZmZmbGPyAiIA9q/QAEAP3yAf3xAf0MmpmZmZmZqT+amZmZmZmpPyAkIA9q/QAEAP3yAf3xASAlIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf0MNwvAd/PbiD83C8B389uIPyAWIA9q/QAEAP3yAf0MS9F7HXFZqz9L0XsdcVmrPyAXIA9q/QAEAP3yAf3wAf0M40RpcR+wmD/jRGlxH7CYPyAYIA9q/QAEAP3yAf3wAf0MLdX17q9mqD8t1fXur2aoPyAZIA9q/QAEAP3yAf3wAf0MyVYTZk9Woz/JVhNmT1ajPyAaIA9q/QAEAP3yAf3wAf0M+jBPVzowwz/6ME9XOjDDPyAbIA9q/QAEAP3yAf3wAf0MMzMzMzMz2z8zMzMzMzPbPyAhIA9q/QAEACAiIA9q/QAEAP3wAf3yAf3wAf0MMzMzMzMz0z8zMzMzMzPTPyAkIA9q/QAEAP3yAf3wAf0MmpmZmZmZmT+amZmZmZmZPyAmIA9q/QAEAP3yAf3wASAnIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf0MC5Mnfns1VT8Lkyd+ezVVPyAWIA9q/QAEAP3yAf0MP8D5jV1Vdz8/wPmNXVV3PyAXIA9q/QAEAP3yAf3wAf0MFc/u/RYQZT8Vz+79FhBlPyAYIA9q/QAEAP3yAf3wAf0MgWsS9m/RdD+BaxL2b9F0PyAZIA9q/QAEAP3yAf3wAf0MqkyPA4yZbj+qTI8DjJluPyAaIA9q/QAEAP3yAf3wAf0MBEgRgmgdez8ESBGCaB17PyAbIA9q/QAEAP3yAf3wAf0MMzMzMzMz0z8zMzMzMzPTPyAhIA9q/QAEACAmIA9q/QAEAP3wAf3yAf3wAf0MMzMzMzMz2z8zMzMzMzPbPyAiIA9q/QAEACAkIA9q/QAEAP3wAf3yAf3wAf0MmpmZmZmZmT+amZmZmZmZPyAoIA9q/QAEAP3yAf3wASApIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf0MmpmZmZmZqT+amZmZmZmpPyAhIA9q/QAEACAoIA9q/QAEAP3wAf3yAf3tAf0MZmZmZmZmxj9mZmZmZmbGPyAiIA9q/QAEACAmIA9q/QAEAP3wAf3yAf3xAf0MMzMzMzMz0z8zMzMzMzPTPyAkIA9q/QAEAP3yAf3wASAqIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf0Mn/RJn/RJnz+f9Emf9EmfPyAiIA9q/QAEACAoIA9q/QAEAP3wAf3yAf0MmpmZmZmZmT+amZmZmZmZPyAkIA9q/QAEACAmIA9q/QAEAP3wAf3yAf3xASArIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf3yAf3wAf0LBAAgD0EQaiEPIBAgD2tBEE8NAAsLIBAgD2tBCE8EQANAIBUgD2ogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAVIA9qKwMAogsgA0S14dbskKgQPyAWIA9qKwMAokTkwubIwVMyPyAXIA9qKwMAoqBENDm3PTKLID8gGCAPaisDAKKgRCKrKXL8WTA/IBkgD2orAwCioER+FtDS08hJPyAaIA9qKwMAoqBEAnywzsirWD8gGyAPaisDAKKhIBwgD2orAwAgHSAPaisDAKGiROksLiv+tRM/IBYgD2orAwCimkR+vMT+da81PyAXIA9qKwMAoqFENnFgyD2TIz8gGCAPaisDAKKhRBlpqJoDWTM/IBkgD2orAwCioUQ4QVnJCytgPyAaIA9qKwMAoqFEZl5myv4iZz8gGyAPaisDAKKgIB4gD2orAwAgHSAPaisDAKGioEQ7BH3ov2MVPyAWIA9qKwMAoppE+Shnc0SINz8gFyAPaisDAKKhRI5X29UJPiU/IBggD2orAwCioUR2Edog2v40PyAZIA9qKwMAoqFEJNWiyhZTQD8gGiAPaisDAKKhRGP0pENQSVc/IBsgD2orAwCioCAfIA9qKwMAIB0gD2orAwChoqBEenqIQkwGVD8gFiAPaisDAKKaRL+PYm/PB3Y/IBcgD2orAwCioUSEEZdK/uJjPyAYIA9qKwMAoqFEEMX74tancz8gGSAPaisDAKKhRN2WAha+8IA/IBogD2orAwCioER1zkZcPMF2PyAbIA9qKwMAoqAgICAPaisDACAdIA9qKwMAoaKgRIDSXkrxt3k/IBYgD2orAwCiRIlmqGp4S5w/IBcgD2orAwCioEQQ+1pomYqJPyAYIA9qKwMAoqBE7EmIB6A+mT8gGSAPaisDAKKgRIkd1duWjZI/IBogD2orAwCioERIqcZTp2a1PyAbIA9qKwMAoqFEmpmZmZmZmT8gISAPaisDAKKhRJ/0SZ/0SZ8/ICIgD2orAwCioCAjIA9qKwMAIB0gD2orAwChoqBEteUOLWn2iD8gFiAPaisDAKKaRLWkSFyNdqs/IBcgD2orAwCioUSepESAZsqYPyAYIA9qKwMAoqFE7Pjb06iAqD8gGSAPaisDAKKhRP1WZrpRkqg/IBogD2orAwCioUTZMkK93QakPyAbIA9qKwMAoqFEMzMzMzMz0z8gISAPaisDAKKgRGZmZmZmZsY/ICIgD2orAwCioUSamZmZmZmpPyAkIA9qKwMAoqEgJSAPaisDACAdIA9qKwMAoaKgRDcLwHfz24g/IBYgD2orAwCiREvRex1xWas/IBcgD2orAwCioETjRGlxH7CYPyAYIA9qKwMAoqBELdX17q9mqD8gGSAPaisDAKKgRMlWE2ZPVqM/IBogD2orAwCioET6ME9XOjDDPyAbIA9qKwMAoqBEMzMzMzMz2z8gISAPaisDACAiIA9qKwMAoKKgRDMzMzMzM9M/ICQgD2orAwCioESamZmZmZmZPyAmIA9qKwMAoqAgJyAPaisDACAdIA9qKwMAoaKgRAuTJ357NVU/IBYgD2orAwCiRD/A+Y1dVXc/IBcgD2orAwCioEQVz+79FhBlPyAYIA9qKwMAoqBEgWsS9m/RdD8gGSAPaisDAKKgRKpMjwOMmW4/IBogD2orAwCioEQESBGCaB17PyAbIA9qKwMAoqBEMzMzMzMz0z8gISAPaisDACAmIA9qKwMAoKKgRDMzMzMzM9s/ICIgD2orAwAgJCAPaisDAKCioESamZmZmZmZPyAoIA9qKwMAoqAgKSAPaisDACAdIA9qKwMAoaKgRJqZmZmZmak/ICEgD2orAwAgKCAPaisDAKCimkRmZmZmZmbGPyAiIA9qKwMAICYgD2orAwCgoqFEMzMzMzMz0z8gJCAPaisDAKKgICogD2orAwAgHSAPaisDAKGioESf9Emf9EmfPyAiIA9qKwMAICggD2orAwCgokSamZmZmZmZPyAkIA9qKwMAICYgD2orAwCgoqEgKyAPaisDACAdIA9qKwMAoaKgoqA5AwAgD0EIaiEPIBAgD2tBCE8NAAsLC0EIIAxIQQggC0hLBEAgEiAIbEEIIAdsaiETIAAgEyAJakEIbGohFSABIBMgCWpBeCAHbGpBCGxqIRYgASATIAlqQXkgB2xqQQhsaiEXIAEgEyAJakF6IAdsakEIbGohGCABIBMgCWpBeyAHbGpBCGxqIRkgASATIAlqQXwgB2xqQQhsaiEaIAEgEyAJakF9IAdsakEIbGohGyACIBMgCWpBeCAHbGpBCGxqIRwgAiATIAlqQQhsaiEdIAIgEyAJakF5IAdsakEIbGohHiACIBMgCWpBeiAHbGpBCGxqIR8gAiATIAlqQXsgB2xqQQhsaiEgIAIgEyAJakF8IAdsakEIbGohISABIBMgCWpBfiAHbGpBCGxqISIgASATIAlqQX8gB2xqQQhsaiEjIAEgEyAJakEIbGohJCACIBMgCWpBfSAHbGpBCGxqISUgASATIAlqIAdqQQhsaiEmIAIgEyAJakF+IAdsakEIbGohJyABIBMgCWpBAiAHbGpBCGxqISggAiATIAlqQX8gB2xqQQhsaiEpIAEgEyAJakEDIAdsakEIbGohKiACIBMgCWogB2pBCGxqISsgAiATIAlqQQIgB2xqQQhsaiEsIAIgEyAJakEDIAdsakEIbGohLUEAIQ9BACATIApqIBMgCWprQQFtIBMgCmogEyAJamtBAW1BAEgbQQhsIRAgECAPa0EQTwRAA0AgFSAPaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAvIBUgD2r9AAQA/fIBCyAu/QwBEAUHzuLmPgEQBQfO4uY+IBYgD2r9AAQA/fIB/e0B/Qy+5WuqsS0JP77la6qxLQk/IBcgD2r9AAQA/fIB/fEB/QyD6gebdLr2PoPqB5t0uvY+IBggD2r9AAQA/fIB/fEB/Qyi2GNU2XYGP6LYY1TZdgY/IBkgD2r9AAQA/fIB/fEB/Qy/1wh3e4IAP7/XCHd7ggA/IBogD2r9AAQA/fIB/fEB/QzYc0cRPU8kP9hzRxE9TyQ/IBsgD2r9AAQA/fIB/fABIBwgD2r9AAQAIB0gD2r9AAQA/fEB/fIB/QzxC0fAg4T0PvELR8CDhPQ+IBYgD2r9AAQA/fIB/QwfH3ujq5IWPx8fe6OrkhY/IBcgD2r9AAQA/fIB/fAB/QySPEBBV2AEP5I8QEFXYAQ/IBggD2r9AAQA/fIB/fAB/QzgRXr/uiMUP+BFev+6IxQ/IBkgD2r9AAQA/fIB/fAB/Qw1IwmyOJoNPzUjCbI4mg0/IBogD2r9AAQA/fIB/fAB/Qz39SrjMzUyP/f1KuMzNTI/IBsgD2r9AAQA/fIB/fEBIB4gD2r9AAQAIB0gD2r9AAQA/fEB/fIB/fAB/QxI74UbrIfmPkjvhRush+Y+IBYgD2r9AAQA/fIB/QxdnKy8bskIP12crLxuyQg/IBcgD2r9AAQA/fIB/fAB/QwNoZJb81/2Pg2hklvzX/Y+IBggD2r9AAQA/fIB/fAB/QzlmflKZR0GP+WZ+UplHQY/IBkgD2r9AAQA/fIB/fAB/QzMzWZ/vUAAP8zNZn+9QAA/IBogD2r9AAQA/fIB/fAB/Qwa9O2OXf4jPxr07Y5d/iM/IBsgD2r9AAQA/fIB/fEBIB8gD2r9AAQAIB0gD2r9AAQA/fEB/fIB/fAB/QxdAgk2SrcPP10CCTZKtw8/IBYgD2r9AAQA/fIB/QxQ6XPzTnIxP1Dpc/NOcjE/IBcgD2r9AAQA/fIB/fAB/QxEgVxrX38fP0SBXGtffx8/IBggD2r9AAQA/fIB/fAB/QyVNm+HriEvP5U2b4euIS8/IBkgD2r9AAQA/fIB/fAB/QxqFthbLOEmP2oW2Fss4SY/IBogD2r9AAQA/fIB/fAB/Qw26FfDPiVMPzboV8M+JUw/IBsgD2r9AAQA/fIB/fEBICAgD2r9AAQAIB0gD2r9AAQA/fEB/fIB/fAB/QzBNnnR7rJFP8E2edHuskU/IBYgD2r9AAQA/fIB/e0B/QzOPCjxYd9nP848KPFh32c/IBcgD2r9AAQA/fIB/fEB/QyuHwUkrYxVP64fBSStjFU/IBggD2r9AAQA/fIB/fEB/QzacHqFk0xlP9pweoWTTGU/IBkgD2r9AAQA/fIB/fEB/Qy2j25ai05fP7aPblqLTl8/IBogD2r9AAQA/fIB/fEB/QzDtI5ak0GDP8O0jlqTQYM/IBsgD2r9AAQA/fIB/fABICEgD2r9AAQAIB0gD2r9AAQA/fEB/fIB/fAB/QzaC66jJcJcP9oLrqMlwlw/IBYgD2r9AAQA/fIB/QzZ7tQZoaN/P9nu1Bmho38/IBcgD2r9AAQA/fIB/fAB/QxHw1K8cY9sP0fDUrxxj2w/IBggD2r9AAQA/fIB/fAB/Qwr8R9+fTp8PyvxH359Onw/IBkgD2r9AAQA/fIB/fAB/QxQVzhl+r50P1BXOGX6vnQ/IBogD2r9AAQA/fIB/fAB/QyPtuU4dxJ3P4+25Th3Enc/IBsgD2r9AAQA/fIB/fAB/QyamZmZmZmZP5qZmZmZmZk/ICIgD2r9AAQAICMgD2r9AAQA/fAB/fIB/fEB/Qyf9Emf9EmfP5/0SZ/0SZ8/ICQgD2r9AAQA/fIB/fABICUgD2r9AAQAIB0gD2r9AAQA/fEB/fIB/fAB/Qw/myT+V7phPz+bJP5XumE/IBYgD2r9AAQA/fIB/e0B/Qwex1Og9YCDPx7HU6D1gIM/IBcgD2r9AAQA/fIB/fEB/QxRLVifFptxP1EtWJ8Wm3E/IBggD2r9AAQA/fIB/fEB/QzJZDUSuGaBP8lkNRK4ZoE/IBkgD2r9AAQA/fIB/fEB/QwUUtCE1JN5PxRS0ITUk3k/IBogD2r9AAQA/fIB/fEB/Qz/6R+RVryTP//pH5FWvJM/IBsgD2r9AAQA/fIB/fEB/QxmZmZmZmbGP2ZmZmZmZsY/ICIgD2r9AAQAICQgD2r9AAQA/fAB/fIB/fEB/QwzMzMzMzPTPzMzMzMzM9M/ICMgD2r9AAQA/fIB/fAB/QyamZmZmZmpP5qZmZmZmak/ICYgD2r9AAQA/fIB/fEBICcgD2r9AAQAIB0gD2r9AAQA/fEB/fIB/fAB/QwLkyd+ezVVPwuTJ357NVU/IBYgD2r9AAQA/fIB/Qw/wPmNXVV3Pz/A+Y1dVXc/IBcgD2r9AAQA/fIB/fAB/QwVz+79FhBlPxXP7v0WEGU/IBggD2r9AAQA/fIB/fAB/QyBaxL2b9F0P4FrEvZv0XQ/IBkgD2r9AAQA/fIB/fAB/QyqTI8DjJluP6pMjwOMmW4/IBogD2r9AAQA/fIB/fAB/QwESBGCaB17PwRIEYJoHXs/IBsgD2r9AAQA/fIB/fAB/QwzMzMzMzPTPzMzMzMzM9M/ICIgD2r9AAQAICYgD2r9AAQA/fAB/fIB/fAB/QwzMzMzMzPbPzMzMzMzM9s/ICMgD2r9AAQAICQgD2r9AAQA/fAB/fIB/fAB/QyamZmZmZmZP5qZmZmZmZk/ICggD2r9AAQA/fIB/fABICkgD2r9AAQAIB0gD2r9AAQA/fEB/fIB/fAB/QyamZmZmZmZP5qZmZmZmZk/ICIgD2r9AAQAICogD2r9AAQA/fAB/fIB/QwzMzMzMzPTPzMzMzMzM9M/ICMgD2r9AAQAICggD2r9AAQA/fAB/fIB/fAB/QwzMzMzMzPbPzMzMzMzM9s/ICQgD2r9AAQAICYgD2r9AAQA/fAB/fIB/fABICsgD2r9AAQAIB0gD2r9AAQA/fEB/fIB/fAB/QyamZmZmZmpP5qZmZmZmak/ICMgD2r9AAQAICogD2r9AAQA/fAB/fIB/e0B/QxmZmZmZmbGP2ZmZmZmZsY/ICQgD2r9AAQAICggD2r9AAQA/fAB/fIB/fEB/QwzMzMzMzPTPzMzMzMzM9M/ICYgD2r9AAQA/fIB/fABICwgD2r9AAQAIB0gD2r9AAQA/fEB/fIB/fAB/Qyf9Emf9EmfP5/0SZ/0SZ8/ICQgD2r9AAQAICogD2r9AAQA/fAB/fIB/QyamZmZmZmZP5qZmZmZmZk/ICYgD2r9AAQAICggD2r9AAQA/fAB/fIB/fEBIC0gD2r9AAQAIB0gD2r9AAQA/fEB/fIB/fAB/fIB/fAB/QsEACAPQRBqIQ8gECAPa0EQTw0ACwsgECAPa0EITwRAA0AgFSAPaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBUgD2orAwCiCyADRAEQBQfO4uY+IBYgD2orAwCimkS+5WuqsS0JPyAXIA9qKwMAoqFEg+oHm3S69j4gGCAPaisDAKKhRKLYY1TZdgY/IBkgD2orAwCioUS/1wh3e4IAPyAaIA9qKwMAoqFE2HNHET1PJD8gGyAPaisDAKKgIBwgD2orAwAgHSAPaisDAKGiRPELR8CDhPQ+IBYgD2orAwCiRB8fe6OrkhY/IBcgD2orAwCioESSPEBBV2AEPyAYIA9qKwMAoqBE4EV6/7ojFD8gGSAPaisDAKKgRDUjCbI4mg0/IBogD2orAwCioET39SrjMzUyPyAbIA9qKwMAoqEgHiAPaisDACAdIA9qKwMAoaKgREjvhRush+Y+IBYgD2orAwCiRF2crLxuyQg/IBcgD2orAwCioEQNoZJb81/2PiAYIA9qKwMAoqBE5Zn5SmUdBj8gGSAPaisDAKKgRMzNZn+9QAA/IBogD2orAwCioEQa9O2OXf4jPyAbIA9qKwMAoqEgHyAPaisDACAdIA9qKwMAoaKgRF0CCTZKtw8/IBYgD2orAwCiRFDpc/NOcjE/IBcgD2orAwCioEREgVxrX38fPyAYIA9qKwMAoqBElTZvh64hLz8gGSAPaisDAKKgRGoW2Fss4SY/IBogD2orAwCioEQ26FfDPiVMPyAbIA9qKwMAoqEgICAPaisDACAdIA9qKwMAoaKgRME2edHuskU/IBYgD2orAwCimkTOPCjxYd9nPyAXIA9qKwMAoqFErh8FJK2MVT8gGCAPaisDAKKhRNpweoWTTGU/IBkgD2orAwCioUS2j25ai05fPyAaIA9qKwMAoqFEw7SOWpNBgz8gGyAPaisDAKKgICEgD2orAwAgHSAPaisDAKGioETaC66jJcJcPyAWIA9qKwMAokTZ7tQZoaN/PyAXIA9qKwMAoqBER8NSvHGPbD8gGCAPaisDAKKgRCvxH359Onw/IBkgD2orAwCioERQVzhl+r50PyAaIA9qKwMAoqBEj7blOHcSdz8gGyAPaisDAKKgRJqZmZmZmZk/ICIgD2orAwAgIyAPaisDAKCioUSf9Emf9EmfPyAkIA9qKwMAoqAgJSAPaisDACAdIA9qKwMAoaKgRD+bJP5XumE/IBYgD2orAwCimkQex1Og9YCDPyAXIA9qKwMAoqFEUS1YnxabcT8gGCAPaisDAKKhRMlkNRK4ZoE/IBkgD2orAwCioUQUUtCE1JN5PyAaIA9qKwMAoqFE/+kfkVa8kz8gGyAPaisDAKKhRGZmZmZmZsY/ICIgD2orAwAgJCAPaisDAKCioUQzMzMzMzPTPyAjIA9qKwMAoqBEmpmZmZmZqT8gJiAPaisDAKKhICcgD2orAwAgHSAPaisDAKGioEQLkyd+ezVVPyAWIA9qKwMAokQ/wPmNXVV3PyAXIA9qKwMAoqBEFc/u/RYQZT8gGCAPaisDAKKgRIFrEvZv0XQ/IBkgD2orAwCioESqTI8DjJluPyAaIA9qKwMAoqBEBEgRgmgdez8gGyAPaisDAKKgRDMzMzMzM9M/ICIgD2orAwAgJiAPaisDAKCioEQzMzMzMzPbPyAjIA9qKwMAICQgD2orAwCgoqBEmpmZmZmZmT8gKCAPaisDAKKgICkgD2orAwAgHSAPaisDAKGioESamZmZmZmZPyAiIA9qKwMAICogD2orAwCgokQzMzMzMzPTPyAjIA9qKwMAICggD2orAwCgoqBEMzMzMzMz2z8gJCAPaisDACAmIA9qKwMAoKKgICsgD2orAwAgHSAPaisDAKGioESamZmZmZmpPyAjIA9qKwMAICogD2orAwCgoppEZmZmZmZmxj8gJCAPaisDACAoIA9qKwMAoKKhRDMzMzMzM9M/ICYgD2orAwCioCAsIA9qKwMAIB0gD2orAwChoqBEn/RJn/RJnz8gJCAPaisDACAqIA9qKwMAoKJEmpmZmZmZmT8gJiAPaisDACAoIA9qKwMAoKKhIC0gD2orAwAgHSAPaisDAKGioKKgOQMAIA9BCGohDyAQIA9rQQhPDQALCwtBCSALIAtBCUgbIRQgFCAMIAZBCWsgDCAGQQlrSBtIBEADQCASIAhsIBQgB2xqIRMgACATIAlqQQhsaiEVIAEgEyAJakF9IAdsakEIbGohFiABIBMgCWpBCGxqIRcgASATIAlqQX4gB2xqQQhsaiEYIAEgEyAJakF/IAdsakEIbGohGSACIBMgCWpBfSAHbGpBCGxqIRogAiATIAlqQQhsaiEbIAEgEyAJaiAHakEIbGohHCACIBMgCWpBfiAHbGpBCGxqIR0gASATIAlqQQIgB2xqQQhsaiEeIAIgEyAJakF/IAdsakEIbGohHyABIBMgCWpBAyAHbGpBCGxqISAgAiATIAlqIAdqQQhsaiEhIAIgEyAJakECIAdsakEIbGohIiACIBMgCWpBAyAHbGpBCGxqISNBACEPQQAgEyAKaiATIAlqa0EBbSATIApqIBMgCWprQQFtQQBIG0EIbCEQIBAgD2tBEE8EQANAIBUgD2ogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgLyAVIA9q/QAEAP3yAQsgLv0Mn/RJn/RJnz+f9Emf9EmfPyAWIA9q/QAEACAXIA9q/QAEAP3wAf3yAf0MmpmZmZmZmT+amZmZmZmZPyAYIA9q/QAEACAZIA9q/QAEAP3wAf3yAf3xASAaIA9q/QAEACAbIA9q/QAEAP3xAf3yAf0MmpmZmZmZqT+amZmZmZmpPyAWIA9q/QAEACAcIA9q/QAEAP3wAf3yAf3tAf0MZmZmZmZmxj9mZmZmZmbGPyAYIA9q/QAEACAXIA9q/QAEAP3wAf3yAf3xAf0MMzMzMzMz0z8zMzMzMzPTPyAZIA9q/QAEAP3yAf3wASAdIA9q/QAEACAbIA9q/QAEAP3xAf3yAf3wAf0MmpmZmZmZmT+amZmZmZmZPyAWIA9q/QAEACAeIA9q/QAEAP3wAf3yAf0MMzMzMzMz0z8zMzMzMzPTPyAYIA9q/QAEACAcIA9q/QAEAP3wAf3yAf3wAf0MMzMzMzMz2z8zMzMzMzPbPyAZIA9q/QAEACAXIA9q/QAEAP3wAf3yAf3wASAfIA9q/QAEACAbIA9q/QAEAP3xAf3yAf3wAf0MmpmZmZmZmT+amZmZmZmZPyAYIA9q/QAEACAgIA9q/QAEAP3wAf3yAf0MMzMzMzMz0z8zMzMzMzPTPyAZIA9q/QAEACAeIA9q/QAEAP3wAf3yAf3wAf0MMzMzMzMz2z8zMzMzMzPbPyAXIA9q/QAEACAcIA9q/QAEAP3wAf3yAf3wASAhIA9q/QAEACAbIA9q/QAEAP3xAf3yAf3wAf0MmpmZmZmZqT+amZmZmZmpPyAZIA9q/QAEACAgIA9q/QAEAP3wAf3yAf3tAf0MZmZmZmZmxj9mZmZmZmbGPyAXIA9q/QAEACAeIA9q/QAEAP3wAf3yAf3xAf0MMzMzMzMz0z8zMzMzMzPTPyAcIA9q/QAEAP3yAf3wASAiIA9q/QAEACAbIA9q/QAEAP3xAf3yAf3wAf0Mn/RJn/RJnz+f9Emf9EmfPyAXIA9q/QAEACAgIA9q/QAEAP3wAf3yAf0MmpmZmZmZmT+amZmZmZmZPyAcIA9q/QAEACAeIA9q/QAEAP3wAf3yAf3xASAjIA9q/QAEACAbIA9q/QAEAP3xAf3yAf3wAf3yAf3wAf0LBAAgD0EQaiEPIBAgD2tBEE8NAAsLIBAgD2tBCE8EQANAIBUgD2ogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAVIA9qKwMAogsgA0Sf9Emf9EmfPyAWIA9qKwMAIBcgD2orAwCgokSamZmZmZmZPyAYIA9qKwMAIBkgD2orAwCgoqEgGiAPaisDACAbIA9qKwMAoaJEmpmZmZmZqT8gFiAPaisDACAcIA9qKwMAoKKaRGZmZmZmZsY/IBggD2orAwAgFyAPaisDAKCioUQzMzMzMzPTPyAZIA9qKwMAoqAgHSAPaisDACAbIA9qKwMAoaKgRJqZmZmZmZk/IBYgD2orAwAgHiAPaisDAKCiRDMzMzMzM9M/IBggD2orAwAgHCAPaisDAKCioEQzMzMzMzPbPyAZIA9qKwMAIBcgD2orAwCgoqAgHyAPaisDACAbIA9qKwMAoaKgRJqZmZmZmZk/IBggD2orAwAgICAPaisDAKCiRDMzMzMzM9M/IBkgD2orAwAgHiAPaisDAKCioEQzMzMzMzPbPyAXIA9qKwMAIBwgD2orAwCgoqAgISAPaisDACAbIA9qKwMAoaKgRJqZmZmZmak/IBkgD2orAwAgICAPaisDAKCimkRmZmZmZmbGPyAXIA9qKwMAIB4gD2orAwCgoqFEMzMzMzMz0z8gHCAPaisDAKKgICIgD2orAwAgGyAPaisDAKGioESf9Emf9EmfPyAXIA9qKwMAICAgD2orAwCgokSamZmZmZmZPyAcIA9qKwMAIB4gD2orAwCgoqEgIyAPaisDACAbIA9qKwMAoaKgoqA5AwAgD0EIaiEPIBAgD2tBCE8NAAsLIBRBAWohFCAUIAwgBkEJayAMIAZBCWtIG0gNAAsLIAZBCWsgDEggBkEJayALSEsEQCASIAhsIAZBCWsgB2xqIRMgACATIAlqQQhsaiEVIAEgEyAJakEIIAdsakEIbGohFiABIBMgCWpBByAHbGpBCGxqIRcgASATIAlqQQYgB2xqQQhsaiEYIAEgEyAJakEFIAdsakEIbGohGSABIBMgCWpBBCAHbGpBCGxqIRogASATIAlqQQMgB2xqQQhsaiEbIAIgEyAJakEIIAdsakEIbGohHCACIBMgCWpBCGxqIR0gAiATIAlqQQcgB2xqQQhsaiEeIAIgEyAJakEGIAdsakEIbGohHyACIBMgCWpBBSAHbGpBCGxqISAgAiATIAlqQQQgB2xqQQhsaiEhIAEgEyAJakECIAdsakEIbGohIiABIBMgCWogB2pBCGxqISMgASATIAlqQQhsaiEkIAIgEyAJakEDIAdsakEIbGohJSABIBMgCWpBfyAHbGpBCGxqISYgAiATIAlqQQIgB2xqQQhsaiEnIAEgEyAJakF+IAdsakEIbGohKCACIBMgCWogB2pBCGxqISkgASATIAlqQX0gB2xqQQhsaiEqIAIgEyAJakF/IAdsakEIbGohKyACIBMgCWpBfiAHbGpBCGxqISwgAiATIAlqQX0gB2xqQQhsaiEtQQAhD0EAIBMgCmogEyAJamtBAW0gEyAKaiATIAlqa0EBbUEASBtBCGwhECAQIA9rQRBPBEADQCAVIA9qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIC8gFSAPav0ABAD98gELIC79DAEQBQfO4uY+ARAFB87i5j4gFiAPav0ABAD98gH97QH9DL7la6qxLQk/vuVrqrEtCT8gFyAPav0ABAD98gH98QH9DIPqB5t0uvY+g+oHm3S69j4gGCAPav0ABAD98gH98QH9DKLYY1TZdgY/othjVNl2Bj8gGSAPav0ABAD98gH98QH9DL/XCHd7ggA/v9cId3uCAD8gGiAPav0ABAD98gH98QH9DNhzRxE9TyQ/2HNHET1PJD8gGyAPav0ABAD98gH98AEgHCAPav0ABAAgHSAPav0ABAD98QH98gH9DPELR8CDhPQ+8QtHwIOE9D4gFiAPav0ABAD98gH9DB8fe6OrkhY/Hx97o6uSFj8gFyAPav0ABAD98gH98AH9DJI8QEFXYAQ/kjxAQVdgBD8gGCAPav0ABAD98gH98AH9DOBFev+6IxQ/4EV6/7ojFD8gGSAPav0ABAD98gH98AH9DDUjCbI4mg0/NSMJsjiaDT8gGiAPav0ABAD98gH98AH9DPf1KuMzNTI/9/Uq4zM1Mj8gGyAPav0ABAD98gH98QEgHiAPav0ABAAgHSAPav0ABAD98QH98gH98AH9DEjvhRush+Y+SO+FG6yH5j4gFiAPav0ABAD98gH9DF2crLxuyQg/XZysvG7JCD8gFyAPav0ABAD98gH98AH9DA2hklvzX/Y+DaGSW/Nf9j4gGCAPav0ABAD98gH98AH9DOWZ+UplHQY/5Zn5SmUdBj8gGSAPav0ABAD98gH98AH9DMzNZn+9QAA/zM1mf71AAD8gGiAPav0ABAD98gH98AH9DBr07Y5d/iM/GvTtjl3+Iz8gGyAPav0ABAD98gH98QEgHyAPav0ABAAgHSAPav0ABAD98QH98gH98AH9DF0CCTZKtw8/XQIJNkq3Dz8gFiAPav0ABAD98gH9DFDpc/NOcjE/UOlz805yMT8gFyAPav0ABAD98gH98AH9DESBXGtffx8/RIFca19/Hz8gGCAPav0ABAD98gH98AH9DJU2b4euIS8/lTZvh64hLz8gGSAPav0ABAD98gH98AH9DGoW2Fss4SY/ahbYWyzhJj8gGiAPav0ABAD98gH98AH9DDboV8M+JUw/NuhXwz4lTD8gGyAPav0ABAD98gH98QEgICAPav0ABAAgHSAPav0ABAD98QH98gH98AH9DME2edHuskU/wTZ50e6yRT8gFiAPav0ABAD98gH97QH9DM48KPFh32c/zjwo8WHfZz8gFyAPav0ABAD98gH98QH9DK4fBSStjFU/rh8FJK2MVT8gGCAPav0ABAD98gH98QH9DNpweoWTTGU/2nB6hZNMZT8gGSAPav0ABAD98gH98QH9DLaPblqLTl8/to9uWotOXz8gGiAPav0ABAD98gH98QH9DMO0jlqTQYM/w7SOWpNBgz8gGyAPav0ABAD98gH98AEgISAPav0ABAAgHSAPav0ABAD98QH98gH98AH9DNoLrqMlwlw/2guuoyXCXD8gFiAPav0ABAD98gH9DNnu1Bmho38/2e7UGaGjfz8gFyAPav0ABAD98gH98AH9DEfDUrxxj2w/R8NSvHGPbD8gGCAPav0ABAD98gH98AH9DCvxH359Onw/K/Effn06fD8gGSAPav0ABAD98gH98AH9DFBXOGX6vnQ/UFc4Zfq+dD8gGiAPav0ABAD98gH98AH9DI+25Th3Enc/j7blOHcSdz8gGyAPav0ABAD98gH98AH9DJqZmZmZmZk/mpmZmZmZmT8gIiAPav0ABAAgIyAPav0ABAD98AH98gH98QH9DJ/0SZ/0SZ8/n/RJn/RJnz8gJCAPav0ABAD98gH98AEgJSAPav0ABAAgHSAPav0ABAD98QH98gH98AH9DD+bJP5XumE/P5sk/le6YT8gFiAPav0ABAD98gH97QH9DB7HU6D1gIM/HsdToPWAgz8gFyAPav0ABAD98gH98QH9DFEtWJ8Wm3E/US1YnxabcT8gGCAPav0ABAD98gH98QH9DMlkNRK4ZoE/yWQ1ErhmgT8gGSAPav0ABAD98gH98QH9DBRS0ITUk3k/FFLQhNSTeT8gGiAPav0ABAD98gH98QH9DP/pH5FWvJM//+kfkVa8kz8gGyAPav0ABAD98gH98QH9DGZmZmZmZsY/ZmZmZmZmxj8gIiAPav0ABAAgJCAPav0ABAD98AH98gH98QH9DDMzMzMzM9M/MzMzMzMz0z8gIyAPav0ABAD98gH98AH9DJqZmZmZmak/mpmZmZmZqT8gJiAPav0ABAD98gH98QEgJyAPav0ABAAgHSAPav0ABAD98QH98gH98AH9DAuTJ357NVU/C5Mnfns1VT8gFiAPav0ABAD98gH9DD/A+Y1dVXc/P8D5jV1Vdz8gFyAPav0ABAD98gH98AH9DBXP7v0WEGU/Fc/u/RYQZT8gGCAPav0ABAD98gH98AH9DIFrEvZv0XQ/gWsS9m/RdD8gGSAPav0ABAD98gH98AH9DKpMjwOMmW4/qkyPA4yZbj8gGiAPav0ABAD98gH98AH9DARIEYJoHXs/BEgRgmgdez8gGyAPav0ABAD98gH98AH9DDMzMzMzM9M/MzMzMzMz0z8gIiAPav0ABAAgJiAPav0ABAD98AH98gH98AH9DDMzMzMzM9s/MzMzMzMz2z8gIyAPav0ABAAgJCAPav0ABAD98AH98gH98AH9DJqZmZmZmZk/mpmZmZmZmT8gKCAPav0ABAD98gH98AEgKSAPav0ABAAgHSAPav0ABAD98QH98gH98AH9DJqZmZmZmZk/mpmZmZmZmT8gIiAPav0ABAAgKiAPav0ABAD98AH98gH9DDMzMzMzM9M/MzMzMzMz0z8gIyAPav0ABAAgKCAPav0ABAD98AH98gH98AH9DDMzMzMzM9s/MzMzMzMz2z8gJCAPav0ABAAgJiAPav0ABAD98AH98gH98AEgKyAPav0ABAAgHSAPav0ABAD98QH98gH98AH9DJqZmZmZmak/mpmZmZmZqT8gIyAPav0ABAAgKiAPav0ABAD98AH98gH97QH9DGZmZmZmZsY/ZmZmZmZmxj8gJCAPav0ABAAgKCAPav0ABAD98AH98gH98QH9DDMzMzMzM9M/MzMzMzMz0z8gJiAPav0ABAD98gH98AEgLCAPav0ABAAgHSAPav0ABAD98QH98gH98AH9DJ/0SZ/0SZ8/n/RJn/RJnz8gJCAPav0ABAAgKiAPav0ABAD98AH98gH9DJqZmZmZmZk/mpmZmZmZmT8gJiAPav0ABAAgKCAPav0ABAD98AH98gH98QEgLSAPav0ABAAgHSAPav0ABAD98QH98gH98AH98gH98AH9CwQAIA9BEGohDyAQIA9rQRBPDQALCyAQIA9rQQhPBEADQCAVIA9qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFSAPaisDAKILIANEARAFB87i5j4gFiAPaisDAKKaRL7la6qxLQk/IBcgD2orAwCioUSD6gebdLr2PiAYIA9qKwMAoqFEothjVNl2Bj8gGSAPaisDAKKhRL/XCHd7ggA/IBogD2orAwCioUTYc0cRPU8kPyAbIA9qKwMAoqAgHCAPaisDACAdIA9qKwMAoaJE8QtHwIOE9D4gFiAPaisDAKJEHx97o6uSFj8gFyAPaisDAKKgRJI8QEFXYAQ/IBggD2orAwCioETgRXr/uiMUPyAZIA9qKwMAoqBENSMJsjiaDT8gGiAPaisDAKKgRPf1KuMzNTI/IBsgD2orAwCioSAeIA9qKwMAIB0gD2orAwChoqBESO+FG6yH5j4gFiAPaisDAKJEXZysvG7JCD8gFyAPaisDAKKgRA2hklvzX/Y+IBggD2orAwCioETlmflKZR0GPyAZIA9qKwMAoqBEzM1mf71AAD8gGiAPaisDAKKgRBr07Y5d/iM/IBsgD2orAwCioSAfIA9qKwMAIB0gD2orAwChoqBEXQIJNkq3Dz8gFiAPaisDAKJEUOlz805yMT8gFyAPaisDAKKgRESBXGtffx8/IBggD2orAwCioESVNm+HriEvPyAZIA9qKwMAoqBEahbYWyzhJj8gGiAPaisDAKKgRDboV8M+JUw/IBsgD2orAwCioSAgIA9qKwMAIB0gD2orAwChoqBEwTZ50e6yRT8gFiAPaisDAKKaRM48KPFh32c/IBcgD2orAwCioUSuHwUkrYxVPyAYIA9qKwMAoqFE2nB6hZNMZT8gGSAPaisDAKKhRLaPblqLTl8/IBogD2orAwCioUTDtI5ak0GDPyAbIA9qKwMAoqAgISAPaisDACAdIA9qKwMAoaKgRNoLrqMlwlw/IBYgD2orAwCiRNnu1Bmho38/IBcgD2orAwCioERHw1K8cY9sPyAYIA9qKwMAoqBEK/Effn06fD8gGSAPaisDAKKgRFBXOGX6vnQ/IBogD2orAwCioESPtuU4dxJ3PyAbIA9qKwMAoqBEmpmZmZmZmT8gIiAPaisDACAjIA9qKwMAoKKhRJ/0SZ/0SZ8/ICQgD2orAwCioCAlIA9qKwMAIB0gD2orAwChoqBEP5sk/le6YT8gFiAPaisDAKKaRB7HU6D1gIM/IBcgD2orAwCioURRLVifFptxPyAYIA9qKwMAoqFEyWQ1ErhmgT8gGSAPaisDAKKhRBRS0ITUk3k/IBogD2orAwCioUT/6R+RVryTPyAbIA9qKwMAoqFEZmZmZmZmxj8gIiAPaisDACAkIA9qKwMAoKKhRDMzMzMzM9M/ICMgD2orAwCioESamZmZmZmpPyAmIA9qKwMAoqEgJyAPaisDACAdIA9qKwMAoaKgRAuTJ357NVU/IBYgD2orAwCiRD/A+Y1dVXc/IBcgD2orAwCioEQVz+79FhBlPyAYIA9qKwMAoqBEgWsS9m/RdD8gGSAPaisDAKKgRKpMjwOMmW4/IBogD2orAwCioEQESBGCaB17PyAbIA9qKwMAoqBEMzMzMzMz0z8gIiAPaisDACAmIA9qKwMAoKKgRDMzMzMzM9s/ICMgD2orAwAgJCAPaisDAKCioESamZmZmZmZPyAoIA9qKwMAoqAgKSAPaisDACAdIA9qKwMAoaKgRJqZmZmZmZk/ICIgD2orAwAgKiAPaisDAKCiRDMzMzMzM9M/ICMgD2orAwAgKCAPaisDAKCioEQzMzMzMzPbPyAkIA9qKwMAICYgD2orAwCgoqAgKyAPaisDACAdIA9qKwMAoaKgRJqZmZmZmak/ICMgD2orAwAgKiAPaisDAKCimkRmZmZmZmbGPyAkIA9qKwMAICggD2orAwCgoqFEMzMzMzMz0z8gJiAPaisDAKKgICwgD2orAwAgHSAPaisDAKGioESf9Emf9EmfPyAkIA9qKwMAICogD2orAwCgokSamZmZmZmZPyAmIA9qKwMAICggD2orAwCgoqEgLSAPaisDACAdIA9qKwMAoaKgoqA5AwAgD0EIaiEPIBAgD2tBCE8NAAsLCyAGQQhrIAxIIAZBCGsgC0hLBEAgEiAIbCAGQQhrIAdsaiETIAAgEyAJakEIbGohFSABIBMgCWpBByAHbGpBCGxqIRYgASATIAlqQQYgB2xqQQhsaiEXIAEgEyAJakEFIAdsakEIbGohGCABIBMgCWpBBCAHbGpBCGxqIRkgASATIAlqQQMgB2xqQQhsaiEaIAEgEyAJakECIAdsakEIbGohGyACIBMgCWpBByAHbGpBCGxqIRwgAiATIAlqQQhsaiEdIAIgEyAJakEGIAdsakEIbGohHiACIBMgCWpBBSAHbGpBCGxqIR8gAiATIAlqQQQgB2xqQQhsaiEgIAEgEyAJaiAHakEIbGohISABIBMgCWpBCGxqISIgAiATIAlqQQMgB2xqQQhsaiEjIAEgEyAJakF/IAdsakEIbGohJCACIBMgCWpBAiAHbGpBCGxqISUgASATIAlqQX4gB2xqQQhsaiEmIAIgEyAJaiAHakEIbGohJyABIBMgCWpBfSAHbGpBCGxqISggAiATIAlqQX8gB2xqQQhsaiEpIAIgEyAJakF+IAdsakEIbGohKiACIBMgCWpBfSAHbGpBCGxqIStBACEPQQAgEyAKaiATIAlqa0EBbSATIApqIBMgCWprQQFtQQBIG0EIbCEQIBAgD2tBEE8EQANAIBUgD2ogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgLyAVIA9q/QAEAP3yAQsgLv0MteHW7JCoED+14dbskKgQPyAWIA9q/QAEAP3yAf0M5MLmyMFTMj/kwubIwVMyPyAXIA9q/QAEAP3yAf3wAf0MNDm3PTKLID80Obc9MosgPyAYIA9q/QAEAP3yAf3wAf0MIqspcvxZMD8iqyly/FkwPyAZIA9q/QAEAP3yAf3wAf0MfhbQ0tPIST9+FtDS08hJPyAaIA9q/QAEAP3yAf3wAf0MAnywzsirWD8CfLDOyKtYPyAbIA9q/QAEAP3yAf3xASAcIA9q/QAEACAdIA9q/QAEAP3xAf3yAf0M6SwuK/61Ez/pLC4r/rUTPyAWIA9q/QAEAP3yAf3tAf0MfrzE/nWvNT9+vMT+da81PyAXIA9q/QAEAP3yAf3xAf0MNnFgyD2TIz82cWDIPZMjPyAYIA9q/QAEAP3yAf3xAf0MGWmomgNZMz8ZaaiaA1kzPyAZIA9q/QAEAP3yAf3xAf0MOEFZyQsrYD84QVnJCytgPyAaIA9q/QAEAP3yAf3xAf0MZl5myv4iZz9mXmbK/iJnPyAbIA9q/QAEAP3yAf3wASAeIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf0MOwR96L9jFT87BH3ov2MVPyAWIA9q/QAEAP3yAf3tAf0M+Shnc0SINz/5KGdzRIg3PyAXIA9q/QAEAP3yAf3xAf0Mjlfb1Qk+JT+OV9vVCT4lPyAYIA9q/QAEAP3yAf3xAf0MdhHaINr+ND92Edog2v40PyAZIA9q/QAEAP3yAf3xAf0MJNWiyhZTQD8k1aLKFlNAPyAaIA9q/QAEAP3yAf3xAf0MY/SkQ1BJVz9j9KRDUElXPyAbIA9q/QAEAP3yAf3wASAfIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf0MenqIQkwGVD96eohCTAZUPyAWIA9q/QAEAP3yAf3tAf0Mv49ib88Hdj+/j2Jvzwd2PyAXIA9q/QAEAP3yAf3xAf0MhBGXSv7iYz+EEZdK/uJjPyAYIA9q/QAEAP3yAf3xAf0MEMX74tancz8Qxfvi1qdzPyAZIA9q/QAEAP3yAf3xAf0M3ZYCFr7wgD/dlgIWvvCAPyAaIA9q/QAEAP3yAf3wAf0Mdc5GXDzBdj91zkZcPMF2PyAbIA9q/QAEAP3yAf3wASAgIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf0MgNJeSvG3eT+A0l5K8bd5PyAWIA9q/QAEAP3yAf0MiWaoanhLnD+JZqhqeEucPyAXIA9q/QAEAP3yAf3wAf0MEPtaaJmKiT8Q+1pomYqJPyAYIA9q/QAEAP3yAf3wAf0M7EmIB6A+mT/sSYgHoD6ZPyAZIA9q/QAEAP3yAf3wAf0MiR3V25aNkj+JHdXblo2SPyAaIA9q/QAEAP3yAf3wAf0MSKnGU6dmtT9IqcZTp2a1PyAbIA9q/QAEAP3yAf3xAf0MmpmZmZmZmT+amZmZmZmZPyAhIA9q/QAEAP3yAf3xAf0Mn/RJn/RJnz+f9Emf9EmfPyAiIA9q/QAEAP3yAf3wASAjIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf0MteUOLWn2iD+15Q4tafaIPyAWIA9q/QAEAP3yAf3tAf0MtaRIXI12qz+1pEhcjXarPyAXIA9q/QAEAP3yAf3xAf0MnqREgGbKmD+epESAZsqYPyAYIA9q/QAEAP3yAf3xAf0M7Pjb06iAqD/s+NvTqICoPyAZIA9q/QAEAP3yAf3xAf0M/VZmulGSqD/9Vma6UZKoPyAaIA9q/QAEAP3yAf3xAf0M2TJCvd0GpD/ZMkK93QakPyAbIA9q/QAEAP3yAf3xAf0MMzMzMzMz0z8zMzMzMzPTPyAhIA9q/QAEAP3yAf3wAf0MZmZmZmZmxj9mZmZmZmbGPyAiIA9q/QAEAP3yAf3xAf0MmpmZmZmZqT+amZmZmZmpPyAkIA9q/QAEAP3yAf3xASAlIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf0MNwvAd/PbiD83C8B389uIPyAWIA9q/QAEAP3yAf0MS9F7HXFZqz9L0XsdcVmrPyAXIA9q/QAEAP3yAf3wAf0M40RpcR+wmD/jRGlxH7CYPyAYIA9q/QAEAP3yAf3wAf0MLdX17q9mqD8t1fXur2aoPyAZIA9q/QAEAP3yAf3wAf0MyVYTZk9Woz/JVhNmT1ajPyAaIA9q/QAEAP3yAf3wAf0M+jBPVzowwz/6ME9XOjDDPyAbIA9q/QAEAP3yAf3wAf0MMzMzMzMz2z8zMzMzMzPbPyAhIA9q/QAEACAiIA9q/QAEAP3wAf3yAf3wAf0MMzMzMzMz0z8zMzMzMzPTPyAkIA9q/QAEAP3yAf3wAf0MmpmZmZmZmT+amZmZmZmZPyAmIA9q/QAEAP3yAf3wASAnIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf0MC5Mnfns1VT8Lkyd+ezVVPyAWIA9q/QAEAP3yAf0MP8D5jV1Vdz8/wPmNXVV3PyAXIA9q/QAEAP3yAf3wAf0MFc/u/RYQZT8Vz+79FhBlPyAYIA9q/QAEAP3yAf3wAf0MgWsS9m/RdD+BaxL2b9F0PyAZIA9q/QAEAP3yAf3wAf0MqkyPA4yZbj+qTI8DjJluPyAaIA9q/QAEAP3yAf3wAf0MBEgRgmgdez8ESBGCaB17PyAbIA9q/QAEAP3yAf3wAf0MMzMzMzMz0z8zMzMzMzPTPyAhIA9q/QAEACAmIA9q/QAEAP3wAf3yAf3wAf0MMzMzMzMz2z8zMzMzMzPbPyAiIA9q/QAEACAkIA9q/QAEAP3wAf3yAf3wAf0MmpmZmZmZmT+amZmZmZmZPyAoIA9q/QAEAP3yAf3wASApIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf0MmpmZmZmZqT+amZmZmZmpPyAhIA9q/QAEACAoIA9q/QAEAP3wAf3yAf3tAf0MZmZmZmZmxj9mZmZmZmbGPyAiIA9q/QAEACAmIA9q/QAEAP3wAf3yAf3xAf0MMzMzMzMz0z8zMzMzMzPTPyAkIA9q/QAEAP3yAf3wASAqIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf0Mn/RJn/RJnz+f9Emf9EmfPyAiIA9q/QAEACAoIA9q/QAEAP3wAf3yAf0MmpmZmZmZmT+amZmZmZmZPyAkIA9q/QAEACAmIA9q/QAEAP3wAf3yAf3xASArIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf3yAf3wAf0LBAAgD0EQaiEPIBAgD2tBEE8NAAsLIBAgD2tBCE8EQANAIBUgD2ogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAVIA9qKwMAogsgA0S14dbskKgQPyAWIA9qKwMAokTkwubIwVMyPyAXIA9qKwMAoqBENDm3PTKLID8gGCAPaisDAKKgRCKrKXL8WTA/IBkgD2orAwCioER+FtDS08hJPyAaIA9qKwMAoqBEAnywzsirWD8gGyAPaisDAKKhIBwgD2orAwAgHSAPaisDAKGiROksLiv+tRM/IBYgD2orAwCimkR+vMT+da81PyAXIA9qKwMAoqFENnFgyD2TIz8gGCAPaisDAKKhRBlpqJoDWTM/IBkgD2orAwCioUQ4QVnJCytgPyAaIA9qKwMAoqFEZl5myv4iZz8gGyAPaisDAKKgIB4gD2orAwAgHSAPaisDAKGioEQ7BH3ov2MVPyAWIA9qKwMAoppE+Shnc0SINz8gFyAPaisDAKKhRI5X29UJPiU/IBggD2orAwCioUR2Edog2v40PyAZIA9qKwMAoqFEJNWiyhZTQD8gGiAPaisDAKKhRGP0pENQSVc/IBsgD2orAwCioCAfIA9qKwMAIB0gD2orAwChoqBEenqIQkwGVD8gFiAPaisDAKKaRL+PYm/PB3Y/IBcgD2orAwCioUSEEZdK/uJjPyAYIA9qKwMAoqFEEMX74tancz8gGSAPaisDAKKhRN2WAha+8IA/IBogD2orAwCioER1zkZcPMF2PyAbIA9qKwMAoqAgICAPaisDACAdIA9qKwMAoaKgRIDSXkrxt3k/IBYgD2orAwCiRIlmqGp4S5w/IBcgD2orAwCioEQQ+1pomYqJPyAYIA9qKwMAoqBE7EmIB6A+mT8gGSAPaisDAKKgRIkd1duWjZI/IBogD2orAwCioERIqcZTp2a1PyAbIA9qKwMAoqFEmpmZmZmZmT8gISAPaisDAKKhRJ/0SZ/0SZ8/ICIgD2orAwCioCAjIA9qKwMAIB0gD2orAwChoqBEteUOLWn2iD8gFiAPaisDAKKaRLWkSFyNdqs/IBcgD2orAwCioUSepESAZsqYPyAYIA9qKwMAoqFE7Pjb06iAqD8gGSAPaisDAKKhRP1WZrpRkqg/IBogD2orAwCioUTZMkK93QakPyAbIA9qKwMAoqFEMzMzMzMz0z8gISAPaisDAKKgRGZmZmZmZsY/ICIgD2orAwCioUSamZmZmZmpPyAkIA9qKwMAoqEgJSAPaisDACAdIA9qKwMAoaKgRDcLwHfz24g/IBYgD2orAwCiREvRex1xWas/IBcgD2orAwCioETjRGlxH7CYPyAYIA9qKwMAoqBELdX17q9mqD8gGSAPaisDAKKgRMlWE2ZPVqM/IBogD2orAwCioET6ME9XOjDDPyAbIA9qKwMAoqBEMzMzMzMz2z8gISAPaisDACAiIA9qKwMAoKKgRDMzMzMzM9M/ICQgD2orAwCioESamZmZmZmZPyAmIA9qKwMAoqAgJyAPaisDACAdIA9qKwMAoaKgRAuTJ357NVU/IBYgD2orAwCiRD/A+Y1dVXc/IBcgD2orAwCioEQVz+79FhBlPyAYIA9qKwMAoqBEgWsS9m/RdD8gGSAPaisDAKKgRKpMjwOMmW4/IBogD2orAwCioEQESBGCaB17PyAbIA9qKwMAoqBEMzMzMzMz0z8gISAPaisDACAmIA9qKwMAoKKgRDMzMzMzM9s/ICIgD2orAwAgJCAPaisDAKCioESamZmZmZmZPyAoIA9qKwMAoqAgKSAPaisDACAdIA9qKwMAoaKgRJqZmZmZmak/ICEgD2orAwAgKCAPaisDAKCimkRmZmZmZmbGPyAiIA9qKwMAICYgD2orAwCgoqFEMzMzMzMz0z8gJCAPaisDAKKgICogD2orAwAgHSAPaisDAKGioESf9Emf9EmfPyAiIA9qKwMAICggD2orAwCgokSamZmZmZmZPyAkIA9qKwMAICYgD2orAwCgoqEgKyAPaisDACAdIA9qKwMAoaKgoqA5AwAgD0EIaiEPIBAgD2tBCE8NAAsLCyAGQQdrIAxIIAZBB2sgC0hLBEAgEiAIbCAGQQdrIAdsaiETIAAgEyAJakEIbGohFSABIBMgCWpBBiAHbGpBCGxqIRYgASATIAlqQQUgB2xqQQhsaiEXIAEgEyAJakEEIAdsakEIbGohGCABIBMgCWpBAyAHbGpBCGxqIRkgASATIAlqQQIgB2xqQQhsaiEaIAEgEyAJaiAHakEIbGohGyACIBMgCWpBBiAHbGpBCGxqIRwgAiATIAlqQQhsaiEdIAIgEyAJakEFIAdsakEIbGohHiACIBMgCWpBBCAHbGpBCGxqIR8gASATIAlqQQhsaiEgIAIgEyAJakEDIAdsakEIbGohISABIBMgCWpBfyAHbGpBCGxqISIgAiATIAlqQQIgB2xqQQhsaiEjIAEgEyAJakF+IAdsakEIbGohJCACIBMgCWogB2pBCGxqISUgASATIAlqQX0gB2xqQQhsaiEmIAIgEyAJakF/IAdsakEIbGohJyACIBMgCWpBfiAHbGpBCGxqISggAiATIAlqQX0gB2xqQQhsaiEpQQAhD0EAIBMgCmogEyAJamtBAW0gEyAKaiATIAlqa0EBbUEASBtBCGwhECAQIA9rQRBPBEADQCAVIA9qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIC8gFSAPav0ABAD98gELIC79DKSRnpj5JRI/pJGemPklEj8gFiAPav0ABAD98gH97QH9DGF1hFVf9zM/YXWEVV/3Mz8gFyAPav0ABAD98gH98QH9DI5CLXf6BSI/jkItd/oFIj8gGCAPav0ABAD98gH98QH9DEs3KxqR42E/SzcrGpHjYT8gGSAPav0ABAD98gH98QH9DCuAbojrEHc/K4BuiOsQdz8gGiAPav0ABAD98gH98QH9DMEjfOJ4DYE/wSN84ngNgT8gGyAPav0ABAD98gH98AEgHCAPav0ABAAgHSAPav0ABAD98QH98gH9DBrtkn5PBDQ/Gu2Sfk8END8gFiAPav0ABAD98gH97QH9DCb1mrSfBVY/JvWatJ8FVj8gFyAPav0ABAD98gH98QH9DMxfnQcF4UM/zF+dBwXhQz8gGCAPav0ABAD98gH98QH9DBPgsB9ZyG0/E+CwH1nIbT8gGSAPav0ABAD98gH98AH9DBK6BEn9ko4/EroESf2Sjj8gGiAPav0ABAD98gH98AH9DAaT92YWs5A/BpP3ZhazkD8gGyAPav0ABAD98gH98QEgHiAPav0ABAAgHSAPav0ABAD98QH98gH98AH9DIv8SeACTQw/i/xJ4AJNDD8gFiAPav0ABAD98gH9DFUwl3/CIi8/VTCXf8IiLz8gFyAPav0ABAD98gH98AH9DEjXYX0dGxw/SNdhfR0bHD8gGCAPav0ABAD98gH98AH9DOB5xYbgzXU/4HnFhuDNdT8gGSAPav0ABAD98gH98AH9DNZg6aqvpWQ/1mDpqq+lZD8gGiAPav0ABAD98gH98AH9DJJ/9nVq4YA/kn/2dWrhgD8gGyAPav0ABAD98gH98QEgHyAPav0ABAAgHSAPav0ABAD98QH98gH98AH9DL/xAYtej38/v/EBi16Pfz8gFiAPav0ABAD98gH9DF7M9kBZXKE/Xsz2QFlcoT8gFyAPav0ABAD98gH98AH9DBWhNyK6V48/FaE3IrpXjz8gGCAPav0ABAD98gH98AH9DKtN1Ct/+p4/q03UK3/6nj8gGSAPav0ABAD98gH98AH9DGgqEGHmfbU/aCoQYeZ9tT8gGiAPav0ABAD98gH98QH9DFbIRnGLNJc/VshGcYs0lz8gGyAPav0ABAD98gH98QH9DJ/0SZ/0SZ8/n/RJn/RJnz8gICAPav0ABAD98gH98AEgISAPav0ABAAgHSAPav0ABAD98QH98gH98AH9DBRfvKGgl5k/FF+8oaCXmT8gFiAPav0ABAD98gH97QH9DOp8VBHrJ7w/6nxUEesnvD8gFyAPav0ABAD98gH98QH9DOox6biBaqk/6jHpuIFqqT8gGCAPav0ABAD98gH98QH9DDCGCK8rV7s/MIYIrytXuz8gGSAPav0ABAD98gH98QH9DPjI9QtHdrI/+Mj1C0d2sj8gGiAPav0ABAD98gH98QH9DABsGoHuENw/AGwage4Q3D8gGyAPav0ABAD98gH98AH9DGZmZmZmZsY/ZmZmZmZmxj8gICAPav0ABAD98gH98QH9DJqZmZmZmak/mpmZmZmZqT8gIiAPav0ABAD98gH98QEgIyAPav0ABAAgHSAPav0ABAD98QH98gH98AH9DM5iohDfo6I/zmKiEN+joj8gFiAPav0ABAD98gH9DNbifkzhgcQ/1uJ+TOGBxD8gFyAPav0ABAD98gH98AH9DL/st/gBg7I/v+y3+AGDsj8gGCAPav0ABAD98gH98AH9DFVgU60laMI/VWBTrSVowj8gGSAPav0ABAD98gH98AH9DMdNpwMmN8w/x02nAyY3zD8gGiAPav0ABAD98gH98AH9DPW/A4S06L0/9b8DhLTovT8gGyAPav0ABAD98gH98AH9DDMzMzMzM9s/MzMzMzMz2z8gICAPav0ABAD98gH98AH9DDMzMzMzM9M/MzMzMzMz0z8gIiAPav0ABAD98gH98AH9DJqZmZmZmZk/mpmZmZmZmT8gJCAPav0ABAD98gH98AEgJSAPav0ABAAgHSAPav0ABAD98QH98gH98AH9DDcLwHfz24g/NwvAd/PbiD8gFiAPav0ABAD98gH9DEvRex1xWas/S9F7HXFZqz8gFyAPav0ABAD98gH98AH9DONEaXEfsJg/40RpcR+wmD8gGCAPav0ABAD98gH98AH9DC3V9e6vZqg/LdX17q9mqD8gGSAPav0ABAD98gH98AH9DMlWE2ZPVqM/yVYTZk9Woz8gGiAPav0ABAD98gH98AH9DPowT1c6MMM/+jBPVzowwz8gGyAPav0ABAD98gH98AH9DDMzMzMzM9s/MzMzMzMz2z8gICAPav0ABAAgIiAPav0ABAD98AH98gH98AH9DDMzMzMzM9M/MzMzMzMz0z8gJCAPav0ABAD98gH98AH9DJqZmZmZmZk/mpmZmZmZmT8gJiAPav0ABAD98gH98AEgJyAPav0ABAAgHSAPav0ABAD98QH98gH98AH9DD+bJP5XumE/P5sk/le6YT8gFiAPav0ABAD98gH97QH9DB7HU6D1gIM/HsdToPWAgz8gFyAPav0ABAD98gH98QH9DFEtWJ8Wm3E/US1YnxabcT8gGCAPav0ABAD98gH98QH9DMlkNRK4ZoE/yWQ1ErhmgT8gGSAPav0ABAD98gH98QH9DBRS0ITUk3k/FFLQhNSTeT8gGiAPav0ABAD98gH98QH9DP/pH5FWvJM//+kfkVa8kz8gGyAPav0ABAD98gH98QH9DGZmZmZmZsY/ZmZmZmZmxj8gICAPav0ABAAgJCAPav0ABAD98AH98gH98QH9DDMzMzMzM9M/MzMzMzMz0z8gIiAPav0ABAD98gH98AH9DJqZmZmZmak/mpmZmZmZqT8gJiAPav0ABAD98gH98QEgKCAPav0ABAAgHSAPav0ABAD98QH98gH98AH9DJ/0SZ/0SZ8/n/RJn/RJnz8gICAPav0ABAAgJiAPav0ABAD98AH98gH9DJqZmZmZmZk/mpmZmZmZmT8gIiAPav0ABAAgJCAPav0ABAD98AH98gH98QEgKSAPav0ABAAgHSAPav0ABAD98QH98gH98AH98gH98AH9CwQAIA9BEGohDyAQIA9rQRBPDQALCyAQIA9rQQhPBEADQCAVIA9qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFSAPaisDAKILIANEpJGemPklEj8gFiAPaisDAKKaRGF1hFVf9zM/IBcgD2orAwCioUSOQi13+gUiPyAYIA9qKwMAoqFESzcrGpHjYT8gGSAPaisDAKKhRCuAbojrEHc/IBogD2orAwCioUTBI3zieA2BPyAbIA9qKwMAoqAgHCAPaisDACAdIA9qKwMAoaJEGu2Sfk8END8gFiAPaisDAKKaRCb1mrSfBVY/IBcgD2orAwCioUTMX50HBeFDPyAYIA9qKwMAoqFEE+CwH1nIbT8gGSAPaisDAKKgRBK6BEn9ko4/IBogD2orAwCioEQGk/dmFrOQPyAbIA9qKwMAoqEgHiAPaisDACAdIA9qKwMAoaKgRIv8SeACTQw/IBYgD2orAwCiRFUwl3/CIi8/IBcgD2orAwCioERI12F9HRscPyAYIA9qKwMAoqBE4HnFhuDNdT8gGSAPaisDAKKgRNZg6aqvpWQ/IBogD2orAwCioESSf/Z1auGAPyAbIA9qKwMAoqEgHyAPaisDACAdIA9qKwMAoaKgRL/xAYtej38/IBYgD2orAwCiRF7M9kBZXKE/IBcgD2orAwCioEQVoTciulePPyAYIA9qKwMAoqBEq03UK3/6nj8gGSAPaisDAKKgRGgqEGHmfbU/IBogD2orAwCioURWyEZxizSXPyAbIA9qKwMAoqFEn/RJn/RJnz8gICAPaisDAKKgICEgD2orAwAgHSAPaisDAKGioEQUX7yhoJeZPyAWIA9qKwMAoppE6nxUEesnvD8gFyAPaisDAKKhROox6biBaqk/IBggD2orAwCioUQwhgivK1e7PyAZIA9qKwMAoqFE+Mj1C0d2sj8gGiAPaisDAKKhRABsGoHuENw/IBsgD2orAwCioERmZmZmZmbGPyAgIA9qKwMAoqFEmpmZmZmZqT8gIiAPaisDAKKhICMgD2orAwAgHSAPaisDAKGioETOYqIQ36OiPyAWIA9qKwMAokTW4n5M4YHEPyAXIA9qKwMAoqBEv+y3+AGDsj8gGCAPaisDAKKgRFVgU60laMI/IBkgD2orAwCioETHTacDJjfMPyAaIA9qKwMAoqBE9b8DhLTovT8gGyAPaisDAKKgRDMzMzMzM9s/ICAgD2orAwCioEQzMzMzMzPTPyAiIA9qKwMAoqBEmpmZmZmZmT8gJCAPaisDAKKgICUgD2orAwAgHSAPaisDAKGioEQ3C8B389uIPyAWIA9qKwMAokRL0XsdcVmrPyAXIA9qKwMAoqBE40RpcR+wmD8gGCAPaisDAKKgRC3V9e6vZqg/IBkgD2orAwCioETJVhNmT1ajPyAaIA9qKwMAoqBE+jBPVzowwz8gGyAPaisDAKKgRDMzMzMzM9s/ICAgD2orAwAgIiAPaisDAKCioEQzMzMzMzPTPyAkIA9qKwMAoqBEmpmZmZmZmT8gJiAPaisDAKKgICcgD2orAwAgHSAPaisDAKGioEQ/myT+V7phPyAWIA9qKwMAoppEHsdToPWAgz8gFyAPaisDAKKhRFEtWJ8Wm3E/IBggD2orAwCioUTJZDUSuGaBPyAZIA9qKwMAoqFEFFLQhNSTeT8gGiAPaisDAKKhRP/pH5FWvJM/IBsgD2orAwCioURmZmZmZmbGPyAgIA9qKwMAICQgD2orAwCgoqFEMzMzMzMz0z8gIiAPaisDAKKgRJqZmZmZmak/ICYgD2orAwCioSAoIA9qKwMAIB0gD2orAwChoqBEn/RJn/RJnz8gICAPaisDACAmIA9qKwMAoKJEmpmZmZmZmT8gIiAPaisDACAkIA9qKwMAoKKhICkgD2orAwAgHSAPaisDAKGioKKgOQMAIA9BCGohDyAQIA9rQQhPDQALCwsgBkEGayAMSCAGQQZrIAtISwRAIBIgCGwgBkEGayAHbGohEyAAIBMgCWpBCGxqIRUgASATIAlqQQUgB2xqQQhsaiEWIAEgEyAJakEEIAdsakEIbGohFyABIBMgCWpBAyAHbGpBCGxqIRggASATIAlqQQIgB2xqQQhsaiEZIAEgEyAJaiAHakEIbGohGiABIBMgCWpBCGxqIRsgAiATIAlqQQUgB2xqQQhsaiEcIAIgEyAJakEIbGohHSACIBMgCWpBBCAHbGpBCGxqIR4gAiATIAlqQQMgB2xqQQhsaiEfIAEgEyAJakF/IAdsakEIbGohICACIBMgCWpBAiAHbGpBCGxqISEgASATIAlqQX4gB2xqQQhsaiEiIAIgEyAJaiAHakEIbGohIyABIBMgCWpBfSAHbGpBCGxqISQgAiATIAlqQX8gB2xqQQhsaiElIAIgEyAJakF+IAdsakEIbGohJiACIBMgCWpBfSAHbGpBCGxqISdBACEPQQAgEyAKaiATIAlqa0EBbSATIApqIBMgCWprQQFtQQBIG0EIbCEQIBAgD2tBEE8EQANAIBUgD2ogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgLyAVIA9q/QAEAP3yAQsgLv0MYCuAnXNfkj9gK4Cdc1+SPyAWIA9q/QAEAP3yAf0M1IgtQPgzhD/UiC1A+DOEPyAXIA9q/QAEAP3yAf3xAf0M85BGN3/2Qz/zkEY3f/ZDPyAYIA9q/QAEAP3yAf3wAf0MPvIjx8QlfD8+8iPHxCV8PyAZIA9q/QAEAP3yAf3wAf0M1xD60vdcmT/XEPrS91yZPyAaIA9q/QAEAP3yAf3wAf0MBtApYbAkND8G0ClhsCQ0PyAbIA9q/QAEAP3yAf3xASAcIA9q/QAEACAdIA9q/QAEAP3xAf3yAf0MKgP82S2dmz8qA/zZLZ2bPyAWIA9q/QAEAP3yAf3tAf0MfpepjB8UkT9+l6mMHxSRPyAXIA9q/QAEAP3yAf3xAf0MfuR7e+UKjj9+5Ht75QqOPyAYIA9q/QAEAP3yAf3xAf0MUZa1+csAoT9RlrX5ywChPyAZIA9q/QAEAP3yAf3xAf0MzTtR0k92tT/NO1HST3a1PyAaIA9q/QAEAP3yAf3xAf0MRq8eqonoiD9Grx6qieiIPyAbIA9q/QAEAP3yAf3xASAeIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf0MSOViE35plz9I5WITfmmXPyAWIA9q/QAEAP3yAf0M4qU+H25xuT/ipT4fbnG5PyAXIA9q/QAEAP3yAf3wAf0MQKjbsEqcpT9AqNuwSpylPyAYIA9q/QAEAP3yAf3wAf0MNiQqTRpmsD82JCpNGmawPyAZIA9q/QAEAP3yAf3wAf0MTCbj8xnQqT9MJuPzGdCpPyAaIA9q/QAEAP3yAf3wAf0M1bkiqzJ1sT/VuSKrMnWxPyAbIA9q/QAEAP3yAf3wASAfIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf0MUz/NFNgdpz9TP80U2B2nPyAWIA9q/QAEAP3yAf3tAf0MASkZ+Jylyz8BKRn4nKXLPyAXIA9q/QAEAP3yAf3xAf0Mj/0iZ4jTtz+P/SJniNO3PyAYIA9q/QAEAP3yAf3xAf0MCVLvFEpFyT8JUu8USkXJPyAZIA9q/QAEAP3yAf3xAf0MOVmqn7kM1j85WaqfuQzWPyAaIA9q/QAEAP3yAf3wAf0MKYi+J5SnxD8piL4nlKfEPyAbIA9q/QAEAP3yAf3xAf0MR0NxVa0/qT9HQ3FVrT+pPyAgIA9q/QAEAP3yAf3xASAhIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf0MwLLKfXZ9sT/Assp9dn2xPyAWIA9q/QAEAP3yAf0M5tIPZLV80z/m0g9ktXzTPyAXIA9q/QAEAP3yAf3wAf0MiYR3XbijwT+JhHdduKPBPyAYIA9q/QAEAP3yAf3wAf0Mv4qDXyaS0z+/ioNfJpLTPyAZIA9q/QAEAP3yAf3wAf0Mbd/RnJqsyT9t39GcmqzJPyAaIA9q/QAEAP3yAf3wAf0MrUFNy4yNzD+tQU3LjI3MPyAbIA9q/QAEAP3yAf3wAf0MdfIUAMLv0j918hQAwu/SPyAgIA9q/QAEAP3yAf3wAf0MR0NxVa0/mT9HQ3FVrT+ZPyAiIA9q/QAEAP3yAf3wASAjIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf0MfoXRUmVioj9+hdFSZWKiPyAWIA9q/QAEAP3yAf0M+qlMf9g5xD/6qUx/2DnEPyAXIA9q/QAEAP3yAf3wAf0MF+jZqvtBsj8X6Nmq+0GyPyAYIA9q/QAEAP3yAf3wAf0Mv9E5uX0nwj+/0Tm5fSfCPyAZIA9q/QAEAP3yAf3wAf0MKzb54QnUyz8rNvnhCdTLPyAaIA9q/QAEAP3yAf3wAf0M9mmPd6V/vT/2aY93pX+9PyAbIA9q/QAEAP3yAf3wAf0Me1fIKqjT2j97V8gqqNPaPyAgIA9q/QAEAP3yAf3wAf0MdfIUAMLv0j918hQAwu/SPyAiIA9q/QAEAP3yAf3wAf0MR0NxVa0/mT9HQ3FVrT+ZPyAkIA9q/QAEAP3yAf3wASAlIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf0M+ctYIbqeiD/5y1ghup6IPyAWIA9q/QAEAP3yAf3tAf0MFnjQvhUWqz8WeNC+FRarPyAXIA9q/QAEAP3yAf3xAf0MZBcJDFJzmD9kFwkMUnOYPyAYIA9q/QAEAP3yAf3xAf0M/rCaZZcqqD/+sJpllyqoPyAZIA9q/QAEAP3yAf3xAf0MQoD3QwI8qD9CgPdDAjyoPyAaIA9q/QAEAP3yAf3xAf0MukbACYXAoz+6RsAJhcCjPyAbIA9q/QAEAP3yAf3xAf0MdfIUAMLv0j918hQAwu/SPyAgIA9q/QAEAP3yAf3wAf0M3hrDqrcXxj/eGsOqtxfGPyAiIA9q/QAEAP3yAf3xAf0MR0NxVa0/qT9HQ3FVrT+pPyAkIA9q/QAEAP3yAf3xASAmIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf0Mif92QiFdXD+J/3ZCIV1cPyAWIA9q/QAEAP3yAf0MKHwPO340fz8ofA87fjR/PyAXIA9q/QAEAP3yAf3wAf0M5YR/dB8rbD/lhH90HytsPyAYIA9q/QAEAP3yAf3wAf0Mfbt6n1XXez99u3qfVdd7PyAZIA9q/QAEAP3yAf3wAf0M2SLk+hp2dD/ZIuT6GnZ0PyAaIA9q/QAEAP3yAf3wAf0MF2zBFmzBdj8XbMEWbMF2PyAbIA9q/QAEAP3yAf3wAf0MR0NxVa0/mT9HQ3FVrT+ZPyAgIA9q/QAEACAiIA9q/QAEAP3wAf3yAf3xAf0MOlLDvQzcnj86UsO9DNyePyAkIA9q/QAEAP3yAf3wASAnIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf3yAf3wAf0LBAAgD0EQaiEPIBAgD2tBEE8NAAsLIBAgD2tBCE8EQANAIBUgD2ogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAVIA9qKwMAogsgA0RgK4Cdc1+SPyAWIA9qKwMAokTUiC1A+DOEPyAXIA9qKwMAoqFE85BGN3/2Qz8gGCAPaisDAKKgRD7yI8fEJXw/IBkgD2orAwCioETXEPrS91yZPyAaIA9qKwMAoqBEBtApYbAkND8gGyAPaisDAKKhIBwgD2orAwAgHSAPaisDAKGiRCoD/NktnZs/IBYgD2orAwCimkR+l6mMHxSRPyAXIA9qKwMAoqFEfuR7e+UKjj8gGCAPaisDAKKhRFGWtfnLAKE/IBkgD2orAwCioUTNO1HST3a1PyAaIA9qKwMAoqFERq8eqonoiD8gGyAPaisDAKKhIB4gD2orAwAgHSAPaisDAKGioERI5WITfmmXPyAWIA9qKwMAokTipT4fbnG5PyAXIA9qKwMAoqBEQKjbsEqcpT8gGCAPaisDAKKgRDYkKk0aZrA/IBkgD2orAwCioERMJuPzGdCpPyAaIA9qKwMAoqBE1bkiqzJ1sT8gGyAPaisDAKKgIB8gD2orAwAgHSAPaisDAKGioERTP80U2B2nPyAWIA9qKwMAoppEASkZ+Jylyz8gFyAPaisDAKKhRI/9ImeI07c/IBggD2orAwCioUQJUu8USkXJPyAZIA9qKwMAoqFEOVmqn7kM1j8gGiAPaisDAKKgRCmIvieUp8Q/IBsgD2orAwCioURHQ3FVrT+pPyAgIA9qKwMAoqEgISAPaisDACAdIA9qKwMAoaKgRMCyyn12fbE/IBYgD2orAwCiRObSD2S1fNM/IBcgD2orAwCioESJhHdduKPBPyAYIA9qKwMAoqBEv4qDXyaS0z8gGSAPaisDAKKgRG3f0ZyarMk/IBogD2orAwCioEStQU3LjI3MPyAbIA9qKwMAoqBEdfIUAMLv0j8gICAPaisDAKKgREdDcVWtP5k/ICIgD2orAwCioCAjIA9qKwMAIB0gD2orAwChoqBEfoXRUmVioj8gFiAPaisDAKJE+qlMf9g5xD8gFyAPaisDAKKgRBfo2ar7QbI/IBggD2orAwCioES/0Tm5fSfCPyAZIA9qKwMAoqBEKzb54QnUyz8gGiAPaisDAKKgRPZpj3elf70/IBsgD2orAwCioER7V8gqqNPaPyAgIA9qKwMAoqBEdfIUAMLv0j8gIiAPaisDAKKgREdDcVWtP5k/ICQgD2orAwCioCAlIA9qKwMAIB0gD2orAwChoqBE+ctYIbqeiD8gFiAPaisDAKKaRBZ40L4VFqs/IBcgD2orAwCioURkFwkMUnOYPyAYIA9qKwMAoqFE/rCaZZcqqD8gGSAPaisDAKKhREKA90MCPKg/IBogD2orAwCioUS6RsAJhcCjPyAbIA9qKwMAoqFEdfIUAMLv0j8gICAPaisDAKKgRN4aw6q3F8Y/ICIgD2orAwCioURHQ3FVrT+pPyAkIA9qKwMAoqEgJiAPaisDACAdIA9qKwMAoaKgRIn/dkIhXVw/IBYgD2orAwCiRCh8Dzt+NH8/IBcgD2orAwCioETlhH90HytsPyAYIA9qKwMAoqBEfbt6n1XXez8gGSAPaisDAKKgRNki5PoadnQ/IBogD2orAwCioEQXbMEWbMF2PyAbIA9qKwMAoqBER0NxVa0/mT8gICAPaisDACAiIA9qKwMAoKKhRDpSw70M3J4/ICQgD2orAwCioCAnIA9qKwMAIB0gD2orAwChoqCioDkDACAPQQhqIQ8gECAPa0EITw0ACwsLIAZBBWsgDEggBkEFayALSEsEQCASIAhsIAZBBWsgB2xqIRMgACATIAlqQQhsaiEVIAEgEyAJakEEIAdsakEIbGohFiABIBMgCWpBAyAHbGpBCGxqIRcgASATIAlqQQIgB2xqQQhsaiEYIAEgEyAJaiAHakEIbGohGSABIBMgCWpBCGxqIRogASATIAlqQX8gB2xqQQhsaiEbIAIgEyAJakEEIAdsakEIbGohHCACIBMgCWpBCGxqIR0gAiATIAlqQQMgB2xqQQhsaiEeIAIgEyAJakECIAdsakEIbGohHyABIBMgCWpBfiAHbGpBCGxqISAgAiATIAlqIAdqQQhsaiEhIAEgEyAJakF9IAdsakEIbGohIiACIBMgCWpBfyAHbGpBCGxqISMgAiATIAlqQX4gB2xqQQhsaiEkIAIgEyAJakF9IAdsakEIbGohJSACIBMgCWpBfCAHbGpBCGxqISZBACEPQQAgEyAKaiATIAlqa0EBbSATIApqIBMgCWprQQFtQQBIG0EIbCEQIBAgD2tBEE8EQANAIBUgD2ogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgLyAVIA9q/QAEAP3yAQsgLv0MXjZpzOJuqj9eNmnM4m6qPyAWIA9q/QAEAP3yAf0M8UUPEBPdsj/xRQ8QE92yPyAXIA9q/QAEAP3yAf3xAf0MDgvtG0zLhD8OC+0bTMuEPyAYIA9q/QAEAP3yAf3xAf0M4f8iPst+uj/h/yI+y366PyAZIA9q/QAEAP3yAf3xAf0MW8EKHozGkD9bwQoejMaQPyAaIA9q/QAEAP3yAf3xAf0MRkRSc2mimz9GRFJzaaKbPyAbIA9q/QAEAP3yAf3xASAcIA9q/QAEACAdIA9q/QAEAP3xAf3yAf0Ml9KHDzaenT+X0ocPNp6dPyAWIA9q/QAEAP3yAf3tAf0MVPdbA7YuyT9U91sDti7JPyAXIA9q/QAEAP3yAf3wAf0M7sHh99UptD/uweH31Sm0PyAYIA9q/QAEAP3yAf3wAf0MS1hfC2hg2D9LWF8LaGDYPyAZIA9q/QAEAP3yAf3wAf0MwQQqLSaDwD/BBCotJoPAPyAaIA9q/QAEAP3yAf3wAf0M4tFIOz1gxD/i0Ug7PWDEPyAbIA9q/QAEAP3yAf3wASAeIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf0MRTZbsxDCvz9FNluzEMK/PyAWIA9q/QAEAP3yAf3tAf0Ma2ZQs+844T9rZlCz7zjhPyAXIA9q/QAEAP3yAf3xAf0MNIN+98pr0D80g373ymvQPyAYIA9q/QAEAP3yAf3xAf0M71UWYeiQ0j/vVRZh6JDSPyAZIA9q/QAEAP3yAf3xAf0Mv/z/+zTb1z+//P/7NNvXPyAaIA9q/QAEAP3yAf3xAf0MhnAEDo/62T+GcAQOj/rZPyAbIA9q/QAEAP3yAf3xASAfIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf0MBXp0WhMMyj8FenRaEwzKPyAWIA9q/QAEAP3yAf0M2nqFtYw76z/aeoW1jDvrPyAXIA9q/QAEAP3yAf3wAf0MXRiCK/5n2D9dGIIr/mfYPyAYIA9q/QAEAP3yAf3wAf0Mq5l3bKKE5z+rmXdsooTnPyAZIA9q/QAEAP3yAf3wAf0MAvnnmsFI4T8C+eeawUjhPyAaIA9q/QAEAP3yAf3wAf0Mdqkd9gPH5D92qR32A8fkPyAbIA9q/QAEAP3yAf3wAf0MRp6y6GgUnD9GnrLoaBScPyAgIA9q/QAEAP3yAf3wASAhIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf0MvT+EVH5zsz+9P4RUfnOzPyAWIA9q/QAEAP3yAf0MbPAH4g+s1T9s8AfiD6zVPyAXIA9q/QAEAP3yAf3wAf0MsETMVAqewz+wRMxUCp7DPyAYIA9q/QAEAP3yAf3wAf0MPsOwT+jD1T8+w7BP6MPVPyAZIA9q/QAEAP3yAf3wAf0MrUFNy4yNzD+tQU3LjI3MPyAaIA9q/QAEAP3yAf3wAf0MlkVYESDBzz+WRVgRIMHPPyAbIA9q/QAEAP3yAf3wAf0MtfaFrk4P1T+19oWuTg/VPyAgIA9q/QAEAP3yAf3wAf0MRp6y6GgUnD9GnrLoaBScPyAiIA9q/QAEAP3yAf3wASAjIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf0McqQBBz8SnD9ypAEHPxKcPyAWIA9q/QAEAP3yAf3tAf0M+B6zrBvivj/4HrOsG+K+PyAXIA9q/QAEAP3yAf3xAf0MRxFNP8Hgqz9HEU0/weCrPyAYIA9q/QAEAP3yAf3xAf0Mhkc47CP9vT+GRzjsI/29PyAZIA9q/QAEAP3yAf3xAf0M0YDnxBVAtD/RgOfEFUC0PyAaIA9q/QAEAP3yAf3xAf0M8fNvG+XI3j/x828b5cjePyAbIA9q/QAEAP3yAf3wAf0MfUqcy9uRyD99SpzL25HIPyAgIA9q/QAEAP3yAf3xAf0MRp6y6GgUrD9GnrLoaBSsPyAiIA9q/QAEAP3yAf3xASAkIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf0MHnvkArE1fD8ee+QCsTV8PyAWIA9q/QAEAP3yAf0M+ROGnhoJnz/5E4aeGgmfPyAXIA9q/QAEAP3yAf3wAf0MfYU2vfQDjD99hTa99AOMPyAYIA9q/QAEAP3yAf3wAf0Mtr8kaZ+wmz+2vyRpn7CbPyAZIA9q/QAEAP3yAf3wAf0MOE4mpqdZlD84Tiamp1mUPyAaIA9q/QAEAP3yAf3wAf0MLR/q6VZ5tz8tH+rpVnm3PyAbIA9q/QAEAP3yAf3xAf0MRp6y6GgUnD9GnrLoaBScPyAgIA9q/QAEAP3yAf3xAf0MgNIXx+oooT+A0hfH6iihPyAiIA9q/QAEAP3yAf3wASAlIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf0MKGjX6wHNRz8oaNfrAc1HPyAWIA9q/QAEAP3yAf3tAf0MC0bFeFsvaj8LRsV4Wy9qPyAXIA9q/QAEAP3yAf3xAf0McV0KlgujVz9xXQqWC6NXPyAYIA9q/QAEAP3yAf3xAf0MYxbwdbxcZz9jFvB1vFxnPyAZIA9q/QAEAP3yAf3xAf0Mwvi3CW8rYT/C+LcJbythPyAaIA9q/QAEAP3yAf3xAf0MfBeaTxMfhT98F5pPEx+FPyAbIA9q/QAEAP3yAf3wASAmIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf3yAf3wAf0LBAAgD0EQaiEPIBAgD2tBEE8NAAsLIBAgD2tBCE8EQANAIBUgD2ogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAVIA9qKwMAogsgA0ReNmnM4m6qPyAWIA9qKwMAokTxRQ8QE92yPyAXIA9qKwMAoqFEDgvtG0zLhD8gGCAPaisDAKKhROH/Ij7Lfro/IBkgD2orAwCioURbwQoejMaQPyAaIA9qKwMAoqFERkRSc2mimz8gGyAPaisDAKKhIBwgD2orAwAgHSAPaisDAKGiRJfShw82np0/IBYgD2orAwCimkRU91sDti7JPyAXIA9qKwMAoqBE7sHh99UptD8gGCAPaisDAKKgREtYXwtoYNg/IBkgD2orAwCioETBBCotJoPAPyAaIA9qKwMAoqBE4tFIOz1gxD8gGyAPaisDAKKgIB4gD2orAwAgHSAPaisDAKGioERFNluzEMK/PyAWIA9qKwMAoppEa2ZQs+844T8gFyAPaisDAKKhRDSDfvfKa9A/IBggD2orAwCioUTvVRZh6JDSPyAZIA9qKwMAoqFEv/z/+zTb1z8gGiAPaisDAKKhRIZwBA6P+tk/IBsgD2orAwCioSAfIA9qKwMAIB0gD2orAwChoqBEBXp0WhMMyj8gFiAPaisDAKJE2nqFtYw76z8gFyAPaisDAKKgRF0Ygiv+Z9g/IBggD2orAwCioESrmXdsooTnPyAZIA9qKwMAoqBEAvnnmsFI4T8gGiAPaisDAKKgRHapHfYDx+Q/IBsgD2orAwCioERGnrLoaBScPyAgIA9qKwMAoqAgISAPaisDACAdIA9qKwMAoaKgRL0/hFR+c7M/IBYgD2orAwCiRGzwB+IPrNU/IBcgD2orAwCioESwRMxUCp7DPyAYIA9qKwMAoqBEPsOwT+jD1T8gGSAPaisDAKKgRK1BTcuMjcw/IBogD2orAwCioESWRVgRIMHPPyAbIA9qKwMAoqBEtfaFrk4P1T8gICAPaisDAKKgREaesuhoFJw/ICIgD2orAwCioCAjIA9qKwMAIB0gD2orAwChoqBEcqQBBz8SnD8gFiAPaisDAKKaRPges6wb4r4/IBcgD2orAwCioURHEU0/weCrPyAYIA9qKwMAoqFEhkc47CP9vT8gGSAPaisDAKKhRNGA58QVQLQ/IBogD2orAwCioUTx828b5cjePyAbIA9qKwMAoqBEfUqcy9uRyD8gICAPaisDAKKhREaesuhoFKw/ICIgD2orAwCioSAkIA9qKwMAIB0gD2orAwChoqBEHnvkArE1fD8gFiAPaisDAKJE+ROGnhoJnz8gFyAPaisDAKKgRH2FNr30A4w/IBggD2orAwCioES2vyRpn7CbPyAZIA9qKwMAoqBEOE4mpqdZlD8gGiAPaisDAKKgRC0f6ulWebc/IBsgD2orAwCioURGnrLoaBScPyAgIA9qKwMAoqFEgNIXx+oooT8gIiAPaisDAKKgICUgD2orAwAgHSAPaisDAKGioEQoaNfrAc1HPyAWIA9qKwMAoppEC0bFeFsvaj8gFyAPaisDAKKhRHFdCpYLo1c/IBggD2orAwCioURjFvB1vFxnPyAZIA9qKwMAoqFEwvi3CW8rYT8gGiAPaisDAKKhRHwXmk8TH4U/IBsgD2orAwCioCAmIA9qKwMAIB0gD2orAwChoqCioDkDACAPQQhqIQ8gECAPa0EITw0ACwsLIAZBBGsgDEggBkEEayALSEsEQCASIAhsIAZBBGsgB2xqIRMgACATIAlqQQhsaiEVIAEgEyAJakEDIAdsakEIbGohFiABIBMgCWpBAiAHbGpBCGxqIRcgASATIAlqIAdqQQhsaiEYIAEgEyAJakEIbGohGSABIBMgCWpBfyAHbGpBCGxqIRogASATIAlqQX4gB2xqQQhsaiEbIAIgEyAJakEDIAdsakEIbGohHCACIBMgCWpBCGxqIR0gAiATIAlqQQIgB2xqQQhsaiEeIAIgEyAJaiAHakEIbGohHyABIBMgCWpBfSAHbGpBCGxqISAgAiATIAlqQX8gB2xqQQhsaiEhIAIgEyAJakF+IAdsakEIbGohIiACIBMgCWpBfSAHbGpBCGxqISMgAiATIAlqQXwgB2xqQQhsaiEkIAIgEyAJakF7IAdsakEIbGohJUEAIQ9BACATIApqIBMgCWprQQFtIBMgCmogEyAJamtBAW1BAEgbQQhsIRAgECAPa0EQTwRAA0AgFSAPaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAvIBUgD2r9AAQA/fIBCyAu/QzIZ8K+HAbFP8hnwr4cBsU/IBYgD2r9AAQA/fIB/e0B/QzuyintMeXKP+7KKe0x5co/IBcgD2r9AAQA/fIB/fAB/QwggIQ005OJPyCAhDTTk4k/IBggD2r9AAQA/fIB/fAB/Qwq8oDumWCxPyrygO6ZYLE/IBkgD2r9AAQA/fIB/fAB/QwjyfurIcufPyPJ+6shy58/IBogD2r9AAQA/fIB/fAB/QxdjbmSJrWsP12NuZImtaw/IBsgD2r9AAQA/fIB/fABIBwgD2r9AAQAIB0gD2r9AAQA/fEB/fIB/QyjRpZfycnBP6NGll/JycE/IBYgD2r9AAQA/fIB/Qym5U5kCY7aP6blTmQJjto/IBcgD2r9AAQA/fIB/fEB/QzgtjlkUzaAP+C2OWRTNoA/IBggD2r9AAQA/fIB/fAB/QwyfyqJNbHXPzJ/Kok1sdc/IBkgD2r9AAQA/fIB/fEB/QzsCzojKc7LP+wLOiMpzss/IBogD2r9AAQA/fIB/fEB/Qyeia0Rmm7TP56JrRGabtM/IBsgD2r9AAQA/fIB/fEBIB4gD2r9AAQAIB0gD2r9AAQA/fEB/fIB/fAB/QyDbZmTbWvIP4NtmZNta8g/IBYgD2r9AAQA/fIB/Qy3ecJxOnzqP7d5wnE6fOo/IBcgD2r9AAQA/fIB/fAB/QzV2DPOpVDaP9XYM86lUNo/IBggD2r9AAQA/fIB/fAB/Qz0BZtSXwLqP/QFm1JfAuo/IBkgD2r9AAQA/fIB/fAB/QynXOE5o2DjP6dc4TmjYOM/IBogD2r9AAQA/fIB/fAB/QwAN/85YD3lPwA3/zlgPeU/IBsgD2r9AAQA/fIB/fABIB8gD2r9AAQAIB0gD2r9AAQA/fEB/fIB/fAB/QwXguzWlCTDPxeC7NaUJMM/IBYgD2r9AAQA/fIB/QyqyX85nQPkP6rJfzmdA+Q/IBcgD2r9AAQA/fIB/fAB/QxEofRk2e/RP0Sh9GTZ79E/IBggD2r9AAQA/fIB/fAB/QwC+eeawUjhPwL555rBSOE/IBkgD2r9AAQA/fIB/fAB/QwLaYb6yWfZPwtphvrJZ9k/IBogD2r9AAQA/fIB/fAB/QxyPedqOoreP3I952o6it4/IBsgD2r9AAQA/fIB/fAB/QxTObDZ/aKUP1M5sNn9opQ/ICAgD2r9AAQA/fIB/fABICEgD2r9AAQAIB0gD2r9AAQA/fEB/fIB/fAB/QyEH1vt3OSiP4QfW+3c5KI/IBYgD2r9AAQA/fIB/e0B/QwBUq+CyJjGPwFSr4LImMY/IBcgD2r9AAQA/fIB/fEB/Qx3BDMXXXmzP3cEMxddebM/IBggD2r9AAQA/fIB/fEB/QwpiL4nlKfEPymIvieUp8Q/IBkgD2r9AAQA/fIB/fEB/QynIx4aogXSP6cjHhqiBdI/IBogD2r9AAQA/fIB/fAB/Qytel2RueHAP616XZG54cA/IBsgD2r9AAQA/fIB/fEB/QxTObDZ/aKkP1M5sNn9oqQ/ICAgD2r9AAQA/fIB/fEBICIgD2r9AAQAIB0gD2r9AAQA/fEB/fIB/fAB/QywDiQS8nB5P7AOJBLycHk/IBYgD2r9AAQA/fIB/QyZl7SLXP2bP5mXtItc/Zs/IBcgD2r9AAQA/fIB/fAB/Qwe5R5cF0SJPx7lHlwXRIk/IBggD2r9AAQA/fIB/fAB/QzUoAi27/iYP9SgCLbv+Jg/IBkgD2r9AAQA/fIB/fAB/Qwyy7LOMVOxPzLLss4xU7E/IBogD2r9AAQA/fIB/fEB/QwfWYWNy7SSPx9ZhY3LtJI/IBsgD2r9AAQA/fIB/fEB/Qxlm2Vf/TiZP2WbZV/9OJk/ICAgD2r9AAQA/fIB/fABICMgD2r9AAQAIB0gD2r9AAQA/fEB/fIB/fAB/QxuixT/aSRQP26LFP9pJFA/IBYgD2r9AAQA/fIB/e0B/QwswjfwXcJxPyzCN/BdwnE/IBcgD2r9AAQA/fIB/fEB/Qx0K+ZN9AdgP3Qr5k30B2A/IBggD2r9AAQA/fIB/fEB/Qyphw3KibBvP6mHDcqJsG8/IBkgD2r9AAQA/fIB/fEB/QwrWLLe3097PytYst7fT3s/IBogD2r9AAQA/fIB/fAB/QxrZkSd11dyP2tmRJ3XV3I/IBsgD2r9AAQA/fIB/fABICQgD2r9AAQAIB0gD2r9AAQA/fEB/fIB/fAB/QwRY/JaIJEJPxFj8logkQk/IBYgD2r9AAQA/fIB/Qzk57QTxCAsP+TntBPEICw/IBcgD2r9AAQA/fIB/fAB/QxzLlfoDGQZP3MuV+gMZBk/IBggD2r9AAQA/fIB/fAB/QyRk9gxhhgpP5GT2DGGGCk/IBkgD2r9AAQA/fIB/fAB/QztmVx0lnEiP+2ZXHSWcSI/IBogD2r9AAQA/fIB/fAB/QxYkTTRS7BGP1iRNNFLsEY/IBsgD2r9AAQA/fIB/fEBICUgD2r9AAQAIB0gD2r9AAQA/fEB/fIB/fAB/fIB/fAB/QsEACAPQRBqIQ8gECAPa0EQTw0ACwsgECAPa0EITwRAA0AgFSAPaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBUgD2orAwCiCyADRMhnwr4cBsU/IBYgD2orAwCimkTuyintMeXKPyAXIA9qKwMAoqBEIICENNOTiT8gGCAPaisDAKKgRCrygO6ZYLE/IBkgD2orAwCioEQjyfurIcufPyAaIA9qKwMAoqBEXY25kia1rD8gGyAPaisDAKKgIBwgD2orAwAgHSAPaisDAKGiRKNGll/JycE/IBYgD2orAwCiRKblTmQJjto/IBcgD2orAwCioUTgtjlkUzaAPyAYIA9qKwMAoqBEMn8qiTWx1z8gGSAPaisDAKKhROwLOiMpzss/IBogD2orAwCioUSeia0Rmm7TPyAbIA9qKwMAoqEgHiAPaisDACAdIA9qKwMAoaKgRINtmZNta8g/IBYgD2orAwCiRLd5wnE6fOo/IBcgD2orAwCioETV2DPOpVDaPyAYIA9qKwMAoqBE9AWbUl8C6j8gGSAPaisDAKKgRKdc4TmjYOM/IBogD2orAwCioEQAN/85YD3lPyAbIA9qKwMAoqAgHyAPaisDACAdIA9qKwMAoaKgRBeC7NaUJMM/IBYgD2orAwCiRKrJfzmdA+Q/IBcgD2orAwCioEREofRk2e/RPyAYIA9qKwMAoqBEAvnnmsFI4T8gGSAPaisDAKKgRAtphvrJZ9k/IBogD2orAwCioERyPedqOorePyAbIA9qKwMAoqBEUzmw2f2ilD8gICAPaisDAKKgICEgD2orAwAgHSAPaisDAKGioESEH1vt3OSiPyAWIA9qKwMAoppEAVKvgsiYxj8gFyAPaisDAKKhRHcEMxddebM/IBggD2orAwCioUQpiL4nlKfEPyAZIA9qKwMAoqFEpyMeGqIF0j8gGiAPaisDAKKgRK16XZG54cA/IBsgD2orAwCioURTObDZ/aKkPyAgIA9qKwMAoqEgIiAPaisDACAdIA9qKwMAoaKgRLAOJBLycHk/IBYgD2orAwCiRJmXtItc/Zs/IBcgD2orAwCioEQe5R5cF0SJPyAYIA9qKwMAoqBE1KAItu/4mD8gGSAPaisDAKKgRDLLss4xU7E/IBogD2orAwCioUQfWYWNy7SSPyAbIA9qKwMAoqFEZZtlX/04mT8gICAPaisDAKKgICMgD2orAwAgHSAPaisDAKGioERuixT/aSRQPyAWIA9qKwMAoppELMI38F3CcT8gFyAPaisDAKKhRHQr5k30B2A/IBggD2orAwCioUSphw3KibBvPyAZIA9qKwMAoqFEK1iy3t9Pez8gGiAPaisDAKKgRGtmRJ3XV3I/IBsgD2orAwCioCAkIA9qKwMAIB0gD2orAwChoqBEEWPyWiCRCT8gFiAPaisDAKJE5Oe0E8QgLD8gFyAPaisDAKKgRHMuV+gMZBk/IBggD2orAwCioESRk9gxhhgpPyAZIA9qKwMAoqBE7ZlcdJZxIj8gGiAPaisDAKKgRFiRNNFLsEY/IBsgD2orAwCioSAlIA9qKwMAIB0gD2orAwChoqCioDkDACAPQQhqIQ8gECAPa0EITw0ACwsLIAZBA2sgDEggBkEDayALSEsEQCASIAhsIAZBA2sgB2xqIRMgACATIAlqQQhsaiEVIAEgEyAJakECIAdsakEIbGohFiABIBMgCWogB2pBCGxqIRcgASATIAlqQQhsaiEYIAEgEyAJakF/IAdsakEIbGohGSABIBMgCWpBfiAHbGpBCGxqIRogASATIAlqQX0gB2xqQQhsaiEbIAIgEyAJakECIAdsakEIbGohHCACIBMgCWpBCGxqIR0gAiATIAlqIAdqQQhsaiEeIAIgEyAJakF/IAdsakEIbGohHyACIBMgCWpBfiAHbGpBCGxqISAgAiATIAlqQX0gB2xqQQhsaiEhIAIgEyAJakF8IAdsakEIbGohIiACIBMgCWpBeyAHbGpBCGxqISMgAiATIAlqQXogB2xqQQhsaiEkQQAhD0EAIBMgCmogEyAJamtBAW0gEyAKaiATIAlqa0EBbUEASBtBCGwhECAQIA9rQRBPBEADQCAVIA9qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIC8gFSAPav0ABAD98gELIC79DOGjDeRhBcU/4aMN5GEFxT8gFiAPav0ABAD98gH97QH9DOoN9BXkSrE/6g30FeRKsT8gFyAPav0ABAD98gH98AH9DOr/BKySLLo/6v8ErJIsuj8gGCAPav0ABAD98gH98QH9DARykSHs98A/BHKRIez3wD8gGSAPav0ABAD98gH98QH9DKPdmTUS6MI/o92ZNRLowj8gGiAPav0ABAD98gH98QH9DIqEOYk1HsU/ioQ5iTUexT8gGyAPav0ABAD98gH98QEgHCAPav0ABAAgHSAPav0ABAD98QH98gH9DCz2P3WTm9g/LPY/dZOb2D8gFiAPav0ABAD98gH9DHC2yiFD3/A/cLbKIUPf8D8gFyAPav0ABAD98gH98AH9DLivgh3mdd4/uK+CHeZ13j8gGCAPav0ABAD98gH98AH9DE2P1+6ieug/TY/X7qJ66D8gGSAPav0ABAD98gH98AH9DGaH/G+PDOY/Zof8b48M5j8gGiAPav0ABAD98gH98AH9DCgs5DxomOg/KCzkPGiY6D8gGyAPav0ABAD98gH98AEgHiAPav0ABAAgHSAPav0ABAD98QH98gH98AH9DI6aJ2fKItg/jponZ8oi2D8gFiAPav0ABAD98gH9DMcINFRyLfo/xwg0VHIt+j8gFyAPav0ABAD98gH98AH9DPQFm1JfAuo/9AWbUl8C6j8gGCAPav0ABAD98gH98AH9DCO2cKwBtfk/I7ZwrAG1+T8gGSAPav0ABAD98gH98AH9DE0dHZL/JvM/TR0dkv8m8z8gGiAPav0ABAD98gH98AH9DIRngH0y/vQ/hGeAfTL+9D8gGyAPav0ABAD98gH98AEgHyAPav0ABAAgHSAPav0ABAD98QH98gH98AH9DFXQA0OeEcc/VdADQ54Rxz8gFiAPav0ABAD98gH97QH9DL0gM4E8Bek/vSAzgTwF6T8gFyAPav0ABAD98gH98QH9DL/8//s029c/v/z/+zTb1z8gGCAPav0ABAD98gH98QH9DD1UI+zz+No/PVQj7PP42j8gGSAPav0ABAD98gH98QH9DNumAKw6VOE/26YArDpU4T8gGiAPav0ABAD98gH98QH9DIKeqHbq3uI/gp6odure4j8gGyAPav0ABAD98gH98QEgICAPav0ABAAgHSAPav0ABAD98QH98gH98AH9DKYKQArG6aI/pgpACsbpoj8gFiAPav0ABAD98gH9DBMSyprMjcQ/ExLKmsyNxD8gFyAPav0ABAD98gH98AH9DNW5IqsydbE/1bkiqzJ1sT8gGCAPav0ABAD98gH98AH9DLxPcwrHfro/vE9zCsd+uj8gGSAPav0ABAD98gH98AH9DBc2ez1H2rQ/FzZ7PUfatD8gGiAPav0ABAD98gH98AH9DLAj25vHNLw/sCPbm8c0vD8gGyAPav0ABAD98gH98AEgISAPav0ABAAgHSAPav0ABAD98QH98gH98AH9DHYFX859jBY/dgVfzn2MFj8gFiAPav0ABAD98gH9DHSLlQS8zjg/dIuVBLzOOD8gFyAPav0ABAD98gH98AH9DKsrVo+8ZCY/qytWj7xkJj8gGCAPav0ABAD98gH98AH9DMIJO/dhX4E/wgk792FfgT8gGSAPav0ABAD98gH98AH9DEYpdDVkc3A/Ril0NWRzcD8gGiAPav0ABAD98gH98AH9DHrh89815oo/euHz3zXmij8gGyAPav0ABAD98gH98QEgIiAPav0ABAAgHSAPav0ABAD98QH98gH98AH9DMZD6kLTCiE/xkPqQtMKIT8gFiAPav0ABAD98gH97QH9DBYUs+Lbv0I/FhSz4tu/Qj8gFyAPav0ABAD98gH98QH9DF/GMlfH7DA/X8YyV8fsMD8gGCAPav0ABAD98gH98QH9DGmLKUhvukA/aYspSG+6QD8gGSAPav0ABAD98gH98QH9DH9Zz1hpA0o/f1nPWGkDSj8gGiAPav0ABAD98gH98QH9DEj7/z+zjWI/SPv/P7ONYj8gGyAPav0ABAD98gH98AEgIyAPav0ABAAgHSAPav0ABAD98QH98gH98AH9DBr5A3Bq8/E+GvkDcGrz8T4gFiAPav0ABAD98gH9DPdrkKG/vxM/92uQob+/Ez8gFyAPav0ABAD98gH98AH9DO7qIXLE0wE/7uohcsTTAT8gGCAPav0ABAD98gH98AH9DEYX1Ey9nhE/RhfUTL2eET8gGSAPav0ABAD98gH98AH9DEnB/iss5gk/ScH+KyzmCT8gGiAPav0ABAD98gH98AH9DM/ruuwn3C8/z+u67CfcLz8gGyAPav0ABAD98gH98QEgJCAPav0ABAAgHSAPav0ABAD98QH98gH98AH98gH98AH9CwQAIA9BEGohDyAQIA9rQRBPDQALCyAQIA9rQQhPBEADQCAVIA9qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFSAPaisDAKILIANE4aMN5GEFxT8gFiAPaisDAKKaROoN9BXkSrE/IBcgD2orAwCioETq/wSskiy6PyAYIA9qKwMAoqFEBHKRIez3wD8gGSAPaisDAKKhRKPdmTUS6MI/IBogD2orAwCioUSKhDmJNR7FPyAbIA9qKwMAoqEgHCAPaisDACAdIA9qKwMAoaJELPY/dZOb2D8gFiAPaisDAKJEcLbKIUPf8D8gFyAPaisDAKKgRLivgh3mdd4/IBggD2orAwCioERNj9fuonroPyAZIA9qKwMAoqBEZof8b48M5j8gGiAPaisDAKKgRCgs5DxomOg/IBsgD2orAwCioCAeIA9qKwMAIB0gD2orAwChoqBEjponZ8oi2D8gFiAPaisDAKJExwg0VHIt+j8gFyAPaisDAKKgRPQFm1JfAuo/IBggD2orAwCioEQjtnCsAbX5PyAZIA9qKwMAoqBETR0dkv8m8z8gGiAPaisDAKKgRIRngH0y/vQ/IBsgD2orAwCioCAfIA9qKwMAIB0gD2orAwChoqBEVdADQ54Rxz8gFiAPaisDAKKaRL0gM4E8Bek/IBcgD2orAwCioUS//P/7NNvXPyAYIA9qKwMAoqFEPVQj7PP42j8gGSAPaisDAKKhRNumAKw6VOE/IBogD2orAwCioUSCnqh26t7iPyAbIA9qKwMAoqEgICAPaisDACAdIA9qKwMAoaKgRKYKQArG6aI/IBYgD2orAwCiRBMSyprMjcQ/IBcgD2orAwCioETVuSKrMnWxPyAYIA9qKwMAoqBEvE9zCsd+uj8gGSAPaisDAKKgRBc2ez1H2rQ/IBogD2orAwCioESwI9ubxzS8PyAbIA9qKwMAoqAgISAPaisDACAdIA9qKwMAoaKgRHYFX859jBY/IBYgD2orAwCiRHSLlQS8zjg/IBcgD2orAwCioESrK1aPvGQmPyAYIA9qKwMAoqBEwgk792FfgT8gGSAPaisDAKKgREYpdDVkc3A/IBogD2orAwCioER64fPfNeaKPyAbIA9qKwMAoqEgIiAPaisDACAdIA9qKwMAoaKgRMZD6kLTCiE/IBYgD2orAwCimkQWFLPi279CPyAXIA9qKwMAoqFEX8YyV8fsMD8gGCAPaisDAKKhRGmLKUhvukA/IBkgD2orAwCioUR/Wc9YaQNKPyAaIA9qKwMAoqFESPv/P7ONYj8gGyAPaisDAKKgICMgD2orAwAgHSAPaisDAKGioEQa+QNwavPxPiAWIA9qKwMAokT3a5Chv78TPyAXIA9qKwMAoqBE7uohcsTTAT8gGCAPaisDAKKgREYX1Ey9nhE/IBkgD2orAwCioERJwf4rLOYJPyAaIA9qKwMAoqBEz+u67CfcLz8gGyAPaisDAKKhICQgD2orAwAgHSAPaisDAKGioKKgOQMAIA9BCGohDyAQIA9rQQhPDQALCwsgBkECayAMSCAGQQJrIAtISwRAIBIgCGwgBkECayAHbGohEyAAIBMgCWpBCGxqIRUgASATIAlqIAdqQQhsaiEWIAEgEyAJakEIbGohFyABIBMgCWpBfyAHbGpBCGxqIRggASATIAlqQX4gB2xqQQhsaiEZIAEgEyAJakF9IAdsakEIbGohGiABIBMgCWpBfCAHbGpBCGxqIRsgAiATIAlqIAdqQQhsaiEcIAIgEyAJakEIbGohHSACIBMgCWpBfyAHbGpBCGxqIR4gAiATIAlqQX4gB2xqQQhsaiEfIAIgEyAJakF9IAdsakEIbGohICACIBMgCWpBfCAHbGpBCGxqISEgAiATIAlqQXsgB2xqQQhsaiEiIAIgEyAJakF6IAdsakEIbGohIyACIBMgCWpBeSAHbGpBCGxqISRBACEPQQAgEyAKaiATIAlqa0EBbSATIApqIBMgCWprQQFtQQBIG0EIbCEQIBAgD2tBEE8EQANAIBUgD2ogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgLyAVIA9q/QAEAP3yAQsgLv0M8HeRdvLk5z/wd5F28uTnPyAWIA9q/QAEAP3yAf0MbewyW5tusT9t7DJbm26xPyAXIA9q/QAEAP3yAf3wAf0M9Con6ug2qj/0Kifq6DaqPyAYIA9q/QAEAP3yAf3wAf0MrdVLgkcntz+t1UuCRye3PyAZIA9q/QAEAP3yAf3wAf0MUAKW0lYkqD9QApbSViSoPyAaIA9q/QAEAP3yAf3wAf0M9tGv98SCqT/20a/3xIKpPyAbIA9q/QAEAP3yAf3wASAcIA9q/QAEACAdIA9q/QAEAP3xAf3yAf0MGXhMcY42xj8ZeExxjjbGPyAWIA9q/QAEAP3yAf0MuK+CHeZ13j+4r4Id5nXePyAXIA9q/QAEAP3yAf3wAf0MP1V3XBN/yz8/VXdcE3/LPyAYIA9q/QAEAP3yAf3wAf0MN2s/f9IY1j83az9/0hjWPyAZIA9q/QAEAP3yAf3wAf0MyQWI9kfn0z/JBYj2R+fTPyAaIA9q/QAEAP3yAf3wAf0MANHLKbIz1j8A0cspsjPWPyAbIA9q/QAEAP3yAf3wASAeIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf0MqTs/JMe9vz+pOz8kx72/PyAWIA9q/QAEAP3yAf0MMn8qiTWx1z8yfyqJNbHXPyAXIA9q/QAEAP3yAf3xAf0MpM2HnNftfD+kzYec1+18PyAYIA9q/QAEAP3yAf3wAf0M5UyFWmEj1T/lTIVaYSPVPyAZIA9q/QAEAP3yAf3xAf0Mf3qX5NLOyD9/epfk0s7IPyAaIA9q/QAEAP3yAf3xAf0M2ecoIFdW0T/Z5yggV1bRPyAbIA9q/QAEAP3yAf3xASAfIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf0MnntyKrRrkz+ee3IqtGuTPyAWIA9q/QAEAP3yAf3tAf0MwQQqLSaDwD/BBCotJoPAPyAXIA9q/QAEAP3yAf3wAf0MCpFa9Utxqj8KkVr1S3GqPyAYIA9q/QAEAP3yAf3wAf0MiVhpcr/3zz+JWGlyv/fPPyAZIA9q/QAEAP3yAf3wAf0MAFduaomntT8AV25qiae1PyAaIA9q/QAEAP3yAf3wAf0MQaD0WKS4uj9BoPRYpLi6PyAbIA9q/QAEAP3yAf3wASAgIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf0M61PQsAgjlD/rU9CwCCOUPyAWIA9q/QAEAP3yAf3tAf0MRq8eqonoiD9Grx6qieiIPyAXIA9q/QAEAP3yAf3xAf0MgVlyI2johT+BWXIjaOiFPyAYIA9q/QAEAP3yAf3xAf0MU/7P21nMmD9T/s/bWcyYPyAZIA9q/QAEAP3yAf3xAf0M0VKaiTJNrz/RUpqJMk2vPyAaIA9q/QAEAP3yAf3xAf0M7Lt3//Apgj/su3f/8CmCPyAbIA9q/QAEAP3yAf3xASAhIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf0Mw78WmgXLLD/DvxaaBcssPyAWIA9q/QAEAP3yAf3tAf0MCi6fpmStTz8KLp+mZK1PPyAXIA9q/QAEAP3yAf3xAf0MqIMgDUKYPD+ogyANQpg8PyAYIA9q/QAEAP3yAf3xAf0M21kaEZdrZT/bWRoRl2tlPyAZIA9q/QAEAP3yAf3wAf0MyK3Be1X9hT/IrcF7Vf2FPyAaIA9q/QAEAP3yAf3wAf0MQvLMznYFiD9C8szOdgWIPyAbIA9q/QAEAP3yAf3xASAiIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf0Md0ng0F1aDD93SeDQXVoMPyAWIA9q/QAEAP3yAf3tAf0MQjS763MxLz9CNLvrczEvPyAXIA9q/QAEAP3yAf3xAf0Mk78s4mAoHD+TvyziYCgcPyAYIA9q/QAEAP3yAf3xAf0MwzP9Np/UKz/DM/02n9QrPyAZIA9q/QAEAP3yAf3xAf0MIAZ/wMZBVz8gBn/AxkFXPyAaIA9q/QAEAP3yAf3xAf0Ms/C/EPGjYD+z8L8Q8aNgPyAbIA9q/QAEAP3yAf3wASAjIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf0MBJ2WoG+D7T4EnZagb4PtPiAWIA9q/QAEAP3yAf0MB8tP5yM8ED8Hy0/nIzwQPyAXIA9q/QAEAP3yAf3wAf0MWSeK8WZP/T5ZJ4rxZk/9PiAYIA9q/QAEAP3yAf3wAf0MXOpztjf4DD9c6nO2N/gMPyAZIA9q/QAEAP3yAf3wAf0MTE7yMmpKBT9MTvIyakoFPyAaIA9q/QAEAP3yAf3wAf0MaSI8Rt4wKj9pIjxG3jAqPyAbIA9q/QAEAP3yAf3xASAkIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf3yAf3wAf0LBAAgD0EQaiEPIBAgD2tBEE8NAAsLIBAgD2tBCE8EQANAIBUgD2ogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAVIA9qKwMAogsgA0Twd5F28uTnPyAWIA9qKwMAokRt7DJbm26xPyAXIA9qKwMAoqBE9Con6ug2qj8gGCAPaisDAKKgRK3VS4JHJ7c/IBkgD2orAwCioERQApbSViSoPyAaIA9qKwMAoqBE9tGv98SCqT8gGyAPaisDAKKgIBwgD2orAwAgHSAPaisDAKGiRBl4THGONsY/IBYgD2orAwCiRLivgh3mdd4/IBcgD2orAwCioEQ/VXdcE3/LPyAYIA9qKwMAoqBEN2s/f9IY1j8gGSAPaisDAKKgRMkFiPZH59M/IBogD2orAwCioEQA0cspsjPWPyAbIA9qKwMAoqAgHiAPaisDACAdIA9qKwMAoaKgRKk7PyTHvb8/IBYgD2orAwCiRDJ/Kok1sdc/IBcgD2orAwCioUSkzYec1+18PyAYIA9qKwMAoqBE5UyFWmEj1T8gGSAPaisDAKKhRH96l+TSzsg/IBogD2orAwCioUTZ5yggV1bRPyAbIA9qKwMAoqEgHyAPaisDACAdIA9qKwMAoaKgRJ57ciq0a5M/IBYgD2orAwCimkTBBCotJoPAPyAXIA9qKwMAoqBECpFa9Utxqj8gGCAPaisDAKKgRIlYaXK/988/IBkgD2orAwCioEQAV25qiae1PyAaIA9qKwMAoqBEQaD0WKS4uj8gGyAPaisDAKKgICAgD2orAwAgHSAPaisDAKGioETrU9CwCCOUPyAWIA9qKwMAoppERq8eqonoiD8gFyAPaisDAKKhRIFZciNo6IU/IBggD2orAwCioURT/s/bWcyYPyAZIA9qKwMAoqFE0VKaiTJNrz8gGiAPaisDAKKhROy7d//wKYI/IBsgD2orAwCioSAhIA9qKwMAIB0gD2orAwChoqBEw78WmgXLLD8gFiAPaisDAKKaRAoun6ZkrU8/IBcgD2orAwCioUSogyANQpg8PyAYIA9qKwMAoqFE21kaEZdrZT8gGSAPaisDAKKgRMitwXtV/YU/IBogD2orAwCioERC8szOdgWIPyAbIA9qKwMAoqEgIiAPaisDACAdIA9qKwMAoaKgRHdJ4NBdWgw/IBYgD2orAwCimkRCNLvrczEvPyAXIA9qKwMAoqFEk78s4mAoHD8gGCAPaisDAKKhRMMz/Taf1Cs/IBkgD2orAwCioUQgBn/AxkFXPyAaIA9qKwMAoqFEs/C/EPGjYD8gGyAPaisDAKKgICMgD2orAwAgHSAPaisDAKGioEQEnZagb4PtPiAWIA9qKwMAokQHy0/nIzwQPyAXIA9qKwMAoqBEWSeK8WZP/T4gGCAPaisDAKKgRFzqc7Y3+Aw/IBkgD2orAwCioERMTvIyakoFPyAaIA9qKwMAoqBEaSI8Rt4wKj8gGyAPaisDAKKhICQgD2orAwAgHSAPaisDAKGioKKgOQMAIA9BCGohDyAQIA9rQQhPDQALCwsgBkEBayAMSCAGQQFrIAtISwRAIBIgCGwgBkEBayAHbGohEyAAIBMgCWpBCGxqIRUgASATIAlqQQhsaiEWIAEgEyAJakF/IAdsakEIbGohFyABIBMgCWpBfiAHbGpBCGxqIRggASATIAlqQX0gB2xqQQhsaiEZIAEgEyAJakF8IAdsakEIbGohGiABIBMgCWpBeyAHbGpBCGxqIRsgAiATIAlqQX8gB2xqQQhsaiEcIAIgEyAJakEIbGohHSACIBMgCWpBfiAHbGpBCGxqIR4gAiATIAlqQX0gB2xqQQhsaiEfIAIgEyAJakF8IAdsakEIbGohICACIBMgCWpBeyAHbGpBCGxqISEgAiATIAlqQXogB2xqQQhsaiEiIAIgEyAJakF5IAdsakEIbGohIyACIBMgCWpBeCAHbGpBCGxqISRBACEPQQAgEyAKaiATIAlqa0EBbSATIApqIBMgCWprQQFtQQBIG0EIbCEQIBAgD2tBEE8EQANAIBUgD2ogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgLyAVIA9q/QAEAP3yAQsgLv0MEnFL7LFJCkAScUvssUkKQCAWIA9q/QAEAP3yAf0MCqy0yaIt0z8KrLTJoi3TPyAXIA9q/QAEAP3yAf3wAf0MdEPd/yfXzD90Q93/J9fMPyAYIA9q/QAEAP3yAf3wAf0Mh0YQHQd52T+HRhAdB3nZPyAZIA9q/QAEAP3yAf3wAf0MsnKa6W+Pyj+ycprpb4/KPyAaIA9q/QAEAP3yAf3wAf0MDr+FhPgQzD8Ov4WE+BDMPyAbIA9q/QAEAP3yAf3wASAcIA9q/QAEACAdIA9q/QAEAP3xAf3yAf0M/vtxMVLg1D/++3ExUuDUPyAWIA9q/QAEAP3yAf3tAf0M8zabNmcswT/zNps2ZyzBPyAXIA9q/QAEAP3yAf3wAf0Mrp+pKW3+yT+un6kpbf7JPyAYIA9q/QAEAP3yAf3xAf0MZrqGiQHa0D9muoaJAdrQPyAZIA9q/QAEAP3yAf3xAf0M9nMs4LzG0j/2cyzgvMbSPyAaIA9q/QAEAP3yAf3xAf0MZE88Efr41D9kTzwR+vjUPyAbIA9q/QAEAP3yAf3xASAeIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf0MZcUGqvCi5D9lxQaq8KLkPyAWIA9q/QAEAP3yAf3tAf0MrtvdnlNm6j+u292eU2bqPyAXIA9q/QAEAP3yAf3wAf0Mru2XUCwbqT+u7ZdQLBupPyAYIA9q/QAEAP3yAf3wAf0MeXYFVqEO0T95dgVWoQ7RPyAZIA9q/QAEAP3yAf3wAf0MPDTyZCg1vz88NPJkKDW/PyAaIA9q/QAEAP3yAf3wAf0MH/RYu7stzD8f9Fi7uy3MPyAbIA9q/QAEAP3yAf3wASAfIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf0MnVtnE5ARwz+dW2cTkBHDPyAWIA9q/QAEAP3yAf0MAZBCYko3yz8BkEJiSjfLPyAXIA9q/QAEAP3yAf3xAf0MJIZFYVgAnj8khkVhWACePyAYIA9q/QAEAP3yAf3xAf0MobxN5Qkd0z+hvE3lCR3TPyAZIA9q/QAEAP3yAf3xAf0MTYq57hU0qD9NirnuFTSoPyAaIA9q/QAEAP3yAf3xAf0M2xzgrmjvsz/bHOCuaO+zPyAbIA9q/QAEAP3yAf3xASAgIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf0MRinGGux6rT9GKcYa7HqtPyAWIA9q/QAEAP3yAf0MqACjaVc1oD+oAKNpVzWgPyAXIA9q/QAEAP3yAf3xAf0MkOwZ/AUEYD+Q7Bn8BQRgPyAYIA9q/QAEAP3yAf3wAf0MWbHV3AGVlj9ZsdXcAZWWPyAZIA9q/QAEAP3yAf3wAf0MoZksLyVZtD+hmSwvJVm0PyAaIA9q/QAEAP3yAf3wAf0MpXJCBBUpUD+lckIEFSlQPyAbIA9q/QAEAP3yAf3xASAhIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf0MsrWZQGm4LD+ytZlAabgsPyAWIA9q/QAEAP3yAf3tAf0MTunJC+uYTz9O6ckL65hPPyAXIA9q/QAEAP3yAf3xAf0MFXx4g8aFPD8VfHiDxoU8PyAYIA9q/QAEAP3yAf3xAf0MPhudZlFPfD8+G51mUU98PyAZIA9q/QAEAP3yAf3xAf0M8/Wm8F1Akj/z9abwXUCSPyAaIA9q/QAEAP3yAf3xAf0MaaE7j4H8mj9poTuPgfyaPyAbIA9q/QAEAP3yAf3wASAiIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf0Mi2UentFcKj+LZR6e0VwqPyAWIA9q/QAEAP3yAf0M0tH519wATT/S0fnX3ABNPyAXIA9q/QAEAP3yAf3wAf0MuRBPDFcuOj+5EE8MVy46PyAYIA9q/QAEAP3yAf3wAf0MOVBynXbgST85UHKdduBJPyAZIA9q/QAEAP3yAf3wAf0Mraf57ANnZD+tp/nsA2dkPyAaIA9q/QAEAP3yAf3wAf0MUDzgYniFcz9QPOBieIVzPyAbIA9q/QAEAP3yAf3xASAjIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wAf0Mse7NouAbAj+x7s2i4BsCPyAWIA9q/QAEAP3yAf3tAf0MKPPIbkPsIz8o88huQ+wjPyAXIA9q/QAEAP3yAf3xAf0M2/bMTvP7ET/b9sxO8/sRPyAYIA9q/QAEAP3yAf3xAf0MdAC7onTGIT90ALuidMYhPyAZIA9q/QAEAP3yAf3xAf0MhWgnxYwgGj+FaCfFjCAaPyAaIA9q/QAEAP3yAf3xAf0MvmcMEfwRQD++ZwwR/BFAPyAbIA9q/QAEAP3yAf3wASAkIA9q/QAEACAdIA9q/QAEAP3xAf3yAf3wASAFRAAAAAAAAAAAYQR7IBYgD2r9AAQA/QwnH5OcJGAaQCcfk5wkYBpAIB0gD2r9AAQA/fIB/QxErcqqDlIpQEStyqoOUilAIBwgD2r9AAQA/fIB/fEB/QzzARgAi/0iQPMBGACL/SJAIB4gD2r9AAQA/fIB/fAB/QwuHoccX+EQQC4ehxxf4RBAIB8gD2r9AAQA/fIB/fEB/QxErcqqDlLpP0StyqoOUuk/ICAgD2r9AAQA/fIB/fAB/fIBBf0MAAAAAAAAAAAAAAAAAAAAAAv98AH98gH98AH9CwQAIA9BEGohDyAQIA9rQRBPDQALCyAQIA9rQQhPBEADQCAVIA9qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFSAPaisDAKILIANEEnFL7LFJCkAgFiAPaisDAKJECqy0yaIt0z8gFyAPaisDAKKgRHRD3f8n18w/IBggD2orAwCioESHRhAdB3nZPyAZIA9qKwMAoqBEsnKa6W+Pyj8gGiAPaisDAKKgRA6/hYT4EMw/IBsgD2orAwCioCAcIA9qKwMAIB0gD2orAwChokT++3ExUuDUPyAWIA9qKwMAoppE8zabNmcswT8gFyAPaisDAKKgRK6fqSlt/sk/IBggD2orAwCioURmuoaJAdrQPyAZIA9qKwMAoqFE9nMs4LzG0j8gGiAPaisDAKKhRGRPPBH6+NQ/IBsgD2orAwCioSAeIA9qKwMAIB0gD2orAwChoqBEZcUGqvCi5D8gFiAPaisDAKKaRK7b3Z5TZuo/IBcgD2orAwCioESu7ZdQLBupPyAYIA9qKwMAoqBEeXYFVqEO0T8gGSAPaisDAKKgRDw08mQoNb8/IBogD2orAwCioEQf9Fi7uy3MPyAbIA9qKwMAoqAgHyAPaisDACAdIA9qKwMAoaKgRJ1bZxOQEcM/IBYgD2orAwCiRAGQQmJKN8s/IBcgD2orAwCioUQkhkVhWACePyAYIA9qKwMAoqFEobxN5Qkd0z8gGSAPaisDAKKhRE2Kue4VNKg/IBogD2orAwCioUTbHOCuaO+zPyAbIA9qKwMAoqEgICAPaisDACAdIA9qKwMAoaKgREYpxhrseq0/IBYgD2orAwCiRKgAo2lXNaA/IBcgD2orAwCioUSQ7Bn8BQRgPyAYIA9qKwMAoqBEWbHV3AGVlj8gGSAPaisDAKKgRKGZLC8lWbQ/IBogD2orAwCioESlckIEFSlQPyAbIA9qKwMAoqEgISAPaisDACAdIA9qKwMAoaKgRLK1mUBpuCw/IBYgD2orAwCimkRO6ckL65hPPyAXIA9qKwMAoqFEFXx4g8aFPD8gGCAPaisDAKKhRD4bnWZRT3w/IBkgD2orAwCioUTz9abwXUCSPyAaIA9qKwMAoqFEaaE7j4H8mj8gGyAPaisDAKKgICIgD2orAwAgHSAPaisDAKGioESLZR6e0VwqPyAWIA9qKwMAokTS0fnX3ABNPyAXIA9qKwMAoqBEuRBPDFcuOj8gGCAPaisDAKKgRDlQcp124Ek/IBkgD2orAwCioEStp/nsA2dkPyAaIA9qKwMAoqBEUDzgYniFcz8gGyAPaisDAKKhICMgD2orAwAgHSAPaisDAKGioESx7s2i4BsCPyAWIA9qKwMAoppEKPPIbkPsIz8gFyAPaisDAKKhRNv2zE7z+xE/IBggD2orAwCioUR0ALuidMYhPyAZIA9qKwMAoqFEhWgnxYwgGj8gGiAPaisDAKKhRL5nDBH8EUA/IBsgD2orAwCioCAkIA9qKwMAIB0gD2orAwChoqAgBUQAAAAAAAAAAGEEfCAWIA9qKwMARCcfk5wkYBpAIB0gD2orAwCiREStyqoOUilAIBwgD2orAwCioUTzARgAi/0iQCAeIA9qKwMAoqBELh6HHF/hEEAgHyAPaisDAKKhREStyqoOUuk/ICAgD2orAwCioKIFRAAAAAAAAAAAC6CioDkDACAPQQhqIQ8gECAPa0EITw0ACwsLIBJBAWohEiASIA5IDQALCwvAFgQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0AgCSERIBEgCkgEQANAIBAgBmwgESAFbGohEkEAIAhIQQAgB0hLBEAgASASQQhsaiETIAAgEkEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJERK3Kqg5S+T8gEysDAKKaRIs5awpcRABAIBMrAwiioETs5yLmFx3CPyATKwMQoqFEaFs7a1PT3D8gEysDGKKhROOqZei6v7o/IBMrAyCioEQVayLgV7qiPyATKwMooqCioDkDAAtBASAISEEBIAdISwRAIAEgEkEBakEBa0EIbGohEyAAIBJBAWpBCGxqIRQgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACRDFSg7tgkt0/IBMrAwCimkSS4Mv9cWLSPyATKwMQoqBEMZS9WXGQ0D8gEysDGKKgRJO8OA1UsbE/IBMrAyCioUS1bf4Ws4WOPyATKwMooqGioDkDAAtBAiAISEECIAdISwRAIAEgEkECakECa0EIbGohEyAAIBJBAmpBCGxqIRQgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACRIoGtxBAPbI/IBMrAwCiRLbc46/OXeQ/IBMrAwiioUQWZHIKSGbjPyATKwMYoqBEeS33+Ktzlz8gEysDIKKhRMLYtZt/kJI/IBMrAyiioaKgOQMAC0EDIAhIQQMgB0hLBEAgASASQQNqQQNrQQhsaiETIAAgEkEDakEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJEVK8uC9pdvT8gEysDAKJE2eWaGMuQ0j8gEysDCKKhROBxzCWqoNM/IBMrAxCioUQfSnQX/aXgPyATKwMgoqBE7VX34tpwqj8gEysDKKKhRG9MQCL9g4s/IBMrAzCioKKgOQMAC0EEIAhIQQQgB0hLBEAgASASQQRqQQRrQQhsaiETIAAgEkEEakEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJE5xlf0jSKoj8gEysDAKKaRK5FdWuO+7o/IBMrAwiioETs8HCwhiSQPyATKwMQoqBE4MaQUCmn5j8gEysDGKKhRE1N4hZIneg/IBMrAyiioES19oWuTg/FPyATKwMwoqFELxR38EW4kj8gEysDOKKgoqA5AwALQQUgCEhBBSAHSEsEQCABIBJBBWpBBWtBCGxqIRMgACASQQVqQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAkSwdd2R71eHPyATKwMAoppEuNssSIbtlD8gEysDCKKgRNe4Hzv7+oY/IBMrAxCioEQclyB+ziywPyATKwMYoqBEqiaHIv0h5j8gEysDIKKhRBMvGoCyq+c/IBMrAzCioER18hQAwu/CPyATKwM4oqFE2iz2OB7VkD8gEysDQKKgoqA5AwALIAEgEkEGIAcgB0EGSBtqQQNrQQhsaiETIAAgEkEGIAcgB0EGSBtqQQhsaiEUQQAhDUEAIBIgCCAEQQZrIAggBEEGa0gbaiASQQYgByAHQQZIG2prQQFtIBIgCCAEQQZrIAggBEEGa0gbaiASQQYgByAHQQZIG2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBQgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiAUIA1q/QAEAP3yAQsgFf0MERERERERkT8RERERERGRPyATIA1q/QAEACATIA1q/QAEMP3xAf3yAf3tAf0MMzMzMzMzwz8zMzMzMzPDPyATIA1q/QAECCATIA1q/QAEKP3xAf3yAf3wAf0MAAAAAAAA6D8AAAAAAADoPyATIA1q/QAEECATIA1q/QAEIP3xAf3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBQgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUIA1qKwMAogsgAkQRERERERGRPyATIA1qKwMAIBMgDWorAzChoppEMzMzMzMzwz8gEyANaisDCCATIA1qKwMooaKgRAAAAAAAAOg/IBMgDWorAxAgEyANaisDIKGioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCyAEQQZrIAhIIARBBmsgB0hLBEAgASASIARBBmtqQQNrQQhsaiETIAAgEiAEQQZrakEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJEsHXdke9Xhz8gEysDQKJEuNssSIbtlD8gEysDOKKhRNe4Hzv7+oY/IBMrAzCioUQclyB+ziywPyATKwMooqFEqiaHIv0h5j8gEysDIKKgRBMvGoCyq+c/IBMrAxCioUR18hQAwu/CPyATKwMIoqBE2iz2OB7VkD8gEysDAKKhoqA5AwALIARBBWsgCEggBEEFayAHSEsEQCABIBIgBEEFa2pBA2tBCGxqIRMgACASIARBBWtqQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAkTnGV/SNIqiPyATKwM4okSuRXVrjvu6PyATKwMwoqFE7PBwsIYkkD8gEysDKKKhRODGkFApp+Y/IBMrAyCioERNTeIWSJ3oPyATKwMQoqFEtfaFrk4PxT8gEysDCKKgRC8Ud/BFuJI/IBMrAwCioaKgOQMACyAEQQRrIAhIIARBBGsgB0hLBEAgASASIARBBGtqQQNrQQhsaiETIAAgEiAEQQRrakEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJEVK8uC9pdvT8gEysDMKKaRNnlmhjLkNI/IBMrAyiioETgccwlqqDTPyATKwMgoqBEH0p0F/2l4D8gEysDEKKhRO1V9+LacKo/IBMrAwiioERvTEAi/YOLPyATKwMAoqGioDkDAAsgBEEDayAISCAEQQNrIAdISwRAIAEgEiAEQQNrakEDa0EIbGohEyAAIBIgBEEDa2pBCGxqIRQgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACRIoGtxBAPbI/IBMrAyiimkS23OOvzl3kPyATKwMgoqBEFmRyCkhm4z8gEysDEKKhRHkt9/irc5c/IBMrAwiioETC2LWbf5CSPyATKwMAoqCioDkDAAsgBEECayAISCAEQQJrIAdISwRAIAEgEiAEQQJrakEEa0EIbGohEyAAIBIgBEECa2pBCGxqIRQgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACRDFSg7tgkt0/IBMrAyiiRJLgy/1xYtI/IBMrAxiioUQxlL1ZcZDQPyATKwMQoqFEk7w4DVSxsT8gEysDCKKgRLVt/hazhY4/IBMrAwCioKKgOQMACyAEQQFrIAhIIARBAWsgB0hLBEAgACASIARBAWtqQQhsaiETIAEgEiAEQQFrakEFa0EIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJERK3Kqg5S+T8gFCsDKKJEizlrClxEAEAgFCsDIKKhROznIuYXHcI/IBQrAxiioERoWztrU9PcPyAUKwMQoqBE46pl6Lq/uj8gFCsDCKKhRBVrIuBXuqI/IBQrAwCioaKgOQMACyARQQFqIREgESAKSA0ACwsgEEEBaiEQIBAgDEgNAAsLC7hGBAJ/AXsMfwJ7IAL9FCEcIAP9FCEdIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAGbCERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRQgASARIAdqIAVqQQhsaiEVIAEgESAHakECIAVsakEIbGohFiABIBEgB2pBAyAFbGpBCGxqIRcgASARIAdqQQQgBWxqQQhsaiEYIAEgESAHakEFIAVsakEIbGohGUEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBMgDWr9AAQA/fIBCyAc/QxErcqqDlL5P0StyqoOUvk/IBQgDWr9AAQA/fIB/e0B/QyLOWsKXEQAQIs5awpcRABAIBUgDWr9AAQA/fIB/fAB/Qzs5yLmFx3CP+znIuYXHcI/IBYgDWr9AAQA/fIB/fEB/QxoWztrU9PcP2hbO2tT09w/IBcgDWr9AAQA/fIB/fEB/QzjqmXour+6P+OqZei6v7o/IBggDWr9AAQA/fIB/fAB/QwVayLgV7qiPxVrIuBXuqI/IBkgDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACREStyqoOUvk/IBQgDWorAwCimkSLOWsKXEQAQCAVIA1qKwMAoqBE7Oci5hcdwj8gFiANaisDAKKhRGhbO2tT09w/IBcgDWorAwCioUTjqmXour+6PyAYIA1qKwMAoqBEFWsi4Fe6oj8gGSANaisDAKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EBIApIQQEgCUhLBEAgECAGbCAFaiERIAAgESAHakEIbGohEyABIBEgB2pBfyAFbGpBCGxqIRQgASARIAdqIAVqQQhsaiEVIAEgESAHakECIAVsakEIbGohFiABIBEgB2pBAyAFbGpBCGxqIRcgASARIAdqQQQgBWxqQQhsaiEYQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gEyANav0ABAD98gELIBz9DDFSg7tgkt0/MVKDu2CS3T8gFCANav0ABAD98gH97QH9DJLgy/1xYtI/kuDL/XFi0j8gFSANav0ABAD98gH98AH9DDGUvVlxkNA/MZS9WXGQ0D8gFiANav0ABAD98gH98AH9DJO8OA1UsbE/k7w4DVSxsT8gFyANav0ABAD98gH98QH9DLVt/hazhY4/tW3+FrOFjj8gGCANav0ABAD98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEMVKDu2CS3T8gFCANaisDAKKaRJLgy/1xYtI/IBUgDWorAwCioEQxlL1ZcZDQPyAWIA1qKwMAoqBEk7w4DVSxsT8gFyANaisDAKKhRLVt/hazhY4/IBggDWorAwCioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBAiAKSEECIAlISwRAIBAgBmxBAiAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQX4gBWxqQQhsaiEUIAEgESAHakF/IAVsakEIbGohFSABIBEgB2ogBWpBCGxqIRYgASARIAdqQQIgBWxqQQhsaiEXIAEgESAHakEDIAVsakEIbGohGEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBMgDWr9AAQA/fIBCyAc/QyKBrcQQD2yP4oGtxBAPbI/IBQgDWr9AAQA/fIB/Qy23OOvzl3kP7bc46/OXeQ/IBUgDWr9AAQA/fIB/fEB/QwWZHIKSGbjPxZkcgpIZuM/IBYgDWr9AAQA/fIB/fAB/Qx5Lff4q3OXP3kt9/irc5c/IBcgDWr9AAQA/fIB/fEB/QzC2LWbf5CSP8LYtZt/kJI/IBggDWr9AAQA/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRIoGtxBAPbI/IBQgDWorAwCiRLbc46/OXeQ/IBUgDWorAwCioUQWZHIKSGbjPyAWIA1qKwMAoqBEeS33+Ktzlz8gFyANaisDAKKhRMLYtZt/kJI/IBggDWorAwCioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBAyAKSEEDIAlISwRAIBAgBmxBAyAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQX0gBWxqQQhsaiEUIAEgESAHakF+IAVsakEIbGohFSABIBEgB2pBfyAFbGpBCGxqIRYgASARIAdqIAVqQQhsaiEXIAEgESAHakECIAVsakEIbGohGCABIBEgB2pBAyAFbGpBCGxqIRlBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSATIA1q/QAEAP3yAQsgHP0MVK8uC9pdvT9Ury4L2l29PyAUIA1q/QAEAP3yAf0M2eWaGMuQ0j/Z5ZoYy5DSPyAVIA1q/QAEAP3yAf3xAf0M4HHMJaqg0z/gccwlqqDTPyAWIA1q/QAEAP3yAf3xAf0MH0p0F/2l4D8fSnQX/aXgPyAXIA1q/QAEAP3yAf3wAf0M7VX34tpwqj/tVffi2nCqPyAYIA1q/QAEAP3yAf3xAf0Mb0xAIv2Diz9vTEAi/YOLPyAZIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkRUry4L2l29PyAUIA1qKwMAokTZ5ZoYy5DSPyAVIA1qKwMAoqFE4HHMJaqg0z8gFiANaisDAKKhRB9KdBf9peA/IBcgDWorAwCioETtVffi2nCqPyAYIA1qKwMAoqFEb0xAIv2Diz8gGSANaisDAKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EEIApIQQQgCUhLBEAgECAGbEEEIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBfCAFbGpBCGxqIRQgASARIAdqQX0gBWxqQQhsaiEVIAEgESAHakF+IAVsakEIbGohFiABIBEgB2pBfyAFbGpBCGxqIRcgASARIAdqIAVqQQhsaiEYIAEgESAHakECIAVsakEIbGohGSABIBEgB2pBAyAFbGpBCGxqIRpBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSATIA1q/QAEAP3yAQsgHP0M5xlf0jSKoj/nGV/SNIqiPyAUIA1q/QAEAP3yAf3tAf0MrkV1a477uj+uRXVrjvu6PyAVIA1q/QAEAP3yAf3wAf0M7PBwsIYkkD/s8HCwhiSQPyAWIA1q/QAEAP3yAf3wAf0M4MaQUCmn5j/gxpBQKafmPyAXIA1q/QAEAP3yAf3xAf0MTU3iFkid6D9NTeIWSJ3oPyAYIA1q/QAEAP3yAf3wAf0MtfaFrk4PxT+19oWuTg/FPyAZIA1q/QAEAP3yAf3xAf0MLxR38EW4kj8vFHfwRbiSPyAaIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTnGV/SNIqiPyAUIA1qKwMAoppErkV1a477uj8gFSANaisDAKKgROzwcLCGJJA/IBYgDWorAwCioETgxpBQKafmPyAXIA1qKwMAoqFETU3iFkid6D8gGCANaisDAKKgRLX2ha5OD8U/IBkgDWorAwCioUQvFHfwRbiSPyAaIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQUgCkhBBSAJSEsEQCAQIAZsQQUgBWxqIREgACARIAdqQQhsaiETIAEgESAHakF7IAVsakEIbGohFCABIBEgB2pBfCAFbGpBCGxqIRUgASARIAdqQX0gBWxqQQhsaiEWIAEgESAHakF+IAVsakEIbGohFyABIBEgB2pBfyAFbGpBCGxqIRggASARIAdqIAVqQQhsaiEZIAEgESAHakECIAVsakEIbGohGiABIBEgB2pBAyAFbGpBCGxqIRtBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSATIA1q/QAEAP3yAQsgHP0MsHXdke9Xhz+wdd2R71eHPyAUIA1q/QAEAP3yAf3tAf0MuNssSIbtlD+42yxIhu2UPyAVIA1q/QAEAP3yAf3wAf0M17gfO/v6hj/XuB87+/qGPyAWIA1q/QAEAP3yAf3wAf0MHJcgfs4ssD8clyB+ziywPyAXIA1q/QAEAP3yAf3wAf0MqiaHIv0h5j+qJoci/SHmPyAYIA1q/QAEAP3yAf3xAf0MEy8agLKr5z8TLxqAsqvnPyAZIA1q/QAEAP3yAf3wAf0MdfIUAMLvwj918hQAwu/CPyAaIA1q/QAEAP3yAf3xAf0M2iz2OB7VkD/aLPY4HtWQPyAbIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSwdd2R71eHPyAUIA1qKwMAoppEuNssSIbtlD8gFSANaisDAKKgRNe4Hzv7+oY/IBYgDWorAwCioEQclyB+ziywPyAXIA1qKwMAoqBEqiaHIv0h5j8gGCANaisDAKKhRBMvGoCyq+c/IBkgDWorAwCioER18hQAwu/CPyAaIA1qKwMAoqFE2iz2OB7VkD8gGyANaisDAKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EGIAkgCUEGSBshEiASIAogBEEGayAKIARBBmtIG0gEQANAIBAgBmwgEiAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQX0gBWxqQQhsaiEUIAEgESAHakEDIAVsakEIbGohFSABIBEgB2pBfiAFbGpBCGxqIRYgASARIAdqQQIgBWxqQQhsaiEXIAEgESAHakF/IAVsakEIbGohGCABIBEgB2ogBWpBCGxqIRlBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSATIA1q/QAEAP3yAQsgHP0MERERERERkT8RERERERGRPyAUIA1q/QAEACAVIA1q/QAEAP3xAf3yAf3tAf0MMzMzMzMzwz8zMzMzMzPDPyAWIA1q/QAEACAXIA1q/QAEAP3xAf3yAf3wAf0MAAAAAAAA6D8AAAAAAADoPyAYIA1q/QAEACAZIA1q/QAEAP3xAf3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQRERERERGRPyAUIA1qKwMAIBUgDWorAwChoppEMzMzMzMzwz8gFiANaisDACAXIA1qKwMAoaKgRAAAAAAAAOg/IBggDWorAwAgGSANaisDAKGioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCyASQQFqIRIgEiAKIARBBmsgCiAEQQZrSBtIDQALCyAEQQZrIApIIARBBmsgCUhLBEAgECAGbCAEQQZrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBBSAFbGpBCGxqIRQgASARIAdqQQQgBWxqQQhsaiEVIAEgESAHakEDIAVsakEIbGohFiABIBEgB2pBAiAFbGpBCGxqIRcgASARIAdqIAVqQQhsaiEYIAEgESAHakF/IAVsakEIbGohGSABIBEgB2pBfiAFbGpBCGxqIRogASARIAdqQX0gBWxqQQhsaiEbQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gEyANav0ABAD98gELIBz9DLB13ZHvV4c/sHXdke9Xhz8gFCANav0ABAD98gH9DLjbLEiG7ZQ/uNssSIbtlD8gFSANav0ABAD98gH98QH9DNe4Hzv7+oY/17gfO/v6hj8gFiANav0ABAD98gH98QH9DByXIH7OLLA/HJcgfs4ssD8gFyANav0ABAD98gH98QH9DKomhyL9IeY/qiaHIv0h5j8gGCANav0ABAD98gH98AH9DBMvGoCyq+c/Ey8agLKr5z8gGSANav0ABAD98gH98QH9DHXyFADC78I/dfIUAMLvwj8gGiANav0ABAD98gH98AH9DNos9jge1ZA/2iz2OB7VkD8gGyANav0ABAD98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEsHXdke9Xhz8gFCANaisDAKJEuNssSIbtlD8gFSANaisDAKKhRNe4Hzv7+oY/IBYgDWorAwCioUQclyB+ziywPyAXIA1qKwMAoqFEqiaHIv0h5j8gGCANaisDAKKgRBMvGoCyq+c/IBkgDWorAwCioUR18hQAwu/CPyAaIA1qKwMAoqBE2iz2OB7VkD8gGyANaisDAKKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQVrIApIIARBBWsgCUhLBEAgECAGbCAEQQVrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBBCAFbGpBCGxqIRQgASARIAdqQQMgBWxqQQhsaiEVIAEgESAHakECIAVsakEIbGohFiABIBEgB2ogBWpBCGxqIRcgASARIAdqQX8gBWxqQQhsaiEYIAEgESAHakF+IAVsakEIbGohGSABIBEgB2pBfSAFbGpBCGxqIRpBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSATIA1q/QAEAP3yAQsgHP0M5xlf0jSKoj/nGV/SNIqiPyAUIA1q/QAEAP3yAf0MrkV1a477uj+uRXVrjvu6PyAVIA1q/QAEAP3yAf3xAf0M7PBwsIYkkD/s8HCwhiSQPyAWIA1q/QAEAP3yAf3xAf0M4MaQUCmn5j/gxpBQKafmPyAXIA1q/QAEAP3yAf3wAf0MTU3iFkid6D9NTeIWSJ3oPyAYIA1q/QAEAP3yAf3xAf0MtfaFrk4PxT+19oWuTg/FPyAZIA1q/QAEAP3yAf3wAf0MLxR38EW4kj8vFHfwRbiSPyAaIA1q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTnGV/SNIqiPyAUIA1qKwMAokSuRXVrjvu6PyAVIA1qKwMAoqFE7PBwsIYkkD8gFiANaisDAKKhRODGkFApp+Y/IBcgDWorAwCioERNTeIWSJ3oPyAYIA1qKwMAoqFEtfaFrk4PxT8gGSANaisDAKKgRC8Ud/BFuJI/IBogDWorAwCioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEEEayAKSCAEQQRrIAlISwRAIBAgBmwgBEEEayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQMgBWxqQQhsaiEUIAEgESAHakECIAVsakEIbGohFSABIBEgB2ogBWpBCGxqIRYgASARIAdqQX8gBWxqQQhsaiEXIAEgESAHakF+IAVsakEIbGohGCABIBEgB2pBfSAFbGpBCGxqIRlBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSATIA1q/QAEAP3yAQsgHP0MVK8uC9pdvT9Ury4L2l29PyAUIA1q/QAEAP3yAf3tAf0M2eWaGMuQ0j/Z5ZoYy5DSPyAVIA1q/QAEAP3yAf3wAf0M4HHMJaqg0z/gccwlqqDTPyAWIA1q/QAEAP3yAf3wAf0MH0p0F/2l4D8fSnQX/aXgPyAXIA1q/QAEAP3yAf3xAf0M7VX34tpwqj/tVffi2nCqPyAYIA1q/QAEAP3yAf3wAf0Mb0xAIv2Diz9vTEAi/YOLPyAZIA1q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkRUry4L2l29PyAUIA1qKwMAoppE2eWaGMuQ0j8gFSANaisDAKKgROBxzCWqoNM/IBYgDWorAwCioEQfSnQX/aXgPyAXIA1qKwMAoqFE7VX34tpwqj8gGCANaisDAKKgRG9MQCL9g4s/IBkgDWorAwCioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEEDayAKSCAEQQNrIAlISwRAIBAgBmwgBEEDayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQIgBWxqQQhsaiEUIAEgESAHaiAFakEIbGohFSABIBEgB2pBfyAFbGpBCGxqIRYgASARIAdqQX4gBWxqQQhsaiEXIAEgESAHakF9IAVsakEIbGohGEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBMgDWr9AAQA/fIBCyAc/QyKBrcQQD2yP4oGtxBAPbI/IBQgDWr9AAQA/fIB/e0B/Qy23OOvzl3kP7bc46/OXeQ/IBUgDWr9AAQA/fIB/fAB/QwWZHIKSGbjPxZkcgpIZuM/IBYgDWr9AAQA/fIB/fEB/Qx5Lff4q3OXP3kt9/irc5c/IBcgDWr9AAQA/fIB/fAB/QzC2LWbf5CSP8LYtZt/kJI/IBggDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRIoGtxBAPbI/IBQgDWorAwCimkS23OOvzl3kPyAVIA1qKwMAoqBEFmRyCkhm4z8gFiANaisDAKKhRHkt9/irc5c/IBcgDWorAwCioETC2LWbf5CSPyAYIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBAmsgCkggBEECayAJSEsEQCAQIAZsIARBAmsgBWxqIREgACARIAdqQQhsaiETIAEgESAHaiAFakEIbGohFCABIBEgB2pBfyAFbGpBCGxqIRUgASARIAdqQX4gBWxqQQhsaiEWIAEgESAHakF9IAVsakEIbGohFyABIBEgB2pBfCAFbGpBCGxqIRhBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSATIA1q/QAEAP3yAQsgHP0MMVKDu2CS3T8xUoO7YJLdPyAUIA1q/QAEAP3yAf0MkuDL/XFi0j+S4Mv9cWLSPyAVIA1q/QAEAP3yAf3xAf0MMZS9WXGQ0D8xlL1ZcZDQPyAWIA1q/QAEAP3yAf3xAf0Mk7w4DVSxsT+TvDgNVLGxPyAXIA1q/QAEAP3yAf3wAf0MtW3+FrOFjj+1bf4Ws4WOPyAYIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQxUoO7YJLdPyAUIA1qKwMAokSS4Mv9cWLSPyAVIA1qKwMAoqFEMZS9WXGQ0D8gFiANaisDAKKhRJO8OA1UsbE/IBcgDWorAwCioES1bf4Ws4WOPyAYIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBAWsgCkggBEEBayAJSEsEQCAQIAZsIARBAWsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFCABIBEgB2pBfyAFbGpBCGxqIRUgASARIAdqQX4gBWxqQQhsaiEWIAEgESAHakF9IAVsakEIbGohFyABIBEgB2pBfCAFbGpBCGxqIRggASARIAdqQXsgBWxqQQhsaiEZQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gEyANav0ABAD98gELIBz9DEStyqoOUvk/RK3Kqg5S+T8gFCANav0ABAD98gH9DIs5awpcRABAizlrClxEAEAgFSANav0ABAD98gH98QH9DOznIuYXHcI/7Oci5hcdwj8gFiANav0ABAD98gH98AH9DGhbO2tT09w/aFs7a1PT3D8gFyANav0ABAD98gH98AH9DOOqZei6v7o/46pl6Lq/uj8gGCANav0ABAD98gH98QH9DBVrIuBXuqI/FWsi4Fe6oj8gGSANav0ABAD98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJERK3Kqg5S+T8gFCANaisDAKJEizlrClxEAEAgFSANaisDAKKhROznIuYXHcI/IBYgDWorAwCioERoWztrU9PcPyAXIA1qKwMAoqBE46pl6Lq/uj8gGCANaisDAKKhRBVrIuBXuqI/IBkgDWorAwCioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLC+wMBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQCAJIREgESAKSARAA0AgECAGbCARIAVsaiESQQAgCEhBACAHSEsEQCAAIBJBCGxqIRMgASASQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkRVYBZ3gjjUPyAUKwMAoqKgOQMAC0EBIAhIQQEgB0hLBEAgACASQQFqQQhsaiETIAEgEkEBakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJE8bcpRg0/9j8gFCsDAKKioDkDAAtBAiAISEECIAdISwRAIAAgEkECakEIbGohEyABIBJBAmpBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRE4xavjbFOQ/IBQrAwCioqA5AwALQQMgCEhBAyAHSEsEQCAAIBJBA2pBCGxqIRMgASASQQNqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSSda48INnzPyAUKwMAoqKgOQMAC0EEIAhIQQQgB0hLBEAgACASQQRqQQhsaiETIAEgEkEEakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEyTpXHpAs7T8gFCsDAKKioDkDAAtBBSAISEEFIAdISwRAIAAgEkEFakEIbGohEyABIBJBBWpBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRF2EAdT7OPA/IBQrAwCioqA5AwALIAAgEkEGIAcgB0EGSBtqQQhsaiETIAEgEkEGIAcgB0EGSBtqQQhsaiEUQQAhDUEAIBIgCCAEQQZrIAggBEEGa0gbaiASQQYgByAHQQZIG2prQQFtIBIgCCAEQQZrIAggBEEGa0gbaiASQQYgByAHQQZIG2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFSAUIA1q/QAEAP3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAiAUIA1qKwMAoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLIARBBmsgCEggBEEGayAHSEsEQCAAIBIgBEEGa2pBCGxqIRMgASASIARBBmtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkRdhAHU+zjwPyAUKwMAoqKgOQMACyAEQQVrIAhIIARBBWsgB0hLBEAgACASIARBBWtqQQhsaiETIAEgEiAEQQVrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEyTpXHpAs7T8gFCsDAKKioDkDAAsgBEEEayAISCAEQQRrIAdISwRAIAAgEiAEQQRrakEIbGohEyABIBIgBEEEa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRJJ1rjwg2fM/IBQrAwCioqA5AwALIARBA2sgCEggBEEDayAHSEsEQCAAIBIgBEEDa2pBCGxqIRMgASASIARBA2tqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkROMWr42xTkPyAUKwMAoqKgOQMACyAEQQJrIAhIIARBAmsgB0hLBEAgACASIARBAmtqQQhsaiETIAEgEiAEQQJrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJE8bcpRg0/9j8gFCsDAKKioDkDAAsgBEEBayAISCAEQQFrIAdISwRAIAAgEiAEQQFrakEIbGohEyABIBIgBEEBa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRFVgFneCONQ/IBQrAwCioqA5AwALIBFBAWohESARIApIDQALCyAQQQFqIRAgECAMSA0ACwsLpyEEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIAZsIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QxVYBZ3gjjUP1VgFneCONQ/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRFVgFneCONQ/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EBIApIQQEgCUhLBEAgECAGbCAFaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0M8bcpRg0/9j/xtylGDT/2PyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTxtylGDT/2PyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBAiAKSEECIAlISwRAIBAgBmxBAiAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DE4xavjbFOQ/TjFq+NsU5D8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJETjFq+NsU5D8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQMgCkhBAyAJSEsEQCAQIAZsQQMgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QySda48INnzP5J1rjwg2fM/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRJJ1rjwg2fM/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EEIApIQQQgCUhLBEAgECAGbEEEIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MyTpXHpAs7T/JOlcekCztPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTJOlcekCztPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBBSAKSEEFIAlISwRAIBAgBmxBBSAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DF2EAdT7OPA/XYQB1Ps48D8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEXYQB1Ps48D8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQYgCSAJQQZIGyESIBIgCiAEQQZrIAogBEEGa0gbSARAA0AgECAGbCASIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFSAUIA1q/QAEAP3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAiAUIA1qKwMAoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLIBJBAWohEiASIAogBEEGayAKIARBBmtIG0gNAAsLIARBBmsgCkggBEEGayAJSEsEQCAQIAZsIARBBmsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QxdhAHU+zjwP12EAdT7OPA/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRF2EAdT7OPA/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQVrIApIIARBBWsgCUhLBEAgECAGbCAEQQVrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MyTpXHpAs7T/JOlcekCztPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTJOlcekCztPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEEEayAKSCAEQQRrIAlISwRAIBAgBmwgBEEEayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DJJ1rjwg2fM/knWuPCDZ8z8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEknWuPCDZ8z8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBA2sgCkggBEEDayAJSEsEQCAQIAZsIARBA2sgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QxOMWr42xTkP04xavjbFOQ/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRE4xavjbFOQ/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQJrIApIIARBAmsgCUhLBEAgECAGbCAEQQJrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0M8bcpRg0/9j/xtylGDT/2PyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTxtylGDT/2PyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEEBayAKSCAEQQFrIAlISwRAIBAgBmwgBEEBayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DFVgFneCONQ/VWAWd4I41D8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEVWAWd4I41D8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCwvsDAQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0AgCSERIBEgCkgEQANAIBAgBmwgESAFbGohEkEAIAhIQQAgB0hLBEAgACASQQhsaiETIAEgEkEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJERK3Kqg5SCUAgFCsDAKKioDkDAAtBASAISEEBIAdISwRAIAAgEkEBakEIbGohEyABIBJBAWpBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRKlefm7bA+c/IBQrAwCioqA5AwALQQIgCEhBAiAHSEsEQCAAIBJBAmpBCGxqIRMgASASQQJqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQXIgEsAn/5PyAUKwMAoqKgOQMAC0EDIAhIQQMgB0hLBEAgACASQQNqQQhsaiETIAEgEkEDakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEqEccUL3L6T8gFCsDAKKioDkDAAtBBCAISEEEIAdISwRAIAAgEkEEakEIbGohEyABIBJBBGpBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACROyib5HBjPE/IBQrAwCioqA5AwALQQUgCEhBBSAHSEsEQCAAIBJBBWpBCGxqIRMgASASQQVqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQZlM2qmI/vPyAUKwMAoqKgOQMACyAAIBJBBiAHIAdBBkgbakEIbGohEyABIBJBBiAHIAdBBkgbakEIbGohFEEAIQ1BACASIAggBEEGayAIIARBBmtIG2ogEkEGIAcgB0EGSBtqa0EBbSASIAggBEEGayAIIARBBmtIG2ogEkEGIAcgB0EGSBtqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBUgFCANav0ABAD98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAIgFCANaisDAKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCyAEQQZrIAhIIARBBmsgB0hLBEAgACASIARBBmtqQQhsaiETIAEgEiAEQQZrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEGZTNqpiP7z8gFCsDAKKioDkDAAsgBEEFayAISCAEQQVrIAdISwRAIAAgEiAEQQVrakEIbGohEyABIBIgBEEFa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACROyib5HBjPE/IBQrAwCioqA5AwALIARBBGsgCEggBEEEayAHSEsEQCAAIBIgBEEEa2pBCGxqIRMgASASIARBBGtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSoRxxQvcvpPyAUKwMAoqKgOQMACyAEQQNrIAhIIARBA2sgB0hLBEAgACASIARBA2tqQQhsaiETIAEgEiAEQQNrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEFyIBLAJ/+T8gFCsDAKKioDkDAAsgBEECayAISCAEQQJrIAdISwRAIAAgEiAEQQJrakEIbGohEyABIBIgBEECa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRKlefm7bA+c/IBQrAwCioqA5AwALIARBAWsgCEggBEEBayAHSEsEQCAAIBIgBEEBa2pBCGxqIRMgASASIARBAWtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkRErcqqDlIJQCAUKwMAoqKgOQMACyARQQFqIREgESAKSA0ACwsgEEEBaiEQIBAgDEgNAAsLC6chBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAGbCERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MRK3Kqg5SCUBErcqqDlIJQCAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkRErcqqDlIJQCAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBASAKSEEBIAlISwRAIBAgBmwgBWohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DKlefm7bA+c/qV5+btsD5z8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEqV5+btsD5z8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQIgCkhBAiAJSEsEQCAQIAZsQQIgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QwXIgEsAn/5PxciASwCf/k/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRBciASwCf/k/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EDIApIQQMgCUhLBEAgECAGbEEDIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MqEccUL3L6T+oRxxQvcvpPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSoRxxQvcvpPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBBCAKSEEEIAlISwRAIBAgBmxBBCAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DOyib5HBjPE/7KJvkcGM8T8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJE7KJvkcGM8T8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQUgCkhBBSAJSEsEQCAQIAZsQQUgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QwZlM2qmI/vPxmUzaqYj+8/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRBmUzaqYj+8/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EGIAkgCUEGSBshEiASIAogBEEGayAKIARBBmtIG0gEQANAIBAgBmwgEiAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBUgFCANav0ABAD98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAIgFCANaisDAKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCyASQQFqIRIgEiAKIARBBmsgCiAEQQZrSBtIDQALCyAEQQZrIApIIARBBmsgCUhLBEAgECAGbCAEQQZrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MGZTNqpiP7z8ZlM2qmI/vPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQZlM2qmI/vPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEEFayAKSCAEQQVrIAlISwRAIBAgBmwgBEEFayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DOyib5HBjPE/7KJvkcGM8T8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJE7KJvkcGM8T8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBBGsgCkggBEEEayAJSEsEQCAQIAZsIARBBGsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QyoRxxQvcvpP6hHHFC9y+k/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRKhHHFC9y+k/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQNrIApIIARBA2sgCUhLBEAgECAGbCAEQQNrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MFyIBLAJ/+T8XIgEsAn/5PyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQXIgEsAn/5PyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEECayAKSCAEQQJrIAlISwRAIBAgBmwgBEECayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DKlefm7bA+c/qV5+btsD5z8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEqV5+btsD5z8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBAWsgCkggBEEBayAJSEsEQCAQIAZsIARBAWsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QxErcqqDlIJQEStyqoOUglAIBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACREStyqoOUglAIBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsLhgIEAn8BewZ/AnsgAv0UIRcgA/0UIRggDCERIBEgDUgEQANAIAohEiASIAtIBEADQCARIAVsIBIgBGxqIRMgESAHbCASIAZsaiEUQQAgCUhBACAISEsEQCABIBRBCGxqIRUgACATQQhsaiEWIBYgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAWKwMAogsgAkSrqqqqqqoAQCAVKwMAoppEAAAAAAAAEEAgFSsDCKKgRAAAAAAAAAhAIBUrAxCioURVVVVVVVX1PyAVKwMYoqBEAAAAAAAA0D8gFSsDIKKhoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsLkAUEAn8Bewl/AnsgAv0UIRkgA/0UIRogCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIARsIREgECAGbCESIAAgESAHakEIbGohEyABIBIgB2pBCGxqIRQgASASIAdqIAVqQQhsaiEVIAEgEiAHakECIAVsakEIbGohFiABIBIgB2pBAyAFbGpBCGxqIRcgASASIAdqQQQgBWxqQQhsaiEYQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBogEyANav0ABAD98gELIBn9DKuqqqqqqgBAq6qqqqqqAEAgFCANav0ABAD98gH97QH9DAAAAAAAABBAAAAAAAAAEEAgFSANav0ABAD98gH98AH9DAAAAAAAAAhAAAAAAAAACEAgFiANav0ABAD98gH98QH9DFVVVVVVVfU/VVVVVVVV9T8gFyANav0ABAD98gH98AH9DAAAAAAAANA/AAAAAAAA0D8gGCANav0ABAD98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEq6qqqqqqAEAgFCANaisDAKKaRAAAAAAAABBAIBUgDWorAwCioEQAAAAAAAAIQCAWIA1qKwMAoqFEVVVVVVVV9T8gFyANaisDAKKgRAAAAAAAANA/IBggDWorAwCioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLC5oCBAJ/AXsGfwJ7IAL9FCEZIAP9FCEaIA4hEyATIA9IBEADQCAMIRQgFCANSARAA0AgEyAHbCAUIAZsaiEVIBMgCWwgFCAIbGohFiAFQQFrIAtIIAVBAWsgCkhLBEAgACAVIAVBAWtqQQhsaiEXIAEgFiAEQQFrakEEa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEq6qqqqqqAEAgGCsDIKJEAAAAAAAAEEAgGCsDGKKhRAAAAAAAAAhAIBgrAxCioERVVVVVVVX1PyAYKwMIoqFEAAAAAAAA0D8gGCsDAKKgoqA5AwALIBRBAWohFCAUIA1IDQALCyATQQFqIRMgEyAPSA0ACwsLpwUEAn8Bewl/AnsgAv0UIRwgA/0UIR0gDiETIBMgD0gEQANAIAVBAWsgDUggBUEBayAMSEsEQCATIAdsIAVBAWsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFiABIBUgCmpBCGxqIRcgASAVIApqQX8gCGxqQQhsaiEYIAEgFSAKakF+IAhsakEIbGohGSABIBUgCmpBfSAIbGpBCGxqIRogASAVIApqQXwgCGxqQQhsaiEbQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAWIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gFiAQav0ABAD98gELIBz9DKuqqqqqqgBAq6qqqqqqAEAgFyAQav0ABAD98gH9DAAAAAAAABBAAAAAAAAAEEAgGCAQav0ABAD98gH98QH9DAAAAAAAAAhAAAAAAAAACEAgGSAQav0ABAD98gH98AH9DFVVVVVVVfU/VVVVVVVV9T8gGiAQav0ABAD98gH98QH9DAAAAAAAANA/AAAAAAAA0D8gGyAQav0ABAD98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAWIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFiAQaisDAKILIAJEq6qqqqqqAEAgFyAQaisDAKJEAAAAAAAAEEAgGCAQaisDAKKhRAAAAAAAAAhAIBkgEGorAwCioERVVVVVVVX1PyAaIBBqKwMAoqFEAAAAAAAA0D8gGyAQaisDAKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyATQQFqIRMgEyAPSA0ACwsL",
};
