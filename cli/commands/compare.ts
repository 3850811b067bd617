import { existsSync } from "node:fs";
import { basename } from "node:path";
import { requireVacant, writeAtomically } from "../../files/disk.js";
import { within } from "../../files/errors.js";
import type { Variant } from "../../generator/catalogue/request.js";
import { derive } from "../../generator/derive.js";
import { formatJson } from "../../generator/operator/json.js";
import type { Certified } from "../../generator/operator/types.js";
import { type Assessment, assess } from "../../generator/tuning/assess.js";
import { readOperator } from "../operator-files.js";
import { type Terminal, table } from "../terminal.js";

interface Options {
  readonly plot?: string;
  readonly json?: boolean;
  readonly force?: boolean;
}

type Named = Assessment & { readonly name: string };

export async function compareCommand(
  names: readonly string[],
  { plot, json, force }: Options,
  terminal: Terminal,
): Promise<void> {
  if (plot !== undefined) requireVacant(plot, force);
  const pair = names.map((name) => {
    const operator = operatorNamed(name);
    return { name: basename(name), ...within(name, () => assess(operator)) };
  });
  if (plot !== undefined) writeAtomically(plot, await drawn(pair));
  terminal.out(json ? formatJson(pair) : `${sideBySide(pair)}${plot === undefined ? "" : `\nWrote ${plot}.\n`}`);
}

/** A file, or else a variant or a preset with its order: tuned-6, classic8, sbplib:10. */
function operatorNamed(name: string): Certified {
  const [, stem, order] = (!existsSync(name) && /^([a-z][a-z\d-]*?)(?:-d2)?[-:]?(\d\d?)$/.exec(name)) || [];
  if (!stem) return readOperator(name);
  const choice = ["classic", "tuned"].includes(stem) ? { variant: stem as Variant } : { preset: stem };
  return within(name, () => derive("d2", { order: Number(order), ...choice }));
}

function sideBySide(pair: readonly Named[]): string {
  const [{ errorConstants, errors, curves }] = pair;
  const plain = (label: string, text: (it: Named) => string): string[] => [label, ...pair.map(text)];
  const withRatio = (
    label: string,
    value: (it: Named) => number,
    format = (x: number): string => x.toExponential(2),
  ): string[] => [...plain(label, (it) => format(value(it))), (value(pair[1]) / value(pair[0])).toPrecision(3)];
  const fixed = (x: number): string => x.toFixed(4);
  return table([
    [...plain("", ({ name }) => name), "second / first"],
    plain("order", ({ order }) => `${order}`),
    plain("closure rows", ({ closure }) => `${closure}`),
    plain("fewest points", ({ minPoints }) => `${minPoints}`),
    withRatio("spectral radius", (it) => it.spectralRadius, fixed),
    withRatio("time step / the interior's", (it) => it.timeStep, fixed),
    withRatio("α", (it) => it.alpha, fixed),
    ...errorConstants.map((_, at) =>
      withRatio(`${at === 0 ? "leading" : "next"} error constant`, (it) => it.errorConstants[at].value),
    ),
    ...errors.map(({ side, points }, at) => withRatio(`error, ${side}, ${points} points`, (it) => it.errors[at].error)),
    [""],
    ["Neumann error, by points per wavelength"],
    ...curves.neumann.map(({ pointsPerWavelength }, at) =>
      withRatio(`  ${pointsPerWavelength.toFixed(1)}`, (it) => it.curves.neumann[at].error),
    ),
  ]);
}

async function drawn(pair: readonly Named[]): Promise<Uint8Array> {
  const [{ drawPlot }, { encodePng }] = await Promise.all([
    import("../../files/pictures/plot.js"),
    import("../../files/pictures/svg.js"),
  ]);
  const series = pair.flatMap(({ name, curves }) =>
    Object.entries(curves).map(([side, curve]) => ({
      name: `${name.slice(0, 13)}, ${side}`,
      x: curve.map(({ pointsPerWavelength }) => pointsPerWavelength),
      y: curve.map(({ error }) => error),
      hasMarkers: true,
    })),
  );
  const [across, up] = ["points per wavelength", "error"].map((name) => ({ name, isLog: true }));
  return encodePng(await drawPlot({ title: "Standing waves on 121 points", across, up, series }));
}
