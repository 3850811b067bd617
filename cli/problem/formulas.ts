import { InputError } from "../../generator/errors.js";
import { compileFormula } from "../../generator/formula/compile.js";
import { type Formula, OPERATIONS } from "../../generator/formula/formula.js";
import { parseFormula } from "../../generator/formula/parse.js";
import { AXES } from "../../solver/grid/shape.js";
import type { Evolving } from "../../solver/index.js";
import { within } from "../files.js";
import type { ProblemFile } from "./schema.js";

const VARIABLES = ["t", ...AXES];

/** Reads the formulas of one problem file, with its constants and the axes that it has. Errors name the key. */
export class Formulas {
  readonly axes: readonly string[];
  private readonly constants = new Map<string, Formula>();

  constructor({ constants = {}, blocks }: ProblemFile) {
    this.axes = AXES.filter((axis) => Object.values(blocks).some(({ box }) => box[axis]));
    for (const [name, text] of Object.entries(constants)) {
      if (VARIABLES.includes(name) || OPERATIONS.has(name) || !/^[\p{L}_][\p{L}\d_]*$/u.test(name)) {
        throw new InputError(
          `constants: "${name}" cannot name a constant, as it is taken or is no single word. Rename it.`,
        );
      }
      this.number(`constants.${name}`, text);
      this.constants.set(name, this.parse(`constants.${name}`, text, []));
    }
  }

  parse(key: string, text: string, variables = ["t", ...this.axes]): Formula {
    return within(key, () => parseFormula(text, { variables, constants: this.constants }));
  }

  number(key: string, text: string): number {
    const value = compileFormula(this.parse(key, text, []), [])();
    if (Number.isFinite(value)) return value;
    throw new InputError(`${key}: "${text}" has no finite value. Correct the formula.`);
  }

  numbers<Key extends string>(key: string, texts: Partial<Record<Key, string>>): Partial<Record<Key, number>> {
    const entries = Object.entries<string | undefined>(texts).map(([name, text]) => [
      name,
      text === undefined ? text : this.number(`${key}.${name}`, text),
    ]);
    return Object.fromEntries(entries);
  }

  evolving(formula: Formula): Evolving {
    return compileFormula(formula, VARIABLES);
  }
}
