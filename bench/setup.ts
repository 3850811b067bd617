/** Prints, as JSON, the time and the memory that setting up curved blocks takes. It runs in a process of its own. */
import { Simulation } from "byparts/solver";
import { curvedPulse } from "./problems.js";
import { residentBytes } from "./report.js";

/** Both sizes must run alike to be compared. */
const OPTIONS = { backend: "wasm", threads: 1 } as const;

const [points, columns, rows] = process.argv.slice(2).map(Number);

// The first run leaves compiled code behind, which is no cost per point.
new Simulation(curvedPulse(31, 6, 6), OPTIONS).step();
const before = await residentBytes();
const simulation = new Simulation(curvedPulse(points, columns, rows), OPTIONS);
const bytes = (await residentBytes()) - before;
console.log(JSON.stringify({ points: simulation.points, seconds: simulation.report().seconds.setup, bytes }));
