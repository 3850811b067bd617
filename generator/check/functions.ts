/** The functions that elements are tried on. */
import { dot, ONE, power, type Rational, type Row, rational, roundToPlaces, ZERO } from "../exact/rational.js";
import { parseFormula } from "../formula/parse.js";
import { evaluate } from "../formula/precise.js";

/** The value, or the first or second derivative, at a point. */
export type TestFunction = (x: Rational, derivative: number) => Rational;

const STEP = power(10, 40).inverse();

/** Its derivatives come from difference quotients in high precision, and owe nothing to calculus by rules. */
export function formula(text: string): TestFunction {
  const parsed = parseFormula(text, { variables: ["x"] });
  const known = new Map<string, Rational>();
  const f = (x: Rational): Rational => {
    const key = `${x.s * x.n}/${x.d}`;
    const value = known.get(key) ?? evaluate(parsed, x);
    known.set(key, value);
    return value;
  };
  return (x, derivative) => {
    if (derivative === 0) return f(x);
    const [above, below] = [x.add(STEP), x.sub(STEP)].map(f);
    return derivative === 1
      ? above.sub(below).div(STEP.add(STEP))
      : above
          .add(below)
          .sub(f(x).mul(rational(2)))
          .div(STEP)
          .div(STEP);
  };
}

/** Well past the digits of any rounded operator. */
const PLACES = 80;

/** The Chebyshev polynomials of an interval, by their degree. */
export function chebyshev([a, b]: Row, isRounded: boolean): (degree: number) => TestFunction {
  const stretch = rational(2).div(b.sub(a));
  const known = new Map<Rational, Row[]>();
  const upTo = (degree: number, x: Rational): Row[] => {
    const T = known.get(x) ?? [
      [ONE, ZERO, ZERO],
      [x.sub(a).mul(stretch).sub(ONE), ONE, ZERO],
    ];
    known.set(x, T);
    while (T.length <= degree) {
      const [before, last] = T.slice(-2);
      const next = last.map((value, k) =>
        dot([T[1][0], rational(k), before[k]], [value.add(value), last[k - 1]?.mul(rational(2)) ?? ZERO, ONE.neg()]),
      );
      T.push(isRounded ? next.map((value) => roundToPlaces(value, PLACES)) : next);
    }
    return T;
  };
  return (degree) => (x, derivative) => {
    const value = upTo(degree, x)[degree][derivative];
    return derivative === 0 ? value : value.mul(stretch.pow(derivative));
  };
}
