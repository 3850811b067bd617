/** The one way from a request to a member of a family: the user's pins, then the default ones, then a choice. */
import type { Rational, Row } from "../exact/rational.js";
import { requirePositiveNorm } from "../families/norm.js";
import type { Family } from "../family/family.js";
import { type Pins, parseEntry } from "../family/pins.js";
import type { Option, Request, Rules } from "./request.js";

/** A request, filled in from the published operator that it asks for, if any. */
export interface Settings extends Request {
  /** Zero for an element that is asked for without one. */
  readonly order: number;
  /** Pins that apply unless the request has its own for the same table. The earlier ones prevail. */
  readonly defaults?: Pins;
  /** The norm of a tuned set, and the boundary derivative of its second derivatives. */
  readonly weights?: Row;
  readonly slope?: Row;
  /** The rest of the shape of a published second derivative or interpolation. */
  readonly derivativePoints?: number;
  readonly columns?: number;
  readonly reach?: number;
}

export interface Member<T> {
  readonly operator: T;
  /** The degrees of exactness that the checker must find. */
  readonly exactDegree?: Readonly<Record<string, number>>;
  readonly parameters?: Readonly<Record<string, Rational>>;
  /** What its source line should add. */
  readonly remarks?: readonly string[];
}

export interface Plan<T> {
  /** All that the request leaves open. */
  family(): Family<unknown>;
  member(): Member<T>;
}

export interface Entry<T> {
  readonly summary: string;
  readonly options: Rules;
  /** The default is the order. */
  readonly required?: Option;
  plan(settings: Settings): Plan<T>;
}

export interface Choice<T> extends Pick<Member<T>, "exactDegree" | "remarks"> {
  /** Pins whatever is still free. */
  choose?(family: Family<T>): Family<T>;
}

const MOST_LISTED_PARAMETERS = 100;

export function planOf<T>(
  open: Family<T>,
  { pins = {}, defaults = {}, onProgress }: Settings,
  choice: Choice<T>,
): Plan<T> {
  const { choose = (family) => family, exactDegree, remarks } = choice;
  const requested = open.pin(pins);
  if (open.symbols.includes("H")) requirePositiveNorm(requested);
  return {
    family: () => requested,
    member() {
      const ownTables = new Set(Object.keys(pins).map((name) => parseEntry(name).symbol));
      const applicable = Object.entries(defaults).filter(([name]) => !ownTables.has(parseEntry(name).symbol));
      const preset = requested.prefer(requested.pinning(Object.fromEntries(applicable)));
      const chosen = preset.parameters.length > 0 ? choose(preset) : preset;
      onProgress?.(4, 5);
      const isListed = open.parameters.length <= MOST_LISTED_PARAMETERS;
      const parameters = isListed
        ? Object.fromEntries(open.parameters.map((name) => [name, chosen.entry(name).constant]))
        : undefined;
      return { operator: chosen.member(), exactDegree, parameters, remarks };
    },
  };
}

/** The same plan, with something done to its operator. */
export function finishing<T, U>(plan: Plan<T>, finish: (operator: T) => U): Plan<U> {
  return {
    family: plan.family,
    member() {
      const member = plan.member();
      return { ...member, operator: finish(member.operator) };
    },
  };
}

/** Solving a family takes about the first half of the time. */
export const whileSolving =
  ({ onProgress }: Settings): Settings["onProgress"] =>
  (done, total) =>
    onProgress?.(done, 2 * total);
