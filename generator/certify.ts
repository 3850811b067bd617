import { borrowingConstants } from "./borrowing.js";
import { check } from "./check/check.js";
import type { Certified, Operator, Provenance } from "./operator/types.js";

export interface CertifyOptions {
  readonly provenance?: Provenance;
  /** Degrees of exactness that the parts must reach, beyond consistency. */
  readonly exactDegree?: Readonly<Record<string, number>>;
}

/**
 * Computes an operator's borrowing constants and has the independent checker prove all its properties.
 * @throws NoOperatorError, naming the property that does not hold.
 */
export function certify<T extends Operator>(operator: T, options: CertifyOptions = {}): Certified<T> {
  const { provenance = { source: "Supplied by the user" }, exactDegree } = options;
  const certificate = check(operator, { exactDegree, borrowing: () => borrowingConstants(operator) });
  return { ...operator, certificate, provenance };
}
