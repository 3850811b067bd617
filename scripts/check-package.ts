/** Packs the project, installs the tarball into an empty folder, and uses the command and every entry point there. */
import { execSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const MAX_MEGABYTES = 10;

const CONSUMER = `
import { readMesh } from "byparts/files";
import { compileSet, deriveSet } from "byparts/generator";
import { apply, classic4 } from "byparts/kernels";
import { simulate } from "byparts/solver";

if (readMesh("pillars.msh").dimension !== 2) throw new Error("A mesh is read wrongly.");

const slope = new Float64Array(20);
apply(classic4.d1, slope, slope.map((_, i) => 3 * i), { shape: [20] });
if (slope.some((value) => Math.abs(value - 3) > 1e-12)) throw new Error("The kernels give a wrong derivative.");

const { error } = simulate({
  operators: await compileSet(deriveSet({ order: 4 })),
  blocks: { line: { box: { x: [0, 1] }, points: [101] } },
  exact: { u: (t, x) => Math.sin(x - t), ut: (t, x) => -Math.cos(x - t) },
  boundary: "dirichlet",
  time: { end: 1 },
});
if (!error || !(error.l2 < 1e-8)) throw new Error("The solver gives a wrong solution.");
`;

const folder = mkdtempSync(join(tmpdir(), "byparts-package-"));
const run = (command: string, cwd = folder): void =>
  void execSync(command, { cwd, stdio: ["ignore", "ignore", "inherit"] });
try {
  run(`npm pack --loglevel=error --pack-destination "${folder}"`, process.cwd());
  const [tarball] = readdirSync(folder);
  const megabytes = statSync(join(folder, tarball)).size / 1e6;
  if (megabytes > MAX_MEGABYTES) throw new Error(`The package takes ${megabytes} MB.`);

  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  writeFileSync(join(folder, "consumer.js"), CONSUMER);
  writeFileSync(join(folder, "typed.ts"), CONSUMER);
  cpSync("examples/problems", folder, { recursive: true });
  run(`npm install ./${tarball}`);
  run("node consumer.js");
  run(`"${join(process.cwd(), "node_modules", ".bin", "tsc")}" --strict --noEmit --module nodenext typed.ts`);
  run("npx --no byparts derive d2 --order 6 --out d2.json");
  run("npx --no byparts emit d2.json --order 2 --out kernels");
  run("npx --no byparts run refined-corner.yaml --out results");
  console.log(`The package (${megabytes.toFixed(1)} MB) installs, and its command and entry points work.`);
} finally {
  rmSync(folder, { recursive: true });
}
