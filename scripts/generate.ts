/** Writes generated/. With `--check` it writes nothing, and fails if the folder is not what it would write. */
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { withManifest } from "../generator/emit/write.js";
import { derive, deriveSet, emitPackage, writePackage } from "../generator/index.js";

/** The first set of an order is its default. */
const SETS = [
  ...[6, 8].map((order) => ({ order, variant: "tuned" as const })),
  ...[2, 4, 6, 8].map((order) => ({ order, variant: "classic" as const })),
];
const UPWIND_ORDERS = [3, 5, 7, 9];
const LOBATTO_POINTS = [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];

const folder = fileURLToPath(new URL("../generated", import.meta.url));
const files = await emitPackage({
  sets: SETS.map(deriveSet),
  operators: Object.fromEntries([
    ...UPWIND_ORDERS.map((order) => [`upwind${order}`, derive("upwind", { order })]),
    ...LOBATTO_POINTS.map((points) => [`lobatto${points}`, derive("gsbp", { nodes: "lobatto", points })]),
  ]),
  command: "npm run generate",
});

if (process.argv.includes("--check")) {
  const expected = withManifest(files);
  const present = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => statSync(join(folder, path)).isFile())
    .map((path) => path.replaceAll("\\", "/"));
  const stale = [...new Set([...present, ...expected.keys()])].filter(
    (path) => !present.includes(path) || readFileSync(join(folder, path), "utf8") !== expected.get(path),
  );
  console.log(
    stale.length > 0 ? `generated/ is stale; run npm run generate:\n  ${stale.join("\n  ")}` : "generated/ is current.",
  );
  process.exitCode = stale.length > 0 ? 1 : 0;
} else {
  writePackage(files, folder, { force: true });
  console.log(`Wrote ${files.size} files to generated/.`);
}
