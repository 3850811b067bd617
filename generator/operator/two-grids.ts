/** Interpolation, glue projections, junctions and deltas, all seen as a matrix between two weighted spaces. */
import { longest, tabulate } from "../arrays.js";
import { isZero, type Rational, rational, ZERO } from "../exact/rational.js";
import { halfWidth, weightAt } from "./entries.js";
import type { Glue, Interpolation, Operator, TwoGrids } from "./types.js";

/** The values that one side holds, counted from the left end. */
export interface Side {
  /** There are `perCycle · cycles + extra` of them, where the interior repeats `cycles` times. */
  readonly perCycle: number;
  readonly extra: number;
  /** The leading values that the closure touches. */
  readonly closure: number;
  /** Set if the values are this many Legendre coefficients for each cell, and not values at nodes. */
  readonly modes?: number;
  /** The node, or the left end of the cell. */
  position(index: number): Rational;
  weight(index: number): Rational;
}

export interface Sides {
  readonly source: Side;
  readonly target: Side;
  entry(row: number, column: number): Rational;
}

export const hasTwoGrids = (operator: Operator): operator is TwoGrids =>
  ["interpolation", "glue", "junction", "delta"].includes(operator.kind);

export const sizeOf = ({ perCycle, extra }: Side, cycles: number): number => perCycle * cycles + extra;

export function sidesOf(operator: TwoGrids): Sides {
  if (operator.kind === "interpolation") return interpolationSides(operator);
  if (operator.kind === "glue") return glueSides(operator);
  const [source, target] = (["source", "target"] as const).map((side) => ({
    perCycle: 0,
    extra: operator[`${side}Nodes`].length,
    closure: operator[`${side}Nodes`].length,
    position: (index: number) => operator[`${side}Nodes`][index],
    weight: (index: number) => operator[`${side}Norm`][index],
  }));
  return { source, target, entry: (i, j) => operator.rows[i][j] ?? ZERO };
}

function grid(operator: Interpolation | Glue, spacing: number, perCycle: number, closure: number): Side {
  return {
    perCycle,
    extra: 1,
    closure,
    position: (index) => rational(index * spacing),
    weight: (index) => weightAt(operator, index).mul(rational(spacing)),
  };
}

function interpolationSides(operator: Interpolation): Sides {
  const { boundaryRows, interior, norm, ratio: [p, q] = [2, 1] } = operator;
  const rows = longest([boundaryRows, norm]);
  const columns = Math.max(Math.floor(((rows - 1) * p + halfWidth(interior)) / q) + 1, longest(boundaryRows));
  return {
    source: grid(operator, q, p, columns),
    target: grid(operator, p, q, rows),
    entry: (i, j) =>
      (i < boundaryRows.length ? boundaryRows[i][j] : interior[j * q - i * p + halfWidth(interior)]) ?? ZERO,
  };
}

function glueSides(operator: Glue): Sides {
  const { boundaryRows, interior, norm } = operator;
  const [modes, reach] = [interior.length, interior[0].length / 2];
  const cells = Math.ceil(boundaryRows.length / modes);
  const cell = (index: number): number => Math.floor(index / modes);
  return {
    source: grid(operator, 1, 1, Math.max(cells + reach, longest([norm, ...boundaryRows]))),
    target: {
      perCycle: modes,
      extra: 0,
      closure: cells * modes,
      modes,
      position: (index) => rational(cell(index)),
      weight: (index) => rational(1, 2 * (index % modes) + 1),
    },
    entry: (i, j) =>
      (i < boundaryRows.length ? boundaryRows[i][j] : interior[i % modes][j - cell(i) + reach - 1]) ?? ZERO,
  };
}

/** The fewest cycles for which the two closures share no row, in the matrix or in its adjoint. */
export function fittingCycles({ source, target }: Sides): number {
  const needed = ({ perCycle, extra, closure }: Side): number =>
    perCycle === 0 ? 0 : Math.ceil((2 * closure - extra) / perCycle);
  return Math.max(needed(source), needed(target));
}

/** The side whose size is "the points" of the operator: the coarse grid of an interpolation, and otherwise the source. */
export const countedSide = (operator: TwoGrids): Side =>
  sidesOf(operator)[operator.kind === "interpolation" ? "target" : "source"];

/** The matrix, and its adjoint in the two norms. */
export function assemblePair(
  { source, target, entry }: Sides,
  cycles: number,
): Record<"forward" | "adjoint", Rational[][]> {
  const [rows, columns] = [sizeOf(target, cycles), sizeOf(source, cycles)];
  const { modes = 1 } = target;
  const isMirrored = (index: number, size: number): boolean => cycles > 0 && 2 * index >= size;
  const forward = tabulate(rows, columns, (i, j) => {
    const mode = i % modes;
    if (!isMirrored(i - mode, rows)) return entry(i, j);
    const mirrored = entry(rows - modes - i + 2 * mode, columns - 1 - j);
    return mode % 2 === 0 ? mirrored : mirrored.neg();
  });
  const weight = (side: Side, index: number, size: number): Rational =>
    side.weight(isMirrored(index, size) && !side.modes ? size - 1 - index : index);
  const adjoint = tabulate(columns, rows, (j, i) =>
    isZero(forward[i][j]) ? ZERO : forward[i][j].mul(weight(target, i, rows)).div(weight(source, j, columns)),
  );
  return { forward, adjoint };
}
