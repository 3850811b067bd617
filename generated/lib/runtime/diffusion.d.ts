import type { Box, CompiledOperator, GridOptions } from "./types.js";
/** A variable-coefficient second derivative, which takes the terms of i = j on its narrow stencil, or an element. */
type Diffusive = CompiledOperator<"d2var" | "element">;
export interface DiffusionGrid extends Pick<GridOptions, "shape" | "strides" | "spacing"> {
    /** The elements of that shape, which lie end to end without padding. The default is 1. */
    readonly count?: number;
    /** The field aᵢⱼ for each two axes, laid out like `src`. For differences, one off the diagonal may be left out as zero. */
    readonly tensor: readonly (readonly (Float64Array | undefined)[])[];
    /** A factor for each node. For differences it may be left out as 1. */
    readonly scale?: Float64Array;
}
export interface DiffusionOptions extends DiffusionGrid, Pick<GridOptions, "alpha" | "backend"> {
    /** The nodes of `dest` to compute. For elements it has one axis, which counts them. The default is all. */
    readonly box?: Box;
    readonly beta?: number;
    readonly gamma?: number;
    readonly base?: Float64Array;
    /** Room for gradients and fluxes, of at least `workLength` elements. */
    readonly work: Float64Array;
}
/** dest = alpha · scale · Σ ∂ᵢ(aᵢⱼ ∂ⱼ src) + beta · dest + gamma · base. By default `base` is `src`. */
export declare function diffusion(operator: Diffusive, dest: Float64Array, src: Float64Array, options: DiffusionOptions): void;
/** It is enough for any box. */
export declare function workLength(operator: Diffusive, { shape, strides, count }: DiffusionGrid): number;
export {};
