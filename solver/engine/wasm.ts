import { moduleOf, openWasm } from "../../generated/src/runtime/backends.js";
import { ProblemError } from "../errors.js";
import { recorder, type Target, type WasmJob } from "./job.js";
import { gibibytes } from "./memory.js";

/** All that WebAssembly can address, less some room to work in. */
const MOST_DOUBLES = 0.95 * 2 ** 29;

/** @throws ProblemError with the reason, unless WebAssembly can hold that many doubles here. */
export function wasmTarget(doubles: number): Target {
  if (typeof WebAssembly === "undefined")
    throw new ProblemError("This engine has no WebAssembly. Use the back end ts.");
  if (doubles > MOST_DOUBLES) {
    throw new ProblemError(
      `The fields take ${gibibytes(8 * doubles)}, and WebAssembly addresses 4. Use the back end native or ts.`,
    );
  }
  const backend = openWasm();
  return {
    ...backend,
    jobOf(record) {
      const calls: WasmJob["calls"][number][] = [];
      record(
        recorder(backend, (operator, kernel, args) =>
          calls.push({ list: backend.listOf(operator, kernel, args), module: moduleOf(operator), kernel }),
        ),
      );
      return { kind: "wasm", memory: backend.memory, calls };
    },
  };
}
