// Installs the locked dependencies if they are missing or out of date, so that each npm script works on a fresh clone.
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const root = new URL("../", import.meta.url);
const read = (path) => (existsSync(new URL(path, root)) ? JSON.parse(readFileSync(new URL(path, root), "utf8")) : {});

const { dependencies, devDependencies } = read("package.json");
const { packages } = read("package-lock.json");
const isCurrent = (name) =>
  read(`node_modules/${name}/package.json`).version === packages[`node_modules/${name}`].version;

if (!Object.keys({ ...dependencies, ...devDependencies }).every(isCurrent)) {
  // Its report goes to stderr: stdout belongs to the script that follows.
  execSync("npm ci --include=dev", { cwd: root, stdio: ["ignore", 2, 2] });
}
