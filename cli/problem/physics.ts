/** The speed, the data and the exact solution of a block, from their formulas. */
import { type Medium, sampledMedium } from "../../files/medium.js";
import { differentiate } from "../../generator/formula/differentiate.js";
import type { Formula } from "../../generator/formula/formula.js";
import { AXES } from "../../solver/grid/shape.js";
import type { Evolving, Physics, Steady } from "../../solver/index.js";
import { forcingOf, type Place } from "./forcing.js";
import { evolving, type Formulas, steady } from "./formulas.js";
import type { PhysicsFile, ProblemFile } from "./schema.js";
import { separated } from "./separate.js";

/** Entries of the file, and what stands before their keys. */
export type Layer = readonly [prefix: string, entries: PhysicsFile];

/** Each entry comes from the first of the `layers` that has it. */
export function physicsOf(
  layers: readonly Layer[],
  place: Place,
  { file, formulas }: { readonly file: ProblemFile; readonly formulas: Formulas },
): Physics {
  const axes = AXES.slice(0, place.patches[0](Array(place.dimension).fill(0.5)).length);
  function find<T>(name: string, pick: (entries: PhysicsFile) => T | undefined): [key: string, value: T] | undefined {
    for (const [prefix, entries] of layers) {
      const value = pick(entries);
      if (value !== undefined) return [prefix + name, value];
    }
    return undefined;
  }
  function read(name: string, pick: (entries: PhysicsFile) => string | undefined): Formula | undefined {
    const found = find(name, pick);
    return found && formulas.parse(...found, ["t", ...axes]);
  }
  function initial(part: "u" | "ut"): Steady | undefined {
    const formula = read(`initial.${part}`, ({ initial }) => initial?.[part]);
    return formula && evolving(formula).bind(undefined, 0);
  }

  const [speedKey, given] = find("speed", ({ speed }) => speed) ?? ["speed", "1"];
  const speed = typeof given === "string" ? formulas.parse(speedKey, given, axes) : mediumOf(speedKey, given, formulas);
  const exact = read("exact", ({ exact }) => exact);

  function forcing(): Evolving | undefined {
    const stated = read("forcing", ({ forcing }) => forcing);
    if (stated) return stated.op === "number" && stated.value.n === 0n ? undefined : separated(stated);
    const { end } = file.time;
    const duration = end === undefined ? undefined : formulas.number("time.end", end);
    return (
      exact && formulas.document.at(`${layers[0][0]}forcing`, () => forcingOf(exact, speed, axes, place, duration))
    );
  }

  return {
    speed: "at" in speed ? speed.at : steady(speed),
    initial: { u: initial("u"), ut: initial("ut") },
    exact: exact && {
      u: evolving(exact),
      ut: evolving(differentiate(exact, "t")),
      gradient: axes.map((axis) => evolving(differentiate(exact, axis))),
    },
    forcing: forcing(),
  };
}

/** A medium at the top of the file is read once for all blocks. */
const media = new WeakMap<object, Medium>();

function mediumOf(key: string, given: Exclude<PhysicsFile["speed"], string | undefined>, formulas: Formulas): Medium {
  const { document } = formulas;
  const options = { ...given, box: given.box && formulas.intervals(`${key}.box`, given.box) };
  const medium = media.get(given) ?? document.at(key, () => sampledMedium(document.file(given.file), options));
  media.set(given, medium);
  return medium;
}
