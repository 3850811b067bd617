/** D2(b), in two steps: a first derivative that admits one, and then the remainder. Pins on Q and H go to the first. */
import { NoOperatorError } from "../errors.js";
import { shortened } from "../exact/digits.js";
import { isPositive, toDouble, total } from "../exact/rational.js";
import { firstDerivativeFamily } from "../families/first-derivative.js";
import { chooseCompatible, narrowForConstants, searchRemainder, shareRemainder } from "../families/variable-choice.js";
import { rowSums, type VariableShape, variableFamily } from "../families/variable-coefficient.js";
import { type Pins, parseEntry } from "../family/pins.js";
import { mapCoefficients, rounded } from "../operator/coefficients.js";
import type { VariableDerivative } from "../operator/types.js";
import { closureOf, GRID_NODES, hasLongNodes } from "./closures.js";
import { CLOSURES } from "./derivatives.js";
import { type Entry, finishing, type Member, planOf, type Settings } from "./plan.js";
import { evenOrders } from "./request.js";

/** The pins on D1's tables, or else all the others. */
function only(settings: Settings, ofFirstDerivative: boolean): Settings {
  const part = (pins: Pins = {}): Pins =>
    Object.fromEntries(
      Object.entries(pins).filter(([name]) => ["Q", "H"].includes(parseEntry(name).symbol) === ofFirstDerivative),
    );
  return { ...settings, pins: part(settings.pins), defaults: part(settings.defaults) };
}

const pinsFirstDerivative = (request: Settings): boolean => Object.keys(only(request, true).pins ?? {}).length > 0;

interface Foundation {
  readonly shape: VariableShape;
  readonly parameters: Member<unknown>["parameters"];
}

/** @throws NoOperatorError if that D1 does not exist, or has no semidefinite remainder. */
function foundation(request: Settings): Foundation {
  const { compatibility = "compatible" } = request;
  const { shape: first, settings } = closureOf(only(request, true));
  const hasExactSlope = compatibility === "full";
  const family = firstDerivativeFamily({ ...first, hasExactSlope });
  const isRounded = hasLongNodes(first, 2);
  const { operator, parameters } = planOf(family, hasExactSlope ? only(request, true) : settings, {
    choose: (open) => chooseCompatible(open, first),
  }).member();
  const d1 = isRounded ? mapCoefficients(operator, shortened) : operator;
  const shape = {
    d1,
    closure: Math.max(2, first.closure),
    usesOwnSlope: compatibility !== "compatible",
    hasWideSlope: first.order > 8 && !first.nodes,
    slope: request.slope,
    isRounded,
  };
  const s = total(rowSums(shape));
  if (isPositive(s)) return { shape, parameters };
  throw new NoOperatorError(
    `No semidefinite D2(b) is compatible with this ${family.title}: s = ${toDouble(s).toFixed(6)}, and it must be positive. ` +
      "Change the pins on Q, or widen the closure.",
  );
}

/** Without a closure from the request, takes the narrowest that serves. */
function narrowestFoundation(request: Settings): Foundation {
  if (request.closure !== undefined || pinsFirstDerivative(request)) return foundation(request);
  // A D1 that is fully compatible needs about the norm of the next order.
  const order = request.order + (request.compatibility === "full" && !request.nodes ? 2 : 0);
  for (let closure = closureOf({ ...request, order }).shape.closure; ; closure++) {
    try {
      return foundation({ ...request, closure });
    } catch (error) {
      if (!(error instanceof NoOperatorError) || closure >= CLOSURES.to) throw error;
    }
  }
}

export const d2var: Entry<VariableDerivative> = {
  summary: "narrow second derivative with a variable coefficient, with α, β and θ_R",
  options: {
    order: evenOrders(12),
    closure: CLOSURES,
    compatibility: ["compatible", "adapted", "full"],
    nodes: GRID_NODES,
  },
  plan(request) {
    const { order, compatibility } = request;
    const { shape, parameters } = narrowestFoundation(request);
    // Up to order 6, the classic D1 admits a D2(b) whose D2(1) is the classic narrow one. That keeps its α.
    // A tuned set is made so at every order.
    const isPreset = request.defaults !== undefined && !pinsFirstDerivative(request);
    const isNarrow = request.slope !== undefined || (order <= 6 && compatibility !== "full");
    const settle = isPreset ? (isNarrow ? narrowForConstants : undefined) : searchRemainder;
    const plan = planOf(variableFamily(shape), only(isPreset ? request : { ...request, defaults: {} }, false), {
      choose: (family) => shareRemainder(settle?.(family, shape) ?? family, shape),
      exactDegree: { boundaryRows: order / 2 + (compatibility === "adapted" ? 0 : 1), firstDerivative: order / 2 },
    });
    const { family, member } = shape.isRounded ? finishing(plan, rounded) : plan;
    return { family, member: () => ({ ...member(), parameters }) };
  },
};
