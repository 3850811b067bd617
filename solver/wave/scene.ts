/** Reads a wave problem into grids, media and a layout of faces. Both formulations start from it. */

import type { LinearMap } from "../algebra/linear-map.js";
import { MissingOperatorError, ProblemError, requireOneOf, requirePositive } from "../errors.js";
import type { Face } from "../faces/face.js";
import { type Layout, layoutOf } from "../faces/layout.js";
import type { Overlay } from "../faces/overlay.js";
import { type Interpolators, transfer } from "../faces/transfer.js";
import type { Grid } from "../grid/grid.js";
import type { BlockOperator } from "../grid/line.js";
import { Mesh } from "../grid/mesh.js";
import { byNode, repeatedGridSignal } from "../grid/sample.js";
import { Medium } from "../volume/medium.js";
import type { Forcing } from "../workspace.js";
import {
  BOUNDARY_TYPES,
  type BoundaryCondition,
  FORMULATIONS,
  INTERPOLATIONS,
  physicsOf,
  type SideCondition,
  type WaveDomain,
} from "./problem.js";

export class Scene {
  readonly mesh: Mesh;
  readonly layout: Layout<SideCondition>;
  private readonly media: ReadonlyMap<Grid, Medium>;
  private readonly interpolators: Interpolators;

  constructor(readonly domain: WaveDomain) {
    this.interpolators = interpolatorsOf(domain);
    this.mesh = new Mesh(domain.blocks, (name) => differencesOf(domain, name));
    this.media = new Map(this.mesh.grids.map((grid) => [grid, mediumOf(domain, grid)]));
    this.layout = layoutOf(this.mesh, conditionsOf(domain));
  }

  /** Its coefficient is the square of the speed. */
  medium(grid: Grid): Medium {
    return this.media.get(grid) as Medium;
  }

  /** The speed to a power, times the area for each unit of the parameters, at each node of a face. */
  density(face: Face, power: number): Float64Array {
    const medium = this.medium(face.grid);
    return face.map((node) => medium.at(node) ** (power / 2) * face.area(node));
  }

  transfer(laid: Overlay, onto: "host" | "guest"): LinearMap {
    return transfer(laid, onto, this.interpolators);
  }

  forcings(): Forcing[] {
    return this.mesh.grids.flatMap((grid) => {
      const { forcing } = physicsOf(this.domain, grid.name);
      return forcing ? [{ grid, signal: repeatedGridSignal(grid, "The forcing", forcing) }] : [];
    });
  }
}

export function isFirstOrder({ formulation = "second-order" }: WaveDomain): boolean {
  return requireOneOf("formulation", formulation, FORMULATIONS) === "first-order";
}

/** The operator of a finite-difference block. */
function differencesOf(domain: WaveDomain, name: string): BlockOperator {
  const isUniform = domain.blocks[name].box && typeof physicsOf(domain, name).speed !== "function";
  const member = isFirstOrder(domain) ? "d1" : isUniform ? "d2" : "d2var";
  const operator = domain.operators?.[member];
  if (operator?.kind !== member) {
    const what = {
      d1: "a first derivative",
      d2: "a second derivative",
      d2var: "a variable-coefficient second derivative",
    };
    throw new MissingOperatorError(
      member,
      `Block ${name} needs ${what[member]}, ${member}, which its operators lack. Use a set such as operatorSet(4) of byparts/kernels.`,
    );
  }
  if ("nodes" in operator || "boundaryValue" in operator) {
    throw new ProblemError(
      `The ${member} of block ${name} is for unevenly spaced nodes, which a block cannot have. Use another.`,
    );
  }
  if (operator.kind === "d2var" && !operator.firstDerivative) {
    throw new ProblemError(
      `The d2var of block ${name} comes without the first derivative that it is compatible with. Add that as its firstDerivative.`,
    );
  }
  return operator;
}

function mediumOf(domain: WaveDomain, grid: Grid): Medium {
  const { speed } = physicsOf(domain, grid.name);
  if (typeof speed !== "function")
    return new Medium(grid, requirePositive(`The speed of block ${grid.name}`, speed) ** 2);
  const speedAt = byNode(grid, speed);
  return new Medium(grid, (node) => {
    const value = speedAt(node);
    if (value > 0 && value < Infinity) return value ** 2;
    const shown = Number.isFinite(value) ? +value.toPrecision(6) : value;
    throw new ProblemError(
      `The speed of block ${grid.name} is ${shown} at ${grid.showNode(node)}. Make it positive and finite everywhere.`,
    );
  });
}

function conditionsOf({ boundary = {} }: WaveDomain): Record<string, SideCondition> {
  const isSingle = (value: WaveDomain["boundary"]): value is BoundaryCondition =>
    typeof value === "string" || "type" in (value ?? {});
  const entries = Object.entries(isSingle(boundary) ? { default: boundary } : boundary).filter(
    ([, given]) => given !== undefined,
  );
  return Object.fromEntries(
    entries.map(([selector, given]) => {
      const condition = typeof given === "string" ? { type: given } : given;
      const { type, data, coefficient, layer }: SideCondition = condition;
      if (requireOneOf("boundary condition", type, BOUNDARY_TYPES) === "periodic" && (data || layer !== undefined)) {
        throw new ProblemError(`The boundary ${selector} is periodic, and takes no data and no layer. Remove them.`);
      }
      if ((type === "robin") !== (coefficient !== undefined)) {
        throw new ProblemError(
          type === "robin"
            ? `The Robin boundary ${selector} has no coefficient. Give it one.`
            : `The boundary ${selector} is ${type}, and only robin takes a coefficient. Remove it.`,
        );
      }
      if (layer !== undefined) requirePositive(`The layer of boundary ${selector}`, layer);
      return [selector, condition];
    }),
  );
}

function interpolatorsOf({ operators, interpolation = "order-preserving" }: WaveDomain): Interpolators {
  const members = { pairs: operators?.interpolation ?? {}, glue: operators?.glue };
  return requireOneOf("kind of interpolation", interpolation, INTERPOLATIONS) === "traditional"
    ? { ...members, c2f: "traditional", f2c: "traditional" }
    : { ...members, c2f: "goodC2f", f2c: "goodF2c" };
}
