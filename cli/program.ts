/** The commands and their flags. Each command's code is loaded only when it runs. */
import { createRequire } from "node:module";
import { Argument, Command, CommanderError, InvalidArgumentError, Option } from "commander";
import type { Terminal } from "./terminal.js";

/** Runs one command line, and returns its exit status: 0 success, 1 a negative answer, 2 bad usage or input. */
export async function runCommandLine(args: readonly string[], terminal: Terminal): Promise<number> {
  try {
    await createProgram(terminal).parseAsync(args, { from: "user" });
    return 0;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    const { code, message } = error as NodeJS.ErrnoException;
    const mend = /allocation failed|Maximum memory size|Unable to grow/i.test(message)
      ? ". There is too little memory; use fewer points."
      : "";
    terminal.err(`byparts: ${message}${mend}\n`);
    return code === "BAD_INPUT" ? 2 : 1;
  }
}

function wholeNumber(text: string): number {
  if (/^-?\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a whole number.");
}

const collect =
  <T>(parse: (text: string) => T) =>
  (text: string, earlier: T[] = []): T[] => [...earlier, parse(text)];

const json = (): Option => new Option("--json", "print one JSON document, and nothing else");
const force = (): Option => new Option("--force", "overwrite files that are in the way");
const variant = (): Option => new Option("--variant <name>", "classic: the published operator, where there is one");
const backend = (): Option =>
  new Option("--backend <name>", "auto, ts or wasm; auto is WebAssembly SIMD").default("auto");

function createProgram(terminal: Terminal): Command {
  const { version } = createRequire(import.meta.url)("byparts/package.json") as { version: string };
  const program = new Command("byparts")
    .description("Derive summation-by-parts operators exactly, emit their kernels, and simulate waves on them.")
    .version(version)
    .exitOverride()
    .configureOutput({
      writeOut: terminal.out,
      writeErr: terminal.err,
      outputError: (text, write) => write(text.replace(/^error/, "byparts")),
    })
    .addHelpText(
      "after",
      "\nExit status: 0 success; 1 no such operator, a failed check or a blow-up; 2 bad usage or input.",
    );
  const command = (name: string, description: string, examples: readonly string[]): Command =>
    program
      .command(name)
      .description(description)
      .addHelpText("after", `\nExamples:\n${examples.map((example) => `  byparts ${name} ${example}`).join("\n")}`);

  command("derive", "derive one operator exactly, and certify it", [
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
    .action(async (kind, options) => (await import("./commands/derive.js")).deriveCommand(kind, options, terminal));

  command("emit", "write kernels as a package without dependencies", [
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
    .action(async (files, options) => (await import("./commands/emit.js")).emitCommand(files, options, terminal));

  command("run", "run a problem file", ["problem.yaml", "problem.yaml --out results --json"])
    .argument("<problem>", "a YAML or JSON problem file")
    .addOption(backend())
    .addOption(new Option("--threads <n>", "the threads to step on").choices(["1"]))
    .option("--out <dir>", "write report.json and field.png there")
    .addOption(force())
    .addOption(json())
    .action(async (file, options) => (await import("./commands/run.js")).runCommand(file, options, terminal));

  command("converge", "run a problem on finer and finer grids, and print the rates", ["problem.yaml --levels 4"])
    .argument("<problem>", "a problem file with an exact solution")
    .option("--levels <n>", "the number of grids, each of half the spacing", wholeNumber, 3)
    .addOption(backend())
    .addOption(json())
    .action(async (file, options) => (await import("./commands/converge.js")).convergeCommand(file, options, terminal));

  return program;
}
