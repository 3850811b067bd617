import type { Backend } from "../../generated/src/index.js";
import { type Combine, combineOn } from "../algebra/combine.js";
import { type Iteration, largestEigenvalue } from "../algebra/lanczos.js";
import type { Sparse } from "../algebra/sparse.js";
import { type BackendName, createBackend } from "../backend.js";
import { ProblemError, requirePositive } from "../errors.js";
import { FaceTerms } from "../faces/terms.js";
import type { Grid } from "../grid/grid.js";
import { Mesh } from "../grid/mesh.js";
import { fillWithNoise } from "../grid/noise.js";
import { gridSignal, type Signal } from "../grid/sample.js";
import { sequence, type Task } from "../task.js";
import type { SecondOrderSystem, Storage, Update } from "../time/system.js";
import { faceTermsOf } from "./conditions.js";
import { type Block, physicsOf, type WaveDomain } from "./problem.js";
import { Volume } from "./volume.js";

/** The wave equation, discretised in space: generated kernels for the volume, and thin sparse terms for the faces. */
export class WaveSystem implements SecondOrderSystem {
  readonly mesh: Mesh;
  readonly backend: Backend;
  readonly combine: Combine;
  private readonly dataSize: number;
  private readonly volume: Volume;
  private readonly faces: FaceTerms;
  /** The parts of the data vector: those of the faces, then the forcing of each block that has one. */
  private readonly signals: { readonly signal: Signal; readonly start: number; readonly forces?: Grid }[] = [];
  private readonly spareFields: Float64Array[] = [];

  /** `storage` is what the caller will allocate, which decides whether it fits the back end. */
  constructor(domain: WaveDomain, backend: BackendName, storage: Storage) {
    if (domain.operators?.d2?.kind !== "d2") {
      throw new ProblemError(
        "operators must be a set with a second derivative, such as operatorSet(4) of byparts/kernels.",
      );
    }
    this.mesh = new Mesh(domain.blocks as Record<string, Block>, domain.operators.d2);
    const speed = ({ name }: Grid): number => physicsOf(domain, name).speed as number;
    for (const grid of this.mesh.grids) requirePositive(`The speed of block ${grid.name}`, speed(grid));
    this.faces = new FaceTerms(this.mesh, faceTermsOf(domain, this.mesh));

    const forcings = this.mesh.grids.flatMap((grid) => {
      const { forcing } = physicsOf(domain, grid.name);
      return forcing ? [{ signal: gridSignal(grid, "The forcing", forcing), forces: grid }] : [];
    });
    let start = 0;
    for (const part of [...this.faces.signals.map((signal) => ({ signal })), ...forcings]) {
      this.signals.push({ ...part, start });
      start += part.signal.size;
    }
    this.dataSize = start;

    this.backend = createBackend(backend, storage.fields * this.mesh.size + storage.dataVectors * this.dataSize);
    this.combine = combineOn(this.backend);
    this.volume = new Volume(this.mesh, speed, this.backend);
  }

  allocate(): Float64Array {
    return this.spareFields.pop()?.fill(0) ?? this.backend.allocate(this.mesh.size);
  }

  allocateData(): Float64Array {
    return this.backend.allocate(this.dataSize);
  }

  /** Lends two fields for a while. The back end cannot free them, so they serve the next allocations. */
  withFields<T>(work: (first: Float64Array, second: Float64Array) => T): T {
    const fields = [this.allocate(), this.allocate()] as const;
    const result = work(...fields);
    this.spareFields.push(...fields);
    return result;
  }

  sample(time: number, data: Float64Array): void {
    for (const { signal, start } of this.signals) signal.sample(time, data, start);
  }

  accelerate(dest: Float64Array, src: Float64Array, update: Update): Task {
    return sequence(this.volume.accelerate(dest, src, update), this.beyondVolume(dest, src, update.alpha, update.data));
  }

  leapfrog(previous: Float64Array, current: Float64Array, alpha: number, data: Float64Array): Task {
    return sequence(this.volume.leapfrog(previous, current, alpha), this.beyondVolume(previous, current, alpha, data));
  }

  constrain(field: Float64Array, data?: Float64Array): Task {
    return this.faces.constrain(field, data);
  }

  squaredDistance(u: Float64Array, v?: Float64Array): number {
    if (!v) return this.mesh.inner(u, u);
    let sum = 0;
    for (const grid of this.mesh.grids) {
      const [weights] = grid.weights;
      grid.forEachLine((line, _y, _z, weight) => {
        const start = grid.offset + line;
        sum += weight * weights.reduce((total, w, i) => total + w * (u[start + i] - v[start + i]) ** 2, 0);
      });
    }
    return sum;
  }

  stiffness(u: Float64Array, v: Float64Array): number {
    return -this.volume.form(u, v) - this.faces.form(u, v);
  }

  /** Of the operator P D P, to a relative tolerance. */
  spectralRadius(tolerance: number): number {
    return this.withFields((start, other) => {
      const tasks = (dest: Float64Array, src: Float64Array): Record<"addFaces" | "constrain", Task> => ({
        addFaces: this.faces.add(dest, src, -1),
        constrain: this.constrain(dest),
      });
      const [onStart, onOther] = [tasks(start, other), tasks(other, start)];
      for (const grid of this.mesh.grids) fillWithNoise(grid, grid.view(start));
      const iteration: Iteration = {
        vectors: [start, other],
        apply: (dest, src, beta) =>
          sequence(
            this.volume.accelerate(dest, src, { alpha: -1, beta }),
            (dest === start ? onStart : onOther).addFaces,
          )(),
        constrain: (field) => (field === start ? onStart : onOther).constrain(),
        combine: this.combine,
        inner: (u, v) => this.mesh.inner(u, v),
      };
      return largestEigenvalue(iteration, tolerance);
    });
  }

  /** P D P, by the elements of a field. */
  assemble(): Sparse {
    return this.faces.assemble(this.volume.assemble());
  }

  private beyondVolume(dest: Float64Array, src: Float64Array, alpha: number, data?: Float64Array): Task {
    const forcings = this.signals.flatMap(({ forces, start }) =>
      data && forces ? [this.combine(forces.view(dest), [1, forces.view(dest)], [alpha, data.subarray(start)])] : [],
    );
    return sequence(this.faces.add(dest, src, alpha, data), ...forcings);
  }
}
