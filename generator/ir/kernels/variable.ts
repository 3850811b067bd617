/** D2(b), with b in the field `coefficient`. */
import { range } from "../../arrays.js";
import { isZero, ONE, type Rational, ZERO } from "../../exact/rational.js";
import { closureColumns, closureRows, halfWidth, traceRows, variableAt, weightAt } from "../../operator/entries.js";
import type { VariableDerivative } from "../../operator/types.js";
import { choice, combination, product, sum, term } from "../build.js";
import type { Reader, Row, Sweep } from "../sweep.js";
import type { Expression } from "../types.js";

interface Form {
  readonly isWeak?: boolean;
  /** The rows are divided by it. */
  readonly unit?: Rational;
}

/**
 * Row i of −H⁻¹M(b), and the flux through the boundary unless the form is weak or `neumann` is set. The row sums of M(b)
 * are zero, so it is taken as Σⱼ Mᵢⱼ (uⱼ − uᵢ), which spares the diagonal: the entry with the most terms.
 */
function variableRow(
  operator: VariableDerivative,
  i: number,
  direction: 1 | -1,
  { isWeak = false, unit = ONE }: Form,
): Row {
  const nodes = range(Math.max(closureColumns(operator), i + halfWidth(operator.interior) + 1));
  const [t, s] = traceRows(operator);
  const scale = weightAt(operator, i).mul(unit).inverse().neg();
  return (read: Reader) => {
    const at = (field: string, node: number): Expression => read(field, direction * (node - i));
    const weighted = (field: string, weight: (node: number) => Rational): Expression =>
      combination(nodes.map((node) => term(weight(node), at(field, node))));
    const coupled = nodes.filter((j) => j !== i && nodes.some((k) => !isZero(variableAt(operator, i, j, k))));
    const weak = sum(
      ...coupled.map((j) =>
        product(
          weighted("coefficient", (k) => variableAt(operator, i, j, k).mul(scale)),
          combination([term(ONE, at("src", j)), term(ONE.neg(), at("src", i))]),
        ),
      ),
    );
    if (isWeak || i >= t.length) return weak;
    const flux = product(
      weighted("coefficient", (k) => t[k] ?? ZERO),
      weighted("src", (j) => (s[j] ?? ZERO).mul(t[i]).mul(scale)),
    );
    return sum(weak, choice("neumann", flux, combination([])));
  };
}

export function variableDerivative(operator: VariableDerivative, form: Form = {}): Sweep {
  const rows = range(closureRows(operator));
  return {
    left: rows.map((i) => variableRow(operator, i, 1, form)),
    right: rows.map((i) => variableRow(operator, i, -1, form)),
    interior: [variableRow(operator, closureColumns(operator), 1, form)],
  };
}
