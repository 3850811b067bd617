/** One figure from a paper, beside the one computed here. */
export interface Check {
  readonly check: string;
  readonly expected: number;
  readonly computed: number;
  /** The largest absolute difference that passes. */
  readonly tolerance: number;
  /** `project` marks a figure that the paper does not print. */
  readonly origin: "published" | "project";
}

export interface Context {
  /** Whether to run the finest grids too. */
  readonly full: boolean;
  /** A published operator table as parsed JSON, or `undefined`, after a notice, if the tables are not at hand. */
  table(name: string): unknown;
}

export type Paper = (context: Context) => Iterable<Check> | AsyncIterable<Check>;

export function published(check: string, expected: number, computed: number, tolerance: number): Check {
  return { check, expected, computed, tolerance, origin: "published" };
}

export function project(check: string, expected: number, computed: number, tolerance: number): Check {
  return { check, expected, computed, tolerance, origin: "project" };
}
