import { CATALOGUE, MAX_INTERPOLATION_ORDER, type Plan, type Request } from "./catalogue.js";
import { certify } from "./certify.js";
import { InputError } from "./errors.js";
import { formatRational } from "./exact/rational.js";
import { requirePositiveNorm } from "./families/norm.js";
import type { Family } from "./family/family.js";
import { entryName, parseEntry, parsePins } from "./family/pins.js";
import type { Certified, Kind, OperatorOf, OperatorSet, Provenance } from "./operator/types.js";

const MAX_ORDER = 16;
const MAX_CLOSURE = 28;

/**
 * Every operator of a kind and shape that meets the order conditions and the request's pins.
 * @throws NoOperatorError with the reason, if there is none.
 */
export function deriveFamily<K extends Kind>(kind: K, request: Request): Family<OperatorOf<K>> {
  return pinned(planFor(kind, request), request);
}

/**
 * One operator, exact and certified.
 * @throws InputError for a malformed request, and NoOperatorError if no such operator exists.
 */
export function derive<K extends Kind>(kind: K, request: Request): Certified<OperatorOf<K>> {
  const plan = planFor(kind, request);
  const ownTables = new Set(parsePins(request.pins ?? {}).map(({ symbol }) => symbol));
  const requested = pinned(plan, request);
  const defaults = Object.entries(plan.defaultPins).filter(
    ([name]) => requested.parameters.includes(name) && !ownTables.has(parseEntry(name).symbol),
  );
  const preset = requested.pin(Object.fromEntries(defaults));
  const chosen = preset.parameters.length > 0 ? plan.choose(preset) : preset;

  const searched = chosen !== preset ? "; the free parameters are chosen for a small spectral radius and error" : "";
  const isClassic = ownTables.size === 0 && (request.closure ?? plan.defaultClosure) === plan.defaultClosure;
  const provenance: Provenance = {
    source: (isClassic && plan.source) || `Derived by byparts${searched}`,
    variant: isClassic ? "classic" : "custom",
    command: commandFor(kind, request),
    parameters: Object.fromEntries(plan.family.parameters.map((name) => [name, chosen.entry(name).constant])),
  };
  return certify(chosen.member(), { provenance, exactDegree: plan.exactDegree });
}

export interface SetRequest extends Pick<Request, "order" | "variant"> {
  /** Whether to include the three 2:1 interpolation pairs. By default they are included where the order has them. */
  readonly interpolation?: boolean;
  /** Called before each operator is derived. */
  readonly onProgress?: (done: number, total: number) => void;
}

/** The operators of one order that share a norm. */
export function deriveSet(request: SetRequest): OperatorSet {
  const { order, variant = "classic", onProgress } = request;
  const interpolation = request.interpolation ?? order <= MAX_INTERPOLATION_ORDER;
  let done = 0;
  const member = <K extends Kind>(kind: K, good?: Request["good"]): Certified<OperatorOf<K>> => {
    onProgress?.(done++, interpolation ? 5 : 2);
    return derive(kind, { order, variant, good });
  };
  const derivatives = { order, variant, d1: member("d1"), d2: member("d2") };
  if (!interpolation) return derivatives;
  return {
    ...derivatives,
    interpolation: {
      traditional: member("interpolation"),
      goodC2f: member("interpolation", "c2f"),
      goodF2c: member("interpolation", "f2c"),
    },
  };
}

function pinned<T>(plan: Plan<T>, { pins = {} }: Request): Family<T> {
  const family = plan.family.pin(pins);
  requirePositiveNorm(family);
  return family;
}

function planFor<K extends Kind>(kind: K, request: Request): Plan<OperatorOf<K>> {
  const { order, closure, variant = "classic", good } = request;
  if (!Object.hasOwn(CATALOGUE, kind)) {
    throw new InputError(`There is no operator kind "${kind}". Use one of: ${Object.keys(CATALOGUE).join(", ")}.`);
  }
  if (!Number.isInteger(order) || order < 2 || order > MAX_ORDER) {
    throw new InputError(`The order must be an even number from 2 to ${MAX_ORDER}, not ${order}.`);
  }
  if (order % 2 === 1) {
    throw new InputError(
      `Order ${order} is odd, and centred operators have even orders. Use ${order - 1} or ${order + 1}.`,
    );
  }
  if (closure !== undefined && (!Number.isInteger(closure) || closure < 1 || closure > MAX_CLOSURE)) {
    throw new InputError(`The closure must be a whole number of rows from 1 to ${MAX_CLOSURE}, not ${closure}.`);
  }
  if (variant !== "classic") throw new InputError(`There is no ${variant} variant of order ${order}. Use classic.`);
  if (good !== undefined && (kind !== "interpolation" || !["c2f", "f2c"].includes(good))) {
    throw new InputError(`"good" applies to interpolation alone, and is c2f or f2c. Drop or correct "${good}".`);
  }
  return CATALOGUE[kind](request);
}

function commandFor(kind: Kind, { order, closure, good, pins = {} }: Request): string {
  return [
    `byparts derive ${kind} --order ${order} --variant classic`,
    ...(good ? [`--good ${good}`] : []),
    ...(closure ? [`--closure ${closure}`] : []),
    ...parsePins(pins).map((pin) => `--pin '${entryName(pin.symbol, pin.indices)}=${formatRational(pin.value)}'`),
  ].join(" ");
}
