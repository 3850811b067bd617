import fc from "fast-check";

fc.configureGlobal({ seed: 20_140_401, numRuns: 200 });
