/** The kernels of each kind of operator. The emitted runtime finds them by their names. */
import { range } from "../arrays.js";
import { ONE, type Rational, rational, ZERO } from "../exact/rational.js";
import { adjoint, closureColumns, halfWidth, isOdd, separatedPoints, stiffness } from "../operator/matrix.js";
import type { FirstDerivative, Interpolation, Operator, SecondDerivative } from "../operator/types.js";
import { choice, combination, product, scalar, scaled, sum, term } from "./build.js";
import { optimise } from "./passes.js";
import { alongX, alongY, type Row, reader, type Sweep, stencil, type Update } from "./sweep.js";
import type { Axis, Block, Expression, Kernel } from "./types.js";

export function lower(operator: Operator): Kernel[] {
  return kernelsOf(operator).map(optimise);
}

function kernelsOf(operator: Operator): Kernel[] {
  switch (operator.kind) {
    case "d1":
      return [...axisKernels("apply", "D", derivative(operator)), ...normKernels(operator)];
    case "d2":
      return [
        ...axisKernels("apply", "D", secondDerivative(operator)),
        ...normKernels(operator),
        ...boundaryKernels(operator),
        ...fusedKernels(operator),
      ];
    case "interpolation":
      return [
        ...axisKernels("f2c", "I", fineToCoarse(operator)),
        ...axisKernels("c2f", "Hf⁻¹IᵀHc", coarseToFine(operator)),
      ];
  }
}

/** The kernels that belong to no operator. */
export function vectorKernels(): Kernel[] {
  const value = sum(...["a", "b", "c"].map((factor, at) => product(scalar(factor), here("uvw"[at]))));
  const body: Block = [
    { op: "run", cursors: [{ name: "i", start: 0, step: 1 }], end: "length", value, interior: true },
  ];
  return [optimise({ name: "combine", summary: "dest = a · u + b · v + c · w.", hot: true, invariants: [], body })];
}

const here = (field: string): Expression => reader(0)(field, 0);

function axisKernels(name: string, symbol: string, sweep: Sweep): Kernel[] {
  const update: Update = (row) => sum(scaled("beta", here("dest")), product(scalar("alpha"), row));
  const summary = `dest = alpha · ${symbol} · src + beta · dest, along`;
  return [
    { name: `${name}X`, summary: `${summary} the contiguous axis.`, invariants: [], body: alongX(sweep, update) },
    { name: `${name}Y`, summary: `${summary} a strided axis.`, invariants: [], body: alongY(sweep, update) },
  ];
}

/** Rows that start at column 0, and their mirror images. On one grid, row i is read from node i. */
function ends(
  rows: readonly (readonly Rational[])[],
  { odd = false, oneGrid = true } = {},
): Pick<Sweep, "left" | "right"> {
  return {
    left: rows.map((row, i) => stencil(row, oneGrid ? -i : 0)),
    right: rows.map((row, i) => stencil(odd ? row.map((weight) => weight.neg()) : row, oneGrid ? i : 0, -1)),
  };
}

const centred = (weights: readonly Rational[]): Row => stencil(weights, -halfWidth(weights));

function derivative(operator: FirstDerivative | SecondDerivative): Sweep {
  return { ...ends(operator.boundaryRows, { odd: isOdd(operator) }), interior: [centred(operator.interior)] };
}

/** D, or where `neumann` is set −H⁻¹M: the same but for the boundary derivative in the first and last row. */
function secondDerivative(operator: SecondDerivative): Sweep {
  const plain = derivative(operator);
  const [firstRow] = stiffness(operator, separatedPoints(operator));
  const weak = ends([firstRow.map((entry) => entry.neg().div(operator.norm[0]))]);
  const either = (side: "left" | "right"): Row[] =>
    plain[side].with(0, (read) => choice("neumann", plain[side][0](read), weak[side][0](read)));
  return { ...plain, left: either("left"), right: either("right") };
}

function normKernels({ norm }: Operator): Kernel[] {
  const diagonal = (weights: readonly Rational[]): Sweep => {
    const rows = weights.map((weight) => stencil([weight], 0));
    return { left: rows, right: rows, interior: [stencil([ONE], 0)] };
  };
  return [
    ...axisKernels("norm", "H", diagonal(norm)),
    ...axisKernels("inverseNorm", "H⁻¹", diagonal(norm.map((weight) => weight.inverse()))),
  ];
}

function boundaryKernels({ boundaryDerivative }: SecondDerivative): Kernel[] {
  const { left, right } = ends([boundaryDerivative], { odd: true, oneGrid: false });
  return [
    ...axisKernels("leftDerivative", "s₀ᵀ", { left, right: [], interior: [], sourceStep: 1 }),
    ...axisKernels("rightDerivative", "sₙᵀ", { left: [], right, interior: [], sourceStep: 1 }),
  ];
}

/**
 * The Laplacian and a time update in one pass, closures along x included. The few lines that lie in a closure along
 * y or z are left out; the runtime gives them to the kernel of one dimension less, and adds that axis afterwards.
 */
function fusedKernels(operator: SecondDerivative): Kernel[] {
  const updates: Record<string, { text: string; value: Expression }> = {
    laplacian: {
      text: "beta · dest + gamma · base",
      value: sum(scaled("beta", here("dest")), product(scalar("gamma"), here("base"))),
    },
    leapfrog: {
      text: "2 · src − dest",
      value: combination([term(rational(2), here("src")), term(ONE.neg(), here("dest"))]),
    },
  };
  const factors = ["cx", "cy", "cz"];
  return Object.entries(updates).flatMap(([name, { text, value }]) =>
    [1, 2, 3].map((dimension) => {
      const otherAxes = ([1, 2] as Axis[]).slice(0, dimension - 1);
      const others = otherAxes.map((axis) => centred(operator.interior)(reader(axis)));
      const update: Update = (row) =>
        sum(value, sum(...[row, ...others].map((part, axis) => product(scalar(factors[axis]), part))));
      const stencils = range(dimension).map((axis) => `${factors[axis]} · D${"xyz"[axis]}`);
      const margins = otherAxes.map(() => operator.boundaryRows.length);
      return {
        name: `${name}${dimension}`,
        summary: `dest = ${text} + (${stencils.join(" + ")}) · src.`,
        hot: true,
        invariants: [],
        body: alongX(secondDerivative(operator), update, margins),
      };
    }),
  );
}

function fineToCoarse({ boundaryRows, interior }: Interpolation): Sweep {
  return { ...ends(boundaryRows, { oneGrid: false }), interior: [centred(interior)], sourceStep: 2 };
}

function coarseToFine(operator: Interpolation): Sweep {
  const rows = adjoint(operator, separatedPoints(operator)).slice(0, closureColumns(operator));
  const reach = halfWidth(operator.interior);
  const phase = (parity: number): Row => {
    const weights = range(2 * reach + 1).map((k) => operator.interior[3 * reach + parity - 2 * k] ?? ZERO);
    return centred(weights.map((weight) => weight.add(weight)));
  };
  return { ...ends(rows, { oneGrid: false }), interior: [phase(0), phase(1)], sourceStep: 1 };
}
