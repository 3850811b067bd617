import { constants } from "node:os";
import { InputError } from "../../generator/errors.js";
import { type Report, type SolverOptions, simulate } from "../../solver/index.js";
import { noteFallback } from "../problem/fallback.js";
import { type LoadedProblem, loadProblem } from "../problem/load.js";
import { type OnProgress, type Terminal, table, withProgress } from "../terminal.js";

interface Options extends SolverOptions {
  readonly order?: number;
  readonly out?: string;
  readonly force?: boolean;
  readonly resume?: boolean;
  readonly checkpoint?: number;
  readonly json?: boolean;
}

export async function runCommand(path: string, options: Options, terminal: Terminal): Promise<void> {
  const { backend, threads, out, json } = options;
  if (out === undefined && (options.resume || options.checkpoint !== undefined))
    throw new InputError("Checkpoints are kept with the results. Name their folder with --out.");
  const loaded = await loadProblem(path, terminal, options.order);
  const report = await withProgress(terminal, "Stepping", async (onProgress) => {
    if (out !== undefined) return recorded(loaded, out, options, onProgress);
    const { field, traces, ...report } = await loaded.solve((problem) =>
      simulate(problem, { backend, threads, onProgress }),
    );
    return report;
  });
  noteFallback(report, terminal);
  terminal.out(json ? `${JSON.stringify(report, null, 2)}\n` : showReport(report));
  if (out !== undefined && !json) terminal.out(`The results are in ${out}.\n`);
}

/** The run was asked to stop, and has saved itself. */
class Interruption extends Error {
  /** As shells report a process that the signal ended. */
  readonly exitStatus: number;

  constructor(signal: NodeJS.Signals, out: string) {
    super(`Stopped by ${signal}, with a checkpoint in ${out}. To go on, run the same command with --resume.`);
    this.exitStatus = 128 + constants.signals[signal];
  }
}

const SIGNALS = ["SIGINT", "SIGTERM"] as const;

async function recorded(loaded: LoadedProblem, out: string, options: Options, show: OnProgress): Promise<Report> {
  const { record } = await import("../../files/results/record.js");
  const { backend, threads, force, resume, checkpoint } = options;
  const controller = new AbortController();
  const stop = (signal: NodeJS.Signals): void => controller.abort(new Interruption(signal, out));

  // Until the first step there is nothing to save, and Ctrl-C may end the process at once.
  const onProgress: OnProgress = (done, total) => {
    for (const signal of SIGNALS) if (!process.listeners(signal).includes(stop)) process.on(signal, stop);
    show(done, total);
  };
  const settings = { ...loaded.output, backend, threads, force, resume, checkpoint, identity: loaded.identity() };
  try {
    return await loaded.solve((problem) =>
      record(problem, out, { ...settings, signal: controller.signal, onProgress }),
    );
  } finally {
    for (const signal of SIGNALS) process.off(signal, stop);
  }
}

function showReport({ points, steps, dt, time, backend, threads, error, energy, seconds }: Report): string {
  const change = energy.final / energy.initial - 1;
  const drift = Math.abs(change) < 1 ? ` (relative change ${change.toExponential(1)})` : "";
  const engine = threads > 1 ? `${backend}, ${threads} threads` : backend;
  return table(
    [
      ["points", points.toLocaleString("en")],
      ["steps", `${steps.toLocaleString("en")} of ${dt.toPrecision(4)}, to t = ${+time.toPrecision(10)}`],
      ...(error
        ? [["error", `${error.l2.toExponential(3)} in the norm H, ${error.max.toExponential(3)} at most`]]
        : []),
      ["energy", `${energy.initial.toPrecision(10)} to ${energy.final.toPrecision(10)}${drift}`],
      ["time", `${seconds.setup.toFixed(2)} s to set up, ${seconds.stepping.toFixed(2)} s to step`],
      ["speed", `${((points * steps) / seconds.stepping / 1e6).toFixed(1)} million point steps a second (${engine})`],
    ],
    2,
  );
}
