/** The tuned variant: which requests get it, and what it adds to them. */
import { InputError } from "../errors.js";
import { normFamily } from "../families/norm.js";
import { secondDerivativeFamily } from "../families/second-derivative.js";
import { type Pins, parseEntry } from "../family/pins.js";
import { slopePoints, type Tuning } from "../tuning/requirements.js";
import { searchPins } from "../tuning/search.js";
import { SHIPPED_TUNINGS } from "../tuning/shipped.js";
import { PINS as ORDER_4 } from "../tuning/stored/order-4.js";
import { PINS as ORDER_6 } from "../tuning/stored/order-6.js";
import { PINS as ORDER_8 } from "../tuning/stored/order-8.js";
import { PINS as ORDER_10 } from "../tuning/stored/order-10.js";
import { PINS as ORDER_12 } from "../tuning/stored/order-12.js";
import type { Settings } from "./plan.js";
import type { Request, Variant } from "./request.js";

const STORED: Readonly<Record<number, Pins>> = { 4: ORDER_4, 6: ORDER_6, 8: ORDER_8, 10: ORDER_10, 12: ORDER_12 };

/** The kinds of a tuned set, with the tables whose pins each takes. The others take only its norm. */
const TABLES: Readonly<Record<string, string>> = {
  d1: "QH",
  d2: "MsH",
  d2var: "QHM",
  interpolation: "",
  glue: "",
  junction: "",
  delta: "",
  dissipation: "",
};

/** At order 4 the interior's error outweighs the closure's, so the wider closure does not repay the larger grids that it needs. */
const LEAST_DEFAULT_ORDER = 6;

const MOST_CLOSURE = 24;

export const tunedOrders = (kind: string): number[] =>
  Object.hasOwn(TABLES, kind) ? SHIPPED_TUNINGS.map(({ order }) => order) : [];

/** The options that only a classic family has. */
function classicOptions({ pins = {}, preset, degree, nodes, compatibility }: Request): string[] {
  const options = {
    pin: Object.keys(pins)[0],
    preset,
    degree,
    nodes,
    "compatibility full": compatibility === "full" || undefined,
  };
  return Object.keys(options).filter((name) => options[name as keyof typeof options] !== undefined);
}

const asksForSearch = ({ band, radius, alpha }: Request): boolean => (band ?? radius ?? alpha) !== undefined;

/** The variant that a request names, or else tuned wherever that serves it. */
export function variantOf(kind: string, request: Request): Variant {
  const { variant, order = 0, closure } = request;
  const serves =
    order >= LEAST_DEFAULT_ORDER &&
    tunedOrders(kind).includes(order) &&
    closure === undefined &&
    classicOptions(request).length === 0;
  if (variant === "classic" && asksForSearch(request))
    throw new InputError("A band, a radius and an alpha tune an operator. Drop them, or the classic variant.");
  return variant ?? (serves || asksForSearch(request) ? "tuned" : "classic");
}

function tuningOf(kind: string, request: Request): Tuning {
  const shipped = SHIPPED_TUNINGS.find(({ order }) => order === request.order);
  if (!shipped || tunedOrders(kind).length === 0) {
    const has =
      tunedOrders(kind).length > 0
        ? `it has the orders ${tunedOrders(kind).join(", ")}`
        : `it is for ${Object.keys(TABLES).join(", ")}`;
    throw new InputError(`There is no tuned variant of this ${kind}: ${has}. Use classic.`);
  }
  const [conflict] = classicOptions(request);
  if (conflict) throw new InputError(`The tuned variant takes no --${conflict}. Drop it, or use the classic variant.`);
  const { closure = shipped.closure, band = shipped.band, radius = shipped.radius, alpha = shipped.alpha } = request;
  const limits = {
    closure: [closure, shipped.order, MOST_CLOSURE],
    band: [band, 3, 100],
    radius: [radius, 1, 100],
    alpha: [alpha, 1e-4, 1],
  };
  for (const [name, [value, least, most]] of Object.entries(limits)) {
    if (!(value >= least && value <= most))
      throw new InputError(`The ${name} of a tuned set must be from ${least} to ${most}, not ${value}.`);
  }
  return { order: shipped.order, closure, band, radius, alpha };
}

/** The members of one set come from one search. */
const searched = new Map<string, Pins>();

export function withTuning(kind: string, request: Request): { settings: Settings; source: string; isOwn: boolean } {
  const tuning = tuningOf(kind, request);
  const { order, closure, band, radius, alpha } = tuning;
  const isOwn = asksForSearch(request) || request.closure !== undefined;
  const key = JSON.stringify(tuning);
  const pins = isOwn ? (searched.get(key) ?? searchPins(tuning, request.onProgress)) : STORED[order];
  if (isOwn) searched.set(key, pins);

  const on = (tables: string): Pins =>
    Object.fromEntries(Object.entries(pins).filter(([name]) => tables.includes(parseEntry(name).symbol)));
  const derivativePoints = slopePoints(order);
  const settings = {
    ...request,
    order,
    band,
    closure: TABLES[kind] ? closure : undefined,
    defaults: on(TABLES[kind]),
    weights: normFamily({ order, closure }).pin(on("H")).member(),
    derivativePoints,
    slope:
      kind === "d2var"
        ? secondDerivativeFamily({ order, closure, derivativePoints }).pin(on("MsH")).member().boundaryDerivative
        : undefined,
  };
  return {
    settings,
    isOwn,
    source: `Tuned by byparts with --closure ${closure} --band ${band} --radius ${radius} --alpha ${alpha}`,
  };
}
