import type { Task } from "../task.js";

/** Compressed sparse rows: row i has the entries from `pointers[i]` up to `pointers[i + 1]`, by ascending column. */
export interface CsrMatrix {
  readonly rows: number;
  readonly columns: number;
  readonly pointers: Int32Array;
  readonly indices: Int32Array;
  readonly values: Float64Array;
}

export type Visit = (row: number, column: number, value: number) => void;

/**
 * A matrix as a list of entries, in any order; entries at one place add up. Its cost follows its entries and not its
 * size, which suits operators that touch only the faces of a large field.
 */
export class Sparse {
  private constructor(
    private readonly rows: Int32Array,
    private readonly columns: Int32Array,
    private readonly values: Float64Array,
  ) {}

  /** Collects the nonzero entries that `fill` puts. */
  static of(fill: (put: Visit) => void): Sparse {
    let [rows, columns, values] = [new Int32Array(64), new Int32Array(64), new Float64Array(64)];
    let count = 0;
    fill((row, column, value) => {
      if (value === 0) return;
      if (count === values.length) {
        [rows, columns, values] = [
          doubled(rows, Int32Array),
          doubled(columns, Int32Array),
          doubled(values, Float64Array),
        ];
      }
      rows[count] = row;
      columns[count] = column;
      values[count++] = value;
    });
    return new Sparse(rows.slice(0, count), columns.slice(0, count), values.slice(0, count));
  }

  static identity(size: number): Sparse {
    return Sparse.of((put) => {
      for (let row = 0; row < size; row++) put(row, row, 1);
    });
  }

  static sum(terms: readonly Sparse[]): Sparse {
    return Sparse.of((put) => {
      for (const term of terms) term.each(put);
    });
  }

  each(visit: Visit): void {
    for (let at = 0; at < this.values.length; at++) visit(this.rows[at], this.columns[at], this.values[at]);
  }

  /** The matrix of the entries that `move` puts for each of this one's. */
  remap(move: (put: Visit, row: number, column: number, value: number) => void): Sparse {
    return Sparse.of((put) => this.each((row, column, value) => move(put, row, column, value)));
  }

  /** The matrix moved down and to the right. */
  shift(rows: number, columns: number): Sparse {
    return this.remap((put, row, column, value) => put(rows + row, columns + column, value));
  }

  scale(factor: number): Sparse {
    return new Sparse(
      this.rows,
      this.columns,
      this.values.map((value) => factor * value),
    );
  }

  times(other: Sparse): Sparse {
    const right = other.byRow();
    return this.mergeRows(span(other.columns), (add, column, value) => {
      for (let k = right.start(column), end = right.start(column + 1); k < end; k++) {
        add(other.columns[right.order[k]], value * other.values[right.order[k]]);
      }
    });
  }

  toCsr(rows: number, columns: number): CsrMatrix {
    const merged = this.mergeRows(span(this.columns), (add, column, value) => add(column, value));
    const { start } = merged.byRow();
    const pointers = new Int32Array(rows + 1).map((_, row) => start(row));
    return { rows, columns, pointers, indices: merged.columns, values: merged.values };
  }

  /** dest += this · src. */
  accumulate(dest: Float64Array, src: Float64Array): Task {
    return addProduct.bind(undefined, dest, this.rows, this.columns, this.values, src);
  }

  /** Row by row, adds up what `expand` makes of each entry. The result is sorted and has no repeated place. */
  private mergeRows(
    [first, end]: readonly [number, number],
    expand: (add: (column: number, value: number) => void, column: number, value: number) => void,
  ): Sparse {
    const sums = new Float64Array(end - first);
    const touched: number[] = [];
    const add = (column: number, value: number): void => {
      if (sums[column - first] === 0) touched.push(column);
      sums[column - first] += value;
    };
    const { order } = this.byRow();
    return Sparse.of((put) => {
      order.forEach((at, k) => {
        expand(add, this.columns[at], this.values[at]);
        if (k + 1 < order.length && this.rows[order[k + 1]] === this.rows[at]) return;
        for (const column of touched.sort((a, b) => a - b)) {
          put(this.rows[at], column, sums[column - first]);
          sums[column - first] = 0;
        }
        touched.length = 0;
      });
    });
  }

  /** The entries in the order of their rows, and where each row starts in that order. */
  private byRow(): { order: Int32Array; start: (row: number) => number } {
    const [first, end] = span(this.rows);
    const starts = new Int32Array(end - first + 2);
    for (const row of this.rows) starts[row - first + 2]++;
    for (let at = 2; at < starts.length; at++) starts[at] += starts[at - 1];
    const order = new Int32Array(this.rows.length);
    this.rows.forEach((row, at) => {
      order[starts[row - first + 1]++] = at;
    });
    return { order, start: (row) => starts[Math.min(Math.max(row, first), end) - first] };
  }
}

/** The least index, and one past the greatest. */
function span(indices: Int32Array): [number, number] {
  if (indices.length === 0) return [0, 0];
  return [indices.reduce((a, b) => Math.min(a, b)), indices.reduce((a, b) => Math.max(a, b)) + 1];
}

function doubled<T extends Int32Array | Float64Array>(array: T, Kind: new (length: number) => T): T {
  const larger = new Kind(2 * array.length);
  larger.set(array);
  return larger;
}

function addProduct(
  dest: Float64Array,
  rows: Int32Array,
  columns: Int32Array,
  values: Float64Array,
  src: Float64Array,
): void {
  for (let at = 0; at < values.length; at++) dest[rows[at]] += values[at] * src[columns[at]];
}
