import type { CsrMatrix } from "../algebra/sparse.js";
import type { BackendName } from "../backend.js";
import { ProblemError } from "../errors.js";
import type { WaveDomain } from "./problem.js";
import { WaveSystem } from "./system.js";

export interface SolverOptions {
  /** The default, auto, is WebAssembly SIMD wherever it can serve. */
  readonly backend?: BackendName;
}

/** The operator Q of u_tt = Q u, with homogeneous data. Its vectors list the nodes block after block, with x fastest. */
export interface Discretization {
  readonly points: number;
  /** The diagonal of H, in which Q is self-adjoint. */
  norm(): Float64Array;
  /** Q u, by the kernels. */
  apply(u: ArrayLike<number>): Float64Array;
  /** Q as a sparse matrix. */
  assemble(): CsrMatrix;
  /** By Lanczos's method, to a relative tolerance. */
  spectralRadius(tolerance?: number): number;
}

/** Discretises a problem in space alone. Unlike a simulation, it accepts penalties below their stability limit. */
export function discretize(domain: WaveDomain, { backend = "auto" }: SolverOptions = {}): Discretization {
  const system = new WaveSystem(domain, backend, { fields: 2, dataVectors: 0 });
  const { mesh } = system;
  const elements = mesh.elements();
  return {
    points: mesh.points,
    norm: () => Float64Array.from(elements, (element) => mesh.weight(element)),
    apply(u) {
      if (u.length !== mesh.points)
        throw new ProblemError(`The vector has ${u.length} values for ${mesh.points} points.`);
      return system.withFields((src, dest) => {
        for (const [node, element] of elements.entries()) src[element] = u[node];
        for (const task of [system.constrain(src), system.accelerate(dest, src, { alpha: 1 }), system.constrain(dest)])
          task();
        return Float64Array.from(elements, (element) => dest[element]);
      });
    },
    assemble() {
      const nodes = new Int32Array(mesh.size);
      for (const [node, element] of elements.entries()) nodes[element] = node;
      const Q = system.assemble().remap((put, row, column, value) => put(nodes[row], nodes[column], value));
      return Q.toCsr(mesh.points, mesh.points);
    },
    spectralRadius: (tolerance = 1e-6) => system.spectralRadius(tolerance),
  };
}
