/** The native back end: each kernel is compiled from the C that its operator carries, when it is first bound. */
import { kernelOf } from "../../generated/src/runtime/backends.js";
import type { Arguments, KernelModule } from "../../generated/src/runtime/types.js";
import { ProblemError } from "../errors.js";
import { Compiler } from "./compiler.js";
import { linker, recorder, type Target } from "./job.js";

const CACHE_LINE = 64;
/** The numbers after which a table is closed, so that a long job never takes a long list on the heap. */
const TABLE = 2 ** 12;

/** One call into C makes a whole table of kernel calls. Huge pages spare a tile the misses of one small page for each row. */
const RUNNER = `
#include <stddef.h>
#include <stdint.h>
#include <sys/mman.h>

void run(const double *table) {
  for (; table[0] != 0; table += 2 + (ptrdiff_t)table[1]) ((void (*)(const double *))(uintptr_t)table[0])(table + 2);
}

double address(const void *array) { return (uintptr_t)array; }

void prefer_huge_pages(char *array, size_t bytes) {
#ifdef MADV_HUGEPAGE
  const size_t page = 1 << 21, skipped = -(uintptr_t)array % page;
  if (bytes >= skipped + page) madvise(array + skipped, (bytes - skipped) / page * page, MADV_HUGEPAGE);
#endif
}
`;

const link = linker();

/**
 * It runs on any array, WebAssembly's too, and keeps alive all that it has run on.
 * @throws ProblemError with the reason, unless it can run these operators here.
 */
export function nativeTarget(operators: readonly KernelModule[] = []): Target {
  const compiler = Compiler.find();
  for (const operator of operators) requireC(operator);
  const { library, path: runner } = compiler.load(RUNNER);
  const locate = library.func("double address(const void *array)");
  const preferHugePages = library.func("void prefer_huge_pages(void *array, size_t bytes)");
  const starts = new Map<ArrayBufferLike, number>();
  const entries = new Map<KernelModule, (kernel: string) => number>();

  function numberOf(value: Arguments[string]): number {
    if (typeof value === "number") return value;
    const start = starts.get(value.buffer) ?? locate(value) - value.byteOffset;
    if (value.length > 0) starts.set(value.buffer, start);
    return start + value.byteOffset;
  }

  const target: Target = {
    name: "native",
    allocate(length) {
      const bytes = Float64Array.BYTES_PER_ELEMENT * length;
      const room = new Uint8Array(new SharedArrayBuffer(bytes + CACHE_LINE));
      preferHugePages(room, bytes);
      return new Float64Array(room.buffer, CACHE_LINE - (locate(room) % CACHE_LINE), length);
    },
    bind: (...call) => link(target.jobOf((backend) => backend.bind(...call))),
    jobOf(record) {
      const [tables, table] = [[] as Float64Array[], [] as number[]];
      record(
        recorder(target, (operator, kernel, args) => {
          const { parameters } = kernelOf(operator, kernel);
          const entryOf = entries.get(operator) ?? entriesOf(operator, compiler);
          entries.set(operator, entryOf);
          table.push(entryOf(kernel), parameters.length);
          for (const parameter of parameters) table.push(numberOf(args[parameter]));
          if (table.length >= TABLE) tables.push(sealed(table.splice(0)));
        }),
      );
      return { kind: "native", koffi: compiler.koffi, runner, tables: [...tables, sealed(table)] };
    },
  };
  return target;
}

/** With the zero at its end, in memory that a worker sees without a copy. */
function sealed(numbers: readonly number[]): Float64Array {
  const table = new Float64Array(new SharedArrayBuffer(Float64Array.BYTES_PER_ELEMENT * (numbers.length + 1)));
  table.set(numbers);
  return table;
}

function requireC({ c }: KernelModule): string {
  if (c !== undefined) return c;
  throw new ProblemError(
    "The native back end needs an operator's C, which this one was emitted without. Emit it again.",
  );
}

/** The address of each kernel's entry. */
function entriesOf(operator: KernelModule, compiler: Compiler): (kernel: string) => number {
  const text = process.getBuiltinModule("node:zlib").inflateRawSync(Buffer.from(requireC(operator), "base64"));
  const { header, sources }: { header: string; sources: Record<string, string> } = JSON.parse(text.toString());
  const addresses: Record<string, number> = {};
  return (kernel) => {
    addresses[kernel] ??= compiler.load(header + sources[kernel]).library.func("double entry(void)")();
    return addresses[kernel];
  };
}
