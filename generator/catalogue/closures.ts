/** The grid, the width and the norm that a closure has unless the request says otherwise. */
import { range } from "../arrays.js";
import { InputError } from "../errors.js";
import { stored } from "../exact/digits.js";
import { isZero, ONE, type Row, toDouble, ZERO } from "../exact/rational.js";
import {
  bestLeastWeight,
  COMFORTABLE_WEIGHT,
  classicNorm,
  leastClosure,
  type NormShape,
  narrowestClosure,
  normFamily,
  requirePositiveNorm,
} from "../families/norm.js";
import { oneSided } from "../families/stencil.js";
import { entryName } from "../family/pins.js";
import { hybridNodes } from "../nodes/gaussian.js";

import { optimisedNodes } from "../nodes/optimised.js";
import { nodeAt } from "../operator/entries.js";
import type { Grid } from "../operator/types.js";
import { numbersOf, requireAscending } from "./lists.js";
import type { Settings } from "./plan.js";

export const GRID_NODES = "optimised, hgt, hgtl, or the leading nodes in spacings";

const MOST_ORDER = 12;
const MOST_NODES = 12;

export function gridOf({ order, nodes: wanted }: Settings): Grid {
  if (wanted === undefined) return {};
  if (order > MOST_ORDER) throw new InputError(`Uneven grids are derived up to order ${MOST_ORDER}, not ${order}.`);
  if (wanted === "optimised") return { nodes: optimisedNodes(order) };
  if (wanted === "hgtl" || wanted === "hgt") {
    const nodes = hybridNodes(order / 2, wanted === "hgtl").map(stored);
    // An order-matched second derivative needs this row one degree better than the first derivative does.
    return wanted === "hgtl"
      ? { nodes }
      : { nodes, boundaryValue: oneSided(0, order / 2 + 2, (j) => nodeAt({ nodes }, j)) };
  }
  if (typeof wanted === "string" && /^[a-z-]{3,}$/i.test(wanted))
    throw new InputError(`There are no "${wanted}" nodes for a grid. Give ${GRID_NODES}.`);
  const given = numbersOf(wanted, "leading nodes", MOST_NODES).values.map(stored);
  const nodes = isZero(given[0]) ? given : [ZERO, ...given];
  requireAscending(nodes);
  return { nodes };
}

/** Nodes of more than a few places give fractions of thousands of digits. Such an operator is rounded. */
export const hasLongNodes = ({ nodes = [] }: Grid, places: number): boolean => nodes.some(({ d }) => d > 10 ** places);

/** The norm that the operators of a set share. */
export const normOf = ({ order, weights }: Settings): Row => weights ?? classicNorm(order);

/** The request, with these weights after its own default pins. */
export function onNorm(settings: Settings, norm: Row, closure: number): Settings {
  const weights = range(closure).map((node) => [entryName("H", [node]), norm[node] ?? ONE]);
  return { ...settings, defaults: { ...settings.defaults, ...Object.fromEntries(weights), ...settings.defaults } };
}

export interface Closure {
  readonly shape: NormShape;
  /** The request, with the default weights among its default pins. */
  readonly settings: Settings;
  readonly remarks: readonly string[];
}

/**
 * The closure of a first or second derivative; `degree` is that of the first. A wider one keeps the classic norm, so that
 * it still goes with the other operators of its order, unless a weight of that norm is uncomfortably small.
 */
export function closureOf(settings: Settings, degree?: number): Closure {
  const { order } = settings;
  const grid = gridOf(settings);
  const closure =
    settings.closure ??
    (grid.nodes ? narrowestClosure({ order, ...grid }) : classicNorm(order, () => settings.onProgress?.(0, 1)).length);
  const shape = { order, closure, degree, ...grid };
  if (grid.nodes && closure < leastClosure(shape)) {
    throw new InputError(`These nodes need a closure of at least ${leastClosure(shape)} rows, not ${closure}.`);
  }
  if (settings.closure !== undefined) requirePositiveNorm(normFamily(shape));
  if (grid.nodes || settings.weights) return { shape, settings, remarks: [] };

  const norm = classicNorm(order);
  const isKept =
    closure === norm.length || (closure > norm.length && norm.every((weight) => weight.gt(COMFORTABLE_WEIGHT)));
  return {
    shape,
    settings: isKept ? onNorm(settings, norm, closure) : settings,
    remarks: settings.closure === undefined ? narrowness(shape) : [],
  };
}

function narrowness(shape: NormShape): string[] {
  const best = shape.degree === undefined ? bestLeastWeight({ ...shape, closure: shape.closure - 1 }) : undefined;
  return best
    ? [
        `no narrower closure has a positive norm: with ${shape.closure - 1} rows, some weight is at most ${toDouble(best).toPrecision(4)}`,
      ]
    : [];
}
