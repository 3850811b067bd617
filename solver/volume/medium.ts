/** The coefficient b of ∇·(b∇u) on one grid, and what it becomes in the grid's parameters. */
import type { LinearMap } from "../algebra/linear-map.js";
import { ProblemError } from "../errors.js";
import type { Face } from "../faces/face.js";
import type { Grid } from "../grid/grid.js";

export class Medium {
  /** `b` is a constant, or gives the value at a node. */
  constructor(
    readonly grid: Grid,
    private readonly b: number | ((node: number) => number),
  ) {}

  at(node: number): number {
    return typeof this.b === "number" ? this.b : this.b(node);
  }

  /** aᵢⱼ = J b ∇rᵢ · ∇rⱼ, with which J ∇·(b∇u) = Σ ∂ᵢ(aᵢⱼ ∂ⱼu). */
  tensor(node: number, i: number, j: number): number {
    return this.at(node) * this.grid.metric.at(node).product(i, j);
  }

  /** F: the outward flux b ∂u/∂n through a face, for each unit of its parameters. */
  flux(face: Face): LinearMap {
    const along = (axis: number): LinearMap =>
      face.derivative(axis).scale(face.map((node) => face.sign * this.tensor(node, face.axis, axis)));
    return along(face.axis).plus(...(this.grid.region.box ? [] : face.tangents.map(along)));
  }

  /**
   * At each node of a face, a τ for which the sum over all faces of ‖F u‖²/τ is at most the energy (u, −∇·(b∇u)).
   *
   * With a variable coefficient the flux has two parts (Almquist and Dunham 2020). That of D1 borrows from the weight
   * of its own node, which the faces there share. The rest borrows θ_R from the narrow stencil.
   */
  fluxBound(face: Face): Float64Array {
    const { operator, lines } = this.grid;
    const { axis, inwards } = face;
    const { spacing, weights } = lines[axis];
    const normal = (node: number): number => this.tensor(node, axis, axis);
    const wide = (node: number): number => (face.facesAt(node) * normal(node)) / weights[0];
    if (operator.kind === "element") return face.map(wide);

    const constant = operator.borrowing?.[operator.kind === "d2var" ? "thetaR" : "alpha"];
    if (!constant)
      throw new ProblemError("This second derivative has no borrowing constant, so sat is unstable. Use hybrid.");
    if (operator.kind !== "d2var") return face.map((node) => normal(node) / (constant * spacing));
    return face.map((node) => {
      const least = Math.min(
        ...Array.from({ length: operator.borrowingPoints }, (_, depth) => normal(node + depth * inwards)),
      );
      return wide(node) + normal(node) ** 2 / (constant * spacing * least);
    });
  }
}
