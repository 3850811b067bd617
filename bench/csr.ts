/** Compiles the C baseline, and has it multiply by an assembled operator on request. */
import { execFileSync, spawn } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import type { CsrMatrix } from "byparts/solver";

export interface Baseline {
  /** Does that many products, timed inside C. */
  run(count: number): Promise<{ seconds: number; squares: number }>;
  close(): void;
}

export function startBaseline({ rows, pointers, indices, values }: CsrMatrix, x: Float64Array): Baseline {
  const folder = mkdtempSync(join(tmpdir(), "byparts-bench-"));
  const [program, input] = [join(folder, "csr"), join(folder, "matrix")];
  const source = fileURLToPath(new URL("csr.c", import.meta.url));
  execFileSync(process.env.CC ?? "cc", ["-O3", "-march=native", source, "-o", program]);
  const parts = [Int32Array.of(rows), pointers, indices, values, x];
  writeFileSync(
    input,
    Buffer.concat(parts.map((part) => new Uint8Array(part.buffer, part.byteOffset, part.byteLength))),
  );

  const child = spawn(program, [input], { stdio: ["pipe", "pipe", "inherit"] });
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  return {
    async run(count) {
      child.stdin.write(`${count}\n`);
      const [seconds, squares] = String((await lines.next()).value)
        .split(" ")
        .map(Number);
      return { seconds, squares };
    },
    close() {
      child.stdin.end();
      rmSync(folder, { recursive: true });
    },
  };
}
