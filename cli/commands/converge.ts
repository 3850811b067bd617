import { type BackendName, converge } from "../../solver/index.js";
import { within } from "../files.js";
import { loadProblem } from "../problem/load.js";
import { type Terminal, table, withProgress } from "../terminal.js";

interface Options {
  readonly levels: number;
  readonly backend: BackendName;
  readonly json?: boolean;
}

export async function convergeCommand(path: string, { json, ...options }: Options, terminal: Terminal): Promise<void> {
  const problem = await loadProblem(path, terminal);
  const levels = await withProgress(terminal, "Stepping", (onProgress) =>
    within(path, () => converge(problem, { ...options, onProgress })),
  );
  const rows = levels.map(({ points, steps, error, rate }) => [
    points.toLocaleString("en"),
    steps.toLocaleString("en"),
    ...(["l2", "max"] as const).flatMap((norm) => [error[norm].toExponential(3), rate?.[norm].toFixed(2) ?? ""]),
  ]);
  const rates = levels.slice(1).map(({ rate }) => rate?.l2 ?? null);
  terminal.out(
    json
      ? `${JSON.stringify({ levels, rates }, null, 2)}\n`
      : table([["points", "steps", "l2 error", "rate", "max error", "rate"], ...rows], 0),
  );
}
