import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";

/** A digest of every file in a folder of results. Of the report, only what does not depend on the clock counts. */
export function contentsOf(folder) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => statSync(join(folder, name)).isFile());
  return Object.fromEntries(
    names.map((name) => {
      const bytes = readFileSync(join(folder, name));
      if (name === "report.json") return [name, { ...JSON.parse(bytes.toString()), seconds: undefined }];
      return [name, createHash("sha256").update(bytes).digest("hex")];
    }),
  );
}

/** Options for `record` that stop it once it has taken that share of its steps. */
export function stopAt(share) {
  const controller = new AbortController();
  const onProgress = (done, total) => done >= share * total && controller.abort(new Error("stopped"));
  return { signal: controller.signal, onProgress };
}
