/**
 * dest = alpha · I · src + beta · dest, along the contiguous axis.
 * Per interior point: 9 add, 7 mul.
 */
function f2cX(dest, src, alpha, beta, ns, nx, sy, sz, ty, tz, x0, x1, y0, y1, z0, z1) {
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.4703584558823529 * src[j]
                    + 0.7886029411764706 * src[(j + 1) | 0] + 0.051011029411764705 * src[(j + 2) | 0]
                    - 0.18933823529411764 * src[(j + 3) | 0] - 0.15395220588235295 * src[(j + 4) | 0]
                    - 0.04963235294117647 * src[(j + 5) | 0] + 0.03676470588235294 * src[(j + 6) | 0]
                    + 0.042279411764705885 * src[(j + 7) | 0] + 0.008961397058823529 * src[(j + 8) | 0]
                    - 0.003676470588235294 * src[(j + 9) | 0] - 0.0013786764705882354 * src[(j + 10) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.01708156779661017 * src[j]
                    + 0.2955508474576271 * src[(j + 1) | 0] + 0.3252780720338983 * src[(j + 2) | 0]
                    + 0.2907838983050847 * src[(j + 3) | 0] + 0.10858050847457627 * src[(j + 4) | 0]
                    + 0.007944915254237288 * src[(j + 5) | 0] - 0.0234375 * src[(j + 6) | 0]
                    - 0.019597457627118644 * src[(j + 7) | 0] - 0.004369703389830508 * src[(j + 8) | 0]
                    + 0.0015889830508474577 * src[(j + 9) | 0] + 0.0005958686440677966 * src[(j + 10) | 0]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.01171875 * (src[j] + src[(j + 8) | 0])
                    - 0.03125 * (src[(j + 1) | 0] + src[(j + 7) | 0]) + 0.046875 * (src[(j + 2) | 0] + src[(j + 6) | 0])
                    + 0.28125 * (src[(j + 3) | 0] + src[(j + 5) | 0]) + 0.4296875 * src[(j + 4) | 0]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.01171875 * (src[(j + 2) | 0] + src[(j + 10) | 0])
                    - 0.03125 * (src[(j + 3) | 0] + src[(j + 9) | 0]) + 0.046875 * (src[(j + 4) | 0] + src[(j + 8) | 0])
                    + 0.28125 * (src[(j + 5) | 0] + src[(j + 7) | 0]) + 0.4296875 * src[(j + 6) | 0]);
            }
            for (let i = row + Math.max(x0, 4), j = sourceRow + 2 * Math.max(x0, 4), end = row + Math.min(x1, nx - 4); i < end; i++, j += 2) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.01171875 * (src[(j - 4) | 0] + src[(j + 4) | 0])
                    - 0.03125 * (src[(j - 3) | 0] + src[(j + 3) | 0]) + 0.046875 * (src[(j - 2) | 0] + src[(j + 2) | 0])
                    + 0.28125 * (src[(j - 1) | 0] + src[(j + 1) | 0]) + 0.4296875 * src[j]);
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.01171875 * (src[(j - 2) | 0] + src[(j - 10) | 0])
                    - 0.03125 * (src[(j - 3) | 0] + src[(j - 9) | 0]) + 0.046875 * (src[(j - 4) | 0] + src[(j - 8) | 0])
                    + 0.28125 * (src[(j - 5) | 0] + src[(j - 7) | 0]) + 0.4296875 * src[(j - 6) | 0]);
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.01171875 * (src[j] + src[(j - 8) | 0])
                    - 0.03125 * (src[(j - 1) | 0] + src[(j - 7) | 0]) + 0.046875 * (src[(j - 2) | 0] + src[(j - 6) | 0])
                    + 0.28125 * (src[(j - 3) | 0] + src[(j - 5) | 0]) + 0.4296875 * src[(j - 4) | 0]);
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.01708156779661017 * src[j]
                    + 0.2955508474576271 * src[(j - 1) | 0] + 0.3252780720338983 * src[(j - 2) | 0]
                    + 0.2907838983050847 * src[(j - 3) | 0] + 0.10858050847457627 * src[(j - 4) | 0]
                    + 0.007944915254237288 * src[(j - 5) | 0] - 0.0234375 * src[(j - 6) | 0]
                    - 0.019597457627118644 * src[(j - 7) | 0] - 0.004369703389830508 * src[(j - 8) | 0]
                    + 0.0015889830508474577 * src[(j - 9) | 0] + 0.0005958686440677966 * src[(j - 10) | 0]);
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.4703584558823529 * src[j]
                    + 0.7886029411764706 * src[(j - 1) | 0] + 0.051011029411764705 * src[(j - 2) | 0]
                    - 0.18933823529411764 * src[(j - 3) | 0] - 0.15395220588235295 * src[(j - 4) | 0]
                    - 0.04963235294117647 * src[(j - 5) | 0] + 0.03676470588235294 * src[(j - 6) | 0]
                    + 0.042279411764705885 * src[(j - 7) | 0] + 0.008961397058823529 * src[(j - 8) | 0]
                    - 0.003676470588235294 * src[(j - 9) | 0] - 0.0013786764705882354 * src[(j - 10) | 0]);
            }
        }
    }
}
/**
 * dest = alpha · I · src + beta · dest, along a strided axis.
 * Per interior point: 9 add, 7 mul.
 */
function f2cY(dest, src, alpha, beta, ns, ny, sy, sz, ty, tz, x0, x1, y0, y1, z0, z1) {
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.4703584558823529 * src[j]
                    + 0.7886029411764706 * src[(j + ty) | 0] + 0.051011029411764705 * src[(j + 2 * ty) | 0]
                    - 0.18933823529411764 * src[(j + 3 * ty) | 0] - 0.15395220588235295 * src[(j + 4 * ty) | 0]
                    - 0.04963235294117647 * src[(j + 5 * ty) | 0] + 0.03676470588235294 * src[(j + 6 * ty) | 0]
                    + 0.042279411764705885 * src[(j + 7 * ty) | 0] + 0.008961397058823529 * src[(j + 8 * ty) | 0]
                    - 0.003676470588235294 * src[(j + 9 * ty) | 0] - 0.0013786764705882354 * src[(j + 10 * ty) | 0]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.01708156779661017 * src[j]
                    + 0.2955508474576271 * src[(j + ty) | 0] + 0.3252780720338983 * src[(j + 2 * ty) | 0]
                    + 0.2907838983050847 * src[(j + 3 * ty) | 0] + 0.10858050847457627 * src[(j + 4 * ty) | 0]
                    + 0.007944915254237288 * src[(j + 5 * ty) | 0] - 0.0234375 * src[(j + 6 * ty) | 0]
                    - 0.019597457627118644 * src[(j + 7 * ty) | 0] - 0.004369703389830508 * src[(j + 8 * ty) | 0]
                    + 0.0015889830508474577 * src[(j + 9 * ty) | 0] + 0.0005958686440677966 * src[(j + 10 * ty) | 0]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.01171875 * (src[j] + src[(j + 8 * ty) | 0])
                    - 0.03125 * (src[(j + ty) | 0] + src[(j + 7 * ty) | 0]) + 0.046875 * (src[(j + 2 * ty) | 0]
                    + src[(j + 6 * ty) | 0]) + 0.28125 * (src[(j + 3 * ty) | 0] + src[(j + 5 * ty) | 0])
                    + 0.4296875 * src[(j + 4 * ty) | 0]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.01171875 * (src[(j + 2 * ty) | 0]
                    + src[(j + 10 * ty) | 0]) - 0.03125 * (src[(j + 3 * ty) | 0] + src[(j + 9 * ty) | 0])
                    + 0.046875 * (src[(j + 4 * ty) | 0] + src[(j + 8 * ty) | 0]) + 0.28125 * (src[(j + 5 * ty) | 0]
                    + src[(j + 7 * ty) | 0]) + 0.4296875 * src[(j + 6 * ty) | 0]);
            }
        }
        for (let y = Math.max(y0, 4); y < Math.min(y1, ny - 4); y++) {
            const row = z * sz + y * sy;
            const sourceRow = z * tz + 2 * y * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.01171875 * (src[(j - 4 * ty) | 0]
                    + src[(j + 4 * ty) | 0]) - 0.03125 * (src[(j - 3 * ty) | 0] + src[(j + 3 * ty) | 0])
                    + 0.046875 * (src[(j - 2 * ty) | 0] + src[(j + 2 * ty) | 0]) + 0.28125 * (src[(j - ty) | 0]
                    + src[(j + ty) | 0]) + 0.4296875 * src[j]);
            }
        }
        if (y0 <= ny - 4 && ny - 4 < y1) {
            const row = z * sz + (ny - 4) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.01171875 * (src[(j - 2 * ty) | 0]
                    + src[(j - 10 * ty) | 0]) - 0.03125 * (src[(j - 3 * ty) | 0] + src[(j - 9 * ty) | 0])
                    + 0.046875 * (src[(j - 4 * ty) | 0] + src[(j - 8 * ty) | 0]) + 0.28125 * (src[(j - 5 * ty) | 0]
                    + src[(j - 7 * ty) | 0]) + 0.4296875 * src[(j - 6 * ty) | 0]);
            }
        }
        if (y0 <= ny - 3 && ny - 3 < y1) {
            const row = z * sz + (ny - 3) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.01171875 * (src[j] + src[(j - 8 * ty) | 0])
                    - 0.03125 * (src[(j - ty) | 0] + src[(j - 7 * ty) | 0]) + 0.046875 * (src[(j - 2 * ty) | 0]
                    + src[(j - 6 * ty) | 0]) + 0.28125 * (src[(j - 3 * ty) | 0] + src[(j - 5 * ty) | 0])
                    + 0.4296875 * src[(j - 4 * ty) | 0]);
            }
        }
        if (y0 <= ny - 2 && ny - 2 < y1) {
            const row = z * sz + (ny - 2) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.01708156779661017 * src[j]
                    + 0.2955508474576271 * src[(j - ty) | 0] + 0.3252780720338983 * src[(j - 2 * ty) | 0]
                    + 0.2907838983050847 * src[(j - 3 * ty) | 0] + 0.10858050847457627 * src[(j - 4 * ty) | 0]
                    + 0.007944915254237288 * src[(j - 5 * ty) | 0] - 0.0234375 * src[(j - 6 * ty) | 0]
                    - 0.019597457627118644 * src[(j - 7 * ty) | 0] - 0.004369703389830508 * src[(j - 8 * ty) | 0]
                    + 0.0015889830508474577 * src[(j - 9 * ty) | 0] + 0.0005958686440677966 * src[(j - 10 * ty) | 0]);
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.4703584558823529 * src[j]
                    + 0.7886029411764706 * src[(j - ty) | 0] + 0.051011029411764705 * src[(j - 2 * ty) | 0]
                    - 0.18933823529411764 * src[(j - 3 * ty) | 0] - 0.15395220588235295 * src[(j - 4 * ty) | 0]
                    - 0.04963235294117647 * src[(j - 5 * ty) | 0] + 0.03676470588235294 * src[(j - 6 * ty) | 0]
                    + 0.042279411764705885 * src[(j - 7 * ty) | 0] + 0.008961397058823529 * src[(j - 8 * ty) | 0]
                    - 0.003676470588235294 * src[(j - 9 * ty) | 0] - 0.0013786764705882354 * src[(j - 10 * ty) | 0]);
            }
        }
    }
}
/**
 * dest = alpha · Hf⁻¹IᵀHc · src + beta · dest, along the contiguous axis.
 * Per interior point: 5 add, 5 mul.
 */
function c2fX(dest, src, alpha, beta, ns, nx, sy, sz, ty, tz, x0, x1, y0, y1, z0, z1) {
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.9407169117647058 * src[j]
                    + 0.11856617647058823 * src[(j + 1) | 0] - 0.059283088235294115 * src[(j + 2) | 0]);
            }
            if (x0 <= 1 && 1 < x1) {
                const i = row + 1, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.4544491525423729 * src[j]
                    + 0.5911016949152542 * src[(j + 1) | 0] - 0.045550847457627115 * src[(j + 2) | 0]);
            }
            if (x0 <= 2 && 2 < x1) {
                const i = row + 2, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.0403343023255814 * src[j]
                    + 0.8926235465116279 * src[(j + 1) | 0] + 0.09375 * src[(j + 2) | 0]
                    - 0.0267078488372093 * src[(j + 3) | 0]);
            }
            if (x0 <= 3 && 3 < x1) {
                const i = row + 3, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.13137755102040816 * src[j]
                    + 0.7002551020408163 * src[(j + 1) | 0] + 0.49362244897959184 * src[(j + 2) | 0]
                    - 0.0625 * src[(j + 3) | 0]);
            }
            if (x0 <= 4 && 4 < x1) {
                const i = row + 4, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.10904947916666667 * src[j]
                    + 0.2669270833333333 * src[(j + 1) | 0] + 0.7698567708333334 * src[(j + 2) | 0]
                    + 0.095703125 * src[(j + 3) | 0] - 0.0234375 * src[(j + 4) | 0]);
            }
            if (x0 <= 5 && 5 < x1) {
                const i = row + 5, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.03515625 * src[j] + 0.01953125 * src[(j + 1) | 0]
                    + 0.50390625 * src[(j + 2) | 0] + 0.57421875 * src[(j + 3) | 0] - 0.0625 * src[(j + 4) | 0]);
            }
            if (x0 <= 6 && 6 < x1) {
                const i = row + 6, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.026041666666666668 * src[j]
                    - 0.0576171875 * src[(j + 1) | 0] + 0.083984375 * src[(j + 2) | 0] + 0.8772786458333334 * src[(j + 3) | 0]
                    + 0.09375 * src[(j + 4) | 0] - 0.0234375 * src[(j + 5) | 0]);
            }
            if (x0 <= 7 && 7 < x1) {
                const i = row + 7, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.029947916666666668 * src[j]
                    - 0.048177083333333336 * src[(j + 1) | 0] - 0.055989583333333336 * src[(j + 2) | 0]
                    + 0.57421875 * src[(j + 3) | 0] + 0.5625 * src[(j + 4) | 0] - 0.0625 * src[(j + 5) | 0]);
            }
            if (x0 <= 8 && 8 < x1) {
                const i = row + 8, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.00634765625 * src[j]
                    - 0.0107421875 * src[(j + 1) | 0] - 0.02099609375 * src[(j + 2) | 0] + 0.095703125 * src[(j + 3) | 0]
                    + 0.859375 * src[(j + 4) | 0] + 0.09375 * src[(j + 5) | 0] - 0.0234375 * src[(j + 6) | 0]);
            }
            if (x0 <= 9 && 9 < x1) {
                const i = row + 9, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.0026041666666666665 * src[j]
                    + 0.00390625 * src[(j + 1) | 0] - 0.06380208333333333 * src[(j + 3) | 0] + 0.5625 * (src[(j + 4) | 0]
                    + src[(j + 5) | 0]) - 0.0625 * src[(j + 6) | 0]);
            }
            if (x0 <= 10 && 10 < x1) {
                const i = row + 10, j = sourceRow;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.0009765625 * src[j]
                    + 0.00146484375 * src[(j + 1) | 0] - 0.02392578125 * src[(j + 3) | 0] + 0.09375 * (src[(j + 4) | 0]
                    + src[(j + 6) | 0]) + 0.859375 * src[(j + 5) | 0] - 0.0234375 * src[(j + 7) | 0]);
            }
            for (let i = row + 2 * Math.floor((Math.max(x0, 11) + 1) / 2), j = sourceRow + Math.floor((Math.max(x0, 11)
                + 1) / 2), end = row + Math.min(x1, nx - 11); i < end; i += 2, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.0234375 * (src[(j - 2) | 0] + src[(j + 2) | 0])
                    + 0.09375 * (src[(j - 1) | 0] + src[(j + 1) | 0]) + 0.859375 * src[j]);
            }
            for (let i = row + 2 * Math.floor(Math.max(x0, 11) / 2) + 1, j = sourceRow + Math.floor(Math.max(x0, 11) / 2), end = row + Math.min(x1, nx - 11); i < end; i += 2, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.0625 * (src[(j - 1) | 0] + src[(j + 2) | 0])
                    + 0.5625 * (src[j] + src[(j + 1) | 0]));
            }
            if (x0 <= nx - 11 && nx - 11 < x1) {
                const i = row + nx - 11, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.0009765625 * src[j]
                    + 0.00146484375 * src[(j - 1) | 0] - 0.02392578125 * src[(j - 3) | 0] + 0.09375 * (src[(j - 4) | 0]
                    + src[(j - 6) | 0]) + 0.859375 * src[(j - 5) | 0] - 0.0234375 * src[(j - 7) | 0]);
            }
            if (x0 <= nx - 10 && nx - 10 < x1) {
                const i = row + nx - 10, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.0026041666666666665 * src[j]
                    + 0.00390625 * src[(j - 1) | 0] - 0.06380208333333333 * src[(j - 3) | 0] + 0.5625 * (src[(j - 4) | 0]
                    + src[(j - 5) | 0]) - 0.0625 * src[(j - 6) | 0]);
            }
            if (x0 <= nx - 9 && nx - 9 < x1) {
                const i = row + nx - 9, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.00634765625 * src[j]
                    - 0.0107421875 * src[(j - 1) | 0] - 0.02099609375 * src[(j - 2) | 0] + 0.095703125 * src[(j - 3) | 0]
                    + 0.859375 * src[(j - 4) | 0] + 0.09375 * src[(j - 5) | 0] - 0.0234375 * src[(j - 6) | 0]);
            }
            if (x0 <= nx - 8 && nx - 8 < x1) {
                const i = row + nx - 8, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.029947916666666668 * src[j]
                    - 0.048177083333333336 * src[(j - 1) | 0] - 0.055989583333333336 * src[(j - 2) | 0]
                    + 0.57421875 * src[(j - 3) | 0] + 0.5625 * src[(j - 4) | 0] - 0.0625 * src[(j - 5) | 0]);
            }
            if (x0 <= nx - 7 && nx - 7 < x1) {
                const i = row + nx - 7, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.026041666666666668 * src[j]
                    - 0.0576171875 * src[(j - 1) | 0] + 0.083984375 * src[(j - 2) | 0] + 0.8772786458333334 * src[(j - 3) | 0]
                    + 0.09375 * src[(j - 4) | 0] - 0.0234375 * src[(j - 5) | 0]);
            }
            if (x0 <= nx - 6 && nx - 6 < x1) {
                const i = row + nx - 6, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.03515625 * src[j] + 0.01953125 * src[(j - 1) | 0]
                    + 0.50390625 * src[(j - 2) | 0] + 0.57421875 * src[(j - 3) | 0] - 0.0625 * src[(j - 4) | 0]);
            }
            if (x0 <= nx - 5 && nx - 5 < x1) {
                const i = row + nx - 5, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.10904947916666667 * src[j]
                    + 0.2669270833333333 * src[(j - 1) | 0] + 0.7698567708333334 * src[(j - 2) | 0]
                    + 0.095703125 * src[(j - 3) | 0] - 0.0234375 * src[(j - 4) | 0]);
            }
            if (x0 <= nx - 4 && nx - 4 < x1) {
                const i = row + nx - 4, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.13137755102040816 * src[j]
                    + 0.7002551020408163 * src[(j - 1) | 0] + 0.49362244897959184 * src[(j - 2) | 0]
                    - 0.0625 * src[(j - 3) | 0]);
            }
            if (x0 <= nx - 3 && nx - 3 < x1) {
                const i = row + nx - 3, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.0403343023255814 * src[j]
                    + 0.8926235465116279 * src[(j - 1) | 0] + 0.09375 * src[(j - 2) | 0]
                    - 0.0267078488372093 * src[(j - 3) | 0]);
            }
            if (x0 <= nx - 2 && nx - 2 < x1) {
                const i = row + nx - 2, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.4544491525423729 * src[j]
                    + 0.5911016949152542 * src[(j - 1) | 0] - 0.045550847457627115 * src[(j - 2) | 0]);
            }
            if (x0 <= nx - 1 && nx - 1 < x1) {
                const i = row + nx - 1, j = sourceRow + ns - 1;
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.9407169117647058 * src[j]
                    + 0.11856617647058823 * src[(j - 1) | 0] - 0.059283088235294115 * src[(j - 2) | 0]);
            }
        }
    }
}
/**
 * dest = alpha · Hf⁻¹IᵀHc · src + beta · dest, along a strided axis.
 * Per interior point: 5 add, 5 mul.
 */
function c2fY(dest, src, alpha, beta, ns, ny, sy, sz, ty, tz, x0, x1, y0, y1, z0, z1) {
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
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.9407169117647058 * src[j]
                    + 0.11856617647058823 * src[(j + ty) | 0] - 0.059283088235294115 * src[(j + 2 * ty) | 0]);
            }
        }
        if (y0 <= 1 && 1 < y1) {
            const row = z * sz + sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.4544491525423729 * src[j]
                    + 0.5911016949152542 * src[(j + ty) | 0] - 0.045550847457627115 * src[(j + 2 * ty) | 0]);
            }
        }
        if (y0 <= 2 && 2 < y1) {
            const row = z * sz + 2 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.0403343023255814 * src[j]
                    + 0.8926235465116279 * src[(j + ty) | 0] + 0.09375 * src[(j + 2 * ty) | 0]
                    - 0.0267078488372093 * src[(j + 3 * ty) | 0]);
            }
        }
        if (y0 <= 3 && 3 < y1) {
            const row = z * sz + 3 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.13137755102040816 * src[j]
                    + 0.7002551020408163 * src[(j + ty) | 0] + 0.49362244897959184 * src[(j + 2 * ty) | 0]
                    - 0.0625 * src[(j + 3 * ty) | 0]);
            }
        }
        if (y0 <= 4 && 4 < y1) {
            const row = z * sz + 4 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.10904947916666667 * src[j]
                    + 0.2669270833333333 * src[(j + ty) | 0] + 0.7698567708333334 * src[(j + 2 * ty) | 0]
                    + 0.095703125 * src[(j + 3 * ty) | 0] - 0.0234375 * src[(j + 4 * ty) | 0]);
            }
        }
        if (y0 <= 5 && 5 < y1) {
            const row = z * sz + 5 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.03515625 * src[j] + 0.01953125 * src[(j + ty) | 0]
                    + 0.50390625 * src[(j + 2 * ty) | 0] + 0.57421875 * src[(j + 3 * ty) | 0] - 0.0625 * src[(j + 4 * ty) | 0]);
            }
        }
        if (y0 <= 6 && 6 < y1) {
            const row = z * sz + 6 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.026041666666666668 * src[j]
                    - 0.0576171875 * src[(j + ty) | 0] + 0.083984375 * src[(j + 2 * ty) | 0]
                    + 0.8772786458333334 * src[(j + 3 * ty) | 0] + 0.09375 * src[(j + 4 * ty) | 0]
                    - 0.0234375 * src[(j + 5 * ty) | 0]);
            }
        }
        if (y0 <= 7 && 7 < y1) {
            const row = z * sz + 7 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.029947916666666668 * src[j]
                    - 0.048177083333333336 * src[(j + ty) | 0] - 0.055989583333333336 * src[(j + 2 * ty) | 0]
                    + 0.57421875 * src[(j + 3 * ty) | 0] + 0.5625 * src[(j + 4 * ty) | 0] - 0.0625 * src[(j + 5 * ty) | 0]);
            }
        }
        if (y0 <= 8 && 8 < y1) {
            const row = z * sz + 8 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.00634765625 * src[j]
                    - 0.0107421875 * src[(j + ty) | 0] - 0.02099609375 * src[(j + 2 * ty) | 0]
                    + 0.095703125 * src[(j + 3 * ty) | 0] + 0.859375 * src[(j + 4 * ty) | 0] + 0.09375 * src[(j + 5 * ty) | 0]
                    - 0.0234375 * src[(j + 6 * ty) | 0]);
            }
        }
        if (y0 <= 9 && 9 < y1) {
            const row = z * sz + 9 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.0026041666666666665 * src[j]
                    + 0.00390625 * src[(j + ty) | 0] - 0.06380208333333333 * src[(j + 3 * ty) | 0]
                    + 0.5625 * (src[(j + 4 * ty) | 0] + src[(j + 5 * ty) | 0]) - 0.0625 * src[(j + 6 * ty) | 0]);
            }
        }
        if (y0 <= 10 && 10 < y1) {
            const row = z * sz + 10 * sy;
            const sourceRow = z * tz;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.0009765625 * src[j]
                    + 0.00146484375 * src[(j + ty) | 0] - 0.02392578125 * src[(j + 3 * ty) | 0]
                    + 0.09375 * (src[(j + 4 * ty) | 0] + src[(j + 6 * ty) | 0]) + 0.859375 * src[(j + 5 * ty) | 0]
                    - 0.0234375 * src[(j + 7 * ty) | 0]);
            }
        }
        for (let y = Math.floor((Math.max(y0, 11) + 1) / 2); y < Math.floor((Math.min(y1, ny - 11) + 1) / 2); y++) {
            const row = z * sz + 2 * y * sy;
            const sourceRow = z * tz + y * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.0234375 * (src[(j - 2 * ty) | 0]
                    + src[(j + 2 * ty) | 0]) + 0.09375 * (src[(j - ty) | 0] + src[(j + ty) | 0]) + 0.859375 * src[j]);
            }
        }
        for (let y = Math.floor(Math.max(y0, 11) / 2); y < Math.floor(Math.min(y1, ny - 11) / 2); y++) {
            const row = z * sz + (2 * y + 1) * sy;
            const sourceRow = z * tz + y * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.0625 * (src[(j - ty) | 0] + src[(j + 2 * ty) | 0])
                    + 0.5625 * (src[j] + src[(j + ty) | 0]));
            }
        }
        if (y0 <= ny - 11 && ny - 11 < y1) {
            const row = z * sz + (ny - 11) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.0009765625 * src[j]
                    + 0.00146484375 * src[(j - ty) | 0] - 0.02392578125 * src[(j - 3 * ty) | 0]
                    + 0.09375 * (src[(j - 4 * ty) | 0] + src[(j - 6 * ty) | 0]) + 0.859375 * src[(j - 5 * ty) | 0]
                    - 0.0234375 * src[(j - 7 * ty) | 0]);
            }
        }
        if (y0 <= ny - 10 && ny - 10 < y1) {
            const row = z * sz + (ny - 10) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.0026041666666666665 * src[j]
                    + 0.00390625 * src[(j - ty) | 0] - 0.06380208333333333 * src[(j - 3 * ty) | 0]
                    + 0.5625 * (src[(j - 4 * ty) | 0] + src[(j - 5 * ty) | 0]) - 0.0625 * src[(j - 6 * ty) | 0]);
            }
        }
        if (y0 <= ny - 9 && ny - 9 < y1) {
            const row = z * sz + (ny - 9) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.00634765625 * src[j]
                    - 0.0107421875 * src[(j - ty) | 0] - 0.02099609375 * src[(j - 2 * ty) | 0]
                    + 0.095703125 * src[(j - 3 * ty) | 0] + 0.859375 * src[(j - 4 * ty) | 0] + 0.09375 * src[(j - 5 * ty) | 0]
                    - 0.0234375 * src[(j - 6 * ty) | 0]);
            }
        }
        if (y0 <= ny - 8 && ny - 8 < y1) {
            const row = z * sz + (ny - 8) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.029947916666666668 * src[j]
                    - 0.048177083333333336 * src[(j - ty) | 0] - 0.055989583333333336 * src[(j - 2 * ty) | 0]
                    + 0.57421875 * src[(j - 3 * ty) | 0] + 0.5625 * src[(j - 4 * ty) | 0] - 0.0625 * src[(j - 5 * ty) | 0]);
            }
        }
        if (y0 <= ny - 7 && ny - 7 < y1) {
            const row = z * sz + (ny - 7) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.026041666666666668 * src[j]
                    - 0.0576171875 * src[(j - ty) | 0] + 0.083984375 * src[(j - 2 * ty) | 0]
                    + 0.8772786458333334 * src[(j - 3 * ty) | 0] + 0.09375 * src[(j - 4 * ty) | 0]
                    - 0.0234375 * src[(j - 5 * ty) | 0]);
            }
        }
        if (y0 <= ny - 6 && ny - 6 < y1) {
            const row = z * sz + (ny - 6) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.03515625 * src[j] + 0.01953125 * src[(j - ty) | 0]
                    + 0.50390625 * src[(j - 2 * ty) | 0] + 0.57421875 * src[(j - 3 * ty) | 0] - 0.0625 * src[(j - 4 * ty) | 0]);
            }
        }
        if (y0 <= ny - 5 && ny - 5 < y1) {
            const row = z * sz + (ny - 5) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.10904947916666667 * src[j]
                    + 0.2669270833333333 * src[(j - ty) | 0] + 0.7698567708333334 * src[(j - 2 * ty) | 0]
                    + 0.095703125 * src[(j - 3 * ty) | 0] - 0.0234375 * src[(j - 4 * ty) | 0]);
            }
        }
        if (y0 <= ny - 4 && ny - 4 < y1) {
            const row = z * sz + (ny - 4) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (-0.13137755102040816 * src[j]
                    + 0.7002551020408163 * src[(j - ty) | 0] + 0.49362244897959184 * src[(j - 2 * ty) | 0]
                    - 0.0625 * src[(j - 3 * ty) | 0]);
            }
        }
        if (y0 <= ny - 3 && ny - 3 < y1) {
            const row = z * sz + (ny - 3) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.0403343023255814 * src[j]
                    + 0.8926235465116279 * src[(j - ty) | 0] + 0.09375 * src[(j - 2 * ty) | 0]
                    - 0.0267078488372093 * src[(j - 3 * ty) | 0]);
            }
        }
        if (y0 <= ny - 2 && ny - 2 < y1) {
            const row = z * sz + (ny - 2) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.4544491525423729 * src[j]
                    + 0.5911016949152542 * src[(j - ty) | 0] - 0.045550847457627115 * src[(j - 2 * ty) | 0]);
            }
        }
        if (y0 <= ny - 1 && ny - 1 < y1) {
            const row = z * sz + (ny - 1) * sy;
            const sourceRow = z * tz + (ns - 1) * ty;
            for (let i = row + x0, j = sourceRow + x0, end = row + x1; i < end; i++, j++) {
                dest[i] = (beta === 0 ? 0 : beta * dest[i]) + alpha * (0.9407169117647058 * src[j]
                    + 0.11856617647058823 * src[(j - ty) | 0] - 0.059283088235294115 * src[(j - 2 * ty) | 0]);
            }
        }
    }
}
export const classic4Traditional = {
    abi: 1,
    minPoints: 12,
    source: "Mattsson and Carpenter 2010",
    exactDegree: { "fineToCoarse": 1, "coarseToFine": 1, "interior": 3 },
    kind: "interpolation",
    order: 4,
    ratio: [2, 1],
    norm: [0.3541666666666667, 1.2291666666666667, 0.8958333333333334, 1.0208333333333333],
    boundaryRows: [
        [0.4703584558823529, 0.7886029411764706, 0.051011029411764705, -0.18933823529411764, -0.15395220588235295, -0.04963235294117647, 0.03676470588235294, 0.042279411764705885, 0.008961397058823529, -0.003676470588235294, -0.0013786764705882354],
        [0.01708156779661017, 0.2955508474576271, 0.3252780720338983, 0.2907838983050847, 0.10858050847457627, 0.007944915254237288, -0.0234375, -0.019597457627118644, -0.004369703389830508, 0.0015889830508474577, 0.0005958686440677966]
    ],
    interior: [-0.01171875, -0.03125, 0.046875, 0.28125, 0.4296875, 0.28125, 0.046875, -0.03125, -0.01171875],
    kernels: {
        f2cX: { parameters: ["dest", "src", "alpha", "beta", "ns", "nx", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: f2cX },
        f2cY: { parameters: ["dest", "src", "alpha", "beta", "ns", "ny", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: f2cY },
        c2fX: { parameters: ["dest", "src", "alpha", "beta", "ns", "nx", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: c2fX },
        c2fY: { parameters: ["dest", "src", "alpha", "beta", "ns", "ny", "sy", "sz", "ty", "tz", "x0", "x1", "y0", "y1", "z0", "z1"], run: c2fY },
    },
    wasm: "AGFzbQEAAAABFAFgEH9/fHx/f39/f39/f39/f38AAhYBB2J5cGFydHMGbWVtb3J5AgMAgIAEAwUEAAAAAAcdBARmMmNYAAAEZjJjWQABBGMyZlgAAgRjMmZZAAMK+O8BBL8VBAJ/AXsGfwJ7IAL9FCEZIAP9FCEaIA4hEyATIA9IBEADQCAMIRQgFCANSARAA0AgEyAHbCAUIAZsaiEVIBMgCWwgFCAIbGohFkEAIAtIQQAgCkhLBEAgASAWQQhsaiEXIAAgFUEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJEWlpaWloa3j8gFysDAKJEPDw8PDw86T8gFysDCKKgRB4eHh4eHqo/IBcrAxCioEQ8PDw8PDzIPyAXKwMYoqFEtbS0tLS0wz8gFysDIKKhRGlpaWlpaak/IBcrAyiioUTT0tLS0tKiPyAXKwMwoqBEpqWlpaWlpT8gFysDOKKgRFpaWlpaWoI/IBcrA0CioEQeHh4eHh5uPyAXKwNIoqFEl5aWlpaWVj8gFysDUKKhoqA5AwALQQEgC0hBASAKSEsEQCABIBZBCGxqIRcgACAVQQFqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkRbETSc1H2RPyAXKwMAokSPrQgaTurSPyAXKwMIoqBEJ3VfHlvR1D8gFysDEKKgRF8eWxE0nNI/IBcrAxiioESLoOGk7su7PyAXKwMgoqBEnNR9eWxFgD8gFysDKKKgRAAAAAAAAJg/IBcrAzCioUQndV8eWxGUPyAXKwM4oqFERdBwUvflcT8gFysDQKKhRJS6L4+tCFo/IBcrA0iioETvy2MrgoZDPyAXKwNQoqCioDkDAAtBAiALSEECIApISwRAIAEgFkEIbGohFyAAIBVBAmpBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRAAAAAAAAIg/IBcrAwAgFysDQKCimkQAAAAAAACgPyAXKwMIIBcrAzigoqFEAAAAAAAAqD8gFysDECAXKwMwoKKgRAAAAAAAANI/IBcrAxggFysDKKCioEQAAAAAAIDbPyAXKwMgoqCioDkDAAtBAyALSEEDIApISwRAIAEgFkECakEIbGohFyAAIBVBA2pBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRAAAAAAAAIg/IBcrAwAgFysDQKCimkQAAAAAAACgPyAXKwMIIBcrAzigoqFEAAAAAAAAqD8gFysDECAXKwMwoKKgRAAAAAAAANI/IBcrAxggFysDKKCioEQAAAAAAIDbPyAXKwMgoqCioDkDAAsgASAWQQJBBCAKIApBBEgbbGpBBGtBCGxqIRcgACAVQQQgCiAKQQRIG2pBCGxqIRhBACEQQQAgFSALIAVBBGsgCyAFQQRrSBtqIBVBBCAKIApBBEgbamtBAW0gFSALIAVBBGsgCyAFQQRrSBtqIBVBBCAKIApBBEgbamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgGCAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAaIBggEGr9AAQA/fIBCyAZ/QwAAAAAAACIPwAAAAAAAIg/IBcgEEECbGogFyAQQQJsav1dAwD9VwMQASAXIBBBAmxqIBcgEEECbGr9XQNA/VcDUAH98AH98gH97QH9DAAAAAAAAKA/AAAAAAAAoD8gFyAQQQJsaiAXIBBBAmxq/V0DCP1XAxgBIBcgEEECbGogFyAQQQJsav1dAzj9VwNIAf3wAf3yAf3xAf0MAAAAAAAAqD8AAAAAAACoPyAXIBBBAmxqIBcgEEECbGr9XQMQ/VcDIAEgFyAQQQJsaiAXIBBBAmxq/V0DMP1XA0AB/fAB/fIB/fAB/QwAAAAAAADSPwAAAAAAANI/IBcgEEECbGogFyAQQQJsav1dAxj9VwMoASAXIBBBAmxqIBcgEEECbGr9XQMo/VcDOAH98AH98gH98AH9DAAAAAAAgNs/AAAAAACA2z8gFyAQQQJsaiAXIBBBAmxq/V0DIP1XAzAB/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgGCAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBggEGorAwCiCyACRAAAAAAAAIg/IBcgEEECbGorAwAgFyAQQQJsaisDQKCimkQAAAAAAACgPyAXIBBBAmxqKwMIIBcgEEECbGorAzigoqFEAAAAAAAAqD8gFyAQQQJsaisDECAXIBBBAmxqKwMwoKKgRAAAAAAAANI/IBcgEEECbGorAxggFyAQQQJsaisDKKCioEQAAAAAAIDbPyAXIBBBAmxqKwMgoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsgBUEEayALSCAFQQRrIApISwRAIAAgFSAFQQRrakEIbGohFyABIBYgBEEBa2pBCmtBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRAAAAAAAAIg/IBgrA0AgGCsDAKCimkQAAAAAAACgPyAYKwM4IBgrAwigoqFEAAAAAAAAqD8gGCsDMCAYKwMQoKKgRAAAAAAAANI/IBgrAyggGCsDGKCioEQAAAAAAIDbPyAYKwMgoqCioDkDAAsgBUEDayALSCAFQQNrIApISwRAIAAgFSAFQQNrakEIbGohFyABIBYgBEEBa2pBCGtBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRAAAAAAAAIg/IBgrA0AgGCsDAKCimkQAAAAAAACgPyAYKwM4IBgrAwigoqFEAAAAAAAAqD8gGCsDMCAYKwMQoKKgRAAAAAAAANI/IBgrAyggGCsDGKCioEQAAAAAAIDbPyAYKwMgoqCioDkDAAsgBUECayALSCAFQQJrIApISwRAIAAgFSAFQQJrakEIbGohFyABIBYgBEEBa2pBCmtBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRFsRNJzUfZE/IBgrA1CiRI+tCBpO6tI/IBgrA0iioEQndV8eW9HUPyAYKwNAoqBEXx5bETSc0j8gGCsDOKKgRIug4aTuy7s/IBgrAzCioESc1H15bEWAPyAYKwMooqBEAAAAAAAAmD8gGCsDIKKhRCd1Xx5bEZQ/IBgrAxiioURF0HBS9+VxPyAYKwMQoqFElLovj60IWj8gGCsDCKKgRO/LYyuChkM/IBgrAwCioKKgOQMACyAFQQFrIAtIIAVBAWsgCkhLBEAgACAVIAVBAWtqQQhsaiEXIAEgFiAEQQFrakEKa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEWlpaWloa3j8gGCsDUKJEPDw8PDw86T8gGCsDSKKgRB4eHh4eHqo/IBgrA0CioEQ8PDw8PDzIPyAYKwM4oqFEtbS0tLS0wz8gGCsDMKKhRGlpaWlpaak/IBgrAyiioUTT0tLS0tKiPyAYKwMgoqBEpqWlpaWlpT8gGCsDGKKgRFpaWlpaWoI/IBgrAxCioEQeHh4eHh5uPyAYKwMIoqFEl5aWlpaWVj8gGCsDAKKhoqA5AwALIBRBAWohFCAUIA1IDQALCyATQQFqIRMgEyAPSA0ACwsL/D8EAn8BexB/AnsgAv0UISMgA/0UISQgDiETIBMgD0gEQANAQQAgDUhBACAMSEsEQCATIAdsIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZIAEgFSAKakECIAhsakEIbGohGiABIBUgCmpBAyAIbGpBCGxqIRsgASAVIApqQQQgCGxqQQhsaiEcIAEgFSAKakEFIAhsakEIbGohHSABIBUgCmpBBiAIbGpBCGxqIR4gASAVIApqQQcgCGxqQQhsaiEfIAEgFSAKakEIIAhsakEIbGohICABIBUgCmpBCSAIbGpBCGxqISEgASAVIApqQQogCGxqQQhsaiEiQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICQgFyAQav0ABAD98gELICP9DFpaWlpaGt4/WlpaWloa3j8gGCAQav0ABAD98gH9DDw8PDw8POk/PDw8PDw86T8gGSAQav0ABAD98gH98AH9DB4eHh4eHqo/Hh4eHh4eqj8gGiAQav0ABAD98gH98AH9DDw8PDw8PMg/PDw8PDw8yD8gGyAQav0ABAD98gH98QH9DLW0tLS0tMM/tbS0tLS0wz8gHCAQav0ABAD98gH98QH9DGlpaWlpaak/aWlpaWlpqT8gHSAQav0ABAD98gH98QH9DNPS0tLS0qI/09LS0tLSoj8gHiAQav0ABAD98gH98AH9DKalpaWlpaU/pqWlpaWlpT8gHyAQav0ABAD98gH98AH9DFpaWlpaWoI/WlpaWlpagj8gICAQav0ABAD98gH98AH9DB4eHh4eHm4/Hh4eHh4ebj8gISAQav0ABAD98gH98QH9DJeWlpaWllY/l5aWlpaWVj8gIiAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEWlpaWloa3j8gGCAQaisDAKJEPDw8PDw86T8gGSAQaisDAKKgRB4eHh4eHqo/IBogEGorAwCioEQ8PDw8PDzIPyAbIBBqKwMAoqFEtbS0tLS0wz8gHCAQaisDAKKhRGlpaWlpaak/IB0gEGorAwCioUTT0tLS0tKiPyAeIBBqKwMAoqBEpqWlpaWlpT8gHyAQaisDAKKgRFpaWlpaWoI/ICAgEGorAwCioEQeHh4eHh5uPyAhIBBqKwMAoqFEl5aWlpaWVj8gIiAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0EBIA1IQQEgDEhLBEAgEyAHbCAGaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBAiAIbGpBCGxqIRogASAVIApqQQMgCGxqQQhsaiEbIAEgFSAKakEEIAhsakEIbGohHCABIBUgCmpBBSAIbGpBCGxqIR0gASAVIApqQQYgCGxqQQhsaiEeIAEgFSAKakEHIAhsakEIbGohHyABIBUgCmpBCCAIbGpBCGxqISAgASAVIApqQQkgCGxqQQhsaiEhIAEgFSAKakEKIAhsakEIbGohIkEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAkIBcgEGr9AAQA/fIBCyAj/QxbETSc1H2RP1sRNJzUfZE/IBggEGr9AAQA/fIB/QyPrQgaTurSP4+tCBpO6tI/IBkgEGr9AAQA/fIB/fAB/QwndV8eW9HUPyd1Xx5b0dQ/IBogEGr9AAQA/fIB/fAB/QxfHlsRNJzSP18eWxE0nNI/IBsgEGr9AAQA/fIB/fAB/QyLoOGk7su7P4ug4aTuy7s/IBwgEGr9AAQA/fIB/fAB/Qyc1H15bEWAP5zUfXlsRYA/IB0gEGr9AAQA/fIB/fAB/QwAAAAAAACYPwAAAAAAAJg/IB4gEGr9AAQA/fIB/fEB/QwndV8eWxGUPyd1Xx5bEZQ/IB8gEGr9AAQA/fIB/fEB/QxF0HBS9+VxP0XQcFL35XE/ICAgEGr9AAQA/fIB/fEB/QyUui+PrQhaP5S6L4+tCFo/ICEgEGr9AAQA/fIB/fAB/Qzvy2MrgoZDP+/LYyuChkM/ICIgEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRFsRNJzUfZE/IBggEGorAwCiRI+tCBpO6tI/IBkgEGorAwCioEQndV8eW9HUPyAaIBBqKwMAoqBEXx5bETSc0j8gGyAQaisDAKKgRIug4aTuy7s/IBwgEGorAwCioESc1H15bEWAPyAdIBBqKwMAoqBEAAAAAAAAmD8gHiAQaisDAKKhRCd1Xx5bEZQ/IB8gEGorAwCioURF0HBS9+VxPyAgIBBqKwMAoqFElLovj60IWj8gISAQaisDAKKgRO/LYyuChkM/ICIgEGorAwCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBAiANSEECIAxISwRAIBMgB2xBAiAGbGohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBCCAIbGpBCGxqIRkgASAVIApqIAhqQQhsaiEaIAEgFSAKakEHIAhsakEIbGohGyABIBUgCmpBAiAIbGpBCGxqIRwgASAVIApqQQYgCGxqQQhsaiEdIAEgFSAKakEDIAhsakEIbGohHiABIBUgCmpBBSAIbGpBCGxqIR8gASAVIApqQQQgCGxqQQhsaiEgQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICQgFyAQav0ABAD98gELICP9DAAAAAAAAIg/AAAAAAAAiD8gGCAQav0ABAAgGSAQav0ABAD98AH98gH97QH9DAAAAAAAAKA/AAAAAAAAoD8gGiAQav0ABAAgGyAQav0ABAD98AH98gH98QH9DAAAAAAAAKg/AAAAAAAAqD8gHCAQav0ABAAgHSAQav0ABAD98AH98gH98AH9DAAAAAAAANI/AAAAAAAA0j8gHiAQav0ABAAgHyAQav0ABAD98AH98gH98AH9DAAAAAAAgNs/AAAAAACA2z8gICAQav0ABAD98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEAAAAAAAAiD8gGCAQaisDACAZIBBqKwMAoKKaRAAAAAAAAKA/IBogEGorAwAgGyAQaisDAKCioUQAAAAAAACoPyAcIBBqKwMAIB0gEGorAwCgoqBEAAAAAAAA0j8gHiAQaisDACAfIBBqKwMAoKKgRAAAAAAAgNs/ICAgEGorAwCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBAyANSEEDIAxISwRAIBMgB2xBAyAGbGohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakECIAhsakEIbGohGCABIBUgCmpBCiAIbGpBCGxqIRkgASAVIApqQQMgCGxqQQhsaiEaIAEgFSAKakEJIAhsakEIbGohGyABIBUgCmpBBCAIbGpBCGxqIRwgASAVIApqQQggCGxqQQhsaiEdIAEgFSAKakEFIAhsakEIbGohHiABIBUgCmpBByAIbGpBCGxqIR8gASAVIApqQQYgCGxqQQhsaiEgQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICQgFyAQav0ABAD98gELICP9DAAAAAAAAIg/AAAAAAAAiD8gGCAQav0ABAAgGSAQav0ABAD98AH98gH97QH9DAAAAAAAAKA/AAAAAAAAoD8gGiAQav0ABAAgGyAQav0ABAD98AH98gH98QH9DAAAAAAAAKg/AAAAAAAAqD8gHCAQav0ABAAgHSAQav0ABAD98AH98gH98AH9DAAAAAAAANI/AAAAAAAA0j8gHiAQav0ABAAgHyAQav0ABAD98AH98gH98AH9DAAAAAAAgNs/AAAAAACA2z8gICAQav0ABAD98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEAAAAAAAAiD8gGCAQaisDACAZIBBqKwMAoKKaRAAAAAAAAKA/IBogEGorAwAgGyAQaisDAKCioUQAAAAAAACoPyAcIBBqKwMAIB0gEGorAwCgoqBEAAAAAAAA0j8gHiAQaisDACAfIBBqKwMAoKKgRAAAAAAAgNs/ICAgEGorAwCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBBCAMIAxBBEgbIRYgFiANIAVBBGsgDSAFQQRrSBtIBEADQCATIAdsIBYgBmxqIRQgEyAJbEECIBZsIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBfCAIbGpBCGxqIRggASAVIApqQQQgCGxqQQhsaiEZIAEgFSAKakF9IAhsakEIbGohGiABIBUgCmpBAyAIbGpBCGxqIRsgASAVIApqQX4gCGxqQQhsaiEcIAEgFSAKakECIAhsakEIbGohHSABIBUgCmpBfyAIbGpBCGxqIR4gASAVIApqIAhqQQhsaiEfIAEgFSAKakEIbGohIEEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAkIBcgEGr9AAQA/fIBCyAj/QwAAAAAAACIPwAAAAAAAIg/IBggEGr9AAQAIBkgEGr9AAQA/fAB/fIB/e0B/QwAAAAAAACgPwAAAAAAAKA/IBogEGr9AAQAIBsgEGr9AAQA/fAB/fIB/fEB/QwAAAAAAACoPwAAAAAAAKg/IBwgEGr9AAQAIB0gEGr9AAQA/fAB/fIB/fAB/QwAAAAAAADSPwAAAAAAANI/IB4gEGr9AAQAIB8gEGr9AAQA/fAB/fIB/fAB/QwAAAAAAIDbPwAAAAAAgNs/ICAgEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRAAAAAAAAIg/IBggEGorAwAgGSAQaisDAKCimkQAAAAAAACgPyAaIBBqKwMAIBsgEGorAwCgoqFEAAAAAAAAqD8gHCAQaisDACAdIBBqKwMAoKKgRAAAAAAAANI/IB4gEGorAwAgHyAQaisDAKCioEQAAAAAAIDbPyAgIBBqKwMAoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsgFkEBaiEWIBYgDSAFQQRrIA0gBUEEa0gbSA0ACwsgBUEEayANSCAFQQRrIAxISwRAIBMgB2wgBUEEayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakF+IAhsakEIbGohGCABIBUgCmpBdiAIbGpBCGxqIRkgASAVIApqQX0gCGxqQQhsaiEaIAEgFSAKakF3IAhsakEIbGohGyABIBUgCmpBfCAIbGpBCGxqIRwgASAVIApqQXggCGxqQQhsaiEdIAEgFSAKakF7IAhsakEIbGohHiABIBUgCmpBeSAIbGpBCGxqIR8gASAVIApqQXogCGxqQQhsaiEgQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICQgFyAQav0ABAD98gELICP9DAAAAAAAAIg/AAAAAAAAiD8gGCAQav0ABAAgGSAQav0ABAD98AH98gH97QH9DAAAAAAAAKA/AAAAAAAAoD8gGiAQav0ABAAgGyAQav0ABAD98AH98gH98QH9DAAAAAAAAKg/AAAAAAAAqD8gHCAQav0ABAAgHSAQav0ABAD98AH98gH98AH9DAAAAAAAANI/AAAAAAAA0j8gHiAQav0ABAAgHyAQav0ABAD98AH98gH98AH9DAAAAAAAgNs/AAAAAACA2z8gICAQav0ABAD98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEAAAAAAAAiD8gGCAQaisDACAZIBBqKwMAoKKaRAAAAAAAAKA/IBogEGorAwAgGyAQaisDAKCioUQAAAAAAACoPyAcIBBqKwMAIB0gEGorAwCgoqBEAAAAAAAA0j8gHiAQaisDACAfIBBqKwMAoKKgRAAAAAAAgNs/ICAgEGorAwCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgBUEDayANSCAFQQNrIAxISwRAIBMgB2wgBUEDayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBeCAIbGpBCGxqIRkgASAVIApqQX8gCGxqQQhsaiEaIAEgFSAKakF5IAhsakEIbGohGyABIBUgCmpBfiAIbGpBCGxqIRwgASAVIApqQXogCGxqQQhsaiEdIAEgFSAKakF9IAhsakEIbGohHiABIBUgCmpBeyAIbGpBCGxqIR8gASAVIApqQXwgCGxqQQhsaiEgQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICQgFyAQav0ABAD98gELICP9DAAAAAAAAIg/AAAAAAAAiD8gGCAQav0ABAAgGSAQav0ABAD98AH98gH97QH9DAAAAAAAAKA/AAAAAAAAoD8gGiAQav0ABAAgGyAQav0ABAD98AH98gH98QH9DAAAAAAAAKg/AAAAAAAAqD8gHCAQav0ABAAgHSAQav0ABAD98AH98gH98AH9DAAAAAAAANI/AAAAAAAA0j8gHiAQav0ABAAgHyAQav0ABAD98AH98gH98AH9DAAAAAAAgNs/AAAAAACA2z8gICAQav0ABAD98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEAAAAAAAAiD8gGCAQaisDACAZIBBqKwMAoKKaRAAAAAAAAKA/IBogEGorAwAgGyAQaisDAKCioUQAAAAAAACoPyAcIBBqKwMAIB0gEGorAwCgoqBEAAAAAAAA0j8gHiAQaisDACAfIBBqKwMAoKKgRAAAAAAAgNs/ICAgEGorAwCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgBUECayANSCAFQQJrIAxISwRAIBMgB2wgBUECayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRkgASAVIApqQX4gCGxqQQhsaiEaIAEgFSAKakF9IAhsakEIbGohGyABIBUgCmpBfCAIbGpBCGxqIRwgASAVIApqQXsgCGxqQQhsaiEdIAEgFSAKakF6IAhsakEIbGohHiABIBUgCmpBeSAIbGpBCGxqIR8gASAVIApqQXggCGxqQQhsaiEgIAEgFSAKakF3IAhsakEIbGohISABIBUgCmpBdiAIbGpBCGxqISJBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgJCAXIBBq/QAEAP3yAQsgI/0MWxE0nNR9kT9bETSc1H2RPyAYIBBq/QAEAP3yAf0Mj60IGk7q0j+PrQgaTurSPyAZIBBq/QAEAP3yAf3wAf0MJ3VfHlvR1D8ndV8eW9HUPyAaIBBq/QAEAP3yAf3wAf0MXx5bETSc0j9fHlsRNJzSPyAbIBBq/QAEAP3yAf3wAf0Mi6DhpO7Luz+LoOGk7su7PyAcIBBq/QAEAP3yAf3wAf0MnNR9eWxFgD+c1H15bEWAPyAdIBBq/QAEAP3yAf3wAf0MAAAAAAAAmD8AAAAAAACYPyAeIBBq/QAEAP3yAf3xAf0MJ3VfHlsRlD8ndV8eWxGUPyAfIBBq/QAEAP3yAf3xAf0MRdBwUvflcT9F0HBS9+VxPyAgIBBq/QAEAP3yAf3xAf0MlLovj60IWj+Uui+PrQhaPyAhIBBq/QAEAP3yAf3wAf0M78tjK4KGQz/vy2MrgoZDPyAiIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkRbETSc1H2RPyAYIBBqKwMAokSPrQgaTurSPyAZIBBqKwMAoqBEJ3VfHlvR1D8gGiAQaisDAKKgRF8eWxE0nNI/IBsgEGorAwCioESLoOGk7su7PyAcIBBqKwMAoqBEnNR9eWxFgD8gHSAQaisDAKKgRAAAAAAAAJg/IB4gEGorAwCioUQndV8eWxGUPyAfIBBqKwMAoqFERdBwUvflcT8gICAQaisDAKKhRJS6L4+tCFo/ICEgEGorAwCioETvy2MrgoZDPyAiIBBqKwMAoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIAVBAWsgDUggBUEBayAMSEsEQCATIAdsIAVBAWsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF+IAhsakEIbGohGiABIBUgCmpBfSAIbGpBCGxqIRsgASAVIApqQXwgCGxqQQhsaiEcIAEgFSAKakF7IAhsakEIbGohHSABIBUgCmpBeiAIbGpBCGxqIR4gASAVIApqQXkgCGxqQQhsaiEfIAEgFSAKakF4IAhsakEIbGohICABIBUgCmpBdyAIbGpBCGxqISEgASAVIApqQXYgCGxqQQhsaiEiQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICQgFyAQav0ABAD98gELICP9DFpaWlpaGt4/WlpaWloa3j8gGCAQav0ABAD98gH9DDw8PDw8POk/PDw8PDw86T8gGSAQav0ABAD98gH98AH9DB4eHh4eHqo/Hh4eHh4eqj8gGiAQav0ABAD98gH98AH9DDw8PDw8PMg/PDw8PDw8yD8gGyAQav0ABAD98gH98QH9DLW0tLS0tMM/tbS0tLS0wz8gHCAQav0ABAD98gH98QH9DGlpaWlpaak/aWlpaWlpqT8gHSAQav0ABAD98gH98QH9DNPS0tLS0qI/09LS0tLSoj8gHiAQav0ABAD98gH98AH9DKalpaWlpaU/pqWlpaWlpT8gHyAQav0ABAD98gH98AH9DFpaWlpaWoI/WlpaWlpagj8gICAQav0ABAD98gH98AH9DB4eHh4eHm4/Hh4eHh4ebj8gISAQav0ABAD98gH98QH9DJeWlpaWllY/l5aWlpaWVj8gIiAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEWlpaWloa3j8gGCAQaisDAKJEPDw8PDw86T8gGSAQaisDAKKgRB4eHh4eHqo/IBogEGorAwCioEQ8PDw8PDzIPyAbIBBqKwMAoqFEtbS0tLS0wz8gHCAQaisDAKKhRGlpaWlpaak/IB0gEGorAwCioUTT0tLS0tKiPyAeIBBqKwMAoqBEpqWlpaWlpT8gHyAQaisDAKKgRFpaWlpaWoI/ICAgEGorAwCioEQeHh4eHh5uPyAhIBBqKwMAoqFEl5aWlpaWVj8gIiAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyATQQFqIRMgEyAPSA0ACwsLpiYEAn8BewZ/AnsgAv0UIRkgA/0UIRogDiETIBMgD0gEQANAIAwhFCAUIA1IBEADQCATIAdsIBQgBmxqIRUgEyAJbCAUIAhsaiEWQQAgC0hBACAKSEsEQCABIBZBCGxqIRcgACAVQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkRaWlpaWhruPyAXKwMAokRaWlpaWlq+PyAXKwMIoqBEWlpaWlparj8gFysDEKKhoqA5AwALQQEgC0hBASAKSEsEQCABIBZBCGxqIRcgACAVQQFqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkRxUvflsRXdPyAXKwMAokSPrQgaTuriPyAXKwMIoqBEeWxF0HBSpz8gFysDEKKhoqA5AwALQQIgC0hBAiAKSEsEQCABIBZBCGxqIRcgACAVQQJqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkQqa8qasqakPyAXKwMAokT0BX1BX5DsPyAXKwMIoqBEAAAAAAAAuD8gFysDEKKgRNaUNWVNWZs/IBcrAxiioaKgOQMAC0EDIAtIQQMgCkhLBEAgASAWQQhsaiEXIAAgFUEDakEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJENNaHxvrQwD8gFysDAKKaRBrrQ2N9aOY/IBcrAwiioETmFLycgpffPyAXKwMQoqBEAAAAAAAAsD8gFysDGKKhoqA5AwALQQQgC0hBBCAKSEsEQCABIBZBCGxqIRcgACAVQQRqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkSrqqqqquq7PyAXKwMAoppEVVVVVVUV0T8gFysDCKKgRKuqqqqqoug/IBcrAxCioEQAAAAAAIC4PyAXKwMYoqBEAAAAAAAAmD8gFysDIKKhoqA5AwALQQUgC0hBBSAKSEsEQCABIBZBCGxqIRcgACAVQQVqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkQAAAAAAACiPyAXKwMAoppEAAAAAAAAlD8gFysDCKKgRAAAAAAAIOA/IBcrAxCioEQAAAAAAGDiPyAXKwMYoqBEAAAAAAAAsD8gFysDIKKhoqA5AwALQQYgC0hBBiAKSEsEQCABIBZBCGxqIRcgACAVQQZqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkSrqqqqqqqaPyAXKwMAokQAAAAAAICtPyAXKwMIoqFEAAAAAACAtT8gFysDEKKgRKuqqqqqEuw/IBcrAxiioEQAAAAAAAC4PyAXKwMgoqBEAAAAAAAAmD8gFysDKKKhoqA5AwALQQcgC0hBByAKSEsEQCABIBZBCGxqIRcgACAVQQdqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkSrqqqqqqqePyAXKwMAokSrqqqqqqqoPyAXKwMIoqFEq6qqqqqqrD8gFysDEKKhRAAAAAAAYOI/IBcrAxiioEQAAAAAAADiPyAXKwMgoqBEAAAAAAAAsD8gFysDKKKhoqA5AwALQQggC0hBCCAKSEsEQCABIBZBCGxqIRcgACAVQQhqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkQAAAAAAAB6PyAXKwMAokQAAAAAAACGPyAXKwMIoqFEAAAAAACAlT8gFysDEKKhRAAAAAAAgLg/IBcrAxiioEQAAAAAAIDrPyAXKwMgoqBEAAAAAAAAuD8gFysDKKKgRAAAAAAAAJg/IBcrAzCioaKgOQMAC0EJIAtIQQkgCkhLBEAgASAWQQhsaiEXIAAgFUEJakEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJEVVVVVVVVZT8gFysDAKKaRAAAAAAAAHA/IBcrAwiioERVVVVVVVWwPyAXKwMYoqFEAAAAAAAA4j8gFysDICAXKwMooKKgRAAAAAAAALA/IBcrAzCioaKgOQMAC0EKIAtIQQogCkhLBEAgASAWQQhsaiEXIAAgFUEKakEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJEAAAAAAAAUD8gFysDAKKaRAAAAAAAAFg/IBcrAwiioEQAAAAAAICYPyAXKwMYoqFEAAAAAAAAuD8gFysDICAXKwMwoKKgRAAAAAAAgOs/IBcrAyiioEQAAAAAAACYPyAXKwM4oqGioDkDAAsgASAWQQsgCiAKQQtIG0EBakECbWpBAmtBCGxqIRcgACAVQQJBCyAKIApBC0gbQQFqQQJtbGpBCGxqIRhBACEQQQAgFSALIAVBC2sgCyAFQQtrSBtqIBVBAkELIAogCkELSBtBAWpBAm1samtBAWpBAm0gFSALIAVBC2sgCyAFQQtrSBtqIBVBAkELIAogCkELSBtBAWpBAm1samtBAWpBAm1BAEgbQQhsIREgESAQa0EQTwRAA0AgA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGiAYIBBBAmxqIBggEEECbGr9XQMA/VcDEAH98gELIBn9DAAAAAAAAJg/AAAAAAAAmD8gFyAQav0ABAAgFyAQav0ABCD98AH98gH97QH9DAAAAAAAALg/AAAAAAAAuD8gFyAQav0ABAggFyAQav0ABBj98AH98gH98AH9DAAAAAAAgOs/AAAAAACA6z8gFyAQav0ABBD98gH98AH98gH98AEhEiAYIBBBAmxqIBL9WwMAACAYIBBBAmxqIBL9WwMQASAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgGCAQQQJsaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBggEEECbGorAwCiCyACRAAAAAAAAJg/IBcgEGorAwAgFyAQaisDIKCimkQAAAAAAAC4PyAXIBBqKwMIIBcgEGorAxigoqBEAAAAAACA6z8gFyAQaisDEKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLIAEgFkELIAogCkELSBtBAm1qQQFrQQhsaiEXIAAgFUECQQsgCiAKQQtIG0ECbWxBAWpqQQhsaiEYQQAhEEEAIBUgCyAFQQtrIAsgBUELa0gbaiAVQQJBCyAKIApBC0gbQQJtbEEBamprQQFqQQJtIBUgCyAFQQtrIAsgBUELa0gbaiAVQQJBCyAKIApBC0gbQQJtbEEBamprQQFqQQJtQQBIG0EIbCERIBEgEGtBEE8EQANAIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFIBogGCAQQQJsaiAYIBBBAmxq/V0DAP1XAxAB/fIBCyAZ/QwAAAAAAACwPwAAAAAAALA/IBcgEGr9AAQAIBcgEGr9AAQY/fAB/fIB/e0B/QwAAAAAAADiPwAAAAAAAOI/IBcgEGr9AAQIIBcgEGr9AAQQ/fAB/fIB/fAB/fIB/fABIRIgGCAQQQJsaiAS/VsDAAAgGCAQQQJsaiAS/VsDEAEgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBggEEECbGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYIBBBAmxqKwMAogsgAkQAAAAAAACwPyAXIBBqKwMAIBcgEGorAxigoppEAAAAAAAA4j8gFyAQaisDCCAXIBBqKwMQoKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLIAVBC2sgC0ggBUELayAKSEsEQCAAIBUgBUELa2pBCGxqIRcgASAWIARBAWtqQQdrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkQAAAAAAABQPyAYKwM4oppEAAAAAAAAWD8gGCsDMKKgRAAAAAAAgJg/IBgrAyCioUQAAAAAAAC4PyAYKwMYIBgrAwigoqBEAAAAAACA6z8gGCsDEKKgRAAAAAAAAJg/IBgrAwCioaKgOQMACyAFQQprIAtIIAVBCmsgCkhLBEAgACAVIAVBCmtqQQhsaiEXIAEgFiAEQQFrakEGa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEVVVVVVVVZT8gGCsDMKKaRAAAAAAAAHA/IBgrAyiioERVVVVVVVWwPyAYKwMYoqFEAAAAAAAA4j8gGCsDECAYKwMIoKKgRAAAAAAAALA/IBgrAwCioaKgOQMACyAFQQlrIAtIIAVBCWsgCkhLBEAgACAVIAVBCWtqQQhsaiEXIAEgFiAEQQFrakEGa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEAAAAAAAAej8gGCsDMKJEAAAAAAAAhj8gGCsDKKKhRAAAAAAAgJU/IBgrAyCioUQAAAAAAIC4PyAYKwMYoqBEAAAAAACA6z8gGCsDEKKgRAAAAAAAALg/IBgrAwiioEQAAAAAAACYPyAYKwMAoqGioDkDAAsgBUEIayALSCAFQQhrIApISwRAIAAgFSAFQQhrakEIbGohFyABIBYgBEEBa2pBBWtBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRKuqqqqqqp4/IBgrAyiiRKuqqqqqqqg/IBgrAyCioUSrqqqqqqqsPyAYKwMYoqFEAAAAAABg4j8gGCsDEKKgRAAAAAAAAOI/IBgrAwiioEQAAAAAAACwPyAYKwMAoqGioDkDAAsgBUEHayALSCAFQQdrIApISwRAIAAgFSAFQQdrakEIbGohFyABIBYgBEEBa2pBBWtBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRKuqqqqqqpo/IBgrAyiiRAAAAAAAgK0/IBgrAyCioUQAAAAAAIC1PyAYKwMYoqBEq6qqqqoS7D8gGCsDEKKgRAAAAAAAALg/IBgrAwiioEQAAAAAAACYPyAYKwMAoqGioDkDAAsgBUEGayALSCAFQQZrIApISwRAIAAgFSAFQQZrakEIbGohFyABIBYgBEEBa2pBBGtBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRAAAAAAAAKI/IBgrAyCimkQAAAAAAACUPyAYKwMYoqBEAAAAAAAg4D8gGCsDEKKgRAAAAAAAYOI/IBgrAwiioEQAAAAAAACwPyAYKwMAoqGioDkDAAsgBUEFayALSCAFQQVrIApISwRAIAAgFSAFQQVrakEIbGohFyABIBYgBEEBa2pBBGtBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRKuqqqqq6rs/IBgrAyCimkRVVVVVVRXRPyAYKwMYoqBEq6qqqqqi6D8gGCsDEKKgRAAAAAAAgLg/IBgrAwiioEQAAAAAAACYPyAYKwMAoqGioDkDAAsgBUEEayALSCAFQQRrIApISwRAIAAgFSAFQQRrakEIbGohFyABIBYgBEEBa2pBA2tBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRDTWh8b60MA/IBgrAxiimkQa60NjfWjmPyAYKwMQoqBE5hS8nIKX3z8gGCsDCKKgRAAAAAAAALA/IBgrAwCioaKgOQMACyAFQQNrIAtIIAVBA2sgCkhLBEAgACAVIAVBA2tqQQhsaiEXIAEgFiAEQQFrakEDa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEKmvKmrKmpD8gGCsDGKJE9AV9QV+Q7D8gGCsDEKKgRAAAAAAAALg/IBgrAwiioETWlDVlTVmbPyAYKwMAoqGioDkDAAsgBUECayALSCAFQQJrIApISwRAIAAgFSAFQQJrakEIbGohFyABIBYgBEEBa2pBAmtBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRHFS9+WxFd0/IBgrAxCiRI+tCBpO6uI/IBgrAwiioER5bEXQcFKnPyAYKwMAoqGioDkDAAsgBUEBayALSCAFQQFrIApISwRAIAAgFSAFQQFrakEIbGohFyABIBYgBEEBa2pBAmtBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRFpaWlpaGu4/IBgrAxCiRFpaWlpaWr4/IBgrAwiioERaWlpaWlquPyAYKwMAoqGioDkDAAsgFEEBaiEUIBQgDUgNAAsLIBNBAWohEyATIA9IDQALCwuOdAQCfwF7DH8CeyAC/RQhHyAD/RQhICAOIRMgEyAPSARAA0BBACANSEEAIAxISwRAIBMgB2whFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRkgASAVIApqQQIgCGxqQQhsaiEaQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICAgFyAQav0ABAD98gELIB/9DFpaWlpaGu4/WlpaWloa7j8gGCAQav0ABAD98gH9DFpaWlpaWr4/WlpaWlpavj8gGSAQav0ABAD98gH98AH9DFpaWlpaWq4/WlpaWlparj8gGiAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEWlpaWloa7j8gGCAQaisDAKJEWlpaWlpavj8gGSAQaisDAKKgRFpaWlpaWq4/IBogEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBASANSEEBIAxISwRAIBMgB2wgBmohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRkgASAVIApqQQIgCGxqQQhsaiEaQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICAgFyAQav0ABAD98gELIB/9DHFS9+WxFd0/cVL35bEV3T8gGCAQav0ABAD98gH9DI+tCBpO6uI/j60IGk7q4j8gGSAQav0ABAD98gH98AH9DHlsRdBwUqc/eWxF0HBSpz8gGiAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEcVL35bEV3T8gGCAQaisDAKJEj60IGk7q4j8gGSAQaisDAKKgRHlsRdBwUqc/IBogEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBAiANSEECIAxISwRAIBMgB2xBAiAGbGohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRkgASAVIApqQQIgCGxqQQhsaiEaIAEgFSAKakEDIAhsakEIbGohG0EAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAgIBcgEGr9AAQA/fIBCyAf/Qwqa8qasqakPyprypqypqQ/IBggEGr9AAQA/fIB/Qz0BX1BX5DsP/QFfUFfkOw/IBkgEGr9AAQA/fIB/fAB/QwAAAAAAAC4PwAAAAAAALg/IBogEGr9AAQA/fIB/fAB/QzWlDVlTVmbP9aUNWVNWZs/IBsgEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRCprypqypqQ/IBggEGorAwCiRPQFfUFfkOw/IBkgEGorAwCioEQAAAAAAAC4PyAaIBBqKwMAoqBE1pQ1ZU1Zmz8gGyAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0EDIA1IQQMgDEhLBEAgEyAHbEEDIAZsaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBAiAIbGpBCGxqIRogASAVIApqQQMgCGxqQQhsaiEbQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICAgFyAQav0ABAD98gELIB/9DDTWh8b60MA/NNaHxvrQwD8gGCAQav0ABAD98gH97QH9DBrrQ2N9aOY/GutDY31o5j8gGSAQav0ABAD98gH98AH9DOYUvJyCl98/5hS8nIKX3z8gGiAQav0ABAD98gH98AH9DAAAAAAAALA/AAAAAAAAsD8gGyAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJENNaHxvrQwD8gGCAQaisDAKKaRBrrQ2N9aOY/IBkgEGorAwCioETmFLycgpffPyAaIBBqKwMAoqBEAAAAAAAAsD8gGyAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0EEIA1IQQQgDEhLBEAgEyAHbEEEIAZsaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBAiAIbGpBCGxqIRogASAVIApqQQMgCGxqQQhsaiEbIAEgFSAKakEEIAhsakEIbGohHEEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAgIBcgEGr9AAQA/fIBCyAf/Qyrqqqqquq7P6uqqqqq6rs/IBggEGr9AAQA/fIB/e0B/QxVVVVVVRXRP1VVVVVVFdE/IBkgEGr9AAQA/fIB/fAB/QyrqqqqqqLoP6uqqqqqoug/IBogEGr9AAQA/fIB/fAB/QwAAAAAAIC4PwAAAAAAgLg/IBsgEGr9AAQA/fIB/fAB/QwAAAAAAACYPwAAAAAAAJg/IBwgEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRKuqqqqq6rs/IBggEGorAwCimkRVVVVVVRXRPyAZIBBqKwMAoqBEq6qqqqqi6D8gGiAQaisDAKKgRAAAAAAAgLg/IBsgEGorAwCioEQAAAAAAACYPyAcIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQQUgDUhBBSAMSEsEQCATIAdsQQUgBmxqIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZIAEgFSAKakECIAhsakEIbGohGiABIBUgCmpBAyAIbGpBCGxqIRsgASAVIApqQQQgCGxqQQhsaiEcQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICAgFyAQav0ABAD98gELIB/9DAAAAAAAAKI/AAAAAAAAoj8gGCAQav0ABAD98gH97QH9DAAAAAAAAJQ/AAAAAAAAlD8gGSAQav0ABAD98gH98AH9DAAAAAAAIOA/AAAAAAAg4D8gGiAQav0ABAD98gH98AH9DAAAAAAAYOI/AAAAAABg4j8gGyAQav0ABAD98gH98AH9DAAAAAAAALA/AAAAAAAAsD8gHCAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEAAAAAAAAoj8gGCAQaisDAKKaRAAAAAAAAJQ/IBkgEGorAwCioEQAAAAAACDgPyAaIBBqKwMAoqBEAAAAAABg4j8gGyAQaisDAKKgRAAAAAAAALA/IBwgEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBBiANSEEGIAxISwRAIBMgB2xBBiAGbGohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRkgASAVIApqQQIgCGxqQQhsaiEaIAEgFSAKakEDIAhsakEIbGohGyABIBUgCmpBBCAIbGpBCGxqIRwgASAVIApqQQUgCGxqQQhsaiEdQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICAgFyAQav0ABAD98gELIB/9DKuqqqqqqpo/q6qqqqqqmj8gGCAQav0ABAD98gH9DAAAAAAAgK0/AAAAAACArT8gGSAQav0ABAD98gH98QH9DAAAAAAAgLU/AAAAAACAtT8gGiAQav0ABAD98gH98AH9DKuqqqqqEuw/q6qqqqoS7D8gGyAQav0ABAD98gH98AH9DAAAAAAAALg/AAAAAAAAuD8gHCAQav0ABAD98gH98AH9DAAAAAAAAJg/AAAAAAAAmD8gHSAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEq6qqqqqqmj8gGCAQaisDAKJEAAAAAACArT8gGSAQaisDAKKhRAAAAAAAgLU/IBogEGorAwCioESrqqqqqhLsPyAbIBBqKwMAoqBEAAAAAAAAuD8gHCAQaisDAKKgRAAAAAAAAJg/IB0gEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBByANSEEHIAxISwRAIBMgB2xBByAGbGohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRkgASAVIApqQQIgCGxqQQhsaiEaIAEgFSAKakEDIAhsakEIbGohGyABIBUgCmpBBCAIbGpBCGxqIRwgASAVIApqQQUgCGxqQQhsaiEdQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICAgFyAQav0ABAD98gELIB/9DKuqqqqqqp4/q6qqqqqqnj8gGCAQav0ABAD98gH9DKuqqqqqqqg/q6qqqqqqqD8gGSAQav0ABAD98gH98QH9DKuqqqqqqqw/q6qqqqqqrD8gGiAQav0ABAD98gH98QH9DAAAAAAAYOI/AAAAAABg4j8gGyAQav0ABAD98gH98AH9DAAAAAAAAOI/AAAAAAAA4j8gHCAQav0ABAD98gH98AH9DAAAAAAAALA/AAAAAAAAsD8gHSAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEq6qqqqqqnj8gGCAQaisDAKJEq6qqqqqqqD8gGSAQaisDAKKhRKuqqqqqqqw/IBogEGorAwCioUQAAAAAAGDiPyAbIBBqKwMAoqBEAAAAAAAA4j8gHCAQaisDAKKgRAAAAAAAALA/IB0gEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBCCANSEEIIAxISwRAIBMgB2xBCCAGbGohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRkgASAVIApqQQIgCGxqQQhsaiEaIAEgFSAKakEDIAhsakEIbGohGyABIBUgCmpBBCAIbGpBCGxqIRwgASAVIApqQQUgCGxqQQhsaiEdIAEgFSAKakEGIAhsakEIbGohHkEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAgIBcgEGr9AAQA/fIBCyAf/QwAAAAAAAB6PwAAAAAAAHo/IBggEGr9AAQA/fIB/QwAAAAAAACGPwAAAAAAAIY/IBkgEGr9AAQA/fIB/fEB/QwAAAAAAICVPwAAAAAAgJU/IBogEGr9AAQA/fIB/fEB/QwAAAAAAIC4PwAAAAAAgLg/IBsgEGr9AAQA/fIB/fAB/QwAAAAAAIDrPwAAAAAAgOs/IBwgEGr9AAQA/fIB/fAB/QwAAAAAAAC4PwAAAAAAALg/IB0gEGr9AAQA/fIB/fAB/QwAAAAAAACYPwAAAAAAAJg/IB4gEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRAAAAAAAAHo/IBggEGorAwCiRAAAAAAAAIY/IBkgEGorAwCioUQAAAAAAICVPyAaIBBqKwMAoqFEAAAAAACAuD8gGyAQaisDAKKgRAAAAAAAgOs/IBwgEGorAwCioEQAAAAAAAC4PyAdIBBqKwMAoqBEAAAAAAAAmD8gHiAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0EJIA1IQQkgDEhLBEAgEyAHbEEJIAZsaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBAyAIbGpBCGxqIRogASAVIApqQQQgCGxqQQhsaiEbIAEgFSAKakEFIAhsakEIbGohHCABIBUgCmpBBiAIbGpBCGxqIR1BACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgICAXIBBq/QAEAP3yAQsgH/0MVVVVVVVVZT9VVVVVVVVlPyAYIBBq/QAEAP3yAf3tAf0MAAAAAAAAcD8AAAAAAABwPyAZIBBq/QAEAP3yAf3wAf0MVVVVVVVVsD9VVVVVVVWwPyAaIBBq/QAEAP3yAf3xAf0MAAAAAAAA4j8AAAAAAADiPyAbIBBq/QAEACAcIBBq/QAEAP3wAf3yAf3wAf0MAAAAAAAAsD8AAAAAAACwPyAdIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkRVVVVVVVVlPyAYIBBqKwMAoppEAAAAAAAAcD8gGSAQaisDAKKgRFVVVVVVVbA/IBogEGorAwCioUQAAAAAAADiPyAbIBBqKwMAIBwgEGorAwCgoqBEAAAAAAAAsD8gHSAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0EKIA1IQQogDEhLBEAgEyAHbEEKIAZsaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBAyAIbGpBCGxqIRogASAVIApqQQQgCGxqQQhsaiEbIAEgFSAKakEGIAhsakEIbGohHCABIBUgCmpBBSAIbGpBCGxqIR0gASAVIApqQQcgCGxqQQhsaiEeQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICAgFyAQav0ABAD98gELIB/9DAAAAAAAAFA/AAAAAAAAUD8gGCAQav0ABAD98gH97QH9DAAAAAAAAFg/AAAAAAAAWD8gGSAQav0ABAD98gH98AH9DAAAAAAAgJg/AAAAAACAmD8gGiAQav0ABAD98gH98QH9DAAAAAAAALg/AAAAAAAAuD8gGyAQav0ABAAgHCAQav0ABAD98AH98gH98AH9DAAAAAAAgOs/AAAAAACA6z8gHSAQav0ABAD98gH98AH9DAAAAAAAAJg/AAAAAAAAmD8gHiAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEAAAAAAAAUD8gGCAQaisDAKKaRAAAAAAAAFg/IBkgEGorAwCioEQAAAAAAICYPyAaIBBqKwMAoqFEAAAAAAAAuD8gGyAQaisDACAcIBBqKwMAoKKgRAAAAAAAgOs/IB0gEGorAwCioEQAAAAAAACYPyAeIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQQsgDCAMQQtIG0EBakECbSEWIBYgDSAFQQtrIA0gBUELa0gbQQFqQQJtSARAA0AgEyAHbEECIBZsIAZsaiEUIBMgCWwgFiAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQX4gCGxqQQhsaiEYIAEgFSAKakECIAhsakEIbGohGSABIBUgCmpBfyAIbGpBCGxqIRogASAVIApqIAhqQQhsaiEbIAEgFSAKakEIbGohHEEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAgIBcgEGr9AAQA/fIBCyAf/QwAAAAAAACYPwAAAAAAAJg/IBggEGr9AAQAIBkgEGr9AAQA/fAB/fIB/e0B/QwAAAAAAAC4PwAAAAAAALg/IBogEGr9AAQAIBsgEGr9AAQA/fAB/fIB/fAB/QwAAAAAAIDrPwAAAAAAgOs/IBwgEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRAAAAAAAAJg/IBggEGorAwAgGSAQaisDAKCimkQAAAAAAAC4PyAaIBBqKwMAIBsgEGorAwCgoqBEAAAAAACA6z8gHCAQaisDAKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLIBZBAWohFiAWIA0gBUELayANIAVBC2tIG0EBakECbUgNAAsLQQsgDCAMQQtIG0ECbSEWIBYgDSAFQQtrIA0gBUELa0gbQQJtSARAA0AgEyAHbEECIBZsQQFqIAZsaiEUIBMgCWwgFiAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQX8gCGxqQQhsaiEYIAEgFSAKakECIAhsakEIbGohGSABIBUgCmpBCGxqIRogASAVIApqIAhqQQhsaiEbQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICAgFyAQav0ABAD98gELIB/9DAAAAAAAALA/AAAAAAAAsD8gGCAQav0ABAAgGSAQav0ABAD98AH98gH97QH9DAAAAAAAAOI/AAAAAAAA4j8gGiAQav0ABAAgGyAQav0ABAD98AH98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEAAAAAAAAsD8gGCAQaisDACAZIBBqKwMAoKKaRAAAAAAAAOI/IBogEGorAwAgGyAQaisDAKCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCyAWQQFqIRYgFiANIAVBC2sgDSAFQQtrSBtBAm1IDQALCyAFQQtrIA1IIAVBC2sgDEhLBEAgEyAHbCAFQQtrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakF/IAhsakEIbGohGSABIBUgCmpBfSAIbGpBCGxqIRogASAVIApqQXwgCGxqQQhsaiEbIAEgFSAKakF6IAhsakEIbGohHCABIBUgCmpBeyAIbGpBCGxqIR0gASAVIApqQXkgCGxqQQhsaiEeQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICAgFyAQav0ABAD98gELIB/9DAAAAAAAAFA/AAAAAAAAUD8gGCAQav0ABAD98gH97QH9DAAAAAAAAFg/AAAAAAAAWD8gGSAQav0ABAD98gH98AH9DAAAAAAAgJg/AAAAAACAmD8gGiAQav0ABAD98gH98QH9DAAAAAAAALg/AAAAAAAAuD8gGyAQav0ABAAgHCAQav0ABAD98AH98gH98AH9DAAAAAAAgOs/AAAAAACA6z8gHSAQav0ABAD98gH98AH9DAAAAAAAAJg/AAAAAAAAmD8gHiAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEAAAAAAAAUD8gGCAQaisDAKKaRAAAAAAAAFg/IBkgEGorAwCioEQAAAAAAICYPyAaIBBqKwMAoqFEAAAAAAAAuD8gGyAQaisDACAcIBBqKwMAoKKgRAAAAAAAgOs/IB0gEGorAwCioEQAAAAAAACYPyAeIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIAVBCmsgDUggBUEKayAMSEsEQCATIAdsIAVBCmsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF9IAhsakEIbGohGiABIBUgCmpBfCAIbGpBCGxqIRsgASAVIApqQXsgCGxqQQhsaiEcIAEgFSAKakF6IAhsakEIbGohHUEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAgIBcgEGr9AAQA/fIBCyAf/QxVVVVVVVVlP1VVVVVVVWU/IBggEGr9AAQA/fIB/e0B/QwAAAAAAABwPwAAAAAAAHA/IBkgEGr9AAQA/fIB/fAB/QxVVVVVVVWwP1VVVVVVVbA/IBogEGr9AAQA/fIB/fEB/QwAAAAAAADiPwAAAAAAAOI/IBsgEGr9AAQAIBwgEGr9AAQA/fAB/fIB/fAB/QwAAAAAAACwPwAAAAAAALA/IB0gEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRFVVVVVVVWU/IBggEGorAwCimkQAAAAAAABwPyAZIBBqKwMAoqBEVVVVVVVVsD8gGiAQaisDAKKhRAAAAAAAAOI/IBsgEGorAwAgHCAQaisDAKCioEQAAAAAAACwPyAdIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIAVBCWsgDUggBUEJayAMSEsEQCATIAdsIAVBCWsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF+IAhsakEIbGohGiABIBUgCmpBfSAIbGpBCGxqIRsgASAVIApqQXwgCGxqQQhsaiEcIAEgFSAKakF7IAhsakEIbGohHSABIBUgCmpBeiAIbGpBCGxqIR5BACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgICAXIBBq/QAEAP3yAQsgH/0MAAAAAAAAej8AAAAAAAB6PyAYIBBq/QAEAP3yAf0MAAAAAAAAhj8AAAAAAACGPyAZIBBq/QAEAP3yAf3xAf0MAAAAAACAlT8AAAAAAICVPyAaIBBq/QAEAP3yAf3xAf0MAAAAAACAuD8AAAAAAIC4PyAbIBBq/QAEAP3yAf3wAf0MAAAAAACA6z8AAAAAAIDrPyAcIBBq/QAEAP3yAf3wAf0MAAAAAAAAuD8AAAAAAAC4PyAdIBBq/QAEAP3yAf3wAf0MAAAAAAAAmD8AAAAAAACYPyAeIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQAAAAAAAB6PyAYIBBqKwMAokQAAAAAAACGPyAZIBBqKwMAoqFEAAAAAACAlT8gGiAQaisDAKKhRAAAAAAAgLg/IBsgEGorAwCioEQAAAAAAIDrPyAcIBBqKwMAoqBEAAAAAAAAuD8gHSAQaisDAKKgRAAAAAAAAJg/IB4gEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgBUEIayANSCAFQQhrIAxISwRAIBMgB2wgBUEIayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRkgASAVIApqQX4gCGxqQQhsaiEaIAEgFSAKakF9IAhsakEIbGohGyABIBUgCmpBfCAIbGpBCGxqIRwgASAVIApqQXsgCGxqQQhsaiEdQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICAgFyAQav0ABAD98gELIB/9DKuqqqqqqp4/q6qqqqqqnj8gGCAQav0ABAD98gH9DKuqqqqqqqg/q6qqqqqqqD8gGSAQav0ABAD98gH98QH9DKuqqqqqqqw/q6qqqqqqrD8gGiAQav0ABAD98gH98QH9DAAAAAAAYOI/AAAAAABg4j8gGyAQav0ABAD98gH98AH9DAAAAAAAAOI/AAAAAAAA4j8gHCAQav0ABAD98gH98AH9DAAAAAAAALA/AAAAAAAAsD8gHSAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEq6qqqqqqnj8gGCAQaisDAKJEq6qqqqqqqD8gGSAQaisDAKKhRKuqqqqqqqw/IBogEGorAwCioUQAAAAAAGDiPyAbIBBqKwMAoqBEAAAAAAAA4j8gHCAQaisDAKKgRAAAAAAAALA/IB0gEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgBUEHayANSCAFQQdrIAxISwRAIBMgB2wgBUEHayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRkgASAVIApqQX4gCGxqQQhsaiEaIAEgFSAKakF9IAhsakEIbGohGyABIBUgCmpBfCAIbGpBCGxqIRwgASAVIApqQXsgCGxqQQhsaiEdQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICAgFyAQav0ABAD98gELIB/9DKuqqqqqqpo/q6qqqqqqmj8gGCAQav0ABAD98gH9DAAAAAAAgK0/AAAAAACArT8gGSAQav0ABAD98gH98QH9DAAAAAAAgLU/AAAAAACAtT8gGiAQav0ABAD98gH98AH9DKuqqqqqEuw/q6qqqqoS7D8gGyAQav0ABAD98gH98AH9DAAAAAAAALg/AAAAAAAAuD8gHCAQav0ABAD98gH98AH9DAAAAAAAAJg/AAAAAAAAmD8gHSAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEq6qqqqqqmj8gGCAQaisDAKJEAAAAAACArT8gGSAQaisDAKKhRAAAAAAAgLU/IBogEGorAwCioESrqqqqqhLsPyAbIBBqKwMAoqBEAAAAAAAAuD8gHCAQaisDAKKgRAAAAAAAAJg/IB0gEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgBUEGayANSCAFQQZrIAxISwRAIBMgB2wgBUEGayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRkgASAVIApqQX4gCGxqQQhsaiEaIAEgFSAKakF9IAhsakEIbGohGyABIBUgCmpBfCAIbGpBCGxqIRxBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgICAXIBBq/QAEAP3yAQsgH/0MAAAAAAAAoj8AAAAAAACiPyAYIBBq/QAEAP3yAf3tAf0MAAAAAAAAlD8AAAAAAACUPyAZIBBq/QAEAP3yAf3wAf0MAAAAAAAg4D8AAAAAACDgPyAaIBBq/QAEAP3yAf3wAf0MAAAAAABg4j8AAAAAAGDiPyAbIBBq/QAEAP3yAf3wAf0MAAAAAAAAsD8AAAAAAACwPyAcIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQAAAAAAACiPyAYIBBqKwMAoppEAAAAAAAAlD8gGSAQaisDAKKgRAAAAAAAIOA/IBogEGorAwCioEQAAAAAAGDiPyAbIBBqKwMAoqBEAAAAAAAAsD8gHCAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyAFQQVrIA1IIAVBBWsgDEhLBEAgEyAHbCAFQQVrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakF/IAhsakEIbGohGSABIBUgCmpBfiAIbGpBCGxqIRogASAVIApqQX0gCGxqQQhsaiEbIAEgFSAKakF8IAhsakEIbGohHEEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAgIBcgEGr9AAQA/fIBCyAf/Qyrqqqqquq7P6uqqqqq6rs/IBggEGr9AAQA/fIB/e0B/QxVVVVVVRXRP1VVVVVVFdE/IBkgEGr9AAQA/fIB/fAB/QyrqqqqqqLoP6uqqqqqoug/IBogEGr9AAQA/fIB/fAB/QwAAAAAAIC4PwAAAAAAgLg/IBsgEGr9AAQA/fIB/fAB/QwAAAAAAACYPwAAAAAAAJg/IBwgEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRKuqqqqq6rs/IBggEGorAwCimkRVVVVVVRXRPyAZIBBqKwMAoqBEq6qqqqqi6D8gGiAQaisDAKKgRAAAAAAAgLg/IBsgEGorAwCioEQAAAAAAACYPyAcIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIAVBBGsgDUggBUEEayAMSEsEQCATIAdsIAVBBGsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF+IAhsakEIbGohGiABIBUgCmpBfSAIbGpBCGxqIRtBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgICAXIBBq/QAEAP3yAQsgH/0MNNaHxvrQwD801ofG+tDAPyAYIBBq/QAEAP3yAf3tAf0MGutDY31o5j8a60NjfWjmPyAZIBBq/QAEAP3yAf3wAf0M5hS8nIKX3z/mFLycgpffPyAaIBBq/QAEAP3yAf3wAf0MAAAAAAAAsD8AAAAAAACwPyAbIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQ01ofG+tDAPyAYIBBqKwMAoppEGutDY31o5j8gGSAQaisDAKKgROYUvJyCl98/IBogEGorAwCioEQAAAAAAACwPyAbIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIAVBA2sgDUggBUEDayAMSEsEQCATIAdsIAVBA2sgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF+IAhsakEIbGohGiABIBUgCmpBfSAIbGpBCGxqIRtBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgICAXIBBq/QAEAP3yAQsgH/0MKmvKmrKmpD8qa8qasqakPyAYIBBq/QAEAP3yAf0M9AV9QV+Q7D/0BX1BX5DsPyAZIBBq/QAEAP3yAf3wAf0MAAAAAAAAuD8AAAAAAAC4PyAaIBBq/QAEAP3yAf3wAf0M1pQ1ZU1Zmz/WlDVlTVmbPyAbIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQqa8qasqakPyAYIBBqKwMAokT0BX1BX5DsPyAZIBBqKwMAoqBEAAAAAAAAuD8gGiAQaisDAKKgRNaUNWVNWZs/IBsgEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgBUECayANSCAFQQJrIAxISwRAIBMgB2wgBUECayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRkgASAVIApqQX4gCGxqQQhsaiEaQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICAgFyAQav0ABAD98gELIB/9DHFS9+WxFd0/cVL35bEV3T8gGCAQav0ABAD98gH9DI+tCBpO6uI/j60IGk7q4j8gGSAQav0ABAD98gH98AH9DHlsRdBwUqc/eWxF0HBSpz8gGiAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEcVL35bEV3T8gGCAQaisDAKJEj60IGk7q4j8gGSAQaisDAKKgRHlsRdBwUqc/IBogEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgBUEBayANSCAFQQFrIAxISwRAIBMgB2wgBUEBayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRkgASAVIApqQX4gCGxqQQhsaiEaQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICAgFyAQav0ABAD98gELIB/9DFpaWlpaGu4/WlpaWloa7j8gGCAQav0ABAD98gH9DFpaWlpaWr4/WlpaWlpavj8gGSAQav0ABAD98gH98AH9DFpaWlpaWq4/WlpaWlparj8gGiAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEWlpaWloa7j8gGCAQaisDAKJEWlpaWlpavj8gGSAQaisDAKKgRFpaWlpaWq4/IBogEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgE0EBaiETIBMgD0gNAAsLCw==",
};
