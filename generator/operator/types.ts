/**
 * Operators as exact values, for unit spacing and the left boundary. Rows start at column 0 and omit trailing zeros;
 * the right boundary is the mirror image. The fields are those of the operator file (docs/operator-files.md).
 */
import type { Rational, Row, Rows } from "../exact/rational.js";

interface Accuracy {
  /** Order of accuracy in the interior. */
  readonly order: number;
  /** The digits of the coefficients, if they are rounded. */
  readonly digits?: number;
}

export interface Stencils {
  /** Leading rows of the operator itself (D, not HD). */
  readonly boundaryRows: Rows;
  /** The centred stencil of every other row. */
  readonly interior: Row;
}

export interface DiagonalNorm {
  /** Leading diagonal of H; the rest is 1. */
  readonly norm: Row;
}

/** A grid that is not 0, 1, 2, … near the boundary, which lies at 0. */
export interface Grid {
  /** The leading nodes; the spacing is 1 after the last. */
  readonly nodes?: Row;
  /** The row t that extrapolates to the boundary, if that is not a node. Otherwise t is the unit vector e. */
  readonly boundaryValue?: Row;
}

/** HD + (HD)ᵀ = −t tᵀ at the left end. */
export interface FirstDerivative extends Accuracy, DiagonalNorm, Stencils, Grid {
  readonly kind: "d1";
}

/** A first derivative whose norm has a full corner. */
export interface BlockNormDerivative extends Accuracy, Stencils {
  readonly kind: "d1block";
  /** Leading square of H; the rest is the identity. */
  readonly normBlock: Rows;
}

/** HD = −M − e sᵀ at the left end, with M symmetric and positive semidefinite. */
export interface SecondDerivative extends Accuracy, DiagonalNorm, Stencils {
  readonly kind: "d2";
  /** The row s, which approximates u′ at node 0 along +x. */
  readonly boundaryDerivative: Row;
}

/** HD = R − e s₂ᵀ + ½ s sᵀ, with R antisymmetric. The rows s and s₂ approximate u′ and u″. */
export interface ThirdDerivative extends Accuracy, DiagonalNorm, Stencils {
  readonly kind: "d3";
  readonly boundaryDerivative: Row;
  readonly boundaryDerivative2: Row;
}

/** HD = N − e s₃ᵀ + s s₂ᵀ, with N symmetric and positive semidefinite. */
export interface FourthDerivative extends Omit<ThirdDerivative, "kind"> {
  readonly kind: "d4";
  readonly boundaryDerivative3: Row;
}

/** D₊, with the rows of D₋ too: HD₊ + (HD₋)ᵀ = −e eᵀ, and H(D₊ − D₋) is negative semidefinite. */
export interface Upwind extends Accuracy, DiagonalNorm, Stencils {
  readonly kind: "upwind";
  readonly boundaryRowsMinus: Rows;
}

/** HD is symmetric and negative semidefinite. It scales like a first derivative. */
export interface Dissipation extends Accuracy, DiagonalNorm, Stencils {
  readonly kind: "dissipation";
}

/** A centred stencil that wraps around. */
export interface Periodic extends Accuracy {
  readonly kind: "periodic";
  readonly derivative: number;
  readonly interior: Row;
}

/** (b u′)′ as H D(b) = −M(b) − (tᵀb) t sᵀ, with M(b) symmetric, and positive semidefinite for b ≥ 0. */
export interface VariableDerivative extends Accuracy, DiagonalNorm, Grid {
  readonly kind: "d2var";
  readonly boundaryDerivative: Row;
  /** In the corner, M[i][j] = Σₖ boundaryBlock[i][j][k] · b[k]. */
  readonly boundaryBlock: readonly Rows[];
  /** Elsewhere, M[i][i + a − w] = Σ_c interior[a][c] · b[i + c − w], with w = order/2. */
  readonly interior: Rows;
  /** The D1 that it is compatible with: R(b) = M(b) − D1ᵀ H diag(b) D1 is positive semidefinite. */
  readonly firstDerivative?: Stencils;
  /** β and θ_R borrow from this many leading values of b. */
  readonly borrowingPoints: number;
}

/**
 * The fine-to-coarse operator I for spacings in the ratio p:q. Outside the closure, I[i][j] is the entry of the stencil
 * at the offset jq − ip. Coarse-to-fine is its adjoint in the two norms.
 */
export interface Interpolation extends Accuracy, DiagonalNorm, Stencils {
  readonly kind: "interpolation";
  /** The default is 2:1. */
  readonly ratio?: readonly [number, number];
}

/**
 * The projection from a grid to a polynomial on each cell between two nodes (Kozdon and Wilcox 2016). Row
 * `order · cell + m` gives the coefficient of the Legendre polynomial Pₘ. The way back is its adjoint.
 */
export interface Glue extends Accuracy, DiagonalNorm {
  readonly kind: "glue";
  readonly boundaryRows: Rows;
  /** One stencil for each m, centred on the cell. */
  readonly interior: Rows;
}

/** A full matrix between two short lists of weighted nodes. The way back is its adjoint. */
export interface Transfer<K extends "junction" | "delta" = "junction" | "delta"> extends Accuracy {
  readonly kind: K;
  readonly sourceNodes: Row;
  readonly sourceNorm: Row;
  readonly targetNodes: Row;
  readonly targetNorm: Row;
  readonly rows: Rows;
}

/** Full matrices on the nodes of an interval. Someone else's may lack a derivative. */
export interface Matrices extends Accuracy {
  readonly kind: "element";
  readonly interval: Row;
  readonly nodes: Row;
  /** The diagonal of H, or all of it. */
  readonly norm: Row | Rows;
  /** H d1 + (H d1)ᵀ = right rightᵀ − left leftᵀ. */
  readonly d1?: Rows;
  /** H d2 = −M + right rightDerivativeᵀ − left leftDerivativeᵀ, with M symmetric and positive semidefinite. */
  readonly d2?: Rows;
  /** The rows that give u and u′ at the two ends of the interval. */
  readonly left: Row;
  readonly right: Row;
  readonly leftDerivative?: Row;
  readonly rightDerivative?: Row;
  /** Formulas in x on which it is exact, where they are not just the polynomials. */
  readonly space?: readonly string[];
}

export type Element = Matrices & Required<Pick<Matrices, "d1" | "d2" | "leftDerivative" | "rightDerivative">>;

/** The operators that have one row for each node, and rows of their own at each end. */
export type Banded =
  FirstDerivative | BlockNormDerivative | SecondDerivative | ThirdDerivative | FourthDerivative | Upwind | Dissipation;

export type TwoGrids = Interpolation | Glue | Transfer<"junction"> | Transfer<"delta">;

export type Operator = Banded | Periodic | VariableDerivative | TwoGrids | Matrices;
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
  /** Lower bounds within 1e-10 of the sharp constants: `alpha`, `beta`, `thetaR`, `alpha2`, `alpha3`. */
  readonly borrowing?: Readonly<Record<string, Rational>>;
  /** The proven properties, in words. */
  readonly properties: readonly string[];
}

export interface Provenance {
  /** Whose operator it is, or how its free parameters were chosen. */
  readonly source: string;
  /** `classic`, `tuned` or a preset; `custom` once a pin, a closure width or a tuning departs from those. */
  readonly variant?: string;
  /** The command that derives it again. */
  readonly command?: string;
  /** The values given to the free parameters of its family, unless there are hundreds. */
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
  readonly d2var?: Certified<VariableDerivative>;
  readonly interpolation?: InterpolationPairs<Certified<Interpolation>>;
  readonly glue?: Certified<Glue>;
}
