/** The statement of a wave problem: u_tt = ∇·(speed² ∇u) + forcing on Cartesian blocks. */
import type { OperatorSet } from "../../generated/src/index.js";
import type { BlockShape } from "../grid/grid.js";
import type { Evolving } from "../grid/sample.js";
import type { TimeOptions } from "../time/plan.js";

/** A function of place. */
export type Steady = (x: number, y: number, z: number) => number;

/** A known solution. It gives the error, and whatever initial and boundary data are not stated. */
export interface ExactSolution {
  readonly u: Evolving;
  /** Needed unless `initial.ut` is given. */
  readonly ut?: Evolving;
  /** One derivative per axis. Needed for Neumann sides without data. */
  readonly gradient?: readonly Evolving[];
}

/** What can stand at the top of a problem, or in a block to override it there. */
export interface Physics {
  /** Constant within a block. The default is 1. */
  readonly speed?: number;
  readonly exact?: ExactSolution;
  /** Each defaults to the exact solution, or else to zero. */
  readonly initial?: { readonly u?: Steady; readonly ut?: Steady };
  readonly forcing?: Evolving;
}

export interface Block extends BlockShape, Physics {}

export const BOUNDARY_TYPES = ["dirichlet", "neumann", "periodic"] as const;
export type BoundaryType = (typeof BOUNDARY_TYPES)[number];

/** `data` is u on a Dirichlet side and the outward normal derivative on a Neumann side. */
export type BoundaryCondition = BoundaryType | { readonly type: BoundaryType; readonly data?: Evolving };

export const COUPLINGS = ["hybrid", "projection", "sat"] as const;
export type Coupling = (typeof COUPLINGS)[number];

export const INTERPOLATIONS = ["order-preserving", "traditional"] as const;

/** All that the spatial discretisation needs. */
export interface WaveDomain extends Physics {
  /** A shipped, emitted or compiled set, or any second derivative with interpolation of the same norm. */
  readonly operators: Pick<OperatorSet, "d2"> & { readonly interpolation?: Partial<OperatorSet["interpolation"]> };
  /** The pairs for 2:1 interfaces. The default is order-preserving. */
  readonly interpolation?: (typeof INTERPOLATIONS)[number];
  /** How interfaces and Dirichlet sides are imposed. The default, hybrid, leaves the time step of a single block. */
  readonly coupling?: Coupling;
  /** For `sat`: each penalty as a multiple of its stability limit. The default is 3. */
  readonly penalty?: number | { readonly boundary?: number; readonly interface?: number };
  readonly blocks: Readonly<Record<string, Block>>;
  /** One condition for all outer sides, or conditions by `block.side`, by side, and by `default`. */
  readonly boundary: BoundaryCondition | Readonly<Record<string, BoundaryCondition>>;
}

export interface WaveProblem extends WaveDomain {
  readonly time: TimeOptions;
}

/** What holds in one block. */
export function physicsOf(domain: WaveDomain, name: string): Physics & { readonly speed: number } {
  const block = domain.blocks[name];
  return {
    speed: block.speed ?? domain.speed ?? 1,
    exact: block.exact ?? domain.exact,
    initial: { u: block.initial?.u ?? domain.initial?.u, ut: block.initial?.ut ?? domain.initial?.ut },
    forcing: block.forcing ?? domain.forcing,
  };
}

/** At the limit itself the convergence rate drops (Wang and Kreiss 2014); 3 is the choice of Eriksson 2023. */
const DEFAULT_PENALTY = 3;

export function penaltiesOf({ penalty = {} }: WaveDomain): { boundary: number; interface: number } {
  const given = typeof penalty === "number" ? { boundary: penalty, interface: penalty } : penalty;
  return { boundary: given.boundary ?? DEFAULT_PENALTY, interface: given.interface ?? DEFAULT_PENALTY };
}
