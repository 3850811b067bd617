import { Form } from "../exact/form.js";
import type { Rational } from "../exact/rational.js";
import { Family } from "../family/family.js";
import { exactTo, residual, unknownVector } from "../family/unknowns.js";

/** The narrowest centred stencil of an even order for a derivative. */
export function centralStencil(derivative: number, order: number): Rational[] {
  const centre = order / 2 + Math.floor((derivative - 1) / 2);
  const w = unknownVector("w", 2 * centre + 1);
  return Family.solve({
    title: `central stencil of order ${order}`,
    tables: { w },
    conditions: exactTo(2 * centre, "the stencil", residual(w, centre, derivative, Form.one)),
    mend: "Use an even order.",
    build: (value) => w.map(value),
  }).member();
}
