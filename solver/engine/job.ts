/** Kernel calls as plain data, which any thread can make. */
import type { Backend } from "../../generated/src/index.js";
import type { Task } from "../task.js";
import type { Koffi } from "./compiler.js";

/** Makes kernel calls with a back end that only notes them. */
export type Recording = (recorder: Backend) => void;

export interface WasmJob {
  readonly kind: "wasm";
  readonly memory: WebAssembly.Memory;
  readonly calls: readonly { readonly module: WebAssembly.Module; readonly kernel: string; readonly list: number[] }[];
}

export interface NativeJob {
  readonly kind: "native";
  /** The paths of koffi, and of the library that walks a table. */
  readonly koffi: string;
  readonly runner: string;
  /** For each call the address of its entry, the count of its arguments, and those. A zero ends a table. */
  readonly tables: readonly Float64Array[];
}

export type Job = WasmJob | NativeJob;

/** A back end whose calls other threads can make. */
export interface Target extends Backend {
  jobOf(record: Recording): Job;
}

/** A back end that hands each call to `note`, in place of making it. */
export function recorder(backend: Backend, note: (...call: Parameters<Backend["bind"]>) => void): Backend {
  return {
    name: backend.name,
    allocate: backend.allocate,
    bind(...call) {
      note(...call);
      return () => {};
    },
  };
}

/** Gives the function that turns jobs into tasks on one thread. Workers get its text, so it uses nothing around it. */
export function linker(): (job: Job) => Task {
  const runners = new Map<string, (table: Float64Array) => number>();
  const inTurn =
    (calls: readonly Task[]): Task =>
    () => {
      for (let at = 0; at < calls.length; at++) calls[at]();
    };
  return (job) => {
    if (job.kind === "native") {
      const koffi: Koffi = process.getBuiltinModule("node:module").createRequire(job.koffi)(job.koffi);
      const run = runners.get(job.runner) ?? koffi.load(job.runner).func("void run(const double *table)");
      runners.set(job.runner, run);
      return inTurn(job.tables.map((table) => run.bind(undefined, table)));
    }
    const instances = new Map<WebAssembly.Module, WebAssembly.Instance>();
    const calls = job.calls.map(({ module, kernel, list }) => {
      const instance = instances.get(module) ?? new WebAssembly.Instance(module, { byparts: { memory: job.memory } });
      instances.set(module, instance);
      return (instance.exports[kernel] as (...list: number[]) => void).bind(undefined, ...list);
    });
    return inTurn(calls);
  };
}
