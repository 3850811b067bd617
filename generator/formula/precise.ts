/** Formulas in x, evaluated to far more digits than any operator keeps. */
import { Decimal } from "decimal.js";
import { InputError } from "../errors.js";
import { parseRational, type Rational, toDouble } from "../exact/rational.js";
import { type Formula, fold } from "./formula.js";

/** The decimal places that irrational numbers carry while an operator is derived. */
const WORKING_PLACES = 170;

const Precise = Decimal.clone({ precision: WORKING_PLACES + 10 });

const TURN_PLACES = WORKING_PLACES + 60;
const TURN_UNIT = 10n ** BigInt(TURN_PLACES);

/**
 * The cosine and the sine, from the series of a small part of the angle, which is then doubled. The series of decimal.js
 * take twenty times as long, and a trigonometric space needs tens of thousands.
 */
function turn(angle: Decimal): Decimal[] {
  const doublings = Math.max(0, Math.ceil(Math.log2(angle.abs().toNumber())) + 12);
  const x = BigInt(angle.toFixed(TURN_PLACES).replace(".", "")) >> BigInt(doublings);
  let [cosine, sine] = [0n, 0n];
  for (let [k, term] = [0n, TURN_UNIT]; term !== 0n; k++, term = (term * x) / TURN_UNIT / k) {
    const signed = k % 4n < 2n ? term : -term;
    if (k % 2n === 0n) cosine += signed;
    else sine += signed;
  }
  for (let done = 0; done < doublings; done++) {
    [cosine, sine] = [(cosine * cosine - sine * sine) / TURN_UNIT, (2n * cosine * sine) / TURN_UNIT];
  }
  return [cosine, sine].map((value) => new Precise(`${value}e-${TURN_PLACES}`));
}

const PI = Precise.acos(-1);

const OPERATIONS: Readonly<Record<string, (a: Decimal, b: Decimal) => Decimal>> = {
  "+": (a, b) => a.plus(b),
  "-": (a, b) => a.minus(b),
  "*": (a, b) => a.times(b),
  "/": (a, b) => a.div(b),
  "^": (a, b) => a.pow(b),
  pi: () => PI,
  cos: (a) => turn(a)[0],
  sin: (a) => turn(a)[1],
  log: (a) => a.ln(),
  sec: (a) => a.cos().pow(-1),
  sech: (a) => a.cosh().pow(-1),
  sign: (a) => new Precise(Precise.sign(a)),
  atan2: (a, b) => Precise.atan2(a, b),
  min: (a, b) => Precise.min(a, b),
  max: (a, b) => Precise.max(a, b),
};

type Method = "tan" | "asin" | "acos" | "atan" | "sinh" | "cosh" | "tanh" | "exp" | "sqrt" | "abs";

/** Past this, the series of decimal.js take too long and the digits are no longer enough. */
const LARGEST = 1e40;
const LARGEST_EXPONENT = 1e4;

const toDecimal = ({ s, n, d }: Rational): Decimal => new Precise(`${s * n}`).div(`${d}`);

/** @throws InputError where the formula has no finite value of a sensible size. */
export function evaluate(formula: Formula, x: Rational): Rational {
  const value = fold<Decimal>(formula, (node, [a, b]) => {
    if (node.op !== "call") return toDecimal(node.op === "number" ? node.value : x);
    const isSlow = /h$/.test(node.name) && a.abs().gt(LARGEST_EXPONENT);
    const result = isSlow ? undefined : (OPERATIONS[node.name]?.(a, b) ?? a[node.name as Method]());
    if (result?.abs().lt(LARGEST)) return result;
    throw new InputError(
      `A function or its derivative is not finite, or is above ${LARGEST}, at x = ${toDouble(x)}. Change the interval.`,
    );
  });
  return parseRational(value.toFixed(WORKING_PLACES));
}
