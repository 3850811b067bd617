// Installs the locked dependencies if they are missing or out of date, so that each npm script works on a fresh clone.
import { execSync } from "node:child_process";
import { statSync } from "node:fs";

const root = new URL("../", import.meta.url);
const modified = (path) => statSync(new URL(path, root), { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (modified("node_modules/.package-lock.json") < modified("package-lock.json") || !modified("node_modules/tsx")) {
  // Its report goes to stderr: stdout belongs to the script that follows.
  execSync("npm ci --include=dev", { cwd: root, stdio: ["ignore", 2, 2] });
}
