import type { Arguments, Backend, KernelModule, RawKernel } from "./types.js";
export declare function kernelOf(operator: KernelModule, name: string): RawKernel;
/** Runs the unrolled TypeScript kernels, on any `Float64Array`. */
export declare function typescriptBackend(): Backend;
export declare function moduleOf(operator: KernelModule): WebAssembly.Module;
/**
 * Runs the WebAssembly SIMD kernels, on arrays from its own `allocate`. They lie in one shared memory of at most 4 GiB,
 * stay valid as it grows, and are freed together with the back end.
 */
export declare function wasmBackend(): Backend;
/** A WebAssembly back end, with what another thread needs to make its calls. */
export interface OpenWasm extends Backend {
    readonly memory: WebAssembly.Memory;
    /** The arguments as the kernel takes them. */
    listOf(operator: KernelModule, kernel: string, args: Arguments): number[];
}
export declare function openWasm(): OpenWasm;
/**
 * Checks and binds kernel calls once, for a hot loop. `record` makes the calls with the back end that it is handed,
 * which only notes them. The result replays them, and allocates nothing.
 */
export declare function prepare(backend: Backend, record: (recorder: Backend) => void): () => void;
