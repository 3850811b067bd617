/**
 * Operators as exact values, for unit spacing and the left boundary. Rows start at column 0 and omit trailing zeros;
 * the right boundary is the mirror image. The fields are those of the operator file (docs/operators.md).
 */
import type { Rational } from "../exact/rational.js";

interface Stencils {
  /** Order of accuracy in the interior. */
  readonly order: number;
  /** Leading diagonal of H; the rest is 1. */
  readonly norm: readonly Rational[];
  /** Leading rows of the operator itself (D, not HD). */
  readonly boundaryRows: readonly (readonly Rational[])[];
  /** The centred stencil of every other row. */
  readonly interior: readonly Rational[];
  /** Significant digits of the coefficients, if they are rounded. */
  readonly digits?: number;
}

/** HD + (HD)ᵀ = diag(−1, 0, …, 0, 1). */
export interface FirstDerivative extends Stencils {
  readonly kind: "d1";
}

/** HD = −M − e sᵀ at the left end, with M symmetric and positive semidefinite. */
export interface SecondDerivative extends Stencils {
  readonly kind: "d2";
  /** The row s, which approximates u′ at node 0 along +x. */
  readonly boundaryDerivative: readonly Rational[];
}

/**
 * The fine-to-coarse operator I between 2n − 1 and n nodes; the stencil of row i is centred on fine node 2i.
 * Coarse-to-fine is its adjoint in the two norms.
 */
export interface Interpolation extends Stencils {
  readonly kind: "interpolation";
}

export type Operator = FirstDerivative | SecondDerivative | Interpolation;
export type Kind = Operator["kind"];
export type OperatorOf<K extends Kind> = Extract<Operator, { kind: K }>;

/** Coarse to fine, or fine to coarse. */
export type Direction = "c2f" | "f2c";

/** What the checker established. It holds on every grid of at least `minPoints` (coarse points, for interpolation). */
export interface Certificate {
  readonly minPoints: number;
  /** The highest polynomial degree that each part handles exactly. */
  readonly exactDegree: Readonly<Record<string, number>>;
  /** The largest relative residual in any identity: zero unless the coefficients are rounded. */
  readonly residual: Rational;
  /** Lower bounds within 1e-10 of the sharp constants. Second derivatives have `alpha`. */
  readonly borrowing?: Readonly<Record<string, Rational>>;
  /** The proven properties, in words. */
  readonly properties: readonly string[];
}

export interface Provenance {
  /** Whose operator it is, or how its free parameters were chosen. */
  readonly source: string;
  /** `classic`, or `custom` once a pin or a closure width departs from it. */
  readonly variant?: string;
  /** The command that derives it again. */
  readonly command?: string;
  /** The values given to the free parameters of its family. */
  readonly parameters?: Readonly<Record<string, Rational>>;
}

export type Certified<T extends Operator = Operator> = T & {
  readonly certificate: Certificate;
  readonly provenance: Provenance;
};

/** The 2:1 pairs of one norm. `goodC2f` and `goodF2c` are order-preserving: one degree better in that direction. */
export interface InterpolationPairs<T> {
  readonly traditional: T;
  readonly goodC2f: T;
  readonly goodF2c: T;
}

/** Operators of one order that share a norm. */
export interface OperatorSet {
  readonly order: number;
  readonly variant: string;
  readonly d1: Certified<FirstDerivative>;
  readonly d2: Certified<SecondDerivative>;
  readonly interpolation?: InterpolationPairs<Certified<Interpolation>>;
}
