import type { AxisOptions, CompiledOperator } from "./types.js";
type Banded = "d1" | "d1block" | "d2" | "d2var" | "d3" | "d4" | "upwind" | "dissipation";
interface ApplyOptions extends AxisOptions {
    /** A second derivative takes a zero slope at both ends weakly: it is −H⁻¹M. */
    readonly neumann?: boolean;
    /** The b of D2(b), laid out like `src`. */
    readonly coefficient?: Float64Array;
    /** D₋ of an upwind pair, and not D₊. */
    readonly minus?: boolean;
    /** 1 for the D1 that goes with a D2(b); 2 for the second derivative of an element. */
    readonly derivative?: number;
}
/** A derivative, or a dissipation. The `spacing` of an element is the factor by which its interval is stretched. */
export declare function apply(operator: CompiledOperator<Banded | "periodic" | "element">, dest: Float64Array, src: Float64Array, options: ApplyOptions): void;
/** The norm H of an operator, or its inverse. If H is diagonal, `dest` may be `src`. */
export declare function norm(operator: CompiledOperator<Banded | "element">, dest: Float64Array, src: Float64Array, options: AxisOptions & {
    readonly inverse?: boolean;
}): void;
/**
 * A derivative along the positive axis at one end: by default the first, or with `derivative: 0` the value at a boundary
 * that need not be a node. `dest` is that face: unpadded, with one point along the axis.
 */
export declare function boundaryDerivative(operator: CompiledOperator<Banded | "element">, dest: Float64Array, src: Float64Array, options: AxisOptions & {
    readonly side: "left" | "right";
    readonly derivative?: number;
}): void;
interface AxisKernel {
    readonly kernel: string;
    readonly spacingPower: number;
    readonly neumann?: boolean;
    readonly coefficient?: Float64Array;
    readonly inPlace?: boolean;
    /** The points of dest along the axis, where it has a grid of its own. */
    readonly destPoints?: number;
    readonly destStrides?: readonly number[];
    /** The count that must reach `minPoints`, if not that of src. */
    readonly checkedPoints?: number;
}
export declare function axisOf({ shape, axis }: AxisOptions): number;
export declare function alongAxis(operator: CompiledOperator, dest: Float64Array, src: Float64Array, options: AxisOptions, how: AxisKernel): void;
export {};
