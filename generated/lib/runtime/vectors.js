/**
 * dest = a · u + b · v + c · w.
 * Per interior point: 2 add, 3 mul.
 */
function combine(dest, u, v, w, a, b, c, length) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    a = +a;
    b = +b;
    c = +c;
    length |= 0;
    if (0 < length) {
        const end = length;
        let i = 0;
        for (; i < end - 3; i += 4) {
            dest[i] = a * u[i] + b * v[i] + c * w[i];
            dest[(i + 1) | 0] = a * u[(i + 1) | 0] + b * v[(i + 1) | 0] + c * w[(i + 1) | 0];
            dest[(i + 2) | 0] = a * u[(i + 2) | 0] + b * v[(i + 2) | 0] + c * w[(i + 2) | 0];
            dest[(i + 3) | 0] = a * u[(i + 3) | 0] + b * v[(i + 3) | 0] + c * w[(i + 3) | 0];
        }
        for (; i < end; i++) {
            dest[i] = a * u[i] + b * v[i] + c * w[i];
        }
    }
}
/**
 * dest = a · u + b · v + c · w, in a box.
 * Per interior point: 2 add, 3 mul.
 */
function combineBox(dest, u, v, w, a, b, c, nx, sy, sz, x0, x1, y0, y1, z0, z1) {
    // Fixing the types here lets the engine keep the arguments unboxed through the loops.
    a = +a;
    b = +b;
    c = +c;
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
            if (row + x0 < row + Math.min(x1, nx)) {
                const end = row + Math.min(x1, nx);
                let i = row + x0;
                for (; i < end - 3; i += 4) {
                    dest[i] = a * u[i] + b * v[i] + c * w[i];
                    dest[(i + 1) | 0] = a * u[(i + 1) | 0] + b * v[(i + 1) | 0] + c * w[(i + 1) | 0];
                    dest[(i + 2) | 0] = a * u[(i + 2) | 0] + b * v[(i + 2) | 0] + c * w[(i + 2) | 0];
                    dest[(i + 3) | 0] = a * u[(i + 3) | 0] + b * v[(i + 3) | 0] + c * w[(i + 3) | 0];
                }
                for (; i < end; i++) {
                    dest[i] = a * u[i] + b * v[i] + c * w[i];
                }
            }
        }
    }
}
export const vectors = {
    abi: 1,
    kernels: {
        combine: { parameters: ["dest", "u", "v", "w", "a", "b", "c", "length"], run: combine },
        combineBox: { parameters: ["dest", "u", "v", "w", "a", "b", "c", "nx", "sy", "sz", "x0", "x1", "y0", "y1", "z0", "z1"], run: combineBox },
    },
    wasm: "AGFzbQEAAAABHwJgCH9/f398fHx/AGAQf39/f3x8fH9/f39/f39/fwACFgEHYnlwYXJ0cwZtZW1vcnkCAwCAgAQDAwIAAQcYAgdjb21iaW5lAAAKY29tYmluZUJveAABCtgFAqYCBAJ/AXsEfwN7IAT9FCEPIAX9FCEQIAb9FCERIAAhCyABIQwgAiENIAMhDkEAIQhBACAHQQBrQQFtIAdBAGtBAW1BAEgbQQhsIQkgCSAIa0EgTwRAA0AgCyAIaiAPIAwgCGr9AAQA/fIBIBAgDSAIav0ABAD98gH98AEgESAOIAhq/QAEAP3yAf3wAf0LBAAgCyAIaiAPIAwgCGr9AAQQ/fIBIBAgDSAIav0ABBD98gH98AEgESAOIAhq/QAEEP3yAf3wAf0LBBAgCEEgaiEIIAkgCGtBIE8NAAsLIAkgCGtBCE8EQANAIAsgCGogBCAMIAhqKwMAoiAFIA0gCGorAwCioCAGIA4gCGorAwCioDkDACAIQQhqIQggCSAIa0EITw0ACwsLrQMEAn8Bewd/A3sgBP0UIRogBf0UIRsgBv0UIRwgDiETIBMgD0gEQANAIAwhFCAUIA1IBEADQCATIAlsIBQgCGxqIRUgACAVIApqQQhsaiEWIAEgFSAKakEIbGohFyACIBUgCmpBCGxqIRggAyAVIApqQQhsaiEZQQAhEEEAIBUgCyAHIAsgB0gbaiAVIApqa0EBbSAVIAsgByALIAdIG2ogFSAKamtBAW1BAEgbQQhsIREgESAQa0EgTwRAA0AgFiAQaiAaIBcgEGr9AAQA/fIBIBsgGCAQav0ABAD98gH98AEgHCAZIBBq/QAEAP3yAf3wAf0LBAAgFiAQaiAaIBcgEGr9AAQQ/fIBIBsgGCAQav0ABBD98gH98AEgHCAZIBBq/QAEEP3yAf3wAf0LBBAgEEEgaiEQIBEgEGtBIE8NAAsLIBEgEGtBCE8EQANAIBYgEGogBCAXIBBqKwMAoiAFIBggEGorAwCioCAGIBkgEGorAwCioDkDACAQQQhqIRAgESAQa0EITw0ACwsgFEEBaiEUIBQgDUgNAAsLIBNBAWohEyATIA9IDQALCws=",
    c: "zVhtb9s2EP4rhwwb5MRN4zRJu7x0cBP3BeiyIUlfhqZQaYmOiSiiJ1Gx5TS/a9/3y/YcKVmSY6crhhbzF/HI493x7rnj0TcrQylCmazsrjxcpZMsTklEOr4gM5QU6Nioi0xnmJyotE0qtvPXMjA6ITkxMk6VjkkP6MXhIYk4pMNIxBfr1KVrEWWSVErjRBkwko4D2aaxMkPqntEAApRJz2NapUiLENJ5uxGXMrVKxioEJyQzYfKRpE8QLdNPNB7KBJINC5eTEbbJcJ1WH57HP6g4iLJQ0n5qwlAO1odP5yZVbOwkTw8ILCqWoef73bfvtzubz32/hRU3TW97h2e/nfjP/jjrndLOFhZkNL9p+YZHm3ZDKpesd3Z4PQ7VwFrTYPECncWmRb4vjElUPzPS9z3P+d1P1VR6JcsqMakHXiJF1GrBi5G6YPPmpq9E7mNJpC0YfB6zQ6GSQp31I0nMtVfNMllGubCoYfvDptL5nTZOmKyO9e7V0dlL8ryRSXDggW9a9wqs+fTXV8eeaFO/hd2iRfvkYfgL8XiXx3XW7vs669N7WLtn3kDJKGRIh3KCHauetZpWW55batEaeW7VuQz5MbcNHLEUCbzLaBaUAuaBioBYYRCHVDtkF8wM73LbQCScI1cqLcJlORntO1vUzw0MEdFY5C4/UpOIMIw4McaaAhEgIyIcAzkDHS4R/sxUcCkTMprSYTYYIKhYMPpCIn8SGiT6CnbpFLk01mW2DJqQPDhg9T/9RF6F8YDzGSinz58BxxfHbw59n54eUGez5s7X3eOe9R88AX/A/0wgBAe0YeU5cp+ecDwcsQsCHnbEA/J4Y03k6cs3z5+/7h15ehy3SfMh2tbbpQoHz5bv9zMVGRX7xbHdPOJZ4BcBhQjEqDHD8jB3fg4H42cPUElvVxOwsbNocnPR5KNy8o5cLG4t2rG9aHJn0eRjN1lz0bPe2bte77gByYaPKt8EQ43Q+6iWSVkYLNxbLuaVwTO330mCNkI0N8UjZ2jddVWS1NhsnljjmyXxi2e4R1q9fiI5z5AVqbjC9eRunpiAhSS31WidTrM+siiAMy5oKhNNl1KO3E2TIgM59YRdKHKjhOHvJ73ukWdFMq6LAfDq/HezcVsWh1Cm5oOCebzykQ6cHR8s5SqETcL9A8uAZDDzupCJPZ9jfuop7AB3G0xtJ6hFN7Mo4WJOjSuzqBMRdDXs3JtjnFVd0Lg0wN7EQLP6VrtRH1ABSgwBPMgfAAN2IZeL1HYSQXlGI/idlg0Z+wLRBLzYvkoiB9+6oroJnDcObPV2R96ACYWLuPqzB9xl56bX1lp3fQ0tztOlrttGVGbhcIFIjUis0Qo6gKF1C55IwFdFjdCATiQKgGjY0pfYyDW16m1wpfJ9F1odhJKPfoZQa2zNHmm0GrY+S9TrUiwKdYov6r2Oo9y2RFZDjF6KhiKFGnRKgb4a4covm5oCHidvjhkW1vY2W70UGJVvByoBjeDYXYgPtI+YxnZQ9sRAA08+cJd0M/qWYd+Jqeuh+SAqiLFce9anLBGjKlSzAFTybx0a6kLLLqLwlusjausO8UOUA4ibwcxZV+dbZlybRpGAy0tb2VggDyBjLNnzO6cAxXW7mhlng7U05fg3M82q4yxgm5s8xSlYWGWWavJwCGAhVwz2fx9ou6xz3NbGM52Od15lyVrmxaxaok5yw48eIdBhkR8MyYTfAraT4Z7cdeHqSu7aguMCBLhmWMaKw5lt4MtEEsiWorlp4rj7+tWL496R/73xvBCsXwH2b4rsOr74RXYfvth8tnXZfiPQg35hv3NkgXm+zmqduZehdIHmsS1t6FedT35s9ovzz4DFHnOmIsEOnLb5C2KpnXMJbiEtGll0B/N89IWYX2mvpDpLApmu7N6soMD2AUX36LVHxA1Cf/9FGc7a58E1BgEPxg68wJtRAV1rFXJ55t321LTqDHD+dzNZk7xukuO2G+ClYr/94hugClR3oowvzBAgZPPnEmYDx7XLeOvhooEPoBCeZMstCYWWDBwJhYqbpTLzu+Wjb6gjPE5EnBNeF4lMcXnhhrIvFDlBqxTld8+exSOBd0aI5ycfqZC0GimbMmxt6Z3CPa0ampjrwwaaoWVrnXvWNu9Ze4Q1O9gqB9vlYKccPP7I71TrhMJqGZsk9/hYnO2JNFkSU010eda9AkDFyZ7pyb8Cjv27RFBfT5ZCCKK+JYpitNIVleYNalqnJgBVjcKLp6LyxlreWJs21qadAgNz9+8UXppu7OG7Dx58uXpaxjusOVhzsOZgzcGa11jvXgeJHrNofiJP4fecBzmiXFSHZt4w85o9qRvxtc8njflt81WZZGtLUVi+b1YxYP5/iVUMnpSDn8tBh21yI7bAjVifG82kd2biO9v/MU1vb/8B",
};
