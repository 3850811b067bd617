/** The integers from 0 up to, but without, `count`. */
export function range(count: number): number[] {
  return Array.from({ length: Math.max(0, count) }, (_, index) => index);
}

export function tabulate<T>(rows: number, columns: number, entry: (row: number, column: number) => T): T[][] {
  return range(rows).map((row) => range(columns).map((column) => entry(row, column)));
}

export function longest(rows: readonly (readonly unknown[])[]): number {
  return Math.max(0, ...rows.map((row) => row.length));
}
