import { LinearMap, type Space } from "../algebra/linear-map.js";
import { Projection } from "../algebra/projection.js";
import { Sparse } from "../algebra/sparse.js";
import { sequence, type Task } from "../task.js";
import type { Dissipation, Solve } from "../time/system.js";

/** The operator E = rates + T*T of the terms in u_t. It is self-adjoint and semidefinite, so it only removes energy. */
export class Damping implements Dissipation {
  readonly fastest: number;

  /** `held` are the constraints, and `targets` makes their right-hand side of the data. */
  constructor(
    private readonly rates: Sparse,
    private readonly T: LinearMap,
    private readonly held: LinearMap,
    private readonly targets: Sparse,
  ) {
    let fastest = 0;
    rates.each((_row, _column, rate) => {
      fastest = Math.max(fastest, rate);
    });
    this.fastest = fastest;
  }

  add(dest: Float64Array, src: Float64Array, alpha: number): Task {
    return this.rates.scale(alpha).accumulate(dest, src);
  }

  solver(part: "friction" | "relaxation", gamma: number): Solve {
    const [projection, slowing] =
      part === "friction" ? this.withFriction(gamma) : [this.withRelaxation(gamma), Sparse.sum([])];
    return (field, data) =>
      sequence(slowing.accumulate(field, field), projection.project(field, data && { map: this.targets, data }));
  }

  assemble(): Sparse {
    return Sparse.sum([this.rates, this.T.adjoint().times(this.T).matrix]);
  }

  /** The solution is the field nearest to r/(1 + γ · rates), in a norm that is heavier by that factor. */
  private withFriction(gamma: number): [Projection, Sparse] {
    const { range, domain, matrix } = this.held;
    const factors = new Map<number, number>();
    this.rates.each((element, _, rate) => factors.set(element, 1 + gamma * rate));
    const heavier: Space = {
      size: domain.size,
      weight: (element) => domain.weight(element) * (factors.get(element) ?? 1),
    };
    const slowing = this.rates.remap((put, element, _, rate) => put(element, element, 1 / (1 + gamma * rate) - 1));
    return [new Projection(new LinearMap(range, heavier, matrix)), slowing];
  }

  /** The solution is the field nearest to r, with γ‖Tv‖² added to the square of the distance. */
  private withRelaxation(gamma: number): Projection {
    const { held, T } = this;
    return new Projection(LinearMap.stack(held.domain, [held, T.scale(Math.sqrt(gamma))]), held.range.size);
  }
}
