import { resolve } from "node:path";
import { type CompiledOperator, operatorSets } from "../../generated/src/index.js";
import { InputError } from "../../generator/errors.js";
import type { WaveDomain } from "../../solver/index.js";
import { type Terminal, withProgress } from "../terminal.js";
import type { ProblemFile } from "./schema.js";

type Wanted = Omit<ProblemFile["operators"], "order"> & { readonly order: number };
type Operators = WaveDomain["operators"];

/** The shipped set of that order, or else a freshly derived one, with the user's own files in place of its members. */
export async function loadOperators(
  { order, variant, files = {} }: Wanted,
  folder: string,
  terminal: Terminal,
): Promise<Operators> {
  const own = async <Kind extends string>(
    kind: Kind,
    path: string | undefined,
  ): Promise<CompiledOperator<Kind> | undefined> => {
    if (path === undefined) return undefined;
    const [{ compile }, { readOperator }] = await Promise.all([
      import("../../generator/index.js"),
      import("../operator-files.js"),
    ]);
    const operator = readOperator(resolve(folder, path));
    if (operator.kind === kind && operator.order === order) return (await compile(operator)) as CompiledOperator<Kind>;
    throw new InputError(
      `${path} holds ${operator.kind} of order ${operator.order}, but ${kind} of order ${order} is needed there.`,
    );
  };

  const set =
    operatorSets.find((set) => set.order === order && set.variant === (variant ?? set.variant)) ??
    (await derived(order, variant, terminal));
  return {
    d2: (await own("d2", files.d2)) ?? set.d2,
    interpolation: {
      traditional: (await own("interpolation", files.traditional)) ?? set.interpolation?.traditional,
      goodC2f: (await own("interpolation", files.goodC2f)) ?? set.interpolation?.goodC2f,
      goodF2c: (await own("interpolation", files.goodF2c)) ?? set.interpolation?.goodF2c,
    },
  };
}

async function derived(order: number, variant: Wanted["variant"], terminal: Terminal): Promise<Operators> {
  const { compileSet, deriveSet } = await import("../../generator/index.js");
  return compileSet(
    await withProgress(terminal, `Deriving order ${order}`, (onProgress) => deriveSet({ order, variant, onProgress })),
  );
}
