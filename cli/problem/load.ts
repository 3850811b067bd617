import { FileError, located } from "../../files/errors.js";
import type { Output } from "../../files/results/schedule.js";
import { regionOf } from "../../solver/grid/region.js";
import { AXES } from "../../solver/grid/shape.js";
import type { WaveProblem } from "../../solver/index.js";
import type { Terminal } from "../terminal.js";
import { blocksOf } from "./blocks.js";
import { withBoundary } from "./boundary.js";
import { check } from "./checking.js";
import { ProblemDocument } from "./document.js";
import { Formulas } from "./formulas.js";
import { elementLoader, OperatorSupply } from "./operators.js";
import { type ProblemFile, problemFile } from "./schema.js";
import { receiversOf, sourcesOf } from "./stations.js";

export interface LoadedProblem {
  readonly output: Output;
  /** Text that differs whenever the problem does. */
  identity(): string;
  /** Hands `work` the problem. If the solver lacks an operator, that one is derived, and `work` is called again. */
  solve<T>(work: (problem: WaveProblem) => T | Promise<T>): Promise<T>;
}

/** Reads a YAML or JSON problem file into what the solver takes. `order` stands in for the file's own. */
export async function loadProblem(path: string, terminal: Terminal, order?: number): Promise<LoadedProblem> {
  const document = new ProblemDocument(path);
  const file = check(document, problemFile);
  const formulas = new Formulas(document, file.constants);
  const problem = await translate(file, formulas);
  const supply = await OperatorSupply.open(file.operators, formulas, terminal, order);
  return {
    output: outputOf(file.output ?? {}, formulas),
    identity: () => `${document.identity()} ${supply.order}`,
    async solve(work) {
      for (;;) {
        try {
          return await work({ ...problem, operators: supply.operators });
        } catch (error) {
          // A file's error names its own place.
          if (!(await supply.mend(error))) throw error instanceof FileError ? error : located(path, error);
        }
      }
    },
  };
}

async function translate(file: ProblemFile, formulas: Formulas): Promise<Omit<WaveProblem, "operators">> {
  const { scheme, ...times } = file.time;
  const blocks = await blocksOf({ file, formulas, elements: elementLoader(formulas) });
  const { dimension, patch } = regionOf(...Object.entries(blocks)[0]);
  const axes = AXES.slice(0, patch(Array(dimension).fill(0.5)).length);
  return {
    formulation: file.formulation,
    interpolation: file.operators?.interpolation,
    coupling: file.coupling,
    penalty: file.penalty && formulas.numbers("penalty", file.penalty),
    interaction: file.interaction === undefined ? undefined : formulas.number("interaction", file.interaction),
    ...withBoundary(blocks, file.boundary, axes, formulas),
    sources: sourcesOf(file.sources ?? [], formulas),
    receivers: receiversOf(file.receivers ?? {}, formulas),
    time: { ...formulas.numbers("time", times), scheme },
  };
}

function outputOf(
  { snapshots, formats, frames, picture = {} }: NonNullable<ProblemFile["output"]>,
  formulas: Formulas,
): Output {
  const { slice, ...sizes } = picture;
  return {
    formats,
    ...formulas.numbers("output", { frames }),
    ...(Array.isArray(snapshots)
      ? { snapshots: formulas.point("output.snapshots", snapshots) }
      : formulas.numbers("output", { snapshots })),
    picture: {
      ...formulas.numbers("output.picture", sizes),
      slice: slice && formulas.numbers("output.picture.slice", slice),
    },
  };
}
