// Runs a TypeScript file of this repository, with `byparts/...` resolved to the sources.
import { spawnSync } from "node:child_process";
import "./install.js";

const flags = ["--conditions=byparts-source", "--import", import.meta.resolve("tsx")];
const { status } = spawnSync(process.execPath, [...flags, ...process.argv.slice(2)], { stdio: "inherit" });
process.exitCode = status ?? 1;
