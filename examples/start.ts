/** The whole chain: derive an operator set, emit its kernels, and run a wave across a 2:1 interface on them. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { deriveSet, emitPackage, toDouble, writePackage } from "byparts/generator";
import type * as Kernels from "byparts/kernels";
import { render, Simulation, simulate } from "byparts/solver";
import { encode } from "fast-png";
import { twoSpeeds } from "./two-speeds.js";

const ORDER = 6;
const OUT = "out";
const DRIFT_STEPS = 2000;

const report = (label: string, text: string): void => console.log(`  ${label.padEnd(20)}${text}`);

console.log(`Deriving and certifying the operators of order ${ORDER}`);
const set = deriveSet({ order: ORDER, d2var: false, glue: false });
const { borrowing, minPoints } = set.d2.certificate;
report(
  "borrowing constant",
  `α = ${borrowing && toDouble(borrowing.alpha)}, proven on every grid of ${minPoints} or more points`,
);

const folder = join(OUT, "kernels");
console.log(`Emitting their kernels to ${folder}`);
writePackage(await emitPackage({ sets: [set], command: "npm start" }), folder);
const emitted: typeof Kernels = await import(pathToFileURL(join(folder, "lib", "index.js")).href);

console.log("Running a plane wave into a slower medium, across a 2:1 interface");
const problem = { ...twoSpeeds(101), operators: emitted.operatorSet(ORDER), coupling: "projection" } as const;
const { error, points, steps, seconds, backend, field } = simulate(problem, { backend: "wasm" });
report("error", `${error?.l2.toExponential(2)} in the norm H (log10 = ${Math.log10(error?.l2 ?? 0).toFixed(2)})`);
report(
  "speed",
  `${((points * steps) / seconds.stepping / 1e6).toFixed(0)} million point steps a second (${backend}, ${points} points)`,
);

// The plane wave brings energy in through the sides. With the sides closed, the energy must stay as it is.
const closed = new Simulation(
  { ...problem, boundary: { type: "neumann", data: () => 0 }, time: { steps: DRIFT_STEPS } },
  { backend: "wasm" },
);
const before = closed.energy();
closed.step(closed.steps);
report(
  "energy drift",
  `${Math.abs(closed.energy() / before - 1).toExponential(1)} (relative) in ${DRIFT_STEPS} steps with closed sides`,
);

const picture = join(OUT, "field.png");
writeFileSync(picture, encode(render(Object.keys(problem.blocks).map(field))));
report("picture", picture);
