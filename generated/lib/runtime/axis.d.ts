import type { AxisOptions, CompiledOperator } from "./types.js";
type Derivative = CompiledOperator<"d1" | "d2">;
/** A derivative. With `neumann`, a second derivative takes a zero slope at both ends weakly: it is −H⁻¹M. */
export declare function apply(operator: Derivative, dest: Float64Array, src: Float64Array, options: AxisOptions & {
    readonly neumann?: boolean;
}): void;
/** The norm H of a derivative, or its inverse. `dest` may be `src`. */
export declare function norm(operator: Derivative, dest: Float64Array, src: Float64Array, options: AxisOptions & {
    readonly inverse?: boolean;
}): void;
/** The derivative along the positive axis at one end. `dest` is that face: unpadded, with one point along the axis. */
export declare function boundaryDerivative(operator: CompiledOperator<"d2">, dest: Float64Array, src: Float64Array, options: AxisOptions & {
    readonly side: "left" | "right";
}): void;
/** 2:1 interpolation between n coarse and 2n − 1 fine points. `dest` is unpadded unless `destStrides` says otherwise. */
export declare function interpolate(operator: CompiledOperator<"interpolation">, dest: Float64Array, src: Float64Array, options: AxisOptions & {
    readonly direction: "c2f" | "f2c";
    readonly destStrides?: readonly number[];
}): void;
export {};
