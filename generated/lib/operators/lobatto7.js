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
    },
    wasm: "AGFzbQEAAAABMQNgDH9/fHx/f39/f39/fwBgDn9/fHx/f39/f39/f39/AGANf398fH9/f39/f39/fwACFgEHYnlwYXJ0cwZtZW1vcnkCAwCAgAQDERAAAAAAAAAAAAEAAQIBAgECB9UBEAZhcHBseVgAAAZhcHBseVkAAQdzZWNvbmRYAAIHc2Vjb25kWQADBW5vcm1YAAQFbm9ybVkABQxpbnZlcnNlTm9ybVgABgxpbnZlcnNlTm9ybVkABwpsZWZ0VmFsdWVYAAgKbGVmdFZhbHVlWQAJC3JpZ2h0VmFsdWVYAAoLcmlnaHRWYWx1ZVkACw9sZWZ0RGVyaXZhdGl2ZVgADA9sZWZ0RGVyaXZhdGl2ZVkADRByaWdodERlcml2YXRpdmVYAA4QcmlnaHREZXJpdmF0aXZlWQAPCu6sARDGCgQCfwF7BX8CeyAC/RQhFCAD/RQhFSAKIQ8gDyALSARAA0AgCCEQIBAgCUgEQANAIA8gBWwgECAEbGohEUEAIAdIQQAgBkhLBEAgASARQQhsaiESIAAgEUEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEAAAAAAAAJUAgEisDAKKaRNlbagw1ZyxAIBIrAwiioESL5oR2Cq0WQCASKwMQoqFEmpmZmZmZCUAgEisDGKKgRETssPNTZgBAIBIrAyCioUS6YO8q9hP1PyASKwMooqBEAAAAAAAA4D8gEisDMKKhoqA5AwALQQEgB0hBASAGSEsEQCABIBFBAWpBAWtBCGxqIRIgACARQQFqQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkSZ0E3LHIsDQCASKwMAoppEf+dHQ4mlC0AgEisDEKKgRCzKSJvkk/k/IBIrAxiioURcWLatS8PuPyASKwMgoqBEIZuU4JtF4z8gEisDKKKhRBbuHSaeAc0/IBIrAzCioKKgOQMAC0ECIAdIQQIgBkhLBEAgASARQQJqQQJrQQhsaiESIAAgEUECakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEK9I/RBoC5D8gEisDAKJE/GmUmPe5AUAgEisDCKKhRGGFT5syIgJAIBIrAxiioERfqcxiJRDxPyASKwMgoqFEkEQDRnm54z8gEisDKKKgRD3GWD7T8Mw/IBIrAzCioaKgOQMAC0EDIAdIQQMgBkhLBEAgASARQQNqQQNrQQhsaiESIAAgEUEDakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEAAAAAAAA1D8gEisDACASKwMwoaKaRH98+LOaCu0/IBIrAwggEisDKKGioETSQKPjRQ4AQCASKwMQIBIrAyChoqGioDkDAAtBBCAHSEEEIAZISwRAIAEgEUEEakEEa0EIbGohEiAAIBFBBGpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRD3GWD7T8Mw/IBIrAwCiRJBEA0Z5ueM/IBIrAwiioURfqcxiJRDxPyASKwMQoqBEYYVPmzIiAkAgEisDGKKhRPxplJj3uQFAIBIrAyiioEQr0j9EGgLkPyASKwMwoqGioDkDAAtBBSAHSEEFIAZISwRAIAEgEUEFakEFa0EIbGohEiAAIBFBBWpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRBbuHSaeAc0/IBIrAwCimkQhm5Tgm0XjPyASKwMIoqBEXFi2rUvD7j8gEisDEKKhRCzKSJvkk/k/IBIrAxiioER/50dDiaULQCASKwMgoqFEmdBNyxyLA0AgEisDMKKgoqA5AwALQQYgB0hBBiAGSEsEQCAAIBFBBmpBCGxqIRIgASARQQZqQQZrQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkQAAAAAAADgPyATKwMAokS6YO8q9hP1PyATKwMIoqFEROyw81NmAEAgEysDEKKgRJqZmZmZmQlAIBMrAxiioUSL5oR2Cq0WQCATKwMgoqBE2VtqDDVnLEAgEysDKKKhRAAAAAAAACVAIBMrAzCioKKgOQMACyAQQQFqIRAgECAJSA0ACwsgD0EBaiEPIA8gC0gNAAsLC+UlBAJ/AXsKfwJ7IAL9FCEZIAP9FCEaIAohDyAPIAtIBEADQEEAIAlIQQAgCEhLBEAgDyAFbCEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRIgASAQIAZqIARqQQhsaiETIAEgECAGakECIARsakEIbGohFCABIBAgBmpBAyAEbGpBCGxqIRUgASAQIAZqQQQgBGxqQQhsaiEWIAEgECAGakEFIARsakEIbGohFyABIBAgBmpBBiAEbGpBCGxqIRhBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGiARIAxq/QAEAP3yAQsgGf0MAAAAAAAAJUAAAAAAAAAlQCASIAxq/QAEAP3yAf3tAf0M2VtqDDVnLEDZW2oMNWcsQCATIAxq/QAEAP3yAf3wAf0Mi+aEdgqtFkCL5oR2Cq0WQCAUIAxq/QAEAP3yAf3xAf0MmpmZmZmZCUCamZmZmZkJQCAVIAxq/QAEAP3yAf3wAf0MROyw81NmAEBE7LDzU2YAQCAWIAxq/QAEAP3yAf3xAf0MumDvKvYT9T+6YO8q9hP1PyAXIAxq/QAEAP3yAf3wAf0MAAAAAAAA4D8AAAAAAADgPyAYIAxq/QAEAP3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAAAlQCASIAxqKwMAoppE2VtqDDVnLEAgEyAMaisDAKKgRIvmhHYKrRZAIBQgDGorAwCioUSamZmZmZkJQCAVIAxqKwMAoqBEROyw81NmAEAgFiAMaisDAKKhRLpg7yr2E/U/IBcgDGorAwCioEQAAAAAAADgPyAYIAxqKwMAoqGioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQEgCUhBASAISEsEQCAPIAVsIARqIRAgACAQIAZqQQhsaiERIAEgECAGakF/IARsakEIbGohEiABIBAgBmogBGpBCGxqIRMgASAQIAZqQQIgBGxqQQhsaiEUIAEgECAGakEDIARsakEIbGohFSABIBAgBmpBBCAEbGpBCGxqIRYgASAQIAZqQQUgBGxqQQhsaiEXQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBogESAMav0ABAD98gELIBn9DJnQTcsciwNAmdBNyxyLA0AgEiAMav0ABAD98gH97QH9DH/nR0OJpQtAf+dHQ4mlC0AgEyAMav0ABAD98gH98AH9DCzKSJvkk/k/LMpIm+ST+T8gFCAMav0ABAD98gH98QH9DFxYtq1Lw+4/XFi2rUvD7j8gFSAMav0ABAD98gH98AH9DCGblOCbReM/IZuU4JtF4z8gFiAMav0ABAD98gH98QH9DBbuHSaeAc0/Fu4dJp4BzT8gFyAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEmdBNyxyLA0AgEiAMaisDAKKaRH/nR0OJpQtAIBMgDGorAwCioEQsykib5JP5PyAUIAxqKwMAoqFEXFi2rUvD7j8gFSAMaisDAKKgRCGblOCbReM/IBYgDGorAwCioUQW7h0mngHNPyAXIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQIgCUhBAiAISEsEQCAPIAVsQQIgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakF+IARsakEIbGohEiABIBAgBmpBfyAEbGpBCGxqIRMgASAQIAZqIARqQQhsaiEUIAEgECAGakECIARsakEIbGohFSABIBAgBmpBAyAEbGpBCGxqIRYgASAQIAZqQQQgBGxqQQhsaiEXQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBogESAMav0ABAD98gELIBn9DCvSP0QaAuQ/K9I/RBoC5D8gEiAMav0ABAD98gH9DPxplJj3uQFA/GmUmPe5AUAgEyAMav0ABAD98gH98QH9DGGFT5syIgJAYYVPmzIiAkAgFCAMav0ABAD98gH98AH9DF+pzGIlEPE/X6nMYiUQ8T8gFSAMav0ABAD98gH98QH9DJBEA0Z5ueM/kEQDRnm54z8gFiAMav0ABAD98gH98AH9DD3GWD7T8Mw/PcZYPtPwzD8gFyAMav0ABAD98gH98QH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEK9I/RBoC5D8gEiAMaisDAKJE/GmUmPe5AUAgEyAMaisDAKKhRGGFT5syIgJAIBQgDGorAwCioERfqcxiJRDxPyAVIAxqKwMAoqFEkEQDRnm54z8gFiAMaisDAKKgRD3GWD7T8Mw/IBcgDGorAwCioaKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAyAJSEEDIAhISwRAIA8gBWxBAyAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQX0gBGxqQQhsaiESIAEgECAGakEDIARsakEIbGohEyABIBAgBmpBfiAEbGpBCGxqIRQgASAQIAZqQQIgBGxqQQhsaiEVIAEgECAGakF/IARsakEIbGohFiABIBAgBmogBGpBCGxqIRdBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGiARIAxq/QAEAP3yAQsgGf0MAAAAAAAA1D8AAAAAAADUPyASIAxq/QAEACATIAxq/QAEAP3xAf3yAf3tAf0Mf3z4s5oK7T9/fPizmgrtPyAUIAxq/QAEACAVIAxq/QAEAP3xAf3yAf3wAf0M0kCj40UOAEDSQKPjRQ4AQCAWIAxq/QAEACAXIAxq/QAEAP3xAf3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAADUPyASIAxqKwMAIBMgDGorAwChoppEf3z4s5oK7T8gFCAMaisDACAVIAxqKwMAoaKgRNJAo+NFDgBAIBYgDGorAwAgFyAMaisDAKGioaKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBCAJSEEEIAhISwRAIA8gBWxBBCAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQXwgBGxqQQhsaiESIAEgECAGakF9IARsakEIbGohEyABIBAgBmpBfiAEbGpBCGxqIRQgASAQIAZqQX8gBGxqQQhsaiEVIAEgECAGaiAEakEIbGohFiABIBAgBmpBAiAEbGpBCGxqIRdBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGiARIAxq/QAEAP3yAQsgGf0MPcZYPtPwzD89xlg+0/DMPyASIAxq/QAEAP3yAf0MkEQDRnm54z+QRANGebnjPyATIAxq/QAEAP3yAf3xAf0MX6nMYiUQ8T9fqcxiJRDxPyAUIAxq/QAEAP3yAf3wAf0MYYVPmzIiAkBhhU+bMiICQCAVIAxq/QAEAP3yAf3xAf0M/GmUmPe5AUD8aZSY97kBQCAWIAxq/QAEAP3yAf3wAf0MK9I/RBoC5D8r0j9EGgLkPyAXIAxq/QAEAP3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQ9xlg+0/DMPyASIAxqKwMAokSQRANGebnjPyATIAxqKwMAoqFEX6nMYiUQ8T8gFCAMaisDAKKgRGGFT5syIgJAIBUgDGorAwCioUT8aZSY97kBQCAWIAxqKwMAoqBEK9I/RBoC5D8gFyAMaisDAKKhoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EFIAlIQQUgCEhLBEAgDyAFbEEFIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBeyAEbGpBCGxqIRIgASAQIAZqQXwgBGxqQQhsaiETIAEgECAGakF9IARsakEIbGohFCABIBAgBmpBfiAEbGpBCGxqIRUgASAQIAZqQX8gBGxqQQhsaiEWIAEgECAGaiAEakEIbGohF0EAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAaIBEgDGr9AAQA/fIBCyAZ/QwW7h0mngHNPxbuHSaeAc0/IBIgDGr9AAQA/fIB/e0B/Qwhm5Tgm0XjPyGblOCbReM/IBMgDGr9AAQA/fIB/fAB/QxcWLatS8PuP1xYtq1Lw+4/IBQgDGr9AAQA/fIB/fEB/Qwsykib5JP5PyzKSJvkk/k/IBUgDGr9AAQA/fIB/fAB/Qx/50dDiaULQH/nR0OJpQtAIBYgDGr9AAQA/fIB/fEB/QyZ0E3LHIsDQJnQTcsciwNAIBcgDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRBbuHSaeAc0/IBIgDGorAwCimkQhm5Tgm0XjPyATIAxqKwMAoqBEXFi2rUvD7j8gFCAMaisDAKKhRCzKSJvkk/k/IBUgDGorAwCioER/50dDiaULQCAWIAxqKwMAoqFEmdBNyxyLA0AgFyAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EGIAlIQQYgCEhLBEAgDyAFbEEGIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBeiAEbGpBCGxqIRIgASAQIAZqQXsgBGxqQQhsaiETIAEgECAGakF8IARsakEIbGohFCABIBAgBmpBfSAEbGpBCGxqIRUgASAQIAZqQX4gBGxqQQhsaiEWIAEgECAGakF/IARsakEIbGohFyABIBAgBmpBCGxqIRhBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGiARIAxq/QAEAP3yAQsgGf0MAAAAAAAA4D8AAAAAAADgPyASIAxq/QAEAP3yAf0MumDvKvYT9T+6YO8q9hP1PyATIAxq/QAEAP3yAf3xAf0MROyw81NmAEBE7LDzU2YAQCAUIAxq/QAEAP3yAf3wAf0MmpmZmZmZCUCamZmZmZkJQCAVIAxq/QAEAP3yAf3xAf0Mi+aEdgqtFkCL5oR2Cq0WQCAWIAxq/QAEAP3yAf3wAf0M2VtqDDVnLEDZW2oMNWcsQCAXIAxq/QAEAP3yAf3xAf0MAAAAAAAAJUAAAAAAAAAlQCAYIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAADgPyASIAxqKwMAokS6YO8q9hP1PyATIAxqKwMAoqFEROyw81NmAEAgFCAMaisDAKKgRJqZmZmZmQlAIBUgDGorAwCioUSL5oR2Cq0WQCAWIAxqKwMAoqBE2VtqDDVnLEAgFyAMaisDAKKhRAAAAAAAACVAIBggDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwsgD0EBaiEPIA8gC0gNAAsLC5QLBAJ/AXsFfwJ7IAL9FCEUIAP9FCEVIAohDyAPIAtIBEADQCAIIRAgECAJSARAA0AgDyAFbCAQIARsaiERQQAgB0hBACAGSEsEQCABIBFBCGxqIRIgACARQQhsaiETIBMgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyATKwMAogsgAkQAAAAAAIBRQCASKwMAokQ1sSTL7l1gQCASKwMIoqFEI4y8WfhsWEAgEisDEKKgRGZmZmZmZk5AIBIrAxiioUQX9b5iBiFEQCASKwMgoqBERMR9Bqs5OkAgEisDKKKhRAAAAAAAACRAIBIrAzCioKKgOQMAC0EBIAdIQQEgBkhLBEAgASARQQFqQQFrQQhsaiESIAAgEUEBakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEVjjsozjHPEAgEisDAKJEQFnJthiHRkAgEisDCKKhRHUOXtlAIDNAIBIrAxCioETLyv5x5s4OQCASKwMYoqFEg8bNdj6u9z8gEisDIKKgRLiNwAuBNuc/IBIrAyiioUSriba8b7LPPyASKwMwoqCioDkDAAtBAiAHSEECIAZISwRAIAEgEUECakECa0EIbGohEiAAIBFBAmpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRA99I/my1QJAIBIrAwCimkTVhjLCv4YoQCASKwMIoqBEgU1tks7xMUAgEisDEKKhRFY+rlaiViNAIBIrAxiioESS3A+9XzICQCASKwMgoqFER/FiZvdd7j8gEisDKKKgRKBa8Jv3s9M/IBIrAzCioaKgOQMAC0EDIAdIQQMgBkhLBEAgASARQQNqQQNrQQhsaiESIAAgEUEDakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEAAAAAAAA5D8gEisDACASKwMwoKJENAqeL3h9AUAgEisDCCASKwMooKKhRI2C5wteHyFAIBIrAxAgEisDIKCioEQAAAAAAAAsQCASKwMYoqGioDkDAAtBBCAHSEEEIAZISwRAIAEgEUEEakEEa0EIbGohEiAAIBFBBGpBCGxqIRMgEyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMrAwCiCyACRKBa8Jv3s9M/IBIrAwCimkRH8WJm913uPyASKwMIoqBEktwPvV8yAkAgEisDEKKhRFY+rlaiViNAIBIrAxiioESBTW2SzvExQCASKwMgoqFE1YYywr+GKEAgEisDKKKgRA99I/my1QJAIBIrAzCioaKgOQMAC0EFIAdIQQUgBkhLBEAgASARQQVqQQVrQQhsaiESIAAgEUEFakEIbGohEyATIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEysDAKILIAJEq4m2vG+yzz8gEisDAKJEuI3AC4E25z8gEisDCKKhRIPGzXY+rvc/IBIrAxCioETLyv5x5s4OQCASKwMYoqFEdQ5e2UAgM0AgEisDIKKgREBZybYYh0ZAIBIrAyiioURWOOyjOMc8QCASKwMwoqCioDkDAAtBBiAHSEEGIAZISwRAIAAgEUEGakEIbGohEiABIBFBBmpBBmtBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRAAAAAAAACRAIBMrAwCiRETEfQarOTpAIBMrAwiioUQX9b5iBiFEQCATKwMQoqBEZmZmZmZmTkAgEysDGKKhRCOMvFn4bFhAIBMrAyCioEQ1sSTL7l1gQCATKwMooqFEAAAAAACAUUAgEysDMKKgoqA5AwALIBBBAWohECAQIAlIDQALCyAPQQFqIQ8gDyALSA0ACwsLoigEAn8Bewp/AnsgAv0UIRkgA/0UIRogCiEPIA8gC0gEQANAQQAgCUhBACAISEsEQCAPIAVsIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEiABIBAgBmogBGpBCGxqIRMgASAQIAZqQQIgBGxqQQhsaiEUIAEgECAGakEDIARsakEIbGohFSABIBAgBmpBBCAEbGpBCGxqIRYgASAQIAZqQQUgBGxqQQhsaiEXIAEgECAGakEGIARsakEIbGohGEEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAaIBEgDGr9AAQA/fIBCyAZ/QwAAAAAAIBRQAAAAAAAgFFAIBIgDGr9AAQA/fIB/Qw1sSTL7l1gQDWxJMvuXWBAIBMgDGr9AAQA/fIB/fEB/QwjjLxZ+GxYQCOMvFn4bFhAIBQgDGr9AAQA/fIB/fAB/QxmZmZmZmZOQGZmZmZmZk5AIBUgDGr9AAQA/fIB/fEB/QwX9b5iBiFEQBf1vmIGIURAIBYgDGr9AAQA/fIB/fAB/QxExH0Gqzk6QETEfQarOTpAIBcgDGr9AAQA/fIB/fEB/QwAAAAAAAAkQAAAAAAAACRAIBggDGr9AAQA/fIB/fAB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRAAAAAAAgFFAIBIgDGorAwCiRDWxJMvuXWBAIBMgDGorAwCioUQjjLxZ+GxYQCAUIAxqKwMAoqBEZmZmZmZmTkAgFSAMaisDAKKhRBf1vmIGIURAIBYgDGorAwCioERExH0Gqzk6QCAXIAxqKwMAoqFEAAAAAAAAJEAgGCAMaisDAKKgoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EBIAlIQQEgCEhLBEAgDyAFbCAEaiEQIAAgECAGakEIbGohESABIBAgBmpBfyAEbGpBCGxqIRIgASAQIAZqQQhsaiETIAEgECAGaiAEakEIbGohFCABIBAgBmpBAiAEbGpBCGxqIRUgASAQIAZqQQMgBGxqQQhsaiEWIAEgECAGakEEIARsakEIbGohFyABIBAgBmpBBSAEbGpBCGxqIRhBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGiARIAxq/QAEAP3yAQsgGf0MVjjsozjHPEBWOOyjOMc8QCASIAxq/QAEAP3yAf0MQFnJthiHRkBAWcm2GIdGQCATIAxq/QAEAP3yAf3xAf0MdQ5e2UAgM0B1Dl7ZQCAzQCAUIAxq/QAEAP3yAf3wAf0My8r+cebODkDLyv5x5s4OQCAVIAxq/QAEAP3yAf3xAf0Mg8bNdj6u9z+Dxs12Pq73PyAWIAxq/QAEAP3yAf3wAf0MuI3AC4E25z+4jcALgTbnPyAXIAxq/QAEAP3yAf3xAf0Mq4m2vG+yzz+riba8b7LPPyAYIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkRWOOyjOMc8QCASIAxqKwMAokRAWcm2GIdGQCATIAxqKwMAoqFEdQ5e2UAgM0AgFCAMaisDAKKgRMvK/nHmzg5AIBUgDGorAwCioUSDxs12Pq73PyAWIAxqKwMAoqBEuI3AC4E25z8gFyAMaisDAKKhRKuJtrxvss8/IBggDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAiAJSEECIAhISwRAIA8gBWxBAiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQX4gBGxqQQhsaiESIAEgECAGakF/IARsakEIbGohEyABIBAgBmpBCGxqIRQgASAQIAZqIARqQQhsaiEVIAEgECAGakECIARsakEIbGohFiABIBAgBmpBAyAEbGpBCGxqIRcgASAQIAZqQQQgBGxqQQhsaiEYQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBogESAMav0ABAD98gELIBn9DA99I/my1QJAD30j+bLVAkAgEiAMav0ABAD98gH97QH9DNWGMsK/hihA1YYywr+GKEAgEyAMav0ABAD98gH98AH9DIFNbZLO8TFAgU1tks7xMUAgFCAMav0ABAD98gH98QH9DFY+rlaiViNAVj6uVqJWI0AgFSAMav0ABAD98gH98AH9DJLcD71fMgJAktwPvV8yAkAgFiAMav0ABAD98gH98QH9DEfxYmb3Xe4/R/FiZvdd7j8gFyAMav0ABAD98gH98AH9DKBa8Jv3s9M/oFrwm/ez0z8gGCAMav0ABAD98gH98QH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJED30j+bLVAkAgEiAMaisDAKKaRNWGMsK/hihAIBMgDGorAwCioESBTW2SzvExQCAUIAxqKwMAoqFEVj6uVqJWI0AgFSAMaisDAKKgRJLcD71fMgJAIBYgDGorAwCioURH8WJm913uPyAXIAxqKwMAoqBEoFrwm/ez0z8gGCAMaisDAKKhoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EDIAlIQQMgCEhLBEAgDyAFbEEDIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBfSAEbGpBCGxqIRIgASAQIAZqQQMgBGxqQQhsaiETIAEgECAGakF+IARsakEIbGohFCABIBAgBmpBAiAEbGpBCGxqIRUgASAQIAZqQX8gBGxqQQhsaiEWIAEgECAGaiAEakEIbGohFyABIBAgBmpBCGxqIRhBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGiARIAxq/QAEAP3yAQsgGf0MAAAAAAAA5D8AAAAAAADkPyASIAxq/QAEACATIAxq/QAEAP3wAf3yAf0MNAqeL3h9AUA0Cp4veH0BQCAUIAxq/QAEACAVIAxq/QAEAP3wAf3yAf3xAf0MjYLnC14fIUCNgucLXh8hQCAWIAxq/QAEACAXIAxq/QAEAP3wAf3yAf3wAf0MAAAAAAAALEAAAAAAAAAsQCAYIAxq/QAEAP3yAf3xAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkQAAAAAAADkPyASIAxqKwMAIBMgDGorAwCgokQ0Cp4veH0BQCAUIAxqKwMAIBUgDGorAwCgoqFEjYLnC14fIUAgFiAMaisDACAXIAxqKwMAoKKgRAAAAAAAACxAIBggDGorAwCioaKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBCAJSEEEIAhISwRAIA8gBWxBBCAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQXwgBGxqQQhsaiESIAEgECAGakF9IARsakEIbGohEyABIBAgBmpBfiAEbGpBCGxqIRQgASAQIAZqQX8gBGxqQQhsaiEVIAEgECAGakEIbGohFiABIBAgBmogBGpBCGxqIRcgASAQIAZqQQIgBGxqQQhsaiEYQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBogESAMav0ABAD98gELIBn9DKBa8Jv3s9M/oFrwm/ez0z8gEiAMav0ABAD98gH97QH9DEfxYmb3Xe4/R/FiZvdd7j8gEyAMav0ABAD98gH98AH9DJLcD71fMgJAktwPvV8yAkAgFCAMav0ABAD98gH98QH9DFY+rlaiViNAVj6uVqJWI0AgFSAMav0ABAD98gH98AH9DIFNbZLO8TFAgU1tks7xMUAgFiAMav0ABAD98gH98QH9DNWGMsK/hihA1YYywr+GKEAgFyAMav0ABAD98gH98AH9DA99I/my1QJAD30j+bLVAkAgGCAMav0ABAD98gH98QH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEoFrwm/ez0z8gEiAMaisDAKKaREfxYmb3Xe4/IBMgDGorAwCioESS3A+9XzICQCAUIAxqKwMAoqFEVj6uVqJWI0AgFSAMaisDAKKgRIFNbZLO8TFAIBYgDGorAwCioUTVhjLCv4YoQCAXIAxqKwMAoqBED30j+bLVAkAgGCAMaisDAKKhoqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EFIAlIQQUgCEhLBEAgDyAFbEEFIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBeyAEbGpBCGxqIRIgASAQIAZqQXwgBGxqQQhsaiETIAEgECAGakF9IARsakEIbGohFCABIBAgBmpBfiAEbGpBCGxqIRUgASAQIAZqQX8gBGxqQQhsaiEWIAEgECAGakEIbGohFyABIBAgBmogBGpBCGxqIRhBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGiARIAxq/QAEAP3yAQsgGf0Mq4m2vG+yzz+riba8b7LPPyASIAxq/QAEAP3yAf0MuI3AC4E25z+4jcALgTbnPyATIAxq/QAEAP3yAf3xAf0Mg8bNdj6u9z+Dxs12Pq73PyAUIAxq/QAEAP3yAf3wAf0My8r+cebODkDLyv5x5s4OQCAVIAxq/QAEAP3yAf3xAf0MdQ5e2UAgM0B1Dl7ZQCAzQCAWIAxq/QAEAP3yAf3wAf0MQFnJthiHRkBAWcm2GIdGQCAXIAxq/QAEAP3yAf3xAf0MVjjsozjHPEBWOOyjOMc8QCAYIAxq/QAEAP3yAf3wAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkSriba8b7LPPyASIAxqKwMAokS4jcALgTbnPyATIAxqKwMAoqFEg8bNdj6u9z8gFCAMaisDAKKgRMvK/nHmzg5AIBUgDGorAwCioUR1Dl7ZQCAzQCAWIAxqKwMAoqBEQFnJthiHRkAgFyAMaisDAKKhRFY47KM4xzxAIBggDGorAwCioKKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBiAJSEEGIAhISwRAIA8gBWxBBiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQXogBGxqQQhsaiESIAEgECAGakF7IARsakEIbGohEyABIBAgBmpBfCAEbGpBCGxqIRQgASAQIAZqQX0gBGxqQQhsaiEVIAEgECAGakF+IARsakEIbGohFiABIBAgBmpBfyAEbGpBCGxqIRcgASAQIAZqQQhsaiEYQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBogESAMav0ABAD98gELIBn9DAAAAAAAACRAAAAAAAAAJEAgEiAMav0ABAD98gH9DETEfQarOTpARMR9Bqs5OkAgEyAMav0ABAD98gH98QH9DBf1vmIGIURAF/W+YgYhREAgFCAMav0ABAD98gH98AH9DGZmZmZmZk5AZmZmZmZmTkAgFSAMav0ABAD98gH98QH9DCOMvFn4bFhAI4y8WfhsWEAgFiAMav0ABAD98gH98AH9DDWxJMvuXWBANbEky+5dYEAgFyAMav0ABAD98gH98QH9DAAAAAAAgFFAAAAAAACAUUAgGCAMav0ABAD98gH98AH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAAAAJEAgEiAMaisDAKJERMR9Bqs5OkAgEyAMaisDAKKhRBf1vmIGIURAIBQgDGorAwCioERmZmZmZmZOQCAVIAxqKwMAoqFEI4y8WfhsWEAgFiAMaisDAKKgRDWxJMvuXWBAIBcgDGorAwCioUQAAAAAAIBRQCAYIAxqKwMAoqCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLIA9BAWohDyAPIAtIDQALCwv+BQQCfwF7BX8CeyAC/RQhFCAD/RQhFSAKIQ8gDyALSARAA0AgCCEQIBAgCUgEQANAIA8gBWwgECAEbGohEUEAIAdIQQAgBkhLBEAgACARQQhsaiESIAEgEUEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEGIZhGIZhqD8gEysDAKKioDkDAAtBASAHSEEBIAZISwRAIAAgEUEBakEIbGohEiABIBFBAWpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRO9TBpmEt9E/IBMrAwCioqA5AwALQQIgB0hBAiAGSEsEQCAAIBFBAmpBCGxqIRIgASARQQJqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkTYtB9ht6HbPyATKwMAoqKgOQMAC0EDIAdIQQMgBkhLBEAgACARQQNqQQhsaiESIAEgEUEDakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJE7IybhSY13z8gEysDAKKioDkDAAtBBCAHSEEEIAZISwRAIAAgEUEEakEIbGohEiABIBFBBGpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRNi0H2G3ods/IBMrAwCioqA5AwALQQUgB0hBBSAGSEsEQCAAIBFBBWpBCGxqIRIgASARQQVqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkTvUwaZhLfRPyATKwMAoqKgOQMAC0EGIAdIQQYgBkhLBEAgACARQQZqQQhsaiESIAEgEUEGakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEGIZhGIZhqD8gEysDAKKioDkDAAsgEEEBaiEQIBAgCUgNAAsLIA9BAWohDyAPIAtIDQALCwvjEQQCfwF7BH8CeyAC/RQhEyAD/RQhFCAKIQ8gDyALSARAA0BBACAJSEEAIAhISwRAIA8gBWwhECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DBiGYRiGYag/GIZhGIZhqD8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEGIZhGIZhqD8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQEgCUhBASAISEsEQCAPIAVsIARqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QzvUwaZhLfRP+9TBpmEt9E/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRO9TBpmEt9E/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0ECIAlIQQIgCEhLBEAgDyAFbEECIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0M2LQfYbeh2z/YtB9ht6HbPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkTYtB9ht6HbPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAyAJSEEDIAhISwRAIA8gBWxBAyAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DOyMm4UmNd8/7IybhSY13z8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJE7IybhSY13z8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQQgCUhBBCAISEsEQCAPIAVsQQQgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QzYtB9ht6HbP9i0H2G3ods/IBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRNi0H2G3ods/IBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EFIAlIQQUgCEhLBEAgDyAFbEEFIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0M71MGmYS30T/vUwaZhLfRPyASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkTvUwaZhLfRPyASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBiAJSEEGIAhISwRAIA8gBWxBBiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DBiGYRiGYag/GIZhGIZhqD8gEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEGIZhGIZhqD8gEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLIA9BAWohDyAPIAtIDQALCwv+BQQCfwF7BX8CeyAC/RQhFCAD/RQhFSAKIQ8gDyALSARAA0AgCCEQIBAgCUgEQANAIA8gBWwgECAEbGohEUEAIAdIQQAgBkhLBEAgACARQQhsaiESIAEgEUEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEAAAAAAAANUAgEysDAKKioDkDAAtBASAHSEEBIAZISwRAIAAgEUEBakEIbGohEiABIBFBAWpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRHI/FNMl5gxAIBMrAwCioqA5AwALQQIgB0hBAiAGSEsEQCAAIBFBAmpBCGxqIRIgASARQQJqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkTwPvBbiYcCQCATKwMAoqKgOQMAC0EDIAdIQQMgBkhLBEAgACARQQNqQQhsaiESIAEgEUEDakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEAAAAAABoAEAgEysDAKKioDkDAAtBBCAHSEEEIAZISwRAIAAgEUEEakEIbGohEiABIBFBBGpBCGxqIRMgEiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIrAwCiCyACRPA+8FuJhwJAIBMrAwCioqA5AwALQQUgB0hBBSAGSEsEQCAAIBFBBWpBCGxqIRIgASARQQVqQQhsaiETIBIgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyASKwMAogsgAkRyPxTTJeYMQCATKwMAoqKgOQMAC0EGIAdIQQYgBkhLBEAgACARQQZqQQhsaiESIAEgEUEGakEIbGohEyASIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEisDAKILIAJEAAAAAAAANUAgEysDAKKioDkDAAsgEEEBaiEQIBAgCUgNAAsLIA9BAWohDyAPIAtIDQALCwvjEQQCfwF7BH8CeyAC/RQhEyAD/RQhFCAKIQ8gDyALSARAA0BBACAJSEEAIAhISwRAIA8gBWwhECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DAAAAAAAADVAAAAAAAAANUAgEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAAAANUAgEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQEgCUhBASAISEsEQCAPIAVsIARqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QxyPxTTJeYMQHI/FNMl5gxAIBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRHI/FNMl5gxAIBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0ECIAlIQQIgCEhLBEAgDyAFbEECIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0M8D7wW4mHAkDwPvBbiYcCQCASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkTwPvBbiYcCQCASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBAyAJSEEDIAhISwRAIA8gBWxBAyAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DAAAAAAAaABAAAAAAABoAEAgEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAABoAEAgEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLQQQgCUhBBCAISEsEQCAPIAVsQQQgBGxqIRAgACAQIAZqQQhsaiERIAEgECAGakEIbGohEkEAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgESAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAUIBEgDGr9AAQA/fIBCyAT/QzwPvBbiYcCQPA+8FuJhwJAIBIgDGr9AAQA/fIB/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgESAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBEgDGorAwCiCyACRPA+8FuJhwJAIBIgDGorAwCioqA5AwAgDEEIaiEMIA0gDGtBCE8NAAsLC0EFIAlIQQUgCEhLBEAgDyAFbEEFIARsaiEQIAAgECAGakEIbGohESABIBAgBmpBCGxqIRJBACEMQQAgECAHaiAQIAZqa0EBbSAQIAdqIBAgBmprQQFtQQBIG0EIbCENIA0gDGtBEE8EQANAIBEgDGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgFCARIAxq/QAEAP3yAQsgE/0Mcj8U0yXmDEByPxTTJeYMQCASIAxq/QAEAP3yAf3yAf3wAf0LBAAgDEEQaiEMIA0gDGtBEE8NAAsLIA0gDGtBCE8EQANAIBEgDGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyARIAxqKwMAogsgAkRyPxTTJeYMQCASIAxqKwMAoqKgOQMAIAxBCGohDCANIAxrQQhPDQALCwtBBiAJSEEGIAhISwRAIA8gBWxBBiAEbGohECAAIBAgBmpBCGxqIREgASAQIAZqQQhsaiESQQAhDEEAIBAgB2ogECAGamtBAW0gECAHaiAQIAZqa0EBbUEASBtBCGwhDSANIAxrQRBPBEADQCARIAxqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBQgESAMav0ABAD98gELIBP9DAAAAAAAADVAAAAAAAAANUAgEiAMav0ABAD98gH98gH98AH9CwQAIAxBEGohDCANIAxrQRBPDQALCyANIAxrQQhPBEADQCARIAxqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgESAMaisDAKILIAJEAAAAAAAANUAgEiAMaisDAKKioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLIA9BAWohDyAPIAtIDQALCwu7AQQCfwF7Bn8CeyAC/RQhFyAD/RQhGCAMIREgESANSARAA0AgCiESIBIgC0gEQANAIBEgBWwgEiAEbGohEyARIAdsIBIgBmxqIRRBACAJSEEAIAhISwRAIAAgE0EIbGohFSABIBRBCGxqIRYgFSADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBUrAwCiCyACIBYrAwCioDkDAAsgEkEBaiESIBIgC0gNAAsLIBFBAWohESARIA1IDQALCwvUAgQCfwF7BX8CeyAC/RQhFCAD/RQhFSAKIQ8gDyALSARAA0BBACAJSEEAIAhISwRAIA8gBGwhECAPIAVsIREgACAQIAZqQQhsaiESIAEgESAGakEIbGohE0EAIQxBACAQIAdqIBAgBmprQQFtIBAgB2ogECAGamtBAW1BAEgbQQhsIQ0gDSAMa0EQTwRAA0AgEiAMaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAVIBIgDGr9AAQA/fIBCyAUIBMgDGr9AAQA/fIB/fAB/QsEACAMQRBqIQwgDSAMa0EQTw0ACwsgDSAMa0EITwRAA0AgEiAMaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBIgDGorAwCiCyACIBMgDGorAwCioDkDACAMQQhqIQwgDSAMa0EITw0ACwsLIA9BAWohDyAPIAtIDQALCwu+AQQCfwF7Bn8CeyAC/RQhFyAD/RQhGCAMIREgESANSARAA0AgCiESIBIgC0gEQANAIBEgBWwgEiAEbGohEyARIAdsIBIgBmxqIRRBACAJSEEAIAhISwRAIAEgFEEGakEIbGohFSAAIBNBCGxqIRYgFiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBYrAwCiCyACIBUrAwCioDkDAAsgEkEBaiESIBIgC0gNAAsLIBFBAWohESARIA1IDQALCwvaAgQCfwF7BX8CeyAC/RQhFSAD/RQhFiALIRAgECAMSARAA0BBACAKSEEAIAlISwRAIBAgBGwhESAQIAZsIRIgACARIAdqQQhsaiETIAEgEiAHakEGIAVsakEIbGohFEEAIQ1BACARIAhqIBEgB2prQQFtIBEgCGogESAHamtBAW1BAEgbQQhsIQ4gDiANa0EQTwRAA0AgEyANaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAWIBMgDWr9AAQA/fIBCyAVIBQgDWr9AAQA/fIB/fAB/QsEACANQRBqIQ0gDiANa0EQTw0ACwsgDiANa0EITwRAA0AgEyANaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBMgDWorAwCiCyACIBQgDWorAwCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCwumAgQCfwF7Bn8CeyAC/RQhFyAD/RQhGCAMIREgESANSARAA0AgCiESIBIgC0gEQANAIBEgBWwgEiAEbGohEyARIAdsIBIgBmxqIRRBACAJSEEAIAhISwRAIAEgFEEIbGohFSAAIBNBCGxqIRYgFiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBYrAwCiCyACRAAAAAAAACVAIBUrAwCimkTZW2oMNWcsQCAVKwMIoqBEi+aEdgqtFkAgFSsDEKKhRJqZmZmZmQlAIBUrAxiioERE7LDzU2YAQCAVKwMgoqFEumDvKvYT9T8gFSsDKKKgRAAAAAAAAOA/IBUrAzCioaKgOQMACyASQQFqIRIgEiALSA0ACwsgEUEBaiERIBEgDUgNAAsLC54GBAJ/AXsLfwJ7IAL9FCEbIAP9FCEcIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAEbCERIBAgBmwhEiAAIBEgB2pBCGxqIRMgASASIAdqQQhsaiEUIAEgEiAHaiAFakEIbGohFSABIBIgB2pBAiAFbGpBCGxqIRYgASASIAdqQQMgBWxqQQhsaiEXIAEgEiAHakEEIAVsakEIbGohGCABIBIgB2pBBSAFbGpBCGxqIRkgASASIAdqQQYgBWxqQQhsaiEaQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBwgEyANav0ABAD98gELIBv9DAAAAAAAACVAAAAAAAAAJUAgFCANav0ABAD98gH97QH9DNlbagw1ZyxA2VtqDDVnLEAgFSANav0ABAD98gH98AH9DIvmhHYKrRZAi+aEdgqtFkAgFiANav0ABAD98gH98QH9DJqZmZmZmQlAmpmZmZmZCUAgFyANav0ABAD98gH98AH9DETssPNTZgBAROyw81NmAEAgGCANav0ABAD98gH98QH9DLpg7yr2E/U/umDvKvYT9T8gGSANav0ABAD98gH98AH9DAAAAAAAAOA/AAAAAAAA4D8gGiANav0ABAD98gH98QH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEAAAAAAAAJUAgFCANaisDAKKaRNlbagw1ZyxAIBUgDWorAwCioESL5oR2Cq0WQCAWIA1qKwMAoqFEmpmZmZmZCUAgFyANaisDAKKgRETssPNTZgBAIBggDWorAwCioUS6YO8q9hP1PyAZIA1qKwMAoqBEAAAAAAAA4D8gGiANaisDAKKhoqA5AwAgDUEIaiENIA4gDWtBCE8NAAsLCyAQQQFqIRAgECAMSA0ACwsLpQIEAn8BewZ/AnsgAv0UIRcgA/0UIRggDCERIBEgDUgEQANAIAohEiASIAtIBEADQCARIAVsIBIgBGxqIRMgESAHbCASIAZsaiEUQQAgCUhBACAISEsEQCABIBRBCGxqIRUgACATQQhsaiEWIBYgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAWKwMAogsgAkQAAAAAAADgPyAVKwMAokS6YO8q9hP1PyAVKwMIoqFEROyw81NmAEAgFSsDEKKgRJqZmZmZmQlAIBUrAxiioUSL5oR2Cq0WQCAVKwMgoqBE2VtqDDVnLEAgFSsDKKKhRAAAAAAAACVAIBUrAzCioKKgOQMACyASQQFqIRIgEiALSA0ACwsgEUEBaiERIBEgDUgNAAsLC5oGBAJ/AXsLfwJ7IAL9FCEbIAP9FCEcIAshECAQIAxIBEADQEEAIApIQQAgCUhLBEAgECAEbCERIBAgBmwhEiAAIBEgB2pBCGxqIRMgASASIAdqQQhsaiEUIAEgEiAHaiAFakEIbGohFSABIBIgB2pBAiAFbGpBCGxqIRYgASASIAdqQQMgBWxqQQhsaiEXIAEgEiAHakEEIAVsakEIbGohGCABIBIgB2pBBSAFbGpBCGxqIRkgASASIAdqQQYgBWxqQQhsaiEaQQAhDUEAIBEgCGogESAHamtBAW0gESAIaiARIAdqa0EBbUEASBtBCGwhDiAOIA1rQRBPBEADQCATIA1qIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBwgEyANav0ABAD98gELIBv9DAAAAAAAAOA/AAAAAAAA4D8gFCANav0ABAD98gH9DLpg7yr2E/U/umDvKvYT9T8gFSANav0ABAD98gH98QH9DETssPNTZgBAROyw81NmAEAgFiANav0ABAD98gH98AH9DJqZmZmZmQlAmpmZmZmZCUAgFyANav0ABAD98gH98QH9DIvmhHYKrRZAi+aEdgqtFkAgGCANav0ABAD98gH98AH9DNlbagw1ZyxA2VtqDDVnLEAgGSANav0ABAD98gH98QH9DAAAAAAAACVAAAAAAAAAJUAgGiANav0ABAD98gH98AH98gH98AH9CwQAIA1BEGohDSAOIA1rQRBPDQALCyAOIA1rQQhPBEADQCATIA1qIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgEyANaisDAKILIAJEAAAAAAAA4D8gFCANaisDAKJEumDvKvYT9T8gFSANaisDAKKhRETssPNTZgBAIBYgDWorAwCioESamZmZmZkJQCAXIA1qKwMAoqFEi+aEdgqtFkAgGCANaisDAKKgRNlbagw1ZyxAIBkgDWorAwCioUQAAAAAAAAlQCAaIA1qKwMAoqCioDkDACANQQhqIQ0gDiANa0EITw0ACwsLIBBBAWohECAQIAxIDQALCws=",
};
