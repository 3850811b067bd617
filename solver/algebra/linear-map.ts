import { Sparse } from "./sparse.js";

/** Vectors with the inner product Σ weight(i) · u[i] · v[i]. */
export interface Space {
  readonly size: number;
  weight(index: number): number;
}

export function weightedSpace(weights: ArrayLike<number>): Space {
  return { size: weights.length, weight: (index) => weights[index] };
}

/** A sparse map between two spaces. It knows their inner products, and so its adjoint. */
export class LinearMap {
  constructor(
    readonly range: Space,
    readonly domain: Space,
    readonly matrix: Sparse,
  ) {}

  /** One map above the other, into the direct sum of their ranges. */
  static stack(domain: Space, maps: readonly LinearMap[]): LinearMap {
    const weights: number[] = [];
    const matrix = Sparse.of((put) => {
      for (const { range, matrix: part } of maps) {
        const above = weights.length;
        part.each((row, column, value) => put(above + row, column, value));
        for (let row = 0; row < range.size; row++) weights.push(range.weight(row));
      }
    });
    return new LinearMap(weightedSpace(weights), domain, matrix);
  }

  /** H⁻¹AᵀW, for the weights H of the domain and W of the range. For a trace on a face, this is its lift. */
  adjoint(): LinearMap {
    const { range, domain } = this;
    const matrix = this.matrix.remap((put, row, column, value) =>
      put(column, row, (value * range.weight(row)) / domain.weight(column)),
    );
    return new LinearMap(domain, range, matrix);
  }

  /** Times a number, or times a function on its range. */
  scale(factor: number | ArrayLike<number>): LinearMap {
    const { range, domain, matrix } = this;
    return new LinearMap(
      range,
      domain,
      matrix.scaleRows(typeof factor === "number" ? () => factor : (row) => factor[row]),
    );
  }

  plus(...others: readonly LinearMap[]): LinearMap {
    return new LinearMap(this.range, this.domain, Sparse.sum([this, ...others].map(({ matrix }) => matrix)));
  }

  minus(other: LinearMap): LinearMap {
    return this.plus(other.scale(-1));
  }

  times(other: LinearMap): LinearMap {
    return new LinearMap(this.range, other.domain, this.matrix.times(other.matrix));
  }
}
