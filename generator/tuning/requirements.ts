/** What a tuned set must achieve, as linear matrix inequalities in its norm H, its D1 = H⁻¹Q, and its M and s. */
import { range, tabulate } from "../arrays.js";
import { product, transpose } from "../exact/dense.js";
import { Form, type Forms } from "../exact/form.js";
import { parseRational, type Rational, type Row, type Rows, rational, total, ZERO } from "../exact/rational.js";
import { firstDerivativeFamily } from "../families/first-derivative.js";
import { secondDerivativeFamily } from "../families/second-derivative.js";
import { centralStencil, differences, squaredDifferences } from "../families/stencil.js";
import { interiorPart } from "../families/variable-coefficient.js";
import { halfWidth } from "../operator/entries.js";

export interface Tuning {
  readonly order: number;
  readonly closure: number;
  /** The errors are minimised over all waves with at least this many points to a wavelength. */
  readonly band: number;
  /** The bound on the spectral radius of H⁻¹M, as a multiple of the interior stencil's. */
  readonly radius: number;
  /** The least α. */
  readonly alpha: number;
}

export const slopePoints = (order: number): number => order / 2 + 4;

/** Entries on the half line, in the free parameters of the two families. Those of the norm are common to both. */
export interface Unknowns {
  H(i: number): Form;
  Q(i: number, j: number): Form;
  M(i: number, j: number): Form;
  s(j: number): Form;
}

export function unknownsOf({ order, closure }: Tuning): Unknowns {
  const first = firstDerivativeFamily({ order, closure });
  const second = secondDerivativeFamily({ order, closure, derivativePoints: slopePoints(order) });
  const [Q, M, [H], [s]] = [first.table("Q"), ...["M", "H", "s"].map((symbol) => second.table(symbol))];
  const continued =
    (corner: Forms, stencil: Row) =>
    (i: number, j: number): Form =>
      corner[i]?.[j] ?? Form.of(stencil[j - i + halfWidth(stencil)] ?? ZERO);
  return {
    H: (i) => H[i] ?? Form.one,
    Q: continued(Q, centralStencil(1, order)),
    M: continued(
      M,
      centralStencil(2, order).map((weight) => weight.neg()),
    ),
    s: (j) => s[j] ?? Form.zero,
  };
}

const decimal = (value: number): Rational => parseRational(value.toPrecision(8));

/** The symmetric matrix [[A, B], [Bᵀ, diag(d)]], for B given by its columns. */
function bordered(
  size: number,
  A: (i: number, j: number) => Form,
  columns: readonly ((i: number) => Form)[],
  d: readonly Form[],
): Forms {
  return tabulate(size + d.length, size + d.length, (i, j) => {
    const [low, high] = [Math.min(i, j), Math.max(i, j)];
    if (high < size) return A(i, j);
    return low < size ? columns[high - size](low) : i === j ? d[i - size] : Form.zero;
  });
}

const LEAST_WEIGHT = rational(1, 10);
const SOFTEST = rational(1, 4);

/** θ_R is asked to be this part of α. */
const THETA_SHARE = 0.25;

/** θ_R compares s with row 0 of H⁻¹Q, which is not linear. The first weight of every norm is close to this. */
const FIRST_WEIGHT = 0.3;

export interface Requirement {
  readonly meaning: string;
  /** It must be positive definite. */
  readonly matrix: Forms;
  /** What to add to its leading square until it is, while looking for a first point. The default is the identity. */
  readonly shift?: Rows;
}

export function requirementsOf({ order, closure, radius, alpha }: Tuning, { H, Q, M, s }: Unknowns): Requirement[] {
  const p = order / 2;
  const size = closure + p + 4;
  const K = squaredDifferences(1, size);
  const ρ = total(centralStencil(2, order).map((weight) => weight.abs())).mul(decimal(radius));

  // The remainder of D2(b) is M less the parts of all interior b, less the closure's part of D1ᵀH D1. It vanishes on the
  // polynomials of degree p, so it is definite without its first p + 1 rows and columns.
  const part = interiorPart(order);
  const interior = (i: number, j: number): Rational =>
    total(range(2 * p).map((k) => part[i - closure - k + p]?.[j - closure - k + p] ?? ZERO));
  const defect = (j: number): Form => s(j).minus(Q(0, j).times(decimal(1 / FIRST_WEIGHT)));
  const rows = [
    ...range(closure).map((k) => (j: number) => Q(k, j)),
    (j: number) => defect(j).times(decimal(Math.sqrt(THETA_SHARE * alpha))),
  ];

  const Δ = differences(p + 1, closure - 1).map((row) => row.slice(p + 1));

  return [
    {
      meaning: "a positive norm",
      matrix: tabulate(closure, closure, (i, j) => (i === j ? H(i).minus(Form.of(LEAST_WEIGHT)) : Form.zero)),
    },
    {
      meaning: "no soft mode",
      matrix: tabulate(size, size, (i, j) => M(i, j).minus(Form.of(K[i][j].mul(SOFTEST)))),
      shift: K,
    },
    {
      meaning: "that spectral radius",
      // A mode just above the interior's decays slowly, so this looks far past the closure.
      matrix: tabulate(size + 16, size + 16, (i, j) => (i === j ? H(i).times(ρ).minus(M(i, j)) : M(i, j).negated())),
    },
    {
      meaning: "that α",
      matrix: bordered(size, M, [(j) => s(j).times(decimal(Math.sqrt(1.001 * alpha)))], [Form.one]),
      shift: K,
    },
    {
      meaning: "a compatible D2(b)",
      matrix: bordered(
        closure - 1,
        (i, j) => M(i + p + 1, j + p + 1).minus(Form.of(interior(i + p + 1, j + p + 1))),
        rows.map((row) => (j) => row(j + p + 1)),
        [...range(closure).map(H), Form.one],
      ),
      shift: product(transpose(Δ), Δ),
    },
  ];
}
