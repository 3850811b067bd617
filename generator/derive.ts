import { CATALOGUE, type Derived, type FamilyKind } from "./catalogue/catalogue.js";
import type { Plan } from "./catalogue/plan.js";
import { withPreset } from "./catalogue/presets.js";
import { commandFor, type Request, requireValid, type Variant } from "./catalogue/request.js";
import { variantOf, withTuning } from "./catalogue/tuned.js";
import { certify } from "./certify.js";
import { InputError } from "./errors.js";
import type { Family } from "./family/family.js";
import type { Certified } from "./operator/types.js";

/**
 * Every operator of a kind and shape that meets the order conditions and the request's pins. The shape is the classic
 * one, unless the request names a variant.
 * @throws NoOperatorError with the reason, if there is none.
 */
export function deriveFamily<K extends FamilyKind>(kind: K, request: Request): Family<Derived<K>> {
  return planFor(kind, { ...request, variant: request.variant ?? "classic" }).plan.family() as Family<Derived<K>>;
}

/**
 * One operator, certified. It is exact unless its nodes or functions are irrational.
 * @throws InputError for a malformed request, and NoOperatorError if no such operator exists.
 */
export function derive<K extends FamilyKind>(kind: K, request: Request): Certified<Derived<K>> {
  const { plan, source, variant, isOwn } = planFor(kind, request);
  const { operator, exactDegree, parameters, remarks = [] } = plan.member();
  const isPinned = Object.keys(request.pins ?? {}).length > 0;
  const isReshaped = !source && (request.closure ?? request.degree) !== undefined;
  const provenance = {
    source: (!isPinned && source) || ["Derived by byparts", ...remarks].join("; "),
    variant: isPinned || isReshaped || isOwn ? "custom" : (request.preset ?? variant),
    command: commandFor(kind, { ...request, variant }),
    parameters,
  };
  return certify(operator, { provenance, exactDegree });
}

function planFor<K extends FamilyKind>(
  kind: K,
  request: Request,
): { plan: Plan<Derived<K>>; variant: Variant; source?: string; isOwn?: boolean } {
  if (!Object.hasOwn(CATALOGUE, kind)) {
    throw new InputError(`There is no operator kind "${kind}". Use one of: ${Object.keys(CATALOGUE).join(", ")}.`);
  }
  const { options, required = "order", plan } = CATALOGUE[kind];
  requireValid(kind, request, options, required);
  const variant = variantOf(kind, request);
  const { settings, ...origin } = (variant === "tuned" ? withTuning : withPreset)(kind, request);
  return { plan: plan(settings), variant, ...origin };
}
