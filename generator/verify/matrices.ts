/** Plain matrices H and D say nothing of their grid, or of which derivative they are. These are their likely readings. */
import { Matrix, solve } from "ml-matrix";
import { range } from "../arrays.js";
import { errorTerms } from "../check/specification.js";
import { Tolerance } from "../check/tolerance.js";
import { InputError } from "../errors.js";
import { apply, transpose } from "../exact/dense.js";
import {
  dot,
  HALF,
  isPositive,
  isRational,
  isZero,
  ONE,
  parseRational,
  type Rational,
  type Row,
  type Rows,
  rational,
  toDouble,
  total,
  ZERO,
} from "../exact/rational.js";
import { weighted } from "../operator/energy.js";
import { digitsOf } from "../operator/precision.js";
import { MOST_MATRIX_POINTS } from "../operator/schema.js";
import type { Matrices } from "../operator/types.js";
import type { Suspect } from "./blame.js";

type Entry = string | number;
type List = ArrayLike<Entry>;

export interface PlainMatrices {
  /** The norm: its diagonal, or all of it. */
  readonly H: List | readonly List[];
  /** A first or a second derivative. */
  readonly D: readonly List[];
  /** By default the nodes are evenly spaced, or else those on which D differentiates x to 1. */
  readonly nodes?: List;
}

export interface Readings {
  /** All are scaled to unit mean spacing, so that their constants compare with those of a table. */
  readonly operators: readonly Matrices[];
  /** The same coefficient, with the name and the scale that it had in the input. */
  inOwnTerms(suspect: Suspect): Suspect;
}

/** The nodes that a least-squares solve in doubles gives have about these digits. */
const IMPLIED_DIGITS = 13;

export const arePlainMatrices = (input: unknown): input is PlainMatrices =>
  typeof input === "object" && input !== null && "H" in input && "D" in input;

function textsOf(name: string, matrix: List | readonly List[]): string[][] {
  if (!(matrix?.length > 0 && matrix.length <= MOST_MATRIX_POINTS)) {
    throw new InputError(`${name} must have from 1 to ${MOST_MATRIX_POINTS} rows, not ${matrix?.length}.`);
  }
  return Array.from(matrix as ArrayLike<Entry | List>, (row) =>
    typeof row === "object" && row !== null ? Array.from(row, String) : [`${row}`],
  );
}

const exactly = (texts: readonly (readonly string[])[]): Rows =>
  texts.map((row) => row.map((text) => (/^-?0\.?0*(e.00?)?$/.test(text) ? ZERO : parseRational(text))));
const scaled = (row: Row, factor: Rational): Row => row.map((entry) => (isZero(entry) ? ZERO : entry.mul(factor)));
const median = (values: Row): Rational => values.toSorted((a, b) => a.compare(b))[Math.floor(values.length / 2)];

export function readingsOf(input: PlainMatrices): Readings {
  const texts = [textsOf("H", input.H), textsOf("D", input.D), input.nodes ? textsOf("The nodes", input.nodes) : []];
  const [H, D, listed] = texts.map(exactly);
  const size = D.length;
  const isSquare = (matrix: Rows): boolean => matrix.length === size && matrix.every(({ length }) => length === size);
  if (size < 2 || !isSquare(D))
    throw new InputError(`D must be square, with at least 2 rows, but it is ${size}×${D[0].length}.`);
  if (!isSquare(H) && H.flat().length !== size)
    throw new InputError(`H must be ${size} weights, or ${size}×${size} like D.`);
  if (input.nodes && listed.flat().length !== size)
    throw new InputError(`There are ${listed.flat().length} nodes for the ${size} rows of D.`);

  const weights = isSquare(H) ? H.map((row) => total(row.filter((entry) => !isZero(entry)))) : H.flat();
  const h = spacingOf(weights);
  const isDiagonal = !isSquare(H) || H.every((row, i) => row.every((entry, j) => i === j || isZero(entry)));
  const norm = isDiagonal ? scaled(weights, h.inverse()) : H.map((row) => scaled(row, h.inverse()));
  const nodes = input.nodes ? scaled(listed.flat(), h.inverse()) : range(size).map((j) => rational(j));
  if (!nodes[size - 1].gt(nodes[0])) throw new InputError("List the nodes from left to right.");
  const unit = (at: number): Row => range(size).map((j) => (j === at ? ONE : ZERO));
  const digits = digitsOf(texts.flat(2));
  const on = (nodes: Row, derivative: Pick<Matrices, "d1" | "d2" | "digits">): Matrices => ({
    kind: "element",
    order: 1,
    digits,
    interval: [nodes[0], nodes[size - 1]],
    nodes,
    norm,
    left: unit(0),
    right: unit(size - 1),
    ...derivative,
  });

  const d1 = D.map((row) => scaled(row, h));
  const isFirst = toDouble(median(apply(d1, nodes)).abs()) > 1 / 4;
  const plain = on(nodes, isFirst ? { d1 } : { d2: d1.map((row) => scaled(row, h)) });
  const implied = isFirst && !input.nodes ? impliedNodes(d1) : undefined;
  const located = implied ? on(implied, { d1, digits: Math.min(digits ?? IMPLIED_DIGITS, IMPLIED_DIGITS) }) : plain;
  return {
    operators: [...new Set([plain, located]), ...(isFirst ? [withImpliedEnds(located)] : [])],
    inOwnTerms({ entry, value, expected }) {
      const factor = h.pow(entry.startsWith("d") ? -Number(entry[1]) : 1);
      return {
        entry: entry.replace(/^d\d/, "D").replace(/^norm/, "H"),
        value: value.mul(factor),
        expected: expected.mul(factor),
      };
    },
  };
}

/** The weight of the interior, if there is one: unlike the mean, no single wrong weight moves it. */
function spacingOf(weights: Row): Rational {
  const mean = total(weights).div(rational(weights.length - 1));
  const isShared = (weight: Rational): boolean => weights.filter((other) => other.equals(weight)).length > 2;
  const interior = weights.find((weight) => Math.abs(toDouble(weight) / toDouble(mean) - 1) < 0.1 && isShared(weight));
  return isPositive(mean) ? (interior ?? mean) : ONE;
}

/** The nodes, from 0, on which D x = 1. */
function impliedNodes(D: Rows): Row | undefined {
  try {
    const x = solve(new Matrix(D.map((row) => row.slice(1).map(toDouble))), Matrix.ones(D.length, 1)).getColumn(0);
    return x[x.length - 1] > 1e-3 ? [ZERO, ...x.map((value) => parseRational(value.toFixed(17)))] : undefined;
  } catch {
    return undefined;
  }
}

/** For ends that are not nodes. With E = HD + (HD)ᵀ = r rᵀ − l lᵀ, the rows follow from E 1 = r − l and E x = b r − a l. */
function withImpliedEnds(reading: Matrices): Matrices {
  const { nodes, norm, d1 = [] } = reading;
  const Q = weighted(reading, d1);
  const E = (u: Row): Rational[] => apply(transpose(Q), u).map((value, i) => value.add(dot(Q[i], u)));
  const weights = norm.map((row) => (isRational(row) ? row : total(row)));
  const length = total(weights);
  if (!isPositive(length)) return reading;
  const a = dot(weights, nodes).div(length).sub(length.mul(HALF));
  const right = E(nodes.map((node) => node.sub(a).div(length)));
  return {
    ...reading,
    interval: [a, a.add(length)],
    right,
    left: E(nodes.map(() => ONE)).map((value, i) => right[i].sub(value)),
  };
}

/** The degree of exactness of the middle row, which for finite differences is that of the interior. */
export function degreeOfMiddleRow({ nodes, digits, ...matrices }: Matrices, key: "d1" | "d2"): number {
  const middle = Math.floor(nodes.length / 2);
  const row = {
    weights: matrices[key]?.[middle] ?? [],
    node: (j: number) => nodes[j],
    point: nodes[middle],
    derivative: Number(key[1]),
  };
  const tolerance = new Tolerance(digits);
  return (range(nodes.length + 2).find((degree) => !tolerance.vanishes(errorTerms(row, degree))) ?? nodes.length) - 1;
}
