import { join } from "node:path";
import { encode } from "fast-png";
import { type BackendName, type Report, render, simulate } from "../../solver/index.js";
import { makeFolder, requireVacant, within, writeAtomically } from "../files.js";
import { loadProblem } from "../problem/load.js";
import { type Terminal, table, withProgress } from "../terminal.js";

interface Options {
  readonly backend: BackendName;
  readonly out?: string;
  readonly force?: boolean;
  readonly json?: boolean;
}

export async function runCommand(
  path: string,
  { backend, out, force, json }: Options,
  terminal: Terminal,
): Promise<void> {
  const problem = await loadProblem(path, terminal);
  const [reportPath, picturePath] = ["report.json", "field.png"].map((name) => join(out ?? "", name));
  if (out !== undefined) {
    for (const target of [reportPath, picturePath]) requireVacant(target, force);
    makeFolder(out);
  }

  const { field, ...report } = await withProgress(terminal, "Stepping", (onProgress) =>
    within(path, () => simulate(problem, { backend, onProgress })),
  );
  const document = `${JSON.stringify(report, null, 2)}\n`;
  terminal.out(json ? document : showReport(report));
  if (out === undefined) return;
  writeAtomically(reportPath, document);
  writeAtomically(picturePath, encode(render(Object.keys(problem.blocks).map(field))));
  if (!json) terminal.out(`Wrote ${reportPath} and ${picturePath}.\n`);
}

function showReport({ points, steps, dt, time, backend, error, energy, seconds }: Report): string {
  const drift =
    energy.initial === 0 ? "" : ` (relative change ${(energy.final / energy.initial - 1).toExponential(1)})`;
  return table(
    [
      ["points", points.toLocaleString("en")],
      ["steps", `${steps.toLocaleString("en")} of ${dt.toPrecision(4)}, to t = ${+time.toPrecision(10)}`],
      ...(error
        ? [["error", `${error.l2.toExponential(3)} in the norm H, ${error.max.toExponential(3)} at most`]]
        : []),
      ["energy", `${energy.initial.toPrecision(10)} to ${energy.final.toPrecision(10)}${drift}`],
      ["time", `${seconds.setup.toFixed(2)} s to set up, ${seconds.stepping.toFixed(2)} s to step`],
      ["speed", `${((points * steps) / seconds.stepping / 1e6).toFixed(1)} million point steps a second (${backend})`],
    ],
    2,
  );
}
