import { LinearMap, type Space } from "../algebra/linear-map.js";
import { Projection } from "../algebra/projection.js";
import { Sparse } from "../algebra/sparse.js";
import { sequence, type Task } from "../task.js";
import type { Dissipation } from "../time/system.js";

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
    return this.assemble().scale(alpha).accumulate(dest, src);
  }

  /**
   * The solution is the field nearest to r/(1 + γ · rates), in a norm that is heavier by that factor, with γ‖Tv‖² added
   * to the distance. So it is a projection.
   */
  solver(gamma: number): (field: Float64Array, data?: Float64Array) => Task {
    const { rates, T, held, targets } = this;
    const factors = new Map<number, number>();
    rates.each((element, _, rate) => factors.set(element, 1 + gamma * rate));
    const heavier: Space = {
      size: T.domain.size,
      weight: (element) => T.domain.weight(element) * (factors.get(element) ?? 1),
    };
    const projection = new Projection(LinearMap.stack(heavier, [held, T.scale(Math.sqrt(gamma))]), held.range.size);
    const slowing = Sparse.of((put) =>
      factors.forEach((factor, element) => void put(element, element, 1 / factor - 1)),
    );
    return (field, data) =>
      sequence(slowing.accumulate(field, field), projection.project(field, data && { map: targets, data }));
  }

  assemble(): Sparse {
    return Sparse.sum([this.rates, this.T.adjoint().times(this.T).matrix]);
  }
}
