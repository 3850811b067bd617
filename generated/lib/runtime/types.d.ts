import type { Coefficients } from "./coefficients.js";
export interface KernelModule {
    /** The version of the calling convention. */
    readonly abi: number;
    /** The unchecked loops. Call them through `apply` and its siblings. */
    readonly kernels: Readonly<Record<string, RawKernel>>;
    /** The same loops as a WebAssembly module, in base64. */
    readonly wasm: string;
    /** The same loops in C, for the native back end of the solver: JSON of `header` and `sources`, deflated, in base64. */
    readonly c?: string;
}
/** An operator with its kernels. It is plain data, so it runs on the runtime of any package, wherever it was emitted. */
export type CompiledOperator<Kind extends string = string> = Kind extends keyof Coefficients ? Compiled<Kind> & Coefficients[Kind] : Compiled<Kind>;
interface Compiled<Kind> extends KernelModule {
    readonly kind: Kind;
    readonly order: number;
    /** The fewest points along the operator's axis; for interpolation, the fewest coarse points. */
    readonly minPoints: number;
    readonly source: string;
    /** The highest polynomial degree that each part handles exactly. */
    readonly exactDegree: Readonly<Record<string, number>>;
    readonly borrowing?: Readonly<Record<string, number>>;
    /** Set if the operator was known to that many digits, and not exactly. */
    readonly digits?: number;
}
export interface RawKernel {
    readonly parameters: readonly string[];
    readonly run: (...args: never[]) => void;
}
/** Operators of one order that share a norm. */
export interface OperatorSet {
    readonly order: number;
    readonly variant: string;
    readonly d1: CompiledOperator<"d1">;
    readonly d2: CompiledOperator<"d2">;
    /** D2(b). It holds the D1 that it is compatible with, which need not be `d1`. */
    readonly d2var?: CompiledOperator<"d2var">;
    readonly glue?: CompiledOperator<"glue">;
    /** The 2:1 pairs. The two `good` ones are order-preserving: one degree better in the direction that they name. */
    readonly interpolation?: {
        readonly traditional: CompiledOperator<"interpolation">;
        readonly goodC2f: CompiledOperator<"interpolation">;
        readonly goodF2c: CompiledOperator<"interpolation">;
    };
}
export type Arguments = Readonly<Record<string, number | Float64Array>>;
/** Where arrays live and what runs the kernels on them. */
export interface Backend {
    readonly name: string;
    /** A zeroed array that this back end's kernels can use without a copy. */
    allocate(length: number): Float64Array;
    /** A call of one kernel with fixed arguments. */
    bind(operator: KernelModule, kernel: string, args: Arguments): () => void;
}
/** The nodes from `from` up to, but without, `to`, along each axis. */
export interface Box {
    readonly from: readonly number[];
    readonly to: readonly number[];
}
export interface GridOptions {
    /** The points of `src` along one to three axes. The first axis is contiguous. */
    readonly shape: readonly number[];
    /** The elements between neighbours along each axis, if rows are padded. The first is 1. */
    readonly strides?: readonly number[];
    /** One spacing for all axes, or one for each. The default is 1. */
    readonly spacing?: number | readonly number[];
    /** The factor of the operator. The default is 1. */
    readonly alpha?: number;
    /** The nodes of `dest` to compute. The default is all. */
    readonly box?: Box;
    /** The default runs the TypeScript kernels. */
    readonly backend?: Backend;
}
export interface AxisOptions extends GridOptions {
    /** The axis along which the operator acts. The default is 0. */
    readonly axis?: number;
    /** The factor of the old `dest`. At the default, 0, the old values do not matter. */
    readonly beta?: number;
}
export {};
