/**
 * dest = alpha · D(coefficient) · src + beta · dest, along the contiguous axis.
 * Per interior point: 60 add, 38 mul.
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (((3.808736677955435 * coefficient[i]
                    + 0.08280901316566143 * coefficient[(i + 1) | 0] + 0.009214223531712253 * coefficient[(i + 2) | 0]
                    + 0.5009071721061891 * coefficient[(i + 3) | 0] + 0.0416496087749895 * coefficient[(i + 4) | 0]
                    + 0.14399066577393613 * coefficient[(i + 5) | 0] + 0.06108004199606355 * coefficient[(i + 6) | 0]
                    + 0.05485122082108551 * coefficient[(i + 7) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (-0.0020815917864008024 * coefficient[i] + 0.02670005323756385 * coefficient[(i + 1) | 0]
                        - 0.02007321993420603 * coefficient[(i + 2) | 0] - 0.1565642058732019 * coefficient[(i + 3) | 0]
                        - 0.07012832159747333 * coefficient[(i + 4) | 0] - 0.07428148887216857 * coefficient[(i + 5) | 0]
                        - 0.07450396488856746 * coefficient[(i + 6) | 0]
                        - 0.07849510442593301 * coefficient[(i + 7) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (-1.4335096121646302 * coefficient[i] + 1.3214390736020931 * coefficient[(i + 1) | 0]
                        + 0.011297620689914014 * coefficient[(i + 2) | 0] + 0.09043266579836641 * coefficient[(i + 3) | 0]
                        + 0.01642238138619649 * coefficient[(i + 4) | 0] - 0.13764204666304664 * coefficient[(i + 5) | 0]
                        + 0.026217183568487238 * coefficient[(i + 6) | 0]
                        + 0.0505265466764569 * coefficient[(i + 7) | 0]) * (src[(i + 3) | 0] - src[i])
                    + (0.1020600182431858 * coefficient[i] - 0.23071315623516783 * coefficient[(i + 1) | 0]
                        + 0.0018832324738575778 * coefficient[(i + 2) | 0] - 0.07836986472107023 * coefficient[(i + 3) | 0]
                        - 0.015056579972888885 * coefficient[(i + 4) | 0] - 0.07668605487566585 * coefficient[(i + 5) | 0]
                        - 0.025149975986294697 * coefficient[(i + 6) | 0]
                        - 0.037025285534492164 * coefficient[(i + 7) | 0]) * (src[(i + 4) | 0] - src[i])
                    + (0.6196642568793688 * coefficient[i] - 0.30564912162718993 * coefficient[(i + 1) | 0]
                        + 0.010426877205773124 * coefficient[(i + 2) | 0] - 0.24164940842647356 * coefficient[(i + 3) | 0]
                        + 0.04115118714664638 * coefficient[(i + 4) | 0] + 0.0735102890754577 * coefficient[(i + 5) | 0]
                        + 0.12891948846473503 * coefficient[(i + 6) | 0]
                        + 0.05663438926634624 * coefficient[(i + 7) | 0]) * (src[(i + 5) | 0] - src[i])
                    + (-0.19755898067847874 * coefficient[i] + 0.06187069778214452 * coefficient[(i + 1) | 0]
                        - 0.013813621166795959 * coefficient[(i + 2) | 0] - 0.007072097876600881 * coefficient[(i + 3) | 0]
                        - 0.008714905271663093 * coefficient[(i + 4) | 0] + 0.11697133273340003 * coefficient[(i + 5) | 0]
                        - 0.045840227366328326 * coefficient[(i + 6) | 0]
                        - 0.039946451046620576 * coefficient[(i + 7) | 0]) * (src[(i + 6) | 0] - src[i])
                    + (-0.018771854876300512 * coefficient[i] + 0.029637582857229557 * coefficient[(i + 1) | 0]
                        + 0.004443872611361364 * coefficient[(i + 2) | 0] + 0.03436371626078199 * coefficient[(i + 3) | 0]
                        + 0.0035532564597242065 * coefficient[(i + 4) | 0] - 0.010402134046631574 * coefficient[(i + 5) | 0]
                        - 0.07484708912400925 * coefficient[(i + 6) | 0]
                        + 0.014616164743532101 * coefficient[(i + 7) | 0]) * (src[(i + 7) | 0] - src[i])
                    + (0.0024922719558148937 * coefficient[i] + 0.01289464547551506 * coefficient[(i + 1) | 0]
                        + 0.0021758659635083256 * coefficient[(i + 2) | 0] + 0.015196778717105263 * coefficient[(i + 3) | 0]
                        + 0.0029122094460113323 * coefficient[(i + 4) | 0] + 0.021397021797025684 * coefficient[(i + 5) | 0]
                        + 0.031172073303620536 * coefficient[(i + 6) | 0]
                        - 0.0022409374514050623 * coefficient[(i + 7) | 0]) * (src[(i + 8) | 0] - src[i])
                    + (-0.004365423732981675 * coefficient[i] - 0.022586054967180733 * coefficient[(i + 1) | 0]
                        - 0.0038112120528116886 * coefficient[(i + 2) | 0] - 0.026618434766614758 * coefficient[(i + 3) | 0]
                        - 0.0061095371799823744 * coefficient[(i + 4) | 0] - 0.0199190788575092 * coefficient[(i + 5) | 0]
                        - 0.01811924192178434 * coefficient[(i + 6) | 0]
                        - 0.012248873136870819 * coefficient[(i + 7) | 0]) * (src[(i + 9) | 0] - src[i])
                    + (0.0028848453257497835 * coefficient[i] + 0.01492576186978652 * coefficient[(i + 1) | 0]
                        + 0.0025186002432999533 * coefficient[(i + 2) | 0] + 0.01759051854120812 * coefficient[(i + 3) | 0]
                        + 0.004037424739093627 * coefficient[(i + 4) | 0] + 0.012507110894633943 * coefficient[(i + 5) | 0]
                        + 0.009449681526718772 * coefficient[(i + 6) | 0]
                        + 0.009361152345968134 * coefficient[(i + 7) | 0]) * (src[(i + 10) | 0] - src[i])
                    + (-0.0007093961753306401 * coefficient[i] - 0.003670310602032199 * coefficient[(i + 1) | 0]
                        - 0.0006193348959946197 * coefficient[(i + 2) | 0] - 0.004325586007621569 * coefficient[(i + 3) | 0]
                        - 0.0009928205309773157 * coefficient[(i + 4) | 0] - 0.0030755536714203217 * coefficient[(i + 5) | 0]
                        - 0.00222110227933749 * coefficient[(i + 6) | 0]
                        - 0.002379991745093096 * coefficient[(i + 7) | 0]) * (src[(i + 11) | 0] - src[i]))
                    + (neumann === 0 ? coefficient[i] * (7.742982460239003 * src[i] - 16.955436044318986 * (src[(i + 1) | 0]
                        - src[(i + 2) | 0]) - 11.30362402954599 * src[(i + 3) | 0] + 4.238859011079747 * src[(i + 4) | 0]
                        - 0.6782174417727594 * src[(i + 5) | 0]) : 0));
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((0.7361511123028956 * coefficient[(i - 1) | 0]
                    + 0.016005293173307705 * coefficient[i] + 0.0017809214643630077 * coefficient[(i + 1) | 0]
                    + 0.09681513926670665 * coefficient[(i + 2) | 0] + 0.008050019841000863 * coefficient[(i + 3) | 0]
                    + 0.0278304586883698 * coefficient[(i + 4) | 0] + 0.011805526256293183 * coefficient[(i + 5) | 0]
                    + 0.01060162217365196 * coefficient[(i + 6) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (0.01982895713067098 * coefficient[(i - 1) | 0] + 0.1301788379978325 * coefficient[i]
                        + 0.021966614228084 * coefficient[(i + 1) | 0] + 0.16408261643534588 * coefficient[(i + 2) | 0]
                        + 0.0798472443149041 * coefficient[(i + 3) | 0] + 0.09651787151814809 * coefficient[(i + 4) | 0]
                        + 0.08021303665570323 * coefficient[(i + 5) | 0]
                        + 0.0860693259775441 * coefficient[(i + 6) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (0.34576392297957487 * coefficient[(i - 1) | 0] - 0.12182308624761241 * coefficient[i]
                        - 0.029271172593808837 * coefficient[(i + 1) | 0] - 0.14357265485547183 * coefficient[(i + 2) | 0]
                        - 0.02785592413178994 * coefficient[(i + 3) | 0] - 0.00217667028767152 * coefficient[(i + 4) | 0]
                        - 0.06219156734826353 * coefficient[(i + 5) | 0]
                        - 0.08053298070349132 * coefficient[(i + 6) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (-0.013031325351036335 * coefficient[(i - 1) | 0] + 0.08141586537810581 * coefficient[i]
                        + 0.07327419018559526 * coefficient[(i + 1) | 0] + 0.104270254853649 * coefficient[(i + 2) | 0]
                        + 0.022023025149401115 * coefficient[(i + 3) | 0] + 0.08308629703755996 * coefficient[(i + 4) | 0]
                        + 0.04440226939897985 * coefficient[(i + 5) | 0]
                        + 0.053910530417996684 * coefficient[(i + 6) | 0]) * (src[(i + 3) | 0] - src[i])
                    + (-0.16541425430814946 * coefficient[(i - 1) | 0] - 0.060692530262828254 * coefficient[i]
                        - 0.03334743695292961 * coefficient[(i + 1) | 0] + 0.15323641412101524 * coefficient[(i + 2) | 0]
                        - 0.03690688257637849 * coefficient[(i + 3) | 0] - 0.050857585233870316 * coefficient[(i + 4) | 0]
                        - 0.07997408827701888 * coefficient[(i + 5) | 0]
                        - 0.03980339580852761 * coefficient[(i + 6) | 0]) * (src[(i + 4) | 0] - src[i])
                    + (0.05420943828677475 * coefficient[(i - 1) | 0] + 0.03915296279087237 * coefficient[i]
                        + 0.0011605442864501996 * coefficient[(i + 1) | 0] - 0.007404716249092681 * coefficient[(i + 2) | 0]
                        - 0.0032584079967045293 * coefficient[(i + 3) | 0] - 0.05646308833235443 * coefficient[(i + 4) | 0]
                        + 0.023693562841649564 * coefficient[(i + 5) | 0]
                        + 0.02337887011626426 * coefficient[(i + 6) | 0]) * (src[(i + 5) | 0] - src[i])
                    + (0.003804904343039469 * coefficient[(i - 1) | 0] - 0.010712862072096468 * coefficient[i]
                        + 0.001971177832651535 * coefficient[(i + 1) | 0] - 0.018048703890685185 * coefficient[(i + 2) | 0]
                        - 0.00004789812353039935 * coefficient[(i + 3) | 0] + 0.005328555282126092 * coefficient[(i + 4) | 0]
                        + 0.04382610075036364 * coefficient[(i + 5) | 0]
                        - 0.00708704743628459 * coefficient[(i + 6) | 0]) * (src[(i + 6) | 0] - src[i])
                    + (-0.001208446256929201 * coefficient[(i - 1) | 0] - 0.006252321711103255 * coefficient[i]
                        - 0.0010550281533467521 * coefficient[(i + 1) | 0] - 0.007368574009437343 * coefficient[(i + 2) | 0]
                        - 0.0010140492688603718 * coefficient[(i + 3) | 0] - 0.010479252389987115 * coefficient[(i + 4) | 0]
                        - 0.017110511272560112 * coefficient[(i + 5) | 0]
                        - 0.001463239921146913 * coefficient[(i + 6) | 0]) * (src[(i + 7) | 0] - src[i])
                    + (0.0021166951534816445 * coefficient[(i - 1) | 0] + 0.010951466801287528 * coefficient[i]
                        + 0.0018479704547643726 * coefficient[(i + 1) | 0] + 0.012906676490091204 * coefficient[(i + 2) | 0]
                        + 0.002962376284615964 * coefficient[(i + 3) | 0] + 0.00966809053517376 * coefficient[(i + 4) | 0]
                        + 0.009165777604458044 * coefficient[(i + 5) | 0]
                        + 0.006576656263144222 * coefficient[(i + 6) | 0]) * (src[(i + 8) | 0] - src[i])
                    + (-0.0013987961978178891 * coefficient[(i - 1) | 0] - 0.007237164074842143 * coefficient[i]
                        - 0.0012212122475701677 * coefficient[(i + 1) | 0] - 0.008529244266048099 * coefficient[(i + 2) | 0]
                        - 0.001957655865848624 * coefficient[(i + 3) | 0] - 0.006064414964969971 * coefficient[(i + 4) | 0]
                        - 0.004617577359727126 * coefficient[(i + 5) | 0]
                        - 0.004660430864712497 * coefficient[(i + 6) | 0]) * (src[(i + 9) | 0] - src[i])
                    + (0.0003439701477032045 * coefficient[(i - 1) | 0] + 0.0017796505306914418 * coefficient[i]
                        + 0.00030030147195779055 * coefficient[(i + 1) | 0] + 0.0020973787422113297 * coefficient[(i + 2) | 0]
                        + 0.00048139620223336025 * coefficient[(i + 3) | 0] + 0.001491266357807058 * coefficient[(i + 4) | 0]
                        + 0.0010769622189343686 * coefficient[(i + 5) | 0]
                        + 0.0011653872482525081 * coefficient[(i + 6) | 0]) * (src[(i + 10) | 0] - src[i]));
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((-0.002384288793385271 * coefficient[(i - 2) | 0]
                    + 0.030582671459895933 * coefficient[(i - 1) | 0] - 0.02299218975063247 * coefficient[i]
                    - 0.17933116567210716 * coefficient[(i + 1) | 0] - 0.08032611022782882 * coefficient[(i + 2) | 0]
                    - 0.08508321498525681 * coefficient[(i + 3) | 0] - 0.08533804260139284 * coefficient[(i + 4) | 0]
                    - 0.08990955817613064 * coefficient[(i + 5) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (0.1175106264068413 * coefficient[(i - 2) | 0] + 0.7714675409922768 * coefficient[(i - 1) | 0]
                        + 0.1301788379978325 * coefficient[i] + 0.9723885584465186 * coefficient[(i + 1) | 0]
                        + 0.4731917888808798 * coefficient[(i + 2) | 0] + 0.5719854789543749 * coefficient[(i + 3) | 0]
                        + 0.47535955225940074 * coefficient[(i + 4) | 0]
                        + 0.510065171021608 * coefficient[(i + 5) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (0.451008895092134 * coefficient[(i - 2) | 0] + 2.056292641059993 * coefficient[(i - 1) | 0]
                        + 0.38321650364995113 * coefficient[i] + 2.676477551641607 * coefficient[(i + 1) | 0]
                        + 0.5547596673517939 * coefficient[(i + 2) | 0] + 2.104599804670868 * coefficient[(i + 3) | 0]
                        + 1.3586433413200916 * coefficient[(i + 4) | 0]
                        + 1.5033928053790804 * coefficient[(i + 5) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (-0.3075589387232726 * coefficient[(i - 2) | 0] - 1.5562024185123613 * coefficient[(i - 1) | 0]
                        - 0.267692248478056 * coefficient[i] - 1.8716287219256238 * coefficient[(i + 1) | 0]
                        - 0.42912221157130453 * coefficient[(i + 2) | 0] - 1.2993412513405689 * coefficient[(i + 3) | 0]
                        - 0.9534005185064144 * coefficient[(i + 4) | 0]
                        - 1.0486127557207159 * coefficient[(i + 5) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (0.10653613646386162 * coefficient[(i - 2) | 0] + 0.6450447744088165 * coefficient[(i - 1) | 0]
                        + 0.09739471067596868 * coefficient[i] + 0.6261709079128848 * coefficient[(i + 1) | 0]
                        + 0.3955130574239836 * coefficient[(i + 2) | 0] + 0.48365215965321245 * coefficient[(i + 3) | 0]
                        + 0.40807401745987826 * coefficient[(i + 4) | 0]
                        + 0.3878117012190327 * coefficient[(i + 5) | 0]) * (src[(i + 3) | 0] - src[i])
                    + (-0.01277074418233455 * coefficient[(i - 2) | 0] - 0.09770012988112659 * coefficient[(i - 1) | 0]
                        - 0.01247990678225222 * coefficient[i] - 0.0742840781124799 * coefficient[(i + 1) | 0]
                        + 0.14179959322707497 * coefficient[(i + 2) | 0] - 0.2421028138462606 * coefficient[(i + 3) | 0]
                        - 0.04475631775190755 * coefficient[(i + 4) | 0]
                        - 0.09233639937609325 * coefficient[(i + 5) | 0]) * (src[(i + 4) | 0] - src[i])
                    + (-0.0009596085631470847 * coefficient[(i - 2) | 0] - 0.007259486099307019 * coefficient[(i - 1) | 0]
                        - 0.0010053807734624505 * coefficient[i] - 0.0057174984260688734 * coefficient[(i + 1) | 0]
                        - 0.03490829695625272 * coefficient[(i + 2) | 0] + 0.023872409728823586 * coefficient[(i + 3) | 0]
                        - 0.07199794503101865 * coefficient[(i + 4) | 0]
                        - 0.003941555711474868 * coefficient[(i + 5) | 0]) * (src[(i + 5) | 0] - src[i])
                    + (-0.002292287439840626 * coefficient[(i - 2) | 0] - 0.011859955249167952 * coefficient[(i - 1) | 0]
                        - 0.0020012704501568062 * coefficient[i] - 0.013977361057239707 * coefficient[(i + 1) | 0]
                        - 0.011120122055528807 * coefficient[(i + 2) | 0] - 0.020511374336342165 * coefficient[(i + 3) | 0]
                        + 0.010940089634641173 * coefficient[(i + 4) | 0]
                        + 0.03815083079577922 * coefficient[(i + 5) | 0]) * (src[(i + 6) | 0] - src[i])
                    + (0.004015134050418733 * coefficient[(i - 2) | 0] + 0.020773708100362588 * coefficient[(i - 1) | 0]
                        + 0.0035053933415436275 * coefficient[i] + 0.024482522279065406 * coefficient[(i + 1) | 0]
                        + 0.005619296605347302 * coefficient[(i + 2) | 0] + 0.018398668452342882 * coefficient[(i + 3) | 0]
                        + 0.009120395058183768 * coefficient[(i + 4) | 0]
                        + 0.002243573299974435 * coefficient[(i + 5) | 0]) * (src[(i + 7) | 0] - src[i])
                    + (-0.0026533599957541394 * coefficient[(i - 2) | 0] - 0.013728091103515564 * coefficient[(i - 1) | 0]
                        - 0.0023165030967931925 * coefficient[i] - 0.01617902276604113 * coefficient[(i + 1) | 0]
                        - 0.0037134543030638355 * coefficient[(i + 2) | 0] - 0.011503517160545627 * coefficient[(i + 3) | 0]
                        - 0.007984084834555361 * coefficient[(i + 4) | 0]
                        - 0.006891438516293699 * coefficient[(i + 5) | 0]) * (src[(i + 8) | 0] - src[i])
                    + (0.0006524729128325439 * coefficient[(i - 2) | 0] + 0.0033757980840423084 * coefficient[(i - 1) | 0]
                        + 0.0005696383172916104 * coefficient[i] + 0.0039784929778978444 * coefficient[(i + 1) | 0]
                        + 0.0009131547734448897 * coefficient[(i + 2) | 0] + 0.0028287655506870173 * coefficient[(i + 3) | 0]
                        + 0.0020428769202524635 * coefficient[(i + 4) | 0]
                        + 0.002027902022915625 * coefficient[(i + 5) | 0]) * (src[(i + 9) | 0] - src[i]));
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((-0.2350955996199129 * coefficient[(i - 3) | 0]
                    + 0.21671602947995322 * coefficient[(i - 2) | 0] + 0.0018528099761835714 * coefficient[(i - 1) | 0]
                    + 0.014830958656071095 * coefficient[i] + 0.0026932708134023773 * coefficient[(i + 1) | 0]
                    - 0.02257329788273839 * coefficient[(i + 2) | 0] + 0.004299618529987915 * coefficient[(i + 3) | 0]
                    + 0.00828635447354152 * coefficient[(i + 4) | 0]) * (src[(i - 3) | 0] - src[i])
                    + (0.2933847552854401 * coefficient[(i - 3) | 0] - 0.10336832148038808 * coefficient[(i - 2) | 0]
                        - 0.024836934213231337 * coefficient[(i - 1) | 0] - 0.12182308624761241 * coefficient[i]
                        - 0.023636079248030017 * coefficient[(i + 1) | 0] - 0.0018469303395869945 * coefficient[(i + 2) | 0]
                        - 0.05277027634940996 * coefficient[(i + 3) | 0]
                        - 0.06833318130040013 * coefficient[(i + 4) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (0.06457519204158021 * coefficient[(i - 3) | 0] + 0.29441878782238046 * coefficient[(i - 2) | 0]
                        + 0.05486871675034979 * coefficient[(i - 1) | 0] + 0.38321650364995113 * coefficient[i]
                        + 0.07943016744458452 * coefficient[(i + 1) | 0] + 0.3013353794929705 * coefficient[(i + 2) | 0]
                        + 0.19452976567975744 * coefficient[(i + 3) | 0]
                        + 0.21525490999784352 * coefficient[(i + 4) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (0.0921578069396782 * coefficient[(i - 3) | 0] + 0.46553288313252694 * coefficient[(i - 2) | 0]
                        + 0.08983942584139568 * coefficient[(i - 1) | 0] + 0.5051006190381276 * coefficient[i]
                        + 0.11593209888944991 * coefficient[(i + 1) | 0] + 0.3249939212981984 * coefficient[(i + 2) | 0]
                        + 0.2669715900876058 * coefficient[(i + 3) | 0]
                        + 0.28338263492692545 * coefficient[(i + 4) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (0.016566525522763095 * coefficient[(i - 3) | 0] - 0.08889815415201746 * coefficient[(i - 2) | 0]
                        - 0.035811129933190106 * coefficient[(i - 1) | 0] - 0.20262545137622895 * coefficient[i]
                        - 0.04259288072170782 * coefficient[(i + 1) | 0] - 0.14406960116047268 * coefficient[(i + 2) | 0]
                        - 0.03640125612021606 * coefficient[(i + 3) | 0]
                        - 0.11474382730563881 * coefficient[(i + 4) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (-0.01180168268945445 * coefficient[(i - 3) | 0] - 0.011915588471142567 * coefficient[(i - 2) | 0]
                        + 0.001288378708421372 * coefficient[(i - 1) | 0] + 0.02019152433610796 * coefficient[i]
                        + 0.00728015612447938 * coefficient[(i + 1) | 0] + 0.21940351510700687 * coefficient[(i + 2) | 0]
                        + 0.010367945671917695 * coefficient[(i + 3) | 0]
                        + 0.018624413937780245 * coefficient[(i + 4) | 0]) * (src[(i + 3) | 0] - src[i])
                    + (-0.0016274504731740853 * coefficient[(i - 3) | 0] - 0.00016251444478960166 * coefficient[(i - 2) | 0]
                        + 0.0013532588595078917 * coefficient[(i - 1) | 0] + 0.001685022107993807 * coefficient[i]
                        - 0.00015769472991315018 * coefficient[(i + 1) | 0] - 0.031660004300372205 * coefficient[(i + 2) | 0]
                        - 0.077825642337232 * coefficient[(i + 3) | 0]
                        + 0.00094585223864124 * coefficient[(i + 4) | 0]) * (src[(i + 4) | 0] - src[i])
                    + (0.0028785429403163144 * coefficient[(i - 3) | 0] + 0.014893154262247936 * coefficient[(i - 2) | 0]
                        + 0.0025130979762132493 * coefficient[(i - 1) | 0] + 0.017552089365532136 * coefficient[i]
                        + 0.0038992322921929685 * coefficient[(i + 1) | 0] + 0.0245157136388924 * coefficient[(i + 2) | 0]
                        + 0.02985791132357967 * coefficient[(i + 3) | 0]
                        + 0.0021276589892545755 * coefficient[(i + 4) | 0]) * (src[(i + 5) | 0] - src[i])
                    + (-0.004345795765709952 * coefficient[(i - 3) | 0] - 0.02248450277550143 * coefficient[(i - 2) | 0]
                        - 0.003794075951023218 * coefficient[(i - 1) | 0] - 0.026498752051171526 * coefficient[i]
                        - 0.006082067270267068 * coefficient[(i + 1) | 0] - 0.019969360749624694 * coefficient[(i + 2) | 0]
                        - 0.017577107783678235 * coefficient[(i + 3) | 0]
                        - 0.012943314630306563 * coefficient[(i + 4) | 0]) * (src[(i + 6) | 0] - src[i])
                    + (0.002871874385675858 * coefficient[(i - 3) | 0] + 0.014858652149538222 * coefficient[(i - 2) | 0]
                        + 0.002507276026873367 * coefficient[(i - 1) | 0] + 0.01751142745100973 * coefficient[i]
                        + 0.004019271532099711 * coefficient[(i + 1) | 0] + 0.012450875995499423 * coefficient[(i + 2) | 0]
                        + 0.009364006128692391 * coefficient[(i + 3) | 0]
                        + 0.009461827231220491 * coefficient[(i + 4) | 0]) * (src[(i + 7) | 0] - src[i])
                    + (-0.0007062065640205454 * coefficient[(i - 3) | 0] - 0.0036538080261586453 * coefficient[(i - 2) | 0]
                        - 0.0006165502212843563 * coefficient[(i - 1) | 0] - 0.0043061371600911095 * coefficient[i]
                        - 0.0009883565774001432 * coefficient[(i + 1) | 0] - 0.0030617252619697163 * coefficient[(i + 2) | 0]
                        - 0.002211115683416318 * coefficient[(i + 3) | 0]
                        - 0.002382674946628776 * coefficient[(i + 4) | 0]) * (src[(i + 8) | 0] - src[i]));
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((0.07292454611572251 * coefficient[(i - 4) | 0]
                    - 0.1648505701937665 * coefficient[(i - 3) | 0] + 0.0013456187422896376 * coefficient[(i - 2) | 0]
                    - 0.055997313270284454 * coefficient[(i - 1) | 0] - 0.010758319266235375 * coefficient[i]
                    - 0.05479418719961576 * coefficient[(i + 1) | 0] - 0.01797031408765513 * coefficient[(i + 2) | 0]
                    - 0.026455532625658147 * coefficient[(i + 3) | 0]) * (src[(i - 4) | 0] - src[i])
                    + (-0.048174881665025156 * coefficient[(i - 4) | 0] + 0.30098240774365653 * coefficient[(i - 3) | 0]
                        + 0.27088383922598275 * coefficient[(i - 2) | 0] + 0.38547170402410974 * coefficient[(i - 1) | 0]
                        + 0.08141586537810581 * coefficient[i] + 0.3071577464260965 * coefficient[(i + 1) | 0]
                        + 0.1641486200622187 * coefficient[(i + 2) | 0]
                        + 0.19929925417595296 * coefficient[(i + 3) | 0]) * (src[(i - 3) | 0] - src[i])
                    + (-0.19185943217641405 * coefficient[(i - 4) | 0] - 0.9707801490236814 * coefficient[(i - 3) | 0]
                        - 0.1669900507662958 * coefficient[(i - 2) | 0] - 1.1675473498652238 * coefficient[(i - 1) | 0]
                        - 0.267692248478056 * coefficient[i] - 0.8105466734943225 * coefficient[(i + 1) | 0]
                        - 0.5947441582308274 * coefficient[(i + 2) | 0]
                        - 0.654138841552381 * coefficient[(i + 3) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (0.4015192149571595 * coefficient[(i - 4) | 0] + 2.028264386699912 * coefficient[(i - 3) | 0]
                        + 0.39141833919344676 * coefficient[(i - 2) | 0] + 2.2006557096493387 * coefficient[(i - 1) | 0]
                        + 0.5051006190381276 * coefficient[i] + 1.4159549633262696 * coefficient[(i + 1) | 0]
                        + 1.1631594416955249 * coefficient[(i + 2) | 0]
                        + 1.2346601648499227 * coefficient[(i + 3) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (0.33765514023204674 * coefficient[(i - 4) | 0] + 1.7835392754628678 * coefficient[(i - 3) | 0]
                        + 0.5119266642723647 * coefficient[(i - 2) | 0] + 2.135611556462266 * coefficient[(i - 1) | 0]
                        + 0.4962102376371185 * coefficient[i] + 1.5371571905940569 * coefficient[(i + 1) | 0]
                        + 0.9857066775254508 * coefficient[(i + 2) | 0] + 1.2097974131131726 * coefficient[(i + 3) | 0]
                        + 0.011538191882534797 * coefficient[(i + 4) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (-0.19350003622004894 * coefficient[(i - 4) | 0] - 1.0098784846090452 * coefficient[(i - 3) | 0]
                        - 0.12570939581645885 * coefficient[(i - 2) | 0] - 1.2048847476115716 * coefficient[(i - 1) | 0]
                        - 0.27798716330294637 * coefficient[i] - 0.7282365609110627 * coefficient[(i + 1) | 0]
                        - 0.621902854316421 * coefficient[(i + 2) | 0] - 0.6526144017264653 * coefficient[(i + 3) | 0]
                        - 0.025960931735703293 * coefficient[(i + 4) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (0.07589708417678903 * coefficient[(i - 4) | 0] + 0.39031304797774924 * coefficient[(i - 3) | 0]
                        + 0.03259858015535248 * coefficient[(i - 2) | 0] + 0.45948220737868495 * coefficient[(i - 1) | 0]
                        + 0.1053159286440252 * coefficient[i] + 0.3049486316120897 * coefficient[(i + 1) | 0]
                        + 0.38032349607246146 * coefficient[(i + 2) | 0] + 0.2575644717119158 * coefficient[(i + 3) | 0]
                        + 0.03461457564760439 * coefficient[(i + 4) | 0]) * (src[(i + 3) | 0] - src[i])
                    + (-0.018880438884113865 * coefficient[(i - 4) | 0] - 0.09768459066626015 * coefficient[(i - 3) | 0]
                        - 0.016483475749182512 * coefficient[(i - 2) | 0] - 0.11512461596908428 * coefficient[(i - 1) | 0]
                        - 0.02642372204681529 * coefficient[i] - 0.0740536261815894 * coefficient[(i + 1) | 0]
                        - 0.09744916455197464 * coefficient[(i + 2) | 0] - 0.09348759267836021 * coefficient[(i + 3) | 0]
                        - 0.01802842481646062 * coefficient[(i + 4) | 0]) * (src[(i + 4) | 0] - src[i])
                    + (0.0044693150683486164 * coefficient[(i - 4) | 0] + 0.02312357332845304 * coefficient[(i - 3) | 0]
                        + 0.003901913880114658 * coefficient[(i - 2) | 0] + 0.027251918456270834 * coefficient[(i - 1) | 0]
                        + 0.006254936118304638 * coefficient[i] + 0.018645102281726122 * coefficient[(i + 1) | 0]
                        + 0.02129521588406221 * coefficient[(i + 2) | 0]
                        + 0.022513493494497876 * coefficient[(i + 3) | 0]) * (src[(i + 5) | 0] - src[i])
                    + (-0.0018090895394022762 * coefficient[(i - 4) | 0] - 0.009359960974414532 * coefficient[(i - 3) | 0]
                        - 0.0015794168628107481 * coefficient[(i - 2) | 0] - 0.011031032687095802 * coefficient[(i - 1) | 0]
                        - 0.0025318733023303036 * coefficient[i] - 0.00784322240283222 * coefficient[(i + 1) | 0]
                        - 0.006348768600783692 * coefficient[(i + 2) | 0]
                        - 0.007566554699300602 * coefficient[(i + 3) | 0]) * (src[(i + 6) | 0] - src[i])
                    + (0.0004448630880233044 * coefficient[(i - 4) | 0] + 0.0023016556406773654 * coefficient[(i - 3) | 0]
                        + 0.0003883855649832658 * coefficient[(i - 2) | 0] + 0.002712579537046475 * coefficient[(i - 1) | 0]
                        + 0.0006225987996871412 * coefficient[i] + 0.0019286829436481745 * coefficient[(i + 1) | 0]
                        + 0.0013928555765629013 * coefficient[(i + 2) | 0]
                        + 0.0016515109101748952 * coefficient[(i + 3) | 0]) * (src[(i + 7) | 0] - src[i]));
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((0.14292953425076194 * coefficient[(i - 5) | 0]
                    - 0.07049992978186773 * coefficient[(i - 4) | 0] + 0.002405026086571845 * coefficient[(i - 3) | 0]
                    - 0.055737985554154296 * coefficient[(i - 2) | 0] + 0.00949178518437786 * coefficient[(i - 1) | 0]
                    + 0.016955619536789614 * coefficient[i] + 0.029736106669935224 * coefficient[(i + 1) | 0]
                    + 0.013063085034435084 * coefficient[(i + 2) | 0]) * (src[(i - 5) | 0] - src[i])
                    + (-0.1974024049575686 * coefficient[(i - 5) | 0] - 0.0724293773045897 * coefficient[(i - 4) | 0]
                        - 0.03979623328843239 * coefficient[(i - 3) | 0] + 0.18286958884577847 * coefficient[(i - 2) | 0]
                        - 0.044044011869083306 * coefficient[(i - 1) | 0] - 0.060692530262828254 * coefficient[i]
                        - 0.0954396428905259 * coefficient[(i + 1) | 0]
                        - 0.04750065882136163 * coefficient[(i + 2) | 0]) * (src[(i - 4) | 0] - src[i])
                    + (0.02145355082229581 * coefficient[(i - 5) | 0] + 0.12989490054513167 * coefficient[(i - 4) | 0]
                        + 0.019612710247085618 * coefficient[(i - 3) | 0] + 0.12609420467306906 * coefficient[(i - 2) | 0]
                        + 0.07964583436161406 * coefficient[(i - 1) | 0] + 0.09739471067596868 * coefficient[i]
                        + 0.08217527839301368 * coefficient[(i + 1) | 0]
                        + 0.07809498558647038 * coefficient[(i + 2) | 0]) * (src[(i - 3) | 0] - src[i])
                    + (0.023299847328977476 * coefficient[(i - 5) | 0] - 0.12503004427354675 * coefficient[(i - 4) | 0]
                        - 0.050366255674734746 * coefficient[(i - 3) | 0] - 0.28498082325978596 * coefficient[(i - 2) | 0]
                        - 0.059904390739840455 * coefficient[(i - 1) | 0] - 0.20262545137622895 * coefficient[i]
                        - 0.051196233574665746 * coefficient[(i + 1) | 0]
                        - 0.16138046897585268 * coefficient[(i + 2) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (0.10899857112803613 * coefficient[(i - 5) | 0] + 0.5757449225934653 * coefficient[(i - 4) | 0]
                        + 0.16525522131747403 * coefficient[(i - 3) | 0] + 0.689397495856085 * coefficient[(i - 2) | 0]
                        + 0.1601817962681673 * coefficient[(i - 1) | 0] + 0.4962102376371185 * coefficient[i]
                        + 0.3181963091922771 * coefficient[(i + 1) | 0] + 0.39053511607466673 * coefficient[(i + 2) | 0]
                        + 0.003724647661910628 * coefficient[(i + 3) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (0.15791329597207707 * coefficient[(i - 5) | 0] + 0.7841674762809416 * coefficient[(i - 4) | 0]
                        + 0.12416673145976759 * coefficient[(i - 3) | 0] + 0.96362058749948 * coefficient[(i - 2) | 0]
                        + 0.1936673636963311 * coefficient[(i - 1) | 0] + 0.6462773434540513 * coefficient[i]
                        + 0.4667283468238312 * coefficient[(i + 1) | 0] + 0.5710694331660988 * coefficient[(i + 2) | 0]
                        + 0.05214506726674879 * coefficient[(i + 3) | 0]
                        + 0.003724647661910628 * coefficient[(i + 4) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (-0.0752069412511093 * coefficient[(i - 5) | 0] - 0.3941667174585114 * coefficient[(i - 4) | 0]
                        - 0.06248508326300959 * coefficient[(i - 3) | 0] - 0.4598361832045952 * coefficient[(i - 2) | 0]
                        - 0.10373569325674013 * coefficient[(i - 1) | 0] - 0.3308868784384692 * coefficient[i]
                        + 0.17614276197952144 * coefficient[(i + 1) | 0] - 0.26122749113251453 * coefficient[(i + 2) | 0]
                        - 0.08194224856203382 * coefficient[(i + 3) | 0]
                        - 0.008380457239298913 * coefficient[(i + 4) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (0.019764797123613963 * coefficient[(i - 5) | 0] + 0.10226012904003116 * coefficient[(i - 4) | 0]
                        + 0.01725556042813852 * coefficient[(i - 3) | 0] + 0.12051704372600518 * coefficient[(i - 2) | 0]
                        + 0.02839280954034772 * coefficient[(i - 1) | 0] + 0.08568934605557522 * coefficient[i]
                        - 0.04807783369995746 * coefficient[(i + 1) | 0] + 0.003174503788263556 * coefficient[(i + 2) | 0]
                        + 0.04345422272229066 * coefficient[(i + 3) | 0]
                        + 0.011173942985731884 * coefficient[(i + 4) | 0]) * (src[(i + 3) | 0] - src[i])
                    + (0.0038533104918873733 * coefficient[(i - 5) | 0] + 0.019936457008249784 * coefficient[(i - 4) | 0]
                        + 0.003364114067313278 * coefficient[(i - 3) | 0] + 0.02349579336110849 * coefficient[(i - 2) | 0]
                        + 0.005392819839764431 * coefficient[(i - 1) | 0] + 0.016705845961071095 * coefficient[i]
                        + 0.03300956216912127 * coefficient[(i + 1) | 0] + 0.02930768691363719 * coefficient[(i + 2) | 0]
                        + 0.003724647661910628 * coefficient[(i + 3) | 0]
                        - 0.005819761971735356 * coefficient[(i + 4) | 0]) * (src[(i + 4) | 0] - src[i])
                    + (-0.005681670748531358 * coefficient[(i - 5) | 0] - 0.029396121815671368 * coefficient[(i - 4) | 0]
                        - 0.004960355136503589 * coefficient[(i - 3) | 0] - 0.03464433041002118 * coefficient[(i - 2) | 0]
                        - 0.00795166307002719 * coefficient[(i - 1) | 0] - 0.024632615649925846 * coefficient[i]
                        - 0.019752761930684804 * coefficient[(i + 1) | 0]
                        - 0.022517126452582963 * coefficient[(i + 2) | 0]) * (src[(i + 5) | 0] - src[i])
                    + (0.0015346152820684225 * coefficient[(i - 5) | 0] + 0.007939871873697548 * coefficient[(i - 4) | 0]
                        + 0.001339788441442629 * coefficient[(i - 3) | 0] + 0.009357409332103406 * coefficient[(i - 2) | 0]
                        + 0.002147738615138354 * coefficient[(i - 1) | 0] + 0.006653252201117996 * coefficient[i]
                        + 0.004804843357549319 * coefficient[(i + 1) | 0]
                        + 0.005540423695913152 * coefficient[(i + 2) | 0]) * (src[(i + 6) | 0] - src[i]));
            }
            if (x0 <= 6 && 6 < x1) {
                const i = row + 6;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((-0.06309821326073099 * coefficient[(i - 6) | 0]
                    + 0.019760835320372094 * coefficient[(i - 5) | 0] - 0.004411922005732384 * coefficient[(i - 4) | 0]
                    - 0.002258751986298016 * coefficient[(i - 3) | 0] - 0.0027834469963853685 * coefficient[(i - 2) | 0]
                    + 0.03735938539901578 * coefficient[(i - 1) | 0] - 0.014640875511441996 * coefficient[i]
                    - 0.012758466755055466 * coefficient[(i + 1) | 0]) * (src[(i - 6) | 0] - src[i])
                    + (0.0895796100544757 * coefficient[(i - 6) | 0] + 0.064699197227052 * coefficient[(i - 5) | 0]
                        + 0.0019177676049914284 * coefficient[(i - 4) | 0] - 0.012236090524472151 * coefficient[(i - 3) | 0]
                        - 0.005384429851478236 * coefficient[(i - 2) | 0] - 0.09330370494758829 * coefficient[(i - 1) | 0]
                        + 0.03915296279087237 * coefficient[i]
                        + 0.038632941692740584 * coefficient[(i + 1) | 0]) * (src[(i - 5) | 0] - src[i])
                    + (-0.0035610100415093297 * coefficient[(i - 6) | 0] - 0.027242824583763432 * coefficient[(i - 5) | 0]
                        - 0.0034799125825552726 * coefficient[(i - 4) | 0] - 0.020713463859742567 * coefficient[(i - 3) | 0]
                        + 0.03953957327420564 * coefficient[(i - 2) | 0] - 0.06750824688640789 * coefficient[(i - 1) | 0]
                        - 0.01247990678225222 * coefficient[i]
                        - 0.025747195361560813 * coefficient[(i + 1) | 0]) * (src[(i - 4) | 0] - src[i])
                    + (-0.02298372028285019 * coefficient[(i - 6) | 0] - 0.02320555124490939 * coefficient[(i - 5) | 0]
                        + 0.0025091113387751547 * coefficient[(i - 4) | 0] + 0.039322896542554 * coefficient[(i - 3) | 0]
                        + 0.01417806904180099 * coefficient[(i - 2) | 0] + 0.42728729054878944 * coefficient[(i - 1) | 0]
                        + 0.02019152433610796 * coefficient[i]
                        + 0.036270956578120406 * coefficient[(i + 1) | 0]) * (src[(i - 3) | 0] - src[i])
                    + (-0.08649345439482488 * coefficient[(i - 6) | 0] - 0.45141014109948274 * coefficient[(i - 5) | 0]
                        - 0.05619141012297802 * coefficient[(i - 4) | 0] - 0.5385768706009351 * coefficient[(i - 3) | 0]
                        - 0.12425873659345016 * coefficient[(i - 2) | 0] - 0.3255177466642708 * coefficient[(i - 1) | 0]
                        - 0.27798716330294637 * coefficient[i] - 0.29171505647131957 * coefficient[(i + 1) | 0]
                        - 0.011604394030064573 * coefficient[(i + 2) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (0.21866206779899902 * coefficient[(i - 6) | 0] + 1.0858343549148193 * coefficient[(i - 5) | 0]
                        + 0.17193330102891835 * coefficient[(i - 4) | 0] + 1.3343225403488557 * coefficient[(i - 3) | 0]
                        + 0.2681706182518581 * coefficient[(i - 2) | 0] + 0.8948983011303554 * coefficient[(i - 1) | 0]
                        + 0.6462773434540513 * coefficient[i] + 0.7907581330895768 * coefficient[(i + 1) | 0]
                        + 0.07220511840929068 * coefficient[(i + 2) | 0]
                        + 0.005157508457806477 * coefficient[(i + 3) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (0.17497688616936494 * coefficient[(i - 6) | 0] + 0.9073842850220933 * coefficient[(i - 5) | 0]
                        + 0.15452494394407232 * coefficient[(i - 4) | 0] + 1.0679608008153523 * coefficient[(i - 3) | 0]
                        + 0.24842141854413197 * coefficient[(i - 2) | 0] + 0.8178138240052287 * coefficient[(i - 1) | 0]
                        + 0.5493144964450624 * coefficient[i] + 0.6005029523040704 * coefficient[(i + 1) | 0]
                        + 0.40228565970890523 * coefficient[(i + 2) | 0] + 0.07220511840929068 * coefficient[(i + 3) | 0]
                        + 0.005157508457806477 * coefficient[(i + 4) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (-0.08536862770416705 * coefficient[(i - 6) | 0] - 0.44168461889085503 * coefficient[(i - 5) | 0]
                        - 0.0745306670644522 * coefficient[(i - 4) | 0] - 0.5205403614064997 * coefficient[(i - 3) | 0]
                        - 0.11879131852214386 * coefficient[(i - 2) | 0] - 0.39105660058845687 * coefficient[(i - 1) | 0]
                        - 0.2672871100401171 * coefficient[i] + 0.3559342846835244 * coefficient[(i + 1) | 0]
                        - 0.199853452740001 * coefficient[(i + 2) | 0] - 0.1134651860717425 * coefficient[(i + 3) | 0]
                        - 0.011604394030064573 * coefficient[(i + 4) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (0.021659291162301916 * coefficient[(i - 6) | 0] + 0.11206196022757925 * coefficient[(i - 5) | 0]
                        + 0.01890953927552427 * coefficient[(i - 4) | 0] + 0.13206883550364143 * coefficient[(i - 3) | 0]
                        + 0.03031280644038747 * coefficient[(i - 2) | 0] + 0.09586642377754352 * coefficient[(i - 1) | 0]
                        + 0.06781471713884117 * coefficient[i] - 0.08789810340620345 * coefficient[(i + 1) | 0]
                        - 0.06189010149367773 * coefficient[(i + 2) | 0] + 0.060170932007742234 * coefficient[(i + 3) | 0]
                        + 0.015472525373419432 * coefficient[(i + 4) | 0]) * (src[(i + 3) | 0] - src[i])
                    + (0.0009653892634644263 * coefficient[(i - 6) | 0] + 0.00499478087421329 * coefficient[(i - 5) | 0]
                        + 0.0008428284220779594 * coefficient[(i - 4) | 0] + 0.005886519317648556 * coefficient[(i - 3) | 0]
                        + 0.0013510902856303483 * coefficient[(i - 2) | 0] + 0.004185399635420807 * coefficient[(i - 1) | 0]
                        + 0.003022610451105662 * coefficient[i] + 0.034167553169124926 * coefficient[(i + 1) | 0]
                        + 0.003868131343354858 * coefficient[(i + 2) | 0] + 0.005157508457806477 * coefficient[(i + 3) | 0]
                        - 0.00805860696532262 * coefficient[(i + 4) | 0]) * (src[(i + 4) | 0] - src[i])
                    + (-0.0013668164259153428 * coefficient[(i - 6) | 0] - 0.007071705477874405 * coefficient[(i - 5) | 0]
                        - 0.0011932924625558717 * coefficient[(i - 4) | 0] - 0.008334245676149992 * coefficient[(i - 3) | 0]
                        - 0.0019128992471566485 * coefficient[(i - 2) | 0] - 0.005925768171673942 * coefficient[(i - 1) | 0]
                        - 0.004279469194518176 * coefficient[i]
                        - 0.007571688355073159 * coefficient[(i + 1) | 0]) * (src[(i + 5) | 0] - src[i]));
            }
            if (x0 <= 7 && 7 < x1) {
                const i = row + 7;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((-0.005484453848475122 * coefficient[(i - 7) | 0]
                    + 0.008659024717160338 * coefficient[(i - 6) | 0] + 0.0012983380921127816 * coefficient[(i - 5) | 0]
                    + 0.010039829155737385 * coefficient[(i - 4) | 0] + 0.0010381324165123777 * coefficient[(i - 3) | 0]
                    - 0.003039125567523343 * coefficient[(i - 2) | 0] - 0.021867599589829766 * coefficient[(i - 1) | 0]
                    + 0.004270312204406356 * coefficient[i]) * (src[(i - 7) | 0] - src[i])
                    + (0.005751536982214976 * coefficient[(i - 7) | 0] - 0.016193685001765584 * coefficient[(i - 6) | 0]
                        + 0.0029796549875840232 * coefficient[(i - 5) | 0] - 0.027282627511575876 * coefficient[(i - 4) | 0]
                        - 0.00007240335210207294 * coefficient[(i - 3) | 0] + 0.008054705191995219 * coefficient[(i - 2) | 0]
                        + 0.06624803583120754 * coefficient[(i - 1) | 0]
                        - 0.010712862072096468 * coefficient[i]) * (src[(i - 6) | 0] - src[i])
                    + (-0.00024476934237649135 * coefficient[(i - 7) | 0] - 0.0018516921448587615 * coefficient[(i - 6) | 0]
                        - 0.0002564445547998441 * coefficient[(i - 5) | 0] - 0.001458374157477165 * coefficient[(i - 4) | 0]
                        - 0.008904131556979023 * coefficient[(i - 3) | 0] + 0.006089184960066553 * coefficient[(i - 2) | 0]
                        - 0.018364664858664923 * coefficient[(i - 1) | 0]
                        - 0.0010053807734624505 * coefficient[i]) * (src[(i - 5) | 0] - src[i])
                    + (-0.0028992795226691443 * coefficient[(i - 7) | 0] - 0.00028951713719280517 * coefficient[(i - 6) | 0]
                        + 0.002410811121391431 * coefficient[(i - 5) | 0] + 0.003001842558946286 * coefficient[(i - 4) | 0]
                        - 0.0002809308847220027 * coefficient[(i - 3) | 0] - 0.056401840589755045 * coefficient[(i - 2) | 0]
                        - 0.13864525826511803 * coefficient[(i - 1) | 0]
                        + 0.001685022107993807 * coefficient[i]) * (src[(i - 4) | 0] - src[i])
                    + (0.031033674203298497 * coefficient[(i - 7) | 0] + 0.15959569592980827 * coefficient[(i - 6) | 0]
                        + 0.013329283028513316 * coefficient[(i - 5) | 0] + 0.18787837873702376 * coefficient[(i - 4) | 0]
                        + 0.043062790269300474 * coefficient[(i - 3) | 0] + 0.12469090986614582 * coefficient[(i - 2) | 0]
                        + 0.15551105285520053 * coefficient[(i - 1) | 0] + 0.1053159286440252 * coefficient[i]
                        + 0.014153606492062097 * coefficient[(i + 1) | 0]) * (src[(i - 3) | 0] - src[i])
                    + (-0.09526175793979252 * coefficient[(i - 7) | 0] - 0.49927591525205733 * coefficient[(i - 6) | 0]
                        - 0.07914746667829417 * coefficient[(i - 5) | 0] - 0.5824569175089024 * coefficient[(i - 4) | 0]
                        - 0.1313980376857088 * coefficient[(i - 3) | 0] - 0.41912176183330785 * coefficient[(i - 2) | 0]
                        + 0.22311330410997351 * coefficient[(i - 1) | 0] - 0.3308868784384692 * coefficient[i]
                        - 0.10379311427512204 * coefficient[(i + 1) | 0]
                        - 0.010615204869046572 * coefficient[(i + 2) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (0.1600613947805868 * coefficient[(i - 7) | 0] + 0.8300364547694757 * coefficient[(i - 6) | 0]
                        + 0.14135283006545213 * coefficient[(i - 5) | 0] + 0.9769250047348591 * coefficient[(i - 4) | 0]
                        + 0.2272453214595344 * coefficient[(i - 3) | 0] + 0.7481012161481726 * coefficient[(i - 2) | 0]
                        + 0.5024894796052565 * coefficient[(i - 1) | 0] + 0.5493144964450624 * coefficient[i]
                        + 0.3679937687936145 * coefficient[(i + 1) | 0] + 0.06605016362962311 * coefficient[(i + 2) | 0]
                        + 0.004717868830687365 * coefficient[(i + 3) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (0.14315355196199206 * coefficient[(i - 7) | 0] + 0.740655247034249 * coefficient[(i - 6) | 0]
                        + 0.12497951539464881 * coefficient[(i - 5) | 0] + 0.8728874257314799 * coefficient[(i - 4) | 0]
                        + 0.20021868906176007 * coefficient[(i - 3) | 0] + 0.6237057246767816 * coefficient[(i - 2) | 0]
                        + 0.6102425183901491 * coefficient[(i - 1) | 0] + 0.4899772660507691 * coefficient[i]
                        + 0.3538401623015524 * coefficient[(i + 1) | 0] + 0.3679937687936145 * coefficient[(i + 2) | 0]
                        + 0.06605016362962311 * coefficient[(i + 3) | 0]
                        + 0.004717868830687365 * coefficient[(i + 4) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (-0.07437585579938434 * coefficient[(i - 7) | 0] - 0.3848096473715337 * coefficient[(i - 6) | 0]
                        - 0.06493348077969678 * coefficient[(i - 5) | 0] - 0.4535112710478703 * coefficient[(i - 4) | 0]
                        - 0.10409116825618675 * coefficient[(i - 3) | 0] - 0.3227408520307584 * coefficient[(i - 2) | 0]
                        - 0.2637322844409288 * coefficient[(i - 1) | 0] - 0.254569153089853 * coefficient[i]
                        + 0.3963009817777387 * coefficient[(i + 1) | 0] - 0.1828174171891354 * coefficient[(i + 2) | 0]
                        - 0.10379311427512204 * coefficient[(i + 3) | 0]
                        - 0.010615204869046572 * coefficient[(i + 4) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (0.022460582493168776 * coefficient[(i - 7) | 0] + 0.11620772273556904 * coefficient[(i - 6) | 0]
                        + 0.019609102792105836 * coefficient[(i - 5) | 0] + 0.13695475777015303 * coefficient[(i - 4) | 0]
                        + 0.03143423690793681 * coefficient[(i - 3) | 0] + 0.09737679642395528 * coefficient[(i - 2) | 0]
                        + 0.07321697319913835 * coefficient[(i - 1) | 0] + 0.07687671491960275 * coefficient[i]
                        - 0.05661442596824839 * (coefficient[(i + 1) | 0] + coefficient[(i + 2) | 0])
                        + 0.05504180302468593 * coefficient[(i + 3) | 0]
                        + 0.014153606492062097 * coefficient[(i + 4) | 0]) * (src[(i + 3) | 0] - src[i])
                    + (-0.002969287158922237 * coefficient[(i - 7) | 0] - 0.015362651391221335 * coefficient[(i - 6) | 0]
                        - 0.002592321776886008 * coefficient[(i - 5) | 0] - 0.01810540771700391 * coefficient[(i - 4) | 0]
                        - 0.004155603534754456 * coefficient[(i - 3) | 0] - 0.0128732044810759 * coefficient[(i - 2) | 0]
                        - 0.009296766328935783 * coefficient[(i - 1) | 0] - 0.010163095391685787 * coefficient[i]
                        + 0.004717868830687365 * (coefficient[(i + 1) | 0] + coefficient[(i + 3) | 0])
                        + 0.003538401623015524 * coefficient[(i + 2) | 0]
                        - 0.007371670047949008 * coefficient[(i + 4) | 0]) * (src[(i + 4) | 0] - src[i]));
            }
            if (x0 <= 8 && 8 < x1) {
                const i = row + 8;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((0.0007349477622694178 * coefficient[(i - 8) | 0]
                    + 0.0038025107233486586 * coefficient[(i - 7) | 0] + 0.0006416425852514014 * coefficient[(i - 6) | 0]
                    + 0.004481388351612765 * coefficient[(i - 5) | 0] + 0.0008587834127058869 * coefficient[(i - 4) | 0]
                    + 0.00630978222591771 * coefficient[(i - 3) | 0] + 0.009192353774371057 * coefficient[(i - 2) | 0]
                    - 0.0006608315603171707 * coefficient[(i - 1) | 0]) * (src[(i - 8) | 0] - src[i])
                    + (-0.0018437513770688694 * coefficient[(i - 8) | 0] - 0.009539296181873639 * coefficient[(i - 7) | 0]
                        - 0.0016096782123538526 * coefficient[(i - 6) | 0] - 0.011242385334915174 * coefficient[(i - 5) | 0]
                        - 0.0015471558831486605 * coefficient[(i - 4) | 0] - 0.015988411494432683 * coefficient[(i - 3) | 0]
                        - 0.026105859933979167 * coefficient[(i - 2) | 0]
                        - 0.0022324953254043 * coefficient[(i - 1) | 0]) * (src[(i - 7) | 0] - src[i])
                    + (-0.000590155996261548 * coefficient[(i - 8) | 0] - 0.003053379599801288 * coefficient[(i - 7) | 0]
                        - 0.0005152328350161887 * coefficient[(i - 6) | 0] - 0.0035985118168322615 * coefficient[(i - 5) | 0]
                        - 0.002862907415610535 * coefficient[(i - 4) | 0] - 0.005280712333789678 * coefficient[(i - 3) | 0]
                        + 0.002816557550902597 * coefficient[(i - 2) | 0]
                        + 0.00982204114770799 * coefficient[(i - 1) | 0]) * (src[(i - 6) | 0] - src[i])
                    + (0.005175947501336323 * coefficient[(i - 8) | 0] + 0.026779584737488003 * coefficient[(i - 7) | 0]
                        + 0.004518835904238749 * coefficient[(i - 6) | 0] + 0.0315606523781003 * coefficient[(i - 5) | 0]
                        + 0.00701126300991999 * coefficient[(i - 4) | 0] + 0.04408204059612123 * coefficient[(i - 3) | 0]
                        + 0.05368791944907428 * coefficient[(i - 2) | 0]
                        + 0.003825772780696417 * coefficient[(i - 1) | 0]) * (src[(i - 5) | 0] - src[i])
                    + (-0.007792109261521679 * coefficient[(i - 8) | 0] - 0.04031521768696663 * coefficient[(i - 7) | 0]
                        - 0.006802863261581501 * coefficient[(i - 6) | 0] - 0.0475128566569829 * coefficient[(i - 5) | 0]
                        - 0.010905283004734959 * coefficient[(i - 4) | 0] - 0.03056252823149929 * coefficient[(i - 3) | 0]
                        - 0.040218055432593845 * coefficient[(i - 2) | 0] - 0.03858308279895723 * coefficient[(i - 1) | 0]
                        - 0.00744047619047619 * coefficient[i]) * (src[(i - 4) | 0] - src[i])
                    + (0.025268989199568808 * coefficient[(i - 8) | 0] + 0.13073800252529877 * coefficient[(i - 7) | 0]
                        + 0.022060968668896293 * coefficient[(i - 6) | 0] + 0.15407918721502922 * coefficient[(i - 5) | 0]
                        + 0.03629977040155294 * coefficient[(i - 4) | 0] + 0.10955251128833877 * coefficient[(i - 3) | 0]
                        - 0.06146677109330995 * coefficient[(i - 2) | 0] + 0.004058554279000593 * coefficient[(i - 1) | 0]
                        + 0.05555555555555555 * coefficient[i]
                        + 0.014285714285714285 * coefficient[(i + 1) | 0]) * (src[(i - 3) | 0] - src[i])
                    + (-0.07882047661336117 * coefficient[(i - 8) | 0] - 0.4078054562902226 * coefficient[(i - 7) | 0]
                        - 0.06881383546060107 * coefficient[(i - 6) | 0] - 0.48061261479723705 * coefficient[(i - 5) | 0]
                        - 0.10967949931082163 * coefficient[(i - 4) | 0] - 0.36106083077728124 * coefficient[(i - 3) | 0]
                        - 0.2467850072391591 * coefficient[(i - 2) | 0] + 0.3286325517497073 * coefficient[(i - 1) | 0]
                        - 0.18452380952380953 * coefficient[i] - 0.10476190476190476 * coefficient[(i + 1) | 0]
                        - 0.010714285714285714 * coefficient[(i + 2) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (0.1444897272974996 * coefficient[(i - 8) | 0] + 0.7475684200546723 * coefficient[(i - 7) | 0]
                        + 0.12614605680158752 * coefficient[(i - 6) | 0] + 0.8810348355089667 * coefficient[(i - 5) | 0]
                        + 0.20208750244686566 * coefficient[(i - 4) | 0] + 0.6295273071279753 * coefficient[(i - 3) | 0]
                        + 0.6159384371471452 * coefficient[(i - 2) | 0] + 0.49455064567623785 * coefficient[(i - 1) | 0]
                        + 0.35714285714285715 * coefficient[i] + 0.37142857142857144 * coefficient[(i + 1) | 0]
                        + 0.06666666666666667 * coefficient[(i + 2) | 0]
                        + 0.004761904761904762 * coefficient[(i + 3) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (0.11285045414699046 * coefficient[(i - 8) | 0] + 0.5838715131312855 * coefficient[(i - 7) | 0]
                        + 0.09852354257407166 * coefficient[(i - 6) | 0] + 0.6881124573084199 * coefficient[(i - 5) | 0]
                        + 0.15793748500973492 * coefficient[(i - 4) | 0] + 0.48936424176742965 * coefficient[(i - 3) | 0]
                        + 0.3615840579480465 * coefficient[(i - 2) | 0] + 0.5447780596547066 * coefficient[(i - 1) | 0]
                        + 0.35714285714285715 * (coefficient[i] + coefficient[(i + 1) | 0])
                        + 0.37142857142857144 * coefficient[(i + 2) | 0] + 0.06666666666666667 * coefficient[(i + 3) | 0]
                        + 0.004761904761904762 * coefficient[(i + 4) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (-0.0442508680138727 * coefficient[(i - 8) | 0] - 0.22894742834600884 * coefficient[(i - 7) | 0]
                        - 0.03863300605796171 * coefficient[(i - 6) | 0] - 0.2698223392827041 * coefficient[(i - 5) | 0]
                        - 0.06193037375379637 * coefficient[(i - 4) | 0] - 0.19184755192705932 * coefficient[(i - 3) | 0]
                        - 0.13932202450674352 * coefficient[(i - 2) | 0] - 0.18165353866915238 * coefficient[(i - 1) | 0]
                        - 0.18452380952380953 * (coefficient[i] + coefficient[(i + 2) | 0]) + 0.4 * coefficient[(i + 1) | 0]
                        - 0.10476190476190476 * coefficient[(i + 3) | 0]
                        - 0.010714285714285714 * coefficient[(i + 4) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (0.007483570163979167 * coefficient[(i - 8) | 0] + 0.038718882155098396 * coefficient[(i - 7) | 0]
                        + 0.006533494696410282 * coefficient[(i - 6) | 0] + 0.04563152088221356 * coefficient[(i - 5) | 0]
                        + 0.010473473585256986 * coefficient[(i - 4) | 0] + 0.0324446656093546 * coefficient[(i - 3) | 0]
                        + 0.02343087731062121 * coefficient[(i - 2) | 0] + 0.028445029843261974 * coefficient[(i - 1) | 0]
                        + 0.05555555555555555 * (coefficient[i] + coefficient[(i + 3) | 0])
                        - 0.05714285714285714 * (coefficient[(i + 1) | 0] + coefficient[(i + 2) | 0])
                        + 0.014285714285714285 * coefficient[(i + 4) | 0]) * (src[(i + 3) | 0] - src[i])
                    + (-0.00744047619047619 * (coefficient[i] + coefficient[(i + 4) | 0])
                        + 0.004761904761904762 * (coefficient[(i + 1) | 0] + coefficient[(i + 3) | 0])
                        + 0.0035714285714285713 * coefficient[(i + 2) | 0]) * (src[(i + 4) | 0] - src[i]));
            }
            if (x0 <= 9 && 9 < x1) {
                const i = row + 9;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((-0.001287322756421925 * coefficient[(i - 9) | 0]
                    - 0.006660417021462659 * coefficient[(i - 8) | 0] - 0.0011238908993109196 * coefficient[(i - 7) | 0]
                    - 0.007849528227123778 * coefficient[(i - 6) | 0] - 0.0018016455501388916 * coefficient[(i - 5) | 0]
                    - 0.005873950633131372 * coefficient[(i - 4) | 0] - 0.0053431955021455485 * coefficient[(i - 3) | 0]
                    - 0.003612078481748888 * coefficient[(i - 2) | 0]) * (src[(i - 9) | 0] - src[i])
                    + (0.0032294854501712677 * coefficient[(i - 9) | 0] + 0.016708878760655434 * coefficient[(i - 8) | 0]
                        + 0.0028194866351876286 * coefficient[(i - 7) | 0] + 0.019691982506907825 * coefficient[(i - 6) | 0]
                        + 0.0045197585931840405 * coefficient[(i - 5) | 0] + 0.014750805123224828 * coefficient[(i - 4) | 0]
                        + 0.013984415925181359 * coefficient[(i - 3) | 0]
                        + 0.010034140096965167 * coefficient[(i - 2) | 0]) * (src[(i - 8) | 0] - src[i])
                    + (0.0010337078127572335 * coefficient[(i - 9) | 0] + 0.005348250916066812 * coefficient[(i - 8) | 0]
                        + 0.0009024736007414093 * coefficient[(i - 7) | 0] + 0.006303095796573375 * coefficient[(i - 6) | 0]
                        + 0.0014467040776738015 * coefficient[(i - 5) | 0] + 0.00473679012573277 * coefficient[(i - 4) | 0]
                        + 0.0023480719469612253 * coefficient[(i - 3) | 0]
                        + 0.0005776144008031901 * coefficient[(i - 2) | 0]) * (src[(i - 7) | 0] - src[i])
                    + (-0.007814234910239918 * coefficient[(i - 9) | 0] - 0.04042969251202407 * coefficient[(i - 8) | 0]
                        - 0.006822179952063146 * coefficient[(i - 7) | 0] - 0.04764776913583938 * coefficient[(i - 6) | 0]
                        - 0.010936248492106556 * coefficient[(i - 5) | 0] - 0.035907181174078866 * coefficient[(i - 4) | 0]
                        - 0.03160563833855863 * coefficient[(i - 3) | 0]
                        - 0.023273551379568224 * coefficient[(i - 2) | 0]) * (src[(i - 6) | 0] - src[i])
                    + (0.0018445223413762896 * coefficient[(i - 9) | 0] + 0.009543285036860055 * coefficient[(i - 8) | 0]
                        + 0.0016103512990094566 * coefficient[(i - 7) | 0] + 0.011247086336325278 * coefficient[(i - 6) | 0]
                        + 0.002581462536799263 * coefficient[(i - 5) | 0] + 0.007694983949430363 * coefficient[(i - 4) | 0]
                        + 0.008788707187094222 * coefficient[(i - 3) | 0]
                        + 0.00929150017350979 * coefficient[(i - 2) | 0]) * (src[(i - 5) | 0] - src[i])
                    + (0.004926398211583737 * coefficient[(i - 9) | 0] + 0.025488453722464385 * coefficient[(i - 8) | 0]
                        + 0.004300968105131411 * coefficient[(i - 7) | 0] + 0.03003901051773564 * coefficient[(i - 6) | 0]
                        + 0.0068946372398337495 * coefficient[(i - 5) | 0] + 0.021358167175701225 * coefficient[(i - 4) | 0]
                        + 0.04220221764570803 * coefficient[(i - 3) | 0] + 0.03746942705524868 * coefficient[(i - 2) | 0]
                        + 0.004761904761904762 * coefficient[(i - 1) | 0]
                        - 0.00744047619047619 * coefficient[i]) * (src[(i - 4) | 0] - src[i])
                    + (0.019997927791884442 * coefficient[(i - 9) | 0] + 0.1034663125425193 * coefficient[(i - 8) | 0]
                        + 0.017459094029259443 * coefficient[(i - 7) | 0] + 0.12193857205063739 * coefficient[(i - 6) | 0]
                        + 0.027987680197924494 * coefficient[(i - 5) | 0] + 0.08851304532561442 * coefficient[(i - 4) | 0]
                        + 0.06261302858008601 * coefficient[(i - 3) | 0] - 0.08115593034827805 * coefficient[(i - 2) | 0]
                        - 0.05714285714285714 * coefficient[(i - 1) | 0] + 0.05555555555555555 * coefficient[i]
                        + 0.014285714285714285 * coefficient[(i + 1) | 0]) * (src[(i - 3) | 0] - src[i])
                    + (-0.07507006968869663 * coefficient[(i - 9) | 0] - 0.3884014070773614 * coefficient[(i - 8) | 0]
                        - 0.06553956085439532 * coefficient[(i - 7) | 0] - 0.4577442821498912 * coefficient[(i - 6) | 0]
                        - 0.10506274073735725 * coefficient[(i - 5) | 0] - 0.3257532702371798 * coefficient[(i - 4) | 0]
                        - 0.2661939248879684 * coefficient[(i - 3) | 0] - 0.2569452661438275 * coefficient[(i - 2) | 0]
                        + 0.4 * coefficient[(i - 1) | 0] - 0.18452380952380953 * coefficient[i]
                        - 0.10476190476190476 * coefficient[(i + 1) | 0]
                        - 0.010714285714285714 * coefficient[(i + 2) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (0.11285045414699046 * coefficient[(i - 9) | 0] + 0.5838715131312855 * coefficient[(i - 8) | 0]
                        + 0.09852354257407166 * coefficient[(i - 7) | 0] + 0.6881124573084199 * coefficient[(i - 6) | 0]
                        + 0.15793748500973492 * coefficient[(i - 5) | 0] + 0.48936424176742965 * coefficient[(i - 4) | 0]
                        + 0.3615840579480465 * coefficient[(i - 3) | 0] + 0.5447780596547066 * coefficient[(i - 2) | 0]
                        + 0.35714285714285715 * (coefficient[(i - 1) | 0] + coefficient[i])
                        + 0.37142857142857144 * coefficient[(i + 1) | 0] + 0.06666666666666667 * coefficient[(i + 2) | 0]
                        + 0.004761904761904762 * coefficient[(i + 3) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (0.04170576047596532 * coefficient[(i - 9) | 0] + 0.2157794194046868 * coefficient[(i - 8) | 0]
                        + 0.03641101224533605 * coefficient[(i - 7) | 0] + 0.2543033924139348 * coefficient[(i - 6) | 0]
                        + 0.05836842190650617 * coefficient[(i - 5) | 0] + 0.18081335819360392 * coefficient[(i - 4) | 0]
                        + 0.13072708543491032 * coefficient[(i - 3) | 0] + 0.15029652908353988 * coefficient[(i - 2) | 0]
                        + 0.37142857142857144 * (coefficient[(i - 1) | 0] + coefficient[(i + 2) | 0])
                        + 0.35714285714285715 * (coefficient[i] + coefficient[(i + 1) | 0])
                        + 0.06666666666666667 * coefficient[(i + 3) | 0]
                        + 0.004761904761904762 * coefficient[(i + 4) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (-0.007736466878032226 * coefficient[(i - 9) | 0] - 0.040027332247002854 * coefficient[(i - 8) | 0]
                        - 0.0067542849480950054 * coefficient[(i - 7) | 0] - 0.04717357386434519 * coefficient[(i - 6) | 0]
                        - 0.010827409874540686 * coefficient[(i - 5) | 0] - 0.03354108738951644 * coefficient[(i - 4) | 0]
                        - 0.02422269080997988 * coefficient[(i - 3) | 0] - 0.027187588352292184 * coefficient[(i - 2) | 0]
                        - 0.10476190476190476 * (coefficient[(i - 1) | 0] + coefficient[(i + 3) | 0])
                        - 0.18452380952380953 * (coefficient[i] + coefficient[(i + 2) | 0]) + 0.4 * coefficient[(i + 1) | 0]
                        - 0.010714285714285714 * coefficient[(i + 4) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (0.014285714285714285 * (coefficient[(i - 1) | 0] + coefficient[(i + 4) | 0])
                        + 0.05555555555555555 * (coefficient[i] + coefficient[(i + 3) | 0])
                        - 0.05714285714285714 * (coefficient[(i + 1) | 0] + coefficient[(i + 2) | 0])) * (src[(i + 3) | 0] - src[i])
                    + (-0.00744047619047619 * (coefficient[i] + coefficient[(i + 4) | 0])
                        + 0.004761904761904762 * (coefficient[(i + 1) | 0] + coefficient[(i + 3) | 0])
                        + 0.0035714285714285713 * coefficient[(i + 2) | 0]) * (src[(i + 4) | 0] - src[i]));
            }
            if (x0 <= 10 && 10 < x1) {
                const i = row + 10;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((0.000850713988778946 * coefficient[(i - 10) | 0]
                    + 0.0044014680102513444 * coefficient[(i - 9) | 0] + 0.0007427117287684928 * coefficient[(i - 8) | 0]
                    + 0.005187279906936373 * coefficient[(i - 7) | 0] + 0.0011905989113286147 * coefficient[(i - 6) | 0]
                    + 0.003688230388750315 * coefficient[(i - 5) | 0] + 0.0027866229750797065 * coefficient[(i - 4) | 0]
                    + 0.002760516545106677 * coefficient[(i - 3) | 0]) * (src[(i - 10) | 0] - src[i])
                    + (-0.0021341722076404506 * coefficient[(i - 10) | 0] - 0.011041890487518228 * coefficient[(i - 9) | 0]
                        - 0.0018632287122742775 * coefficient[(i - 8) | 0] - 0.013013243882970846 * coefficient[(i - 7) | 0]
                        - 0.0029868359290195694 * coefficient[(i - 6) | 0] - 0.009252602983928576 * coefficient[(i - 5) | 0]
                        - 0.007045133010178798 * coefficient[(i - 4) | 0]
                        - 0.0071105154865412825 * coefficient[(i - 3) | 0]) * (src[(i - 9) | 0] - src[i])
                    + (-0.0006831151645814942 * coefficient[(i - 10) | 0] - 0.0035343365501002803 * coefficient[(i - 9) | 0]
                        - 0.0005963903868120469 * coefficient[(i - 8) | 0] - 0.004165335957908977 * coefficient[(i - 7) | 0]
                        - 0.0009560394938728705 * coefficient[(i - 6) | 0] - 0.002961613588418747 * coefficient[(i - 5) | 0]
                        - 0.002055525610741615 * coefficient[(i - 4) | 0]
                        - 0.0017742206725790363 * coefficient[(i - 3) | 0]) * (src[(i - 8) | 0] - src[i])
                    + (0.0051639566818681235 * coefficient[(i - 10) | 0] + 0.026717546015894 * coefficient[(i - 9) | 0]
                        + 0.0045083673773612725 * coefficient[(i - 8) | 0] + 0.03148753763246837 * coefficient[(i - 7) | 0]
                        + 0.007227107211913843 * coefficient[(i - 6) | 0] + 0.022388090723173985 * coefficient[(i - 5) | 0]
                        + 0.016837547720923503 * coefficient[(i - 4) | 0]
                        + 0.01701344118567503 * coefficient[(i - 3) | 0]) * (src[(i - 7) | 0] - src[i])
                    + (-0.0007466258301209016 * coefficient[(i - 10) | 0] - 0.0038629313144613394 * coefficient[(i - 9) | 0]
                        - 0.0006518380658442391 * coefficient[(i - 8) | 0] - 0.004552596075379938 * coefficient[(i - 7) | 0]
                        - 0.0010449245130994941 * coefficient[(i - 6) | 0] - 0.003236961084453712 * coefficient[(i - 5) | 0]
                        - 0.0026201879583980063 * coefficient[(i - 4) | 0]
                        - 0.00312277809388422 * coefficient[(i - 3) | 0]) * (src[(i - 6) | 0] - src[i])
                    + (-0.007263928685036427 * coefficient[(i - 10) | 0] - 0.037582489717637294 * coefficient[(i - 9) | 0]
                        - 0.00634173776671764 * coefficient[(i - 8) | 0] - 0.04429224370389327 * coefficient[(i - 7) | 0]
                        - 0.010166078962432951 * coefficient[(i - 6) | 0] - 0.03149242033309034 * coefficient[(i - 5) | 0]
                        - 0.02525360239047385 * coefficient[(i - 4) | 0]
                        - 0.028787799924131274 * coefficient[(i - 3) | 0]) * (src[(i - 5) | 0] - src[i])
                    + (0.0008913396397488713 * coefficient[(i - 10) | 0] + 0.004611659103260662 * coefficient[(i - 9) | 0]
                        + 0.0007781797566394427 * coefficient[(i - 8) | 0] + 0.005434997266427522 * coefficient[(i - 7) | 0]
                        + 0.0012474556886413219 * coefficient[(i - 6) | 0] + 0.0038643609831056605 * coefficient[(i - 5) | 0]
                        + 0.002790762868981267 * coefficient[(i - 4) | 0] + 0.031546750813839404 * coefficient[(i - 3) | 0]
                        + 0.0035714285714285713 * coefficient[(i - 2) | 0] + 0.004761904761904762 * coefficient[(i - 1) | 0]
                        - 0.00744047619047619 * coefficient[i]) * (src[(i - 4) | 0] - src[i])
                    + (0.022670226444975662 * coefficient[(i - 10) | 0] + 0.1172923894503425 * coefficient[(i - 9) | 0]
                        + 0.01979213142914029 * coefficient[(i - 8) | 0] + 0.1382330744231794 * coefficient[(i - 7) | 0]
                        + 0.03172763970144932 * coefficient[(i - 6) | 0] + 0.09828569789268708 * coefficient[(i - 5) | 0]
                        + 0.07390037023950785 * coefficient[(i - 4) | 0] + 0.07759427147997153 * coefficient[(i - 3) | 0]
                        - 0.05714285714285714 * (coefficient[(i - 2) | 0] + coefficient[(i - 1) | 0])
                        + 0.05555555555555555 * coefficient[i]
                        + 0.014285714285714285 * coefficient[(i + 1) | 0]) * (src[(i - 3) | 0] - src[i])
                    + (-0.0442508680138727 * coefficient[(i - 10) | 0] - 0.22894742834600884 * coefficient[(i - 9) | 0]
                        - 0.03863300605796171 * coefficient[(i - 8) | 0] - 0.2698223392827041 * coefficient[(i - 7) | 0]
                        - 0.06193037375379637 * coefficient[(i - 6) | 0] - 0.19184755192705932 * coefficient[(i - 5) | 0]
                        - 0.13932202450674352 * coefficient[(i - 4) | 0] - 0.18165353866915238 * coefficient[(i - 3) | 0]
                        - 0.18452380952380953 * (coefficient[(i - 2) | 0] + coefficient[i]) + 0.4 * coefficient[(i - 1) | 0]
                        - 0.10476190476190476 * coefficient[(i + 1) | 0]
                        - 0.010714285714285714 * coefficient[(i + 2) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (0.04170576047596532 * coefficient[(i - 10) | 0] + 0.2157794194046868 * coefficient[(i - 9) | 0]
                        + 0.03641101224533605 * coefficient[(i - 8) | 0] + 0.2543033924139348 * coefficient[(i - 7) | 0]
                        + 0.05836842190650617 * coefficient[(i - 6) | 0] + 0.18081335819360392 * coefficient[(i - 5) | 0]
                        + 0.13072708543491032 * coefficient[(i - 4) | 0] + 0.15029652908353988 * coefficient[(i - 3) | 0]
                        + 0.37142857142857144 * (coefficient[(i - 2) | 0] + coefficient[(i + 1) | 0])
                        + 0.35714285714285715 * (coefficient[(i - 1) | 0] + coefficient[i])
                        + 0.06666666666666667 * coefficient[(i + 2) | 0]
                        + 0.004761904761904762 * coefficient[(i + 3) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (0.0039630294116851685 * coefficient[(i - 10) | 0] + 0.02050412642708993 * coefficient[(i - 9) | 0]
                        + 0.0034599036389865922 * coefficient[(i - 8) | 0] + 0.024164811098661827 * coefficient[(i - 7) | 0]
                        + 0.005546374651588914 * coefficient[(i - 6) | 0] + 0.01718152716480905 * coefficient[(i - 5) | 0]
                        + 0.01240814930426261 * coefficient[(i - 4) | 0] + 0.01369921215259571 * coefficient[(i - 3) | 0]
                        + 0.06666666666666667 * (coefficient[(i - 2) | 0] + coefficient[(i + 3) | 0])
                        + 0.37142857142857144 * (coefficient[(i - 1) | 0] + coefficient[(i + 2) | 0])
                        + 0.35714285714285715 * (coefficient[i] + coefficient[(i + 1) | 0])
                        + 0.004761904761904762 * coefficient[(i + 4) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (-0.010714285714285714 * (coefficient[(i - 2) | 0] + coefficient[(i + 4) | 0])
                        - 0.10476190476190476 * (coefficient[(i - 1) | 0] + coefficient[(i + 3) | 0])
                        - 0.18452380952380953 * (coefficient[i] + coefficient[(i + 2) | 0])
                        + 0.4 * coefficient[(i + 1) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (0.014285714285714285 * (coefficient[(i - 1) | 0] + coefficient[(i + 4) | 0])
                        + 0.05555555555555555 * (coefficient[i] + coefficient[(i + 3) | 0])
                        - 0.05714285714285714 * (coefficient[(i + 1) | 0] + coefficient[(i + 2) | 0])) * (src[(i + 3) | 0] - src[i])
                    + (-0.00744047619047619 * (coefficient[i] + coefficient[(i + 4) | 0])
                        + 0.004761904761904762 * (coefficient[(i + 1) | 0] + coefficient[(i + 3) | 0])
                        + 0.0035714285714285713 * coefficient[(i + 2) | 0]) * (src[(i + 4) | 0] - src[i]));
            }
            if (x0 <= 11 && 11 < x1) {
                const i = row + 11;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((-0.00020919431782125337 * coefficient[(i - 11) | 0]
                    - 0.0010823403752161116 * coefficient[(i - 10) | 0] - 0.00018263608626040948 * coefficient[(i - 9) | 0]
                    - 0.0012755749826530948 * coefficient[(i - 8) | 0] - 0.000292773517703181 * coefficient[(i - 7) | 0]
                    - 0.0009069521017864956 * coefficient[(i - 6) | 0] - 0.0006549823530140597 * coefficient[(i - 5) | 0]
                    - 0.0007018373750082722 * coefficient[(i - 4) | 0]) * (src[(i - 11) | 0] - src[i])
                    + (0.0005248023483559196 * coefficient[(i - 11) | 0] + 0.0027152495180064323 * coefficient[(i - 10) | 0]
                        + 0.00045817614915284006 * coefficient[(i - 9) | 0] + 0.003200014003116458 * coefficient[(i - 8) | 0]
                        + 0.0007344761140134693 * coefficient[(i - 7) | 0] + 0.002275255837831046 * coefficient[(i - 6) | 0]
                        + 0.001643143468586804 * coefficient[(i - 5) | 0]
                        + 0.001778055359486249 * coefficient[(i - 4) | 0]) * (src[(i - 10) | 0] - src[i])
                    + (0.00016798102856295193 * coefficient[(i - 11) | 0] + 0.000869108928854196 * coefficient[(i - 10) | 0]
                        + 0.00014665502362712208 * coefficient[(i - 9) | 0] + 0.0010242744632209468 * coefficient[(i - 8) | 0]
                        + 0.00023509432355517555 * coefficient[(i - 7) | 0] + 0.0007282738293379608 * coefficient[(i - 6) | 0]
                        + 0.0005259445404434697 * coefficient[(i - 5) | 0]
                        + 0.0005220892100415586 * coefficient[(i - 4) | 0]) * (src[(i - 9) | 0] - src[i])
                    + (-0.001269839698853957 * coefficient[(i - 11) | 0] - 0.006569962274483308 * coefficient[(i - 10) | 0]
                        - 0.0011086274005537142 * coefficient[(i - 9) | 0] - 0.007742924228094325 * coefficient[(i - 8) | 0]
                        - 0.0017771775037899713 * coefficient[(i - 7) | 0] - 0.005505330143773724 * coefficient[(i - 6) | 0]
                        - 0.003975837405950468 * coefficient[(i - 5) | 0]
                        - 0.004284320467751882 * coefficient[(i - 4) | 0]) * (src[(i - 8) | 0] - src[i])
                    + (0.00018359858102727665 * coefficient[(i - 11) | 0] + 0.0009499118290966287 * coefficient[(i - 10) | 0]
                        + 0.0001602898521863187 * coefficient[(i - 9) | 0] + 0.0011195034322543536 * coefficient[(i - 8) | 0]
                        + 0.0002569515413826752 * coefficient[(i - 7) | 0] + 0.0007959829917081498 * coefficient[(i - 6) | 0]
                        + 0.0005748427197436565 * coefficient[(i - 5) | 0]
                        + 0.0006815918601079639 * coefficient[(i - 4) | 0]) * (src[(i - 7) | 0] - src[i])
                    + (0.001961982040369645 * coefficient[(i - 11) | 0] + 0.010151004099238543 * coefficient[(i - 10) | 0]
                        + 0.0017128989204788034 * coefficient[(i - 9) | 0] + 0.011963303942359435 * coefficient[(i - 8) | 0]
                        + 0.002745850793711792 * coefficient[(i - 7) | 0] + 0.008506080632175868 * coefficient[(i - 6) | 0]
                        + 0.006142918348626762 * coefficient[(i - 5) | 0]
                        + 0.007083346500217735 * coefficient[(i - 4) | 0]) * (src[(i - 6) | 0] - src[i])
                    + (-0.0012619755644538663 * coefficient[(i - 11) | 0] - 0.00652927440941129 * coefficient[(i - 10) | 0]
                        - 0.001101761656093649 * coefficient[(i - 9) | 0] - 0.007694972193806527 * coefficient[(i - 8) | 0]
                        - 0.0017661714195139518 * coefficient[(i - 7) | 0] - 0.005471235559861612 * coefficient[(i - 6) | 0]
                        - 0.00395121499121456 * coefficient[(i - 5) | 0]
                        - 0.006990906389907584 * coefficient[(i - 4) | 0]) * (src[(i - 5) | 0] - src[i])
                    + (-0.002997002072114503 * coefficient[(i - 11) | 0] - 0.015506044241734752 * coefficient[(i - 10) | 0]
                        - 0.0026165181476536284 * coefficient[(i - 9) | 0] - 0.01827440107343276 * coefficient[(i - 8) | 0]
                        - 0.004194391359933681 * coefficient[(i - 7) | 0] - 0.012993361180513759 * coefficient[(i - 6) | 0]
                        - 0.00938354105229018 * coefficient[(i - 5) | 0] - 0.010257956309970137 * coefficient[(i - 4) | 0]
                        + 0.004761904761904762 * (coefficient[(i - 3) | 0] + coefficient[(i - 1) | 0])
                        + 0.0035714285714285713 * coefficient[(i - 2) | 0]
                        - 0.00744047619047619 * coefficient[i]) * (src[(i - 4) | 0] - src[i])
                    + (0.007483570163979167 * coefficient[(i - 11) | 0] + 0.038718882155098396 * coefficient[(i - 10) | 0]
                        + 0.006533494696410282 * coefficient[(i - 9) | 0] + 0.04563152088221356 * coefficient[(i - 8) | 0]
                        + 0.010473473585256986 * coefficient[(i - 7) | 0] + 0.0324446656093546 * coefficient[(i - 6) | 0]
                        + 0.02343087731062121 * coefficient[(i - 5) | 0] + 0.028445029843261974 * coefficient[(i - 4) | 0]
                        + 0.05555555555555555 * (coefficient[(i - 3) | 0] + coefficient[i])
                        - 0.05714285714285714 * (coefficient[(i - 2) | 0] + coefficient[(i - 1) | 0])
                        + 0.014285714285714285 * coefficient[(i + 1) | 0]) * (src[(i - 3) | 0] - src[i])
                    + (-0.007736466878032226 * coefficient[(i - 11) | 0] - 0.040027332247002854 * coefficient[(i - 10) | 0]
                        - 0.0067542849480950054 * coefficient[(i - 9) | 0] - 0.04717357386434519 * coefficient[(i - 8) | 0]
                        - 0.010827409874540686 * coefficient[(i - 7) | 0] - 0.03354108738951644 * coefficient[(i - 6) | 0]
                        - 0.02422269080997988 * coefficient[(i - 5) | 0] - 0.027187588352292184 * coefficient[(i - 4) | 0]
                        - 0.10476190476190476 * (coefficient[(i - 3) | 0] + coefficient[(i + 1) | 0])
                        - 0.18452380952380953 * (coefficient[(i - 2) | 0] + coefficient[i]) + 0.4 * coefficient[(i - 1) | 0]
                        - 0.010714285714285714 * coefficient[(i + 2) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (0.0039630294116851685 * coefficient[(i - 11) | 0] + 0.02050412642708993 * coefficient[(i - 10) | 0]
                        + 0.0034599036389865922 * coefficient[(i - 9) | 0] + 0.024164811098661827 * coefficient[(i - 8) | 0]
                        + 0.005546374651588914 * coefficient[(i - 7) | 0] + 0.01718152716480905 * coefficient[(i - 6) | 0]
                        + 0.01240814930426261 * coefficient[(i - 5) | 0] + 0.01369921215259571 * coefficient[(i - 4) | 0]
                        + 0.06666666666666667 * (coefficient[(i - 3) | 0] + coefficient[(i + 2) | 0])
                        + 0.37142857142857144 * (coefficient[(i - 2) | 0] + coefficient[(i + 1) | 0])
                        + 0.35714285714285715 * (coefficient[(i - 1) | 0] + coefficient[i])
                        + 0.004761904761904762 * coefficient[(i + 3) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (0.004761904761904762 * (coefficient[(i - 3) | 0] + coefficient[(i + 4) | 0])
                        + 0.06666666666666667 * (coefficient[(i - 2) | 0] + coefficient[(i + 3) | 0])
                        + 0.37142857142857144 * (coefficient[(i - 1) | 0] + coefficient[(i + 2) | 0])
                        + 0.35714285714285715 * (coefficient[i] + coefficient[(i + 1) | 0])) * (src[(i + 1) | 0] - src[i])
                    + (-0.010714285714285714 * (coefficient[(i - 2) | 0] + coefficient[(i + 4) | 0])
                        - 0.10476190476190476 * (coefficient[(i - 1) | 0] + coefficient[(i + 3) | 0])
                        - 0.18452380952380953 * (coefficient[i] + coefficient[(i + 2) | 0])
                        + 0.4 * coefficient[(i + 1) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (0.014285714285714285 * (coefficient[(i - 1) | 0] + coefficient[(i + 4) | 0])
                        + 0.05555555555555555 * (coefficient[i] + coefficient[(i + 3) | 0])
                        - 0.05714285714285714 * (coefficient[(i + 1) | 0] + coefficient[(i + 2) | 0])) * (src[(i + 3) | 0] - src[i])
                    + (-0.00744047619047619 * (coefficient[i] + coefficient[(i + 4) | 0])
                        + 0.004761904761904762 * (coefficient[(i + 1) | 0] + coefficient[(i + 3) | 0])
                        + 0.0035714285714285713 * coefficient[(i + 2) | 0]) * (src[(i + 4) | 0] - src[i]));
            }
            if (row + Math.max(x0, 12) < row + Math.min(x1, nx - 12)) {
                const end = row + Math.min(x1, nx - 12);
                let i = row + Math.max(x0, 12), u0 = coefficient[(i - 4) | 0], u1 = coefficient[(i - 3) | 0], u2 = coefficient[(i - 2) | 0], u3 = coefficient[(i - 1) | 0], u4 = coefficient[i], u5 = coefficient[(i + 1) | 0], u6 = coefficient[(i + 2) | 0], u7 = coefficient[(i + 3) | 0];
                for (; i < end; i++) {
                    const u8 = coefficient[(i + 4) | 0];
                    dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((-0.00744047619047619 * (u0 + u4)
                        + 0.004761904761904762 * (u1 + u3) + 0.0035714285714285713 * u2) * (src[(i - 4) | 0] - src[i])
                        + (0.014285714285714285 * (u0 + u5) + 0.05555555555555555 * (u1 + u4) - 0.05714285714285714 * (u2
                            + u3)) * (src[(i - 3) | 0] - src[i]) + (-0.010714285714285714 * (u0 + u6) - 0.10476190476190476 * (u1
                        + u5) - 0.18452380952380953 * (u2 + u4) + 0.4 * u3) * (src[(i - 2) | 0] - src[i])
                        + (0.004761904761904762 * (u0 + u7) + 0.06666666666666667 * (u1 + u6) + 0.37142857142857144 * (u2 + u5)
                            + 0.35714285714285715 * (u3 + u4)) * (src[(i - 1) | 0] - src[i]) + (0.004761904761904762 * (u1 + u8)
                        + 0.06666666666666667 * (u2 + u7) + 0.37142857142857144 * (u3 + u6) + 0.35714285714285715 * (u4
                        + u5)) * (src[(i + 1) | 0] - src[i]) + (-0.010714285714285714 * (u2 + u8) - 0.10476190476190476 * (u3
                        + u7) - 0.18452380952380953 * (u4 + u6) + 0.4 * u5) * (src[(i + 2) | 0] - src[i])
                        + (0.014285714285714285 * (u3 + u8) + 0.05555555555555555 * (u4 + u7) - 0.05714285714285714 * (u5
                            + u6)) * (src[(i + 3) | 0] - src[i]) + (-0.00744047619047619 * (u4 + u8) + 0.004761904761904762 * (u5
                        + u7) + 0.0035714285714285713 * u6) * (src[(i + 4) | 0] - src[i]));
                    u0 = u1;
                    u1 = u2;
                    u2 = u3;
                    u3 = u4;
                    u4 = u5;
                    u5 = u6;
                    u6 = u7;
                    u7 = u8;
                }
            }
            if (x0 <= nx - 12 && nx - 12 < x1) {
                const i = row + nx - 12;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((-0.00020919431782125337 * coefficient[(i + 11) | 0]
                    - 0.0010823403752161116 * coefficient[(i + 10) | 0] - 0.00018263608626040948 * coefficient[(i + 9) | 0]
                    - 0.0012755749826530948 * coefficient[(i + 8) | 0] - 0.000292773517703181 * coefficient[(i + 7) | 0]
                    - 0.0009069521017864956 * coefficient[(i + 6) | 0] - 0.0006549823530140597 * coefficient[(i + 5) | 0]
                    - 0.0007018373750082722 * coefficient[(i + 4) | 0]) * (src[(i + 11) | 0] - src[i])
                    + (0.0005248023483559196 * coefficient[(i + 11) | 0] + 0.0027152495180064323 * coefficient[(i + 10) | 0]
                        + 0.00045817614915284006 * coefficient[(i + 9) | 0] + 0.003200014003116458 * coefficient[(i + 8) | 0]
                        + 0.0007344761140134693 * coefficient[(i + 7) | 0] + 0.002275255837831046 * coefficient[(i + 6) | 0]
                        + 0.001643143468586804 * coefficient[(i + 5) | 0]
                        + 0.001778055359486249 * coefficient[(i + 4) | 0]) * (src[(i + 10) | 0] - src[i])
                    + (0.00016798102856295193 * coefficient[(i + 11) | 0] + 0.000869108928854196 * coefficient[(i + 10) | 0]
                        + 0.00014665502362712208 * coefficient[(i + 9) | 0] + 0.0010242744632209468 * coefficient[(i + 8) | 0]
                        + 0.00023509432355517555 * coefficient[(i + 7) | 0] + 0.0007282738293379608 * coefficient[(i + 6) | 0]
                        + 0.0005259445404434697 * coefficient[(i + 5) | 0]
                        + 0.0005220892100415586 * coefficient[(i + 4) | 0]) * (src[(i + 9) | 0] - src[i])
                    + (-0.001269839698853957 * coefficient[(i + 11) | 0] - 0.006569962274483308 * coefficient[(i + 10) | 0]
                        - 0.0011086274005537142 * coefficient[(i + 9) | 0] - 0.007742924228094325 * coefficient[(i + 8) | 0]
                        - 0.0017771775037899713 * coefficient[(i + 7) | 0] - 0.005505330143773724 * coefficient[(i + 6) | 0]
                        - 0.003975837405950468 * coefficient[(i + 5) | 0]
                        - 0.004284320467751882 * coefficient[(i + 4) | 0]) * (src[(i + 8) | 0] - src[i])
                    + (0.00018359858102727665 * coefficient[(i + 11) | 0] + 0.0009499118290966287 * coefficient[(i + 10) | 0]
                        + 0.0001602898521863187 * coefficient[(i + 9) | 0] + 0.0011195034322543536 * coefficient[(i + 8) | 0]
                        + 0.0002569515413826752 * coefficient[(i + 7) | 0] + 0.0007959829917081498 * coefficient[(i + 6) | 0]
                        + 0.0005748427197436565 * coefficient[(i + 5) | 0]
                        + 0.0006815918601079639 * coefficient[(i + 4) | 0]) * (src[(i + 7) | 0] - src[i])
                    + (0.001961982040369645 * coefficient[(i + 11) | 0] + 0.010151004099238543 * coefficient[(i + 10) | 0]
                        + 0.0017128989204788034 * coefficient[(i + 9) | 0] + 0.011963303942359435 * coefficient[(i + 8) | 0]
                        + 0.002745850793711792 * coefficient[(i + 7) | 0] + 0.008506080632175868 * coefficient[(i + 6) | 0]
                        + 0.006142918348626762 * coefficient[(i + 5) | 0]
                        + 0.007083346500217735 * coefficient[(i + 4) | 0]) * (src[(i + 6) | 0] - src[i])
                    + (-0.0012619755644538663 * coefficient[(i + 11) | 0] - 0.00652927440941129 * coefficient[(i + 10) | 0]
                        - 0.001101761656093649 * coefficient[(i + 9) | 0] - 0.007694972193806527 * coefficient[(i + 8) | 0]
                        - 0.0017661714195139518 * coefficient[(i + 7) | 0] - 0.005471235559861612 * coefficient[(i + 6) | 0]
                        - 0.00395121499121456 * coefficient[(i + 5) | 0]
                        - 0.006990906389907584 * coefficient[(i + 4) | 0]) * (src[(i + 5) | 0] - src[i])
                    + (-0.002997002072114503 * coefficient[(i + 11) | 0] - 0.015506044241734752 * coefficient[(i + 10) | 0]
                        - 0.0026165181476536284 * coefficient[(i + 9) | 0] - 0.01827440107343276 * coefficient[(i + 8) | 0]
                        - 0.004194391359933681 * coefficient[(i + 7) | 0] - 0.012993361180513759 * coefficient[(i + 6) | 0]
                        - 0.00938354105229018 * coefficient[(i + 5) | 0] - 0.010257956309970137 * coefficient[(i + 4) | 0]
                        + 0.004761904761904762 * (coefficient[(i + 3) | 0] + coefficient[(i + 1) | 0])
                        + 0.0035714285714285713 * coefficient[(i + 2) | 0]
                        - 0.00744047619047619 * coefficient[i]) * (src[(i + 4) | 0] - src[i])
                    + (0.007483570163979167 * coefficient[(i + 11) | 0] + 0.038718882155098396 * coefficient[(i + 10) | 0]
                        + 0.006533494696410282 * coefficient[(i + 9) | 0] + 0.04563152088221356 * coefficient[(i + 8) | 0]
                        + 0.010473473585256986 * coefficient[(i + 7) | 0] + 0.0324446656093546 * coefficient[(i + 6) | 0]
                        + 0.02343087731062121 * coefficient[(i + 5) | 0] + 0.028445029843261974 * coefficient[(i + 4) | 0]
                        + 0.05555555555555555 * (coefficient[(i + 3) | 0] + coefficient[i])
                        - 0.05714285714285714 * (coefficient[(i + 2) | 0] + coefficient[(i + 1) | 0])
                        + 0.014285714285714285 * coefficient[(i - 1) | 0]) * (src[(i + 3) | 0] - src[i])
                    + (-0.007736466878032226 * coefficient[(i + 11) | 0] - 0.040027332247002854 * coefficient[(i + 10) | 0]
                        - 0.0067542849480950054 * coefficient[(i + 9) | 0] - 0.04717357386434519 * coefficient[(i + 8) | 0]
                        - 0.010827409874540686 * coefficient[(i + 7) | 0] - 0.03354108738951644 * coefficient[(i + 6) | 0]
                        - 0.02422269080997988 * coefficient[(i + 5) | 0] - 0.027187588352292184 * coefficient[(i + 4) | 0]
                        - 0.10476190476190476 * (coefficient[(i + 3) | 0] + coefficient[(i - 1) | 0])
                        - 0.18452380952380953 * (coefficient[(i + 2) | 0] + coefficient[i]) + 0.4 * coefficient[(i + 1) | 0]
                        - 0.010714285714285714 * coefficient[(i - 2) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (0.0039630294116851685 * coefficient[(i + 11) | 0] + 0.02050412642708993 * coefficient[(i + 10) | 0]
                        + 0.0034599036389865922 * coefficient[(i + 9) | 0] + 0.024164811098661827 * coefficient[(i + 8) | 0]
                        + 0.005546374651588914 * coefficient[(i + 7) | 0] + 0.01718152716480905 * coefficient[(i + 6) | 0]
                        + 0.01240814930426261 * coefficient[(i + 5) | 0] + 0.01369921215259571 * coefficient[(i + 4) | 0]
                        + 0.06666666666666667 * (coefficient[(i + 3) | 0] + coefficient[(i - 2) | 0])
                        + 0.37142857142857144 * (coefficient[(i + 2) | 0] + coefficient[(i - 1) | 0])
                        + 0.35714285714285715 * (coefficient[(i + 1) | 0] + coefficient[i])
                        + 0.004761904761904762 * coefficient[(i - 3) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (0.004761904761904762 * (coefficient[(i + 3) | 0] + coefficient[(i - 4) | 0])
                        + 0.06666666666666667 * (coefficient[(i + 2) | 0] + coefficient[(i - 3) | 0])
                        + 0.37142857142857144 * (coefficient[(i + 1) | 0] + coefficient[(i - 2) | 0])
                        + 0.35714285714285715 * (coefficient[i] + coefficient[(i - 1) | 0])) * (src[(i - 1) | 0] - src[i])
                    + (-0.010714285714285714 * (coefficient[(i + 2) | 0] + coefficient[(i - 4) | 0])
                        - 0.10476190476190476 * (coefficient[(i + 1) | 0] + coefficient[(i - 3) | 0])
                        - 0.18452380952380953 * (coefficient[i] + coefficient[(i - 2) | 0])
                        + 0.4 * coefficient[(i - 1) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (0.014285714285714285 * (coefficient[(i + 1) | 0] + coefficient[(i - 4) | 0])
                        + 0.05555555555555555 * (coefficient[i] + coefficient[(i - 3) | 0])
                        - 0.05714285714285714 * (coefficient[(i - 1) | 0] + coefficient[(i - 2) | 0])) * (src[(i - 3) | 0] - src[i])
                    + (-0.00744047619047619 * (coefficient[i] + coefficient[(i - 4) | 0])
                        + 0.004761904761904762 * (coefficient[(i - 1) | 0] + coefficient[(i - 3) | 0])
                        + 0.0035714285714285713 * coefficient[(i - 2) | 0]) * (src[(i - 4) | 0] - src[i]));
            }
            if (x0 <= nx - 11 && nx - 11 < x1) {
                const i = row + nx - 11;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((0.000850713988778946 * coefficient[(i + 10) | 0]
                    + 0.0044014680102513444 * coefficient[(i + 9) | 0] + 0.0007427117287684928 * coefficient[(i + 8) | 0]
                    + 0.005187279906936373 * coefficient[(i + 7) | 0] + 0.0011905989113286147 * coefficient[(i + 6) | 0]
                    + 0.003688230388750315 * coefficient[(i + 5) | 0] + 0.0027866229750797065 * coefficient[(i + 4) | 0]
                    + 0.002760516545106677 * coefficient[(i + 3) | 0]) * (src[(i + 10) | 0] - src[i])
                    + (-0.0021341722076404506 * coefficient[(i + 10) | 0] - 0.011041890487518228 * coefficient[(i + 9) | 0]
                        - 0.0018632287122742775 * coefficient[(i + 8) | 0] - 0.013013243882970846 * coefficient[(i + 7) | 0]
                        - 0.0029868359290195694 * coefficient[(i + 6) | 0] - 0.009252602983928576 * coefficient[(i + 5) | 0]
                        - 0.007045133010178798 * coefficient[(i + 4) | 0]
                        - 0.0071105154865412825 * coefficient[(i + 3) | 0]) * (src[(i + 9) | 0] - src[i])
                    + (-0.0006831151645814942 * coefficient[(i + 10) | 0] - 0.0035343365501002803 * coefficient[(i + 9) | 0]
                        - 0.0005963903868120469 * coefficient[(i + 8) | 0] - 0.004165335957908977 * coefficient[(i + 7) | 0]
                        - 0.0009560394938728705 * coefficient[(i + 6) | 0] - 0.002961613588418747 * coefficient[(i + 5) | 0]
                        - 0.002055525610741615 * coefficient[(i + 4) | 0]
                        - 0.0017742206725790363 * coefficient[(i + 3) | 0]) * (src[(i + 8) | 0] - src[i])
                    + (0.0051639566818681235 * coefficient[(i + 10) | 0] + 0.026717546015894 * coefficient[(i + 9) | 0]
                        + 0.0045083673773612725 * coefficient[(i + 8) | 0] + 0.03148753763246837 * coefficient[(i + 7) | 0]
                        + 0.007227107211913843 * coefficient[(i + 6) | 0] + 0.022388090723173985 * coefficient[(i + 5) | 0]
                        + 0.016837547720923503 * coefficient[(i + 4) | 0]
                        + 0.01701344118567503 * coefficient[(i + 3) | 0]) * (src[(i + 7) | 0] - src[i])
                    + (-0.0007466258301209016 * coefficient[(i + 10) | 0] - 0.0038629313144613394 * coefficient[(i + 9) | 0]
                        - 0.0006518380658442391 * coefficient[(i + 8) | 0] - 0.004552596075379938 * coefficient[(i + 7) | 0]
                        - 0.0010449245130994941 * coefficient[(i + 6) | 0] - 0.003236961084453712 * coefficient[(i + 5) | 0]
                        - 0.0026201879583980063 * coefficient[(i + 4) | 0]
                        - 0.00312277809388422 * coefficient[(i + 3) | 0]) * (src[(i + 6) | 0] - src[i])
                    + (-0.007263928685036427 * coefficient[(i + 10) | 0] - 0.037582489717637294 * coefficient[(i + 9) | 0]
                        - 0.00634173776671764 * coefficient[(i + 8) | 0] - 0.04429224370389327 * coefficient[(i + 7) | 0]
                        - 0.010166078962432951 * coefficient[(i + 6) | 0] - 0.03149242033309034 * coefficient[(i + 5) | 0]
                        - 0.02525360239047385 * coefficient[(i + 4) | 0]
                        - 0.028787799924131274 * coefficient[(i + 3) | 0]) * (src[(i + 5) | 0] - src[i])
                    + (0.0008913396397488713 * coefficient[(i + 10) | 0] + 0.004611659103260662 * coefficient[(i + 9) | 0]
                        + 0.0007781797566394427 * coefficient[(i + 8) | 0] + 0.005434997266427522 * coefficient[(i + 7) | 0]
                        + 0.0012474556886413219 * coefficient[(i + 6) | 0] + 0.0038643609831056605 * coefficient[(i + 5) | 0]
                        + 0.002790762868981267 * coefficient[(i + 4) | 0] + 0.031546750813839404 * coefficient[(i + 3) | 0]
                        + 0.0035714285714285713 * coefficient[(i + 2) | 0] + 0.004761904761904762 * coefficient[(i + 1) | 0]
                        - 0.00744047619047619 * coefficient[i]) * (src[(i + 4) | 0] - src[i])
                    + (0.022670226444975662 * coefficient[(i + 10) | 0] + 0.1172923894503425 * coefficient[(i + 9) | 0]
                        + 0.01979213142914029 * coefficient[(i + 8) | 0] + 0.1382330744231794 * coefficient[(i + 7) | 0]
                        + 0.03172763970144932 * coefficient[(i + 6) | 0] + 0.09828569789268708 * coefficient[(i + 5) | 0]
                        + 0.07390037023950785 * coefficient[(i + 4) | 0] + 0.07759427147997153 * coefficient[(i + 3) | 0]
                        - 0.05714285714285714 * (coefficient[(i + 2) | 0] + coefficient[(i + 1) | 0])
                        + 0.05555555555555555 * coefficient[i]
                        + 0.014285714285714285 * coefficient[(i - 1) | 0]) * (src[(i + 3) | 0] - src[i])
                    + (-0.0442508680138727 * coefficient[(i + 10) | 0] - 0.22894742834600884 * coefficient[(i + 9) | 0]
                        - 0.03863300605796171 * coefficient[(i + 8) | 0] - 0.2698223392827041 * coefficient[(i + 7) | 0]
                        - 0.06193037375379637 * coefficient[(i + 6) | 0] - 0.19184755192705932 * coefficient[(i + 5) | 0]
                        - 0.13932202450674352 * coefficient[(i + 4) | 0] - 0.18165353866915238 * coefficient[(i + 3) | 0]
                        - 0.18452380952380953 * (coefficient[(i + 2) | 0] + coefficient[i]) + 0.4 * coefficient[(i + 1) | 0]
                        - 0.10476190476190476 * coefficient[(i - 1) | 0]
                        - 0.010714285714285714 * coefficient[(i - 2) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (0.04170576047596532 * coefficient[(i + 10) | 0] + 0.2157794194046868 * coefficient[(i + 9) | 0]
                        + 0.03641101224533605 * coefficient[(i + 8) | 0] + 0.2543033924139348 * coefficient[(i + 7) | 0]
                        + 0.05836842190650617 * coefficient[(i + 6) | 0] + 0.18081335819360392 * coefficient[(i + 5) | 0]
                        + 0.13072708543491032 * coefficient[(i + 4) | 0] + 0.15029652908353988 * coefficient[(i + 3) | 0]
                        + 0.37142857142857144 * (coefficient[(i + 2) | 0] + coefficient[(i - 1) | 0])
                        + 0.35714285714285715 * (coefficient[(i + 1) | 0] + coefficient[i])
                        + 0.06666666666666667 * coefficient[(i - 2) | 0]
                        + 0.004761904761904762 * coefficient[(i - 3) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (0.0039630294116851685 * coefficient[(i + 10) | 0] + 0.02050412642708993 * coefficient[(i + 9) | 0]
                        + 0.0034599036389865922 * coefficient[(i + 8) | 0] + 0.024164811098661827 * coefficient[(i + 7) | 0]
                        + 0.005546374651588914 * coefficient[(i + 6) | 0] + 0.01718152716480905 * coefficient[(i + 5) | 0]
                        + 0.01240814930426261 * coefficient[(i + 4) | 0] + 0.01369921215259571 * coefficient[(i + 3) | 0]
                        + 0.06666666666666667 * (coefficient[(i + 2) | 0] + coefficient[(i - 3) | 0])
                        + 0.37142857142857144 * (coefficient[(i + 1) | 0] + coefficient[(i - 2) | 0])
                        + 0.35714285714285715 * (coefficient[i] + coefficient[(i - 1) | 0])
                        + 0.004761904761904762 * coefficient[(i - 4) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (-0.010714285714285714 * (coefficient[(i + 2) | 0] + coefficient[(i - 4) | 0])
                        - 0.10476190476190476 * (coefficient[(i + 1) | 0] + coefficient[(i - 3) | 0])
                        - 0.18452380952380953 * (coefficient[i] + coefficient[(i - 2) | 0])
                        + 0.4 * coefficient[(i - 1) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (0.014285714285714285 * (coefficient[(i + 1) | 0] + coefficient[(i - 4) | 0])
                        + 0.05555555555555555 * (coefficient[i] + coefficient[(i - 3) | 0])
                        - 0.05714285714285714 * (coefficient[(i - 1) | 0] + coefficient[(i - 2) | 0])) * (src[(i - 3) | 0] - src[i])
                    + (-0.00744047619047619 * (coefficient[i] + coefficient[(i - 4) | 0])
                        + 0.004761904761904762 * (coefficient[(i - 1) | 0] + coefficient[(i - 3) | 0])
                        + 0.0035714285714285713 * coefficient[(i - 2) | 0]) * (src[(i - 4) | 0] - src[i]));
            }
            if (x0 <= nx - 10 && nx - 10 < x1) {
                const i = row + nx - 10;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((-0.001287322756421925 * coefficient[(i + 9) | 0]
                    - 0.006660417021462659 * coefficient[(i + 8) | 0] - 0.0011238908993109196 * coefficient[(i + 7) | 0]
                    - 0.007849528227123778 * coefficient[(i + 6) | 0] - 0.0018016455501388916 * coefficient[(i + 5) | 0]
                    - 0.005873950633131372 * coefficient[(i + 4) | 0] - 0.0053431955021455485 * coefficient[(i + 3) | 0]
                    - 0.003612078481748888 * coefficient[(i + 2) | 0]) * (src[(i + 9) | 0] - src[i])
                    + (0.0032294854501712677 * coefficient[(i + 9) | 0] + 0.016708878760655434 * coefficient[(i + 8) | 0]
                        + 0.0028194866351876286 * coefficient[(i + 7) | 0] + 0.019691982506907825 * coefficient[(i + 6) | 0]
                        + 0.0045197585931840405 * coefficient[(i + 5) | 0] + 0.014750805123224828 * coefficient[(i + 4) | 0]
                        + 0.013984415925181359 * coefficient[(i + 3) | 0]
                        + 0.010034140096965167 * coefficient[(i + 2) | 0]) * (src[(i + 8) | 0] - src[i])
                    + (0.0010337078127572335 * coefficient[(i + 9) | 0] + 0.005348250916066812 * coefficient[(i + 8) | 0]
                        + 0.0009024736007414093 * coefficient[(i + 7) | 0] + 0.006303095796573375 * coefficient[(i + 6) | 0]
                        + 0.0014467040776738015 * coefficient[(i + 5) | 0] + 0.00473679012573277 * coefficient[(i + 4) | 0]
                        + 0.0023480719469612253 * coefficient[(i + 3) | 0]
                        + 0.0005776144008031901 * coefficient[(i + 2) | 0]) * (src[(i + 7) | 0] - src[i])
                    + (-0.007814234910239918 * coefficient[(i + 9) | 0] - 0.04042969251202407 * coefficient[(i + 8) | 0]
                        - 0.006822179952063146 * coefficient[(i + 7) | 0] - 0.04764776913583938 * coefficient[(i + 6) | 0]
                        - 0.010936248492106556 * coefficient[(i + 5) | 0] - 0.035907181174078866 * coefficient[(i + 4) | 0]
                        - 0.03160563833855863 * coefficient[(i + 3) | 0]
                        - 0.023273551379568224 * coefficient[(i + 2) | 0]) * (src[(i + 6) | 0] - src[i])
                    + (0.0018445223413762896 * coefficient[(i + 9) | 0] + 0.009543285036860055 * coefficient[(i + 8) | 0]
                        + 0.0016103512990094566 * coefficient[(i + 7) | 0] + 0.011247086336325278 * coefficient[(i + 6) | 0]
                        + 0.002581462536799263 * coefficient[(i + 5) | 0] + 0.007694983949430363 * coefficient[(i + 4) | 0]
                        + 0.008788707187094222 * coefficient[(i + 3) | 0]
                        + 0.00929150017350979 * coefficient[(i + 2) | 0]) * (src[(i + 5) | 0] - src[i])
                    + (0.004926398211583737 * coefficient[(i + 9) | 0] + 0.025488453722464385 * coefficient[(i + 8) | 0]
                        + 0.004300968105131411 * coefficient[(i + 7) | 0] + 0.03003901051773564 * coefficient[(i + 6) | 0]
                        + 0.0068946372398337495 * coefficient[(i + 5) | 0] + 0.021358167175701225 * coefficient[(i + 4) | 0]
                        + 0.04220221764570803 * coefficient[(i + 3) | 0] + 0.03746942705524868 * coefficient[(i + 2) | 0]
                        + 0.004761904761904762 * coefficient[(i + 1) | 0]
                        - 0.00744047619047619 * coefficient[i]) * (src[(i + 4) | 0] - src[i])
                    + (0.019997927791884442 * coefficient[(i + 9) | 0] + 0.1034663125425193 * coefficient[(i + 8) | 0]
                        + 0.017459094029259443 * coefficient[(i + 7) | 0] + 0.12193857205063739 * coefficient[(i + 6) | 0]
                        + 0.027987680197924494 * coefficient[(i + 5) | 0] + 0.08851304532561442 * coefficient[(i + 4) | 0]
                        + 0.06261302858008601 * coefficient[(i + 3) | 0] - 0.08115593034827805 * coefficient[(i + 2) | 0]
                        - 0.05714285714285714 * coefficient[(i + 1) | 0] + 0.05555555555555555 * coefficient[i]
                        + 0.014285714285714285 * coefficient[(i - 1) | 0]) * (src[(i + 3) | 0] - src[i])
                    + (-0.07507006968869663 * coefficient[(i + 9) | 0] - 0.3884014070773614 * coefficient[(i + 8) | 0]
                        - 0.06553956085439532 * coefficient[(i + 7) | 0] - 0.4577442821498912 * coefficient[(i + 6) | 0]
                        - 0.10506274073735725 * coefficient[(i + 5) | 0] - 0.3257532702371798 * coefficient[(i + 4) | 0]
                        - 0.2661939248879684 * coefficient[(i + 3) | 0] - 0.2569452661438275 * coefficient[(i + 2) | 0]
                        + 0.4 * coefficient[(i + 1) | 0] - 0.18452380952380953 * coefficient[i]
                        - 0.10476190476190476 * coefficient[(i - 1) | 0]
                        - 0.010714285714285714 * coefficient[(i - 2) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (0.11285045414699046 * coefficient[(i + 9) | 0] + 0.5838715131312855 * coefficient[(i + 8) | 0]
                        + 0.09852354257407166 * coefficient[(i + 7) | 0] + 0.6881124573084199 * coefficient[(i + 6) | 0]
                        + 0.15793748500973492 * coefficient[(i + 5) | 0] + 0.48936424176742965 * coefficient[(i + 4) | 0]
                        + 0.3615840579480465 * coefficient[(i + 3) | 0] + 0.5447780596547066 * coefficient[(i + 2) | 0]
                        + 0.35714285714285715 * (coefficient[(i + 1) | 0] + coefficient[i])
                        + 0.37142857142857144 * coefficient[(i - 1) | 0] + 0.06666666666666667 * coefficient[(i - 2) | 0]
                        + 0.004761904761904762 * coefficient[(i - 3) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (0.04170576047596532 * coefficient[(i + 9) | 0] + 0.2157794194046868 * coefficient[(i + 8) | 0]
                        + 0.03641101224533605 * coefficient[(i + 7) | 0] + 0.2543033924139348 * coefficient[(i + 6) | 0]
                        + 0.05836842190650617 * coefficient[(i + 5) | 0] + 0.18081335819360392 * coefficient[(i + 4) | 0]
                        + 0.13072708543491032 * coefficient[(i + 3) | 0] + 0.15029652908353988 * coefficient[(i + 2) | 0]
                        + 0.37142857142857144 * (coefficient[(i + 1) | 0] + coefficient[(i - 2) | 0])
                        + 0.35714285714285715 * (coefficient[i] + coefficient[(i - 1) | 0])
                        + 0.06666666666666667 * coefficient[(i - 3) | 0]
                        + 0.004761904761904762 * coefficient[(i - 4) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (-0.007736466878032226 * coefficient[(i + 9) | 0] - 0.040027332247002854 * coefficient[(i + 8) | 0]
                        - 0.0067542849480950054 * coefficient[(i + 7) | 0] - 0.04717357386434519 * coefficient[(i + 6) | 0]
                        - 0.010827409874540686 * coefficient[(i + 5) | 0] - 0.03354108738951644 * coefficient[(i + 4) | 0]
                        - 0.02422269080997988 * coefficient[(i + 3) | 0] - 0.027187588352292184 * coefficient[(i + 2) | 0]
                        - 0.10476190476190476 * (coefficient[(i + 1) | 0] + coefficient[(i - 3) | 0])
                        - 0.18452380952380953 * (coefficient[i] + coefficient[(i - 2) | 0]) + 0.4 * coefficient[(i - 1) | 0]
                        - 0.010714285714285714 * coefficient[(i - 4) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (0.014285714285714285 * (coefficient[(i + 1) | 0] + coefficient[(i - 4) | 0])
                        + 0.05555555555555555 * (coefficient[i] + coefficient[(i - 3) | 0])
                        - 0.05714285714285714 * (coefficient[(i - 1) | 0] + coefficient[(i - 2) | 0])) * (src[(i - 3) | 0] - src[i])
                    + (-0.00744047619047619 * (coefficient[i] + coefficient[(i - 4) | 0])
                        + 0.004761904761904762 * (coefficient[(i - 1) | 0] + coefficient[(i - 3) | 0])
                        + 0.0035714285714285713 * coefficient[(i - 2) | 0]) * (src[(i - 4) | 0] - src[i]));
            }
            if (x0 <= nx - 9 && nx - 9 < x1) {
                const i = row + nx - 9;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((0.0007349477622694178 * coefficient[(i + 8) | 0]
                    + 0.0038025107233486586 * coefficient[(i + 7) | 0] + 0.0006416425852514014 * coefficient[(i + 6) | 0]
                    + 0.004481388351612765 * coefficient[(i + 5) | 0] + 0.0008587834127058869 * coefficient[(i + 4) | 0]
                    + 0.00630978222591771 * coefficient[(i + 3) | 0] + 0.009192353774371057 * coefficient[(i + 2) | 0]
                    - 0.0006608315603171707 * coefficient[(i + 1) | 0]) * (src[(i + 8) | 0] - src[i])
                    + (-0.0018437513770688694 * coefficient[(i + 8) | 0] - 0.009539296181873639 * coefficient[(i + 7) | 0]
                        - 0.0016096782123538526 * coefficient[(i + 6) | 0] - 0.011242385334915174 * coefficient[(i + 5) | 0]
                        - 0.0015471558831486605 * coefficient[(i + 4) | 0] - 0.015988411494432683 * coefficient[(i + 3) | 0]
                        - 0.026105859933979167 * coefficient[(i + 2) | 0]
                        - 0.0022324953254043 * coefficient[(i + 1) | 0]) * (src[(i + 7) | 0] - src[i])
                    + (-0.000590155996261548 * coefficient[(i + 8) | 0] - 0.003053379599801288 * coefficient[(i + 7) | 0]
                        - 0.0005152328350161887 * coefficient[(i + 6) | 0] - 0.0035985118168322615 * coefficient[(i + 5) | 0]
                        - 0.002862907415610535 * coefficient[(i + 4) | 0] - 0.005280712333789678 * coefficient[(i + 3) | 0]
                        + 0.002816557550902597 * coefficient[(i + 2) | 0]
                        + 0.00982204114770799 * coefficient[(i + 1) | 0]) * (src[(i + 6) | 0] - src[i])
                    + (0.005175947501336323 * coefficient[(i + 8) | 0] + 0.026779584737488003 * coefficient[(i + 7) | 0]
                        + 0.004518835904238749 * coefficient[(i + 6) | 0] + 0.0315606523781003 * coefficient[(i + 5) | 0]
                        + 0.00701126300991999 * coefficient[(i + 4) | 0] + 0.04408204059612123 * coefficient[(i + 3) | 0]
                        + 0.05368791944907428 * coefficient[(i + 2) | 0]
                        + 0.003825772780696417 * coefficient[(i + 1) | 0]) * (src[(i + 5) | 0] - src[i])
                    + (-0.007792109261521679 * coefficient[(i + 8) | 0] - 0.04031521768696663 * coefficient[(i + 7) | 0]
                        - 0.006802863261581501 * coefficient[(i + 6) | 0] - 0.0475128566569829 * coefficient[(i + 5) | 0]
                        - 0.010905283004734959 * coefficient[(i + 4) | 0] - 0.03056252823149929 * coefficient[(i + 3) | 0]
                        - 0.040218055432593845 * coefficient[(i + 2) | 0] - 0.03858308279895723 * coefficient[(i + 1) | 0]
                        - 0.00744047619047619 * coefficient[i]) * (src[(i + 4) | 0] - src[i])
                    + (0.025268989199568808 * coefficient[(i + 8) | 0] + 0.13073800252529877 * coefficient[(i + 7) | 0]
                        + 0.022060968668896293 * coefficient[(i + 6) | 0] + 0.15407918721502922 * coefficient[(i + 5) | 0]
                        + 0.03629977040155294 * coefficient[(i + 4) | 0] + 0.10955251128833877 * coefficient[(i + 3) | 0]
                        - 0.06146677109330995 * coefficient[(i + 2) | 0] + 0.004058554279000593 * coefficient[(i + 1) | 0]
                        + 0.05555555555555555 * coefficient[i]
                        + 0.014285714285714285 * coefficient[(i - 1) | 0]) * (src[(i + 3) | 0] - src[i])
                    + (-0.07882047661336117 * coefficient[(i + 8) | 0] - 0.4078054562902226 * coefficient[(i + 7) | 0]
                        - 0.06881383546060107 * coefficient[(i + 6) | 0] - 0.48061261479723705 * coefficient[(i + 5) | 0]
                        - 0.10967949931082163 * coefficient[(i + 4) | 0] - 0.36106083077728124 * coefficient[(i + 3) | 0]
                        - 0.2467850072391591 * coefficient[(i + 2) | 0] + 0.3286325517497073 * coefficient[(i + 1) | 0]
                        - 0.18452380952380953 * coefficient[i] - 0.10476190476190476 * coefficient[(i - 1) | 0]
                        - 0.010714285714285714 * coefficient[(i - 2) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (0.1444897272974996 * coefficient[(i + 8) | 0] + 0.7475684200546723 * coefficient[(i + 7) | 0]
                        + 0.12614605680158752 * coefficient[(i + 6) | 0] + 0.8810348355089667 * coefficient[(i + 5) | 0]
                        + 0.20208750244686566 * coefficient[(i + 4) | 0] + 0.6295273071279753 * coefficient[(i + 3) | 0]
                        + 0.6159384371471452 * coefficient[(i + 2) | 0] + 0.49455064567623785 * coefficient[(i + 1) | 0]
                        + 0.35714285714285715 * coefficient[i] + 0.37142857142857144 * coefficient[(i - 1) | 0]
                        + 0.06666666666666667 * coefficient[(i - 2) | 0]
                        + 0.004761904761904762 * coefficient[(i - 3) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (0.11285045414699046 * coefficient[(i + 8) | 0] + 0.5838715131312855 * coefficient[(i + 7) | 0]
                        + 0.09852354257407166 * coefficient[(i + 6) | 0] + 0.6881124573084199 * coefficient[(i + 5) | 0]
                        + 0.15793748500973492 * coefficient[(i + 4) | 0] + 0.48936424176742965 * coefficient[(i + 3) | 0]
                        + 0.3615840579480465 * coefficient[(i + 2) | 0] + 0.5447780596547066 * coefficient[(i + 1) | 0]
                        + 0.35714285714285715 * (coefficient[i] + coefficient[(i - 1) | 0])
                        + 0.37142857142857144 * coefficient[(i - 2) | 0] + 0.06666666666666667 * coefficient[(i - 3) | 0]
                        + 0.004761904761904762 * coefficient[(i - 4) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (-0.0442508680138727 * coefficient[(i + 8) | 0] - 0.22894742834600884 * coefficient[(i + 7) | 0]
                        - 0.03863300605796171 * coefficient[(i + 6) | 0] - 0.2698223392827041 * coefficient[(i + 5) | 0]
                        - 0.06193037375379637 * coefficient[(i + 4) | 0] - 0.19184755192705932 * coefficient[(i + 3) | 0]
                        - 0.13932202450674352 * coefficient[(i + 2) | 0] - 0.18165353866915238 * coefficient[(i + 1) | 0]
                        - 0.18452380952380953 * (coefficient[i] + coefficient[(i - 2) | 0]) + 0.4 * coefficient[(i - 1) | 0]
                        - 0.10476190476190476 * coefficient[(i - 3) | 0]
                        - 0.010714285714285714 * coefficient[(i - 4) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (0.007483570163979167 * coefficient[(i + 8) | 0] + 0.038718882155098396 * coefficient[(i + 7) | 0]
                        + 0.006533494696410282 * coefficient[(i + 6) | 0] + 0.04563152088221356 * coefficient[(i + 5) | 0]
                        + 0.010473473585256986 * coefficient[(i + 4) | 0] + 0.0324446656093546 * coefficient[(i + 3) | 0]
                        + 0.02343087731062121 * coefficient[(i + 2) | 0] + 0.028445029843261974 * coefficient[(i + 1) | 0]
                        + 0.05555555555555555 * (coefficient[i] + coefficient[(i - 3) | 0])
                        - 0.05714285714285714 * (coefficient[(i - 1) | 0] + coefficient[(i - 2) | 0])
                        + 0.014285714285714285 * coefficient[(i - 4) | 0]) * (src[(i - 3) | 0] - src[i])
                    + (-0.00744047619047619 * (coefficient[i] + coefficient[(i - 4) | 0])
                        + 0.004761904761904762 * (coefficient[(i - 1) | 0] + coefficient[(i - 3) | 0])
                        + 0.0035714285714285713 * coefficient[(i - 2) | 0]) * (src[(i - 4) | 0] - src[i]));
            }
            if (x0 <= nx - 8 && nx - 8 < x1) {
                const i = row + nx - 8;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((-0.005484453848475122 * coefficient[(i + 7) | 0]
                    + 0.008659024717160338 * coefficient[(i + 6) | 0] + 0.0012983380921127816 * coefficient[(i + 5) | 0]
                    + 0.010039829155737385 * coefficient[(i + 4) | 0] + 0.0010381324165123777 * coefficient[(i + 3) | 0]
                    - 0.003039125567523343 * coefficient[(i + 2) | 0] - 0.021867599589829766 * coefficient[(i + 1) | 0]
                    + 0.004270312204406356 * coefficient[i]) * (src[(i + 7) | 0] - src[i])
                    + (0.005751536982214976 * coefficient[(i + 7) | 0] - 0.016193685001765584 * coefficient[(i + 6) | 0]
                        + 0.0029796549875840232 * coefficient[(i + 5) | 0] - 0.027282627511575876 * coefficient[(i + 4) | 0]
                        - 0.00007240335210207294 * coefficient[(i + 3) | 0] + 0.008054705191995219 * coefficient[(i + 2) | 0]
                        + 0.06624803583120754 * coefficient[(i + 1) | 0]
                        - 0.010712862072096468 * coefficient[i]) * (src[(i + 6) | 0] - src[i])
                    + (-0.00024476934237649135 * coefficient[(i + 7) | 0] - 0.0018516921448587615 * coefficient[(i + 6) | 0]
                        - 0.0002564445547998441 * coefficient[(i + 5) | 0] - 0.001458374157477165 * coefficient[(i + 4) | 0]
                        - 0.008904131556979023 * coefficient[(i + 3) | 0] + 0.006089184960066553 * coefficient[(i + 2) | 0]
                        - 0.018364664858664923 * coefficient[(i + 1) | 0]
                        - 0.0010053807734624505 * coefficient[i]) * (src[(i + 5) | 0] - src[i])
                    + (-0.0028992795226691443 * coefficient[(i + 7) | 0] - 0.00028951713719280517 * coefficient[(i + 6) | 0]
                        + 0.002410811121391431 * coefficient[(i + 5) | 0] + 0.003001842558946286 * coefficient[(i + 4) | 0]
                        - 0.0002809308847220027 * coefficient[(i + 3) | 0] - 0.056401840589755045 * coefficient[(i + 2) | 0]
                        - 0.13864525826511803 * coefficient[(i + 1) | 0]
                        + 0.001685022107993807 * coefficient[i]) * (src[(i + 4) | 0] - src[i])
                    + (0.031033674203298497 * coefficient[(i + 7) | 0] + 0.15959569592980827 * coefficient[(i + 6) | 0]
                        + 0.013329283028513316 * coefficient[(i + 5) | 0] + 0.18787837873702376 * coefficient[(i + 4) | 0]
                        + 0.043062790269300474 * coefficient[(i + 3) | 0] + 0.12469090986614582 * coefficient[(i + 2) | 0]
                        + 0.15551105285520053 * coefficient[(i + 1) | 0] + 0.1053159286440252 * coefficient[i]
                        + 0.014153606492062097 * coefficient[(i - 1) | 0]) * (src[(i + 3) | 0] - src[i])
                    + (-0.09526175793979252 * coefficient[(i + 7) | 0] - 0.49927591525205733 * coefficient[(i + 6) | 0]
                        - 0.07914746667829417 * coefficient[(i + 5) | 0] - 0.5824569175089024 * coefficient[(i + 4) | 0]
                        - 0.1313980376857088 * coefficient[(i + 3) | 0] - 0.41912176183330785 * coefficient[(i + 2) | 0]
                        + 0.22311330410997351 * coefficient[(i + 1) | 0] - 0.3308868784384692 * coefficient[i]
                        - 0.10379311427512204 * coefficient[(i - 1) | 0]
                        - 0.010615204869046572 * coefficient[(i - 2) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (0.1600613947805868 * coefficient[(i + 7) | 0] + 0.8300364547694757 * coefficient[(i + 6) | 0]
                        + 0.14135283006545213 * coefficient[(i + 5) | 0] + 0.9769250047348591 * coefficient[(i + 4) | 0]
                        + 0.2272453214595344 * coefficient[(i + 3) | 0] + 0.7481012161481726 * coefficient[(i + 2) | 0]
                        + 0.5024894796052565 * coefficient[(i + 1) | 0] + 0.5493144964450624 * coefficient[i]
                        + 0.3679937687936145 * coefficient[(i - 1) | 0] + 0.06605016362962311 * coefficient[(i - 2) | 0]
                        + 0.004717868830687365 * coefficient[(i - 3) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (0.14315355196199206 * coefficient[(i + 7) | 0] + 0.740655247034249 * coefficient[(i + 6) | 0]
                        + 0.12497951539464881 * coefficient[(i + 5) | 0] + 0.8728874257314799 * coefficient[(i + 4) | 0]
                        + 0.20021868906176007 * coefficient[(i + 3) | 0] + 0.6237057246767816 * coefficient[(i + 2) | 0]
                        + 0.6102425183901491 * coefficient[(i + 1) | 0] + 0.4899772660507691 * coefficient[i]
                        + 0.3538401623015524 * coefficient[(i - 1) | 0] + 0.3679937687936145 * coefficient[(i - 2) | 0]
                        + 0.06605016362962311 * coefficient[(i - 3) | 0]
                        + 0.004717868830687365 * coefficient[(i - 4) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (-0.07437585579938434 * coefficient[(i + 7) | 0] - 0.3848096473715337 * coefficient[(i + 6) | 0]
                        - 0.06493348077969678 * coefficient[(i + 5) | 0] - 0.4535112710478703 * coefficient[(i + 4) | 0]
                        - 0.10409116825618675 * coefficient[(i + 3) | 0] - 0.3227408520307584 * coefficient[(i + 2) | 0]
                        - 0.2637322844409288 * coefficient[(i + 1) | 0] - 0.254569153089853 * coefficient[i]
                        + 0.3963009817777387 * coefficient[(i - 1) | 0] - 0.1828174171891354 * coefficient[(i - 2) | 0]
                        - 0.10379311427512204 * coefficient[(i - 3) | 0]
                        - 0.010615204869046572 * coefficient[(i - 4) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (0.022460582493168776 * coefficient[(i + 7) | 0] + 0.11620772273556904 * coefficient[(i + 6) | 0]
                        + 0.019609102792105836 * coefficient[(i + 5) | 0] + 0.13695475777015303 * coefficient[(i + 4) | 0]
                        + 0.03143423690793681 * coefficient[(i + 3) | 0] + 0.09737679642395528 * coefficient[(i + 2) | 0]
                        + 0.07321697319913835 * coefficient[(i + 1) | 0] + 0.07687671491960275 * coefficient[i]
                        - 0.05661442596824839 * (coefficient[(i - 1) | 0] + coefficient[(i - 2) | 0])
                        + 0.05504180302468593 * coefficient[(i - 3) | 0]
                        + 0.014153606492062097 * coefficient[(i - 4) | 0]) * (src[(i - 3) | 0] - src[i])
                    + (-0.002969287158922237 * coefficient[(i + 7) | 0] - 0.015362651391221335 * coefficient[(i + 6) | 0]
                        - 0.002592321776886008 * coefficient[(i + 5) | 0] - 0.01810540771700391 * coefficient[(i + 4) | 0]
                        - 0.004155603534754456 * coefficient[(i + 3) | 0] - 0.0128732044810759 * coefficient[(i + 2) | 0]
                        - 0.009296766328935783 * coefficient[(i + 1) | 0] - 0.010163095391685787 * coefficient[i]
                        + 0.004717868830687365 * (coefficient[(i - 1) | 0] + coefficient[(i - 3) | 0])
                        + 0.003538401623015524 * coefficient[(i - 2) | 0]
                        - 0.007371670047949008 * coefficient[(i - 4) | 0]) * (src[(i - 4) | 0] - src[i]));
            }
            if (x0 <= nx - 7 && nx - 7 < x1) {
                const i = row + nx - 7;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((-0.06309821326073099 * coefficient[(i + 6) | 0]
                    + 0.019760835320372094 * coefficient[(i + 5) | 0] - 0.004411922005732384 * coefficient[(i + 4) | 0]
                    - 0.002258751986298016 * coefficient[(i + 3) | 0] - 0.0027834469963853685 * coefficient[(i + 2) | 0]
                    + 0.03735938539901578 * coefficient[(i + 1) | 0] - 0.014640875511441996 * coefficient[i]
                    - 0.012758466755055466 * coefficient[(i - 1) | 0]) * (src[(i + 6) | 0] - src[i])
                    + (0.0895796100544757 * coefficient[(i + 6) | 0] + 0.064699197227052 * coefficient[(i + 5) | 0]
                        + 0.0019177676049914284 * coefficient[(i + 4) | 0] - 0.012236090524472151 * coefficient[(i + 3) | 0]
                        - 0.005384429851478236 * coefficient[(i + 2) | 0] - 0.09330370494758829 * coefficient[(i + 1) | 0]
                        + 0.03915296279087237 * coefficient[i]
                        + 0.038632941692740584 * coefficient[(i - 1) | 0]) * (src[(i + 5) | 0] - src[i])
                    + (-0.0035610100415093297 * coefficient[(i + 6) | 0] - 0.027242824583763432 * coefficient[(i + 5) | 0]
                        - 0.0034799125825552726 * coefficient[(i + 4) | 0] - 0.020713463859742567 * coefficient[(i + 3) | 0]
                        + 0.03953957327420564 * coefficient[(i + 2) | 0] - 0.06750824688640789 * coefficient[(i + 1) | 0]
                        - 0.01247990678225222 * coefficient[i]
                        - 0.025747195361560813 * coefficient[(i - 1) | 0]) * (src[(i + 4) | 0] - src[i])
                    + (-0.02298372028285019 * coefficient[(i + 6) | 0] - 0.02320555124490939 * coefficient[(i + 5) | 0]
                        + 0.0025091113387751547 * coefficient[(i + 4) | 0] + 0.039322896542554 * coefficient[(i + 3) | 0]
                        + 0.01417806904180099 * coefficient[(i + 2) | 0] + 0.42728729054878944 * coefficient[(i + 1) | 0]
                        + 0.02019152433610796 * coefficient[i]
                        + 0.036270956578120406 * coefficient[(i - 1) | 0]) * (src[(i + 3) | 0] - src[i])
                    + (-0.08649345439482488 * coefficient[(i + 6) | 0] - 0.45141014109948274 * coefficient[(i + 5) | 0]
                        - 0.05619141012297802 * coefficient[(i + 4) | 0] - 0.5385768706009351 * coefficient[(i + 3) | 0]
                        - 0.12425873659345016 * coefficient[(i + 2) | 0] - 0.3255177466642708 * coefficient[(i + 1) | 0]
                        - 0.27798716330294637 * coefficient[i] - 0.29171505647131957 * coefficient[(i - 1) | 0]
                        - 0.011604394030064573 * coefficient[(i - 2) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (0.21866206779899902 * coefficient[(i + 6) | 0] + 1.0858343549148193 * coefficient[(i + 5) | 0]
                        + 0.17193330102891835 * coefficient[(i + 4) | 0] + 1.3343225403488557 * coefficient[(i + 3) | 0]
                        + 0.2681706182518581 * coefficient[(i + 2) | 0] + 0.8948983011303554 * coefficient[(i + 1) | 0]
                        + 0.6462773434540513 * coefficient[i] + 0.7907581330895768 * coefficient[(i - 1) | 0]
                        + 0.07220511840929068 * coefficient[(i - 2) | 0]
                        + 0.005157508457806477 * coefficient[(i - 3) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (0.17497688616936494 * coefficient[(i + 6) | 0] + 0.9073842850220933 * coefficient[(i + 5) | 0]
                        + 0.15452494394407232 * coefficient[(i + 4) | 0] + 1.0679608008153523 * coefficient[(i + 3) | 0]
                        + 0.24842141854413197 * coefficient[(i + 2) | 0] + 0.8178138240052287 * coefficient[(i + 1) | 0]
                        + 0.5493144964450624 * coefficient[i] + 0.6005029523040704 * coefficient[(i - 1) | 0]
                        + 0.40228565970890523 * coefficient[(i - 2) | 0] + 0.07220511840929068 * coefficient[(i - 3) | 0]
                        + 0.005157508457806477 * coefficient[(i - 4) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (-0.08536862770416705 * coefficient[(i + 6) | 0] - 0.44168461889085503 * coefficient[(i + 5) | 0]
                        - 0.0745306670644522 * coefficient[(i + 4) | 0] - 0.5205403614064997 * coefficient[(i + 3) | 0]
                        - 0.11879131852214386 * coefficient[(i + 2) | 0] - 0.39105660058845687 * coefficient[(i + 1) | 0]
                        - 0.2672871100401171 * coefficient[i] + 0.3559342846835244 * coefficient[(i - 1) | 0]
                        - 0.199853452740001 * coefficient[(i - 2) | 0] - 0.1134651860717425 * coefficient[(i - 3) | 0]
                        - 0.011604394030064573 * coefficient[(i - 4) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (0.021659291162301916 * coefficient[(i + 6) | 0] + 0.11206196022757925 * coefficient[(i + 5) | 0]
                        + 0.01890953927552427 * coefficient[(i + 4) | 0] + 0.13206883550364143 * coefficient[(i + 3) | 0]
                        + 0.03031280644038747 * coefficient[(i + 2) | 0] + 0.09586642377754352 * coefficient[(i + 1) | 0]
                        + 0.06781471713884117 * coefficient[i] - 0.08789810340620345 * coefficient[(i - 1) | 0]
                        - 0.06189010149367773 * coefficient[(i - 2) | 0] + 0.060170932007742234 * coefficient[(i - 3) | 0]
                        + 0.015472525373419432 * coefficient[(i - 4) | 0]) * (src[(i - 3) | 0] - src[i])
                    + (0.0009653892634644263 * coefficient[(i + 6) | 0] + 0.00499478087421329 * coefficient[(i + 5) | 0]
                        + 0.0008428284220779594 * coefficient[(i + 4) | 0] + 0.005886519317648556 * coefficient[(i + 3) | 0]
                        + 0.0013510902856303483 * coefficient[(i + 2) | 0] + 0.004185399635420807 * coefficient[(i + 1) | 0]
                        + 0.003022610451105662 * coefficient[i] + 0.034167553169124926 * coefficient[(i - 1) | 0]
                        + 0.003868131343354858 * coefficient[(i - 2) | 0] + 0.005157508457806477 * coefficient[(i - 3) | 0]
                        - 0.00805860696532262 * coefficient[(i - 4) | 0]) * (src[(i - 4) | 0] - src[i])
                    + (-0.0013668164259153428 * coefficient[(i + 6) | 0] - 0.007071705477874405 * coefficient[(i + 5) | 0]
                        - 0.0011932924625558717 * coefficient[(i + 4) | 0] - 0.008334245676149992 * coefficient[(i + 3) | 0]
                        - 0.0019128992471566485 * coefficient[(i + 2) | 0] - 0.005925768171673942 * coefficient[(i + 1) | 0]
                        - 0.004279469194518176 * coefficient[i]
                        - 0.007571688355073159 * coefficient[(i - 1) | 0]) * (src[(i - 5) | 0] - src[i]));
            }
            if (x0 <= nx - 6 && nx - 6 < x1) {
                const i = row + nx - 6;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((0.14292953425076194 * coefficient[(i + 5) | 0]
                    - 0.07049992978186773 * coefficient[(i + 4) | 0] + 0.002405026086571845 * coefficient[(i + 3) | 0]
                    - 0.055737985554154296 * coefficient[(i + 2) | 0] + 0.00949178518437786 * coefficient[(i + 1) | 0]
                    + 0.016955619536789614 * coefficient[i] + 0.029736106669935224 * coefficient[(i - 1) | 0]
                    + 0.013063085034435084 * coefficient[(i - 2) | 0]) * (src[(i + 5) | 0] - src[i])
                    + (-0.1974024049575686 * coefficient[(i + 5) | 0] - 0.0724293773045897 * coefficient[(i + 4) | 0]
                        - 0.03979623328843239 * coefficient[(i + 3) | 0] + 0.18286958884577847 * coefficient[(i + 2) | 0]
                        - 0.044044011869083306 * coefficient[(i + 1) | 0] - 0.060692530262828254 * coefficient[i]
                        - 0.0954396428905259 * coefficient[(i - 1) | 0]
                        - 0.04750065882136163 * coefficient[(i - 2) | 0]) * (src[(i + 4) | 0] - src[i])
                    + (0.02145355082229581 * coefficient[(i + 5) | 0] + 0.12989490054513167 * coefficient[(i + 4) | 0]
                        + 0.019612710247085618 * coefficient[(i + 3) | 0] + 0.12609420467306906 * coefficient[(i + 2) | 0]
                        + 0.07964583436161406 * coefficient[(i + 1) | 0] + 0.09739471067596868 * coefficient[i]
                        + 0.08217527839301368 * coefficient[(i - 1) | 0]
                        + 0.07809498558647038 * coefficient[(i - 2) | 0]) * (src[(i + 3) | 0] - src[i])
                    + (0.023299847328977476 * coefficient[(i + 5) | 0] - 0.12503004427354675 * coefficient[(i + 4) | 0]
                        - 0.050366255674734746 * coefficient[(i + 3) | 0] - 0.28498082325978596 * coefficient[(i + 2) | 0]
                        - 0.059904390739840455 * coefficient[(i + 1) | 0] - 0.20262545137622895 * coefficient[i]
                        - 0.051196233574665746 * coefficient[(i - 1) | 0]
                        - 0.16138046897585268 * coefficient[(i - 2) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (0.10899857112803613 * coefficient[(i + 5) | 0] + 0.5757449225934653 * coefficient[(i + 4) | 0]
                        + 0.16525522131747403 * coefficient[(i + 3) | 0] + 0.689397495856085 * coefficient[(i + 2) | 0]
                        + 0.1601817962681673 * coefficient[(i + 1) | 0] + 0.4962102376371185 * coefficient[i]
                        + 0.3181963091922771 * coefficient[(i - 1) | 0] + 0.39053511607466673 * coefficient[(i - 2) | 0]
                        + 0.003724647661910628 * coefficient[(i - 3) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (0.15791329597207707 * coefficient[(i + 5) | 0] + 0.7841674762809416 * coefficient[(i + 4) | 0]
                        + 0.12416673145976759 * coefficient[(i + 3) | 0] + 0.96362058749948 * coefficient[(i + 2) | 0]
                        + 0.1936673636963311 * coefficient[(i + 1) | 0] + 0.6462773434540513 * coefficient[i]
                        + 0.4667283468238312 * coefficient[(i - 1) | 0] + 0.5710694331660988 * coefficient[(i - 2) | 0]
                        + 0.05214506726674879 * coefficient[(i - 3) | 0]
                        + 0.003724647661910628 * coefficient[(i - 4) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (-0.0752069412511093 * coefficient[(i + 5) | 0] - 0.3941667174585114 * coefficient[(i + 4) | 0]
                        - 0.06248508326300959 * coefficient[(i + 3) | 0] - 0.4598361832045952 * coefficient[(i + 2) | 0]
                        - 0.10373569325674013 * coefficient[(i + 1) | 0] - 0.3308868784384692 * coefficient[i]
                        + 0.17614276197952144 * coefficient[(i - 1) | 0] - 0.26122749113251453 * coefficient[(i - 2) | 0]
                        - 0.08194224856203382 * coefficient[(i - 3) | 0]
                        - 0.008380457239298913 * coefficient[(i - 4) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (0.019764797123613963 * coefficient[(i + 5) | 0] + 0.10226012904003116 * coefficient[(i + 4) | 0]
                        + 0.01725556042813852 * coefficient[(i + 3) | 0] + 0.12051704372600518 * coefficient[(i + 2) | 0]
                        + 0.02839280954034772 * coefficient[(i + 1) | 0] + 0.08568934605557522 * coefficient[i]
                        - 0.04807783369995746 * coefficient[(i - 1) | 0] + 0.003174503788263556 * coefficient[(i - 2) | 0]
                        + 0.04345422272229066 * coefficient[(i - 3) | 0]
                        + 0.011173942985731884 * coefficient[(i - 4) | 0]) * (src[(i - 3) | 0] - src[i])
                    + (0.0038533104918873733 * coefficient[(i + 5) | 0] + 0.019936457008249784 * coefficient[(i + 4) | 0]
                        + 0.003364114067313278 * coefficient[(i + 3) | 0] + 0.02349579336110849 * coefficient[(i + 2) | 0]
                        + 0.005392819839764431 * coefficient[(i + 1) | 0] + 0.016705845961071095 * coefficient[i]
                        + 0.03300956216912127 * coefficient[(i - 1) | 0] + 0.02930768691363719 * coefficient[(i - 2) | 0]
                        + 0.003724647661910628 * coefficient[(i - 3) | 0]
                        - 0.005819761971735356 * coefficient[(i - 4) | 0]) * (src[(i - 4) | 0] - src[i])
                    + (-0.005681670748531358 * coefficient[(i + 5) | 0] - 0.029396121815671368 * coefficient[(i + 4) | 0]
                        - 0.004960355136503589 * coefficient[(i + 3) | 0] - 0.03464433041002118 * coefficient[(i + 2) | 0]
                        - 0.00795166307002719 * coefficient[(i + 1) | 0] - 0.024632615649925846 * coefficient[i]
                        - 0.019752761930684804 * coefficient[(i - 1) | 0]
                        - 0.022517126452582963 * coefficient[(i - 2) | 0]) * (src[(i - 5) | 0] - src[i])
                    + (0.0015346152820684225 * coefficient[(i + 5) | 0] + 0.007939871873697548 * coefficient[(i + 4) | 0]
                        + 0.001339788441442629 * coefficient[(i + 3) | 0] + 0.009357409332103406 * coefficient[(i + 2) | 0]
                        + 0.002147738615138354 * coefficient[(i + 1) | 0] + 0.006653252201117996 * coefficient[i]
                        + 0.004804843357549319 * coefficient[(i - 1) | 0]
                        + 0.005540423695913152 * coefficient[(i - 2) | 0]) * (src[(i - 6) | 0] - src[i]));
            }
            if (x0 <= nx - 5 && nx - 5 < x1) {
                const i = row + nx - 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((0.07292454611572251 * coefficient[(i + 4) | 0]
                    - 0.1648505701937665 * coefficient[(i + 3) | 0] + 0.0013456187422896376 * coefficient[(i + 2) | 0]
                    - 0.055997313270284454 * coefficient[(i + 1) | 0] - 0.010758319266235375 * coefficient[i]
                    - 0.05479418719961576 * coefficient[(i - 1) | 0] - 0.01797031408765513 * coefficient[(i - 2) | 0]
                    - 0.026455532625658147 * coefficient[(i - 3) | 0]) * (src[(i + 4) | 0] - src[i])
                    + (-0.048174881665025156 * coefficient[(i + 4) | 0] + 0.30098240774365653 * coefficient[(i + 3) | 0]
                        + 0.27088383922598275 * coefficient[(i + 2) | 0] + 0.38547170402410974 * coefficient[(i + 1) | 0]
                        + 0.08141586537810581 * coefficient[i] + 0.3071577464260965 * coefficient[(i - 1) | 0]
                        + 0.1641486200622187 * coefficient[(i - 2) | 0]
                        + 0.19929925417595296 * coefficient[(i - 3) | 0]) * (src[(i + 3) | 0] - src[i])
                    + (-0.19185943217641405 * coefficient[(i + 4) | 0] - 0.9707801490236814 * coefficient[(i + 3) | 0]
                        - 0.1669900507662958 * coefficient[(i + 2) | 0] - 1.1675473498652238 * coefficient[(i + 1) | 0]
                        - 0.267692248478056 * coefficient[i] - 0.8105466734943225 * coefficient[(i - 1) | 0]
                        - 0.5947441582308274 * coefficient[(i - 2) | 0]
                        - 0.654138841552381 * coefficient[(i - 3) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (0.4015192149571595 * coefficient[(i + 4) | 0] + 2.028264386699912 * coefficient[(i + 3) | 0]
                        + 0.39141833919344676 * coefficient[(i + 2) | 0] + 2.2006557096493387 * coefficient[(i + 1) | 0]
                        + 0.5051006190381276 * coefficient[i] + 1.4159549633262696 * coefficient[(i - 1) | 0]
                        + 1.1631594416955249 * coefficient[(i - 2) | 0]
                        + 1.2346601648499227 * coefficient[(i - 3) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (0.33765514023204674 * coefficient[(i + 4) | 0] + 1.7835392754628678 * coefficient[(i + 3) | 0]
                        + 0.5119266642723647 * coefficient[(i + 2) | 0] + 2.135611556462266 * coefficient[(i + 1) | 0]
                        + 0.4962102376371185 * coefficient[i] + 1.5371571905940569 * coefficient[(i - 1) | 0]
                        + 0.9857066775254508 * coefficient[(i - 2) | 0] + 1.2097974131131726 * coefficient[(i - 3) | 0]
                        + 0.011538191882534797 * coefficient[(i - 4) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (-0.19350003622004894 * coefficient[(i + 4) | 0] - 1.0098784846090452 * coefficient[(i + 3) | 0]
                        - 0.12570939581645885 * coefficient[(i + 2) | 0] - 1.2048847476115716 * coefficient[(i + 1) | 0]
                        - 0.27798716330294637 * coefficient[i] - 0.7282365609110627 * coefficient[(i - 1) | 0]
                        - 0.621902854316421 * coefficient[(i - 2) | 0] - 0.6526144017264653 * coefficient[(i - 3) | 0]
                        - 0.025960931735703293 * coefficient[(i - 4) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (0.07589708417678903 * coefficient[(i + 4) | 0] + 0.39031304797774924 * coefficient[(i + 3) | 0]
                        + 0.03259858015535248 * coefficient[(i + 2) | 0] + 0.45948220737868495 * coefficient[(i + 1) | 0]
                        + 0.1053159286440252 * coefficient[i] + 0.3049486316120897 * coefficient[(i - 1) | 0]
                        + 0.38032349607246146 * coefficient[(i - 2) | 0] + 0.2575644717119158 * coefficient[(i - 3) | 0]
                        + 0.03461457564760439 * coefficient[(i - 4) | 0]) * (src[(i - 3) | 0] - src[i])
                    + (-0.018880438884113865 * coefficient[(i + 4) | 0] - 0.09768459066626015 * coefficient[(i + 3) | 0]
                        - 0.016483475749182512 * coefficient[(i + 2) | 0] - 0.11512461596908428 * coefficient[(i + 1) | 0]
                        - 0.02642372204681529 * coefficient[i] - 0.0740536261815894 * coefficient[(i - 1) | 0]
                        - 0.09744916455197464 * coefficient[(i - 2) | 0] - 0.09348759267836021 * coefficient[(i - 3) | 0]
                        - 0.01802842481646062 * coefficient[(i - 4) | 0]) * (src[(i - 4) | 0] - src[i])
                    + (0.0044693150683486164 * coefficient[(i + 4) | 0] + 0.02312357332845304 * coefficient[(i + 3) | 0]
                        + 0.003901913880114658 * coefficient[(i + 2) | 0] + 0.027251918456270834 * coefficient[(i + 1) | 0]
                        + 0.006254936118304638 * coefficient[i] + 0.018645102281726122 * coefficient[(i - 1) | 0]
                        + 0.02129521588406221 * coefficient[(i - 2) | 0]
                        + 0.022513493494497876 * coefficient[(i - 3) | 0]) * (src[(i - 5) | 0] - src[i])
                    + (-0.0018090895394022762 * coefficient[(i + 4) | 0] - 0.009359960974414532 * coefficient[(i + 3) | 0]
                        - 0.0015794168628107481 * coefficient[(i + 2) | 0] - 0.011031032687095802 * coefficient[(i + 1) | 0]
                        - 0.0025318733023303036 * coefficient[i] - 0.00784322240283222 * coefficient[(i - 1) | 0]
                        - 0.006348768600783692 * coefficient[(i - 2) | 0]
                        - 0.007566554699300602 * coefficient[(i - 3) | 0]) * (src[(i - 6) | 0] - src[i])
                    + (0.0004448630880233044 * coefficient[(i + 4) | 0] + 0.0023016556406773654 * coefficient[(i + 3) | 0]
                        + 0.0003883855649832658 * coefficient[(i + 2) | 0] + 0.002712579537046475 * coefficient[(i + 1) | 0]
                        + 0.0006225987996871412 * coefficient[i] + 0.0019286829436481745 * coefficient[(i - 1) | 0]
                        + 0.0013928555765629013 * coefficient[(i - 2) | 0]
                        + 0.0016515109101748952 * coefficient[(i - 3) | 0]) * (src[(i - 7) | 0] - src[i]));
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((-0.2350955996199129 * coefficient[(i + 3) | 0]
                    + 0.21671602947995322 * coefficient[(i + 2) | 0] + 0.0018528099761835714 * coefficient[(i + 1) | 0]
                    + 0.014830958656071095 * coefficient[i] + 0.0026932708134023773 * coefficient[(i - 1) | 0]
                    - 0.02257329788273839 * coefficient[(i - 2) | 0] + 0.004299618529987915 * coefficient[(i - 3) | 0]
                    + 0.00828635447354152 * coefficient[(i - 4) | 0]) * (src[(i + 3) | 0] - src[i])
                    + (0.2933847552854401 * coefficient[(i + 3) | 0] - 0.10336832148038808 * coefficient[(i + 2) | 0]
                        - 0.024836934213231337 * coefficient[(i + 1) | 0] - 0.12182308624761241 * coefficient[i]
                        - 0.023636079248030017 * coefficient[(i - 1) | 0] - 0.0018469303395869945 * coefficient[(i - 2) | 0]
                        - 0.05277027634940996 * coefficient[(i - 3) | 0]
                        - 0.06833318130040013 * coefficient[(i - 4) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (0.06457519204158021 * coefficient[(i + 3) | 0] + 0.29441878782238046 * coefficient[(i + 2) | 0]
                        + 0.05486871675034979 * coefficient[(i + 1) | 0] + 0.38321650364995113 * coefficient[i]
                        + 0.07943016744458452 * coefficient[(i - 1) | 0] + 0.3013353794929705 * coefficient[(i - 2) | 0]
                        + 0.19452976567975744 * coefficient[(i - 3) | 0]
                        + 0.21525490999784352 * coefficient[(i - 4) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (0.0921578069396782 * coefficient[(i + 3) | 0] + 0.46553288313252694 * coefficient[(i + 2) | 0]
                        + 0.08983942584139568 * coefficient[(i + 1) | 0] + 0.5051006190381276 * coefficient[i]
                        + 0.11593209888944991 * coefficient[(i - 1) | 0] + 0.3249939212981984 * coefficient[(i - 2) | 0]
                        + 0.2669715900876058 * coefficient[(i - 3) | 0]
                        + 0.28338263492692545 * coefficient[(i - 4) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (0.016566525522763095 * coefficient[(i + 3) | 0] - 0.08889815415201746 * coefficient[(i + 2) | 0]
                        - 0.035811129933190106 * coefficient[(i + 1) | 0] - 0.20262545137622895 * coefficient[i]
                        - 0.04259288072170782 * coefficient[(i - 1) | 0] - 0.14406960116047268 * coefficient[(i - 2) | 0]
                        - 0.03640125612021606 * coefficient[(i - 3) | 0]
                        - 0.11474382730563881 * coefficient[(i - 4) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (-0.01180168268945445 * coefficient[(i + 3) | 0] - 0.011915588471142567 * coefficient[(i + 2) | 0]
                        + 0.001288378708421372 * coefficient[(i + 1) | 0] + 0.02019152433610796 * coefficient[i]
                        + 0.00728015612447938 * coefficient[(i - 1) | 0] + 0.21940351510700687 * coefficient[(i - 2) | 0]
                        + 0.010367945671917695 * coefficient[(i - 3) | 0]
                        + 0.018624413937780245 * coefficient[(i - 4) | 0]) * (src[(i - 3) | 0] - src[i])
                    + (-0.0016274504731740853 * coefficient[(i + 3) | 0] - 0.00016251444478960166 * coefficient[(i + 2) | 0]
                        + 0.0013532588595078917 * coefficient[(i + 1) | 0] + 0.001685022107993807 * coefficient[i]
                        - 0.00015769472991315018 * coefficient[(i - 1) | 0] - 0.031660004300372205 * coefficient[(i - 2) | 0]
                        - 0.077825642337232 * coefficient[(i - 3) | 0]
                        + 0.00094585223864124 * coefficient[(i - 4) | 0]) * (src[(i - 4) | 0] - src[i])
                    + (0.0028785429403163144 * coefficient[(i + 3) | 0] + 0.014893154262247936 * coefficient[(i + 2) | 0]
                        + 0.0025130979762132493 * coefficient[(i + 1) | 0] + 0.017552089365532136 * coefficient[i]
                        + 0.0038992322921929685 * coefficient[(i - 1) | 0] + 0.0245157136388924 * coefficient[(i - 2) | 0]
                        + 0.02985791132357967 * coefficient[(i - 3) | 0]
                        + 0.0021276589892545755 * coefficient[(i - 4) | 0]) * (src[(i - 5) | 0] - src[i])
                    + (-0.004345795765709952 * coefficient[(i + 3) | 0] - 0.02248450277550143 * coefficient[(i + 2) | 0]
                        - 0.003794075951023218 * coefficient[(i + 1) | 0] - 0.026498752051171526 * coefficient[i]
                        - 0.006082067270267068 * coefficient[(i - 1) | 0] - 0.019969360749624694 * coefficient[(i - 2) | 0]
                        - 0.017577107783678235 * coefficient[(i - 3) | 0]
                        - 0.012943314630306563 * coefficient[(i - 4) | 0]) * (src[(i - 6) | 0] - src[i])
                    + (0.002871874385675858 * coefficient[(i + 3) | 0] + 0.014858652149538222 * coefficient[(i + 2) | 0]
                        + 0.002507276026873367 * coefficient[(i + 1) | 0] + 0.01751142745100973 * coefficient[i]
                        + 0.004019271532099711 * coefficient[(i - 1) | 0] + 0.012450875995499423 * coefficient[(i - 2) | 0]
                        + 0.009364006128692391 * coefficient[(i - 3) | 0]
                        + 0.009461827231220491 * coefficient[(i - 4) | 0]) * (src[(i - 7) | 0] - src[i])
                    + (-0.0007062065640205454 * coefficient[(i + 3) | 0] - 0.0036538080261586453 * coefficient[(i + 2) | 0]
                        - 0.0006165502212843563 * coefficient[(i + 1) | 0] - 0.0043061371600911095 * coefficient[i]
                        - 0.0009883565774001432 * coefficient[(i - 1) | 0] - 0.0030617252619697163 * coefficient[(i - 2) | 0]
                        - 0.002211115683416318 * coefficient[(i - 3) | 0]
                        - 0.002382674946628776 * coefficient[(i - 4) | 0]) * (src[(i - 8) | 0] - src[i]));
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((-0.002384288793385271 * coefficient[(i + 2) | 0]
                    + 0.030582671459895933 * coefficient[(i + 1) | 0] - 0.02299218975063247 * coefficient[i]
                    - 0.17933116567210716 * coefficient[(i - 1) | 0] - 0.08032611022782882 * coefficient[(i - 2) | 0]
                    - 0.08508321498525681 * coefficient[(i - 3) | 0] - 0.08533804260139284 * coefficient[(i - 4) | 0]
                    - 0.08990955817613064 * coefficient[(i - 5) | 0]) * (src[(i + 2) | 0] - src[i])
                    + (0.1175106264068413 * coefficient[(i + 2) | 0] + 0.7714675409922768 * coefficient[(i + 1) | 0]
                        + 0.1301788379978325 * coefficient[i] + 0.9723885584465186 * coefficient[(i - 1) | 0]
                        + 0.4731917888808798 * coefficient[(i - 2) | 0] + 0.5719854789543749 * coefficient[(i - 3) | 0]
                        + 0.47535955225940074 * coefficient[(i - 4) | 0]
                        + 0.510065171021608 * coefficient[(i - 5) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (0.451008895092134 * coefficient[(i + 2) | 0] + 2.056292641059993 * coefficient[(i + 1) | 0]
                        + 0.38321650364995113 * coefficient[i] + 2.676477551641607 * coefficient[(i - 1) | 0]
                        + 0.5547596673517939 * coefficient[(i - 2) | 0] + 2.104599804670868 * coefficient[(i - 3) | 0]
                        + 1.3586433413200916 * coefficient[(i - 4) | 0]
                        + 1.5033928053790804 * coefficient[(i - 5) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (-0.3075589387232726 * coefficient[(i + 2) | 0] - 1.5562024185123613 * coefficient[(i + 1) | 0]
                        - 0.267692248478056 * coefficient[i] - 1.8716287219256238 * coefficient[(i - 1) | 0]
                        - 0.42912221157130453 * coefficient[(i - 2) | 0] - 1.2993412513405689 * coefficient[(i - 3) | 0]
                        - 0.9534005185064144 * coefficient[(i - 4) | 0]
                        - 1.0486127557207159 * coefficient[(i - 5) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (0.10653613646386162 * coefficient[(i + 2) | 0] + 0.6450447744088165 * coefficient[(i + 1) | 0]
                        + 0.09739471067596868 * coefficient[i] + 0.6261709079128848 * coefficient[(i - 1) | 0]
                        + 0.3955130574239836 * coefficient[(i - 2) | 0] + 0.48365215965321245 * coefficient[(i - 3) | 0]
                        + 0.40807401745987826 * coefficient[(i - 4) | 0]
                        + 0.3878117012190327 * coefficient[(i - 5) | 0]) * (src[(i - 3) | 0] - src[i])
                    + (-0.01277074418233455 * coefficient[(i + 2) | 0] - 0.09770012988112659 * coefficient[(i + 1) | 0]
                        - 0.01247990678225222 * coefficient[i] - 0.0742840781124799 * coefficient[(i - 1) | 0]
                        + 0.14179959322707497 * coefficient[(i - 2) | 0] - 0.2421028138462606 * coefficient[(i - 3) | 0]
                        - 0.04475631775190755 * coefficient[(i - 4) | 0]
                        - 0.09233639937609325 * coefficient[(i - 5) | 0]) * (src[(i - 4) | 0] - src[i])
                    + (-0.0009596085631470847 * coefficient[(i + 2) | 0] - 0.007259486099307019 * coefficient[(i + 1) | 0]
                        - 0.0010053807734624505 * coefficient[i] - 0.0057174984260688734 * coefficient[(i - 1) | 0]
                        - 0.03490829695625272 * coefficient[(i - 2) | 0] + 0.023872409728823586 * coefficient[(i - 3) | 0]
                        - 0.07199794503101865 * coefficient[(i - 4) | 0]
                        - 0.003941555711474868 * coefficient[(i - 5) | 0]) * (src[(i - 5) | 0] - src[i])
                    + (-0.002292287439840626 * coefficient[(i + 2) | 0] - 0.011859955249167952 * coefficient[(i + 1) | 0]
                        - 0.0020012704501568062 * coefficient[i] - 0.013977361057239707 * coefficient[(i - 1) | 0]
                        - 0.011120122055528807 * coefficient[(i - 2) | 0] - 0.020511374336342165 * coefficient[(i - 3) | 0]
                        + 0.010940089634641173 * coefficient[(i - 4) | 0]
                        + 0.03815083079577922 * coefficient[(i - 5) | 0]) * (src[(i - 6) | 0] - src[i])
                    + (0.004015134050418733 * coefficient[(i + 2) | 0] + 0.020773708100362588 * coefficient[(i + 1) | 0]
                        + 0.0035053933415436275 * coefficient[i] + 0.024482522279065406 * coefficient[(i - 1) | 0]
                        + 0.005619296605347302 * coefficient[(i - 2) | 0] + 0.018398668452342882 * coefficient[(i - 3) | 0]
                        + 0.009120395058183768 * coefficient[(i - 4) | 0]
                        + 0.002243573299974435 * coefficient[(i - 5) | 0]) * (src[(i - 7) | 0] - src[i])
                    + (-0.0026533599957541394 * coefficient[(i + 2) | 0] - 0.013728091103515564 * coefficient[(i + 1) | 0]
                        - 0.0023165030967931925 * coefficient[i] - 0.01617902276604113 * coefficient[(i - 1) | 0]
                        - 0.0037134543030638355 * coefficient[(i - 2) | 0] - 0.011503517160545627 * coefficient[(i - 3) | 0]
                        - 0.007984084834555361 * coefficient[(i - 4) | 0]
                        - 0.006891438516293699 * coefficient[(i - 5) | 0]) * (src[(i - 8) | 0] - src[i])
                    + (0.0006524729128325439 * coefficient[(i + 2) | 0] + 0.0033757980840423084 * coefficient[(i + 1) | 0]
                        + 0.0005696383172916104 * coefficient[i] + 0.0039784929778978444 * coefficient[(i - 1) | 0]
                        + 0.0009131547734448897 * coefficient[(i - 2) | 0] + 0.0028287655506870173 * coefficient[(i - 3) | 0]
                        + 0.0020428769202524635 * coefficient[(i - 4) | 0]
                        + 0.002027902022915625 * coefficient[(i - 5) | 0]) * (src[(i - 9) | 0] - src[i]));
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((0.7361511123028956 * coefficient[(i + 1) | 0]
                    + 0.016005293173307705 * coefficient[i] + 0.0017809214643630077 * coefficient[(i - 1) | 0]
                    + 0.09681513926670665 * coefficient[(i - 2) | 0] + 0.008050019841000863 * coefficient[(i - 3) | 0]
                    + 0.0278304586883698 * coefficient[(i - 4) | 0] + 0.011805526256293183 * coefficient[(i - 5) | 0]
                    + 0.01060162217365196 * coefficient[(i - 6) | 0]) * (src[(i + 1) | 0] - src[i])
                    + (0.01982895713067098 * coefficient[(i + 1) | 0] + 0.1301788379978325 * coefficient[i]
                        + 0.021966614228084 * coefficient[(i - 1) | 0] + 0.16408261643534588 * coefficient[(i - 2) | 0]
                        + 0.0798472443149041 * coefficient[(i - 3) | 0] + 0.09651787151814809 * coefficient[(i - 4) | 0]
                        + 0.08021303665570323 * coefficient[(i - 5) | 0]
                        + 0.0860693259775441 * coefficient[(i - 6) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (0.34576392297957487 * coefficient[(i + 1) | 0] - 0.12182308624761241 * coefficient[i]
                        - 0.029271172593808837 * coefficient[(i - 1) | 0] - 0.14357265485547183 * coefficient[(i - 2) | 0]
                        - 0.02785592413178994 * coefficient[(i - 3) | 0] - 0.00217667028767152 * coefficient[(i - 4) | 0]
                        - 0.06219156734826353 * coefficient[(i - 5) | 0]
                        - 0.08053298070349132 * coefficient[(i - 6) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (-0.013031325351036335 * coefficient[(i + 1) | 0] + 0.08141586537810581 * coefficient[i]
                        + 0.07327419018559526 * coefficient[(i - 1) | 0] + 0.104270254853649 * coefficient[(i - 2) | 0]
                        + 0.022023025149401115 * coefficient[(i - 3) | 0] + 0.08308629703755996 * coefficient[(i - 4) | 0]
                        + 0.04440226939897985 * coefficient[(i - 5) | 0]
                        + 0.053910530417996684 * coefficient[(i - 6) | 0]) * (src[(i - 3) | 0] - src[i])
                    + (-0.16541425430814946 * coefficient[(i + 1) | 0] - 0.060692530262828254 * coefficient[i]
                        - 0.03334743695292961 * coefficient[(i - 1) | 0] + 0.15323641412101524 * coefficient[(i - 2) | 0]
                        - 0.03690688257637849 * coefficient[(i - 3) | 0] - 0.050857585233870316 * coefficient[(i - 4) | 0]
                        - 0.07997408827701888 * coefficient[(i - 5) | 0]
                        - 0.03980339580852761 * coefficient[(i - 6) | 0]) * (src[(i - 4) | 0] - src[i])
                    + (0.05420943828677475 * coefficient[(i + 1) | 0] + 0.03915296279087237 * coefficient[i]
                        + 0.0011605442864501996 * coefficient[(i - 1) | 0] - 0.007404716249092681 * coefficient[(i - 2) | 0]
                        - 0.0032584079967045293 * coefficient[(i - 3) | 0] - 0.05646308833235443 * coefficient[(i - 4) | 0]
                        + 0.023693562841649564 * coefficient[(i - 5) | 0]
                        + 0.02337887011626426 * coefficient[(i - 6) | 0]) * (src[(i - 5) | 0] - src[i])
                    + (0.003804904343039469 * coefficient[(i + 1) | 0] - 0.010712862072096468 * coefficient[i]
                        + 0.001971177832651535 * coefficient[(i - 1) | 0] - 0.018048703890685185 * coefficient[(i - 2) | 0]
                        - 0.00004789812353039935 * coefficient[(i - 3) | 0] + 0.005328555282126092 * coefficient[(i - 4) | 0]
                        + 0.04382610075036364 * coefficient[(i - 5) | 0]
                        - 0.00708704743628459 * coefficient[(i - 6) | 0]) * (src[(i - 6) | 0] - src[i])
                    + (-0.001208446256929201 * coefficient[(i + 1) | 0] - 0.006252321711103255 * coefficient[i]
                        - 0.0010550281533467521 * coefficient[(i - 1) | 0] - 0.007368574009437343 * coefficient[(i - 2) | 0]
                        - 0.0010140492688603718 * coefficient[(i - 3) | 0] - 0.010479252389987115 * coefficient[(i - 4) | 0]
                        - 0.017110511272560112 * coefficient[(i - 5) | 0]
                        - 0.001463239921146913 * coefficient[(i - 6) | 0]) * (src[(i - 7) | 0] - src[i])
                    + (0.0021166951534816445 * coefficient[(i + 1) | 0] + 0.010951466801287528 * coefficient[i]
                        + 0.0018479704547643726 * coefficient[(i - 1) | 0] + 0.012906676490091204 * coefficient[(i - 2) | 0]
                        + 0.002962376284615964 * coefficient[(i - 3) | 0] + 0.00966809053517376 * coefficient[(i - 4) | 0]
                        + 0.009165777604458044 * coefficient[(i - 5) | 0]
                        + 0.006576656263144222 * coefficient[(i - 6) | 0]) * (src[(i - 8) | 0] - src[i])
                    + (-0.0013987961978178891 * coefficient[(i + 1) | 0] - 0.007237164074842143 * coefficient[i]
                        - 0.0012212122475701677 * coefficient[(i - 1) | 0] - 0.008529244266048099 * coefficient[(i - 2) | 0]
                        - 0.001957655865848624 * coefficient[(i - 3) | 0] - 0.006064414964969971 * coefficient[(i - 4) | 0]
                        - 0.004617577359727126 * coefficient[(i - 5) | 0]
                        - 0.004660430864712497 * coefficient[(i - 6) | 0]) * (src[(i - 9) | 0] - src[i])
                    + (0.0003439701477032045 * coefficient[(i + 1) | 0] + 0.0017796505306914418 * coefficient[i]
                        + 0.00030030147195779055 * coefficient[(i - 1) | 0] + 0.0020973787422113297 * coefficient[(i - 2) | 0]
                        + 0.00048139620223336025 * coefficient[(i - 3) | 0] + 0.001491266357807058 * coefficient[(i - 4) | 0]
                        + 0.0010769622189343686 * coefficient[(i - 5) | 0]
                        + 0.0011653872482525081 * coefficient[(i - 6) | 0]) * (src[(i - 10) | 0] - src[i]));
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (((3.808736677955435 * coefficient[i]
                    + 0.08280901316566143 * coefficient[(i - 1) | 0] + 0.009214223531712253 * coefficient[(i - 2) | 0]
                    + 0.5009071721061891 * coefficient[(i - 3) | 0] + 0.0416496087749895 * coefficient[(i - 4) | 0]
                    + 0.14399066577393613 * coefficient[(i - 5) | 0] + 0.06108004199606355 * coefficient[(i - 6) | 0]
                    + 0.05485122082108551 * coefficient[(i - 7) | 0]) * (src[(i - 1) | 0] - src[i])
                    + (-0.0020815917864008024 * coefficient[i] + 0.02670005323756385 * coefficient[(i - 1) | 0]
                        - 0.02007321993420603 * coefficient[(i - 2) | 0] - 0.1565642058732019 * coefficient[(i - 3) | 0]
                        - 0.07012832159747333 * coefficient[(i - 4) | 0] - 0.07428148887216857 * coefficient[(i - 5) | 0]
                        - 0.07450396488856746 * coefficient[(i - 6) | 0]
                        - 0.07849510442593301 * coefficient[(i - 7) | 0]) * (src[(i - 2) | 0] - src[i])
                    + (-1.4335096121646302 * coefficient[i] + 1.3214390736020931 * coefficient[(i - 1) | 0]
                        + 0.011297620689914014 * coefficient[(i - 2) | 0] + 0.09043266579836641 * coefficient[(i - 3) | 0]
                        + 0.01642238138619649 * coefficient[(i - 4) | 0] - 0.13764204666304664 * coefficient[(i - 5) | 0]
                        + 0.026217183568487238 * coefficient[(i - 6) | 0]
                        + 0.0505265466764569 * coefficient[(i - 7) | 0]) * (src[(i - 3) | 0] - src[i])
                    + (0.1020600182431858 * coefficient[i] - 0.23071315623516783 * coefficient[(i - 1) | 0]
                        + 0.0018832324738575778 * coefficient[(i - 2) | 0] - 0.07836986472107023 * coefficient[(i - 3) | 0]
                        - 0.015056579972888885 * coefficient[(i - 4) | 0] - 0.07668605487566585 * coefficient[(i - 5) | 0]
                        - 0.025149975986294697 * coefficient[(i - 6) | 0]
                        - 0.037025285534492164 * coefficient[(i - 7) | 0]) * (src[(i - 4) | 0] - src[i])
                    + (0.6196642568793688 * coefficient[i] - 0.30564912162718993 * coefficient[(i - 1) | 0]
                        + 0.010426877205773124 * coefficient[(i - 2) | 0] - 0.24164940842647356 * coefficient[(i - 3) | 0]
                        + 0.04115118714664638 * coefficient[(i - 4) | 0] + 0.0735102890754577 * coefficient[(i - 5) | 0]
                        + 0.12891948846473503 * coefficient[(i - 6) | 0]
                        + 0.05663438926634624 * coefficient[(i - 7) | 0]) * (src[(i - 5) | 0] - src[i])
                    + (-0.19755898067847874 * coefficient[i] + 0.06187069778214452 * coefficient[(i - 1) | 0]
                        - 0.013813621166795959 * coefficient[(i - 2) | 0] - 0.007072097876600881 * coefficient[(i - 3) | 0]
                        - 0.008714905271663093 * coefficient[(i - 4) | 0] + 0.11697133273340003 * coefficient[(i - 5) | 0]
                        - 0.045840227366328326 * coefficient[(i - 6) | 0]
                        - 0.039946451046620576 * coefficient[(i - 7) | 0]) * (src[(i - 6) | 0] - src[i])
                    + (-0.018771854876300512 * coefficient[i] + 0.029637582857229557 * coefficient[(i - 1) | 0]
                        + 0.004443872611361364 * coefficient[(i - 2) | 0] + 0.03436371626078199 * coefficient[(i - 3) | 0]
                        + 0.0035532564597242065 * coefficient[(i - 4) | 0] - 0.010402134046631574 * coefficient[(i - 5) | 0]
                        - 0.07484708912400925 * coefficient[(i - 6) | 0]
                        + 0.014616164743532101 * coefficient[(i - 7) | 0]) * (src[(i - 7) | 0] - src[i])
                    + (0.0024922719558148937 * coefficient[i] + 0.01289464547551506 * coefficient[(i - 1) | 0]
                        + 0.0021758659635083256 * coefficient[(i - 2) | 0] + 0.015196778717105263 * coefficient[(i - 3) | 0]
                        + 0.0029122094460113323 * coefficient[(i - 4) | 0] + 0.021397021797025684 * coefficient[(i - 5) | 0]
                        + 0.031172073303620536 * coefficient[(i - 6) | 0]
                        - 0.0022409374514050623 * coefficient[(i - 7) | 0]) * (src[(i - 8) | 0] - src[i])
                    + (-0.004365423732981675 * coefficient[i] - 0.022586054967180733 * coefficient[(i - 1) | 0]
                        - 0.0038112120528116886 * coefficient[(i - 2) | 0] - 0.026618434766614758 * coefficient[(i - 3) | 0]
                        - 0.0061095371799823744 * coefficient[(i - 4) | 0] - 0.0199190788575092 * coefficient[(i - 5) | 0]
                        - 0.01811924192178434 * coefficient[(i - 6) | 0]
                        - 0.012248873136870819 * coefficient[(i - 7) | 0]) * (src[(i - 9) | 0] - src[i])
                    + (0.0028848453257497835 * coefficient[i] + 0.01492576186978652 * coefficient[(i - 1) | 0]
                        + 0.0025186002432999533 * coefficient[(i - 2) | 0] + 0.01759051854120812 * coefficient[(i - 3) | 0]
                        + 0.004037424739093627 * coefficient[(i - 4) | 0] + 0.012507110894633943 * coefficient[(i - 5) | 0]
                        + 0.009449681526718772 * coefficient[(i - 6) | 0]
                        + 0.009361152345968134 * coefficient[(i - 7) | 0]) * (src[(i - 10) | 0] - src[i])
                    + (-0.0007093961753306401 * coefficient[i] - 0.003670310602032199 * coefficient[(i - 1) | 0]
                        - 0.0006193348959946197 * coefficient[(i - 2) | 0] - 0.004325586007621569 * coefficient[(i - 3) | 0]
                        - 0.0009928205309773157 * coefficient[(i - 4) | 0] - 0.0030755536714203217 * coefficient[(i - 5) | 0]
                        - 0.00222110227933749 * coefficient[(i - 6) | 0]
                        - 0.002379991745093096 * coefficient[(i - 7) | 0]) * (src[(i - 11) | 0] - src[i]))
                    + (neumann === 0 ? coefficient[i] * (7.742982460239003 * src[i] - 16.955436044318986 * (src[(i - 1) | 0]
                        - src[(i - 2) | 0]) - 11.30362402954599 * src[(i - 3) | 0] + 4.238859011079747 * src[(i - 4) | 0]
                        - 0.6782174417727594 * src[(i - 5) | 0]) : 0));
            }
        }
    }
}
/**
 * dest = alpha · D(coefficient) · src + beta · dest, along a strided axis.
 * Per interior point: 60 add, 38 mul.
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (((3.808736677955435 * coefficient[i]
                    + 0.08280901316566143 * coefficient[(i + sy) | 0] + 0.009214223531712253 * coefficient[(i + 2 * sy) | 0]
                    + 0.5009071721061891 * coefficient[(i + 3 * sy) | 0] + 0.0416496087749895 * coefficient[(i + 4 * sy) | 0]
                    + 0.14399066577393613 * coefficient[(i + 5 * sy) | 0] + 0.06108004199606355 * coefficient[(i + 6 * sy) | 0]
                    + 0.05485122082108551 * coefficient[(i + 7 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (-0.0020815917864008024 * coefficient[i] + 0.02670005323756385 * coefficient[(i + sy) | 0]
                        - 0.02007321993420603 * coefficient[(i + 2 * sy) | 0] - 0.1565642058732019 * coefficient[(i + 3 * sy) | 0]
                        - 0.07012832159747333 * coefficient[(i + 4 * sy) | 0] - 0.07428148887216857 * coefficient[(i + 5 * sy) | 0]
                        - 0.07450396488856746 * coefficient[(i + 6 * sy) | 0]
                        - 0.07849510442593301 * coefficient[(i + 7 * sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (-1.4335096121646302 * coefficient[i] + 1.3214390736020931 * coefficient[(i + sy) | 0]
                        + 0.011297620689914014 * coefficient[(i + 2 * sy) | 0] + 0.09043266579836641 * coefficient[(i + 3 * sy) | 0]
                        + 0.01642238138619649 * coefficient[(i + 4 * sy) | 0] - 0.13764204666304664 * coefficient[(i + 5 * sy) | 0]
                        + 0.026217183568487238 * coefficient[(i + 6 * sy) | 0]
                        + 0.0505265466764569 * coefficient[(i + 7 * sy) | 0]) * (src[(i + 3 * sy) | 0] - src[i])
                    + (0.1020600182431858 * coefficient[i] - 0.23071315623516783 * coefficient[(i + sy) | 0]
                        + 0.0018832324738575778 * coefficient[(i + 2 * sy) | 0]
                        - 0.07836986472107023 * coefficient[(i + 3 * sy) | 0] - 0.015056579972888885 * coefficient[(i + 4 * sy) | 0]
                        - 0.07668605487566585 * coefficient[(i + 5 * sy) | 0] - 0.025149975986294697 * coefficient[(i + 6 * sy) | 0]
                        - 0.037025285534492164 * coefficient[(i + 7 * sy) | 0]) * (src[(i + 4 * sy) | 0] - src[i])
                    + (0.6196642568793688 * coefficient[i] - 0.30564912162718993 * coefficient[(i + sy) | 0]
                        + 0.010426877205773124 * coefficient[(i + 2 * sy) | 0] - 0.24164940842647356 * coefficient[(i + 3 * sy) | 0]
                        + 0.04115118714664638 * coefficient[(i + 4 * sy) | 0] + 0.0735102890754577 * coefficient[(i + 5 * sy) | 0]
                        + 0.12891948846473503 * coefficient[(i + 6 * sy) | 0]
                        + 0.05663438926634624 * coefficient[(i + 7 * sy) | 0]) * (src[(i + 5 * sy) | 0] - src[i])
                    + (-0.19755898067847874 * coefficient[i] + 0.06187069778214452 * coefficient[(i + sy) | 0]
                        - 0.013813621166795959 * coefficient[(i + 2 * sy) | 0]
                        - 0.007072097876600881 * coefficient[(i + 3 * sy) | 0]
                        - 0.008714905271663093 * coefficient[(i + 4 * sy) | 0] + 0.11697133273340003 * coefficient[(i + 5 * sy) | 0]
                        - 0.045840227366328326 * coefficient[(i + 6 * sy) | 0]
                        - 0.039946451046620576 * coefficient[(i + 7 * sy) | 0]) * (src[(i + 6 * sy) | 0] - src[i])
                    + (-0.018771854876300512 * coefficient[i] + 0.029637582857229557 * coefficient[(i + sy) | 0]
                        + 0.004443872611361364 * coefficient[(i + 2 * sy) | 0] + 0.03436371626078199 * coefficient[(i + 3 * sy) | 0]
                        + 0.0035532564597242065 * coefficient[(i + 4 * sy) | 0]
                        - 0.010402134046631574 * coefficient[(i + 5 * sy) | 0] - 0.07484708912400925 * coefficient[(i + 6 * sy) | 0]
                        + 0.014616164743532101 * coefficient[(i + 7 * sy) | 0]) * (src[(i + 7 * sy) | 0] - src[i])
                    + (0.0024922719558148937 * coefficient[i] + 0.01289464547551506 * coefficient[(i + sy) | 0]
                        + 0.0021758659635083256 * coefficient[(i + 2 * sy) | 0]
                        + 0.015196778717105263 * coefficient[(i + 3 * sy) | 0]
                        + 0.0029122094460113323 * coefficient[(i + 4 * sy) | 0]
                        + 0.021397021797025684 * coefficient[(i + 5 * sy) | 0]
                        + 0.031172073303620536 * coefficient[(i + 6 * sy) | 0]
                        - 0.0022409374514050623 * coefficient[(i + 7 * sy) | 0]) * (src[(i + 8 * sy) | 0] - src[i])
                    + (-0.004365423732981675 * coefficient[i] - 0.022586054967180733 * coefficient[(i + sy) | 0]
                        - 0.0038112120528116886 * coefficient[(i + 2 * sy) | 0]
                        - 0.026618434766614758 * coefficient[(i + 3 * sy) | 0]
                        - 0.0061095371799823744 * coefficient[(i + 4 * sy) | 0] - 0.0199190788575092 * coefficient[(i + 5 * sy) | 0]
                        - 0.01811924192178434 * coefficient[(i + 6 * sy) | 0]
                        - 0.012248873136870819 * coefficient[(i + 7 * sy) | 0]) * (src[(i + 9 * sy) | 0] - src[i])
                    + (0.0028848453257497835 * coefficient[i] + 0.01492576186978652 * coefficient[(i + sy) | 0]
                        + 0.0025186002432999533 * coefficient[(i + 2 * sy) | 0]
                        + 0.01759051854120812 * coefficient[(i + 3 * sy) | 0] + 0.004037424739093627 * coefficient[(i + 4 * sy) | 0]
                        + 0.012507110894633943 * coefficient[(i + 5 * sy) | 0]
                        + 0.009449681526718772 * coefficient[(i + 6 * sy) | 0]
                        + 0.009361152345968134 * coefficient[(i + 7 * sy) | 0]) * (src[(i + 10 * sy) | 0] - src[i])
                    + (-0.0007093961753306401 * coefficient[i] - 0.003670310602032199 * coefficient[(i + sy) | 0]
                        - 0.0006193348959946197 * coefficient[(i + 2 * sy) | 0]
                        - 0.004325586007621569 * coefficient[(i + 3 * sy) | 0]
                        - 0.0009928205309773157 * coefficient[(i + 4 * sy) | 0]
                        - 0.0030755536714203217 * coefficient[(i + 5 * sy) | 0]
                        - 0.00222110227933749 * coefficient[(i + 6 * sy) | 0]
                        - 0.002379991745093096 * coefficient[(i + 7 * sy) | 0]) * (src[(i + 11 * sy) | 0] - src[i]))
                    + (neumann === 0 ? coefficient[i] * (7.742982460239003 * src[i] - 16.955436044318986 * (src[(i + sy) | 0]
                        - src[(i + 2 * sy) | 0]) - 11.30362402954599 * src[(i + 3 * sy) | 0]
                        + 4.238859011079747 * src[(i + 4 * sy) | 0] - 0.6782174417727594 * src[(i + 5 * sy) | 0]) : 0));
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((0.7361511123028956 * coefficient[(i - sy) | 0]
                    + 0.016005293173307705 * coefficient[i] + 0.0017809214643630077 * coefficient[(i + sy) | 0]
                    + 0.09681513926670665 * coefficient[(i + 2 * sy) | 0] + 0.008050019841000863 * coefficient[(i + 3 * sy) | 0]
                    + 0.0278304586883698 * coefficient[(i + 4 * sy) | 0] + 0.011805526256293183 * coefficient[(i + 5 * sy) | 0]
                    + 0.01060162217365196 * coefficient[(i + 6 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (0.01982895713067098 * coefficient[(i - sy) | 0] + 0.1301788379978325 * coefficient[i]
                        + 0.021966614228084 * coefficient[(i + sy) | 0] + 0.16408261643534588 * coefficient[(i + 2 * sy) | 0]
                        + 0.0798472443149041 * coefficient[(i + 3 * sy) | 0] + 0.09651787151814809 * coefficient[(i + 4 * sy) | 0]
                        + 0.08021303665570323 * coefficient[(i + 5 * sy) | 0]
                        + 0.0860693259775441 * coefficient[(i + 6 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (0.34576392297957487 * coefficient[(i - sy) | 0] - 0.12182308624761241 * coefficient[i]
                        - 0.029271172593808837 * coefficient[(i + sy) | 0] - 0.14357265485547183 * coefficient[(i + 2 * sy) | 0]
                        - 0.02785592413178994 * coefficient[(i + 3 * sy) | 0] - 0.00217667028767152 * coefficient[(i + 4 * sy) | 0]
                        - 0.06219156734826353 * coefficient[(i + 5 * sy) | 0]
                        - 0.08053298070349132 * coefficient[(i + 6 * sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (-0.013031325351036335 * coefficient[(i - sy) | 0] + 0.08141586537810581 * coefficient[i]
                        + 0.07327419018559526 * coefficient[(i + sy) | 0] + 0.104270254853649 * coefficient[(i + 2 * sy) | 0]
                        + 0.022023025149401115 * coefficient[(i + 3 * sy) | 0] + 0.08308629703755996 * coefficient[(i + 4 * sy) | 0]
                        + 0.04440226939897985 * coefficient[(i + 5 * sy) | 0]
                        + 0.053910530417996684 * coefficient[(i + 6 * sy) | 0]) * (src[(i + 3 * sy) | 0] - src[i])
                    + (-0.16541425430814946 * coefficient[(i - sy) | 0] - 0.060692530262828254 * coefficient[i]
                        - 0.03334743695292961 * coefficient[(i + sy) | 0] + 0.15323641412101524 * coefficient[(i + 2 * sy) | 0]
                        - 0.03690688257637849 * coefficient[(i + 3 * sy) | 0] - 0.050857585233870316 * coefficient[(i + 4 * sy) | 0]
                        - 0.07997408827701888 * coefficient[(i + 5 * sy) | 0]
                        - 0.03980339580852761 * coefficient[(i + 6 * sy) | 0]) * (src[(i + 4 * sy) | 0] - src[i])
                    + (0.05420943828677475 * coefficient[(i - sy) | 0] + 0.03915296279087237 * coefficient[i]
                        + 0.0011605442864501996 * coefficient[(i + sy) | 0] - 0.007404716249092681 * coefficient[(i + 2 * sy) | 0]
                        - 0.0032584079967045293 * coefficient[(i + 3 * sy) | 0]
                        - 0.05646308833235443 * coefficient[(i + 4 * sy) | 0] + 0.023693562841649564 * coefficient[(i + 5 * sy) | 0]
                        + 0.02337887011626426 * coefficient[(i + 6 * sy) | 0]) * (src[(i + 5 * sy) | 0] - src[i])
                    + (0.003804904343039469 * coefficient[(i - sy) | 0] - 0.010712862072096468 * coefficient[i]
                        + 0.001971177832651535 * coefficient[(i + sy) | 0] - 0.018048703890685185 * coefficient[(i + 2 * sy) | 0]
                        - 0.00004789812353039935 * coefficient[(i + 3 * sy) | 0]
                        + 0.005328555282126092 * coefficient[(i + 4 * sy) | 0] + 0.04382610075036364 * coefficient[(i + 5 * sy) | 0]
                        - 0.00708704743628459 * coefficient[(i + 6 * sy) | 0]) * (src[(i + 6 * sy) | 0] - src[i])
                    + (-0.001208446256929201 * coefficient[(i - sy) | 0] - 0.006252321711103255 * coefficient[i]
                        - 0.0010550281533467521 * coefficient[(i + sy) | 0] - 0.007368574009437343 * coefficient[(i + 2 * sy) | 0]
                        - 0.0010140492688603718 * coefficient[(i + 3 * sy) | 0]
                        - 0.010479252389987115 * coefficient[(i + 4 * sy) | 0]
                        - 0.017110511272560112 * coefficient[(i + 5 * sy) | 0]
                        - 0.001463239921146913 * coefficient[(i + 6 * sy) | 0]) * (src[(i + 7 * sy) | 0] - src[i])
                    + (0.0021166951534816445 * coefficient[(i - sy) | 0] + 0.010951466801287528 * coefficient[i]
                        + 0.0018479704547643726 * coefficient[(i + sy) | 0] + 0.012906676490091204 * coefficient[(i + 2 * sy) | 0]
                        + 0.002962376284615964 * coefficient[(i + 3 * sy) | 0] + 0.00966809053517376 * coefficient[(i + 4 * sy) | 0]
                        + 0.009165777604458044 * coefficient[(i + 5 * sy) | 0]
                        + 0.006576656263144222 * coefficient[(i + 6 * sy) | 0]) * (src[(i + 8 * sy) | 0] - src[i])
                    + (-0.0013987961978178891 * coefficient[(i - sy) | 0] - 0.007237164074842143 * coefficient[i]
                        - 0.0012212122475701677 * coefficient[(i + sy) | 0] - 0.008529244266048099 * coefficient[(i + 2 * sy) | 0]
                        - 0.001957655865848624 * coefficient[(i + 3 * sy) | 0]
                        - 0.006064414964969971 * coefficient[(i + 4 * sy) | 0]
                        - 0.004617577359727126 * coefficient[(i + 5 * sy) | 0]
                        - 0.004660430864712497 * coefficient[(i + 6 * sy) | 0]) * (src[(i + 9 * sy) | 0] - src[i])
                    + (0.0003439701477032045 * coefficient[(i - sy) | 0] + 0.0017796505306914418 * coefficient[i]
                        + 0.00030030147195779055 * coefficient[(i + sy) | 0] + 0.0020973787422113297 * coefficient[(i + 2 * sy) | 0]
                        + 0.00048139620223336025 * coefficient[(i + 3 * sy) | 0]
                        + 0.001491266357807058 * coefficient[(i + 4 * sy) | 0]
                        + 0.0010769622189343686 * coefficient[(i + 5 * sy) | 0]
                        + 0.0011653872482525081 * coefficient[(i + 6 * sy) | 0]) * (src[(i + 10 * sy) | 0] - src[i]));
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((-0.002384288793385271 * coefficient[(i - 2 * sy) | 0]
                    + 0.030582671459895933 * coefficient[(i - sy) | 0] - 0.02299218975063247 * coefficient[i]
                    - 0.17933116567210716 * coefficient[(i + sy) | 0] - 0.08032611022782882 * coefficient[(i + 2 * sy) | 0]
                    - 0.08508321498525681 * coefficient[(i + 3 * sy) | 0] - 0.08533804260139284 * coefficient[(i + 4 * sy) | 0]
                    - 0.08990955817613064 * coefficient[(i + 5 * sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (0.1175106264068413 * coefficient[(i - 2 * sy) | 0] + 0.7714675409922768 * coefficient[(i - sy) | 0]
                        + 0.1301788379978325 * coefficient[i] + 0.9723885584465186 * coefficient[(i + sy) | 0]
                        + 0.4731917888808798 * coefficient[(i + 2 * sy) | 0] + 0.5719854789543749 * coefficient[(i + 3 * sy) | 0]
                        + 0.47535955225940074 * coefficient[(i + 4 * sy) | 0]
                        + 0.510065171021608 * coefficient[(i + 5 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (0.451008895092134 * coefficient[(i - 2 * sy) | 0] + 2.056292641059993 * coefficient[(i - sy) | 0]
                        + 0.38321650364995113 * coefficient[i] + 2.676477551641607 * coefficient[(i + sy) | 0]
                        + 0.5547596673517939 * coefficient[(i + 2 * sy) | 0] + 2.104599804670868 * coefficient[(i + 3 * sy) | 0]
                        + 1.3586433413200916 * coefficient[(i + 4 * sy) | 0]
                        + 1.5033928053790804 * coefficient[(i + 5 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (-0.3075589387232726 * coefficient[(i - 2 * sy) | 0] - 1.5562024185123613 * coefficient[(i - sy) | 0]
                        - 0.267692248478056 * coefficient[i] - 1.8716287219256238 * coefficient[(i + sy) | 0]
                        - 0.42912221157130453 * coefficient[(i + 2 * sy) | 0] - 1.2993412513405689 * coefficient[(i + 3 * sy) | 0]
                        - 0.9534005185064144 * coefficient[(i + 4 * sy) | 0]
                        - 1.0486127557207159 * coefficient[(i + 5 * sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (0.10653613646386162 * coefficient[(i - 2 * sy) | 0] + 0.6450447744088165 * coefficient[(i - sy) | 0]
                        + 0.09739471067596868 * coefficient[i] + 0.6261709079128848 * coefficient[(i + sy) | 0]
                        + 0.3955130574239836 * coefficient[(i + 2 * sy) | 0] + 0.48365215965321245 * coefficient[(i + 3 * sy) | 0]
                        + 0.40807401745987826 * coefficient[(i + 4 * sy) | 0]
                        + 0.3878117012190327 * coefficient[(i + 5 * sy) | 0]) * (src[(i + 3 * sy) | 0] - src[i])
                    + (-0.01277074418233455 * coefficient[(i - 2 * sy) | 0] - 0.09770012988112659 * coefficient[(i - sy) | 0]
                        - 0.01247990678225222 * coefficient[i] - 0.0742840781124799 * coefficient[(i + sy) | 0]
                        + 0.14179959322707497 * coefficient[(i + 2 * sy) | 0] - 0.2421028138462606 * coefficient[(i + 3 * sy) | 0]
                        - 0.04475631775190755 * coefficient[(i + 4 * sy) | 0]
                        - 0.09233639937609325 * coefficient[(i + 5 * sy) | 0]) * (src[(i + 4 * sy) | 0] - src[i])
                    + (-0.0009596085631470847 * coefficient[(i - 2 * sy) | 0] - 0.007259486099307019 * coefficient[(i - sy) | 0]
                        - 0.0010053807734624505 * coefficient[i] - 0.0057174984260688734 * coefficient[(i + sy) | 0]
                        - 0.03490829695625272 * coefficient[(i + 2 * sy) | 0] + 0.023872409728823586 * coefficient[(i + 3 * sy) | 0]
                        - 0.07199794503101865 * coefficient[(i + 4 * sy) | 0]
                        - 0.003941555711474868 * coefficient[(i + 5 * sy) | 0]) * (src[(i + 5 * sy) | 0] - src[i])
                    + (-0.002292287439840626 * coefficient[(i - 2 * sy) | 0] - 0.011859955249167952 * coefficient[(i - sy) | 0]
                        - 0.0020012704501568062 * coefficient[i] - 0.013977361057239707 * coefficient[(i + sy) | 0]
                        - 0.011120122055528807 * coefficient[(i + 2 * sy) | 0]
                        - 0.020511374336342165 * coefficient[(i + 3 * sy) | 0]
                        + 0.010940089634641173 * coefficient[(i + 4 * sy) | 0]
                        + 0.03815083079577922 * coefficient[(i + 5 * sy) | 0]) * (src[(i + 6 * sy) | 0] - src[i])
                    + (0.004015134050418733 * coefficient[(i - 2 * sy) | 0] + 0.020773708100362588 * coefficient[(i - sy) | 0]
                        + 0.0035053933415436275 * coefficient[i] + 0.024482522279065406 * coefficient[(i + sy) | 0]
                        + 0.005619296605347302 * coefficient[(i + 2 * sy) | 0]
                        + 0.018398668452342882 * coefficient[(i + 3 * sy) | 0]
                        + 0.009120395058183768 * coefficient[(i + 4 * sy) | 0]
                        + 0.002243573299974435 * coefficient[(i + 5 * sy) | 0]) * (src[(i + 7 * sy) | 0] - src[i])
                    + (-0.0026533599957541394 * coefficient[(i - 2 * sy) | 0] - 0.013728091103515564 * coefficient[(i - sy) | 0]
                        - 0.0023165030967931925 * coefficient[i] - 0.01617902276604113 * coefficient[(i + sy) | 0]
                        - 0.0037134543030638355 * coefficient[(i + 2 * sy) | 0]
                        - 0.011503517160545627 * coefficient[(i + 3 * sy) | 0]
                        - 0.007984084834555361 * coefficient[(i + 4 * sy) | 0]
                        - 0.006891438516293699 * coefficient[(i + 5 * sy) | 0]) * (src[(i + 8 * sy) | 0] - src[i])
                    + (0.0006524729128325439 * coefficient[(i - 2 * sy) | 0] + 0.0033757980840423084 * coefficient[(i - sy) | 0]
                        + 0.0005696383172916104 * coefficient[i] + 0.0039784929778978444 * coefficient[(i + sy) | 0]
                        + 0.0009131547734448897 * coefficient[(i + 2 * sy) | 0]
                        + 0.0028287655506870173 * coefficient[(i + 3 * sy) | 0]
                        + 0.0020428769202524635 * coefficient[(i + 4 * sy) | 0]
                        + 0.002027902022915625 * coefficient[(i + 5 * sy) | 0]) * (src[(i + 9 * sy) | 0] - src[i]));
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((-0.2350955996199129 * coefficient[(i - 3 * sy) | 0]
                    + 0.21671602947995322 * coefficient[(i - 2 * sy) | 0] + 0.0018528099761835714 * coefficient[(i - sy) | 0]
                    + 0.014830958656071095 * coefficient[i] + 0.0026932708134023773 * coefficient[(i + sy) | 0]
                    - 0.02257329788273839 * coefficient[(i + 2 * sy) | 0] + 0.004299618529987915 * coefficient[(i + 3 * sy) | 0]
                    + 0.00828635447354152 * coefficient[(i + 4 * sy) | 0]) * (src[(i - 3 * sy) | 0] - src[i])
                    + (0.2933847552854401 * coefficient[(i - 3 * sy) | 0] - 0.10336832148038808 * coefficient[(i - 2 * sy) | 0]
                        - 0.024836934213231337 * coefficient[(i - sy) | 0] - 0.12182308624761241 * coefficient[i]
                        - 0.023636079248030017 * coefficient[(i + sy) | 0] - 0.0018469303395869945 * coefficient[(i + 2 * sy) | 0]
                        - 0.05277027634940996 * coefficient[(i + 3 * sy) | 0]
                        - 0.06833318130040013 * coefficient[(i + 4 * sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (0.06457519204158021 * coefficient[(i - 3 * sy) | 0] + 0.29441878782238046 * coefficient[(i - 2 * sy) | 0]
                        + 0.05486871675034979 * coefficient[(i - sy) | 0] + 0.38321650364995113 * coefficient[i]
                        + 0.07943016744458452 * coefficient[(i + sy) | 0] + 0.3013353794929705 * coefficient[(i + 2 * sy) | 0]
                        + 0.19452976567975744 * coefficient[(i + 3 * sy) | 0]
                        + 0.21525490999784352 * coefficient[(i + 4 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (0.0921578069396782 * coefficient[(i - 3 * sy) | 0] + 0.46553288313252694 * coefficient[(i - 2 * sy) | 0]
                        + 0.08983942584139568 * coefficient[(i - sy) | 0] + 0.5051006190381276 * coefficient[i]
                        + 0.11593209888944991 * coefficient[(i + sy) | 0] + 0.3249939212981984 * coefficient[(i + 2 * sy) | 0]
                        + 0.2669715900876058 * coefficient[(i + 3 * sy) | 0]
                        + 0.28338263492692545 * coefficient[(i + 4 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (0.016566525522763095 * coefficient[(i - 3 * sy) | 0]
                        - 0.08889815415201746 * coefficient[(i - 2 * sy) | 0] - 0.035811129933190106 * coefficient[(i - sy) | 0]
                        - 0.20262545137622895 * coefficient[i] - 0.04259288072170782 * coefficient[(i + sy) | 0]
                        - 0.14406960116047268 * coefficient[(i + 2 * sy) | 0] - 0.03640125612021606 * coefficient[(i + 3 * sy) | 0]
                        - 0.11474382730563881 * coefficient[(i + 4 * sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (-0.01180168268945445 * coefficient[(i - 3 * sy) | 0]
                        - 0.011915588471142567 * coefficient[(i - 2 * sy) | 0] + 0.001288378708421372 * coefficient[(i - sy) | 0]
                        + 0.02019152433610796 * coefficient[i] + 0.00728015612447938 * coefficient[(i + sy) | 0]
                        + 0.21940351510700687 * coefficient[(i + 2 * sy) | 0] + 0.010367945671917695 * coefficient[(i + 3 * sy) | 0]
                        + 0.018624413937780245 * coefficient[(i + 4 * sy) | 0]) * (src[(i + 3 * sy) | 0] - src[i])
                    + (-0.0016274504731740853 * coefficient[(i - 3 * sy) | 0]
                        - 0.00016251444478960166 * coefficient[(i - 2 * sy) | 0] + 0.0013532588595078917 * coefficient[(i - sy) | 0]
                        + 0.001685022107993807 * coefficient[i] - 0.00015769472991315018 * coefficient[(i + sy) | 0]
                        - 0.031660004300372205 * coefficient[(i + 2 * sy) | 0] - 0.077825642337232 * coefficient[(i + 3 * sy) | 0]
                        + 0.00094585223864124 * coefficient[(i + 4 * sy) | 0]) * (src[(i + 4 * sy) | 0] - src[i])
                    + (0.0028785429403163144 * coefficient[(i - 3 * sy) | 0]
                        + 0.014893154262247936 * coefficient[(i - 2 * sy) | 0] + 0.0025130979762132493 * coefficient[(i - sy) | 0]
                        + 0.017552089365532136 * coefficient[i] + 0.0038992322921929685 * coefficient[(i + sy) | 0]
                        + 0.0245157136388924 * coefficient[(i + 2 * sy) | 0] + 0.02985791132357967 * coefficient[(i + 3 * sy) | 0]
                        + 0.0021276589892545755 * coefficient[(i + 4 * sy) | 0]) * (src[(i + 5 * sy) | 0] - src[i])
                    + (-0.004345795765709952 * coefficient[(i - 3 * sy) | 0]
                        - 0.02248450277550143 * coefficient[(i - 2 * sy) | 0] - 0.003794075951023218 * coefficient[(i - sy) | 0]
                        - 0.026498752051171526 * coefficient[i] - 0.006082067270267068 * coefficient[(i + sy) | 0]
                        - 0.019969360749624694 * coefficient[(i + 2 * sy) | 0]
                        - 0.017577107783678235 * coefficient[(i + 3 * sy) | 0]
                        - 0.012943314630306563 * coefficient[(i + 4 * sy) | 0]) * (src[(i + 6 * sy) | 0] - src[i])
                    + (0.002871874385675858 * coefficient[(i - 3 * sy) | 0]
                        + 0.014858652149538222 * coefficient[(i - 2 * sy) | 0] + 0.002507276026873367 * coefficient[(i - sy) | 0]
                        + 0.01751142745100973 * coefficient[i] + 0.004019271532099711 * coefficient[(i + sy) | 0]
                        + 0.012450875995499423 * coefficient[(i + 2 * sy) | 0]
                        + 0.009364006128692391 * coefficient[(i + 3 * sy) | 0]
                        + 0.009461827231220491 * coefficient[(i + 4 * sy) | 0]) * (src[(i + 7 * sy) | 0] - src[i])
                    + (-0.0007062065640205454 * coefficient[(i - 3 * sy) | 0]
                        - 0.0036538080261586453 * coefficient[(i - 2 * sy) | 0] - 0.0006165502212843563 * coefficient[(i - sy) | 0]
                        - 0.0043061371600911095 * coefficient[i] - 0.0009883565774001432 * coefficient[(i + sy) | 0]
                        - 0.0030617252619697163 * coefficient[(i + 2 * sy) | 0]
                        - 0.002211115683416318 * coefficient[(i + 3 * sy) | 0]
                        - 0.002382674946628776 * coefficient[(i + 4 * sy) | 0]) * (src[(i + 8 * sy) | 0] - src[i]));
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((0.07292454611572251 * coefficient[(i - 4 * sy) | 0]
                    - 0.1648505701937665 * coefficient[(i - 3 * sy) | 0] + 0.0013456187422896376 * coefficient[(i - 2 * sy) | 0]
                    - 0.055997313270284454 * coefficient[(i - sy) | 0] - 0.010758319266235375 * coefficient[i]
                    - 0.05479418719961576 * coefficient[(i + sy) | 0] - 0.01797031408765513 * coefficient[(i + 2 * sy) | 0]
                    - 0.026455532625658147 * coefficient[(i + 3 * sy) | 0]) * (src[(i - 4 * sy) | 0] - src[i])
                    + (-0.048174881665025156 * coefficient[(i - 4 * sy) | 0]
                        + 0.30098240774365653 * coefficient[(i - 3 * sy) | 0] + 0.27088383922598275 * coefficient[(i - 2 * sy) | 0]
                        + 0.38547170402410974 * coefficient[(i - sy) | 0] + 0.08141586537810581 * coefficient[i]
                        + 0.3071577464260965 * coefficient[(i + sy) | 0] + 0.1641486200622187 * coefficient[(i + 2 * sy) | 0]
                        + 0.19929925417595296 * coefficient[(i + 3 * sy) | 0]) * (src[(i - 3 * sy) | 0] - src[i])
                    + (-0.19185943217641405 * coefficient[(i - 4 * sy) | 0] - 0.9707801490236814 * coefficient[(i - 3 * sy) | 0]
                        - 0.1669900507662958 * coefficient[(i - 2 * sy) | 0] - 1.1675473498652238 * coefficient[(i - sy) | 0]
                        - 0.267692248478056 * coefficient[i] - 0.8105466734943225 * coefficient[(i + sy) | 0]
                        - 0.5947441582308274 * coefficient[(i + 2 * sy) | 0]
                        - 0.654138841552381 * coefficient[(i + 3 * sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (0.4015192149571595 * coefficient[(i - 4 * sy) | 0] + 2.028264386699912 * coefficient[(i - 3 * sy) | 0]
                        + 0.39141833919344676 * coefficient[(i - 2 * sy) | 0] + 2.2006557096493387 * coefficient[(i - sy) | 0]
                        + 0.5051006190381276 * coefficient[i] + 1.4159549633262696 * coefficient[(i + sy) | 0]
                        + 1.1631594416955249 * coefficient[(i + 2 * sy) | 0]
                        + 1.2346601648499227 * coefficient[(i + 3 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (0.33765514023204674 * coefficient[(i - 4 * sy) | 0] + 1.7835392754628678 * coefficient[(i - 3 * sy) | 0]
                        + 0.5119266642723647 * coefficient[(i - 2 * sy) | 0] + 2.135611556462266 * coefficient[(i - sy) | 0]
                        + 0.4962102376371185 * coefficient[i] + 1.5371571905940569 * coefficient[(i + sy) | 0]
                        + 0.9857066775254508 * coefficient[(i + 2 * sy) | 0] + 1.2097974131131726 * coefficient[(i + 3 * sy) | 0]
                        + 0.011538191882534797 * coefficient[(i + 4 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (-0.19350003622004894 * coefficient[(i - 4 * sy) | 0] - 1.0098784846090452 * coefficient[(i - 3 * sy) | 0]
                        - 0.12570939581645885 * coefficient[(i - 2 * sy) | 0] - 1.2048847476115716 * coefficient[(i - sy) | 0]
                        - 0.27798716330294637 * coefficient[i] - 0.7282365609110627 * coefficient[(i + sy) | 0]
                        - 0.621902854316421 * coefficient[(i + 2 * sy) | 0] - 0.6526144017264653 * coefficient[(i + 3 * sy) | 0]
                        - 0.025960931735703293 * coefficient[(i + 4 * sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (0.07589708417678903 * coefficient[(i - 4 * sy) | 0] + 0.39031304797774924 * coefficient[(i - 3 * sy) | 0]
                        + 0.03259858015535248 * coefficient[(i - 2 * sy) | 0] + 0.45948220737868495 * coefficient[(i - sy) | 0]
                        + 0.1053159286440252 * coefficient[i] + 0.3049486316120897 * coefficient[(i + sy) | 0]
                        + 0.38032349607246146 * coefficient[(i + 2 * sy) | 0] + 0.2575644717119158 * coefficient[(i + 3 * sy) | 0]
                        + 0.03461457564760439 * coefficient[(i + 4 * sy) | 0]) * (src[(i + 3 * sy) | 0] - src[i])
                    + (-0.018880438884113865 * coefficient[(i - 4 * sy) | 0]
                        - 0.09768459066626015 * coefficient[(i - 3 * sy) | 0] - 0.016483475749182512 * coefficient[(i - 2 * sy) | 0]
                        - 0.11512461596908428 * coefficient[(i - sy) | 0] - 0.02642372204681529 * coefficient[i]
                        - 0.0740536261815894 * coefficient[(i + sy) | 0] - 0.09744916455197464 * coefficient[(i + 2 * sy) | 0]
                        - 0.09348759267836021 * coefficient[(i + 3 * sy) | 0]
                        - 0.01802842481646062 * coefficient[(i + 4 * sy) | 0]) * (src[(i + 4 * sy) | 0] - src[i])
                    + (0.0044693150683486164 * coefficient[(i - 4 * sy) | 0]
                        + 0.02312357332845304 * coefficient[(i - 3 * sy) | 0] + 0.003901913880114658 * coefficient[(i - 2 * sy) | 0]
                        + 0.027251918456270834 * coefficient[(i - sy) | 0] + 0.006254936118304638 * coefficient[i]
                        + 0.018645102281726122 * coefficient[(i + sy) | 0] + 0.02129521588406221 * coefficient[(i + 2 * sy) | 0]
                        + 0.022513493494497876 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 5 * sy) | 0] - src[i])
                    + (-0.0018090895394022762 * coefficient[(i - 4 * sy) | 0]
                        - 0.009359960974414532 * coefficient[(i - 3 * sy) | 0]
                        - 0.0015794168628107481 * coefficient[(i - 2 * sy) | 0] - 0.011031032687095802 * coefficient[(i - sy) | 0]
                        - 0.0025318733023303036 * coefficient[i] - 0.00784322240283222 * coefficient[(i + sy) | 0]
                        - 0.006348768600783692 * coefficient[(i + 2 * sy) | 0]
                        - 0.007566554699300602 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 6 * sy) | 0] - src[i])
                    + (0.0004448630880233044 * coefficient[(i - 4 * sy) | 0]
                        + 0.0023016556406773654 * coefficient[(i - 3 * sy) | 0]
                        + 0.0003883855649832658 * coefficient[(i - 2 * sy) | 0] + 0.002712579537046475 * coefficient[(i - sy) | 0]
                        + 0.0006225987996871412 * coefficient[i] + 0.0019286829436481745 * coefficient[(i + sy) | 0]
                        + 0.0013928555765629013 * coefficient[(i + 2 * sy) | 0]
                        + 0.0016515109101748952 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 7 * sy) | 0] - src[i]));
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((0.14292953425076194 * coefficient[(i - 5 * sy) | 0]
                    - 0.07049992978186773 * coefficient[(i - 4 * sy) | 0] + 0.002405026086571845 * coefficient[(i - 3 * sy) | 0]
                    - 0.055737985554154296 * coefficient[(i - 2 * sy) | 0] + 0.00949178518437786 * coefficient[(i - sy) | 0]
                    + 0.016955619536789614 * coefficient[i] + 0.029736106669935224 * coefficient[(i + sy) | 0]
                    + 0.013063085034435084 * coefficient[(i + 2 * sy) | 0]) * (src[(i - 5 * sy) | 0] - src[i])
                    + (-0.1974024049575686 * coefficient[(i - 5 * sy) | 0] - 0.0724293773045897 * coefficient[(i - 4 * sy) | 0]
                        - 0.03979623328843239 * coefficient[(i - 3 * sy) | 0] + 0.18286958884577847 * coefficient[(i - 2 * sy) | 0]
                        - 0.044044011869083306 * coefficient[(i - sy) | 0] - 0.060692530262828254 * coefficient[i]
                        - 0.0954396428905259 * coefficient[(i + sy) | 0]
                        - 0.04750065882136163 * coefficient[(i + 2 * sy) | 0]) * (src[(i - 4 * sy) | 0] - src[i])
                    + (0.02145355082229581 * coefficient[(i - 5 * sy) | 0] + 0.12989490054513167 * coefficient[(i - 4 * sy) | 0]
                        + 0.019612710247085618 * coefficient[(i - 3 * sy) | 0] + 0.12609420467306906 * coefficient[(i - 2 * sy) | 0]
                        + 0.07964583436161406 * coefficient[(i - sy) | 0] + 0.09739471067596868 * coefficient[i]
                        + 0.08217527839301368 * coefficient[(i + sy) | 0]
                        + 0.07809498558647038 * coefficient[(i + 2 * sy) | 0]) * (src[(i - 3 * sy) | 0] - src[i])
                    + (0.023299847328977476 * coefficient[(i - 5 * sy) | 0]
                        - 0.12503004427354675 * coefficient[(i - 4 * sy) | 0] - 0.050366255674734746 * coefficient[(i - 3 * sy) | 0]
                        - 0.28498082325978596 * coefficient[(i - 2 * sy) | 0] - 0.059904390739840455 * coefficient[(i - sy) | 0]
                        - 0.20262545137622895 * coefficient[i] - 0.051196233574665746 * coefficient[(i + sy) | 0]
                        - 0.16138046897585268 * coefficient[(i + 2 * sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (0.10899857112803613 * coefficient[(i - 5 * sy) | 0] + 0.5757449225934653 * coefficient[(i - 4 * sy) | 0]
                        + 0.16525522131747403 * coefficient[(i - 3 * sy) | 0] + 0.689397495856085 * coefficient[(i - 2 * sy) | 0]
                        + 0.1601817962681673 * coefficient[(i - sy) | 0] + 0.4962102376371185 * coefficient[i]
                        + 0.3181963091922771 * coefficient[(i + sy) | 0] + 0.39053511607466673 * coefficient[(i + 2 * sy) | 0]
                        + 0.003724647661910628 * coefficient[(i + 3 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (0.15791329597207707 * coefficient[(i - 5 * sy) | 0] + 0.7841674762809416 * coefficient[(i - 4 * sy) | 0]
                        + 0.12416673145976759 * coefficient[(i - 3 * sy) | 0] + 0.96362058749948 * coefficient[(i - 2 * sy) | 0]
                        + 0.1936673636963311 * coefficient[(i - sy) | 0] + 0.6462773434540513 * coefficient[i]
                        + 0.4667283468238312 * coefficient[(i + sy) | 0] + 0.5710694331660988 * coefficient[(i + 2 * sy) | 0]
                        + 0.05214506726674879 * coefficient[(i + 3 * sy) | 0]
                        + 0.003724647661910628 * coefficient[(i + 4 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (-0.0752069412511093 * coefficient[(i - 5 * sy) | 0] - 0.3941667174585114 * coefficient[(i - 4 * sy) | 0]
                        - 0.06248508326300959 * coefficient[(i - 3 * sy) | 0] - 0.4598361832045952 * coefficient[(i - 2 * sy) | 0]
                        - 0.10373569325674013 * coefficient[(i - sy) | 0] - 0.3308868784384692 * coefficient[i]
                        + 0.17614276197952144 * coefficient[(i + sy) | 0] - 0.26122749113251453 * coefficient[(i + 2 * sy) | 0]
                        - 0.08194224856203382 * coefficient[(i + 3 * sy) | 0]
                        - 0.008380457239298913 * coefficient[(i + 4 * sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (0.019764797123613963 * coefficient[(i - 5 * sy) | 0]
                        + 0.10226012904003116 * coefficient[(i - 4 * sy) | 0] + 0.01725556042813852 * coefficient[(i - 3 * sy) | 0]
                        + 0.12051704372600518 * coefficient[(i - 2 * sy) | 0] + 0.02839280954034772 * coefficient[(i - sy) | 0]
                        + 0.08568934605557522 * coefficient[i] - 0.04807783369995746 * coefficient[(i + sy) | 0]
                        + 0.003174503788263556 * coefficient[(i + 2 * sy) | 0] + 0.04345422272229066 * coefficient[(i + 3 * sy) | 0]
                        + 0.011173942985731884 * coefficient[(i + 4 * sy) | 0]) * (src[(i + 3 * sy) | 0] - src[i])
                    + (0.0038533104918873733 * coefficient[(i - 5 * sy) | 0]
                        + 0.019936457008249784 * coefficient[(i - 4 * sy) | 0]
                        + 0.003364114067313278 * coefficient[(i - 3 * sy) | 0] + 0.02349579336110849 * coefficient[(i - 2 * sy) | 0]
                        + 0.005392819839764431 * coefficient[(i - sy) | 0] + 0.016705845961071095 * coefficient[i]
                        + 0.03300956216912127 * coefficient[(i + sy) | 0] + 0.02930768691363719 * coefficient[(i + 2 * sy) | 0]
                        + 0.003724647661910628 * coefficient[(i + 3 * sy) | 0]
                        - 0.005819761971735356 * coefficient[(i + 4 * sy) | 0]) * (src[(i + 4 * sy) | 0] - src[i])
                    + (-0.005681670748531358 * coefficient[(i - 5 * sy) | 0]
                        - 0.029396121815671368 * coefficient[(i - 4 * sy) | 0]
                        - 0.004960355136503589 * coefficient[(i - 3 * sy) | 0] - 0.03464433041002118 * coefficient[(i - 2 * sy) | 0]
                        - 0.00795166307002719 * coefficient[(i - sy) | 0] - 0.024632615649925846 * coefficient[i]
                        - 0.019752761930684804 * coefficient[(i + sy) | 0]
                        - 0.022517126452582963 * coefficient[(i + 2 * sy) | 0]) * (src[(i + 5 * sy) | 0] - src[i])
                    + (0.0015346152820684225 * coefficient[(i - 5 * sy) | 0]
                        + 0.007939871873697548 * coefficient[(i - 4 * sy) | 0]
                        + 0.001339788441442629 * coefficient[(i - 3 * sy) | 0]
                        + 0.009357409332103406 * coefficient[(i - 2 * sy) | 0] + 0.002147738615138354 * coefficient[(i - sy) | 0]
                        + 0.006653252201117996 * coefficient[i] + 0.004804843357549319 * coefficient[(i + sy) | 0]
                        + 0.005540423695913152 * coefficient[(i + 2 * sy) | 0]) * (src[(i + 6 * sy) | 0] - src[i]));
            }
        }
        if (y0 <= 6 && 6 < y1) {
            const row = z * sz + 6 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((-0.06309821326073099 * coefficient[(i - 6 * sy) | 0]
                    + 0.019760835320372094 * coefficient[(i - 5 * sy) | 0]
                    - 0.004411922005732384 * coefficient[(i - 4 * sy) | 0]
                    - 0.002258751986298016 * coefficient[(i - 3 * sy) | 0]
                    - 0.0027834469963853685 * coefficient[(i - 2 * sy) | 0] + 0.03735938539901578 * coefficient[(i - sy) | 0]
                    - 0.014640875511441996 * coefficient[i]
                    - 0.012758466755055466 * coefficient[(i + sy) | 0]) * (src[(i - 6 * sy) | 0] - src[i])
                    + (0.0895796100544757 * coefficient[(i - 6 * sy) | 0] + 0.064699197227052 * coefficient[(i - 5 * sy) | 0]
                        + 0.0019177676049914284 * coefficient[(i - 4 * sy) | 0]
                        - 0.012236090524472151 * coefficient[(i - 3 * sy) | 0]
                        - 0.005384429851478236 * coefficient[(i - 2 * sy) | 0] - 0.09330370494758829 * coefficient[(i - sy) | 0]
                        + 0.03915296279087237 * coefficient[i]
                        + 0.038632941692740584 * coefficient[(i + sy) | 0]) * (src[(i - 5 * sy) | 0] - src[i])
                    + (-0.0035610100415093297 * coefficient[(i - 6 * sy) | 0]
                        - 0.027242824583763432 * coefficient[(i - 5 * sy) | 0]
                        - 0.0034799125825552726 * coefficient[(i - 4 * sy) | 0]
                        - 0.020713463859742567 * coefficient[(i - 3 * sy) | 0] + 0.03953957327420564 * coefficient[(i - 2 * sy) | 0]
                        - 0.06750824688640789 * coefficient[(i - sy) | 0] - 0.01247990678225222 * coefficient[i]
                        - 0.025747195361560813 * coefficient[(i + sy) | 0]) * (src[(i - 4 * sy) | 0] - src[i])
                    + (-0.02298372028285019 * coefficient[(i - 6 * sy) | 0]
                        - 0.02320555124490939 * coefficient[(i - 5 * sy) | 0]
                        + 0.0025091113387751547 * coefficient[(i - 4 * sy) | 0] + 0.039322896542554 * coefficient[(i - 3 * sy) | 0]
                        + 0.01417806904180099 * coefficient[(i - 2 * sy) | 0] + 0.42728729054878944 * coefficient[(i - sy) | 0]
                        + 0.02019152433610796 * coefficient[i]
                        + 0.036270956578120406 * coefficient[(i + sy) | 0]) * (src[(i - 3 * sy) | 0] - src[i])
                    + (-0.08649345439482488 * coefficient[(i - 6 * sy) | 0]
                        - 0.45141014109948274 * coefficient[(i - 5 * sy) | 0] - 0.05619141012297802 * coefficient[(i - 4 * sy) | 0]
                        - 0.5385768706009351 * coefficient[(i - 3 * sy) | 0] - 0.12425873659345016 * coefficient[(i - 2 * sy) | 0]
                        - 0.3255177466642708 * coefficient[(i - sy) | 0] - 0.27798716330294637 * coefficient[i]
                        - 0.29171505647131957 * coefficient[(i + sy) | 0]
                        - 0.011604394030064573 * coefficient[(i + 2 * sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (0.21866206779899902 * coefficient[(i - 6 * sy) | 0] + 1.0858343549148193 * coefficient[(i - 5 * sy) | 0]
                        + 0.17193330102891835 * coefficient[(i - 4 * sy) | 0] + 1.3343225403488557 * coefficient[(i - 3 * sy) | 0]
                        + 0.2681706182518581 * coefficient[(i - 2 * sy) | 0] + 0.8948983011303554 * coefficient[(i - sy) | 0]
                        + 0.6462773434540513 * coefficient[i] + 0.7907581330895768 * coefficient[(i + sy) | 0]
                        + 0.07220511840929068 * coefficient[(i + 2 * sy) | 0]
                        + 0.005157508457806477 * coefficient[(i + 3 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (0.17497688616936494 * coefficient[(i - 6 * sy) | 0] + 0.9073842850220933 * coefficient[(i - 5 * sy) | 0]
                        + 0.15452494394407232 * coefficient[(i - 4 * sy) | 0] + 1.0679608008153523 * coefficient[(i - 3 * sy) | 0]
                        + 0.24842141854413197 * coefficient[(i - 2 * sy) | 0] + 0.8178138240052287 * coefficient[(i - sy) | 0]
                        + 0.5493144964450624 * coefficient[i] + 0.6005029523040704 * coefficient[(i + sy) | 0]
                        + 0.40228565970890523 * coefficient[(i + 2 * sy) | 0] + 0.07220511840929068 * coefficient[(i + 3 * sy) | 0]
                        + 0.005157508457806477 * coefficient[(i + 4 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (-0.08536862770416705 * coefficient[(i - 6 * sy) | 0]
                        - 0.44168461889085503 * coefficient[(i - 5 * sy) | 0] - 0.0745306670644522 * coefficient[(i - 4 * sy) | 0]
                        - 0.5205403614064997 * coefficient[(i - 3 * sy) | 0] - 0.11879131852214386 * coefficient[(i - 2 * sy) | 0]
                        - 0.39105660058845687 * coefficient[(i - sy) | 0] - 0.2672871100401171 * coefficient[i]
                        + 0.3559342846835244 * coefficient[(i + sy) | 0] - 0.199853452740001 * coefficient[(i + 2 * sy) | 0]
                        - 0.1134651860717425 * coefficient[(i + 3 * sy) | 0]
                        - 0.011604394030064573 * coefficient[(i + 4 * sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (0.021659291162301916 * coefficient[(i - 6 * sy) | 0]
                        + 0.11206196022757925 * coefficient[(i - 5 * sy) | 0] + 0.01890953927552427 * coefficient[(i - 4 * sy) | 0]
                        + 0.13206883550364143 * coefficient[(i - 3 * sy) | 0] + 0.03031280644038747 * coefficient[(i - 2 * sy) | 0]
                        + 0.09586642377754352 * coefficient[(i - sy) | 0] + 0.06781471713884117 * coefficient[i]
                        - 0.08789810340620345 * coefficient[(i + sy) | 0] - 0.06189010149367773 * coefficient[(i + 2 * sy) | 0]
                        + 0.060170932007742234 * coefficient[(i + 3 * sy) | 0]
                        + 0.015472525373419432 * coefficient[(i + 4 * sy) | 0]) * (src[(i + 3 * sy) | 0] - src[i])
                    + (0.0009653892634644263 * coefficient[(i - 6 * sy) | 0]
                        + 0.00499478087421329 * coefficient[(i - 5 * sy) | 0]
                        + 0.0008428284220779594 * coefficient[(i - 4 * sy) | 0]
                        + 0.005886519317648556 * coefficient[(i - 3 * sy) | 0]
                        + 0.0013510902856303483 * coefficient[(i - 2 * sy) | 0] + 0.004185399635420807 * coefficient[(i - sy) | 0]
                        + 0.003022610451105662 * coefficient[i] + 0.034167553169124926 * coefficient[(i + sy) | 0]
                        + 0.003868131343354858 * coefficient[(i + 2 * sy) | 0]
                        + 0.005157508457806477 * coefficient[(i + 3 * sy) | 0]
                        - 0.00805860696532262 * coefficient[(i + 4 * sy) | 0]) * (src[(i + 4 * sy) | 0] - src[i])
                    + (-0.0013668164259153428 * coefficient[(i - 6 * sy) | 0]
                        - 0.007071705477874405 * coefficient[(i - 5 * sy) | 0]
                        - 0.0011932924625558717 * coefficient[(i - 4 * sy) | 0]
                        - 0.008334245676149992 * coefficient[(i - 3 * sy) | 0]
                        - 0.0019128992471566485 * coefficient[(i - 2 * sy) | 0] - 0.005925768171673942 * coefficient[(i - sy) | 0]
                        - 0.004279469194518176 * coefficient[i]
                        - 0.007571688355073159 * coefficient[(i + sy) | 0]) * (src[(i + 5 * sy) | 0] - src[i]));
            }
        }
        if (y0 <= 7 && 7 < y1) {
            const row = z * sz + 7 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((-0.005484453848475122 * coefficient[(i - 7 * sy) | 0]
                    + 0.008659024717160338 * coefficient[(i - 6 * sy) | 0]
                    + 0.0012983380921127816 * coefficient[(i - 5 * sy) | 0]
                    + 0.010039829155737385 * coefficient[(i - 4 * sy) | 0]
                    + 0.0010381324165123777 * coefficient[(i - 3 * sy) | 0]
                    - 0.003039125567523343 * coefficient[(i - 2 * sy) | 0] - 0.021867599589829766 * coefficient[(i - sy) | 0]
                    + 0.004270312204406356 * coefficient[i]) * (src[(i - 7 * sy) | 0] - src[i])
                    + (0.005751536982214976 * coefficient[(i - 7 * sy) | 0]
                        - 0.016193685001765584 * coefficient[(i - 6 * sy) | 0]
                        + 0.0029796549875840232 * coefficient[(i - 5 * sy) | 0]
                        - 0.027282627511575876 * coefficient[(i - 4 * sy) | 0]
                        - 0.00007240335210207294 * coefficient[(i - 3 * sy) | 0]
                        + 0.008054705191995219 * coefficient[(i - 2 * sy) | 0] + 0.06624803583120754 * coefficient[(i - sy) | 0]
                        - 0.010712862072096468 * coefficient[i]) * (src[(i - 6 * sy) | 0] - src[i])
                    + (-0.00024476934237649135 * coefficient[(i - 7 * sy) | 0]
                        - 0.0018516921448587615 * coefficient[(i - 6 * sy) | 0]
                        - 0.0002564445547998441 * coefficient[(i - 5 * sy) | 0]
                        - 0.001458374157477165 * coefficient[(i - 4 * sy) | 0]
                        - 0.008904131556979023 * coefficient[(i - 3 * sy) | 0]
                        + 0.006089184960066553 * coefficient[(i - 2 * sy) | 0] - 0.018364664858664923 * coefficient[(i - sy) | 0]
                        - 0.0010053807734624505 * coefficient[i]) * (src[(i - 5 * sy) | 0] - src[i])
                    + (-0.0028992795226691443 * coefficient[(i - 7 * sy) | 0]
                        - 0.00028951713719280517 * coefficient[(i - 6 * sy) | 0]
                        + 0.002410811121391431 * coefficient[(i - 5 * sy) | 0]
                        + 0.003001842558946286 * coefficient[(i - 4 * sy) | 0]
                        - 0.0002809308847220027 * coefficient[(i - 3 * sy) | 0]
                        - 0.056401840589755045 * coefficient[(i - 2 * sy) | 0] - 0.13864525826511803 * coefficient[(i - sy) | 0]
                        + 0.001685022107993807 * coefficient[i]) * (src[(i - 4 * sy) | 0] - src[i])
                    + (0.031033674203298497 * coefficient[(i - 7 * sy) | 0]
                        + 0.15959569592980827 * coefficient[(i - 6 * sy) | 0] + 0.013329283028513316 * coefficient[(i - 5 * sy) | 0]
                        + 0.18787837873702376 * coefficient[(i - 4 * sy) | 0] + 0.043062790269300474 * coefficient[(i - 3 * sy) | 0]
                        + 0.12469090986614582 * coefficient[(i - 2 * sy) | 0] + 0.15551105285520053 * coefficient[(i - sy) | 0]
                        + 0.1053159286440252 * coefficient[i]
                        + 0.014153606492062097 * coefficient[(i + sy) | 0]) * (src[(i - 3 * sy) | 0] - src[i])
                    + (-0.09526175793979252 * coefficient[(i - 7 * sy) | 0]
                        - 0.49927591525205733 * coefficient[(i - 6 * sy) | 0] - 0.07914746667829417 * coefficient[(i - 5 * sy) | 0]
                        - 0.5824569175089024 * coefficient[(i - 4 * sy) | 0] - 0.1313980376857088 * coefficient[(i - 3 * sy) | 0]
                        - 0.41912176183330785 * coefficient[(i - 2 * sy) | 0] + 0.22311330410997351 * coefficient[(i - sy) | 0]
                        - 0.3308868784384692 * coefficient[i] - 0.10379311427512204 * coefficient[(i + sy) | 0]
                        - 0.010615204869046572 * coefficient[(i + 2 * sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (0.1600613947805868 * coefficient[(i - 7 * sy) | 0] + 0.8300364547694757 * coefficient[(i - 6 * sy) | 0]
                        + 0.14135283006545213 * coefficient[(i - 5 * sy) | 0] + 0.9769250047348591 * coefficient[(i - 4 * sy) | 0]
                        + 0.2272453214595344 * coefficient[(i - 3 * sy) | 0] + 0.7481012161481726 * coefficient[(i - 2 * sy) | 0]
                        + 0.5024894796052565 * coefficient[(i - sy) | 0] + 0.5493144964450624 * coefficient[i]
                        + 0.3679937687936145 * coefficient[(i + sy) | 0] + 0.06605016362962311 * coefficient[(i + 2 * sy) | 0]
                        + 0.004717868830687365 * coefficient[(i + 3 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (0.14315355196199206 * coefficient[(i - 7 * sy) | 0] + 0.740655247034249 * coefficient[(i - 6 * sy) | 0]
                        + 0.12497951539464881 * coefficient[(i - 5 * sy) | 0] + 0.8728874257314799 * coefficient[(i - 4 * sy) | 0]
                        + 0.20021868906176007 * coefficient[(i - 3 * sy) | 0] + 0.6237057246767816 * coefficient[(i - 2 * sy) | 0]
                        + 0.6102425183901491 * coefficient[(i - sy) | 0] + 0.4899772660507691 * coefficient[i]
                        + 0.3538401623015524 * coefficient[(i + sy) | 0] + 0.3679937687936145 * coefficient[(i + 2 * sy) | 0]
                        + 0.06605016362962311 * coefficient[(i + 3 * sy) | 0]
                        + 0.004717868830687365 * coefficient[(i + 4 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (-0.07437585579938434 * coefficient[(i - 7 * sy) | 0] - 0.3848096473715337 * coefficient[(i - 6 * sy) | 0]
                        - 0.06493348077969678 * coefficient[(i - 5 * sy) | 0] - 0.4535112710478703 * coefficient[(i - 4 * sy) | 0]
                        - 0.10409116825618675 * coefficient[(i - 3 * sy) | 0] - 0.3227408520307584 * coefficient[(i - 2 * sy) | 0]
                        - 0.2637322844409288 * coefficient[(i - sy) | 0] - 0.254569153089853 * coefficient[i]
                        + 0.3963009817777387 * coefficient[(i + sy) | 0] - 0.1828174171891354 * coefficient[(i + 2 * sy) | 0]
                        - 0.10379311427512204 * coefficient[(i + 3 * sy) | 0]
                        - 0.010615204869046572 * coefficient[(i + 4 * sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (0.022460582493168776 * coefficient[(i - 7 * sy) | 0]
                        + 0.11620772273556904 * coefficient[(i - 6 * sy) | 0] + 0.019609102792105836 * coefficient[(i - 5 * sy) | 0]
                        + 0.13695475777015303 * coefficient[(i - 4 * sy) | 0] + 0.03143423690793681 * coefficient[(i - 3 * sy) | 0]
                        + 0.09737679642395528 * coefficient[(i - 2 * sy) | 0] + 0.07321697319913835 * coefficient[(i - sy) | 0]
                        + 0.07687671491960275 * coefficient[i] - 0.05661442596824839 * (coefficient[(i + sy) | 0]
                        + coefficient[(i + 2 * sy) | 0]) + 0.05504180302468593 * coefficient[(i + 3 * sy) | 0]
                        + 0.014153606492062097 * coefficient[(i + 4 * sy) | 0]) * (src[(i + 3 * sy) | 0] - src[i])
                    + (-0.002969287158922237 * coefficient[(i - 7 * sy) | 0]
                        - 0.015362651391221335 * coefficient[(i - 6 * sy) | 0]
                        - 0.002592321776886008 * coefficient[(i - 5 * sy) | 0] - 0.01810540771700391 * coefficient[(i - 4 * sy) | 0]
                        - 0.004155603534754456 * coefficient[(i - 3 * sy) | 0] - 0.0128732044810759 * coefficient[(i - 2 * sy) | 0]
                        - 0.009296766328935783 * coefficient[(i - sy) | 0] - 0.010163095391685787 * coefficient[i]
                        + 0.004717868830687365 * (coefficient[(i + sy) | 0] + coefficient[(i + 3 * sy) | 0])
                        + 0.003538401623015524 * coefficient[(i + 2 * sy) | 0]
                        - 0.007371670047949008 * coefficient[(i + 4 * sy) | 0]) * (src[(i + 4 * sy) | 0] - src[i]));
            }
        }
        if (y0 <= 8 && 8 < y1) {
            const row = z * sz + 8 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((0.0007349477622694178 * coefficient[(i - 8 * sy) | 0]
                    + 0.0038025107233486586 * coefficient[(i - 7 * sy) | 0]
                    + 0.0006416425852514014 * coefficient[(i - 6 * sy) | 0]
                    + 0.004481388351612765 * coefficient[(i - 5 * sy) | 0]
                    + 0.0008587834127058869 * coefficient[(i - 4 * sy) | 0]
                    + 0.00630978222591771 * coefficient[(i - 3 * sy) | 0] + 0.009192353774371057 * coefficient[(i - 2 * sy) | 0]
                    - 0.0006608315603171707 * coefficient[(i - sy) | 0]) * (src[(i - 8 * sy) | 0] - src[i])
                    + (-0.0018437513770688694 * coefficient[(i - 8 * sy) | 0]
                        - 0.009539296181873639 * coefficient[(i - 7 * sy) | 0]
                        - 0.0016096782123538526 * coefficient[(i - 6 * sy) | 0]
                        - 0.011242385334915174 * coefficient[(i - 5 * sy) | 0]
                        - 0.0015471558831486605 * coefficient[(i - 4 * sy) | 0]
                        - 0.015988411494432683 * coefficient[(i - 3 * sy) | 0]
                        - 0.026105859933979167 * coefficient[(i - 2 * sy) | 0]
                        - 0.0022324953254043 * coefficient[(i - sy) | 0]) * (src[(i - 7 * sy) | 0] - src[i])
                    + (-0.000590155996261548 * coefficient[(i - 8 * sy) | 0]
                        - 0.003053379599801288 * coefficient[(i - 7 * sy) | 0]
                        - 0.0005152328350161887 * coefficient[(i - 6 * sy) | 0]
                        - 0.0035985118168322615 * coefficient[(i - 5 * sy) | 0]
                        - 0.002862907415610535 * coefficient[(i - 4 * sy) | 0]
                        - 0.005280712333789678 * coefficient[(i - 3 * sy) | 0]
                        + 0.002816557550902597 * coefficient[(i - 2 * sy) | 0]
                        + 0.00982204114770799 * coefficient[(i - sy) | 0]) * (src[(i - 6 * sy) | 0] - src[i])
                    + (0.005175947501336323 * coefficient[(i - 8 * sy) | 0]
                        + 0.026779584737488003 * coefficient[(i - 7 * sy) | 0]
                        + 0.004518835904238749 * coefficient[(i - 6 * sy) | 0] + 0.0315606523781003 * coefficient[(i - 5 * sy) | 0]
                        + 0.00701126300991999 * coefficient[(i - 4 * sy) | 0] + 0.04408204059612123 * coefficient[(i - 3 * sy) | 0]
                        + 0.05368791944907428 * coefficient[(i - 2 * sy) | 0]
                        + 0.003825772780696417 * coefficient[(i - sy) | 0]) * (src[(i - 5 * sy) | 0] - src[i])
                    + (-0.007792109261521679 * coefficient[(i - 8 * sy) | 0]
                        - 0.04031521768696663 * coefficient[(i - 7 * sy) | 0] - 0.006802863261581501 * coefficient[(i - 6 * sy) | 0]
                        - 0.0475128566569829 * coefficient[(i - 5 * sy) | 0] - 0.010905283004734959 * coefficient[(i - 4 * sy) | 0]
                        - 0.03056252823149929 * coefficient[(i - 3 * sy) | 0] - 0.040218055432593845 * coefficient[(i - 2 * sy) | 0]
                        - 0.03858308279895723 * coefficient[(i - sy) | 0]
                        - 0.00744047619047619 * coefficient[i]) * (src[(i - 4 * sy) | 0] - src[i])
                    + (0.025268989199568808 * coefficient[(i - 8 * sy) | 0]
                        + 0.13073800252529877 * coefficient[(i - 7 * sy) | 0] + 0.022060968668896293 * coefficient[(i - 6 * sy) | 0]
                        + 0.15407918721502922 * coefficient[(i - 5 * sy) | 0] + 0.03629977040155294 * coefficient[(i - 4 * sy) | 0]
                        + 0.10955251128833877 * coefficient[(i - 3 * sy) | 0] - 0.06146677109330995 * coefficient[(i - 2 * sy) | 0]
                        + 0.004058554279000593 * coefficient[(i - sy) | 0] + 0.05555555555555555 * coefficient[i]
                        + 0.014285714285714285 * coefficient[(i + sy) | 0]) * (src[(i - 3 * sy) | 0] - src[i])
                    + (-0.07882047661336117 * coefficient[(i - 8 * sy) | 0] - 0.4078054562902226 * coefficient[(i - 7 * sy) | 0]
                        - 0.06881383546060107 * coefficient[(i - 6 * sy) | 0] - 0.48061261479723705 * coefficient[(i - 5 * sy) | 0]
                        - 0.10967949931082163 * coefficient[(i - 4 * sy) | 0] - 0.36106083077728124 * coefficient[(i - 3 * sy) | 0]
                        - 0.2467850072391591 * coefficient[(i - 2 * sy) | 0] + 0.3286325517497073 * coefficient[(i - sy) | 0]
                        - 0.18452380952380953 * coefficient[i] - 0.10476190476190476 * coefficient[(i + sy) | 0]
                        - 0.010714285714285714 * coefficient[(i + 2 * sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (0.1444897272974996 * coefficient[(i - 8 * sy) | 0] + 0.7475684200546723 * coefficient[(i - 7 * sy) | 0]
                        + 0.12614605680158752 * coefficient[(i - 6 * sy) | 0] + 0.8810348355089667 * coefficient[(i - 5 * sy) | 0]
                        + 0.20208750244686566 * coefficient[(i - 4 * sy) | 0] + 0.6295273071279753 * coefficient[(i - 3 * sy) | 0]
                        + 0.6159384371471452 * coefficient[(i - 2 * sy) | 0] + 0.49455064567623785 * coefficient[(i - sy) | 0]
                        + 0.35714285714285715 * coefficient[i] + 0.37142857142857144 * coefficient[(i + sy) | 0]
                        + 0.06666666666666667 * coefficient[(i + 2 * sy) | 0]
                        + 0.004761904761904762 * coefficient[(i + 3 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (0.11285045414699046 * coefficient[(i - 8 * sy) | 0] + 0.5838715131312855 * coefficient[(i - 7 * sy) | 0]
                        + 0.09852354257407166 * coefficient[(i - 6 * sy) | 0] + 0.6881124573084199 * coefficient[(i - 5 * sy) | 0]
                        + 0.15793748500973492 * coefficient[(i - 4 * sy) | 0] + 0.48936424176742965 * coefficient[(i - 3 * sy) | 0]
                        + 0.3615840579480465 * coefficient[(i - 2 * sy) | 0] + 0.5447780596547066 * coefficient[(i - sy) | 0]
                        + 0.35714285714285715 * (coefficient[i] + coefficient[(i + sy) | 0])
                        + 0.37142857142857144 * coefficient[(i + 2 * sy) | 0] + 0.06666666666666667 * coefficient[(i + 3 * sy) | 0]
                        + 0.004761904761904762 * coefficient[(i + 4 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (-0.0442508680138727 * coefficient[(i - 8 * sy) | 0] - 0.22894742834600884 * coefficient[(i - 7 * sy) | 0]
                        - 0.03863300605796171 * coefficient[(i - 6 * sy) | 0] - 0.2698223392827041 * coefficient[(i - 5 * sy) | 0]
                        - 0.06193037375379637 * coefficient[(i - 4 * sy) | 0] - 0.19184755192705932 * coefficient[(i - 3 * sy) | 0]
                        - 0.13932202450674352 * coefficient[(i - 2 * sy) | 0] - 0.18165353866915238 * coefficient[(i - sy) | 0]
                        - 0.18452380952380953 * (coefficient[i] + coefficient[(i + 2 * sy) | 0]) + 0.4 * coefficient[(i + sy) | 0]
                        - 0.10476190476190476 * coefficient[(i + 3 * sy) | 0]
                        - 0.010714285714285714 * coefficient[(i + 4 * sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (0.007483570163979167 * coefficient[(i - 8 * sy) | 0]
                        + 0.038718882155098396 * coefficient[(i - 7 * sy) | 0]
                        + 0.006533494696410282 * coefficient[(i - 6 * sy) | 0] + 0.04563152088221356 * coefficient[(i - 5 * sy) | 0]
                        + 0.010473473585256986 * coefficient[(i - 4 * sy) | 0] + 0.0324446656093546 * coefficient[(i - 3 * sy) | 0]
                        + 0.02343087731062121 * coefficient[(i - 2 * sy) | 0] + 0.028445029843261974 * coefficient[(i - sy) | 0]
                        + 0.05555555555555555 * (coefficient[i] + coefficient[(i + 3 * sy) | 0])
                        - 0.05714285714285714 * (coefficient[(i + sy) | 0] + coefficient[(i + 2 * sy) | 0])
                        + 0.014285714285714285 * coefficient[(i + 4 * sy) | 0]) * (src[(i + 3 * sy) | 0] - src[i])
                    + (-0.00744047619047619 * (coefficient[i] + coefficient[(i + 4 * sy) | 0])
                        + 0.004761904761904762 * (coefficient[(i + sy) | 0] + coefficient[(i + 3 * sy) | 0])
                        + 0.0035714285714285713 * coefficient[(i + 2 * sy) | 0]) * (src[(i + 4 * sy) | 0] - src[i]));
            }
        }
        if (y0 <= 9 && 9 < y1) {
            const row = z * sz + 9 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((-0.001287322756421925 * coefficient[(i - 9 * sy) | 0]
                    - 0.006660417021462659 * coefficient[(i - 8 * sy) | 0]
                    - 0.0011238908993109196 * coefficient[(i - 7 * sy) | 0]
                    - 0.007849528227123778 * coefficient[(i - 6 * sy) | 0]
                    - 0.0018016455501388916 * coefficient[(i - 5 * sy) | 0]
                    - 0.005873950633131372 * coefficient[(i - 4 * sy) | 0]
                    - 0.0053431955021455485 * coefficient[(i - 3 * sy) | 0]
                    - 0.003612078481748888 * coefficient[(i - 2 * sy) | 0]) * (src[(i - 9 * sy) | 0] - src[i])
                    + (0.0032294854501712677 * coefficient[(i - 9 * sy) | 0]
                        + 0.016708878760655434 * coefficient[(i - 8 * sy) | 0]
                        + 0.0028194866351876286 * coefficient[(i - 7 * sy) | 0]
                        + 0.019691982506907825 * coefficient[(i - 6 * sy) | 0]
                        + 0.0045197585931840405 * coefficient[(i - 5 * sy) | 0]
                        + 0.014750805123224828 * coefficient[(i - 4 * sy) | 0]
                        + 0.013984415925181359 * coefficient[(i - 3 * sy) | 0]
                        + 0.010034140096965167 * coefficient[(i - 2 * sy) | 0]) * (src[(i - 8 * sy) | 0] - src[i])
                    + (0.0010337078127572335 * coefficient[(i - 9 * sy) | 0]
                        + 0.005348250916066812 * coefficient[(i - 8 * sy) | 0]
                        + 0.0009024736007414093 * coefficient[(i - 7 * sy) | 0]
                        + 0.006303095796573375 * coefficient[(i - 6 * sy) | 0]
                        + 0.0014467040776738015 * coefficient[(i - 5 * sy) | 0]
                        + 0.00473679012573277 * coefficient[(i - 4 * sy) | 0]
                        + 0.0023480719469612253 * coefficient[(i - 3 * sy) | 0]
                        + 0.0005776144008031901 * coefficient[(i - 2 * sy) | 0]) * (src[(i - 7 * sy) | 0] - src[i])
                    + (-0.007814234910239918 * coefficient[(i - 9 * sy) | 0]
                        - 0.04042969251202407 * coefficient[(i - 8 * sy) | 0] - 0.006822179952063146 * coefficient[(i - 7 * sy) | 0]
                        - 0.04764776913583938 * coefficient[(i - 6 * sy) | 0] - 0.010936248492106556 * coefficient[(i - 5 * sy) | 0]
                        - 0.035907181174078866 * coefficient[(i - 4 * sy) | 0] - 0.03160563833855863 * coefficient[(i - 3 * sy) | 0]
                        - 0.023273551379568224 * coefficient[(i - 2 * sy) | 0]) * (src[(i - 6 * sy) | 0] - src[i])
                    + (0.0018445223413762896 * coefficient[(i - 9 * sy) | 0]
                        + 0.009543285036860055 * coefficient[(i - 8 * sy) | 0]
                        + 0.0016103512990094566 * coefficient[(i - 7 * sy) | 0]
                        + 0.011247086336325278 * coefficient[(i - 6 * sy) | 0]
                        + 0.002581462536799263 * coefficient[(i - 5 * sy) | 0]
                        + 0.007694983949430363 * coefficient[(i - 4 * sy) | 0]
                        + 0.008788707187094222 * coefficient[(i - 3 * sy) | 0]
                        + 0.00929150017350979 * coefficient[(i - 2 * sy) | 0]) * (src[(i - 5 * sy) | 0] - src[i])
                    + (0.004926398211583737 * coefficient[(i - 9 * sy) | 0]
                        + 0.025488453722464385 * coefficient[(i - 8 * sy) | 0]
                        + 0.004300968105131411 * coefficient[(i - 7 * sy) | 0] + 0.03003901051773564 * coefficient[(i - 6 * sy) | 0]
                        + 0.0068946372398337495 * coefficient[(i - 5 * sy) | 0]
                        + 0.021358167175701225 * coefficient[(i - 4 * sy) | 0] + 0.04220221764570803 * coefficient[(i - 3 * sy) | 0]
                        + 0.03746942705524868 * coefficient[(i - 2 * sy) | 0] + 0.004761904761904762 * coefficient[(i - sy) | 0]
                        - 0.00744047619047619 * coefficient[i]) * (src[(i - 4 * sy) | 0] - src[i])
                    + (0.019997927791884442 * coefficient[(i - 9 * sy) | 0] + 0.1034663125425193 * coefficient[(i - 8 * sy) | 0]
                        + 0.017459094029259443 * coefficient[(i - 7 * sy) | 0] + 0.12193857205063739 * coefficient[(i - 6 * sy) | 0]
                        + 0.027987680197924494 * coefficient[(i - 5 * sy) | 0] + 0.08851304532561442 * coefficient[(i - 4 * sy) | 0]
                        + 0.06261302858008601 * coefficient[(i - 3 * sy) | 0] - 0.08115593034827805 * coefficient[(i - 2 * sy) | 0]
                        - 0.05714285714285714 * coefficient[(i - sy) | 0] + 0.05555555555555555 * coefficient[i]
                        + 0.014285714285714285 * coefficient[(i + sy) | 0]) * (src[(i - 3 * sy) | 0] - src[i])
                    + (-0.07507006968869663 * coefficient[(i - 9 * sy) | 0] - 0.3884014070773614 * coefficient[(i - 8 * sy) | 0]
                        - 0.06553956085439532 * coefficient[(i - 7 * sy) | 0] - 0.4577442821498912 * coefficient[(i - 6 * sy) | 0]
                        - 0.10506274073735725 * coefficient[(i - 5 * sy) | 0] - 0.3257532702371798 * coefficient[(i - 4 * sy) | 0]
                        - 0.2661939248879684 * coefficient[(i - 3 * sy) | 0] - 0.2569452661438275 * coefficient[(i - 2 * sy) | 0]
                        + 0.4 * coefficient[(i - sy) | 0] - 0.18452380952380953 * coefficient[i]
                        - 0.10476190476190476 * coefficient[(i + sy) | 0]
                        - 0.010714285714285714 * coefficient[(i + 2 * sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (0.11285045414699046 * coefficient[(i - 9 * sy) | 0] + 0.5838715131312855 * coefficient[(i - 8 * sy) | 0]
                        + 0.09852354257407166 * coefficient[(i - 7 * sy) | 0] + 0.6881124573084199 * coefficient[(i - 6 * sy) | 0]
                        + 0.15793748500973492 * coefficient[(i - 5 * sy) | 0] + 0.48936424176742965 * coefficient[(i - 4 * sy) | 0]
                        + 0.3615840579480465 * coefficient[(i - 3 * sy) | 0] + 0.5447780596547066 * coefficient[(i - 2 * sy) | 0]
                        + 0.35714285714285715 * (coefficient[(i - sy) | 0] + coefficient[i])
                        + 0.37142857142857144 * coefficient[(i + sy) | 0] + 0.06666666666666667 * coefficient[(i + 2 * sy) | 0]
                        + 0.004761904761904762 * coefficient[(i + 3 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (0.04170576047596532 * coefficient[(i - 9 * sy) | 0] + 0.2157794194046868 * coefficient[(i - 8 * sy) | 0]
                        + 0.03641101224533605 * coefficient[(i - 7 * sy) | 0] + 0.2543033924139348 * coefficient[(i - 6 * sy) | 0]
                        + 0.05836842190650617 * coefficient[(i - 5 * sy) | 0] + 0.18081335819360392 * coefficient[(i - 4 * sy) | 0]
                        + 0.13072708543491032 * coefficient[(i - 3 * sy) | 0] + 0.15029652908353988 * coefficient[(i - 2 * sy) | 0]
                        + 0.37142857142857144 * (coefficient[(i - sy) | 0] + coefficient[(i + 2 * sy) | 0])
                        + 0.35714285714285715 * (coefficient[i] + coefficient[(i + sy) | 0])
                        + 0.06666666666666667 * coefficient[(i + 3 * sy) | 0]
                        + 0.004761904761904762 * coefficient[(i + 4 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (-0.007736466878032226 * coefficient[(i - 9 * sy) | 0]
                        - 0.040027332247002854 * coefficient[(i - 8 * sy) | 0]
                        - 0.0067542849480950054 * coefficient[(i - 7 * sy) | 0]
                        - 0.04717357386434519 * coefficient[(i - 6 * sy) | 0] - 0.010827409874540686 * coefficient[(i - 5 * sy) | 0]
                        - 0.03354108738951644 * coefficient[(i - 4 * sy) | 0] - 0.02422269080997988 * coefficient[(i - 3 * sy) | 0]
                        - 0.027187588352292184 * coefficient[(i - 2 * sy) | 0] - 0.10476190476190476 * (coefficient[(i - sy) | 0]
                        + coefficient[(i + 3 * sy) | 0]) - 0.18452380952380953 * (coefficient[i] + coefficient[(i + 2 * sy) | 0])
                        + 0.4 * coefficient[(i + sy) | 0]
                        - 0.010714285714285714 * coefficient[(i + 4 * sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (0.014285714285714285 * (coefficient[(i - sy) | 0] + coefficient[(i + 4 * sy) | 0])
                        + 0.05555555555555555 * (coefficient[i] + coefficient[(i + 3 * sy) | 0])
                        - 0.05714285714285714 * (coefficient[(i + sy) | 0]
                            + coefficient[(i + 2 * sy) | 0])) * (src[(i + 3 * sy) | 0] - src[i])
                    + (-0.00744047619047619 * (coefficient[i] + coefficient[(i + 4 * sy) | 0])
                        + 0.004761904761904762 * (coefficient[(i + sy) | 0] + coefficient[(i + 3 * sy) | 0])
                        + 0.0035714285714285713 * coefficient[(i + 2 * sy) | 0]) * (src[(i + 4 * sy) | 0] - src[i]));
            }
        }
        if (y0 <= 10 && 10 < y1) {
            const row = z * sz + 10 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((0.000850713988778946 * coefficient[(i - 10 * sy) | 0]
                    + 0.0044014680102513444 * coefficient[(i - 9 * sy) | 0]
                    + 0.0007427117287684928 * coefficient[(i - 8 * sy) | 0]
                    + 0.005187279906936373 * coefficient[(i - 7 * sy) | 0]
                    + 0.0011905989113286147 * coefficient[(i - 6 * sy) | 0]
                    + 0.003688230388750315 * coefficient[(i - 5 * sy) | 0]
                    + 0.0027866229750797065 * coefficient[(i - 4 * sy) | 0]
                    + 0.002760516545106677 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 10 * sy) | 0] - src[i])
                    + (-0.0021341722076404506 * coefficient[(i - 10 * sy) | 0]
                        - 0.011041890487518228 * coefficient[(i - 9 * sy) | 0]
                        - 0.0018632287122742775 * coefficient[(i - 8 * sy) | 0]
                        - 0.013013243882970846 * coefficient[(i - 7 * sy) | 0]
                        - 0.0029868359290195694 * coefficient[(i - 6 * sy) | 0]
                        - 0.009252602983928576 * coefficient[(i - 5 * sy) | 0]
                        - 0.007045133010178798 * coefficient[(i - 4 * sy) | 0]
                        - 0.0071105154865412825 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 9 * sy) | 0] - src[i])
                    + (-0.0006831151645814942 * coefficient[(i - 10 * sy) | 0]
                        - 0.0035343365501002803 * coefficient[(i - 9 * sy) | 0]
                        - 0.0005963903868120469 * coefficient[(i - 8 * sy) | 0]
                        - 0.004165335957908977 * coefficient[(i - 7 * sy) | 0]
                        - 0.0009560394938728705 * coefficient[(i - 6 * sy) | 0]
                        - 0.002961613588418747 * coefficient[(i - 5 * sy) | 0]
                        - 0.002055525610741615 * coefficient[(i - 4 * sy) | 0]
                        - 0.0017742206725790363 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 8 * sy) | 0] - src[i])
                    + (0.0051639566818681235 * coefficient[(i - 10 * sy) | 0]
                        + 0.026717546015894 * coefficient[(i - 9 * sy) | 0] + 0.0045083673773612725 * coefficient[(i - 8 * sy) | 0]
                        + 0.03148753763246837 * coefficient[(i - 7 * sy) | 0] + 0.007227107211913843 * coefficient[(i - 6 * sy) | 0]
                        + 0.022388090723173985 * coefficient[(i - 5 * sy) | 0]
                        + 0.016837547720923503 * coefficient[(i - 4 * sy) | 0]
                        + 0.01701344118567503 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 7 * sy) | 0] - src[i])
                    + (-0.0007466258301209016 * coefficient[(i - 10 * sy) | 0]
                        - 0.0038629313144613394 * coefficient[(i - 9 * sy) | 0]
                        - 0.0006518380658442391 * coefficient[(i - 8 * sy) | 0]
                        - 0.004552596075379938 * coefficient[(i - 7 * sy) | 0]
                        - 0.0010449245130994941 * coefficient[(i - 6 * sy) | 0]
                        - 0.003236961084453712 * coefficient[(i - 5 * sy) | 0]
                        - 0.0026201879583980063 * coefficient[(i - 4 * sy) | 0]
                        - 0.00312277809388422 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 6 * sy) | 0] - src[i])
                    + (-0.007263928685036427 * coefficient[(i - 10 * sy) | 0]
                        - 0.037582489717637294 * coefficient[(i - 9 * sy) | 0] - 0.00634173776671764 * coefficient[(i - 8 * sy) | 0]
                        - 0.04429224370389327 * coefficient[(i - 7 * sy) | 0] - 0.010166078962432951 * coefficient[(i - 6 * sy) | 0]
                        - 0.03149242033309034 * coefficient[(i - 5 * sy) | 0] - 0.02525360239047385 * coefficient[(i - 4 * sy) | 0]
                        - 0.028787799924131274 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 5 * sy) | 0] - src[i])
                    + (0.0008913396397488713 * coefficient[(i - 10 * sy) | 0]
                        + 0.004611659103260662 * coefficient[(i - 9 * sy) | 0]
                        + 0.0007781797566394427 * coefficient[(i - 8 * sy) | 0]
                        + 0.005434997266427522 * coefficient[(i - 7 * sy) | 0]
                        + 0.0012474556886413219 * coefficient[(i - 6 * sy) | 0]
                        + 0.0038643609831056605 * coefficient[(i - 5 * sy) | 0]
                        + 0.002790762868981267 * coefficient[(i - 4 * sy) | 0]
                        + 0.031546750813839404 * coefficient[(i - 3 * sy) | 0]
                        + 0.0035714285714285713 * coefficient[(i - 2 * sy) | 0] + 0.004761904761904762 * coefficient[(i - sy) | 0]
                        - 0.00744047619047619 * coefficient[i]) * (src[(i - 4 * sy) | 0] - src[i])
                    + (0.022670226444975662 * coefficient[(i - 10 * sy) | 0]
                        + 0.1172923894503425 * coefficient[(i - 9 * sy) | 0] + 0.01979213142914029 * coefficient[(i - 8 * sy) | 0]
                        + 0.1382330744231794 * coefficient[(i - 7 * sy) | 0] + 0.03172763970144932 * coefficient[(i - 6 * sy) | 0]
                        + 0.09828569789268708 * coefficient[(i - 5 * sy) | 0] + 0.07390037023950785 * coefficient[(i - 4 * sy) | 0]
                        + 0.07759427147997153 * coefficient[(i - 3 * sy) | 0] - 0.05714285714285714 * (coefficient[(i - 2 * sy) | 0]
                        + coefficient[(i - sy) | 0]) + 0.05555555555555555 * coefficient[i]
                        + 0.014285714285714285 * coefficient[(i + sy) | 0]) * (src[(i - 3 * sy) | 0] - src[i])
                    + (-0.0442508680138727 * coefficient[(i - 10 * sy) | 0]
                        - 0.22894742834600884 * coefficient[(i - 9 * sy) | 0] - 0.03863300605796171 * coefficient[(i - 8 * sy) | 0]
                        - 0.2698223392827041 * coefficient[(i - 7 * sy) | 0] - 0.06193037375379637 * coefficient[(i - 6 * sy) | 0]
                        - 0.19184755192705932 * coefficient[(i - 5 * sy) | 0] - 0.13932202450674352 * coefficient[(i - 4 * sy) | 0]
                        - 0.18165353866915238 * coefficient[(i - 3 * sy) | 0] - 0.18452380952380953 * (coefficient[(i - 2 * sy) | 0]
                        + coefficient[i]) + 0.4 * coefficient[(i - sy) | 0] - 0.10476190476190476 * coefficient[(i + sy) | 0]
                        - 0.010714285714285714 * coefficient[(i + 2 * sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (0.04170576047596532 * coefficient[(i - 10 * sy) | 0] + 0.2157794194046868 * coefficient[(i - 9 * sy) | 0]
                        + 0.03641101224533605 * coefficient[(i - 8 * sy) | 0] + 0.2543033924139348 * coefficient[(i - 7 * sy) | 0]
                        + 0.05836842190650617 * coefficient[(i - 6 * sy) | 0] + 0.18081335819360392 * coefficient[(i - 5 * sy) | 0]
                        + 0.13072708543491032 * coefficient[(i - 4 * sy) | 0] + 0.15029652908353988 * coefficient[(i - 3 * sy) | 0]
                        + 0.37142857142857144 * (coefficient[(i - 2 * sy) | 0] + coefficient[(i + sy) | 0])
                        + 0.35714285714285715 * (coefficient[(i - sy) | 0] + coefficient[i])
                        + 0.06666666666666667 * coefficient[(i + 2 * sy) | 0]
                        + 0.004761904761904762 * coefficient[(i + 3 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (0.0039630294116851685 * coefficient[(i - 10 * sy) | 0]
                        + 0.02050412642708993 * coefficient[(i - 9 * sy) | 0]
                        + 0.0034599036389865922 * coefficient[(i - 8 * sy) | 0]
                        + 0.024164811098661827 * coefficient[(i - 7 * sy) | 0]
                        + 0.005546374651588914 * coefficient[(i - 6 * sy) | 0] + 0.01718152716480905 * coefficient[(i - 5 * sy) | 0]
                        + 0.01240814930426261 * coefficient[(i - 4 * sy) | 0] + 0.01369921215259571 * coefficient[(i - 3 * sy) | 0]
                        + 0.06666666666666667 * (coefficient[(i - 2 * sy) | 0] + coefficient[(i + 3 * sy) | 0])
                        + 0.37142857142857144 * (coefficient[(i - sy) | 0] + coefficient[(i + 2 * sy) | 0])
                        + 0.35714285714285715 * (coefficient[i] + coefficient[(i + sy) | 0])
                        + 0.004761904761904762 * coefficient[(i + 4 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (-0.010714285714285714 * (coefficient[(i - 2 * sy) | 0] + coefficient[(i + 4 * sy) | 0])
                        - 0.10476190476190476 * (coefficient[(i - sy) | 0] + coefficient[(i + 3 * sy) | 0])
                        - 0.18452380952380953 * (coefficient[i] + coefficient[(i + 2 * sy) | 0])
                        + 0.4 * coefficient[(i + sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (0.014285714285714285 * (coefficient[(i - sy) | 0] + coefficient[(i + 4 * sy) | 0])
                        + 0.05555555555555555 * (coefficient[i] + coefficient[(i + 3 * sy) | 0])
                        - 0.05714285714285714 * (coefficient[(i + sy) | 0]
                            + coefficient[(i + 2 * sy) | 0])) * (src[(i + 3 * sy) | 0] - src[i])
                    + (-0.00744047619047619 * (coefficient[i] + coefficient[(i + 4 * sy) | 0])
                        + 0.004761904761904762 * (coefficient[(i + sy) | 0] + coefficient[(i + 3 * sy) | 0])
                        + 0.0035714285714285713 * coefficient[(i + 2 * sy) | 0]) * (src[(i + 4 * sy) | 0] - src[i]));
            }
        }
        if (y0 <= 11 && 11 < y1) {
            const row = z * sz + 11 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * ((-0.00020919431782125337 * coefficient[(i - 11 * sy) | 0]
                        - 0.0010823403752161116 * coefficient[(i - 10 * sy) | 0]
                        - 0.00018263608626040948 * coefficient[(i - 9 * sy) | 0]
                        - 0.0012755749826530948 * coefficient[(i - 8 * sy) | 0]
                        - 0.000292773517703181 * coefficient[(i - 7 * sy) | 0]
                        - 0.0009069521017864956 * coefficient[(i - 6 * sy) | 0]
                        - 0.0006549823530140597 * coefficient[(i - 5 * sy) | 0]
                        - 0.0007018373750082722 * coefficient[(i - 4 * sy) | 0]) * (src[(i - 11 * sy) | 0] - src[i])
                        + (0.0005248023483559196 * coefficient[(i - 11 * sy) | 0]
                            + 0.0027152495180064323 * coefficient[(i - 10 * sy) | 0]
                            + 0.00045817614915284006 * coefficient[(i - 9 * sy) | 0]
                            + 0.003200014003116458 * coefficient[(i - 8 * sy) | 0]
                            + 0.0007344761140134693 * coefficient[(i - 7 * sy) | 0]
                            + 0.002275255837831046 * coefficient[(i - 6 * sy) | 0]
                            + 0.001643143468586804 * coefficient[(i - 5 * sy) | 0]
                            + 0.001778055359486249 * coefficient[(i - 4 * sy) | 0]) * (src[(i - 10 * sy) | 0] - src[i])
                        + (0.00016798102856295193 * coefficient[(i - 11 * sy) | 0]
                            + 0.000869108928854196 * coefficient[(i - 10 * sy) | 0]
                            + 0.00014665502362712208 * coefficient[(i - 9 * sy) | 0]
                            + 0.0010242744632209468 * coefficient[(i - 8 * sy) | 0]
                            + 0.00023509432355517555 * coefficient[(i - 7 * sy) | 0]
                            + 0.0007282738293379608 * coefficient[(i - 6 * sy) | 0]
                            + 0.0005259445404434697 * coefficient[(i - 5 * sy) | 0]
                            + 0.0005220892100415586 * coefficient[(i - 4 * sy) | 0]) * (src[(i - 9 * sy) | 0] - src[i])
                        + (-0.001269839698853957 * coefficient[(i - 11 * sy) | 0]
                            - 0.006569962274483308 * coefficient[(i - 10 * sy) | 0]
                            - 0.0011086274005537142 * coefficient[(i - 9 * sy) | 0]
                            - 0.007742924228094325 * coefficient[(i - 8 * sy) | 0]
                            - 0.0017771775037899713 * coefficient[(i - 7 * sy) | 0]
                            - 0.005505330143773724 * coefficient[(i - 6 * sy) | 0]
                            - 0.003975837405950468 * coefficient[(i - 5 * sy) | 0]
                            - 0.004284320467751882 * coefficient[(i - 4 * sy) | 0]) * (src[(i - 8 * sy) | 0] - src[i])
                        + (0.00018359858102727665 * coefficient[(i - 11 * sy) | 0]
                            + 0.0009499118290966287 * coefficient[(i - 10 * sy) | 0]
                            + 0.0001602898521863187 * coefficient[(i - 9 * sy) | 0]
                            + 0.0011195034322543536 * coefficient[(i - 8 * sy) | 0]
                            + 0.0002569515413826752 * coefficient[(i - 7 * sy) | 0]
                            + 0.0007959829917081498 * coefficient[(i - 6 * sy) | 0]
                            + 0.0005748427197436565 * coefficient[(i - 5 * sy) | 0]
                            + 0.0006815918601079639 * coefficient[(i - 4 * sy) | 0]) * (src[(i - 7 * sy) | 0] - src[i])
                        + (0.001961982040369645 * coefficient[(i - 11 * sy) | 0]
                            + 0.010151004099238543 * coefficient[(i - 10 * sy) | 0]
                            + 0.0017128989204788034 * coefficient[(i - 9 * sy) | 0]
                            + 0.011963303942359435 * coefficient[(i - 8 * sy) | 0]
                            + 0.002745850793711792 * coefficient[(i - 7 * sy) | 0]
                            + 0.008506080632175868 * coefficient[(i - 6 * sy) | 0]
                            + 0.006142918348626762 * coefficient[(i - 5 * sy) | 0]
                            + 0.007083346500217735 * coefficient[(i - 4 * sy) | 0]) * (src[(i - 6 * sy) | 0] - src[i])
                        + (-0.0012619755644538663 * coefficient[(i - 11 * sy) | 0]
                            - 0.00652927440941129 * coefficient[(i - 10 * sy) | 0]
                            - 0.001101761656093649 * coefficient[(i - 9 * sy) | 0]
                            - 0.007694972193806527 * coefficient[(i - 8 * sy) | 0]
                            - 0.0017661714195139518 * coefficient[(i - 7 * sy) | 0]
                            - 0.005471235559861612 * coefficient[(i - 6 * sy) | 0] - 0.00395121499121456 * coefficient[(i - 5 * sy) | 0]
                            - 0.006990906389907584 * coefficient[(i - 4 * sy) | 0]) * (src[(i - 5 * sy) | 0] - src[i])
                        + (-0.002997002072114503 * coefficient[(i - 11 * sy) | 0]
                            - 0.015506044241734752 * coefficient[(i - 10 * sy) | 0]
                            - 0.0026165181476536284 * coefficient[(i - 9 * sy) | 0]
                            - 0.01827440107343276 * coefficient[(i - 8 * sy) | 0] - 0.004194391359933681 * coefficient[(i - 7 * sy) | 0]
                            - 0.012993361180513759 * coefficient[(i - 6 * sy) | 0] - 0.00938354105229018 * coefficient[(i - 5 * sy) | 0]
                            - 0.010257956309970137 * coefficient[(i - 4 * sy) | 0]
                            + 0.004761904761904762 * (coefficient[(i - 3 * sy) | 0] + coefficient[(i - sy) | 0])
                            + 0.0035714285714285713 * coefficient[(i - 2 * sy) | 0]
                            - 0.00744047619047619 * coefficient[i]) * (src[(i - 4 * sy) | 0] - src[i])
                        + (0.007483570163979167 * coefficient[(i - 11 * sy) | 0]
                            + 0.038718882155098396 * coefficient[(i - 10 * sy) | 0]
                            + 0.006533494696410282 * coefficient[(i - 9 * sy) | 0] + 0.04563152088221356 * coefficient[(i - 8 * sy) | 0]
                            + 0.010473473585256986 * coefficient[(i - 7 * sy) | 0] + 0.0324446656093546 * coefficient[(i - 6 * sy) | 0]
                            + 0.02343087731062121 * coefficient[(i - 5 * sy) | 0] + 0.028445029843261974 * coefficient[(i - 4 * sy) | 0]
                            + 0.05555555555555555 * (coefficient[(i - 3 * sy) | 0] + coefficient[i])
                            - 0.05714285714285714 * (coefficient[(i - 2 * sy) | 0] + coefficient[(i - sy) | 0])
                            + 0.014285714285714285 * coefficient[(i + sy) | 0]) * (src[(i - 3 * sy) | 0] - src[i])
                        + (-0.007736466878032226 * coefficient[(i - 11 * sy) | 0]
                            - 0.040027332247002854 * coefficient[(i - 10 * sy) | 0]
                            - 0.0067542849480950054 * coefficient[(i - 9 * sy) | 0]
                            - 0.04717357386434519 * coefficient[(i - 8 * sy) | 0] - 0.010827409874540686 * coefficient[(i - 7 * sy) | 0]
                            - 0.03354108738951644 * coefficient[(i - 6 * sy) | 0] - 0.02422269080997988 * coefficient[(i - 5 * sy) | 0]
                            - 0.027187588352292184 * coefficient[(i - 4 * sy) | 0]
                            - 0.10476190476190476 * (coefficient[(i - 3 * sy) | 0] + coefficient[(i + sy) | 0])
                            - 0.18452380952380953 * (coefficient[(i - 2 * sy) | 0] + coefficient[i]) + 0.4 * coefficient[(i - sy) | 0]
                            - 0.010714285714285714 * coefficient[(i + 2 * sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                        + (0.0039630294116851685 * coefficient[(i - 11 * sy) | 0]
                            + 0.02050412642708993 * coefficient[(i - 10 * sy) | 0]
                            + 0.0034599036389865922 * coefficient[(i - 9 * sy) | 0]
                            + 0.024164811098661827 * coefficient[(i - 8 * sy) | 0]
                            + 0.005546374651588914 * coefficient[(i - 7 * sy) | 0] + 0.01718152716480905 * coefficient[(i - 6 * sy) | 0]
                            + 0.01240814930426261 * coefficient[(i - 5 * sy) | 0] + 0.01369921215259571 * coefficient[(i - 4 * sy) | 0]
                            + 0.06666666666666667 * (coefficient[(i - 3 * sy) | 0] + coefficient[(i + 2 * sy) | 0])
                            + 0.37142857142857144 * (coefficient[(i - 2 * sy) | 0] + coefficient[(i + sy) | 0])
                            + 0.35714285714285715 * (coefficient[(i - sy) | 0] + coefficient[i])
                            + 0.004761904761904762 * coefficient[(i + 3 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                        + (0.004761904761904762 * (coefficient[(i - 3 * sy) | 0] + coefficient[(i + 4 * sy) | 0])
                            + 0.06666666666666667 * (coefficient[(i - 2 * sy) | 0] + coefficient[(i + 3 * sy) | 0])
                            + 0.37142857142857144 * (coefficient[(i - sy) | 0] + coefficient[(i + 2 * sy) | 0])
                            + 0.35714285714285715 * (coefficient[i] + coefficient[(i + sy) | 0])) * (src[(i + sy) | 0] - src[i])
                        + (-0.010714285714285714 * (coefficient[(i - 2 * sy) | 0] + coefficient[(i + 4 * sy) | 0])
                            - 0.10476190476190476 * (coefficient[(i - sy) | 0] + coefficient[(i + 3 * sy) | 0])
                            - 0.18452380952380953 * (coefficient[i] + coefficient[(i + 2 * sy) | 0])
                            + 0.4 * coefficient[(i + sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                        + (0.014285714285714285 * (coefficient[(i - sy) | 0] + coefficient[(i + 4 * sy) | 0])
                            + 0.05555555555555555 * (coefficient[i] + coefficient[(i + 3 * sy) | 0])
                            - 0.05714285714285714 * (coefficient[(i + sy) | 0]
                                + coefficient[(i + 2 * sy) | 0])) * (src[(i + 3 * sy) | 0] - src[i])
                        + (-0.00744047619047619 * (coefficient[i] + coefficient[(i + 4 * sy) | 0])
                            + 0.004761904761904762 * (coefficient[(i + sy) | 0] + coefficient[(i + 3 * sy) | 0])
                            + 0.0035714285714285713 * coefficient[(i + 2 * sy) | 0]) * (src[(i + 4 * sy) | 0] - src[i]));
            }
        }
        for (let y = Math.max(y0, 12); y < Math.min(y1, ny - 12); y++) {
            const row = z * sz + y * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((-0.00744047619047619 * (coefficient[(i - 4 * sy) | 0]
                    + coefficient[i]) + 0.004761904761904762 * (coefficient[(i - 3 * sy) | 0] + coefficient[(i - sy) | 0])
                    + 0.0035714285714285713 * coefficient[(i - 2 * sy) | 0]) * (src[(i - 4 * sy) | 0] - src[i])
                    + (0.014285714285714285 * (coefficient[(i - 4 * sy) | 0] + coefficient[(i + sy) | 0])
                        + 0.05555555555555555 * (coefficient[(i - 3 * sy) | 0] + coefficient[i])
                        - 0.05714285714285714 * (coefficient[(i - 2 * sy) | 0]
                            + coefficient[(i - sy) | 0])) * (src[(i - 3 * sy) | 0] - src[i])
                    + (-0.010714285714285714 * (coefficient[(i - 4 * sy) | 0] + coefficient[(i + 2 * sy) | 0])
                        - 0.10476190476190476 * (coefficient[(i - 3 * sy) | 0] + coefficient[(i + sy) | 0])
                        - 0.18452380952380953 * (coefficient[(i - 2 * sy) | 0] + coefficient[i])
                        + 0.4 * coefficient[(i - sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (0.004761904761904762 * (coefficient[(i - 4 * sy) | 0] + coefficient[(i + 3 * sy) | 0])
                        + 0.06666666666666667 * (coefficient[(i - 3 * sy) | 0] + coefficient[(i + 2 * sy) | 0])
                        + 0.37142857142857144 * (coefficient[(i - 2 * sy) | 0] + coefficient[(i + sy) | 0])
                        + 0.35714285714285715 * (coefficient[(i - sy) | 0] + coefficient[i])) * (src[(i - sy) | 0] - src[i])
                    + (0.004761904761904762 * (coefficient[(i - 3 * sy) | 0] + coefficient[(i + 4 * sy) | 0])
                        + 0.06666666666666667 * (coefficient[(i - 2 * sy) | 0] + coefficient[(i + 3 * sy) | 0])
                        + 0.37142857142857144 * (coefficient[(i - sy) | 0] + coefficient[(i + 2 * sy) | 0])
                        + 0.35714285714285715 * (coefficient[i] + coefficient[(i + sy) | 0])) * (src[(i + sy) | 0] - src[i])
                    + (-0.010714285714285714 * (coefficient[(i - 2 * sy) | 0] + coefficient[(i + 4 * sy) | 0])
                        - 0.10476190476190476 * (coefficient[(i - sy) | 0] + coefficient[(i + 3 * sy) | 0])
                        - 0.18452380952380953 * (coefficient[i] + coefficient[(i + 2 * sy) | 0])
                        + 0.4 * coefficient[(i + sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (0.014285714285714285 * (coefficient[(i - sy) | 0] + coefficient[(i + 4 * sy) | 0])
                        + 0.05555555555555555 * (coefficient[i] + coefficient[(i + 3 * sy) | 0])
                        - 0.05714285714285714 * (coefficient[(i + sy) | 0]
                            + coefficient[(i + 2 * sy) | 0])) * (src[(i + 3 * sy) | 0] - src[i])
                    + (-0.00744047619047619 * (coefficient[i] + coefficient[(i + 4 * sy) | 0])
                        + 0.004761904761904762 * (coefficient[(i + sy) | 0] + coefficient[(i + 3 * sy) | 0])
                        + 0.0035714285714285713 * coefficient[(i + 2 * sy) | 0]) * (src[(i + 4 * sy) | 0] - src[i]));
            }
        }
        if (y0 <= ny - 12 && ny - 12 < y1) {
            const row = z * sz + (ny - 12) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * ((-0.00020919431782125337 * coefficient[(i + 11 * sy) | 0]
                        - 0.0010823403752161116 * coefficient[(i + 10 * sy) | 0]
                        - 0.00018263608626040948 * coefficient[(i + 9 * sy) | 0]
                        - 0.0012755749826530948 * coefficient[(i + 8 * sy) | 0]
                        - 0.000292773517703181 * coefficient[(i + 7 * sy) | 0]
                        - 0.0009069521017864956 * coefficient[(i + 6 * sy) | 0]
                        - 0.0006549823530140597 * coefficient[(i + 5 * sy) | 0]
                        - 0.0007018373750082722 * coefficient[(i + 4 * sy) | 0]) * (src[(i + 11 * sy) | 0] - src[i])
                        + (0.0005248023483559196 * coefficient[(i + 11 * sy) | 0]
                            + 0.0027152495180064323 * coefficient[(i + 10 * sy) | 0]
                            + 0.00045817614915284006 * coefficient[(i + 9 * sy) | 0]
                            + 0.003200014003116458 * coefficient[(i + 8 * sy) | 0]
                            + 0.0007344761140134693 * coefficient[(i + 7 * sy) | 0]
                            + 0.002275255837831046 * coefficient[(i + 6 * sy) | 0]
                            + 0.001643143468586804 * coefficient[(i + 5 * sy) | 0]
                            + 0.001778055359486249 * coefficient[(i + 4 * sy) | 0]) * (src[(i + 10 * sy) | 0] - src[i])
                        + (0.00016798102856295193 * coefficient[(i + 11 * sy) | 0]
                            + 0.000869108928854196 * coefficient[(i + 10 * sy) | 0]
                            + 0.00014665502362712208 * coefficient[(i + 9 * sy) | 0]
                            + 0.0010242744632209468 * coefficient[(i + 8 * sy) | 0]
                            + 0.00023509432355517555 * coefficient[(i + 7 * sy) | 0]
                            + 0.0007282738293379608 * coefficient[(i + 6 * sy) | 0]
                            + 0.0005259445404434697 * coefficient[(i + 5 * sy) | 0]
                            + 0.0005220892100415586 * coefficient[(i + 4 * sy) | 0]) * (src[(i + 9 * sy) | 0] - src[i])
                        + (-0.001269839698853957 * coefficient[(i + 11 * sy) | 0]
                            - 0.006569962274483308 * coefficient[(i + 10 * sy) | 0]
                            - 0.0011086274005537142 * coefficient[(i + 9 * sy) | 0]
                            - 0.007742924228094325 * coefficient[(i + 8 * sy) | 0]
                            - 0.0017771775037899713 * coefficient[(i + 7 * sy) | 0]
                            - 0.005505330143773724 * coefficient[(i + 6 * sy) | 0]
                            - 0.003975837405950468 * coefficient[(i + 5 * sy) | 0]
                            - 0.004284320467751882 * coefficient[(i + 4 * sy) | 0]) * (src[(i + 8 * sy) | 0] - src[i])
                        + (0.00018359858102727665 * coefficient[(i + 11 * sy) | 0]
                            + 0.0009499118290966287 * coefficient[(i + 10 * sy) | 0]
                            + 0.0001602898521863187 * coefficient[(i + 9 * sy) | 0]
                            + 0.0011195034322543536 * coefficient[(i + 8 * sy) | 0]
                            + 0.0002569515413826752 * coefficient[(i + 7 * sy) | 0]
                            + 0.0007959829917081498 * coefficient[(i + 6 * sy) | 0]
                            + 0.0005748427197436565 * coefficient[(i + 5 * sy) | 0]
                            + 0.0006815918601079639 * coefficient[(i + 4 * sy) | 0]) * (src[(i + 7 * sy) | 0] - src[i])
                        + (0.001961982040369645 * coefficient[(i + 11 * sy) | 0]
                            + 0.010151004099238543 * coefficient[(i + 10 * sy) | 0]
                            + 0.0017128989204788034 * coefficient[(i + 9 * sy) | 0]
                            + 0.011963303942359435 * coefficient[(i + 8 * sy) | 0]
                            + 0.002745850793711792 * coefficient[(i + 7 * sy) | 0]
                            + 0.008506080632175868 * coefficient[(i + 6 * sy) | 0]
                            + 0.006142918348626762 * coefficient[(i + 5 * sy) | 0]
                            + 0.007083346500217735 * coefficient[(i + 4 * sy) | 0]) * (src[(i + 6 * sy) | 0] - src[i])
                        + (-0.0012619755644538663 * coefficient[(i + 11 * sy) | 0]
                            - 0.00652927440941129 * coefficient[(i + 10 * sy) | 0]
                            - 0.001101761656093649 * coefficient[(i + 9 * sy) | 0]
                            - 0.007694972193806527 * coefficient[(i + 8 * sy) | 0]
                            - 0.0017661714195139518 * coefficient[(i + 7 * sy) | 0]
                            - 0.005471235559861612 * coefficient[(i + 6 * sy) | 0] - 0.00395121499121456 * coefficient[(i + 5 * sy) | 0]
                            - 0.006990906389907584 * coefficient[(i + 4 * sy) | 0]) * (src[(i + 5 * sy) | 0] - src[i])
                        + (-0.002997002072114503 * coefficient[(i + 11 * sy) | 0]
                            - 0.015506044241734752 * coefficient[(i + 10 * sy) | 0]
                            - 0.0026165181476536284 * coefficient[(i + 9 * sy) | 0]
                            - 0.01827440107343276 * coefficient[(i + 8 * sy) | 0] - 0.004194391359933681 * coefficient[(i + 7 * sy) | 0]
                            - 0.012993361180513759 * coefficient[(i + 6 * sy) | 0] - 0.00938354105229018 * coefficient[(i + 5 * sy) | 0]
                            - 0.010257956309970137 * coefficient[(i + 4 * sy) | 0]
                            + 0.004761904761904762 * (coefficient[(i + 3 * sy) | 0] + coefficient[(i + sy) | 0])
                            + 0.0035714285714285713 * coefficient[(i + 2 * sy) | 0]
                            - 0.00744047619047619 * coefficient[i]) * (src[(i + 4 * sy) | 0] - src[i])
                        + (0.007483570163979167 * coefficient[(i + 11 * sy) | 0]
                            + 0.038718882155098396 * coefficient[(i + 10 * sy) | 0]
                            + 0.006533494696410282 * coefficient[(i + 9 * sy) | 0] + 0.04563152088221356 * coefficient[(i + 8 * sy) | 0]
                            + 0.010473473585256986 * coefficient[(i + 7 * sy) | 0] + 0.0324446656093546 * coefficient[(i + 6 * sy) | 0]
                            + 0.02343087731062121 * coefficient[(i + 5 * sy) | 0] + 0.028445029843261974 * coefficient[(i + 4 * sy) | 0]
                            + 0.05555555555555555 * (coefficient[(i + 3 * sy) | 0] + coefficient[i])
                            - 0.05714285714285714 * (coefficient[(i + 2 * sy) | 0] + coefficient[(i + sy) | 0])
                            + 0.014285714285714285 * coefficient[(i - sy) | 0]) * (src[(i + 3 * sy) | 0] - src[i])
                        + (-0.007736466878032226 * coefficient[(i + 11 * sy) | 0]
                            - 0.040027332247002854 * coefficient[(i + 10 * sy) | 0]
                            - 0.0067542849480950054 * coefficient[(i + 9 * sy) | 0]
                            - 0.04717357386434519 * coefficient[(i + 8 * sy) | 0] - 0.010827409874540686 * coefficient[(i + 7 * sy) | 0]
                            - 0.03354108738951644 * coefficient[(i + 6 * sy) | 0] - 0.02422269080997988 * coefficient[(i + 5 * sy) | 0]
                            - 0.027187588352292184 * coefficient[(i + 4 * sy) | 0]
                            - 0.10476190476190476 * (coefficient[(i + 3 * sy) | 0] + coefficient[(i - sy) | 0])
                            - 0.18452380952380953 * (coefficient[(i + 2 * sy) | 0] + coefficient[i]) + 0.4 * coefficient[(i + sy) | 0]
                            - 0.010714285714285714 * coefficient[(i - 2 * sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                        + (0.0039630294116851685 * coefficient[(i + 11 * sy) | 0]
                            + 0.02050412642708993 * coefficient[(i + 10 * sy) | 0]
                            + 0.0034599036389865922 * coefficient[(i + 9 * sy) | 0]
                            + 0.024164811098661827 * coefficient[(i + 8 * sy) | 0]
                            + 0.005546374651588914 * coefficient[(i + 7 * sy) | 0] + 0.01718152716480905 * coefficient[(i + 6 * sy) | 0]
                            + 0.01240814930426261 * coefficient[(i + 5 * sy) | 0] + 0.01369921215259571 * coefficient[(i + 4 * sy) | 0]
                            + 0.06666666666666667 * (coefficient[(i + 3 * sy) | 0] + coefficient[(i - 2 * sy) | 0])
                            + 0.37142857142857144 * (coefficient[(i + 2 * sy) | 0] + coefficient[(i - sy) | 0])
                            + 0.35714285714285715 * (coefficient[(i + sy) | 0] + coefficient[i])
                            + 0.004761904761904762 * coefficient[(i - 3 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                        + (0.004761904761904762 * (coefficient[(i + 3 * sy) | 0] + coefficient[(i - 4 * sy) | 0])
                            + 0.06666666666666667 * (coefficient[(i + 2 * sy) | 0] + coefficient[(i - 3 * sy) | 0])
                            + 0.37142857142857144 * (coefficient[(i + sy) | 0] + coefficient[(i - 2 * sy) | 0])
                            + 0.35714285714285715 * (coefficient[i] + coefficient[(i - sy) | 0])) * (src[(i - sy) | 0] - src[i])
                        + (-0.010714285714285714 * (coefficient[(i + 2 * sy) | 0] + coefficient[(i - 4 * sy) | 0])
                            - 0.10476190476190476 * (coefficient[(i + sy) | 0] + coefficient[(i - 3 * sy) | 0])
                            - 0.18452380952380953 * (coefficient[i] + coefficient[(i - 2 * sy) | 0])
                            + 0.4 * coefficient[(i - sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                        + (0.014285714285714285 * (coefficient[(i + sy) | 0] + coefficient[(i - 4 * sy) | 0])
                            + 0.05555555555555555 * (coefficient[i] + coefficient[(i - 3 * sy) | 0])
                            - 0.05714285714285714 * (coefficient[(i - sy) | 0]
                                + coefficient[(i - 2 * sy) | 0])) * (src[(i - 3 * sy) | 0] - src[i])
                        + (-0.00744047619047619 * (coefficient[i] + coefficient[(i - 4 * sy) | 0])
                            + 0.004761904761904762 * (coefficient[(i - sy) | 0] + coefficient[(i - 3 * sy) | 0])
                            + 0.0035714285714285713 * coefficient[(i - 2 * sy) | 0]) * (src[(i - 4 * sy) | 0] - src[i]));
            }
        }
        if (y0 <= ny - 11 && ny - 11 < y1) {
            const row = z * sz + (ny - 11) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((0.000850713988778946 * coefficient[(i + 10 * sy) | 0]
                    + 0.0044014680102513444 * coefficient[(i + 9 * sy) | 0]
                    + 0.0007427117287684928 * coefficient[(i + 8 * sy) | 0]
                    + 0.005187279906936373 * coefficient[(i + 7 * sy) | 0]
                    + 0.0011905989113286147 * coefficient[(i + 6 * sy) | 0]
                    + 0.003688230388750315 * coefficient[(i + 5 * sy) | 0]
                    + 0.0027866229750797065 * coefficient[(i + 4 * sy) | 0]
                    + 0.002760516545106677 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 10 * sy) | 0] - src[i])
                    + (-0.0021341722076404506 * coefficient[(i + 10 * sy) | 0]
                        - 0.011041890487518228 * coefficient[(i + 9 * sy) | 0]
                        - 0.0018632287122742775 * coefficient[(i + 8 * sy) | 0]
                        - 0.013013243882970846 * coefficient[(i + 7 * sy) | 0]
                        - 0.0029868359290195694 * coefficient[(i + 6 * sy) | 0]
                        - 0.009252602983928576 * coefficient[(i + 5 * sy) | 0]
                        - 0.007045133010178798 * coefficient[(i + 4 * sy) | 0]
                        - 0.0071105154865412825 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 9 * sy) | 0] - src[i])
                    + (-0.0006831151645814942 * coefficient[(i + 10 * sy) | 0]
                        - 0.0035343365501002803 * coefficient[(i + 9 * sy) | 0]
                        - 0.0005963903868120469 * coefficient[(i + 8 * sy) | 0]
                        - 0.004165335957908977 * coefficient[(i + 7 * sy) | 0]
                        - 0.0009560394938728705 * coefficient[(i + 6 * sy) | 0]
                        - 0.002961613588418747 * coefficient[(i + 5 * sy) | 0]
                        - 0.002055525610741615 * coefficient[(i + 4 * sy) | 0]
                        - 0.0017742206725790363 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 8 * sy) | 0] - src[i])
                    + (0.0051639566818681235 * coefficient[(i + 10 * sy) | 0]
                        + 0.026717546015894 * coefficient[(i + 9 * sy) | 0] + 0.0045083673773612725 * coefficient[(i + 8 * sy) | 0]
                        + 0.03148753763246837 * coefficient[(i + 7 * sy) | 0] + 0.007227107211913843 * coefficient[(i + 6 * sy) | 0]
                        + 0.022388090723173985 * coefficient[(i + 5 * sy) | 0]
                        + 0.016837547720923503 * coefficient[(i + 4 * sy) | 0]
                        + 0.01701344118567503 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 7 * sy) | 0] - src[i])
                    + (-0.0007466258301209016 * coefficient[(i + 10 * sy) | 0]
                        - 0.0038629313144613394 * coefficient[(i + 9 * sy) | 0]
                        - 0.0006518380658442391 * coefficient[(i + 8 * sy) | 0]
                        - 0.004552596075379938 * coefficient[(i + 7 * sy) | 0]
                        - 0.0010449245130994941 * coefficient[(i + 6 * sy) | 0]
                        - 0.003236961084453712 * coefficient[(i + 5 * sy) | 0]
                        - 0.0026201879583980063 * coefficient[(i + 4 * sy) | 0]
                        - 0.00312277809388422 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 6 * sy) | 0] - src[i])
                    + (-0.007263928685036427 * coefficient[(i + 10 * sy) | 0]
                        - 0.037582489717637294 * coefficient[(i + 9 * sy) | 0] - 0.00634173776671764 * coefficient[(i + 8 * sy) | 0]
                        - 0.04429224370389327 * coefficient[(i + 7 * sy) | 0] - 0.010166078962432951 * coefficient[(i + 6 * sy) | 0]
                        - 0.03149242033309034 * coefficient[(i + 5 * sy) | 0] - 0.02525360239047385 * coefficient[(i + 4 * sy) | 0]
                        - 0.028787799924131274 * coefficient[(i + 3 * sy) | 0]) * (src[(i + 5 * sy) | 0] - src[i])
                    + (0.0008913396397488713 * coefficient[(i + 10 * sy) | 0]
                        + 0.004611659103260662 * coefficient[(i + 9 * sy) | 0]
                        + 0.0007781797566394427 * coefficient[(i + 8 * sy) | 0]
                        + 0.005434997266427522 * coefficient[(i + 7 * sy) | 0]
                        + 0.0012474556886413219 * coefficient[(i + 6 * sy) | 0]
                        + 0.0038643609831056605 * coefficient[(i + 5 * sy) | 0]
                        + 0.002790762868981267 * coefficient[(i + 4 * sy) | 0]
                        + 0.031546750813839404 * coefficient[(i + 3 * sy) | 0]
                        + 0.0035714285714285713 * coefficient[(i + 2 * sy) | 0] + 0.004761904761904762 * coefficient[(i + sy) | 0]
                        - 0.00744047619047619 * coefficient[i]) * (src[(i + 4 * sy) | 0] - src[i])
                    + (0.022670226444975662 * coefficient[(i + 10 * sy) | 0]
                        + 0.1172923894503425 * coefficient[(i + 9 * sy) | 0] + 0.01979213142914029 * coefficient[(i + 8 * sy) | 0]
                        + 0.1382330744231794 * coefficient[(i + 7 * sy) | 0] + 0.03172763970144932 * coefficient[(i + 6 * sy) | 0]
                        + 0.09828569789268708 * coefficient[(i + 5 * sy) | 0] + 0.07390037023950785 * coefficient[(i + 4 * sy) | 0]
                        + 0.07759427147997153 * coefficient[(i + 3 * sy) | 0] - 0.05714285714285714 * (coefficient[(i + 2 * sy) | 0]
                        + coefficient[(i + sy) | 0]) + 0.05555555555555555 * coefficient[i]
                        + 0.014285714285714285 * coefficient[(i - sy) | 0]) * (src[(i + 3 * sy) | 0] - src[i])
                    + (-0.0442508680138727 * coefficient[(i + 10 * sy) | 0]
                        - 0.22894742834600884 * coefficient[(i + 9 * sy) | 0] - 0.03863300605796171 * coefficient[(i + 8 * sy) | 0]
                        - 0.2698223392827041 * coefficient[(i + 7 * sy) | 0] - 0.06193037375379637 * coefficient[(i + 6 * sy) | 0]
                        - 0.19184755192705932 * coefficient[(i + 5 * sy) | 0] - 0.13932202450674352 * coefficient[(i + 4 * sy) | 0]
                        - 0.18165353866915238 * coefficient[(i + 3 * sy) | 0] - 0.18452380952380953 * (coefficient[(i + 2 * sy) | 0]
                        + coefficient[i]) + 0.4 * coefficient[(i + sy) | 0] - 0.10476190476190476 * coefficient[(i - sy) | 0]
                        - 0.010714285714285714 * coefficient[(i - 2 * sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (0.04170576047596532 * coefficient[(i + 10 * sy) | 0] + 0.2157794194046868 * coefficient[(i + 9 * sy) | 0]
                        + 0.03641101224533605 * coefficient[(i + 8 * sy) | 0] + 0.2543033924139348 * coefficient[(i + 7 * sy) | 0]
                        + 0.05836842190650617 * coefficient[(i + 6 * sy) | 0] + 0.18081335819360392 * coefficient[(i + 5 * sy) | 0]
                        + 0.13072708543491032 * coefficient[(i + 4 * sy) | 0] + 0.15029652908353988 * coefficient[(i + 3 * sy) | 0]
                        + 0.37142857142857144 * (coefficient[(i + 2 * sy) | 0] + coefficient[(i - sy) | 0])
                        + 0.35714285714285715 * (coefficient[(i + sy) | 0] + coefficient[i])
                        + 0.06666666666666667 * coefficient[(i - 2 * sy) | 0]
                        + 0.004761904761904762 * coefficient[(i - 3 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (0.0039630294116851685 * coefficient[(i + 10 * sy) | 0]
                        + 0.02050412642708993 * coefficient[(i + 9 * sy) | 0]
                        + 0.0034599036389865922 * coefficient[(i + 8 * sy) | 0]
                        + 0.024164811098661827 * coefficient[(i + 7 * sy) | 0]
                        + 0.005546374651588914 * coefficient[(i + 6 * sy) | 0] + 0.01718152716480905 * coefficient[(i + 5 * sy) | 0]
                        + 0.01240814930426261 * coefficient[(i + 4 * sy) | 0] + 0.01369921215259571 * coefficient[(i + 3 * sy) | 0]
                        + 0.06666666666666667 * (coefficient[(i + 2 * sy) | 0] + coefficient[(i - 3 * sy) | 0])
                        + 0.37142857142857144 * (coefficient[(i + sy) | 0] + coefficient[(i - 2 * sy) | 0])
                        + 0.35714285714285715 * (coefficient[i] + coefficient[(i - sy) | 0])
                        + 0.004761904761904762 * coefficient[(i - 4 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (-0.010714285714285714 * (coefficient[(i + 2 * sy) | 0] + coefficient[(i - 4 * sy) | 0])
                        - 0.10476190476190476 * (coefficient[(i + sy) | 0] + coefficient[(i - 3 * sy) | 0])
                        - 0.18452380952380953 * (coefficient[i] + coefficient[(i - 2 * sy) | 0])
                        + 0.4 * coefficient[(i - sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (0.014285714285714285 * (coefficient[(i + sy) | 0] + coefficient[(i - 4 * sy) | 0])
                        + 0.05555555555555555 * (coefficient[i] + coefficient[(i - 3 * sy) | 0])
                        - 0.05714285714285714 * (coefficient[(i - sy) | 0]
                            + coefficient[(i - 2 * sy) | 0])) * (src[(i - 3 * sy) | 0] - src[i])
                    + (-0.00744047619047619 * (coefficient[i] + coefficient[(i - 4 * sy) | 0])
                        + 0.004761904761904762 * (coefficient[(i - sy) | 0] + coefficient[(i - 3 * sy) | 0])
                        + 0.0035714285714285713 * coefficient[(i - 2 * sy) | 0]) * (src[(i - 4 * sy) | 0] - src[i]));
            }
        }
        if (y0 <= ny - 10 && ny - 10 < y1) {
            const row = z * sz + (ny - 10) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((-0.001287322756421925 * coefficient[(i + 9 * sy) | 0]
                    - 0.006660417021462659 * coefficient[(i + 8 * sy) | 0]
                    - 0.0011238908993109196 * coefficient[(i + 7 * sy) | 0]
                    - 0.007849528227123778 * coefficient[(i + 6 * sy) | 0]
                    - 0.0018016455501388916 * coefficient[(i + 5 * sy) | 0]
                    - 0.005873950633131372 * coefficient[(i + 4 * sy) | 0]
                    - 0.0053431955021455485 * coefficient[(i + 3 * sy) | 0]
                    - 0.003612078481748888 * coefficient[(i + 2 * sy) | 0]) * (src[(i + 9 * sy) | 0] - src[i])
                    + (0.0032294854501712677 * coefficient[(i + 9 * sy) | 0]
                        + 0.016708878760655434 * coefficient[(i + 8 * sy) | 0]
                        + 0.0028194866351876286 * coefficient[(i + 7 * sy) | 0]
                        + 0.019691982506907825 * coefficient[(i + 6 * sy) | 0]
                        + 0.0045197585931840405 * coefficient[(i + 5 * sy) | 0]
                        + 0.014750805123224828 * coefficient[(i + 4 * sy) | 0]
                        + 0.013984415925181359 * coefficient[(i + 3 * sy) | 0]
                        + 0.010034140096965167 * coefficient[(i + 2 * sy) | 0]) * (src[(i + 8 * sy) | 0] - src[i])
                    + (0.0010337078127572335 * coefficient[(i + 9 * sy) | 0]
                        + 0.005348250916066812 * coefficient[(i + 8 * sy) | 0]
                        + 0.0009024736007414093 * coefficient[(i + 7 * sy) | 0]
                        + 0.006303095796573375 * coefficient[(i + 6 * sy) | 0]
                        + 0.0014467040776738015 * coefficient[(i + 5 * sy) | 0]
                        + 0.00473679012573277 * coefficient[(i + 4 * sy) | 0]
                        + 0.0023480719469612253 * coefficient[(i + 3 * sy) | 0]
                        + 0.0005776144008031901 * coefficient[(i + 2 * sy) | 0]) * (src[(i + 7 * sy) | 0] - src[i])
                    + (-0.007814234910239918 * coefficient[(i + 9 * sy) | 0]
                        - 0.04042969251202407 * coefficient[(i + 8 * sy) | 0] - 0.006822179952063146 * coefficient[(i + 7 * sy) | 0]
                        - 0.04764776913583938 * coefficient[(i + 6 * sy) | 0] - 0.010936248492106556 * coefficient[(i + 5 * sy) | 0]
                        - 0.035907181174078866 * coefficient[(i + 4 * sy) | 0] - 0.03160563833855863 * coefficient[(i + 3 * sy) | 0]
                        - 0.023273551379568224 * coefficient[(i + 2 * sy) | 0]) * (src[(i + 6 * sy) | 0] - src[i])
                    + (0.0018445223413762896 * coefficient[(i + 9 * sy) | 0]
                        + 0.009543285036860055 * coefficient[(i + 8 * sy) | 0]
                        + 0.0016103512990094566 * coefficient[(i + 7 * sy) | 0]
                        + 0.011247086336325278 * coefficient[(i + 6 * sy) | 0]
                        + 0.002581462536799263 * coefficient[(i + 5 * sy) | 0]
                        + 0.007694983949430363 * coefficient[(i + 4 * sy) | 0]
                        + 0.008788707187094222 * coefficient[(i + 3 * sy) | 0]
                        + 0.00929150017350979 * coefficient[(i + 2 * sy) | 0]) * (src[(i + 5 * sy) | 0] - src[i])
                    + (0.004926398211583737 * coefficient[(i + 9 * sy) | 0]
                        + 0.025488453722464385 * coefficient[(i + 8 * sy) | 0]
                        + 0.004300968105131411 * coefficient[(i + 7 * sy) | 0] + 0.03003901051773564 * coefficient[(i + 6 * sy) | 0]
                        + 0.0068946372398337495 * coefficient[(i + 5 * sy) | 0]
                        + 0.021358167175701225 * coefficient[(i + 4 * sy) | 0] + 0.04220221764570803 * coefficient[(i + 3 * sy) | 0]
                        + 0.03746942705524868 * coefficient[(i + 2 * sy) | 0] + 0.004761904761904762 * coefficient[(i + sy) | 0]
                        - 0.00744047619047619 * coefficient[i]) * (src[(i + 4 * sy) | 0] - src[i])
                    + (0.019997927791884442 * coefficient[(i + 9 * sy) | 0] + 0.1034663125425193 * coefficient[(i + 8 * sy) | 0]
                        + 0.017459094029259443 * coefficient[(i + 7 * sy) | 0] + 0.12193857205063739 * coefficient[(i + 6 * sy) | 0]
                        + 0.027987680197924494 * coefficient[(i + 5 * sy) | 0] + 0.08851304532561442 * coefficient[(i + 4 * sy) | 0]
                        + 0.06261302858008601 * coefficient[(i + 3 * sy) | 0] - 0.08115593034827805 * coefficient[(i + 2 * sy) | 0]
                        - 0.05714285714285714 * coefficient[(i + sy) | 0] + 0.05555555555555555 * coefficient[i]
                        + 0.014285714285714285 * coefficient[(i - sy) | 0]) * (src[(i + 3 * sy) | 0] - src[i])
                    + (-0.07507006968869663 * coefficient[(i + 9 * sy) | 0] - 0.3884014070773614 * coefficient[(i + 8 * sy) | 0]
                        - 0.06553956085439532 * coefficient[(i + 7 * sy) | 0] - 0.4577442821498912 * coefficient[(i + 6 * sy) | 0]
                        - 0.10506274073735725 * coefficient[(i + 5 * sy) | 0] - 0.3257532702371798 * coefficient[(i + 4 * sy) | 0]
                        - 0.2661939248879684 * coefficient[(i + 3 * sy) | 0] - 0.2569452661438275 * coefficient[(i + 2 * sy) | 0]
                        + 0.4 * coefficient[(i + sy) | 0] - 0.18452380952380953 * coefficient[i]
                        - 0.10476190476190476 * coefficient[(i - sy) | 0]
                        - 0.010714285714285714 * coefficient[(i - 2 * sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (0.11285045414699046 * coefficient[(i + 9 * sy) | 0] + 0.5838715131312855 * coefficient[(i + 8 * sy) | 0]
                        + 0.09852354257407166 * coefficient[(i + 7 * sy) | 0] + 0.6881124573084199 * coefficient[(i + 6 * sy) | 0]
                        + 0.15793748500973492 * coefficient[(i + 5 * sy) | 0] + 0.48936424176742965 * coefficient[(i + 4 * sy) | 0]
                        + 0.3615840579480465 * coefficient[(i + 3 * sy) | 0] + 0.5447780596547066 * coefficient[(i + 2 * sy) | 0]
                        + 0.35714285714285715 * (coefficient[(i + sy) | 0] + coefficient[i])
                        + 0.37142857142857144 * coefficient[(i - sy) | 0] + 0.06666666666666667 * coefficient[(i - 2 * sy) | 0]
                        + 0.004761904761904762 * coefficient[(i - 3 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (0.04170576047596532 * coefficient[(i + 9 * sy) | 0] + 0.2157794194046868 * coefficient[(i + 8 * sy) | 0]
                        + 0.03641101224533605 * coefficient[(i + 7 * sy) | 0] + 0.2543033924139348 * coefficient[(i + 6 * sy) | 0]
                        + 0.05836842190650617 * coefficient[(i + 5 * sy) | 0] + 0.18081335819360392 * coefficient[(i + 4 * sy) | 0]
                        + 0.13072708543491032 * coefficient[(i + 3 * sy) | 0] + 0.15029652908353988 * coefficient[(i + 2 * sy) | 0]
                        + 0.37142857142857144 * (coefficient[(i + sy) | 0] + coefficient[(i - 2 * sy) | 0])
                        + 0.35714285714285715 * (coefficient[i] + coefficient[(i - sy) | 0])
                        + 0.06666666666666667 * coefficient[(i - 3 * sy) | 0]
                        + 0.004761904761904762 * coefficient[(i - 4 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (-0.007736466878032226 * coefficient[(i + 9 * sy) | 0]
                        - 0.040027332247002854 * coefficient[(i + 8 * sy) | 0]
                        - 0.0067542849480950054 * coefficient[(i + 7 * sy) | 0]
                        - 0.04717357386434519 * coefficient[(i + 6 * sy) | 0] - 0.010827409874540686 * coefficient[(i + 5 * sy) | 0]
                        - 0.03354108738951644 * coefficient[(i + 4 * sy) | 0] - 0.02422269080997988 * coefficient[(i + 3 * sy) | 0]
                        - 0.027187588352292184 * coefficient[(i + 2 * sy) | 0] - 0.10476190476190476 * (coefficient[(i + sy) | 0]
                        + coefficient[(i - 3 * sy) | 0]) - 0.18452380952380953 * (coefficient[i] + coefficient[(i - 2 * sy) | 0])
                        + 0.4 * coefficient[(i - sy) | 0]
                        - 0.010714285714285714 * coefficient[(i - 4 * sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (0.014285714285714285 * (coefficient[(i + sy) | 0] + coefficient[(i - 4 * sy) | 0])
                        + 0.05555555555555555 * (coefficient[i] + coefficient[(i - 3 * sy) | 0])
                        - 0.05714285714285714 * (coefficient[(i - sy) | 0]
                            + coefficient[(i - 2 * sy) | 0])) * (src[(i - 3 * sy) | 0] - src[i])
                    + (-0.00744047619047619 * (coefficient[i] + coefficient[(i - 4 * sy) | 0])
                        + 0.004761904761904762 * (coefficient[(i - sy) | 0] + coefficient[(i - 3 * sy) | 0])
                        + 0.0035714285714285713 * coefficient[(i - 2 * sy) | 0]) * (src[(i - 4 * sy) | 0] - src[i]));
            }
        }
        if (y0 <= ny - 9 && ny - 9 < y1) {
            const row = z * sz + (ny - 9) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((0.0007349477622694178 * coefficient[(i + 8 * sy) | 0]
                    + 0.0038025107233486586 * coefficient[(i + 7 * sy) | 0]
                    + 0.0006416425852514014 * coefficient[(i + 6 * sy) | 0]
                    + 0.004481388351612765 * coefficient[(i + 5 * sy) | 0]
                    + 0.0008587834127058869 * coefficient[(i + 4 * sy) | 0]
                    + 0.00630978222591771 * coefficient[(i + 3 * sy) | 0] + 0.009192353774371057 * coefficient[(i + 2 * sy) | 0]
                    - 0.0006608315603171707 * coefficient[(i + sy) | 0]) * (src[(i + 8 * sy) | 0] - src[i])
                    + (-0.0018437513770688694 * coefficient[(i + 8 * sy) | 0]
                        - 0.009539296181873639 * coefficient[(i + 7 * sy) | 0]
                        - 0.0016096782123538526 * coefficient[(i + 6 * sy) | 0]
                        - 0.011242385334915174 * coefficient[(i + 5 * sy) | 0]
                        - 0.0015471558831486605 * coefficient[(i + 4 * sy) | 0]
                        - 0.015988411494432683 * coefficient[(i + 3 * sy) | 0]
                        - 0.026105859933979167 * coefficient[(i + 2 * sy) | 0]
                        - 0.0022324953254043 * coefficient[(i + sy) | 0]) * (src[(i + 7 * sy) | 0] - src[i])
                    + (-0.000590155996261548 * coefficient[(i + 8 * sy) | 0]
                        - 0.003053379599801288 * coefficient[(i + 7 * sy) | 0]
                        - 0.0005152328350161887 * coefficient[(i + 6 * sy) | 0]
                        - 0.0035985118168322615 * coefficient[(i + 5 * sy) | 0]
                        - 0.002862907415610535 * coefficient[(i + 4 * sy) | 0]
                        - 0.005280712333789678 * coefficient[(i + 3 * sy) | 0]
                        + 0.002816557550902597 * coefficient[(i + 2 * sy) | 0]
                        + 0.00982204114770799 * coefficient[(i + sy) | 0]) * (src[(i + 6 * sy) | 0] - src[i])
                    + (0.005175947501336323 * coefficient[(i + 8 * sy) | 0]
                        + 0.026779584737488003 * coefficient[(i + 7 * sy) | 0]
                        + 0.004518835904238749 * coefficient[(i + 6 * sy) | 0] + 0.0315606523781003 * coefficient[(i + 5 * sy) | 0]
                        + 0.00701126300991999 * coefficient[(i + 4 * sy) | 0] + 0.04408204059612123 * coefficient[(i + 3 * sy) | 0]
                        + 0.05368791944907428 * coefficient[(i + 2 * sy) | 0]
                        + 0.003825772780696417 * coefficient[(i + sy) | 0]) * (src[(i + 5 * sy) | 0] - src[i])
                    + (-0.007792109261521679 * coefficient[(i + 8 * sy) | 0]
                        - 0.04031521768696663 * coefficient[(i + 7 * sy) | 0] - 0.006802863261581501 * coefficient[(i + 6 * sy) | 0]
                        - 0.0475128566569829 * coefficient[(i + 5 * sy) | 0] - 0.010905283004734959 * coefficient[(i + 4 * sy) | 0]
                        - 0.03056252823149929 * coefficient[(i + 3 * sy) | 0] - 0.040218055432593845 * coefficient[(i + 2 * sy) | 0]
                        - 0.03858308279895723 * coefficient[(i + sy) | 0]
                        - 0.00744047619047619 * coefficient[i]) * (src[(i + 4 * sy) | 0] - src[i])
                    + (0.025268989199568808 * coefficient[(i + 8 * sy) | 0]
                        + 0.13073800252529877 * coefficient[(i + 7 * sy) | 0] + 0.022060968668896293 * coefficient[(i + 6 * sy) | 0]
                        + 0.15407918721502922 * coefficient[(i + 5 * sy) | 0] + 0.03629977040155294 * coefficient[(i + 4 * sy) | 0]
                        + 0.10955251128833877 * coefficient[(i + 3 * sy) | 0] - 0.06146677109330995 * coefficient[(i + 2 * sy) | 0]
                        + 0.004058554279000593 * coefficient[(i + sy) | 0] + 0.05555555555555555 * coefficient[i]
                        + 0.014285714285714285 * coefficient[(i - sy) | 0]) * (src[(i + 3 * sy) | 0] - src[i])
                    + (-0.07882047661336117 * coefficient[(i + 8 * sy) | 0] - 0.4078054562902226 * coefficient[(i + 7 * sy) | 0]
                        - 0.06881383546060107 * coefficient[(i + 6 * sy) | 0] - 0.48061261479723705 * coefficient[(i + 5 * sy) | 0]
                        - 0.10967949931082163 * coefficient[(i + 4 * sy) | 0] - 0.36106083077728124 * coefficient[(i + 3 * sy) | 0]
                        - 0.2467850072391591 * coefficient[(i + 2 * sy) | 0] + 0.3286325517497073 * coefficient[(i + sy) | 0]
                        - 0.18452380952380953 * coefficient[i] - 0.10476190476190476 * coefficient[(i - sy) | 0]
                        - 0.010714285714285714 * coefficient[(i - 2 * sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (0.1444897272974996 * coefficient[(i + 8 * sy) | 0] + 0.7475684200546723 * coefficient[(i + 7 * sy) | 0]
                        + 0.12614605680158752 * coefficient[(i + 6 * sy) | 0] + 0.8810348355089667 * coefficient[(i + 5 * sy) | 0]
                        + 0.20208750244686566 * coefficient[(i + 4 * sy) | 0] + 0.6295273071279753 * coefficient[(i + 3 * sy) | 0]
                        + 0.6159384371471452 * coefficient[(i + 2 * sy) | 0] + 0.49455064567623785 * coefficient[(i + sy) | 0]
                        + 0.35714285714285715 * coefficient[i] + 0.37142857142857144 * coefficient[(i - sy) | 0]
                        + 0.06666666666666667 * coefficient[(i - 2 * sy) | 0]
                        + 0.004761904761904762 * coefficient[(i - 3 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (0.11285045414699046 * coefficient[(i + 8 * sy) | 0] + 0.5838715131312855 * coefficient[(i + 7 * sy) | 0]
                        + 0.09852354257407166 * coefficient[(i + 6 * sy) | 0] + 0.6881124573084199 * coefficient[(i + 5 * sy) | 0]
                        + 0.15793748500973492 * coefficient[(i + 4 * sy) | 0] + 0.48936424176742965 * coefficient[(i + 3 * sy) | 0]
                        + 0.3615840579480465 * coefficient[(i + 2 * sy) | 0] + 0.5447780596547066 * coefficient[(i + sy) | 0]
                        + 0.35714285714285715 * (coefficient[i] + coefficient[(i - sy) | 0])
                        + 0.37142857142857144 * coefficient[(i - 2 * sy) | 0] + 0.06666666666666667 * coefficient[(i - 3 * sy) | 0]
                        + 0.004761904761904762 * coefficient[(i - 4 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (-0.0442508680138727 * coefficient[(i + 8 * sy) | 0] - 0.22894742834600884 * coefficient[(i + 7 * sy) | 0]
                        - 0.03863300605796171 * coefficient[(i + 6 * sy) | 0] - 0.2698223392827041 * coefficient[(i + 5 * sy) | 0]
                        - 0.06193037375379637 * coefficient[(i + 4 * sy) | 0] - 0.19184755192705932 * coefficient[(i + 3 * sy) | 0]
                        - 0.13932202450674352 * coefficient[(i + 2 * sy) | 0] - 0.18165353866915238 * coefficient[(i + sy) | 0]
                        - 0.18452380952380953 * (coefficient[i] + coefficient[(i - 2 * sy) | 0]) + 0.4 * coefficient[(i - sy) | 0]
                        - 0.10476190476190476 * coefficient[(i - 3 * sy) | 0]
                        - 0.010714285714285714 * coefficient[(i - 4 * sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (0.007483570163979167 * coefficient[(i + 8 * sy) | 0]
                        + 0.038718882155098396 * coefficient[(i + 7 * sy) | 0]
                        + 0.006533494696410282 * coefficient[(i + 6 * sy) | 0] + 0.04563152088221356 * coefficient[(i + 5 * sy) | 0]
                        + 0.010473473585256986 * coefficient[(i + 4 * sy) | 0] + 0.0324446656093546 * coefficient[(i + 3 * sy) | 0]
                        + 0.02343087731062121 * coefficient[(i + 2 * sy) | 0] + 0.028445029843261974 * coefficient[(i + sy) | 0]
                        + 0.05555555555555555 * (coefficient[i] + coefficient[(i - 3 * sy) | 0])
                        - 0.05714285714285714 * (coefficient[(i - sy) | 0] + coefficient[(i - 2 * sy) | 0])
                        + 0.014285714285714285 * coefficient[(i - 4 * sy) | 0]) * (src[(i - 3 * sy) | 0] - src[i])
                    + (-0.00744047619047619 * (coefficient[i] + coefficient[(i - 4 * sy) | 0])
                        + 0.004761904761904762 * (coefficient[(i - sy) | 0] + coefficient[(i - 3 * sy) | 0])
                        + 0.0035714285714285713 * coefficient[(i - 2 * sy) | 0]) * (src[(i - 4 * sy) | 0] - src[i]));
            }
        }
        if (y0 <= ny - 8 && ny - 8 < y1) {
            const row = z * sz + (ny - 8) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((-0.005484453848475122 * coefficient[(i + 7 * sy) | 0]
                    + 0.008659024717160338 * coefficient[(i + 6 * sy) | 0]
                    + 0.0012983380921127816 * coefficient[(i + 5 * sy) | 0]
                    + 0.010039829155737385 * coefficient[(i + 4 * sy) | 0]
                    + 0.0010381324165123777 * coefficient[(i + 3 * sy) | 0]
                    - 0.003039125567523343 * coefficient[(i + 2 * sy) | 0] - 0.021867599589829766 * coefficient[(i + sy) | 0]
                    + 0.004270312204406356 * coefficient[i]) * (src[(i + 7 * sy) | 0] - src[i])
                    + (0.005751536982214976 * coefficient[(i + 7 * sy) | 0]
                        - 0.016193685001765584 * coefficient[(i + 6 * sy) | 0]
                        + 0.0029796549875840232 * coefficient[(i + 5 * sy) | 0]
                        - 0.027282627511575876 * coefficient[(i + 4 * sy) | 0]
                        - 0.00007240335210207294 * coefficient[(i + 3 * sy) | 0]
                        + 0.008054705191995219 * coefficient[(i + 2 * sy) | 0] + 0.06624803583120754 * coefficient[(i + sy) | 0]
                        - 0.010712862072096468 * coefficient[i]) * (src[(i + 6 * sy) | 0] - src[i])
                    + (-0.00024476934237649135 * coefficient[(i + 7 * sy) | 0]
                        - 0.0018516921448587615 * coefficient[(i + 6 * sy) | 0]
                        - 0.0002564445547998441 * coefficient[(i + 5 * sy) | 0]
                        - 0.001458374157477165 * coefficient[(i + 4 * sy) | 0]
                        - 0.008904131556979023 * coefficient[(i + 3 * sy) | 0]
                        + 0.006089184960066553 * coefficient[(i + 2 * sy) | 0] - 0.018364664858664923 * coefficient[(i + sy) | 0]
                        - 0.0010053807734624505 * coefficient[i]) * (src[(i + 5 * sy) | 0] - src[i])
                    + (-0.0028992795226691443 * coefficient[(i + 7 * sy) | 0]
                        - 0.00028951713719280517 * coefficient[(i + 6 * sy) | 0]
                        + 0.002410811121391431 * coefficient[(i + 5 * sy) | 0]
                        + 0.003001842558946286 * coefficient[(i + 4 * sy) | 0]
                        - 0.0002809308847220027 * coefficient[(i + 3 * sy) | 0]
                        - 0.056401840589755045 * coefficient[(i + 2 * sy) | 0] - 0.13864525826511803 * coefficient[(i + sy) | 0]
                        + 0.001685022107993807 * coefficient[i]) * (src[(i + 4 * sy) | 0] - src[i])
                    + (0.031033674203298497 * coefficient[(i + 7 * sy) | 0]
                        + 0.15959569592980827 * coefficient[(i + 6 * sy) | 0] + 0.013329283028513316 * coefficient[(i + 5 * sy) | 0]
                        + 0.18787837873702376 * coefficient[(i + 4 * sy) | 0] + 0.043062790269300474 * coefficient[(i + 3 * sy) | 0]
                        + 0.12469090986614582 * coefficient[(i + 2 * sy) | 0] + 0.15551105285520053 * coefficient[(i + sy) | 0]
                        + 0.1053159286440252 * coefficient[i]
                        + 0.014153606492062097 * coefficient[(i - sy) | 0]) * (src[(i + 3 * sy) | 0] - src[i])
                    + (-0.09526175793979252 * coefficient[(i + 7 * sy) | 0]
                        - 0.49927591525205733 * coefficient[(i + 6 * sy) | 0] - 0.07914746667829417 * coefficient[(i + 5 * sy) | 0]
                        - 0.5824569175089024 * coefficient[(i + 4 * sy) | 0] - 0.1313980376857088 * coefficient[(i + 3 * sy) | 0]
                        - 0.41912176183330785 * coefficient[(i + 2 * sy) | 0] + 0.22311330410997351 * coefficient[(i + sy) | 0]
                        - 0.3308868784384692 * coefficient[i] - 0.10379311427512204 * coefficient[(i - sy) | 0]
                        - 0.010615204869046572 * coefficient[(i - 2 * sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (0.1600613947805868 * coefficient[(i + 7 * sy) | 0] + 0.8300364547694757 * coefficient[(i + 6 * sy) | 0]
                        + 0.14135283006545213 * coefficient[(i + 5 * sy) | 0] + 0.9769250047348591 * coefficient[(i + 4 * sy) | 0]
                        + 0.2272453214595344 * coefficient[(i + 3 * sy) | 0] + 0.7481012161481726 * coefficient[(i + 2 * sy) | 0]
                        + 0.5024894796052565 * coefficient[(i + sy) | 0] + 0.5493144964450624 * coefficient[i]
                        + 0.3679937687936145 * coefficient[(i - sy) | 0] + 0.06605016362962311 * coefficient[(i - 2 * sy) | 0]
                        + 0.004717868830687365 * coefficient[(i - 3 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (0.14315355196199206 * coefficient[(i + 7 * sy) | 0] + 0.740655247034249 * coefficient[(i + 6 * sy) | 0]
                        + 0.12497951539464881 * coefficient[(i + 5 * sy) | 0] + 0.8728874257314799 * coefficient[(i + 4 * sy) | 0]
                        + 0.20021868906176007 * coefficient[(i + 3 * sy) | 0] + 0.6237057246767816 * coefficient[(i + 2 * sy) | 0]
                        + 0.6102425183901491 * coefficient[(i + sy) | 0] + 0.4899772660507691 * coefficient[i]
                        + 0.3538401623015524 * coefficient[(i - sy) | 0] + 0.3679937687936145 * coefficient[(i - 2 * sy) | 0]
                        + 0.06605016362962311 * coefficient[(i - 3 * sy) | 0]
                        + 0.004717868830687365 * coefficient[(i - 4 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (-0.07437585579938434 * coefficient[(i + 7 * sy) | 0] - 0.3848096473715337 * coefficient[(i + 6 * sy) | 0]
                        - 0.06493348077969678 * coefficient[(i + 5 * sy) | 0] - 0.4535112710478703 * coefficient[(i + 4 * sy) | 0]
                        - 0.10409116825618675 * coefficient[(i + 3 * sy) | 0] - 0.3227408520307584 * coefficient[(i + 2 * sy) | 0]
                        - 0.2637322844409288 * coefficient[(i + sy) | 0] - 0.254569153089853 * coefficient[i]
                        + 0.3963009817777387 * coefficient[(i - sy) | 0] - 0.1828174171891354 * coefficient[(i - 2 * sy) | 0]
                        - 0.10379311427512204 * coefficient[(i - 3 * sy) | 0]
                        - 0.010615204869046572 * coefficient[(i - 4 * sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (0.022460582493168776 * coefficient[(i + 7 * sy) | 0]
                        + 0.11620772273556904 * coefficient[(i + 6 * sy) | 0] + 0.019609102792105836 * coefficient[(i + 5 * sy) | 0]
                        + 0.13695475777015303 * coefficient[(i + 4 * sy) | 0] + 0.03143423690793681 * coefficient[(i + 3 * sy) | 0]
                        + 0.09737679642395528 * coefficient[(i + 2 * sy) | 0] + 0.07321697319913835 * coefficient[(i + sy) | 0]
                        + 0.07687671491960275 * coefficient[i] - 0.05661442596824839 * (coefficient[(i - sy) | 0]
                        + coefficient[(i - 2 * sy) | 0]) + 0.05504180302468593 * coefficient[(i - 3 * sy) | 0]
                        + 0.014153606492062097 * coefficient[(i - 4 * sy) | 0]) * (src[(i - 3 * sy) | 0] - src[i])
                    + (-0.002969287158922237 * coefficient[(i + 7 * sy) | 0]
                        - 0.015362651391221335 * coefficient[(i + 6 * sy) | 0]
                        - 0.002592321776886008 * coefficient[(i + 5 * sy) | 0] - 0.01810540771700391 * coefficient[(i + 4 * sy) | 0]
                        - 0.004155603534754456 * coefficient[(i + 3 * sy) | 0] - 0.0128732044810759 * coefficient[(i + 2 * sy) | 0]
                        - 0.009296766328935783 * coefficient[(i + sy) | 0] - 0.010163095391685787 * coefficient[i]
                        + 0.004717868830687365 * (coefficient[(i - sy) | 0] + coefficient[(i - 3 * sy) | 0])
                        + 0.003538401623015524 * coefficient[(i - 2 * sy) | 0]
                        - 0.007371670047949008 * coefficient[(i - 4 * sy) | 0]) * (src[(i - 4 * sy) | 0] - src[i]));
            }
        }
        if (y0 <= ny - 7 && ny - 7 < y1) {
            const row = z * sz + (ny - 7) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((-0.06309821326073099 * coefficient[(i + 6 * sy) | 0]
                    + 0.019760835320372094 * coefficient[(i + 5 * sy) | 0]
                    - 0.004411922005732384 * coefficient[(i + 4 * sy) | 0]
                    - 0.002258751986298016 * coefficient[(i + 3 * sy) | 0]
                    - 0.0027834469963853685 * coefficient[(i + 2 * sy) | 0] + 0.03735938539901578 * coefficient[(i + sy) | 0]
                    - 0.014640875511441996 * coefficient[i]
                    - 0.012758466755055466 * coefficient[(i - sy) | 0]) * (src[(i + 6 * sy) | 0] - src[i])
                    + (0.0895796100544757 * coefficient[(i + 6 * sy) | 0] + 0.064699197227052 * coefficient[(i + 5 * sy) | 0]
                        + 0.0019177676049914284 * coefficient[(i + 4 * sy) | 0]
                        - 0.012236090524472151 * coefficient[(i + 3 * sy) | 0]
                        - 0.005384429851478236 * coefficient[(i + 2 * sy) | 0] - 0.09330370494758829 * coefficient[(i + sy) | 0]
                        + 0.03915296279087237 * coefficient[i]
                        + 0.038632941692740584 * coefficient[(i - sy) | 0]) * (src[(i + 5 * sy) | 0] - src[i])
                    + (-0.0035610100415093297 * coefficient[(i + 6 * sy) | 0]
                        - 0.027242824583763432 * coefficient[(i + 5 * sy) | 0]
                        - 0.0034799125825552726 * coefficient[(i + 4 * sy) | 0]
                        - 0.020713463859742567 * coefficient[(i + 3 * sy) | 0] + 0.03953957327420564 * coefficient[(i + 2 * sy) | 0]
                        - 0.06750824688640789 * coefficient[(i + sy) | 0] - 0.01247990678225222 * coefficient[i]
                        - 0.025747195361560813 * coefficient[(i - sy) | 0]) * (src[(i + 4 * sy) | 0] - src[i])
                    + (-0.02298372028285019 * coefficient[(i + 6 * sy) | 0]
                        - 0.02320555124490939 * coefficient[(i + 5 * sy) | 0]
                        + 0.0025091113387751547 * coefficient[(i + 4 * sy) | 0] + 0.039322896542554 * coefficient[(i + 3 * sy) | 0]
                        + 0.01417806904180099 * coefficient[(i + 2 * sy) | 0] + 0.42728729054878944 * coefficient[(i + sy) | 0]
                        + 0.02019152433610796 * coefficient[i]
                        + 0.036270956578120406 * coefficient[(i - sy) | 0]) * (src[(i + 3 * sy) | 0] - src[i])
                    + (-0.08649345439482488 * coefficient[(i + 6 * sy) | 0]
                        - 0.45141014109948274 * coefficient[(i + 5 * sy) | 0] - 0.05619141012297802 * coefficient[(i + 4 * sy) | 0]
                        - 0.5385768706009351 * coefficient[(i + 3 * sy) | 0] - 0.12425873659345016 * coefficient[(i + 2 * sy) | 0]
                        - 0.3255177466642708 * coefficient[(i + sy) | 0] - 0.27798716330294637 * coefficient[i]
                        - 0.29171505647131957 * coefficient[(i - sy) | 0]
                        - 0.011604394030064573 * coefficient[(i - 2 * sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (0.21866206779899902 * coefficient[(i + 6 * sy) | 0] + 1.0858343549148193 * coefficient[(i + 5 * sy) | 0]
                        + 0.17193330102891835 * coefficient[(i + 4 * sy) | 0] + 1.3343225403488557 * coefficient[(i + 3 * sy) | 0]
                        + 0.2681706182518581 * coefficient[(i + 2 * sy) | 0] + 0.8948983011303554 * coefficient[(i + sy) | 0]
                        + 0.6462773434540513 * coefficient[i] + 0.7907581330895768 * coefficient[(i - sy) | 0]
                        + 0.07220511840929068 * coefficient[(i - 2 * sy) | 0]
                        + 0.005157508457806477 * coefficient[(i - 3 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (0.17497688616936494 * coefficient[(i + 6 * sy) | 0] + 0.9073842850220933 * coefficient[(i + 5 * sy) | 0]
                        + 0.15452494394407232 * coefficient[(i + 4 * sy) | 0] + 1.0679608008153523 * coefficient[(i + 3 * sy) | 0]
                        + 0.24842141854413197 * coefficient[(i + 2 * sy) | 0] + 0.8178138240052287 * coefficient[(i + sy) | 0]
                        + 0.5493144964450624 * coefficient[i] + 0.6005029523040704 * coefficient[(i - sy) | 0]
                        + 0.40228565970890523 * coefficient[(i - 2 * sy) | 0] + 0.07220511840929068 * coefficient[(i - 3 * sy) | 0]
                        + 0.005157508457806477 * coefficient[(i - 4 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (-0.08536862770416705 * coefficient[(i + 6 * sy) | 0]
                        - 0.44168461889085503 * coefficient[(i + 5 * sy) | 0] - 0.0745306670644522 * coefficient[(i + 4 * sy) | 0]
                        - 0.5205403614064997 * coefficient[(i + 3 * sy) | 0] - 0.11879131852214386 * coefficient[(i + 2 * sy) | 0]
                        - 0.39105660058845687 * coefficient[(i + sy) | 0] - 0.2672871100401171 * coefficient[i]
                        + 0.3559342846835244 * coefficient[(i - sy) | 0] - 0.199853452740001 * coefficient[(i - 2 * sy) | 0]
                        - 0.1134651860717425 * coefficient[(i - 3 * sy) | 0]
                        - 0.011604394030064573 * coefficient[(i - 4 * sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (0.021659291162301916 * coefficient[(i + 6 * sy) | 0]
                        + 0.11206196022757925 * coefficient[(i + 5 * sy) | 0] + 0.01890953927552427 * coefficient[(i + 4 * sy) | 0]
                        + 0.13206883550364143 * coefficient[(i + 3 * sy) | 0] + 0.03031280644038747 * coefficient[(i + 2 * sy) | 0]
                        + 0.09586642377754352 * coefficient[(i + sy) | 0] + 0.06781471713884117 * coefficient[i]
                        - 0.08789810340620345 * coefficient[(i - sy) | 0] - 0.06189010149367773 * coefficient[(i - 2 * sy) | 0]
                        + 0.060170932007742234 * coefficient[(i - 3 * sy) | 0]
                        + 0.015472525373419432 * coefficient[(i - 4 * sy) | 0]) * (src[(i - 3 * sy) | 0] - src[i])
                    + (0.0009653892634644263 * coefficient[(i + 6 * sy) | 0]
                        + 0.00499478087421329 * coefficient[(i + 5 * sy) | 0]
                        + 0.0008428284220779594 * coefficient[(i + 4 * sy) | 0]
                        + 0.005886519317648556 * coefficient[(i + 3 * sy) | 0]
                        + 0.0013510902856303483 * coefficient[(i + 2 * sy) | 0] + 0.004185399635420807 * coefficient[(i + sy) | 0]
                        + 0.003022610451105662 * coefficient[i] + 0.034167553169124926 * coefficient[(i - sy) | 0]
                        + 0.003868131343354858 * coefficient[(i - 2 * sy) | 0]
                        + 0.005157508457806477 * coefficient[(i - 3 * sy) | 0]
                        - 0.00805860696532262 * coefficient[(i - 4 * sy) | 0]) * (src[(i - 4 * sy) | 0] - src[i])
                    + (-0.0013668164259153428 * coefficient[(i + 6 * sy) | 0]
                        - 0.007071705477874405 * coefficient[(i + 5 * sy) | 0]
                        - 0.0011932924625558717 * coefficient[(i + 4 * sy) | 0]
                        - 0.008334245676149992 * coefficient[(i + 3 * sy) | 0]
                        - 0.0019128992471566485 * coefficient[(i + 2 * sy) | 0] - 0.005925768171673942 * coefficient[(i + sy) | 0]
                        - 0.004279469194518176 * coefficient[i]
                        - 0.007571688355073159 * coefficient[(i - sy) | 0]) * (src[(i - 5 * sy) | 0] - src[i]));
            }
        }
        if (y0 <= ny - 6 && ny - 6 < y1) {
            const row = z * sz + (ny - 6) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((0.14292953425076194 * coefficient[(i + 5 * sy) | 0]
                    - 0.07049992978186773 * coefficient[(i + 4 * sy) | 0] + 0.002405026086571845 * coefficient[(i + 3 * sy) | 0]
                    - 0.055737985554154296 * coefficient[(i + 2 * sy) | 0] + 0.00949178518437786 * coefficient[(i + sy) | 0]
                    + 0.016955619536789614 * coefficient[i] + 0.029736106669935224 * coefficient[(i - sy) | 0]
                    + 0.013063085034435084 * coefficient[(i - 2 * sy) | 0]) * (src[(i + 5 * sy) | 0] - src[i])
                    + (-0.1974024049575686 * coefficient[(i + 5 * sy) | 0] - 0.0724293773045897 * coefficient[(i + 4 * sy) | 0]
                        - 0.03979623328843239 * coefficient[(i + 3 * sy) | 0] + 0.18286958884577847 * coefficient[(i + 2 * sy) | 0]
                        - 0.044044011869083306 * coefficient[(i + sy) | 0] - 0.060692530262828254 * coefficient[i]
                        - 0.0954396428905259 * coefficient[(i - sy) | 0]
                        - 0.04750065882136163 * coefficient[(i - 2 * sy) | 0]) * (src[(i + 4 * sy) | 0] - src[i])
                    + (0.02145355082229581 * coefficient[(i + 5 * sy) | 0] + 0.12989490054513167 * coefficient[(i + 4 * sy) | 0]
                        + 0.019612710247085618 * coefficient[(i + 3 * sy) | 0] + 0.12609420467306906 * coefficient[(i + 2 * sy) | 0]
                        + 0.07964583436161406 * coefficient[(i + sy) | 0] + 0.09739471067596868 * coefficient[i]
                        + 0.08217527839301368 * coefficient[(i - sy) | 0]
                        + 0.07809498558647038 * coefficient[(i - 2 * sy) | 0]) * (src[(i + 3 * sy) | 0] - src[i])
                    + (0.023299847328977476 * coefficient[(i + 5 * sy) | 0]
                        - 0.12503004427354675 * coefficient[(i + 4 * sy) | 0] - 0.050366255674734746 * coefficient[(i + 3 * sy) | 0]
                        - 0.28498082325978596 * coefficient[(i + 2 * sy) | 0] - 0.059904390739840455 * coefficient[(i + sy) | 0]
                        - 0.20262545137622895 * coefficient[i] - 0.051196233574665746 * coefficient[(i - sy) | 0]
                        - 0.16138046897585268 * coefficient[(i - 2 * sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (0.10899857112803613 * coefficient[(i + 5 * sy) | 0] + 0.5757449225934653 * coefficient[(i + 4 * sy) | 0]
                        + 0.16525522131747403 * coefficient[(i + 3 * sy) | 0] + 0.689397495856085 * coefficient[(i + 2 * sy) | 0]
                        + 0.1601817962681673 * coefficient[(i + sy) | 0] + 0.4962102376371185 * coefficient[i]
                        + 0.3181963091922771 * coefficient[(i - sy) | 0] + 0.39053511607466673 * coefficient[(i - 2 * sy) | 0]
                        + 0.003724647661910628 * coefficient[(i - 3 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (0.15791329597207707 * coefficient[(i + 5 * sy) | 0] + 0.7841674762809416 * coefficient[(i + 4 * sy) | 0]
                        + 0.12416673145976759 * coefficient[(i + 3 * sy) | 0] + 0.96362058749948 * coefficient[(i + 2 * sy) | 0]
                        + 0.1936673636963311 * coefficient[(i + sy) | 0] + 0.6462773434540513 * coefficient[i]
                        + 0.4667283468238312 * coefficient[(i - sy) | 0] + 0.5710694331660988 * coefficient[(i - 2 * sy) | 0]
                        + 0.05214506726674879 * coefficient[(i - 3 * sy) | 0]
                        + 0.003724647661910628 * coefficient[(i - 4 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (-0.0752069412511093 * coefficient[(i + 5 * sy) | 0] - 0.3941667174585114 * coefficient[(i + 4 * sy) | 0]
                        - 0.06248508326300959 * coefficient[(i + 3 * sy) | 0] - 0.4598361832045952 * coefficient[(i + 2 * sy) | 0]
                        - 0.10373569325674013 * coefficient[(i + sy) | 0] - 0.3308868784384692 * coefficient[i]
                        + 0.17614276197952144 * coefficient[(i - sy) | 0] - 0.26122749113251453 * coefficient[(i - 2 * sy) | 0]
                        - 0.08194224856203382 * coefficient[(i - 3 * sy) | 0]
                        - 0.008380457239298913 * coefficient[(i - 4 * sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (0.019764797123613963 * coefficient[(i + 5 * sy) | 0]
                        + 0.10226012904003116 * coefficient[(i + 4 * sy) | 0] + 0.01725556042813852 * coefficient[(i + 3 * sy) | 0]
                        + 0.12051704372600518 * coefficient[(i + 2 * sy) | 0] + 0.02839280954034772 * coefficient[(i + sy) | 0]
                        + 0.08568934605557522 * coefficient[i] - 0.04807783369995746 * coefficient[(i - sy) | 0]
                        + 0.003174503788263556 * coefficient[(i - 2 * sy) | 0] + 0.04345422272229066 * coefficient[(i - 3 * sy) | 0]
                        + 0.011173942985731884 * coefficient[(i - 4 * sy) | 0]) * (src[(i - 3 * sy) | 0] - src[i])
                    + (0.0038533104918873733 * coefficient[(i + 5 * sy) | 0]
                        + 0.019936457008249784 * coefficient[(i + 4 * sy) | 0]
                        + 0.003364114067313278 * coefficient[(i + 3 * sy) | 0] + 0.02349579336110849 * coefficient[(i + 2 * sy) | 0]
                        + 0.005392819839764431 * coefficient[(i + sy) | 0] + 0.016705845961071095 * coefficient[i]
                        + 0.03300956216912127 * coefficient[(i - sy) | 0] + 0.02930768691363719 * coefficient[(i - 2 * sy) | 0]
                        + 0.003724647661910628 * coefficient[(i - 3 * sy) | 0]
                        - 0.005819761971735356 * coefficient[(i - 4 * sy) | 0]) * (src[(i - 4 * sy) | 0] - src[i])
                    + (-0.005681670748531358 * coefficient[(i + 5 * sy) | 0]
                        - 0.029396121815671368 * coefficient[(i + 4 * sy) | 0]
                        - 0.004960355136503589 * coefficient[(i + 3 * sy) | 0] - 0.03464433041002118 * coefficient[(i + 2 * sy) | 0]
                        - 0.00795166307002719 * coefficient[(i + sy) | 0] - 0.024632615649925846 * coefficient[i]
                        - 0.019752761930684804 * coefficient[(i - sy) | 0]
                        - 0.022517126452582963 * coefficient[(i - 2 * sy) | 0]) * (src[(i - 5 * sy) | 0] - src[i])
                    + (0.0015346152820684225 * coefficient[(i + 5 * sy) | 0]
                        + 0.007939871873697548 * coefficient[(i + 4 * sy) | 0]
                        + 0.001339788441442629 * coefficient[(i + 3 * sy) | 0]
                        + 0.009357409332103406 * coefficient[(i + 2 * sy) | 0] + 0.002147738615138354 * coefficient[(i + sy) | 0]
                        + 0.006653252201117996 * coefficient[i] + 0.004804843357549319 * coefficient[(i - sy) | 0]
                        + 0.005540423695913152 * coefficient[(i - 2 * sy) | 0]) * (src[(i - 6 * sy) | 0] - src[i]));
            }
        }
        if (y0 <= ny - 5 && ny - 5 < y1) {
            const row = z * sz + (ny - 5) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((0.07292454611572251 * coefficient[(i + 4 * sy) | 0]
                    - 0.1648505701937665 * coefficient[(i + 3 * sy) | 0] + 0.0013456187422896376 * coefficient[(i + 2 * sy) | 0]
                    - 0.055997313270284454 * coefficient[(i + sy) | 0] - 0.010758319266235375 * coefficient[i]
                    - 0.05479418719961576 * coefficient[(i - sy) | 0] - 0.01797031408765513 * coefficient[(i - 2 * sy) | 0]
                    - 0.026455532625658147 * coefficient[(i - 3 * sy) | 0]) * (src[(i + 4 * sy) | 0] - src[i])
                    + (-0.048174881665025156 * coefficient[(i + 4 * sy) | 0]
                        + 0.30098240774365653 * coefficient[(i + 3 * sy) | 0] + 0.27088383922598275 * coefficient[(i + 2 * sy) | 0]
                        + 0.38547170402410974 * coefficient[(i + sy) | 0] + 0.08141586537810581 * coefficient[i]
                        + 0.3071577464260965 * coefficient[(i - sy) | 0] + 0.1641486200622187 * coefficient[(i - 2 * sy) | 0]
                        + 0.19929925417595296 * coefficient[(i - 3 * sy) | 0]) * (src[(i + 3 * sy) | 0] - src[i])
                    + (-0.19185943217641405 * coefficient[(i + 4 * sy) | 0] - 0.9707801490236814 * coefficient[(i + 3 * sy) | 0]
                        - 0.1669900507662958 * coefficient[(i + 2 * sy) | 0] - 1.1675473498652238 * coefficient[(i + sy) | 0]
                        - 0.267692248478056 * coefficient[i] - 0.8105466734943225 * coefficient[(i - sy) | 0]
                        - 0.5947441582308274 * coefficient[(i - 2 * sy) | 0]
                        - 0.654138841552381 * coefficient[(i - 3 * sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (0.4015192149571595 * coefficient[(i + 4 * sy) | 0] + 2.028264386699912 * coefficient[(i + 3 * sy) | 0]
                        + 0.39141833919344676 * coefficient[(i + 2 * sy) | 0] + 2.2006557096493387 * coefficient[(i + sy) | 0]
                        + 0.5051006190381276 * coefficient[i] + 1.4159549633262696 * coefficient[(i - sy) | 0]
                        + 1.1631594416955249 * coefficient[(i - 2 * sy) | 0]
                        + 1.2346601648499227 * coefficient[(i - 3 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (0.33765514023204674 * coefficient[(i + 4 * sy) | 0] + 1.7835392754628678 * coefficient[(i + 3 * sy) | 0]
                        + 0.5119266642723647 * coefficient[(i + 2 * sy) | 0] + 2.135611556462266 * coefficient[(i + sy) | 0]
                        + 0.4962102376371185 * coefficient[i] + 1.5371571905940569 * coefficient[(i - sy) | 0]
                        + 0.9857066775254508 * coefficient[(i - 2 * sy) | 0] + 1.2097974131131726 * coefficient[(i - 3 * sy) | 0]
                        + 0.011538191882534797 * coefficient[(i - 4 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (-0.19350003622004894 * coefficient[(i + 4 * sy) | 0] - 1.0098784846090452 * coefficient[(i + 3 * sy) | 0]
                        - 0.12570939581645885 * coefficient[(i + 2 * sy) | 0] - 1.2048847476115716 * coefficient[(i + sy) | 0]
                        - 0.27798716330294637 * coefficient[i] - 0.7282365609110627 * coefficient[(i - sy) | 0]
                        - 0.621902854316421 * coefficient[(i - 2 * sy) | 0] - 0.6526144017264653 * coefficient[(i - 3 * sy) | 0]
                        - 0.025960931735703293 * coefficient[(i - 4 * sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (0.07589708417678903 * coefficient[(i + 4 * sy) | 0] + 0.39031304797774924 * coefficient[(i + 3 * sy) | 0]
                        + 0.03259858015535248 * coefficient[(i + 2 * sy) | 0] + 0.45948220737868495 * coefficient[(i + sy) | 0]
                        + 0.1053159286440252 * coefficient[i] + 0.3049486316120897 * coefficient[(i - sy) | 0]
                        + 0.38032349607246146 * coefficient[(i - 2 * sy) | 0] + 0.2575644717119158 * coefficient[(i - 3 * sy) | 0]
                        + 0.03461457564760439 * coefficient[(i - 4 * sy) | 0]) * (src[(i - 3 * sy) | 0] - src[i])
                    + (-0.018880438884113865 * coefficient[(i + 4 * sy) | 0]
                        - 0.09768459066626015 * coefficient[(i + 3 * sy) | 0] - 0.016483475749182512 * coefficient[(i + 2 * sy) | 0]
                        - 0.11512461596908428 * coefficient[(i + sy) | 0] - 0.02642372204681529 * coefficient[i]
                        - 0.0740536261815894 * coefficient[(i - sy) | 0] - 0.09744916455197464 * coefficient[(i - 2 * sy) | 0]
                        - 0.09348759267836021 * coefficient[(i - 3 * sy) | 0]
                        - 0.01802842481646062 * coefficient[(i - 4 * sy) | 0]) * (src[(i - 4 * sy) | 0] - src[i])
                    + (0.0044693150683486164 * coefficient[(i + 4 * sy) | 0]
                        + 0.02312357332845304 * coefficient[(i + 3 * sy) | 0] + 0.003901913880114658 * coefficient[(i + 2 * sy) | 0]
                        + 0.027251918456270834 * coefficient[(i + sy) | 0] + 0.006254936118304638 * coefficient[i]
                        + 0.018645102281726122 * coefficient[(i - sy) | 0] + 0.02129521588406221 * coefficient[(i - 2 * sy) | 0]
                        + 0.022513493494497876 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 5 * sy) | 0] - src[i])
                    + (-0.0018090895394022762 * coefficient[(i + 4 * sy) | 0]
                        - 0.009359960974414532 * coefficient[(i + 3 * sy) | 0]
                        - 0.0015794168628107481 * coefficient[(i + 2 * sy) | 0] - 0.011031032687095802 * coefficient[(i + sy) | 0]
                        - 0.0025318733023303036 * coefficient[i] - 0.00784322240283222 * coefficient[(i - sy) | 0]
                        - 0.006348768600783692 * coefficient[(i - 2 * sy) | 0]
                        - 0.007566554699300602 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 6 * sy) | 0] - src[i])
                    + (0.0004448630880233044 * coefficient[(i + 4 * sy) | 0]
                        + 0.0023016556406773654 * coefficient[(i + 3 * sy) | 0]
                        + 0.0003883855649832658 * coefficient[(i + 2 * sy) | 0] + 0.002712579537046475 * coefficient[(i + sy) | 0]
                        + 0.0006225987996871412 * coefficient[i] + 0.0019286829436481745 * coefficient[(i - sy) | 0]
                        + 0.0013928555765629013 * coefficient[(i - 2 * sy) | 0]
                        + 0.0016515109101748952 * coefficient[(i - 3 * sy) | 0]) * (src[(i - 7 * sy) | 0] - src[i]));
            }
        }
        if (y0 <= ny - 4 && ny - 4 < y1) {
            const row = z * sz + (ny - 4) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((-0.2350955996199129 * coefficient[(i + 3 * sy) | 0]
                    + 0.21671602947995322 * coefficient[(i + 2 * sy) | 0] + 0.0018528099761835714 * coefficient[(i + sy) | 0]
                    + 0.014830958656071095 * coefficient[i] + 0.0026932708134023773 * coefficient[(i - sy) | 0]
                    - 0.02257329788273839 * coefficient[(i - 2 * sy) | 0] + 0.004299618529987915 * coefficient[(i - 3 * sy) | 0]
                    + 0.00828635447354152 * coefficient[(i - 4 * sy) | 0]) * (src[(i + 3 * sy) | 0] - src[i])
                    + (0.2933847552854401 * coefficient[(i + 3 * sy) | 0] - 0.10336832148038808 * coefficient[(i + 2 * sy) | 0]
                        - 0.024836934213231337 * coefficient[(i + sy) | 0] - 0.12182308624761241 * coefficient[i]
                        - 0.023636079248030017 * coefficient[(i - sy) | 0] - 0.0018469303395869945 * coefficient[(i - 2 * sy) | 0]
                        - 0.05277027634940996 * coefficient[(i - 3 * sy) | 0]
                        - 0.06833318130040013 * coefficient[(i - 4 * sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (0.06457519204158021 * coefficient[(i + 3 * sy) | 0] + 0.29441878782238046 * coefficient[(i + 2 * sy) | 0]
                        + 0.05486871675034979 * coefficient[(i + sy) | 0] + 0.38321650364995113 * coefficient[i]
                        + 0.07943016744458452 * coefficient[(i - sy) | 0] + 0.3013353794929705 * coefficient[(i - 2 * sy) | 0]
                        + 0.19452976567975744 * coefficient[(i - 3 * sy) | 0]
                        + 0.21525490999784352 * coefficient[(i - 4 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (0.0921578069396782 * coefficient[(i + 3 * sy) | 0] + 0.46553288313252694 * coefficient[(i + 2 * sy) | 0]
                        + 0.08983942584139568 * coefficient[(i + sy) | 0] + 0.5051006190381276 * coefficient[i]
                        + 0.11593209888944991 * coefficient[(i - sy) | 0] + 0.3249939212981984 * coefficient[(i - 2 * sy) | 0]
                        + 0.2669715900876058 * coefficient[(i - 3 * sy) | 0]
                        + 0.28338263492692545 * coefficient[(i - 4 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (0.016566525522763095 * coefficient[(i + 3 * sy) | 0]
                        - 0.08889815415201746 * coefficient[(i + 2 * sy) | 0] - 0.035811129933190106 * coefficient[(i + sy) | 0]
                        - 0.20262545137622895 * coefficient[i] - 0.04259288072170782 * coefficient[(i - sy) | 0]
                        - 0.14406960116047268 * coefficient[(i - 2 * sy) | 0] - 0.03640125612021606 * coefficient[(i - 3 * sy) | 0]
                        - 0.11474382730563881 * coefficient[(i - 4 * sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (-0.01180168268945445 * coefficient[(i + 3 * sy) | 0]
                        - 0.011915588471142567 * coefficient[(i + 2 * sy) | 0] + 0.001288378708421372 * coefficient[(i + sy) | 0]
                        + 0.02019152433610796 * coefficient[i] + 0.00728015612447938 * coefficient[(i - sy) | 0]
                        + 0.21940351510700687 * coefficient[(i - 2 * sy) | 0] + 0.010367945671917695 * coefficient[(i - 3 * sy) | 0]
                        + 0.018624413937780245 * coefficient[(i - 4 * sy) | 0]) * (src[(i - 3 * sy) | 0] - src[i])
                    + (-0.0016274504731740853 * coefficient[(i + 3 * sy) | 0]
                        - 0.00016251444478960166 * coefficient[(i + 2 * sy) | 0] + 0.0013532588595078917 * coefficient[(i + sy) | 0]
                        + 0.001685022107993807 * coefficient[i] - 0.00015769472991315018 * coefficient[(i - sy) | 0]
                        - 0.031660004300372205 * coefficient[(i - 2 * sy) | 0] - 0.077825642337232 * coefficient[(i - 3 * sy) | 0]
                        + 0.00094585223864124 * coefficient[(i - 4 * sy) | 0]) * (src[(i - 4 * sy) | 0] - src[i])
                    + (0.0028785429403163144 * coefficient[(i + 3 * sy) | 0]
                        + 0.014893154262247936 * coefficient[(i + 2 * sy) | 0] + 0.0025130979762132493 * coefficient[(i + sy) | 0]
                        + 0.017552089365532136 * coefficient[i] + 0.0038992322921929685 * coefficient[(i - sy) | 0]
                        + 0.0245157136388924 * coefficient[(i - 2 * sy) | 0] + 0.02985791132357967 * coefficient[(i - 3 * sy) | 0]
                        + 0.0021276589892545755 * coefficient[(i - 4 * sy) | 0]) * (src[(i - 5 * sy) | 0] - src[i])
                    + (-0.004345795765709952 * coefficient[(i + 3 * sy) | 0]
                        - 0.02248450277550143 * coefficient[(i + 2 * sy) | 0] - 0.003794075951023218 * coefficient[(i + sy) | 0]
                        - 0.026498752051171526 * coefficient[i] - 0.006082067270267068 * coefficient[(i - sy) | 0]
                        - 0.019969360749624694 * coefficient[(i - 2 * sy) | 0]
                        - 0.017577107783678235 * coefficient[(i - 3 * sy) | 0]
                        - 0.012943314630306563 * coefficient[(i - 4 * sy) | 0]) * (src[(i - 6 * sy) | 0] - src[i])
                    + (0.002871874385675858 * coefficient[(i + 3 * sy) | 0]
                        + 0.014858652149538222 * coefficient[(i + 2 * sy) | 0] + 0.002507276026873367 * coefficient[(i + sy) | 0]
                        + 0.01751142745100973 * coefficient[i] + 0.004019271532099711 * coefficient[(i - sy) | 0]
                        + 0.012450875995499423 * coefficient[(i - 2 * sy) | 0]
                        + 0.009364006128692391 * coefficient[(i - 3 * sy) | 0]
                        + 0.009461827231220491 * coefficient[(i - 4 * sy) | 0]) * (src[(i - 7 * sy) | 0] - src[i])
                    + (-0.0007062065640205454 * coefficient[(i + 3 * sy) | 0]
                        - 0.0036538080261586453 * coefficient[(i + 2 * sy) | 0] - 0.0006165502212843563 * coefficient[(i + sy) | 0]
                        - 0.0043061371600911095 * coefficient[i] - 0.0009883565774001432 * coefficient[(i - sy) | 0]
                        - 0.0030617252619697163 * coefficient[(i - 2 * sy) | 0]
                        - 0.002211115683416318 * coefficient[(i - 3 * sy) | 0]
                        - 0.002382674946628776 * coefficient[(i - 4 * sy) | 0]) * (src[(i - 8 * sy) | 0] - src[i]));
            }
        }
        if (y0 <= ny - 3 && ny - 3 < y1) {
            const row = z * sz + (ny - 3) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((-0.002384288793385271 * coefficient[(i + 2 * sy) | 0]
                    + 0.030582671459895933 * coefficient[(i + sy) | 0] - 0.02299218975063247 * coefficient[i]
                    - 0.17933116567210716 * coefficient[(i - sy) | 0] - 0.08032611022782882 * coefficient[(i - 2 * sy) | 0]
                    - 0.08508321498525681 * coefficient[(i - 3 * sy) | 0] - 0.08533804260139284 * coefficient[(i - 4 * sy) | 0]
                    - 0.08990955817613064 * coefficient[(i - 5 * sy) | 0]) * (src[(i + 2 * sy) | 0] - src[i])
                    + (0.1175106264068413 * coefficient[(i + 2 * sy) | 0] + 0.7714675409922768 * coefficient[(i + sy) | 0]
                        + 0.1301788379978325 * coefficient[i] + 0.9723885584465186 * coefficient[(i - sy) | 0]
                        + 0.4731917888808798 * coefficient[(i - 2 * sy) | 0] + 0.5719854789543749 * coefficient[(i - 3 * sy) | 0]
                        + 0.47535955225940074 * coefficient[(i - 4 * sy) | 0]
                        + 0.510065171021608 * coefficient[(i - 5 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (0.451008895092134 * coefficient[(i + 2 * sy) | 0] + 2.056292641059993 * coefficient[(i + sy) | 0]
                        + 0.38321650364995113 * coefficient[i] + 2.676477551641607 * coefficient[(i - sy) | 0]
                        + 0.5547596673517939 * coefficient[(i - 2 * sy) | 0] + 2.104599804670868 * coefficient[(i - 3 * sy) | 0]
                        + 1.3586433413200916 * coefficient[(i - 4 * sy) | 0]
                        + 1.5033928053790804 * coefficient[(i - 5 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (-0.3075589387232726 * coefficient[(i + 2 * sy) | 0] - 1.5562024185123613 * coefficient[(i + sy) | 0]
                        - 0.267692248478056 * coefficient[i] - 1.8716287219256238 * coefficient[(i - sy) | 0]
                        - 0.42912221157130453 * coefficient[(i - 2 * sy) | 0] - 1.2993412513405689 * coefficient[(i - 3 * sy) | 0]
                        - 0.9534005185064144 * coefficient[(i - 4 * sy) | 0]
                        - 1.0486127557207159 * coefficient[(i - 5 * sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (0.10653613646386162 * coefficient[(i + 2 * sy) | 0] + 0.6450447744088165 * coefficient[(i + sy) | 0]
                        + 0.09739471067596868 * coefficient[i] + 0.6261709079128848 * coefficient[(i - sy) | 0]
                        + 0.3955130574239836 * coefficient[(i - 2 * sy) | 0] + 0.48365215965321245 * coefficient[(i - 3 * sy) | 0]
                        + 0.40807401745987826 * coefficient[(i - 4 * sy) | 0]
                        + 0.3878117012190327 * coefficient[(i - 5 * sy) | 0]) * (src[(i - 3 * sy) | 0] - src[i])
                    + (-0.01277074418233455 * coefficient[(i + 2 * sy) | 0] - 0.09770012988112659 * coefficient[(i + sy) | 0]
                        - 0.01247990678225222 * coefficient[i] - 0.0742840781124799 * coefficient[(i - sy) | 0]
                        + 0.14179959322707497 * coefficient[(i - 2 * sy) | 0] - 0.2421028138462606 * coefficient[(i - 3 * sy) | 0]
                        - 0.04475631775190755 * coefficient[(i - 4 * sy) | 0]
                        - 0.09233639937609325 * coefficient[(i - 5 * sy) | 0]) * (src[(i - 4 * sy) | 0] - src[i])
                    + (-0.0009596085631470847 * coefficient[(i + 2 * sy) | 0] - 0.007259486099307019 * coefficient[(i + sy) | 0]
                        - 0.0010053807734624505 * coefficient[i] - 0.0057174984260688734 * coefficient[(i - sy) | 0]
                        - 0.03490829695625272 * coefficient[(i - 2 * sy) | 0] + 0.023872409728823586 * coefficient[(i - 3 * sy) | 0]
                        - 0.07199794503101865 * coefficient[(i - 4 * sy) | 0]
                        - 0.003941555711474868 * coefficient[(i - 5 * sy) | 0]) * (src[(i - 5 * sy) | 0] - src[i])
                    + (-0.002292287439840626 * coefficient[(i + 2 * sy) | 0] - 0.011859955249167952 * coefficient[(i + sy) | 0]
                        - 0.0020012704501568062 * coefficient[i] - 0.013977361057239707 * coefficient[(i - sy) | 0]
                        - 0.011120122055528807 * coefficient[(i - 2 * sy) | 0]
                        - 0.020511374336342165 * coefficient[(i - 3 * sy) | 0]
                        + 0.010940089634641173 * coefficient[(i - 4 * sy) | 0]
                        + 0.03815083079577922 * coefficient[(i - 5 * sy) | 0]) * (src[(i - 6 * sy) | 0] - src[i])
                    + (0.004015134050418733 * coefficient[(i + 2 * sy) | 0] + 0.020773708100362588 * coefficient[(i + sy) | 0]
                        + 0.0035053933415436275 * coefficient[i] + 0.024482522279065406 * coefficient[(i - sy) | 0]
                        + 0.005619296605347302 * coefficient[(i - 2 * sy) | 0]
                        + 0.018398668452342882 * coefficient[(i - 3 * sy) | 0]
                        + 0.009120395058183768 * coefficient[(i - 4 * sy) | 0]
                        + 0.002243573299974435 * coefficient[(i - 5 * sy) | 0]) * (src[(i - 7 * sy) | 0] - src[i])
                    + (-0.0026533599957541394 * coefficient[(i + 2 * sy) | 0] - 0.013728091103515564 * coefficient[(i + sy) | 0]
                        - 0.0023165030967931925 * coefficient[i] - 0.01617902276604113 * coefficient[(i - sy) | 0]
                        - 0.0037134543030638355 * coefficient[(i - 2 * sy) | 0]
                        - 0.011503517160545627 * coefficient[(i - 3 * sy) | 0]
                        - 0.007984084834555361 * coefficient[(i - 4 * sy) | 0]
                        - 0.006891438516293699 * coefficient[(i - 5 * sy) | 0]) * (src[(i - 8 * sy) | 0] - src[i])
                    + (0.0006524729128325439 * coefficient[(i + 2 * sy) | 0] + 0.0033757980840423084 * coefficient[(i + sy) | 0]
                        + 0.0005696383172916104 * coefficient[i] + 0.0039784929778978444 * coefficient[(i - sy) | 0]
                        + 0.0009131547734448897 * coefficient[(i - 2 * sy) | 0]
                        + 0.0028287655506870173 * coefficient[(i - 3 * sy) | 0]
                        + 0.0020428769202524635 * coefficient[(i - 4 * sy) | 0]
                        + 0.002027902022915625 * coefficient[(i - 5 * sy) | 0]) * (src[(i - 9 * sy) | 0] - src[i]));
            }
        }
        if (y0 <= ny - 2 && ny - 2 < y1) {
            const row = z * sz + (ny - 2) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * ((0.7361511123028956 * coefficient[(i + sy) | 0]
                    + 0.016005293173307705 * coefficient[i] + 0.0017809214643630077 * coefficient[(i - sy) | 0]
                    + 0.09681513926670665 * coefficient[(i - 2 * sy) | 0] + 0.008050019841000863 * coefficient[(i - 3 * sy) | 0]
                    + 0.0278304586883698 * coefficient[(i - 4 * sy) | 0] + 0.011805526256293183 * coefficient[(i - 5 * sy) | 0]
                    + 0.01060162217365196 * coefficient[(i - 6 * sy) | 0]) * (src[(i + sy) | 0] - src[i])
                    + (0.01982895713067098 * coefficient[(i + sy) | 0] + 0.1301788379978325 * coefficient[i]
                        + 0.021966614228084 * coefficient[(i - sy) | 0] + 0.16408261643534588 * coefficient[(i - 2 * sy) | 0]
                        + 0.0798472443149041 * coefficient[(i - 3 * sy) | 0] + 0.09651787151814809 * coefficient[(i - 4 * sy) | 0]
                        + 0.08021303665570323 * coefficient[(i - 5 * sy) | 0]
                        + 0.0860693259775441 * coefficient[(i - 6 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (0.34576392297957487 * coefficient[(i + sy) | 0] - 0.12182308624761241 * coefficient[i]
                        - 0.029271172593808837 * coefficient[(i - sy) | 0] - 0.14357265485547183 * coefficient[(i - 2 * sy) | 0]
                        - 0.02785592413178994 * coefficient[(i - 3 * sy) | 0] - 0.00217667028767152 * coefficient[(i - 4 * sy) | 0]
                        - 0.06219156734826353 * coefficient[(i - 5 * sy) | 0]
                        - 0.08053298070349132 * coefficient[(i - 6 * sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (-0.013031325351036335 * coefficient[(i + sy) | 0] + 0.08141586537810581 * coefficient[i]
                        + 0.07327419018559526 * coefficient[(i - sy) | 0] + 0.104270254853649 * coefficient[(i - 2 * sy) | 0]
                        + 0.022023025149401115 * coefficient[(i - 3 * sy) | 0] + 0.08308629703755996 * coefficient[(i - 4 * sy) | 0]
                        + 0.04440226939897985 * coefficient[(i - 5 * sy) | 0]
                        + 0.053910530417996684 * coefficient[(i - 6 * sy) | 0]) * (src[(i - 3 * sy) | 0] - src[i])
                    + (-0.16541425430814946 * coefficient[(i + sy) | 0] - 0.060692530262828254 * coefficient[i]
                        - 0.03334743695292961 * coefficient[(i - sy) | 0] + 0.15323641412101524 * coefficient[(i - 2 * sy) | 0]
                        - 0.03690688257637849 * coefficient[(i - 3 * sy) | 0] - 0.050857585233870316 * coefficient[(i - 4 * sy) | 0]
                        - 0.07997408827701888 * coefficient[(i - 5 * sy) | 0]
                        - 0.03980339580852761 * coefficient[(i - 6 * sy) | 0]) * (src[(i - 4 * sy) | 0] - src[i])
                    + (0.05420943828677475 * coefficient[(i + sy) | 0] + 0.03915296279087237 * coefficient[i]
                        + 0.0011605442864501996 * coefficient[(i - sy) | 0] - 0.007404716249092681 * coefficient[(i - 2 * sy) | 0]
                        - 0.0032584079967045293 * coefficient[(i - 3 * sy) | 0]
                        - 0.05646308833235443 * coefficient[(i - 4 * sy) | 0] + 0.023693562841649564 * coefficient[(i - 5 * sy) | 0]
                        + 0.02337887011626426 * coefficient[(i - 6 * sy) | 0]) * (src[(i - 5 * sy) | 0] - src[i])
                    + (0.003804904343039469 * coefficient[(i + sy) | 0] - 0.010712862072096468 * coefficient[i]
                        + 0.001971177832651535 * coefficient[(i - sy) | 0] - 0.018048703890685185 * coefficient[(i - 2 * sy) | 0]
                        - 0.00004789812353039935 * coefficient[(i - 3 * sy) | 0]
                        + 0.005328555282126092 * coefficient[(i - 4 * sy) | 0] + 0.04382610075036364 * coefficient[(i - 5 * sy) | 0]
                        - 0.00708704743628459 * coefficient[(i - 6 * sy) | 0]) * (src[(i - 6 * sy) | 0] - src[i])
                    + (-0.001208446256929201 * coefficient[(i + sy) | 0] - 0.006252321711103255 * coefficient[i]
                        - 0.0010550281533467521 * coefficient[(i - sy) | 0] - 0.007368574009437343 * coefficient[(i - 2 * sy) | 0]
                        - 0.0010140492688603718 * coefficient[(i - 3 * sy) | 0]
                        - 0.010479252389987115 * coefficient[(i - 4 * sy) | 0]
                        - 0.017110511272560112 * coefficient[(i - 5 * sy) | 0]
                        - 0.001463239921146913 * coefficient[(i - 6 * sy) | 0]) * (src[(i - 7 * sy) | 0] - src[i])
                    + (0.0021166951534816445 * coefficient[(i + sy) | 0] + 0.010951466801287528 * coefficient[i]
                        + 0.0018479704547643726 * coefficient[(i - sy) | 0] + 0.012906676490091204 * coefficient[(i - 2 * sy) | 0]
                        + 0.002962376284615964 * coefficient[(i - 3 * sy) | 0] + 0.00966809053517376 * coefficient[(i - 4 * sy) | 0]
                        + 0.009165777604458044 * coefficient[(i - 5 * sy) | 0]
                        + 0.006576656263144222 * coefficient[(i - 6 * sy) | 0]) * (src[(i - 8 * sy) | 0] - src[i])
                    + (-0.0013987961978178891 * coefficient[(i + sy) | 0] - 0.007237164074842143 * coefficient[i]
                        - 0.0012212122475701677 * coefficient[(i - sy) | 0] - 0.008529244266048099 * coefficient[(i - 2 * sy) | 0]
                        - 0.001957655865848624 * coefficient[(i - 3 * sy) | 0]
                        - 0.006064414964969971 * coefficient[(i - 4 * sy) | 0]
                        - 0.004617577359727126 * coefficient[(i - 5 * sy) | 0]
                        - 0.004660430864712497 * coefficient[(i - 6 * sy) | 0]) * (src[(i - 9 * sy) | 0] - src[i])
                    + (0.0003439701477032045 * coefficient[(i + sy) | 0] + 0.0017796505306914418 * coefficient[i]
                        + 0.00030030147195779055 * coefficient[(i - sy) | 0] + 0.0020973787422113297 * coefficient[(i - 2 * sy) | 0]
                        + 0.00048139620223336025 * coefficient[(i - 3 * sy) | 0]
                        + 0.001491266357807058 * coefficient[(i - 4 * sy) | 0]
                        + 0.0010769622189343686 * coefficient[(i - 5 * sy) | 0]
                        + 0.0011653872482525081 * coefficient[(i - 6 * sy) | 0]) * (src[(i - 10 * sy) | 0] - src[i]));
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (((3.808736677955435 * coefficient[i]
                    + 0.08280901316566143 * coefficient[(i - sy) | 0] + 0.009214223531712253 * coefficient[(i - 2 * sy) | 0]
                    + 0.5009071721061891 * coefficient[(i - 3 * sy) | 0] + 0.0416496087749895 * coefficient[(i - 4 * sy) | 0]
                    + 0.14399066577393613 * coefficient[(i - 5 * sy) | 0] + 0.06108004199606355 * coefficient[(i - 6 * sy) | 0]
                    + 0.05485122082108551 * coefficient[(i - 7 * sy) | 0]) * (src[(i - sy) | 0] - src[i])
                    + (-0.0020815917864008024 * coefficient[i] + 0.02670005323756385 * coefficient[(i - sy) | 0]
                        - 0.02007321993420603 * coefficient[(i - 2 * sy) | 0] - 0.1565642058732019 * coefficient[(i - 3 * sy) | 0]
                        - 0.07012832159747333 * coefficient[(i - 4 * sy) | 0] - 0.07428148887216857 * coefficient[(i - 5 * sy) | 0]
                        - 0.07450396488856746 * coefficient[(i - 6 * sy) | 0]
                        - 0.07849510442593301 * coefficient[(i - 7 * sy) | 0]) * (src[(i - 2 * sy) | 0] - src[i])
                    + (-1.4335096121646302 * coefficient[i] + 1.3214390736020931 * coefficient[(i - sy) | 0]
                        + 0.011297620689914014 * coefficient[(i - 2 * sy) | 0] + 0.09043266579836641 * coefficient[(i - 3 * sy) | 0]
                        + 0.01642238138619649 * coefficient[(i - 4 * sy) | 0] - 0.13764204666304664 * coefficient[(i - 5 * sy) | 0]
                        + 0.026217183568487238 * coefficient[(i - 6 * sy) | 0]
                        + 0.0505265466764569 * coefficient[(i - 7 * sy) | 0]) * (src[(i - 3 * sy) | 0] - src[i])
                    + (0.1020600182431858 * coefficient[i] - 0.23071315623516783 * coefficient[(i - sy) | 0]
                        + 0.0018832324738575778 * coefficient[(i - 2 * sy) | 0]
                        - 0.07836986472107023 * coefficient[(i - 3 * sy) | 0] - 0.015056579972888885 * coefficient[(i - 4 * sy) | 0]
                        - 0.07668605487566585 * coefficient[(i - 5 * sy) | 0] - 0.025149975986294697 * coefficient[(i - 6 * sy) | 0]
                        - 0.037025285534492164 * coefficient[(i - 7 * sy) | 0]) * (src[(i - 4 * sy) | 0] - src[i])
                    + (0.6196642568793688 * coefficient[i] - 0.30564912162718993 * coefficient[(i - sy) | 0]
                        + 0.010426877205773124 * coefficient[(i - 2 * sy) | 0] - 0.24164940842647356 * coefficient[(i - 3 * sy) | 0]
                        + 0.04115118714664638 * coefficient[(i - 4 * sy) | 0] + 0.0735102890754577 * coefficient[(i - 5 * sy) | 0]
                        + 0.12891948846473503 * coefficient[(i - 6 * sy) | 0]
                        + 0.05663438926634624 * coefficient[(i - 7 * sy) | 0]) * (src[(i - 5 * sy) | 0] - src[i])
                    + (-0.19755898067847874 * coefficient[i] + 0.06187069778214452 * coefficient[(i - sy) | 0]
                        - 0.013813621166795959 * coefficient[(i - 2 * sy) | 0]
                        - 0.007072097876600881 * coefficient[(i - 3 * sy) | 0]
                        - 0.008714905271663093 * coefficient[(i - 4 * sy) | 0] + 0.11697133273340003 * coefficient[(i - 5 * sy) | 0]
                        - 0.045840227366328326 * coefficient[(i - 6 * sy) | 0]
                        - 0.039946451046620576 * coefficient[(i - 7 * sy) | 0]) * (src[(i - 6 * sy) | 0] - src[i])
                    + (-0.018771854876300512 * coefficient[i] + 0.029637582857229557 * coefficient[(i - sy) | 0]
                        + 0.004443872611361364 * coefficient[(i - 2 * sy) | 0] + 0.03436371626078199 * coefficient[(i - 3 * sy) | 0]
                        + 0.0035532564597242065 * coefficient[(i - 4 * sy) | 0]
                        - 0.010402134046631574 * coefficient[(i - 5 * sy) | 0] - 0.07484708912400925 * coefficient[(i - 6 * sy) | 0]
                        + 0.014616164743532101 * coefficient[(i - 7 * sy) | 0]) * (src[(i - 7 * sy) | 0] - src[i])
                    + (0.0024922719558148937 * coefficient[i] + 0.01289464547551506 * coefficient[(i - sy) | 0]
                        + 0.0021758659635083256 * coefficient[(i - 2 * sy) | 0]
                        + 0.015196778717105263 * coefficient[(i - 3 * sy) | 0]
                        + 0.0029122094460113323 * coefficient[(i - 4 * sy) | 0]
                        + 0.021397021797025684 * coefficient[(i - 5 * sy) | 0]
                        + 0.031172073303620536 * coefficient[(i - 6 * sy) | 0]
                        - 0.0022409374514050623 * coefficient[(i - 7 * sy) | 0]) * (src[(i - 8 * sy) | 0] - src[i])
                    + (-0.004365423732981675 * coefficient[i] - 0.022586054967180733 * coefficient[(i - sy) | 0]
                        - 0.0038112120528116886 * coefficient[(i - 2 * sy) | 0]
                        - 0.026618434766614758 * coefficient[(i - 3 * sy) | 0]
                        - 0.0061095371799823744 * coefficient[(i - 4 * sy) | 0] - 0.0199190788575092 * coefficient[(i - 5 * sy) | 0]
                        - 0.01811924192178434 * coefficient[(i - 6 * sy) | 0]
                        - 0.012248873136870819 * coefficient[(i - 7 * sy) | 0]) * (src[(i - 9 * sy) | 0] - src[i])
                    + (0.0028848453257497835 * coefficient[i] + 0.01492576186978652 * coefficient[(i - sy) | 0]
                        + 0.0025186002432999533 * coefficient[(i - 2 * sy) | 0]
                        + 0.01759051854120812 * coefficient[(i - 3 * sy) | 0] + 0.004037424739093627 * coefficient[(i - 4 * sy) | 0]
                        + 0.012507110894633943 * coefficient[(i - 5 * sy) | 0]
                        + 0.009449681526718772 * coefficient[(i - 6 * sy) | 0]
                        + 0.009361152345968134 * coefficient[(i - 7 * sy) | 0]) * (src[(i - 10 * sy) | 0] - src[i])
                    + (-0.0007093961753306401 * coefficient[i] - 0.003670310602032199 * coefficient[(i - sy) | 0]
                        - 0.0006193348959946197 * coefficient[(i - 2 * sy) | 0]
                        - 0.004325586007621569 * coefficient[(i - 3 * sy) | 0]
                        - 0.0009928205309773157 * coefficient[(i - 4 * sy) | 0]
                        - 0.0030755536714203217 * coefficient[(i - 5 * sy) | 0]
                        - 0.00222110227933749 * coefficient[(i - 6 * sy) | 0]
                        - 0.002379991745093096 * coefficient[(i - 7 * sy) | 0]) * (src[(i - 11 * sy) | 0] - src[i]))
                    + (neumann === 0 ? coefficient[i] * (7.742982460239003 * src[i] - 16.955436044318986 * (src[(i - sy) | 0]
                        - src[(i - 2 * sy) | 0]) - 11.30362402954599 * src[(i - 3 * sy) | 0]
                        + 4.238859011079747 * src[(i - 4 * sy) | 0] - 0.6782174417727594 * src[(i - 5 * sy) | 0]) : 0));
            }
        }
    }
}
/**
 * dest = alpha · D1 · src + beta · dest, along the contiguous axis.
 * Per interior point: 8 add, 6 mul.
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-1.6955436044318986 * src[i]
                    + 2.2368822452389265 * src[(i + 1) | 0] + 0.012332680745912095 * src[(i + 2) | 0]
                    - 0.8542042605303424 * src[(i + 3) | 0] + 0.06653815166683465 * src[(i + 4) | 0]
                    + 0.3554663152084019 * src[(i + 5) | 0] - 0.10788168743576754 * src[(i + 6) | 0]
                    - 0.013589840462066604 * src[(i + 7) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.4323437118806515 * src[(i - 1) | 0]
                    + 0.06511662980546497 * src[(i + 1) | 0] + 0.5564467667954777 * src[(i + 2) | 0]
                    - 0.07825678274709122 * src[(i + 3) | 0] - 0.1758586010925606 * src[(i + 4) | 0]
                    + 0.061523317381719796 * src[(i + 5) | 0] + 0.0033723817376408753 * src[(i + 6) | 0]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.014126051364623688 * src[(i - 2) | 0]
                    - 0.3858950275356036 * src[(i - 1) | 0] - 0.13382945587078335 * src[(i + 1) | 0]
                    + 0.9142968386237015 * src[(i + 2) | 0] - 0.35484128895525263 * src[(i + 3) | 0]
                    - 0.08363758971147825 * src[(i + 4) | 0] + 0.05803257481404006 * src[(i + 5) | 0]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.14008951256631139 * src[(i - 3) | 0]
                    - 0.4721516261698285 * src[(i - 2) | 0] + 0.019161623878638987 * src[(i - 1) | 0]
                    + 0.014950011455947475 * src[(i + 1) | 0] + 0.40392835550065553 * src[(i + 2) | 0]
                    - 0.09623169570755738 * src[(i + 3) | 0] - 0.009746181524167561 * src[(i + 4) | 0]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.04754324556479287 * src[(i - 4) | 0]
                    + 0.2893037466850512 * src[(i - 3) | 0] - 0.5703507530205958 * src[(i - 2) | 0]
                    - 0.06513519649313751 * src[(i - 1) | 0] + 0.2618243096615664 * src[(i + 1) | 0]
                    + 0.17697252668373803 * src[(i + 2) | 0] - 0.03641774403992835 * src[(i + 3) | 0]
                    - 0.008653643911901097 * src[(i + 4) | 0]);
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.08199058491841017 * src[(i - 5) | 0]
                    + 0.20986650112677058 * src[(i - 4) | 0] + 0.07145561946516388 * src[(i - 3) | 0]
                    - 0.568101561312809 * src[(i - 2) | 0] - 0.08451959481523873 * src[(i - 1) | 0]
                    + 0.5076322298417995 * src[(i + 1) | 0] - 0.08134630493612811 * src[(i + 2) | 0]
                    + 0.029797181295285025 * src[(i + 3) | 0] - 0.002793485746432971 * src[(i + 4) | 0]);
            }
            if (x0 <= 6 && 6 < x1) {
                const i = row + 6;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.0344562504694636 * src[(i - 6) | 0]
                    - 0.10166559467296232 * src[(i - 5) | 0] + 0.023321608557643664 * src[(i - 4) | 0]
                    + 0.1874107646075931 * src[(i - 3) | 0] - 0.07910574832373514 * src[(i - 2) | 0]
                    - 0.7029168277144447 * src[(i - 1) | 0] + 0.817722965985217 * src[(i + 1) | 0]
                    - 0.21661535522787204 * src[(i + 2) | 0] + 0.04126006766245181 * src[(i + 3) | 0]
                    - 0.003868131343354858 * src[(i + 4) | 0]);
            }
            if (x0 <= 7 && 7 < x1) {
                const i = row + 7;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.003970457544738529 * src[(i - 7) | 0]
                    - 0.00509773085824636 * src[(i - 6) | 0] - 0.014802488972235132 * src[(i - 5) | 0]
                    + 0.01736268168095139 * src[(i - 4) | 0] + 0.014890906758969856 * src[(i - 3) | 0]
                    + 0.10303825526221205 * src[(i - 2) | 0] - 0.7480181031054818 * src[(i - 1) | 0]
                    + 0.7926019635554774 * src[(i + 1) | 0] - 0.19815049088886935 * src[(i + 2) | 0]
                    + 0.03774295064549892 * src[(i + 3) | 0] - 0.003538401623015524 * src[(i + 4) | 0]);
            }
            if (row + Math.max(x0, 8) < row + Math.min(x1, nx - 8)) {
                const end = row + Math.min(x1, nx - 8);
                let i = row + Math.max(x0, 8), u0 = src[(i - 4) | 0], u1 = src[(i - 3) | 0], u2 = src[(i - 2) | 0], u3 = src[(i - 1) | 0], u4 = src[i], u5 = src[(i + 1) | 0], u6 = src[(i + 2) | 0], u7 = src[(i + 3) | 0];
                for (; i < end; i++) {
                    const u8 = src[(i + 4) | 0];
                    dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.0035714285714285713 * (u0 - u8)
                        - 0.0380952380952381 * (u1 - u7) + 0.2 * (u2 - u6) - 0.8 * (u3 - u5));
                    u0 = u1;
                    u1 = u2;
                    u2 = u3;
                    u3 = u4;
                    u4 = u5;
                    u5 = u6;
                    u6 = u7;
                    u7 = u8;
                }
            }
            if (x0 <= nx - 8 && nx - 8 < x1) {
                const i = row + nx - 8;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.003970457544738529 * src[(i + 7) | 0]
                    + 0.00509773085824636 * src[(i + 6) | 0] + 0.014802488972235132 * src[(i + 5) | 0]
                    - 0.01736268168095139 * src[(i + 4) | 0] - 0.014890906758969856 * src[(i + 3) | 0]
                    - 0.10303825526221205 * src[(i + 2) | 0] + 0.7480181031054818 * src[(i + 1) | 0]
                    - 0.7926019635554774 * src[(i - 1) | 0] + 0.19815049088886935 * src[(i - 2) | 0]
                    - 0.03774295064549892 * src[(i - 3) | 0] + 0.003538401623015524 * src[(i - 4) | 0]);
            }
            if (x0 <= nx - 7 && nx - 7 < x1) {
                const i = row + nx - 7;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.0344562504694636 * src[(i + 6) | 0]
                    + 0.10166559467296232 * src[(i + 5) | 0] - 0.023321608557643664 * src[(i + 4) | 0]
                    - 0.1874107646075931 * src[(i + 3) | 0] + 0.07910574832373514 * src[(i + 2) | 0]
                    + 0.7029168277144447 * src[(i + 1) | 0] - 0.817722965985217 * src[(i - 1) | 0]
                    + 0.21661535522787204 * src[(i - 2) | 0] - 0.04126006766245181 * src[(i - 3) | 0]
                    + 0.003868131343354858 * src[(i - 4) | 0]);
            }
            if (x0 <= nx - 6 && nx - 6 < x1) {
                const i = row + nx - 6;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.08199058491841017 * src[(i + 5) | 0]
                    - 0.20986650112677058 * src[(i + 4) | 0] - 0.07145561946516388 * src[(i + 3) | 0]
                    + 0.568101561312809 * src[(i + 2) | 0] + 0.08451959481523873 * src[(i + 1) | 0]
                    - 0.5076322298417995 * src[(i - 1) | 0] + 0.08134630493612811 * src[(i - 2) | 0]
                    - 0.029797181295285025 * src[(i - 3) | 0] + 0.002793485746432971 * src[(i - 4) | 0]);
            }
            if (x0 <= nx - 5 && nx - 5 < x1) {
                const i = row + nx - 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.04754324556479287 * src[(i + 4) | 0]
                    - 0.2893037466850512 * src[(i + 3) | 0] + 0.5703507530205958 * src[(i + 2) | 0]
                    + 0.06513519649313751 * src[(i + 1) | 0] - 0.2618243096615664 * src[(i - 1) | 0]
                    - 0.17697252668373803 * src[(i - 2) | 0] + 0.03641774403992835 * src[(i - 3) | 0]
                    + 0.008653643911901097 * src[(i - 4) | 0]);
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.14008951256631139 * src[(i + 3) | 0]
                    + 0.4721516261698285 * src[(i + 2) | 0] - 0.019161623878638987 * src[(i + 1) | 0]
                    - 0.014950011455947475 * src[(i - 1) | 0] - 0.40392835550065553 * src[(i - 2) | 0]
                    + 0.09623169570755738 * src[(i - 3) | 0] + 0.009746181524167561 * src[(i - 4) | 0]);
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.014126051364623688 * src[(i + 2) | 0]
                    + 0.3858950275356036 * src[(i + 1) | 0] + 0.13382945587078335 * src[(i - 1) | 0]
                    - 0.9142968386237015 * src[(i - 2) | 0] + 0.35484128895525263 * src[(i - 3) | 0]
                    + 0.08363758971147825 * src[(i - 4) | 0] - 0.05803257481404006 * src[(i - 5) | 0]);
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.4323437118806515 * src[(i + 1) | 0]
                    - 0.06511662980546497 * src[(i - 1) | 0] - 0.5564467667954777 * src[(i - 2) | 0]
                    + 0.07825678274709122 * src[(i - 3) | 0] + 0.1758586010925606 * src[(i - 4) | 0]
                    - 0.061523317381719796 * src[(i - 5) | 0] - 0.0033723817376408753 * src[(i - 6) | 0]);
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.6955436044318986 * src[i]
                    - 2.2368822452389265 * src[(i - 1) | 0] - 0.012332680745912095 * src[(i - 2) | 0]
                    + 0.8542042605303424 * src[(i - 3) | 0] - 0.06653815166683465 * src[(i - 4) | 0]
                    - 0.3554663152084019 * src[(i - 5) | 0] + 0.10788168743576754 * src[(i - 6) | 0]
                    + 0.013589840462066604 * src[(i - 7) | 0]);
            }
        }
    }
}
/**
 * dest = alpha · D1 · src + beta · dest, along a strided axis.
 * Per interior point: 8 add, 6 mul.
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-1.6955436044318986 * src[i]
                    + 2.2368822452389265 * src[(i + sy) | 0] + 0.012332680745912095 * src[(i + 2 * sy) | 0]
                    - 0.8542042605303424 * src[(i + 3 * sy) | 0] + 0.06653815166683465 * src[(i + 4 * sy) | 0]
                    + 0.3554663152084019 * src[(i + 5 * sy) | 0] - 0.10788168743576754 * src[(i + 6 * sy) | 0]
                    - 0.013589840462066604 * src[(i + 7 * sy) | 0]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.4323437118806515 * src[(i - sy) | 0]
                    + 0.06511662980546497 * src[(i + sy) | 0] + 0.5564467667954777 * src[(i + 2 * sy) | 0]
                    - 0.07825678274709122 * src[(i + 3 * sy) | 0] - 0.1758586010925606 * src[(i + 4 * sy) | 0]
                    + 0.061523317381719796 * src[(i + 5 * sy) | 0] + 0.0033723817376408753 * src[(i + 6 * sy) | 0]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.014126051364623688 * src[(i - 2 * sy) | 0]
                    - 0.3858950275356036 * src[(i - sy) | 0] - 0.13382945587078335 * src[(i + sy) | 0]
                    + 0.9142968386237015 * src[(i + 2 * sy) | 0] - 0.35484128895525263 * src[(i + 3 * sy) | 0]
                    - 0.08363758971147825 * src[(i + 4 * sy) | 0] + 0.05803257481404006 * src[(i + 5 * sy) | 0]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.14008951256631139 * src[(i - 3 * sy) | 0]
                    - 0.4721516261698285 * src[(i - 2 * sy) | 0] + 0.019161623878638987 * src[(i - sy) | 0]
                    + 0.014950011455947475 * src[(i + sy) | 0] + 0.40392835550065553 * src[(i + 2 * sy) | 0]
                    - 0.09623169570755738 * src[(i + 3 * sy) | 0] - 0.009746181524167561 * src[(i + 4 * sy) | 0]);
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.04754324556479287 * src[(i - 4 * sy) | 0]
                    + 0.2893037466850512 * src[(i - 3 * sy) | 0] - 0.5703507530205958 * src[(i - 2 * sy) | 0]
                    - 0.06513519649313751 * src[(i - sy) | 0] + 0.2618243096615664 * src[(i + sy) | 0]
                    + 0.17697252668373803 * src[(i + 2 * sy) | 0] - 0.03641774403992835 * src[(i + 3 * sy) | 0]
                    - 0.008653643911901097 * src[(i + 4 * sy) | 0]);
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.08199058491841017 * src[(i - 5 * sy) | 0]
                    + 0.20986650112677058 * src[(i - 4 * sy) | 0] + 0.07145561946516388 * src[(i - 3 * sy) | 0]
                    - 0.568101561312809 * src[(i - 2 * sy) | 0] - 0.08451959481523873 * src[(i - sy) | 0]
                    + 0.5076322298417995 * src[(i + sy) | 0] - 0.08134630493612811 * src[(i + 2 * sy) | 0]
                    + 0.029797181295285025 * src[(i + 3 * sy) | 0] - 0.002793485746432971 * src[(i + 4 * sy) | 0]);
            }
        }
        if (y0 <= 6 && 6 < y1) {
            const row = z * sz + 6 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.0344562504694636 * src[(i - 6 * sy) | 0]
                    - 0.10166559467296232 * src[(i - 5 * sy) | 0] + 0.023321608557643664 * src[(i - 4 * sy) | 0]
                    + 0.1874107646075931 * src[(i - 3 * sy) | 0] - 0.07910574832373514 * src[(i - 2 * sy) | 0]
                    - 0.7029168277144447 * src[(i - sy) | 0] + 0.817722965985217 * src[(i + sy) | 0]
                    - 0.21661535522787204 * src[(i + 2 * sy) | 0] + 0.04126006766245181 * src[(i + 3 * sy) | 0]
                    - 0.003868131343354858 * src[(i + 4 * sy) | 0]);
            }
        }
        if (y0 <= 7 && 7 < y1) {
            const row = z * sz + 7 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.003970457544738529 * src[(i - 7 * sy) | 0]
                    - 0.00509773085824636 * src[(i - 6 * sy) | 0] - 0.014802488972235132 * src[(i - 5 * sy) | 0]
                    + 0.01736268168095139 * src[(i - 4 * sy) | 0] + 0.014890906758969856 * src[(i - 3 * sy) | 0]
                    + 0.10303825526221205 * src[(i - 2 * sy) | 0] - 0.7480181031054818 * src[(i - sy) | 0]
                    + 0.7926019635554774 * src[(i + sy) | 0] - 0.19815049088886935 * src[(i + 2 * sy) | 0]
                    + 0.03774295064549892 * src[(i + 3 * sy) | 0] - 0.003538401623015524 * src[(i + 4 * sy) | 0]);
            }
        }
        for (let y = Math.max(y0, 8); y < Math.min(y1, ny - 8); y++) {
            const row = z * sz + y * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.0035714285714285713 * (src[(i - 4 * sy) | 0]
                    - src[(i + 4 * sy) | 0]) - 0.0380952380952381 * (src[(i - 3 * sy) | 0] - src[(i + 3 * sy) | 0])
                    + 0.2 * (src[(i - 2 * sy) | 0] - src[(i + 2 * sy) | 0]) - 0.8 * (src[(i - sy) | 0] - src[(i + sy) | 0]));
            }
        }
        if (y0 <= ny - 8 && ny - 8 < y1) {
            const row = z * sz + (ny - 8) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.003970457544738529 * src[(i + 7 * sy) | 0]
                    + 0.00509773085824636 * src[(i + 6 * sy) | 0] + 0.014802488972235132 * src[(i + 5 * sy) | 0]
                    - 0.01736268168095139 * src[(i + 4 * sy) | 0] - 0.014890906758969856 * src[(i + 3 * sy) | 0]
                    - 0.10303825526221205 * src[(i + 2 * sy) | 0] + 0.7480181031054818 * src[(i + sy) | 0]
                    - 0.7926019635554774 * src[(i - sy) | 0] + 0.19815049088886935 * src[(i - 2 * sy) | 0]
                    - 0.03774295064549892 * src[(i - 3 * sy) | 0] + 0.003538401623015524 * src[(i - 4 * sy) | 0]);
            }
        }
        if (y0 <= ny - 7 && ny - 7 < y1) {
            const row = z * sz + (ny - 7) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.0344562504694636 * src[(i + 6 * sy) | 0]
                    + 0.10166559467296232 * src[(i + 5 * sy) | 0] - 0.023321608557643664 * src[(i + 4 * sy) | 0]
                    - 0.1874107646075931 * src[(i + 3 * sy) | 0] + 0.07910574832373514 * src[(i + 2 * sy) | 0]
                    + 0.7029168277144447 * src[(i + sy) | 0] - 0.817722965985217 * src[(i - sy) | 0]
                    + 0.21661535522787204 * src[(i - 2 * sy) | 0] - 0.04126006766245181 * src[(i - 3 * sy) | 0]
                    + 0.003868131343354858 * src[(i - 4 * sy) | 0]);
            }
        }
        if (y0 <= ny - 6 && ny - 6 < y1) {
            const row = z * sz + (ny - 6) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.08199058491841017 * src[(i + 5 * sy) | 0]
                    - 0.20986650112677058 * src[(i + 4 * sy) | 0] - 0.07145561946516388 * src[(i + 3 * sy) | 0]
                    + 0.568101561312809 * src[(i + 2 * sy) | 0] + 0.08451959481523873 * src[(i + sy) | 0]
                    - 0.5076322298417995 * src[(i - sy) | 0] + 0.08134630493612811 * src[(i - 2 * sy) | 0]
                    - 0.029797181295285025 * src[(i - 3 * sy) | 0] + 0.002793485746432971 * src[(i - 4 * sy) | 0]);
            }
        }
        if (y0 <= ny - 5 && ny - 5 < y1) {
            const row = z * sz + (ny - 5) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.04754324556479287 * src[(i + 4 * sy) | 0]
                    - 0.2893037466850512 * src[(i + 3 * sy) | 0] + 0.5703507530205958 * src[(i + 2 * sy) | 0]
                    + 0.06513519649313751 * src[(i + sy) | 0] - 0.2618243096615664 * src[(i - sy) | 0]
                    - 0.17697252668373803 * src[(i - 2 * sy) | 0] + 0.03641774403992835 * src[(i - 3 * sy) | 0]
                    + 0.008653643911901097 * src[(i - 4 * sy) | 0]);
            }
        }
        if (y0 <= ny - 4 && ny - 4 < y1) {
            const row = z * sz + (ny - 4) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.14008951256631139 * src[(i + 3 * sy) | 0]
                    + 0.4721516261698285 * src[(i + 2 * sy) | 0] - 0.019161623878638987 * src[(i + sy) | 0]
                    - 0.014950011455947475 * src[(i - sy) | 0] - 0.40392835550065553 * src[(i - 2 * sy) | 0]
                    + 0.09623169570755738 * src[(i - 3 * sy) | 0] + 0.009746181524167561 * src[(i - 4 * sy) | 0]);
            }
        }
        if (y0 <= ny - 3 && ny - 3 < y1) {
            const row = z * sz + (ny - 3) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.014126051364623688 * src[(i + 2 * sy) | 0]
                    + 0.3858950275356036 * src[(i + sy) | 0] + 0.13382945587078335 * src[(i - sy) | 0]
                    - 0.9142968386237015 * src[(i - 2 * sy) | 0] + 0.35484128895525263 * src[(i - 3 * sy) | 0]
                    + 0.08363758971147825 * src[(i - 4 * sy) | 0] - 0.05803257481404006 * src[(i - 5 * sy) | 0]);
            }
        }
        if (y0 <= ny - 2 && ny - 2 < y1) {
            const row = z * sz + (ny - 2) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.4323437118806515 * src[(i + sy) | 0]
                    - 0.06511662980546497 * src[(i - sy) | 0] - 0.5564467667954777 * src[(i - 2 * sy) | 0]
                    + 0.07825678274709122 * src[(i - 3 * sy) | 0] + 0.1758586010925606 * src[(i - 4 * sy) | 0]
                    - 0.061523317381719796 * src[(i - 5 * sy) | 0] - 0.0033723817376408753 * src[(i - 6 * sy) | 0]);
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.6955436044318986 * src[i]
                    - 2.2368822452389265 * src[(i - sy) | 0] - 0.012332680745912095 * src[(i - 2 * sy) | 0]
                    + 0.8542042605303424 * src[(i - 3 * sy) | 0] - 0.06653815166683465 * src[(i - 4 * sy) | 0]
                    - 0.3554663152084019 * src[(i - 5 * sy) | 0] + 0.10788168743576754 * src[(i - 6 * sy) | 0]
                    + 0.013589840462066604 * src[(i - 7 * sy) | 0]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.29489067617787856 * src[i]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.5257206238977072 * src[i]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.257452876984127 * src[i]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.7981137014991182 * src[i]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.4127080577601411 * src[i]);
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.278484623015873 * src[i]);
            }
            if (x0 <= 6 && 6 < x1) {
                const i = row + 6;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.9232955798059965 * src[i]);
            }
            if (x0 <= 7 && 7 < x1) {
                const i = row + 7;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.0093338608591584 * src[i]);
            }
            for (let i = row + Math.max(x0, 8), end = row + Math.min(x1, nx - 8); i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[i];
            }
            if (x0 <= nx - 8 && nx - 8 < x1) {
                const i = row + nx - 8;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.0093338608591584 * src[i]);
            }
            if (x0 <= nx - 7 && nx - 7 < x1) {
                const i = row + nx - 7;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.9232955798059965 * src[i]);
            }
            if (x0 <= nx - 6 && nx - 6 < x1) {
                const i = row + nx - 6;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.278484623015873 * src[i]);
            }
            if (x0 <= nx - 5 && nx - 5 < x1) {
                const i = row + nx - 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.4127080577601411 * src[i]);
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.7981137014991182 * src[i]);
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.257452876984127 * src[i]);
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.5257206238977072 * src[i]);
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.29489067617787856 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.29489067617787856 * src[i]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.5257206238977072 * src[i]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.257452876984127 * src[i]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.7981137014991182 * src[i]);
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.4127080577601411 * src[i]);
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.278484623015873 * src[i]);
            }
        }
        if (y0 <= 6 && 6 < y1) {
            const row = z * sz + 6 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.9232955798059965 * src[i]);
            }
        }
        if (y0 <= 7 && 7 < y1) {
            const row = z * sz + 7 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.0093338608591584 * src[i]);
            }
        }
        for (let y = Math.max(y0, 8); y < Math.min(y1, ny - 8); y++) {
            const row = z * sz + y * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[i];
            }
        }
        if (y0 <= ny - 8 && ny - 8 < y1) {
            const row = z * sz + (ny - 8) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.0093338608591584 * src[i]);
            }
        }
        if (y0 <= ny - 7 && ny - 7 < y1) {
            const row = z * sz + (ny - 7) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.9232955798059965 * src[i]);
            }
        }
        if (y0 <= ny - 6 && ny - 6 < y1) {
            const row = z * sz + (ny - 6) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.278484623015873 * src[i]);
            }
        }
        if (y0 <= ny - 5 && ny - 5 < y1) {
            const row = z * sz + (ny - 5) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.4127080577601411 * src[i]);
            }
        }
        if (y0 <= ny - 4 && ny - 4 < y1) {
            const row = z * sz + (ny - 4) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.7981137014991182 * src[i]);
            }
        }
        if (y0 <= ny - 3 && ny - 3 < y1) {
            const row = z * sz + (ny - 3) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.257452876984127 * src[i]);
            }
        }
        if (y0 <= ny - 2 && ny - 2 < y1) {
            const row = z * sz + (ny - 2) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.5257206238977072 * src[i]);
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.29489067617787856 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (3.391087208863797 * src[i]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.6554279888052726 * src[i]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (3.8842059631038968 * src[i]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5561383571941434 * src[i]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2.4230202953323072 * src[i]);
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.7821760090012319 * src[i]);
            }
            if (x0 <= 6 && 6 < x1) {
                const i = row + 6;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.0830767761393603 * src[i]);
            }
            if (x0 <= 7 && 7 < x1) {
                const i = row + 7;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.9907524544443467 * src[i]);
            }
            for (let i = row + Math.max(x0, 8), end = row + Math.min(x1, nx - 8); i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[i];
            }
            if (x0 <= nx - 8 && nx - 8 < x1) {
                const i = row + nx - 8;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.9907524544443467 * src[i]);
            }
            if (x0 <= nx - 7 && nx - 7 < x1) {
                const i = row + nx - 7;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.0830767761393603 * src[i]);
            }
            if (x0 <= nx - 6 && nx - 6 < x1) {
                const i = row + nx - 6;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.7821760090012319 * src[i]);
            }
            if (x0 <= nx - 5 && nx - 5 < x1) {
                const i = row + nx - 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2.4230202953323072 * src[i]);
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5561383571941434 * src[i]);
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (3.8842059631038968 * src[i]);
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.6554279888052726 * src[i]);
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (3.391087208863797 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (3.391087208863797 * src[i]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.6554279888052726 * src[i]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (3.8842059631038968 * src[i]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5561383571941434 * src[i]);
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2.4230202953323072 * src[i]);
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.7821760090012319 * src[i]);
            }
        }
        if (y0 <= 6 && 6 < y1) {
            const row = z * sz + 6 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.0830767761393603 * src[i]);
            }
        }
        if (y0 <= 7 && 7 < y1) {
            const row = z * sz + 7 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.9907524544443467 * src[i]);
            }
        }
        for (let y = Math.max(y0, 8); y < Math.min(y1, ny - 8); y++) {
            const row = z * sz + y * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[i];
            }
        }
        if (y0 <= ny - 8 && ny - 8 < y1) {
            const row = z * sz + (ny - 8) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.9907524544443467 * src[i]);
            }
        }
        if (y0 <= ny - 7 && ny - 7 < y1) {
            const row = z * sz + (ny - 7) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (1.0830767761393603 * src[i]);
            }
        }
        if (y0 <= ny - 6 && ny - 6 < y1) {
            const row = z * sz + (ny - 6) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.7821760090012319 * src[i]);
            }
        }
        if (y0 <= ny - 5 && ny - 5 < y1) {
            const row = z * sz + (ny - 5) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2.4230202953323072 * src[i]);
            }
        }
        if (y0 <= ny - 4 && ny - 4 < y1) {
            const row = z * sz + (ny - 4) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5561383571941434 * src[i]);
            }
        }
        if (y0 <= ny - 3 && ny - 3 < y1) {
            const row = z * sz + (ny - 3) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (3.8842059631038968 * src[i]);
            }
        }
        if (y0 <= ny - 2 && ny - 2 < y1) {
            const row = z * sz + (ny - 2) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.6554279888052726 * src[i]);
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (3.391087208863797 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-2.283333333333333 * src[j] + 5 * (src[(j + 1) | 0]
                    - src[(j + 2) | 0]) + 3.3333333333333335 * src[(j + 3) | 0] - 1.25 * src[(j + 4) | 0]
                    + 0.2 * src[(j + 5) | 0]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-2.283333333333333 * src[j] + 5 * (src[(j + ty) | 0]
                    - src[(j + 2 * ty) | 0]) + 3.3333333333333335 * src[(j + 3 * ty) | 0] - 1.25 * src[(j + 4 * ty) | 0]
                    + 0.2 * src[(j + 5 * ty) | 0]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2.283333333333333 * src[j] - 5 * (src[(j - 1) | 0]
                    - src[(j - 2) | 0]) - 3.3333333333333335 * src[(j - 3) | 0] + 1.25 * src[(j - 4) | 0]
                    - 0.2 * src[(j - 5) | 0]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2.283333333333333 * src[j] - 5 * (src[(j - ty) | 0]
                    - src[(j - 2 * ty) | 0]) - 3.3333333333333335 * src[(j - 3 * ty) | 0] + 1.25 * src[(j - 4 * ty) | 0]
                    - 0.2 * src[(j - 5 * ty) | 0]);
            }
        }
    }
}
export const classic8D2var = {
    abi: 1,
    minPoints: 26,
    source: "Derived by byparts, after Del Rey Fernández and Zingg 2015",
    exactDegree: {
        "boundaryRows": 5,
        "interior": 9,
        "boundaryDerivative": 5,
        "firstDerivative": 4,
        "firstDerivativeInterior": 8
    },
    borrowing: { "alpha": 0.0594065379, "beta": 0.0586894535, "thetaR": 0.0631699473 },
    kind: "d2var",
    order: 8,
    norm: [0.29489067617787856, 1.5257206238977072, 0.257452876984127, 1.7981137014991182, 0.4127080577601411, 1.278484623015873, 0.9232955798059965, 1.0093338608591584],
    boundaryDerivative: [-2.283333333333333, 5, -5, 3.3333333333333335, -1.25, 0.2],
    boundaryBlock: [
        [
            [0.848943431304441, 0.29125118987704945, 0.0010742586212752969, 0.04243218911503002, 0.002572597772441108, 0.013674099317412683, 0.004764509521038534, 0.0040260924217129235],
            [-1.1231609343457651, -0.02441960588604475, -0.0027171886077207463, -0.1477128546847431, -0.012282081294200758, -0.042461504793378936, -0.0180119348851924, -0.01617511359711204],
            [0.0006138420094180507, -0.007873596753210558, 0.005919405399465286, 0.046169324535201096, 0.020680188175098636, 0.02190491848101335, 0.021970524583922582, 0.02314747442081657],
            [0.42272861883871626, -0.3896800619423907, -0.003331563004449935, -0.026667749965848385, -0.00484280715142649, 0.040589356210972934, -0.007731202989990769, -0.014899807514353517],
            [-0.030096547790459678, 0.06803515864532118, -0.0005553476976160001, 0.02311054239956527, 0.004440045049131508, 0.022614002575699003, 0.007416493424455851, 0.010918411486945421],
            [-0.18273321171441967, 0.09013307614981668, -0.0030747888696341457, 0.07126015744886713, -0.012135101403196976, -0.02167749885149304, -0.03801715512587192, -0.01670095334567403],
            [0.05825830139728904, -0.018245091904573768, 0.0040735080863415155, 0.002085495724826973, 0.0025699443083868883, -0.034493755403179956, 0.013517855644204253, 0.011779835960044466],
            [0.005535644977585265, -0.008739846849046327, -0.0013104565992127077, -0.01013353952412676, -0.001047822200041486, 0.003067492342704117, 0.02207170872172503, -0.0043101707043474505],
            [-0.0007349477622694178, -0.0038025107233486586, -0.0006416425852514014, -0.004481388351612765, -0.0008587834127058869, -0.00630978222591771, -0.009192353774371057, 0.0006608315603171707],
            [0.001287322756421925, 0.006660417021462659, 0.0011238908993109196, 0.007849528227123778, 0.0018016455501388916, 0.005873950633131372, 0.0053431955021455485, 0.003612078481748888],
            [-0.000850713988778946, -0.0044014680102513444, -0.0007427117287684928, -0.005187279906936373, -0.0011905989113286147, -0.003688230388750315, -0.0027866229750797065, -0.002760516545106677],
            [0.00020919431782125337, 0.0010823403752161116, 0.00018263608626040948, 0.0012755749826530948, 0.000292773517703181, 0.0009069521017864956, 0.0006549823530140597, 0.0007018373750082722]
        ],
        [
            [-1.1231609343457651, -0.02441960588604475, -0.0027171886077207463, -0.1477128546847431, -0.012282081294200758, -0.042461504793378936, -0.0180119348851924, -0.01617511359711204],
            [1.4969854735967214, 0.11102075826248187, 0.057072432998164745, 0.5316901209444975, 0.06457344598022234, 0.14933986628912788, 0.07672771429929462, 0.07347153048875629],
            [-0.030253448844648218, -0.1986165379283316, -0.03351491636499257, -0.25034423191850413, -0.12182458741264814, -0.14725930714994764, -0.12238268433106919, -0.13131774572891372],
            [-0.5275391482897157, 0.18586799515485142, 0.044659631712043485, 0.21905176054074066, 0.042500357945601745, 0.003320990749325794, 0.09488695693576892, 0.12287082956327279],
            [0.019882161844797165, -0.12421786491985534, -0.11179594316556565, -0.1590872782892823, -0.03360098367105917, -0.12676647695349622, -0.06774545816988561, -0.08225240810400222],
            [0.2523759392846038, 0.0925998451385328, 0.050878872313213225, -0.2337959573565628, 0.05630959191055161, 0.07759446667295145, 0.12201811586166354, 0.06072886188623414],
            [-0.08270845800404222, -0.0597364828167335, -0.001770666352783718, 0.011297528295351175, 0.004971420281645313, 0.08614689835763115, -0.036149757481121106, -0.035669624299810174],
            [-0.0058052210281332745, 0.016344834604369106, -0.00300746667264643, 0.027537279760641176, 0.00007307915491633036, -0.008129886689518844, -0.06686638577984859, 0.010812854436080772],
            [0.0018437513770688694, 0.009539296181873639, 0.0016096782123538526, 0.011242385334915174, 0.0015471558831486605, 0.015988411494432683, 0.026105859933979167, 0.0022324953254043],
            [-0.0032294854501712677, -0.016708878760655434, -0.0028194866351876286, -0.019691982506907825, -0.0045197585931840405, -0.014750805123224828, -0.013984415925181359, -0.010034140096965167],
            [0.0021341722076404506, 0.011041890487518228, 0.0018632287122742775, 0.013013243882970846, 0.0029868359290195694, 0.009252602983928576, 0.007045133010178798, 0.0071105154865412825],
            [-0.0005248023483559196, -0.0027152495180064323, -0.00045817614915284006, -0.003200014003116458, -0.0007344761140134693, -0.002275255837831046, -0.001643143468586804, -0.001778055359486249]
        ],
        [
            [0.0006138420094180507, -0.007873596753210558, 0.005919405399465286, 0.046169324535201096, 0.020680188175098636, 0.02190491848101335, 0.021970524583922582, 0.02314747442081657],
            [-0.030253448844648218, -0.1986165379283316, -0.03351491636499257, -0.25034423191850413, -0.12182458741264814, -0.14725930714994764, -0.12238268433106919, -0.13131774572891372],
            [0.09039274450518173, 0.47391592277689687, 0.07887779061190821, 0.5515619422988635, 0.2606984214450268, 0.3982268525496212, 0.2833792477491537, 0.30945842925310657],
            [-0.1161135375869022, -0.529398456362184, -0.09866019137247813, -0.6890668458535639, -0.1428244723944766, -0.5418352746127467, -0.3497866370181848, -0.38705280298208194],
            [0.07918193361649135, 0.4006487898156639, 0.0689181395170253, 0.4818561991058764, 0.11047874794682358, 0.33451914334178506, 0.24545570640763478, 0.26996837080255187],
            [-0.02742803483539473, -0.16606863295512697, -0.025074548466564806, -0.16120950172593504, -0.10182597451859281, -0.12451763996230585, -0.10505982981751652, -0.09984323820694863],
            [0.003287864830970332, 0.02515317951961891, 0.003212987905584553, 0.01912464962417157, -0.03650671323148938, 0.06233006595067232, 0.011522642768444351, 0.023772271669730557],
            [0.0002470539853608212, 0.0018689755816928698, 0.0002588381725924347, 0.0014719864189436493, 0.008987241482003507, -0.006146020565229495, 0.01853607808518078, 0.0010147648577124222],
            [0.000590155996261548, 0.003053379599801288, 0.0005152328350161887, 0.0035985118168322615, 0.002862907415610535, 0.005280712333789678, -0.002816557550902597, -0.00982204114770799],
            [-0.0010337078127572335, -0.005348250916066812, -0.0009024736007414093, -0.006303095796573375, -0.0014467040776738015, -0.00473679012573277, -0.0023480719469612253, -0.0005776144008031901],
            [0.0006831151645814942, 0.0035343365501002803, 0.0005963903868120469, 0.004165335957908977, 0.0009560394938728705, 0.002961613588418747, 0.002055525610741615, 0.0017742206725790363],
            [-0.00016798102856295193, -0.000869108928854196, -0.00014665502362712208, -0.0010242744632209468, -0.00023509432355517555, -0.0007282738293379608, -0.0005259445404434697, -0.0005220892100415586]
        ],
        [
            [0.42272861883871626, -0.3896800619423907, -0.003331563004449935, -0.026667749965848385, -0.00484280715142649, 0.040589356210972934, -0.007731202989990769, -0.014899807514353517],
            [-0.5275391482897157, 0.18586799515485142, 0.044659631712043485, 0.21905176054074066, 0.042500357945601745, 0.003320990749325794, 0.09488695693576892, 0.12287082956327279],
            [-0.1161135375869022, -0.529398456362184, -0.09866019137247813, -0.6890668458535639, -0.1428244723944766, -0.5418352746127467, -0.3497866370181848, -0.38705280298208194],
            [0.39353150016009475, 1.3952222634156048, 0.16032750244034932, 1.0875615931640308, 0.25137111429285686, 1.1858892257769056, 0.5908699425184133, 0.6107844373943316],
            [-0.1657102153583459, -0.8370810556589844, -0.1615415025402275, -0.9082283437281435, -0.2084590954566706, -0.5843760227902166, -0.48004527404753017, -0.5095541986290272],
            [-0.029788496528715163, 0.15984898901872333, 0.06439248339903432, 0.3643436003920406, 0.07658684241202048, 0.25905352381615915, 0.06545359738153912, 0.20632244804071778],
            [0.02122076734465301, 0.02142558289138638, -0.0023166514083322065, -0.03630665656290861, -0.013090548476479094, -0.39451246667097783, -0.018642745169073688, -0.0334888138839138],
            [0.002926340994325546, 0.0002922194498677047, -0.0024333132969562104, -0.0030298613397125914, 0.0002835530545110382, 0.05692828752202026, 0.13993935381454672, -0.0017007498698944272],
            [-0.005175947501336323, -0.026779584737488003, -0.004518835904238749, -0.0315606523781003, -0.00701126300991999, -0.04408204059612123, -0.05368791944907428, -0.003825772780696417],
            [0.007814234910239918, 0.04042969251202407, 0.006822179952063146, 0.04764776913583938, 0.010936248492106556, 0.035907181174078866, 0.03160563833855863, 0.023273551379568224],
            [-0.0051639566818681235, -0.026717546015894, -0.0045083673773612725, -0.03148753763246837, -0.007227107211913843, -0.022388090723173985, -0.016837547720923503, -0.01701344118567503],
            [0.001269839698853957, 0.006569962274483308, 0.0011086274005537142, 0.007742924228094325, 0.0017771775037899713, 0.005505330143773724, 0.003975837405950468, 0.004284320467751882]
        ],
        [
            [-0.030096547790459678, 0.06803515864532118, -0.0005553476976160001, 0.02311054239956527, 0.004440045049131508, 0.022614002575699003, 0.007416493424455851, 0.010918411486945421],
            [0.019882161844797165, -0.12421786491985534, -0.11179594316556565, -0.1590872782892823, -0.03360098367105917, -0.12676647695349622, -0.06774545816988561, -0.08225240810400222],
            [0.07918193361649135, 0.4006487898156639, 0.0689181395170253, 0.4818561991058764, 0.11047874794682358, 0.33451914334178506, 0.24545570640763478, 0.26996837080255187],
            [-0.1657102153583459, -0.8370810556589844, -0.1615415025402275, -0.9082283437281435, -0.2084590954566706, -0.5843760227902166, -0.48004527404753017, -0.5095541986290272],
            [0.18104936471154132, 0.939311402290177, 0.3721392691496716, 1.0964004805168646, 0.2515566462209065, 0.7884036508792314, 0.5685511795680959, 0.6154399068989046, 0.0008928571428571428],
            [-0.1393529971178961, -0.7360810303152094, -0.21127625932747543, -0.8813840975976537, -0.20478996341591324, -0.6343971586021082, -0.40680908840273056, -0.49929314064918046, -0.004761904761904762],
            [0.07985902412489335, 0.4167849879567536, 0.051881280589611535, 0.49726564401158946, 0.11472754224901016, 0.30054909664352936, 0.2566643191204181, 0.26933922220282597, 0.010714285714285714],
            [-0.03132333820026054, -0.16108533994933766, -0.013453696701653802, -0.18963200938259941, -0.043464732361881246, -0.1258547574692383, -0.15696257138461223, -0.10629893286824159, -0.014285714285714285],
            [0.007792109261521679, 0.04031521768696663, 0.006802863261581501, 0.0475128566569829, 0.010905283004734959, 0.03056252823149929, 0.040218055432593845, 0.03858308279895723, 0.00744047619047619],
            [-0.0018445223413762896, -0.009543285036860055, -0.0016103512990094566, -0.011247086336325278, -0.002581462536799263, -0.007694983949430363, -0.008788707187094222, -0.00929150017350979],
            [0.0007466258301209016, 0.0038629313144613394, 0.0006518380658442391, 0.004552596075379938, 0.0010449245130994941, 0.003236961084453712, 0.0026201879583980063, 0.00312277809388422],
            [-0.00018359858102727665, -0.0009499118290966287, -0.0001602898521863187, -0.0011195034322543536, -0.0002569515413826752, -0.0007959829917081498, -0.0005748427197436565, -0.0006815918601079639]
        ],
        [
            [-0.18273321171441967, 0.09013307614981668, -0.0030747888696341457, 0.07126015744886713, -0.012135101403196976, -0.02167749885149304, -0.03801715512587192, -0.01670095334567403],
            [0.2523759392846038, 0.0925998451385328, 0.050878872313213225, -0.2337959573565628, 0.05630959191055161, 0.07759446667295145, 0.12201811586166354, 0.06072886188623414],
            [-0.02742803483539473, -0.16606863295512697, -0.025074548466564806, -0.16120950172593504, -0.10182597451859281, -0.12451763996230585, -0.10505982981751652, -0.09984323820694863],
            [-0.029788496528715163, 0.15984898901872333, 0.06439248339903432, 0.3643436003920406, 0.07658684241202048, 0.25905352381615915, 0.06545359738153912, 0.20632244804071778],
            [-0.1393529971178961, -0.7360810303152094, -0.21127625932747543, -0.8813840975976537, -0.20478996341591324, -0.6343971586021082, -0.40680908840273056, -0.49929314064918046, -0.004761904761904762],
            [0.2575590444147612, 1.1869726967116272, 0.22474637762104557, 1.6366556710166968, 0.33660504226694465, 0.9550905054581695, 1.1459399497997178, 0.7647377086405, 0.026984126984126985, 0.0008928571428571428],
            [-0.20188972067005492, -1.0025460602943481, -0.1587452568614541, -1.2319741035396068, -0.24760074646578187, -0.8262556458095527, -0.5967050145398874, -0.7301034889772482, -0.06666666666666667, -0.004761904761904762],
            [0.09615091793360138, 0.5039360871753491, 0.07988621811962425, 0.5878934893333848, 0.13262448868663365, 0.42303378604130526, -0.2251958126463631, 0.3339753305219351, 0.10476190476190476, 0.010714285714285714],
            [-0.025268989199568808, -0.13073800252529877, -0.022060968668896293, -0.15407918721502922, -0.03629977040155294, -0.10955251128833877, 0.06146677109330995, -0.004058554279000593, -0.05555555555555555, -0.014285714285714285],
            [-0.004926398211583737, -0.025488453722464385, -0.004300968105131411, -0.03003901051773564, -0.0068946372398337495, -0.021358167175701225, -0.04220221764570803, -0.03746942705524868, -0.004761904761904762, 0.00744047619047619],
            [0.007263928685036427, 0.037582489717637294, 0.00634173776671764, 0.04429224370389327, 0.010166078962432951, 0.03149242033309034, 0.02525360239047385, 0.028787799924131274],
            [-0.001961982040369645, -0.010151004099238543, -0.0017128989204788034, -0.011963303942359435, -0.002745850793711792, -0.008506080632175868, -0.006142918348626762, -0.007083346500217735]
        ],
        [
            [0.05825830139728904, -0.018245091904573768, 0.0040735080863415155, 0.002085495724826973, 0.0025699443083868883, -0.034493755403179956, 0.013517855644204253, 0.011779835960044466],
            [-0.08270845800404222, -0.0597364828167335, -0.001770666352783718, 0.011297528295351175, 0.004971420281645313, 0.08614689835763115, -0.036149757481121106, -0.035669624299810174],
            [0.003287864830970332, 0.02515317951961891, 0.003212987905584553, 0.01912464962417157, -0.03650671323148938, 0.06233006595067232, 0.011522642768444351, 0.023772271669730557],
            [0.02122076734465301, 0.02142558289138638, -0.0023166514083322065, -0.03630665656290861, -0.013090548476479094, -0.39451246667097783, -0.018642745169073688, -0.0334888138839138],
            [0.07985902412489335, 0.4167849879567536, 0.051881280589611535, 0.49726564401158946, 0.11472754224901016, 0.30054909664352936, 0.2566643191204181, 0.26933922220282597, 0.010714285714285714],
            [-0.20188972067005492, -1.0025460602943481, -0.1587452568614541, -1.2319741035396068, -0.24760074646578187, -0.8262556458095527, -0.5967050145398874, -0.7301034889772482, -0.06666666666666667, -0.004761904761904762],
            [0.22433442179850135, 1.148691025140366, 0.19465867242356794, 1.3636169115714845, 0.32208496416187066, 1.2871650357117217, 0.691639915366792, 1.3208447846765314, 0.18928571428571428, 0.026984126984126985, 0.0008928571428571428],
            [-0.16155538556839164, -0.8377838995463233, -0.14267219771333134, -0.986043486798887, -0.22936639767093245, -0.7550838888082668, -0.5071796464910828, -0.5544417215227994, -0.37142857142857144, -0.06666666666666667, -0.004761904761904762],
            [0.07882047661336117, 0.4078054562902226, 0.06881383546060107, 0.48061261479723705, 0.10967949931082163, 0.36106083077728124, 0.2467850072391591, -0.3286325517497073, 0.18452380952380953, 0.10476190476190476, 0.010714285714285714],
            [-0.019997927791884442, -0.1034663125425193, -0.017459094029259443, -0.12193857205063739, -0.027987680197924494, -0.08851304532561442, -0.06261302858008601, 0.08115593034827805, 0.05714285714285714, -0.05555555555555555, -0.014285714285714285],
            [-0.0008913396397488713, -0.004611659103260662, -0.0007781797566394427, -0.005434997266427522, -0.0012474556886413219, -0.0038643609831056605, -0.002790762868981267, -0.031546750813839404, -0.0035714285714285713, -0.004761904761904762, 0.00744047619047619],
            [0.0012619755644538663, 0.00652927440941129, 0.001101761656093649, 0.007694972193806527, 0.0017661714195139518, 0.005471235559861612, 0.00395121499121456, 0.006990906389907584]
        ],
        [
            [0.005535644977585265, -0.008739846849046327, -0.0013104565992127077, -0.01013353952412676, -0.001047822200041486, 0.003067492342704117, 0.02207170872172503, -0.0043101707043474505],
            [-0.0058052210281332745, 0.016344834604369106, -0.00300746667264643, 0.027537279760641176, 0.00007307915491633036, -0.008129886689518844, -0.06686638577984859, 0.010812854436080772],
            [0.0002470539853608212, 0.0018689755816928698, 0.0002588381725924347, 0.0014719864189436493, 0.008987241482003507, -0.006146020565229495, 0.01853607808518078, 0.0010147648577124222],
            [0.002926340994325546, 0.0002922194498677047, -0.0024333132969562104, -0.0030298613397125914, 0.0002835530545110382, 0.05692828752202026, 0.13993935381454672, -0.0017007498698944272],
            [-0.03132333820026054, -0.16108533994933766, -0.013453696701653802, -0.18963200938259941, -0.043464732361881246, -0.1258547574692383, -0.15696257138461223, -0.10629893286824159, -0.014285714285714285],
            [0.09615091793360138, 0.5039360871753491, 0.07988621811962425, 0.5878934893333848, 0.13262448868663365, 0.42303378604130526, -0.2251958126463631, 0.3339753305219351, 0.10476190476190476, 0.010714285714285714],
            [-0.16155538556839164, -0.8377838995463233, -0.14267219771333134, -0.986043486798887, -0.22936639767093245, -0.7550838888082668, -0.5071796464910828, -0.5544417215227994, -0.37142857142857144, -0.06666666666666667, -0.004761904761904762],
            [0.18291686888757658, 0.9461203277193471, 0.16051418392026268, 1.115185368241178, 0.25646859990581466, 0.8012513612291926, 1.1899186171268488, 0.6258903198519662, 0.9857142857142858, 0.18928571428571428, 0.026984126984126985, 0.0008928571428571428],
            [-0.1444897272974996, -0.7475684200546723, -0.12614605680158752, -0.8810348355089667, -0.20208750244686566, -0.6295273071279753, -0.6159384371471452, -0.49455064567623785, -0.35714285714285715, -0.37142857142857144, -0.06666666666666667, -0.004761904761904762],
            [0.07507006968869663, 0.3884014070773614, 0.06553956085439532, 0.4577442821498912, 0.10506274073735725, 0.3257532702371798, 0.2661939248879684, 0.2569452661438275, -0.4, 0.18452380952380953, 0.10476190476190476, 0.010714285714285714],
            [-0.022670226444975662, -0.1172923894503425, -0.01979213142914029, -0.1382330744231794, -0.03172763970144932, -0.09828569789268708, -0.07390037023950785, -0.07759427147997153, 0.05714285714285714, 0.05714285714285714, -0.05555555555555555, -0.014285714285714285],
            [0.002997002072114503, 0.015506044241734752, 0.0026165181476536284, 0.01827440107343276, 0.004194391359933681, 0.012993361180513759, 0.00938354105229018, 0.010257956309970137, -0.004761904761904762, -0.0035714285714285713, -0.004761904761904762, 0.00744047619047619]
        ],
        [
            [-0.0007349477622694178, -0.0038025107233486586, -0.0006416425852514014, -0.004481388351612765, -0.0008587834127058869, -0.00630978222591771, -0.009192353774371057, 0.0006608315603171707],
            [0.0018437513770688694, 0.009539296181873639, 0.0016096782123538526, 0.011242385334915174, 0.0015471558831486605, 0.015988411494432683, 0.026105859933979167, 0.0022324953254043],
            [0.000590155996261548, 0.003053379599801288, 0.0005152328350161887, 0.0035985118168322615, 0.002862907415610535, 0.005280712333789678, -0.002816557550902597, -0.00982204114770799],
            [-0.005175947501336323, -0.026779584737488003, -0.004518835904238749, -0.0315606523781003, -0.00701126300991999, -0.04408204059612123, -0.05368791944907428, -0.003825772780696417],
            [0.007792109261521679, 0.04031521768696663, 0.006802863261581501, 0.0475128566569829, 0.010905283004734959, 0.03056252823149929, 0.040218055432593845, 0.03858308279895723, 0.00744047619047619],
            [-0.025268989199568808, -0.13073800252529877, -0.022060968668896293, -0.15407918721502922, -0.03629977040155294, -0.10955251128833877, 0.06146677109330995, -0.004058554279000593, -0.05555555555555555, -0.014285714285714285],
            [0.07882047661336117, 0.4078054562902226, 0.06881383546060107, 0.48061261479723705, 0.10967949931082163, 0.36106083077728124, 0.2467850072391591, -0.3286325517497073, 0.18452380952380953, 0.10476190476190476, 0.010714285714285714],
            [-0.1444897272974996, -0.7475684200546723, -0.12614605680158752, -0.8810348355089667, -0.20208750244686566, -0.6295273071279753, -0.6159384371471452, -0.49455064567623785, -0.35714285714285715, -0.37142857142857144, -0.06666666666666667, -0.004761904761904762],
            [0.16270627480955782, 0.8418181352223186, 0.14204992540294156, 0.9921113337556708, 0.22774305849792423, 0.706540513851075, 0.5527524849743753, 1.1909827067774876, 0.44146825396825395, 0.9857142857142858, 0.18928571428571428, 0.026984126984126985, 0.0008928571428571428],
            [-0.11285045414699046, -0.5838715131312855, -0.09852354257407166, -0.6881124573084199, -0.15793748500973492, -0.48936424176742965, -0.3615840579480465, -0.5447780596547066, -0.35714285714285715, -0.35714285714285715, -0.37142857142857144, -0.06666666666666667, -0.004761904761904762],
            [0.0442508680138727, 0.22894742834600884, 0.03863300605796171, 0.2698223392827041, 0.06193037375379637, 0.19184755192705932, 0.13932202450674352, 0.18165353866915238, 0.18452380952380953, -0.4, 0.18452380952380953, 0.10476190476190476, 0.010714285714285714],
            [-0.007483570163979167, -0.038718882155098396, -0.006533494696410282, -0.04563152088221356, -0.010473473585256986, -0.0324446656093546, -0.02343087731062121, -0.028445029843261974, -0.05555555555555555, 0.05714285714285714, 0.05714285714285714, -0.05555555555555555, -0.014285714285714285]
        ],
        [
            [0.001287322756421925, 0.006660417021462659, 0.0011238908993109196, 0.007849528227123778, 0.0018016455501388916, 0.005873950633131372, 0.0053431955021455485, 0.003612078481748888],
            [-0.0032294854501712677, -0.016708878760655434, -0.0028194866351876286, -0.019691982506907825, -0.0045197585931840405, -0.014750805123224828, -0.013984415925181359, -0.010034140096965167],
            [-0.0010337078127572335, -0.005348250916066812, -0.0009024736007414093, -0.006303095796573375, -0.0014467040776738015, -0.00473679012573277, -0.0023480719469612253, -0.0005776144008031901],
            [0.007814234910239918, 0.04042969251202407, 0.006822179952063146, 0.04764776913583938, 0.010936248492106556, 0.035907181174078866, 0.03160563833855863, 0.023273551379568224],
            [-0.0018445223413762896, -0.009543285036860055, -0.0016103512990094566, -0.011247086336325278, -0.002581462536799263, -0.007694983949430363, -0.008788707187094222, -0.00929150017350979],
            [-0.004926398211583737, -0.025488453722464385, -0.004300968105131411, -0.03003901051773564, -0.0068946372398337495, -0.021358167175701225, -0.04220221764570803, -0.03746942705524868, -0.004761904761904762, 0.00744047619047619],
            [-0.019997927791884442, -0.1034663125425193, -0.017459094029259443, -0.12193857205063739, -0.027987680197924494, -0.08851304532561442, -0.06261302858008601, 0.08115593034827805, 0.05714285714285714, -0.05555555555555555, -0.014285714285714285],
            [0.07507006968869663, 0.3884014070773614, 0.06553956085439532, 0.4577442821498912, 0.10506274073735725, 0.3257532702371798, 0.2661939248879684, 0.2569452661438275, -0.4, 0.18452380952380953, 0.10476190476190476, 0.010714285714285714],
            [-0.11285045414699046, -0.5838715131312855, -0.09852354257407166, -0.6881124573084199, -0.15793748500973492, -0.48936424176742965, -0.3615840579480465, -0.5447780596547066, -0.35714285714285715, -0.35714285714285715, -0.37142857142857144, -0.06666666666666667, -0.004761904761904762],
            [0.09368016199733804, 0.48468726465668727, 0.08178701183487268, 0.5712204435533346, 0.13110810490751307, 0.4061559022268307, 0.2948821351293352, 0.36027285575905854, 0.9857142857142858, 0.44146825396825395, 0.9857142857142858, 0.18928571428571428, 0.026984126984126985, 0.0008928571428571428],
            [-0.04170576047596532, -0.2157794194046868, -0.03641101224533605, -0.2543033924139348, -0.05836842190650617, -0.18081335819360392, -0.13072708543491032, -0.15029652908353988, -0.37142857142857144, -0.35714285714285715, -0.35714285714285715, -0.37142857142857144, -0.06666666666666667, -0.004761904761904762],
            [0.007736466878032226, 0.040027332247002854, 0.0067542849480950054, 0.04717357386434519, 0.010827409874540686, 0.03354108738951644, 0.02422269080997988, 0.027187588352292184, 0.10476190476190476, 0.18452380952380953, -0.4, 0.18452380952380953, 0.10476190476190476, 0.010714285714285714]
        ],
        [
            [-0.000850713988778946, -0.0044014680102513444, -0.0007427117287684928, -0.005187279906936373, -0.0011905989113286147, -0.003688230388750315, -0.0027866229750797065, -0.002760516545106677],
            [0.0021341722076404506, 0.011041890487518228, 0.0018632287122742775, 0.013013243882970846, 0.0029868359290195694, 0.009252602983928576, 0.007045133010178798, 0.0071105154865412825],
            [0.0006831151645814942, 0.0035343365501002803, 0.0005963903868120469, 0.004165335957908977, 0.0009560394938728705, 0.002961613588418747, 0.002055525610741615, 0.0017742206725790363],
            [-0.0051639566818681235, -0.026717546015894, -0.0045083673773612725, -0.03148753763246837, -0.007227107211913843, -0.022388090723173985, -0.016837547720923503, -0.01701344118567503],
            [0.0007466258301209016, 0.0038629313144613394, 0.0006518380658442391, 0.004552596075379938, 0.0010449245130994941, 0.003236961084453712, 0.0026201879583980063, 0.00312277809388422],
            [0.007263928685036427, 0.037582489717637294, 0.00634173776671764, 0.04429224370389327, 0.010166078962432951, 0.03149242033309034, 0.02525360239047385, 0.028787799924131274],
            [-0.0008913396397488713, -0.004611659103260662, -0.0007781797566394427, -0.005434997266427522, -0.0012474556886413219, -0.0038643609831056605, -0.002790762868981267, -0.031546750813839404, -0.0035714285714285713, -0.004761904761904762, 0.00744047619047619],
            [-0.022670226444975662, -0.1172923894503425, -0.01979213142914029, -0.1382330744231794, -0.03172763970144932, -0.09828569789268708, -0.07390037023950785, -0.07759427147997153, 0.05714285714285714, 0.05714285714285714, -0.05555555555555555, -0.014285714285714285],
            [0.0442508680138727, 0.22894742834600884, 0.03863300605796171, 0.2698223392827041, 0.06193037375379637, 0.19184755192705932, 0.13932202450674352, 0.18165353866915238, 0.18452380952380953, -0.4, 0.18452380952380953, 0.10476190476190476, 0.010714285714285714],
            [-0.04170576047596532, -0.2157794194046868, -0.03641101224533605, -0.2543033924139348, -0.05836842190650617, -0.18081335819360392, -0.13072708543491032, -0.15029652908353988, -0.37142857142857144, -0.35714285714285715, -0.35714285714285715, -0.37142857142857144, -0.06666666666666667, -0.004761904761904762],
            [0.02016631674177012, 0.10433753199579927, 0.017606105186622225, 0.12296533383875118, 0.02822334541920693, 0.0874301154291793, 0.06315406506712944, 0.07046186841444005, 0.18928571428571428, 0.9857142857142858, 0.44146825396825395, 0.9857142857142858, 0.18928571428571428, 0.026984126984126985, 0.0008928571428571428],
            [-0.0039630294116851685, -0.02050412642708993, -0.0034599036389865922, -0.024164811098661827, -0.005546374651588914, -0.01718152716480905, -0.01240814930426261, -0.01369921215259571, -0.06666666666666667, -0.37142857142857144, -0.35714285714285715, -0.35714285714285715, -0.37142857142857144, -0.06666666666666667, -0.004761904761904762]
        ],
        [
            [0.00020919431782125337, 0.0010823403752161116, 0.00018263608626040948, 0.0012755749826530948, 0.000292773517703181, 0.0009069521017864956, 0.0006549823530140597, 0.0007018373750082722],
            [-0.0005248023483559196, -0.0027152495180064323, -0.00045817614915284006, -0.003200014003116458, -0.0007344761140134693, -0.002275255837831046, -0.001643143468586804, -0.001778055359486249],
            [-0.00016798102856295193, -0.000869108928854196, -0.00014665502362712208, -0.0010242744632209468, -0.00023509432355517555, -0.0007282738293379608, -0.0005259445404434697, -0.0005220892100415586],
            [0.001269839698853957, 0.006569962274483308, 0.0011086274005537142, 0.007742924228094325, 0.0017771775037899713, 0.005505330143773724, 0.003975837405950468, 0.004284320467751882],
            [-0.00018359858102727665, -0.0009499118290966287, -0.0001602898521863187, -0.0011195034322543536, -0.0002569515413826752, -0.0007959829917081498, -0.0005748427197436565, -0.0006815918601079639],
            [-0.001961982040369645, -0.010151004099238543, -0.0017128989204788034, -0.011963303942359435, -0.002745850793711792, -0.008506080632175868, -0.006142918348626762, -0.007083346500217735],
            [0.0012619755644538663, 0.00652927440941129, 0.001101761656093649, 0.007694972193806527, 0.0017661714195139518, 0.005471235559861612, 0.00395121499121456, 0.006990906389907584],
            [0.002997002072114503, 0.015506044241734752, 0.0026165181476536284, 0.01827440107343276, 0.004194391359933681, 0.012993361180513759, 0.00938354105229018, 0.010257956309970137, -0.004761904761904762, -0.0035714285714285713, -0.004761904761904762, 0.00744047619047619],
            [-0.007483570163979167, -0.038718882155098396, -0.006533494696410282, -0.04563152088221356, -0.010473473585256986, -0.0324446656093546, -0.02343087731062121, -0.028445029843261974, -0.05555555555555555, 0.05714285714285714, 0.05714285714285714, -0.05555555555555555, -0.014285714285714285],
            [0.007736466878032226, 0.040027332247002854, 0.0067542849480950054, 0.04717357386434519, 0.010827409874540686, 0.03354108738951644, 0.02422269080997988, 0.027187588352292184, 0.10476190476190476, 0.18452380952380953, -0.4, 0.18452380952380953, 0.10476190476190476, 0.010714285714285714],
            [-0.0039630294116851685, -0.02050412642708993, -0.0034599036389865922, -0.024164811098661827, -0.005546374651588914, -0.01718152716480905, -0.01240814930426261, -0.01369921215259571, -0.06666666666666667, -0.37142857142857144, -0.35714285714285715, -0.35714285714285715, -0.37142857142857144, -0.06666666666666667, -0.004761904761904762],
            [0.0008104850427043227, 0.00419332940953581, 0.0007075900421855515, 0.004941981479494686, 0.0011342973340275392, 0.003513819689764645, 0.0025376090798353663, 0.0027867160307811336, 0.026984126984126985, 0.18928571428571428, 0.9857142857142858, 0.44146825396825395, 0.9857142857142858, 0.18928571428571428, 0.026984126984126985, 0.0008928571428571428]
        ]
    ],
    interior: [
        [0.00744047619047619, -0.004761904761904762, -0.0035714285714285713, -0.004761904761904762, 0.00744047619047619, 0, 0, 0, 0],
        [-0.014285714285714285, -0.05555555555555555, 0.05714285714285714, 0.05714285714285714, -0.05555555555555555, -0.014285714285714285, 0, 0, 0],
        [0.010714285714285714, 0.10476190476190476, 0.18452380952380953, -0.4, 0.18452380952380953, 0.10476190476190476, 0.010714285714285714, 0, 0],
        [-0.004761904761904762, -0.06666666666666667, -0.37142857142857144, -0.35714285714285715, -0.35714285714285715, -0.37142857142857144, -0.06666666666666667, -0.004761904761904762, 0],
        [0.0008928571428571428, 0.026984126984126985, 0.18928571428571428, 0.9857142857142858, 0.44146825396825395, 0.9857142857142858, 0.18928571428571428, 0.026984126984126985, 0.0008928571428571428],
        [0, -0.004761904761904762, -0.06666666666666667, -0.37142857142857144, -0.35714285714285715, -0.35714285714285715, -0.37142857142857144, -0.06666666666666667, -0.004761904761904762],
        [0, 0, 0.010714285714285714, 0.10476190476190476, 0.18452380952380953, -0.4, 0.18452380952380953, 0.10476190476190476, 0.010714285714285714],
        [0, 0, 0, -0.014285714285714285, -0.05555555555555555, 0.05714285714285714, 0.05714285714285714, -0.05555555555555555, -0.014285714285714285],
        [0, 0, 0, 0, 0.00744047619047619, -0.004761904761904762, -0.0035714285714285713, -0.004761904761904762, 0.00744047619047619]
    ],
    firstDerivative: {
        "boundaryRows": [
            [-1.6955436044318986, 2.2368822452389265, 0.012332680745912095, -0.8542042605303424, 0.06653815166683465, 0.3554663152084019, -0.10788168743576754, -0.013589840462066604],
            [-0.4323437118806515, 0, 0.06511662980546497, 0.5564467667954777, -0.07825678274709122, -0.1758586010925606, 0.061523317381719796, 0.0033723817376408753],
            [-0.014126051364623688, -0.3858950275356036, 0, -0.13382945587078335, 0.9142968386237015, -0.35484128895525263, -0.08363758971147825, 0.05803257481404006],
            [0.14008951256631139, -0.4721516261698285, 0.019161623878638987, 0, 0.014950011455947475, 0.40392835550065553, -0.09623169570755738, -0.009746181524167561],
            [-0.04754324556479287, 0.2893037466850512, -0.5703507530205958, -0.06513519649313751, 0, 0.2618243096615664, 0.17697252668373803, -0.03641774403992835, -0.008653643911901097],
            [-0.08199058491841017, 0.20986650112677058, 0.07145561946516388, -0.568101561312809, -0.08451959481523873, 0, 0.5076322298417995, -0.08134630493612811, 0.029797181295285025, -0.002793485746432971],
            [0.0344562504694636, -0.10166559467296232, 0.023321608557643664, 0.1874107646075931, -0.07910574832373514, -0.7029168277144447, 0, 0.817722965985217, -0.21661535522787204, 0.04126006766245181, -0.003868131343354858],
            [0.003970457544738529, -0.00509773085824636, -0.014802488972235132, 0.01736268168095139, 0.014890906758969856, 0.10303825526221205, -0.7480181031054818, 0, 0.7926019635554774, -0.19815049088886935, 0.03774295064549892, -0.003538401623015524]
        ],
        "interior": [0.0035714285714285713, -0.0380952380952381, 0.2, -0.8, 0, 0.8, -0.2, 0.0380952380952381, -0.0035714285714285713]
    },
    borrowingPoints: 8,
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
    wasm: "AGFzbQEAAAABRwRgD39/f3x8fH9/f39/f39/fwBgDX9/fHx/f39/f39/f38AYA5/f3x8f39/f39/f39/fwBgEH9/fHx/f39/f39/f39/f38AAhYBB2J5cGFydHMGbWVtb3J5AgMAgIAEAw0MAAABAQEBAQECAQMDB50BDAZhcHBseVgAAAZhcHBseVkAAQZmaXJzdFgAAgZmaXJzdFkAAwVub3JtWAAEBW5vcm1ZAAUMaW52ZXJzZU5vcm1YAAYMaW52ZXJzZU5vcm1ZAAcPbGVmdERlcml2YXRpdmVYAAgPbGVmdERlcml2YXRpdmVZAAkQcmlnaHREZXJpdmF0aXZlWAAKEHJpZ2h0RGVyaXZhdGl2ZVkACwrs/A4M0foCBAJ/AXsGfwN7IAP9FCEYIAT9FCEZIAX9FCEaIA0hEiASIA5IBEADQCALIRMgEyAMSARAA0AgEiAIbCATIAdsaiEUQQAgCkhBACAJSEsEQCACIBRBCGxqIRUgASAUQQhsaiEWIAAgFEEIbGohFyAXIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFysDAKILIANEeyd370p4DkAgFisDAKJE9Uxcs/gytT8gFisDCKKgROFb0CXo3oI/IBYrAxCioETE5FB6bgfgPyAWKwMYoqBENdgo9xhTpT8gFisDIKKgREPTNkBJbsI/IBYrAyiioETCb58d4kWvPyAWKwMwoqBEMPwkj3UVrD8gFisDOKKgIBUrAwggFSsDAKGiREfIrRRqDWE/IBYrAwCimkQ9wtM9QlebPyAWKwMIoqBEEkKS/BKOlD8gFisDEKKhRO6M+b9LCsQ/IBYrAxiioUQz1sj/7fOxPyAWKwMgoqFEgHZnlRwEsz8gFisDKKKhRA9lnhyxErM/IBYrAzCioUQBzmdSQRi0PyAWKwM4oqEgFSsDECAVKwMAoaKgRM36a8an7/Y/IBYrAwCimkTAcExMnST1PyAWKwMIoqBE+xoW+zQjhz8gFisDEKKgRLkVGF6YJrc/IBYrAxiioESslOdbB9GQPyAWKwMgoqBECnR8LEGewT8gFisDKKKhRMFbFGit2Jo/IBYrAzCioEQpQxyTnd6pPyAWKwM4oqAgFSsDGCAVKwMAoaKgRNlplfiaILo/IBYrAwCiROe7ZDoCiM0/IBYrAwiioUQF9LN42dpePyAWKwMQoqBEgQz4JQwQtD8gFisDGKKhRDrYlfT71Y4/IBYrAyCioUQiEMCBsqGzPyAWKwMooqFEbt9sUerAmT8gFisDMKKhRCTN/Wz69KI/IBYrAziioSAVKwMgIBUrAwChoqBESYG5IkrU4z8gFisDAKJEcCdcVcGP0z8gFisDCKKhROEeycSvWoU/IBYrAxCioES5DCUpXu7OPyAWKwMYoqFERgz5tcQRpT8gFisDIKKgRAykf/+R0bI/IBYrAyiioER99GINb4DAPyAWKwMwoqBEEa50wy7/rD8gFisDOKKgIBUrAyggFSsDAKGioETfx4XYnEnJPyAWKwMAoppEVCocH4Strz8gFisDCKKgRL2tNNlQSow/IBYrAxCioURne4HRofd8PyAWKwMYoqFEikcJyR7ZgT8gFisDIKKhRCvUqFDV8b0/IBYrAyiioETiWMLKXninPyAWKwMwoqFExkmsedxzpD8gFisDOKKhIBUrAzAgFSsDAKGioEQBqh3b7TiTPyAWKwMAoppET8tqhFBZnj8gFisDCKKgRP7AiPi8M3I/IBYrAxCioERnpgT7HpihPyAWKwMYoqBEffs9CbgbbT8gFisDIKKgRPSlT8y2TYU/IBYrAyiioUTmCP3HLSmzPyAWKwMwoqFEegaIbBTvjT8gFisDOKKgIBUrAzggFSsDAKGioETJ819RrGpkPyAWKwMAokQjBuMEgmiKPyAWKwMIoqBEe4DrJB/TYT8gFisDEKKgRJORwRx9H48/IBYrAxiioETzEo2KWNtnPyAWKwMgoqBE0Gxm0xnplT8gFisDKKKgRM/djG2S658/IBYrAzCioETbCB4illtiPyAWKwM4oqEgFSsDQCAVKwMAoaKgRJdSqYJ64XE/IBYrAwCimkQsA7h9zCCXPyAWKwMIoqFEVJH/47A4bz8gFisDEKKhRAVcLOvcQZs/IBYrAxiioUTQhhtmUAZ5PyAWKwMgoqFEfawJwapllD8gFisDKKKhRPXz7b3ZjZI/IBYrAzCioUTzI0ns7xWJPyAWKwM4oqEgFSsDSCAVKwMAoaKgRHzof4r1oWc/IBYrAwCiRKr3ydhlkY4/IBYrAwiioETSSac146FkPyAWKwMQoqBErKtqtz8Dkj8gFisDGKKgRHt2bvOLiXA/IBYrAyCioERzRRQCVJ2JPyAWKwMooqBEQ0LryFpagz8gFisDMKKgREQybpnwK4M/IBYrAziioCAVKwNQIBUrAwChoqBEAum8r9g+Rz8gFisDAKKaRGJ8DwAzEW4/IBYrAwiioURQF9GPW0tEPyAWKwMQoqFEiDMFp7S3cT8gFisDGKKhRN6shu0wRFA/IBYrAyCioUQLbfJN5zFpPyAWKwMooqFEKZDTNP0xYj8gFisDMKKhRD+0t1Y0f2M/IBYrAziioSAVKwNYIBUrAwChoqAgBUQAAAAAAAAAAGEEfCAWKwMARJ3p4GTQ+B5AIBUrAwCiRAjF43SX9DBAIBUrAwggFSsDEKGioUQKXNqbdJsmQCAVKwMYoqFECMXjdJf0EEAgFSsDIKKgRIW0fxD1s+U/IBUrAyiioaIFRAAAAAAAAAAAC6CioDkDAAtBASAKSEEBIAlISwRAIAIgFEEBakEBa0EIbGohFSABIBRBAWpBAWtBCGxqIRYgACAUQQFqQQhsaiEXIBcgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAXKwMAogsgA0SiKAjHjI7nPyAWKwMAokQIEPgKsWOQPyAWKwMIoqBEcEWO3LktXT8gFisDEKKgRCx/6IDgyLg/IBYrAxiioERLEJhfh3yAPyAWKwMgoqBEDs+Yd5Z/nD8gFisDKKKgREt5dul+LYg/IBYrAzCioEThvimkTbaFPyAWKwM4oqAgFSsDACAVKwMIoaJE12CPyQpOlD8gFisDAKJEFX7qPbOpwD8gFisDCKKgRKKX2oZqfpY/IBYrAxCioEQ+Sbe/qADFPyAWKwMYoqBEsRsCd95wtD8gFisDIKKgRNJkpi1ltbg/IBYrAyiioEQQKyZx14i0PyAWKwMwoqBEFidDrKMItj8gFisDOKKgIBUrAxAgFSsDCKGioEQ5X1UB/yDWPyAWKwMAokTxzlQ7zC+/PyAWKwMIoqFEvR8GJEP5nT8gFisDEKKhRH4hmriWYMI/IBYrAxiioUR/ZZVsQ4acPyAWKwMgoqFExyNk9s7UYT8gFisDKKKhRFgPsreS168/IBYrAzCioUTu8l42z520PyAWKwM4oqEgFSsDGCAVKwMIoaKgRHhfpuEqsIo/IBYrAwCimkQ9rCyPq9e0PyAWKwMIoqBEm+586hjCsj8gFisDEKKgRAXBipZ0sbo/IBYrAxiioER7RxozNI2WPyAWKwMgoqBE1qWFwCRFtT8gFisDKKKgREGk3+3ku6Y/IBYrAzCioER1URw6KZqrPyAWKwM4oqAgFSsDICAVKwMIoaKgRHPaRVZLLMU/IBYrAwCimkS8QC5hFxOvPyAWKwMIoqFE3Ys8TuoSoT8gFisDEKKhRJpgmjVAncM/IBYrAxiioEQaYlN7deWiPyAWKwMgoqFEs3+qYgEKqj8gFisDKKKhRNZdrY0uebQ/IBYrAzCioUSq5IhWHGGkPyAWKwM4oqEgFSsDKCAVKwMIoaKgRFUHJ+lWwas/IBYrAwCiRPbjdG3bC6Q/IBYrAwiioERPEGDwrANTPyAWKwMQoqBEDiYEYmhUfj8gFisDGKKhRCBHDXlgsWo/IBYrAyCioURaIqPbuuisPyAWKwMooqFEGlcfFiBDmD8gFisDMKKgRL1jRGqh8Jc/IBYrAziioCAVKwMwIBUrAwihoqBE3un3dnYrbz8gFisDAKJElj74AaDwhT8gFisDCKKhRN9EbQrcJWA/IBYrAxCioESOYMgDXHuSPyAWKwMYoqFEUqAp/sYcCT8gFisDIKKhRCgevypl03U/IBYrAyiioETwNt7qX3CmPyAWKwMwoqBET7hsz04HfT8gFisDOKKhIBUrAzggFSsDCKGioER7TsJJl8xTPyAWKwMAoppEFUVf1AiceT8gFisDCKKhREMXj9obSVE/IBYrAxCioUTxETiGgi5+PyAWKwMYoqFElPuPHDudUD8gFisDIKKhRK2FaXIldoU/IBYrAyiioUQZfVX5aoWRPyAWKwMwoqFEfLvh5kX5Vz8gFisDOKKhIBUrA0AgFSsDCKGioES9ubYOCFdhPyAWKwMAokRvvwn+uG2GPyAWKwMIoqBEDzKzKvNGXj8gFisDEKKgRCVjZsvQboo/IBYrAxiioERND1mojURoPyAWKwMgoqBEYoROJd3Mgz8gFisDKKKgRAuvbdiBxYI/IBYrAzCioEQoaBO5H/B6PyAWKwM4oqAgFSsDSCAVKwMIoaKgRKbvGPv56lY/IBYrAwCimkQ3lkZwt6R9PyAWKwMIoqFELOWLqiICVD8gFisDEKKhRBRLdcnHd4E/IBYrAxiioUQP53V9gAlgPyAWKwMgoqFE0koa///WeD8gFisDKKKhRIbN8nvh6XI/IBYrAzCioUQpKWPi0BZzPyAWKwM4oqEgFSsDUCAVKwMIoaKgRJ/rAYncijY/IBYrAwCiRLve9zRlKF0/IBYrAwiioESsfkEAOa4zPyAWKwMQoqBEfStdo4UuYT8gFisDGKKgRLs77PF8jD8/IBYrAyCioEQYSCEP025YPyAWKwMooqBEszOZYBulUT8gFisDMKKgREsxlAf9F1M/IBYrAziioCAVKwNYIBUrAwihoqCioDkDAAtBAiAKSEECIAlISwRAIAIgFEECakECa0EIbGohFSABIBRBAmpBAmtBCGxqIRYgACAUQQJqQQhsaiEXIBcgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAXKwMAogsgA0Qds4lMN4hjPyAWKwMAoppEaG/6VhBRnz8gFisDCKKgRAhpK7xDi5c/IBYrAxCioUSUjdvZUvTGPyAWKwMYoqFEtINxgECQtD8gFisDIKKhRObazHkDyLU/IBYrAyiioUQF4BPGtti1PyAWKwMwoqFEvtv2E1AEtz8gFisDOKKhIBUrAwAgFSsDEKGiREGQWSktFb4/IBYrAwCiRIWYT7Lcr+g/IBYrAwiioEQVfuo9s6nAPyAWKwMQoqBERgkxnM4d7z8gFisDGKKgRNOpfjbGSN4/IBYrAyCioESDq7x9tE3iPyAWKwMooqBErOayeEps3j8gFisDMKKgRPy5izF0UuA/IBYrAziioCAVKwMIIBUrAxChoqBERw2oaVTd3D8gFisDAKJEd91ijklzAEAgFisDCKKgREGynYOehtg/IBYrAxCioEQXOwYQbWkFQCAWKwMYoqBEL06NWJfA4T8gFisDIKKgRL7VIWw41gBAIBYrAyiioEQKXt7MAL31PyAWKwMwoqBER1FCneUN+D8gFisDOKKgIBUrAxggFSsDEKGioETPK9qvC6/TPyAWKwMAoppEl3fXgTTm+D8gFisDCKKhRP3HJqveIdE/IBYrAxCioUQdzG71MPL9PyAWKwMYoqFEieYrAr122z8gFisDIKKhRJSfTQ0ayvQ/IBYrAyiioUQLL9/NQYLuPyAWKwMwoqFEldI/Kx7H8D8gFisDOKKhIBUrAyAgFSsDEKGioES4WPTF80W7PyAWKwMAokR/VFHwNKTkPyAWKwMIoqBEXRsoGdzuuD8gFisDEKKgRLIoZpKXCeQ/IBYrAxiioEQJurH/FVDZPyAWKwMgoqBEnWsWMCj03j8gFisDKKKgRMSZ1XviHdo/IBYrAzCioETHem8r6NHYPyAWKwM4oqAgFSsDKCAVKwMQoaKgROii3kSMJ4o/IBYrAwCimkQshqcu4AK5PyAWKwMIoqFE0CzluxCPiT8gFisDEKKhRNVKGwZIBLM/IBYrAxiioUS2ib8zfSbCPyAWKwMgoqBEPqDemTn9zj8gFisDKKKhRMtREdJM6qY/IBYrAzCioUSu+4y3W6O3PyAWKwM4oqEgFSsDMCAVKwMQoaKgRPuVpbLHcU8/IBYrAwCimkRj3B12H7x9PyAWKwMIoqFE0OuwYt94UD8gFisDEKKhRC0PFEw7a3c/IBYrAxiioUTMg5ITgN+hPyAWKwMgoqFEbX8/TAJymD8gFisDKKKgRBGVSRN1brI/IBYrAzCioUREsgROBSVwPyAWKwM4oqEgFSsDOCAVKwMQoaKgRJ/oyXJGx2I/IBYrAwCimkTG52o/CEqIPyAWKwMIoqFEjrNI5PdkYD8gFisDEKKhRNB3AKUpoIw/IBYrAxiioUT8vHKEJcaGPyAWKwMgoqFE1eXhB+8AlT8gFisDKKKhROiYkfnBZ4Y/IBYrAzCioEREjCp1gYijPyAWKwM4oqAgFSsDQCAVKwMQoaKgRGU8+FYscnA/IBYrAwCiRBp+ofOzRZU/IBYrAwiioETMlV64V7dsPyAWKwMQoqBENXgMQvIRmT8gFisDGKKgRGcGWHJCBHc/IBYrAyCioEQtySu9GdeSPyAWKwMooqBEERIDtLatgj8gFisDMKKgRIXeYj4dYWI/IBYrAziioCAVKwNIIBUrAxChoqBEPzwAzX+8ZT8gFisDAKKaRHXemzJ5HYw/IBYrAwiioUTYgFYhD/piPyAWKwMQoqFEZ0Kl1juRkD8gFisDGKKhRE/fLZmta24/IBYrAyCioUSyufLvJ4+HPyAWKwMooqFE+vIFuvVZgD8gFisDMKKhRP1KzHAyOnw/IBYrAziioSAVKwNQIBUrAxChoqBE5e876VZhRT8gFisDAKJE87XNy4+naz8gFisDCKKgRKCTvvh4qkI/IBYrAxCioETelKOTwEtwPyAWKwMYoqBE9k+u8RjsTT8gFisDIKKgRBhx5/BZLGc/IBYrAyiioESQ2f0xObxgPyAWKwMwoqBEXvXFm9GcYD8gFisDOKKgIBUrA1ggFSsDEKGioKKgOQMAC0EDIApIQQMgCUhLBEAgAiAUQQNqQQNrQQhsaiEVIAEgFEEDakEDa0EIbGohFiAAIBRBA2pBCGxqIRcgFyAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBcrAwCiCyADRFiI5tOcF84/IBYrAwCimkTWU5HRWb3LPyAWKwMIoqBEruI3kD9bXj8gFisDEKKgRIJSK5OxX44/IBYrAxiioESPvQLCMhBmPyAWKwMgoqBE9EmtYHQdlz8gFisDKKKhRNuQiw96nHE/IBYrAzCioES3Qryrb/iAPyAWKwM4oqAgFSsDACAVKwMYoaJEsSNG2tDG0j8gFisDAKJE1l8zqFh2uj8gFisDCKKhRIsFt3Dabpk/IBYrAxCioUTxzlQ7zC+/PyAWKwMYoqFE4PmAbQ40mD8gFisDIKKhRAJdBFqWQl4/IBYrAyiioUQZQj6mtASrPyAWKwMwoqFEKbfqikh+sT8gFisDOKKhIBUrAwggFSsDGKGioETulfPx/4ewPyAWKwMAokQHm0HmwdfSPyAWKwMIoqBEk1AIoMAXrD8gFisDEKKgREGynYOehtg/IBYrAxiioETvg30TiVW0PyAWKwMgoqBEJDQDMBRJ0z8gFisDKKKgRIy32PJZ5sg/IBYrAzCioESuQF8PeY3LPyAWKwM4oqAgFSsDECAVKwMYoaKgRA6D4G6nl7c/IBYrAwCiRCQTEW9Ky90/IBYrAwiioESOVeFzt/+2PyAWKwMQoqBE3aj+xcgp4D8gFisDGKKgRGJtSd25rb0/IBYrAyCioETK+NdNs8zUPyAWKwMooqBE6coYAhAW0T8gFisDMKKgRCv9UOvwItI/IBYrAziioCAVKwMgIBUrAxihoqBE7IBQtdD2kD8gFisDAKJEbPfBiAfCtj8gFisDCKKhROytyh/WVaI/IBYrAxCioUQaw397oe/JPyAWKwMYoqFE6vx767vOpT8gFisDIKKhRMZ+qmjfcMI/IBYrAyiioUThqCN5L6OiPyAWKwMwoqFEOBKy+dlfvT8gFisDOKKhIBUrAyggFSsDGKGioETyBYMJeyuIPyAWKwMAoppE7IReNjNniD8gFisDCKKhRErauBraG1U/IBYrAxCioESHSrhCFq2UPyAWKwMYoqBEXzxuB8zRfT8gFisDIKKgRGmKARVqFcw/IBYrAyiioEQKY7McyjuFPyAWKwMwoqBEP2kUQ0cSkz8gFisDOKKgIBUrAzAgFSsDGKGioET+mrijBapaPyAWKwMAoppEvZh0cxRNJT8gFisDCKKhREHe2qL6K1Y/IBYrAxCioETUHzO2fptbPyAWKwMYoqBE72RbalurJD8gFisDIKKhRBJlH3a9NaA/IBYrAyiioUQ57KCcYeyzPyAWKwMwoqFE56FFN2L+Tj8gFisDOKKgIBUrAzggFSsDGKGioEQNxT35vZRnPyAWKwMAokSP0+xTTYCOPyAWKwMIoqBEE8fSM1mWZD8gFisDEKKgRAuqNMcs+ZE/IBYrAxiioESETpVlSPFvPyAWKwMgoqBEZsFEsaUamT8gFisDKKKgRK6FpYISk54/IBYrAzCioETJFNQ4Bm5hPyAWKwM4oqAgFSsDQCAVKwMYoaKgRJ9nBavlzHE/IBYrAwCimkTIs1lwLQaXPyAWKwMIoqFEDRcaBMEUbz8gFisDEKKhRNBDxyV9Ips/IBYrAxiioUQPMUmAgul4PyAWKwMgoqFEMt1dHdlylD8gFisDKKKhRBZOW7y7/5E/IBYrAzCioUTd4U9IBoKKPyAWKwM4oqEgFSsDSCAVKwMYoaKgRFUBEtLBhmc/IBYrAwCiRBT4W4g2bo4/IBYrAwiioES/6zKRI4pkPyAWKwMQoqBEOV3VAITukT8gFisDGKKgRBq5i/yCdnA/IBYrAyCioES6Y6hJ2H+JPyAWKwMooqBEDIGooG8tgz8gFisDMKKgRE/gJfS4YIM/IBYrAziioCAVKwNQIBUrAxihoqBENkxgDBckRz8gFisDAKKaRM6GTT+X7m0/IBYrAwiioURke7SE/zNEPyAWKwMQoqFEkRhl5E+jcT8gFisDGKKhRNthT8t3MVA/IBYrAyCioURM69I75xRpPyAWKwMooqFElMWIsQsdYj8gFisDMKKhRL7sIN/UhGM/IBYrAziioSAVKwNYIBUrAxihoqCioDkDAAtBBCAKSEEEIAlISwRAIAIgFEEEakEEa0EIbGohFSABIBRBBGpBBGtBCGxqIRYgACAUQQRqQQhsaiEXIBcgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAXKwMAogsgA0QnhqTcLquyPyAWKwMAokRlxtrP0hnFPyAWKwMIoqFEeNlsH+8LVj8gFisDEKKgREDJUQquq6w/IBYrAxiioUQ7a0QrdQiGPyAWKwMgoqFEWAYR1PsNrD8gFisDKKKhRJunOF3PZpI/IBYrAzCioUSCrLO9KBebPyAWKwM4oqEgFSsDACAVKwMgoaJEIdt6ymCqqD8gFisDAKKaRLmKe7dLQ9M/IBYrAwiioESlZJ8rKVbRPyAWKwMQoqBEy0iUgpGr2D8gFisDGKKgRD2sLI+r17Q/IBYrAyCioETGPef2eKjTPyAWKwMooqBEquVsbdICxT8gFisDMKKgRLzFZlGjgsk/IBYrAziioCAVKwMIIBUrAyChoqBE6jtQkdmOyD8gFisDAKKaRPw09YehEO8/IBYrAwiioUQwOWYT7l/FPyAWKwMQoqFE4D1DIUau8j8gFisDGKKhRP3HJqveIdE/IBYrAyCioURERdGT/+/pPyAWKwMooqFEm9Si5iQI4z8gFisDMKKhRH5YcJS07uQ/IBYrAziioSAVKwMQIBUrAyChoqBE1jg9pn2y2T8gFisDAKJEFiTEreI5AEAgFisDCKKgRMX9eIH/DNk/IBYrAxCioES+mHVh8ZoBQCAWKwMYoqBE3aj+xcgp4D8gFisDIKKgRPiFQWTAp/Y/IBYrAyiioES42iETTZzyPyAWKwMwoqBEK0VbBCvB8z8gFisDOKKgIBUrAxggFSsDIKGioEQp3idOJJzVPyAWKwMAokSw6bN6YIn8PyAWKwMIoqBEdQEgB7Rh4D8gFisDEKKgRIG4/4K7FQFAIBYrAxiioERB4KWV6MHfPyAWKwMgoqBEeZpmIzKY+D8gFisDKKKgRMx17broiu8/IBYrAzCioEQitEGIVFvzPyAWKwM4oqBEf9xS5lWhhz8gFisDQKKgIBUrAyggFSsDIKGioESvgqvzm8TIPyAWKwMAoppEOUeFV3Yo8D8gFisDCKKhRDJy6tc+F8A/IBYrAxCioUT8Dac6NUfzPyAWKwMYoqFEigPGq4rK0T8gFisDIKKhRDOqm8K2Tec/IBYrAyiioUSjf5LQoObjPyAWKwMwoqFEcQoKmTfi5D8gFisDOKKhRA84HaOAlZo/IBYrA0CioSAVKwMwIBUrAyChoqBEZKxmxv1tsz8gFisDAKJEiA4RlOP62D8gFisDCKKgRJaYU9fCsKA/IBYrAxCioEQKQ3IPKGjdPyAWKwMYoqBEGiJGFfz1uj8gFisDIKKgRNf37kNHhNM/IBYrAyiioETXBWJcOFfYPyAWKwMwoqBE+06nse970D8gFisDOKKgRF8lvmwAuaE/IBYrA0CioCAVKwM4IBUrAyChoqBEqGMqzmRVkz8gFisDAKKaRIoXPHrbAbk/IBYrAwiioUQ+jxFVC+GQPyAWKwMQoqFEN0GNjM54vT8gFisDGKKhRLpgHvjRDps/IBYrAyCioUSAopmuLfWyPyAWKwMooqFE8vPFrm3yuD8gFisDMKKhRLykIonN7rc/IBYrAziioURDvPAbC3aSPyAWKwNAoqEgFSsDQCAVKwMgoaKgRCyA3aBqTnI/IBYrAwCiRN112by0rZc/IBYrAwiioERIiDgQ6PZvPyAWKwMQoqBEHn4XSu3nmz8gFisDGKKgRAYnEaHGnnk/IBYrAyCioESjUh+isxeTPyAWKwMooqBENhsiv2nOlT8gFisDMKKgRC49HPnGDZc/IBYrAziioCAVKwNIIBUrAyChoqBE0K8QGt+jXT8gFisDAKKaRNYvN7JQK4M/IBYrAwiioUSnBHHxjeBZPyAWKwMQoqFENbYOJXCXhj8gFisDGKKhRCD4/iC5vWQ/IBYrAyCioUSOLbl9GxCAPyAWKwMooqFE8e4pmCoBej8gFisDMKKhRKtYoY8b/n4/IBYrAziioSAVKwNQIBUrAyChoqBERcoMapAnPT8gFisDAKJEkfOB9uvaYj8gFisDCKKgRHJrwkwHdDk/IBYrAxCioESt/scMsThmPyAWKwMYoqBEngLZvbxmRD8gFisDIKKgRABntYp7mV8/IBYrAyiioERmlo9JD9JWPyAWKwMwoqBE3rdIVvAOWz8gFisDOKKgIBUrA1ggFSsDIKGioKKgOQMAC0EFIApIQQUgCUhLBEAgAiAUQQVqQQVrQQhsaiEVIAEgFEEFakEFa0EIbGohFiAAIBRBBWpBCGxqIRcgFyAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBcrAwCiCyADRBCpntWDS8I/IBYrAwCiRBqOyIxIDLI/IBYrAwiioUSRSmmMtLNjPyAWKwMQoqBE7DQzcrCJrD8gFisDGKKhRHaalNdtcIM/IBYrAyCioERnYpNd0FyRPyAWKwMooqBEZoahViRznj8gFisDMKKgRHnnD5jRwIo/IBYrAziioCAVKwMAIBUrAyihokSO5bhke0TJPyAWKwMAoppEtPjKTruKsj8gFisDCKKhRK6i9AAsYKQ/IBYrAxCioUReRsNLRWjHPyAWKwMYoqBEKewfze+Mpj8gFisDIKKhRLxALmEXE68/IBYrAyiioUQa7PSAu264PyAWKwMwoqFEKjdaoAFSqD8gFisDOKKhIBUrAwggFSsDKKGioERayqhs6/eVPyAWKwMAokT1FuFmZaDAPyAWKwMIoqBEE31jtFoVlD8gFisDEKKgRGeapNraI8A/IBYrAxiioEQVhNhdq2O0PyAWKwMgoqBEXRsoGdzuuD8gFisDKKKgRDPZPGVwCbU/IBYrAzCioETEUhNxCP6zPyAWKwM4oqAgFSsDECAVKwMooaKgRBp3Hknq25c/IBYrAwCiRG4Olgf8AMA/IBYrAwiioUTR0eMZm8mpPyAWKwMQoqFE9dP4NCA90j8gFisDGKKhREKVOs7Jq64/IBYrAyCioUQaw397oe/JPyAWKwMooqFEsVzDiWQ2qj8gFisDMKKhRHByO34dqMQ/IBYrAziioSAVKwMYIBUrAyihoqBEwD5OklTnuz8gFisDAKJEQxCsnYBs4j8gFisDCKKgRCehhkUVJ8U/IBYrAxCioESDrVRWiw/mPyAWKwMYoqBEuHIxTNaAxD8gFisDIKKgREHgpZXowd8/IBYrAyiioEQ5FGwNVF3UPyAWKwMwoqBEirze/4b+2D8gFisDOKKgRDB2tPwmg24/IBYrA0CioCAVKwMgIBUrAyihoqBEqd3mvIA2xD8gFisDAKJE/tQmZOYX6T8gFisDCKKgRFz03hJkyb8/IBYrAxCioESZAKLX+tXuPyAWKwMYoqBEeWuwmBfKyD8gFisDIKKgRDf9yNJNruQ/IBYrAyiioEQ3Xm6S4N7dPyAWKwMwoqBEZjJmZzNG4j8gFisDOKKgRGrnHR3Csqo/IBYrA0CioEQwdrT8JoNuPyAWKwNIoqAgFSsDMCAVKwMooaKgRKoPGxnDQLM/IBYrAwCimkSO+ykKBzrZPyAWKwMIoqFEDXY0egv+rz8gFisDEKKhRJhlGL70bd0/IBYrAxiioUSvMPchbI66PyAWKwMgoqFEcmZkKEAt1T8gFisDKKKhRDaIEJXYi8Y/IBYrAzCioETovM6C87fQPyAWKwM4oqFEQRG8zSr6tD8gFisDQKKhRHuCJe7FKYE/IBYrA0iioSAVKwM4IBUrAyihoqBEUzAIFTk9lD8gFisDAKJEc2PpRbgtuj8gFisDCKKgRG4e2g5xq5E/IBYrAxCioERr7ml5NNq+PyAWKwMYoqBE3V2rMQETnT8gFisDIKKgRGGg7Kq877U/IBYrAyiioESjxM5mqJ2oPyAWKwMwoqFE9atzvmoBaj8gFisDOKKgRNhA7sKhP6Y/IBYrA0CioESkWIc9XeKGPyAWKwNIoqAgFSsDQCAVKwMooaKgRJhdaFH6kG8/IBYrAwCiRGnoZPs4apQ/IBYrAwiioETYn8X8Do9rPyAWKwMQoqBEmHFRAEgPmD8gFisDGKKgRE8nhQ3IFnY/IBYrAyCioEQsIThYVhuRPyAWKwMooqBEuXzxG6HmoD8gFisDMKKgROcMQ5PVAp4/IBYrAziioEQwdrT8JoNuPyAWKwNAoqBEVfxsdXbWdz8gFisDSKKhIBUrA0ggFSsDKKGioESsR9PgqUV3PyAWKwMAoppE0mZPVwQanj8gFisDCKKhROS+ZzFPUXQ/IBYrAxCioUT3qTTU5ryhPyAWKwMYoqFEGDetJvZIgD8gFisDIKKhRKyFhtpKOZk/IBYrAyiioUSN6v1pETqUPyAWKwMwoqFEvt7axroOlz8gFisDOKKhIBUrA1AgFSsDKKGioESqAbOcpCRZPyAWKwMAokThdEGQx0KAPyAWKwMIoqBESRGI4nrzVT8gFisDEKKgRA0PdDj6KYM/IBYrAxiioESilJhjIphhPyAWKwMgoqBE8HzayXBAez8gFisDKKKgRLdIVFE+rnM/IBYrAzCioEQjZUcpjrF2PyAWKwM4oqAgFSsDWCAVKwMooaKgoqA5AwALQQYgCkhBBiAJSEsEQCACIBRBBmpBBmtBCGxqIRUgASAUQQZqQQZrQQhsaiEWIAAgFEEGakEIbGohFyAXIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFysDAKILIANEQxBkWjQnsD8gFisDAKKaRGBDxTUvPJQ/IBYrAwiioEQOTKJLPBJyPyAWKwMQoqFEOkwmPfKAYj8gFisDGKKhRFhdOrpPzWY/IBYrAyCioUTHkPn0xCCjPyAWKwMooqBE/zUNDAn8jT8gFisDMKKhRFQ3rmscIYo/IBYrAziioSAVKwMAIBUrAzChokQyiZJ3sO62PyAWKwMAokSa6ipoIJCwPyAWKwMIoqBEbNpDSbNrXz8gFisDEKKgRDhqEUU8D4k/IBYrAxiioUT1T+rh+w12PyAWKwMgoqFEVXRYacDitz8gFisDKKKhRPbjdG3bC6Q/IBYrAzCioESTuDxqssejPyAWKwM4oqAgFSsDCCAVKwMwoaKgRAaIaLX6K20/IBYrAwCimkQyPY0Ci+WbPyAWKwMIoqFEpzuF1+eBbD8gFisDEKKhRDc4dQfpNZU/IBYrAxiioUSelDjshz6kPyAWKwMgoqBE4GCWcDhIsT8gFisDKKKhRNAs5bsQj4k/IBYrAzCioUQpoCoIeV2aPyAWKwM4oqEgFSsDECAVKwMwoaKgRPUt0lsLiZc/IBYrAwCimkQ467ouMsOXPyAWKwMIoqFEv8WL5PyNZD8gFisDEKKgRNi9RHUhIqQ/IBYrAxiioEQN+NY2ZAmNPyAWKwMgoqBE9NK5yqxY2z8gFisDKKKgRIdKuEIWrZQ/IBYrAzCioERQZ5hYG5KiPyAWKwM4oqAgFSsDGCAVKwMwoaKgRIWf8V1vJLY/IBYrAwCimkS2uEZc5+PcPyAWKwMIoqFEUbCW2R7FrD8gFisDEKKhRAaes48FPOE/IBYrAxiioUTsQOmpa8+/PyAWKwMgoqFEtjMMY0jV1D8gFisDKKKhRIoDxquKytE/IBYrAzCioUQY49KgdavSPyAWKwM4oqFEnM3KZgvEhz8gFisDQKKhIBUrAyAgFSsDMKGioESRRQlfHv3LPyAWKwMAokTvtzPYk1/xPyAWKwMIoqBEgJqBEOkBxj8gFisDEKKgRNjSkZdiWfU/IBYrAxiioET/8sgYtSnRPyAWKwMgoqBEDToTwwGj7D8gFisDKKKgRDf9yNJNruQ/IBYrAzCioETOTRUA5E3pPyAWKwM4oqBEQfUr3gh8sj8gFisDQKKgRG5heyIKIHU/IBYrA0iioCAVKwMoIBUrAzChoqBEjaDTgaRlxj8gFisDAKJEH2CixEoJ7T8gFisDCKKgRJf4Uy55x8M/IBYrAxCioEQtl44QXhbxPyAWKwMYoqBE1vAi5kXMzz8gFisDIKKgRIk2iuWHK+o/IBYrAyiioER1aK7++5PhPyAWKwMwoqBEjISp91E34z8gFisDOKKgRL9eBloMv9k/IBYrA0CioERB9SveCHyyPyAWKwNIoqBEbmF7IgogdT8gFisDUKKgIBUrAzggFSsDMKGioEQVAxjot9q1PyAWKwMAoppEmRNSkI9E3D8gFisDCKKhRFdElxlxFLM/IBYrAxCioURfpY9CRKjgPyAWKwMYoqFEkPAZnBtpvj8gFisDIKKhRA1kmkMSB9k/IBYrAyiioUQh8BBlOxvRPyAWKwMwoqFEwmoPmKDH1j8gFisDOKKgRPxnwUXMlMk/IBYrA0CioUT4pWnvDQy9PyAWKwNIoqFEnM3KZgvEhz8gFisDUKKhIBUrA0AgFSsDMKGioET/WMls2i2WPyAWKwMAokRUmE22F7C8PyAWKwMIoqBEt00VswVdkz8gFisDEKKgRHeLp7Ch58A/IBYrAxiioES/6j4BUgqfPyAWKwMgoqBE8bXosrOKuD8gFisDKKKgRAt/TChOXLE/IBYrAzCioETzk4J3fYC2PyAWKwM4oqFEJhK5Mw+wrz8gFisDQKKhRGxDSXK5zq4/IBYrA0iioEQmErkzD7CPPyAWKwNQoqAgFSsDSCAVKwMwoaKgRPEuQahFok8/IBYrAwCiREFAFkhodXQ/IBYrAwiioER9vCVBKJ5LPyAWKwMQoqBEQx9Of3YceD8gFisDGKKgRO9yziXiIlY/IBYrAyCioETCjeCotSRxPyAWKwMooqBEQUsnod/CaD8gFisDMKKgRBQ35NZofqE/IBYrAziioEQmErkzD7BvPyAWKwNAoqBEbmF7IgogdT8gFisDSKKgRB5k8OoHgYA/IBYrA1CioSAVKwNQIBUrAzChoqBE2BBV9tdkVj8gFisDAKKaRBEVEnw493w/IBYrAwiioUSVunoGCI1TPyAWKwMQoqFEo1nthIsRgT8gFisDGKKhRPDPQO1HV18/IBYrAyCioUS2KgRInkV4PyAWKwMooqFEk0/BQ1mHcT8gFisDMKKhRAHJxJ19A38/IBYrAziioSAVKwNYIBUrAzChoqCioDkDAAtBByAKSEEHIAlISwRAIAEgFEEHakEHa0EIbGohFSACIBRBB2pBB2tBCGxqIRYgACAUQQdqQQhsaiEXIBcgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAXKwMAogsgA0Q+Y6be3XZ2PyAVKwMAoppEm73Nn9K7gT8gFSsDCKKgRC0AROmfRVU/IBUrAxCioEQq8QwPw4+EPyAVKwMYoqBEghnIMT4CUT8gFSsDIKKgRI1seB2C5Wg/IBUrAyiioUQjRVLEdWSWPyAVKwMwoqFEJagvNL99cT8gFSsDOKKgIBYrAwAgFisDOKGiRP522HPsjnc/IBUrAwCiRKvu780TlZA/IBUrAwiioUQYgDMXymhoPyAVKwMQoqBESgmlI/rvmz8gFSsDGKKhRFDRGh7o+hI/IBUrAyCioURvQAc7/H6APyAVKwMooqBE2btRm6H1sD8gFSsDMKKgRJY++AGg8IU/IBUrAziioSAWKwMIIBYrAzihoqBEzucQUowKMD8gFSsDAKKaRCxbFU2PVl4/IBUrAwiioURV3OH5bM4wPyAVKwMQoqFEr9PyU93kVz8gFSsDGKKhRE0qsU5UPII/IBUrAyCioUTCWTQk+fB4PyAVKwMooqBE2T7hyy/Okj8gFSsDMKKhRNDrsGLfeFA/IBUrAziioSAWKwMQIBYrAzihoqBEVh9r1zrAZz8gFSsDAKKaRD6uyKJK+TI/IBUrAwiioUQx7opd1r9jPyAVKwMQoqBEyA7K81GXaD8gFSsDGKKgRAFuWvY8aTI/IBUrAyCioUTezoi5s+CsPyAVKwMooqFEfkD/uCC/wT8gFSsDMKKhRNQfM7Z+m1s/IBUrAziioCAWKwMYIBYrAzihoqBEH44cn0rHnz8gFSsDAKJE3OlMu6FtxD8gFSsDCKKgRDkkfhViTIs/IBUrAxCioETJhyYSZgzIPyAVKwMYoqBEbibDd1MMpj8gFSsDIKKgROfL+1O+678/IBUrAyiioESV/RZDyefDPyAVKwMwoqBEGiJGFfz1uj8gFSsDOKKgRL/nB+iQ/Iw/IBUrA0CioCAWKwMgIBYrAzihoqBEQC/pFhNjuD8gFSsDAKKaRBMJ7Pci9N8/IBUrAwiioURGzPEkAkO0PyAVKwMQoqFEWfOAsHyj4j8gFSsDGKKhRGQxT6Gm0cA/IBUrAyCioUTcawcV5NLaPyAVKwMooqFEJzg6DPqOzD8gFSsDMKKgRHJmZChALdU/IBUrAziioURvlFx/L5K6PyAVKwNAoqFEz+0Frmy9hT8gFSsDSKKhIBYrAyggFisDOKGioERlpvdL5HzEPyAVKwMAokQ1IHecqI/qPyAVKwMIoqBEOgEqe9kXwj8gFSsDEKKgRD9jPzr4Qu8/IBUrAxiioET+OevrXxbNPyAVKwMgoqBECoku9nHw5z8gFSsDKKKgROeiL9FkFOA/IBUrAzCioER1aK7++5PhPyAVKwM4oqBES2yGvDWN1z8gFSsDQKKgRC9Hr9yp6LA/IBUrA0iioER/mlpFC1NzPyAVKwNQoqAgFisDMCAWKwM4oaKgRLPS/QfbUsI/IBUrAwCiRM3u86Fys+c/IBUrAwiioETZOUpTqP6/PyAVKwMQoqBEGWdTnLHu6z8gFSsDGKKgRH+8yBjEoMk/IBUrAyCioER+Ejq1ZfXjPyAVKwMooqBE6ahjURuH4z8gFSsDMKKgRMgtXpvJW98/IBUrAziioEQNLUY1UaXWPyAVKwNAoqBES2yGvDWN1z8gFSsDSKKgRC9Hr9yp6LA/IBUrA1CioER/mlpFC1NzPyAVKwNYoqAgFisDQCAWKwM4oaKgRNE2RcxLCrM/IBUrAwCimkSNWKmkuKDYPyAVKwMIoqFE+z5dCHufsD8gFSsDEKKhRNMmYSNUBt0/IBUrAxiioUQkd3YDuKW6PyAVKwMgoqFEwIkjP8mn1D8gFSsDKKKhRKKuJGD94NA/IBUrAzCioURz2MVq3ErQPyAVKwM4oqFEx+oGy/5c2T8gFSsDQKKgRBa3+6WPZsc/IBUrA0iioURvlFx/L5K6PyAVKwNQoqFEz+0Frmy9hT8gFSsDWKKhIBYrA0ggFisDOKGioETMcQct6P+WPyAVKwMAokSqILEQyr+9PyAVKwMIoqBEZrPInGgUlD8gFSsDEKKgRK7D08a7h8E/IBUrAxiioESEFf32JRigPyAVKwMgoqBEGrcHjK/tuD8gFSsDKKKgRDEEZ/lYvrI/IBUrAzCioETtUmdAMa6zPyAVKwM4oqBEv+cH6JD8rD8gFSsDQCAVKwNIoKKhRPnLzm9wLqw/IBUrA1CioES/5wfokPyMPyAVKwNYoqAgFisDUCAWKwM4oaKgRF8crucLU2g/IBUrAwCimkSe73AqdHaPPyAVKwMIoqFEf/ATKH48ZT8gFSsDEKKhRG7iGVg5ipI/IBUrAxiioUSvO25UdwVxPyAVKwMgoqFE0HLtQURdij8gFSsDKKKhROIMu9ouCoM/IBUrAzCioUR116qSY9CEPyAVKwM4oqFEf5paRQtTcz8gFSsDQCAVKwNQoKKgRL/nB+iQ/Gw/IBUrA0iioERmkV2cwTF+PyAVKwNYoqEgFisDWCAWKwM4oaKgoqA5AwALQQggCkhBCCAJSEsEQCABIBRBCGpBCGtBCGxqIRUgAiAUQQhqQQhrQQhsaiEWIAAgFEEIakEIbGohFyAXIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFysDAKILIANEpCo2TTAVSD8gFSsDAKJEqxJiZnEmbz8gFSsDCKKgRAYarvV8BkU/IBUrAxCioES72ZKGE1tyPyAVKwMYoqBEkHEBVv8jTD8gFSsDIKKgRPoX4kRJ2Hk/IBUrAyiioESiaazWcNOCPyAVKwMwoqBElvhI+HSnRT8gFSsDOKKhIBYrAwAgFisDQKGiRMwsdPdANV4/IBUrAwCimkR1JwapVomDPyAVKwMIoqFE3nzd0XpfWj8gFSsDEKKhRMFrvWo/Boc/IBUrAxiioUSDQeD6PVlZPyAVKwMgoqFETC/vIURfkD8gFSsDKKKhRLwBmpp+u5o/IBUrAzCioURcmifN4UliPyAVKwM4oqEgFisDCCAWKwNAoaKgRMWvC1qWVkM/IBUrAwCimkSC27+wZgNpPyAVKwMIoqFEnV+OFhbiQD8gFSsDEKKhRDN8KVKgem0/IBUrAxiioUSstxa383NnPyAVKwMgoqFE+hFfbDqhdT8gFSsDKKKhRPyQMNK/Emc/IBUrAzCioESxMRMMlB2EPyAVKwM4oqAgFisDECAWKwNAoaKgRISj59NfM3U/IBUrAwCiROaFl4IbbJs/IBUrAwiioEQMjsvGV4JyPyAVKwMQoqBEydWbw7cooD8gFSsDGKKgRDbYTJXXt3w/IBUrAyCioETVDmfV65GmPyAVKwMooqBEhLdypPt8qz8gFSsDMKKgRCRZMx86V28/IBUrAziioCAWKwMYIBYrA0ChoqBEORsfZ57qfz8gFSsDAKKaROtH/joypKQ/IBUrAwiioUTjdqSzUd17PyAVKwMQoqFE/2n26ppTqD8gFSsDGKKhRBUn306CVYY/IBUrAyCioUQeEPOMyEufPyAVKwMooqFEc1qVAXaXpD8gFSsDMKKhRJnLmW0pwaM/IBUrAziioUSe53me53l+PyAVKwNAoqEgFisDICAWKwNAoaKgRMtJ3Cgd4Jk/IBUrAwCiRBRjmNoFvMA/IBUrAwiioERi0M2LJpeWPyAVKwMQoqBElJkK5924wz8gFSsDGKKgRIw2dC3ilaI/IBUrAyCioEQJly0logu8PyAVKwMooqBESeFFl5J4rz8gFSsDMKKhRAGKW96zn3A/IBUrAziioEQcx3Ecx3GsPyAVKwNAoqBEHdRBHdRBjT8gFSsDSKKgIBYrAyggFisDQKGioESkPE8plC20PyAVKwMAoppENmZ5DnwZ2j8gFSsDCKKhRJrL0JTInbE/IBUrAxCioUTyWKZpW8LePyAVKwMYoqFE7uWUpvQTvD8gFSsDIKKhRFaFA+OeG9c/IBUrAyiioUSxHp6vppbPPyAVKwMwoqFEFKCK01AI1T8gFSsDOKKgROh5nud5nsc/IBUrA0CioUQbrdEardG6PyAVKwNIoqFEFl/xFV/xhT8gFSsDUKKhIBYrAzAgFisDQKGioERe5Kyuo37CPyAVKwMAokTZB3WbFOznPyAVKwMIoqBE+Lc90o0lwD8gFSsDEKKgRGG6pPdvMew/IBUrAxiioEQTRfjWAN7JPyAVKwMgoqBEG7eBcxYl5D8gFSsDKKKgRNKufIbEteM/IBUrAzCioES8SVnAt6bfPyAVKwM4oqBEt23btm3b1j8gFSsDQKKgRFh8xVd8xdc/IBUrA0iioEQRERERERGxPyAVKwNQoqBEFDiBEziBcz8gFSsDWKKgIBYrAzggFisDQKGioEQYa+ZxxOO8PyAVKwMAokSC4L5PE6/iPyAVKwMIoqBEJeA9wdY4uT8gFSsDEKKgRPiDg2oEBeY/IBUrAxiioERc83amSzfEPyAVKwMgoqBExkSOZb5R3z8gFSsDKKKgRLgT6XUxJNc/IBUrAzCioEQdc7ll0m7hPyAVKwM4oqBEt23btm3b1j8gFSsDQCAVKwNIoKKgRFh8xVd8xdc/IBUrA1CioEQRERERERGxPyAVKwNYoqBEFDiBEziBcz8gFSsDYKKgIBYrA0ggFisDQKGioERD3uC9DKimPyAVKwMAoppEtuyfOiZOzT8gFSsDCKKhRM9WIZO0x6M/IBUrAxCioUR3w7zqxETRPyAVKwMYoqFEHKDNg1a1rz8gFSsDIKKhRLIUrOh1jsg/IBUrAyiioUSKOm/ZTdXBPyAVKwMwoqFE9bHkU2xAxz8gFSsDOKKhROh5nud5nsc/IBUrA0AgFSsDUKCioUSamZmZmZnZPyAVKwNIoqBEG63RGq3Ruj8gFSsDWKKhRBZf8RVf8YU/IBUrA2CioSAWKwNQIBYrA0ChoqBEiinJkRenfj8gFSsDAKJE6QkwGfbSoz8gFSsDCKKgRHV0y6Ddwno/IBUrAxCioETAMbbDA12nPyAVKwMYoqBEDI8x1B1zhT8gFSsDIKKgRDeUcVOWnKA/IBUrAyiioERfFRCPQ/6XPyAVKwMwoqBEUWiko7EgnT8gFSsDOKKgRBzHcRzHcaw/IBUrA0AgFSsDWKCioEQd1EEd1EGtPyAVKwNIIBUrA1CgoqFEHdRBHdRBjT8gFSsDYKKgIBYrA1ggFisDQKGioESe53me53l+PyAVKwNAIBUrA2CgoppEFDiBEziBcz8gFSsDSCAVKwNYoKKgRB3UQR3UQW0/IBUrA1CioCAWKwNgIBYrA0ChoqCioDkDAAtBCSAKSEEJIAlISwRAIAEgFEEJakEJa0EIbGohFSACIBRBCWpBCWtBCGxqIRYgACAUQQlqQQhsaiEXIBcgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAXKwMAogsgA0RdvdhIbBdVPyAVKwMAoppEV/eOFPRHez8gFSsDCKKhRP82CarwaVI/IBUrAxCioURrOjLYaROAPyAVKwMYoqFE5ozgLaaEXT8gFSsDIKKhRCPD4Z1ID3g/IBUrAyiioURnbgEfv+J1PyAVKwMwoqFEj+pj3hOXbT8gFSsDOKKhIBYrAwAgFisDSKGiRIVLhsy4dGo/IBUrAwCiRKfCUd8hHJE/IBUrAwiioEQy7ndc5BhnPyAVKwMQoqBEGjpxkyIqlD8gFSsDGKKgRD4kf3VPg3I/IBUrAyCioEQSWcCMqzWOPyAVKwMooqBEZiRriNyjjD8gFSsDMKKgRNfFenzHjIQ/IBUrAziioCAWKwMIIBYrA0ihoqBEyl32T6/vUD8gFSsDAKJEaapnLAzodT8gFSsDCKKgRMRV40x/kk0/IBUrAxCioERkGPVkRtF5PyAVKwMYoqBEcJzWrOqzVz8gFSsDIKKgRFk+2WriZnM/IBUrAyiioERhOxGHQzxjPyAVKwMwoqBEougGe2HtQj8gFSsDOKKgIBYrAxAgFisDSKGioEQC2w/b6ACAPyAVKwMAoppE68FAXjOzpD8gFSsDCKKhRA0ugfyS8Xs/IBUrAxCioUQ14lTUSWWoPyAVKwMYoqFEHo3qbL5lhj8gFSsDIKKhRE8eqxFtYqI/IBUrAyiioURqDhE+nS6gPyAVKwMwoqFE4+glmAXVlz8gFSsDOKKhIBYrAxggFisDSKGioERAS4LIfDhePyAVKwMAokSwqgkJbouDPyAVKwMIoqBEVSqEik1iWj8gFSsDEKKgRCkf61+2CIc/IBUrAxiioEQdIHwluCVlPyAVKwMgoqBEiCx/hsaEfz8gFSsDKKKgRPigik/Q/4E/IBUrAzCioETLDQILbAeDPyAVKwM4oqAgFisDICAWKwNIoaKgRDIPS/OzLXQ/IBUrAwCiRC+FpyylGZo/IBUrAwiioEQ2kqRV5J1xPyAVKwMQoqBEKYsc34vCnj8gFSsDGKKgRAXqZxeNPXw/IBUrAyCioEQzqxZW6t6VPyAVKwMooqBEaMc2cYebpT8gFSsDMKKgRH6zmlcxL6M/IBUrAziioEQUOIETOIFzPyAVKwNAoqBEnud5nud5fj8gFSsDSKKhIBYrAyggFisDSKGioEQ3aGo3VnqUPyAVKwMAokQTm5usxHy6PyAVKwMIoqBE0mt+98vgkT8gFSsDEKKgRM8TFMNdN78/IBUrAxiioERXYJBszaicPyAVKwMgoqBEj2Dxesqotj8gFSsDKKKgRFkTDk5oB7A/IBUrAzCioEQv6biSosa0PyAVKwM4oqFEHdRBHdRBrT8gFSsDQKKhRBzHcRzHcaw/IBUrA0iioEQd1EEd1EGNPyAVKwNQoqAgFisDMCAWKwNIoaKgRDWtOMbKN7M/IBUrAwCimkSVh0eTkdvYPyAVKwMIoqFEi712XjPHsD8gFSsDEKKhRCXycKyuS90/IBUrAxiioURSvX5LZOW6PyAVKwMgoqFEjvWOPiTZ1D8gFSsDKKKhRMFpcj5SCdE/IBUrAzCioUTKyLyOynHQPyAVKwM4oqFEmpmZmZmZ2T8gFSsDQKKgROh5nud5nsc/IBUrA0iioUQbrdEardG6PyAVKwNQoqFEFl/xFV/xhT8gFSsDWKKhIBYrAzggFisDSKGioEQYa+ZxxOO8PyAVKwMAokSC4L5PE6/iPyAVKwMIoqBEJeA9wdY4uT8gFSsDEKKgRPiDg2oEBeY/IBUrAxiioERc83amSzfEPyAVKwMgoqBExkSOZb5R3z8gFSsDKKKgRLgT6XUxJNc/IBUrAzCioEQdc7ll0m7hPyAVKwM4oqBEt23btm3b1j8gFSsDQCAVKwNIoKKgRFh8xVd8xdc/IBUrA1CioEQRERERERGxPyAVKwNYoqBEFDiBEziBcz8gFSsDYKKgIBYrA0AgFisDSKGioEQSIZkadVqlPyAVKwMAokSMGr/2qJ7LPyAVKwMIoqBEwK6d1Xakoj8gFSsDEKKgREeAa7yBRtA/IBUrAxiioEQjR2o+d+KtPyAVKwMgoqBEFYwPYuQkxz8gFSsDKKKgRKl5Ukaqu8A/IBUrAzCioETp3I6q6jzDPyAVKwM4oqBEWHzFV3zF1z8gFSsDQCAVKwNYoKKgRLdt27Zt29Y/IBUrA0ggFSsDUKCioEQRERERERGxPyAVKwNgoqBEFDiBEziBcz8gFSsDaKKgIBYrA1AgFisDSKGioEQezqQDRrB/PyAVKwMAoppEo93kZXZ+pD8gFSsDCKKhRNHiW49hqns/IBUrAxCioUTyMfd5IieoPyAVKwMYoqFEiAh+Wq4shj8gFSsDIKKhRG8M0iJMLKE/IBUrAyiioUQIYmZD1c2YPyAVKwMwoqFEYSFSKxDXmz8gFSsDOKKhRBut0Rqt0bo/IBUrA0AgFSsDYKCioUToeZ7neZ7HPyAVKwNIIBUrA1igoqFEmpmZmZmZ2T8gFSsDUKKgRBZf8RVf8YU/IBUrA2iioSAWKwNYIBYrA0ihoqBEHdRBHdRBjT8gFSsDQCAVKwNooKJEHMdxHMdxrD8gFSsDSCAVKwNgoKKgRB3UQR3UQa0/IBUrA1AgFSsDWKCioSAWKwNgIBYrA0ihoqBEnud5nud5fj8gFSsDSCAVKwNooKKaRBQ4gRM4gXM/IBUrA1AgFSsDYKCioEQd1EEd1EFtPyAVKwNYoqAgFisDaCAWKwNIoaKgoqA5AwALQQogCkhBCiAJSEsEQCABIBRBCmpBCmtBCGxqIRUgAiAUQQpqQQprQQhsaiEWIAAgFEEKakEIbGohFyAXIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFysDAKILIANE1n1JYU7gSz8gFSsDAKJEHeOIEkYHcj8gFSsDCKKgRNnr7kpRVkg/IBUrAxCioEQcSePYQT91PyAVKwMYoqBEEn3B2LuBUz8gFSsDIKKgROsgy5zHNm4/IBUrAyiioEQPfmrR+NNmPyAVKwMwoqBECmkACTmdZj8gFSsDOKKgIBYrAwAgFisDUKGiRAFEv/que2E/IBUrAwCimkR1Pj10IZ2GPyAVKwMIoqFEyIGWmPKGXj8gFSsDEKKhRHJKIwewpoo/IBUrAxiioUSv6kZU2XdoPyAVKwMgoqFE8DHAWQfzgj8gFSsDKKKhRNG4/n1b23w/IBUrAzCioUR274536h99PyAVKwM4oqEgFisDCCAWKwNQoaKgRNKiSKViYkY/IBUrAwCimkQY46l8CvRsPyAVKwMIoqFEpTB/muKKQz8gFSsDEKKhRMwHddurD3E/IBUrAxiioUSzKhAu11NPPyAVKwMgoqFEIkQuMPRCaD8gFSsDKKKhROZ0xui/1mA/IBUrAzCioUTqb+/wnhFdPyAVKwM4oqEgFisDECAWKwNQoaKgRKq6EBHNJnU/IBUrAwCiRJN2eCnYW5s/IBUrAwiioESHHRunXXdyPyAVKwMQoqBE4d25cCIfoD8gFSsDGKKgRM/t6tErmn0/IBUrAyCioETOVedV5+yWPyAVKwMooqBEAo45s9w9kT8gFSsDMKKgRPuH8LX4a5E/IBUrAziioCAWKwMYIBYrA1ChoqBEcG3owiZ3SD8gFSsDAKKaRNGbMXUnpW8/IBUrAwiioUQpUGmWA1xFPyAVKwMQoqFEeSkXNL6lcj8gFSsDGKKhRLdEEye7HlE/IBUrAyCioUQRfeA/ZoRqPyAVKwMooqFE2PPmsu52ZT8gFSsDMKKhRHETJrnwlGk/IBUrAziioSAWKwMgIBYrA1ChoqBE6YdIAsjAfT8gFSsDAKKaRNqgehgDPqM/IBUrAwiioUT3/uxEy/l5PyAVKwMQoqFEHnBZFHmtpj8gFSsDGKKhRAqsYAX00YQ/IBUrAyCioUSWFc5Gxh+gPyAVKwMooqFELTt+kRTcmT8gFSsDMKKhRICvyoyMep0/IBUrAziioSAWKwMoIBYrA1ChoqBEjcwZTRk1TT8gFSsDAKJEefx10Kzjcj8gFSsDCKKgREJldk3Yf0k/IBUrAxCioESn4jX4AUN2PyAVKwMYoqBEDfmyWDVwVD8gFSsDIKKgRHknWwEnqG8/IBUrAyiioETn7hlop9xmPyAVKwMwoqBEobwUTuUmoD8gFSsDOKKgRB3UQR3UQW0/IBUrA0CioEQUOIETOIFzPyAVKwNIoqBEnud5nud5fj8gFSsDUKKhIBYrAzAgFisDUKGioERKQ7Ik3TaXPyAVKwMAokRZSMLA3wa+PyAVKwMIoqBEBj7TdGNElD8gFSsDEKKgRGbB7xKfscE/IBUrAxiioEQQQ8vtmj6gPyAVKwMgoqBEqxYdYkApuT8gFSsDKKKgRFRKV3ki67I/IBUrAzCioEROCV3aN92zPyAVKwM4oqBEHdRBHdRBrT8gFSsDQCAVKwNIoKKhRBzHcRzHcaw/IBUrA1CioEQd1EEd1EGNPyAVKwNYoqAgFisDOCAWKwNQoaKgREPe4L0MqKY/IBUrAwCimkS27J86Jk7NPyAVKwMIoqFEz1Yhk7THoz8gFSsDEKKhRHfDvOrERNE/IBUrAxiioUQcoM2DVrWvPyAVKwMgoqFEshSs6HWOyD8gFSsDKKKhRIo6b9lN1cE/IBUrAzCioUT1seRTbEDHPyAVKwM4oqFE6Hme53mexz8gFSsDQCAVKwNQoKKhRJqZmZmZmdk/IBUrA0iioEQbrdEardG6PyAVKwNYoqFEFl/xFV/xhT8gFSsDYKKhIBYrA0AgFisDUKGioEQSIZkadVqlPyAVKwMAokSMGr/2qJ7LPyAVKwMIoqBEwK6d1Xakoj8gFSsDEKKgREeAa7yBRtA/IBUrAxiioEQjR2o+d+KtPyAVKwMgoqBEFYwPYuQkxz8gFSsDKKKgRKl5Ukaqu8A/IBUrAzCioETp3I6q6jzDPyAVKwM4oqBEWHzFV3zF1z8gFSsDQCAVKwNYoKKgRLdt27Zt29Y/IBUrA0ggFSsDUKCioEQRERERERGxPyAVKwNgoqBEFDiBEziBcz8gFSsDaKKgIBYrA0ggFisDUKGioESk23WbiTtwPyAVKwMAokTw5b+hCP+UPyAVKwMIoqBErptBn/FXbD8gFSsDEKKgRPX0hwWpvpg/IBUrAxiioET/yNaby7d2PyAVKwMgoqBEhqASxQiYkT8gFSsDKKKgREm9uZtxaYk/IBUrAzCioES0MWkhVQ6MPyAVKwM4oqBEERERERERsT8gFSsDQCAVKwNooKKgRFh8xVd8xdc/IBUrA0ggFSsDYKCioES3bdu2bdvWPyAVKwNQIBUrA1igoqBEFDiBEziBcz8gFSsDcKKgIBYrA1ggFisDUKGioEQWX/EVX/GFPyAVKwNAIBUrA3CgoppEG63RGq3Ruj8gFSsDSCAVKwNooKKhROh5nud5nsc/IBUrA1AgFSsDYKCioUSamZmZmZnZPyAVKwNYoqAgFisDYCAWKwNQoaKgRB3UQR3UQY0/IBUrA0ggFSsDcKCiRBzHcRzHcaw/IBUrA1AgFSsDaKCioEQd1EEd1EGtPyAVKwNYIBUrA2CgoqEgFisDaCAWKwNQoaKgRJ7neZ7neX4/IBUrA1AgFSsDcKCimkQUOIETOIFzPyAVKwNYIBUrA2igoqBEHdRBHdRBbT8gFSsDYKKgIBYrA3AgFisDUKGioKKgOQMAC0ELIApIQQsgCUhLBEAgASAUQQtqQQtrQQhsaiEVIAIgFEELakELa0EIbGohFiAAIBRBC2pBCGxqIRcgFyAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBcrAwCiCyADREx60YFlays/IBUrAwCimkRLvfAgqrtRPyAVKwMIoqFEJln9CEDwJz8gFSsDEKKhRGu+YTUm5lQ/IBUrAxiioUTt/wSv7C8zPyAVKwMgoqFEZgTgzhC4TT8gFSsDKKKhRPZCkORjdkU/IBUrAzCioUSJj1BJcP9GPyAVKwM4oqEgFisDACAWKwNYoaJEDJcmdlwyQT8gFSsDAKJEYI8rfEo+Zj8gFSsDCKKgRHgskJPrBj4/IBUrAxCioERNH69v6jZqPyAVKwMYoqBEuTzXcTsRSD8gFSsDIKKgROSIO62Oo2I/IBUrAyiioEQuL3Td1+taPyAVKwMwoqBEimmlZ7QhXT8gFSsDOKKgIBYrAwggFisDWKGioESJLU0MggQmPyAVKwMAokQGIYo2nXpMPyAVKwMIoqBEyeN/D+04Iz8gFSsDEKKgROIbllQeyFA/IBUrAxiioEQ9AL/cdNAuPyAVKwMgoqBE//DHIzTdRz8gFSsDKKKgRA425EzxO0E/IBUrAzCioESPqpYKmhtBPyAVKwM4oqAgFisDECAWKwNYoaKgRMZLk/4XzlQ/IBUrAwCimkQ+ga3RGul6PyAVKwMIoqFEt+lxm+spUj8gFSsDEKKhRJZzXGULt38/IBUrAxiioUT5foLQBR5dPyAVKwMgoqFE5zK9zsGMdj8gFSsDKKKhRDXUH7r3SHA/IBUrAzCioUQql7aEb4xxPyAVKwM4oqEgFisDGCAWKwNYoaKgRD2GXc2LECg/IBUrAwCiRDoTuh5wIE8/IBUrAwiioER1MpZYbwIlPyAVKwMQoqBEy1JGqIlXUj8gFSsDGKKgRKZ0hnfu1jA/IBUrAyCioESckHJ1MBVKPyAVKwMooqBEZBFAVyHWQj8gFSsDMKKgROoHy1+bVUY/IBUrAziioCAWKwMgIBYrA1ihoqBErfhbFpMSYD8gFSsDAKJEircFtQzKhD8gFSsDCKKgRKheETZrEFw/IBUrAxCioET48Hl5N4CIPyAVKwMYoqBE0F56a3d+Zj8gFSsDIKKgRFEFD9Gia4E/IBUrAyiioETesowWUSl5PyAVKwMwoqBEs+QIWW0DfT8gFSsDOKKgIBYrAyggFisDWKGioERqhMXxG61UPyAVKwMAoppEZ2jhwHC+ej8gFSsDCKKhRNVp+pEfDVI/IBUrAxCioURnDahew4R/PyAVKwMYoqFE0K0ZH9zvXD8gFSsDIKKhRPboxZwBaXY/IBUrAyiioUSc7qoyJi9wPyAVKwMwoqFE0VkGJX+ifD8gFSsDOKKhIBYrAzAgFisDWKGioET2Rlg8K41oPyAVKwMAoppEh8VEB6LBjz8gFSsDCKKhRAs69Hs8b2U/IBUrAxCioUSxhttLhraSPyAVKwMYoqFEWwt7WyMucT8gFSsDIKKhRATyrmpDnIo/IBUrAyiioUTnpoWPrTeDPyAVKwMwoqFEKz4Alx8ChT8gFSsDOKKhRBQ4gRM4gXM/IBUrA0AgFSsDUKCioEQd1EEd1EFtPyAVKwNIoqBEnud5nud5fj8gFSsDWKKhIBYrAzggFisDWKGioESKKcmRF6d+PyAVKwMAokTpCTAZ9tKjPyAVKwMIoqBEdXTLoN3Cej8gFSsDEKKgRMAxtsMDXac/IBUrAxiioEQMjzHUHXOFPyAVKwMgoqBEN5RxU5acoD8gFSsDKKKgRF8VEI9D/pc/IBUrAzCioERRaKSjsSCdPyAVKwM4oqBEHMdxHMdxrD8gFSsDQCAVKwNYoKKgRB3UQR3UQa0/IBUrA0ggFSsDUKCioUQd1EEd1EGNPyAVKwNgoqAgFisDQCAWKwNYoaKgRB7OpANGsH8/IBUrAwCimkSj3eRldn6kPyAVKwMIoqFE0eJbj2Gqez8gFSsDEKKhRPIx93kiJ6g/IBUrAxiioUSICH5ariyGPyAVKwMgoqFEbwzSIkwsoT8gFSsDKKKhRAhiZkPVzZg/IBUrAzCioURhIVIrENebPyAVKwM4oqFEG63RGq3Ruj8gFSsDQCAVKwNgoKKhROh5nud5nsc/IBUrA0ggFSsDWKCioUSamZmZmZnZPyAVKwNQoqBEFl/xFV/xhT8gFSsDaKKhIBYrA0ggFisDWKGioESk23WbiTtwPyAVKwMAokTw5b+hCP+UPyAVKwMIoqBErptBn/FXbD8gFSsDEKKgRPX0hwWpvpg/IBUrAxiioET/yNaby7d2PyAVKwMgoqBEhqASxQiYkT8gFSsDKKKgREm9uZtxaYk/IBUrAzCioES0MWkhVQ6MPyAVKwM4oqBEERERERERsT8gFSsDQCAVKwNooKKgRFh8xVd8xdc/IBUrA0ggFSsDYKCioES3bdu2bdvWPyAVKwNQIBUrA1igoqBEFDiBEziBcz8gFSsDcKKgIBYrA1AgFisDWKGioEQUOIETOIFzPyAVKwNAIBUrA3igokQRERERERGxPyAVKwNIIBUrA3CgoqBEWHzFV3zF1z8gFSsDUCAVKwNooKKgRLdt27Zt29Y/IBUrA1ggFSsDYKCioCAWKwNgIBYrA1ihoqBEFl/xFV/xhT8gFSsDSCAVKwN4oKKaRBut0Rqt0bo/IBUrA1AgFSsDcKCioUToeZ7neZ7HPyAVKwNYIBUrA2igoqFEmpmZmZmZ2T8gFSsDYKKgIBYrA2ggFisDWKGioEQd1EEd1EGNPyAVKwNQIBUrA3igokQcx3Ecx3GsPyAVKwNYIBUrA3CgoqBEHdRBHdRBrT8gFSsDYCAVKwNooKKhIBYrA3AgFisDWKGioESe53me53l+PyAVKwNYIBUrA3igoppEFDiBEziBcz8gFSsDYCAVKwNwoKKgRB3UQR3UQW0/IBUrA2iioCAWKwN4IBYrA1ihoqCioDkDAAsgASAUQQwgCSAJQQxIG2pBBGtBCGxqIRUgAiAUQQwgCSAJQQxIG2pBBGtBCGxqIRYgACAUQQwgCSAJQQxIG2pBCGxqIRdBACEPQQAgFCAKIAZBDGsgCiAGQQxrSBtqIBRBDCAJIAlBDEgbamtBAW0gFCAKIAZBDGsgCiAGQQxrSBtqIBRBDCAJIAlBDEgbamtBAW1BAEgbQQhsIRAgECAPa0EQTwRAA0AgFyAPaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAZIBcgD2r9AAQA/fIBCyAY/Qye53me53l+P57neZ7neX4/IBUgD2r9AAQAIBUgD2r9AAQg/fAB/fIB/e0B/QwUOIETOIFzPxQ4gRM4gXM/IBUgD2r9AAQIIBUgD2r9AAQY/fAB/fIB/fAB/Qwd1EEd1EFtPx3UQR3UQW0/IBUgD2r9AAQQ/fIB/fABIBYgD2r9AAQAIBYgD2r9AAQg/fEB/fIB/Qwd1EEd1EGNPx3UQR3UQY0/IBUgD2r9AAQAIBUgD2r9AAQo/fAB/fIB/Qwcx3Ecx3GsPxzHcRzHcaw/IBUgD2r9AAQIIBUgD2r9AAQg/fAB/fIB/fAB/Qwd1EEd1EGtPx3UQR3UQa0/IBUgD2r9AAQQIBUgD2r9AAQY/fAB/fIB/fEBIBYgD2r9AAQIIBYgD2r9AAQg/fEB/fIB/fAB/QwWX/EVX/GFPxZf8RVf8YU/IBUgD2r9AAQAIBUgD2r9AAQw/fAB/fIB/e0B/QwbrdEardG6Pxut0Rqt0bo/IBUgD2r9AAQIIBUgD2r9AAQo/fAB/fIB/fEB/QzoeZ7neZ7HP+h5nud5nsc/IBUgD2r9AAQQIBUgD2r9AAQg/fAB/fIB/fEB/QyamZmZmZnZP5qZmZmZmdk/IBUgD2r9AAQY/fIB/fABIBYgD2r9AAQQIBYgD2r9AAQg/fEB/fIB/fAB/QwUOIETOIFzPxQ4gRM4gXM/IBUgD2r9AAQAIBUgD2r9AAQ4/fAB/fIB/QwRERERERGxPxEREREREbE/IBUgD2r9AAQIIBUgD2r9AAQw/fAB/fIB/fAB/QxYfMVXfMXXP1h8xVd8xdc/IBUgD2r9AAQQIBUgD2r9AAQo/fAB/fIB/fAB/Qy3bdu2bdvWP7dt27Zt29Y/IBUgD2r9AAQYIBUgD2r9AAQg/fAB/fIB/fABIBYgD2r9AAQYIBYgD2r9AAQg/fEB/fIB/fAB/QwUOIETOIFzPxQ4gRM4gXM/IBUgD2r9AAQIIBUgD2r9AARA/fAB/fIB/QwRERERERGxPxEREREREbE/IBUgD2r9AAQQIBUgD2r9AAQ4/fAB/fIB/fAB/QxYfMVXfMXXP1h8xVd8xdc/IBUgD2r9AAQYIBUgD2r9AAQw/fAB/fIB/fAB/Qy3bdu2bdvWP7dt27Zt29Y/IBUgD2r9AAQgIBUgD2r9AAQo/fAB/fIB/fABIBYgD2r9AAQoIBYgD2r9AAQg/fEB/fIB/fAB/QwWX/EVX/GFPxZf8RVf8YU/IBUgD2r9AAQQIBUgD2r9AARA/fAB/fIB/e0B/QwbrdEardG6Pxut0Rqt0bo/IBUgD2r9AAQYIBUgD2r9AAQ4/fAB/fIB/fEB/QzoeZ7neZ7HP+h5nud5nsc/IBUgD2r9AAQgIBUgD2r9AAQw/fAB/fIB/fEB/QyamZmZmZnZP5qZmZmZmdk/IBUgD2r9AAQo/fIB/fABIBYgD2r9AAQwIBYgD2r9AAQg/fEB/fIB/fAB/Qwd1EEd1EGNPx3UQR3UQY0/IBUgD2r9AAQYIBUgD2r9AARA/fAB/fIB/Qwcx3Ecx3GsPxzHcRzHcaw/IBUgD2r9AAQgIBUgD2r9AAQ4/fAB/fIB/fAB/Qwd1EEd1EGtPx3UQR3UQa0/IBUgD2r9AAQoIBUgD2r9AAQw/fAB/fIB/fEBIBYgD2r9AAQ4IBYgD2r9AAQg/fEB/fIB/fAB/Qye53me53l+P57neZ7neX4/IBUgD2r9AAQgIBUgD2r9AARA/fAB/fIB/e0B/QwUOIETOIFzPxQ4gRM4gXM/IBUgD2r9AAQoIBUgD2r9AAQ4/fAB/fIB/fAB/Qwd1EEd1EFtPx3UQR3UQW0/IBUgD2r9AAQw/fIB/fABIBYgD2r9AARAIBYgD2r9AAQg/fEB/fIB/fAB/fIB/fAB/QsEACAPQRBqIQ8gECAPa0EQTw0ACwsgECAPa0EITwRAA0AgFyAPaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBcgD2orAwCiCyADRJ7neZ7neX4/IBUgD2orAwAgFSAPaisDIKCimkQUOIETOIFzPyAVIA9qKwMIIBUgD2orAxigoqBEHdRBHdRBbT8gFSAPaisDEKKgIBYgD2orAwAgFiAPaisDIKGiRB3UQR3UQY0/IBUgD2orAwAgFSAPaisDKKCiRBzHcRzHcaw/IBUgD2orAwggFSAPaisDIKCioEQd1EEd1EGtPyAVIA9qKwMQIBUgD2orAxigoqEgFiAPaisDCCAWIA9qKwMgoaKgRBZf8RVf8YU/IBUgD2orAwAgFSAPaisDMKCimkQbrdEardG6PyAVIA9qKwMIIBUgD2orAyigoqFE6Hme53mexz8gFSAPaisDECAVIA9qKwMgoKKhRJqZmZmZmdk/IBUgD2orAxiioCAWIA9qKwMQIBYgD2orAyChoqBEFDiBEziBcz8gFSAPaisDACAVIA9qKwM4oKJEERERERERsT8gFSAPaisDCCAVIA9qKwMwoKKgRFh8xVd8xdc/IBUgD2orAxAgFSAPaisDKKCioES3bdu2bdvWPyAVIA9qKwMYIBUgD2orAyCgoqAgFiAPaisDGCAWIA9qKwMgoaKgRBQ4gRM4gXM/IBUgD2orAwggFSAPaisDQKCiRBEREREREbE/IBUgD2orAxAgFSAPaisDOKCioERYfMVXfMXXPyAVIA9qKwMYIBUgD2orAzCgoqBEt23btm3b1j8gFSAPaisDICAVIA9qKwMooKKgIBYgD2orAyggFiAPaisDIKGioEQWX/EVX/GFPyAVIA9qKwMQIBUgD2orA0CgoppEG63RGq3Ruj8gFSAPaisDGCAVIA9qKwM4oKKhROh5nud5nsc/IBUgD2orAyAgFSAPaisDMKCioUSamZmZmZnZPyAVIA9qKwMooqAgFiAPaisDMCAWIA9qKwMgoaKgRB3UQR3UQY0/IBUgD2orAxggFSAPaisDQKCiRBzHcRzHcaw/IBUgD2orAyAgFSAPaisDOKCioEQd1EEd1EGtPyAVIA9qKwMoIBUgD2orAzCgoqEgFiAPaisDOCAWIA9qKwMgoaKgRJ7neZ7neX4/IBUgD2orAyAgFSAPaisDQKCimkQUOIETOIFzPyAVIA9qKwMoIBUgD2orAzigoqBEHdRBHdRBbT8gFSAPaisDMKKgIBYgD2orA0AgFiAPaisDIKGioKKgOQMAIA9BCGohDyAQIA9rQQhPDQALCyAGQQxrIApIIAZBDGsgCUhLBEAgASAUIAZBDGtqQQRrQQhsaiEVIAIgFCAGQQxrakEEa0EIbGohFiAAIBQgBkEMa2pBCGxqIRcgFyAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBcrAwCiCyADREx60YFlays/IBUrA3iimkRLvfAgqrtRPyAVKwNwoqFEJln9CEDwJz8gFSsDaKKhRGu+YTUm5lQ/IBUrA2CioUTt/wSv7C8zPyAVKwNYoqFEZgTgzhC4TT8gFSsDUKKhRPZCkORjdkU/IBUrA0iioUSJj1BJcP9GPyAVKwNAoqEgFisDeCAWKwMgoaJEDJcmdlwyQT8gFSsDeKJEYI8rfEo+Zj8gFSsDcKKgRHgskJPrBj4/IBUrA2iioERNH69v6jZqPyAVKwNgoqBEuTzXcTsRSD8gFSsDWKKgROSIO62Oo2I/IBUrA1CioEQuL3Td1+taPyAVKwNIoqBEimmlZ7QhXT8gFSsDQKKgIBYrA3AgFisDIKGioESJLU0MggQmPyAVKwN4okQGIYo2nXpMPyAVKwNwoqBEyeN/D+04Iz8gFSsDaKKgROIbllQeyFA/IBUrA2CioEQ9AL/cdNAuPyAVKwNYoqBE//DHIzTdRz8gFSsDUKKgRA425EzxO0E/IBUrA0iioESPqpYKmhtBPyAVKwNAoqAgFisDaCAWKwMgoaKgRMZLk/4XzlQ/IBUrA3iimkQ+ga3RGul6PyAVKwNwoqFEt+lxm+spUj8gFSsDaKKhRJZzXGULt38/IBUrA2CioUT5foLQBR5dPyAVKwNYoqFE5zK9zsGMdj8gFSsDUKKhRDXUH7r3SHA/IBUrA0iioUQql7aEb4xxPyAVKwNAoqEgFisDYCAWKwMgoaKgRD2GXc2LECg/IBUrA3iiRDoTuh5wIE8/IBUrA3CioER1MpZYbwIlPyAVKwNooqBEy1JGqIlXUj8gFSsDYKKgRKZ0hnfu1jA/IBUrA1iioESckHJ1MBVKPyAVKwNQoqBEZBFAVyHWQj8gFSsDSKKgROoHy1+bVUY/IBUrA0CioCAWKwNYIBYrAyChoqBErfhbFpMSYD8gFSsDeKJEircFtQzKhD8gFSsDcKKgRKheETZrEFw/IBUrA2iioET48Hl5N4CIPyAVKwNgoqBE0F56a3d+Zj8gFSsDWKKgRFEFD9Gia4E/IBUrA1CioETesowWUSl5PyAVKwNIoqBEs+QIWW0DfT8gFSsDQKKgIBYrA1AgFisDIKGioERqhMXxG61UPyAVKwN4oppEZ2jhwHC+ej8gFSsDcKKhRNVp+pEfDVI/IBUrA2iioURnDahew4R/PyAVKwNgoqFE0K0ZH9zvXD8gFSsDWKKhRPboxZwBaXY/IBUrA1CioUSc7qoyJi9wPyAVKwNIoqFE0VkGJX+ifD8gFSsDQKKhIBYrA0ggFisDIKGioET2Rlg8K41oPyAVKwN4oppEh8VEB6LBjz8gFSsDcKKhRAs69Hs8b2U/IBUrA2iioUSxhttLhraSPyAVKwNgoqFEWwt7WyMucT8gFSsDWKKhRATyrmpDnIo/IBUrA1CioUTnpoWPrTeDPyAVKwNIoqFEKz4Alx8ChT8gFSsDQKKhRBQ4gRM4gXM/IBUrAzggFSsDKKCioEQd1EEd1EFtPyAVKwMwoqBEnud5nud5fj8gFSsDIKKhIBYrA0AgFisDIKGioESKKcmRF6d+PyAVKwN4okTpCTAZ9tKjPyAVKwNwoqBEdXTLoN3Cej8gFSsDaKKgRMAxtsMDXac/IBUrA2CioEQMjzHUHXOFPyAVKwNYoqBEN5RxU5acoD8gFSsDUKKgRF8VEI9D/pc/IBUrA0iioERRaKSjsSCdPyAVKwNAoqBEHMdxHMdxrD8gFSsDOCAVKwMgoKKgRB3UQR3UQa0/IBUrAzAgFSsDKKCioUQd1EEd1EGNPyAVKwMYoqAgFisDOCAWKwMgoaKgRB7OpANGsH8/IBUrA3iimkSj3eRldn6kPyAVKwNwoqFE0eJbj2Gqez8gFSsDaKKhRPIx93kiJ6g/IBUrA2CioUSICH5ariyGPyAVKwNYoqFEbwzSIkwsoT8gFSsDUKKhRAhiZkPVzZg/IBUrA0iioURhIVIrENebPyAVKwNAoqFEG63RGq3Ruj8gFSsDOCAVKwMYoKKhROh5nud5nsc/IBUrAzAgFSsDIKCioUSamZmZmZnZPyAVKwMooqBEFl/xFV/xhT8gFSsDEKKhIBYrAzAgFisDIKGioESk23WbiTtwPyAVKwN4okTw5b+hCP+UPyAVKwNwoqBErptBn/FXbD8gFSsDaKKgRPX0hwWpvpg/IBUrA2CioET/yNaby7d2PyAVKwNYoqBEhqASxQiYkT8gFSsDUKKgREm9uZtxaYk/IBUrA0iioES0MWkhVQ6MPyAVKwNAoqBEERERERERsT8gFSsDOCAVKwMQoKKgRFh8xVd8xdc/IBUrAzAgFSsDGKCioES3bdu2bdvWPyAVKwMoIBUrAyCgoqBEFDiBEziBcz8gFSsDCKKgIBYrAyggFisDIKGioEQUOIETOIFzPyAVKwM4IBUrAwCgokQRERERERGxPyAVKwMwIBUrAwigoqBEWHzFV3zF1z8gFSsDKCAVKwMQoKKgRLdt27Zt29Y/IBUrAyAgFSsDGKCioCAWKwMYIBYrAyChoqBEFl/xFV/xhT8gFSsDMCAVKwMAoKKaRBut0Rqt0bo/IBUrAyggFSsDCKCioUToeZ7neZ7HPyAVKwMgIBUrAxCgoqFEmpmZmZmZ2T8gFSsDGKKgIBYrAxAgFisDIKGioEQd1EEd1EGNPyAVKwMoIBUrAwCgokQcx3Ecx3GsPyAVKwMgIBUrAwigoqBEHdRBHdRBrT8gFSsDGCAVKwMQoKKhIBYrAwggFisDIKGioESe53me53l+PyAVKwMgIBUrAwCgoppEFDiBEziBcz8gFSsDGCAVKwMIoKKgRB3UQR3UQW0/IBUrAxCioCAWKwMAIBYrAyChoqCioDkDAAsgBkELayAKSCAGQQtrIAlISwRAIAEgFCAGQQtrakEEa0EIbGohFSACIBQgBkELa2pBBGtBCGxqIRYgACAUIAZBC2tqQQhsaiEXIBcgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAXKwMAogsgA0TWfUlhTuBLPyAVKwNwokQd44gSRgdyPyAVKwNooqBE2evuSlFWSD8gFSsDYKKgRBxJ49hBP3U/IBUrA1iioEQSfcHYu4FTPyAVKwNQoqBE6yDLnMc2bj8gFSsDSKKgRA9+atH402Y/IBUrA0CioEQKaQAJOZ1mPyAVKwM4oqAgFisDcCAWKwMgoaJEAUS/+q57YT8gFSsDcKKaRHU+PXQhnYY/IBUrA2iioUTIgZaY8oZePyAVKwNgoqFEckojB7Cmij8gFSsDWKKhRK/qRlTZd2g/IBUrA1CioUTwMcBZB/OCPyAVKwNIoqFE0bj+fVvbfD8gFSsDQKKhRHbvjnfqH30/IBUrAziioSAWKwNoIBYrAyChoqBE0qJIpWJiRj8gFSsDcKKaRBjjqXwK9Gw/IBUrA2iioUSlMH+a4opDPyAVKwNgoqFEzAd126sPcT8gFSsDWKKhRLMqEC7XU08/IBUrA1CioUQiRC4w9EJoPyAVKwNIoqFE5nTG6L/WYD8gFSsDQKKhROpv7/CeEV0/IBUrAziioSAWKwNgIBYrAyChoqBEqroQEc0mdT8gFSsDcKJEk3Z4Kdhbmz8gFSsDaKKgRIcdG6ddd3I/IBUrA2CioETh3blwIh+gPyAVKwNYoqBEz+3q0SuafT8gFSsDUKKgRM5V51Xn7JY/IBUrA0iioEQCjjmz3D2RPyAVKwNAoqBE+4fwtfhrkT8gFSsDOKKgIBYrA1ggFisDIKGioERwbejCJndIPyAVKwNwoppE0ZsxdSelbz8gFSsDaKKhRClQaZYDXEU/IBUrA2CioUR5KRc0vqVyPyAVKwNYoqFEt0QTJ7seUT8gFSsDUKKhRBF94D9mhGo/IBUrA0iioUTY8+ay7nZlPyAVKwNAoqFEcRMmufCUaT8gFSsDOKKhIBYrA1AgFisDIKGioETph0gCyMB9PyAVKwNwoppE2qB6GAM+oz8gFSsDaKKhRPf+7ETL+Xk/IBUrA2CioUQecFkUea2mPyAVKwNYoqFECqxgBfTRhD8gFSsDUKKhRJYVzkbGH6A/IBUrA0iioUQtO36RFNyZPyAVKwNAoqFEgK/KjIx6nT8gFSsDOKKhIBYrA0ggFisDIKGioESNzBlNGTVNPyAVKwNwokR5/HXQrONyPyAVKwNooqBEQmV2Tdh/ST8gFSsDYKKgRKfiNfgBQ3Y/IBUrA1iioEQN+bJYNXBUPyAVKwNQoqBEeSdbASeobz8gFSsDSKKgROfuGWin3GY/IBUrA0CioEShvBRO5SagPyAVKwM4oqBEHdRBHdRBbT8gFSsDMKKgRBQ4gRM4gXM/IBUrAyiioESe53me53l+PyAVKwMgoqEgFisDQCAWKwMgoaKgREpDsiTdNpc/IBUrA3CiRFlIwsDfBr4/IBUrA2iioEQGPtN0Y0SUPyAVKwNgoqBEZsHvEp+xwT8gFSsDWKKgRBBDy+2aPqA/IBUrA1CioESrFh1iQCm5PyAVKwNIoqBEVEpXeSLrsj8gFSsDQKKgRE4JXdo33bM/IBUrAziioEQd1EEd1EGtPyAVKwMwIBUrAyigoqFEHMdxHMdxrD8gFSsDIKKgRB3UQR3UQY0/IBUrAxiioCAWKwM4IBYrAyChoqBEQ97gvQyopj8gFSsDcKKaRLbsnzomTs0/IBUrA2iioUTPViGTtMejPyAVKwNgoqFEd8O86sRE0T8gFSsDWKKhRBygzYNWta8/IBUrA1CioUSyFKzodY7IPyAVKwNIoqFEijpv2U3VwT8gFSsDQKKhRPWx5FNsQMc/IBUrAziioUToeZ7neZ7HPyAVKwMwIBUrAyCgoqFEmpmZmZmZ2T8gFSsDKKKgRBut0Rqt0bo/IBUrAxiioUQWX/EVX/GFPyAVKwMQoqEgFisDMCAWKwMgoaKgRBIhmRp1WqU/IBUrA3CiRIwav/aonss/IBUrA2iioETArp3VdqSiPyAVKwNgoqBER4BrvIFG0D8gFSsDWKKgRCNHaj534q0/IBUrA1CioEQVjA9i5CTHPyAVKwNIoqBEqXlSRqq7wD8gFSsDQKKgROncjqrqPMM/IBUrAziioERYfMVXfMXXPyAVKwMwIBUrAxigoqBEt23btm3b1j8gFSsDKCAVKwMgoKKgRBEREREREbE/IBUrAxCioEQUOIETOIFzPyAVKwMIoqAgFisDKCAWKwMgoaKgRKTbdZuJO3A/IBUrA3CiRPDlv6EI/5Q/IBUrA2iioESum0Gf8VdsPyAVKwNgoqBE9fSHBam+mD8gFSsDWKKgRP/I1pvLt3Y/IBUrA1CioESGoBLFCJiRPyAVKwNIoqBESb25m3FpiT8gFSsDQKKgRLQxaSFVDow/IBUrAziioEQRERERERGxPyAVKwMwIBUrAwigoqBEWHzFV3zF1z8gFSsDKCAVKwMQoKKgRLdt27Zt29Y/IBUrAyAgFSsDGKCioEQUOIETOIFzPyAVKwMAoqAgFisDGCAWKwMgoaKgRBZf8RVf8YU/IBUrAzAgFSsDAKCimkQbrdEardG6PyAVKwMoIBUrAwigoqFE6Hme53mexz8gFSsDICAVKwMQoKKhRJqZmZmZmdk/IBUrAxiioCAWKwMQIBYrAyChoqBEHdRBHdRBjT8gFSsDKCAVKwMAoKJEHMdxHMdxrD8gFSsDICAVKwMIoKKgRB3UQR3UQa0/IBUrAxggFSsDEKCioSAWKwMIIBYrAyChoqBEnud5nud5fj8gFSsDICAVKwMAoKKaRBQ4gRM4gXM/IBUrAxggFSsDCKCioEQd1EEd1EFtPyAVKwMQoqAgFisDACAWKwMgoaKgoqA5AwALIAZBCmsgCkggBkEKayAJSEsEQCABIBQgBkEKa2pBBGtBCGxqIRUgAiAUIAZBCmtqQQRrQQhsaiEWIAAgFCAGQQprakEIbGohFyAXIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFysDAKILIANEXb3YSGwXVT8gFSsDaKKaRFf3jhT0R3s/IBUrA2CioUT/Ngmq8GlSPyAVKwNYoqFEazoy2GkTgD8gFSsDUKKhROaM4C2mhF0/IBUrA0iioUQjw+GdSA94PyAVKwNAoqFEZ24BH7/idT8gFSsDOKKhRI/qY94Tl20/IBUrAzCioSAWKwNoIBYrAyChokSFS4bMuHRqPyAVKwNookSnwlHfIRyRPyAVKwNgoqBEMu53XOQYZz8gFSsDWKKgRBo6cZMiKpQ/IBUrA1CioEQ+JH91T4NyPyAVKwNIoqBEElnAjKs1jj8gFSsDQKKgRGYka4jco4w/IBUrAziioETXxXp8x4yEPyAVKwMwoqAgFisDYCAWKwMgoaKgRMpd9k+v71A/IBUrA2iiRGmqZywM6HU/IBUrA2CioETEVeNMf5JNPyAVKwNYoqBEZBj1ZEbReT8gFSsDUKKgRHCc1qzqs1c/IBUrA0iioERZPtlq4mZzPyAVKwNAoqBEYTsRh0M8Yz8gFSsDOKKgRKLoBnth7UI/IBUrAzCioCAWKwNYIBYrAyChoqBEAtsP2+gAgD8gFSsDaKKaROvBQF4zs6Q/IBUrA2CioUQNLoH8kvF7PyAVKwNYoqFENeJU1EllqD8gFSsDUKKhRB6N6my+ZYY/IBUrA0iioURPHqsRbWKiPyAVKwNAoqFEag4RPp0uoD8gFSsDOKKhROPoJZgF1Zc/IBUrAzCioSAWKwNQIBYrAyChoqBEQEuCyHw4Xj8gFSsDaKJEsKoJCW6Lgz8gFSsDYKKgRFUqhIpNYlo/IBUrA1iioEQpH+tftgiHPyAVKwNQoqBEHSB8JbglZT8gFSsDSKKgRIgsf4bGhH8/IBUrA0CioET4oIpP0P+BPyAVKwM4oqBEyw0CC2wHgz8gFSsDMKKgIBYrA0ggFisDIKGioEQyD0vzsy10PyAVKwNookQvhacspRmaPyAVKwNgoqBENpKkVeSdcT8gFSsDWKKgRCmLHN+Lwp4/IBUrA1CioEQF6mcXjT18PyAVKwNIoqBEM6sWVurelT8gFSsDQKKgRGjHNnGHm6U/IBUrAziioER+s5pXMS+jPyAVKwMwoqBEFDiBEziBcz8gFSsDKKKgRJ7neZ7neX4/IBUrAyCioSAWKwNAIBYrAyChoqBEN2hqN1Z6lD8gFSsDaKJEE5ubrMR8uj8gFSsDYKKgRNJrfvfL4JE/IBUrA1iioETPExTDXTe/PyAVKwNQoqBEV2CQbM2onD8gFSsDSKKgRI9g8XrKqLY/IBUrA0CioERZEw5OaAewPyAVKwM4oqBEL+m4kqLGtD8gFSsDMKKhRB3UQR3UQa0/IBUrAyiioUQcx3Ecx3GsPyAVKwMgoqBEHdRBHdRBjT8gFSsDGKKgIBYrAzggFisDIKGioEQ1rTjGyjezPyAVKwNooppElYdHk5Hb2D8gFSsDYKKhRIu9dl4zx7A/IBUrA1iioUQl8nCsrkvdPyAVKwNQoqFEUr1+S2Tluj8gFSsDSKKhRI71jj4k2dQ/IBUrA0CioUTBaXI+UgnRPyAVKwM4oqFEysi8jspx0D8gFSsDMKKhRJqZmZmZmdk/IBUrAyiioEToeZ7neZ7HPyAVKwMgoqFEG63RGq3Ruj8gFSsDGKKhRBZf8RVf8YU/IBUrAxCioSAWKwMwIBYrAyChoqBEGGvmccTjvD8gFSsDaKJEguC+TxOv4j8gFSsDYKKgRCXgPcHWOLk/IBUrA1iioET4g4NqBAXmPyAVKwNQoqBEXPN2pks3xD8gFSsDSKKgRMZEjmW+Ud8/IBUrA0CioES4E+l1MSTXPyAVKwM4oqBEHXO5ZdJu4T8gFSsDMKKgRLdt27Zt29Y/IBUrAyggFSsDIKCioERYfMVXfMXXPyAVKwMYoqBEERERERERsT8gFSsDEKKgRBQ4gRM4gXM/IBUrAwiioCAWKwMoIBYrAyChoqBEEiGZGnVapT8gFSsDaKJEjBq/9qieyz8gFSsDYKKgRMCundV2pKI/IBUrA1iioERHgGu8gUbQPyAVKwNQoqBEI0dqPnfirT8gFSsDSKKgRBWMD2LkJMc/IBUrA0CioESpeVJGqrvAPyAVKwM4oqBE6dyOquo8wz8gFSsDMKKgRFh8xVd8xdc/IBUrAyggFSsDEKCioES3bdu2bdvWPyAVKwMgIBUrAxigoqBEERERERERsT8gFSsDCKKgRBQ4gRM4gXM/IBUrAwCioCAWKwMYIBYrAyChoqBEHs6kA0awfz8gFSsDaKKaRKPd5GV2fqQ/IBUrA2CioUTR4luPYap7PyAVKwNYoqFE8jH3eSInqD8gFSsDUKKhRIgIflquLIY/IBUrA0iioURvDNIiTCyhPyAVKwNAoqFECGJmQ9XNmD8gFSsDOKKhRGEhUisQ15s/IBUrAzCioUQbrdEardG6PyAVKwMoIBUrAwigoqFE6Hme53mexz8gFSsDICAVKwMQoKKhRJqZmZmZmdk/IBUrAxiioEQWX/EVX/GFPyAVKwMAoqEgFisDECAWKwMgoaKgRB3UQR3UQY0/IBUrAyggFSsDAKCiRBzHcRzHcaw/IBUrAyAgFSsDCKCioEQd1EEd1EGtPyAVKwMYIBUrAxCgoqEgFisDCCAWKwMgoaKgRJ7neZ7neX4/IBUrAyAgFSsDAKCimkQUOIETOIFzPyAVKwMYIBUrAwigoqBEHdRBHdRBbT8gFSsDEKKgIBYrAwAgFisDIKGioKKgOQMACyAGQQlrIApIIAZBCWsgCUhLBEAgASAUIAZBCWtqQQRrQQhsaiEVIAIgFCAGQQlrakEEa0EIbGohFiAAIBQgBkEJa2pBCGxqIRcgFyAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBcrAwCiCyADRKQqNk0wFUg/IBUrA2CiRKsSYmZxJm8/IBUrA1iioEQGGq71fAZFPyAVKwNQoqBEu9mShhNbcj8gFSsDSKKgRJBxAVb/I0w/IBUrA0CioET6F+JESdh5PyAVKwM4oqBEomms1nDTgj8gFSsDMKKgRJb4SPh0p0U/IBUrAyiioSAWKwNgIBYrAyChokTMLHT3QDVePyAVKwNgoppEdScGqVaJgz8gFSsDWKKhRN583dF6X1o/IBUrA1CioUTBa71qPwaHPyAVKwNIoqFEg0Hg+j1ZWT8gFSsDQKKhREwv7yFEX5A/IBUrAziioUS8AZqafruaPyAVKwMwoqFEXJonzeFJYj8gFSsDKKKhIBYrA1ggFisDIKGioETFrwtallZDPyAVKwNgoppEgtu/sGYDaT8gFSsDWKKhRJ1fjhYW4kA/IBUrA1CioUQzfClSoHptPyAVKwNIoqFErLcWt/NzZz8gFSsDQKKhRPoRX2w6oXU/IBUrAziioUT8kDDSvxJnPyAVKwMwoqBEsTETDJQdhD8gFSsDKKKgIBYrA1AgFisDIKGioESEo+fTXzN1PyAVKwNgokTmhZeCG2ybPyAVKwNYoqBEDI7LxleCcj8gFSsDUKKgRMnVm8O3KKA/IBUrA0iioEQ22EyV17d8PyAVKwNAoqBE1Q5n1euRpj8gFSsDOKKgRIS3cqT7fKs/IBUrAzCioEQkWTMfOldvPyAVKwMooqAgFisDSCAWKwMgoaKgRDkbH2ee6n8/IBUrA2CimkTrR/46MqSkPyAVKwNYoqFE43aks1Hdez8gFSsDUKKhRP9p9uqaU6g/IBUrA0iioUQVJ99OglWGPyAVKwNAoqFEHhDzjMhLnz8gFSsDOKKhRHNalQF2l6Q/IBUrAzCioUSZy5ltKcGjPyAVKwMooqFEnud5nud5fj8gFSsDIKKhIBYrA0AgFisDIKGioETLSdwoHeCZPyAVKwNgokQUY5jaBbzAPyAVKwNYoqBEYtDNiyaXlj8gFSsDUKKgRJSZCufduMM/IBUrA0iioESMNnQt4pWiPyAVKwNAoqBECZctJaILvD8gFSsDOKKgREnhRZeSeK8/IBUrAzCioUQBilves59wPyAVKwMooqBEHMdxHMdxrD8gFSsDIKKgRB3UQR3UQY0/IBUrAxiioCAWKwM4IBYrAyChoqBEpDxPKZQttD8gFSsDYKKaRDZmeQ58Gdo/IBUrA1iioUSay9CUyJ2xPyAVKwNQoqFE8limaVvC3j8gFSsDSKKhRO7llKb0E7w/IBUrA0CioURWhQPjnhvXPyAVKwM4oqFEsR6er6aWzz8gFSsDMKKhRBSgitNQCNU/IBUrAyiioEToeZ7neZ7HPyAVKwMgoqFEG63RGq3Ruj8gFSsDGKKhRBZf8RVf8YU/IBUrAxCioSAWKwMwIBYrAyChoqBEXuSsrqN+wj8gFSsDYKJE2Qd1mxTs5z8gFSsDWKKgRPi3PdKNJcA/IBUrA1CioERhuqT3bzHsPyAVKwNIoqBEE0X41gDeyT8gFSsDQKKgRBu3gXMWJeQ/IBUrAziioETSrnyGxLXjPyAVKwMwoqBEvElZwLem3z8gFSsDKKKgRLdt27Zt29Y/IBUrAyCioERYfMVXfMXXPyAVKwMYoqBEERERERERsT8gFSsDEKKgRBQ4gRM4gXM/IBUrAwiioCAWKwMoIBYrAyChoqBEGGvmccTjvD8gFSsDYKJEguC+TxOv4j8gFSsDWKKgRCXgPcHWOLk/IBUrA1CioET4g4NqBAXmPyAVKwNIoqBEXPN2pks3xD8gFSsDQKKgRMZEjmW+Ud8/IBUrAziioES4E+l1MSTXPyAVKwMwoqBEHXO5ZdJu4T8gFSsDKKKgRLdt27Zt29Y/IBUrAyAgFSsDGKCioERYfMVXfMXXPyAVKwMQoqBEERERERERsT8gFSsDCKKgRBQ4gRM4gXM/IBUrAwCioCAWKwMYIBYrAyChoqBEQ97gvQyopj8gFSsDYKKaRLbsnzomTs0/IBUrA1iioUTPViGTtMejPyAVKwNQoqFEd8O86sRE0T8gFSsDSKKhRBygzYNWta8/IBUrA0CioUSyFKzodY7IPyAVKwM4oqFEijpv2U3VwT8gFSsDMKKhRPWx5FNsQMc/IBUrAyiioUToeZ7neZ7HPyAVKwMgIBUrAxCgoqFEmpmZmZmZ2T8gFSsDGKKgRBut0Rqt0bo/IBUrAwiioUQWX/EVX/GFPyAVKwMAoqEgFisDECAWKwMgoaKgRIopyZEXp34/IBUrA2CiROkJMBn20qM/IBUrA1iioER1dMug3cJ6PyAVKwNQoqBEwDG2wwNdpz8gFSsDSKKgRAyPMdQdc4U/IBUrA0CioEQ3lHFTlpygPyAVKwM4oqBEXxUQj0P+lz8gFSsDMKKgRFFopKOxIJ0/IBUrAyiioEQcx3Ecx3GsPyAVKwMgIBUrAwigoqBEHdRBHdRBrT8gFSsDGCAVKwMQoKKhRB3UQR3UQY0/IBUrAwCioCAWKwMIIBYrAyChoqBEnud5nud5fj8gFSsDICAVKwMAoKKaRBQ4gRM4gXM/IBUrAxggFSsDCKCioEQd1EEd1EFtPyAVKwMQoqAgFisDACAWKwMgoaKgoqA5AwALIAZBCGsgCkggBkEIayAJSEsEQCABIBQgBkEIa2pBBGtBCGxqIRUgAiAUIAZBCGtqQQRrQQhsaiEWIAAgFCAGQQhrakEIbGohFyAXIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFysDAKILIANEPmOm3t12dj8gFSsDWKKaRJu9zZ/Su4E/IBUrA1CioEQtAETpn0VVPyAVKwNIoqBEKvEMD8OPhD8gFSsDQKKgRIIZyDE+AlE/IBUrAziioESNbHgdguVoPyAVKwMwoqFEI0VSxHVklj8gFSsDKKKhRCWoLzS/fXE/IBUrAyCioCAWKwNYIBYrAyChokT+dthz7I53PyAVKwNYokSr7u/NE5WQPyAVKwNQoqFEGIAzF8poaD8gFSsDSKKgREoJpSP675s/IBUrA0CioURQ0Roe6PoSPyAVKwM4oqFEb0AHO/x+gD8gFSsDMKKgRNm7UZuh9bA/IBUrAyiioESWPvgBoPCFPyAVKwMgoqEgFisDUCAWKwMgoaKgRM7nEFKMCjA/IBUrA1iimkQsWxVNj1ZePyAVKwNQoqFEVdzh+WzOMD8gFSsDSKKhRK/T8lPd5Fc/IBUrA0CioURNKrFOVDyCPyAVKwM4oqFEwlk0JPnweD8gFSsDMKKgRNk+4csvzpI/IBUrAyiioUTQ67Bi33hQPyAVKwMgoqEgFisDSCAWKwMgoaKgRFYfa9c6wGc/IBUrA1iimkQ+rsiiSvkyPyAVKwNQoqFEMe6KXda/Yz8gFSsDSKKgRMgOyvNRl2g/IBUrA0CioEQBblr2PGkyPyAVKwM4oqFE3s6IubPgrD8gFSsDMKKhRH5A/7ggv8E/IBUrAyiioUTUHzO2fptbPyAVKwMgoqAgFisDQCAWKwMgoaKgRB+OHJ9Kx58/IBUrA1iiRNzpTLuhbcQ/IBUrA1CioEQ5JH4VYkyLPyAVKwNIoqBEyYcmEmYMyD8gFSsDQKKgRG4mw3dTDKY/IBUrAziioETny/tTvuu/PyAVKwMwoqBElf0WQ8nnwz8gFSsDKKKgRBoiRhX89bo/IBUrAyCioES/5wfokPyMPyAVKwMYoqAgFisDOCAWKwMgoaKgREAv6RYTY7g/IBUrA1iimkQTCez3IvTfPyAVKwNQoqFERszxJAJDtD8gFSsDSKKhRFnzgLB8o+I/IBUrA0CioURkMU+hptHAPyAVKwM4oqFE3GsHFeTS2j8gFSsDMKKhRCc4Ogz6jsw/IBUrAyiioERyZmQoQC3VPyAVKwMgoqFEb5Rcfy+Suj8gFSsDGKKhRM/tBa5svYU/IBUrAxCioSAWKwMwIBYrAyChoqBEZab3S+R8xD8gFSsDWKJENSB3nKiP6j8gFSsDUKKgRDoBKnvZF8I/IBUrA0iioEQ/Yz86+ELvPyAVKwNAoqBE/jnr618WzT8gFSsDOKKgRAqJLvZx8Oc/IBUrAzCioETnoi/RZBTgPyAVKwMooqBEdWiu/vuT4T8gFSsDIKKgREtshrw1jdc/IBUrAxiioEQvR6/cqeiwPyAVKwMQoqBEf5paRQtTcz8gFSsDCKKgIBYrAyggFisDIKGioESz0v0H21LCPyAVKwNYokTN7vOhcrPnPyAVKwNQoqBE2TlKU6j+vz8gFSsDSKKgRBlnU5yx7us/IBUrA0CioER/vMgYxKDJPyAVKwM4oqBEfhI6tWX14z8gFSsDMKKgROmoY1Ebh+M/IBUrAyiioETILV6byVvfPyAVKwMgoqBEDS1GNVGl1j8gFSsDGKKgREtshrw1jdc/IBUrAxCioEQvR6/cqeiwPyAVKwMIoqBEf5paRQtTcz8gFSsDAKKgIBYrAxggFisDIKGioETRNkXMSwqzPyAVKwNYoppEjVippLig2D8gFSsDUKKhRPs+XQh7n7A/IBUrA0iioUTTJmEjVAbdPyAVKwNAoqFEJHd2A7iluj8gFSsDOKKhRMCJIz/Jp9Q/IBUrAzCioUSiriRg/eDQPyAVKwMooqFEc9jFatxK0D8gFSsDIKKhRMfqBsv+XNk/IBUrAxiioEQWt/ulj2bHPyAVKwMQoqFEb5Rcfy+Suj8gFSsDCKKhRM/tBa5svYU/IBUrAwCioSAWKwMQIBYrAyChoqBEzHEHLej/lj8gFSsDWKJEqiCxEMq/vT8gFSsDUKKgRGazyJxoFJQ/IBUrA0iioESuw9PGu4fBPyAVKwNAoqBEhBX99iUYoD8gFSsDOKKgRBq3B4yv7bg/IBUrAzCioEQxBGf5WL6yPyAVKwMooqBE7VJnQDGusz8gFSsDIKKgRL/nB+iQ/Kw/IBUrAxggFSsDEKCioUT5y85vcC6sPyAVKwMIoqBEv+cH6JD8jD8gFSsDAKKgIBYrAwggFisDIKGioERfHK7nC1NoPyAVKwNYoppEnu9wKnR2jz8gFSsDUKKhRH/wEyh+PGU/IBUrA0iioURu4hlYOYqSPyAVKwNAoqFErztuVHcFcT8gFSsDOKKhRNBy7UFEXYo/IBUrAzCioUTiDLvaLgqDPyAVKwMooqFEddeqkmPQhD8gFSsDIKKhRH+aWkULU3M/IBUrAxggFSsDCKCioES/5wfokPxsPyAVKwMQoqBEZpFdnMExfj8gFSsDAKKhIBYrAwAgFisDIKGioKKgOQMACyAGQQdrIApIIAZBB2sgCUhLBEAgASAUIAZBB2tqQQRrQQhsaiEVIAIgFCAGQQdrakEFa0EIbGohFiAAIBQgBkEHa2pBCGxqIRcgFyAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBcrAwCiCyADREMQZFo0J7A/IBUrA1CimkRgQ8U1LzyUPyAVKwNIoqBEDkyiSzwScj8gFSsDQKKhRDpMJj3ygGI/IBUrAziioURYXTq6T81mPyAVKwMwoqFEx5D59MQgoz8gFSsDKKKgRP81DQwJ/I0/IBUrAyCioURUN65rHCGKPyAVKwMYoqEgFisDWCAWKwMooaJEMomSd7Dutj8gFSsDUKJEmuoqaCCQsD8gFSsDSKKgRGzaQ0mza18/IBUrA0CioEQ4ahFFPA+JPyAVKwM4oqFE9U/q4fsNdj8gFSsDMKKhRFV0WGnA4rc/IBUrAyiioUT243Rt2wukPyAVKwMgoqBEk7g8arLHoz8gFSsDGKKgIBYrA1AgFisDKKGioEQGiGi1+ittPyAVKwNQoppEMj2NAovlmz8gFSsDSKKhRKc7hdfngWw/IBUrA0CioUQ3OHUH6TWVPyAVKwM4oqFEnpQ47Ic+pD8gFSsDMKKgROBglnA4SLE/IBUrAyiioUTQLOW7EI+JPyAVKwMgoqFEKaAqCHldmj8gFSsDGKKhIBYrA0ggFisDKKGioET1LdJbC4mXPyAVKwNQoppEOOu6LjLDlz8gFSsDSKKhRL/Fi+T8jWQ/IBUrA0CioETYvUR1ISKkPyAVKwM4oqBEDfjWNmQJjT8gFSsDMKKgRPTSucqsWNs/IBUrAyiioESHSrhCFq2UPyAVKwMgoqBEUGeYWBuSoj8gFSsDGKKgIBYrA0AgFisDKKGioESFn/FdbyS2PyAVKwNQoppEtrhGXOfj3D8gFSsDSKKhRFGwltkexaw/IBUrA0CioUQGnrOPBTzhPyAVKwM4oqFE7EDpqWvPvz8gFSsDMKKhRLYzDGNI1dQ/IBUrAyiioUSKA8arisrRPyAVKwMgoqFEGOPSoHWr0j8gFSsDGKKhRJzNymYLxIc/IBUrAxCioSAWKwM4IBYrAyihoqBEkUUJXx79yz8gFSsDUKJE77cz2JNf8T8gFSsDSKKgRICagRDpAcY/IBUrA0CioETY0pGXYln1PyAVKwM4oqBE//LIGLUp0T8gFSsDMKKgRA06E8MBo+w/IBUrAyiioEQ3/cjSTa7kPyAVKwMgoqBEzk0VAORN6T8gFSsDGKKgREH1K94IfLI/IBUrAxCioERuYXsiCiB1PyAVKwMIoqAgFisDMCAWKwMooaKgRI2g04GkZcY/IBUrA1CiRB9gosRKCe0/IBUrA0iioESX+FMuecfDPyAVKwNAoqBELZeOEF4W8T8gFSsDOKKgRNbwIuZFzM8/IBUrAzCioESJNorlhyvqPyAVKwMooqBEdWiu/vuT4T8gFSsDIKKgRIyEqfdRN+M/IBUrAxiioES/XgZaDL/ZPyAVKwMQoqBEQfUr3gh8sj8gFSsDCKKgRG5heyIKIHU/IBUrAwCioCAWKwMgIBYrAyihoqBEFQMY6LfatT8gFSsDUKKaRJkTUpCPRNw/IBUrA0iioURXRJcZcRSzPyAVKwNAoqFEX6WPQkSo4D8gFSsDOKKhRJDwGZwbab4/IBUrAzCioUQNZJpDEgfZPyAVKwMooqFEIfAQZTsb0T8gFSsDIKKhRMJqD5igx9Y/IBUrAxiioET8Z8FFzJTJPyAVKwMQoqFE+KVp7w0MvT8gFSsDCKKhRJzNymYLxIc/IBUrAwCioSAWKwMYIBYrAyihoqBE/1jJbNotlj8gFSsDUKJEVJhNthewvD8gFSsDSKKgRLdNFbMFXZM/IBUrA0CioER3i6ewoefAPyAVKwM4oqBEv+o+AVIKnz8gFSsDMKKgRPG16LKzirg/IBUrAyiioEQLf0woTlyxPyAVKwMgoqBE85OCd32Atj8gFSsDGKKhRCYSuTMPsK8/IBUrAxCioURsQ0lyuc6uPyAVKwMIoqBEJhK5Mw+wjz8gFSsDAKKgIBYrAxAgFisDKKGioETxLkGoRaJPPyAVKwNQokRBQBZIaHV0PyAVKwNIoqBEfbwlQSieSz8gFSsDQKKgREMfTn92HHg/IBUrAziioETvcs4l4iJWPyAVKwMwoqBEwo3gqLUkcT8gFSsDKKKgREFLJ6Hfwmg/IBUrAyCioEQUN+TWaH6hPyAVKwMYoqBEJhK5Mw+wbz8gFSsDEKKgRG5heyIKIHU/IBUrAwiioEQeZPDqB4GAPyAVKwMAoqEgFisDCCAWKwMooaKgRNgQVfbXZFY/IBUrA1CimkQRFRJ8OPd8PyAVKwNIoqFElbp6BgiNUz8gFSsDQKKhRKNZ7YSLEYE/IBUrAziioUTwz0DtR1dfPyAVKwMwoqFEtioESJ5FeD8gFSsDKKKhRJNPwUNZh3E/IBUrAyCioUQBycSdfQN/PyAVKwMYoqEgFisDACAWKwMooaKgoqA5AwALIAZBBmsgCkggBkEGayAJSEsEQCABIBQgBkEGa2pBBGtBCGxqIRUgAiAUIAZBBmtqQQZrQQhsaiEWIAAgFCAGQQZrakEIbGohFyAXIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFysDAKILIANEEKme1YNLwj8gFSsDSKJEGo7IjEgMsj8gFSsDQKKhRJFKaYy0s2M/IBUrAziioETsNDNysImsPyAVKwMwoqFEdpqU121wgz8gFSsDKKKgRGdik13QXJE/IBUrAyCioERmhqFWJHOePyAVKwMYoqBEeecPmNHAij8gFSsDEKKgIBYrA1ggFisDMKGiRI7luGR7RMk/IBUrA0iimkS0+MpOu4qyPyAVKwNAoqFErqL0ACxgpD8gFSsDOKKhRF5Gw0tFaMc/IBUrAzCioEQp7B/N74ymPyAVKwMooqFEvEAuYRcTrz8gFSsDIKKhRBrs9IC7brg/IBUrAxiioUQqN1qgAVKoPyAVKwMQoqEgFisDUCAWKwMwoaKgRFrKqGzr95U/IBUrA0iiRPUW4WZloMA/IBUrA0CioEQTfWO0WhWUPyAVKwM4oqBEZ5qk2tojwD8gFSsDMKKgRBWE2F2rY7Q/IBUrAyiioERdGygZ3O64PyAVKwMgoqBEM9k8ZXAJtT8gFSsDGKKgRMRSE3EI/rM/IBUrAxCioCAWKwNIIBYrAzChoqBEGnceSerblz8gFSsDSKJEbg6WB/wAwD8gFSsDQKKhRNHR4xmbyak/IBUrAziioUT10/g0ID3SPyAVKwMwoqFEQpU6zsmrrj8gFSsDKKKhRBrDf3uh78k/IBUrAyCioUSxXMOJZDaqPyAVKwMYoqFEcHI7fh2oxD8gFSsDEKKhIBYrA0AgFisDMKGioETAPk6SVOe7PyAVKwNIokRDEKydgGziPyAVKwNAoqBEJ6GGRRUnxT8gFSsDOKKgRIOtVFaLD+Y/IBUrAzCioES4cjFM1oDEPyAVKwMooqBEQeCllejB3z8gFSsDIKKgRDkUbA1UXdQ/IBUrAxiioESKvN7/hv7YPyAVKwMQoqBEMHa0/CaDbj8gFSsDCKKgIBYrAzggFisDMKGioESp3ea8gDbEPyAVKwNIokT+1CZk5hfpPyAVKwNAoqBEXPTeEmTJvz8gFSsDOKKgRJkAotf61e4/IBUrAzCioER5a7CYF8rIPyAVKwMooqBEN/3I0k2u5D8gFSsDIKKgRDdebpLg3t0/IBUrAxiioERmMmZnM0biPyAVKwMQoqBEaucdHcKyqj8gFSsDCKKgRDB2tPwmg24/IBUrAwCioCAWKwMoIBYrAzChoqBEqg8bGcNAsz8gFSsDSKKaRI77KQoHOtk/IBUrA0CioUQNdjR6C/6vPyAVKwM4oqFEmGUYvvRt3T8gFSsDMKKhRK8w9yFsjro/IBUrAyiioURyZmQoQC3VPyAVKwMgoqFENogQldiLxj8gFSsDGKKgROi8zoLzt9A/IBUrAxCioURBEbzNKvq0PyAVKwMIoqFEe4Il7sUpgT8gFSsDAKKhIBYrAyAgFisDMKGioERTMAgVOT2UPyAVKwNIokRzY+lFuC26PyAVKwNAoqBEbh7aDnGrkT8gFSsDOKKgRGvuaXk02r4/IBUrAzCioETdXasxAROdPyAVKwMooqBEYaDsqrzvtT8gFSsDIKKgRKPEzmaonag/IBUrAxiioUT1q3O+agFqPyAVKwMQoqBE2EDuwqE/pj8gFSsDCKKgRKRYhz1d4oY/IBUrAwCioCAWKwMYIBYrAzChoqBEmF1oUfqQbz8gFSsDSKJEaehk+zhqlD8gFSsDQKKgRNifxfwOj2s/IBUrAziioESYcVEASA+YPyAVKwMwoqBETyeFDcgWdj8gFSsDKKKgRCwhOFhWG5E/IBUrAyCioES5fPEboeagPyAVKwMYoqBE5wxDk9UCnj8gFSsDEKKgRDB2tPwmg24/IBUrAwiioERV/Gx1dtZ3PyAVKwMAoqEgFisDECAWKwMwoaKgRKxH0+CpRXc/IBUrA0iimkTSZk9XBBqePyAVKwNAoqFE5L5nMU9RdD8gFSsDOKKhRPepNNTmvKE/IBUrAzCioUQYN60m9kiAPyAVKwMooqFErIWG2ko5mT8gFSsDIKKhRI3q/WkROpQ/IBUrAxiioUS+3trGug6XPyAVKwMQoqEgFisDCCAWKwMwoaKgRKoBs5ykJFk/IBUrA0iiROF0QZDHQoA/IBUrA0CioERJEYjievNVPyAVKwM4oqBEDQ90OPopgz8gFSsDMKKgRKKUmGMimGE/IBUrAyiioETwfNrJcEB7PyAVKwMgoqBEt0hUUT6ucz8gFSsDGKKgRCNlRymOsXY/IBUrAxCioCAWKwMAIBYrAzChoqCioDkDAAsgBkEFayAKSCAGQQVrIAlISwRAIAEgFCAGQQVrakEEa0EIbGohFSACIBQgBkEFa2pBB2tBCGxqIRYgACAUIAZBBWtqQQhsaiEXIBcgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAXKwMAogsgA0QnhqTcLquyPyAVKwNAokRlxtrP0hnFPyAVKwM4oqFEeNlsH+8LVj8gFSsDMKKgREDJUQquq6w/IBUrAyiioUQ7a0QrdQiGPyAVKwMgoqFEWAYR1PsNrD8gFSsDGKKhRJunOF3PZpI/IBUrAxCioUSCrLO9KBebPyAVKwMIoqEgFisDWCAWKwM4oaJEIdt6ymCqqD8gFSsDQKKaRLmKe7dLQ9M/IBUrAziioESlZJ8rKVbRPyAVKwMwoqBEy0iUgpGr2D8gFSsDKKKgRD2sLI+r17Q/IBUrAyCioETGPef2eKjTPyAVKwMYoqBEquVsbdICxT8gFSsDEKKgRLzFZlGjgsk/IBUrAwiioCAWKwNQIBYrAzihoqBE6jtQkdmOyD8gFSsDQKKaRPw09YehEO8/IBUrAziioUQwOWYT7l/FPyAVKwMwoqFE4D1DIUau8j8gFSsDKKKhRP3HJqveIdE/IBUrAyCioURERdGT/+/pPyAVKwMYoqFEm9Si5iQI4z8gFSsDEKKhRH5YcJS07uQ/IBUrAwiioSAWKwNIIBYrAzihoqBE1jg9pn2y2T8gFSsDQKJEFiTEreI5AEAgFSsDOKKgRMX9eIH/DNk/IBUrAzCioES+mHVh8ZoBQCAVKwMooqBE3aj+xcgp4D8gFSsDIKKgRPiFQWTAp/Y/IBUrAxiioES42iETTZzyPyAVKwMQoqBEK0VbBCvB8z8gFSsDCKKgIBYrA0AgFisDOKGioEQp3idOJJzVPyAVKwNAokSw6bN6YIn8PyAVKwM4oqBEdQEgB7Rh4D8gFSsDMKKgRIG4/4K7FQFAIBUrAyiioERB4KWV6MHfPyAVKwMgoqBEeZpmIzKY+D8gFSsDGKKgRMx17broiu8/IBUrAxCioEQitEGIVFvzPyAVKwMIoqBEf9xS5lWhhz8gFSsDAKKgIBYrAzAgFisDOKGioESvgqvzm8TIPyAVKwNAoppEOUeFV3Yo8D8gFSsDOKKhRDJy6tc+F8A/IBUrAzCioUT8Dac6NUfzPyAVKwMooqFEigPGq4rK0T8gFSsDIKKhRDOqm8K2Tec/IBUrAxiioUSjf5LQoObjPyAVKwMQoqFEcQoKmTfi5D8gFSsDCKKhRA84HaOAlZo/IBUrAwCioSAWKwMoIBYrAzihoqBEZKxmxv1tsz8gFSsDQKJEiA4RlOP62D8gFSsDOKKgRJaYU9fCsKA/IBUrAzCioEQKQ3IPKGjdPyAVKwMooqBEGiJGFfz1uj8gFSsDIKKgRNf37kNHhNM/IBUrAxiioETXBWJcOFfYPyAVKwMQoqBE+06nse970D8gFSsDCKKgRF8lvmwAuaE/IBUrAwCioCAWKwMgIBYrAzihoqBEqGMqzmRVkz8gFSsDQKKaRIoXPHrbAbk/IBUrAziioUQ+jxFVC+GQPyAVKwMwoqFEN0GNjM54vT8gFSsDKKKhRLpgHvjRDps/IBUrAyCioUSAopmuLfWyPyAVKwMYoqFE8vPFrm3yuD8gFSsDEKKhRLykIonN7rc/IBUrAwiioURDvPAbC3aSPyAVKwMAoqEgFisDGCAWKwM4oaKgRCyA3aBqTnI/IBUrA0CiRN112by0rZc/IBUrAziioERIiDgQ6PZvPyAVKwMwoqBEHn4XSu3nmz8gFSsDKKKgRAYnEaHGnnk/IBUrAyCioESjUh+isxeTPyAVKwMYoqBENhsiv2nOlT8gFSsDEKKgRC49HPnGDZc/IBUrAwiioCAWKwMQIBYrAzihoqBE0K8QGt+jXT8gFSsDQKKaRNYvN7JQK4M/IBUrAziioUSnBHHxjeBZPyAVKwMwoqFENbYOJXCXhj8gFSsDKKKhRCD4/iC5vWQ/IBUrAyCioUSOLbl9GxCAPyAVKwMYoqFE8e4pmCoBej8gFSsDEKKhRKtYoY8b/n4/IBUrAwiioSAWKwMIIBYrAzihoqBERcoMapAnPT8gFSsDQKJEkfOB9uvaYj8gFSsDOKKgRHJrwkwHdDk/IBUrAzCioESt/scMsThmPyAVKwMooqBEngLZvbxmRD8gFSsDIKKgRABntYp7mV8/IBUrAxiioERmlo9JD9JWPyAVKwMQoqBE3rdIVvAOWz8gFSsDCKKgIBYrAwAgFisDOKGioKKgOQMACyAGQQRrIApIIAZBBGsgCUhLBEAgASAUIAZBBGtqQQRrQQhsaiEVIAIgFCAGQQRrakEIa0EIbGohFiAAIBQgBkEEa2pBCGxqIRcgFyAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBcrAwCiCyADRFiI5tOcF84/IBUrAziimkTWU5HRWb3LPyAVKwMwoqBEruI3kD9bXj8gFSsDKKKgRIJSK5OxX44/IBUrAyCioESPvQLCMhBmPyAVKwMYoqBE9EmtYHQdlz8gFSsDEKKhRNuQiw96nHE/IBUrAwiioES3Qryrb/iAPyAVKwMAoqAgFisDWCAWKwNAoaJEsSNG2tDG0j8gFSsDOKJE1l8zqFh2uj8gFSsDMKKhRIsFt3Dabpk/IBUrAyiioUTxzlQ7zC+/PyAVKwMgoqFE4PmAbQ40mD8gFSsDGKKhRAJdBFqWQl4/IBUrAxCioUQZQj6mtASrPyAVKwMIoqFEKbfqikh+sT8gFSsDAKKhIBYrA1AgFisDQKGioETulfPx/4ewPyAVKwM4okQHm0HmwdfSPyAVKwMwoqBEk1AIoMAXrD8gFSsDKKKgREGynYOehtg/IBUrAyCioETvg30TiVW0PyAVKwMYoqBEJDQDMBRJ0z8gFSsDEKKgRIy32PJZ5sg/IBUrAwiioESuQF8PeY3LPyAVKwMAoqAgFisDSCAWKwNAoaKgRA6D4G6nl7c/IBUrAziiRCQTEW9Ky90/IBUrAzCioESOVeFzt/+2PyAVKwMooqBE3aj+xcgp4D8gFSsDIKKgRGJtSd25rb0/IBUrAxiioETK+NdNs8zUPyAVKwMQoqBE6coYAhAW0T8gFSsDCKKgRCv9UOvwItI/IBUrAwCioCAWKwM4IBYrA0ChoqBE7IBQtdD2kD8gFSsDOKJEbPfBiAfCtj8gFSsDMKKhROytyh/WVaI/IBUrAyiioUQaw397oe/JPyAVKwMgoqFE6vx767vOpT8gFSsDGKKhRMZ+qmjfcMI/IBUrAxCioUThqCN5L6OiPyAVKwMIoqFEOBKy+dlfvT8gFSsDAKKhIBYrAzAgFisDQKGioETyBYMJeyuIPyAVKwM4oppE7IReNjNniD8gFSsDMKKhRErauBraG1U/IBUrAyiioESHSrhCFq2UPyAVKwMgoqBEXzxuB8zRfT8gFSsDGKKgRGmKARVqFcw/IBUrAxCioEQKY7McyjuFPyAVKwMIoqBEP2kUQ0cSkz8gFSsDAKKgIBYrAyggFisDQKGioET+mrijBapaPyAVKwM4oppEvZh0cxRNJT8gFSsDMKKhREHe2qL6K1Y/IBUrAyiioETUHzO2fptbPyAVKwMgoqBE72RbalurJD8gFSsDGKKhRBJlH3a9NaA/IBUrAxCioUQ57KCcYeyzPyAVKwMIoqFE56FFN2L+Tj8gFSsDAKKgIBYrAyAgFisDQKGioEQNxT35vZRnPyAVKwM4okSP0+xTTYCOPyAVKwMwoqBEE8fSM1mWZD8gFSsDKKKgRAuqNMcs+ZE/IBUrAyCioESETpVlSPFvPyAVKwMYoqBEZsFEsaUamT8gFSsDEKKgRK6FpYISk54/IBUrAwiioETJFNQ4Bm5hPyAVKwMAoqAgFisDGCAWKwNAoaKgRJ9nBavlzHE/IBUrAziimkTIs1lwLQaXPyAVKwMwoqFEDRcaBMEUbz8gFSsDKKKhRNBDxyV9Ips/IBUrAyCioUQPMUmAgul4PyAVKwMYoqFEMt1dHdlylD8gFSsDEKKhRBZOW7y7/5E/IBUrAwiioUTd4U9IBoKKPyAVKwMAoqEgFisDECAWKwNAoaKgRFUBEtLBhmc/IBUrAziiRBT4W4g2bo4/IBUrAzCioES/6zKRI4pkPyAVKwMooqBEOV3VAITukT8gFSsDIKKgRBq5i/yCdnA/IBUrAxiioES6Y6hJ2H+JPyAVKwMQoqBEDIGooG8tgz8gFSsDCKKgRE/gJfS4YIM/IBUrAwCioCAWKwMIIBYrA0ChoqBENkxgDBckRz8gFSsDOKKaRM6GTT+X7m0/IBUrAzCioURke7SE/zNEPyAVKwMooqFEkRhl5E+jcT8gFSsDIKKhRNthT8t3MVA/IBUrAxiioURM69I75xRpPyAVKwMQoqFElMWIsQsdYj8gFSsDCKKhRL7sIN/UhGM/IBUrAwCioSAWKwMAIBYrA0ChoqCioDkDAAsgBkEDayAKSCAGQQNrIAlISwRAIAEgFCAGQQNrakEFa0EIbGohFSACIBQgBkEDa2pBCWtBCGxqIRYgACAUIAZBA2tqQQhsaiEXIBcgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAXKwMAogsgA0Qds4lMN4hjPyAVKwM4oppEaG/6VhBRnz8gFSsDMKKgRAhpK7xDi5c/IBUrAyiioUSUjdvZUvTGPyAVKwMgoqFEtINxgECQtD8gFSsDGKKhRObazHkDyLU/IBUrAxCioUQF4BPGtti1PyAVKwMIoqFEvtv2E1AEtz8gFSsDAKKhIBYrA1ggFisDSKGiREGQWSktFb4/IBUrAziiRIWYT7Lcr+g/IBUrAzCioEQVfuo9s6nAPyAVKwMooqBERgkxnM4d7z8gFSsDIKKgRNOpfjbGSN4/IBUrAxiioESDq7x9tE3iPyAVKwMQoqBErOayeEps3j8gFSsDCKKgRPy5izF0UuA/IBUrAwCioCAWKwNQIBYrA0ihoqBERw2oaVTd3D8gFSsDOKJEd91ijklzAEAgFSsDMKKgREGynYOehtg/IBUrAyiioEQXOwYQbWkFQCAVKwMgoqBEL06NWJfA4T8gFSsDGKKgRL7VIWw41gBAIBUrAxCioEQKXt7MAL31PyAVKwMIoqBER1FCneUN+D8gFSsDAKKgIBYrA0AgFisDSKGioETPK9qvC6/TPyAVKwM4oppEl3fXgTTm+D8gFSsDMKKhRP3HJqveIdE/IBUrAyiioUQdzG71MPL9PyAVKwMgoqFEieYrAr122z8gFSsDGKKhRJSfTQ0ayvQ/IBUrAxCioUQLL9/NQYLuPyAVKwMIoqFEldI/Kx7H8D8gFSsDAKKhIBYrAzggFisDSKGioES4WPTF80W7PyAVKwM4okR/VFHwNKTkPyAVKwMwoqBEXRsoGdzuuD8gFSsDKKKgRLIoZpKXCeQ/IBUrAyCioEQJurH/FVDZPyAVKwMYoqBEnWsWMCj03j8gFSsDEKKgRMSZ1XviHdo/IBUrAwiioETHem8r6NHYPyAVKwMAoqAgFisDMCAWKwNIoaKgROii3kSMJ4o/IBUrAziimkQshqcu4AK5PyAVKwMwoqFE0CzluxCPiT8gFSsDKKKhRNVKGwZIBLM/IBUrAyCioUS2ib8zfSbCPyAVKwMYoqBEPqDemTn9zj8gFSsDEKKhRMtREdJM6qY/IBUrAwiioUSu+4y3W6O3PyAVKwMAoqEgFisDKCAWKwNIoaKgRPuVpbLHcU8/IBUrAziimkRj3B12H7x9PyAVKwMwoqFE0OuwYt94UD8gFSsDKKKhRC0PFEw7a3c/IBUrAyCioUTMg5ITgN+hPyAVKwMYoqFEbX8/TAJymD8gFSsDEKKgRBGVSRN1brI/IBUrAwiioUREsgROBSVwPyAVKwMAoqEgFisDICAWKwNIoaKgRJ/oyXJGx2I/IBUrAziimkTG52o/CEqIPyAVKwMwoqFEjrNI5PdkYD8gFSsDKKKhRNB3AKUpoIw/IBUrAyCioUT8vHKEJcaGPyAVKwMYoqFE1eXhB+8AlT8gFSsDEKKhROiYkfnBZ4Y/IBUrAwiioEREjCp1gYijPyAVKwMAoqAgFisDGCAWKwNIoaKgRGU8+FYscnA/IBUrAziiRBp+ofOzRZU/IBUrAzCioETMlV64V7dsPyAVKwMooqBENXgMQvIRmT8gFSsDIKKgRGcGWHJCBHc/IBUrAxiioEQtySu9GdeSPyAVKwMQoqBEERIDtLatgj8gFSsDCKKgRIXeYj4dYWI/IBUrAwCioCAWKwMQIBYrA0ihoqBEPzwAzX+8ZT8gFSsDOKKaRHXemzJ5HYw/IBUrAzCioUTYgFYhD/piPyAVKwMooqFEZ0Kl1juRkD8gFSsDIKKhRE/fLZmta24/IBUrAxiioUSyufLvJ4+HPyAVKwMQoqFE+vIFuvVZgD8gFSsDCKKhRP1KzHAyOnw/IBUrAwCioSAWKwMIIBYrA0ihoqBE5e876VZhRT8gFSsDOKJE87XNy4+naz8gFSsDMKKgRKCTvvh4qkI/IBUrAyiioETelKOTwEtwPyAVKwMgoqBE9k+u8RjsTT8gFSsDGKKgRBhx5/BZLGc/IBUrAxCioESQ2f0xObxgPyAVKwMIoqBEXvXFm9GcYD8gFSsDAKKgIBYrAwAgFisDSKGioKKgOQMACyAGQQJrIApIIAZBAmsgCUhLBEAgASAUIAZBAmtqQQZrQQhsaiEVIAIgFCAGQQJrakEKa0EIbGohFiAAIBQgBkECa2pBCGxqIRcgFyAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBcrAwCiCyADRKIoCMeMjuc/IBUrAziiRAgQ+AqxY5A/IBUrAzCioERwRY7cuS1dPyAVKwMooqBELH/ogODIuD8gFSsDIKKgREsQmF+HfIA/IBUrAxiioEQOz5h3ln+cPyAVKwMQoqBES3l26X4tiD8gFSsDCKKgROG+KaRNtoU/IBUrAwCioCAWKwNYIBYrA1ChokTXYI/JCk6UPyAVKwM4okQVfuo9s6nAPyAVKwMwoqBEopfahmp+lj8gFSsDKKKgRD5Jt7+oAMU/IBUrAyCioESxGwJ33nC0PyAVKwMYoqBE0mSmLWW1uD8gFSsDEKKgRBArJnHXiLQ/IBUrAwiioEQWJ0Osowi2PyAVKwMAoqAgFisDSCAWKwNQoaKgRDlfVQH/INY/IBUrAziiRPHOVDvML78/IBUrAzCioUS9HwYkQ/mdPyAVKwMooqFEfiGauJZgwj8gFSsDIKKhRH9llWxDhpw/IBUrAxiioUTHI2T2ztRhPyAVKwMQoqFEWA+yt5LXrz8gFSsDCKKhRO7yXjbPnbQ/IBUrAwCioSAWKwNAIBYrA1ChoqBEeF+m4Sqwij8gFSsDOKKaRD2sLI+r17Q/IBUrAzCioESb7nzqGMKyPyAVKwMooqBEBcGKlnSxuj8gFSsDIKKgRHtHGjM0jZY/IBUrAxiioETWpYXAJEW1PyAVKwMQoqBEQaTf7eS7pj8gFSsDCKKgRHVRHDopmqs/IBUrAwCioCAWKwM4IBYrA1ChoqBEc9pFVkssxT8gFSsDOKKaRLxALmEXE68/IBUrAzCioUTdizxO6hKhPyAVKwMooqFEmmCaNUCdwz8gFSsDIKKgRBpiU3t15aI/IBUrAxiioUSzf6piAQqqPyAVKwMQoqFE1l2tjS55tD8gFSsDCKKhRKrkiFYcYaQ/IBUrAwCioSAWKwMwIBYrA1ChoqBEVQcn6VbBqz8gFSsDOKJE9uN0bdsLpD8gFSsDMKKgRE8QYPCsA1M/IBUrAyiioEQOJgRiaFR+PyAVKwMgoqFEIEcNeWCxaj8gFSsDGKKhRFoio9u66Kw/IBUrAxCioUQaVx8WIEOYPyAVKwMIoqBEvWNEaqHwlz8gFSsDAKKgIBYrAyggFisDUKGioETe6fd2ditvPyAVKwM4okSWPvgBoPCFPyAVKwMwoqFE30RtCtwlYD8gFSsDKKKgRI5gyANce5I/IBUrAyCioURSoCn+xhwJPyAVKwMYoqFEKB6/KmXTdT8gFSsDEKKgRPA23upfcKY/IBUrAwiioERPuGzPTgd9PyAVKwMAoqEgFisDICAWKwNQoaKgRHtOwkmXzFM/IBUrAziimkQVRV/UCJx5PyAVKwMwoqFEQxeP2htJUT8gFSsDKKKhRPEROIaCLn4/IBUrAyCioUSU+48cO51QPyAVKwMYoqFErYVpciV2hT8gFSsDEKKhRBl9VflqhZE/IBUrAwiioUR8u+HmRflXPyAVKwMAoqEgFisDGCAWKwNQoaKgRL25tg4IV2E/IBUrAziiRG+/Cf64bYY/IBUrAzCioEQPMrMq80ZePyAVKwMooqBEJWNmy9Buij8gFSsDIKKgRE0PWaiNRGg/IBUrAxiioERihE4l3cyDPyAVKwMQoqBEC69t2IHFgj8gFSsDCKKgRChoE7kf8Ho/IBUrAwCioCAWKwMQIBYrA1ChoqBEpu8Y+/nqVj8gFSsDOKKaRDeWRnC3pH0/IBUrAzCioUQs5YuqIgJUPyAVKwMooqFEFEt1ycd3gT8gFSsDIKKhRA/ndX2ACWA/IBUrAxiioUTSShr//9Z4PyAVKwMQoqFEhs3ye+Hpcj8gFSsDCKKhRCkpY+LQFnM/IBUrAwCioSAWKwMIIBYrA1ChoqBEn+sBidyKNj8gFSsDOKJEu973NGUoXT8gFSsDMKKgRKx+QQA5rjM/IBUrAyiioER9K12jhS5hPyAVKwMgoqBEuzvs8XyMPz8gFSsDGKKgRBhIIQ/Tblg/IBUrAxCioESzM5lgG6VRPyAVKwMIoqBESzGUB/0XUz8gFSsDAKKgIBYrAwAgFisDUKGioKKgOQMACyAGQQFrIApIIAZBAWsgCUhLBEAgACAUIAZBAWtqQQhsaiEVIAEgFCAGQQFrakEHa0EIbGohFiACIBQgBkEBa2pBC2tBCGxqIRcgFSAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBUrAwCiCyADRHsnd+9KeA5AIBYrAziiRPVMXLP4MrU/IBYrAzCioEThW9Al6N6CPyAWKwMooqBExORQem4H4D8gFisDIKKgRDXYKPcYU6U/IBYrAxiioERD0zZASW7CPyAWKwMQoqBEwm+fHeJFrz8gFisDCKKgRDD8JI91Faw/IBYrAwCioCAXKwNQIBcrA1ihokRHyK0Uag1hPyAWKwM4oppEPcLTPUJXmz8gFisDMKKgRBJCkvwSjpQ/IBYrAyiioUTujPm/SwrEPyAWKwMgoqFEM9bI/+3zsT8gFisDGKKhRIB2Z5UcBLM/IBYrAxCioUQPZZ4csRKzPyAWKwMIoqFEAc5nUkEYtD8gFisDAKKhIBcrA0ggFysDWKGioETN+mvGp+/2PyAWKwM4oppEwHBMTJ0k9T8gFisDMKKgRPsaFvs0I4c/IBYrAyiioES5FRhemCa3PyAWKwMgoqBErJTnWwfRkD8gFisDGKKgRAp0fCxBnsE/IBYrAxCioUTBWxRordiaPyAWKwMIoqBEKUMck53eqT8gFisDAKKgIBcrA0AgFysDWKGioETZaZX4miC6PyAWKwM4okTnu2Q6AojNPyAWKwMwoqFEBfSzeNnaXj8gFisDKKKgRIEM+CUMELQ/IBYrAyCioUQ62JX0+9WOPyAWKwMYoqFEIhDAgbKhsz8gFisDEKKhRG7fbFHqwJk/IBYrAwiioUQkzf1s+vSiPyAWKwMAoqEgFysDOCAXKwNYoaKgREmBuSJK1OM/IBYrAziiRHAnXFXBj9M/IBYrAzCioUThHsnEr1qFPyAWKwMooqBEuQwlKV7uzj8gFisDIKKhREYM+bXEEaU/IBYrAxiioEQMpH//kdGyPyAWKwMQoqBEffRiDW+AwD8gFisDCKKgRBGudMMu/6w/IBYrAwCioCAXKwMwIBcrA1ihoqBE38eF2JxJyT8gFisDOKKaRFQqHB+Era8/IBYrAzCioES9rTTZUEqMPyAWKwMooqFEZ3uB0aH3fD8gFisDIKKhRIpHCcke2YE/IBYrAxiioUQr1KhQ1fG9PyAWKwMQoqBE4ljCyl54pz8gFisDCKKhRMZJrHncc6Q/IBYrAwCioSAXKwMoIBcrA1ihoqBEAaod2+04kz8gFisDOKKaRE/LaoRQWZ4/IBYrAzCioET+wIj4vDNyPyAWKwMooqBEZ6YE+x6YoT8gFisDIKKgRH37PQm4G20/IBYrAxiioET0pU/Mtk2FPyAWKwMQoqFE5gj9xy0psz8gFisDCKKhRHoGiGwU740/IBYrAwCioCAXKwMgIBcrA1ihoqBEyfNfUaxqZD8gFisDOKJEIwbjBIJoij8gFisDMKKgRHuA6yQf02E/IBYrAyiioESTkcEcfR+PPyAWKwMgoqBE8xKNiljbZz8gFisDGKKgRNBsZtMZ6ZU/IBYrAxCioETP3YxtkuufPyAWKwMIoqBE2wgeIpZbYj8gFisDAKKhIBcrAxggFysDWKGioESXUqmCeuFxPyAWKwM4oppELAO4fcwglz8gFisDMKKhRFSR/+OwOG8/IBYrAyiioUQFXCzr3EGbPyAWKwMgoqFE0IYbZlAGeT8gFisDGKKhRH2sCcGqZZQ/IBYrAxCioUT18+292Y2SPyAWKwMIoqFE8yNJ7O8ViT8gFisDAKKhIBcrAxAgFysDWKGioER86H+K9aFnPyAWKwM4okSq98nYZZGOPyAWKwMwoqBE0kmnNeOhZD8gFisDKKKgRKyrarc/A5I/IBYrAyCioER7dm7zi4lwPyAWKwMYoqBEc0UUAlSdiT8gFisDEKKgRENC68haWoM/IBYrAwiioEREMm6Z8CuDPyAWKwMAoqAgFysDCCAXKwNYoaKgRALpvK/YPkc/IBYrAziimkRifA8AMxFuPyAWKwMwoqFEUBfRj1tLRD8gFisDKKKhRIgzBae0t3E/IBYrAyCioUTerIbtMERQPyAWKwMYoqFEC23yTecxaT8gFisDEKKhRCmQ0zT9MWI/IBYrAwiioUQ/tLdWNH9jPyAWKwMAoqEgFysDACAXKwNYoaKgIAVEAAAAAAAAAABhBHwgFisDOESd6eBk0PgeQCAXKwNYokQIxeN0l/QwQCAXKwNQIBcrA0ihoqFEClzam3SbJkAgFysDQKKhRAjF43SX9BBAIBcrAziioESFtH8Q9bPlPyAXKwMwoqGiBUQAAAAAAAAAAAugoqA5AwALIBNBAWohEyATIAxIDQALCyASQQFqIRIgEiAOSA0ACwsL1+kJBAJ/AXskfwN7IAP9FCE2IAT9FCE3IAX9FCE4IA0hEiASIA5IBEADQEEAIAxIQQAgC0hLBEAgEiAIbCETIAAgEyAJakEIbGohFSABIBMgCWpBCGxqIRYgASATIAlqIAdqQQhsaiEXIAEgEyAJakECIAdsakEIbGohGCABIBMgCWpBAyAHbGpBCGxqIRkgASATIAlqQQQgB2xqQQhsaiEaIAEgEyAJakEFIAdsakEIbGohGyABIBMgCWpBBiAHbGpBCGxqIRwgASATIAlqQQcgB2xqQQhsaiEdIAIgEyAJaiAHakEIbGohHiACIBMgCWpBCGxqIR8gAiATIAlqQQIgB2xqQQhsaiEgIAIgEyAJakEDIAdsakEIbGohISACIBMgCWpBBCAHbGpBCGxqISIgAiATIAlqQQUgB2xqQQhsaiEjIAIgEyAJakEGIAdsakEIbGohJCACIBMgCWpBByAHbGpBCGxqISUgAiATIAlqQQggB2xqQQhsaiEmIAIgEyAJakEJIAdsakEIbGohJyACIBMgCWpBCiAHbGpBCGxqISggAiATIAlqQQsgB2xqQQhsaiEpQQAhD0EAIBMgCmogEyAJamtBAW0gEyAKaiATIAlqa0EBbUEASBtBCGwhECAQIA9rQRBPBEADQCAVIA9qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIDcgFSAPav0ABAD98gELIDb9DHsnd+9KeA5Aeyd370p4DkAgFiAPav0ABAD98gH9DPVMXLP4MrU/9Uxcs/gytT8gFyAPav0ABAD98gH98AH9DOFb0CXo3oI/4VvQJejegj8gGCAPav0ABAD98gH98AH9DMTkUHpuB+A/xORQem4H4D8gGSAPav0ABAD98gH98AH9DDXYKPcYU6U/Ndgo9xhTpT8gGiAPav0ABAD98gH98AH9DEPTNkBJbsI/Q9M2QEluwj8gGyAPav0ABAD98gH98AH9DMJvnx3iRa8/wm+fHeJFrz8gHCAPav0ABAD98gH98AH9DDD8JI91Faw/MPwkj3UVrD8gHSAPav0ABAD98gH98AEgHiAPav0ABAAgHyAPav0ABAD98QH98gH9DEfIrRRqDWE/R8itFGoNYT8gFiAPav0ABAD98gH97QH9DD3C0z1CV5s/PcLTPUJXmz8gFyAPav0ABAD98gH98AH9DBJCkvwSjpQ/EkKS/BKOlD8gGCAPav0ABAD98gH98QH9DO6M+b9LCsQ/7oz5v0sKxD8gGSAPav0ABAD98gH98QH9DDPWyP/t87E/M9bI/+3zsT8gGiAPav0ABAD98gH98QH9DIB2Z5UcBLM/gHZnlRwEsz8gGyAPav0ABAD98gH98QH9DA9lnhyxErM/D2WeHLESsz8gHCAPav0ABAD98gH98QH9DAHOZ1JBGLQ/Ac5nUkEYtD8gHSAPav0ABAD98gH98QEgICAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DM36a8an7/Y/zfprxqfv9j8gFiAPav0ABAD98gH97QH9DMBwTEydJPU/wHBMTJ0k9T8gFyAPav0ABAD98gH98AH9DPsaFvs0I4c/+xoW+zQjhz8gGCAPav0ABAD98gH98AH9DLkVGF6YJrc/uRUYXpgmtz8gGSAPav0ABAD98gH98AH9DKyU51sH0ZA/rJTnWwfRkD8gGiAPav0ABAD98gH98AH9DAp0fCxBnsE/CnR8LEGewT8gGyAPav0ABAD98gH98QH9DMFbFGit2Jo/wVsUaK3Ymj8gHCAPav0ABAD98gH98AH9DClDHJOd3qk/KUMck53eqT8gHSAPav0ABAD98gH98AEgISAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DNlplfiaILo/2WmV+Joguj8gFiAPav0ABAD98gH9DOe7ZDoCiM0/57tkOgKIzT8gFyAPav0ABAD98gH98QH9DAX0s3jZ2l4/BfSzeNnaXj8gGCAPav0ABAD98gH98AH9DIEM+CUMELQ/gQz4JQwQtD8gGSAPav0ABAD98gH98QH9DDrYlfT71Y4/OtiV9PvVjj8gGiAPav0ABAD98gH98QH9DCIQwIGyobM/IhDAgbKhsz8gGyAPav0ABAD98gH98QH9DG7fbFHqwJk/bt9sUerAmT8gHCAPav0ABAD98gH98QH9DCTN/Wz69KI/JM39bPr0oj8gHSAPav0ABAD98gH98QEgIiAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DEmBuSJK1OM/SYG5IkrU4z8gFiAPav0ABAD98gH9DHAnXFXBj9M/cCdcVcGP0z8gFyAPav0ABAD98gH98QH9DOEeycSvWoU/4R7JxK9ahT8gGCAPav0ABAD98gH98AH9DLkMJSle7s4/uQwlKV7uzj8gGSAPav0ABAD98gH98QH9DEYM+bXEEaU/Rgz5tcQRpT8gGiAPav0ABAD98gH98AH9DAykf/+R0bI/DKR//5HRsj8gGyAPav0ABAD98gH98AH9DH30Yg1vgMA/ffRiDW+AwD8gHCAPav0ABAD98gH98AH9DBGudMMu/6w/Ea50wy7/rD8gHSAPav0ABAD98gH98AEgIyAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DN/HhdicSck/38eF2JxJyT8gFiAPav0ABAD98gH97QH9DFQqHB+Era8/VCocH4Strz8gFyAPav0ABAD98gH98AH9DL2tNNlQSow/va002VBKjD8gGCAPav0ABAD98gH98QH9DGd7gdGh93w/Z3uB0aH3fD8gGSAPav0ABAD98gH98QH9DIpHCcke2YE/ikcJyR7ZgT8gGiAPav0ABAD98gH98QH9DCvUqFDV8b0/K9SoUNXxvT8gGyAPav0ABAD98gH98AH9DOJYwspeeKc/4ljCyl54pz8gHCAPav0ABAD98gH98QH9DMZJrHncc6Q/xkmsedxzpD8gHSAPav0ABAD98gH98QEgJCAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DAGqHdvtOJM/Aaod2+04kz8gFiAPav0ABAD98gH97QH9DE/LaoRQWZ4/T8tqhFBZnj8gFyAPav0ABAD98gH98AH9DP7AiPi8M3I//sCI+Lwzcj8gGCAPav0ABAD98gH98AH9DGemBPsemKE/Z6YE+x6YoT8gGSAPav0ABAD98gH98AH9DH37PQm4G20/ffs9CbgbbT8gGiAPav0ABAD98gH98AH9DPSlT8y2TYU/9KVPzLZNhT8gGyAPav0ABAD98gH98QH9DOYI/cctKbM/5gj9xy0psz8gHCAPav0ABAD98gH98QH9DHoGiGwU740/egaIbBTvjT8gHSAPav0ABAD98gH98AEgJSAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DMnzX1GsamQ/yfNfUaxqZD8gFiAPav0ABAD98gH9DCMG4wSCaIo/IwbjBIJoij8gFyAPav0ABAD98gH98AH9DHuA6yQf02E/e4DrJB/TYT8gGCAPav0ABAD98gH98AH9DJORwRx9H48/k5HBHH0fjz8gGSAPav0ABAD98gH98AH9DPMSjYpY22c/8xKNiljbZz8gGiAPav0ABAD98gH98AH9DNBsZtMZ6ZU/0Gxm0xnplT8gGyAPav0ABAD98gH98AH9DM/djG2S658/z92MbZLrnz8gHCAPav0ABAD98gH98AH9DNsIHiKWW2I/2wgeIpZbYj8gHSAPav0ABAD98gH98QEgJiAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DJdSqYJ64XE/l1KpgnrhcT8gFiAPav0ABAD98gH97QH9DCwDuH3MIJc/LAO4fcwglz8gFyAPav0ABAD98gH98QH9DFSR/+OwOG8/VJH/47A4bz8gGCAPav0ABAD98gH98QH9DAVcLOvcQZs/BVws69xBmz8gGSAPav0ABAD98gH98QH9DNCGG2ZQBnk/0IYbZlAGeT8gGiAPav0ABAD98gH98QH9DH2sCcGqZZQ/fawJwapllD8gGyAPav0ABAD98gH98QH9DPXz7b3ZjZI/9fPtvdmNkj8gHCAPav0ABAD98gH98QH9DPMjSezvFYk/8yNJ7O8ViT8gHSAPav0ABAD98gH98QEgJyAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DHzof4r1oWc/fOh/ivWhZz8gFiAPav0ABAD98gH9DKr3ydhlkY4/qvfJ2GWRjj8gFyAPav0ABAD98gH98AH9DNJJpzXjoWQ/0kmnNeOhZD8gGCAPav0ABAD98gH98AH9DKyrarc/A5I/rKtqtz8Dkj8gGSAPav0ABAD98gH98AH9DHt2bvOLiXA/e3Zu84uJcD8gGiAPav0ABAD98gH98AH9DHNFFAJUnYk/c0UUAlSdiT8gGyAPav0ABAD98gH98AH9DENC68haWoM/Q0LryFpagz8gHCAPav0ABAD98gH98AH9DEQybpnwK4M/RDJumfArgz8gHSAPav0ABAD98gH98AEgKCAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DALpvK/YPkc/Aum8r9g+Rz8gFiAPav0ABAD98gH97QH9DGJ8DwAzEW4/YnwPADMRbj8gFyAPav0ABAD98gH98QH9DFAX0Y9bS0Q/UBfRj1tLRD8gGCAPav0ABAD98gH98QH9DIgzBae0t3E/iDMFp7S3cT8gGSAPav0ABAD98gH98QH9DN6shu0wRFA/3qyG7TBEUD8gGiAPav0ABAD98gH98QH9DAtt8k3nMWk/C23yTecxaT8gGyAPav0ABAD98gH98QH9DCmQ0zT9MWI/KZDTNP0xYj8gHCAPav0ABAD98gH98QH9DD+0t1Y0f2M/P7S3VjR/Yz8gHSAPav0ABAD98gH98QEgKSAPav0ABAAgHyAPav0ABAD98QH98gH98AEgBUQAAAAAAAAAAGEEeyAWIA9q/QAEAP0MnengZND4HkCd6eBk0PgeQCAfIA9q/QAEAP3yAf0MCMXjdJf0MEAIxeN0l/QwQCAeIA9q/QAEACAgIA9q/QAEAP3xAf3yAf3xAf0MClzam3SbJkAKXNqbdJsmQCAhIA9q/QAEAP3yAf3xAf0MCMXjdJf0EEAIxeN0l/QQQCAiIA9q/QAEAP3yAf3wAf0MhbR/EPWz5T+FtH8Q9bPlPyAjIA9q/QAEAP3yAf3xAf3yAQX9DAAAAAAAAAAAAAAAAAAAAAAL/fAB/fIB/fAB/QsEACAPQRBqIQ8gECAPa0EQTw0ACwsgECAPa0EITwRAA0AgFSAPaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBUgD2orAwCiCyADRHsnd+9KeA5AIBYgD2orAwCiRPVMXLP4MrU/IBcgD2orAwCioEThW9Al6N6CPyAYIA9qKwMAoqBExORQem4H4D8gGSAPaisDAKKgRDXYKPcYU6U/IBogD2orAwCioERD0zZASW7CPyAbIA9qKwMAoqBEwm+fHeJFrz8gHCAPaisDAKKgRDD8JI91Faw/IB0gD2orAwCioCAeIA9qKwMAIB8gD2orAwChokRHyK0Uag1hPyAWIA9qKwMAoppEPcLTPUJXmz8gFyAPaisDAKKgRBJCkvwSjpQ/IBggD2orAwCioUTujPm/SwrEPyAZIA9qKwMAoqFEM9bI/+3zsT8gGiAPaisDAKKhRIB2Z5UcBLM/IBsgD2orAwCioUQPZZ4csRKzPyAcIA9qKwMAoqFEAc5nUkEYtD8gHSAPaisDAKKhICAgD2orAwAgHyAPaisDAKGioETN+mvGp+/2PyAWIA9qKwMAoppEwHBMTJ0k9T8gFyAPaisDAKKgRPsaFvs0I4c/IBggD2orAwCioES5FRhemCa3PyAZIA9qKwMAoqBErJTnWwfRkD8gGiAPaisDAKKgRAp0fCxBnsE/IBsgD2orAwCioUTBWxRordiaPyAcIA9qKwMAoqBEKUMck53eqT8gHSAPaisDAKKgICEgD2orAwAgHyAPaisDAKGioETZaZX4miC6PyAWIA9qKwMAokTnu2Q6AojNPyAXIA9qKwMAoqFEBfSzeNnaXj8gGCAPaisDAKKgRIEM+CUMELQ/IBkgD2orAwCioUQ62JX0+9WOPyAaIA9qKwMAoqFEIhDAgbKhsz8gGyAPaisDAKKhRG7fbFHqwJk/IBwgD2orAwCioUQkzf1s+vSiPyAdIA9qKwMAoqEgIiAPaisDACAfIA9qKwMAoaKgREmBuSJK1OM/IBYgD2orAwCiRHAnXFXBj9M/IBcgD2orAwCioUThHsnEr1qFPyAYIA9qKwMAoqBEuQwlKV7uzj8gGSAPaisDAKKhREYM+bXEEaU/IBogD2orAwCioEQMpH//kdGyPyAbIA9qKwMAoqBEffRiDW+AwD8gHCAPaisDAKKgRBGudMMu/6w/IB0gD2orAwCioCAjIA9qKwMAIB8gD2orAwChoqBE38eF2JxJyT8gFiAPaisDAKKaRFQqHB+Era8/IBcgD2orAwCioES9rTTZUEqMPyAYIA9qKwMAoqFEZ3uB0aH3fD8gGSAPaisDAKKhRIpHCcke2YE/IBogD2orAwCioUQr1KhQ1fG9PyAbIA9qKwMAoqBE4ljCyl54pz8gHCAPaisDAKKhRMZJrHncc6Q/IB0gD2orAwCioSAkIA9qKwMAIB8gD2orAwChoqBEAaod2+04kz8gFiAPaisDAKKaRE/LaoRQWZ4/IBcgD2orAwCioET+wIj4vDNyPyAYIA9qKwMAoqBEZ6YE+x6YoT8gGSAPaisDAKKgRH37PQm4G20/IBogD2orAwCioET0pU/Mtk2FPyAbIA9qKwMAoqFE5gj9xy0psz8gHCAPaisDAKKhRHoGiGwU740/IB0gD2orAwCioCAlIA9qKwMAIB8gD2orAwChoqBEyfNfUaxqZD8gFiAPaisDAKJEIwbjBIJoij8gFyAPaisDAKKgRHuA6yQf02E/IBggD2orAwCioESTkcEcfR+PPyAZIA9qKwMAoqBE8xKNiljbZz8gGiAPaisDAKKgRNBsZtMZ6ZU/IBsgD2orAwCioETP3YxtkuufPyAcIA9qKwMAoqBE2wgeIpZbYj8gHSAPaisDAKKhICYgD2orAwAgHyAPaisDAKGioESXUqmCeuFxPyAWIA9qKwMAoppELAO4fcwglz8gFyAPaisDAKKhRFSR/+OwOG8/IBggD2orAwCioUQFXCzr3EGbPyAZIA9qKwMAoqFE0IYbZlAGeT8gGiAPaisDAKKhRH2sCcGqZZQ/IBsgD2orAwCioUT18+292Y2SPyAcIA9qKwMAoqFE8yNJ7O8ViT8gHSAPaisDAKKhICcgD2orAwAgHyAPaisDAKGioER86H+K9aFnPyAWIA9qKwMAokSq98nYZZGOPyAXIA9qKwMAoqBE0kmnNeOhZD8gGCAPaisDAKKgRKyrarc/A5I/IBkgD2orAwCioER7dm7zi4lwPyAaIA9qKwMAoqBEc0UUAlSdiT8gGyAPaisDAKKgRENC68haWoM/IBwgD2orAwCioEREMm6Z8CuDPyAdIA9qKwMAoqAgKCAPaisDACAfIA9qKwMAoaKgRALpvK/YPkc/IBYgD2orAwCimkRifA8AMxFuPyAXIA9qKwMAoqFEUBfRj1tLRD8gGCAPaisDAKKhRIgzBae0t3E/IBkgD2orAwCioUTerIbtMERQPyAaIA9qKwMAoqFEC23yTecxaT8gGyAPaisDAKKhRCmQ0zT9MWI/IBwgD2orAwCioUQ/tLdWNH9jPyAdIA9qKwMAoqEgKSAPaisDACAfIA9qKwMAoaKgIAVEAAAAAAAAAABhBHwgFiAPaisDAESd6eBk0PgeQCAfIA9qKwMAokQIxeN0l/QwQCAeIA9qKwMAICAgD2orAwChoqFEClzam3SbJkAgISAPaisDAKKhRAjF43SX9BBAICIgD2orAwCioESFtH8Q9bPlPyAjIA9qKwMAoqGiBUQAAAAAAAAAAAugoqA5AwAgD0EIaiEPIBAgD2tBCE8NAAsLC0EBIAxIQQEgC0hLBEAgEiAIbCAHaiETIAAgEyAJakEIbGohFSABIBMgCWpBfyAHbGpBCGxqIRYgASATIAlqQQhsaiEXIAEgEyAJaiAHakEIbGohGCABIBMgCWpBAiAHbGpBCGxqIRkgASATIAlqQQMgB2xqQQhsaiEaIAEgEyAJakEEIAdsakEIbGohGyABIBMgCWpBBSAHbGpBCGxqIRwgASATIAlqQQYgB2xqQQhsaiEdIAIgEyAJakF/IAdsakEIbGohHiACIBMgCWpBCGxqIR8gAiATIAlqIAdqQQhsaiEgIAIgEyAJakECIAdsakEIbGohISACIBMgCWpBAyAHbGpBCGxqISIgAiATIAlqQQQgB2xqQQhsaiEjIAIgEyAJakEFIAdsakEIbGohJCACIBMgCWpBBiAHbGpBCGxqISUgAiATIAlqQQcgB2xqQQhsaiEmIAIgEyAJakEIIAdsakEIbGohJyACIBMgCWpBCSAHbGpBCGxqISggAiATIAlqQQogB2xqQQhsaiEpQQAhD0EAIBMgCmogEyAJamtBAW0gEyAKaiATIAlqa0EBbUEASBtBCGwhECAQIA9rQRBPBEADQCAVIA9qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIDcgFSAPav0ABAD98gELIDb9DKIoCMeMjuc/oigIx4yO5z8gFiAPav0ABAD98gH9DAgQ+AqxY5A/CBD4CrFjkD8gFyAPav0ABAD98gH98AH9DHBFjty5LV0/cEWO3LktXT8gGCAPav0ABAD98gH98AH9DCx/6IDgyLg/LH/ogODIuD8gGSAPav0ABAD98gH98AH9DEsQmF+HfIA/SxCYX4d8gD8gGiAPav0ABAD98gH98AH9DA7PmHeWf5w/Ds+Yd5Z/nD8gGyAPav0ABAD98gH98AH9DEt5dul+LYg/S3l26X4tiD8gHCAPav0ABAD98gH98AH9DOG+KaRNtoU/4b4ppE22hT8gHSAPav0ABAD98gH98AEgHiAPav0ABAAgHyAPav0ABAD98QH98gH9DNdgj8kKTpQ/12CPyQpOlD8gFiAPav0ABAD98gH9DBV+6j2zqcA/FX7qPbOpwD8gFyAPav0ABAD98gH98AH9DKKX2oZqfpY/opfahmp+lj8gGCAPav0ABAD98gH98AH9DD5Jt7+oAMU/Pkm3v6gAxT8gGSAPav0ABAD98gH98AH9DLEbAnfecLQ/sRsCd95wtD8gGiAPav0ABAD98gH98AH9DNJkpi1ltbg/0mSmLWW1uD8gGyAPav0ABAD98gH98AH9DBArJnHXiLQ/ECsmcdeItD8gHCAPav0ABAD98gH98AH9DBYnQ6yjCLY/FidDrKMItj8gHSAPav0ABAD98gH98AEgICAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DDlfVQH/INY/OV9VAf8g1j8gFiAPav0ABAD98gH9DPHOVDvML78/8c5UO8wvvz8gFyAPav0ABAD98gH98QH9DL0fBiRD+Z0/vR8GJEP5nT8gGCAPav0ABAD98gH98QH9DH4hmriWYMI/fiGauJZgwj8gGSAPav0ABAD98gH98QH9DH9llWxDhpw/f2WVbEOGnD8gGiAPav0ABAD98gH98QH9DMcjZPbO1GE/xyNk9s7UYT8gGyAPav0ABAD98gH98QH9DFgPsreS168/WA+yt5LXrz8gHCAPav0ABAD98gH98QH9DO7yXjbPnbQ/7vJeNs+dtD8gHSAPav0ABAD98gH98QEgISAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DHhfpuEqsIo/eF+m4Sqwij8gFiAPav0ABAD98gH97QH9DD2sLI+r17Q/Pawsj6vXtD8gFyAPav0ABAD98gH98AH9DJvufOoYwrI/m+586hjCsj8gGCAPav0ABAD98gH98AH9DAXBipZ0sbo/BcGKlnSxuj8gGSAPav0ABAD98gH98AH9DHtHGjM0jZY/e0caMzSNlj8gGiAPav0ABAD98gH98AH9DNalhcAkRbU/1qWFwCRFtT8gGyAPav0ABAD98gH98AH9DEGk3+3ku6Y/QaTf7eS7pj8gHCAPav0ABAD98gH98AH9DHVRHDopmqs/dVEcOimaqz8gHSAPav0ABAD98gH98AEgIiAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DHPaRVZLLMU/c9pFVkssxT8gFiAPav0ABAD98gH97QH9DLxALmEXE68/vEAuYRcTrz8gFyAPav0ABAD98gH98QH9DN2LPE7qEqE/3Ys8TuoSoT8gGCAPav0ABAD98gH98QH9DJpgmjVAncM/mmCaNUCdwz8gGSAPav0ABAD98gH98AH9DBpiU3t15aI/GmJTe3Xloj8gGiAPav0ABAD98gH98QH9DLN/qmIBCqo/s3+qYgEKqj8gGyAPav0ABAD98gH98QH9DNZdrY0uebQ/1l2tjS55tD8gHCAPav0ABAD98gH98QH9DKrkiFYcYaQ/quSIVhxhpD8gHSAPav0ABAD98gH98QEgIyAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DFUHJ+lWwas/VQcn6VbBqz8gFiAPav0ABAD98gH9DPbjdG3bC6Q/9uN0bdsLpD8gFyAPav0ABAD98gH98AH9DE8QYPCsA1M/TxBg8KwDUz8gGCAPav0ABAD98gH98AH9DA4mBGJoVH4/DiYEYmhUfj8gGSAPav0ABAD98gH98QH9DCBHDXlgsWo/IEcNeWCxaj8gGiAPav0ABAD98gH98QH9DFoio9u66Kw/WiKj27rorD8gGyAPav0ABAD98gH98QH9DBpXHxYgQ5g/GlcfFiBDmD8gHCAPav0ABAD98gH98AH9DL1jRGqh8Jc/vWNEaqHwlz8gHSAPav0ABAD98gH98AEgJCAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DN7p93Z2K28/3un3dnYrbz8gFiAPav0ABAD98gH9DJY++AGg8IU/lj74AaDwhT8gFyAPav0ABAD98gH98QH9DN9EbQrcJWA/30RtCtwlYD8gGCAPav0ABAD98gH98AH9DI5gyANce5I/jmDIA1x7kj8gGSAPav0ABAD98gH98QH9DFKgKf7GHAk/UqAp/sYcCT8gGiAPav0ABAD98gH98QH9DCgevypl03U/KB6/KmXTdT8gGyAPav0ABAD98gH98AH9DPA23upfcKY/8Dbe6l9wpj8gHCAPav0ABAD98gH98AH9DE+4bM9OB30/T7hsz04HfT8gHSAPav0ABAD98gH98QEgJSAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DHtOwkmXzFM/e07CSZfMUz8gFiAPav0ABAD98gH97QH9DBVFX9QInHk/FUVf1AiceT8gFyAPav0ABAD98gH98QH9DEMXj9obSVE/QxeP2htJUT8gGCAPav0ABAD98gH98QH9DPEROIaCLn4/8RE4hoIufj8gGSAPav0ABAD98gH98QH9DJT7jxw7nVA/lPuPHDudUD8gGiAPav0ABAD98gH98QH9DK2FaXIldoU/rYVpciV2hT8gGyAPav0ABAD98gH98QH9DBl9VflqhZE/GX1V+WqFkT8gHCAPav0ABAD98gH98QH9DHy74eZF+Vc/fLvh5kX5Vz8gHSAPav0ABAD98gH98QEgJiAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DL25tg4IV2E/vbm2DghXYT8gFiAPav0ABAD98gH9DG+/Cf64bYY/b78J/rhthj8gFyAPav0ABAD98gH98AH9DA8ysyrzRl4/DzKzKvNGXj8gGCAPav0ABAD98gH98AH9DCVjZsvQboo/JWNmy9Buij8gGSAPav0ABAD98gH98AH9DE0PWaiNRGg/TQ9ZqI1EaD8gGiAPav0ABAD98gH98AH9DGKETiXdzIM/YoROJd3Mgz8gGyAPav0ABAD98gH98AH9DAuvbdiBxYI/C69t2IHFgj8gHCAPav0ABAD98gH98AH9DChoE7kf8Ho/KGgTuR/wej8gHSAPav0ABAD98gH98AEgJyAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DKbvGPv56lY/pu8Y+/nqVj8gFiAPav0ABAD98gH97QH9DDeWRnC3pH0/N5ZGcLekfT8gFyAPav0ABAD98gH98QH9DCzli6oiAlQ/LOWLqiICVD8gGCAPav0ABAD98gH98QH9DBRLdcnHd4E/FEt1ycd3gT8gGSAPav0ABAD98gH98QH9DA/ndX2ACWA/D+d1fYAJYD8gGiAPav0ABAD98gH98QH9DNJKGv//1ng/0koa///WeD8gGyAPav0ABAD98gH98QH9DIbN8nvh6XI/hs3ye+Hpcj8gHCAPav0ABAD98gH98QH9DCkpY+LQFnM/KSlj4tAWcz8gHSAPav0ABAD98gH98QEgKCAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DJ/rAYncijY/n+sBidyKNj8gFiAPav0ABAD98gH9DLve9zRlKF0/u973NGUoXT8gFyAPav0ABAD98gH98AH9DKx+QQA5rjM/rH5BADmuMz8gGCAPav0ABAD98gH98AH9DH0rXaOFLmE/fStdo4UuYT8gGSAPav0ABAD98gH98AH9DLs77PF8jD8/uzvs8XyMPz8gGiAPav0ABAD98gH98AH9DBhIIQ/Tblg/GEghD9NuWD8gGyAPav0ABAD98gH98AH9DLMzmWAbpVE/szOZYBulUT8gHCAPav0ABAD98gH98AH9DEsxlAf9F1M/SzGUB/0XUz8gHSAPav0ABAD98gH98AEgKSAPav0ABAAgHyAPav0ABAD98QH98gH98AH98gH98AH9CwQAIA9BEGohDyAQIA9rQRBPDQALCyAQIA9rQQhPBEADQCAVIA9qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFSAPaisDAKILIANEoigIx4yO5z8gFiAPaisDAKJECBD4CrFjkD8gFyAPaisDAKKgRHBFjty5LV0/IBggD2orAwCioEQsf+iA4Mi4PyAZIA9qKwMAoqBESxCYX4d8gD8gGiAPaisDAKKgRA7PmHeWf5w/IBsgD2orAwCioERLeXbpfi2IPyAcIA9qKwMAoqBE4b4ppE22hT8gHSAPaisDAKKgIB4gD2orAwAgHyAPaisDAKGiRNdgj8kKTpQ/IBYgD2orAwCiRBV+6j2zqcA/IBcgD2orAwCioESil9qGan6WPyAYIA9qKwMAoqBEPkm3v6gAxT8gGSAPaisDAKKgRLEbAnfecLQ/IBogD2orAwCioETSZKYtZbW4PyAbIA9qKwMAoqBEECsmcdeItD8gHCAPaisDAKKgRBYnQ6yjCLY/IB0gD2orAwCioCAgIA9qKwMAIB8gD2orAwChoqBEOV9VAf8g1j8gFiAPaisDAKJE8c5UO8wvvz8gFyAPaisDAKKhRL0fBiRD+Z0/IBggD2orAwCioUR+IZq4lmDCPyAZIA9qKwMAoqFEf2WVbEOGnD8gGiAPaisDAKKhRMcjZPbO1GE/IBsgD2orAwCioURYD7K3ktevPyAcIA9qKwMAoqFE7vJeNs+dtD8gHSAPaisDAKKhICEgD2orAwAgHyAPaisDAKGioER4X6bhKrCKPyAWIA9qKwMAoppEPawsj6vXtD8gFyAPaisDAKKgRJvufOoYwrI/IBggD2orAwCioEQFwYqWdLG6PyAZIA9qKwMAoqBEe0caMzSNlj8gGiAPaisDAKKgRNalhcAkRbU/IBsgD2orAwCioERBpN/t5LumPyAcIA9qKwMAoqBEdVEcOimaqz8gHSAPaisDAKKgICIgD2orAwAgHyAPaisDAKGioERz2kVWSyzFPyAWIA9qKwMAoppEvEAuYRcTrz8gFyAPaisDAKKhRN2LPE7qEqE/IBggD2orAwCioUSaYJo1QJ3DPyAZIA9qKwMAoqBEGmJTe3Xloj8gGiAPaisDAKKhRLN/qmIBCqo/IBsgD2orAwCioUTWXa2NLnm0PyAcIA9qKwMAoqFEquSIVhxhpD8gHSAPaisDAKKhICMgD2orAwAgHyAPaisDAKGioERVByfpVsGrPyAWIA9qKwMAokT243Rt2wukPyAXIA9qKwMAoqBETxBg8KwDUz8gGCAPaisDAKKgRA4mBGJoVH4/IBkgD2orAwCioUQgRw15YLFqPyAaIA9qKwMAoqFEWiKj27rorD8gGyAPaisDAKKhRBpXHxYgQ5g/IBwgD2orAwCioES9Y0RqofCXPyAdIA9qKwMAoqAgJCAPaisDACAfIA9qKwMAoaKgRN7p93Z2K28/IBYgD2orAwCiRJY++AGg8IU/IBcgD2orAwCioUTfRG0K3CVgPyAYIA9qKwMAoqBEjmDIA1x7kj8gGSAPaisDAKKhRFKgKf7GHAk/IBogD2orAwCioUQoHr8qZdN1PyAbIA9qKwMAoqBE8Dbe6l9wpj8gHCAPaisDAKKgRE+4bM9OB30/IB0gD2orAwCioSAlIA9qKwMAIB8gD2orAwChoqBEe07CSZfMUz8gFiAPaisDAKKaRBVFX9QInHk/IBcgD2orAwCioURDF4/aG0lRPyAYIA9qKwMAoqFE8RE4hoIufj8gGSAPaisDAKKhRJT7jxw7nVA/IBogD2orAwCioUSthWlyJXaFPyAbIA9qKwMAoqFEGX1V+WqFkT8gHCAPaisDAKKhRHy74eZF+Vc/IB0gD2orAwCioSAmIA9qKwMAIB8gD2orAwChoqBEvbm2DghXYT8gFiAPaisDAKJEb78J/rhthj8gFyAPaisDAKKgRA8ysyrzRl4/IBggD2orAwCioEQlY2bL0G6KPyAZIA9qKwMAoqBETQ9ZqI1EaD8gGiAPaisDAKKgRGKETiXdzIM/IBsgD2orAwCioEQLr23YgcWCPyAcIA9qKwMAoqBEKGgTuR/wej8gHSAPaisDAKKgICcgD2orAwAgHyAPaisDAKGioESm7xj7+epWPyAWIA9qKwMAoppEN5ZGcLekfT8gFyAPaisDAKKhRCzli6oiAlQ/IBggD2orAwCioUQUS3XJx3eBPyAZIA9qKwMAoqFED+d1fYAJYD8gGiAPaisDAKKhRNJKGv//1ng/IBsgD2orAwCioUSGzfJ74elyPyAcIA9qKwMAoqFEKSlj4tAWcz8gHSAPaisDAKKhICggD2orAwAgHyAPaisDAKGioESf6wGJ3Io2PyAWIA9qKwMAokS73vc0ZShdPyAXIA9qKwMAoqBErH5BADmuMz8gGCAPaisDAKKgRH0rXaOFLmE/IBkgD2orAwCioES7O+zxfIw/PyAaIA9qKwMAoqBEGEghD9NuWD8gGyAPaisDAKKgRLMzmWAbpVE/IBwgD2orAwCioERLMZQH/RdTPyAdIA9qKwMAoqAgKSAPaisDACAfIA9qKwMAoaKgoqA5AwAgD0EIaiEPIBAgD2tBCE8NAAsLC0ECIAxIQQIgC0hLBEAgEiAIbEECIAdsaiETIAAgEyAJakEIbGohFSABIBMgCWpBfiAHbGpBCGxqIRYgASATIAlqQX8gB2xqQQhsaiEXIAEgEyAJakEIbGohGCABIBMgCWogB2pBCGxqIRkgASATIAlqQQIgB2xqQQhsaiEaIAEgEyAJakEDIAdsakEIbGohGyABIBMgCWpBBCAHbGpBCGxqIRwgASATIAlqQQUgB2xqQQhsaiEdIAIgEyAJakF+IAdsakEIbGohHiACIBMgCWpBCGxqIR8gAiATIAlqQX8gB2xqQQhsaiEgIAIgEyAJaiAHakEIbGohISACIBMgCWpBAiAHbGpBCGxqISIgAiATIAlqQQMgB2xqQQhsaiEjIAIgEyAJakEEIAdsakEIbGohJCACIBMgCWpBBSAHbGpBCGxqISUgAiATIAlqQQYgB2xqQQhsaiEmIAIgEyAJakEHIAdsakEIbGohJyACIBMgCWpBCCAHbGpBCGxqISggAiATIAlqQQkgB2xqQQhsaiEpQQAhD0EAIBMgCmogEyAJamtBAW0gEyAKaiATIAlqa0EBbUEASBtBCGwhECAQIA9rQRBPBEADQCAVIA9qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIDcgFSAPav0ABAD98gELIDb9DB2ziUw3iGM/HbOJTDeIYz8gFiAPav0ABAD98gH97QH9DGhv+lYQUZ8/aG/6VhBRnz8gFyAPav0ABAD98gH98AH9DAhpK7xDi5c/CGkrvEOLlz8gGCAPav0ABAD98gH98QH9DJSN29lS9MY/lI3b2VL0xj8gGSAPav0ABAD98gH98QH9DLSDcYBAkLQ/tINxgECQtD8gGiAPav0ABAD98gH98QH9DObazHkDyLU/5trMeQPItT8gGyAPav0ABAD98gH98QH9DAXgE8a22LU/BeATxrbYtT8gHCAPav0ABAD98gH98QH9DL7b9hNQBLc/vtv2E1AEtz8gHSAPav0ABAD98gH98QEgHiAPav0ABAAgHyAPav0ABAD98QH98gH9DEGQWSktFb4/QZBZKS0Vvj8gFiAPav0ABAD98gH9DIWYT7Lcr+g/hZhPstyv6D8gFyAPav0ABAD98gH98AH9DBV+6j2zqcA/FX7qPbOpwD8gGCAPav0ABAD98gH98AH9DEYJMZzOHe8/RgkxnM4d7z8gGSAPav0ABAD98gH98AH9DNOpfjbGSN4/06l+NsZI3j8gGiAPav0ABAD98gH98AH9DIOrvH20TeI/g6u8fbRN4j8gGyAPav0ABAD98gH98AH9DKzmsnhKbN4/rOayeEps3j8gHCAPav0ABAD98gH98AH9DPy5izF0UuA//LmLMXRS4D8gHSAPav0ABAD98gH98AEgICAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DEcNqGlU3dw/Rw2oaVTd3D8gFiAPav0ABAD98gH9DHfdYo5JcwBAd91ijklzAEAgFyAPav0ABAD98gH98AH9DEGynYOehtg/QbKdg56G2D8gGCAPav0ABAD98gH98AH9DBc7BhBtaQVAFzsGEG1pBUAgGSAPav0ABAD98gH98AH9DC9OjViXwOE/L06NWJfA4T8gGiAPav0ABAD98gH98AH9DL7VIWw41gBAvtUhbDjWAEAgGyAPav0ABAD98gH98AH9DApe3swAvfU/Cl7ezAC99T8gHCAPav0ABAD98gH98AH9DEdRQp3lDfg/R1FCneUN+D8gHSAPav0ABAD98gH98AEgISAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DM8r2q8Lr9M/zyvarwuv0z8gFiAPav0ABAD98gH97QH9DJd314E05vg/l3fXgTTm+D8gFyAPav0ABAD98gH98QH9DP3HJqveIdE//ccmq94h0T8gGCAPav0ABAD98gH98QH9DB3MbvUw8v0/Hcxu9TDy/T8gGSAPav0ABAD98gH98QH9DInmKwK9dts/ieYrAr122z8gGiAPav0ABAD98gH98QH9DJSfTQ0ayvQ/lJ9NDRrK9D8gGyAPav0ABAD98gH98QH9DAsv381Bgu4/Cy/fzUGC7j8gHCAPav0ABAD98gH98QH9DJXSPysex/A/ldI/Kx7H8D8gHSAPav0ABAD98gH98QEgIiAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DLhY9MXzRbs/uFj0xfNFuz8gFiAPav0ABAD98gH9DH9UUfA0pOQ/f1RR8DSk5D8gFyAPav0ABAD98gH98AH9DF0bKBnc7rg/XRsoGdzuuD8gGCAPav0ABAD98gH98AH9DLIoZpKXCeQ/sihmkpcJ5D8gGSAPav0ABAD98gH98AH9DAm6sf8VUNk/Cbqx/xVQ2T8gGiAPav0ABAD98gH98AH9DJ1rFjAo9N4/nWsWMCj03j8gGyAPav0ABAD98gH98AH9DMSZ1XviHdo/xJnVe+Id2j8gHCAPav0ABAD98gH98AH9DMd6byvo0dg/x3pvK+jR2D8gHSAPav0ABAD98gH98AEgIyAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DOii3kSMJ4o/6KLeRIwnij8gFiAPav0ABAD98gH97QH9DCyGpy7gArk/LIanLuACuT8gFyAPav0ABAD98gH98QH9DNAs5bsQj4k/0CzluxCPiT8gGCAPav0ABAD98gH98QH9DNVKGwZIBLM/1UobBkgEsz8gGSAPav0ABAD98gH98QH9DLaJvzN9JsI/tom/M30mwj8gGiAPav0ABAD98gH98AH9DD6g3pk5/c4/PqDemTn9zj8gGyAPav0ABAD98gH98QH9DMtREdJM6qY/y1ER0kzqpj8gHCAPav0ABAD98gH98QH9DK77jLdbo7c/rvuMt1ujtz8gHSAPav0ABAD98gH98QEgJCAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DPuVpbLHcU8/+5WlssdxTz8gFiAPav0ABAD98gH97QH9DGPcHXYfvH0/Y9wddh+8fT8gFyAPav0ABAD98gH98QH9DNDrsGLfeFA/0OuwYt94UD8gGCAPav0ABAD98gH98QH9DC0PFEw7a3c/LQ8UTDtrdz8gGSAPav0ABAD98gH98QH9DMyDkhOA36E/zIOSE4DfoT8gGiAPav0ABAD98gH98QH9DG1/P0wCcpg/bX8/TAJymD8gGyAPav0ABAD98gH98AH9DBGVSRN1brI/EZVJE3Vusj8gHCAPav0ABAD98gH98QH9DESyBE4FJXA/RLIETgUlcD8gHSAPav0ABAD98gH98QEgJSAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DJ/oyXJGx2I/n+jJckbHYj8gFiAPav0ABAD98gH97QH9DMbnaj8ISog/xudqPwhKiD8gFyAPav0ABAD98gH98QH9DI6zSOT3ZGA/jrNI5PdkYD8gGCAPav0ABAD98gH98QH9DNB3AKUpoIw/0HcApSmgjD8gGSAPav0ABAD98gH98QH9DPy8coQlxoY//LxyhCXGhj8gGiAPav0ABAD98gH98QH9DNXl4QfvAJU/1eXhB+8AlT8gGyAPav0ABAD98gH98QH9DOiYkfnBZ4Y/6JiR+cFnhj8gHCAPav0ABAD98gH98AH9DESMKnWBiKM/RIwqdYGIoz8gHSAPav0ABAD98gH98AEgJiAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DGU8+FYscnA/ZTz4VixycD8gFiAPav0ABAD98gH9DBp+ofOzRZU/Gn6h87NFlT8gFyAPav0ABAD98gH98AH9DMyVXrhXt2w/zJVeuFe3bD8gGCAPav0ABAD98gH98AH9DDV4DELyEZk/NXgMQvIRmT8gGSAPav0ABAD98gH98AH9DGcGWHJCBHc/ZwZYckIEdz8gGiAPav0ABAD98gH98AH9DC3JK70Z15I/LckrvRnXkj8gGyAPav0ABAD98gH98AH9DBESA7S2rYI/ERIDtLatgj8gHCAPav0ABAD98gH98AH9DIXeYj4dYWI/hd5iPh1hYj8gHSAPav0ABAD98gH98AEgJyAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DD88AM1/vGU/PzwAzX+8ZT8gFiAPav0ABAD98gH97QH9DHXemzJ5HYw/dd6bMnkdjD8gFyAPav0ABAD98gH98QH9DNiAViEP+mI/2IBWIQ/6Yj8gGCAPav0ABAD98gH98QH9DGdCpdY7kZA/Z0Kl1juRkD8gGSAPav0ABAD98gH98QH9DE/fLZmta24/T98tma1rbj8gGiAPav0ABAD98gH98QH9DLK58u8nj4c/srny7yePhz8gGyAPav0ABAD98gH98QH9DPryBbr1WYA/+vIFuvVZgD8gHCAPav0ABAD98gH98QH9DP1KzHAyOnw//UrMcDI6fD8gHSAPav0ABAD98gH98QEgKCAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DOXvO+lWYUU/5e876VZhRT8gFiAPav0ABAD98gH9DPO1zcuPp2s/87XNy4+naz8gFyAPav0ABAD98gH98AH9DKCTvvh4qkI/oJO++HiqQj8gGCAPav0ABAD98gH98AH9DN6Uo5PAS3A/3pSjk8BLcD8gGSAPav0ABAD98gH98AH9DPZPrvEY7E0/9k+u8RjsTT8gGiAPav0ABAD98gH98AH9DBhx5/BZLGc/GHHn8FksZz8gGyAPav0ABAD98gH98AH9DJDZ/TE5vGA/kNn9MTm8YD8gHCAPav0ABAD98gH98AH9DF71xZvRnGA/XvXFm9GcYD8gHSAPav0ABAD98gH98AEgKSAPav0ABAAgHyAPav0ABAD98QH98gH98AH98gH98AH9CwQAIA9BEGohDyAQIA9rQRBPDQALCyAQIA9rQQhPBEADQCAVIA9qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFSAPaisDAKILIANEHbOJTDeIYz8gFiAPaisDAKKaRGhv+lYQUZ8/IBcgD2orAwCioEQIaSu8Q4uXPyAYIA9qKwMAoqFElI3b2VL0xj8gGSAPaisDAKKhRLSDcYBAkLQ/IBogD2orAwCioUTm2sx5A8i1PyAbIA9qKwMAoqFEBeATxrbYtT8gHCAPaisDAKKhRL7b9hNQBLc/IB0gD2orAwCioSAeIA9qKwMAIB8gD2orAwChokRBkFkpLRW+PyAWIA9qKwMAokSFmE+y3K/oPyAXIA9qKwMAoqBEFX7qPbOpwD8gGCAPaisDAKKgREYJMZzOHe8/IBkgD2orAwCioETTqX42xkjePyAaIA9qKwMAoqBEg6u8fbRN4j8gGyAPaisDAKKgRKzmsnhKbN4/IBwgD2orAwCioET8uYsxdFLgPyAdIA9qKwMAoqAgICAPaisDACAfIA9qKwMAoaKgREcNqGlU3dw/IBYgD2orAwCiRHfdYo5JcwBAIBcgD2orAwCioERBsp2DnobYPyAYIA9qKwMAoqBEFzsGEG1pBUAgGSAPaisDAKKgRC9OjViXwOE/IBogD2orAwCioES+1SFsONYAQCAbIA9qKwMAoqBECl7ezAC99T8gHCAPaisDAKKgREdRQp3lDfg/IB0gD2orAwCioCAhIA9qKwMAIB8gD2orAwChoqBEzyvarwuv0z8gFiAPaisDAKKaRJd314E05vg/IBcgD2orAwCioUT9xyar3iHRPyAYIA9qKwMAoqFEHcxu9TDy/T8gGSAPaisDAKKhRInmKwK9dts/IBogD2orAwCioUSUn00NGsr0PyAbIA9qKwMAoqFECy/fzUGC7j8gHCAPaisDAKKhRJXSPysex/A/IB0gD2orAwCioSAiIA9qKwMAIB8gD2orAwChoqBEuFj0xfNFuz8gFiAPaisDAKJEf1RR8DSk5D8gFyAPaisDAKKgRF0bKBnc7rg/IBggD2orAwCioESyKGaSlwnkPyAZIA9qKwMAoqBECbqx/xVQ2T8gGiAPaisDAKKgRJ1rFjAo9N4/IBsgD2orAwCioETEmdV74h3aPyAcIA9qKwMAoqBEx3pvK+jR2D8gHSAPaisDAKKgICMgD2orAwAgHyAPaisDAKGioEToot5EjCeKPyAWIA9qKwMAoppELIanLuACuT8gFyAPaisDAKKhRNAs5bsQj4k/IBggD2orAwCioUTVShsGSASzPyAZIA9qKwMAoqFEtom/M30mwj8gGiAPaisDAKKgRD6g3pk5/c4/IBsgD2orAwCioUTLURHSTOqmPyAcIA9qKwMAoqFErvuMt1ujtz8gHSAPaisDAKKhICQgD2orAwAgHyAPaisDAKGioET7laWyx3FPPyAWIA9qKwMAoppEY9wddh+8fT8gFyAPaisDAKKhRNDrsGLfeFA/IBggD2orAwCioUQtDxRMO2t3PyAZIA9qKwMAoqFEzIOSE4DfoT8gGiAPaisDAKKhRG1/P0wCcpg/IBsgD2orAwCioEQRlUkTdW6yPyAcIA9qKwMAoqFERLIETgUlcD8gHSAPaisDAKKhICUgD2orAwAgHyAPaisDAKGioESf6MlyRsdiPyAWIA9qKwMAoppExudqPwhKiD8gFyAPaisDAKKhRI6zSOT3ZGA/IBggD2orAwCioUTQdwClKaCMPyAZIA9qKwMAoqFE/LxyhCXGhj8gGiAPaisDAKKhRNXl4QfvAJU/IBsgD2orAwCioUTomJH5wWeGPyAcIA9qKwMAoqBERIwqdYGIoz8gHSAPaisDAKKgICYgD2orAwAgHyAPaisDAKGioERlPPhWLHJwPyAWIA9qKwMAokQafqHzs0WVPyAXIA9qKwMAoqBEzJVeuFe3bD8gGCAPaisDAKKgRDV4DELyEZk/IBkgD2orAwCioERnBlhyQgR3PyAaIA9qKwMAoqBELckrvRnXkj8gGyAPaisDAKKgRBESA7S2rYI/IBwgD2orAwCioESF3mI+HWFiPyAdIA9qKwMAoqAgJyAPaisDACAfIA9qKwMAoaKgRD88AM1/vGU/IBYgD2orAwCimkR13psyeR2MPyAXIA9qKwMAoqFE2IBWIQ/6Yj8gGCAPaisDAKKhRGdCpdY7kZA/IBkgD2orAwCioURP3y2ZrWtuPyAaIA9qKwMAoqFEsrny7yePhz8gGyAPaisDAKKhRPryBbr1WYA/IBwgD2orAwCioUT9SsxwMjp8PyAdIA9qKwMAoqEgKCAPaisDACAfIA9qKwMAoaKgROXvO+lWYUU/IBYgD2orAwCiRPO1zcuPp2s/IBcgD2orAwCioESgk774eKpCPyAYIA9qKwMAoqBE3pSjk8BLcD8gGSAPaisDAKKgRPZPrvEY7E0/IBogD2orAwCioEQYcefwWSxnPyAbIA9qKwMAoqBEkNn9MTm8YD8gHCAPaisDAKKgRF71xZvRnGA/IB0gD2orAwCioCApIA9qKwMAIB8gD2orAwChoqCioDkDACAPQQhqIQ8gECAPa0EITw0ACwsLQQMgDEhBAyALSEsEQCASIAhsQQMgB2xqIRMgACATIAlqQQhsaiEVIAEgEyAJakF9IAdsakEIbGohFiABIBMgCWpBfiAHbGpBCGxqIRcgASATIAlqQX8gB2xqQQhsaiEYIAEgEyAJakEIbGohGSABIBMgCWogB2pBCGxqIRogASATIAlqQQIgB2xqQQhsaiEbIAEgEyAJakEDIAdsakEIbGohHCABIBMgCWpBBCAHbGpBCGxqIR0gAiATIAlqQX0gB2xqQQhsaiEeIAIgEyAJakEIbGohHyACIBMgCWpBfiAHbGpBCGxqISAgAiATIAlqQX8gB2xqQQhsaiEhIAIgEyAJaiAHakEIbGohIiACIBMgCWpBAiAHbGpBCGxqISMgAiATIAlqQQMgB2xqQQhsaiEkIAIgEyAJakEEIAdsakEIbGohJSACIBMgCWpBBSAHbGpBCGxqISYgAiATIAlqQQYgB2xqQQhsaiEnIAIgEyAJakEHIAdsakEIbGohKCACIBMgCWpBCCAHbGpBCGxqISlBACEPQQAgEyAKaiATIAlqa0EBbSATIApqIBMgCWprQQFtQQBIG0EIbCEQIBAgD2tBEE8EQANAIBUgD2ogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgNyAVIA9q/QAEAP3yAQsgNv0MWIjm05wXzj9YiObTnBfOPyAWIA9q/QAEAP3yAf3tAf0M1lOR0Vm9yz/WU5HRWb3LPyAXIA9q/QAEAP3yAf3wAf0MruI3kD9bXj+u4jeQP1tePyAYIA9q/QAEAP3yAf3wAf0MglIrk7Ffjj+CUiuTsV+OPyAZIA9q/QAEAP3yAf3wAf0Mj70CwjIQZj+PvQLCMhBmPyAaIA9q/QAEAP3yAf3wAf0M9EmtYHQdlz/0Sa1gdB2XPyAbIA9q/QAEAP3yAf3xAf0M25CLD3qccT/bkIsPepxxPyAcIA9q/QAEAP3yAf3wAf0Mt0K8q2/4gD+3Qryrb/iAPyAdIA9q/QAEAP3yAf3wASAeIA9q/QAEACAfIA9q/QAEAP3xAf3yAf0MsSNG2tDG0j+xI0ba0MbSPyAWIA9q/QAEAP3yAf0M1l8zqFh2uj/WXzOoWHa6PyAXIA9q/QAEAP3yAf3xAf0MiwW3cNpumT+LBbdw2m6ZPyAYIA9q/QAEAP3yAf3xAf0M8c5UO8wvvz/xzlQ7zC+/PyAZIA9q/QAEAP3yAf3xAf0M4PmAbQ40mD/g+YBtDjSYPyAaIA9q/QAEAP3yAf3xAf0MAl0EWpZCXj8CXQRalkJePyAbIA9q/QAEAP3yAf3xAf0MGUI+prQEqz8ZQj6mtASrPyAcIA9q/QAEAP3yAf3xAf0MKbfqikh+sT8pt+qKSH6xPyAdIA9q/QAEAP3yAf3xASAgIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0M7pXz8f+HsD/ulfPx/4ewPyAWIA9q/QAEAP3yAf0MB5tB5sHX0j8Hm0HmwdfSPyAXIA9q/QAEAP3yAf3wAf0Mk1AIoMAXrD+TUAigwBesPyAYIA9q/QAEAP3yAf3wAf0MQbKdg56G2D9Bsp2DnobYPyAZIA9q/QAEAP3yAf3wAf0M74N9E4lVtD/vg30TiVW0PyAaIA9q/QAEAP3yAf3wAf0MJDQDMBRJ0z8kNAMwFEnTPyAbIA9q/QAEAP3yAf3wAf0MjLfY8lnmyD+Mt9jyWebIPyAcIA9q/QAEAP3yAf3wAf0MrkBfD3mNyz+uQF8PeY3LPyAdIA9q/QAEAP3yAf3wASAhIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0MDoPgbqeXtz8Og+Bup5e3PyAWIA9q/QAEAP3yAf0MJBMRb0rL3T8kExFvSsvdPyAXIA9q/QAEAP3yAf3wAf0MjlXhc7f/tj+OVeFzt/+2PyAYIA9q/QAEAP3yAf3wAf0M3aj+xcgp4D/dqP7FyCngPyAZIA9q/QAEAP3yAf3wAf0MYm1J3bmtvT9ibUndua29PyAaIA9q/QAEAP3yAf3wAf0MyvjXTbPM1D/K+NdNs8zUPyAbIA9q/QAEAP3yAf3wAf0M6coYAhAW0T/pyhgCEBbRPyAcIA9q/QAEAP3yAf3wAf0MK/1Q6/Ai0j8r/VDr8CLSPyAdIA9q/QAEAP3yAf3wASAiIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0M7IBQtdD2kD/sgFC10PaQPyAWIA9q/QAEAP3yAf0MbPfBiAfCtj9s98GIB8K2PyAXIA9q/QAEAP3yAf3xAf0M7K3KH9ZVoj/srcof1lWiPyAYIA9q/QAEAP3yAf3xAf0MGsN/e6HvyT8aw397oe/JPyAZIA9q/QAEAP3yAf3xAf0M6vx767vOpT/q/Hvru86lPyAaIA9q/QAEAP3yAf3xAf0Mxn6qaN9wwj/Gfqpo33DCPyAbIA9q/QAEAP3yAf3xAf0M4agjeS+joj/hqCN5L6OiPyAcIA9q/QAEAP3yAf3xAf0MOBKy+dlfvT84ErL52V+9PyAdIA9q/QAEAP3yAf3xASAjIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0M8gWDCXsriD/yBYMJeyuIPyAWIA9q/QAEAP3yAf3tAf0M7IReNjNniD/shF42M2eIPyAXIA9q/QAEAP3yAf3xAf0MStq4GtobVT9K2rga2htVPyAYIA9q/QAEAP3yAf3wAf0Mh0q4QhatlD+HSrhCFq2UPyAZIA9q/QAEAP3yAf3wAf0MXzxuB8zRfT9fPG4HzNF9PyAaIA9q/QAEAP3yAf3wAf0MaYoBFWoVzD9pigEVahXMPyAbIA9q/QAEAP3yAf3wAf0MCmOzHMo7hT8KY7McyjuFPyAcIA9q/QAEAP3yAf3wAf0MP2kUQ0cSkz8/aRRDRxKTPyAdIA9q/QAEAP3yAf3wASAkIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0M/pq4owWqWj/+mrijBapaPyAWIA9q/QAEAP3yAf3tAf0MvZh0cxRNJT+9mHRzFE0lPyAXIA9q/QAEAP3yAf3xAf0MQd7aovorVj9B3tqi+itWPyAYIA9q/QAEAP3yAf3wAf0M1B8ztn6bWz/UHzO2fptbPyAZIA9q/QAEAP3yAf3wAf0M72RbalurJD/vZFtqW6skPyAaIA9q/QAEAP3yAf3xAf0MEmUfdr01oD8SZR92vTWgPyAbIA9q/QAEAP3yAf3xAf0MOeygnGHssz857KCcYeyzPyAcIA9q/QAEAP3yAf3xAf0M56FFN2L+Tj/noUU3Yv5OPyAdIA9q/QAEAP3yAf3wASAlIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0MDcU9+b2UZz8NxT35vZRnPyAWIA9q/QAEAP3yAf0Mj9PsU02Ajj+P0+xTTYCOPyAXIA9q/QAEAP3yAf3wAf0ME8fSM1mWZD8Tx9IzWZZkPyAYIA9q/QAEAP3yAf3wAf0MC6o0xyz5kT8LqjTHLPmRPyAZIA9q/QAEAP3yAf3wAf0MhE6VZUjxbz+ETpVlSPFvPyAaIA9q/QAEAP3yAf3wAf0MZsFEsaUamT9mwUSxpRqZPyAbIA9q/QAEAP3yAf3wAf0MroWlghKTnj+uhaWCEpOePyAcIA9q/QAEAP3yAf3wAf0MyRTUOAZuYT/JFNQ4Bm5hPyAdIA9q/QAEAP3yAf3wASAmIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0Mn2cFq+XMcT+fZwWr5cxxPyAWIA9q/QAEAP3yAf3tAf0MyLNZcC0Glz/Is1lwLQaXPyAXIA9q/QAEAP3yAf3xAf0MDRcaBMEUbz8NFxoEwRRvPyAYIA9q/QAEAP3yAf3xAf0M0EPHJX0imz/QQ8clfSKbPyAZIA9q/QAEAP3yAf3xAf0MDzFJgILpeD8PMUmAgul4PyAaIA9q/QAEAP3yAf3xAf0MMt1dHdlylD8y3V0d2XKUPyAbIA9q/QAEAP3yAf3xAf0MFk5bvLv/kT8WTlu8u/+RPyAcIA9q/QAEAP3yAf3xAf0M3eFPSAaCij/d4U9IBoKKPyAdIA9q/QAEAP3yAf3xASAnIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0MVQES0sGGZz9VARLSwYZnPyAWIA9q/QAEAP3yAf0MFPhbiDZujj8U+FuINm6OPyAXIA9q/QAEAP3yAf3wAf0Mv+sykSOKZD+/6zKRI4pkPyAYIA9q/QAEAP3yAf3wAf0MOV3VAITukT85XdUAhO6RPyAZIA9q/QAEAP3yAf3wAf0MGrmL/IJ2cD8auYv8gnZwPyAaIA9q/QAEAP3yAf3wAf0MumOoSdh/iT+6Y6hJ2H+JPyAbIA9q/QAEAP3yAf3wAf0MDIGooG8tgz8Mgaigby2DPyAcIA9q/QAEAP3yAf3wAf0MT+Al9Lhggz9P4CX0uGCDPyAdIA9q/QAEAP3yAf3wASAoIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0MNkxgDBckRz82TGAMFyRHPyAWIA9q/QAEAP3yAf3tAf0MzoZNP5fubT/Ohk0/l+5tPyAXIA9q/QAEAP3yAf3xAf0MZHu0hP8zRD9ke7SE/zNEPyAYIA9q/QAEAP3yAf3xAf0MkRhl5E+jcT+RGGXkT6NxPyAZIA9q/QAEAP3yAf3xAf0M22FPy3cxUD/bYU/LdzFQPyAaIA9q/QAEAP3yAf3xAf0MTOvSO+cUaT9M69I75xRpPyAbIA9q/QAEAP3yAf3xAf0MlMWIsQsdYj+UxYixCx1iPyAcIA9q/QAEAP3yAf3xAf0Mvuwg39SEYz++7CDf1IRjPyAdIA9q/QAEAP3yAf3xASApIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf3yAf3wAf0LBAAgD0EQaiEPIBAgD2tBEE8NAAsLIBAgD2tBCE8EQANAIBUgD2ogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAVIA9qKwMAogsgA0RYiObTnBfOPyAWIA9qKwMAoppE1lOR0Vm9yz8gFyAPaisDAKKgRK7iN5A/W14/IBggD2orAwCioESCUiuTsV+OPyAZIA9qKwMAoqBEj70CwjIQZj8gGiAPaisDAKKgRPRJrWB0HZc/IBsgD2orAwCioUTbkIsPepxxPyAcIA9qKwMAoqBEt0K8q2/4gD8gHSAPaisDAKKgIB4gD2orAwAgHyAPaisDAKGiRLEjRtrQxtI/IBYgD2orAwCiRNZfM6hYdro/IBcgD2orAwCioUSLBbdw2m6ZPyAYIA9qKwMAoqFE8c5UO8wvvz8gGSAPaisDAKKhROD5gG0ONJg/IBogD2orAwCioUQCXQRalkJePyAbIA9qKwMAoqFEGUI+prQEqz8gHCAPaisDAKKhRCm36opIfrE/IB0gD2orAwCioSAgIA9qKwMAIB8gD2orAwChoqBE7pXz8f+HsD8gFiAPaisDAKJEB5tB5sHX0j8gFyAPaisDAKKgRJNQCKDAF6w/IBggD2orAwCioERBsp2DnobYPyAZIA9qKwMAoqBE74N9E4lVtD8gGiAPaisDAKKgRCQ0AzAUSdM/IBsgD2orAwCioESMt9jyWebIPyAcIA9qKwMAoqBErkBfD3mNyz8gHSAPaisDAKKgICEgD2orAwAgHyAPaisDAKGioEQOg+Bup5e3PyAWIA9qKwMAokQkExFvSsvdPyAXIA9qKwMAoqBEjlXhc7f/tj8gGCAPaisDAKKgRN2o/sXIKeA/IBkgD2orAwCioERibUndua29PyAaIA9qKwMAoqBEyvjXTbPM1D8gGyAPaisDAKKgROnKGAIQFtE/IBwgD2orAwCioEQr/VDr8CLSPyAdIA9qKwMAoqAgIiAPaisDACAfIA9qKwMAoaKgROyAULXQ9pA/IBYgD2orAwCiRGz3wYgHwrY/IBcgD2orAwCioUTsrcof1lWiPyAYIA9qKwMAoqFEGsN/e6HvyT8gGSAPaisDAKKhROr8e+u7zqU/IBogD2orAwCioUTGfqpo33DCPyAbIA9qKwMAoqFE4agjeS+joj8gHCAPaisDAKKhRDgSsvnZX70/IB0gD2orAwCioSAjIA9qKwMAIB8gD2orAwChoqBE8gWDCXsriD8gFiAPaisDAKKaROyEXjYzZ4g/IBcgD2orAwCioURK2rga2htVPyAYIA9qKwMAoqBEh0q4QhatlD8gGSAPaisDAKKgRF88bgfM0X0/IBogD2orAwCioERpigEVahXMPyAbIA9qKwMAoqBECmOzHMo7hT8gHCAPaisDAKKgRD9pFENHEpM/IB0gD2orAwCioCAkIA9qKwMAIB8gD2orAwChoqBE/pq4owWqWj8gFiAPaisDAKKaRL2YdHMUTSU/IBcgD2orAwCioURB3tqi+itWPyAYIA9qKwMAoqBE1B8ztn6bWz8gGSAPaisDAKKgRO9kW2pbqyQ/IBogD2orAwCioUQSZR92vTWgPyAbIA9qKwMAoqFEOeygnGHssz8gHCAPaisDAKKhROehRTdi/k4/IB0gD2orAwCioCAlIA9qKwMAIB8gD2orAwChoqBEDcU9+b2UZz8gFiAPaisDAKJEj9PsU02Ajj8gFyAPaisDAKKgRBPH0jNZlmQ/IBggD2orAwCioEQLqjTHLPmRPyAZIA9qKwMAoqBEhE6VZUjxbz8gGiAPaisDAKKgRGbBRLGlGpk/IBsgD2orAwCioESuhaWCEpOePyAcIA9qKwMAoqBEyRTUOAZuYT8gHSAPaisDAKKgICYgD2orAwAgHyAPaisDAKGioESfZwWr5cxxPyAWIA9qKwMAoppEyLNZcC0Glz8gFyAPaisDAKKhRA0XGgTBFG8/IBggD2orAwCioUTQQ8clfSKbPyAZIA9qKwMAoqFEDzFJgILpeD8gGiAPaisDAKKhRDLdXR3ZcpQ/IBsgD2orAwCioUQWTlu8u/+RPyAcIA9qKwMAoqFE3eFPSAaCij8gHSAPaisDAKKhICcgD2orAwAgHyAPaisDAKGioERVARLSwYZnPyAWIA9qKwMAokQU+FuINm6OPyAXIA9qKwMAoqBEv+sykSOKZD8gGCAPaisDAKKgRDld1QCE7pE/IBkgD2orAwCioEQauYv8gnZwPyAaIA9qKwMAoqBEumOoSdh/iT8gGyAPaisDAKKgRAyBqKBvLYM/IBwgD2orAwCioERP4CX0uGCDPyAdIA9qKwMAoqAgKCAPaisDACAfIA9qKwMAoaKgRDZMYAwXJEc/IBYgD2orAwCimkTOhk0/l+5tPyAXIA9qKwMAoqFEZHu0hP8zRD8gGCAPaisDAKKhRJEYZeRPo3E/IBkgD2orAwCioUTbYU/LdzFQPyAaIA9qKwMAoqFETOvSO+cUaT8gGyAPaisDAKKhRJTFiLELHWI/IBwgD2orAwCioUS+7CDf1IRjPyAdIA9qKwMAoqEgKSAPaisDACAfIA9qKwMAoaKgoqA5AwAgD0EIaiEPIBAgD2tBCE8NAAsLC0EEIAxIQQQgC0hLBEAgEiAIbEEEIAdsaiETIAAgEyAJakEIbGohFSABIBMgCWpBfCAHbGpBCGxqIRYgASATIAlqQX0gB2xqQQhsaiEXIAEgEyAJakF+IAdsakEIbGohGCABIBMgCWpBfyAHbGpBCGxqIRkgASATIAlqQQhsaiEaIAEgEyAJaiAHakEIbGohGyABIBMgCWpBAiAHbGpBCGxqIRwgASATIAlqQQMgB2xqQQhsaiEdIAIgEyAJakF8IAdsakEIbGohHiACIBMgCWpBCGxqIR8gAiATIAlqQX0gB2xqQQhsaiEgIAIgEyAJakF+IAdsakEIbGohISACIBMgCWpBfyAHbGpBCGxqISIgASATIAlqQQQgB2xqQQhsaiEjIAIgEyAJaiAHakEIbGohJCACIBMgCWpBAiAHbGpBCGxqISUgAiATIAlqQQMgB2xqQQhsaiEmIAIgEyAJakEEIAdsakEIbGohJyACIBMgCWpBBSAHbGpBCGxqISggAiATIAlqQQYgB2xqQQhsaiEpIAIgEyAJakEHIAdsakEIbGohKkEAIQ9BACATIApqIBMgCWprQQFtIBMgCmogEyAJamtBAW1BAEgbQQhsIRAgECAPa0EQTwRAA0AgFSAPaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSA3IBUgD2r9AAQA/fIBCyA2/QwnhqTcLquyPyeGpNwuq7I/IBYgD2r9AAQA/fIB/QxlxtrP0hnFP2XG2s/SGcU/IBcgD2r9AAQA/fIB/fEB/Qx42Wwf7wtWP3jZbB/vC1Y/IBggD2r9AAQA/fIB/fAB/QxAyVEKrqusP0DJUQquq6w/IBkgD2r9AAQA/fIB/fEB/Qw7a0QrdQiGPztrRCt1CIY/IBogD2r9AAQA/fIB/fEB/QxYBhHU+w2sP1gGEdT7Daw/IBsgD2r9AAQA/fIB/fEB/Qybpzhdz2aSP5unOF3PZpI/IBwgD2r9AAQA/fIB/fEB/QyCrLO9KBebP4Kss70oF5s/IB0gD2r9AAQA/fIB/fEBIB4gD2r9AAQAIB8gD2r9AAQA/fEB/fIB/Qwh23rKYKqoPyHbespgqqg/IBYgD2r9AAQA/fIB/e0B/Qy5inu3S0PTP7mKe7dLQ9M/IBcgD2r9AAQA/fIB/fAB/QylZJ8rKVbRP6VknyspVtE/IBggD2r9AAQA/fIB/fAB/QzLSJSCkavYP8tIlIKRq9g/IBkgD2r9AAQA/fIB/fAB/Qw9rCyPq9e0Pz2sLI+r17Q/IBogD2r9AAQA/fIB/fAB/QzGPef2eKjTP8Y95/Z4qNM/IBsgD2r9AAQA/fIB/fAB/Qyq5Wxt0gLFP6rlbG3SAsU/IBwgD2r9AAQA/fIB/fAB/Qy8xWZRo4LJP7zFZlGjgsk/IB0gD2r9AAQA/fIB/fABICAgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/QzqO1CR2Y7IP+o7UJHZjsg/IBYgD2r9AAQA/fIB/e0B/Qz8NPWHoRDvP/w09YehEO8/IBcgD2r9AAQA/fIB/fEB/QwwOWYT7l/FPzA5ZhPuX8U/IBggD2r9AAQA/fIB/fEB/QzgPUMhRq7yP+A9QyFGrvI/IBkgD2r9AAQA/fIB/fEB/Qz9xyar3iHRP/3HJqveIdE/IBogD2r9AAQA/fIB/fEB/QxERdGT/+/pP0RF0ZP/7+k/IBsgD2r9AAQA/fIB/fEB/Qyb1KLmJAjjP5vUouYkCOM/IBwgD2r9AAQA/fIB/fEB/Qx+WHCUtO7kP35YcJS07uQ/IB0gD2r9AAQA/fIB/fEBICEgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/QzWOD2mfbLZP9Y4PaZ9stk/IBYgD2r9AAQA/fIB/QwWJMSt4jkAQBYkxK3iOQBAIBcgD2r9AAQA/fIB/fAB/QzF/XiB/wzZP8X9eIH/DNk/IBggD2r9AAQA/fIB/fAB/Qy+mHVh8ZoBQL6YdWHxmgFAIBkgD2r9AAQA/fIB/fAB/QzdqP7FyCngP92o/sXIKeA/IBogD2r9AAQA/fIB/fAB/Qz4hUFkwKf2P/iFQWTAp/Y/IBsgD2r9AAQA/fIB/fAB/Qy42iETTZzyP7jaIRNNnPI/IBwgD2r9AAQA/fIB/fAB/QwrRVsEK8HzPytFWwQrwfM/IB0gD2r9AAQA/fIB/fABICIgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/Qwp3idOJJzVPyneJ04knNU/IBYgD2r9AAQA/fIB/Qyw6bN6YIn8P7Dps3pgifw/IBcgD2r9AAQA/fIB/fAB/Qx1ASAHtGHgP3UBIAe0YeA/IBggD2r9AAQA/fIB/fAB/QyBuP+CuxUBQIG4/4K7FQFAIBkgD2r9AAQA/fIB/fAB/QxB4KWV6MHfP0HgpZXowd8/IBogD2r9AAQA/fIB/fAB/Qx5mmYjMpj4P3maZiMymPg/IBsgD2r9AAQA/fIB/fAB/QzMde266IrvP8x17broiu8/IBwgD2r9AAQA/fIB/fAB/QwitEGIVFvzPyK0QYhUW/M/IB0gD2r9AAQA/fIB/fAB/Qx/3FLmVaGHP3/cUuZVoYc/ICMgD2r9AAQA/fIB/fABICQgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/Qyvgqvzm8TIP6+Cq/ObxMg/IBYgD2r9AAQA/fIB/e0B/Qw5R4VXdijwPzlHhVd2KPA/IBcgD2r9AAQA/fIB/fEB/QwycurXPhfAPzJy6tc+F8A/IBggD2r9AAQA/fIB/fEB/Qz8Dac6NUfzP/wNpzo1R/M/IBkgD2r9AAQA/fIB/fEB/QyKA8arisrRP4oDxquKytE/IBogD2r9AAQA/fIB/fEB/QwzqpvCtk3nPzOqm8K2Tec/IBsgD2r9AAQA/fIB/fEB/Qyjf5LQoObjP6N/ktCg5uM/IBwgD2r9AAQA/fIB/fEB/QxxCgqZN+LkP3EKCpk34uQ/IB0gD2r9AAQA/fIB/fEB/QwPOB2jgJWaPw84HaOAlZo/ICMgD2r9AAQA/fIB/fEBICUgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/QxkrGbG/W2zP2SsZsb9bbM/IBYgD2r9AAQA/fIB/QyIDhGU4/rYP4gOEZTj+tg/IBcgD2r9AAQA/fIB/fAB/QyWmFPXwrCgP5aYU9fCsKA/IBggD2r9AAQA/fIB/fAB/QwKQ3IPKGjdPwpDcg8oaN0/IBkgD2r9AAQA/fIB/fAB/QwaIkYV/PW6PxoiRhX89bo/IBogD2r9AAQA/fIB/fAB/QzX9+5DR4TTP9f37kNHhNM/IBsgD2r9AAQA/fIB/fAB/QzXBWJcOFfYP9cFYlw4V9g/IBwgD2r9AAQA/fIB/fAB/Qz7Tqex73vQP/tOp7Hve9A/IB0gD2r9AAQA/fIB/fAB/QxfJb5sALmhP18lvmwAuaE/ICMgD2r9AAQA/fIB/fABICYgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/QyoYyrOZFWTP6hjKs5kVZM/IBYgD2r9AAQA/fIB/e0B/QyKFzx62wG5P4oXPHrbAbk/IBcgD2r9AAQA/fIB/fEB/Qw+jxFVC+GQPz6PEVUL4ZA/IBggD2r9AAQA/fIB/fEB/Qw3QY2Mzni9PzdBjYzOeL0/IBkgD2r9AAQA/fIB/fEB/Qy6YB740Q6bP7pgHvjRDps/IBogD2r9AAQA/fIB/fEB/QyAopmuLfWyP4Cima4t9bI/IBsgD2r9AAQA/fIB/fEB/Qzy88WubfK4P/Lzxa5t8rg/IBwgD2r9AAQA/fIB/fEB/Qy8pCKJze63P7ykIonN7rc/IB0gD2r9AAQA/fIB/fEB/QxDvPAbC3aSP0O88BsLdpI/ICMgD2r9AAQA/fIB/fEBICcgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/QwsgN2gak5yPyyA3aBqTnI/IBYgD2r9AAQA/fIB/Qzdddm8tK2XP9112by0rZc/IBcgD2r9AAQA/fIB/fAB/QxIiDgQ6PZvP0iIOBDo9m8/IBggD2r9AAQA/fIB/fAB/QwefhdK7eebPx5+F0rt55s/IBkgD2r9AAQA/fIB/fAB/QwGJxGhxp55PwYnEaHGnnk/IBogD2r9AAQA/fIB/fAB/QyjUh+isxeTP6NSH6KzF5M/IBsgD2r9AAQA/fIB/fAB/Qw2GyK/ac6VPzYbIr9pzpU/IBwgD2r9AAQA/fIB/fAB/QwuPRz5xg2XPy49HPnGDZc/IB0gD2r9AAQA/fIB/fABICggD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/QzQrxAa36NdP9CvEBrfo10/IBYgD2r9AAQA/fIB/e0B/QzWLzeyUCuDP9YvN7JQK4M/IBcgD2r9AAQA/fIB/fEB/QynBHHxjeBZP6cEcfGN4Fk/IBggD2r9AAQA/fIB/fEB/Qw1tg4lcJeGPzW2DiVwl4Y/IBkgD2r9AAQA/fIB/fEB/Qwg+P4gub1kPyD4/iC5vWQ/IBogD2r9AAQA/fIB/fEB/QyOLbl9GxCAP44tuX0bEIA/IBsgD2r9AAQA/fIB/fEB/Qzx7imYKgF6P/HuKZgqAXo/IBwgD2r9AAQA/fIB/fEB/QyrWKGPG/5+P6tYoY8b/n4/IB0gD2r9AAQA/fIB/fEBICkgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/QxFygxqkCc9P0XKDGqQJz0/IBYgD2r9AAQA/fIB/QyR84H269piP5Hzgfbr2mI/IBcgD2r9AAQA/fIB/fAB/Qxya8JMB3Q5P3JrwkwHdDk/IBggD2r9AAQA/fIB/fAB/Qyt/scMsThmP63+xwyxOGY/IBkgD2r9AAQA/fIB/fAB/QyeAtm9vGZEP54C2b28ZkQ/IBogD2r9AAQA/fIB/fAB/QwAZ7WKe5lfPwBntYp7mV8/IBsgD2r9AAQA/fIB/fAB/Qxmlo9JD9JWP2aWj0kP0lY/IBwgD2r9AAQA/fIB/fAB/Qzet0hW8A5bP963SFbwDls/IB0gD2r9AAQA/fIB/fABICogD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/fIB/fAB/QsEACAPQRBqIQ8gECAPa0EQTw0ACwsgECAPa0EITwRAA0AgFSAPaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBUgD2orAwCiCyADRCeGpNwuq7I/IBYgD2orAwCiRGXG2s/SGcU/IBcgD2orAwCioUR42Wwf7wtWPyAYIA9qKwMAoqBEQMlRCq6rrD8gGSAPaisDAKKhRDtrRCt1CIY/IBogD2orAwCioURYBhHU+w2sPyAbIA9qKwMAoqFEm6c4Xc9mkj8gHCAPaisDAKKhRIKss70oF5s/IB0gD2orAwCioSAeIA9qKwMAIB8gD2orAwChokQh23rKYKqoPyAWIA9qKwMAoppEuYp7t0tD0z8gFyAPaisDAKKgRKVknyspVtE/IBggD2orAwCioETLSJSCkavYPyAZIA9qKwMAoqBEPawsj6vXtD8gGiAPaisDAKKgRMY95/Z4qNM/IBsgD2orAwCioESq5Wxt0gLFPyAcIA9qKwMAoqBEvMVmUaOCyT8gHSAPaisDAKKgICAgD2orAwAgHyAPaisDAKGioETqO1CR2Y7IPyAWIA9qKwMAoppE/DT1h6EQ7z8gFyAPaisDAKKhRDA5ZhPuX8U/IBggD2orAwCioUTgPUMhRq7yPyAZIA9qKwMAoqFE/ccmq94h0T8gGiAPaisDAKKhRERF0ZP/7+k/IBsgD2orAwCioUSb1KLmJAjjPyAcIA9qKwMAoqFEflhwlLTu5D8gHSAPaisDAKKhICEgD2orAwAgHyAPaisDAKGioETWOD2mfbLZPyAWIA9qKwMAokQWJMSt4jkAQCAXIA9qKwMAoqBExf14gf8M2T8gGCAPaisDAKKgRL6YdWHxmgFAIBkgD2orAwCioETdqP7FyCngPyAaIA9qKwMAoqBE+IVBZMCn9j8gGyAPaisDAKKgRLjaIRNNnPI/IBwgD2orAwCioEQrRVsEK8HzPyAdIA9qKwMAoqAgIiAPaisDACAfIA9qKwMAoaKgRCneJ04knNU/IBYgD2orAwCiRLDps3pgifw/IBcgD2orAwCioER1ASAHtGHgPyAYIA9qKwMAoqBEgbj/grsVAUAgGSAPaisDAKKgREHgpZXowd8/IBogD2orAwCioER5mmYjMpj4PyAbIA9qKwMAoqBEzHXtuuiK7z8gHCAPaisDAKKgRCK0QYhUW/M/IB0gD2orAwCioER/3FLmVaGHPyAjIA9qKwMAoqAgJCAPaisDACAfIA9qKwMAoaKgRK+Cq/ObxMg/IBYgD2orAwCimkQ5R4VXdijwPyAXIA9qKwMAoqFEMnLq1z4XwD8gGCAPaisDAKKhRPwNpzo1R/M/IBkgD2orAwCioUSKA8arisrRPyAaIA9qKwMAoqFEM6qbwrZN5z8gGyAPaisDAKKhRKN/ktCg5uM/IBwgD2orAwCioURxCgqZN+LkPyAdIA9qKwMAoqFEDzgdo4CVmj8gIyAPaisDAKKhICUgD2orAwAgHyAPaisDAKGioERkrGbG/W2zPyAWIA9qKwMAokSIDhGU4/rYPyAXIA9qKwMAoqBElphT18KwoD8gGCAPaisDAKKgRApDcg8oaN0/IBkgD2orAwCioEQaIkYV/PW6PyAaIA9qKwMAoqBE1/fuQ0eE0z8gGyAPaisDAKKgRNcFYlw4V9g/IBwgD2orAwCioET7Tqex73vQPyAdIA9qKwMAoqBEXyW+bAC5oT8gIyAPaisDAKKgICYgD2orAwAgHyAPaisDAKGioESoYyrOZFWTPyAWIA9qKwMAoppEihc8etsBuT8gFyAPaisDAKKhRD6PEVUL4ZA/IBggD2orAwCioUQ3QY2Mzni9PyAZIA9qKwMAoqFEumAe+NEOmz8gGiAPaisDAKKhRICima4t9bI/IBsgD2orAwCioUTy88WubfK4PyAcIA9qKwMAoqFEvKQiic3utz8gHSAPaisDAKKhREO88BsLdpI/ICMgD2orAwCioSAnIA9qKwMAIB8gD2orAwChoqBELIDdoGpOcj8gFiAPaisDAKJE3XXZvLStlz8gFyAPaisDAKKgREiIOBDo9m8/IBggD2orAwCioEQefhdK7eebPyAZIA9qKwMAoqBEBicRocaeeT8gGiAPaisDAKKgRKNSH6KzF5M/IBsgD2orAwCioEQ2GyK/ac6VPyAcIA9qKwMAoqBELj0c+cYNlz8gHSAPaisDAKKgICggD2orAwAgHyAPaisDAKGioETQrxAa36NdPyAWIA9qKwMAoppE1i83slArgz8gFyAPaisDAKKhRKcEcfGN4Fk/IBggD2orAwCioUQ1tg4lcJeGPyAZIA9qKwMAoqFEIPj+ILm9ZD8gGiAPaisDAKKhRI4tuX0bEIA/IBsgD2orAwCioUTx7imYKgF6PyAcIA9qKwMAoqFEq1ihjxv+fj8gHSAPaisDAKKhICkgD2orAwAgHyAPaisDAKGioERFygxqkCc9PyAWIA9qKwMAokSR84H269piPyAXIA9qKwMAoqBEcmvCTAd0OT8gGCAPaisDAKKgRK3+xwyxOGY/IBkgD2orAwCioESeAtm9vGZEPyAaIA9qKwMAoqBEAGe1inuZXz8gGyAPaisDAKKgRGaWj0kP0lY/IBwgD2orAwCioETet0hW8A5bPyAdIA9qKwMAoqAgKiAPaisDACAfIA9qKwMAoaKgoqA5AwAgD0EIaiEPIBAgD2tBCE8NAAsLC0EFIAxIQQUgC0hLBEAgEiAIbEEFIAdsaiETIAAgEyAJakEIbGohFSABIBMgCWpBeyAHbGpBCGxqIRYgASATIAlqQXwgB2xqQQhsaiEXIAEgEyAJakF9IAdsakEIbGohGCABIBMgCWpBfiAHbGpBCGxqIRkgASATIAlqQX8gB2xqQQhsaiEaIAEgEyAJakEIbGohGyABIBMgCWogB2pBCGxqIRwgASATIAlqQQIgB2xqQQhsaiEdIAIgEyAJakF7IAdsakEIbGohHiACIBMgCWpBCGxqIR8gAiATIAlqQXwgB2xqQQhsaiEgIAIgEyAJakF9IAdsakEIbGohISACIBMgCWpBfiAHbGpBCGxqISIgASATIAlqQQMgB2xqQQhsaiEjIAIgEyAJakF/IAdsakEIbGohJCABIBMgCWpBBCAHbGpBCGxqISUgAiATIAlqIAdqQQhsaiEmIAIgEyAJakECIAdsakEIbGohJyACIBMgCWpBAyAHbGpBCGxqISggAiATIAlqQQQgB2xqQQhsaiEpIAIgEyAJakEFIAdsakEIbGohKiACIBMgCWpBBiAHbGpBCGxqIStBACEPQQAgEyAKaiATIAlqa0EBbSATIApqIBMgCWprQQFtQQBIG0EIbCEQIBAgD2tBEE8EQANAIBUgD2ogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgNyAVIA9q/QAEAP3yAQsgNv0MEKme1YNLwj8QqZ7Vg0vCPyAWIA9q/QAEAP3yAf0MGo7IjEgMsj8ajsiMSAyyPyAXIA9q/QAEAP3yAf3xAf0MkUppjLSzYz+RSmmMtLNjPyAYIA9q/QAEAP3yAf3wAf0M7DQzcrCJrD/sNDNysImsPyAZIA9q/QAEAP3yAf3xAf0MdpqU121wgz92mpTXbXCDPyAaIA9q/QAEAP3yAf3wAf0MZ2KTXdBckT9nYpNd0FyRPyAbIA9q/QAEAP3yAf3wAf0MZoahViRznj9mhqFWJHOePyAcIA9q/QAEAP3yAf3wAf0MeecPmNHAij955w+Y0cCKPyAdIA9q/QAEAP3yAf3wASAeIA9q/QAEACAfIA9q/QAEAP3xAf3yAf0MjuW4ZHtEyT+O5bhke0TJPyAWIA9q/QAEAP3yAf3tAf0MtPjKTruKsj+0+MpOu4qyPyAXIA9q/QAEAP3yAf3xAf0MrqL0ACxgpD+uovQALGCkPyAYIA9q/QAEAP3yAf3xAf0MXkbDS0Voxz9eRsNLRWjHPyAZIA9q/QAEAP3yAf3wAf0MKewfze+Mpj8p7B/N74ymPyAaIA9q/QAEAP3yAf3xAf0MvEAuYRcTrz+8QC5hFxOvPyAbIA9q/QAEAP3yAf3xAf0MGuz0gLtuuD8a7PSAu264PyAcIA9q/QAEAP3yAf3xAf0MKjdaoAFSqD8qN1qgAVKoPyAdIA9q/QAEAP3yAf3xASAgIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0MWsqobOv3lT9ayqhs6/eVPyAWIA9q/QAEAP3yAf0M9RbhZmWgwD/1FuFmZaDAPyAXIA9q/QAEAP3yAf3wAf0ME31jtFoVlD8TfWO0WhWUPyAYIA9q/QAEAP3yAf3wAf0MZ5qk2tojwD9nmqTa2iPAPyAZIA9q/QAEAP3yAf3wAf0MFYTYXatjtD8VhNhdq2O0PyAaIA9q/QAEAP3yAf3wAf0MXRsoGdzuuD9dGygZ3O64PyAbIA9q/QAEAP3yAf3wAf0MM9k8ZXAJtT8z2TxlcAm1PyAcIA9q/QAEAP3yAf3wAf0MxFITcQj+sz/EUhNxCP6zPyAdIA9q/QAEAP3yAf3wASAhIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0MGnceSerblz8adx5J6tuXPyAWIA9q/QAEAP3yAf0Mbg6WB/wAwD9uDpYH/ADAPyAXIA9q/QAEAP3yAf3xAf0M0dHjGZvJqT/R0eMZm8mpPyAYIA9q/QAEAP3yAf3xAf0M9dP4NCA90j/10/g0ID3SPyAZIA9q/QAEAP3yAf3xAf0MQpU6zsmrrj9ClTrOyauuPyAaIA9q/QAEAP3yAf3xAf0MGsN/e6HvyT8aw397oe/JPyAbIA9q/QAEAP3yAf3xAf0MsVzDiWQ2qj+xXMOJZDaqPyAcIA9q/QAEAP3yAf3xAf0McHI7fh2oxD9wcjt+HajEPyAdIA9q/QAEAP3yAf3xASAiIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0MwD5OklTnuz/APk6SVOe7PyAWIA9q/QAEAP3yAf0MQxCsnYBs4j9DEKydgGziPyAXIA9q/QAEAP3yAf3wAf0MJ6GGRRUnxT8noYZFFSfFPyAYIA9q/QAEAP3yAf3wAf0Mg61UVosP5j+DrVRWiw/mPyAZIA9q/QAEAP3yAf3wAf0MuHIxTNaAxD+4cjFM1oDEPyAaIA9q/QAEAP3yAf3wAf0MQeCllejB3z9B4KWV6MHfPyAbIA9q/QAEAP3yAf3wAf0MORRsDVRd1D85FGwNVF3UPyAcIA9q/QAEAP3yAf3wAf0Mirze/4b+2D+KvN7/hv7YPyAdIA9q/QAEAP3yAf3wAf0MMHa0/CaDbj8wdrT8JoNuPyAjIA9q/QAEAP3yAf3wASAkIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0Mqd3mvIA2xD+p3ea8gDbEPyAWIA9q/QAEAP3yAf0M/tQmZOYX6T/+1CZk5hfpPyAXIA9q/QAEAP3yAf3wAf0MXPTeEmTJvz9c9N4SZMm/PyAYIA9q/QAEAP3yAf3wAf0MmQCi1/rV7j+ZAKLX+tXuPyAZIA9q/QAEAP3yAf3wAf0MeWuwmBfKyD95a7CYF8rIPyAaIA9q/QAEAP3yAf3wAf0MN/3I0k2u5D83/cjSTa7kPyAbIA9q/QAEAP3yAf3wAf0MN15ukuDe3T83Xm6S4N7dPyAcIA9q/QAEAP3yAf3wAf0MZjJmZzNG4j9mMmZnM0biPyAdIA9q/QAEAP3yAf3wAf0MaucdHcKyqj9q5x0dwrKqPyAjIA9q/QAEAP3yAf3wAf0MMHa0/CaDbj8wdrT8JoNuPyAlIA9q/QAEAP3yAf3wASAmIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0Mqg8bGcNAsz+qDxsZw0CzPyAWIA9q/QAEAP3yAf3tAf0MjvspCgc62T+O+ykKBzrZPyAXIA9q/QAEAP3yAf3xAf0MDXY0egv+rz8NdjR6C/6vPyAYIA9q/QAEAP3yAf3xAf0MmGUYvvRt3T+YZRi+9G3dPyAZIA9q/QAEAP3yAf3xAf0MrzD3IWyOuj+vMPchbI66PyAaIA9q/QAEAP3yAf3xAf0McmZkKEAt1T9yZmQoQC3VPyAbIA9q/QAEAP3yAf3xAf0MNogQldiLxj82iBCV2IvGPyAcIA9q/QAEAP3yAf3wAf0M6LzOgvO30D/ovM6C87fQPyAdIA9q/QAEAP3yAf3xAf0MQRG8zSr6tD9BEbzNKvq0PyAjIA9q/QAEAP3yAf3xAf0Me4Il7sUpgT97giXuxSmBPyAlIA9q/QAEAP3yAf3xASAnIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0MUzAIFTk9lD9TMAgVOT2UPyAWIA9q/QAEAP3yAf0Mc2PpRbgtuj9zY+lFuC26PyAXIA9q/QAEAP3yAf3wAf0Mbh7aDnGrkT9uHtoOcauRPyAYIA9q/QAEAP3yAf3wAf0Ma+5peTTavj9r7ml5NNq+PyAZIA9q/QAEAP3yAf3wAf0M3V2rMQETnT/dXasxAROdPyAaIA9q/QAEAP3yAf3wAf0MYaDsqrzvtT9hoOyqvO+1PyAbIA9q/QAEAP3yAf3wAf0Mo8TOZqidqD+jxM5mqJ2oPyAcIA9q/QAEAP3yAf3xAf0M9atzvmoBaj/1q3O+agFqPyAdIA9q/QAEAP3yAf3wAf0M2EDuwqE/pj/YQO7CoT+mPyAjIA9q/QAEAP3yAf3wAf0MpFiHPV3ihj+kWIc9XeKGPyAlIA9q/QAEAP3yAf3wASAoIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0MmF1oUfqQbz+YXWhR+pBvPyAWIA9q/QAEAP3yAf0Maehk+zhqlD9p6GT7OGqUPyAXIA9q/QAEAP3yAf3wAf0M2J/F/A6Paz/Yn8X8Do9rPyAYIA9q/QAEAP3yAf3wAf0MmHFRAEgPmD+YcVEASA+YPyAZIA9q/QAEAP3yAf3wAf0MTyeFDcgWdj9PJ4UNyBZ2PyAaIA9q/QAEAP3yAf3wAf0MLCE4WFYbkT8sIThYVhuRPyAbIA9q/QAEAP3yAf3wAf0MuXzxG6HmoD+5fPEboeagPyAcIA9q/QAEAP3yAf3wAf0M5wxDk9UCnj/nDEOT1QKePyAdIA9q/QAEAP3yAf3wAf0MMHa0/CaDbj8wdrT8JoNuPyAjIA9q/QAEAP3yAf3wAf0MVfxsdXbWdz9V/Gx1dtZ3PyAlIA9q/QAEAP3yAf3xASApIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0MrEfT4KlFdz+sR9PgqUV3PyAWIA9q/QAEAP3yAf3tAf0M0mZPVwQanj/SZk9XBBqePyAXIA9q/QAEAP3yAf3xAf0M5L5nMU9RdD/kvmcxT1F0PyAYIA9q/QAEAP3yAf3xAf0M96k01Oa8oT/3qTTU5ryhPyAZIA9q/QAEAP3yAf3xAf0MGDetJvZIgD8YN60m9kiAPyAaIA9q/QAEAP3yAf3xAf0MrIWG2ko5mT+shYbaSjmZPyAbIA9q/QAEAP3yAf3xAf0Mjer9aRE6lD+N6v1pETqUPyAcIA9q/QAEAP3yAf3xAf0Mvt7axroOlz++3trGug6XPyAdIA9q/QAEAP3yAf3xASAqIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0MqgGznKQkWT+qAbOcpCRZPyAWIA9q/QAEAP3yAf0M4XRBkMdCgD/hdEGQx0KAPyAXIA9q/QAEAP3yAf3wAf0MSRGI4nrzVT9JEYjievNVPyAYIA9q/QAEAP3yAf3wAf0MDQ90OPopgz8ND3Q4+imDPyAZIA9q/QAEAP3yAf3wAf0MopSYYyKYYT+ilJhjIphhPyAaIA9q/QAEAP3yAf3wAf0M8HzayXBAez/wfNrJcEB7PyAbIA9q/QAEAP3yAf3wAf0Mt0hUUT6ucz+3SFRRPq5zPyAcIA9q/QAEAP3yAf3wAf0MI2VHKY6xdj8jZUcpjrF2PyAdIA9q/QAEAP3yAf3wASArIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf3yAf3wAf0LBAAgD0EQaiEPIBAgD2tBEE8NAAsLIBAgD2tBCE8EQANAIBUgD2ogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAVIA9qKwMAogsgA0QQqZ7Vg0vCPyAWIA9qKwMAokQajsiMSAyyPyAXIA9qKwMAoqFEkUppjLSzYz8gGCAPaisDAKKgROw0M3Kwiaw/IBkgD2orAwCioUR2mpTXbXCDPyAaIA9qKwMAoqBEZ2KTXdBckT8gGyAPaisDAKKgRGaGoVYkc54/IBwgD2orAwCioER55w+Y0cCKPyAdIA9qKwMAoqAgHiAPaisDACAfIA9qKwMAoaJEjuW4ZHtEyT8gFiAPaisDAKKaRLT4yk67irI/IBcgD2orAwCioUSuovQALGCkPyAYIA9qKwMAoqFEXkbDS0Voxz8gGSAPaisDAKKgRCnsH83vjKY/IBogD2orAwCioUS8QC5hFxOvPyAbIA9qKwMAoqFEGuz0gLtuuD8gHCAPaisDAKKhRCo3WqABUqg/IB0gD2orAwCioSAgIA9qKwMAIB8gD2orAwChoqBEWsqobOv3lT8gFiAPaisDAKJE9RbhZmWgwD8gFyAPaisDAKKgRBN9Y7RaFZQ/IBggD2orAwCioERnmqTa2iPAPyAZIA9qKwMAoqBEFYTYXatjtD8gGiAPaisDAKKgRF0bKBnc7rg/IBsgD2orAwCioEQz2TxlcAm1PyAcIA9qKwMAoqBExFITcQj+sz8gHSAPaisDAKKgICEgD2orAwAgHyAPaisDAKGioEQadx5J6tuXPyAWIA9qKwMAokRuDpYH/ADAPyAXIA9qKwMAoqFE0dHjGZvJqT8gGCAPaisDAKKhRPXT+DQgPdI/IBkgD2orAwCioURClTrOyauuPyAaIA9qKwMAoqFEGsN/e6HvyT8gGyAPaisDAKKhRLFcw4lkNqo/IBwgD2orAwCioURwcjt+HajEPyAdIA9qKwMAoqEgIiAPaisDACAfIA9qKwMAoaKgRMA+TpJU57s/IBYgD2orAwCiREMQrJ2AbOI/IBcgD2orAwCioEQnoYZFFSfFPyAYIA9qKwMAoqBEg61UVosP5j8gGSAPaisDAKKgRLhyMUzWgMQ/IBogD2orAwCioERB4KWV6MHfPyAbIA9qKwMAoqBEORRsDVRd1D8gHCAPaisDAKKgRIq83v+G/tg/IB0gD2orAwCioEQwdrT8JoNuPyAjIA9qKwMAoqAgJCAPaisDACAfIA9qKwMAoaKgRKnd5ryANsQ/IBYgD2orAwCiRP7UJmTmF+k/IBcgD2orAwCioERc9N4SZMm/PyAYIA9qKwMAoqBEmQCi1/rV7j8gGSAPaisDAKKgRHlrsJgXysg/IBogD2orAwCioEQ3/cjSTa7kPyAbIA9qKwMAoqBEN15ukuDe3T8gHCAPaisDAKKgRGYyZmczRuI/IB0gD2orAwCioERq5x0dwrKqPyAjIA9qKwMAoqBEMHa0/CaDbj8gJSAPaisDAKKgICYgD2orAwAgHyAPaisDAKGioESqDxsZw0CzPyAWIA9qKwMAoppEjvspCgc62T8gFyAPaisDAKKhRA12NHoL/q8/IBggD2orAwCioUSYZRi+9G3dPyAZIA9qKwMAoqFErzD3IWyOuj8gGiAPaisDAKKhRHJmZChALdU/IBsgD2orAwCioUQ2iBCV2IvGPyAcIA9qKwMAoqBE6LzOgvO30D8gHSAPaisDAKKhREERvM0q+rQ/ICMgD2orAwCioUR7giXuxSmBPyAlIA9qKwMAoqEgJyAPaisDACAfIA9qKwMAoaKgRFMwCBU5PZQ/IBYgD2orAwCiRHNj6UW4Lbo/IBcgD2orAwCioERuHtoOcauRPyAYIA9qKwMAoqBEa+5peTTavj8gGSAPaisDAKKgRN1dqzEBE50/IBogD2orAwCioERhoOyqvO+1PyAbIA9qKwMAoqBEo8TOZqidqD8gHCAPaisDAKKhRPWrc75qAWo/IB0gD2orAwCioETYQO7CoT+mPyAjIA9qKwMAoqBEpFiHPV3ihj8gJSAPaisDAKKgICggD2orAwAgHyAPaisDAKGioESYXWhR+pBvPyAWIA9qKwMAokRp6GT7OGqUPyAXIA9qKwMAoqBE2J/F/A6Paz8gGCAPaisDAKKgRJhxUQBID5g/IBkgD2orAwCioERPJ4UNyBZ2PyAaIA9qKwMAoqBELCE4WFYbkT8gGyAPaisDAKKgRLl88Ruh5qA/IBwgD2orAwCioETnDEOT1QKePyAdIA9qKwMAoqBEMHa0/CaDbj8gIyAPaisDAKKgRFX8bHV21nc/ICUgD2orAwCioSApIA9qKwMAIB8gD2orAwChoqBErEfT4KlFdz8gFiAPaisDAKKaRNJmT1cEGp4/IBcgD2orAwCioUTkvmcxT1F0PyAYIA9qKwMAoqFE96k01Oa8oT8gGSAPaisDAKKhRBg3rSb2SIA/IBogD2orAwCioUSshYbaSjmZPyAbIA9qKwMAoqFEjer9aRE6lD8gHCAPaisDAKKhRL7e2sa6Dpc/IB0gD2orAwCioSAqIA9qKwMAIB8gD2orAwChoqBEqgGznKQkWT8gFiAPaisDAKJE4XRBkMdCgD8gFyAPaisDAKKgREkRiOJ681U/IBggD2orAwCioEQND3Q4+imDPyAZIA9qKwMAoqBEopSYYyKYYT8gGiAPaisDAKKgRPB82slwQHs/IBsgD2orAwCioES3SFRRPq5zPyAcIA9qKwMAoqBEI2VHKY6xdj8gHSAPaisDAKKgICsgD2orAwAgHyAPaisDAKGioKKgOQMAIA9BCGohDyAQIA9rQQhPDQALCwtBBiAMSEEGIAtISwRAIBIgCGxBBiAHbGohEyAAIBMgCWpBCGxqIRUgASATIAlqQXogB2xqQQhsaiEWIAEgEyAJakF7IAdsakEIbGohFyABIBMgCWpBfCAHbGpBCGxqIRggASATIAlqQX0gB2xqQQhsaiEZIAEgEyAJakF+IAdsakEIbGohGiABIBMgCWpBfyAHbGpBCGxqIRsgASATIAlqQQhsaiEcIAEgEyAJaiAHakEIbGohHSACIBMgCWpBeiAHbGpBCGxqIR4gAiATIAlqQQhsaiEfIAIgEyAJakF7IAdsakEIbGohICACIBMgCWpBfCAHbGpBCGxqISEgAiATIAlqQX0gB2xqQQhsaiEiIAEgEyAJakECIAdsakEIbGohIyACIBMgCWpBfiAHbGpBCGxqISQgASATIAlqQQMgB2xqQQhsaiElIAIgEyAJakF/IAdsakEIbGohJiABIBMgCWpBBCAHbGpBCGxqIScgAiATIAlqIAdqQQhsaiEoIAIgEyAJakECIAdsakEIbGohKSACIBMgCWpBAyAHbGpBCGxqISogAiATIAlqQQQgB2xqQQhsaiErIAIgEyAJakEFIAdsakEIbGohLEEAIQ9BACATIApqIBMgCWprQQFtIBMgCmogEyAJamtBAW1BAEgbQQhsIRAgECAPa0EQTwRAA0AgFSAPaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSA3IBUgD2r9AAQA/fIBCyA2/QxDEGRaNCewP0MQZFo0J7A/IBYgD2r9AAQA/fIB/e0B/QxgQ8U1LzyUP2BDxTUvPJQ/IBcgD2r9AAQA/fIB/fAB/QwOTKJLPBJyPw5Moks8EnI/IBggD2r9AAQA/fIB/fEB/Qw6TCY98oBiPzpMJj3ygGI/IBkgD2r9AAQA/fIB/fEB/QxYXTq6T81mP1hdOrpPzWY/IBogD2r9AAQA/fIB/fEB/QzHkPn0xCCjP8eQ+fTEIKM/IBsgD2r9AAQA/fIB/fAB/Qz/NQ0MCfyNP/81DQwJ/I0/IBwgD2r9AAQA/fIB/fEB/QxUN65rHCGKP1Q3rmscIYo/IB0gD2r9AAQA/fIB/fEBIB4gD2r9AAQAIB8gD2r9AAQA/fEB/fIB/QwyiZJ3sO62PzKJknew7rY/IBYgD2r9AAQA/fIB/Qya6ipoIJCwP5rqKmggkLA/IBcgD2r9AAQA/fIB/fAB/Qxs2kNJs2tfP2zaQ0mza18/IBggD2r9AAQA/fIB/fAB/Qw4ahFFPA+JPzhqEUU8D4k/IBkgD2r9AAQA/fIB/fEB/Qz1T+rh+w12P/VP6uH7DXY/IBogD2r9AAQA/fIB/fEB/QxVdFhpwOK3P1V0WGnA4rc/IBsgD2r9AAQA/fIB/fEB/Qz243Rt2wukP/bjdG3bC6Q/IBwgD2r9AAQA/fIB/fAB/QyTuDxqssejP5O4PGqyx6M/IB0gD2r9AAQA/fIB/fABICAgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/QwGiGi1+ittPwaIaLX6K20/IBYgD2r9AAQA/fIB/e0B/QwyPY0Ci+WbPzI9jQKL5Zs/IBcgD2r9AAQA/fIB/fEB/QynO4XX54FsP6c7hdfngWw/IBggD2r9AAQA/fIB/fEB/Qw3OHUH6TWVPzc4dQfpNZU/IBkgD2r9AAQA/fIB/fEB/QyelDjshz6kP56UOOyHPqQ/IBogD2r9AAQA/fIB/fAB/QzgYJZwOEixP+BglnA4SLE/IBsgD2r9AAQA/fIB/fEB/QzQLOW7EI+JP9As5bsQj4k/IBwgD2r9AAQA/fIB/fEB/QwpoCoIeV2aPymgKgh5XZo/IB0gD2r9AAQA/fIB/fEBICEgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/Qz1LdJbC4mXP/Ut0lsLiZc/IBYgD2r9AAQA/fIB/e0B/Qw467ouMsOXPzjrui4yw5c/IBcgD2r9AAQA/fIB/fEB/Qy/xYvk/I1kP7/Fi+T8jWQ/IBggD2r9AAQA/fIB/fAB/QzYvUR1ISKkP9i9RHUhIqQ/IBkgD2r9AAQA/fIB/fAB/QwN+NY2ZAmNPw341jZkCY0/IBogD2r9AAQA/fIB/fAB/Qz00rnKrFjbP/TSucqsWNs/IBsgD2r9AAQA/fIB/fAB/QyHSrhCFq2UP4dKuEIWrZQ/IBwgD2r9AAQA/fIB/fAB/QxQZ5hYG5KiP1BnmFgbkqI/IB0gD2r9AAQA/fIB/fABICIgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/QyFn/FdbyS2P4Wf8V1vJLY/IBYgD2r9AAQA/fIB/e0B/Qy2uEZc5+PcP7a4Rlzn49w/IBcgD2r9AAQA/fIB/fEB/QxRsJbZHsWsP1Gwltkexaw/IBggD2r9AAQA/fIB/fEB/QwGnrOPBTzhPwaes48FPOE/IBkgD2r9AAQA/fIB/fEB/QzsQOmpa8+/P+xA6alrz78/IBogD2r9AAQA/fIB/fEB/Qy2MwxjSNXUP7YzDGNI1dQ/IBsgD2r9AAQA/fIB/fEB/QyKA8arisrRP4oDxquKytE/IBwgD2r9AAQA/fIB/fEB/QwY49KgdavSPxjj0qB1q9I/IB0gD2r9AAQA/fIB/fEB/QyczcpmC8SHP5zNymYLxIc/ICMgD2r9AAQA/fIB/fEBICQgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/QyRRQlfHv3LP5FFCV8e/cs/IBYgD2r9AAQA/fIB/QzvtzPYk1/xP++3M9iTX/E/IBcgD2r9AAQA/fIB/fAB/QyAmoEQ6QHGP4CagRDpAcY/IBggD2r9AAQA/fIB/fAB/QzY0pGXYln1P9jSkZdiWfU/IBkgD2r9AAQA/fIB/fAB/Qz/8sgYtSnRP//yyBi1KdE/IBogD2r9AAQA/fIB/fAB/QwNOhPDAaPsPw06E8MBo+w/IBsgD2r9AAQA/fIB/fAB/Qw3/cjSTa7kPzf9yNJNruQ/IBwgD2r9AAQA/fIB/fAB/QzOTRUA5E3pP85NFQDkTek/IB0gD2r9AAQA/fIB/fAB/QxB9SveCHyyP0H1K94IfLI/ICMgD2r9AAQA/fIB/fAB/QxuYXsiCiB1P25heyIKIHU/ICUgD2r9AAQA/fIB/fABICYgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/QyNoNOBpGXGP42g04GkZcY/IBYgD2r9AAQA/fIB/QwfYKLESgntPx9gosRKCe0/IBcgD2r9AAQA/fIB/fAB/QyX+FMuecfDP5f4Uy55x8M/IBggD2r9AAQA/fIB/fAB/Qwtl44QXhbxPy2XjhBeFvE/IBkgD2r9AAQA/fIB/fAB/QzW8CLmRczPP9bwIuZFzM8/IBogD2r9AAQA/fIB/fAB/QyJNorlhyvqP4k2iuWHK+o/IBsgD2r9AAQA/fIB/fAB/Qx1aK7++5PhP3Vorv77k+E/IBwgD2r9AAQA/fIB/fAB/QyMhKn3UTfjP4yEqfdRN+M/IB0gD2r9AAQA/fIB/fAB/Qy/XgZaDL/ZP79eBloMv9k/ICMgD2r9AAQA/fIB/fAB/QxB9SveCHyyP0H1K94IfLI/ICUgD2r9AAQA/fIB/fAB/QxuYXsiCiB1P25heyIKIHU/ICcgD2r9AAQA/fIB/fABICggD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/QwVAxjot9q1PxUDGOi32rU/IBYgD2r9AAQA/fIB/e0B/QyZE1KQj0TcP5kTUpCPRNw/IBcgD2r9AAQA/fIB/fEB/QxXRJcZcRSzP1dElxlxFLM/IBggD2r9AAQA/fIB/fEB/QxfpY9CRKjgP1+lj0JEqOA/IBkgD2r9AAQA/fIB/fEB/QyQ8BmcG2m+P5DwGZwbab4/IBogD2r9AAQA/fIB/fEB/QwNZJpDEgfZPw1kmkMSB9k/IBsgD2r9AAQA/fIB/fEB/Qwh8BBlOxvRPyHwEGU7G9E/IBwgD2r9AAQA/fIB/fEB/QzCag+YoMfWP8JqD5igx9Y/IB0gD2r9AAQA/fIB/fAB/Qz8Z8FFzJTJP/xnwUXMlMk/ICMgD2r9AAQA/fIB/fEB/Qz4pWnvDQy9P/ilae8NDL0/ICUgD2r9AAQA/fIB/fEB/QyczcpmC8SHP5zNymYLxIc/ICcgD2r9AAQA/fIB/fEBICkgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/Qz/WMls2i2WP/9YyWzaLZY/IBYgD2r9AAQA/fIB/QxUmE22F7C8P1SYTbYXsLw/IBcgD2r9AAQA/fIB/fAB/Qy3TRWzBV2TP7dNFbMFXZM/IBggD2r9AAQA/fIB/fAB/Qx3i6ewoefAP3eLp7Ch58A/IBkgD2r9AAQA/fIB/fAB/Qy/6j4BUgqfP7/qPgFSCp8/IBogD2r9AAQA/fIB/fAB/Qzxteiys4q4P/G16LKzirg/IBsgD2r9AAQA/fIB/fAB/QwLf0woTlyxPwt/TChOXLE/IBwgD2r9AAQA/fIB/fAB/Qzzk4J3fYC2P/OTgnd9gLY/IB0gD2r9AAQA/fIB/fEB/QwmErkzD7CvPyYSuTMPsK8/ICMgD2r9AAQA/fIB/fEB/QxsQ0lyuc6uP2xDSXK5zq4/ICUgD2r9AAQA/fIB/fAB/QwmErkzD7CPPyYSuTMPsI8/ICcgD2r9AAQA/fIB/fABICogD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/QzxLkGoRaJPP/EuQahFok8/IBYgD2r9AAQA/fIB/QxBQBZIaHV0P0FAFkhodXQ/IBcgD2r9AAQA/fIB/fAB/Qx9vCVBKJ5LP328JUEonks/IBggD2r9AAQA/fIB/fAB/QxDH05/dhx4P0MfTn92HHg/IBkgD2r9AAQA/fIB/fAB/Qzvcs4l4iJWP+9yziXiIlY/IBogD2r9AAQA/fIB/fAB/QzCjeCotSRxP8KN4Ki1JHE/IBsgD2r9AAQA/fIB/fAB/QxBSyeh38JoP0FLJ6Hfwmg/IBwgD2r9AAQA/fIB/fAB/QwUN+TWaH6hPxQ35NZofqE/IB0gD2r9AAQA/fIB/fAB/QwmErkzD7BvPyYSuTMPsG8/ICMgD2r9AAQA/fIB/fAB/QxuYXsiCiB1P25heyIKIHU/ICUgD2r9AAQA/fIB/fAB/QweZPDqB4GAPx5k8OoHgYA/ICcgD2r9AAQA/fIB/fEBICsgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/QzYEFX212RWP9gQVfbXZFY/IBYgD2r9AAQA/fIB/e0B/QwRFRJ8OPd8PxEVEnw493w/IBcgD2r9AAQA/fIB/fEB/QyVunoGCI1TP5W6egYIjVM/IBggD2r9AAQA/fIB/fEB/QyjWe2EixGBP6NZ7YSLEYE/IBkgD2r9AAQA/fIB/fEB/Qzwz0DtR1dfP/DPQO1HV18/IBogD2r9AAQA/fIB/fEB/Qy2KgRInkV4P7YqBEieRXg/IBsgD2r9AAQA/fIB/fEB/QyTT8FDWYdxP5NPwUNZh3E/IBwgD2r9AAQA/fIB/fEB/QwBycSdfQN/PwHJxJ19A38/IB0gD2r9AAQA/fIB/fEBICwgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/fIB/fAB/QsEACAPQRBqIQ8gECAPa0EQTw0ACwsgECAPa0EITwRAA0AgFSAPaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBUgD2orAwCiCyADREMQZFo0J7A/IBYgD2orAwCimkRgQ8U1LzyUPyAXIA9qKwMAoqBEDkyiSzwScj8gGCAPaisDAKKhRDpMJj3ygGI/IBkgD2orAwCioURYXTq6T81mPyAaIA9qKwMAoqFEx5D59MQgoz8gGyAPaisDAKKgRP81DQwJ/I0/IBwgD2orAwCioURUN65rHCGKPyAdIA9qKwMAoqEgHiAPaisDACAfIA9qKwMAoaJEMomSd7Dutj8gFiAPaisDAKJEmuoqaCCQsD8gFyAPaisDAKKgRGzaQ0mza18/IBggD2orAwCioEQ4ahFFPA+JPyAZIA9qKwMAoqFE9U/q4fsNdj8gGiAPaisDAKKhRFV0WGnA4rc/IBsgD2orAwCioUT243Rt2wukPyAcIA9qKwMAoqBEk7g8arLHoz8gHSAPaisDAKKgICAgD2orAwAgHyAPaisDAKGioEQGiGi1+ittPyAWIA9qKwMAoppEMj2NAovlmz8gFyAPaisDAKKhRKc7hdfngWw/IBggD2orAwCioUQ3OHUH6TWVPyAZIA9qKwMAoqFEnpQ47Ic+pD8gGiAPaisDAKKgROBglnA4SLE/IBsgD2orAwCioUTQLOW7EI+JPyAcIA9qKwMAoqFEKaAqCHldmj8gHSAPaisDAKKhICEgD2orAwAgHyAPaisDAKGioET1LdJbC4mXPyAWIA9qKwMAoppEOOu6LjLDlz8gFyAPaisDAKKhRL/Fi+T8jWQ/IBggD2orAwCioETYvUR1ISKkPyAZIA9qKwMAoqBEDfjWNmQJjT8gGiAPaisDAKKgRPTSucqsWNs/IBsgD2orAwCioESHSrhCFq2UPyAcIA9qKwMAoqBEUGeYWBuSoj8gHSAPaisDAKKgICIgD2orAwAgHyAPaisDAKGioESFn/FdbyS2PyAWIA9qKwMAoppEtrhGXOfj3D8gFyAPaisDAKKhRFGwltkexaw/IBggD2orAwCioUQGnrOPBTzhPyAZIA9qKwMAoqFE7EDpqWvPvz8gGiAPaisDAKKhRLYzDGNI1dQ/IBsgD2orAwCioUSKA8arisrRPyAcIA9qKwMAoqFEGOPSoHWr0j8gHSAPaisDAKKhRJzNymYLxIc/ICMgD2orAwCioSAkIA9qKwMAIB8gD2orAwChoqBEkUUJXx79yz8gFiAPaisDAKJE77cz2JNf8T8gFyAPaisDAKKgRICagRDpAcY/IBggD2orAwCioETY0pGXYln1PyAZIA9qKwMAoqBE//LIGLUp0T8gGiAPaisDAKKgRA06E8MBo+w/IBsgD2orAwCioEQ3/cjSTa7kPyAcIA9qKwMAoqBEzk0VAORN6T8gHSAPaisDAKKgREH1K94IfLI/ICMgD2orAwCioERuYXsiCiB1PyAlIA9qKwMAoqAgJiAPaisDACAfIA9qKwMAoaKgRI2g04GkZcY/IBYgD2orAwCiRB9gosRKCe0/IBcgD2orAwCioESX+FMuecfDPyAYIA9qKwMAoqBELZeOEF4W8T8gGSAPaisDAKKgRNbwIuZFzM8/IBogD2orAwCioESJNorlhyvqPyAbIA9qKwMAoqBEdWiu/vuT4T8gHCAPaisDAKKgRIyEqfdRN+M/IB0gD2orAwCioES/XgZaDL/ZPyAjIA9qKwMAoqBEQfUr3gh8sj8gJSAPaisDAKKgRG5heyIKIHU/ICcgD2orAwCioCAoIA9qKwMAIB8gD2orAwChoqBEFQMY6LfatT8gFiAPaisDAKKaRJkTUpCPRNw/IBcgD2orAwCioURXRJcZcRSzPyAYIA9qKwMAoqFEX6WPQkSo4D8gGSAPaisDAKKhRJDwGZwbab4/IBogD2orAwCioUQNZJpDEgfZPyAbIA9qKwMAoqFEIfAQZTsb0T8gHCAPaisDAKKhRMJqD5igx9Y/IB0gD2orAwCioET8Z8FFzJTJPyAjIA9qKwMAoqFE+KVp7w0MvT8gJSAPaisDAKKhRJzNymYLxIc/ICcgD2orAwCioSApIA9qKwMAIB8gD2orAwChoqBE/1jJbNotlj8gFiAPaisDAKJEVJhNthewvD8gFyAPaisDAKKgRLdNFbMFXZM/IBggD2orAwCioER3i6ewoefAPyAZIA9qKwMAoqBEv+o+AVIKnz8gGiAPaisDAKKgRPG16LKzirg/IBsgD2orAwCioEQLf0woTlyxPyAcIA9qKwMAoqBE85OCd32Atj8gHSAPaisDAKKhRCYSuTMPsK8/ICMgD2orAwCioURsQ0lyuc6uPyAlIA9qKwMAoqBEJhK5Mw+wjz8gJyAPaisDAKKgICogD2orAwAgHyAPaisDAKGioETxLkGoRaJPPyAWIA9qKwMAokRBQBZIaHV0PyAXIA9qKwMAoqBEfbwlQSieSz8gGCAPaisDAKKgREMfTn92HHg/IBkgD2orAwCioETvcs4l4iJWPyAaIA9qKwMAoqBEwo3gqLUkcT8gGyAPaisDAKKgREFLJ6Hfwmg/IBwgD2orAwCioEQUN+TWaH6hPyAdIA9qKwMAoqBEJhK5Mw+wbz8gIyAPaisDAKKgRG5heyIKIHU/ICUgD2orAwCioEQeZPDqB4GAPyAnIA9qKwMAoqEgKyAPaisDACAfIA9qKwMAoaKgRNgQVfbXZFY/IBYgD2orAwCimkQRFRJ8OPd8PyAXIA9qKwMAoqFElbp6BgiNUz8gGCAPaisDAKKhRKNZ7YSLEYE/IBkgD2orAwCioUTwz0DtR1dfPyAaIA9qKwMAoqFEtioESJ5FeD8gGyAPaisDAKKhRJNPwUNZh3E/IBwgD2orAwCioUQBycSdfQN/PyAdIA9qKwMAoqEgLCAPaisDACAfIA9qKwMAoaKgoqA5AwAgD0EIaiEPIBAgD2tBCE8NAAsLC0EHIAxIQQcgC0hLBEAgEiAIbEEHIAdsaiETIAAgEyAJakEIbGohFSABIBMgCWpBeSAHbGpBCGxqIRYgASATIAlqQXogB2xqQQhsaiEXIAEgEyAJakF7IAdsakEIbGohGCABIBMgCWpBfCAHbGpBCGxqIRkgASATIAlqQX0gB2xqQQhsaiEaIAEgEyAJakF+IAdsakEIbGohGyABIBMgCWpBfyAHbGpBCGxqIRwgASATIAlqQQhsaiEdIAIgEyAJakF5IAdsakEIbGohHiACIBMgCWpBCGxqIR8gAiATIAlqQXogB2xqQQhsaiEgIAIgEyAJakF7IAdsakEIbGohISACIBMgCWpBfCAHbGpBCGxqISIgASATIAlqIAdqQQhsaiEjIAIgEyAJakF9IAdsakEIbGohJCABIBMgCWpBAiAHbGpBCGxqISUgAiATIAlqQX4gB2xqQQhsaiEmIAEgEyAJakEDIAdsakEIbGohJyACIBMgCWpBfyAHbGpBCGxqISggASATIAlqQQQgB2xqQQhsaiEpIAIgEyAJaiAHakEIbGohKiACIBMgCWpBAiAHbGpBCGxqISsgAiATIAlqQQMgB2xqQQhsaiEsIAIgEyAJakEEIAdsakEIbGohLUEAIQ9BACATIApqIBMgCWprQQFtIBMgCmogEyAJamtBAW1BAEgbQQhsIRAgECAPa0EQTwRAA0AgFSAPaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSA3IBUgD2r9AAQA/fIBCyA2/Qw+Y6be3XZ2Pz5jpt7ddnY/IBYgD2r9AAQA/fIB/e0B/Qybvc2f0ruBP5u9zZ/Su4E/IBcgD2r9AAQA/fIB/fAB/QwtAETpn0VVPy0AROmfRVU/IBggD2r9AAQA/fIB/fAB/Qwq8QwPw4+EPyrxDA/Dj4Q/IBkgD2r9AAQA/fIB/fAB/QyCGcgxPgJRP4IZyDE+AlE/IBogD2r9AAQA/fIB/fAB/QyNbHgdguVoP41seB2C5Wg/IBsgD2r9AAQA/fIB/fEB/QwjRVLEdWSWPyNFUsR1ZJY/IBwgD2r9AAQA/fIB/fEB/QwlqC80v31xPyWoLzS/fXE/IB0gD2r9AAQA/fIB/fABIB4gD2r9AAQAIB8gD2r9AAQA/fEB/fIB/Qz+dthz7I53P/522HPsjnc/IBYgD2r9AAQA/fIB/Qyr7u/NE5WQP6vu780TlZA/IBcgD2r9AAQA/fIB/fEB/QwYgDMXymhoPxiAMxfKaGg/IBggD2r9AAQA/fIB/fAB/QxKCaUj+u+bP0oJpSP675s/IBkgD2r9AAQA/fIB/fEB/QxQ0Roe6PoSP1DRGh7o+hI/IBogD2r9AAQA/fIB/fEB/QxvQAc7/H6AP29ABzv8foA/IBsgD2r9AAQA/fIB/fAB/QzZu1GbofWwP9m7UZuh9bA/IBwgD2r9AAQA/fIB/fAB/QyWPvgBoPCFP5Y++AGg8IU/IB0gD2r9AAQA/fIB/fEBICAgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/QzO5xBSjAowP87nEFKMCjA/IBYgD2r9AAQA/fIB/e0B/QwsWxVNj1ZePyxbFU2PVl4/IBcgD2r9AAQA/fIB/fEB/QxV3OH5bM4wP1Xc4flszjA/IBggD2r9AAQA/fIB/fEB/Qyv0/JT3eRXP6/T8lPd5Fc/IBkgD2r9AAQA/fIB/fEB/QxNKrFOVDyCP00qsU5UPII/IBogD2r9AAQA/fIB/fEB/QzCWTQk+fB4P8JZNCT58Hg/IBsgD2r9AAQA/fIB/fAB/QzZPuHLL86SP9k+4csvzpI/IBwgD2r9AAQA/fIB/fEB/QzQ67Bi33hQP9DrsGLfeFA/IB0gD2r9AAQA/fIB/fEBICEgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/QxWH2vXOsBnP1Yfa9c6wGc/IBYgD2r9AAQA/fIB/e0B/Qw+rsiiSvkyPz6uyKJK+TI/IBcgD2r9AAQA/fIB/fEB/Qwx7opd1r9jPzHuil3Wv2M/IBggD2r9AAQA/fIB/fAB/QzIDsrzUZdoP8gOyvNRl2g/IBkgD2r9AAQA/fIB/fAB/QwBblr2PGkyPwFuWvY8aTI/IBogD2r9AAQA/fIB/fEB/Qzezoi5s+CsP97OiLmz4Kw/IBsgD2r9AAQA/fIB/fEB/Qx+QP+4IL/BP35A/7ggv8E/IBwgD2r9AAQA/fIB/fEB/QzUHzO2fptbP9QfM7Z+m1s/IB0gD2r9AAQA/fIB/fABICIgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/QwfjhyfSsefPx+OHJ9Kx58/IBYgD2r9AAQA/fIB/Qzc6Uy7oW3EP9zpTLuhbcQ/IBcgD2r9AAQA/fIB/fAB/Qw5JH4VYkyLPzkkfhViTIs/IBggD2r9AAQA/fIB/fAB/QzJhyYSZgzIP8mHJhJmDMg/IBkgD2r9AAQA/fIB/fAB/QxuJsN3UwymP24mw3dTDKY/IBogD2r9AAQA/fIB/fAB/Qzny/tTvuu/P+fL+1O+678/IBsgD2r9AAQA/fIB/fAB/QyV/RZDyefDP5X9FkPJ58M/IBwgD2r9AAQA/fIB/fAB/QwaIkYV/PW6PxoiRhX89bo/IB0gD2r9AAQA/fIB/fAB/Qy/5wfokPyMP7/nB+iQ/Iw/ICMgD2r9AAQA/fIB/fABICQgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/QxAL+kWE2O4P0Av6RYTY7g/IBYgD2r9AAQA/fIB/e0B/QwTCez3IvTfPxMJ7Pci9N8/IBcgD2r9AAQA/fIB/fEB/QxGzPEkAkO0P0bM8SQCQ7Q/IBggD2r9AAQA/fIB/fEB/QxZ84CwfKPiP1nzgLB8o+I/IBkgD2r9AAQA/fIB/fEB/QxkMU+hptHAP2QxT6Gm0cA/IBogD2r9AAQA/fIB/fEB/QzcawcV5NLaP9xrBxXk0to/IBsgD2r9AAQA/fIB/fEB/QwnODoM+o7MPyc4Ogz6jsw/IBwgD2r9AAQA/fIB/fAB/QxyZmQoQC3VP3JmZChALdU/IB0gD2r9AAQA/fIB/fEB/QxvlFx/L5K6P2+UXH8vkro/ICMgD2r9AAQA/fIB/fEB/QzP7QWubL2FP8/tBa5svYU/ICUgD2r9AAQA/fIB/fEBICYgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/QxlpvdL5HzEP2Wm90vkfMQ/IBYgD2r9AAQA/fIB/Qw1IHecqI/qPzUgd5yoj+o/IBcgD2r9AAQA/fIB/fAB/Qw6ASp72RfCPzoBKnvZF8I/IBggD2r9AAQA/fIB/fAB/Qw/Yz86+ELvPz9jPzr4Qu8/IBkgD2r9AAQA/fIB/fAB/Qz+OevrXxbNP/456+tfFs0/IBogD2r9AAQA/fIB/fAB/QwKiS72cfDnPwqJLvZx8Oc/IBsgD2r9AAQA/fIB/fAB/Qznoi/RZBTgP+eiL9FkFOA/IBwgD2r9AAQA/fIB/fAB/Qx1aK7++5PhP3Vorv77k+E/IB0gD2r9AAQA/fIB/fAB/QxLbIa8NY3XP0tshrw1jdc/ICMgD2r9AAQA/fIB/fAB/QwvR6/cqeiwPy9Hr9yp6LA/ICUgD2r9AAQA/fIB/fAB/Qx/mlpFC1NzP3+aWkULU3M/ICcgD2r9AAQA/fIB/fABICggD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/Qyz0v0H21LCP7PS/QfbUsI/IBYgD2r9AAQA/fIB/QzN7vOhcrPnP83u86Fys+c/IBcgD2r9AAQA/fIB/fAB/QzZOUpTqP6/P9k5SlOo/r8/IBggD2r9AAQA/fIB/fAB/QwZZ1Ocse7rPxlnU5yx7us/IBkgD2r9AAQA/fIB/fAB/Qx/vMgYxKDJP3+8yBjEoMk/IBogD2r9AAQA/fIB/fAB/Qx+Ejq1ZfXjP34SOrVl9eM/IBsgD2r9AAQA/fIB/fAB/QzpqGNRG4fjP+moY1Ebh+M/IBwgD2r9AAQA/fIB/fAB/QzILV6byVvfP8gtXpvJW98/IB0gD2r9AAQA/fIB/fAB/QwNLUY1UaXWPw0tRjVRpdY/ICMgD2r9AAQA/fIB/fAB/QxLbIa8NY3XP0tshrw1jdc/ICUgD2r9AAQA/fIB/fAB/QwvR6/cqeiwPy9Hr9yp6LA/ICcgD2r9AAQA/fIB/fAB/Qx/mlpFC1NzP3+aWkULU3M/ICkgD2r9AAQA/fIB/fABICogD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/QzRNkXMSwqzP9E2RcxLCrM/IBYgD2r9AAQA/fIB/e0B/QyNWKmkuKDYP41YqaS4oNg/IBcgD2r9AAQA/fIB/fEB/Qz7Pl0Ie5+wP/s+XQh7n7A/IBggD2r9AAQA/fIB/fEB/QzTJmEjVAbdP9MmYSNUBt0/IBkgD2r9AAQA/fIB/fEB/Qwkd3YDuKW6PyR3dgO4pbo/IBogD2r9AAQA/fIB/fEB/QzAiSM/yafUP8CJIz/Jp9Q/IBsgD2r9AAQA/fIB/fEB/QyiriRg/eDQP6KuJGD94NA/IBwgD2r9AAQA/fIB/fEB/Qxz2MVq3ErQP3PYxWrcStA/IB0gD2r9AAQA/fIB/fEB/QzH6gbL/lzZP8fqBsv+XNk/ICMgD2r9AAQA/fIB/fAB/QwWt/ulj2bHPxa3+6WPZsc/ICUgD2r9AAQA/fIB/fEB/QxvlFx/L5K6P2+UXH8vkro/ICcgD2r9AAQA/fIB/fEB/QzP7QWubL2FP8/tBa5svYU/ICkgD2r9AAQA/fIB/fEBICsgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/QzMcQct6P+WP8xxBy3o/5Y/IBYgD2r9AAQA/fIB/QyqILEQyr+9P6ogsRDKv70/IBcgD2r9AAQA/fIB/fAB/Qxms8icaBSUP2azyJxoFJQ/IBggD2r9AAQA/fIB/fAB/Qyuw9PGu4fBP67D08a7h8E/IBkgD2r9AAQA/fIB/fAB/QyEFf32JRigP4QV/fYlGKA/IBogD2r9AAQA/fIB/fAB/QwatweMr+24Pxq3B4yv7bg/IBsgD2r9AAQA/fIB/fAB/QwxBGf5WL6yPzEEZ/lYvrI/IBwgD2r9AAQA/fIB/fAB/QztUmdAMa6zP+1SZ0AxrrM/IB0gD2r9AAQA/fIB/fAB/Qy/5wfokPysP7/nB+iQ/Kw/ICMgD2r9AAQAICUgD2r9AAQA/fAB/fIB/fEB/Qz5y85vcC6sP/nLzm9wLqw/ICcgD2r9AAQA/fIB/fAB/Qy/5wfokPyMP7/nB+iQ/Iw/ICkgD2r9AAQA/fIB/fABICwgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/QxfHK7nC1NoP18crucLU2g/IBYgD2r9AAQA/fIB/e0B/Qye73AqdHaPP57vcCp0do8/IBcgD2r9AAQA/fIB/fEB/Qx/8BMofjxlP3/wEyh+PGU/IBggD2r9AAQA/fIB/fEB/Qxu4hlYOYqSP27iGVg5ipI/IBkgD2r9AAQA/fIB/fEB/QyvO25UdwVxP687blR3BXE/IBogD2r9AAQA/fIB/fEB/QzQcu1BRF2KP9By7UFEXYo/IBsgD2r9AAQA/fIB/fEB/QziDLvaLgqDP+IMu9ouCoM/IBwgD2r9AAQA/fIB/fEB/Qx116qSY9CEP3XXqpJj0IQ/IB0gD2r9AAQA/fIB/fEB/Qx/mlpFC1NzP3+aWkULU3M/ICMgD2r9AAQAICcgD2r9AAQA/fAB/fIB/fAB/Qy/5wfokPxsP7/nB+iQ/Gw/ICUgD2r9AAQA/fIB/fAB/QxmkV2cwTF+P2aRXZzBMX4/ICkgD2r9AAQA/fIB/fEBIC0gD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/fIB/fAB/QsEACAPQRBqIQ8gECAPa0EQTw0ACwsgECAPa0EITwRAA0AgFSAPaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBUgD2orAwCiCyADRD5jpt7ddnY/IBYgD2orAwCimkSbvc2f0ruBPyAXIA9qKwMAoqBELQBE6Z9FVT8gGCAPaisDAKKgRCrxDA/Dj4Q/IBkgD2orAwCioESCGcgxPgJRPyAaIA9qKwMAoqBEjWx4HYLlaD8gGyAPaisDAKKhRCNFUsR1ZJY/IBwgD2orAwCioUQlqC80v31xPyAdIA9qKwMAoqAgHiAPaisDACAfIA9qKwMAoaJE/nbYc+yOdz8gFiAPaisDAKJEq+7vzROVkD8gFyAPaisDAKKhRBiAMxfKaGg/IBggD2orAwCioERKCaUj+u+bPyAZIA9qKwMAoqFEUNEaHuj6Ej8gGiAPaisDAKKhRG9ABzv8foA/IBsgD2orAwCioETZu1GbofWwPyAcIA9qKwMAoqBElj74AaDwhT8gHSAPaisDAKKhICAgD2orAwAgHyAPaisDAKGioETO5xBSjAowPyAWIA9qKwMAoppELFsVTY9WXj8gFyAPaisDAKKhRFXc4flszjA/IBggD2orAwCioUSv0/JT3eRXPyAZIA9qKwMAoqFETSqxTlQ8gj8gGiAPaisDAKKhRMJZNCT58Hg/IBsgD2orAwCioETZPuHLL86SPyAcIA9qKwMAoqFE0OuwYt94UD8gHSAPaisDAKKhICEgD2orAwAgHyAPaisDAKGioERWH2vXOsBnPyAWIA9qKwMAoppEPq7Iokr5Mj8gFyAPaisDAKKhRDHuil3Wv2M/IBggD2orAwCioETIDsrzUZdoPyAZIA9qKwMAoqBEAW5a9jxpMj8gGiAPaisDAKKhRN7OiLmz4Kw/IBsgD2orAwCioUR+QP+4IL/BPyAcIA9qKwMAoqFE1B8ztn6bWz8gHSAPaisDAKKgICIgD2orAwAgHyAPaisDAKGioEQfjhyfSsefPyAWIA9qKwMAokTc6Uy7oW3EPyAXIA9qKwMAoqBEOSR+FWJMiz8gGCAPaisDAKKgRMmHJhJmDMg/IBkgD2orAwCioERuJsN3UwymPyAaIA9qKwMAoqBE58v7U77rvz8gGyAPaisDAKKgRJX9FkPJ58M/IBwgD2orAwCioEQaIkYV/PW6PyAdIA9qKwMAoqBEv+cH6JD8jD8gIyAPaisDAKKgICQgD2orAwAgHyAPaisDAKGioERAL+kWE2O4PyAWIA9qKwMAoppEEwns9yL03z8gFyAPaisDAKKhREbM8SQCQ7Q/IBggD2orAwCioURZ84CwfKPiPyAZIA9qKwMAoqFEZDFPoabRwD8gGiAPaisDAKKhRNxrBxXk0to/IBsgD2orAwCioUQnODoM+o7MPyAcIA9qKwMAoqBEcmZkKEAt1T8gHSAPaisDAKKhRG+UXH8vkro/ICMgD2orAwCioUTP7QWubL2FPyAlIA9qKwMAoqEgJiAPaisDACAfIA9qKwMAoaKgRGWm90vkfMQ/IBYgD2orAwCiRDUgd5yoj+o/IBcgD2orAwCioEQ6ASp72RfCPyAYIA9qKwMAoqBEP2M/OvhC7z8gGSAPaisDAKKgRP456+tfFs0/IBogD2orAwCioEQKiS72cfDnPyAbIA9qKwMAoqBE56Iv0WQU4D8gHCAPaisDAKKgRHVorv77k+E/IB0gD2orAwCioERLbIa8NY3XPyAjIA9qKwMAoqBEL0ev3KnosD8gJSAPaisDAKKgRH+aWkULU3M/ICcgD2orAwCioCAoIA9qKwMAIB8gD2orAwChoqBEs9L9B9tSwj8gFiAPaisDAKJEze7zoXKz5z8gFyAPaisDAKKgRNk5SlOo/r8/IBggD2orAwCioEQZZ1Ocse7rPyAZIA9qKwMAoqBEf7zIGMSgyT8gGiAPaisDAKKgRH4SOrVl9eM/IBsgD2orAwCioETpqGNRG4fjPyAcIA9qKwMAoqBEyC1em8lb3z8gHSAPaisDAKKgRA0tRjVRpdY/ICMgD2orAwCioERLbIa8NY3XPyAlIA9qKwMAoqBEL0ev3KnosD8gJyAPaisDAKKgRH+aWkULU3M/ICkgD2orAwCioCAqIA9qKwMAIB8gD2orAwChoqBE0TZFzEsKsz8gFiAPaisDAKKaRI1YqaS4oNg/IBcgD2orAwCioUT7Pl0Ie5+wPyAYIA9qKwMAoqFE0yZhI1QG3T8gGSAPaisDAKKhRCR3dgO4pbo/IBogD2orAwCioUTAiSM/yafUPyAbIA9qKwMAoqFEoq4kYP3g0D8gHCAPaisDAKKhRHPYxWrcStA/IB0gD2orAwCioUTH6gbL/lzZPyAjIA9qKwMAoqBEFrf7pY9mxz8gJSAPaisDAKKhRG+UXH8vkro/ICcgD2orAwCioUTP7QWubL2FPyApIA9qKwMAoqEgKyAPaisDACAfIA9qKwMAoaKgRMxxBy3o/5Y/IBYgD2orAwCiRKogsRDKv70/IBcgD2orAwCioERms8icaBSUPyAYIA9qKwMAoqBErsPTxruHwT8gGSAPaisDAKKgRIQV/fYlGKA/IBogD2orAwCioEQatweMr+24PyAbIA9qKwMAoqBEMQRn+Vi+sj8gHCAPaisDAKKgRO1SZ0AxrrM/IB0gD2orAwCioES/5wfokPysPyAjIA9qKwMAICUgD2orAwCgoqFE+cvOb3AurD8gJyAPaisDAKKgRL/nB+iQ/Iw/ICkgD2orAwCioCAsIA9qKwMAIB8gD2orAwChoqBEXxyu5wtTaD8gFiAPaisDAKKaRJ7vcCp0do8/IBcgD2orAwCioUR/8BMofjxlPyAYIA9qKwMAoqFEbuIZWDmKkj8gGSAPaisDAKKhRK87blR3BXE/IBogD2orAwCioUTQcu1BRF2KPyAbIA9qKwMAoqFE4gy72i4Kgz8gHCAPaisDAKKhRHXXqpJj0IQ/IB0gD2orAwCioUR/mlpFC1NzPyAjIA9qKwMAICcgD2orAwCgoqBEv+cH6JD8bD8gJSAPaisDAKKgRGaRXZzBMX4/ICkgD2orAwCioSAtIA9qKwMAIB8gD2orAwChoqCioDkDACAPQQhqIQ8gECAPa0EITw0ACwsLQQggDEhBCCALSEsEQCASIAhsQQggB2xqIRMgACATIAlqQQhsaiEVIAEgEyAJakF4IAdsakEIbGohFiABIBMgCWpBeSAHbGpBCGxqIRcgASATIAlqQXogB2xqQQhsaiEYIAEgEyAJakF7IAdsakEIbGohGSABIBMgCWpBfCAHbGpBCGxqIRogASATIAlqQX0gB2xqQQhsaiEbIAEgEyAJakF+IAdsakEIbGohHCABIBMgCWpBfyAHbGpBCGxqIR0gAiATIAlqQXggB2xqQQhsaiEeIAIgEyAJakEIbGohHyACIBMgCWpBeSAHbGpBCGxqISAgAiATIAlqQXogB2xqQQhsaiEhIAIgEyAJakF7IAdsakEIbGohIiABIBMgCWpBCGxqISMgAiATIAlqQXwgB2xqQQhsaiEkIAEgEyAJaiAHakEIbGohJSACIBMgCWpBfSAHbGpBCGxqISYgASATIAlqQQIgB2xqQQhsaiEnIAIgEyAJakF+IAdsakEIbGohKCABIBMgCWpBAyAHbGpBCGxqISkgAiATIAlqQX8gB2xqQQhsaiEqIAEgEyAJakEEIAdsakEIbGohKyACIBMgCWogB2pBCGxqISwgAiATIAlqQQIgB2xqQQhsaiEtIAIgEyAJakEDIAdsakEIbGohLiACIBMgCWpBBCAHbGpBCGxqIS9BACEPQQAgEyAKaiATIAlqa0EBbSATIApqIBMgCWprQQFtQQBIG0EIbCEQIBAgD2tBEE8EQANAIBUgD2ogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgNyAVIA9q/QAEAP3yAQsgNv0MpCo2TTAVSD+kKjZNMBVIPyAWIA9q/QAEAP3yAf0MqxJiZnEmbz+rEmJmcSZvPyAXIA9q/QAEAP3yAf3wAf0MBhqu9XwGRT8GGq71fAZFPyAYIA9q/QAEAP3yAf3wAf0Mu9mShhNbcj+72ZKGE1tyPyAZIA9q/QAEAP3yAf3wAf0MkHEBVv8jTD+QcQFW/yNMPyAaIA9q/QAEAP3yAf3wAf0M+hfiREnYeT/6F+JESdh5PyAbIA9q/QAEAP3yAf3wAf0Momms1nDTgj+iaazWcNOCPyAcIA9q/QAEAP3yAf3wAf0MlvhI+HSnRT+W+Ej4dKdFPyAdIA9q/QAEAP3yAf3xASAeIA9q/QAEACAfIA9q/QAEAP3xAf3yAf0MzCx090A1Xj/MLHT3QDVePyAWIA9q/QAEAP3yAf3tAf0MdScGqVaJgz91JwapVomDPyAXIA9q/QAEAP3yAf3xAf0M3nzd0XpfWj/efN3Rel9aPyAYIA9q/QAEAP3yAf3xAf0MwWu9aj8Ghz/Ba71qPwaHPyAZIA9q/QAEAP3yAf3xAf0Mg0Hg+j1ZWT+DQeD6PVlZPyAaIA9q/QAEAP3yAf3xAf0MTC/vIURfkD9ML+8hRF+QPyAbIA9q/QAEAP3yAf3xAf0MvAGamn67mj+8AZqafruaPyAcIA9q/QAEAP3yAf3xAf0MXJonzeFJYj9cmifN4UliPyAdIA9q/QAEAP3yAf3xASAgIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0Mxa8LWpZWQz/FrwtallZDPyAWIA9q/QAEAP3yAf3tAf0Mgtu/sGYDaT+C27+wZgNpPyAXIA9q/QAEAP3yAf3xAf0MnV+OFhbiQD+dX44WFuJAPyAYIA9q/QAEAP3yAf3xAf0MM3wpUqB6bT8zfClSoHptPyAZIA9q/QAEAP3yAf3xAf0MrLcWt/NzZz+stxa383NnPyAaIA9q/QAEAP3yAf3xAf0M+hFfbDqhdT/6EV9sOqF1PyAbIA9q/QAEAP3yAf3xAf0M/JAw0r8SZz/8kDDSvxJnPyAcIA9q/QAEAP3yAf3wAf0MsTETDJQdhD+xMRMMlB2EPyAdIA9q/QAEAP3yAf3wASAhIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0MhKPn018zdT+Eo+fTXzN1PyAWIA9q/QAEAP3yAf0M5oWXghtsmz/mhZeCG2ybPyAXIA9q/QAEAP3yAf3wAf0MDI7LxleCcj8MjsvGV4JyPyAYIA9q/QAEAP3yAf3wAf0MydWbw7cooD/J1ZvDtyigPyAZIA9q/QAEAP3yAf3wAf0MNthMlde3fD822EyV17d8PyAaIA9q/QAEAP3yAf3wAf0M1Q5n1euRpj/VDmfV65GmPyAbIA9q/QAEAP3yAf3wAf0MhLdypPt8qz+Et3Kk+3yrPyAcIA9q/QAEAP3yAf3wAf0MJFkzHzpXbz8kWTMfOldvPyAdIA9q/QAEAP3yAf3wASAiIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0MORsfZ57qfz85Gx9nnup/PyAWIA9q/QAEAP3yAf3tAf0M60f+OjKkpD/rR/46MqSkPyAXIA9q/QAEAP3yAf3xAf0M43aks1Hdez/jdqSzUd17PyAYIA9q/QAEAP3yAf3xAf0M/2n26ppTqD//afbqmlOoPyAZIA9q/QAEAP3yAf3xAf0MFSffToJVhj8VJ99OglWGPyAaIA9q/QAEAP3yAf3xAf0MHhDzjMhLnz8eEPOMyEufPyAbIA9q/QAEAP3yAf3xAf0Mc1qVAXaXpD9zWpUBdpekPyAcIA9q/QAEAP3yAf3xAf0MmcuZbSnBoz+Zy5ltKcGjPyAdIA9q/QAEAP3yAf3xAf0Mnud5nud5fj+e53me53l+PyAjIA9q/QAEAP3yAf3xASAkIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0My0ncKB3gmT/LSdwoHeCZPyAWIA9q/QAEAP3yAf0MFGOY2gW8wD8UY5jaBbzAPyAXIA9q/QAEAP3yAf3wAf0MYtDNiyaXlj9i0M2LJpeWPyAYIA9q/QAEAP3yAf3wAf0MlJkK5924wz+UmQrn3bjDPyAZIA9q/QAEAP3yAf3wAf0MjDZ0LeKVoj+MNnQt4pWiPyAaIA9q/QAEAP3yAf3wAf0MCZctJaILvD8Jly0logu8PyAbIA9q/QAEAP3yAf3wAf0MSeFFl5J4rz9J4UWXknivPyAcIA9q/QAEAP3yAf3xAf0MAYpb3rOfcD8Bilves59wPyAdIA9q/QAEAP3yAf3wAf0MHMdxHMdxrD8cx3Ecx3GsPyAjIA9q/QAEAP3yAf3wAf0MHdRBHdRBjT8d1EEd1EGNPyAlIA9q/QAEAP3yAf3wASAmIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0MpDxPKZQttD+kPE8plC20PyAWIA9q/QAEAP3yAf3tAf0MNmZ5DnwZ2j82ZnkOfBnaPyAXIA9q/QAEAP3yAf3xAf0MmsvQlMidsT+ay9CUyJ2xPyAYIA9q/QAEAP3yAf3xAf0M8limaVvC3j/yWKZpW8LePyAZIA9q/QAEAP3yAf3xAf0M7uWUpvQTvD/u5ZSm9BO8PyAaIA9q/QAEAP3yAf3xAf0MVoUD454b1z9WhQPjnhvXPyAbIA9q/QAEAP3yAf3xAf0MsR6er6aWzz+xHp6vppbPPyAcIA9q/QAEAP3yAf3xAf0MFKCK01AI1T8UoIrTUAjVPyAdIA9q/QAEAP3yAf3wAf0M6Hme53mexz/oeZ7neZ7HPyAjIA9q/QAEAP3yAf3xAf0MG63RGq3Ruj8brdEardG6PyAlIA9q/QAEAP3yAf3xAf0MFl/xFV/xhT8WX/EVX/GFPyAnIA9q/QAEAP3yAf3xASAoIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0MXuSsrqN+wj9e5Kyuo37CPyAWIA9q/QAEAP3yAf0M2Qd1mxTs5z/ZB3WbFOznPyAXIA9q/QAEAP3yAf3wAf0M+Lc90o0lwD/4tz3SjSXAPyAYIA9q/QAEAP3yAf3wAf0MYbqk928x7D9huqT3bzHsPyAZIA9q/QAEAP3yAf3wAf0ME0X41gDeyT8TRfjWAN7JPyAaIA9q/QAEAP3yAf3wAf0MG7eBcxYl5D8bt4FzFiXkPyAbIA9q/QAEAP3yAf3wAf0M0q58hsS14z/SrnyGxLXjPyAcIA9q/QAEAP3yAf3wAf0MvElZwLem3z+8SVnAt6bfPyAdIA9q/QAEAP3yAf3wAf0Mt23btm3b1j+3bdu2bdvWPyAjIA9q/QAEAP3yAf3wAf0MWHzFV3zF1z9YfMVXfMXXPyAlIA9q/QAEAP3yAf3wAf0MERERERERsT8RERERERGxPyAnIA9q/QAEAP3yAf3wAf0MFDiBEziBcz8UOIETOIFzPyApIA9q/QAEAP3yAf3wASAqIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0MGGvmccTjvD8Ya+ZxxOO8PyAWIA9q/QAEAP3yAf0MguC+TxOv4j+C4L5PE6/iPyAXIA9q/QAEAP3yAf3wAf0MJeA9wdY4uT8l4D3B1ji5PyAYIA9q/QAEAP3yAf3wAf0M+IODagQF5j/4g4NqBAXmPyAZIA9q/QAEAP3yAf3wAf0MXPN2pks3xD9c83amSzfEPyAaIA9q/QAEAP3yAf3wAf0MxkSOZb5R3z/GRI5lvlHfPyAbIA9q/QAEAP3yAf3wAf0MuBPpdTEk1z+4E+l1MSTXPyAcIA9q/QAEAP3yAf3wAf0MHXO5ZdJu4T8dc7ll0m7hPyAdIA9q/QAEAP3yAf3wAf0Mt23btm3b1j+3bdu2bdvWPyAjIA9q/QAEACAlIA9q/QAEAP3wAf3yAf3wAf0MWHzFV3zF1z9YfMVXfMXXPyAnIA9q/QAEAP3yAf3wAf0MERERERERsT8RERERERGxPyApIA9q/QAEAP3yAf3wAf0MFDiBEziBcz8UOIETOIFzPyArIA9q/QAEAP3yAf3wASAsIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0MQ97gvQyopj9D3uC9DKimPyAWIA9q/QAEAP3yAf3tAf0MtuyfOiZOzT+27J86Jk7NPyAXIA9q/QAEAP3yAf3xAf0Mz1Yhk7THoz/PViGTtMejPyAYIA9q/QAEAP3yAf3xAf0Md8O86sRE0T93w7zqxETRPyAZIA9q/QAEAP3yAf3xAf0MHKDNg1a1rz8coM2DVrWvPyAaIA9q/QAEAP3yAf3xAf0MshSs6HWOyD+yFKzodY7IPyAbIA9q/QAEAP3yAf3xAf0Mijpv2U3VwT+KOm/ZTdXBPyAcIA9q/QAEAP3yAf3xAf0M9bHkU2xAxz/1seRTbEDHPyAdIA9q/QAEAP3yAf3xAf0M6Hme53mexz/oeZ7neZ7HPyAjIA9q/QAEACAnIA9q/QAEAP3wAf3yAf3xAf0MmpmZmZmZ2T+amZmZmZnZPyAlIA9q/QAEAP3yAf3wAf0MG63RGq3Ruj8brdEardG6PyApIA9q/QAEAP3yAf3xAf0MFl/xFV/xhT8WX/EVX/GFPyArIA9q/QAEAP3yAf3xASAtIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0MiinJkRenfj+KKcmRF6d+PyAWIA9q/QAEAP3yAf0M6QkwGfbSoz/pCTAZ9tKjPyAXIA9q/QAEAP3yAf3wAf0MdXTLoN3Cej91dMug3cJ6PyAYIA9q/QAEAP3yAf3wAf0MwDG2wwNdpz/AMbbDA12nPyAZIA9q/QAEAP3yAf3wAf0MDI8x1B1zhT8MjzHUHXOFPyAaIA9q/QAEAP3yAf3wAf0MN5RxU5acoD83lHFTlpygPyAbIA9q/QAEAP3yAf3wAf0MXxUQj0P+lz9fFRCPQ/6XPyAcIA9q/QAEAP3yAf3wAf0MUWiko7EgnT9RaKSjsSCdPyAdIA9q/QAEAP3yAf3wAf0MHMdxHMdxrD8cx3Ecx3GsPyAjIA9q/QAEACApIA9q/QAEAP3wAf3yAf3wAf0MHdRBHdRBrT8d1EEd1EGtPyAlIA9q/QAEACAnIA9q/QAEAP3wAf3yAf3xAf0MHdRBHdRBjT8d1EEd1EGNPyArIA9q/QAEAP3yAf3wASAuIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0Mnud5nud5fj+e53me53l+PyAjIA9q/QAEACArIA9q/QAEAP3wAf3yAf3tAf0MFDiBEziBcz8UOIETOIFzPyAlIA9q/QAEACApIA9q/QAEAP3wAf3yAf3wAf0MHdRBHdRBbT8d1EEd1EFtPyAnIA9q/QAEAP3yAf3wASAvIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf3yAf3wAf0LBAAgD0EQaiEPIBAgD2tBEE8NAAsLIBAgD2tBCE8EQANAIBUgD2ogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAVIA9qKwMAogsgA0SkKjZNMBVIPyAWIA9qKwMAokSrEmJmcSZvPyAXIA9qKwMAoqBEBhqu9XwGRT8gGCAPaisDAKKgRLvZkoYTW3I/IBkgD2orAwCioESQcQFW/yNMPyAaIA9qKwMAoqBE+hfiREnYeT8gGyAPaisDAKKgRKJprNZw04I/IBwgD2orAwCioESW+Ej4dKdFPyAdIA9qKwMAoqEgHiAPaisDACAfIA9qKwMAoaJEzCx090A1Xj8gFiAPaisDAKKaRHUnBqlWiYM/IBcgD2orAwCioUTefN3Rel9aPyAYIA9qKwMAoqFEwWu9aj8Ghz8gGSAPaisDAKKhRINB4Po9WVk/IBogD2orAwCioURML+8hRF+QPyAbIA9qKwMAoqFEvAGamn67mj8gHCAPaisDAKKhRFyaJ83hSWI/IB0gD2orAwCioSAgIA9qKwMAIB8gD2orAwChoqBExa8LWpZWQz8gFiAPaisDAKKaRILbv7BmA2k/IBcgD2orAwCioUSdX44WFuJAPyAYIA9qKwMAoqFEM3wpUqB6bT8gGSAPaisDAKKhRKy3Frfzc2c/IBogD2orAwCioUT6EV9sOqF1PyAbIA9qKwMAoqFE/JAw0r8SZz8gHCAPaisDAKKgRLExEwyUHYQ/IB0gD2orAwCioCAhIA9qKwMAIB8gD2orAwChoqBEhKPn018zdT8gFiAPaisDAKJE5oWXghtsmz8gFyAPaisDAKKgRAyOy8ZXgnI/IBggD2orAwCioETJ1ZvDtyigPyAZIA9qKwMAoqBENthMlde3fD8gGiAPaisDAKKgRNUOZ9XrkaY/IBsgD2orAwCioESEt3Kk+3yrPyAcIA9qKwMAoqBEJFkzHzpXbz8gHSAPaisDAKKgICIgD2orAwAgHyAPaisDAKGioEQ5Gx9nnup/PyAWIA9qKwMAoppE60f+OjKkpD8gFyAPaisDAKKhRON2pLNR3Xs/IBggD2orAwCioUT/afbqmlOoPyAZIA9qKwMAoqFEFSffToJVhj8gGiAPaisDAKKhRB4Q84zIS58/IBsgD2orAwCioURzWpUBdpekPyAcIA9qKwMAoqFEmcuZbSnBoz8gHSAPaisDAKKhRJ7neZ7neX4/ICMgD2orAwCioSAkIA9qKwMAIB8gD2orAwChoqBEy0ncKB3gmT8gFiAPaisDAKJEFGOY2gW8wD8gFyAPaisDAKKgRGLQzYsml5Y/IBggD2orAwCioESUmQrn3bjDPyAZIA9qKwMAoqBEjDZ0LeKVoj8gGiAPaisDAKKgRAmXLSWiC7w/IBsgD2orAwCioERJ4UWXknivPyAcIA9qKwMAoqFEAYpb3rOfcD8gHSAPaisDAKKgRBzHcRzHcaw/ICMgD2orAwCioEQd1EEd1EGNPyAlIA9qKwMAoqAgJiAPaisDACAfIA9qKwMAoaKgRKQ8TymULbQ/IBYgD2orAwCimkQ2ZnkOfBnaPyAXIA9qKwMAoqFEmsvQlMidsT8gGCAPaisDAKKhRPJYpmlbwt4/IBkgD2orAwCioUTu5ZSm9BO8PyAaIA9qKwMAoqFEVoUD454b1z8gGyAPaisDAKKhRLEenq+mls8/IBwgD2orAwCioUQUoIrTUAjVPyAdIA9qKwMAoqBE6Hme53mexz8gIyAPaisDAKKhRBut0Rqt0bo/ICUgD2orAwCioUQWX/EVX/GFPyAnIA9qKwMAoqEgKCAPaisDACAfIA9qKwMAoaKgRF7krK6jfsI/IBYgD2orAwCiRNkHdZsU7Oc/IBcgD2orAwCioET4tz3SjSXAPyAYIA9qKwMAoqBEYbqk928x7D8gGSAPaisDAKKgRBNF+NYA3sk/IBogD2orAwCioEQbt4FzFiXkPyAbIA9qKwMAoqBE0q58hsS14z8gHCAPaisDAKKgRLxJWcC3pt8/IB0gD2orAwCioES3bdu2bdvWPyAjIA9qKwMAoqBEWHzFV3zF1z8gJSAPaisDAKKgRBEREREREbE/ICcgD2orAwCioEQUOIETOIFzPyApIA9qKwMAoqAgKiAPaisDACAfIA9qKwMAoaKgRBhr5nHE47w/IBYgD2orAwCiRILgvk8Tr+I/IBcgD2orAwCioEQl4D3B1ji5PyAYIA9qKwMAoqBE+IODagQF5j8gGSAPaisDAKKgRFzzdqZLN8Q/IBogD2orAwCioETGRI5lvlHfPyAbIA9qKwMAoqBEuBPpdTEk1z8gHCAPaisDAKKgRB1zuWXSbuE/IB0gD2orAwCioES3bdu2bdvWPyAjIA9qKwMAICUgD2orAwCgoqBEWHzFV3zF1z8gJyAPaisDAKKgRBEREREREbE/ICkgD2orAwCioEQUOIETOIFzPyArIA9qKwMAoqAgLCAPaisDACAfIA9qKwMAoaKgREPe4L0MqKY/IBYgD2orAwCimkS27J86Jk7NPyAXIA9qKwMAoqFEz1Yhk7THoz8gGCAPaisDAKKhRHfDvOrERNE/IBkgD2orAwCioUQcoM2DVrWvPyAaIA9qKwMAoqFEshSs6HWOyD8gGyAPaisDAKKhRIo6b9lN1cE/IBwgD2orAwCioUT1seRTbEDHPyAdIA9qKwMAoqFE6Hme53mexz8gIyAPaisDACAnIA9qKwMAoKKhRJqZmZmZmdk/ICUgD2orAwCioEQbrdEardG6PyApIA9qKwMAoqFEFl/xFV/xhT8gKyAPaisDAKKhIC0gD2orAwAgHyAPaisDAKGioESKKcmRF6d+PyAWIA9qKwMAokTpCTAZ9tKjPyAXIA9qKwMAoqBEdXTLoN3Cej8gGCAPaisDAKKgRMAxtsMDXac/IBkgD2orAwCioEQMjzHUHXOFPyAaIA9qKwMAoqBEN5RxU5acoD8gGyAPaisDAKKgRF8VEI9D/pc/IBwgD2orAwCioERRaKSjsSCdPyAdIA9qKwMAoqBEHMdxHMdxrD8gIyAPaisDACApIA9qKwMAoKKgRB3UQR3UQa0/ICUgD2orAwAgJyAPaisDAKCioUQd1EEd1EGNPyArIA9qKwMAoqAgLiAPaisDACAfIA9qKwMAoaKgRJ7neZ7neX4/ICMgD2orAwAgKyAPaisDAKCimkQUOIETOIFzPyAlIA9qKwMAICkgD2orAwCgoqBEHdRBHdRBbT8gJyAPaisDAKKgIC8gD2orAwAgHyAPaisDAKGioKKgOQMAIA9BCGohDyAQIA9rQQhPDQALCwtBCSAMSEEJIAtISwRAIBIgCGxBCSAHbGohEyAAIBMgCWpBCGxqIRUgASATIAlqQXcgB2xqQQhsaiEWIAEgEyAJakF4IAdsakEIbGohFyABIBMgCWpBeSAHbGpBCGxqIRggASATIAlqQXogB2xqQQhsaiEZIAEgEyAJakF7IAdsakEIbGohGiABIBMgCWpBfCAHbGpBCGxqIRsgASATIAlqQX0gB2xqQQhsaiEcIAEgEyAJakF+IAdsakEIbGohHSACIBMgCWpBdyAHbGpBCGxqIR4gAiATIAlqQQhsaiEfIAIgEyAJakF4IAdsakEIbGohICACIBMgCWpBeSAHbGpBCGxqISEgAiATIAlqQXogB2xqQQhsaiEiIAIgEyAJakF7IAdsakEIbGohIyABIBMgCWpBfyAHbGpBCGxqISQgASATIAlqQQhsaiElIAIgEyAJakF8IAdsakEIbGohJiABIBMgCWogB2pBCGxqIScgAiATIAlqQX0gB2xqQQhsaiEoIAEgEyAJakECIAdsakEIbGohKSACIBMgCWpBfiAHbGpBCGxqISogASATIAlqQQMgB2xqQQhsaiErIAIgEyAJakF/IAdsakEIbGohLCABIBMgCWpBBCAHbGpBCGxqIS0gAiATIAlqIAdqQQhsaiEuIAIgEyAJakECIAdsakEIbGohLyACIBMgCWpBAyAHbGpBCGxqITAgAiATIAlqQQQgB2xqQQhsaiExQQAhD0EAIBMgCmogEyAJamtBAW0gEyAKaiATIAlqa0EBbUEASBtBCGwhECAQIA9rQRBPBEADQCAVIA9qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIDcgFSAPav0ABAD98gELIDb9DF292EhsF1U/Xb3YSGwXVT8gFiAPav0ABAD98gH97QH9DFf3jhT0R3s/V/eOFPRHez8gFyAPav0ABAD98gH98QH9DP82CarwaVI//zYJqvBpUj8gGCAPav0ABAD98gH98QH9DGs6MthpE4A/azoy2GkTgD8gGSAPav0ABAD98gH98QH9DOaM4C2mhF0/5ozgLaaEXT8gGiAPav0ABAD98gH98QH9DCPD4Z1ID3g/I8PhnUgPeD8gGyAPav0ABAD98gH98QH9DGduAR+/4nU/Z24BH7/idT8gHCAPav0ABAD98gH98QH9DI/qY94Tl20/j+pj3hOXbT8gHSAPav0ABAD98gH98QEgHiAPav0ABAAgHyAPav0ABAD98QH98gH9DIVLhsy4dGo/hUuGzLh0aj8gFiAPav0ABAD98gH9DKfCUd8hHJE/p8JR3yEckT8gFyAPav0ABAD98gH98AH9DDLud1zkGGc/Mu53XOQYZz8gGCAPav0ABAD98gH98AH9DBo6cZMiKpQ/GjpxkyIqlD8gGSAPav0ABAD98gH98AH9DD4kf3VPg3I/PiR/dU+Dcj8gGiAPav0ABAD98gH98AH9DBJZwIyrNY4/ElnAjKs1jj8gGyAPav0ABAD98gH98AH9DGYka4jco4w/ZiRriNyjjD8gHCAPav0ABAD98gH98AH9DNfFenzHjIQ/18V6fMeMhD8gHSAPav0ABAD98gH98AEgICAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DMpd9k+v71A/yl32T6/vUD8gFiAPav0ABAD98gH9DGmqZywM6HU/aapnLAzodT8gFyAPav0ABAD98gH98AH9DMRV40x/kk0/xFXjTH+STT8gGCAPav0ABAD98gH98AH9DGQY9WRG0Xk/ZBj1ZEbReT8gGSAPav0ABAD98gH98AH9DHCc1qzqs1c/cJzWrOqzVz8gGiAPav0ABAD98gH98AH9DFk+2WriZnM/WT7ZauJmcz8gGyAPav0ABAD98gH98AH9DGE7EYdDPGM/YTsRh0M8Yz8gHCAPav0ABAD98gH98AH9DKLoBnth7UI/ougGe2HtQj8gHSAPav0ABAD98gH98AEgISAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DALbD9voAIA/AtsP2+gAgD8gFiAPav0ABAD98gH97QH9DOvBQF4zs6Q/68FAXjOzpD8gFyAPav0ABAD98gH98QH9DA0ugfyS8Xs/DS6B/JLxez8gGCAPav0ABAD98gH98QH9DDXiVNRJZag/NeJU1EllqD8gGSAPav0ABAD98gH98QH9DB6N6my+ZYY/Ho3qbL5lhj8gGiAPav0ABAD98gH98QH9DE8eqxFtYqI/Tx6rEW1ioj8gGyAPav0ABAD98gH98QH9DGoOET6dLqA/ag4RPp0uoD8gHCAPav0ABAD98gH98QH9DOPoJZgF1Zc/4+glmAXVlz8gHSAPav0ABAD98gH98QEgIiAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DEBLgsh8OF4/QEuCyHw4Xj8gFiAPav0ABAD98gH9DLCqCQlui4M/sKoJCW6Lgz8gFyAPav0ABAD98gH98AH9DFUqhIpNYlo/VSqEik1iWj8gGCAPav0ABAD98gH98AH9DCkf61+2CIc/KR/rX7YIhz8gGSAPav0ABAD98gH98AH9DB0gfCW4JWU/HSB8JbglZT8gGiAPav0ABAD98gH98AH9DIgsf4bGhH8/iCx/hsaEfz8gGyAPav0ABAD98gH98AH9DPigik/Q/4E/+KCKT9D/gT8gHCAPav0ABAD98gH98AH9DMsNAgtsB4M/yw0CC2wHgz8gHSAPav0ABAD98gH98AEgIyAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DDIPS/OzLXQ/Mg9L87MtdD8gFiAPav0ABAD98gH9DC+FpyylGZo/L4WnLKUZmj8gFyAPav0ABAD98gH98AH9DDaSpFXknXE/NpKkVeSdcT8gGCAPav0ABAD98gH98AH9DCmLHN+Lwp4/KYsc34vCnj8gGSAPav0ABAD98gH98AH9DAXqZxeNPXw/BepnF409fD8gGiAPav0ABAD98gH98AH9DDOrFlbq3pU/M6sWVurelT8gGyAPav0ABAD98gH98AH9DGjHNnGHm6U/aMc2cYebpT8gHCAPav0ABAD98gH98AH9DH6zmlcxL6M/frOaVzEvoz8gHSAPav0ABAD98gH98AH9DBQ4gRM4gXM/FDiBEziBcz8gJCAPav0ABAD98gH98AH9DJ7neZ7neX4/nud5nud5fj8gJSAPav0ABAD98gH98QEgJiAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DDdoajdWepQ/N2hqN1Z6lD8gFiAPav0ABAD98gH9DBObm6zEfLo/E5ubrMR8uj8gFyAPav0ABAD98gH98AH9DNJrfvfL4JE/0mt+98vgkT8gGCAPav0ABAD98gH98AH9DM8TFMNdN78/zxMUw103vz8gGSAPav0ABAD98gH98AH9DFdgkGzNqJw/V2CQbM2onD8gGiAPav0ABAD98gH98AH9DI9g8XrKqLY/j2Dxesqotj8gGyAPav0ABAD98gH98AH9DFkTDk5oB7A/WRMOTmgHsD8gHCAPav0ABAD98gH98AH9DC/puJKixrQ/L+m4kqLGtD8gHSAPav0ABAD98gH98QH9DB3UQR3UQa0/HdRBHdRBrT8gJCAPav0ABAD98gH98QH9DBzHcRzHcaw/HMdxHMdxrD8gJSAPav0ABAD98gH98AH9DB3UQR3UQY0/HdRBHdRBjT8gJyAPav0ABAD98gH98AEgKCAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DDWtOMbKN7M/Na04xso3sz8gFiAPav0ABAD98gH97QH9DJWHR5OR29g/lYdHk5Hb2D8gFyAPav0ABAD98gH98QH9DIu9dl4zx7A/i712XjPHsD8gGCAPav0ABAD98gH98QH9DCXycKyuS90/JfJwrK5L3T8gGSAPav0ABAD98gH98QH9DFK9fktk5bo/Ur1+S2Tluj8gGiAPav0ABAD98gH98QH9DI71jj4k2dQ/jvWOPiTZ1D8gGyAPav0ABAD98gH98QH9DMFpcj5SCdE/wWlyPlIJ0T8gHCAPav0ABAD98gH98QH9DMrIvI7KcdA/ysi8jspx0D8gHSAPav0ABAD98gH98QH9DJqZmZmZmdk/mpmZmZmZ2T8gJCAPav0ABAD98gH98AH9DOh5nud5nsc/6Hme53mexz8gJSAPav0ABAD98gH98QH9DBut0Rqt0bo/G63RGq3Ruj8gJyAPav0ABAD98gH98QH9DBZf8RVf8YU/Fl/xFV/xhT8gKSAPav0ABAD98gH98QEgKiAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DBhr5nHE47w/GGvmccTjvD8gFiAPav0ABAD98gH9DILgvk8Tr+I/guC+TxOv4j8gFyAPav0ABAD98gH98AH9DCXgPcHWOLk/JeA9wdY4uT8gGCAPav0ABAD98gH98AH9DPiDg2oEBeY/+IODagQF5j8gGSAPav0ABAD98gH98AH9DFzzdqZLN8Q/XPN2pks3xD8gGiAPav0ABAD98gH98AH9DMZEjmW+Ud8/xkSOZb5R3z8gGyAPav0ABAD98gH98AH9DLgT6XUxJNc/uBPpdTEk1z8gHCAPav0ABAD98gH98AH9DB1zuWXSbuE/HXO5ZdJu4T8gHSAPav0ABAD98gH98AH9DLdt27Zt29Y/t23btm3b1j8gJCAPav0ABAAgJSAPav0ABAD98AH98gH98AH9DFh8xVd8xdc/WHzFV3zF1z8gJyAPav0ABAD98gH98AH9DBEREREREbE/ERERERERsT8gKSAPav0ABAD98gH98AH9DBQ4gRM4gXM/FDiBEziBcz8gKyAPav0ABAD98gH98AEgLCAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DBIhmRp1WqU/EiGZGnVapT8gFiAPav0ABAD98gH9DIwav/aonss/jBq/9qieyz8gFyAPav0ABAD98gH98AH9DMCundV2pKI/wK6d1Xakoj8gGCAPav0ABAD98gH98AH9DEeAa7yBRtA/R4BrvIFG0D8gGSAPav0ABAD98gH98AH9DCNHaj534q0/I0dqPnfirT8gGiAPav0ABAD98gH98AH9DBWMD2LkJMc/FYwPYuQkxz8gGyAPav0ABAD98gH98AH9DKl5Ukaqu8A/qXlSRqq7wD8gHCAPav0ABAD98gH98AH9DOncjqrqPMM/6dyOquo8wz8gHSAPav0ABAD98gH98AH9DFh8xVd8xdc/WHzFV3zF1z8gJCAPav0ABAAgKSAPav0ABAD98AH98gH98AH9DLdt27Zt29Y/t23btm3b1j8gJSAPav0ABAAgJyAPav0ABAD98AH98gH98AH9DBEREREREbE/ERERERERsT8gKyAPav0ABAD98gH98AH9DBQ4gRM4gXM/FDiBEziBcz8gLSAPav0ABAD98gH98AEgLiAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DB7OpANGsH8/Hs6kA0awfz8gFiAPav0ABAD98gH97QH9DKPd5GV2fqQ/o93kZXZ+pD8gFyAPav0ABAD98gH98QH9DNHiW49hqns/0eJbj2Gqez8gGCAPav0ABAD98gH98QH9DPIx93kiJ6g/8jH3eSInqD8gGSAPav0ABAD98gH98QH9DIgIflquLIY/iAh+Wq4shj8gGiAPav0ABAD98gH98QH9DG8M0iJMLKE/bwzSIkwsoT8gGyAPav0ABAD98gH98QH9DAhiZkPVzZg/CGJmQ9XNmD8gHCAPav0ABAD98gH98QH9DGEhUisQ15s/YSFSKxDXmz8gHSAPav0ABAD98gH98QH9DBut0Rqt0bo/G63RGq3Ruj8gJCAPav0ABAAgKyAPav0ABAD98AH98gH98QH9DOh5nud5nsc/6Hme53mexz8gJSAPav0ABAAgKSAPav0ABAD98AH98gH98QH9DJqZmZmZmdk/mpmZmZmZ2T8gJyAPav0ABAD98gH98AH9DBZf8RVf8YU/Fl/xFV/xhT8gLSAPav0ABAD98gH98QEgLyAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DB3UQR3UQY0/HdRBHdRBjT8gJCAPav0ABAAgLSAPav0ABAD98AH98gH9DBzHcRzHcaw/HMdxHMdxrD8gJSAPav0ABAAgKyAPav0ABAD98AH98gH98AH9DB3UQR3UQa0/HdRBHdRBrT8gJyAPav0ABAAgKSAPav0ABAD98AH98gH98QEgMCAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DJ7neZ7neX4/nud5nud5fj8gJSAPav0ABAAgLSAPav0ABAD98AH98gH97QH9DBQ4gRM4gXM/FDiBEziBcz8gJyAPav0ABAAgKyAPav0ABAD98AH98gH98AH9DB3UQR3UQW0/HdRBHdRBbT8gKSAPav0ABAD98gH98AEgMSAPav0ABAAgHyAPav0ABAD98QH98gH98AH98gH98AH9CwQAIA9BEGohDyAQIA9rQRBPDQALCyAQIA9rQQhPBEADQCAVIA9qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFSAPaisDAKILIANEXb3YSGwXVT8gFiAPaisDAKKaRFf3jhT0R3s/IBcgD2orAwCioUT/Ngmq8GlSPyAYIA9qKwMAoqFEazoy2GkTgD8gGSAPaisDAKKhROaM4C2mhF0/IBogD2orAwCioUQjw+GdSA94PyAbIA9qKwMAoqFEZ24BH7/idT8gHCAPaisDAKKhRI/qY94Tl20/IB0gD2orAwCioSAeIA9qKwMAIB8gD2orAwChokSFS4bMuHRqPyAWIA9qKwMAokSnwlHfIRyRPyAXIA9qKwMAoqBEMu53XOQYZz8gGCAPaisDAKKgRBo6cZMiKpQ/IBkgD2orAwCioEQ+JH91T4NyPyAaIA9qKwMAoqBEElnAjKs1jj8gGyAPaisDAKKgRGYka4jco4w/IBwgD2orAwCioETXxXp8x4yEPyAdIA9qKwMAoqAgICAPaisDACAfIA9qKwMAoaKgRMpd9k+v71A/IBYgD2orAwCiRGmqZywM6HU/IBcgD2orAwCioETEVeNMf5JNPyAYIA9qKwMAoqBEZBj1ZEbReT8gGSAPaisDAKKgRHCc1qzqs1c/IBogD2orAwCioERZPtlq4mZzPyAbIA9qKwMAoqBEYTsRh0M8Yz8gHCAPaisDAKKgRKLoBnth7UI/IB0gD2orAwCioCAhIA9qKwMAIB8gD2orAwChoqBEAtsP2+gAgD8gFiAPaisDAKKaROvBQF4zs6Q/IBcgD2orAwCioUQNLoH8kvF7PyAYIA9qKwMAoqFENeJU1EllqD8gGSAPaisDAKKhRB6N6my+ZYY/IBogD2orAwCioURPHqsRbWKiPyAbIA9qKwMAoqFEag4RPp0uoD8gHCAPaisDAKKhROPoJZgF1Zc/IB0gD2orAwCioSAiIA9qKwMAIB8gD2orAwChoqBEQEuCyHw4Xj8gFiAPaisDAKJEsKoJCW6Lgz8gFyAPaisDAKKgRFUqhIpNYlo/IBggD2orAwCioEQpH+tftgiHPyAZIA9qKwMAoqBEHSB8JbglZT8gGiAPaisDAKKgRIgsf4bGhH8/IBsgD2orAwCioET4oIpP0P+BPyAcIA9qKwMAoqBEyw0CC2wHgz8gHSAPaisDAKKgICMgD2orAwAgHyAPaisDAKGioEQyD0vzsy10PyAWIA9qKwMAokQvhacspRmaPyAXIA9qKwMAoqBENpKkVeSdcT8gGCAPaisDAKKgRCmLHN+Lwp4/IBkgD2orAwCioEQF6mcXjT18PyAaIA9qKwMAoqBEM6sWVurelT8gGyAPaisDAKKgRGjHNnGHm6U/IBwgD2orAwCioER+s5pXMS+jPyAdIA9qKwMAoqBEFDiBEziBcz8gJCAPaisDAKKgRJ7neZ7neX4/ICUgD2orAwCioSAmIA9qKwMAIB8gD2orAwChoqBEN2hqN1Z6lD8gFiAPaisDAKJEE5ubrMR8uj8gFyAPaisDAKKgRNJrfvfL4JE/IBggD2orAwCioETPExTDXTe/PyAZIA9qKwMAoqBEV2CQbM2onD8gGiAPaisDAKKgRI9g8XrKqLY/IBsgD2orAwCioERZEw5OaAewPyAcIA9qKwMAoqBEL+m4kqLGtD8gHSAPaisDAKKhRB3UQR3UQa0/ICQgD2orAwCioUQcx3Ecx3GsPyAlIA9qKwMAoqBEHdRBHdRBjT8gJyAPaisDAKKgICggD2orAwAgHyAPaisDAKGioEQ1rTjGyjezPyAWIA9qKwMAoppElYdHk5Hb2D8gFyAPaisDAKKhRIu9dl4zx7A/IBggD2orAwCioUQl8nCsrkvdPyAZIA9qKwMAoqFEUr1+S2Tluj8gGiAPaisDAKKhRI71jj4k2dQ/IBsgD2orAwCioUTBaXI+UgnRPyAcIA9qKwMAoqFEysi8jspx0D8gHSAPaisDAKKhRJqZmZmZmdk/ICQgD2orAwCioEToeZ7neZ7HPyAlIA9qKwMAoqFEG63RGq3Ruj8gJyAPaisDAKKhRBZf8RVf8YU/ICkgD2orAwCioSAqIA9qKwMAIB8gD2orAwChoqBEGGvmccTjvD8gFiAPaisDAKJEguC+TxOv4j8gFyAPaisDAKKgRCXgPcHWOLk/IBggD2orAwCioET4g4NqBAXmPyAZIA9qKwMAoqBEXPN2pks3xD8gGiAPaisDAKKgRMZEjmW+Ud8/IBsgD2orAwCioES4E+l1MSTXPyAcIA9qKwMAoqBEHXO5ZdJu4T8gHSAPaisDAKKgRLdt27Zt29Y/ICQgD2orAwAgJSAPaisDAKCioERYfMVXfMXXPyAnIA9qKwMAoqBEERERERERsT8gKSAPaisDAKKgRBQ4gRM4gXM/ICsgD2orAwCioCAsIA9qKwMAIB8gD2orAwChoqBEEiGZGnVapT8gFiAPaisDAKJEjBq/9qieyz8gFyAPaisDAKKgRMCundV2pKI/IBggD2orAwCioERHgGu8gUbQPyAZIA9qKwMAoqBEI0dqPnfirT8gGiAPaisDAKKgRBWMD2LkJMc/IBsgD2orAwCioESpeVJGqrvAPyAcIA9qKwMAoqBE6dyOquo8wz8gHSAPaisDAKKgRFh8xVd8xdc/ICQgD2orAwAgKSAPaisDAKCioES3bdu2bdvWPyAlIA9qKwMAICcgD2orAwCgoqBEERERERERsT8gKyAPaisDAKKgRBQ4gRM4gXM/IC0gD2orAwCioCAuIA9qKwMAIB8gD2orAwChoqBEHs6kA0awfz8gFiAPaisDAKKaRKPd5GV2fqQ/IBcgD2orAwCioUTR4luPYap7PyAYIA9qKwMAoqFE8jH3eSInqD8gGSAPaisDAKKhRIgIflquLIY/IBogD2orAwCioURvDNIiTCyhPyAbIA9qKwMAoqFECGJmQ9XNmD8gHCAPaisDAKKhRGEhUisQ15s/IB0gD2orAwCioUQbrdEardG6PyAkIA9qKwMAICsgD2orAwCgoqFE6Hme53mexz8gJSAPaisDACApIA9qKwMAoKKhRJqZmZmZmdk/ICcgD2orAwCioEQWX/EVX/GFPyAtIA9qKwMAoqEgLyAPaisDACAfIA9qKwMAoaKgRB3UQR3UQY0/ICQgD2orAwAgLSAPaisDAKCiRBzHcRzHcaw/ICUgD2orAwAgKyAPaisDAKCioEQd1EEd1EGtPyAnIA9qKwMAICkgD2orAwCgoqEgMCAPaisDACAfIA9qKwMAoaKgRJ7neZ7neX4/ICUgD2orAwAgLSAPaisDAKCimkQUOIETOIFzPyAnIA9qKwMAICsgD2orAwCgoqBEHdRBHdRBbT8gKSAPaisDAKKgIDEgD2orAwAgHyAPaisDAKGioKKgOQMAIA9BCGohDyAQIA9rQQhPDQALCwtBCiAMSEEKIAtISwRAIBIgCGxBCiAHbGohEyAAIBMgCWpBCGxqIRUgASATIAlqQXYgB2xqQQhsaiEWIAEgEyAJakF3IAdsakEIbGohFyABIBMgCWpBeCAHbGpBCGxqIRggASATIAlqQXkgB2xqQQhsaiEZIAEgEyAJakF6IAdsakEIbGohGiABIBMgCWpBeyAHbGpBCGxqIRsgASATIAlqQXwgB2xqQQhsaiEcIAEgEyAJakF9IAdsakEIbGohHSACIBMgCWpBdiAHbGpBCGxqIR4gAiATIAlqQQhsaiEfIAIgEyAJakF3IAdsakEIbGohICACIBMgCWpBeCAHbGpBCGxqISEgAiATIAlqQXkgB2xqQQhsaiEiIAIgEyAJakF6IAdsakEIbGohIyACIBMgCWpBeyAHbGpBCGxqISQgASATIAlqQX4gB2xqQQhsaiElIAEgEyAJakF/IAdsakEIbGohJiABIBMgCWpBCGxqIScgAiATIAlqQXwgB2xqQQhsaiEoIAEgEyAJaiAHakEIbGohKSACIBMgCWpBfSAHbGpBCGxqISogASATIAlqQQIgB2xqQQhsaiErIAIgEyAJakF+IAdsakEIbGohLCABIBMgCWpBAyAHbGpBCGxqIS0gAiATIAlqQX8gB2xqQQhsaiEuIAEgEyAJakEEIAdsakEIbGohLyACIBMgCWogB2pBCGxqITAgAiATIAlqQQIgB2xqQQhsaiExIAIgEyAJakEDIAdsakEIbGohMiACIBMgCWpBBCAHbGpBCGxqITNBACEPQQAgEyAKaiATIAlqa0EBbSATIApqIBMgCWprQQFtQQBIG0EIbCEQIBAgD2tBEE8EQANAIBUgD2ogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgNyAVIA9q/QAEAP3yAQsgNv0M1n1JYU7gSz/WfUlhTuBLPyAWIA9q/QAEAP3yAf0MHeOIEkYHcj8d44gSRgdyPyAXIA9q/QAEAP3yAf3wAf0M2evuSlFWSD/Z6+5KUVZIPyAYIA9q/QAEAP3yAf3wAf0MHEnj2EE/dT8cSePYQT91PyAZIA9q/QAEAP3yAf3wAf0MEn3B2LuBUz8SfcHYu4FTPyAaIA9q/QAEAP3yAf3wAf0M6yDLnMc2bj/rIMucxzZuPyAbIA9q/QAEAP3yAf3wAf0MD35q0fjTZj8PfmrR+NNmPyAcIA9q/QAEAP3yAf3wAf0MCmkACTmdZj8KaQAJOZ1mPyAdIA9q/QAEAP3yAf3wASAeIA9q/QAEACAfIA9q/QAEAP3xAf3yAf0MAUS/+q57YT8BRL/6rnthPyAWIA9q/QAEAP3yAf3tAf0MdT49dCGdhj91Pj10IZ2GPyAXIA9q/QAEAP3yAf3xAf0MyIGWmPKGXj/IgZaY8oZePyAYIA9q/QAEAP3yAf3xAf0MckojB7Cmij9ySiMHsKaKPyAZIA9q/QAEAP3yAf3xAf0Mr+pGVNl3aD+v6kZU2XdoPyAaIA9q/QAEAP3yAf3xAf0M8DHAWQfzgj/wMcBZB/OCPyAbIA9q/QAEAP3yAf3xAf0M0bj+fVvbfD/RuP59W9t8PyAcIA9q/QAEAP3yAf3xAf0Mdu+Od+offT9274536h99PyAdIA9q/QAEAP3yAf3xASAgIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0M0qJIpWJiRj/SokilYmJGPyAWIA9q/QAEAP3yAf3tAf0MGOOpfAr0bD8Y46l8CvRsPyAXIA9q/QAEAP3yAf3xAf0MpTB/muKKQz+lMH+a4opDPyAYIA9q/QAEAP3yAf3xAf0MzAd126sPcT/MB3Xbqw9xPyAZIA9q/QAEAP3yAf3xAf0MsyoQLtdTTz+zKhAu11NPPyAaIA9q/QAEAP3yAf3xAf0MIkQuMPRCaD8iRC4w9EJoPyAbIA9q/QAEAP3yAf3xAf0M5nTG6L/WYD/mdMbov9ZgPyAcIA9q/QAEAP3yAf3xAf0M6m/v8J4RXT/qb+/wnhFdPyAdIA9q/QAEAP3yAf3xASAhIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0MqroQEc0mdT+quhARzSZ1PyAWIA9q/QAEAP3yAf0Mk3Z4Kdhbmz+Tdngp2FubPyAXIA9q/QAEAP3yAf3wAf0Mhx0bp113cj+HHRunXXdyPyAYIA9q/QAEAP3yAf3wAf0M4d25cCIfoD/h3blwIh+gPyAZIA9q/QAEAP3yAf3wAf0Mz+3q0SuafT/P7erRK5p9PyAaIA9q/QAEAP3yAf3wAf0MzlXnVefslj/OVedV5+yWPyAbIA9q/QAEAP3yAf3wAf0MAo45s9w9kT8Cjjmz3D2RPyAcIA9q/QAEAP3yAf3wAf0M+4fwtfhrkT/7h/C1+GuRPyAdIA9q/QAEAP3yAf3wASAiIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0McG3owiZ3SD9wbejCJndIPyAWIA9q/QAEAP3yAf3tAf0M0ZsxdSelbz/RmzF1J6VvPyAXIA9q/QAEAP3yAf3xAf0MKVBplgNcRT8pUGmWA1xFPyAYIA9q/QAEAP3yAf3xAf0MeSkXNL6lcj95KRc0vqVyPyAZIA9q/QAEAP3yAf3xAf0Mt0QTJ7seUT+3RBMnux5RPyAaIA9q/QAEAP3yAf3xAf0MEX3gP2aEaj8RfeA/ZoRqPyAbIA9q/QAEAP3yAf3xAf0M2PPmsu52ZT/Y8+ay7nZlPyAcIA9q/QAEAP3yAf3xAf0McRMmufCUaT9xEya58JRpPyAdIA9q/QAEAP3yAf3xASAjIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0M6YdIAsjAfT/ph0gCyMB9PyAWIA9q/QAEAP3yAf3tAf0M2qB6GAM+oz/aoHoYAz6jPyAXIA9q/QAEAP3yAf3xAf0M9/7sRMv5eT/3/uxEy/l5PyAYIA9q/QAEAP3yAf3xAf0MHnBZFHmtpj8ecFkUea2mPyAZIA9q/QAEAP3yAf3xAf0MCqxgBfTRhD8KrGAF9NGEPyAaIA9q/QAEAP3yAf3xAf0MlhXORsYfoD+WFc5Gxh+gPyAbIA9q/QAEAP3yAf3xAf0MLTt+kRTcmT8tO36RFNyZPyAcIA9q/QAEAP3yAf3xAf0MgK/KjIx6nT+Ar8qMjHqdPyAdIA9q/QAEAP3yAf3xASAkIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0MjcwZTRk1TT+NzBlNGTVNPyAWIA9q/QAEAP3yAf0Mefx10Kzjcj95/HXQrONyPyAXIA9q/QAEAP3yAf3wAf0MQmV2Tdh/ST9CZXZN2H9JPyAYIA9q/QAEAP3yAf3wAf0Mp+I1+AFDdj+n4jX4AUN2PyAZIA9q/QAEAP3yAf3wAf0MDfmyWDVwVD8N+bJYNXBUPyAaIA9q/QAEAP3yAf3wAf0MeSdbASeobz95J1sBJ6hvPyAbIA9q/QAEAP3yAf3wAf0M5+4ZaKfcZj/n7hlop9xmPyAcIA9q/QAEAP3yAf3wAf0MobwUTuUmoD+hvBRO5SagPyAdIA9q/QAEAP3yAf3wAf0MHdRBHdRBbT8d1EEd1EFtPyAlIA9q/QAEAP3yAf3wAf0MFDiBEziBcz8UOIETOIFzPyAmIA9q/QAEAP3yAf3wAf0Mnud5nud5fj+e53me53l+PyAnIA9q/QAEAP3yAf3xASAoIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0MSkOyJN02lz9KQ7Ik3TaXPyAWIA9q/QAEAP3yAf0MWUjCwN8Gvj9ZSMLA3wa+PyAXIA9q/QAEAP3yAf3wAf0MBj7TdGNElD8GPtN0Y0SUPyAYIA9q/QAEAP3yAf3wAf0MZsHvEp+xwT9mwe8Sn7HBPyAZIA9q/QAEAP3yAf3wAf0MEEPL7Zo+oD8QQ8vtmj6gPyAaIA9q/QAEAP3yAf3wAf0MqxYdYkApuT+rFh1iQCm5PyAbIA9q/QAEAP3yAf3wAf0MVEpXeSLrsj9USld5IuuyPyAcIA9q/QAEAP3yAf3wAf0MTgld2jfdsz9OCV3aN92zPyAdIA9q/QAEAP3yAf3wAf0MHdRBHdRBrT8d1EEd1EGtPyAlIA9q/QAEACAmIA9q/QAEAP3wAf3yAf3xAf0MHMdxHMdxrD8cx3Ecx3GsPyAnIA9q/QAEAP3yAf3wAf0MHdRBHdRBjT8d1EEd1EGNPyApIA9q/QAEAP3yAf3wASAqIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0MQ97gvQyopj9D3uC9DKimPyAWIA9q/QAEAP3yAf3tAf0MtuyfOiZOzT+27J86Jk7NPyAXIA9q/QAEAP3yAf3xAf0Mz1Yhk7THoz/PViGTtMejPyAYIA9q/QAEAP3yAf3xAf0Md8O86sRE0T93w7zqxETRPyAZIA9q/QAEAP3yAf3xAf0MHKDNg1a1rz8coM2DVrWvPyAaIA9q/QAEAP3yAf3xAf0MshSs6HWOyD+yFKzodY7IPyAbIA9q/QAEAP3yAf3xAf0Mijpv2U3VwT+KOm/ZTdXBPyAcIA9q/QAEAP3yAf3xAf0M9bHkU2xAxz/1seRTbEDHPyAdIA9q/QAEAP3yAf3xAf0M6Hme53mexz/oeZ7neZ7HPyAlIA9q/QAEACAnIA9q/QAEAP3wAf3yAf3xAf0MmpmZmZmZ2T+amZmZmZnZPyAmIA9q/QAEAP3yAf3wAf0MG63RGq3Ruj8brdEardG6PyApIA9q/QAEAP3yAf3xAf0MFl/xFV/xhT8WX/EVX/GFPyArIA9q/QAEAP3yAf3xASAsIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0MEiGZGnVapT8SIZkadVqlPyAWIA9q/QAEAP3yAf0MjBq/9qieyz+MGr/2qJ7LPyAXIA9q/QAEAP3yAf3wAf0MwK6d1Xakoj/Arp3VdqSiPyAYIA9q/QAEAP3yAf3wAf0MR4BrvIFG0D9HgGu8gUbQPyAZIA9q/QAEAP3yAf3wAf0MI0dqPnfirT8jR2o+d+KtPyAaIA9q/QAEAP3yAf3wAf0MFYwPYuQkxz8VjA9i5CTHPyAbIA9q/QAEAP3yAf3wAf0MqXlSRqq7wD+peVJGqrvAPyAcIA9q/QAEAP3yAf3wAf0M6dyOquo8wz/p3I6q6jzDPyAdIA9q/QAEAP3yAf3wAf0MWHzFV3zF1z9YfMVXfMXXPyAlIA9q/QAEACApIA9q/QAEAP3wAf3yAf3wAf0Mt23btm3b1j+3bdu2bdvWPyAmIA9q/QAEACAnIA9q/QAEAP3wAf3yAf3wAf0MERERERERsT8RERERERGxPyArIA9q/QAEAP3yAf3wAf0MFDiBEziBcz8UOIETOIFzPyAtIA9q/QAEAP3yAf3wASAuIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0MpNt1m4k7cD+k23WbiTtwPyAWIA9q/QAEAP3yAf0M8OW/oQj/lD/w5b+hCP+UPyAXIA9q/QAEAP3yAf3wAf0MrptBn/FXbD+um0Gf8VdsPyAYIA9q/QAEAP3yAf3wAf0M9fSHBam+mD/19IcFqb6YPyAZIA9q/QAEAP3yAf3wAf0M/8jWm8u3dj//yNaby7d2PyAaIA9q/QAEAP3yAf3wAf0MhqASxQiYkT+GoBLFCJiRPyAbIA9q/QAEAP3yAf3wAf0MSb25m3FpiT9JvbmbcWmJPyAcIA9q/QAEAP3yAf3wAf0MtDFpIVUOjD+0MWkhVQ6MPyAdIA9q/QAEAP3yAf3wAf0MERERERERsT8RERERERGxPyAlIA9q/QAEACAtIA9q/QAEAP3wAf3yAf3wAf0MWHzFV3zF1z9YfMVXfMXXPyAmIA9q/QAEACArIA9q/QAEAP3wAf3yAf3wAf0Mt23btm3b1j+3bdu2bdvWPyAnIA9q/QAEACApIA9q/QAEAP3wAf3yAf3wAf0MFDiBEziBcz8UOIETOIFzPyAvIA9q/QAEAP3yAf3wASAwIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0MFl/xFV/xhT8WX/EVX/GFPyAlIA9q/QAEACAvIA9q/QAEAP3wAf3yAf3tAf0MG63RGq3Ruj8brdEardG6PyAmIA9q/QAEACAtIA9q/QAEAP3wAf3yAf3xAf0M6Hme53mexz/oeZ7neZ7HPyAnIA9q/QAEACArIA9q/QAEAP3wAf3yAf3xAf0MmpmZmZmZ2T+amZmZmZnZPyApIA9q/QAEAP3yAf3wASAxIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0MHdRBHdRBjT8d1EEd1EGNPyAmIA9q/QAEACAvIA9q/QAEAP3wAf3yAf0MHMdxHMdxrD8cx3Ecx3GsPyAnIA9q/QAEACAtIA9q/QAEAP3wAf3yAf3wAf0MHdRBHdRBrT8d1EEd1EGtPyApIA9q/QAEACArIA9q/QAEAP3wAf3yAf3xASAyIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0Mnud5nud5fj+e53me53l+PyAnIA9q/QAEACAvIA9q/QAEAP3wAf3yAf3tAf0MFDiBEziBcz8UOIETOIFzPyApIA9q/QAEACAtIA9q/QAEAP3wAf3yAf3wAf0MHdRBHdRBbT8d1EEd1EFtPyArIA9q/QAEAP3yAf3wASAzIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf3yAf3wAf0LBAAgD0EQaiEPIBAgD2tBEE8NAAsLIBAgD2tBCE8EQANAIBUgD2ogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAVIA9qKwMAogsgA0TWfUlhTuBLPyAWIA9qKwMAokQd44gSRgdyPyAXIA9qKwMAoqBE2evuSlFWSD8gGCAPaisDAKKgRBxJ49hBP3U/IBkgD2orAwCioEQSfcHYu4FTPyAaIA9qKwMAoqBE6yDLnMc2bj8gGyAPaisDAKKgRA9+atH402Y/IBwgD2orAwCioEQKaQAJOZ1mPyAdIA9qKwMAoqAgHiAPaisDACAfIA9qKwMAoaJEAUS/+q57YT8gFiAPaisDAKKaRHU+PXQhnYY/IBcgD2orAwCioUTIgZaY8oZePyAYIA9qKwMAoqFEckojB7Cmij8gGSAPaisDAKKhRK/qRlTZd2g/IBogD2orAwCioUTwMcBZB/OCPyAbIA9qKwMAoqFE0bj+fVvbfD8gHCAPaisDAKKhRHbvjnfqH30/IB0gD2orAwCioSAgIA9qKwMAIB8gD2orAwChoqBE0qJIpWJiRj8gFiAPaisDAKKaRBjjqXwK9Gw/IBcgD2orAwCioUSlMH+a4opDPyAYIA9qKwMAoqFEzAd126sPcT8gGSAPaisDAKKhRLMqEC7XU08/IBogD2orAwCioUQiRC4w9EJoPyAbIA9qKwMAoqFE5nTG6L/WYD8gHCAPaisDAKKhROpv7/CeEV0/IB0gD2orAwCioSAhIA9qKwMAIB8gD2orAwChoqBEqroQEc0mdT8gFiAPaisDAKJEk3Z4Kdhbmz8gFyAPaisDAKKgRIcdG6ddd3I/IBggD2orAwCioETh3blwIh+gPyAZIA9qKwMAoqBEz+3q0SuafT8gGiAPaisDAKKgRM5V51Xn7JY/IBsgD2orAwCioEQCjjmz3D2RPyAcIA9qKwMAoqBE+4fwtfhrkT8gHSAPaisDAKKgICIgD2orAwAgHyAPaisDAKGioERwbejCJndIPyAWIA9qKwMAoppE0ZsxdSelbz8gFyAPaisDAKKhRClQaZYDXEU/IBggD2orAwCioUR5KRc0vqVyPyAZIA9qKwMAoqFEt0QTJ7seUT8gGiAPaisDAKKhRBF94D9mhGo/IBsgD2orAwCioUTY8+ay7nZlPyAcIA9qKwMAoqFEcRMmufCUaT8gHSAPaisDAKKhICMgD2orAwAgHyAPaisDAKGioETph0gCyMB9PyAWIA9qKwMAoppE2qB6GAM+oz8gFyAPaisDAKKhRPf+7ETL+Xk/IBggD2orAwCioUQecFkUea2mPyAZIA9qKwMAoqFECqxgBfTRhD8gGiAPaisDAKKhRJYVzkbGH6A/IBsgD2orAwCioUQtO36RFNyZPyAcIA9qKwMAoqFEgK/KjIx6nT8gHSAPaisDAKKhICQgD2orAwAgHyAPaisDAKGioESNzBlNGTVNPyAWIA9qKwMAokR5/HXQrONyPyAXIA9qKwMAoqBEQmV2Tdh/ST8gGCAPaisDAKKgRKfiNfgBQ3Y/IBkgD2orAwCioEQN+bJYNXBUPyAaIA9qKwMAoqBEeSdbASeobz8gGyAPaisDAKKgROfuGWin3GY/IBwgD2orAwCioEShvBRO5SagPyAdIA9qKwMAoqBEHdRBHdRBbT8gJSAPaisDAKKgRBQ4gRM4gXM/ICYgD2orAwCioESe53me53l+PyAnIA9qKwMAoqEgKCAPaisDACAfIA9qKwMAoaKgREpDsiTdNpc/IBYgD2orAwCiRFlIwsDfBr4/IBcgD2orAwCioEQGPtN0Y0SUPyAYIA9qKwMAoqBEZsHvEp+xwT8gGSAPaisDAKKgRBBDy+2aPqA/IBogD2orAwCioESrFh1iQCm5PyAbIA9qKwMAoqBEVEpXeSLrsj8gHCAPaisDAKKgRE4JXdo33bM/IB0gD2orAwCioEQd1EEd1EGtPyAlIA9qKwMAICYgD2orAwCgoqFEHMdxHMdxrD8gJyAPaisDAKKgRB3UQR3UQY0/ICkgD2orAwCioCAqIA9qKwMAIB8gD2orAwChoqBEQ97gvQyopj8gFiAPaisDAKKaRLbsnzomTs0/IBcgD2orAwCioUTPViGTtMejPyAYIA9qKwMAoqFEd8O86sRE0T8gGSAPaisDAKKhRBygzYNWta8/IBogD2orAwCioUSyFKzodY7IPyAbIA9qKwMAoqFEijpv2U3VwT8gHCAPaisDAKKhRPWx5FNsQMc/IB0gD2orAwCioUToeZ7neZ7HPyAlIA9qKwMAICcgD2orAwCgoqFEmpmZmZmZ2T8gJiAPaisDAKKgRBut0Rqt0bo/ICkgD2orAwCioUQWX/EVX/GFPyArIA9qKwMAoqEgLCAPaisDACAfIA9qKwMAoaKgRBIhmRp1WqU/IBYgD2orAwCiRIwav/aonss/IBcgD2orAwCioETArp3VdqSiPyAYIA9qKwMAoqBER4BrvIFG0D8gGSAPaisDAKKgRCNHaj534q0/IBogD2orAwCioEQVjA9i5CTHPyAbIA9qKwMAoqBEqXlSRqq7wD8gHCAPaisDAKKgROncjqrqPMM/IB0gD2orAwCioERYfMVXfMXXPyAlIA9qKwMAICkgD2orAwCgoqBEt23btm3b1j8gJiAPaisDACAnIA9qKwMAoKKgRBEREREREbE/ICsgD2orAwCioEQUOIETOIFzPyAtIA9qKwMAoqAgLiAPaisDACAfIA9qKwMAoaKgRKTbdZuJO3A/IBYgD2orAwCiRPDlv6EI/5Q/IBcgD2orAwCioESum0Gf8VdsPyAYIA9qKwMAoqBE9fSHBam+mD8gGSAPaisDAKKgRP/I1pvLt3Y/IBogD2orAwCioESGoBLFCJiRPyAbIA9qKwMAoqBESb25m3FpiT8gHCAPaisDAKKgRLQxaSFVDow/IB0gD2orAwCioEQRERERERGxPyAlIA9qKwMAIC0gD2orAwCgoqBEWHzFV3zF1z8gJiAPaisDACArIA9qKwMAoKKgRLdt27Zt29Y/ICcgD2orAwAgKSAPaisDAKCioEQUOIETOIFzPyAvIA9qKwMAoqAgMCAPaisDACAfIA9qKwMAoaKgRBZf8RVf8YU/ICUgD2orAwAgLyAPaisDAKCimkQbrdEardG6PyAmIA9qKwMAIC0gD2orAwCgoqFE6Hme53mexz8gJyAPaisDACArIA9qKwMAoKKhRJqZmZmZmdk/ICkgD2orAwCioCAxIA9qKwMAIB8gD2orAwChoqBEHdRBHdRBjT8gJiAPaisDACAvIA9qKwMAoKJEHMdxHMdxrD8gJyAPaisDACAtIA9qKwMAoKKgRB3UQR3UQa0/ICkgD2orAwAgKyAPaisDAKCioSAyIA9qKwMAIB8gD2orAwChoqBEnud5nud5fj8gJyAPaisDACAvIA9qKwMAoKKaRBQ4gRM4gXM/ICkgD2orAwAgLSAPaisDAKCioEQd1EEd1EFtPyArIA9qKwMAoqAgMyAPaisDACAfIA9qKwMAoaKgoqA5AwAgD0EIaiEPIBAgD2tBCE8NAAsLC0ELIAxIQQsgC0hLBEAgEiAIbEELIAdsaiETIAAgEyAJakEIbGohFSABIBMgCWpBdSAHbGpBCGxqIRYgASATIAlqQXYgB2xqQQhsaiEXIAEgEyAJakF3IAdsakEIbGohGCABIBMgCWpBeCAHbGpBCGxqIRkgASATIAlqQXkgB2xqQQhsaiEaIAEgEyAJakF6IAdsakEIbGohGyABIBMgCWpBeyAHbGpBCGxqIRwgASATIAlqQXwgB2xqQQhsaiEdIAIgEyAJakF1IAdsakEIbGohHiACIBMgCWpBCGxqIR8gAiATIAlqQXYgB2xqQQhsaiEgIAIgEyAJakF3IAdsakEIbGohISACIBMgCWpBeCAHbGpBCGxqISIgAiATIAlqQXkgB2xqQQhsaiEjIAIgEyAJakF6IAdsakEIbGohJCACIBMgCWpBeyAHbGpBCGxqISUgASATIAlqQX0gB2xqQQhsaiEmIAEgEyAJakF/IAdsakEIbGohJyABIBMgCWpBfiAHbGpBCGxqISggASATIAlqQQhsaiEpIAIgEyAJakF8IAdsakEIbGohKiABIBMgCWogB2pBCGxqISsgAiATIAlqQX0gB2xqQQhsaiEsIAEgEyAJakECIAdsakEIbGohLSACIBMgCWpBfiAHbGpBCGxqIS4gASATIAlqQQMgB2xqQQhsaiEvIAIgEyAJakF/IAdsakEIbGohMCABIBMgCWpBBCAHbGpBCGxqITEgAiATIAlqIAdqQQhsaiEyIAIgEyAJakECIAdsakEIbGohMyACIBMgCWpBAyAHbGpBCGxqITQgAiATIAlqQQQgB2xqQQhsaiE1QQAhD0EAIBMgCmogEyAJamtBAW0gEyAKaiATIAlqa0EBbUEASBtBCGwhECAQIA9rQRBPBEADQCAVIA9qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIDcgFSAPav0ABAD98gELIDb9DEx60YFlays/THrRgWVrKz8gFiAPav0ABAD98gH97QH9DEu98CCqu1E/S73wIKq7UT8gFyAPav0ABAD98gH98QH9DCZZ/QhA8Cc/Jln9CEDwJz8gGCAPav0ABAD98gH98QH9DGu+YTUm5lQ/a75hNSbmVD8gGSAPav0ABAD98gH98QH9DO3/BK/sLzM/7f8Er+wvMz8gGiAPav0ABAD98gH98QH9DGYE4M4QuE0/ZgTgzhC4TT8gGyAPav0ABAD98gH98QH9DPZCkORjdkU/9kKQ5GN2RT8gHCAPav0ABAD98gH98QH9DImPUElw/0Y/iY9QSXD/Rj8gHSAPav0ABAD98gH98QEgHiAPav0ABAAgHyAPav0ABAD98QH98gH9DAyXJnZcMkE/DJcmdlwyQT8gFiAPav0ABAD98gH9DGCPK3xKPmY/YI8rfEo+Zj8gFyAPav0ABAD98gH98AH9DHgskJPrBj4/eCyQk+sGPj8gGCAPav0ABAD98gH98AH9DE0fr2/qNmo/TR+vb+o2aj8gGSAPav0ABAD98gH98AH9DLk813E7EUg/uTzXcTsRSD8gGiAPav0ABAD98gH98AH9DOSIO62Oo2I/5Ig7rY6jYj8gGyAPav0ABAD98gH98AH9DC4vdN3X61o/Li903dfrWj8gHCAPav0ABAD98gH98AH9DIpppWe0IV0/immlZ7QhXT8gHSAPav0ABAD98gH98AEgICAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DIktTQyCBCY/iS1NDIIEJj8gFiAPav0ABAD98gH9DAYhijadekw/BiGKNp16TD8gFyAPav0ABAD98gH98AH9DMnjfw/tOCM/yeN/D+04Iz8gGCAPav0ABAD98gH98AH9DOIbllQeyFA/4huWVB7IUD8gGSAPav0ABAD98gH98AH9DD0Av9x00C4/PQC/3HTQLj8gGiAPav0ABAD98gH98AH9DP/wxyM03Uc///DHIzTdRz8gGyAPav0ABAD98gH98AH9DA425EzxO0E/DjbkTPE7QT8gHCAPav0ABAD98gH98AH9DI+qlgqaG0E/j6qWCpobQT8gHSAPav0ABAD98gH98AEgISAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DMZLk/4XzlQ/xkuT/hfOVD8gFiAPav0ABAD98gH97QH9DD6BrdEa6Xo/PoGt0Rrpej8gFyAPav0ABAD98gH98QH9DLfpcZvrKVI/t+lxm+spUj8gGCAPav0ABAD98gH98QH9DJZzXGULt38/lnNcZQu3fz8gGSAPav0ABAD98gH98QH9DPl+gtAFHl0/+X6C0AUeXT8gGiAPav0ABAD98gH98QH9DOcyvc7BjHY/5zK9zsGMdj8gGyAPav0ABAD98gH98QH9DDXUH7r3SHA/NdQfuvdIcD8gHCAPav0ABAD98gH98QH9DCqXtoRvjHE/Kpe2hG+McT8gHSAPav0ABAD98gH98QEgIiAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DD2GXc2LECg/PYZdzYsQKD8gFiAPav0ABAD98gH9DDoTuh5wIE8/OhO6HnAgTz8gFyAPav0ABAD98gH98AH9DHUyllhvAiU/dTKWWG8CJT8gGCAPav0ABAD98gH98AH9DMtSRqiJV1I/y1JGqIlXUj8gGSAPav0ABAD98gH98AH9DKZ0hnfu1jA/pnSGd+7WMD8gGiAPav0ABAD98gH98AH9DJyQcnUwFUo/nJBydTAVSj8gGyAPav0ABAD98gH98AH9DGQRQFch1kI/ZBFAVyHWQj8gHCAPav0ABAD98gH98AH9DOoHy1+bVUY/6gfLX5tVRj8gHSAPav0ABAD98gH98AEgIyAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DK34WxaTEmA/rfhbFpMSYD8gFiAPav0ABAD98gH9DIq3BbUMyoQ/ircFtQzKhD8gFyAPav0ABAD98gH98AH9DKheETZrEFw/qF4RNmsQXD8gGCAPav0ABAD98gH98AH9DPjweXk3gIg/+PB5eTeAiD8gGSAPav0ABAD98gH98AH9DNBeemt3fmY/0F56a3d+Zj8gGiAPav0ABAD98gH98AH9DFEFD9Gia4E/UQUP0aJrgT8gGyAPav0ABAD98gH98AH9DN6yjBZRKXk/3rKMFlEpeT8gHCAPav0ABAD98gH98AH9DLPkCFltA30/s+QIWW0DfT8gHSAPav0ABAD98gH98AEgJCAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DGqExfEbrVQ/aoTF8RutVD8gFiAPav0ABAD98gH97QH9DGdo4cBwvno/Z2jhwHC+ej8gFyAPav0ABAD98gH98QH9DNVp+pEfDVI/1Wn6kR8NUj8gGCAPav0ABAD98gH98QH9DGcNqF7DhH8/Zw2oXsOEfz8gGSAPav0ABAD98gH98QH9DNCtGR/c71w/0K0ZH9zvXD8gGiAPav0ABAD98gH98QH9DPboxZwBaXY/9ujFnAFpdj8gGyAPav0ABAD98gH98QH9DJzuqjImL3A/nO6qMiYvcD8gHCAPav0ABAD98gH98QH9DNFZBiV/onw/0VkGJX+ifD8gHSAPav0ABAD98gH98QEgJSAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DPZGWDwrjWg/9kZYPCuNaD8gFiAPav0ABAD98gH97QH9DIfFRAeiwY8/h8VEB6LBjz8gFyAPav0ABAD98gH98QH9DAs69Hs8b2U/Czr0ezxvZT8gGCAPav0ABAD98gH98QH9DLGG20uGtpI/sYbbS4a2kj8gGSAPav0ABAD98gH98QH9DFsLe1sjLnE/Wwt7WyMucT8gGiAPav0ABAD98gH98QH9DATyrmpDnIo/BPKuakOcij8gGyAPav0ABAD98gH98QH9DOemhY+tN4M/56aFj603gz8gHCAPav0ABAD98gH98QH9DCs+AJcfAoU/Kz4Alx8ChT8gHSAPav0ABAD98gH98QH9DBQ4gRM4gXM/FDiBEziBcz8gJiAPav0ABAAgJyAPav0ABAD98AH98gH98AH9DB3UQR3UQW0/HdRBHdRBbT8gKCAPav0ABAD98gH98AH9DJ7neZ7neX4/nud5nud5fj8gKSAPav0ABAD98gH98QEgKiAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DIopyZEXp34/iinJkRenfj8gFiAPav0ABAD98gH9DOkJMBn20qM/6QkwGfbSoz8gFyAPav0ABAD98gH98AH9DHV0y6Ddwno/dXTLoN3Cej8gGCAPav0ABAD98gH98AH9DMAxtsMDXac/wDG2wwNdpz8gGSAPav0ABAD98gH98AH9DAyPMdQdc4U/DI8x1B1zhT8gGiAPav0ABAD98gH98AH9DDeUcVOWnKA/N5RxU5acoD8gGyAPav0ABAD98gH98AH9DF8VEI9D/pc/XxUQj0P+lz8gHCAPav0ABAD98gH98AH9DFFopKOxIJ0/UWiko7EgnT8gHSAPav0ABAD98gH98AH9DBzHcRzHcaw/HMdxHMdxrD8gJiAPav0ABAAgKSAPav0ABAD98AH98gH98AH9DB3UQR3UQa0/HdRBHdRBrT8gKCAPav0ABAAgJyAPav0ABAD98AH98gH98QH9DB3UQR3UQY0/HdRBHdRBjT8gKyAPav0ABAD98gH98AEgLCAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DB7OpANGsH8/Hs6kA0awfz8gFiAPav0ABAD98gH97QH9DKPd5GV2fqQ/o93kZXZ+pD8gFyAPav0ABAD98gH98QH9DNHiW49hqns/0eJbj2Gqez8gGCAPav0ABAD98gH98QH9DPIx93kiJ6g/8jH3eSInqD8gGSAPav0ABAD98gH98QH9DIgIflquLIY/iAh+Wq4shj8gGiAPav0ABAD98gH98QH9DG8M0iJMLKE/bwzSIkwsoT8gGyAPav0ABAD98gH98QH9DAhiZkPVzZg/CGJmQ9XNmD8gHCAPav0ABAD98gH98QH9DGEhUisQ15s/YSFSKxDXmz8gHSAPav0ABAD98gH98QH9DBut0Rqt0bo/G63RGq3Ruj8gJiAPav0ABAAgKyAPav0ABAD98AH98gH98QH9DOh5nud5nsc/6Hme53mexz8gKCAPav0ABAAgKSAPav0ABAD98AH98gH98QH9DJqZmZmZmdk/mpmZmZmZ2T8gJyAPav0ABAD98gH98AH9DBZf8RVf8YU/Fl/xFV/xhT8gLSAPav0ABAD98gH98QEgLiAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DKTbdZuJO3A/pNt1m4k7cD8gFiAPav0ABAD98gH9DPDlv6EI/5Q/8OW/oQj/lD8gFyAPav0ABAD98gH98AH9DK6bQZ/xV2w/rptBn/FXbD8gGCAPav0ABAD98gH98AH9DPX0hwWpvpg/9fSHBam+mD8gGSAPav0ABAD98gH98AH9DP/I1pvLt3Y//8jWm8u3dj8gGiAPav0ABAD98gH98AH9DIagEsUImJE/hqASxQiYkT8gGyAPav0ABAD98gH98AH9DEm9uZtxaYk/Sb25m3FpiT8gHCAPav0ABAD98gH98AH9DLQxaSFVDow/tDFpIVUOjD8gHSAPav0ABAD98gH98AH9DBEREREREbE/ERERERERsT8gJiAPav0ABAAgLSAPav0ABAD98AH98gH98AH9DFh8xVd8xdc/WHzFV3zF1z8gKCAPav0ABAAgKyAPav0ABAD98AH98gH98AH9DLdt27Zt29Y/t23btm3b1j8gJyAPav0ABAAgKSAPav0ABAD98AH98gH98AH9DBQ4gRM4gXM/FDiBEziBcz8gLyAPav0ABAD98gH98AEgMCAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DBQ4gRM4gXM/FDiBEziBcz8gJiAPav0ABAAgMSAPav0ABAD98AH98gH9DBEREREREbE/ERERERERsT8gKCAPav0ABAAgLyAPav0ABAD98AH98gH98AH9DFh8xVd8xdc/WHzFV3zF1z8gJyAPav0ABAAgLSAPav0ABAD98AH98gH98AH9DLdt27Zt29Y/t23btm3b1j8gKSAPav0ABAAgKyAPav0ABAD98AH98gH98AEgMiAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DBZf8RVf8YU/Fl/xFV/xhT8gKCAPav0ABAAgMSAPav0ABAD98AH98gH97QH9DBut0Rqt0bo/G63RGq3Ruj8gJyAPav0ABAAgLyAPav0ABAD98AH98gH98QH9DOh5nud5nsc/6Hme53mexz8gKSAPav0ABAAgLSAPav0ABAD98AH98gH98QH9DJqZmZmZmdk/mpmZmZmZ2T8gKyAPav0ABAD98gH98AEgMyAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DB3UQR3UQY0/HdRBHdRBjT8gJyAPav0ABAAgMSAPav0ABAD98AH98gH9DBzHcRzHcaw/HMdxHMdxrD8gKSAPav0ABAAgLyAPav0ABAD98AH98gH98AH9DB3UQR3UQa0/HdRBHdRBrT8gKyAPav0ABAAgLSAPav0ABAD98AH98gH98QEgNCAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DJ7neZ7neX4/nud5nud5fj8gKSAPav0ABAAgMSAPav0ABAD98AH98gH97QH9DBQ4gRM4gXM/FDiBEziBcz8gKyAPav0ABAAgLyAPav0ABAD98AH98gH98AH9DB3UQR3UQW0/HdRBHdRBbT8gLSAPav0ABAD98gH98AEgNSAPav0ABAAgHyAPav0ABAD98QH98gH98AH98gH98AH9CwQAIA9BEGohDyAQIA9rQRBPDQALCyAQIA9rQQhPBEADQCAVIA9qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFSAPaisDAKILIANETHrRgWVrKz8gFiAPaisDAKKaREu98CCqu1E/IBcgD2orAwCioUQmWf0IQPAnPyAYIA9qKwMAoqFEa75hNSbmVD8gGSAPaisDAKKhRO3/BK/sLzM/IBogD2orAwCioURmBODOELhNPyAbIA9qKwMAoqFE9kKQ5GN2RT8gHCAPaisDAKKhRImPUElw/0Y/IB0gD2orAwCioSAeIA9qKwMAIB8gD2orAwChokQMlyZ2XDJBPyAWIA9qKwMAokRgjyt8Sj5mPyAXIA9qKwMAoqBEeCyQk+sGPj8gGCAPaisDAKKgRE0fr2/qNmo/IBkgD2orAwCioES5PNdxOxFIPyAaIA9qKwMAoqBE5Ig7rY6jYj8gGyAPaisDAKKgRC4vdN3X61o/IBwgD2orAwCioESKaaVntCFdPyAdIA9qKwMAoqAgICAPaisDACAfIA9qKwMAoaKgRIktTQyCBCY/IBYgD2orAwCiRAYhijadekw/IBcgD2orAwCioETJ438P7TgjPyAYIA9qKwMAoqBE4huWVB7IUD8gGSAPaisDAKKgRD0Av9x00C4/IBogD2orAwCioET/8McjNN1HPyAbIA9qKwMAoqBEDjbkTPE7QT8gHCAPaisDAKKgRI+qlgqaG0E/IB0gD2orAwCioCAhIA9qKwMAIB8gD2orAwChoqBExkuT/hfOVD8gFiAPaisDAKKaRD6BrdEa6Xo/IBcgD2orAwCioUS36XGb6ylSPyAYIA9qKwMAoqFElnNcZQu3fz8gGSAPaisDAKKhRPl+gtAFHl0/IBogD2orAwCioUTnMr3OwYx2PyAbIA9qKwMAoqFENdQfuvdIcD8gHCAPaisDAKKhRCqXtoRvjHE/IB0gD2orAwCioSAiIA9qKwMAIB8gD2orAwChoqBEPYZdzYsQKD8gFiAPaisDAKJEOhO6HnAgTz8gFyAPaisDAKKgRHUyllhvAiU/IBggD2orAwCioETLUkaoiVdSPyAZIA9qKwMAoqBEpnSGd+7WMD8gGiAPaisDAKKgRJyQcnUwFUo/IBsgD2orAwCioERkEUBXIdZCPyAcIA9qKwMAoqBE6gfLX5tVRj8gHSAPaisDAKKgICMgD2orAwAgHyAPaisDAKGioESt+FsWkxJgPyAWIA9qKwMAokSKtwW1DMqEPyAXIA9qKwMAoqBEqF4RNmsQXD8gGCAPaisDAKKgRPjweXk3gIg/IBkgD2orAwCioETQXnprd35mPyAaIA9qKwMAoqBEUQUP0aJrgT8gGyAPaisDAKKgRN6yjBZRKXk/IBwgD2orAwCioESz5AhZbQN9PyAdIA9qKwMAoqAgJCAPaisDACAfIA9qKwMAoaKgRGqExfEbrVQ/IBYgD2orAwCimkRnaOHAcL56PyAXIA9qKwMAoqFE1Wn6kR8NUj8gGCAPaisDAKKhRGcNqF7DhH8/IBkgD2orAwCioUTQrRkf3O9cPyAaIA9qKwMAoqFE9ujFnAFpdj8gGyAPaisDAKKhRJzuqjImL3A/IBwgD2orAwCioUTRWQYlf6J8PyAdIA9qKwMAoqEgJSAPaisDACAfIA9qKwMAoaKgRPZGWDwrjWg/IBYgD2orAwCimkSHxUQHosGPPyAXIA9qKwMAoqFECzr0ezxvZT8gGCAPaisDAKKhRLGG20uGtpI/IBkgD2orAwCioURbC3tbIy5xPyAaIA9qKwMAoqFEBPKuakOcij8gGyAPaisDAKKhROemhY+tN4M/IBwgD2orAwCioUQrPgCXHwKFPyAdIA9qKwMAoqFEFDiBEziBcz8gJiAPaisDACAnIA9qKwMAoKKgRB3UQR3UQW0/ICggD2orAwCioESe53me53l+PyApIA9qKwMAoqEgKiAPaisDACAfIA9qKwMAoaKgRIopyZEXp34/IBYgD2orAwCiROkJMBn20qM/IBcgD2orAwCioER1dMug3cJ6PyAYIA9qKwMAoqBEwDG2wwNdpz8gGSAPaisDAKKgRAyPMdQdc4U/IBogD2orAwCioEQ3lHFTlpygPyAbIA9qKwMAoqBEXxUQj0P+lz8gHCAPaisDAKKgRFFopKOxIJ0/IB0gD2orAwCioEQcx3Ecx3GsPyAmIA9qKwMAICkgD2orAwCgoqBEHdRBHdRBrT8gKCAPaisDACAnIA9qKwMAoKKhRB3UQR3UQY0/ICsgD2orAwCioCAsIA9qKwMAIB8gD2orAwChoqBEHs6kA0awfz8gFiAPaisDAKKaRKPd5GV2fqQ/IBcgD2orAwCioUTR4luPYap7PyAYIA9qKwMAoqFE8jH3eSInqD8gGSAPaisDAKKhRIgIflquLIY/IBogD2orAwCioURvDNIiTCyhPyAbIA9qKwMAoqFECGJmQ9XNmD8gHCAPaisDAKKhRGEhUisQ15s/IB0gD2orAwCioUQbrdEardG6PyAmIA9qKwMAICsgD2orAwCgoqFE6Hme53mexz8gKCAPaisDACApIA9qKwMAoKKhRJqZmZmZmdk/ICcgD2orAwCioEQWX/EVX/GFPyAtIA9qKwMAoqEgLiAPaisDACAfIA9qKwMAoaKgRKTbdZuJO3A/IBYgD2orAwCiRPDlv6EI/5Q/IBcgD2orAwCioESum0Gf8VdsPyAYIA9qKwMAoqBE9fSHBam+mD8gGSAPaisDAKKgRP/I1pvLt3Y/IBogD2orAwCioESGoBLFCJiRPyAbIA9qKwMAoqBESb25m3FpiT8gHCAPaisDAKKgRLQxaSFVDow/IB0gD2orAwCioEQRERERERGxPyAmIA9qKwMAIC0gD2orAwCgoqBEWHzFV3zF1z8gKCAPaisDACArIA9qKwMAoKKgRLdt27Zt29Y/ICcgD2orAwAgKSAPaisDAKCioEQUOIETOIFzPyAvIA9qKwMAoqAgMCAPaisDACAfIA9qKwMAoaKgRBQ4gRM4gXM/ICYgD2orAwAgMSAPaisDAKCiRBEREREREbE/ICggD2orAwAgLyAPaisDAKCioERYfMVXfMXXPyAnIA9qKwMAIC0gD2orAwCgoqBEt23btm3b1j8gKSAPaisDACArIA9qKwMAoKKgIDIgD2orAwAgHyAPaisDAKGioEQWX/EVX/GFPyAoIA9qKwMAIDEgD2orAwCgoppEG63RGq3Ruj8gJyAPaisDACAvIA9qKwMAoKKhROh5nud5nsc/ICkgD2orAwAgLSAPaisDAKCioUSamZmZmZnZPyArIA9qKwMAoqAgMyAPaisDACAfIA9qKwMAoaKgRB3UQR3UQY0/ICcgD2orAwAgMSAPaisDAKCiRBzHcRzHcaw/ICkgD2orAwAgLyAPaisDAKCioEQd1EEd1EGtPyArIA9qKwMAIC0gD2orAwCgoqEgNCAPaisDACAfIA9qKwMAoaKgRJ7neZ7neX4/ICkgD2orAwAgMSAPaisDAKCimkQUOIETOIFzPyArIA9qKwMAIC8gD2orAwCgoqBEHdRBHdRBbT8gLSAPaisDAKKgIDUgD2orAwAgHyAPaisDAKGioKKgOQMAIA9BCGohDyAQIA9rQQhPDQALCwtBDCALIAtBDEgbIRQgFCAMIAZBDGsgDCAGQQxrSBtIBEADQCASIAhsIBQgB2xqIRMgACATIAlqQQhsaiEVIAEgEyAJakF8IAdsakEIbGohFiABIBMgCWpBCGxqIRcgASATIAlqQX0gB2xqQQhsaiEYIAEgEyAJakF/IAdsakEIbGohGSABIBMgCWpBfiAHbGpBCGxqIRogAiATIAlqQXwgB2xqQQhsaiEbIAIgEyAJakEIbGohHCABIBMgCWogB2pBCGxqIR0gAiATIAlqQX0gB2xqQQhsaiEeIAEgEyAJakECIAdsakEIbGohHyACIBMgCWpBfiAHbGpBCGxqISAgASATIAlqQQMgB2xqQQhsaiEhIAIgEyAJakF/IAdsakEIbGohIiABIBMgCWpBBCAHbGpBCGxqISMgAiATIAlqIAdqQQhsaiEkIAIgEyAJakECIAdsakEIbGohJSACIBMgCWpBAyAHbGpBCGxqISYgAiATIAlqQQQgB2xqQQhsaiEnQQAhD0EAIBMgCmogEyAJamtBAW0gEyAKaiATIAlqa0EBbUEASBtBCGwhECAQIA9rQRBPBEADQCAVIA9qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIDcgFSAPav0ABAD98gELIDb9DJ7neZ7neX4/nud5nud5fj8gFiAPav0ABAAgFyAPav0ABAD98AH98gH97QH9DBQ4gRM4gXM/FDiBEziBcz8gGCAPav0ABAAgGSAPav0ABAD98AH98gH98AH9DB3UQR3UQW0/HdRBHdRBbT8gGiAPav0ABAD98gH98AEgGyAPav0ABAAgHCAPav0ABAD98QH98gH9DB3UQR3UQY0/HdRBHdRBjT8gFiAPav0ABAAgHSAPav0ABAD98AH98gH9DBzHcRzHcaw/HMdxHMdxrD8gGCAPav0ABAAgFyAPav0ABAD98AH98gH98AH9DB3UQR3UQa0/HdRBHdRBrT8gGiAPav0ABAAgGSAPav0ABAD98AH98gH98QEgHiAPav0ABAAgHCAPav0ABAD98QH98gH98AH9DBZf8RVf8YU/Fl/xFV/xhT8gFiAPav0ABAAgHyAPav0ABAD98AH98gH97QH9DBut0Rqt0bo/G63RGq3Ruj8gGCAPav0ABAAgHSAPav0ABAD98AH98gH98QH9DOh5nud5nsc/6Hme53mexz8gGiAPav0ABAAgFyAPav0ABAD98AH98gH98QH9DJqZmZmZmdk/mpmZmZmZ2T8gGSAPav0ABAD98gH98AEgICAPav0ABAAgHCAPav0ABAD98QH98gH98AH9DBQ4gRM4gXM/FDiBEziBcz8gFiAPav0ABAAgISAPav0ABAD98AH98gH9DBEREREREbE/ERERERERsT8gGCAPav0ABAAgHyAPav0ABAD98AH98gH98AH9DFh8xVd8xdc/WHzFV3zF1z8gGiAPav0ABAAgHSAPav0ABAD98AH98gH98AH9DLdt27Zt29Y/t23btm3b1j8gGSAPav0ABAAgFyAPav0ABAD98AH98gH98AEgIiAPav0ABAAgHCAPav0ABAD98QH98gH98AH9DBQ4gRM4gXM/FDiBEziBcz8gGCAPav0ABAAgIyAPav0ABAD98AH98gH9DBEREREREbE/ERERERERsT8gGiAPav0ABAAgISAPav0ABAD98AH98gH98AH9DFh8xVd8xdc/WHzFV3zF1z8gGSAPav0ABAAgHyAPav0ABAD98AH98gH98AH9DLdt27Zt29Y/t23btm3b1j8gFyAPav0ABAAgHSAPav0ABAD98AH98gH98AEgJCAPav0ABAAgHCAPav0ABAD98QH98gH98AH9DBZf8RVf8YU/Fl/xFV/xhT8gGiAPav0ABAAgIyAPav0ABAD98AH98gH97QH9DBut0Rqt0bo/G63RGq3Ruj8gGSAPav0ABAAgISAPav0ABAD98AH98gH98QH9DOh5nud5nsc/6Hme53mexz8gFyAPav0ABAAgHyAPav0ABAD98AH98gH98QH9DJqZmZmZmdk/mpmZmZmZ2T8gHSAPav0ABAD98gH98AEgJSAPav0ABAAgHCAPav0ABAD98QH98gH98AH9DB3UQR3UQY0/HdRBHdRBjT8gGSAPav0ABAAgIyAPav0ABAD98AH98gH9DBzHcRzHcaw/HMdxHMdxrD8gFyAPav0ABAAgISAPav0ABAD98AH98gH98AH9DB3UQR3UQa0/HdRBHdRBrT8gHSAPav0ABAAgHyAPav0ABAD98AH98gH98QEgJiAPav0ABAAgHCAPav0ABAD98QH98gH98AH9DJ7neZ7neX4/nud5nud5fj8gFyAPav0ABAAgIyAPav0ABAD98AH98gH97QH9DBQ4gRM4gXM/FDiBEziBcz8gHSAPav0ABAAgISAPav0ABAD98AH98gH98AH9DB3UQR3UQW0/HdRBHdRBbT8gHyAPav0ABAD98gH98AEgJyAPav0ABAAgHCAPav0ABAD98QH98gH98AH98gH98AH9CwQAIA9BEGohDyAQIA9rQRBPDQALCyAQIA9rQQhPBEADQCAVIA9qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFSAPaisDAKILIANEnud5nud5fj8gFiAPaisDACAXIA9qKwMAoKKaRBQ4gRM4gXM/IBggD2orAwAgGSAPaisDAKCioEQd1EEd1EFtPyAaIA9qKwMAoqAgGyAPaisDACAcIA9qKwMAoaJEHdRBHdRBjT8gFiAPaisDACAdIA9qKwMAoKJEHMdxHMdxrD8gGCAPaisDACAXIA9qKwMAoKKgRB3UQR3UQa0/IBogD2orAwAgGSAPaisDAKCioSAeIA9qKwMAIBwgD2orAwChoqBEFl/xFV/xhT8gFiAPaisDACAfIA9qKwMAoKKaRBut0Rqt0bo/IBggD2orAwAgHSAPaisDAKCioUToeZ7neZ7HPyAaIA9qKwMAIBcgD2orAwCgoqFEmpmZmZmZ2T8gGSAPaisDAKKgICAgD2orAwAgHCAPaisDAKGioEQUOIETOIFzPyAWIA9qKwMAICEgD2orAwCgokQRERERERGxPyAYIA9qKwMAIB8gD2orAwCgoqBEWHzFV3zF1z8gGiAPaisDACAdIA9qKwMAoKKgRLdt27Zt29Y/IBkgD2orAwAgFyAPaisDAKCioCAiIA9qKwMAIBwgD2orAwChoqBEFDiBEziBcz8gGCAPaisDACAjIA9qKwMAoKJEERERERERsT8gGiAPaisDACAhIA9qKwMAoKKgRFh8xVd8xdc/IBkgD2orAwAgHyAPaisDAKCioES3bdu2bdvWPyAXIA9qKwMAIB0gD2orAwCgoqAgJCAPaisDACAcIA9qKwMAoaKgRBZf8RVf8YU/IBogD2orAwAgIyAPaisDAKCimkQbrdEardG6PyAZIA9qKwMAICEgD2orAwCgoqFE6Hme53mexz8gFyAPaisDACAfIA9qKwMAoKKhRJqZmZmZmdk/IB0gD2orAwCioCAlIA9qKwMAIBwgD2orAwChoqBEHdRBHdRBjT8gGSAPaisDACAjIA9qKwMAoKJEHMdxHMdxrD8gFyAPaisDACAhIA9qKwMAoKKgRB3UQR3UQa0/IB0gD2orAwAgHyAPaisDAKCioSAmIA9qKwMAIBwgD2orAwChoqBEnud5nud5fj8gFyAPaisDACAjIA9qKwMAoKKaRBQ4gRM4gXM/IB0gD2orAwAgISAPaisDAKCioEQd1EEd1EFtPyAfIA9qKwMAoqAgJyAPaisDACAcIA9qKwMAoaKgoqA5AwAgD0EIaiEPIBAgD2tBCE8NAAsLIBRBAWohFCAUIAwgBkEMayAMIAZBDGtIG0gNAAsLIAZBDGsgDEggBkEMayALSEsEQCASIAhsIAZBDGsgB2xqIRMgACATIAlqQQhsaiEVIAEgEyAJakELIAdsakEIbGohFiABIBMgCWpBCiAHbGpBCGxqIRcgASATIAlqQQkgB2xqQQhsaiEYIAEgEyAJakEIIAdsakEIbGohGSABIBMgCWpBByAHbGpBCGxqIRogASATIAlqQQYgB2xqQQhsaiEbIAEgEyAJakEFIAdsakEIbGohHCABIBMgCWpBBCAHbGpBCGxqIR0gAiATIAlqQQsgB2xqQQhsaiEeIAIgEyAJakEIbGohHyACIBMgCWpBCiAHbGpBCGxqISAgAiATIAlqQQkgB2xqQQhsaiEhIAIgEyAJakEIIAdsakEIbGohIiACIBMgCWpBByAHbGpBCGxqISMgAiATIAlqQQYgB2xqQQhsaiEkIAIgEyAJakEFIAdsakEIbGohJSABIBMgCWpBAyAHbGpBCGxqISYgASATIAlqIAdqQQhsaiEnIAEgEyAJakECIAdsakEIbGohKCABIBMgCWpBCGxqISkgAiATIAlqQQQgB2xqQQhsaiEqIAEgEyAJakF/IAdsakEIbGohKyACIBMgCWpBAyAHbGpBCGxqISwgASATIAlqQX4gB2xqQQhsaiEtIAIgEyAJakECIAdsakEIbGohLiABIBMgCWpBfSAHbGpBCGxqIS8gAiATIAlqIAdqQQhsaiEwIAEgEyAJakF8IAdsakEIbGohMSACIBMgCWpBfyAHbGpBCGxqITIgAiATIAlqQX4gB2xqQQhsaiEzIAIgEyAJakF9IAdsakEIbGohNCACIBMgCWpBfCAHbGpBCGxqITVBACEPQQAgEyAKaiATIAlqa0EBbSATIApqIBMgCWprQQFtQQBIG0EIbCEQIBAgD2tBEE8EQANAIBUgD2ogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgNyAVIA9q/QAEAP3yAQsgNv0MTHrRgWVrKz9MetGBZWsrPyAWIA9q/QAEAP3yAf3tAf0MS73wIKq7UT9LvfAgqrtRPyAXIA9q/QAEAP3yAf3xAf0MJln9CEDwJz8mWf0IQPAnPyAYIA9q/QAEAP3yAf3xAf0Ma75hNSbmVD9rvmE1JuZUPyAZIA9q/QAEAP3yAf3xAf0M7f8Er+wvMz/t/wSv7C8zPyAaIA9q/QAEAP3yAf3xAf0MZgTgzhC4TT9mBODOELhNPyAbIA9q/QAEAP3yAf3xAf0M9kKQ5GN2RT/2QpDkY3ZFPyAcIA9q/QAEAP3yAf3xAf0MiY9QSXD/Rj+Jj1BJcP9GPyAdIA9q/QAEAP3yAf3xASAeIA9q/QAEACAfIA9q/QAEAP3xAf3yAf0MDJcmdlwyQT8MlyZ2XDJBPyAWIA9q/QAEAP3yAf0MYI8rfEo+Zj9gjyt8Sj5mPyAXIA9q/QAEAP3yAf3wAf0MeCyQk+sGPj94LJCT6wY+PyAYIA9q/QAEAP3yAf3wAf0MTR+vb+o2aj9NH69v6jZqPyAZIA9q/QAEAP3yAf3wAf0MuTzXcTsRSD+5PNdxOxFIPyAaIA9q/QAEAP3yAf3wAf0M5Ig7rY6jYj/kiDutjqNiPyAbIA9q/QAEAP3yAf3wAf0MLi903dfrWj8uL3Td1+taPyAcIA9q/QAEAP3yAf3wAf0MimmlZ7QhXT+KaaVntCFdPyAdIA9q/QAEAP3yAf3wASAgIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0MiS1NDIIEJj+JLU0MggQmPyAWIA9q/QAEAP3yAf0MBiGKNp16TD8GIYo2nXpMPyAXIA9q/QAEAP3yAf3wAf0MyeN/D+04Iz/J438P7TgjPyAYIA9q/QAEAP3yAf3wAf0M4huWVB7IUD/iG5ZUHshQPyAZIA9q/QAEAP3yAf3wAf0MPQC/3HTQLj89AL/cdNAuPyAaIA9q/QAEAP3yAf3wAf0M//DHIzTdRz//8McjNN1HPyAbIA9q/QAEAP3yAf3wAf0MDjbkTPE7QT8ONuRM8TtBPyAcIA9q/QAEAP3yAf3wAf0Mj6qWCpobQT+PqpYKmhtBPyAdIA9q/QAEAP3yAf3wASAhIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0MxkuT/hfOVD/GS5P+F85UPyAWIA9q/QAEAP3yAf3tAf0MPoGt0Rrpej8+ga3RGul6PyAXIA9q/QAEAP3yAf3xAf0Mt+lxm+spUj+36XGb6ylSPyAYIA9q/QAEAP3yAf3xAf0MlnNcZQu3fz+Wc1xlC7d/PyAZIA9q/QAEAP3yAf3xAf0M+X6C0AUeXT/5foLQBR5dPyAaIA9q/QAEAP3yAf3xAf0M5zK9zsGMdj/nMr3OwYx2PyAbIA9q/QAEAP3yAf3xAf0MNdQfuvdIcD811B+690hwPyAcIA9q/QAEAP3yAf3xAf0MKpe2hG+McT8ql7aEb4xxPyAdIA9q/QAEAP3yAf3xASAiIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0MPYZdzYsQKD89hl3NixAoPyAWIA9q/QAEAP3yAf0MOhO6HnAgTz86E7oecCBPPyAXIA9q/QAEAP3yAf3wAf0MdTKWWG8CJT91MpZYbwIlPyAYIA9q/QAEAP3yAf3wAf0My1JGqIlXUj/LUkaoiVdSPyAZIA9q/QAEAP3yAf3wAf0MpnSGd+7WMD+mdIZ37tYwPyAaIA9q/QAEAP3yAf3wAf0MnJBydTAVSj+ckHJ1MBVKPyAbIA9q/QAEAP3yAf3wAf0MZBFAVyHWQj9kEUBXIdZCPyAcIA9q/QAEAP3yAf3wAf0M6gfLX5tVRj/qB8tfm1VGPyAdIA9q/QAEAP3yAf3wASAjIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0MrfhbFpMSYD+t+FsWkxJgPyAWIA9q/QAEAP3yAf0MircFtQzKhD+KtwW1DMqEPyAXIA9q/QAEAP3yAf3wAf0MqF4RNmsQXD+oXhE2axBcPyAYIA9q/QAEAP3yAf3wAf0M+PB5eTeAiD/48Hl5N4CIPyAZIA9q/QAEAP3yAf3wAf0M0F56a3d+Zj/QXnprd35mPyAaIA9q/QAEAP3yAf3wAf0MUQUP0aJrgT9RBQ/RomuBPyAbIA9q/QAEAP3yAf3wAf0M3rKMFlEpeT/esowWUSl5PyAcIA9q/QAEAP3yAf3wAf0Ms+QIWW0DfT+z5AhZbQN9PyAdIA9q/QAEAP3yAf3wASAkIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0MaoTF8RutVD9qhMXxG61UPyAWIA9q/QAEAP3yAf3tAf0MZ2jhwHC+ej9naOHAcL56PyAXIA9q/QAEAP3yAf3xAf0M1Wn6kR8NUj/VafqRHw1SPyAYIA9q/QAEAP3yAf3xAf0MZw2oXsOEfz9nDahew4R/PyAZIA9q/QAEAP3yAf3xAf0M0K0ZH9zvXD/QrRkf3O9cPyAaIA9q/QAEAP3yAf3xAf0M9ujFnAFpdj/26MWcAWl2PyAbIA9q/QAEAP3yAf3xAf0MnO6qMiYvcD+c7qoyJi9wPyAcIA9q/QAEAP3yAf3xAf0M0VkGJX+ifD/RWQYlf6J8PyAdIA9q/QAEAP3yAf3xASAlIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0M9kZYPCuNaD/2Rlg8K41oPyAWIA9q/QAEAP3yAf3tAf0Mh8VEB6LBjz+HxUQHosGPPyAXIA9q/QAEAP3yAf3xAf0MCzr0ezxvZT8LOvR7PG9lPyAYIA9q/QAEAP3yAf3xAf0MsYbbS4a2kj+xhttLhraSPyAZIA9q/QAEAP3yAf3xAf0MWwt7WyMucT9bC3tbIy5xPyAaIA9q/QAEAP3yAf3xAf0MBPKuakOcij8E8q5qQ5yKPyAbIA9q/QAEAP3yAf3xAf0M56aFj603gz/npoWPrTeDPyAcIA9q/QAEAP3yAf3xAf0MKz4Alx8ChT8rPgCXHwKFPyAdIA9q/QAEAP3yAf3xAf0MFDiBEziBcz8UOIETOIFzPyAmIA9q/QAEACAnIA9q/QAEAP3wAf3yAf3wAf0MHdRBHdRBbT8d1EEd1EFtPyAoIA9q/QAEAP3yAf3wAf0Mnud5nud5fj+e53me53l+PyApIA9q/QAEAP3yAf3xASAqIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0MiinJkRenfj+KKcmRF6d+PyAWIA9q/QAEAP3yAf0M6QkwGfbSoz/pCTAZ9tKjPyAXIA9q/QAEAP3yAf3wAf0MdXTLoN3Cej91dMug3cJ6PyAYIA9q/QAEAP3yAf3wAf0MwDG2wwNdpz/AMbbDA12nPyAZIA9q/QAEAP3yAf3wAf0MDI8x1B1zhT8MjzHUHXOFPyAaIA9q/QAEAP3yAf3wAf0MN5RxU5acoD83lHFTlpygPyAbIA9q/QAEAP3yAf3wAf0MXxUQj0P+lz9fFRCPQ/6XPyAcIA9q/QAEAP3yAf3wAf0MUWiko7EgnT9RaKSjsSCdPyAdIA9q/QAEAP3yAf3wAf0MHMdxHMdxrD8cx3Ecx3GsPyAmIA9q/QAEACApIA9q/QAEAP3wAf3yAf3wAf0MHdRBHdRBrT8d1EEd1EGtPyAoIA9q/QAEACAnIA9q/QAEAP3wAf3yAf3xAf0MHdRBHdRBjT8d1EEd1EGNPyArIA9q/QAEAP3yAf3wASAsIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0MHs6kA0awfz8ezqQDRrB/PyAWIA9q/QAEAP3yAf3tAf0Mo93kZXZ+pD+j3eRldn6kPyAXIA9q/QAEAP3yAf3xAf0M0eJbj2Gqez/R4luPYap7PyAYIA9q/QAEAP3yAf3xAf0M8jH3eSInqD/yMfd5IieoPyAZIA9q/QAEAP3yAf3xAf0MiAh+Wq4shj+ICH5ariyGPyAaIA9q/QAEAP3yAf3xAf0MbwzSIkwsoT9vDNIiTCyhPyAbIA9q/QAEAP3yAf3xAf0MCGJmQ9XNmD8IYmZD1c2YPyAcIA9q/QAEAP3yAf3xAf0MYSFSKxDXmz9hIVIrENebPyAdIA9q/QAEAP3yAf3xAf0MG63RGq3Ruj8brdEardG6PyAmIA9q/QAEACArIA9q/QAEAP3wAf3yAf3xAf0M6Hme53mexz/oeZ7neZ7HPyAoIA9q/QAEACApIA9q/QAEAP3wAf3yAf3xAf0MmpmZmZmZ2T+amZmZmZnZPyAnIA9q/QAEAP3yAf3wAf0MFl/xFV/xhT8WX/EVX/GFPyAtIA9q/QAEAP3yAf3xASAuIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0MpNt1m4k7cD+k23WbiTtwPyAWIA9q/QAEAP3yAf0M8OW/oQj/lD/w5b+hCP+UPyAXIA9q/QAEAP3yAf3wAf0MrptBn/FXbD+um0Gf8VdsPyAYIA9q/QAEAP3yAf3wAf0M9fSHBam+mD/19IcFqb6YPyAZIA9q/QAEAP3yAf3wAf0M/8jWm8u3dj//yNaby7d2PyAaIA9q/QAEAP3yAf3wAf0MhqASxQiYkT+GoBLFCJiRPyAbIA9q/QAEAP3yAf3wAf0MSb25m3FpiT9JvbmbcWmJPyAcIA9q/QAEAP3yAf3wAf0MtDFpIVUOjD+0MWkhVQ6MPyAdIA9q/QAEAP3yAf3wAf0MERERERERsT8RERERERGxPyAmIA9q/QAEACAtIA9q/QAEAP3wAf3yAf3wAf0MWHzFV3zF1z9YfMVXfMXXPyAoIA9q/QAEACArIA9q/QAEAP3wAf3yAf3wAf0Mt23btm3b1j+3bdu2bdvWPyAnIA9q/QAEACApIA9q/QAEAP3wAf3yAf3wAf0MFDiBEziBcz8UOIETOIFzPyAvIA9q/QAEAP3yAf3wASAwIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0MFDiBEziBcz8UOIETOIFzPyAmIA9q/QAEACAxIA9q/QAEAP3wAf3yAf0MERERERERsT8RERERERGxPyAoIA9q/QAEACAvIA9q/QAEAP3wAf3yAf3wAf0MWHzFV3zF1z9YfMVXfMXXPyAnIA9q/QAEACAtIA9q/QAEAP3wAf3yAf3wAf0Mt23btm3b1j+3bdu2bdvWPyApIA9q/QAEACArIA9q/QAEAP3wAf3yAf3wASAyIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0MFl/xFV/xhT8WX/EVX/GFPyAoIA9q/QAEACAxIA9q/QAEAP3wAf3yAf3tAf0MG63RGq3Ruj8brdEardG6PyAnIA9q/QAEACAvIA9q/QAEAP3wAf3yAf3xAf0M6Hme53mexz/oeZ7neZ7HPyApIA9q/QAEACAtIA9q/QAEAP3wAf3yAf3xAf0MmpmZmZmZ2T+amZmZmZnZPyArIA9q/QAEAP3yAf3wASAzIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0MHdRBHdRBjT8d1EEd1EGNPyAnIA9q/QAEACAxIA9q/QAEAP3wAf3yAf0MHMdxHMdxrD8cx3Ecx3GsPyApIA9q/QAEACAvIA9q/QAEAP3wAf3yAf3wAf0MHdRBHdRBrT8d1EEd1EGtPyArIA9q/QAEACAtIA9q/QAEAP3wAf3yAf3xASA0IA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0Mnud5nud5fj+e53me53l+PyApIA9q/QAEACAxIA9q/QAEAP3wAf3yAf3tAf0MFDiBEziBcz8UOIETOIFzPyArIA9q/QAEACAvIA9q/QAEAP3wAf3yAf3wAf0MHdRBHdRBbT8d1EEd1EFtPyAtIA9q/QAEAP3yAf3wASA1IA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf3yAf3wAf0LBAAgD0EQaiEPIBAgD2tBEE8NAAsLIBAgD2tBCE8EQANAIBUgD2ogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAVIA9qKwMAogsgA0RMetGBZWsrPyAWIA9qKwMAoppES73wIKq7UT8gFyAPaisDAKKhRCZZ/QhA8Cc/IBggD2orAwCioURrvmE1JuZUPyAZIA9qKwMAoqFE7f8Er+wvMz8gGiAPaisDAKKhRGYE4M4QuE0/IBsgD2orAwCioUT2QpDkY3ZFPyAcIA9qKwMAoqFEiY9QSXD/Rj8gHSAPaisDAKKhIB4gD2orAwAgHyAPaisDAKGiRAyXJnZcMkE/IBYgD2orAwCiRGCPK3xKPmY/IBcgD2orAwCioER4LJCT6wY+PyAYIA9qKwMAoqBETR+vb+o2aj8gGSAPaisDAKKgRLk813E7EUg/IBogD2orAwCioETkiDutjqNiPyAbIA9qKwMAoqBELi903dfrWj8gHCAPaisDAKKgRIpppWe0IV0/IB0gD2orAwCioCAgIA9qKwMAIB8gD2orAwChoqBEiS1NDIIEJj8gFiAPaisDAKJEBiGKNp16TD8gFyAPaisDAKKgRMnjfw/tOCM/IBggD2orAwCioETiG5ZUHshQPyAZIA9qKwMAoqBEPQC/3HTQLj8gGiAPaisDAKKgRP/wxyM03Uc/IBsgD2orAwCioEQONuRM8TtBPyAcIA9qKwMAoqBEj6qWCpobQT8gHSAPaisDAKKgICEgD2orAwAgHyAPaisDAKGioETGS5P+F85UPyAWIA9qKwMAoppEPoGt0Rrpej8gFyAPaisDAKKhRLfpcZvrKVI/IBggD2orAwCioUSWc1xlC7d/PyAZIA9qKwMAoqFE+X6C0AUeXT8gGiAPaisDAKKhROcyvc7BjHY/IBsgD2orAwCioUQ11B+690hwPyAcIA9qKwMAoqFEKpe2hG+McT8gHSAPaisDAKKhICIgD2orAwAgHyAPaisDAKGioEQ9hl3NixAoPyAWIA9qKwMAokQ6E7oecCBPPyAXIA9qKwMAoqBEdTKWWG8CJT8gGCAPaisDAKKgRMtSRqiJV1I/IBkgD2orAwCioESmdIZ37tYwPyAaIA9qKwMAoqBEnJBydTAVSj8gGyAPaisDAKKgRGQRQFch1kI/IBwgD2orAwCioETqB8tfm1VGPyAdIA9qKwMAoqAgIyAPaisDACAfIA9qKwMAoaKgRK34WxaTEmA/IBYgD2orAwCiRIq3BbUMyoQ/IBcgD2orAwCioESoXhE2axBcPyAYIA9qKwMAoqBE+PB5eTeAiD8gGSAPaisDAKKgRNBeemt3fmY/IBogD2orAwCioERRBQ/RomuBPyAbIA9qKwMAoqBE3rKMFlEpeT8gHCAPaisDAKKgRLPkCFltA30/IB0gD2orAwCioCAkIA9qKwMAIB8gD2orAwChoqBEaoTF8RutVD8gFiAPaisDAKKaRGdo4cBwvno/IBcgD2orAwCioUTVafqRHw1SPyAYIA9qKwMAoqFEZw2oXsOEfz8gGSAPaisDAKKhRNCtGR/c71w/IBogD2orAwCioUT26MWcAWl2PyAbIA9qKwMAoqFEnO6qMiYvcD8gHCAPaisDAKKhRNFZBiV/onw/IB0gD2orAwCioSAlIA9qKwMAIB8gD2orAwChoqBE9kZYPCuNaD8gFiAPaisDAKKaRIfFRAeiwY8/IBcgD2orAwCioUQLOvR7PG9lPyAYIA9qKwMAoqFEsYbbS4a2kj8gGSAPaisDAKKhRFsLe1sjLnE/IBogD2orAwCioUQE8q5qQ5yKPyAbIA9qKwMAoqFE56aFj603gz8gHCAPaisDAKKhRCs+AJcfAoU/IB0gD2orAwCioUQUOIETOIFzPyAmIA9qKwMAICcgD2orAwCgoqBEHdRBHdRBbT8gKCAPaisDAKKgRJ7neZ7neX4/ICkgD2orAwCioSAqIA9qKwMAIB8gD2orAwChoqBEiinJkRenfj8gFiAPaisDAKJE6QkwGfbSoz8gFyAPaisDAKKgRHV0y6Ddwno/IBggD2orAwCioETAMbbDA12nPyAZIA9qKwMAoqBEDI8x1B1zhT8gGiAPaisDAKKgRDeUcVOWnKA/IBsgD2orAwCioERfFRCPQ/6XPyAcIA9qKwMAoqBEUWiko7EgnT8gHSAPaisDAKKgRBzHcRzHcaw/ICYgD2orAwAgKSAPaisDAKCioEQd1EEd1EGtPyAoIA9qKwMAICcgD2orAwCgoqFEHdRBHdRBjT8gKyAPaisDAKKgICwgD2orAwAgHyAPaisDAKGioEQezqQDRrB/PyAWIA9qKwMAoppEo93kZXZ+pD8gFyAPaisDAKKhRNHiW49hqns/IBggD2orAwCioUTyMfd5IieoPyAZIA9qKwMAoqFEiAh+Wq4shj8gGiAPaisDAKKhRG8M0iJMLKE/IBsgD2orAwCioUQIYmZD1c2YPyAcIA9qKwMAoqFEYSFSKxDXmz8gHSAPaisDAKKhRBut0Rqt0bo/ICYgD2orAwAgKyAPaisDAKCioUToeZ7neZ7HPyAoIA9qKwMAICkgD2orAwCgoqFEmpmZmZmZ2T8gJyAPaisDAKKgRBZf8RVf8YU/IC0gD2orAwCioSAuIA9qKwMAIB8gD2orAwChoqBEpNt1m4k7cD8gFiAPaisDAKJE8OW/oQj/lD8gFyAPaisDAKKgRK6bQZ/xV2w/IBggD2orAwCioET19IcFqb6YPyAZIA9qKwMAoqBE/8jWm8u3dj8gGiAPaisDAKKgRIagEsUImJE/IBsgD2orAwCioERJvbmbcWmJPyAcIA9qKwMAoqBEtDFpIVUOjD8gHSAPaisDAKKgRBEREREREbE/ICYgD2orAwAgLSAPaisDAKCioERYfMVXfMXXPyAoIA9qKwMAICsgD2orAwCgoqBEt23btm3b1j8gJyAPaisDACApIA9qKwMAoKKgRBQ4gRM4gXM/IC8gD2orAwCioCAwIA9qKwMAIB8gD2orAwChoqBEFDiBEziBcz8gJiAPaisDACAxIA9qKwMAoKJEERERERERsT8gKCAPaisDACAvIA9qKwMAoKKgRFh8xVd8xdc/ICcgD2orAwAgLSAPaisDAKCioES3bdu2bdvWPyApIA9qKwMAICsgD2orAwCgoqAgMiAPaisDACAfIA9qKwMAoaKgRBZf8RVf8YU/ICggD2orAwAgMSAPaisDAKCimkQbrdEardG6PyAnIA9qKwMAIC8gD2orAwCgoqFE6Hme53mexz8gKSAPaisDACAtIA9qKwMAoKKhRJqZmZmZmdk/ICsgD2orAwCioCAzIA9qKwMAIB8gD2orAwChoqBEHdRBHdRBjT8gJyAPaisDACAxIA9qKwMAoKJEHMdxHMdxrD8gKSAPaisDACAvIA9qKwMAoKKgRB3UQR3UQa0/ICsgD2orAwAgLSAPaisDAKCioSA0IA9qKwMAIB8gD2orAwChoqBEnud5nud5fj8gKSAPaisDACAxIA9qKwMAoKKaRBQ4gRM4gXM/ICsgD2orAwAgLyAPaisDAKCioEQd1EEd1EFtPyAtIA9qKwMAoqAgNSAPaisDACAfIA9qKwMAoaKgoqA5AwAgD0EIaiEPIBAgD2tBCE8NAAsLCyAGQQtrIAxIIAZBC2sgC0hLBEAgEiAIbCAGQQtrIAdsaiETIAAgEyAJakEIbGohFSABIBMgCWpBCiAHbGpBCGxqIRYgASATIAlqQQkgB2xqQQhsaiEXIAEgEyAJakEIIAdsakEIbGohGCABIBMgCWpBByAHbGpBCGxqIRkgASATIAlqQQYgB2xqQQhsaiEaIAEgEyAJakEFIAdsakEIbGohGyABIBMgCWpBBCAHbGpBCGxqIRwgASATIAlqQQMgB2xqQQhsaiEdIAIgEyAJakEKIAdsakEIbGohHiACIBMgCWpBCGxqIR8gAiATIAlqQQkgB2xqQQhsaiEgIAIgEyAJakEIIAdsakEIbGohISACIBMgCWpBByAHbGpBCGxqISIgAiATIAlqQQYgB2xqQQhsaiEjIAIgEyAJakEFIAdsakEIbGohJCABIBMgCWpBAiAHbGpBCGxqISUgASATIAlqIAdqQQhsaiEmIAEgEyAJakEIbGohJyACIBMgCWpBBCAHbGpBCGxqISggASATIAlqQX8gB2xqQQhsaiEpIAIgEyAJakEDIAdsakEIbGohKiABIBMgCWpBfiAHbGpBCGxqISsgAiATIAlqQQIgB2xqQQhsaiEsIAEgEyAJakF9IAdsakEIbGohLSACIBMgCWogB2pBCGxqIS4gASATIAlqQXwgB2xqQQhsaiEvIAIgEyAJakF/IAdsakEIbGohMCACIBMgCWpBfiAHbGpBCGxqITEgAiATIAlqQX0gB2xqQQhsaiEyIAIgEyAJakF8IAdsakEIbGohM0EAIQ9BACATIApqIBMgCWprQQFtIBMgCmogEyAJamtBAW1BAEgbQQhsIRAgECAPa0EQTwRAA0AgFSAPaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSA3IBUgD2r9AAQA/fIBCyA2/QzWfUlhTuBLP9Z9SWFO4Es/IBYgD2r9AAQA/fIB/Qwd44gSRgdyPx3jiBJGB3I/IBcgD2r9AAQA/fIB/fAB/QzZ6+5KUVZIP9nr7kpRVkg/IBggD2r9AAQA/fIB/fAB/QwcSePYQT91PxxJ49hBP3U/IBkgD2r9AAQA/fIB/fAB/QwSfcHYu4FTPxJ9wdi7gVM/IBogD2r9AAQA/fIB/fAB/QzrIMucxzZuP+sgy5zHNm4/IBsgD2r9AAQA/fIB/fAB/QwPfmrR+NNmPw9+atH402Y/IBwgD2r9AAQA/fIB/fAB/QwKaQAJOZ1mPwppAAk5nWY/IB0gD2r9AAQA/fIB/fABIB4gD2r9AAQAIB8gD2r9AAQA/fEB/fIB/QwBRL/6rnthPwFEv/que2E/IBYgD2r9AAQA/fIB/e0B/Qx1Pj10IZ2GP3U+PXQhnYY/IBcgD2r9AAQA/fIB/fEB/QzIgZaY8oZeP8iBlpjyhl4/IBggD2r9AAQA/fIB/fEB/QxySiMHsKaKP3JKIwewpoo/IBkgD2r9AAQA/fIB/fEB/Qyv6kZU2XdoP6/qRlTZd2g/IBogD2r9AAQA/fIB/fEB/QzwMcBZB/OCP/AxwFkH84I/IBsgD2r9AAQA/fIB/fEB/QzRuP59W9t8P9G4/n1b23w/IBwgD2r9AAQA/fIB/fEB/Qx274536h99P3bvjnfqH30/IB0gD2r9AAQA/fIB/fEBICAgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/QzSokilYmJGP9KiSKViYkY/IBYgD2r9AAQA/fIB/e0B/QwY46l8CvRsPxjjqXwK9Gw/IBcgD2r9AAQA/fIB/fEB/QylMH+a4opDP6Uwf5riikM/IBggD2r9AAQA/fIB/fEB/QzMB3Xbqw9xP8wHddurD3E/IBkgD2r9AAQA/fIB/fEB/QyzKhAu11NPP7MqEC7XU08/IBogD2r9AAQA/fIB/fEB/QwiRC4w9EJoPyJELjD0Qmg/IBsgD2r9AAQA/fIB/fEB/QzmdMbov9ZgP+Z0xui/1mA/IBwgD2r9AAQA/fIB/fEB/Qzqb+/wnhFdP+pv7/CeEV0/IB0gD2r9AAQA/fIB/fEBICEgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/QyquhARzSZ1P6q6EBHNJnU/IBYgD2r9AAQA/fIB/QyTdngp2FubP5N2eCnYW5s/IBcgD2r9AAQA/fIB/fAB/QyHHRunXXdyP4cdG6ddd3I/IBggD2r9AAQA/fIB/fAB/Qzh3blwIh+gP+HduXAiH6A/IBkgD2r9AAQA/fIB/fAB/QzP7erRK5p9P8/t6tErmn0/IBogD2r9AAQA/fIB/fAB/QzOVedV5+yWP85V51Xn7JY/IBsgD2r9AAQA/fIB/fAB/QwCjjmz3D2RPwKOObPcPZE/IBwgD2r9AAQA/fIB/fAB/Qz7h/C1+GuRP/uH8LX4a5E/IB0gD2r9AAQA/fIB/fABICIgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/QxwbejCJndIP3Bt6MImd0g/IBYgD2r9AAQA/fIB/e0B/QzRmzF1J6VvP9GbMXUnpW8/IBcgD2r9AAQA/fIB/fEB/QwpUGmWA1xFPylQaZYDXEU/IBggD2r9AAQA/fIB/fEB/Qx5KRc0vqVyP3kpFzS+pXI/IBkgD2r9AAQA/fIB/fEB/Qy3RBMnux5RP7dEEye7HlE/IBogD2r9AAQA/fIB/fEB/QwRfeA/ZoRqPxF94D9mhGo/IBsgD2r9AAQA/fIB/fEB/QzY8+ay7nZlP9jz5rLudmU/IBwgD2r9AAQA/fIB/fEB/QxxEya58JRpP3ETJrnwlGk/IB0gD2r9AAQA/fIB/fEBICMgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/Qzph0gCyMB9P+mHSALIwH0/IBYgD2r9AAQA/fIB/e0B/QzaoHoYAz6jP9qgehgDPqM/IBcgD2r9AAQA/fIB/fEB/Qz3/uxEy/l5P/f+7ETL+Xk/IBggD2r9AAQA/fIB/fEB/QwecFkUea2mPx5wWRR5raY/IBkgD2r9AAQA/fIB/fEB/QwKrGAF9NGEPwqsYAX00YQ/IBogD2r9AAQA/fIB/fEB/QyWFc5Gxh+gP5YVzkbGH6A/IBsgD2r9AAQA/fIB/fEB/QwtO36RFNyZPy07fpEU3Jk/IBwgD2r9AAQA/fIB/fEB/QyAr8qMjHqdP4CvyoyMep0/IB0gD2r9AAQA/fIB/fEBICQgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/QyNzBlNGTVNP43MGU0ZNU0/IBYgD2r9AAQA/fIB/Qx5/HXQrONyP3n8ddCs43I/IBcgD2r9AAQA/fIB/fAB/QxCZXZN2H9JP0Jldk3Yf0k/IBggD2r9AAQA/fIB/fAB/Qyn4jX4AUN2P6fiNfgBQ3Y/IBkgD2r9AAQA/fIB/fAB/QwN+bJYNXBUPw35slg1cFQ/IBogD2r9AAQA/fIB/fAB/Qx5J1sBJ6hvP3knWwEnqG8/IBsgD2r9AAQA/fIB/fAB/Qzn7hlop9xmP+fuGWin3GY/IBwgD2r9AAQA/fIB/fAB/QyhvBRO5SagP6G8FE7lJqA/IB0gD2r9AAQA/fIB/fAB/Qwd1EEd1EFtPx3UQR3UQW0/ICUgD2r9AAQA/fIB/fAB/QwUOIETOIFzPxQ4gRM4gXM/ICYgD2r9AAQA/fIB/fAB/Qye53me53l+P57neZ7neX4/ICcgD2r9AAQA/fIB/fEBICggD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/QxKQ7Ik3TaXP0pDsiTdNpc/IBYgD2r9AAQA/fIB/QxZSMLA3wa+P1lIwsDfBr4/IBcgD2r9AAQA/fIB/fAB/QwGPtN0Y0SUPwY+03RjRJQ/IBggD2r9AAQA/fIB/fAB/Qxmwe8Sn7HBP2bB7xKfscE/IBkgD2r9AAQA/fIB/fAB/QwQQ8vtmj6gPxBDy+2aPqA/IBogD2r9AAQA/fIB/fAB/QyrFh1iQCm5P6sWHWJAKbk/IBsgD2r9AAQA/fIB/fAB/QxUSld5IuuyP1RKV3ki67I/IBwgD2r9AAQA/fIB/fAB/QxOCV3aN92zP04JXdo33bM/IB0gD2r9AAQA/fIB/fAB/Qwd1EEd1EGtPx3UQR3UQa0/ICUgD2r9AAQAICYgD2r9AAQA/fAB/fIB/fEB/Qwcx3Ecx3GsPxzHcRzHcaw/ICcgD2r9AAQA/fIB/fAB/Qwd1EEd1EGNPx3UQR3UQY0/ICkgD2r9AAQA/fIB/fABICogD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/QxD3uC9DKimP0Pe4L0MqKY/IBYgD2r9AAQA/fIB/e0B/Qy27J86Jk7NP7bsnzomTs0/IBcgD2r9AAQA/fIB/fEB/QzPViGTtMejP89WIZO0x6M/IBggD2r9AAQA/fIB/fEB/Qx3w7zqxETRP3fDvOrERNE/IBkgD2r9AAQA/fIB/fEB/QwcoM2DVrWvPxygzYNWta8/IBogD2r9AAQA/fIB/fEB/QyyFKzodY7IP7IUrOh1jsg/IBsgD2r9AAQA/fIB/fEB/QyKOm/ZTdXBP4o6b9lN1cE/IBwgD2r9AAQA/fIB/fEB/Qz1seRTbEDHP/Wx5FNsQMc/IB0gD2r9AAQA/fIB/fEB/QzoeZ7neZ7HP+h5nud5nsc/ICUgD2r9AAQAICcgD2r9AAQA/fAB/fIB/fEB/QyamZmZmZnZP5qZmZmZmdk/ICYgD2r9AAQA/fIB/fAB/QwbrdEardG6Pxut0Rqt0bo/ICkgD2r9AAQA/fIB/fEB/QwWX/EVX/GFPxZf8RVf8YU/ICsgD2r9AAQA/fIB/fEBICwgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/QwSIZkadVqlPxIhmRp1WqU/IBYgD2r9AAQA/fIB/QyMGr/2qJ7LP4wav/aonss/IBcgD2r9AAQA/fIB/fAB/QzArp3VdqSiP8CundV2pKI/IBggD2r9AAQA/fIB/fAB/QxHgGu8gUbQP0eAa7yBRtA/IBkgD2r9AAQA/fIB/fAB/QwjR2o+d+KtPyNHaj534q0/IBogD2r9AAQA/fIB/fAB/QwVjA9i5CTHPxWMD2LkJMc/IBsgD2r9AAQA/fIB/fAB/QypeVJGqrvAP6l5Ukaqu8A/IBwgD2r9AAQA/fIB/fAB/Qzp3I6q6jzDP+ncjqrqPMM/IB0gD2r9AAQA/fIB/fAB/QxYfMVXfMXXP1h8xVd8xdc/ICUgD2r9AAQAICkgD2r9AAQA/fAB/fIB/fAB/Qy3bdu2bdvWP7dt27Zt29Y/ICYgD2r9AAQAICcgD2r9AAQA/fAB/fIB/fAB/QwRERERERGxPxEREREREbE/ICsgD2r9AAQA/fIB/fAB/QwUOIETOIFzPxQ4gRM4gXM/IC0gD2r9AAQA/fIB/fABIC4gD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/Qyk23WbiTtwP6TbdZuJO3A/IBYgD2r9AAQA/fIB/Qzw5b+hCP+UP/Dlv6EI/5Q/IBcgD2r9AAQA/fIB/fAB/Qyum0Gf8VdsP66bQZ/xV2w/IBggD2r9AAQA/fIB/fAB/Qz19IcFqb6YP/X0hwWpvpg/IBkgD2r9AAQA/fIB/fAB/Qz/yNaby7d2P//I1pvLt3Y/IBogD2r9AAQA/fIB/fAB/QyGoBLFCJiRP4agEsUImJE/IBsgD2r9AAQA/fIB/fAB/QxJvbmbcWmJP0m9uZtxaYk/IBwgD2r9AAQA/fIB/fAB/Qy0MWkhVQ6MP7QxaSFVDow/IB0gD2r9AAQA/fIB/fAB/QwRERERERGxPxEREREREbE/ICUgD2r9AAQAIC0gD2r9AAQA/fAB/fIB/fAB/QxYfMVXfMXXP1h8xVd8xdc/ICYgD2r9AAQAICsgD2r9AAQA/fAB/fIB/fAB/Qy3bdu2bdvWP7dt27Zt29Y/ICcgD2r9AAQAICkgD2r9AAQA/fAB/fIB/fAB/QwUOIETOIFzPxQ4gRM4gXM/IC8gD2r9AAQA/fIB/fABIDAgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/QwWX/EVX/GFPxZf8RVf8YU/ICUgD2r9AAQAIC8gD2r9AAQA/fAB/fIB/e0B/QwbrdEardG6Pxut0Rqt0bo/ICYgD2r9AAQAIC0gD2r9AAQA/fAB/fIB/fEB/QzoeZ7neZ7HP+h5nud5nsc/ICcgD2r9AAQAICsgD2r9AAQA/fAB/fIB/fEB/QyamZmZmZnZP5qZmZmZmdk/ICkgD2r9AAQA/fIB/fABIDEgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/Qwd1EEd1EGNPx3UQR3UQY0/ICYgD2r9AAQAIC8gD2r9AAQA/fAB/fIB/Qwcx3Ecx3GsPxzHcRzHcaw/ICcgD2r9AAQAIC0gD2r9AAQA/fAB/fIB/fAB/Qwd1EEd1EGtPx3UQR3UQa0/ICkgD2r9AAQAICsgD2r9AAQA/fAB/fIB/fEBIDIgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/Qye53me53l+P57neZ7neX4/ICcgD2r9AAQAIC8gD2r9AAQA/fAB/fIB/e0B/QwUOIETOIFzPxQ4gRM4gXM/ICkgD2r9AAQAIC0gD2r9AAQA/fAB/fIB/fAB/Qwd1EEd1EFtPx3UQR3UQW0/ICsgD2r9AAQA/fIB/fABIDMgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/fIB/fAB/QsEACAPQRBqIQ8gECAPa0EQTw0ACwsgECAPa0EITwRAA0AgFSAPaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBUgD2orAwCiCyADRNZ9SWFO4Es/IBYgD2orAwCiRB3jiBJGB3I/IBcgD2orAwCioETZ6+5KUVZIPyAYIA9qKwMAoqBEHEnj2EE/dT8gGSAPaisDAKKgRBJ9wdi7gVM/IBogD2orAwCioETrIMucxzZuPyAbIA9qKwMAoqBED35q0fjTZj8gHCAPaisDAKKgRAppAAk5nWY/IB0gD2orAwCioCAeIA9qKwMAIB8gD2orAwChokQBRL/6rnthPyAWIA9qKwMAoppEdT49dCGdhj8gFyAPaisDAKKhRMiBlpjyhl4/IBggD2orAwCioURySiMHsKaKPyAZIA9qKwMAoqFEr+pGVNl3aD8gGiAPaisDAKKhRPAxwFkH84I/IBsgD2orAwCioUTRuP59W9t8PyAcIA9qKwMAoqFEdu+Od+offT8gHSAPaisDAKKhICAgD2orAwAgHyAPaisDAKGioETSokilYmJGPyAWIA9qKwMAoppEGOOpfAr0bD8gFyAPaisDAKKhRKUwf5riikM/IBggD2orAwCioUTMB3Xbqw9xPyAZIA9qKwMAoqFEsyoQLtdTTz8gGiAPaisDAKKhRCJELjD0Qmg/IBsgD2orAwCioUTmdMbov9ZgPyAcIA9qKwMAoqFE6m/v8J4RXT8gHSAPaisDAKKhICEgD2orAwAgHyAPaisDAKGioESquhARzSZ1PyAWIA9qKwMAokSTdngp2FubPyAXIA9qKwMAoqBEhx0bp113cj8gGCAPaisDAKKgROHduXAiH6A/IBkgD2orAwCioETP7erRK5p9PyAaIA9qKwMAoqBEzlXnVefslj8gGyAPaisDAKKgRAKOObPcPZE/IBwgD2orAwCioET7h/C1+GuRPyAdIA9qKwMAoqAgIiAPaisDACAfIA9qKwMAoaKgRHBt6MImd0g/IBYgD2orAwCimkTRmzF1J6VvPyAXIA9qKwMAoqFEKVBplgNcRT8gGCAPaisDAKKhRHkpFzS+pXI/IBkgD2orAwCioUS3RBMnux5RPyAaIA9qKwMAoqFEEX3gP2aEaj8gGyAPaisDAKKhRNjz5rLudmU/IBwgD2orAwCioURxEya58JRpPyAdIA9qKwMAoqEgIyAPaisDACAfIA9qKwMAoaKgROmHSALIwH0/IBYgD2orAwCimkTaoHoYAz6jPyAXIA9qKwMAoqFE9/7sRMv5eT8gGCAPaisDAKKhRB5wWRR5raY/IBkgD2orAwCioUQKrGAF9NGEPyAaIA9qKwMAoqFElhXORsYfoD8gGyAPaisDAKKhRC07fpEU3Jk/IBwgD2orAwCioUSAr8qMjHqdPyAdIA9qKwMAoqEgJCAPaisDACAfIA9qKwMAoaKgRI3MGU0ZNU0/IBYgD2orAwCiRHn8ddCs43I/IBcgD2orAwCioERCZXZN2H9JPyAYIA9qKwMAoqBEp+I1+AFDdj8gGSAPaisDAKKgRA35slg1cFQ/IBogD2orAwCioER5J1sBJ6hvPyAbIA9qKwMAoqBE5+4ZaKfcZj8gHCAPaisDAKKgRKG8FE7lJqA/IB0gD2orAwCioEQd1EEd1EFtPyAlIA9qKwMAoqBEFDiBEziBcz8gJiAPaisDAKKgRJ7neZ7neX4/ICcgD2orAwCioSAoIA9qKwMAIB8gD2orAwChoqBESkOyJN02lz8gFiAPaisDAKJEWUjCwN8Gvj8gFyAPaisDAKKgRAY+03RjRJQ/IBggD2orAwCioERmwe8Sn7HBPyAZIA9qKwMAoqBEEEPL7Zo+oD8gGiAPaisDAKKgRKsWHWJAKbk/IBsgD2orAwCioERUSld5IuuyPyAcIA9qKwMAoqBETgld2jfdsz8gHSAPaisDAKKgRB3UQR3UQa0/ICUgD2orAwAgJiAPaisDAKCioUQcx3Ecx3GsPyAnIA9qKwMAoqBEHdRBHdRBjT8gKSAPaisDAKKgICogD2orAwAgHyAPaisDAKGioERD3uC9DKimPyAWIA9qKwMAoppEtuyfOiZOzT8gFyAPaisDAKKhRM9WIZO0x6M/IBggD2orAwCioUR3w7zqxETRPyAZIA9qKwMAoqFEHKDNg1a1rz8gGiAPaisDAKKhRLIUrOh1jsg/IBsgD2orAwCioUSKOm/ZTdXBPyAcIA9qKwMAoqFE9bHkU2xAxz8gHSAPaisDAKKhROh5nud5nsc/ICUgD2orAwAgJyAPaisDAKCioUSamZmZmZnZPyAmIA9qKwMAoqBEG63RGq3Ruj8gKSAPaisDAKKhRBZf8RVf8YU/ICsgD2orAwCioSAsIA9qKwMAIB8gD2orAwChoqBEEiGZGnVapT8gFiAPaisDAKJEjBq/9qieyz8gFyAPaisDAKKgRMCundV2pKI/IBggD2orAwCioERHgGu8gUbQPyAZIA9qKwMAoqBEI0dqPnfirT8gGiAPaisDAKKgRBWMD2LkJMc/IBsgD2orAwCioESpeVJGqrvAPyAcIA9qKwMAoqBE6dyOquo8wz8gHSAPaisDAKKgRFh8xVd8xdc/ICUgD2orAwAgKSAPaisDAKCioES3bdu2bdvWPyAmIA9qKwMAICcgD2orAwCgoqBEERERERERsT8gKyAPaisDAKKgRBQ4gRM4gXM/IC0gD2orAwCioCAuIA9qKwMAIB8gD2orAwChoqBEpNt1m4k7cD8gFiAPaisDAKJE8OW/oQj/lD8gFyAPaisDAKKgRK6bQZ/xV2w/IBggD2orAwCioET19IcFqb6YPyAZIA9qKwMAoqBE/8jWm8u3dj8gGiAPaisDAKKgRIagEsUImJE/IBsgD2orAwCioERJvbmbcWmJPyAcIA9qKwMAoqBEtDFpIVUOjD8gHSAPaisDAKKgRBEREREREbE/ICUgD2orAwAgLSAPaisDAKCioERYfMVXfMXXPyAmIA9qKwMAICsgD2orAwCgoqBEt23btm3b1j8gJyAPaisDACApIA9qKwMAoKKgRBQ4gRM4gXM/IC8gD2orAwCioCAwIA9qKwMAIB8gD2orAwChoqBEFl/xFV/xhT8gJSAPaisDACAvIA9qKwMAoKKaRBut0Rqt0bo/ICYgD2orAwAgLSAPaisDAKCioUToeZ7neZ7HPyAnIA9qKwMAICsgD2orAwCgoqFEmpmZmZmZ2T8gKSAPaisDAKKgIDEgD2orAwAgHyAPaisDAKGioEQd1EEd1EGNPyAmIA9qKwMAIC8gD2orAwCgokQcx3Ecx3GsPyAnIA9qKwMAIC0gD2orAwCgoqBEHdRBHdRBrT8gKSAPaisDACArIA9qKwMAoKKhIDIgD2orAwAgHyAPaisDAKGioESe53me53l+PyAnIA9qKwMAIC8gD2orAwCgoppEFDiBEziBcz8gKSAPaisDACAtIA9qKwMAoKKgRB3UQR3UQW0/ICsgD2orAwCioCAzIA9qKwMAIB8gD2orAwChoqCioDkDACAPQQhqIQ8gECAPa0EITw0ACwsLIAZBCmsgDEggBkEKayALSEsEQCASIAhsIAZBCmsgB2xqIRMgACATIAlqQQhsaiEVIAEgEyAJakEJIAdsakEIbGohFiABIBMgCWpBCCAHbGpBCGxqIRcgASATIAlqQQcgB2xqQQhsaiEYIAEgEyAJakEGIAdsakEIbGohGSABIBMgCWpBBSAHbGpBCGxqIRogASATIAlqQQQgB2xqQQhsaiEbIAEgEyAJakEDIAdsakEIbGohHCABIBMgCWpBAiAHbGpBCGxqIR0gAiATIAlqQQkgB2xqQQhsaiEeIAIgEyAJakEIbGohHyACIBMgCWpBCCAHbGpBCGxqISAgAiATIAlqQQcgB2xqQQhsaiEhIAIgEyAJakEGIAdsakEIbGohIiACIBMgCWpBBSAHbGpBCGxqISMgASATIAlqIAdqQQhsaiEkIAEgEyAJakEIbGohJSACIBMgCWpBBCAHbGpBCGxqISYgASATIAlqQX8gB2xqQQhsaiEnIAIgEyAJakEDIAdsakEIbGohKCABIBMgCWpBfiAHbGpBCGxqISkgAiATIAlqQQIgB2xqQQhsaiEqIAEgEyAJakF9IAdsakEIbGohKyACIBMgCWogB2pBCGxqISwgASATIAlqQXwgB2xqQQhsaiEtIAIgEyAJakF/IAdsakEIbGohLiACIBMgCWpBfiAHbGpBCGxqIS8gAiATIAlqQX0gB2xqQQhsaiEwIAIgEyAJakF8IAdsakEIbGohMUEAIQ9BACATIApqIBMgCWprQQFtIBMgCmogEyAJamtBAW1BAEgbQQhsIRAgECAPa0EQTwRAA0AgFSAPaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSA3IBUgD2r9AAQA/fIBCyA2/QxdvdhIbBdVP1292EhsF1U/IBYgD2r9AAQA/fIB/e0B/QxX944U9Ed7P1f3jhT0R3s/IBcgD2r9AAQA/fIB/fEB/Qz/Ngmq8GlSP/82CarwaVI/IBggD2r9AAQA/fIB/fEB/QxrOjLYaROAP2s6MthpE4A/IBkgD2r9AAQA/fIB/fEB/QzmjOAtpoRdP+aM4C2mhF0/IBogD2r9AAQA/fIB/fEB/Qwjw+GdSA94PyPD4Z1ID3g/IBsgD2r9AAQA/fIB/fEB/QxnbgEfv+J1P2duAR+/4nU/IBwgD2r9AAQA/fIB/fEB/QyP6mPeE5dtP4/qY94Tl20/IB0gD2r9AAQA/fIB/fEBIB4gD2r9AAQAIB8gD2r9AAQA/fEB/fIB/QyFS4bMuHRqP4VLhsy4dGo/IBYgD2r9AAQA/fIB/QynwlHfIRyRP6fCUd8hHJE/IBcgD2r9AAQA/fIB/fAB/Qwy7ndc5BhnPzLud1zkGGc/IBggD2r9AAQA/fIB/fAB/QwaOnGTIiqUPxo6cZMiKpQ/IBkgD2r9AAQA/fIB/fAB/Qw+JH91T4NyPz4kf3VPg3I/IBogD2r9AAQA/fIB/fAB/QwSWcCMqzWOPxJZwIyrNY4/IBsgD2r9AAQA/fIB/fAB/QxmJGuI3KOMP2Yka4jco4w/IBwgD2r9AAQA/fIB/fAB/QzXxXp8x4yEP9fFenzHjIQ/IB0gD2r9AAQA/fIB/fABICAgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/QzKXfZPr+9QP8pd9k+v71A/IBYgD2r9AAQA/fIB/QxpqmcsDOh1P2mqZywM6HU/IBcgD2r9AAQA/fIB/fAB/QzEVeNMf5JNP8RV40x/kk0/IBggD2r9AAQA/fIB/fAB/QxkGPVkRtF5P2QY9WRG0Xk/IBkgD2r9AAQA/fIB/fAB/QxwnNas6rNXP3Cc1qzqs1c/IBogD2r9AAQA/fIB/fAB/QxZPtlq4mZzP1k+2WriZnM/IBsgD2r9AAQA/fIB/fAB/QxhOxGHQzxjP2E7EYdDPGM/IBwgD2r9AAQA/fIB/fAB/Qyi6AZ7Ye1CP6LoBnth7UI/IB0gD2r9AAQA/fIB/fABICEgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/QwC2w/b6ACAPwLbD9voAIA/IBYgD2r9AAQA/fIB/e0B/QzrwUBeM7OkP+vBQF4zs6Q/IBcgD2r9AAQA/fIB/fEB/QwNLoH8kvF7Pw0ugfyS8Xs/IBggD2r9AAQA/fIB/fEB/Qw14lTUSWWoPzXiVNRJZag/IBkgD2r9AAQA/fIB/fEB/QwejepsvmWGPx6N6my+ZYY/IBogD2r9AAQA/fIB/fEB/QxPHqsRbWKiP08eqxFtYqI/IBsgD2r9AAQA/fIB/fEB/QxqDhE+nS6gP2oOET6dLqA/IBwgD2r9AAQA/fIB/fEB/Qzj6CWYBdWXP+PoJZgF1Zc/IB0gD2r9AAQA/fIB/fEBICIgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/QxAS4LIfDheP0BLgsh8OF4/IBYgD2r9AAQA/fIB/QywqgkJbouDP7CqCQlui4M/IBcgD2r9AAQA/fIB/fAB/QxVKoSKTWJaP1UqhIpNYlo/IBggD2r9AAQA/fIB/fAB/QwpH+tftgiHPykf61+2CIc/IBkgD2r9AAQA/fIB/fAB/QwdIHwluCVlPx0gfCW4JWU/IBogD2r9AAQA/fIB/fAB/QyILH+GxoR/P4gsf4bGhH8/IBsgD2r9AAQA/fIB/fAB/Qz4oIpP0P+BP/igik/Q/4E/IBwgD2r9AAQA/fIB/fAB/QzLDQILbAeDP8sNAgtsB4M/IB0gD2r9AAQA/fIB/fABICMgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/QwyD0vzsy10PzIPS/OzLXQ/IBYgD2r9AAQA/fIB/QwvhacspRmaPy+FpyylGZo/IBcgD2r9AAQA/fIB/fAB/Qw2kqRV5J1xPzaSpFXknXE/IBggD2r9AAQA/fIB/fAB/Qwpixzfi8KePymLHN+Lwp4/IBkgD2r9AAQA/fIB/fAB/QwF6mcXjT18PwXqZxeNPXw/IBogD2r9AAQA/fIB/fAB/QwzqxZW6t6VPzOrFlbq3pU/IBsgD2r9AAQA/fIB/fAB/QxoxzZxh5ulP2jHNnGHm6U/IBwgD2r9AAQA/fIB/fAB/Qx+s5pXMS+jP36zmlcxL6M/IB0gD2r9AAQA/fIB/fAB/QwUOIETOIFzPxQ4gRM4gXM/ICQgD2r9AAQA/fIB/fAB/Qye53me53l+P57neZ7neX4/ICUgD2r9AAQA/fIB/fEBICYgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/Qw3aGo3VnqUPzdoajdWepQ/IBYgD2r9AAQA/fIB/QwTm5usxHy6PxObm6zEfLo/IBcgD2r9AAQA/fIB/fAB/QzSa373y+CRP9JrfvfL4JE/IBggD2r9AAQA/fIB/fAB/QzPExTDXTe/P88TFMNdN78/IBkgD2r9AAQA/fIB/fAB/QxXYJBszaicP1dgkGzNqJw/IBogD2r9AAQA/fIB/fAB/QyPYPF6yqi2P49g8XrKqLY/IBsgD2r9AAQA/fIB/fAB/QxZEw5OaAewP1kTDk5oB7A/IBwgD2r9AAQA/fIB/fAB/Qwv6biSosa0Py/puJKixrQ/IB0gD2r9AAQA/fIB/fEB/Qwd1EEd1EGtPx3UQR3UQa0/ICQgD2r9AAQA/fIB/fEB/Qwcx3Ecx3GsPxzHcRzHcaw/ICUgD2r9AAQA/fIB/fAB/Qwd1EEd1EGNPx3UQR3UQY0/ICcgD2r9AAQA/fIB/fABICggD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/Qw1rTjGyjezPzWtOMbKN7M/IBYgD2r9AAQA/fIB/e0B/QyVh0eTkdvYP5WHR5OR29g/IBcgD2r9AAQA/fIB/fEB/QyLvXZeM8ewP4u9dl4zx7A/IBggD2r9AAQA/fIB/fEB/Qwl8nCsrkvdPyXycKyuS90/IBkgD2r9AAQA/fIB/fEB/QxSvX5LZOW6P1K9fktk5bo/IBogD2r9AAQA/fIB/fEB/QyO9Y4+JNnUP471jj4k2dQ/IBsgD2r9AAQA/fIB/fEB/QzBaXI+UgnRP8Fpcj5SCdE/IBwgD2r9AAQA/fIB/fEB/QzKyLyOynHQP8rIvI7KcdA/IB0gD2r9AAQA/fIB/fEB/QyamZmZmZnZP5qZmZmZmdk/ICQgD2r9AAQA/fIB/fAB/QzoeZ7neZ7HP+h5nud5nsc/ICUgD2r9AAQA/fIB/fEB/QwbrdEardG6Pxut0Rqt0bo/ICcgD2r9AAQA/fIB/fEB/QwWX/EVX/GFPxZf8RVf8YU/ICkgD2r9AAQA/fIB/fEBICogD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/QwYa+ZxxOO8Pxhr5nHE47w/IBYgD2r9AAQA/fIB/QyC4L5PE6/iP4Lgvk8Tr+I/IBcgD2r9AAQA/fIB/fAB/Qwl4D3B1ji5PyXgPcHWOLk/IBggD2r9AAQA/fIB/fAB/Qz4g4NqBAXmP/iDg2oEBeY/IBkgD2r9AAQA/fIB/fAB/Qxc83amSzfEP1zzdqZLN8Q/IBogD2r9AAQA/fIB/fAB/QzGRI5lvlHfP8ZEjmW+Ud8/IBsgD2r9AAQA/fIB/fAB/Qy4E+l1MSTXP7gT6XUxJNc/IBwgD2r9AAQA/fIB/fAB/Qwdc7ll0m7hPx1zuWXSbuE/IB0gD2r9AAQA/fIB/fAB/Qy3bdu2bdvWP7dt27Zt29Y/ICQgD2r9AAQAICUgD2r9AAQA/fAB/fIB/fAB/QxYfMVXfMXXP1h8xVd8xdc/ICcgD2r9AAQA/fIB/fAB/QwRERERERGxPxEREREREbE/ICkgD2r9AAQA/fIB/fAB/QwUOIETOIFzPxQ4gRM4gXM/ICsgD2r9AAQA/fIB/fABICwgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/QwSIZkadVqlPxIhmRp1WqU/IBYgD2r9AAQA/fIB/QyMGr/2qJ7LP4wav/aonss/IBcgD2r9AAQA/fIB/fAB/QzArp3VdqSiP8CundV2pKI/IBggD2r9AAQA/fIB/fAB/QxHgGu8gUbQP0eAa7yBRtA/IBkgD2r9AAQA/fIB/fAB/QwjR2o+d+KtPyNHaj534q0/IBogD2r9AAQA/fIB/fAB/QwVjA9i5CTHPxWMD2LkJMc/IBsgD2r9AAQA/fIB/fAB/QypeVJGqrvAP6l5Ukaqu8A/IBwgD2r9AAQA/fIB/fAB/Qzp3I6q6jzDP+ncjqrqPMM/IB0gD2r9AAQA/fIB/fAB/QxYfMVXfMXXP1h8xVd8xdc/ICQgD2r9AAQAICkgD2r9AAQA/fAB/fIB/fAB/Qy3bdu2bdvWP7dt27Zt29Y/ICUgD2r9AAQAICcgD2r9AAQA/fAB/fIB/fAB/QwRERERERGxPxEREREREbE/ICsgD2r9AAQA/fIB/fAB/QwUOIETOIFzPxQ4gRM4gXM/IC0gD2r9AAQA/fIB/fABIC4gD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/QwezqQDRrB/Px7OpANGsH8/IBYgD2r9AAQA/fIB/e0B/Qyj3eRldn6kP6Pd5GV2fqQ/IBcgD2r9AAQA/fIB/fEB/QzR4luPYap7P9HiW49hqns/IBggD2r9AAQA/fIB/fEB/QzyMfd5IieoP/Ix93kiJ6g/IBkgD2r9AAQA/fIB/fEB/QyICH5ariyGP4gIflquLIY/IBogD2r9AAQA/fIB/fEB/QxvDNIiTCyhP28M0iJMLKE/IBsgD2r9AAQA/fIB/fEB/QwIYmZD1c2YPwhiZkPVzZg/IBwgD2r9AAQA/fIB/fEB/QxhIVIrENebP2EhUisQ15s/IB0gD2r9AAQA/fIB/fEB/QwbrdEardG6Pxut0Rqt0bo/ICQgD2r9AAQAICsgD2r9AAQA/fAB/fIB/fEB/QzoeZ7neZ7HP+h5nud5nsc/ICUgD2r9AAQAICkgD2r9AAQA/fAB/fIB/fEB/QyamZmZmZnZP5qZmZmZmdk/ICcgD2r9AAQA/fIB/fAB/QwWX/EVX/GFPxZf8RVf8YU/IC0gD2r9AAQA/fIB/fEBIC8gD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/Qwd1EEd1EGNPx3UQR3UQY0/ICQgD2r9AAQAIC0gD2r9AAQA/fAB/fIB/Qwcx3Ecx3GsPxzHcRzHcaw/ICUgD2r9AAQAICsgD2r9AAQA/fAB/fIB/fAB/Qwd1EEd1EGtPx3UQR3UQa0/ICcgD2r9AAQAICkgD2r9AAQA/fAB/fIB/fEBIDAgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/Qye53me53l+P57neZ7neX4/ICUgD2r9AAQAIC0gD2r9AAQA/fAB/fIB/e0B/QwUOIETOIFzPxQ4gRM4gXM/ICcgD2r9AAQAICsgD2r9AAQA/fAB/fIB/fAB/Qwd1EEd1EFtPx3UQR3UQW0/ICkgD2r9AAQA/fIB/fABIDEgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/fIB/fAB/QsEACAPQRBqIQ8gECAPa0EQTw0ACwsgECAPa0EITwRAA0AgFSAPaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBUgD2orAwCiCyADRF292EhsF1U/IBYgD2orAwCimkRX944U9Ed7PyAXIA9qKwMAoqFE/zYJqvBpUj8gGCAPaisDAKKhRGs6MthpE4A/IBkgD2orAwCioUTmjOAtpoRdPyAaIA9qKwMAoqFEI8PhnUgPeD8gGyAPaisDAKKhRGduAR+/4nU/IBwgD2orAwCioUSP6mPeE5dtPyAdIA9qKwMAoqEgHiAPaisDACAfIA9qKwMAoaJEhUuGzLh0aj8gFiAPaisDAKJEp8JR3yEckT8gFyAPaisDAKKgRDLud1zkGGc/IBggD2orAwCioEQaOnGTIiqUPyAZIA9qKwMAoqBEPiR/dU+Dcj8gGiAPaisDAKKgRBJZwIyrNY4/IBsgD2orAwCioERmJGuI3KOMPyAcIA9qKwMAoqBE18V6fMeMhD8gHSAPaisDAKKgICAgD2orAwAgHyAPaisDAKGioETKXfZPr+9QPyAWIA9qKwMAokRpqmcsDOh1PyAXIA9qKwMAoqBExFXjTH+STT8gGCAPaisDAKKgRGQY9WRG0Xk/IBkgD2orAwCioERwnNas6rNXPyAaIA9qKwMAoqBEWT7ZauJmcz8gGyAPaisDAKKgRGE7EYdDPGM/IBwgD2orAwCioESi6AZ7Ye1CPyAdIA9qKwMAoqAgISAPaisDACAfIA9qKwMAoaKgRALbD9voAIA/IBYgD2orAwCimkTrwUBeM7OkPyAXIA9qKwMAoqFEDS6B/JLxez8gGCAPaisDAKKhRDXiVNRJZag/IBkgD2orAwCioUQejepsvmWGPyAaIA9qKwMAoqFETx6rEW1ioj8gGyAPaisDAKKhRGoOET6dLqA/IBwgD2orAwCioUTj6CWYBdWXPyAdIA9qKwMAoqEgIiAPaisDACAfIA9qKwMAoaKgREBLgsh8OF4/IBYgD2orAwCiRLCqCQlui4M/IBcgD2orAwCioERVKoSKTWJaPyAYIA9qKwMAoqBEKR/rX7YIhz8gGSAPaisDAKKgRB0gfCW4JWU/IBogD2orAwCioESILH+GxoR/PyAbIA9qKwMAoqBE+KCKT9D/gT8gHCAPaisDAKKgRMsNAgtsB4M/IB0gD2orAwCioCAjIA9qKwMAIB8gD2orAwChoqBEMg9L87MtdD8gFiAPaisDAKJEL4WnLKUZmj8gFyAPaisDAKKgRDaSpFXknXE/IBggD2orAwCioEQpixzfi8KePyAZIA9qKwMAoqBEBepnF409fD8gGiAPaisDAKKgRDOrFlbq3pU/IBsgD2orAwCioERoxzZxh5ulPyAcIA9qKwMAoqBEfrOaVzEvoz8gHSAPaisDAKKgRBQ4gRM4gXM/ICQgD2orAwCioESe53me53l+PyAlIA9qKwMAoqEgJiAPaisDACAfIA9qKwMAoaKgRDdoajdWepQ/IBYgD2orAwCiRBObm6zEfLo/IBcgD2orAwCioETSa373y+CRPyAYIA9qKwMAoqBEzxMUw103vz8gGSAPaisDAKKgRFdgkGzNqJw/IBogD2orAwCioESPYPF6yqi2PyAbIA9qKwMAoqBEWRMOTmgHsD8gHCAPaisDAKKgRC/puJKixrQ/IB0gD2orAwCioUQd1EEd1EGtPyAkIA9qKwMAoqFEHMdxHMdxrD8gJSAPaisDAKKgRB3UQR3UQY0/ICcgD2orAwCioCAoIA9qKwMAIB8gD2orAwChoqBENa04xso3sz8gFiAPaisDAKKaRJWHR5OR29g/IBcgD2orAwCioUSLvXZeM8ewPyAYIA9qKwMAoqFEJfJwrK5L3T8gGSAPaisDAKKhRFK9fktk5bo/IBogD2orAwCioUSO9Y4+JNnUPyAbIA9qKwMAoqFEwWlyPlIJ0T8gHCAPaisDAKKhRMrIvI7KcdA/IB0gD2orAwCioUSamZmZmZnZPyAkIA9qKwMAoqBE6Hme53mexz8gJSAPaisDAKKhRBut0Rqt0bo/ICcgD2orAwCioUQWX/EVX/GFPyApIA9qKwMAoqEgKiAPaisDACAfIA9qKwMAoaKgRBhr5nHE47w/IBYgD2orAwCiRILgvk8Tr+I/IBcgD2orAwCioEQl4D3B1ji5PyAYIA9qKwMAoqBE+IODagQF5j8gGSAPaisDAKKgRFzzdqZLN8Q/IBogD2orAwCioETGRI5lvlHfPyAbIA9qKwMAoqBEuBPpdTEk1z8gHCAPaisDAKKgRB1zuWXSbuE/IB0gD2orAwCioES3bdu2bdvWPyAkIA9qKwMAICUgD2orAwCgoqBEWHzFV3zF1z8gJyAPaisDAKKgRBEREREREbE/ICkgD2orAwCioEQUOIETOIFzPyArIA9qKwMAoqAgLCAPaisDACAfIA9qKwMAoaKgRBIhmRp1WqU/IBYgD2orAwCiRIwav/aonss/IBcgD2orAwCioETArp3VdqSiPyAYIA9qKwMAoqBER4BrvIFG0D8gGSAPaisDAKKgRCNHaj534q0/IBogD2orAwCioEQVjA9i5CTHPyAbIA9qKwMAoqBEqXlSRqq7wD8gHCAPaisDAKKgROncjqrqPMM/IB0gD2orAwCioERYfMVXfMXXPyAkIA9qKwMAICkgD2orAwCgoqBEt23btm3b1j8gJSAPaisDACAnIA9qKwMAoKKgRBEREREREbE/ICsgD2orAwCioEQUOIETOIFzPyAtIA9qKwMAoqAgLiAPaisDACAfIA9qKwMAoaKgRB7OpANGsH8/IBYgD2orAwCimkSj3eRldn6kPyAXIA9qKwMAoqFE0eJbj2Gqez8gGCAPaisDAKKhRPIx93kiJ6g/IBkgD2orAwCioUSICH5ariyGPyAaIA9qKwMAoqFEbwzSIkwsoT8gGyAPaisDAKKhRAhiZkPVzZg/IBwgD2orAwCioURhIVIrENebPyAdIA9qKwMAoqFEG63RGq3Ruj8gJCAPaisDACArIA9qKwMAoKKhROh5nud5nsc/ICUgD2orAwAgKSAPaisDAKCioUSamZmZmZnZPyAnIA9qKwMAoqBEFl/xFV/xhT8gLSAPaisDAKKhIC8gD2orAwAgHyAPaisDAKGioEQd1EEd1EGNPyAkIA9qKwMAIC0gD2orAwCgokQcx3Ecx3GsPyAlIA9qKwMAICsgD2orAwCgoqBEHdRBHdRBrT8gJyAPaisDACApIA9qKwMAoKKhIDAgD2orAwAgHyAPaisDAKGioESe53me53l+PyAlIA9qKwMAIC0gD2orAwCgoppEFDiBEziBcz8gJyAPaisDACArIA9qKwMAoKKgRB3UQR3UQW0/ICkgD2orAwCioCAxIA9qKwMAIB8gD2orAwChoqCioDkDACAPQQhqIQ8gECAPa0EITw0ACwsLIAZBCWsgDEggBkEJayALSEsEQCASIAhsIAZBCWsgB2xqIRMgACATIAlqQQhsaiEVIAEgEyAJakEIIAdsakEIbGohFiABIBMgCWpBByAHbGpBCGxqIRcgASATIAlqQQYgB2xqQQhsaiEYIAEgEyAJakEFIAdsakEIbGohGSABIBMgCWpBBCAHbGpBCGxqIRogASATIAlqQQMgB2xqQQhsaiEbIAEgEyAJakECIAdsakEIbGohHCABIBMgCWogB2pBCGxqIR0gAiATIAlqQQggB2xqQQhsaiEeIAIgEyAJakEIbGohHyACIBMgCWpBByAHbGpBCGxqISAgAiATIAlqQQYgB2xqQQhsaiEhIAIgEyAJakEFIAdsakEIbGohIiABIBMgCWpBCGxqISMgAiATIAlqQQQgB2xqQQhsaiEkIAEgEyAJakF/IAdsakEIbGohJSACIBMgCWpBAyAHbGpBCGxqISYgASATIAlqQX4gB2xqQQhsaiEnIAIgEyAJakECIAdsakEIbGohKCABIBMgCWpBfSAHbGpBCGxqISkgAiATIAlqIAdqQQhsaiEqIAEgEyAJakF8IAdsakEIbGohKyACIBMgCWpBfyAHbGpBCGxqISwgAiATIAlqQX4gB2xqQQhsaiEtIAIgEyAJakF9IAdsakEIbGohLiACIBMgCWpBfCAHbGpBCGxqIS9BACEPQQAgEyAKaiATIAlqa0EBbSATIApqIBMgCWprQQFtQQBIG0EIbCEQIBAgD2tBEE8EQANAIBUgD2ogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgNyAVIA9q/QAEAP3yAQsgNv0MpCo2TTAVSD+kKjZNMBVIPyAWIA9q/QAEAP3yAf0MqxJiZnEmbz+rEmJmcSZvPyAXIA9q/QAEAP3yAf3wAf0MBhqu9XwGRT8GGq71fAZFPyAYIA9q/QAEAP3yAf3wAf0Mu9mShhNbcj+72ZKGE1tyPyAZIA9q/QAEAP3yAf3wAf0MkHEBVv8jTD+QcQFW/yNMPyAaIA9q/QAEAP3yAf3wAf0M+hfiREnYeT/6F+JESdh5PyAbIA9q/QAEAP3yAf3wAf0Momms1nDTgj+iaazWcNOCPyAcIA9q/QAEAP3yAf3wAf0MlvhI+HSnRT+W+Ej4dKdFPyAdIA9q/QAEAP3yAf3xASAeIA9q/QAEACAfIA9q/QAEAP3xAf3yAf0MzCx090A1Xj/MLHT3QDVePyAWIA9q/QAEAP3yAf3tAf0MdScGqVaJgz91JwapVomDPyAXIA9q/QAEAP3yAf3xAf0M3nzd0XpfWj/efN3Rel9aPyAYIA9q/QAEAP3yAf3xAf0MwWu9aj8Ghz/Ba71qPwaHPyAZIA9q/QAEAP3yAf3xAf0Mg0Hg+j1ZWT+DQeD6PVlZPyAaIA9q/QAEAP3yAf3xAf0MTC/vIURfkD9ML+8hRF+QPyAbIA9q/QAEAP3yAf3xAf0MvAGamn67mj+8AZqafruaPyAcIA9q/QAEAP3yAf3xAf0MXJonzeFJYj9cmifN4UliPyAdIA9q/QAEAP3yAf3xASAgIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0Mxa8LWpZWQz/FrwtallZDPyAWIA9q/QAEAP3yAf3tAf0Mgtu/sGYDaT+C27+wZgNpPyAXIA9q/QAEAP3yAf3xAf0MnV+OFhbiQD+dX44WFuJAPyAYIA9q/QAEAP3yAf3xAf0MM3wpUqB6bT8zfClSoHptPyAZIA9q/QAEAP3yAf3xAf0MrLcWt/NzZz+stxa383NnPyAaIA9q/QAEAP3yAf3xAf0M+hFfbDqhdT/6EV9sOqF1PyAbIA9q/QAEAP3yAf3xAf0M/JAw0r8SZz/8kDDSvxJnPyAcIA9q/QAEAP3yAf3wAf0MsTETDJQdhD+xMRMMlB2EPyAdIA9q/QAEAP3yAf3wASAhIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0MhKPn018zdT+Eo+fTXzN1PyAWIA9q/QAEAP3yAf0M5oWXghtsmz/mhZeCG2ybPyAXIA9q/QAEAP3yAf3wAf0MDI7LxleCcj8MjsvGV4JyPyAYIA9q/QAEAP3yAf3wAf0MydWbw7cooD/J1ZvDtyigPyAZIA9q/QAEAP3yAf3wAf0MNthMlde3fD822EyV17d8PyAaIA9q/QAEAP3yAf3wAf0M1Q5n1euRpj/VDmfV65GmPyAbIA9q/QAEAP3yAf3wAf0MhLdypPt8qz+Et3Kk+3yrPyAcIA9q/QAEAP3yAf3wAf0MJFkzHzpXbz8kWTMfOldvPyAdIA9q/QAEAP3yAf3wASAiIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0MORsfZ57qfz85Gx9nnup/PyAWIA9q/QAEAP3yAf3tAf0M60f+OjKkpD/rR/46MqSkPyAXIA9q/QAEAP3yAf3xAf0M43aks1Hdez/jdqSzUd17PyAYIA9q/QAEAP3yAf3xAf0M/2n26ppTqD//afbqmlOoPyAZIA9q/QAEAP3yAf3xAf0MFSffToJVhj8VJ99OglWGPyAaIA9q/QAEAP3yAf3xAf0MHhDzjMhLnz8eEPOMyEufPyAbIA9q/QAEAP3yAf3xAf0Mc1qVAXaXpD9zWpUBdpekPyAcIA9q/QAEAP3yAf3xAf0MmcuZbSnBoz+Zy5ltKcGjPyAdIA9q/QAEAP3yAf3xAf0Mnud5nud5fj+e53me53l+PyAjIA9q/QAEAP3yAf3xASAkIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0My0ncKB3gmT/LSdwoHeCZPyAWIA9q/QAEAP3yAf0MFGOY2gW8wD8UY5jaBbzAPyAXIA9q/QAEAP3yAf3wAf0MYtDNiyaXlj9i0M2LJpeWPyAYIA9q/QAEAP3yAf3wAf0MlJkK5924wz+UmQrn3bjDPyAZIA9q/QAEAP3yAf3wAf0MjDZ0LeKVoj+MNnQt4pWiPyAaIA9q/QAEAP3yAf3wAf0MCZctJaILvD8Jly0logu8PyAbIA9q/QAEAP3yAf3wAf0MSeFFl5J4rz9J4UWXknivPyAcIA9q/QAEAP3yAf3xAf0MAYpb3rOfcD8Bilves59wPyAdIA9q/QAEAP3yAf3wAf0MHMdxHMdxrD8cx3Ecx3GsPyAjIA9q/QAEAP3yAf3wAf0MHdRBHdRBjT8d1EEd1EGNPyAlIA9q/QAEAP3yAf3wASAmIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0MpDxPKZQttD+kPE8plC20PyAWIA9q/QAEAP3yAf3tAf0MNmZ5DnwZ2j82ZnkOfBnaPyAXIA9q/QAEAP3yAf3xAf0MmsvQlMidsT+ay9CUyJ2xPyAYIA9q/QAEAP3yAf3xAf0M8limaVvC3j/yWKZpW8LePyAZIA9q/QAEAP3yAf3xAf0M7uWUpvQTvD/u5ZSm9BO8PyAaIA9q/QAEAP3yAf3xAf0MVoUD454b1z9WhQPjnhvXPyAbIA9q/QAEAP3yAf3xAf0MsR6er6aWzz+xHp6vppbPPyAcIA9q/QAEAP3yAf3xAf0MFKCK01AI1T8UoIrTUAjVPyAdIA9q/QAEAP3yAf3wAf0M6Hme53mexz/oeZ7neZ7HPyAjIA9q/QAEAP3yAf3xAf0MG63RGq3Ruj8brdEardG6PyAlIA9q/QAEAP3yAf3xAf0MFl/xFV/xhT8WX/EVX/GFPyAnIA9q/QAEAP3yAf3xASAoIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0MXuSsrqN+wj9e5Kyuo37CPyAWIA9q/QAEAP3yAf0M2Qd1mxTs5z/ZB3WbFOznPyAXIA9q/QAEAP3yAf3wAf0M+Lc90o0lwD/4tz3SjSXAPyAYIA9q/QAEAP3yAf3wAf0MYbqk928x7D9huqT3bzHsPyAZIA9q/QAEAP3yAf3wAf0ME0X41gDeyT8TRfjWAN7JPyAaIA9q/QAEAP3yAf3wAf0MG7eBcxYl5D8bt4FzFiXkPyAbIA9q/QAEAP3yAf3wAf0M0q58hsS14z/SrnyGxLXjPyAcIA9q/QAEAP3yAf3wAf0MvElZwLem3z+8SVnAt6bfPyAdIA9q/QAEAP3yAf3wAf0Mt23btm3b1j+3bdu2bdvWPyAjIA9q/QAEAP3yAf3wAf0MWHzFV3zF1z9YfMVXfMXXPyAlIA9q/QAEAP3yAf3wAf0MERERERERsT8RERERERGxPyAnIA9q/QAEAP3yAf3wAf0MFDiBEziBcz8UOIETOIFzPyApIA9q/QAEAP3yAf3wASAqIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0MGGvmccTjvD8Ya+ZxxOO8PyAWIA9q/QAEAP3yAf0MguC+TxOv4j+C4L5PE6/iPyAXIA9q/QAEAP3yAf3wAf0MJeA9wdY4uT8l4D3B1ji5PyAYIA9q/QAEAP3yAf3wAf0M+IODagQF5j/4g4NqBAXmPyAZIA9q/QAEAP3yAf3wAf0MXPN2pks3xD9c83amSzfEPyAaIA9q/QAEAP3yAf3wAf0MxkSOZb5R3z/GRI5lvlHfPyAbIA9q/QAEAP3yAf3wAf0MuBPpdTEk1z+4E+l1MSTXPyAcIA9q/QAEAP3yAf3wAf0MHXO5ZdJu4T8dc7ll0m7hPyAdIA9q/QAEAP3yAf3wAf0Mt23btm3b1j+3bdu2bdvWPyAjIA9q/QAEACAlIA9q/QAEAP3wAf3yAf3wAf0MWHzFV3zF1z9YfMVXfMXXPyAnIA9q/QAEAP3yAf3wAf0MERERERERsT8RERERERGxPyApIA9q/QAEAP3yAf3wAf0MFDiBEziBcz8UOIETOIFzPyArIA9q/QAEAP3yAf3wASAsIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0MQ97gvQyopj9D3uC9DKimPyAWIA9q/QAEAP3yAf3tAf0MtuyfOiZOzT+27J86Jk7NPyAXIA9q/QAEAP3yAf3xAf0Mz1Yhk7THoz/PViGTtMejPyAYIA9q/QAEAP3yAf3xAf0Md8O86sRE0T93w7zqxETRPyAZIA9q/QAEAP3yAf3xAf0MHKDNg1a1rz8coM2DVrWvPyAaIA9q/QAEAP3yAf3xAf0MshSs6HWOyD+yFKzodY7IPyAbIA9q/QAEAP3yAf3xAf0Mijpv2U3VwT+KOm/ZTdXBPyAcIA9q/QAEAP3yAf3xAf0M9bHkU2xAxz/1seRTbEDHPyAdIA9q/QAEAP3yAf3xAf0M6Hme53mexz/oeZ7neZ7HPyAjIA9q/QAEACAnIA9q/QAEAP3wAf3yAf3xAf0MmpmZmZmZ2T+amZmZmZnZPyAlIA9q/QAEAP3yAf3wAf0MG63RGq3Ruj8brdEardG6PyApIA9q/QAEAP3yAf3xAf0MFl/xFV/xhT8WX/EVX/GFPyArIA9q/QAEAP3yAf3xASAtIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0MiinJkRenfj+KKcmRF6d+PyAWIA9q/QAEAP3yAf0M6QkwGfbSoz/pCTAZ9tKjPyAXIA9q/QAEAP3yAf3wAf0MdXTLoN3Cej91dMug3cJ6PyAYIA9q/QAEAP3yAf3wAf0MwDG2wwNdpz/AMbbDA12nPyAZIA9q/QAEAP3yAf3wAf0MDI8x1B1zhT8MjzHUHXOFPyAaIA9q/QAEAP3yAf3wAf0MN5RxU5acoD83lHFTlpygPyAbIA9q/QAEAP3yAf3wAf0MXxUQj0P+lz9fFRCPQ/6XPyAcIA9q/QAEAP3yAf3wAf0MUWiko7EgnT9RaKSjsSCdPyAdIA9q/QAEAP3yAf3wAf0MHMdxHMdxrD8cx3Ecx3GsPyAjIA9q/QAEACApIA9q/QAEAP3wAf3yAf3wAf0MHdRBHdRBrT8d1EEd1EGtPyAlIA9q/QAEACAnIA9q/QAEAP3wAf3yAf3xAf0MHdRBHdRBjT8d1EEd1EGNPyArIA9q/QAEAP3yAf3wASAuIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0Mnud5nud5fj+e53me53l+PyAjIA9q/QAEACArIA9q/QAEAP3wAf3yAf3tAf0MFDiBEziBcz8UOIETOIFzPyAlIA9q/QAEACApIA9q/QAEAP3wAf3yAf3wAf0MHdRBHdRBbT8d1EEd1EFtPyAnIA9q/QAEAP3yAf3wASAvIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf3yAf3wAf0LBAAgD0EQaiEPIBAgD2tBEE8NAAsLIBAgD2tBCE8EQANAIBUgD2ogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAVIA9qKwMAogsgA0SkKjZNMBVIPyAWIA9qKwMAokSrEmJmcSZvPyAXIA9qKwMAoqBEBhqu9XwGRT8gGCAPaisDAKKgRLvZkoYTW3I/IBkgD2orAwCioESQcQFW/yNMPyAaIA9qKwMAoqBE+hfiREnYeT8gGyAPaisDAKKgRKJprNZw04I/IBwgD2orAwCioESW+Ej4dKdFPyAdIA9qKwMAoqEgHiAPaisDACAfIA9qKwMAoaJEzCx090A1Xj8gFiAPaisDAKKaRHUnBqlWiYM/IBcgD2orAwCioUTefN3Rel9aPyAYIA9qKwMAoqFEwWu9aj8Ghz8gGSAPaisDAKKhRINB4Po9WVk/IBogD2orAwCioURML+8hRF+QPyAbIA9qKwMAoqFEvAGamn67mj8gHCAPaisDAKKhRFyaJ83hSWI/IB0gD2orAwCioSAgIA9qKwMAIB8gD2orAwChoqBExa8LWpZWQz8gFiAPaisDAKKaRILbv7BmA2k/IBcgD2orAwCioUSdX44WFuJAPyAYIA9qKwMAoqFEM3wpUqB6bT8gGSAPaisDAKKhRKy3Frfzc2c/IBogD2orAwCioUT6EV9sOqF1PyAbIA9qKwMAoqFE/JAw0r8SZz8gHCAPaisDAKKgRLExEwyUHYQ/IB0gD2orAwCioCAhIA9qKwMAIB8gD2orAwChoqBEhKPn018zdT8gFiAPaisDAKJE5oWXghtsmz8gFyAPaisDAKKgRAyOy8ZXgnI/IBggD2orAwCioETJ1ZvDtyigPyAZIA9qKwMAoqBENthMlde3fD8gGiAPaisDAKKgRNUOZ9XrkaY/IBsgD2orAwCioESEt3Kk+3yrPyAcIA9qKwMAoqBEJFkzHzpXbz8gHSAPaisDAKKgICIgD2orAwAgHyAPaisDAKGioEQ5Gx9nnup/PyAWIA9qKwMAoppE60f+OjKkpD8gFyAPaisDAKKhRON2pLNR3Xs/IBggD2orAwCioUT/afbqmlOoPyAZIA9qKwMAoqFEFSffToJVhj8gGiAPaisDAKKhRB4Q84zIS58/IBsgD2orAwCioURzWpUBdpekPyAcIA9qKwMAoqFEmcuZbSnBoz8gHSAPaisDAKKhRJ7neZ7neX4/ICMgD2orAwCioSAkIA9qKwMAIB8gD2orAwChoqBEy0ncKB3gmT8gFiAPaisDAKJEFGOY2gW8wD8gFyAPaisDAKKgRGLQzYsml5Y/IBggD2orAwCioESUmQrn3bjDPyAZIA9qKwMAoqBEjDZ0LeKVoj8gGiAPaisDAKKgRAmXLSWiC7w/IBsgD2orAwCioERJ4UWXknivPyAcIA9qKwMAoqFEAYpb3rOfcD8gHSAPaisDAKKgRBzHcRzHcaw/ICMgD2orAwCioEQd1EEd1EGNPyAlIA9qKwMAoqAgJiAPaisDACAfIA9qKwMAoaKgRKQ8TymULbQ/IBYgD2orAwCimkQ2ZnkOfBnaPyAXIA9qKwMAoqFEmsvQlMidsT8gGCAPaisDAKKhRPJYpmlbwt4/IBkgD2orAwCioUTu5ZSm9BO8PyAaIA9qKwMAoqFEVoUD454b1z8gGyAPaisDAKKhRLEenq+mls8/IBwgD2orAwCioUQUoIrTUAjVPyAdIA9qKwMAoqBE6Hme53mexz8gIyAPaisDAKKhRBut0Rqt0bo/ICUgD2orAwCioUQWX/EVX/GFPyAnIA9qKwMAoqEgKCAPaisDACAfIA9qKwMAoaKgRF7krK6jfsI/IBYgD2orAwCiRNkHdZsU7Oc/IBcgD2orAwCioET4tz3SjSXAPyAYIA9qKwMAoqBEYbqk928x7D8gGSAPaisDAKKgRBNF+NYA3sk/IBogD2orAwCioEQbt4FzFiXkPyAbIA9qKwMAoqBE0q58hsS14z8gHCAPaisDAKKgRLxJWcC3pt8/IB0gD2orAwCioES3bdu2bdvWPyAjIA9qKwMAoqBEWHzFV3zF1z8gJSAPaisDAKKgRBEREREREbE/ICcgD2orAwCioEQUOIETOIFzPyApIA9qKwMAoqAgKiAPaisDACAfIA9qKwMAoaKgRBhr5nHE47w/IBYgD2orAwCiRILgvk8Tr+I/IBcgD2orAwCioEQl4D3B1ji5PyAYIA9qKwMAoqBE+IODagQF5j8gGSAPaisDAKKgRFzzdqZLN8Q/IBogD2orAwCioETGRI5lvlHfPyAbIA9qKwMAoqBEuBPpdTEk1z8gHCAPaisDAKKgRB1zuWXSbuE/IB0gD2orAwCioES3bdu2bdvWPyAjIA9qKwMAICUgD2orAwCgoqBEWHzFV3zF1z8gJyAPaisDAKKgRBEREREREbE/ICkgD2orAwCioEQUOIETOIFzPyArIA9qKwMAoqAgLCAPaisDACAfIA9qKwMAoaKgREPe4L0MqKY/IBYgD2orAwCimkS27J86Jk7NPyAXIA9qKwMAoqFEz1Yhk7THoz8gGCAPaisDAKKhRHfDvOrERNE/IBkgD2orAwCioUQcoM2DVrWvPyAaIA9qKwMAoqFEshSs6HWOyD8gGyAPaisDAKKhRIo6b9lN1cE/IBwgD2orAwCioUT1seRTbEDHPyAdIA9qKwMAoqFE6Hme53mexz8gIyAPaisDACAnIA9qKwMAoKKhRJqZmZmZmdk/ICUgD2orAwCioEQbrdEardG6PyApIA9qKwMAoqFEFl/xFV/xhT8gKyAPaisDAKKhIC0gD2orAwAgHyAPaisDAKGioESKKcmRF6d+PyAWIA9qKwMAokTpCTAZ9tKjPyAXIA9qKwMAoqBEdXTLoN3Cej8gGCAPaisDAKKgRMAxtsMDXac/IBkgD2orAwCioEQMjzHUHXOFPyAaIA9qKwMAoqBEN5RxU5acoD8gGyAPaisDAKKgRF8VEI9D/pc/IBwgD2orAwCioERRaKSjsSCdPyAdIA9qKwMAoqBEHMdxHMdxrD8gIyAPaisDACApIA9qKwMAoKKgRB3UQR3UQa0/ICUgD2orAwAgJyAPaisDAKCioUQd1EEd1EGNPyArIA9qKwMAoqAgLiAPaisDACAfIA9qKwMAoaKgRJ7neZ7neX4/ICMgD2orAwAgKyAPaisDAKCimkQUOIETOIFzPyAlIA9qKwMAICkgD2orAwCgoqBEHdRBHdRBbT8gJyAPaisDAKKgIC8gD2orAwAgHyAPaisDAKGioKKgOQMAIA9BCGohDyAQIA9rQQhPDQALCwsgBkEIayAMSCAGQQhrIAtISwRAIBIgCGwgBkEIayAHbGohEyAAIBMgCWpBCGxqIRUgASATIAlqQQcgB2xqQQhsaiEWIAEgEyAJakEGIAdsakEIbGohFyABIBMgCWpBBSAHbGpBCGxqIRggASATIAlqQQQgB2xqQQhsaiEZIAEgEyAJakEDIAdsakEIbGohGiABIBMgCWpBAiAHbGpBCGxqIRsgASATIAlqIAdqQQhsaiEcIAEgEyAJakEIbGohHSACIBMgCWpBByAHbGpBCGxqIR4gAiATIAlqQQhsaiEfIAIgEyAJakEGIAdsakEIbGohICACIBMgCWpBBSAHbGpBCGxqISEgAiATIAlqQQQgB2xqQQhsaiEiIAEgEyAJakF/IAdsakEIbGohIyACIBMgCWpBAyAHbGpBCGxqISQgASATIAlqQX4gB2xqQQhsaiElIAIgEyAJakECIAdsakEIbGohJiABIBMgCWpBfSAHbGpBCGxqIScgAiATIAlqIAdqQQhsaiEoIAEgEyAJakF8IAdsakEIbGohKSACIBMgCWpBfyAHbGpBCGxqISogAiATIAlqQX4gB2xqQQhsaiErIAIgEyAJakF9IAdsakEIbGohLCACIBMgCWpBfCAHbGpBCGxqIS1BACEPQQAgEyAKaiATIAlqa0EBbSATIApqIBMgCWprQQFtQQBIG0EIbCEQIBAgD2tBEE8EQANAIBUgD2ogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgNyAVIA9q/QAEAP3yAQsgNv0MPmOm3t12dj8+Y6be3XZ2PyAWIA9q/QAEAP3yAf3tAf0Mm73Nn9K7gT+bvc2f0ruBPyAXIA9q/QAEAP3yAf3wAf0MLQBE6Z9FVT8tAETpn0VVPyAYIA9q/QAEAP3yAf3wAf0MKvEMD8OPhD8q8QwPw4+EPyAZIA9q/QAEAP3yAf3wAf0MghnIMT4CUT+CGcgxPgJRPyAaIA9q/QAEAP3yAf3wAf0MjWx4HYLlaD+NbHgdguVoPyAbIA9q/QAEAP3yAf3xAf0MI0VSxHVklj8jRVLEdWSWPyAcIA9q/QAEAP3yAf3xAf0MJagvNL99cT8lqC80v31xPyAdIA9q/QAEAP3yAf3wASAeIA9q/QAEACAfIA9q/QAEAP3xAf3yAf0M/nbYc+yOdz/+dthz7I53PyAWIA9q/QAEAP3yAf0Mq+7vzROVkD+r7u/NE5WQPyAXIA9q/QAEAP3yAf3xAf0MGIAzF8poaD8YgDMXymhoPyAYIA9q/QAEAP3yAf3wAf0MSgmlI/rvmz9KCaUj+u+bPyAZIA9q/QAEAP3yAf3xAf0MUNEaHuj6Ej9Q0Roe6PoSPyAaIA9q/QAEAP3yAf3xAf0Mb0AHO/x+gD9vQAc7/H6APyAbIA9q/QAEAP3yAf3wAf0M2btRm6H1sD/Zu1GbofWwPyAcIA9q/QAEAP3yAf3wAf0Mlj74AaDwhT+WPvgBoPCFPyAdIA9q/QAEAP3yAf3xASAgIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0MzucQUowKMD/O5xBSjAowPyAWIA9q/QAEAP3yAf3tAf0MLFsVTY9WXj8sWxVNj1ZePyAXIA9q/QAEAP3yAf3xAf0MVdzh+WzOMD9V3OH5bM4wPyAYIA9q/QAEAP3yAf3xAf0Mr9PyU93kVz+v0/JT3eRXPyAZIA9q/QAEAP3yAf3xAf0MTSqxTlQ8gj9NKrFOVDyCPyAaIA9q/QAEAP3yAf3xAf0Mwlk0JPnweD/CWTQk+fB4PyAbIA9q/QAEAP3yAf3wAf0M2T7hyy/Okj/ZPuHLL86SPyAcIA9q/QAEAP3yAf3xAf0M0OuwYt94UD/Q67Bi33hQPyAdIA9q/QAEAP3yAf3xASAhIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0MVh9r1zrAZz9WH2vXOsBnPyAWIA9q/QAEAP3yAf3tAf0MPq7Iokr5Mj8+rsiiSvkyPyAXIA9q/QAEAP3yAf3xAf0MMe6KXda/Yz8x7opd1r9jPyAYIA9q/QAEAP3yAf3wAf0MyA7K81GXaD/IDsrzUZdoPyAZIA9q/QAEAP3yAf3wAf0MAW5a9jxpMj8Bblr2PGkyPyAaIA9q/QAEAP3yAf3xAf0M3s6IubPgrD/ezoi5s+CsPyAbIA9q/QAEAP3yAf3xAf0MfkD/uCC/wT9+QP+4IL/BPyAcIA9q/QAEAP3yAf3xAf0M1B8ztn6bWz/UHzO2fptbPyAdIA9q/QAEAP3yAf3wASAiIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0MH44cn0rHnz8fjhyfSsefPyAWIA9q/QAEAP3yAf0M3OlMu6FtxD/c6Uy7oW3EPyAXIA9q/QAEAP3yAf3wAf0MOSR+FWJMiz85JH4VYkyLPyAYIA9q/QAEAP3yAf3wAf0MyYcmEmYMyD/JhyYSZgzIPyAZIA9q/QAEAP3yAf3wAf0MbibDd1MMpj9uJsN3UwymPyAaIA9q/QAEAP3yAf3wAf0M58v7U77rvz/ny/tTvuu/PyAbIA9q/QAEAP3yAf3wAf0Mlf0WQ8nnwz+V/RZDyefDPyAcIA9q/QAEAP3yAf3wAf0MGiJGFfz1uj8aIkYV/PW6PyAdIA9q/QAEAP3yAf3wAf0Mv+cH6JD8jD+/5wfokPyMPyAjIA9q/QAEAP3yAf3wASAkIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0MQC/pFhNjuD9AL+kWE2O4PyAWIA9q/QAEAP3yAf3tAf0MEwns9yL03z8TCez3IvTfPyAXIA9q/QAEAP3yAf3xAf0MRszxJAJDtD9GzPEkAkO0PyAYIA9q/QAEAP3yAf3xAf0MWfOAsHyj4j9Z84CwfKPiPyAZIA9q/QAEAP3yAf3xAf0MZDFPoabRwD9kMU+hptHAPyAaIA9q/QAEAP3yAf3xAf0M3GsHFeTS2j/cawcV5NLaPyAbIA9q/QAEAP3yAf3xAf0MJzg6DPqOzD8nODoM+o7MPyAcIA9q/QAEAP3yAf3wAf0McmZkKEAt1T9yZmQoQC3VPyAdIA9q/QAEAP3yAf3xAf0Mb5Rcfy+Suj9vlFx/L5K6PyAjIA9q/QAEAP3yAf3xAf0Mz+0Frmy9hT/P7QWubL2FPyAlIA9q/QAEAP3yAf3xASAmIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0MZab3S+R8xD9lpvdL5HzEPyAWIA9q/QAEAP3yAf0MNSB3nKiP6j81IHecqI/qPyAXIA9q/QAEAP3yAf3wAf0MOgEqe9kXwj86ASp72RfCPyAYIA9q/QAEAP3yAf3wAf0MP2M/OvhC7z8/Yz86+ELvPyAZIA9q/QAEAP3yAf3wAf0M/jnr618WzT/+OevrXxbNPyAaIA9q/QAEAP3yAf3wAf0MCoku9nHw5z8KiS72cfDnPyAbIA9q/QAEAP3yAf3wAf0M56Iv0WQU4D/noi/RZBTgPyAcIA9q/QAEAP3yAf3wAf0MdWiu/vuT4T91aK7++5PhPyAdIA9q/QAEAP3yAf3wAf0MS2yGvDWN1z9LbIa8NY3XPyAjIA9q/QAEAP3yAf3wAf0ML0ev3KnosD8vR6/cqeiwPyAlIA9q/QAEAP3yAf3wAf0Mf5paRQtTcz9/mlpFC1NzPyAnIA9q/QAEAP3yAf3wASAoIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0Ms9L9B9tSwj+z0v0H21LCPyAWIA9q/QAEAP3yAf0Mze7zoXKz5z/N7vOhcrPnPyAXIA9q/QAEAP3yAf3wAf0M2TlKU6j+vz/ZOUpTqP6/PyAYIA9q/QAEAP3yAf3wAf0MGWdTnLHu6z8ZZ1Ocse7rPyAZIA9q/QAEAP3yAf3wAf0Mf7zIGMSgyT9/vMgYxKDJPyAaIA9q/QAEAP3yAf3wAf0MfhI6tWX14z9+Ejq1ZfXjPyAbIA9q/QAEAP3yAf3wAf0M6ahjURuH4z/pqGNRG4fjPyAcIA9q/QAEAP3yAf3wAf0MyC1em8lb3z/ILV6byVvfPyAdIA9q/QAEAP3yAf3wAf0MDS1GNVGl1j8NLUY1UaXWPyAjIA9q/QAEAP3yAf3wAf0MS2yGvDWN1z9LbIa8NY3XPyAlIA9q/QAEAP3yAf3wAf0ML0ev3KnosD8vR6/cqeiwPyAnIA9q/QAEAP3yAf3wAf0Mf5paRQtTcz9/mlpFC1NzPyApIA9q/QAEAP3yAf3wASAqIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0M0TZFzEsKsz/RNkXMSwqzPyAWIA9q/QAEAP3yAf3tAf0MjVippLig2D+NWKmkuKDYPyAXIA9q/QAEAP3yAf3xAf0M+z5dCHufsD/7Pl0Ie5+wPyAYIA9q/QAEAP3yAf3xAf0M0yZhI1QG3T/TJmEjVAbdPyAZIA9q/QAEAP3yAf3xAf0MJHd2A7iluj8kd3YDuKW6PyAaIA9q/QAEAP3yAf3xAf0MwIkjP8mn1D/AiSM/yafUPyAbIA9q/QAEAP3yAf3xAf0Moq4kYP3g0D+iriRg/eDQPyAcIA9q/QAEAP3yAf3xAf0Mc9jFatxK0D9z2MVq3ErQPyAdIA9q/QAEAP3yAf3xAf0Mx+oGy/5c2T/H6gbL/lzZPyAjIA9q/QAEAP3yAf3wAf0MFrf7pY9mxz8Wt/ulj2bHPyAlIA9q/QAEAP3yAf3xAf0Mb5Rcfy+Suj9vlFx/L5K6PyAnIA9q/QAEAP3yAf3xAf0Mz+0Frmy9hT/P7QWubL2FPyApIA9q/QAEAP3yAf3xASArIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0MzHEHLej/lj/McQct6P+WPyAWIA9q/QAEAP3yAf0MqiCxEMq/vT+qILEQyr+9PyAXIA9q/QAEAP3yAf3wAf0MZrPInGgUlD9ms8icaBSUPyAYIA9q/QAEAP3yAf3wAf0MrsPTxruHwT+uw9PGu4fBPyAZIA9q/QAEAP3yAf3wAf0MhBX99iUYoD+EFf32JRigPyAaIA9q/QAEAP3yAf3wAf0MGrcHjK/tuD8atweMr+24PyAbIA9q/QAEAP3yAf3wAf0MMQRn+Vi+sj8xBGf5WL6yPyAcIA9q/QAEAP3yAf3wAf0M7VJnQDGusz/tUmdAMa6zPyAdIA9q/QAEAP3yAf3wAf0Mv+cH6JD8rD+/5wfokPysPyAjIA9q/QAEACAlIA9q/QAEAP3wAf3yAf3xAf0M+cvOb3AurD/5y85vcC6sPyAnIA9q/QAEAP3yAf3wAf0Mv+cH6JD8jD+/5wfokPyMPyApIA9q/QAEAP3yAf3wASAsIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf0MXxyu5wtTaD9fHK7nC1NoPyAWIA9q/QAEAP3yAf3tAf0Mnu9wKnR2jz+e73AqdHaPPyAXIA9q/QAEAP3yAf3xAf0Mf/ATKH48ZT9/8BMofjxlPyAYIA9q/QAEAP3yAf3xAf0MbuIZWDmKkj9u4hlYOYqSPyAZIA9q/QAEAP3yAf3xAf0MrztuVHcFcT+vO25UdwVxPyAaIA9q/QAEAP3yAf3xAf0M0HLtQURdij/Qcu1BRF2KPyAbIA9q/QAEAP3yAf3xAf0M4gy72i4Kgz/iDLvaLgqDPyAcIA9q/QAEAP3yAf3xAf0MddeqkmPQhD9116qSY9CEPyAdIA9q/QAEAP3yAf3xAf0Mf5paRQtTcz9/mlpFC1NzPyAjIA9q/QAEACAnIA9q/QAEAP3wAf3yAf3wAf0Mv+cH6JD8bD+/5wfokPxsPyAlIA9q/QAEAP3yAf3wAf0MZpFdnMExfj9mkV2cwTF+PyApIA9q/QAEAP3yAf3xASAtIA9q/QAEACAfIA9q/QAEAP3xAf3yAf3wAf3yAf3wAf0LBAAgD0EQaiEPIBAgD2tBEE8NAAsLIBAgD2tBCE8EQANAIBUgD2ogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAVIA9qKwMAogsgA0Q+Y6be3XZ2PyAWIA9qKwMAoppEm73Nn9K7gT8gFyAPaisDAKKgRC0AROmfRVU/IBggD2orAwCioEQq8QwPw4+EPyAZIA9qKwMAoqBEghnIMT4CUT8gGiAPaisDAKKgRI1seB2C5Wg/IBsgD2orAwCioUQjRVLEdWSWPyAcIA9qKwMAoqFEJagvNL99cT8gHSAPaisDAKKgIB4gD2orAwAgHyAPaisDAKGiRP522HPsjnc/IBYgD2orAwCiRKvu780TlZA/IBcgD2orAwCioUQYgDMXymhoPyAYIA9qKwMAoqBESgmlI/rvmz8gGSAPaisDAKKhRFDRGh7o+hI/IBogD2orAwCioURvQAc7/H6APyAbIA9qKwMAoqBE2btRm6H1sD8gHCAPaisDAKKgRJY++AGg8IU/IB0gD2orAwCioSAgIA9qKwMAIB8gD2orAwChoqBEzucQUowKMD8gFiAPaisDAKKaRCxbFU2PVl4/IBcgD2orAwCioURV3OH5bM4wPyAYIA9qKwMAoqFEr9PyU93kVz8gGSAPaisDAKKhRE0qsU5UPII/IBogD2orAwCioUTCWTQk+fB4PyAbIA9qKwMAoqBE2T7hyy/Okj8gHCAPaisDAKKhRNDrsGLfeFA/IB0gD2orAwCioSAhIA9qKwMAIB8gD2orAwChoqBEVh9r1zrAZz8gFiAPaisDAKKaRD6uyKJK+TI/IBcgD2orAwCioUQx7opd1r9jPyAYIA9qKwMAoqBEyA7K81GXaD8gGSAPaisDAKKgRAFuWvY8aTI/IBogD2orAwCioUTezoi5s+CsPyAbIA9qKwMAoqFEfkD/uCC/wT8gHCAPaisDAKKhRNQfM7Z+m1s/IB0gD2orAwCioCAiIA9qKwMAIB8gD2orAwChoqBEH44cn0rHnz8gFiAPaisDAKJE3OlMu6FtxD8gFyAPaisDAKKgRDkkfhViTIs/IBggD2orAwCioETJhyYSZgzIPyAZIA9qKwMAoqBEbibDd1MMpj8gGiAPaisDAKKgROfL+1O+678/IBsgD2orAwCioESV/RZDyefDPyAcIA9qKwMAoqBEGiJGFfz1uj8gHSAPaisDAKKgRL/nB+iQ/Iw/ICMgD2orAwCioCAkIA9qKwMAIB8gD2orAwChoqBEQC/pFhNjuD8gFiAPaisDAKKaRBMJ7Pci9N8/IBcgD2orAwCioURGzPEkAkO0PyAYIA9qKwMAoqFEWfOAsHyj4j8gGSAPaisDAKKhRGQxT6Gm0cA/IBogD2orAwCioUTcawcV5NLaPyAbIA9qKwMAoqFEJzg6DPqOzD8gHCAPaisDAKKgRHJmZChALdU/IB0gD2orAwCioURvlFx/L5K6PyAjIA9qKwMAoqFEz+0Frmy9hT8gJSAPaisDAKKhICYgD2orAwAgHyAPaisDAKGioERlpvdL5HzEPyAWIA9qKwMAokQ1IHecqI/qPyAXIA9qKwMAoqBEOgEqe9kXwj8gGCAPaisDAKKgRD9jPzr4Qu8/IBkgD2orAwCioET+OevrXxbNPyAaIA9qKwMAoqBECoku9nHw5z8gGyAPaisDAKKgROeiL9FkFOA/IBwgD2orAwCioER1aK7++5PhPyAdIA9qKwMAoqBES2yGvDWN1z8gIyAPaisDAKKgRC9Hr9yp6LA/ICUgD2orAwCioER/mlpFC1NzPyAnIA9qKwMAoqAgKCAPaisDACAfIA9qKwMAoaKgRLPS/QfbUsI/IBYgD2orAwCiRM3u86Fys+c/IBcgD2orAwCioETZOUpTqP6/PyAYIA9qKwMAoqBEGWdTnLHu6z8gGSAPaisDAKKgRH+8yBjEoMk/IBogD2orAwCioER+Ejq1ZfXjPyAbIA9qKwMAoqBE6ahjURuH4z8gHCAPaisDAKKgRMgtXpvJW98/IB0gD2orAwCioEQNLUY1UaXWPyAjIA9qKwMAoqBES2yGvDWN1z8gJSAPaisDAKKgRC9Hr9yp6LA/ICcgD2orAwCioER/mlpFC1NzPyApIA9qKwMAoqAgKiAPaisDACAfIA9qKwMAoaKgRNE2RcxLCrM/IBYgD2orAwCimkSNWKmkuKDYPyAXIA9qKwMAoqFE+z5dCHufsD8gGCAPaisDAKKhRNMmYSNUBt0/IBkgD2orAwCioUQkd3YDuKW6PyAaIA9qKwMAoqFEwIkjP8mn1D8gGyAPaisDAKKhRKKuJGD94NA/IBwgD2orAwCioURz2MVq3ErQPyAdIA9qKwMAoqFEx+oGy/5c2T8gIyAPaisDAKKgRBa3+6WPZsc/ICUgD2orAwCioURvlFx/L5K6PyAnIA9qKwMAoqFEz+0Frmy9hT8gKSAPaisDAKKhICsgD2orAwAgHyAPaisDAKGioETMcQct6P+WPyAWIA9qKwMAokSqILEQyr+9PyAXIA9qKwMAoqBEZrPInGgUlD8gGCAPaisDAKKgRK7D08a7h8E/IBkgD2orAwCioESEFf32JRigPyAaIA9qKwMAoqBEGrcHjK/tuD8gGyAPaisDAKKgRDEEZ/lYvrI/IBwgD2orAwCioETtUmdAMa6zPyAdIA9qKwMAoqBEv+cH6JD8rD8gIyAPaisDACAlIA9qKwMAoKKhRPnLzm9wLqw/ICcgD2orAwCioES/5wfokPyMPyApIA9qKwMAoqAgLCAPaisDACAfIA9qKwMAoaKgRF8crucLU2g/IBYgD2orAwCimkSe73AqdHaPPyAXIA9qKwMAoqFEf/ATKH48ZT8gGCAPaisDAKKhRG7iGVg5ipI/IBkgD2orAwCioUSvO25UdwVxPyAaIA9qKwMAoqFE0HLtQURdij8gGyAPaisDAKKhROIMu9ouCoM/IBwgD2orAwCioUR116qSY9CEPyAdIA9qKwMAoqFEf5paRQtTcz8gIyAPaisDACAnIA9qKwMAoKKgRL/nB+iQ/Gw/ICUgD2orAwCioERmkV2cwTF+PyApIA9qKwMAoqEgLSAPaisDACAfIA9qKwMAoaKgoqA5AwAgD0EIaiEPIBAgD2tBCE8NAAsLCyAGQQdrIAxIIAZBB2sgC0hLBEAgEiAIbCAGQQdrIAdsaiETIAAgEyAJakEIbGohFSABIBMgCWpBBiAHbGpBCGxqIRYgASATIAlqQQUgB2xqQQhsaiEXIAEgEyAJakEEIAdsakEIbGohGCABIBMgCWpBAyAHbGpBCGxqIRkgASATIAlqQQIgB2xqQQhsaiEaIAEgEyAJaiAHakEIbGohGyABIBMgCWpBCGxqIRwgASATIAlqQX8gB2xqQQhsaiEdIAIgEyAJakEGIAdsakEIbGohHiACIBMgCWpBCGxqIR8gAiATIAlqQQUgB2xqQQhsaiEgIAIgEyAJakEEIAdsakEIbGohISACIBMgCWpBAyAHbGpBCGxqISIgASATIAlqQX4gB2xqQQhsaiEjIAIgEyAJakECIAdsakEIbGohJCABIBMgCWpBfSAHbGpBCGxqISUgAiATIAlqIAdqQQhsaiEmIAEgEyAJakF8IAdsakEIbGohJyACIBMgCWpBfyAHbGpBCGxqISggAiATIAlqQX4gB2xqQQhsaiEpIAIgEyAJakF9IAdsakEIbGohKiACIBMgCWpBfCAHbGpBCGxqISsgAiATIAlqQXsgB2xqQQhsaiEsQQAhD0EAIBMgCmogEyAJamtBAW0gEyAKaiATIAlqa0EBbUEASBtBCGwhECAQIA9rQRBPBEADQCAVIA9qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIDcgFSAPav0ABAD98gELIDb9DEMQZFo0J7A/QxBkWjQnsD8gFiAPav0ABAD98gH97QH9DGBDxTUvPJQ/YEPFNS88lD8gFyAPav0ABAD98gH98AH9DA5Moks8EnI/DkyiSzwScj8gGCAPav0ABAD98gH98QH9DDpMJj3ygGI/OkwmPfKAYj8gGSAPav0ABAD98gH98QH9DFhdOrpPzWY/WF06uk/NZj8gGiAPav0ABAD98gH98QH9DMeQ+fTEIKM/x5D59MQgoz8gGyAPav0ABAD98gH98AH9DP81DQwJ/I0//zUNDAn8jT8gHCAPav0ABAD98gH98QH9DFQ3rmscIYo/VDeuaxwhij8gHSAPav0ABAD98gH98QEgHiAPav0ABAAgHyAPav0ABAD98QH98gH9DDKJknew7rY/MomSd7Dutj8gFiAPav0ABAD98gH9DJrqKmggkLA/muoqaCCQsD8gFyAPav0ABAD98gH98AH9DGzaQ0mza18/bNpDSbNrXz8gGCAPav0ABAD98gH98AH9DDhqEUU8D4k/OGoRRTwPiT8gGSAPav0ABAD98gH98QH9DPVP6uH7DXY/9U/q4fsNdj8gGiAPav0ABAD98gH98QH9DFV0WGnA4rc/VXRYacDitz8gGyAPav0ABAD98gH98QH9DPbjdG3bC6Q/9uN0bdsLpD8gHCAPav0ABAD98gH98AH9DJO4PGqyx6M/k7g8arLHoz8gHSAPav0ABAD98gH98AEgICAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DAaIaLX6K20/BohotforbT8gFiAPav0ABAD98gH97QH9DDI9jQKL5Zs/Mj2NAovlmz8gFyAPav0ABAD98gH98QH9DKc7hdfngWw/pzuF1+eBbD8gGCAPav0ABAD98gH98QH9DDc4dQfpNZU/Nzh1B+k1lT8gGSAPav0ABAD98gH98QH9DJ6UOOyHPqQ/npQ47Ic+pD8gGiAPav0ABAD98gH98AH9DOBglnA4SLE/4GCWcDhIsT8gGyAPav0ABAD98gH98QH9DNAs5bsQj4k/0CzluxCPiT8gHCAPav0ABAD98gH98QH9DCmgKgh5XZo/KaAqCHldmj8gHSAPav0ABAD98gH98QEgISAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DPUt0lsLiZc/9S3SWwuJlz8gFiAPav0ABAD98gH97QH9DDjrui4yw5c/OOu6LjLDlz8gFyAPav0ABAD98gH98QH9DL/Fi+T8jWQ/v8WL5PyNZD8gGCAPav0ABAD98gH98AH9DNi9RHUhIqQ/2L1EdSEipD8gGSAPav0ABAD98gH98AH9DA341jZkCY0/DfjWNmQJjT8gGiAPav0ABAD98gH98AH9DPTSucqsWNs/9NK5yqxY2z8gGyAPav0ABAD98gH98AH9DIdKuEIWrZQ/h0q4QhatlD8gHCAPav0ABAD98gH98AH9DFBnmFgbkqI/UGeYWBuSoj8gHSAPav0ABAD98gH98AEgIiAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DIWf8V1vJLY/hZ/xXW8ktj8gFiAPav0ABAD98gH97QH9DLa4Rlzn49w/trhGXOfj3D8gFyAPav0ABAD98gH98QH9DFGwltkexaw/UbCW2R7FrD8gGCAPav0ABAD98gH98QH9DAaes48FPOE/Bp6zjwU84T8gGSAPav0ABAD98gH98QH9DOxA6alrz78/7EDpqWvPvz8gGiAPav0ABAD98gH98QH9DLYzDGNI1dQ/tjMMY0jV1D8gGyAPav0ABAD98gH98QH9DIoDxquKytE/igPGq4rK0T8gHCAPav0ABAD98gH98QH9DBjj0qB1q9I/GOPSoHWr0j8gHSAPav0ABAD98gH98QH9DJzNymYLxIc/nM3KZgvEhz8gIyAPav0ABAD98gH98QEgJCAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DJFFCV8e/cs/kUUJXx79yz8gFiAPav0ABAD98gH9DO+3M9iTX/E/77cz2JNf8T8gFyAPav0ABAD98gH98AH9DICagRDpAcY/gJqBEOkBxj8gGCAPav0ABAD98gH98AH9DNjSkZdiWfU/2NKRl2JZ9T8gGSAPav0ABAD98gH98AH9DP/yyBi1KdE///LIGLUp0T8gGiAPav0ABAD98gH98AH9DA06E8MBo+w/DToTwwGj7D8gGyAPav0ABAD98gH98AH9DDf9yNJNruQ/N/3I0k2u5D8gHCAPav0ABAD98gH98AH9DM5NFQDkTek/zk0VAORN6T8gHSAPav0ABAD98gH98AH9DEH1K94IfLI/QfUr3gh8sj8gIyAPav0ABAD98gH98AH9DG5heyIKIHU/bmF7IgogdT8gJSAPav0ABAD98gH98AEgJiAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DI2g04GkZcY/jaDTgaRlxj8gFiAPav0ABAD98gH9DB9gosRKCe0/H2CixEoJ7T8gFyAPav0ABAD98gH98AH9DJf4Uy55x8M/l/hTLnnHwz8gGCAPav0ABAD98gH98AH9DC2XjhBeFvE/LZeOEF4W8T8gGSAPav0ABAD98gH98AH9DNbwIuZFzM8/1vAi5kXMzz8gGiAPav0ABAD98gH98AH9DIk2iuWHK+o/iTaK5Ycr6j8gGyAPav0ABAD98gH98AH9DHVorv77k+E/dWiu/vuT4T8gHCAPav0ABAD98gH98AH9DIyEqfdRN+M/jISp91E34z8gHSAPav0ABAD98gH98AH9DL9eBloMv9k/v14GWgy/2T8gIyAPav0ABAD98gH98AH9DEH1K94IfLI/QfUr3gh8sj8gJSAPav0ABAD98gH98AH9DG5heyIKIHU/bmF7IgogdT8gJyAPav0ABAD98gH98AEgKCAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DBUDGOi32rU/FQMY6LfatT8gFiAPav0ABAD98gH97QH9DJkTUpCPRNw/mRNSkI9E3D8gFyAPav0ABAD98gH98QH9DFdElxlxFLM/V0SXGXEUsz8gGCAPav0ABAD98gH98QH9DF+lj0JEqOA/X6WPQkSo4D8gGSAPav0ABAD98gH98QH9DJDwGZwbab4/kPAZnBtpvj8gGiAPav0ABAD98gH98QH9DA1kmkMSB9k/DWSaQxIH2T8gGyAPav0ABAD98gH98QH9DCHwEGU7G9E/IfAQZTsb0T8gHCAPav0ABAD98gH98QH9DMJqD5igx9Y/wmoPmKDH1j8gHSAPav0ABAD98gH98AH9DPxnwUXMlMk//GfBRcyUyT8gIyAPav0ABAD98gH98QH9DPilae8NDL0/+KVp7w0MvT8gJSAPav0ABAD98gH98QH9DJzNymYLxIc/nM3KZgvEhz8gJyAPav0ABAD98gH98QEgKSAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DP9YyWzaLZY//1jJbNotlj8gFiAPav0ABAD98gH9DFSYTbYXsLw/VJhNthewvD8gFyAPav0ABAD98gH98AH9DLdNFbMFXZM/t00VswVdkz8gGCAPav0ABAD98gH98AH9DHeLp7Ch58A/d4unsKHnwD8gGSAPav0ABAD98gH98AH9DL/qPgFSCp8/v+o+AVIKnz8gGiAPav0ABAD98gH98AH9DPG16LKzirg/8bXosrOKuD8gGyAPav0ABAD98gH98AH9DAt/TChOXLE/C39MKE5csT8gHCAPav0ABAD98gH98AH9DPOTgnd9gLY/85OCd32Atj8gHSAPav0ABAD98gH98QH9DCYSuTMPsK8/JhK5Mw+wrz8gIyAPav0ABAD98gH98QH9DGxDSXK5zq4/bENJcrnOrj8gJSAPav0ABAD98gH98AH9DCYSuTMPsI8/JhK5Mw+wjz8gJyAPav0ABAD98gH98AEgKiAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DPEuQahFok8/8S5BqEWiTz8gFiAPav0ABAD98gH9DEFAFkhodXQ/QUAWSGh1dD8gFyAPav0ABAD98gH98AH9DH28JUEonks/fbwlQSieSz8gGCAPav0ABAD98gH98AH9DEMfTn92HHg/Qx9Of3YceD8gGSAPav0ABAD98gH98AH9DO9yziXiIlY/73LOJeIiVj8gGiAPav0ABAD98gH98AH9DMKN4Ki1JHE/wo3gqLUkcT8gGyAPav0ABAD98gH98AH9DEFLJ6Hfwmg/QUsnod/CaD8gHCAPav0ABAD98gH98AH9DBQ35NZofqE/FDfk1mh+oT8gHSAPav0ABAD98gH98AH9DCYSuTMPsG8/JhK5Mw+wbz8gIyAPav0ABAD98gH98AH9DG5heyIKIHU/bmF7IgogdT8gJSAPav0ABAD98gH98AH9DB5k8OoHgYA/HmTw6geBgD8gJyAPav0ABAD98gH98QEgKyAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DNgQVfbXZFY/2BBV9tdkVj8gFiAPav0ABAD98gH97QH9DBEVEnw493w/ERUSfDj3fD8gFyAPav0ABAD98gH98QH9DJW6egYIjVM/lbp6BgiNUz8gGCAPav0ABAD98gH98QH9DKNZ7YSLEYE/o1nthIsRgT8gGSAPav0ABAD98gH98QH9DPDPQO1HV18/8M9A7UdXXz8gGiAPav0ABAD98gH98QH9DLYqBEieRXg/tioESJ5FeD8gGyAPav0ABAD98gH98QH9DJNPwUNZh3E/k0/BQ1mHcT8gHCAPav0ABAD98gH98QH9DAHJxJ19A38/AcnEnX0Dfz8gHSAPav0ABAD98gH98QEgLCAPav0ABAAgHyAPav0ABAD98QH98gH98AH98gH98AH9CwQAIA9BEGohDyAQIA9rQRBPDQALCyAQIA9rQQhPBEADQCAVIA9qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFSAPaisDAKILIANEQxBkWjQnsD8gFiAPaisDAKKaRGBDxTUvPJQ/IBcgD2orAwCioEQOTKJLPBJyPyAYIA9qKwMAoqFEOkwmPfKAYj8gGSAPaisDAKKhRFhdOrpPzWY/IBogD2orAwCioUTHkPn0xCCjPyAbIA9qKwMAoqBE/zUNDAn8jT8gHCAPaisDAKKhRFQ3rmscIYo/IB0gD2orAwCioSAeIA9qKwMAIB8gD2orAwChokQyiZJ3sO62PyAWIA9qKwMAokSa6ipoIJCwPyAXIA9qKwMAoqBEbNpDSbNrXz8gGCAPaisDAKKgRDhqEUU8D4k/IBkgD2orAwCioUT1T+rh+w12PyAaIA9qKwMAoqFEVXRYacDitz8gGyAPaisDAKKhRPbjdG3bC6Q/IBwgD2orAwCioESTuDxqssejPyAdIA9qKwMAoqAgICAPaisDACAfIA9qKwMAoaKgRAaIaLX6K20/IBYgD2orAwCimkQyPY0Ci+WbPyAXIA9qKwMAoqFEpzuF1+eBbD8gGCAPaisDAKKhRDc4dQfpNZU/IBkgD2orAwCioUSelDjshz6kPyAaIA9qKwMAoqBE4GCWcDhIsT8gGyAPaisDAKKhRNAs5bsQj4k/IBwgD2orAwCioUQpoCoIeV2aPyAdIA9qKwMAoqEgISAPaisDACAfIA9qKwMAoaKgRPUt0lsLiZc/IBYgD2orAwCimkQ467ouMsOXPyAXIA9qKwMAoqFEv8WL5PyNZD8gGCAPaisDAKKgRNi9RHUhIqQ/IBkgD2orAwCioEQN+NY2ZAmNPyAaIA9qKwMAoqBE9NK5yqxY2z8gGyAPaisDAKKgRIdKuEIWrZQ/IBwgD2orAwCioERQZ5hYG5KiPyAdIA9qKwMAoqAgIiAPaisDACAfIA9qKwMAoaKgRIWf8V1vJLY/IBYgD2orAwCimkS2uEZc5+PcPyAXIA9qKwMAoqFEUbCW2R7FrD8gGCAPaisDAKKhRAaes48FPOE/IBkgD2orAwCioUTsQOmpa8+/PyAaIA9qKwMAoqFEtjMMY0jV1D8gGyAPaisDAKKhRIoDxquKytE/IBwgD2orAwCioUQY49KgdavSPyAdIA9qKwMAoqFEnM3KZgvEhz8gIyAPaisDAKKhICQgD2orAwAgHyAPaisDAKGioESRRQlfHv3LPyAWIA9qKwMAokTvtzPYk1/xPyAXIA9qKwMAoqBEgJqBEOkBxj8gGCAPaisDAKKgRNjSkZdiWfU/IBkgD2orAwCioET/8sgYtSnRPyAaIA9qKwMAoqBEDToTwwGj7D8gGyAPaisDAKKgRDf9yNJNruQ/IBwgD2orAwCioETOTRUA5E3pPyAdIA9qKwMAoqBEQfUr3gh8sj8gIyAPaisDAKKgRG5heyIKIHU/ICUgD2orAwCioCAmIA9qKwMAIB8gD2orAwChoqBEjaDTgaRlxj8gFiAPaisDAKJEH2CixEoJ7T8gFyAPaisDAKKgRJf4Uy55x8M/IBggD2orAwCioEQtl44QXhbxPyAZIA9qKwMAoqBE1vAi5kXMzz8gGiAPaisDAKKgRIk2iuWHK+o/IBsgD2orAwCioER1aK7++5PhPyAcIA9qKwMAoqBEjISp91E34z8gHSAPaisDAKKgRL9eBloMv9k/ICMgD2orAwCioERB9SveCHyyPyAlIA9qKwMAoqBEbmF7IgogdT8gJyAPaisDAKKgICggD2orAwAgHyAPaisDAKGioEQVAxjot9q1PyAWIA9qKwMAoppEmRNSkI9E3D8gFyAPaisDAKKhRFdElxlxFLM/IBggD2orAwCioURfpY9CRKjgPyAZIA9qKwMAoqFEkPAZnBtpvj8gGiAPaisDAKKhRA1kmkMSB9k/IBsgD2orAwCioUQh8BBlOxvRPyAcIA9qKwMAoqFEwmoPmKDH1j8gHSAPaisDAKKgRPxnwUXMlMk/ICMgD2orAwCioUT4pWnvDQy9PyAlIA9qKwMAoqFEnM3KZgvEhz8gJyAPaisDAKKhICkgD2orAwAgHyAPaisDAKGioET/WMls2i2WPyAWIA9qKwMAokRUmE22F7C8PyAXIA9qKwMAoqBEt00VswVdkz8gGCAPaisDAKKgRHeLp7Ch58A/IBkgD2orAwCioES/6j4BUgqfPyAaIA9qKwMAoqBE8bXosrOKuD8gGyAPaisDAKKgRAt/TChOXLE/IBwgD2orAwCioETzk4J3fYC2PyAdIA9qKwMAoqFEJhK5Mw+wrz8gIyAPaisDAKKhRGxDSXK5zq4/ICUgD2orAwCioEQmErkzD7CPPyAnIA9qKwMAoqAgKiAPaisDACAfIA9qKwMAoaKgRPEuQahFok8/IBYgD2orAwCiREFAFkhodXQ/IBcgD2orAwCioER9vCVBKJ5LPyAYIA9qKwMAoqBEQx9Of3YceD8gGSAPaisDAKKgRO9yziXiIlY/IBogD2orAwCioETCjeCotSRxPyAbIA9qKwMAoqBEQUsnod/CaD8gHCAPaisDAKKgRBQ35NZofqE/IB0gD2orAwCioEQmErkzD7BvPyAjIA9qKwMAoqBEbmF7IgogdT8gJSAPaisDAKKgRB5k8OoHgYA/ICcgD2orAwCioSArIA9qKwMAIB8gD2orAwChoqBE2BBV9tdkVj8gFiAPaisDAKKaRBEVEnw493w/IBcgD2orAwCioUSVunoGCI1TPyAYIA9qKwMAoqFEo1nthIsRgT8gGSAPaisDAKKhRPDPQO1HV18/IBogD2orAwCioUS2KgRInkV4PyAbIA9qKwMAoqFEk0/BQ1mHcT8gHCAPaisDAKKhRAHJxJ19A38/IB0gD2orAwCioSAsIA9qKwMAIB8gD2orAwChoqCioDkDACAPQQhqIQ8gECAPa0EITw0ACwsLIAZBBmsgDEggBkEGayALSEsEQCASIAhsIAZBBmsgB2xqIRMgACATIAlqQQhsaiEVIAEgEyAJakEFIAdsakEIbGohFiABIBMgCWpBBCAHbGpBCGxqIRcgASATIAlqQQMgB2xqQQhsaiEYIAEgEyAJakECIAdsakEIbGohGSABIBMgCWogB2pBCGxqIRogASATIAlqQQhsaiEbIAEgEyAJakF/IAdsakEIbGohHCABIBMgCWpBfiAHbGpBCGxqIR0gAiATIAlqQQUgB2xqQQhsaiEeIAIgEyAJakEIbGohHyACIBMgCWpBBCAHbGpBCGxqISAgAiATIAlqQQMgB2xqQQhsaiEhIAIgEyAJakECIAdsakEIbGohIiABIBMgCWpBfSAHbGpBCGxqISMgAiATIAlqIAdqQQhsaiEkIAEgEyAJakF8IAdsakEIbGohJSACIBMgCWpBfyAHbGpBCGxqISYgAiATIAlqQX4gB2xqQQhsaiEnIAIgEyAJakF9IAdsakEIbGohKCACIBMgCWpBfCAHbGpBCGxqISkgAiATIAlqQXsgB2xqQQhsaiEqIAIgEyAJakF6IAdsakEIbGohK0EAIQ9BACATIApqIBMgCWprQQFtIBMgCmogEyAJamtBAW1BAEgbQQhsIRAgECAPa0EQTwRAA0AgFSAPaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSA3IBUgD2r9AAQA/fIBCyA2/QwQqZ7Vg0vCPxCpntWDS8I/IBYgD2r9AAQA/fIB/QwajsiMSAyyPxqOyIxIDLI/IBcgD2r9AAQA/fIB/fEB/QyRSmmMtLNjP5FKaYy0s2M/IBggD2r9AAQA/fIB/fAB/QzsNDNysImsP+w0M3Kwiaw/IBkgD2r9AAQA/fIB/fEB/Qx2mpTXbXCDP3aalNdtcIM/IBogD2r9AAQA/fIB/fAB/QxnYpNd0FyRP2dik13QXJE/IBsgD2r9AAQA/fIB/fAB/QxmhqFWJHOeP2aGoVYkc54/IBwgD2r9AAQA/fIB/fAB/Qx55w+Y0cCKP3nnD5jRwIo/IB0gD2r9AAQA/fIB/fABIB4gD2r9AAQAIB8gD2r9AAQA/fEB/fIB/QyO5bhke0TJP47luGR7RMk/IBYgD2r9AAQA/fIB/e0B/Qy0+MpOu4qyP7T4yk67irI/IBcgD2r9AAQA/fIB/fEB/QyuovQALGCkP66i9AAsYKQ/IBggD2r9AAQA/fIB/fEB/QxeRsNLRWjHP15Gw0tFaMc/IBkgD2r9AAQA/fIB/fAB/Qwp7B/N74ymPynsH83vjKY/IBogD2r9AAQA/fIB/fEB/Qy8QC5hFxOvP7xALmEXE68/IBsgD2r9AAQA/fIB/fEB/Qwa7PSAu264Pxrs9IC7brg/IBwgD2r9AAQA/fIB/fEB/QwqN1qgAVKoPyo3WqABUqg/IB0gD2r9AAQA/fIB/fEBICAgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/Qxayqhs6/eVP1rKqGzr95U/IBYgD2r9AAQA/fIB/Qz1FuFmZaDAP/UW4WZloMA/IBcgD2r9AAQA/fIB/fAB/QwTfWO0WhWUPxN9Y7RaFZQ/IBggD2r9AAQA/fIB/fAB/QxnmqTa2iPAP2eapNraI8A/IBkgD2r9AAQA/fIB/fAB/QwVhNhdq2O0PxWE2F2rY7Q/IBogD2r9AAQA/fIB/fAB/QxdGygZ3O64P10bKBnc7rg/IBsgD2r9AAQA/fIB/fAB/Qwz2TxlcAm1PzPZPGVwCbU/IBwgD2r9AAQA/fIB/fAB/QzEUhNxCP6zP8RSE3EI/rM/IB0gD2r9AAQA/fIB/fABICEgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/Qwadx5J6tuXPxp3Hknq25c/IBYgD2r9AAQA/fIB/QxuDpYH/ADAP24Olgf8AMA/IBcgD2r9AAQA/fIB/fEB/QzR0eMZm8mpP9HR4xmbyak/IBggD2r9AAQA/fIB/fEB/Qz10/g0ID3SP/XT+DQgPdI/IBkgD2r9AAQA/fIB/fEB/QxClTrOyauuP0KVOs7Jq64/IBogD2r9AAQA/fIB/fEB/Qwaw397oe/JPxrDf3uh78k/IBsgD2r9AAQA/fIB/fEB/QyxXMOJZDaqP7Fcw4lkNqo/IBwgD2r9AAQA/fIB/fEB/Qxwcjt+HajEP3ByO34dqMQ/IB0gD2r9AAQA/fIB/fEBICIgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/QzAPk6SVOe7P8A+TpJU57s/IBYgD2r9AAQA/fIB/QxDEKydgGziP0MQrJ2AbOI/IBcgD2r9AAQA/fIB/fAB/QwnoYZFFSfFPyehhkUVJ8U/IBggD2r9AAQA/fIB/fAB/QyDrVRWiw/mP4OtVFaLD+Y/IBkgD2r9AAQA/fIB/fAB/Qy4cjFM1oDEP7hyMUzWgMQ/IBogD2r9AAQA/fIB/fAB/QxB4KWV6MHfP0HgpZXowd8/IBsgD2r9AAQA/fIB/fAB/Qw5FGwNVF3UPzkUbA1UXdQ/IBwgD2r9AAQA/fIB/fAB/QyKvN7/hv7YP4q83v+G/tg/IB0gD2r9AAQA/fIB/fAB/QwwdrT8JoNuPzB2tPwmg24/ICMgD2r9AAQA/fIB/fABICQgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/Qyp3ea8gDbEP6nd5ryANsQ/IBYgD2r9AAQA/fIB/Qz+1CZk5hfpP/7UJmTmF+k/IBcgD2r9AAQA/fIB/fAB/Qxc9N4SZMm/P1z03hJkyb8/IBggD2r9AAQA/fIB/fAB/QyZAKLX+tXuP5kAotf61e4/IBkgD2r9AAQA/fIB/fAB/Qx5a7CYF8rIP3lrsJgXysg/IBogD2r9AAQA/fIB/fAB/Qw3/cjSTa7kPzf9yNJNruQ/IBsgD2r9AAQA/fIB/fAB/Qw3Xm6S4N7dPzdebpLg3t0/IBwgD2r9AAQA/fIB/fAB/QxmMmZnM0biP2YyZmczRuI/IB0gD2r9AAQA/fIB/fAB/Qxq5x0dwrKqP2rnHR3Csqo/ICMgD2r9AAQA/fIB/fAB/QwwdrT8JoNuPzB2tPwmg24/ICUgD2r9AAQA/fIB/fABICYgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/QyqDxsZw0CzP6oPGxnDQLM/IBYgD2r9AAQA/fIB/e0B/QyO+ykKBzrZP477KQoHOtk/IBcgD2r9AAQA/fIB/fEB/QwNdjR6C/6vPw12NHoL/q8/IBggD2r9AAQA/fIB/fEB/QyYZRi+9G3dP5hlGL70bd0/IBkgD2r9AAQA/fIB/fEB/QyvMPchbI66P68w9yFsjro/IBogD2r9AAQA/fIB/fEB/QxyZmQoQC3VP3JmZChALdU/IBsgD2r9AAQA/fIB/fEB/Qw2iBCV2IvGPzaIEJXYi8Y/IBwgD2r9AAQA/fIB/fAB/QzovM6C87fQP+i8zoLzt9A/IB0gD2r9AAQA/fIB/fEB/QxBEbzNKvq0P0ERvM0q+rQ/ICMgD2r9AAQA/fIB/fEB/Qx7giXuxSmBP3uCJe7FKYE/ICUgD2r9AAQA/fIB/fEBICcgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/QxTMAgVOT2UP1MwCBU5PZQ/IBYgD2r9AAQA/fIB/QxzY+lFuC26P3Nj6UW4Lbo/IBcgD2r9AAQA/fIB/fAB/QxuHtoOcauRP24e2g5xq5E/IBggD2r9AAQA/fIB/fAB/Qxr7ml5NNq+P2vuaXk02r4/IBkgD2r9AAQA/fIB/fAB/QzdXasxAROdP91dqzEBE50/IBogD2r9AAQA/fIB/fAB/QxhoOyqvO+1P2Gg7Kq877U/IBsgD2r9AAQA/fIB/fAB/QyjxM5mqJ2oP6PEzmaonag/IBwgD2r9AAQA/fIB/fEB/Qz1q3O+agFqP/Wrc75qAWo/IB0gD2r9AAQA/fIB/fAB/QzYQO7CoT+mP9hA7sKhP6Y/ICMgD2r9AAQA/fIB/fAB/QykWIc9XeKGP6RYhz1d4oY/ICUgD2r9AAQA/fIB/fABICggD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/QyYXWhR+pBvP5hdaFH6kG8/IBYgD2r9AAQA/fIB/Qxp6GT7OGqUP2noZPs4apQ/IBcgD2r9AAQA/fIB/fAB/QzYn8X8Do9rP9ifxfwOj2s/IBggD2r9AAQA/fIB/fAB/QyYcVEASA+YP5hxUQBID5g/IBkgD2r9AAQA/fIB/fAB/QxPJ4UNyBZ2P08nhQ3IFnY/IBogD2r9AAQA/fIB/fAB/QwsIThYVhuRPywhOFhWG5E/IBsgD2r9AAQA/fIB/fAB/Qy5fPEboeagP7l88Ruh5qA/IBwgD2r9AAQA/fIB/fAB/QznDEOT1QKeP+cMQ5PVAp4/IB0gD2r9AAQA/fIB/fAB/QwwdrT8JoNuPzB2tPwmg24/ICMgD2r9AAQA/fIB/fAB/QxV/Gx1dtZ3P1X8bHV21nc/ICUgD2r9AAQA/fIB/fEBICkgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/QysR9PgqUV3P6xH0+CpRXc/IBYgD2r9AAQA/fIB/e0B/QzSZk9XBBqeP9JmT1cEGp4/IBcgD2r9AAQA/fIB/fEB/QzkvmcxT1F0P+S+ZzFPUXQ/IBggD2r9AAQA/fIB/fEB/Qz3qTTU5ryhP/epNNTmvKE/IBkgD2r9AAQA/fIB/fEB/QwYN60m9kiAPxg3rSb2SIA/IBogD2r9AAQA/fIB/fEB/QyshYbaSjmZP6yFhtpKOZk/IBsgD2r9AAQA/fIB/fEB/QyN6v1pETqUP43q/WkROpQ/IBwgD2r9AAQA/fIB/fEB/Qy+3trGug6XP77e2sa6Dpc/IB0gD2r9AAQA/fIB/fEBICogD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/QyqAbOcpCRZP6oBs5ykJFk/IBYgD2r9AAQA/fIB/QzhdEGQx0KAP+F0QZDHQoA/IBcgD2r9AAQA/fIB/fAB/QxJEYjievNVP0kRiOJ681U/IBggD2r9AAQA/fIB/fAB/QwND3Q4+imDPw0PdDj6KYM/IBkgD2r9AAQA/fIB/fAB/QyilJhjIphhP6KUmGMimGE/IBogD2r9AAQA/fIB/fAB/QzwfNrJcEB7P/B82slwQHs/IBsgD2r9AAQA/fIB/fAB/Qy3SFRRPq5zP7dIVFE+rnM/IBwgD2r9AAQA/fIB/fAB/QwjZUcpjrF2PyNlRymOsXY/IB0gD2r9AAQA/fIB/fABICsgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/fIB/fAB/QsEACAPQRBqIQ8gECAPa0EQTw0ACwsgECAPa0EITwRAA0AgFSAPaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBUgD2orAwCiCyADRBCpntWDS8I/IBYgD2orAwCiRBqOyIxIDLI/IBcgD2orAwCioUSRSmmMtLNjPyAYIA9qKwMAoqBE7DQzcrCJrD8gGSAPaisDAKKhRHaalNdtcIM/IBogD2orAwCioERnYpNd0FyRPyAbIA9qKwMAoqBEZoahViRznj8gHCAPaisDAKKgRHnnD5jRwIo/IB0gD2orAwCioCAeIA9qKwMAIB8gD2orAwChokSO5bhke0TJPyAWIA9qKwMAoppEtPjKTruKsj8gFyAPaisDAKKhRK6i9AAsYKQ/IBggD2orAwCioUReRsNLRWjHPyAZIA9qKwMAoqBEKewfze+Mpj8gGiAPaisDAKKhRLxALmEXE68/IBsgD2orAwCioUQa7PSAu264PyAcIA9qKwMAoqFEKjdaoAFSqD8gHSAPaisDAKKhICAgD2orAwAgHyAPaisDAKGioERayqhs6/eVPyAWIA9qKwMAokT1FuFmZaDAPyAXIA9qKwMAoqBEE31jtFoVlD8gGCAPaisDAKKgRGeapNraI8A/IBkgD2orAwCioEQVhNhdq2O0PyAaIA9qKwMAoqBEXRsoGdzuuD8gGyAPaisDAKKgRDPZPGVwCbU/IBwgD2orAwCioETEUhNxCP6zPyAdIA9qKwMAoqAgISAPaisDACAfIA9qKwMAoaKgRBp3Hknq25c/IBYgD2orAwCiRG4Olgf8AMA/IBcgD2orAwCioUTR0eMZm8mpPyAYIA9qKwMAoqFE9dP4NCA90j8gGSAPaisDAKKhREKVOs7Jq64/IBogD2orAwCioUQaw397oe/JPyAbIA9qKwMAoqFEsVzDiWQ2qj8gHCAPaisDAKKhRHByO34dqMQ/IB0gD2orAwCioSAiIA9qKwMAIB8gD2orAwChoqBEwD5OklTnuz8gFiAPaisDAKJEQxCsnYBs4j8gFyAPaisDAKKgRCehhkUVJ8U/IBggD2orAwCioESDrVRWiw/mPyAZIA9qKwMAoqBEuHIxTNaAxD8gGiAPaisDAKKgREHgpZXowd8/IBsgD2orAwCioEQ5FGwNVF3UPyAcIA9qKwMAoqBEirze/4b+2D8gHSAPaisDAKKgRDB2tPwmg24/ICMgD2orAwCioCAkIA9qKwMAIB8gD2orAwChoqBEqd3mvIA2xD8gFiAPaisDAKJE/tQmZOYX6T8gFyAPaisDAKKgRFz03hJkyb8/IBggD2orAwCioESZAKLX+tXuPyAZIA9qKwMAoqBEeWuwmBfKyD8gGiAPaisDAKKgRDf9yNJNruQ/IBsgD2orAwCioEQ3Xm6S4N7dPyAcIA9qKwMAoqBEZjJmZzNG4j8gHSAPaisDAKKgRGrnHR3Csqo/ICMgD2orAwCioEQwdrT8JoNuPyAlIA9qKwMAoqAgJiAPaisDACAfIA9qKwMAoaKgRKoPGxnDQLM/IBYgD2orAwCimkSO+ykKBzrZPyAXIA9qKwMAoqFEDXY0egv+rz8gGCAPaisDAKKhRJhlGL70bd0/IBkgD2orAwCioUSvMPchbI66PyAaIA9qKwMAoqFEcmZkKEAt1T8gGyAPaisDAKKhRDaIEJXYi8Y/IBwgD2orAwCioETovM6C87fQPyAdIA9qKwMAoqFEQRG8zSr6tD8gIyAPaisDAKKhRHuCJe7FKYE/ICUgD2orAwCioSAnIA9qKwMAIB8gD2orAwChoqBEUzAIFTk9lD8gFiAPaisDAKJEc2PpRbgtuj8gFyAPaisDAKKgRG4e2g5xq5E/IBggD2orAwCioERr7ml5NNq+PyAZIA9qKwMAoqBE3V2rMQETnT8gGiAPaisDAKKgRGGg7Kq877U/IBsgD2orAwCioESjxM5mqJ2oPyAcIA9qKwMAoqFE9atzvmoBaj8gHSAPaisDAKKgRNhA7sKhP6Y/ICMgD2orAwCioESkWIc9XeKGPyAlIA9qKwMAoqAgKCAPaisDACAfIA9qKwMAoaKgRJhdaFH6kG8/IBYgD2orAwCiRGnoZPs4apQ/IBcgD2orAwCioETYn8X8Do9rPyAYIA9qKwMAoqBEmHFRAEgPmD8gGSAPaisDAKKgRE8nhQ3IFnY/IBogD2orAwCioEQsIThYVhuRPyAbIA9qKwMAoqBEuXzxG6HmoD8gHCAPaisDAKKgROcMQ5PVAp4/IB0gD2orAwCioEQwdrT8JoNuPyAjIA9qKwMAoqBEVfxsdXbWdz8gJSAPaisDAKKhICkgD2orAwAgHyAPaisDAKGioESsR9PgqUV3PyAWIA9qKwMAoppE0mZPVwQanj8gFyAPaisDAKKhROS+ZzFPUXQ/IBggD2orAwCioUT3qTTU5ryhPyAZIA9qKwMAoqFEGDetJvZIgD8gGiAPaisDAKKhRKyFhtpKOZk/IBsgD2orAwCioUSN6v1pETqUPyAcIA9qKwMAoqFEvt7axroOlz8gHSAPaisDAKKhICogD2orAwAgHyAPaisDAKGioESqAbOcpCRZPyAWIA9qKwMAokThdEGQx0KAPyAXIA9qKwMAoqBESRGI4nrzVT8gGCAPaisDAKKgRA0PdDj6KYM/IBkgD2orAwCioESilJhjIphhPyAaIA9qKwMAoqBE8HzayXBAez8gGyAPaisDAKKgRLdIVFE+rnM/IBwgD2orAwCioEQjZUcpjrF2PyAdIA9qKwMAoqAgKyAPaisDACAfIA9qKwMAoaKgoqA5AwAgD0EIaiEPIBAgD2tBCE8NAAsLCyAGQQVrIAxIIAZBBWsgC0hLBEAgEiAIbCAGQQVrIAdsaiETIAAgEyAJakEIbGohFSABIBMgCWpBBCAHbGpBCGxqIRYgASATIAlqQQMgB2xqQQhsaiEXIAEgEyAJakECIAdsakEIbGohGCABIBMgCWogB2pBCGxqIRkgASATIAlqQQhsaiEaIAEgEyAJakF/IAdsakEIbGohGyABIBMgCWpBfiAHbGpBCGxqIRwgASATIAlqQX0gB2xqQQhsaiEdIAIgEyAJakEEIAdsakEIbGohHiACIBMgCWpBCGxqIR8gAiATIAlqQQMgB2xqQQhsaiEgIAIgEyAJakECIAdsakEIbGohISACIBMgCWogB2pBCGxqISIgASATIAlqQXwgB2xqQQhsaiEjIAIgEyAJakF/IAdsakEIbGohJCACIBMgCWpBfiAHbGpBCGxqISUgAiATIAlqQX0gB2xqQQhsaiEmIAIgEyAJakF8IAdsakEIbGohJyACIBMgCWpBeyAHbGpBCGxqISggAiATIAlqQXogB2xqQQhsaiEpIAIgEyAJakF5IAdsakEIbGohKkEAIQ9BACATIApqIBMgCWprQQFtIBMgCmogEyAJamtBAW1BAEgbQQhsIRAgECAPa0EQTwRAA0AgFSAPaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSA3IBUgD2r9AAQA/fIBCyA2/QwnhqTcLquyPyeGpNwuq7I/IBYgD2r9AAQA/fIB/QxlxtrP0hnFP2XG2s/SGcU/IBcgD2r9AAQA/fIB/fEB/Qx42Wwf7wtWP3jZbB/vC1Y/IBggD2r9AAQA/fIB/fAB/QxAyVEKrqusP0DJUQquq6w/IBkgD2r9AAQA/fIB/fEB/Qw7a0QrdQiGPztrRCt1CIY/IBogD2r9AAQA/fIB/fEB/QxYBhHU+w2sP1gGEdT7Daw/IBsgD2r9AAQA/fIB/fEB/Qybpzhdz2aSP5unOF3PZpI/IBwgD2r9AAQA/fIB/fEB/QyCrLO9KBebP4Kss70oF5s/IB0gD2r9AAQA/fIB/fEBIB4gD2r9AAQAIB8gD2r9AAQA/fEB/fIB/Qwh23rKYKqoPyHbespgqqg/IBYgD2r9AAQA/fIB/e0B/Qy5inu3S0PTP7mKe7dLQ9M/IBcgD2r9AAQA/fIB/fAB/QylZJ8rKVbRP6VknyspVtE/IBggD2r9AAQA/fIB/fAB/QzLSJSCkavYP8tIlIKRq9g/IBkgD2r9AAQA/fIB/fAB/Qw9rCyPq9e0Pz2sLI+r17Q/IBogD2r9AAQA/fIB/fAB/QzGPef2eKjTP8Y95/Z4qNM/IBsgD2r9AAQA/fIB/fAB/Qyq5Wxt0gLFP6rlbG3SAsU/IBwgD2r9AAQA/fIB/fAB/Qy8xWZRo4LJP7zFZlGjgsk/IB0gD2r9AAQA/fIB/fABICAgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/QzqO1CR2Y7IP+o7UJHZjsg/IBYgD2r9AAQA/fIB/e0B/Qz8NPWHoRDvP/w09YehEO8/IBcgD2r9AAQA/fIB/fEB/QwwOWYT7l/FPzA5ZhPuX8U/IBggD2r9AAQA/fIB/fEB/QzgPUMhRq7yP+A9QyFGrvI/IBkgD2r9AAQA/fIB/fEB/Qz9xyar3iHRP/3HJqveIdE/IBogD2r9AAQA/fIB/fEB/QxERdGT/+/pP0RF0ZP/7+k/IBsgD2r9AAQA/fIB/fEB/Qyb1KLmJAjjP5vUouYkCOM/IBwgD2r9AAQA/fIB/fEB/Qx+WHCUtO7kP35YcJS07uQ/IB0gD2r9AAQA/fIB/fEBICEgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/QzWOD2mfbLZP9Y4PaZ9stk/IBYgD2r9AAQA/fIB/QwWJMSt4jkAQBYkxK3iOQBAIBcgD2r9AAQA/fIB/fAB/QzF/XiB/wzZP8X9eIH/DNk/IBggD2r9AAQA/fIB/fAB/Qy+mHVh8ZoBQL6YdWHxmgFAIBkgD2r9AAQA/fIB/fAB/QzdqP7FyCngP92o/sXIKeA/IBogD2r9AAQA/fIB/fAB/Qz4hUFkwKf2P/iFQWTAp/Y/IBsgD2r9AAQA/fIB/fAB/Qy42iETTZzyP7jaIRNNnPI/IBwgD2r9AAQA/fIB/fAB/QwrRVsEK8HzPytFWwQrwfM/IB0gD2r9AAQA/fIB/fABICIgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/Qwp3idOJJzVPyneJ04knNU/IBYgD2r9AAQA/fIB/Qyw6bN6YIn8P7Dps3pgifw/IBcgD2r9AAQA/fIB/fAB/Qx1ASAHtGHgP3UBIAe0YeA/IBggD2r9AAQA/fIB/fAB/QyBuP+CuxUBQIG4/4K7FQFAIBkgD2r9AAQA/fIB/fAB/QxB4KWV6MHfP0HgpZXowd8/IBogD2r9AAQA/fIB/fAB/Qx5mmYjMpj4P3maZiMymPg/IBsgD2r9AAQA/fIB/fAB/QzMde266IrvP8x17broiu8/IBwgD2r9AAQA/fIB/fAB/QwitEGIVFvzPyK0QYhUW/M/IB0gD2r9AAQA/fIB/fAB/Qx/3FLmVaGHP3/cUuZVoYc/ICMgD2r9AAQA/fIB/fABICQgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/Qyvgqvzm8TIP6+Cq/ObxMg/IBYgD2r9AAQA/fIB/e0B/Qw5R4VXdijwPzlHhVd2KPA/IBcgD2r9AAQA/fIB/fEB/QwycurXPhfAPzJy6tc+F8A/IBggD2r9AAQA/fIB/fEB/Qz8Dac6NUfzP/wNpzo1R/M/IBkgD2r9AAQA/fIB/fEB/QyKA8arisrRP4oDxquKytE/IBogD2r9AAQA/fIB/fEB/QwzqpvCtk3nPzOqm8K2Tec/IBsgD2r9AAQA/fIB/fEB/Qyjf5LQoObjP6N/ktCg5uM/IBwgD2r9AAQA/fIB/fEB/QxxCgqZN+LkP3EKCpk34uQ/IB0gD2r9AAQA/fIB/fEB/QwPOB2jgJWaPw84HaOAlZo/ICMgD2r9AAQA/fIB/fEBICUgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/QxkrGbG/W2zP2SsZsb9bbM/IBYgD2r9AAQA/fIB/QyIDhGU4/rYP4gOEZTj+tg/IBcgD2r9AAQA/fIB/fAB/QyWmFPXwrCgP5aYU9fCsKA/IBggD2r9AAQA/fIB/fAB/QwKQ3IPKGjdPwpDcg8oaN0/IBkgD2r9AAQA/fIB/fAB/QwaIkYV/PW6PxoiRhX89bo/IBogD2r9AAQA/fIB/fAB/QzX9+5DR4TTP9f37kNHhNM/IBsgD2r9AAQA/fIB/fAB/QzXBWJcOFfYP9cFYlw4V9g/IBwgD2r9AAQA/fIB/fAB/Qz7Tqex73vQP/tOp7Hve9A/IB0gD2r9AAQA/fIB/fAB/QxfJb5sALmhP18lvmwAuaE/ICMgD2r9AAQA/fIB/fABICYgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/QyoYyrOZFWTP6hjKs5kVZM/IBYgD2r9AAQA/fIB/e0B/QyKFzx62wG5P4oXPHrbAbk/IBcgD2r9AAQA/fIB/fEB/Qw+jxFVC+GQPz6PEVUL4ZA/IBggD2r9AAQA/fIB/fEB/Qw3QY2Mzni9PzdBjYzOeL0/IBkgD2r9AAQA/fIB/fEB/Qy6YB740Q6bP7pgHvjRDps/IBogD2r9AAQA/fIB/fEB/QyAopmuLfWyP4Cima4t9bI/IBsgD2r9AAQA/fIB/fEB/Qzy88WubfK4P/Lzxa5t8rg/IBwgD2r9AAQA/fIB/fEB/Qy8pCKJze63P7ykIonN7rc/IB0gD2r9AAQA/fIB/fEB/QxDvPAbC3aSP0O88BsLdpI/ICMgD2r9AAQA/fIB/fEBICcgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/QwsgN2gak5yPyyA3aBqTnI/IBYgD2r9AAQA/fIB/Qzdddm8tK2XP9112by0rZc/IBcgD2r9AAQA/fIB/fAB/QxIiDgQ6PZvP0iIOBDo9m8/IBggD2r9AAQA/fIB/fAB/QwefhdK7eebPx5+F0rt55s/IBkgD2r9AAQA/fIB/fAB/QwGJxGhxp55PwYnEaHGnnk/IBogD2r9AAQA/fIB/fAB/QyjUh+isxeTP6NSH6KzF5M/IBsgD2r9AAQA/fIB/fAB/Qw2GyK/ac6VPzYbIr9pzpU/IBwgD2r9AAQA/fIB/fAB/QwuPRz5xg2XPy49HPnGDZc/IB0gD2r9AAQA/fIB/fABICggD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/QzQrxAa36NdP9CvEBrfo10/IBYgD2r9AAQA/fIB/e0B/QzWLzeyUCuDP9YvN7JQK4M/IBcgD2r9AAQA/fIB/fEB/QynBHHxjeBZP6cEcfGN4Fk/IBggD2r9AAQA/fIB/fEB/Qw1tg4lcJeGPzW2DiVwl4Y/IBkgD2r9AAQA/fIB/fEB/Qwg+P4gub1kPyD4/iC5vWQ/IBogD2r9AAQA/fIB/fEB/QyOLbl9GxCAP44tuX0bEIA/IBsgD2r9AAQA/fIB/fEB/Qzx7imYKgF6P/HuKZgqAXo/IBwgD2r9AAQA/fIB/fEB/QyrWKGPG/5+P6tYoY8b/n4/IB0gD2r9AAQA/fIB/fEBICkgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/QxFygxqkCc9P0XKDGqQJz0/IBYgD2r9AAQA/fIB/QyR84H269piP5Hzgfbr2mI/IBcgD2r9AAQA/fIB/fAB/Qxya8JMB3Q5P3JrwkwHdDk/IBggD2r9AAQA/fIB/fAB/Qyt/scMsThmP63+xwyxOGY/IBkgD2r9AAQA/fIB/fAB/QyeAtm9vGZEP54C2b28ZkQ/IBogD2r9AAQA/fIB/fAB/QwAZ7WKe5lfPwBntYp7mV8/IBsgD2r9AAQA/fIB/fAB/Qxmlo9JD9JWP2aWj0kP0lY/IBwgD2r9AAQA/fIB/fAB/Qzet0hW8A5bP963SFbwDls/IB0gD2r9AAQA/fIB/fABICogD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/fIB/fAB/QsEACAPQRBqIQ8gECAPa0EQTw0ACwsgECAPa0EITwRAA0AgFSAPaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBUgD2orAwCiCyADRCeGpNwuq7I/IBYgD2orAwCiRGXG2s/SGcU/IBcgD2orAwCioUR42Wwf7wtWPyAYIA9qKwMAoqBEQMlRCq6rrD8gGSAPaisDAKKhRDtrRCt1CIY/IBogD2orAwCioURYBhHU+w2sPyAbIA9qKwMAoqFEm6c4Xc9mkj8gHCAPaisDAKKhRIKss70oF5s/IB0gD2orAwCioSAeIA9qKwMAIB8gD2orAwChokQh23rKYKqoPyAWIA9qKwMAoppEuYp7t0tD0z8gFyAPaisDAKKgRKVknyspVtE/IBggD2orAwCioETLSJSCkavYPyAZIA9qKwMAoqBEPawsj6vXtD8gGiAPaisDAKKgRMY95/Z4qNM/IBsgD2orAwCioESq5Wxt0gLFPyAcIA9qKwMAoqBEvMVmUaOCyT8gHSAPaisDAKKgICAgD2orAwAgHyAPaisDAKGioETqO1CR2Y7IPyAWIA9qKwMAoppE/DT1h6EQ7z8gFyAPaisDAKKhRDA5ZhPuX8U/IBggD2orAwCioUTgPUMhRq7yPyAZIA9qKwMAoqFE/ccmq94h0T8gGiAPaisDAKKhRERF0ZP/7+k/IBsgD2orAwCioUSb1KLmJAjjPyAcIA9qKwMAoqFEflhwlLTu5D8gHSAPaisDAKKhICEgD2orAwAgHyAPaisDAKGioETWOD2mfbLZPyAWIA9qKwMAokQWJMSt4jkAQCAXIA9qKwMAoqBExf14gf8M2T8gGCAPaisDAKKgRL6YdWHxmgFAIBkgD2orAwCioETdqP7FyCngPyAaIA9qKwMAoqBE+IVBZMCn9j8gGyAPaisDAKKgRLjaIRNNnPI/IBwgD2orAwCioEQrRVsEK8HzPyAdIA9qKwMAoqAgIiAPaisDACAfIA9qKwMAoaKgRCneJ04knNU/IBYgD2orAwCiRLDps3pgifw/IBcgD2orAwCioER1ASAHtGHgPyAYIA9qKwMAoqBEgbj/grsVAUAgGSAPaisDAKKgREHgpZXowd8/IBogD2orAwCioER5mmYjMpj4PyAbIA9qKwMAoqBEzHXtuuiK7z8gHCAPaisDAKKgRCK0QYhUW/M/IB0gD2orAwCioER/3FLmVaGHPyAjIA9qKwMAoqAgJCAPaisDACAfIA9qKwMAoaKgRK+Cq/ObxMg/IBYgD2orAwCimkQ5R4VXdijwPyAXIA9qKwMAoqFEMnLq1z4XwD8gGCAPaisDAKKhRPwNpzo1R/M/IBkgD2orAwCioUSKA8arisrRPyAaIA9qKwMAoqFEM6qbwrZN5z8gGyAPaisDAKKhRKN/ktCg5uM/IBwgD2orAwCioURxCgqZN+LkPyAdIA9qKwMAoqFEDzgdo4CVmj8gIyAPaisDAKKhICUgD2orAwAgHyAPaisDAKGioERkrGbG/W2zPyAWIA9qKwMAokSIDhGU4/rYPyAXIA9qKwMAoqBElphT18KwoD8gGCAPaisDAKKgRApDcg8oaN0/IBkgD2orAwCioEQaIkYV/PW6PyAaIA9qKwMAoqBE1/fuQ0eE0z8gGyAPaisDAKKgRNcFYlw4V9g/IBwgD2orAwCioET7Tqex73vQPyAdIA9qKwMAoqBEXyW+bAC5oT8gIyAPaisDAKKgICYgD2orAwAgHyAPaisDAKGioESoYyrOZFWTPyAWIA9qKwMAoppEihc8etsBuT8gFyAPaisDAKKhRD6PEVUL4ZA/IBggD2orAwCioUQ3QY2Mzni9PyAZIA9qKwMAoqFEumAe+NEOmz8gGiAPaisDAKKhRICima4t9bI/IBsgD2orAwCioUTy88WubfK4PyAcIA9qKwMAoqFEvKQiic3utz8gHSAPaisDAKKhREO88BsLdpI/ICMgD2orAwCioSAnIA9qKwMAIB8gD2orAwChoqBELIDdoGpOcj8gFiAPaisDAKJE3XXZvLStlz8gFyAPaisDAKKgREiIOBDo9m8/IBggD2orAwCioEQefhdK7eebPyAZIA9qKwMAoqBEBicRocaeeT8gGiAPaisDAKKgRKNSH6KzF5M/IBsgD2orAwCioEQ2GyK/ac6VPyAcIA9qKwMAoqBELj0c+cYNlz8gHSAPaisDAKKgICggD2orAwAgHyAPaisDAKGioETQrxAa36NdPyAWIA9qKwMAoppE1i83slArgz8gFyAPaisDAKKhRKcEcfGN4Fk/IBggD2orAwCioUQ1tg4lcJeGPyAZIA9qKwMAoqFEIPj+ILm9ZD8gGiAPaisDAKKhRI4tuX0bEIA/IBsgD2orAwCioUTx7imYKgF6PyAcIA9qKwMAoqFEq1ihjxv+fj8gHSAPaisDAKKhICkgD2orAwAgHyAPaisDAKGioERFygxqkCc9PyAWIA9qKwMAokSR84H269piPyAXIA9qKwMAoqBEcmvCTAd0OT8gGCAPaisDAKKgRK3+xwyxOGY/IBkgD2orAwCioESeAtm9vGZEPyAaIA9qKwMAoqBEAGe1inuZXz8gGyAPaisDAKKgRGaWj0kP0lY/IBwgD2orAwCioETet0hW8A5bPyAdIA9qKwMAoqAgKiAPaisDACAfIA9qKwMAoaKgoqA5AwAgD0EIaiEPIBAgD2tBCE8NAAsLCyAGQQRrIAxIIAZBBGsgC0hLBEAgEiAIbCAGQQRrIAdsaiETIAAgEyAJakEIbGohFSABIBMgCWpBAyAHbGpBCGxqIRYgASATIAlqQQIgB2xqQQhsaiEXIAEgEyAJaiAHakEIbGohGCABIBMgCWpBCGxqIRkgASATIAlqQX8gB2xqQQhsaiEaIAEgEyAJakF+IAdsakEIbGohGyABIBMgCWpBfSAHbGpBCGxqIRwgASATIAlqQXwgB2xqQQhsaiEdIAIgEyAJakEDIAdsakEIbGohHiACIBMgCWpBCGxqIR8gAiATIAlqQQIgB2xqQQhsaiEgIAIgEyAJaiAHakEIbGohISACIBMgCWpBfyAHbGpBCGxqISIgAiATIAlqQX4gB2xqQQhsaiEjIAIgEyAJakF9IAdsakEIbGohJCACIBMgCWpBfCAHbGpBCGxqISUgAiATIAlqQXsgB2xqQQhsaiEmIAIgEyAJakF6IAdsakEIbGohJyACIBMgCWpBeSAHbGpBCGxqISggAiATIAlqQXggB2xqQQhsaiEpQQAhD0EAIBMgCmogEyAJamtBAW0gEyAKaiATIAlqa0EBbUEASBtBCGwhECAQIA9rQRBPBEADQCAVIA9qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIDcgFSAPav0ABAD98gELIDb9DFiI5tOcF84/WIjm05wXzj8gFiAPav0ABAD98gH97QH9DNZTkdFZvcs/1lOR0Vm9yz8gFyAPav0ABAD98gH98AH9DK7iN5A/W14/ruI3kD9bXj8gGCAPav0ABAD98gH98AH9DIJSK5OxX44/glIrk7Ffjj8gGSAPav0ABAD98gH98AH9DI+9AsIyEGY/j70CwjIQZj8gGiAPav0ABAD98gH98AH9DPRJrWB0HZc/9EmtYHQdlz8gGyAPav0ABAD98gH98QH9DNuQiw96nHE/25CLD3qccT8gHCAPav0ABAD98gH98AH9DLdCvKtv+IA/t0K8q2/4gD8gHSAPav0ABAD98gH98AEgHiAPav0ABAAgHyAPav0ABAD98QH98gH9DLEjRtrQxtI/sSNG2tDG0j8gFiAPav0ABAD98gH9DNZfM6hYdro/1l8zqFh2uj8gFyAPav0ABAD98gH98QH9DIsFt3Dabpk/iwW3cNpumT8gGCAPav0ABAD98gH98QH9DPHOVDvML78/8c5UO8wvvz8gGSAPav0ABAD98gH98QH9DOD5gG0ONJg/4PmAbQ40mD8gGiAPav0ABAD98gH98QH9DAJdBFqWQl4/Al0EWpZCXj8gGyAPav0ABAD98gH98QH9DBlCPqa0BKs/GUI+prQEqz8gHCAPav0ABAD98gH98QH9DCm36opIfrE/Kbfqikh+sT8gHSAPav0ABAD98gH98QEgICAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DO6V8/H/h7A/7pXz8f+HsD8gFiAPav0ABAD98gH9DAebQebB19I/B5tB5sHX0j8gFyAPav0ABAD98gH98AH9DJNQCKDAF6w/k1AIoMAXrD8gGCAPav0ABAD98gH98AH9DEGynYOehtg/QbKdg56G2D8gGSAPav0ABAD98gH98AH9DO+DfROJVbQ/74N9E4lVtD8gGiAPav0ABAD98gH98AH9DCQ0AzAUSdM/JDQDMBRJ0z8gGyAPav0ABAD98gH98AH9DIy32PJZ5sg/jLfY8lnmyD8gHCAPav0ABAD98gH98AH9DK5AXw95jcs/rkBfD3mNyz8gHSAPav0ABAD98gH98AEgISAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DA6D4G6nl7c/DoPgbqeXtz8gFiAPav0ABAD98gH9DCQTEW9Ky90/JBMRb0rL3T8gFyAPav0ABAD98gH98AH9DI5V4XO3/7Y/jlXhc7f/tj8gGCAPav0ABAD98gH98AH9DN2o/sXIKeA/3aj+xcgp4D8gGSAPav0ABAD98gH98AH9DGJtSd25rb0/Ym1J3bmtvT8gGiAPav0ABAD98gH98AH9DMr4102zzNQ/yvjXTbPM1D8gGyAPav0ABAD98gH98AH9DOnKGAIQFtE/6coYAhAW0T8gHCAPav0ABAD98gH98AH9DCv9UOvwItI/K/1Q6/Ai0j8gHSAPav0ABAD98gH98AEgIiAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DOyAULXQ9pA/7IBQtdD2kD8gFiAPav0ABAD98gH9DGz3wYgHwrY/bPfBiAfCtj8gFyAPav0ABAD98gH98QH9DOytyh/WVaI/7K3KH9ZVoj8gGCAPav0ABAD98gH98QH9DBrDf3uh78k/GsN/e6HvyT8gGSAPav0ABAD98gH98QH9DOr8e+u7zqU/6vx767vOpT8gGiAPav0ABAD98gH98QH9DMZ+qmjfcMI/xn6qaN9wwj8gGyAPav0ABAD98gH98QH9DOGoI3kvo6I/4agjeS+joj8gHCAPav0ABAD98gH98QH9DDgSsvnZX70/OBKy+dlfvT8gHSAPav0ABAD98gH98QEgIyAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DPIFgwl7K4g/8gWDCXsriD8gFiAPav0ABAD98gH97QH9DOyEXjYzZ4g/7IReNjNniD8gFyAPav0ABAD98gH98QH9DErauBraG1U/Stq4GtobVT8gGCAPav0ABAD98gH98AH9DIdKuEIWrZQ/h0q4QhatlD8gGSAPav0ABAD98gH98AH9DF88bgfM0X0/XzxuB8zRfT8gGiAPav0ABAD98gH98AH9DGmKARVqFcw/aYoBFWoVzD8gGyAPav0ABAD98gH98AH9DApjsxzKO4U/CmOzHMo7hT8gHCAPav0ABAD98gH98AH9DD9pFENHEpM/P2kUQ0cSkz8gHSAPav0ABAD98gH98AEgJCAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DP6auKMFqlo//pq4owWqWj8gFiAPav0ABAD98gH97QH9DL2YdHMUTSU/vZh0cxRNJT8gFyAPav0ABAD98gH98QH9DEHe2qL6K1Y/Qd7aovorVj8gGCAPav0ABAD98gH98AH9DNQfM7Z+m1s/1B8ztn6bWz8gGSAPav0ABAD98gH98AH9DO9kW2pbqyQ/72RbalurJD8gGiAPav0ABAD98gH98QH9DBJlH3a9NaA/EmUfdr01oD8gGyAPav0ABAD98gH98QH9DDnsoJxh7LM/OeygnGHssz8gHCAPav0ABAD98gH98QH9DOehRTdi/k4/56FFN2L+Tj8gHSAPav0ABAD98gH98AEgJSAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DA3FPfm9lGc/DcU9+b2UZz8gFiAPav0ABAD98gH9DI/T7FNNgI4/j9PsU02Ajj8gFyAPav0ABAD98gH98AH9DBPH0jNZlmQ/E8fSM1mWZD8gGCAPav0ABAD98gH98AH9DAuqNMcs+ZE/C6o0xyz5kT8gGSAPav0ABAD98gH98AH9DIROlWVI8W8/hE6VZUjxbz8gGiAPav0ABAD98gH98AH9DGbBRLGlGpk/ZsFEsaUamT8gGyAPav0ABAD98gH98AH9DK6FpYISk54/roWlghKTnj8gHCAPav0ABAD98gH98AH9DMkU1DgGbmE/yRTUOAZuYT8gHSAPav0ABAD98gH98AEgJiAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DJ9nBavlzHE/n2cFq+XMcT8gFiAPav0ABAD98gH97QH9DMizWXAtBpc/yLNZcC0Glz8gFyAPav0ABAD98gH98QH9DA0XGgTBFG8/DRcaBMEUbz8gGCAPav0ABAD98gH98QH9DNBDxyV9Ips/0EPHJX0imz8gGSAPav0ABAD98gH98QH9DA8xSYCC6Xg/DzFJgILpeD8gGiAPav0ABAD98gH98QH9DDLdXR3ZcpQ/Mt1dHdlylD8gGyAPav0ABAD98gH98QH9DBZOW7y7/5E/Fk5bvLv/kT8gHCAPav0ABAD98gH98QH9DN3hT0gGgoo/3eFPSAaCij8gHSAPav0ABAD98gH98QEgJyAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DFUBEtLBhmc/VQES0sGGZz8gFiAPav0ABAD98gH9DBT4W4g2bo4/FPhbiDZujj8gFyAPav0ABAD98gH98AH9DL/rMpEjimQ/v+sykSOKZD8gGCAPav0ABAD98gH98AH9DDld1QCE7pE/OV3VAITukT8gGSAPav0ABAD98gH98AH9DBq5i/yCdnA/GrmL/IJ2cD8gGiAPav0ABAD98gH98AH9DLpjqEnYf4k/umOoSdh/iT8gGyAPav0ABAD98gH98AH9DAyBqKBvLYM/DIGooG8tgz8gHCAPav0ABAD98gH98AH9DE/gJfS4YIM/T+Al9Lhggz8gHSAPav0ABAD98gH98AEgKCAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DDZMYAwXJEc/NkxgDBckRz8gFiAPav0ABAD98gH97QH9DM6GTT+X7m0/zoZNP5fubT8gFyAPav0ABAD98gH98QH9DGR7tIT/M0Q/ZHu0hP8zRD8gGCAPav0ABAD98gH98QH9DJEYZeRPo3E/kRhl5E+jcT8gGSAPav0ABAD98gH98QH9DNthT8t3MVA/22FPy3cxUD8gGiAPav0ABAD98gH98QH9DEzr0jvnFGk/TOvSO+cUaT8gGyAPav0ABAD98gH98QH9DJTFiLELHWI/lMWIsQsdYj8gHCAPav0ABAD98gH98QH9DL7sIN/UhGM/vuwg39SEYz8gHSAPav0ABAD98gH98QEgKSAPav0ABAAgHyAPav0ABAD98QH98gH98AH98gH98AH9CwQAIA9BEGohDyAQIA9rQRBPDQALCyAQIA9rQQhPBEADQCAVIA9qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFSAPaisDAKILIANEWIjm05wXzj8gFiAPaisDAKKaRNZTkdFZvcs/IBcgD2orAwCioESu4jeQP1tePyAYIA9qKwMAoqBEglIrk7Ffjj8gGSAPaisDAKKgRI+9AsIyEGY/IBogD2orAwCioET0Sa1gdB2XPyAbIA9qKwMAoqFE25CLD3qccT8gHCAPaisDAKKgRLdCvKtv+IA/IB0gD2orAwCioCAeIA9qKwMAIB8gD2orAwChokSxI0ba0MbSPyAWIA9qKwMAokTWXzOoWHa6PyAXIA9qKwMAoqFEiwW3cNpumT8gGCAPaisDAKKhRPHOVDvML78/IBkgD2orAwCioUTg+YBtDjSYPyAaIA9qKwMAoqFEAl0EWpZCXj8gGyAPaisDAKKhRBlCPqa0BKs/IBwgD2orAwCioUQpt+qKSH6xPyAdIA9qKwMAoqEgICAPaisDACAfIA9qKwMAoaKgRO6V8/H/h7A/IBYgD2orAwCiRAebQebB19I/IBcgD2orAwCioESTUAigwBesPyAYIA9qKwMAoqBEQbKdg56G2D8gGSAPaisDAKKgRO+DfROJVbQ/IBogD2orAwCioEQkNAMwFEnTPyAbIA9qKwMAoqBEjLfY8lnmyD8gHCAPaisDAKKgRK5AXw95jcs/IB0gD2orAwCioCAhIA9qKwMAIB8gD2orAwChoqBEDoPgbqeXtz8gFiAPaisDAKJEJBMRb0rL3T8gFyAPaisDAKKgRI5V4XO3/7Y/IBggD2orAwCioETdqP7FyCngPyAZIA9qKwMAoqBEYm1J3bmtvT8gGiAPaisDAKKgRMr4102zzNQ/IBsgD2orAwCioETpyhgCEBbRPyAcIA9qKwMAoqBEK/1Q6/Ai0j8gHSAPaisDAKKgICIgD2orAwAgHyAPaisDAKGioETsgFC10PaQPyAWIA9qKwMAokRs98GIB8K2PyAXIA9qKwMAoqFE7K3KH9ZVoj8gGCAPaisDAKKhRBrDf3uh78k/IBkgD2orAwCioUTq/Hvru86lPyAaIA9qKwMAoqFExn6qaN9wwj8gGyAPaisDAKKhROGoI3kvo6I/IBwgD2orAwCioUQ4ErL52V+9PyAdIA9qKwMAoqEgIyAPaisDACAfIA9qKwMAoaKgRPIFgwl7K4g/IBYgD2orAwCimkTshF42M2eIPyAXIA9qKwMAoqFEStq4GtobVT8gGCAPaisDAKKgRIdKuEIWrZQ/IBkgD2orAwCioERfPG4HzNF9PyAaIA9qKwMAoqBEaYoBFWoVzD8gGyAPaisDAKKgRApjsxzKO4U/IBwgD2orAwCioEQ/aRRDRxKTPyAdIA9qKwMAoqAgJCAPaisDACAfIA9qKwMAoaKgRP6auKMFqlo/IBYgD2orAwCimkS9mHRzFE0lPyAXIA9qKwMAoqFEQd7aovorVj8gGCAPaisDAKKgRNQfM7Z+m1s/IBkgD2orAwCioETvZFtqW6skPyAaIA9qKwMAoqFEEmUfdr01oD8gGyAPaisDAKKhRDnsoJxh7LM/IBwgD2orAwCioUTnoUU3Yv5OPyAdIA9qKwMAoqAgJSAPaisDACAfIA9qKwMAoaKgRA3FPfm9lGc/IBYgD2orAwCiRI/T7FNNgI4/IBcgD2orAwCioEQTx9IzWZZkPyAYIA9qKwMAoqBEC6o0xyz5kT8gGSAPaisDAKKgRIROlWVI8W8/IBogD2orAwCioERmwUSxpRqZPyAbIA9qKwMAoqBEroWlghKTnj8gHCAPaisDAKKgRMkU1DgGbmE/IB0gD2orAwCioCAmIA9qKwMAIB8gD2orAwChoqBEn2cFq+XMcT8gFiAPaisDAKKaRMizWXAtBpc/IBcgD2orAwCioUQNFxoEwRRvPyAYIA9qKwMAoqFE0EPHJX0imz8gGSAPaisDAKKhRA8xSYCC6Xg/IBogD2orAwCioUQy3V0d2XKUPyAbIA9qKwMAoqFEFk5bvLv/kT8gHCAPaisDAKKhRN3hT0gGgoo/IB0gD2orAwCioSAnIA9qKwMAIB8gD2orAwChoqBEVQES0sGGZz8gFiAPaisDAKJEFPhbiDZujj8gFyAPaisDAKKgRL/rMpEjimQ/IBggD2orAwCioEQ5XdUAhO6RPyAZIA9qKwMAoqBEGrmL/IJ2cD8gGiAPaisDAKKgRLpjqEnYf4k/IBsgD2orAwCioEQMgaigby2DPyAcIA9qKwMAoqBET+Al9Lhggz8gHSAPaisDAKKgICggD2orAwAgHyAPaisDAKGioEQ2TGAMFyRHPyAWIA9qKwMAoppEzoZNP5fubT8gFyAPaisDAKKhRGR7tIT/M0Q/IBggD2orAwCioUSRGGXkT6NxPyAZIA9qKwMAoqFE22FPy3cxUD8gGiAPaisDAKKhREzr0jvnFGk/IBsgD2orAwCioUSUxYixCx1iPyAcIA9qKwMAoqFEvuwg39SEYz8gHSAPaisDAKKhICkgD2orAwAgHyAPaisDAKGioKKgOQMAIA9BCGohDyAQIA9rQQhPDQALCwsgBkEDayAMSCAGQQNrIAtISwRAIBIgCGwgBkEDayAHbGohEyAAIBMgCWpBCGxqIRUgASATIAlqQQIgB2xqQQhsaiEWIAEgEyAJaiAHakEIbGohFyABIBMgCWpBCGxqIRggASATIAlqQX8gB2xqQQhsaiEZIAEgEyAJakF+IAdsakEIbGohGiABIBMgCWpBfSAHbGpBCGxqIRsgASATIAlqQXwgB2xqQQhsaiEcIAEgEyAJakF7IAdsakEIbGohHSACIBMgCWpBAiAHbGpBCGxqIR4gAiATIAlqQQhsaiEfIAIgEyAJaiAHakEIbGohICACIBMgCWpBfyAHbGpBCGxqISEgAiATIAlqQX4gB2xqQQhsaiEiIAIgEyAJakF9IAdsakEIbGohIyACIBMgCWpBfCAHbGpBCGxqISQgAiATIAlqQXsgB2xqQQhsaiElIAIgEyAJakF6IAdsakEIbGohJiACIBMgCWpBeSAHbGpBCGxqIScgAiATIAlqQXggB2xqQQhsaiEoIAIgEyAJakF3IAdsakEIbGohKUEAIQ9BACATIApqIBMgCWprQQFtIBMgCmogEyAJamtBAW1BAEgbQQhsIRAgECAPa0EQTwRAA0AgFSAPaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSA3IBUgD2r9AAQA/fIBCyA2/Qwds4lMN4hjPx2ziUw3iGM/IBYgD2r9AAQA/fIB/e0B/Qxob/pWEFGfP2hv+lYQUZ8/IBcgD2r9AAQA/fIB/fAB/QwIaSu8Q4uXPwhpK7xDi5c/IBggD2r9AAQA/fIB/fEB/QyUjdvZUvTGP5SN29lS9MY/IBkgD2r9AAQA/fIB/fEB/Qy0g3GAQJC0P7SDcYBAkLQ/IBogD2r9AAQA/fIB/fEB/Qzm2sx5A8i1P+bazHkDyLU/IBsgD2r9AAQA/fIB/fEB/QwF4BPGtti1PwXgE8a22LU/IBwgD2r9AAQA/fIB/fEB/Qy+2/YTUAS3P77b9hNQBLc/IB0gD2r9AAQA/fIB/fEBIB4gD2r9AAQAIB8gD2r9AAQA/fEB/fIB/QxBkFkpLRW+P0GQWSktFb4/IBYgD2r9AAQA/fIB/QyFmE+y3K/oP4WYT7Lcr+g/IBcgD2r9AAQA/fIB/fAB/QwVfuo9s6nAPxV+6j2zqcA/IBggD2r9AAQA/fIB/fAB/QxGCTGczh3vP0YJMZzOHe8/IBkgD2r9AAQA/fIB/fAB/QzTqX42xkjeP9OpfjbGSN4/IBogD2r9AAQA/fIB/fAB/QyDq7x9tE3iP4OrvH20TeI/IBsgD2r9AAQA/fIB/fAB/Qys5rJ4SmzeP6zmsnhKbN4/IBwgD2r9AAQA/fIB/fAB/Qz8uYsxdFLgP/y5izF0UuA/IB0gD2r9AAQA/fIB/fABICAgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/QxHDahpVN3cP0cNqGlU3dw/IBYgD2r9AAQA/fIB/Qx33WKOSXMAQHfdYo5JcwBAIBcgD2r9AAQA/fIB/fAB/QxBsp2DnobYP0GynYOehtg/IBggD2r9AAQA/fIB/fAB/QwXOwYQbWkFQBc7BhBtaQVAIBkgD2r9AAQA/fIB/fAB/QwvTo1Yl8DhPy9OjViXwOE/IBogD2r9AAQA/fIB/fAB/Qy+1SFsONYAQL7VIWw41gBAIBsgD2r9AAQA/fIB/fAB/QwKXt7MAL31Pwpe3swAvfU/IBwgD2r9AAQA/fIB/fAB/QxHUUKd5Q34P0dRQp3lDfg/IB0gD2r9AAQA/fIB/fABICEgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/QzPK9qvC6/TP88r2q8Lr9M/IBYgD2r9AAQA/fIB/e0B/QyXd9eBNOb4P5d314E05vg/IBcgD2r9AAQA/fIB/fEB/Qz9xyar3iHRP/3HJqveIdE/IBggD2r9AAQA/fIB/fEB/QwdzG71MPL9Px3MbvUw8v0/IBkgD2r9AAQA/fIB/fEB/QyJ5isCvXbbP4nmKwK9dts/IBogD2r9AAQA/fIB/fEB/QyUn00NGsr0P5SfTQ0ayvQ/IBsgD2r9AAQA/fIB/fEB/QwLL9/NQYLuPwsv381Bgu4/IBwgD2r9AAQA/fIB/fEB/QyV0j8rHsfwP5XSPysex/A/IB0gD2r9AAQA/fIB/fEBICIgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/Qy4WPTF80W7P7hY9MXzRbs/IBYgD2r9AAQA/fIB/Qx/VFHwNKTkP39UUfA0pOQ/IBcgD2r9AAQA/fIB/fAB/QxdGygZ3O64P10bKBnc7rg/IBggD2r9AAQA/fIB/fAB/QyyKGaSlwnkP7IoZpKXCeQ/IBkgD2r9AAQA/fIB/fAB/QwJurH/FVDZPwm6sf8VUNk/IBogD2r9AAQA/fIB/fAB/QydaxYwKPTeP51rFjAo9N4/IBsgD2r9AAQA/fIB/fAB/QzEmdV74h3aP8SZ1XviHdo/IBwgD2r9AAQA/fIB/fAB/QzHem8r6NHYP8d6byvo0dg/IB0gD2r9AAQA/fIB/fABICMgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/Qzoot5EjCeKP+ii3kSMJ4o/IBYgD2r9AAQA/fIB/e0B/Qwshqcu4AK5PyyGpy7gArk/IBcgD2r9AAQA/fIB/fEB/QzQLOW7EI+JP9As5bsQj4k/IBggD2r9AAQA/fIB/fEB/QzVShsGSASzP9VKGwZIBLM/IBkgD2r9AAQA/fIB/fEB/Qy2ib8zfSbCP7aJvzN9JsI/IBogD2r9AAQA/fIB/fAB/Qw+oN6ZOf3OPz6g3pk5/c4/IBsgD2r9AAQA/fIB/fEB/QzLURHSTOqmP8tREdJM6qY/IBwgD2r9AAQA/fIB/fEB/Qyu+4y3W6O3P677jLdbo7c/IB0gD2r9AAQA/fIB/fEBICQgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/Qz7laWyx3FPP/uVpbLHcU8/IBYgD2r9AAQA/fIB/e0B/Qxj3B12H7x9P2PcHXYfvH0/IBcgD2r9AAQA/fIB/fEB/QzQ67Bi33hQP9DrsGLfeFA/IBggD2r9AAQA/fIB/fEB/QwtDxRMO2t3Py0PFEw7a3c/IBkgD2r9AAQA/fIB/fEB/QzMg5ITgN+hP8yDkhOA36E/IBogD2r9AAQA/fIB/fEB/Qxtfz9MAnKYP21/P0wCcpg/IBsgD2r9AAQA/fIB/fAB/QwRlUkTdW6yPxGVSRN1brI/IBwgD2r9AAQA/fIB/fEB/QxEsgROBSVwP0SyBE4FJXA/IB0gD2r9AAQA/fIB/fEBICUgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/Qyf6MlyRsdiP5/oyXJGx2I/IBYgD2r9AAQA/fIB/e0B/QzG52o/CEqIP8bnaj8ISog/IBcgD2r9AAQA/fIB/fEB/QyOs0jk92RgP46zSOT3ZGA/IBggD2r9AAQA/fIB/fEB/QzQdwClKaCMP9B3AKUpoIw/IBkgD2r9AAQA/fIB/fEB/Qz8vHKEJcaGP/y8coQlxoY/IBogD2r9AAQA/fIB/fEB/QzV5eEH7wCVP9Xl4QfvAJU/IBsgD2r9AAQA/fIB/fEB/QzomJH5wWeGP+iYkfnBZ4Y/IBwgD2r9AAQA/fIB/fAB/QxEjCp1gYijP0SMKnWBiKM/IB0gD2r9AAQA/fIB/fABICYgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/QxlPPhWLHJwP2U8+FYscnA/IBYgD2r9AAQA/fIB/QwafqHzs0WVPxp+ofOzRZU/IBcgD2r9AAQA/fIB/fAB/QzMlV64V7dsP8yVXrhXt2w/IBggD2r9AAQA/fIB/fAB/Qw1eAxC8hGZPzV4DELyEZk/IBkgD2r9AAQA/fIB/fAB/QxnBlhyQgR3P2cGWHJCBHc/IBogD2r9AAQA/fIB/fAB/QwtySu9GdeSPy3JK70Z15I/IBsgD2r9AAQA/fIB/fAB/QwREgO0tq2CPxESA7S2rYI/IBwgD2r9AAQA/fIB/fAB/QyF3mI+HWFiP4XeYj4dYWI/IB0gD2r9AAQA/fIB/fABICcgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/Qw/PADNf7xlPz88AM1/vGU/IBYgD2r9AAQA/fIB/e0B/Qx13psyeR2MP3XemzJ5HYw/IBcgD2r9AAQA/fIB/fEB/QzYgFYhD/piP9iAViEP+mI/IBggD2r9AAQA/fIB/fEB/QxnQqXWO5GQP2dCpdY7kZA/IBkgD2r9AAQA/fIB/fEB/QxP3y2ZrWtuP0/fLZmta24/IBogD2r9AAQA/fIB/fEB/QyyufLvJ4+HP7K58u8nj4c/IBsgD2r9AAQA/fIB/fEB/Qz68gW69VmAP/ryBbr1WYA/IBwgD2r9AAQA/fIB/fEB/Qz9SsxwMjp8P/1KzHAyOnw/IB0gD2r9AAQA/fIB/fEBICggD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/Qzl7zvpVmFFP+XvO+lWYUU/IBYgD2r9AAQA/fIB/Qzztc3Lj6drP/O1zcuPp2s/IBcgD2r9AAQA/fIB/fAB/Qygk774eKpCP6CTvvh4qkI/IBggD2r9AAQA/fIB/fAB/QzelKOTwEtwP96Uo5PAS3A/IBkgD2r9AAQA/fIB/fAB/Qz2T67xGOxNP/ZPrvEY7E0/IBogD2r9AAQA/fIB/fAB/QwYcefwWSxnPxhx5/BZLGc/IBsgD2r9AAQA/fIB/fAB/QyQ2f0xObxgP5DZ/TE5vGA/IBwgD2r9AAQA/fIB/fAB/Qxe9cWb0ZxgP171xZvRnGA/IB0gD2r9AAQA/fIB/fABICkgD2r9AAQAIB8gD2r9AAQA/fEB/fIB/fAB/fIB/fAB/QsEACAPQRBqIQ8gECAPa0EQTw0ACwsgECAPa0EITwRAA0AgFSAPaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBUgD2orAwCiCyADRB2ziUw3iGM/IBYgD2orAwCimkRob/pWEFGfPyAXIA9qKwMAoqBECGkrvEOLlz8gGCAPaisDAKKhRJSN29lS9MY/IBkgD2orAwCioUS0g3GAQJC0PyAaIA9qKwMAoqFE5trMeQPItT8gGyAPaisDAKKhRAXgE8a22LU/IBwgD2orAwCioUS+2/YTUAS3PyAdIA9qKwMAoqEgHiAPaisDACAfIA9qKwMAoaJEQZBZKS0Vvj8gFiAPaisDAKJEhZhPstyv6D8gFyAPaisDAKKgRBV+6j2zqcA/IBggD2orAwCioERGCTGczh3vPyAZIA9qKwMAoqBE06l+NsZI3j8gGiAPaisDAKKgRIOrvH20TeI/IBsgD2orAwCioESs5rJ4SmzePyAcIA9qKwMAoqBE/LmLMXRS4D8gHSAPaisDAKKgICAgD2orAwAgHyAPaisDAKGioERHDahpVN3cPyAWIA9qKwMAokR33WKOSXMAQCAXIA9qKwMAoqBEQbKdg56G2D8gGCAPaisDAKKgRBc7BhBtaQVAIBkgD2orAwCioEQvTo1Yl8DhPyAaIA9qKwMAoqBEvtUhbDjWAEAgGyAPaisDAKKgRApe3swAvfU/IBwgD2orAwCioERHUUKd5Q34PyAdIA9qKwMAoqAgISAPaisDACAfIA9qKwMAoaKgRM8r2q8Lr9M/IBYgD2orAwCimkSXd9eBNOb4PyAXIA9qKwMAoqFE/ccmq94h0T8gGCAPaisDAKKhRB3MbvUw8v0/IBkgD2orAwCioUSJ5isCvXbbPyAaIA9qKwMAoqFElJ9NDRrK9D8gGyAPaisDAKKhRAsv381Bgu4/IBwgD2orAwCioUSV0j8rHsfwPyAdIA9qKwMAoqEgIiAPaisDACAfIA9qKwMAoaKgRLhY9MXzRbs/IBYgD2orAwCiRH9UUfA0pOQ/IBcgD2orAwCioERdGygZ3O64PyAYIA9qKwMAoqBEsihmkpcJ5D8gGSAPaisDAKKgRAm6sf8VUNk/IBogD2orAwCioESdaxYwKPTePyAbIA9qKwMAoqBExJnVe+Id2j8gHCAPaisDAKKgRMd6byvo0dg/IB0gD2orAwCioCAjIA9qKwMAIB8gD2orAwChoqBE6KLeRIwnij8gFiAPaisDAKKaRCyGpy7gArk/IBcgD2orAwCioUTQLOW7EI+JPyAYIA9qKwMAoqFE1UobBkgEsz8gGSAPaisDAKKhRLaJvzN9JsI/IBogD2orAwCioEQ+oN6ZOf3OPyAbIA9qKwMAoqFEy1ER0kzqpj8gHCAPaisDAKKhRK77jLdbo7c/IB0gD2orAwCioSAkIA9qKwMAIB8gD2orAwChoqBE+5WlssdxTz8gFiAPaisDAKKaRGPcHXYfvH0/IBcgD2orAwCioUTQ67Bi33hQPyAYIA9qKwMAoqFELQ8UTDtrdz8gGSAPaisDAKKhRMyDkhOA36E/IBogD2orAwCioURtfz9MAnKYPyAbIA9qKwMAoqBEEZVJE3Vusj8gHCAPaisDAKKhRESyBE4FJXA/IB0gD2orAwCioSAlIA9qKwMAIB8gD2orAwChoqBEn+jJckbHYj8gFiAPaisDAKKaRMbnaj8ISog/IBcgD2orAwCioUSOs0jk92RgPyAYIA9qKwMAoqFE0HcApSmgjD8gGSAPaisDAKKhRPy8coQlxoY/IBogD2orAwCioUTV5eEH7wCVPyAbIA9qKwMAoqFE6JiR+cFnhj8gHCAPaisDAKKgRESMKnWBiKM/IB0gD2orAwCioCAmIA9qKwMAIB8gD2orAwChoqBEZTz4VixycD8gFiAPaisDAKJEGn6h87NFlT8gFyAPaisDAKKgRMyVXrhXt2w/IBggD2orAwCioEQ1eAxC8hGZPyAZIA9qKwMAoqBEZwZYckIEdz8gGiAPaisDAKKgRC3JK70Z15I/IBsgD2orAwCioEQREgO0tq2CPyAcIA9qKwMAoqBEhd5iPh1hYj8gHSAPaisDAKKgICcgD2orAwAgHyAPaisDAKGioEQ/PADNf7xlPyAWIA9qKwMAoppEdd6bMnkdjD8gFyAPaisDAKKhRNiAViEP+mI/IBggD2orAwCioURnQqXWO5GQPyAZIA9qKwMAoqFET98tma1rbj8gGiAPaisDAKKhRLK58u8nj4c/IBsgD2orAwCioUT68gW69VmAPyAcIA9qKwMAoqFE/UrMcDI6fD8gHSAPaisDAKKhICggD2orAwAgHyAPaisDAKGioETl7zvpVmFFPyAWIA9qKwMAokTztc3Lj6drPyAXIA9qKwMAoqBEoJO++HiqQj8gGCAPaisDAKKgRN6Uo5PAS3A/IBkgD2orAwCioET2T67xGOxNPyAaIA9qKwMAoqBEGHHn8FksZz8gGyAPaisDAKKgRJDZ/TE5vGA/IBwgD2orAwCioERe9cWb0ZxgPyAdIA9qKwMAoqAgKSAPaisDACAfIA9qKwMAoaKgoqA5AwAgD0EIaiEPIBAgD2tBCE8NAAsLCyAGQQJrIAxIIAZBAmsgC0hLBEAgEiAIbCAGQQJrIAdsaiETIAAgEyAJakEIbGohFSABIBMgCWogB2pBCGxqIRYgASATIAlqQQhsaiEXIAEgEyAJakF/IAdsakEIbGohGCABIBMgCWpBfiAHbGpBCGxqIRkgASATIAlqQX0gB2xqQQhsaiEaIAEgEyAJakF8IAdsakEIbGohGyABIBMgCWpBeyAHbGpBCGxqIRwgASATIAlqQXogB2xqQQhsaiEdIAIgEyAJaiAHakEIbGohHiACIBMgCWpBCGxqIR8gAiATIAlqQX8gB2xqQQhsaiEgIAIgEyAJakF+IAdsakEIbGohISACIBMgCWpBfSAHbGpBCGxqISIgAiATIAlqQXwgB2xqQQhsaiEjIAIgEyAJakF7IAdsakEIbGohJCACIBMgCWpBeiAHbGpBCGxqISUgAiATIAlqQXkgB2xqQQhsaiEmIAIgEyAJakF4IAdsakEIbGohJyACIBMgCWpBdyAHbGpBCGxqISggAiATIAlqQXYgB2xqQQhsaiEpQQAhD0EAIBMgCmogEyAJamtBAW0gEyAKaiATIAlqa0EBbUEASBtBCGwhECAQIA9rQRBPBEADQCAVIA9qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIDcgFSAPav0ABAD98gELIDb9DKIoCMeMjuc/oigIx4yO5z8gFiAPav0ABAD98gH9DAgQ+AqxY5A/CBD4CrFjkD8gFyAPav0ABAD98gH98AH9DHBFjty5LV0/cEWO3LktXT8gGCAPav0ABAD98gH98AH9DCx/6IDgyLg/LH/ogODIuD8gGSAPav0ABAD98gH98AH9DEsQmF+HfIA/SxCYX4d8gD8gGiAPav0ABAD98gH98AH9DA7PmHeWf5w/Ds+Yd5Z/nD8gGyAPav0ABAD98gH98AH9DEt5dul+LYg/S3l26X4tiD8gHCAPav0ABAD98gH98AH9DOG+KaRNtoU/4b4ppE22hT8gHSAPav0ABAD98gH98AEgHiAPav0ABAAgHyAPav0ABAD98QH98gH9DNdgj8kKTpQ/12CPyQpOlD8gFiAPav0ABAD98gH9DBV+6j2zqcA/FX7qPbOpwD8gFyAPav0ABAD98gH98AH9DKKX2oZqfpY/opfahmp+lj8gGCAPav0ABAD98gH98AH9DD5Jt7+oAMU/Pkm3v6gAxT8gGSAPav0ABAD98gH98AH9DLEbAnfecLQ/sRsCd95wtD8gGiAPav0ABAD98gH98AH9DNJkpi1ltbg/0mSmLWW1uD8gGyAPav0ABAD98gH98AH9DBArJnHXiLQ/ECsmcdeItD8gHCAPav0ABAD98gH98AH9DBYnQ6yjCLY/FidDrKMItj8gHSAPav0ABAD98gH98AEgICAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DDlfVQH/INY/OV9VAf8g1j8gFiAPav0ABAD98gH9DPHOVDvML78/8c5UO8wvvz8gFyAPav0ABAD98gH98QH9DL0fBiRD+Z0/vR8GJEP5nT8gGCAPav0ABAD98gH98QH9DH4hmriWYMI/fiGauJZgwj8gGSAPav0ABAD98gH98QH9DH9llWxDhpw/f2WVbEOGnD8gGiAPav0ABAD98gH98QH9DMcjZPbO1GE/xyNk9s7UYT8gGyAPav0ABAD98gH98QH9DFgPsreS168/WA+yt5LXrz8gHCAPav0ABAD98gH98QH9DO7yXjbPnbQ/7vJeNs+dtD8gHSAPav0ABAD98gH98QEgISAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DHhfpuEqsIo/eF+m4Sqwij8gFiAPav0ABAD98gH97QH9DD2sLI+r17Q/Pawsj6vXtD8gFyAPav0ABAD98gH98AH9DJvufOoYwrI/m+586hjCsj8gGCAPav0ABAD98gH98AH9DAXBipZ0sbo/BcGKlnSxuj8gGSAPav0ABAD98gH98AH9DHtHGjM0jZY/e0caMzSNlj8gGiAPav0ABAD98gH98AH9DNalhcAkRbU/1qWFwCRFtT8gGyAPav0ABAD98gH98AH9DEGk3+3ku6Y/QaTf7eS7pj8gHCAPav0ABAD98gH98AH9DHVRHDopmqs/dVEcOimaqz8gHSAPav0ABAD98gH98AEgIiAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DHPaRVZLLMU/c9pFVkssxT8gFiAPav0ABAD98gH97QH9DLxALmEXE68/vEAuYRcTrz8gFyAPav0ABAD98gH98QH9DN2LPE7qEqE/3Ys8TuoSoT8gGCAPav0ABAD98gH98QH9DJpgmjVAncM/mmCaNUCdwz8gGSAPav0ABAD98gH98AH9DBpiU3t15aI/GmJTe3Xloj8gGiAPav0ABAD98gH98QH9DLN/qmIBCqo/s3+qYgEKqj8gGyAPav0ABAD98gH98QH9DNZdrY0uebQ/1l2tjS55tD8gHCAPav0ABAD98gH98QH9DKrkiFYcYaQ/quSIVhxhpD8gHSAPav0ABAD98gH98QEgIyAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DFUHJ+lWwas/VQcn6VbBqz8gFiAPav0ABAD98gH9DPbjdG3bC6Q/9uN0bdsLpD8gFyAPav0ABAD98gH98AH9DE8QYPCsA1M/TxBg8KwDUz8gGCAPav0ABAD98gH98AH9DA4mBGJoVH4/DiYEYmhUfj8gGSAPav0ABAD98gH98QH9DCBHDXlgsWo/IEcNeWCxaj8gGiAPav0ABAD98gH98QH9DFoio9u66Kw/WiKj27rorD8gGyAPav0ABAD98gH98QH9DBpXHxYgQ5g/GlcfFiBDmD8gHCAPav0ABAD98gH98AH9DL1jRGqh8Jc/vWNEaqHwlz8gHSAPav0ABAD98gH98AEgJCAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DN7p93Z2K28/3un3dnYrbz8gFiAPav0ABAD98gH9DJY++AGg8IU/lj74AaDwhT8gFyAPav0ABAD98gH98QH9DN9EbQrcJWA/30RtCtwlYD8gGCAPav0ABAD98gH98AH9DI5gyANce5I/jmDIA1x7kj8gGSAPav0ABAD98gH98QH9DFKgKf7GHAk/UqAp/sYcCT8gGiAPav0ABAD98gH98QH9DCgevypl03U/KB6/KmXTdT8gGyAPav0ABAD98gH98AH9DPA23upfcKY/8Dbe6l9wpj8gHCAPav0ABAD98gH98AH9DE+4bM9OB30/T7hsz04HfT8gHSAPav0ABAD98gH98QEgJSAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DHtOwkmXzFM/e07CSZfMUz8gFiAPav0ABAD98gH97QH9DBVFX9QInHk/FUVf1AiceT8gFyAPav0ABAD98gH98QH9DEMXj9obSVE/QxeP2htJUT8gGCAPav0ABAD98gH98QH9DPEROIaCLn4/8RE4hoIufj8gGSAPav0ABAD98gH98QH9DJT7jxw7nVA/lPuPHDudUD8gGiAPav0ABAD98gH98QH9DK2FaXIldoU/rYVpciV2hT8gGyAPav0ABAD98gH98QH9DBl9VflqhZE/GX1V+WqFkT8gHCAPav0ABAD98gH98QH9DHy74eZF+Vc/fLvh5kX5Vz8gHSAPav0ABAD98gH98QEgJiAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DL25tg4IV2E/vbm2DghXYT8gFiAPav0ABAD98gH9DG+/Cf64bYY/b78J/rhthj8gFyAPav0ABAD98gH98AH9DA8ysyrzRl4/DzKzKvNGXj8gGCAPav0ABAD98gH98AH9DCVjZsvQboo/JWNmy9Buij8gGSAPav0ABAD98gH98AH9DE0PWaiNRGg/TQ9ZqI1EaD8gGiAPav0ABAD98gH98AH9DGKETiXdzIM/YoROJd3Mgz8gGyAPav0ABAD98gH98AH9DAuvbdiBxYI/C69t2IHFgj8gHCAPav0ABAD98gH98AH9DChoE7kf8Ho/KGgTuR/wej8gHSAPav0ABAD98gH98AEgJyAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DKbvGPv56lY/pu8Y+/nqVj8gFiAPav0ABAD98gH97QH9DDeWRnC3pH0/N5ZGcLekfT8gFyAPav0ABAD98gH98QH9DCzli6oiAlQ/LOWLqiICVD8gGCAPav0ABAD98gH98QH9DBRLdcnHd4E/FEt1ycd3gT8gGSAPav0ABAD98gH98QH9DA/ndX2ACWA/D+d1fYAJYD8gGiAPav0ABAD98gH98QH9DNJKGv//1ng/0koa///WeD8gGyAPav0ABAD98gH98QH9DIbN8nvh6XI/hs3ye+Hpcj8gHCAPav0ABAD98gH98QH9DCkpY+LQFnM/KSlj4tAWcz8gHSAPav0ABAD98gH98QEgKCAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DJ/rAYncijY/n+sBidyKNj8gFiAPav0ABAD98gH9DLve9zRlKF0/u973NGUoXT8gFyAPav0ABAD98gH98AH9DKx+QQA5rjM/rH5BADmuMz8gGCAPav0ABAD98gH98AH9DH0rXaOFLmE/fStdo4UuYT8gGSAPav0ABAD98gH98AH9DLs77PF8jD8/uzvs8XyMPz8gGiAPav0ABAD98gH98AH9DBhIIQ/Tblg/GEghD9NuWD8gGyAPav0ABAD98gH98AH9DLMzmWAbpVE/szOZYBulUT8gHCAPav0ABAD98gH98AH9DEsxlAf9F1M/SzGUB/0XUz8gHSAPav0ABAD98gH98AEgKSAPav0ABAAgHyAPav0ABAD98QH98gH98AH98gH98AH9CwQAIA9BEGohDyAQIA9rQRBPDQALCyAQIA9rQQhPBEADQCAVIA9qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFSAPaisDAKILIANEoigIx4yO5z8gFiAPaisDAKJECBD4CrFjkD8gFyAPaisDAKKgRHBFjty5LV0/IBggD2orAwCioEQsf+iA4Mi4PyAZIA9qKwMAoqBESxCYX4d8gD8gGiAPaisDAKKgRA7PmHeWf5w/IBsgD2orAwCioERLeXbpfi2IPyAcIA9qKwMAoqBE4b4ppE22hT8gHSAPaisDAKKgIB4gD2orAwAgHyAPaisDAKGiRNdgj8kKTpQ/IBYgD2orAwCiRBV+6j2zqcA/IBcgD2orAwCioESil9qGan6WPyAYIA9qKwMAoqBEPkm3v6gAxT8gGSAPaisDAKKgRLEbAnfecLQ/IBogD2orAwCioETSZKYtZbW4PyAbIA9qKwMAoqBEECsmcdeItD8gHCAPaisDAKKgRBYnQ6yjCLY/IB0gD2orAwCioCAgIA9qKwMAIB8gD2orAwChoqBEOV9VAf8g1j8gFiAPaisDAKJE8c5UO8wvvz8gFyAPaisDAKKhRL0fBiRD+Z0/IBggD2orAwCioUR+IZq4lmDCPyAZIA9qKwMAoqFEf2WVbEOGnD8gGiAPaisDAKKhRMcjZPbO1GE/IBsgD2orAwCioURYD7K3ktevPyAcIA9qKwMAoqFE7vJeNs+dtD8gHSAPaisDAKKhICEgD2orAwAgHyAPaisDAKGioER4X6bhKrCKPyAWIA9qKwMAoppEPawsj6vXtD8gFyAPaisDAKKgRJvufOoYwrI/IBggD2orAwCioEQFwYqWdLG6PyAZIA9qKwMAoqBEe0caMzSNlj8gGiAPaisDAKKgRNalhcAkRbU/IBsgD2orAwCioERBpN/t5LumPyAcIA9qKwMAoqBEdVEcOimaqz8gHSAPaisDAKKgICIgD2orAwAgHyAPaisDAKGioERz2kVWSyzFPyAWIA9qKwMAoppEvEAuYRcTrz8gFyAPaisDAKKhRN2LPE7qEqE/IBggD2orAwCioUSaYJo1QJ3DPyAZIA9qKwMAoqBEGmJTe3Xloj8gGiAPaisDAKKhRLN/qmIBCqo/IBsgD2orAwCioUTWXa2NLnm0PyAcIA9qKwMAoqFEquSIVhxhpD8gHSAPaisDAKKhICMgD2orAwAgHyAPaisDAKGioERVByfpVsGrPyAWIA9qKwMAokT243Rt2wukPyAXIA9qKwMAoqBETxBg8KwDUz8gGCAPaisDAKKgRA4mBGJoVH4/IBkgD2orAwCioUQgRw15YLFqPyAaIA9qKwMAoqFEWiKj27rorD8gGyAPaisDAKKhRBpXHxYgQ5g/IBwgD2orAwCioES9Y0RqofCXPyAdIA9qKwMAoqAgJCAPaisDACAfIA9qKwMAoaKgRN7p93Z2K28/IBYgD2orAwCiRJY++AGg8IU/IBcgD2orAwCioUTfRG0K3CVgPyAYIA9qKwMAoqBEjmDIA1x7kj8gGSAPaisDAKKhRFKgKf7GHAk/IBogD2orAwCioUQoHr8qZdN1PyAbIA9qKwMAoqBE8Dbe6l9wpj8gHCAPaisDAKKgRE+4bM9OB30/IB0gD2orAwCioSAlIA9qKwMAIB8gD2orAwChoqBEe07CSZfMUz8gFiAPaisDAKKaRBVFX9QInHk/IBcgD2orAwCioURDF4/aG0lRPyAYIA9qKwMAoqFE8RE4hoIufj8gGSAPaisDAKKhRJT7jxw7nVA/IBogD2orAwCioUSthWlyJXaFPyAbIA9qKwMAoqFEGX1V+WqFkT8gHCAPaisDAKKhRHy74eZF+Vc/IB0gD2orAwCioSAmIA9qKwMAIB8gD2orAwChoqBEvbm2DghXYT8gFiAPaisDAKJEb78J/rhthj8gFyAPaisDAKKgRA8ysyrzRl4/IBggD2orAwCioEQlY2bL0G6KPyAZIA9qKwMAoqBETQ9ZqI1EaD8gGiAPaisDAKKgRGKETiXdzIM/IBsgD2orAwCioEQLr23YgcWCPyAcIA9qKwMAoqBEKGgTuR/wej8gHSAPaisDAKKgICcgD2orAwAgHyAPaisDAKGioESm7xj7+epWPyAWIA9qKwMAoppEN5ZGcLekfT8gFyAPaisDAKKhRCzli6oiAlQ/IBggD2orAwCioUQUS3XJx3eBPyAZIA9qKwMAoqFED+d1fYAJYD8gGiAPaisDAKKhRNJKGv//1ng/IBsgD2orAwCioUSGzfJ74elyPyAcIA9qKwMAoqFEKSlj4tAWcz8gHSAPaisDAKKhICggD2orAwAgHyAPaisDAKGioESf6wGJ3Io2PyAWIA9qKwMAokS73vc0ZShdPyAXIA9qKwMAoqBErH5BADmuMz8gGCAPaisDAKKgRH0rXaOFLmE/IBkgD2orAwCioES7O+zxfIw/PyAaIA9qKwMAoqBEGEghD9NuWD8gGyAPaisDAKKgRLMzmWAbpVE/IBwgD2orAwCioERLMZQH/RdTPyAdIA9qKwMAoqAgKSAPaisDACAfIA9qKwMAoaKgoqA5AwAgD0EIaiEPIBAgD2tBCE8NAAsLCyAGQQFrIAxIIAZBAWsgC0hLBEAgEiAIbCAGQQFrIAdsaiETIAAgEyAJakEIbGohFSABIBMgCWpBCGxqIRYgASATIAlqQX8gB2xqQQhsaiEXIAEgEyAJakF+IAdsakEIbGohGCABIBMgCWpBfSAHbGpBCGxqIRkgASATIAlqQXwgB2xqQQhsaiEaIAEgEyAJakF7IAdsakEIbGohGyABIBMgCWpBeiAHbGpBCGxqIRwgASATIAlqQXkgB2xqQQhsaiEdIAIgEyAJakF/IAdsakEIbGohHiACIBMgCWpBCGxqIR8gAiATIAlqQX4gB2xqQQhsaiEgIAIgEyAJakF9IAdsakEIbGohISACIBMgCWpBfCAHbGpBCGxqISIgAiATIAlqQXsgB2xqQQhsaiEjIAIgEyAJakF6IAdsakEIbGohJCACIBMgCWpBeSAHbGpBCGxqISUgAiATIAlqQXggB2xqQQhsaiEmIAIgEyAJakF3IAdsakEIbGohJyACIBMgCWpBdiAHbGpBCGxqISggAiATIAlqQXUgB2xqQQhsaiEpQQAhD0EAIBMgCmogEyAJamtBAW0gEyAKaiATIAlqa0EBbUEASBtBCGwhECAQIA9rQRBPBEADQCAVIA9qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIDcgFSAPav0ABAD98gELIDb9DHsnd+9KeA5Aeyd370p4DkAgFiAPav0ABAD98gH9DPVMXLP4MrU/9Uxcs/gytT8gFyAPav0ABAD98gH98AH9DOFb0CXo3oI/4VvQJejegj8gGCAPav0ABAD98gH98AH9DMTkUHpuB+A/xORQem4H4D8gGSAPav0ABAD98gH98AH9DDXYKPcYU6U/Ndgo9xhTpT8gGiAPav0ABAD98gH98AH9DEPTNkBJbsI/Q9M2QEluwj8gGyAPav0ABAD98gH98AH9DMJvnx3iRa8/wm+fHeJFrz8gHCAPav0ABAD98gH98AH9DDD8JI91Faw/MPwkj3UVrD8gHSAPav0ABAD98gH98AEgHiAPav0ABAAgHyAPav0ABAD98QH98gH9DEfIrRRqDWE/R8itFGoNYT8gFiAPav0ABAD98gH97QH9DD3C0z1CV5s/PcLTPUJXmz8gFyAPav0ABAD98gH98AH9DBJCkvwSjpQ/EkKS/BKOlD8gGCAPav0ABAD98gH98QH9DO6M+b9LCsQ/7oz5v0sKxD8gGSAPav0ABAD98gH98QH9DDPWyP/t87E/M9bI/+3zsT8gGiAPav0ABAD98gH98QH9DIB2Z5UcBLM/gHZnlRwEsz8gGyAPav0ABAD98gH98QH9DA9lnhyxErM/D2WeHLESsz8gHCAPav0ABAD98gH98QH9DAHOZ1JBGLQ/Ac5nUkEYtD8gHSAPav0ABAD98gH98QEgICAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DM36a8an7/Y/zfprxqfv9j8gFiAPav0ABAD98gH97QH9DMBwTEydJPU/wHBMTJ0k9T8gFyAPav0ABAD98gH98AH9DPsaFvs0I4c/+xoW+zQjhz8gGCAPav0ABAD98gH98AH9DLkVGF6YJrc/uRUYXpgmtz8gGSAPav0ABAD98gH98AH9DKyU51sH0ZA/rJTnWwfRkD8gGiAPav0ABAD98gH98AH9DAp0fCxBnsE/CnR8LEGewT8gGyAPav0ABAD98gH98QH9DMFbFGit2Jo/wVsUaK3Ymj8gHCAPav0ABAD98gH98AH9DClDHJOd3qk/KUMck53eqT8gHSAPav0ABAD98gH98AEgISAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DNlplfiaILo/2WmV+Joguj8gFiAPav0ABAD98gH9DOe7ZDoCiM0/57tkOgKIzT8gFyAPav0ABAD98gH98QH9DAX0s3jZ2l4/BfSzeNnaXj8gGCAPav0ABAD98gH98AH9DIEM+CUMELQ/gQz4JQwQtD8gGSAPav0ABAD98gH98QH9DDrYlfT71Y4/OtiV9PvVjj8gGiAPav0ABAD98gH98QH9DCIQwIGyobM/IhDAgbKhsz8gGyAPav0ABAD98gH98QH9DG7fbFHqwJk/bt9sUerAmT8gHCAPav0ABAD98gH98QH9DCTN/Wz69KI/JM39bPr0oj8gHSAPav0ABAD98gH98QEgIiAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DEmBuSJK1OM/SYG5IkrU4z8gFiAPav0ABAD98gH9DHAnXFXBj9M/cCdcVcGP0z8gFyAPav0ABAD98gH98QH9DOEeycSvWoU/4R7JxK9ahT8gGCAPav0ABAD98gH98AH9DLkMJSle7s4/uQwlKV7uzj8gGSAPav0ABAD98gH98QH9DEYM+bXEEaU/Rgz5tcQRpT8gGiAPav0ABAD98gH98AH9DAykf/+R0bI/DKR//5HRsj8gGyAPav0ABAD98gH98AH9DH30Yg1vgMA/ffRiDW+AwD8gHCAPav0ABAD98gH98AH9DBGudMMu/6w/Ea50wy7/rD8gHSAPav0ABAD98gH98AEgIyAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DN/HhdicSck/38eF2JxJyT8gFiAPav0ABAD98gH97QH9DFQqHB+Era8/VCocH4Strz8gFyAPav0ABAD98gH98AH9DL2tNNlQSow/va002VBKjD8gGCAPav0ABAD98gH98QH9DGd7gdGh93w/Z3uB0aH3fD8gGSAPav0ABAD98gH98QH9DIpHCcke2YE/ikcJyR7ZgT8gGiAPav0ABAD98gH98QH9DCvUqFDV8b0/K9SoUNXxvT8gGyAPav0ABAD98gH98AH9DOJYwspeeKc/4ljCyl54pz8gHCAPav0ABAD98gH98QH9DMZJrHncc6Q/xkmsedxzpD8gHSAPav0ABAD98gH98QEgJCAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DAGqHdvtOJM/Aaod2+04kz8gFiAPav0ABAD98gH97QH9DE/LaoRQWZ4/T8tqhFBZnj8gFyAPav0ABAD98gH98AH9DP7AiPi8M3I//sCI+Lwzcj8gGCAPav0ABAD98gH98AH9DGemBPsemKE/Z6YE+x6YoT8gGSAPav0ABAD98gH98AH9DH37PQm4G20/ffs9CbgbbT8gGiAPav0ABAD98gH98AH9DPSlT8y2TYU/9KVPzLZNhT8gGyAPav0ABAD98gH98QH9DOYI/cctKbM/5gj9xy0psz8gHCAPav0ABAD98gH98QH9DHoGiGwU740/egaIbBTvjT8gHSAPav0ABAD98gH98AEgJSAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DMnzX1GsamQ/yfNfUaxqZD8gFiAPav0ABAD98gH9DCMG4wSCaIo/IwbjBIJoij8gFyAPav0ABAD98gH98AH9DHuA6yQf02E/e4DrJB/TYT8gGCAPav0ABAD98gH98AH9DJORwRx9H48/k5HBHH0fjz8gGSAPav0ABAD98gH98AH9DPMSjYpY22c/8xKNiljbZz8gGiAPav0ABAD98gH98AH9DNBsZtMZ6ZU/0Gxm0xnplT8gGyAPav0ABAD98gH98AH9DM/djG2S658/z92MbZLrnz8gHCAPav0ABAD98gH98AH9DNsIHiKWW2I/2wgeIpZbYj8gHSAPav0ABAD98gH98QEgJiAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DJdSqYJ64XE/l1KpgnrhcT8gFiAPav0ABAD98gH97QH9DCwDuH3MIJc/LAO4fcwglz8gFyAPav0ABAD98gH98QH9DFSR/+OwOG8/VJH/47A4bz8gGCAPav0ABAD98gH98QH9DAVcLOvcQZs/BVws69xBmz8gGSAPav0ABAD98gH98QH9DNCGG2ZQBnk/0IYbZlAGeT8gGiAPav0ABAD98gH98QH9DH2sCcGqZZQ/fawJwapllD8gGyAPav0ABAD98gH98QH9DPXz7b3ZjZI/9fPtvdmNkj8gHCAPav0ABAD98gH98QH9DPMjSezvFYk/8yNJ7O8ViT8gHSAPav0ABAD98gH98QEgJyAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DHzof4r1oWc/fOh/ivWhZz8gFiAPav0ABAD98gH9DKr3ydhlkY4/qvfJ2GWRjj8gFyAPav0ABAD98gH98AH9DNJJpzXjoWQ/0kmnNeOhZD8gGCAPav0ABAD98gH98AH9DKyrarc/A5I/rKtqtz8Dkj8gGSAPav0ABAD98gH98AH9DHt2bvOLiXA/e3Zu84uJcD8gGiAPav0ABAD98gH98AH9DHNFFAJUnYk/c0UUAlSdiT8gGyAPav0ABAD98gH98AH9DENC68haWoM/Q0LryFpagz8gHCAPav0ABAD98gH98AH9DEQybpnwK4M/RDJumfArgz8gHSAPav0ABAD98gH98AEgKCAPav0ABAAgHyAPav0ABAD98QH98gH98AH9DALpvK/YPkc/Aum8r9g+Rz8gFiAPav0ABAD98gH97QH9DGJ8DwAzEW4/YnwPADMRbj8gFyAPav0ABAD98gH98QH9DFAX0Y9bS0Q/UBfRj1tLRD8gGCAPav0ABAD98gH98QH9DIgzBae0t3E/iDMFp7S3cT8gGSAPav0ABAD98gH98QH9DN6shu0wRFA/3qyG7TBEUD8gGiAPav0ABAD98gH98QH9DAtt8k3nMWk/C23yTecxaT8gGyAPav0ABAD98gH98QH9DCmQ0zT9MWI/KZDTNP0xYj8gHCAPav0ABAD98gH98QH9DD+0t1Y0f2M/P7S3VjR/Yz8gHSAPav0ABAD98gH98QEgKSAPav0ABAAgHyAPav0ABAD98QH98gH98AEgBUQAAAAAAAAAAGEEeyAWIA9q/QAEAP0MnengZND4HkCd6eBk0PgeQCAfIA9q/QAEAP3yAf0MCMXjdJf0MEAIxeN0l/QwQCAeIA9q/QAEACAgIA9q/QAEAP3xAf3yAf3xAf0MClzam3SbJkAKXNqbdJsmQCAhIA9q/QAEAP3yAf3xAf0MCMXjdJf0EEAIxeN0l/QQQCAiIA9q/QAEAP3yAf3wAf0MhbR/EPWz5T+FtH8Q9bPlPyAjIA9q/QAEAP3yAf3xAf3yAQX9DAAAAAAAAAAAAAAAAAAAAAAL/fAB/fIB/fAB/QsEACAPQRBqIQ8gECAPa0EQTw0ACwsgECAPa0EITwRAA0AgFSAPaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBUgD2orAwCiCyADRHsnd+9KeA5AIBYgD2orAwCiRPVMXLP4MrU/IBcgD2orAwCioEThW9Al6N6CPyAYIA9qKwMAoqBExORQem4H4D8gGSAPaisDAKKgRDXYKPcYU6U/IBogD2orAwCioERD0zZASW7CPyAbIA9qKwMAoqBEwm+fHeJFrz8gHCAPaisDAKKgRDD8JI91Faw/IB0gD2orAwCioCAeIA9qKwMAIB8gD2orAwChokRHyK0Uag1hPyAWIA9qKwMAoppEPcLTPUJXmz8gFyAPaisDAKKgRBJCkvwSjpQ/IBggD2orAwCioUTujPm/SwrEPyAZIA9qKwMAoqFEM9bI/+3zsT8gGiAPaisDAKKhRIB2Z5UcBLM/IBsgD2orAwCioUQPZZ4csRKzPyAcIA9qKwMAoqFEAc5nUkEYtD8gHSAPaisDAKKhICAgD2orAwAgHyAPaisDAKGioETN+mvGp+/2PyAWIA9qKwMAoppEwHBMTJ0k9T8gFyAPaisDAKKgRPsaFvs0I4c/IBggD2orAwCioES5FRhemCa3PyAZIA9qKwMAoqBErJTnWwfRkD8gGiAPaisDAKKgRAp0fCxBnsE/IBsgD2orAwCioUTBWxRordiaPyAcIA9qKwMAoqBEKUMck53eqT8gHSAPaisDAKKgICEgD2orAwAgHyAPaisDAKGioETZaZX4miC6PyAWIA9qKwMAokTnu2Q6AojNPyAXIA9qKwMAoqFEBfSzeNnaXj8gGCAPaisDAKKgRIEM+CUMELQ/IBkgD2orAwCioUQ62JX0+9WOPyAaIA9qKwMAoqFEIhDAgbKhsz8gGyAPaisDAKKhRG7fbFHqwJk/IBwgD2orAwCioUQkzf1s+vSiPyAdIA9qKwMAoqEgIiAPaisDACAfIA9qKwMAoaKgREmBuSJK1OM/IBYgD2orAwCiRHAnXFXBj9M/IBcgD2orAwCioUThHsnEr1qFPyAYIA9qKwMAoqBEuQwlKV7uzj8gGSAPaisDAKKhREYM+bXEEaU/IBogD2orAwCioEQMpH//kdGyPyAbIA9qKwMAoqBEffRiDW+AwD8gHCAPaisDAKKgRBGudMMu/6w/IB0gD2orAwCioCAjIA9qKwMAIB8gD2orAwChoqBE38eF2JxJyT8gFiAPaisDAKKaRFQqHB+Era8/IBcgD2orAwCioES9rTTZUEqMPyAYIA9qKwMAoqFEZ3uB0aH3fD8gGSAPaisDAKKhRIpHCcke2YE/IBogD2orAwCioUQr1KhQ1fG9PyAbIA9qKwMAoqBE4ljCyl54pz8gHCAPaisDAKKhRMZJrHncc6Q/IB0gD2orAwCioSAkIA9qKwMAIB8gD2orAwChoqBEAaod2+04kz8gFiAPaisDAKKaRE/LaoRQWZ4/IBcgD2orAwCioET+wIj4vDNyPyAYIA9qKwMAoqBEZ6YE+x6YoT8gGSAPaisDAKKgRH37PQm4G20/IBogD2orAwCioET0pU/Mtk2FPyAbIA9qKwMAoqFE5gj9xy0psz8gHCAPaisDAKKhRHoGiGwU740/IB0gD2orAwCioCAlIA9qKwMAIB8gD2orAwChoqBEyfNfUaxqZD8gFiAPaisDAKJEIwbjBIJoij8gFyAPaisDAKKgRHuA6yQf02E/IBggD2orAwCioESTkcEcfR+PPyAZIA9qKwMAoqBE8xKNiljbZz8gGiAPaisDAKKgRNBsZtMZ6ZU/IBsgD2orAwCioETP3YxtkuufPyAcIA9qKwMAoqBE2wgeIpZbYj8gHSAPaisDAKKhICYgD2orAwAgHyAPaisDAKGioESXUqmCeuFxPyAWIA9qKwMAoppELAO4fcwglz8gFyAPaisDAKKhRFSR/+OwOG8/IBggD2orAwCioUQFXCzr3EGbPyAZIA9qKwMAoqFE0IYbZlAGeT8gGiAPaisDAKKhRH2sCcGqZZQ/IBsgD2orAwCioUT18+292Y2SPyAcIA9qKwMAoqFE8yNJ7O8ViT8gHSAPaisDAKKhICcgD2orAwAgHyAPaisDAKGioER86H+K9aFnPyAWIA9qKwMAokSq98nYZZGOPyAXIA9qKwMAoqBE0kmnNeOhZD8gGCAPaisDAKKgRKyrarc/A5I/IBkgD2orAwCioER7dm7zi4lwPyAaIA9qKwMAoqBEc0UUAlSdiT8gGyAPaisDAKKgRENC68haWoM/IBwgD2orAwCioEREMm6Z8CuDPyAdIA9qKwMAoqAgKCAPaisDACAfIA9qKwMAoaKgRALpvK/YPkc/IBYgD2orAwCimkRifA8AMxFuPyAXIA9qKwMAoqFEUBfRj1tLRD8gGCAPaisDAKKhRIgzBae0t3E/IBkgD2orAwCioUTerIbtMERQPyAaIA9qKwMAoqFEC23yTecxaT8gGyAPaisDAKKhRCmQ0zT9MWI/IBwgD2orAwCioUQ/tLdWNH9jPyAdIA9qKwMAoqEgKSAPaisDACAfIA9qKwMAoaKgIAVEAAAAAAAAAABhBHwgFiAPaisDAESd6eBk0PgeQCAfIA9qKwMAokQIxeN0l/QwQCAeIA9qKwMAICAgD2orAwChoqFEClzam3SbJkAgISAPaisDAKKhRAjF43SX9BBAICIgD2orAwCioESFtH8Q9bPlPyAjIA9qKwMAoqGiBUQAAAAAAAAAAAugoqA5AwAgD0EIaiEPIBAgD2tBCE8NAAsLCyASQQFqIRIgEiAOSA0ACwsLryEEAn8BewV/AnsgAv0UIRUgA/0UIRYgCyEQIBAgDEgEQANAIAkhESARIApIBEADQCAQIAZsIBEgBWxqIRJBACAISEEAIAdISwRAIAEgEkEIbGohEyAAIBJBCGxqIRQgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACRKahn1TyIPs/IBMrAwCimkQWb8KEIuUBQCATKwMIoqBEgDzOY+BBiT8gEysDEKKgRCidYiykVes/IBMrAxiioURhaFjxpAixPyATKwMgoqBE6JSpyfW/1j8gEysDKKKgRPC4X18inrs/IBMrAzCioUTTTb2C/dSLPyATKwM4oqGioDkDAAtBASAISEEBIAdISwRAIAEgEkEBakEBa0EIbGohEyAAIBJBAWpBCGxqIRQgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACRD0nyvWEq9s/IBMrAwCimkSpsXDDe6uwPyATKwMQoqBEnT8rc2nO4T8gEysDGKKgRF7ElvKiCLQ/IBMrAyCioUSF2DTeiILGPyATKwMooqFEwRsx+Pt/rz8gEysDMKKgRAa9uqhloGs/IBMrAziioKKgOQMAC0ECIAhIQQIgB0hLBEAgASASQQJqQQJrQQhsaiETIAAgEkECakEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJE3bcPhR7ujD8gEysDAKKaRH8VvQ6Bstg/IBMrAwiioURBbhrYUiHBPyATKwMYoqFEGTOXcetB7T8gEysDIKKgRLlU1Ty4tdY/IBMrAyiioUS+7YboRWm1PyATKwMwoqFEqKLbFXK2rT8gEysDOKKgoqA5AwALQQMgCEhBAyAHSEsEQCABIBJBA2pBA2tBCGxqIRMgACASQQNqQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAkTTEH4BdO7BPyATKwMAokS1xEl0uzfePyATKwMIoqFECYmWzxqfkz8gEysDEKKgRNmWOZIcno4/IBMrAyCioEQmWjNR9tnZPyATKwMooqBEpg/n8aOiuD8gEysDMKKhRB/nQVfO9YM/IBMrAziioaKgOQMAC0EEIAhIQQQgB0hLBEAgASASQQRqQQRrQQhsaiETIAAgEkEEakEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJEJWaxmZZXqD8gEysDAKKaRBTYp9zzg9I/IBMrAwiioEQqHu84UEDiPyATKwMQoqFE4q3BQrOssD8gEysDGKKhRD/U0r+6wdA/IBMrAyiioESO1TInCafGPyATKwMwoqBE7YpKt1iloj8gEysDOKKhRF8lvmwAuYE/IBMrA0CioaKgOQMAC0EFIAhIQQUgB0hLBEAgASASQQVqQQVrQQhsaiETIAAgEkEFakEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJEkfLNwFX9tD8gEysDAKKaRE7Gbs/n3Mo/IBMrAwiioESA4rdc6kqyPyATKwMQoqBER6RUU+Mt4j8gEysDGKKhRGdFmn8To7U/IBMrAyCioURcHTLyhT7gPyATKwMwoqBEleJZhxzTtD8gEysDOKKhRDB2tPwmg54/IBMrA0CioESkWIc9XeJmPyATKwNIoqGioDkDAAtBBiAISEEGIAdISwRAIAEgEkEGakEGa0EIbGohEyAAIBJBBmpBCGxqIRQgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACRJh50ek/pKE/IBMrAwCiRBCvP6TBBro/IBMrAwiioUQlRy6onuGXPyATKwMQoqBEQDh0cBP9xz8gEysDGKKgRF3e+TlGQLQ/IBMrAyCioURx7lpuS37mPyATKwMooqFEMAeDWskq6j8gEysDOKKgROHvQU0Nuss/IBMrA0CioURuYXsiCiClPyATKwNIoqBEJhK5Mw+wbz8gEysDUKKhoqA5AwALQQcgCEhBByAHSEsEQCABIBJBB2pBB2tBCGxqIRMgACASQQdqQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAkTQfuCUU0NwPyATKwMAokRjoR61W+F0PyATKwMIoqFEAv1HcMRQjj8gEysDEKKhRE5R9teFx5E/IBMrAxiioES57EysH3+OPyATKwMgoqBExI2WELdguj8gEysDKKKgRJLtNKnD7+c/IBMrAzCioUTH6gbL/lzpPyATKwNAoqBEx+oGy/5cyT8gEysDSKKhRH+aWkULU6M/IBMrA1CioES/5wfokPxsPyATKwNYoqGioDkDAAsgASASQQggByAHQQhIG2pBBGtBCGxqIRMgACASQQggByAHQQhIG2pBCGxqIRRBACENQQAgEiAIIARBCGsgCCAEQQhrSBtqIBJBCCAHIAdBCEgbamtBAW0gEiAIIARBCGsgCCAEQQhrSBtqIBJBCCAHIAdBCEgbamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgFCANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBQgDWr9AAQA/fIBCyAV/Qwd1EEd1EFtPx3UQR3UQW0/IBMgDWr9AAQAIBMgDWr9AARA/fEB/fIB/QwUOIETOIGjPxQ4gRM4gaM/IBMgDWr9AAQIIBMgDWr9AAQ4/fEB/fIB/fEB/QyamZmZmZnJP5qZmZmZmck/IBMgDWr9AAQQIBMgDWr9AAQw/fEB/fIB/fAB/QyamZmZmZnpP5qZmZmZmek/IBMgDWr9AAQYIBMgDWr9AAQo/fEB/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgFCANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQgDWorAwCiCyACRB3UQR3UQW0/IBMgDWorAwAgEyANaisDQKGiRBQ4gRM4gaM/IBMgDWorAwggEyANaisDOKGioUSamZmZmZnJPyATIA1qKwMQIBMgDWorAzChoqBEmpmZmZmZ6T8gEyANaisDGCATIA1qKwMooaKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLIARBCGsgCEggBEEIayAHSEsEQCABIBIgBEEIa2pBBGtBCGxqIRMgACASIARBCGtqQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAkTQfuCUU0NwPyATKwNYoppEY6EetVvhdD8gEysDUKKgRAL9R3DEUI4/IBMrA0iioEROUfbXhceRPyATKwNAoqFEuexMrB9/jj8gEysDOKKhRMSNlhC3YLo/IBMrAzCioUSS7TSpw+/nPyATKwMooqBEx+oGy/5c6T8gEysDGKKhRMfqBsv+XMk/IBMrAxCioER/mlpFC1OjPyATKwMIoqFEv+cH6JD8bD8gEysDAKKgoqA5AwALIARBB2sgCEggBEEHayAHSEsEQCABIBIgBEEHa2pBBGtBCGxqIRMgACASIARBB2tqQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAkSYedHpP6ShPyATKwNQoppEEK8/pMEGuj8gEysDSKKgRCVHLqie4Zc/IBMrA0CioURAOHRwE/3HPyATKwM4oqFEXd75OUZAtD8gEysDMKKgRHHuWm5LfuY/IBMrAyiioEQwB4NaySrqPyATKwMYoqFE4e9BTQ26yz8gEysDEKKgRG5heyIKIKU/IBMrAwiioUQmErkzD7BvPyATKwMAoqCioDkDAAsgBEEGayAISCAEQQZrIAdISwRAIAEgEiAEQQZrakEEa0EIbGohEyAAIBIgBEEGa2pBCGxqIRQgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACRJHyzcBV/bQ/IBMrA0iiRE7Gbs/n3Mo/IBMrA0CioUSA4rdc6kqyPyATKwM4oqFER6RUU+Mt4j8gEysDMKKgRGdFmn8To7U/IBMrAyiioERcHTLyhT7gPyATKwMYoqFEleJZhxzTtD8gEysDEKKgRDB2tPwmg54/IBMrAwiioUSkWIc9XeJmPyATKwMAoqCioDkDAAsgBEEFayAISCAEQQVrIAdISwRAIAEgEiAEQQVrakEEa0EIbGohEyAAIBIgBEEFa2pBCGxqIRQgFCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBQrAwCiCyACRCVmsZmWV6g/IBMrA0CiRBTYp9zzg9I/IBMrAziioUQqHu84UEDiPyATKwMwoqBE4q3BQrOssD8gEysDKKKgRD/U0r+6wdA/IBMrAxiioUSO1TInCafGPyATKwMQoqFE7YpKt1iloj8gEysDCKKgRF8lvmwAuYE/IBMrAwCioKKgOQMACyAEQQRrIAhIIARBBGsgB0hLBEAgASASIARBBGtqQQRrQQhsaiETIAAgEiAEQQRrakEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJE0xB+AXTuwT8gEysDOKKaRLXESXS7N94/IBMrAzCioEQJiZbPGp+TPyATKwMooqFE2ZY5khyejj8gEysDGKKhRCZaM1H22dk/IBMrAxCioUSmD+fxo6K4PyATKwMIoqBEH+dBV871gz8gEysDAKKgoqA5AwALIARBA2sgCEggBEEDayAHSEsEQCABIBIgBEEDa2pBBWtBCGxqIRMgACASIARBA2tqQQhsaiEUIBQgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAUKwMAogsgAkTdtw+FHu6MPyATKwM4okR/Fb0OgbLYPyATKwMwoqBEQW4a2FIhwT8gEysDIKKgRBkzl3HrQe0/IBMrAxiioUS5VNU8uLXWPyATKwMQoqBEvu2G6EVptT8gEysDCKKgRKii2xVytq0/IBMrAwCioaKgOQMACyAEQQJrIAhIIARBAmsgB0hLBEAgASASIARBAmtqQQZrQQhsaiETIAAgEiAEQQJrakEIbGohFCAUIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFCsDAKILIAJEPSfK9YSr2z8gEysDOKJEqbFww3ursD8gEysDKKKhRJ0/K3NpzuE/IBMrAyCioURexJbyogi0PyATKwMYoqBEhdg03oiCxj8gEysDEKKgRMEbMfj7f68/IBMrAwiioUQGvbqoZaBrPyATKwMAoqGioDkDAAsgBEEBayAISCAEQQFrIAdISwRAIAAgEiAEQQFrakEIbGohEyABIBIgBEEBa2pBB2tBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRKahn1TyIPs/IBQrAziiRBZvwoQi5QFAIBQrAzCioUSAPM5j4EGJPyAUKwMooqFEKJ1iLKRV6z8gFCsDIKKgRGFoWPGkCLE/IBQrAxiioUTolKnJ9b/WPyAUKwMQoqFE8LhfXyKeuz8gFCsDCKKgRNNNvYL91Is/IBQrAwCioKKgOQMACyARQQFqIREgESAKSA0ACwsgEEEBaiEQIBAgDEgNAAsLC81wBAJ/AXsPfwJ7IAL9FCEfIAP9FCEgIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAGbCERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRQgASARIAdqIAVqQQhsaiEVIAEgESAHakECIAVsakEIbGohFiABIBEgB2pBAyAFbGpBCGxqIRcgASARIAdqQQQgBWxqQQhsaiEYIAEgESAHakEFIAVsakEIbGohGSABIBEgB2pBBiAFbGpBCGxqIRogASARIAdqQQcgBWxqQQhsaiEbQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICAgEyANav0ABAD98gELIB/9DKahn1TyIPs/pqGfVPIg+z8gFCANav0ABAD98gH97QH9DBZvwoQi5QFAFm/ChCLlAUAgFSANav0ABAD98gH98AH9DIA8zmPgQYk/gDzOY+BBiT8gFiANav0ABAD98gH98AH9DCidYiykVes/KJ1iLKRV6z8gFyANav0ABAD98gH98QH9DGFoWPGkCLE/YWhY8aQIsT8gGCANav0ABAD98gH98AH9DOiUqcn1v9Y/6JSpyfW/1j8gGSANav0ABAD98gH98AH9DPC4X18inrs/8LhfXyKeuz8gGiANav0ABAD98gH98QH9DNNNvYL91Is/0029gv3Uiz8gGyANav0ABAD98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEpqGfVPIg+z8gFCANaisDAKKaRBZvwoQi5QFAIBUgDWorAwCioESAPM5j4EGJPyAWIA1qKwMAoqBEKJ1iLKRV6z8gFyANaisDAKKhRGFoWPGkCLE/IBggDWorAwCioETolKnJ9b/WPyAZIA1qKwMAoqBE8LhfXyKeuz8gGiANaisDAKKhRNNNvYL91Is/IBsgDWorAwCioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBASAKSEEBIAlISwRAIBAgBmwgBWohESAAIBEgB2pBCGxqIRMgASARIAdqQX8gBWxqQQhsaiEUIAEgESAHaiAFakEIbGohFSABIBEgB2pBAiAFbGpBCGxqIRYgASARIAdqQQMgBWxqQQhsaiEXIAEgESAHakEEIAVsakEIbGohGCABIBEgB2pBBSAFbGpBCGxqIRkgASARIAdqQQYgBWxqQQhsaiEaQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICAgEyANav0ABAD98gELIB/9DD0nyvWEq9s/PSfK9YSr2z8gFCANav0ABAD98gH97QH9DKmxcMN7q7A/qbFww3ursD8gFSANav0ABAD98gH98AH9DJ0/K3NpzuE/nT8rc2nO4T8gFiANav0ABAD98gH98AH9DF7ElvKiCLQ/XsSW8qIItD8gFyANav0ABAD98gH98QH9DIXYNN6IgsY/hdg03oiCxj8gGCANav0ABAD98gH98QH9DMEbMfj7f68/wRsx+Pt/rz8gGSANav0ABAD98gH98AH9DAa9uqhloGs/Br26qGWgaz8gGiANav0ABAD98gH98AH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEPSfK9YSr2z8gFCANaisDAKKaRKmxcMN7q7A/IBUgDWorAwCioESdPytzac7hPyAWIA1qKwMAoqBEXsSW8qIItD8gFyANaisDAKKhRIXYNN6IgsY/IBggDWorAwCioUTBGzH4+3+vPyAZIA1qKwMAoqBEBr26qGWgaz8gGiANaisDAKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0ECIApIQQIgCUhLBEAgECAGbEECIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBfiAFbGpBCGxqIRQgASARIAdqQX8gBWxqQQhsaiEVIAEgESAHaiAFakEIbGohFiABIBEgB2pBAiAFbGpBCGxqIRcgASARIAdqQQMgBWxqQQhsaiEYIAEgESAHakEEIAVsakEIbGohGSABIBEgB2pBBSAFbGpBCGxqIRpBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgICATIA1q/QAEAP3yAQsgH/0M3bcPhR7ujD/dtw+FHu6MPyAUIA1q/QAEAP3yAf3tAf0MfxW9DoGy2D9/Fb0OgbLYPyAVIA1q/QAEAP3yAf3xAf0MQW4a2FIhwT9BbhrYUiHBPyAWIA1q/QAEAP3yAf3xAf0MGTOXcetB7T8ZM5dx60HtPyAXIA1q/QAEAP3yAf3wAf0MuVTVPLi11j+5VNU8uLXWPyAYIA1q/QAEAP3yAf3xAf0Mvu2G6EVptT++7YboRWm1PyAZIA1q/QAEAP3yAf3xAf0MqKLbFXK2rT+ootsVcratPyAaIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTdtw+FHu6MPyAUIA1qKwMAoppEfxW9DoGy2D8gFSANaisDAKKhREFuGthSIcE/IBYgDWorAwCioUQZM5dx60HtPyAXIA1qKwMAoqBEuVTVPLi11j8gGCANaisDAKKhRL7thuhFabU/IBkgDWorAwCioUSootsVcratPyAaIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQMgCkhBAyAJSEsEQCAQIAZsQQMgBWxqIREgACARIAdqQQhsaiETIAEgESAHakF9IAVsakEIbGohFCABIBEgB2pBfiAFbGpBCGxqIRUgASARIAdqQX8gBWxqQQhsaiEWIAEgESAHaiAFakEIbGohFyABIBEgB2pBAiAFbGpBCGxqIRggASARIAdqQQMgBWxqQQhsaiEZIAEgESAHakEEIAVsakEIbGohGkEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAgIBMgDWr9AAQA/fIBCyAf/QzTEH4BdO7BP9MQfgF07sE/IBQgDWr9AAQA/fIB/Qy1xEl0uzfeP7XESXS7N94/IBUgDWr9AAQA/fIB/fEB/QwJiZbPGp+TPwmJls8an5M/IBYgDWr9AAQA/fIB/fAB/QzZljmSHJ6OP9mWOZIcno4/IBcgDWr9AAQA/fIB/fAB/QwmWjNR9tnZPyZaM1H22dk/IBggDWr9AAQA/fIB/fAB/QymD+fxo6K4P6YP5/Gjorg/IBkgDWr9AAQA/fIB/fEB/Qwf50FXzvWDPx/nQVfO9YM/IBogDWr9AAQA/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRNMQfgF07sE/IBQgDWorAwCiRLXESXS7N94/IBUgDWorAwCioUQJiZbPGp+TPyAWIA1qKwMAoqBE2ZY5khyejj8gFyANaisDAKKgRCZaM1H22dk/IBggDWorAwCioESmD+fxo6K4PyAZIA1qKwMAoqFEH+dBV871gz8gGiANaisDAKKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EEIApIQQQgCUhLBEAgECAGbEEEIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBfCAFbGpBCGxqIRQgASARIAdqQX0gBWxqQQhsaiEVIAEgESAHakF+IAVsakEIbGohFiABIBEgB2pBfyAFbGpBCGxqIRcgASARIAdqIAVqQQhsaiEYIAEgESAHakECIAVsakEIbGohGSABIBEgB2pBAyAFbGpBCGxqIRogASARIAdqQQQgBWxqQQhsaiEbQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICAgEyANav0ABAD98gELIB/9DCVmsZmWV6g/JWaxmZZXqD8gFCANav0ABAD98gH97QH9DBTYp9zzg9I/FNin3POD0j8gFSANav0ABAD98gH98AH9DCoe7zhQQOI/Kh7vOFBA4j8gFiANav0ABAD98gH98QH9DOKtwUKzrLA/4q3BQrOssD8gFyANav0ABAD98gH98QH9DD/U0r+6wdA/P9TSv7rB0D8gGCANav0ABAD98gH98AH9DI7VMicJp8Y/jtUyJwmnxj8gGSANav0ABAD98gH98AH9DO2KSrdYpaI/7YpKt1iloj8gGiANav0ABAD98gH98QH9DF8lvmwAuYE/XyW+bAC5gT8gGyANav0ABAD98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEJWaxmZZXqD8gFCANaisDAKKaRBTYp9zzg9I/IBUgDWorAwCioEQqHu84UEDiPyAWIA1qKwMAoqFE4q3BQrOssD8gFyANaisDAKKhRD/U0r+6wdA/IBggDWorAwCioESO1TInCafGPyAZIA1qKwMAoqBE7YpKt1iloj8gGiANaisDAKKhRF8lvmwAuYE/IBsgDWorAwCioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBBSAKSEEFIAlISwRAIBAgBmxBBSAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQXsgBWxqQQhsaiEUIAEgESAHakF8IAVsakEIbGohFSABIBEgB2pBfSAFbGpBCGxqIRYgASARIAdqQX4gBWxqQQhsaiEXIAEgESAHakF/IAVsakEIbGohGCABIBEgB2ogBWpBCGxqIRkgASARIAdqQQIgBWxqQQhsaiEaIAEgESAHakEDIAVsakEIbGohGyABIBEgB2pBBCAFbGpBCGxqIRxBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgICATIA1q/QAEAP3yAQsgH/0MkfLNwFX9tD+R8s3AVf20PyAUIA1q/QAEAP3yAf3tAf0MTsZuz+fcyj9Oxm7P59zKPyAVIA1q/QAEAP3yAf3wAf0MgOK3XOpKsj+A4rdc6kqyPyAWIA1q/QAEAP3yAf3wAf0MR6RUU+Mt4j9HpFRT4y3iPyAXIA1q/QAEAP3yAf3xAf0MZ0WafxOjtT9nRZp/E6O1PyAYIA1q/QAEAP3yAf3xAf0MXB0y8oU+4D9cHTLyhT7gPyAZIA1q/QAEAP3yAf3wAf0MleJZhxzTtD+V4lmHHNO0PyAaIA1q/QAEAP3yAf3xAf0MMHa0/CaDnj8wdrT8JoOePyAbIA1q/QAEAP3yAf3wAf0MpFiHPV3iZj+kWIc9XeJmPyAcIA1q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSR8s3AVf20PyAUIA1qKwMAoppETsZuz+fcyj8gFSANaisDAKKgRIDit1zqSrI/IBYgDWorAwCioERHpFRT4y3iPyAXIA1qKwMAoqFEZ0WafxOjtT8gGCANaisDAKKhRFwdMvKFPuA/IBkgDWorAwCioESV4lmHHNO0PyAaIA1qKwMAoqFEMHa0/CaDnj8gGyANaisDAKKgRKRYhz1d4mY/IBwgDWorAwCioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBBiAKSEEGIAlISwRAIBAgBmxBBiAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQXogBWxqQQhsaiEUIAEgESAHakF7IAVsakEIbGohFSABIBEgB2pBfCAFbGpBCGxqIRYgASARIAdqQX0gBWxqQQhsaiEXIAEgESAHakF+IAVsakEIbGohGCABIBEgB2pBfyAFbGpBCGxqIRkgASARIAdqIAVqQQhsaiEaIAEgESAHakECIAVsakEIbGohGyABIBEgB2pBAyAFbGpBCGxqIRwgASARIAdqQQQgBWxqQQhsaiEdQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICAgEyANav0ABAD98gELIB/9DJh50ek/pKE/mHnR6T+koT8gFCANav0ABAD98gH9DBCvP6TBBro/EK8/pMEGuj8gFSANav0ABAD98gH98QH9DCVHLqie4Zc/JUcuqJ7hlz8gFiANav0ABAD98gH98AH9DEA4dHAT/cc/QDh0cBP9xz8gFyANav0ABAD98gH98AH9DF3e+TlGQLQ/Xd75OUZAtD8gGCANav0ABAD98gH98QH9DHHuWm5LfuY/ce5abkt+5j8gGSANav0ABAD98gH98QH9DDAHg1rJKuo/MAeDWskq6j8gGiANav0ABAD98gH98AH9DOHvQU0Nuss/4e9BTQ26yz8gGyANav0ABAD98gH98QH9DG5heyIKIKU/bmF7IgogpT8gHCANav0ABAD98gH98AH9DCYSuTMPsG8/JhK5Mw+wbz8gHSANav0ABAD98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEmHnR6T+koT8gFCANaisDAKJEEK8/pMEGuj8gFSANaisDAKKhRCVHLqie4Zc/IBYgDWorAwCioERAOHRwE/3HPyAXIA1qKwMAoqBEXd75OUZAtD8gGCANaisDAKKhRHHuWm5LfuY/IBkgDWorAwCioUQwB4NaySrqPyAaIA1qKwMAoqBE4e9BTQ26yz8gGyANaisDAKKhRG5heyIKIKU/IBwgDWorAwCioEQmErkzD7BvPyAdIA1qKwMAoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQcgCkhBByAJSEsEQCAQIAZsQQcgBWxqIREgACARIAdqQQhsaiETIAEgESAHakF5IAVsakEIbGohFCABIBEgB2pBeiAFbGpBCGxqIRUgASARIAdqQXsgBWxqQQhsaiEWIAEgESAHakF8IAVsakEIbGohFyABIBEgB2pBfSAFbGpBCGxqIRggASARIAdqQX4gBWxqQQhsaiEZIAEgESAHakF/IAVsakEIbGohGiABIBEgB2ogBWpBCGxqIRsgASARIAdqQQIgBWxqQQhsaiEcIAEgESAHakEDIAVsakEIbGohHSABIBEgB2pBBCAFbGpBCGxqIR5BACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgICATIA1q/QAEAP3yAQsgH/0M0H7glFNDcD/QfuCUU0NwPyAUIA1q/QAEAP3yAf0MY6EetVvhdD9joR61W+F0PyAVIA1q/QAEAP3yAf3xAf0MAv1HcMRQjj8C/UdwxFCOPyAWIA1q/QAEAP3yAf3xAf0MTlH214XHkT9OUfbXhceRPyAXIA1q/QAEAP3yAf3wAf0MuexMrB9/jj+57EysH3+OPyAYIA1q/QAEAP3yAf3wAf0MxI2WELdguj/EjZYQt2C6PyAZIA1q/QAEAP3yAf3wAf0Mku00qcPv5z+S7TSpw+/nPyAaIA1q/QAEAP3yAf3xAf0Mx+oGy/5c6T/H6gbL/lzpPyAbIA1q/QAEAP3yAf3wAf0Mx+oGy/5cyT/H6gbL/lzJPyAcIA1q/QAEAP3yAf3xAf0Mf5paRQtToz9/mlpFC1OjPyAdIA1q/QAEAP3yAf3wAf0Mv+cH6JD8bD+/5wfokPxsPyAeIA1q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTQfuCUU0NwPyAUIA1qKwMAokRjoR61W+F0PyAVIA1qKwMAoqFEAv1HcMRQjj8gFiANaisDAKKhRE5R9teFx5E/IBcgDWorAwCioES57EysH3+OPyAYIA1qKwMAoqBExI2WELdguj8gGSANaisDAKKgRJLtNKnD7+c/IBogDWorAwCioUTH6gbL/lzpPyAbIA1qKwMAoqBEx+oGy/5cyT8gHCANaisDAKKhRH+aWkULU6M/IB0gDWorAwCioES/5wfokPxsPyAeIA1qKwMAoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQggCSAJQQhIGyESIBIgCiAEQQhrIAogBEEIa0gbSARAA0AgECAGbCASIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBfCAFbGpBCGxqIRQgASARIAdqQQQgBWxqQQhsaiEVIAEgESAHakF9IAVsakEIbGohFiABIBEgB2pBAyAFbGpBCGxqIRcgASARIAdqQX4gBWxqQQhsaiEYIAEgESAHakECIAVsakEIbGohGSABIBEgB2pBfyAFbGpBCGxqIRogASARIAdqIAVqQQhsaiEbQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICAgEyANav0ABAD98gELIB/9DB3UQR3UQW0/HdRBHdRBbT8gFCANav0ABAAgFSANav0ABAD98QH98gH9DBQ4gRM4gaM/FDiBEziBoz8gFiANav0ABAAgFyANav0ABAD98QH98gH98QH9DJqZmZmZmck/mpmZmZmZyT8gGCANav0ABAAgGSANav0ABAD98QH98gH98AH9DJqZmZmZmek/mpmZmZmZ6T8gGiANav0ABAAgGyANav0ABAD98QH98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEHdRBHdRBbT8gFCANaisDACAVIA1qKwMAoaJEFDiBEziBoz8gFiANaisDACAXIA1qKwMAoaKhRJqZmZmZmck/IBggDWorAwAgGSANaisDAKGioESamZmZmZnpPyAaIA1qKwMAIBsgDWorAwChoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsgEkEBaiESIBIgCiAEQQhrIAogBEEIa0gbSA0ACwsgBEEIayAKSCAEQQhrIAlISwRAIBAgBmwgBEEIayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQcgBWxqQQhsaiEUIAEgESAHakEGIAVsakEIbGohFSABIBEgB2pBBSAFbGpBCGxqIRYgASARIAdqQQQgBWxqQQhsaiEXIAEgESAHakEDIAVsakEIbGohGCABIBEgB2pBAiAFbGpBCGxqIRkgASARIAdqIAVqQQhsaiEaIAEgESAHakF/IAVsakEIbGohGyABIBEgB2pBfiAFbGpBCGxqIRwgASARIAdqQX0gBWxqQQhsaiEdIAEgESAHakF8IAVsakEIbGohHkEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAgIBMgDWr9AAQA/fIBCyAf/QzQfuCUU0NwP9B+4JRTQ3A/IBQgDWr9AAQA/fIB/e0B/QxjoR61W+F0P2OhHrVb4XQ/IBUgDWr9AAQA/fIB/fAB/QwC/UdwxFCOPwL9R3DEUI4/IBYgDWr9AAQA/fIB/fAB/QxOUfbXhceRP05R9teFx5E/IBcgDWr9AAQA/fIB/fEB/Qy57EysH3+OP7nsTKwff44/IBggDWr9AAQA/fIB/fEB/QzEjZYQt2C6P8SNlhC3YLo/IBkgDWr9AAQA/fIB/fEB/QyS7TSpw+/nP5LtNKnD7+c/IBogDWr9AAQA/fIB/fAB/QzH6gbL/lzpP8fqBsv+XOk/IBsgDWr9AAQA/fIB/fEB/QzH6gbL/lzJP8fqBsv+XMk/IBwgDWr9AAQA/fIB/fAB/Qx/mlpFC1OjP3+aWkULU6M/IB0gDWr9AAQA/fIB/fEB/Qy/5wfokPxsP7/nB+iQ/Gw/IB4gDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRNB+4JRTQ3A/IBQgDWorAwCimkRjoR61W+F0PyAVIA1qKwMAoqBEAv1HcMRQjj8gFiANaisDAKKgRE5R9teFx5E/IBcgDWorAwCioUS57EysH3+OPyAYIA1qKwMAoqFExI2WELdguj8gGSANaisDAKKhRJLtNKnD7+c/IBogDWorAwCioETH6gbL/lzpPyAbIA1qKwMAoqFEx+oGy/5cyT8gHCANaisDAKKgRH+aWkULU6M/IB0gDWorAwCioUS/5wfokPxsPyAeIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBB2sgCkggBEEHayAJSEsEQCAQIAZsIARBB2sgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEGIAVsakEIbGohFCABIBEgB2pBBSAFbGpBCGxqIRUgASARIAdqQQQgBWxqQQhsaiEWIAEgESAHakEDIAVsakEIbGohFyABIBEgB2pBAiAFbGpBCGxqIRggASARIAdqIAVqQQhsaiEZIAEgESAHakF/IAVsakEIbGohGiABIBEgB2pBfiAFbGpBCGxqIRsgASARIAdqQX0gBWxqQQhsaiEcIAEgESAHakF8IAVsakEIbGohHUEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAgIBMgDWr9AAQA/fIBCyAf/QyYedHpP6ShP5h50ek/pKE/IBQgDWr9AAQA/fIB/e0B/QwQrz+kwQa6PxCvP6TBBro/IBUgDWr9AAQA/fIB/fAB/QwlRy6onuGXPyVHLqie4Zc/IBYgDWr9AAQA/fIB/fEB/QxAOHRwE/3HP0A4dHAT/cc/IBcgDWr9AAQA/fIB/fEB/Qxd3vk5RkC0P13e+TlGQLQ/IBggDWr9AAQA/fIB/fAB/Qxx7lpuS37mP3HuWm5LfuY/IBkgDWr9AAQA/fIB/fAB/QwwB4NaySrqPzAHg1rJKuo/IBogDWr9AAQA/fIB/fEB/Qzh70FNDbrLP+HvQU0Nuss/IBsgDWr9AAQA/fIB/fAB/QxuYXsiCiClP25heyIKIKU/IBwgDWr9AAQA/fIB/fEB/QwmErkzD7BvPyYSuTMPsG8/IB0gDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRJh50ek/pKE/IBQgDWorAwCimkQQrz+kwQa6PyAVIA1qKwMAoqBEJUcuqJ7hlz8gFiANaisDAKKhREA4dHAT/cc/IBcgDWorAwCioURd3vk5RkC0PyAYIA1qKwMAoqBEce5abkt+5j8gGSANaisDAKKgRDAHg1rJKuo/IBogDWorAwCioUTh70FNDbrLPyAbIA1qKwMAoqBEbmF7IgogpT8gHCANaisDAKKhRCYSuTMPsG8/IB0gDWorAwCioKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEEGayAKSCAEQQZrIAlISwRAIBAgBmwgBEEGayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQUgBWxqQQhsaiEUIAEgESAHakEEIAVsakEIbGohFSABIBEgB2pBAyAFbGpBCGxqIRYgASARIAdqQQIgBWxqQQhsaiEXIAEgESAHaiAFakEIbGohGCABIBEgB2pBfyAFbGpBCGxqIRkgASARIAdqQX4gBWxqQQhsaiEaIAEgESAHakF9IAVsakEIbGohGyABIBEgB2pBfCAFbGpBCGxqIRxBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgICATIA1q/QAEAP3yAQsgH/0MkfLNwFX9tD+R8s3AVf20PyAUIA1q/QAEAP3yAf0MTsZuz+fcyj9Oxm7P59zKPyAVIA1q/QAEAP3yAf3xAf0MgOK3XOpKsj+A4rdc6kqyPyAWIA1q/QAEAP3yAf3xAf0MR6RUU+Mt4j9HpFRT4y3iPyAXIA1q/QAEAP3yAf3wAf0MZ0WafxOjtT9nRZp/E6O1PyAYIA1q/QAEAP3yAf3wAf0MXB0y8oU+4D9cHTLyhT7gPyAZIA1q/QAEAP3yAf3xAf0MleJZhxzTtD+V4lmHHNO0PyAaIA1q/QAEAP3yAf3wAf0MMHa0/CaDnj8wdrT8JoOePyAbIA1q/QAEAP3yAf3xAf0MpFiHPV3iZj+kWIc9XeJmPyAcIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSR8s3AVf20PyAUIA1qKwMAokROxm7P59zKPyAVIA1qKwMAoqFEgOK3XOpKsj8gFiANaisDAKKhREekVFPjLeI/IBcgDWorAwCioERnRZp/E6O1PyAYIA1qKwMAoqBEXB0y8oU+4D8gGSANaisDAKKhRJXiWYcc07Q/IBogDWorAwCioEQwdrT8JoOePyAbIA1qKwMAoqFEpFiHPV3iZj8gHCANaisDAKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQVrIApIIARBBWsgCUhLBEAgECAGbCAEQQVrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBBCAFbGpBCGxqIRQgASARIAdqQQMgBWxqQQhsaiEVIAEgESAHakECIAVsakEIbGohFiABIBEgB2ogBWpBCGxqIRcgASARIAdqQX8gBWxqQQhsaiEYIAEgESAHakF+IAVsakEIbGohGSABIBEgB2pBfSAFbGpBCGxqIRogASARIAdqQXwgBWxqQQhsaiEbQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICAgEyANav0ABAD98gELIB/9DCVmsZmWV6g/JWaxmZZXqD8gFCANav0ABAD98gH9DBTYp9zzg9I/FNin3POD0j8gFSANav0ABAD98gH98QH9DCoe7zhQQOI/Kh7vOFBA4j8gFiANav0ABAD98gH98AH9DOKtwUKzrLA/4q3BQrOssD8gFyANav0ABAD98gH98AH9DD/U0r+6wdA/P9TSv7rB0D8gGCANav0ABAD98gH98QH9DI7VMicJp8Y/jtUyJwmnxj8gGSANav0ABAD98gH98QH9DO2KSrdYpaI/7YpKt1iloj8gGiANav0ABAD98gH98AH9DF8lvmwAuYE/XyW+bAC5gT8gGyANav0ABAD98gH98AH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEJWaxmZZXqD8gFCANaisDAKJEFNin3POD0j8gFSANaisDAKKhRCoe7zhQQOI/IBYgDWorAwCioETircFCs6ywPyAXIA1qKwMAoqBEP9TSv7rB0D8gGCANaisDAKKhRI7VMicJp8Y/IBkgDWorAwCioUTtikq3WKWiPyAaIA1qKwMAoqBEXyW+bAC5gT8gGyANaisDAKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQRrIApIIARBBGsgCUhLBEAgECAGbCAEQQRrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBAyAFbGpBCGxqIRQgASARIAdqQQIgBWxqQQhsaiEVIAEgESAHaiAFakEIbGohFiABIBEgB2pBfyAFbGpBCGxqIRcgASARIAdqQX4gBWxqQQhsaiEYIAEgESAHakF9IAVsakEIbGohGSABIBEgB2pBfCAFbGpBCGxqIRpBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgICATIA1q/QAEAP3yAQsgH/0M0xB+AXTuwT/TEH4BdO7BPyAUIA1q/QAEAP3yAf3tAf0MtcRJdLs33j+1xEl0uzfePyAVIA1q/QAEAP3yAf3wAf0MCYmWzxqfkz8JiZbPGp+TPyAWIA1q/QAEAP3yAf3xAf0M2ZY5khyejj/ZljmSHJ6OPyAXIA1q/QAEAP3yAf3xAf0MJlozUfbZ2T8mWjNR9tnZPyAYIA1q/QAEAP3yAf3xAf0Mpg/n8aOiuD+mD+fxo6K4PyAZIA1q/QAEAP3yAf3wAf0MH+dBV871gz8f50FXzvWDPyAaIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTTEH4BdO7BPyAUIA1qKwMAoppEtcRJdLs33j8gFSANaisDAKKgRAmJls8an5M/IBYgDWorAwCioUTZljmSHJ6OPyAXIA1qKwMAoqFEJlozUfbZ2T8gGCANaisDAKKhRKYP5/Gjorg/IBkgDWorAwCioEQf50FXzvWDPyAaIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBA2sgCkggBEEDayAJSEsEQCAQIAZsIARBA2sgBWxqIREgACARIAdqQQhsaiETIAEgESAHakECIAVsakEIbGohFCABIBEgB2ogBWpBCGxqIRUgASARIAdqQX8gBWxqQQhsaiEWIAEgESAHakF+IAVsakEIbGohFyABIBEgB2pBfSAFbGpBCGxqIRggASARIAdqQXwgBWxqQQhsaiEZIAEgESAHakF7IAVsakEIbGohGkEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAgIBMgDWr9AAQA/fIBCyAf/Qzdtw+FHu6MP923D4Ue7ow/IBQgDWr9AAQA/fIB/Qx/Fb0OgbLYP38VvQ6Bstg/IBUgDWr9AAQA/fIB/fAB/QxBbhrYUiHBP0FuGthSIcE/IBYgDWr9AAQA/fIB/fAB/QwZM5dx60HtPxkzl3HrQe0/IBcgDWr9AAQA/fIB/fEB/Qy5VNU8uLXWP7lU1Ty4tdY/IBggDWr9AAQA/fIB/fAB/Qy+7YboRWm1P77thuhFabU/IBkgDWr9AAQA/fIB/fAB/QyootsVcratP6ii2xVytq0/IBogDWr9AAQA/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRN23D4Ue7ow/IBQgDWorAwCiRH8VvQ6Bstg/IBUgDWorAwCioERBbhrYUiHBPyAWIA1qKwMAoqBEGTOXcetB7T8gFyANaisDAKKhRLlU1Ty4tdY/IBggDWorAwCioES+7YboRWm1PyAZIA1qKwMAoqBEqKLbFXK2rT8gGiANaisDAKKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQJrIApIIARBAmsgCUhLBEAgECAGbCAEQQJrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2ogBWpBCGxqIRQgASARIAdqQX8gBWxqQQhsaiEVIAEgESAHakF+IAVsakEIbGohFiABIBEgB2pBfSAFbGpBCGxqIRcgASARIAdqQXwgBWxqQQhsaiEYIAEgESAHakF7IAVsakEIbGohGSABIBEgB2pBeiAFbGpBCGxqIRpBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgICATIA1q/QAEAP3yAQsgH/0MPSfK9YSr2z89J8r1hKvbPyAUIA1q/QAEAP3yAf0MqbFww3ursD+psXDDe6uwPyAVIA1q/QAEAP3yAf3xAf0MnT8rc2nO4T+dPytzac7hPyAWIA1q/QAEAP3yAf3xAf0MXsSW8qIItD9exJbyogi0PyAXIA1q/QAEAP3yAf3wAf0Mhdg03oiCxj+F2DTeiILGPyAYIA1q/QAEAP3yAf3wAf0MwRsx+Pt/rz/BGzH4+3+vPyAZIA1q/QAEAP3yAf3xAf0MBr26qGWgaz8GvbqoZaBrPyAaIA1q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQ9J8r1hKvbPyAUIA1qKwMAokSpsXDDe6uwPyAVIA1qKwMAoqFEnT8rc2nO4T8gFiANaisDAKKhRF7ElvKiCLQ/IBcgDWorAwCioESF2DTeiILGPyAYIA1qKwMAoqBEwRsx+Pt/rz8gGSANaisDAKKhRAa9uqhloGs/IBogDWorAwCioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEEBayAKSCAEQQFrIAlISwRAIBAgBmwgBEEBayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUIAEgESAHakF/IAVsakEIbGohFSABIBEgB2pBfiAFbGpBCGxqIRYgASARIAdqQX0gBWxqQQhsaiEXIAEgESAHakF8IAVsakEIbGohGCABIBEgB2pBeyAFbGpBCGxqIRkgASARIAdqQXogBWxqQQhsaiEaIAEgESAHakF5IAVsakEIbGohG0EAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAgIBMgDWr9AAQA/fIBCyAf/QymoZ9U8iD7P6ahn1TyIPs/IBQgDWr9AAQA/fIB/QwWb8KEIuUBQBZvwoQi5QFAIBUgDWr9AAQA/fIB/fEB/QyAPM5j4EGJP4A8zmPgQYk/IBYgDWr9AAQA/fIB/fEB/QwonWIspFXrPyidYiykVes/IBcgDWr9AAQA/fIB/fAB/QxhaFjxpAixP2FoWPGkCLE/IBggDWr9AAQA/fIB/fEB/QzolKnJ9b/WP+iUqcn1v9Y/IBkgDWr9AAQA/fIB/fEB/QzwuF9fIp67P/C4X18inrs/IBogDWr9AAQA/fIB/fAB/QzTTb2C/dSLP9NNvYL91Is/IBsgDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRKahn1TyIPs/IBQgDWorAwCiRBZvwoQi5QFAIBUgDWorAwCioUSAPM5j4EGJPyAWIA1qKwMAoqFEKJ1iLKRV6z8gFyANaisDAKKgRGFoWPGkCLE/IBggDWorAwCioUTolKnJ9b/WPyAZIA1qKwMAoqFE8LhfXyKeuz8gGiANaisDAKKgRNNNvYL91Is/IBsgDWorAwCioKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLC4gQBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQCAJIREgESAKSARAA0AgECAGbCARIAVsaiESQQAgCEhBACAHSEsEQCAAIBJBCGxqIRMgASASQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkR+E4Ukfd/SPyAUKwMAoqKgOQMAC0EBIAhIQQEgB0hLBEAgACASQQFqQQhsaiETIAEgEkEBakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJE65JnB1pp+D8gFCsDAKKioDkDAAtBAiAISEECIAdISwRAIAAgEkECakEIbGohEyABIBJBAmpBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRKIbuqEbetA/IBQrAwCioqA5AwALQQMgCEhBAyAHSEsEQCAAIBJBA2pBCGxqIRMgASASQQNqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkT82WbfEsX8PyAUKwMAoqKgOQMAC0EEIAhIQQQgB0hLBEAgACASQQRqQQhsaiETIAEgEkEEakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJE8ge4Ds9p2j8gFCsDAKKioDkDAAtBBSAISEEFIAdISwRAIAAgEkEFakEIbGohEyABIBJBBWpBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACREusxEqsdPQ/IBQrAwCioqA5AwALQQYgCEhBBiAHSEsEQCAAIBJBBmpBCGxqIRMgASASQQZqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQQ3Pkro4vtPyAUKwMAoqKgOQMAC0EHIAhIQQcgB0hLBEAgACASQQdqQQhsaiETIAEgEkEHakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEAisyQzsm8D8gFCsDAKKioDkDAAsgACASQQggByAHQQhIG2pBCGxqIRMgASASQQggByAHQQhIG2pBCGxqIRRBACENQQAgEiAIIARBCGsgCCAEQQhrSBtqIBJBCCAHIAdBCEgbamtBAW0gEiAIIARBCGsgCCAEQQhrSBtqIBJBCCAHIAdBCEgbamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAVIBQgDWr9AAQA/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACIBQgDWorAwCioDkDACANQQhqIQ0gDiANa0EITw0ACwsgBEEIayAISCAEQQhrIAdISwRAIAAgEiAEQQhrakEIbGohEyABIBIgBEEIa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRAIrMkM7JvA/IBQrAwCioqA5AwALIARBB2sgCEggBEEHayAHSEsEQCAAIBIgBEEHa2pBCGxqIRMgASASIARBB2tqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQQ3Pkro4vtPyAUKwMAoqKgOQMACyAEQQZrIAhIIARBBmsgB0hLBEAgACASIARBBmtqQQhsaiETIAEgEiAEQQZrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJES6zESqx09D8gFCsDAKKioDkDAAsgBEEFayAISCAEQQVrIAdISwRAIAAgEiAEQQVrakEIbGohEyABIBIgBEEFa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRPIHuA7Pado/IBQrAwCioqA5AwALIARBBGsgCEggBEEEayAHSEsEQCAAIBIgBEEEa2pBCGxqIRMgASASIARBBGtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkT82WbfEsX8PyAUKwMAoqKgOQMACyAEQQNrIAhIIARBA2sgB0hLBEAgACASIARBA2tqQQhsaiETIAEgEiAEQQNrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEohu6oRt60D8gFCsDAKKioDkDAAsgBEECayAISCAEQQJrIAdISwRAIAAgEiAEQQJrakEIbGohEyABIBIgBEECa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACROuSZwdaafg/IBQrAwCioqA5AwALIARBAWsgCEggBEEBayAHSEsEQCAAIBIgBEEBa2pBCGxqIRMgASASIARBAWtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkR+E4Ukfd/SPyAUKwMAoqKgOQMACyARQQFqIREgESAKSA0ACwsgEEEBaiEQIBAgDEgNAAsLC7UrBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAGbCERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MfhOFJH3f0j9+E4Ukfd/SPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkR+E4Ukfd/SPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBASAKSEEBIAlISwRAIBAgBmwgBWohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DOuSZwdaafg/65JnB1pp+D8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJE65JnB1pp+D8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQIgCkhBAiAJSEsEQCAQIAZsQQIgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QyiG7qhG3rQP6IbuqEbetA/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRKIbuqEbetA/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EDIApIQQMgCUhLBEAgECAGbEEDIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0M/Nlm3xLF/D/82WbfEsX8PyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkT82WbfEsX8PyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBBCAKSEEEIAlISwRAIBAgBmxBBCAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DPIHuA7Pado/8ge4Ds9p2j8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJE8ge4Ds9p2j8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQUgCkhBBSAJSEsEQCAQIAZsQQUgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QxLrMRKrHT0P0usxEqsdPQ/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACREusxEqsdPQ/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EGIApIQQYgCUhLBEAgECAGbEEGIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MENz5K6OL7T8Q3Pkro4vtPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQQ3Pkro4vtPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBByAKSEEHIAlISwRAIBAgBmxBByAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DAIrMkM7JvA/AisyQzsm8D8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEAisyQzsm8D8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQggCSAJQQhIGyESIBIgCiAEQQhrIAogBEEIa0gbSARAA0AgECAGbCASIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFSAUIA1q/QAEAP3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAiAUIA1qKwMAoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLIBJBAWohEiASIAogBEEIayAKIARBCGtIG0gNAAsLIARBCGsgCkggBEEIayAJSEsEQCAQIAZsIARBCGsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QwCKzJDOybwPwIrMkM7JvA/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRAIrMkM7JvA/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQdrIApIIARBB2sgCUhLBEAgECAGbCAEQQdrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MENz5K6OL7T8Q3Pkro4vtPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQQ3Pkro4vtPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEEGayAKSCAEQQZrIAlISwRAIBAgBmwgBEEGayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DEusxEqsdPQ/S6zESqx09D8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJES6zESqx09D8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBBWsgCkggBEEFayAJSEsEQCAQIAZsIARBBWsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QzyB7gOz2naP/IHuA7Pado/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRPIHuA7Pado/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQRrIApIIARBBGsgCUhLBEAgECAGbCAEQQRrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0M/Nlm3xLF/D/82WbfEsX8PyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkT82WbfEsX8PyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEEDayAKSCAEQQNrIAlISwRAIBAgBmwgBEEDayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DKIbuqEbetA/ohu6oRt60D8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEohu6oRt60D8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBAmsgCkggBEECayAJSEsEQCAQIAZsIARBAmsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QzrkmcHWmn4P+uSZwdaafg/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACROuSZwdaafg/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQFrIApIIARBAWsgCUhLBEAgECAGbCAEQQFrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MfhOFJH3f0j9+E4Ukfd/SPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkR+E4Ukfd/SPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLC4gQBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQCAJIREgESAKSARAA0AgECAGbCARIAVsaiESQQAgCEhBACAHSEsEQCAAIBJBCGxqIRMgASASQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSmoZ9U8iALQCAUKwMAoqKgOQMAC0EBIAhIQQEgB0hLBEAgACASQQFqQQhsaiETIAEgEkEBakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEh6cZHkT55D8gFCsDAKKioDkDAAtBAiAISEECIAdISwRAIAAgEkECakEIbGohEyABIBJBAmpBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACROSsc5PaEg9AIBQrAwCioqA5AwALQQMgCEhBAyAHSEsEQCAAIBJBA2pBCGxqIRMgASASQQNqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSAZgar4svhPyAUKwMAoqKgOQMAC0EEIAhIQQQgB0hLBEAgACASQQRqQQhsaiETIAEgEkEEakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJE4PjvdlhiA0AgFCsDAKKioDkDAAtBBSAISEEFIAdISwRAIAAgEkEFakEIbGohEyABIBJBBWpBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRPMITPuVB+k/IBQrAwCioqA5AwALQQYgCEhBBiAHSEsEQCAAIBJBBmpBCGxqIRMgASASQQZqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTtNUlQSFTxPyAUKwMAoqKgOQMAC0EHIAhIQQcgB0hLBEAgACASQQdqQQhsaiETIAEgEkEHakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEeKXIfT607z8gFCsDAKKioDkDAAsgACASQQggByAHQQhIG2pBCGxqIRMgASASQQggByAHQQhIG2pBCGxqIRRBACENQQAgEiAIIARBCGsgCCAEQQhrSBtqIBJBCCAHIAdBCEgbamtBAW0gEiAIIARBCGsgCCAEQQhrSBtqIBJBCCAHIAdBCEgbamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAVIBQgDWr9AAQA/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACIBQgDWorAwCioDkDACANQQhqIQ0gDiANa0EITw0ACwsgBEEIayAISCAEQQhrIAdISwRAIAAgEiAEQQhrakEIbGohEyABIBIgBEEIa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRHilyH0+tO8/IBQrAwCioqA5AwALIARBB2sgCEggBEEHayAHSEsEQCAAIBIgBEEHa2pBCGxqIRMgASASIARBB2tqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkTtNUlQSFTxPyAUKwMAoqKgOQMACyAEQQZrIAhIIARBBmsgB0hLBEAgACASIARBBmtqQQhsaiETIAEgEiAEQQZrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJE8whM+5UH6T8gFCsDAKKioDkDAAsgBEEFayAISCAEQQVrIAdISwRAIAAgEiAEQQVrakEIbGohEyABIBIgBEEFa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACROD473ZYYgNAIBQrAwCioqA5AwALIARBBGsgCEggBEEEayAHSEsEQCAAIBIgBEEEa2pBCGxqIRMgASASIARBBGtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSAZgar4svhPyAUKwMAoqKgOQMACyAEQQNrIAhIIARBA2sgB0hLBEAgACASIARBA2tqQQhsaiETIAEgEiAEQQNrakEIbGohFCATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJE5Kxzk9oSD0AgFCsDAKKioDkDAAsgBEECayAISCAEQQJrIAdISwRAIAAgEiAEQQJrakEIbGohEyABIBIgBEECa2pBCGxqIRQgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRIenGR5E+eQ/IBQrAwCioqA5AwALIARBAWsgCEggBEEBayAHSEsEQCAAIBIgBEEBa2pBCGxqIRMgASASIARBAWtqQQhsaiEUIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSmoZ9U8iALQCAUKwMAoqKgOQMACyARQQFqIREgESAKSA0ACwsgEEEBaiEQIBAgDEgNAAsLC7UrBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAGbCERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MpqGfVPIgC0CmoZ9U8iALQCAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSmoZ9U8iALQCAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBASAKSEEBIAlISwRAIBAgBmwgBWohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DIenGR5E+eQ/h6cZHkT55D8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEh6cZHkT55D8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQIgCkhBAiAJSEsEQCAQIAZsQQIgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QzkrHOT2hIPQOSsc5PaEg9AIBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACROSsc5PaEg9AIBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EDIApIQQMgCUhLBEAgECAGbEEDIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MgGYGq+LL4T+AZgar4svhPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSAZgar4svhPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBBCAKSEEEIAlISwRAIBAgBmxBBCAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DOD473ZYYgNA4PjvdlhiA0AgFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJE4PjvdlhiA0AgFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQUgCkhBBSAJSEsEQCAQIAZsQQUgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QzzCEz7lQfpP/MITPuVB+k/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRPMITPuVB+k/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EGIApIQQYgCUhLBEAgECAGbEEGIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0M7TVJUEhU8T/tNUlQSFTxPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTtNUlQSFTxPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBByAKSEEHIAlISwRAIBAgBmxBByAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DHilyH0+tO8/eKXIfT607z8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEeKXIfT607z8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQggCSAJQQhIGyESIBIgCiAEQQhrIAogBEEIa0gbSARAA0AgECAGbCASIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFSAUIA1q/QAEAP3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAiAUIA1qKwMAoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLIBJBAWohEiASIAogBEEIayAKIARBCGtIG0gNAAsLIARBCGsgCkggBEEIayAJSEsEQCAQIAZsIARBCGsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/Qx4pch9PrTvP3ilyH0+tO8/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRHilyH0+tO8/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQdrIApIIARBB2sgCUhLBEAgECAGbCAEQQdrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0M7TVJUEhU8T/tNUlQSFTxPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkTtNUlQSFTxPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEEGayAKSCAEQQZrIAlISwRAIBAgBmwgBEEGayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DPMITPuVB+k/8whM+5UH6T8gFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJE8whM+5UH6T8gFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBBWsgCkggBEEFayAJSEsEQCAQIAZsIARBBWsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/Qzg+O92WGIDQOD473ZYYgNAIBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACROD473ZYYgNAIBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQRrIApIIARBBGsgCUhLBEAgECAGbCAEQQRrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MgGYGq+LL4T+AZgar4svhPyAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSAZgar4svhPyAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgBEEDayAKSCAEQQNrIAlISwRAIBAgBmwgBEEDayAFbGohESAAIBEgB2pBCGxqIRMgASARIAdqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBX9DOSsc5PaEg9A5Kxzk9oSD0AgFCANav0ABAD98gH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJE5Kxzk9oSD0AgFCANaisDAKKioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIARBAmsgCkggBEECayAJSEsEQCAQIAZsIARBAmsgBWxqIREgACARIAdqQQhsaiETIAEgESAHakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAV/QyHpxkeRPnkP4enGR5E+eQ/IBQgDWr9AAQA/fIB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACRIenGR5E+eQ/IBQgDWorAwCioqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAEQQFrIApIIARBAWsgCUhLBEAgECAGbCAEQQFrIAVsaiERIAAgESAHakEIbGohEyABIBEgB2pBCGxqIRRBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFiATIA1q/QAEAP3yAQsgFf0MpqGfVPIgC0CmoZ9U8iALQCAUIA1q/QAEAP3yAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkSmoZ9U8iALQCAUIA1qKwMAoqKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLC4wCBAJ/AXsGfwJ7IAL9FCEXIAP9FCEYIAwhESARIA1IBEADQCAKIRIgEiALSARAA0AgESAFbCASIARsaiETIBEgB2wgEiAGbGohFEEAIAlIQQAgCEhLBEAgASAUQQhsaiEVIAAgE0EIbGohFiAWIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFisDAKILIAJEREREREREAkAgFSsDAKKaRAAAAAAAABRAIBUrAwggFSsDEKGioESrqqqqqqoKQCAVKwMYoqBEAAAAAAAA9D8gFSsDIKKhRJqZmZmZmck/IBUrAyiioKKgOQMACyASQQFqIRIgEiALSA0ACwsgEUEBaiERIBEgDUgNAAsLC7gFBAJ/AXsKfwJ7IAL9FCEaIAP9FCEbIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAEbCERIBAgBmwhEiAAIBEgB2pBCGxqIRMgASASIAdqQQhsaiEUIAEgEiAHaiAFakEIbGohFSABIBIgB2pBAiAFbGpBCGxqIRYgASASIAdqQQMgBWxqQQhsaiEXIAEgEiAHakEEIAVsakEIbGohGCABIBIgB2pBBSAFbGpBCGxqIRlBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGyATIA1q/QAEAP3yAQsgGv0MREREREREAkBEREREREQCQCAUIA1q/QAEAP3yAf3tAf0MAAAAAAAAFEAAAAAAAAAUQCAVIA1q/QAEACAWIA1q/QAEAP3xAf3yAf3wAf0Mq6qqqqqqCkCrqqqqqqoKQCAXIA1q/QAEAP3yAf3wAf0MAAAAAAAA9D8AAAAAAAD0PyAYIA1q/QAEAP3yAf3xAf0MmpmZmZmZyT+amZmZmZnJPyAZIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkREREREREQCQCAUIA1qKwMAoppEAAAAAAAAFEAgFSANaisDACAWIA1qKwMAoaKgRKuqqqqqqgpAIBcgDWorAwCioEQAAAAAAAD0PyAYIA1qKwMAoqFEmpmZmZmZyT8gGSANaisDAKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsLoAIEAn8BewZ/AnsgAv0UIRkgA/0UIRogDiETIBMgD0gEQANAIAwhFCAUIA1IBEADQCATIAdsIBQgBmxqIRUgEyAJbCAUIAhsaiEWIAVBAWsgC0ggBUEBayAKSEsEQCAAIBUgBUEBa2pBCGxqIRcgASAWIARBAWtqQQVrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkREREREREQCQCAYKwMookQAAAAAAAAUQCAYKwMgIBgrAxihoqFEq6qqqqqqCkAgGCsDEKKhRAAAAAAAAPQ/IBgrAwiioESamZmZmZnJPyAYKwMAoqGioDkDAAsgFEEBaiEUIBQgDUgNAAsLIBNBAWohEyATIA9IDQALCwvPBQQCfwF7Cn8CeyAC/RQhHSAD/RQhHiAOIRMgEyAPSARAA0AgBUEBayANSCAFQQFrIAxISwRAIBMgB2wgBUEBayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEWIAEgFSAKakEIbGohFyABIBUgCmpBfyAIbGpBCGxqIRggASAVIApqQX4gCGxqQQhsaiEZIAEgFSAKakF9IAhsakEIbGohGiABIBUgCmpBfCAIbGpBCGxqIRsgASAVIApqQXsgCGxqQQhsaiEcQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAWIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIB4gFiAQav0ABAD98gELIB39DERERERERAJAREREREREAkAgFyAQav0ABAD98gH9DAAAAAAAABRAAAAAAAAAFEAgGCAQav0ABAAgGSAQav0ABAD98QH98gH98QH9DKuqqqqqqgpAq6qqqqqqCkAgGiAQav0ABAD98gH98QH9DAAAAAAAAPQ/AAAAAAAA9D8gGyAQav0ABAD98gH98AH9DJqZmZmZmck/mpmZmZmZyT8gHCAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAWIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFiAQaisDAKILIAJEREREREREAkAgFyAQaisDAKJEAAAAAAAAFEAgGCAQaisDACAZIBBqKwMAoaKhRKuqqqqqqgpAIBogEGorAwCioUQAAAAAAAD0PyAbIBBqKwMAoqBEmpmZmZmZyT8gHCAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyATQQFqIRMgEyAPSA0ACwsL",
};
