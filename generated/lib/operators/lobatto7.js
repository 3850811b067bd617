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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (-10.5 * src[i]
                    + 14.201576602919816 * src[(i + 1) | 0] - 5.668985225545508 * src[(i + 2) | 0] + 3.2 * src[(i + 3) | 0]
                    - 2.049964813076743 * src[(i + 4) | 0] + 1.3173734357024345 * src[(i + 5) | 0] - 0.5 * src[(i + 6) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (-2.4429260142442897 * src[(i - 1) | 0]
                    + 3.4558282142942853 * src[(i + 1) | 0] - 1.598606688098367 * src[(i + 2) | 0]
                    + 0.9613397972887117 * src[(i + 3) | 0] - 0.6022471796357857 * src[(i + 4) | 0]
                    + 0.22661187039544534 * src[(i + 5) | 0]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (0.6252566655153421 * src[(i - 2) | 0]
                    - 2.2158042831699714 * src[(i - 1) | 0] + 2.266698087085999 * src[(i + 1) | 0]
                    - 1.0664419040063746 * src[(i + 2) | 0] + 0.6163908355175796 * src[(i + 3) | 0]
                    - 0.22609940094257466 * src[(i + 4) | 0]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (-0.3125 * (src[(i - 3) | 0]
                    - src[(i + 3) | 0]) + 0.9075444712688209 * (src[(i - 2) | 0] - src[(i + 2) | 0])
                    - 2.006969240588753 * (src[(i - 1) | 0] - src[(i + 1) | 0]));
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (0.22609940094257466 * src[(i - 4) | 0]
                    - 0.6163908355175796 * src[(i - 3) | 0] + 1.0664419040063746 * src[(i - 2) | 0]
                    - 2.266698087085999 * src[(i - 1) | 0] + 2.2158042831699714 * src[(i + 1) | 0]
                    - 0.6252566655153421 * src[(i + 2) | 0]);
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (-0.22661187039544534 * src[(i - 5) | 0] + 0.6022471796357857 * src[(i - 4) | 0]
                        - 0.9613397972887117 * src[(i - 3) | 0] + 1.598606688098367 * src[(i - 2) | 0]
                        - 3.4558282142942853 * src[(i - 1) | 0] + 2.4429260142442897 * src[(i + 1) | 0]);
            }
            if (x0 <= 6 && 6 < x1) {
                const i = row + 6;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (0.5 * src[(i - 6) | 0]
                    - 1.3173734357024345 * src[(i - 5) | 0] + 2.049964813076743 * src[(i - 4) | 0] - 3.2 * src[(i - 3) | 0]
                    + 5.668985225545508 * src[(i - 2) | 0] - 14.201576602919816 * src[(i - 1) | 0] + 10.5 * src[i]);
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (-10.5 * src[i]
                    + 14.201576602919816 * src[(i + sy) | 0] - 5.668985225545508 * src[(i + 2 * sy) | 0]
                    + 3.2 * src[(i + 3 * sy) | 0] - 2.049964813076743 * src[(i + 4 * sy) | 0]
                    + 1.3173734357024345 * src[(i + 5 * sy) | 0] - 0.5 * src[(i + 6 * sy) | 0]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (-2.4429260142442897 * src[(i - sy) | 0] + 3.4558282142942853 * src[(i + sy) | 0]
                        - 1.598606688098367 * src[(i + 2 * sy) | 0] + 0.9613397972887117 * src[(i + 3 * sy) | 0]
                        - 0.6022471796357857 * src[(i + 4 * sy) | 0] + 0.22661187039544534 * src[(i + 5 * sy) | 0]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (0.6252566655153421 * src[(i - 2 * sy) | 0]
                        - 2.2158042831699714 * src[(i - sy) | 0] + 2.266698087085999 * src[(i + sy) | 0]
                        - 1.0664419040063746 * src[(i + 2 * sy) | 0] + 0.6163908355175796 * src[(i + 3 * sy) | 0]
                        - 0.22609940094257466 * src[(i + 4 * sy) | 0]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (-0.3125 * (src[(i - 3 * sy) | 0]
                    - src[(i + 3 * sy) | 0]) + 0.9075444712688209 * (src[(i - 2 * sy) | 0] - src[(i + 2 * sy) | 0])
                    - 2.006969240588753 * (src[(i - sy) | 0] - src[(i + sy) | 0]));
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (0.22609940094257466 * src[(i - 4 * sy) | 0]
                        - 0.6163908355175796 * src[(i - 3 * sy) | 0] + 1.0664419040063746 * src[(i - 2 * sy) | 0]
                        - 2.266698087085999 * src[(i - sy) | 0] + 2.2158042831699714 * src[(i + sy) | 0]
                        - 0.6252566655153421 * src[(i + 2 * sy) | 0]);
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i])
                    + alpha * coefficient[i] * (-0.22661187039544534 * src[(i - 5 * sy) | 0]
                        + 0.6022471796357857 * src[(i - 4 * sy) | 0] - 0.9613397972887117 * src[(i - 3 * sy) | 0]
                        + 1.598606688098367 * src[(i - 2 * sy) | 0] - 3.4558282142942853 * src[(i - sy) | 0]
                        + 2.4429260142442897 * src[(i + sy) | 0]);
            }
        }
        if (y0 <= 6 && 6 < y1) {
            const row = z * sz + 6 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * coefficient[i] * (0.5 * src[(i - 6 * sy) | 0]
                    - 1.3173734357024345 * src[(i - 5 * sy) | 0] + 2.049964813076743 * src[(i - 4 * sy) | 0]
                    - 3.2 * src[(i - 3 * sy) | 0] + 5.668985225545508 * src[(i - 2 * sy) | 0]
                    - 14.201576602919816 * src[(i - sy) | 0] + 10.5 * src[i]);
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
                    : alpha * scale[i]) * (10.5 * flux[i] + 14.201576602919816 * flux[(i + 1) | 0]
                    - 5.668985225545508 * flux[(i + 2) | 0] + 3.2 * flux[(i + 3) | 0] - 2.049964813076743 * flux[(i + 4) | 0]
                    + 1.3173734357024345 * flux[(i + 5) | 0] - 0.5 * flux[(i + 6) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (-2.4429260142442897 * flux[(i - 1) | 0] + 3.4558282142942853 * flux[(i + 1) | 0]
                    - 1.598606688098367 * flux[(i + 2) | 0] + 0.9613397972887117 * flux[(i + 3) | 0]
                    - 0.6022471796357857 * flux[(i + 4) | 0] + 0.22661187039544534 * flux[(i + 5) | 0]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (0.6252566655153421 * flux[(i - 2) | 0] - 2.2158042831699714 * flux[(i - 1) | 0]
                    + 2.266698087085999 * flux[(i + 1) | 0] - 1.0664419040063746 * flux[(i + 2) | 0]
                    + 0.6163908355175796 * flux[(i + 3) | 0] - 0.22609940094257466 * flux[(i + 4) | 0]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (-0.3125 * (flux[(i - 3) | 0] - flux[(i + 3) | 0])
                    + 0.9075444712688209 * (flux[(i - 2) | 0] - flux[(i + 2) | 0]) - 2.006969240588753 * (flux[(i - 1) | 0]
                    - flux[(i + 1) | 0]));
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (0.22609940094257466 * flux[(i - 4) | 0] - 0.6163908355175796 * flux[(i - 3) | 0]
                    + 1.0664419040063746 * flux[(i - 2) | 0] - 2.266698087085999 * flux[(i - 1) | 0]
                    + 2.2158042831699714 * flux[(i + 1) | 0] - 0.6252566655153421 * flux[(i + 2) | 0]);
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (-0.22661187039544534 * flux[(i - 5) | 0] + 0.6022471796357857 * flux[(i - 4) | 0]
                    - 0.9613397972887117 * flux[(i - 3) | 0] + 1.598606688098367 * flux[(i - 2) | 0]
                    - 3.4558282142942853 * flux[(i - 1) | 0] + 2.4429260142442897 * flux[(i + 1) | 0]);
            }
            if (x0 <= 6 && 6 < x1) {
                const i = row + 6;
                dest[i] = ((beta === 0 ? 0 : beta * dest[i]) + gamma * base[i]) + (scaled === 0 ? alpha
                    : alpha * scale[i]) * (0.5 * flux[(i - 6) | 0] - 1.3173734357024345 * flux[(i - 5) | 0]
                    + 2.049964813076743 * flux[(i - 4) | 0] - 3.2 * flux[(i - 3) | 0] + 5.668985225545508 * flux[(i - 2) | 0]
                    - 14.201576602919816 * flux[(i - 1) | 0] - 10.5 * flux[i]);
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
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * (10.5 * flux[i]
                    + 14.201576602919816 * flux[(i + sy) | 0] - 5.668985225545508 * flux[(i + 2 * sy) | 0]
                    + 3.2 * flux[(i + 3 * sy) | 0] - 2.049964813076743 * flux[(i + 4 * sy) | 0]
                    + 1.3173734357024345 * flux[(i + 5 * sy) | 0] - 0.5 * flux[(i + 6 * sy) | 0]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * (-2.4429260142442897 * flux[(i - sy) | 0]
                    + 3.4558282142942853 * flux[(i + sy) | 0] - 1.598606688098367 * flux[(i + 2 * sy) | 0]
                    + 0.9613397972887117 * flux[(i + 3 * sy) | 0] - 0.6022471796357857 * flux[(i + 4 * sy) | 0]
                    + 0.22661187039544534 * flux[(i + 5 * sy) | 0]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * (0.6252566655153421 * flux[(i - 2 * sy) | 0]
                    - 2.2158042831699714 * flux[(i - sy) | 0] + 2.266698087085999 * flux[(i + sy) | 0]
                    - 1.0664419040063746 * flux[(i + 2 * sy) | 0] + 0.6163908355175796 * flux[(i + 3 * sy) | 0]
                    - 0.22609940094257466 * flux[(i + 4 * sy) | 0]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * (-0.3125 * (flux[(i - 3 * sy) | 0]
                    - flux[(i + 3 * sy) | 0]) + 0.9075444712688209 * (flux[(i - 2 * sy) | 0] - flux[(i + 2 * sy) | 0])
                    - 2.006969240588753 * (flux[(i - sy) | 0] - flux[(i + sy) | 0]));
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * (0.22609940094257466 * flux[(i - 4 * sy) | 0]
                    - 0.6163908355175796 * flux[(i - 3 * sy) | 0] + 1.0664419040063746 * flux[(i - 2 * sy) | 0]
                    - 2.266698087085999 * flux[(i - sy) | 0] + 2.2158042831699714 * flux[(i + sy) | 0]
                    - 0.6252566655153421 * flux[(i + 2 * sy) | 0]);
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * (-0.22661187039544534 * flux[(i - 5 * sy) | 0]
                    + 0.6022471796357857 * flux[(i - 4 * sy) | 0] - 0.9613397972887117 * flux[(i - 3 * sy) | 0]
                    + 1.598606688098367 * flux[(i - 2 * sy) | 0] - 3.4558282142942853 * flux[(i - sy) | 0]
                    + 2.4429260142442897 * flux[(i + sy) | 0]);
            }
        }
        if (y0 <= 6 && 6 < y1) {
            const row = z * sz + 6 * sy;
            for (let i = row + x0, end = row + x1; i < end; i++) {
                dest[i] = dest[i] + (scaled === 0 ? alpha : alpha * scale[i]) * (0.5 * flux[(i - 6 * sy) | 0]
                    - 1.3173734357024345 * flux[(i - 5 * sy) | 0] + 2.049964813076743 * flux[(i - 4 * sy) | 0]
                    - 3.2 * flux[(i - 3 * sy) | 0] + 5.668985225545508 * flux[(i - 2 * sy) | 0]
                    - 14.201576602919816 * flux[(i - sy) | 0] - 10.5 * flux[i]);
            }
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
        fluxX: { parameters: ["dest", "coefficient", "src", "alpha", "beta", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: fluxX },
        fluxY: { parameters: ["dest", "coefficient", "src", "alpha", "beta", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: fluxY },
        divergenceX: { parameters: ["dest", "base", "flux", "scale", "alpha", "beta", "gamma", "scaled", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: divergenceX },
        divergenceY: { parameters: ["dest", "flux", "scale", "alpha", "scaled", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: divergenceY },
    },
    wasm: "AGFzbQEAAAABVAVgDH9/fHx/f39/f39/fwBgDn9/fHx/f39/f39/f39/AGANf398fH9/f39/f39/fwBgDX9/f3x8f39/f39/f38AYBB/f39/fHx8fH9/f39/f39/AAIWAQdieXBhcnRzBm1lbW9yeQIDAICABAMVFAAAAAAAAAAAAQABAgECAQIDAwQDB4ECFAZhcHBseVgAAAZhcHBseVkAAQdzZWNvbmRYAAIHc2Vjb25kWQADBW5vcm1YAAQFbm9ybVkABQxpbnZlcnNlTm9ybVgABgxpbnZlcnNlTm9ybVkABwpsZWZ0VmFsdWVYAAgKbGVmdFZhbHVlWQAJC3JpZ2h0VmFsdWVYAAoLcmlnaHRWYWx1ZVkACw9sZWZ0RGVyaXZhdGl2ZVgADA9sZWZ0RGVyaXZhdGl2ZVkADRByaWdodERlcml2YXRpdmVYAA4QcmlnaHREZXJpdmF0aXZlWQAPBWZsdXhYABAFZmx1eFkAEQtkaXZlcmdlbmNlWAASC2RpdmVyZ2VuY2VZABMK75MCFMYKBAJ/AXsFfwJ7IAL9FCEUIAP9FCEVIAohDyAPIAtIBEADQCAIIRAgECAJSARAA0AgDyAFbCAQIARsaiERQQAgB0hBACAGSEsEQCABIBFBCGxqIRIgACARQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQAAAAAAAAlQCASKwMAoppE2VtqDDVnLEAgEisDCKKgRIvmhHYKrRZAIBIrAxCioUSamZmZmZkJQCASKwMYoqBEROyw81NmAEAgEisDIKKhRLpg7yr2E/U/IBIrAyiioEQAAAAAAADgPyASKwMwoqGioDkDAAtBASAHSEEBIAZISwRAIAEgEUEBakEBa0EIbGohEiAAIBFBAWpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRJnQTcsciwNAIBIrAwCimkR/50dDiaULQCASKwMQoqBELMpIm+ST+T8gEisDGKKhRFxYtq1Lw+4/IBIrAyCioEQhm5Tgm0XjPyASKwMooqFEFu4dJp4BzT8gEisDMKKgoqA5AwALQQIgB0hBAiAGSEsEQCABIBFBAmpBAmtBCGxqIRIgACARQQJqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQr0j9EGgLkPyASKwMAokT8aZSY97kBQCASKwMIoqFEYYVPmzIiAkAgEisDGKKgRF+pzGIlEPE/IBIrAyCioUSQRANGebnjPyASKwMooqBEPcZYPtPwzD8gEisDMKKhoqA5AwALQQMgB0hBAyAGSEsEQCABIBFBA2pBA2tBCGxqIRIgACARQQNqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQAAAAAAADUPyASKwMAIBIrAzChoppEf3z4s5oK7T8gEisDCCASKwMooaKgRNJAo+NFDgBAIBIrAxAgEisDIKGioaKgOQMAC0EEIAdIQQQgBkhLBEAgASARQQRqQQRrQQhsaiESIAAgEUEEakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEPcZYPtPwzD8gEisDAKJEkEQDRnm54z8gEisDCKKhRF+pzGIlEPE/IBIrAxCioERhhU+bMiICQCASKwMYoqFE/GmUmPe5AUAgEisDKKKgRCvSP0QaAuQ/IBIrAzCioaKgOQMAC0EFIAdIQQUgBkhLBEAgASARQQVqQQVrQQhsaiESIAAgEUEFakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEFu4dJp4BzT8gEisDAKKaRCGblOCbReM/IBIrAwiioERcWLatS8PuPyASKwMQoqFELMpIm+ST+T8gEisDGKKgRH/nR0OJpQtAIBIrAyCioUSZ0E3LHIsDQCASKwMwoqCioDkDAAtBBiAHSEEGIAZISwRAIAAgEUEGakEIbGohEiABIBFBBmpBBmtBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRAAAAAAAAOA/IBMrAwCiRLpg7yr2E/U/IBMrAwiioURE7LDzU2YAQCATKwMQoqBEmpmZmZmZCUAgEysDGKKhRIvmhHYKrRZAIBMrAyCioETZW2oMNWcsQCATKwMooqFEAAAAAAAAJUAgEysDMKKgoqA5AwALIBBBAWohECAQIAlIDQALCyAPQQFqIQ8gDyALSA0ACwsL5SUEAn8Bewp/AnsgAv0UIRkgA/0UIRogCiEPIA8gC0gEQANAQQAgCUhBACAISEsEQCAPIAVsIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEiABIBAgBmogBGpBCGxqIRMgASAQIAZqQQIgBGxqQQhsaiEUIAEgECAGakEDIARsakEIbGohFSABIBAgBmpBBCAEbGpBCGxqIRYgASAQIAZqQQUgBGxqQQhsaiEXIAEgECAGakEGIARsakEIbGohGEEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAaIBEgDGr9AAQA/fIBCyAZ/QwAAAAAAAAlQAAAAAAAACVAIBIgDGr9AAQA/fIB/e0B/QzZW2oMNWcsQNlbagw1ZyxAIBMgDGr9AAQA/fIB/fAB/QyL5oR2Cq0WQIvmhHYKrRZAIBQgDGr9AAQA/fIB/fEB/QyamZmZmZkJQJqZmZmZmQlAIBUgDGr9AAQA/fIB/fAB/QxE7LDzU2YAQETssPNTZgBAIBYgDGr9AAQA/fIB/fEB/Qy6YO8q9hP1P7pg7yr2E/U/IBcgDGr9AAQA/fIB/fAB/QwAAAAAAADgPwAAAAAAAOA/IBggDGr9AAQA/fIB/fEB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAACVAIBIgDGorAwCimkTZW2oMNWcsQCATIAxqKwMAoqBEi+aEdgqtFkAgFCAMaisDAKKhRJqZmZmZmQlAIBUgDGorAwCioERE7LDzU2YAQCAWIAxqKwMAoqFEumDvKvYT9T8gFyAMaisDAKKgRAAAAAAAAOA/IBggDGorAwCioaKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBASAJSEEBIAhISwRAIA8gBWwgBGohECAAIBAgBmpBCGxqIREgASAQIAZqQX8gBGxqQQhsaiESIAEgECAGaiAEakEIbGohEyABIBAgBmpBAiAEbGpBCGxqIRQgASAQIAZqQQMgBGxqQQhsaiEVIAEgECAGakEEIARsakEIbGohFiABIBAgBmpBBSAEbGpBCGxqIRdBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGiARIAxq/QAEAP3yAQsgGf0MmdBNyxyLA0CZ0E3LHIsDQCASIAxq/QAEAP3yAf3tAf0Mf+dHQ4mlC0B/50dDiaULQCATIAxq/QAEAP3yAf3wAf0MLMpIm+ST+T8sykib5JP5PyAUIAxq/QAEAP3yAf3xAf0MXFi2rUvD7j9cWLatS8PuPyAVIAxq/QAEAP3yAf3wAf0MIZuU4JtF4z8hm5Tgm0XjPyAWIAxq/QAEAP3yAf3xAf0MFu4dJp4BzT8W7h0mngHNPyAXIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkSZ0E3LHIsDQCASIAxqKwMAoppEf+dHQ4mlC0AgEyAMaisDAKKgRCzKSJvkk/k/IBQgDGorAwCioURcWLatS8PuPyAVIAxqKwMAoqBEIZuU4JtF4z8gFiAMaisDAKKhRBbuHSaeAc0/IBcgDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAiAJSEECIAhISwRAIA8gBWxBAiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQX4gBGxqQQhsaiESIAEgECAGakF/IARsakEIbGohEyABIBAgBmogBGpBCGxqIRQgASAQIAZqQQIgBGxqQQhsaiEVIAEgECAGakEDIARsakEIbGohFiABIBAgBmpBBCAEbGpBCGxqIRdBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGiARIAxq/QAEAP3yAQsgGf0MK9I/RBoC5D8r0j9EGgLkPyASIAxq/QAEAP3yAf0M/GmUmPe5AUD8aZSY97kBQCATIAxq/QAEAP3yAf3xAf0MYYVPmzIiAkBhhU+bMiICQCAUIAxq/QAEAP3yAf3wAf0MX6nMYiUQ8T9fqcxiJRDxPyAVIAxq/QAEAP3yAf3xAf0MkEQDRnm54z+QRANGebnjPyAWIAxq/QAEAP3yAf3wAf0MPcZYPtPwzD89xlg+0/DMPyAXIAxq/QAEAP3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQr0j9EGgLkPyASIAxqKwMAokT8aZSY97kBQCATIAxqKwMAoqFEYYVPmzIiAkAgFCAMaisDAKKgRF+pzGIlEPE/IBUgDGorAwCioUSQRANGebnjPyAWIAxqKwMAoqBEPcZYPtPwzD8gFyAMaisDAKKhoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EDIAlIQQMgCEhLBEAgDyAFbEEDIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBfSAEbGpBCGxqIRIgASAQIAZqQQMgBGxqQQhsaiETIAEgECAGakF+IARsakEIbGohFCABIBAgBmpBAiAEbGpBCGxqIRUgASAQIAZqQX8gBGxqQQhsaiEWIAEgECAGaiAEakEIbGohF0EAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAaIBEgDGr9AAQA/fIBCyAZ/QwAAAAAAADUPwAAAAAAANQ/IBIgDGr9AAQAIBMgDGr9AAQA/fEB/fIB/e0B/Qx/fPizmgrtP398+LOaCu0/IBQgDGr9AAQAIBUgDGr9AAQA/fEB/fIB/fAB/QzSQKPjRQ4AQNJAo+NFDgBAIBYgDGr9AAQAIBcgDGr9AAQA/fEB/fIB/fEB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAANQ/IBIgDGorAwAgEyAMaisDAKGimkR/fPizmgrtPyAUIAxqKwMAIBUgDGorAwChoqBE0kCj40UOAEAgFiAMaisDACAXIAxqKwMAoaKhoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EEIAlIQQQgCEhLBEAgDyAFbEEEIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBfCAEbGpBCGxqIRIgASAQIAZqQX0gBGxqQQhsaiETIAEgECAGakF+IARsakEIbGohFCABIBAgBmpBfyAEbGpBCGxqIRUgASAQIAZqIARqQQhsaiEWIAEgECAGakECIARsakEIbGohF0EAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAaIBEgDGr9AAQA/fIBCyAZ/Qw9xlg+0/DMPz3GWD7T8Mw/IBIgDGr9AAQA/fIB/QyQRANGebnjP5BEA0Z5ueM/IBMgDGr9AAQA/fIB/fEB/QxfqcxiJRDxP1+pzGIlEPE/IBQgDGr9AAQA/fIB/fAB/QxhhU+bMiICQGGFT5syIgJAIBUgDGr9AAQA/fIB/fEB/Qz8aZSY97kBQPxplJj3uQFAIBYgDGr9AAQA/fIB/fAB/Qwr0j9EGgLkPyvSP0QaAuQ/IBcgDGr9AAQA/fIB/fEB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRD3GWD7T8Mw/IBIgDGorAwCiRJBEA0Z5ueM/IBMgDGorAwCioURfqcxiJRDxPyAUIAxqKwMAoqBEYYVPmzIiAkAgFSAMaisDAKKhRPxplJj3uQFAIBYgDGorAwCioEQr0j9EGgLkPyAXIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQUgCUhBBSAISEsEQCAPIAVsQQUgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF7IARsakEIbGohEiABIBAgBmpBfCAEbGpBCGxqIRMgASAQIAZqQX0gBGxqQQhsaiEUIAEgECAGakF+IARsakEIbGohFSABIBAgBmpBfyAEbGpBCGxqIRYgASAQIAZqIARqQQhsaiEXQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBogESAMav0ABAD98gELIBn9DBbuHSaeAc0/Fu4dJp4BzT8gEiAMav0ABAD98gH97QH9DCGblOCbReM/IZuU4JtF4z8gEyAMav0ABAD98gH98AH9DFxYtq1Lw+4/XFi2rUvD7j8gFCAMav0ABAD98gH98QH9DCzKSJvkk/k/LMpIm+ST+T8gFSAMav0ABAD98gH98AH9DH/nR0OJpQtAf+dHQ4mlC0AgFiAMav0ABAD98gH98QH9DJnQTcsciwNAmdBNyxyLA0AgFyAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEFu4dJp4BzT8gEiAMaisDAKKaRCGblOCbReM/IBMgDGorAwCioERcWLatS8PuPyAUIAxqKwMAoqFELMpIm+ST+T8gFSAMaisDAKKgRH/nR0OJpQtAIBYgDGorAwCioUSZ0E3LHIsDQCAXIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQYgCUhBBiAISEsEQCAPIAVsQQYgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF6IARsakEIbGohEiABIBAgBmpBeyAEbGpBCGxqIRMgASAQIAZqQXwgBGxqQQhsaiEUIAEgECAGakF9IARsakEIbGohFSABIBAgBmpBfiAEbGpBCGxqIRYgASAQIAZqQX8gBGxqQQhsaiEXIAEgECAGakEIbGohGEEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAaIBEgDGr9AAQA/fIBCyAZ/QwAAAAAAADgPwAAAAAAAOA/IBIgDGr9AAQA/fIB/Qy6YO8q9hP1P7pg7yr2E/U/IBMgDGr9AAQA/fIB/fEB/QxE7LDzU2YAQETssPNTZgBAIBQgDGr9AAQA/fIB/fAB/QyamZmZmZkJQJqZmZmZmQlAIBUgDGr9AAQA/fIB/fEB/QyL5oR2Cq0WQIvmhHYKrRZAIBYgDGr9AAQA/fIB/fAB/QzZW2oMNWcsQNlbagw1ZyxAIBcgDGr9AAQA/fIB/fEB/QwAAAAAAAAlQAAAAAAAACVAIBggDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAAOA/IBIgDGorAwCiRLpg7yr2E/U/IBMgDGorAwCioURE7LDzU2YAQCAUIAxqKwMAoqBEmpmZmZmZCUAgFSAMaisDAKKhRIvmhHYKrRZAIBYgDGorAwCioETZW2oMNWcsQCAXIAxqKwMAoqFEAAAAAAAAJUAgGCAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLCyAPQQFqIQ8gDyALSA0ACwsLlAsEAn8BewV/AnsgAv0UIRQgA/0UIRUgCiEPIA8gC0gEQANAIAghECAQIAlIBEADQCAPIAVsIBAgBGxqIRFBACAHSEEAIAZISwRAIAEgEUEIbGohEiAAIBFBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRAAAAAAAgFFAIBIrAwCiRDWxJMvuXWBAIBIrAwiioUQjjLxZ+GxYQCASKwMQoqBEZmZmZmZmTkAgEisDGKKhRBf1vmIGIURAIBIrAyCioERExH0Gqzk6QCASKwMooqFEAAAAAAAAJEAgEisDMKKgoqA5AwALQQEgB0hBASAGSEsEQCABIBFBAWpBAWtBCGxqIRIgACARQQFqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkRWOOyjOMc8QCASKwMAokRAWcm2GIdGQCASKwMIoqFEdQ5e2UAgM0AgEisDEKKgRMvK/nHmzg5AIBIrAxiioUSDxs12Pq73PyASKwMgoqBEuI3AC4E25z8gEisDKKKhRKuJtrxvss8/IBIrAzCioKKgOQMAC0ECIAdIQQIgBkhLBEAgASARQQJqQQJrQQhsaiESIAAgEUECakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJED30j+bLVAkAgEisDAKKaRNWGMsK/hihAIBIrAwiioESBTW2SzvExQCASKwMQoqFEVj6uVqJWI0AgEisDGKKgRJLcD71fMgJAIBIrAyCioURH8WJm913uPyASKwMooqBEoFrwm/ez0z8gEisDMKKhoqA5AwALQQMgB0hBAyAGSEsEQCABIBFBA2pBA2tBCGxqIRIgACARQQNqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQAAAAAAADkPyASKwMAIBIrAzCgokQ0Cp4veH0BQCASKwMIIBIrAyigoqFEjYLnC14fIUAgEisDECASKwMgoKKgRAAAAAAAACxAIBIrAxiioaKgOQMAC0EEIAdIQQQgBkhLBEAgASARQQRqQQRrQQhsaiESIAAgEUEEakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEoFrwm/ez0z8gEisDAKKaREfxYmb3Xe4/IBIrAwiioESS3A+9XzICQCASKwMQoqFEVj6uVqJWI0AgEisDGKKgRIFNbZLO8TFAIBIrAyCioUTVhjLCv4YoQCASKwMooqBED30j+bLVAkAgEisDMKKhoqA5AwALQQUgB0hBBSAGSEsEQCABIBFBBWpBBWtBCGxqIRIgACARQQVqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSriba8b7LPPyASKwMAokS4jcALgTbnPyASKwMIoqFEg8bNdj6u9z8gEisDEKKgRMvK/nHmzg5AIBIrAxiioUR1Dl7ZQCAzQCASKwMgoqBEQFnJthiHRkAgEisDKKKhRFY47KM4xzxAIBIrAzCioKKgOQMAC0EGIAdIQQYgBkhLBEAgACARQQZqQQhsaiESIAEgEUEGakEGa0EIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEAAAAAAAAJEAgEysDAKJERMR9Bqs5OkAgEysDCKKhRBf1vmIGIURAIBMrAxCioERmZmZmZmZOQCATKwMYoqFEI4y8WfhsWEAgEysDIKKgRDWxJMvuXWBAIBMrAyiioUQAAAAAAIBRQCATKwMwoqCioDkDAAsgEEEBaiEQIBAgCUgNAAsLIA9BAWohDyAPIAtIDQALCwuiKAQCfwF7Cn8CeyAC/RQhGSAD/RQhGiAKIQ8gDyALSARAA0BBACAJSEEAIAhISwRAIA8gBWwhECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESIAEgECAGaiAEakEIbGohEyABIBAgBmpBAiAEbGpBCGxqIRQgASAQIAZqQQMgBGxqQQhsaiEVIAEgECAGakEEIARsakEIbGohFiABIBAgBmpBBSAEbGpBCGxqIRcgASAQIAZqQQYgBGxqQQhsaiEYQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBogESAMav0ABAD98gELIBn9DAAAAAAAgFFAAAAAAACAUUAgEiAMav0ABAD98gH9DDWxJMvuXWBANbEky+5dYEAgEyAMav0ABAD98gH98QH9DCOMvFn4bFhAI4y8WfhsWEAgFCAMav0ABAD98gH98AH9DGZmZmZmZk5AZmZmZmZmTkAgFSAMav0ABAD98gH98QH9DBf1vmIGIURAF/W+YgYhREAgFiAMav0ABAD98gH98AH9DETEfQarOTpARMR9Bqs5OkAgFyAMav0ABAD98gH98QH9DAAAAAAAACRAAAAAAAAAJEAgGCAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAACAUUAgEiAMaisDAKJENbEky+5dYEAgEyAMaisDAKKhRCOMvFn4bFhAIBQgDGorAwCioERmZmZmZmZOQCAVIAxqKwMAoqFEF/W+YgYhREAgFiAMaisDAKKgRETEfQarOTpAIBcgDGorAwCioUQAAAAAAAAkQCAYIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQEgCUhBASAISEsEQCAPIAVsIARqIRAgACAQIAZqQQhsaiERIAEgECAGakF/IARsakEIbGohEiABIBAgBmpBCGxqIRMgASAQIAZqIARqQQhsaiEUIAEgECAGakECIARsakEIbGohFSABIBAgBmpBAyAEbGpBCGxqIRYgASAQIAZqQQQgBGxqQQhsaiEXIAEgECAGakEFIARsakEIbGohGEEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAaIBEgDGr9AAQA/fIBCyAZ/QxWOOyjOMc8QFY47KM4xzxAIBIgDGr9AAQA/fIB/QxAWcm2GIdGQEBZybYYh0ZAIBMgDGr9AAQA/fIB/fEB/Qx1Dl7ZQCAzQHUOXtlAIDNAIBQgDGr9AAQA/fIB/fAB/QzLyv5x5s4OQMvK/nHmzg5AIBUgDGr9AAQA/fIB/fEB/QyDxs12Pq73P4PGzXY+rvc/IBYgDGr9AAQA/fIB/fAB/Qy4jcALgTbnP7iNwAuBNuc/IBcgDGr9AAQA/fIB/fEB/Qyriba8b7LPP6uJtrxvss8/IBggDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRFY47KM4xzxAIBIgDGorAwCiREBZybYYh0ZAIBMgDGorAwCioUR1Dl7ZQCAzQCAUIAxqKwMAoqBEy8r+cebODkAgFSAMaisDAKKhRIPGzXY+rvc/IBYgDGorAwCioES4jcALgTbnPyAXIAxqKwMAoqFEq4m2vG+yzz8gGCAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0ECIAlIQQIgCEhLBEAgDyAFbEECIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBfiAEbGpBCGxqIRIgASAQIAZqQX8gBGxqQQhsaiETIAEgECAGakEIbGohFCABIBAgBmogBGpBCGxqIRUgASAQIAZqQQIgBGxqQQhsaiEWIAEgECAGakEDIARsakEIbGohFyABIBAgBmpBBCAEbGpBCGxqIRhBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGiARIAxq/QAEAP3yAQsgGf0MD30j+bLVAkAPfSP5stUCQCASIAxq/QAEAP3yAf3tAf0M1YYywr+GKEDVhjLCv4YoQCATIAxq/QAEAP3yAf3wAf0MgU1tks7xMUCBTW2SzvExQCAUIAxq/QAEAP3yAf3xAf0MVj6uVqJWI0BWPq5WolYjQCAVIAxq/QAEAP3yAf3wAf0MktwPvV8yAkCS3A+9XzICQCAWIAxq/QAEAP3yAf3xAf0MR/FiZvdd7j9H8WJm913uPyAXIAxq/QAEAP3yAf3wAf0MoFrwm/ez0z+gWvCb97PTPyAYIAxq/QAEAP3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQPfSP5stUCQCASIAxqKwMAoppE1YYywr+GKEAgEyAMaisDAKKgRIFNbZLO8TFAIBQgDGorAwCioURWPq5WolYjQCAVIAxqKwMAoqBEktwPvV8yAkAgFiAMaisDAKKhREfxYmb3Xe4/IBcgDGorAwCioESgWvCb97PTPyAYIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQMgCUhBAyAISEsEQCAPIAVsQQMgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF9IARsakEIbGohEiABIBAgBmpBAyAEbGpBCGxqIRMgASAQIAZqQX4gBGxqQQhsaiEUIAEgECAGakECIARsakEIbGohFSABIBAgBmpBfyAEbGpBCGxqIRYgASAQIAZqIARqQQhsaiEXIAEgECAGakEIbGohGEEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAaIBEgDGr9AAQA/fIBCyAZ/QwAAAAAAADkPwAAAAAAAOQ/IBIgDGr9AAQAIBMgDGr9AAQA/fAB/fIB/Qw0Cp4veH0BQDQKni94fQFAIBQgDGr9AAQAIBUgDGr9AAQA/fAB/fIB/fEB/QyNgucLXh8hQI2C5wteHyFAIBYgDGr9AAQAIBcgDGr9AAQA/fAB/fIB/fAB/QwAAAAAAAAsQAAAAAAAACxAIBggDGr9AAQA/fIB/fEB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAAOQ/IBIgDGorAwAgEyAMaisDAKCiRDQKni94fQFAIBQgDGorAwAgFSAMaisDAKCioUSNgucLXh8hQCAWIAxqKwMAIBcgDGorAwCgoqBEAAAAAAAALEAgGCAMaisDAKKhoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EEIAlIQQQgCEhLBEAgDyAFbEEEIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBfCAEbGpBCGxqIRIgASAQIAZqQX0gBGxqQQhsaiETIAEgECAGakF+IARsakEIbGohFCABIBAgBmpBfyAEbGpBCGxqIRUgASAQIAZqQQhsaiEWIAEgECAGaiAEakEIbGohFyABIBAgBmpBAiAEbGpBCGxqIRhBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGiARIAxq/QAEAP3yAQsgGf0MoFrwm/ez0z+gWvCb97PTPyASIAxq/QAEAP3yAf3tAf0MR/FiZvdd7j9H8WJm913uPyATIAxq/QAEAP3yAf3wAf0MktwPvV8yAkCS3A+9XzICQCAUIAxq/QAEAP3yAf3xAf0MVj6uVqJWI0BWPq5WolYjQCAVIAxq/QAEAP3yAf3wAf0MgU1tks7xMUCBTW2SzvExQCAWIAxq/QAEAP3yAf3xAf0M1YYywr+GKEDVhjLCv4YoQCAXIAxq/QAEAP3yAf3wAf0MD30j+bLVAkAPfSP5stUCQCAYIAxq/QAEAP3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkSgWvCb97PTPyASIAxqKwMAoppER/FiZvdd7j8gEyAMaisDAKKgRJLcD71fMgJAIBQgDGorAwCioURWPq5WolYjQCAVIAxqKwMAoqBEgU1tks7xMUAgFiAMaisDAKKhRNWGMsK/hihAIBcgDGorAwCioEQPfSP5stUCQCAYIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQUgCUhBBSAISEsEQCAPIAVsQQUgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF7IARsakEIbGohEiABIBAgBmpBfCAEbGpBCGxqIRMgASAQIAZqQX0gBGxqQQhsaiEUIAEgECAGakF+IARsakEIbGohFSABIBAgBmpBfyAEbGpBCGxqIRYgASAQIAZqQQhsaiEXIAEgECAGaiAEakEIbGohGEEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAaIBEgDGr9AAQA/fIBCyAZ/Qyriba8b7LPP6uJtrxvss8/IBIgDGr9AAQA/fIB/Qy4jcALgTbnP7iNwAuBNuc/IBMgDGr9AAQA/fIB/fEB/QyDxs12Pq73P4PGzXY+rvc/IBQgDGr9AAQA/fIB/fAB/QzLyv5x5s4OQMvK/nHmzg5AIBUgDGr9AAQA/fIB/fEB/Qx1Dl7ZQCAzQHUOXtlAIDNAIBYgDGr9AAQA/fIB/fAB/QxAWcm2GIdGQEBZybYYh0ZAIBcgDGr9AAQA/fIB/fEB/QxWOOyjOMc8QFY47KM4xzxAIBggDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRKuJtrxvss8/IBIgDGorAwCiRLiNwAuBNuc/IBMgDGorAwCioUSDxs12Pq73PyAUIAxqKwMAoqBEy8r+cebODkAgFSAMaisDAKKhRHUOXtlAIDNAIBYgDGorAwCioERAWcm2GIdGQCAXIAxqKwMAoqFEVjjsozjHPEAgGCAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EGIAlIQQYgCEhLBEAgDyAFbEEGIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBeiAEbGpBCGxqIRIgASAQIAZqQXsgBGxqQQhsaiETIAEgECAGakF8IARsakEIbGohFCABIBAgBmpBfSAEbGpBCGxqIRUgASAQIAZqQX4gBGxqQQhsaiEWIAEgECAGakF/IARsakEIbGohFyABIBAgBmpBCGxqIRhBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGiARIAxq/QAEAP3yAQsgGf0MAAAAAAAAJEAAAAAAAAAkQCASIAxq/QAEAP3yAf0MRMR9Bqs5OkBExH0Gqzk6QCATIAxq/QAEAP3yAf3xAf0MF/W+YgYhREAX9b5iBiFEQCAUIAxq/QAEAP3yAf3wAf0MZmZmZmZmTkBmZmZmZmZOQCAVIAxq/QAEAP3yAf3xAf0MI4y8WfhsWEAjjLxZ+GxYQCAWIAxq/QAEAP3yAf3wAf0MNbEky+5dYEA1sSTL7l1gQCAXIAxq/QAEAP3yAf3xAf0MAAAAAACAUUAAAAAAAIBRQCAYIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAAAkQCASIAxqKwMAokRExH0Gqzk6QCATIAxqKwMAoqFEF/W+YgYhREAgFCAMaisDAKKgRGZmZmZmZk5AIBUgDGorAwCioUQjjLxZ+GxYQCAWIAxqKwMAoqBENbEky+5dYEAgFyAMaisDAKKhRAAAAAAAgFFAIBggDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwsgD0EBaiEPIA8gC0gNAAsLC/4FBAJ/AXsFfwJ7IAL9FCEUIAP9FCEVIAohDyAPIAtIBEADQCAIIRAgECAJSARAA0AgDyAFbCAQIARsaiERQQAgB0hBACAGSEsEQCAAIBFBCGxqIRIgASARQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQYhmEYhmGoPyATKwMAoqKgOQMAC0EBIAdIQQEgBkhLBEAgACARQQFqQQhsaiESIAEgEUEBakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJE71MGmYS30T8gEysDAKKioDkDAAtBAiAHSEECIAZISwRAIAAgEUECakEIbGohEiABIBFBAmpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRNi0H2G3ods/IBMrAwCioqA5AwALQQMgB0hBAyAGSEsEQCAAIBFBA2pBCGxqIRIgASARQQNqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkTsjJuFJjXfPyATKwMAoqKgOQMAC0EEIAdIQQQgBkhLBEAgACARQQRqQQhsaiESIAEgEUEEakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJE2LQfYbeh2z8gEysDAKKioDkDAAtBBSAHSEEFIAZISwRAIAAgEUEFakEIbGohEiABIBFBBWpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRO9TBpmEt9E/IBMrAwCioqA5AwALQQYgB0hBBiAGSEsEQCAAIBFBBmpBCGxqIRIgASARQQZqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQYhmEYhmGoPyATKwMAoqKgOQMACyAQQQFqIRAgECAJSA0ACwsgD0EBaiEPIA8gC0gNAAsLC+MRBAJ/AXsEfwJ7IAL9FCETIAP9FCEUIAohDyAPIAtIBEADQEEAIAlIQQAgCEhLBEAgDyAFbCEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MGIZhGIZhqD8YhmEYhmGoPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQYhmEYhmGoPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBASAJSEEBIAhISwRAIA8gBWwgBGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DO9TBpmEt9E/71MGmYS30T8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJE71MGmYS30T8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQIgCUhBAiAISEsEQCAPIAVsQQIgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QzYtB9ht6HbP9i0H2G3ods/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRNi0H2G3ods/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EDIAlIQQMgCEhLBEAgDyAFbEEDIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0M7IybhSY13z/sjJuFJjXfPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkTsjJuFJjXfPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBCAJSEEEIAhISwRAIA8gBWxBBCAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DNi0H2G3ods/2LQfYbeh2z8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJE2LQfYbeh2z8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQUgCUhBBSAISEsEQCAPIAVsQQUgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QzvUwaZhLfRP+9TBpmEt9E/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRO9TBpmEt9E/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EGIAlIQQYgCEhLBEAgDyAFbEEGIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MGIZhGIZhqD8YhmEYhmGoPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQYhmEYhmGoPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwsgD0EBaiEPIA8gC0gNAAsLC/4FBAJ/AXsFfwJ7IAL9FCEUIAP9FCEVIAohDyAPIAtIBEADQCAIIRAgECAJSARAA0AgDyAFbCAQIARsaiERQQAgB0hBACAGSEsEQCAAIBFBCGxqIRIgASARQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQAAAAAAAA1QCATKwMAoqKgOQMAC0EBIAdIQQEgBkhLBEAgACARQQFqQQhsaiESIAEgEUEBakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEcj8U0yXmDEAgEysDAKKioDkDAAtBAiAHSEECIAZISwRAIAAgEUECakEIbGohEiABIBFBAmpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRPA+8FuJhwJAIBMrAwCioqA5AwALQQMgB0hBAyAGSEsEQCAAIBFBA2pBCGxqIRIgASARQQNqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQAAAAAAGgAQCATKwMAoqKgOQMAC0EEIAdIQQQgBkhLBEAgACARQQRqQQhsaiESIAEgEUEEakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJE8D7wW4mHAkAgEysDAKKioDkDAAtBBSAHSEEFIAZISwRAIAAgEUEFakEIbGohEiABIBFBBWpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRHI/FNMl5gxAIBMrAwCioqA5AwALQQYgB0hBBiAGSEsEQCAAIBFBBmpBCGxqIRIgASARQQZqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQAAAAAAAA1QCATKwMAoqKgOQMACyAQQQFqIRAgECAJSA0ACwsgD0EBaiEPIA8gC0gNAAsLC+MRBAJ/AXsEfwJ7IAL9FCETIAP9FCEUIAohDyAPIAtIBEADQEEAIAlIQQAgCEhLBEAgDyAFbCEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MAAAAAAAANUAAAAAAAAA1QCASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAAA1QCASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBASAJSEEBIAhISwRAIA8gBWwgBGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DHI/FNMl5gxAcj8U0yXmDEAgEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEcj8U0yXmDEAgEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQIgCUhBAiAISEsEQCAPIAVsQQIgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QzwPvBbiYcCQPA+8FuJhwJAIBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRPA+8FuJhwJAIBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EDIAlIQQMgCEhLBEAgDyAFbEEDIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MAAAAAABoAEAAAAAAAGgAQCASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAGgAQCASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBCAJSEEEIAhISwRAIA8gBWxBBCAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DPA+8FuJhwJA8D7wW4mHAkAgEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJE8D7wW4mHAkAgEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQUgCUhBBSAISEsEQCAPIAVsQQUgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QxyPxTTJeYMQHI/FNMl5gxAIBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRHI/FNMl5gxAIBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EGIAlIQQYgCEhLBEAgDyAFbEEGIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0MAAAAAAAANUAAAAAAAAA1QCASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAAA1QCASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwsgD0EBaiEPIA8gC0gNAAsLC7sBBAJ/AXsGfwJ7IAL9FCEXIAP9FCEYIAwhESARIA1IBEADQCAKIRIgEiALSARAA0AgESAFbCASIARsaiETIBEgB2wgEiAGbGohFEEAIAlIQQAgCEhLBEAgACATQQhsaiEVIAEgFEEIbGohFiAVIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFSsDAKILIAIgFisDAKKgOQMACyASQQFqIRIgEiALSA0ACwsgEUEBaiERIBEgDUgNAAsLC9QCBAJ/AXsFfwJ7IAL9FCEUIAP9FCEVIAohDyAPIAtIBEADQEEAIAlIQQAgCEhLBEAgDyAEbCEQIA8gBWwhESAAIBAgBmpBCGxqIRIgASARIAZqQQhsaiETQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCASIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBUgEiAMav0ABAD98gELIBQgEyAMav0ABAD98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCASIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEiAMaisDAKILIAIgEyAMaisDAKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwsgD0EBaiEPIA8gC0gNAAsLC74BBAJ/AXsGfwJ7IAL9FCEXIAP9FCEYIAwhESARIA1IBEADQCAKIRIgEiALSARAA0AgESAFbCASIARsaiETIBEgB2wgEiAGbGohFEEAIAlIQQAgCEhLBEAgASAUQQZqQQhsaiEVIAAgE0EIbGohFiAWIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFisDAKILIAIgFSsDAKKgOQMACyASQQFqIRIgEiALSA0ACwsgEUEBaiERIBEgDUgNAAsLC9oCBAJ/AXsFfwJ7IAL9FCEVIAP9FCEWIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAEbCERIBAgBmwhEiAAIBEgB2pBCGxqIRMgASASIAdqQQYgBWxqQQhsaiEUQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBYgEyANav0ABAD98gELIBUgFCANav0ABAD98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAIgFCANaisDAKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLC6YCBAJ/AXsGfwJ7IAL9FCEXIAP9FCEYIAwhESARIA1IBEADQCAKIRIgEiALSARAA0AgESAFbCASIARsaiETIBEgB2wgEiAGbGohFEEAIAlIQQAgCEhLBEAgASAUQQhsaiEVIAAgE0EIbGohFiAWIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFisDAKILIAJEAAAAAAAAJUAgFSsDAKKaRNlbagw1ZyxAIBUrAwiioESL5oR2Cq0WQCAVKwMQoqFEmpmZmZmZCUAgFSsDGKKgRETssPNTZgBAIBUrAyCioUS6YO8q9hP1PyAVKwMooqBEAAAAAAAA4D8gFSsDMKKhoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsLngYEAn8Bewt/AnsgAv0UIRsgA/0UIRwgCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIARsIREgECAGbCESIAAgESAHakEIbGohEyABIBIgB2pBCGxqIRQgASASIAdqIAVqQQhsaiEVIAEgEiAHakECIAVsakEIbGohFiABIBIgB2pBAyAFbGpBCGxqIRcgASASIAdqQQQgBWxqQQhsaiEYIAEgEiAHakEFIAVsakEIbGohGSABIBIgB2pBBiAFbGpBCGxqIRpBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHCATIA1q/QAEAP3yAQsgG/0MAAAAAAAAJUAAAAAAAAAlQCAUIA1q/QAEAP3yAf3tAf0M2VtqDDVnLEDZW2oMNWcsQCAVIA1q/QAEAP3yAf3wAf0Mi+aEdgqtFkCL5oR2Cq0WQCAWIA1q/QAEAP3yAf3xAf0MmpmZmZmZCUCamZmZmZkJQCAXIA1q/QAEAP3yAf3wAf0MROyw81NmAEBE7LDzU2YAQCAYIA1q/QAEAP3yAf3xAf0MumDvKvYT9T+6YO8q9hP1PyAZIA1q/QAEAP3yAf3wAf0MAAAAAAAA4D8AAAAAAADgPyAaIA1q/QAEAP3yAf3xAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQAAAAAAAAlQCAUIA1qKwMAoppE2VtqDDVnLEAgFSANaisDAKKgRIvmhHYKrRZAIBYgDWorAwCioUSamZmZmZkJQCAXIA1qKwMAoqBEROyw81NmAEAgGCANaisDAKKhRLpg7yr2E/U/IBkgDWorAwCioEQAAAAAAADgPyAaIA1qKwMAoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCwulAgQCfwF7Bn8CeyAC/RQhFyAD/RQhGCAMIREgESANSARAA0AgCiESIBIgC0gEQANAIBEgBWwgEiAEbGohEyARIAdsIBIgBmxqIRRBACAJSEEAIAhISwRAIAEgFEEIbGohFSAAIBNBCGxqIRYgFiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBYrAwCiCyACRAAAAAAAAOA/IBUrAwCiRLpg7yr2E/U/IBUrAwiioURE7LDzU2YAQCAVKwMQoqBEmpmZmZmZCUAgFSsDGKKhRIvmhHYKrRZAIBUrAyCioETZW2oMNWcsQCAVKwMooqFEAAAAAAAAJUAgFSsDMKKgoqA5AwALIBJBAWohEiASIAtIDQALCyARQQFqIREgESANSA0ACwsLmgYEAn8Bewt/AnsgAv0UIRsgA/0UIRwgCyEQIBAgDEgEQANAQQAgCkhBACAJSEsEQCAQIARsIREgECAGbCESIAAgESAHakEIbGohEyABIBIgB2pBCGxqIRQgASASIAdqIAVqQQhsaiEVIAEgEiAHakECIAVsakEIbGohFiABIBIgB2pBAyAFbGpBCGxqIRcgASASIAdqQQQgBWxqQQhsaiEYIAEgEiAHakEFIAVsakEIbGohGSABIBIgB2pBBiAFbGpBCGxqIRpBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBMgDWogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHCATIA1q/QAEAP3yAQsgG/0MAAAAAAAA4D8AAAAAAADgPyAUIA1q/QAEAP3yAf0MumDvKvYT9T+6YO8q9hP1PyAVIA1q/QAEAP3yAf3xAf0MROyw81NmAEBE7LDzU2YAQCAWIA1q/QAEAP3yAf3wAf0MmpmZmZmZCUCamZmZmZkJQCAXIA1q/QAEAP3yAf3xAf0Mi+aEdgqtFkCL5oR2Cq0WQCAYIA1q/QAEAP3yAf3wAf0M2VtqDDVnLEDZW2oMNWcsQCAZIA1q/QAEAP3yAf3xAf0MAAAAAAAAJUAAAAAAAAAlQCAaIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBMgDWogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATIA1qKwMAogsgAkQAAAAAAADgPyAUIA1qKwMAokS6YO8q9hP1PyAVIA1qKwMAoqFEROyw81NmAEAgFiANaisDAKKgRJqZmZmZmQlAIBcgDWorAwCioUSL5oR2Cq0WQCAYIA1qKwMAoqBE2VtqDDVnLEAgGSANaisDAKKhRAAAAAAAACVAIBogDWorAwCioKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLC8gLBAJ/AXsGfwJ7IAP9FCEWIAT9FCEXIAshECAQIAxIBEADQCAJIREgESAKSARAA0AgECAGbCARIAVsaiESQQAgCEhBACAHSEsEQCACIBJBCGxqIRMgACASQQhsaiEUIAEgEkEIbGohFSAUIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFCsDAKILIAMgFSsDAKJEAAAAAAAAJUAgEysDAKKaRNlbagw1ZyxAIBMrAwiioESL5oR2Cq0WQCATKwMQoqFEmpmZmZmZCUAgEysDGKKgRETssPNTZgBAIBMrAyCioUS6YO8q9hP1PyATKwMooqBEAAAAAAAA4D8gEysDMKKhoqA5AwALQQEgCEhBASAHSEsEQCACIBJBAWpBAWtBCGxqIRMgACASQQFqQQhsaiEUIAEgEkEBakEIbGohFSAUIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFCsDAKILIAMgFSsDAKJEmdBNyxyLA0AgEysDAKKaRH/nR0OJpQtAIBMrAxCioEQsykib5JP5PyATKwMYoqFEXFi2rUvD7j8gEysDIKKgRCGblOCbReM/IBMrAyiioUQW7h0mngHNPyATKwMwoqCioDkDAAtBAiAISEECIAdISwRAIAIgEkECakECa0EIbGohEyAAIBJBAmpBCGxqIRQgASASQQJqQQhsaiEVIBQgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAUKwMAogsgAyAVKwMAokQr0j9EGgLkPyATKwMAokT8aZSY97kBQCATKwMIoqFEYYVPmzIiAkAgEysDGKKgRF+pzGIlEPE/IBMrAyCioUSQRANGebnjPyATKwMooqBEPcZYPtPwzD8gEysDMKKhoqA5AwALQQMgCEhBAyAHSEsEQCACIBJBA2pBA2tBCGxqIRMgACASQQNqQQhsaiEUIAEgEkEDakEIbGohFSAUIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFCsDAKILIAMgFSsDAKJEAAAAAAAA1D8gEysDACATKwMwoaKaRH98+LOaCu0/IBMrAwggEysDKKGioETSQKPjRQ4AQCATKwMQIBMrAyChoqGioDkDAAtBBCAISEEEIAdISwRAIAIgEkEEakEEa0EIbGohEyAAIBJBBGpBCGxqIRQgASASQQRqQQhsaiEVIBQgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCAUKwMAogsgAyAVKwMAokQ9xlg+0/DMPyATKwMAokSQRANGebnjPyATKwMIoqFEX6nMYiUQ8T8gEysDEKKgRGGFT5syIgJAIBMrAxiioUT8aZSY97kBQCATKwMooqBEK9I/RBoC5D8gEysDMKKhoqA5AwALQQUgCEhBBSAHSEsEQCACIBJBBWpBBWtBCGxqIRMgACASQQVqQQhsaiEUIAEgEkEFakEIbGohFSAUIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgFCsDAKILIAMgFSsDAKJEFu4dJp4BzT8gEysDAKKaRCGblOCbReM/IBMrAwiioERcWLatS8PuPyATKwMQoqFELMpIm+ST+T8gEysDGKKgRH/nR0OJpQtAIBMrAyCioUSZ0E3LHIsDQCATKwMwoqCioDkDAAtBBiAISEEGIAdISwRAIAAgEkEGakEIbGohEyABIBJBBmpBCGxqIRQgAiASQQZqQQZrQQhsaiEVIBMgBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCATKwMAogsgAyAUKwMAokQAAAAAAADgPyAVKwMAokS6YO8q9hP1PyAVKwMIoqFEROyw81NmAEAgFSsDEKKgRJqZmZmZmQlAIBUrAxiioUSL5oR2Cq0WQCAVKwMgoqBE2VtqDDVnLEAgFSsDKKKhRAAAAAAAACVAIBUrAzCioKKgOQMACyARQQFqIREgESAKSA0ACwsgEEEBaiEQIBAgDEgNAAsLC9MnBAJ/AXsLfwJ7IAP9FCEbIAT9FCEcIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAGbCERIAAgESAHakEIbGohEiABIBEgB2pBCGxqIRMgAiARIAdqQQhsaiEUIAIgESAHaiAFakEIbGohFSACIBEgB2pBAiAFbGpBCGxqIRYgAiARIAdqQQMgBWxqQQhsaiEXIAIgESAHakEEIAVsakEIbGohGCACIBEgB2pBBSAFbGpBCGxqIRkgAiARIAdqQQYgBWxqQQhsaiEaQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCASIA1qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBwgEiANav0ABAD98gELIBsgEyANav0ABAD98gH9DAAAAAAAACVAAAAAAAAAJUAgFCANav0ABAD98gH97QH9DNlbagw1ZyxA2VtqDDVnLEAgFSANav0ABAD98gH98AH9DIvmhHYKrRZAi+aEdgqtFkAgFiANav0ABAD98gH98QH9DJqZmZmZmQlAmpmZmZmZCUAgFyANav0ABAD98gH98AH9DETssPNTZgBAROyw81NmAEAgGCANav0ABAD98gH98QH9DLpg7yr2E/U/umDvKvYT9T8gGSANav0ABAD98gH98AH9DAAAAAAAAOA/AAAAAAAA4D8gGiANav0ABAD98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCASIA1qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgEiANaisDAKILIAMgEyANaisDAKJEAAAAAAAAJUAgFCANaisDAKKaRNlbagw1ZyxAIBUgDWorAwCioESL5oR2Cq0WQCAWIA1qKwMAoqFEmpmZmZmZCUAgFyANaisDAKKgRETssPNTZgBAIBggDWorAwCioUS6YO8q9hP1PyAZIA1qKwMAoqBEAAAAAAAA4D8gGiANaisDAKKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EBIApIQQEgCUhLBEAgECAGbCAFaiERIAAgESAHakEIbGohEiABIBEgB2pBCGxqIRMgAiARIAdqQX8gBWxqQQhsaiEUIAIgESAHaiAFakEIbGohFSACIBEgB2pBAiAFbGpBCGxqIRYgAiARIAdqQQMgBWxqQQhsaiEXIAIgESAHakEEIAVsakEIbGohGCACIBEgB2pBBSAFbGpBCGxqIRlBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBIgDWogBEQAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgHCASIA1q/QAEAP3yAQsgGyATIA1q/QAEAP3yAf0MmdBNyxyLA0CZ0E3LHIsDQCAUIA1q/QAEAP3yAf3tAf0Mf+dHQ4mlC0B/50dDiaULQCAVIA1q/QAEAP3yAf3wAf0MLMpIm+ST+T8sykib5JP5PyAWIA1q/QAEAP3yAf3xAf0MXFi2rUvD7j9cWLatS8PuPyAXIA1q/QAEAP3yAf3wAf0MIZuU4JtF4z8hm5Tgm0XjPyAYIA1q/QAEAP3yAf3xAf0MFu4dJp4BzT8W7h0mngHNPyAZIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBIgDWogBEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBCASIA1qKwMAogsgAyATIA1qKwMAokSZ0E3LHIsDQCAUIA1qKwMAoppEf+dHQ4mlC0AgFSANaisDAKKgRCzKSJvkk/k/IBYgDWorAwCioURcWLatS8PuPyAXIA1qKwMAoqBEIZuU4JtF4z8gGCANaisDAKKhRBbuHSaeAc0/IBkgDWorAwCioKKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBAiAKSEECIAlISwRAIBAgBmxBAiAFbGohESAAIBEgB2pBCGxqIRIgASARIAdqQQhsaiETIAIgESAHakF+IAVsakEIbGohFCACIBEgB2pBfyAFbGpBCGxqIRUgAiARIAdqIAVqQQhsaiEWIAIgESAHakECIAVsakEIbGohFyACIBEgB2pBAyAFbGpBCGxqIRggAiARIAdqQQQgBWxqQQhsaiEZQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCASIA1qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBwgEiANav0ABAD98gELIBsgEyANav0ABAD98gH9DCvSP0QaAuQ/K9I/RBoC5D8gFCANav0ABAD98gH9DPxplJj3uQFA/GmUmPe5AUAgFSANav0ABAD98gH98QH9DGGFT5syIgJAYYVPmzIiAkAgFiANav0ABAD98gH98AH9DF+pzGIlEPE/X6nMYiUQ8T8gFyANav0ABAD98gH98QH9DJBEA0Z5ueM/kEQDRnm54z8gGCANav0ABAD98gH98AH9DD3GWD7T8Mw/PcZYPtPwzD8gGSANav0ABAD98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCASIA1qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgEiANaisDAKILIAMgEyANaisDAKJEK9I/RBoC5D8gFCANaisDAKJE/GmUmPe5AUAgFSANaisDAKKhRGGFT5syIgJAIBYgDWorAwCioERfqcxiJRDxPyAXIA1qKwMAoqFEkEQDRnm54z8gGCANaisDAKKgRD3GWD7T8Mw/IBkgDWorAwCioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBAyAKSEEDIAlISwRAIBAgBmxBAyAFbGohESAAIBEgB2pBCGxqIRIgASARIAdqQQhsaiETIAIgESAHakF9IAVsakEIbGohFCACIBEgB2pBAyAFbGpBCGxqIRUgAiARIAdqQX4gBWxqQQhsaiEWIAIgESAHakECIAVsakEIbGohFyACIBEgB2pBfyAFbGpBCGxqIRggAiARIAdqIAVqQQhsaiEZQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCASIA1qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBwgEiANav0ABAD98gELIBsgEyANav0ABAD98gH9DAAAAAAAANQ/AAAAAAAA1D8gFCANav0ABAAgFSANav0ABAD98QH98gH97QH9DH98+LOaCu0/f3z4s5oK7T8gFiANav0ABAAgFyANav0ABAD98QH98gH98AH9DNJAo+NFDgBA0kCj40UOAEAgGCANav0ABAAgGSANav0ABAD98QH98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCASIA1qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgEiANaisDAKILIAMgEyANaisDAKJEAAAAAAAA1D8gFCANaisDACAVIA1qKwMAoaKaRH98+LOaCu0/IBYgDWorAwAgFyANaisDAKGioETSQKPjRQ4AQCAYIA1qKwMAIBkgDWorAwChoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQQgCkhBBCAJSEsEQCAQIAZsQQQgBWxqIREgACARIAdqQQhsaiESIAEgESAHakEIbGohEyACIBEgB2pBfCAFbGpBCGxqIRQgAiARIAdqQX0gBWxqQQhsaiEVIAIgESAHakF+IAVsakEIbGohFiACIBEgB2pBfyAFbGpBCGxqIRcgAiARIAdqIAVqQQhsaiEYIAIgESAHakECIAVsakEIbGohGUEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEiANaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAcIBIgDWr9AAQA/fIBCyAbIBMgDWr9AAQA/fIB/Qw9xlg+0/DMPz3GWD7T8Mw/IBQgDWr9AAQA/fIB/QyQRANGebnjP5BEA0Z5ueM/IBUgDWr9AAQA/fIB/fEB/QxfqcxiJRDxP1+pzGIlEPE/IBYgDWr9AAQA/fIB/fAB/QxhhU+bMiICQGGFT5syIgJAIBcgDWr9AAQA/fIB/fEB/Qz8aZSY97kBQPxplJj3uQFAIBggDWr9AAQA/fIB/fAB/Qwr0j9EGgLkPyvSP0QaAuQ/IBkgDWr9AAQA/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEiANaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBIgDWorAwCiCyADIBMgDWorAwCiRD3GWD7T8Mw/IBQgDWorAwCiRJBEA0Z5ueM/IBUgDWorAwCioURfqcxiJRDxPyAWIA1qKwMAoqBEYYVPmzIiAkAgFyANaisDAKKhRPxplJj3uQFAIBggDWorAwCioEQr0j9EGgLkPyAZIA1qKwMAoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQUgCkhBBSAJSEsEQCAQIAZsQQUgBWxqIREgACARIAdqQQhsaiESIAEgESAHakEIbGohEyACIBEgB2pBeyAFbGpBCGxqIRQgAiARIAdqQXwgBWxqQQhsaiEVIAIgESAHakF9IAVsakEIbGohFiACIBEgB2pBfiAFbGpBCGxqIRcgAiARIAdqQX8gBWxqQQhsaiEYIAIgESAHaiAFakEIbGohGUEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEiANaiAERAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAcIBIgDWr9AAQA/fIBCyAbIBMgDWr9AAQA/fIB/QwW7h0mngHNPxbuHSaeAc0/IBQgDWr9AAQA/fIB/e0B/Qwhm5Tgm0XjPyGblOCbReM/IBUgDWr9AAQA/fIB/fAB/QxcWLatS8PuP1xYtq1Lw+4/IBYgDWr9AAQA/fIB/fEB/Qwsykib5JP5PyzKSJvkk/k/IBcgDWr9AAQA/fIB/fAB/Qx/50dDiaULQH/nR0OJpQtAIBggDWr9AAQA/fIB/fEB/QyZ0E3LHIsDQJnQTcsciwNAIBkgDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEiANaiAERAAAAAAAAAAAYQR8RAAAAAAAAAAABSAEIBIgDWorAwCiCyADIBMgDWorAwCiRBbuHSaeAc0/IBQgDWorAwCimkQhm5Tgm0XjPyAVIA1qKwMAoqBEXFi2rUvD7j8gFiANaisDAKKhRCzKSJvkk/k/IBcgDWorAwCioER/50dDiaULQCAYIA1qKwMAoqFEmdBNyxyLA0AgGSANaisDAKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EGIApIQQYgCUhLBEAgECAGbEEGIAVsaiERIAAgESAHakEIbGohEiABIBEgB2pBCGxqIRMgAiARIAdqQXogBWxqQQhsaiEUIAIgESAHakF7IAVsakEIbGohFSACIBEgB2pBfCAFbGpBCGxqIRYgAiARIAdqQX0gBWxqQQhsaiEXIAIgESAHakF+IAVsakEIbGohGCACIBEgB2pBfyAFbGpBCGxqIRkgAiARIAdqQQhsaiEaQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCASIA1qIAREAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBwgEiANav0ABAD98gELIBsgEyANav0ABAD98gH9DAAAAAAAAOA/AAAAAAAA4D8gFCANav0ABAD98gH9DLpg7yr2E/U/umDvKvYT9T8gFSANav0ABAD98gH98QH9DETssPNTZgBAROyw81NmAEAgFiANav0ABAD98gH98AH9DJqZmZmZmQlAmpmZmZmZCUAgFyANav0ABAD98gH98QH9DIvmhHYKrRZAi+aEdgqtFkAgGCANav0ABAD98gH98AH9DNlbagw1ZyxA2VtqDDVnLEAgGSANav0ABAD98gH98QH9DAAAAAAAACVAAAAAAAAAJUAgGiANav0ABAD98gH98AH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCASIA1qIAREAAAAAAAAAABhBHxEAAAAAAAAAAAFIAQgEiANaisDAKILIAMgEyANaisDAKJEAAAAAAAA4D8gFCANaisDAKJEumDvKvYT9T8gFSANaisDAKKhRETssPNTZgBAIBYgDWorAwCioESamZmZmZkJQCAXIA1qKwMAoqFEi+aEdgqtFkAgGCANaisDAKKgRNlbagw1ZyxAIBkgDWorAwCioUQAAAAAAAAlQCAaIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCwvoDQQCfwF7B38EeyAE/RQhGiAF/RQhGyAG/RQhHCAH/RQhHSAOIRMgEyAPSARAA0AgDCEUIBQgDUgEQANAIBMgCWwgFCAIbGohFUEAIAtIQQAgCkhLBEAgAiAVQQhsaiEWIAAgFUEIbGohFyABIBVBCGxqIRggAyAVQQhsaiEZIBcgBUQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBSAXKwMAogsgBiAYKwMAoqAgB0QAAAAAAAAAAGEEfCAEBSAEIBkrAwCiC0QAAAAAAAAlQCAWKwMAokTZW2oMNWcsQCAWKwMIoqBEi+aEdgqtFkAgFisDEKKhRJqZmZmZmQlAIBYrAxiioERE7LDzU2YAQCAWKwMgoqFEumDvKvYT9T8gFisDKKKgRAAAAAAAAOA/IBYrAzCioaKgOQMAC0EBIAtIQQEgCkhLBEAgAiAVQQFqQQFrQQhsaiEWIAAgFUEBakEIbGohFyABIBVBAWpBCGxqIRggAyAVQQFqQQhsaiEZIBcgBUQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBSAXKwMAogsgBiAYKwMAoqAgB0QAAAAAAAAAAGEEfCAEBSAEIBkrAwCiC0SZ0E3LHIsDQCAWKwMAoppEf+dHQ4mlC0AgFisDEKKgRCzKSJvkk/k/IBYrAxiioURcWLatS8PuPyAWKwMgoqBEIZuU4JtF4z8gFisDKKKhRBbuHSaeAc0/IBYrAzCioKKgOQMAC0ECIAtIQQIgCkhLBEAgAiAVQQJqQQJrQQhsaiEWIAAgFUECakEIbGohFyABIBVBAmpBCGxqIRggAyAVQQJqQQhsaiEZIBcgBUQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgBSAXKwMAogsgBiAYKwMAoqAgB0QAAAAAAAAAAGEEfCAEBSAEIBkrAwCiC0Qr0j9EGgLkPyAWKwMAokT8aZSY97kBQCAWKwMIoqFEYYVPmzIiAkAgFisDGKKgRF+pzGIlEPE/IBYrAyCioUSQRANGebnjPyAWKwMooqBEPcZYPtPwzD8gFisDMKKhoqA5AwALQQMgC0hBAyAKSEsEQCACIBVBA2pBA2tBCGxqIRYgACAVQQNqQQhsaiEXIAEgFUEDakEIbGohGCADIBVBA2pBCGxqIRkgFyAFRAAAAAAAAAAAYQR8RAAAAAAAAAAABSAFIBcrAwCiCyAGIBgrAwCioCAHRAAAAAAAAAAAYQR8IAQFIAQgGSsDAKILRAAAAAAAANQ/IBYrAwAgFisDMKGimkR/fPizmgrtPyAWKwMIIBYrAyihoqBE0kCj40UOAEAgFisDECAWKwMgoaKhoqA5AwALQQQgC0hBBCAKSEsEQCACIBVBBGpBBGtBCGxqIRYgACAVQQRqQQhsaiEXIAEgFUEEakEIbGohGCADIBVBBGpBCGxqIRkgFyAFRAAAAAAAAAAAYQR8RAAAAAAAAAAABSAFIBcrAwCiCyAGIBgrAwCioCAHRAAAAAAAAAAAYQR8IAQFIAQgGSsDAKILRD3GWD7T8Mw/IBYrAwCiRJBEA0Z5ueM/IBYrAwiioURfqcxiJRDxPyAWKwMQoqBEYYVPmzIiAkAgFisDGKKhRPxplJj3uQFAIBYrAyiioEQr0j9EGgLkPyAWKwMwoqGioDkDAAtBBSALSEEFIApISwRAIAIgFUEFakEFa0EIbGohFiAAIBVBBWpBCGxqIRcgASAVQQVqQQhsaiEYIAMgFUEFakEIbGohGSAXIAVEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAUgFysDAKILIAYgGCsDAKKgIAdEAAAAAAAAAABhBHwgBAUgBCAZKwMAogtEFu4dJp4BzT8gFisDAKKaRCGblOCbReM/IBYrAwiioERcWLatS8PuPyAWKwMQoqFELMpIm+ST+T8gFisDGKKgRH/nR0OJpQtAIBYrAyCioUSZ0E3LHIsDQCAWKwMwoqCioDkDAAtBBiALSEEGIApISwRAIAAgFUEGakEIbGohFiABIBVBBmpBCGxqIRcgAyAVQQZqQQhsaiEYIAIgFUEGakEGa0EIbGohGSAWIAVEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAUgFisDAKILIAYgFysDAKKgIAdEAAAAAAAAAABhBHwgBAUgBCAYKwMAogtEAAAAAAAA4D8gGSsDAKJEumDvKvYT9T8gGSsDCKKhRETssPNTZgBAIBkrAxCioESamZmZmZkJQCAZKwMYoqFEi+aEdgqtFkAgGSsDIKKgRNlbagw1ZyxAIBkrAyiioUQAAAAAAAAlQCAZKwMwoqGioDkDAAsgFEEBaiEUIBQgDUgNAAsLIBNBAWohEyATIA9IDQALCwv2JQQCfwF7C38CeyAD/RQhGyAE/RQhHCALIRAgECAMSARAA0BBACAKSEEAIAlISwRAIBAgBmwhESAAIBEgB2pBCGxqIRIgAiARIAdqQQhsaiETIAEgESAHakEIbGohFCABIBEgB2ogBWpBCGxqIRUgASARIAdqQQIgBWxqQQhsaiEWIAEgESAHakEDIAVsakEIbGohFyABIBEgB2pBBCAFbGpBCGxqIRggASARIAdqQQUgBWxqQQhsaiEZIAEgESAHakEGIAVsakEIbGohGkEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEiANaiASIA1q/QAEACAERAAAAAAAAAAAYQR7IBsFIBsgEyANav0ABAD98gEL/QwAAAAAAAAlQAAAAAAAACVAIBQgDWr9AAQA/fIB/QzZW2oMNWcsQNlbagw1ZyxAIBUgDWr9AAQA/fIB/fAB/QyL5oR2Cq0WQIvmhHYKrRZAIBYgDWr9AAQA/fIB/fEB/QyamZmZmZkJQJqZmZmZmQlAIBcgDWr9AAQA/fIB/fAB/QxE7LDzU2YAQETssPNTZgBAIBggDWr9AAQA/fIB/fEB/Qy6YO8q9hP1P7pg7yr2E/U/IBkgDWr9AAQA/fIB/fAB/QwAAAAAAADgPwAAAAAAAOA/IBogDWr9AAQA/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEiANaiASIA1qKwMAIAREAAAAAAAAAABhBHwgAwUgAyATIA1qKwMAogtEAAAAAAAAJUAgFCANaisDAKJE2VtqDDVnLEAgFSANaisDAKKgRIvmhHYKrRZAIBYgDWorAwCioUSamZmZmZkJQCAXIA1qKwMAoqBEROyw81NmAEAgGCANaisDAKKhRLpg7yr2E/U/IBkgDWorAwCioEQAAAAAAADgPyAaIA1qKwMAoqGioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQEgCkhBASAJSEsEQCAQIAZsIAVqIREgACARIAdqQQhsaiESIAIgESAHakEIbGohEyABIBEgB2pBfyAFbGpBCGxqIRQgASARIAdqIAVqQQhsaiEVIAEgESAHakECIAVsakEIbGohFiABIBEgB2pBAyAFbGpBCGxqIRcgASARIAdqQQQgBWxqQQhsaiEYIAEgESAHakEFIAVsakEIbGohGUEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEiANaiASIA1q/QAEACAERAAAAAAAAAAAYQR7IBsFIBsgEyANav0ABAD98gEL/QyZ0E3LHIsDQJnQTcsciwNAIBQgDWr9AAQA/fIB/e0B/Qx/50dDiaULQH/nR0OJpQtAIBUgDWr9AAQA/fIB/fAB/Qwsykib5JP5PyzKSJvkk/k/IBYgDWr9AAQA/fIB/fEB/QxcWLatS8PuP1xYtq1Lw+4/IBcgDWr9AAQA/fIB/fAB/Qwhm5Tgm0XjPyGblOCbReM/IBggDWr9AAQA/fIB/fEB/QwW7h0mngHNPxbuHSaeAc0/IBkgDWr9AAQA/fIB/fAB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEiANaiASIA1qKwMAIAREAAAAAAAAAABhBHwgAwUgAyATIA1qKwMAogtEmdBNyxyLA0AgFCANaisDAKKaRH/nR0OJpQtAIBUgDWorAwCioEQsykib5JP5PyAWIA1qKwMAoqFEXFi2rUvD7j8gFyANaisDAKKgRCGblOCbReM/IBggDWorAwCioUQW7h0mngHNPyAZIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLQQIgCkhBAiAJSEsEQCAQIAZsQQIgBWxqIREgACARIAdqQQhsaiESIAIgESAHakEIbGohEyABIBEgB2pBfiAFbGpBCGxqIRQgASARIAdqQX8gBWxqQQhsaiEVIAEgESAHaiAFakEIbGohFiABIBEgB2pBAiAFbGpBCGxqIRcgASARIAdqQQMgBWxqQQhsaiEYIAEgESAHakEEIAVsakEIbGohGUEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEiANaiASIA1q/QAEACAERAAAAAAAAAAAYQR7IBsFIBsgEyANav0ABAD98gEL/Qwr0j9EGgLkPyvSP0QaAuQ/IBQgDWr9AAQA/fIB/Qz8aZSY97kBQPxplJj3uQFAIBUgDWr9AAQA/fIB/fEB/QxhhU+bMiICQGGFT5syIgJAIBYgDWr9AAQA/fIB/fAB/QxfqcxiJRDxP1+pzGIlEPE/IBcgDWr9AAQA/fIB/fEB/QyQRANGebnjP5BEA0Z5ueM/IBggDWr9AAQA/fIB/fAB/Qw9xlg+0/DMPz3GWD7T8Mw/IBkgDWr9AAQA/fIB/fEB/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEiANaiASIA1qKwMAIAREAAAAAAAAAABhBHwgAwUgAyATIA1qKwMAogtEK9I/RBoC5D8gFCANaisDAKJE/GmUmPe5AUAgFSANaisDAKKhRGGFT5syIgJAIBYgDWorAwCioERfqcxiJRDxPyAXIA1qKwMAoqFEkEQDRnm54z8gGCANaisDAKKgRD3GWD7T8Mw/IBkgDWorAwCioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBAyAKSEEDIAlISwRAIBAgBmxBAyAFbGohESAAIBEgB2pBCGxqIRIgAiARIAdqQQhsaiETIAEgESAHakF9IAVsakEIbGohFCABIBEgB2pBAyAFbGpBCGxqIRUgASARIAdqQX4gBWxqQQhsaiEWIAEgESAHakECIAVsakEIbGohFyABIBEgB2pBfyAFbGpBCGxqIRggASARIAdqIAVqQQhsaiEZQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCASIA1qIBIgDWr9AAQAIAREAAAAAAAAAABhBHsgGwUgGyATIA1q/QAEAP3yAQv9DAAAAAAAANQ/AAAAAAAA1D8gFCANav0ABAAgFSANav0ABAD98QH98gH97QH9DH98+LOaCu0/f3z4s5oK7T8gFiANav0ABAAgFyANav0ABAD98QH98gH98AH9DNJAo+NFDgBA0kCj40UOAEAgGCANav0ABAAgGSANav0ABAD98QH98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCASIA1qIBIgDWorAwAgBEQAAAAAAAAAAGEEfCADBSADIBMgDWorAwCiC0QAAAAAAADUPyAUIA1qKwMAIBUgDWorAwChoppEf3z4s5oK7T8gFiANaisDACAXIA1qKwMAoaKgRNJAo+NFDgBAIBggDWorAwAgGSANaisDAKGioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwtBBCAKSEEEIAlISwRAIBAgBmxBBCAFbGohESAAIBEgB2pBCGxqIRIgAiARIAdqQQhsaiETIAEgESAHakF8IAVsakEIbGohFCABIBEgB2pBfSAFbGpBCGxqIRUgASARIAdqQX4gBWxqQQhsaiEWIAEgESAHakF/IAVsakEIbGohFyABIBEgB2ogBWpBCGxqIRggASARIAdqQQIgBWxqQQhsaiEZQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCASIA1qIBIgDWr9AAQAIAREAAAAAAAAAABhBHsgGwUgGyATIA1q/QAEAP3yAQv9DD3GWD7T8Mw/PcZYPtPwzD8gFCANav0ABAD98gH9DJBEA0Z5ueM/kEQDRnm54z8gFSANav0ABAD98gH98QH9DF+pzGIlEPE/X6nMYiUQ8T8gFiANav0ABAD98gH98AH9DGGFT5syIgJAYYVPmzIiAkAgFyANav0ABAD98gH98QH9DPxplJj3uQFA/GmUmPe5AUAgGCANav0ABAD98gH98AH9DCvSP0QaAuQ/K9I/RBoC5D8gGSANav0ABAD98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCASIA1qIBIgDWorAwAgBEQAAAAAAAAAAGEEfCADBSADIBMgDWorAwCiC0Q9xlg+0/DMPyAUIA1qKwMAokSQRANGebnjPyAVIA1qKwMAoqFEX6nMYiUQ8T8gFiANaisDAKKgRGGFT5syIgJAIBcgDWorAwCioUT8aZSY97kBQCAYIA1qKwMAoqBEK9I/RBoC5D8gGSANaisDAKKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EFIApIQQUgCUhLBEAgECAGbEEFIAVsaiERIAAgESAHakEIbGohEiACIBEgB2pBCGxqIRMgASARIAdqQXsgBWxqQQhsaiEUIAEgESAHakF8IAVsakEIbGohFSABIBEgB2pBfSAFbGpBCGxqIRYgASARIAdqQX4gBWxqQQhsaiEXIAEgESAHakF/IAVsakEIbGohGCABIBEgB2ogBWpBCGxqIRlBACENQQAgESAIaiARIAdqa0EBbSARIAhqIBEgB2prQQFtQQBIG0EIbCEOIA4gDWtBEE8EQANAIBIgDWogEiANav0ABAAgBEQAAAAAAAAAAGEEeyAbBSAbIBMgDWr9AAQA/fIBC/0MFu4dJp4BzT8W7h0mngHNPyAUIA1q/QAEAP3yAf3tAf0MIZuU4JtF4z8hm5Tgm0XjPyAVIA1q/QAEAP3yAf3wAf0MXFi2rUvD7j9cWLatS8PuPyAWIA1q/QAEAP3yAf3xAf0MLMpIm+ST+T8sykib5JP5PyAXIA1q/QAEAP3yAf3wAf0Mf+dHQ4mlC0B/50dDiaULQCAYIA1q/QAEAP3yAf3xAf0MmdBNyxyLA0CZ0E3LHIsDQCAZIA1q/QAEAP3yAf3wAf3yAf3wAf0LBAAgDUEQaiENIA4gDWtBEE8NAAsLIA4gDWtBCE8EQANAIBIgDWogEiANaisDACAERAAAAAAAAAAAYQR8IAMFIAMgEyANaisDAKILRBbuHSaeAc0/IBQgDWorAwCimkQhm5Tgm0XjPyAVIA1qKwMAoqBEXFi2rUvD7j8gFiANaisDAKKhRCzKSJvkk/k/IBcgDWorAwCioER/50dDiaULQCAYIA1qKwMAoqFEmdBNyxyLA0AgGSANaisDAKKgoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLC0EGIApIQQYgCUhLBEAgECAGbEEGIAVsaiERIAAgESAHakEIbGohEiACIBEgB2pBCGxqIRMgASARIAdqQXogBWxqQQhsaiEUIAEgESAHakF7IAVsakEIbGohFSABIBEgB2pBfCAFbGpBCGxqIRYgASARIAdqQX0gBWxqQQhsaiEXIAEgESAHakF+IAVsakEIbGohGCABIBEgB2pBfyAFbGpBCGxqIRkgASARIAdqQQhsaiEaQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCASIA1qIBIgDWr9AAQAIAREAAAAAAAAAABhBHsgGwUgGyATIA1q/QAEAP3yAQv9DAAAAAAAAOA/AAAAAAAA4D8gFCANav0ABAD98gH9DLpg7yr2E/U/umDvKvYT9T8gFSANav0ABAD98gH98QH9DETssPNTZgBAROyw81NmAEAgFiANav0ABAD98gH98AH9DJqZmZmZmQlAmpmZmZmZCUAgFyANav0ABAD98gH98QH9DIvmhHYKrRZAi+aEdgqtFkAgGCANav0ABAD98gH98AH9DNlbagw1ZyxA2VtqDDVnLEAgGSANav0ABAD98gH98QH9DAAAAAAAACVAAAAAAAAAJUAgGiANav0ABAD98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCASIA1qIBIgDWorAwAgBEQAAAAAAAAAAGEEfCADBSADIBMgDWorAwCiC0QAAAAAAADgPyAUIA1qKwMAokS6YO8q9hP1PyAVIA1qKwMAoqFEROyw81NmAEAgFiANaisDAKKgRJqZmZmZmQlAIBcgDWorAwCioUSL5oR2Cq0WQCAYIA1qKwMAoqBE2VtqDDVnLEAgGSANaisDAKKhRAAAAAAAACVAIBogDWorAwCioaKgOQMAIA1BCGohDSAOIA1rQQhPDQALCwsgEEEBaiEQIBAgDEgNAAsLCw==",
};
