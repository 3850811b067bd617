/**
 * What tuning minimises. A wave that the interior stencil carries leaves a residual in the closure rows, which is linear
 * in the unknowns. For D2, what counts is the error that this residual causes: it is found by solving with the M of the
 * round before, so that each round is a plain least-squares problem.
 */
import { Matrix, solve } from "ml-matrix";
import { range } from "../arrays.js";
import type { Form } from "../exact/form.js";
import { toDouble } from "../exact/rational.js";
import { centralStencil } from "../families/stencil.js";
import type { Affine, SearchSpace } from "../search/space.js";
import type { Tuning, Unknowns } from "./requirements.js";

const WAVES = 8;

/** The phases across one spacing of the waves that stand for a band. */
export const wavenumbers = (band: number): number[] =>
  range(WAVES).map((at) => (2 * Math.PI * (at + 1)) / WAVES / band);

/** How much a given ratio gained in each error is worth. */
const WORTH = { neumann: 1, dirichlet: 1, flux: 0.3, first: 0.5, slope: 0.1 };

/** Returns the errors at a point of the search, each scaled by its size there. Repeating that minimises their weighted product. */
export function bandErrors(
  { order, closure, band }: Tuning,
  { H, Q, M, s }: Unknowns,
  space: SearchSpace,
): (y: readonly number[]) => Affine[] {
  const p = order / 2;
  const size = closure + p;
  // An affine number is a row: its constant, then its slopes.
  const affine = (forms: readonly Form[]): Matrix =>
    new Matrix(forms.map((form) => space.affine(form)).map(({ constant, slope }) => [constant, ...slope]));
  const [QRows, MRows] = [Q, M].map((entry) => range(size).map((i) => affine(range(size + p).map((j) => entry(i, j)))));
  const [weights, slope] = [H, s].map((entry) => affine(range(size + p).map(entry)));
  const applied = (row: Matrix, u: readonly number[]): Matrix => Matrix.rowVector([...u]).mmul(row);
  const residual = (rows: readonly Matrix[], u: readonly number[], wanted: readonly number[]): Matrix =>
    new Matrix(rows.map((row, i) => applied(row, u).sub(weights.getRowVector(i).mul(wanted[i])).getRow(0)));
  const less = (matrix: Matrix, value: number): Matrix => matrix.clone().set(0, 0, matrix.get(0, 0) - value);

  const waves = wavenumbers(band).map((κ) => {
    const [cosine, sine] = [Math.cos, Math.sin].map((f) => range(size + p).map((j) => f(κ * j)));
    const symbol = (derivative: number, f: (x: number) => number): number =>
      centralStencil(derivative, order).reduce((sum, weight, k) => sum + toDouble(weight) * f(κ * (k - p)), 0);
    const [λ1, λ2] = [symbol(1, Math.sin), -symbol(2, Math.cos)];
    const times = (u: readonly number[], factor: number): number[] => u.map((value) => value * factor);
    const [even, odd] = [cosine, sine].map((u) => residual(MRows, u, times(u, λ2)));
    return {
      // Long waves count as much as short ones, relative to the order of the closure.
      weight: κ ** -(p + 2),
      even,
      odd,
      flux: less(odd, -κ),
      first: [residual(QRows, cosine, times(sine, -λ1)), residual(QRows, sine, times(cosine, λ1))].map((error) =>
        error.mul(κ),
      ),
      slope: [applied(slope, cosine), less(applied(slope, sine), κ)],
    };
  });

  return (y) => {
    const point = Matrix.columnVector([1, ...y]);
    const roots = weights.mmul(point).getColumn(0).slice(0, size).map(Math.sqrt);
    const stiffness = new Matrix(MRows.map((row) => row.mmul(point).getColumn(0).slice(0, size)));
    // Under Neumann the error is held at zero past the closure. Under Dirichlet it levels out there, and so lasts.
    const levelled = stiffness.clone();
    for (const i of range(size)) levelled.set(i, i, stiffness.get(i, i) - stiffness.getRowVector(i).sum());
    const rest = range(size).slice(1);
    const inNorm = (error: Matrix, from = 0): Matrix => error.mulColumnVector(roots.slice(from));
    const groups: Record<keyof typeof WORTH, (wave: (typeof waves)[number]) => Matrix[]> = {
      neumann: ({ even }) => [inNorm(solve(stiffness, even))],
      dirichlet: ({ odd }) => [inNorm(solve(levelled.selection(rest, rest), odd.subMatrixRow(rest)), 1)],
      flux: ({ flux }) => [inNorm(solve(stiffness, flux))],
      first: ({ first }) => first.map((error) => error.clone().divColumnVector(roots)),
      slope: (wave) => wave.slope,
    };
    return Object.entries(groups).flatMap(([name, errorsOf]) => {
      const rows = new Matrix(
        waves.flatMap((wave) => errorsOf(wave).flatMap((error) => Matrix.mul(error, wave.weight).to2DArray())),
      );
      const scale = Math.sqrt(WORTH[name as keyof typeof WORTH]) / rows.mmul(point).norm();
      return rows
        .mul(scale)
        .to2DArray()
        .map(([constant, ...slope]) => ({ constant, slope }));
    });
  };
}
