import type { CompiledOperator, GridOptions } from "./types.js";
interface FusedOptions extends GridOptions {
    /** Takes a zero normal derivative on every side weakly, so that L is −H⁻¹M: symmetric and semidefinite in H. */
    readonly neumann?: boolean;
}
/** dest = alpha · L · src + beta · dest + gamma · base. By default `beta` and `gamma` are 0, and `base` is `src`. */
export declare function laplacian(operator: CompiledOperator<"d2">, dest: Float64Array, src: Float64Array, options: FusedOptions & {
    readonly beta?: number;
    readonly gamma?: number;
    readonly base?: Float64Array;
}): void;
/** previous = 2 · current − previous + alpha · L · current: one leapfrog step, with `alpha` = (speed · dt)². */
export declare function leapfrog(operator: CompiledOperator<"d2">, previous: Float64Array, current: Float64Array, options: FusedOptions): void;
export {};
