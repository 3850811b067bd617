import { cellOf } from "../../files/mesh/blocks.js";
import { SIDES } from "../../solver/grid/shape.js";
import type { AnyBlock, WaveDomain } from "../../solver/index.js";
import { spelling } from "./checking.js";
import { evolving, type Formulas, mapValues, steady } from "./formulas.js";
import type { ProblemFile } from "./schema.js";

/** The conditions by their selectors, which may be in any letter case. `MESH.NAME` selects a name in one mesh alone. */
export function withBoundary(
  blocks: Readonly<Record<string, AnyBlock>>,
  given: ProblemFile["boundary"] = {},
  axes: readonly string[],
  formulas: Formulas,
): Pick<WaveDomain, "blocks" | "boundary"> {
  const qualified = (block: string, label: string): string => `${cellOf(block)?.mesh ?? block}.${label}`;
  const known = new Set<string>(["default"]);
  for (const [name, { sides = {} }] of Object.entries(blocks))
    for (const label of Object.values(sides).flat()) known.add(label).add(qualified(name, label));
  const sides = [...SIDES, ...Object.keys(blocks).flatMap((name) => SIDES.map((side) => `${name}.${side}`))];

  const conditions = Object.entries(given).map(([selector, { type, data, coefficient, layer }]) => {
    const key = `boundary.${selector}`;
    const condition = {
      type,
      data: data === undefined ? data : evolving(formulas.parse(`${key}.data`, data, ["t", ...axes])),
      coefficient:
        coefficient === undefined ? coefficient : steady(formulas.parse(`${key}.coefficient`, coefficient, axes)),
      ...formulas.numbers(key, { layer }),
    };
    const name = spelling(selector, [...known]);
    return [known.has(name) ? name : spelling(selector, sides), condition] as const;
  });
  const boundary = Object.fromEntries(conditions);
  const namesOf = (block: string, labels: string | readonly string[]): string[] => {
    const own = [labels].flat();
    return [...own.map((label) => qualified(block, label)).filter((name) => Object.hasOwn(boundary, name)), ...own];
  };
  return {
    boundary,
    blocks: mapValues(blocks, (block, name) => ({
      ...block,
      sides: mapValues(block.sides ?? {}, (labels) => namesOf(name, labels)),
    })),
  };
}
