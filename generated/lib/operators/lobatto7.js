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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-10.5 * src[i] + 14.201576602919816 * src[(i + 1) | 0]
                    - 5.668985225545508 * src[(i + 2) | 0] + 3.2 * src[(i + 3) | 0] - 2.049964813076743 * src[(i + 4) | 0]
                    + 1.3173734357024345 * src[(i + 5) | 0] - 0.5 * src[(i + 6) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-2.4429260142442897 * src[(i - 1) | 0]
                    + 3.4558282142942853 * src[(i + 1) | 0] - 1.598606688098367 * src[(i + 2) | 0]
                    + 0.9613397972887117 * src[(i + 3) | 0] - 0.6022471796357857 * src[(i + 4) | 0]
                    + 0.22661187039544534 * src[(i + 5) | 0]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.6252566655153421 * src[(i - 2) | 0]
                    - 2.2158042831699714 * src[(i - 1) | 0] + 2.266698087085999 * src[(i + 1) | 0]
                    - 1.0664419040063746 * src[(i + 2) | 0] + 0.6163908355175796 * src[(i + 3) | 0]
                    - 0.22609940094257466 * src[(i + 4) | 0]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.3125 * (src[(i - 3) | 0] - src[(i + 3) | 0])
                    + 0.9075444712688209 * (src[(i - 2) | 0] - src[(i + 2) | 0]) - 2.006969240588753 * (src[(i - 1) | 0]
                    - src[(i + 1) | 0]));
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.22609940094257466 * src[(i - 4) | 0]
                    - 0.6163908355175796 * src[(i - 3) | 0] + 1.0664419040063746 * src[(i - 2) | 0]
                    - 2.266698087085999 * src[(i - 1) | 0] + 2.2158042831699714 * src[(i + 1) | 0]
                    - 0.6252566655153421 * src[(i + 2) | 0]);
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.22661187039544534 * src[(i - 5) | 0]
                    + 0.6022471796357857 * src[(i - 4) | 0] - 0.9613397972887117 * src[(i - 3) | 0]
                    + 1.598606688098367 * src[(i - 2) | 0] - 3.4558282142942853 * src[(i - 1) | 0]
                    + 2.4429260142442897 * src[(i + 1) | 0]);
            }
            if (x0 <= 6 && 6 < x1) {
                const i = row + 6;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * src[(i - 6) | 0]
                    - 1.3173734357024345 * src[(i - 5) | 0] + 2.049964813076743 * src[(i - 4) | 0] - 3.2 * src[(i - 3) | 0]
                    + 5.668985225545508 * src[(i - 2) | 0] - 14.201576602919816 * src[(i - 1) | 0] + 10.5 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-10.5 * src[i] + 14.201576602919816 * src[(i + sy) | 0]
                    - 5.668985225545508 * src[(i + 2 * sy) | 0] + 3.2 * src[(i + 3 * sy) | 0]
                    - 2.049964813076743 * src[(i + 4 * sy) | 0] + 1.3173734357024345 * src[(i + 5 * sy) | 0]
                    - 0.5 * src[(i + 6 * sy) | 0]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-2.4429260142442897 * src[(i - sy) | 0]
                    + 3.4558282142942853 * src[(i + sy) | 0] - 1.598606688098367 * src[(i + 2 * sy) | 0]
                    + 0.9613397972887117 * src[(i + 3 * sy) | 0] - 0.6022471796357857 * src[(i + 4 * sy) | 0]
                    + 0.22661187039544534 * src[(i + 5 * sy) | 0]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.6252566655153421 * src[(i - 2 * sy) | 0]
                    - 2.2158042831699714 * src[(i - sy) | 0] + 2.266698087085999 * src[(i + sy) | 0]
                    - 1.0664419040063746 * src[(i + 2 * sy) | 0] + 0.6163908355175796 * src[(i + 3 * sy) | 0]
                    - 0.22609940094257466 * src[(i + 4 * sy) | 0]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.3125 * (src[(i - 3 * sy) | 0]
                    - src[(i + 3 * sy) | 0]) + 0.9075444712688209 * (src[(i - 2 * sy) | 0] - src[(i + 2 * sy) | 0])
                    - 2.006969240588753 * (src[(i - sy) | 0] - src[(i + sy) | 0]));
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.22609940094257466 * src[(i - 4 * sy) | 0]
                    - 0.6163908355175796 * src[(i - 3 * sy) | 0] + 1.0664419040063746 * src[(i - 2 * sy) | 0]
                    - 2.266698087085999 * src[(i - sy) | 0] + 2.2158042831699714 * src[(i + sy) | 0]
                    - 0.6252566655153421 * src[(i + 2 * sy) | 0]);
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.22661187039544534 * src[(i - 5 * sy) | 0]
                    + 0.6022471796357857 * src[(i - 4 * sy) | 0] - 0.9613397972887117 * src[(i - 3 * sy) | 0]
                    + 1.598606688098367 * src[(i - 2 * sy) | 0] - 3.4558282142942853 * src[(i - sy) | 0]
                    + 2.4429260142442897 * src[(i + sy) | 0]);
            }
        }
        if (y0 <= 6 && 6 < y1) {
            const row = z * sz + 6 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * src[(i - 6 * sy) | 0]
                    - 1.3173734357024345 * src[(i - 5 * sy) | 0] + 2.049964813076743 * src[(i - 4 * sy) | 0]
                    - 3.2 * src[(i - 3 * sy) | 0] + 5.668985225545508 * src[(i - 2 * sy) | 0]
                    - 14.201576602919816 * src[(i - sy) | 0] + 10.5 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (70 * src[i] - 130.9353996006627 * src[(i + 1) | 0]
                    + 97.702658113602 * src[(i + 2) | 0] - 60.8 * src[(i + 3) | 0] + 40.258007376900586 * src[(i + 4) | 0]
                    - 26.22526588983989 * src[(i + 5) | 0] + 10 * src[(i + 6) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (28.778208012743868 * src[(i - 1) | 0]
                    - 45.05544171172596 * src[i] + 19.125989518607145 * src[(i + 1) | 0] - 3.851025477016582 * src[(i + 2) | 0]
                    + 1.4800400391362991 * src[(i + 3) | 0] - 0.7254033307585166 * src[(i + 4) | 0]
                    + 0.2476329490137464 * src[(i + 5) | 0]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-2.354345270534061 * src[(i - 2) | 0]
                    + 12.263181751888093 * src[(i - 1) | 0] - 17.94455828827404 * src[i] + 9.669207295198401 * src[(i + 1) | 0]
                    - 2.2745966692414834 * src[(i + 2) | 0] + 0.9489705085502828 * src[(i + 3) | 0]
                    - 0.3078593275871899 * src[(i + 4) | 0]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.625 * (src[(i - 3) | 0] + src[(i + 3) | 0])
                    - 2.1862643928627907 * (src[(i - 2) | 0] + src[(i + 2) | 0]) + 8.56126439286279 * (src[(i - 1) | 0]
                    + src[(i + 1) | 0]) - 14 * src[i]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.3078593275871899 * src[(i - 4) | 0]
                    + 0.9489705085502828 * src[(i - 3) | 0] - 2.2745966692414834 * src[(i - 2) | 0]
                    + 9.669207295198401 * src[(i - 1) | 0] - 17.94455828827404 * src[i] + 12.263181751888093 * src[(i + 1) | 0]
                    - 2.354345270534061 * src[(i + 2) | 0]);
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.2476329490137464 * src[(i - 5) | 0]
                    - 0.7254033307585166 * src[(i - 4) | 0] + 1.4800400391362991 * src[(i - 3) | 0]
                    - 3.851025477016582 * src[(i - 2) | 0] + 19.125989518607145 * src[(i - 1) | 0] - 45.05544171172596 * src[i]
                    + 28.778208012743868 * src[(i + 1) | 0]);
            }
            if (x0 <= 6 && 6 < x1) {
                const i = row + 6;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (10 * src[(i - 6) | 0]
                    - 26.22526588983989 * src[(i - 5) | 0] + 40.258007376900586 * src[(i - 4) | 0] - 60.8 * src[(i - 3) | 0]
                    + 97.702658113602 * src[(i - 2) | 0] - 130.9353996006627 * src[(i - 1) | 0] + 70 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (70 * src[i] - 130.9353996006627 * src[(i + sy) | 0]
                    + 97.702658113602 * src[(i + 2 * sy) | 0] - 60.8 * src[(i + 3 * sy) | 0]
                    + 40.258007376900586 * src[(i + 4 * sy) | 0] - 26.22526588983989 * src[(i + 5 * sy) | 0]
                    + 10 * src[(i + 6 * sy) | 0]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (28.778208012743868 * src[(i - sy) | 0]
                    - 45.05544171172596 * src[i] + 19.125989518607145 * src[(i + sy) | 0]
                    - 3.851025477016582 * src[(i + 2 * sy) | 0] + 1.4800400391362991 * src[(i + 3 * sy) | 0]
                    - 0.7254033307585166 * src[(i + 4 * sy) | 0] + 0.2476329490137464 * src[(i + 5 * sy) | 0]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-2.354345270534061 * src[(i - 2 * sy) | 0]
                    + 12.263181751888093 * src[(i - sy) | 0] - 17.94455828827404 * src[i]
                    + 9.669207295198401 * src[(i + sy) | 0] - 2.2745966692414834 * src[(i + 2 * sy) | 0]
                    + 0.9489705085502828 * src[(i + 3 * sy) | 0] - 0.3078593275871899 * src[(i + 4 * sy) | 0]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.625 * (src[(i - 3 * sy) | 0] + src[(i + 3 * sy) | 0])
                    - 2.1862643928627907 * (src[(i - 2 * sy) | 0] + src[(i + 2 * sy) | 0])
                    + 8.56126439286279 * (src[(i - sy) | 0] + src[(i + sy) | 0]) - 14 * src[i]);
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.3078593275871899 * src[(i - 4 * sy) | 0]
                    + 0.9489705085502828 * src[(i - 3 * sy) | 0] - 2.2745966692414834 * src[(i - 2 * sy) | 0]
                    + 9.669207295198401 * src[(i - sy) | 0] - 17.94455828827404 * src[i]
                    + 12.263181751888093 * src[(i + sy) | 0] - 2.354345270534061 * src[(i + 2 * sy) | 0]);
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.2476329490137464 * src[(i - 5 * sy) | 0]
                    - 0.7254033307585166 * src[(i - 4 * sy) | 0] + 1.4800400391362991 * src[(i - 3 * sy) | 0]
                    - 3.851025477016582 * src[(i - 2 * sy) | 0] + 19.125989518607145 * src[(i - sy) | 0]
                    - 45.05544171172596 * src[i] + 28.778208012743868 * src[(i + sy) | 0]);
            }
        }
        if (y0 <= 6 && 6 < y1) {
            const row = z * sz + 6 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (10 * src[(i - 6 * sy) | 0]
                    - 26.22526588983989 * src[(i - 5 * sy) | 0] + 40.258007376900586 * src[(i - 4 * sy) | 0]
                    - 60.8 * src[(i - 3 * sy) | 0] + 97.702658113602 * src[(i - 2 * sy) | 0]
                    - 130.9353996006627 * src[(i - sy) | 0] + 70 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.047619047619047616 * src[i]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.27682604736156596 * src[i]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.4317453812098626 * src[i]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.4876190476190476 * src[i]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.4317453812098626 * src[i]);
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.27682604736156596 * src[i]);
            }
            if (x0 <= 6 && 6 < x1) {
                const i = row + 6;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.047619047619047616 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.047619047619047616 * src[i]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.27682604736156596 * src[i]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.4317453812098626 * src[i]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.4876190476190476 * src[i]);
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.4317453812098626 * src[i]);
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.27682604736156596 * src[i]);
            }
        }
        if (y0 <= 6 && 6 < y1) {
            const row = z * sz + 6 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.047619047619047616 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (21 * src[i]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (3.6123768320612095 * src[i]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2.316179960507604 * src[i]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2.05078125 * src[i]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2.316179960507604 * src[i]);
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (3.6123768320612095 * src[i]);
            }
            if (x0 <= 6 && 6 < x1) {
                const i = row + 6;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (21 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (21 * src[i]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (3.6123768320612095 * src[i]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2.316179960507604 * src[i]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2.05078125 * src[i]);
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (2.316179960507604 * src[i]);
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (3.6123768320612095 * src[i]);
            }
        }
        if (y0 <= 6 && 6 < y1) {
            const row = z * sz + 6 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (21 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[(j + 6) | 0];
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * src[(j + 6 * ty) | 0];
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-10.5 * src[j] + 14.201576602919816 * src[(j + 1) | 0]
                    - 5.668985225545508 * src[(j + 2) | 0] + 3.2 * src[(j + 3) | 0] - 2.049964813076743 * src[(j + 4) | 0]
                    + 1.3173734357024345 * src[(j + 5) | 0] - 0.5 * src[(j + 6) | 0]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-10.5 * src[j] + 14.201576602919816 * src[(j + ty) | 0]
                    - 5.668985225545508 * src[(j + 2 * ty) | 0] + 3.2 * src[(j + 3 * ty) | 0]
                    - 2.049964813076743 * src[(j + 4 * ty) | 0] + 1.3173734357024345 * src[(j + 5 * ty) | 0]
                    - 0.5 * src[(j + 6 * ty) | 0]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * src[j] - 1.3173734357024345 * src[(j + 1) | 0]
                    + 2.049964813076743 * src[(j + 2) | 0] - 3.2 * src[(j + 3) | 0] + 5.668985225545508 * src[(j + 4) | 0]
                    - 14.201576602919816 * src[(j + 5) | 0] + 10.5 * src[(j + 6) | 0]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.5 * src[j] - 1.3173734357024345 * src[(j + ty) | 0]
                    + 2.049964813076743 * src[(j + 2 * ty) | 0] - 3.2 * src[(j + 3 * ty) | 0]
                    + 5.668985225545508 * src[(j + 4 * ty) | 0] - 14.201576602919816 * src[(j + 5 * ty) | 0]
                    + 10.5 * src[(j + 6 * ty) | 0]);
            }
        }
    }
}
/** dest = D1 · src, along axis 0 of each element. */
function gradientX(dest, src, length) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    length |= 0;
    for (let i = 0, end = length; i < end; i += 7) {
        dest[i] = -10.5 * src[i] + 14.201576602919816 * src[(i + 1) | 0] - 5.668985225545508 * src[(i + 2) | 0]
            + 3.2 * src[(i + 3) | 0] - 2.049964813076743 * src[(i + 4) | 0] + 1.3173734357024345 * src[(i + 5) | 0]
            - 0.5 * src[(i + 6) | 0];
    }
    for (let i = 1, end = length; i < end; i += 7) {
        dest[i] = -2.4429260142442897 * src[(i - 1) | 0] + 3.4558282142942853 * src[(i + 1) | 0]
            - 1.598606688098367 * src[(i + 2) | 0] + 0.9613397972887117 * src[(i + 3) | 0]
            - 0.6022471796357857 * src[(i + 4) | 0] + 0.22661187039544534 * src[(i + 5) | 0];
    }
    for (let i = 2, end = length; i < end; i += 7) {
        dest[i] = 0.6252566655153421 * src[(i - 2) | 0] - 2.2158042831699714 * src[(i - 1) | 0]
            + 2.266698087085999 * src[(i + 1) | 0] - 1.0664419040063746 * src[(i + 2) | 0]
            + 0.6163908355175796 * src[(i + 3) | 0] - 0.22609940094257466 * src[(i + 4) | 0];
    }
    for (let i = 3, end = length; i < end; i += 7) {
        dest[i] = -0.3125 * (src[(i - 3) | 0] - src[(i + 3) | 0]) + 0.9075444712688209 * (src[(i - 2) | 0]
            - src[(i + 2) | 0]) - 2.006969240588753 * (src[(i - 1) | 0] - src[(i + 1) | 0]);
    }
    for (let i = 4, end = length; i < end; i += 7) {
        dest[i] = 0.22609940094257466 * src[(i - 4) | 0] - 0.6163908355175796 * src[(i - 3) | 0]
            + 1.0664419040063746 * src[(i - 2) | 0] - 2.266698087085999 * src[(i - 1) | 0]
            + 2.2158042831699714 * src[(i + 1) | 0] - 0.6252566655153421 * src[(i + 2) | 0];
    }
    for (let i = 5, end = length; i < end; i += 7) {
        dest[i] = -0.22661187039544534 * src[(i - 5) | 0] + 0.6022471796357857 * src[(i - 4) | 0]
            - 0.9613397972887117 * src[(i - 3) | 0] + 1.598606688098367 * src[(i - 2) | 0]
            - 3.4558282142942853 * src[(i - 1) | 0] + 2.4429260142442897 * src[(i + 1) | 0];
    }
    for (let i = 6, end = length; i < end; i += 7) {
        dest[i] = 0.5 * src[(i - 6) | 0] - 1.3173734357024345 * src[(i - 5) | 0] + 2.049964813076743 * src[(i - 4) | 0]
            - 3.2 * src[(i - 3) | 0] + 5.668985225545508 * src[(i - 2) | 0] - 14.201576602919816 * src[(i - 1) | 0]
            + 10.5 * src[i];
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
    for (let i = 0, end = length; i < end; i += 7) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + scale[i] * (10.5 * src[i]
            + 14.201576602919816 * src[(i + 1) | 0] - 5.668985225545508 * src[(i + 2) | 0] + 3.2 * src[(i + 3) | 0]
            - 2.049964813076743 * src[(i + 4) | 0] + 1.3173734357024345 * src[(i + 5) | 0] - 0.5 * src[(i + 6) | 0]);
    }
    for (let i = 1, end = length; i < end; i += 7) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
            + scale[i] * (-2.4429260142442897 * src[(i - 1) | 0] + 3.4558282142942853 * src[(i + 1) | 0]
                - 1.598606688098367 * src[(i + 2) | 0] + 0.9613397972887117 * src[(i + 3) | 0]
                - 0.6022471796357857 * src[(i + 4) | 0] + 0.22661187039544534 * src[(i + 5) | 0]);
    }
    for (let i = 2, end = length; i < end; i += 7) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
            + scale[i] * (0.6252566655153421 * src[(i - 2) | 0] - 2.2158042831699714 * src[(i - 1) | 0]
                + 2.266698087085999 * src[(i + 1) | 0] - 1.0664419040063746 * src[(i + 2) | 0]
                + 0.6163908355175796 * src[(i + 3) | 0] - 0.22609940094257466 * src[(i + 4) | 0]);
    }
    for (let i = 3, end = length; i < end; i += 7) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + scale[i] * (-0.3125 * (src[(i - 3) | 0]
            - src[(i + 3) | 0]) + 0.9075444712688209 * (src[(i - 2) | 0] - src[(i + 2) | 0])
            - 2.006969240588753 * (src[(i - 1) | 0] - src[(i + 1) | 0]));
    }
    for (let i = 4, end = length; i < end; i += 7) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
            + scale[i] * (0.22609940094257466 * src[(i - 4) | 0] - 0.6163908355175796 * src[(i - 3) | 0]
                + 1.0664419040063746 * src[(i - 2) | 0] - 2.266698087085999 * src[(i - 1) | 0]
                + 2.2158042831699714 * src[(i + 1) | 0] - 0.6252566655153421 * src[(i + 2) | 0]);
    }
    for (let i = 5, end = length; i < end; i += 7) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i])
            + scale[i] * (-0.22661187039544534 * src[(i - 5) | 0] + 0.6022471796357857 * src[(i - 4) | 0]
                - 0.9613397972887117 * src[(i - 3) | 0] + 1.598606688098367 * src[(i - 2) | 0]
                - 3.4558282142942853 * src[(i - 1) | 0] + 2.4429260142442897 * src[(i + 1) | 0]);
    }
    for (let i = 6, end = length; i < end; i += 7) {
        dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + scale[i] * (0.5 * src[(i - 6) | 0]
            - 1.3173734357024345 * src[(i - 5) | 0] + 2.049964813076743 * src[(i - 4) | 0] - 3.2 * src[(i - 3) | 0]
            + 5.668985225545508 * src[(i - 2) | 0] - 14.201576602919816 * src[(i - 1) | 0] - 10.5 * src[i]);
    }
}
/** dest = D1 · src, along axis 1 of each element. */
function gradientY(dest, src, length) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    length |= 0;
    for (let slab = 0; slab < Math.floor(length / 49); slab++) {
        for (let i = slab * 49, end = slab * 49 + 7; i < end; i++) {
            dest[i] = -10.5 * src[i] + 14.201576602919816 * src[(i + 7) | 0] - 5.668985225545508 * src[(i + 14) | 0]
                + 3.2 * src[(i + 21) | 0] - 2.049964813076743 * src[(i + 28) | 0] + 1.3173734357024345 * src[(i + 35) | 0]
                - 0.5 * src[(i + 42) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 49); slab++) {
        for (let i = slab * 49 + 7, end = slab * 49 + 7 + 7; i < end; i++) {
            dest[i] = -2.4429260142442897 * src[(i - 7) | 0] + 3.4558282142942853 * src[(i + 7) | 0]
                - 1.598606688098367 * src[(i + 14) | 0] + 0.9613397972887117 * src[(i + 21) | 0]
                - 0.6022471796357857 * src[(i + 28) | 0] + 0.22661187039544534 * src[(i + 35) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 49); slab++) {
        for (let i = slab * 49 + 14, end = slab * 49 + 14 + 7; i < end; i++) {
            dest[i] = 0.6252566655153421 * src[(i - 14) | 0] - 2.2158042831699714 * src[(i - 7) | 0]
                + 2.266698087085999 * src[(i + 7) | 0] - 1.0664419040063746 * src[(i + 14) | 0]
                + 0.6163908355175796 * src[(i + 21) | 0] - 0.22609940094257466 * src[(i + 28) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 49); slab++) {
        for (let i = slab * 49 + 21, end = slab * 49 + 21 + 7; i < end; i++) {
            dest[i] = -0.3125 * (src[(i - 21) | 0] - src[(i + 21) | 0]) + 0.9075444712688209 * (src[(i - 14) | 0]
                - src[(i + 14) | 0]) - 2.006969240588753 * (src[(i - 7) | 0] - src[(i + 7) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 49); slab++) {
        for (let i = slab * 49 + 28, end = slab * 49 + 28 + 7; i < end; i++) {
            dest[i] = 0.22609940094257466 * src[(i - 28) | 0] - 0.6163908355175796 * src[(i - 21) | 0]
                + 1.0664419040063746 * src[(i - 14) | 0] - 2.266698087085999 * src[(i - 7) | 0]
                + 2.2158042831699714 * src[(i + 7) | 0] - 0.6252566655153421 * src[(i + 14) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 49); slab++) {
        for (let i = slab * 49 + 35, end = slab * 49 + 35 + 7; i < end; i++) {
            dest[i] = -0.22661187039544534 * src[(i - 35) | 0] + 0.6022471796357857 * src[(i - 28) | 0]
                - 0.9613397972887117 * src[(i - 21) | 0] + 1.598606688098367 * src[(i - 14) | 0]
                - 3.4558282142942853 * src[(i - 7) | 0] + 2.4429260142442897 * src[(i + 7) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 49); slab++) {
        for (let i = slab * 49 + 42, end = slab * 49 + 42 + 7; i < end; i++) {
            dest[i] = 0.5 * src[(i - 42) | 0] - 1.3173734357024345 * src[(i - 35) | 0]
                + 2.049964813076743 * src[(i - 28) | 0] - 3.2 * src[(i - 21) | 0] + 5.668985225545508 * src[(i - 14) | 0]
                - 14.201576602919816 * src[(i - 7) | 0] + 10.5 * src[i];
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
    for (let slab = 0; slab < Math.floor(length / 49); slab++) {
        for (let i = slab * 49, end = slab * 49 + 7; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (10.5 * src[i] + 14.201576602919816 * src[(i + 7) | 0]
                - 5.668985225545508 * src[(i + 14) | 0] + 3.2 * src[(i + 21) | 0] - 2.049964813076743 * src[(i + 28) | 0]
                + 1.3173734357024345 * src[(i + 35) | 0] - 0.5 * src[(i + 42) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 49); slab++) {
        for (let i = slab * 49 + 7, end = slab * 49 + 7 + 7; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (-2.4429260142442897 * src[(i - 7) | 0] + 3.4558282142942853 * src[(i + 7) | 0]
                - 1.598606688098367 * src[(i + 14) | 0] + 0.9613397972887117 * src[(i + 21) | 0]
                - 0.6022471796357857 * src[(i + 28) | 0] + 0.22661187039544534 * src[(i + 35) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 49); slab++) {
        for (let i = slab * 49 + 14, end = slab * 49 + 14 + 7; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (0.6252566655153421 * src[(i - 14) | 0] - 2.2158042831699714 * src[(i - 7) | 0]
                + 2.266698087085999 * src[(i + 7) | 0] - 1.0664419040063746 * src[(i + 14) | 0]
                + 0.6163908355175796 * src[(i + 21) | 0] - 0.22609940094257466 * src[(i + 28) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 49); slab++) {
        for (let i = slab * 49 + 21, end = slab * 49 + 21 + 7; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (-0.3125 * (src[(i - 21) | 0] - src[(i + 21) | 0])
                + 0.9075444712688209 * (src[(i - 14) | 0] - src[(i + 14) | 0]) - 2.006969240588753 * (src[(i - 7) | 0]
                - src[(i + 7) | 0]));
        }
    }
    for (let slab = 0; slab < Math.floor(length / 49); slab++) {
        for (let i = slab * 49 + 28, end = slab * 49 + 28 + 7; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (0.22609940094257466 * src[(i - 28) | 0] - 0.6163908355175796 * src[(i - 21) | 0]
                + 1.0664419040063746 * src[(i - 14) | 0] - 2.266698087085999 * src[(i - 7) | 0]
                + 2.2158042831699714 * src[(i + 7) | 0] - 0.6252566655153421 * src[(i + 14) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 49); slab++) {
        for (let i = slab * 49 + 35, end = slab * 49 + 35 + 7; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (-0.22661187039544534 * src[(i - 35) | 0]
                + 0.6022471796357857 * src[(i - 28) | 0] - 0.9613397972887117 * src[(i - 21) | 0]
                + 1.598606688098367 * src[(i - 14) | 0] - 3.4558282142942853 * src[(i - 7) | 0]
                + 2.4429260142442897 * src[(i + 7) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 49); slab++) {
        for (let i = slab * 49 + 42, end = slab * 49 + 42 + 7; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (0.5 * src[(i - 42) | 0] - 1.3173734357024345 * src[(i - 35) | 0]
                + 2.049964813076743 * src[(i - 28) | 0] - 3.2 * src[(i - 21) | 0] + 5.668985225545508 * src[(i - 14) | 0]
                - 14.201576602919816 * src[(i - 7) | 0] - 10.5 * src[i]);
        }
    }
}
/** dest = D1 · src, along axis 2 of each element. */
function gradientZ(dest, src, length) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    length |= 0;
    for (let slab = 0; slab < Math.floor(length / 343); slab++) {
        for (let i = slab * 343, end = slab * 343 + 49; i < end; i++) {
            dest[i] = -10.5 * src[i] + 14.201576602919816 * src[(i + 49) | 0] - 5.668985225545508 * src[(i + 98) | 0]
                + 3.2 * src[(i + 147) | 0] - 2.049964813076743 * src[(i + 196) | 0] + 1.3173734357024345 * src[(i + 245) | 0]
                - 0.5 * src[(i + 294) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 343); slab++) {
        for (let i = slab * 343 + 49, end = slab * 343 + 49 + 49; i < end; i++) {
            dest[i] = -2.4429260142442897 * src[(i - 49) | 0] + 3.4558282142942853 * src[(i + 49) | 0]
                - 1.598606688098367 * src[(i + 98) | 0] + 0.9613397972887117 * src[(i + 147) | 0]
                - 0.6022471796357857 * src[(i + 196) | 0] + 0.22661187039544534 * src[(i + 245) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 343); slab++) {
        for (let i = slab * 343 + 98, end = slab * 343 + 98 + 49; i < end; i++) {
            dest[i] = 0.6252566655153421 * src[(i - 98) | 0] - 2.2158042831699714 * src[(i - 49) | 0]
                + 2.266698087085999 * src[(i + 49) | 0] - 1.0664419040063746 * src[(i + 98) | 0]
                + 0.6163908355175796 * src[(i + 147) | 0] - 0.22609940094257466 * src[(i + 196) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 343); slab++) {
        for (let i = slab * 343 + 147, end = slab * 343 + 147 + 49; i < end; i++) {
            dest[i] = -0.3125 * (src[(i - 147) | 0] - src[(i + 147) | 0]) + 0.9075444712688209 * (src[(i - 98) | 0]
                - src[(i + 98) | 0]) - 2.006969240588753 * (src[(i - 49) | 0] - src[(i + 49) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 343); slab++) {
        for (let i = slab * 343 + 196, end = slab * 343 + 196 + 49; i < end; i++) {
            dest[i] = 0.22609940094257466 * src[(i - 196) | 0] - 0.6163908355175796 * src[(i - 147) | 0]
                + 1.0664419040063746 * src[(i - 98) | 0] - 2.266698087085999 * src[(i - 49) | 0]
                + 2.2158042831699714 * src[(i + 49) | 0] - 0.6252566655153421 * src[(i + 98) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 343); slab++) {
        for (let i = slab * 343 + 245, end = slab * 343 + 245 + 49; i < end; i++) {
            dest[i] = -0.22661187039544534 * src[(i - 245) | 0] + 0.6022471796357857 * src[(i - 196) | 0]
                - 0.9613397972887117 * src[(i - 147) | 0] + 1.598606688098367 * src[(i - 98) | 0]
                - 3.4558282142942853 * src[(i - 49) | 0] + 2.4429260142442897 * src[(i + 49) | 0];
        }
    }
    for (let slab = 0; slab < Math.floor(length / 343); slab++) {
        for (let i = slab * 343 + 294, end = slab * 343 + 294 + 49; i < end; i++) {
            dest[i] = 0.5 * src[(i - 294) | 0] - 1.3173734357024345 * src[(i - 245) | 0]
                + 2.049964813076743 * src[(i - 196) | 0] - 3.2 * src[(i - 147) | 0] + 5.668985225545508 * src[(i - 98) | 0]
                - 14.201576602919816 * src[(i - 49) | 0] + 10.5 * src[i];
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
    for (let slab = 0; slab < Math.floor(length / 343); slab++) {
        for (let i = slab * 343, end = slab * 343 + 49; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (10.5 * src[i] + 14.201576602919816 * src[(i + 49) | 0]
                - 5.668985225545508 * src[(i + 98) | 0] + 3.2 * src[(i + 147) | 0] - 2.049964813076743 * src[(i + 196) | 0]
                + 1.3173734357024345 * src[(i + 245) | 0] - 0.5 * src[(i + 294) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 343); slab++) {
        for (let i = slab * 343 + 49, end = slab * 343 + 49 + 49; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (-2.4429260142442897 * src[(i - 49) | 0] + 3.4558282142942853 * src[(i + 49) | 0]
                - 1.598606688098367 * src[(i + 98) | 0] + 0.9613397972887117 * src[(i + 147) | 0]
                - 0.6022471796357857 * src[(i + 196) | 0] + 0.22661187039544534 * src[(i + 245) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 343); slab++) {
        for (let i = slab * 343 + 98, end = slab * 343 + 98 + 49; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (0.6252566655153421 * src[(i - 98) | 0] - 2.2158042831699714 * src[(i - 49) | 0]
                + 2.266698087085999 * src[(i + 49) | 0] - 1.0664419040063746 * src[(i + 98) | 0]
                + 0.6163908355175796 * src[(i + 147) | 0] - 0.22609940094257466 * src[(i + 196) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 343); slab++) {
        for (let i = slab * 343 + 147, end = slab * 343 + 147 + 49; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (-0.3125 * (src[(i - 147) | 0] - src[(i + 147) | 0])
                + 0.9075444712688209 * (src[(i - 98) | 0] - src[(i + 98) | 0]) - 2.006969240588753 * (src[(i - 49) | 0]
                - src[(i + 49) | 0]));
        }
    }
    for (let slab = 0; slab < Math.floor(length / 343); slab++) {
        for (let i = slab * 343 + 196, end = slab * 343 + 196 + 49; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (0.22609940094257466 * src[(i - 196) | 0]
                - 0.6163908355175796 * src[(i - 147) | 0] + 1.0664419040063746 * src[(i - 98) | 0]
                - 2.266698087085999 * src[(i - 49) | 0] + 2.2158042831699714 * src[(i + 49) | 0]
                - 0.6252566655153421 * src[(i + 98) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 343); slab++) {
        for (let i = slab * 343 + 245, end = slab * 343 + 245 + 49; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (-0.22661187039544534 * src[(i - 245) | 0]
                + 0.6022471796357857 * src[(i - 196) | 0] - 0.9613397972887117 * src[(i - 147) | 0]
                + 1.598606688098367 * src[(i - 98) | 0] - 3.4558282142942853 * src[(i - 49) | 0]
                + 2.4429260142442897 * src[(i + 49) | 0]);
        }
    }
    for (let slab = 0; slab < Math.floor(length / 343); slab++) {
        for (let i = slab * 343 + 294, end = slab * 343 + 294 + 49; i < end; i++) {
            dest[i] = dest[i] + scale[i] * (0.5 * src[(i - 294) | 0] - 1.3173734357024345 * src[(i - 245) | 0]
                + 2.049964813076743 * src[(i - 196) | 0] - 3.2 * src[(i - 147) | 0] + 5.668985225545508 * src[(i - 98) | 0]
                - 14.201576602919816 * src[(i - 49) | 0] - 10.5 * src[i]);
        }
    }
}
export const lobatto7 = {
    abi: 1,
    minPoints: 7,
    source: "Derived by byparts",
    exactDegree: {
        "d1": 6,
        "d2": 6,
        "ends": 1,
        "endDerivatives": 6
    },
    borrowing: { "alpha": 0.0476190476 },
    kind: "element",
    interval: [-1, 1],
    nodes: [-1, -0.830223896278567, -0.46884879347071423, 0, 0.46884879347071423, 0.830223896278567, 1],
    norm: [0.047619047619047616, 0.27682604736156596, 0.4317453812098626, 0.4876190476190476, 0.4317453812098626, 0.27682604736156596, 0.047619047619047616],
    d1: [
        [-10.5, 14.201576602919816, -5.668985225545508, 3.2, -2.049964813076743, 1.3173734357024345, -0.5],
        [-2.4429260142442897, 0, 3.4558282142942853, -1.598606688098367, 0.9613397972887117, -0.6022471796357857, 0.22661187039544534],
        [0.6252566655153421, -2.2158042831699714, 0, 2.266698087085999, -1.0664419040063746, 0.6163908355175796, -0.22609940094257466],
        [-0.3125, 0.9075444712688209, -2.006969240588753, 0, 2.006969240588753, -0.9075444712688209, 0.3125],
        [0.22609940094257466, -0.6163908355175796, 1.0664419040063746, -2.266698087085999, 0, 2.2158042831699714, -0.6252566655153421],
        [-0.22661187039544534, 0.6022471796357857, -0.9613397972887117, 1.598606688098367, -3.4558282142942853, 0, 2.4429260142442897],
        [0.5, -1.3173734357024345, 2.049964813076743, -3.2, 5.668985225545508, -14.201576602919816, 10.5]
    ],
    left: [1, 0, 0, 0, 0, 0, 0],
    right: [0, 0, 0, 0, 0, 0, 1],
    order: 6,
    d2: [
        [70, -130.9353996006627, 97.702658113602, -60.8, 40.258007376900586, -26.22526588983989, 10],
        [28.778208012743868, -45.05544171172596, 19.125989518607145, -3.851025477016582, 1.4800400391362991, -0.7254033307585166, 0.2476329490137464],
        [-2.354345270534061, 12.263181751888093, -17.94455828827404, 9.669207295198401, -2.2745966692414834, 0.9489705085502828, -0.3078593275871899],
        [0.625, -2.1862643928627907, 8.56126439286279, -14, 8.56126439286279, -2.1862643928627907, 0.625],
        [-0.3078593275871899, 0.9489705085502828, -2.2745966692414834, 9.669207295198401, -17.94455828827404, 12.263181751888093, -2.354345270534061],
        [0.2476329490137464, -0.7254033307585166, 1.4800400391362991, -3.851025477016582, 19.125989518607145, -45.05544171172596, 28.778208012743868],
        [10, -26.22526588983989, 40.258007376900586, -60.8, 97.702658113602, -130.9353996006627, 70]
    ],
    leftDerivative: [-10.5, 14.201576602919816, -5.668985225545508, 3.2, -2.049964813076743, 1.3173734357024345, -0.5],
    rightDerivative: [0.5, -1.3173734357024345, 2.049964813076743, -3.2, 5.668985225545508, -14.201576602919816, 10.5],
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
    wasm: "AGFzbQEAAAABaQlgDH9/fHx/f39/f39/fwBgDn9/fHx/f39/f39/f39/AGANf398fH9/f39/f39/fwBgA39/fwBgBX9/f3x/AGAHf39/f3x8fwBgCH9/f39/fHx/AGAEf39/fwBgC39/f39/f398fHx/AAIWAQdieXBhcnRzBm1lbW9yeQIDAICABAMaGQAAAAAAAAAAAQABAgECAQIDBAUDBgcDCAcHuwIZBmFwcGx5WAAABmFwcGx5WQABB3NlY29uZFgAAgdzZWNvbmRZAAMFbm9ybVgABAVub3JtWQAFDGludmVyc2VOb3JtWAAGDGludmVyc2VOb3JtWQAHCmxlZnRWYWx1ZVgACApsZWZ0VmFsdWVZAAkLcmlnaHRWYWx1ZVgACgtyaWdodFZhbHVlWQALD2xlZnREZXJpdmF0aXZlWAAMD2xlZnREZXJpdmF0aXZlWQANEHJpZ2h0RGVyaXZhdGl2ZVgADhByaWdodERlcml2YXRpdmVZAA8JZ3JhZGllbnRYABAFZmx1eDEAEQtkaXZlcmdlbmNlWAASCWdyYWRpZW50WQATBWZsdXgyABQLZGl2ZXJnZW5jZVkAFQlncmFkaWVudFoAFgVmbHV4MwAXC2RpdmVyZ2VuY2VaABgKlfoCGcYKBAJ/AXsFfwJ7IAL9FCEUIAP9FCEVIAohDyAPIAtIBEADQCAIIRAgECAJSARAA0AgDyAFbCAQIARsaiERQQAgB0hBACAGSEsEQCABIBFBCGxqIRIgACARQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQAAAAAAAAlQCASKwMAoppE2VtqDDVnLEAgEisDCKKgRIvmhHYKrRZAIBIrAxCioUSamZmZmZkJQCASKwMYoqBEROyw81NmAEAgEisDIKKhRLpg7yr2E/U/IBIrAyiioEQAAAAAAADgPyASKwMwoqGioDkDAAtBASAHSEEBIAZISwRAIAEgEUEBakEBa0EIbGohEiAAIBFBAWpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRJnQTcsciwNAIBIrAwCimkR/50dDiaULQCASKwMQoqBELMpIm+ST+T8gEisDGKKhRFxYtq1Lw+4/IBIrAyCioEQhm5Tgm0XjPyASKwMooqFEFu4dJp4BzT8gEisDMKKgoqA5AwALQQIgB0hBAiAGSEsEQCABIBFBAmpBAmtBCGxqIRIgACARQQJqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQr0j9EGgLkPyASKwMAokT8aZSY97kBQCASKwMIoqFEYYVPmzIiAkAgEisDGKKgRF+pzGIlEPE/IBIrAyCioUSQRANGebnjPyASKwMooqBEPcZYPtPwzD8gEisDMKKhoqA5AwALQQMgB0hBAyAGSEsEQCABIBFBA2pBA2tBCGxqIRIgACARQQNqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQAAAAAAADUPyASKwMAIBIrAzChoppEf3z4s5oK7T8gEisDCCASKwMooaKgRNJAo+NFDgBAIBIrAxAgEisDIKGioaKgOQMAC0EEIAdIQQQgBkhLBEAgASARQQRqQQRrQQhsaiESIAAgEUEEakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEPcZYPtPwzD8gEisDAKJEkEQDRnm54z8gEisDCKKhRF+pzGIlEPE/IBIrAxCioERhhU+bMiICQCASKwMYoqFE/GmUmPe5AUAgEisDKKKgRCvSP0QaAuQ/IBIrAzCioaKgOQMAC0EFIAdIQQUgBkhLBEAgASARQQVqQQVrQQhsaiESIAAgEUEFakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEFu4dJp4BzT8gEisDAKKaRCGblOCbReM/IBIrAwiioERcWLatS8PuPyASKwMQoqFELMpIm+ST+T8gEisDGKKgRH/nR0OJpQtAIBIrAyCioUSZ0E3LHIsDQCASKwMwoqCioDkDAAtBBiAHSEEGIAZISwRAIAAgEUEGakEIbGohEiABIBFBBmpBBmtBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRAAAAAAAAOA/IBMrAwCiRLpg7yr2E/U/IBMrAwiioURE7LDzU2YAQCATKwMQoqBEmpmZmZmZCUAgEysDGKKhRIvmhHYKrRZAIBMrAyCioETZW2oMNWcsQCATKwMooqFEAAAAAAAAJUAgEysDMKKgoqA5AwALIBBBAWohECAQIAlIDQALCyAPQQFqIQ8gDyALSA0ACwsL5SUEAn8Bewp/AnsgAv0UIRkgA/0UIRogCiEPIA8gC0gEQANAQQAgCUhBACAISEsEQCAPIAVsIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEiABIBAgBmogBGpBCGxqIRMgASAQIAZqQQIgBGxqQQhsaiEUIAEgECAGakEDIARsakEIbGohFSABIBAgBmpBBCAEbGpBCGxqIRYgASAQIAZqQQUgBGxqQQhsaiEXIAEgECAGakEGIARsakEIbGohGEEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAaIBEgDGr9AAQA/fIBCyAZ/QwAAAAAAAAlQAAAAAAAACVAIBIgDGr9AAQA/fIB/e0B/QzZW2oMNWcsQNlbagw1ZyxAIBMgDGr9AAQA/fIB/fAB/QyL5oR2Cq0WQIvmhHYKrRZAIBQgDGr9AAQA/fIB/fEB/QyamZmZmZkJQJqZmZmZmQlAIBUgDGr9AAQA/fIB/fAB/QxE7LDzU2YAQETssPNTZgBAIBYgDGr9AAQA/fIB/fEB/Qy6YO8q9hP1P7pg7yr2E/U/IBcgDGr9AAQA/fIB/fAB/QwAAAAAAADgPwAAAAAAAOA/IBggDGr9AAQA/fIB/fEB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAACVAIBIgDGorAwCimkTZW2oMNWcsQCATIAxqKwMAoqBEi+aEdgqtFkAgFCAMaisDAKKhRJqZmZmZmQlAIBUgDGorAwCioERE7LDzU2YAQCAWIAxqKwMAoqFEumDvKvYT9T8gFyAMaisDAKKgRAAAAAAAAOA/IBggDGorAwCioaKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBASAJSEEBIAhISwRAIA8gBWwgBGohECAAIBAgBmpBCGxqIREgASAQIAZqQX8gBGxqQQhsaiESIAEgECAGaiAEakEIbGohEyABIBAgBmpBAiAEbGpBCGxqIRQgASAQIAZqQQMgBGxqQQhsaiEVIAEgECAGakEEIARsakEIbGohFiABIBAgBmpBBSAEbGpBCGxqIRdBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGiARIAxq/QAEAP3yAQsgGf0MmdBNyxyLA0CZ0E3LHIsDQCASIAxq/QAEAP3yAf3tAf0Mf+dHQ4mlC0B/50dDiaULQCATIAxq/QAEAP3yAf3wAf0MLMpIm+ST+T8sykib5JP5PyAUIAxq/QAEAP3yAf3xAf0MXFi2rUvD7j9cWLatS8PuPyAVIAxq/QAEAP3yAf3wAf0MIZuU4JtF4z8hm5Tgm0XjPyAWIAxq/QAEAP3yAf3xAf0MFu4dJp4BzT8W7h0mngHNPyAXIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkSZ0E3LHIsDQCASIAxqKwMAoppEf+dHQ4mlC0AgEyAMaisDAKKgRCzKSJvkk/k/IBQgDGorAwCioURcWLatS8PuPyAVIAxqKwMAoqBEIZuU4JtF4z8gFiAMaisDAKKhRBbuHSaeAc0/IBcgDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAiAJSEECIAhISwRAIA8gBWxBAiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQX4gBGxqQQhsaiESIAEgECAGakF/IARsakEIbGohEyABIBAgBmogBGpBCGxqIRQgASAQIAZqQQIgBGxqQQhsaiEVIAEgECAGakEDIARsakEIbGohFiABIBAgBmpBBCAEbGpBCGxqIRdBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGiARIAxq/QAEAP3yAQsgGf0MK9I/RBoC5D8r0j9EGgLkPyASIAxq/QAEAP3yAf0M/GmUmPe5AUD8aZSY97kBQCATIAxq/QAEAP3yAf3xAf0MYYVPmzIiAkBhhU+bMiICQCAUIAxq/QAEAP3yAf3wAf0MX6nMYiUQ8T9fqcxiJRDxPyAVIAxq/QAEAP3yAf3xAf0MkEQDRnm54z+QRANGebnjPyAWIAxq/QAEAP3yAf3wAf0MPcZYPtPwzD89xlg+0/DMPyAXIAxq/QAEAP3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQr0j9EGgLkPyASIAxqKwMAokT8aZSY97kBQCATIAxqKwMAoqFEYYVPmzIiAkAgFCAMaisDAKKgRF+pzGIlEPE/IBUgDGorAwCioUSQRANGebnjPyAWIAxqKwMAoqBEPcZYPtPwzD8gFyAMaisDAKKhoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EDIAlIQQMgCEhLBEAgDyAFbEEDIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBfSAEbGpBCGxqIRIgASAQIAZqQQMgBGxqQQhsaiETIAEgECAGakF+IARsakEIbGohFCABIBAgBmpBAiAEbGpBCGxqIRUgASAQIAZqQX8gBGxqQQhsaiEWIAEgECAGaiAEakEIbGohF0EAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAaIBEgDGr9AAQA/fIBCyAZ/QwAAAAAAADUPwAAAAAAANQ/IBIgDGr9AAQAIBMgDGr9AAQA/fEB/fIB/e0B/Qx/fPizmgrtP398+LOaCu0/IBQgDGr9AAQAIBUgDGr9AAQA/fEB/fIB/fAB/QzSQKPjRQ4AQNJAo+NFDgBAIBYgDGr9AAQAIBcgDGr9AAQA/fEB/fIB/fEB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAANQ/IBIgDGorAwAgEyAMaisDAKGimkR/fPizmgrtPyAUIAxqKwMAIBUgDGorAwChoqBE0kCj40UOAEAgFiAMaisDACAXIAxqKwMAoaKhoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EEIAlIQQQgCEhLBEAgDyAFbEEEIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBfCAEbGpBCGxqIRIgASAQIAZqQX0gBGxqQQhsaiETIAEgECAGakF+IARsakEIbGohFCABIBAgBmpBfyAEbGpBCGxqIRUgASAQIAZqIARqQQhsaiEWIAEgECAGakECIARsakEIbGohF0EAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAaIBEgDGr9AAQA/fIBCyAZ/Qw9xlg+0/DMPz3GWD7T8Mw/IBIgDGr9AAQA/fIB/QyQRANGebnjP5BEA0Z5ueM/IBMgDGr9AAQA/fIB/fEB/QxfqcxiJRDxP1+pzGIlEPE/IBQgDGr9AAQA/fIB/fAB/QxhhU+bMiICQGGFT5syIgJAIBUgDGr9AAQA/fIB/fEB/Qz8aZSY97kBQPxplJj3uQFAIBYgDGr9AAQA/fIB/fAB/Qwr0j9EGgLkPyvSP0QaAuQ/IBcgDGr9AAQA/fIB/fEB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRD3GWD7T8Mw/IBIgDGorAwCiRJBEA0Z5ueM/IBMgDGorAwCioURfqcxiJRDxPyAUIAxqKwMAoqBEYYVPmzIiAkAgFSAMaisDAKKhRPxplJj3uQFAIBYgDGorAwCioEQr0j9EGgLkPyAXIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQUgCUhBBSAISEsEQCAPIAVsQQUgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF7IARsakEIbGohEiABIBAgBmpBfCAEbGpBCGxqIRMgASAQIAZqQX0gBGxqQQhsaiEUIAEgECAGakF+IARsakEIbGohFSABIBAgBmpBfyAEbGpBCGxqIRYgASAQIAZqIARqQQhsaiEXQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBogESAMav0ABAD98gELIBn9DBbuHSaeAc0/Fu4dJp4BzT8gEiAMav0ABAD98gH97QH9DCGblOCbReM/IZuU4JtF4z8gEyAMav0ABAD98gH98AH9DFxYtq1Lw+4/XFi2rUvD7j8gFCAMav0ABAD98gH98QH9DCzKSJvkk/k/LMpIm+ST+T8gFSAMav0ABAD98gH98AH9DH/nR0OJpQtAf+dHQ4mlC0AgFiAMav0ABAD98gH98QH9DJnQTcsciwNAmdBNyxyLA0AgFyAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEFu4dJp4BzT8gEiAMaisDAKKaRCGblOCbReM/IBMgDGorAwCioERcWLatS8PuPyAUIAxqKwMAoqFELMpIm+ST+T8gFSAMaisDAKKgRH/nR0OJpQtAIBYgDGorAwCioUSZ0E3LHIsDQCAXIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQYgCUhBBiAISEsEQCAPIAVsQQYgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF6IARsakEIbGohEiABIBAgBmpBeyAEbGpBCGxqIRMgASAQIAZqQXwgBGxqQQhsaiEUIAEgECAGakF9IARsakEIbGohFSABIBAgBmpBfiAEbGpBCGxqIRYgASAQIAZqQX8gBGxqQQhsaiEXIAEgECAGakEIbGohGEEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAaIBEgDGr9AAQA/fIBCyAZ/QwAAAAAAADgPwAAAAAAAOA/IBIgDGr9AAQA/fIB/Qy6YO8q9hP1P7pg7yr2E/U/IBMgDGr9AAQA/fIB/fEB/QxE7LDzU2YAQETssPNTZgBAIBQgDGr9AAQA/fIB/fAB/QyamZmZmZkJQJqZmZmZmQlAIBUgDGr9AAQA/fIB/fEB/QyL5oR2Cq0WQIvmhHYKrRZAIBYgDGr9AAQA/fIB/fAB/QzZW2oMNWcsQNlbagw1ZyxAIBcgDGr9AAQA/fIB/fEB/QwAAAAAAAAlQAAAAAAAACVAIBggDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAAOA/IBIgDGorAwCiRLpg7yr2E/U/IBMgDGorAwCioURE7LDzU2YAQCAUIAxqKwMAoqBEmpmZmZmZCUAgFSAMaisDAKKhRIvmhHYKrRZAIBYgDGorAwCioETZW2oMNWcsQCAXIAxqKwMAoqFEAAAAAAAAJUAgGCAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLCyAPQQFqIQ8gDyALSA0ACwsLlAsEAn8BewV/AnsgAv0UIRQgA/0UIRUgCiEPIA8gC0gEQANAIAghECAQIAlIBEADQCAPIAVsIBAgBGxqIRFBACAHSEEAIAZISwRAIAEgEUEIbGohEiAAIBFBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRAAAAAAAgFFAIBIrAwCiRDWxJMvuXWBAIBIrAwiioUQjjLxZ+GxYQCASKwMQoqBEZmZmZmZmTkAgEisDGKKhRBf1vmIGIURAIBIrAyCioERExH0Gqzk6QCASKwMooqFEAAAAAAAAJEAgEisDMKKgoqA5AwALQQEgB0hBASAGSEsEQCABIBFBAWpBAWtBCGxqIRIgACARQQFqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkRWOOyjOMc8QCASKwMAokRAWcm2GIdGQCASKwMIoqFEdQ5e2UAgM0AgEisDEKKgRMvK/nHmzg5AIBIrAxiioUSDxs12Pq73PyASKwMgoqBEuI3AC4E25z8gEisDKKKhRKuJtrxvss8/IBIrAzCioKKgOQMAC0ECIAdIQQIgBkhLBEAgASARQQJqQQJrQQhsaiESIAAgEUECakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJED30j+bLVAkAgEisDAKKaRNWGMsK/hihAIBIrAwiioESBTW2SzvExQCASKwMQoqFEVj6uVqJWI0AgEisDGKKgRJLcD71fMgJAIBIrAyCioURH8WJm913uPyASKwMooqBEoFrwm/ez0z8gEisDMKKhoqA5AwALQQMgB0hBAyAGSEsEQCABIBFBA2pBA2tBCGxqIRIgACARQQNqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQAAAAAAADkPyASKwMAIBIrAzCgokQ0Cp4veH0BQCASKwMIIBIrAyigoqFEjYLnC14fIUAgEisDECASKwMgoKKgRAAAAAAAACxAIBIrAxiioaKgOQMAC0EEIAdIQQQgBkhLBEAgASARQQRqQQRrQQhsaiESIAAgEUEEakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEoFrwm/ez0z8gEisDAKKaREfxYmb3Xe4/IBIrAwiioESS3A+9XzICQCASKwMQoqFEVj6uVqJWI0AgEisDGKKgRIFNbZLO8TFAIBIrAyCioUTVhjLCv4YoQCASKwMooqBED30j+bLVAkAgEisDMKKhoqA5AwALQQUgB0hBBSAGSEsEQCABIBFBBWpBBWtBCGxqIRIgACARQQVqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSriba8b7LPPyASKwMAokS4jcALgTbnPyASKwMIoqFEg8bNdj6u9z8gEisDEKKgRMvK/nHmzg5AIBIrAxiioUR1Dl7ZQCAzQCASKwMgoqBEQFnJthiHRkAgEisDKKKhRFY47KM4xzxAIBIrAzCioKKgOQMAC0EGIAdIQQYgBkhLBEAgACARQQZqQQhsaiESIAEgEUEGakEGa0EIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEAAAAAAAAJEAgEysDAKJERMR9Bqs5OkAgEysDCKKhRBf1vmIGIURAIBMrAxCioERmZmZmZmZOQCATKwMYoqFEI4y8WfhsWEAgEysDIKKgRDWxJMvuXWBAIBMrAyiioUQAAAAAAIBRQCATKwMwoqCioDkDAAsgEEEBaiEQIBAgCUgNAAsLIA9BAWohDyAPIAtIDQALCwuiKAQCfwF7Cn8CeyAC/RQhGSAD/RQhGiAKIQ8gDyALSARAA0BBACAJSEEAIAhISwRAIA8gBWwhECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESIAEgECAGaiAEakEIbGohEyABIBAgBmpBAiAEbGpBCGxqIRQgASAQIAZqQQMgBGxqQQhsaiEVIAEgECAGakEEIARsakEIbGohFiABIBAgBmpBBSAEbGpBCGxqIRcgASAQIAZqQQYgBGxqQQhsaiEYQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBogESAMav0ABAD98gELIBn9DAAAAAAAgFFAAAAAAACAUUAgEiAMav0ABAD98gH9DDWxJMvuXWBANbEky+5dYEAgEyAMav0ABAD98gH98QH9DCOMvFn4bFhAI4y8WfhsWEAgFCAMav0ABAD98gH98AH9DGZmZmZmZk5AZmZmZmZmTkAgFSAMav0ABAD98gH98QH9DBf1vmIGIURAF/W+YgYhREAgFiAMav0ABAD98gH98AH9DETEfQarOTpARMR9Bqs5OkAgFyAMav0ABAD98gH98QH9DAAAAAAAACRAAAAAAAAAJEAgGCAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAACAUUAgEiAMaisDAKJENbEky+5dYEAgEyAMaisDAKKhRCOMvFn4bFhAIBQgDGorAwCioERmZmZmZmZOQCAVIAxqKwMAoqFEF/W+YgYhREAgFiAMaisDAKKgRETEfQarOTpAIBcgDGorAwCioUQAAAAAAAAkQCAYIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQEgCUhBASAISEsEQCAPIAVsIARqIRAgACAQIAZqQQhsaiERIAEgECAGakF/IARsakEIbGohEiABIBAgBmpBCGxqIRMgASAQIAZqIARqQQhsaiEUIAEgECAGakECIARsakEIbGohFSABIBAgBmpBAyAEbGpBCGxqIRYgASAQIAZqQQQgBGxqQQhsaiEXIAEgECAGakEFIARsakEIbGohGEEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAaIBEgDGr9AAQA/fIBCyAZ/QxWOOyjOMc8QFY47KM4xzxAIBIgDGr9AAQA/fIB/QxAWcm2GIdGQEBZybYYh0ZAIBMgDGr9AAQA/fIB/fEB/Qx1Dl7ZQCAzQHUOXtlAIDNAIBQgDGr9AAQA/fIB/fAB/QzLyv5x5s4OQMvK/nHmzg5AIBUgDGr9AAQA/fIB/fEB/QyDxs12Pq73P4PGzXY+rvc/IBYgDGr9AAQA/fIB/fAB/Qy4jcALgTbnP7iNwAuBNuc/IBcgDGr9AAQA/fIB/fEB/Qyriba8b7LPP6uJtrxvss8/IBggDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRFY47KM4xzxAIBIgDGorAwCiREBZybYYh0ZAIBMgDGorAwCioUR1Dl7ZQCAzQCAUIAxqKwMAoqBEy8r+cebODkAgFSAMaisDAKKhRIPGzXY+rvc/IBYgDGorAwCioES4jcALgTbnPyAXIAxqKwMAoqFEq4m2vG+yzz8gGCAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0ECIAlIQQIgCEhLBEAgDyAFbEECIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBfiAEbGpBCGxqIRIgASAQIAZqQX8gBGxqQQhsaiETIAEgECAGakEIbGohFCABIBAgBmogBGpBCGxqIRUgASAQIAZqQQIgBGxqQQhsaiEWIAEgECAGakEDIARsakEIbGohFyABIBAgBmpBBCAEbGpBCGxqIRhBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGiARIAxq/QAEAP3yAQsgGf0MD30j+bLVAkAPfSP5stUCQCASIAxq/QAEAP3yAf3tAf0M1YYywr+GKEDVhjLCv4YoQCATIAxq/QAEAP3yAf3wAf0MgU1tks7xMUCBTW2SzvExQCAUIAxq/QAEAP3yAf3xAf0MVj6uVqJWI0BWPq5WolYjQCAVIAxq/QAEAP3yAf3wAf0MktwPvV8yAkCS3A+9XzICQCAWIAxq/QAEAP3yAf3xAf0MR/FiZvdd7j9H8WJm913uPyAXIAxq/QAEAP3yAf3wAf0MoFrwm/ez0z+gWvCb97PTPyAYIAxq/QAEAP3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQPfSP5stUCQCASIAxqKwMAoppE1YYywr+GKEAgEyAMaisDAKKgRIFNbZLO8TFAIBQgDGorAwCioURWPq5WolYjQCAVIAxqKwMAoqBEktwPvV8yAkAgFiAMaisDAKKhREfxYmb3Xe4/IBcgDGorAwCioESgWvCb97PTPyAYIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQMgCUhBAyAISEsEQCAPIAVsQQMgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF9IARsakEIbGohEiABIBAgBmpBAyAEbGpBCGxqIRMgASAQIAZqQX4gBGxqQQhsaiEUIAEgECAGakECIARsakEIbGohFSABIBAgBmpBfyAEbGpBCGxqIRYgASAQIAZqIARqQQhsaiEXIAEgECAGakEIbGohGEEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAaIBEgDGr9AAQA/fIBCyAZ/QwAAAAAAADkPwAAAAAAAOQ/IBIgDGr9AAQAIBMgDGr9AAQA/fAB/fIB/Qw0Cp4veH0BQDQKni94fQFAIBQgDGr9AAQAIBUgDGr9AAQA/fAB/fIB/fEB/QyNgucLXh8hQI2C5wteHyFAIBYgDGr9AAQAIBcgDGr9AAQA/fAB/fIB/fAB/QwAAAAAAAAsQAAAAAAAACxAIBggDGr9AAQA/fIB/fEB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAAOQ/IBIgDGorAwAgEyAMaisDAKCiRDQKni94fQFAIBQgDGorAwAgFSAMaisDAKCioUSNgucLXh8hQCAWIAxqKwMAIBcgDGorAwCgoqBEAAAAAAAALEAgGCAMaisDAKKhoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EEIAlIQQQgCEhLBEAgDyAFbEEEIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBfCAEbGpBCGxqIRIgASAQIAZqQX0gBGxqQQhsaiETIAEgECAGakF+IARsakEIbGohFCABIBAgBmpBfyAEbGpBCGxqIRUgASAQIAZqQQhsaiEWIAEgECAGaiAEakEIbGohFyABIBAgBmpBAiAEbGpBCGxqIRhBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGiARIAxq/QAEAP3yAQsgGf0MoFrwm/ez0z+gWvCb97PTPyASIAxq/QAEAP3yAf3tAf0MR/FiZvdd7j9H8WJm913uPyATIAxq/QAEAP3yAf3wAf0MktwPvV8yAkCS3A+9XzICQCAUIAxq/QAEAP3yAf3xAf0MVj6uVqJWI0BWPq5WolYjQCAVIAxq/QAEAP3yAf3wAf0MgU1tks7xMUCBTW2SzvExQCAWIAxq/QAEAP3yAf3xAf0M1YYywr+GKEDVhjLCv4YoQCAXIAxq/QAEAP3yAf3wAf0MD30j+bLVAkAPfSP5stUCQCAYIAxq/QAEAP3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkSgWvCb97PTPyASIAxqKwMAoppER/FiZvdd7j8gEyAMaisDAKKgRJLcD71fMgJAIBQgDGorAwCioURWPq5WolYjQCAVIAxqKwMAoqBEgU1tks7xMUAgFiAMaisDAKKhRNWGMsK/hihAIBcgDGorAwCioEQPfSP5stUCQCAYIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQUgCUhBBSAISEsEQCAPIAVsQQUgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF7IARsakEIbGohEiABIBAgBmpBfCAEbGpBCGxqIRMgASAQIAZqQX0gBGxqQQhsaiEUIAEgECAGakF+IARsakEIbGohFSABIBAgBmpBfyAEbGpBCGxqIRYgASAQIAZqQQhsaiEXIAEgECAGaiAEakEIbGohGEEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAaIBEgDGr9AAQA/fIBCyAZ/Qyriba8b7LPP6uJtrxvss8/IBIgDGr9AAQA/fIB/Qy4jcALgTbnP7iNwAuBNuc/IBMgDGr9AAQA/fIB/fEB/QyDxs12Pq73P4PGzXY+rvc/IBQgDGr9AAQA/fIB/fAB/QzLyv5x5s4OQMvK/nHmzg5AIBUgDGr9AAQA/fIB/fEB/Qx1Dl7ZQCAzQHUOXtlAIDNAIBYgDGr9AAQA/fIB/fAB/QxAWcm2GIdGQEBZybYYh0ZAIBcgDGr9AAQA/fIB/fEB/QxWOOyjOMc8QFY47KM4xzxAIBggDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRKuJtrxvss8/IBIgDGorAwCiRLiNwAuBNuc/IBMgDGorAwCioUSDxs12Pq73PyAUIAxqKwMAoqBEy8r+cebODkAgFSAMaisDAKKhRHUOXtlAIDNAIBYgDGorAwCioERAWcm2GIdGQCAXIAxqKwMAoqFEVjjsozjHPEAgGCAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EGIAlIQQYgCEhLBEAgDyAFbEEGIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBeiAEbGpBCGxqIRIgASAQIAZqQXsgBGxqQQhsaiETIAEgECAGakF8IARsakEIbGohFCABIBAgBmpBfSAEbGpBCGxqIRUgASAQIAZqQX4gBGxqQQhsaiEWIAEgECAGakF/IARsakEIbGohFyABIBAgBmpBCGxqIRhBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGiARIAxq/QAEAP3yAQsgGf0MAAAAAAAAJEAAAAAAAAAkQCASIAxq/QAEAP3yAf0MRMR9Bqs5OkBExH0Gqzk6QCATIAxq/QAEAP3yAf3xAf0MF/W+YgYhREAX9b5iBiFEQCAUIAxq/QAEAP3yAf3wAf0MZmZmZmZmTkBmZmZmZmZOQCAVIAxq/QAEAP3yAf3xAf0MI4y8WfhsWEAjjLxZ+GxYQCAWIAxq/QAEAP3yAf3wAf0MNbEky+5dYEA1sSTL7l1gQCAXIAxq/QAEAP3yAf3xAf0MAAAAAACAUUAAAAAAAIBRQCAYIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAAAkQCASIAxqKwMAokRExH0Gqzk6QCATIAxqKwMAoqFEF/W+YgYhREAgFCAMaisDAKKgRGZmZmZmZk5AIBUgDGorAwCioUQjjLxZ+GxYQCAWIAxqKwMAoqBENbEky+5dYEAgFyAMaisDAKKhRAAAAAAAgFFAIBggDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwsgD0EBaiEPIA8gC0gNAAsLC/4FBAJ/AXsFfwJ7IAL9FCEUIAP9FCEVIAohDyAPIAtIBEADQCAIIRAgECAJSARAA0AgDyAFbCAQIARsaiERQQAgB0hBACAGSEsEQCAAIBFBCGxqIRIgASARQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQYhmEYhmGoPyATKwMAoqKgOQMAC0EBIAdIQQEgBkhLBEAgACARQQFqQQhsaiESIAEgEUEBakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJE71MGmYS30T8gEysDAKKioDkDAAtBAiAHSEECIAZISwRAIAAgEUECakEIbGohEiABIBFBAmpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRNi0H2G3ods/IBMrAwCioqA5AwALQQMgB0hBAyAGSEsEQCAAIBFBA2pBCGxqIRIgASARQQNqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkTsjJuFJjXfPyATKwMAoqKgOQMAC0EEIAdIQQQgBkhLBEAgACARQQRqQQhsaiESIAEgEUEEakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJE2LQfYbeh2z8gEysDAKKioDkDAAtBBSAHSEEFIAZISwRAIAAgEUEFakEIbGohEiABIBFBBWpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRO9TBpmEt9E/IBMrAwCioqA5AwALQQYgB0hBBiAGSEsEQCAAIBFBBmpBCGxqIRIgASARQQZqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQYhmEYhmGoPyATKwMAoqKgOQMACyAQQQFqIRAgECAJSA0ACwsgD0EBaiEPIA8gC0gNAAsLC+MRBAJ/AXsEfwJ7IAL9FCETIAP9FCEUIAohDyAPIAtIBEADQEEAIAlIQQAgCEhLBEAgDyAFbCEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MGIZhGIZhqD8YhmEYhmGoPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQYhmEYhmGoPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBASAJSEEBIAhISwRAIA8gBWwgBGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DO9TBpmEt9E/71MGmYS30T8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJE71MGmYS30T8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQIgCUhBAiAISEsEQCAPIAVsQQIgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QzYtB9ht6HbP9i0H2G3ods/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRNi0H2G3ods/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EDIAlIQQMgCEhLBEAgDyAFbEEDIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0M7IybhSY13z/sjJuFJjXfPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkTsjJuFJjXfPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBCAJSEEEIAhISwRAIA8gBWxBBCAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DNi0H2G3ods/2LQfYbeh2z8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJE2LQfYbeh2z8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQUgCUhBBSAISEsEQCAPIAVsQQUgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QzvUwaZhLfRP+9TBpmEt9E/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRO9TBpmEt9E/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EGIAlIQQYgCEhLBEAgDyAFbEEGIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MGIZhGIZhqD8YhmEYhmGoPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQYhmEYhmGoPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwsgD0EBaiEPIA8gC0gNAAsLC/4FBAJ/AXsFfwJ7IAL9FCEUIAP9FCEVIAohDyAPIAtIBEADQCAIIRAgECAJSARAA0AgDyAFbCAQIARsaiERQQAgB0hBACAGSEsEQCAAIBFBCGxqIRIgASARQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQAAAAAAAA1QCATKwMAoqKgOQMAC0EBIAdIQQEgBkhLBEAgACARQQFqQQhsaiESIAEgEUEBakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEcj8U0yXmDEAgEysDAKKioDkDAAtBAiAHSEECIAZISwRAIAAgEUECakEIbGohEiABIBFBAmpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRPA+8FuJhwJAIBMrAwCioqA5AwALQQMgB0hBAyAGSEsEQCAAIBFBA2pBCGxqIRIgASARQQNqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQAAAAAAGgAQCATKwMAoqKgOQMAC0EEIAdIQQQgBkhLBEAgACARQQRqQQhsaiESIAEgEUEEakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJE8D7wW4mHAkAgEysDAKKioDkDAAtBBSAHSEEFIAZISwRAIAAgEUEFakEIbGohEiABIBFBBWpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRHI/FNMl5gxAIBMrAwCioqA5AwALQQYgB0hBBiAGSEsEQCAAIBFBBmpBCGxqIRIgASARQQZqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQAAAAAAAA1QCATKwMAoqKgOQMACyAQQQFqIRAgECAJSA0ACwsgD0EBaiEPIA8gC0gNAAsLC+MRBAJ/AXsEfwJ7IAL9FCETIAP9FCEUIAohDyAPIAtIBEADQEEAIAlIQQAgCEhLBEAgDyAFbCEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MAAAAAAAANUAAAAAAAAA1QCASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAAA1QCASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBASAJSEEBIAhISwRAIA8gBWwgBGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DHI/FNMl5gxAcj8U0yXmDEAgEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEcj8U0yXmDEAgEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQIgCUhBAiAISEsEQCAPIAVsQQIgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QzwPvBbiYcCQPA+8FuJhwJAIBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRPA+8FuJhwJAIBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EDIAlIQQMgCEhLBEAgDyAFbEEDIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MAAAAAABoAEAAAAAAAGgAQCASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAGgAQCASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBCAJSEEEIAhISwRAIA8gBWxBBCAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DPA+8FuJhwJA8D7wW4mHAkAgEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJE8D7wW4mHAkAgEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQUgCUhBBSAISEsEQCAPIAVsQQUgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QxyPxTTJeYMQHI/FNMl5gxAIBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRHI/FNMl5gxAIBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EGIAlIQQYgCEhLBEAgDyAFbEEGIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MAAAAAAAANUAAAAAAAAA1QCASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAAA1QCASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwsgD0EBaiEPIA8gC0gNAAsLC7sBBAJ/AXsGfwJ7IAL9FCEXIAP9FCEYIAwhESARIA1IBEADQCAKIRIgEiALSARAA0AgESAFbCASIARsaiETIBEgB2wgEiAGbGohFEEAIAlIQQAgCEhLBEAgACATQQhsaiEVIAEgFEEIbGohFiAVIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFSsDAKILIAIgFisDAKKgOQMACyASQQFqIRIgEiALSA0ACwsgEUEBaiERIBEgDUgNAAsLC9QCBAJ/AXsFfwJ7IAL9FCEUIAP9FCEVIAohDyAPIAtIBEADQEEAIAlIQQAgCEhLBEAgDyAEbCEQIA8gBWwhESAAIBAgBmpBCGxqIRIgASARIAZqQQhsaiETQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCASIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBUgEiAMav0ABAD98gELIBQgEyAMav0ABAD98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCASIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEiAMaisDAKILIAIgEyAMaisDAKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwsgD0EBaiEPIA8gC0gNAAsLC74BBAJ/AXsGfwJ7IAL9FCEXIAP9FCEYIAwhESARIA1IBEADQCAKIRIgEiALSARAA0AgESAFbCASIARsaiETIBEgB2wgEiAGbGohFEEAIAlIQQAgCEhLBEAgASAUQQZqQQhsaiEVIAAgE0EIbGohFiAWIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFisDAKILIAIgFSsDAKKgOQMACyASQQFqIRIgEiALSA0ACwsgEUEBaiERIBEgDUgNAAsLC9oCBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAEbCERIBAgBmwhEiAAIBEgB2pBCGxqIRMgASASIAdqQQYgBWxqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBUgFCANav0ABAD98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAIgFCANaisDAKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLC6YCBAJ/AXsGfwJ7IAL9FCEXIAP9FCEYIAwhESARIA1IBEADQCAKIRIgEiALSARAA0AgESAFbCASIARsaiETIBEgB2wgEiAGbGohFEEAIAlIQQAgCEhLBEAgASAUQQhsaiEVIAAgE0EIbGohFiAWIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFisDAKILIAJEAAAAAAAAJUAgFSsDAKKaRNlbagw1ZyxAIBUrAwiioESL5oR2Cq0WQCAVKwMQoqFEmpmZmZmZCUAgFSsDGKKgRETssPNTZgBAIBUrAyCioUS6YO8q9hP1PyAVKwMooqBEAAAAAAAA4D8gFSsDMKKhoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsLngYEAn8Bewt/AnsgAv0UIRsgA/0UIRwgCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIARsIREgECAGbCESIAAgESAHakEIbGohEyABIBIgB2pBCGxqIRQgASASIAdqIAVqQQhsaiEVIAEgEiAHakECIAVsakEIbGohFiABIBIgB2pBAyAFbGpBCGxqIRcgASASIAdqQQQgBWxqQQhsaiEYIAEgEiAHakEFIAVsakEIbGohGSABIBIgB2pBBiAFbGpBCGxqIRpBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHCATIA1q/QAEAP3yAQsgG/0MAAAAAAAAJUAAAAAAAAAlQCAUIA1q/QAEAP3yAf3tAf0M2VtqDDVnLEDZW2oMNWcsQCAVIA1q/QAEAP3yAf3wAf0Mi+aEdgqtFkCL5oR2Cq0WQCAWIA1q/QAEAP3yAf3xAf0MmpmZmZmZCUCamZmZmZkJQCAXIA1q/QAEAP3yAf3wAf0MROyw81NmAEBE7LDzU2YAQCAYIA1q/QAEAP3yAf3xAf0MumDvKvYT9T+6YO8q9hP1PyAZIA1q/QAEAP3yAf3wAf0MAAAAAAAA4D8AAAAAAADgPyAaIA1q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQAAAAAAAAlQCAUIA1qKwMAoppE2VtqDDVnLEAgFSANaisDAKKgRIvmhHYKrRZAIBYgDWorAwCioUSamZmZmZkJQCAXIA1qKwMAoqBEROyw81NmAEAgGCANaisDAKKhRLpg7yr2E/U/IBkgDWorAwCioEQAAAAAAADgPyAaIA1qKwMAoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCwulAgQCfwF7Bn8CeyAC/RQhFyAD/RQhGCAMIREgESANSARAA0AgCiESIBIgC0gEQANAIBEgBWwgEiAEbGohEyARIAdsIBIgBmxqIRRBACAJSEEAIAhISwRAIAEgFEEIbGohFSAAIBNBCGxqIRYgFiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBYrAwCiCyACRAAAAAAAAOA/IBUrAwCiRLpg7yr2E/U/IBUrAwiioURE7LDzU2YAQCAVKwMQoqBEmpmZmZmZCUAgFSsDGKKhRIvmhHYKrRZAIBUrAyCioETZW2oMNWcsQCAVKwMooqFEAAAAAAAAJUAgFSsDMKKgoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsLmgYEAn8Bewt/AnsgAv0UIRsgA/0UIRwgCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIARsIREgECAGbCESIAAgESAHakEIbGohEyABIBIgB2pBCGxqIRQgASASIAdqIAVqQQhsaiEVIAEgEiAHakECIAVsakEIbGohFiABIBIgB2pBAyAFbGpBCGxqIRcgASASIAdqQQQgBWxqQQhsaiEYIAEgEiAHakEFIAVsakEIbGohGSABIBIgB2pBBiAFbGpBCGxqIRpBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHCATIA1q/QAEAP3yAQsgG/0MAAAAAAAA4D8AAAAAAADgPyAUIA1q/QAEAP3yAf0MumDvKvYT9T+6YO8q9hP1PyAVIA1q/QAEAP3yAf3xAf0MROyw81NmAEBE7LDzU2YAQCAWIA1q/QAEAP3yAf3wAf0MmpmZmZmZCUCamZmZmZkJQCAXIA1q/QAEAP3yAf3xAf0Mi+aEdgqtFkCL5oR2Cq0WQCAYIA1q/QAEAP3yAf3wAf0M2VtqDDVnLEDZW2oMNWcsQCAZIA1q/QAEAP3yAf3xAf0MAAAAAAAAJUAAAAAAAAAlQCAaIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQAAAAAAADgPyAUIA1qKwMAokS6YO8q9hP1PyAVIA1qKwMAoqFEROyw81NmAEAgFiANaisDAKKgRJqZmZmZmQlAIBcgDWorAwCioUSL5oR2Cq0WQCAYIA1qKwMAoqBE2VtqDDVnLEAgGSANaisDAKKhRAAAAAAAACVAIBogDWorAwCioKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLC44gAwJ/AXsCfyABIQYgACEHQQAhA0EAIAJBAGtBBmpBB20gAkEAa0EGakEHbUEASBtBCGwhBCAEIANrQRBPBEADQP0MAAAAAAAAJUAAAAAAAAAlQCAGIANBB2xqIAYgA0EHbGr9XQMA/VcDOAH98gH97QH9DNlbagw1ZyxA2VtqDDVnLEAgBiADQQdsaiAGIANBB2xq/V0DCP1XA0AB/fIB/fAB/QyL5oR2Cq0WQIvmhHYKrRZAIAYgA0EHbGogBiADQQdsav1dAxD9VwNIAf3yAf3xAf0MmpmZmZmZCUCamZmZmZkJQCAGIANBB2xqIAYgA0EHbGr9XQMY/VcDUAH98gH98AH9DETssPNTZgBAROyw81NmAEAgBiADQQdsaiAGIANBB2xq/V0DIP1XA1gB/fIB/fEB/Qy6YO8q9hP1P7pg7yr2E/U/IAYgA0EHbGogBiADQQdsav1dAyj9VwNgAf3yAf3wAf0MAAAAAAAA4D8AAAAAAADgPyAGIANBB2xqIAYgA0EHbGr9XQMw/VcDaAH98gH98QEhBSAHIANBB2xqIAX9WwMAACAHIANBB2xqIAX9WwM4ASADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgByADQQdsakQAAAAAAAAlQCAGIANBB2xqKwMAoppE2VtqDDVnLEAgBiADQQdsaisDCKKgRIvmhHYKrRZAIAYgA0EHbGorAxCioUSamZmZmZkJQCAGIANBB2xqKwMYoqBEROyw81NmAEAgBiADQQdsaisDIKKhRLpg7yr2E/U/IAYgA0EHbGorAyiioEQAAAAAAADgPyAGIANBB2xqKwMwoqE5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAEhBiAAQQhqIQdBACEDQQAgAkEBa0EGakEHbSACQQFrQQZqQQdtQQBIG0EIbCEEIAQgA2tBEE8EQANA/QyZ0E3LHIsDQJnQTcsciwNAIAYgA0EHbGogBiADQQdsav1dAwD9VwM4Af3yAf3tAf0Mf+dHQ4mlC0B/50dDiaULQCAGIANBB2xqIAYgA0EHbGr9XQMQ/VcDSAH98gH98AH9DCzKSJvkk/k/LMpIm+ST+T8gBiADQQdsaiAGIANBB2xq/V0DGP1XA1AB/fIB/fEB/QxcWLatS8PuP1xYtq1Lw+4/IAYgA0EHbGogBiADQQdsav1dAyD9VwNYAf3yAf3wAf0MIZuU4JtF4z8hm5Tgm0XjPyAGIANBB2xqIAYgA0EHbGr9XQMo/VcDYAH98gH98QH9DBbuHSaeAc0/Fu4dJp4BzT8gBiADQQdsaiAGIANBB2xq/V0DMP1XA2gB/fIB/fABIQUgByADQQdsaiAF/VsDAAAgByADQQdsaiAF/VsDOAEgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAcgA0EHbGpEmdBNyxyLA0AgBiADQQdsaisDAKKaRH/nR0OJpQtAIAYgA0EHbGorAxCioEQsykib5JP5PyAGIANBB2xqKwMYoqFEXFi2rUvD7j8gBiADQQdsaisDIKKgRCGblOCbReM/IAYgA0EHbGorAyiioUQW7h0mngHNPyAGIANBB2xqKwMwoqA5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAEhBiAAQQJBCGxqIQdBACEDQQAgAkECa0EGakEHbSACQQJrQQZqQQdtQQBIG0EIbCEEIAQgA2tBEE8EQANA/Qwr0j9EGgLkPyvSP0QaAuQ/IAYgA0EHbGogBiADQQdsav1dAwD9VwM4Af3yAf0M/GmUmPe5AUD8aZSY97kBQCAGIANBB2xqIAYgA0EHbGr9XQMI/VcDQAH98gH98QH9DGGFT5syIgJAYYVPmzIiAkAgBiADQQdsaiAGIANBB2xq/V0DGP1XA1AB/fIB/fAB/QxfqcxiJRDxP1+pzGIlEPE/IAYgA0EHbGogBiADQQdsav1dAyD9VwNYAf3yAf3xAf0MkEQDRnm54z+QRANGebnjPyAGIANBB2xqIAYgA0EHbGr9XQMo/VcDYAH98gH98AH9DD3GWD7T8Mw/PcZYPtPwzD8gBiADQQdsaiAGIANBB2xq/V0DMP1XA2gB/fIB/fEBIQUgByADQQdsaiAF/VsDAAAgByADQQdsaiAF/VsDOAEgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAcgA0EHbGpEK9I/RBoC5D8gBiADQQdsaisDAKJE/GmUmPe5AUAgBiADQQdsaisDCKKhRGGFT5syIgJAIAYgA0EHbGorAxiioERfqcxiJRDxPyAGIANBB2xqKwMgoqFEkEQDRnm54z8gBiADQQdsaisDKKKgRD3GWD7T8Mw/IAYgA0EHbGorAzCioTkDACADQQhqIQMgBCADa0EITw0ACwsgASEGIABBA0EIbGohB0EAIQNBACACQQNrQQZqQQdtIAJBA2tBBmpBB21BAEgbQQhsIQQgBCADa0EQTwRAA0D9DAAAAAAAANQ/AAAAAAAA1D8gBiADQQdsaiAGIANBB2xq/V0DAP1XAzgBIAYgA0EHbGogBiADQQdsav1dAzD9VwNoAf3xAf3yAf3tAf0Mf3z4s5oK7T9/fPizmgrtPyAGIANBB2xqIAYgA0EHbGr9XQMI/VcDQAEgBiADQQdsaiAGIANBB2xq/V0DKP1XA2AB/fEB/fIB/fAB/QzSQKPjRQ4AQNJAo+NFDgBAIAYgA0EHbGogBiADQQdsav1dAxD9VwNIASAGIANBB2xqIAYgA0EHbGr9XQMg/VcDWAH98QH98gH98QEhBSAHIANBB2xqIAX9WwMAACAHIANBB2xqIAX9WwM4ASADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgByADQQdsakQAAAAAAADUPyAGIANBB2xqKwMAIAYgA0EHbGorAzChoppEf3z4s5oK7T8gBiADQQdsaisDCCAGIANBB2xqKwMooaKgRNJAo+NFDgBAIAYgA0EHbGorAxAgBiADQQdsaisDIKGioTkDACADQQhqIQMgBCADa0EITw0ACwsgASEGIABBBEEIbGohB0EAIQNBACACQQRrQQZqQQdtIAJBBGtBBmpBB21BAEgbQQhsIQQgBCADa0EQTwRAA0D9DD3GWD7T8Mw/PcZYPtPwzD8gBiADQQdsaiAGIANBB2xq/V0DAP1XAzgB/fIB/QyQRANGebnjP5BEA0Z5ueM/IAYgA0EHbGogBiADQQdsav1dAwj9VwNAAf3yAf3xAf0MX6nMYiUQ8T9fqcxiJRDxPyAGIANBB2xqIAYgA0EHbGr9XQMQ/VcDSAH98gH98AH9DGGFT5syIgJAYYVPmzIiAkAgBiADQQdsaiAGIANBB2xq/V0DGP1XA1AB/fIB/fEB/Qz8aZSY97kBQPxplJj3uQFAIAYgA0EHbGogBiADQQdsav1dAyj9VwNgAf3yAf3wAf0MK9I/RBoC5D8r0j9EGgLkPyAGIANBB2xqIAYgA0EHbGr9XQMw/VcDaAH98gH98QEhBSAHIANBB2xqIAX9WwMAACAHIANBB2xqIAX9WwM4ASADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgByADQQdsakQ9xlg+0/DMPyAGIANBB2xqKwMAokSQRANGebnjPyAGIANBB2xqKwMIoqFEX6nMYiUQ8T8gBiADQQdsaisDEKKgRGGFT5syIgJAIAYgA0EHbGorAxiioUT8aZSY97kBQCAGIANBB2xqKwMooqBEK9I/RBoC5D8gBiADQQdsaisDMKKhOQMAIANBCGohAyAEIANrQQhPDQALCyABIQYgAEEFQQhsaiEHQQAhA0EAIAJBBWtBBmpBB20gAkEFa0EGakEHbUEASBtBCGwhBCAEIANrQRBPBEADQP0MFu4dJp4BzT8W7h0mngHNPyAGIANBB2xqIAYgA0EHbGr9XQMA/VcDOAH98gH97QH9DCGblOCbReM/IZuU4JtF4z8gBiADQQdsaiAGIANBB2xq/V0DCP1XA0AB/fIB/fAB/QxcWLatS8PuP1xYtq1Lw+4/IAYgA0EHbGogBiADQQdsav1dAxD9VwNIAf3yAf3xAf0MLMpIm+ST+T8sykib5JP5PyAGIANBB2xqIAYgA0EHbGr9XQMY/VcDUAH98gH98AH9DH/nR0OJpQtAf+dHQ4mlC0AgBiADQQdsaiAGIANBB2xq/V0DIP1XA1gB/fIB/fEB/QyZ0E3LHIsDQJnQTcsciwNAIAYgA0EHbGogBiADQQdsav1dAzD9VwNoAf3yAf3wASEFIAcgA0EHbGogBf1bAwAAIAcgA0EHbGogBf1bAzgBIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAHIANBB2xqRBbuHSaeAc0/IAYgA0EHbGorAwCimkQhm5Tgm0XjPyAGIANBB2xqKwMIoqBEXFi2rUvD7j8gBiADQQdsaisDEKKhRCzKSJvkk/k/IAYgA0EHbGorAxiioER/50dDiaULQCAGIANBB2xqKwMgoqFEmdBNyxyLA0AgBiADQQdsaisDMKKgOQMAIANBCGohAyAEIANrQQhPDQALCyAAQQZBCGxqIQYgASEHQQAhA0EAIAJBBmtBBmpBB20gAkEGa0EGakEHbUEASBtBCGwhBCAEIANrQRBPBEADQP0MAAAAAAAA4D8AAAAAAADgPyAHIANBB2xqIAcgA0EHbGr9XQMA/VcDOAH98gH9DLpg7yr2E/U/umDvKvYT9T8gByADQQdsaiAHIANBB2xq/V0DCP1XA0AB/fIB/fEB/QxE7LDzU2YAQETssPNTZgBAIAcgA0EHbGogByADQQdsav1dAxD9VwNIAf3yAf3wAf0MmpmZmZmZCUCamZmZmZkJQCAHIANBB2xqIAcgA0EHbGr9XQMY/VcDUAH98gH98QH9DIvmhHYKrRZAi+aEdgqtFkAgByADQQdsaiAHIANBB2xq/V0DIP1XA1gB/fIB/fAB/QzZW2oMNWcsQNlbagw1ZyxAIAcgA0EHbGogByADQQdsav1dAyj9VwNgAf3yAf3xAf0MAAAAAAAAJUAAAAAAAAAlQCAHIANBB2xqIAcgA0EHbGr9XQMw/VcDaAH98gH98AEhBSAGIANBB2xqIAX9WwMAACAGIANBB2xqIAX9WwM4ASADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgBiADQQdsakQAAAAAAADgPyAHIANBB2xqKwMAokS6YO8q9hP1PyAHIANBB2xqKwMIoqFEROyw81NmAEAgByADQQdsaisDEKKgRJqZmZmZmQlAIAcgA0EHbGorAxiioUSL5oR2Cq0WQCAHIANBB2xqKwMgoqBE2VtqDDVnLEAgByADQQdsaisDKKKhRAAAAAAAACVAIAcgA0EHbGorAzCioDkDACADQQhqIQMgBCADa0EITw0ACwsLuAEEAn8BewN/AXsgA/0UIQsgACEIIAEhCSACIQpBACEFQQAgBEEAa0EBbSAEQQBrQQFtQQBIG0EIbCEGIAYgBWtBEE8EQANAIAggBWogCyAJIAVq/QAEAP3yASAKIAVq/QAEAP3yAf0LBAAgBUEQaiEFIAYgBWtBEE8NAAsLIAYgBWtBCE8EQANAIAggBWogAyAJIAVqKwMAoiAKIAVqKwMAojkDACAFQQhqIQUgBiAFa0EITw0ACwsL5ysEAn8BewR/AnsgBP0UIQ4gBf0UIQ8gAyEKIAAhCyABIQwgAiENQQAhB0EAIAZBAGtBBmpBB20gBkEAa0EGakEHbUEASBtBCGwhCCAIIAdrQRBPBEADQCAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAOIAsgB0EHbGogCyAHQQdsav1dAwD9VwM4Af3yAQsgDyAMIAdBB2xqIAwgB0EHbGr9XQMA/VcDOAH98gH98AEgDSAHQQdsaiANIAdBB2xq/V0DAP1XAzgB/QwAAAAAAAAlQAAAAAAAACVAIAogB0EHbGogCiAHQQdsav1dAwD9VwM4Af3yAf0M2VtqDDVnLEDZW2oMNWcsQCAKIAdBB2xqIAogB0EHbGr9XQMI/VcDQAH98gH98AH9DIvmhHYKrRZAi+aEdgqtFkAgCiAHQQdsaiAKIAdBB2xq/V0DEP1XA0gB/fIB/fEB/QyamZmZmZkJQJqZmZmZmQlAIAogB0EHbGogCiAHQQdsav1dAxj9VwNQAf3yAf3wAf0MROyw81NmAEBE7LDzU2YAQCAKIAdBB2xqIAogB0EHbGr9XQMg/VcDWAH98gH98QH9DLpg7yr2E/U/umDvKvYT9T8gCiAHQQdsaiAKIAdBB2xq/V0DKP1XA2AB/fIB/fAB/QwAAAAAAADgPwAAAAAAAOA/IAogB0EHbGogCiAHQQdsav1dAzD9VwNoAf3yAf3xAf3yAf3wASEJIAsgB0EHbGogCf1bAwAAIAsgB0EHbGogCf1bAzgBIAdBEGohByAIIAdrQRBPDQALCyAIIAdrQQhPBEADQCALIAdBB2xqIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgCyAHQQdsaisDAKILIAUgDCAHQQdsaisDAKKgIA0gB0EHbGorAwBEAAAAAAAAJUAgCiAHQQdsaisDAKJE2VtqDDVnLEAgCiAHQQdsaisDCKKgRIvmhHYKrRZAIAogB0EHbGorAxCioUSamZmZmZkJQCAKIAdBB2xqKwMYoqBEROyw81NmAEAgCiAHQQdsaisDIKKhRLpg7yr2E/U/IAogB0EHbGorAyiioEQAAAAAAADgPyAKIAdBB2xqKwMwoqGioDkDACAHQQhqIQcgCCAHa0EITw0ACwsgAyEKIABBCGohCyABQQhqIQwgAkEIaiENQQAhB0EAIAZBAWtBBmpBB20gBkEBa0EGakEHbUEASBtBCGwhCCAIIAdrQRBPBEADQCAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAOIAsgB0EHbGogCyAHQQdsav1dAwD9VwM4Af3yAQsgDyAMIAdBB2xqIAwgB0EHbGr9XQMA/VcDOAH98gH98AEgDSAHQQdsaiANIAdBB2xq/V0DAP1XAzgB/QyZ0E3LHIsDQJnQTcsciwNAIAogB0EHbGogCiAHQQdsav1dAwD9VwM4Af3yAf3tAf0Mf+dHQ4mlC0B/50dDiaULQCAKIAdBB2xqIAogB0EHbGr9XQMQ/VcDSAH98gH98AH9DCzKSJvkk/k/LMpIm+ST+T8gCiAHQQdsaiAKIAdBB2xq/V0DGP1XA1AB/fIB/fEB/QxcWLatS8PuP1xYtq1Lw+4/IAogB0EHbGogCiAHQQdsav1dAyD9VwNYAf3yAf3wAf0MIZuU4JtF4z8hm5Tgm0XjPyAKIAdBB2xqIAogB0EHbGr9XQMo/VcDYAH98gH98QH9DBbuHSaeAc0/Fu4dJp4BzT8gCiAHQQdsaiAKIAdBB2xq/V0DMP1XA2gB/fIB/fAB/fIB/fABIQkgCyAHQQdsaiAJ/VsDAAAgCyAHQQdsaiAJ/VsDOAEgB0EQaiEHIAggB2tBEE8NAAsLIAggB2tBCE8EQANAIAsgB0EHbGogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCALIAdBB2xqKwMAogsgBSAMIAdBB2xqKwMAoqAgDSAHQQdsaisDAESZ0E3LHIsDQCAKIAdBB2xqKwMAoppEf+dHQ4mlC0AgCiAHQQdsaisDEKKgRCzKSJvkk/k/IAogB0EHbGorAxiioURcWLatS8PuPyAKIAdBB2xqKwMgoqBEIZuU4JtF4z8gCiAHQQdsaisDKKKhRBbuHSaeAc0/IAogB0EHbGorAzCioKKgOQMAIAdBCGohByAIIAdrQQhPDQALCyADIQogAEECQQhsaiELIAFBAkEIbGohDCACQQJBCGxqIQ1BACEHQQAgBkECa0EGakEHbSAGQQJrQQZqQQdtQQBIG0EIbCEIIAggB2tBEE8EQANAIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIA4gCyAHQQdsaiALIAdBB2xq/V0DAP1XAzgB/fIBCyAPIAwgB0EHbGogDCAHQQdsav1dAwD9VwM4Af3yAf3wASANIAdBB2xqIA0gB0EHbGr9XQMA/VcDOAH9DCvSP0QaAuQ/K9I/RBoC5D8gCiAHQQdsaiAKIAdBB2xq/V0DAP1XAzgB/fIB/Qz8aZSY97kBQPxplJj3uQFAIAogB0EHbGogCiAHQQdsav1dAwj9VwNAAf3yAf3xAf0MYYVPmzIiAkBhhU+bMiICQCAKIAdBB2xqIAogB0EHbGr9XQMY/VcDUAH98gH98AH9DF+pzGIlEPE/X6nMYiUQ8T8gCiAHQQdsaiAKIAdBB2xq/V0DIP1XA1gB/fIB/fEB/QyQRANGebnjP5BEA0Z5ueM/IAogB0EHbGogCiAHQQdsav1dAyj9VwNgAf3yAf3wAf0MPcZYPtPwzD89xlg+0/DMPyAKIAdBB2xqIAogB0EHbGr9XQMw/VcDaAH98gH98QH98gH98AEhCSALIAdBB2xqIAn9WwMAACALIAdBB2xqIAn9WwM4ASAHQRBqIQcgCCAHa0EQTw0ACwsgCCAHa0EITwRAA0AgCyAHQQdsaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIAsgB0EHbGorAwCiCyAFIAwgB0EHbGorAwCioCANIAdBB2xqKwMARCvSP0QaAuQ/IAogB0EHbGorAwCiRPxplJj3uQFAIAogB0EHbGorAwiioURhhU+bMiICQCAKIAdBB2xqKwMYoqBEX6nMYiUQ8T8gCiAHQQdsaisDIKKhRJBEA0Z5ueM/IAogB0EHbGorAyiioEQ9xlg+0/DMPyAKIAdBB2xqKwMwoqGioDkDACAHQQhqIQcgCCAHa0EITw0ACwsgAyEKIABBA0EIbGohCyABQQNBCGxqIQwgAkEDQQhsaiENQQAhB0EAIAZBA2tBBmpBB20gBkEDa0EGakEHbUEASBtBCGwhCCAIIAdrQRBPBEADQCAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAOIAsgB0EHbGogCyAHQQdsav1dAwD9VwM4Af3yAQsgDyAMIAdBB2xqIAwgB0EHbGr9XQMA/VcDOAH98gH98AEgDSAHQQdsaiANIAdBB2xq/V0DAP1XAzgB/QwAAAAAAADUPwAAAAAAANQ/IAogB0EHbGogCiAHQQdsav1dAwD9VwM4ASAKIAdBB2xqIAogB0EHbGr9XQMw/VcDaAH98QH98gH97QH9DH98+LOaCu0/f3z4s5oK7T8gCiAHQQdsaiAKIAdBB2xq/V0DCP1XA0ABIAogB0EHbGogCiAHQQdsav1dAyj9VwNgAf3xAf3yAf3wAf0M0kCj40UOAEDSQKPjRQ4AQCAKIAdBB2xqIAogB0EHbGr9XQMQ/VcDSAEgCiAHQQdsaiAKIAdBB2xq/V0DIP1XA1gB/fEB/fIB/fEB/fIB/fABIQkgCyAHQQdsaiAJ/VsDAAAgCyAHQQdsaiAJ/VsDOAEgB0EQaiEHIAggB2tBEE8NAAsLIAggB2tBCE8EQANAIAsgB0EHbGogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCALIAdBB2xqKwMAogsgBSAMIAdBB2xqKwMAoqAgDSAHQQdsaisDAEQAAAAAAADUPyAKIAdBB2xqKwMAIAogB0EHbGorAzChoppEf3z4s5oK7T8gCiAHQQdsaisDCCAKIAdBB2xqKwMooaKgRNJAo+NFDgBAIAogB0EHbGorAxAgCiAHQQdsaisDIKGioaKgOQMAIAdBCGohByAIIAdrQQhPDQALCyADIQogAEEEQQhsaiELIAFBBEEIbGohDCACQQRBCGxqIQ1BACEHQQAgBkEEa0EGakEHbSAGQQRrQQZqQQdtQQBIG0EIbCEIIAggB2tBEE8EQANAIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIA4gCyAHQQdsaiALIAdBB2xq/V0DAP1XAzgB/fIBCyAPIAwgB0EHbGogDCAHQQdsav1dAwD9VwM4Af3yAf3wASANIAdBB2xqIA0gB0EHbGr9XQMA/VcDOAH9DD3GWD7T8Mw/PcZYPtPwzD8gCiAHQQdsaiAKIAdBB2xq/V0DAP1XAzgB/fIB/QyQRANGebnjP5BEA0Z5ueM/IAogB0EHbGogCiAHQQdsav1dAwj9VwNAAf3yAf3xAf0MX6nMYiUQ8T9fqcxiJRDxPyAKIAdBB2xqIAogB0EHbGr9XQMQ/VcDSAH98gH98AH9DGGFT5syIgJAYYVPmzIiAkAgCiAHQQdsaiAKIAdBB2xq/V0DGP1XA1AB/fIB/fEB/Qz8aZSY97kBQPxplJj3uQFAIAogB0EHbGogCiAHQQdsav1dAyj9VwNgAf3yAf3wAf0MK9I/RBoC5D8r0j9EGgLkPyAKIAdBB2xqIAogB0EHbGr9XQMw/VcDaAH98gH98QH98gH98AEhCSALIAdBB2xqIAn9WwMAACALIAdBB2xqIAn9WwM4ASAHQRBqIQcgCCAHa0EQTw0ACwsgCCAHa0EITwRAA0AgCyAHQQdsaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIAsgB0EHbGorAwCiCyAFIAwgB0EHbGorAwCioCANIAdBB2xqKwMARD3GWD7T8Mw/IAogB0EHbGorAwCiRJBEA0Z5ueM/IAogB0EHbGorAwiioURfqcxiJRDxPyAKIAdBB2xqKwMQoqBEYYVPmzIiAkAgCiAHQQdsaisDGKKhRPxplJj3uQFAIAogB0EHbGorAyiioEQr0j9EGgLkPyAKIAdBB2xqKwMwoqGioDkDACAHQQhqIQcgCCAHa0EITw0ACwsgAyEKIABBBUEIbGohCyABQQVBCGxqIQwgAkEFQQhsaiENQQAhB0EAIAZBBWtBBmpBB20gBkEFa0EGakEHbUEASBtBCGwhCCAIIAdrQRBPBEADQCAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAOIAsgB0EHbGogCyAHQQdsav1dAwD9VwM4Af3yAQsgDyAMIAdBB2xqIAwgB0EHbGr9XQMA/VcDOAH98gH98AEgDSAHQQdsaiANIAdBB2xq/V0DAP1XAzgB/QwW7h0mngHNPxbuHSaeAc0/IAogB0EHbGogCiAHQQdsav1dAwD9VwM4Af3yAf3tAf0MIZuU4JtF4z8hm5Tgm0XjPyAKIAdBB2xqIAogB0EHbGr9XQMI/VcDQAH98gH98AH9DFxYtq1Lw+4/XFi2rUvD7j8gCiAHQQdsaiAKIAdBB2xq/V0DEP1XA0gB/fIB/fEB/Qwsykib5JP5PyzKSJvkk/k/IAogB0EHbGogCiAHQQdsav1dAxj9VwNQAf3yAf3wAf0Mf+dHQ4mlC0B/50dDiaULQCAKIAdBB2xqIAogB0EHbGr9XQMg/VcDWAH98gH98QH9DJnQTcsciwNAmdBNyxyLA0AgCiAHQQdsaiAKIAdBB2xq/V0DMP1XA2gB/fIB/fAB/fIB/fABIQkgCyAHQQdsaiAJ/VsDAAAgCyAHQQdsaiAJ/VsDOAEgB0EQaiEHIAggB2tBEE8NAAsLIAggB2tBCE8EQANAIAsgB0EHbGogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCALIAdBB2xqKwMAogsgBSAMIAdBB2xqKwMAoqAgDSAHQQdsaisDAEQW7h0mngHNPyAKIAdBB2xqKwMAoppEIZuU4JtF4z8gCiAHQQdsaisDCKKgRFxYtq1Lw+4/IAogB0EHbGorAxCioUQsykib5JP5PyAKIAdBB2xqKwMYoqBEf+dHQ4mlC0AgCiAHQQdsaisDIKKhRJnQTcsciwNAIAogB0EHbGorAzCioKKgOQMAIAdBCGohByAIIAdrQQhPDQALCyAAQQZBCGxqIQogAUEGQQhsaiELIAJBBkEIbGohDCADIQ1BACEHQQAgBkEGa0EGakEHbSAGQQZrQQZqQQdtQQBIG0EIbCEIIAggB2tBEE8EQANAIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIA4gCiAHQQdsaiAKIAdBB2xq/V0DAP1XAzgB/fIBCyAPIAsgB0EHbGogCyAHQQdsav1dAwD9VwM4Af3yAf3wASAMIAdBB2xqIAwgB0EHbGr9XQMA/VcDOAH9DAAAAAAAAOA/AAAAAAAA4D8gDSAHQQdsaiANIAdBB2xq/V0DAP1XAzgB/fIB/Qy6YO8q9hP1P7pg7yr2E/U/IA0gB0EHbGogDSAHQQdsav1dAwj9VwNAAf3yAf3xAf0MROyw81NmAEBE7LDzU2YAQCANIAdBB2xqIA0gB0EHbGr9XQMQ/VcDSAH98gH98AH9DJqZmZmZmQlAmpmZmZmZCUAgDSAHQQdsaiANIAdBB2xq/V0DGP1XA1AB/fIB/fEB/QyL5oR2Cq0WQIvmhHYKrRZAIA0gB0EHbGogDSAHQQdsav1dAyD9VwNYAf3yAf3wAf0M2VtqDDVnLEDZW2oMNWcsQCANIAdBB2xqIA0gB0EHbGr9XQMo/VcDYAH98gH98QH9DAAAAAAAACVAAAAAAAAAJUAgDSAHQQdsaiANIAdBB2xq/V0DMP1XA2gB/fIB/fEB/fIB/fABIQkgCiAHQQdsaiAJ/VsDAAAgCiAHQQdsaiAJ/VsDOAEgB0EQaiEHIAggB2tBEE8NAAsLIAggB2tBCE8EQANAIAogB0EHbGogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAKIAdBB2xqKwMAogsgBSALIAdBB2xqKwMAoqAgDCAHQQdsaisDAEQAAAAAAADgPyANIAdBB2xqKwMAokS6YO8q9hP1PyANIAdBB2xqKwMIoqFEROyw81NmAEAgDSAHQQdsaisDEKKgRJqZmZmZmQlAIA0gB0EHbGorAxiioUSL5oR2Cq0WQCANIAdBB2xqKwMgoqBE2VtqDDVnLEAgDSAHQQdsaisDKKKhRAAAAAAAACVAIA0gB0EHbGorAzCioaKgOQMAIAdBCGohByAIIAdrQQhPDQALCwvqHAMCfwF7A39BACEGIAYgAkExbUgEQANAIAEgBkExbEEIbGohByAAIAZBMWxBCGxqIQhBACEDQQAgBkExbEEHaiAGQTFsa0EBbSAGQTFsQQdqIAZBMWxrQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAggA2r9DAAAAAAAACVAAAAAAAAAJUAgByADav0ABAD98gH97QH9DNlbagw1ZyxA2VtqDDVnLEAgByADav0ABDj98gH98AH9DIvmhHYKrRZAi+aEdgqtFkAgByADav0ABHD98gH98QH9DJqZmZmZmQlAmpmZmZmZCUAgByADav0ABKgB/fIB/fAB/QxE7LDzU2YAQETssPNTZgBAIAcgA2r9AATgAf3yAf3xAf0MumDvKvYT9T+6YO8q9hP1PyAHIANq/QAEmAL98gH98AH9DAAAAAAAAOA/AAAAAAAA4D8gByADav0ABNAC/fIB/fEB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgCCADakQAAAAAAAAlQCAHIANqKwMAoppE2VtqDDVnLEAgByADaisDOKKgRIvmhHYKrRZAIAcgA2orA3CioUSamZmZmZkJQCAHIANqKwOoAaKgRETssPNTZgBAIAcgA2orA+ABoqFEumDvKvYT9T8gByADaisDmAKioEQAAAAAAADgPyAHIANqKwPQAqKhOQMAIANBCGohAyAEIANrQQhPDQALCyAGQQFqIQYgBiACQTFtSA0ACwtBACEGIAYgAkExbUgEQANAIAEgBkExbEEHakEHa0EIbGohByAAIAZBMWxBB2pBCGxqIQhBACEDQQAgBkExbEEHakEHaiAGQTFsQQdqa0EBbSAGQTFsQQdqQQdqIAZBMWxBB2prQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAggA2r9DJnQTcsciwNAmdBNyxyLA0AgByADav0ABAD98gH97QH9DH/nR0OJpQtAf+dHQ4mlC0AgByADav0ABHD98gH98AH9DCzKSJvkk/k/LMpIm+ST+T8gByADav0ABKgB/fIB/fEB/QxcWLatS8PuP1xYtq1Lw+4/IAcgA2r9AATgAf3yAf3wAf0MIZuU4JtF4z8hm5Tgm0XjPyAHIANq/QAEmAL98gH98QH9DBbuHSaeAc0/Fu4dJp4BzT8gByADav0ABNAC/fIB/fAB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgCCADakSZ0E3LHIsDQCAHIANqKwMAoppEf+dHQ4mlC0AgByADaisDcKKgRCzKSJvkk/k/IAcgA2orA6gBoqFEXFi2rUvD7j8gByADaisD4AGioEQhm5Tgm0XjPyAHIANqKwOYAqKhRBbuHSaeAc0/IAcgA2orA9ACoqA5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJBMW1IDQALC0EAIQYgBiACQTFtSARAA0AgASAGQTFsQQ5qQQ5rQQhsaiEHIAAgBkExbEEOakEIbGohCEEAIQNBACAGQTFsQQ5qQQdqIAZBMWxBDmprQQFtIAZBMWxBDmpBB2ogBkExbEEOamtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgCCADav0MK9I/RBoC5D8r0j9EGgLkPyAHIANq/QAEAP3yAf0M/GmUmPe5AUD8aZSY97kBQCAHIANq/QAEOP3yAf3xAf0MYYVPmzIiAkBhhU+bMiICQCAHIANq/QAEqAH98gH98AH9DF+pzGIlEPE/X6nMYiUQ8T8gByADav0ABOAB/fIB/fEB/QyQRANGebnjP5BEA0Z5ueM/IAcgA2r9AASYAv3yAf3wAf0MPcZYPtPwzD89xlg+0/DMPyAHIANq/QAE0AL98gH98QH9CwQAIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAIIANqRCvSP0QaAuQ/IAcgA2orAwCiRPxplJj3uQFAIAcgA2orAziioURhhU+bMiICQCAHIANqKwOoAaKgRF+pzGIlEPE/IAcgA2orA+ABoqFEkEQDRnm54z8gByADaisDmAKioEQ9xlg+0/DMPyAHIANqKwPQAqKhOQMAIANBCGohAyAEIANrQQhPDQALCyAGQQFqIQYgBiACQTFtSA0ACwtBACEGIAYgAkExbUgEQANAIAEgBkExbEEVakEVa0EIbGohByAAIAZBMWxBFWpBCGxqIQhBACEDQQAgBkExbEEVakEHaiAGQTFsQRVqa0EBbSAGQTFsQRVqQQdqIAZBMWxBFWprQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAggA2r9DAAAAAAAANQ/AAAAAAAA1D8gByADav0ABAAgByADav0ABNAC/fEB/fIB/e0B/Qx/fPizmgrtP398+LOaCu0/IAcgA2r9AAQ4IAcgA2r9AASYAv3xAf3yAf3wAf0M0kCj40UOAEDSQKPjRQ4AQCAHIANq/QAEcCAHIANq/QAE4AH98QH98gH98QH9CwQAIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAIIANqRAAAAAAAANQ/IAcgA2orAwAgByADaisD0AKhoppEf3z4s5oK7T8gByADaisDOCAHIANqKwOYAqGioETSQKPjRQ4AQCAHIANqKwNwIAcgA2orA+ABoaKhOQMAIANBCGohAyAEIANrQQhPDQALCyAGQQFqIQYgBiACQTFtSA0ACwtBACEGIAYgAkExbUgEQANAIAEgBkExbEEcakEca0EIbGohByAAIAZBMWxBHGpBCGxqIQhBACEDQQAgBkExbEEcakEHaiAGQTFsQRxqa0EBbSAGQTFsQRxqQQdqIAZBMWxBHGprQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAggA2r9DD3GWD7T8Mw/PcZYPtPwzD8gByADav0ABAD98gH9DJBEA0Z5ueM/kEQDRnm54z8gByADav0ABDj98gH98QH9DF+pzGIlEPE/X6nMYiUQ8T8gByADav0ABHD98gH98AH9DGGFT5syIgJAYYVPmzIiAkAgByADav0ABKgB/fIB/fEB/Qz8aZSY97kBQPxplJj3uQFAIAcgA2r9AASYAv3yAf3wAf0MK9I/RBoC5D8r0j9EGgLkPyAHIANq/QAE0AL98gH98QH9CwQAIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAIIANqRD3GWD7T8Mw/IAcgA2orAwCiRJBEA0Z5ueM/IAcgA2orAziioURfqcxiJRDxPyAHIANqKwNwoqBEYYVPmzIiAkAgByADaisDqAGioUT8aZSY97kBQCAHIANqKwOYAqKgRCvSP0QaAuQ/IAcgA2orA9ACoqE5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJBMW1IDQALC0EAIQYgBiACQTFtSARAA0AgASAGQTFsQSNqQSNrQQhsaiEHIAAgBkExbEEjakEIbGohCEEAIQNBACAGQTFsQSNqQQdqIAZBMWxBI2prQQFtIAZBMWxBI2pBB2ogBkExbEEjamtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgCCADav0MFu4dJp4BzT8W7h0mngHNPyAHIANq/QAEAP3yAf3tAf0MIZuU4JtF4z8hm5Tgm0XjPyAHIANq/QAEOP3yAf3wAf0MXFi2rUvD7j9cWLatS8PuPyAHIANq/QAEcP3yAf3xAf0MLMpIm+ST+T8sykib5JP5PyAHIANq/QAEqAH98gH98AH9DH/nR0OJpQtAf+dHQ4mlC0AgByADav0ABOAB/fIB/fEB/QyZ0E3LHIsDQJnQTcsciwNAIAcgA2r9AATQAv3yAf3wAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAggA2pEFu4dJp4BzT8gByADaisDAKKaRCGblOCbReM/IAcgA2orAziioERcWLatS8PuPyAHIANqKwNwoqFELMpIm+ST+T8gByADaisDqAGioER/50dDiaULQCAHIANqKwPgAaKhRJnQTcsciwNAIAcgA2orA9ACoqA5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJBMW1IDQALC0EAIQYgBiACQTFtSARAA0AgACAGQTFsQSpqQQhsaiEHIAEgBkExbEEqakEqa0EIbGohCEEAIQNBACAGQTFsQSpqQQdqIAZBMWxBKmprQQFtIAZBMWxBKmpBB2ogBkExbEEqamtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgByADav0MAAAAAAAA4D8AAAAAAADgPyAIIANq/QAEAP3yAf0MumDvKvYT9T+6YO8q9hP1PyAIIANq/QAEOP3yAf3xAf0MROyw81NmAEBE7LDzU2YAQCAIIANq/QAEcP3yAf3wAf0MmpmZmZmZCUCamZmZmZkJQCAIIANq/QAEqAH98gH98QH9DIvmhHYKrRZAi+aEdgqtFkAgCCADav0ABOAB/fIB/fAB/QzZW2oMNWcsQNlbagw1ZyxAIAggA2r9AASYAv3yAf3xAf0MAAAAAAAAJUAAAAAAAAAlQCAIIANq/QAE0AL98gH98AH9CwQAIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAHIANqRAAAAAAAAOA/IAggA2orAwCiRLpg7yr2E/U/IAggA2orAziioURE7LDzU2YAQCAIIANqKwNwoqBEmpmZmZmZCUAgCCADaisDqAGioUSL5oR2Cq0WQCAIIANqKwPgAaKgRNlbagw1ZyxAIAggA2orA5gCoqFEAAAAAAAAJUAgCCADaisD0AKioDkDACADQQhqIQMgBCADa0EITw0ACwsgBkEBaiEGIAYgAkExbUgNAAsLC/gBBAJ/AXsFfwJ7IAX9FCEQIAb9FCERIAAhCyABIQwgAyENIAIhDiAEIQ9BACEIQQAgB0EAa0EBbSAHQQBrQQFtQQBIG0EIbCEJIAkgCGtBEE8EQANAIAsgCGogECAMIAhq/QAEAP3yASANIAhq/QAEAP3yASARIA4gCGr9AAQA/fIBIA8gCGr9AAQA/fIB/fAB/QsEACAIQRBqIQggCSAIa0EQTw0ACwsgCSAIa0EITwRAA0AgCyAIaiAFIAwgCGorAwCiIA0gCGorAwCiIAYgDiAIaisDAKIgDyAIaisDAKKgOQMAIAhBCGohCCAJIAhrQQhPDQALCwv5HwMCfwF7BH9BACEHIAcgA0ExbUgEQANAIAIgB0ExbEEIbGohCCAAIAdBMWxBCGxqIQkgASAHQTFsQQhsaiEKQQAhBEEAIAdBMWxBB2ogB0ExbGtBAW0gB0ExbEEHaiAHQTFsa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAJIARqIAkgBGr9AAQAIAogBGr9AAQA/QwAAAAAAAAlQAAAAAAAACVAIAggBGr9AAQA/fIB/QzZW2oMNWcsQNlbagw1ZyxAIAggBGr9AAQ4/fIB/fAB/QyL5oR2Cq0WQIvmhHYKrRZAIAggBGr9AARw/fIB/fEB/QyamZmZmZkJQJqZmZmZmQlAIAggBGr9AASoAf3yAf3wAf0MROyw81NmAEBE7LDzU2YAQCAIIARq/QAE4AH98gH98QH9DLpg7yr2E/U/umDvKvYT9T8gCCAEav0ABJgC/fIB/fAB/QwAAAAAAADgPwAAAAAAAOA/IAggBGr9AATQAv3yAf3xAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAkgBGogCSAEaisDACAKIARqKwMARAAAAAAAACVAIAggBGorAwCiRNlbagw1ZyxAIAggBGorAziioESL5oR2Cq0WQCAIIARqKwNwoqFEmpmZmZmZCUAgCCAEaisDqAGioERE7LDzU2YAQCAIIARqKwPgAaKhRLpg7yr2E/U/IAggBGorA5gCoqBEAAAAAAAA4D8gCCAEaisD0AKioaKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQTFtSA0ACwtBACEHIAcgA0ExbUgEQANAIAIgB0ExbEEHakEHa0EIbGohCCAAIAdBMWxBB2pBCGxqIQkgASAHQTFsQQdqQQhsaiEKQQAhBEEAIAdBMWxBB2pBB2ogB0ExbEEHamtBAW0gB0ExbEEHakEHaiAHQTFsQQdqa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAJIARqIAkgBGr9AAQAIAogBGr9AAQA/QyZ0E3LHIsDQJnQTcsciwNAIAggBGr9AAQA/fIB/e0B/Qx/50dDiaULQH/nR0OJpQtAIAggBGr9AARw/fIB/fAB/Qwsykib5JP5PyzKSJvkk/k/IAggBGr9AASoAf3yAf3xAf0MXFi2rUvD7j9cWLatS8PuPyAIIARq/QAE4AH98gH98AH9DCGblOCbReM/IZuU4JtF4z8gCCAEav0ABJgC/fIB/fEB/QwW7h0mngHNPxbuHSaeAc0/IAggBGr9AATQAv3yAf3wAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAkgBGogCSAEaisDACAKIARqKwMARJnQTcsciwNAIAggBGorAwCimkR/50dDiaULQCAIIARqKwNwoqBELMpIm+ST+T8gCCAEaisDqAGioURcWLatS8PuPyAIIARqKwPgAaKgRCGblOCbReM/IAggBGorA5gCoqFEFu4dJp4BzT8gCCAEaisD0AKioKKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQTFtSA0ACwtBACEHIAcgA0ExbUgEQANAIAIgB0ExbEEOakEOa0EIbGohCCAAIAdBMWxBDmpBCGxqIQkgASAHQTFsQQ5qQQhsaiEKQQAhBEEAIAdBMWxBDmpBB2ogB0ExbEEOamtBAW0gB0ExbEEOakEHaiAHQTFsQQ5qa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAJIARqIAkgBGr9AAQAIAogBGr9AAQA/Qwr0j9EGgLkPyvSP0QaAuQ/IAggBGr9AAQA/fIB/Qz8aZSY97kBQPxplJj3uQFAIAggBGr9AAQ4/fIB/fEB/QxhhU+bMiICQGGFT5syIgJAIAggBGr9AASoAf3yAf3wAf0MX6nMYiUQ8T9fqcxiJRDxPyAIIARq/QAE4AH98gH98QH9DJBEA0Z5ueM/kEQDRnm54z8gCCAEav0ABJgC/fIB/fAB/Qw9xlg+0/DMPz3GWD7T8Mw/IAggBGr9AATQAv3yAf3xAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAkgBGogCSAEaisDACAKIARqKwMARCvSP0QaAuQ/IAggBGorAwCiRPxplJj3uQFAIAggBGorAziioURhhU+bMiICQCAIIARqKwOoAaKgRF+pzGIlEPE/IAggBGorA+ABoqFEkEQDRnm54z8gCCAEaisDmAKioEQ9xlg+0/DMPyAIIARqKwPQAqKhoqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANBMW1IDQALC0EAIQcgByADQTFtSARAA0AgAiAHQTFsQRVqQRVrQQhsaiEIIAAgB0ExbEEVakEIbGohCSABIAdBMWxBFWpBCGxqIQpBACEEQQAgB0ExbEEVakEHaiAHQTFsQRVqa0EBbSAHQTFsQRVqQQdqIAdBMWxBFWprQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAkgBGogCSAEav0ABAAgCiAEav0ABAD9DAAAAAAAANQ/AAAAAAAA1D8gCCAEav0ABAAgCCAEav0ABNAC/fEB/fIB/e0B/Qx/fPizmgrtP398+LOaCu0/IAggBGr9AAQ4IAggBGr9AASYAv3xAf3yAf3wAf0M0kCj40UOAEDSQKPjRQ4AQCAIIARq/QAEcCAIIARq/QAE4AH98QH98gH98QH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAJIARqIAkgBGorAwAgCiAEaisDAEQAAAAAAADUPyAIIARqKwMAIAggBGorA9ACoaKaRH98+LOaCu0/IAggBGorAzggCCAEaisDmAKhoqBE0kCj40UOAEAgCCAEaisDcCAIIARqKwPgAaGioaKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQTFtSA0ACwtBACEHIAcgA0ExbUgEQANAIAIgB0ExbEEcakEca0EIbGohCCAAIAdBMWxBHGpBCGxqIQkgASAHQTFsQRxqQQhsaiEKQQAhBEEAIAdBMWxBHGpBB2ogB0ExbEEcamtBAW0gB0ExbEEcakEHaiAHQTFsQRxqa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAJIARqIAkgBGr9AAQAIAogBGr9AAQA/Qw9xlg+0/DMPz3GWD7T8Mw/IAggBGr9AAQA/fIB/QyQRANGebnjP5BEA0Z5ueM/IAggBGr9AAQ4/fIB/fEB/QxfqcxiJRDxP1+pzGIlEPE/IAggBGr9AARw/fIB/fAB/QxhhU+bMiICQGGFT5syIgJAIAggBGr9AASoAf3yAf3xAf0M/GmUmPe5AUD8aZSY97kBQCAIIARq/QAEmAL98gH98AH9DCvSP0QaAuQ/K9I/RBoC5D8gCCAEav0ABNAC/fIB/fEB/fIB/fAB/QsEACAEQRBqIQQgBSAEa0EQTw0ACwsgBSAEa0EITwRAA0AgCSAEaiAJIARqKwMAIAogBGorAwBEPcZYPtPwzD8gCCAEaisDAKJEkEQDRnm54z8gCCAEaisDOKKhRF+pzGIlEPE/IAggBGorA3CioERhhU+bMiICQCAIIARqKwOoAaKhRPxplJj3uQFAIAggBGorA5gCoqBEK9I/RBoC5D8gCCAEaisD0AKioaKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQTFtSA0ACwtBACEHIAcgA0ExbUgEQANAIAIgB0ExbEEjakEja0EIbGohCCAAIAdBMWxBI2pBCGxqIQkgASAHQTFsQSNqQQhsaiEKQQAhBEEAIAdBMWxBI2pBB2ogB0ExbEEjamtBAW0gB0ExbEEjakEHaiAHQTFsQSNqa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAJIARqIAkgBGr9AAQAIAogBGr9AAQA/QwW7h0mngHNPxbuHSaeAc0/IAggBGr9AAQA/fIB/e0B/Qwhm5Tgm0XjPyGblOCbReM/IAggBGr9AAQ4/fIB/fAB/QxcWLatS8PuP1xYtq1Lw+4/IAggBGr9AARw/fIB/fEB/Qwsykib5JP5PyzKSJvkk/k/IAggBGr9AASoAf3yAf3wAf0Mf+dHQ4mlC0B/50dDiaULQCAIIARq/QAE4AH98gH98QH9DJnQTcsciwNAmdBNyxyLA0AgCCAEav0ABNAC/fIB/fAB/fIB/fAB/QsEACAEQRBqIQQgBSAEa0EQTw0ACwsgBSAEa0EITwRAA0AgCSAEaiAJIARqKwMAIAogBGorAwBEFu4dJp4BzT8gCCAEaisDAKKaRCGblOCbReM/IAggBGorAziioERcWLatS8PuPyAIIARqKwNwoqFELMpIm+ST+T8gCCAEaisDqAGioER/50dDiaULQCAIIARqKwPgAaKhRJnQTcsciwNAIAggBGorA9ACoqCioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0ExbUgNAAsLQQAhByAHIANBMW1IBEADQCAAIAdBMWxBKmpBCGxqIQggASAHQTFsQSpqQQhsaiEJIAIgB0ExbEEqakEqa0EIbGohCkEAIQRBACAHQTFsQSpqQQdqIAdBMWxBKmprQQFtIAdBMWxBKmpBB2ogB0ExbEEqamtBAW1BAEgbQQhsIQUgBSAEa0EQTwRAA0AgCCAEaiAIIARq/QAEACAJIARq/QAEAP0MAAAAAAAA4D8AAAAAAADgPyAKIARq/QAEAP3yAf0MumDvKvYT9T+6YO8q9hP1PyAKIARq/QAEOP3yAf3xAf0MROyw81NmAEBE7LDzU2YAQCAKIARq/QAEcP3yAf3wAf0MmpmZmZmZCUCamZmZmZkJQCAKIARq/QAEqAH98gH98QH9DIvmhHYKrRZAi+aEdgqtFkAgCiAEav0ABOAB/fIB/fAB/QzZW2oMNWcsQNlbagw1ZyxAIAogBGr9AASYAv3yAf3xAf0MAAAAAAAAJUAAAAAAAAAlQCAKIARq/QAE0AL98gH98QH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAIIARqIAggBGorAwAgCSAEaisDAEQAAAAAAADgPyAKIARqKwMAokS6YO8q9hP1PyAKIARqKwM4oqFEROyw81NmAEAgCiAEaisDcKKgRJqZmZmZmQlAIAogBGorA6gBoqFEi+aEdgqtFkAgCiAEaisD4AGioETZW2oMNWcsQCAKIARqKwOYAqKhRAAAAAAAACVAIAogBGorA9ACoqGioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0ExbUgNAAsLC90dAwJ/AXsDf0EAIQYgBiACQdcCbUgEQANAIAEgBkHXAmxBCGxqIQcgACAGQdcCbEEIbGohCEEAIQNBACAGQdcCbEExaiAGQdcCbGtBAW0gBkHXAmxBMWogBkHXAmxrQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAggA2r9DAAAAAAAACVAAAAAAAAAJUAgByADav0ABAD98gH97QH9DNlbagw1ZyxA2VtqDDVnLEAgByADav0ABIgD/fIB/fAB/QyL5oR2Cq0WQIvmhHYKrRZAIAcgA2r9AASQBv3yAf3xAf0MmpmZmZmZCUCamZmZmZkJQCAHIANq/QAEmAn98gH98AH9DETssPNTZgBAROyw81NmAEAgByADav0ABKAM/fIB/fEB/Qy6YO8q9hP1P7pg7yr2E/U/IAcgA2r9AASoD/3yAf3wAf0MAAAAAAAA4D8AAAAAAADgPyAHIANq/QAEsBL98gH98QH9CwQAIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAIIANqRAAAAAAAACVAIAcgA2orAwCimkTZW2oMNWcsQCAHIANqKwOIA6KgRIvmhHYKrRZAIAcgA2orA5AGoqFEmpmZmZmZCUAgByADaisDmAmioERE7LDzU2YAQCAHIANqKwOgDKKhRLpg7yr2E/U/IAcgA2orA6gPoqBEAAAAAAAA4D8gByADaisDsBKioTkDACADQQhqIQMgBCADa0EITw0ACwsgBkEBaiEGIAYgAkHXAm1IDQALC0EAIQYgBiACQdcCbUgEQANAIAEgBkHXAmxBMWpBMWtBCGxqIQcgACAGQdcCbEExakEIbGohCEEAIQNBACAGQdcCbEExakExaiAGQdcCbEExamtBAW0gBkHXAmxBMWpBMWogBkHXAmxBMWprQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAggA2r9DJnQTcsciwNAmdBNyxyLA0AgByADav0ABAD98gH97QH9DH/nR0OJpQtAf+dHQ4mlC0AgByADav0ABJAG/fIB/fAB/Qwsykib5JP5PyzKSJvkk/k/IAcgA2r9AASYCf3yAf3xAf0MXFi2rUvD7j9cWLatS8PuPyAHIANq/QAEoAz98gH98AH9DCGblOCbReM/IZuU4JtF4z8gByADav0ABKgP/fIB/fEB/QwW7h0mngHNPxbuHSaeAc0/IAcgA2r9AASwEv3yAf3wAf0LBAAgA0EQaiEDIAQgA2tBEE8NAAsLIAQgA2tBCE8EQANAIAggA2pEmdBNyxyLA0AgByADaisDAKKaRH/nR0OJpQtAIAcgA2orA5AGoqBELMpIm+ST+T8gByADaisDmAmioURcWLatS8PuPyAHIANqKwOgDKKgRCGblOCbReM/IAcgA2orA6gPoqFEFu4dJp4BzT8gByADaisDsBKioDkDACADQQhqIQMgBCADa0EITw0ACwsgBkEBaiEGIAYgAkHXAm1IDQALC0EAIQYgBiACQdcCbUgEQANAIAEgBkHXAmxB4gBqQeIAa0EIbGohByAAIAZB1wJsQeIAakEIbGohCEEAIQNBACAGQdcCbEHiAGpBMWogBkHXAmxB4gBqa0EBbSAGQdcCbEHiAGpBMWogBkHXAmxB4gBqa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAIIANq/Qwr0j9EGgLkPyvSP0QaAuQ/IAcgA2r9AAQA/fIB/Qz8aZSY97kBQPxplJj3uQFAIAcgA2r9AASIA/3yAf3xAf0MYYVPmzIiAkBhhU+bMiICQCAHIANq/QAEmAn98gH98AH9DF+pzGIlEPE/X6nMYiUQ8T8gByADav0ABKAM/fIB/fEB/QyQRANGebnjP5BEA0Z5ueM/IAcgA2r9AASoD/3yAf3wAf0MPcZYPtPwzD89xlg+0/DMPyAHIANq/QAEsBL98gH98QH9CwQAIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAIIANqRCvSP0QaAuQ/IAcgA2orAwCiRPxplJj3uQFAIAcgA2orA4gDoqFEYYVPmzIiAkAgByADaisDmAmioERfqcxiJRDxPyAHIANqKwOgDKKhRJBEA0Z5ueM/IAcgA2orA6gPoqBEPcZYPtPwzD8gByADaisDsBKioTkDACADQQhqIQMgBCADa0EITw0ACwsgBkEBaiEGIAYgAkHXAm1IDQALC0EAIQYgBiACQdcCbUgEQANAIAEgBkHXAmxBkwFqQZMBa0EIbGohByAAIAZB1wJsQZMBakEIbGohCEEAIQNBACAGQdcCbEGTAWpBMWogBkHXAmxBkwFqa0EBbSAGQdcCbEGTAWpBMWogBkHXAmxBkwFqa0EBbUEASBtBCGwhBCAEIANrQRBPBEADQCAIIANq/QwAAAAAAADUPwAAAAAAANQ/IAcgA2r9AAQAIAcgA2r9AASwEv3xAf3yAf3tAf0Mf3z4s5oK7T9/fPizmgrtPyAHIANq/QAEiAMgByADav0ABKgP/fEB/fIB/fAB/QzSQKPjRQ4AQNJAo+NFDgBAIAcgA2r9AASQBiAHIANq/QAEoAz98QH98gH98QH9CwQAIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAIIANqRAAAAAAAANQ/IAcgA2orAwAgByADaisDsBKhoppEf3z4s5oK7T8gByADaisDiAMgByADaisDqA+hoqBE0kCj40UOAEAgByADaisDkAYgByADaisDoAyhoqE5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJB1wJtSA0ACwtBACEGIAYgAkHXAm1IBEADQCABIAZB1wJsQcQBakHEAWtBCGxqIQcgACAGQdcCbEHEAWpBCGxqIQhBACEDQQAgBkHXAmxBxAFqQTFqIAZB1wJsQcQBamtBAW0gBkHXAmxBxAFqQTFqIAZB1wJsQcQBamtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgCCADav0MPcZYPtPwzD89xlg+0/DMPyAHIANq/QAEAP3yAf0MkEQDRnm54z+QRANGebnjPyAHIANq/QAEiAP98gH98QH9DF+pzGIlEPE/X6nMYiUQ8T8gByADav0ABJAG/fIB/fAB/QxhhU+bMiICQGGFT5syIgJAIAcgA2r9AASYCf3yAf3xAf0M/GmUmPe5AUD8aZSY97kBQCAHIANq/QAEqA/98gH98AH9DCvSP0QaAuQ/K9I/RBoC5D8gByADav0ABLAS/fIB/fEB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgCCADakQ9xlg+0/DMPyAHIANqKwMAokSQRANGebnjPyAHIANqKwOIA6KhRF+pzGIlEPE/IAcgA2orA5AGoqBEYYVPmzIiAkAgByADaisDmAmioUT8aZSY97kBQCAHIANqKwOoD6KgRCvSP0QaAuQ/IAcgA2orA7ASoqE5AwAgA0EIaiEDIAQgA2tBCE8NAAsLIAZBAWohBiAGIAJB1wJtSA0ACwtBACEGIAYgAkHXAm1IBEADQCABIAZB1wJsQfUBakH1AWtBCGxqIQcgACAGQdcCbEH1AWpBCGxqIQhBACEDQQAgBkHXAmxB9QFqQTFqIAZB1wJsQfUBamtBAW0gBkHXAmxB9QFqQTFqIAZB1wJsQfUBamtBAW1BAEgbQQhsIQQgBCADa0EQTwRAA0AgCCADav0MFu4dJp4BzT8W7h0mngHNPyAHIANq/QAEAP3yAf3tAf0MIZuU4JtF4z8hm5Tgm0XjPyAHIANq/QAEiAP98gH98AH9DFxYtq1Lw+4/XFi2rUvD7j8gByADav0ABJAG/fIB/fEB/Qwsykib5JP5PyzKSJvkk/k/IAcgA2r9AASYCf3yAf3wAf0Mf+dHQ4mlC0B/50dDiaULQCAHIANq/QAEoAz98gH98QH9DJnQTcsciwNAmdBNyxyLA0AgByADav0ABLAS/fIB/fAB/QsEACADQRBqIQMgBCADa0EQTw0ACwsgBCADa0EITwRAA0AgCCADakQW7h0mngHNPyAHIANqKwMAoppEIZuU4JtF4z8gByADaisDiAOioERcWLatS8PuPyAHIANqKwOQBqKhRCzKSJvkk/k/IAcgA2orA5gJoqBEf+dHQ4mlC0AgByADaisDoAyioUSZ0E3LHIsDQCAHIANqKwOwEqKgOQMAIANBCGohAyAEIANrQQhPDQALCyAGQQFqIQYgBiACQdcCbUgNAAsLQQAhBiAGIAJB1wJtSARAA0AgACAGQdcCbEGmAmpBCGxqIQcgASAGQdcCbEGmAmpBpgJrQQhsaiEIQQAhA0EAIAZB1wJsQaYCakExaiAGQdcCbEGmAmprQQFtIAZB1wJsQaYCakExaiAGQdcCbEGmAmprQQFtQQBIG0EIbCEEIAQgA2tBEE8EQANAIAcgA2r9DAAAAAAAAOA/AAAAAAAA4D8gCCADav0ABAD98gH9DLpg7yr2E/U/umDvKvYT9T8gCCADav0ABIgD/fIB/fEB/QxE7LDzU2YAQETssPNTZgBAIAggA2r9AASQBv3yAf3wAf0MmpmZmZmZCUCamZmZmZkJQCAIIANq/QAEmAn98gH98QH9DIvmhHYKrRZAi+aEdgqtFkAgCCADav0ABKAM/fIB/fAB/QzZW2oMNWcsQNlbagw1ZyxAIAggA2r9AASoD/3yAf3xAf0MAAAAAAAAJUAAAAAAAAAlQCAIIANq/QAEsBL98gH98AH9CwQAIANBEGohAyAEIANrQRBPDQALCyAEIANrQQhPBEADQCAHIANqRAAAAAAAAOA/IAggA2orAwCiRLpg7yr2E/U/IAggA2orA4gDoqFEROyw81NmAEAgCCADaisDkAaioESamZmZmZkJQCAIIANqKwOYCaKhRIvmhHYKrRZAIAggA2orA6AMoqBE2VtqDDVnLEAgCCADaisDqA+ioUQAAAAAAAAlQCAIIANqKwOwEqKgOQMAIANBCGohAyAEIANrQQhPDQALCyAGQQFqIQYgBiACQdcCbUgNAAsLC7gCBAJ/AXsHfwN7IAf9FCEVIAj9FCEWIAn9FCEXIAAhDiABIQ8gBCEQIAIhESAFIRIgAyETIAYhFEEAIQtBACAKQQBrQQFtIApBAGtBAW1BAEgbQQhsIQwgDCALa0EQTwRAA0AgDiALaiAVIA8gC2r9AAQA/fIBIBAgC2r9AAQA/fIBIBYgESALav0ABAD98gEgEiALav0ABAD98gH98AEgFyATIAtq/QAEAP3yASAUIAtq/QAEAP3yAf3wAf0LBAAgC0EQaiELIAwgC2tBEE8NAAsLIAwgC2tBCE8EQANAIA4gC2ogByAPIAtqKwMAoiAQIAtqKwMAoiAIIBEgC2orAwCiIBIgC2orAwCioCAJIBMgC2orAwCiIBQgC2orAwCioDkDACALQQhqIQsgDCALa0EITw0ACwsL+CADAn8BewR/QQAhByAHIANB1wJtSARAA0AgAiAHQdcCbEEIbGohCCAAIAdB1wJsQQhsaiEJIAEgB0HXAmxBCGxqIQpBACEEQQAgB0HXAmxBMWogB0HXAmxrQQFtIAdB1wJsQTFqIAdB1wJsa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAJIARqIAkgBGr9AAQAIAogBGr9AAQA/QwAAAAAAAAlQAAAAAAAACVAIAggBGr9AAQA/fIB/QzZW2oMNWcsQNlbagw1ZyxAIAggBGr9AASIA/3yAf3wAf0Mi+aEdgqtFkCL5oR2Cq0WQCAIIARq/QAEkAb98gH98QH9DJqZmZmZmQlAmpmZmZmZCUAgCCAEav0ABJgJ/fIB/fAB/QxE7LDzU2YAQETssPNTZgBAIAggBGr9AASgDP3yAf3xAf0MumDvKvYT9T+6YO8q9hP1PyAIIARq/QAEqA/98gH98AH9DAAAAAAAAOA/AAAAAAAA4D8gCCAEav0ABLAS/fIB/fEB/fIB/fAB/QsEACAEQRBqIQQgBSAEa0EQTw0ACwsgBSAEa0EITwRAA0AgCSAEaiAJIARqKwMAIAogBGorAwBEAAAAAAAAJUAgCCAEaisDAKJE2VtqDDVnLEAgCCAEaisDiAOioESL5oR2Cq0WQCAIIARqKwOQBqKhRJqZmZmZmQlAIAggBGorA5gJoqBEROyw81NmAEAgCCAEaisDoAyioUS6YO8q9hP1PyAIIARqKwOoD6KgRAAAAAAAAOA/IAggBGorA7ASoqGioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0HXAm1IDQALC0EAIQcgByADQdcCbUgEQANAIAIgB0HXAmxBMWpBMWtBCGxqIQggACAHQdcCbEExakEIbGohCSABIAdB1wJsQTFqQQhsaiEKQQAhBEEAIAdB1wJsQTFqQTFqIAdB1wJsQTFqa0EBbSAHQdcCbEExakExaiAHQdcCbEExamtBAW1BAEgbQQhsIQUgBSAEa0EQTwRAA0AgCSAEaiAJIARq/QAEACAKIARq/QAEAP0MmdBNyxyLA0CZ0E3LHIsDQCAIIARq/QAEAP3yAf3tAf0Mf+dHQ4mlC0B/50dDiaULQCAIIARq/QAEkAb98gH98AH9DCzKSJvkk/k/LMpIm+ST+T8gCCAEav0ABJgJ/fIB/fEB/QxcWLatS8PuP1xYtq1Lw+4/IAggBGr9AASgDP3yAf3wAf0MIZuU4JtF4z8hm5Tgm0XjPyAIIARq/QAEqA/98gH98QH9DBbuHSaeAc0/Fu4dJp4BzT8gCCAEav0ABLAS/fIB/fAB/fIB/fAB/QsEACAEQRBqIQQgBSAEa0EQTw0ACwsgBSAEa0EITwRAA0AgCSAEaiAJIARqKwMAIAogBGorAwBEmdBNyxyLA0AgCCAEaisDAKKaRH/nR0OJpQtAIAggBGorA5AGoqBELMpIm+ST+T8gCCAEaisDmAmioURcWLatS8PuPyAIIARqKwOgDKKgRCGblOCbReM/IAggBGorA6gPoqFEFu4dJp4BzT8gCCAEaisDsBKioKKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQdcCbUgNAAsLQQAhByAHIANB1wJtSARAA0AgAiAHQdcCbEHiAGpB4gBrQQhsaiEIIAAgB0HXAmxB4gBqQQhsaiEJIAEgB0HXAmxB4gBqQQhsaiEKQQAhBEEAIAdB1wJsQeIAakExaiAHQdcCbEHiAGprQQFtIAdB1wJsQeIAakExaiAHQdcCbEHiAGprQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAkgBGogCSAEav0ABAAgCiAEav0ABAD9DCvSP0QaAuQ/K9I/RBoC5D8gCCAEav0ABAD98gH9DPxplJj3uQFA/GmUmPe5AUAgCCAEav0ABIgD/fIB/fEB/QxhhU+bMiICQGGFT5syIgJAIAggBGr9AASYCf3yAf3wAf0MX6nMYiUQ8T9fqcxiJRDxPyAIIARq/QAEoAz98gH98QH9DJBEA0Z5ueM/kEQDRnm54z8gCCAEav0ABKgP/fIB/fAB/Qw9xlg+0/DMPz3GWD7T8Mw/IAggBGr9AASwEv3yAf3xAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAkgBGogCSAEaisDACAKIARqKwMARCvSP0QaAuQ/IAggBGorAwCiRPxplJj3uQFAIAggBGorA4gDoqFEYYVPmzIiAkAgCCAEaisDmAmioERfqcxiJRDxPyAIIARqKwOgDKKhRJBEA0Z5ueM/IAggBGorA6gPoqBEPcZYPtPwzD8gCCAEaisDsBKioaKgOQMAIARBCGohBCAFIARrQQhPDQALCyAHQQFqIQcgByADQdcCbUgNAAsLQQAhByAHIANB1wJtSARAA0AgAiAHQdcCbEGTAWpBkwFrQQhsaiEIIAAgB0HXAmxBkwFqQQhsaiEJIAEgB0HXAmxBkwFqQQhsaiEKQQAhBEEAIAdB1wJsQZMBakExaiAHQdcCbEGTAWprQQFtIAdB1wJsQZMBakExaiAHQdcCbEGTAWprQQFtQQBIG0EIbCEFIAUgBGtBEE8EQANAIAkgBGogCSAEav0ABAAgCiAEav0ABAD9DAAAAAAAANQ/AAAAAAAA1D8gCCAEav0ABAAgCCAEav0ABLAS/fEB/fIB/e0B/Qx/fPizmgrtP398+LOaCu0/IAggBGr9AASIAyAIIARq/QAEqA/98QH98gH98AH9DNJAo+NFDgBA0kCj40UOAEAgCCAEav0ABJAGIAggBGr9AASgDP3xAf3yAf3xAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAkgBGogCSAEaisDACAKIARqKwMARAAAAAAAANQ/IAggBGorAwAgCCAEaisDsBKhoppEf3z4s5oK7T8gCCAEaisDiAMgCCAEaisDqA+hoqBE0kCj40UOAEAgCCAEaisDkAYgCCAEaisDoAyhoqGioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0HXAm1IDQALC0EAIQcgByADQdcCbUgEQANAIAIgB0HXAmxBxAFqQcQBa0EIbGohCCAAIAdB1wJsQcQBakEIbGohCSABIAdB1wJsQcQBakEIbGohCkEAIQRBACAHQdcCbEHEAWpBMWogB0HXAmxBxAFqa0EBbSAHQdcCbEHEAWpBMWogB0HXAmxBxAFqa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAJIARqIAkgBGr9AAQAIAogBGr9AAQA/Qw9xlg+0/DMPz3GWD7T8Mw/IAggBGr9AAQA/fIB/QyQRANGebnjP5BEA0Z5ueM/IAggBGr9AASIA/3yAf3xAf0MX6nMYiUQ8T9fqcxiJRDxPyAIIARq/QAEkAb98gH98AH9DGGFT5syIgJAYYVPmzIiAkAgCCAEav0ABJgJ/fIB/fEB/Qz8aZSY97kBQPxplJj3uQFAIAggBGr9AASoD/3yAf3wAf0MK9I/RBoC5D8r0j9EGgLkPyAIIARq/QAEsBL98gH98QH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAJIARqIAkgBGorAwAgCiAEaisDAEQ9xlg+0/DMPyAIIARqKwMAokSQRANGebnjPyAIIARqKwOIA6KhRF+pzGIlEPE/IAggBGorA5AGoqBEYYVPmzIiAkAgCCAEaisDmAmioUT8aZSY97kBQCAIIARqKwOoD6KgRCvSP0QaAuQ/IAggBGorA7ASoqGioDkDACAEQQhqIQQgBSAEa0EITw0ACwsgB0EBaiEHIAcgA0HXAm1IDQALC0EAIQcgByADQdcCbUgEQANAIAIgB0HXAmxB9QFqQfUBa0EIbGohCCAAIAdB1wJsQfUBakEIbGohCSABIAdB1wJsQfUBakEIbGohCkEAIQRBACAHQdcCbEH1AWpBMWogB0HXAmxB9QFqa0EBbSAHQdcCbEH1AWpBMWogB0HXAmxB9QFqa0EBbUEASBtBCGwhBSAFIARrQRBPBEADQCAJIARqIAkgBGr9AAQAIAogBGr9AAQA/QwW7h0mngHNPxbuHSaeAc0/IAggBGr9AAQA/fIB/e0B/Qwhm5Tgm0XjPyGblOCbReM/IAggBGr9AASIA/3yAf3wAf0MXFi2rUvD7j9cWLatS8PuPyAIIARq/QAEkAb98gH98QH9DCzKSJvkk/k/LMpIm+ST+T8gCCAEav0ABJgJ/fIB/fAB/Qx/50dDiaULQH/nR0OJpQtAIAggBGr9AASgDP3yAf3xAf0MmdBNyxyLA0CZ0E3LHIsDQCAIIARq/QAEsBL98gH98AH98gH98AH9CwQAIARBEGohBCAFIARrQRBPDQALCyAFIARrQQhPBEADQCAJIARqIAkgBGorAwAgCiAEaisDAEQW7h0mngHNPyAIIARqKwMAoppEIZuU4JtF4z8gCCAEaisDiAOioERcWLatS8PuPyAIIARqKwOQBqKhRCzKSJvkk/k/IAggBGorA5gJoqBEf+dHQ4mlC0AgCCAEaisDoAyioUSZ0E3LHIsDQCAIIARqKwOwEqKgoqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANB1wJtSA0ACwtBACEHIAcgA0HXAm1IBEADQCAAIAdB1wJsQaYCakEIbGohCCABIAdB1wJsQaYCakEIbGohCSACIAdB1wJsQaYCakGmAmtBCGxqIQpBACEEQQAgB0HXAmxBpgJqQTFqIAdB1wJsQaYCamtBAW0gB0HXAmxBpgJqQTFqIAdB1wJsQaYCamtBAW1BAEgbQQhsIQUgBSAEa0EQTwRAA0AgCCAEaiAIIARq/QAEACAJIARq/QAEAP0MAAAAAAAA4D8AAAAAAADgPyAKIARq/QAEAP3yAf0MumDvKvYT9T+6YO8q9hP1PyAKIARq/QAEiAP98gH98QH9DETssPNTZgBAROyw81NmAEAgCiAEav0ABJAG/fIB/fAB/QyamZmZmZkJQJqZmZmZmQlAIAogBGr9AASYCf3yAf3xAf0Mi+aEdgqtFkCL5oR2Cq0WQCAKIARq/QAEoAz98gH98AH9DNlbagw1ZyxA2VtqDDVnLEAgCiAEav0ABKgP/fIB/fEB/QwAAAAAAAAlQAAAAAAAACVAIAogBGr9AASwEv3yAf3xAf3yAf3wAf0LBAAgBEEQaiEEIAUgBGtBEE8NAAsLIAUgBGtBCE8EQANAIAggBGogCCAEaisDACAJIARqKwMARAAAAAAAAOA/IAogBGorAwCiRLpg7yr2E/U/IAogBGorA4gDoqFEROyw81NmAEAgCiAEaisDkAaioESamZmZmZkJQCAKIARqKwOYCaKhRIvmhHYKrRZAIAogBGorA6AMoqBE2VtqDDVnLEAgCiAEaisDqA+ioUQAAAAAAAAlQCAKIARqKwOwEqKhoqA5AwAgBEEIaiEEIAUgBGtBCE8NAAsLIAdBAWohByAHIANB1wJtSA0ACwsL",
};
