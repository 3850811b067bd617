import { basename, extname } from "node:path";
import { deriveSet, type SetRequest } from "../../generator/derive-set.js";
import { emitPackage, isExportName } from "../../generator/emit/package.js";
import { writePackage } from "../../generator/emit/write.js";
import { InputError } from "../../generator/errors.js";
import type { OperatorSet } from "../../generator/operator/types.js";
import { onDisk } from "../files.js";
import { readOperator } from "../operator-files.js";
import { type Terminal, withProgress } from "../terminal.js";

interface Options extends Pick<SetRequest, "variant" | "closure" | "band" | "radius" | "alpha"> {
  readonly order?: readonly number[];
  readonly without?: readonly string[];
  readonly out: string;
  readonly name: string;
  readonly force?: boolean;
}

export async function emitCommand(paths: readonly string[], options: Options, terminal: Terminal): Promise<void> {
  const { variant, closure, band, radius, alpha, without, out, name, force } = options;
  const choice = { variant, closure, band, radius, alpha };
  const omitted = Object.fromEntries((without ?? []).map((member) => [member, false]));
  const orders = [...new Set(options.order)];
  if (paths.length + orders.length === 0)
    throw new InputError("There is nothing to emit. Give --order N, or operator files.");
  const names = paths.map(exportName);
  const repeated = paths.find((_, at) => names.indexOf(names[at]) < at);
  if (repeated) throw new InputError(`${repeated} would be exported under the same name as another file. Rename it.`);

  const operators = Object.fromEntries(paths.map((path, at) => [names[at], readOperator(path)]));
  const sets: OperatorSet[] = [];
  for (const order of orders) {
    sets.push(
      await withProgress(terminal, `Deriving order ${order}`, (onProgress) =>
        deriveSet({ order, ...choice, ...omitted, onProgress }),
      ),
    );
  }
  const command = [
    "byparts emit",
    ...paths.map((path) => basename(path)),
    ...orders.map((order) => `--order ${order}`),
    ...Object.entries({ ...choice, without }).flatMap(([flag, value]) =>
      value === undefined ? [] : [`--${flag} ${value}`],
    ),
  ].join(" ");
  const files = await withProgress(terminal, "Emitting", (onProgress) =>
    emitPackage({ sets, operators, name, command, onProgress }),
  );
  onDisk("write", out, () => writePackage(files, out, { force }));
  terminal.out(
    `Wrote the package ${name} to ${out}. It exports ${[...sets.map((set) => set.variant + set.order), ...names].join(", ")}.\n`,
  );
}

/** my-d2.json is exported as myD2. */
function exportName(path: string): string {
  const words = basename(path, extname(path)).match(/[a-z\d]+/gi) ?? [];
  const capitalised = words.map((word) => word[0].toUpperCase() + word.slice(1)).join("");
  const name = capitalised.charAt(0).toLowerCase() + capitalised.slice(1);
  return isExportName(name) ? name : `operator${capitalised}`;
}
