/** The commands that work on operators, and their flags. */
import { Argument, type Command, Option } from "commander";
import type { Terminal } from "../terminal.js";
import { addCommand, collect, force, json, wholeNumber } from "./common.js";

const variant = (): Option => new Option("--variant <name>", "classic: the published operator, where there is one");

export function addOperatorCommands(program: Command, terminal: Terminal): void {
  addCommand(program, "derive", "derive one operator exactly, and certify it", [
    "d2 --order 6",
    "d1 --order 6 --family",
    "d1 --order 6 --pin 'Q[4,5]=0.7' --out d1.json",
    "interpolation --order 6 --good f2c --json",
  ])
    .addArgument(new Argument("<kind>", "d1, d2 or interpolation"))
    .requiredOption("--order <n>", "the order of accuracy in the interior", wholeNumber)
    .addOption(variant())
    .option("--closure <rows>", "the boundary rows (default: the published or the fewest usable)", wholeNumber)
    .option("--pin <entry=value>", "fix an entry, counting from 0; may be repeated", collect(String))
    .option("--ratio <p:q>", "interpolation: the ratio of the spacings (default: 2:1)")
    .option("--good <direction>", "interpolation: c2f or f2c gets the extra order (default: traditional)")
    .addOption(new Option("--family", "print the whole family, in its free parameters").conflicts("out"))
    .addOption(json().conflicts("out"))
    .option("--out <file>", "write the operator file")
    .addOption(force())
    .action(async (kind, options) => (await import("../commands/derive.js")).deriveCommand(kind, options, terminal));

  addCommand(program, "emit", "write kernels as a package without dependencies", [
    "--order 10 --out kernels",
    "d1.json d2.json --out kernels",
  ])
    .argument("[files...]", "operator files; each is exported under its file's name")
    .option("--order <n>", "the whole set of this order; may be repeated", collect(wholeNumber))
    .addOption(variant())
    .addOption(
      new Option("--target <language>", "TypeScript, with WebAssembly SIMD inside").choices(["ts"]).default("ts"),
    )
    .requiredOption("--out <dir>", "the package's folder")
    .option("--name <name>", "the name in its package.json", "byparts-kernels")
    .addOption(force())
    .action(async (files, options) => (await import("../commands/emit.js")).emitCommand(files, options, terminal));
}
