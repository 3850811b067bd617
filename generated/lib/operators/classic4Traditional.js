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
    wasm: "AGFzbQEAAAABFAFgEH9/fHx/f39/f39/f39/f38AAhYBB2J5cGFydHMGbWVtb3J5AgMAgIAEAwUEAAAAAAcdBARmMmNYAAAEZjJjWQABBGMyZlgAAgRjMmZZAAMKmu8BBLcVBAJ/AXsGfwJ7IAL9FCEZIAP9FCEaIA4hEyATIA9IBEADQCAMIRQgFCANSARAA0AgEyAHbCAUIAZsaiEVIBMgCWwgFCAIbGohFkEAIAtIQQAgCkhLBEAgASAWQQhsaiEXIAAgFUEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJEWlpaWloa3j8gFysDAKJEPDw8PDw86T8gFysDCKKgRB4eHh4eHqo/IBcrAxCioEQ8PDw8PDzIPyAXKwMYoqFEtbS0tLS0wz8gFysDIKKhRGlpaWlpaak/IBcrAyiioUTT0tLS0tKiPyAXKwMwoqBEpqWlpaWlpT8gFysDOKKgRFpaWlpaWoI/IBcrA0CioEQeHh4eHh5uPyAXKwNIoqFEl5aWlpaWVj8gFysDUKKhoqA5AwALQQEgC0hBASAKSEsEQCABIBZBCGxqIRcgACAVQQFqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkRbETSc1H2RPyAXKwMAokSPrQgaTurSPyAXKwMIoqBEJ3VfHlvR1D8gFysDEKKgRF8eWxE0nNI/IBcrAxiioESLoOGk7su7PyAXKwMgoqBEnNR9eWxFgD8gFysDKKKgRAAAAAAAAJg/IBcrAzCioUQndV8eWxGUPyAXKwM4oqFERdBwUvflcT8gFysDQKKhRJS6L4+tCFo/IBcrA0iioETvy2MrgoZDPyAXKwNQoqCioDkDAAtBAiALSEECIApISwRAIAEgFkEIbGohFyAAIBVBAmpBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRAAAAAAAAIi/IBcrAwAgFysDQKCiRAAAAAAAAKA/IBcrAwggFysDOKCioUQAAAAAAACoPyAXKwMQIBcrAzCgoqBEAAAAAAAA0j8gFysDGCAXKwMooKKgRAAAAAAAgNs/IBcrAyCioKKgOQMAC0EDIAtIQQMgCkhLBEAgASAWQQJqQQhsaiEXIAAgFUEDakEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJEAAAAAAAAiL8gFysDACAXKwNAoKJEAAAAAAAAoD8gFysDCCAXKwM4oKKhRAAAAAAAAKg/IBcrAxAgFysDMKCioEQAAAAAAADSPyAXKwMYIBcrAyigoqBEAAAAAACA2z8gFysDIKKgoqA5AwALIAEgFkECQQQgCiAKQQRIG2xqQQRrQQhsaiEXIAAgFUEEIAogCkEESBtqQQhsaiEYQQAhEEEAIBUgCyAFQQRrIAsgBUEEa0gbaiAVQQQgCiAKQQRIG2prQQFtIBUgCyAFQQRrIAsgBUEEa0gbaiAVQQQgCiAKQQRIG2prQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBggEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGiAYIBBq/QAEAP3yAQsgGf0MAAAAAAAAiL8AAAAAAACIvyAXIBBBAmxqIBcgEEECbGr9XQMA/VcDEAEgFyAQQQJsaiAXIBBBAmxq/V0DQP1XA1AB/fAB/fIB/QwAAAAAAACgPwAAAAAAAKA/IBcgEEECbGogFyAQQQJsav1dAwj9VwMYASAXIBBBAmxqIBcgEEECbGr9XQM4/VcDSAH98AH98gH98QH9DAAAAAAAAKg/AAAAAAAAqD8gFyAQQQJsaiAXIBBBAmxq/V0DEP1XAyABIBcgEEECbGogFyAQQQJsav1dAzD9VwNAAf3wAf3yAf3wAf0MAAAAAAAA0j8AAAAAAADSPyAXIBBBAmxqIBcgEEECbGr9XQMY/VcDKAEgFyAQQQJsaiAXIBBBAmxq/V0DKP1XAzgB/fAB/fIB/fAB/QwAAAAAAIDbPwAAAAAAgNs/IBcgEEECbGogFyAQQQJsav1dAyD9VwMwAf3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBggEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYIBBqKwMAogsgAkQAAAAAAACIvyAXIBBBAmxqKwMAIBcgEEECbGorA0CgokQAAAAAAACgPyAXIBBBAmxqKwMIIBcgEEECbGorAzigoqFEAAAAAAAAqD8gFyAQQQJsaisDECAXIBBBAmxqKwMwoKKgRAAAAAAAANI/IBcgEEECbGorAxggFyAQQQJsaisDKKCioEQAAAAAAIDbPyAXIBBBAmxqKwMgoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsgBUEEayALSCAFQQRrIApISwRAIAAgFSAFQQRrakEIbGohFyABIBYgBEEBa2pBCmtBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRAAAAAAAAIi/IBgrA0AgGCsDAKCiRAAAAAAAAKA/IBgrAzggGCsDCKCioUQAAAAAAACoPyAYKwMwIBgrAxCgoqBEAAAAAAAA0j8gGCsDKCAYKwMYoKKgRAAAAAAAgNs/IBgrAyCioKKgOQMACyAFQQNrIAtIIAVBA2sgCkhLBEAgACAVIAVBA2tqQQhsaiEXIAEgFiAEQQFrakEIa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEAAAAAAAAiL8gGCsDQCAYKwMAoKJEAAAAAAAAoD8gGCsDOCAYKwMIoKKhRAAAAAAAAKg/IBgrAzAgGCsDEKCioEQAAAAAAADSPyAYKwMoIBgrAxigoqBEAAAAAACA2z8gGCsDIKKgoqA5AwALIAVBAmsgC0ggBUECayAKSEsEQCAAIBUgBUECa2pBCGxqIRcgASAWIARBAWtqQQprQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkRbETSc1H2RPyAYKwNQokSPrQgaTurSPyAYKwNIoqBEJ3VfHlvR1D8gGCsDQKKgRF8eWxE0nNI/IBgrAziioESLoOGk7su7PyAYKwMwoqBEnNR9eWxFgD8gGCsDKKKgRAAAAAAAAJg/IBgrAyCioUQndV8eWxGUPyAYKwMYoqFERdBwUvflcT8gGCsDEKKhRJS6L4+tCFo/IBgrAwiioETvy2MrgoZDPyAYKwMAoqCioDkDAAsgBUEBayALSCAFQQFrIApISwRAIAAgFSAFQQFrakEIbGohFyABIBYgBEEBa2pBCmtBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRFpaWlpaGt4/IBgrA1CiRDw8PDw8POk/IBgrA0iioEQeHh4eHh6qPyAYKwNAoqBEPDw8PDw8yD8gGCsDOKKhRLW0tLS0tMM/IBgrAzCioURpaWlpaWmpPyAYKwMooqFE09LS0tLSoj8gGCsDIKKgRKalpaWlpaU/IBgrAxiioERaWlpaWlqCPyAYKwMQoqBEHh4eHh4ebj8gGCsDCKKhRJeWlpaWllY/IBgrAwCioaKgOQMACyAUQQFqIRQgFCANSA0ACwsgE0EBaiETIBMgD0gNAAsLC+g/BAJ/AXsQfwJ7IAL9FCEjIAP9FCEkIA4hEyATIA9IBEADQEEAIA1IQQAgDEhLBEAgEyAHbCEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBAiAIbGpBCGxqIRogASAVIApqQQMgCGxqQQhsaiEbIAEgFSAKakEEIAhsakEIbGohHCABIBUgCmpBBSAIbGpBCGxqIR0gASAVIApqQQYgCGxqQQhsaiEeIAEgFSAKakEHIAhsakEIbGohHyABIBUgCmpBCCAIbGpBCGxqISAgASAVIApqQQkgCGxqQQhsaiEhIAEgFSAKakEKIAhsakEIbGohIkEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAkIBcgEGr9AAQA/fIBCyAj/QxaWlpaWhreP1paWlpaGt4/IBggEGr9AAQA/fIB/Qw8PDw8PDzpPzw8PDw8POk/IBkgEGr9AAQA/fIB/fAB/QweHh4eHh6qPx4eHh4eHqo/IBogEGr9AAQA/fIB/fAB/Qw8PDw8PDzIPzw8PDw8PMg/IBsgEGr9AAQA/fIB/fEB/Qy1tLS0tLTDP7W0tLS0tMM/IBwgEGr9AAQA/fIB/fEB/QxpaWlpaWmpP2lpaWlpaak/IB0gEGr9AAQA/fIB/fEB/QzT0tLS0tKiP9PS0tLS0qI/IB4gEGr9AAQA/fIB/fAB/QympaWlpaWlP6alpaWlpaU/IB8gEGr9AAQA/fIB/fAB/QxaWlpaWlqCP1paWlpaWoI/ICAgEGr9AAQA/fIB/fAB/QweHh4eHh5uPx4eHh4eHm4/ICEgEGr9AAQA/fIB/fEB/QyXlpaWlpZWP5eWlpaWllY/ICIgEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRFpaWlpaGt4/IBggEGorAwCiRDw8PDw8POk/IBkgEGorAwCioEQeHh4eHh6qPyAaIBBqKwMAoqBEPDw8PDw8yD8gGyAQaisDAKKhRLW0tLS0tMM/IBwgEGorAwCioURpaWlpaWmpPyAdIBBqKwMAoqFE09LS0tLSoj8gHiAQaisDAKKgRKalpaWlpaU/IB8gEGorAwCioERaWlpaWlqCPyAgIBBqKwMAoqBEHh4eHh4ebj8gISAQaisDAKKhRJeWlpaWllY/ICIgEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBASANSEEBIAxISwRAIBMgB2wgBmohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRkgASAVIApqQQIgCGxqQQhsaiEaIAEgFSAKakEDIAhsakEIbGohGyABIBUgCmpBBCAIbGpBCGxqIRwgASAVIApqQQUgCGxqQQhsaiEdIAEgFSAKakEGIAhsakEIbGohHiABIBUgCmpBByAIbGpBCGxqIR8gASAVIApqQQggCGxqQQhsaiEgIAEgFSAKakEJIAhsakEIbGohISABIBUgCmpBCiAIbGpBCGxqISJBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgJCAXIBBq/QAEAP3yAQsgI/0MWxE0nNR9kT9bETSc1H2RPyAYIBBq/QAEAP3yAf0Mj60IGk7q0j+PrQgaTurSPyAZIBBq/QAEAP3yAf3wAf0MJ3VfHlvR1D8ndV8eW9HUPyAaIBBq/QAEAP3yAf3wAf0MXx5bETSc0j9fHlsRNJzSPyAbIBBq/QAEAP3yAf3wAf0Mi6DhpO7Luz+LoOGk7su7PyAcIBBq/QAEAP3yAf3wAf0MnNR9eWxFgD+c1H15bEWAPyAdIBBq/QAEAP3yAf3wAf0MAAAAAAAAmD8AAAAAAACYPyAeIBBq/QAEAP3yAf3xAf0MJ3VfHlsRlD8ndV8eWxGUPyAfIBBq/QAEAP3yAf3xAf0MRdBwUvflcT9F0HBS9+VxPyAgIBBq/QAEAP3yAf3xAf0MlLovj60IWj+Uui+PrQhaPyAhIBBq/QAEAP3yAf3wAf0M78tjK4KGQz/vy2MrgoZDPyAiIBBq/QAEAP3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkRbETSc1H2RPyAYIBBqKwMAokSPrQgaTurSPyAZIBBqKwMAoqBEJ3VfHlvR1D8gGiAQaisDAKKgRF8eWxE0nNI/IBsgEGorAwCioESLoOGk7su7PyAcIBBqKwMAoqBEnNR9eWxFgD8gHSAQaisDAKKgRAAAAAAAAJg/IB4gEGorAwCioUQndV8eWxGUPyAfIBBqKwMAoqFERdBwUvflcT8gICAQaisDAKKhRJS6L4+tCFo/ICEgEGorAwCioETvy2MrgoZDPyAiIBBqKwMAoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQQIgDUhBAiAMSEsEQCATIAdsQQIgBmxqIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQQggCGxqQQhsaiEZIAEgFSAKaiAIakEIbGohGiABIBUgCmpBByAIbGpBCGxqIRsgASAVIApqQQIgCGxqQQhsaiEcIAEgFSAKakEGIAhsakEIbGohHSABIBUgCmpBAyAIbGpBCGxqIR4gASAVIApqQQUgCGxqQQhsaiEfIAEgFSAKakEEIAhsakEIbGohIEEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAkIBcgEGr9AAQA/fIBCyAj/QwAAAAAAACIvwAAAAAAAIi/IBggEGr9AAQAIBkgEGr9AAQA/fAB/fIB/QwAAAAAAACgPwAAAAAAAKA/IBogEGr9AAQAIBsgEGr9AAQA/fAB/fIB/fEB/QwAAAAAAACoPwAAAAAAAKg/IBwgEGr9AAQAIB0gEGr9AAQA/fAB/fIB/fAB/QwAAAAAAADSPwAAAAAAANI/IB4gEGr9AAQAIB8gEGr9AAQA/fAB/fIB/fAB/QwAAAAAAIDbPwAAAAAAgNs/ICAgEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRAAAAAAAAIi/IBggEGorAwAgGSAQaisDAKCiRAAAAAAAAKA/IBogEGorAwAgGyAQaisDAKCioUQAAAAAAACoPyAcIBBqKwMAIB0gEGorAwCgoqBEAAAAAAAA0j8gHiAQaisDACAfIBBqKwMAoKKgRAAAAAAAgNs/ICAgEGorAwCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBAyANSEEDIAxISwRAIBMgB2xBAyAGbGohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakECIAhsakEIbGohGCABIBUgCmpBCiAIbGpBCGxqIRkgASAVIApqQQMgCGxqQQhsaiEaIAEgFSAKakEJIAhsakEIbGohGyABIBUgCmpBBCAIbGpBCGxqIRwgASAVIApqQQggCGxqQQhsaiEdIAEgFSAKakEFIAhsakEIbGohHiABIBUgCmpBByAIbGpBCGxqIR8gASAVIApqQQYgCGxqQQhsaiEgQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICQgFyAQav0ABAD98gELICP9DAAAAAAAAIi/AAAAAAAAiL8gGCAQav0ABAAgGSAQav0ABAD98AH98gH9DAAAAAAAAKA/AAAAAAAAoD8gGiAQav0ABAAgGyAQav0ABAD98AH98gH98QH9DAAAAAAAAKg/AAAAAAAAqD8gHCAQav0ABAAgHSAQav0ABAD98AH98gH98AH9DAAAAAAAANI/AAAAAAAA0j8gHiAQav0ABAAgHyAQav0ABAD98AH98gH98AH9DAAAAAAAgNs/AAAAAACA2z8gICAQav0ABAD98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEAAAAAAAAiL8gGCAQaisDACAZIBBqKwMAoKJEAAAAAAAAoD8gGiAQaisDACAbIBBqKwMAoKKhRAAAAAAAAKg/IBwgEGorAwAgHSAQaisDAKCioEQAAAAAAADSPyAeIBBqKwMAIB8gEGorAwCgoqBEAAAAAACA2z8gICAQaisDAKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0EEIAwgDEEESBshFiAWIA0gBUEEayANIAVBBGtIG0gEQANAIBMgB2wgFiAGbGohFCATIAlsQQIgFmwgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakF8IAhsakEIbGohGCABIBUgCmpBBCAIbGpBCGxqIRkgASAVIApqQX0gCGxqQQhsaiEaIAEgFSAKakEDIAhsakEIbGohGyABIBUgCmpBfiAIbGpBCGxqIRwgASAVIApqQQIgCGxqQQhsaiEdIAEgFSAKakF/IAhsakEIbGohHiABIBUgCmogCGpBCGxqIR8gASAVIApqQQhsaiEgQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICQgFyAQav0ABAD98gELICP9DAAAAAAAAIi/AAAAAAAAiL8gGCAQav0ABAAgGSAQav0ABAD98AH98gH9DAAAAAAAAKA/AAAAAAAAoD8gGiAQav0ABAAgGyAQav0ABAD98AH98gH98QH9DAAAAAAAAKg/AAAAAAAAqD8gHCAQav0ABAAgHSAQav0ABAD98AH98gH98AH9DAAAAAAAANI/AAAAAAAA0j8gHiAQav0ABAAgHyAQav0ABAD98AH98gH98AH9DAAAAAAAgNs/AAAAAACA2z8gICAQav0ABAD98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEAAAAAAAAiL8gGCAQaisDACAZIBBqKwMAoKJEAAAAAAAAoD8gGiAQaisDACAbIBBqKwMAoKKhRAAAAAAAAKg/IBwgEGorAwAgHSAQaisDAKCioEQAAAAAAADSPyAeIBBqKwMAIB8gEGorAwCgoqBEAAAAAACA2z8gICAQaisDAKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLIBZBAWohFiAWIA0gBUEEayANIAVBBGtIG0gNAAsLIAVBBGsgDUggBUEEayAMSEsEQCATIAdsIAVBBGsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBfiAIbGpBCGxqIRggASAVIApqQXYgCGxqQQhsaiEZIAEgFSAKakF9IAhsakEIbGohGiABIBUgCmpBdyAIbGpBCGxqIRsgASAVIApqQXwgCGxqQQhsaiEcIAEgFSAKakF4IAhsakEIbGohHSABIBUgCmpBeyAIbGpBCGxqIR4gASAVIApqQXkgCGxqQQhsaiEfIAEgFSAKakF6IAhsakEIbGohIEEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAkIBcgEGr9AAQA/fIBCyAj/QwAAAAAAACIvwAAAAAAAIi/IBggEGr9AAQAIBkgEGr9AAQA/fAB/fIB/QwAAAAAAACgPwAAAAAAAKA/IBogEGr9AAQAIBsgEGr9AAQA/fAB/fIB/fEB/QwAAAAAAACoPwAAAAAAAKg/IBwgEGr9AAQAIB0gEGr9AAQA/fAB/fIB/fAB/QwAAAAAAADSPwAAAAAAANI/IB4gEGr9AAQAIB8gEGr9AAQA/fAB/fIB/fAB/QwAAAAAAIDbPwAAAAAAgNs/ICAgEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRAAAAAAAAIi/IBggEGorAwAgGSAQaisDAKCiRAAAAAAAAKA/IBogEGorAwAgGyAQaisDAKCioUQAAAAAAACoPyAcIBBqKwMAIB0gEGorAwCgoqBEAAAAAAAA0j8gHiAQaisDACAfIBBqKwMAoKKgRAAAAAAAgNs/ICAgEGorAwCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgBUEDayANSCAFQQNrIAxISwRAIBMgB2wgBUEDayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBeCAIbGpBCGxqIRkgASAVIApqQX8gCGxqQQhsaiEaIAEgFSAKakF5IAhsakEIbGohGyABIBUgCmpBfiAIbGpBCGxqIRwgASAVIApqQXogCGxqQQhsaiEdIAEgFSAKakF9IAhsakEIbGohHiABIBUgCmpBeyAIbGpBCGxqIR8gASAVIApqQXwgCGxqQQhsaiEgQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICQgFyAQav0ABAD98gELICP9DAAAAAAAAIi/AAAAAAAAiL8gGCAQav0ABAAgGSAQav0ABAD98AH98gH9DAAAAAAAAKA/AAAAAAAAoD8gGiAQav0ABAAgGyAQav0ABAD98AH98gH98QH9DAAAAAAAAKg/AAAAAAAAqD8gHCAQav0ABAAgHSAQav0ABAD98AH98gH98AH9DAAAAAAAANI/AAAAAAAA0j8gHiAQav0ABAAgHyAQav0ABAD98AH98gH98AH9DAAAAAAAgNs/AAAAAACA2z8gICAQav0ABAD98gH98AH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEAAAAAAAAiL8gGCAQaisDACAZIBBqKwMAoKJEAAAAAAAAoD8gGiAQaisDACAbIBBqKwMAoKKhRAAAAAAAAKg/IBwgEGorAwAgHSAQaisDAKCioEQAAAAAAADSPyAeIBBqKwMAIB8gEGorAwCgoqBEAAAAAACA2z8gICAQaisDAKKgoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyAFQQJrIA1IIAVBAmsgDEhLBEAgEyAHbCAFQQJrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakF/IAhsakEIbGohGSABIBUgCmpBfiAIbGpBCGxqIRogASAVIApqQX0gCGxqQQhsaiEbIAEgFSAKakF8IAhsakEIbGohHCABIBUgCmpBeyAIbGpBCGxqIR0gASAVIApqQXogCGxqQQhsaiEeIAEgFSAKakF5IAhsakEIbGohHyABIBUgCmpBeCAIbGpBCGxqISAgASAVIApqQXcgCGxqQQhsaiEhIAEgFSAKakF2IAhsakEIbGohIkEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAkIBcgEGr9AAQA/fIBCyAj/QxbETSc1H2RP1sRNJzUfZE/IBggEGr9AAQA/fIB/QyPrQgaTurSP4+tCBpO6tI/IBkgEGr9AAQA/fIB/fAB/QwndV8eW9HUPyd1Xx5b0dQ/IBogEGr9AAQA/fIB/fAB/QxfHlsRNJzSP18eWxE0nNI/IBsgEGr9AAQA/fIB/fAB/QyLoOGk7su7P4ug4aTuy7s/IBwgEGr9AAQA/fIB/fAB/Qyc1H15bEWAP5zUfXlsRYA/IB0gEGr9AAQA/fIB/fAB/QwAAAAAAACYPwAAAAAAAJg/IB4gEGr9AAQA/fIB/fEB/QwndV8eWxGUPyd1Xx5bEZQ/IB8gEGr9AAQA/fIB/fEB/QxF0HBS9+VxP0XQcFL35XE/ICAgEGr9AAQA/fIB/fEB/QyUui+PrQhaP5S6L4+tCFo/ICEgEGr9AAQA/fIB/fAB/Qzvy2MrgoZDP+/LYyuChkM/ICIgEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRFsRNJzUfZE/IBggEGorAwCiRI+tCBpO6tI/IBkgEGorAwCioEQndV8eW9HUPyAaIBBqKwMAoqBEXx5bETSc0j8gGyAQaisDAKKgRIug4aTuy7s/IBwgEGorAwCioESc1H15bEWAPyAdIBBqKwMAoqBEAAAAAAAAmD8gHiAQaisDAKKhRCd1Xx5bEZQ/IB8gEGorAwCioURF0HBS9+VxPyAgIBBqKwMAoqFElLovj60IWj8gISAQaisDAKKgRO/LYyuChkM/ICIgEGorAwCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgBUEBayANSCAFQQFrIAxISwRAIBMgB2wgBUEBayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRkgASAVIApqQX4gCGxqQQhsaiEaIAEgFSAKakF9IAhsakEIbGohGyABIBUgCmpBfCAIbGpBCGxqIRwgASAVIApqQXsgCGxqQQhsaiEdIAEgFSAKakF6IAhsakEIbGohHiABIBUgCmpBeSAIbGpBCGxqIR8gASAVIApqQXggCGxqQQhsaiEgIAEgFSAKakF3IAhsakEIbGohISABIBUgCmpBdiAIbGpBCGxqISJBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgJCAXIBBq/QAEAP3yAQsgI/0MWlpaWloa3j9aWlpaWhrePyAYIBBq/QAEAP3yAf0MPDw8PDw86T88PDw8PDzpPyAZIBBq/QAEAP3yAf3wAf0MHh4eHh4eqj8eHh4eHh6qPyAaIBBq/QAEAP3yAf3wAf0MPDw8PDw8yD88PDw8PDzIPyAbIBBq/QAEAP3yAf3xAf0MtbS0tLS0wz+1tLS0tLTDPyAcIBBq/QAEAP3yAf3xAf0MaWlpaWlpqT9paWlpaWmpPyAdIBBq/QAEAP3yAf3xAf0M09LS0tLSoj/T0tLS0tKiPyAeIBBq/QAEAP3yAf3wAf0MpqWlpaWlpT+mpaWlpaWlPyAfIBBq/QAEAP3yAf3wAf0MWlpaWlpagj9aWlpaWlqCPyAgIBBq/QAEAP3yAf3wAf0MHh4eHh4ebj8eHh4eHh5uPyAhIBBq/QAEAP3yAf3xAf0Ml5aWlpaWVj+XlpaWlpZWPyAiIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkRaWlpaWhrePyAYIBBqKwMAokQ8PDw8PDzpPyAZIBBqKwMAoqBEHh4eHh4eqj8gGiAQaisDAKKgRDw8PDw8PMg/IBsgEGorAwCioUS1tLS0tLTDPyAcIBBqKwMAoqFEaWlpaWlpqT8gHSAQaisDAKKhRNPS0tLS0qI/IB4gEGorAwCioESmpaWlpaWlPyAfIBBqKwMAoqBEWlpaWlpagj8gICAQaisDAKKgRB4eHh4eHm4/ICEgEGorAwCioUSXlpaWlpZWPyAiIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIBNBAWohEyATIA9IDQALCwuUJgQCfwF7Bn8CeyAC/RQhGSAD/RQhGiAOIRMgEyAPSARAA0AgDCEUIBQgDUgEQANAIBMgB2wgFCAGbGohFSATIAlsIBQgCGxqIRZBACALSEEAIApISwRAIAEgFkEIbGohFyAAIBVBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRFpaWlpaGu4/IBcrAwCiRFpaWlpaWr4/IBcrAwiioERaWlpaWlquPyAXKwMQoqGioDkDAAtBASALSEEBIApISwRAIAEgFkEIbGohFyAAIBVBAWpBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRHFS9+WxFd0/IBcrAwCiRI+tCBpO6uI/IBcrAwiioER5bEXQcFKnPyAXKwMQoqGioDkDAAtBAiALSEECIApISwRAIAEgFkEIbGohFyAAIBVBAmpBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRCprypqypqQ/IBcrAwCiRPQFfUFfkOw/IBcrAwiioEQAAAAAAAC4PyAXKwMQoqBE1pQ1ZU1Zmz8gFysDGKKhoqA5AwALQQMgC0hBAyAKSEsEQCABIBZBCGxqIRcgACAVQQNqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkQ01ofG+tDAvyAXKwMAokQa60NjfWjmPyAXKwMIoqBE5hS8nIKX3z8gFysDEKKgRAAAAAAAALA/IBcrAxiioaKgOQMAC0EEIAtIQQQgCkhLBEAgASAWQQhsaiEXIAAgFUEEakEIbGohGCAYIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgGCsDAKILIAJEq6qqqqrqu78gFysDAKJEVVVVVVUV0T8gFysDCKKgRKuqqqqqoug/IBcrAxCioEQAAAAAAIC4PyAXKwMYoqBEAAAAAAAAmD8gFysDIKKhoqA5AwALQQUgC0hBBSAKSEsEQCABIBZBCGxqIRcgACAVQQVqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkQAAAAAAACivyAXKwMAokQAAAAAAACUPyAXKwMIoqBEAAAAAAAg4D8gFysDEKKgRAAAAAAAYOI/IBcrAxiioEQAAAAAAACwPyAXKwMgoqGioDkDAAtBBiALSEEGIApISwRAIAEgFkEIbGohFyAAIBVBBmpBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRKuqqqqqqpo/IBcrAwCiRAAAAAAAgK0/IBcrAwiioUQAAAAAAIC1PyAXKwMQoqBEq6qqqqoS7D8gFysDGKKgRAAAAAAAALg/IBcrAyCioEQAAAAAAACYPyAXKwMooqGioDkDAAtBByALSEEHIApISwRAIAEgFkEIbGohFyAAIBVBB2pBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRKuqqqqqqp4/IBcrAwCiRKuqqqqqqqg/IBcrAwiioUSrqqqqqqqsPyAXKwMQoqFEAAAAAABg4j8gFysDGKKgRAAAAAAAAOI/IBcrAyCioEQAAAAAAACwPyAXKwMooqGioDkDAAtBCCALSEEIIApISwRAIAEgFkEIbGohFyAAIBVBCGpBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRAAAAAAAAHo/IBcrAwCiRAAAAAAAAIY/IBcrAwiioUQAAAAAAICVPyAXKwMQoqFEAAAAAACAuD8gFysDGKKgRAAAAAAAgOs/IBcrAyCioEQAAAAAAAC4PyAXKwMooqBEAAAAAAAAmD8gFysDMKKhoqA5AwALQQkgC0hBCSAKSEsEQCABIBZBCGxqIRcgACAVQQlqQQhsaiEYIBggA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAYKwMAogsgAkRVVVVVVVVlvyAXKwMAokQAAAAAAABwPyAXKwMIoqBEVVVVVVVVsD8gFysDGKKhRAAAAAAAAOI/IBcrAyAgFysDKKCioEQAAAAAAACwPyAXKwMwoqGioDkDAAtBCiALSEEKIApISwRAIAEgFkEIbGohFyAAIBVBCmpBCGxqIRggGCADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBgrAwCiCyACRAAAAAAAAFC/IBcrAwCiRAAAAAAAAFg/IBcrAwiioEQAAAAAAICYPyAXKwMYoqFEAAAAAAAAuD8gFysDICAXKwMwoKKgRAAAAAAAgOs/IBcrAyiioEQAAAAAAACYPyAXKwM4oqGioDkDAAsgASAWQQsgCiAKQQtIG0EBakECbWpBAmtBCGxqIRcgACAVQQJBCyAKIApBC0gbQQFqQQJtbGpBCGxqIRhBACEQQQAgFSALIAVBC2sgCyAFQQtrSBtqIBVBAkELIAogCkELSBtBAWpBAm1samtBAWpBAm0gFSALIAVBC2sgCyAFQQtrSBtqIBVBAkELIAogCkELSBtBAWpBAm1samtBAWpBAm1BAEgbQQhsIREgESAQa0EQTwRAA0AgA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGiAYIBBBAmxqIBggEEECbGr9XQMA/VcDEAH98gELIBn9DAAAAAAAAJi/AAAAAAAAmL8gFyAQav0ABAAgFyAQav0ABCD98AH98gH9DAAAAAAAALg/AAAAAAAAuD8gFyAQav0ABAggFyAQav0ABBj98AH98gH98AH9DAAAAAAAgOs/AAAAAACA6z8gFyAQav0ABBD98gH98AH98gH98AEhEiAYIBBBAmxqIBL9WwMAACAYIBBBAmxqIBL9WwMQASAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgGCAQQQJsaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBggEEECbGorAwCiCyACRAAAAAAAAJi/IBcgEGorAwAgFyAQaisDIKCiRAAAAAAAALg/IBcgEGorAwggFyAQaisDGKCioEQAAAAAAIDrPyAXIBBqKwMQoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsgASAWQQsgCiAKQQtIG0ECbWpBAWtBCGxqIRcgACAVQQJBCyAKIApBC0gbQQJtbEEBampBCGxqIRhBACEQQQAgFSALIAVBC2sgCyAFQQtrSBtqIBVBAkELIAogCkELSBtBAm1sQQFqamtBAWpBAm0gFSALIAVBC2sgCyAFQQtrSBtqIBVBAkELIAogCkELSBtBAm1sQQFqamtBAWpBAm1BAEgbQQhsIREgESAQa0EQTwRAA0AgA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgGiAYIBBBAmxqIBggEEECbGr9XQMA/VcDEAH98gELIBn9DAAAAAAAALC/AAAAAAAAsL8gFyAQav0ABAAgFyAQav0ABBj98AH98gH9DAAAAAAAAOI/AAAAAAAA4j8gFyAQav0ABAggFyAQav0ABBD98AH98gH98AH98gH98AEhEiAYIBBBAmxqIBL9WwMAACAYIBBBAmxqIBL9WwMQASAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgGCAQQQJsaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBggEEECbGorAwCiCyACRAAAAAAAALC/IBcgEGorAwAgFyAQaisDGKCiRAAAAAAAAOI/IBcgEGorAwggFyAQaisDEKCioKKgOQMAIBBBCGohECARIBBrQQhPDQALCyAFQQtrIAtIIAVBC2sgCkhLBEAgACAVIAVBC2tqQQhsaiEXIAEgFiAEQQFrakEHa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEAAAAAAAAUL8gGCsDOKJEAAAAAAAAWD8gGCsDMKKgRAAAAAAAgJg/IBgrAyCioUQAAAAAAAC4PyAYKwMYIBgrAwigoqBEAAAAAACA6z8gGCsDEKKgRAAAAAAAAJg/IBgrAwCioaKgOQMACyAFQQprIAtIIAVBCmsgCkhLBEAgACAVIAVBCmtqQQhsaiEXIAEgFiAEQQFrakEGa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEVVVVVVVVZb8gGCsDMKJEAAAAAAAAcD8gGCsDKKKgRFVVVVVVVbA/IBgrAxiioUQAAAAAAADiPyAYKwMQIBgrAwigoqBEAAAAAAAAsD8gGCsDAKKhoqA5AwALIAVBCWsgC0ggBUEJayAKSEsEQCAAIBUgBUEJa2pBCGxqIRcgASAWIARBAWtqQQZrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkQAAAAAAAB6PyAYKwMwokQAAAAAAACGPyAYKwMooqFEAAAAAACAlT8gGCsDIKKhRAAAAAAAgLg/IBgrAxiioEQAAAAAAIDrPyAYKwMQoqBEAAAAAAAAuD8gGCsDCKKgRAAAAAAAAJg/IBgrAwCioaKgOQMACyAFQQhrIAtIIAVBCGsgCkhLBEAgACAVIAVBCGtqQQhsaiEXIAEgFiAEQQFrakEFa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEq6qqqqqqnj8gGCsDKKJEq6qqqqqqqD8gGCsDIKKhRKuqqqqqqqw/IBgrAxiioUQAAAAAAGDiPyAYKwMQoqBEAAAAAAAA4j8gGCsDCKKgRAAAAAAAALA/IBgrAwCioaKgOQMACyAFQQdrIAtIIAVBB2sgCkhLBEAgACAVIAVBB2tqQQhsaiEXIAEgFiAEQQFrakEFa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEq6qqqqqqmj8gGCsDKKJEAAAAAACArT8gGCsDIKKhRAAAAAAAgLU/IBgrAxiioESrqqqqqhLsPyAYKwMQoqBEAAAAAAAAuD8gGCsDCKKgRAAAAAAAAJg/IBgrAwCioaKgOQMACyAFQQZrIAtIIAVBBmsgCkhLBEAgACAVIAVBBmtqQQhsaiEXIAEgFiAEQQFrakEEa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEAAAAAAAAor8gGCsDIKJEAAAAAAAAlD8gGCsDGKKgRAAAAAAAIOA/IBgrAxCioEQAAAAAAGDiPyAYKwMIoqBEAAAAAAAAsD8gGCsDAKKhoqA5AwALIAVBBWsgC0ggBUEFayAKSEsEQCAAIBUgBUEFa2pBCGxqIRcgASAWIARBAWtqQQRrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkSrqqqqquq7vyAYKwMgokRVVVVVVRXRPyAYKwMYoqBEq6qqqqqi6D8gGCsDEKKgRAAAAAAAgLg/IBgrAwiioEQAAAAAAACYPyAYKwMAoqGioDkDAAsgBUEEayALSCAFQQRrIApISwRAIAAgFSAFQQRrakEIbGohFyABIBYgBEEBa2pBA2tBCGxqIRggFyADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcrAwCiCyACRDTWh8b60MC/IBgrAxiiRBrrQ2N9aOY/IBgrAxCioETmFLycgpffPyAYKwMIoqBEAAAAAAAAsD8gGCsDAKKhoqA5AwALIAVBA2sgC0ggBUEDayAKSEsEQCAAIBUgBUEDa2pBCGxqIRcgASAWIARBAWtqQQNrQQhsaiEYIBcgA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXKwMAogsgAkQqa8qasqakPyAYKwMYokT0BX1BX5DsPyAYKwMQoqBEAAAAAAAAuD8gGCsDCKKgRNaUNWVNWZs/IBgrAwCioaKgOQMACyAFQQJrIAtIIAVBAmsgCkhLBEAgACAVIAVBAmtqQQhsaiEXIAEgFiAEQQFrakECa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEcVL35bEV3T8gGCsDEKJEj60IGk7q4j8gGCsDCKKgRHlsRdBwUqc/IBgrAwCioaKgOQMACyAFQQFrIAtIIAVBAWsgCkhLBEAgACAVIAVBAWtqQQhsaiEXIAEgFiAEQQFrakECa0EIbGohGCAXIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFysDAKILIAJEWlpaWloa7j8gGCsDEKJEWlpaWlpavj8gGCsDCKKgRFpaWlpaWq4/IBgrAwCioaKgOQMACyAUQQFqIRQgFCANSA0ACwsgE0EBaiETIBMgD0gNAAsLC95zBAJ/AXsMfwJ7IAL9FCEfIAP9FCEgIA4hEyATIA9IBEADQEEAIA1IQQAgDEhLBEAgEyAHbCEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBAiAIbGpBCGxqIRpBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgICAXIBBq/QAEAP3yAQsgH/0MWlpaWloa7j9aWlpaWhruPyAYIBBq/QAEAP3yAf0MWlpaWlpavj9aWlpaWlq+PyAZIBBq/QAEAP3yAf3wAf0MWlpaWlparj9aWlpaWlquPyAaIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkRaWlpaWhruPyAYIBBqKwMAokRaWlpaWlq+PyAZIBBqKwMAoqBEWlpaWlparj8gGiAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0EBIA1IQQEgDEhLBEAgEyAHbCAGaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBAiAIbGpBCGxqIRpBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgICAXIBBq/QAEAP3yAQsgH/0McVL35bEV3T9xUvflsRXdPyAYIBBq/QAEAP3yAf0Mj60IGk7q4j+PrQgaTuriPyAZIBBq/QAEAP3yAf3wAf0MeWxF0HBSpz95bEXQcFKnPyAaIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkRxUvflsRXdPyAYIBBqKwMAokSPrQgaTuriPyAZIBBqKwMAoqBEeWxF0HBSpz8gGiAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0ECIA1IQQIgDEhLBEAgEyAHbEECIAZsaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBAiAIbGpBCGxqIRogASAVIApqQQMgCGxqQQhsaiEbQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICAgFyAQav0ABAD98gELIB/9DCprypqypqQ/KmvKmrKmpD8gGCAQav0ABAD98gH9DPQFfUFfkOw/9AV9QV+Q7D8gGSAQav0ABAD98gH98AH9DAAAAAAAALg/AAAAAAAAuD8gGiAQav0ABAD98gH98AH9DNaUNWVNWZs/1pQ1ZU1Zmz8gGyAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEKmvKmrKmpD8gGCAQaisDAKJE9AV9QV+Q7D8gGSAQaisDAKKgRAAAAAAAALg/IBogEGorAwCioETWlDVlTVmbPyAbIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQQMgDUhBAyAMSEsEQCATIAdsQQMgBmxqIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZIAEgFSAKakECIAhsakEIbGohGiABIBUgCmpBAyAIbGpBCGxqIRtBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgICAXIBBq/QAEAP3yAQsgH/0MNNaHxvrQwL801ofG+tDAvyAYIBBq/QAEAP3yAf0MGutDY31o5j8a60NjfWjmPyAZIBBq/QAEAP3yAf3wAf0M5hS8nIKX3z/mFLycgpffPyAaIBBq/QAEAP3yAf3wAf0MAAAAAAAAsD8AAAAAAACwPyAbIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQ01ofG+tDAvyAYIBBqKwMAokQa60NjfWjmPyAZIBBqKwMAoqBE5hS8nIKX3z8gGiAQaisDAKKgRAAAAAAAALA/IBsgEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBBCANSEEEIAxISwRAIBMgB2xBBCAGbGohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRkgASAVIApqQQIgCGxqQQhsaiEaIAEgFSAKakEDIAhsakEIbGohGyABIBUgCmpBBCAIbGpBCGxqIRxBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgICAXIBBq/QAEAP3yAQsgH/0Mq6qqqqrqu7+rqqqqquq7vyAYIBBq/QAEAP3yAf0MVVVVVVUV0T9VVVVVVRXRPyAZIBBq/QAEAP3yAf3wAf0Mq6qqqqqi6D+rqqqqqqLoPyAaIBBq/QAEAP3yAf3wAf0MAAAAAACAuD8AAAAAAIC4PyAbIBBq/QAEAP3yAf3wAf0MAAAAAAAAmD8AAAAAAACYPyAcIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkSrqqqqquq7vyAYIBBqKwMAokRVVVVVVRXRPyAZIBBqKwMAoqBEq6qqqqqi6D8gGiAQaisDAKKgRAAAAAAAgLg/IBsgEGorAwCioEQAAAAAAACYPyAcIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQQUgDUhBBSAMSEsEQCATIAdsQQUgBmxqIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZIAEgFSAKakECIAhsakEIbGohGiABIBUgCmpBAyAIbGpBCGxqIRsgASAVIApqQQQgCGxqQQhsaiEcQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICAgFyAQav0ABAD98gELIB/9DAAAAAAAAKK/AAAAAAAAor8gGCAQav0ABAD98gH9DAAAAAAAAJQ/AAAAAAAAlD8gGSAQav0ABAD98gH98AH9DAAAAAAAIOA/AAAAAAAg4D8gGiAQav0ABAD98gH98AH9DAAAAAAAYOI/AAAAAABg4j8gGyAQav0ABAD98gH98AH9DAAAAAAAALA/AAAAAAAAsD8gHCAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEAAAAAAAAor8gGCAQaisDAKJEAAAAAAAAlD8gGSAQaisDAKKgRAAAAAAAIOA/IBogEGorAwCioEQAAAAAAGDiPyAbIBBqKwMAoqBEAAAAAAAAsD8gHCAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0EGIA1IQQYgDEhLBEAgEyAHbEEGIAZsaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBAiAIbGpBCGxqIRogASAVIApqQQMgCGxqQQhsaiEbIAEgFSAKakEEIAhsakEIbGohHCABIBUgCmpBBSAIbGpBCGxqIR1BACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgICAXIBBq/QAEAP3yAQsgH/0Mq6qqqqqqmj+rqqqqqqqaPyAYIBBq/QAEAP3yAf0MAAAAAACArT8AAAAAAICtPyAZIBBq/QAEAP3yAf3xAf0MAAAAAACAtT8AAAAAAIC1PyAaIBBq/QAEAP3yAf3wAf0Mq6qqqqoS7D+rqqqqqhLsPyAbIBBq/QAEAP3yAf3wAf0MAAAAAAAAuD8AAAAAAAC4PyAcIBBq/QAEAP3yAf3wAf0MAAAAAAAAmD8AAAAAAACYPyAdIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkSrqqqqqqqaPyAYIBBqKwMAokQAAAAAAICtPyAZIBBqKwMAoqFEAAAAAACAtT8gGiAQaisDAKKgRKuqqqqqEuw/IBsgEGorAwCioEQAAAAAAAC4PyAcIBBqKwMAoqBEAAAAAAAAmD8gHSAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0EHIA1IQQcgDEhLBEAgEyAHbEEHIAZsaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBAiAIbGpBCGxqIRogASAVIApqQQMgCGxqQQhsaiEbIAEgFSAKakEEIAhsakEIbGohHCABIBUgCmpBBSAIbGpBCGxqIR1BACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgICAXIBBq/QAEAP3yAQsgH/0Mq6qqqqqqnj+rqqqqqqqePyAYIBBq/QAEAP3yAf0Mq6qqqqqqqD+rqqqqqqqoPyAZIBBq/QAEAP3yAf3xAf0Mq6qqqqqqrD+rqqqqqqqsPyAaIBBq/QAEAP3yAf3xAf0MAAAAAABg4j8AAAAAAGDiPyAbIBBq/QAEAP3yAf3wAf0MAAAAAAAA4j8AAAAAAADiPyAcIBBq/QAEAP3yAf3wAf0MAAAAAAAAsD8AAAAAAACwPyAdIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkSrqqqqqqqePyAYIBBqKwMAokSrqqqqqqqoPyAZIBBqKwMAoqFEq6qqqqqqrD8gGiAQaisDAKKhRAAAAAAAYOI/IBsgEGorAwCioEQAAAAAAADiPyAcIBBqKwMAoqBEAAAAAAAAsD8gHSAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLC0EIIA1IQQggDEhLBEAgEyAHbEEIIAZsaiEUIBMgCWwhFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKaiAIakEIbGohGSABIBUgCmpBAiAIbGpBCGxqIRogASAVIApqQQMgCGxqQQhsaiEbIAEgFSAKakEEIAhsakEIbGohHCABIBUgCmpBBSAIbGpBCGxqIR0gASAVIApqQQYgCGxqQQhsaiEeQQAhEEEAIBQgC2ogFCAKamtBAW0gFCALaiAUIApqa0EBbUEASBtBCGwhESARIBBrQRBPBEADQCAXIBBqIANEAAAAAAAAAABhBHv9DAAAAAAAAAAAAAAAAAAAAAAFICAgFyAQav0ABAD98gELIB/9DAAAAAAAAHo/AAAAAAAAej8gGCAQav0ABAD98gH9DAAAAAAAAIY/AAAAAAAAhj8gGSAQav0ABAD98gH98QH9DAAAAAAAgJU/AAAAAACAlT8gGiAQav0ABAD98gH98QH9DAAAAAAAgLg/AAAAAACAuD8gGyAQav0ABAD98gH98AH9DAAAAAAAgOs/AAAAAACA6z8gHCAQav0ABAD98gH98AH9DAAAAAAAALg/AAAAAAAAuD8gHSAQav0ABAD98gH98AH9DAAAAAAAAJg/AAAAAAAAmD8gHiAQav0ABAD98gH98QH98gH98AH9CwQAIBBBEGohECARIBBrQRBPDQALCyARIBBrQQhPBEADQCAXIBBqIANEAAAAAAAAAABhBHxEAAAAAAAAAAAFIAMgFyAQaisDAKILIAJEAAAAAAAAej8gGCAQaisDAKJEAAAAAAAAhj8gGSAQaisDAKKhRAAAAAAAgJU/IBogEGorAwCioUQAAAAAAIC4PyAbIBBqKwMAoqBEAAAAAACA6z8gHCAQaisDAKKgRAAAAAAAALg/IB0gEGorAwCioEQAAAAAAACYPyAeIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQQkgDUhBCSAMSEsEQCATIAdsQQkgBmxqIRQgEyAJbCEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqIAhqQQhsaiEZIAEgFSAKakEDIAhsakEIbGohGiABIBUgCmpBBCAIbGpBCGxqIRsgASAVIApqQQUgCGxqQQhsaiEcIAEgFSAKakEGIAhsakEIbGohHUEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAgIBcgEGr9AAQA/fIBCyAf/QxVVVVVVVVlv1VVVVVVVWW/IBggEGr9AAQA/fIB/QwAAAAAAABwPwAAAAAAAHA/IBkgEGr9AAQA/fIB/fAB/QxVVVVVVVWwP1VVVVVVVbA/IBogEGr9AAQA/fIB/fEB/QwAAAAAAADiPwAAAAAAAOI/IBsgEGr9AAQAIBwgEGr9AAQA/fAB/fIB/fAB/QwAAAAAAACwPwAAAAAAALA/IB0gEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRFVVVVVVVWW/IBggEGorAwCiRAAAAAAAAHA/IBkgEGorAwCioERVVVVVVVWwPyAaIBBqKwMAoqFEAAAAAAAA4j8gGyAQaisDACAcIBBqKwMAoKKgRAAAAAAAALA/IB0gEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwtBCiANSEEKIAxISwRAIBMgB2xBCiAGbGohFCATIAlsIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmogCGpBCGxqIRkgASAVIApqQQMgCGxqQQhsaiEaIAEgFSAKakEEIAhsakEIbGohGyABIBUgCmpBBiAIbGpBCGxqIRwgASAVIApqQQUgCGxqQQhsaiEdIAEgFSAKakEHIAhsakEIbGohHkEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAgIBcgEGr9AAQA/fIBCyAf/QwAAAAAAABQvwAAAAAAAFC/IBggEGr9AAQA/fIB/QwAAAAAAABYPwAAAAAAAFg/IBkgEGr9AAQA/fIB/fAB/QwAAAAAAICYPwAAAAAAgJg/IBogEGr9AAQA/fIB/fEB/QwAAAAAAAC4PwAAAAAAALg/IBsgEGr9AAQAIBwgEGr9AAQA/fAB/fIB/fAB/QwAAAAAAIDrPwAAAAAAgOs/IB0gEGr9AAQA/fIB/fAB/QwAAAAAAACYPwAAAAAAAJg/IB4gEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRAAAAAAAAFC/IBggEGorAwCiRAAAAAAAAFg/IBkgEGorAwCioEQAAAAAAICYPyAaIBBqKwMAoqFEAAAAAAAAuD8gGyAQaisDACAcIBBqKwMAoKKgRAAAAAAAgOs/IB0gEGorAwCioEQAAAAAAACYPyAeIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLQQsgDCAMQQtIG0EBakECbSEWIBYgDSAFQQtrIA0gBUELa0gbQQFqQQJtSARAA0AgEyAHbEECIBZsIAZsaiEUIBMgCWwgFiAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQX4gCGxqQQhsaiEYIAEgFSAKakECIAhsakEIbGohGSABIBUgCmpBfyAIbGpBCGxqIRogASAVIApqIAhqQQhsaiEbIAEgFSAKakEIbGohHEEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAgIBcgEGr9AAQA/fIBCyAf/QwAAAAAAACYvwAAAAAAAJi/IBggEGr9AAQAIBkgEGr9AAQA/fAB/fIB/QwAAAAAAAC4PwAAAAAAALg/IBogEGr9AAQAIBsgEGr9AAQA/fAB/fIB/fAB/QwAAAAAAIDrPwAAAAAAgOs/IBwgEGr9AAQA/fIB/fAB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRAAAAAAAAJi/IBggEGorAwAgGSAQaisDAKCiRAAAAAAAALg/IBogEGorAwAgGyAQaisDAKCioEQAAAAAAIDrPyAcIBBqKwMAoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsgFkEBaiEWIBYgDSAFQQtrIA0gBUELa0gbQQFqQQJtSA0ACwtBCyAMIAxBC0gbQQJtIRYgFiANIAVBC2sgDSAFQQtrSBtBAm1IBEADQCATIAdsQQIgFmxBAWogBmxqIRQgEyAJbCAWIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBfyAIbGpBCGxqIRggASAVIApqQQIgCGxqQQhsaiEZIAEgFSAKakEIbGohGiABIBUgCmogCGpBCGxqIRtBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgICAXIBBq/QAEAP3yAQsgH/0MAAAAAAAAsL8AAAAAAACwvyAYIBBq/QAEACAZIBBq/QAEAP3wAf3yAf0MAAAAAAAA4j8AAAAAAADiPyAaIBBq/QAEACAbIBBq/QAEAP3wAf3yAf3wAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQAAAAAAACwvyAYIBBqKwMAIBkgEGorAwCgokQAAAAAAADiPyAaIBBqKwMAIBsgEGorAwCgoqCioDkDACAQQQhqIRAgESAQa0EITw0ACwsgFkEBaiEWIBYgDSAFQQtrIA0gBUELa0gbQQJtSA0ACwsgBUELayANSCAFQQtrIAxISwRAIBMgB2wgBUELayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRkgASAVIApqQX0gCGxqQQhsaiEaIAEgFSAKakF8IAhsakEIbGohGyABIBUgCmpBeiAIbGpBCGxqIRwgASAVIApqQXsgCGxqQQhsaiEdIAEgFSAKakF5IAhsakEIbGohHkEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAgIBcgEGr9AAQA/fIBCyAf/QwAAAAAAABQvwAAAAAAAFC/IBggEGr9AAQA/fIB/QwAAAAAAABYPwAAAAAAAFg/IBkgEGr9AAQA/fIB/fAB/QwAAAAAAICYPwAAAAAAgJg/IBogEGr9AAQA/fIB/fEB/QwAAAAAAAC4PwAAAAAAALg/IBsgEGr9AAQAIBwgEGr9AAQA/fAB/fIB/fAB/QwAAAAAAIDrPwAAAAAAgOs/IB0gEGr9AAQA/fIB/fAB/QwAAAAAAACYPwAAAAAAAJg/IB4gEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRAAAAAAAAFC/IBggEGorAwCiRAAAAAAAAFg/IBkgEGorAwCioEQAAAAAAICYPyAaIBBqKwMAoqFEAAAAAAAAuD8gGyAQaisDACAcIBBqKwMAoKKgRAAAAAAAgOs/IB0gEGorAwCioEQAAAAAAACYPyAeIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIAVBCmsgDUggBUEKayAMSEsEQCATIAdsIAVBCmsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF9IAhsakEIbGohGiABIBUgCmpBfCAIbGpBCGxqIRsgASAVIApqQXsgCGxqQQhsaiEcIAEgFSAKakF6IAhsakEIbGohHUEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAgIBcgEGr9AAQA/fIBCyAf/QxVVVVVVVVlv1VVVVVVVWW/IBggEGr9AAQA/fIB/QwAAAAAAABwPwAAAAAAAHA/IBkgEGr9AAQA/fIB/fAB/QxVVVVVVVWwP1VVVVVVVbA/IBogEGr9AAQA/fIB/fEB/QwAAAAAAADiPwAAAAAAAOI/IBsgEGr9AAQAIBwgEGr9AAQA/fAB/fIB/fAB/QwAAAAAAACwPwAAAAAAALA/IB0gEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRFVVVVVVVWW/IBggEGorAwCiRAAAAAAAAHA/IBkgEGorAwCioERVVVVVVVWwPyAaIBBqKwMAoqFEAAAAAAAA4j8gGyAQaisDACAcIBBqKwMAoKKgRAAAAAAAALA/IB0gEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgBUEJayANSCAFQQlrIAxISwRAIBMgB2wgBUEJayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRkgASAVIApqQX4gCGxqQQhsaiEaIAEgFSAKakF9IAhsakEIbGohGyABIBUgCmpBfCAIbGpBCGxqIRwgASAVIApqQXsgCGxqQQhsaiEdIAEgFSAKakF6IAhsakEIbGohHkEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAgIBcgEGr9AAQA/fIBCyAf/QwAAAAAAAB6PwAAAAAAAHo/IBggEGr9AAQA/fIB/QwAAAAAAACGPwAAAAAAAIY/IBkgEGr9AAQA/fIB/fEB/QwAAAAAAICVPwAAAAAAgJU/IBogEGr9AAQA/fIB/fEB/QwAAAAAAIC4PwAAAAAAgLg/IBsgEGr9AAQA/fIB/fAB/QwAAAAAAIDrPwAAAAAAgOs/IBwgEGr9AAQA/fIB/fAB/QwAAAAAAAC4PwAAAAAAALg/IB0gEGr9AAQA/fIB/fAB/QwAAAAAAACYPwAAAAAAAJg/IB4gEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRAAAAAAAAHo/IBggEGorAwCiRAAAAAAAAIY/IBkgEGorAwCioUQAAAAAAICVPyAaIBBqKwMAoqFEAAAAAACAuD8gGyAQaisDAKKgRAAAAAAAgOs/IBwgEGorAwCioEQAAAAAAAC4PyAdIBBqKwMAoqBEAAAAAAAAmD8gHiAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyAFQQhrIA1IIAVBCGsgDEhLBEAgEyAHbCAFQQhrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakF/IAhsakEIbGohGSABIBUgCmpBfiAIbGpBCGxqIRogASAVIApqQX0gCGxqQQhsaiEbIAEgFSAKakF8IAhsakEIbGohHCABIBUgCmpBeyAIbGpBCGxqIR1BACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgICAXIBBq/QAEAP3yAQsgH/0Mq6qqqqqqnj+rqqqqqqqePyAYIBBq/QAEAP3yAf0Mq6qqqqqqqD+rqqqqqqqoPyAZIBBq/QAEAP3yAf3xAf0Mq6qqqqqqrD+rqqqqqqqsPyAaIBBq/QAEAP3yAf3xAf0MAAAAAABg4j8AAAAAAGDiPyAbIBBq/QAEAP3yAf3wAf0MAAAAAAAA4j8AAAAAAADiPyAcIBBq/QAEAP3yAf3wAf0MAAAAAAAAsD8AAAAAAACwPyAdIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkSrqqqqqqqePyAYIBBqKwMAokSrqqqqqqqoPyAZIBBqKwMAoqFEq6qqqqqqrD8gGiAQaisDAKKhRAAAAAAAYOI/IBsgEGorAwCioEQAAAAAAADiPyAcIBBqKwMAoqBEAAAAAAAAsD8gHSAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyAFQQdrIA1IIAVBB2sgDEhLBEAgEyAHbCAFQQdrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakF/IAhsakEIbGohGSABIBUgCmpBfiAIbGpBCGxqIRogASAVIApqQX0gCGxqQQhsaiEbIAEgFSAKakF8IAhsakEIbGohHCABIBUgCmpBeyAIbGpBCGxqIR1BACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgICAXIBBq/QAEAP3yAQsgH/0Mq6qqqqqqmj+rqqqqqqqaPyAYIBBq/QAEAP3yAf0MAAAAAACArT8AAAAAAICtPyAZIBBq/QAEAP3yAf3xAf0MAAAAAACAtT8AAAAAAIC1PyAaIBBq/QAEAP3yAf3wAf0Mq6qqqqoS7D+rqqqqqhLsPyAbIBBq/QAEAP3yAf3wAf0MAAAAAAAAuD8AAAAAAAC4PyAcIBBq/QAEAP3yAf3wAf0MAAAAAAAAmD8AAAAAAACYPyAdIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkSrqqqqqqqaPyAYIBBqKwMAokQAAAAAAICtPyAZIBBqKwMAoqFEAAAAAACAtT8gGiAQaisDAKKgRKuqqqqqEuw/IBsgEGorAwCioEQAAAAAAAC4PyAcIBBqKwMAoqBEAAAAAAAAmD8gHSAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyAFQQZrIA1IIAVBBmsgDEhLBEAgEyAHbCAFQQZrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakF/IAhsakEIbGohGSABIBUgCmpBfiAIbGpBCGxqIRogASAVIApqQX0gCGxqQQhsaiEbIAEgFSAKakF8IAhsakEIbGohHEEAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAgIBcgEGr9AAQA/fIBCyAf/QwAAAAAAACivwAAAAAAAKK/IBggEGr9AAQA/fIB/QwAAAAAAACUPwAAAAAAAJQ/IBkgEGr9AAQA/fIB/fAB/QwAAAAAACDgPwAAAAAAIOA/IBogEGr9AAQA/fIB/fAB/QwAAAAAAGDiPwAAAAAAYOI/IBsgEGr9AAQA/fIB/fAB/QwAAAAAAACwPwAAAAAAALA/IBwgEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRAAAAAAAAKK/IBggEGorAwCiRAAAAAAAAJQ/IBkgEGorAwCioEQAAAAAACDgPyAaIBBqKwMAoqBEAAAAAABg4j8gGyAQaisDAKKgRAAAAAAAALA/IBwgEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgBUEFayANSCAFQQVrIAxISwRAIBMgB2wgBUEFayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRkgASAVIApqQX4gCGxqQQhsaiEaIAEgFSAKakF9IAhsakEIbGohGyABIBUgCmpBfCAIbGpBCGxqIRxBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgICAXIBBq/QAEAP3yAQsgH/0Mq6qqqqrqu7+rqqqqquq7vyAYIBBq/QAEAP3yAf0MVVVVVVUV0T9VVVVVVRXRPyAZIBBq/QAEAP3yAf3wAf0Mq6qqqqqi6D+rqqqqqqLoPyAaIBBq/QAEAP3yAf3wAf0MAAAAAACAuD8AAAAAAIC4PyAbIBBq/QAEAP3yAf3wAf0MAAAAAAAAmD8AAAAAAACYPyAcIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkSrqqqqquq7vyAYIBBqKwMAokRVVVVVVRXRPyAZIBBqKwMAoqBEq6qqqqqi6D8gGiAQaisDAKKgRAAAAAAAgLg/IBsgEGorAwCioEQAAAAAAACYPyAcIBBqKwMAoqGioDkDACAQQQhqIRAgESAQa0EITw0ACwsLIAVBBGsgDUggBUEEayAMSEsEQCATIAdsIAVBBGsgBmxqIRQgEyAJbCAEQQFrIAhsaiEVIAAgFCAKakEIbGohFyABIBUgCmpBCGxqIRggASAVIApqQX8gCGxqQQhsaiEZIAEgFSAKakF+IAhsakEIbGohGiABIBUgCmpBfSAIbGpBCGxqIRtBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgICAXIBBq/QAEAP3yAQsgH/0MNNaHxvrQwL801ofG+tDAvyAYIBBq/QAEAP3yAf0MGutDY31o5j8a60NjfWjmPyAZIBBq/QAEAP3yAf3wAf0M5hS8nIKX3z/mFLycgpffPyAaIBBq/QAEAP3yAf3wAf0MAAAAAAAAsD8AAAAAAACwPyAbIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkQ01ofG+tDAvyAYIBBqKwMAokQa60NjfWjmPyAZIBBqKwMAoqBE5hS8nIKX3z8gGiAQaisDAKKgRAAAAAAAALA/IBsgEGorAwCioaKgOQMAIBBBCGohECARIBBrQQhPDQALCwsgBUEDayANSCAFQQNrIAxISwRAIBMgB2wgBUEDayAGbGohFCATIAlsIARBAWsgCGxqIRUgACAUIApqQQhsaiEXIAEgFSAKakEIbGohGCABIBUgCmpBfyAIbGpBCGxqIRkgASAVIApqQX4gCGxqQQhsaiEaIAEgFSAKakF9IAhsakEIbGohG0EAIRBBACAUIAtqIBQgCmprQQFtIBQgC2ogFCAKamtBAW1BAEgbQQhsIREgESAQa0EQTwRAA0AgFyAQaiADRAAAAAAAAAAAYQR7/QwAAAAAAAAAAAAAAAAAAAAABSAgIBcgEGr9AAQA/fIBCyAf/Qwqa8qasqakPyprypqypqQ/IBggEGr9AAQA/fIB/Qz0BX1BX5DsP/QFfUFfkOw/IBkgEGr9AAQA/fIB/fAB/QwAAAAAAAC4PwAAAAAAALg/IBogEGr9AAQA/fIB/fAB/QzWlDVlTVmbP9aUNWVNWZs/IBsgEGr9AAQA/fIB/fEB/fIB/fAB/QsEACAQQRBqIRAgESAQa0EQTw0ACwsgESAQa0EITwRAA0AgFyAQaiADRAAAAAAAAAAAYQR8RAAAAAAAAAAABSADIBcgEGorAwCiCyACRCprypqypqQ/IBggEGorAwCiRPQFfUFfkOw/IBkgEGorAwCioEQAAAAAAAC4PyAaIBBqKwMAoqBE1pQ1ZU1Zmz8gGyAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyAFQQJrIA1IIAVBAmsgDEhLBEAgEyAHbCAFQQJrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakF/IAhsakEIbGohGSABIBUgCmpBfiAIbGpBCGxqIRpBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgICAXIBBq/QAEAP3yAQsgH/0McVL35bEV3T9xUvflsRXdPyAYIBBq/QAEAP3yAf0Mj60IGk7q4j+PrQgaTuriPyAZIBBq/QAEAP3yAf3wAf0MeWxF0HBSpz95bEXQcFKnPyAaIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkRxUvflsRXdPyAYIBBqKwMAokSPrQgaTuriPyAZIBBqKwMAoqBEeWxF0HBSpz8gGiAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyAFQQFrIA1IIAVBAWsgDEhLBEAgEyAHbCAFQQFrIAZsaiEUIBMgCWwgBEEBayAIbGohFSAAIBQgCmpBCGxqIRcgASAVIApqQQhsaiEYIAEgFSAKakF/IAhsakEIbGohGSABIBUgCmpBfiAIbGpBCGxqIRpBACEQQQAgFCALaiAUIApqa0EBbSAUIAtqIBQgCmprQQFtQQBIG0EIbCERIBEgEGtBEE8EQANAIBcgEGogA0QAAAAAAAAAAGEEe/0MAAAAAAAAAAAAAAAAAAAAAAUgICAXIBBq/QAEAP3yAQsgH/0MWlpaWloa7j9aWlpaWhruPyAYIBBq/QAEAP3yAf0MWlpaWlpavj9aWlpaWlq+PyAZIBBq/QAEAP3yAf3wAf0MWlpaWlparj9aWlpaWlquPyAaIBBq/QAEAP3yAf3xAf3yAf3wAf0LBAAgEEEQaiEQIBEgEGtBEE8NAAsLIBEgEGtBCE8EQANAIBcgEGogA0QAAAAAAAAAAGEEfEQAAAAAAAAAAAUgAyAXIBBqKwMAogsgAkRaWlpaWhruPyAYIBBqKwMAokRaWlpaWlq+PyAZIBBqKwMAoqBEWlpaWlparj8gGiAQaisDAKKhoqA5AwAgEEEIaiEQIBEgEGtBCE8NAAsLCyATQQFqIRMgEyAPSA0ACwsL",
};
