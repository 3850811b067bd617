import { resolve } from "node:path";
import fc from "fast-check";

// Compiled kernels stay out of the user's own cache.
process.env.XDG_CACHE_HOME = resolve("node_modules/.cache");

fc.configureGlobal({ seed: 20_140_401, numRuns: 200 });
