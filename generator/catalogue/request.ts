/** What can be asked for, how it is checked, and how it is written as a command. */
import { InputError } from "../errors.js";
import { formatRational, isRational, type Rational } from "../exact/rational.js";
import type { OnProgress } from "../exact/solve.js";
import { entryName, type Pins, parsePins } from "../family/pins.js";
import type { Direction } from "../operator/types.js";

/** A number, or a formula without variables. */
export type Value = string | number | Rational;

/** Several values: an array, or text with commas between them. */
export type List = string | readonly Value[];

/** `classic` is the published operator, where there is one. `tuned` is ours. */
export type Variant = "classic" | "tuned";

/** Each kind takes some of these. `byparts list` shows which. */
export interface Request {
  /** The order of accuracy in the interior. */
  readonly order?: number;
  /** The number of boundary rows. The default is the published one, or else the fewest that are usable. */
  readonly closure?: number;
  /** The polynomial degree to which the closure, or an element's d1, is exact. The default is the usual one. */
  readonly degree?: number;
  /** Values for entries of the family. The free parameters that they leave are chosen for you. */
  readonly pins?: Pins;
  /** The default is `tuned` from order 6, for the kinds that have it, unless the request shapes or pins a family. */
  readonly variant?: Variant;
  /** Tuning: the fewest points to a wavelength among the waves that it is for. Any of these three starts a search. */
  readonly band?: number;
  /** Tuning: the bound on the spectral radius of the second derivative, as a multiple of its interior stencil's. */
  readonly radius?: number;
  /** Tuning: the least α. */
  readonly alpha?: number;
  /** A published operator other than the classic one, by name. */
  readonly preset?: string;
  /** Interpolation: the direction that gets the extra order. Without it the pair is traditional. */
  readonly good?: Direction;
  /** Interpolation: the two spacings, as `p:q`. The default is 2:1. */
  readonly ratio?: string;
  /** Periodic stencils: which derivative. The default is 1. */
  readonly derivative?: number;
  /** D2(b): `adapted` and `full` take the boundary derivative from D1; `full` keeps the accuracy too. */
  readonly compatibility?: "compatible" | "adapted" | "full";
  /** The name of a set of nodes, or the nodes: all of an element's, or the leading ones of a grid, in spacings. */
  readonly nodes?: List;
  /** Elements: the number of nodes. */
  readonly points?: number;
  /** Elements: the two ends. */
  readonly interval?: List;
  /** Elements: `full` is the exact mass matrix. */
  readonly norm?: "diagonal" | "full";
  /** Function-space elements: formulas in x. */
  readonly space?: List;
  /** Discrete deltas: the point, in spacings from the left boundary. */
  readonly at?: Value;
  /** Discrete deltas: the number of smoothness conditions. The default is 0. */
  readonly smoothness?: number;
  readonly onProgress?: OnProgress;
}

export type Option = Exclude<keyof Request, "pins" | "variant" | "band" | "radius" | "alpha" | "preset" | "onProgress">;

/** Whole numbers in a range, one of some words, or a description of what is checked where it is read. */
export type Rule =
  { readonly from: number; readonly to: number; readonly isEven?: boolean } | readonly string[] | string;

export type Rules = Readonly<Partial<Record<Option, Rule>>>;

export const evenOrders = (to: number, from = 2): Rule => ({ from, to, isEven: true });

export function describeRule(rule: Rule): string {
  if (typeof rule === "string") return rule;
  return "from" in rule
    ? `${rule.isEven ? "an even" : "a whole"} number from ${rule.from} to ${rule.to}`
    : rule.join(" or ");
}

/** @throws InputError for the first option that a kind does not take, lacks, or cannot have. */
export function requireValid(kind: string, request: Request, rules: Rules, required: Option): void {
  const { pins, variant = "classic", band, radius, alpha, preset, onProgress, ...options } = request;
  if (!["classic", "tuned"].includes(variant))
    throw new InputError(`There is no ${variant} variant. Use classic or tuned.`);
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue;
    const rule = rules[name as Option];
    if (rule === undefined)
      throw new InputError(`${kind} takes no "${name}", only ${Object.keys(rules).join(", ")}. Drop it.`);
    if (typeof rule === "string") continue;
    const number = Number.isInteger(value) ? (value as number) : Number.NaN;
    if (!("from" in rule ? rule.from <= number && number <= rule.to : rule.includes(value as string))) {
      throw new InputError(`The ${name} must be ${describeRule(rule)} for ${kind}, not ${value}.`);
    }
    if ("from" in rule && rule.isEven && number % 2 === 1) {
      throw new InputError(
        `Order ${number} is odd, and centred operators have even orders. Use ${number - 1} or ${number + 1}.`,
      );
    }
  }
  if (request[required] === undefined)
    throw new InputError(`${kind} needs --${required}: ${describeRule(rules[required] ?? "")}.`);
}

export const textOf = (value: Value): string => (isRational(value) ? formatRational(value) : `${value}`);

export function commandFor(kind: string, { pins = {}, variant, onProgress, order, ...options }: Request): string {
  const flag = (name: string, text: string): string =>
    `--${name}${text.startsWith("-") ? "=" : " "}${/^[\w.,:/-]+$/.test(text) ? text : `'${text}'`}`;
  const given = Object.entries({ order, variant, ...options }).filter(([, value]) => value !== undefined);
  return [
    `byparts derive ${kind}`,
    ...given.map(([name, value]) => flag(name, [value as Value].flat().map(textOf).join(","))),
    ...parsePins(pins).map((pin) => flag("pin", `${entryName(pin.symbol, pin.indices)}=${formatRational(pin.value)}`)),
  ].join(" ");
}
