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
 * Per interior point: 43 add, 25 mul.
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
    const factor = 0.025 * alpha;
    for (let z = z0; z < z1; z++) {
        for (let y = y0; y < y1; y++) {
            const row = z * sz + y * sy;
            if (x0 <= 0 && 0 < x1) {
                const i = row;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? factor
                    : factor * scale[i]) * (((131.43935569962682 * coefficient[i]
                    + 11.986415747767317 * coefficient[(i + 1) | 0] + 9.012641904210867 * coefficient[(i + 2) | 0]
                    + 15.920477996154732 * coefficient[(i + 3) | 0] + 8.300094187321376 * coefficient[(i + 4) | 0]
                    + 8.770716274575266 * coefficient[(i + 5) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (-13.047658854918605 * coefficient[i] + 5.366703096894681 * coefficient[(i + 1) | 0]
                        - 8.123079122278703 * coefficient[(i + 2) | 0] - 10.532241222496394 * coefficient[(i + 3) | 0]
                        - 11.73519969633387 * coefficient[(i + 4) | 0]
                        - 13.107853577866644 * coefficient[(i + 5) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (-25.795605929676405 * coefficient[i] + 32.99964181085179 * coefficient[(i + 1) | 0]
                        + 1.9614175734737445 * coefficient[(i + 2) | 0] + 10.66071830769401 * coefficient[(i + 3) | 0]
                        + 4.8761949403780465 * coefficient[(i + 4) | 0]
                        + 8.805826815729494 * coefficient[(i + 5) | 0]) * (src[(i + 3) | 0] - src[i])
                    + (5.958938960055665 * coefficient[i] - 8.504993361607378 * coefficient[(i + 1) | 0]
                        - 1.1719276785654438 * coefficient[(i + 2) | 0] - 11.94589515416546 * coefficient[(i + 3) | 0]
                        - 1.8908952862246269 * coefficient[(i + 4) | 0]
                        - 3.1148736074142183 * coefficient[(i + 5) | 0]) * (src[(i + 4) | 0] - src[i])
                    + (2.3031379039123063 * coefficient[i] - 1.2662785203975102 * coefficient[(i + 1) | 0]
                        + 0.07820173984546736 * coefficient[(i + 2) | 0] + 0.8821117059205131 * coefficient[(i + 3) | 0]
                        + 3.17940994328092 * coefficient[(i + 4) | 0]
                        - 0.039454289400537065 * coefficient[(i + 5) | 0]) * (src[(i + 5) | 0] - src[i])
                    + (-0.008764757087200063 * coefficient[i] - 0.03857096742931144 * coefficient[(i + 1) | 0]
                        - 0.01740878926177696 * coefficient[(i + 2) | 0] - 0.27646324050944354 * coefficient[(i + 3) | 0]
                        - 0.712946617631685 * coefficient[(i + 4) | 0]
                        + 1.0541543719194169 * coefficient[(i + 5) | 0]) * (src[(i + 6) | 0] - src[i])
                    + (0.008045218967140262 * coefficient[i] + 0.03540450415864018 * coefficient[(i + 1) | 0]
                        + 0.01597962386981995 * coefficient[(i + 2) | 0] + 0.03158790273639436 * coefficient[(i + 3) | 0]
                        + 0.09962111157807951 * coefficient[(i + 4) | 0]
                        - 0.19063836131007428 * coefficient[(i + 5) | 0]) * (src[(i + 7) | 0] - src[i])
                    + (-0.0013815991533393725 * coefficient[i] - 0.006079987775319028 * coefficient[(i + 1) | 0]
                        - 0.002744168294162971 * coefficient[(i + 2) | 0] - 0.0054245658017039325 * coefficient[(i + 3) | 0]
                        - 0.003986686398583866 * coefficient[(i + 4) | 0]
                        + 0.01961700742310917 * coefficient[(i + 5) | 0]) * (src[(i + 8) | 0] - src[i])) + (crossed === 0 ? 0
                    : 63.30134075756466 * flux[i] + 81.33514714802705 * flux[(i + 1) | 0]
                        - 5.660514349794972 * flux[(i + 2) | 0] - 18.015932263130825 * flux[(i + 3) | 0]
                        + 4.179522771361645 * flux[(i + 4) | 0] + 1.463117451101758 * flux[(i + 5) | 0]));
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? factor
                    : factor * scale[i]) * (((29.867905867713418 * coefficient[(i - 1) | 0]
                    + 2.7237590700287377 * coefficient[i] + 2.048007148099128 * coefficient[(i + 1) | 0]
                    + 3.6177242016068583 * coefficient[(i + 2) | 0] + 1.8860898287313654 * coefficient[(i + 3) | 0]
                    + 1.9930326551515491 * coefficient[(i + 4) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (6.941597187867529 * coefficient[(i - 1) | 0] + 19.037839081529295 * coefficient[i]
                        + 8.592621618251215 * coefficient[(i + 1) | 0] + 13.810601206411784 * coefficient[(i + 2) | 0]
                        + 12.439651136522675 * coefficient[(i + 3) | 0]
                        + 13.876210816061416 * coefficient[(i + 4) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (4.959581235861444 * coefficient[(i - 1) | 0] - 14.807639463469512 * coefficient[i]
                        + 0.28251046112883 * coefficient[(i + 1) | 0] - 13.211377654995939 * coefficient[(i + 2) | 0]
                        - 7.7524704596346785 * coefficient[(i + 3) | 0]
                        - 10.835791832200725 * coefficient[(i + 4) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (-0.7586217914875567 * coefficient[(i - 1) | 0] + 5.160094148742688 * coefficient[i]
                        + 2.0658254127659634 * coefficient[(i + 1) | 0] + 9.989926561927556 * coefficient[(i + 2) | 0]
                        + 3.3835063356069384 * coefficient[(i + 3) | 0]
                        + 4.175196522433034 * coefficient[(i + 4) | 0]) * (src[(i + 3) | 0] - src[i])
                    + (-0.7865957562201202 * coefficient[(i - 1) | 0] - 0.4864912225397559 * coefficient[i]
                        - 0.4278874809931477 * coefficient[(i + 1) | 0] - 0.9686814896121492 * coefficient[(i + 2) | 0]
                        - 2.4454337805641173 * coefficient[(i + 3) | 0]
                        - 0.35476237473510114 * coefficient[(i + 4) | 0]) * (src[(i + 4) | 0] - src[i])
                    + (-0.008786942818712552 * coefficient[(i - 1) | 0] - 0.03866859992717191 * coefficient[i]
                        - 0.017452855140691424 * coefficient[(i + 1) | 0] + 0.10459118089141953 * coefficient[(i + 2) | 0]
                        + 0.42948409420968725 * coefficient[(i + 3) | 0]
                        - 0.4691668772145309 * coefficient[(i + 4) | 0]) * (src[(i + 5) | 0] - src[i])
                    + (-0.002163161775006852 * coefficient[(i - 1) | 0] - 0.00951940156903704 * coefficient[i]
                        - 0.00429652836987587 * coefficient[(i + 1) | 0] - 0.008493211189289852 * coefficient[(i + 2) | 0]
                        - 0.056779636142337 * coefficient[(i + 3) | 0]
                        + 0.0812519390455466 * coefficient[(i + 4) | 0]) * (src[(i + 6) | 0] - src[i])
                    + (0.0005629238519172001 * coefficient[(i - 1) | 0] + 0.002477252631358094 * coefficient[i]
                        + 0.0011180940453861304 * coefficient[(i + 1) | 0] + 0.0022102050863977403 * coefficient[(i + 2) | 0]
                        + 0.0016243502020484232 * coefficient[(i + 3) | 0]
                        - 0.007992825817107588 * coefficient[(i + 4) | 0]) * (src[(i + 7) | 0] - src[i])) + (crossed === 0 ? 0
                    : -18.482367825246335 * flux[(i - 1) | 0] + 11.490344919130036 * flux[(i + 1) | 0]
                        + 10.352643495073261 * flux[(i + 2) | 0] - 2.7644826213049463 * flux[(i + 3) | 0]
                        - 0.5961379676520143 * flux[(i + 4) | 0]));
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? factor
                    : factor * scale[i]) * (((-6.56907029549185 * coefficient[(i - 2) | 0]
                    + 2.7019598144417376 * coefficient[(i - 1) | 0] - 4.089705161932203 * coefficient[i]
                    - 5.302639632823802 * coefficient[(i + 1) | 0] - 5.908289954085614 * coefficient[(i + 2) | 0]
                    - 6.599376373452667 * coefficient[(i + 3) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (15.379824237892407 * coefficient[(i - 2) | 0] + 42.180295257545446 * coefficient[(i - 1) | 0]
                        + 19.037839081529295 * coefficient[i] + 30.59881082490313 * coefficient[(i + 1) | 0]
                        + 27.56132960218497 * coefficient[(i + 2) | 0]
                        + 30.744175679333416 * coefficient[(i + 3) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (15.08493807743125 * coefficient[(i - 2) | 0] + 65.44381442714617 * coefficient[(i - 1) | 0]
                        + 32.51158376079496 * coefficient[i] + 64.26764196757662 * coefficient[(i + 1) | 0]
                        + 47.88084300066953 * coefficient[(i + 2) | 0]
                        + 52.48239479982547 * coefficient[(i + 3) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (-7.209006604084702 * coefficient[(i - 2) | 0] - 31.27556809780883 * coefficient[(i - 1) | 0]
                        - 14.910173267124232 * coefficient[i] - 16.857794975415025 * coefficient[(i + 1) | 0]
                        - 21.661275327395348 * coefficient[(i + 2) | 0]
                        - 23.588456411560525 * coefficient[(i + 3) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (1.4775920391555992 * coefficient[(i - 2) | 0] + 6.423094771603836 * coefficient[(i - 1) | 0]
                        + 2.7277819359269744 * coefficient[i] + 4.139878847174677 * coefficient[(i + 1) | 0]
                        + 3.258226490405333 * coefficient[(i + 2) | 0]
                        + 4.407214185744648 * coefficient[(i + 3) | 0]) * (src[(i + 3) | 0] - src[i])
                    + (0.003440673011675036 * coefficient[(i - 2) | 0] + 0.015141330826160234 * coefficient[(i - 1) | 0]
                        + 0.006833954527548555 * coefficient[i] + 0.3393083708717227 * coefficient[(i + 1) | 0]
                        + 0.1606518341308429 * coefficient[(i + 2) | 0]
                        - 0.5253761633679495 * coefficient[(i + 3) | 0]) * (src[(i + 4) | 0] - src[i])
                    + (-0.005200892972699814 * coefficient[(i - 2) | 0] - 0.02288751090960615 * coefficient[(i - 1) | 0]
                        - 0.01033014935086028 * coefficient[i] - 0.020420239900870617 * coefficient[(i + 1) | 0]
                        - 0.03175454860392779 * coefficient[(i + 2) | 0]
                        + 0.09059334173796466 * coefficient[(i + 3) | 0]) * (src[(i + 5) | 0] - src[i])
                    + (0.0006847703116716723 * coefficient[(i - 2) | 0] + 0.0030134609693427358 * coefficient[(i - 1) | 0]
                        + 0.0013601086635957973 * coefficient[i] + 0.0026886102280375794 * coefficient[(i + 1) | 0]
                        + 0.001975945397112522 * coefficient[(i + 2) | 0]
                        - 0.009722895569760307 * coefficient[(i + 3) | 0]) * (src[(i + 6) | 0] - src[i])) + (crossed === 0 ? 0
                    : 2.8498841888731676 * flux[(i - 2) | 0] - 25.45804380551625 * flux[(i - 1) | 0]
                        + 24.249420944365838 * flux[(i + 1) | 0] - 0.9160876110325046 * flux[(i + 2) | 0]
                        - 0.7251737166902487 * flux[(i + 3) | 0]));
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? factor
                    : factor * scale[i]) * (((-6.569961286324935 * coefficient[(i - 3) | 0]
                    + 8.40477908334234 * coefficient[(i - 2) | 0] + 0.49955940399968535 * coefficient[(i - 1) | 0]
                    + 2.7152107516647797 * coefficient[i] + 1.241932911760029 * coefficient[(i + 1) | 0]
                    + 2.2427827991769336 * coefficient[(i + 2) | 0]) * (src[(i - 3) | 0] - src[i])
                    + (5.558821551259892 * coefficient[(i - 3) | 0] - 16.59676925495981 * coefficient[(i - 2) | 0]
                        + 0.3166447256522331 * coefficient[(i - 1) | 0] - 14.807639463469512 * coefficient[i]
                        - 8.68916100313411 * coefficient[(i + 1) | 0]
                        - 12.145024004499655 * coefficient[(i + 2) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (7.63113773612915 * coefficient[(i - 3) | 0] + 33.10658348796291 * coefficient[(i - 2) | 0]
                        + 16.446893744264816 * coefficient[(i - 1) | 0] + 32.51158376079496 * coefficient[i]
                        + 24.221863290691378 * coefficient[(i + 1) | 0]
                        + 26.54968693829574 * coefficient[(i + 2) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (5.982155034762994 * coefficient[(i - 3) | 0] + 25.017647258875584 * coefficient[(i - 2) | 0]
                        + 11.21056932790524 * coefficient[(i - 1) | 0] + 21.605255224268387 * coefficient[i]
                        + 15.878391061910998 * coefficient[(i + 1) | 0] + 19.087471176061083 * coefficient[(i + 2) | 0]
                        + 0.8061205448777757 * coefficient[(i + 3) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (-1.4760934438367823 * coefficient[(i - 3) | 0] - 7.061502983511334 * coefficient[(i - 2) | 0]
                        - 3.0428244844012604 * coefficient[(i - 1) | 0] - 6.454563881163767 * coefficient[i]
                        + 11.263752956603897 * coefficient[(i + 1) | 0] - 5.275543059504649 * coefficient[(i + 2) | 0]
                        - 1.6122410897555515 * coefficient[(i + 3) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (0.24844915730695305 * coefficient[(i - 3) | 0] + 1.0933473978783892 * coefficient[(i - 2) | 0]
                        + 0.4934762000579894 * coefficient[(i - 1) | 0] + 0.9754846758062579 * coefficient[i]
                        - 2.7070279298202418 * coefficient[(i + 1) | 0] - 0.7307121472453958 * coefficient[(i + 2) | 0]
                        + 0.9852584437395037 * coefficient[(i + 3) | 0]) * (src[(i + 3) | 0] - src[i])
                    + (-0.03940977142778175 * coefficient[(i - 3) | 0] - 0.17343013560038908 * coefficient[(i - 2) | 0]
                        - 0.07827671649257552 * coefficient[(i - 1) | 0] - 0.15473438719428703 * coefficient[i]
                        + 0.2667188450558215 * coefficient[(i + 1) | 0]
                        + 0.17913216565921192 * coefficient[(i + 2) | 0]) * (src[(i + 4) | 0] - src[i])
                    + (0.0019505996667559164 * coefficient[(i - 3) | 0] + 0.00858398190224149 * coefficient[(i - 2) | 0]
                        + 0.0038743319632026443 * coefficient[(i - 1) | 0] + 0.007658629653560668 * coefficient[i]
                        + 0.005628571168230769 * coefficient[(i + 1) | 0]
                        - 0.02769611435399149 * coefficient[(i + 2) | 0]) * (src[(i + 5) | 0] - src[i])) + (crossed === 0 ? 0
                    : 4.58853255195881 * flux[(i - 3) | 0] - 11.603499375472579 * flux[(i - 2) | 0]
                        - 12.267247654445939 * flux[(i - 1) | 0] + 20.810491402019263 * flux[(i + 1) | 0]
                        - 2.065690620644739 * flux[(i + 2) | 0] + 0.5374136965851838 * flux[(i + 3) | 0]));
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? factor
                    : factor * scale[i]) * (((2.065089700794713 * coefficient[(i - 4) | 0]
                    - 2.9474331444097777 * coefficient[(i - 3) | 0] - 0.40613535317353666 * coefficient[(i - 2) | 0]
                    - 4.139888865283848 * coefficient[(i - 1) | 0] - 0.6552959187934475 * coefficient[i]
                    - 1.0794695916617156 * coefficient[(i + 1) | 0]) * (src[(i - 4) | 0] - src[i])
                    + (-1.1569536093868247 * coefficient[(i - 4) | 0] + 7.8695202499487005 * coefficient[(i - 3) | 0]
                        + 3.150534554215757 * coefficient[(i - 2) | 0] + 15.235367244945504 * coefficient[(i - 1) | 0]
                        + 5.160094148742688 * coefficient[i] + 6.367479474925484 * coefficient[(i + 1) | 0]) * (src[(i - 3) | 0]
                        - src[i]) + (-4.962198020483338 * coefficient[(i - 4) | 0] - 21.52800942317119 * coefficient[(i - 3) | 0]
                    - 10.263166110746171 * coefficient[(i - 2) | 0] - 11.60377864119592 * coefficient[(i - 1) | 0]
                    - 14.910173267124232 * coefficient[i] - 16.236715838959142 * coefficient[(i + 1) | 0]) * (src[(i - 2) | 0]
                    - src[i]) + (8.139740721415484 * coefficient[(i - 4) | 0] + 34.04076974998458 * coefficient[(i - 3) | 0]
                    + 15.253888797319838 * coefficient[(i - 2) | 0] + 29.39762923622046 * coefficient[(i - 1) | 0]
                    + 21.605255224268387 * coefficient[i] + 25.97175524502002 * coefficient[(i + 1) | 0]
                    + 1.0968642884346833 * coefficient[(i + 2) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (3.0392416242193203 * coefficient[(i - 4) | 0] + 13.545073346458834 * coefficient[(i - 3) | 0]
                        + 6.130420356950221 * coefficient[(i - 2) | 0] + 13.603289711865752 * coefficient[(i - 1) | 0]
                        + 8.92279049943729 * coefficient[i] + 9.923248614087921 * coefficient[(i + 1) | 0]
                        + 13.1623714612162 * coefficient[(i + 2) | 0]
                        + 1.0968642884346833 * coefficient[(i + 3) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (-1.0965341492705407 * coefficient[(i - 4) | 0] - 4.825505434532569 * coefficient[(i - 3) | 0]
                        - 2.1779647436972938 * coefficient[(i - 2) | 0] - 4.685754591783894 * coefficient[(i - 1) | 0]
                        - 3.164114401715895 * coefficient[i] + 19.240466186304243 * coefficient[(i + 1) | 0]
                        - 7.678050019042783 * coefficient[(i + 2) | 0]
                        - 2.1937285768693666 * coefficient[(i + 3) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (0.2754856662897531 * coefficient[(i - 4) | 0] + 1.212326657315116 * coefficient[(i - 3) | 0]
                        + 0.5471768197754565 * coefficient[(i - 2) | 0] + 1.0816379849415978 * coefficient[(i - 1) | 0]
                        + 0.7949302488696552 * coefficient[i] - 3.667809757539427 * coefficient[(i + 1) | 0]
                        - 1.0968642884346833 * coefficient[(i + 2) | 0]
                        + 1.340611908086835 * coefficient[(i + 3) | 0]) * (src[(i + 3) | 0] - src[i])
                    + (-0.029053723835490604 * coefficient[(i - 4) | 0] - 0.12785639403463575 * coefficient[(i - 3) | 0]
                        - 0.05770726450143969 * coefficient[(i - 2) | 0] - 0.11407348965813917 * coefficient[(i - 1) | 0]
                        - 0.08383624538506831 * coefficient[i] + 0.41252711741477355 * coefficient[(i + 1) | 0]) * (src[(i + 4) | 0]
                        - src[i])) + (crossed === 0 ? 0 : -1.4484272262616502 * flux[(i - 4) | 0]
                    + 4.216037797351317 * flux[(i - 3) | 0] + 0.6305734450956252 * flux[(i - 2) | 0]
                    - 28.31621770303954 * flux[(i - 1) | 0] + 30.767976558505893 * flux[(i + 1) | 0]
                    - 6.5811857306081 * flux[(i + 2) | 0] + 0.7312428589564555 * flux[(i + 3) | 0]));
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? factor
                    : factor * scale[i]) * (((0.7176897616606714 * coefficient[(i - 5) | 0]
                    - 0.3945899756833318 * coefficient[(i - 4) | 0] + 0.024368748365352022 * coefficient[(i - 3) | 0]
                    + 0.27487826017919875 * coefficient[(i - 2) | 0] + 0.9907483006287819 * coefficient[(i - 1) | 0]
                    - 0.012294504600989256 * coefficient[i]) * (src[(i - 5) | 0] - src[i])
                    + (-1.0786711284528097 * coefficient[(i - 5) | 0] - 0.6671330627577097 * coefficient[(i - 4) | 0]
                        - 0.5867688305256368 * coefficient[(i - 3) | 0] - 1.3283681576574449 * coefficient[(i - 2) | 0]
                        - 3.353461793785158 * coefficient[(i - 1) | 0] - 0.4864912225397559 * coefficient[i]) * (src[(i - 4) | 0]
                        - src[i]) + (0.9145343755053148 * coefficient[(i - 5) | 0] + 3.97548227798863 * coefficient[(i - 4) | 0]
                    + 1.688321460308675 * coefficient[(i - 3) | 0] + 2.562318566857046 * coefficient[(i - 2) | 0]
                    + 2.016632500511143 * coefficient[(i - 1) | 0] + 2.7277819359269744 * coefficient[i]) * (src[(i - 3) | 0]
                    - src[i]) + (-1.8059826865873647 * coefficient[(i - 5) | 0] - 8.639664502782411 * coefficient[(i - 4) | 0]
                    - 3.7228593894902753 * coefficient[(i - 3) | 0] - 7.897081765063954 * coefficient[(i - 2) | 0]
                    + 13.781067120485899 * coefficient[(i - 1) | 0] - 6.454563881163767 * coefficient[i]
                    - 1.9725577041620055 * coefficient[(i + 1) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (2.732826450763177 * coefficient[(i - 5) | 0] + 12.179464253105664 * coefficient[(i - 4) | 0]
                        + 5.512353730702141 * coefficient[(i - 3) | 0] + 12.231811266907894 * coefficient[(i - 2) | 0]
                        + 8.023198187720318 * coefficient[(i - 1) | 0] + 8.92279049943729 * coefficient[i]
                        + 11.835346224972033 * coefficient[(i + 1) | 0]
                        + 0.9862788520810027 * coefficient[(i + 2) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (1.4362780135983748 * coefficient[(i - 5) | 0] + 6.320612417524096 * coefficient[(i - 4) | 0]
                        + 2.852772873371818 * coefficient[(i - 3) | 0] + 5.6732069184231895 * coefficient[(i - 2) | 0]
                        + 8.696336186928354 * coefficient[(i - 1) | 0] + 4.609159152584249 * coefficient[i]
                        + 16.766740485377046 * coefficient[(i + 1) | 0] + 11.835346224972033 * coefficient[(i + 2) | 0]
                        + 0.9862788520810027 * coefficient[(i + 3) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (-0.48085991449987325 * coefficient[(i - 5) | 0] - 2.116114789686782 * coefficient[(i - 4) | 0]
                        - 0.9550965112529536 * coefficient[(i - 3) | 0] - 1.8879978619714417 * coefficient[(i - 2) | 0]
                        - 1.8933132475558705 * coefficient[(i - 1) | 0] - 1.5431273437621034 * coefficient[i]
                        + 11.835346224972033 * coefficient[(i + 1) | 0] - 6.903951964567019 * coefficient[(i + 2) | 0]
                        - 1.9725577041620055 * coefficient[(i + 3) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (0.069247531131963 * coefficient[(i - 5) | 0] + 0.30473682741895797 * coefficient[(i - 4) | 0]
                        + 0.1375412534975102 * coefficient[(i - 3) | 0] + 0.2718862329373505 * coefficient[(i - 2) | 0]
                        + 0.19981786311322167 * coefficient[(i - 1) | 0] + 0.2222222222222222 * coefficient[i]
                        - 0.9862788520810027 * (coefficient[(i + 1) | 0] + coefficient[(i + 2) | 0])
                        + 1.2054519303212254 * coefficient[(i + 3) | 0]) * (src[(i + 3) | 0] - src[i])) + (crossed === 0 ? 0
                    : -0.45592772060199294 * flux[(i - 5) | 0] + 0.8174933683481711 * flux[(i - 4) | 0]
                        + 0.4488358589866131 * flux[(i - 3) | 0] + 2.5273477856750204 * flux[(i - 2) | 0]
                        - 27.665960977072544 * flux[(i - 1) | 0] + 29.58836556243008 * flux[(i + 1) | 0]
                        - 5.917673112486017 * flux[(i + 2) | 0] + 0.6575192347206685 * flux[(i + 3) | 0]));
            }
            if (x0 <= 6 && 6 < x1) {
                const i = row + 6;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? factor
                    : factor * scale[i]) * (((-0.0027692168861850382 * coefficient[(i - 6) | 0]
                    - 0.012186461445432218 * coefficient[(i - 5) | 0] - 0.005500290848009114 * coefficient[(i - 4) | 0]
                    - 0.08734830485447673 * coefficient[(i - 3) | 0] - 0.2252548237049738 * coefficient[(i - 2) | 0]
                    + 0.3330590977390769 * coefficient[(i - 1) | 0]) * (src[(i - 6) | 0] - src[i])
                    + (-0.012217308342730772 * coefficient[(i - 6) | 0] - 0.05376457070892548 * coefficient[(i - 5) | 0]
                        - 0.024266336667259962 * coefficient[(i - 4) | 0] + 0.14542290000562763 * coefficient[(i - 3) | 0]
                        + 0.5971519008959459 * coefficient[(i - 2) | 0]
                        - 0.6523265851826574 * coefficient[(i - 1) | 0]) * (src[(i - 5) | 0] - src[i])
                    + (0.002159181605243292 * coefficient[(i - 6) | 0] + 0.009501886080953795 * coefficient[(i - 5) | 0]
                        + 0.004288622852820401 * coefficient[(i - 4) | 0] + 0.2129317114428797 * coefficient[(i - 3) | 0]
                        + 0.1008164635020174 * coefficient[(i - 2) | 0]
                        - 0.32969786548391455 * coefficient[(i - 1) | 0]) * (src[(i - 4) | 0] - src[i])
                    + (0.3082034800944355 * coefficient[(i - 6) | 0] + 1.3563075706551593 * coefficient[(i - 5) | 0]
                        + 0.6121617953960105 * coefficient[(i - 4) | 0] + 1.2100977726031796 * coefficient[(i - 3) | 0]
                        - 3.358093212015434 * coefficient[(i - 2) | 0] - 0.9064551845111287 * coefficient[(i - 1) | 0]
                        + 1.2222222222222223 * coefficient[i]) * (src[(i - 3) | 0] - src[i])
                    + (-0.9996990154865798 * coefficient[(i - 6) | 0] - 4.39936415599688 * coefficient[(i - 5) | 0]
                        - 1.9856282738545812 * coefficient[(i - 4) | 0] - 4.271954736051127 * coefficient[(i - 3) | 0]
                        - 2.8846908729532528 * coefficient[(i - 2) | 0] + 17.54133705434242 * coefficient[(i - 1) | 0]
                        - 7 * coefficient[i] - 2 * coefficient[(i + 1) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (1.4562595665190374 * coefficient[(i - 6) | 0] + 6.408545011573447 * coefficient[(i - 5) | 0]
                        + 2.892460755244421 * coefficient[(i - 4) | 0] + 5.752132783191068 * coefficient[(i - 3) | 0]
                        + 8.817319938047426 * coefficient[(i - 2) | 0] + 4.673281945424599 * coefficient[(i - 1) | 0]
                        + 17 * coefficient[i] + 12 * coefficient[(i + 1) | 0] + coefficient[(i + 2) | 0]) * (src[(i - 1) | 0]
                        - src[i]) + (0.48553093307438666 * coefficient[(i - 6) | 0] + 2.136670488322444 * coefficient[(i - 5) | 0]
                    + 0.9643742102459244 * coefficient[(i - 4) | 0] + 1.906337658689749 * coefficient[(i - 3) | 0]
                    + 1.5107147678525326 * coefficient[(i - 2) | 0] + 5.996371941814964 * coefficient[(i - 1) | 0]
                    + 17 * (coefficient[i] + coefficient[(i + 1) | 0]) + 12 * coefficient[(i + 2) | 0]
                    + coefficient[(i + 3) | 0]) * (src[(i + 1) | 0] - src[i]) + (-0.08656203692749662 * coefficient[(i - 6) | 0]
                    - 0.38093257733534214 * coefficient[(i - 5) | 0] - 0.17193177676785357 * coefficient[(i - 4) | 0]
                    - 0.33986808989263273 * coefficient[(i - 3) | 0] - 0.24977989774997833 * coefficient[(i - 2) | 0]
                    - 0.7709256213266966 * coefficient[(i - 1) | 0] - 7 * (coefficient[i] + coefficient[(i + 2) | 0])
                    + 12 * coefficient[(i + 1) | 0] - 2 * coefficient[(i + 3) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (1.2222222222222223 * (coefficient[i] + coefficient[(i + 3) | 0]) - (coefficient[(i + 1) | 0]
                        + coefficient[(i + 2) | 0])) * (src[(i + 3) | 0] - src[i])) + (crossed === 0 ? 0
                    : -0.6666666666666666 * (flux[(i - 3) | 0] - flux[(i + 3) | 0]) + 6 * (flux[(i - 2) | 0]
                        - flux[(i + 2) | 0]) - 30 * (flux[(i - 1) | 0] - flux[(i + 1) | 0])));
            }
            if (x0 <= 7 && 7 < x1) {
                const i = row + 7;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? factor
                    : factor * scale[i]) * (((0.0025418794833911443 * coefficient[(i - 7) | 0]
                    + 0.011186020306974069 * coefficient[(i - 6) | 0] + 0.005048747365721586 * coefficient[(i - 5) | 0]
                    + 0.009980168621505709 * coefficient[(i - 4) | 0] + 0.031475197961324246 * coefficient[(i - 3) | 0]
                    - 0.060232013738916755 * coefficient[(i - 2) | 0]) * (src[(i - 7) | 0] - src[i])
                    + (-0.0030076461114765403 * coefficient[(i - 7) | 0] - 0.013235714241764115 * coefficient[(i - 6) | 0]
                        - 0.005973865197606345 * coefficient[(i - 5) | 0] - 0.011808905788997568 * coefficient[(i - 4) | 0]
                        - 0.07894603807614518 * coefficient[(i - 3) | 0]
                        + 0.11297216941598974 * coefficient[(i - 2) | 0]) * (src[(i - 6) | 0] - src[i])
                    + (-0.003263801122451203 * coefficient[(i - 7) | 0] - 0.014362972702764416 * coefficient[(i - 6) | 0]
                        - 0.006482646965319958 * coefficient[(i - 5) | 0] - 0.012814645919273204 * coefficient[(i - 4) | 0]
                        - 0.019927449366955608 * coefficient[(i - 3) | 0]
                        + 0.05685151607676439 * coefficient[(i - 2) | 0]) * (src[(i - 5) | 0] - src[i])
                    + (-0.048888186361454256 * coefficient[(i - 7) | 0] - 0.21514168904687156 * coefficient[(i - 6) | 0]
                        - 0.0971029915934519 * coefficient[(i - 5) | 0] - 0.19194944004032044 * coefficient[(i - 4) | 0]
                        + 0.3308671969106822 * coefficient[(i - 3) | 0]
                        + 0.22221511013141587 * coefficient[(i - 2) | 0]) * (src[(i - 4) | 0] - src[i])
                    + (0.25115747608384087 * coefficient[(i - 7) | 0] + 1.1052658657026815 * coefficient[(i - 6) | 0]
                        + 0.49885553349204526 * coefficient[(i - 5) | 0] + 0.9861183341880747 * coefficient[(i - 4) | 0]
                        + 0.7247298113826707 * coefficient[(i - 3) | 0] - 3.343904798627091 * coefficient[(i - 2) | 0]
                        - coefficient[(i - 1) | 0] + 1.2222222222222223 * coefficient[i]) * (src[(i - 3) | 0] - src[i])
                    + (-0.48754965544002193 * coefficient[(i - 7) | 0] - 2.1455542570155264 * coefficient[(i - 6) | 0]
                        - 0.9683838492914496 * coefficient[(i - 5) | 0] - 1.914263758153035 * coefficient[(i - 4) | 0]
                        - 1.9196530915785806 * coefficient[(i - 3) | 0] - 1.5645953885213864 * coefficient[(i - 2) | 0]
                        + 12 * coefficient[(i - 1) | 0] - 7 * coefficient[i] - 2 * coefficient[(i + 1) | 0]) * (src[(i - 2) | 0]
                        - src[i]) + (0.48553093307438666 * coefficient[(i - 7) | 0] + 2.136670488322444 * coefficient[(i - 6) | 0]
                    + 0.9643742102459244 * coefficient[(i - 5) | 0] + 1.906337658689749 * coefficient[(i - 4) | 0]
                    + 1.5107147678525326 * coefficient[(i - 3) | 0] + 5.996371941814964 * coefficient[(i - 2) | 0]
                    + 17 * (coefficient[(i - 1) | 0] + coefficient[i]) + 12 * coefficient[(i + 1) | 0]
                    + coefficient[(i + 2) | 0]) * (src[(i - 1) | 0] - src[i]) + (0.051779579102671044 * coefficient[(i - 7) | 0]
                    + 0.22786580839636136 * coefficient[(i - 6) | 0] + 0.10284595131316668 * coefficient[(i - 5) | 0]
                    + 0.20330190080680938 * coefficient[(i - 4) | 0] + 0.1494130502570664 * coefficient[(i - 3) | 0]
                    + 0.26479371012392516 * coefficient[(i - 2) | 0] + 12 * (coefficient[(i - 1) | 0]
                    + coefficient[(i + 2) | 0]) + 17 * (coefficient[i] + coefficient[(i + 1) | 0])
                    + coefficient[(i + 3) | 0]) * (src[(i + 1) | 0] - src[i]) + (-2 * (coefficient[(i - 1) | 0]
                    + coefficient[(i + 3) | 0]) - 7 * (coefficient[i] + coefficient[(i + 2) | 0])
                    + 12 * coefficient[(i + 1) | 0]) * (src[(i + 2) | 0] - src[i]) + (1.2222222222222223 * (coefficient[i]
                    + coefficient[(i + 3) | 0]) - (coefficient[(i + 1) | 0] + coefficient[(i + 2) | 0])) * (src[(i + 3) | 0]
                    - src[i])) + (crossed === 0 ? 0 : -0.6666666666666666 * (flux[(i - 3) | 0] - flux[(i + 3) | 0])
                    + 6 * (flux[(i - 2) | 0] - flux[(i + 2) | 0]) - 30 * (flux[(i - 1) | 0] - flux[(i + 1) | 0])));
            }
            if (x0 <= 8 && 8 < x1) {
                const i = row + 8;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? factor
                    : factor * scale[i]) * (((-0.00043651497323909943 * coefficient[(i - 8) | 0]
                    - 0.0019209665079937363 * coefficient[(i - 7) | 0] - 0.000867017431644222 * coefficient[(i - 6) | 0]
                    - 0.0017138865423022447 * coefficient[(i - 5) | 0] - 0.0012595898762562776 * coefficient[(i - 4) | 0]
                    + 0.00619797533143558 * coefficient[(i - 3) | 0]) * (src[(i - 8) | 0] - src[i])
                    + (0.0007826856751251534 * coefficient[(i - 8) | 0] + 0.0034443560023732387 * coefficient[(i - 7) | 0]
                        + 0.0015545907137990262 * coefficient[(i - 6) | 0] + 0.0030730548267240802 * coefficient[(i - 5) | 0]
                        + 0.0022584859927323735 * coefficient[(i - 4) | 0]
                        - 0.011113173210753871 * coefficient[(i - 3) | 0]) * (src[(i - 7) | 0] - src[i])
                    + (0.00042972507290321845 * coefficient[(i - 8) | 0] + 0.0018910862703444807 * coefficient[(i - 7) | 0]
                        + 0.0008535311544000478 * coefficient[(i - 6) | 0] + 0.0016872273907893236 * coefficient[(i - 5) | 0]
                        + 0.0012399972156416778 * coefficient[(i - 4) | 0]
                        - 0.006101567104078748 * coefficient[(i - 3) | 0]) * (src[(i - 6) | 0] - src[i])
                    + (0.00241973694771874 * coefficient[(i - 8) | 0] + 0.01064850903104448 * coefficient[(i - 7) | 0]
                        + 0.004806144673796984 * coefficient[(i - 6) | 0] + 0.009500600998479542 * coefficient[(i - 5) | 0]
                        + 0.006982294650589975 * coefficient[(i - 4) | 0]
                        - 0.03435728630162972 * coefficient[(i - 3) | 0]) * (src[(i - 5) | 0] - src[i])
                    + (-0.026487984103259202 * coefficient[(i - 8) | 0] - 0.11656537220032705 * coefficient[(i - 7) | 0]
                        - 0.05261112528678709 * coefficient[(i - 6) | 0] - 0.1039996386617086 * coefficient[(i - 5) | 0]
                        - 0.07643265102988231 * coefficient[(i - 4) | 0]
                        + 0.3760967712819642 * coefficient[(i - 3) | 0]) * (src[(i - 4) | 0] - src[i])
                    + (0.07021090534979424 * coefficient[(i - 8) | 0] + 0.3089763374485597 * coefficient[(i - 7) | 0]
                        + 0.13945473251028806 * coefficient[(i - 6) | 0] + 0.2756687242798354 * coefficient[(i - 5) | 0]
                        + 0.2025977366255144 * coefficient[(i - 4) | 0] + 0.22531378600823046 * coefficient[(i - 3) | 0]
                        - (coefficient[(i - 2) | 0] + coefficient[(i - 1) | 0])
                        + 1.2222222222222223 * coefficient[i]) * (src[(i - 3) | 0] - src[i])
                    + (-0.08656203692749662 * coefficient[(i - 8) | 0] - 0.38093257733534214 * coefficient[(i - 7) | 0]
                        - 0.17193177676785357 * coefficient[(i - 6) | 0] - 0.33986808989263273 * coefficient[(i - 5) | 0]
                        - 0.24977989774997833 * coefficient[(i - 4) | 0] - 0.7709256213266966 * coefficient[(i - 3) | 0]
                        - 7 * (coefficient[(i - 2) | 0] + coefficient[i]) + 12 * coefficient[(i - 1) | 0]
                        - 2 * coefficient[(i + 1) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (0.051779579102671044 * coefficient[(i - 8) | 0] + 0.22786580839636136 * coefficient[(i - 7) | 0]
                        + 0.10284595131316668 * coefficient[(i - 6) | 0] + 0.20330190080680938 * coefficient[(i - 5) | 0]
                        + 0.1494130502570664 * coefficient[(i - 4) | 0] + 0.26479371012392516 * coefficient[(i - 3) | 0]
                        + 12 * (coefficient[(i - 2) | 0] + coefficient[(i + 1) | 0]) + 17 * (coefficient[(i - 1) | 0]
                        + coefficient[i]) + coefficient[(i + 2) | 0]) * (src[(i - 1) | 0] - src[i]) + ((coefficient[(i - 2) | 0]
                    + coefficient[(i + 3) | 0]) + 12 * (coefficient[(i - 1) | 0] + coefficient[(i + 2) | 0])
                    + 17 * (coefficient[i] + coefficient[(i + 1) | 0])) * (src[(i + 1) | 0] - src[i])
                    + (-2 * (coefficient[(i - 1) | 0] + coefficient[(i + 3) | 0]) - 7 * (coefficient[i]
                        + coefficient[(i + 2) | 0]) + 12 * coefficient[(i + 1) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (1.2222222222222223 * (coefficient[i] + coefficient[(i + 3) | 0]) - (coefficient[(i + 1) | 0]
                        + coefficient[(i + 2) | 0])) * (src[(i + 3) | 0] - src[i])) + (crossed === 0 ? 0
                    : -0.6666666666666666 * (flux[(i - 3) | 0] - flux[(i + 3) | 0]) + 6 * (flux[(i - 2) | 0]
                        - flux[(i + 2) | 0]) - 30 * (flux[(i - 1) | 0] - flux[(i + 1) | 0])));
            }
            if (row + Math.max(x0, 9) < row + Math.min(x1, nx - 9)) {
                const end = row + Math.min(x1, nx - 9);
                let i = row + Math.max(x0, 9), u0 = coefficient[(i - 3) | 0], u1 = coefficient[(i - 2) | 0], u2 = coefficient[(i - 1) | 0], u3 = coefficient[i], u4 = coefficient[(i + 1) | 0], u5 = coefficient[(i + 2) | 0];
                for (; i < end; i++) {
                    const u6 = coefficient[(i + 3) | 0];
                    dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? factor
                        : factor * scale[i]) * (((1.2222222222222223 * (u0 + u3) - (u1 + u2)) * (src[(i - 3) | 0] - src[i])
                        + (-2 * (u0 + u4) - 7 * (u1 + u3) + 12 * u2) * (src[(i - 2) | 0] - src[i]) + ((u0 + u5) + 12 * (u1 + u4)
                        + 17 * (u2 + u3)) * (src[(i - 1) | 0] - src[i]) + ((u1 + u6) + 12 * (u2 + u5) + 17 * (u3
                        + u4)) * (src[(i + 1) | 0] - src[i]) + (-2 * (u2 + u6) - 7 * (u3 + u5) + 12 * u4) * (src[(i + 2) | 0]
                        - src[i]) + (1.2222222222222223 * (u3 + u6) - (u4 + u5)) * (src[(i + 3) | 0] - src[i]))
                        + (crossed === 0 ? 0 : -0.6666666666666666 * (flux[(i - 3) | 0] - flux[(i + 3) | 0])
                            + 6 * (flux[(i - 2) | 0] - flux[(i + 2) | 0]) - 30 * (flux[(i - 1) | 0] - flux[(i + 1) | 0])));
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
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? factor
                    : factor * scale[i]) * (((-0.00043651497323909943 * coefficient[(i + 8) | 0]
                    - 0.0019209665079937363 * coefficient[(i + 7) | 0] - 0.000867017431644222 * coefficient[(i + 6) | 0]
                    - 0.0017138865423022447 * coefficient[(i + 5) | 0] - 0.0012595898762562776 * coefficient[(i + 4) | 0]
                    + 0.00619797533143558 * coefficient[(i + 3) | 0]) * (src[(i + 8) | 0] - src[i])
                    + (0.0007826856751251534 * coefficient[(i + 8) | 0] + 0.0034443560023732387 * coefficient[(i + 7) | 0]
                        + 0.0015545907137990262 * coefficient[(i + 6) | 0] + 0.0030730548267240802 * coefficient[(i + 5) | 0]
                        + 0.0022584859927323735 * coefficient[(i + 4) | 0]
                        - 0.011113173210753871 * coefficient[(i + 3) | 0]) * (src[(i + 7) | 0] - src[i])
                    + (0.00042972507290321845 * coefficient[(i + 8) | 0] + 0.0018910862703444807 * coefficient[(i + 7) | 0]
                        + 0.0008535311544000478 * coefficient[(i + 6) | 0] + 0.0016872273907893236 * coefficient[(i + 5) | 0]
                        + 0.0012399972156416778 * coefficient[(i + 4) | 0]
                        - 0.006101567104078748 * coefficient[(i + 3) | 0]) * (src[(i + 6) | 0] - src[i])
                    + (0.00241973694771874 * coefficient[(i + 8) | 0] + 0.01064850903104448 * coefficient[(i + 7) | 0]
                        + 0.004806144673796984 * coefficient[(i + 6) | 0] + 0.009500600998479542 * coefficient[(i + 5) | 0]
                        + 0.006982294650589975 * coefficient[(i + 4) | 0]
                        - 0.03435728630162972 * coefficient[(i + 3) | 0]) * (src[(i + 5) | 0] - src[i])
                    + (-0.026487984103259202 * coefficient[(i + 8) | 0] - 0.11656537220032705 * coefficient[(i + 7) | 0]
                        - 0.05261112528678709 * coefficient[(i + 6) | 0] - 0.1039996386617086 * coefficient[(i + 5) | 0]
                        - 0.07643265102988231 * coefficient[(i + 4) | 0]
                        + 0.3760967712819642 * coefficient[(i + 3) | 0]) * (src[(i + 4) | 0] - src[i])
                    + (0.07021090534979424 * coefficient[(i + 8) | 0] + 0.3089763374485597 * coefficient[(i + 7) | 0]
                        + 0.13945473251028806 * coefficient[(i + 6) | 0] + 0.2756687242798354 * coefficient[(i + 5) | 0]
                        + 0.2025977366255144 * coefficient[(i + 4) | 0] + 0.22531378600823046 * coefficient[(i + 3) | 0]
                        - (coefficient[(i + 2) | 0] + coefficient[(i + 1) | 0])
                        + 1.2222222222222223 * coefficient[i]) * (src[(i + 3) | 0] - src[i])
                    + (-0.08656203692749662 * coefficient[(i + 8) | 0] - 0.38093257733534214 * coefficient[(i + 7) | 0]
                        - 0.17193177676785357 * coefficient[(i + 6) | 0] - 0.33986808989263273 * coefficient[(i + 5) | 0]
                        - 0.24977989774997833 * coefficient[(i + 4) | 0] - 0.7709256213266966 * coefficient[(i + 3) | 0]
                        - 7 * (coefficient[(i + 2) | 0] + coefficient[i]) + 12 * coefficient[(i + 1) | 0]
                        - 2 * coefficient[(i - 1) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (0.051779579102671044 * coefficient[(i + 8) | 0] + 0.22786580839636136 * coefficient[(i + 7) | 0]
                        + 0.10284595131316668 * coefficient[(i + 6) | 0] + 0.20330190080680938 * coefficient[(i + 5) | 0]
                        + 0.1494130502570664 * coefficient[(i + 4) | 0] + 0.26479371012392516 * coefficient[(i + 3) | 0]
                        + 12 * (coefficient[(i + 2) | 0] + coefficient[(i - 1) | 0]) + 17 * (coefficient[(i + 1) | 0]
                        + coefficient[i]) + coefficient[(i - 2) | 0]) * (src[(i + 1) | 0] - src[i]) + ((coefficient[(i + 2) | 0]
                    + coefficient[(i - 3) | 0]) + 12 * (coefficient[(i + 1) | 0] + coefficient[(i - 2) | 0])
                    + 17 * (coefficient[i] + coefficient[(i - 1) | 0])) * (src[(i - 1) | 0] - src[i])
                    + (-2 * (coefficient[(i + 1) | 0] + coefficient[(i - 3) | 0]) - 7 * (coefficient[i]
                        + coefficient[(i - 2) | 0]) + 12 * coefficient[(i - 1) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (1.2222222222222223 * (coefficient[i] + coefficient[(i - 3) | 0]) - (coefficient[(i - 1) | 0]
                        + coefficient[(i - 2) | 0])) * (src[(i - 3) | 0] - src[i])) + (crossed === 0 ? 0
                    : 0.6666666666666666 * (flux[(i + 3) | 0] - flux[(i - 3) | 0]) - 6 * (flux[(i + 2) | 0] - flux[(i - 2) | 0])
                        + 30 * (flux[(i + 1) | 0] - flux[(i - 1) | 0])));
            }
            if (x0 <= nx - 8 && nx - 8 < x1) {
                const i = row + nx - 8;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? factor
                    : factor * scale[i]) * (((0.0025418794833911443 * coefficient[(i + 7) | 0]
                    + 0.011186020306974069 * coefficient[(i + 6) | 0] + 0.005048747365721586 * coefficient[(i + 5) | 0]
                    + 0.009980168621505709 * coefficient[(i + 4) | 0] + 0.031475197961324246 * coefficient[(i + 3) | 0]
                    - 0.060232013738916755 * coefficient[(i + 2) | 0]) * (src[(i + 7) | 0] - src[i])
                    + (-0.0030076461114765403 * coefficient[(i + 7) | 0] - 0.013235714241764115 * coefficient[(i + 6) | 0]
                        - 0.005973865197606345 * coefficient[(i + 5) | 0] - 0.011808905788997568 * coefficient[(i + 4) | 0]
                        - 0.07894603807614518 * coefficient[(i + 3) | 0]
                        + 0.11297216941598974 * coefficient[(i + 2) | 0]) * (src[(i + 6) | 0] - src[i])
                    + (-0.003263801122451203 * coefficient[(i + 7) | 0] - 0.014362972702764416 * coefficient[(i + 6) | 0]
                        - 0.006482646965319958 * coefficient[(i + 5) | 0] - 0.012814645919273204 * coefficient[(i + 4) | 0]
                        - 0.019927449366955608 * coefficient[(i + 3) | 0]
                        + 0.05685151607676439 * coefficient[(i + 2) | 0]) * (src[(i + 5) | 0] - src[i])
                    + (-0.048888186361454256 * coefficient[(i + 7) | 0] - 0.21514168904687156 * coefficient[(i + 6) | 0]
                        - 0.0971029915934519 * coefficient[(i + 5) | 0] - 0.19194944004032044 * coefficient[(i + 4) | 0]
                        + 0.3308671969106822 * coefficient[(i + 3) | 0]
                        + 0.22221511013141587 * coefficient[(i + 2) | 0]) * (src[(i + 4) | 0] - src[i])
                    + (0.25115747608384087 * coefficient[(i + 7) | 0] + 1.1052658657026815 * coefficient[(i + 6) | 0]
                        + 0.49885553349204526 * coefficient[(i + 5) | 0] + 0.9861183341880747 * coefficient[(i + 4) | 0]
                        + 0.7247298113826707 * coefficient[(i + 3) | 0] - 3.343904798627091 * coefficient[(i + 2) | 0]
                        - coefficient[(i + 1) | 0] + 1.2222222222222223 * coefficient[i]) * (src[(i + 3) | 0] - src[i])
                    + (-0.48754965544002193 * coefficient[(i + 7) | 0] - 2.1455542570155264 * coefficient[(i + 6) | 0]
                        - 0.9683838492914496 * coefficient[(i + 5) | 0] - 1.914263758153035 * coefficient[(i + 4) | 0]
                        - 1.9196530915785806 * coefficient[(i + 3) | 0] - 1.5645953885213864 * coefficient[(i + 2) | 0]
                        + 12 * coefficient[(i + 1) | 0] - 7 * coefficient[i] - 2 * coefficient[(i - 1) | 0]) * (src[(i + 2) | 0]
                        - src[i]) + (0.48553093307438666 * coefficient[(i + 7) | 0] + 2.136670488322444 * coefficient[(i + 6) | 0]
                    + 0.9643742102459244 * coefficient[(i + 5) | 0] + 1.906337658689749 * coefficient[(i + 4) | 0]
                    + 1.5107147678525326 * coefficient[(i + 3) | 0] + 5.996371941814964 * coefficient[(i + 2) | 0]
                    + 17 * (coefficient[(i + 1) | 0] + coefficient[i]) + 12 * coefficient[(i - 1) | 0]
                    + coefficient[(i - 2) | 0]) * (src[(i + 1) | 0] - src[i]) + (0.051779579102671044 * coefficient[(i + 7) | 0]
                    + 0.22786580839636136 * coefficient[(i + 6) | 0] + 0.10284595131316668 * coefficient[(i + 5) | 0]
                    + 0.20330190080680938 * coefficient[(i + 4) | 0] + 0.1494130502570664 * coefficient[(i + 3) | 0]
                    + 0.26479371012392516 * coefficient[(i + 2) | 0] + 12 * (coefficient[(i + 1) | 0]
                    + coefficient[(i - 2) | 0]) + 17 * (coefficient[i] + coefficient[(i - 1) | 0])
                    + coefficient[(i - 3) | 0]) * (src[(i - 1) | 0] - src[i]) + (-2 * (coefficient[(i + 1) | 0]
                    + coefficient[(i - 3) | 0]) - 7 * (coefficient[i] + coefficient[(i - 2) | 0])
                    + 12 * coefficient[(i - 1) | 0]) * (src[(i - 2) | 0] - src[i]) + (1.2222222222222223 * (coefficient[i]
                    + coefficient[(i - 3) | 0]) - (coefficient[(i - 1) | 0] + coefficient[(i - 2) | 0])) * (src[(i - 3) | 0]
                    - src[i])) + (crossed === 0 ? 0 : 0.6666666666666666 * (flux[(i + 3) | 0] - flux[(i - 3) | 0])
                    - 6 * (flux[(i + 2) | 0] - flux[(i - 2) | 0]) + 30 * (flux[(i + 1) | 0] - flux[(i - 1) | 0])));
            }
            if (x0 <= nx - 7 && nx - 7 < x1) {
                const i = row + nx - 7;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? factor
                    : factor * scale[i]) * (((-0.0027692168861850382 * coefficient[(i + 6) | 0]
                    - 0.012186461445432218 * coefficient[(i + 5) | 0] - 0.005500290848009114 * coefficient[(i + 4) | 0]
                    - 0.08734830485447673 * coefficient[(i + 3) | 0] - 0.2252548237049738 * coefficient[(i + 2) | 0]
                    + 0.3330590977390769 * coefficient[(i + 1) | 0]) * (src[(i + 6) | 0] - src[i])
                    + (-0.012217308342730772 * coefficient[(i + 6) | 0] - 0.05376457070892548 * coefficient[(i + 5) | 0]
                        - 0.024266336667259962 * coefficient[(i + 4) | 0] + 0.14542290000562763 * coefficient[(i + 3) | 0]
                        + 0.5971519008959459 * coefficient[(i + 2) | 0]
                        - 0.6523265851826574 * coefficient[(i + 1) | 0]) * (src[(i + 5) | 0] - src[i])
                    + (0.002159181605243292 * coefficient[(i + 6) | 0] + 0.009501886080953795 * coefficient[(i + 5) | 0]
                        + 0.004288622852820401 * coefficient[(i + 4) | 0] + 0.2129317114428797 * coefficient[(i + 3) | 0]
                        + 0.1008164635020174 * coefficient[(i + 2) | 0]
                        - 0.32969786548391455 * coefficient[(i + 1) | 0]) * (src[(i + 4) | 0] - src[i])
                    + (0.3082034800944355 * coefficient[(i + 6) | 0] + 1.3563075706551593 * coefficient[(i + 5) | 0]
                        + 0.6121617953960105 * coefficient[(i + 4) | 0] + 1.2100977726031796 * coefficient[(i + 3) | 0]
                        - 3.358093212015434 * coefficient[(i + 2) | 0] - 0.9064551845111287 * coefficient[(i + 1) | 0]
                        + 1.2222222222222223 * coefficient[i]) * (src[(i + 3) | 0] - src[i])
                    + (-0.9996990154865798 * coefficient[(i + 6) | 0] - 4.39936415599688 * coefficient[(i + 5) | 0]
                        - 1.9856282738545812 * coefficient[(i + 4) | 0] - 4.271954736051127 * coefficient[(i + 3) | 0]
                        - 2.8846908729532528 * coefficient[(i + 2) | 0] + 17.54133705434242 * coefficient[(i + 1) | 0]
                        - 7 * coefficient[i] - 2 * coefficient[(i - 1) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (1.4562595665190374 * coefficient[(i + 6) | 0] + 6.408545011573447 * coefficient[(i + 5) | 0]
                        + 2.892460755244421 * coefficient[(i + 4) | 0] + 5.752132783191068 * coefficient[(i + 3) | 0]
                        + 8.817319938047426 * coefficient[(i + 2) | 0] + 4.673281945424599 * coefficient[(i + 1) | 0]
                        + 17 * coefficient[i] + 12 * coefficient[(i - 1) | 0] + coefficient[(i - 2) | 0]) * (src[(i + 1) | 0]
                        - src[i]) + (0.48553093307438666 * coefficient[(i + 6) | 0] + 2.136670488322444 * coefficient[(i + 5) | 0]
                    + 0.9643742102459244 * coefficient[(i + 4) | 0] + 1.906337658689749 * coefficient[(i + 3) | 0]
                    + 1.5107147678525326 * coefficient[(i + 2) | 0] + 5.996371941814964 * coefficient[(i + 1) | 0]
                    + 17 * (coefficient[i] + coefficient[(i - 1) | 0]) + 12 * coefficient[(i - 2) | 0]
                    + coefficient[(i - 3) | 0]) * (src[(i - 1) | 0] - src[i]) + (-0.08656203692749662 * coefficient[(i + 6) | 0]
                    - 0.38093257733534214 * coefficient[(i + 5) | 0] - 0.17193177676785357 * coefficient[(i + 4) | 0]
                    - 0.33986808989263273 * coefficient[(i + 3) | 0] - 0.24977989774997833 * coefficient[(i + 2) | 0]
                    - 0.7709256213266966 * coefficient[(i + 1) | 0] - 7 * (coefficient[i] + coefficient[(i - 2) | 0])
                    + 12 * coefficient[(i - 1) | 0] - 2 * coefficient[(i - 3) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (1.2222222222222223 * (coefficient[i] + coefficient[(i - 3) | 0]) - (coefficient[(i - 1) | 0]
                        + coefficient[(i - 2) | 0])) * (src[(i - 3) | 0] - src[i])) + (crossed === 0 ? 0
                    : 0.6666666666666666 * (flux[(i + 3) | 0] - flux[(i - 3) | 0]) - 6 * (flux[(i + 2) | 0] - flux[(i - 2) | 0])
                        + 30 * (flux[(i + 1) | 0] - flux[(i - 1) | 0])));
            }
            if (x0 <= nx - 6 && nx - 6 < x1) {
                const i = row + nx - 6;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? factor
                    : factor * scale[i]) * (((0.7176897616606714 * coefficient[(i + 5) | 0]
                    - 0.3945899756833318 * coefficient[(i + 4) | 0] + 0.024368748365352022 * coefficient[(i + 3) | 0]
                    + 0.27487826017919875 * coefficient[(i + 2) | 0] + 0.9907483006287819 * coefficient[(i + 1) | 0]
                    - 0.012294504600989256 * coefficient[i]) * (src[(i + 5) | 0] - src[i])
                    + (-1.0786711284528097 * coefficient[(i + 5) | 0] - 0.6671330627577097 * coefficient[(i + 4) | 0]
                        - 0.5867688305256368 * coefficient[(i + 3) | 0] - 1.3283681576574449 * coefficient[(i + 2) | 0]
                        - 3.353461793785158 * coefficient[(i + 1) | 0] - 0.4864912225397559 * coefficient[i]) * (src[(i + 4) | 0]
                        - src[i]) + (0.9145343755053148 * coefficient[(i + 5) | 0] + 3.97548227798863 * coefficient[(i + 4) | 0]
                    + 1.688321460308675 * coefficient[(i + 3) | 0] + 2.562318566857046 * coefficient[(i + 2) | 0]
                    + 2.016632500511143 * coefficient[(i + 1) | 0] + 2.7277819359269744 * coefficient[i]) * (src[(i + 3) | 0]
                    - src[i]) + (-1.8059826865873647 * coefficient[(i + 5) | 0] - 8.639664502782411 * coefficient[(i + 4) | 0]
                    - 3.7228593894902753 * coefficient[(i + 3) | 0] - 7.897081765063954 * coefficient[(i + 2) | 0]
                    + 13.781067120485899 * coefficient[(i + 1) | 0] - 6.454563881163767 * coefficient[i]
                    - 1.9725577041620055 * coefficient[(i - 1) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (2.732826450763177 * coefficient[(i + 5) | 0] + 12.179464253105664 * coefficient[(i + 4) | 0]
                        + 5.512353730702141 * coefficient[(i + 3) | 0] + 12.231811266907894 * coefficient[(i + 2) | 0]
                        + 8.023198187720318 * coefficient[(i + 1) | 0] + 8.92279049943729 * coefficient[i]
                        + 11.835346224972033 * coefficient[(i - 1) | 0]
                        + 0.9862788520810027 * coefficient[(i - 2) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (1.4362780135983748 * coefficient[(i + 5) | 0] + 6.320612417524096 * coefficient[(i + 4) | 0]
                        + 2.852772873371818 * coefficient[(i + 3) | 0] + 5.6732069184231895 * coefficient[(i + 2) | 0]
                        + 8.696336186928354 * coefficient[(i + 1) | 0] + 4.609159152584249 * coefficient[i]
                        + 16.766740485377046 * coefficient[(i - 1) | 0] + 11.835346224972033 * coefficient[(i - 2) | 0]
                        + 0.9862788520810027 * coefficient[(i - 3) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (-0.48085991449987325 * coefficient[(i + 5) | 0] - 2.116114789686782 * coefficient[(i + 4) | 0]
                        - 0.9550965112529536 * coefficient[(i + 3) | 0] - 1.8879978619714417 * coefficient[(i + 2) | 0]
                        - 1.8933132475558705 * coefficient[(i + 1) | 0] - 1.5431273437621034 * coefficient[i]
                        + 11.835346224972033 * coefficient[(i - 1) | 0] - 6.903951964567019 * coefficient[(i - 2) | 0]
                        - 1.9725577041620055 * coefficient[(i - 3) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (0.069247531131963 * coefficient[(i + 5) | 0] + 0.30473682741895797 * coefficient[(i + 4) | 0]
                        + 0.1375412534975102 * coefficient[(i + 3) | 0] + 0.2718862329373505 * coefficient[(i + 2) | 0]
                        + 0.19981786311322167 * coefficient[(i + 1) | 0] + 0.2222222222222222 * coefficient[i]
                        - 0.9862788520810027 * (coefficient[(i - 1) | 0] + coefficient[(i - 2) | 0])
                        + 1.2054519303212254 * coefficient[(i - 3) | 0]) * (src[(i - 3) | 0] - src[i])) + (crossed === 0 ? 0
                    : 0.45592772060199294 * flux[(i + 5) | 0] - 0.8174933683481711 * flux[(i + 4) | 0]
                        - 0.4488358589866131 * flux[(i + 3) | 0] - 2.5273477856750204 * flux[(i + 2) | 0]
                        + 27.665960977072544 * flux[(i + 1) | 0] - 29.58836556243008 * flux[(i - 1) | 0]
                        + 5.917673112486017 * flux[(i - 2) | 0] - 0.6575192347206685 * flux[(i - 3) | 0]));
            }
            if (x0 <= nx - 5 && nx - 5 < x1) {
                const i = row + nx - 5;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? factor
                    : factor * scale[i]) * (((2.065089700794713 * coefficient[(i + 4) | 0]
                    - 2.9474331444097777 * coefficient[(i + 3) | 0] - 0.40613535317353666 * coefficient[(i + 2) | 0]
                    - 4.139888865283848 * coefficient[(i + 1) | 0] - 0.6552959187934475 * coefficient[i]
                    - 1.0794695916617156 * coefficient[(i - 1) | 0]) * (src[(i + 4) | 0] - src[i])
                    + (-1.1569536093868247 * coefficient[(i + 4) | 0] + 7.8695202499487005 * coefficient[(i + 3) | 0]
                        + 3.150534554215757 * coefficient[(i + 2) | 0] + 15.235367244945504 * coefficient[(i + 1) | 0]
                        + 5.160094148742688 * coefficient[i] + 6.367479474925484 * coefficient[(i - 1) | 0]) * (src[(i + 3) | 0]
                        - src[i]) + (-4.962198020483338 * coefficient[(i + 4) | 0] - 21.52800942317119 * coefficient[(i + 3) | 0]
                    - 10.263166110746171 * coefficient[(i + 2) | 0] - 11.60377864119592 * coefficient[(i + 1) | 0]
                    - 14.910173267124232 * coefficient[i] - 16.236715838959142 * coefficient[(i - 1) | 0]) * (src[(i + 2) | 0]
                    - src[i]) + (8.139740721415484 * coefficient[(i + 4) | 0] + 34.04076974998458 * coefficient[(i + 3) | 0]
                    + 15.253888797319838 * coefficient[(i + 2) | 0] + 29.39762923622046 * coefficient[(i + 1) | 0]
                    + 21.605255224268387 * coefficient[i] + 25.97175524502002 * coefficient[(i - 1) | 0]
                    + 1.0968642884346833 * coefficient[(i - 2) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (3.0392416242193203 * coefficient[(i + 4) | 0] + 13.545073346458834 * coefficient[(i + 3) | 0]
                        + 6.130420356950221 * coefficient[(i + 2) | 0] + 13.603289711865752 * coefficient[(i + 1) | 0]
                        + 8.92279049943729 * coefficient[i] + 9.923248614087921 * coefficient[(i - 1) | 0]
                        + 13.1623714612162 * coefficient[(i - 2) | 0]
                        + 1.0968642884346833 * coefficient[(i - 3) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (-1.0965341492705407 * coefficient[(i + 4) | 0] - 4.825505434532569 * coefficient[(i + 3) | 0]
                        - 2.1779647436972938 * coefficient[(i + 2) | 0] - 4.685754591783894 * coefficient[(i + 1) | 0]
                        - 3.164114401715895 * coefficient[i] + 19.240466186304243 * coefficient[(i - 1) | 0]
                        - 7.678050019042783 * coefficient[(i - 2) | 0]
                        - 2.1937285768693666 * coefficient[(i - 3) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (0.2754856662897531 * coefficient[(i + 4) | 0] + 1.212326657315116 * coefficient[(i + 3) | 0]
                        + 0.5471768197754565 * coefficient[(i + 2) | 0] + 1.0816379849415978 * coefficient[(i + 1) | 0]
                        + 0.7949302488696552 * coefficient[i] - 3.667809757539427 * coefficient[(i - 1) | 0]
                        - 1.0968642884346833 * coefficient[(i - 2) | 0]
                        + 1.340611908086835 * coefficient[(i - 3) | 0]) * (src[(i - 3) | 0] - src[i])
                    + (-0.029053723835490604 * coefficient[(i + 4) | 0] - 0.12785639403463575 * coefficient[(i + 3) | 0]
                        - 0.05770726450143969 * coefficient[(i + 2) | 0] - 0.11407348965813917 * coefficient[(i + 1) | 0]
                        - 0.08383624538506831 * coefficient[i] + 0.41252711741477355 * coefficient[(i - 1) | 0]) * (src[(i - 4) | 0]
                        - src[i])) + (crossed === 0 ? 0 : 1.4484272262616502 * flux[(i + 4) | 0]
                    - 4.216037797351317 * flux[(i + 3) | 0] - 0.6305734450956252 * flux[(i + 2) | 0]
                    + 28.31621770303954 * flux[(i + 1) | 0] - 30.767976558505893 * flux[(i - 1) | 0]
                    + 6.5811857306081 * flux[(i - 2) | 0] - 0.7312428589564555 * flux[(i - 3) | 0]));
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? factor
                    : factor * scale[i]) * (((-6.569961286324935 * coefficient[(i + 3) | 0]
                    + 8.40477908334234 * coefficient[(i + 2) | 0] + 0.49955940399968535 * coefficient[(i + 1) | 0]
                    + 2.7152107516647797 * coefficient[i] + 1.241932911760029 * coefficient[(i - 1) | 0]
                    + 2.2427827991769336 * coefficient[(i - 2) | 0]) * (src[(i + 3) | 0] - src[i])
                    + (5.558821551259892 * coefficient[(i + 3) | 0] - 16.59676925495981 * coefficient[(i + 2) | 0]
                        + 0.3166447256522331 * coefficient[(i + 1) | 0] - 14.807639463469512 * coefficient[i]
                        - 8.68916100313411 * coefficient[(i - 1) | 0]
                        - 12.145024004499655 * coefficient[(i - 2) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (7.63113773612915 * coefficient[(i + 3) | 0] + 33.10658348796291 * coefficient[(i + 2) | 0]
                        + 16.446893744264816 * coefficient[(i + 1) | 0] + 32.51158376079496 * coefficient[i]
                        + 24.221863290691378 * coefficient[(i - 1) | 0]
                        + 26.54968693829574 * coefficient[(i - 2) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (5.982155034762994 * coefficient[(i + 3) | 0] + 25.017647258875584 * coefficient[(i + 2) | 0]
                        + 11.21056932790524 * coefficient[(i + 1) | 0] + 21.605255224268387 * coefficient[i]
                        + 15.878391061910998 * coefficient[(i - 1) | 0] + 19.087471176061083 * coefficient[(i - 2) | 0]
                        + 0.8061205448777757 * coefficient[(i - 3) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (-1.4760934438367823 * coefficient[(i + 3) | 0] - 7.061502983511334 * coefficient[(i + 2) | 0]
                        - 3.0428244844012604 * coefficient[(i + 1) | 0] - 6.454563881163767 * coefficient[i]
                        + 11.263752956603897 * coefficient[(i - 1) | 0] - 5.275543059504649 * coefficient[(i - 2) | 0]
                        - 1.6122410897555515 * coefficient[(i - 3) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (0.24844915730695305 * coefficient[(i + 3) | 0] + 1.0933473978783892 * coefficient[(i + 2) | 0]
                        + 0.4934762000579894 * coefficient[(i + 1) | 0] + 0.9754846758062579 * coefficient[i]
                        - 2.7070279298202418 * coefficient[(i - 1) | 0] - 0.7307121472453958 * coefficient[(i - 2) | 0]
                        + 0.9852584437395037 * coefficient[(i - 3) | 0]) * (src[(i - 3) | 0] - src[i])
                    + (-0.03940977142778175 * coefficient[(i + 3) | 0] - 0.17343013560038908 * coefficient[(i + 2) | 0]
                        - 0.07827671649257552 * coefficient[(i + 1) | 0] - 0.15473438719428703 * coefficient[i]
                        + 0.2667188450558215 * coefficient[(i - 1) | 0]
                        + 0.17913216565921192 * coefficient[(i - 2) | 0]) * (src[(i - 4) | 0] - src[i])
                    + (0.0019505996667559164 * coefficient[(i + 3) | 0] + 0.00858398190224149 * coefficient[(i + 2) | 0]
                        + 0.0038743319632026443 * coefficient[(i + 1) | 0] + 0.007658629653560668 * coefficient[i]
                        + 0.005628571168230769 * coefficient[(i - 1) | 0]
                        - 0.02769611435399149 * coefficient[(i - 2) | 0]) * (src[(i - 5) | 0] - src[i])) + (crossed === 0 ? 0
                    : -4.58853255195881 * flux[(i + 3) | 0] + 11.603499375472579 * flux[(i + 2) | 0]
                        + 12.267247654445939 * flux[(i + 1) | 0] - 20.810491402019263 * flux[(i - 1) | 0]
                        + 2.065690620644739 * flux[(i - 2) | 0] - 0.5374136965851838 * flux[(i - 3) | 0]));
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? factor
                    : factor * scale[i]) * (((-6.56907029549185 * coefficient[(i + 2) | 0]
                    + 2.7019598144417376 * coefficient[(i + 1) | 0] - 4.089705161932203 * coefficient[i]
                    - 5.302639632823802 * coefficient[(i - 1) | 0] - 5.908289954085614 * coefficient[(i - 2) | 0]
                    - 6.599376373452667 * coefficient[(i - 3) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (15.379824237892407 * coefficient[(i + 2) | 0] + 42.180295257545446 * coefficient[(i + 1) | 0]
                        + 19.037839081529295 * coefficient[i] + 30.59881082490313 * coefficient[(i - 1) | 0]
                        + 27.56132960218497 * coefficient[(i - 2) | 0]
                        + 30.744175679333416 * coefficient[(i - 3) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (15.08493807743125 * coefficient[(i + 2) | 0] + 65.44381442714617 * coefficient[(i + 1) | 0]
                        + 32.51158376079496 * coefficient[i] + 64.26764196757662 * coefficient[(i - 1) | 0]
                        + 47.88084300066953 * coefficient[(i - 2) | 0]
                        + 52.48239479982547 * coefficient[(i - 3) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (-7.209006604084702 * coefficient[(i + 2) | 0] - 31.27556809780883 * coefficient[(i + 1) | 0]
                        - 14.910173267124232 * coefficient[i] - 16.857794975415025 * coefficient[(i - 1) | 0]
                        - 21.661275327395348 * coefficient[(i - 2) | 0]
                        - 23.588456411560525 * coefficient[(i - 3) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (1.4775920391555992 * coefficient[(i + 2) | 0] + 6.423094771603836 * coefficient[(i + 1) | 0]
                        + 2.7277819359269744 * coefficient[i] + 4.139878847174677 * coefficient[(i - 1) | 0]
                        + 3.258226490405333 * coefficient[(i - 2) | 0]
                        + 4.407214185744648 * coefficient[(i - 3) | 0]) * (src[(i - 3) | 0] - src[i])
                    + (0.003440673011675036 * coefficient[(i + 2) | 0] + 0.015141330826160234 * coefficient[(i + 1) | 0]
                        + 0.006833954527548555 * coefficient[i] + 0.3393083708717227 * coefficient[(i - 1) | 0]
                        + 0.1606518341308429 * coefficient[(i - 2) | 0]
                        - 0.5253761633679495 * coefficient[(i - 3) | 0]) * (src[(i - 4) | 0] - src[i])
                    + (-0.005200892972699814 * coefficient[(i + 2) | 0] - 0.02288751090960615 * coefficient[(i + 1) | 0]
                        - 0.01033014935086028 * coefficient[i] - 0.020420239900870617 * coefficient[(i - 1) | 0]
                        - 0.03175454860392779 * coefficient[(i - 2) | 0]
                        + 0.09059334173796466 * coefficient[(i - 3) | 0]) * (src[(i - 5) | 0] - src[i])
                    + (0.0006847703116716723 * coefficient[(i + 2) | 0] + 0.0030134609693427358 * coefficient[(i + 1) | 0]
                        + 0.0013601086635957973 * coefficient[i] + 0.0026886102280375794 * coefficient[(i - 1) | 0]
                        + 0.001975945397112522 * coefficient[(i - 2) | 0]
                        - 0.009722895569760307 * coefficient[(i - 3) | 0]) * (src[(i - 6) | 0] - src[i])) + (crossed === 0 ? 0
                    : -2.8498841888731676 * flux[(i + 2) | 0] + 25.45804380551625 * flux[(i + 1) | 0]
                        - 24.249420944365838 * flux[(i - 1) | 0] + 0.9160876110325046 * flux[(i - 2) | 0]
                        + 0.7251737166902487 * flux[(i - 3) | 0]));
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? factor
                    : factor * scale[i]) * (((29.867905867713418 * coefficient[(i + 1) | 0]
                    + 2.7237590700287377 * coefficient[i] + 2.048007148099128 * coefficient[(i - 1) | 0]
                    + 3.6177242016068583 * coefficient[(i - 2) | 0] + 1.8860898287313654 * coefficient[(i - 3) | 0]
                    + 1.9930326551515491 * coefficient[(i - 4) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (6.941597187867529 * coefficient[(i + 1) | 0] + 19.037839081529295 * coefficient[i]
                        + 8.592621618251215 * coefficient[(i - 1) | 0] + 13.810601206411784 * coefficient[(i - 2) | 0]
                        + 12.439651136522675 * coefficient[(i - 3) | 0]
                        + 13.876210816061416 * coefficient[(i - 4) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (4.959581235861444 * coefficient[(i + 1) | 0] - 14.807639463469512 * coefficient[i]
                        + 0.28251046112883 * coefficient[(i - 1) | 0] - 13.211377654995939 * coefficient[(i - 2) | 0]
                        - 7.7524704596346785 * coefficient[(i - 3) | 0]
                        - 10.835791832200725 * coefficient[(i - 4) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (-0.7586217914875567 * coefficient[(i + 1) | 0] + 5.160094148742688 * coefficient[i]
                        + 2.0658254127659634 * coefficient[(i - 1) | 0] + 9.989926561927556 * coefficient[(i - 2) | 0]
                        + 3.3835063356069384 * coefficient[(i - 3) | 0]
                        + 4.175196522433034 * coefficient[(i - 4) | 0]) * (src[(i - 3) | 0] - src[i])
                    + (-0.7865957562201202 * coefficient[(i + 1) | 0] - 0.4864912225397559 * coefficient[i]
                        - 0.4278874809931477 * coefficient[(i - 1) | 0] - 0.9686814896121492 * coefficient[(i - 2) | 0]
                        - 2.4454337805641173 * coefficient[(i - 3) | 0]
                        - 0.35476237473510114 * coefficient[(i - 4) | 0]) * (src[(i - 4) | 0] - src[i])
                    + (-0.008786942818712552 * coefficient[(i + 1) | 0] - 0.03866859992717191 * coefficient[i]
                        - 0.017452855140691424 * coefficient[(i - 1) | 0] + 0.10459118089141953 * coefficient[(i - 2) | 0]
                        + 0.42948409420968725 * coefficient[(i - 3) | 0]
                        - 0.4691668772145309 * coefficient[(i - 4) | 0]) * (src[(i - 5) | 0] - src[i])
                    + (-0.002163161775006852 * coefficient[(i + 1) | 0] - 0.00951940156903704 * coefficient[i]
                        - 0.00429652836987587 * coefficient[(i - 1) | 0] - 0.008493211189289852 * coefficient[(i - 2) | 0]
                        - 0.056779636142337 * coefficient[(i - 3) | 0]
                        + 0.0812519390455466 * coefficient[(i - 4) | 0]) * (src[(i - 6) | 0] - src[i])
                    + (0.0005629238519172001 * coefficient[(i + 1) | 0] + 0.002477252631358094 * coefficient[i]
                        + 0.0011180940453861304 * coefficient[(i - 1) | 0] + 0.0022102050863977403 * coefficient[(i - 2) | 0]
                        + 0.0016243502020484232 * coefficient[(i - 3) | 0]
                        - 0.007992825817107588 * coefficient[(i - 4) | 0]) * (src[(i - 7) | 0] - src[i])) + (crossed === 0 ? 0
                    : 18.482367825246335 * flux[(i + 1) | 0] - 11.490344919130036 * flux[(i - 1) | 0]
                        - 10.352643495073261 * flux[(i - 2) | 0] + 2.7644826213049463 * flux[(i - 3) | 0]
                        + 0.5961379676520143 * flux[(i - 4) | 0]));
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? factor
                    : factor * scale[i]) * (((131.43935569962682 * coefficient[i]
                    + 11.986415747767317 * coefficient[(i - 1) | 0] + 9.012641904210867 * coefficient[(i - 2) | 0]
                    + 15.920477996154732 * coefficient[(i - 3) | 0] + 8.300094187321376 * coefficient[(i - 4) | 0]
                    + 8.770716274575266 * coefficient[(i - 5) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (-13.047658854918605 * coefficient[i] + 5.366703096894681 * coefficient[(i - 1) | 0]
                        - 8.123079122278703 * coefficient[(i - 2) | 0] - 10.532241222496394 * coefficient[(i - 3) | 0]
                        - 11.73519969633387 * coefficient[(i - 4) | 0]
                        - 13.107853577866644 * coefficient[(i - 5) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (-25.795605929676405 * coefficient[i] + 32.99964181085179 * coefficient[(i - 1) | 0]
                        + 1.9614175734737445 * coefficient[(i - 2) | 0] + 10.66071830769401 * coefficient[(i - 3) | 0]
                        + 4.8761949403780465 * coefficient[(i - 4) | 0]
                        + 8.805826815729494 * coefficient[(i - 5) | 0]) * (src[(i - 3) | 0] - src[i])
                    + (5.958938960055665 * coefficient[i] - 8.504993361607378 * coefficient[(i - 1) | 0]
                        - 1.1719276785654438 * coefficient[(i - 2) | 0] - 11.94589515416546 * coefficient[(i - 3) | 0]
                        - 1.8908952862246269 * coefficient[(i - 4) | 0]
                        - 3.1148736074142183 * coefficient[(i - 5) | 0]) * (src[(i - 4) | 0] - src[i])
                    + (2.3031379039123063 * coefficient[i] - 1.2662785203975102 * coefficient[(i - 1) | 0]
                        + 0.07820173984546736 * coefficient[(i - 2) | 0] + 0.8821117059205131 * coefficient[(i - 3) | 0]
                        + 3.17940994328092 * coefficient[(i - 4) | 0]
                        - 0.039454289400537065 * coefficient[(i - 5) | 0]) * (src[(i - 5) | 0] - src[i])
                    + (-0.008764757087200063 * coefficient[i] - 0.03857096742931144 * coefficient[(i - 1) | 0]
                        - 0.01740878926177696 * coefficient[(i - 2) | 0] - 0.27646324050944354 * coefficient[(i - 3) | 0]
                        - 0.712946617631685 * coefficient[(i - 4) | 0]
                        + 1.0541543719194169 * coefficient[(i - 5) | 0]) * (src[(i - 6) | 0] - src[i])
                    + (0.008045218967140262 * coefficient[i] + 0.03540450415864018 * coefficient[(i - 1) | 0]
                        + 0.01597962386981995 * coefficient[(i - 2) | 0] + 0.03158790273639436 * coefficient[(i - 3) | 0]
                        + 0.09962111157807951 * coefficient[(i - 4) | 0]
                        - 0.19063836131007428 * coefficient[(i - 5) | 0]) * (src[(i - 7) | 0] - src[i])
                    + (-0.0013815991533393725 * coefficient[i] - 0.006079987775319028 * coefficient[(i - 1) | 0]
                        - 0.002744168294162971 * coefficient[(i - 2) | 0] - 0.0054245658017039325 * coefficient[(i - 3) | 0]
                        - 0.003986686398583866 * coefficient[(i - 4) | 0]
                        + 0.01961700742310917 * coefficient[(i - 5) | 0]) * (src[(i - 8) | 0] - src[i])) + (crossed === 0 ? 0
                    : -63.30134075756466 * flux[i] - 81.33514714802705 * flux[(i - 1) | 0]
                        + 5.660514349794972 * flux[(i - 2) | 0] + 18.015932263130825 * flux[(i - 3) | 0]
                        - 4.179522771361645 * flux[(i - 4) | 0] - 1.463117451101758 * flux[(i - 5) | 0]));
            }
        }
    }
}
/**
 * dest += alpha · scale · (D(coefficient) · src + D1 · flux), along a strided axis.
 * Per interior point: 42 add, 23 mul.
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
    const factor = 0.025 * alpha;
    for (let z = z0; z < z1; z++) {
        if (y0 <= 0 && 0 < y1) {
            const row = z * sz;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? factor : factor * scale[i]) * (((131.43935569962682 * coefficient[i]
                    + 11.986415747767317 * coefficient[(i + sy) | 0] + 9.012641904210867 * coefficient[(i + 2 * sy) | 0]
                    + 15.920477996154732 * coefficient[(i + 3 * sy) | 0] + 8.300094187321376 * coefficient[(i + 4 * sy) | 0]
                    + 8.770716274575266 * coefficient[(i + 5 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (-13.047658854918605 * coefficient[i] + 5.366703096894681 * coefficient[(i + sy) | 0]
                        - 8.123079122278703 * coefficient[(i + 2 * sy) | 0] - 10.532241222496394 * coefficient[(i + 3 * sy) | 0]
                        - 11.73519969633387 * coefficient[(i + 4 * sy) | 0]
                        - 13.107853577866644 * coefficient[(i + 5 * sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (-25.795605929676405 * coefficient[i] + 32.99964181085179 * coefficient[(i + sy) | 0]
                        + 1.9614175734737445 * coefficient[(i + 2 * sy) | 0] + 10.66071830769401 * coefficient[(i + 3 * sy) | 0]
                        + 4.8761949403780465 * coefficient[(i + 4 * sy) | 0]
                        + 8.805826815729494 * coefficient[(i + 5 * sy) | 0]) * (src[(i + 3 * sy) | 0] - src[i])
                    + (5.958938960055665 * coefficient[i] - 8.504993361607378 * coefficient[(i + sy) | 0]
                        - 1.1719276785654438 * coefficient[(i + 2 * sy) | 0] - 11.94589515416546 * coefficient[(i + 3 * sy) | 0]
                        - 1.8908952862246269 * coefficient[(i + 4 * sy) | 0]
                        - 3.1148736074142183 * coefficient[(i + 5 * sy) | 0]) * (src[(i + 4 * sy) | 0] - src[i])
                    + (2.3031379039123063 * coefficient[i] - 1.2662785203975102 * coefficient[(i + sy) | 0]
                        + 0.07820173984546736 * coefficient[(i + 2 * sy) | 0] + 0.8821117059205131 * coefficient[(i + 3 * sy) | 0]
                        + 3.17940994328092 * coefficient[(i + 4 * sy) | 0]
                        - 0.039454289400537065 * coefficient[(i + 5 * sy) | 0]) * (src[(i + 5 * sy) | 0] - src[i])
                    + (-0.008764757087200063 * coefficient[i] - 0.03857096742931144 * coefficient[(i + sy) | 0]
                        - 0.01740878926177696 * coefficient[(i + 2 * sy) | 0] - 0.27646324050944354 * coefficient[(i + 3 * sy) | 0]
                        - 0.712946617631685 * coefficient[(i + 4 * sy) | 0]
                        + 1.0541543719194169 * coefficient[(i + 5 * sy) | 0]) * (src[(i + 6 * sy) | 0] - src[i])
                    + (0.008045218967140262 * coefficient[i] + 0.03540450415864018 * coefficient[(i + sy) | 0]
                        + 0.01597962386981995 * coefficient[(i + 2 * sy) | 0] + 0.03158790273639436 * coefficient[(i + 3 * sy) | 0]
                        + 0.09962111157807951 * coefficient[(i + 4 * sy) | 0]
                        - 0.19063836131007428 * coefficient[(i + 5 * sy) | 0]) * (src[(i + 7 * sy) | 0] - src[i])
                    + (-0.0013815991533393725 * coefficient[i] - 0.006079987775319028 * coefficient[(i + sy) | 0]
                        - 0.002744168294162971 * coefficient[(i + 2 * sy) | 0]
                        - 0.0054245658017039325 * coefficient[(i + 3 * sy) | 0]
                        - 0.003986686398583866 * coefficient[(i + 4 * sy) | 0]
                        + 0.01961700742310917 * coefficient[(i + 5 * sy) | 0]) * (src[(i + 8 * sy) | 0] - src[i]))
                    + (crossed === 0 ? 0 : 63.30134075756466 * flux[i] + 81.33514714802705 * flux[(i + sy) | 0]
                        - 5.660514349794972 * flux[(i + 2 * sy) | 0] - 18.015932263130825 * flux[(i + 3 * sy) | 0]
                        + 4.179522771361645 * flux[(i + 4 * sy) | 0] + 1.463117451101758 * flux[(i + 5 * sy) | 0]));
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? factor
                    : factor * scale[i]) * (((29.867905867713418 * coefficient[(i - sy) | 0]
                    + 2.7237590700287377 * coefficient[i] + 2.048007148099128 * coefficient[(i + sy) | 0]
                    + 3.6177242016068583 * coefficient[(i + 2 * sy) | 0] + 1.8860898287313654 * coefficient[(i + 3 * sy) | 0]
                    + 1.9930326551515491 * coefficient[(i + 4 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (6.941597187867529 * coefficient[(i - sy) | 0] + 19.037839081529295 * coefficient[i]
                        + 8.592621618251215 * coefficient[(i + sy) | 0] + 13.810601206411784 * coefficient[(i + 2 * sy) | 0]
                        + 12.439651136522675 * coefficient[(i + 3 * sy) | 0]
                        + 13.876210816061416 * coefficient[(i + 4 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (4.959581235861444 * coefficient[(i - sy) | 0] - 14.807639463469512 * coefficient[i]
                        + 0.28251046112883 * coefficient[(i + sy) | 0] - 13.211377654995939 * coefficient[(i + 2 * sy) | 0]
                        - 7.7524704596346785 * coefficient[(i + 3 * sy) | 0]
                        - 10.835791832200725 * coefficient[(i + 4 * sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (-0.7586217914875567 * coefficient[(i - sy) | 0] + 5.160094148742688 * coefficient[i]
                        + 2.0658254127659634 * coefficient[(i + sy) | 0] + 9.989926561927556 * coefficient[(i + 2 * sy) | 0]
                        + 3.3835063356069384 * coefficient[(i + 3 * sy) | 0]
                        + 4.175196522433034 * coefficient[(i + 4 * sy) | 0]) * (src[(i + 3 * sy) | 0] - src[i])
                    + (-0.7865957562201202 * coefficient[(i - sy) | 0] - 0.4864912225397559 * coefficient[i]
                        - 0.4278874809931477 * coefficient[(i + sy) | 0] - 0.9686814896121492 * coefficient[(i + 2 * sy) | 0]
                        - 2.4454337805641173 * coefficient[(i + 3 * sy) | 0]
                        - 0.35476237473510114 * coefficient[(i + 4 * sy) | 0]) * (src[(i + 4 * sy) | 0] - src[i])
                    + (-0.008786942818712552 * coefficient[(i - sy) | 0] - 0.03866859992717191 * coefficient[i]
                        - 0.017452855140691424 * coefficient[(i + sy) | 0] + 0.10459118089141953 * coefficient[(i + 2 * sy) | 0]
                        + 0.42948409420968725 * coefficient[(i + 3 * sy) | 0]
                        - 0.4691668772145309 * coefficient[(i + 4 * sy) | 0]) * (src[(i + 5 * sy) | 0] - src[i])
                    + (-0.002163161775006852 * coefficient[(i - sy) | 0] - 0.00951940156903704 * coefficient[i]
                        - 0.00429652836987587 * coefficient[(i + sy) | 0] - 0.008493211189289852 * coefficient[(i + 2 * sy) | 0]
                        - 0.056779636142337 * coefficient[(i + 3 * sy) | 0]
                        + 0.0812519390455466 * coefficient[(i + 4 * sy) | 0]) * (src[(i + 6 * sy) | 0] - src[i])
                    + (0.0005629238519172001 * coefficient[(i - sy) | 0] + 0.002477252631358094 * coefficient[i]
                        + 0.0011180940453861304 * coefficient[(i + sy) | 0] + 0.0022102050863977403 * coefficient[(i + 2 * sy) | 0]
                        + 0.0016243502020484232 * coefficient[(i + 3 * sy) | 0]
                        - 0.007992825817107588 * coefficient[(i + 4 * sy) | 0]) * (src[(i + 7 * sy) | 0] - src[i]))
                    + (crossed === 0 ? 0 : -18.482367825246335 * flux[(i - sy) | 0] + 11.490344919130036 * flux[(i + sy) | 0]
                        + 10.352643495073261 * flux[(i + 2 * sy) | 0] - 2.7644826213049463 * flux[(i + 3 * sy) | 0]
                        - 0.5961379676520143 * flux[(i + 4 * sy) | 0]));
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? factor
                    : factor * scale[i]) * (((-6.56907029549185 * coefficient[(i - 2 * sy) | 0]
                    + 2.7019598144417376 * coefficient[(i - sy) | 0] - 4.089705161932203 * coefficient[i]
                    - 5.302639632823802 * coefficient[(i + sy) | 0] - 5.908289954085614 * coefficient[(i + 2 * sy) | 0]
                    - 6.599376373452667 * coefficient[(i + 3 * sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (15.379824237892407 * coefficient[(i - 2 * sy) | 0] + 42.180295257545446 * coefficient[(i - sy) | 0]
                        + 19.037839081529295 * coefficient[i] + 30.59881082490313 * coefficient[(i + sy) | 0]
                        + 27.56132960218497 * coefficient[(i + 2 * sy) | 0]
                        + 30.744175679333416 * coefficient[(i + 3 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (15.08493807743125 * coefficient[(i - 2 * sy) | 0] + 65.44381442714617 * coefficient[(i - sy) | 0]
                        + 32.51158376079496 * coefficient[i] + 64.26764196757662 * coefficient[(i + sy) | 0]
                        + 47.88084300066953 * coefficient[(i + 2 * sy) | 0]
                        + 52.48239479982547 * coefficient[(i + 3 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (-7.209006604084702 * coefficient[(i - 2 * sy) | 0] - 31.27556809780883 * coefficient[(i - sy) | 0]
                        - 14.910173267124232 * coefficient[i] - 16.857794975415025 * coefficient[(i + sy) | 0]
                        - 21.661275327395348 * coefficient[(i + 2 * sy) | 0]
                        - 23.588456411560525 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (1.4775920391555992 * coefficient[(i - 2 * sy) | 0] + 6.423094771603836 * coefficient[(i - sy) | 0]
                        + 2.7277819359269744 * coefficient[i] + 4.139878847174677 * coefficient[(i + sy) | 0]
                        + 3.258226490405333 * coefficient[(i + 2 * sy) | 0]
                        + 4.407214185744648 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 3 * sy) | 0] - src[i])
                    + (0.003440673011675036 * coefficient[(i - 2 * sy) | 0] + 0.015141330826160234 * coefficient[(i - sy) | 0]
                        + 0.006833954527548555 * coefficient[i] + 0.3393083708717227 * coefficient[(i + sy) | 0]
                        + 0.1606518341308429 * coefficient[(i + 2 * sy) | 0]
                        - 0.5253761633679495 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 4 * sy) | 0] - src[i])
                    + (-0.005200892972699814 * coefficient[(i - 2 * sy) | 0] - 0.02288751090960615 * coefficient[(i - sy) | 0]
                        - 0.01033014935086028 * coefficient[i] - 0.020420239900870617 * coefficient[(i + sy) | 0]
                        - 0.03175454860392779 * coefficient[(i + 2 * sy) | 0]
                        + 0.09059334173796466 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 5 * sy) | 0] - src[i])
                    + (0.0006847703116716723 * coefficient[(i - 2 * sy) | 0] + 0.0030134609693427358 * coefficient[(i - sy) | 0]
                        + 0.0013601086635957973 * coefficient[i] + 0.0026886102280375794 * coefficient[(i + sy) | 0]
                        + 0.001975945397112522 * coefficient[(i + 2 * sy) | 0]
                        - 0.009722895569760307 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 6 * sy) | 0] - src[i]))
                    + (crossed === 0 ? 0 : 2.8498841888731676 * flux[(i - 2 * sy) | 0] - 25.45804380551625 * flux[(i - sy) | 0]
                        + 24.249420944365838 * flux[(i + sy) | 0] - 0.9160876110325046 * flux[(i + 2 * sy) | 0]
                        - 0.7251737166902487 * flux[(i + 3 * sy) | 0]));
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? factor
                    : factor * scale[i]) * (((-6.569961286324935 * coefficient[(i - 3 * sy) | 0]
                    + 8.40477908334234 * coefficient[(i - 2 * sy) | 0] + 0.49955940399968535 * coefficient[(i - sy) | 0]
                    + 2.7152107516647797 * coefficient[i] + 1.241932911760029 * coefficient[(i + sy) | 0]
                    + 2.2427827991769336 * coefficient[(i + 2 * sy) | 0]) * (src[(i - 3 * sy) | 0] - src[i])
                    + (5.558821551259892 * coefficient[(i - 3 * sy) | 0] - 16.59676925495981 * coefficient[(i - 2 * sy) | 0]
                        + 0.3166447256522331 * coefficient[(i - sy) | 0] - 14.807639463469512 * coefficient[i]
                        - 8.68916100313411 * coefficient[(i + sy) | 0]
                        - 12.145024004499655 * coefficient[(i + 2 * sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (7.63113773612915 * coefficient[(i - 3 * sy) | 0] + 33.10658348796291 * coefficient[(i - 2 * sy) | 0]
                        + 16.446893744264816 * coefficient[(i - sy) | 0] + 32.51158376079496 * coefficient[i]
                        + 24.221863290691378 * coefficient[(i + sy) | 0]
                        + 26.54968693829574 * coefficient[(i + 2 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (5.982155034762994 * coefficient[(i - 3 * sy) | 0] + 25.017647258875584 * coefficient[(i - 2 * sy) | 0]
                        + 11.21056932790524 * coefficient[(i - sy) | 0] + 21.605255224268387 * coefficient[i]
                        + 15.878391061910998 * coefficient[(i + sy) | 0] + 19.087471176061083 * coefficient[(i + 2 * sy) | 0]
                        + 0.8061205448777757 * coefficient[(i + 3 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (-1.4760934438367823 * coefficient[(i - 3 * sy) | 0] - 7.061502983511334 * coefficient[(i - 2 * sy) | 0]
                        - 3.0428244844012604 * coefficient[(i - sy) | 0] - 6.454563881163767 * coefficient[i]
                        + 11.263752956603897 * coefficient[(i + sy) | 0] - 5.275543059504649 * coefficient[(i + 2 * sy) | 0]
                        - 1.6122410897555515 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (0.24844915730695305 * coefficient[(i - 3 * sy) | 0] + 1.0933473978783892 * coefficient[(i - 2 * sy) | 0]
                        + 0.4934762000579894 * coefficient[(i - sy) | 0] + 0.9754846758062579 * coefficient[i]
                        - 2.7070279298202418 * coefficient[(i + sy) | 0] - 0.7307121472453958 * coefficient[(i + 2 * sy) | 0]
                        + 0.9852584437395037 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 3 * sy) | 0] - src[i])
                    + (-0.03940977142778175 * coefficient[(i - 3 * sy) | 0]
                        - 0.17343013560038908 * coefficient[(i - 2 * sy) | 0] - 0.07827671649257552 * coefficient[(i - sy) | 0]
                        - 0.15473438719428703 * coefficient[i] + 0.2667188450558215 * coefficient[(i + sy) | 0]
                        + 0.17913216565921192 * coefficient[(i + 2 * sy) | 0]) * (src[(i + 4 * sy) | 0] - src[i])
                    + (0.0019505996667559164 * coefficient[(i - 3 * sy) | 0]
                        + 0.00858398190224149 * coefficient[(i - 2 * sy) | 0] + 0.0038743319632026443 * coefficient[(i - sy) | 0]
                        + 0.007658629653560668 * coefficient[i] + 0.005628571168230769 * coefficient[(i + sy) | 0]
                        - 0.02769611435399149 * coefficient[(i + 2 * sy) | 0]) * (src[(i + 5 * sy) | 0] - src[i]))
                    + (crossed === 0 ? 0 : 4.58853255195881 * flux[(i - 3 * sy) | 0]
                        - 11.603499375472579 * flux[(i - 2 * sy) | 0] - 12.267247654445939 * flux[(i - sy) | 0]
                        + 20.810491402019263 * flux[(i + sy) | 0] - 2.065690620644739 * flux[(i + 2 * sy) | 0]
                        + 0.5374136965851838 * flux[(i + 3 * sy) | 0]));
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? factor
                    : factor * scale[i]) * (((2.065089700794713 * coefficient[(i - 4 * sy) | 0]
                    - 2.9474331444097777 * coefficient[(i - 3 * sy) | 0] - 0.40613535317353666 * coefficient[(i - 2 * sy) | 0]
                    - 4.139888865283848 * coefficient[(i - sy) | 0] - 0.6552959187934475 * coefficient[i]
                    - 1.0794695916617156 * coefficient[(i + sy) | 0]) * (src[(i - 4 * sy) | 0] - src[i])
                    + (-1.1569536093868247 * coefficient[(i - 4 * sy) | 0] + 7.8695202499487005 * coefficient[(i - 3 * sy) | 0]
                        + 3.150534554215757 * coefficient[(i - 2 * sy) | 0] + 15.235367244945504 * coefficient[(i - sy) | 0]
                        + 5.160094148742688 * coefficient[i]
                        + 6.367479474925484 * coefficient[(i + sy) | 0]) * (src[(i - 3 * sy) | 0] - src[i])
                    + (-4.962198020483338 * coefficient[(i - 4 * sy) | 0] - 21.52800942317119 * coefficient[(i - 3 * sy) | 0]
                        - 10.263166110746171 * coefficient[(i - 2 * sy) | 0] - 11.60377864119592 * coefficient[(i - sy) | 0]
                        - 14.910173267124232 * coefficient[i]
                        - 16.236715838959142 * coefficient[(i + sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (8.139740721415484 * coefficient[(i - 4 * sy) | 0] + 34.04076974998458 * coefficient[(i - 3 * sy) | 0]
                        + 15.253888797319838 * coefficient[(i - 2 * sy) | 0] + 29.39762923622046 * coefficient[(i - sy) | 0]
                        + 21.605255224268387 * coefficient[i] + 25.97175524502002 * coefficient[(i + sy) | 0]
                        + 1.0968642884346833 * coefficient[(i + 2 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (3.0392416242193203 * coefficient[(i - 4 * sy) | 0] + 13.545073346458834 * coefficient[(i - 3 * sy) | 0]
                        + 6.130420356950221 * coefficient[(i - 2 * sy) | 0] + 13.603289711865752 * coefficient[(i - sy) | 0]
                        + 8.92279049943729 * coefficient[i] + 9.923248614087921 * coefficient[(i + sy) | 0]
                        + 13.1623714612162 * coefficient[(i + 2 * sy) | 0]
                        + 1.0968642884346833 * coefficient[(i + 3 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (-1.0965341492705407 * coefficient[(i - 4 * sy) | 0] - 4.825505434532569 * coefficient[(i - 3 * sy) | 0]
                        - 2.1779647436972938 * coefficient[(i - 2 * sy) | 0] - 4.685754591783894 * coefficient[(i - sy) | 0]
                        - 3.164114401715895 * coefficient[i] + 19.240466186304243 * coefficient[(i + sy) | 0]
                        - 7.678050019042783 * coefficient[(i + 2 * sy) | 0]
                        - 2.1937285768693666 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (0.2754856662897531 * coefficient[(i - 4 * sy) | 0] + 1.212326657315116 * coefficient[(i - 3 * sy) | 0]
                        + 0.5471768197754565 * coefficient[(i - 2 * sy) | 0] + 1.0816379849415978 * coefficient[(i - sy) | 0]
                        + 0.7949302488696552 * coefficient[i] - 3.667809757539427 * coefficient[(i + sy) | 0]
                        - 1.0968642884346833 * coefficient[(i + 2 * sy) | 0]
                        + 1.340611908086835 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 3 * sy) | 0] - src[i])
                    + (-0.029053723835490604 * coefficient[(i - 4 * sy) | 0]
                        - 0.12785639403463575 * coefficient[(i - 3 * sy) | 0] - 0.05770726450143969 * coefficient[(i - 2 * sy) | 0]
                        - 0.11407348965813917 * coefficient[(i - sy) | 0] - 0.08383624538506831 * coefficient[i]
                        + 0.41252711741477355 * coefficient[(i + sy) | 0]) * (src[(i + 4 * sy) | 0] - src[i])) + (crossed === 0 ? 0
                    : -1.4484272262616502 * flux[(i - 4 * sy) | 0] + 4.216037797351317 * flux[(i - 3 * sy) | 0]
                        + 0.6305734450956252 * flux[(i - 2 * sy) | 0] - 28.31621770303954 * flux[(i - sy) | 0]
                        + 30.767976558505893 * flux[(i + sy) | 0] - 6.5811857306081 * flux[(i + 2 * sy) | 0]
                        + 0.7312428589564555 * flux[(i + 3 * sy) | 0]));
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? factor
                    : factor * scale[i]) * (((0.7176897616606714 * coefficient[(i - 5 * sy) | 0]
                    - 0.3945899756833318 * coefficient[(i - 4 * sy) | 0] + 0.024368748365352022 * coefficient[(i - 3 * sy) | 0]
                    + 0.27487826017919875 * coefficient[(i - 2 * sy) | 0] + 0.9907483006287819 * coefficient[(i - sy) | 0]
                    - 0.012294504600989256 * coefficient[i]) * (src[(i - 5 * sy) | 0] - src[i])
                    + (-1.0786711284528097 * coefficient[(i - 5 * sy) | 0] - 0.6671330627577097 * coefficient[(i - 4 * sy) | 0]
                        - 0.5867688305256368 * coefficient[(i - 3 * sy) | 0] - 1.3283681576574449 * coefficient[(i - 2 * sy) | 0]
                        - 3.353461793785158 * coefficient[(i - sy) | 0]
                        - 0.4864912225397559 * coefficient[i]) * (src[(i - 4 * sy) | 0] - src[i])
                    + (0.9145343755053148 * coefficient[(i - 5 * sy) | 0] + 3.97548227798863 * coefficient[(i - 4 * sy) | 0]
                        + 1.688321460308675 * coefficient[(i - 3 * sy) | 0] + 2.562318566857046 * coefficient[(i - 2 * sy) | 0]
                        + 2.016632500511143 * coefficient[(i - sy) | 0]
                        + 2.7277819359269744 * coefficient[i]) * (src[(i - 3 * sy) | 0] - src[i])
                    + (-1.8059826865873647 * coefficient[(i - 5 * sy) | 0] - 8.639664502782411 * coefficient[(i - 4 * sy) | 0]
                        - 3.7228593894902753 * coefficient[(i - 3 * sy) | 0] - 7.897081765063954 * coefficient[(i - 2 * sy) | 0]
                        + 13.781067120485899 * coefficient[(i - sy) | 0] - 6.454563881163767 * coefficient[i]
                        - 1.9725577041620055 * coefficient[(i + sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (2.732826450763177 * coefficient[(i - 5 * sy) | 0] + 12.179464253105664 * coefficient[(i - 4 * sy) | 0]
                        + 5.512353730702141 * coefficient[(i - 3 * sy) | 0] + 12.231811266907894 * coefficient[(i - 2 * sy) | 0]
                        + 8.023198187720318 * coefficient[(i - sy) | 0] + 8.92279049943729 * coefficient[i]
                        + 11.835346224972033 * coefficient[(i + sy) | 0]
                        + 0.9862788520810027 * coefficient[(i + 2 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (1.4362780135983748 * coefficient[(i - 5 * sy) | 0] + 6.320612417524096 * coefficient[(i - 4 * sy) | 0]
                        + 2.852772873371818 * coefficient[(i - 3 * sy) | 0] + 5.6732069184231895 * coefficient[(i - 2 * sy) | 0]
                        + 8.696336186928354 * coefficient[(i - sy) | 0] + 4.609159152584249 * coefficient[i]
                        + 16.766740485377046 * coefficient[(i + sy) | 0] + 11.835346224972033 * coefficient[(i + 2 * sy) | 0]
                        + 0.9862788520810027 * coefficient[(i + 3 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (-0.48085991449987325 * coefficient[(i - 5 * sy) | 0] - 2.116114789686782 * coefficient[(i - 4 * sy) | 0]
                        - 0.9550965112529536 * coefficient[(i - 3 * sy) | 0] - 1.8879978619714417 * coefficient[(i - 2 * sy) | 0]
                        - 1.8933132475558705 * coefficient[(i - sy) | 0] - 1.5431273437621034 * coefficient[i]
                        + 11.835346224972033 * coefficient[(i + sy) | 0] - 6.903951964567019 * coefficient[(i + 2 * sy) | 0]
                        - 1.9725577041620055 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (0.069247531131963 * coefficient[(i - 5 * sy) | 0] + 0.30473682741895797 * coefficient[(i - 4 * sy) | 0]
                        + 0.1375412534975102 * coefficient[(i - 3 * sy) | 0] + 0.2718862329373505 * coefficient[(i - 2 * sy) | 0]
                        + 0.19981786311322167 * coefficient[(i - sy) | 0] + 0.2222222222222222 * coefficient[i]
                        - 0.9862788520810027 * (coefficient[(i + sy) | 0] + coefficient[(i + 2 * sy) | 0])
                        + 1.2054519303212254 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 3 * sy) | 0] - src[i]))
                    + (crossed === 0 ? 0 : -0.45592772060199294 * flux[(i - 5 * sy) | 0]
                        + 0.8174933683481711 * flux[(i - 4 * sy) | 0] + 0.4488358589866131 * flux[(i - 3 * sy) | 0]
                        + 2.5273477856750204 * flux[(i - 2 * sy) | 0] - 27.665960977072544 * flux[(i - sy) | 0]
                        + 29.58836556243008 * flux[(i + sy) | 0] - 5.917673112486017 * flux[(i + 2 * sy) | 0]
                        + 0.6575192347206685 * flux[(i + 3 * sy) | 0]));
            }
        }
        if (y0 <= 6 && 6 < y1) {
            const row = z * sz + 6 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? factor
                    : factor * scale[i]) * (((-0.0027692168861850382 * coefficient[(i - 6 * sy) | 0]
                    - 0.012186461445432218 * coefficient[(i - 5 * sy) | 0]
                    - 0.005500290848009114 * coefficient[(i - 4 * sy) | 0] - 0.08734830485447673 * coefficient[(i - 3 * sy) | 0]
                    - 0.2252548237049738 * coefficient[(i - 2 * sy) | 0]
                    + 0.3330590977390769 * coefficient[(i - sy) | 0]) * (src[(i - 6 * sy) | 0] - src[i])
                    + (-0.012217308342730772 * coefficient[(i - 6 * sy) | 0]
                        - 0.05376457070892548 * coefficient[(i - 5 * sy) | 0] - 0.024266336667259962 * coefficient[(i - 4 * sy) | 0]
                        + 0.14542290000562763 * coefficient[(i - 3 * sy) | 0] + 0.5971519008959459 * coefficient[(i - 2 * sy) | 0]
                        - 0.6523265851826574 * coefficient[(i - sy) | 0]) * (src[(i - 5 * sy) | 0] - src[i])
                    + (0.002159181605243292 * coefficient[(i - 6 * sy) | 0]
                        + 0.009501886080953795 * coefficient[(i - 5 * sy) | 0]
                        + 0.004288622852820401 * coefficient[(i - 4 * sy) | 0] + 0.2129317114428797 * coefficient[(i - 3 * sy) | 0]
                        + 0.1008164635020174 * coefficient[(i - 2 * sy) | 0]
                        - 0.32969786548391455 * coefficient[(i - sy) | 0]) * (src[(i - 4 * sy) | 0] - src[i])
                    + (0.3082034800944355 * coefficient[(i - 6 * sy) | 0] + 1.3563075706551593 * coefficient[(i - 5 * sy) | 0]
                        + 0.6121617953960105 * coefficient[(i - 4 * sy) | 0] + 1.2100977726031796 * coefficient[(i - 3 * sy) | 0]
                        - 3.358093212015434 * coefficient[(i - 2 * sy) | 0] - 0.9064551845111287 * coefficient[(i - sy) | 0]
                        + 1.2222222222222223 * coefficient[i]) * (src[(i - 3 * sy) | 0] - src[i])
                    + (-0.9996990154865798 * coefficient[(i - 6 * sy) | 0] - 4.39936415599688 * coefficient[(i - 5 * sy) | 0]
                        - 1.9856282738545812 * coefficient[(i - 4 * sy) | 0] - 4.271954736051127 * coefficient[(i - 3 * sy) | 0]
                        - 2.8846908729532528 * coefficient[(i - 2 * sy) | 0] + 17.54133705434242 * coefficient[(i - sy) | 0]
                        - 7 * coefficient[i] - 2 * coefficient[(i + sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (1.4562595665190374 * coefficient[(i - 6 * sy) | 0] + 6.408545011573447 * coefficient[(i - 5 * sy) | 0]
                        + 2.892460755244421 * coefficient[(i - 4 * sy) | 0] + 5.752132783191068 * coefficient[(i - 3 * sy) | 0]
                        + 8.817319938047426 * coefficient[(i - 2 * sy) | 0] + 4.673281945424599 * coefficient[(i - sy) | 0]
                        + 17 * coefficient[i] + 12 * coefficient[(i + sy) | 0] + coefficient[(i + 2 * sy) | 0]) * (src[(i - sy) | 0]
                        - src[i]) + (0.48553093307438666 * coefficient[(i - 6 * sy) | 0]
                    + 2.136670488322444 * coefficient[(i - 5 * sy) | 0] + 0.9643742102459244 * coefficient[(i - 4 * sy) | 0]
                    + 1.906337658689749 * coefficient[(i - 3 * sy) | 0] + 1.5107147678525326 * coefficient[(i - 2 * sy) | 0]
                    + 5.996371941814964 * coefficient[(i - sy) | 0] + 17 * (coefficient[i] + coefficient[(i + sy) | 0])
                    + 12 * coefficient[(i + 2 * sy) | 0] + coefficient[(i + 3 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (-0.08656203692749662 * coefficient[(i - 6 * sy) | 0]
                        - 0.38093257733534214 * coefficient[(i - 5 * sy) | 0] - 0.17193177676785357 * coefficient[(i - 4 * sy) | 0]
                        - 0.33986808989263273 * coefficient[(i - 3 * sy) | 0] - 0.24977989774997833 * coefficient[(i - 2 * sy) | 0]
                        - 0.7709256213266966 * coefficient[(i - sy) | 0] - 7 * (coefficient[i] + coefficient[(i + 2 * sy) | 0])
                        + 12 * coefficient[(i + sy) | 0] - 2 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (1.2222222222222223 * (coefficient[i] + coefficient[(i + 3 * sy) | 0]) - (coefficient[(i + sy) | 0]
                        + coefficient[(i + 2 * sy) | 0])) * (src[(i + 3 * sy) | 0] - src[i])) + (crossed === 0 ? 0
                    : -0.6666666666666666 * (flux[(i - 3 * sy) | 0] - flux[(i + 3 * sy) | 0]) + 6 * (flux[(i - 2 * sy) | 0]
                        - flux[(i + 2 * sy) | 0]) - 30 * (flux[(i - sy) | 0] - flux[(i + sy) | 0])));
            }
        }
        if (y0 <= 7 && 7 < y1) {
            const row = z * sz + 7 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? factor
                    : factor * scale[i]) * (((0.0025418794833911443 * coefficient[(i - 7 * sy) | 0]
                    + 0.011186020306974069 * coefficient[(i - 6 * sy) | 0]
                    + 0.005048747365721586 * coefficient[(i - 5 * sy) | 0]
                    + 0.009980168621505709 * coefficient[(i - 4 * sy) | 0]
                    + 0.031475197961324246 * coefficient[(i - 3 * sy) | 0]
                    - 0.060232013738916755 * coefficient[(i - 2 * sy) | 0]) * (src[(i - 7 * sy) | 0] - src[i])
                    + (-0.0030076461114765403 * coefficient[(i - 7 * sy) | 0]
                        - 0.013235714241764115 * coefficient[(i - 6 * sy) | 0]
                        - 0.005973865197606345 * coefficient[(i - 5 * sy) | 0]
                        - 0.011808905788997568 * coefficient[(i - 4 * sy) | 0] - 0.07894603807614518 * coefficient[(i - 3 * sy) | 0]
                        + 0.11297216941598974 * coefficient[(i - 2 * sy) | 0]) * (src[(i - 6 * sy) | 0] - src[i])
                    + (-0.003263801122451203 * coefficient[(i - 7 * sy) | 0]
                        - 0.014362972702764416 * coefficient[(i - 6 * sy) | 0]
                        - 0.006482646965319958 * coefficient[(i - 5 * sy) | 0]
                        - 0.012814645919273204 * coefficient[(i - 4 * sy) | 0]
                        - 0.019927449366955608 * coefficient[(i - 3 * sy) | 0]
                        + 0.05685151607676439 * coefficient[(i - 2 * sy) | 0]) * (src[(i - 5 * sy) | 0] - src[i])
                    + (-0.048888186361454256 * coefficient[(i - 7 * sy) | 0]
                        - 0.21514168904687156 * coefficient[(i - 6 * sy) | 0] - 0.0971029915934519 * coefficient[(i - 5 * sy) | 0]
                        - 0.19194944004032044 * coefficient[(i - 4 * sy) | 0] + 0.3308671969106822 * coefficient[(i - 3 * sy) | 0]
                        + 0.22221511013141587 * coefficient[(i - 2 * sy) | 0]) * (src[(i - 4 * sy) | 0] - src[i])
                    + (0.25115747608384087 * coefficient[(i - 7 * sy) | 0] + 1.1052658657026815 * coefficient[(i - 6 * sy) | 0]
                        + 0.49885553349204526 * coefficient[(i - 5 * sy) | 0] + 0.9861183341880747 * coefficient[(i - 4 * sy) | 0]
                        + 0.7247298113826707 * coefficient[(i - 3 * sy) | 0] - 3.343904798627091 * coefficient[(i - 2 * sy) | 0]
                        - coefficient[(i - sy) | 0] + 1.2222222222222223 * coefficient[i]) * (src[(i - 3 * sy) | 0] - src[i])
                    + (-0.48754965544002193 * coefficient[(i - 7 * sy) | 0] - 2.1455542570155264 * coefficient[(i - 6 * sy) | 0]
                        - 0.9683838492914496 * coefficient[(i - 5 * sy) | 0] - 1.914263758153035 * coefficient[(i - 4 * sy) | 0]
                        - 1.9196530915785806 * coefficient[(i - 3 * sy) | 0] - 1.5645953885213864 * coefficient[(i - 2 * sy) | 0]
                        + 12 * coefficient[(i - sy) | 0] - 7 * coefficient[i]
                        - 2 * coefficient[(i + sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (0.48553093307438666 * coefficient[(i - 7 * sy) | 0] + 2.136670488322444 * coefficient[(i - 6 * sy) | 0]
                        + 0.9643742102459244 * coefficient[(i - 5 * sy) | 0] + 1.906337658689749 * coefficient[(i - 4 * sy) | 0]
                        + 1.5107147678525326 * coefficient[(i - 3 * sy) | 0] + 5.996371941814964 * coefficient[(i - 2 * sy) | 0]
                        + 17 * (coefficient[(i - sy) | 0] + coefficient[i]) + 12 * coefficient[(i + sy) | 0]
                        + coefficient[(i + 2 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (0.051779579102671044 * coefficient[(i - 7 * sy) | 0]
                        + 0.22786580839636136 * coefficient[(i - 6 * sy) | 0] + 0.10284595131316668 * coefficient[(i - 5 * sy) | 0]
                        + 0.20330190080680938 * coefficient[(i - 4 * sy) | 0] + 0.1494130502570664 * coefficient[(i - 3 * sy) | 0]
                        + 0.26479371012392516 * coefficient[(i - 2 * sy) | 0] + 12 * (coefficient[(i - sy) | 0]
                        + coefficient[(i + 2 * sy) | 0]) + 17 * (coefficient[i] + coefficient[(i + sy) | 0])
                        + coefficient[(i + 3 * sy) | 0]) * (src[(i + sy) | 0] - src[i]) + (-2 * (coefficient[(i - sy) | 0]
                    + coefficient[(i + 3 * sy) | 0]) - 7 * (coefficient[i] + coefficient[(i + 2 * sy) | 0])
                    + 12 * coefficient[(i + sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i]) + (1.2222222222222223 * (coefficient[i]
                    + coefficient[(i + 3 * sy) | 0]) - (coefficient[(i + sy) | 0]
                    + coefficient[(i + 2 * sy) | 0])) * (src[(i + 3 * sy) | 0] - src[i])) + (crossed === 0 ? 0
                    : -0.6666666666666666 * (flux[(i - 3 * sy) | 0] - flux[(i + 3 * sy) | 0]) + 6 * (flux[(i - 2 * sy) | 0]
                        - flux[(i + 2 * sy) | 0]) - 30 * (flux[(i - sy) | 0] - flux[(i + sy) | 0])));
            }
        }
        if (y0 <= 8 && 8 < y1) {
            const row = z * sz + 8 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? factor
                    : factor * scale[i]) * (((-0.00043651497323909943 * coefficient[(i - 8 * sy) | 0]
                    - 0.0019209665079937363 * coefficient[(i - 7 * sy) | 0]
                    - 0.000867017431644222 * coefficient[(i - 6 * sy) | 0]
                    - 0.0017138865423022447 * coefficient[(i - 5 * sy) | 0]
                    - 0.0012595898762562776 * coefficient[(i - 4 * sy) | 0]
                    + 0.00619797533143558 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 8 * sy) | 0] - src[i])
                    + (0.0007826856751251534 * coefficient[(i - 8 * sy) | 0]
                        + 0.0034443560023732387 * coefficient[(i - 7 * sy) | 0]
                        + 0.0015545907137990262 * coefficient[(i - 6 * sy) | 0]
                        + 0.0030730548267240802 * coefficient[(i - 5 * sy) | 0]
                        + 0.0022584859927323735 * coefficient[(i - 4 * sy) | 0]
                        - 0.011113173210753871 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 7 * sy) | 0] - src[i])
                    + (0.00042972507290321845 * coefficient[(i - 8 * sy) | 0]
                        + 0.0018910862703444807 * coefficient[(i - 7 * sy) | 0]
                        + 0.0008535311544000478 * coefficient[(i - 6 * sy) | 0]
                        + 0.0016872273907893236 * coefficient[(i - 5 * sy) | 0]
                        + 0.0012399972156416778 * coefficient[(i - 4 * sy) | 0]
                        - 0.006101567104078748 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 6 * sy) | 0] - src[i])
                    + (0.00241973694771874 * coefficient[(i - 8 * sy) | 0] + 0.01064850903104448 * coefficient[(i - 7 * sy) | 0]
                        + 0.004806144673796984 * coefficient[(i - 6 * sy) | 0]
                        + 0.009500600998479542 * coefficient[(i - 5 * sy) | 0]
                        + 0.006982294650589975 * coefficient[(i - 4 * sy) | 0]
                        - 0.03435728630162972 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 5 * sy) | 0] - src[i])
                    + (-0.026487984103259202 * coefficient[(i - 8 * sy) | 0]
                        - 0.11656537220032705 * coefficient[(i - 7 * sy) | 0] - 0.05261112528678709 * coefficient[(i - 6 * sy) | 0]
                        - 0.1039996386617086 * coefficient[(i - 5 * sy) | 0] - 0.07643265102988231 * coefficient[(i - 4 * sy) | 0]
                        + 0.3760967712819642 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 4 * sy) | 0] - src[i])
                    + (0.07021090534979424 * coefficient[(i - 8 * sy) | 0] + 0.3089763374485597 * coefficient[(i - 7 * sy) | 0]
                        + 0.13945473251028806 * coefficient[(i - 6 * sy) | 0] + 0.2756687242798354 * coefficient[(i - 5 * sy) | 0]
                        + 0.2025977366255144 * coefficient[(i - 4 * sy) | 0] + 0.22531378600823046 * coefficient[(i - 3 * sy) | 0]
                        - (coefficient[(i - 2 * sy) | 0] + coefficient[(i - sy) | 0])
                        + 1.2222222222222223 * coefficient[i]) * (src[(i - 3 * sy) | 0] - src[i])
                    + (-0.08656203692749662 * coefficient[(i - 8 * sy) | 0]
                        - 0.38093257733534214 * coefficient[(i - 7 * sy) | 0] - 0.17193177676785357 * coefficient[(i - 6 * sy) | 0]
                        - 0.33986808989263273 * coefficient[(i - 5 * sy) | 0] - 0.24977989774997833 * coefficient[(i - 4 * sy) | 0]
                        - 0.7709256213266966 * coefficient[(i - 3 * sy) | 0] - 7 * (coefficient[(i - 2 * sy) | 0] + coefficient[i])
                        + 12 * coefficient[(i - sy) | 0] - 2 * coefficient[(i + sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (0.051779579102671044 * coefficient[(i - 8 * sy) | 0]
                        + 0.22786580839636136 * coefficient[(i - 7 * sy) | 0] + 0.10284595131316668 * coefficient[(i - 6 * sy) | 0]
                        + 0.20330190080680938 * coefficient[(i - 5 * sy) | 0] + 0.1494130502570664 * coefficient[(i - 4 * sy) | 0]
                        + 0.26479371012392516 * coefficient[(i - 3 * sy) | 0] + 12 * (coefficient[(i - 2 * sy) | 0]
                        + coefficient[(i + sy) | 0]) + 17 * (coefficient[(i - sy) | 0] + coefficient[i])
                        + coefficient[(i + 2 * sy) | 0]) * (src[(i - sy) | 0] - src[i]) + ((coefficient[(i - 2 * sy) | 0]
                    + coefficient[(i + 3 * sy) | 0]) + 12 * (coefficient[(i - sy) | 0] + coefficient[(i + 2 * sy) | 0])
                    + 17 * (coefficient[i] + coefficient[(i + sy) | 0])) * (src[(i + sy) | 0] - src[i])
                    + (-2 * (coefficient[(i - sy) | 0] + coefficient[(i + 3 * sy) | 0]) - 7 * (coefficient[i]
                        + coefficient[(i + 2 * sy) | 0]) + 12 * coefficient[(i + sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (1.2222222222222223 * (coefficient[i] + coefficient[(i + 3 * sy) | 0]) - (coefficient[(i + sy) | 0]
                        + coefficient[(i + 2 * sy) | 0])) * (src[(i + 3 * sy) | 0] - src[i])) + (crossed === 0 ? 0
                    : -0.6666666666666666 * (flux[(i - 3 * sy) | 0] - flux[(i + 3 * sy) | 0]) + 6 * (flux[(i - 2 * sy) | 0]
                        - flux[(i + 2 * sy) | 0]) - 30 * (flux[(i - sy) | 0] - flux[(i + sy) | 0])));
            }
        }
        for (let y = Math.max(y0, 9); y < Math.min(y1, ny - 9); y++) {
            const row = z * sz + y * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? factor
                    : factor * scale[i]) * (((1.2222222222222223 * (coefficient[(i - 3 * sy) | 0] + coefficient[i])
                    - (coefficient[(i - 2 * sy) | 0] + coefficient[(i - sy) | 0])) * (src[(i - 3 * sy) | 0] - src[i])
                    + (-2 * (coefficient[(i - 3 * sy) | 0] + coefficient[(i + sy) | 0]) - 7 * (coefficient[(i - 2 * sy) | 0]
                        + coefficient[i]) + 12 * coefficient[(i - sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + ((coefficient[(i - 3 * sy) | 0] + coefficient[(i + 2 * sy) | 0]) + 12 * (coefficient[(i - 2 * sy) | 0]
                        + coefficient[(i + sy) | 0]) + 17 * (coefficient[(i - sy) | 0] + coefficient[i])) * (src[(i - sy) | 0]
                        - src[i]) + ((coefficient[(i - 2 * sy) | 0] + coefficient[(i + 3 * sy) | 0])
                    + 12 * (coefficient[(i - sy) | 0] + coefficient[(i + 2 * sy) | 0]) + 17 * (coefficient[i]
                    + coefficient[(i + sy) | 0])) * (src[(i + sy) | 0] - src[i]) + (-2 * (coefficient[(i - sy) | 0]
                    + coefficient[(i + 3 * sy) | 0]) - 7 * (coefficient[i] + coefficient[(i + 2 * sy) | 0])
                    + 12 * coefficient[(i + sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i]) + (1.2222222222222223 * (coefficient[i]
                    + coefficient[(i + 3 * sy) | 0]) - (coefficient[(i + sy) | 0]
                    + coefficient[(i + 2 * sy) | 0])) * (src[(i + 3 * sy) | 0] - src[i])) + (crossed === 0 ? 0
                    : -0.6666666666666666 * (flux[(i - 3 * sy) | 0] - flux[(i + 3 * sy) | 0]) + 6 * (flux[(i - 2 * sy) | 0]
                        - flux[(i + 2 * sy) | 0]) - 30 * (flux[(i - sy) | 0] - flux[(i + sy) | 0])));
            }
        }
        if (y0 <= ny - 9 && ny - 9 < y1) {
            const row = z * sz + (ny - 9) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? factor
                    : factor * scale[i]) * (((-0.00043651497323909943 * coefficient[(i + 8 * sy) | 0]
                    - 0.0019209665079937363 * coefficient[(i + 7 * sy) | 0]
                    - 0.000867017431644222 * coefficient[(i + 6 * sy) | 0]
                    - 0.0017138865423022447 * coefficient[(i + 5 * sy) | 0]
                    - 0.0012595898762562776 * coefficient[(i + 4 * sy) | 0]
                    + 0.00619797533143558 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 8 * sy) | 0] - src[i])
                    + (0.0007826856751251534 * coefficient[(i + 8 * sy) | 0]
                        + 0.0034443560023732387 * coefficient[(i + 7 * sy) | 0]
                        + 0.0015545907137990262 * coefficient[(i + 6 * sy) | 0]
                        + 0.0030730548267240802 * coefficient[(i + 5 * sy) | 0]
                        + 0.0022584859927323735 * coefficient[(i + 4 * sy) | 0]
                        - 0.011113173210753871 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 7 * sy) | 0] - src[i])
                    + (0.00042972507290321845 * coefficient[(i + 8 * sy) | 0]
                        + 0.0018910862703444807 * coefficient[(i + 7 * sy) | 0]
                        + 0.0008535311544000478 * coefficient[(i + 6 * sy) | 0]
                        + 0.0016872273907893236 * coefficient[(i + 5 * sy) | 0]
                        + 0.0012399972156416778 * coefficient[(i + 4 * sy) | 0]
                        - 0.006101567104078748 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 6 * sy) | 0] - src[i])
                    + (0.00241973694771874 * coefficient[(i + 8 * sy) | 0] + 0.01064850903104448 * coefficient[(i + 7 * sy) | 0]
                        + 0.004806144673796984 * coefficient[(i + 6 * sy) | 0]
                        + 0.009500600998479542 * coefficient[(i + 5 * sy) | 0]
                        + 0.006982294650589975 * coefficient[(i + 4 * sy) | 0]
                        - 0.03435728630162972 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 5 * sy) | 0] - src[i])
                    + (-0.026487984103259202 * coefficient[(i + 8 * sy) | 0]
                        - 0.11656537220032705 * coefficient[(i + 7 * sy) | 0] - 0.05261112528678709 * coefficient[(i + 6 * sy) | 0]
                        - 0.1039996386617086 * coefficient[(i + 5 * sy) | 0] - 0.07643265102988231 * coefficient[(i + 4 * sy) | 0]
                        + 0.3760967712819642 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 4 * sy) | 0] - src[i])
                    + (0.07021090534979424 * coefficient[(i + 8 * sy) | 0] + 0.3089763374485597 * coefficient[(i + 7 * sy) | 0]
                        + 0.13945473251028806 * coefficient[(i + 6 * sy) | 0] + 0.2756687242798354 * coefficient[(i + 5 * sy) | 0]
                        + 0.2025977366255144 * coefficient[(i + 4 * sy) | 0] + 0.22531378600823046 * coefficient[(i + 3 * sy) | 0]
                        - (coefficient[(i + 2 * sy) | 0] + coefficient[(i + sy) | 0])
                        + 1.2222222222222223 * coefficient[i]) * (src[(i + 3 * sy) | 0] - src[i])
                    + (-0.08656203692749662 * coefficient[(i + 8 * sy) | 0]
                        - 0.38093257733534214 * coefficient[(i + 7 * sy) | 0] - 0.17193177676785357 * coefficient[(i + 6 * sy) | 0]
                        - 0.33986808989263273 * coefficient[(i + 5 * sy) | 0] - 0.24977989774997833 * coefficient[(i + 4 * sy) | 0]
                        - 0.7709256213266966 * coefficient[(i + 3 * sy) | 0] - 7 * (coefficient[(i + 2 * sy) | 0] + coefficient[i])
                        + 12 * coefficient[(i + sy) | 0] - 2 * coefficient[(i - sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (0.051779579102671044 * coefficient[(i + 8 * sy) | 0]
                        + 0.22786580839636136 * coefficient[(i + 7 * sy) | 0] + 0.10284595131316668 * coefficient[(i + 6 * sy) | 0]
                        + 0.20330190080680938 * coefficient[(i + 5 * sy) | 0] + 0.1494130502570664 * coefficient[(i + 4 * sy) | 0]
                        + 0.26479371012392516 * coefficient[(i + 3 * sy) | 0] + 12 * (coefficient[(i + 2 * sy) | 0]
                        + coefficient[(i - sy) | 0]) + 17 * (coefficient[(i + sy) | 0] + coefficient[i])
                        + coefficient[(i - 2 * sy) | 0]) * (src[(i + sy) | 0] - src[i]) + ((coefficient[(i + 2 * sy) | 0]
                    + coefficient[(i - 3 * sy) | 0]) + 12 * (coefficient[(i + sy) | 0] + coefficient[(i - 2 * sy) | 0])
                    + 17 * (coefficient[i] + coefficient[(i - sy) | 0])) * (src[(i - sy) | 0] - src[i])
                    + (-2 * (coefficient[(i + sy) | 0] + coefficient[(i - 3 * sy) | 0]) - 7 * (coefficient[i]
                        + coefficient[(i - 2 * sy) | 0]) + 12 * coefficient[(i - sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (1.2222222222222223 * (coefficient[i] + coefficient[(i - 3 * sy) | 0]) - (coefficient[(i - sy) | 0]
                        + coefficient[(i - 2 * sy) | 0])) * (src[(i - 3 * sy) | 0] - src[i])) + (crossed === 0 ? 0
                    : 0.6666666666666666 * (flux[(i + 3 * sy) | 0] - flux[(i - 3 * sy) | 0]) - 6 * (flux[(i + 2 * sy) | 0]
                        - flux[(i - 2 * sy) | 0]) + 30 * (flux[(i + sy) | 0] - flux[(i - sy) | 0])));
            }
        }
        if (y0 <= ny - 8 && ny - 8 < y1) {
            const row = z * sz + (ny - 8) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? factor
                    : factor * scale[i]) * (((0.0025418794833911443 * coefficient[(i + 7 * sy) | 0]
                    + 0.011186020306974069 * coefficient[(i + 6 * sy) | 0]
                    + 0.005048747365721586 * coefficient[(i + 5 * sy) | 0]
                    + 0.009980168621505709 * coefficient[(i + 4 * sy) | 0]
                    + 0.031475197961324246 * coefficient[(i + 3 * sy) | 0]
                    - 0.060232013738916755 * coefficient[(i + 2 * sy) | 0]) * (src[(i + 7 * sy) | 0] - src[i])
                    + (-0.0030076461114765403 * coefficient[(i + 7 * sy) | 0]
                        - 0.013235714241764115 * coefficient[(i + 6 * sy) | 0]
                        - 0.005973865197606345 * coefficient[(i + 5 * sy) | 0]
                        - 0.011808905788997568 * coefficient[(i + 4 * sy) | 0] - 0.07894603807614518 * coefficient[(i + 3 * sy) | 0]
                        + 0.11297216941598974 * coefficient[(i + 2 * sy) | 0]) * (src[(i + 6 * sy) | 0] - src[i])
                    + (-0.003263801122451203 * coefficient[(i + 7 * sy) | 0]
                        - 0.014362972702764416 * coefficient[(i + 6 * sy) | 0]
                        - 0.006482646965319958 * coefficient[(i + 5 * sy) | 0]
                        - 0.012814645919273204 * coefficient[(i + 4 * sy) | 0]
                        - 0.019927449366955608 * coefficient[(i + 3 * sy) | 0]
                        + 0.05685151607676439 * coefficient[(i + 2 * sy) | 0]) * (src[(i + 5 * sy) | 0] - src[i])
                    + (-0.048888186361454256 * coefficient[(i + 7 * sy) | 0]
                        - 0.21514168904687156 * coefficient[(i + 6 * sy) | 0] - 0.0971029915934519 * coefficient[(i + 5 * sy) | 0]
                        - 0.19194944004032044 * coefficient[(i + 4 * sy) | 0] + 0.3308671969106822 * coefficient[(i + 3 * sy) | 0]
                        + 0.22221511013141587 * coefficient[(i + 2 * sy) | 0]) * (src[(i + 4 * sy) | 0] - src[i])
                    + (0.25115747608384087 * coefficient[(i + 7 * sy) | 0] + 1.1052658657026815 * coefficient[(i + 6 * sy) | 0]
                        + 0.49885553349204526 * coefficient[(i + 5 * sy) | 0] + 0.9861183341880747 * coefficient[(i + 4 * sy) | 0]
                        + 0.7247298113826707 * coefficient[(i + 3 * sy) | 0] - 3.343904798627091 * coefficient[(i + 2 * sy) | 0]
                        - coefficient[(i + sy) | 0] + 1.2222222222222223 * coefficient[i]) * (src[(i + 3 * sy) | 0] - src[i])
                    + (-0.48754965544002193 * coefficient[(i + 7 * sy) | 0] - 2.1455542570155264 * coefficient[(i + 6 * sy) | 0]
                        - 0.9683838492914496 * coefficient[(i + 5 * sy) | 0] - 1.914263758153035 * coefficient[(i + 4 * sy) | 0]
                        - 1.9196530915785806 * coefficient[(i + 3 * sy) | 0] - 1.5645953885213864 * coefficient[(i + 2 * sy) | 0]
                        + 12 * coefficient[(i + sy) | 0] - 7 * coefficient[i]
                        - 2 * coefficient[(i - sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (0.48553093307438666 * coefficient[(i + 7 * sy) | 0] + 2.136670488322444 * coefficient[(i + 6 * sy) | 0]
                        + 0.9643742102459244 * coefficient[(i + 5 * sy) | 0] + 1.906337658689749 * coefficient[(i + 4 * sy) | 0]
                        + 1.5107147678525326 * coefficient[(i + 3 * sy) | 0] + 5.996371941814964 * coefficient[(i + 2 * sy) | 0]
                        + 17 * (coefficient[(i + sy) | 0] + coefficient[i]) + 12 * coefficient[(i - sy) | 0]
                        + coefficient[(i - 2 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (0.051779579102671044 * coefficient[(i + 7 * sy) | 0]
                        + 0.22786580839636136 * coefficient[(i + 6 * sy) | 0] + 0.10284595131316668 * coefficient[(i + 5 * sy) | 0]
                        + 0.20330190080680938 * coefficient[(i + 4 * sy) | 0] + 0.1494130502570664 * coefficient[(i + 3 * sy) | 0]
                        + 0.26479371012392516 * coefficient[(i + 2 * sy) | 0] + 12 * (coefficient[(i + sy) | 0]
                        + coefficient[(i - 2 * sy) | 0]) + 17 * (coefficient[i] + coefficient[(i - sy) | 0])
                        + coefficient[(i - 3 * sy) | 0]) * (src[(i - sy) | 0] - src[i]) + (-2 * (coefficient[(i + sy) | 0]
                    + coefficient[(i - 3 * sy) | 0]) - 7 * (coefficient[i] + coefficient[(i - 2 * sy) | 0])
                    + 12 * coefficient[(i - sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i]) + (1.2222222222222223 * (coefficient[i]
                    + coefficient[(i - 3 * sy) | 0]) - (coefficient[(i - sy) | 0]
                    + coefficient[(i - 2 * sy) | 0])) * (src[(i - 3 * sy) | 0] - src[i])) + (crossed === 0 ? 0
                    : 0.6666666666666666 * (flux[(i + 3 * sy) | 0] - flux[(i - 3 * sy) | 0]) - 6 * (flux[(i + 2 * sy) | 0]
                        - flux[(i - 2 * sy) | 0]) + 30 * (flux[(i + sy) | 0] - flux[(i - sy) | 0])));
            }
        }
        if (y0 <= ny - 7 && ny - 7 < y1) {
            const row = z * sz + (ny - 7) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? factor
                    : factor * scale[i]) * (((-0.0027692168861850382 * coefficient[(i + 6 * sy) | 0]
                    - 0.012186461445432218 * coefficient[(i + 5 * sy) | 0]
                    - 0.005500290848009114 * coefficient[(i + 4 * sy) | 0] - 0.08734830485447673 * coefficient[(i + 3 * sy) | 0]
                    - 0.2252548237049738 * coefficient[(i + 2 * sy) | 0]
                    + 0.3330590977390769 * coefficient[(i + sy) | 0]) * (src[(i + 6 * sy) | 0] - src[i])
                    + (-0.012217308342730772 * coefficient[(i + 6 * sy) | 0]
                        - 0.05376457070892548 * coefficient[(i + 5 * sy) | 0] - 0.024266336667259962 * coefficient[(i + 4 * sy) | 0]
                        + 0.14542290000562763 * coefficient[(i + 3 * sy) | 0] + 0.5971519008959459 * coefficient[(i + 2 * sy) | 0]
                        - 0.6523265851826574 * coefficient[(i + sy) | 0]) * (src[(i + 5 * sy) | 0] - src[i])
                    + (0.002159181605243292 * coefficient[(i + 6 * sy) | 0]
                        + 0.009501886080953795 * coefficient[(i + 5 * sy) | 0]
                        + 0.004288622852820401 * coefficient[(i + 4 * sy) | 0] + 0.2129317114428797 * coefficient[(i + 3 * sy) | 0]
                        + 0.1008164635020174 * coefficient[(i + 2 * sy) | 0]
                        - 0.32969786548391455 * coefficient[(i + sy) | 0]) * (src[(i + 4 * sy) | 0] - src[i])
                    + (0.3082034800944355 * coefficient[(i + 6 * sy) | 0] + 1.3563075706551593 * coefficient[(i + 5 * sy) | 0]
                        + 0.6121617953960105 * coefficient[(i + 4 * sy) | 0] + 1.2100977726031796 * coefficient[(i + 3 * sy) | 0]
                        - 3.358093212015434 * coefficient[(i + 2 * sy) | 0] - 0.9064551845111287 * coefficient[(i + sy) | 0]
                        + 1.2222222222222223 * coefficient[i]) * (src[(i + 3 * sy) | 0] - src[i])
                    + (-0.9996990154865798 * coefficient[(i + 6 * sy) | 0] - 4.39936415599688 * coefficient[(i + 5 * sy) | 0]
                        - 1.9856282738545812 * coefficient[(i + 4 * sy) | 0] - 4.271954736051127 * coefficient[(i + 3 * sy) | 0]
                        - 2.8846908729532528 * coefficient[(i + 2 * sy) | 0] + 17.54133705434242 * coefficient[(i + sy) | 0]
                        - 7 * coefficient[i] - 2 * coefficient[(i - sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (1.4562595665190374 * coefficient[(i + 6 * sy) | 0] + 6.408545011573447 * coefficient[(i + 5 * sy) | 0]
                        + 2.892460755244421 * coefficient[(i + 4 * sy) | 0] + 5.752132783191068 * coefficient[(i + 3 * sy) | 0]
                        + 8.817319938047426 * coefficient[(i + 2 * sy) | 0] + 4.673281945424599 * coefficient[(i + sy) | 0]
                        + 17 * coefficient[i] + 12 * coefficient[(i - sy) | 0] + coefficient[(i - 2 * sy) | 0]) * (src[(i + sy) | 0]
                        - src[i]) + (0.48553093307438666 * coefficient[(i + 6 * sy) | 0]
                    + 2.136670488322444 * coefficient[(i + 5 * sy) | 0] + 0.9643742102459244 * coefficient[(i + 4 * sy) | 0]
                    + 1.906337658689749 * coefficient[(i + 3 * sy) | 0] + 1.5107147678525326 * coefficient[(i + 2 * sy) | 0]
                    + 5.996371941814964 * coefficient[(i + sy) | 0] + 17 * (coefficient[i] + coefficient[(i - sy) | 0])
                    + 12 * coefficient[(i - 2 * sy) | 0] + coefficient[(i - 3 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (-0.08656203692749662 * coefficient[(i + 6 * sy) | 0]
                        - 0.38093257733534214 * coefficient[(i + 5 * sy) | 0] - 0.17193177676785357 * coefficient[(i + 4 * sy) | 0]
                        - 0.33986808989263273 * coefficient[(i + 3 * sy) | 0] - 0.24977989774997833 * coefficient[(i + 2 * sy) | 0]
                        - 0.7709256213266966 * coefficient[(i + sy) | 0] - 7 * (coefficient[i] + coefficient[(i - 2 * sy) | 0])
                        + 12 * coefficient[(i - sy) | 0] - 2 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (1.2222222222222223 * (coefficient[i] + coefficient[(i - 3 * sy) | 0]) - (coefficient[(i - sy) | 0]
                        + coefficient[(i - 2 * sy) | 0])) * (src[(i - 3 * sy) | 0] - src[i])) + (crossed === 0 ? 0
                    : 0.6666666666666666 * (flux[(i + 3 * sy) | 0] - flux[(i - 3 * sy) | 0]) - 6 * (flux[(i + 2 * sy) | 0]
                        - flux[(i - 2 * sy) | 0]) + 30 * (flux[(i + sy) | 0] - flux[(i - sy) | 0])));
            }
        }
        if (y0 <= ny - 6 && ny - 6 < y1) {
            const row = z * sz + (ny - 6) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? factor
                    : factor * scale[i]) * (((0.7176897616606714 * coefficient[(i + 5 * sy) | 0]
                    - 0.3945899756833318 * coefficient[(i + 4 * sy) | 0] + 0.024368748365352022 * coefficient[(i + 3 * sy) | 0]
                    + 0.27487826017919875 * coefficient[(i + 2 * sy) | 0] + 0.9907483006287819 * coefficient[(i + sy) | 0]
                    - 0.012294504600989256 * coefficient[i]) * (src[(i + 5 * sy) | 0] - src[i])
                    + (-1.0786711284528097 * coefficient[(i + 5 * sy) | 0] - 0.6671330627577097 * coefficient[(i + 4 * sy) | 0]
                        - 0.5867688305256368 * coefficient[(i + 3 * sy) | 0] - 1.3283681576574449 * coefficient[(i + 2 * sy) | 0]
                        - 3.353461793785158 * coefficient[(i + sy) | 0]
                        - 0.4864912225397559 * coefficient[i]) * (src[(i + 4 * sy) | 0] - src[i])
                    + (0.9145343755053148 * coefficient[(i + 5 * sy) | 0] + 3.97548227798863 * coefficient[(i + 4 * sy) | 0]
                        + 1.688321460308675 * coefficient[(i + 3 * sy) | 0] + 2.562318566857046 * coefficient[(i + 2 * sy) | 0]
                        + 2.016632500511143 * coefficient[(i + sy) | 0]
                        + 2.7277819359269744 * coefficient[i]) * (src[(i + 3 * sy) | 0] - src[i])
                    + (-1.8059826865873647 * coefficient[(i + 5 * sy) | 0] - 8.639664502782411 * coefficient[(i + 4 * sy) | 0]
                        - 3.7228593894902753 * coefficient[(i + 3 * sy) | 0] - 7.897081765063954 * coefficient[(i + 2 * sy) | 0]
                        + 13.781067120485899 * coefficient[(i + sy) | 0] - 6.454563881163767 * coefficient[i]
                        - 1.9725577041620055 * coefficient[(i - sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (2.732826450763177 * coefficient[(i + 5 * sy) | 0] + 12.179464253105664 * coefficient[(i + 4 * sy) | 0]
                        + 5.512353730702141 * coefficient[(i + 3 * sy) | 0] + 12.231811266907894 * coefficient[(i + 2 * sy) | 0]
                        + 8.023198187720318 * coefficient[(i + sy) | 0] + 8.92279049943729 * coefficient[i]
                        + 11.835346224972033 * coefficient[(i - sy) | 0]
                        + 0.9862788520810027 * coefficient[(i - 2 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (1.4362780135983748 * coefficient[(i + 5 * sy) | 0] + 6.320612417524096 * coefficient[(i + 4 * sy) | 0]
                        + 2.852772873371818 * coefficient[(i + 3 * sy) | 0] + 5.6732069184231895 * coefficient[(i + 2 * sy) | 0]
                        + 8.696336186928354 * coefficient[(i + sy) | 0] + 4.609159152584249 * coefficient[i]
                        + 16.766740485377046 * coefficient[(i - sy) | 0] + 11.835346224972033 * coefficient[(i - 2 * sy) | 0]
                        + 0.9862788520810027 * coefficient[(i - 3 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (-0.48085991449987325 * coefficient[(i + 5 * sy) | 0] - 2.116114789686782 * coefficient[(i + 4 * sy) | 0]
                        - 0.9550965112529536 * coefficient[(i + 3 * sy) | 0] - 1.8879978619714417 * coefficient[(i + 2 * sy) | 0]
                        - 1.8933132475558705 * coefficient[(i + sy) | 0] - 1.5431273437621034 * coefficient[i]
                        + 11.835346224972033 * coefficient[(i - sy) | 0] - 6.903951964567019 * coefficient[(i - 2 * sy) | 0]
                        - 1.9725577041620055 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (0.069247531131963 * coefficient[(i + 5 * sy) | 0] + 0.30473682741895797 * coefficient[(i + 4 * sy) | 0]
                        + 0.1375412534975102 * coefficient[(i + 3 * sy) | 0] + 0.2718862329373505 * coefficient[(i + 2 * sy) | 0]
                        + 0.19981786311322167 * coefficient[(i + sy) | 0] + 0.2222222222222222 * coefficient[i]
                        - 0.9862788520810027 * (coefficient[(i - sy) | 0] + coefficient[(i - 2 * sy) | 0])
                        + 1.2054519303212254 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 3 * sy) | 0] - src[i]))
                    + (crossed === 0 ? 0 : 0.45592772060199294 * flux[(i + 5 * sy) | 0]
                        - 0.8174933683481711 * flux[(i + 4 * sy) | 0] - 0.4488358589866131 * flux[(i + 3 * sy) | 0]
                        - 2.5273477856750204 * flux[(i + 2 * sy) | 0] + 27.665960977072544 * flux[(i + sy) | 0]
                        - 29.58836556243008 * flux[(i - sy) | 0] + 5.917673112486017 * flux[(i - 2 * sy) | 0]
                        - 0.6575192347206685 * flux[(i - 3 * sy) | 0]));
            }
        }
        if (y0 <= ny - 5 && ny - 5 < y1) {
            const row = z * sz + (ny - 5) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? factor
                    : factor * scale[i]) * (((2.065089700794713 * coefficient[(i + 4 * sy) | 0]
                    - 2.9474331444097777 * coefficient[(i + 3 * sy) | 0] - 0.40613535317353666 * coefficient[(i + 2 * sy) | 0]
                    - 4.139888865283848 * coefficient[(i + sy) | 0] - 0.6552959187934475 * coefficient[i]
                    - 1.0794695916617156 * coefficient[(i - sy) | 0]) * (src[(i + 4 * sy) | 0] - src[i])
                    + (-1.1569536093868247 * coefficient[(i + 4 * sy) | 0] + 7.8695202499487005 * coefficient[(i + 3 * sy) | 0]
                        + 3.150534554215757 * coefficient[(i + 2 * sy) | 0] + 15.235367244945504 * coefficient[(i + sy) | 0]
                        + 5.160094148742688 * coefficient[i]
                        + 6.367479474925484 * coefficient[(i - sy) | 0]) * (src[(i + 3 * sy) | 0] - src[i])
                    + (-4.962198020483338 * coefficient[(i + 4 * sy) | 0] - 21.52800942317119 * coefficient[(i + 3 * sy) | 0]
                        - 10.263166110746171 * coefficient[(i + 2 * sy) | 0] - 11.60377864119592 * coefficient[(i + sy) | 0]
                        - 14.910173267124232 * coefficient[i]
                        - 16.236715838959142 * coefficient[(i - sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (8.139740721415484 * coefficient[(i + 4 * sy) | 0] + 34.04076974998458 * coefficient[(i + 3 * sy) | 0]
                        + 15.253888797319838 * coefficient[(i + 2 * sy) | 0] + 29.39762923622046 * coefficient[(i + sy) | 0]
                        + 21.605255224268387 * coefficient[i] + 25.97175524502002 * coefficient[(i - sy) | 0]
                        + 1.0968642884346833 * coefficient[(i - 2 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (3.0392416242193203 * coefficient[(i + 4 * sy) | 0] + 13.545073346458834 * coefficient[(i + 3 * sy) | 0]
                        + 6.130420356950221 * coefficient[(i + 2 * sy) | 0] + 13.603289711865752 * coefficient[(i + sy) | 0]
                        + 8.92279049943729 * coefficient[i] + 9.923248614087921 * coefficient[(i - sy) | 0]
                        + 13.1623714612162 * coefficient[(i - 2 * sy) | 0]
                        + 1.0968642884346833 * coefficient[(i - 3 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (-1.0965341492705407 * coefficient[(i + 4 * sy) | 0] - 4.825505434532569 * coefficient[(i + 3 * sy) | 0]
                        - 2.1779647436972938 * coefficient[(i + 2 * sy) | 0] - 4.685754591783894 * coefficient[(i + sy) | 0]
                        - 3.164114401715895 * coefficient[i] + 19.240466186304243 * coefficient[(i - sy) | 0]
                        - 7.678050019042783 * coefficient[(i - 2 * sy) | 0]
                        - 2.1937285768693666 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (0.2754856662897531 * coefficient[(i + 4 * sy) | 0] + 1.212326657315116 * coefficient[(i + 3 * sy) | 0]
                        + 0.5471768197754565 * coefficient[(i + 2 * sy) | 0] + 1.0816379849415978 * coefficient[(i + sy) | 0]
                        + 0.7949302488696552 * coefficient[i] - 3.667809757539427 * coefficient[(i - sy) | 0]
                        - 1.0968642884346833 * coefficient[(i - 2 * sy) | 0]
                        + 1.340611908086835 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 3 * sy) | 0] - src[i])
                    + (-0.029053723835490604 * coefficient[(i + 4 * sy) | 0]
                        - 0.12785639403463575 * coefficient[(i + 3 * sy) | 0] - 0.05770726450143969 * coefficient[(i + 2 * sy) | 0]
                        - 0.11407348965813917 * coefficient[(i + sy) | 0] - 0.08383624538506831 * coefficient[i]
                        + 0.41252711741477355 * coefficient[(i - sy) | 0]) * (src[(i - 4 * sy) | 0] - src[i])) + (crossed === 0 ? 0
                    : 1.4484272262616502 * flux[(i + 4 * sy) | 0] - 4.216037797351317 * flux[(i + 3 * sy) | 0]
                        - 0.6305734450956252 * flux[(i + 2 * sy) | 0] + 28.31621770303954 * flux[(i + sy) | 0]
                        - 30.767976558505893 * flux[(i - sy) | 0] + 6.5811857306081 * flux[(i - 2 * sy) | 0]
                        - 0.7312428589564555 * flux[(i - 3 * sy) | 0]));
            }
        }
        if (y0 <= ny - 4 && ny - 4 < y1) {
            const row = z * sz + (ny - 4) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? factor
                    : factor * scale[i]) * (((-6.569961286324935 * coefficient[(i + 3 * sy) | 0]
                    + 8.40477908334234 * coefficient[(i + 2 * sy) | 0] + 0.49955940399968535 * coefficient[(i + sy) | 0]
                    + 2.7152107516647797 * coefficient[i] + 1.241932911760029 * coefficient[(i - sy) | 0]
                    + 2.2427827991769336 * coefficient[(i - 2 * sy) | 0]) * (src[(i + 3 * sy) | 0] - src[i])
                    + (5.558821551259892 * coefficient[(i + 3 * sy) | 0] - 16.59676925495981 * coefficient[(i + 2 * sy) | 0]
                        + 0.3166447256522331 * coefficient[(i + sy) | 0] - 14.807639463469512 * coefficient[i]
                        - 8.68916100313411 * coefficient[(i - sy) | 0]
                        - 12.145024004499655 * coefficient[(i - 2 * sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (7.63113773612915 * coefficient[(i + 3 * sy) | 0] + 33.10658348796291 * coefficient[(i + 2 * sy) | 0]
                        + 16.446893744264816 * coefficient[(i + sy) | 0] + 32.51158376079496 * coefficient[i]
                        + 24.221863290691378 * coefficient[(i - sy) | 0]
                        + 26.54968693829574 * coefficient[(i - 2 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (5.982155034762994 * coefficient[(i + 3 * sy) | 0] + 25.017647258875584 * coefficient[(i + 2 * sy) | 0]
                        + 11.21056932790524 * coefficient[(i + sy) | 0] + 21.605255224268387 * coefficient[i]
                        + 15.878391061910998 * coefficient[(i - sy) | 0] + 19.087471176061083 * coefficient[(i - 2 * sy) | 0]
                        + 0.8061205448777757 * coefficient[(i - 3 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (-1.4760934438367823 * coefficient[(i + 3 * sy) | 0] - 7.061502983511334 * coefficient[(i + 2 * sy) | 0]
                        - 3.0428244844012604 * coefficient[(i + sy) | 0] - 6.454563881163767 * coefficient[i]
                        + 11.263752956603897 * coefficient[(i - sy) | 0] - 5.275543059504649 * coefficient[(i - 2 * sy) | 0]
                        - 1.6122410897555515 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (0.24844915730695305 * coefficient[(i + 3 * sy) | 0] + 1.0933473978783892 * coefficient[(i + 2 * sy) | 0]
                        + 0.4934762000579894 * coefficient[(i + sy) | 0] + 0.9754846758062579 * coefficient[i]
                        - 2.7070279298202418 * coefficient[(i - sy) | 0] - 0.7307121472453958 * coefficient[(i - 2 * sy) | 0]
                        + 0.9852584437395037 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 3 * sy) | 0] - src[i])
                    + (-0.03940977142778175 * coefficient[(i + 3 * sy) | 0]
                        - 0.17343013560038908 * coefficient[(i + 2 * sy) | 0] - 0.07827671649257552 * coefficient[(i + sy) | 0]
                        - 0.15473438719428703 * coefficient[i] + 0.2667188450558215 * coefficient[(i - sy) | 0]
                        + 0.17913216565921192 * coefficient[(i - 2 * sy) | 0]) * (src[(i - 4 * sy) | 0] - src[i])
                    + (0.0019505996667559164 * coefficient[(i + 3 * sy) | 0]
                        + 0.00858398190224149 * coefficient[(i + 2 * sy) | 0] + 0.0038743319632026443 * coefficient[(i + sy) | 0]
                        + 0.007658629653560668 * coefficient[i] + 0.005628571168230769 * coefficient[(i - sy) | 0]
                        - 0.02769611435399149 * coefficient[(i - 2 * sy) | 0]) * (src[(i - 5 * sy) | 0] - src[i]))
                    + (crossed === 0 ? 0 : -4.58853255195881 * flux[(i + 3 * sy) | 0]
                        + 11.603499375472579 * flux[(i + 2 * sy) | 0] + 12.267247654445939 * flux[(i + sy) | 0]
                        - 20.810491402019263 * flux[(i - sy) | 0] + 2.065690620644739 * flux[(i - 2 * sy) | 0]
                        - 0.5374136965851838 * flux[(i - 3 * sy) | 0]));
            }
        }
        if (y0 <= ny - 3 && ny - 3 < y1) {
            const row = z * sz + (ny - 3) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? factor
                    : factor * scale[i]) * (((-6.56907029549185 * coefficient[(i + 2 * sy) | 0]
                    + 2.7019598144417376 * coefficient[(i + sy) | 0] - 4.089705161932203 * coefficient[i]
                    - 5.302639632823802 * coefficient[(i - sy) | 0] - 5.908289954085614 * coefficient[(i - 2 * sy) | 0]
                    - 6.599376373452667 * coefficient[(i - 3 * sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (15.379824237892407 * coefficient[(i + 2 * sy) | 0] + 42.180295257545446 * coefficient[(i + sy) | 0]
                        + 19.037839081529295 * coefficient[i] + 30.59881082490313 * coefficient[(i - sy) | 0]
                        + 27.56132960218497 * coefficient[(i - 2 * sy) | 0]
                        + 30.744175679333416 * coefficient[(i - 3 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (15.08493807743125 * coefficient[(i + 2 * sy) | 0] + 65.44381442714617 * coefficient[(i + sy) | 0]
                        + 32.51158376079496 * coefficient[i] + 64.26764196757662 * coefficient[(i - sy) | 0]
                        + 47.88084300066953 * coefficient[(i - 2 * sy) | 0]
                        + 52.48239479982547 * coefficient[(i - 3 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (-7.209006604084702 * coefficient[(i + 2 * sy) | 0] - 31.27556809780883 * coefficient[(i + sy) | 0]
                        - 14.910173267124232 * coefficient[i] - 16.857794975415025 * coefficient[(i - sy) | 0]
                        - 21.661275327395348 * coefficient[(i - 2 * sy) | 0]
                        - 23.588456411560525 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (1.4775920391555992 * coefficient[(i + 2 * sy) | 0] + 6.423094771603836 * coefficient[(i + sy) | 0]
                        + 2.7277819359269744 * coefficient[i] + 4.139878847174677 * coefficient[(i - sy) | 0]
                        + 3.258226490405333 * coefficient[(i - 2 * sy) | 0]
                        + 4.407214185744648 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 3 * sy) | 0] - src[i])
                    + (0.003440673011675036 * coefficient[(i + 2 * sy) | 0] + 0.015141330826160234 * coefficient[(i + sy) | 0]
                        + 0.006833954527548555 * coefficient[i] + 0.3393083708717227 * coefficient[(i - sy) | 0]
                        + 0.1606518341308429 * coefficient[(i - 2 * sy) | 0]
                        - 0.5253761633679495 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 4 * sy) | 0] - src[i])
                    + (-0.005200892972699814 * coefficient[(i + 2 * sy) | 0] - 0.02288751090960615 * coefficient[(i + sy) | 0]
                        - 0.01033014935086028 * coefficient[i] - 0.020420239900870617 * coefficient[(i - sy) | 0]
                        - 0.03175454860392779 * coefficient[(i - 2 * sy) | 0]
                        + 0.09059334173796466 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 5 * sy) | 0] - src[i])
                    + (0.0006847703116716723 * coefficient[(i + 2 * sy) | 0] + 0.0030134609693427358 * coefficient[(i + sy) | 0]
                        + 0.0013601086635957973 * coefficient[i] + 0.0026886102280375794 * coefficient[(i - sy) | 0]
                        + 0.001975945397112522 * coefficient[(i - 2 * sy) | 0]
                        - 0.009722895569760307 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 6 * sy) | 0] - src[i]))
                    + (crossed === 0 ? 0 : -2.8498841888731676 * flux[(i + 2 * sy) | 0] + 25.45804380551625 * flux[(i + sy) | 0]
                        - 24.249420944365838 * flux[(i - sy) | 0] + 0.9160876110325046 * flux[(i - 2 * sy) | 0]
                        + 0.7251737166902487 * flux[(i - 3 * sy) | 0]));
            }
        }
        if (y0 <= ny - 2 && ny - 2 < y1) {
            const row = z * sz + (ny - 2) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? factor
                    : factor * scale[i]) * (((29.867905867713418 * coefficient[(i + sy) | 0]
                    + 2.7237590700287377 * coefficient[i] + 2.048007148099128 * coefficient[(i - sy) | 0]
                    + 3.6177242016068583 * coefficient[(i - 2 * sy) | 0] + 1.8860898287313654 * coefficient[(i - 3 * sy) | 0]
                    + 1.9930326551515491 * coefficient[(i - 4 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (6.941597187867529 * coefficient[(i + sy) | 0] + 19.037839081529295 * coefficient[i]
                        + 8.592621618251215 * coefficient[(i - sy) | 0] + 13.810601206411784 * coefficient[(i - 2 * sy) | 0]
                        + 12.439651136522675 * coefficient[(i - 3 * sy) | 0]
                        + 13.876210816061416 * coefficient[(i - 4 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (4.959581235861444 * coefficient[(i + sy) | 0] - 14.807639463469512 * coefficient[i]
                        + 0.28251046112883 * coefficient[(i - sy) | 0] - 13.211377654995939 * coefficient[(i - 2 * sy) | 0]
                        - 7.7524704596346785 * coefficient[(i - 3 * sy) | 0]
                        - 10.835791832200725 * coefficient[(i - 4 * sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (-0.7586217914875567 * coefficient[(i + sy) | 0] + 5.160094148742688 * coefficient[i]
                        + 2.0658254127659634 * coefficient[(i - sy) | 0] + 9.989926561927556 * coefficient[(i - 2 * sy) | 0]
                        + 3.3835063356069384 * coefficient[(i - 3 * sy) | 0]
                        + 4.175196522433034 * coefficient[(i - 4 * sy) | 0]) * (src[(i - 3 * sy) | 0] - src[i])
                    + (-0.7865957562201202 * coefficient[(i + sy) | 0] - 0.4864912225397559 * coefficient[i]
                        - 0.4278874809931477 * coefficient[(i - sy) | 0] - 0.9686814896121492 * coefficient[(i - 2 * sy) | 0]
                        - 2.4454337805641173 * coefficient[(i - 3 * sy) | 0]
                        - 0.35476237473510114 * coefficient[(i - 4 * sy) | 0]) * (src[(i - 4 * sy) | 0] - src[i])
                    + (-0.008786942818712552 * coefficient[(i + sy) | 0] - 0.03866859992717191 * coefficient[i]
                        - 0.017452855140691424 * coefficient[(i - sy) | 0] + 0.10459118089141953 * coefficient[(i - 2 * sy) | 0]
                        + 0.42948409420968725 * coefficient[(i - 3 * sy) | 0]
                        - 0.4691668772145309 * coefficient[(i - 4 * sy) | 0]) * (src[(i - 5 * sy) | 0] - src[i])
                    + (-0.002163161775006852 * coefficient[(i + sy) | 0] - 0.00951940156903704 * coefficient[i]
                        - 0.00429652836987587 * coefficient[(i - sy) | 0] - 0.008493211189289852 * coefficient[(i - 2 * sy) | 0]
                        - 0.056779636142337 * coefficient[(i - 3 * sy) | 0]
                        + 0.0812519390455466 * coefficient[(i - 4 * sy) | 0]) * (src[(i - 6 * sy) | 0] - src[i])
                    + (0.0005629238519172001 * coefficient[(i + sy) | 0] + 0.002477252631358094 * coefficient[i]
                        + 0.0011180940453861304 * coefficient[(i - sy) | 0] + 0.0022102050863977403 * coefficient[(i - 2 * sy) | 0]
                        + 0.0016243502020484232 * coefficient[(i - 3 * sy) | 0]
                        - 0.007992825817107588 * coefficient[(i - 4 * sy) | 0]) * (src[(i - 7 * sy) | 0] - src[i]))
                    + (crossed === 0 ? 0 : 18.482367825246335 * flux[(i + sy) | 0] - 11.490344919130036 * flux[(i - sy) | 0]
                        - 10.352643495073261 * flux[(i - 2 * sy) | 0] + 2.7644826213049463 * flux[(i - 3 * sy) | 0]
                        + 0.5961379676520143 * flux[(i - 4 * sy) | 0]));
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? factor : factor * scale[i]) * (((131.43935569962682 * coefficient[i]
                    + 11.986415747767317 * coefficient[(i - sy) | 0] + 9.012641904210867 * coefficient[(i - 2 * sy) | 0]
                    + 15.920477996154732 * coefficient[(i - 3 * sy) | 0] + 8.300094187321376 * coefficient[(i - 4 * sy) | 0]
                    + 8.770716274575266 * coefficient[(i - 5 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (-13.047658854918605 * coefficient[i] + 5.366703096894681 * coefficient[(i - sy) | 0]
                        - 8.123079122278703 * coefficient[(i - 2 * sy) | 0] - 10.532241222496394 * coefficient[(i - 3 * sy) | 0]
                        - 11.73519969633387 * coefficient[(i - 4 * sy) | 0]
                        - 13.107853577866644 * coefficient[(i - 5 * sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (-25.795605929676405 * coefficient[i] + 32.99964181085179 * coefficient[(i - sy) | 0]
                        + 1.9614175734737445 * coefficient[(i - 2 * sy) | 0] + 10.66071830769401 * coefficient[(i - 3 * sy) | 0]
                        + 4.8761949403780465 * coefficient[(i - 4 * sy) | 0]
                        + 8.805826815729494 * coefficient[(i - 5 * sy) | 0]) * (src[(i - 3 * sy) | 0] - src[i])
                    + (5.958938960055665 * coefficient[i] - 8.504993361607378 * coefficient[(i - sy) | 0]
                        - 1.1719276785654438 * coefficient[(i - 2 * sy) | 0] - 11.94589515416546 * coefficient[(i - 3 * sy) | 0]
                        - 1.8908952862246269 * coefficient[(i - 4 * sy) | 0]
                        - 3.1148736074142183 * coefficient[(i - 5 * sy) | 0]) * (src[(i - 4 * sy) | 0] - src[i])
                    + (2.3031379039123063 * coefficient[i] - 1.2662785203975102 * coefficient[(i - sy) | 0]
                        + 0.07820173984546736 * coefficient[(i - 2 * sy) | 0] + 0.8821117059205131 * coefficient[(i - 3 * sy) | 0]
                        + 3.17940994328092 * coefficient[(i - 4 * sy) | 0]
                        - 0.039454289400537065 * coefficient[(i - 5 * sy) | 0]) * (src[(i - 5 * sy) | 0] - src[i])
                    + (-0.008764757087200063 * coefficient[i] - 0.03857096742931144 * coefficient[(i - sy) | 0]
                        - 0.01740878926177696 * coefficient[(i - 2 * sy) | 0] - 0.27646324050944354 * coefficient[(i - 3 * sy) | 0]
                        - 0.712946617631685 * coefficient[(i - 4 * sy) | 0]
                        + 1.0541543719194169 * coefficient[(i - 5 * sy) | 0]) * (src[(i - 6 * sy) | 0] - src[i])
                    + (0.008045218967140262 * coefficient[i] + 0.03540450415864018 * coefficient[(i - sy) | 0]
                        + 0.01597962386981995 * coefficient[(i - 2 * sy) | 0] + 0.03158790273639436 * coefficient[(i - 3 * sy) | 0]
                        + 0.09962111157807951 * coefficient[(i - 4 * sy) | 0]
                        - 0.19063836131007428 * coefficient[(i - 5 * sy) | 0]) * (src[(i - 7 * sy) | 0] - src[i])
                    + (-0.0013815991533393725 * coefficient[i] - 0.006079987775319028 * coefficient[(i - sy) | 0]
                        - 0.002744168294162971 * coefficient[(i - 2 * sy) | 0]
                        - 0.0054245658017039325 * coefficient[(i - 3 * sy) | 0]
                        - 0.003986686398583866 * coefficient[(i - 4 * sy) | 0]
                        + 0.01961700742310917 * coefficient[(i - 5 * sy) | 0]) * (src[(i - 8 * sy) | 0] - src[i]))
                    + (crossed === 0 ? 0 : -63.30134075756466 * flux[i] - 81.33514714802705 * flux[(i - sy) | 0]
                        + 5.660514349794972 * flux[(i - 2 * sy) | 0] + 18.015932263130825 * flux[(i - 3 * sy) | 0]
                        - 4.179522771361645 * flux[(i - 4 * sy) | 0] - 1.463117451101758 * flux[(i - 5 * sy) | 0]));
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
    wasm: "AGFzbQEAAAABgwEHYA9/f398fHx/f39/f39/f38AYA1/f3x8f39/f39/f39/AGAOf39/fHx/f39/f39/f38AYBR/f39/f398fHx8fH9/f39/f39/fwBgEX9/f39/fHx8f39/f39/f39/AGAOf398fH9/f39/f39/f38AYBB/f3x8f39/f39/f39/f39/AAIWAQdieXBhcnRzBm1lbW9yeQIDAICABAMREAAAAQECAgMEAQEBAQUBBgYHyQEQBmFwcGx5WAAABmFwcGx5WQABBmZpcnN0WAACBmZpcnN0WQADBWZsdXhYAAQFZmx1eFkABQtkaXZlcmdlbmNlWAAGC2RpdmVyZ2VuY2VZAAcFbm9ybVgACAVub3JtWQAJDGludmVyc2VOb3JtWAAKDGludmVyc2VOb3JtWQALD2xlZnREZXJpdmF0aXZlWAAMD2xlZnREZXJpdmF0aXZlWQANEHJpZ2h0RGVyaXZhdGl2ZVgADhByaWdodERlcml2YXRpdmVZAA8KrNgMELiXAR0CfwF7Bn8BfAF7AXwBewF8AXsBfAF7AXwBewF8AXsBfAF7AXwBewF8AXsBfAF7AXwBewF8AXsBfAR7IAP9FCEyIAT9FCEzIAX9FCE0IA0hEiASIA5IBEADQCALIRMgEyAMSARAA0AgEiAIbCATIAdsaiEUQQAgCkhBACAJSEsEQCACIBRBCGxqIRUgASAUQQhsaiEWIAAgFEEIbGohFyAWKwMAIRggFisDCCEaIBYrAxAhHCAWKwMYIR4gFisDICEgIBYrAyghIiAVKwMAISQgFSsDCCEmIBUrAxAhKCAVKwMYISogFSsDICEsIBcgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAXKwMAogsgA0QScUvssUkKQCAYokQKrLTJoi3TPyAaoqBEdEPd/yfXzD8gHKKgRIdGEB0Hedk/IB6ioESycprpb4/KPyAgoqBEDr+FhPgQzD8gIqKgICYgJKGiRP77cTFS4NS/IBiiRPM2mzZnLME/IBqioESun6kpbf7JPyAcoqFEZrqGiQHa0D8gHqKhRPZzLOC8xtI/ICCioURkTzwR+vjUPyAioqEgKCAkoaKgRGXFBqrwouS/IBiiRK7b3Z5TZuo/IBqioESu7ZdQLBupPyAcoqBEeXYFVqEO0T8gHqKgRDw08mQoNb8/ICCioEQf9Fi7uy3MPyAioqAgKiAkoaKgRJ1bZxOQEcM/IBiiRAGQQmJKN8s/IBqioUQkhkVhWACePyAcoqFEobxN5Qkd0z8gHqKhRE2Kue4VNKg/ICCioUTbHOCuaO+zPyAioqEgLCAkoaKgREYpxhrseq0/IBiiRKgAo2lXNaA/IBqioUSQ7Bn8BQRgPyAcoqBEWbHV3AGVlj8gHqKgRKGZLC8lWbQ/ICCioESlckIEFSlQPyAioqEgFSsDKCAkoaKgRLK1mUBpuCy/IBiiRE7pyQvrmE8/IBqioUQVfHiDxoU8PyAcoqFEPhudZlFPfD8gHqKhRPP1pvBdQJI/ICCioURpoTuPgfyaPyAioqAgFSsDMCAkoaKgRItlHp7RXCo/IBiiRNLR+dfcAE0/IBqioES5EE8MVy46PyAcoqBEOVBynXbgST8gHqKgRK2n+ewDZ2Q/ICCioERQPOBieIVzPyAioqEgFSsDOCAkoaKgRLHuzaLgGwK/IBiiRCjzyG5D7CM/IBqioUTb9sxO8/sRPyAcoqFEdAC7onTGIT8gHqKhRIVoJ8WMIBo/ICCioUS+ZwwR/BFAPyAioqAgFSsDQCAkoaKgIAVEAAAAAAAAAABhBHwgGEQnH5OcJGAaQCAkokRErcqqDlIpQCAmoqFE8wEYAIv9IkAgKKKgRC4ehxxf4RBAICqioURErcqqDlLpPyAsoqCiBUQAAAAAAAAAAAugoqA5AwALQQEgCkhBASAJSEsEQCACIBRBAWpBAWtBCGxqIRUgASAUQQFqQQFrQQhsaiEWIAAgFEEBakEIbGohFyAWKwMAIRggFisDCCEaIBYrAxAhHCAWKwMYIR4gFisDICEgIBYrAyghIiAVKwMIISQgFyAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBcrAwCiCyADRPB3kXby5Oc/IBiiRG3sMlubbrE/IBqioET0Kifq6DaqPyAcoqBErdVLgkcntz8gHqKgRFACltJWJKg/ICCioET20a/3xIKpPyAioqAgFSsDACAkoaJEGXhMcY42xj8gGKJEuK+CHeZ13j8gGqKgRD9Vd1wTf8s/IByioEQ3az9/0hjWPyAeoqBEyQWI9kfn0z8gIKKgRADRyymyM9Y/ICKioCAVKwMQICShoqBEqTs/JMe9vz8gGKJEMn8qiTWx1z8gGqKhRKTNh5zX7Xw/IByioETlTIVaYSPVPyAeoqFEf3qX5NLOyD8gIKKhRNnnKCBXVtE/ICKioSAVKwMYICShoqBEnntyKrRrk78gGKJEwQQqLSaDwD8gGqKgRAqRWvVLcao/IByioESJWGlyv/fPPyAeoqBEAFduaomntT8gIKKgREGg9FikuLo/ICKioCAVKwMgICShoqBE61PQsAgjlL8gGKJERq8eqonoiD8gGqKhRIFZciNo6IU/IByioURT/s/bWcyYPyAeoqFE0VKaiTJNrz8gIKKhROy7d//wKYI/ICKioSAVKwMoICShoqBEw78WmgXLLL8gGKJECi6fpmStTz8gGqKhRKiDIA1CmDw/IByioUTbWRoRl2tlPyAeoqBEyK3Be1X9hT8gIKKgRELyzM52BYg/ICKioSAVKwMwICShoqBEd0ng0F1aDL8gGKJEQjS763MxLz8gGqKhRJO/LOJgKBw/IByioUTDM/02n9QrPyAeoqFEIAZ/wMZBVz8gIKKhRLPwvxDxo2A/ICKioCAVKwM4ICShoqBEBJ2WoG+D7T4gGKJEB8tP5yM8ED8gGqKgRFknivFmT/0+IByioERc6nO2N/gMPyAeoqBETE7yMmpKBT8gIKKgRGkiPEbeMCo/ICKioSAVKwNAICShoqCioDkDAAtBAiAKSEECIAlISwRAIAIgFEECakECa0EIbGohFSABIBRBAmpBAmtBCGxqIRYgACAUQQJqQQhsaiEXIBYrAwAhGCAWKwMIIRogFisDECEcIBYrAxghHiAWKwMgISAgFisDKCEiIBUrAxAhJCAXIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFysDAKILIANE4aMN5GEFxb8gGKJE6g30FeRKsT8gGqKgROr/BKySLLo/IByioUQEcpEh7PfAPyAeoqFEo92ZNRLowj8gIKKhRIqEOYk1HsU/ICKioSAVKwMAICShokQs9j91k5vYPyAYokRwtsohQ9/wPyAaoqBEuK+CHeZ13j8gHKKgRE2P1+6ieug/IB6ioERmh/xvjwzmPyAgoqBEKCzkPGiY6D8gIqKgIBUrAwggJKGioESOmidnyiLYPyAYokTHCDRUci36PyAaoqBE9AWbUl8C6j8gHKKgRCO2cKwBtfk/IB6ioERNHR2S/ybzPyAgoqBEhGeAfTL+9D8gIqKgIBUrAxggJKGioERV0ANDnhHHvyAYokS9IDOBPAXpPyAaoqFEv/z/+zTb1z8gHKKhRD1UI+zz+No/IB6ioUTbpgCsOlThPyAgoqFEgp6odure4j8gIqKhIBUrAyAgJKGioESmCkAKxumiPyAYokQTEsqazI3EPyAaoqBE1bkiqzJ1sT8gHKKgRLxPcwrHfro/IB6ioEQXNns9R9q0PyAgoqBEsCPbm8c0vD8gIqKgIBUrAyggJKGioER2BV/OfYwWPyAYokR0i5UEvM44PyAaoqBEqytWj7xkJj8gHKKgRMIJO/dhX4E/IB6ioERGKXQ1ZHNwPyAgoqBEeuHz3zXmij8gIqKhIBUrAzAgJKGioETGQ+pC0wohvyAYokQWFLPi279CPyAaoqFEX8YyV8fsMD8gHKKhRGmLKUhvukA/IB6ioUR/Wc9YaQNKPyAgoqFESPv/P7ONYj8gIqKgIBUrAzggJKGioEQa+QNwavPxPiAYokT3a5Chv78TPyAaoqBE7uohcsTTAT8gHKKgREYX1Ey9nhE/IB6ioERJwf4rLOYJPyAgoqBEz+u67CfcLz8gIqKhIBUrA0AgJKGioKKgOQMAC0EDIApIQQMgCUhLBEAgAiAUQQNqQQNrQQhsaiEVIAEgFEEDakEDa0EIbGohFiAAIBRBA2pBCGxqIRcgFisDACEYIBYrAwghGiAWKwMQIRwgFisDGCEeIBYrAyAhICAWKwMoISIgFSsDGCEkIBYrAzAhJiAXIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFysDAKILIANEyGfCvhwGxb8gGKJE7sop7THlyj8gGqKgRCCAhDTTk4k/IByioEQq8oDumWCxPyAeoqBEI8n7qyHLnz8gIKKgRF2NuZImtaw/ICKioCAVKwMAICShokSjRpZfycnBPyAYokSm5U5kCY7aPyAaoqFE4LY5ZFM2gD8gHKKgRDJ/Kok1sdc/IB6ioUTsCzojKc7LPyAgoqFEnomtEZpu0z8gIqKhIBUrAwggJKGioESDbZmTbWvIPyAYokS3ecJxOnzqPyAaoqBE1dgzzqVQ2j8gHKKgRPQFm1JfAuo/IB6ioESnXOE5o2DjPyAgoqBEADf/OWA95T8gIqKgIBUrAxAgJKGioEQXguzWlCTDPyAYokSqyX85nQPkPyAaoqBERKH0ZNnv0T8gHKKgRAL555rBSOE/IB6ioEQLaYb6yWfZPyAgoqBEcj3najqK3j8gIqKgRFM5sNn9opQ/ICaioCAVKwMgICShoqBEhB9b7dzkor8gGKJEAVKvgsiYxj8gGqKhRHcEMxddebM/IByioUQpiL4nlKfEPyAeoqFEpyMeGqIF0j8gIKKgRK16XZG54cA/ICKioURTObDZ/aKkPyAmoqEgFSsDKCAkoaKgRLAOJBLycHk/IBiiRJmXtItc/Zs/IBqioEQe5R5cF0SJPyAcoqBE1KAItu/4mD8gHqKgRDLLss4xU7E/ICCioUQfWYWNy7SSPyAioqFEZZtlX/04mT8gJqKgIBUrAzAgJKGioERuixT/aSRQvyAYokQswjfwXcJxPyAaoqFEdCvmTfQHYD8gHKKhRKmHDcqJsG8/IB6ioUQrWLLe3097PyAgoqBEa2ZEnddXcj8gIqKgIBUrAzggJKGioEQRY/JaIJEJPyAYokTk57QTxCAsPyAaoqBEcy5X6AxkGT8gHKKgRJGT2DGGGCk/IB6ioETtmVx0lnEiPyAgoqBEWJE00UuwRj8gIqKhIBUrA0AgJKGioKKgOQMAC0EEIApIQQQgCUhLBEAgAiAUQQRqQQRrQQhsaiEVIAEgFEEEakEEa0EIbGohFiAAIBRBBGpBCGxqIRcgFisDACEYIBYrAwghGiAWKwMQIRwgFisDGCEeIBYrAyAhICAWKwMoISIgFSsDICEkIBYrAzAhJiAWKwM4ISggFyAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBcrAwCiCyADRF42aczibqo/IBiiRPFFDxAT3bI/IBqioUQOC+0bTMuEPyAcoqFE4f8iPst+uj8gHqKhRFvBCh6MxpA/ICCioURGRFJzaaKbPyAioqEgFSsDACAkoaJEl9KHDzaenb8gGKJEVPdbA7YuyT8gGqKgRO7B4ffVKbQ/IByioERLWF8LaGDYPyAeoqBEwQQqLSaDwD8gIKKgROLRSDs9YMQ/ICKioCAVKwMIICShoqBERTZbsxDCv78gGKJEa2ZQs+844T8gGqKhRDSDfvfKa9A/IByioUTvVRZh6JDSPyAeoqFEv/z/+zTb1z8gIKKhRIZwBA6P+tk/ICKioSAVKwMQICShoqBEBXp0WhMMyj8gGKJE2nqFtYw76z8gGqKgRF0Ygiv+Z9g/IByioESrmXdsooTnPyAeoqBEAvnnmsFI4T8gIKKgRHapHfYDx+Q/ICKioERGnrLoaBScPyAmoqAgFSsDGCAkoaKgRL0/hFR+c7M/IBiiRGzwB+IPrNU/IBqioESwRMxUCp7DPyAcoqBEPsOwT+jD1T8gHqKgRK1BTcuMjcw/ICCioESWRVgRIMHPPyAioqBEtfaFrk4P1T8gJqKgREaesuhoFJw/ICiioCAVKwMoICShoqBEcqQBBz8SnL8gGKJE+B6zrBvivj8gGqKhREcRTT/B4Ks/IByioUSGRzjsI/29PyAeoqFE0YDnxBVAtD8gIKKhRPHzbxvlyN4/ICKioER9SpzL25HIPyAmoqFERp6y6GgUrD8gKKKhIBUrAzAgJKGioEQee+QCsTV8PyAYokT5E4aeGgmfPyAaoqBEfYU2vfQDjD8gHKKgRLa/JGmfsJs/IB6ioEQ4Tiamp1mUPyAgoqBELR/q6VZ5tz8gIqKhREaesuhoFJw/ICaioUSA0hfH6iihPyAooqAgFSsDOCAkoaKgRCho1+sBzUe/IBiiRAtGxXhbL2o/IBqioURxXQqWC6NXPyAcoqFEYxbwdbxcZz8gHqKhRML4twlvK2E/ICCioUR8F5pPEx+FPyAioqAgFSsDQCAkoaKgoqA5AwALQQUgCkhBBSAJSEsEQCABIBRBBWpBBWtBCGxqIRUgAiAUQQVqQQVrQQhsaiEWIAAgFEEFakEIbGohFyAVKwMAIRggFSsDCCEaIBUrAxAhHCAVKwMYIR4gFSsDICEgIBUrAyghIiAWKwMoISQgFSsDMCEmIBUrAzghKCAVKwNAISogFyAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBcrAwCiCyADRGArgJ1zX5I/IBiiRNSILUD4M4Q/IBqioUTzkEY3f/ZDPyAcoqBEPvIjx8QlfD8gHqKgRNcQ+tL3XJk/ICCioEQG0ClhsCQ0PyAioqEgFisDACAkoaJEKgP82S2dm78gGKJEfpepjB8UkT8gGqKhRH7ke3vlCo4/IByioURRlrX5ywChPyAeoqFEzTtR0k92tT8gIKKhREavHqqJ6Ig/ICKioSAWKwMIICShoqBESOViE35plz8gGKJE4qU+H25xuT8gGqKgRECo27BKnKU/IByioEQ2JCpNGmawPyAeoqBETCbj8xnQqT8gIKKgRNW5IqsydbE/ICKioCAWKwMQICShoqBEUz/NFNgdp78gGKJEASkZ+Jylyz8gGqKhRI/9ImeI07c/IByioUQJUu8USkXJPyAeoqFEOVmqn7kM1j8gIKKgRCmIvieUp8Q/ICKioURHQ3FVrT+pPyAmoqEgFisDGCAkoaKgRMCyyn12fbE/IBiiRObSD2S1fNM/IBqioESJhHdduKPBPyAcoqBEv4qDXyaS0z8gHqKgRG3f0ZyarMk/ICCioEStQU3LjI3MPyAioqBEdfIUAMLv0j8gJqKgREdDcVWtP5k/ICiioCAWKwMgICShoqBEfoXRUmVioj8gGKJE+qlMf9g5xD8gGqKgRBfo2ar7QbI/IByioES/0Tm5fSfCPyAeoqBEKzb54QnUyz8gIKKgRPZpj3elf70/ICKioER7V8gqqNPaPyAmoqBEdfIUAMLv0j8gKKKgREdDcVWtP5k/ICqioCAWKwMwICShoqBE+ctYIbqeiL8gGKJEFnjQvhUWqz8gGqKhRGQXCQxSc5g/IByioUT+sJpllyqoPyAeoqFEQoD3QwI8qD8gIKKhRLpGwAmFwKM/ICKioUR18hQAwu/SPyAmoqBE3hrDqrcXxj8gKKKhREdDcVWtP6k/ICqioSAWKwM4ICShoqBEif92QiFdXD8gGKJEKHwPO340fz8gGqKgROWEf3QfK2w/IByioER9u3qfVdd7PyAeoqBE2SLk+hp2dD8gIKKgRBdswRZswXY/ICKioERHQ3FVrT+ZPyAmICigoqFEOlLDvQzcnj8gKqKgIBYrA0AgJKGioKKgOQMAC0EGIApIQQYgCUhLBEAgASAUQQZqQQZrQQhsaiEVIAIgFEEGakEGa0EIbGohFiAAIBRBBmpBCGxqIRcgFSsDACEYIBUrAwghGiAVKwMQIRwgFSsDGCEeIBUrAyAhICAVKwMoISIgFisDMCEkIBUrAzAhJiAVKwM4ISggFSsDQCEqIBUrA0ghLCAXIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFysDAKILIANEpJGemPklEr8gGKJEYXWEVV/3Mz8gGqKhRI5CLXf6BSI/IByioURLNysakeNhPyAeoqFEK4BuiOsQdz8gIKKhRMEjfOJ4DYE/ICKioCAWKwMAICShokQa7ZJ+TwQ0vyAYokQm9Zq0nwVWPyAaoqFEzF+dBwXhQz8gHKKhRBPgsB9ZyG0/IB6ioEQSugRJ/ZKOPyAgoqBEBpP3ZhazkD8gIqKhIBYrAwggJKGioESL/EngAk0MPyAYokRVMJd/wiIvPyAaoqBESNdhfR0bHD8gHKKgROB5xYbgzXU/IB6ioETWYOmqr6VkPyAgoqBEkn/2dWrhgD8gIqKhIBYrAxAgJKGioES/8QGLXo9/PyAYokRezPZAWVyhPyAaoqBEFaE3IrpXjz8gHKKgRKtN1Ct/+p4/IB6ioERoKhBh5n21PyAgoqFEVshGcYs0lz8gIqKhRJ/0SZ/0SZ8/ICaioCAWKwMYICShoqBEFF+8oaCXmb8gGKJE6nxUEesnvD8gGqKhROox6biBaqk/IByioUQwhgivK1e7PyAeoqFE+Mj1C0d2sj8gIKKhRABsGoHuENw/ICKioERmZmZmZmbGPyAmoqFEmpmZmZmZqT8gKKKhIBYrAyAgJKGioETOYqIQ36OiPyAYokTW4n5M4YHEPyAaoqBEv+y3+AGDsj8gHKKgRFVgU60laMI/IB6ioETHTacDJjfMPyAgoqBE9b8DhLTovT8gIqKgRDMzMzMzM9s/ICaioEQzMzMzMzPTPyAooqBEmpmZmZmZmT8gKqKgIBYrAyggJKGioEQ3C8B389uIPyAYokRL0XsdcVmrPyAaoqBE40RpcR+wmD8gHKKgRC3V9e6vZqg/IB6ioETJVhNmT1ajPyAgoqBE+jBPVzowwz8gIqKgRDMzMzMzM9s/ICYgKKCioEQzMzMzMzPTPyAqoqBEmpmZmZmZmT8gLKKgIBYrAzggJKGioEQ/myT+V7phvyAYokQex1Og9YCDPyAaoqFEUS1YnxabcT8gHKKhRMlkNRK4ZoE/IB6ioUQUUtCE1JN5PyAgoqFE/+kfkVa8kz8gIqKhRGZmZmZmZsY/ICYgKqCioUQzMzMzMzPTPyAooqBEmpmZmZmZqT8gLKKhIBYrA0AgJKGioESf9Emf9EmfPyAmICygokSamZmZmZmZPyAoICqgoqEgFisDSCAkoaKgoqA5AwALQQcgCkhBByAJSEsEQCABIBRBB2pBB2tBCGxqIRUgAiAUQQdqQQdrQQhsaiEWIAAgFEEHakEIbGohFyAVKwMAIRggFSsDCCEaIBUrAxAhHCAVKwMYIR4gFSsDICEgIBUrAyghIiAWKwM4ISQgFSsDMCEmIBUrAzghKCAVKwNAISogFSsDSCEsIBUrA1AhLiAXIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFysDAKILIANEteHW7JCoED8gGKJE5MLmyMFTMj8gGqKgRDQ5tz0yiyA/IByioEQiqyly/FkwPyAeoqBEfhbQ0tPIST8gIKKgRAJ8sM7Iq1g/ICKioSAWKwMAICShokTpLC4r/rUTvyAYokR+vMT+da81PyAaoqFENnFgyD2TIz8gHKKhRBlpqJoDWTM/IB6ioUQ4QVnJCytgPyAgoqFEZl5myv4iZz8gIqKgIBYrAwggJKGioEQ7BH3ov2MVvyAYokT5KGdzRIg3PyAaoqFEjlfb1Qk+JT8gHKKhRHYR2iDa/jQ/IB6ioUQk1aLKFlNAPyAgoqFEY/SkQ1BJVz8gIqKgIBYrAxAgJKGioER6eohCTAZUvyAYokS/j2Jvzwd2PyAaoqFEhBGXSv7iYz8gHKKhRBDF++LWp3M/IB6ioUTdlgIWvvCAPyAgoqBEdc5GXDzBdj8gIqKgIBYrAxggJKGioESA0l5K8bd5PyAYokSJZqhqeEucPyAaoqBEEPtaaJmKiT8gHKKgROxJiAegPpk/IB6ioESJHdXblo2SPyAgoqBESKnGU6dmtT8gIqKhRJqZmZmZmZk/ICaioUSf9Emf9EmfPyAooqAgFisDICAkoaKgRLXlDi1p9oi/IBiiRLWkSFyNdqs/IBqioUSepESAZsqYPyAcoqFE7Pjb06iAqD8gHqKhRP1WZrpRkqg/ICCioUTZMkK93QakPyAioqFEMzMzMzMz0z8gJqKgRGZmZmZmZsY/ICiioUSamZmZmZmpPyAqoqEgFisDKCAkoaKgRDcLwHfz24g/IBiiREvRex1xWas/IBqioETjRGlxH7CYPyAcoqBELdX17q9mqD8gHqKgRMlWE2ZPVqM/ICCioET6ME9XOjDDPyAioqBEMzMzMzMz2z8gJiAooKKgRDMzMzMzM9M/ICqioESamZmZmZmZPyAsoqAgFisDMCAkoaKgRAuTJ357NVU/IBiiRD/A+Y1dVXc/IBqioEQVz+79FhBlPyAcoqBEgWsS9m/RdD8gHqKgRKpMjwOMmW4/ICCioEQESBGCaB17PyAioqBEMzMzMzMz0z8gJiAsoKKgRDMzMzMzM9s/ICggKqCioESamZmZmZmZPyAuoqAgFisDQCAkoaKgRJqZmZmZmam/ICYgLqCiRGZmZmZmZsY/ICggLKCioUQzMzMzMzPTPyAqoqAgFisDSCAkoaKgRJ/0SZ/0SZ8/ICggLqCiRJqZmZmZmZk/ICogLKCioSAWKwNQICShoqCioDkDAAtBCCAKSEEIIAlISwRAIAEgFEEIakEIa0EIbGohFSACIBRBCGpBCGtBCGxqIRYgACAUQQhqQQhsaiEXIBUrAwAhGCAVKwMIIRogFSsDECEcIBUrAxghHiAVKwMgISAgFSsDKCEiIBYrA0AhJCAVKwMwISYgFSsDQCEoIBUrAzghKiAVKwNIISwgFSsDUCEuIBUrA1ghMCAXIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFysDAKILIANEARAFB87i5r4gGKJEvuVrqrEtCT8gGqKhRIPqB5t0uvY+IByioUSi2GNU2XYGPyAeoqFEv9cId3uCAD8gIKKhRNhzRxE9TyQ/ICKioCAWKwMAICShokTxC0fAg4T0PiAYokQfH3ujq5IWPyAaoqBEkjxAQVdgBD8gHKKgROBFev+6IxQ/IB6ioEQ1IwmyOJoNPyAgoqBE9/Uq4zM1Mj8gIqKhIBYrAwggJKGioERI74UbrIfmPiAYokRdnKy8bskIPyAaoqBEDaGSW/Nf9j4gHKKgROWZ+UplHQY/IB6ioETMzWZ/vUAAPyAgoqBEGvTtjl3+Iz8gIqKhIBYrAxAgJKGioERdAgk2SrcPPyAYokRQ6XPzTnIxPyAaoqBERIFca19/Hz8gHKKgRJU2b4euIS8/IB6ioERqFthbLOEmPyAgoqBENuhXwz4lTD8gIqKhIBYrAxggJKGioETBNnnR7rJFvyAYokTOPCjxYd9nPyAaoqFErh8FJK2MVT8gHKKhRNpweoWTTGU/IB6ioUS2j25ai05fPyAgoqFEw7SOWpNBgz8gIqKgIBYrAyAgJKGioETaC66jJcJcPyAYokTZ7tQZoaN/PyAaoqBER8NSvHGPbD8gHKKgRCvxH359Onw/IB6ioERQVzhl+r50PyAgoqBEj7blOHcSdz8gIqKgRJqZmZmZmZk/ICYgKqCioUSf9Emf9EmfPyAooqAgFisDKCAkoaKgRD+bJP5XumG/IBiiRB7HU6D1gIM/IBqioURRLVifFptxPyAcoqFEyWQ1ErhmgT8gHqKhRBRS0ITUk3k/ICCioUT/6R+RVryTPyAioqFEZmZmZmZmxj8gJiAooKKhRDMzMzMzM9M/ICqioESamZmZmZmpPyAsoqEgFisDMCAkoaKgRAuTJ357NVU/IBiiRD/A+Y1dVXc/IBqioEQVz+79FhBlPyAcoqBEgWsS9m/RdD8gHqKgRKpMjwOMmW4/ICCioEQESBGCaB17PyAioqBEMzMzMzMz0z8gJiAsoKKgRDMzMzMzM9s/ICogKKCioESamZmZmZmZPyAuoqAgFisDOCAkoaKgRJqZmZmZmZk/ICYgMKCiRDMzMzMzM9M/ICogLqCioEQzMzMzMzPbPyAoICygoqAgFisDSCAkoaKgRJqZmZmZmam/ICogMKCiRGZmZmZmZsY/ICggLqCioUQzMzMzMzPTPyAsoqAgFisDUCAkoaKgRJ/0SZ/0SZ8/ICggMKCiRJqZmZmZmZk/ICwgLqCioSAWKwNYICShoqCioDkDAAsgASAUQQkgCSAJQQlIG2pBA2tBCGxqIRUgAiAUQQkgCSAJQQlIG2pBA2tBCGxqIRYgACAUQQkgCSAJQQlIG2pBCGxqIRdBACEPQQAgFCAKIAZBCWsgCiAGQQlrSBtqIBRBCSAJIAlBCUgbamtBAW0gFCAKIAZBCWsgCiAGQQlrSBtqIBRBCSAJIAlBCUgbamtBAW1BAEgbQQhsIRAgECAPa0EQTwRAA0AgFSAPav0ABAAhGSAVIA9q/QAECCEbIBUgD2r9AAQYIR0gFSAPav0ABBAhHyAWIA9q/QAEGCEhIBUgD2r9AAQgISMgFSAPav0ABCghJSAVIA9q/QAEMCEnIBcgD2ogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgMyAXIA9q/QAEAP3yAQsgMv0Mn/RJn/RJnz+f9Emf9EmfPyAZIB398AH98gH9DJqZmZmZmZk/mpmZmZmZmT8gGyAf/fAB/fIB/fEBIBYgD2r9AAQAICH98QH98gH9DJqZmZmZmam/mpmZmZmZqb8gGSAj/fAB/fIB/QxmZmZmZmbGP2ZmZmZmZsY/IBsgHf3wAf3yAf3xAf0MMzMzMzMz0z8zMzMzMzPTPyAf/fIB/fABIBYgD2r9AAQIICH98QH98gH98AH9DJqZmZmZmZk/mpmZmZmZmT8gGSAl/fAB/fIB/QwzMzMzMzPTPzMzMzMzM9M/IBsgI/3wAf3yAf3wAf0MMzMzMzMz2z8zMzMzMzPbPyAfIB398AH98gH98AEgFiAPav0ABBAgIf3xAf3yAf3wAf0MmpmZmZmZmT+amZmZmZmZPyAbICf98AH98gH9DDMzMzMzM9M/MzMzMzMz0z8gHyAl/fAB/fIB/fAB/QwzMzMzMzPbPzMzMzMzM9s/IB0gI/3wAf3yAf3wASAWIA9q/QAEICAh/fEB/fIB/fAB/QyamZmZmZmpv5qZmZmZmam/IB8gJ/3wAf3yAf0MZmZmZmZmxj9mZmZmZmbGPyAdICX98AH98gH98QH9DDMzMzMzM9M/MzMzMzMz0z8gI/3yAf3wASAWIA9q/QAEKCAh/fEB/fIB/fAB/Qyf9Emf9EmfP5/0SZ/0SZ8/IB0gJ/3wAf3yAf0MmpmZmZmZmT+amZmZmZmZPyAjICX98AH98gH98QEgFiAPav0ABDAgIf3xAf3yAf3wAf3yAf3wAf0LBAAgD0EQaiEPIBAgD2tBEE8NAAsLIBAgD2tBCE8EQANAIBUgD2orAwAhGCAVIA9qKwMIIRogFSAPaisDGCEcIBUgD2orAxAhHiAWIA9qKwMYISAgFSAPaisDICEiIBUgD2orAyghJCAVIA9qKwMwISYgFyAPaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBcgD2orAwCiCyADRJ/0SZ/0SZ8/IBggHKCiRJqZmZmZmZk/IBogHqCioSAWIA9qKwMAICChokSamZmZmZmpvyAYICKgokRmZmZmZmbGPyAaIBygoqFEMzMzMzMz0z8gHqKgIBYgD2orAwggIKGioESamZmZmZmZPyAYICSgokQzMzMzMzPTPyAaICKgoqBEMzMzMzMz2z8gHiAcoKKgIBYgD2orAxAgIKGioESamZmZmZmZPyAaICagokQzMzMzMzPTPyAeICSgoqBEMzMzMzMz2z8gHCAioKKgIBYgD2orAyAgIKGioESamZmZmZmpvyAeICagokRmZmZmZmbGPyAcICSgoqFEMzMzMzMz0z8gIqKgIBYgD2orAyggIKGioESf9Emf9EmfPyAcICagokSamZmZmZmZPyAiICSgoqEgFiAPaisDMCAgoaKgoqA5AwAgD0EIaiEPIBAgD2tBCE8NAAsLIAZBCWsgCkggBkEJayAJSEsEQCABIBQgBkEJa2pBA2tBCGxqIRUgAiAUIAZBCWtqQQNrQQhsaiEWIAAgFCAGQQlrakEIbGohFyAVKwNYIRggFSsDUCEaIBUrA0ghHCAVKwNAIR4gFSsDOCEgIBUrAzAhIiAWKwMYISQgFSsDKCEmIBUrAxghKCAVKwMgISogFSsDECEsIBUrAwghLiAVKwMAITAgFyAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBcrAwCiCyADRAEQBQfO4ua+IBiiRL7la6qxLQk/IBqioUSD6gebdLr2PiAcoqFEothjVNl2Bj8gHqKhRL/XCHd7ggA/ICCioUTYc0cRPU8kPyAioqAgFisDWCAkoaJE8QtHwIOE9D4gGKJEHx97o6uSFj8gGqKgRJI8QEFXYAQ/IByioETgRXr/uiMUPyAeoqBENSMJsjiaDT8gIKKgRPf1KuMzNTI/ICKioSAWKwNQICShoqBESO+FG6yH5j4gGKJEXZysvG7JCD8gGqKgRA2hklvzX/Y+IByioETlmflKZR0GPyAeoqBEzM1mf71AAD8gIKKgRBr07Y5d/iM/ICKioSAWKwNIICShoqBEXQIJNkq3Dz8gGKJEUOlz805yMT8gGqKgRESBXGtffx8/IByioESVNm+HriEvPyAeoqBEahbYWyzhJj8gIKKgRDboV8M+JUw/ICKioSAWKwNAICShoqBEwTZ50e6yRb8gGKJEzjwo8WHfZz8gGqKhRK4fBSStjFU/IByioUTacHqFk0xlPyAeoqFEto9uWotOXz8gIKKhRMO0jlqTQYM/ICKioCAWKwM4ICShoqBE2guuoyXCXD8gGKJE2e7UGaGjfz8gGqKgREfDUrxxj2w/IByioEQr8R9+fTp8PyAeoqBEUFc4Zfq+dD8gIKKgRI+25Th3Enc/ICKioESamZmZmZmZPyAmICqgoqFEn/RJn/RJnz8gKKKgIBYrAzAgJKGioEQ/myT+V7phvyAYokQex1Og9YCDPyAaoqFEUS1YnxabcT8gHKKhRMlkNRK4ZoE/IB6ioUQUUtCE1JN5PyAgoqFE/+kfkVa8kz8gIqKhRGZmZmZmZsY/ICYgKKCioUQzMzMzMzPTPyAqoqBEmpmZmZmZqT8gLKKhIBYrAyggJKGioEQLkyd+ezVVPyAYokQ/wPmNXVV3PyAaoqBEFc/u/RYQZT8gHKKgRIFrEvZv0XQ/IB6ioESqTI8DjJluPyAgoqBEBEgRgmgdez8gIqKgRDMzMzMzM9M/ICYgLKCioEQzMzMzMzPbPyAqICigoqBEmpmZmZmZmT8gLqKgIBYrAyAgJKGioESamZmZmZmZPyAmIDCgokQzMzMzMzPTPyAqIC6goqBEMzMzMzMz2z8gKCAsoKKgIBYrAxAgJKGioESamZmZmZmpvyAqIDCgokRmZmZmZmbGPyAoIC6goqFEMzMzMzMz0z8gLKKgIBYrAwggJKGioESf9Emf9EmfPyAoIDCgokSamZmZmZmZPyAsIC6goqEgFisDACAkoaKgoqA5AwALIAZBCGsgCkggBkEIayAJSEsEQCABIBQgBkEIa2pBA2tBCGxqIRUgAiAUIAZBCGtqQQNrQQhsaiEWIAAgFCAGQQhrakEIbGohFyAVKwNQIRggFSsDSCEaIBUrA0AhHCAVKwM4IR4gFSsDMCEgIBUrAyghIiAWKwMYISQgFSsDICEmIBUrAxghKCAVKwMQISogFSsDCCEsIBUrAwAhLiAXIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFysDAKILIANEteHW7JCoED8gGKJE5MLmyMFTMj8gGqKgRDQ5tz0yiyA/IByioEQiqyly/FkwPyAeoqBEfhbQ0tPIST8gIKKgRAJ8sM7Iq1g/ICKioSAWKwNQICShokTpLC4r/rUTvyAYokR+vMT+da81PyAaoqFENnFgyD2TIz8gHKKhRBlpqJoDWTM/IB6ioUQ4QVnJCytgPyAgoqFEZl5myv4iZz8gIqKgIBYrA0ggJKGioEQ7BH3ov2MVvyAYokT5KGdzRIg3PyAaoqFEjlfb1Qk+JT8gHKKhRHYR2iDa/jQ/IB6ioUQk1aLKFlNAPyAgoqFEY/SkQ1BJVz8gIqKgIBYrA0AgJKGioER6eohCTAZUvyAYokS/j2Jvzwd2PyAaoqFEhBGXSv7iYz8gHKKhRBDF++LWp3M/IB6ioUTdlgIWvvCAPyAgoqBEdc5GXDzBdj8gIqKgIBYrAzggJKGioESA0l5K8bd5PyAYokSJZqhqeEucPyAaoqBEEPtaaJmKiT8gHKKgROxJiAegPpk/IB6ioESJHdXblo2SPyAgoqBESKnGU6dmtT8gIqKhRJqZmZmZmZk/ICaioUSf9Emf9EmfPyAooqAgFisDMCAkoaKgRLXlDi1p9oi/IBiiRLWkSFyNdqs/IBqioUSepESAZsqYPyAcoqFE7Pjb06iAqD8gHqKhRP1WZrpRkqg/ICCioUTZMkK93QakPyAioqFEMzMzMzMz0z8gJqKgRGZmZmZmZsY/ICiioUSamZmZmZmpPyAqoqEgFisDKCAkoaKgRDcLwHfz24g/IBiiREvRex1xWas/IBqioETjRGlxH7CYPyAcoqBELdX17q9mqD8gHqKgRMlWE2ZPVqM/ICCioET6ME9XOjDDPyAioqBEMzMzMzMz2z8gJiAooKKgRDMzMzMzM9M/ICqioESamZmZmZmZPyAsoqAgFisDICAkoaKgRAuTJ357NVU/IBiiRD/A+Y1dVXc/IBqioEQVz+79FhBlPyAcoqBEgWsS9m/RdD8gHqKgRKpMjwOMmW4/ICCioEQESBGCaB17PyAioqBEMzMzMzMz0z8gJiAsoKKgRDMzMzMzM9s/ICggKqCioESamZmZmZmZPyAuoqAgFisDECAkoaKgRJqZmZmZmam/ICYgLqCiRGZmZmZmZsY/ICggLKCioUQzMzMzMzPTPyAqoqAgFisDCCAkoaKgRJ/0SZ/0SZ8/ICggLqCiRJqZmZmZmZk/ICogLKCioSAWKwMAICShoqCioDkDAAsgBkEHayAKSCAGQQdrIAlISwRAIAEgFCAGQQdrakEDa0EIbGohFSACIBQgBkEHa2pBA2tBCGxqIRYgACAUIAZBB2tqQQhsaiEXIBUrA0ghGCAVKwNAIRogFSsDOCEcIBUrAzAhHiAVKwMoISAgFSsDICEiIBYrAxghJCAVKwMYISYgFSsDECEoIBUrAwghKiAVKwMAISwgFyAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBcrAwCiCyADRKSRnpj5JRK/IBiiRGF1hFVf9zM/IBqioUSOQi13+gUiPyAcoqFESzcrGpHjYT8gHqKhRCuAbojrEHc/ICCioUTBI3zieA2BPyAioqAgFisDSCAkoaJEGu2Sfk8ENL8gGKJEJvWatJ8FVj8gGqKhRMxfnQcF4UM/IByioUQT4LAfWchtPyAeoqBEEroESf2Sjj8gIKKgRAaT92YWs5A/ICKioSAWKwNAICShoqBEi/xJ4AJNDD8gGKJEVTCXf8IiLz8gGqKgREjXYX0dGxw/IByioETgecWG4M11PyAeoqBE1mDpqq+lZD8gIKKgRJJ/9nVq4YA/ICKioSAWKwM4ICShoqBEv/EBi16Pfz8gGKJEXsz2QFlcoT8gGqKgRBWhNyK6V48/IByioESrTdQrf/qePyAeoqBEaCoQYeZ9tT8gIKKhRFbIRnGLNJc/ICKioUSf9Emf9EmfPyAmoqAgFisDMCAkoaKgRBRfvKGgl5m/IBiiROp8VBHrJ7w/IBqioUTqMem4gWqpPyAcoqFEMIYIrytXuz8gHqKhRPjI9QtHdrI/ICCioUQAbBqB7hDcPyAioqBEZmZmZmZmxj8gJqKhRJqZmZmZmak/ICiioSAWKwMoICShoqBEzmKiEN+joj8gGKJE1uJ+TOGBxD8gGqKgRL/st/gBg7I/IByioERVYFOtJWjCPyAeoqBEx02nAyY3zD8gIKKgRPW/A4S06L0/ICKioEQzMzMzMzPbPyAmoqBEMzMzMzMz0z8gKKKgRJqZmZmZmZk/ICqioCAWKwMgICShoqBENwvAd/PbiD8gGKJES9F7HXFZqz8gGqKgRONEaXEfsJg/IByioEQt1fXur2aoPyAeoqBEyVYTZk9Woz8gIKKgRPowT1c6MMM/ICKioEQzMzMzMzPbPyAmICigoqBEMzMzMzMz0z8gKqKgRJqZmZmZmZk/ICyioCAWKwMQICShoqBEP5sk/le6Yb8gGKJEHsdToPWAgz8gGqKhRFEtWJ8Wm3E/IByioUTJZDUSuGaBPyAeoqFEFFLQhNSTeT8gIKKhRP/pH5FWvJM/ICKioURmZmZmZmbGPyAmICqgoqFEMzMzMzMz0z8gKKKgRJqZmZmZmak/ICyioSAWKwMIICShoqBEn/RJn/RJnz8gJiAsoKJEmpmZmZmZmT8gKCAqoKKhIBYrAwAgJKGioKKgOQMACyAGQQZrIApIIAZBBmsgCUhLBEAgASAUIAZBBmtqQQNrQQhsaiEVIAIgFCAGQQZrakEDa0EIbGohFiAAIBQgBkEGa2pBCGxqIRcgFSsDQCEYIBUrAzghGiAVKwMwIRwgFSsDKCEeIBUrAyAhICAVKwMYISIgFisDGCEkIBUrAxAhJiAVKwMIISggFSsDACEqIBcgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAXKwMAogsgA0RgK4Cdc1+SPyAYokTUiC1A+DOEPyAaoqFE85BGN3/2Qz8gHKKgRD7yI8fEJXw/IB6ioETXEPrS91yZPyAgoqBEBtApYbAkND8gIqKhIBYrA0AgJKGiRCoD/NktnZu/IBiiRH6XqYwfFJE/IBqioUR+5Ht75QqOPyAcoqFEUZa1+csAoT8gHqKhRM07UdJPdrU/ICCioURGrx6qieiIPyAioqEgFisDOCAkoaKgREjlYhN+aZc/IBiiROKlPh9ucbk/IBqioERAqNuwSpylPyAcoqBENiQqTRpmsD8gHqKgREwm4/MZ0Kk/ICCioETVuSKrMnWxPyAioqAgFisDMCAkoaKgRFM/zRTYHae/IBiiRAEpGficpcs/IBqioUSP/SJniNO3PyAcoqFECVLvFEpFyT8gHqKhRDlZqp+5DNY/ICCioEQpiL4nlKfEPyAioqFER0NxVa0/qT8gJqKhIBYrAyggJKGioETAssp9dn2xPyAYokTm0g9ktXzTPyAaoqBEiYR3XbijwT8gHKKgRL+Kg18mktM/IB6ioERt39GcmqzJPyAgoqBErUFNy4yNzD8gIqKgRHXyFADC79I/ICaioERHQ3FVrT+ZPyAooqAgFisDICAkoaKgRH6F0VJlYqI/IBiiRPqpTH/YOcQ/IBqioEQX6Nmq+0GyPyAcoqBEv9E5uX0nwj8gHqKgRCs2+eEJ1Ms/ICCioET2aY93pX+9PyAioqBEe1fIKqjT2j8gJqKgRHXyFADC79I/ICiioERHQ3FVrT+ZPyAqoqAgFisDECAkoaKgRPnLWCG6noi/IBiiRBZ40L4VFqs/IBqioURkFwkMUnOYPyAcoqFE/rCaZZcqqD8gHqKhREKA90MCPKg/ICCioUS6RsAJhcCjPyAioqFEdfIUAMLv0j8gJqKgRN4aw6q3F8Y/ICiioURHQ3FVrT+pPyAqoqEgFisDCCAkoaKgRIn/dkIhXVw/IBiiRCh8Dzt+NH8/IBqioETlhH90HytsPyAcoqBEfbt6n1XXez8gHqKgRNki5PoadnQ/ICCioEQXbMEWbMF2PyAioqBER0NxVa0/mT8gJiAooKKhRDpSw70M3J4/ICqioCAWKwMAICShoqCioDkDAAsgBkEFayAKSCAGQQVrIAlISwRAIAEgFCAGQQVrakEDa0EIbGohFSACIBQgBkEFa2pBBGtBCGxqIRYgACAUIAZBBWtqQQhsaiEXIBUrAzghGCAVKwMwIRogFSsDKCEcIBUrAyAhHiAVKwMYISAgFSsDECEiIBYrAyAhJCAVKwMIISYgFSsDACEoIBcgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAXKwMAogsgA0ReNmnM4m6qPyAYokTxRQ8QE92yPyAaoqFEDgvtG0zLhD8gHKKhROH/Ij7Lfro/IB6ioURbwQoejMaQPyAgoqFERkRSc2mimz8gIqKhIBYrA0AgJKGiRJfShw82np2/IBiiRFT3WwO2Lsk/IBqioETuweH31Sm0PyAcoqBES1hfC2hg2D8gHqKgRMEEKi0mg8A/ICCioETi0Ug7PWDEPyAioqAgFisDOCAkoaKgREU2W7MQwr+/IBiiRGtmULPvOOE/IBqioUQ0g373ymvQPyAcoqFE71UWYeiQ0j8gHqKhRL/8//s029c/ICCioUSGcAQOj/rZPyAioqEgFisDMCAkoaKgRAV6dFoTDMo/IBiiRNp6hbWMO+s/IBqioERdGIIr/mfYPyAcoqBEq5l3bKKE5z8gHqKgRAL555rBSOE/ICCioER2qR32A8fkPyAioqBERp6y6GgUnD8gJqKgIBYrAyggJKGioES9P4RUfnOzPyAYokRs8AfiD6zVPyAaoqBEsETMVAqewz8gHKKgRD7DsE/ow9U/IB6ioEStQU3LjI3MPyAgoqBElkVYESDBzz8gIqKgRLX2ha5OD9U/ICaioERGnrLoaBScPyAooqAgFisDGCAkoaKgRHKkAQc/Epy/IBiiRPges6wb4r4/IBqioURHEU0/weCrPyAcoqFEhkc47CP9vT8gHqKhRNGA58QVQLQ/ICCioUTx828b5cjePyAioqBEfUqcy9uRyD8gJqKhREaesuhoFKw/ICiioSAWKwMQICShoqBEHnvkArE1fD8gGKJE+ROGnhoJnz8gGqKgRH2FNr30A4w/IByioES2vyRpn7CbPyAeoqBEOE4mpqdZlD8gIKKgRC0f6ulWebc/ICKioURGnrLoaBScPyAmoqFEgNIXx+oooT8gKKKgIBYrAwggJKGioEQoaNfrAc1HvyAYokQLRsV4Wy9qPyAaoqFEcV0KlgujVz8gHKKhRGMW8HW8XGc/IB6ioUTC+LcJbythPyAgoqFEfBeaTxMfhT8gIqKgIBYrAwAgJKGioKKgOQMACyAGQQRrIApIIAZBBGsgCUhLBEAgASAUIAZBBGtqQQNrQQhsaiEVIAIgFCAGQQRrakEFa0EIbGohFiAAIBQgBkEEa2pBCGxqIRcgFSsDMCEYIBUrAyghGiAVKwMgIRwgFSsDGCEeIBUrAxAhICAVKwMIISIgFisDKCEkIBUrAwAhJiAXIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFysDAKILIANEyGfCvhwGxb8gGKJE7sop7THlyj8gGqKgRCCAhDTTk4k/IByioEQq8oDumWCxPyAeoqBEI8n7qyHLnz8gIKKgRF2NuZImtaw/ICKioCAWKwNAICShokSjRpZfycnBPyAYokSm5U5kCY7aPyAaoqFE4LY5ZFM2gD8gHKKgRDJ/Kok1sdc/IB6ioUTsCzojKc7LPyAgoqFEnomtEZpu0z8gIqKhIBYrAzggJKGioESDbZmTbWvIPyAYokS3ecJxOnzqPyAaoqBE1dgzzqVQ2j8gHKKgRPQFm1JfAuo/IB6ioESnXOE5o2DjPyAgoqBEADf/OWA95T8gIqKgIBYrAzAgJKGioEQXguzWlCTDPyAYokSqyX85nQPkPyAaoqBERKH0ZNnv0T8gHKKgRAL555rBSOE/IB6ioEQLaYb6yWfZPyAgoqBEcj3najqK3j8gIqKgRFM5sNn9opQ/ICaioCAWKwMgICShoqBEhB9b7dzkor8gGKJEAVKvgsiYxj8gGqKhRHcEMxddebM/IByioUQpiL4nlKfEPyAeoqFEpyMeGqIF0j8gIKKgRK16XZG54cA/ICKioURTObDZ/aKkPyAmoqEgFisDGCAkoaKgRLAOJBLycHk/IBiiRJmXtItc/Zs/IBqioEQe5R5cF0SJPyAcoqBE1KAItu/4mD8gHqKgRDLLss4xU7E/ICCioUQfWYWNy7SSPyAioqFEZZtlX/04mT8gJqKgIBYrAxAgJKGioERuixT/aSRQvyAYokQswjfwXcJxPyAaoqFEdCvmTfQHYD8gHKKhRKmHDcqJsG8/IB6ioUQrWLLe3097PyAgoqBEa2ZEnddXcj8gIqKgIBYrAwggJKGioEQRY/JaIJEJPyAYokTk57QTxCAsPyAaoqBEcy5X6AxkGT8gHKKgRJGT2DGGGCk/IB6ioETtmVx0lnEiPyAgoqBEWJE00UuwRj8gIqKhIBYrAwAgJKGioKKgOQMACyAGQQNrIApIIAZBA2sgCUhLBEAgASAUIAZBA2tqQQNrQQhsaiEVIAIgFCAGQQNrakEGa0EIbGohFiAAIBQgBkEDa2pBCGxqIRcgFSsDKCEYIBUrAyAhGiAVKwMYIRwgFSsDECEeIBUrAwghICAVKwMAISIgFisDMCEkIBcgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAXKwMAogsgA0Thow3kYQXFvyAYokTqDfQV5EqxPyAaoqBE6v8ErJIsuj8gHKKhRARykSHs98A/IB6ioUSj3Zk1EujCPyAgoqFEioQ5iTUexT8gIqKhIBYrA0AgJKGiRCz2P3WTm9g/IBiiRHC2yiFD3/A/IBqioES4r4Id5nXePyAcoqBETY/X7qJ66D8gHqKgRGaH/G+PDOY/ICCioEQoLOQ8aJjoPyAioqAgFisDOCAkoaKgRI6aJ2fKItg/IBiiRMcINFRyLfo/IBqioET0BZtSXwLqPyAcoqBEI7ZwrAG1+T8gHqKgRE0dHZL/JvM/ICCioESEZ4B9Mv70PyAioqAgFisDKCAkoaKgRFXQA0OeEce/IBiiRL0gM4E8Bek/IBqioUS//P/7NNvXPyAcoqFEPVQj7PP42j8gHqKhRNumAKw6VOE/ICCioUSCnqh26t7iPyAioqEgFisDICAkoaKgRKYKQArG6aI/IBiiRBMSyprMjcQ/IBqioETVuSKrMnWxPyAcoqBEvE9zCsd+uj8gHqKgRBc2ez1H2rQ/ICCioESwI9ubxzS8PyAioqAgFisDGCAkoaKgRHYFX859jBY/IBiiRHSLlQS8zjg/IBqioESrK1aPvGQmPyAcoqBEwgk792FfgT8gHqKgREYpdDVkc3A/ICCioER64fPfNeaKPyAioqEgFisDECAkoaKgRMZD6kLTCiG/IBiiRBYUs+Lbv0I/IBqioURfxjJXx+wwPyAcoqFEaYspSG+6QD8gHqKhRH9Zz1hpA0o/ICCioURI+/8/s41iPyAioqAgFisDCCAkoaKgRBr5A3Bq8/E+IBiiRPdrkKG/vxM/IBqioETu6iFyxNMBPyAcoqBERhfUTL2eET8gHqKgREnB/iss5gk/ICCioETP67rsJ9wvPyAioqEgFisDACAkoaKgoqA5AwALIAZBAmsgCkggBkECayAJSEsEQCABIBQgBkECa2pBBGtBCGxqIRUgAiAUIAZBAmtqQQdrQQhsaiEWIAAgFCAGQQJrakEIbGohFyAVKwMoIRggFSsDICEaIBUrAxghHCAVKwMQIR4gFSsDCCEgIBUrAwAhIiAWKwM4ISQgFyAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBcrAwCiCyADRPB3kXby5Oc/IBiiRG3sMlubbrE/IBqioET0Kifq6DaqPyAcoqBErdVLgkcntz8gHqKgRFACltJWJKg/ICCioET20a/3xIKpPyAioqAgFisDQCAkoaJEGXhMcY42xj8gGKJEuK+CHeZ13j8gGqKgRD9Vd1wTf8s/IByioEQ3az9/0hjWPyAeoqBEyQWI9kfn0z8gIKKgRADRyymyM9Y/ICKioCAWKwMwICShoqBEqTs/JMe9vz8gGKJEMn8qiTWx1z8gGqKhRKTNh5zX7Xw/IByioETlTIVaYSPVPyAeoqFEf3qX5NLOyD8gIKKhRNnnKCBXVtE/ICKioSAWKwMoICShoqBEnntyKrRrk78gGKJEwQQqLSaDwD8gGqKgRAqRWvVLcao/IByioESJWGlyv/fPPyAeoqBEAFduaomntT8gIKKgREGg9FikuLo/ICKioCAWKwMgICShoqBE61PQsAgjlL8gGKJERq8eqonoiD8gGqKhRIFZciNo6IU/IByioURT/s/bWcyYPyAeoqFE0VKaiTJNrz8gIKKhROy7d//wKYI/ICKioSAWKwMYICShoqBEw78WmgXLLL8gGKJECi6fpmStTz8gGqKhRKiDIA1CmDw/IByioUTbWRoRl2tlPyAeoqBEyK3Be1X9hT8gIKKgRELyzM52BYg/ICKioSAWKwMQICShoqBEd0ng0F1aDL8gGKJEQjS763MxLz8gGqKhRJO/LOJgKBw/IByioUTDM/02n9QrPyAeoqFEIAZ/wMZBVz8gIKKhRLPwvxDxo2A/ICKioCAWKwMIICShoqBEBJ2WoG+D7T4gGKJEB8tP5yM8ED8gGqKgRFknivFmT/0+IByioERc6nO2N/gMPyAeoqBETE7yMmpKBT8gIKKgRGkiPEbeMCo/ICKioSAWKwMAICShoqCioDkDAAsgBkEBayAKSCAGQQFrIAlISwRAIAAgFCAGQQFrakEIbGohFSABIBQgBkEBa2pBBWtBCGxqIRYgAiAUIAZBAWtqQQhrQQhsaiEXIBYrAyghGCAWKwMgIRogFisDGCEcIBYrAxAhHiAWKwMIISAgFisDACEiIBcrA0AhJCAXKwM4ISYgFysDMCEoIBcrAyghKiAXKwMgISwgFSAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBUrAwCiCyADRBJxS+yxSQpAIBiiRAqstMmiLdM/IBqioER0Q93/J9fMPyAcoqBEh0YQHQd52T8gHqKgRLJymulvj8o/ICCioEQOv4WE+BDMPyAioqAgJiAkoaJE/vtxMVLg1L8gGKJE8zabNmcswT8gGqKgRK6fqSlt/sk/IByioURmuoaJAdrQPyAeoqFE9nMs4LzG0j8gIKKhRGRPPBH6+NQ/ICKioSAoICShoqBEZcUGqvCi5L8gGKJErtvdnlNm6j8gGqKgRK7tl1AsG6k/IByioER5dgVWoQ7RPyAeoqBEPDTyZCg1vz8gIKKgRB/0WLu7Lcw/ICKioCAqICShoqBEnVtnE5ARwz8gGKJEAZBCYko3yz8gGqKhRCSGRWFYAJ4/IByioUShvE3lCR3TPyAeoqFETYq57hU0qD8gIKKhRNsc4K5o77M/ICKioSAsICShoqBERinGGux6rT8gGKJEqACjaVc1oD8gGqKhRJDsGfwFBGA/IByioERZsdXcAZWWPyAeoqBEoZksLyVZtD8gIKKgRKVyQgQVKVA/ICKioSAXKwMYICShoqBEsrWZQGm4LL8gGKJETunJC+uYTz8gGqKhRBV8eIPGhTw/IByioUQ+G51mUU98PyAeoqFE8/Wm8F1Akj8gIKKhRGmhO4+B/Jo/ICKioCAXKwMQICShoqBEi2UentFcKj8gGKJE0tH519wATT8gGqKgRLkQTwxXLjo/IByioEQ5UHKdduBJPyAeoqBEraf57ANnZD8gIKKgRFA84GJ4hXM/ICKioSAXKwMIICShoqBEse7NouAbAr8gGKJEKPPIbkPsIz8gGqKhRNv2zE7z+xE/IByioUR0ALuidMYhPyAeoqFEhWgnxYwgGj8gIKKhRL5nDBH8EUA/ICKioCAXKwMAICShoqAgBUQAAAAAAAAAAGEEfCAYRCcfk5wkYBpAICSiREStyqoOUilAICaioUTzARgAi/0iQCAooqBELh6HHF/hEEAgKqKhREStyqoOUuk/ICyioKIFRAAAAAAAAAAAC6CioDkDAAsgE0EBaiETIBMgDEgNAAsLIBJBAWohEiASIA5IDQALCwv21QMdAn8Bexx/AXwBewF8AXsBfAF7AXwBewF8AXsBfAF7AXwBewF8AXsBfAF7AXwBewF8AXsBfAF7AXwEeyAD/RQhSCAE/RQhSSAF/RQhSiANIRIgEiAOSARAA0BBACAMSEEAIAtISwRAIBIgCGwhEyAAIBMgCWpBCGxqIRUgASATIAlqQQhsaiEWIAEgEyAJaiAHakEIbGohFyABIBMgCWpBAiAHbGpBCGxqIRggASATIAlqQQMgB2xqQQhsaiEZIAEgEyAJakEEIAdsakEIbGohGiABIBMgCWpBBSAHbGpBCGxqIRsgAiATIAlqIAdqQQhsaiEcIAIgEyAJakEIbGohHSACIBMgCWpBAiAHbGpBCGxqIR4gAiATIAlqQQMgB2xqQQhsaiEfIAIgEyAJakEEIAdsakEIbGohICACIBMgCWpBBSAHbGpBCGxqISEgAiATIAlqQQYgB2xqQQhsaiEiIAIgEyAJakEHIAdsakEIbGohIyACIBMgCWpBCCAHbGpBCGxqISRBACEPQQAgEyAKaiATIAlqa0EBbSATIApqIBMgCWprQQFtQQBIG0EIbCEQIBAgD2tBEE8EQANAIBYgD2r9AAQAIS8gFyAPav0ABAAhMSAYIA9q/QAEACEzIBkgD2r9AAQAITUgGiAPav0ABAAhNyAbIA9q/QAEACE5IB0gD2r9AAQAITsgHCAPav0ABAAhPSAeIA9q/QAEACE/IB8gD2r9AAQAIUEgICAPav0ABAAhQyAVIA9qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIEkgFSAPav0ABAD98gELIEj9DBJxS+yxSQpAEnFL7LFJCkAgL/3yAf0MCqy0yaIt0z8KrLTJoi3TPyAx/fIB/fAB/Qx0Q93/J9fMP3RD3f8n18w/IDP98gH98AH9DIdGEB0Hedk/h0YQHQd52T8gNf3yAf3wAf0MsnKa6W+Pyj+ycprpb4/KPyA3/fIB/fAB/QwOv4WE+BDMPw6/hYT4EMw/IDn98gH98AEgPSA7/fEB/fIB/Qz++3ExUuDUv/77cTFS4NS/IC/98gH9DPM2mzZnLME/8zabNmcswT8gMf3yAf3wAf0Mrp+pKW3+yT+un6kpbf7JPyAz/fIB/fEB/QxmuoaJAdrQP2a6hokB2tA/IDX98gH98QH9DPZzLOC8xtI/9nMs4LzG0j8gN/3yAf3xAf0MZE88Efr41D9kTzwR+vjUPyA5/fIB/fEBID8gO/3xAf3yAf3wAf0MZcUGqvCi5L9lxQaq8KLkvyAv/fIB/Qyu292eU2bqP67b3Z5TZuo/IDH98gH98AH9DK7tl1AsG6k/ru2XUCwbqT8gM/3yAf3wAf0MeXYFVqEO0T95dgVWoQ7RPyA1/fIB/fAB/Qw8NPJkKDW/Pzw08mQoNb8/IDf98gH98AH9DB/0WLu7Lcw/H/RYu7stzD8gOf3yAf3wASBBIDv98QH98gH98AH9DJ1bZxOQEcM/nVtnE5ARwz8gL/3yAf0MAZBCYko3yz8BkEJiSjfLPyAx/fIB/fEB/QwkhkVhWACePySGRWFYAJ4/IDP98gH98QH9DKG8TeUJHdM/obxN5Qkd0z8gNf3yAf3xAf0MTYq57hU0qD9NirnuFTSoPyA3/fIB/fEB/QzbHOCuaO+zP9sc4K5o77M/IDn98gH98QEgQyA7/fEB/fIB/fAB/QxGKcYa7HqtP0Ypxhrseq0/IC/98gH9DKgAo2lXNaA/qACjaVc1oD8gMf3yAf3xAf0MkOwZ/AUEYD+Q7Bn8BQRgPyAz/fIB/fAB/QxZsdXcAZWWP1mx1dwBlZY/IDX98gH98AH9DKGZLC8lWbQ/oZksLyVZtD8gN/3yAf3wAf0MpXJCBBUpUD+lckIEFSlQPyA5/fIB/fEBICEgD2r9AAQAIDv98QH98gH98AH9DLK1mUBpuCy/srWZQGm4LL8gL/3yAf0MTunJC+uYTz9O6ckL65hPPyAx/fIB/fEB/QwVfHiDxoU8PxV8eIPGhTw/IDP98gH98QH9DD4bnWZRT3w/PhudZlFPfD8gNf3yAf3xAf0M8/Wm8F1Akj/z9abwXUCSPyA3/fIB/fEB/QxpoTuPgfyaP2mhO4+B/Jo/IDn98gH98AEgIiAPav0ABAAgO/3xAf3yAf3wAf0Mi2UentFcKj+LZR6e0VwqPyAv/fIB/QzS0fnX3ABNP9LR+dfcAE0/IDH98gH98AH9DLkQTwxXLjo/uRBPDFcuOj8gM/3yAf3wAf0MOVBynXbgST85UHKdduBJPyA1/fIB/fAB/Qytp/nsA2dkP62n+ewDZ2Q/IDf98gH98AH9DFA84GJ4hXM/UDzgYniFcz8gOf3yAf3xASAjIA9q/QAEACA7/fEB/fIB/fAB/Qyx7s2i4BsCv7HuzaLgGwK/IC/98gH9DCjzyG5D7CM/KPPIbkPsIz8gMf3yAf3xAf0M2/bMTvP7ET/b9sxO8/sRPyAz/fIB/fEB/Qx0ALuidMYhP3QAu6J0xiE/IDX98gH98QH9DIVoJ8WMIBo/hWgnxYwgGj8gN/3yAf3xAf0MvmcMEfwRQD++ZwwR/BFAPyA5/fIB/fABICQgD2r9AAQAIDv98QH98gH98AEgBUQAAAAAAAAAAGEEeyAv/QwnH5OcJGAaQCcfk5wkYBpAIDv98gH9DEStyqoOUilARK3Kqg5SKUAgPf3yAf3xAf0M8wEYAIv9IkDzARgAi/0iQCA//fIB/fAB/QwuHoccX+EQQC4ehxxf4RBAIEH98gH98QH9DEStyqoOUuk/RK3Kqg5S6T8gQ/3yAf3wAf3yAQX9DAAAAAAAAAAAAAAAAAAAAAAL/fAB/fIB/fAB/QsEACAPQRBqIQ8gECAPa0EQTw0ACwsgECAPa0EITwRAA0AgFiAPaisDACEuIBcgD2orAwAhMCAYIA9qKwMAITIgGSAPaisDACE0IBogD2orAwAhNiAbIA9qKwMAITggHSAPaisDACE6IBwgD2orAwAhPCAeIA9qKwMAIT4gHyAPaisDACFAICAgD2orAwAhQiAVIA9qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFSAPaisDAKILIANEEnFL7LFJCkAgLqJECqy0yaIt0z8gMKKgRHRD3f8n18w/IDKioESHRhAdB3nZPyA0oqBEsnKa6W+Pyj8gNqKgRA6/hYT4EMw/IDiioCA8IDqhokT++3ExUuDUvyAuokTzNps2ZyzBPyAwoqBErp+pKW3+yT8gMqKhRGa6hokB2tA/IDSioUT2cyzgvMbSPyA2oqFEZE88Efr41D8gOKKhID4gOqGioERlxQaq8KLkvyAuokSu292eU2bqPyAwoqBEru2XUCwbqT8gMqKgRHl2BVahDtE/IDSioEQ8NPJkKDW/PyA2oqBEH/RYu7stzD8gOKKgIEAgOqGioESdW2cTkBHDPyAuokQBkEJiSjfLPyAwoqFEJIZFYVgAnj8gMqKhRKG8TeUJHdM/IDSioURNirnuFTSoPyA2oqFE2xzgrmjvsz8gOKKhIEIgOqGioERGKcYa7HqtPyAuokSoAKNpVzWgPyAwoqFEkOwZ/AUEYD8gMqKgRFmx1dwBlZY/IDSioEShmSwvJVm0PyA2oqBEpXJCBBUpUD8gOKKhICEgD2orAwAgOqGioESytZlAabgsvyAuokRO6ckL65hPPyAwoqFEFXx4g8aFPD8gMqKhRD4bnWZRT3w/IDSioUTz9abwXUCSPyA2oqFEaaE7j4H8mj8gOKKgICIgD2orAwAgOqGioESLZR6e0VwqPyAuokTS0fnX3ABNPyAwoqBEuRBPDFcuOj8gMqKgRDlQcp124Ek/IDSioEStp/nsA2dkPyA2oqBEUDzgYniFcz8gOKKhICMgD2orAwAgOqGioESx7s2i4BsCvyAuokQo88huQ+wjPyAwoqFE2/bMTvP7ET8gMqKhRHQAu6J0xiE/IDSioUSFaCfFjCAaPyA2oqFEvmcMEfwRQD8gOKKgICQgD2orAwAgOqGioCAFRAAAAAAAAAAAYQR8IC5EJx+TnCRgGkAgOqJERK3Kqg5SKUAgPKKhRPMBGACL/SJAID6ioEQuHoccX+EQQCBAoqFERK3Kqg5S6T8gQqKgogVEAAAAAAAAAAALoKKgOQMAIA9BCGohDyAQIA9rQQhPDQALCwtBASAMSEEBIAtISwRAIBIgCGwgB2ohEyAAIBMgCWpBCGxqIRUgASATIAlqQX8gB2xqQQhsaiEWIAEgEyAJakEIbGohFyABIBMgCWogB2pBCGxqIRggASATIAlqQQIgB2xqQQhsaiEZIAEgEyAJakEDIAdsakEIbGohGiABIBMgCWpBBCAHbGpBCGxqIRsgAiATIAlqQX8gB2xqQQhsaiEcIAIgEyAJakEIbGohHSACIBMgCWogB2pBCGxqIR4gAiATIAlqQQIgB2xqQQhsaiEfIAIgEyAJakEDIAdsakEIbGohICACIBMgCWpBBCAHbGpBCGxqISEgAiATIAlqQQUgB2xqQQhsaiEiIAIgEyAJakEGIAdsakEIbGohIyACIBMgCWpBByAHbGpBCGxqISRBACEPQQAgEyAKaiATIAlqa0EBbSATIApqIBMgCWprQQFtQQBIG0EIbCEQIBAgD2tBEE8EQANAIBYgD2r9AAQAIS8gFyAPav0ABAAhMSAYIA9q/QAEACEzIBkgD2r9AAQAITUgGiAPav0ABAAhNyAbIA9q/QAEACE5IB0gD2r9AAQAITsgFSAPaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSBJIBUgD2r9AAQA/fIBCyBI/Qzwd5F28uTnP/B3kXby5Oc/IC/98gH9DG3sMlubbrE/bewyW5tusT8gMf3yAf3wAf0M9Con6ug2qj/0Kifq6DaqPyAz/fIB/fAB/Qyt1UuCRye3P63VS4JHJ7c/IDX98gH98AH9DFACltJWJKg/UAKW0lYkqD8gN/3yAf3wAf0M9tGv98SCqT/20a/3xIKpPyA5/fIB/fABIBwgD2r9AAQAIDv98QH98gH9DBl4THGONsY/GXhMcY42xj8gL/3yAf0MuK+CHeZ13j+4r4Id5nXePyAx/fIB/fAB/Qw/VXdcE3/LPz9Vd1wTf8s/IDP98gH98AH9DDdrP3/SGNY/N2s/f9IY1j8gNf3yAf3wAf0MyQWI9kfn0z/JBYj2R+fTPyA3/fIB/fAB/QwA0cspsjPWPwDRyymyM9Y/IDn98gH98AEgHiAPav0ABAAgO/3xAf3yAf3wAf0MqTs/JMe9vz+pOz8kx72/PyAv/fIB/QwyfyqJNbHXPzJ/Kok1sdc/IDH98gH98QH9DKTNh5zX7Xw/pM2HnNftfD8gM/3yAf3wAf0M5UyFWmEj1T/lTIVaYSPVPyA1/fIB/fEB/Qx/epfk0s7IP396l+TSzsg/IDf98gH98QH9DNnnKCBXVtE/2ecoIFdW0T8gOf3yAf3xASAfIA9q/QAEACA7/fEB/fIB/fAB/Qyee3IqtGuTv557ciq0a5O/IC/98gH9DMEEKi0mg8A/wQQqLSaDwD8gMf3yAf3wAf0MCpFa9Utxqj8KkVr1S3GqPyAz/fIB/fAB/QyJWGlyv/fPP4lYaXK/988/IDX98gH98AH9DABXbmqJp7U/AFduaomntT8gN/3yAf3wAf0MQaD0WKS4uj9BoPRYpLi6PyA5/fIB/fABICAgD2r9AAQAIDv98QH98gH98AH9DOtT0LAII5S/61PQsAgjlL8gL/3yAf0MRq8eqonoiD9Grx6qieiIPyAx/fIB/fEB/QyBWXIjaOiFP4FZciNo6IU/IDP98gH98QH9DFP+z9tZzJg/U/7P21nMmD8gNf3yAf3xAf0M0VKaiTJNrz/RUpqJMk2vPyA3/fIB/fEB/Qzsu3f/8CmCP+y7d//wKYI/IDn98gH98QEgISAPav0ABAAgO/3xAf3yAf3wAf0Mw78WmgXLLL/DvxaaBcssvyAv/fIB/QwKLp+mZK1PPwoun6ZkrU8/IDH98gH98QH9DKiDIA1CmDw/qIMgDUKYPD8gM/3yAf3xAf0M21kaEZdrZT/bWRoRl2tlPyA1/fIB/fAB/QzIrcF7Vf2FP8itwXtV/YU/IDf98gH98AH9DELyzM52BYg/QvLMznYFiD8gOf3yAf3xASAiIA9q/QAEACA7/fEB/fIB/fAB/Qx3SeDQXVoMv3dJ4NBdWgy/IC/98gH9DEI0u+tzMS8/QjS763MxLz8gMf3yAf3xAf0Mk78s4mAoHD+TvyziYCgcPyAz/fIB/fEB/QzDM/02n9QrP8Mz/Taf1Cs/IDX98gH98QH9DCAGf8DGQVc/IAZ/wMZBVz8gN/3yAf3xAf0Ms/C/EPGjYD+z8L8Q8aNgPyA5/fIB/fABICMgD2r9AAQAIDv98QH98gH98AH9DASdlqBvg+0+BJ2WoG+D7T4gL/3yAf0MB8tP5yM8ED8Hy0/nIzwQPyAx/fIB/fAB/QxZJ4rxZk/9PlknivFmT/0+IDP98gH98AH9DFzqc7Y3+Aw/XOpztjf4DD8gNf3yAf3wAf0MTE7yMmpKBT9MTvIyakoFPyA3/fIB/fAB/QxpIjxG3jAqP2kiPEbeMCo/IDn98gH98QEgJCAPav0ABAAgO/3xAf3yAf3wAf3yAf3wAf0LBAAgD0EQaiEPIBAgD2tBEE8NAAsLIBAgD2tBCE8EQANAIBYgD2orAwAhLiAXIA9qKwMAITAgGCAPaisDACEyIBkgD2orAwAhNCAaIA9qKwMAITYgGyAPaisDACE4IB0gD2orAwAhOiAVIA9qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFSAPaisDAKILIANE8HeRdvLk5z8gLqJEbewyW5tusT8gMKKgRPQqJ+roNqo/IDKioESt1UuCRye3PyA0oqBEUAKW0lYkqD8gNqKgRPbRr/fEgqk/IDiioCAcIA9qKwMAIDqhokQZeExxjjbGPyAuokS4r4Id5nXePyAwoqBEP1V3XBN/yz8gMqKgRDdrP3/SGNY/IDSioETJBYj2R+fTPyA2oqBEANHLKbIz1j8gOKKgIB4gD2orAwAgOqGioESpOz8kx72/PyAuokQyfyqJNbHXPyAwoqFEpM2HnNftfD8gMqKgROVMhVphI9U/IDSioUR/epfk0s7IPyA2oqFE2ecoIFdW0T8gOKKhIB8gD2orAwAgOqGioESee3IqtGuTvyAuokTBBCotJoPAPyAwoqBECpFa9Utxqj8gMqKgRIlYaXK/988/IDSioEQAV25qiae1PyA2oqBEQaD0WKS4uj8gOKKgICAgD2orAwAgOqGioETrU9CwCCOUvyAuokRGrx6qieiIPyAwoqFEgVlyI2johT8gMqKhRFP+z9tZzJg/IDSioUTRUpqJMk2vPyA2oqFE7Lt3//Apgj8gOKKhICEgD2orAwAgOqGioETDvxaaBcssvyAuokQKLp+mZK1PPyAwoqFEqIMgDUKYPD8gMqKhRNtZGhGXa2U/IDSioETIrcF7Vf2FPyA2oqBEQvLMznYFiD8gOKKhICIgD2orAwAgOqGioER3SeDQXVoMvyAuokRCNLvrczEvPyAwoqFEk78s4mAoHD8gMqKhRMMz/Taf1Cs/IDSioUQgBn/AxkFXPyA2oqFEs/C/EPGjYD8gOKKgICMgD2orAwAgOqGioEQEnZagb4PtPiAuokQHy0/nIzwQPyAwoqBEWSeK8WZP/T4gMqKgRFzqc7Y3+Aw/IDSioERMTvIyakoFPyA2oqBEaSI8Rt4wKj8gOKKhICQgD2orAwAgOqGioKKgOQMAIA9BCGohDyAQIA9rQQhPDQALCwtBAiAMSEECIAtISwRAIBIgCGxBAiAHbGohEyAAIBMgCWpBCGxqIRUgASATIAlqQX4gB2xqQQhsaiEWIAEgEyAJakF/IAdsakEIbGohFyABIBMgCWpBCGxqIRggASATIAlqIAdqQQhsaiEZIAEgEyAJakECIAdsakEIbGohGiABIBMgCWpBAyAHbGpBCGxqIRsgAiATIAlqQX4gB2xqQQhsaiEcIAIgEyAJakEIbGohHSACIBMgCWpBfyAHbGpBCGxqIR4gAiATIAlqIAdqQQhsaiEfIAIgEyAJakECIAdsakEIbGohICACIBMgCWpBAyAHbGpBCGxqISEgAiATIAlqQQQgB2xqQQhsaiEiIAIgEyAJakEFIAdsakEIbGohIyACIBMgCWpBBiAHbGpBCGxqISRBACEPQQAgEyAKaiATIAlqa0EBbSATIApqIBMgCWprQQFtQQBIG0EIbCEQIBAgD2tBEE8EQANAIBYgD2r9AAQAIS8gFyAPav0ABAAhMSAYIA9q/QAEACEzIBkgD2r9AAQAITUgGiAPav0ABAAhNyAbIA9q/QAEACE5IB0gD2r9AAQAITsgFSAPaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSBJIBUgD2r9AAQA/fIBCyBI/Qzhow3kYQXFv+GjDeRhBcW/IC/98gH9DOoN9BXkSrE/6g30FeRKsT8gMf3yAf3wAf0M6v8ErJIsuj/q/wSskiy6PyAz/fIB/fEB/QwEcpEh7PfAPwRykSHs98A/IDX98gH98QH9DKPdmTUS6MI/o92ZNRLowj8gN/3yAf3xAf0MioQ5iTUexT+KhDmJNR7FPyA5/fIB/fEBIBwgD2r9AAQAIDv98QH98gH9DCz2P3WTm9g/LPY/dZOb2D8gL/3yAf0McLbKIUPf8D9wtsohQ9/wPyAx/fIB/fAB/Qy4r4Id5nXeP7ivgh3mdd4/IDP98gH98AH9DE2P1+6ieug/TY/X7qJ66D8gNf3yAf3wAf0MZof8b48M5j9mh/xvjwzmPyA3/fIB/fAB/QwoLOQ8aJjoPygs5DxomOg/IDn98gH98AEgHiAPav0ABAAgO/3xAf3yAf3wAf0MjponZ8oi2D+OmidnyiLYPyAv/fIB/QzHCDRUci36P8cINFRyLfo/IDH98gH98AH9DPQFm1JfAuo/9AWbUl8C6j8gM/3yAf3wAf0MI7ZwrAG1+T8jtnCsAbX5PyA1/fIB/fAB/QxNHR2S/ybzP00dHZL/JvM/IDf98gH98AH9DIRngH0y/vQ/hGeAfTL+9D8gOf3yAf3wASAfIA9q/QAEACA7/fEB/fIB/fAB/QxV0ANDnhHHv1XQA0OeEce/IC/98gH9DL0gM4E8Bek/vSAzgTwF6T8gMf3yAf3xAf0Mv/z/+zTb1z+//P/7NNvXPyAz/fIB/fEB/Qw9VCPs8/jaPz1UI+zz+No/IDX98gH98QH9DNumAKw6VOE/26YArDpU4T8gN/3yAf3xAf0Mgp6odure4j+Cnqh26t7iPyA5/fIB/fEBICAgD2r9AAQAIDv98QH98gH98AH9DKYKQArG6aI/pgpACsbpoj8gL/3yAf0MExLKmsyNxD8TEsqazI3EPyAx/fIB/fAB/QzVuSKrMnWxP9W5IqsydbE/IDP98gH98AH9DLxPcwrHfro/vE9zCsd+uj8gNf3yAf3wAf0MFzZ7PUfatD8XNns9R9q0PyA3/fIB/fAB/QywI9ubxzS8P7Aj25vHNLw/IDn98gH98AEgISAPav0ABAAgO/3xAf3yAf3wAf0MdgVfzn2MFj92BV/OfYwWPyAv/fIB/Qx0i5UEvM44P3SLlQS8zjg/IDH98gH98AH9DKsrVo+8ZCY/qytWj7xkJj8gM/3yAf3wAf0Mwgk792FfgT/CCTv3YV+BPyA1/fIB/fAB/QxGKXQ1ZHNwP0YpdDVkc3A/IDf98gH98AH9DHrh89815oo/euHz3zXmij8gOf3yAf3xASAiIA9q/QAEACA7/fEB/fIB/fAB/QzGQ+pC0wohv8ZD6kLTCiG/IC/98gH9DBYUs+Lbv0I/FhSz4tu/Qj8gMf3yAf3xAf0MX8YyV8fsMD9fxjJXx+wwPyAz/fIB/fEB/QxpiylIb7pAP2mLKUhvukA/IDX98gH98QH9DH9Zz1hpA0o/f1nPWGkDSj8gN/3yAf3xAf0MSPv/P7ONYj9I+/8/s41iPyA5/fIB/fABICMgD2r9AAQAIDv98QH98gH98AH9DBr5A3Bq8/E+GvkDcGrz8T4gL/3yAf0M92uQob+/Ez/3a5Chv78TPyAx/fIB/fAB/Qzu6iFyxNMBP+7qIXLE0wE/IDP98gH98AH9DEYX1Ey9nhE/RhfUTL2eET8gNf3yAf3wAf0MScH+KyzmCT9Jwf4rLOYJPyA3/fIB/fAB/QzP67rsJ9wvP8/ruuwn3C8/IDn98gH98QEgJCAPav0ABAAgO/3xAf3yAf3wAf3yAf3wAf0LBAAgD0EQaiEPIBAgD2tBEE8NAAsLIBAgD2tBCE8EQANAIBYgD2orAwAhLiAXIA9qKwMAITAgGCAPaisDACEyIBkgD2orAwAhNCAaIA9qKwMAITYgGyAPaisDACE4IB0gD2orAwAhOiAVIA9qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFSAPaisDAKILIANE4aMN5GEFxb8gLqJE6g30FeRKsT8gMKKgROr/BKySLLo/IDKioUQEcpEh7PfAPyA0oqFEo92ZNRLowj8gNqKhRIqEOYk1HsU/IDiioSAcIA9qKwMAIDqhokQs9j91k5vYPyAuokRwtsohQ9/wPyAwoqBEuK+CHeZ13j8gMqKgRE2P1+6ieug/IDSioERmh/xvjwzmPyA2oqBEKCzkPGiY6D8gOKKgIB4gD2orAwAgOqGioESOmidnyiLYPyAuokTHCDRUci36PyAwoqBE9AWbUl8C6j8gMqKgRCO2cKwBtfk/IDSioERNHR2S/ybzPyA2oqBEhGeAfTL+9D8gOKKgIB8gD2orAwAgOqGioERV0ANDnhHHvyAuokS9IDOBPAXpPyAwoqFEv/z/+zTb1z8gMqKhRD1UI+zz+No/IDSioUTbpgCsOlThPyA2oqFEgp6odure4j8gOKKhICAgD2orAwAgOqGioESmCkAKxumiPyAuokQTEsqazI3EPyAwoqBE1bkiqzJ1sT8gMqKgRLxPcwrHfro/IDSioEQXNns9R9q0PyA2oqBEsCPbm8c0vD8gOKKgICEgD2orAwAgOqGioER2BV/OfYwWPyAuokR0i5UEvM44PyAwoqBEqytWj7xkJj8gMqKgRMIJO/dhX4E/IDSioERGKXQ1ZHNwPyA2oqBEeuHz3zXmij8gOKKhICIgD2orAwAgOqGioETGQ+pC0wohvyAuokQWFLPi279CPyAwoqFEX8YyV8fsMD8gMqKhRGmLKUhvukA/IDSioUR/Wc9YaQNKPyA2oqFESPv/P7ONYj8gOKKgICMgD2orAwAgOqGioEQa+QNwavPxPiAuokT3a5Chv78TPyAwoqBE7uohcsTTAT8gMqKgREYX1Ey9nhE/IDSioERJwf4rLOYJPyA2oqBEz+u67CfcLz8gOKKhICQgD2orAwAgOqGioKKgOQMAIA9BCGohDyAQIA9rQQhPDQALCwtBAyAMSEEDIAtISwRAIBIgCGxBAyAHbGohEyAAIBMgCWpBCGxqIRUgASATIAlqQX0gB2xqQQhsaiEWIAEgEyAJakF+IAdsakEIbGohFyABIBMgCWpBfyAHbGpBCGxqIRggASATIAlqQQhsaiEZIAEgEyAJaiAHakEIbGohGiABIBMgCWpBAiAHbGpBCGxqIRsgAiATIAlqQX0gB2xqQQhsaiEcIAIgEyAJakEIbGohHSACIBMgCWpBfiAHbGpBCGxqIR4gAiATIAlqQX8gB2xqQQhsaiEfIAEgEyAJakEDIAdsakEIbGohICACIBMgCWogB2pBCGxqISEgAiATIAlqQQIgB2xqQQhsaiEiIAIgEyAJakEDIAdsakEIbGohIyACIBMgCWpBBCAHbGpBCGxqISQgAiATIAlqQQUgB2xqQQhsaiElQQAhD0EAIBMgCmogEyAJamtBAW0gEyAKaiATIAlqa0EBbUEASBtBCGwhECAQIA9rQRBPBEADQCAWIA9q/QAEACEvIBcgD2r9AAQAITEgGCAPav0ABAAhMyAZIA9q/QAEACE1IBogD2r9AAQAITcgGyAPav0ABAAhOSAdIA9q/QAEACE7ICAgD2r9AAQAIT0gFSAPaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSBJIBUgD2r9AAQA/fIBCyBI/QzIZ8K+HAbFv8hnwr4cBsW/IC/98gH9DO7KKe0x5co/7sop7THlyj8gMf3yAf3wAf0MIICENNOTiT8ggIQ005OJPyAz/fIB/fAB/Qwq8oDumWCxPyrygO6ZYLE/IDX98gH98AH9DCPJ+6shy58/I8n7qyHLnz8gN/3yAf3wAf0MXY25kia1rD9djbmSJrWsPyA5/fIB/fABIBwgD2r9AAQAIDv98QH98gH9DKNGll/JycE/o0aWX8nJwT8gL/3yAf0MpuVOZAmO2j+m5U5kCY7aPyAx/fIB/fEB/QzgtjlkUzaAP+C2OWRTNoA/IDP98gH98AH9DDJ/Kok1sdc/Mn8qiTWx1z8gNf3yAf3xAf0M7As6IynOyz/sCzojKc7LPyA3/fIB/fEB/Qyeia0Rmm7TP56JrRGabtM/IDn98gH98QEgHiAPav0ABAAgO/3xAf3yAf3wAf0Mg22Zk21ryD+DbZmTbWvIPyAv/fIB/Qy3ecJxOnzqP7d5wnE6fOo/IDH98gH98AH9DNXYM86lUNo/1dgzzqVQ2j8gM/3yAf3wAf0M9AWbUl8C6j/0BZtSXwLqPyA1/fIB/fAB/QynXOE5o2DjP6dc4TmjYOM/IDf98gH98AH9DAA3/zlgPeU/ADf/OWA95T8gOf3yAf3wASAfIA9q/QAEACA7/fEB/fIB/fAB/QwXguzWlCTDPxeC7NaUJMM/IC/98gH9DKrJfzmdA+Q/qsl/OZ0D5D8gMf3yAf3wAf0MRKH0ZNnv0T9EofRk2e/RPyAz/fIB/fAB/QwC+eeawUjhPwL555rBSOE/IDX98gH98AH9DAtphvrJZ9k/C2mG+sln2T8gN/3yAf3wAf0Mcj3najqK3j9yPedqOorePyA5/fIB/fAB/QxTObDZ/aKUP1M5sNn9opQ/ID398gH98AEgISAPav0ABAAgO/3xAf3yAf3wAf0MhB9b7dzkor+EH1vt3OSivyAv/fIB/QwBUq+CyJjGPwFSr4LImMY/IDH98gH98QH9DHcEMxddebM/dwQzF115sz8gM/3yAf3xAf0MKYi+J5SnxD8piL4nlKfEPyA1/fIB/fEB/QynIx4aogXSP6cjHhqiBdI/IDf98gH98AH9DK16XZG54cA/rXpdkbnhwD8gOf3yAf3xAf0MUzmw2f2ipD9TObDZ/aKkPyA9/fIB/fEBICIgD2r9AAQAIDv98QH98gH98AH9DLAOJBLycHk/sA4kEvJweT8gL/3yAf0MmZe0i1z9mz+Zl7SLXP2bPyAx/fIB/fAB/Qwe5R5cF0SJPx7lHlwXRIk/IDP98gH98AH9DNSgCLbv+Jg/1KAItu/4mD8gNf3yAf3wAf0MMsuyzjFTsT8yy7LOMVOxPyA3/fIB/fEB/QwfWYWNy7SSPx9ZhY3LtJI/IDn98gH98QH9DGWbZV/9OJk/ZZtlX/04mT8gPf3yAf3wASAjIA9q/QAEACA7/fEB/fIB/fAB/QxuixT/aSRQv26LFP9pJFC/IC/98gH9DCzCN/BdwnE/LMI38F3CcT8gMf3yAf3xAf0MdCvmTfQHYD90K+ZN9AdgPyAz/fIB/fEB/Qyphw3KibBvP6mHDcqJsG8/IDX98gH98QH9DCtYst7fT3s/K1iy3t9Pez8gN/3yAf3wAf0Ma2ZEnddXcj9rZkSd11dyPyA5/fIB/fABICQgD2r9AAQAIDv98QH98gH98AH9DBFj8logkQk/EWPyWiCRCT8gL/3yAf0M5Oe0E8QgLD/k57QTxCAsPyAx/fIB/fAB/QxzLlfoDGQZP3MuV+gMZBk/IDP98gH98AH9DJGT2DGGGCk/kZPYMYYYKT8gNf3yAf3wAf0M7ZlcdJZxIj/tmVx0lnEiPyA3/fIB/fAB/QxYkTTRS7BGP1iRNNFLsEY/IDn98gH98QEgJSAPav0ABAAgO/3xAf3yAf3wAf3yAf3wAf0LBAAgD0EQaiEPIBAgD2tBEE8NAAsLIBAgD2tBCE8EQANAIBYgD2orAwAhLiAXIA9qKwMAITAgGCAPaisDACEyIBkgD2orAwAhNCAaIA9qKwMAITYgGyAPaisDACE4IB0gD2orAwAhOiAgIA9qKwMAITwgFSAPaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBUgD2orAwCiCyADRMhnwr4cBsW/IC6iRO7KKe0x5co/IDCioEQggIQ005OJPyAyoqBEKvKA7plgsT8gNKKgRCPJ+6shy58/IDaioERdjbmSJrWsPyA4oqAgHCAPaisDACA6oaJEo0aWX8nJwT8gLqJEpuVOZAmO2j8gMKKhROC2OWRTNoA/IDKioEQyfyqJNbHXPyA0oqFE7As6IynOyz8gNqKhRJ6JrRGabtM/IDiioSAeIA9qKwMAIDqhoqBEg22Zk21ryD8gLqJEt3nCcTp86j8gMKKgRNXYM86lUNo/IDKioET0BZtSXwLqPyA0oqBEp1zhOaNg4z8gNqKgRAA3/zlgPeU/IDiioCAfIA9qKwMAIDqhoqBEF4Ls1pQkwz8gLqJEqsl/OZ0D5D8gMKKgRESh9GTZ79E/IDKioEQC+eeawUjhPyA0oqBEC2mG+sln2T8gNqKgRHI952o6it4/IDiioERTObDZ/aKUPyA8oqAgISAPaisDACA6oaKgRIQfW+3c5KK/IC6iRAFSr4LImMY/IDCioUR3BDMXXXmzPyAyoqFEKYi+J5SnxD8gNKKhRKcjHhqiBdI/IDaioEStel2RueHAPyA4oqFEUzmw2f2ipD8gPKKhICIgD2orAwAgOqGioESwDiQS8nB5PyAuokSZl7SLXP2bPyAwoqBEHuUeXBdEiT8gMqKgRNSgCLbv+Jg/IDSioEQyy7LOMVOxPyA2oqFEH1mFjcu0kj8gOKKhRGWbZV/9OJk/IDyioCAjIA9qKwMAIDqhoqBEbosU/2kkUL8gLqJELMI38F3CcT8gMKKhRHQr5k30B2A/IDKioUSphw3KibBvPyA0oqFEK1iy3t9Pez8gNqKgRGtmRJ3XV3I/IDiioCAkIA9qKwMAIDqhoqBEEWPyWiCRCT8gLqJE5Oe0E8QgLD8gMKKgRHMuV+gMZBk/IDKioESRk9gxhhgpPyA0oqBE7ZlcdJZxIj8gNqKgRFiRNNFLsEY/IDiioSAlIA9qKwMAIDqhoqCioDkDACAPQQhqIQ8gECAPa0EITw0ACwsLQQQgDEhBBCALSEsEQCASIAhsQQQgB2xqIRMgACATIAlqQQhsaiEVIAEgEyAJakF8IAdsakEIbGohFiABIBMgCWpBfSAHbGpBCGxqIRcgASATIAlqQX4gB2xqQQhsaiEYIAEgEyAJakF/IAdsakEIbGohGSABIBMgCWpBCGxqIRogASATIAlqIAdqQQhsaiEbIAIgEyAJakF8IAdsakEIbGohHCACIBMgCWpBCGxqIR0gAiATIAlqQX0gB2xqQQhsaiEeIAIgEyAJakF+IAdsakEIbGohHyABIBMgCWpBAiAHbGpBCGxqISAgAiATIAlqQX8gB2xqQQhsaiEhIAEgEyAJakEDIAdsakEIbGohIiACIBMgCWogB2pBCGxqISMgAiATIAlqQQIgB2xqQQhsaiEkIAIgEyAJakEDIAdsakEIbGohJSACIBMgCWpBBCAHbGpBCGxqISZBACEPQQAgEyAKaiATIAlqa0EBbSATIApqIBMgCWprQQFtQQBIG0EIbCEQIBAgD2tBEE8EQANAIBYgD2r9AAQAIS8gFyAPav0ABAAhMSAYIA9q/QAEACEzIBkgD2r9AAQAITUgGiAPav0ABAAhNyAbIA9q/QAEACE5IB0gD2r9AAQAITsgICAPav0ABAAhPSAiIA9q/QAEACE/IBUgD2ogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgSSAVIA9q/QAEAP3yAQsgSP0MXjZpzOJuqj9eNmnM4m6qPyAv/fIB/QzxRQ8QE92yP/FFDxAT3bI/IDH98gH98QH9DA4L7RtMy4Q/DgvtG0zLhD8gM/3yAf3xAf0M4f8iPst+uj/h/yI+y366PyA1/fIB/fEB/QxbwQoejMaQP1vBCh6MxpA/IDf98gH98QH9DEZEUnNpops/RkRSc2mimz8gOf3yAf3xASAcIA9q/QAEACA7/fEB/fIB/QyX0ocPNp6dv5fShw82np2/IC/98gH9DFT3WwO2Lsk/VPdbA7YuyT8gMf3yAf3wAf0M7sHh99UptD/uweH31Sm0PyAz/fIB/fAB/QxLWF8LaGDYP0tYXwtoYNg/IDX98gH98AH9DMEEKi0mg8A/wQQqLSaDwD8gN/3yAf3wAf0M4tFIOz1gxD/i0Ug7PWDEPyA5/fIB/fABIB4gD2r9AAQAIDv98QH98gH98AH9DEU2W7MQwr+/RTZbsxDCv78gL/3yAf0Ma2ZQs+844T9rZlCz7zjhPyAx/fIB/fEB/Qw0g373ymvQPzSDfvfKa9A/IDP98gH98QH9DO9VFmHokNI/71UWYeiQ0j8gNf3yAf3xAf0Mv/z/+zTb1z+//P/7NNvXPyA3/fIB/fEB/QyGcAQOj/rZP4ZwBA6P+tk/IDn98gH98QEgHyAPav0ABAAgO/3xAf3yAf3wAf0MBXp0WhMMyj8FenRaEwzKPyAv/fIB/QzaeoW1jDvrP9p6hbWMO+s/IDH98gH98AH9DF0Ygiv+Z9g/XRiCK/5n2D8gM/3yAf3wAf0Mq5l3bKKE5z+rmXdsooTnPyA1/fIB/fAB/QwC+eeawUjhPwL555rBSOE/IDf98gH98AH9DHapHfYDx+Q/dqkd9gPH5D8gOf3yAf3wAf0MRp6y6GgUnD9GnrLoaBScPyA9/fIB/fABICEgD2r9AAQAIDv98QH98gH98AH9DL0/hFR+c7M/vT+EVH5zsz8gL/3yAf0MbPAH4g+s1T9s8AfiD6zVPyAx/fIB/fAB/QywRMxUCp7DP7BEzFQKnsM/IDP98gH98AH9DD7DsE/ow9U/PsOwT+jD1T8gNf3yAf3wAf0MrUFNy4yNzD+tQU3LjI3MPyA3/fIB/fAB/QyWRVgRIMHPP5ZFWBEgwc8/IDn98gH98AH9DLX2ha5OD9U/tfaFrk4P1T8gPf3yAf3wAf0MRp6y6GgUnD9GnrLoaBScPyA//fIB/fABICMgD2r9AAQAIDv98QH98gH98AH9DHKkAQc/Epy/cqQBBz8SnL8gL/3yAf0M+B6zrBvivj/4HrOsG+K+PyAx/fIB/fEB/QxHEU0/weCrP0cRTT/B4Ks/IDP98gH98QH9DIZHOOwj/b0/hkc47CP9vT8gNf3yAf3xAf0M0YDnxBVAtD/RgOfEFUC0PyA3/fIB/fEB/Qzx828b5cjeP/HzbxvlyN4/IDn98gH98AH9DH1KnMvbkcg/fUqcy9uRyD8gPf3yAf3xAf0MRp6y6GgUrD9GnrLoaBSsPyA//fIB/fEBICQgD2r9AAQAIDv98QH98gH98AH9DB575AKxNXw/HnvkArE1fD8gL/3yAf0M+ROGnhoJnz/5E4aeGgmfPyAx/fIB/fAB/Qx9hTa99AOMP32FNr30A4w/IDP98gH98AH9DLa/JGmfsJs/tr8kaZ+wmz8gNf3yAf3wAf0MOE4mpqdZlD84Tiamp1mUPyA3/fIB/fAB/QwtH+rpVnm3Py0f6ulWebc/IDn98gH98QH9DEaesuhoFJw/Rp6y6GgUnD8gPf3yAf3xAf0MgNIXx+oooT+A0hfH6iihPyA//fIB/fABICUgD2r9AAQAIDv98QH98gH98AH9DCho1+sBzUe/KGjX6wHNR78gL/3yAf0MC0bFeFsvaj8LRsV4Wy9qPyAx/fIB/fEB/QxxXQqWC6NXP3FdCpYLo1c/IDP98gH98QH9DGMW8HW8XGc/YxbwdbxcZz8gNf3yAf3xAf0Mwvi3CW8rYT/C+LcJbythPyA3/fIB/fEB/Qx8F5pPEx+FP3wXmk8TH4U/IDn98gH98AEgJiAPav0ABAAgO/3xAf3yAf3wAf3yAf3wAf0LBAAgD0EQaiEPIBAgD2tBEE8NAAsLIBAgD2tBCE8EQANAIBYgD2orAwAhLiAXIA9qKwMAITAgGCAPaisDACEyIBkgD2orAwAhNCAaIA9qKwMAITYgGyAPaisDACE4IB0gD2orAwAhOiAgIA9qKwMAITwgIiAPaisDACE+IBUgD2ogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAVIA9qKwMAogsgA0ReNmnM4m6qPyAuokTxRQ8QE92yPyAwoqFEDgvtG0zLhD8gMqKhROH/Ij7Lfro/IDSioURbwQoejMaQPyA2oqFERkRSc2mimz8gOKKhIBwgD2orAwAgOqGiRJfShw82np2/IC6iRFT3WwO2Lsk/IDCioETuweH31Sm0PyAyoqBES1hfC2hg2D8gNKKgRMEEKi0mg8A/IDaioETi0Ug7PWDEPyA4oqAgHiAPaisDACA6oaKgREU2W7MQwr+/IC6iRGtmULPvOOE/IDCioUQ0g373ymvQPyAyoqFE71UWYeiQ0j8gNKKhRL/8//s029c/IDaioUSGcAQOj/rZPyA4oqEgHyAPaisDACA6oaKgRAV6dFoTDMo/IC6iRNp6hbWMO+s/IDCioERdGIIr/mfYPyAyoqBEq5l3bKKE5z8gNKKgRAL555rBSOE/IDaioER2qR32A8fkPyA4oqBERp6y6GgUnD8gPKKgICEgD2orAwAgOqGioES9P4RUfnOzPyAuokRs8AfiD6zVPyAwoqBEsETMVAqewz8gMqKgRD7DsE/ow9U/IDSioEStQU3LjI3MPyA2oqBElkVYESDBzz8gOKKgRLX2ha5OD9U/IDyioERGnrLoaBScPyA+oqAgIyAPaisDACA6oaKgRHKkAQc/Epy/IC6iRPges6wb4r4/IDCioURHEU0/weCrPyAyoqFEhkc47CP9vT8gNKKhRNGA58QVQLQ/IDaioUTx828b5cjePyA4oqBEfUqcy9uRyD8gPKKhREaesuhoFKw/ID6ioSAkIA9qKwMAIDqhoqBEHnvkArE1fD8gLqJE+ROGnhoJnz8gMKKgRH2FNr30A4w/IDKioES2vyRpn7CbPyA0oqBEOE4mpqdZlD8gNqKgRC0f6ulWebc/IDiioURGnrLoaBScPyA8oqFEgNIXx+oooT8gPqKgICUgD2orAwAgOqGioEQoaNfrAc1HvyAuokQLRsV4Wy9qPyAwoqFEcV0KlgujVz8gMqKhRGMW8HW8XGc/IDSioUTC+LcJbythPyA2oqFEfBeaTxMfhT8gOKKgICYgD2orAwAgOqGioKKgOQMAIA9BCGohDyAQIA9rQQhPDQALCwtBBSAMSEEFIAtISwRAIBIgCGxBBSAHbGohEyAAIBMgCWpBCGxqIRUgASATIAlqQXsgB2xqQQhsaiEWIAEgEyAJakF8IAdsakEIbGohFyABIBMgCWpBfSAHbGpBCGxqIRggASATIAlqQX4gB2xqQQhsaiEZIAEgEyAJakF/IAdsakEIbGohGiABIBMgCWpBCGxqIRsgAiATIAlqQXsgB2xqQQhsaiEcIAIgEyAJakEIbGohHSACIBMgCWpBfCAHbGpBCGxqIR4gAiATIAlqQX0gB2xqQQhsaiEfIAEgEyAJaiAHakEIbGohICACIBMgCWpBfiAHbGpBCGxqISEgASATIAlqQQIgB2xqQQhsaiEiIAIgEyAJakF/IAdsakEIbGohIyABIBMgCWpBAyAHbGpBCGxqISQgAiATIAlqIAdqQQhsaiElIAIgEyAJakECIAdsakEIbGohJiACIBMgCWpBAyAHbGpBCGxqISdBACEPQQAgEyAKaiATIAlqa0EBbSATIApqIBMgCWprQQFtQQBIG0EIbCEQIBAgD2tBEE8EQANAIBYgD2r9AAQAIS8gFyAPav0ABAAhMSAYIA9q/QAEACEzIBkgD2r9AAQAITUgGiAPav0ABAAhNyAbIA9q/QAEACE5IB0gD2r9AAQAITsgICAPav0ABAAhPSAiIA9q/QAEACE/ICQgD2r9AAQAIUEgFSAPaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSBJIBUgD2r9AAQA/fIBCyBI/QxgK4Cdc1+SP2ArgJ1zX5I/IC/98gH9DNSILUD4M4Q/1IgtQPgzhD8gMf3yAf3xAf0M85BGN3/2Qz/zkEY3f/ZDPyAz/fIB/fAB/Qw+8iPHxCV8Pz7yI8fEJXw/IDX98gH98AH9DNcQ+tL3XJk/1xD60vdcmT8gN/3yAf3wAf0MBtApYbAkND8G0ClhsCQ0PyA5/fIB/fEBIBwgD2r9AAQAIDv98QH98gH9DCoD/NktnZu/KgP82S2dm78gL/3yAf0MfpepjB8UkT9+l6mMHxSRPyAx/fIB/fEB/Qx+5Ht75QqOP37ke3vlCo4/IDP98gH98QH9DFGWtfnLAKE/UZa1+csAoT8gNf3yAf3xAf0MzTtR0k92tT/NO1HST3a1PyA3/fIB/fEB/QxGrx6qieiIP0avHqqJ6Ig/IDn98gH98QEgHiAPav0ABAAgO/3xAf3yAf3wAf0MSOViE35plz9I5WITfmmXPyAv/fIB/QzipT4fbnG5P+KlPh9ucbk/IDH98gH98AH9DECo27BKnKU/QKjbsEqcpT8gM/3yAf3wAf0MNiQqTRpmsD82JCpNGmawPyA1/fIB/fAB/QxMJuPzGdCpP0wm4/MZ0Kk/IDf98gH98AH9DNW5IqsydbE/1bkiqzJ1sT8gOf3yAf3wASAfIA9q/QAEACA7/fEB/fIB/fAB/QxTP80U2B2nv1M/zRTYHae/IC/98gH9DAEpGficpcs/ASkZ+Jylyz8gMf3yAf3xAf0Mj/0iZ4jTtz+P/SJniNO3PyAz/fIB/fEB/QwJUu8USkXJPwlS7xRKRck/IDX98gH98QH9DDlZqp+5DNY/OVmqn7kM1j8gN/3yAf3wAf0MKYi+J5SnxD8piL4nlKfEPyA5/fIB/fEB/QxHQ3FVrT+pP0dDcVWtP6k/ID398gH98QEgISAPav0ABAAgO/3xAf3yAf3wAf0MwLLKfXZ9sT/Assp9dn2xPyAv/fIB/Qzm0g9ktXzTP+bSD2S1fNM/IDH98gH98AH9DImEd124o8E/iYR3XbijwT8gM/3yAf3wAf0Mv4qDXyaS0z+/ioNfJpLTPyA1/fIB/fAB/Qxt39GcmqzJP23f0ZyarMk/IDf98gH98AH9DK1BTcuMjcw/rUFNy4yNzD8gOf3yAf3wAf0MdfIUAMLv0j918hQAwu/SPyA9/fIB/fAB/QxHQ3FVrT+ZP0dDcVWtP5k/ID/98gH98AEgIyAPav0ABAAgO/3xAf3yAf3wAf0MfoXRUmVioj9+hdFSZWKiPyAv/fIB/Qz6qUx/2DnEP/qpTH/YOcQ/IDH98gH98AH9DBfo2ar7QbI/F+jZqvtBsj8gM/3yAf3wAf0Mv9E5uX0nwj+/0Tm5fSfCPyA1/fIB/fAB/QwrNvnhCdTLPys2+eEJ1Ms/IDf98gH98AH9DPZpj3elf70/9mmPd6V/vT8gOf3yAf3wAf0Me1fIKqjT2j97V8gqqNPaPyA9/fIB/fAB/Qx18hQAwu/SP3XyFADC79I/ID/98gH98AH9DEdDcVWtP5k/R0NxVa0/mT8gQf3yAf3wASAlIA9q/QAEACA7/fEB/fIB/fAB/Qz5y1ghup6Iv/nLWCG6noi/IC/98gH9DBZ40L4VFqs/FnjQvhUWqz8gMf3yAf3xAf0MZBcJDFJzmD9kFwkMUnOYPyAz/fIB/fEB/Qz+sJpllyqoP/6wmmWXKqg/IDX98gH98QH9DEKA90MCPKg/QoD3QwI8qD8gN/3yAf3xAf0MukbACYXAoz+6RsAJhcCjPyA5/fIB/fEB/Qx18hQAwu/SP3XyFADC79I/ID398gH98AH9DN4aw6q3F8Y/3hrDqrcXxj8gP/3yAf3xAf0MR0NxVa0/qT9HQ3FVrT+pPyBB/fIB/fEBICYgD2r9AAQAIDv98QH98gH98AH9DIn/dkIhXVw/if92QiFdXD8gL/3yAf0MKHwPO340fz8ofA87fjR/PyAx/fIB/fAB/QzlhH90HytsP+WEf3QfK2w/IDP98gH98AH9DH27ep9V13s/fbt6n1XXez8gNf3yAf3wAf0M2SLk+hp2dD/ZIuT6GnZ0PyA3/fIB/fAB/QwXbMEWbMF2PxdswRZswXY/IDn98gH98AH9DEdDcVWtP5k/R0NxVa0/mT8gPSA//fAB/fIB/fEB/Qw6UsO9DNyePzpSw70M3J4/IEH98gH98AEgJyAPav0ABAAgO/3xAf3yAf3wAf3yAf3wAf0LBAAgD0EQaiEPIBAgD2tBEE8NAAsLIBAgD2tBCE8EQANAIBYgD2orAwAhLiAXIA9qKwMAITAgGCAPaisDACEyIBkgD2orAwAhNCAaIA9qKwMAITYgGyAPaisDACE4IB0gD2orAwAhOiAgIA9qKwMAITwgIiAPaisDACE+ICQgD2orAwAhQCAVIA9qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFSAPaisDAKILIANEYCuAnXNfkj8gLqJE1IgtQPgzhD8gMKKhRPOQRjd/9kM/IDKioEQ+8iPHxCV8PyA0oqBE1xD60vdcmT8gNqKgRAbQKWGwJDQ/IDiioSAcIA9qKwMAIDqhokQqA/zZLZ2bvyAuokR+l6mMHxSRPyAwoqFEfuR7e+UKjj8gMqKhRFGWtfnLAKE/IDSioUTNO1HST3a1PyA2oqFERq8eqonoiD8gOKKhIB4gD2orAwAgOqGioERI5WITfmmXPyAuokTipT4fbnG5PyAwoqBEQKjbsEqcpT8gMqKgRDYkKk0aZrA/IDSioERMJuPzGdCpPyA2oqBE1bkiqzJ1sT8gOKKgIB8gD2orAwAgOqGioERTP80U2B2nvyAuokQBKRn4nKXLPyAwoqFEj/0iZ4jTtz8gMqKhRAlS7xRKRck/IDSioUQ5WaqfuQzWPyA2oqBEKYi+J5SnxD8gOKKhREdDcVWtP6k/IDyioSAhIA9qKwMAIDqhoqBEwLLKfXZ9sT8gLqJE5tIPZLV80z8gMKKgRImEd124o8E/IDKioES/ioNfJpLTPyA0oqBEbd/RnJqsyT8gNqKgRK1BTcuMjcw/IDiioER18hQAwu/SPyA8oqBER0NxVa0/mT8gPqKgICMgD2orAwAgOqGioER+hdFSZWKiPyAuokT6qUx/2DnEPyAwoqBEF+jZqvtBsj8gMqKgRL/RObl9J8I/IDSioEQrNvnhCdTLPyA2oqBE9mmPd6V/vT8gOKKgRHtXyCqo09o/IDyioER18hQAwu/SPyA+oqBER0NxVa0/mT8gQKKgICUgD2orAwAgOqGioET5y1ghup6IvyAuokQWeNC+FRarPyAwoqFEZBcJDFJzmD8gMqKhRP6wmmWXKqg/IDSioURCgPdDAjyoPyA2oqFEukbACYXAoz8gOKKhRHXyFADC79I/IDyioETeGsOqtxfGPyA+oqFER0NxVa0/qT8gQKKhICYgD2orAwAgOqGioESJ/3ZCIV1cPyAuokQofA87fjR/PyAwoqBE5YR/dB8rbD8gMqKgRH27ep9V13s/IDSioETZIuT6GnZ0PyA2oqBEF2zBFmzBdj8gOKKgREdDcVWtP5k/IDwgPqCioUQ6UsO9DNyePyBAoqAgJyAPaisDACA6oaKgoqA5AwAgD0EIaiEPIBAgD2tBCE8NAAsLC0EGIAxIQQYgC0hLBEAgEiAIbEEGIAdsaiETIAAgEyAJakEIbGohFSABIBMgCWpBeiAHbGpBCGxqIRYgASATIAlqQXsgB2xqQQhsaiEXIAEgEyAJakF8IAdsakEIbGohGCABIBMgCWpBfSAHbGpBCGxqIRkgASATIAlqQX4gB2xqQQhsaiEaIAEgEyAJakF/IAdsakEIbGohGyACIBMgCWpBeiAHbGpBCGxqIRwgAiATIAlqQQhsaiEdIAIgEyAJakF7IAdsakEIbGohHiACIBMgCWpBfCAHbGpBCGxqIR8gASATIAlqQQhsaiEgIAIgEyAJakF9IAdsakEIbGohISABIBMgCWogB2pBCGxqISIgAiATIAlqQX4gB2xqQQhsaiEjIAEgEyAJakECIAdsakEIbGohJCACIBMgCWpBfyAHbGpBCGxqISUgASATIAlqQQMgB2xqQQhsaiEmIAIgEyAJaiAHakEIbGohJyACIBMgCWpBAiAHbGpBCGxqISggAiATIAlqQQMgB2xqQQhsaiEpQQAhD0EAIBMgCmogEyAJamtBAW0gEyAKaiATIAlqa0EBbUEASBtBCGwhECAQIA9rQRBPBEADQCAWIA9q/QAEACEvIBcgD2r9AAQAITEgGCAPav0ABAAhMyAZIA9q/QAEACE1IBogD2r9AAQAITcgGyAPav0ABAAhOSAdIA9q/QAEACE7ICAgD2r9AAQAIT0gIiAPav0ABAAhPyAkIA9q/QAEACFBICYgD2r9AAQAIUMgFSAPaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSBJIBUgD2r9AAQA/fIBCyBI/QykkZ6Y+SUSv6SRnpj5JRK/IC/98gH9DGF1hFVf9zM/YXWEVV/3Mz8gMf3yAf3xAf0MjkItd/oFIj+OQi13+gUiPyAz/fIB/fEB/QxLNysakeNhP0s3KxqR42E/IDX98gH98QH9DCuAbojrEHc/K4BuiOsQdz8gN/3yAf3xAf0MwSN84ngNgT/BI3zieA2BPyA5/fIB/fABIBwgD2r9AAQAIDv98QH98gH9DBrtkn5PBDS/Gu2Sfk8ENL8gL/3yAf0MJvWatJ8FVj8m9Zq0nwVWPyAx/fIB/fEB/QzMX50HBeFDP8xfnQcF4UM/IDP98gH98QH9DBPgsB9ZyG0/E+CwH1nIbT8gNf3yAf3wAf0MEroESf2Sjj8SugRJ/ZKOPyA3/fIB/fAB/QwGk/dmFrOQPwaT92YWs5A/IDn98gH98QEgHiAPav0ABAAgO/3xAf3yAf3wAf0Mi/xJ4AJNDD+L/EngAk0MPyAv/fIB/QxVMJd/wiIvP1Uwl3/CIi8/IDH98gH98AH9DEjXYX0dGxw/SNdhfR0bHD8gM/3yAf3wAf0M4HnFhuDNdT/gecWG4M11PyA1/fIB/fAB/QzWYOmqr6VkP9Zg6aqvpWQ/IDf98gH98AH9DJJ/9nVq4YA/kn/2dWrhgD8gOf3yAf3xASAfIA9q/QAEACA7/fEB/fIB/fAB/Qy/8QGLXo9/P7/xAYtej38/IC/98gH9DF7M9kBZXKE/Xsz2QFlcoT8gMf3yAf3wAf0MFaE3IrpXjz8VoTciulePPyAz/fIB/fAB/QyrTdQrf/qeP6tN1Ct/+p4/IDX98gH98AH9DGgqEGHmfbU/aCoQYeZ9tT8gN/3yAf3xAf0MVshGcYs0lz9WyEZxizSXPyA5/fIB/fEB/Qyf9Emf9EmfP5/0SZ/0SZ8/ID398gH98AEgISAPav0ABAAgO/3xAf3yAf3wAf0MFF+8oaCXmb8UX7yhoJeZvyAv/fIB/QzqfFQR6ye8P+p8VBHrJ7w/IDH98gH98QH9DOox6biBaqk/6jHpuIFqqT8gM/3yAf3xAf0MMIYIrytXuz8whgivK1e7PyA1/fIB/fEB/Qz4yPULR3ayP/jI9QtHdrI/IDf98gH98QH9DABsGoHuENw/AGwage4Q3D8gOf3yAf3wAf0MZmZmZmZmxj9mZmZmZmbGPyA9/fIB/fEB/QyamZmZmZmpP5qZmZmZmak/ID/98gH98QEgIyAPav0ABAAgO/3xAf3yAf3wAf0MzmKiEN+joj/OYqIQ36OiPyAv/fIB/QzW4n5M4YHEP9bifkzhgcQ/IDH98gH98AH9DL/st/gBg7I/v+y3+AGDsj8gM/3yAf3wAf0MVWBTrSVowj9VYFOtJWjCPyA1/fIB/fAB/QzHTacDJjfMP8dNpwMmN8w/IDf98gH98AH9DPW/A4S06L0/9b8DhLTovT8gOf3yAf3wAf0MMzMzMzMz2z8zMzMzMzPbPyA9/fIB/fAB/QwzMzMzMzPTPzMzMzMzM9M/ID/98gH98AH9DJqZmZmZmZk/mpmZmZmZmT8gQf3yAf3wASAlIA9q/QAEACA7/fEB/fIB/fAB/Qw3C8B389uIPzcLwHfz24g/IC/98gH9DEvRex1xWas/S9F7HXFZqz8gMf3yAf3wAf0M40RpcR+wmD/jRGlxH7CYPyAz/fIB/fAB/Qwt1fXur2aoPy3V9e6vZqg/IDX98gH98AH9DMlWE2ZPVqM/yVYTZk9Woz8gN/3yAf3wAf0M+jBPVzowwz/6ME9XOjDDPyA5/fIB/fAB/QwzMzMzMzPbPzMzMzMzM9s/ID0gP/3wAf3yAf3wAf0MMzMzMzMz0z8zMzMzMzPTPyBB/fIB/fAB/QyamZmZmZmZP5qZmZmZmZk/IEP98gH98AEgJyAPav0ABAAgO/3xAf3yAf3wAf0MP5sk/le6Yb8/myT+V7phvyAv/fIB/Qwex1Og9YCDPx7HU6D1gIM/IDH98gH98QH9DFEtWJ8Wm3E/US1YnxabcT8gM/3yAf3xAf0MyWQ1ErhmgT/JZDUSuGaBPyA1/fIB/fEB/QwUUtCE1JN5PxRS0ITUk3k/IDf98gH98QH9DP/pH5FWvJM//+kfkVa8kz8gOf3yAf3xAf0MZmZmZmZmxj9mZmZmZmbGPyA9IEH98AH98gH98QH9DDMzMzMzM9M/MzMzMzMz0z8gP/3yAf3wAf0MmpmZmZmZqT+amZmZmZmpPyBD/fIB/fEBICggD2r9AAQAIDv98QH98gH98AH9DJ/0SZ/0SZ8/n/RJn/RJnz8gPSBD/fAB/fIB/QyamZmZmZmZP5qZmZmZmZk/ID8gQf3wAf3yAf3xASApIA9q/QAEACA7/fEB/fIB/fAB/fIB/fAB/QsEACAPQRBqIQ8gECAPa0EQTw0ACwsgECAPa0EITwRAA0AgFiAPaisDACEuIBcgD2orAwAhMCAYIA9qKwMAITIgGSAPaisDACE0IBogD2orAwAhNiAbIA9qKwMAITggHSAPaisDACE6ICAgD2orAwAhPCAiIA9qKwMAIT4gJCAPaisDACFAICYgD2orAwAhQiAVIA9qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFSAPaisDAKILIANEpJGemPklEr8gLqJEYXWEVV/3Mz8gMKKhRI5CLXf6BSI/IDKioURLNysakeNhPyA0oqFEK4BuiOsQdz8gNqKhRMEjfOJ4DYE/IDiioCAcIA9qKwMAIDqhokQa7ZJ+TwQ0vyAuokQm9Zq0nwVWPyAwoqFEzF+dBwXhQz8gMqKhRBPgsB9ZyG0/IDSioEQSugRJ/ZKOPyA2oqBEBpP3ZhazkD8gOKKhIB4gD2orAwAgOqGioESL/EngAk0MPyAuokRVMJd/wiIvPyAwoqBESNdhfR0bHD8gMqKgROB5xYbgzXU/IDSioETWYOmqr6VkPyA2oqBEkn/2dWrhgD8gOKKhIB8gD2orAwAgOqGioES/8QGLXo9/PyAuokRezPZAWVyhPyAwoqBEFaE3IrpXjz8gMqKgRKtN1Ct/+p4/IDSioERoKhBh5n21PyA2oqFEVshGcYs0lz8gOKKhRJ/0SZ/0SZ8/IDyioCAhIA9qKwMAIDqhoqBEFF+8oaCXmb8gLqJE6nxUEesnvD8gMKKhROox6biBaqk/IDKioUQwhgivK1e7PyA0oqFE+Mj1C0d2sj8gNqKhRABsGoHuENw/IDiioERmZmZmZmbGPyA8oqFEmpmZmZmZqT8gPqKhICMgD2orAwAgOqGioETOYqIQ36OiPyAuokTW4n5M4YHEPyAwoqBEv+y3+AGDsj8gMqKgRFVgU60laMI/IDSioETHTacDJjfMPyA2oqBE9b8DhLTovT8gOKKgRDMzMzMzM9s/IDyioEQzMzMzMzPTPyA+oqBEmpmZmZmZmT8gQKKgICUgD2orAwAgOqGioEQ3C8B389uIPyAuokRL0XsdcVmrPyAwoqBE40RpcR+wmD8gMqKgRC3V9e6vZqg/IDSioETJVhNmT1ajPyA2oqBE+jBPVzowwz8gOKKgRDMzMzMzM9s/IDwgPqCioEQzMzMzMzPTPyBAoqBEmpmZmZmZmT8gQqKgICcgD2orAwAgOqGioEQ/myT+V7phvyAuokQex1Og9YCDPyAwoqFEUS1YnxabcT8gMqKhRMlkNRK4ZoE/IDSioUQUUtCE1JN5PyA2oqFE/+kfkVa8kz8gOKKhRGZmZmZmZsY/IDwgQKCioUQzMzMzMzPTPyA+oqBEmpmZmZmZqT8gQqKhICggD2orAwAgOqGioESf9Emf9EmfPyA8IEKgokSamZmZmZmZPyA+IECgoqEgKSAPaisDACA6oaKgoqA5AwAgD0EIaiEPIBAgD2tBCE8NAAsLC0EHIAxIQQcgC0hLBEAgEiAIbEEHIAdsaiETIAAgEyAJakEIbGohFSABIBMgCWpBeSAHbGpBCGxqIRYgASATIAlqQXogB2xqQQhsaiEXIAEgEyAJakF7IAdsakEIbGohGCABIBMgCWpBfCAHbGpBCGxqIRkgASATIAlqQX0gB2xqQQhsaiEaIAEgEyAJakF+IAdsakEIbGohGyACIBMgCWpBeSAHbGpBCGxqIRwgAiATIAlqQQhsaiEdIAIgEyAJakF6IAdsakEIbGohHiACIBMgCWpBeyAHbGpBCGxqIR8gAiATIAlqQXwgB2xqQQhsaiEgIAEgEyAJakF/IAdsakEIbGohISABIBMgCWpBCGxqISIgAiATIAlqQX0gB2xqQQhsaiEjIAEgEyAJaiAHakEIbGohJCACIBMgCWpBfiAHbGpBCGxqISUgASATIAlqQQIgB2xqQQhsaiEmIAIgEyAJakF/IAdsakEIbGohJyABIBMgCWpBAyAHbGpBCGxqISggAiATIAlqIAdqQQhsaiEpIAIgEyAJakECIAdsakEIbGohKiACIBMgCWpBAyAHbGpBCGxqIStBACEPQQAgEyAKaiATIAlqa0EBbSATIApqIBMgCWprQQFtQQBIG0EIbCEQIBAgD2tBEE8EQANAIBYgD2r9AAQAIS8gFyAPav0ABAAhMSAYIA9q/QAEACEzIBkgD2r9AAQAITUgGiAPav0ABAAhNyAbIA9q/QAEACE5IB0gD2r9AAQAITsgISAPav0ABAAhPSAiIA9q/QAEACE/ICQgD2r9AAQAIUEgJiAPav0ABAAhQyAoIA9q/QAEACFFIBUgD2ogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgSSAVIA9q/QAEAP3yAQsgSP0MteHW7JCoED+14dbskKgQPyAv/fIB/QzkwubIwVMyP+TC5sjBUzI/IDH98gH98AH9DDQ5tz0yiyA/NDm3PTKLID8gM/3yAf3wAf0MIqspcvxZMD8iqyly/FkwPyA1/fIB/fAB/Qx+FtDS08hJP34W0NLTyEk/IDf98gH98AH9DAJ8sM7Iq1g/AnywzsirWD8gOf3yAf3xASAcIA9q/QAEACA7/fEB/fIB/QzpLC4r/rUTv+ksLiv+tRO/IC/98gH9DH68xP51rzU/frzE/nWvNT8gMf3yAf3xAf0MNnFgyD2TIz82cWDIPZMjPyAz/fIB/fEB/QwZaaiaA1kzPxlpqJoDWTM/IDX98gH98QH9DDhBWckLK2A/OEFZyQsrYD8gN/3yAf3xAf0MZl5myv4iZz9mXmbK/iJnPyA5/fIB/fABIB4gD2r9AAQAIDv98QH98gH98AH9DDsEfei/YxW/OwR96L9jFb8gL/3yAf0M+Shnc0SINz/5KGdzRIg3PyAx/fIB/fEB/QyOV9vVCT4lP45X29UJPiU/IDP98gH98QH9DHYR2iDa/jQ/dhHaINr+ND8gNf3yAf3xAf0MJNWiyhZTQD8k1aLKFlNAPyA3/fIB/fEB/Qxj9KRDUElXP2P0pENQSVc/IDn98gH98AEgHyAPav0ABAAgO/3xAf3yAf3wAf0MenqIQkwGVL96eohCTAZUvyAv/fIB/Qy/j2Jvzwd2P7+PYm/PB3Y/IDH98gH98QH9DIQRl0r+4mM/hBGXSv7iYz8gM/3yAf3xAf0MEMX74tancz8Qxfvi1qdzPyA1/fIB/fEB/QzdlgIWvvCAP92WAha+8IA/IDf98gH98AH9DHXORlw8wXY/dc5GXDzBdj8gOf3yAf3wASAgIA9q/QAEACA7/fEB/fIB/fAB/QyA0l5K8bd5P4DSXkrxt3k/IC/98gH9DIlmqGp4S5w/iWaoanhLnD8gMf3yAf3wAf0MEPtaaJmKiT8Q+1pomYqJPyAz/fIB/fAB/QzsSYgHoD6ZP+xJiAegPpk/IDX98gH98AH9DIkd1duWjZI/iR3V25aNkj8gN/3yAf3wAf0MSKnGU6dmtT9IqcZTp2a1PyA5/fIB/fEB/QyamZmZmZmZP5qZmZmZmZk/ID398gH98QH9DJ/0SZ/0SZ8/n/RJn/RJnz8gP/3yAf3wASAjIA9q/QAEACA7/fEB/fIB/fAB/Qy15Q4tafaIv7XlDi1p9oi/IC/98gH9DLWkSFyNdqs/taRIXI12qz8gMf3yAf3xAf0MnqREgGbKmD+epESAZsqYPyAz/fIB/fEB/Qzs+NvTqICoP+z429OogKg/IDX98gH98QH9DP1WZrpRkqg//VZmulGSqD8gN/3yAf3xAf0M2TJCvd0GpD/ZMkK93QakPyA5/fIB/fEB/QwzMzMzMzPTPzMzMzMzM9M/ID398gH98AH9DGZmZmZmZsY/ZmZmZmZmxj8gP/3yAf3xAf0MmpmZmZmZqT+amZmZmZmpPyBB/fIB/fEBICUgD2r9AAQAIDv98QH98gH98AH9DDcLwHfz24g/NwvAd/PbiD8gL/3yAf0MS9F7HXFZqz9L0XsdcVmrPyAx/fIB/fAB/QzjRGlxH7CYP+NEaXEfsJg/IDP98gH98AH9DC3V9e6vZqg/LdX17q9mqD8gNf3yAf3wAf0MyVYTZk9Woz/JVhNmT1ajPyA3/fIB/fAB/Qz6ME9XOjDDP/owT1c6MMM/IDn98gH98AH9DDMzMzMzM9s/MzMzMzMz2z8gPSA//fAB/fIB/fAB/QwzMzMzMzPTPzMzMzMzM9M/IEH98gH98AH9DJqZmZmZmZk/mpmZmZmZmT8gQ/3yAf3wASAnIA9q/QAEACA7/fEB/fIB/fAB/QwLkyd+ezVVPwuTJ357NVU/IC/98gH9DD/A+Y1dVXc/P8D5jV1Vdz8gMf3yAf3wAf0MFc/u/RYQZT8Vz+79FhBlPyAz/fIB/fAB/QyBaxL2b9F0P4FrEvZv0XQ/IDX98gH98AH9DKpMjwOMmW4/qkyPA4yZbj8gN/3yAf3wAf0MBEgRgmgdez8ESBGCaB17PyA5/fIB/fAB/QwzMzMzMzPTPzMzMzMzM9M/ID0gQ/3wAf3yAf3wAf0MMzMzMzMz2z8zMzMzMzPbPyA/IEH98AH98gH98AH9DJqZmZmZmZk/mpmZmZmZmT8gRf3yAf3wASApIA9q/QAEACA7/fEB/fIB/fAB/QyamZmZmZmpv5qZmZmZmam/ID0gRf3wAf3yAf0MZmZmZmZmxj9mZmZmZmbGPyA/IEP98AH98gH98QH9DDMzMzMzM9M/MzMzMzMz0z8gQf3yAf3wASAqIA9q/QAEACA7/fEB/fIB/fAB/Qyf9Emf9EmfP5/0SZ/0SZ8/ID8gRf3wAf3yAf0MmpmZmZmZmT+amZmZmZmZPyBBIEP98AH98gH98QEgKyAPav0ABAAgO/3xAf3yAf3wAf3yAf3wAf0LBAAgD0EQaiEPIBAgD2tBEE8NAAsLIBAgD2tBCE8EQANAIBYgD2orAwAhLiAXIA9qKwMAITAgGCAPaisDACEyIBkgD2orAwAhNCAaIA9qKwMAITYgGyAPaisDACE4IB0gD2orAwAhOiAhIA9qKwMAITwgIiAPaisDACE+ICQgD2orAwAhQCAmIA9qKwMAIUIgKCAPaisDACFEIBUgD2ogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAVIA9qKwMAogsgA0S14dbskKgQPyAuokTkwubIwVMyPyAwoqBENDm3PTKLID8gMqKgRCKrKXL8WTA/IDSioER+FtDS08hJPyA2oqBEAnywzsirWD8gOKKhIBwgD2orAwAgOqGiROksLiv+tRO/IC6iRH68xP51rzU/IDCioUQ2cWDIPZMjPyAyoqFEGWmomgNZMz8gNKKhRDhBWckLK2A/IDaioURmXmbK/iJnPyA4oqAgHiAPaisDACA6oaKgRDsEfei/YxW/IC6iRPkoZ3NEiDc/IDCioUSOV9vVCT4lPyAyoqFEdhHaINr+ND8gNKKhRCTVosoWU0A/IDaioURj9KRDUElXPyA4oqAgHyAPaisDACA6oaKgRHp6iEJMBlS/IC6iRL+PYm/PB3Y/IDCioUSEEZdK/uJjPyAyoqFEEMX74tancz8gNKKhRN2WAha+8IA/IDaioER1zkZcPMF2PyA4oqAgICAPaisDACA6oaKgRIDSXkrxt3k/IC6iRIlmqGp4S5w/IDCioEQQ+1pomYqJPyAyoqBE7EmIB6A+mT8gNKKgRIkd1duWjZI/IDaioERIqcZTp2a1PyA4oqFEmpmZmZmZmT8gPKKhRJ/0SZ/0SZ8/ID6ioCAjIA9qKwMAIDqhoqBEteUOLWn2iL8gLqJEtaRIXI12qz8gMKKhRJ6kRIBmypg/IDKioUTs+NvTqICoPyA0oqFE/VZmulGSqD8gNqKhRNkyQr3dBqQ/IDiioUQzMzMzMzPTPyA8oqBEZmZmZmZmxj8gPqKhRJqZmZmZmak/IECioSAlIA9qKwMAIDqhoqBENwvAd/PbiD8gLqJES9F7HXFZqz8gMKKgRONEaXEfsJg/IDKioEQt1fXur2aoPyA0oqBEyVYTZk9Woz8gNqKgRPowT1c6MMM/IDiioEQzMzMzMzPbPyA8ID6goqBEMzMzMzMz0z8gQKKgRJqZmZmZmZk/IEKioCAnIA9qKwMAIDqhoqBEC5Mnfns1VT8gLqJEP8D5jV1Vdz8gMKKgRBXP7v0WEGU/IDKioESBaxL2b9F0PyA0oqBEqkyPA4yZbj8gNqKgRARIEYJoHXs/IDiioEQzMzMzMzPTPyA8IEKgoqBEMzMzMzMz2z8gPiBAoKKgRJqZmZmZmZk/IESioCApIA9qKwMAIDqhoqBEmpmZmZmZqb8gPCBEoKJEZmZmZmZmxj8gPiBCoKKhRDMzMzMzM9M/IECioCAqIA9qKwMAIDqhoqBEn/RJn/RJnz8gPiBEoKJEmpmZmZmZmT8gQCBCoKKhICsgD2orAwAgOqGioKKgOQMAIA9BCGohDyAQIA9rQQhPDQALCwtBCCAMSEEIIAtISwRAIBIgCGxBCCAHbGohEyAAIBMgCWpBCGxqIRUgASATIAlqQXggB2xqQQhsaiEWIAEgEyAJakF5IAdsakEIbGohFyABIBMgCWpBeiAHbGpBCGxqIRggASATIAlqQXsgB2xqQQhsaiEZIAEgEyAJakF8IAdsakEIbGohGiABIBMgCWpBfSAHbGpBCGxqIRsgAiATIAlqQXggB2xqQQhsaiEcIAIgEyAJakEIbGohHSACIBMgCWpBeSAHbGpBCGxqIR4gAiATIAlqQXogB2xqQQhsaiEfIAIgEyAJakF7IAdsakEIbGohICACIBMgCWpBfCAHbGpBCGxqISEgASATIAlqQX4gB2xqQQhsaiEiIAEgEyAJakF/IAdsakEIbGohIyABIBMgCWpBCGxqISQgAiATIAlqQX0gB2xqQQhsaiElIAEgEyAJaiAHakEIbGohJiACIBMgCWpBfiAHbGpBCGxqIScgASATIAlqQQIgB2xqQQhsaiEoIAIgEyAJakF/IAdsakEIbGohKSABIBMgCWpBAyAHbGpBCGxqISogAiATIAlqIAdqQQhsaiErIAIgEyAJakECIAdsakEIbGohLCACIBMgCWpBAyAHbGpBCGxqIS1BACEPQQAgEyAKaiATIAlqa0EBbSATIApqIBMgCWprQQFtQQBIG0EIbCEQIBAgD2tBEE8EQANAIBYgD2r9AAQAIS8gFyAPav0ABAAhMSAYIA9q/QAEACEzIBkgD2r9AAQAITUgGiAPav0ABAAhNyAbIA9q/QAEACE5IB0gD2r9AAQAITsgIiAPav0ABAAhPSAkIA9q/QAEACE/ICMgD2r9AAQAIUEgJiAPav0ABAAhQyAoIA9q/QAEACFFICogD2r9AAQAIUcgFSAPaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSBJIBUgD2r9AAQA/fIBCyBI/QwBEAUHzuLmvgEQBQfO4ua+IC/98gH9DL7la6qxLQk/vuVrqrEtCT8gMf3yAf3xAf0Mg+oHm3S69j6D6gebdLr2PiAz/fIB/fEB/Qyi2GNU2XYGP6LYY1TZdgY/IDX98gH98QH9DL/XCHd7ggA/v9cId3uCAD8gN/3yAf3xAf0M2HNHET1PJD/Yc0cRPU8kPyA5/fIB/fABIBwgD2r9AAQAIDv98QH98gH9DPELR8CDhPQ+8QtHwIOE9D4gL/3yAf0MHx97o6uSFj8fH3ujq5IWPyAx/fIB/fAB/QySPEBBV2AEP5I8QEFXYAQ/IDP98gH98AH9DOBFev+6IxQ/4EV6/7ojFD8gNf3yAf3wAf0MNSMJsjiaDT81IwmyOJoNPyA3/fIB/fAB/Qz39SrjMzUyP/f1KuMzNTI/IDn98gH98QEgHiAPav0ABAAgO/3xAf3yAf3wAf0MSO+FG6yH5j5I74UbrIfmPiAv/fIB/QxdnKy8bskIP12crLxuyQg/IDH98gH98AH9DA2hklvzX/Y+DaGSW/Nf9j4gM/3yAf3wAf0M5Zn5SmUdBj/lmflKZR0GPyA1/fIB/fAB/QzMzWZ/vUAAP8zNZn+9QAA/IDf98gH98AH9DBr07Y5d/iM/GvTtjl3+Iz8gOf3yAf3xASAfIA9q/QAEACA7/fEB/fIB/fAB/QxdAgk2SrcPP10CCTZKtw8/IC/98gH9DFDpc/NOcjE/UOlz805yMT8gMf3yAf3wAf0MRIFca19/Hz9EgVxrX38fPyAz/fIB/fAB/QyVNm+HriEvP5U2b4euIS8/IDX98gH98AH9DGoW2Fss4SY/ahbYWyzhJj8gN/3yAf3wAf0MNuhXwz4lTD826FfDPiVMPyA5/fIB/fEBICAgD2r9AAQAIDv98QH98gH98AH9DME2edHuskW/wTZ50e6yRb8gL/3yAf0Mzjwo8WHfZz/OPCjxYd9nPyAx/fIB/fEB/QyuHwUkrYxVP64fBSStjFU/IDP98gH98QH9DNpweoWTTGU/2nB6hZNMZT8gNf3yAf3xAf0Mto9uWotOXz+2j25ai05fPyA3/fIB/fEB/QzDtI5ak0GDP8O0jlqTQYM/IDn98gH98AEgISAPav0ABAAgO/3xAf3yAf3wAf0M2guuoyXCXD/aC66jJcJcPyAv/fIB/QzZ7tQZoaN/P9nu1Bmho38/IDH98gH98AH9DEfDUrxxj2w/R8NSvHGPbD8gM/3yAf3wAf0MK/Effn06fD8r8R9+fTp8PyA1/fIB/fAB/QxQVzhl+r50P1BXOGX6vnQ/IDf98gH98AH9DI+25Th3Enc/j7blOHcSdz8gOf3yAf3wAf0MmpmZmZmZmT+amZmZmZmZPyA9IEH98AH98gH98QH9DJ/0SZ/0SZ8/n/RJn/RJnz8gP/3yAf3wASAlIA9q/QAEACA7/fEB/fIB/fAB/Qw/myT+V7phvz+bJP5XumG/IC/98gH9DB7HU6D1gIM/HsdToPWAgz8gMf3yAf3xAf0MUS1YnxabcT9RLVifFptxPyAz/fIB/fEB/QzJZDUSuGaBP8lkNRK4ZoE/IDX98gH98QH9DBRS0ITUk3k/FFLQhNSTeT8gN/3yAf3xAf0M/+kfkVa8kz//6R+RVryTPyA5/fIB/fEB/QxmZmZmZmbGP2ZmZmZmZsY/ID0gP/3wAf3yAf3xAf0MMzMzMzMz0z8zMzMzMzPTPyBB/fIB/fAB/QyamZmZmZmpP5qZmZmZmak/IEP98gH98QEgJyAPav0ABAAgO/3xAf3yAf3wAf0MC5Mnfns1VT8Lkyd+ezVVPyAv/fIB/Qw/wPmNXVV3Pz/A+Y1dVXc/IDH98gH98AH9DBXP7v0WEGU/Fc/u/RYQZT8gM/3yAf3wAf0MgWsS9m/RdD+BaxL2b9F0PyA1/fIB/fAB/QyqTI8DjJluP6pMjwOMmW4/IDf98gH98AH9DARIEYJoHXs/BEgRgmgdez8gOf3yAf3wAf0MMzMzMzMz0z8zMzMzMzPTPyA9IEP98AH98gH98AH9DDMzMzMzM9s/MzMzMzMz2z8gQSA//fAB/fIB/fAB/QyamZmZmZmZP5qZmZmZmZk/IEX98gH98AEgKSAPav0ABAAgO/3xAf3yAf3wAf0MmpmZmZmZmT+amZmZmZmZPyA9IEf98AH98gH9DDMzMzMzM9M/MzMzMzMz0z8gQSBF/fAB/fIB/fAB/QwzMzMzMzPbPzMzMzMzM9s/ID8gQ/3wAf3yAf3wASArIA9q/QAEACA7/fEB/fIB/fAB/QyamZmZmZmpv5qZmZmZmam/IEEgR/3wAf3yAf0MZmZmZmZmxj9mZmZmZmbGPyA/IEX98AH98gH98QH9DDMzMzMzM9M/MzMzMzMz0z8gQ/3yAf3wASAsIA9q/QAEACA7/fEB/fIB/fAB/Qyf9Emf9EmfP5/0SZ/0SZ8/ID8gR/3wAf3yAf0MmpmZmZmZmT+amZmZmZmZPyBDIEX98AH98gH98QEgLSAPav0ABAAgO/3xAf3yAf3wAf3yAf3wAf0LBAAgD0EQaiEPIBAgD2tBEE8NAAsLIBAgD2tBCE8EQANAIBYgD2orAwAhLiAXIA9qKwMAITAgGCAPaisDACEyIBkgD2orAwAhNCAaIA9qKwMAITYgGyAPaisDACE4IB0gD2orAwAhOiAiIA9qKwMAITwgJCAPaisDACE+ICMgD2orAwAhQCAmIA9qKwMAIUIgKCAPaisDACFEICogD2orAwAhRiAVIA9qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFSAPaisDAKILIANEARAFB87i5r4gLqJEvuVrqrEtCT8gMKKhRIPqB5t0uvY+IDKioUSi2GNU2XYGPyA0oqFEv9cId3uCAD8gNqKhRNhzRxE9TyQ/IDiioCAcIA9qKwMAIDqhokTxC0fAg4T0PiAuokQfH3ujq5IWPyAwoqBEkjxAQVdgBD8gMqKgROBFev+6IxQ/IDSioEQ1IwmyOJoNPyA2oqBE9/Uq4zM1Mj8gOKKhIB4gD2orAwAgOqGioERI74UbrIfmPiAuokRdnKy8bskIPyAwoqBEDaGSW/Nf9j4gMqKgROWZ+UplHQY/IDSioETMzWZ/vUAAPyA2oqBEGvTtjl3+Iz8gOKKhIB8gD2orAwAgOqGioERdAgk2SrcPPyAuokRQ6XPzTnIxPyAwoqBERIFca19/Hz8gMqKgRJU2b4euIS8/IDSioERqFthbLOEmPyA2oqBENuhXwz4lTD8gOKKhICAgD2orAwAgOqGioETBNnnR7rJFvyAuokTOPCjxYd9nPyAwoqFErh8FJK2MVT8gMqKhRNpweoWTTGU/IDSioUS2j25ai05fPyA2oqFEw7SOWpNBgz8gOKKgICEgD2orAwAgOqGioETaC66jJcJcPyAuokTZ7tQZoaN/PyAwoqBER8NSvHGPbD8gMqKgRCvxH359Onw/IDSioERQVzhl+r50PyA2oqBEj7blOHcSdz8gOKKgRJqZmZmZmZk/IDwgQKCioUSf9Emf9EmfPyA+oqAgJSAPaisDACA6oaKgRD+bJP5XumG/IC6iRB7HU6D1gIM/IDCioURRLVifFptxPyAyoqFEyWQ1ErhmgT8gNKKhRBRS0ITUk3k/IDaioUT/6R+RVryTPyA4oqFEZmZmZmZmxj8gPCA+oKKhRDMzMzMzM9M/IECioESamZmZmZmpPyBCoqEgJyAPaisDACA6oaKgRAuTJ357NVU/IC6iRD/A+Y1dVXc/IDCioEQVz+79FhBlPyAyoqBEgWsS9m/RdD8gNKKgRKpMjwOMmW4/IDaioEQESBGCaB17PyA4oqBEMzMzMzMz0z8gPCBCoKKgRDMzMzMzM9s/IEAgPqCioESamZmZmZmZPyBEoqAgKSAPaisDACA6oaKgRJqZmZmZmZk/IDwgRqCiRDMzMzMzM9M/IEAgRKCioEQzMzMzMzPbPyA+IEKgoqAgKyAPaisDACA6oaKgRJqZmZmZmam/IEAgRqCiRGZmZmZmZsY/ID4gRKCioUQzMzMzMzPTPyBCoqAgLCAPaisDACA6oaKgRJ/0SZ/0SZ8/ID4gRqCiRJqZmZmZmZk/IEIgRKCioSAtIA9qKwMAIDqhoqCioDkDACAPQQhqIQ8gECAPa0EITw0ACwsLQQkgCyALQQlIGyEUIBQgDCAGQQlrIAwgBkEJa0gbSARAA0AgEiAIbCAUIAdsaiETIAAgEyAJakEIbGohFSABIBMgCWpBfSAHbGpBCGxqIRYgASATIAlqQQhsaiEXIAEgEyAJakF+IAdsakEIbGohGCABIBMgCWpBfyAHbGpBCGxqIRkgAiATIAlqQX0gB2xqQQhsaiEaIAIgEyAJakEIbGohGyABIBMgCWogB2pBCGxqIRwgAiATIAlqQX4gB2xqQQhsaiEdIAEgEyAJakECIAdsakEIbGohHiACIBMgCWpBfyAHbGpBCGxqIR8gASATIAlqQQMgB2xqQQhsaiEgIAIgEyAJaiAHakEIbGohISACIBMgCWpBAiAHbGpBCGxqISIgAiATIAlqQQMgB2xqQQhsaiEjQQAhD0EAIBMgCmogEyAJamtBAW0gEyAKaiATIAlqa0EBbUEASBtBCGwhECAQIA9rQRBPBEADQCAWIA9q/QAEACEvIBggD2r9AAQAITEgFyAPav0ABAAhMyAZIA9q/QAEACE1IBsgD2r9AAQAITcgHCAPav0ABAAhOSAeIA9q/QAEACE7ICAgD2r9AAQAIT0gFSAPaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSBJIBUgD2r9AAQA/fIBCyBI/Qyf9Emf9EmfP5/0SZ/0SZ8/IC8gM/3wAf3yAf0MmpmZmZmZmT+amZmZmZmZPyAxIDX98AH98gH98QEgGiAPav0ABAAgN/3xAf3yAf0MmpmZmZmZqb+amZmZmZmpvyAvIDn98AH98gH9DGZmZmZmZsY/ZmZmZmZmxj8gMSAz/fAB/fIB/fEB/QwzMzMzMzPTPzMzMzMzM9M/IDX98gH98AEgHSAPav0ABAAgN/3xAf3yAf3wAf0MmpmZmZmZmT+amZmZmZmZPyAvIDv98AH98gH9DDMzMzMzM9M/MzMzMzMz0z8gMSA5/fAB/fIB/fAB/QwzMzMzMzPbPzMzMzMzM9s/IDUgM/3wAf3yAf3wASAfIA9q/QAEACA3/fEB/fIB/fAB/QyamZmZmZmZP5qZmZmZmZk/IDEgPf3wAf3yAf0MMzMzMzMz0z8zMzMzMzPTPyA1IDv98AH98gH98AH9DDMzMzMzM9s/MzMzMzMz2z8gMyA5/fAB/fIB/fABICEgD2r9AAQAIDf98QH98gH98AH9DJqZmZmZmam/mpmZmZmZqb8gNSA9/fAB/fIB/QxmZmZmZmbGP2ZmZmZmZsY/IDMgO/3wAf3yAf3xAf0MMzMzMzMz0z8zMzMzMzPTPyA5/fIB/fABICIgD2r9AAQAIDf98QH98gH98AH9DJ/0SZ/0SZ8/n/RJn/RJnz8gMyA9/fAB/fIB/QyamZmZmZmZP5qZmZmZmZk/IDkgO/3wAf3yAf3xASAjIA9q/QAEACA3/fEB/fIB/fAB/fIB/fAB/QsEACAPQRBqIQ8gECAPa0EQTw0ACwsgECAPa0EITwRAA0AgFiAPaisDACEuIBggD2orAwAhMCAXIA9qKwMAITIgGSAPaisDACE0IBsgD2orAwAhNiAcIA9qKwMAITggHiAPaisDACE6ICAgD2orAwAhPCAVIA9qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFSAPaisDAKILIANEn/RJn/RJnz8gLiAyoKJEmpmZmZmZmT8gMCA0oKKhIBogD2orAwAgNqGiRJqZmZmZmam/IC4gOKCiRGZmZmZmZsY/IDAgMqCioUQzMzMzMzPTPyA0oqAgHSAPaisDACA2oaKgRJqZmZmZmZk/IC4gOqCiRDMzMzMzM9M/IDAgOKCioEQzMzMzMzPbPyA0IDKgoqAgHyAPaisDACA2oaKgRJqZmZmZmZk/IDAgPKCiRDMzMzMzM9M/IDQgOqCioEQzMzMzMzPbPyAyIDigoqAgISAPaisDACA2oaKgRJqZmZmZmam/IDQgPKCiRGZmZmZmZsY/IDIgOqCioUQzMzMzMzPTPyA4oqAgIiAPaisDACA2oaKgRJ/0SZ/0SZ8/IDIgPKCiRJqZmZmZmZk/IDggOqCioSAjIA9qKwMAIDahoqCioDkDACAPQQhqIQ8gECAPa0EITw0ACwsgFEEBaiEUIBQgDCAGQQlrIAwgBkEJa0gbSA0ACwsgBkEJayAMSCAGQQlrIAtISwRAIBIgCGwgBkEJayAHbGohEyAAIBMgCWpBCGxqIRUgASATIAlqQQggB2xqQQhsaiEWIAEgEyAJakEHIAdsakEIbGohFyABIBMgCWpBBiAHbGpBCGxqIRggASATIAlqQQUgB2xqQQhsaiEZIAEgEyAJakEEIAdsakEIbGohGiABIBMgCWpBAyAHbGpBCGxqIRsgAiATIAlqQQggB2xqQQhsaiEcIAIgEyAJakEIbGohHSACIBMgCWpBByAHbGpBCGxqIR4gAiATIAlqQQYgB2xqQQhsaiEfIAIgEyAJakEFIAdsakEIbGohICACIBMgCWpBBCAHbGpBCGxqISEgASATIAlqQQIgB2xqQQhsaiEiIAEgEyAJaiAHakEIbGohIyABIBMgCWpBCGxqISQgAiATIAlqQQMgB2xqQQhsaiElIAEgEyAJakF/IAdsakEIbGohJiACIBMgCWpBAiAHbGpBCGxqIScgASATIAlqQX4gB2xqQQhsaiEoIAIgEyAJaiAHakEIbGohKSABIBMgCWpBfSAHbGpBCGxqISogAiATIAlqQX8gB2xqQQhsaiErIAIgEyAJakF+IAdsakEIbGohLCACIBMgCWpBfSAHbGpBCGxqIS1BACEPQQAgEyAKaiATIAlqa0EBbSATIApqIBMgCWprQQFtQQBIG0EIbCEQIBAgD2tBEE8EQANAIBYgD2r9AAQAIS8gFyAPav0ABAAhMSAYIA9q/QAEACEzIBkgD2r9AAQAITUgGiAPav0ABAAhNyAbIA9q/QAEACE5IB0gD2r9AAQAITsgIiAPav0ABAAhPSAkIA9q/QAEACE/ICMgD2r9AAQAIUEgJiAPav0ABAAhQyAoIA9q/QAEACFFICogD2r9AAQAIUcgFSAPaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSBJIBUgD2r9AAQA/fIBCyBI/QwBEAUHzuLmvgEQBQfO4ua+IC/98gH9DL7la6qxLQk/vuVrqrEtCT8gMf3yAf3xAf0Mg+oHm3S69j6D6gebdLr2PiAz/fIB/fEB/Qyi2GNU2XYGP6LYY1TZdgY/IDX98gH98QH9DL/XCHd7ggA/v9cId3uCAD8gN/3yAf3xAf0M2HNHET1PJD/Yc0cRPU8kPyA5/fIB/fABIBwgD2r9AAQAIDv98QH98gH9DPELR8CDhPQ+8QtHwIOE9D4gL/3yAf0MHx97o6uSFj8fH3ujq5IWPyAx/fIB/fAB/QySPEBBV2AEP5I8QEFXYAQ/IDP98gH98AH9DOBFev+6IxQ/4EV6/7ojFD8gNf3yAf3wAf0MNSMJsjiaDT81IwmyOJoNPyA3/fIB/fAB/Qz39SrjMzUyP/f1KuMzNTI/IDn98gH98QEgHiAPav0ABAAgO/3xAf3yAf3wAf0MSO+FG6yH5j5I74UbrIfmPiAv/fIB/QxdnKy8bskIP12crLxuyQg/IDH98gH98AH9DA2hklvzX/Y+DaGSW/Nf9j4gM/3yAf3wAf0M5Zn5SmUdBj/lmflKZR0GPyA1/fIB/fAB/QzMzWZ/vUAAP8zNZn+9QAA/IDf98gH98AH9DBr07Y5d/iM/GvTtjl3+Iz8gOf3yAf3xASAfIA9q/QAEACA7/fEB/fIB/fAB/QxdAgk2SrcPP10CCTZKtw8/IC/98gH9DFDpc/NOcjE/UOlz805yMT8gMf3yAf3wAf0MRIFca19/Hz9EgVxrX38fPyAz/fIB/fAB/QyVNm+HriEvP5U2b4euIS8/IDX98gH98AH9DGoW2Fss4SY/ahbYWyzhJj8gN/3yAf3wAf0MNuhXwz4lTD826FfDPiVMPyA5/fIB/fEBICAgD2r9AAQAIDv98QH98gH98AH9DME2edHuskW/wTZ50e6yRb8gL/3yAf0Mzjwo8WHfZz/OPCjxYd9nPyAx/fIB/fEB/QyuHwUkrYxVP64fBSStjFU/IDP98gH98QH9DNpweoWTTGU/2nB6hZNMZT8gNf3yAf3xAf0Mto9uWotOXz+2j25ai05fPyA3/fIB/fEB/QzDtI5ak0GDP8O0jlqTQYM/IDn98gH98AEgISAPav0ABAAgO/3xAf3yAf3wAf0M2guuoyXCXD/aC66jJcJcPyAv/fIB/QzZ7tQZoaN/P9nu1Bmho38/IDH98gH98AH9DEfDUrxxj2w/R8NSvHGPbD8gM/3yAf3wAf0MK/Effn06fD8r8R9+fTp8PyA1/fIB/fAB/QxQVzhl+r50P1BXOGX6vnQ/IDf98gH98AH9DI+25Th3Enc/j7blOHcSdz8gOf3yAf3wAf0MmpmZmZmZmT+amZmZmZmZPyA9IEH98AH98gH98QH9DJ/0SZ/0SZ8/n/RJn/RJnz8gP/3yAf3wASAlIA9q/QAEACA7/fEB/fIB/fAB/Qw/myT+V7phvz+bJP5XumG/IC/98gH9DB7HU6D1gIM/HsdToPWAgz8gMf3yAf3xAf0MUS1YnxabcT9RLVifFptxPyAz/fIB/fEB/QzJZDUSuGaBP8lkNRK4ZoE/IDX98gH98QH9DBRS0ITUk3k/FFLQhNSTeT8gN/3yAf3xAf0M/+kfkVa8kz//6R+RVryTPyA5/fIB/fEB/QxmZmZmZmbGP2ZmZmZmZsY/ID0gP/3wAf3yAf3xAf0MMzMzMzMz0z8zMzMzMzPTPyBB/fIB/fAB/QyamZmZmZmpP5qZmZmZmak/IEP98gH98QEgJyAPav0ABAAgO/3xAf3yAf3wAf0MC5Mnfns1VT8Lkyd+ezVVPyAv/fIB/Qw/wPmNXVV3Pz/A+Y1dVXc/IDH98gH98AH9DBXP7v0WEGU/Fc/u/RYQZT8gM/3yAf3wAf0MgWsS9m/RdD+BaxL2b9F0PyA1/fIB/fAB/QyqTI8DjJluP6pMjwOMmW4/IDf98gH98AH9DARIEYJoHXs/BEgRgmgdez8gOf3yAf3wAf0MMzMzMzMz0z8zMzMzMzPTPyA9IEP98AH98gH98AH9DDMzMzMzM9s/MzMzMzMz2z8gQSA//fAB/fIB/fAB/QyamZmZmZmZP5qZmZmZmZk/IEX98gH98AEgKSAPav0ABAAgO/3xAf3yAf3wAf0MmpmZmZmZmT+amZmZmZmZPyA9IEf98AH98gH9DDMzMzMzM9M/MzMzMzMz0z8gQSBF/fAB/fIB/fAB/QwzMzMzMzPbPzMzMzMzM9s/ID8gQ/3wAf3yAf3wASArIA9q/QAEACA7/fEB/fIB/fAB/QyamZmZmZmpv5qZmZmZmam/IEEgR/3wAf3yAf0MZmZmZmZmxj9mZmZmZmbGPyA/IEX98AH98gH98QH9DDMzMzMzM9M/MzMzMzMz0z8gQ/3yAf3wASAsIA9q/QAEACA7/fEB/fIB/fAB/Qyf9Emf9EmfP5/0SZ/0SZ8/ID8gR/3wAf3yAf0MmpmZmZmZmT+amZmZmZmZPyBDIEX98AH98gH98QEgLSAPav0ABAAgO/3xAf3yAf3wAf3yAf3wAf0LBAAgD0EQaiEPIBAgD2tBEE8NAAsLIBAgD2tBCE8EQANAIBYgD2orAwAhLiAXIA9qKwMAITAgGCAPaisDACEyIBkgD2orAwAhNCAaIA9qKwMAITYgGyAPaisDACE4IB0gD2orAwAhOiAiIA9qKwMAITwgJCAPaisDACE+ICMgD2orAwAhQCAmIA9qKwMAIUIgKCAPaisDACFEICogD2orAwAhRiAVIA9qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFSAPaisDAKILIANEARAFB87i5r4gLqJEvuVrqrEtCT8gMKKhRIPqB5t0uvY+IDKioUSi2GNU2XYGPyA0oqFEv9cId3uCAD8gNqKhRNhzRxE9TyQ/IDiioCAcIA9qKwMAIDqhokTxC0fAg4T0PiAuokQfH3ujq5IWPyAwoqBEkjxAQVdgBD8gMqKgROBFev+6IxQ/IDSioEQ1IwmyOJoNPyA2oqBE9/Uq4zM1Mj8gOKKhIB4gD2orAwAgOqGioERI74UbrIfmPiAuokRdnKy8bskIPyAwoqBEDaGSW/Nf9j4gMqKgROWZ+UplHQY/IDSioETMzWZ/vUAAPyA2oqBEGvTtjl3+Iz8gOKKhIB8gD2orAwAgOqGioERdAgk2SrcPPyAuokRQ6XPzTnIxPyAwoqBERIFca19/Hz8gMqKgRJU2b4euIS8/IDSioERqFthbLOEmPyA2oqBENuhXwz4lTD8gOKKhICAgD2orAwAgOqGioETBNnnR7rJFvyAuokTOPCjxYd9nPyAwoqFErh8FJK2MVT8gMqKhRNpweoWTTGU/IDSioUS2j25ai05fPyA2oqFEw7SOWpNBgz8gOKKgICEgD2orAwAgOqGioETaC66jJcJcPyAuokTZ7tQZoaN/PyAwoqBER8NSvHGPbD8gMqKgRCvxH359Onw/IDSioERQVzhl+r50PyA2oqBEj7blOHcSdz8gOKKgRJqZmZmZmZk/IDwgQKCioUSf9Emf9EmfPyA+oqAgJSAPaisDACA6oaKgRD+bJP5XumG/IC6iRB7HU6D1gIM/IDCioURRLVifFptxPyAyoqFEyWQ1ErhmgT8gNKKhRBRS0ITUk3k/IDaioUT/6R+RVryTPyA4oqFEZmZmZmZmxj8gPCA+oKKhRDMzMzMzM9M/IECioESamZmZmZmpPyBCoqEgJyAPaisDACA6oaKgRAuTJ357NVU/IC6iRD/A+Y1dVXc/IDCioEQVz+79FhBlPyAyoqBEgWsS9m/RdD8gNKKgRKpMjwOMmW4/IDaioEQESBGCaB17PyA4oqBEMzMzMzMz0z8gPCBCoKKgRDMzMzMzM9s/IEAgPqCioESamZmZmZmZPyBEoqAgKSAPaisDACA6oaKgRJqZmZmZmZk/IDwgRqCiRDMzMzMzM9M/IEAgRKCioEQzMzMzMzPbPyA+IEKgoqAgKyAPaisDACA6oaKgRJqZmZmZmam/IEAgRqCiRGZmZmZmZsY/ID4gRKCioUQzMzMzMzPTPyBCoqAgLCAPaisDACA6oaKgRJ/0SZ/0SZ8/ID4gRqCiRJqZmZmZmZk/IEIgRKCioSAtIA9qKwMAIDqhoqCioDkDACAPQQhqIQ8gECAPa0EITw0ACwsLIAZBCGsgDEggBkEIayALSEsEQCASIAhsIAZBCGsgB2xqIRMgACATIAlqQQhsaiEVIAEgEyAJakEHIAdsakEIbGohFiABIBMgCWpBBiAHbGpBCGxqIRcgASATIAlqQQUgB2xqQQhsaiEYIAEgEyAJakEEIAdsakEIbGohGSABIBMgCWpBAyAHbGpBCGxqIRogASATIAlqQQIgB2xqQQhsaiEbIAIgEyAJakEHIAdsakEIbGohHCACIBMgCWpBCGxqIR0gAiATIAlqQQYgB2xqQQhsaiEeIAIgEyAJakEFIAdsakEIbGohHyACIBMgCWpBBCAHbGpBCGxqISAgASATIAlqIAdqQQhsaiEhIAEgEyAJakEIbGohIiACIBMgCWpBAyAHbGpBCGxqISMgASATIAlqQX8gB2xqQQhsaiEkIAIgEyAJakECIAdsakEIbGohJSABIBMgCWpBfiAHbGpBCGxqISYgAiATIAlqIAdqQQhsaiEnIAEgEyAJakF9IAdsakEIbGohKCACIBMgCWpBfyAHbGpBCGxqISkgAiATIAlqQX4gB2xqQQhsaiEqIAIgEyAJakF9IAdsakEIbGohK0EAIQ9BACATIApqIBMgCWprQQFtIBMgCmogEyAJamtBAW1BAEgbQQhsIRAgECAPa0EQTwRAA0AgFiAPav0ABAAhLyAXIA9q/QAEACExIBggD2r9AAQAITMgGSAPav0ABAAhNSAaIA9q/QAEACE3IBsgD2r9AAQAITkgHSAPav0ABAAhOyAhIA9q/QAEACE9ICIgD2r9AAQAIT8gJCAPav0ABAAhQSAmIA9q/QAEACFDICggD2r9AAQAIUUgFSAPaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSBJIBUgD2r9AAQA/fIBCyBI/Qy14dbskKgQP7Xh1uyQqBA/IC/98gH9DOTC5sjBUzI/5MLmyMFTMj8gMf3yAf3wAf0MNDm3PTKLID80Obc9MosgPyAz/fIB/fAB/Qwiqyly/FkwPyKrKXL8WTA/IDX98gH98AH9DH4W0NLTyEk/fhbQ0tPIST8gN/3yAf3wAf0MAnywzsirWD8CfLDOyKtYPyA5/fIB/fEBIBwgD2r9AAQAIDv98QH98gH9DOksLiv+tRO/6SwuK/61E78gL/3yAf0MfrzE/nWvNT9+vMT+da81PyAx/fIB/fEB/Qw2cWDIPZMjPzZxYMg9kyM/IDP98gH98QH9DBlpqJoDWTM/GWmomgNZMz8gNf3yAf3xAf0MOEFZyQsrYD84QVnJCytgPyA3/fIB/fEB/QxmXmbK/iJnP2ZeZsr+Imc/IDn98gH98AEgHiAPav0ABAAgO/3xAf3yAf3wAf0MOwR96L9jFb87BH3ov2MVvyAv/fIB/Qz5KGdzRIg3P/koZ3NEiDc/IDH98gH98QH9DI5X29UJPiU/jlfb1Qk+JT8gM/3yAf3xAf0MdhHaINr+ND92Edog2v40PyA1/fIB/fEB/Qwk1aLKFlNAPyTVosoWU0A/IDf98gH98QH9DGP0pENQSVc/Y/SkQ1BJVz8gOf3yAf3wASAfIA9q/QAEACA7/fEB/fIB/fAB/Qx6eohCTAZUv3p6iEJMBlS/IC/98gH9DL+PYm/PB3Y/v49ib88Hdj8gMf3yAf3xAf0MhBGXSv7iYz+EEZdK/uJjPyAz/fIB/fEB/QwQxfvi1qdzPxDF++LWp3M/IDX98gH98QH9DN2WAha+8IA/3ZYCFr7wgD8gN/3yAf3wAf0Mdc5GXDzBdj91zkZcPMF2PyA5/fIB/fABICAgD2r9AAQAIDv98QH98gH98AH9DIDSXkrxt3k/gNJeSvG3eT8gL/3yAf0MiWaoanhLnD+JZqhqeEucPyAx/fIB/fAB/QwQ+1pomYqJPxD7WmiZiok/IDP98gH98AH9DOxJiAegPpk/7EmIB6A+mT8gNf3yAf3wAf0MiR3V25aNkj+JHdXblo2SPyA3/fIB/fAB/QxIqcZTp2a1P0ipxlOnZrU/IDn98gH98QH9DJqZmZmZmZk/mpmZmZmZmT8gPf3yAf3xAf0Mn/RJn/RJnz+f9Emf9EmfPyA//fIB/fABICMgD2r9AAQAIDv98QH98gH98AH9DLXlDi1p9oi/teUOLWn2iL8gL/3yAf0MtaRIXI12qz+1pEhcjXarPyAx/fIB/fEB/QyepESAZsqYP56kRIBmypg/IDP98gH98QH9DOz429OogKg/7Pjb06iAqD8gNf3yAf3xAf0M/VZmulGSqD/9Vma6UZKoPyA3/fIB/fEB/QzZMkK93QakP9kyQr3dBqQ/IDn98gH98QH9DDMzMzMzM9M/MzMzMzMz0z8gPf3yAf3wAf0MZmZmZmZmxj9mZmZmZmbGPyA//fIB/fEB/QyamZmZmZmpP5qZmZmZmak/IEH98gH98QEgJSAPav0ABAAgO/3xAf3yAf3wAf0MNwvAd/PbiD83C8B389uIPyAv/fIB/QxL0XsdcVmrP0vRex1xWas/IDH98gH98AH9DONEaXEfsJg/40RpcR+wmD8gM/3yAf3wAf0MLdX17q9mqD8t1fXur2aoPyA1/fIB/fAB/QzJVhNmT1ajP8lWE2ZPVqM/IDf98gH98AH9DPowT1c6MMM/+jBPVzowwz8gOf3yAf3wAf0MMzMzMzMz2z8zMzMzMzPbPyA9ID/98AH98gH98AH9DDMzMzMzM9M/MzMzMzMz0z8gQf3yAf3wAf0MmpmZmZmZmT+amZmZmZmZPyBD/fIB/fABICcgD2r9AAQAIDv98QH98gH98AH9DAuTJ357NVU/C5Mnfns1VT8gL/3yAf0MP8D5jV1Vdz8/wPmNXVV3PyAx/fIB/fAB/QwVz+79FhBlPxXP7v0WEGU/IDP98gH98AH9DIFrEvZv0XQ/gWsS9m/RdD8gNf3yAf3wAf0MqkyPA4yZbj+qTI8DjJluPyA3/fIB/fAB/QwESBGCaB17PwRIEYJoHXs/IDn98gH98AH9DDMzMzMzM9M/MzMzMzMz0z8gPSBD/fAB/fIB/fAB/QwzMzMzMzPbPzMzMzMzM9s/ID8gQf3wAf3yAf3wAf0MmpmZmZmZmT+amZmZmZmZPyBF/fIB/fABICkgD2r9AAQAIDv98QH98gH98AH9DJqZmZmZmam/mpmZmZmZqb8gPSBF/fAB/fIB/QxmZmZmZmbGP2ZmZmZmZsY/ID8gQ/3wAf3yAf3xAf0MMzMzMzMz0z8zMzMzMzPTPyBB/fIB/fABICogD2r9AAQAIDv98QH98gH98AH9DJ/0SZ/0SZ8/n/RJn/RJnz8gPyBF/fAB/fIB/QyamZmZmZmZP5qZmZmZmZk/IEEgQ/3wAf3yAf3xASArIA9q/QAEACA7/fEB/fIB/fAB/fIB/fAB/QsEACAPQRBqIQ8gECAPa0EQTw0ACwsgECAPa0EITwRAA0AgFiAPaisDACEuIBcgD2orAwAhMCAYIA9qKwMAITIgGSAPaisDACE0IBogD2orAwAhNiAbIA9qKwMAITggHSAPaisDACE6ICEgD2orAwAhPCAiIA9qKwMAIT4gJCAPaisDACFAICYgD2orAwAhQiAoIA9qKwMAIUQgFSAPaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBUgD2orAwCiCyADRLXh1uyQqBA/IC6iROTC5sjBUzI/IDCioEQ0Obc9MosgPyAyoqBEIqspcvxZMD8gNKKgRH4W0NLTyEk/IDaioEQCfLDOyKtYPyA4oqEgHCAPaisDACA6oaJE6SwuK/61E78gLqJEfrzE/nWvNT8gMKKhRDZxYMg9kyM/IDKioUQZaaiaA1kzPyA0oqFEOEFZyQsrYD8gNqKhRGZeZsr+Imc/IDiioCAeIA9qKwMAIDqhoqBEOwR96L9jFb8gLqJE+Shnc0SINz8gMKKhRI5X29UJPiU/IDKioUR2Edog2v40PyA0oqFEJNWiyhZTQD8gNqKhRGP0pENQSVc/IDiioCAfIA9qKwMAIDqhoqBEenqIQkwGVL8gLqJEv49ib88Hdj8gMKKhRIQRl0r+4mM/IDKioUQQxfvi1qdzPyA0oqFE3ZYCFr7wgD8gNqKgRHXORlw8wXY/IDiioCAgIA9qKwMAIDqhoqBEgNJeSvG3eT8gLqJEiWaoanhLnD8gMKKgRBD7WmiZiok/IDKioETsSYgHoD6ZPyA0oqBEiR3V25aNkj8gNqKgREipxlOnZrU/IDiioUSamZmZmZmZPyA8oqFEn/RJn/RJnz8gPqKgICMgD2orAwAgOqGioES15Q4tafaIvyAuokS1pEhcjXarPyAwoqFEnqREgGbKmD8gMqKhROz429OogKg/IDSioUT9Vma6UZKoPyA2oqFE2TJCvd0GpD8gOKKhRDMzMzMzM9M/IDyioERmZmZmZmbGPyA+oqFEmpmZmZmZqT8gQKKhICUgD2orAwAgOqGioEQ3C8B389uIPyAuokRL0XsdcVmrPyAwoqBE40RpcR+wmD8gMqKgRC3V9e6vZqg/IDSioETJVhNmT1ajPyA2oqBE+jBPVzowwz8gOKKgRDMzMzMzM9s/IDwgPqCioEQzMzMzMzPTPyBAoqBEmpmZmZmZmT8gQqKgICcgD2orAwAgOqGioEQLkyd+ezVVPyAuokQ/wPmNXVV3PyAwoqBEFc/u/RYQZT8gMqKgRIFrEvZv0XQ/IDSioESqTI8DjJluPyA2oqBEBEgRgmgdez8gOKKgRDMzMzMzM9M/IDwgQqCioEQzMzMzMzPbPyA+IECgoqBEmpmZmZmZmT8gRKKgICkgD2orAwAgOqGioESamZmZmZmpvyA8IESgokRmZmZmZmbGPyA+IEKgoqFEMzMzMzMz0z8gQKKgICogD2orAwAgOqGioESf9Emf9EmfPyA+IESgokSamZmZmZmZPyBAIEKgoqEgKyAPaisDACA6oaKgoqA5AwAgD0EIaiEPIBAgD2tBCE8NAAsLCyAGQQdrIAxIIAZBB2sgC0hLBEAgEiAIbCAGQQdrIAdsaiETIAAgEyAJakEIbGohFSABIBMgCWpBBiAHbGpBCGxqIRYgASATIAlqQQUgB2xqQQhsaiEXIAEgEyAJakEEIAdsakEIbGohGCABIBMgCWpBAyAHbGpBCGxqIRkgASATIAlqQQIgB2xqQQhsaiEaIAEgEyAJaiAHakEIbGohGyACIBMgCWpBBiAHbGpBCGxqIRwgAiATIAlqQQhsaiEdIAIgEyAJakEFIAdsakEIbGohHiACIBMgCWpBBCAHbGpBCGxqIR8gASATIAlqQQhsaiEgIAIgEyAJakEDIAdsakEIbGohISABIBMgCWpBfyAHbGpBCGxqISIgAiATIAlqQQIgB2xqQQhsaiEjIAEgEyAJakF+IAdsakEIbGohJCACIBMgCWogB2pBCGxqISUgASATIAlqQX0gB2xqQQhsaiEmIAIgEyAJakF/IAdsakEIbGohJyACIBMgCWpBfiAHbGpBCGxqISggAiATIAlqQX0gB2xqQQhsaiEpQQAhD0EAIBMgCmogEyAJamtBAW0gEyAKaiATIAlqa0EBbUEASBtBCGwhECAQIA9rQRBPBEADQCAWIA9q/QAEACEvIBcgD2r9AAQAITEgGCAPav0ABAAhMyAZIA9q/QAEACE1IBogD2r9AAQAITcgGyAPav0ABAAhOSAdIA9q/QAEACE7ICAgD2r9AAQAIT0gIiAPav0ABAAhPyAkIA9q/QAEACFBICYgD2r9AAQAIUMgFSAPaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSBJIBUgD2r9AAQA/fIBCyBI/QykkZ6Y+SUSv6SRnpj5JRK/IC/98gH9DGF1hFVf9zM/YXWEVV/3Mz8gMf3yAf3xAf0MjkItd/oFIj+OQi13+gUiPyAz/fIB/fEB/QxLNysakeNhP0s3KxqR42E/IDX98gH98QH9DCuAbojrEHc/K4BuiOsQdz8gN/3yAf3xAf0MwSN84ngNgT/BI3zieA2BPyA5/fIB/fABIBwgD2r9AAQAIDv98QH98gH9DBrtkn5PBDS/Gu2Sfk8ENL8gL/3yAf0MJvWatJ8FVj8m9Zq0nwVWPyAx/fIB/fEB/QzMX50HBeFDP8xfnQcF4UM/IDP98gH98QH9DBPgsB9ZyG0/E+CwH1nIbT8gNf3yAf3wAf0MEroESf2Sjj8SugRJ/ZKOPyA3/fIB/fAB/QwGk/dmFrOQPwaT92YWs5A/IDn98gH98QEgHiAPav0ABAAgO/3xAf3yAf3wAf0Mi/xJ4AJNDD+L/EngAk0MPyAv/fIB/QxVMJd/wiIvP1Uwl3/CIi8/IDH98gH98AH9DEjXYX0dGxw/SNdhfR0bHD8gM/3yAf3wAf0M4HnFhuDNdT/gecWG4M11PyA1/fIB/fAB/QzWYOmqr6VkP9Zg6aqvpWQ/IDf98gH98AH9DJJ/9nVq4YA/kn/2dWrhgD8gOf3yAf3xASAfIA9q/QAEACA7/fEB/fIB/fAB/Qy/8QGLXo9/P7/xAYtej38/IC/98gH9DF7M9kBZXKE/Xsz2QFlcoT8gMf3yAf3wAf0MFaE3IrpXjz8VoTciulePPyAz/fIB/fAB/QyrTdQrf/qeP6tN1Ct/+p4/IDX98gH98AH9DGgqEGHmfbU/aCoQYeZ9tT8gN/3yAf3xAf0MVshGcYs0lz9WyEZxizSXPyA5/fIB/fEB/Qyf9Emf9EmfP5/0SZ/0SZ8/ID398gH98AEgISAPav0ABAAgO/3xAf3yAf3wAf0MFF+8oaCXmb8UX7yhoJeZvyAv/fIB/QzqfFQR6ye8P+p8VBHrJ7w/IDH98gH98QH9DOox6biBaqk/6jHpuIFqqT8gM/3yAf3xAf0MMIYIrytXuz8whgivK1e7PyA1/fIB/fEB/Qz4yPULR3ayP/jI9QtHdrI/IDf98gH98QH9DABsGoHuENw/AGwage4Q3D8gOf3yAf3wAf0MZmZmZmZmxj9mZmZmZmbGPyA9/fIB/fEB/QyamZmZmZmpP5qZmZmZmak/ID/98gH98QEgIyAPav0ABAAgO/3xAf3yAf3wAf0MzmKiEN+joj/OYqIQ36OiPyAv/fIB/QzW4n5M4YHEP9bifkzhgcQ/IDH98gH98AH9DL/st/gBg7I/v+y3+AGDsj8gM/3yAf3wAf0MVWBTrSVowj9VYFOtJWjCPyA1/fIB/fAB/QzHTacDJjfMP8dNpwMmN8w/IDf98gH98AH9DPW/A4S06L0/9b8DhLTovT8gOf3yAf3wAf0MMzMzMzMz2z8zMzMzMzPbPyA9/fIB/fAB/QwzMzMzMzPTPzMzMzMzM9M/ID/98gH98AH9DJqZmZmZmZk/mpmZmZmZmT8gQf3yAf3wASAlIA9q/QAEACA7/fEB/fIB/fAB/Qw3C8B389uIPzcLwHfz24g/IC/98gH9DEvRex1xWas/S9F7HXFZqz8gMf3yAf3wAf0M40RpcR+wmD/jRGlxH7CYPyAz/fIB/fAB/Qwt1fXur2aoPy3V9e6vZqg/IDX98gH98AH9DMlWE2ZPVqM/yVYTZk9Woz8gN/3yAf3wAf0M+jBPVzowwz/6ME9XOjDDPyA5/fIB/fAB/QwzMzMzMzPbPzMzMzMzM9s/ID0gP/3wAf3yAf3wAf0MMzMzMzMz0z8zMzMzMzPTPyBB/fIB/fAB/QyamZmZmZmZP5qZmZmZmZk/IEP98gH98AEgJyAPav0ABAAgO/3xAf3yAf3wAf0MP5sk/le6Yb8/myT+V7phvyAv/fIB/Qwex1Og9YCDPx7HU6D1gIM/IDH98gH98QH9DFEtWJ8Wm3E/US1YnxabcT8gM/3yAf3xAf0MyWQ1ErhmgT/JZDUSuGaBPyA1/fIB/fEB/QwUUtCE1JN5PxRS0ITUk3k/IDf98gH98QH9DP/pH5FWvJM//+kfkVa8kz8gOf3yAf3xAf0MZmZmZmZmxj9mZmZmZmbGPyA9IEH98AH98gH98QH9DDMzMzMzM9M/MzMzMzMz0z8gP/3yAf3wAf0MmpmZmZmZqT+amZmZmZmpPyBD/fIB/fEBICggD2r9AAQAIDv98QH98gH98AH9DJ/0SZ/0SZ8/n/RJn/RJnz8gPSBD/fAB/fIB/QyamZmZmZmZP5qZmZmZmZk/ID8gQf3wAf3yAf3xASApIA9q/QAEACA7/fEB/fIB/fAB/fIB/fAB/QsEACAPQRBqIQ8gECAPa0EQTw0ACwsgECAPa0EITwRAA0AgFiAPaisDACEuIBcgD2orAwAhMCAYIA9qKwMAITIgGSAPaisDACE0IBogD2orAwAhNiAbIA9qKwMAITggHSAPaisDACE6ICAgD2orAwAhPCAiIA9qKwMAIT4gJCAPaisDACFAICYgD2orAwAhQiAVIA9qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFSAPaisDAKILIANEpJGemPklEr8gLqJEYXWEVV/3Mz8gMKKhRI5CLXf6BSI/IDKioURLNysakeNhPyA0oqFEK4BuiOsQdz8gNqKhRMEjfOJ4DYE/IDiioCAcIA9qKwMAIDqhokQa7ZJ+TwQ0vyAuokQm9Zq0nwVWPyAwoqFEzF+dBwXhQz8gMqKhRBPgsB9ZyG0/IDSioEQSugRJ/ZKOPyA2oqBEBpP3ZhazkD8gOKKhIB4gD2orAwAgOqGioESL/EngAk0MPyAuokRVMJd/wiIvPyAwoqBESNdhfR0bHD8gMqKgROB5xYbgzXU/IDSioETWYOmqr6VkPyA2oqBEkn/2dWrhgD8gOKKhIB8gD2orAwAgOqGioES/8QGLXo9/PyAuokRezPZAWVyhPyAwoqBEFaE3IrpXjz8gMqKgRKtN1Ct/+p4/IDSioERoKhBh5n21PyA2oqFEVshGcYs0lz8gOKKhRJ/0SZ/0SZ8/IDyioCAhIA9qKwMAIDqhoqBEFF+8oaCXmb8gLqJE6nxUEesnvD8gMKKhROox6biBaqk/IDKioUQwhgivK1e7PyA0oqFE+Mj1C0d2sj8gNqKhRABsGoHuENw/IDiioERmZmZmZmbGPyA8oqFEmpmZmZmZqT8gPqKhICMgD2orAwAgOqGioETOYqIQ36OiPyAuokTW4n5M4YHEPyAwoqBEv+y3+AGDsj8gMqKgRFVgU60laMI/IDSioETHTacDJjfMPyA2oqBE9b8DhLTovT8gOKKgRDMzMzMzM9s/IDyioEQzMzMzMzPTPyA+oqBEmpmZmZmZmT8gQKKgICUgD2orAwAgOqGioEQ3C8B389uIPyAuokRL0XsdcVmrPyAwoqBE40RpcR+wmD8gMqKgRC3V9e6vZqg/IDSioETJVhNmT1ajPyA2oqBE+jBPVzowwz8gOKKgRDMzMzMzM9s/IDwgPqCioEQzMzMzMzPTPyBAoqBEmpmZmZmZmT8gQqKgICcgD2orAwAgOqGioEQ/myT+V7phvyAuokQex1Og9YCDPyAwoqFEUS1YnxabcT8gMqKhRMlkNRK4ZoE/IDSioUQUUtCE1JN5PyA2oqFE/+kfkVa8kz8gOKKhRGZmZmZmZsY/IDwgQKCioUQzMzMzMzPTPyA+oqBEmpmZmZmZqT8gQqKhICggD2orAwAgOqGioESf9Emf9EmfPyA8IEKgokSamZmZmZmZPyA+IECgoqEgKSAPaisDACA6oaKgoqA5AwAgD0EIaiEPIBAgD2tBCE8NAAsLCyAGQQZrIAxIIAZBBmsgC0hLBEAgEiAIbCAGQQZrIAdsaiETIAAgEyAJakEIbGohFSABIBMgCWpBBSAHbGpBCGxqIRYgASATIAlqQQQgB2xqQQhsaiEXIAEgEyAJakEDIAdsakEIbGohGCABIBMgCWpBAiAHbGpBCGxqIRkgASATIAlqIAdqQQhsaiEaIAEgEyAJakEIbGohGyACIBMgCWpBBSAHbGpBCGxqIRwgAiATIAlqQQhsaiEdIAIgEyAJakEEIAdsakEIbGohHiACIBMgCWpBAyAHbGpBCGxqIR8gASATIAlqQX8gB2xqQQhsaiEgIAIgEyAJakECIAdsakEIbGohISABIBMgCWpBfiAHbGpBCGxqISIgAiATIAlqIAdqQQhsaiEjIAEgEyAJakF9IAdsakEIbGohJCACIBMgCWpBfyAHbGpBCGxqISUgAiATIAlqQX4gB2xqQQhsaiEmIAIgEyAJakF9IAdsakEIbGohJ0EAIQ9BACATIApqIBMgCWprQQFtIBMgCmogEyAJamtBAW1BAEgbQQhsIRAgECAPa0EQTwRAA0AgFiAPav0ABAAhLyAXIA9q/QAEACExIBggD2r9AAQAITMgGSAPav0ABAAhNSAaIA9q/QAEACE3IBsgD2r9AAQAITkgHSAPav0ABAAhOyAgIA9q/QAEACE9ICIgD2r9AAQAIT8gJCAPav0ABAAhQSAVIA9qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIEkgFSAPav0ABAD98gELIEj9DGArgJ1zX5I/YCuAnXNfkj8gL/3yAf0M1IgtQPgzhD/UiC1A+DOEPyAx/fIB/fEB/QzzkEY3f/ZDP/OQRjd/9kM/IDP98gH98AH9DD7yI8fEJXw/PvIjx8QlfD8gNf3yAf3wAf0M1xD60vdcmT/XEPrS91yZPyA3/fIB/fAB/QwG0ClhsCQ0PwbQKWGwJDQ/IDn98gH98QEgHCAPav0ABAAgO/3xAf3yAf0MKgP82S2dm78qA/zZLZ2bvyAv/fIB/Qx+l6mMHxSRP36XqYwfFJE/IDH98gH98QH9DH7ke3vlCo4/fuR7e+UKjj8gM/3yAf3xAf0MUZa1+csAoT9RlrX5ywChPyA1/fIB/fEB/QzNO1HST3a1P807UdJPdrU/IDf98gH98QH9DEavHqqJ6Ig/Rq8eqonoiD8gOf3yAf3xASAeIA9q/QAEACA7/fEB/fIB/fAB/QxI5WITfmmXP0jlYhN+aZc/IC/98gH9DOKlPh9ucbk/4qU+H25xuT8gMf3yAf3wAf0MQKjbsEqcpT9AqNuwSpylPyAz/fIB/fAB/Qw2JCpNGmawPzYkKk0aZrA/IDX98gH98AH9DEwm4/MZ0Kk/TCbj8xnQqT8gN/3yAf3wAf0M1bkiqzJ1sT/VuSKrMnWxPyA5/fIB/fABIB8gD2r9AAQAIDv98QH98gH98AH9DFM/zRTYHae/Uz/NFNgdp78gL/3yAf0MASkZ+Jylyz8BKRn4nKXLPyAx/fIB/fEB/QyP/SJniNO3P4/9ImeI07c/IDP98gH98QH9DAlS7xRKRck/CVLvFEpFyT8gNf3yAf3xAf0MOVmqn7kM1j85WaqfuQzWPyA3/fIB/fAB/QwpiL4nlKfEPymIvieUp8Q/IDn98gH98QH9DEdDcVWtP6k/R0NxVa0/qT8gPf3yAf3xASAhIA9q/QAEACA7/fEB/fIB/fAB/QzAssp9dn2xP8Cyyn12fbE/IC/98gH9DObSD2S1fNM/5tIPZLV80z8gMf3yAf3wAf0MiYR3XbijwT+JhHdduKPBPyAz/fIB/fAB/Qy/ioNfJpLTP7+Kg18mktM/IDX98gH98AH9DG3f0ZyarMk/bd/RnJqsyT8gN/3yAf3wAf0MrUFNy4yNzD+tQU3LjI3MPyA5/fIB/fAB/Qx18hQAwu/SP3XyFADC79I/ID398gH98AH9DEdDcVWtP5k/R0NxVa0/mT8gP/3yAf3wASAjIA9q/QAEACA7/fEB/fIB/fAB/Qx+hdFSZWKiP36F0VJlYqI/IC/98gH9DPqpTH/YOcQ/+qlMf9g5xD8gMf3yAf3wAf0MF+jZqvtBsj8X6Nmq+0GyPyAz/fIB/fAB/Qy/0Tm5fSfCP7/RObl9J8I/IDX98gH98AH9DCs2+eEJ1Ms/Kzb54QnUyz8gN/3yAf3wAf0M9mmPd6V/vT/2aY93pX+9PyA5/fIB/fAB/Qx7V8gqqNPaP3tXyCqo09o/ID398gH98AH9DHXyFADC79I/dfIUAMLv0j8gP/3yAf3wAf0MR0NxVa0/mT9HQ3FVrT+ZPyBB/fIB/fABICUgD2r9AAQAIDv98QH98gH98AH9DPnLWCG6noi/+ctYIbqeiL8gL/3yAf0MFnjQvhUWqz8WeNC+FRarPyAx/fIB/fEB/QxkFwkMUnOYP2QXCQxSc5g/IDP98gH98QH9DP6wmmWXKqg//rCaZZcqqD8gNf3yAf3xAf0MQoD3QwI8qD9CgPdDAjyoPyA3/fIB/fEB/Qy6RsAJhcCjP7pGwAmFwKM/IDn98gH98QH9DHXyFADC79I/dfIUAMLv0j8gPf3yAf3wAf0M3hrDqrcXxj/eGsOqtxfGPyA//fIB/fEB/QxHQ3FVrT+pP0dDcVWtP6k/IEH98gH98QEgJiAPav0ABAAgO/3xAf3yAf3wAf0Mif92QiFdXD+J/3ZCIV1cPyAv/fIB/QwofA87fjR/Pyh8Dzt+NH8/IDH98gH98AH9DOWEf3QfK2w/5YR/dB8rbD8gM/3yAf3wAf0Mfbt6n1XXez99u3qfVdd7PyA1/fIB/fAB/QzZIuT6GnZ0P9ki5PoadnQ/IDf98gH98AH9DBdswRZswXY/F2zBFmzBdj8gOf3yAf3wAf0MR0NxVa0/mT9HQ3FVrT+ZPyA9ID/98AH98gH98QH9DDpSw70M3J4/OlLDvQzcnj8gQf3yAf3wASAnIA9q/QAEACA7/fEB/fIB/fAB/fIB/fAB/QsEACAPQRBqIQ8gECAPa0EQTw0ACwsgECAPa0EITwRAA0AgFiAPaisDACEuIBcgD2orAwAhMCAYIA9qKwMAITIgGSAPaisDACE0IBogD2orAwAhNiAbIA9qKwMAITggHSAPaisDACE6ICAgD2orAwAhPCAiIA9qKwMAIT4gJCAPaisDACFAIBUgD2ogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAVIA9qKwMAogsgA0RgK4Cdc1+SPyAuokTUiC1A+DOEPyAwoqFE85BGN3/2Qz8gMqKgRD7yI8fEJXw/IDSioETXEPrS91yZPyA2oqBEBtApYbAkND8gOKKhIBwgD2orAwAgOqGiRCoD/NktnZu/IC6iRH6XqYwfFJE/IDCioUR+5Ht75QqOPyAyoqFEUZa1+csAoT8gNKKhRM07UdJPdrU/IDaioURGrx6qieiIPyA4oqEgHiAPaisDACA6oaKgREjlYhN+aZc/IC6iROKlPh9ucbk/IDCioERAqNuwSpylPyAyoqBENiQqTRpmsD8gNKKgREwm4/MZ0Kk/IDaioETVuSKrMnWxPyA4oqAgHyAPaisDACA6oaKgRFM/zRTYHae/IC6iRAEpGficpcs/IDCioUSP/SJniNO3PyAyoqFECVLvFEpFyT8gNKKhRDlZqp+5DNY/IDaioEQpiL4nlKfEPyA4oqFER0NxVa0/qT8gPKKhICEgD2orAwAgOqGioETAssp9dn2xPyAuokTm0g9ktXzTPyAwoqBEiYR3XbijwT8gMqKgRL+Kg18mktM/IDSioERt39GcmqzJPyA2oqBErUFNy4yNzD8gOKKgRHXyFADC79I/IDyioERHQ3FVrT+ZPyA+oqAgIyAPaisDACA6oaKgRH6F0VJlYqI/IC6iRPqpTH/YOcQ/IDCioEQX6Nmq+0GyPyAyoqBEv9E5uX0nwj8gNKKgRCs2+eEJ1Ms/IDaioET2aY93pX+9PyA4oqBEe1fIKqjT2j8gPKKgRHXyFADC79I/ID6ioERHQ3FVrT+ZPyBAoqAgJSAPaisDACA6oaKgRPnLWCG6noi/IC6iRBZ40L4VFqs/IDCioURkFwkMUnOYPyAyoqFE/rCaZZcqqD8gNKKhREKA90MCPKg/IDaioUS6RsAJhcCjPyA4oqFEdfIUAMLv0j8gPKKgRN4aw6q3F8Y/ID6ioURHQ3FVrT+pPyBAoqEgJiAPaisDACA6oaKgRIn/dkIhXVw/IC6iRCh8Dzt+NH8/IDCioETlhH90HytsPyAyoqBEfbt6n1XXez8gNKKgRNki5PoadnQ/IDaioEQXbMEWbMF2PyA4oqBER0NxVa0/mT8gPCA+oKKhRDpSw70M3J4/IECioCAnIA9qKwMAIDqhoqCioDkDACAPQQhqIQ8gECAPa0EITw0ACwsLIAZBBWsgDEggBkEFayALSEsEQCASIAhsIAZBBWsgB2xqIRMgACATIAlqQQhsaiEVIAEgEyAJakEEIAdsakEIbGohFiABIBMgCWpBAyAHbGpBCGxqIRcgASATIAlqQQIgB2xqQQhsaiEYIAEgEyAJaiAHakEIbGohGSABIBMgCWpBCGxqIRogASATIAlqQX8gB2xqQQhsaiEbIAIgEyAJakEEIAdsakEIbGohHCACIBMgCWpBCGxqIR0gAiATIAlqQQMgB2xqQQhsaiEeIAIgEyAJakECIAdsakEIbGohHyABIBMgCWpBfiAHbGpBCGxqISAgAiATIAlqIAdqQQhsaiEhIAEgEyAJakF9IAdsakEIbGohIiACIBMgCWpBfyAHbGpBCGxqISMgAiATIAlqQX4gB2xqQQhsaiEkIAIgEyAJakF9IAdsakEIbGohJSACIBMgCWpBfCAHbGpBCGxqISZBACEPQQAgEyAKaiATIAlqa0EBbSATIApqIBMgCWprQQFtQQBIG0EIbCEQIBAgD2tBEE8EQANAIBYgD2r9AAQAIS8gFyAPav0ABAAhMSAYIA9q/QAEACEzIBkgD2r9AAQAITUgGiAPav0ABAAhNyAbIA9q/QAEACE5IB0gD2r9AAQAITsgICAPav0ABAAhPSAiIA9q/QAEACE/IBUgD2ogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgSSAVIA9q/QAEAP3yAQsgSP0MXjZpzOJuqj9eNmnM4m6qPyAv/fIB/QzxRQ8QE92yP/FFDxAT3bI/IDH98gH98QH9DA4L7RtMy4Q/DgvtG0zLhD8gM/3yAf3xAf0M4f8iPst+uj/h/yI+y366PyA1/fIB/fEB/QxbwQoejMaQP1vBCh6MxpA/IDf98gH98QH9DEZEUnNpops/RkRSc2mimz8gOf3yAf3xASAcIA9q/QAEACA7/fEB/fIB/QyX0ocPNp6dv5fShw82np2/IC/98gH9DFT3WwO2Lsk/VPdbA7YuyT8gMf3yAf3wAf0M7sHh99UptD/uweH31Sm0PyAz/fIB/fAB/QxLWF8LaGDYP0tYXwtoYNg/IDX98gH98AH9DMEEKi0mg8A/wQQqLSaDwD8gN/3yAf3wAf0M4tFIOz1gxD/i0Ug7PWDEPyA5/fIB/fABIB4gD2r9AAQAIDv98QH98gH98AH9DEU2W7MQwr+/RTZbsxDCv78gL/3yAf0Ma2ZQs+844T9rZlCz7zjhPyAx/fIB/fEB/Qw0g373ymvQPzSDfvfKa9A/IDP98gH98QH9DO9VFmHokNI/71UWYeiQ0j8gNf3yAf3xAf0Mv/z/+zTb1z+//P/7NNvXPyA3/fIB/fEB/QyGcAQOj/rZP4ZwBA6P+tk/IDn98gH98QEgHyAPav0ABAAgO/3xAf3yAf3wAf0MBXp0WhMMyj8FenRaEwzKPyAv/fIB/QzaeoW1jDvrP9p6hbWMO+s/IDH98gH98AH9DF0Ygiv+Z9g/XRiCK/5n2D8gM/3yAf3wAf0Mq5l3bKKE5z+rmXdsooTnPyA1/fIB/fAB/QwC+eeawUjhPwL555rBSOE/IDf98gH98AH9DHapHfYDx+Q/dqkd9gPH5D8gOf3yAf3wAf0MRp6y6GgUnD9GnrLoaBScPyA9/fIB/fABICEgD2r9AAQAIDv98QH98gH98AH9DL0/hFR+c7M/vT+EVH5zsz8gL/3yAf0MbPAH4g+s1T9s8AfiD6zVPyAx/fIB/fAB/QywRMxUCp7DP7BEzFQKnsM/IDP98gH98AH9DD7DsE/ow9U/PsOwT+jD1T8gNf3yAf3wAf0MrUFNy4yNzD+tQU3LjI3MPyA3/fIB/fAB/QyWRVgRIMHPP5ZFWBEgwc8/IDn98gH98AH9DLX2ha5OD9U/tfaFrk4P1T8gPf3yAf3wAf0MRp6y6GgUnD9GnrLoaBScPyA//fIB/fABICMgD2r9AAQAIDv98QH98gH98AH9DHKkAQc/Epy/cqQBBz8SnL8gL/3yAf0M+B6zrBvivj/4HrOsG+K+PyAx/fIB/fEB/QxHEU0/weCrP0cRTT/B4Ks/IDP98gH98QH9DIZHOOwj/b0/hkc47CP9vT8gNf3yAf3xAf0M0YDnxBVAtD/RgOfEFUC0PyA3/fIB/fEB/Qzx828b5cjeP/HzbxvlyN4/IDn98gH98AH9DH1KnMvbkcg/fUqcy9uRyD8gPf3yAf3xAf0MRp6y6GgUrD9GnrLoaBSsPyA//fIB/fEBICQgD2r9AAQAIDv98QH98gH98AH9DB575AKxNXw/HnvkArE1fD8gL/3yAf0M+ROGnhoJnz/5E4aeGgmfPyAx/fIB/fAB/Qx9hTa99AOMP32FNr30A4w/IDP98gH98AH9DLa/JGmfsJs/tr8kaZ+wmz8gNf3yAf3wAf0MOE4mpqdZlD84Tiamp1mUPyA3/fIB/fAB/QwtH+rpVnm3Py0f6ulWebc/IDn98gH98QH9DEaesuhoFJw/Rp6y6GgUnD8gPf3yAf3xAf0MgNIXx+oooT+A0hfH6iihPyA//fIB/fABICUgD2r9AAQAIDv98QH98gH98AH9DCho1+sBzUe/KGjX6wHNR78gL/3yAf0MC0bFeFsvaj8LRsV4Wy9qPyAx/fIB/fEB/QxxXQqWC6NXP3FdCpYLo1c/IDP98gH98QH9DGMW8HW8XGc/YxbwdbxcZz8gNf3yAf3xAf0Mwvi3CW8rYT/C+LcJbythPyA3/fIB/fEB/Qx8F5pPEx+FP3wXmk8TH4U/IDn98gH98AEgJiAPav0ABAAgO/3xAf3yAf3wAf3yAf3wAf0LBAAgD0EQaiEPIBAgD2tBEE8NAAsLIBAgD2tBCE8EQANAIBYgD2orAwAhLiAXIA9qKwMAITAgGCAPaisDACEyIBkgD2orAwAhNCAaIA9qKwMAITYgGyAPaisDACE4IB0gD2orAwAhOiAgIA9qKwMAITwgIiAPaisDACE+IBUgD2ogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAVIA9qKwMAogsgA0ReNmnM4m6qPyAuokTxRQ8QE92yPyAwoqFEDgvtG0zLhD8gMqKhROH/Ij7Lfro/IDSioURbwQoejMaQPyA2oqFERkRSc2mimz8gOKKhIBwgD2orAwAgOqGiRJfShw82np2/IC6iRFT3WwO2Lsk/IDCioETuweH31Sm0PyAyoqBES1hfC2hg2D8gNKKgRMEEKi0mg8A/IDaioETi0Ug7PWDEPyA4oqAgHiAPaisDACA6oaKgREU2W7MQwr+/IC6iRGtmULPvOOE/IDCioUQ0g373ymvQPyAyoqFE71UWYeiQ0j8gNKKhRL/8//s029c/IDaioUSGcAQOj/rZPyA4oqEgHyAPaisDACA6oaKgRAV6dFoTDMo/IC6iRNp6hbWMO+s/IDCioERdGIIr/mfYPyAyoqBEq5l3bKKE5z8gNKKgRAL555rBSOE/IDaioER2qR32A8fkPyA4oqBERp6y6GgUnD8gPKKgICEgD2orAwAgOqGioES9P4RUfnOzPyAuokRs8AfiD6zVPyAwoqBEsETMVAqewz8gMqKgRD7DsE/ow9U/IDSioEStQU3LjI3MPyA2oqBElkVYESDBzz8gOKKgRLX2ha5OD9U/IDyioERGnrLoaBScPyA+oqAgIyAPaisDACA6oaKgRHKkAQc/Epy/IC6iRPges6wb4r4/IDCioURHEU0/weCrPyAyoqFEhkc47CP9vT8gNKKhRNGA58QVQLQ/IDaioUTx828b5cjePyA4oqBEfUqcy9uRyD8gPKKhREaesuhoFKw/ID6ioSAkIA9qKwMAIDqhoqBEHnvkArE1fD8gLqJE+ROGnhoJnz8gMKKgRH2FNr30A4w/IDKioES2vyRpn7CbPyA0oqBEOE4mpqdZlD8gNqKgRC0f6ulWebc/IDiioURGnrLoaBScPyA8oqFEgNIXx+oooT8gPqKgICUgD2orAwAgOqGioEQoaNfrAc1HvyAuokQLRsV4Wy9qPyAwoqFEcV0KlgujVz8gMqKhRGMW8HW8XGc/IDSioUTC+LcJbythPyA2oqFEfBeaTxMfhT8gOKKgICYgD2orAwAgOqGioKKgOQMAIA9BCGohDyAQIA9rQQhPDQALCwsgBkEEayAMSCAGQQRrIAtISwRAIBIgCGwgBkEEayAHbGohEyAAIBMgCWpBCGxqIRUgASATIAlqQQMgB2xqQQhsaiEWIAEgEyAJakECIAdsakEIbGohFyABIBMgCWogB2pBCGxqIRggASATIAlqQQhsaiEZIAEgEyAJakF/IAdsakEIbGohGiABIBMgCWpBfiAHbGpBCGxqIRsgAiATIAlqQQMgB2xqQQhsaiEcIAIgEyAJakEIbGohHSACIBMgCWpBAiAHbGpBCGxqIR4gAiATIAlqIAdqQQhsaiEfIAEgEyAJakF9IAdsakEIbGohICACIBMgCWpBfyAHbGpBCGxqISEgAiATIAlqQX4gB2xqQQhsaiEiIAIgEyAJakF9IAdsakEIbGohIyACIBMgCWpBfCAHbGpBCGxqISQgAiATIAlqQXsgB2xqQQhsaiElQQAhD0EAIBMgCmogEyAJamtBAW0gEyAKaiATIAlqa0EBbUEASBtBCGwhECAQIA9rQRBPBEADQCAWIA9q/QAEACEvIBcgD2r9AAQAITEgGCAPav0ABAAhMyAZIA9q/QAEACE1IBogD2r9AAQAITcgGyAPav0ABAAhOSAdIA9q/QAEACE7ICAgD2r9AAQAIT0gFSAPaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSBJIBUgD2r9AAQA/fIBCyBI/QzIZ8K+HAbFv8hnwr4cBsW/IC/98gH9DO7KKe0x5co/7sop7THlyj8gMf3yAf3wAf0MIICENNOTiT8ggIQ005OJPyAz/fIB/fAB/Qwq8oDumWCxPyrygO6ZYLE/IDX98gH98AH9DCPJ+6shy58/I8n7qyHLnz8gN/3yAf3wAf0MXY25kia1rD9djbmSJrWsPyA5/fIB/fABIBwgD2r9AAQAIDv98QH98gH9DKNGll/JycE/o0aWX8nJwT8gL/3yAf0MpuVOZAmO2j+m5U5kCY7aPyAx/fIB/fEB/QzgtjlkUzaAP+C2OWRTNoA/IDP98gH98AH9DDJ/Kok1sdc/Mn8qiTWx1z8gNf3yAf3xAf0M7As6IynOyz/sCzojKc7LPyA3/fIB/fEB/Qyeia0Rmm7TP56JrRGabtM/IDn98gH98QEgHiAPav0ABAAgO/3xAf3yAf3wAf0Mg22Zk21ryD+DbZmTbWvIPyAv/fIB/Qy3ecJxOnzqP7d5wnE6fOo/IDH98gH98AH9DNXYM86lUNo/1dgzzqVQ2j8gM/3yAf3wAf0M9AWbUl8C6j/0BZtSXwLqPyA1/fIB/fAB/QynXOE5o2DjP6dc4TmjYOM/IDf98gH98AH9DAA3/zlgPeU/ADf/OWA95T8gOf3yAf3wASAfIA9q/QAEACA7/fEB/fIB/fAB/QwXguzWlCTDPxeC7NaUJMM/IC/98gH9DKrJfzmdA+Q/qsl/OZ0D5D8gMf3yAf3wAf0MRKH0ZNnv0T9EofRk2e/RPyAz/fIB/fAB/QwC+eeawUjhPwL555rBSOE/IDX98gH98AH9DAtphvrJZ9k/C2mG+sln2T8gN/3yAf3wAf0Mcj3najqK3j9yPedqOorePyA5/fIB/fAB/QxTObDZ/aKUP1M5sNn9opQ/ID398gH98AEgISAPav0ABAAgO/3xAf3yAf3wAf0MhB9b7dzkor+EH1vt3OSivyAv/fIB/QwBUq+CyJjGPwFSr4LImMY/IDH98gH98QH9DHcEMxddebM/dwQzF115sz8gM/3yAf3xAf0MKYi+J5SnxD8piL4nlKfEPyA1/fIB/fEB/QynIx4aogXSP6cjHhqiBdI/IDf98gH98AH9DK16XZG54cA/rXpdkbnhwD8gOf3yAf3xAf0MUzmw2f2ipD9TObDZ/aKkPyA9/fIB/fEBICIgD2r9AAQAIDv98QH98gH98AH9DLAOJBLycHk/sA4kEvJweT8gL/3yAf0MmZe0i1z9mz+Zl7SLXP2bPyAx/fIB/fAB/Qwe5R5cF0SJPx7lHlwXRIk/IDP98gH98AH9DNSgCLbv+Jg/1KAItu/4mD8gNf3yAf3wAf0MMsuyzjFTsT8yy7LOMVOxPyA3/fIB/fEB/QwfWYWNy7SSPx9ZhY3LtJI/IDn98gH98QH9DGWbZV/9OJk/ZZtlX/04mT8gPf3yAf3wASAjIA9q/QAEACA7/fEB/fIB/fAB/QxuixT/aSRQv26LFP9pJFC/IC/98gH9DCzCN/BdwnE/LMI38F3CcT8gMf3yAf3xAf0MdCvmTfQHYD90K+ZN9AdgPyAz/fIB/fEB/Qyphw3KibBvP6mHDcqJsG8/IDX98gH98QH9DCtYst7fT3s/K1iy3t9Pez8gN/3yAf3wAf0Ma2ZEnddXcj9rZkSd11dyPyA5/fIB/fABICQgD2r9AAQAIDv98QH98gH98AH9DBFj8logkQk/EWPyWiCRCT8gL/3yAf0M5Oe0E8QgLD/k57QTxCAsPyAx/fIB/fAB/QxzLlfoDGQZP3MuV+gMZBk/IDP98gH98AH9DJGT2DGGGCk/kZPYMYYYKT8gNf3yAf3wAf0M7ZlcdJZxIj/tmVx0lnEiPyA3/fIB/fAB/QxYkTTRS7BGP1iRNNFLsEY/IDn98gH98QEgJSAPav0ABAAgO/3xAf3yAf3wAf3yAf3wAf0LBAAgD0EQaiEPIBAgD2tBEE8NAAsLIBAgD2tBCE8EQANAIBYgD2orAwAhLiAXIA9qKwMAITAgGCAPaisDACEyIBkgD2orAwAhNCAaIA9qKwMAITYgGyAPaisDACE4IB0gD2orAwAhOiAgIA9qKwMAITwgFSAPaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBUgD2orAwCiCyADRMhnwr4cBsW/IC6iRO7KKe0x5co/IDCioEQggIQ005OJPyAyoqBEKvKA7plgsT8gNKKgRCPJ+6shy58/IDaioERdjbmSJrWsPyA4oqAgHCAPaisDACA6oaJEo0aWX8nJwT8gLqJEpuVOZAmO2j8gMKKhROC2OWRTNoA/IDKioEQyfyqJNbHXPyA0oqFE7As6IynOyz8gNqKhRJ6JrRGabtM/IDiioSAeIA9qKwMAIDqhoqBEg22Zk21ryD8gLqJEt3nCcTp86j8gMKKgRNXYM86lUNo/IDKioET0BZtSXwLqPyA0oqBEp1zhOaNg4z8gNqKgRAA3/zlgPeU/IDiioCAfIA9qKwMAIDqhoqBEF4Ls1pQkwz8gLqJEqsl/OZ0D5D8gMKKgRESh9GTZ79E/IDKioEQC+eeawUjhPyA0oqBEC2mG+sln2T8gNqKgRHI952o6it4/IDiioERTObDZ/aKUPyA8oqAgISAPaisDACA6oaKgRIQfW+3c5KK/IC6iRAFSr4LImMY/IDCioUR3BDMXXXmzPyAyoqFEKYi+J5SnxD8gNKKhRKcjHhqiBdI/IDaioEStel2RueHAPyA4oqFEUzmw2f2ipD8gPKKhICIgD2orAwAgOqGioESwDiQS8nB5PyAuokSZl7SLXP2bPyAwoqBEHuUeXBdEiT8gMqKgRNSgCLbv+Jg/IDSioEQyy7LOMVOxPyA2oqFEH1mFjcu0kj8gOKKhRGWbZV/9OJk/IDyioCAjIA9qKwMAIDqhoqBEbosU/2kkUL8gLqJELMI38F3CcT8gMKKhRHQr5k30B2A/IDKioUSphw3KibBvPyA0oqFEK1iy3t9Pez8gNqKgRGtmRJ3XV3I/IDiioCAkIA9qKwMAIDqhoqBEEWPyWiCRCT8gLqJE5Oe0E8QgLD8gMKKgRHMuV+gMZBk/IDKioESRk9gxhhgpPyA0oqBE7ZlcdJZxIj8gNqKgRFiRNNFLsEY/IDiioSAlIA9qKwMAIDqhoqCioDkDACAPQQhqIQ8gECAPa0EITw0ACwsLIAZBA2sgDEggBkEDayALSEsEQCASIAhsIAZBA2sgB2xqIRMgACATIAlqQQhsaiEVIAEgEyAJakECIAdsakEIbGohFiABIBMgCWogB2pBCGxqIRcgASATIAlqQQhsaiEYIAEgEyAJakF/IAdsakEIbGohGSABIBMgCWpBfiAHbGpBCGxqIRogASATIAlqQX0gB2xqQQhsaiEbIAIgEyAJakECIAdsakEIbGohHCACIBMgCWpBCGxqIR0gAiATIAlqIAdqQQhsaiEeIAIgEyAJakF/IAdsakEIbGohHyACIBMgCWpBfiAHbGpBCGxqISAgAiATIAlqQX0gB2xqQQhsaiEhIAIgEyAJakF8IAdsakEIbGohIiACIBMgCWpBeyAHbGpBCGxqISMgAiATIAlqQXogB2xqQQhsaiEkQQAhD0EAIBMgCmogEyAJamtBAW0gEyAKaiATIAlqa0EBbUEASBtBCGwhECAQIA9rQRBPBEADQCAWIA9q/QAEACEvIBcgD2r9AAQAITEgGCAPav0ABAAhMyAZIA9q/QAEACE1IBogD2r9AAQAITcgGyAPav0ABAAhOSAdIA9q/QAEACE7IBUgD2ogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgSSAVIA9q/QAEAP3yAQsgSP0M4aMN5GEFxb/how3kYQXFvyAv/fIB/QzqDfQV5EqxP+oN9BXkSrE/IDH98gH98AH9DOr/BKySLLo/6v8ErJIsuj8gM/3yAf3xAf0MBHKRIez3wD8EcpEh7PfAPyA1/fIB/fEB/Qyj3Zk1EujCP6PdmTUS6MI/IDf98gH98QH9DIqEOYk1HsU/ioQ5iTUexT8gOf3yAf3xASAcIA9q/QAEACA7/fEB/fIB/Qws9j91k5vYPyz2P3WTm9g/IC/98gH9DHC2yiFD3/A/cLbKIUPf8D8gMf3yAf3wAf0MuK+CHeZ13j+4r4Id5nXePyAz/fIB/fAB/QxNj9fuonroP02P1+6ieug/IDX98gH98AH9DGaH/G+PDOY/Zof8b48M5j8gN/3yAf3wAf0MKCzkPGiY6D8oLOQ8aJjoPyA5/fIB/fABIB4gD2r9AAQAIDv98QH98gH98AH9DI6aJ2fKItg/jponZ8oi2D8gL/3yAf0Mxwg0VHIt+j/HCDRUci36PyAx/fIB/fAB/Qz0BZtSXwLqP/QFm1JfAuo/IDP98gH98AH9DCO2cKwBtfk/I7ZwrAG1+T8gNf3yAf3wAf0MTR0dkv8m8z9NHR2S/ybzPyA3/fIB/fAB/QyEZ4B9Mv70P4RngH0y/vQ/IDn98gH98AEgHyAPav0ABAAgO/3xAf3yAf3wAf0MVdADQ54Rx79V0ANDnhHHvyAv/fIB/Qy9IDOBPAXpP70gM4E8Bek/IDH98gH98QH9DL/8//s029c/v/z/+zTb1z8gM/3yAf3xAf0MPVQj7PP42j89VCPs8/jaPyA1/fIB/fEB/QzbpgCsOlThP9umAKw6VOE/IDf98gH98QH9DIKeqHbq3uI/gp6odure4j8gOf3yAf3xASAgIA9q/QAEACA7/fEB/fIB/fAB/QymCkAKxumiP6YKQArG6aI/IC/98gH9DBMSyprMjcQ/ExLKmsyNxD8gMf3yAf3wAf0M1bkiqzJ1sT/VuSKrMnWxPyAz/fIB/fAB/Qy8T3MKx366P7xPcwrHfro/IDX98gH98AH9DBc2ez1H2rQ/FzZ7PUfatD8gN/3yAf3wAf0MsCPbm8c0vD+wI9ubxzS8PyA5/fIB/fABICEgD2r9AAQAIDv98QH98gH98AH9DHYFX859jBY/dgVfzn2MFj8gL/3yAf0MdIuVBLzOOD90i5UEvM44PyAx/fIB/fAB/QyrK1aPvGQmP6srVo+8ZCY/IDP98gH98AH9DMIJO/dhX4E/wgk792FfgT8gNf3yAf3wAf0MRil0NWRzcD9GKXQ1ZHNwPyA3/fIB/fAB/Qx64fPfNeaKP3rh89815oo/IDn98gH98QEgIiAPav0ABAAgO/3xAf3yAf3wAf0MxkPqQtMKIb/GQ+pC0wohvyAv/fIB/QwWFLPi279CPxYUs+Lbv0I/IDH98gH98QH9DF/GMlfH7DA/X8YyV8fsMD8gM/3yAf3xAf0MaYspSG+6QD9piylIb7pAPyA1/fIB/fEB/Qx/Wc9YaQNKP39Zz1hpA0o/IDf98gH98QH9DEj7/z+zjWI/SPv/P7ONYj8gOf3yAf3wASAjIA9q/QAEACA7/fEB/fIB/fAB/Qwa+QNwavPxPhr5A3Bq8/E+IC/98gH9DPdrkKG/vxM/92uQob+/Ez8gMf3yAf3wAf0M7uohcsTTAT/u6iFyxNMBPyAz/fIB/fAB/QxGF9RMvZ4RP0YX1Ey9nhE/IDX98gH98AH9DEnB/iss5gk/ScH+KyzmCT8gN/3yAf3wAf0Mz+u67CfcLz/P67rsJ9wvPyA5/fIB/fEBICQgD2r9AAQAIDv98QH98gH98AH98gH98AH9CwQAIA9BEGohDyAQIA9rQRBPDQALCyAQIA9rQQhPBEADQCAWIA9qKwMAIS4gFyAPaisDACEwIBggD2orAwAhMiAZIA9qKwMAITQgGiAPaisDACE2IBsgD2orAwAhOCAdIA9qKwMAITogFSAPaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBUgD2orAwCiCyADROGjDeRhBcW/IC6iROoN9BXkSrE/IDCioETq/wSskiy6PyAyoqFEBHKRIez3wD8gNKKhRKPdmTUS6MI/IDaioUSKhDmJNR7FPyA4oqEgHCAPaisDACA6oaJELPY/dZOb2D8gLqJEcLbKIUPf8D8gMKKgRLivgh3mdd4/IDKioERNj9fuonroPyA0oqBEZof8b48M5j8gNqKgRCgs5DxomOg/IDiioCAeIA9qKwMAIDqhoqBEjponZ8oi2D8gLqJExwg0VHIt+j8gMKKgRPQFm1JfAuo/IDKioEQjtnCsAbX5PyA0oqBETR0dkv8m8z8gNqKgRIRngH0y/vQ/IDiioCAfIA9qKwMAIDqhoqBEVdADQ54Rx78gLqJEvSAzgTwF6T8gMKKhRL/8//s029c/IDKioUQ9VCPs8/jaPyA0oqFE26YArDpU4T8gNqKhRIKeqHbq3uI/IDiioSAgIA9qKwMAIDqhoqBEpgpACsbpoj8gLqJEExLKmsyNxD8gMKKgRNW5IqsydbE/IDKioES8T3MKx366PyA0oqBEFzZ7PUfatD8gNqKgRLAj25vHNLw/IDiioCAhIA9qKwMAIDqhoqBEdgVfzn2MFj8gLqJEdIuVBLzOOD8gMKKgRKsrVo+8ZCY/IDKioETCCTv3YV+BPyA0oqBERil0NWRzcD8gNqKgRHrh89815oo/IDiioSAiIA9qKwMAIDqhoqBExkPqQtMKIb8gLqJEFhSz4tu/Qj8gMKKhRF/GMlfH7DA/IDKioURpiylIb7pAPyA0oqFEf1nPWGkDSj8gNqKhREj7/z+zjWI/IDiioCAjIA9qKwMAIDqhoqBEGvkDcGrz8T4gLqJE92uQob+/Ez8gMKKgRO7qIXLE0wE/IDKioERGF9RMvZ4RPyA0oqBEScH+KyzmCT8gNqKgRM/ruuwn3C8/IDiioSAkIA9qKwMAIDqhoqCioDkDACAPQQhqIQ8gECAPa0EITw0ACwsLIAZBAmsgDEggBkECayALSEsEQCASIAhsIAZBAmsgB2xqIRMgACATIAlqQQhsaiEVIAEgEyAJaiAHakEIbGohFiABIBMgCWpBCGxqIRcgASATIAlqQX8gB2xqQQhsaiEYIAEgEyAJakF+IAdsakEIbGohGSABIBMgCWpBfSAHbGpBCGxqIRogASATIAlqQXwgB2xqQQhsaiEbIAIgEyAJaiAHakEIbGohHCACIBMgCWpBCGxqIR0gAiATIAlqQX8gB2xqQQhsaiEeIAIgEyAJakF+IAdsakEIbGohHyACIBMgCWpBfSAHbGpBCGxqISAgAiATIAlqQXwgB2xqQQhsaiEhIAIgEyAJakF7IAdsakEIbGohIiACIBMgCWpBeiAHbGpBCGxqISMgAiATIAlqQXkgB2xqQQhsaiEkQQAhD0EAIBMgCmogEyAJamtBAW0gEyAKaiATIAlqa0EBbUEASBtBCGwhECAQIA9rQRBPBEADQCAWIA9q/QAEACEvIBcgD2r9AAQAITEgGCAPav0ABAAhMyAZIA9q/QAEACE1IBogD2r9AAQAITcgGyAPav0ABAAhOSAdIA9q/QAEACE7IBUgD2ogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgSSAVIA9q/QAEAP3yAQsgSP0M8HeRdvLk5z/wd5F28uTnPyAv/fIB/Qxt7DJbm26xP23sMlubbrE/IDH98gH98AH9DPQqJ+roNqo/9Con6ug2qj8gM/3yAf3wAf0MrdVLgkcntz+t1UuCRye3PyA1/fIB/fAB/QxQApbSViSoP1ACltJWJKg/IDf98gH98AH9DPbRr/fEgqk/9tGv98SCqT8gOf3yAf3wASAcIA9q/QAEACA7/fEB/fIB/QwZeExxjjbGPxl4THGONsY/IC/98gH9DLivgh3mdd4/uK+CHeZ13j8gMf3yAf3wAf0MP1V3XBN/yz8/VXdcE3/LPyAz/fIB/fAB/Qw3az9/0hjWPzdrP3/SGNY/IDX98gH98AH9DMkFiPZH59M/yQWI9kfn0z8gN/3yAf3wAf0MANHLKbIz1j8A0cspsjPWPyA5/fIB/fABIB4gD2r9AAQAIDv98QH98gH98AH9DKk7PyTHvb8/qTs/JMe9vz8gL/3yAf0MMn8qiTWx1z8yfyqJNbHXPyAx/fIB/fEB/QykzYec1+18P6TNh5zX7Xw/IDP98gH98AH9DOVMhVphI9U/5UyFWmEj1T8gNf3yAf3xAf0Mf3qX5NLOyD9/epfk0s7IPyA3/fIB/fEB/QzZ5yggV1bRP9nnKCBXVtE/IDn98gH98QEgHyAPav0ABAAgO/3xAf3yAf3wAf0MnntyKrRrk7+ee3IqtGuTvyAv/fIB/QzBBCotJoPAP8EEKi0mg8A/IDH98gH98AH9DAqRWvVLcao/CpFa9Utxqj8gM/3yAf3wAf0MiVhpcr/3zz+JWGlyv/fPPyA1/fIB/fAB/QwAV25qiae1PwBXbmqJp7U/IDf98gH98AH9DEGg9FikuLo/QaD0WKS4uj8gOf3yAf3wASAgIA9q/QAEACA7/fEB/fIB/fAB/QzrU9CwCCOUv+tT0LAII5S/IC/98gH9DEavHqqJ6Ig/Rq8eqonoiD8gMf3yAf3xAf0MgVlyI2johT+BWXIjaOiFPyAz/fIB/fEB/QxT/s/bWcyYP1P+z9tZzJg/IDX98gH98QH9DNFSmokyTa8/0VKaiTJNrz8gN/3yAf3xAf0M7Lt3//Apgj/su3f/8CmCPyA5/fIB/fEBICEgD2r9AAQAIDv98QH98gH98AH9DMO/FpoFyyy/w78WmgXLLL8gL/3yAf0MCi6fpmStTz8KLp+mZK1PPyAx/fIB/fEB/QyogyANQpg8P6iDIA1CmDw/IDP98gH98QH9DNtZGhGXa2U/21kaEZdrZT8gNf3yAf3wAf0MyK3Be1X9hT/IrcF7Vf2FPyA3/fIB/fAB/QxC8szOdgWIP0LyzM52BYg/IDn98gH98QEgIiAPav0ABAAgO/3xAf3yAf3wAf0Md0ng0F1aDL93SeDQXVoMvyAv/fIB/QxCNLvrczEvP0I0u+tzMS8/IDH98gH98QH9DJO/LOJgKBw/k78s4mAoHD8gM/3yAf3xAf0MwzP9Np/UKz/DM/02n9QrPyA1/fIB/fEB/QwgBn/AxkFXPyAGf8DGQVc/IDf98gH98QH9DLPwvxDxo2A/s/C/EPGjYD8gOf3yAf3wASAjIA9q/QAEACA7/fEB/fIB/fAB/QwEnZagb4PtPgSdlqBvg+0+IC/98gH9DAfLT+cjPBA/B8tP5yM8ED8gMf3yAf3wAf0MWSeK8WZP/T5ZJ4rxZk/9PiAz/fIB/fAB/Qxc6nO2N/gMP1zqc7Y3+Aw/IDX98gH98AH9DExO8jJqSgU/TE7yMmpKBT8gN/3yAf3wAf0MaSI8Rt4wKj9pIjxG3jAqPyA5/fIB/fEBICQgD2r9AAQAIDv98QH98gH98AH98gH98AH9CwQAIA9BEGohDyAQIA9rQRBPDQALCyAQIA9rQQhPBEADQCAWIA9qKwMAIS4gFyAPaisDACEwIBggD2orAwAhMiAZIA9qKwMAITQgGiAPaisDACE2IBsgD2orAwAhOCAdIA9qKwMAITogFSAPaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBUgD2orAwCiCyADRPB3kXby5Oc/IC6iRG3sMlubbrE/IDCioET0Kifq6DaqPyAyoqBErdVLgkcntz8gNKKgRFACltJWJKg/IDaioET20a/3xIKpPyA4oqAgHCAPaisDACA6oaJEGXhMcY42xj8gLqJEuK+CHeZ13j8gMKKgRD9Vd1wTf8s/IDKioEQ3az9/0hjWPyA0oqBEyQWI9kfn0z8gNqKgRADRyymyM9Y/IDiioCAeIA9qKwMAIDqhoqBEqTs/JMe9vz8gLqJEMn8qiTWx1z8gMKKhRKTNh5zX7Xw/IDKioETlTIVaYSPVPyA0oqFEf3qX5NLOyD8gNqKhRNnnKCBXVtE/IDiioSAfIA9qKwMAIDqhoqBEnntyKrRrk78gLqJEwQQqLSaDwD8gMKKgRAqRWvVLcao/IDKioESJWGlyv/fPPyA0oqBEAFduaomntT8gNqKgREGg9FikuLo/IDiioCAgIA9qKwMAIDqhoqBE61PQsAgjlL8gLqJERq8eqonoiD8gMKKhRIFZciNo6IU/IDKioURT/s/bWcyYPyA0oqFE0VKaiTJNrz8gNqKhROy7d//wKYI/IDiioSAhIA9qKwMAIDqhoqBEw78WmgXLLL8gLqJECi6fpmStTz8gMKKhRKiDIA1CmDw/IDKioUTbWRoRl2tlPyA0oqBEyK3Be1X9hT8gNqKgRELyzM52BYg/IDiioSAiIA9qKwMAIDqhoqBEd0ng0F1aDL8gLqJEQjS763MxLz8gMKKhRJO/LOJgKBw/IDKioUTDM/02n9QrPyA0oqFEIAZ/wMZBVz8gNqKhRLPwvxDxo2A/IDiioCAjIA9qKwMAIDqhoqBEBJ2WoG+D7T4gLqJEB8tP5yM8ED8gMKKgRFknivFmT/0+IDKioERc6nO2N/gMPyA0oqBETE7yMmpKBT8gNqKgRGkiPEbeMCo/IDiioSAkIA9qKwMAIDqhoqCioDkDACAPQQhqIQ8gECAPa0EITw0ACwsLIAZBAWsgDEggBkEBayALSEsEQCASIAhsIAZBAWsgB2xqIRMgACATIAlqQQhsaiEVIAEgEyAJakEIbGohFiABIBMgCWpBfyAHbGpBCGxqIRcgASATIAlqQX4gB2xqQQhsaiEYIAEgEyAJakF9IAdsakEIbGohGSABIBMgCWpBfCAHbGpBCGxqIRogASATIAlqQXsgB2xqQQhsaiEbIAIgEyAJakF/IAdsakEIbGohHCACIBMgCWpBCGxqIR0gAiATIAlqQX4gB2xqQQhsaiEeIAIgEyAJakF9IAdsakEIbGohHyACIBMgCWpBfCAHbGpBCGxqISAgAiATIAlqQXsgB2xqQQhsaiEhIAIgEyAJakF6IAdsakEIbGohIiACIBMgCWpBeSAHbGpBCGxqISMgAiATIAlqQXggB2xqQQhsaiEkQQAhD0EAIBMgCmogEyAJamtBAW0gEyAKaiATIAlqa0EBbUEASBtBCGwhECAQIA9rQRBPBEADQCAWIA9q/QAEACEvIBcgD2r9AAQAITEgGCAPav0ABAAhMyAZIA9q/QAEACE1IBogD2r9AAQAITcgGyAPav0ABAAhOSAdIA9q/QAEACE7IBwgD2r9AAQAIT0gHiAPav0ABAAhPyAfIA9q/QAEACFBICAgD2r9AAQAIUMgFSAPaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSBJIBUgD2r9AAQA/fIBCyBI/QwScUvssUkKQBJxS+yxSQpAIC/98gH9DAqstMmiLdM/Cqy0yaIt0z8gMf3yAf3wAf0MdEPd/yfXzD90Q93/J9fMPyAz/fIB/fAB/QyHRhAdB3nZP4dGEB0Hedk/IDX98gH98AH9DLJymulvj8o/snKa6W+Pyj8gN/3yAf3wAf0MDr+FhPgQzD8Ov4WE+BDMPyA5/fIB/fABID0gO/3xAf3yAf0M/vtxMVLg1L/++3ExUuDUvyAv/fIB/QzzNps2ZyzBP/M2mzZnLME/IDH98gH98AH9DK6fqSlt/sk/rp+pKW3+yT8gM/3yAf3xAf0MZrqGiQHa0D9muoaJAdrQPyA1/fIB/fEB/Qz2cyzgvMbSP/ZzLOC8xtI/IDf98gH98QH9DGRPPBH6+NQ/ZE88Efr41D8gOf3yAf3xASA/IDv98QH98gH98AH9DGXFBqrwouS/ZcUGqvCi5L8gL/3yAf0MrtvdnlNm6j+u292eU2bqPyAx/fIB/fAB/Qyu7ZdQLBupP67tl1AsG6k/IDP98gH98AH9DHl2BVahDtE/eXYFVqEO0T8gNf3yAf3wAf0MPDTyZCg1vz88NPJkKDW/PyA3/fIB/fAB/Qwf9Fi7uy3MPx/0WLu7Lcw/IDn98gH98AEgQSA7/fEB/fIB/fAB/QydW2cTkBHDP51bZxOQEcM/IC/98gH9DAGQQmJKN8s/AZBCYko3yz8gMf3yAf3xAf0MJIZFYVgAnj8khkVhWACePyAz/fIB/fEB/QyhvE3lCR3TP6G8TeUJHdM/IDX98gH98QH9DE2Kue4VNKg/TYq57hU0qD8gN/3yAf3xAf0M2xzgrmjvsz/bHOCuaO+zPyA5/fIB/fEBIEMgO/3xAf3yAf3wAf0MRinGGux6rT9GKcYa7HqtPyAv/fIB/QyoAKNpVzWgP6gAo2lXNaA/IDH98gH98QH9DJDsGfwFBGA/kOwZ/AUEYD8gM/3yAf3wAf0MWbHV3AGVlj9ZsdXcAZWWPyA1/fIB/fAB/QyhmSwvJVm0P6GZLC8lWbQ/IDf98gH98AH9DKVyQgQVKVA/pXJCBBUpUD8gOf3yAf3xASAhIA9q/QAEACA7/fEB/fIB/fAB/QyytZlAabgsv7K1mUBpuCy/IC/98gH9DE7pyQvrmE8/TunJC+uYTz8gMf3yAf3xAf0MFXx4g8aFPD8VfHiDxoU8PyAz/fIB/fEB/Qw+G51mUU98Pz4bnWZRT3w/IDX98gH98QH9DPP1pvBdQJI/8/Wm8F1Akj8gN/3yAf3xAf0MaaE7j4H8mj9poTuPgfyaPyA5/fIB/fABICIgD2r9AAQAIDv98QH98gH98AH9DItlHp7RXCo/i2UentFcKj8gL/3yAf0M0tH519wATT/S0fnX3ABNPyAx/fIB/fAB/Qy5EE8MVy46P7kQTwxXLjo/IDP98gH98AH9DDlQcp124Ek/OVBynXbgST8gNf3yAf3wAf0Mraf57ANnZD+tp/nsA2dkPyA3/fIB/fAB/QxQPOBieIVzP1A84GJ4hXM/IDn98gH98QEgIyAPav0ABAAgO/3xAf3yAf3wAf0Mse7NouAbAr+x7s2i4BsCvyAv/fIB/Qwo88huQ+wjPyjzyG5D7CM/IDH98gH98QH9DNv2zE7z+xE/2/bMTvP7ET8gM/3yAf3xAf0MdAC7onTGIT90ALuidMYhPyA1/fIB/fEB/QyFaCfFjCAaP4VoJ8WMIBo/IDf98gH98QH9DL5nDBH8EUA/vmcMEfwRQD8gOf3yAf3wASAkIA9q/QAEACA7/fEB/fIB/fABIAVEAAAAAAAAAABhBHsgL/0MJx+TnCRgGkAnH5OcJGAaQCA7/fIB/QxErcqqDlIpQEStyqoOUilAID398gH98QH9DPMBGACL/SJA8wEYAIv9IkAgP/3yAf3wAf0MLh6HHF/hEEAuHoccX+EQQCBB/fIB/fEB/QxErcqqDlLpP0StyqoOUuk/IEP98gH98AH98gEF/QwAAAAAAAAAAAAAAAAAAAAAC/3wAf3yAf3wAf0LBAAgD0EQaiEPIBAgD2tBEE8NAAsLIBAgD2tBCE8EQANAIBYgD2orAwAhLiAXIA9qKwMAITAgGCAPaisDACEyIBkgD2orAwAhNCAaIA9qKwMAITYgGyAPaisDACE4IB0gD2orAwAhOiAcIA9qKwMAITwgHiAPaisDACE+IB8gD2orAwAhQCAgIA9qKwMAIUIgFSAPaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBUgD2orAwCiCyADRBJxS+yxSQpAIC6iRAqstMmiLdM/IDCioER0Q93/J9fMPyAyoqBEh0YQHQd52T8gNKKgRLJymulvj8o/IDaioEQOv4WE+BDMPyA4oqAgPCA6oaJE/vtxMVLg1L8gLqJE8zabNmcswT8gMKKgRK6fqSlt/sk/IDKioURmuoaJAdrQPyA0oqFE9nMs4LzG0j8gNqKhRGRPPBH6+NQ/IDiioSA+IDqhoqBEZcUGqvCi5L8gLqJErtvdnlNm6j8gMKKgRK7tl1AsG6k/IDKioER5dgVWoQ7RPyA0oqBEPDTyZCg1vz8gNqKgRB/0WLu7Lcw/IDiioCBAIDqhoqBEnVtnE5ARwz8gLqJEAZBCYko3yz8gMKKhRCSGRWFYAJ4/IDKioUShvE3lCR3TPyA0oqFETYq57hU0qD8gNqKhRNsc4K5o77M/IDiioSBCIDqhoqBERinGGux6rT8gLqJEqACjaVc1oD8gMKKhRJDsGfwFBGA/IDKioERZsdXcAZWWPyA0oqBEoZksLyVZtD8gNqKgRKVyQgQVKVA/IDiioSAhIA9qKwMAIDqhoqBEsrWZQGm4LL8gLqJETunJC+uYTz8gMKKhRBV8eIPGhTw/IDKioUQ+G51mUU98PyA0oqFE8/Wm8F1Akj8gNqKhRGmhO4+B/Jo/IDiioCAiIA9qKwMAIDqhoqBEi2UentFcKj8gLqJE0tH519wATT8gMKKgRLkQTwxXLjo/IDKioEQ5UHKdduBJPyA0oqBEraf57ANnZD8gNqKgRFA84GJ4hXM/IDiioSAjIA9qKwMAIDqhoqBEse7NouAbAr8gLqJEKPPIbkPsIz8gMKKhRNv2zE7z+xE/IDKioUR0ALuidMYhPyA0oqFEhWgnxYwgGj8gNqKhRL5nDBH8EUA/IDiioCAkIA9qKwMAIDqhoqAgBUQAAAAAAAAAAGEEfCAuRCcfk5wkYBpAIDqiREStyqoOUilAIDyioUTzARgAi/0iQCA+oqBELh6HHF/hEEAgQKKhREStyqoOUuk/IEKioKIFRAAAAAAAAAAAC6CioDkDACAPQQhqIQ8gECAPa0EITw0ACwsLIBJBAWohEiASIA5IDQALCwu2FgQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0AgCSERIBEgCkgEQANAIBAgBmwgESAFbGohEkEAIAhIQQAgB0hLBEAgASASQQhsaiETIAAgEkEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJERK3Kqg5S+b8gEysDAKJEizlrClxEAEAgEysDCKKgROznIuYXHcI/IBMrAxCioURoWztrU9PcPyATKwMYoqFE46pl6Lq/uj8gEysDIKKgRBVrIuBXuqI/IBMrAyiioKKgOQMAC0EBIAhIQQEgB0hLBEAgASASQQFqQQFrQQhsaiETIAAgEkEBakEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJEMVKDu2CS3b8gEysDAKJEkuDL/XFi0j8gEysDEKKgRDGUvVlxkNA/IBMrAxiioESTvDgNVLGxPyATKwMgoqFEtW3+FrOFjj8gEysDKKKhoqA5AwALQQIgCEhBAiAHSEsEQCABIBJBAmpBAmtBCGxqIRMgACASQQJqQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAkSKBrcQQD2yPyATKwMAokS23OOvzl3kPyATKwMIoqFEFmRyCkhm4z8gEysDGKKgRHkt9/irc5c/IBMrAyCioUTC2LWbf5CSPyATKwMooqGioDkDAAtBAyAISEEDIAdISwRAIAEgEkEDakEDa0EIbGohEyAAIBJBA2pBCGxqIRQgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACRFSvLgvaXb0/IBMrAwCiRNnlmhjLkNI/IBMrAwiioUTgccwlqqDTPyATKwMQoqFEH0p0F/2l4D8gEysDIKKgRO1V9+LacKo/IBMrAyiioURvTEAi/YOLPyATKwMwoqCioDkDAAtBBCAISEEEIAdISwRAIAEgEkEEakEEa0EIbGohEyAAIBJBBGpBCGxqIRQgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACROcZX9I0iqK/IBMrAwCiRK5FdWuO+7o/IBMrAwiioETs8HCwhiSQPyATKwMQoqBE4MaQUCmn5j8gEysDGKKhRE1N4hZIneg/IBMrAyiioES19oWuTg/FPyATKwMwoqFELxR38EW4kj8gEysDOKKgoqA5AwALQQUgCEhBBSAHSEsEQCABIBJBBWpBBWtBCGxqIRMgACASQQVqQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAkSwdd2R71eHvyATKwMAokS42yxIhu2UPyATKwMIoqBE17gfO/v6hj8gEysDEKKgRByXIH7OLLA/IBMrAxiioESqJoci/SHmPyATKwMgoqFEEy8agLKr5z8gEysDMKKgRHXyFADC78I/IBMrAziioUTaLPY4HtWQPyATKwNAoqCioDkDAAsgASASQQYgByAHQQZIG2pBA2tBCGxqIRMgACASQQYgByAHQQZIG2pBCGxqIRRBACENQQAgEiAIIARBBmsgCCAEQQZrSBtqIBJBBiAHIAdBBkgbamtBAW0gEiAIIARBBmsgCCAEQQZrSBtqIBJBBiAHIAdBBkgbamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgFCANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBQgDWr9AAQA/fIBCyAV/QwRERERERGRvxEREREREZG/IBMgDWr9AAQAIBMgDWr9AAQw/fEB/fIB/QwzMzMzMzPDPzMzMzMzM8M/IBMgDWr9AAQIIBMgDWr9AAQo/fEB/fIB/fAB/QwAAAAAAADoPwAAAAAAAOg/IBMgDWr9AAQQIBMgDWr9AAQg/fEB/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgFCANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQgDWorAwCiCyACRBEREREREZG/IBMgDWorAwAgEyANaisDMKGiRDMzMzMzM8M/IBMgDWorAwggEyANaisDKKGioEQAAAAAAADoPyATIA1qKwMQIBMgDWorAyChoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsgBEEGayAISCAEQQZrIAdISwRAIAEgEiAEQQZrakEDa0EIbGohEyAAIBIgBEEGa2pBCGxqIRQgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACRLB13ZHvV4c/IBMrA0CiRLjbLEiG7ZQ/IBMrAziioUTXuB87+/qGPyATKwMwoqFEHJcgfs4ssD8gEysDKKKhRKomhyL9IeY/IBMrAyCioEQTLxqAsqvnPyATKwMQoqFEdfIUAMLvwj8gEysDCKKgRNos9jge1ZA/IBMrAwCioaKgOQMACyAEQQVrIAhIIARBBWsgB0hLBEAgASASIARBBWtqQQNrQQhsaiETIAAgEiAEQQVrakEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJE5xlf0jSKoj8gEysDOKJErkV1a477uj8gEysDMKKhROzwcLCGJJA/IBMrAyiioUTgxpBQKafmPyATKwMgoqBETU3iFkid6D8gEysDEKKhRLX2ha5OD8U/IBMrAwiioEQvFHfwRbiSPyATKwMAoqGioDkDAAsgBEEEayAISCAEQQRrIAdISwRAIAEgEiAEQQRrakEDa0EIbGohEyAAIBIgBEEEa2pBCGxqIRQgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACRFSvLgvaXb2/IBMrAzCiRNnlmhjLkNI/IBMrAyiioETgccwlqqDTPyATKwMgoqBEH0p0F/2l4D8gEysDEKKhRO1V9+LacKo/IBMrAwiioERvTEAi/YOLPyATKwMAoqGioDkDAAsgBEEDayAISCAEQQNrIAdISwRAIAEgEiAEQQNrakEDa0EIbGohEyAAIBIgBEEDa2pBCGxqIRQgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACRIoGtxBAPbK/IBMrAyiiRLbc46/OXeQ/IBMrAyCioEQWZHIKSGbjPyATKwMQoqFEeS33+Ktzlz8gEysDCKKgRMLYtZt/kJI/IBMrAwCioKKgOQMACyAEQQJrIAhIIARBAmsgB0hLBEAgASASIARBAmtqQQRrQQhsaiETIAAgEiAEQQJrakEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJEMVKDu2CS3T8gEysDKKJEkuDL/XFi0j8gEysDGKKhRDGUvVlxkNA/IBMrAxCioUSTvDgNVLGxPyATKwMIoqBEtW3+FrOFjj8gEysDAKKgoqA5AwALIARBAWsgCEggBEEBayAHSEsEQCAAIBIgBEEBa2pBCGxqIRMgASASIARBAWtqQQVrQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkRErcqqDlL5PyAUKwMookSLOWsKXEQAQCAUKwMgoqFE7Oci5hcdwj8gFCsDGKKgRGhbO2tT09w/IBQrAxCioETjqmXour+6PyAUKwMIoqFEFWsi4Fe6oj8gFCsDAKKhoqA5AwALIBFBAWohESARIApIDQALCyAQQQFqIRAgECAMSA0ACwsLnEYEAn8Bewx/AnsgAv0UIRwgA/0UIR0gCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIAZsIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFCABIBEgB2ogBWpBCGxqIRUgASARIAdqQQIgBWxqQQhsaiEWIAEgESAHakEDIAVsakEIbGohFyABIBEgB2pBBCAFbGpBCGxqIRggASARIAdqQQUgBWxqQQhsaiEZQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gEyANav0ABAD98gELIBz9DEStyqoOUvm/RK3Kqg5S+b8gFCANav0ABAD98gH9DIs5awpcRABAizlrClxEAEAgFSANav0ABAD98gH98AH9DOznIuYXHcI/7Oci5hcdwj8gFiANav0ABAD98gH98QH9DGhbO2tT09w/aFs7a1PT3D8gFyANav0ABAD98gH98QH9DOOqZei6v7o/46pl6Lq/uj8gGCANav0ABAD98gH98AH9DBVrIuBXuqI/FWsi4Fe6oj8gGSANav0ABAD98gH98AH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJERK3Kqg5S+b8gFCANaisDAKJEizlrClxEAEAgFSANaisDAKKgROznIuYXHcI/IBYgDWorAwCioURoWztrU9PcPyAXIA1qKwMAoqFE46pl6Lq/uj8gGCANaisDAKKgRBVrIuBXuqI/IBkgDWorAwCioKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBASAKSEEBIAlISwRAIBAgBmwgBWohESAAIBEgB2pBCGxqIRMgASARIAdqQX8gBWxqQQhsaiEUIAEgESAHaiAFakEIbGohFSABIBEgB2pBAiAFbGpBCGxqIRYgASARIAdqQQMgBWxqQQhsaiEXIAEgESAHakEEIAVsakEIbGohGEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBMgDWr9AAQA/fIBCyAc/QwxUoO7YJLdvzFSg7tgkt2/IBQgDWr9AAQA/fIB/QyS4Mv9cWLSP5Lgy/1xYtI/IBUgDWr9AAQA/fIB/fAB/QwxlL1ZcZDQPzGUvVlxkNA/IBYgDWr9AAQA/fIB/fAB/QyTvDgNVLGxP5O8OA1UsbE/IBcgDWr9AAQA/fIB/fEB/Qy1bf4Ws4WOP7Vt/hazhY4/IBggDWr9AAQA/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRDFSg7tgkt2/IBQgDWorAwCiRJLgy/1xYtI/IBUgDWorAwCioEQxlL1ZcZDQPyAWIA1qKwMAoqBEk7w4DVSxsT8gFyANaisDAKKhRLVt/hazhY4/IBggDWorAwCioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBAiAKSEECIAlISwRAIBAgBmxBAiAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQX4gBWxqQQhsaiEUIAEgESAHakF/IAVsakEIbGohFSABIBEgB2ogBWpBCGxqIRYgASARIAdqQQIgBWxqQQhsaiEXIAEgESAHakEDIAVsakEIbGohGEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBMgDWr9AAQA/fIBCyAc/QyKBrcQQD2yP4oGtxBAPbI/IBQgDWr9AAQA/fIB/Qy23OOvzl3kP7bc46/OXeQ/IBUgDWr9AAQA/fIB/fEB/QwWZHIKSGbjPxZkcgpIZuM/IBYgDWr9AAQA/fIB/fAB/Qx5Lff4q3OXP3kt9/irc5c/IBcgDWr9AAQA/fIB/fEB/QzC2LWbf5CSP8LYtZt/kJI/IBggDWr9AAQA/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRIoGtxBAPbI/IBQgDWorAwCiRLbc46/OXeQ/IBUgDWorAwCioUQWZHIKSGbjPyAWIA1qKwMAoqBEeS33+Ktzlz8gFyANaisDAKKhRMLYtZt/kJI/IBggDWorAwCioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBAyAKSEEDIAlISwRAIBAgBmxBAyAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQX0gBWxqQQhsaiEUIAEgESAHakF+IAVsakEIbGohFSABIBEgB2pBfyAFbGpBCGxqIRYgASARIAdqIAVqQQhsaiEXIAEgESAHakECIAVsakEIbGohGCABIBEgB2pBAyAFbGpBCGxqIRlBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSATIA1q/QAEAP3yAQsgHP0MVK8uC9pdvT9Ury4L2l29PyAUIA1q/QAEAP3yAf0M2eWaGMuQ0j/Z5ZoYy5DSPyAVIA1q/QAEAP3yAf3xAf0M4HHMJaqg0z/gccwlqqDTPyAWIA1q/QAEAP3yAf3xAf0MH0p0F/2l4D8fSnQX/aXgPyAXIA1q/QAEAP3yAf3wAf0M7VX34tpwqj/tVffi2nCqPyAYIA1q/QAEAP3yAf3xAf0Mb0xAIv2Diz9vTEAi/YOLPyAZIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkRUry4L2l29PyAUIA1qKwMAokTZ5ZoYy5DSPyAVIA1qKwMAoqFE4HHMJaqg0z8gFiANaisDAKKhRB9KdBf9peA/IBcgDWorAwCioETtVffi2nCqPyAYIA1qKwMAoqFEb0xAIv2Diz8gGSANaisDAKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EEIApIQQQgCUhLBEAgECAGbEEEIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBfCAFbGpBCGxqIRQgASARIAdqQX0gBWxqQQhsaiEVIAEgESAHakF+IAVsakEIbGohFiABIBEgB2pBfyAFbGpBCGxqIRcgASARIAdqIAVqQQhsaiEYIAEgESAHakECIAVsakEIbGohGSABIBEgB2pBAyAFbGpBCGxqIRpBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSATIA1q/QAEAP3yAQsgHP0M5xlf0jSKor/nGV/SNIqivyAUIA1q/QAEAP3yAf0MrkV1a477uj+uRXVrjvu6PyAVIA1q/QAEAP3yAf3wAf0M7PBwsIYkkD/s8HCwhiSQPyAWIA1q/QAEAP3yAf3wAf0M4MaQUCmn5j/gxpBQKafmPyAXIA1q/QAEAP3yAf3xAf0MTU3iFkid6D9NTeIWSJ3oPyAYIA1q/QAEAP3yAf3wAf0MtfaFrk4PxT+19oWuTg/FPyAZIA1q/QAEAP3yAf3xAf0MLxR38EW4kj8vFHfwRbiSPyAaIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTnGV/SNIqivyAUIA1qKwMAokSuRXVrjvu6PyAVIA1qKwMAoqBE7PBwsIYkkD8gFiANaisDAKKgRODGkFApp+Y/IBcgDWorAwCioURNTeIWSJ3oPyAYIA1qKwMAoqBEtfaFrk4PxT8gGSANaisDAKKhRC8Ud/BFuJI/IBogDWorAwCioKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBBSAKSEEFIAlISwRAIBAgBmxBBSAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQXsgBWxqQQhsaiEUIAEgESAHakF8IAVsakEIbGohFSABIBEgB2pBfSAFbGpBCGxqIRYgASARIAdqQX4gBWxqQQhsaiEXIAEgESAHakF/IAVsakEIbGohGCABIBEgB2ogBWpBCGxqIRkgASARIAdqQQIgBWxqQQhsaiEaIAEgESAHakEDIAVsakEIbGohG0EAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBMgDWr9AAQA/fIBCyAc/Qywdd2R71eHv7B13ZHvV4e/IBQgDWr9AAQA/fIB/Qy42yxIhu2UP7jbLEiG7ZQ/IBUgDWr9AAQA/fIB/fAB/QzXuB87+/qGP9e4Hzv7+oY/IBYgDWr9AAQA/fIB/fAB/QwclyB+ziywPxyXIH7OLLA/IBcgDWr9AAQA/fIB/fAB/QyqJoci/SHmP6omhyL9IeY/IBggDWr9AAQA/fIB/fEB/QwTLxqAsqvnPxMvGoCyq+c/IBkgDWr9AAQA/fIB/fAB/Qx18hQAwu/CP3XyFADC78I/IBogDWr9AAQA/fIB/fEB/QzaLPY4HtWQP9os9jge1ZA/IBsgDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRLB13ZHvV4e/IBQgDWorAwCiRLjbLEiG7ZQ/IBUgDWorAwCioETXuB87+/qGPyAWIA1qKwMAoqBEHJcgfs4ssD8gFyANaisDAKKgRKomhyL9IeY/IBggDWorAwCioUQTLxqAsqvnPyAZIA1qKwMAoqBEdfIUAMLvwj8gGiANaisDAKKhRNos9jge1ZA/IBsgDWorAwCioKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBBiAJIAlBBkgbIRIgEiAKIARBBmsgCiAEQQZrSBtIBEADQCAQIAZsIBIgBWxqIREgACARIAdqQQhsaiETIAEgESAHakF9IAVsakEIbGohFCABIBEgB2pBAyAFbGpBCGxqIRUgASARIAdqQX4gBWxqQQhsaiEWIAEgESAHakECIAVsakEIbGohFyABIBEgB2pBfyAFbGpBCGxqIRggASARIAdqIAVqQQhsaiEZQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gEyANav0ABAD98gELIBz9DBEREREREZG/ERERERERkb8gFCANav0ABAAgFSANav0ABAD98QH98gH9DDMzMzMzM8M/MzMzMzMzwz8gFiANav0ABAAgFyANav0ABAD98QH98gH98AH9DAAAAAAAAOg/AAAAAAAA6D8gGCANav0ABAAgGSANav0ABAD98QH98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEERERERERkb8gFCANaisDACAVIA1qKwMAoaJEMzMzMzMzwz8gFiANaisDACAXIA1qKwMAoaKgRAAAAAAAAOg/IBggDWorAwAgGSANaisDAKGioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCyASQQFqIRIgEiAKIARBBmsgCiAEQQZrSBtIDQALCyAEQQZrIApIIARBBmsgCUhLBEAgECAGbCAEQQZrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBBSAFbGpBCGxqIRQgASARIAdqQQQgBWxqQQhsaiEVIAEgESAHakEDIAVsakEIbGohFiABIBEgB2pBAiAFbGpBCGxqIRcgASARIAdqIAVqQQhsaiEYIAEgESAHakF/IAVsakEIbGohGSABIBEgB2pBfiAFbGpBCGxqIRogASARIAdqQX0gBWxqQQhsaiEbQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gEyANav0ABAD98gELIBz9DLB13ZHvV4c/sHXdke9Xhz8gFCANav0ABAD98gH9DLjbLEiG7ZQ/uNssSIbtlD8gFSANav0ABAD98gH98QH9DNe4Hzv7+oY/17gfO/v6hj8gFiANav0ABAD98gH98QH9DByXIH7OLLA/HJcgfs4ssD8gFyANav0ABAD98gH98QH9DKomhyL9IeY/qiaHIv0h5j8gGCANav0ABAD98gH98AH9DBMvGoCyq+c/Ey8agLKr5z8gGSANav0ABAD98gH98QH9DHXyFADC78I/dfIUAMLvwj8gGiANav0ABAD98gH98AH9DNos9jge1ZA/2iz2OB7VkD8gGyANav0ABAD98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEsHXdke9Xhz8gFCANaisDAKJEuNssSIbtlD8gFSANaisDAKKhRNe4Hzv7+oY/IBYgDWorAwCioUQclyB+ziywPyAXIA1qKwMAoqFEqiaHIv0h5j8gGCANaisDAKKgRBMvGoCyq+c/IBkgDWorAwCioUR18hQAwu/CPyAaIA1qKwMAoqBE2iz2OB7VkD8gGyANaisDAKKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQVrIApIIARBBWsgCUhLBEAgECAGbCAEQQVrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBBCAFbGpBCGxqIRQgASARIAdqQQMgBWxqQQhsaiEVIAEgESAHakECIAVsakEIbGohFiABIBEgB2ogBWpBCGxqIRcgASARIAdqQX8gBWxqQQhsaiEYIAEgESAHakF+IAVsakEIbGohGSABIBEgB2pBfSAFbGpBCGxqIRpBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSATIA1q/QAEAP3yAQsgHP0M5xlf0jSKoj/nGV/SNIqiPyAUIA1q/QAEAP3yAf0MrkV1a477uj+uRXVrjvu6PyAVIA1q/QAEAP3yAf3xAf0M7PBwsIYkkD/s8HCwhiSQPyAWIA1q/QAEAP3yAf3xAf0M4MaQUCmn5j/gxpBQKafmPyAXIA1q/QAEAP3yAf3wAf0MTU3iFkid6D9NTeIWSJ3oPyAYIA1q/QAEAP3yAf3xAf0MtfaFrk4PxT+19oWuTg/FPyAZIA1q/QAEAP3yAf3wAf0MLxR38EW4kj8vFHfwRbiSPyAaIA1q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTnGV/SNIqiPyAUIA1qKwMAokSuRXVrjvu6PyAVIA1qKwMAoqFE7PBwsIYkkD8gFiANaisDAKKhRODGkFApp+Y/IBcgDWorAwCioERNTeIWSJ3oPyAYIA1qKwMAoqFEtfaFrk4PxT8gGSANaisDAKKgRC8Ud/BFuJI/IBogDWorAwCioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEEEayAKSCAEQQRrIAlISwRAIBAgBmwgBEEEayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQMgBWxqQQhsaiEUIAEgESAHakECIAVsakEIbGohFSABIBEgB2ogBWpBCGxqIRYgASARIAdqQX8gBWxqQQhsaiEXIAEgESAHakF+IAVsakEIbGohGCABIBEgB2pBfSAFbGpBCGxqIRlBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHSATIA1q/QAEAP3yAQsgHP0MVK8uC9pdvb9Ury4L2l29vyAUIA1q/QAEAP3yAf0M2eWaGMuQ0j/Z5ZoYy5DSPyAVIA1q/QAEAP3yAf3wAf0M4HHMJaqg0z/gccwlqqDTPyAWIA1q/QAEAP3yAf3wAf0MH0p0F/2l4D8fSnQX/aXgPyAXIA1q/QAEAP3yAf3xAf0M7VX34tpwqj/tVffi2nCqPyAYIA1q/QAEAP3yAf3wAf0Mb0xAIv2Diz9vTEAi/YOLPyAZIA1q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkRUry4L2l29vyAUIA1qKwMAokTZ5ZoYy5DSPyAVIA1qKwMAoqBE4HHMJaqg0z8gFiANaisDAKKgRB9KdBf9peA/IBcgDWorAwCioUTtVffi2nCqPyAYIA1qKwMAoqBEb0xAIv2Diz8gGSANaisDAKKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQNrIApIIARBA2sgCUhLBEAgECAGbCAEQQNrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBAiAFbGpBCGxqIRQgASARIAdqIAVqQQhsaiEVIAEgESAHakF/IAVsakEIbGohFiABIBEgB2pBfiAFbGpBCGxqIRcgASARIAdqQX0gBWxqQQhsaiEYQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gEyANav0ABAD98gELIBz9DIoGtxBAPbK/iga3EEA9sr8gFCANav0ABAD98gH9DLbc46/OXeQ/ttzjr85d5D8gFSANav0ABAD98gH98AH9DBZkcgpIZuM/FmRyCkhm4z8gFiANav0ABAD98gH98QH9DHkt9/irc5c/eS33+Ktzlz8gFyANav0ABAD98gH98AH9DMLYtZt/kJI/wti1m3+Qkj8gGCANav0ABAD98gH98AH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEiga3EEA9sr8gFCANaisDAKJEttzjr85d5D8gFSANaisDAKKgRBZkcgpIZuM/IBYgDWorAwCioUR5Lff4q3OXPyAXIA1qKwMAoqBEwti1m3+Qkj8gGCANaisDAKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQJrIApIIARBAmsgCUhLBEAgECAGbCAEQQJrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2ogBWpBCGxqIRQgASARIAdqQX8gBWxqQQhsaiEVIAEgESAHakF+IAVsakEIbGohFiABIBEgB2pBfSAFbGpBCGxqIRcgASARIAdqQXwgBWxqQQhsaiEYQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB0gEyANav0ABAD98gELIBz9DDFSg7tgkt0/MVKDu2CS3T8gFCANav0ABAD98gH9DJLgy/1xYtI/kuDL/XFi0j8gFSANav0ABAD98gH98QH9DDGUvVlxkNA/MZS9WXGQ0D8gFiANav0ABAD98gH98QH9DJO8OA1UsbE/k7w4DVSxsT8gFyANav0ABAD98gH98AH9DLVt/hazhY4/tW3+FrOFjj8gGCANav0ABAD98gH98AH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEMVKDu2CS3T8gFCANaisDAKJEkuDL/XFi0j8gFSANaisDAKKhRDGUvVlxkNA/IBYgDWorAwCioUSTvDgNVLGxPyAXIA1qKwMAoqBEtW3+FrOFjj8gGCANaisDAKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQFrIApIIARBAWsgCUhLBEAgECAGbCAEQQFrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRQgASARIAdqQX8gBWxqQQhsaiEVIAEgESAHakF+IAVsakEIbGohFiABIBEgB2pBfSAFbGpBCGxqIRcgASARIAdqQXwgBWxqQQhsaiEYIAEgESAHakF7IAVsakEIbGohGUEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBMgDWr9AAQA/fIBCyAc/QxErcqqDlL5P0StyqoOUvk/IBQgDWr9AAQA/fIB/QyLOWsKXEQAQIs5awpcRABAIBUgDWr9AAQA/fIB/fEB/Qzs5yLmFx3CP+znIuYXHcI/IBYgDWr9AAQA/fIB/fAB/QxoWztrU9PcP2hbO2tT09w/IBcgDWr9AAQA/fIB/fAB/QzjqmXour+6P+OqZei6v7o/IBggDWr9AAQA/fIB/fEB/QwVayLgV7qiPxVrIuBXuqI/IBkgDWr9AAQA/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACREStyqoOUvk/IBQgDWorAwCiRIs5awpcRABAIBUgDWorAwCioUTs5yLmFx3CPyAWIA1qKwMAoqBEaFs7a1PT3D8gFyANaisDAKKgROOqZei6v7o/IBggDWorAwCioUQVayLgV7qiPyAZIA1qKwMAoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCwvTGAQCfwF7Bn8CeyAD/RQhFyAE/RQhGCAMIREgESANSARAA0AgCiESIBIgC0gEQANAIBEgB2wgEiAGbGohE0EAIAlIQQAgCEhLBEAgAiATQQhsaiEUIAAgE0EIbGohFSABIBNBCGxqIRYgFSAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBUrAwCiCyADIBYrAwCiREStyqoOUvm/IBQrAwCiRIs5awpcRABAIBQrAwiioETs5yLmFx3CPyAUKwMQoqFEaFs7a1PT3D8gFCsDGKKhROOqZei6v7o/IBQrAyCioEQVayLgV7qiPyAUKwMooqCioDkDAAtBASAJSEEBIAhISwRAIAIgE0EBakEBa0EIbGohFCAAIBNBAWpBCGxqIRUgASATQQFqQQhsaiEWIBUgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAVKwMAogsgAyAWKwMAokQxUoO7YJLdvyAUKwMAokSS4Mv9cWLSPyAUKwMQoqBEMZS9WXGQ0D8gFCsDGKKgRJO8OA1UsbE/IBQrAyCioUS1bf4Ws4WOPyAUKwMooqGioDkDAAtBAiAJSEECIAhISwRAIAIgE0ECakECa0EIbGohFCAAIBNBAmpBCGxqIRUgASATQQJqQQhsaiEWIBUgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAVKwMAogsgAyAWKwMAokSKBrcQQD2yPyAUKwMAokS23OOvzl3kPyAUKwMIoqFEFmRyCkhm4z8gFCsDGKKgRHkt9/irc5c/IBQrAyCioUTC2LWbf5CSPyAUKwMooqGioDkDAAtBAyAJSEEDIAhISwRAIAIgE0EDakEDa0EIbGohFCAAIBNBA2pBCGxqIRUgASATQQNqQQhsaiEWIBUgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAVKwMAogsgAyAWKwMAokRUry4L2l29PyAUKwMAokTZ5ZoYy5DSPyAUKwMIoqFE4HHMJaqg0z8gFCsDEKKhRB9KdBf9peA/IBQrAyCioETtVffi2nCqPyAUKwMooqFEb0xAIv2Diz8gFCsDMKKgoqA5AwALQQQgCUhBBCAISEsEQCACIBNBBGpBBGtBCGxqIRQgACATQQRqQQhsaiEVIAEgE0EEakEIbGohFiAVIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFSsDAKILIAMgFisDAKJE5xlf0jSKor8gFCsDAKJErkV1a477uj8gFCsDCKKgROzwcLCGJJA/IBQrAxCioETgxpBQKafmPyAUKwMYoqFETU3iFkid6D8gFCsDKKKgRLX2ha5OD8U/IBQrAzCioUQvFHfwRbiSPyAUKwM4oqCioDkDAAtBBSAJSEEFIAhISwRAIAIgE0EFakEFa0EIbGohFCAAIBNBBWpBCGxqIRUgASATQQVqQQhsaiEWIBUgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAVKwMAogsgAyAWKwMAokSwdd2R71eHvyAUKwMAokS42yxIhu2UPyAUKwMIoqBE17gfO/v6hj8gFCsDEKKgRByXIH7OLLA/IBQrAxiioESqJoci/SHmPyAUKwMgoqFEEy8agLKr5z8gFCsDMKKgRHXyFADC78I/IBQrAziioUTaLPY4HtWQPyAUKwNAoqCioDkDAAsgAiATQQYgCCAIQQZIG2pBA2tBCGxqIRQgACATQQYgCCAIQQZIG2pBCGxqIRUgASATQQYgCCAIQQZIG2pBCGxqIRZBACEOQQAgEyAJIAVBBmsgCSAFQQZrSBtqIBNBBiAIIAhBBkgbamtBAW0gEyAJIAVBBmsgCSAFQQZrSBtqIBNBBiAIIAhBBkgbamtBAW1BAEgbQQhsIQ8gDyAOa0EQTwRAA0AgFSAOaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAYIBUgDmr9AAQA/fIBCyAXIBYgDmr9AAQA/fIB/QwRERERERGRvxEREREREZG/IBQgDmr9AAQAIBQgDmr9AAQw/fEB/fIB/QwzMzMzMzPDPzMzMzMzM8M/IBQgDmr9AAQIIBQgDmr9AAQo/fEB/fIB/fAB/QwAAAAAAADoPwAAAAAAAOg/IBQgDmr9AAQQIBQgDmr9AAQg/fEB/fIB/fEB/fIB/fAB/QsEACAOQRBqIQ4gDyAOa0EQTw0ACwsgDyAOa0EITwRAA0AgFSAOaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBUgDmorAwCiCyADIBYgDmorAwCiRBEREREREZG/IBQgDmorAwAgFCAOaisDMKGiRDMzMzMzM8M/IBQgDmorAwggFCAOaisDKKGioEQAAAAAAADoPyAUIA5qKwMQIBQgDmorAyChoqGioDkDACAOQQhqIQ4gDyAOa0EITw0ACwsgBUEGayAJSCAFQQZrIAhISwRAIAIgEyAFQQZrakEDa0EIbGohFCAAIBMgBUEGa2pBCGxqIRUgASATIAVBBmtqQQhsaiEWIBUgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAVKwMAogsgAyAWKwMAokSwdd2R71eHPyAUKwNAokS42yxIhu2UPyAUKwM4oqFE17gfO/v6hj8gFCsDMKKhRByXIH7OLLA/IBQrAyiioUSqJoci/SHmPyAUKwMgoqBEEy8agLKr5z8gFCsDEKKhRHXyFADC78I/IBQrAwiioETaLPY4HtWQPyAUKwMAoqGioDkDAAsgBUEFayAJSCAFQQVrIAhISwRAIAIgEyAFQQVrakEDa0EIbGohFCAAIBMgBUEFa2pBCGxqIRUgASATIAVBBWtqQQhsaiEWIBUgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAVKwMAogsgAyAWKwMAokTnGV/SNIqiPyAUKwM4okSuRXVrjvu6PyAUKwMwoqFE7PBwsIYkkD8gFCsDKKKhRODGkFApp+Y/IBQrAyCioERNTeIWSJ3oPyAUKwMQoqFEtfaFrk4PxT8gFCsDCKKgRC8Ud/BFuJI/IBQrAwCioaKgOQMACyAFQQRrIAlIIAVBBGsgCEhLBEAgAiATIAVBBGtqQQNrQQhsaiEUIAAgEyAFQQRrakEIbGohFSABIBMgBUEEa2pBCGxqIRYgFSAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBUrAwCiCyADIBYrAwCiRFSvLgvaXb2/IBQrAzCiRNnlmhjLkNI/IBQrAyiioETgccwlqqDTPyAUKwMgoqBEH0p0F/2l4D8gFCsDEKKhRO1V9+LacKo/IBQrAwiioERvTEAi/YOLPyAUKwMAoqGioDkDAAsgBUEDayAJSCAFQQNrIAhISwRAIAIgEyAFQQNrakEDa0EIbGohFCAAIBMgBUEDa2pBCGxqIRUgASATIAVBA2tqQQhsaiEWIBUgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAVKwMAogsgAyAWKwMAokSKBrcQQD2yvyAUKwMookS23OOvzl3kPyAUKwMgoqBEFmRyCkhm4z8gFCsDEKKhRHkt9/irc5c/IBQrAwiioETC2LWbf5CSPyAUKwMAoqCioDkDAAsgBUECayAJSCAFQQJrIAhISwRAIAIgEyAFQQJrakEEa0EIbGohFCAAIBMgBUECa2pBCGxqIRUgASATIAVBAmtqQQhsaiEWIBUgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAVKwMAogsgAyAWKwMAokQxUoO7YJLdPyAUKwMookSS4Mv9cWLSPyAUKwMYoqFEMZS9WXGQ0D8gFCsDEKKhRJO8OA1UsbE/IBQrAwiioES1bf4Ws4WOPyAUKwMAoqCioDkDAAsgBUEBayAJSCAFQQFrIAhISwRAIAAgEyAFQQFrakEIbGohFCABIBMgBUEBa2pBCGxqIRUgAiATIAVBAWtqQQVrQQhsaiEWIBQgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAUKwMAogsgAyAVKwMAokRErcqqDlL5PyAWKwMookSLOWsKXEQAQCAWKwMgoqFE7Oci5hcdwj8gFisDGKKgRGhbO2tT09w/IBYrAxCioETjqmXour+6PyAWKwMIoqFEFWsi4Fe6oj8gFisDAKKhoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsL1kkEAn8Bew1/AnsgA/0UIR4gBP0UIR8gDCERIBEgDUgEQANAQQAgC0hBACAKSEsEQCARIAdsIRIgACASIAhqQQhsaiEUIAEgEiAIakEIbGohFSACIBIgCGpBCGxqIRYgAiASIAhqIAZqQQhsaiEXIAIgEiAIakECIAZsakEIbGohGCACIBIgCGpBAyAGbGpBCGxqIRkgAiASIAhqQQQgBmxqQQhsaiEaIAIgEiAIakEFIAZsakEIbGohG0EAIQ5BACASIAlqIBIgCGprQQFtIBIgCWogEiAIamtBAW1BAEgbQQhsIQ8gDyAOa0EQTwRAA0AgFCAOaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAfIBQgDmr9AAQA/fIBCyAeIBUgDmr9AAQA/fIB/QxErcqqDlL5v0StyqoOUvm/IBYgDmr9AAQA/fIB/QyLOWsKXEQAQIs5awpcRABAIBcgDmr9AAQA/fIB/fAB/Qzs5yLmFx3CP+znIuYXHcI/IBggDmr9AAQA/fIB/fEB/QxoWztrU9PcP2hbO2tT09w/IBkgDmr9AAQA/fIB/fEB/QzjqmXour+6P+OqZei6v7o/IBogDmr9AAQA/fIB/fAB/QwVayLgV7qiPxVrIuBXuqI/IBsgDmr9AAQA/fIB/fAB/fIB/fAB/QsEACAOQRBqIQ4gDyAOa0EQTw0ACwsgDyAOa0EITwRAA0AgFCAOaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBQgDmorAwCiCyADIBUgDmorAwCiREStyqoOUvm/IBYgDmorAwCiRIs5awpcRABAIBcgDmorAwCioETs5yLmFx3CPyAYIA5qKwMAoqFEaFs7a1PT3D8gGSAOaisDAKKhROOqZei6v7o/IBogDmorAwCioEQVayLgV7qiPyAbIA5qKwMAoqCioDkDACAOQQhqIQ4gDyAOa0EITw0ACwsLQQEgC0hBASAKSEsEQCARIAdsIAZqIRIgACASIAhqQQhsaiEUIAEgEiAIakEIbGohFSACIBIgCGpBfyAGbGpBCGxqIRYgAiASIAhqIAZqQQhsaiEXIAIgEiAIakECIAZsakEIbGohGCACIBIgCGpBAyAGbGpBCGxqIRkgAiASIAhqQQQgBmxqQQhsaiEaQQAhDkEAIBIgCWogEiAIamtBAW0gEiAJaiASIAhqa0EBbUEASBtBCGwhDyAPIA5rQRBPBEADQCAUIA5qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB8gFCAOav0ABAD98gELIB4gFSAOav0ABAD98gH9DDFSg7tgkt2/MVKDu2CS3b8gFiAOav0ABAD98gH9DJLgy/1xYtI/kuDL/XFi0j8gFyAOav0ABAD98gH98AH9DDGUvVlxkNA/MZS9WXGQ0D8gGCAOav0ABAD98gH98AH9DJO8OA1UsbE/k7w4DVSxsT8gGSAOav0ABAD98gH98QH9DLVt/hazhY4/tW3+FrOFjj8gGiAOav0ABAD98gH98QH98gH98AH9CwQAIA5BEGohDiAPIA5rQRBPDQALCyAPIA5rQQhPBEADQCAUIA5qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFCAOaisDAKILIAMgFSAOaisDAKJEMVKDu2CS3b8gFiAOaisDAKJEkuDL/XFi0j8gFyAOaisDAKKgRDGUvVlxkNA/IBggDmorAwCioESTvDgNVLGxPyAZIA5qKwMAoqFEtW3+FrOFjj8gGiAOaisDAKKhoqA5AwAgDkEIaiEOIA8gDmtBCE8NAAsLC0ECIAtIQQIgCkhLBEAgESAHbEECIAZsaiESIAAgEiAIakEIbGohFCABIBIgCGpBCGxqIRUgAiASIAhqQX4gBmxqQQhsaiEWIAIgEiAIakF/IAZsakEIbGohFyACIBIgCGogBmpBCGxqIRggAiASIAhqQQIgBmxqQQhsaiEZIAIgEiAIakEDIAZsakEIbGohGkEAIQ5BACASIAlqIBIgCGprQQFtIBIgCWogEiAIamtBAW1BAEgbQQhsIQ8gDyAOa0EQTwRAA0AgFCAOaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAfIBQgDmr9AAQA/fIBCyAeIBUgDmr9AAQA/fIB/QyKBrcQQD2yP4oGtxBAPbI/IBYgDmr9AAQA/fIB/Qy23OOvzl3kP7bc46/OXeQ/IBcgDmr9AAQA/fIB/fEB/QwWZHIKSGbjPxZkcgpIZuM/IBggDmr9AAQA/fIB/fAB/Qx5Lff4q3OXP3kt9/irc5c/IBkgDmr9AAQA/fIB/fEB/QzC2LWbf5CSP8LYtZt/kJI/IBogDmr9AAQA/fIB/fEB/fIB/fAB/QsEACAOQRBqIQ4gDyAOa0EQTw0ACwsgDyAOa0EITwRAA0AgFCAOaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBQgDmorAwCiCyADIBUgDmorAwCiRIoGtxBAPbI/IBYgDmorAwCiRLbc46/OXeQ/IBcgDmorAwCioUQWZHIKSGbjPyAYIA5qKwMAoqBEeS33+Ktzlz8gGSAOaisDAKKhRMLYtZt/kJI/IBogDmorAwCioaKgOQMAIA5BCGohDiAPIA5rQQhPDQALCwtBAyALSEEDIApISwRAIBEgB2xBAyAGbGohEiAAIBIgCGpBCGxqIRQgASASIAhqQQhsaiEVIAIgEiAIakF9IAZsakEIbGohFiACIBIgCGpBfiAGbGpBCGxqIRcgAiASIAhqQX8gBmxqQQhsaiEYIAIgEiAIaiAGakEIbGohGSACIBIgCGpBAiAGbGpBCGxqIRogAiASIAhqQQMgBmxqQQhsaiEbQQAhDkEAIBIgCWogEiAIamtBAW0gEiAJaiASIAhqa0EBbUEASBtBCGwhDyAPIA5rQRBPBEADQCAUIA5qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB8gFCAOav0ABAD98gELIB4gFSAOav0ABAD98gH9DFSvLgvaXb0/VK8uC9pdvT8gFiAOav0ABAD98gH9DNnlmhjLkNI/2eWaGMuQ0j8gFyAOav0ABAD98gH98QH9DOBxzCWqoNM/4HHMJaqg0z8gGCAOav0ABAD98gH98QH9DB9KdBf9peA/H0p0F/2l4D8gGSAOav0ABAD98gH98AH9DO1V9+LacKo/7VX34tpwqj8gGiAOav0ABAD98gH98QH9DG9MQCL9g4s/b0xAIv2Diz8gGyAOav0ABAD98gH98AH98gH98AH9CwQAIA5BEGohDiAPIA5rQRBPDQALCyAPIA5rQQhPBEADQCAUIA5qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFCAOaisDAKILIAMgFSAOaisDAKJEVK8uC9pdvT8gFiAOaisDAKJE2eWaGMuQ0j8gFyAOaisDAKKhROBxzCWqoNM/IBggDmorAwCioUQfSnQX/aXgPyAZIA5qKwMAoqBE7VX34tpwqj8gGiAOaisDAKKhRG9MQCL9g4s/IBsgDmorAwCioKKgOQMAIA5BCGohDiAPIA5rQQhPDQALCwtBBCALSEEEIApISwRAIBEgB2xBBCAGbGohEiAAIBIgCGpBCGxqIRQgASASIAhqQQhsaiEVIAIgEiAIakF8IAZsakEIbGohFiACIBIgCGpBfSAGbGpBCGxqIRcgAiASIAhqQX4gBmxqQQhsaiEYIAIgEiAIakF/IAZsakEIbGohGSACIBIgCGogBmpBCGxqIRogAiASIAhqQQIgBmxqQQhsaiEbIAIgEiAIakEDIAZsakEIbGohHEEAIQ5BACASIAlqIBIgCGprQQFtIBIgCWogEiAIamtBAW1BAEgbQQhsIQ8gDyAOa0EQTwRAA0AgFCAOaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAfIBQgDmr9AAQA/fIBCyAeIBUgDmr9AAQA/fIB/QznGV/SNIqiv+cZX9I0iqK/IBYgDmr9AAQA/fIB/QyuRXVrjvu6P65FdWuO+7o/IBcgDmr9AAQA/fIB/fAB/Qzs8HCwhiSQP+zwcLCGJJA/IBggDmr9AAQA/fIB/fAB/QzgxpBQKafmP+DGkFApp+Y/IBkgDmr9AAQA/fIB/fEB/QxNTeIWSJ3oP01N4hZIneg/IBogDmr9AAQA/fIB/fAB/Qy19oWuTg/FP7X2ha5OD8U/IBsgDmr9AAQA/fIB/fEB/QwvFHfwRbiSPy8Ud/BFuJI/IBwgDmr9AAQA/fIB/fAB/fIB/fAB/QsEACAOQRBqIQ4gDyAOa0EQTw0ACwsgDyAOa0EITwRAA0AgFCAOaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBQgDmorAwCiCyADIBUgDmorAwCiROcZX9I0iqK/IBYgDmorAwCiRK5FdWuO+7o/IBcgDmorAwCioETs8HCwhiSQPyAYIA5qKwMAoqBE4MaQUCmn5j8gGSAOaisDAKKhRE1N4hZIneg/IBogDmorAwCioES19oWuTg/FPyAbIA5qKwMAoqFELxR38EW4kj8gHCAOaisDAKKgoqA5AwAgDkEIaiEOIA8gDmtBCE8NAAsLC0EFIAtIQQUgCkhLBEAgESAHbEEFIAZsaiESIAAgEiAIakEIbGohFCABIBIgCGpBCGxqIRUgAiASIAhqQXsgBmxqQQhsaiEWIAIgEiAIakF8IAZsakEIbGohFyACIBIgCGpBfSAGbGpBCGxqIRggAiASIAhqQX4gBmxqQQhsaiEZIAIgEiAIakF/IAZsakEIbGohGiACIBIgCGogBmpBCGxqIRsgAiASIAhqQQIgBmxqQQhsaiEcIAIgEiAIakEDIAZsakEIbGohHUEAIQ5BACASIAlqIBIgCGprQQFtIBIgCWogEiAIamtBAW1BAEgbQQhsIQ8gDyAOa0EQTwRAA0AgFCAOaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAfIBQgDmr9AAQA/fIBCyAeIBUgDmr9AAQA/fIB/Qywdd2R71eHv7B13ZHvV4e/IBYgDmr9AAQA/fIB/Qy42yxIhu2UP7jbLEiG7ZQ/IBcgDmr9AAQA/fIB/fAB/QzXuB87+/qGP9e4Hzv7+oY/IBggDmr9AAQA/fIB/fAB/QwclyB+ziywPxyXIH7OLLA/IBkgDmr9AAQA/fIB/fAB/QyqJoci/SHmP6omhyL9IeY/IBogDmr9AAQA/fIB/fEB/QwTLxqAsqvnPxMvGoCyq+c/IBsgDmr9AAQA/fIB/fAB/Qx18hQAwu/CP3XyFADC78I/IBwgDmr9AAQA/fIB/fEB/QzaLPY4HtWQP9os9jge1ZA/IB0gDmr9AAQA/fIB/fAB/fIB/fAB/QsEACAOQRBqIQ4gDyAOa0EQTw0ACwsgDyAOa0EITwRAA0AgFCAOaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBQgDmorAwCiCyADIBUgDmorAwCiRLB13ZHvV4e/IBYgDmorAwCiRLjbLEiG7ZQ/IBcgDmorAwCioETXuB87+/qGPyAYIA5qKwMAoqBEHJcgfs4ssD8gGSAOaisDAKKgRKomhyL9IeY/IBogDmorAwCioUQTLxqAsqvnPyAbIA5qKwMAoqBEdfIUAMLvwj8gHCAOaisDAKKhRNos9jge1ZA/IB0gDmorAwCioKKgOQMAIA5BCGohDiAPIA5rQQhPDQALCwtBBiAKIApBBkgbIRMgEyALIAVBBmsgCyAFQQZrSBtIBEADQCARIAdsIBMgBmxqIRIgACASIAhqQQhsaiEUIAEgEiAIakEIbGohFSACIBIgCGpBfSAGbGpBCGxqIRYgAiASIAhqQQMgBmxqQQhsaiEXIAIgEiAIakF+IAZsakEIbGohGCACIBIgCGpBAiAGbGpBCGxqIRkgAiASIAhqQX8gBmxqQQhsaiEaIAIgEiAIaiAGakEIbGohG0EAIQ5BACASIAlqIBIgCGprQQFtIBIgCWogEiAIamtBAW1BAEgbQQhsIQ8gDyAOa0EQTwRAA0AgFCAOaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAfIBQgDmr9AAQA/fIBCyAeIBUgDmr9AAQA/fIB/QwRERERERGRvxEREREREZG/IBYgDmr9AAQAIBcgDmr9AAQA/fEB/fIB/QwzMzMzMzPDPzMzMzMzM8M/IBggDmr9AAQAIBkgDmr9AAQA/fEB/fIB/fAB/QwAAAAAAADoPwAAAAAAAOg/IBogDmr9AAQAIBsgDmr9AAQA/fEB/fIB/fEB/fIB/fAB/QsEACAOQRBqIQ4gDyAOa0EQTw0ACwsgDyAOa0EITwRAA0AgFCAOaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBQgDmorAwCiCyADIBUgDmorAwCiRBEREREREZG/IBYgDmorAwAgFyAOaisDAKGiRDMzMzMzM8M/IBggDmorAwAgGSAOaisDAKGioEQAAAAAAADoPyAaIA5qKwMAIBsgDmorAwChoqGioDkDACAOQQhqIQ4gDyAOa0EITw0ACwsgE0EBaiETIBMgCyAFQQZrIAsgBUEGa0gbSA0ACwsgBUEGayALSCAFQQZrIApISwRAIBEgB2wgBUEGayAGbGohEiAAIBIgCGpBCGxqIRQgASASIAhqQQhsaiEVIAIgEiAIakEFIAZsakEIbGohFiACIBIgCGpBBCAGbGpBCGxqIRcgAiASIAhqQQMgBmxqQQhsaiEYIAIgEiAIakECIAZsakEIbGohGSACIBIgCGogBmpBCGxqIRogAiASIAhqQX8gBmxqQQhsaiEbIAIgEiAIakF+IAZsakEIbGohHCACIBIgCGpBfSAGbGpBCGxqIR1BACEOQQAgEiAJaiASIAhqa0EBbSASIAlqIBIgCGprQQFtQQBIG0EIbCEPIA8gDmtBEE8EQANAIBQgDmogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHyAUIA5q/QAEAP3yAQsgHiAVIA5q/QAEAP3yAf0MsHXdke9Xhz+wdd2R71eHPyAWIA5q/QAEAP3yAf0MuNssSIbtlD+42yxIhu2UPyAXIA5q/QAEAP3yAf3xAf0M17gfO/v6hj/XuB87+/qGPyAYIA5q/QAEAP3yAf3xAf0MHJcgfs4ssD8clyB+ziywPyAZIA5q/QAEAP3yAf3xAf0MqiaHIv0h5j+qJoci/SHmPyAaIA5q/QAEAP3yAf3wAf0MEy8agLKr5z8TLxqAsqvnPyAbIA5q/QAEAP3yAf3xAf0MdfIUAMLvwj918hQAwu/CPyAcIA5q/QAEAP3yAf3wAf0M2iz2OB7VkD/aLPY4HtWQPyAdIA5q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDkEQaiEOIA8gDmtBEE8NAAsLIA8gDmtBCE8EQANAIBQgDmogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAUIA5qKwMAogsgAyAVIA5qKwMAokSwdd2R71eHPyAWIA5qKwMAokS42yxIhu2UPyAXIA5qKwMAoqFE17gfO/v6hj8gGCAOaisDAKKhRByXIH7OLLA/IBkgDmorAwCioUSqJoci/SHmPyAaIA5qKwMAoqBEEy8agLKr5z8gGyAOaisDAKKhRHXyFADC78I/IBwgDmorAwCioETaLPY4HtWQPyAdIA5qKwMAoqGioDkDACAOQQhqIQ4gDyAOa0EITw0ACwsLIAVBBWsgC0ggBUEFayAKSEsEQCARIAdsIAVBBWsgBmxqIRIgACASIAhqQQhsaiEUIAEgEiAIakEIbGohFSACIBIgCGpBBCAGbGpBCGxqIRYgAiASIAhqQQMgBmxqQQhsaiEXIAIgEiAIakECIAZsakEIbGohGCACIBIgCGogBmpBCGxqIRkgAiASIAhqQX8gBmxqQQhsaiEaIAIgEiAIakF+IAZsakEIbGohGyACIBIgCGpBfSAGbGpBCGxqIRxBACEOQQAgEiAJaiASIAhqa0EBbSASIAlqIBIgCGprQQFtQQBIG0EIbCEPIA8gDmtBEE8EQANAIBQgDmogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHyAUIA5q/QAEAP3yAQsgHiAVIA5q/QAEAP3yAf0M5xlf0jSKoj/nGV/SNIqiPyAWIA5q/QAEAP3yAf0MrkV1a477uj+uRXVrjvu6PyAXIA5q/QAEAP3yAf3xAf0M7PBwsIYkkD/s8HCwhiSQPyAYIA5q/QAEAP3yAf3xAf0M4MaQUCmn5j/gxpBQKafmPyAZIA5q/QAEAP3yAf3wAf0MTU3iFkid6D9NTeIWSJ3oPyAaIA5q/QAEAP3yAf3xAf0MtfaFrk4PxT+19oWuTg/FPyAbIA5q/QAEAP3yAf3wAf0MLxR38EW4kj8vFHfwRbiSPyAcIA5q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDkEQaiEOIA8gDmtBEE8NAAsLIA8gDmtBCE8EQANAIBQgDmogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAUIA5qKwMAogsgAyAVIA5qKwMAokTnGV/SNIqiPyAWIA5qKwMAokSuRXVrjvu6PyAXIA5qKwMAoqFE7PBwsIYkkD8gGCAOaisDAKKhRODGkFApp+Y/IBkgDmorAwCioERNTeIWSJ3oPyAaIA5qKwMAoqFEtfaFrk4PxT8gGyAOaisDAKKgRC8Ud/BFuJI/IBwgDmorAwCioaKgOQMAIA5BCGohDiAPIA5rQQhPDQALCwsgBUEEayALSCAFQQRrIApISwRAIBEgB2wgBUEEayAGbGohEiAAIBIgCGpBCGxqIRQgASASIAhqQQhsaiEVIAIgEiAIakEDIAZsakEIbGohFiACIBIgCGpBAiAGbGpBCGxqIRcgAiASIAhqIAZqQQhsaiEYIAIgEiAIakF/IAZsakEIbGohGSACIBIgCGpBfiAGbGpBCGxqIRogAiASIAhqQX0gBmxqQQhsaiEbQQAhDkEAIBIgCWogEiAIamtBAW0gEiAJaiASIAhqa0EBbUEASBtBCGwhDyAPIA5rQRBPBEADQCAUIA5qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB8gFCAOav0ABAD98gELIB4gFSAOav0ABAD98gH9DFSvLgvaXb2/VK8uC9pdvb8gFiAOav0ABAD98gH9DNnlmhjLkNI/2eWaGMuQ0j8gFyAOav0ABAD98gH98AH9DOBxzCWqoNM/4HHMJaqg0z8gGCAOav0ABAD98gH98AH9DB9KdBf9peA/H0p0F/2l4D8gGSAOav0ABAD98gH98QH9DO1V9+LacKo/7VX34tpwqj8gGiAOav0ABAD98gH98AH9DG9MQCL9g4s/b0xAIv2Diz8gGyAOav0ABAD98gH98QH98gH98AH9CwQAIA5BEGohDiAPIA5rQRBPDQALCyAPIA5rQQhPBEADQCAUIA5qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFCAOaisDAKILIAMgFSAOaisDAKJEVK8uC9pdvb8gFiAOaisDAKJE2eWaGMuQ0j8gFyAOaisDAKKgROBxzCWqoNM/IBggDmorAwCioEQfSnQX/aXgPyAZIA5qKwMAoqFE7VX34tpwqj8gGiAOaisDAKKgRG9MQCL9g4s/IBsgDmorAwCioaKgOQMAIA5BCGohDiAPIA5rQQhPDQALCwsgBUEDayALSCAFQQNrIApISwRAIBEgB2wgBUEDayAGbGohEiAAIBIgCGpBCGxqIRQgASASIAhqQQhsaiEVIAIgEiAIakECIAZsakEIbGohFiACIBIgCGogBmpBCGxqIRcgAiASIAhqQX8gBmxqQQhsaiEYIAIgEiAIakF+IAZsakEIbGohGSACIBIgCGpBfSAGbGpBCGxqIRpBACEOQQAgEiAJaiASIAhqa0EBbSASIAlqIBIgCGprQQFtQQBIG0EIbCEPIA8gDmtBEE8EQANAIBQgDmogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHyAUIA5q/QAEAP3yAQsgHiAVIA5q/QAEAP3yAf0Miga3EEA9sr+KBrcQQD2yvyAWIA5q/QAEAP3yAf0Mttzjr85d5D+23OOvzl3kPyAXIA5q/QAEAP3yAf3wAf0MFmRyCkhm4z8WZHIKSGbjPyAYIA5q/QAEAP3yAf3xAf0MeS33+Ktzlz95Lff4q3OXPyAZIA5q/QAEAP3yAf3wAf0Mwti1m3+Qkj/C2LWbf5CSPyAaIA5q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDkEQaiEOIA8gDmtBEE8NAAsLIA8gDmtBCE8EQANAIBQgDmogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAUIA5qKwMAogsgAyAVIA5qKwMAokSKBrcQQD2yvyAWIA5qKwMAokS23OOvzl3kPyAXIA5qKwMAoqBEFmRyCkhm4z8gGCAOaisDAKKhRHkt9/irc5c/IBkgDmorAwCioETC2LWbf5CSPyAaIA5qKwMAoqCioDkDACAOQQhqIQ4gDyAOa0EITw0ACwsLIAVBAmsgC0ggBUECayAKSEsEQCARIAdsIAVBAmsgBmxqIRIgACASIAhqQQhsaiEUIAEgEiAIakEIbGohFSACIBIgCGogBmpBCGxqIRYgAiASIAhqQX8gBmxqQQhsaiEXIAIgEiAIakF+IAZsakEIbGohGCACIBIgCGpBfSAGbGpBCGxqIRkgAiASIAhqQXwgBmxqQQhsaiEaQQAhDkEAIBIgCWogEiAIamtBAW0gEiAJaiASIAhqa0EBbUEASBtBCGwhDyAPIA5rQRBPBEADQCAUIA5qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB8gFCAOav0ABAD98gELIB4gFSAOav0ABAD98gH9DDFSg7tgkt0/MVKDu2CS3T8gFiAOav0ABAD98gH9DJLgy/1xYtI/kuDL/XFi0j8gFyAOav0ABAD98gH98QH9DDGUvVlxkNA/MZS9WXGQ0D8gGCAOav0ABAD98gH98QH9DJO8OA1UsbE/k7w4DVSxsT8gGSAOav0ABAD98gH98AH9DLVt/hazhY4/tW3+FrOFjj8gGiAOav0ABAD98gH98AH98gH98AH9CwQAIA5BEGohDiAPIA5rQRBPDQALCyAPIA5rQQhPBEADQCAUIA5qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFCAOaisDAKILIAMgFSAOaisDAKJEMVKDu2CS3T8gFiAOaisDAKJEkuDL/XFi0j8gFyAOaisDAKKhRDGUvVlxkNA/IBggDmorAwCioUSTvDgNVLGxPyAZIA5qKwMAoqBEtW3+FrOFjj8gGiAOaisDAKKgoqA5AwAgDkEIaiEOIA8gDmtBCE8NAAsLCyAFQQFrIAtIIAVBAWsgCkhLBEAgESAHbCAFQQFrIAZsaiESIAAgEiAIakEIbGohFCABIBIgCGpBCGxqIRUgAiASIAhqQQhsaiEWIAIgEiAIakF/IAZsakEIbGohFyACIBIgCGpBfiAGbGpBCGxqIRggAiASIAhqQX0gBmxqQQhsaiEZIAIgEiAIakF8IAZsakEIbGohGiACIBIgCGpBeyAGbGpBCGxqIRtBACEOQQAgEiAJaiASIAhqa0EBbSASIAlqIBIgCGprQQFtQQBIG0EIbCEPIA8gDmtBEE8EQANAIBQgDmogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHyAUIA5q/QAEAP3yAQsgHiAVIA5q/QAEAP3yAf0MRK3Kqg5S+T9ErcqqDlL5PyAWIA5q/QAEAP3yAf0MizlrClxEAECLOWsKXEQAQCAXIA5q/QAEAP3yAf3xAf0M7Oci5hcdwj/s5yLmFx3CPyAYIA5q/QAEAP3yAf3wAf0MaFs7a1PT3D9oWztrU9PcPyAZIA5q/QAEAP3yAf3wAf0M46pl6Lq/uj/jqmXour+6PyAaIA5q/QAEAP3yAf3xAf0MFWsi4Fe6oj8VayLgV7qiPyAbIA5q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDkEQaiEOIA8gDmtBEE8NAAsLIA8gDmtBCE8EQANAIBQgDmogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAUIA5qKwMAogsgAyAVIA5qKwMAokRErcqqDlL5PyAWIA5qKwMAokSLOWsKXEQAQCAXIA5qKwMAoqFE7Oci5hcdwj8gGCAOaisDAKKgRGhbO2tT09w/IBkgDmorAwCioETjqmXour+6PyAaIA5qKwMAoqFEFWsi4Fe6oj8gGyAOaisDAKKhoqA5AwAgDkEIaiEOIA8gDmtBCE8NAAsLCyARQQFqIREgESANSA0ACwsL0bEBHwJ/AXsJfwF8AXsBfAF7AXwBewF8AXsBfAF7AXwBewF8AXsBfAF7AXwBewF8AXsBfAF7AXwBewF8AXsBfAZ7RJqZmZmZmZk/IAaiITogBv0UITsgB/0UITwgCP0UIT0gCf0UIT4gCv0UIT8gOv0UIUAgEiEXIBcgE0gEQANAIBAhGCAYIBFIBEADQCAXIA1sIBggDGxqIRlBACAPSEEAIA5ISwRAIAUgGUEIbGohGiACIBlBCGxqIRsgAyAZQQhsaiEcIAAgGUEIbGohHSABIBlBCGxqIR4gBCAZQQhsaiEfIBsrAwAhICAbKwMIISIgGysDECEkIBsrAxghJiAbKwMgISggGysDKCEqIBorAwAhLCAdIAdEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAcgHSsDAKILIAkgHisDAKKgIApEAAAAAAAAAABhBHwgOgUgOiAfKwMAogtEqyavMw9uYEAgIKJEDNchfAv5J0AgIqKgRChK6v94BiJAICSioEQpWFTkSNcvQCAmoqBEr4cA8qWZIEAgKKKgRGmX01KbiiFAICqioCAaKwMIICyhokT+es69ZhgqwCAgokSvBEIEgXcVQCAioqBEzAMKOgQ/IEAgJKKhRP9o6OuBECVAICaioUTzkDcYbHgnQCAooqFEPWOLlTg3KkAgKqKhIBorAxAgLKGioES+dojUrMs5wCAgokRNqUpD9H9AQCAioqBEGum9ZPdh/z8gJKKgRBfUhqtJUiVAICaioESlYBc/OYETQCAooqBEk5gXVZWcIUAgKqKgIBorAxggLKGioESEMkEY9NUXQCAgokQBmml9jgIhQCAioqFE13PLPDfA8j8gJKKhRMoroV5M5CdAICaioUTh7GdqG0H+PyAooqFEESSY2kLrCEAgKqKhIBorAyAgLKGioETM2buQ02wCQCAgokTSwAtErUL0PyAioqFEtGcgewcFtD8gJKKgRK8dC1RCOuw/ICaioEQJwPd6bm8JQCAooqBETg9TRVozpD8gKqKhIBorAyggLKGioESPEWDIQfOBvyAgokTRMV7nkr+jPyAioqFEjU0rEpzTkT8gJKKhRAcxIuCSsdE/ICaioURws9BsddDmPyAooqFE4USF+dDd8D8gKqKgIBorAzAgLKGioER3/9ICA3qAPyAgokQjI/wGiiCiPyAioqBEdGqxZ/ZckD8gJKKgRCRyZyJKLKA/ICaioESYETjoxIC5PyAooqBEZEuYe9ZmyD8gKqKhIBorAzggLKGioERdaoHL2KJWvyAgokTyL3tKVOd4PyAioqFEkjSAIvB6Zj8gJKKhRJHAacsROHY/ICaioURToTj7V1RwPyAooqFEroFPFXsWlD8gKqKgIBorA0AgLKGioCAIRAAAAAAAAAAAYQR8RAAAAAAAAAAABUSWWH1VkqZPQCAcKwMAokTtBwYNc1VUQCAcKwMIoqBE56Gr312kFkAgHCsDEKKhRCEZBSMUBDJAIBwrAxiioUTOij/R1LcQQCAcKwMgoqBE2wUr2O1o9z8gHCsDKKKgC6CioDkDAAtBASAPSEEBIA5ISwRAIAUgGUEBakEBa0EIbGohGiACIBlBAWpBAWtBCGxqIRsgAyAZQQFqQQFrQQhsaiEcIAAgGUEBakEIbGohHSABIBlBAWpBCGxqIR4gBCAZQQFqQQhsaiEfIBsrAwAhICAbKwMIISIgGysDECEkIBsrAxghJiAbKwMgISggGysDKCEqIBorAwghLCAdIAdEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAcgHSsDAKILIAkgHisDAKKgIApEAAAAAAAAAABhBHwgOgUgOiAfKwMAogtE7NU1FC/ePUAgIKJEiKf/MULKBUAgIqKgRNl6WJJRYgBAICSioEQYy95iGfEMQCAmoqBE5II7h2wt/j8gKKKgRHPGmzV24/8/ICqioCAaKwMAICyhokQglp8NMsQbQCAgokTTrXHSrwkzQCAioqBESJXKGWwvIUAgJKKgRAVGDx8HnytAICaioEQ7Byr0GeEoQCAooqBEQMU+tJ7AK0AgKqKgIBorAxAgLKGioERKhad2nNYTQCAgokT/HnXrgp0tQCAioqFEh+DUwaYU0j8gJKKgRB6gJrE5bCpAICaioUQfWb2dhwIfQCAooqFEzyEz6OyrJUAgKqKhIBorAxggLKGioESFGg81oUbovyAgokTyhXS476MUQCAioqBEp5pYec+GAEAgJKKgRFXXgafX+iNAICaioETA7AnFaxELQCAooqBEKeSYt2azEEAgKqKgIBorAyAgLKGioETmaATdyivpvyAgokQXW6YUrCLfPyAioqFE4e9OLIJi2z8gJKKhROj9w1Jw/+4/ICaioUTDcwCWP5ADQCAooqFE56pVP2201j8gKqKhIBorAyggLKGioETaN06A4/6BvyAgokTGfCPoXsyjPyAioqFESVI0SCnfkT8gJKKhRFLwYNV8xro/ICaioEQ6GbLaqnzbPyAooqBE0i6AgtQG3j8gKqKhIBorAzAgLKGioETrLYyierhhvyAgokSqAFVz6H6DPyAioqFEvPdbjTyZcT8gJKKhRFpAXoLjZIE/ICaioUSox55wOBKtPyAooqFE3+zvVO3MtD8gKqKgIBorAzggLKGioEQiIl7EJXJCPyAgokTJvSPhLEtkPyAioqBEl1j2VqBRUj8gJKKgRHpyCNIiG2I/ICaioETg4a6/BJ1aPyAooqBEgpXl64pegD8gKqKhIBorA0AgLKGioCAIRAAAAAAAAAAAYQR8RAAAAAAAAAAABUReEzJ1fHsywCAcKwMAokS32D59DvsmQCAcKwMQoqBEPfkssI20JEAgHCsDGKKgRLjrhhCpHQZAIBwrAyCioUSRBF/ujxPjPyAcKwMooqELoKKgOQMAC0ECIA9IQQIgDkhLBEAgBSAZQQJqQQJrQQhsaiEaIAIgGUECakECa0EIbGohGyADIBlBAmpBAmtBCGxqIRwgACAZQQJqQQhsaiEdIAEgGUECakEIbGohHiAEIBlBAmpBCGxqIR8gGysDACEgIBsrAwghIiAbKwMQISQgGysDGCEmIBsrAyAhKCAbKwMoISogGisDECEsIB0gB0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgByAdKwMAogsgCSAeKwMAoqAgCkQAAAAAAAAAAGEEfCA6BSA6IB8rAwCiC0TaDBFdukYawCAgokRkEXEbnZ0FQCAioqBE8h+Dq9tbEEAgJKKhRIXO9SnnNRVAICaioUQMVQDDFqIXQCAooqFErOWH68JlGkAgKqKhIBorAwAgLKGiRLjzj1J4wi5AICCiRAtkPeoTF0VAICKioETTrXHSrwkzQCAkoqBEIXONqkuZPkAgJqKgRECp+0uzjztAICiioEQyNx1Mgr4+QCAqoqAgGisDCCAsoaKgRDKB8QB9Ky5AICCiRH2FoHRnXFBAICKioES446CTe0FAQCAkoqBE1nHGCyERUEAgJqKgRKBkpHa/8EdAICiioERkgeAcvz1KQCAqoqAgGisDGCAsoaKgRGvExNMF1hzAICCiROzof6GLRj9AICKioUTu+/86AtItQCAkoqFEphSWc5jbMEAgJqKhRJHQAFdJqTVAICiioUQjxlIUpZY3QCAqoqEgGisDICAsoaKgRFAN0Iw3pPc/ICCiRJiWfME/sRlAICKioERKaOtVf9IFQCAkoqBE1hGIZjyPEEAgJqKgRJwD2gzZEApAICiioERO9mjB/KARQCAqoqAgGisDKCAsoaKgRNTG9kGdL2w/ICCiRFHuugVrAo8/ICKioESWtiuz6/17PyAkoqBEMswJdTq31T8gJqKgRJcz0UI9kMQ/ICiioETsbPir4c/gPyAqoqEgGisDMCAsoaKgRLfUpBOITXW/ICCiRBvZX9vSb5c/ICKioUT3d/8s+SeFPyAkoqFEQ+4zGgvplD8gJqKhRPCXgdchQqA/ICiioUQa+v8PIDG3PyAqoqAgGisDOCAsoaKgRGD3BAxFcEY/ICCiRPWG9Imvr2g/ICKioESqZaqOtUhWPyAkoqBEGB0JoGwGZj8gJqKgRM04f5vbL2A/ICiioERi0/TzmOmDPyAqoqEgGisDQCAsoaKgIAhEAAAAAAAAAABhBHxEAAAAAAAAAAAFRC3I5BSQzAZAIBwrAwCiROPT3FtCdTlAIBwrAwiioUQc/Q4N2j84QCAcKwMYoqBE1/g095ZQ7T8gHCsDIKKhRPNOo4KfNOc/IBwrAyiioQugoqA5AwALQQMgD0hBAyAOSEsEQCAFIBlBA2pBA2tBCGxqIRogAiAZQQNqQQNrQQhsaiEbIAMgGUEDakEDa0EIbGohHCAAIBlBA2pBCGxqIR0gASAZQQNqQQhsaiEeIAQgGUEDakEIbGohHyAbKwMAISAgGysDCCEiIBsrAxAhJCAbKwMYISYgGysDICEoIBsrAyghKiAaKwMYISwgGysDMCEuIB0gB0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgByAdKwMAogsgCSAeKwMAoqAgCkQAAAAAAAAAAGEEfCA6BSA6IB8rAwCiC0S6AXPuo0cawCAgokTUHjo0P88gQCAioqBEKKClAcj43z8gJKKgRLUuIWrAuAVAICaioES2XX0L9d7zPyAooqBEWvizGzjxAUAgKqKgIBorAwAgLKGiREvYe7c7PBZAICCiRIhPsd7FmDBAICKioUSYJEg96EPUPyAkoqBE/x5164KdLUAgJqKhRHRHBLbZYCFAICiioUQF7BiWQEooQCAqoqEgGisDCCAsoaKgROPIf/hIhh5AICCiRBKMGYekjUBAICKioESFZ+CgZ3IwQCAkoqBEuOOgk3tBQEAgJqKgRNGzWQjMODhAICiioETBBH9IuIw6QCAqoqAgGisDECAsoaKgRJ2ipwy67RdAICCiRBS834eEBDlAICKioESUyTG+z2smQCAkoqBEQ/ehAfKaNUAgJqKgRE0DKHm8wS9AICiioERnhtCCZBYzQCAqoqBEqEccUL3L6T8gLqKgIBorAyAgLKGioERl57EoFJ73vyAgokSCJluj+j4cQCAioqFElcX/XLRXCEAgJKKhRDMqrjF50RlAICaioUSRrKWgCocmQCAooqBEWNm09ScaFUAgKqKhRKhHHFC9y/k/IC6ioSAaKwMoICyhoqBEXBKtli7Nzz8gIKJEv95Q11l+8T8gIqKgRGaeJjMdld8/ICSioEQIyYqjKzfvPyAmoqBE/31fQv6nBUAgKKKhRGev5nD+Yec/ICqioUQ/Aj+3PIfvPyAuoqAgGisDMCAsoaKgREqu2X6ELaS/ICCiRLeyRWz1MsY/ICKioURRtl9h8Qm0PyAkoqFEyXRIHlbOwz8gJqKhRBt3L+vrEdE/ICiioEQGgJWEze3GPyAqoqAgGisDOCAsoaKgRNb7rnFo9V8/ICCiRO4QUYx6lIE/ICKioEQQ+mwiEL1vPyAkoqBEdbhOvqdefz8gJqKgRGnAcxH8DXc/ICiioESutYHFXlycPyAqoqEgGisDQCAsoaKgIAhEAAAAAAAAAABhBHxEAAAAAAAAAAAFRJQt/UaoWhJAIBwrAwCiRE+fwd79NCdAIBwrAwiioURYjj+v1IgoQCAcKwMQoqFEp1xRXXzPNEAgHCsDIKKgRLSV2s2IhgBAIBwrAyiioUTFL2g1fjLhPyAcKwMwoqALoKKgOQMAC0EEIA9IQQQgDkhLBEAgBSAZQQRqQQRrQQhsaiEaIAIgGUEEakEEa0EIbGohGyADIBlBBGpBBGtBCGxqIRwgACAZQQRqQQhsaiEdIAEgGUEEakEIbGohHiAEIBlBBGpBCGxqIR8gGysDACEgIBsrAwghIiAbKwMQISQgGysDGCEmIBsrAyAhKCAbKwMoISogGisDICEsIBsrAzAhLiAbKwM4ITAgHSAHRAAAAAAAAAAAYQR8RAAAAAAAAAAABSAHIB0rAwCiCyAJIB4rAwCioCAKRAAAAAAAAAAAYQR8IDoFIDogHysDAKILRPvBwb9NhQBAICCiRG4XE9RXlAdAICKioUTSTegiH/7ZPyAkoqFE7d/VBj+PEEAgJqKhRLJxjSUv+OQ/ICiioUSsahPogUXxPyAqoqEgGisDACAsoaJEnuO0yeGC8r8gIKJEKfUyhGN6H0AgIqKgRGky2nVLNAlAICSioEReLjcOgnguQCAmoqBE8oV0uO+jFEAgKKKgRFsGG4pMeBlAICqioCAaKwMIICyhoqBE6wEZcErZE8AgIKJEBoAkoCuHNUAgIqKhRAEkXrW9hiRAICSioURq61t5IjUnQCAmoqFE7vv/OgLSLUAgKKKhRFTGwmiZPDBAICqioSAaKwMQICyhoqBEQ8yIGIxHIEAgIKJEyGxz8TcFQUAgIqKgRHSeYrb9gS5AICSioEQWgJUHy2U9QCAmoqBEQ/ehAfKaNUAgKKKgRNQTpfPE+DlAICqioETsom+RwYzxPyAuoqAgGisDGCAsoaKgRKxPpeldUAhAICCiRIfsidoTFytAICKioETcVf/pjIUYQCAkoqBEDvScY+I0K0AgJqKgRAxJEP932CFAICiioER+K9cKtNgjQCAqoqBEYnQnWiJTKkAgLqKgROyib5HBjPE/IDCioCAaKwMoICyhoqBExwZhZGeL8b8gIKJEW/PvS1FNE0AgIqKhRM0qkMd4bAFAICSioUS0LKNzNr4SQCAmoqFEBmEhNhtQCUAgKKKhRHf4JTGPPTNAICqioEQdXYO+UrYeQCAuoqFE7KJvkcGMAUAgMKKhIBorAzAgLKGioETzzM6hjqHRPyAgokR7zBOjsGXzPyAioqBEbhNC9niC4T8gJKKgRNL3tqFjTvE/ICaioETG4a+PEXDpPyAooqBE+KZkpKxXDUAgKqKhROyib5HBjPE/IC6ioUQgx914JXP1PyAwoqAgGisDOCAsoaKgRDJCzWZCwJ2/ICCiRMdLeyuZXcA/ICKioUTO9Ix7zoutPyAkoqFE+xtsk+szvT8gJqKhRPL2JcxKdrU/ICiioURcnYAj2GbaPyAqoqAgGisDQCAsoaKgIAhEAAAAAAAAAABhBHxEAAAAAAAAAAAFRGHg9gbCLPe/IBwrAwCiRI1LKQM53RBAIBwrAwiioEQnLY1cqC3kPyAcKwMQoqBEmPi0pPNQPEAgHCsDGKKhRKDgmhyaxD5AIBwrAyiioERidCdaIlMaQCAcKwMwoqFEOtmUbFdm5z8gHCsDOKKgC6CioDkDAAtBBSAPSEEFIA5ISwRAIAIgGUEFakEFa0EIbGohGiAFIBlBBWpBBWtBCGxqIRsgAyAZQQVqQQVrQQhsaiEcIAAgGUEFakEIbGohHSABIBlBBWpBCGxqIR4gBCAZQQVqQQhsaiEfIBorAwAhICAaKwMIISIgGisDECEkIBorAxghJiAaKwMgISggGisDKCEqIBsrAyghLCAaKwMwIS4gGisDOCEwIBorA0AhMiAdIAdEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAcgHSsDAKILIAkgHisDAKKgIApEAAAAAAAAAABhBHwgOgUgOiAfKwMAogtEODbghFD35j8gIKJECes4UPZA2T8gIqKhRDA1GAUf9Jg/ICSioERnd3b8mpfRPyAmoqBEDZW4xzW07z8gKKKgRAhEdHncLYk/ICqioSAbKwMAICyhokT6gT2oPELxvyAgokRe/dNvJ1nlPyAioqFEz24tbc/G4j8gJKKhROX7Ivj+QPU/ICaioUTAiuXG49MKQCAooqFEF1umFKwi3z8gKqKhIBsrAwggLKGioESanjuY3UPtPyAgokRaTw6nyc0PQCAioqBEUJISXV0D+z8gJKKgREStdOCgfwRAICaioETw9204ECIAQCAooqBESmjrVX/SBUAgKqKgIBsrAxAgLKGioEQnjwAaTuX8vyAgokShuQ8bgkchQCAioqFE8rzrgGrIDUAgJKKhRIsmK5qclh9AICaioUSH75QH6I8rQCAooqBEMyquMXnRGUAgKqKhRBmUzaqYj/8/IC6ioSAbKwMYICyhoqBEcF89HdTcBUAgIKJEoMcTveJbKEAgIqKgRKtl1XSmDBZAICSioERubWT3r3YoQCAmoqBEpCsDouALIEAgKKKgRAxJEP932CFAICqioEQTLxqAsqsnQCAuoqBEGZTNqpiP7z8gMKKgIBsrAyAgLKGioETd5oWn/vr2PyAgokR41B+fTkgZQCAioqBEHWKQlXrSBkAgJKKgRC9GiCddsRZAICaioETbwTsthmQhQCAooqBEOqK5asdvEkAgKqKgRK02vRpJxDBAIC6ioEQTLxqAsqsnQCAwoqBEGZTNqpiP7z8gMqKgIBsrAzAgLKGioET3/q6paMbevyAgokQNS0KXze0AQCAioqFEPV0LjyaQ7j8gJKKhRD5dAT89Nf4/ICaioURSYPXUAkv+PyAooqFEaFgwTKaw+D8gKqKhRBMvGoCyqydAIC6ioESW4XOVpZ0bQCAwoqFEGZTNqpiP/z8gMqKhIBsrAzggLKGioES2X4rJNLqxPyAgokSZrenkzoDTPyAioqBED7PPqPOawT8gJKKgRC61rIOVZtE/ICaioESPK525oZPJPyAooqBEHMdxHMdxzD8gKqKgRBmUzaqYj+8/IC4gMKCioURkE5r2h0nzPyAyoqAgGysDQCAsoaKgIAhEAAAAAAAAAABhBHxEAAAAAAAAAAAFRBzTVHbrLd2/IBwrAwCiRKYSONrnKOo/IBwrAwiioEQNp+cJurncPyAcKwMQoqBE47yoHQI4BEAgHCsDGKKgRFTwKGt8qjtAIBwrAyCioUTXuiAgn5Y9QCAcKwMwoqBEEy8agLKrF0AgHCsDOKKhRBG4M8dlCuU/IBwrA0CioAugoqA5AwALQQYgD0hBBiAOSEsEQCACIBlBBmpBBmtBCGxqIRogBSAZQQZqQQZrQQhsaiEbIAMgGUEGakEDa0EIbGohHCAAIBlBBmpBCGxqIR0gASAZQQZqQQhsaiEeIAQgGUEGakEIbGohHyAaKwMAISAgGisDCCEiIBorAxAhJCAaKwMYISYgGisDICEoIBorAyghKiAbKwMwISwgGisDMCEuIBorAzghMCAaKwNAITIgGisDSCE0IB0gB0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgByAdKwMAogsgCSAeKwMAoqAgCkQAAAAAAAAAAGEEfCA6BSA6IB8rAwCiC0QMNsb+d69mvyAgokS6kuUqN/WIPyAioqFEMpP4FHmHdj8gJKKhRB4FtmB1XLY/ICaioUQ2IIpqJtXMPyAooqFEsSwbG9dQ1T8gKqKgIBsrAwAgLKGiRGGoN15jBYm/ICCiRG+ywaEHh6s/ICKioUS+t4RJRtmYPyAkoqFEDIzOszedwj8gJqKgREv0ok3eG+M/ICiioETId7UA3N/kPyAqoqEgGysDCCAsoaKgRNc9LswhsGE/ICCiRDV+vo+5dYM/ICKioESNJl1u8pBxPyAkoqBEWNh2qFhByz8gJqKgRAy5o5Ubz7k/ICiioER2H3QTxRnVPyAqoqEgGysDECAsoaKgRBc34RabudM/ICCiRHZ/NJFvs/U/ICKioEStxGJV1JbjPyAkoqBEi7Bke49c8z8gJqKgRAI1VPlf3QpAICiioURrephNrgHtPyAqoqFE5DiO4ziO8z8gLqKgIBsrAxggLKGioETZdivKiP3vvyAgokQSztTq8pgRQCAioqFEZX4jJyLF/z8gJKKhRN5TZU17FhFAICaioUQ2O/PO2BMHQCAooqFEgIOwEJWKMUAgKqKgRAAAAAAAABxAIC6ioUQAAAAAAAAAQCAwoqEgGysDICAsoaKgRIH7ytTWTPc/ICCiRIubnp9ZohlAICKioETv5+V2wiMHQCAkoqBEazioGC8CF0AgJqKgRJyQSMJ3oiFAICiioET5V4LScLESQCAqoqBEAAAAAAAAMUAgLqKgRAAAAAAAAChAIDCioCAyoCAbKwMoICyhoqBEBA6wVfAS3z8gIKJEz2JtsuYXAUAgIqKgRBuWw00n3O4/ICSioER5SrPqW4D+PyAmoqBEeyyYP+Mr+D8gKKKgRDj9Iu1I/BdAICqioEQAAAAAAAAxQCAuIDCgoqBEAAAAAAAAKEAgMqKgIDSgIBsrAzggLKGioEQOwq397Si2vyAgokTmuGgIM2HYPyAioqFEpTguR9wBxj8gJKKhRPy9whZmwNU/ICaioUSYZgSmyfjPPyAooqFEfuRnNWyr6D8gKqKhRAAAAAAAABxAIC4gMqCioUQAAAAAAAAoQCAwoqBEAAAAAAAAAEAgNKKhIBsrA0AgLKGioETkOI7jOI7zPyAuIDSgoiAwIDKgoSAbKwNIICyhoqAgCEQAAAAAAAAAAGEEfEQAAAAAAAAAAAVEVVVVVVVV5b8gHCsDACAcKwMwoaJEAAAAAAAAGEAgHCsDCCAcKwMooaKgRAAAAAAAAD5AIBwrAxAgHCsDIKGioQugoqA5AwALQQcgD0hBByAOSEsEQCACIBlBB2pBB2tBCGxqIRogBSAZQQdqQQdrQQhsaiEbIAMgGUEHakEDa0EIbGohHCAAIBlBB2pBCGxqIR0gASAZQQdqQQhsaiEeIAQgGUEHakEIbGohHyAaKwMAISAgGisDCCEiIBorAxAhJCAaKwMYISYgGisDICEoIBorAyghKiAbKwM4ISwgGisDMCEuIBorAzghMCAaKwNAITIgGisDSCE0IBorA1AhNiAdIAdEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAcgHSsDAKILIAkgHisDAKKgIApEAAAAAAAAAABhBHwgOgUgOiAfKwMAogtEIpoMKLXSZD8gIKJEnHMgO7Lohj8gIqKgRIIHJc3+rXQ/ICSioETqFbSOe3CEPyAmoqBEDw7CY4QdoD8gKKKgRAObXAK71q4/ICqioSAbKwMAICyhokQjuPm1faNovyAgokSe63V+UxuLPyAioqFEg414Og14eD8gJKKhRF+DUoFEL4g/ICaioUSHka+7zjW0PyAooqFE//X/fL7rvD8gKqKgIBsrAwggLKGioERKRZzir7xqvyAgokQ380CQVWqNPyAioqFEcS1SS4yNej8gJKKhRNOVEKmQPoo/ICaioURtikt93GeUPyAooqFEfDGOVKQbrT8gKqKgIBsrAxAgLKGioEQYmSpT3wepvyAgokSvMztLw4nLPyAioqFE5tU83b3buD8gJKKhRFS2upvMkcg/ICaioUSUPIOb7SzVPyAooqBEEoJYc4txzD8gKqKgIBsrAxggLKGioESQQ3vO9hLQPyAgokQVQKlCK6/xPyAioqBE1Llxwj/t3z8gJKKgRGdcaglIju8/ICaioETrZMqS/DDnPyAooqBEmlO4KFHACkAgKqKhIC6hROQ4juM4jvM/IDCioCAbKwMgICyhoqBEIp9SeAM0378gIKJE8WatWRgqAUAgIqKhRMbNVSAA/e4/ICSioUQm99II06D+PyAmoqFEvOz/KOa2/j8gKKKhRJC/kiyVCPk/ICqioUQAAAAAAAAoQCAuoqBEAAAAAAAAHEAgMKKhRAAAAAAAAABAIDKioSAbKwMoICyhoqBEBA6wVfAS3z8gIKJEz2JtsuYXAUAgIqKgRBuWw00n3O4/ICSioER5SrPqW4D+PyAmoqBEeyyYP+Mr+D8gKKKgRDj9Iu1I/BdAICqioEQAAAAAAAAxQCAuIDCgoqBEAAAAAAAAKEAgMqKgIDSgIBsrAzAgLKGioETOd7Fd2oKqPyAgokRPMHjxtCrNPyAioqBE2oJqvRxUuj8gJKKgRGIGl/PLBco/ICaioETrjzmC9x/DPyAooqBEAs1KUWHy0D8gKqKgRAAAAAAAAChAIC4gNKCioEQAAAAAAAAxQCAwIDKgoqAgNqAgGysDQCAsoaKgRAAAAAAAAADAIC4gNqCiRAAAAAAAABxAIDAgNKCioUQAAAAAAAAoQCAyoqAgGysDSCAsoaKgROQ4juM4jvM/IDAgNqCiIDIgNKChIBsrA1AgLKGioCAIRAAAAAAAAAAAYQR8RAAAAAAAAAAABURVVVVVVVXlvyAcKwMAIBwrAzChokQAAAAAAAAYQCAcKwMIIBwrAyihoqBEAAAAAAAAPkAgHCsDECAcKwMgoaKhC6CioDkDAAtBCCAPSEEIIA5ISwRAIAIgGUEIakEIa0EIbGohGiAFIBlBCGpBCGtBCGxqIRsgAyAZQQhqQQNrQQhsaiEcIAAgGUEIakEIbGohHSABIBlBCGpBCGxqIR4gBCAZQQhqQQhsaiEfIBorAwAhICAaKwMIISIgGisDECEkIBorAxghJiAaKwMgISggGisDKCEqIBsrA0AhLCAaKwMwIS4gGisDQCEwIBorAzghMiAaKwNIITQgGisDUCE2IBorA1ghOCAdIAdEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAcgHSsDAKILIAkgHisDAKKgIApEAAAAAAAAAABhBHwgOgUgOiAfKwMAogtEAVTGiIGbPL8gIKJELd8GFR55Xz8gIqKhRCTlycERaUw/ICSioUTKznypjxRcPyAmoqFErw3LVBqjVD8gKKKhRM5QmVUMY3k/ICqioCAbKwMAICyhokTtzliwpKVJPyAgokTm5lmMVjdsPyAioqBEtkuQEW14WT8gJKKgRFjXWL+pLGk/ICaioEQBtkVvY4BiPyAooqBEdbP124DChj8gKqKhIBsrAwggLKGioEQaa2cilyk8PyAgokR1w9dryvtePyAioqBEUUl3MvD3Sz8gJKKgRF4AuJ2+pFs/ICaioERAgUDf7FBUPyAooqBEIHGp8vT9eD8gKqKhIBsrAxAgLKGioER6ocVhjtJjPyAgokSk41Cw4s6FPyAioqBEy9AZo5uvcz8gJKKgRB2CpRQNdYM/ICaioEQFHM5yd5l8PyAooqBEIvEWOkeXoT8gKqKhIBsrAxggLKGioERxhNeFqh+bvyAgokQBTHJtOte9PyAioqFEmmcGbdjvqj8gJKKhRBEN2Wa4n7o/ICaioUTSGYUYF5GzPyAooqFE82EyMfgR2D8gKqKgIBsrAyAgLKGioERox0yGV/mxPyAgokRIFSWwRMbTPyAioqBEDLqzFafZwT8gJKKgRLv2026OpNE/ICaioEQkbYb+uO7JPyAooqBEMyQfBxXXzD8gKqKgIC4gMqChROQ4juM4jvM/IDCioCAbKwMoICyhoqBEDsKt/e0otr8gIKJE5rhoCDNh2D8gIqKhRKU4LkfcAcY/ICSioUT8vcIWZsDVPyAmoqFEmGYEpsn4zz8gKKKhRH7kZzVsq+g/ICqioUQAAAAAAAAcQCAuIDCgoqFEAAAAAAAAKEAgMqKgRAAAAAAAAABAIDSioSAbKwMwICyhoqBEznexXdqCqj8gIKJETzB48bQqzT8gIqKgRNqCar0cVLo/ICSioERiBpfzywXKPyAmoqBE6485gvcfwz8gKKKgRALNSlFh8tA/ICqioEQAAAAAAAAoQCAuIDSgoqBEAAAAAAAAMUAgMiAwoKKgIDagIBsrAzggLKGioCAuIDigRAAAAAAAAChAIDIgNqCioEQAAAAAAAAxQCAwIDSgoqAgGysDSCAsoaKgRAAAAAAAAADAIDIgOKCiRAAAAAAAABxAIDAgNqCioUQAAAAAAAAoQCA0oqAgGysDUCAsoaKgROQ4juM4jvM/IDAgOKCiIDQgNqChIBsrA1ggLKGioCAIRAAAAAAAAAAAYQR8RAAAAAAAAAAABURVVVVVVVXlvyAcKwMAIBwrAzChokQAAAAAAAAYQCAcKwMIIBwrAyihoqBEAAAAAAAAPkAgHCsDECAcKwMgoaKhC6CioDkDAAsgAiAZQQkgDiAOQQlIG2pBA2tBCGxqIRogBSAZQQkgDiAOQQlIG2pBA2tBCGxqIRsgAyAZQQkgDiAOQQlIG2pBA2tBCGxqIRwgACAZQQkgDiAOQQlIG2pBCGxqIR0gASAZQQkgDiAOQQlIG2pBCGxqIR4gBCAZQQkgDiAOQQlIG2pBCGxqIR9BACEUQQAgGSAPIAtBCWsgDyALQQlrSBtqIBlBCSAOIA5BCUgbamtBAW0gGSAPIAtBCWsgDyALQQlrSBtqIBlBCSAOIA5BCUgbamtBAW1BAEgbQQhsIRUgFSAUa0EQTwRAA0AgGiAUav0ABAAhISAaIBRq/QAECCEjIBogFGr9AAQYISUgGiAUav0ABBAhJyAbIBRq/QAEGCEpIBogFGr9AAQgISsgGiAUav0ABCghLSAaIBRq/QAEMCEvIB0gFGogB0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgPCAdIBRq/QAEAP3yAQsgPiAeIBRq/QAEAP3yAf3wASAKRAAAAAAAAAAAYQR7IEAFIEAgHyAUav0ABAD98gEL/QzkOI7jOI7zP+Q4juM4jvM/ICEgJf3wAf3yASAjICf98AH98QEgGyAUav0ABAAgKf3xAf3yAf0MAAAAAAAAAMAAAAAAAAAAwCAhICv98AH98gH9DAAAAAAAABxAAAAAAAAAHEAgIyAl/fAB/fIB/fEB/QwAAAAAAAAoQAAAAAAAAChAICf98gH98AEgGyAUav0ABAggKf3xAf3yAf3wASAhIC398AH9DAAAAAAAAChAAAAAAAAAKEAgIyAr/fAB/fIB/fAB/QwAAAAAAAAxQAAAAAAAADFAICcgJf3wAf3yAf3wASAbIBRq/QAEECAp/fEB/fIB/fABICMgL/3wAf0MAAAAAAAAKEAAAAAAAAAoQCAnIC398AH98gH98AH9DAAAAAAAADFAAAAAAAAAMUAgJSAr/fAB/fIB/fABIBsgFGr9AAQgICn98QH98gH98AH9DAAAAAAAAADAAAAAAAAAAMAgJyAv/fAB/fIB/QwAAAAAAAAcQAAAAAAAABxAICUgLf3wAf3yAf3xAf0MAAAAAAAAKEAAAAAAAAAoQCAr/fIB/fABIBsgFGr9AAQoICn98QH98gH98AH9DOQ4juM4jvM/5DiO4ziO8z8gJSAv/fAB/fIBICsgLf3wAf3xASAbIBRq/QAEMCAp/fEB/fIB/fABIAhEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAF/QxVVVVVVVXlv1VVVVVVVeW/IBwgFGr9AAQAIBwgFGr9AAQw/fEB/fIB/QwAAAAAAAAYQAAAAAAAABhAIBwgFGr9AAQIIBwgFGr9AAQo/fEB/fIB/fAB/QwAAAAAAAA+QAAAAAAAAD5AIBwgFGr9AAQQIBwgFGr9AAQg/fEB/fIB/fEBC/3wAf3yAf3wAf0LBAAgFEEQaiEUIBUgFGtBEE8NAAsLIBUgFGtBCE8EQANAIBogFGorAwAhICAaIBRqKwMIISIgGiAUaisDGCEkIBogFGorAxAhJiAbIBRqKwMYISggGiAUaisDICEqIBogFGorAyghLCAaIBRqKwMwIS4gHSAUaiAHRAAAAAAAAAAAYQR8RAAAAAAAAAAABSAHIB0gFGorAwCiCyAJIB4gFGorAwCioCAKRAAAAAAAAAAAYQR8IDoFIDogHyAUaisDAKILROQ4juM4jvM/ICAgJKCiICIgJqChIBsgFGorAwAgKKGiRAAAAAAAAADAICAgKqCiRAAAAAAAABxAICIgJKCioUQAAAAAAAAoQCAmoqAgGyAUaisDCCAooaKgICAgLKBEAAAAAAAAKEAgIiAqoKKgRAAAAAAAADFAICYgJKCioCAbIBRqKwMQICihoqAgIiAuoEQAAAAAAAAoQCAmICygoqBEAAAAAAAAMUAgJCAqoKKgIBsgFGorAyAgKKGioEQAAAAAAAAAwCAmIC6gokQAAAAAAAAcQCAkICygoqFEAAAAAAAAKEAgKqKgIBsgFGorAyggKKGioETkOI7jOI7zPyAkIC6goiAqICygoSAbIBRqKwMwICihoqAgCEQAAAAAAAAAAGEEfEQAAAAAAAAAAAVEVVVVVVVV5b8gHCAUaisDACAcIBRqKwMwoaJEAAAAAAAAGEAgHCAUaisDCCAcIBRqKwMooaKgRAAAAAAAAD5AIBwgFGorAxAgHCAUaisDIKGioQugoqA5AwAgFEEIaiEUIBUgFGtBCE8NAAsLIAtBCWsgD0ggC0EJayAOSEsEQCACIBkgC0EJa2pBA2tBCGxqIRogBSAZIAtBCWtqQQNrQQhsaiEbIAMgGSALQQlrakEDa0EIbGohHCAAIBkgC0EJa2pBCGxqIR0gASAZIAtBCWtqQQhsaiEeIAQgGSALQQlrakEIbGohHyAaKwNYISAgGisDUCEiIBorA0ghJCAaKwNAISYgGisDOCEoIBorAzAhKiAbKwMYISwgGisDKCEuIBorAxghMCAaKwMgITIgGisDECE0IBorAwghNiAaKwMAITggHSAHRAAAAAAAAAAAYQR8RAAAAAAAAAAABSAHIB0rAwCiCyAJIB4rAwCioCAKRAAAAAAAAAAAYQR8IDoFIDogHysDAKILRAFUxoiBmzy/ICCiRC3fBhUeeV8/ICKioUQk5cnBEWlMPyAkoqFEys58qY8UXD8gJqKhRK8Ny1Qao1Q/ICiioUTOUJlVDGN5PyAqoqAgGysDWCAsoaJE7c5YsKSlST8gIKJE5uZZjFY3bD8gIqKgRLZLkBFteFk/ICSioERY11i/qSxpPyAmoqBEAbZFb2OAYj8gKKKgRHWz9duAwoY/ICqioSAbKwNQICyhoqBEGmtnIpcpPD8gIKJEdcPXa8r7Xj8gIqKgRFFJdzLw90s/ICSioEReALidvqRbPyAmoqBEQIFA3+xQVD8gKKKgRCBxqfL0/Xg/ICqioSAbKwNIICyhoqBEeqHFYY7SYz8gIKJEpONQsOLOhT8gIqKgRMvQGaObr3M/ICSioEQdgqUUDXWDPyAmoqBEBRzOcneZfD8gKKKgRCLxFjpHl6E/ICqioSAbKwNAICyhoqBEcYTXhaofm78gIKJEAUxybTrXvT8gIqKhRJpnBm3Y76o/ICSioUQRDdlmuJ+6PyAmoqFE0hmFGBeRsz8gKKKhRPNhMjH4Edg/ICqioCAbKwM4ICyhoqBEaMdMhlf5sT8gIKJESBUlsETG0z8gIqKgRAy6sxWn2cE/ICSioES79tNujqTRPyAmoqBEJG2G/rjuyT8gKKKgRDMkHwcV18w/ICqioCAuIDKgoUTkOI7jOI7zPyAwoqAgGysDMCAsoaKgRA7Crf3tKLa/ICCiROa4aAgzYdg/ICKioUSlOC5H3AHGPyAkoqFE/L3CFmbA1T8gJqKhRJhmBKbJ+M8/ICiioUR+5Gc1bKvoPyAqoqFEAAAAAAAAHEAgLiAwoKKhRAAAAAAAAChAIDKioEQAAAAAAAAAQCA0oqEgGysDKCAsoaKgRM53sV3agqo/ICCiRE8wePG0Ks0/ICKioETagmq9HFS6PyAkoqBEYgaX88sFyj8gJqKgROuPOYL3H8M/ICiioEQCzUpRYfLQPyAqoqBEAAAAAAAAKEAgLiA0oKKgRAAAAAAAADFAIDIgMKCioCA2oCAbKwMgICyhoqAgLiA4oEQAAAAAAAAoQCAyIDagoqBEAAAAAAAAMUAgMCA0oKKgIBsrAxAgLKGioEQAAAAAAAAAwCAyIDigokQAAAAAAAAcQCAwIDagoqFEAAAAAAAAKEAgNKKgIBsrAwggLKGioETkOI7jOI7zPyAwIDigoiA0IDagoSAbKwMAICyhoqAgCEQAAAAAAAAAAGEEfEQAAAAAAAAAAAVEVVVVVVVV5T8gHCsDMCAcKwMAoaJEAAAAAAAAGEAgHCsDKCAcKwMIoaKhRAAAAAAAAD5AIBwrAyAgHCsDEKGioAugoqA5AwALIAtBCGsgD0ggC0EIayAOSEsEQCACIBkgC0EIa2pBA2tBCGxqIRogBSAZIAtBCGtqQQNrQQhsaiEbIAMgGSALQQhrakEDa0EIbGohHCAAIBkgC0EIa2pBCGxqIR0gASAZIAtBCGtqQQhsaiEeIAQgGSALQQhrakEIbGohHyAaKwNQISAgGisDSCEiIBorA0AhJCAaKwM4ISYgGisDMCEoIBorAyghKiAbKwMYISwgGisDICEuIBorAxghMCAaKwMQITIgGisDCCE0IBorAwAhNiAdIAdEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAcgHSsDAKILIAkgHisDAKKgIApEAAAAAAAAAABhBHwgOgUgOiAfKwMAogtEIpoMKLXSZD8gIKJEnHMgO7Lohj8gIqKgRIIHJc3+rXQ/ICSioETqFbSOe3CEPyAmoqBEDw7CY4QdoD8gKKKgRAObXAK71q4/ICqioSAbKwNQICyhokQjuPm1faNovyAgokSe63V+UxuLPyAioqFEg414Og14eD8gJKKhRF+DUoFEL4g/ICaioUSHka+7zjW0PyAooqFE//X/fL7rvD8gKqKgIBsrA0ggLKGioERKRZzir7xqvyAgokQ380CQVWqNPyAioqFEcS1SS4yNej8gJKKhRNOVEKmQPoo/ICaioURtikt93GeUPyAooqFEfDGOVKQbrT8gKqKgIBsrA0AgLKGioEQYmSpT3wepvyAgokSvMztLw4nLPyAioqFE5tU83b3buD8gJKKhRFS2upvMkcg/ICaioUSUPIOb7SzVPyAooqBEEoJYc4txzD8gKqKgIBsrAzggLKGioESQQ3vO9hLQPyAgokQVQKlCK6/xPyAioqBE1Llxwj/t3z8gJKKgRGdcaglIju8/ICaioETrZMqS/DDnPyAooqBEmlO4KFHACkAgKqKhIC6hROQ4juM4jvM/IDCioCAbKwMwICyhoqBEIp9SeAM0378gIKJE8WatWRgqAUAgIqKhRMbNVSAA/e4/ICSioUQm99II06D+PyAmoqFEvOz/KOa2/j8gKKKhRJC/kiyVCPk/ICqioUQAAAAAAAAoQCAuoqBEAAAAAAAAHEAgMKKhRAAAAAAAAABAIDKioSAbKwMoICyhoqBEBA6wVfAS3z8gIKJEz2JtsuYXAUAgIqKgRBuWw00n3O4/ICSioER5SrPqW4D+PyAmoqBEeyyYP+Mr+D8gKKKgRDj9Iu1I/BdAICqioEQAAAAAAAAxQCAuIDCgoqBEAAAAAAAAKEAgMqKgIDSgIBsrAyAgLKGioETOd7Fd2oKqPyAgokRPMHjxtCrNPyAioqBE2oJqvRxUuj8gJKKgRGIGl/PLBco/ICaioETrjzmC9x/DPyAooqBEAs1KUWHy0D8gKqKgRAAAAAAAAChAIC4gNKCioEQAAAAAAAAxQCAwIDKgoqAgNqAgGysDECAsoaKgRAAAAAAAAADAIC4gNqCiRAAAAAAAABxAIDAgNKCioUQAAAAAAAAoQCAyoqAgGysDCCAsoaKgROQ4juM4jvM/IDAgNqCiIDIgNKChIBsrAwAgLKGioCAIRAAAAAAAAAAAYQR8RAAAAAAAAAAABURVVVVVVVXlPyAcKwMwIBwrAwChokQAAAAAAAAYQCAcKwMoIBwrAwihoqFEAAAAAAAAPkAgHCsDICAcKwMQoaKgC6CioDkDAAsgC0EHayAPSCALQQdrIA5ISwRAIAIgGSALQQdrakEDa0EIbGohGiAFIBkgC0EHa2pBA2tBCGxqIRsgAyAZIAtBB2tqQQNrQQhsaiEcIAAgGSALQQdrakEIbGohHSABIBkgC0EHa2pBCGxqIR4gBCAZIAtBB2tqQQhsaiEfIBorA0ghICAaKwNAISIgGisDOCEkIBorAzAhJiAaKwMoISggGisDICEqIBsrAxghLCAaKwMYIS4gGisDECEwIBorAwghMiAaKwMAITQgHSAHRAAAAAAAAAAAYQR8RAAAAAAAAAAABSAHIB0rAwCiCyAJIB4rAwCioCAKRAAAAAAAAAAAYQR8IDoFIDogHysDAKILRAw2xv53r2a/ICCiRLqS5So39Yg/ICKioUQyk/gUeYd2PyAkoqFEHgW2YHVctj8gJqKhRDYgimom1cw/ICiioUSxLBsb11DVPyAqoqAgGysDSCAsoaJEYag3XmMFib8gIKJEb7LBoQeHqz8gIqKhRL63hElG2Zg/ICSioUQMjM6zN53CPyAmoqBES/SiTd4b4z8gKKKgRMh3tQDc3+Q/ICqioSAbKwNAICyhoqBE1z0uzCGwYT8gIKJENX6+j7l1gz8gIqKgRI0mXW7ykHE/ICSioERY2HaoWEHLPyAmoqBEDLmjlRvPuT8gKKKgRHYfdBPFGdU/ICqioSAbKwM4ICyhoqBEFzfhFpu50z8gIKJEdn80kW+z9T8gIqKgRK3EYlXUluM/ICSioESLsGR7j1zzPyAmoqBEAjVU+V/dCkAgKKKhRGt6mE2uAe0/ICqioUTkOI7jOI7zPyAuoqAgGysDMCAsoaKgRNl2K8qI/e+/ICCiRBLO1OrymBFAICKioURlfiMnIsX/PyAkoqFE3lNlTXsWEUAgJqKhRDY7887YEwdAICiioUSAg7AQlYoxQCAqoqBEAAAAAAAAHEAgLqKhRAAAAAAAAABAIDCioSAbKwMoICyhoqBEgfvK1NZM9z8gIKJEi5uen1miGUAgIqKgRO/n5XbCIwdAICSioERrOKgYLwIXQCAmoqBEnJBIwneiIUAgKKKgRPlXgtJwsRJAICqioEQAAAAAAAAxQCAuoqBEAAAAAAAAKEAgMKKgIDKgIBsrAyAgLKGioEQEDrBV8BLfPyAgokTPYm2y5hcBQCAioqBEG5bDTSfc7j8gJKKgRHlKs+pbgP4/ICaioER7LJg/4yv4PyAooqBEOP0i7Uj8F0AgKqKgRAAAAAAAADFAIC4gMKCioEQAAAAAAAAoQCAyoqAgNKAgGysDECAsoaKgRA7Crf3tKLa/ICCiROa4aAgzYdg/ICKioUSlOC5H3AHGPyAkoqFE/L3CFmbA1T8gJqKhRJhmBKbJ+M8/ICiioUR+5Gc1bKvoPyAqoqFEAAAAAAAAHEAgLiAyoKKhRAAAAAAAAChAIDCioEQAAAAAAAAAQCA0oqEgGysDCCAsoaKgROQ4juM4jvM/IC4gNKCiIDAgMqChIBsrAwAgLKGioCAIRAAAAAAAAAAAYQR8RAAAAAAAAAAABURVVVVVVVXlPyAcKwMwIBwrAwChokQAAAAAAAAYQCAcKwMoIBwrAwihoqFEAAAAAAAAPkAgHCsDICAcKwMQoaKgC6CioDkDAAsgC0EGayAPSCALQQZrIA5ISwRAIAIgGSALQQZrakEDa0EIbGohGiAFIBkgC0EGa2pBA2tBCGxqIRsgAyAZIAtBBmtqQQNrQQhsaiEcIAAgGSALQQZrakEIbGohHSABIBkgC0EGa2pBCGxqIR4gBCAZIAtBBmtqQQhsaiEfIBorA0AhICAaKwM4ISIgGisDMCEkIBorAyghJiAaKwMgISggGisDGCEqIBsrAxghLCAaKwMQIS4gGisDCCEwIBorAwAhMiAdIAdEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAcgHSsDAKILIAkgHisDAKKgIApEAAAAAAAAAABhBHwgOgUgOiAfKwMAogtEODbghFD35j8gIKJECes4UPZA2T8gIqKhRDA1GAUf9Jg/ICSioERnd3b8mpfRPyAmoqBEDZW4xzW07z8gKKKgRAhEdHncLYk/ICqioSAbKwNAICyhokT6gT2oPELxvyAgokRe/dNvJ1nlPyAioqFEz24tbc/G4j8gJKKhROX7Ivj+QPU/ICaioUTAiuXG49MKQCAooqFEF1umFKwi3z8gKqKhIBsrAzggLKGioESanjuY3UPtPyAgokRaTw6nyc0PQCAioqBEUJISXV0D+z8gJKKgREStdOCgfwRAICaioETw9204ECIAQCAooqBESmjrVX/SBUAgKqKgIBsrAzAgLKGioEQnjwAaTuX8vyAgokShuQ8bgkchQCAioqFE8rzrgGrIDUAgJKKhRIsmK5qclh9AICaioUSH75QH6I8rQCAooqBEMyquMXnRGUAgKqKhRBmUzaqYj/8/IC6ioSAbKwMoICyhoqBEcF89HdTcBUAgIKJEoMcTveJbKEAgIqKgRKtl1XSmDBZAICSioERubWT3r3YoQCAmoqBEpCsDouALIEAgKKKgRAxJEP932CFAICqioEQTLxqAsqsnQCAuoqBEGZTNqpiP7z8gMKKgIBsrAyAgLKGioETd5oWn/vr2PyAgokR41B+fTkgZQCAioqBEHWKQlXrSBkAgJKKgRC9GiCddsRZAICaioETbwTsthmQhQCAooqBEOqK5asdvEkAgKqKgRK02vRpJxDBAIC6ioEQTLxqAsqsnQCAwoqBEGZTNqpiP7z8gMqKgIBsrAxAgLKGioET3/q6paMbevyAgokQNS0KXze0AQCAioqFEPV0LjyaQ7j8gJKKhRD5dAT89Nf4/ICaioURSYPXUAkv+PyAooqFEaFgwTKaw+D8gKqKhRBMvGoCyqydAIC6ioESW4XOVpZ0bQCAwoqFEGZTNqpiP/z8gMqKhIBsrAwggLKGioES2X4rJNLqxPyAgokSZrenkzoDTPyAioqBED7PPqPOawT8gJKKgRC61rIOVZtE/ICaioESPK525oZPJPyAooqBEHMdxHMdxzD8gKqKgRBmUzaqYj+8/IC4gMKCioURkE5r2h0nzPyAyoqAgGysDACAsoaKgIAhEAAAAAAAAAABhBHxEAAAAAAAAAAAFRBzTVHbrLd0/IBwrA0CiRKYSONrnKOo/IBwrAziioUQNp+cJurncPyAcKwMwoqFE47yoHQI4BEAgHCsDKKKhRFTwKGt8qjtAIBwrAyCioETXuiAgn5Y9QCAcKwMQoqFEEy8agLKrF0AgHCsDCKKgRBG4M8dlCuU/IBwrAwCioQugoqA5AwALIAtBBWsgD0ggC0EFayAOSEsEQCACIBkgC0EFa2pBA2tBCGxqIRogBSAZIAtBBWtqQQRrQQhsaiEbIAMgGSALQQVrakEDa0EIbGohHCAAIBkgC0EFa2pBCGxqIR0gASAZIAtBBWtqQQhsaiEeIAQgGSALQQVrakEIbGohHyAaKwM4ISAgGisDMCEiIBorAyghJCAaKwMgISYgGisDGCEoIBorAxAhKiAbKwMgISwgGisDCCEuIBorAwAhMCAdIAdEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAcgHSsDAKILIAkgHisDAKKgIApEAAAAAAAAAABhBHwgOgUgOiAfKwMAogtE+8HBv02FAEAgIKJEbhcT1FeUB0AgIqKhRNJN6CIf/tk/ICSioUTt39UGP48QQCAmoqFEsnGNJS/45D8gKKKhRKxqE+iBRfE/ICqioSAbKwNAICyhokSe47TJ4YLyvyAgokQp9TKEY3ofQCAioqBEaTLadUs0CUAgJKKgRF4uNw6CeC5AICaioETyhXS476MUQCAooqBEWwYbikx4GUAgKqKgIBsrAzggLKGioETrARlwStkTwCAgokQGgCSgK4c1QCAioqFEASRetb2GJEAgJKKhRGrrW3kiNSdAICaioUTu+/86AtItQCAooqFEVMbCaJk8MEAgKqKhIBsrAzAgLKGioERDzIgYjEcgQCAgokTIbHPxNwVBQCAioqBEdJ5itv2BLkAgJKKgRBaAlQfLZT1AICaioERD96EB8po1QCAooqBE1BOl88T4OUAgKqKgROyib5HBjPE/IC6ioCAbKwMoICyhoqBErE+l6V1QCEAgIKJEh+yJ2hMXK0AgIqKgRNxV/+mMhRhAICSioEQO9Jxj4jQrQCAmoqBEDEkQ/3fYIUAgKKKgRH4r1wq02CNAICqioERidCdaIlMqQCAuoqBE7KJvkcGM8T8gMKKgIBsrAxggLKGioETHBmFkZ4vxvyAgokRb8+9LUU0TQCAioqFEzSqQx3hsAUAgJKKhRLQso3M2vhJAICaioUQGYSE2G1AJQCAooqFEd/glMY89M0AgKqKgRB1dg75Sth5AIC6ioUTsom+RwYwBQCAwoqEgGysDECAsoaKgRPPMzqGOodE/ICCiRHvME6OwZfM/ICKioERuE0L2eILhPyAkoqBE0ve2oWNO8T8gJqKgRMbhr48RcOk/ICiioET4pmSkrFcNQCAqoqFE7KJvkcGM8T8gLqKhRCDH3Xglc/U/IDCioCAbKwMIICyhoqBEMkLNZkLAnb8gIKJEx0t7K5ldwD8gIqKhRM70jHvOi60/ICSioUT7G2yT6zO9PyAmoqFE8vYlzEp2tT8gKKKhRFydgCPYZto/ICqioCAbKwMAICyhoqAgCEQAAAAAAAAAAGEEfEQAAAAAAAAAAAVEYeD2BsIs9z8gHCsDOKJEjUspAzndEEAgHCsDMKKhRCctjVyoLeQ/IBwrAyiioUSY+LSk81A8QCAcKwMgoqBEoOCaHJrEPkAgHCsDEKKhRGJ0J1oiUxpAIBwrAwiioEQ62ZRsV2bnPyAcKwMAoqELoKKgOQMACyALQQRrIA9IIAtBBGsgDkhLBEAgAiAZIAtBBGtqQQNrQQhsaiEaIAUgGSALQQRrakEFa0EIbGohGyADIBkgC0EEa2pBA2tBCGxqIRwgACAZIAtBBGtqQQhsaiEdIAEgGSALQQRrakEIbGohHiAEIBkgC0EEa2pBCGxqIR8gGisDMCEgIBorAyghIiAaKwMgISQgGisDGCEmIBorAxAhKCAaKwMIISogGysDKCEsIBorAwAhLiAdIAdEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAcgHSsDAKILIAkgHisDAKKgIApEAAAAAAAAAABhBHwgOgUgOiAfKwMAogtEugFz7qNHGsAgIKJE1B46ND/PIEAgIqKgRCigpQHI+N8/ICSioES1LiFqwLgFQCAmoqBEtl19C/Xe8z8gKKKgRFr4sxs48QFAICqioCAbKwNAICyhokRL2Hu3OzwWQCAgokSIT7HexZgwQCAioqFEmCRIPehD1D8gJKKgRP8edeuCnS1AICaioUR0RwS22WAhQCAooqFEBewYlkBKKEAgKqKhIBsrAzggLKGioETjyH/4SIYeQCAgokQSjBmHpI1AQCAioqBEhWfgoGdyMEAgJKKgRLjjoJN7QUBAICaioETRs1kIzDg4QCAooqBEwQR/SLiMOkAgKqKgIBsrAzAgLKGioESdoqcMuu0XQCAgokQUvN+HhAQ5QCAioqBElMkxvs9rJkAgJKKgREP3oQHymjVAICaioERNAyh5vMEvQCAooqBEZ4bQgmQWM0AgKqKgRKhHHFC9y+k/IC6ioCAbKwMgICyhoqBEZeexKBSe978gIKJEgiZbo/o+HEAgIqKhRJXF/1y0VwhAICSioUQzKq4xedEZQCAmoqFEkayloAqHJkAgKKKgRFjZtPUnGhVAICqioUSoRxxQvcv5PyAuoqEgGysDGCAsoaKgRFwSrZYuzc8/ICCiRL/eUNdZfvE/ICKioERmniYzHZXfPyAkoqBECMmKoys37z8gJqKgRP99X0L+pwVAICiioURnr+Zw/mHnPyAqoqFEPwI/tzyH7z8gLqKgIBsrAxAgLKGioERKrtl+hC2kvyAgokS3skVs9TLGPyAioqFEUbZfYfEJtD8gJKKhRMl0SB5WzsM/ICaioUQbdy/r6xHRPyAooqBEBoCVhM3txj8gKqKgIBsrAwggLKGioETW+65xaPVfPyAgokTuEFGMepSBPyAioqBEEPpsIhC9bz8gJKKgRHW4Tr6nXn8/ICaioERpwHMR/A13PyAooqBErrWBxV5cnD8gKqKhIBsrAwAgLKGioCAIRAAAAAAAAAAAYQR8RAAAAAAAAAAABUSULf1GqFoSwCAcKwMwokRPn8He/TQnQCAcKwMooqBEWI4/r9SIKEAgHCsDIKKgRKdcUV18zzRAIBwrAxCioUS0ldrNiIYAQCAcKwMIoqBExS9oNX4y4T8gHCsDAKKhC6CioDkDAAsgC0EDayAPSCALQQNrIA5ISwRAIAIgGSALQQNrakEDa0EIbGohGiAFIBkgC0EDa2pBBmtBCGxqIRsgAyAZIAtBA2tqQQNrQQhsaiEcIAAgGSALQQNrakEIbGohHSABIBkgC0EDa2pBCGxqIR4gBCAZIAtBA2tqQQhsaiEfIBorAyghICAaKwMgISIgGisDGCEkIBorAxAhJiAaKwMIISggGisDACEqIBsrAzAhLCAdIAdEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAcgHSsDAKILIAkgHisDAKKgIApEAAAAAAAAAABhBHwgOgUgOiAfKwMAogtE2gwRXbpGGsAgIKJEZBFxG52dBUAgIqKgRPIfg6vbWxBAICSioUSFzvUp5zUVQCAmoqFEDFUAwxaiF0AgKKKhRKzlh+vCZRpAICqioSAbKwNAICyhokS4849SeMIuQCAgokQLZD3qExdFQCAioqBE061x0q8JM0AgJKKgRCFzjapLmT5AICaioERAqftLs487QCAooqBEMjcdTIK+PkAgKqKgIBsrAzggLKGioEQygfEAfSsuQCAgokR9haB0Z1xQQCAioqBEuOOgk3tBQEAgJKKgRNZxxgshEVBAICaioESgZKR2v/BHQCAooqBEZIHgHL89SkAgKqKgIBsrAyggLKGioERrxMTTBdYcwCAgokTs6H+hi0Y/QCAioqFE7vv/OgLSLUAgJKKhRKYUlnOY2zBAICaioUSR0ABXSak1QCAooqFEI8ZSFKWWN0AgKqKhIBsrAyAgLKGioERQDdCMN6T3PyAgokSYlnzBP7EZQCAioqBESmjrVX/SBUAgJKKgRNYRiGY8jxBAICaioEScA9oM2RAKQCAooqBETvZowfygEUAgKqKgIBsrAxggLKGioETUxvZBnS9sPyAgokRR7roFawKPPyAioqBElrYrs+v9ez8gJKKgRDLMCXU6t9U/ICaioESXM9FCPZDEPyAooqBE7Gz4q+HP4D8gKqKhIBsrAxAgLKGioES31KQTiE11vyAgokQb2V/b0m+XPyAioqFE93f/LPknhT8gJKKhREPuMxoL6ZQ/ICaioUTwl4HXIUKgPyAooqFEGvr/DyAxtz8gKqKgIBsrAwggLKGioERg9wQMRXBGPyAgokT1hvSJr69oPyAioqBEqmWqjrVIVj8gJKKgRBgdCaBsBmY/ICaioETNOH+b2y9gPyAooqBEYtP085jpgz8gKqKhIBsrAwAgLKGioCAIRAAAAAAAAAAAYQR8RAAAAAAAAAAABUQtyOQUkMwGwCAcKwMookTj09xbQnU5QCAcKwMgoqBEHP0ODdo/OEAgHCsDEKKhRNf4NPeWUO0/IBwrAwiioETzTqOCnzTnPyAcKwMAoqALoKKgOQMACyALQQJrIA9IIAtBAmsgDkhLBEAgAiAZIAtBAmtqQQRrQQhsaiEaIAUgGSALQQJrakEHa0EIbGohGyADIBkgC0ECa2pBBGtBCGxqIRwgACAZIAtBAmtqQQhsaiEdIAEgGSALQQJrakEIbGohHiAEIBkgC0ECa2pBCGxqIR8gGisDKCEgIBorAyAhIiAaKwMYISQgGisDECEmIBorAwghKCAaKwMAISogGysDOCEsIB0gB0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgByAdKwMAogsgCSAeKwMAoqAgCkQAAAAAAAAAAGEEfCA6BSA6IB8rAwCiC0Ts1TUUL949QCAgokSIp/8xQsoFQCAioqBE2XpYklFiAEAgJKKgRBjL3mIZ8QxAICaioETkgjuHbC3+PyAooqBEc8abNXbj/z8gKqKgIBsrA0AgLKGiRCCWnw0yxBtAICCiRNOtcdKvCTNAICKioERIlcoZbC8hQCAkoqBEBUYPHwefK0AgJqKgRDsHKvQZ4ShAICiioERAxT60nsArQCAqoqAgGysDMCAsoaKgREqFp3ac1hNAICCiRP8edeuCnS1AICKioUSH4NTBphTSPyAkoqBEHqAmsTlsKkAgJqKhRB9ZvZ2HAh9AICiioUTPITPo7KslQCAqoqEgGysDKCAsoaKgRIUaDzWhRui/ICCiRPKFdLjvoxRAICKioESnmlh5z4YAQCAkoqBEVdeBp9f6I0AgJqKgRMDsCcVrEQtAICiioEQp5Ji3ZrMQQCAqoqAgGysDICAsoaKgROZoBN3KK+m/ICCiRBdbphSsIt8/ICKioUTh704sgmLbPyAkoqFE6P3DUnD/7j8gJqKhRMNzAJY/kANAICiioUTnqlU/bbTWPyAqoqEgGysDGCAsoaKgRNo3ToDj/oG/ICCiRMZ8I+hezKM/ICKioURJUjRIKd+RPyAkoqFEUvBg1XzGuj8gJqKgRDoZstqqfNs/ICiioETSLoCC1AbePyAqoqEgGysDECAsoaKgROstjKJ6uGG/ICCiRKoAVXPofoM/ICKioUS891uNPJlxPyAkoqFEWkBeguNkgT8gJqKhRKjHnnA4Eq0/ICiioUTf7O9U7cy0PyAqoqAgGysDCCAsoaKgRCIiXsQlckI/ICCiRMm9I+EsS2Q/ICKioESXWPZWoFFSPyAkoqBEenII0iIbYj8gJqKgRODhrr8EnVo/ICiioESCleXril6APyAqoqEgGysDACAsoaKgIAhEAAAAAAAAAABhBHxEAAAAAAAAAAAFRF4TMnV8ezJAIBwrAyiiRLfYPn0O+yZAIBwrAxiioUQ9+SywjbQkQCAcKwMQoqFEuOuGEKkdBkAgHCsDCKKgRJEEX+6PE+M/IBwrAwCioAugoqA5AwALIAtBAWsgD0ggC0EBayAOSEsEQCAAIBkgC0EBa2pBCGxqIRogASAZIAtBAWtqQQhsaiEbIAQgGSALQQFrakEIbGohHCACIBkgC0EBa2pBBWtBCGxqIR0gBSAZIAtBAWtqQQhrQQhsaiEeIAMgGSALQQFrakEFa0EIbGohHyAdKwMoISAgHSsDICEiIB0rAxghJCAdKwMQISYgHSsDCCEoIB0rAwAhKiAeKwNAISwgGiAHRAAAAAAAAAAAYQR8RAAAAAAAAAAABSAHIBorAwCiCyAJIBsrAwCioCAKRAAAAAAAAAAAYQR8IDoFIDogHCsDAKILRKsmrzMPbmBAICCiRAzXIXwL+SdAICKioEQoSur/eAYiQCAkoqBEKVhU5EjXL0AgJqKgRK+HAPKlmSBAICiioERpl9NSm4ohQCAqoqAgHisDOCAsoaJE/nrOvWYYKsAgIKJErwRCBIF3FUAgIqKgRMwDCjoEPyBAICSioUT/aOjrgRAlQCAmoqFE85A3GGx4J0AgKKKhRD1ji5U4NypAICqioSAeKwMwICyhoqBEvnaI1KzLOcAgIKJETalKQ/R/QEAgIqKgRBrpvWT3Yf8/ICSioEQX1IarSVIlQCAmoqBEpWAXPzmBE0AgKKKgRJOYF1WVnCFAICqioCAeKwMoICyhoqBEhDJBGPTVF0AgIKJEAZppfY4CIUAgIqKhRNdzyzw3wPI/ICSioUTKK6FeTOQnQCAmoqFE4exnahtB/j8gKKKhRBEkmNpC6whAICqioSAeKwMgICyhoqBEzNm7kNNsAkAgIKJE0sALRK1C9D8gIqKhRLRnIHsHBbQ/ICSioESvHQtUQjrsPyAmoqBECcD3em5vCUAgKKKgRE4PU0VaM6Q/ICqioSAeKwMYICyhoqBEjxFgyEHzgb8gIKJE0TFe55K/oz8gIqKhRI1NKxKc05E/ICSioUQHMSLgkrHRPyAmoqFEcLPQbHXQ5j8gKKKhROFEhfnQ3fA/ICqioCAeKwMQICyhoqBEd//SAgN6gD8gIKJEIyP8Boogoj8gIqKgRHRqsWf2XJA/ICSioEQkcmciSiygPyAmoqBEmBE46MSAuT8gKKKgRGRLmHvWZsg/ICqioSAeKwMIICyhoqBEXWqBy9iiVr8gIKJE8i97SlTneD8gIqKhRJI0gCLwemY/ICSioUSRwGnLETh2PyAmoqFEU6E4+1dUcD8gKKKhRK6BTxV7FpQ/ICqioCAeKwMAICyhoqAgCEQAAAAAAAAAAGEEfEQAAAAAAAAAAAVEllh9VZKmT8AgHysDKKJE7QcGDXNVVEAgHysDIKKhROehq99dpBZAIB8rAxiioEQhGQUjFAQyQCAfKwMQoqBEzoo/0dS3EEAgHysDCKKhRNsFK9jtaPc/IB8rAwCioQugoqA5AwALIBhBAWohGCAYIBFIDQALCyAXQQFqIRcgFyATSA0ACwsLlY8EHwJ/AXsjfwF8AXsBfAF7AXwBewF8AXsBfAF7AXwBewF8AXsBfAF7AXwBewF8AXsBfAF7AXwBewF8AXsBfAR7RJqZmZmZmZk/IAWiIVEgBf0UIVIgBv0UIVMgB/0UIVQgUf0UIVUgDyEUIBQgEEgEQANAQQAgDkhBACANSEsEQCAUIApsIRUgACAVIAtqQQhsaiEXIAMgFSALakEIbGohGCABIBUgC2pBCGxqIRkgASAVIAtqIAlqQQhsaiEaIAEgFSALakECIAlsakEIbGohGyABIBUgC2pBAyAJbGpBCGxqIRwgASAVIAtqQQQgCWxqQQhsaiEdIAEgFSALakEFIAlsakEIbGohHiAEIBUgC2ogCWpBCGxqIR8gBCAVIAtqQQhsaiEgIAQgFSALakECIAlsakEIbGohISAEIBUgC2pBAyAJbGpBCGxqISIgBCAVIAtqQQQgCWxqQQhsaiEjIAQgFSALakEFIAlsakEIbGohJCAEIBUgC2pBBiAJbGpBCGxqISUgBCAVIAtqQQcgCWxqQQhsaiEmIAQgFSALakEIIAlsakEIbGohJyACIBUgC2pBCGxqISggAiAVIAtqIAlqQQhsaiEpIAIgFSALakECIAlsakEIbGohKiACIBUgC2pBAyAJbGpBCGxqISsgAiAVIAtqQQQgCWxqQQhsaiEsIAIgFSALakEFIAlsakEIbGohLUEAIRFBACAVIAxqIBUgC2prQQFtIBUgDGogFSALamtBAW1BAEgbQQhsIRIgEiARa0EQTwRAA0AgGSARav0ABAAhOCAaIBFq/QAEACE6IBsgEWr9AAQAITwgHCARav0ABAAhPiAdIBFq/QAEACFAIB4gEWr9AAQAIUIgICARav0ABAAhRCAXIBFqIBcgEWr9AAQAIAdEAAAAAAAAAABhBHsgVQUgVSAYIBFq/QAEAP3yAQv9DKsmrzMPbmBAqyavMw9uYEAgOP3yAf0MDNchfAv5J0AM1yF8C/knQCA6/fIB/fAB/QwoSur/eAYiQChK6v94BiJAIDz98gH98AH9DClYVORI1y9AKVhU5EjXL0AgPv3yAf3wAf0Mr4cA8qWZIECvhwDypZkgQCBA/fIB/fAB/Qxpl9NSm4ohQGmX01KbiiFAIEL98gH98AEgHyARav0ABAAgRP3xAf3yAf0M/nrOvWYYKsD+es69ZhgqwCA4/fIB/QyvBEIEgXcVQK8EQgSBdxVAIDr98gH98AH9DMwDCjoEPyBAzAMKOgQ/IEAgPP3yAf3xAf0M/2jo64EQJUD/aOjrgRAlQCA+/fIB/fEB/QzzkDcYbHgnQPOQNxhseCdAIED98gH98QH9DD1ji5U4NypAPWOLlTg3KkAgQv3yAf3xASAhIBFq/QAEACBE/fEB/fIB/fAB/Qy+dojUrMs5wL52iNSsyznAIDj98gH9DE2pSkP0f0BATalKQ/R/QEAgOv3yAf3wAf0MGum9ZPdh/z8a6b1k92H/PyA8/fIB/fAB/QwX1IarSVIlQBfUhqtJUiVAID798gH98AH9DKVgFz85gRNApWAXPzmBE0AgQP3yAf3wAf0Mk5gXVZWcIUCTmBdVlZwhQCBC/fIB/fABICIgEWr9AAQAIET98QH98gH98AH9DIQyQRj01RdAhDJBGPTVF0AgOP3yAf0MAZppfY4CIUABmml9jgIhQCA6/fIB/fEB/QzXc8s8N8DyP9dzyzw3wPI/IDz98gH98QH9DMoroV5M5CdAyiuhXkzkJ0AgPv3yAf3xAf0M4exnahtB/j/h7GdqG0H+PyBA/fIB/fEB/QwRJJjaQusIQBEkmNpC6whAIEL98gH98QEgIyARav0ABAAgRP3xAf3yAf3wAf0MzNm7kNNsAkDM2buQ02wCQCA4/fIB/QzSwAtErUL0P9LAC0StQvQ/IDr98gH98QH9DLRnIHsHBbQ/tGcgewcFtD8gPP3yAf3wAf0Mrx0LVEI67D+vHQtUQjrsPyA+/fIB/fAB/QwJwPd6bm8JQAnA93pubwlAIED98gH98AH9DE4PU0VaM6Q/Tg9TRVozpD8gQv3yAf3xASAkIBFq/QAEACBE/fEB/fIB/fAB/QyPEWDIQfOBv48RYMhB84G/IDj98gH9DNExXueSv6M/0TFe55K/oz8gOv3yAf3xAf0MjU0rEpzTkT+NTSsSnNORPyA8/fIB/fEB/QwHMSLgkrHRPwcxIuCSsdE/ID798gH98QH9DHCz0Gx10OY/cLPQbHXQ5j8gQP3yAf3xAf0M4USF+dDd8D/hRIX50N3wPyBC/fIB/fABICUgEWr9AAQAIET98QH98gH98AH9DHf/0gIDeoA/d//SAgN6gD8gOP3yAf0MIyP8Boogoj8jI/wGiiCiPyA6/fIB/fAB/Qx0arFn9lyQP3RqsWf2XJA/IDz98gH98AH9DCRyZyJKLKA/JHJnIkosoD8gPv3yAf3wAf0MmBE46MSAuT+YETjoxIC5PyBA/fIB/fAB/QxkS5h71mbIP2RLmHvWZsg/IEL98gH98QEgJiARav0ABAAgRP3xAf3yAf3wAf0MXWqBy9iiVr9daoHL2KJWvyA4/fIB/QzyL3tKVOd4P/Ive0pU53g/IDr98gH98QH9DJI0gCLwemY/kjSAIvB6Zj8gPP3yAf3xAf0MkcBpyxE4dj+RwGnLETh2PyA+/fIB/fEB/QxToTj7V1RwP1OhOPtXVHA/IED98gH98QH9DK6BTxV7FpQ/roFPFXsWlD8gQv3yAf3wASAnIBFq/QAEACBE/fEB/fIB/fABIAZEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAF/QyWWH1VkqZPQJZYfVWSpk9AICggEWr9AAQA/fIB/QztBwYNc1VUQO0HBg1zVVRAICkgEWr9AAQA/fIB/fAB/QznoavfXaQWQOehq99dpBZAICogEWr9AAQA/fIB/fEB/QwhGQUjFAQyQCEZBSMUBDJAICsgEWr9AAQA/fIB/fEB/QzOij/R1LcQQM6KP9HUtxBAICwgEWr9AAQA/fIB/fAB/QzbBSvY7Wj3P9sFK9jtaPc/IC0gEWr9AAQA/fIB/fABC/3wAf3yAf3wAf0LBAAgEUEQaiERIBIgEWtBEE8NAAsLIBIgEWtBCE8EQANAIBkgEWorAwAhNyAaIBFqKwMAITkgGyARaisDACE7IBwgEWorAwAhPSAdIBFqKwMAIT8gHiARaisDACFBICAgEWorAwAhQyAXIBFqIBcgEWorAwAgB0QAAAAAAAAAAGEEfCBRBSBRIBggEWorAwCiC0SrJq8zD25gQCA3okQM1yF8C/knQCA5oqBEKErq/3gGIkAgO6KgRClYVORI1y9AID2ioESvhwDypZkgQCA/oqBEaZfTUpuKIUAgQaKgIB8gEWorAwAgQ6GiRP56zr1mGCrAIDeiRK8EQgSBdxVAIDmioETMAwo6BD8gQCA7oqFE/2jo64EQJUAgPaKhRPOQNxhseCdAID+ioUQ9Y4uVODcqQCBBoqEgISARaisDACBDoaKgRL52iNSsyznAIDeiRE2pSkP0f0BAIDmioEQa6b1k92H/PyA7oqBEF9SGq0lSJUAgPaKgRKVgFz85gRNAID+ioESTmBdVlZwhQCBBoqAgIiARaisDACBDoaKgRIQyQRj01RdAIDeiRAGaaX2OAiFAIDmioUTXc8s8N8DyPyA7oqFEyiuhXkzkJ0AgPaKhROHsZ2obQf4/ID+ioUQRJJjaQusIQCBBoqEgIyARaisDACBDoaKgRMzZu5DTbAJAIDeiRNLAC0StQvQ/IDmioUS0ZyB7BwW0PyA7oqBErx0LVEI67D8gPaKgRAnA93pubwlAID+ioEROD1NFWjOkPyBBoqEgJCARaisDACBDoaKgRI8RYMhB84G/IDeiRNExXueSv6M/IDmioUSNTSsSnNORPyA7oqFEBzEi4JKx0T8gPaKhRHCz0Gx10OY/ID+ioUThRIX50N3wPyBBoqAgJSARaisDACBDoaKgRHf/0gIDeoA/IDeiRCMj/AaKIKI/IDmioER0arFn9lyQPyA7oqBEJHJnIkosoD8gPaKgRJgROOjEgLk/ID+ioERkS5h71mbIPyBBoqEgJiARaisDACBDoaKgRF1qgcvYola/IDeiRPIve0pU53g/IDmioUSSNIAi8HpmPyA7oqFEkcBpyxE4dj8gPaKhRFOhOPtXVHA/ID+ioUSugU8VexaUPyBBoqAgJyARaisDACBDoaKgIAZEAAAAAAAAAABhBHxEAAAAAAAAAAAFRJZYfVWSpk9AICggEWorAwCiRO0HBg1zVVRAICkgEWorAwCioETnoavfXaQWQCAqIBFqKwMAoqFEIRkFIxQEMkAgKyARaisDAKKhRM6KP9HUtxBAICwgEWorAwCioETbBSvY7Wj3PyAtIBFqKwMAoqALoKKgOQMAIBFBCGohESASIBFrQQhPDQALCwtBASAOSEEBIA1ISwRAIBQgCmwgCWohFSAAIBUgC2pBCGxqIRcgAyAVIAtqQQhsaiEYIAEgFSALakF/IAlsakEIbGohGSABIBUgC2pBCGxqIRogASAVIAtqIAlqQQhsaiEbIAEgFSALakECIAlsakEIbGohHCABIBUgC2pBAyAJbGpBCGxqIR0gASAVIAtqQQQgCWxqQQhsaiEeIAQgFSALakF/IAlsakEIbGohHyAEIBUgC2pBCGxqISAgBCAVIAtqIAlqQQhsaiEhIAQgFSALakECIAlsakEIbGohIiAEIBUgC2pBAyAJbGpBCGxqISMgBCAVIAtqQQQgCWxqQQhsaiEkIAQgFSALakEFIAlsakEIbGohJSAEIBUgC2pBBiAJbGpBCGxqISYgBCAVIAtqQQcgCWxqQQhsaiEnIAIgFSALakF/IAlsakEIbGohKCACIBUgC2ogCWpBCGxqISkgAiAVIAtqQQIgCWxqQQhsaiEqIAIgFSALakEDIAlsakEIbGohKyACIBUgC2pBBCAJbGpBCGxqISxBACERQQAgFSAMaiAVIAtqa0EBbSAVIAxqIBUgC2prQQFtQQBIG0EIbCESIBIgEWtBEE8EQANAIBkgEWr9AAQAITggGiARav0ABAAhOiAbIBFq/QAEACE8IBwgEWr9AAQAIT4gHSARav0ABAAhQCAeIBFq/QAEACFCICAgEWr9AAQAIUQgFyARaiAXIBFq/QAEACAHRAAAAAAAAAAAYQR7IFUFIFUgGCARav0ABAD98gEL/Qzs1TUUL949QOzVNRQv3j1AIDj98gH9DIin/zFCygVAiKf/MULKBUAgOv3yAf3wAf0M2XpYklFiAEDZeliSUWIAQCA8/fIB/fAB/QwYy95iGfEMQBjL3mIZ8QxAID798gH98AH9DOSCO4dsLf4/5II7h2wt/j8gQP3yAf3wAf0Mc8abNXbj/z9zxps1duP/PyBC/fIB/fABIB8gEWr9AAQAIET98QH98gH9DCCWnw0yxBtAIJafDTLEG0AgOP3yAf0M061x0q8JM0DTrXHSrwkzQCA6/fIB/fAB/QxIlcoZbC8hQEiVyhlsLyFAIDz98gH98AH9DAVGDx8HnytABUYPHwefK0AgPv3yAf3wAf0MOwcq9BnhKEA7Byr0GeEoQCBA/fIB/fAB/QxAxT60nsArQEDFPrSewCtAIEL98gH98AEgISARav0ABAAgRP3xAf3yAf3wAf0MSoWndpzWE0BKhad2nNYTQCA4/fIB/Qz/HnXrgp0tQP8edeuCnS1AIDr98gH98QH9DIfg1MGmFNI/h+DUwaYU0j8gPP3yAf3wAf0MHqAmsTlsKkAeoCaxOWwqQCA+/fIB/fEB/QwfWb2dhwIfQB9ZvZ2HAh9AIED98gH98QH9DM8hM+jsqyVAzyEz6OyrJUAgQv3yAf3xASAiIBFq/QAEACBE/fEB/fIB/fAB/QyFGg81oUbov4UaDzWhRui/IDj98gH9DPKFdLjvoxRA8oV0uO+jFEAgOv3yAf3wAf0Mp5pYec+GAECnmlh5z4YAQCA8/fIB/fAB/QxV14Gn1/ojQFXXgafX+iNAID798gH98AH9DMDsCcVrEQtAwOwJxWsRC0AgQP3yAf3wAf0MKeSYt2azEEAp5Ji3ZrMQQCBC/fIB/fABICMgEWr9AAQAIET98QH98gH98AH9DOZoBN3KK+m/5mgE3cor6b8gOP3yAf0MF1umFKwi3z8XW6YUrCLfPyA6/fIB/fEB/Qzh704sgmLbP+HvTiyCYts/IDz98gH98QH9DOj9w1Jw/+4/6P3DUnD/7j8gPv3yAf3xAf0Mw3MAlj+QA0DDcwCWP5ADQCBA/fIB/fEB/QznqlU/bbTWP+eqVT9ttNY/IEL98gH98QEgJCARav0ABAAgRP3xAf3yAf3wAf0M2jdOgOP+gb/aN06A4/6BvyA4/fIB/QzGfCPoXsyjP8Z8I+hezKM/IDr98gH98QH9DElSNEgp35E/SVI0SCnfkT8gPP3yAf3xAf0MUvBg1XzGuj9S8GDVfMa6PyA+/fIB/fAB/Qw6GbLaqnzbPzoZstqqfNs/IED98gH98AH9DNIugILUBt4/0i6AgtQG3j8gQv3yAf3xASAlIBFq/QAEACBE/fEB/fIB/fAB/QzrLYyierhhv+stjKJ6uGG/IDj98gH9DKoAVXPofoM/qgBVc+h+gz8gOv3yAf3xAf0MvPdbjTyZcT+891uNPJlxPyA8/fIB/fEB/QxaQF6C42SBP1pAXoLjZIE/ID798gH98QH9DKjHnnA4Eq0/qMeecDgSrT8gQP3yAf3xAf0M3+zvVO3MtD/f7O9U7cy0PyBC/fIB/fABICYgEWr9AAQAIET98QH98gH98AH9DCIiXsQlckI/IiJexCVyQj8gOP3yAf0Myb0j4SxLZD/JvSPhLEtkPyA6/fIB/fAB/QyXWPZWoFFSP5dY9lagUVI/IDz98gH98AH9DHpyCNIiG2I/enII0iIbYj8gPv3yAf3wAf0M4OGuvwSdWj/g4a6/BJ1aPyBA/fIB/fAB/QyCleXril6AP4KV5euKXoA/IEL98gH98QEgJyARav0ABAAgRP3xAf3yAf3wASAGRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABf0MXhMydXx7MsBeEzJ1fHsywCAoIBFq/QAEAP3yAf0Mt9g+fQ77JkC32D59DvsmQCApIBFq/QAEAP3yAf3wAf0MPfkssI20JEA9+SywjbQkQCAqIBFq/QAEAP3yAf3wAf0MuOuGEKkdBkC464YQqR0GQCArIBFq/QAEAP3yAf3xAf0MkQRf7o8T4z+RBF/ujxPjPyAsIBFq/QAEAP3yAf3xAQv98AH98gH98AH9CwQAIBFBEGohESASIBFrQRBPDQALCyASIBFrQQhPBEADQCAZIBFqKwMAITcgGiARaisDACE5IBsgEWorAwAhOyAcIBFqKwMAIT0gHSARaisDACE/IB4gEWorAwAhQSAgIBFqKwMAIUMgFyARaiAXIBFqKwMAIAdEAAAAAAAAAABhBHwgUQUgUSAYIBFqKwMAogtE7NU1FC/ePUAgN6JEiKf/MULKBUAgOaKgRNl6WJJRYgBAIDuioEQYy95iGfEMQCA9oqBE5II7h2wt/j8gP6KgRHPGmzV24/8/IEGioCAfIBFqKwMAIEOhokQglp8NMsQbQCA3okTTrXHSrwkzQCA5oqBESJXKGWwvIUAgO6KgRAVGDx8HnytAID2ioEQ7Byr0GeEoQCA/oqBEQMU+tJ7AK0AgQaKgICEgEWorAwAgQ6GioERKhad2nNYTQCA3okT/HnXrgp0tQCA5oqFEh+DUwaYU0j8gO6KgRB6gJrE5bCpAID2ioUQfWb2dhwIfQCA/oqFEzyEz6OyrJUAgQaKhICIgEWorAwAgQ6GioESFGg81oUbovyA3okTyhXS476MUQCA5oqBEp5pYec+GAEAgO6KgRFXXgafX+iNAID2ioETA7AnFaxELQCA/oqBEKeSYt2azEEAgQaKgICMgEWorAwAgQ6GioETmaATdyivpvyA3okQXW6YUrCLfPyA5oqFE4e9OLIJi2z8gO6KhROj9w1Jw/+4/ID2ioUTDcwCWP5ADQCA/oqFE56pVP2201j8gQaKhICQgEWorAwAgQ6GioETaN06A4/6BvyA3okTGfCPoXsyjPyA5oqFESVI0SCnfkT8gO6KhRFLwYNV8xro/ID2ioEQ6GbLaqnzbPyA/oqBE0i6AgtQG3j8gQaKhICUgEWorAwAgQ6GioETrLYyierhhvyA3okSqAFVz6H6DPyA5oqFEvPdbjTyZcT8gO6KhRFpAXoLjZIE/ID2ioUSox55wOBKtPyA/oqFE3+zvVO3MtD8gQaKgICYgEWorAwAgQ6GioEQiIl7EJXJCPyA3okTJvSPhLEtkPyA5oqBEl1j2VqBRUj8gO6KgRHpyCNIiG2I/ID2ioETg4a6/BJ1aPyA/oqBEgpXl64pegD8gQaKhICcgEWorAwAgQ6GioCAGRAAAAAAAAAAAYQR8RAAAAAAAAAAABUReEzJ1fHsywCAoIBFqKwMAokS32D59DvsmQCApIBFqKwMAoqBEPfkssI20JEAgKiARaisDAKKgRLjrhhCpHQZAICsgEWorAwCioUSRBF/ujxPjPyAsIBFqKwMAoqELoKKgOQMAIBFBCGohESASIBFrQQhPDQALCwtBAiAOSEECIA1ISwRAIBQgCmxBAiAJbGohFSAAIBUgC2pBCGxqIRcgAyAVIAtqQQhsaiEYIAEgFSALakF+IAlsakEIbGohGSABIBUgC2pBfyAJbGpBCGxqIRogASAVIAtqQQhsaiEbIAEgFSALaiAJakEIbGohHCABIBUgC2pBAiAJbGpBCGxqIR0gASAVIAtqQQMgCWxqQQhsaiEeIAQgFSALakF+IAlsakEIbGohHyAEIBUgC2pBCGxqISAgBCAVIAtqQX8gCWxqQQhsaiEhIAQgFSALaiAJakEIbGohIiAEIBUgC2pBAiAJbGpBCGxqISMgBCAVIAtqQQMgCWxqQQhsaiEkIAQgFSALakEEIAlsakEIbGohJSAEIBUgC2pBBSAJbGpBCGxqISYgBCAVIAtqQQYgCWxqQQhsaiEnIAIgFSALakF+IAlsakEIbGohKCACIBUgC2pBfyAJbGpBCGxqISkgAiAVIAtqIAlqQQhsaiEqIAIgFSALakECIAlsakEIbGohKyACIBUgC2pBAyAJbGpBCGxqISxBACERQQAgFSAMaiAVIAtqa0EBbSAVIAxqIBUgC2prQQFtQQBIG0EIbCESIBIgEWtBEE8EQANAIBkgEWr9AAQAITggGiARav0ABAAhOiAbIBFq/QAEACE8IBwgEWr9AAQAIT4gHSARav0ABAAhQCAeIBFq/QAEACFCICAgEWr9AAQAIUQgFyARaiAXIBFq/QAEACAHRAAAAAAAAAAAYQR7IFUFIFUgGCARav0ABAD98gEL/QzaDBFdukYawNoMEV26RhrAIDj98gH9DGQRcRudnQVAZBFxG52dBUAgOv3yAf3wAf0M8h+Dq9tbEEDyH4Or21sQQCA8/fIB/fEB/QyFzvUp5zUVQIXO9SnnNRVAID798gH98QH9DAxVAMMWohdADFUAwxaiF0AgQP3yAf3xAf0MrOWH68JlGkCs5YfrwmUaQCBC/fIB/fEBIB8gEWr9AAQAIET98QH98gH9DLjzj1J4wi5AuPOPUnjCLkAgOP3yAf0MC2Q96hMXRUALZD3qExdFQCA6/fIB/fAB/QzTrXHSrwkzQNOtcdKvCTNAIDz98gH98AH9DCFzjapLmT5AIXONqkuZPkAgPv3yAf3wAf0MQKn7S7OPO0BAqftLs487QCBA/fIB/fAB/QwyNx1Mgr4+QDI3HUyCvj5AIEL98gH98AEgISARav0ABAAgRP3xAf3yAf3wAf0MMoHxAH0rLkAygfEAfSsuQCA4/fIB/Qx9haB0Z1xQQH2FoHRnXFBAIDr98gH98AH9DLjjoJN7QUBAuOOgk3tBQEAgPP3yAf3wAf0M1nHGCyERUEDWccYLIRFQQCA+/fIB/fAB/QygZKR2v/BHQKBkpHa/8EdAIED98gH98AH9DGSB4By/PUpAZIHgHL89SkAgQv3yAf3wASAiIBFq/QAEACBE/fEB/fIB/fAB/QxrxMTTBdYcwGvExNMF1hzAIDj98gH9DOzof6GLRj9A7Oh/oYtGP0AgOv3yAf3xAf0M7vv/OgLSLUDu+/86AtItQCA8/fIB/fEB/QymFJZzmNswQKYUlnOY2zBAID798gH98QH9DJHQAFdJqTVAkdAAV0mpNUAgQP3yAf3xAf0MI8ZSFKWWN0AjxlIUpZY3QCBC/fIB/fEBICMgEWr9AAQAIET98QH98gH98AH9DFAN0Iw3pPc/UA3QjDek9z8gOP3yAf0MmJZ8wT+xGUCYlnzBP7EZQCA6/fIB/fAB/QxKaOtVf9IFQEpo61V/0gVAIDz98gH98AH9DNYRiGY8jxBA1hGIZjyPEEAgPv3yAf3wAf0MnAPaDNkQCkCcA9oM2RAKQCBA/fIB/fAB/QxO9mjB/KARQE72aMH8oBFAIEL98gH98AEgJCARav0ABAAgRP3xAf3yAf3wAf0M1Mb2QZ0vbD/UxvZBnS9sPyA4/fIB/QxR7roFawKPP1HuugVrAo8/IDr98gH98AH9DJa2K7Pr/Xs/lrYrs+v9ez8gPP3yAf3wAf0MMswJdTq31T8yzAl1OrfVPyA+/fIB/fAB/QyXM9FCPZDEP5cz0UI9kMQ/IED98gH98AH9DOxs+Kvhz+A/7Gz4q+HP4D8gQv3yAf3xASAlIBFq/QAEACBE/fEB/fIB/fAB/Qy31KQTiE11v7fUpBOITXW/IDj98gH9DBvZX9vSb5c/G9lf29Jvlz8gOv3yAf3xAf0M93f/LPknhT/3d/8s+SeFPyA8/fIB/fEB/QxD7jMaC+mUP0PuMxoL6ZQ/ID798gH98QH9DPCXgdchQqA/8JeB1yFCoD8gQP3yAf3xAf0MGvr/DyAxtz8a+v8PIDG3PyBC/fIB/fABICYgEWr9AAQAIET98QH98gH98AH9DGD3BAxFcEY/YPcEDEVwRj8gOP3yAf0M9Yb0ia+vaD/1hvSJr69oPyA6/fIB/fAB/QyqZaqOtUhWP6plqo61SFY/IDz98gH98AH9DBgdCaBsBmY/GB0JoGwGZj8gPv3yAf3wAf0MzTh/m9svYD/NOH+b2y9gPyBA/fIB/fAB/Qxi0/TzmOmDP2LT9POY6YM/IEL98gH98QEgJyARav0ABAAgRP3xAf3yAf3wASAGRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABf0MLcjkFJDMBkAtyOQUkMwGQCAoIBFq/QAEAP3yAf0M49PcW0J1OUDj09xbQnU5QCApIBFq/QAEAP3yAf3xAf0MHP0ODdo/OEAc/Q4N2j84QCAqIBFq/QAEAP3yAf3wAf0M1/g095ZQ7T/X+DT3llDtPyArIBFq/QAEAP3yAf3xAf0M806jgp805z/zTqOCnzTnPyAsIBFq/QAEAP3yAf3xAQv98AH98gH98AH9CwQAIBFBEGohESASIBFrQRBPDQALCyASIBFrQQhPBEADQCAZIBFqKwMAITcgGiARaisDACE5IBsgEWorAwAhOyAcIBFqKwMAIT0gHSARaisDACE/IB4gEWorAwAhQSAgIBFqKwMAIUMgFyARaiAXIBFqKwMAIAdEAAAAAAAAAABhBHwgUQUgUSAYIBFqKwMAogtE2gwRXbpGGsAgN6JEZBFxG52dBUAgOaKgRPIfg6vbWxBAIDuioUSFzvUp5zUVQCA9oqFEDFUAwxaiF0AgP6KhRKzlh+vCZRpAIEGioSAfIBFqKwMAIEOhokS4849SeMIuQCA3okQLZD3qExdFQCA5oqBE061x0q8JM0AgO6KgRCFzjapLmT5AID2ioERAqftLs487QCA/oqBEMjcdTIK+PkAgQaKgICEgEWorAwAgQ6GioEQygfEAfSsuQCA3okR9haB0Z1xQQCA5oqBEuOOgk3tBQEAgO6KgRNZxxgshEVBAID2ioESgZKR2v/BHQCA/oqBEZIHgHL89SkAgQaKgICIgEWorAwAgQ6GioERrxMTTBdYcwCA3okTs6H+hi0Y/QCA5oqFE7vv/OgLSLUAgO6KhRKYUlnOY2zBAID2ioUSR0ABXSak1QCA/oqFEI8ZSFKWWN0AgQaKhICMgEWorAwAgQ6GioERQDdCMN6T3PyA3okSYlnzBP7EZQCA5oqBESmjrVX/SBUAgO6KgRNYRiGY8jxBAID2ioEScA9oM2RAKQCA/oqBETvZowfygEUAgQaKgICQgEWorAwAgQ6GioETUxvZBnS9sPyA3okRR7roFawKPPyA5oqBElrYrs+v9ez8gO6KgRDLMCXU6t9U/ID2ioESXM9FCPZDEPyA/oqBE7Gz4q+HP4D8gQaKhICUgEWorAwAgQ6GioES31KQTiE11vyA3okQb2V/b0m+XPyA5oqFE93f/LPknhT8gO6KhREPuMxoL6ZQ/ID2ioUTwl4HXIUKgPyA/oqFEGvr/DyAxtz8gQaKgICYgEWorAwAgQ6GioERg9wQMRXBGPyA3okT1hvSJr69oPyA5oqBEqmWqjrVIVj8gO6KgRBgdCaBsBmY/ID2ioETNOH+b2y9gPyA/oqBEYtP085jpgz8gQaKhICcgEWorAwAgQ6GioCAGRAAAAAAAAAAAYQR8RAAAAAAAAAAABUQtyOQUkMwGQCAoIBFqKwMAokTj09xbQnU5QCApIBFqKwMAoqFEHP0ODdo/OEAgKiARaisDAKKgRNf4NPeWUO0/ICsgEWorAwCioUTzTqOCnzTnPyAsIBFqKwMAoqELoKKgOQMAIBFBCGohESASIBFrQQhPDQALCwtBAyAOSEEDIA1ISwRAIBQgCmxBAyAJbGohFSAAIBUgC2pBCGxqIRcgAyAVIAtqQQhsaiEYIAEgFSALakF9IAlsakEIbGohGSABIBUgC2pBfiAJbGpBCGxqIRogASAVIAtqQX8gCWxqQQhsaiEbIAEgFSALakEIbGohHCABIBUgC2ogCWpBCGxqIR0gASAVIAtqQQIgCWxqQQhsaiEeIAQgFSALakF9IAlsakEIbGohHyAEIBUgC2pBCGxqISAgBCAVIAtqQX4gCWxqQQhsaiEhIAQgFSALakF/IAlsakEIbGohIiABIBUgC2pBAyAJbGpBCGxqISMgBCAVIAtqIAlqQQhsaiEkIAQgFSALakECIAlsakEIbGohJSAEIBUgC2pBAyAJbGpBCGxqISYgBCAVIAtqQQQgCWxqQQhsaiEnIAQgFSALakEFIAlsakEIbGohKCACIBUgC2pBfSAJbGpBCGxqISkgAiAVIAtqQX4gCWxqQQhsaiEqIAIgFSALakF/IAlsakEIbGohKyACIBUgC2ogCWpBCGxqISwgAiAVIAtqQQIgCWxqQQhsaiEtIAIgFSALakEDIAlsakEIbGohLkEAIRFBACAVIAxqIBUgC2prQQFtIBUgDGogFSALamtBAW1BAEgbQQhsIRIgEiARa0EQTwRAA0AgGSARav0ABAAhOCAaIBFq/QAEACE6IBsgEWr9AAQAITwgHCARav0ABAAhPiAdIBFq/QAEACFAIB4gEWr9AAQAIUIgICARav0ABAAhRCAjIBFq/QAEACFGIBcgEWogFyARav0ABAAgB0QAAAAAAAAAAGEEeyBVBSBVIBggEWr9AAQA/fIBC/0MugFz7qNHGsC6AXPuo0cawCA4/fIB/QzUHjo0P88gQNQeOjQ/zyBAIDr98gH98AH9DCigpQHI+N8/KKClAcj43z8gPP3yAf3wAf0MtS4hasC4BUC1LiFqwLgFQCA+/fIB/fAB/Qy2XX0L9d7zP7ZdfQv13vM/IED98gH98AH9DFr4sxs48QFAWvizGzjxAUAgQv3yAf3wASAfIBFq/QAEACBE/fEB/fIB/QxL2Hu3OzwWQEvYe7c7PBZAIDj98gH9DIhPsd7FmDBAiE+x3sWYMEAgOv3yAf3xAf0MmCRIPehD1D+YJEg96EPUPyA8/fIB/fAB/Qz/HnXrgp0tQP8edeuCnS1AID798gH98QH9DHRHBLbZYCFAdEcEttlgIUAgQP3yAf3xAf0MBewYlkBKKEAF7BiWQEooQCBC/fIB/fEBICEgEWr9AAQAIET98QH98gH98AH9DOPIf/hIhh5A48h/+EiGHkAgOP3yAf0MEowZh6SNQEASjBmHpI1AQCA6/fIB/fAB/QyFZ+CgZ3IwQIVn4KBncjBAIDz98gH98AH9DLjjoJN7QUBAuOOgk3tBQEAgPv3yAf3wAf0M0bNZCMw4OEDRs1kIzDg4QCBA/fIB/fAB/QzBBH9IuIw6QMEEf0i4jDpAIEL98gH98AEgIiARav0ABAAgRP3xAf3yAf3wAf0MnaKnDLrtF0CdoqcMuu0XQCA4/fIB/QwUvN+HhAQ5QBS834eEBDlAIDr98gH98AH9DJTJMb7PayZAlMkxvs9rJkAgPP3yAf3wAf0MQ/ehAfKaNUBD96EB8po1QCA+/fIB/fAB/QxNAyh5vMEvQE0DKHm8wS9AIED98gH98AH9DGeG0IJkFjNAZ4bQgmQWM0AgQv3yAf3wAf0MqEccUL3L6T+oRxxQvcvpPyBG/fIB/fABICQgEWr9AAQAIET98QH98gH98AH9DGXnsSgUnve/ZeexKBSe978gOP3yAf0MgiZbo/o+HECCJluj+j4cQCA6/fIB/fEB/QyVxf9ctFcIQJXF/1y0VwhAIDz98gH98QH9DDMqrjF50RlAMyquMXnRGUAgPv3yAf3xAf0MkayloAqHJkCRrKWgCocmQCBA/fIB/fAB/QxY2bT1JxoVQFjZtPUnGhVAIEL98gH98QH9DKhHHFC9y/k/qEccUL3L+T8gRv3yAf3xASAlIBFq/QAEACBE/fEB/fIB/fAB/QxcEq2WLs3PP1wSrZYuzc8/IDj98gH9DL/eUNdZfvE/v95Q11l+8T8gOv3yAf3wAf0MZp4mMx2V3z9mniYzHZXfPyA8/fIB/fAB/QwIyYqjKzfvPwjJiqMrN+8/ID798gH98AH9DP99X0L+pwVA/31fQv6nBUAgQP3yAf3xAf0MZ6/mcP5h5z9nr+Zw/mHnPyBC/fIB/fEB/Qw/Aj+3PIfvPz8CP7c8h+8/IEb98gH98AEgJiARav0ABAAgRP3xAf3yAf3wAf0MSq7ZfoQtpL9Krtl+hC2kvyA4/fIB/Qy3skVs9TLGP7eyRWz1MsY/IDr98gH98QH9DFG2X2HxCbQ/UbZfYfEJtD8gPP3yAf3xAf0MyXRIHlbOwz/JdEgeVs7DPyA+/fIB/fEB/Qwbdy/r6xHRPxt3L+vrEdE/IED98gH98AH9DAaAlYTN7cY/BoCVhM3txj8gQv3yAf3wASAnIBFq/QAEACBE/fEB/fIB/fAB/QzW+65xaPVfP9b7rnFo9V8/IDj98gH9DO4QUYx6lIE/7hBRjHqUgT8gOv3yAf3wAf0MEPpsIhC9bz8Q+mwiEL1vPyA8/fIB/fAB/Qx1uE6+p15/P3W4Tr6nXn8/ID798gH98AH9DGnAcxH8DXc/acBzEfwNdz8gQP3yAf3wAf0MrrWBxV5cnD+utYHFXlycPyBC/fIB/fEBICggEWr9AAQAIET98QH98gH98AEgBkQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAX9DJQt/UaoWhJAlC39RqhaEkAgKSARav0ABAD98gH9DE+fwd79NCdAT5/B3v00J0AgKiARav0ABAD98gH98QH9DFiOP6/UiChAWI4/r9SIKEAgKyARav0ABAD98gH98QH9DKdcUV18zzRAp1xRXXzPNEAgLCARav0ABAD98gH98AH9DLSV2s2IhgBAtJXazYiGAEAgLSARav0ABAD98gH98QH9DMUvaDV+MuE/xS9oNX4y4T8gLiARav0ABAD98gH98AEL/fAB/fIB/fAB/QsEACARQRBqIREgEiARa0EQTw0ACwsgEiARa0EITwRAA0AgGSARaisDACE3IBogEWorAwAhOSAbIBFqKwMAITsgHCARaisDACE9IB0gEWorAwAhPyAeIBFqKwMAIUEgICARaisDACFDICMgEWorAwAhRSAXIBFqIBcgEWorAwAgB0QAAAAAAAAAAGEEfCBRBSBRIBggEWorAwCiC0S6AXPuo0cawCA3okTUHjo0P88gQCA5oqBEKKClAcj43z8gO6KgRLUuIWrAuAVAID2ioES2XX0L9d7zPyA/oqBEWvizGzjxAUAgQaKgIB8gEWorAwAgQ6GiREvYe7c7PBZAIDeiRIhPsd7FmDBAIDmioUSYJEg96EPUPyA7oqBE/x5164KdLUAgPaKhRHRHBLbZYCFAID+ioUQF7BiWQEooQCBBoqEgISARaisDACBDoaKgROPIf/hIhh5AIDeiRBKMGYekjUBAIDmioESFZ+CgZ3IwQCA7oqBEuOOgk3tBQEAgPaKgRNGzWQjMODhAID+ioETBBH9IuIw6QCBBoqAgIiARaisDACBDoaKgRJ2ipwy67RdAIDeiRBS834eEBDlAIDmioESUyTG+z2smQCA7oqBEQ/ehAfKaNUAgPaKgRE0DKHm8wS9AID+ioERnhtCCZBYzQCBBoqBEqEccUL3L6T8gRaKgICQgEWorAwAgQ6GioERl57EoFJ73vyA3okSCJluj+j4cQCA5oqFElcX/XLRXCEAgO6KhRDMqrjF50RlAID2ioUSRrKWgCocmQCA/oqBEWNm09ScaFUAgQaKhRKhHHFC9y/k/IEWioSAlIBFqKwMAIEOhoqBEXBKtli7Nzz8gN6JEv95Q11l+8T8gOaKgRGaeJjMdld8/IDuioEQIyYqjKzfvPyA9oqBE/31fQv6nBUAgP6KhRGev5nD+Yec/IEGioUQ/Aj+3PIfvPyBFoqAgJiARaisDACBDoaKgREqu2X6ELaS/IDeiRLeyRWz1MsY/IDmioURRtl9h8Qm0PyA7oqFEyXRIHlbOwz8gPaKhRBt3L+vrEdE/ID+ioEQGgJWEze3GPyBBoqAgJyARaisDACBDoaKgRNb7rnFo9V8/IDeiRO4QUYx6lIE/IDmioEQQ+mwiEL1vPyA7oqBEdbhOvqdefz8gPaKgRGnAcxH8DXc/ID+ioESutYHFXlycPyBBoqEgKCARaisDACBDoaKgIAZEAAAAAAAAAABhBHxEAAAAAAAAAAAFRJQt/UaoWhJAICkgEWorAwCiRE+fwd79NCdAICogEWorAwCioURYjj+v1IgoQCArIBFqKwMAoqFEp1xRXXzPNEAgLCARaisDAKKgRLSV2s2IhgBAIC0gEWorAwCioUTFL2g1fjLhPyAuIBFqKwMAoqALoKKgOQMAIBFBCGohESASIBFrQQhPDQALCwtBBCAOSEEEIA1ISwRAIBQgCmxBBCAJbGohFSAAIBUgC2pBCGxqIRcgAyAVIAtqQQhsaiEYIAEgFSALakF8IAlsakEIbGohGSABIBUgC2pBfSAJbGpBCGxqIRogASAVIAtqQX4gCWxqQQhsaiEbIAEgFSALakF/IAlsakEIbGohHCABIBUgC2pBCGxqIR0gASAVIAtqIAlqQQhsaiEeIAQgFSALakF8IAlsakEIbGohHyAEIBUgC2pBCGxqISAgBCAVIAtqQX0gCWxqQQhsaiEhIAQgFSALakF+IAlsakEIbGohIiABIBUgC2pBAiAJbGpBCGxqISMgBCAVIAtqQX8gCWxqQQhsaiEkIAEgFSALakEDIAlsakEIbGohJSAEIBUgC2ogCWpBCGxqISYgBCAVIAtqQQIgCWxqQQhsaiEnIAQgFSALakEDIAlsakEIbGohKCAEIBUgC2pBBCAJbGpBCGxqISkgAiAVIAtqQXwgCWxqQQhsaiEqIAIgFSALakF9IAlsakEIbGohKyACIBUgC2pBfiAJbGpBCGxqISwgAiAVIAtqQX8gCWxqQQhsaiEtIAIgFSALaiAJakEIbGohLiACIBUgC2pBAiAJbGpBCGxqIS8gAiAVIAtqQQMgCWxqQQhsaiEwQQAhEUEAIBUgDGogFSALamtBAW0gFSAMaiAVIAtqa0EBbUEASBtBCGwhEiASIBFrQRBPBEADQCAZIBFq/QAEACE4IBogEWr9AAQAITogGyARav0ABAAhPCAcIBFq/QAEACE+IB0gEWr9AAQAIUAgHiARav0ABAAhQiAgIBFq/QAEACFEICMgEWr9AAQAIUYgJSARav0ABAAhSCAXIBFqIBcgEWr9AAQAIAdEAAAAAAAAAABhBHsgVQUgVSAYIBFq/QAEAP3yAQv9DPvBwb9NhQBA+8HBv02FAEAgOP3yAf0MbhcT1FeUB0BuFxPUV5QHQCA6/fIB/fEB/QzSTegiH/7ZP9JN6CIf/tk/IDz98gH98QH9DO3f1QY/jxBA7d/VBj+PEEAgPv3yAf3xAf0MsnGNJS/45D+ycY0lL/jkPyBA/fIB/fEB/QysahPogUXxP6xqE+iBRfE/IEL98gH98QEgHyARav0ABAAgRP3xAf3yAf0MnuO0yeGC8r+e47TJ4YLyvyA4/fIB/Qwp9TKEY3ofQCn1MoRjeh9AIDr98gH98AH9DGky2nVLNAlAaTLadUs0CUAgPP3yAf3wAf0MXi43DoJ4LkBeLjcOgnguQCA+/fIB/fAB/QzyhXS476MUQPKFdLjvoxRAIED98gH98AH9DFsGG4pMeBlAWwYbikx4GUAgQv3yAf3wASAhIBFq/QAEACBE/fEB/fIB/fAB/QzrARlwStkTwOsBGXBK2RPAIDj98gH9DAaAJKArhzVABoAkoCuHNUAgOv3yAf3xAf0MASRetb2GJEABJF61vYYkQCA8/fIB/fEB/Qxq61t5IjUnQGrrW3kiNSdAID798gH98QH9DO77/zoC0i1A7vv/OgLSLUAgQP3yAf3xAf0MVMbCaJk8MEBUxsJomTwwQCBC/fIB/fEBICIgEWr9AAQAIET98QH98gH98AH9DEPMiBiMRyBAQ8yIGIxHIEAgOP3yAf0MyGxz8TcFQUDIbHPxNwVBQCA6/fIB/fAB/Qx0nmK2/YEuQHSeYrb9gS5AIDz98gH98AH9DBaAlQfLZT1AFoCVB8tlPUAgPv3yAf3wAf0MQ/ehAfKaNUBD96EB8po1QCBA/fIB/fAB/QzUE6XzxPg5QNQTpfPE+DlAIEL98gH98AH9DOyib5HBjPE/7KJvkcGM8T8gRv3yAf3wASAkIBFq/QAEACBE/fEB/fIB/fAB/QysT6XpXVAIQKxPpeldUAhAIDj98gH9DIfsidoTFytAh+yJ2hMXK0AgOv3yAf3wAf0M3FX/6YyFGEDcVf/pjIUYQCA8/fIB/fAB/QwO9Jxj4jQrQA70nGPiNCtAID798gH98AH9DAxJEP932CFADEkQ/3fYIUAgQP3yAf3wAf0MfivXCrTYI0B+K9cKtNgjQCBC/fIB/fAB/QxidCdaIlMqQGJ0J1oiUypAIEb98gH98AH9DOyib5HBjPE/7KJvkcGM8T8gSP3yAf3wASAmIBFq/QAEACBE/fEB/fIB/fAB/QzHBmFkZ4vxv8cGYWRni/G/IDj98gH9DFvz70tRTRNAW/PvS1FNE0AgOv3yAf3xAf0MzSqQx3hsAUDNKpDHeGwBQCA8/fIB/fEB/Qy0LKNzNr4SQLQso3M2vhJAID798gH98QH9DAZhITYbUAlABmEhNhtQCUAgQP3yAf3xAf0Md/glMY89M0B3+CUxjz0zQCBC/fIB/fAB/QwdXYO+UrYeQB1dg75Sth5AIEb98gH98QH9DOyib5HBjAFA7KJvkcGMAUAgSP3yAf3xASAnIBFq/QAEACBE/fEB/fIB/fAB/QzzzM6hjqHRP/PMzqGOodE/IDj98gH9DHvME6OwZfM/e8wTo7Bl8z8gOv3yAf3wAf0MbhNC9niC4T9uE0L2eILhPyA8/fIB/fAB/QzS97ahY07xP9L3tqFjTvE/ID798gH98AH9DMbhr48RcOk/xuGvjxFw6T8gQP3yAf3wAf0M+KZkpKxXDUD4pmSkrFcNQCBC/fIB/fEB/Qzsom+RwYzxP+yib5HBjPE/IEb98gH98QH9DCDH3Xglc/U/IMfdeCVz9T8gSP3yAf3wASAoIBFq/QAEACBE/fEB/fIB/fAB/QwyQs1mQsCdvzJCzWZCwJ2/IDj98gH9DMdLeyuZXcA/x0t7K5ldwD8gOv3yAf3xAf0MzvSMe86LrT/O9Ix7zoutPyA8/fIB/fEB/Qz7G2yT6zO9P/sbbJPrM70/ID798gH98QH9DPL2JcxKdrU/8vYlzEp2tT8gQP3yAf3xAf0MXJ2AI9hm2j9cnYAj2GbaPyBC/fIB/fABICkgEWr9AAQAIET98QH98gH98AEgBkQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAX9DGHg9gbCLPe/YeD2BsIs978gKiARav0ABAD98gH9DI1LKQM53RBAjUspAzndEEAgKyARav0ABAD98gH98AH9DCctjVyoLeQ/Jy2NXKgt5D8gLCARav0ABAD98gH98AH9DJj4tKTzUDxAmPi0pPNQPEAgLSARav0ABAD98gH98QH9DKDgmhyaxD5AoOCaHJrEPkAgLiARav0ABAD98gH98AH9DGJ0J1oiUxpAYnQnWiJTGkAgLyARav0ABAD98gH98QH9DDrZlGxXZuc/OtmUbFdm5z8gMCARav0ABAD98gH98AEL/fAB/fIB/fAB/QsEACARQRBqIREgEiARa0EQTw0ACwsgEiARa0EITwRAA0AgGSARaisDACE3IBogEWorAwAhOSAbIBFqKwMAITsgHCARaisDACE9IB0gEWorAwAhPyAeIBFqKwMAIUEgICARaisDACFDICMgEWorAwAhRSAlIBFqKwMAIUcgFyARaiAXIBFqKwMAIAdEAAAAAAAAAABhBHwgUQUgUSAYIBFqKwMAogtE+8HBv02FAEAgN6JEbhcT1FeUB0AgOaKhRNJN6CIf/tk/IDuioUTt39UGP48QQCA9oqFEsnGNJS/45D8gP6KhRKxqE+iBRfE/IEGioSAfIBFqKwMAIEOhokSe47TJ4YLyvyA3okQp9TKEY3ofQCA5oqBEaTLadUs0CUAgO6KgRF4uNw6CeC5AID2ioETyhXS476MUQCA/oqBEWwYbikx4GUAgQaKgICEgEWorAwAgQ6GioETrARlwStkTwCA3okQGgCSgK4c1QCA5oqFEASRetb2GJEAgO6KhRGrrW3kiNSdAID2ioUTu+/86AtItQCA/oqFEVMbCaJk8MEAgQaKhICIgEWorAwAgQ6GioERDzIgYjEcgQCA3okTIbHPxNwVBQCA5oqBEdJ5itv2BLkAgO6KgRBaAlQfLZT1AID2ioERD96EB8po1QCA/oqBE1BOl88T4OUAgQaKgROyib5HBjPE/IEWioCAkIBFqKwMAIEOhoqBErE+l6V1QCEAgN6JEh+yJ2hMXK0AgOaKgRNxV/+mMhRhAIDuioEQO9Jxj4jQrQCA9oqBEDEkQ/3fYIUAgP6KgRH4r1wq02CNAIEGioERidCdaIlMqQCBFoqBE7KJvkcGM8T8gR6KgICYgEWorAwAgQ6GioETHBmFkZ4vxvyA3okRb8+9LUU0TQCA5oqFEzSqQx3hsAUAgO6KhRLQso3M2vhJAID2ioUQGYSE2G1AJQCA/oqFEd/glMY89M0AgQaKgRB1dg75Sth5AIEWioUTsom+RwYwBQCBHoqEgJyARaisDACBDoaKgRPPMzqGOodE/IDeiRHvME6OwZfM/IDmioERuE0L2eILhPyA7oqBE0ve2oWNO8T8gPaKgRMbhr48RcOk/ID+ioET4pmSkrFcNQCBBoqFE7KJvkcGM8T8gRaKhRCDH3Xglc/U/IEeioCAoIBFqKwMAIEOhoqBEMkLNZkLAnb8gN6JEx0t7K5ldwD8gOaKhRM70jHvOi60/IDuioUT7G2yT6zO9PyA9oqFE8vYlzEp2tT8gP6KhRFydgCPYZto/IEGioCApIBFqKwMAIEOhoqAgBkQAAAAAAAAAAGEEfEQAAAAAAAAAAAVEYeD2BsIs978gKiARaisDAKJEjUspAzndEEAgKyARaisDAKKgRCctjVyoLeQ/ICwgEWorAwCioESY+LSk81A8QCAtIBFqKwMAoqFEoOCaHJrEPkAgLiARaisDAKKgRGJ0J1oiUxpAIC8gEWorAwCioUQ62ZRsV2bnPyAwIBFqKwMAoqALoKKgOQMAIBFBCGohESASIBFrQQhPDQALCwtBBSAOSEEFIA1ISwRAIBQgCmxBBSAJbGohFSAAIBUgC2pBCGxqIRcgAyAVIAtqQQhsaiEYIAEgFSALakF7IAlsakEIbGohGSABIBUgC2pBfCAJbGpBCGxqIRogASAVIAtqQX0gCWxqQQhsaiEbIAEgFSALakF+IAlsakEIbGohHCABIBUgC2pBfyAJbGpBCGxqIR0gASAVIAtqQQhsaiEeIAQgFSALakF7IAlsakEIbGohHyAEIBUgC2pBCGxqISAgBCAVIAtqQXwgCWxqQQhsaiEhIAQgFSALakF9IAlsakEIbGohIiABIBUgC2ogCWpBCGxqISMgBCAVIAtqQX4gCWxqQQhsaiEkIAEgFSALakECIAlsakEIbGohJSAEIBUgC2pBfyAJbGpBCGxqISYgASAVIAtqQQMgCWxqQQhsaiEnIAQgFSALaiAJakEIbGohKCAEIBUgC2pBAiAJbGpBCGxqISkgBCAVIAtqQQMgCWxqQQhsaiEqIAIgFSALakF7IAlsakEIbGohKyACIBUgC2pBfCAJbGpBCGxqISwgAiAVIAtqQX0gCWxqQQhsaiEtIAIgFSALakF+IAlsakEIbGohLiACIBUgC2pBfyAJbGpBCGxqIS8gAiAVIAtqIAlqQQhsaiEwIAIgFSALakECIAlsakEIbGohMSACIBUgC2pBAyAJbGpBCGxqITJBACERQQAgFSAMaiAVIAtqa0EBbSAVIAxqIBUgC2prQQFtQQBIG0EIbCESIBIgEWtBEE8EQANAIBkgEWr9AAQAITggGiARav0ABAAhOiAbIBFq/QAEACE8IBwgEWr9AAQAIT4gHSARav0ABAAhQCAeIBFq/QAEACFCICAgEWr9AAQAIUQgIyARav0ABAAhRiAlIBFq/QAEACFIICcgEWr9AAQAIUogFyARaiAXIBFq/QAEACAHRAAAAAAAAAAAYQR7IFUFIFUgGCARav0ABAD98gEL/Qw4NuCEUPfmPzg24IRQ9+Y/IDj98gH9DAnrOFD2QNk/Ces4UPZA2T8gOv3yAf3xAf0MMDUYBR/0mD8wNRgFH/SYPyA8/fIB/fAB/Qxnd3b8mpfRP2d3dvyal9E/ID798gH98AH9DA2VuMc1tO8/DZW4xzW07z8gQP3yAf3wAf0MCER0edwtiT8IRHR53C2JPyBC/fIB/fEBIB8gEWr9AAQAIET98QH98gH9DPqBPag8QvG/+oE9qDxC8b8gOP3yAf0MXv3TbydZ5T9e/dNvJ1nlPyA6/fIB/fEB/QzPbi1tz8biP89uLW3PxuI/IDz98gH98QH9DOX7Ivj+QPU/5fsi+P5A9T8gPv3yAf3xAf0MwIrlxuPTCkDAiuXG49MKQCBA/fIB/fEB/QwXW6YUrCLfPxdbphSsIt8/IEL98gH98QEgISARav0ABAAgRP3xAf3yAf3wAf0Mmp47mN1D7T+anjuY3UPtPyA4/fIB/QxaTw6nyc0PQFpPDqfJzQ9AIDr98gH98AH9DFCSEl1dA/s/UJISXV0D+z8gPP3yAf3wAf0MRK104KB/BEBErXTgoH8EQCA+/fIB/fAB/Qzw9204ECIAQPD3bTgQIgBAIED98gH98AH9DEpo61V/0gVASmjrVX/SBUAgQv3yAf3wASAiIBFq/QAEACBE/fEB/fIB/fAB/QwnjwAaTuX8vyePABpO5fy/IDj98gH9DKG5DxuCRyFAobkPG4JHIUAgOv3yAf3xAf0M8rzrgGrIDUDyvOuAasgNQCA8/fIB/fEB/QyLJiuanJYfQIsmK5qclh9AID798gH98QH9DIfvlAfojytAh++UB+iPK0AgQP3yAf3wAf0MMyquMXnRGUAzKq4xedEZQCBC/fIB/fEB/QwZlM2qmI//PxmUzaqYj/8/IEb98gH98QEgJCARav0ABAAgRP3xAf3yAf3wAf0McF89HdTcBUBwXz0d1NwFQCA4/fIB/QygxxO94lsoQKDHE73iWyhAIDr98gH98AH9DKtl1XSmDBZAq2XVdKYMFkAgPP3yAf3wAf0Mbm1k9692KEBubWT3r3YoQCA+/fIB/fAB/QykKwOi4AsgQKQrA6LgCyBAIED98gH98AH9DAxJEP932CFADEkQ/3fYIUAgQv3yAf3wAf0MEy8agLKrJ0ATLxqAsqsnQCBG/fIB/fAB/QwZlM2qmI/vPxmUzaqYj+8/IEj98gH98AEgJiARav0ABAAgRP3xAf3yAf3wAf0M3eaFp/769j/d5oWn/vr2PyA4/fIB/Qx41B+fTkgZQHjUH59OSBlAIDr98gH98AH9DB1ikJV60gZAHWKQlXrSBkAgPP3yAf3wAf0ML0aIJ12xFkAvRognXbEWQCA+/fIB/fAB/QzbwTsthmQhQNvBOy2GZCFAIED98gH98AH9DDqiuWrHbxJAOqK5asdvEkAgQv3yAf3wAf0MrTa9GknEMECtNr0aScQwQCBG/fIB/fAB/QwTLxqAsqsnQBMvGoCyqydAIEj98gH98AH9DBmUzaqYj+8/GZTNqpiP7z8gSv3yAf3wASAoIBFq/QAEACBE/fEB/fIB/fAB/Qz3/q6paMbev/f+rqloxt6/IDj98gH9DA1LQpfN7QBADUtCl83tAEAgOv3yAf3xAf0MPV0LjyaQ7j89XQuPJpDuPyA8/fIB/fEB/Qw+XQE/PTX+Pz5dAT89Nf4/ID798gH98QH9DFJg9dQCS/4/UmD11AJL/j8gQP3yAf3xAf0MaFgwTKaw+D9oWDBMprD4PyBC/fIB/fEB/QwTLxqAsqsnQBMvGoCyqydAIEb98gH98AH9DJbhc5WlnRtAluFzlaWdG0AgSP3yAf3xAf0MGZTNqpiP/z8ZlM2qmI//PyBK/fIB/fEBICkgEWr9AAQAIET98QH98gH98AH9DLZfisk0urE/tl+KyTS6sT8gOP3yAf0Mma3p5M6A0z+ZrenkzoDTPyA6/fIB/fAB/QwPs8+o85rBPw+zz6jzmsE/IDz98gH98AH9DC61rIOVZtE/LrWsg5Vm0T8gPv3yAf3wAf0MjyuduaGTyT+PK525oZPJPyBA/fIB/fAB/Qwcx3Ecx3HMPxzHcRzHccw/IEL98gH98AH9DBmUzaqYj+8/GZTNqpiP7z8gRiBI/fAB/fIB/fEB/QxkE5r2h0nzP2QTmvaHSfM/IEr98gH98AEgKiARav0ABAAgRP3xAf3yAf3wASAGRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABf0MHNNUdust3b8c01R26y3dvyArIBFq/QAEAP3yAf0MphI42uco6j+mEjja5yjqPyAsIBFq/QAEAP3yAf3wAf0MDafnCbq53D8Np+cJurncPyAtIBFq/QAEAP3yAf3wAf0M47yoHQI4BEDjvKgdAjgEQCAuIBFq/QAEAP3yAf3wAf0MVPAoa3yqO0BU8ChrfKo7QCAvIBFq/QAEAP3yAf3xAf0M17ogIJ+WPUDXuiAgn5Y9QCAwIBFq/QAEAP3yAf3wAf0MEy8agLKrF0ATLxqAsqsXQCAxIBFq/QAEAP3yAf3xAf0MEbgzx2UK5T8RuDPHZQrlPyAyIBFq/QAEAP3yAf3wAQv98AH98gH98AH9CwQAIBFBEGohESASIBFrQRBPDQALCyASIBFrQQhPBEADQCAZIBFqKwMAITcgGiARaisDACE5IBsgEWorAwAhOyAcIBFqKwMAIT0gHSARaisDACE/IB4gEWorAwAhQSAgIBFqKwMAIUMgIyARaisDACFFICUgEWorAwAhRyAnIBFqKwMAIUkgFyARaiAXIBFqKwMAIAdEAAAAAAAAAABhBHwgUQUgUSAYIBFqKwMAogtEODbghFD35j8gN6JECes4UPZA2T8gOaKhRDA1GAUf9Jg/IDuioERnd3b8mpfRPyA9oqBEDZW4xzW07z8gP6KgRAhEdHncLYk/IEGioSAfIBFqKwMAIEOhokT6gT2oPELxvyA3okRe/dNvJ1nlPyA5oqFEz24tbc/G4j8gO6KhROX7Ivj+QPU/ID2ioUTAiuXG49MKQCA/oqFEF1umFKwi3z8gQaKhICEgEWorAwAgQ6GioESanjuY3UPtPyA3okRaTw6nyc0PQCA5oqBEUJISXV0D+z8gO6KgREStdOCgfwRAID2ioETw9204ECIAQCA/oqBESmjrVX/SBUAgQaKgICIgEWorAwAgQ6GioEQnjwAaTuX8vyA3okShuQ8bgkchQCA5oqFE8rzrgGrIDUAgO6KhRIsmK5qclh9AID2ioUSH75QH6I8rQCA/oqBEMyquMXnRGUAgQaKhRBmUzaqYj/8/IEWioSAkIBFqKwMAIEOhoqBEcF89HdTcBUAgN6JEoMcTveJbKEAgOaKgRKtl1XSmDBZAIDuioERubWT3r3YoQCA9oqBEpCsDouALIEAgP6KgRAxJEP932CFAIEGioEQTLxqAsqsnQCBFoqBEGZTNqpiP7z8gR6KgICYgEWorAwAgQ6GioETd5oWn/vr2PyA3okR41B+fTkgZQCA5oqBEHWKQlXrSBkAgO6KgRC9GiCddsRZAID2ioETbwTsthmQhQCA/oqBEOqK5asdvEkAgQaKgRK02vRpJxDBAIEWioEQTLxqAsqsnQCBHoqBEGZTNqpiP7z8gSaKgICggEWorAwAgQ6GioET3/q6paMbevyA3okQNS0KXze0AQCA5oqFEPV0LjyaQ7j8gO6KhRD5dAT89Nf4/ID2ioURSYPXUAkv+PyA/oqFEaFgwTKaw+D8gQaKhRBMvGoCyqydAIEWioESW4XOVpZ0bQCBHoqFEGZTNqpiP/z8gSaKhICkgEWorAwAgQ6GioES2X4rJNLqxPyA3okSZrenkzoDTPyA5oqBED7PPqPOawT8gO6KgRC61rIOVZtE/ID2ioESPK525oZPJPyA/oqBEHMdxHMdxzD8gQaKgRBmUzaqYj+8/IEUgR6CioURkE5r2h0nzPyBJoqAgKiARaisDACBDoaKgIAZEAAAAAAAAAABhBHxEAAAAAAAAAAAFRBzTVHbrLd2/ICsgEWorAwCiRKYSONrnKOo/ICwgEWorAwCioEQNp+cJurncPyAtIBFqKwMAoqBE47yoHQI4BEAgLiARaisDAKKgRFTwKGt8qjtAIC8gEWorAwCioUTXuiAgn5Y9QCAwIBFqKwMAoqBEEy8agLKrF0AgMSARaisDAKKhRBG4M8dlCuU/IDIgEWorAwCioAugoqA5AwAgEUEIaiERIBIgEWtBCE8NAAsLC0EGIA5IQQYgDUhLBEAgFCAKbEEGIAlsaiEVIAAgFSALakEIbGohFyADIBUgC2pBCGxqIRggASAVIAtqQXogCWxqQQhsaiEZIAEgFSALakF7IAlsakEIbGohGiABIBUgC2pBfCAJbGpBCGxqIRsgASAVIAtqQX0gCWxqQQhsaiEcIAEgFSALakF+IAlsakEIbGohHSABIBUgC2pBfyAJbGpBCGxqIR4gBCAVIAtqQXogCWxqQQhsaiEfIAQgFSALakEIbGohICAEIBUgC2pBeyAJbGpBCGxqISEgBCAVIAtqQXwgCWxqQQhsaiEiIAEgFSALakEIbGohIyAEIBUgC2pBfSAJbGpBCGxqISQgASAVIAtqIAlqQQhsaiElIAQgFSALakF+IAlsakEIbGohJiABIBUgC2pBAiAJbGpBCGxqIScgBCAVIAtqQX8gCWxqQQhsaiEoIAEgFSALakEDIAlsakEIbGohKSAEIBUgC2ogCWpBCGxqISogBCAVIAtqQQIgCWxqQQhsaiErIAQgFSALakEDIAlsakEIbGohLCACIBUgC2pBfSAJbGpBCGxqIS0gAiAVIAtqQQMgCWxqQQhsaiEuIAIgFSALakF+IAlsakEIbGohLyACIBUgC2pBAiAJbGpBCGxqITAgAiAVIAtqQX8gCWxqQQhsaiExIAIgFSALaiAJakEIbGohMkEAIRFBACAVIAxqIBUgC2prQQFtIBUgDGogFSALamtBAW1BAEgbQQhsIRIgEiARa0EQTwRAA0AgGSARav0ABAAhOCAaIBFq/QAEACE6IBsgEWr9AAQAITwgHCARav0ABAAhPiAdIBFq/QAEACFAIB4gEWr9AAQAIUIgICARav0ABAAhRCAjIBFq/QAEACFGICUgEWr9AAQAIUggJyARav0ABAAhSiApIBFq/QAEACFMIBcgEWogFyARav0ABAAgB0QAAAAAAAAAAGEEeyBVBSBVIBggEWr9AAQA/fIBC/0MDDbG/nevZr8MNsb+d69mvyA4/fIB/Qy6kuUqN/WIP7qS5So39Yg/IDr98gH98QH9DDKT+BR5h3Y/MpP4FHmHdj8gPP3yAf3xAf0MHgW2YHVctj8eBbZgdVy2PyA+/fIB/fEB/Qw2IIpqJtXMPzYgimom1cw/IED98gH98QH9DLEsGxvXUNU/sSwbG9dQ1T8gQv3yAf3wASAfIBFq/QAEACBE/fEB/fIB/QxhqDdeYwWJv2GoN15jBYm/IDj98gH9DG+ywaEHh6s/b7LBoQeHqz8gOv3yAf3xAf0MvreESUbZmD++t4RJRtmYPyA8/fIB/fEB/QwMjM6zN53CPwyMzrM3ncI/ID798gH98AH9DEv0ok3eG+M/S/SiTd4b4z8gQP3yAf3wAf0MyHe1ANzf5D/Id7UA3N/kPyBC/fIB/fEBICEgEWr9AAQAIET98QH98gH98AH9DNc9LswhsGE/1z0uzCGwYT8gOP3yAf0MNX6+j7l1gz81fr6PuXWDPyA6/fIB/fAB/QyNJl1u8pBxP40mXW7ykHE/IDz98gH98AH9DFjYdqhYQcs/WNh2qFhByz8gPv3yAf3wAf0MDLmjlRvPuT8MuaOVG8+5PyBA/fIB/fAB/Qx2H3QTxRnVP3YfdBPFGdU/IEL98gH98QEgIiARav0ABAAgRP3xAf3yAf3wAf0MFzfhFpu50z8XN+EWm7nTPyA4/fIB/Qx2fzSRb7P1P3Z/NJFvs/U/IDr98gH98AH9DK3EYlXUluM/rcRiVdSW4z8gPP3yAf3wAf0Mi7Bke49c8z+LsGR7j1zzPyA+/fIB/fAB/QwCNVT5X90KQAI1VPlf3QpAIED98gH98QH9DGt6mE2uAe0/a3qYTa4B7T8gQv3yAf3xAf0M5DiO4ziO8z/kOI7jOI7zPyBG/fIB/fABICQgEWr9AAQAIET98QH98gH98AH9DNl2K8qI/e+/2XYryoj9778gOP3yAf0MEs7U6vKYEUASztTq8pgRQCA6/fIB/fEB/QxlfiMnIsX/P2V+Iycixf8/IDz98gH98QH9DN5TZU17FhFA3lNlTXsWEUAgPv3yAf3xAf0MNjvzztgTB0A2O/PO2BMHQCBA/fIB/fEB/QyAg7AQlYoxQICDsBCVijFAIEL98gH98AH9DAAAAAAAABxAAAAAAAAAHEAgRv3yAf3xAf0MAAAAAAAAAEAAAAAAAAAAQCBI/fIB/fEBICYgEWr9AAQAIET98QH98gH98AH9DIH7ytTWTPc/gfvK1NZM9z8gOP3yAf0Mi5uen1miGUCLm56fWaIZQCA6/fIB/fAB/Qzv5+V2wiMHQO/n5XbCIwdAIDz98gH98AH9DGs4qBgvAhdAazioGC8CF0AgPv3yAf3wAf0MnJBIwneiIUCckEjCd6IhQCBA/fIB/fAB/Qz5V4LScLESQPlXgtJwsRJAIEL98gH98AH9DAAAAAAAADFAAAAAAAAAMUAgRv3yAf3wAf0MAAAAAAAAKEAAAAAAAAAoQCBI/fIB/fABIEr98AEgKCARav0ABAAgRP3xAf3yAf3wAf0MBA6wVfAS3z8EDrBV8BLfPyA4/fIB/QzPYm2y5hcBQM9ibbLmFwFAIDr98gH98AH9DBuWw00n3O4/G5bDTSfc7j8gPP3yAf3wAf0MeUqz6luA/j95SrPqW4D+PyA+/fIB/fAB/Qx7LJg/4yv4P3ssmD/jK/g/IED98gH98AH9DDj9Iu1I/BdAOP0i7Uj8F0AgQv3yAf3wAf0MAAAAAAAAMUAAAAAAAAAxQCBGIEj98AH98gH98AH9DAAAAAAAAChAAAAAAAAAKEAgSv3yAf3wASBM/fABICogEWr9AAQAIET98QH98gH98AH9DA7Crf3tKLa/DsKt/e0otr8gOP3yAf0M5rhoCDNh2D/muGgIM2HYPyA6/fIB/fEB/QylOC5H3AHGP6U4LkfcAcY/IDz98gH98QH9DPy9whZmwNU//L3CFmbA1T8gPv3yAf3xAf0MmGYEpsn4zz+YZgSmyfjPPyBA/fIB/fEB/Qx+5Gc1bKvoP37kZzVsq+g/IEL98gH98QH9DAAAAAAAABxAAAAAAAAAHEAgRiBK/fAB/fIB/fEB/QwAAAAAAAAoQAAAAAAAAChAIEj98gH98AH9DAAAAAAAAABAAAAAAAAAAEAgTP3yAf3xASArIBFq/QAEACBE/fEB/fIB/fAB/QzkOI7jOI7zP+Q4juM4jvM/IEYgTP3wAf3yASBIIEr98AH98QEgLCARav0ABAAgRP3xAf3yAf3wASAGRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABf0MVVVVVVVV5b9VVVVVVVXlvyAtIBFq/QAEACAuIBFq/QAEAP3xAf3yAf0MAAAAAAAAGEAAAAAAAAAYQCAvIBFq/QAEACAwIBFq/QAEAP3xAf3yAf3wAf0MAAAAAAAAPkAAAAAAAAA+QCAxIBFq/QAEACAyIBFq/QAEAP3xAf3yAf3xAQv98AH98gH98AH9CwQAIBFBEGohESASIBFrQRBPDQALCyASIBFrQQhPBEADQCAZIBFqKwMAITcgGiARaisDACE5IBsgEWorAwAhOyAcIBFqKwMAIT0gHSARaisDACE/IB4gEWorAwAhQSAgIBFqKwMAIUMgIyARaisDACFFICUgEWorAwAhRyAnIBFqKwMAIUkgKSARaisDACFLIBcgEWogFyARaisDACAHRAAAAAAAAAAAYQR8IFEFIFEgGCARaisDAKILRAw2xv53r2a/IDeiRLqS5So39Yg/IDmioUQyk/gUeYd2PyA7oqFEHgW2YHVctj8gPaKhRDYgimom1cw/ID+ioUSxLBsb11DVPyBBoqAgHyARaisDACBDoaJEYag3XmMFib8gN6JEb7LBoQeHqz8gOaKhRL63hElG2Zg/IDuioUQMjM6zN53CPyA9oqBES/SiTd4b4z8gP6KgRMh3tQDc3+Q/IEGioSAhIBFqKwMAIEOhoqBE1z0uzCGwYT8gN6JENX6+j7l1gz8gOaKgRI0mXW7ykHE/IDuioERY2HaoWEHLPyA9oqBEDLmjlRvPuT8gP6KgRHYfdBPFGdU/IEGioSAiIBFqKwMAIEOhoqBEFzfhFpu50z8gN6JEdn80kW+z9T8gOaKgRK3EYlXUluM/IDuioESLsGR7j1zzPyA9oqBEAjVU+V/dCkAgP6KhRGt6mE2uAe0/IEGioUTkOI7jOI7zPyBFoqAgJCARaisDACBDoaKgRNl2K8qI/e+/IDeiRBLO1OrymBFAIDmioURlfiMnIsX/PyA7oqFE3lNlTXsWEUAgPaKhRDY7887YEwdAID+ioUSAg7AQlYoxQCBBoqBEAAAAAAAAHEAgRaKhRAAAAAAAAABAIEeioSAmIBFqKwMAIEOhoqBEgfvK1NZM9z8gN6JEi5uen1miGUAgOaKgRO/n5XbCIwdAIDuioERrOKgYLwIXQCA9oqBEnJBIwneiIUAgP6KgRPlXgtJwsRJAIEGioEQAAAAAAAAxQCBFoqBEAAAAAAAAKEAgR6KgIEmgICggEWorAwAgQ6GioEQEDrBV8BLfPyA3okTPYm2y5hcBQCA5oqBEG5bDTSfc7j8gO6KgRHlKs+pbgP4/ID2ioER7LJg/4yv4PyA/oqBEOP0i7Uj8F0AgQaKgRAAAAAAAADFAIEUgR6CioEQAAAAAAAAoQCBJoqAgS6AgKiARaisDACBDoaKgRA7Crf3tKLa/IDeiROa4aAgzYdg/IDmioUSlOC5H3AHGPyA7oqFE/L3CFmbA1T8gPaKhRJhmBKbJ+M8/ID+ioUR+5Gc1bKvoPyBBoqFEAAAAAAAAHEAgRSBJoKKhRAAAAAAAAChAIEeioEQAAAAAAAAAQCBLoqEgKyARaisDACBDoaKgROQ4juM4jvM/IEUgS6CiIEcgSaChICwgEWorAwAgQ6GioCAGRAAAAAAAAAAAYQR8RAAAAAAAAAAABURVVVVVVVXlvyAtIBFqKwMAIC4gEWorAwChokQAAAAAAAAYQCAvIBFqKwMAIDAgEWorAwChoqBEAAAAAAAAPkAgMSARaisDACAyIBFqKwMAoaKhC6CioDkDACARQQhqIREgEiARa0EITw0ACwsLQQcgDkhBByANSEsEQCAUIApsQQcgCWxqIRUgACAVIAtqQQhsaiEXIAMgFSALakEIbGohGCABIBUgC2pBeSAJbGpBCGxqIRkgASAVIAtqQXogCWxqQQhsaiEaIAEgFSALakF7IAlsakEIbGohGyABIBUgC2pBfCAJbGpBCGxqIRwgASAVIAtqQX0gCWxqQQhsaiEdIAEgFSALakF+IAlsakEIbGohHiAEIBUgC2pBeSAJbGpBCGxqIR8gBCAVIAtqQQhsaiEgIAQgFSALakF6IAlsakEIbGohISAEIBUgC2pBeyAJbGpBCGxqISIgBCAVIAtqQXwgCWxqQQhsaiEjIAEgFSALakF/IAlsakEIbGohJCABIBUgC2pBCGxqISUgBCAVIAtqQX0gCWxqQQhsaiEmIAEgFSALaiAJakEIbGohJyAEIBUgC2pBfiAJbGpBCGxqISggASAVIAtqQQIgCWxqQQhsaiEpIAQgFSALakF/IAlsakEIbGohKiABIBUgC2pBAyAJbGpBCGxqISsgBCAVIAtqIAlqQQhsaiEsIAQgFSALakECIAlsakEIbGohLSAEIBUgC2pBAyAJbGpBCGxqIS4gAiAVIAtqQX0gCWxqQQhsaiEvIAIgFSALakEDIAlsakEIbGohMCACIBUgC2pBfiAJbGpBCGxqITEgAiAVIAtqQQIgCWxqQQhsaiEyIAIgFSALakF/IAlsakEIbGohMyACIBUgC2ogCWpBCGxqITRBACERQQAgFSAMaiAVIAtqa0EBbSAVIAxqIBUgC2prQQFtQQBIG0EIbCESIBIgEWtBEE8EQANAIBkgEWr9AAQAITggGiARav0ABAAhOiAbIBFq/QAEACE8IBwgEWr9AAQAIT4gHSARav0ABAAhQCAeIBFq/QAEACFCICAgEWr9AAQAIUQgJCARav0ABAAhRiAlIBFq/QAEACFIICcgEWr9AAQAIUogKSARav0ABAAhTCArIBFq/QAEACFOIBcgEWogFyARav0ABAAgB0QAAAAAAAAAAGEEeyBVBSBVIBggEWr9AAQA/fIBC/0MIpoMKLXSZD8imgwotdJkPyA4/fIB/QyccyA7suiGP5xzIDuy6IY/IDr98gH98AH9DIIHJc3+rXQ/ggclzf6tdD8gPP3yAf3wAf0M6hW0jntwhD/qFbSOe3CEPyA+/fIB/fAB/QwPDsJjhB2gPw8OwmOEHaA/IED98gH98AH9DAObXAK71q4/A5tcArvWrj8gQv3yAf3xASAfIBFq/QAEACBE/fEB/fIB/QwjuPm1faNovyO4+bV9o2i/IDj98gH9DJ7rdX5TG4s/nut1flMbiz8gOv3yAf3xAf0Mg414Og14eD+DjXg6DXh4PyA8/fIB/fEB/Qxfg1KBRC+IP1+DUoFEL4g/ID798gH98QH9DIeRr7vONbQ/h5Gvu841tD8gQP3yAf3xAf0M//X/fL7rvD//9f98vuu8PyBC/fIB/fABICEgEWr9AAQAIET98QH98gH98AH9DEpFnOKvvGq/SkWc4q+8ar8gOP3yAf0MN/NAkFVqjT8380CQVWqNPyA6/fIB/fEB/QxxLVJLjI16P3EtUkuMjXo/IDz98gH98QH9DNOVEKmQPoo/05UQqZA+ij8gPv3yAf3xAf0MbYpLfdxnlD9tikt93GeUPyBA/fIB/fEB/Qx8MY5UpButP3wxjlSkG60/IEL98gH98AEgIiARav0ABAAgRP3xAf3yAf3wAf0MGJkqU98Hqb8YmSpT3wepvyA4/fIB/QyvMztLw4nLP68zO0vDics/IDr98gH98QH9DObVPN2927g/5tU83b3buD8gPP3yAf3xAf0MVLa6m8yRyD9UtrqbzJHIPyA+/fIB/fEB/QyUPIOb7SzVP5Q8g5vtLNU/IED98gH98AH9DBKCWHOLccw/EoJYc4txzD8gQv3yAf3wASAjIBFq/QAEACBE/fEB/fIB/fAB/QyQQ3vO9hLQP5BDe872EtA/IDj98gH9DBVAqUIrr/E/FUCpQiuv8T8gOv3yAf3wAf0M1Llxwj/t3z/UuXHCP+3fPyA8/fIB/fAB/QxnXGoJSI7vP2dcaglIju8/ID798gH98AH9DOtkypL8MOc/62TKkvww5z8gQP3yAf3wAf0MmlO4KFHACkCaU7goUcAKQCBC/fIB/fEBIEb98QH9DOQ4juM4jvM/5DiO4ziO8z8gSP3yAf3wASAmIBFq/QAEACBE/fEB/fIB/fAB/Qwin1J4AzTfvyKfUngDNN+/IDj98gH9DPFmrVkYKgFA8WatWRgqAUAgOv3yAf3xAf0Mxs1VIAD97j/GzVUgAP3uPyA8/fIB/fEB/Qwm99II06D+Pyb30gjToP4/ID798gH98QH9DLzs/yjmtv4/vOz/KOa2/j8gQP3yAf3xAf0MkL+SLJUI+T+Qv5IslQj5PyBC/fIB/fEB/QwAAAAAAAAoQAAAAAAAAChAIEb98gH98AH9DAAAAAAAABxAAAAAAAAAHEAgSP3yAf3xAf0MAAAAAAAAAEAAAAAAAAAAQCBK/fIB/fEBICggEWr9AAQAIET98QH98gH98AH9DAQOsFXwEt8/BA6wVfAS3z8gOP3yAf0Mz2JtsuYXAUDPYm2y5hcBQCA6/fIB/fAB/QwblsNNJ9zuPxuWw00n3O4/IDz98gH98AH9DHlKs+pbgP4/eUqz6luA/j8gPv3yAf3wAf0MeyyYP+Mr+D97LJg/4yv4PyBA/fIB/fAB/Qw4/SLtSPwXQDj9Iu1I/BdAIEL98gH98AH9DAAAAAAAADFAAAAAAAAAMUAgRiBI/fAB/fIB/fAB/QwAAAAAAAAoQAAAAAAAAChAIEr98gH98AEgTP3wASAqIBFq/QAEACBE/fEB/fIB/fAB/QzOd7Fd2oKqP853sV3agqo/IDj98gH9DE8wePG0Ks0/TzB48bQqzT8gOv3yAf3wAf0M2oJqvRxUuj/agmq9HFS6PyA8/fIB/fAB/QxiBpfzywXKP2IGl/PLBco/ID798gH98AH9DOuPOYL3H8M/6485gvcfwz8gQP3yAf3wAf0MAs1KUWHy0D8CzUpRYfLQPyBC/fIB/fAB/QwAAAAAAAAoQAAAAAAAAChAIEYgTP3wAf3yAf3wAf0MAAAAAAAAMUAAAAAAAAAxQCBIIEr98AH98gH98AEgTv3wASAsIBFq/QAEACBE/fEB/fIB/fAB/QwAAAAAAAAAwAAAAAAAAADAIEYgTv3wAf3yAf0MAAAAAAAAHEAAAAAAAAAcQCBIIEz98AH98gH98QH9DAAAAAAAAChAAAAAAAAAKEAgSv3yAf3wASAtIBFq/QAEACBE/fEB/fIB/fAB/QzkOI7jOI7zP+Q4juM4jvM/IEggTv3wAf3yASBKIEz98AH98QEgLiARav0ABAAgRP3xAf3yAf3wASAGRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABf0MVVVVVVVV5b9VVVVVVVXlvyAvIBFq/QAEACAwIBFq/QAEAP3xAf3yAf0MAAAAAAAAGEAAAAAAAAAYQCAxIBFq/QAEACAyIBFq/QAEAP3xAf3yAf3wAf0MAAAAAAAAPkAAAAAAAAA+QCAzIBFq/QAEACA0IBFq/QAEAP3xAf3yAf3xAQv98AH98gH98AH9CwQAIBFBEGohESASIBFrQRBPDQALCyASIBFrQQhPBEADQCAZIBFqKwMAITcgGiARaisDACE5IBsgEWorAwAhOyAcIBFqKwMAIT0gHSARaisDACE/IB4gEWorAwAhQSAgIBFqKwMAIUMgJCARaisDACFFICUgEWorAwAhRyAnIBFqKwMAIUkgKSARaisDACFLICsgEWorAwAhTSAXIBFqIBcgEWorAwAgB0QAAAAAAAAAAGEEfCBRBSBRIBggEWorAwCiC0QimgwotdJkPyA3okSccyA7suiGPyA5oqBEggclzf6tdD8gO6KgROoVtI57cIQ/ID2ioEQPDsJjhB2gPyA/oqBEA5tcArvWrj8gQaKhIB8gEWorAwAgQ6GiRCO4+bV9o2i/IDeiRJ7rdX5TG4s/IDmioUSDjXg6DXh4PyA7oqFEX4NSgUQviD8gPaKhRIeRr7vONbQ/ID+ioUT/9f98vuu8PyBBoqAgISARaisDACBDoaKgREpFnOKvvGq/IDeiRDfzQJBVao0/IDmioURxLVJLjI16PyA7oqFE05UQqZA+ij8gPaKhRG2KS33cZ5Q/ID+ioUR8MY5UpButPyBBoqAgIiARaisDACBDoaKgRBiZKlPfB6m/IDeiRK8zO0vDics/IDmioUTm1Tzdvdu4PyA7oqFEVLa6m8yRyD8gPaKhRJQ8g5vtLNU/ID+ioEQSglhzi3HMPyBBoqAgIyARaisDACBDoaKgRJBDe872EtA/IDeiRBVAqUIrr/E/IDmioETUuXHCP+3fPyA7oqBEZ1xqCUiO7z8gPaKgROtkypL8MOc/ID+ioESaU7goUcAKQCBBoqEgRaFE5DiO4ziO8z8gR6KgICYgEWorAwAgQ6GioEQin1J4AzTfvyA3okTxZq1ZGCoBQCA5oqFExs1VIAD97j8gO6KhRCb30gjToP4/ID2ioUS87P8o5rb+PyA/oqFEkL+SLJUI+T8gQaKhRAAAAAAAAChAIEWioEQAAAAAAAAcQCBHoqFEAAAAAAAAAEAgSaKhICggEWorAwAgQ6GioEQEDrBV8BLfPyA3okTPYm2y5hcBQCA5oqBEG5bDTSfc7j8gO6KgRHlKs+pbgP4/ID2ioER7LJg/4yv4PyA/oqBEOP0i7Uj8F0AgQaKgRAAAAAAAADFAIEUgR6CioEQAAAAAAAAoQCBJoqAgS6AgKiARaisDACBDoaKgRM53sV3agqo/IDeiRE8wePG0Ks0/IDmioETagmq9HFS6PyA7oqBEYgaX88sFyj8gPaKgROuPOYL3H8M/ID+ioEQCzUpRYfLQPyBBoqBEAAAAAAAAKEAgRSBLoKKgRAAAAAAAADFAIEcgSaCioCBNoCAsIBFqKwMAIEOhoqBEAAAAAAAAAMAgRSBNoKJEAAAAAAAAHEAgRyBLoKKhRAAAAAAAAChAIEmioCAtIBFqKwMAIEOhoqBE5DiO4ziO8z8gRyBNoKIgSSBLoKEgLiARaisDACBDoaKgIAZEAAAAAAAAAABhBHxEAAAAAAAAAAAFRFVVVVVVVeW/IC8gEWorAwAgMCARaisDAKGiRAAAAAAAABhAIDEgEWorAwAgMiARaisDAKGioEQAAAAAAAA+QCAzIBFqKwMAIDQgEWorAwChoqELoKKgOQMAIBFBCGohESASIBFrQQhPDQALCwtBCCAOSEEIIA1ISwRAIBQgCmxBCCAJbGohFSAAIBUgC2pBCGxqIRcgAyAVIAtqQQhsaiEYIAEgFSALakF4IAlsakEIbGohGSABIBUgC2pBeSAJbGpBCGxqIRogASAVIAtqQXogCWxqQQhsaiEbIAEgFSALakF7IAlsakEIbGohHCABIBUgC2pBfCAJbGpBCGxqIR0gASAVIAtqQX0gCWxqQQhsaiEeIAQgFSALakF4IAlsakEIbGohHyAEIBUgC2pBCGxqISAgBCAVIAtqQXkgCWxqQQhsaiEhIAQgFSALakF6IAlsakEIbGohIiAEIBUgC2pBeyAJbGpBCGxqISMgBCAVIAtqQXwgCWxqQQhsaiEkIAEgFSALakF+IAlsakEIbGohJSABIBUgC2pBfyAJbGpBCGxqISYgASAVIAtqQQhsaiEnIAQgFSALakF9IAlsakEIbGohKCABIBUgC2ogCWpBCGxqISkgBCAVIAtqQX4gCWxqQQhsaiEqIAEgFSALakECIAlsakEIbGohKyAEIBUgC2pBfyAJbGpBCGxqISwgASAVIAtqQQMgCWxqQQhsaiEtIAQgFSALaiAJakEIbGohLiAEIBUgC2pBAiAJbGpBCGxqIS8gBCAVIAtqQQMgCWxqQQhsaiEwIAIgFSALakF9IAlsakEIbGohMSACIBUgC2pBAyAJbGpBCGxqITIgAiAVIAtqQX4gCWxqQQhsaiEzIAIgFSALakECIAlsakEIbGohNCACIBUgC2pBfyAJbGpBCGxqITUgAiAVIAtqIAlqQQhsaiE2QQAhEUEAIBUgDGogFSALamtBAW0gFSAMaiAVIAtqa0EBbUEASBtBCGwhEiASIBFrQRBPBEADQCAZIBFq/QAEACE4IBogEWr9AAQAITogGyARav0ABAAhPCAcIBFq/QAEACE+IB0gEWr9AAQAIUAgHiARav0ABAAhQiAgIBFq/QAEACFEICUgEWr9AAQAIUYgJyARav0ABAAhSCAmIBFq/QAEACFKICkgEWr9AAQAIUwgKyARav0ABAAhTiAtIBFq/QAEACFQIBcgEWogFyARav0ABAAgB0QAAAAAAAAAAGEEeyBVBSBVIBggEWr9AAQA/fIBC/0MAVTGiIGbPL8BVMaIgZs8vyA4/fIB/Qwt3wYVHnlfPy3fBhUeeV8/IDr98gH98QH9DCTlycERaUw/JOXJwRFpTD8gPP3yAf3xAf0Mys58qY8UXD/KznypjxRcPyA+/fIB/fEB/QyvDctUGqNUP68Ny1Qao1Q/IED98gH98QH9DM5QmVUMY3k/zlCZVQxjeT8gQv3yAf3wASAfIBFq/QAEACBE/fEB/fIB/QztzliwpKVJP+3OWLCkpUk/IDj98gH9DObmWYxWN2w/5uZZjFY3bD8gOv3yAf3wAf0MtkuQEW14WT+2S5ARbXhZPyA8/fIB/fAB/QxY11i/qSxpP1jXWL+pLGk/ID798gH98AH9DAG2RW9jgGI/AbZFb2OAYj8gQP3yAf3wAf0MdbP124DChj91s/XbgMKGPyBC/fIB/fEBICEgEWr9AAQAIET98QH98gH98AH9DBprZyKXKTw/GmtnIpcpPD8gOP3yAf0MdcPXa8r7Xj91w9dryvtePyA6/fIB/fAB/QxRSXcy8PdLP1FJdzLw90s/IDz98gH98AH9DF4AuJ2+pFs/XgC4nb6kWz8gPv3yAf3wAf0MQIFA3+xQVD9AgUDf7FBUPyBA/fIB/fAB/Qwgcany9P14PyBxqfL0/Xg/IEL98gH98QEgIiARav0ABAAgRP3xAf3yAf3wAf0MeqHFYY7SYz96ocVhjtJjPyA4/fIB/Qyk41Cw4s6FP6TjULDizoU/IDr98gH98AH9DMvQGaObr3M/y9AZo5uvcz8gPP3yAf3wAf0MHYKlFA11gz8dgqUUDXWDPyA+/fIB/fAB/QwFHM5yd5l8PwUcznJ3mXw/IED98gH98AH9DCLxFjpHl6E/IvEWOkeXoT8gQv3yAf3xASAjIBFq/QAEACBE/fEB/fIB/fAB/QxxhNeFqh+bv3GE14WqH5u/IDj98gH9DAFMcm06170/AUxybTrXvT8gOv3yAf3xAf0MmmcGbdjvqj+aZwZt2O+qPyA8/fIB/fEB/QwRDdlmuJ+6PxEN2Wa4n7o/ID798gH98QH9DNIZhRgXkbM/0hmFGBeRsz8gQP3yAf3xAf0M82EyMfgR2D/zYTIx+BHYPyBC/fIB/fABICQgEWr9AAQAIET98QH98gH98AH9DGjHTIZX+bE/aMdMhlf5sT8gOP3yAf0MSBUlsETG0z9IFSWwRMbTPyA6/fIB/fAB/QwMurMVp9nBPwy6sxWn2cE/IDz98gH98AH9DLv2026OpNE/u/bTbo6k0T8gPv3yAf3wAf0MJG2G/rjuyT8kbYb+uO7JPyBA/fIB/fAB/QwzJB8HFdfMPzMkHwcV18w/IEL98gH98AEgRiBK/fAB/fEB/QzkOI7jOI7zP+Q4juM4jvM/IEj98gH98AEgKCARav0ABAAgRP3xAf3yAf3wAf0MDsKt/e0otr8Owq397Si2vyA4/fIB/QzmuGgIM2HYP+a4aAgzYdg/IDr98gH98QH9DKU4LkfcAcY/pTguR9wBxj8gPP3yAf3xAf0M/L3CFmbA1T/8vcIWZsDVPyA+/fIB/fEB/QyYZgSmyfjPP5hmBKbJ+M8/IED98gH98QH9DH7kZzVsq+g/fuRnNWyr6D8gQv3yAf3xAf0MAAAAAAAAHEAAAAAAAAAcQCBGIEj98AH98gH98QH9DAAAAAAAAChAAAAAAAAAKEAgSv3yAf3wAf0MAAAAAAAAAEAAAAAAAAAAQCBM/fIB/fEBICogEWr9AAQAIET98QH98gH98AH9DM53sV3agqo/znexXdqCqj8gOP3yAf0MTzB48bQqzT9PMHjxtCrNPyA6/fIB/fAB/Qzagmq9HFS6P9qCar0cVLo/IDz98gH98AH9DGIGl/PLBco/YgaX88sFyj8gPv3yAf3wAf0M6485gvcfwz/rjzmC9x/DPyBA/fIB/fAB/QwCzUpRYfLQPwLNSlFh8tA/IEL98gH98AH9DAAAAAAAAChAAAAAAAAAKEAgRiBM/fAB/fIB/fAB/QwAAAAAAAAxQAAAAAAAADFAIEogSP3wAf3yAf3wASBO/fABICwgEWr9AAQAIET98QH98gH98AEgRiBQ/fAB/QwAAAAAAAAoQAAAAAAAAChAIEogTv3wAf3yAf3wAf0MAAAAAAAAMUAAAAAAAAAxQCBIIEz98AH98gH98AEgLiARav0ABAAgRP3xAf3yAf3wAf0MAAAAAAAAAMAAAAAAAAAAwCBKIFD98AH98gH9DAAAAAAAABxAAAAAAAAAHEAgSCBO/fAB/fIB/fEB/QwAAAAAAAAoQAAAAAAAAChAIEz98gH98AEgLyARav0ABAAgRP3xAf3yAf3wAf0M5DiO4ziO8z/kOI7jOI7zPyBIIFD98AH98gEgTCBO/fAB/fEBIDAgEWr9AAQAIET98QH98gH98AEgBkQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAX9DFVVVVVVVeW/VVVVVVVV5b8gMSARav0ABAAgMiARav0ABAD98QH98gH9DAAAAAAAABhAAAAAAAAAGEAgMyARav0ABAAgNCARav0ABAD98QH98gH98AH9DAAAAAAAAD5AAAAAAAAAPkAgNSARav0ABAAgNiARav0ABAD98QH98gH98QEL/fAB/fIB/fAB/QsEACARQRBqIREgEiARa0EQTw0ACwsgEiARa0EITwRAA0AgGSARaisDACE3IBogEWorAwAhOSAbIBFqKwMAITsgHCARaisDACE9IB0gEWorAwAhPyAeIBFqKwMAIUEgICARaisDACFDICUgEWorAwAhRSAnIBFqKwMAIUcgJiARaisDACFJICkgEWorAwAhSyArIBFqKwMAIU0gLSARaisDACFPIBcgEWogFyARaisDACAHRAAAAAAAAAAAYQR8IFEFIFEgGCARaisDAKILRAFUxoiBmzy/IDeiRC3fBhUeeV8/IDmioUQk5cnBEWlMPyA7oqFEys58qY8UXD8gPaKhRK8Ny1Qao1Q/ID+ioUTOUJlVDGN5PyBBoqAgHyARaisDACBDoaJE7c5YsKSlST8gN6JE5uZZjFY3bD8gOaKgRLZLkBFteFk/IDuioERY11i/qSxpPyA9oqBEAbZFb2OAYj8gP6KgRHWz9duAwoY/IEGioSAhIBFqKwMAIEOhoqBEGmtnIpcpPD8gN6JEdcPXa8r7Xj8gOaKgRFFJdzLw90s/IDuioEReALidvqRbPyA9oqBEQIFA3+xQVD8gP6KgRCBxqfL0/Xg/IEGioSAiIBFqKwMAIEOhoqBEeqHFYY7SYz8gN6JEpONQsOLOhT8gOaKgRMvQGaObr3M/IDuioEQdgqUUDXWDPyA9oqBEBRzOcneZfD8gP6KgRCLxFjpHl6E/IEGioSAjIBFqKwMAIEOhoqBEcYTXhaofm78gN6JEAUxybTrXvT8gOaKhRJpnBm3Y76o/IDuioUQRDdlmuJ+6PyA9oqFE0hmFGBeRsz8gP6KhRPNhMjH4Edg/IEGioCAkIBFqKwMAIEOhoqBEaMdMhlf5sT8gN6JESBUlsETG0z8gOaKgRAy6sxWn2cE/IDuioES79tNujqTRPyA9oqBEJG2G/rjuyT8gP6KgRDMkHwcV18w/IEGioCBFIEmgoUTkOI7jOI7zPyBHoqAgKCARaisDACBDoaKgRA7Crf3tKLa/IDeiROa4aAgzYdg/IDmioUSlOC5H3AHGPyA7oqFE/L3CFmbA1T8gPaKhRJhmBKbJ+M8/ID+ioUR+5Gc1bKvoPyBBoqFEAAAAAAAAHEAgRSBHoKKhRAAAAAAAAChAIEmioEQAAAAAAAAAQCBLoqEgKiARaisDACBDoaKgRM53sV3agqo/IDeiRE8wePG0Ks0/IDmioETagmq9HFS6PyA7oqBEYgaX88sFyj8gPaKgROuPOYL3H8M/ID+ioEQCzUpRYfLQPyBBoqBEAAAAAAAAKEAgRSBLoKKgRAAAAAAAADFAIEkgR6CioCBNoCAsIBFqKwMAIEOhoqAgRSBPoEQAAAAAAAAoQCBJIE2goqBEAAAAAAAAMUAgRyBLoKKgIC4gEWorAwAgQ6GioEQAAAAAAAAAwCBJIE+gokQAAAAAAAAcQCBHIE2goqFEAAAAAAAAKEAgS6KgIC8gEWorAwAgQ6GioETkOI7jOI7zPyBHIE+goiBLIE2goSAwIBFqKwMAIEOhoqAgBkQAAAAAAAAAAGEEfEQAAAAAAAAAAAVEVVVVVVVV5b8gMSARaisDACAyIBFqKwMAoaJEAAAAAAAAGEAgMyARaisDACA0IBFqKwMAoaKgRAAAAAAAAD5AIDUgEWorAwAgNiARaisDAKGioQugoqA5AwAgEUEIaiERIBIgEWtBCE8NAAsLC0EJIA0gDUEJSBshFiAWIA4gCEEJayAOIAhBCWtIG0gEQANAIBQgCmwgFiAJbGohFSAAIBUgC2pBCGxqIRcgAyAVIAtqQQhsaiEYIAEgFSALakF9IAlsakEIbGohGSABIBUgC2pBCGxqIRogASAVIAtqQX4gCWxqQQhsaiEbIAEgFSALakF/IAlsakEIbGohHCAEIBUgC2pBfSAJbGpBCGxqIR0gBCAVIAtqQQhsaiEeIAEgFSALaiAJakEIbGohHyAEIBUgC2pBfiAJbGpBCGxqISAgASAVIAtqQQIgCWxqQQhsaiEhIAQgFSALakF/IAlsakEIbGohIiABIBUgC2pBAyAJbGpBCGxqISMgBCAVIAtqIAlqQQhsaiEkIAQgFSALakECIAlsakEIbGohJSAEIBUgC2pBAyAJbGpBCGxqISYgAiAVIAtqQX0gCWxqQQhsaiEnIAIgFSALakEDIAlsakEIbGohKCACIBUgC2pBfiAJbGpBCGxqISkgAiAVIAtqQQIgCWxqQQhsaiEqIAIgFSALakF/IAlsakEIbGohKyACIBUgC2ogCWpBCGxqISxBACERQQAgFSAMaiAVIAtqa0EBbSAVIAxqIBUgC2prQQFtQQBIG0EIbCESIBIgEWtBEE8EQANAIBkgEWr9AAQAITggGyARav0ABAAhOiAaIBFq/QAEACE8IBwgEWr9AAQAIT4gHiARav0ABAAhQCAfIBFq/QAEACFCICEgEWr9AAQAIUQgIyARav0ABAAhRiAXIBFqIBcgEWr9AAQAIAdEAAAAAAAAAABhBHsgVQUgVSAYIBFq/QAEAP3yAQv9DOQ4juM4jvM/5DiO4ziO8z8gOCA8/fAB/fIBIDogPv3wAf3xASAdIBFq/QAEACBA/fEB/fIB/QwAAAAAAAAAwAAAAAAAAADAIDggQv3wAf3yAf0MAAAAAAAAHEAAAAAAAAAcQCA6IDz98AH98gH98QH9DAAAAAAAAChAAAAAAAAAKEAgPv3yAf3wASAgIBFq/QAEACBA/fEB/fIB/fABIDggRP3wAf0MAAAAAAAAKEAAAAAAAAAoQCA6IEL98AH98gH98AH9DAAAAAAAADFAAAAAAAAAMUAgPiA8/fAB/fIB/fABICIgEWr9AAQAIED98QH98gH98AEgOiBG/fAB/QwAAAAAAAAoQAAAAAAAAChAID4gRP3wAf3yAf3wAf0MAAAAAAAAMUAAAAAAAAAxQCA8IEL98AH98gH98AEgJCARav0ABAAgQP3xAf3yAf3wAf0MAAAAAAAAAMAAAAAAAAAAwCA+IEb98AH98gH9DAAAAAAAABxAAAAAAAAAHEAgPCBE/fAB/fIB/fEB/QwAAAAAAAAoQAAAAAAAAChAIEL98gH98AEgJSARav0ABAAgQP3xAf3yAf3wAf0M5DiO4ziO8z/kOI7jOI7zPyA8IEb98AH98gEgQiBE/fAB/fEBICYgEWr9AAQAIED98QH98gH98AEgBkQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAX9DFVVVVVVVeW/VVVVVVVV5b8gJyARav0ABAAgKCARav0ABAD98QH98gH9DAAAAAAAABhAAAAAAAAAGEAgKSARav0ABAAgKiARav0ABAD98QH98gH98AH9DAAAAAAAAD5AAAAAAAAAPkAgKyARav0ABAAgLCARav0ABAD98QH98gH98QEL/fAB/fIB/fAB/QsEACARQRBqIREgEiARa0EQTw0ACwsgEiARa0EITwRAA0AgGSARaisDACE3IBsgEWorAwAhOSAaIBFqKwMAITsgHCARaisDACE9IB4gEWorAwAhPyAfIBFqKwMAIUEgISARaisDACFDICMgEWorAwAhRSAXIBFqIBcgEWorAwAgB0QAAAAAAAAAAGEEfCBRBSBRIBggEWorAwCiC0TkOI7jOI7zPyA3IDugoiA5ID2goSAdIBFqKwMAID+hokQAAAAAAAAAwCA3IEGgokQAAAAAAAAcQCA5IDugoqFEAAAAAAAAKEAgPaKgICAgEWorAwAgP6GioCA3IEOgRAAAAAAAAChAIDkgQaCioEQAAAAAAAAxQCA9IDugoqAgIiARaisDACA/oaKgIDkgRaBEAAAAAAAAKEAgPSBDoKKgRAAAAAAAADFAIDsgQaCioCAkIBFqKwMAID+hoqBEAAAAAAAAAMAgPSBFoKJEAAAAAAAAHEAgOyBDoKKhRAAAAAAAAChAIEGioCAlIBFqKwMAID+hoqBE5DiO4ziO8z8gOyBFoKIgQSBDoKEgJiARaisDACA/oaKgIAZEAAAAAAAAAABhBHxEAAAAAAAAAAAFRFVVVVVVVeW/ICcgEWorAwAgKCARaisDAKGiRAAAAAAAABhAICkgEWorAwAgKiARaisDAKGioEQAAAAAAAA+QCArIBFqKwMAICwgEWorAwChoqELoKKgOQMAIBFBCGohESASIBFrQQhPDQALCyAWQQFqIRYgFiAOIAhBCWsgDiAIQQlrSBtIDQALCyAIQQlrIA5IIAhBCWsgDUhLBEAgFCAKbCAIQQlrIAlsaiEVIAAgFSALakEIbGohFyADIBUgC2pBCGxqIRggASAVIAtqQQggCWxqQQhsaiEZIAEgFSALakEHIAlsakEIbGohGiABIBUgC2pBBiAJbGpBCGxqIRsgASAVIAtqQQUgCWxqQQhsaiEcIAEgFSALakEEIAlsakEIbGohHSABIBUgC2pBAyAJbGpBCGxqIR4gBCAVIAtqQQggCWxqQQhsaiEfIAQgFSALakEIbGohICAEIBUgC2pBByAJbGpBCGxqISEgBCAVIAtqQQYgCWxqQQhsaiEiIAQgFSALakEFIAlsakEIbGohIyAEIBUgC2pBBCAJbGpBCGxqISQgASAVIAtqQQIgCWxqQQhsaiElIAEgFSALaiAJakEIbGohJiABIBUgC2pBCGxqIScgBCAVIAtqQQMgCWxqQQhsaiEoIAEgFSALakF/IAlsakEIbGohKSAEIBUgC2pBAiAJbGpBCGxqISogASAVIAtqQX4gCWxqQQhsaiErIAQgFSALaiAJakEIbGohLCABIBUgC2pBfSAJbGpBCGxqIS0gBCAVIAtqQX8gCWxqQQhsaiEuIAQgFSALakF+IAlsakEIbGohLyAEIBUgC2pBfSAJbGpBCGxqITAgAiAVIAtqQQMgCWxqQQhsaiExIAIgFSALakF9IAlsakEIbGohMiACIBUgC2pBAiAJbGpBCGxqITMgAiAVIAtqQX4gCWxqQQhsaiE0IAIgFSALaiAJakEIbGohNSACIBUgC2pBfyAJbGpBCGxqITZBACERQQAgFSAMaiAVIAtqa0EBbSAVIAxqIBUgC2prQQFtQQBIG0EIbCESIBIgEWtBEE8EQANAIBkgEWr9AAQAITggGiARav0ABAAhOiAbIBFq/QAEACE8IBwgEWr9AAQAIT4gHSARav0ABAAhQCAeIBFq/QAEACFCICAgEWr9AAQAIUQgJSARav0ABAAhRiAnIBFq/QAEACFIICYgEWr9AAQAIUogKSARav0ABAAhTCArIBFq/QAEACFOIC0gEWr9AAQAIVAgFyARaiAXIBFq/QAEACAHRAAAAAAAAAAAYQR7IFUFIFUgGCARav0ABAD98gEL/QwBVMaIgZs8vwFUxoiBmzy/IDj98gH9DC3fBhUeeV8/Ld8GFR55Xz8gOv3yAf3xAf0MJOXJwRFpTD8k5cnBEWlMPyA8/fIB/fEB/QzKznypjxRcP8rOfKmPFFw/ID798gH98QH9DK8Ny1Qao1Q/rw3LVBqjVD8gQP3yAf3xAf0MzlCZVQxjeT/OUJlVDGN5PyBC/fIB/fABIB8gEWr9AAQAIET98QH98gH9DO3OWLCkpUk/7c5YsKSlST8gOP3yAf0M5uZZjFY3bD/m5lmMVjdsPyA6/fIB/fAB/Qy2S5ARbXhZP7ZLkBFteFk/IDz98gH98AH9DFjXWL+pLGk/WNdYv6ksaT8gPv3yAf3wAf0MAbZFb2OAYj8BtkVvY4BiPyBA/fIB/fAB/Qx1s/XbgMKGP3Wz9duAwoY/IEL98gH98QEgISARav0ABAAgRP3xAf3yAf3wAf0MGmtnIpcpPD8aa2cilyk8PyA4/fIB/Qx1w9dryvteP3XD12vK+14/IDr98gH98AH9DFFJdzLw90s/UUl3MvD3Sz8gPP3yAf3wAf0MXgC4nb6kWz9eALidvqRbPyA+/fIB/fAB/QxAgUDf7FBUP0CBQN/sUFQ/IED98gH98AH9DCBxqfL0/Xg/IHGp8vT9eD8gQv3yAf3xASAiIBFq/QAEACBE/fEB/fIB/fAB/Qx6ocVhjtJjP3qhxWGO0mM/IDj98gH9DKTjULDizoU/pONQsOLOhT8gOv3yAf3wAf0My9AZo5uvcz/L0Bmjm69zPyA8/fIB/fAB/QwdgqUUDXWDPx2CpRQNdYM/ID798gH98AH9DAUcznJ3mXw/BRzOcneZfD8gQP3yAf3wAf0MIvEWOkeXoT8i8RY6R5ehPyBC/fIB/fEBICMgEWr9AAQAIET98QH98gH98AH9DHGE14WqH5u/cYTXhaofm78gOP3yAf0MAUxybTrXvT8BTHJtOte9PyA6/fIB/fEB/QyaZwZt2O+qP5pnBm3Y76o/IDz98gH98QH9DBEN2Wa4n7o/EQ3ZZrifuj8gPv3yAf3xAf0M0hmFGBeRsz/SGYUYF5GzPyBA/fIB/fEB/QzzYTIx+BHYP/NhMjH4Edg/IEL98gH98AEgJCARav0ABAAgRP3xAf3yAf3wAf0MaMdMhlf5sT9ox0yGV/mxPyA4/fIB/QxIFSWwRMbTP0gVJbBExtM/IDr98gH98AH9DAy6sxWn2cE/DLqzFafZwT8gPP3yAf3wAf0Mu/bTbo6k0T+79tNujqTRPyA+/fIB/fAB/QwkbYb+uO7JPyRthv647sk/IED98gH98AH9DDMkHwcV18w/MyQfBxXXzD8gQv3yAf3wASBGIEr98AH98QH9DOQ4juM4jvM/5DiO4ziO8z8gSP3yAf3wASAoIBFq/QAEACBE/fEB/fIB/fAB/QwOwq397Si2vw7Crf3tKLa/IDj98gH9DOa4aAgzYdg/5rhoCDNh2D8gOv3yAf3xAf0MpTguR9wBxj+lOC5H3AHGPyA8/fIB/fEB/Qz8vcIWZsDVP/y9whZmwNU/ID798gH98QH9DJhmBKbJ+M8/mGYEpsn4zz8gQP3yAf3xAf0MfuRnNWyr6D9+5Gc1bKvoPyBC/fIB/fEB/QwAAAAAAAAcQAAAAAAAABxAIEYgSP3wAf3yAf3xAf0MAAAAAAAAKEAAAAAAAAAoQCBK/fIB/fAB/QwAAAAAAAAAQAAAAAAAAABAIEz98gH98QEgKiARav0ABAAgRP3xAf3yAf3wAf0MznexXdqCqj/Od7Fd2oKqPyA4/fIB/QxPMHjxtCrNP08wePG0Ks0/IDr98gH98AH9DNqCar0cVLo/2oJqvRxUuj8gPP3yAf3wAf0MYgaX88sFyj9iBpfzywXKPyA+/fIB/fAB/QzrjzmC9x/DP+uPOYL3H8M/IED98gH98AH9DALNSlFh8tA/As1KUWHy0D8gQv3yAf3wAf0MAAAAAAAAKEAAAAAAAAAoQCBGIEz98AH98gH98AH9DAAAAAAAADFAAAAAAAAAMUAgSiBI/fAB/fIB/fABIE798AEgLCARav0ABAAgRP3xAf3yAf3wASBGIFD98AH9DAAAAAAAAChAAAAAAAAAKEAgSiBO/fAB/fIB/fAB/QwAAAAAAAAxQAAAAAAAADFAIEggTP3wAf3yAf3wASAuIBFq/QAEACBE/fEB/fIB/fAB/QwAAAAAAAAAwAAAAAAAAADAIEogUP3wAf3yAf0MAAAAAAAAHEAAAAAAAAAcQCBIIE798AH98gH98QH9DAAAAAAAAChAAAAAAAAAKEAgTP3yAf3wASAvIBFq/QAEACBE/fEB/fIB/fAB/QzkOI7jOI7zP+Q4juM4jvM/IEggUP3wAf3yASBMIE798AH98QEgMCARav0ABAAgRP3xAf3yAf3wASAGRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABf0MVVVVVVVV5T9VVVVVVVXlPyAxIBFq/QAEACAyIBFq/QAEAP3xAf3yAf0MAAAAAAAAGEAAAAAAAAAYQCAzIBFq/QAEACA0IBFq/QAEAP3xAf3yAf3xAf0MAAAAAAAAPkAAAAAAAAA+QCA1IBFq/QAEACA2IBFq/QAEAP3xAf3yAf3wAQv98AH98gH98AH9CwQAIBFBEGohESASIBFrQRBPDQALCyASIBFrQQhPBEADQCAZIBFqKwMAITcgGiARaisDACE5IBsgEWorAwAhOyAcIBFqKwMAIT0gHSARaisDACE/IB4gEWorAwAhQSAgIBFqKwMAIUMgJSARaisDACFFICcgEWorAwAhRyAmIBFqKwMAIUkgKSARaisDACFLICsgEWorAwAhTSAtIBFqKwMAIU8gFyARaiAXIBFqKwMAIAdEAAAAAAAAAABhBHwgUQUgUSAYIBFqKwMAogtEAVTGiIGbPL8gN6JELd8GFR55Xz8gOaKhRCTlycERaUw/IDuioUTKznypjxRcPyA9oqFErw3LVBqjVD8gP6KhRM5QmVUMY3k/IEGioCAfIBFqKwMAIEOhokTtzliwpKVJPyA3okTm5lmMVjdsPyA5oqBEtkuQEW14WT8gO6KgRFjXWL+pLGk/ID2ioEQBtkVvY4BiPyA/oqBEdbP124DChj8gQaKhICEgEWorAwAgQ6GioEQaa2cilyk8PyA3okR1w9dryvtePyA5oqBEUUl3MvD3Sz8gO6KgRF4AuJ2+pFs/ID2ioERAgUDf7FBUPyA/oqBEIHGp8vT9eD8gQaKhICIgEWorAwAgQ6GioER6ocVhjtJjPyA3okSk41Cw4s6FPyA5oqBEy9AZo5uvcz8gO6KgRB2CpRQNdYM/ID2ioEQFHM5yd5l8PyA/oqBEIvEWOkeXoT8gQaKhICMgEWorAwAgQ6GioERxhNeFqh+bvyA3okQBTHJtOte9PyA5oqFEmmcGbdjvqj8gO6KhRBEN2Wa4n7o/ID2ioUTSGYUYF5GzPyA/oqFE82EyMfgR2D8gQaKgICQgEWorAwAgQ6GioERox0yGV/mxPyA3okRIFSWwRMbTPyA5oqBEDLqzFafZwT8gO6KgRLv2026OpNE/ID2ioEQkbYb+uO7JPyA/oqBEMyQfBxXXzD8gQaKgIEUgSaChROQ4juM4jvM/IEeioCAoIBFqKwMAIEOhoqBEDsKt/e0otr8gN6JE5rhoCDNh2D8gOaKhRKU4LkfcAcY/IDuioUT8vcIWZsDVPyA9oqFEmGYEpsn4zz8gP6KhRH7kZzVsq+g/IEGioUQAAAAAAAAcQCBFIEegoqFEAAAAAAAAKEAgSaKgRAAAAAAAAABAIEuioSAqIBFqKwMAIEOhoqBEznexXdqCqj8gN6JETzB48bQqzT8gOaKgRNqCar0cVLo/IDuioERiBpfzywXKPyA9oqBE6485gvcfwz8gP6KgRALNSlFh8tA/IEGioEQAAAAAAAAoQCBFIEugoqBEAAAAAAAAMUAgSSBHoKKgIE2gICwgEWorAwAgQ6GioCBFIE+gRAAAAAAAAChAIEkgTaCioEQAAAAAAAAxQCBHIEugoqAgLiARaisDACBDoaKgRAAAAAAAAADAIEkgT6CiRAAAAAAAABxAIEcgTaCioUQAAAAAAAAoQCBLoqAgLyARaisDACBDoaKgROQ4juM4jvM/IEcgT6CiIEsgTaChIDAgEWorAwAgQ6GioCAGRAAAAAAAAAAAYQR8RAAAAAAAAAAABURVVVVVVVXlPyAxIBFqKwMAIDIgEWorAwChokQAAAAAAAAYQCAzIBFqKwMAIDQgEWorAwChoqFEAAAAAAAAPkAgNSARaisDACA2IBFqKwMAoaKgC6CioDkDACARQQhqIREgEiARa0EITw0ACwsLIAhBCGsgDkggCEEIayANSEsEQCAUIApsIAhBCGsgCWxqIRUgACAVIAtqQQhsaiEXIAMgFSALakEIbGohGCABIBUgC2pBByAJbGpBCGxqIRkgASAVIAtqQQYgCWxqQQhsaiEaIAEgFSALakEFIAlsakEIbGohGyABIBUgC2pBBCAJbGpBCGxqIRwgASAVIAtqQQMgCWxqQQhsaiEdIAEgFSALakECIAlsakEIbGohHiAEIBUgC2pBByAJbGpBCGxqIR8gBCAVIAtqQQhsaiEgIAQgFSALakEGIAlsakEIbGohISAEIBUgC2pBBSAJbGpBCGxqISIgBCAVIAtqQQQgCWxqQQhsaiEjIAEgFSALaiAJakEIbGohJCABIBUgC2pBCGxqISUgBCAVIAtqQQMgCWxqQQhsaiEmIAEgFSALakF/IAlsakEIbGohJyAEIBUgC2pBAiAJbGpBCGxqISggASAVIAtqQX4gCWxqQQhsaiEpIAQgFSALaiAJakEIbGohKiABIBUgC2pBfSAJbGpBCGxqISsgBCAVIAtqQX8gCWxqQQhsaiEsIAQgFSALakF+IAlsakEIbGohLSAEIBUgC2pBfSAJbGpBCGxqIS4gAiAVIAtqQQMgCWxqQQhsaiEvIAIgFSALakF9IAlsakEIbGohMCACIBUgC2pBAiAJbGpBCGxqITEgAiAVIAtqQX4gCWxqQQhsaiEyIAIgFSALaiAJakEIbGohMyACIBUgC2pBfyAJbGpBCGxqITRBACERQQAgFSAMaiAVIAtqa0EBbSAVIAxqIBUgC2prQQFtQQBIG0EIbCESIBIgEWtBEE8EQANAIBkgEWr9AAQAITggGiARav0ABAAhOiAbIBFq/QAEACE8IBwgEWr9AAQAIT4gHSARav0ABAAhQCAeIBFq/QAEACFCICAgEWr9AAQAIUQgJCARav0ABAAhRiAlIBFq/QAEACFIICcgEWr9AAQAIUogKSARav0ABAAhTCArIBFq/QAEACFOIBcgEWogFyARav0ABAAgB0QAAAAAAAAAAGEEeyBVBSBVIBggEWr9AAQA/fIBC/0MIpoMKLXSZD8imgwotdJkPyA4/fIB/QyccyA7suiGP5xzIDuy6IY/IDr98gH98AH9DIIHJc3+rXQ/ggclzf6tdD8gPP3yAf3wAf0M6hW0jntwhD/qFbSOe3CEPyA+/fIB/fAB/QwPDsJjhB2gPw8OwmOEHaA/IED98gH98AH9DAObXAK71q4/A5tcArvWrj8gQv3yAf3xASAfIBFq/QAEACBE/fEB/fIB/QwjuPm1faNovyO4+bV9o2i/IDj98gH9DJ7rdX5TG4s/nut1flMbiz8gOv3yAf3xAf0Mg414Og14eD+DjXg6DXh4PyA8/fIB/fEB/Qxfg1KBRC+IP1+DUoFEL4g/ID798gH98QH9DIeRr7vONbQ/h5Gvu841tD8gQP3yAf3xAf0M//X/fL7rvD//9f98vuu8PyBC/fIB/fABICEgEWr9AAQAIET98QH98gH98AH9DEpFnOKvvGq/SkWc4q+8ar8gOP3yAf0MN/NAkFVqjT8380CQVWqNPyA6/fIB/fEB/QxxLVJLjI16P3EtUkuMjXo/IDz98gH98QH9DNOVEKmQPoo/05UQqZA+ij8gPv3yAf3xAf0MbYpLfdxnlD9tikt93GeUPyBA/fIB/fEB/Qx8MY5UpButP3wxjlSkG60/IEL98gH98AEgIiARav0ABAAgRP3xAf3yAf3wAf0MGJkqU98Hqb8YmSpT3wepvyA4/fIB/QyvMztLw4nLP68zO0vDics/IDr98gH98QH9DObVPN2927g/5tU83b3buD8gPP3yAf3xAf0MVLa6m8yRyD9UtrqbzJHIPyA+/fIB/fEB/QyUPIOb7SzVP5Q8g5vtLNU/IED98gH98AH9DBKCWHOLccw/EoJYc4txzD8gQv3yAf3wASAjIBFq/QAEACBE/fEB/fIB/fAB/QyQQ3vO9hLQP5BDe872EtA/IDj98gH9DBVAqUIrr/E/FUCpQiuv8T8gOv3yAf3wAf0M1Llxwj/t3z/UuXHCP+3fPyA8/fIB/fAB/QxnXGoJSI7vP2dcaglIju8/ID798gH98AH9DOtkypL8MOc/62TKkvww5z8gQP3yAf3wAf0MmlO4KFHACkCaU7goUcAKQCBC/fIB/fEBIEb98QH9DOQ4juM4jvM/5DiO4ziO8z8gSP3yAf3wASAmIBFq/QAEACBE/fEB/fIB/fAB/Qwin1J4AzTfvyKfUngDNN+/IDj98gH9DPFmrVkYKgFA8WatWRgqAUAgOv3yAf3xAf0Mxs1VIAD97j/GzVUgAP3uPyA8/fIB/fEB/Qwm99II06D+Pyb30gjToP4/ID798gH98QH9DLzs/yjmtv4/vOz/KOa2/j8gQP3yAf3xAf0MkL+SLJUI+T+Qv5IslQj5PyBC/fIB/fEB/QwAAAAAAAAoQAAAAAAAAChAIEb98gH98AH9DAAAAAAAABxAAAAAAAAAHEAgSP3yAf3xAf0MAAAAAAAAAEAAAAAAAAAAQCBK/fIB/fEBICggEWr9AAQAIET98QH98gH98AH9DAQOsFXwEt8/BA6wVfAS3z8gOP3yAf0Mz2JtsuYXAUDPYm2y5hcBQCA6/fIB/fAB/QwblsNNJ9zuPxuWw00n3O4/IDz98gH98AH9DHlKs+pbgP4/eUqz6luA/j8gPv3yAf3wAf0MeyyYP+Mr+D97LJg/4yv4PyBA/fIB/fAB/Qw4/SLtSPwXQDj9Iu1I/BdAIEL98gH98AH9DAAAAAAAADFAAAAAAAAAMUAgRiBI/fAB/fIB/fAB/QwAAAAAAAAoQAAAAAAAAChAIEr98gH98AEgTP3wASAqIBFq/QAEACBE/fEB/fIB/fAB/QzOd7Fd2oKqP853sV3agqo/IDj98gH9DE8wePG0Ks0/TzB48bQqzT8gOv3yAf3wAf0M2oJqvRxUuj/agmq9HFS6PyA8/fIB/fAB/QxiBpfzywXKP2IGl/PLBco/ID798gH98AH9DOuPOYL3H8M/6485gvcfwz8gQP3yAf3wAf0MAs1KUWHy0D8CzUpRYfLQPyBC/fIB/fAB/QwAAAAAAAAoQAAAAAAAAChAIEYgTP3wAf3yAf3wAf0MAAAAAAAAMUAAAAAAAAAxQCBIIEr98AH98gH98AEgTv3wASAsIBFq/QAEACBE/fEB/fIB/fAB/QwAAAAAAAAAwAAAAAAAAADAIEYgTv3wAf3yAf0MAAAAAAAAHEAAAAAAAAAcQCBIIEz98AH98gH98QH9DAAAAAAAAChAAAAAAAAAKEAgSv3yAf3wASAtIBFq/QAEACBE/fEB/fIB/fAB/QzkOI7jOI7zP+Q4juM4jvM/IEggTv3wAf3yASBKIEz98AH98QEgLiARav0ABAAgRP3xAf3yAf3wASAGRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABf0MVVVVVVVV5T9VVVVVVVXlPyAvIBFq/QAEACAwIBFq/QAEAP3xAf3yAf0MAAAAAAAAGEAAAAAAAAAYQCAxIBFq/QAEACAyIBFq/QAEAP3xAf3yAf3xAf0MAAAAAAAAPkAAAAAAAAA+QCAzIBFq/QAEACA0IBFq/QAEAP3xAf3yAf3wAQv98AH98gH98AH9CwQAIBFBEGohESASIBFrQRBPDQALCyASIBFrQQhPBEADQCAZIBFqKwMAITcgGiARaisDACE5IBsgEWorAwAhOyAcIBFqKwMAIT0gHSARaisDACE/IB4gEWorAwAhQSAgIBFqKwMAIUMgJCARaisDACFFICUgEWorAwAhRyAnIBFqKwMAIUkgKSARaisDACFLICsgEWorAwAhTSAXIBFqIBcgEWorAwAgB0QAAAAAAAAAAGEEfCBRBSBRIBggEWorAwCiC0QimgwotdJkPyA3okSccyA7suiGPyA5oqBEggclzf6tdD8gO6KgROoVtI57cIQ/ID2ioEQPDsJjhB2gPyA/oqBEA5tcArvWrj8gQaKhIB8gEWorAwAgQ6GiRCO4+bV9o2i/IDeiRJ7rdX5TG4s/IDmioUSDjXg6DXh4PyA7oqFEX4NSgUQviD8gPaKhRIeRr7vONbQ/ID+ioUT/9f98vuu8PyBBoqAgISARaisDACBDoaKgREpFnOKvvGq/IDeiRDfzQJBVao0/IDmioURxLVJLjI16PyA7oqFE05UQqZA+ij8gPaKhRG2KS33cZ5Q/ID+ioUR8MY5UpButPyBBoqAgIiARaisDACBDoaKgRBiZKlPfB6m/IDeiRK8zO0vDics/IDmioUTm1Tzdvdu4PyA7oqFEVLa6m8yRyD8gPaKhRJQ8g5vtLNU/ID+ioEQSglhzi3HMPyBBoqAgIyARaisDACBDoaKgRJBDe872EtA/IDeiRBVAqUIrr/E/IDmioETUuXHCP+3fPyA7oqBEZ1xqCUiO7z8gPaKgROtkypL8MOc/ID+ioESaU7goUcAKQCBBoqEgRaFE5DiO4ziO8z8gR6KgICYgEWorAwAgQ6GioEQin1J4AzTfvyA3okTxZq1ZGCoBQCA5oqFExs1VIAD97j8gO6KhRCb30gjToP4/ID2ioUS87P8o5rb+PyA/oqFEkL+SLJUI+T8gQaKhRAAAAAAAAChAIEWioEQAAAAAAAAcQCBHoqFEAAAAAAAAAEAgSaKhICggEWorAwAgQ6GioEQEDrBV8BLfPyA3okTPYm2y5hcBQCA5oqBEG5bDTSfc7j8gO6KgRHlKs+pbgP4/ID2ioER7LJg/4yv4PyA/oqBEOP0i7Uj8F0AgQaKgRAAAAAAAADFAIEUgR6CioEQAAAAAAAAoQCBJoqAgS6AgKiARaisDACBDoaKgRM53sV3agqo/IDeiRE8wePG0Ks0/IDmioETagmq9HFS6PyA7oqBEYgaX88sFyj8gPaKgROuPOYL3H8M/ID+ioEQCzUpRYfLQPyBBoqBEAAAAAAAAKEAgRSBLoKKgRAAAAAAAADFAIEcgSaCioCBNoCAsIBFqKwMAIEOhoqBEAAAAAAAAAMAgRSBNoKJEAAAAAAAAHEAgRyBLoKKhRAAAAAAAAChAIEmioCAtIBFqKwMAIEOhoqBE5DiO4ziO8z8gRyBNoKIgSSBLoKEgLiARaisDACBDoaKgIAZEAAAAAAAAAABhBHxEAAAAAAAAAAAFRFVVVVVVVeU/IC8gEWorAwAgMCARaisDAKGiRAAAAAAAABhAIDEgEWorAwAgMiARaisDAKGioUQAAAAAAAA+QCAzIBFqKwMAIDQgEWorAwChoqALoKKgOQMAIBFBCGohESASIBFrQQhPDQALCwsgCEEHayAOSCAIQQdrIA1ISwRAIBQgCmwgCEEHayAJbGohFSAAIBUgC2pBCGxqIRcgAyAVIAtqQQhsaiEYIAEgFSALakEGIAlsakEIbGohGSABIBUgC2pBBSAJbGpBCGxqIRogASAVIAtqQQQgCWxqQQhsaiEbIAEgFSALakEDIAlsakEIbGohHCABIBUgC2pBAiAJbGpBCGxqIR0gASAVIAtqIAlqQQhsaiEeIAQgFSALakEGIAlsakEIbGohHyAEIBUgC2pBCGxqISAgBCAVIAtqQQUgCWxqQQhsaiEhIAQgFSALakEEIAlsakEIbGohIiABIBUgC2pBCGxqISMgBCAVIAtqQQMgCWxqQQhsaiEkIAEgFSALakF/IAlsakEIbGohJSAEIBUgC2pBAiAJbGpBCGxqISYgASAVIAtqQX4gCWxqQQhsaiEnIAQgFSALaiAJakEIbGohKCABIBUgC2pBfSAJbGpBCGxqISkgBCAVIAtqQX8gCWxqQQhsaiEqIAQgFSALakF+IAlsakEIbGohKyAEIBUgC2pBfSAJbGpBCGxqISwgAiAVIAtqQQMgCWxqQQhsaiEtIAIgFSALakF9IAlsakEIbGohLiACIBUgC2pBAiAJbGpBCGxqIS8gAiAVIAtqQX4gCWxqQQhsaiEwIAIgFSALaiAJakEIbGohMSACIBUgC2pBfyAJbGpBCGxqITJBACERQQAgFSAMaiAVIAtqa0EBbSAVIAxqIBUgC2prQQFtQQBIG0EIbCESIBIgEWtBEE8EQANAIBkgEWr9AAQAITggGiARav0ABAAhOiAbIBFq/QAEACE8IBwgEWr9AAQAIT4gHSARav0ABAAhQCAeIBFq/QAEACFCICAgEWr9AAQAIUQgIyARav0ABAAhRiAlIBFq/QAEACFIICcgEWr9AAQAIUogKSARav0ABAAhTCAXIBFqIBcgEWr9AAQAIAdEAAAAAAAAAABhBHsgVQUgVSAYIBFq/QAEAP3yAQv9DAw2xv53r2a/DDbG/nevZr8gOP3yAf0MupLlKjf1iD+6kuUqN/WIPyA6/fIB/fEB/Qwyk/gUeYd2PzKT+BR5h3Y/IDz98gH98QH9DB4FtmB1XLY/HgW2YHVctj8gPv3yAf3xAf0MNiCKaibVzD82IIpqJtXMPyBA/fIB/fEB/QyxLBsb11DVP7EsGxvXUNU/IEL98gH98AEgHyARav0ABAAgRP3xAf3yAf0MYag3XmMFib9hqDdeYwWJvyA4/fIB/QxvssGhB4erP2+ywaEHh6s/IDr98gH98QH9DL63hElG2Zg/vreESUbZmD8gPP3yAf3xAf0MDIzOszedwj8MjM6zN53CPyA+/fIB/fAB/QxL9KJN3hvjP0v0ok3eG+M/IED98gH98AH9DMh3tQDc3+Q/yHe1ANzf5D8gQv3yAf3xASAhIBFq/QAEACBE/fEB/fIB/fAB/QzXPS7MIbBhP9c9LswhsGE/IDj98gH9DDV+vo+5dYM/NX6+j7l1gz8gOv3yAf3wAf0MjSZdbvKQcT+NJl1u8pBxPyA8/fIB/fAB/QxY2HaoWEHLP1jYdqhYQcs/ID798gH98AH9DAy5o5Ubz7k/DLmjlRvPuT8gQP3yAf3wAf0Mdh90E8UZ1T92H3QTxRnVPyBC/fIB/fEBICIgEWr9AAQAIET98QH98gH98AH9DBc34RabudM/FzfhFpu50z8gOP3yAf0Mdn80kW+z9T92fzSRb7P1PyA6/fIB/fAB/QytxGJV1JbjP63EYlXUluM/IDz98gH98AH9DIuwZHuPXPM/i7Bke49c8z8gPv3yAf3wAf0MAjVU+V/dCkACNVT5X90KQCBA/fIB/fEB/QxrephNrgHtP2t6mE2uAe0/IEL98gH98QH9DOQ4juM4jvM/5DiO4ziO8z8gRv3yAf3wASAkIBFq/QAEACBE/fEB/fIB/fAB/QzZdivKiP3vv9l2K8qI/e+/IDj98gH9DBLO1OrymBFAEs7U6vKYEUAgOv3yAf3xAf0MZX4jJyLF/z9lfiMnIsX/PyA8/fIB/fEB/QzeU2VNexYRQN5TZU17FhFAID798gH98QH9DDY7887YEwdANjvzztgTB0AgQP3yAf3xAf0MgIOwEJWKMUCAg7AQlYoxQCBC/fIB/fAB/QwAAAAAAAAcQAAAAAAAABxAIEb98gH98QH9DAAAAAAAAABAAAAAAAAAAEAgSP3yAf3xASAmIBFq/QAEACBE/fEB/fIB/fAB/QyB+8rU1kz3P4H7ytTWTPc/IDj98gH9DIubnp9ZohlAi5uen1miGUAgOv3yAf3wAf0M7+fldsIjB0Dv5+V2wiMHQCA8/fIB/fAB/QxrOKgYLwIXQGs4qBgvAhdAID798gH98AH9DJyQSMJ3oiFAnJBIwneiIUAgQP3yAf3wAf0M+VeC0nCxEkD5V4LScLESQCBC/fIB/fAB/QwAAAAAAAAxQAAAAAAAADFAIEb98gH98AH9DAAAAAAAAChAAAAAAAAAKEAgSP3yAf3wASBK/fABICggEWr9AAQAIET98QH98gH98AH9DAQOsFXwEt8/BA6wVfAS3z8gOP3yAf0Mz2JtsuYXAUDPYm2y5hcBQCA6/fIB/fAB/QwblsNNJ9zuPxuWw00n3O4/IDz98gH98AH9DHlKs+pbgP4/eUqz6luA/j8gPv3yAf3wAf0MeyyYP+Mr+D97LJg/4yv4PyBA/fIB/fAB/Qw4/SLtSPwXQDj9Iu1I/BdAIEL98gH98AH9DAAAAAAAADFAAAAAAAAAMUAgRiBI/fAB/fIB/fAB/QwAAAAAAAAoQAAAAAAAAChAIEr98gH98AEgTP3wASAqIBFq/QAEACBE/fEB/fIB/fAB/QwOwq397Si2vw7Crf3tKLa/IDj98gH9DOa4aAgzYdg/5rhoCDNh2D8gOv3yAf3xAf0MpTguR9wBxj+lOC5H3AHGPyA8/fIB/fEB/Qz8vcIWZsDVP/y9whZmwNU/ID798gH98QH9DJhmBKbJ+M8/mGYEpsn4zz8gQP3yAf3xAf0MfuRnNWyr6D9+5Gc1bKvoPyBC/fIB/fEB/QwAAAAAAAAcQAAAAAAAABxAIEYgSv3wAf3yAf3xAf0MAAAAAAAAKEAAAAAAAAAoQCBI/fIB/fAB/QwAAAAAAAAAQAAAAAAAAABAIEz98gH98QEgKyARav0ABAAgRP3xAf3yAf3wAf0M5DiO4ziO8z/kOI7jOI7zPyBGIEz98AH98gEgSCBK/fAB/fEBICwgEWr9AAQAIET98QH98gH98AEgBkQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAX9DFVVVVVVVeU/VVVVVVVV5T8gLSARav0ABAAgLiARav0ABAD98QH98gH9DAAAAAAAABhAAAAAAAAAGEAgLyARav0ABAAgMCARav0ABAD98QH98gH98QH9DAAAAAAAAD5AAAAAAAAAPkAgMSARav0ABAAgMiARav0ABAD98QH98gH98AEL/fAB/fIB/fAB/QsEACARQRBqIREgEiARa0EQTw0ACwsgEiARa0EITwRAA0AgGSARaisDACE3IBogEWorAwAhOSAbIBFqKwMAITsgHCARaisDACE9IB0gEWorAwAhPyAeIBFqKwMAIUEgICARaisDACFDICMgEWorAwAhRSAlIBFqKwMAIUcgJyARaisDACFJICkgEWorAwAhSyAXIBFqIBcgEWorAwAgB0QAAAAAAAAAAGEEfCBRBSBRIBggEWorAwCiC0QMNsb+d69mvyA3okS6kuUqN/WIPyA5oqFEMpP4FHmHdj8gO6KhRB4FtmB1XLY/ID2ioUQ2IIpqJtXMPyA/oqFEsSwbG9dQ1T8gQaKgIB8gEWorAwAgQ6GiRGGoN15jBYm/IDeiRG+ywaEHh6s/IDmioUS+t4RJRtmYPyA7oqFEDIzOszedwj8gPaKgREv0ok3eG+M/ID+ioETId7UA3N/kPyBBoqEgISARaisDACBDoaKgRNc9LswhsGE/IDeiRDV+vo+5dYM/IDmioESNJl1u8pBxPyA7oqBEWNh2qFhByz8gPaKgRAy5o5Ubz7k/ID+ioER2H3QTxRnVPyBBoqEgIiARaisDACBDoaKgRBc34RabudM/IDeiRHZ/NJFvs/U/IDmioEStxGJV1JbjPyA7oqBEi7Bke49c8z8gPaKgRAI1VPlf3QpAID+ioURrephNrgHtPyBBoqFE5DiO4ziO8z8gRaKgICQgEWorAwAgQ6GioETZdivKiP3vvyA3okQSztTq8pgRQCA5oqFEZX4jJyLF/z8gO6KhRN5TZU17FhFAID2ioUQ2O/PO2BMHQCA/oqFEgIOwEJWKMUAgQaKgRAAAAAAAABxAIEWioUQAAAAAAAAAQCBHoqEgJiARaisDACBDoaKgRIH7ytTWTPc/IDeiRIubnp9ZohlAIDmioETv5+V2wiMHQCA7oqBEazioGC8CF0AgPaKgRJyQSMJ3oiFAID+ioET5V4LScLESQCBBoqBEAAAAAAAAMUAgRaKgRAAAAAAAAChAIEeioCBJoCAoIBFqKwMAIEOhoqBEBA6wVfAS3z8gN6JEz2JtsuYXAUAgOaKgRBuWw00n3O4/IDuioER5SrPqW4D+PyA9oqBEeyyYP+Mr+D8gP6KgRDj9Iu1I/BdAIEGioEQAAAAAAAAxQCBFIEegoqBEAAAAAAAAKEAgSaKgIEugICogEWorAwAgQ6GioEQOwq397Si2vyA3okTmuGgIM2HYPyA5oqFEpTguR9wBxj8gO6KhRPy9whZmwNU/ID2ioUSYZgSmyfjPPyA/oqFEfuRnNWyr6D8gQaKhRAAAAAAAABxAIEUgSaCioUQAAAAAAAAoQCBHoqBEAAAAAAAAAEAgS6KhICsgEWorAwAgQ6GioETkOI7jOI7zPyBFIEugoiBHIEmgoSAsIBFqKwMAIEOhoqAgBkQAAAAAAAAAAGEEfEQAAAAAAAAAAAVEVVVVVVVV5T8gLSARaisDACAuIBFqKwMAoaJEAAAAAAAAGEAgLyARaisDACAwIBFqKwMAoaKhRAAAAAAAAD5AIDEgEWorAwAgMiARaisDAKGioAugoqA5AwAgEUEIaiERIBIgEWtBCE8NAAsLCyAIQQZrIA5IIAhBBmsgDUhLBEAgFCAKbCAIQQZrIAlsaiEVIAAgFSALakEIbGohFyADIBUgC2pBCGxqIRggASAVIAtqQQUgCWxqQQhsaiEZIAEgFSALakEEIAlsakEIbGohGiABIBUgC2pBAyAJbGpBCGxqIRsgASAVIAtqQQIgCWxqQQhsaiEcIAEgFSALaiAJakEIbGohHSABIBUgC2pBCGxqIR4gBCAVIAtqQQUgCWxqQQhsaiEfIAQgFSALakEIbGohICAEIBUgC2pBBCAJbGpBCGxqISEgBCAVIAtqQQMgCWxqQQhsaiEiIAEgFSALakF/IAlsakEIbGohIyAEIBUgC2pBAiAJbGpBCGxqISQgASAVIAtqQX4gCWxqQQhsaiElIAQgFSALaiAJakEIbGohJiABIBUgC2pBfSAJbGpBCGxqIScgBCAVIAtqQX8gCWxqQQhsaiEoIAQgFSALakF+IAlsakEIbGohKSAEIBUgC2pBfSAJbGpBCGxqISogAiAVIAtqQQUgCWxqQQhsaiErIAIgFSALakEEIAlsakEIbGohLCACIBUgC2pBAyAJbGpBCGxqIS0gAiAVIAtqQQIgCWxqQQhsaiEuIAIgFSALaiAJakEIbGohLyACIBUgC2pBfyAJbGpBCGxqITAgAiAVIAtqQX4gCWxqQQhsaiExIAIgFSALakF9IAlsakEIbGohMkEAIRFBACAVIAxqIBUgC2prQQFtIBUgDGogFSALamtBAW1BAEgbQQhsIRIgEiARa0EQTwRAA0AgGSARav0ABAAhOCAaIBFq/QAEACE6IBsgEWr9AAQAITwgHCARav0ABAAhPiAdIBFq/QAEACFAIB4gEWr9AAQAIUIgICARav0ABAAhRCAjIBFq/QAEACFGICUgEWr9AAQAIUggJyARav0ABAAhSiAXIBFqIBcgEWr9AAQAIAdEAAAAAAAAAABhBHsgVQUgVSAYIBFq/QAEAP3yAQv9DDg24IRQ9+Y/ODbghFD35j8gOP3yAf0MCes4UPZA2T8J6zhQ9kDZPyA6/fIB/fEB/QwwNRgFH/SYPzA1GAUf9Jg/IDz98gH98AH9DGd3dvyal9E/Z3d2/JqX0T8gPv3yAf3wAf0MDZW4xzW07z8NlbjHNbTvPyBA/fIB/fAB/QwIRHR53C2JPwhEdHncLYk/IEL98gH98QEgHyARav0ABAAgRP3xAf3yAf0M+oE9qDxC8b/6gT2oPELxvyA4/fIB/Qxe/dNvJ1nlP179028nWeU/IDr98gH98QH9DM9uLW3PxuI/z24tbc/G4j8gPP3yAf3xAf0M5fsi+P5A9T/l+yL4/kD1PyA+/fIB/fEB/QzAiuXG49MKQMCK5cbj0wpAIED98gH98QH9DBdbphSsIt8/F1umFKwi3z8gQv3yAf3xASAhIBFq/QAEACBE/fEB/fIB/fAB/QyanjuY3UPtP5qeO5jdQ+0/IDj98gH9DFpPDqfJzQ9AWk8Op8nND0AgOv3yAf3wAf0MUJISXV0D+z9QkhJdXQP7PyA8/fIB/fAB/QxErXTgoH8EQEStdOCgfwRAID798gH98AH9DPD3bTgQIgBA8PdtOBAiAEAgQP3yAf3wAf0MSmjrVX/SBUBKaOtVf9IFQCBC/fIB/fABICIgEWr9AAQAIET98QH98gH98AH9DCePABpO5fy/J48AGk7l/L8gOP3yAf0MobkPG4JHIUChuQ8bgkchQCA6/fIB/fEB/QzyvOuAasgNQPK864BqyA1AIDz98gH98QH9DIsmK5qclh9AiyYrmpyWH0AgPv3yAf3xAf0Mh++UB+iPK0CH75QH6I8rQCBA/fIB/fAB/QwzKq4xedEZQDMqrjF50RlAIEL98gH98QH9DBmUzaqYj/8/GZTNqpiP/z8gRv3yAf3xASAkIBFq/QAEACBE/fEB/fIB/fAB/QxwXz0d1NwFQHBfPR3U3AVAIDj98gH9DKDHE73iWyhAoMcTveJbKEAgOv3yAf3wAf0Mq2XVdKYMFkCrZdV0pgwWQCA8/fIB/fAB/QxubWT3r3YoQG5tZPevdihAID798gH98AH9DKQrA6LgCyBApCsDouALIEAgQP3yAf3wAf0MDEkQ/3fYIUAMSRD/d9ghQCBC/fIB/fAB/QwTLxqAsqsnQBMvGoCyqydAIEb98gH98AH9DBmUzaqYj+8/GZTNqpiP7z8gSP3yAf3wASAmIBFq/QAEACBE/fEB/fIB/fAB/Qzd5oWn/vr2P93mhaf++vY/IDj98gH9DHjUH59OSBlAeNQfn05IGUAgOv3yAf3wAf0MHWKQlXrSBkAdYpCVetIGQCA8/fIB/fAB/QwvRognXbEWQC9GiCddsRZAID798gH98AH9DNvBOy2GZCFA28E7LYZkIUAgQP3yAf3wAf0MOqK5asdvEkA6orlqx28SQCBC/fIB/fAB/QytNr0aScQwQK02vRpJxDBAIEb98gH98AH9DBMvGoCyqydAEy8agLKrJ0AgSP3yAf3wAf0MGZTNqpiP7z8ZlM2qmI/vPyBK/fIB/fABICggEWr9AAQAIET98QH98gH98AH9DPf+rqloxt6/9/6uqWjG3r8gOP3yAf0MDUtCl83tAEANS0KXze0AQCA6/fIB/fEB/Qw9XQuPJpDuPz1dC48mkO4/IDz98gH98QH9DD5dAT89Nf4/Pl0BPz01/j8gPv3yAf3xAf0MUmD11AJL/j9SYPXUAkv+PyBA/fIB/fEB/QxoWDBMprD4P2hYMEymsPg/IEL98gH98QH9DBMvGoCyqydAEy8agLKrJ0AgRv3yAf3wAf0MluFzlaWdG0CW4XOVpZ0bQCBI/fIB/fEB/QwZlM2qmI//PxmUzaqYj/8/IEr98gH98QEgKSARav0ABAAgRP3xAf3yAf3wAf0Mtl+KyTS6sT+2X4rJNLqxPyA4/fIB/QyZrenkzoDTP5mt6eTOgNM/IDr98gH98AH9DA+zz6jzmsE/D7PPqPOawT8gPP3yAf3wAf0MLrWsg5Vm0T8utayDlWbRPyA+/fIB/fAB/QyPK525oZPJP48rnbmhk8k/IED98gH98AH9DBzHcRzHccw/HMdxHMdxzD8gQv3yAf3wAf0MGZTNqpiP7z8ZlM2qmI/vPyBGIEj98AH98gH98QH9DGQTmvaHSfM/ZBOa9odJ8z8gSv3yAf3wASAqIBFq/QAEACBE/fEB/fIB/fABIAZEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAF/Qwc01R26y3dPxzTVHbrLd0/ICsgEWr9AAQA/fIB/QymEjja5yjqP6YSONrnKOo/ICwgEWr9AAQA/fIB/fEB/QwNp+cJurncPw2n5wm6udw/IC0gEWr9AAQA/fIB/fEB/QzjvKgdAjgEQOO8qB0COARAIC4gEWr9AAQA/fIB/fEB/QxU8ChrfKo7QFTwKGt8qjtAIC8gEWr9AAQA/fIB/fAB/QzXuiAgn5Y9QNe6ICCflj1AIDAgEWr9AAQA/fIB/fEB/QwTLxqAsqsXQBMvGoCyqxdAIDEgEWr9AAQA/fIB/fAB/QwRuDPHZQrlPxG4M8dlCuU/IDIgEWr9AAQA/fIB/fEBC/3wAf3yAf3wAf0LBAAgEUEQaiERIBIgEWtBEE8NAAsLIBIgEWtBCE8EQANAIBkgEWorAwAhNyAaIBFqKwMAITkgGyARaisDACE7IBwgEWorAwAhPSAdIBFqKwMAIT8gHiARaisDACFBICAgEWorAwAhQyAjIBFqKwMAIUUgJSARaisDACFHICcgEWorAwAhSSAXIBFqIBcgEWorAwAgB0QAAAAAAAAAAGEEfCBRBSBRIBggEWorAwCiC0Q4NuCEUPfmPyA3okQJ6zhQ9kDZPyA5oqFEMDUYBR/0mD8gO6KgRGd3dvyal9E/ID2ioEQNlbjHNbTvPyA/oqBECER0edwtiT8gQaKhIB8gEWorAwAgQ6GiRPqBPag8QvG/IDeiRF79028nWeU/IDmioUTPbi1tz8biPyA7oqFE5fsi+P5A9T8gPaKhRMCK5cbj0wpAID+ioUQXW6YUrCLfPyBBoqEgISARaisDACBDoaKgRJqeO5jdQ+0/IDeiRFpPDqfJzQ9AIDmioERQkhJdXQP7PyA7oqBERK104KB/BEAgPaKgRPD3bTgQIgBAID+ioERKaOtVf9IFQCBBoqAgIiARaisDACBDoaKgRCePABpO5fy/IDeiRKG5DxuCRyFAIDmioUTyvOuAasgNQCA7oqFEiyYrmpyWH0AgPaKhRIfvlAfojytAID+ioEQzKq4xedEZQCBBoqFEGZTNqpiP/z8gRaKhICQgEWorAwAgQ6GioERwXz0d1NwFQCA3okSgxxO94lsoQCA5oqBEq2XVdKYMFkAgO6KgRG5tZPevdihAID2ioESkKwOi4AsgQCA/oqBEDEkQ/3fYIUAgQaKgRBMvGoCyqydAIEWioEQZlM2qmI/vPyBHoqAgJiARaisDACBDoaKgRN3mhaf++vY/IDeiRHjUH59OSBlAIDmioEQdYpCVetIGQCA7oqBEL0aIJ12xFkAgPaKgRNvBOy2GZCFAID+ioEQ6orlqx28SQCBBoqBErTa9GknEMEAgRaKgRBMvGoCyqydAIEeioEQZlM2qmI/vPyBJoqAgKCARaisDACBDoaKgRPf+rqloxt6/IDeiRA1LQpfN7QBAIDmioUQ9XQuPJpDuPyA7oqFEPl0BPz01/j8gPaKhRFJg9dQCS/4/ID+ioURoWDBMprD4PyBBoqFEEy8agLKrJ0AgRaKgRJbhc5WlnRtAIEeioUQZlM2qmI//PyBJoqEgKSARaisDACBDoaKgRLZfisk0urE/IDeiRJmt6eTOgNM/IDmioEQPs8+o85rBPyA7oqBELrWsg5Vm0T8gPaKgRI8rnbmhk8k/ID+ioEQcx3Ecx3HMPyBBoqBEGZTNqpiP7z8gRSBHoKKhRGQTmvaHSfM/IEmioCAqIBFqKwMAIEOhoqAgBkQAAAAAAAAAAGEEfEQAAAAAAAAAAAVEHNNUdust3T8gKyARaisDAKJEphI42uco6j8gLCARaisDAKKhRA2n5wm6udw/IC0gEWorAwCioUTjvKgdAjgEQCAuIBFqKwMAoqFEVPAoa3yqO0AgLyARaisDAKKgRNe6ICCflj1AIDAgEWorAwCioUQTLxqAsqsXQCAxIBFqKwMAoqBEEbgzx2UK5T8gMiARaisDAKKhC6CioDkDACARQQhqIREgEiARa0EITw0ACwsLIAhBBWsgDkggCEEFayANSEsEQCAUIApsIAhBBWsgCWxqIRUgACAVIAtqQQhsaiEXIAMgFSALakEIbGohGCABIBUgC2pBBCAJbGpBCGxqIRkgASAVIAtqQQMgCWxqQQhsaiEaIAEgFSALakECIAlsakEIbGohGyABIBUgC2ogCWpBCGxqIRwgASAVIAtqQQhsaiEdIAEgFSALakF/IAlsakEIbGohHiAEIBUgC2pBBCAJbGpBCGxqIR8gBCAVIAtqQQhsaiEgIAQgFSALakEDIAlsakEIbGohISAEIBUgC2pBAiAJbGpBCGxqISIgASAVIAtqQX4gCWxqQQhsaiEjIAQgFSALaiAJakEIbGohJCABIBUgC2pBfSAJbGpBCGxqISUgBCAVIAtqQX8gCWxqQQhsaiEmIAQgFSALakF+IAlsakEIbGohJyAEIBUgC2pBfSAJbGpBCGxqISggBCAVIAtqQXwgCWxqQQhsaiEpIAIgFSALakEEIAlsakEIbGohKiACIBUgC2pBAyAJbGpBCGxqISsgAiAVIAtqQQIgCWxqQQhsaiEsIAIgFSALaiAJakEIbGohLSACIBUgC2pBfyAJbGpBCGxqIS4gAiAVIAtqQX4gCWxqQQhsaiEvIAIgFSALakF9IAlsakEIbGohMEEAIRFBACAVIAxqIBUgC2prQQFtIBUgDGogFSALamtBAW1BAEgbQQhsIRIgEiARa0EQTwRAA0AgGSARav0ABAAhOCAaIBFq/QAEACE6IBsgEWr9AAQAITwgHCARav0ABAAhPiAdIBFq/QAEACFAIB4gEWr9AAQAIUIgICARav0ABAAhRCAjIBFq/QAEACFGICUgEWr9AAQAIUggFyARaiAXIBFq/QAEACAHRAAAAAAAAAAAYQR7IFUFIFUgGCARav0ABAD98gEL/Qz7wcG/TYUAQPvBwb9NhQBAIDj98gH9DG4XE9RXlAdAbhcT1FeUB0AgOv3yAf3xAf0M0k3oIh/+2T/STegiH/7ZPyA8/fIB/fEB/Qzt39UGP48QQO3f1QY/jxBAID798gH98QH9DLJxjSUv+OQ/snGNJS/45D8gQP3yAf3xAf0MrGoT6IFF8T+sahPogUXxPyBC/fIB/fEBIB8gEWr9AAQAIET98QH98gH9DJ7jtMnhgvK/nuO0yeGC8r8gOP3yAf0MKfUyhGN6H0Ap9TKEY3ofQCA6/fIB/fAB/QxpMtp1SzQJQGky2nVLNAlAIDz98gH98AH9DF4uNw6CeC5AXi43DoJ4LkAgPv3yAf3wAf0M8oV0uO+jFEDyhXS476MUQCBA/fIB/fAB/QxbBhuKTHgZQFsGG4pMeBlAIEL98gH98AEgISARav0ABAAgRP3xAf3yAf3wAf0M6wEZcErZE8DrARlwStkTwCA4/fIB/QwGgCSgK4c1QAaAJKArhzVAIDr98gH98QH9DAEkXrW9hiRAASRetb2GJEAgPP3yAf3xAf0MautbeSI1J0Bq61t5IjUnQCA+/fIB/fEB/Qzu+/86AtItQO77/zoC0i1AIED98gH98QH9DFTGwmiZPDBAVMbCaJk8MEAgQv3yAf3xASAiIBFq/QAEACBE/fEB/fIB/fAB/QxDzIgYjEcgQEPMiBiMRyBAIDj98gH9DMhsc/E3BUFAyGxz8TcFQUAgOv3yAf3wAf0MdJ5itv2BLkB0nmK2/YEuQCA8/fIB/fAB/QwWgJUHy2U9QBaAlQfLZT1AID798gH98AH9DEP3oQHymjVAQ/ehAfKaNUAgQP3yAf3wAf0M1BOl88T4OUDUE6XzxPg5QCBC/fIB/fAB/Qzsom+RwYzxP+yib5HBjPE/IEb98gH98AEgJCARav0ABAAgRP3xAf3yAf3wAf0MrE+l6V1QCECsT6XpXVAIQCA4/fIB/QyH7InaExcrQIfsidoTFytAIDr98gH98AH9DNxV/+mMhRhA3FX/6YyFGEAgPP3yAf3wAf0MDvScY+I0K0AO9Jxj4jQrQCA+/fIB/fAB/QwMSRD/d9ghQAxJEP932CFAIED98gH98AH9DH4r1wq02CNAfivXCrTYI0AgQv3yAf3wAf0MYnQnWiJTKkBidCdaIlMqQCBG/fIB/fAB/Qzsom+RwYzxP+yib5HBjPE/IEj98gH98AEgJiARav0ABAAgRP3xAf3yAf3wAf0MxwZhZGeL8b/HBmFkZ4vxvyA4/fIB/Qxb8+9LUU0TQFvz70tRTRNAIDr98gH98QH9DM0qkMd4bAFAzSqQx3hsAUAgPP3yAf3xAf0MtCyjcza+EkC0LKNzNr4SQCA+/fIB/fEB/QwGYSE2G1AJQAZhITYbUAlAIED98gH98QH9DHf4JTGPPTNAd/glMY89M0AgQv3yAf3wAf0MHV2DvlK2HkAdXYO+UrYeQCBG/fIB/fEB/Qzsom+RwYwBQOyib5HBjAFAIEj98gH98QEgJyARav0ABAAgRP3xAf3yAf3wAf0M88zOoY6h0T/zzM6hjqHRPyA4/fIB/Qx7zBOjsGXzP3vME6OwZfM/IDr98gH98AH9DG4TQvZ4guE/bhNC9niC4T8gPP3yAf3wAf0M0ve2oWNO8T/S97ahY07xPyA+/fIB/fAB/QzG4a+PEXDpP8bhr48RcOk/IED98gH98AH9DPimZKSsVw1A+KZkpKxXDUAgQv3yAf3xAf0M7KJvkcGM8T/som+RwYzxPyBG/fIB/fEB/Qwgx914JXP1PyDH3Xglc/U/IEj98gH98AEgKCARav0ABAAgRP3xAf3yAf3wAf0MMkLNZkLAnb8yQs1mQsCdvyA4/fIB/QzHS3srmV3AP8dLeyuZXcA/IDr98gH98QH9DM70jHvOi60/zvSMe86LrT8gPP3yAf3xAf0M+xtsk+szvT/7G2yT6zO9PyA+/fIB/fEB/Qzy9iXMSna1P/L2JcxKdrU/IED98gH98QH9DFydgCPYZto/XJ2AI9hm2j8gQv3yAf3wASApIBFq/QAEACBE/fEB/fIB/fABIAZEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAF/Qxh4PYGwiz3P2Hg9gbCLPc/ICogEWr9AAQA/fIB/QyNSykDOd0QQI1LKQM53RBAICsgEWr9AAQA/fIB/fEB/QwnLY1cqC3kPyctjVyoLeQ/ICwgEWr9AAQA/fIB/fEB/QyY+LSk81A8QJj4tKTzUDxAIC0gEWr9AAQA/fIB/fAB/Qyg4JocmsQ+QKDgmhyaxD5AIC4gEWr9AAQA/fIB/fEB/QxidCdaIlMaQGJ0J1oiUxpAIC8gEWr9AAQA/fIB/fAB/Qw62ZRsV2bnPzrZlGxXZuc/IDAgEWr9AAQA/fIB/fEBC/3wAf3yAf3wAf0LBAAgEUEQaiERIBIgEWtBEE8NAAsLIBIgEWtBCE8EQANAIBkgEWorAwAhNyAaIBFqKwMAITkgGyARaisDACE7IBwgEWorAwAhPSAdIBFqKwMAIT8gHiARaisDACFBICAgEWorAwAhQyAjIBFqKwMAIUUgJSARaisDACFHIBcgEWogFyARaisDACAHRAAAAAAAAAAAYQR8IFEFIFEgGCARaisDAKILRPvBwb9NhQBAIDeiRG4XE9RXlAdAIDmioUTSTegiH/7ZPyA7oqFE7d/VBj+PEEAgPaKhRLJxjSUv+OQ/ID+ioUSsahPogUXxPyBBoqEgHyARaisDACBDoaJEnuO0yeGC8r8gN6JEKfUyhGN6H0AgOaKgRGky2nVLNAlAIDuioEReLjcOgnguQCA9oqBE8oV0uO+jFEAgP6KgRFsGG4pMeBlAIEGioCAhIBFqKwMAIEOhoqBE6wEZcErZE8AgN6JEBoAkoCuHNUAgOaKhRAEkXrW9hiRAIDuioURq61t5IjUnQCA9oqFE7vv/OgLSLUAgP6KhRFTGwmiZPDBAIEGioSAiIBFqKwMAIEOhoqBEQ8yIGIxHIEAgN6JEyGxz8TcFQUAgOaKgRHSeYrb9gS5AIDuioEQWgJUHy2U9QCA9oqBEQ/ehAfKaNUAgP6KgRNQTpfPE+DlAIEGioETsom+RwYzxPyBFoqAgJCARaisDACBDoaKgRKxPpeldUAhAIDeiRIfsidoTFytAIDmioETcVf/pjIUYQCA7oqBEDvScY+I0K0AgPaKgRAxJEP932CFAID+ioER+K9cKtNgjQCBBoqBEYnQnWiJTKkAgRaKgROyib5HBjPE/IEeioCAmIBFqKwMAIEOhoqBExwZhZGeL8b8gN6JEW/PvS1FNE0AgOaKhRM0qkMd4bAFAIDuioUS0LKNzNr4SQCA9oqFEBmEhNhtQCUAgP6KhRHf4JTGPPTNAIEGioEQdXYO+UrYeQCBFoqFE7KJvkcGMAUAgR6KhICcgEWorAwAgQ6GioETzzM6hjqHRPyA3okR7zBOjsGXzPyA5oqBEbhNC9niC4T8gO6KgRNL3tqFjTvE/ID2ioETG4a+PEXDpPyA/oqBE+KZkpKxXDUAgQaKhROyib5HBjPE/IEWioUQgx914JXP1PyBHoqAgKCARaisDACBDoaKgRDJCzWZCwJ2/IDeiRMdLeyuZXcA/IDmioUTO9Ix7zoutPyA7oqFE+xtsk+szvT8gPaKhRPL2JcxKdrU/ID+ioURcnYAj2GbaPyBBoqAgKSARaisDACBDoaKgIAZEAAAAAAAAAABhBHxEAAAAAAAAAAAFRGHg9gbCLPc/ICogEWorAwCiRI1LKQM53RBAICsgEWorAwCioUQnLY1cqC3kPyAsIBFqKwMAoqFEmPi0pPNQPEAgLSARaisDAKKgRKDgmhyaxD5AIC4gEWorAwCioURidCdaIlMaQCAvIBFqKwMAoqBEOtmUbFdm5z8gMCARaisDAKKhC6CioDkDACARQQhqIREgEiARa0EITw0ACwsLIAhBBGsgDkggCEEEayANSEsEQCAUIApsIAhBBGsgCWxqIRUgACAVIAtqQQhsaiEXIAMgFSALakEIbGohGCABIBUgC2pBAyAJbGpBCGxqIRkgASAVIAtqQQIgCWxqQQhsaiEaIAEgFSALaiAJakEIbGohGyABIBUgC2pBCGxqIRwgASAVIAtqQX8gCWxqQQhsaiEdIAEgFSALakF+IAlsakEIbGohHiAEIBUgC2pBAyAJbGpBCGxqIR8gBCAVIAtqQQhsaiEgIAQgFSALakECIAlsakEIbGohISAEIBUgC2ogCWpBCGxqISIgASAVIAtqQX0gCWxqQQhsaiEjIAQgFSALakF/IAlsakEIbGohJCAEIBUgC2pBfiAJbGpBCGxqISUgBCAVIAtqQX0gCWxqQQhsaiEmIAQgFSALakF8IAlsakEIbGohJyAEIBUgC2pBeyAJbGpBCGxqISggAiAVIAtqQQMgCWxqQQhsaiEpIAIgFSALakECIAlsakEIbGohKiACIBUgC2ogCWpBCGxqISsgAiAVIAtqQX8gCWxqQQhsaiEsIAIgFSALakF+IAlsakEIbGohLSACIBUgC2pBfSAJbGpBCGxqIS5BACERQQAgFSAMaiAVIAtqa0EBbSAVIAxqIBUgC2prQQFtQQBIG0EIbCESIBIgEWtBEE8EQANAIBkgEWr9AAQAITggGiARav0ABAAhOiAbIBFq/QAEACE8IBwgEWr9AAQAIT4gHSARav0ABAAhQCAeIBFq/QAEACFCICAgEWr9AAQAIUQgIyARav0ABAAhRiAXIBFqIBcgEWr9AAQAIAdEAAAAAAAAAABhBHsgVQUgVSAYIBFq/QAEAP3yAQv9DLoBc+6jRxrAugFz7qNHGsAgOP3yAf0M1B46ND/PIEDUHjo0P88gQCA6/fIB/fAB/QwooKUByPjfPyigpQHI+N8/IDz98gH98AH9DLUuIWrAuAVAtS4hasC4BUAgPv3yAf3wAf0Mtl19C/Xe8z+2XX0L9d7zPyBA/fIB/fAB/Qxa+LMbOPEBQFr4sxs48QFAIEL98gH98AEgHyARav0ABAAgRP3xAf3yAf0MS9h7tzs8FkBL2Hu3OzwWQCA4/fIB/QyIT7HexZgwQIhPsd7FmDBAIDr98gH98QH9DJgkSD3oQ9Q/mCRIPehD1D8gPP3yAf3wAf0M/x5164KdLUD/HnXrgp0tQCA+/fIB/fEB/Qx0RwS22WAhQHRHBLbZYCFAIED98gH98QH9DAXsGJZASihABewYlkBKKEAgQv3yAf3xASAhIBFq/QAEACBE/fEB/fIB/fAB/QzjyH/4SIYeQOPIf/hIhh5AIDj98gH9DBKMGYekjUBAEowZh6SNQEAgOv3yAf3wAf0MhWfgoGdyMECFZ+CgZ3IwQCA8/fIB/fAB/Qy446CTe0FAQLjjoJN7QUBAID798gH98AH9DNGzWQjMODhA0bNZCMw4OEAgQP3yAf3wAf0MwQR/SLiMOkDBBH9IuIw6QCBC/fIB/fABICIgEWr9AAQAIET98QH98gH98AH9DJ2ipwy67RdAnaKnDLrtF0AgOP3yAf0MFLzfh4QEOUAUvN+HhAQ5QCA6/fIB/fAB/QyUyTG+z2smQJTJMb7PayZAIDz98gH98AH9DEP3oQHymjVAQ/ehAfKaNUAgPv3yAf3wAf0MTQMoebzBL0BNAyh5vMEvQCBA/fIB/fAB/QxnhtCCZBYzQGeG0IJkFjNAIEL98gH98AH9DKhHHFC9y+k/qEccUL3L6T8gRv3yAf3wASAkIBFq/QAEACBE/fEB/fIB/fAB/Qxl57EoFJ73v2XnsSgUnve/IDj98gH9DIImW6P6PhxAgiZbo/o+HEAgOv3yAf3xAf0MlcX/XLRXCECVxf9ctFcIQCA8/fIB/fEB/QwzKq4xedEZQDMqrjF50RlAID798gH98QH9DJGspaAKhyZAkayloAqHJkAgQP3yAf3wAf0MWNm09ScaFUBY2bT1JxoVQCBC/fIB/fEB/QyoRxxQvcv5P6hHHFC9y/k/IEb98gH98QEgJSARav0ABAAgRP3xAf3yAf3wAf0MXBKtli7Nzz9cEq2WLs3PPyA4/fIB/Qy/3lDXWX7xP7/eUNdZfvE/IDr98gH98AH9DGaeJjMdld8/Zp4mMx2V3z8gPP3yAf3wAf0MCMmKoys37z8IyYqjKzfvPyA+/fIB/fAB/Qz/fV9C/qcFQP99X0L+pwVAIED98gH98QH9DGev5nD+Yec/Z6/mcP5h5z8gQv3yAf3xAf0MPwI/tzyH7z8/Aj+3PIfvPyBG/fIB/fABICYgEWr9AAQAIET98QH98gH98AH9DEqu2X6ELaS/Sq7ZfoQtpL8gOP3yAf0Mt7JFbPUyxj+3skVs9TLGPyA6/fIB/fEB/QxRtl9h8Qm0P1G2X2HxCbQ/IDz98gH98QH9DMl0SB5WzsM/yXRIHlbOwz8gPv3yAf3xAf0MG3cv6+sR0T8bdy/r6xHRPyBA/fIB/fAB/QwGgJWEze3GPwaAlYTN7cY/IEL98gH98AEgJyARav0ABAAgRP3xAf3yAf3wAf0M1vuucWj1Xz/W+65xaPVfPyA4/fIB/QzuEFGMepSBP+4QUYx6lIE/IDr98gH98AH9DBD6bCIQvW8/EPpsIhC9bz8gPP3yAf3wAf0MdbhOvqdefz91uE6+p15/PyA+/fIB/fAB/QxpwHMR/A13P2nAcxH8DXc/IED98gH98AH9DK61gcVeXJw/rrWBxV5cnD8gQv3yAf3xASAoIBFq/QAEACBE/fEB/fIB/fABIAZEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAF/QyULf1GqFoSwJQt/UaoWhLAICkgEWr9AAQA/fIB/QxPn8He/TQnQE+fwd79NCdAICogEWr9AAQA/fIB/fAB/QxYjj+v1IgoQFiOP6/UiChAICsgEWr9AAQA/fIB/fAB/QynXFFdfM80QKdcUV18zzRAICwgEWr9AAQA/fIB/fEB/Qy0ldrNiIYAQLSV2s2IhgBAIC0gEWr9AAQA/fIB/fAB/QzFL2g1fjLhP8UvaDV+MuE/IC4gEWr9AAQA/fIB/fEBC/3wAf3yAf3wAf0LBAAgEUEQaiERIBIgEWtBEE8NAAsLIBIgEWtBCE8EQANAIBkgEWorAwAhNyAaIBFqKwMAITkgGyARaisDACE7IBwgEWorAwAhPSAdIBFqKwMAIT8gHiARaisDACFBICAgEWorAwAhQyAjIBFqKwMAIUUgFyARaiAXIBFqKwMAIAdEAAAAAAAAAABhBHwgUQUgUSAYIBFqKwMAogtEugFz7qNHGsAgN6JE1B46ND/PIEAgOaKgRCigpQHI+N8/IDuioES1LiFqwLgFQCA9oqBEtl19C/Xe8z8gP6KgRFr4sxs48QFAIEGioCAfIBFqKwMAIEOhokRL2Hu3OzwWQCA3okSIT7HexZgwQCA5oqFEmCRIPehD1D8gO6KgRP8edeuCnS1AID2ioUR0RwS22WAhQCA/oqFEBewYlkBKKEAgQaKhICEgEWorAwAgQ6GioETjyH/4SIYeQCA3okQSjBmHpI1AQCA5oqBEhWfgoGdyMEAgO6KgRLjjoJN7QUBAID2ioETRs1kIzDg4QCA/oqBEwQR/SLiMOkAgQaKgICIgEWorAwAgQ6GioESdoqcMuu0XQCA3okQUvN+HhAQ5QCA5oqBElMkxvs9rJkAgO6KgREP3oQHymjVAID2ioERNAyh5vMEvQCA/oqBEZ4bQgmQWM0AgQaKgRKhHHFC9y+k/IEWioCAkIBFqKwMAIEOhoqBEZeexKBSe978gN6JEgiZbo/o+HEAgOaKhRJXF/1y0VwhAIDuioUQzKq4xedEZQCA9oqFEkayloAqHJkAgP6KgRFjZtPUnGhVAIEGioUSoRxxQvcv5PyBFoqEgJSARaisDACBDoaKgRFwSrZYuzc8/IDeiRL/eUNdZfvE/IDmioERmniYzHZXfPyA7oqBECMmKoys37z8gPaKgRP99X0L+pwVAID+ioURnr+Zw/mHnPyBBoqFEPwI/tzyH7z8gRaKgICYgEWorAwAgQ6GioERKrtl+hC2kvyA3okS3skVs9TLGPyA5oqFEUbZfYfEJtD8gO6KhRMl0SB5WzsM/ID2ioUQbdy/r6xHRPyA/oqBEBoCVhM3txj8gQaKgICcgEWorAwAgQ6GioETW+65xaPVfPyA3okTuEFGMepSBPyA5oqBEEPpsIhC9bz8gO6KgRHW4Tr6nXn8/ID2ioERpwHMR/A13PyA/oqBErrWBxV5cnD8gQaKhICggEWorAwAgQ6GioCAGRAAAAAAAAAAAYQR8RAAAAAAAAAAABUSULf1GqFoSwCApIBFqKwMAokRPn8He/TQnQCAqIBFqKwMAoqBEWI4/r9SIKEAgKyARaisDAKKgRKdcUV18zzRAICwgEWorAwCioUS0ldrNiIYAQCAtIBFqKwMAoqBExS9oNX4y4T8gLiARaisDAKKhC6CioDkDACARQQhqIREgEiARa0EITw0ACwsLIAhBA2sgDkggCEEDayANSEsEQCAUIApsIAhBA2sgCWxqIRUgACAVIAtqQQhsaiEXIAMgFSALakEIbGohGCABIBUgC2pBAiAJbGpBCGxqIRkgASAVIAtqIAlqQQhsaiEaIAEgFSALakEIbGohGyABIBUgC2pBfyAJbGpBCGxqIRwgASAVIAtqQX4gCWxqQQhsaiEdIAEgFSALakF9IAlsakEIbGohHiAEIBUgC2pBAiAJbGpBCGxqIR8gBCAVIAtqQQhsaiEgIAQgFSALaiAJakEIbGohISAEIBUgC2pBfyAJbGpBCGxqISIgBCAVIAtqQX4gCWxqQQhsaiEjIAQgFSALakF9IAlsakEIbGohJCAEIBUgC2pBfCAJbGpBCGxqISUgBCAVIAtqQXsgCWxqQQhsaiEmIAQgFSALakF6IAlsakEIbGohJyACIBUgC2pBAiAJbGpBCGxqISggAiAVIAtqIAlqQQhsaiEpIAIgFSALakF/IAlsakEIbGohKiACIBUgC2pBfiAJbGpBCGxqISsgAiAVIAtqQX0gCWxqQQhsaiEsQQAhEUEAIBUgDGogFSALamtBAW0gFSAMaiAVIAtqa0EBbUEASBtBCGwhEiASIBFrQRBPBEADQCAZIBFq/QAEACE4IBogEWr9AAQAITogGyARav0ABAAhPCAcIBFq/QAEACE+IB0gEWr9AAQAIUAgHiARav0ABAAhQiAgIBFq/QAEACFEIBcgEWogFyARav0ABAAgB0QAAAAAAAAAAGEEeyBVBSBVIBggEWr9AAQA/fIBC/0M2gwRXbpGGsDaDBFdukYawCA4/fIB/QxkEXEbnZ0FQGQRcRudnQVAIDr98gH98AH9DPIfg6vbWxBA8h+Dq9tbEEAgPP3yAf3xAf0Mhc71Kec1FUCFzvUp5zUVQCA+/fIB/fEB/QwMVQDDFqIXQAxVAMMWohdAIED98gH98QH9DKzlh+vCZRpArOWH68JlGkAgQv3yAf3xASAfIBFq/QAEACBE/fEB/fIB/Qy4849SeMIuQLjzj1J4wi5AIDj98gH9DAtkPeoTF0VAC2Q96hMXRUAgOv3yAf3wAf0M061x0q8JM0DTrXHSrwkzQCA8/fIB/fAB/Qwhc42qS5k+QCFzjapLmT5AID798gH98AH9DECp+0uzjztAQKn7S7OPO0AgQP3yAf3wAf0MMjcdTIK+PkAyNx1Mgr4+QCBC/fIB/fABICEgEWr9AAQAIET98QH98gH98AH9DDKB8QB9Ky5AMoHxAH0rLkAgOP3yAf0MfYWgdGdcUEB9haB0Z1xQQCA6/fIB/fAB/Qy446CTe0FAQLjjoJN7QUBAIDz98gH98AH9DNZxxgshEVBA1nHGCyERUEAgPv3yAf3wAf0MoGSkdr/wR0CgZKR2v/BHQCBA/fIB/fAB/QxkgeAcvz1KQGSB4By/PUpAIEL98gH98AEgIiARav0ABAAgRP3xAf3yAf3wAf0Ma8TE0wXWHMBrxMTTBdYcwCA4/fIB/Qzs6H+hi0Y/QOzof6GLRj9AIDr98gH98QH9DO77/zoC0i1A7vv/OgLSLUAgPP3yAf3xAf0MphSWc5jbMECmFJZzmNswQCA+/fIB/fEB/QyR0ABXSak1QJHQAFdJqTVAIED98gH98QH9DCPGUhSlljdAI8ZSFKWWN0AgQv3yAf3xASAjIBFq/QAEACBE/fEB/fIB/fAB/QxQDdCMN6T3P1AN0Iw3pPc/IDj98gH9DJiWfME/sRlAmJZ8wT+xGUAgOv3yAf3wAf0MSmjrVX/SBUBKaOtVf9IFQCA8/fIB/fAB/QzWEYhmPI8QQNYRiGY8jxBAID798gH98AH9DJwD2gzZEApAnAPaDNkQCkAgQP3yAf3wAf0MTvZowfygEUBO9mjB/KARQCBC/fIB/fABICQgEWr9AAQAIET98QH98gH98AH9DNTG9kGdL2w/1Mb2QZ0vbD8gOP3yAf0MUe66BWsCjz9R7roFawKPPyA6/fIB/fAB/QyWtiuz6/17P5a2K7Pr/Xs/IDz98gH98AH9DDLMCXU6t9U/MswJdTq31T8gPv3yAf3wAf0MlzPRQj2QxD+XM9FCPZDEPyBA/fIB/fAB/QzsbPir4c/gP+xs+Kvhz+A/IEL98gH98QEgJSARav0ABAAgRP3xAf3yAf3wAf0Mt9SkE4hNdb+31KQTiE11vyA4/fIB/Qwb2V/b0m+XPxvZX9vSb5c/IDr98gH98QH9DPd3/yz5J4U/93f/LPknhT8gPP3yAf3xAf0MQ+4zGgvplD9D7jMaC+mUPyA+/fIB/fEB/Qzwl4HXIUKgP/CXgdchQqA/IED98gH98QH9DBr6/w8gMbc/Gvr/DyAxtz8gQv3yAf3wASAmIBFq/QAEACBE/fEB/fIB/fAB/Qxg9wQMRXBGP2D3BAxFcEY/IDj98gH9DPWG9Imvr2g/9Yb0ia+vaD8gOv3yAf3wAf0MqmWqjrVIVj+qZaqOtUhWPyA8/fIB/fAB/QwYHQmgbAZmPxgdCaBsBmY/ID798gH98AH9DM04f5vbL2A/zTh/m9svYD8gQP3yAf3wAf0MYtP085jpgz9i0/TzmOmDPyBC/fIB/fEBICcgEWr9AAQAIET98QH98gH98AEgBkQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAX9DC3I5BSQzAbALcjkFJDMBsAgKCARav0ABAD98gH9DOPT3FtCdTlA49PcW0J1OUAgKSARav0ABAD98gH98AH9DBz9Dg3aPzhAHP0ODdo/OEAgKiARav0ABAD98gH98QH9DNf4NPeWUO0/1/g095ZQ7T8gKyARav0ABAD98gH98AH9DPNOo4KfNOc/806jgp805z8gLCARav0ABAD98gH98AEL/fAB/fIB/fAB/QsEACARQRBqIREgEiARa0EQTw0ACwsgEiARa0EITwRAA0AgGSARaisDACE3IBogEWorAwAhOSAbIBFqKwMAITsgHCARaisDACE9IB0gEWorAwAhPyAeIBFqKwMAIUEgICARaisDACFDIBcgEWogFyARaisDACAHRAAAAAAAAAAAYQR8IFEFIFEgGCARaisDAKILRNoMEV26RhrAIDeiRGQRcRudnQVAIDmioETyH4Or21sQQCA7oqFEhc71Kec1FUAgPaKhRAxVAMMWohdAID+ioUSs5YfrwmUaQCBBoqEgHyARaisDACBDoaJEuPOPUnjCLkAgN6JEC2Q96hMXRUAgOaKgRNOtcdKvCTNAIDuioEQhc42qS5k+QCA9oqBEQKn7S7OPO0AgP6KgRDI3HUyCvj5AIEGioCAhIBFqKwMAIEOhoqBEMoHxAH0rLkAgN6JEfYWgdGdcUEAgOaKgRLjjoJN7QUBAIDuioETWccYLIRFQQCA9oqBEoGSkdr/wR0AgP6KgRGSB4By/PUpAIEGioCAiIBFqKwMAIEOhoqBEa8TE0wXWHMAgN6JE7Oh/oYtGP0AgOaKhRO77/zoC0i1AIDuioUSmFJZzmNswQCA9oqFEkdAAV0mpNUAgP6KhRCPGUhSlljdAIEGioSAjIBFqKwMAIEOhoqBEUA3QjDek9z8gN6JEmJZ8wT+xGUAgOaKgREpo61V/0gVAIDuioETWEYhmPI8QQCA9oqBEnAPaDNkQCkAgP6KgRE72aMH8oBFAIEGioCAkIBFqKwMAIEOhoqBE1Mb2QZ0vbD8gN6JEUe66BWsCjz8gOaKgRJa2K7Pr/Xs/IDuioEQyzAl1OrfVPyA9oqBElzPRQj2QxD8gP6KgROxs+Kvhz+A/IEGioSAlIBFqKwMAIEOhoqBEt9SkE4hNdb8gN6JEG9lf29Jvlz8gOaKhRPd3/yz5J4U/IDuioURD7jMaC+mUPyA9oqFE8JeB1yFCoD8gP6KhRBr6/w8gMbc/IEGioCAmIBFqKwMAIEOhoqBEYPcEDEVwRj8gN6JE9Yb0ia+vaD8gOaKgRKplqo61SFY/IDuioEQYHQmgbAZmPyA9oqBEzTh/m9svYD8gP6KgRGLT9POY6YM/IEGioSAnIBFqKwMAIEOhoqAgBkQAAAAAAAAAAGEEfEQAAAAAAAAAAAVELcjkFJDMBsAgKCARaisDAKJE49PcW0J1OUAgKSARaisDAKKgRBz9Dg3aPzhAICogEWorAwCioUTX+DT3llDtPyArIBFqKwMAoqBE806jgp805z8gLCARaisDAKKgC6CioDkDACARQQhqIREgEiARa0EITw0ACwsLIAhBAmsgDkggCEECayANSEsEQCAUIApsIAhBAmsgCWxqIRUgACAVIAtqQQhsaiEXIAMgFSALakEIbGohGCABIBUgC2ogCWpBCGxqIRkgASAVIAtqQQhsaiEaIAEgFSALakF/IAlsakEIbGohGyABIBUgC2pBfiAJbGpBCGxqIRwgASAVIAtqQX0gCWxqQQhsaiEdIAEgFSALakF8IAlsakEIbGohHiAEIBUgC2ogCWpBCGxqIR8gBCAVIAtqQQhsaiEgIAQgFSALakF/IAlsakEIbGohISAEIBUgC2pBfiAJbGpBCGxqISIgBCAVIAtqQX0gCWxqQQhsaiEjIAQgFSALakF8IAlsakEIbGohJCAEIBUgC2pBeyAJbGpBCGxqISUgBCAVIAtqQXogCWxqQQhsaiEmIAQgFSALakF5IAlsakEIbGohJyACIBUgC2ogCWpBCGxqISggAiAVIAtqQX8gCWxqQQhsaiEpIAIgFSALakF+IAlsakEIbGohKiACIBUgC2pBfSAJbGpBCGxqISsgAiAVIAtqQXwgCWxqQQhsaiEsQQAhEUEAIBUgDGogFSALamtBAW0gFSAMaiAVIAtqa0EBbUEASBtBCGwhEiASIBFrQRBPBEADQCAZIBFq/QAEACE4IBogEWr9AAQAITogGyARav0ABAAhPCAcIBFq/QAEACE+IB0gEWr9AAQAIUAgHiARav0ABAAhQiAgIBFq/QAEACFEIBcgEWogFyARav0ABAAgB0QAAAAAAAAAAGEEeyBVBSBVIBggEWr9AAQA/fIBC/0M7NU1FC/ePUDs1TUUL949QCA4/fIB/QyIp/8xQsoFQIin/zFCygVAIDr98gH98AH9DNl6WJJRYgBA2XpYklFiAEAgPP3yAf3wAf0MGMveYhnxDEAYy95iGfEMQCA+/fIB/fAB/QzkgjuHbC3+P+SCO4dsLf4/IED98gH98AH9DHPGmzV24/8/c8abNXbj/z8gQv3yAf3wASAfIBFq/QAEACBE/fEB/fIB/Qwglp8NMsQbQCCWnw0yxBtAIDj98gH9DNOtcdKvCTNA061x0q8JM0AgOv3yAf3wAf0MSJXKGWwvIUBIlcoZbC8hQCA8/fIB/fAB/QwFRg8fB58rQAVGDx8HnytAID798gH98AH9DDsHKvQZ4ShAOwcq9BnhKEAgQP3yAf3wAf0MQMU+tJ7AK0BAxT60nsArQCBC/fIB/fABICEgEWr9AAQAIET98QH98gH98AH9DEqFp3ac1hNASoWndpzWE0AgOP3yAf0M/x5164KdLUD/HnXrgp0tQCA6/fIB/fEB/QyH4NTBphTSP4fg1MGmFNI/IDz98gH98AH9DB6gJrE5bCpAHqAmsTlsKkAgPv3yAf3xAf0MH1m9nYcCH0AfWb2dhwIfQCBA/fIB/fEB/QzPITPo7KslQM8hM+jsqyVAIEL98gH98QEgIiARav0ABAAgRP3xAf3yAf3wAf0MhRoPNaFG6L+FGg81oUbovyA4/fIB/QzyhXS476MUQPKFdLjvoxRAIDr98gH98AH9DKeaWHnPhgBAp5pYec+GAEAgPP3yAf3wAf0MVdeBp9f6I0BV14Gn1/ojQCA+/fIB/fAB/QzA7AnFaxELQMDsCcVrEQtAIED98gH98AH9DCnkmLdmsxBAKeSYt2azEEAgQv3yAf3wASAjIBFq/QAEACBE/fEB/fIB/fAB/QzmaATdyivpv+ZoBN3KK+m/IDj98gH9DBdbphSsIt8/F1umFKwi3z8gOv3yAf3xAf0M4e9OLIJi2z/h704sgmLbPyA8/fIB/fEB/Qzo/cNScP/uP+j9w1Jw/+4/ID798gH98QH9DMNzAJY/kANAw3MAlj+QA0AgQP3yAf3xAf0M56pVP2201j/nqlU/bbTWPyBC/fIB/fEBICQgEWr9AAQAIET98QH98gH98AH9DNo3ToDj/oG/2jdOgOP+gb8gOP3yAf0Mxnwj6F7Moz/GfCPoXsyjPyA6/fIB/fEB/QxJUjRIKd+RP0lSNEgp35E/IDz98gH98QH9DFLwYNV8xro/UvBg1XzGuj8gPv3yAf3wAf0MOhmy2qp82z86GbLaqnzbPyBA/fIB/fAB/QzSLoCC1AbeP9IugILUBt4/IEL98gH98QEgJSARav0ABAAgRP3xAf3yAf3wAf0M6y2Monq4Yb/rLYyierhhvyA4/fIB/QyqAFVz6H6DP6oAVXPofoM/IDr98gH98QH9DLz3W408mXE/vPdbjTyZcT8gPP3yAf3xAf0MWkBeguNkgT9aQF6C42SBPyA+/fIB/fEB/Qyox55wOBKtP6jHnnA4Eq0/IED98gH98QH9DN/s71TtzLQ/3+zvVO3MtD8gQv3yAf3wASAmIBFq/QAEACBE/fEB/fIB/fAB/QwiIl7EJXJCPyIiXsQlckI/IDj98gH9DMm9I+EsS2Q/yb0j4SxLZD8gOv3yAf3wAf0Ml1j2VqBRUj+XWPZWoFFSPyA8/fIB/fAB/Qx6cgjSIhtiP3pyCNIiG2I/ID798gH98AH9DODhrr8EnVo/4OGuvwSdWj8gQP3yAf3wAf0MgpXl64pegD+CleXril6APyBC/fIB/fEBICcgEWr9AAQAIET98QH98gH98AEgBkQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAX9DF4TMnV8ezJAXhMydXx7MkAgKCARav0ABAD98gH9DLfYPn0O+yZAt9g+fQ77JkAgKSARav0ABAD98gH98QH9DD35LLCNtCRAPfkssI20JEAgKiARav0ABAD98gH98QH9DLjrhhCpHQZAuOuGEKkdBkAgKyARav0ABAD98gH98AH9DJEEX+6PE+M/kQRf7o8T4z8gLCARav0ABAD98gH98AEL/fAB/fIB/fAB/QsEACARQRBqIREgEiARa0EQTw0ACwsgEiARa0EITwRAA0AgGSARaisDACE3IBogEWorAwAhOSAbIBFqKwMAITsgHCARaisDACE9IB0gEWorAwAhPyAeIBFqKwMAIUEgICARaisDACFDIBcgEWogFyARaisDACAHRAAAAAAAAAAAYQR8IFEFIFEgGCARaisDAKILROzVNRQv3j1AIDeiRIin/zFCygVAIDmioETZeliSUWIAQCA7oqBEGMveYhnxDEAgPaKgROSCO4dsLf4/ID+ioERzxps1duP/PyBBoqAgHyARaisDACBDoaJEIJafDTLEG0AgN6JE061x0q8JM0AgOaKgREiVyhlsLyFAIDuioEQFRg8fB58rQCA9oqBEOwcq9BnhKEAgP6KgREDFPrSewCtAIEGioCAhIBFqKwMAIEOhoqBESoWndpzWE0AgN6JE/x5164KdLUAgOaKhRIfg1MGmFNI/IDuioEQeoCaxOWwqQCA9oqFEH1m9nYcCH0AgP6KhRM8hM+jsqyVAIEGioSAiIBFqKwMAIEOhoqBEhRoPNaFG6L8gN6JE8oV0uO+jFEAgOaKgRKeaWHnPhgBAIDuioERV14Gn1/ojQCA9oqBEwOwJxWsRC0AgP6KgRCnkmLdmsxBAIEGioCAjIBFqKwMAIEOhoqBE5mgE3cor6b8gN6JEF1umFKwi3z8gOaKhROHvTiyCYts/IDuioUTo/cNScP/uPyA9oqFEw3MAlj+QA0AgP6KhROeqVT9ttNY/IEGioSAkIBFqKwMAIEOhoqBE2jdOgOP+gb8gN6JExnwj6F7Moz8gOaKhRElSNEgp35E/IDuioURS8GDVfMa6PyA9oqBEOhmy2qp82z8gP6KgRNIugILUBt4/IEGioSAlIBFqKwMAIEOhoqBE6y2Monq4Yb8gN6JEqgBVc+h+gz8gOaKhRLz3W408mXE/IDuioURaQF6C42SBPyA9oqFEqMeecDgSrT8gP6KhRN/s71TtzLQ/IEGioCAmIBFqKwMAIEOhoqBEIiJexCVyQj8gN6JEyb0j4SxLZD8gOaKgRJdY9lagUVI/IDuioER6cgjSIhtiPyA9oqBE4OGuvwSdWj8gP6KgRIKV5euKXoA/IEGioSAnIBFqKwMAIEOhoqAgBkQAAAAAAAAAAGEEfEQAAAAAAAAAAAVEXhMydXx7MkAgKCARaisDAKJEt9g+fQ77JkAgKSARaisDAKKhRD35LLCNtCRAICogEWorAwCioUS464YQqR0GQCArIBFqKwMAoqBEkQRf7o8T4z8gLCARaisDAKKgC6CioDkDACARQQhqIREgEiARa0EITw0ACwsLIAhBAWsgDkggCEEBayANSEsEQCAUIApsIAhBAWsgCWxqIRUgACAVIAtqQQhsaiEXIAMgFSALakEIbGohGCABIBUgC2pBCGxqIRkgASAVIAtqQX8gCWxqQQhsaiEaIAEgFSALakF+IAlsakEIbGohGyABIBUgC2pBfSAJbGpBCGxqIRwgASAVIAtqQXwgCWxqQQhsaiEdIAEgFSALakF7IAlsakEIbGohHiAEIBUgC2pBfyAJbGpBCGxqIR8gBCAVIAtqQQhsaiEgIAQgFSALakF+IAlsakEIbGohISAEIBUgC2pBfSAJbGpBCGxqISIgBCAVIAtqQXwgCWxqQQhsaiEjIAQgFSALakF7IAlsakEIbGohJCAEIBUgC2pBeiAJbGpBCGxqISUgBCAVIAtqQXkgCWxqQQhsaiEmIAQgFSALakF4IAlsakEIbGohJyACIBUgC2pBCGxqISggAiAVIAtqQX8gCWxqQQhsaiEpIAIgFSALakF+IAlsakEIbGohKiACIBUgC2pBfSAJbGpBCGxqISsgAiAVIAtqQXwgCWxqQQhsaiEsIAIgFSALakF7IAlsakEIbGohLUEAIRFBACAVIAxqIBUgC2prQQFtIBUgDGogFSALamtBAW1BAEgbQQhsIRIgEiARa0EQTwRAA0AgGSARav0ABAAhOCAaIBFq/QAEACE6IBsgEWr9AAQAITwgHCARav0ABAAhPiAdIBFq/QAEACFAIB4gEWr9AAQAIUIgICARav0ABAAhRCAXIBFqIBcgEWr9AAQAIAdEAAAAAAAAAABhBHsgVQUgVSAYIBFq/QAEAP3yAQv9DKsmrzMPbmBAqyavMw9uYEAgOP3yAf0MDNchfAv5J0AM1yF8C/knQCA6/fIB/fAB/QwoSur/eAYiQChK6v94BiJAIDz98gH98AH9DClYVORI1y9AKVhU5EjXL0AgPv3yAf3wAf0Mr4cA8qWZIECvhwDypZkgQCBA/fIB/fAB/Qxpl9NSm4ohQGmX01KbiiFAIEL98gH98AEgHyARav0ABAAgRP3xAf3yAf0M/nrOvWYYKsD+es69ZhgqwCA4/fIB/QyvBEIEgXcVQK8EQgSBdxVAIDr98gH98AH9DMwDCjoEPyBAzAMKOgQ/IEAgPP3yAf3xAf0M/2jo64EQJUD/aOjrgRAlQCA+/fIB/fEB/QzzkDcYbHgnQPOQNxhseCdAIED98gH98QH9DD1ji5U4NypAPWOLlTg3KkAgQv3yAf3xASAhIBFq/QAEACBE/fEB/fIB/fAB/Qy+dojUrMs5wL52iNSsyznAIDj98gH9DE2pSkP0f0BATalKQ/R/QEAgOv3yAf3wAf0MGum9ZPdh/z8a6b1k92H/PyA8/fIB/fAB/QwX1IarSVIlQBfUhqtJUiVAID798gH98AH9DKVgFz85gRNApWAXPzmBE0AgQP3yAf3wAf0Mk5gXVZWcIUCTmBdVlZwhQCBC/fIB/fABICIgEWr9AAQAIET98QH98gH98AH9DIQyQRj01RdAhDJBGPTVF0AgOP3yAf0MAZppfY4CIUABmml9jgIhQCA6/fIB/fEB/QzXc8s8N8DyP9dzyzw3wPI/IDz98gH98QH9DMoroV5M5CdAyiuhXkzkJ0AgPv3yAf3xAf0M4exnahtB/j/h7GdqG0H+PyBA/fIB/fEB/QwRJJjaQusIQBEkmNpC6whAIEL98gH98QEgIyARav0ABAAgRP3xAf3yAf3wAf0MzNm7kNNsAkDM2buQ02wCQCA4/fIB/QzSwAtErUL0P9LAC0StQvQ/IDr98gH98QH9DLRnIHsHBbQ/tGcgewcFtD8gPP3yAf3wAf0Mrx0LVEI67D+vHQtUQjrsPyA+/fIB/fAB/QwJwPd6bm8JQAnA93pubwlAIED98gH98AH9DE4PU0VaM6Q/Tg9TRVozpD8gQv3yAf3xASAkIBFq/QAEACBE/fEB/fIB/fAB/QyPEWDIQfOBv48RYMhB84G/IDj98gH9DNExXueSv6M/0TFe55K/oz8gOv3yAf3xAf0MjU0rEpzTkT+NTSsSnNORPyA8/fIB/fEB/QwHMSLgkrHRPwcxIuCSsdE/ID798gH98QH9DHCz0Gx10OY/cLPQbHXQ5j8gQP3yAf3xAf0M4USF+dDd8D/hRIX50N3wPyBC/fIB/fABICUgEWr9AAQAIET98QH98gH98AH9DHf/0gIDeoA/d//SAgN6gD8gOP3yAf0MIyP8Boogoj8jI/wGiiCiPyA6/fIB/fAB/Qx0arFn9lyQP3RqsWf2XJA/IDz98gH98AH9DCRyZyJKLKA/JHJnIkosoD8gPv3yAf3wAf0MmBE46MSAuT+YETjoxIC5PyBA/fIB/fAB/QxkS5h71mbIP2RLmHvWZsg/IEL98gH98QEgJiARav0ABAAgRP3xAf3yAf3wAf0MXWqBy9iiVr9daoHL2KJWvyA4/fIB/QzyL3tKVOd4P/Ive0pU53g/IDr98gH98QH9DJI0gCLwemY/kjSAIvB6Zj8gPP3yAf3xAf0MkcBpyxE4dj+RwGnLETh2PyA+/fIB/fEB/QxToTj7V1RwP1OhOPtXVHA/IED98gH98QH9DK6BTxV7FpQ/roFPFXsWlD8gQv3yAf3wASAnIBFq/QAEACBE/fEB/fIB/fABIAZEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAF/QyWWH1VkqZPwJZYfVWSpk/AICggEWr9AAQA/fIB/QztBwYNc1VUQO0HBg1zVVRAICkgEWr9AAQA/fIB/fEB/QznoavfXaQWQOehq99dpBZAICogEWr9AAQA/fIB/fAB/QwhGQUjFAQyQCEZBSMUBDJAICsgEWr9AAQA/fIB/fAB/QzOij/R1LcQQM6KP9HUtxBAICwgEWr9AAQA/fIB/fEB/QzbBSvY7Wj3P9sFK9jtaPc/IC0gEWr9AAQA/fIB/fEBC/3wAf3yAf3wAf0LBAAgEUEQaiERIBIgEWtBEE8NAAsLIBIgEWtBCE8EQANAIBkgEWorAwAhNyAaIBFqKwMAITkgGyARaisDACE7IBwgEWorAwAhPSAdIBFqKwMAIT8gHiARaisDACFBICAgEWorAwAhQyAXIBFqIBcgEWorAwAgB0QAAAAAAAAAAGEEfCBRBSBRIBggEWorAwCiC0SrJq8zD25gQCA3okQM1yF8C/knQCA5oqBEKErq/3gGIkAgO6KgRClYVORI1y9AID2ioESvhwDypZkgQCA/oqBEaZfTUpuKIUAgQaKgIB8gEWorAwAgQ6GiRP56zr1mGCrAIDeiRK8EQgSBdxVAIDmioETMAwo6BD8gQCA7oqFE/2jo64EQJUAgPaKhRPOQNxhseCdAID+ioUQ9Y4uVODcqQCBBoqEgISARaisDACBDoaKgRL52iNSsyznAIDeiRE2pSkP0f0BAIDmioEQa6b1k92H/PyA7oqBEF9SGq0lSJUAgPaKgRKVgFz85gRNAID+ioESTmBdVlZwhQCBBoqAgIiARaisDACBDoaKgRIQyQRj01RdAIDeiRAGaaX2OAiFAIDmioUTXc8s8N8DyPyA7oqFEyiuhXkzkJ0AgPaKhROHsZ2obQf4/ID+ioUQRJJjaQusIQCBBoqEgIyARaisDACBDoaKgRMzZu5DTbAJAIDeiRNLAC0StQvQ/IDmioUS0ZyB7BwW0PyA7oqBErx0LVEI67D8gPaKgRAnA93pubwlAID+ioEROD1NFWjOkPyBBoqEgJCARaisDACBDoaKgRI8RYMhB84G/IDeiRNExXueSv6M/IDmioUSNTSsSnNORPyA7oqFEBzEi4JKx0T8gPaKhRHCz0Gx10OY/ID+ioUThRIX50N3wPyBBoqAgJSARaisDACBDoaKgRHf/0gIDeoA/IDeiRCMj/AaKIKI/IDmioER0arFn9lyQPyA7oqBEJHJnIkosoD8gPaKgRJgROOjEgLk/ID+ioERkS5h71mbIPyBBoqEgJiARaisDACBDoaKgRF1qgcvYola/IDeiRPIve0pU53g/IDmioUSSNIAi8HpmPyA7oqFEkcBpyxE4dj8gPaKhRFOhOPtXVHA/ID+ioUSugU8VexaUPyBBoqAgJyARaisDACBDoaKgIAZEAAAAAAAAAABhBHxEAAAAAAAAAAAFRJZYfVWSpk/AICggEWorAwCiRO0HBg1zVVRAICkgEWorAwCioUTnoavfXaQWQCAqIBFqKwMAoqBEIRkFIxQEMkAgKyARaisDAKKgRM6KP9HUtxBAICwgEWorAwCioUTbBSvY7Wj3PyAtIBFqKwMAoqELoKKgOQMAIBFBCGohESASIBFrQQhPDQALCwsgFEEBaiEUIBQgEEgNAAsLC+wMBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQCAJIREgESAKSARAA0AgECAGbCARIAVsaiESQQAgCEhBACAHSEsEQCAAIBJBCGxqIRMgASASQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkRVYBZ3gjjUPyAUKwMAoqKgOQMAC0EBIAhIQQEgB0hLBEAgACASQQFqQQhsaiETIAEgEkEBakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJE8bcpRg0/9j8gFCsDAKKioDkDAAtBAiAISEECIAdISwRAIAAgEkECakEIbGohEyABIBJBAmpBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRE4xavjbFOQ/IBQrAwCioqA5AwALQQMgCEhBAyAHSEsEQCAAIBJBA2pBCGxqIRMgASASQQNqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSSda48INnzPyAUKwMAoqKgOQMAC0EEIAhIQQQgB0hLBEAgACASQQRqQQhsaiETIAEgEkEEakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEyTpXHpAs7T8gFCsDAKKioDkDAAtBBSAISEEFIAdISwRAIAAgEkEFakEIbGohEyABIBJBBWpBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRF2EAdT7OPA/IBQrAwCioqA5AwALIAAgEkEGIAcgB0EGSBtqQQhsaiETIAEgEkEGIAcgB0EGSBtqQQhsaiEUQQAhDUEAIBIgCCAEQQZrIAggBEEGa0gbaiASQQYgByAHQQZIG2prQQFtIBIgCCAEQQZrIAggBEEGa0gbaiASQQYgByAHQQZIG2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFSAUIA1q/QAEAP3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAiAUIA1qKwMAoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLIARBBmsgCEggBEEGayAHSEsEQCAAIBIgBEEGa2pBCGxqIRMgASASIARBBmtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkRdhAHU+zjwPyAUKwMAoqKgOQMACyAEQQVrIAhIIARBBWsgB0hLBEAgACASIARBBWtqQQhsaiETIAEgEiAEQQVrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEyTpXHpAs7T8gFCsDAKKioDkDAAsgBEEEayAISCAEQQRrIAdISwRAIAAgEiAEQQRrakEIbGohEyABIBIgBEEEa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRJJ1rjwg2fM/IBQrAwCioqA5AwALIARBA2sgCEggBEEDayAHSEsEQCAAIBIgBEEDa2pBCGxqIRMgASASIARBA2tqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkROMWr42xTkPyAUKwMAoqKgOQMACyAEQQJrIAhIIARBAmsgB0hLBEAgACASIARBAmtqQQhsaiETIAEgEiAEQQJrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJE8bcpRg0/9j8gFCsDAKKioDkDAAsgBEEBayAISCAEQQFrIAdISwRAIAAgEiAEQQFrakEIbGohEyABIBIgBEEBa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRFVgFneCONQ/IBQrAwCioqA5AwALIBFBAWohESARIApIDQALCyAQQQFqIRAgECAMSA0ACwsLpyEEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIAZsIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QxVYBZ3gjjUP1VgFneCONQ/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRFVgFneCONQ/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EBIApIQQEgCUhLBEAgECAGbCAFaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0M8bcpRg0/9j/xtylGDT/2PyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTxtylGDT/2PyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBAiAKSEECIAlISwRAIBAgBmxBAiAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DE4xavjbFOQ/TjFq+NsU5D8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJETjFq+NsU5D8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQMgCkhBAyAJSEsEQCAQIAZsQQMgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QySda48INnzP5J1rjwg2fM/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRJJ1rjwg2fM/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EEIApIQQQgCUhLBEAgECAGbEEEIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MyTpXHpAs7T/JOlcekCztPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTJOlcekCztPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBBSAKSEEFIAlISwRAIBAgBmxBBSAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DF2EAdT7OPA/XYQB1Ps48D8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEXYQB1Ps48D8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQYgCSAJQQZIGyESIBIgCiAEQQZrIAogBEEGa0gbSARAA0AgECAGbCASIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFSAUIA1q/QAEAP3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAiAUIA1qKwMAoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLIBJBAWohEiASIAogBEEGayAKIARBBmtIG0gNAAsLIARBBmsgCkggBEEGayAJSEsEQCAQIAZsIARBBmsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QxdhAHU+zjwP12EAdT7OPA/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRF2EAdT7OPA/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQVrIApIIARBBWsgCUhLBEAgECAGbCAEQQVrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MyTpXHpAs7T/JOlcekCztPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTJOlcekCztPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEEEayAKSCAEQQRrIAlISwRAIBAgBmwgBEEEayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DJJ1rjwg2fM/knWuPCDZ8z8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEknWuPCDZ8z8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBA2sgCkggBEEDayAJSEsEQCAQIAZsIARBA2sgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QxOMWr42xTkP04xavjbFOQ/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRE4xavjbFOQ/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQJrIApIIARBAmsgCUhLBEAgECAGbCAEQQJrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0M8bcpRg0/9j/xtylGDT/2PyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTxtylGDT/2PyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEEBayAKSCAEQQFrIAlISwRAIBAgBmwgBEEBayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DFVgFneCONQ/VWAWd4I41D8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEVWAWd4I41D8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCwvsDAQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0AgCSERIBEgCkgEQANAIBAgBmwgESAFbGohEkEAIAhIQQAgB0hLBEAgACASQQhsaiETIAEgEkEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJERK3Kqg5SCUAgFCsDAKKioDkDAAtBASAISEEBIAdISwRAIAAgEkEBakEIbGohEyABIBJBAWpBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRKlefm7bA+c/IBQrAwCioqA5AwALQQIgCEhBAiAHSEsEQCAAIBJBAmpBCGxqIRMgASASQQJqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQXIgEsAn/5PyAUKwMAoqKgOQMAC0EDIAhIQQMgB0hLBEAgACASQQNqQQhsaiETIAEgEkEDakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEqEccUL3L6T8gFCsDAKKioDkDAAtBBCAISEEEIAdISwRAIAAgEkEEakEIbGohEyABIBJBBGpBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACROyib5HBjPE/IBQrAwCioqA5AwALQQUgCEhBBSAHSEsEQCAAIBJBBWpBCGxqIRMgASASQQVqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQZlM2qmI/vPyAUKwMAoqKgOQMACyAAIBJBBiAHIAdBBkgbakEIbGohEyABIBJBBiAHIAdBBkgbakEIbGohFEEAIQ1BACASIAggBEEGayAIIARBBmtIG2ogEkEGIAcgB0EGSBtqa0EBbSASIAggBEEGayAIIARBBmtIG2ogEkEGIAcgB0EGSBtqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBUgFCANav0ABAD98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAIgFCANaisDAKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCyAEQQZrIAhIIARBBmsgB0hLBEAgACASIARBBmtqQQhsaiETIAEgEiAEQQZrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEGZTNqpiP7z8gFCsDAKKioDkDAAsgBEEFayAISCAEQQVrIAdISwRAIAAgEiAEQQVrakEIbGohEyABIBIgBEEFa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACROyib5HBjPE/IBQrAwCioqA5AwALIARBBGsgCEggBEEEayAHSEsEQCAAIBIgBEEEa2pBCGxqIRMgASASIARBBGtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSoRxxQvcvpPyAUKwMAoqKgOQMACyAEQQNrIAhIIARBA2sgB0hLBEAgACASIARBA2tqQQhsaiETIAEgEiAEQQNrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEFyIBLAJ/+T8gFCsDAKKioDkDAAsgBEECayAISCAEQQJrIAdISwRAIAAgEiAEQQJrakEIbGohEyABIBIgBEECa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRKlefm7bA+c/IBQrAwCioqA5AwALIARBAWsgCEggBEEBayAHSEsEQCAAIBIgBEEBa2pBCGxqIRMgASASIARBAWtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkRErcqqDlIJQCAUKwMAoqKgOQMACyARQQFqIREgESAKSA0ACwsgEEEBaiEQIBAgDEgNAAsLC6chBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAGbCERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MRK3Kqg5SCUBErcqqDlIJQCAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkRErcqqDlIJQCAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBASAKSEEBIAlISwRAIBAgBmwgBWohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DKlefm7bA+c/qV5+btsD5z8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEqV5+btsD5z8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQIgCkhBAiAJSEsEQCAQIAZsQQIgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QwXIgEsAn/5PxciASwCf/k/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRBciASwCf/k/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EDIApIQQMgCUhLBEAgECAGbEEDIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MqEccUL3L6T+oRxxQvcvpPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSoRxxQvcvpPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBBCAKSEEEIAlISwRAIBAgBmxBBCAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DOyib5HBjPE/7KJvkcGM8T8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJE7KJvkcGM8T8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQUgCkhBBSAJSEsEQCAQIAZsQQUgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QwZlM2qmI/vPxmUzaqYj+8/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRBmUzaqYj+8/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EGIAkgCUEGSBshEiASIAogBEEGayAKIARBBmtIG0gEQANAIBAgBmwgEiAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBUgFCANav0ABAD98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAIgFCANaisDAKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCyASQQFqIRIgEiAKIARBBmsgCiAEQQZrSBtIDQALCyAEQQZrIApIIARBBmsgCUhLBEAgECAGbCAEQQZrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MGZTNqpiP7z8ZlM2qmI/vPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQZlM2qmI/vPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEEFayAKSCAEQQVrIAlISwRAIBAgBmwgBEEFayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DOyib5HBjPE/7KJvkcGM8T8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJE7KJvkcGM8T8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBBGsgCkggBEEEayAJSEsEQCAQIAZsIARBBGsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QyoRxxQvcvpP6hHHFC9y+k/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRKhHHFC9y+k/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQNrIApIIARBA2sgCUhLBEAgECAGbCAEQQNrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MFyIBLAJ/+T8XIgEsAn/5PyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQXIgEsAn/5PyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEECayAKSCAEQQJrIAlISwRAIBAgBmwgBEECayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DKlefm7bA+c/qV5+btsD5z8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEqV5+btsD5z8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBAWsgCkggBEEBayAJSEsEQCAQIAZsIARBAWsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QxErcqqDlIJQEStyqoOUglAIBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACREStyqoOUglAIBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsLhQIEAn8BewZ/AnsgAv0UIRcgA/0UIRggDCERIBEgDUgEQANAIAohEiASIAtIBEADQCARIAVsIBIgBGxqIRMgESAHbCASIAZsaiEUQQAgCUhBACAISEsEQCABIBRBCGxqIRUgACATQQhsaiEWIBYgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAWKwMAogsgAkSrqqqqqqoAwCAVKwMAokQAAAAAAAAQQCAVKwMIoqBEAAAAAAAACEAgFSsDEKKhRFVVVVVVVfU/IBUrAxiioEQAAAAAAADQPyAVKwMgoqGioDkDAAsgEkEBaiESIBIgC0gNAAsLIBFBAWohESARIA1IDQALCwuMBQQCfwF7CX8CeyAC/RQhGSAD/RQhGiALIRAgECAMSARAA0BBACAKSEEAIAlISwRAIBAgBGwhESAQIAZsIRIgACARIAdqQQhsaiETIAEgEiAHakEIbGohFCABIBIgB2ogBWpBCGxqIRUgASASIAdqQQIgBWxqQQhsaiEWIAEgEiAHakEDIAVsakEIbGohFyABIBIgB2pBBCAFbGpBCGxqIRhBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGiATIA1q/QAEAP3yAQsgGf0Mq6qqqqqqAMCrqqqqqqoAwCAUIA1q/QAEAP3yAf0MAAAAAAAAEEAAAAAAAAAQQCAVIA1q/QAEAP3yAf3wAf0MAAAAAAAACEAAAAAAAAAIQCAWIA1q/QAEAP3yAf3xAf0MVVVVVVVV9T9VVVVVVVX1PyAXIA1q/QAEAP3yAf3wAf0MAAAAAAAA0D8AAAAAAADQPyAYIA1q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSrqqqqqqoAwCAUIA1qKwMAokQAAAAAAAAQQCAVIA1qKwMAoqBEAAAAAAAACEAgFiANaisDAKKhRFVVVVVVVfU/IBcgDWorAwCioEQAAAAAAADQPyAYIA1qKwMAoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCwuaAgQCfwF7Bn8CeyAC/RQhGSAD/RQhGiAOIRMgEyAPSARAA0AgDCEUIBQgDUgEQANAIBMgB2wgFCAGbGohFSATIAlsIBQgCGxqIRYgBUEBayALSCAFQQFrIApISwRAIAAgFSAFQQFrakEIbGohFyABIBYgBEEBa2pBBGtBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRKuqqqqqqgBAIBgrAyCiRAAAAAAAABBAIBgrAxiioUQAAAAAAAAIQCAYKwMQoqBEVVVVVVVV9T8gGCsDCKKhRAAAAAAAANA/IBgrAwCioKKgOQMACyAUQQFqIRQgFCANSA0ACwsgE0EBaiETIBMgD0gNAAsLC6cFBAJ/AXsJfwJ7IAL9FCEcIAP9FCEdIA4hEyATIA9IBEADQCAFQQFrIA1IIAVBAWsgDEhLBEAgEyAHbCAFQQFrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRYgASAVIApqQQhsaiEXIAEgFSAKakF/IAhsakEIbGohGCABIBUgCmpBfiAIbGpBCGxqIRkgASAVIApqQX0gCGxqQQhsaiEaIAEgFSAKakF8IAhsakEIbGohG0EAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFiAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAdIBYgEGr9AAQA/fIBCyAc/QyrqqqqqqoAQKuqqqqqqgBAIBcgEGr9AAQA/fIB/QwAAAAAAAAQQAAAAAAAABBAIBggEGr9AAQA/fIB/fEB/QwAAAAAAAAIQAAAAAAAAAhAIBkgEGr9AAQA/fIB/fAB/QxVVVVVVVX1P1VVVVVVVfU/IBogEGr9AAQA/fIB/fEB/QwAAAAAAADQPwAAAAAAANA/IBsgEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFiAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBYgEGorAwCiCyACRKuqqqqqqgBAIBcgEGorAwCiRAAAAAAAABBAIBggEGorAwCioUQAAAAAAAAIQCAZIBBqKwMAoqBEVVVVVVVV9T8gGiAQaisDAKKhRAAAAAAAANA/IBsgEGorAwCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgE0EBaiETIBMgD0gNAAsLCw==",
};
