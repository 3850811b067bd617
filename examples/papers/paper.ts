/** One figure from a paper, beside the one computed here. */
export interface Check {
  readonly check: string;
  readonly expected: number;
  readonly computed: number;
  /** The largest absolute difference that passes. */
  readonly tolerance: number;
  /** If set, `expected` is only a bound: any value on its good side passes. */
  readonly bound?: "at least" | "at most";
  /** `project` marks a figure that the paper does not print. */
  readonly origin: "published" | "project";
}

export interface Context {
  /** Whether to run the finest grids too. */
  readonly full: boolean;
  /** A published operator table as parsed JSON, or `undefined`, after a notice, if the tables are not at hand. */
  table(name: string): unknown;
  /** The path of a published mesh, or likewise `undefined`. */
  mesh(name: string): string | undefined;
}

export type Paper = (context: Context) => Iterable<Check> | AsyncIterable<Check>;

export function published(check: string, expected: number, computed: number, tolerance: number): Check {
  return { check, expected, computed, tolerance, origin: "published" };
}

export function project(check: string, expected: number, computed: number, tolerance: number): Check {
  return { check, expected, computed, tolerance, origin: "project" };
}

export const atLeast = (check: Check): Check => ({ ...check, bound: "at least" });
export const atMost = (check: Check): Check => ({ ...check, bound: "at most" });

export function passes({ expected, computed, tolerance, bound }: Check): boolean {
  const excess = computed - expected;
  return (bound === "at least" ? -excess : bound === "at most" ? excess : Math.abs(excess)) <= tolerance;
}
