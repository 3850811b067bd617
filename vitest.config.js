import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  ssr: { resolve: { conditions: ["byparts-source", "import", "default"] } },
  test: {
    include: ["test/**/*.test.ts"],
    setupFiles: ["test/support/setup.ts"],
    testTimeout: 120_000,
    isolate: false,
    maxWorkers: Math.max(2, availableParallelism() - 1),
  },
});
