import type { AxisOptions, CompiledOperator } from "./types.js";
type Transfer = CompiledOperator<"interpolation" | "glue" | "junction" | "delta">;
/**
 * From one grid to another. `f2c` or `forward` applies the operator, and `c2f` or `adjoint` its adjoint in the two norms.
 * `dest` is unpadded unless `destStrides` says otherwise. A delta's adjoint is for unit spacing: divide `alpha` by yours.
 */
export declare function interpolate(operator: Transfer, dest: Float64Array, src: Float64Array, options: AxisOptions & {
    readonly direction: "c2f" | "f2c" | "forward" | "adjoint";
    readonly destStrides?: readonly number[];
}): void;
export {};
