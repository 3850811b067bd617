import type { Derived, FamilyKind } from "./catalogue/catalogue.js";
import type { Request } from "./catalogue/request.js";
import { MOST_INTERPOLATION_ORDER } from "./catalogue/transfers.js";
import { variantOf } from "./catalogue/tuned.js";
import { derive } from "./derive.js";
import { InputError } from "./errors.js";
import type { OnProgress } from "./exact/solve.js";
import type { Certified, OperatorSet } from "./operator/types.js";

/** By default a set has every member that its order has: all of them, up to order 12. */
export interface SetRequest extends Pick<Request, "variant" | "band" | "radius" | "alpha"> {
  readonly order: number;
  /** The closure of a tuned set. */
  readonly closure?: number;
  /** Whether to include the three 2:1 interpolation pairs. */
  readonly interpolation?: boolean;
  readonly d2var?: boolean;
  readonly glue?: boolean;
  /** Called before each operator is derived. */
  readonly onProgress?: OnProgress;
}

/** The operators of one order that share a norm. */
export function deriveSet(request: SetRequest): OperatorSet {
  const { order, closure, band, radius, alpha, onProgress } = request;
  const tuning = { closure, band, radius, alpha };
  const variant =
    closure === undefined
      ? variantOf("d2", { ...tuning, order, variant: request.variant })
      : (request.variant ?? "tuned");
  if (variant === "classic" && closure !== undefined)
    throw new InputError("A classic set has the closures that it has. Drop the closure, or tune the set.");
  const isComplete = order <= MOST_INTERPOLATION_ORDER;
  const { interpolation = isComplete, d2var = isComplete, glue = isComplete } = request;
  let done = 0;
  const member = <K extends FamilyKind>(kind: K, good?: Request["good"]): Certified<Derived<K>> => {
    onProgress?.(done++, 2 + Number(d2var) + Number(glue) + 3 * Number(interpolation));
    return derive(kind, { order, variant, ...tuning, good });
  };
  // D2 has the lowest limit on the order, so it comes first.
  const d2 = member("d2");
  return {
    order,
    variant,
    d1: member("d1"),
    d2,
    ...(d2var && { d2var: member("d2var") }),
    ...(glue && { glue: member("glue") }),
    ...(interpolation && {
      interpolation: {
        traditional: member("interpolation"),
        goodC2f: member("interpolation", "c2f"),
        goodF2c: member("interpolation", "f2c"),
      },
    }),
  };
}
