import type { Backend } from "./types.js";
/** Runs the unrolled TypeScript kernels, on any `Float64Array`. */
export declare function typescriptBackend(): Backend;
/**
 * Runs the WebAssembly SIMD kernels, on arrays from its own `allocate`. They lie in one shared memory of at most 4 GiB,
 * stay valid as it grows, and are freed together with the back end.
 */
export declare function wasmBackend(): Backend;
/**
 * Checks and binds kernel calls once, for a hot loop. `record` makes the calls with the back end that it is handed,
 * which only notes them. The result replays them, and allocates nothing.
 */
export declare function prepare(backend: Backend, record: (recorder: Backend) => void): () => void;
