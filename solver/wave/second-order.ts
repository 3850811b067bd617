import { largestEigenvalue } from "../algebra/lanczos.js";
import type { Space } from "../algebra/linear-map.js";
import { Sparse } from "../algebra/sparse.js";
import type { EngineOptions } from "../engine/engine.js";
import { FaceTerms } from "../faces/terms.js";
import { fillWithNoise } from "../grid/noise.js";
import { sequence, type Task } from "../task.js";
import type { Dissipation, Scheme, SecondOrderSystem, Stepper, Update } from "../time/system.js";
import { Volume } from "../volume/volume.js";
import { Workspace } from "../workspace.js";
import { faceTermsOf } from "./conditions.js";
import type { Model } from "./model.js";
import type { Source } from "./problem.js";
import type { Scene } from "./scene.js";
import { sourceTerms } from "./sources.js";

/** The wave equation, discretised in space: generated kernels for the volume, and thin sparse terms for the faces. */
export class SecondOrderWaves extends Workspace implements Model, SecondOrderSystem {
  readonly space: Space;
  readonly damping?: Dissipation;
  private readonly volume: Volume;
  private readonly faces: FaceTerms;
  private readonly scheme: Scheme;

  constructor(scene: Scene, sources: readonly Source[], options: EngineOptions, scheme: Scheme) {
    const { mesh, layout } = scene;
    const faces = new FaceTerms(mesh, [...faceTermsOf(scene), ...sourceTerms(layout.locator, sources)]);
    super(mesh, faces.signals, scene.forcings(), options, { ...scheme, coefficients: Volume.storage(mesh.batches) });
    this.sweeps.expose(...faces.support);
    this.space = mesh;
    this.damping = faces.damping;
    this.volume = new Volume(mesh.batches, (grid) => scene.medium(grid), this.engine);
    this.faces = faces;
    this.scheme = scheme;
  }

  accelerate(dest: Float64Array, src: Float64Array, update: Update): Task {
    return sequence(
      this.sweeps.bind(this.volume.accelerate(dest, src, update)),
      ...this.beyondVolume(dest, src, update.alpha, update.data),
    );
  }

  leapfrog(previous: Float64Array, current: Float64Array, alpha: number, data: Float64Array): Task {
    return sequence(
      this.sweeps.bind(this.volume.leapfrog(previous, current, alpha)),
      ...this.beyondVolume(previous, current, alpha, data),
    );
  }

  constrain(field: Float64Array, data?: Float64Array): Task {
    return this.faces.constrain(field, data);
  }

  squaredDistance(u: Float64Array, v?: Float64Array): number {
    return v ? this.mesh.squaredDistance(u, v) : this.mesh.inner(u, u);
  }

  stiffness(u: Float64Array, v: Float64Array): number {
    return -this.volume.form(u, v) - this.faces.form(u, v);
  }

  apply(dest: Float64Array, src: Float64Array): Task {
    return sequence(this.accelerate(dest, src, { alpha: 1 }), this.constrain(dest));
  }

  /** P D P, by the elements of a field. */
  assemble(): Sparse {
    return this.faces.assemble(this.volume.assemble());
  }

  assembleDamping(): Sparse {
    return this.faces.projected(this.faces.damping?.assemble() ?? Sparse.sum([]));
  }

  spectralRadius(tolerance: number): number {
    const { mesh, combineAlone: combine } = this;
    return this.withPair(mesh.size, (...vectors) => {
      for (const grid of mesh.grids) fillWithNoise(grid, grid.view(vectors[0]));
      return largestEigenvalue(
        {
          vectors,
          apply: (dest, src) => this.accelerate(dest, src, { alpha: -1, beta: 1 }),
          constrain: (field) => this.constrain(field),
          combine,
          inner: (u, v) => mesh.inner(u, v),
        },
        tolerance,
      );
    });
  }

  stableStep(radius: number): number {
    return this.scheme.stableStep(Math.sqrt(radius), this.damping?.fastest ?? 0);
  }

  start(dt: number, u: Float64Array, ut: Float64Array): Stepper {
    return this.scheme.start(this, dt, u, ut);
  }

  private beyondVolume(dest: Float64Array, src: Float64Array, alpha: number, data?: Float64Array): Task[] {
    return [this.faces.add(dest, src, alpha, data), ...this.force(dest, alpha, data)];
  }
}
