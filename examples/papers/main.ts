/** Reruns published experiments, and prints each reference figure beside the computed one. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Argument, Command } from "commander";
import { type Check, type Paper, passes } from "./paper.js";

/** Each paper is a file beside this one, named after its first author and year. */
const PAPERS = readdirSync(new URL(".", import.meta.url))
  .filter((name) => /-\d{4}-.*\.ts$/.test(name))
  .map((name) => name.slice(0, -".ts".length))
  .sort();

const program = new Command("npm run papers --")
  .addArgument(new Argument("[names...]", "the papers to run (default: all)").choices(PAPERS))
  .option("--full", "run the finest grids too")
  .option("--json", "print one JSON document")
  .option("--tables <dir>", "published operator tables, for the checks that load one", "../shared/reference/operators")
  .option("--meshes <dir>", "published meshes, for the checks that load one", "../shared/reference/meshes")
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
  .parse();
const {
  full = false,
  json,
  tables,
  meshes,
} = program.opts<{ full?: boolean; json?: boolean; tables: string; meshes: string }>();

function existing(path: string): string | undefined {
  if (existsSync(path)) return path;
  console.error(`Skipped the checks that load ${path}: there is no such file.`);
  if (process.env.CI) process.exitCode = 1;
  return undefined;
}

function table(name: string): unknown {
  const path = existing(join(tables, `${name}.json`));
  return path && JSON.parse(readFileSync(path, "utf8"));
}

const mesh = (name: string): string | undefined => existing(join(meshes, name));

const figure = (value: number): string => {
  const rounded = Number(value.toPrecision(10));
  const isPlain = rounded === 0 || Math.abs(rounded) >= 1e-3;
  return (isPlain ? `${rounded}` : rounded.toExponential(3)).padStart(14);
};

const results: (Check & { paper: string; ok: boolean })[] = [];
for (const paper of program.args.length > 0 ? program.args : PAPERS) {
  const { checks }: { checks: Paper } = await import(`./${paper}.js`);
  const started = performance.now();
  if (!json) console.log(`\n${paper.padEnd(78)}${"expected".padStart(14)}${"computed".padStart(14)}`);
  for await (const check of checks({ full, table, mesh })) {
    const ok = passes(check);
    results.push({ paper, ...check, ok });
    const origin = check.origin === "project" ? "  (not a published figure)" : "";
    const title = check.bound ? `${check.check}, ${check.bound}` : check.check;
    if (!json)
      console.log(
        `${ok ? "  ok " : "MISS "} ${title.padEnd(72)}${figure(check.expected)}${figure(check.computed)}${origin}`,
      );
  }
  if (!json) console.log(`      ${((performance.now() - started) / 1000).toFixed(0)} s`);
}

const misses = results.filter(({ ok }) => !ok).length;
console.log(
  json ? JSON.stringify(results, null, 2) : `\n${results.length - misses} of ${results.length} checks agree.`,
);
if (misses > 0) process.exitCode = 1;
