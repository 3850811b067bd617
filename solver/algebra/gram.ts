/**
 * Solves with the Gram matrix G of a set of constraints, by a Cholesky factorisation within its profile.
 *
 * Where blocks meet, constraints repeat each other and G is singular. Dropping rows there can leave a system that is
 * exponentially ill-conditioned, so such a component is factorised as G + εI instead. With S = ε(G + εI)⁻¹, the
 * polynomial S(1 − S)²(1 + 3S)/ε then acts as the pseudo-inverse: it is 1/λ to a relative 6(ε/λ)² on an eigenvalue λ,
 * and vanishes on the null space, where data that contradict each other would otherwise be amplified by 1/ε.
 */
import { orderedComponents } from "./ordering.js";
import type { CsrMatrix } from "./sparse.js";

/** Both are relative to the diagonal, which is scaled to 1. */
const SINGULAR_PIVOT = 1e-8;
const SHIFT = 1e-13;

export class GramSolver {
  /** The original index of each row of the factor. */
  private readonly order: Int32Array;
  private readonly scales: Float64Array;
  /** Row i of the factor ends with its diagonal, just before `ends[i + 1]`. */
  private readonly ends: Int32Array;
  private readonly factor: Float64Array;
  /** The first row, and one past the last, of each singular component. */
  private readonly singular: number[] = [];
  private readonly x: Float64Array;
  private readonly y: Float64Array;

  constructor(gram: CsrMatrix) {
    const { rows, pointers, indices, values } = gram;
    const components = orderedComponents(gram);
    const position = new Int32Array(rows);
    const entriesOf = (node: number): Int32Array => indices.subarray(pointers[node], pointers[node + 1]);
    this.order = Int32Array.from(components.flat());
    this.order.forEach((node, row) => {
      position[node] = row;
    });
    this.scales = Float64Array.from(this.order, (node) => {
      const diagonal = entriesOf(node).indexOf(node);
      return diagonal < 0 ? 0 : 1 / Math.sqrt(values[pointers[node] + diagonal]);
    });
    this.ends = new Int32Array(rows + 1);
    this.order.forEach((node, row) => {
      const first = entriesOf(node).reduce((least, other) => Math.min(least, position[other]), row);
      this.ends[row + 1] = this.ends[row] + row - first + 1;
    });
    this.factor = new Float64Array(this.ends[rows]);
    this.x = new Float64Array(rows);
    this.y = new Float64Array(rows);

    const load = (row: number, shift: number): void => {
      const node = this.order[row];
      const origin = this.ends[row + 1] - 1 - row;
      this.factor.fill(0, this.ends[row], this.ends[row + 1]);
      for (let at = pointers[node]; at < pointers[node + 1]; at++) {
        const column = position[indices[at]];
        if (column < row) this.factor[origin + column] = values[at] * this.scales[row] * this.scales[column];
      }
      this.factor[origin + row] = 1 + shift;
    };
    const factorise = (from: number, to: number, shift: number): boolean => {
      for (let row = from; row < to; row++) {
        load(row, shift);
        if (this.eliminate(row) < SINGULAR_PIVOT && shift === 0) return false;
      }
      return true;
    };
    let from = 0;
    for (const { length } of components) {
      if (!factorise(from, from + length, 0)) {
        factorise(from, from + length, SHIFT);
        this.singular.push(from, from + length);
      }
      from += length;
    }
  }

  /** Replaces r by the least-squares solution of G λ = r. */
  solve(r: Float64Array): void {
    const { order, scales, x } = this;
    for (let row = 0; row < x.length; row++) x[row] = scales[row] * r[order[row]];
    this.addFiltered(-1);
    this.addFiltered(-1);
    this.addFiltered(3);
    this.substitute(x, 0, x.length);
    for (let row = 0; row < x.length; row++) r[order[row]] = scales[row] * x[row];
  }

  /** x += factor · S x, on the singular components. */
  private addFiltered(factor: number): void {
    const { singular, x, y } = this;
    for (let at = 0; at < singular.length; at += 2) {
      const from = singular[at];
      const to = singular[at + 1];
      for (let row = from; row < to; row++) y[row] = SHIFT * x[row];
      this.substitute(y, from, to);
      for (let row = from; row < to; row++) x[row] += factor * y[row];
    }
  }

  /** Turns a loaded row into its row of the factor, and returns its pivot. */
  private eliminate(row: number): number {
    const { factor, ends } = this;
    const origin = ends[row + 1] - 1 - row;
    const first = ends[row] - origin;
    let rest = 0;
    for (let column = first; column <= row; column++) {
      const other = ends[column + 1] - 1 - column;
      rest = factor[origin + column];
      for (let k = Math.max(first, ends[column] - other); k < column; k++)
        rest -= factor[origin + k] * factor[other + k];
      factor[origin + column] = column < row ? rest / factor[other + column] : Math.sqrt(Math.max(rest, SHIFT));
    }
    return rest;
  }

  private substitute(x: Float64Array, from: number, to: number): void {
    const { factor, ends } = this;
    for (let row = from; row < to; row++) {
      const origin = ends[row + 1] - 1 - row;
      let rest = x[row];
      for (let k = ends[row] - origin; k < row; k++) rest -= factor[origin + k] * x[k];
      x[row] = rest / factor[origin + row];
    }
    for (let row = to - 1; row >= from; row--) {
      const origin = ends[row + 1] - 1 - row;
      const value = x[row] / factor[origin + row];
      x[row] = value;
      for (let k = ends[row] - origin; k < row; k++) x[k] -= factor[origin + k] * value;
    }
  }
}
