import { dirname } from "node:path";
import { parse } from "yaml";
import { InputError } from "../../generator/errors.js";
import type { Block, WaveProblem } from "../../solver/index.js";
import { readText, within } from "../files.js";
import type { Terminal } from "../terminal.js";
import { Formulas } from "./formulas.js";
import { loadOperators } from "./operators.js";
import { physicsOf } from "./physics.js";
import { checkProblemFile, type ProblemFile } from "./schema.js";

/** Reads a YAML or JSON problem file into what the solver takes. */
export async function loadProblem(path: string, terminal: Terminal): Promise<WaveProblem> {
  const text = readText(path);
  const { file, order, problem } = within(path, () => {
    const file = checkProblemFile(parseYaml(text));
    const formulas = new Formulas(file);
    return {
      file,
      order: formulas.number("operators.order", file.operators.order),
      problem: translate(file, formulas),
    };
  });
  return { ...problem, operators: await loadOperators({ ...file.operators, order }, dirname(path), terminal) };
}

function parseYaml(text: string): unknown {
  try {
    return parse(text, { merge: true, logLevel: "error" });
  } catch (error) {
    const [summary] = (error as Error).message.split(/:?\n/);
    throw new InputError(`this is not valid YAML: ${summary}. Inside { } or [ ], quote a formula that has a comma.`);
  }
}

function translate(file: ProblemFile, formulas: Formulas): Omit<WaveProblem, "operators"> {
  const { scheme, ...times } = file.time;
  const time = { ...formulas.numbers("time", times), scheme };
  const blocks = mapValues(file.blocks, ({ box, points, map, ...own }, name): Block => {
    const key = `blocks.${name}`;
    const interval = (axis: string, [low, high]: readonly string[]): [number, number] => [
      formulas.number(`${key}.box.${axis}`, low),
      formulas.number(`${key}.box.${axis}`, high),
    ];
    const shape = {
      box: { x: interval("x", box.x), y: box.y && interval("y", box.y), z: box.z && interval("z", box.z) },
      points: points.map((count) => formulas.number(`${key}.points`, count)),
    };
    return { ...shape, ...physicsOf({ key, own, shared: file, box: shape.box, end: time.end }, formulas) };
  });
  return {
    interpolation: file.operators.interpolation,
    coupling: file.coupling,
    penalty: file.penalty && formulas.numbers("penalty", file.penalty),
    blocks,
    boundary: mapValues(file.boundary, ({ type, data }, side) => ({
      type,
      data: data === undefined ? undefined : formulas.evolving(formulas.parse(`boundary.${side}.data`, data)),
    })),
    time,
  };
}

function mapValues<T, U>(record: Readonly<Record<string, T>>, map: (value: T, key: string) => U): Record<string, U> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value, key)]));
}
