/** `byparts/solver`: provably stable multiblock simulations on generated kernels. */
export type { CsrMatrix } from "./algebra/sparse.js";
export type { BackendName } from "./engine/engine.js";
export { BlowUpError, MissingOperatorError, ProblemError } from "./errors.js";
export type { Field } from "./grid/field.js";
export { mapOf } from "./grid/region.js";
export type { Evolving, Steady } from "./grid/sample.js";
export type { BlockShape, Curve, Mapping, Point, Side } from "./grid/shape.js";
export { type Picture, render } from "./picture/render.js";
export type { TimeOptions } from "./time/plan.js";
export { converge, type Level } from "./wave/converge.js";
export { type Discretization, discretize, type SolverOptions } from "./wave/discretize.js";
export type {
  AnyBlock,
  Block,
  BoundaryCondition,
  Coupling,
  ExactSolution,
  Physics,
  Source,
  WaveDomain,
  WaveProblem,
} from "./wave/problem.js";
export type { Traces } from "./wave/receivers.js";
export { type Result, type RunOptions, simulate } from "./wave/simulate.js";
export { type Report, Simulation, type State } from "./wave/simulation.js";
export { gaussian, ricker, sampled, type Wavelet } from "./wave/wavelets.js";
