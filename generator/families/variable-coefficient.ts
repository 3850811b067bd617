/**
 * Narrow D2(b), compatible with a given D1 (after Del Rey Fernández and Zingg 2015):
 *
 *     M(b) = D1ᵀH diag(b) D1 + Σₖ bₖ ΔᵀGₖΔ,
 *
 * with Δ the difference of order p + 1, for p = order/2. Any symmetric Gₖ meet every order condition but the one for b = 1
 * and u = x^(p+1), which fixes the row sums of W = ΣGₖ over the closure. The remainder is semidefinite if each Gₖ is.
 */
import { range, tabulate } from "../arrays.js";
import { apply, product, transpose } from "../exact/dense.js";
import { shortened } from "../exact/digits.js";
import { Form, type Forms } from "../exact/form.js";
import {
  dot,
  factorial,
  ONE,
  power,
  type Rational,
  type Row,
  type Rows,
  rational,
  total,
  withoutTrailingZeros,
  ZERO,
} from "../exact/rational.js";
import { Family } from "../family/family.js";
import { equalling, leadingErrors, plusProduct, residual, symmetric } from "../family/unknowns.js";
import { entryAt, nodeAt, usualBorrowingPoints, variableAt, weightAt } from "../operator/entries.js";
import type { FirstDerivative, VariableDerivative } from "../operator/types.js";
import { centralStencil, differences, oneSided, shortestOneSided } from "./stencil.js";

export interface VariableShape {
  readonly d1: FirstDerivative;
  /** The values of b that have a Gₖ of their own. */
  readonly closure: number;
  /** Whether the boundary derivative is D1's own, and not the one-sided stencil that is exact to degree p + 1. */
  readonly usesOwnSlope?: boolean;
  /** Whether that stencil is D1's own with the least correction, on an even grid. The less they differ, the larger θ_R is. */
  readonly hasWideSlope?: boolean;
  /** That stencil, if it is given. */
  readonly slope?: Row;
  /** Whether the result will be rounded, so that long fractions can be cut on the way. */
  readonly isRounded?: boolean;
}

/** ΔᵀGΔ. */
const sandwich = (Δ: Rows, G: Rows): Rational[][] => product(transpose(Δ), product(G, Δ));

function formSandwich(Δ: Rows, G: Forms): Form[][] {
  const size = Δ[0].length;
  const half = tabulate(size, G.length, (j, a) => Form.combine(G[a], (b) => Δ[b][j]));
  return tabulate(size, size, (i, j) => Form.combine(half[j], (a) => Δ[a][i]));
}

/** The part of M(b) for one interior value of b. One G alone cancels all that D1ᵀD1 has outside the narrow band. */
export function interiorPart(order: number): Rows {
  const p = order / 2;
  const d = centralStencil(1, order);
  const G = tabulate(p, p, symmetric("G"));
  const part = formSandwich(differences(p + 1, p), G).map((row, i) =>
    row.map((entry, j) => entry.plus(Form.of(d[i].mul(d[j])))),
  );
  return Family.solve({
    title: `narrow interior stencil of order ${order}`,
    tables: { G },
    conditions: equalling(part, "the narrow band", (i, j) => (j - i > p ? ZERO : undefined)),
    mend: "Use an even order.",
    build: (value) => part.map((row) => row.map(value)),
  }).member();
}

/** The known parts of M(b), by the index of b: D1ᵀH diag(b) D1 in the closure, and everything past it. */
function knownParts({ d1, closure }: VariableShape): { interior: Rows; at(i: number, j: number, k: number): Rational } {
  const interior = interiorPart(d1.order);
  const shift = (k: number): number => d1.order / 2 - k;
  return {
    interior,
    at: (i, j, k) =>
      k < closure
        ? weightAt(d1, k)
            .mul(entryAt(d1, k, i))
            .mul(entryAt(d1, k, j))
        : (interior[i + shift(k)]?.[j + shift(k)] ?? ZERO),
  };
}

function gridOf(shape: VariableShape): { Δ: Rows; slope: Row } {
  const { d1, closure, isRounded, hasWideSlope } = shape;
  const p = d1.order / 2;
  const nodes = (j: number): Rational => nodeAt(d1, j);
  const kept = (row: Row): Row => (isRounded ? row.map(shortened) : row);
  return {
    Δ: differences(p + 1, closure - 1, nodes).map(kept),
    slope: shape.slope ?? (hasWideSlope ? wideSlope(shape) : kept(oneSided(1, p + 2, nodes))),
  };
}

function wideSlope(shape: VariableShape): Row {
  const degree = shape.d1.order / 2 + 1;
  const own = ownSlope(shape).slice(0, shape.closure);
  const error = dot(
    own,
    own.map((_, j) => power(j, degree)),
  ).div(factorial(degree));
  return shortestOneSided(degree, degree, own.length).map((weight, j) => own[j].sub(weight.mul(error)));
}

/** The row sums w of W, from the condition for u = x^(p+1). A semidefinite W has them only if their total s is positive. */
export function rowSums(shape: VariableShape): Rational[] {
  const { d1, closure } = shape;
  const p = d1.order / 2;
  const { slope } = gridOf(shape);
  const { interior } = knownParts(shape);
  const u = range(closure + 3 * p).map((j) => nodeAt(d1, j).pow(p + 1));
  const D1 = tabulate(closure, u.length, (k, j) => entryAt(d1, k, j));
  const fromClosure = apply(
    transpose(D1),
    apply(D1, u).map((value, k) => value.mul(weightAt(d1, k))),
  );
  const remainder = range(closure - 1).map((i) => {
    const fromInterior = range(p).map((at) => dot(interior[i - closure - at + p] ?? [], u.slice(closure + at - p)));
    const flux = ((d1.boundaryValue ?? [ONE])[i] ?? ZERO).mul(dot(slope, u));
    const curvature = weightAt(d1, i)
      .mul(nodeAt(d1, i).pow(p - 1))
      .mul(rational(p * (p + 1)));
    return total([flux, curvature, fromClosure[i], ...fromInterior])
      .neg()
      .div(factorial(p + 1));
  });
  return summed(remainder, shape);
}

/** The g with Δᵀg = z, by forward substitution. There is one if z is orthogonal to the polynomials of degree p. */
function summed(z: Row, shape: VariableShape): Rational[] {
  const { Δ } = gridOf(shape);
  const g: Rational[] = [];
  for (const [i, row] of Δ.entries()) {
    const entry = (z[i] ?? ZERO)
      .sub(
        dot(
          g,
          Δ.map((other) => other[i]),
        ),
      )
      .div(row[i]);
    g.push(shape.isRounded ? shortened(entry) : entry);
  }
  return g;
}

function ownSlope({ d1, closure }: VariableShape): Rational[] {
  const t = d1.boundaryValue ?? [ONE];
  return range(closure + d1.order / 2).map((j) =>
    dot(
      t,
      t.map((_, i) => entryAt(d1, i, j)),
    ),
  );
}

/** The g for which Δᵀg is the difference between the one-sided boundary derivative and D1's own. */
export function slopeDefect(shape: VariableShape): Rational[] {
  const { slope } = gridOf(shape);
  return summed(
    ownSlope(shape).map((entry, j) => (slope[j] ?? ZERO).sub(entry)),
    shape,
  );
}

export function variableFamily(shape: VariableShape): Family<VariableDerivative> {
  const { d1, closure, usesOwnSlope } = shape;
  const { order, nodes, boundaryValue, norm } = d1;
  const p = order / 2;
  const { Δ, slope } = gridOf(shape);
  const known = knownParts(shape);
  const square = (symbol: string): Form[][] => tabulate(closure - 1, closure - 1, symmetric(symbol));
  const G = range(closure).map((k) => square(`G${k}`));
  const W = square("W");
  const values = range(closure + 3 * p);
  const remainder = formSandwich(Δ, W);
  const M = tabulate(closure + 2 * p, closure + 2 * p, (i, j) =>
    Form.of(total(values.map((k) => known.at(i, j, k)))).plus(remainder[i]?.[j] ?? Form.zero),
  );
  const negatedHD = plusProduct(M, ONE, boundaryValue ?? [ONE], slope);
  const rows = range(closure + p).map((i) => residual(negatedHD[i], nodeAt(d1, i), 2, Form.zero, (j) => nodeAt(d1, j)));
  const sums = rowSums(shape);

  return Family.solve({
    title: `order-${order} variable-coefficient second derivative with closure ${closure}`,
    tables: { ...Object.fromEntries(G.map((table, k) => [`G${k}`, table])), W, M },
    conditions: [
      ...W.map((row, i) => ({
        form: Form.combine(row, () => ONE).minus(Form.of(sums[i])),
        label: `the sum of row ${i} of W`,
      })),
      ...equalling(
        W.map((row, i) =>
          row.map((entry, j) =>
            Form.combine(
              G.map((table) => table[i][j]),
              () => ONE,
            ).minus(entry),
          ),
        ),
        "W = ΣG",
        () => ZERO,
      ),
    ],
    errors: leadingErrors(p + 1, rows),
    mend: "Drop a pin.",
    build(value) {
      const R = G.map((table) =>
        sandwich(
          Δ,
          table.map((row) => row.map(value)),
        ),
      );
      return trimmed({
        kind: "d2var",
        order,
        nodes,
        boundaryValue,
        norm,
        boundaryDerivative: usesOwnSlope ? withoutTrailingZeros(ownSlope(shape)) : slope,
        boundaryBlock: tabulate(closure + p, closure + p, (i, j) =>
          withoutTrailingZeros(values.map((k) => known.at(i, j, k).add(R[k]?.[i][j] ?? ZERO))),
        ),
        interior: tabulate(order + 1, order + 1, (a, c) => known.interior[order - c][p + a - c] ?? ZERO),
        firstDerivative: { boundaryRows: d1.boundaryRows, interior: d1.interior },
        borrowingPoints: usualBorrowingPoints(order, closure),
      });
    },
  });
}

/** Leaves to the interior stencil the last rows and columns of the corner that agree with it. */
function trimmed(operator: VariableDerivative): VariableDerivative {
  const { boundaryBlock, order } = operator;
  const last = boundaryBlock.length - 1;
  const smaller = { ...operator, boundaryBlock: boundaryBlock.slice(0, last).map((row) => row.slice(0, last)) };
  const agrees = boundaryBlock[last].every((entry, j) =>
    range(last + order).every((k) => variableAt(smaller, last, j, k).equals(entry[k] ?? ZERO)),
  );
  return agrees && last >= order / 2 ? trimmed(smaller) : operator;
}
