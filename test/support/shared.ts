import { existsSync, readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { describe } from "vitest";

export const shared = (path) => fileURLToPath(new URL(`../../../shared/${path}`, import.meta.url));

/** A suite that needs the published tables and problems. Without them it is skipped, except in CI, where it fails. */
export const describeShared = describe.skipIf(!existsSync(shared("reference")) && !process.env.CI);

export const table = (name) => JSON.parse(readFileSync(shared(`reference/operators/${name}.json`), "utf8"));

export function tableNames() {
  const files = existsSync(shared("reference")) ? readdirSync(shared("reference/operators")) : [];
  return files.filter((name) => /\d.*\.json$/.test(name)).map((name) => name.slice(0, -".json".length));
}
