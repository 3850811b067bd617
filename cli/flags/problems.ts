/** The commands that work on problem files, and their flags. */
import { type Command, Option } from "commander";
import type { Terminal } from "../terminal.js";
import { addCommand, force, json, wholeNumber } from "./common.js";

const backend = (): Option =>
  new Option("--backend <name>", "auto, ts or wasm; auto is WebAssembly SIMD").default("auto");

export function addProblemCommands(program: Command, terminal: Terminal): void {
  addCommand(program, "run", "run a problem file", ["problem.yaml", "problem.yaml --out results --json"])
    .argument("<problem>", "a YAML or JSON problem file")
    .addOption(backend())
    .addOption(new Option("--threads <n>", "the threads to step on").choices(["1"]))
    .option("--out <dir>", "write report.json and field.png there")
    .addOption(force())
    .addOption(json())
    .action(async (file, options) => (await import("../commands/run.js")).runCommand(file, options, terminal));

  addCommand(program, "converge", "run a problem on finer and finer grids, and print the rates", [
    "problem.yaml --levels 4",
  ])
    .argument("<problem>", "a problem file with an exact solution")
    .option("--levels <n>", "the number of grids, each of half the spacing", wholeNumber, 3)
    .addOption(backend())
    .addOption(json())
    .action(async (file, options) =>
      (await import("../commands/converge.js")).convergeCommand(file, options, terminal),
    );
}
