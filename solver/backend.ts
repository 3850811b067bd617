import { type Backend, typescriptBackend, wasmBackend } from "../generated/src/index.js";
import { ProblemError, requireOneOf } from "./errors.js";

export const BACKENDS = ["auto", "ts", "wasm"] as const;
export type BackendName = (typeof BACKENDS)[number];

/** All that WebAssembly can address, less some room to work in. */
const WASM_DOUBLES = 0.95 * 2 ** 29;

/** `auto` is WebAssembly wherever the engine has it and the `doubles` fit. */
export function createBackend(name: BackendName, doubles: number): Backend {
  if (requireOneOf("back end", name, BACKENDS) === "ts") return typescriptBackend();
  const obstacle =
    typeof WebAssembly === "undefined"
      ? "This engine has no WebAssembly"
      : doubles > WASM_DOUBLES &&
        `The fields take ${((8 * doubles) / 2 ** 30).toFixed(1)} GiB, and WebAssembly addresses 4`;
  if (!obstacle) return wasmBackend();
  if (name === "auto") return typescriptBackend();
  throw new ProblemError(`${obstacle}. Use the back end ts.`);
}
